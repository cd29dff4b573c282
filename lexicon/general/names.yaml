# Everyday names, in alphabetical order. The Japanese is model-written.
names:
  adam: {ja: アダム, is: PERSON}
  adams: {ja: アダムズ, is: PERSON}
  airbnb: {ja: エアビーアンドビー}
  akihabara: {ja: 秋葉原, reading: あきはばら, is: AREA}
  alan: {ja: アラン, is: PERSON}
  albert: {ja: アルバート, is: PERSON}
  alex: {ja: アレックス, is: PERSON}
  alexander: {ja: アレクサンダー, is: PERSON}
  alice: {ja: アリス, is: PERSON}
  allen: {ja: アレン, is: PERSON}
  amanda: {ja: アマンダ, is: PERSON}
  americans: {ja: アメリカ人, reading: アメリカじん, is: PERSON}
  amy: {ja: エイミー, is: PERSON}
  ancient greece: {ja: 古代ギリシャ, reading: こだいギリシャ, is: REGION}
  ancient rome: {ja: 古代ローマ, reading: こだいローマ, is: REGION}
  anderson: {ja: アンダーソン, is: PERSON}
  andrew: {ja: アンドリュー, is: PERSON}
  android: {ja: アンドロイド}
  andy: {ja: アンディ, is: PERSON}
  angela: {ja: アンジェラ, is: PERSON}
  ann: {ja: アン, is: PERSON, also: [anne]}
  anna: {ja: アンナ, is: PERSON}
  anthony: {ja: アンソニー, is: PERSON}
  aoi: {ja: アオイ, is: PERSON}
  aomori: {ja: 青森, reading: あおもり, is: CITY}
  arabic: {ja: アラビア語, reading: アラビアご, is: LANGUAGE}
  arthur: {ja: アーサー, is: PERSON}
  asahi shimbun: {ja: 朝日新聞, reading: あさひしんぶん}
  asakusa: {ja: 浅草, reading: あさくさ, is: AREA}
  ashley: {ja: アシュリー, is: PERSON}
  barbara: {ja: バーバラ, is: PERSON}
  bbc: {ja: BBC}
  beethoven: {ja: ベートーベン, is: PERSON}
  ben: {ja: ベン, is: PERSON}
  benjamin: {ja: ベンジャミン, is: PERSON}
  bennett: {ja: ベネット, is: PERSON}
  beth: {ja: ベス, is: PERSON}
  betty: {ja: ベティ, is: PERSON}
  bill:
    - {ja: ビル, is: PERSON, when: {kind: NAME, modifier: none, owner: none}}
    - {ja: ビル, is: PERSON}
  bmw: {ja: BMW}
  bob: {ja: ボブ, is: PERSON}
  brian: {ja: ブライアン, is: PERSON}
  buckingham palace: {ja: バッキンガム宮殿, reading: バッキンガムきゅうでん, is: PLACE}
  buddha: {ja: 仏陀, reading: ぶつだ}
  campbell: {ja: キャンベル, is: PERSON}
  canadian: {ja: カナダ人, reading: カナダじん, is: PERSON, when: {modifier: a, role: "!compound|!amod"}}
  canadians: {ja: カナダ人, reading: カナダじん, is: PERSON}
  cantonese: {ja: 広東語, reading: かんとんご, is: LANGUAGE}
  carl: {ja: カール, is: PERSON}
  carter: {ja: カーター, is: PERSON}
  catherine: {ja: キャサリン, is: PERSON, also: [katherine]}
  cathy: {ja: キャシー, is: PERSON, also: [kathy]}
  charles: {ja: チャールズ, is: PERSON}
  charlie: {ja: チャーリー, is: PERSON}
  chatgpt: {ja: ChatGPT}
  chen: {ja: チェン, is: PERSON}
  chiba: {ja: 千葉, reading: ちば, is: CITY}
  children 's day: {ja: こどもの日, reading: こどものひ, is: DAY}
  chinese:
    - {ja: 中国人, reading: ちゅうごくじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: 中国人, reading: ちゅうごくじん, is: PERSON, when: {modifier: a|an|many|most|young, role: "!compound|!amod"}}
    - {ja: 中国人, reading: ちゅうごくじん, is: PERSON, when: {modifier: the, role: nsubj|obl|nmod, preposition: "!in|!into|!from"}}
    - {ja: 中国, reading: ちゅうごく, is: REGION, when: {role: compound|amod, head: culture|history|literature|movie|film|music|car|society|company|government|economy|custom|garden|wine|city|house}}
    - {ja: 中国語, reading: ちゅうごくご, is: LANGUAGE}
  chris: {ja: クリス, is: PERSON}
  christmas: {ja: クリスマス, is: DAY, also: [christmas day, xmas]}
  christmas eve: {ja: クリスマスイブ, is: DAY}
  christopher: {ja: クリストファー, is: PERSON}
  clark: {ja: クラーク, is: PERSON}
  cnn: {ja: CNN}
  collins: {ja: コリンズ, is: PERSON}
  cooper: {ja: クーパー, is: PERSON}
  costco: {ja: コストコ}
  covid 19: {ja: 新型コロナウイルス, reading: しんがたコロナウイルス}
  dan: {ja: ダン, is: PERSON}
  daniel: {ja: ダニエル, is: PERSON}
  dave: {ja: デイブ, is: PERSON}
  david: {ja: デイビッド, is: PERSON}
  davis: {ja: デイビス, is: PERSON}
  dennis: {ja: デニス, is: PERSON}
  diana: {ja: ダイアナ, is: PERSON}
  donald: {ja: ドナルド, is: PERSON}
  dorothy: {ja: ドロシー, is: PERSON}
  dutch: {ja: オランダ語, reading: オランダご, is: LANGUAGE}
  easter: {ja: イースター, is: DAY}
  eastern europe: {ja: 東ヨーロッパ, reading: ひがしよーろっぱ, is: AREA}
  ebay: {ja: イーベイ}
  edison: {ja: エジソン, is: PERSON}
  edward: {ja: エドワード, is: PERSON}
  edwards: {ja: エドワーズ, is: PERSON}
  einstein: {ja: アインシュタイン, is: PERSON}
  elizabeth: {ja: エリザベス, is: PERSON}
  ellen: {ja: エレン, is: PERSON}
  emily: {ja: エミリー, is: PERSON}
  emma: {ja: エマ, is: PERSON}
  english: {ja: 英語, reading: えいご, is: LANGUAGE}
  english channel: {ja: イギリス海峡, reading: イギリスかいきょう, is: PLACE}
  eric: {ja: エリック, is: PERSON}
  eriko: {ja: エリコ, is: PERSON}
  esperanto: {ja: エスペラント語, reading: エスペラントご, is: LANGUAGE}
  evans: {ja: エバンス, is: PERSON}
  father 's day: {ja: 父の日, reading: ちちのひ, is: DAY}
  fbi: {ja: FBI}
  fedex: {ja: フェデックス}
  finnish: {ja: フィンランド語, reading: フィンランドご, is: LANGUAGE}
  frank: {ja: フランク, is: PERSON, when: {kind: NAME}}
  fred: {ja: フレッド, is: PERSON}
  french:
    - {ja: フランス人, reading: フランスじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: フランス人, reading: フランスじん, is: PERSON, when: {modifier: a|an|many|most|young, role: "!compound|!amod"}}
    - {ja: フランス人, reading: フランスじん, is: PERSON, when: {modifier: the, role: nsubj|obl|nmod, preposition: "!in|!into|!from"}}
    - {ja: フランス, is: REGION, when: {role: compound|amod, head: culture|history|literature|movie|film|music|car|society|company|government|economy|custom|garden|wine|city|house}}
    - {ja: フランス語, reading: フランスご, is: LANGUAGE}
  fukuoka: {ja: 福岡, reading: ふくおか, is: CITY}
  fukushima: {ja: 福島, reading: ふくしま, is: CITY}
  garcia: {ja: ガルシア, is: PERSON}
  gary: {ja: ゲイリー, is: PERSON}
  george: {ja: ジョージ, is: PERSON}
  german:
    - {ja: ドイツ人, reading: ドイツじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ドイツ人, reading: ドイツじん, is: PERSON, when: {modifier: a|an|many|most|young, role: "!compound|!amod"}}
    - {ja: ドイツ人, reading: ドイツじん, is: PERSON, when: {modifier: the, role: nsubj|obl|nmod, preposition: "!in|!into|!from"}}
    - {ja: ドイツ, is: REGION, when: {role: compound|amod, head: culture|history|literature|movie|film|music|car|society|company|government|economy|custom|garden|wine|city|house}}
    - {ja: ドイツ語, reading: ドイツご, is: LANGUAGE}
  germans: {ja: ドイツ人, reading: ドイツじん, is: PERSON}
  ginza: {ja: 銀座, reading: ぎんざ, is: AREA}
  gion: {ja: 祇園, reading: ぎおん, is: AREA}
  gmail: {ja: Gmail}
  golden week: {ja: ゴールデンウィーク, is: DAY}
  greek: {ja: ギリシャ語, reading: ギリシャご, is: LANGUAGE}
  greg: {ja: グレッグ, is: PERSON}
  gulf of mexico: {ja: メキシコ湾, reading: めきしこわん, is: PLACE}
  hakodate: {ja: 函館, reading: はこだて, is: CITY}
  hakone: {ja: 箱根, reading: はこね, is: CITY}
  halloween: {ja: ハロウィーン, is: DAY}
  hanako: {ja: 花子, reading: はなこ, is: PERSON}
  hannah: {ja: ハンナ, is: PERSON}
  hanshin tigers: {ja: 阪神タイガース, reading: はんしんたいがーす, is: ORGANISATION}
  harajuku: {ja: 原宿, reading: はらじゅく, is: AREA}
  harris: {ja: ハリス, is: PERSON}
  harry: {ja: ハリー, is: PERSON}
  harry potter: {ja: ハリー・ポッター}
  harvard university: {ja: ハーバード大学, reading: ハーバードだいがく, is: ORGANISATION}
  hebrew: {ja: ヘブライ語, reading: ヘブライご, is: LANGUAGE}
  helen: {ja: ヘレン, is: PERSON}
  henry: {ja: ヘンリー, is: PERSON}
  himeji: {ja: 姫路, reading: ひめじ, is: CITY}
  himeji castle: {ja: 姫路城, reading: ひめじじょう, is: PLACE}
  hindi: {ja: ヒンディー語, reading: ヒンディーご, is: LANGUAGE}
  hiroshi: {ja: ヒロシ, is: PERSON}
  hiroshima: {ja: 広島, reading: ひろしま, is: CITY}
  hokkaido: {ja: 北海道, reading: ほっかいどう, is: REGION}
  holy roman empire: {ja: 神聖ローマ帝国, reading: しんせいローマていこく}
  honshu: {ja: 本州, reading: ほんしゅう, is: REGION}
  howard: {ja: ハワード, is: PERSON}
  hughes: {ja: ヒューズ, is: PERSON}
  hungarian: {ja: ハンガリー語, reading: ハンガリーご, is: LANGUAGE}
  ibm: {ja: IBM}
  ichiro: {ja: イチロー, is: PERSON}
  ikebukuro: {ja: 池袋, reading: いけぶくろ, is: AREA}
  imperial palace: {ja: 皇居, reading: こうきょ, is: PLACE}
  incas: {ja: インカ人, reading: インカじん, is: PERSON}
  independence day: {ja: 独立記念日, reading: どくりつきねんび, is: DAY}
  indonesian: {ja: インドネシア語, reading: インドネシアご, is: LANGUAGE}
  insta: {ja: インスタグラム}
  instagram: {ja: インスタグラム}
  ios: {ja: iOS}
  ipad: {ja: iPad}
  iphone: {ja: iPhone}
  italian:
    - {ja: イタリア人, reading: イタリアじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: イタリア人, reading: イタリアじん, is: PERSON, when: {modifier: a|an|many|most|young, role: "!compound|!amod"}}
    - {ja: イタリア人, reading: イタリアじん, is: PERSON, when: {modifier: the, role: nsubj|obl|nmod, preposition: "!in|!into|!from"}}
    - {ja: イタリア, is: REGION, when: {role: compound|amod, head: culture|history|literature|movie|film|music|car|society|company|government|economy|custom|garden|wine|city|house}}
    - {ja: イタリア語, reading: イタリアご, is: LANGUAGE}
  ito: {ja: 伊藤, reading: いとう, is: PERSON}
  jack: {ja: ジャック, is: PERSON}
  jackson: {ja: ジャクソン, is: PERSON}
  jacob: {ja: ジェイコブ, is: PERSON}
  james: {ja: ジェームズ, is: PERSON}
  jane: {ja: ジェーン, is: PERSON}
  janet: {ja: ジャネット, is: PERSON}
  japanese:
    - {ja: 日本人, reading: にほんじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: 日本人, reading: にほんじん, is: PERSON, when: {modifier: a|an|many|most|young, role: "!compound|!amod"}}
    - {ja: 日本人, reading: にほんじん, is: PERSON, when: {modifier: the, role: nsubj|obl|nmod, preposition: "!in|!into|!from"}}
    - {ja: 日本, reading: にほん, is: REGION, when: {role: compound|amod, head: culture|history|literature|movie|film|music|car|society|company|government|economy|custom|garden|wine|city|house}}
    - {ja: 日本語, reading: にほんご, is: LANGUAGE}
  jason: {ja: ジェイソン, is: PERSON}
  jeff: {ja: ジェフ, is: PERSON}
  jennifer: {ja: ジェニファー, is: PERSON}
  jenny: {ja: ジェニー, is: PERSON}
  jerry: {ja: ジェリー, is: PERSON}
  jessica: {ja: ジェシカ, is: PERSON}
  jesus: {ja: イエス, is: PERSON}
  jill: {ja: ジル, is: PERSON}
  jim: {ja: ジム, is: PERSON}
  jim waller: {ja: ジム・ウォーラー, is: PERSON}
  jimmy: {ja: ジミー, is: PERSON}
  joe: {ja: ジョー, is: PERSON}
  john: {ja: ジョン, is: PERSON}
  johnson: {ja: ジョンソン, is: PERSON}
  jonathan: {ja: ジョナサン, is: PERSON}
  jones: {ja: ジョーンズ, is: PERSON}
  jordan: {ja: ジョーダン, is: PERSON, when: {modifier: mr|mr.|mrs|mrs.}}
  joseph: {ja: ジョセフ, is: PERSON}
  joshua: {ja: ジョシュア, is: PERSON}
  judy: {ja: ジュディ, is: PERSON}
  julia: {ja: ジュリア, is: PERSON}
  julie: {ja: ジュリー, is: PERSON}
  justin: {ja: ジャスティン, is: PERSON}
  kagoshima: {ja: 鹿児島, reading: かごしま, is: CITY}
  kamakura: {ja: 鎌倉, reading: かまくら, is: CITY}
  kanazawa: {ja: 金沢, reading: かなざわ, is: CITY}
  kansai: {ja: 関西, reading: かんさい, is: REGION}
  kanto: {ja: 関東, reading: かんとう, is: REGION}
  karen: {ja: カレン, is: PERSON}
  kate: {ja: ケイト, is: PERSON}
  kato: {ja: 加藤, reading: かとう, is: PERSON}
  kawasaki: {ja: 川崎, reading: かわさき, is: CITY}
  keiko: {ja: ケイコ, is: PERSON}
  keio: {ja: 慶応, reading: けいおう, is: ORGANISATION}
  keisuke: {ja: ケイスケ, is: PERSON}
  kelly: {ja: ケリー, is: PERSON}
  ken: {ja: ケン, is: PERSON}
  kenji: {ja: ケンジ, is: PERSON}
  kennedy: {ja: ケネディ, is: PERSON}
  kevin: {ja: ケビン, is: PERSON}
  kim: {ja: キム, is: PERSON}
  king lear: {ja: リア王, reading: リアおう}
  kinkakuji: {ja: 金閣寺, reading: きんかくじ, is: PLACE, also: [golden pavilion]}
  kiyomizu temple: {ja: 清水寺, reading: きよみずでら, is: PLACE, also: [kiyomizudera]}
  kobayashi: {ja: 小林, reading: こばやし, is: PERSON}
  kobe: {ja: 神戸, reading: こうべ, is: CITY}
  koko: {ja: ココ, is: PERSON}
  korean:
    - {ja: 韓国人, reading: かんこくじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: 韓国人, reading: かんこくじん, is: PERSON, when: {modifier: a|an|many|most|young, role: "!compound|!amod"}}
    - {ja: 韓国人, reading: かんこくじん, is: PERSON, when: {modifier: the, role: nsubj|obl|nmod, preposition: "!in|!into|!from"}}
    - {ja: 韓国, reading: かんこく, is: REGION, when: {role: compound|amod, head: culture|history|literature|movie|film|music|car|society|company|government|economy|custom|garden|wine|city|house}}
    - {ja: 韓国語, reading: かんこくご, is: LANGUAGE}
  kumamoto: {ja: 熊本, reading: くまもと, is: CITY}
  kyoto: {ja: 京都, reading: きょうと, is: CITY}
  kyoto station: {ja: 京都駅, reading: きょうとえき, is: PLACE}
  kyoto university: {ja: 京都大学, reading: きょうとだいがく, is: ORGANISATION}
  kyushu: {ja: 九州, reading: きゅうしゅう, is: REGION}
  labor day: {ja: レイバーデー, is: DAY}
  lake biwa: {ja: 琵琶湖, reading: びわこ, is: PLACE}
  lake ontario: {ja: オンタリオ湖, reading: オンタリオこ, is: PLACE}
  lakers: {ja: レイカーズ}
  larry: {ja: ラリー, is: PERSON}
  latin: {ja: ラテン語, reading: ラテンご, is: LANGUAGE}
  laura: {ja: ローラ, is: PERSON}
  layla: {ja: レイラ, is: PERSON}
  lee: {ja: リー, is: PERSON}
  lewis: {ja: ルイス, is: PERSON}
  linda: {ja: リンダ, is: PERSON}
  linkedin: {ja: リンクトイン}
  lisa: {ja: リサ, is: PERSON}
  lopez: {ja: ロペス, is: PERSON}
  lucy: {ja: ルーシー, is: PERSON}
  mandarin: {ja: 標準中国語, reading: ひょうじゅんちゅうごくご, is: LANGUAGE}
  margaret: {ja: マーガレット, is: PERSON}
  maria: {ja: マリア, is: PERSON}
  martin: {ja: マーティン, is: PERSON}
  martinez: {ja: マルティネス, is: PERSON}
  mary: {ja: メアリー, is: PERSON}
  masao: {ja: マサオ, is: PERSON}
  matt: {ja: マット, is: PERSON}
  matthew: {ja: マシュー, is: PERSON}
  mayuko: {ja: マユコ, is: PERSON}
  meg: {ja: メグ, is: PERSON}
  meiji shrine: {ja: 明治神宮, reading: めいじじんぐう, is: PLACE}
  melissa: {ja: メリッサ, is: PERSON}
  memorial day: {ja: メモリアルデー, is: DAY}
  mennad: {ja: メナド, is: PERSON}
  messi: {ja: メッシ, is: PERSON}
  michael: {ja: マイケル, is: PERSON}
  michelle: {ja: ミシェル, is: PERSON}
  mike: {ja: マイク, is: PERSON}
  miller: {ja: ミラー, is: PERSON}
  minecraft: {ja: マインクラフト}
  mit: {ja: MIT}
  mitchell: {ja: ミッチェル, is: PERSON}
  miyajima: {ja: 宮島, reading: みやじま, is: PLACE}
  mlb: {ja: メジャーリーグ}
  moore: {ja: ムーア, is: PERSON}
  morgan: {ja: モーガン, is: PERSON}
  morris: {ja: モリス, is: PERSON}
  mother 's day: {ja: 母の日, reading: ははのひ, is: DAY}
  mother teresa: {ja: マザー・テレサ, is: PERSON}
  mount fuji: {ja: 富士山, reading: ふじさん, is: PLACE, also: [mt fuji, mt. fuji, fuji]}
  mozart: {ja: モーツァルト, is: PERSON}
  mr brown: {ja: ブラウンさん, is: PERSON, also: [mrs brown, ms brown]}
  mr green: {ja: グリーンさん, is: PERSON, also: [mrs green, ms green]}
  mr white: {ja: ホワイトさん, is: PERSON, also: [mrs white, ms white]}
  mt. everest|mount everest|mt everest: {ja: エベレスト, is: PLACE}
  muiriel: {ja: ミュリエル, is: PERSON}
  murphy: {ja: マーフィー, is: PERSON}
  nagano: {ja: 長野, reading: ながの, is: CITY}
  nagasaki: {ja: 長崎, reading: ながさき, is: CITY}
  nagoya: {ja: 名古屋, reading: なごや, is: CITY}
  naha: {ja: 那覇, reading: なは, is: CITY}
  nakamura: {ja: 中村, reading: なかむら, is: PERSON}
  nancy: {ja: ナンシー, is: PERSON}
  naoki: {ja: ナオキ, is: PERSON}
  nara: {ja: 奈良, reading: なら, is: CITY}
  narita: {ja: 成田, reading: なりた, is: CITY}
  narita express: {ja: 成田エクスプレス, reading: なりたエクスプレス, is: TRANSPORT}
  nasa: {ja: NASA}
  nato: {ja: NATO}
  nba: {ja: NBA}
  nelson: {ja: ネルソン, is: PERSON}
  netflix: {ja: ネットフリックス}
  new year: {ja: 新年, reading: しんねん, is: DAY}
  new year 's day: {ja: 元日, reading: がんじつ, is: DAY}
  new year 's eve: {ja: 大晦日, reading: おおみそか, is: DAY}
  nfl: {ja: NFL}
  nicholas: {ja: ニコラス, is: PERSON}
  nicole: {ja: ニコール, is: PERSON}
  niigata: {ja: 新潟, reading: にいがた, is: CITY}
  nikko: {ja: 日光, reading: にっこう, is: CITY}
  northern territories: {ja: 北方領土, reading: ほっぽうりょうど, is: PLACE}
  obon: {ja: お盆, reading: おぼん, is: DAY, also: [bon festival]}
  ogai|ohgai: {ja: 鴎外, reading: おうがい, is: PERSON}
  ogawa: {ja: 小川, reading: おがわ, is: PERSON}
  okayama: {ja: 岡山, reading: おかやま, is: CITY}
  okinawa: {ja: 沖縄, reading: おきなわ, is: REGION}
  oliver: {ja: オリバー, is: PERSON}
  olivia: {ja: オリビア, is: PERSON}
  osaka: {ja: 大阪, reading: おおさか, is: CITY}
  osaka castle: {ja: 大阪城, reading: おおさかじょう, is: PLACE}
  osaka station: {ja: 大阪駅, reading: おおさかえき, is: PLACE}
  parker: {ja: パーカー, is: PERSON}
  patricia: {ja: パトリシア, is: PERSON}
  patrick: {ja: パトリック, is: PERSON}
  paul: {ja: ポール, is: PERSON}
  paypal: {ja: ペイパル}
  peter: {ja: ピーター, is: PERSON}
  peterson: {ja: ピーターソン, is: PERSON}
  philip: {ja: フィリップ, is: PERSON}
  phillips: {ja: フィリップス, is: PERSON}
  photoshop: {ja: フォトショップ}
  picasso: {ja: ピカソ, is: PERSON}
  playstation: {ja: プレイステーション}
  pokemon: {ja: ポケモン}
  pokemon go: {ja: ポケモンGO}
  portuguese: {ja: ポルトガル語, reading: ポルトガルご, is: LANGUAGE}
  powerpoint: {ja: パワーポイント}
  president bush: {ja: ブッシュ大統領, reading: ブッシュだいとうりょう, is: PERSON}
  queen victoria: {ja: ビクトリア女王, reading: ビクトリアじょおう, is: PERSON}
  rachel: {ja: レイチェル, is: PERSON}
  rebecca: {ja: レベッカ, is: PERSON}
  richard: {ja: リチャード, is: PERSON}
  robert: {ja: ロバート, is: PERSON}
  roberts: {ja: ロバーツ, is: PERSON}
  robinson: {ja: ロビンソン, is: PERSON}
  rodriguez: {ja: ロドリゲス, is: PERSON}
  roger: {ja: ロジャー, is: PERSON}
  rogers: {ja: ロジャース, is: PERSON}
  roman empire: {ja: ローマ帝国, reading: ローマていこく}
  ronald: {ja: ロナルド, is: PERSON}
  roppongi: {ja: 六本木, reading: ろっぽんぎ, is: AREA}
  russell: {ja: ラッセル, is: PERSON}
  russian:
    - {ja: ロシア人, reading: ロシアじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ロシア人, reading: ロシアじん, is: PERSON, when: {modifier: a|an|many|most|young, role: "!compound|!amod"}}
    - {ja: ロシア人, reading: ロシアじん, is: PERSON, when: {modifier: the, role: nsubj|obl|nmod, preposition: "!in|!into|!from"}}
    - {ja: ロシア, is: REGION, when: {role: compound|amod, head: culture|history|literature|movie|film|music|car|society|company|government|economy|custom|garden|wine|city|house}}
    - {ja: ロシア語, reading: ロシアご, is: LANGUAGE}
  ryan: {ja: ライアン, is: PERSON}
  saitama: {ja: 埼玉, reading: さいたま, is: CITY}
  saito: {ja: 斎藤, reading: さいとう, is: PERSON}
  sally: {ja: サリー, is: PERSON}
  sam: {ja: サム, is: PERSON}
  sami: {ja: サミ, is: PERSON}
  samuel: {ja: サミュエル, is: PERSON}
  sandra: {ja: サンドラ, is: PERSON}
  santa claus: {ja: サンタクロース, is: PERSON}
  sapporo: {ja: 札幌, reading: さっぽろ, is: CITY}
  sapporo station: {ja: 札幌駅, reading: さっぽろえき, is: PLACE}
  sarah: {ja: サラ, is: PERSON, also: [sara]}
  sato: {ja: 佐藤, reading: さとう, is: PERSON}
  scott: {ja: スコット, is: PERSON}
  sendai: {ja: 仙台, reading: せんだい, is: CITY}
  sensoji: {ja: 浅草寺, reading: せんそうじ, is: PLACE}
  shakespeare: {ja: シェイクスピア, is: PERSON}
  shibuya: {ja: 渋谷, reading: しぶや, is: AREA}
  shikoku: {ja: 四国, reading: しこく, is: REGION}
  shin osaka: {ja: 新大阪, reading: しんおおさか, is: PLACE}
  shinagawa: {ja: 品川, reading: しながわ, is: AREA}
  shinjuku: {ja: 新宿, reading: しんじゅく, is: AREA}
  shinjuku station: {ja: 新宿駅, reading: しんじゅくえき, is: PLACE}
  shizuko: {ja: シズコ, is: PERSON}
  shizuoka: {ja: 静岡, reading: しずおか, is: CITY}
  simon: {ja: サイモン, is: PERSON}
  skura: {ja: スクラ, is: PERSON}
  smith: {ja: スミス, is: PERSON}
  sophia: {ja: ソフィア, is: PERSON}
  soseki: {ja: 漱石, reading: そうせき, is: PERSON}
  spanish:
    - {ja: スペイン人, reading: スペインじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: スペイン人, reading: スペインじん, is: PERSON, when: {modifier: a|an|many|most|young, role: "!compound|!amod"}}
    - {ja: スペイン人, reading: スペインじん, is: PERSON, when: {modifier: the, role: nsubj|obl|nmod, preposition: "!in|!into|!from"}}
    - {ja: スペイン, is: REGION, when: {role: compound|amod, head: culture|history|literature|movie|film|music|car|society|company|government|economy|custom|garden|wine|city|house}}
    - {ja: スペイン語, reading: スペインご, is: LANGUAGE}
  spotify: {ja: スポティファイ}
  star wars: {ja: スター・ウォーズ}
  starbucks: {ja: スターバックス}
  stephanie: {ja: ステファニー, is: PERSON}
  steve: {ja: スティーブ, is: PERSON}
  steven: {ja: スティーブン, is: PERSON, also: [stephen]}
  stewart: {ja: スチュワート, is: PERSON}
  sue: {ja: スー, is: PERSON, when: {kind: NAME}}
  susan: {ja: スーザン, is: PERSON}
  suzuki: {ja: 鈴木, reading: すずき, is: PERSON}
  swahili: {ja: スワヒリ語, reading: スワヒリご, is: LANGUAGE}
  swedish: {ja: スウェーデン語, reading: スウェーデンご, is: LANGUAGE}
  swiss alps: {ja: スイスアルプス, is: AREA}
  tagalog: {ja: タガログ語, reading: タガログご, is: LANGUAGE}
  takahashi: {ja: 高橋, reading: たかはし, is: PERSON}
  takuboku: {ja: 啄木, reading: たくぼく, is: PERSON}
  tanaka: {ja: 田中, reading: たなか, is: PERSON}
  tanimoto: {ja: 谷本, reading: たにもと, is: PERSON}
  taro: {ja: 太郎, reading: たろう, is: PERSON}
  tate: {ja: テイト, is: PERSON}
  tatoeba: {ja: タトエバ}
  taylor: {ja: テイラー, is: PERSON}
  ted: {ja: テッド, is: PERSON}
  teresa: {ja: テレサ, is: PERSON}
  thai: {ja: タイ語, reading: タイご, is: LANGUAGE}
  thanksgiving: {ja: 感謝祭, reading: かんしゃさい, is: DAY, also: [thanksgiving day]}
  the un: {ja: 国連, reading: こくれん, is: ORGANISATION}
  thomas: {ja: トーマス, is: PERSON}
  thompson: {ja: トンプソン, is: PERSON}
  tiktok: {ja: ティックトック}
  tim: {ja: ティム, is: PERSON}
  timothy: {ja: ティモシー, is: PERSON}
  todaiji: {ja: 東大寺, reading: とうだいじ, is: PLACE}
  tohoku: {ja: 東北, reading: とうほく, is: REGION}
  tokyo: {ja: 東京, reading: とうきょう, is: CITY}
  tokyo disneyland: {ja: 東京ディズニーランド, reading: とうきょうディズニーランド, is: PLACE}
  tokyo skytree: {ja: 東京スカイツリー, reading: とうきょうスカイツリー, is: PLACE, also: [skytree]}
  tokyo station: {ja: 東京駅, reading: とうきょうえき, is: PLACE}
  tokyo tower: {ja: 東京タワー, reading: とうきょうタワー, is: PLACE}
  tokyo university|university of tokyo: {ja: 東京大学, reading: とうきょうだいがく, is: ORGANISATION}
  tom: {ja: トム, is: PERSON}
  tony: {ja: トニー, is: PERSON}
  trump:
    - {ja: トランプ, is: PERSON, when: {kind: NAME}}
    - {ja: トランプ, is: PERSON, when: {role: nsubj}}
  turkish: {ja: トルコ語, reading: トルコご, is: LANGUAGE}
  turner: {ja: ターナー, is: PERSON}
  uber: {ja: ウーバー}
  ueno: {ja: 上野, reading: うえの, is: AREA}
  ueno park: {ja: 上野公園, reading: うえのこうえん, is: PLACE}
  ueno station: {ja: 上野駅, reading: うえのえき, is: PLACE}
  united states embassy|us embassy|american embassy: {ja: アメリカ大使館, reading: アメリカたいしかん, is: PLACE}
  valentine 's day: {ja: バレンタインデー, is: DAY}
  venus: {ja: 金星, reading: きんせい}
  vietnamese: {ja: ベトナム語, reading: ベトナムご, is: LANGUAGE}
  walmart: {ja: ウォルマート}
  waseda: {ja: 早稲田, reading: わせだ}
  watanabe: {ja: 渡辺, reading: わたなべ, is: PERSON}
  watson: {ja: ワトソン, is: PERSON}
  western europe: {ja: 西ヨーロッパ, reading: にしよーろっぱ, is: AREA}
  whatsapp: {ja: ワッツアップ}
  white house: {ja: ホワイトハウス, is: PLACE}
  william: {ja: ウィリアム, is: PERSON}
  williams: {ja: ウィリアムズ, is: PERSON}
  willie: {ja: ウィリー, is: PERSON}
  wilson: {ja: ウィルソン, is: PERSON}
  winston churchill: {ja: ウィンストン・チャーチル, is: PERSON}
  wood: {ja: ウッド, is: PERSON, when: {kind: NAME, opening: no}}
  wright: {ja: ライト, is: PERSON}
  xbox: {ja: Xbox}
  yahoo: {ja: ヤフー}
  yamada: {ja: 山田, reading: やまだ, is: PERSON}
  yamamoto: {ja: 山本, reading: やまもと, is: PERSON}
  yoko: {ja: ヨウコ, is: PERSON}
  yokohama: {ja: 横浜, reading: よこはま, is: CITY}
  yumi: {ja: ユミ, is: PERSON}
  apple: {ja: アップル, is: ORGANISATION, when: {kind: NAME, modifier: none, opening: no}}
  python: {ja: Python, is: NAMED, when: {kind: NAME}}
