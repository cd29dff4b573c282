# Everyday names, in alphabetical order. The Japanese is model-written.
names:
  aborigine: {ja: アボリジニ, is: PERSON}
  adam: {ja: アダム, is: PERSON}
  adams: {ja: アダムズ, is: PERSON}
  adidas: {ja: アディダス, is: ORGANISATION}
  adriatic|adriatic sea: {ja: アドリア海, reading: アドリアかい, is: AREA}
  aegean|aegean sea: {ja: エーゲ海, reading: エーゲかい, is: AREA}
  african: {ja: アフリカ人, reading: アフリカじん, is: PERSON, when: {role: "!compound|!amod"}}
  aiko: {ja: アイコ, is: PERSON}
  airbnb: {ja: エアビーアンドビー}
  akihabara: {ja: 秋葉原, reading: あきはばら, is: AREA}
  alan: {ja: アラン, is: PERSON}
  albert: {ja: アルバート, is: PERSON}
  alex: {ja: アレックス, is: PERSON}
  alexander: {ja: アレクサンダー, is: PERSON}
  algerian: {ja: アルジェリア人, reading: アルジェリアじん, is: PERSON, when: {role: "!compound|!amod"}}
  alice: {ja: アリス, is: PERSON}
  allah: {ja: アッラー}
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
  antarctic: {ja: 南極, reading: なんきょく, is: AREA}
  anthony: {ja: アンソニー, is: PERSON}
  aoi: {ja: アオイ, is: PERSON}
  aomori: {ja: 青森, reading: あおもり, is: CITY}
  apple: {ja: アップル, is: ORGANISATION, when: {kind: NAME, modifier: none, opening: no}}
  arab: {ja: アラブ人, reading: アラブじん, is: PERSON, when: {role: "!compound|!amod"}}
  arabic: {ja: アラビア語, reading: アラビアご, is: LANGUAGE}
  arctic: {ja: 北極, reading: ほっきょく, is: AREA}
  argentinian: {ja: アルゼンチン人, reading: アルゼンチンじん, is: PERSON, when: {role: "!compound|!amod"}}
  arthur: {ja: アーサー, is: PERSON}
  asahi shimbun: {ja: 朝日新聞, reading: あさひしんぶん}
  asakusa: {ja: 浅草, reading: あさくさ, is: AREA}
  ashley: {ja: アシュリー, is: PERSON}
  asian: {ja: アジア人, reading: アジアじん, is: PERSON, when: {role: "!compound|!amod"}}
  atlantic: {ja: 大西洋, reading: たいせいよう, is: AREA}
  atsushi: {ja: アツシ, is: PERSON}
  australian: {ja: オーストラリア人, reading: オーストラリアじん, is: PERSON, when: {role: "!compound|!amod"}}
  austrian: {ja: オーストリア人, reading: オーストリアじん, is: PERSON, when: {role: "!compound|!amod"}}
  ayaka: {ja: アヤカ, is: PERSON}
  aztec: {ja: アステカ人, reading: アステカじん, is: PERSON}
  baltic|baltic sea: {ja: バルト海, reading: バルトかい, is: AREA}
  bank of japan: {ja: 日本銀行, reading: にっぽんぎんこう, is: ORGANISATION}
  barbara: {ja: バーバラ, is: PERSON}
  bbc: {ja: BBC}
  beethoven: {ja: ベートーベン, is: PERSON}
  belgian: {ja: ベルギー人, reading: ベルギーじん, is: PERSON, when: {role: "!compound|!amod"}}
  ben: {ja: ベン, is: PERSON}
  benjamin: {ja: ベンジャミン, is: PERSON}
  bennett: {ja: ベネット, is: PERSON}
  berber: {ja: ベルベル人, reading: ベルベルじん, is: PERSON}
  bering sea: {ja: ベーリング海, reading: ベーリングかい, is: AREA}
  beth: {ja: ベス, is: PERSON}
  betty: {ja: ベティ, is: PERSON}
  bill:
    - {ja: ビル, is: PERSON, when: {kind: NAME, modifier: none, owner: none}}
    - {ja: ビル, is: PERSON}
  bmw: {ja: BMW}
  bob: {ja: ボブ, is: PERSON}
  brazilian: {ja: ブラジル人, reading: ブラジルじん, is: PERSON, when: {role: "!compound|!amod"}}
  brian: {ja: ブライアン, is: PERSON}
  brit|briton: {ja: イギリス人, reading: イギリスじん, is: PERSON}
  british: {ja: イギリス人, reading: イギリスじん, is: PERSON, when: {role: "!compound|!amod"}}
  buckingham palace: {ja: バッキンガム宮殿, reading: バッキンガムきゅうでん, is: PLACE}
  buddha: {ja: 仏陀, reading: ぶつだ}
  buddhist: {ja: 仏教徒, reading: ぶっきょうと, is: PERSON, when: {role: "!compound|!amod"}}
  bulgarian:
    - {ja: ブルガリア人, reading: ブルガリアじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ブルガリア人, reading: ブルガリアじん, is: PERSON, when: {plural: yes}}
    - {ja: ブルガリア人, reading: ブルガリアじん, is: PERSON, when: {modifier: a|an, role: "!compound|!amod"}}
    - {ja: ブルガリア語, reading: ブルガリアご, is: LANGUAGE}
  burger king: {ja: バーガーキング, is: ORGANISATION}
  cambodian: {ja: カンボジア人, reading: カンボジアじん, is: PERSON, when: {role: "!compound|!amod"}}
  campbell: {ja: キャンベル, is: PERSON}
  canadian: {ja: カナダ人, reading: カナダじん, is: PERSON, when: {modifier: a, role: "!compound|!amod"}}
  canadians: {ja: カナダ人, reading: カナダじん, is: PERSON}
  cantonese: {ja: 広東語, reading: かんとんご, is: LANGUAGE}
  carl: {ja: カール, is: PERSON}
  carlton: {ja: カールトン, is: PERSON}
  carter: {ja: カーター, is: PERSON}
  catherine: {ja: キャサリン, is: PERSON, also: [katherine]}
  catholic: {ja: カトリック教徒, reading: カトリックきょうと, is: PERSON, when: {role: "!compound|!amod"}}
  catholicism: {ja: カトリック}
  cathy: {ja: キャシー, is: PERSON, also: [kathy]}
  celt: {ja: ケルト人, reading: ケルトじん, is: PERSON}
  charles: {ja: チャールズ, is: PERSON}
  charlie: {ja: チャーリー, is: PERSON}
  chatgpt: {ja: ChatGPT}
  chen: {ja: チェン, is: PERSON}
  chiba: {ja: 千葉, reading: ちば, is: CITY}
  chie: {ja: チエ, is: PERSON}
  chihiro: {ja: チヒロ, is: PERSON}
  chika: {ja: チカ, is: PERSON}
  children 's day: {ja: こどもの日, reading: こどものひ, is: DAY}
  chilean: {ja: チリ人, reading: チリじん, is: PERSON, when: {role: "!compound|!amod"}}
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
  coca cola: {ja: コカ・コーラ, is: FOOD}
  collins: {ja: コリンズ, is: PERSON}
  colombian: {ja: コロンビア人, reading: コロンビアじん, is: PERSON, when: {role: "!compound|!amod"}}
  confucianism: {ja: 儒教, reading: じゅきょう}
  cooper: {ja: クーパー, is: PERSON}
  costco: {ja: コストコ}
  covid 19: {ja: 新型コロナウイルス, reading: しんがたコロナウイルス}
  croatian:
    - {ja: クロアチア人, reading: クロアチアじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: クロアチア人, reading: クロアチアじん, is: PERSON, when: {plural: yes}}
    - {ja: クロアチア人, reading: クロアチアじん, is: PERSON, when: {modifier: a|an, role: "!compound|!amod"}}
    - {ja: クロアチア語, reading: クロアチアご, is: LANGUAGE}
  cuban: {ja: キューバ人, reading: キューバじん, is: PERSON, when: {role: "!compound|!amod"}}
  czech:
    - {ja: チェコ人, reading: チェコじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: チェコ人, reading: チェコじん, is: PERSON, when: {plural: yes}}
    - {ja: チェコ人, reading: チェコじん, is: PERSON, when: {modifier: a|an, role: "!compound|!amod"}}
    - {ja: チェコ語, reading: チェコご, is: LANGUAGE}
  daiki: {ja: ダイキ, is: PERSON}
  daisuke: {ja: ダイスケ, is: PERSON}
  dan: {ja: ダン, is: PERSON}
  dane: {ja: デンマーク人, reading: デンマークじん, is: PERSON}
  daniel: {ja: ダニエル, is: PERSON}
  danish:
    - {ja: デンマーク人, reading: デンマークじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: デンマーク語, reading: デンマークご, is: LANGUAGE}
  danube: {ja: ドナウ川, reading: ドナウがわ, is: PLACE}
  dave: {ja: デイブ, is: PERSON}
  david: {ja: デイビッド, is: PERSON}
  davis: {ja: デイビス, is: PERSON}
  dennis: {ja: デニス, is: PERSON}
  diana: {ja: ダイアナ, is: PERSON}
  donald: {ja: ドナルド, is: PERSON}
  dorothy: {ja: ドロシー, is: PERSON}
  dutch:
    - {ja: オランダ人, reading: オランダじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: オランダ人, reading: オランダじん, is: PERSON, when: {plural: yes}}
    - {ja: オランダ語, reading: オランダご, is: LANGUAGE}
  dutchman: {ja: オランダ人, reading: オランダじん, is: PERSON}
  east china sea: {ja: 東シナ海, reading: ひがしシナかい, is: AREA}
  easter: {ja: イースター, is: DAY}
  eastern europe: {ja: 東ヨーロッパ, reading: ひがしよーろっぱ, is: AREA}
  ebay: {ja: イーベイ}
  edison: {ja: エジソン, is: PERSON}
  edward: {ja: エドワード, is: PERSON}
  edwards: {ja: エドワーズ, is: PERSON}
  egyptian: {ja: エジプト人, reading: エジプトじん, is: PERSON, when: {role: "!compound|!amod"}}
  einstein: {ja: アインシュタイン, is: PERSON}
  elizabeth: {ja: エリザベス, is: PERSON}
  ellen: {ja: エレン, is: PERSON}
  emily: {ja: エミリー, is: PERSON}
  emma: {ja: エマ, is: PERSON}
  english: {ja: 英語, reading: えいご, is: LANGUAGE}
  english channel: {ja: イギリス海峡, reading: イギリスかいきょう, is: PLACE}
  eric: {ja: エリック, is: PERSON}
  eriko: {ja: エリコ, is: PERSON}
  eskimo: {ja: エスキモー, is: PERSON}
  esperanto: {ja: エスペラント語, reading: エスペラントご, is: LANGUAGE}
  european: {ja: ヨーロッパ人, reading: ヨーロッパじん, is: PERSON, when: {role: "!compound|!amod"}}
  evans: {ja: エバンス, is: PERSON}
  familymart: {ja: ファミリーマート, is: ORGANISATION}
  father 's day: {ja: 父の日, reading: ちちのひ, is: DAY}
  fbi: {ja: FBI}
  fedex: {ja: フェデックス}
  fifth avenue: {ja: 五番街, reading: ごばんがい, is: PLACE}
  finnish:
    - {ja: フィンランド人, reading: フィンランドじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: フィンランド人, reading: フィンランドじん, is: PERSON, when: {plural: yes}}
    - {ja: フィンランド語, reading: フィンランドご, is: LANGUAGE}
  finns: {ja: フィンランド人, reading: フィンランドじん, is: PERSON}
  frank: {ja: フランク, is: PERSON, when: {kind: NAME}}
  fred: {ja: フレッド, is: PERSON}
  freeman: {ja: フリーマン, is: PERSON}
  french:
    - {ja: フランス人, reading: フランスじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: フランス人, reading: フランスじん, is: PERSON, when: {modifier: a|an|many|most|young, role: "!compound|!amod"}}
    - {ja: フランス人, reading: フランスじん, is: PERSON, when: {modifier: the, role: nsubj|obl|nmod, preposition: "!in|!into|!from"}}
    - {ja: フランス, is: REGION, when: {role: compound|amod, head: culture|history|literature|movie|film|music|car|society|company|government|economy|custom|garden|wine|city|house}}
    - {ja: フランス語, reading: フランスご, is: LANGUAGE}
  fujitsu: {ja: 富士通, reading: ふじつう, is: ORGANISATION}
  fukuoka: {ja: 福岡, reading: ふくおか, is: CITY}
  fukushima: {ja: 福島, reading: ふくしま, is: CITY}
  fumiko: {ja: フミコ, is: PERSON}
  ganges: {ja: ガンジス川, reading: ガンジスがわ, is: PLACE}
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
  goro: {ja: ゴロウ, is: PERSON}
  greek:
    - {ja: ギリシャ人, reading: ギリシャじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ギリシャ人, reading: ギリシャじん, is: PERSON, when: {plural: yes}}
    - {ja: ギリシャ語, reading: ギリシャご, is: LANGUAGE}
  greg: {ja: グレッグ, is: PERSON}
  gucci: {ja: グッチ, is: ORGANISATION}
  gulf of mexico: {ja: メキシコ湾, reading: めきしこわん, is: PLACE}
  hakodate: {ja: 函館, reading: はこだて, is: CITY}
  hakone: {ja: 箱根, reading: はこね, is: CITY}
  halloween: {ja: ハロウィーン, is: DAY}
  hanako: {ja: 花子, reading: はなこ, is: PERSON}
  hannah: {ja: ハンナ, is: PERSON}
  hanshin tigers: {ja: 阪神タイガース, reading: はんしんたいがーす, is: ORGANISATION}
  hanukkah: {ja: ハヌカ, is: EVENT}
  harajuku: {ja: 原宿, reading: はらじゅく, is: AREA}
  harris: {ja: ハリス, is: PERSON}
  harry: {ja: ハリー, is: PERSON}
  harry potter: {ja: ハリー・ポッター}
  haruko: {ja: ハルコ, is: PERSON}
  haruto: {ja: ハルト, is: PERSON}
  harvard university: {ja: ハーバード大学, reading: ハーバードだいがく, is: ORGANISATION}
  hawaiian: {ja: ハワイ人, reading: ハワイじん, is: PERSON, when: {role: "!compound|!amod"}}
  hebrew: {ja: ヘブライ語, reading: ヘブライご, is: LANGUAGE}
  helen: {ja: ヘレン, is: PERSON}
  henry: {ja: ヘンリー, is: PERSON}
  hideki: {ja: ヒデキ, is: PERSON}
  hideo: {ja: ヒデオ, is: PERSON}
  hikaru: {ja: ヒカル, is: PERSON}
  himalayas: {ja: ヒマラヤ山脈, reading: ヒマラヤさんみゃく, is: AREA}
  himeji: {ja: 姫路, reading: ひめじ, is: CITY}
  himeji castle: {ja: 姫路城, reading: ひめじじょう, is: PLACE}
  hindi: {ja: ヒンディー語, reading: ヒンディーご, is: LANGUAGE}
  hindu: {ja: ヒンドゥー教徒, reading: ヒンドゥーきょうと, is: PERSON, when: {role: "!compound|!amod"}}
  hinduism: {ja: ヒンドゥー教, reading: ヒンドゥーきょう}
  hiro: {ja: ヒロ, is: PERSON}
  hiroshi: {ja: ヒロシ, is: PERSON}
  hiroshima: {ja: 広島, reading: ひろしま, is: CITY}
  hiroyuki: {ja: ヒロユキ, is: PERSON}
  hokkaido: {ja: 北海道, reading: ほっかいどう, is: REGION}
  holy roman empire: {ja: 神聖ローマ帝国, reading: しんせいローマていこく}
  honshu: {ja: 本州, reading: ほんしゅう, is: REGION}
  howard: {ja: ハワード, is: PERSON}
  hughes: {ja: ヒューズ, is: PERSON}
  hungarian:
    - {ja: ハンガリー人, reading: ハンガリーじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ハンガリー人, reading: ハンガリーじん, is: PERSON, when: {plural: yes}}
    - {ja: ハンガリー語, reading: ハンガリーご, is: LANGUAGE}
  ibm: {ja: IBM}
  icelandic:
    - {ja: アイスランド人, reading: アイスランドじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: アイスランド語, reading: アイスランドご, is: LANGUAGE}
  ichiro: {ja: イチロー, is: PERSON}
  ikea: {ja: イケア, is: ORGANISATION}
  ikebukuro: {ja: 池袋, reading: いけぶくろ, is: AREA}
  imperial palace: {ja: 皇居, reading: こうきょ, is: PLACE}
  incas: {ja: インカ人, reading: インカじん, is: PERSON}
  independence day: {ja: 独立記念日, reading: どくりつきねんび, is: DAY}
  indian: {ja: インド人, reading: インドじん, is: PERSON, when: {role: "!compound|!amod"}}
  indonesian:
    - {ja: インドネシア人, reading: インドネシアじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: インドネシア人, reading: インドネシアじん, is: PERSON, when: {plural: yes}}
    - {ja: インドネシア語, reading: インドネシアご, is: LANGUAGE}
  insta: {ja: インスタグラム}
  instagram: {ja: インスタグラム}
  inuit: {ja: イヌイット, is: PERSON}
  ios: {ja: iOS}
  ipad: {ja: iPad}
  iphone: {ja: iPhone}
  ipod: {ja: iPod, is: TOOL}
  iranian: {ja: イラン人, reading: イランじん, is: PERSON, when: {role: "!compound|!amod"}}
  iraqi: {ja: イラク人, reading: イラクじん, is: PERSON, when: {role: "!compound|!amod"}}
  irish: {ja: アイルランド人, reading: アイルランドじん, is: PERSON, when: {role: "!compound|!amod"}}
  irishman: {ja: アイルランド人, reading: アイルランドじん, is: PERSON}
  isamu: {ja: イサム, is: PERSON}
  israeli: {ja: イスラエル人, reading: イスラエルじん, is: PERSON, when: {role: "!compound|!amod"}}
  italian:
    - {ja: イタリア人, reading: イタリアじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: イタリア人, reading: イタリアじん, is: PERSON, when: {modifier: a|an|many|most|young, role: "!compound|!amod"}}
    - {ja: イタリア人, reading: イタリアじん, is: PERSON, when: {modifier: the, role: nsubj|obl|nmod, preposition: "!in|!into|!from"}}
    - {ja: イタリア, is: REGION, when: {role: compound|amod, head: culture|history|literature|movie|film|music|car|society|company|government|economy|custom|garden|wine|city|house}}
    - {ja: イタリア語, reading: イタリアご, is: LANGUAGE}
  ito: {ja: 伊藤, reading: いとう, is: PERSON}
  jack: {ja: ジャック, is: PERSON}
  jackson: {ja: ジャクソン, is: CITY}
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
  jiro: {ja: 次郎, reading: じろう, is: PERSON}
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
  jurassic park: {ja: ジュラシック・パーク, is: NAMED}
  justin: {ja: ジャスティン, is: PERSON}
  kagoshima: {ja: 鹿児島, reading: かごしま, is: CITY}
  kamakura: {ja: 鎌倉, reading: かまくら, is: CITY}
  kanazawa: {ja: 金沢, reading: かなざわ, is: CITY}
  kansai: {ja: 関西, reading: かんさい, is: REGION}
  kanto: {ja: 関東, reading: かんとう, is: REGION}
  kaoru: {ja: カオル, is: PERSON}
  karen: {ja: カレン, is: PERSON}
  kate: {ja: ケイト, is: PERSON}
  kato: {ja: 加藤, reading: かとう, is: PERSON}
  kawasaki: {ja: 川崎, reading: かわさき, is: CITY}
  kayo: {ja: カヨ, is: PERSON}
  kazuya: {ja: カズヤ, is: PERSON}
  keiko: {ja: ケイコ, is: PERSON}
  keio: {ja: 慶応, reading: けいおう, is: ORGANISATION}
  keisuke: {ja: ケイスケ, is: PERSON}
  kelly: {ja: ケリー, is: PERSON}
  ken: {ja: ケン, is: PERSON}
  kenichi: {ja: ケンイチ, is: PERSON}
  kenji: {ja: ケンジ, is: PERSON}
  kennedy: {ja: ケネディ, is: PERSON}
  kenta: {ja: ケンタ, is: PERSON}
  kentaro: {ja: ケンタロウ, is: PERSON}
  kenyan: {ja: ケニア人, reading: ケニアじん, is: PERSON, when: {role: "!compound|!amod"}}
  kevin: {ja: ケビン, is: PERSON}
  kfc: {ja: ケンタッキー, is: ORGANISATION}
  kim: {ja: キム, is: PERSON}
  kindle: {ja: キンドル, is: TOOL}
  king lear: {ja: リア王, reading: リアおう}
  kinkakuji: {ja: 金閣寺, reading: きんかくじ, is: PLACE, also: [golden pavilion]}
  kiyomizu temple: {ja: 清水寺, reading: きよみずでら, is: PLACE, also: [kiyomizudera]}
  kiyoshi: {ja: キヨシ, is: PERSON}
  kobayashi: {ja: 小林, reading: こばやし, is: PERSON}
  kobe: {ja: 神戸, reading: こうべ, is: CITY}
  koichi: {ja: コウイチ, is: PERSON}
  koji: {ja: コウジ, is: PERSON}
  koko: {ja: ココ, is: PERSON}
  korean:
    - {ja: 韓国人, reading: かんこくじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: 韓国人, reading: かんこくじん, is: PERSON, when: {modifier: a|an|many|most|young, role: "!compound|!amod"}}
    - {ja: 韓国人, reading: かんこくじん, is: PERSON, when: {modifier: the, role: nsubj|obl|nmod, preposition: "!in|!into|!from"}}
    - {ja: 韓国, reading: かんこく, is: REGION, when: {role: compound|amod, head: culture|history|literature|movie|film|music|car|society|company|government|economy|custom|garden|wine|city|house}}
    - {ja: 韓国語, reading: かんこくご, is: LANGUAGE}
  kumamoto: {ja: 熊本, reading: くまもと, is: CITY}
  kurd: {ja: クルド人, reading: クルドじん, is: PERSON}
  kyoko: {ja: キョウコ, is: PERSON}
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
  lexus: {ja: レクサス, is: ORGANISATION}
  linda: {ja: リンダ, is: PERSON}
  linkedin: {ja: リンクトイン}
  lisa: {ja: リサ, is: PERSON}
  lopez: {ja: ロペス, is: PERSON}
  louis vuitton: {ja: ルイ・ヴィトン, is: ORGANISATION}
  lucy: {ja: ルーシー, is: PERSON}
  macbook: {ja: MacBook, is: TOOL}
  machiko: {ja: マチコ, is: PERSON}
  makoto: {ja: マコト, is: PERSON}
  malaysian: {ja: マレーシア人, reading: マレーシアじん, is: PERSON, when: {role: "!compound|!amod"}}
  maltese:
    - {ja: マルタ人, reading: マルタじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: マルタ語, reading: マルタご, is: LANGUAGE}
  mami: {ja: マミ, is: PERSON}
  manabu: {ja: マナブ, is: PERSON}
  mandarin: {ja: 標準中国語, reading: ひょうじゅんちゅうごくご, is: LANGUAGE}
  maori: {ja: マオリ, is: PERSON}
  margaret: {ja: マーガレット, is: PERSON}
  maria: {ja: マリア, is: PERSON}
  martian: {ja: 火星人, reading: かせいじん, is: PERSON}
  martin: {ja: マーティン, is: PERSON}
  martinez: {ja: マルティネス, is: PERSON}
  mary: {ja: メアリー, is: PERSON}
  masao: {ja: マサオ, is: PERSON}
  matt: {ja: マット, is: PERSON}
  matthew: {ja: マシュー, is: PERSON}
  mayuko: {ja: マユコ, is: PERSON}
  mcdonald 's: {ja: マクドナルド, is: PLACE}
  mcdonalds: {ja: マクドナルド, is: ORGANISATION}
  mediterranean: {ja: 地中海, reading: ちちゅうかい, is: AREA}
  meg: {ja: メグ, is: PERSON}
  meiji shrine: {ja: 明治神宮, reading: めいじじんぐう, is: PLACE}
  melissa: {ja: メリッサ, is: PERSON}
  memorial day: {ja: メモリアルデー, is: DAY}
  mennad: {ja: メナド, is: PERSON}
  messi: {ja: メッシ, is: PERSON}
  mexican: {ja: メキシコ人, reading: メキシコじん, is: PERSON, when: {role: "!compound|!amod"}}
  michael: {ja: マイケル, is: PERSON}
  michael jackson: {ja: マイケル・ジャクソン, is: PERSON}
  michelle: {ja: ミシェル, is: PERSON}
  michiko: {ja: ミチコ, is: PERSON}
  midori: {ja: ミドリ, is: PERSON}
  mike: {ja: マイク, is: PERSON}
  miller: {ja: ミラー, is: PERSON}
  minecraft: {ja: マインクラフト}
  minoru: {ja: ミノル, is: PERSON}
  misaki: {ja: ミサキ, is: PERSON}
  mississippi river: {ja: ミシシッピ川, reading: ミシシッピがわ, is: PLACE}
  mit: {ja: MIT}
  mitchell: {ja: ミッチェル, is: PERSON}
  mitsubishi: {ja: 三菱, reading: みつびし, is: ORGANISATION}
  mitsuko: {ja: ミツコ, is: PERSON}
  miyajima: {ja: 宮島, reading: みやじま, is: PLACE}
  mlb: {ja: メジャーリーグ}
  mongolian:
    - {ja: モンゴル人, reading: モンゴルじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: モンゴル人, reading: モンゴルじん, is: PERSON, when: {plural: yes}}
    - {ja: モンゴル人, reading: モンゴルじん, is: PERSON, when: {modifier: a|an, role: "!compound|!amod"}}
    - {ja: モンゴル語, reading: モンゴルご, is: LANGUAGE}
  moore: {ja: ムーア, is: PERSON}
  morgan: {ja: モーガン, is: PERSON}
  mormon: {ja: モルモン教徒, reading: モルモンきょうと, is: PERSON, when: {role: "!compound|!amod"}}
  moroccan: {ja: モロッコ人, reading: モロッコじん, is: PERSON, when: {role: "!compound|!amod"}}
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
  muji: {ja: 無印良品, reading: むじるしりょうひん, is: ORGANISATION}
  murphy: {ja: マーフィー, is: PERSON}
  muslim: {ja: イスラム教徒, reading: イスラムきょうと, is: PERSON, when: {role: "!compound|!amod"}}
  n.y.: {ja: ニューヨーク, is: CITY}
  nagano: {ja: 長野, reading: ながの, is: CITY}
  nagasaki: {ja: 長崎, reading: ながさき, is: CITY}
  nagoya: {ja: 名古屋, reading: なごや, is: CITY}
  naha: {ja: 那覇, reading: なは, is: CITY}
  nakamura: {ja: 中村, reading: なかむら, is: PERSON}
  nanako: {ja: ナナコ, is: PERSON}
  nancy: {ja: ナンシー, is: PERSON}
  naoki: {ja: ナオキ, is: PERSON}
  nara: {ja: 奈良, reading: なら, is: CITY}
  narita: {ja: 成田, reading: なりた, is: CITY}
  narita express: {ja: 成田エクスプレス, reading: なりたエクスプレス, is: TRANSPORT}
  nasa: {ja: NASA}
  native american: {ja: アメリカ先住民, reading: アメリカせんじゅうみん, is: PERSON}
  nato: {ja: NATO}
  natsumi: {ja: ナツミ, is: PERSON}
  nba: {ja: NBA}
  nelson: {ja: ネルソン, is: PERSON}
  nepali:
    - {ja: ネパール人, reading: ネパールじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ネパール語, reading: ネパールご, is: LANGUAGE}
  nero: {ja: ネロ, is: PERSON}
  netflix: {ja: ネットフリックス}
  new tokyo international airport: {ja: 新東京国際空港, reading: しんとうきょうこくさいくうこう, is: AIRPORT}
  new year: {ja: 新年, reading: しんねん, is: DAY}
  new year 's day: {ja: 元日, reading: がんじつ, is: DAY}
  new year 's eve: {ja: 大晦日, reading: おおみそか, is: DAY}
  new yorker: {ja: ニューヨーカー, is: PERSON}
  new zealander: {ja: ニュージーランド人, reading: ニュージーランドじん, is: PERSON}
  nfl: {ja: NFL}
  nhk: {ja: NHK, is: ORGANISATION}
  nicholas: {ja: ニコラス, is: PERSON}
  nicole: {ja: ニコール, is: PERSON}
  nigerian: {ja: ナイジェリア人, reading: ナイジェリアじん, is: PERSON, when: {role: "!compound|!amod"}}
  niigata: {ja: 新潟, reading: にいがた, is: CITY}
  nikko: {ja: 日光, reading: にっこう, is: CITY}
  nile|nile river: {ja: ナイル川, reading: ナイルがわ, is: PLACE}
  nintendo: {ja: 任天堂, reading: にんてんどう, is: ORGANISATION}
  noboru: {ja: ノボル, is: PERSON}
  north sea: {ja: 北海, reading: ほっかい, is: AREA}
  northern territories: {ja: 北方領土, reading: ほっぽうりょうど, is: PLACE}
  norwegian:
    - {ja: ノルウェー人, reading: ノルウェーじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ノルウェー人, reading: ノルウェーじん, is: PERSON, when: {plural: yes}}
    - {ja: ノルウェー人, reading: ノルウェーじん, is: PERSON, when: {modifier: a|an, role: "!compound|!amod"}}
    - {ja: ノルウェー語, reading: ノルウェーご, is: LANGUAGE}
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
  osamu: {ja: オサム, is: PERSON}
  pacific: {ja: 太平洋, reading: たいへいよう, is: AREA}
  pakistani: {ja: パキスタン人, reading: パキスタンじん, is: PERSON, when: {role: "!compound|!amod"}}
  palestinian: {ja: パレスチナ人, reading: パレスチナじん, is: PERSON, when: {role: "!compound|!amod"}}
  panama canal: {ja: パナマ運河, reading: パナマうんが, is: PLACE}
  panasonic: {ja: パナソニック, is: ORGANISATION}
  parker: {ja: パーカー, is: PERSON}
  pat: {ja: パット, is: PERSON, when: {role: nsubj|obj|iobj}}
  patricia: {ja: パトリシア, is: PERSON}
  patrick: {ja: パトリック, is: PERSON}
  patterson: {ja: パターソン, is: PERSON}
  paul: {ja: ポール, is: PERSON}
  paypal: {ja: ペイパル}
  persian:
    - {ja: ペルシャ人, reading: ペルシャじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ペルシャ人, reading: ペルシャじん, is: PERSON, when: {plural: yes}}
    - {ja: ペルシャ人, reading: ペルシャじん, is: PERSON, when: {modifier: a|an, role: "!compound|!amod"}}
    - {ja: ペルシャ語, reading: ペルシャご, is: LANGUAGE}
  persian gulf: {ja: ペルシャ湾, reading: ペルシャわん, is: AREA}
  peruvian: {ja: ペルー人, reading: ペルーじん, is: PERSON, when: {role: "!compound|!amod"}}
  peter: {ja: ピーター, is: PERSON}
  peterson: {ja: ピーターソン, is: PERSON}
  philip: {ja: フィリップ, is: PERSON}
  phillips: {ja: フィリップス, is: PERSON}
  photoshop: {ja: フォトショップ}
  picasso: {ja: ピカソ, is: PERSON}
  playstation: {ja: プレイステーション}
  pokemon: {ja: ポケモン}
  pokemon go: {ja: ポケモンGO}
  polish:
    - {ja: ポーランド人, reading: ポーランドじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ポーランド語, reading: ポーランドご, is: LANGUAGE}
  portuguese:
    - {ja: ポルトガル人, reading: ポルトガルじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ポルトガル人, reading: ポルトガルじん, is: PERSON, when: {plural: yes}}
    - {ja: ポルトガル語, reading: ポルトガルご, is: LANGUAGE}
  powerpoint: {ja: パワーポイント}
  prada: {ja: プラダ, is: ORGANISATION}
  president bush: {ja: ブッシュ大統領, reading: ブッシュだいとうりょう, is: PERSON}
  protestant: {ja: プロテスタント, is: PERSON, when: {role: "!compound|!amod"}}
  protestantism: {ja: プロテスタント}
  python: {ja: Python, is: NAMED, when: {kind: NAME}}
  queen victoria: {ja: ビクトリア女王, reading: ビクトリアじょおう, is: PERSON}
  rachel: {ja: レイチェル, is: PERSON}
  rakuten: {ja: 楽天, reading: らくてん, is: ORGANISATION}
  rebecca: {ja: レベッカ, is: PERSON}
  richard: {ja: リチャード, is: PERSON}
  robert: {ja: ロバート, is: PERSON}
  roberts: {ja: ロバーツ, is: PERSON}
  robinson: {ja: ロビンソン, is: PERSON}
  rodriguez: {ja: ロドリゲス, is: PERSON}
  roger: {ja: ロジャー, is: PERSON}
  rogers: {ja: ロジャース, is: PERSON}
  roman: {ja: ローマ人, reading: ローマじん, is: PERSON, when: {role: "!compound|!amod"}}
  roman empire: {ja: ローマ帝国, reading: ローマていこく}
  romanian:
    - {ja: ルーマニア人, reading: ルーマニアじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ルーマニア人, reading: ルーマニアじん, is: PERSON, when: {plural: yes}}
    - {ja: ルーマニア人, reading: ルーマニアじん, is: PERSON, when: {modifier: a|an, role: "!compound|!amod"}}
    - {ja: ルーマニア語, reading: ルーマニアご, is: LANGUAGE}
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
  ryo: {ja: リョウ, is: PERSON}
  ryoko: {ja: リョウコ, is: PERSON}
  ryota: {ja: リョウタ, is: PERSON}
  saburo: {ja: サブロウ, is: PERSON}
  saitama: {ja: 埼玉, reading: さいたま, is: CITY}
  saito: {ja: 斎藤, reading: さいとう, is: PERSON}
  saki: {ja: サキ, is: PERSON}
  sakura: {ja: サクラ, is: PERSON}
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
  satoko: {ja: サトコ, is: PERSON}
  satomi: {ja: サトミ, is: PERSON}
  sayaka: {ja: サヤカ, is: PERSON}
  sayuri: {ja: サユリ, is: PERSON}
  scotsman: {ja: スコットランド人, reading: スコットランドじん, is: PERSON}
  scott: {ja: スコット, is: PERSON}
  scottish: {ja: スコットランド人, reading: スコットランドじん, is: PERSON, when: {role: "!compound|!amod"}}
  sea of japan|japan sea: {ja: 日本海, reading: にほんかい, is: AREA}
  sea of okhotsk: {ja: オホーツク海, reading: オホーツクかい, is: AREA}
  seine: {ja: セーヌ川, reading: セーヌがわ, is: PLACE}
  sendai: {ja: 仙台, reading: せんだい, is: CITY}
  sensoji: {ja: 浅草寺, reading: せんそうじ, is: PLACE}
  serbian:
    - {ja: セルビア人, reading: セルビアじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: セルビア人, reading: セルビアじん, is: PERSON, when: {plural: yes}}
    - {ja: セルビア人, reading: セルビアじん, is: PERSON, when: {modifier: a|an, role: "!compound|!amod"}}
    - {ja: セルビア語, reading: セルビアご, is: LANGUAGE}
  setsuko: {ja: セツコ, is: PERSON}
  seven eleven: {ja: セブンイレブン, is: ORGANISATION}
  shakespeare: {ja: シェイクスピア, is: PERSON}
  shibuya: {ja: 渋谷, reading: しぶや, is: AREA}
  shigeru: {ja: シゲル, is: PERSON}
  shikoku: {ja: 四国, reading: しこく, is: REGION}
  shin osaka: {ja: 新大阪, reading: しんおおさか, is: PLACE}
  shinagawa: {ja: 品川, reading: しながわ, is: AREA}
  shinichi: {ja: シンイチ, is: PERSON}
  shinji: {ja: シンジ, is: PERSON}
  shinjuku: {ja: 新宿, reading: しんじゅく, is: AREA}
  shinjuku station: {ja: 新宿駅, reading: しんじゅくえき, is: PLACE}
  shiro: {ja: シロウ, is: PERSON}
  shizuko: {ja: シズコ, is: PERSON}
  shizuoka: {ja: 静岡, reading: しずおか, is: CITY}
  sho: {ja: ショウ, is: PERSON}
  shota: {ja: ショウタ, is: PERSON}
  sikh: {ja: シク教徒, reading: シクきょうと, is: PERSON, when: {role: "!compound|!amod"}}
  simon: {ja: サイモン, is: PERSON}
  singaporean: {ja: シンガポール人, reading: シンガポールじん, is: PERSON, when: {role: "!compound|!amod"}}
  skura: {ja: スクラ, is: PERSON}
  smith: {ja: スミス, is: PERSON}
  softbank: {ja: ソフトバンク, is: ORGANISATION}
  sophia: {ja: ソフィア, is: PERSON}
  soseki: {ja: 漱石, reading: そうせき, is: PERSON}
  sota: {ja: ソウタ, is: PERSON}
  south china sea: {ja: 南シナ海, reading: みなみシナかい, is: AREA}
  spaniard: {ja: スペイン人, reading: スペインじん, is: PERSON}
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
  subaru: {ja: スバル, is: ORGANISATION}
  sue: {ja: スー, is: PERSON, when: {kind: NAME}}
  susan: {ja: スーザン, is: PERSON}
  susumu: {ja: ススム, is: PERSON}
  suzuki: {ja: 鈴木, reading: すずき, is: PERSON}
  swahili: {ja: スワヒリ語, reading: スワヒリご, is: LANGUAGE}
  swede: {ja: スウェーデン人, reading: スウェーデンじん, is: PERSON}
  swedish:
    - {ja: スウェーデン人, reading: スウェーデンじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: スウェーデン人, reading: スウェーデンじん, is: PERSON, when: {plural: yes}}
    - {ja: スウェーデン語, reading: スウェーデンご, is: LANGUAGE}
  swiss: {ja: スイス人, reading: スイスじん, is: PERSON, when: {role: "!compound|!amod"}}
  swiss alps: {ja: スイスアルプス, is: AREA}
  syrian: {ja: シリア人, reading: シリアじん, is: PERSON, when: {role: "!compound|!amod"}}
  tadashi: {ja: タダシ, is: PERSON}
  tagalog: {ja: タガログ語, reading: タガログご, is: LANGUAGE}
  taiwanese: {ja: 台湾人, reading: たいわんじん, is: PERSON, when: {role: "!compound|!amod"}}
  takahashi: {ja: 高橋, reading: たかはし, is: PERSON}
  takahiro: {ja: タカヒロ, is: PERSON}
  takako: {ja: タカコ, is: PERSON}
  takao: {ja: タカオ, is: PERSON}
  takuboku: {ja: 啄木, reading: たくぼく, is: PERSON}
  takumi: {ja: タクミ, is: PERSON}
  takuya: {ja: タクヤ, is: PERSON}
  tanaka: {ja: 田中, reading: たなか, is: PERSON}
  tanimoto: {ja: 谷本, reading: たにもと, is: PERSON}
  taoism: {ja: 道教, reading: どうきょう}
  taro: {ja: 太郎, reading: たろう, is: PERSON}
  tate: {ja: テイト, is: PERSON}
  tatoeba: {ja: タトエバ}
  taylor: {ja: テイラー, is: PERSON}
  ted: {ja: テッド, is: PERSON}
  teresa: {ja: テレサ, is: PERSON}
  tetsuya: {ja: テツヤ, is: PERSON}
  thai:
    - {ja: タイ人, reading: タイじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: タイ人, reading: タイじん, is: PERSON, when: {plural: yes}}
    - {ja: タイ語, reading: タイご, is: LANGUAGE}
  thames: {ja: テムズ川, reading: テムズがわ, is: PLACE}
  thanksgiving: {ja: 感謝祭, reading: かんしゃさい, is: DAY, also: [thanksgiving day]}
  the un: {ja: 国連, reading: こくれん, is: ORGANISATION}
  thomas: {ja: トーマス, is: PERSON}
  thompson: {ja: トンプソン, is: PERSON}
  tibetan: {ja: チベット人, reading: チベットじん, is: PERSON, when: {role: "!compound|!amod"}}
  tiktok: {ja: ティックトック}
  tim: {ja: ティム, is: PERSON}
  timothy: {ja: ティモシー, is: PERSON}
  todaiji: {ja: 東大寺, reading: とうだいじ, is: PLACE}
  tohoku: {ja: 東北, reading: とうほく, is: REGION}
  tokyo: {ja: 東京, reading: とうきょう, is: CITY}
  tokyo bay: {ja: 東京湾, reading: とうきょうわん, is: AREA}
  tokyo disneyland: {ja: 東京ディズニーランド, reading: とうきょうディズニーランド, is: PLACE}
  tokyo international airport: {ja: 東京国際空港, reading: とうきょうこくさいくうこう, is: AIRPORT}
  tokyo skytree: {ja: 東京スカイツリー, reading: とうきょうスカイツリー, is: PLACE, also: [skytree]}
  tokyo station: {ja: 東京駅, reading: とうきょうえき, is: PLACE}
  tokyo tower: {ja: 東京タワー, reading: とうきょうタワー, is: PLACE}
  tokyo university|university of tokyo: {ja: 東京大学, reading: とうきょうだいがく, is: ORGANISATION}
  tom: {ja: トム, is: PERSON}
  tomomi: {ja: トモミ, is: PERSON}
  tony: {ja: トニー, is: PERSON}
  toru: {ja: トオル, is: PERSON}
  toshiba: {ja: 東芝, reading: とうしば, is: ORGANISATION}
  trump:
    - {ja: トランプ, is: PERSON, when: {kind: NAME}}
    - {ja: トランプ, is: PERSON, when: {role: nsubj}}
  tsubasa: {ja: ツバサ, is: PERSON}
  tsutomu: {ja: ツトム, is: PERSON}
  turk: {ja: トルコ人, reading: トルコじん, is: PERSON}
  turkish:
    - {ja: トルコ人, reading: トルコじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: トルコ人, reading: トルコじん, is: PERSON, when: {plural: yes}}
    - {ja: トルコ語, reading: トルコご, is: LANGUAGE}
  turner: {ja: ターナー, is: PERSON}
  uber: {ja: ウーバー}
  ueno: {ja: 上野, reading: うえの, is: AREA}
  ueno park: {ja: 上野公園, reading: うえのこうえん, is: PLACE}
  ueno station: {ja: 上野駅, reading: うえのえき, is: PLACE}
  ukrainian:
    - {ja: ウクライナ人, reading: ウクライナじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ウクライナ人, reading: ウクライナじん, is: PERSON, when: {plural: yes}}
    - {ja: ウクライナ人, reading: ウクライナじん, is: PERSON, when: {modifier: a|an, role: "!compound|!amod"}}
    - {ja: ウクライナ語, reading: ウクライナご, is: LANGUAGE}
  uniqlo: {ja: ユニクロ, is: ORGANISATION}
  united states embassy|us embassy|american embassy: {ja: アメリカ大使館, reading: アメリカたいしかん, is: PLACE}
  ussr: {ja: ソ連, reading: ソれん, is: REGION}
  valentine 's day: {ja: バレンタインデー, is: DAY}
  venus: {ja: 金星, reading: きんせい}
  vietnamese:
    - {ja: ベトナム人, reading: ベトナムじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ベトナム人, reading: ベトナムじん, is: PERSON, when: {plural: yes}}
    - {ja: ベトナム語, reading: ベトナムご, is: LANGUAGE}
  volkswagen: {ja: フォルクスワーゲン, is: ORGANISATION}
  walkman: {ja: ウォークマン, is: TOOL}
  walmart: {ja: ウォルマート}
  waseda: {ja: 早稲田, reading: わせだ}
  watanabe: {ja: 渡辺, reading: わたなべ, is: PERSON}
  watson: {ja: ワトソン, is: PERSON}
  welsh:
    - {ja: ウェールズ人, reading: ウェールズじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ウェールズ語, reading: ウェールズご, is: LANGUAGE}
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
