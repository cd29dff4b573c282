# Names of people, languages, holidays and places in Japan.
names:
  # Men's given names
  tom: {ja: トム, is: PERSON}
  john: {ja: ジョン, is: PERSON}
  jim: {ja: ジム, is: PERSON}
  bob: {ja: ボブ, is: PERSON}
  mike: {ja: マイク, is: PERSON}
  tony: {ja: トニー, is: PERSON}
  ken: {ja: ケン, is: PERSON}
  george: {ja: ジョージ, is: PERSON}
  james: {ja: ジェームズ, is: PERSON}
  robert: {ja: ロバート, is: PERSON}
  michael: {ja: マイケル, is: PERSON}
  william: {ja: ウィリアム, is: PERSON}
  david: {ja: デイビッド, is: PERSON}
  richard: {ja: リチャード, is: PERSON}
  joseph: {ja: ジョセフ, is: PERSON}
  thomas: {ja: トーマス, is: PERSON}
  charles: {ja: チャールズ, is: PERSON}
  christopher: {ja: クリストファー, is: PERSON}
  chris: {ja: クリス, is: PERSON}
  daniel: {ja: ダニエル, is: PERSON}
  dan: {ja: ダン, is: PERSON}
  matthew: {ja: マシュー, is: PERSON}
  matt: {ja: マット, is: PERSON}
  anthony: {ja: アンソニー, is: PERSON}
  donald: {ja: ドナルド, is: PERSON}
  steven: {ja: スティーブン, is: PERSON, also: [stephen]}
  steve: {ja: スティーブ, is: PERSON}
  paul: {ja: ポール, is: PERSON}
  andrew: {ja: アンドリュー, is: PERSON}
  andy: {ja: アンディ, is: PERSON}
  joshua: {ja: ジョシュア, is: PERSON}
  kevin: {ja: ケビン, is: PERSON}
  brian: {ja: ブライアン, is: PERSON}
  edward: {ja: エドワード, is: PERSON}
  ronald: {ja: ロナルド, is: PERSON}
  timothy: {ja: ティモシー, is: PERSON}
  tim: {ja: ティム, is: PERSON}
  jason: {ja: ジェイソン, is: PERSON}
  jeff: {ja: ジェフ, is: PERSON}
  ryan: {ja: ライアン, is: PERSON}
  jacob: {ja: ジェイコブ, is: PERSON}
  gary: {ja: ゲイリー, is: PERSON}
  nicholas: {ja: ニコラス, is: PERSON}
  eric: {ja: エリック, is: PERSON}
  jonathan: {ja: ジョナサン, is: PERSON}
  larry: {ja: ラリー, is: PERSON}
  justin: {ja: ジャスティン, is: PERSON}
  scott: {ja: スコット, is: PERSON}
  benjamin: {ja: ベンジャミン, is: PERSON}
  ben: {ja: ベン, is: PERSON}
  samuel: {ja: サミュエル, is: PERSON}
  sam: {ja: サム, is: PERSON}
  greg: {ja: グレッグ, is: PERSON}
  alexander: {ja: アレクサンダー, is: PERSON}
  alex: {ja: アレックス, is: PERSON}
  patrick: {ja: パトリック, is: PERSON}
  dennis: {ja: デニス, is: PERSON}
  jerry: {ja: ジェリー, is: PERSON}
  henry: {ja: ヘンリー, is: PERSON}
  harry: {ja: ハリー, is: PERSON}
  adam: {ja: アダム, is: PERSON}
  peter: {ja: ピーター, is: PERSON}
  joe: {ja: ジョー, is: PERSON}
  fred: {ja: フレッド, is: PERSON}
  ted: {ja: テッド, is: PERSON}
  dave: {ja: デイブ, is: PERSON}
  roger: {ja: ロジャー, is: PERSON}
  arthur: {ja: アーサー, is: PERSON}
  albert: {ja: アルバート, is: PERSON}
  alan: {ja: アラン, is: PERSON}
  carl: {ja: カール, is: PERSON}
  oliver: {ja: オリバー, is: PERSON}
  simon: {ja: サイモン, is: PERSON}
  philip: {ja: フィリップ, is: PERSON}
  jimmy: {ja: ジミー, is: PERSON}
  charlie: {ja: チャーリー, is: PERSON}
  jack: {ja: ジャック, is: PERSON}

  # Women's given names
  mary: {ja: メアリー, is: PERSON}
  jane: {ja: ジェーン, is: PERSON}
  kate: {ja: ケイト, is: PERSON}
  alice: {ja: アリス, is: PERSON}
  ann: {ja: アン, is: PERSON, also: [anne]}
  anna: {ja: アンナ, is: PERSON}
  nancy: {ja: ナンシー, is: PERSON}
  susan: {ja: スーザン, is: PERSON}
  beth: {ja: ベス, is: PERSON}
  lucy: {ja: ルーシー, is: PERSON}
  meg: {ja: メグ, is: PERSON}
  betty: {ja: ベティ, is: PERSON}
  judy: {ja: ジュディ, is: PERSON}
  linda: {ja: リンダ, is: PERSON}
  elizabeth: {ja: エリザベス, is: PERSON}
  lisa: {ja: リサ, is: PERSON}
  jill: {ja: ジル, is: PERSON}
  patricia: {ja: パトリシア, is: PERSON}
  jennifer: {ja: ジェニファー, is: PERSON}
  jenny: {ja: ジェニー, is: PERSON}
  barbara: {ja: バーバラ, is: PERSON}
  jessica: {ja: ジェシカ, is: PERSON}
  sarah: {ja: サラ, is: PERSON, also: [sara]}
  karen: {ja: カレン, is: PERSON}
  margaret: {ja: マーガレット, is: PERSON}
  sandra: {ja: サンドラ, is: PERSON}
  ashley: {ja: アシュリー, is: PERSON}
  emily: {ja: エミリー, is: PERSON}
  emma: {ja: エマ, is: PERSON}
  michelle: {ja: ミシェル, is: PERSON}
  amanda: {ja: アマンダ, is: PERSON}
  dorothy: {ja: ドロシー, is: PERSON}
  melissa: {ja: メリッサ, is: PERSON}
  stephanie: {ja: ステファニー, is: PERSON}
  rebecca: {ja: レベッカ, is: PERSON}
  laura: {ja: ローラ, is: PERSON}
  amy: {ja: エイミー, is: PERSON}
  angela: {ja: アンジェラ, is: PERSON}
  helen: {ja: ヘレン, is: PERSON}
  nicole: {ja: ニコール, is: PERSON}
  catherine: {ja: キャサリン, is: PERSON, also: [katherine]}
  cathy: {ja: キャシー, is: PERSON, also: [kathy]}
  rachel: {ja: レイチェル, is: PERSON}
  janet: {ja: ジャネット, is: PERSON}
  maria: {ja: マリア, is: PERSON}
  julie: {ja: ジュリー, is: PERSON}
  julia: {ja: ジュリア, is: PERSON}
  olivia: {ja: オリビア, is: PERSON}
  sophia: {ja: ソフィア, is: PERSON}
  hannah: {ja: ハンナ, is: PERSON}
  diana: {ja: ダイアナ, is: PERSON}
  ellen: {ja: エレン, is: PERSON}
  teresa: {ja: テレサ, is: PERSON}
  sally: {ja: サリー, is: PERSON}

  # Surnames
  smith: {ja: スミス, is: PERSON}
  johnson: {ja: ジョンソン, is: PERSON}
  williams: {ja: ウィリアムズ, is: PERSON}
  jones: {ja: ジョーンズ, is: PERSON}
  miller: {ja: ミラー, is: PERSON}
  davis: {ja: デイビス, is: PERSON}
  garcia: {ja: ガルシア, is: PERSON}
  rodriguez: {ja: ロドリゲス, is: PERSON}
  martinez: {ja: マルティネス, is: PERSON}
  lopez: {ja: ロペス, is: PERSON}
  wilson: {ja: ウィルソン, is: PERSON}
  anderson: {ja: アンダーソン, is: PERSON}
  taylor: {ja: テイラー, is: PERSON}
  moore: {ja: ムーア, is: PERSON}
  jackson: {ja: ジャクソン, is: PERSON}
  martin: {ja: マーティン, is: PERSON}
  lee: {ja: リー, is: PERSON}
  thompson: {ja: トンプソン, is: PERSON}
  harris: {ja: ハリス, is: PERSON}
  clark: {ja: クラーク, is: PERSON}
  lewis: {ja: ルイス, is: PERSON}
  robinson: {ja: ロビンソン, is: PERSON}
  allen: {ja: アレン, is: PERSON}
  wright: {ja: ライト, is: PERSON}
  adams: {ja: アダムズ, is: PERSON}
  nelson: {ja: ネルソン, is: PERSON}
  campbell: {ja: キャンベル, is: PERSON}
  mitchell: {ja: ミッチェル, is: PERSON}
  carter: {ja: カーター, is: PERSON}
  roberts: {ja: ロバーツ, is: PERSON}
  phillips: {ja: フィリップス, is: PERSON}
  evans: {ja: エバンス, is: PERSON}
  turner: {ja: ターナー, is: PERSON}
  parker: {ja: パーカー, is: PERSON}
  collins: {ja: コリンズ, is: PERSON}
  edwards: {ja: エドワーズ, is: PERSON}
  stewart: {ja: スチュワート, is: PERSON}
  morris: {ja: モリス, is: PERSON}
  murphy: {ja: マーフィー, is: PERSON}
  rogers: {ja: ロジャース, is: PERSON}
  morgan: {ja: モーガン, is: PERSON}
  cooper: {ja: クーパー, is: PERSON}
  peterson: {ja: ピーターソン, is: PERSON}
  kelly: {ja: ケリー, is: PERSON}
  howard: {ja: ハワード, is: PERSON}
  watson: {ja: ワトソン, is: PERSON}
  bennett: {ja: ベネット, is: PERSON}
  hughes: {ja: ヒューズ, is: PERSON}
  russell: {ja: ラッセル, is: PERSON}
  kennedy: {ja: ケネディ, is: PERSON}
  kim: {ja: キム, is: PERSON}
  chen: {ja: チェン, is: PERSON}
  shakespeare: {ja: シェイクスピア, is: PERSON}
  picasso: {ja: ピカソ, is: PERSON}
  edison: {ja: エジソン, is: PERSON}
  einstein: {ja: アインシュタイン, is: PERSON}
  beethoven: {ja: ベートーベン, is: PERSON}
  mozart: {ja: モーツァルト, is: PERSON}
  santa claus: {ja: サンタクロース, is: PERSON}
  jesus: {ja: イエス, is: PERSON}

  # Surnames that are ordinary words, known only by their title
  mr brown: {ja: ブラウンさん, is: PERSON, also: [mrs brown, ms brown]}
  mr white: {ja: ホワイトさん, is: PERSON, also: [mrs white, ms white]}
  mr green: {ja: グリーンさん, is: PERSON, also: [mrs green, ms green]}

  # Japanese names
  tanaka: {ja: 田中, reading: たなか, is: PERSON}
  yamada: {ja: 山田, reading: やまだ, is: PERSON}
  sato: {ja: 佐藤, reading: さとう, is: PERSON}
  suzuki: {ja: 鈴木, reading: すずき, is: PERSON}
  takahashi: {ja: 高橋, reading: たかはし, is: PERSON}
  watanabe: {ja: 渡辺, reading: わたなべ, is: PERSON}
  ito: {ja: 伊藤, reading: いとう, is: PERSON}
  kato: {ja: 加藤, reading: かとう, is: PERSON}
  yamamoto: {ja: 山本, reading: やまもと, is: PERSON}
  nakamura: {ja: 中村, reading: なかむら, is: PERSON}
  kobayashi: {ja: 小林, reading: こばやし, is: PERSON}
  ogawa: {ja: 小川, reading: おがわ, is: PERSON}
  taro: {ja: 太郎, reading: たろう, is: PERSON}
  hanako: {ja: 花子, reading: はなこ, is: PERSON}
  yumi: {ja: ユミ, is: PERSON}
  keiko: {ja: ケイコ, is: PERSON}
  yoko: {ja: ヨウコ, is: PERSON}
  hiroshi: {ja: ヒロシ, is: PERSON}
  kenji: {ja: ケンジ, is: PERSON}

  # Languages
  english: {ja: 英語, reading: えいご, is: LANGUAGE}
  japanese:
    - {ja: 日本人, reading: にほんじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: 日本人, reading: にほんじん, is: PERSON, when: {modifier: a|an|many|most|young, role: "!compound|!amod"}}
    - {ja: 日本人, reading: にほんじん, is: PERSON, when: {modifier: the, role: nsubj|obl|nmod, preposition: "!in|!into|!from"}}
    - {ja: 日本, reading: にほん, is: REGION, when: {role: compound|amod, head: culture|history|literature|movie|film|music|car|society|company|government|economy|custom|garden|wine|city|house}}
    - {ja: 日本語, reading: にほんご, is: LANGUAGE}
  french:
    - {ja: フランス人, reading: フランスじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: フランス人, reading: フランスじん, is: PERSON, when: {modifier: a|an|many|most|young, role: "!compound|!amod"}}
    - {ja: フランス人, reading: フランスじん, is: PERSON, when: {modifier: the, role: nsubj|obl|nmod, preposition: "!in|!into|!from"}}
    - {ja: フランス, is: REGION, when: {role: compound|amod, head: culture|history|literature|movie|film|music|car|society|company|government|economy|custom|garden|wine|city|house}}
    - {ja: フランス語, reading: フランスご, is: LANGUAGE}
  german:
    - {ja: ドイツ人, reading: ドイツじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ドイツ人, reading: ドイツじん, is: PERSON, when: {modifier: a|an|many|most|young, role: "!compound|!amod"}}
    - {ja: ドイツ人, reading: ドイツじん, is: PERSON, when: {modifier: the, role: nsubj|obl|nmod, preposition: "!in|!into|!from"}}
    - {ja: ドイツ, is: REGION, when: {role: compound|amod, head: culture|history|literature|movie|film|music|car|society|company|government|economy|custom|garden|wine|city|house}}
    - {ja: ドイツ語, reading: ドイツご, is: LANGUAGE}
  spanish:
    - {ja: スペイン人, reading: スペインじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: スペイン人, reading: スペインじん, is: PERSON, when: {modifier: a|an|many|most|young, role: "!compound|!amod"}}
    - {ja: スペイン人, reading: スペインじん, is: PERSON, when: {modifier: the, role: nsubj|obl|nmod, preposition: "!in|!into|!from"}}
    - {ja: スペイン, is: REGION, when: {role: compound|amod, head: culture|history|literature|movie|film|music|car|society|company|government|economy|custom|garden|wine|city|house}}
    - {ja: スペイン語, reading: スペインご, is: LANGUAGE}
  italian:
    - {ja: イタリア人, reading: イタリアじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: イタリア人, reading: イタリアじん, is: PERSON, when: {modifier: a|an|many|most|young, role: "!compound|!amod"}}
    - {ja: イタリア人, reading: イタリアじん, is: PERSON, when: {modifier: the, role: nsubj|obl|nmod, preposition: "!in|!into|!from"}}
    - {ja: イタリア, is: REGION, when: {role: compound|amod, head: culture|history|literature|movie|film|music|car|society|company|government|economy|custom|garden|wine|city|house}}
    - {ja: イタリア語, reading: イタリアご, is: LANGUAGE}
  portuguese: {ja: ポルトガル語, reading: ポルトガルご, is: LANGUAGE}
  russian:
    - {ja: ロシア人, reading: ロシアじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ロシア人, reading: ロシアじん, is: PERSON, when: {modifier: a|an|many|most|young, role: "!compound|!amod"}}
    - {ja: ロシア人, reading: ロシアじん, is: PERSON, when: {modifier: the, role: nsubj|obl|nmod, preposition: "!in|!into|!from"}}
    - {ja: ロシア, is: REGION, when: {role: compound|amod, head: culture|history|literature|movie|film|music|car|society|company|government|economy|custom|garden|wine|city|house}}
    - {ja: ロシア語, reading: ロシアご, is: LANGUAGE}
  chinese:
    - {ja: 中国人, reading: ちゅうごくじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: 中国人, reading: ちゅうごくじん, is: PERSON, when: {modifier: a|an|many|most|young, role: "!compound|!amod"}}
    - {ja: 中国人, reading: ちゅうごくじん, is: PERSON, when: {modifier: the, role: nsubj|obl|nmod, preposition: "!in|!into|!from"}}
    - {ja: 中国, reading: ちゅうごく, is: REGION, when: {role: compound|amod, head: culture|history|literature|movie|film|music|car|society|company|government|economy|custom|garden|wine|city|house}}
    - {ja: 中国語, reading: ちゅうごくご, is: LANGUAGE}
  mandarin: {ja: 標準中国語, reading: ひょうじゅんちゅうごくご, is: LANGUAGE}
  cantonese: {ja: 広東語, reading: かんとんご, is: LANGUAGE}
  korean:
    - {ja: 韓国人, reading: かんこくじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: 韓国人, reading: かんこくじん, is: PERSON, when: {modifier: a|an|many|most|young, role: "!compound|!amod"}}
    - {ja: 韓国人, reading: かんこくじん, is: PERSON, when: {modifier: the, role: nsubj|obl|nmod, preposition: "!in|!into|!from"}}
    - {ja: 韓国, reading: かんこく, is: REGION, when: {role: compound|amod, head: culture|history|literature|movie|film|music|car|society|company|government|economy|custom|garden|wine|city|house}}
    - {ja: 韓国語, reading: かんこくご, is: LANGUAGE}
  arabic: {ja: アラビア語, reading: アラビアご, is: LANGUAGE}
  hindi: {ja: ヒンディー語, reading: ヒンディーご, is: LANGUAGE}
  thai: {ja: タイ語, reading: タイご, is: LANGUAGE}
  vietnamese: {ja: ベトナム語, reading: ベトナムご, is: LANGUAGE}
  indonesian: {ja: インドネシア語, reading: インドネシアご, is: LANGUAGE}
  tagalog: {ja: タガログ語, reading: タガログご, is: LANGUAGE}
  dutch: {ja: オランダ語, reading: オランダご, is: LANGUAGE}
  swedish: {ja: スウェーデン語, reading: スウェーデンご, is: LANGUAGE}
  finnish: {ja: フィンランド語, reading: フィンランドご, is: LANGUAGE}
  hungarian: {ja: ハンガリー語, reading: ハンガリーご, is: LANGUAGE}
  turkish: {ja: トルコ語, reading: トルコご, is: LANGUAGE}
  greek: {ja: ギリシャ語, reading: ギリシャご, is: LANGUAGE}
  hebrew: {ja: ヘブライ語, reading: ヘブライご, is: LANGUAGE}
  latin: {ja: ラテン語, reading: ラテンご, is: LANGUAGE}
  swahili: {ja: スワヒリ語, reading: スワヒリご, is: LANGUAGE}
  esperanto: {ja: エスペラント語, reading: エスペラントご, is: LANGUAGE}

  # Japanese cities
  tokyo: {ja: 東京, reading: とうきょう, is: CITY}
  osaka: {ja: 大阪, reading: おおさか, is: CITY}
  kyoto: {ja: 京都, reading: きょうと, is: CITY}
  yokohama: {ja: 横浜, reading: よこはま, is: CITY}
  nagoya: {ja: 名古屋, reading: なごや, is: CITY}
  kobe: {ja: 神戸, reading: こうべ, is: CITY}
  sapporo: {ja: 札幌, reading: さっぽろ, is: CITY}
  fukuoka: {ja: 福岡, reading: ふくおか, is: CITY}
  sendai: {ja: 仙台, reading: せんだい, is: CITY}
  hiroshima: {ja: 広島, reading: ひろしま, is: CITY}
  nagasaki: {ja: 長崎, reading: ながさき, is: CITY}
  nara: {ja: 奈良, reading: なら, is: CITY}
  nagano: {ja: 長野, reading: ながの, is: CITY}
  kanazawa: {ja: 金沢, reading: かなざわ, is: CITY}
  kamakura: {ja: 鎌倉, reading: かまくら, is: CITY}
  nikko: {ja: 日光, reading: にっこう, is: CITY}
  hakone: {ja: 箱根, reading: はこね, is: CITY}
  chiba: {ja: 千葉, reading: ちば, is: CITY}
  saitama: {ja: 埼玉, reading: さいたま, is: CITY}
  kawasaki: {ja: 川崎, reading: かわさき, is: CITY}
  niigata: {ja: 新潟, reading: にいがた, is: CITY}
  shizuoka: {ja: 静岡, reading: しずおか, is: CITY}
  okayama: {ja: 岡山, reading: おかやま, is: CITY}
  kumamoto: {ja: 熊本, reading: くまもと, is: CITY}
  kagoshima: {ja: 鹿児島, reading: かごしま, is: CITY}
  naha: {ja: 那覇, reading: なは, is: CITY}
  hakodate: {ja: 函館, reading: はこだて, is: CITY}
  aomori: {ja: 青森, reading: あおもり, is: CITY}
  fukushima: {ja: 福島, reading: ふくしま, is: CITY}
  himeji: {ja: 姫路, reading: ひめじ, is: CITY}
  narita: {ja: 成田, reading: なりた, is: CITY}

  # Japanese regions
  hokkaido: {ja: 北海道, reading: ほっかいどう, is: REGION}
  honshu: {ja: 本州, reading: ほんしゅう, is: REGION}
  shikoku: {ja: 四国, reading: しこく, is: REGION}
  kyushu: {ja: 九州, reading: きゅうしゅう, is: REGION}
  okinawa: {ja: 沖縄, reading: おきなわ, is: REGION}
  tohoku: {ja: 東北, reading: とうほく, is: REGION}
  kanto: {ja: 関東, reading: かんとう, is: REGION}
  kansai: {ja: 関西, reading: かんさい, is: REGION}

  # Districts
  shinjuku: {ja: 新宿, reading: しんじゅく, is: AREA}
  shibuya: {ja: 渋谷, reading: しぶや, is: AREA}
  ginza: {ja: 銀座, reading: ぎんざ, is: AREA}
  ueno: {ja: 上野, reading: うえの, is: AREA}
  asakusa: {ja: 浅草, reading: あさくさ, is: AREA}
  akihabara: {ja: 秋葉原, reading: あきはばら, is: AREA}
  harajuku: {ja: 原宿, reading: はらじゅく, is: AREA}
  roppongi: {ja: 六本木, reading: ろっぽんぎ, is: AREA}
  ikebukuro: {ja: 池袋, reading: いけぶくろ, is: AREA}
  shinagawa: {ja: 品川, reading: しながわ, is: AREA}
  gion: {ja: 祇園, reading: ぎおん, is: AREA}

  # Japanese landmarks
  mount fuji: {ja: 富士山, reading: ふじさん, is: PLACE, also: [mt fuji, mt. fuji, fuji]}
  lake biwa: {ja: 琵琶湖, reading: びわこ, is: PLACE}
  tokyo station: {ja: 東京駅, reading: とうきょうえき, is: PLACE}
  kyoto station: {ja: 京都駅, reading: きょうとえき, is: PLACE}
  tokyo tower: {ja: 東京タワー, reading: とうきょうタワー, is: PLACE}
  tokyo skytree: {ja: 東京スカイツリー, reading: とうきょうスカイツリー, is: PLACE, also: [skytree]}
  tokyo disneyland: {ja: 東京ディズニーランド, reading: とうきょうディズニーランド, is: PLACE}
  imperial palace: {ja: 皇居, reading: こうきょ, is: PLACE}
  ueno park: {ja: 上野公園, reading: うえのこうえん, is: PLACE}
  meiji shrine: {ja: 明治神宮, reading: めいじじんぐう, is: PLACE}
  sensoji: {ja: 浅草寺, reading: せんそうじ, is: PLACE}
  kinkakuji: {ja: 金閣寺, reading: きんかくじ, is: PLACE, also: [golden pavilion]}
  kiyomizu temple: {ja: 清水寺, reading: きよみずでら, is: PLACE, also: [kiyomizudera]}
  todaiji: {ja: 東大寺, reading: とうだいじ, is: PLACE}
  osaka castle: {ja: 大阪城, reading: おおさかじょう, is: PLACE}
  himeji castle: {ja: 姫路城, reading: ひめじじょう, is: PLACE}
  miyajima: {ja: 宮島, reading: みやじま, is: PLACE}

  # Holidays
  christmas: {ja: クリスマス, is: DAY, also: [christmas day, xmas]}
  christmas eve: {ja: クリスマスイブ, is: DAY}
  new year: {ja: 新年, reading: しんねん, is: DAY}
  new year 's day: {ja: 元日, reading: がんじつ, is: DAY}
  new year 's eve: {ja: 大晦日, reading: おおみそか, is: DAY}
  easter: {ja: イースター, is: DAY}
  halloween: {ja: ハロウィーン, is: DAY}
  thanksgiving: {ja: 感謝祭, reading: かんしゃさい, is: DAY, also: [thanksgiving day]}
  valentine 's day: {ja: バレンタインデー, is: DAY}
  mother 's day: {ja: 母の日, reading: ははのひ, is: DAY}
  father 's day: {ja: 父の日, reading: ちちのひ, is: DAY}
  children 's day: {ja: こどもの日, reading: こどものひ, is: DAY}
  independence day: {ja: 独立記念日, reading: どくりつきねんび, is: DAY}
  labor day: {ja: レイバーデー, is: DAY}
  memorial day: {ja: メモリアルデー, is: DAY}
  golden week: {ja: ゴールデンウィーク, is: DAY}
  obon: {ja: お盆, reading: おぼん, is: DAY, also: [bon festival]}
  bill: {ja: ビル, is: PERSON}
