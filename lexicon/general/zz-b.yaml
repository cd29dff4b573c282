# Everyday and conversational words. The Japanese is model-written.
nouns:
  a couple days: {ja: 2、3日, reading: にさんにち, is: DURATION}
  a couple days ago: {ja: 2、3日前, reading: にさんにちまえ, is: YEAR}
  a couple hours: {ja: 2、3時間, reading: にさんじかん, is: DURATION}
  a couple hours ago: {ja: 2、3時間前, reading: にさんじかんまえ, is: YEAR}
  a couple minutes: {ja: 2、3分, reading: にさんぷん, is: DURATION}
  a couple minutes ago: {ja: 2、3分前, reading: にさんぷんまえ, is: YEAR}
  a couple months: {ja: 2、3か月, reading: にさんかげつ, is: DURATION}
  a couple months ago: {ja: 2、3か月前, reading: にさんかげつまえ, is: YEAR}
  a couple of days: {ja: 2、3日, reading: にさんにち, is: DURATION}
  a couple of days ago: {ja: 2、3日前, reading: にさんにちまえ, is: YEAR}
  a couple of days back: {ja: 2、3日前, reading: にさんにちまえ, is: YEAR}
  a couple of hours: {ja: 2、3時間, reading: にさんじかん, is: DURATION}
  a couple of hours ago: {ja: 2、3時間前, reading: にさんじかんまえ, is: YEAR}
  a couple of hours back: {ja: 2、3時間前, reading: にさんじかんまえ, is: YEAR}
  a couple of minutes: {ja: 2、3分, reading: にさんぷん, is: DURATION}
  a couple of minutes ago: {ja: 2、3分前, reading: にさんぷんまえ, is: YEAR}
  a couple of minutes back: {ja: 2、3分前, reading: にさんぷんまえ, is: YEAR}
  a couple of months: {ja: 2、3か月, reading: にさんかげつ, is: DURATION}
  a couple of months ago: {ja: 2、3か月前, reading: にさんかげつまえ, is: YEAR}
  a couple of months back: {ja: 2、3か月前, reading: にさんかげつまえ, is: YEAR}
  a couple of seconds: {ja: 数秒, reading: すうびょう, is: DURATION}
  a couple of seconds ago: {ja: 数秒前, reading: すうびょうまえ, is: YEAR}
  a couple of seconds back: {ja: 数秒前, reading: すうびょうまえ, is: YEAR}
  a couple of times: {ja: 2、3回, reading: にさんかい, is: AMOUNT}
  a couple of weeks: {ja: 2、3週間, reading: にさんしゅうかん, is: DURATION}
  a couple of weeks ago: {ja: 2、3週間前, reading: にさんしゅうかんまえ, is: YEAR}
  a couple of weeks back: {ja: 2、3週間前, reading: にさんしゅうかんまえ, is: YEAR}
  a couple of years: {ja: 2、3年, reading: にさんねん, is: DURATION}
  a couple of years ago: {ja: 2、3年前, reading: にさんねんまえ, is: YEAR}
  a couple of years back: {ja: 2、3年前, reading: にさんねんまえ, is: YEAR}
  a couple seconds: {ja: 数秒, reading: すうびょう, is: DURATION}
  a couple seconds ago: {ja: 数秒前, reading: すうびょうまえ, is: YEAR}
  a couple times: {ja: 2、3回, reading: にさんかい, is: AMOUNT}
  a couple weeks: {ja: 2、3週間, reading: にさんしゅうかん, is: DURATION}
  a couple weeks ago: {ja: 2、3週間前, reading: にさんしゅうかんまえ, is: YEAR}
  a couple years: {ja: 2、3年, reading: にさんねん, is: DURATION}
  a couple years ago: {ja: 2、3年前, reading: にさんねんまえ, is: YEAR}
  a month and a half: {ja: 1か月半, reading: いっかげつはん, is: DURATION}
  a week and a half: {ja: 10日ほど, reading: とおかほど, is: DURATION}
  a year and a half: {ja: 1年半, reading: いちねんはん, is: DURATION}
  a/c: {ja: エアコン}
  abs: {ja: 腹筋, reading: ふっきん}
  ac: {ja: エアコン}
  account id: {ja: アカウントID, is: ATTRIBUTE}
  account number: {ja: 口座番号, reading: こうざばんごう, is: ATTRIBUTE}
  ace: {ja: エース}
  acting: {ja: 演技, reading: えんぎ}
  action item: {ja: 対応事項, reading: たいおうじこう}
  action plan: {ja: 行動計画, reading: こうどうけいかく}
  activation: {ja: 有効化, reading: ゆうこうか}
  ad campaign: {ja: 広告キャンペーン, reading: こうこくキャンペーン}
  admin: {ja: 管理者, reading: かんりしゃ, is: PERSON}
  administrator: {ja: 管理者, reading: かんりしゃ, is: PERSON}
  advertising campaign: {ja: 広告キャンペーン, reading: こうこくキャンペーン}
  aerospace: {ja: 航空宇宙, reading: こうくううちゅう}
  ai: {ja: AI}
  aircon: {ja: エアコン}
  alignment: {ja: 調整, reading: ちょうせい}
  all time favorite: {ja: 一番の お気に入り, reading: いちばんの おきにいり}
  all you can eat: {ja: 食べ放題, reading: たべほうだい}
  allergic reaction: {ja: アレルギー反応, reading: アレルギーはんのう}
  allocation: {ja: 割り当て, reading: わりあて}
  analogy: {ja: 例え, reading: たとえ}
  analytics: {ja: 分析, reading: ぶんせき}
  annual fee: {ja: 年会費, reading: ねんかいひ, is: COST}
  another round: {ja: もう 一杯ずつ, reading: もう いっぱいずつ, is: FOOD}
  antibiotic: {ja: 抗生物質, reading: こうせいぶっしつ}
  api: {ja: API}
  app store: {ja: アプリストア}
  appetizer: {ja: 前菜, reading: ぜんさい, is: FOOD}
  array: {ja: 配列, reading: はいれつ}
  assembly line: {ja: 組み立てライン, reading: くみたてライン}
  asshole: {ja: 嫌な やつ, reading: いやな やつ, is: PERSON}
  attraction: {ja: 観光名所, reading: かんこうめいしょ, when: {modifier: tourist|main|popular|local}}
  auction: {ja: オークション}
  audio quality: {ja: 音質, reading: おんしつ}
  audiobook: {ja: オーディオブック}
  automation: {ja: 自動化, reading: じどうか}
  autopay: {ja: 自動引き落とし, reading: じどうひきおとし}
  autumn leaves: {ja: 紅葉, reading: こうよう}
  away team: {ja: アウェーチーム, is: ORGANISATION}
  baby food: {ja: 離乳食, reading: りにゅうしょく, is: FOOD}
  baby shower: {ja: 出産前の お祝い, reading: しゅっさんまえの おいわい}
  bachelor party: {ja: 独身最後の パーティー, reading: どくしんさいごの パーティー, is: EVENT}
  bachelor's degree: {ja: 学士号, reading: がくしごう}
  baking: {ja: お菓子作り, reading: おかしつくり}
  balance:
    - {ja: 残高, reading: ざんだか, is: COST, when: {head: check|pay|transfer}}
    - {ja: 残高, reading: ざんだか, is: COST, when: {modifier: account|current|remaining|outstanding|card|available}}
  balance sheet: {ja: 貸借対照表, reading: たいしゃくたいしょうひょう}
  ballpark figure: {ja: 概算, reading: がいさん}
  band name: {ja: バンド名, reading: バンドめい}
  bandwidth: {ja: 余裕, reading: よゆう, when: {head: have}}
  bank statement: {ja: 銀行の 明細, reading: ぎんこうの めいさい}
  bank transfer: {ja: 銀行振込, reading: ぎんこうふりこみ}
  bar chart: {ja: 棒グラフ, reading: ぼうグラフ}
  bar graph: {ja: 棒グラフ, reading: ぼうグラフ}
  basketball game: {ja: バスケットボールの 試合, reading: バスケットボールの しあい, is: EVENT}
  bastard: {ja: 嫌な やつ, reading: いやな やつ, is: PERSON}
  bathroom: {ja: トイレ, is: PLACE, when: {head: どこ|use|go, modifier: the}}
  battery: {ja: バッテリー, when: {clause: die|dead|low|charge|last|drain|run out}}
  battery life: {ja: バッテリーの 持ち, reading: バッテリーの もち}
  bbq: {ja: バーベキュー}
  bday: {ja: 誕生日, reading: たんじょうび}
  bell pepper: {ja: ピーマン, is: FOOD}
  best case scenario: {ja: 最良の 場合, reading: さいりょうの ばあい}
  best part: {ja: 一番 いい ところ, reading: いちばん いい ところ}
  best practice: {ja: ベストプラクティス}
  best seller: {ja: ベストセラー}
  bestie: {ja: 親友, reading: しんゆう, is: PERSON}
  bestseller: {ja: ベストセラー}
  bff: {ja: 親友, reading: しんゆう, is: PERSON}
  biggie: {ja: 大した こと, reading: たいした こと}
  bike lane: {ja: 自転車レーン, reading: じてんしゃレーン}
  biking: {ja: サイクリング}
  billing: {ja: 請求, reading: せいきゅう}
  billing address: {ja: 請求先住所, reading: せいきゅうさきじゅうしょ, is: ATTRIBUTE}
  billing cycle: {ja: 請求期間, reading: せいきゅうきかん}
  billing department: {ja: 請求担当部署, reading: せいきゅうたんとうぶしょ, is: ORGANISATION}
  billing statement: {ja: 請求明細, reading: せいきゅうめいさい}
  bin: {ja: ごみ箱, reading: ごみばこ}
  bio: {ja: プロフィール}
  birth control: {ja: 避妊, reading: ひにん}
  bitch: {ja: 嫌な 女, reading: いやな おんな, is: PERSON}
  bitcoin: {ja: ビットコイン}
  blade: {ja: 刃, reading: は}
  blast: {ja: 最高に 楽しい 時間, reading: さいこうに たのしい じかん, when: {head: have}}
  blockbuster: {ja: 大ヒット作, reading: だいひっとさく}
  blood sugar: {ja: 血糖値, reading: けっとうち}
  bluetooth: {ja: Bluetooth}
  board meeting: {ja: 取締役会, reading: とりしまりやくかい, is: EVENT}
  bot: {ja: ボット}
  bottleneck: {ja: ボトルネック}
  bottom shelf: {ja: 一番下の 棚, reading: いちばんしたの たな}
  bowling: {ja: ボウリング}
  box office: {ja: 興行成績, reading: こうぎょうせいせき, when: {clause: flop|succeed|do|hit|bomb}}
  brainstorming: {ja: ブレインストーミング}
  brainstorming session: {ja: ブレインストーミング}
  brand awareness: {ja: ブランド認知度, reading: ブランドにんちど}
  breakage: {ja: 破損, reading: はそん}
  breakdown: {ja: 内訳, reading: うちわけ, when: {of: cost|price|charge|expense|budget|figure|number|sales|sale|fee}}
  breakthrough: {ja: 大きな 進展, reading: おおきな しんてん}
  breakup: {ja: 別れ, reading: わかれ}
  briefing: {ja: 説明会, reading: せつめいかい}
  bro: {ja: "", when: {role: root|discourse, modifier: none, predicate: no, owner: none}}
  brother in law: {ja: 義理の 兄弟, reading: ぎりの きょうだい, is: PERSON}
  bubble tea: {ja: タピオカティー, is: FOOD}
  buck: {ja: ドル, is: PRICE, unit: yes}
  bucket list: {ja: やりたいことリスト}
  buddy: {ja: "", when: {role: discourse}}
  bug:
    - {ja: バグ, when: {head: fix|report|reproduce}}
    - {ja: バグ, when: {in: code|app|software|system|program}}
  bullet point: {ja: 箇条書き, reading: かじょうがき}
  bullshit: {ja: でたらめ}
  bummer: {ja: 残念な こと, reading: ざんねんな こと}
  burger: {ja: ハンバーガー, is: FOOD}
  burnout: {ja: 燃え尽き症候群, reading: もえつきしょうこうぐん}
  bus pass: {ja: バスの 定期券, reading: バスの ていきけん}
  business day: {ja: 営業日, reading: えいぎょうび, is: DURATION, unit: yes}
  business hours: {ja: 営業時間, reading: えいぎょうじかん}
  business model: {ja: ビジネスモデル}
  business perspective: {ja: ビジネスの 観点, reading: ビジネスの かんてん}
  business plan: {ja: 事業計画, reading: じぎょうけいかく}
  calendar invite: {ja: 会議の 招待, reading: かいぎの しょうたい}
  call: {ja: 判断, reading: はんだん, when: {modifier: good|tough|right, predicate: yes}}
  call center: {ja: コールセンター}
  camera quality: {ja: 画質, reading: がしつ}
  cappuccino: {ja: カプチーノ, is: FOOD}
  caption: {ja: 字幕, reading: じまく}
  car insurance: {ja: 自動車保険, reading: じどうしゃほけん}
  car seat: {ja: チャイルドシート, when: {modifier: baby|child|infant}}
  car wash: {ja: 洗車場, reading: せんしゃじょう}
  carbon footprint: {ja: 二酸化炭素排出量, reading: にさんかたんそはいしゅつりょう}
  carbs: {ja: 炭水化物, reading: たんすいかぶつ}
  card game: {ja: カードゲーム}
  cardio: {ja: 有酸素運動, reading: ゆうさんそうんどう}
  carrier:
    - {ja: 通信会社, reading: つうしんがいしゃ, when: {modifier: phone|mobile|wireless|cell}}
    - {ja: 運送会社, reading: うんそうがいしゃ}
  case number: {ja: 受付番号, reading: うけつけばんごう, is: ATTRIBUTE}
  case study: {ja: 事例研究, reading: じれいけんきゅう}
  cash flow: {ja: キャッシュフロー}
  cast: {ja: キャスト}
  casting: {ja: 配役, reading: はいやく}
  cat person: {ja: 猫派, reading: ねこは}
  ceo: {ja: CEO, is: PERSON}
  certainty: {ja: 確実性, reading: かくじつせい}
  character: {ja: キャラクター, is: PERSON, when: {modifier: favorite|cartoon|anime|female|male|disney}}
  charging station: {ja: 充電スタンド, reading: じゅうでんスタンド}
  chat: {ja: チャット, when: {preposition: in|via|through}}
  chatbot: {ja: チャットボット}
  checking account: {ja: 当座預金口座, reading: とうざよきんこうざ}
  cheeseburger: {ja: チーズバーガー, is: FOOD}
  cherry blossom season: {ja: 桜の 季節, reading: さくらの きせつ, is: SEASON}
  chest pain: {ja: 胸の 痛み, reading: むねの いたみ}
  chicken breast: {ja: 鶏むね肉, reading: とりむねにく, is: FOOD}
  chicken wings: {ja: 手羽先, reading: てばさき, is: FOOD}
  childhood friend: {ja: 幼なじみ, reading: おさななじみ, is: PERSON}
  chili: {ja: チリ, is: FOOD}
  chinese place: {ja: 中華料理店, reading: ちゅうかりょうりてん, is: PLACE}
  chips: {ja: ポテトチップス, is: FOOD}
  chore: {ja: 家事, reading: かじ}
  clearance sale: {ja: 在庫一掃セール, reading: ざいこいっそうセール}
  cliffhanger: {ja: 続きが 気に なる 場面, reading: つづきが きに なる ばめん}
  cloud: {ja: クラウド, when: {head: save|store|upload|back up|sync|move|migrate}}
  cod: {ja: タラ, is: FOOD}
  coding: {ja: プログラミング}
  coffee machine: {ja: コーヒーメーカー}
  coffee table: {ja: ローテーブル}
  comfort food: {ja: ほっと する 料理, reading: ほっと する りょうり, is: FOOD}
  comfort zone: {ja: 居心地の いい 範囲, reading: いごこちの いい はんい}
  coming of age story: {ja: 成長物語, reading: せいちょうものがたり}
  commentary: {ja: 解説, reading: かいせつ}
  commute: {ja: 通勤, reading: つうきん}
  compensation: {ja: 補償, reading: ほしょう}
  competitor: {ja: 競合他社, reading: きょうごうたしゃ, when: {owner: our|their}}
  complete works: {ja: 全集, reading: ぜんしゅう}
  compliance: {ja: コンプライアンス}
  computer science: {ja: コンピューター科学, reading: コンピューターかがく}
  conference call: {ja: 電話会議, reading: でんわかいぎ}
  confession: {ja: 告白, reading: こくはく}
  conflict: {ja: 先約, reading: せんやく, when: {head: have, on: WHEN}}
  connection: {ja: 接続, reading: せつぞく, when: {clause: slow|bad|unstable|drop|lose|poor|terrible|check}}
  constraint: {ja: 制約, reading: せいやく}
  contact person: {ja: 担当者, reading: たんとうしゃ, is: PERSON}
  continuity: {ja: 継続性, reading: けいぞくせい}
  contributor: {ja: 貢献者, reading: こうけんしゃ, is: PERSON}
  conversion: {ja: 変換, reading: へんかん}
  conversion rate: {ja: コンバージョン率, reading: こんばーじょんりつ}
  coordination: {ja: 調整, reading: ちょうせい}
  coordinator: {ja: コーディネーター, is: PERSON}
  copay: {ja: 自己負担額, reading: じこふたんがく, is: COST}
  coral: {ja: サンゴ}
  couch potato: {ja: 出不精, reading: でぶしょう}
  cough medicine: {ja: 咳止め, reading: せきどめ}
  cough syrup: {ja: 咳止め, reading: せきどめ}
  counselor: {ja: カウンセラー, is: PERSON}
  country music: {ja: カントリー音楽, reading: カントリーおんがく}
  coupon code: {ja: クーポンコード}
  courier: {ja: 宅配業者, reading: たくはいぎょうしゃ}
  cover letter: {ja: カバーレター}
  coverage: {ja: 補償, reading: ほしょう, when: {modifier: insurance|full|dental|medical}}
  cpu: {ja: CPU}
  craft beer: {ja: クラフトビール, is: FOOD}
  cramp: {ja: けいれん}
  crap: {ja: がらくた}
  creator: {ja: クリエイター, is: PERSON}
  credentials: {ja: 認証情報, reading: にんしょうじょうほう}
  credibility: {ja: 信頼性, reading: しんらいせい}
  credit: {ja: 単位, reading: たんい, unit: yes, when: {number: any}}
  credit card statement: {ja: クレジットカードの 明細, reading: クレジットカードの めいさい}
  credit limit: {ja: 利用限度額, reading: りようげんどがく}
  credit score: {ja: 信用スコア, reading: しんようスコア}
  crypto: {ja: 仮想通貨, reading: かそうつうか}
  cryptocurrency: {ja: 仮想通貨, reading: かそうつうか}
  ct scan: {ja: CT検査, reading: シーティーけんさ}
  culture shock: {ja: カルチャーショック}
  customer base: {ja: 顧客層, reading: こきゃくそう}
  customer experience: {ja: 顧客体験, reading: こきゃくたいけん}
  customer retention: {ja: 顧客維持, reading: こきゃくいじ}
  customer satisfaction: {ja: 顧客満足度, reading: こきゃくまんぞくど}
  customer service representative: {ja: 担当者, reading: たんとうしゃ, is: PERSON}
  customer support: {ja: カスタマーサポート}
  cutting board: {ja: まな板, reading: まないた}
  cycling: {ja: サイクリング}
  daily special: {ja: 日替わり料理, reading: ひがわりりょうり}
  data plan: {ja: データプラン}
  data scientist: {ja: データサイエンティスト, is: PERSON}
  data set: {ja: データセット}
  dataset: {ja: データセット}
  date: {ja: デート, is: EVENT, when: {head: go|go on|go out, preposition: on}}
  date night: {ja: デートの 夜, reading: デートの よる}
  date of purchase: {ja: 購入日, reading: こうにゅうび}
  dating app: {ja: マッチングアプリ}
  day care: {ja: 保育園, reading: ほいくえん, is: PLACE}
  day job: {ja: 本業, reading: ほんぎょう}
  daycare: {ja: 保育園, reading: ほいくえん, is: PLACE}
  deal breaker: {ja: 決定的な 問題, reading: けっていてきな もんだい}
  decision making: {ja: 意思決定, reading: いしけってい}
  deductible: {ja: 免責額, reading: めんせきがく, is: COST}
  deep learning: {ja: 深層学習, reading: しんそうがくしゅう}
  default: {ja: デフォルト}
  defender: {ja: ディフェンダー, is: PERSON}
  defense: {ja: 守備, reading: しゅび, when: {clause: good|great|weak|strong|terrible|solid|bad}}
  delivery address: {ja: 配送先住所, reading: はいそうさきじゅうしょ, is: ATTRIBUTE}
  delivery charge: {ja: 送料, reading: そうりょう, is: COST}
  delivery date: {ja: 配達日, reading: はいたつび}
  delivery fee: {ja: 送料, reading: そうりょう, is: COST}
  demonstration: {ja: 実演, reading: じつえん, when: {modifier: product|live|quick|short}}
  dental appointment: {ja: 歯医者の 予約, reading: はいしゃの よやく}
  dentist: {ja: 歯医者, reading: はいしゃ, is: PLACE, when: {preposition: at}}
  dentist appointment: {ja: 歯医者の 予約, reading: はいしゃの よやく}
  deployment: {ja: 導入, reading: どうにゅう}
  detection: {ja: 検出, reading: けんしゅつ}
  dev: {ja: 開発者, reading: かいはつしゃ, is: PERSON}
  device: {ja: 端末, reading: たんまつ, when: {owner: my|your}}
  diesel: {ja: ディーゼル}
  dietary restriction: {ja: 食事制限, reading: しょくじせいげん}
  dining table: {ja: 食卓, reading: しょくたく}
  direct debit: {ja: 自動引き落とし, reading: じどうひきおとし}
  direct deposit: {ja: 口座振込, reading: こうざふりこみ}
  disaster: {ja: 大失敗, reading: だいしっぱい, when: {predicate: yes, clause subject: whole thing|date|party|meeting|presentation|interview|trip|dinner|launch}}
  discharge: {ja: 退院, reading: たいいん}
  disclosure: {ja: 開示, reading: かいじ}
  discount code: {ja: クーポンコード}
  discretion: {ja: 裁量, reading: さいりょう}
  dish soap: {ja: 食器用洗剤, reading: しょっきようせんざい}
  disorder: {ja: 障害, reading: しょうがい}
  diy: {ja: DIY}
  dm: {ja: DM}
  dna: {ja: DNA}
  doc: {ja: ドキュメント}
  doctor 's appointment: {ja: 診察の 予約, reading: しんさつの よやく}
  doctor 's note: {ja: 診断書, reading: しんだんしょ}
  doctor's appointment: {ja: 診察の 予約, reading: しんさつの よやく}
  doctor's note: {ja: 診断書, reading: しんだんしょ}
  dog person: {ja: 犬派, reading: いぬは}
  doggy bag: {ja: 持ち帰り用の 容器, reading: もちかえりようの ようき}
  double: {ja: ダブル, when: {role: root}}
  double date: {ja: ダブルデート}
  down payment: {ja: 頭金, reading: あたまきん, is: COST}
  drainage: {ja: 排水, reading: はいすい}
  drive through: {ja: ドライブスルー, when: {preposition: any}}
  drive thru: {ja: ドライブスルー, when: {preposition: any}}
  drop down menu: {ja: ドロップダウンメニュー}
  dropdown menu: {ja: ドロップダウンメニュー}
  dude:
    - {ja: "", when: {role: root|discourse, modifier: none, predicate: no, owner: none}}
    - {ja: やつ, is: PERSON}
  due date:
    - {ja: 出産予定日, reading: しゅっさんよていび, when: {owner: her}}
    - {ja: 期日, reading: きじつ}
  dynasty: {ja: 王朝, reading: おうちょう}
  e book: {ja: 電子書籍, reading: でんししょせき}
  earbuds: {ja: イヤホン}
  earlier this month: {ja: 今月の 初め, reading: こんげつの はじめ, is: RELATIVE_DAY}
  earlier this week: {ja: 今週の 前半, reading: こんしゅうの ぜんはん, is: RELATIVE_DAY}
  earlier this year: {ja: 今年の 初め, reading: ことしの はじめ, is: RELATIVE_DAY}
  earlier today: {ja: 今日 先ほど, reading: きょう さきほど, is: RELATIVE_DAY}
  early next week: {ja: 来週の 初め, reading: らいしゅうの はじめ, is: RELATIVE_DAY}
  early next year: {ja: 来年の 初め, reading: らいねんの はじめ, is: RELATIVE_DAY}
  earphones: {ja: イヤホン}
  ebook: {ja: 電子書籍, reading: でんししょせき}
  echo: {ja: エコー}
  electric bill: {ja: 電気代, reading: でんきだい}
  electric car: {ja: 電気自動車, reading: でんきじどうしゃ, is: TRANSPORT}
  electricity bill: {ja: 電気代, reading: でんきだい}
  elephant in the room: {ja: 誰も 触れたがらない 問題, reading: だれも ふれたがらない もんだい}
  elevation: {ja: 標高, reading: ひょうこう}
  eligibility: {ja: 資格, reading: しかく}
  elimination: {ja: 排除, reading: はいじょ}
  emergency room: {ja: 救急外来, reading: きゅうきゅうがいらい, is: PLACE}
  end: {ja: 突き当たり, reading: つきあたり, is: PLACE, when: {of: hallway|hall|corridor|street|road}}
  end of the world: {ja: この世の 終わり, reading: このよの おわり}
  endurance: {ja: 持久力, reading: じきゅうりょく}
  energy drink: {ja: エナジードリンク, is: FOOD}
  engineer: {ja: エンジニア, is: PERSON}
  enrollment: {ja: 登録, reading: とうろく}
  entree: {ja: メイン料理, reading: メインりょうり, is: FOOD}
  equity: {ja: 株式, reading: かぶしき}
  error: {ja: エラー, when: {head: get|show|throw|display}}
  error message: {ja: エラーメッセージ}
  espresso: {ja: エスプレッソ, is: FOOD}
  estimated delivery date: {ja: 配達予定日, reading: はいたつよていび}
  evening clothes: {ja: 夜会服, reading: やかいふく}
  ex: {ja: 元恋人, reading: もとこいびと, is: PERSON, when: {owner: any}}
  ex boyfriend: {ja: 元彼, reading: もとかれ, is: PERSON}
  exchange student: {ja: 交換留学生, reading: こうかんりゅうがくせい, is: PERSON}
  execution: {ja: 実行, reading: じっこう}
  expedited shipping: {ja: 速達便, reading: そくたつびん}
  expense report: {ja: 経費報告書, reading: けいひほうこくしょ}
  exploit: {ja: 功績, reading: こうせき}
  exposure: {ja: 露出, reading: ろしゅつ}
  express shipping: {ja: 速達便, reading: そくたつびん}
  extension cord: {ja: 延長コード, reading: えんちょうコード}
  extra cheese: {ja: チーズ増量, reading: チーズぞうりょう, is: FOOD}
  extra credit: {ja: 追加点, reading: ついかてん}
  extra time: {ja: 延長戦, reading: えんちょうせん, when: {preposition: in}}
  eye drops: {ja: 目薬, reading: めぐすり}
  eye opener: {ja: 目から うろこの 経験, reading: めから うろこの けいけん}
  face mask: {ja: マスク}
  fake news: {ja: フェイクニュース}
  fall foliage: {ja: 紅葉, reading: こうよう}
  family doctor: {ja: かかりつけ医, reading: かかりつけい, is: PERSON}
  family reunion: {ja: 親族の 集まり, reading: しんぞくの あつまり}
  fan:
    - {ja: ファン, is: PERSON, when: {predicate: yes, clause subject: PERSON}}
    - {ja: ファン, is: PERSON, when: {modifier: huge|sports|sport|movie|basketball|anime|loyal}}
  fantasy: {ja: ファンタジー}
  faq: {ja: よく ある 質問, reading: よく ある しつもん}
  farmer's market: {ja: ファーマーズマーケット}
  farmers market: {ja: ファーマーズマーケット}
  fave: {ja: お気に入り, reading: おきにいり}
  favorite part: {ja: 一番 好きな ところ, reading: いちばん すきな ところ}
  feature:
    - {ja: 機能, reading: きのう, when: {modifier: new|useful|cool|security|premium|search}}
    - {ja: 機能, reading: きのう, when: {head: add|use|support|enable|disable|release|ship|test|turn on|turn off}}
  fellowship: {ja: 奨学金, reading: しょうがくきん}
  feminist: {ja: フェミニスト, is: PERSON}
  fertility: {ja: 生殖能力, reading: せいしょくのうりょく}
  field: {ja: 分野, reading: ぶんや, when: {owner: his|her|my|your|their, preposition: in}}
  fifth grade: {ja: 5年生, reading: ごねんせい}
  final episode: {ja: 最終回, reading: さいしゅうかい}
  finale: {ja: フィナーレ}
  first aid kit: {ja: 救急箱, reading: きゅうきゅうばこ}
  first grade: {ja: 1年生, reading: いちねんせい}
  first language: {ja: 母語, reading: ぼご}
  fiscal year: {ja: 会計年度, reading: かいけいねんど}
  five days a week: {ja: 週に 5日, reading: しゅうに いつか, is: RELATIVE_DAY}
  flagship: {ja: 主力, reading: しゅりょく}
  flash drive: {ja: USBメモリ}
  flea market: {ja: フリーマーケット}
  flip flops: {ja: ビーチサンダル}
  fluid: {ja: 水分, reading: すいぶん, when: {head: drink}}
  folks: {ja: "", when: {head: you, role: appos|nmod|compound}}
  follow up: {ja: フォローアップ, when: {role: obj|compound|nsubj}}
  follow up appointment: {ja: 再診, reading: さいしん}
  follow up visit: {ja: 再診, reading: さいしん}
  food allergy: {ja: 食物アレルギー, reading: しょくもつアレルギー}
  food court: {ja: フードコート, is: PLACE}
  food for thought: {ja: 考える 材料, reading: かんがえる ざいりょう}
  food truck: {ja: キッチンカー}
  foodie: {ja: 食通, reading: しょくつう, is: PERSON}
  form: {ja: 用紙, reading: ようし, when: {head: fill|fill out|fill in|sign|submit|complete|use|send|download}}
  form of payment: {ja: 支払い方法, reading: しはらいほうほう}
  fossil fuel: {ja: 化石燃料, reading: かせきねんりょう}
  foul: {ja: ファウル, when: {role: obj}}
  four days a week: {ja: 週に 4日, reading: しゅうに よっか, is: RELATIVE_DAY}
  fourth grade: {ja: 4年生, reading: よねんせい}
  franchise: {ja: フランチャイズ}
  free shipping: {ja: 送料無料, reading: そうりょうむりょう}
  free throw: {ja: フリースロー}
  free trial: {ja: 無料体験, reading: むりょうたいけん}
  fried chicken: {ja: フライドチキン, is: FOOD}
  fried rice: {ja: チャーハン, is: FOOD}
  friend 's place: {ja: 友達の 家, reading: ともだちの いえ, is: PLACE}
  friend request: {ja: 友達申請, reading: ともだちしんせい}
  friend's place: {ja: 友達の 家, reading: ともだちの いえ, is: PLACE}
  fry: {ja: フライドポテト, is: FOOD}
  full time job: {ja: 正社員の 仕事, reading: せいしゃいんの しごと}
  fun fact: {ja: 豆知識, reading: まめちしき}
  fundraising: {ja: 資金集め, reading: しきんあつめ}
  fusion: {ja: 融合, reading: ゆうごう}
  game:
    - {ja: 試合, reading: しあい, is: EVENT, when: {head: catch|miss|go|ticket|score|start}}
    - {ja: 試合, reading: しあい, is: EVENT, when: {modifier: close|big|home|away|playoff|championship|hockey}}
  game changer: {ja: 画期的な もの, reading: かっきてきな もの}
  gameplay: {ja: ゲームプレイ}
  gamer: {ja: ゲーマー, is: PERSON}
  gaming: {ja: ゲーム}
  gap year: {ja: ギャップイヤー}
  garbage bag: {ja: ごみ袋, reading: ごみぶくろ}
  gas: {ja: ガソリン, when: {head: run out|run out of|get|need|fill|price|low|out of}}
  gas mileage: {ja: 燃費, reading: ねんぴ}
  gas price: {ja: ガソリン価格, reading: ガソリンかかく}
  gateway: {ja: 玄関口, reading: げんかんぐち}
  gb: {ja: ギガバイト, unit: yes, when: {number: any}}
  gdp: {ja: GDP}
  generator: {ja: 発電機, reading: はつでんき}
  get together: {ja: 集まり, reading: あつまり, when: {modifier: family|little|small}}
  gif: {ja: GIF}
  gift receipt: {ja: ギフトレシート}
  gift wrap: {ja: ギフト包装, reading: ギフトほうそう}
  gift wrapping: {ja: ギフト包装, reading: ギフトほうそう}
  gig:
    - {ja: ギガバイト, unit: yes, when: {number: any}}
    - {ja: ライブ}
  gigabyte: {ja: ギガバイト, unit: yes, when: {number: any}}
  glitch: {ja: 不具合, reading: ふぐあい}
  golden retriever: {ja: ゴールデンレトリバー, is: ANIMAL}
  good deal: {ja: お買い得, reading: おかいどく, when: {predicate: yes, of: none}}
  governance: {ja: ガバナンス}
  gp: {ja: かかりつけ医, reading: かかりつけい, is: PERSON}
  gps: {ja: GPS}
  gpu: {ja: GPU}
  grad school: {ja: 大学院, reading: だいがくいん}
  grad student: {ja: 大学院生, reading: だいがくいんせい, is: PERSON}
  grandkid: {ja: 孫, reading: まご, is: PERSON}
  graphic designer: {ja: グラフィックデザイナー, is: PERSON}
  graphic novel: {ja: グラフィックノベル}
  gray area: {ja: グレーゾーン}
  great deal: {ja: お買い得, reading: おかいどく, when: {predicate: yes, of: none}}
  green onion: {ja: ねぎ, is: FOOD}
  greenhouse gas: {ja: 温室効果ガス, reading: おんしつこうかガス}
  grey area: {ja: グレーゾーン}
  grocery list: {ja: 買い物リスト, reading: かいものリスト}
  grocery shopping: {ja: 食料品の 買い物, reading: しょくりょうひんの かいもの}
  ground beef: {ja: 牛ひき肉, reading: うしひきにく, is: FOOD}
  group chat: {ja: グループチャット}
  group project: {ja: グループ課題, reading: グループかだい}
  growth rate: {ja: 成長率, reading: せいちょうりつ}
  guest speaker: {ja: ゲスト講演者, reading: ゲストこうえんしゃ, is: PERSON}
  guilty pleasure: {ja: ひそかな 楽しみ, reading: ひそかな たのしみ}
  guru: {ja: 第一人者, reading: だいいちにんしゃ, is: PERSON}
  gut feeling: {ja: 直感, reading: ちょっかん}
  guy:
    - {ja: "", when: {head: you, role: appos|nmod|compound}}
    - {ja: "", when: {role: discourse}}
  gym membership: {ja: ジムの 会員権, reading: ジムの かいいんけん}
  hack: {ja: 裏技, reading: うらわざ}
  hair salon: {ja: 美容院, reading: びよういん, is: PLACE}
  half dozen: {ja: 半ダース, reading: はんダース}
  hand sanitizer: {ja: 消毒液, reading: しょうどくえき}
  happy hour: {ja: ハッピーアワー}
  harassment: {ja: ハラスメント}
  hard drive: {ja: ハードディスク}
  hardest part: {ja: 一番 難しい ところ, reading: いちばん むずかしい ところ}
  hardware store: {ja: ホームセンター, is: PLACE}
  hashtag: {ja: ハッシュタグ}
  head count: {ja: 人数, reading: にんずう}
  headcount: {ja: 人数, reading: にんずう}
  headphones: {ja: ヘッドホン}
  headquarters: {ja: 本社, reading: ほんしゃ, is: PLACE}
  heads up: {ja: 事前の お知らせ, reading: じぜんの おしらせ, when: {head: thank|thanks|give|appreciate}}
  health care: {ja: 医療, reading: いりょう}
  healthcare: {ja: 医療, reading: いりょう}
  heart rate: {ja: 心拍数, reading: しんぱくすう}
  heck:
    - {ja: 一体, reading: いったい, particle: "-", when: {head: what|who|where|why|how, role: nsubj}}
    - {ja: "", when: {head: what|who|where|why|how}}
  hell:
    - {ja: 一体, reading: いったい, particle: "-", when: {head: what|who|where|why|how, role: nsubj}}
    - {ja: "", when: {head: what|who|where|why|how}}
  help desk: {ja: ヘルプデスク}
  hidden gem: {ja: 穴場, reading: あなば}
  hierarchy: {ja: 階層, reading: かいそう}
  high chair: {ja: 子供用の 椅子, reading: こどもようの いす}
  highlight: {ja: ハイライト}
  highway: {ja: 高速道路, reading: こうそくどうろ}
  hiking trail: {ja: ハイキングコース}
  hip hop: {ja: ヒップホップ}
  hitter: {ja: 打者, reading: だしゃ, is: PERSON}
  hiv: {ja: HIV}
  home address: {ja: 自宅の 住所, reading: じたくの じゅうしょ, is: ATTRIBUTE}
  home cooking: {ja: 家庭料理, reading: かていりょうり}
  home screen: {ja: ホーム画面, reading: ホームがめん}
  home team: {ja: ホームチーム, is: ORGANISATION}
  homework assignment: {ja: 宿題, reading: しゅくだい}
  hot chocolate: {ja: ココア, is: FOOD}
  hot sauce: {ja: ホットソース, is: FOOD}
  hotspot: {ja: ホットスポット}
  hourly rate: {ja: 時給, reading: じきゅう}
  hourly wage: {ja: 時給, reading: じきゅう}
  house red: {ja: ハウスワインの 赤, reading: ハウスワインの あか, is: FOOD}
  house white: {ja: ハウスワインの 白, reading: ハウスワインの しろ, is: FOOD}
  hq: {ja: 本社, reading: ほんしゃ, is: PLACE}
  hr: {ja: 人事部, reading: じんじぶ, is: ORGANISATION}
  hr department: {ja: 人事部, reading: じんじぶ, is: ORGANISATION}
  hubby: {ja: 夫, reading: おっと, is: PERSON}
  huge fan: {ja: 大ファン, reading: だいファン, is: PERSON}
  human resources: {ja: 人事部, reading: じんじぶ, is: ORGANISATION}
  human trafficking: {ja: 人身売買, reading: じんしんばいばい}
  humidity: {ja: 湿度, reading: しつど}
  ibuprofen: {ja: イブプロフェン}
  ice breaker: {ja: 場を 和ませる 話題, reading: ばを なごませる わだい}
  icebreaker: {ja: 場を 和ませる 話題, reading: ばを なごませる わだい}
  iced coffee: {ja: アイスコーヒー, is: FOOD}
  iced tea: {ja: アイスティー, is: FOOD}
  idea: {ja: アイデア, when: {modifier: any, role: root|obj, mood: question}}
  image quality: {ja: 画質, reading: がしつ}
  imaging: {ja: 画像診断, reading: がぞうしんだん}
  immigration: {ja: 移民, reading: いみん}
  implementation: {ja: 実装, reading: じっそう}
  in laws: {ja: 義理の 両親, reading: ぎりの りょうしん, is: PERSON}
  indian place: {ja: インド料理店, reading: インドりょうりてん, is: PLACE}
  indie: {ja: インディーズ}
  influencer: {ja: インフルエンサー, is: PERSON}
  initiative: {ja: 取り組み, reading: とりくみ}
  input: {ja: 意見, reading: いけん, when: {owner: your|his|her|their|everyone}}
  inside joke: {ja: 内輪ネタ, reading: うちわネタ}
  installation: {ja: 設置, reading: せっち}
  insurance card: {ja: 保険証, reading: ほけんしょう}
  insurance claim: {ja: 保険金の 請求, reading: ほけんきんの せいきゅう}
  integration: {ja: 統合, reading: とうごう}
  interaction: {ja: やり取り, reading: やりとり}
  interface: {ja: インターフェース}
  internet provider: {ja: プロバイダー}
  interstate: {ja: 州間高速道路, reading: しゅうかんこうそくどうろ}
  invite: {ja: 招待, reading: しょうたい}
  italian place: {ja: イタリアンの 店, reading: イタリアンの みせ, is: PLACE}
  item:
    - {ja: 項目, reading: こうもく, when: {on: agenda|list}}
    - {ja: 議題, reading: ぎだい, when: {modifier: next|first|last, clause: move on|start|discuss|get started|begin}}
    - {ja: 商品, reading: しょうひん, when: {clause: return|ship|order|buy|purchase|exchange|receive|arrive|damage|damaged|deliver|sell|out of stock|in stock|add|refund|sold out|on sale|defective}}
    - {ja: 商品, reading: しょうひん, when: {modifier: wrong|damaged|missing|defective}}
  job description: {ja: 職務内容, reading: しょくむないよう}
  job market: {ja: 就職市場, reading: しゅうしょくしじょう}
  job offer: {ja: 内定, reading: ないてい}
  job opening: {ja: 求人, reading: きゅうじん}
  job search: {ja: 就職活動, reading: しゅうしょくかつどう}
  joint pain: {ja: 関節痛, reading: かんせつつう}
  judiciary: {ja: 司法, reading: しほう}
  junk folder: {ja: 迷惑メールフォルダ, reading: めいわくめーるフォルダ}
  junk food: {ja: ジャンクフード, is: FOOD}
  karma: {ja: カルマ}
  key: {ja: 鍵盤, reading: けんばん, when: {of: piano}}
  key point: {ja: 重要な 点, reading: じゅうような てん}
  key takeaway: {ja: 重要な ポイント, reading: じゅうような ポイント}
  keynote: {ja: 基調講演, reading: きちょうこうえん, is: EVENT}
  keynote speech: {ja: 基調講演, reading: きちょうこうえん, is: EVENT}
  kickoff meeting: {ja: キックオフ会議, reading: キックオフかいぎ, is: EVENT}
  kids menu: {ja: お子様メニュー, reading: おこさまメニュー}
  kitchen counter: {ja: キッチンカウンター}
  korean place: {ja: 韓国料理店, reading: かんこくりょうりてん, is: PLACE}
  kpi: {ja: KPI}
  lamb: {ja: ラム肉, reading: らむにく, is: FOOD, when: {head: eat|have|order|cook|like|try|recommend}}
  lane: {ja: 車線, reading: しゃせん}
  language barrier: {ja: 言葉の 壁, reading: ことばの かべ}
  large language model: {ja: 大規模言語モデル, reading: だいきぼげんごもでる}
  last couple of days: {ja: この 数日, reading: この すうじつ, is: DURATION}
  last couple of months: {ja: この 数か月, reading: この すうかげつ, is: DURATION}
  last couple of weeks: {ja: この 数週間, reading: この すうしゅうかん, is: DURATION}
  last couple of years: {ja: この 数年, reading: この すうねん, is: DURATION}
  last episode: {ja: 最終回, reading: さいしゅうかい}
  last few days: {ja: この 数日, reading: この すうじつ, is: DURATION}
  last few months: {ja: この 数か月, reading: この すうかげつ, is: DURATION}
  last few weeks: {ja: この 数週間, reading: この すうしゅうかん, is: DURATION}
  last few years: {ja: この 数年, reading: この すうねん, is: DURATION}
  last four digits: {ja: 下4桁, reading: しもよんけた, is: ATTRIBUTE}
  last quarter: {ja: 前四半期, reading: ぜんしはんき}
  last resort: {ja: 最後の 手段, reading: さいごの しゅだん}
  last season: {ja: 昨シーズン, reading: さくシーズン, is: RELATIVE_DAY}
  late fee: {ja: 延滞料金, reading: えんたいりょうきん, is: COST}
  late reply: {ja: 返信の 遅れ, reading: へんしんの おくれ}
  late response: {ja: 返信の 遅れ, reading: へんしんの おくれ}
  later this month: {ja: 今月の 後半, reading: こんげつの こうはん, is: RELATIVE_DAY}
  later this week: {ja: 今週の 後半, reading: こんしゅうの こうはん, is: RELATIVE_DAY}
  later this year: {ja: 今年の 後半, reading: ことしの こうはん, is: RELATIVE_DAY}
  later tonight: {ja: 今夜 遅く, reading: こんや おそく, is: RELATIVE_DAY}
  latte: {ja: ラテ, is: FOOD}
  launch: {ja: 発売, reading: はつばい, when: {modifier: official|new|successful}}
  launch date: {ja: 発売日, reading: はつばいび}
  laundry detergent: {ja: 洗濯洗剤, reading: せんたくせんざい}
  lead singer: {ja: ボーカル, is: PERSON}
  lead time: {ja: リードタイム}
  league: {ja: リーグ}
  learning curve: {ja: 学習曲線, reading: がくしゅうきょくせん}
  lease: {ja: 賃貸契約, reading: ちんたいけいやく}
  left lane: {ja: 左車線, reading: ひだりしゃせん}
  leftovers: {ja: 残り物, reading: のこりもの, is: FOOD}
  leggings: {ja: レギンス}
  leverage: {ja: 影響力, reading: えいきょうりょく}
  liberation: {ja: 解放, reading: かいほう}
  life insurance: {ja: 生命保険, reading: せいめいほけん}
  lifesaver: {ja: 命の 恩人, reading: いのちの おんじん}
  light: {ja: 信号, reading: しんごう, when: {preposition: at, head: turn|turn left|turn right|stop|go|make|take|left|right}}
  light switch: {ja: 電気の スイッチ, reading: でんきの スイッチ}
  limit: {ja: 上限, reading: じょうげん, when: {modifier: monthly|daily|spending|data|withdrawal|weekly|upper}}
  limited edition: {ja: 限定版, reading: げんていばん}
  line: {ja: 列, reading: れつ, when: {clause: long|short|move|huge}}
  line graph: {ja: 折れ線グラフ, reading: おれせんグラフ}
  lineup: {ja: ラインナップ}
  link: {ja: 関連, reading: かんれん, when: {between: any}}
  lip balm: {ja: リップクリーム}
  live chat: {ja: チャット}
  live music: {ja: 生演奏, reading: なまえんそう}
  live stream: {ja: ライブ配信, reading: ライブはいしん}
  livestream: {ja: ライブ配信, reading: ライブはいしん}
  loading: {ja: 読み込み, reading: よみこみ}
  logs: {ja: ログ}
  long day: {ja: 大変な 一日, reading: たいへんな いちにち, when: {predicate: yes}}
  long shot: {ja: 望みの 薄い 話, reading: のぞみの うすい はなし, when: {predicate: yes}}
  long weekend: {ja: 連休, reading: れんきゅう}
  loo: {ja: トイレ, is: PLACE}
  loop: {ja: ループ}
  losing streak: {ja: 連敗, reading: れんぱい}
  love life: {ja: 恋愛事情, reading: れんあいじじょう}
  love of learning: {ja: 向学心, reading: こうがくしん}
  low hanging fruit: {ja: すぐに 成果が 出る もの, reading: すぐに せいかが でる もの}
  lower back: {ja: 腰, reading: こし}
  lower back pain: {ja: 腰痛, reading: ようつう}
  loyalty card: {ja: ポイントカード}
  lunch box: {ja: 弁当箱, reading: べんとうばこ}
  mac and cheese: {ja: マカロニチーズ, is: FOOD}
  machine learning: {ja: 機械学習, reading: きかいがくしゅう}
  machine translation: {ja: 機械翻訳, reading: きかいほんやく}
  mailing address: {ja: 郵送先住所, reading: ゆうそうさきじゅうしょ, is: ATTRIBUTE}
  mailing list: {ja: メーリングリスト}
  main character: {ja: 主人公, reading: しゅじんこう, is: PERSON}
  main takeaway: {ja: 重要な ポイント, reading: じゅうような ポイント}
  maintenance: {ja: メンテナンス}
  major: {ja: 専攻, reading: せんこう, when: {owner: any, role: nsubj|obj|root}}
  malware: {ja: マルウェア}
  man: {ja: "", when: {role: discourse}}
  mandate: {ja: 義務, reading: ぎむ}
  market research: {ja: 市場調査, reading: しじょうちょうさ}
  marketing team: {ja: マーケティングチーム, is: ORGANISATION}
  martial art: {ja: 武道, reading: ぶどう}
  mashed potatoes: {ja: マッシュポテト, is: FOOD}
  master's degree: {ja: 修士号, reading: しゅうしごう}
  mate: {ja: "", when: {role: discourse}}
  matter of taste: {ja: 好みの 問題, reading: このみの もんだい}
  mayo: {ja: マヨネーズ, is: FOOD}
  me time: {ja: 自分の 時間, reading: じぶんの じかん}
  measurement: {ja: 測定, reading: そくてい}
  median: {ja: 中央値, reading: ちゅうおうち}
  medium:
    - {ja: Mサイズ, when: {preposition: in}}
    - {ja: Mサイズ, when: {head: need|want|try|take|wear|have|like, role: obj, of: none}}
  meds: {ja: 薬, reading: くすり}
  meeting invite: {ja: 会議の 招待, reading: かいぎの しょうたい}
  meeting minutes: {ja: 議事録, reading: ぎじろく}
  meeting notes: {ja: 議事録, reading: ぎじろく}
  membership level: {ja: 会員ランク, reading: かいいんランク, is: ATTRIBUTE}
  mental health: {ja: メンタルヘルス}
  mentality: {ja: 考え方, reading: かんがえかた}
  mentor: {ja: メンター, is: PERSON}
  metric: {ja: 指標, reading: しひょう}
  mexican place: {ja: メキシコ料理店, reading: メキシコりょうりてん, is: PLACE}
  mic: {ja: マイク}
  middle of nowhere: {ja: 何も ない 田舎, reading: なにも ない いなか, is: PLACE}
  midterm: {ja: 中間試験, reading: ちゅうかんしけん, is: EVENT}
  midterm exam: {ja: 中間試験, reading: ちゅうかんしけん, is: EVENT}
  migrant: {ja: 移民, reading: いみん, is: PERSON}
  milestone: {ja: 節目, reading: ふしめ}
  min: {ja: 分, reading: ふん, is: DURATION, unit: yes, when: {number: any}}
  minimum wage: {ja: 最低賃金, reading: さいていちんぎん}
  missed call: {ja: 不在着信, reading: ふざいちゃくしん}
  mix up: {ja: 手違い, reading: てちがい, when: {role: obl|obj|nsubj|nmod|root}}
  mixed feelings: {ja: 複雑な 気持ち, reading: ふくざつな きもち}
  mixup: {ja: 手違い, reading: てちがい, when: {role: obl|obj|nsubj|nmod|root}}
  mobility: {ja: 移動性, reading: いどうせい}
  model number: {ja: 型番, reading: かたばん, is: ATTRIBUTE}
  modeling: {ja: モデリング}
  momentum: {ja: 勢い, reading: いきおい}
  monthly fee: {ja: 月額料金, reading: げつがくりょうきん, is: COST}
  monthly statement: {ja: 請求明細, reading: せいきゅうめいさい}
  morning routine: {ja: 朝の 習慣, reading: あさの しゅうかん}
  mortality: {ja: 死亡率, reading: しぼうりつ}
  movie trailer: {ja: 予告編, reading: よこくへん}
  moving company: {ja: 引っ越し業者, reading: ひっこしぎょうしゃ}
  mri: {ja: MRI}
  multiple choice: {ja: 選択式, reading: せんたくしき}
  muscle pain: {ja: 筋肉痛, reading: きんにくつう}
  music festival: {ja: 音楽フェス, reading: おんがくフェス, is: EVENT}
  music video: {ja: ミュージックビデオ}
  must see: {ja: 必見, reading: ひっけん}
  mvp: {ja: MVP}
  nail polish: {ja: マニキュア}
  nail salon: {ja: ネイルサロン, is: PLACE}
  national team: {ja: 代表チーム, reading: だいひょうチーム, is: ORGANISATION}
  navigation: {ja: ナビゲーション}
  neural network: {ja: ニューラルネットワーク}
  new hire: {ja: 新入社員, reading: しんにゅうしゃいん, is: PERSON}
  newborn: {ja: 新生児, reading: しんせいじ, is: PERSON}
  news feed: {ja: ニュースフィード}
  next couple of days: {ja: 今後 数日, reading: こんご すうじつ, is: DURATION}
  next couple of months: {ja: 今後 数か月, reading: こんご すうかげつ, is: DURATION}
  next couple of weeks: {ja: 今後 数週間, reading: こんご すうしゅうかん, is: DURATION}
  next couple of years: {ja: 今後 数年, reading: こんご すうねん, is: DURATION}
  next day delivery: {ja: 翌日配送, reading: よくじつはいそう}
  next few days: {ja: 今後 数日, reading: こんご すうじつ, is: DURATION}
  next few months: {ja: 今後 数か月, reading: こんご すうかげつ, is: DURATION}
  next few weeks: {ja: 今後 数週間, reading: こんご すうしゅうかん, is: DURATION}
  next few years: {ja: 今後 数年, reading: こんご すうねん, is: DURATION}
  next quarter: {ja: 次の 四半期, reading: つぎの しはんき, is: RELATIVE_DAY}
  next season: {ja: 来シーズン, reading: らいシーズン, is: RELATIVE_DAY}
  next step: {ja: 次の ステップ, reading: つぎの ステップ}
  no brainer: {ja: 考えるまでも ない こと, reading: かんがえるまでも ない こと}
  node: {ja: ノード}
  nominee: {ja: 候補者, reading: こうほしゃ, is: PERSON}
  nonsense: {ja: ばかな こと, when: {head: talk}}
  notice period: {ja: 予告期間, reading: よこくきかん}
  nut allergy: {ja: ナッツアレルギー}
  oat milk: {ja: オーツミルク, is: FOOD}
  obsession: {ja: 執着, reading: しゅうちゃく}
  offering: {ja: 提供品, reading: ていきょうひん}
  office hours:
    - {ja: オフィスアワー, when: {owner: my|his|her|professor}}
    - {ja: 営業時間, reading: えいぎょうじかん}
  oil change: {ja: オイル交換, reading: オイルこうかん}
  onboarding: {ja: 新人研修, reading: しんじんけんしゅう}
  one on one: {ja: 個別面談, reading: こべつめんだん}
  online class: {ja: オンライン講座, reading: おんらいんこうざ}
  online course: {ja: オンライン講座, reading: おんらいんこうざ}
  online shopping: {ja: ネットショッピング}
  online store: {ja: オンラインストア}
  onset: {ja: 発症, reading: はっしょう}
  opening act: {ja: 前座, reading: ぜんざ}
  opening hours: {ja: 営業時間, reading: えいぎょうじかん}
  operating system: {ja: OS}
  option: {ja: メニュー, when: {modifier: vegan|vegetarian|gluten free|halal}}
  order confirmation: {ja: 注文確認, reading: ちゅうもんかくにん}
  order history: {ja: 注文履歴, reading: ちゅうもんりれき}
  order id: {ja: 注文ID, reading: ちゅうもんID, is: ATTRIBUTE}
  order number: {ja: 注文番号, reading: ちゅうもんばんごう, is: ATTRIBUTE}
  order status: {ja: 注文状況, reading: ちゅうもんじょうきょう, is: ATTRIBUTE}
  outage: {ja: 障害, reading: しょうがい, when: {modifier: "!power"}}
  outrage: {ja: 激しい 怒り, reading: はげしい いかり}
  overdraft fee: {ja: 当座貸越手数料, reading: とうざかしこしてすうりょう}
  overnight shipping: {ja: 速達便, reading: そくたつびん}
  oversight: {ja: 見落とし, reading: みおとし}
  overtime: {ja: 延長戦, reading: えんちょうせん, particle: で, when: {head: win|lose|score}}
  own goal: {ja: オウンゴール}
  page turner: {ja: 読み出したら 止まらない 本, reading: よみだしたら とまらない ほん}
  paid time off: {ja: 有給休暇, reading: ゆうきゅうきゅうか}
  pain point: {ja: 課題, reading: かだい}
  pain reliever: {ja: 鎮痛剤, reading: ちんつうざい}
  panic attack: {ja: パニック発作, reading: パニックほっさ}
  paper jam: {ja: 紙詰まり, reading: かみづまり}
  paper towel: {ja: キッチンペーパー}
  paperwork: {ja: 書類手続き, reading: しょるいてつづき}
  parental leave: {ja: 育児休暇, reading: いくじきゅうか}
  partial refund: {ja: 一部返金, reading: いちぶへんきん}
  past couple of days: {ja: この 数日, reading: この すうじつ, is: DURATION}
  past couple of months: {ja: この 数か月, reading: この すうかげつ, is: DURATION}
  past couple of weeks: {ja: この 数週間, reading: この すうしゅうかん, is: DURATION}
  past couple of years: {ja: この 数年, reading: この すうねん, is: DURATION}
  past few days: {ja: この 数日, reading: この すうじつ, is: DURATION}
  past few months: {ja: この 数か月, reading: この すうかげつ, is: DURATION}
  past few weeks: {ja: この 数週間, reading: この すうしゅうかん, is: DURATION}
  past few years: {ja: この 数年, reading: この すうねん, is: DURATION}
  paternity leave: {ja: 育児休暇, reading: いくじきゅうか}
  pay cut: {ja: 減給, reading: げんきゅう}
  paycheck: {ja: 給料, reading: きゅうりょう}
  payday: {ja: 給料日, reading: きゅうりょうび}
  pdf: {ja: PDF}
  peace of mind: {ja: 安心, reading: あんしん}
  peak: {ja: ピーク}
  peanut allergy: {ja: ピーナッツアレルギー}
  penalty kick: {ja: ペナルティーキック}
  performance: {ja: 性能, reading: せいのう, when: {modifier: battery|system|engine|computer|model}}
  performance review: {ja: 人事評価, reading: じんじひょうか}
  personal best: {ja: 自己ベスト, reading: じこベスト}
  personal data: {ja: 個人情報, reading: こじんじょうほう}
  personal info: {ja: 個人情報, reading: こじんじょうほう}
  personal trainer: {ja: パーソナルトレーナー, is: PERSON}
  pet peeve: {ja: イラッと する こと}
  phd: {ja: 博士号, reading: はくしごう}
  phone bill: {ja: 電話代, reading: でんわだい}
  phone charger: {ja: 充電器, reading: じゅうでんき}
  physical therapy: {ja: リハビリ}
  pic: {ja: 写真, reading: しゃしん, counter: 枚}
  pickup: {ja: 受け取り, reading: うけとり}
  pickup truck: {ja: ピックアップトラック, is: TRANSPORT}
  picture quality: {ja: 画質, reading: がしつ}
  pie chart: {ja: 円グラフ, reading: えんグラフ}
  pin: {ja: 暗証番号, reading: あんしょうばんごう, when: {head: enter|forget|change|reset|type|remember}}
  pixel: {ja: ピクセル}
  pizza place: {ja: ピザ屋, reading: ピザや, is: PLACE}
  place: {ja: 屋, reading: や, is: PLACE, when: {modifier: burger|ramen|taco|sandwich}}
  placement: {ja: 配置, reading: はいち}
  plan:
    - {ja: 予定, reading: よてい, when: {plural: yes, for: WHEN|weekend|holiday|vacation|tonight}}
    - {ja: 予定, reading: よてい, when: {plural: yes, for: none, head: have|cancel|have got}}
    - {ja: プラン, when: {modifier: premium|basic|monthly|annual|family|unlimited|phone|free|standard|payment|subscription|cheaper|cheap}}
  plan b: {ja: 代替案, reading: だいたいあん}
  plaza: {ja: 広場, reading: ひろば, is: PLACE}
  plot: {ja: ストーリー, when: {clause: good|great|boring|confusing|predictable|interesting|like|love|follow|simple|weak|amazing}}
  plot twist: {ja: どんでん返し, reading: どんでんがえし}
  point card: {ja: ポイントカード}
  point of contact: {ja: 担当者, reading: たんとうしゃ, is: PERSON}
  points card: {ja: ポイントカード}
  pop music: {ja: ポップス}
  pop quiz: {ja: 抜き打ちテスト, reading: ぬきうちテスト}
  pop up: {ja: ポップアップ, when: {role: nsubj|obj|compound}}
  popup: {ja: ポップアップ, when: {role: nsubj|obj|compound}}
  portal: {ja: ポータルサイト}
  portion: {ja: 量, reading: りょう, when: {clause: huge|big|small|large|generous|tiny}}
  portion size: {ja: 一人前の 量, reading: いちにんまえの りょう}
  position: {ja: 職, reading: しょく, when: {head: apply|apply for|fill|offer|accept|interested}}
  post: {ja: 投稿, reading: とうこう, when: {head: like|see|read|share|delete|write|comment}}
  potato chips: {ja: ポテトチップス, is: FOOD}
  power bank: {ja: モバイルバッテリー}
  power button: {ja: 電源ボタン, reading: でんげんボタン}
  power strip: {ja: 電源タップ, reading: でんげんたっぷ}
  precision: {ja: 精度, reading: せいど}
  premiere: {ja: 初公開, reading: はつこうかい}
  prep: {ja: 準備, reading: じゅんび}
  prequel: {ja: 前日譚, reading: ぜんじつたん}
  preschool: {ja: 幼稚園, reading: ようちえん}
  presenter: {ja: 発表者, reading: はっぴょうしゃ, is: PERSON}
  press release: {ja: プレスリリース}
  preview: {ja: プレビュー}
  previous quarter: {ja: 前四半期, reading: ぜんしはんき}
  price range: {ja: 価格帯, reading: かかくたい}
  price tag: {ja: 値札, reading: ねふだ}
  primary care doctor: {ja: かかりつけ医, reading: かかりつけい, is: PERSON}
  prob: {ja: 問題, reading: もんだい}
  problem set: {ja: 演習問題, reading: えんしゅうもんだい}
  problem solving: {ja: 問題解決, reading: もんだいかいけつ}
  producer: {ja: プロデューサー, is: PERSON}
  product launch: {ja: 製品の 発売, reading: せいひんの はつばい}
  product manager: {ja: プロダクトマネージャー, is: PERSON}
  prof: {ja: 教授, reading: きょうじゅ, is: PERSON}
  profile picture: {ja: プロフィール写真, reading: プロフィールしゃしん}
  profit margin: {ja: 利益率, reading: りえきりつ}
  progress report: {ja: 進捗報告, reading: しんちょくほうこく}
  project management: {ja: プロジェクト管理, reading: ぷろじぇくとかんり}
  project manager: {ja: プロジェクトマネージャー, is: PERSON}
  projection: {ja: 予測, reading: よそく}
  promo: {ja: キャンペーン}
  promo code: {ja: クーポンコード}
  promotional code: {ja: クーポンコード}
  proof of purchase: {ja: 購入証明, reading: こうにゅうしょうめい}
  prop: {ja: 小道具, reading: こどうぐ}
  property tax: {ja: 固定資産税, reading: こていしさんぜい}
  pros and cons: {ja: 長所と 短所, reading: ちょうしょと たんしょ}
  prototype: {ja: 試作品, reading: しさくひん}
  provider: {ja: プロバイダー}
  proximity: {ja: 近さ, reading: ちかさ}
  psycho: {ja: 異常者, reading: いじょうしゃ}
  pto: {ja: 有給休暇, reading: ゆうきゅうきゅうか}
  purchase date: {ja: 購入日, reading: こうにゅうび}
  purchase order: {ja: 発注書, reading: はっちゅうしょ}
  q and a: {ja: 質疑応答, reading: しつぎおうとう}
  q&a: {ja: 質疑応答, reading: しつぎおうとう}
  qr code: {ja: QRコード}
  quality assurance: {ja: 品質保証, reading: ひんしつほしょう}
  quality control: {ja: 品質管理, reading: ひんしつかんり}
  quality time: {ja: 充実した 時間, reading: じゅうじつした じかん}
  quick question: {ja: ちょっとした 質問, reading: ちょっとした しつもん}
  quote: {ja: 見積もり, reading: みつもり, when: {head: get|send|request|need|give}}
  r&d: {ja: 研究開発, reading: けんきゅうかいはつ}
  rain check: {ja: また 今度の 機会, reading: また こんどの きかい}
  ram: {ja: メモリ, when: {head: gig|gb|gigabyte|computer|laptop|upgrade|need}}
  ratio: {ja: 比率, reading: ひりつ}
  reading glasses: {ja: 老眼鏡, reading: ろうがんきょう}
  reading list: {ja: 参考文献リスト, reading: さんこうぶんけんリスト}
  reality show: {ja: リアリティー番組, reading: リアリティーばんぐみ}
  reality tv: {ja: リアリティー番組, reading: リアリティーばんぐみ}
  realtor: {ja: 不動産業者, reading: ふどうさんぎょうしゃ, is: PERSON}
  red flag: {ja: 危険信号, reading: きけんしんごう}
  red line: {ja: レッドライン, is: TRANSPORT, when: {head: take}}
  redemption: {ja: 引き換え, reading: ひきかえ}
  ref: {ja: 審判, reading: しんぱん, is: PERSON}
  refill:
    - {ja: 再処方, reading: さいしょほう, when: {on: prescription|medication}}
    - {ja: 再処方, reading: さいしょほう, when: {of: prescription|medication}}
  refund policy: {ja: 返金規定, reading: へんきんきてい}
  rehab: {ja: リハビリ}
  rehabilitation: {ja: リハビリ}
  release: {ja: リリース}
  release date: {ja: 発売日, reading: はつばいび}
  remote: {ja: リモコン, when: {role: obj|nsubj}}
  remote work: {ja: リモートワーク}
  rendering: {ja: レンダリング}
  renewable energy: {ja: 再生可能エネルギー, reading: さいせいかのうエネルギー}
  rep: {ja: 担当者, reading: たんとうしゃ, is: PERSON}
  replacement: {ja: 交換品, reading: こうかんひん, when: {head: send|ship|order|get|want|like|receive|request}}
  report card: {ja: 成績表, reading: せいせきひょう}
  representative: {ja: 担当者, reading: たんとうしゃ, is: PERSON, when: {head: speak|talk|transfer|connect|contact|call}}
  research and development: {ja: 研究開発, reading: けんきゅうかいはつ}
  research paper: {ja: 研究論文, reading: けんきゅうろんぶん}
  respondent: {ja: 回答者, reading: かいとうしゃ, is: PERSON}
  rest of the day: {ja: 今日の 残り, reading: きょうの のこり}
  rest of the team: {ja: ほかの メンバー, is: PERSON}
  restocking fee: {ja: 返品手数料, reading: へんぴんてすうりょう, is: COST}
  resurrection: {ja: 復活, reading: ふっかつ}
  retailer: {ja: 小売店, reading: こうりてん}
  return label: {ja: 返品用ラベル, reading: へんぴんようラベル}
  return on investment: {ja: 投資対効果, reading: とうしたいこうか}
  return policy: {ja: 返品規定, reading: へんぴんきてい}
  review: {ja: 評価, reading: ひょうか, when: {head: get|receive, modifier: great|good|bad|mixed|terrible|rave}}
  rewards card: {ja: ポイントカード}
  rice cooker: {ja: 炊飯器, reading: すいはんき}
  rider: {ja: 乗り手, reading: のりて, is: PERSON}
  right lane: {ja: 右車線, reading: みぎしゃせん}
  rip off: {ja: ぼったくり, when: {predicate: yes}}
  ripoff: {ja: ぼったくり, when: {predicate: yes}}
  road map: {ja: ロードマップ}
  road trip: {ja: ドライブ旅行, reading: ドライブりょこう, is: TRIP}
  road work: {ja: 道路工事, reading: どうろこうじ}
  roadmap: {ja: ロードマップ}
  roadwork: {ja: 道路工事, reading: どうろこうじ}
  rock: {ja: ロック, when: {head: listen|listen to|like|love|prefer|play|band|concert, plural: no}}
  rock band: {ja: ロックバンド}
  rock climbing: {ja: ロッククライミング}
  rock singer: {ja: ロック歌手, reading: ロックかしゅ, is: PERSON}
  rocket science: {ja: そんなに 難しい こと, reading: そんなに むずかしい こと}
  roi: {ja: 投資対効果, reading: とうしたいこうか}
  role model: {ja: お手本, reading: おてほん, is: PERSON}
  rollout: {ja: 導入, reading: どうにゅう}
  rom com: {ja: ラブコメ}
  romantic comedy: {ja: ラブコメ}
  romcom: {ja: ラブコメ}
  root canal: {ja: 根管治療, reading: こんかんちりょう}
  root cause: {ja: 根本原因, reading: こんぽんげんいん}
  rough estimate: {ja: 概算, reading: がいさん}
  roundabout: {ja: ロータリー, when: {preposition: any}}
  rubbish: {ja: ばかな こと, when: {head: talk}}
  rule of thumb: {ja: 目安, reading: めやす}
  sales: {ja: 営業, reading: えいぎょう, when: {preposition: in, head: work|job|career|experience}}
  sales figure: {ja: 売上高, reading: うりあげだか}
  sales pitch: {ja: 売り込み, reading: うりこみ}
  sales rep: {ja: 営業担当者, reading: えいぎょうたんとうしゃ, is: PERSON}
  sales tax: {ja: 消費税, reading: しょうひぜい}
  same day delivery: {ja: 当日配送, reading: とうじつはいそう}
  sample size: {ja: サンプル数, reading: サンプルすう}
  scheduling conflict: {ja: 予定の 重複, reading: よていの ちょうふく}
  sci fi: {ja: SF}
  sci fi movie: {ja: SF映画, reading: エスエフえいが}
  science fiction movie: {ja: SF映画, reading: エスエフえいが}
  scrambled eggs: {ja: スクランブルエッグ, is: FOOD}
  screen time: {ja: 画面を 見る 時間, reading: がめんを みる じかん}
  screening: {ja: 検査, reading: けんさ, when: {modifier: cancer|health|security}}
  screenshot: {ja: スクリーンショット}
  script: {ja: 台本, reading: だいほん}
  scroll: {ja: スクロール}
  scrutiny: {ja: 精査, reading: せいさ}
  scuba diving: {ja: スキューバダイビング}
  search bar: {ja: 検索バー, reading: けんさくバー}
  search engine: {ja: 検索エンジン, reading: けんさくえんじん}
  season:
    - {ja: シーズン, when: {modifier: new|first|second|third|last|final|latest|regular}}
    - {ja: シーズン, when: {of: show|series|drama|anime}}
    - {ja: シーズン, when: {clause: start|end|begin|premiere, modifier: the, role: nsubj}}
  season finale: {ja: シーズン最終回, reading: シーズンさいしゅうかい}
  season ticket: {ja: シーズンチケット}
  sec:
    - {ja: 秒, reading: びょう, is: DURATION, unit: yes, when: {number: any}}
    - {ja: 時間, reading: じかん, when: {number: none, head: have|got|give|get}}
  second grade: {ja: 2年生, reading: にねんせい}
  second opinion: {ja: セカンドオピニオン}
  section: {ja: 売り場, reading: うりば, is: PLACE, when: {modifier: food|frozen food|produce|meat|dairy|toy|electronics|clothing|shoe|bakery}}
  security question: {ja: 秘密の 質問, reading: ひみつの しつもん}
  security reason: {ja: セキュリティ上の 理由, reading: セキュリティじょうの りゆう}
  segment: {ja: セグメント}
  seizure: {ja: 発作, reading: ほっさ}
  self checkout: {ja: セルフレジ}
  self driving car: {ja: 自動運転車, reading: じどううんてんしゃ, is: TRANSPORT}
  seo: {ja: SEO}
  separate check: {ja: 別々の 会計, reading: べつべつの かいけい}
  sequel: {ja: 続編, reading: ぞくへん}
  serial number: {ja: シリアル番号, reading: シリアルばんごう, is: ATTRIBUTE}
  server:
    - {ja: 店員, reading: てんいん, is: PERSON, when: {predicate: yes, clause subject: i}}
    - {ja: サーバー}
  service outage: {ja: サービス障害, reading: サービスしょうがい}
  service provider: {ja: プロバイダー}
  serving: {ja: 1人前, reading: いちにんまえ}
  set menu: {ja: セットメニュー}
  setup: {ja: 設定, reading: せってい}
  seven days a week: {ja: 週に 7日, reading: しゅうに なのか, is: RELATIVE_DAY}
  sexuality: {ja: セクシュアリティ}
  shipment: {ja: 荷物, reading: にもつ}
  shipping:
    - {ja: 送料, reading: そうりょう, is: COST, when: {clause: free|cost|include|pay|charge|extra|much|expensive|how much}}
    - {ja: 配送, reading: はいそう}
  shipping address: {ja: 配送先住所, reading: はいそうさきじゅうしょ, is: ATTRIBUTE}
  shipping charge: {ja: 送料, reading: そうりょう, is: COST}
  shipping cost: {ja: 送料, reading: そうりょう, is: COST}
  shipping fee: {ja: 送料, reading: そうりょう, is: COST}
  shipping label: {ja: 配送ラベル, reading: はいそうラベル}
  shopping cart: {ja: カート}
  short notice: {ja: 急な お知らせ, reading: きゅうな おしらせ}
  shortness of breath: {ja: 息切れ, reading: いきぎれ}
  shot: {ja: 注射, reading: ちゅうしゃ, when: {head: need|give|get, modifier: tetanus|allergy|booster}}
  show:
    - {ja: 番組, reading: ばんぐみ, when: {head: watch|binge|stream|binge watch}}
    - {ja: 番組, reading: ばんぐみ, when: {modifier: favorite|netflix|cooking|reality|comedy|game}}
    - {ja: 番組, reading: ばんぐみ, when: {head: season|episode}}
  sick day: {ja: 病気休暇, reading: びょうききゅうか}
  sick leave: {ja: 病気休暇, reading: びょうききゅうか}
  side dish: {ja: 付け合わせ, reading: つけあわせ, is: FOOD}
  side hustle: {ja: 副業, reading: ふくぎょう}
  side job: {ja: 副業, reading: ふくぎょう}
  signal:
    - {ja: 電波, reading: でんぱ, when: {modifier: no|weak|bad|good|strong|poor|cell|phone|wifi}}
    - {ja: 電波, reading: でんぱ, when: {clause: weak|bad|poor|have|get|lose|terrible}}
  significant other: {ja: パートナー, is: PERSON}
  sim card: {ja: SIMカード}
  single mom: {ja: シングルマザー, is: PERSON}
  single mother: {ja: シングルマザー, is: PERSON}
  sir: {ja: "", when: {role: root|discourse, modifier: none, predicate: no, owner: none}}
  sister in law: {ja: 義理の 姉妹, reading: ぎりの しまい, is: PERSON}
  sitcom: {ja: コメディードラマ}
  six days a week: {ja: 週に 6日, reading: しゅうに むいか, is: RELATIVE_DAY}
  sixth grade: {ja: 6年生, reading: ろくねんせい}
  skill set: {ja: スキル}
  skin care: {ja: スキンケア}
  skincare: {ja: スキンケア}
  sleep schedule: {ja: 睡眠の リズム, reading: すいみんの リズム}
  sleepover: {ja: お泊まり会, reading: おとまりかい}
  slide deck: {ja: スライド資料, reading: スライドしりょう}
  sloppiness: {ja: ずさんさ}
  slot: {ja: 枠, reading: わく}
  small business: {ja: 中小企業, reading: ちゅうしょうきぎょう}
  smart watch: {ja: スマートウォッチ}
  smartwatch: {ja: スマートウォッチ}
  smoke alarm: {ja: 火災報知器, reading: かさいほうちき}
  smoke detector: {ja: 火災報知器, reading: かさいほうちき}
  smoothie: {ja: スムージー, is: FOOD}
  sneakers: {ja: スニーカー}
  snowboarding: {ja: スノーボード}
  soap opera: {ja: 連続ドラマ, reading: れんぞくどらま}
  soccer practice: {ja: サッカーの 練習, reading: サッカーの れんしゅう, is: EVENT}
  social life: {ja: 人付き合い, reading: ひとづきあい}
  social security number: {ja: 社会保障番号, reading: しゃかいほしょうばんごう, is: ATTRIBUTE}
  soft drink: {ja: ソフトドリンク, is: FOOD}
  software engineer: {ja: ソフトウェアエンジニア, is: PERSON}
  software update: {ja: ソフトウェアの 更新, reading: ソフトウェアの こうしん}
  solar panel: {ja: 太陽光パネル, reading: たいようこうパネル}
  sophomore: {ja: 2年生, reading: にねんせい, is: PERSON}
  sound quality: {ja: 音質, reading: おんしつ}
  soup of the day: {ja: 本日の スープ, reading: ほんじつの スープ, is: FOOD}
  source code: {ja: ソースコード}
  soy milk: {ja: 豆乳, reading: とうにゅう, is: FOOD}
  spacecraft: {ja: 宇宙船, reading: うちゅうせん}
  spam folder: {ja: 迷惑メールフォルダ, reading: めいわくめーるフォルダ}
  spare tire: {ja: スペアタイヤ}
  sparkling water: {ja: 炭酸水, reading: たんさんすい, is: FOOD}
  speaker:
    - {ja: スピーカー, when: {modifier: bluetooth|smart|wireless|portable}}
    - {ja: 講演者, reading: こうえんしゃ, is: PERSON, when: {modifier: next|keynote|first|today}}
  special: {ja: おすすめ料理, reading: おすすめりょうり, when: {owner: today|chef}}
  special effects: {ja: 特殊効果, reading: とくしゅこうか}
  speech recognition: {ja: 音声認識, reading: おんせいにんしき}
  speed bump: {ja: 減速帯, reading: げんそくたい}
  speeding ticket: {ja: スピード違反の 切符, reading: スピードいはんの きっぷ}
  splitting headache: {ja: ひどい 頭痛, reading: ひどい ずつう}
  sponsorship: {ja: 協賛, reading: きょうさん}
  spreadsheet: {ja: スプレッドシート}
  staff meeting: {ja: スタッフ会議, reading: スタッフかいぎ, is: EVENT}
  stakeholder: {ja: 関係者, reading: かんけいしゃ, is: PERSON}
  stand up comedy: {ja: スタンダップコメディー}
  standard shipping: {ja: 通常配送, reading: つうじょうはいそう}
  start up: {ja: スタートアップ, is: ORGANISATION}
  starter: {ja: 前菜, reading: ぜんさい, is: FOOD}
  startup: {ja: スタートアップ, is: ORGANISATION}
  statement: {ja: 明細, reading: めいさい, when: {preposition: on, owner: my|your}}
  stats: {ja: 統計, reading: とうけい}
  status: {ja: 状況, reading: じょうきょう}
  status quo: {ja: 現状, reading: げんじょう}
  status update: {ja: 進捗報告, reading: しんちょくほうこく}
  statute: {ja: 法令, reading: ほうれい}
  stay at home mom: {ja: 専業主婦, reading: せんぎょうしゅふ, is: PERSON}
  stepdad: {ja: 義理の 父, reading: ぎりの ちち, is: PERSON}
  stepmom: {ja: 義理の 母, reading: ぎりの はは, is: PERSON}
  still water: {ja: 炭酸なしの 水, reading: たんさんなしの みず, is: FOOD}
  stock: {ja: 在庫, reading: ざいこ, when: {head: check|have|run out}}
  stomach bug: {ja: 胃腸炎, reading: いちょうえん}
  stomach flu: {ja: 胃腸炎, reading: いちょうえん}
  storage space: {ja: 空き容量, reading: あきようりょう}
  store credit: {ja: 店内クレジット, reading: てんないクレジット}
  store hours: {ja: 営業時間, reading: えいぎょうじかん}
  storyline: {ja: ストーリー}
  straw: {ja: ストロー, when: {head: have|get|need|want|bring|like|use}}
  streak: {ja: 連続記録, reading: れんぞくきろく}
  streaming service: {ja: 動画配信サービス, reading: どうがはいしんさーびす}
  street food: {ja: 屋台料理, reading: やたいりょうり, is: FOOD}
  striker: {ja: ストライカー, is: PERSON}
  student loan: {ja: 学生ローン, reading: がくせいローン}
  study group: {ja: 勉強会, reading: べんきょうかい}
  stuffy nose: {ja: 鼻づまり, reading: はなづまり}
  stunt: {ja: スタント}
  subject line: {ja: 件名, reading: けんめい}
  submission: {ja: 提出, reading: ていしゅつ}
  subscription: {ja: サブスクリプション}
  summer break: {ja: 夏休み, reading: なつやすみ}
  sunscreen: {ja: 日焼け止め, reading: ひやけどめ}
  superintendent: {ja: 管理責任者, reading: かんりせきにんしゃ, is: PERSON}
  support team: {ja: サポートチーム, is: ORGANISATION}
  surfing: {ja: サーフィン}
  surprise: {ja: サプライズ, when: {head: party|gift|guest, role: compound}}
  sushi place: {ja: 寿司屋, reading: すしや, is: PLACE}
  suv: {ja: SUV, is: TRANSPORT}
  sweatpants: {ja: スウェットパンツ}
  sweet spot: {ja: ちょうど いい ところ}
  sync: {ja: 同期, reading: どうき, when: {role: obj|nsubj|compound}}
  tab: {ja: タブ}
  take: {ja: 見解, reading: けんかい, when: {owner: any, on: any}}
  tank top: {ja: タンクトップ}
  target audience: {ja: ターゲット層, reading: ターゲットそう}
  tax refund: {ja: 税金の 還付, reading: ぜいきんの かんぷ}
  team building: {ja: チームづくり}
  team lead: {ja: チームリーダー, is: PERSON}
  team leader: {ja: チームリーダー, is: PERSON}
  team member: {ja: チームメンバー, is: PERSON}
  tech:
    - {ja: IT業界, reading: アイティーぎょうかい, when: {preposition: in, head: work|job|career}}
    - {ja: テクノロジー}
  tech company: {ja: IT企業, reading: アイティーきぎょう, is: ORGANISATION}
  tech support: {ja: テクニカルサポート}
  technical support: {ja: テクニカルサポート}
  tee: {ja: Tシャツ}
  telly: {ja: テレビ}
  temperature: {ja: 体温, reading: たいおん, when: {owner: my|your|his|her}}
  terms and conditions: {ja: 利用規約, reading: りようきやく}
  test drive: {ja: 試乗, reading: しじょう}
  test result: {ja: 検査結果, reading: けんさけっか}
  text: {ja: メッセージ, when: {head: send|get|receive|answer|shoot}}
  thai place: {ja: タイ料理店, reading: タイりょうりてん, is: PLACE}
  the other night: {ja: この前の 夜, reading: このまえの よる, is: RELATIVE_DAY}
  theme park: {ja: テーマパーク, is: PLACE}
  third grade: {ja: 3年生, reading: さんねんせい}
  this quarter: {ja: 今四半期, reading: いましはんき, is: RELATIVE_DAY}
  this season: {ja: 今シーズン, reading: こんシーズン, is: RELATIVE_DAY}
  three days a week: {ja: 週に 3日, reading: しゅうに みっか, is: RELATIVE_DAY}
  threshold: {ja: しきい値, reading: しきいち}
  thrift shop: {ja: リサイクルショップ, is: PLACE}
  thrift store: {ja: リサイクルショップ, is: PLACE}
  thumb drive: {ja: USBメモリ}
  tier: {ja: ランク}
  time constraint: {ja: 時間の 制約, reading: じかんの せいやく}
  time frame: {ja: 期間, reading: きかん}
  time management: {ja: 時間管理, reading: じかんかんり}
  time off: {ja: 休み, reading: やすみ}
  time slot: {ja: 時間枠, reading: じかんわく}
  timeframe: {ja: 期間, reading: きかん}
  timeline: {ja: スケジュール}
  to do list: {ja: やることリスト}
  to go box: {ja: 持ち帰り用の 容器, reading: もちかえりようの ようき}
  token: {ja: トークン}
  toll road: {ja: 有料道路, reading: ゆうりょうどうろ}
  top priority: {ja: 最優先事項, reading: さいゆうせんじこう}
  top scorer: {ja: 得点王, reading: とくてんおう, is: PERSON}
  touch screen: {ja: タッチパネル}
  touchscreen: {ja: タッチパネル}
  tourist trap: {ja: 観光客向けの 割高な 場所, reading: かんこうきゃくむけの わりだかな ばしょ}
  tow truck: {ja: レッカー車, reading: れっかーしゃ}
  track: {ja: 曲, reading: きょく, when: {modifier: favorite|title|bonus}}
  track record: {ja: 実績, reading: じっせき}
  tracking info: {ja: 追跡情報, reading: ついせきじょうほう}
  tracking information: {ja: 追跡情報, reading: ついせきじょうほう}
  tracking number: {ja: 追跡番号, reading: ついせきばんごう, is: ATTRIBUTE}
  trade off: {ja: トレードオフ}
  trade show: {ja: 展示会, reading: てんじかい, is: EVENT}
  tradeoff: {ja: トレードオフ}
  trafficking: {ja: 密売, reading: みつばい}
  trailer: {ja: 予告編, reading: よこくへん, when: {head: watch|see|look|release|come out}}
  training course: {ja: 研修, reading: けんしゅう}
  training session: {ja: 研修, reading: けんしゅう}
  transmission: {ja: 伝送, reading: でんそう}
  transparency: {ja: 透明性, reading: とうめいせい}
  trash bag: {ja: ごみ袋, reading: ごみぶくろ}
  trauma: {ja: トラウマ}
  tray: {ja: トレー}
  treadmill: {ja: ランニングマシン}
  trial period: {ja: お試し期間, reading: おためしきかん}
  true crime: {ja: 犯罪ドキュメンタリー, reading: はんざいドキュメンタリー}
  tummy: {ja: おなか}
  turnaround time: {ja: 所要時間, reading: しょようじかん}
  turnover: {ja: 離職率, reading: りしょくりつ, when: {modifier: staff|employee|high}}
  tv series: {ja: テレビドラマ}
  two days a week: {ja: 週に 2日, reading: しゅうに ふつか, is: RELATIVE_DAY}
  two factor authentication: {ja: 二段階認証, reading: にだんかいにんしょう}
  type 2 diabetes: {ja: 2型糖尿病, reading: にがたとうにょうびょう}
  type two diabetes: {ja: 2型糖尿病, reading: にがたとうにょうびょう}
  u turn: {ja: Uターン}
  ui: {ja: UI}
  underdog: {ja: 格下, reading: かくした}
  undergrad: {ja: 学部生, reading: がくぶせい, is: PERSON}
  undergraduate: {ja: 学部生, reading: がくぶせい, is: PERSON}
  uni: {ja: 大学, reading: だいがく, is: PLACE}
  urgent care: {ja: 急患診療所, reading: きゅうかんしんりょうじょ, is: PLACE}
  url: {ja: URL}
  us history: {ja: アメリカ史, reading: アメリカし}
  usb: {ja: USB}
  usb drive: {ja: USBメモリ}
  usb stick: {ja: USBメモリ}
  use case: {ja: ユースケース}
  user experience: {ja: ユーザー体験, reading: ユーザーたいけん}
  user id: {ja: ユーザーID, is: ATTRIBUTE}
  user interface: {ja: ユーザーインターフェース}
  utilities: {ja: 光熱費, reading: こうねつひ}
  utility bill: {ja: 光熱費, reading: こうねつひ}
  variant: {ja: 変異型, reading: へんいがた}
  vast majority: {ja: 大多数, reading: だいたすう}
  vector: {ja: ベクトル}
  veggie: {ja: 野菜, reading: やさい, is: FOOD}
  vent: {ja: 通気口, reading: つうきこう}
  verification code: {ja: 認証コード, reading: にんしょうコード}
  vet: {ja: 獣医, reading: じゅうい, is: PERSON}
  vibe: {ja: 雰囲気, reading: ふんいき}
  video: {ja: 動画, reading: どうが, when: {head: watch|upload|post|share|stream|edit|send|make}}
  video call: {ja: ビデオ通話, reading: ビデオつうわ}
  video conference: {ja: ビデオ会議, reading: びでおかいぎ}
  video quality: {ja: 画質, reading: がしつ}
  villain: {ja: 悪役, reading: あくやく}
  vip: {ja: VIP}
  virtual reality: {ja: バーチャルリアリティー}
  vlog: {ja: 動画ブログ, reading: どうがブログ}
  voice actor: {ja: 声優, reading: せいゆう, is: PERSON}
  voice mail: {ja: 留守番電話, reading: るすばんでんわ}
  voicemail: {ja: 留守番電話, reading: るすばんでんわ}
  vpn: {ja: VPN}
  wagon: {ja: ワゴン}
  wait: {ja: 待ち時間, reading: まちじかん, when: {role: nsubj}}
  wait time: {ja: 待ち時間, reading: まちじかん}
  waiting time: {ja: 待ち時間, reading: まちじかん}
  walk in: {ja: 予約なしの 客, reading: よやくなしの きゃく, is: PERSON, when: {plural: yes}}
  warfare: {ja: 戦争, reading: せんそう}
  warm up: {ja: ウォーミングアップ, when: {role: obj|nsubj|compound, modifier: any}}
  waste of time and money: {ja: 時間と お金の 無駄, reading: じかんと おかねの むだ}
  water bill: {ja: 水道代, reading: すいどうだい}
  water bottle: {ja: 水筒, reading: すいとう}
  water heater: {ja: 給湯器, reading: きゅうとうき}
  webinar: {ja: ウェビナー}
  weekend plan: {ja: 週末の 予定, reading: しゅうまつの よてい}
  weight loss: {ja: 減量, reading: げんりょう}
  weight training: {ja: 筋トレ, reading: きんとれ}
  weightlifting: {ja: 筋トレ, reading: きんとれ}
  whipped cream: {ja: ホイップクリーム, is: FOOD}
  whiteboard: {ja: ホワイトボード}
  whole thing: {ja: 全部, reading: ぜんぶ}
  win: {ja: 勝利, reading: しょうり, when: {modifier: big|great|first|easy|huge}}
  win win: {ja: 双方に 得な 状況, reading: そうほうに とくな じょうきょう}
  win win situation: {ja: 双方に 得な 状況, reading: そうほうに とくな じょうきょう}
  wind chill: {ja: 体感温度, reading: たいかんおんど}
  window table: {ja: 窓際の 席, reading: まどぎわの せき}
  wine list: {ja: ワインリスト}
  winning streak: {ja: 連勝, reading: れんしょう}
  winter break: {ja: 冬休み, reading: ふゆやすみ}
  wire transfer: {ja: 銀行振込, reading: ぎんこうふりこみ}
  wisdom tooth: {ja: 親知らず, reading: おやしらず}
  wish list: {ja: 欲しいものリスト, reading: ほしいものリスト}
  withdrawal: {ja: 引き出し, reading: ひきだし, when: {of: none}}
  work experience: {ja: 職務経験, reading: しょくむけいけん}
  work life balance: {ja: ワークライフバランス}
  workaround: {ja: 回避策, reading: かいひさく}
  working day: {ja: 営業日, reading: えいぎょうび, is: DURATION, unit: yes}
  workload: {ja: 仕事量, reading: しごとりょう}
  workout: {ja: トレーニング}
  worst case scenario: {ja: 最悪の 事態, reading: さいあくの じたい}
  worst part: {ja: 一番 嫌な ところ, reading: いちばん いやな ところ}
  x axis: {ja: 横軸, reading: よこじく}
  y axis: {ja: 縦軸, reading: たてじく}
  youngest brother: {ja: 末の 弟, reading: すえの おとうと, is: PERSON}
  youngest sister: {ja: 末の 妹, reading: すえの いもうと, is: PERSON}
  zipper: {ja: ファスナー}
adjectives:
  a bit behind schedule: {ja: 予定より 少し 遅れる, reading: よていより すこし おくれる, conj: ichidan, state: yes}
  a blast: {ja: 最高に 楽しい, reading: さいこうに たのしい, conj: i, when: {predicate: yes}}
  a bummer: {ja: 残念, reading: ざんねん, conj: na, when: {predicate: yes}}
  a hassle: {ja: 面倒, reading: めんどう, conj: na, when: {predicate: yes, there: no}}
  a little behind schedule: {ja: 予定より 少し 遅れる, reading: よていより すこし おくれる, conj: ichidan, state: yes}
  a lot of fun: {ja: とても 楽しい, reading: とても たのしい, conj: i, when: {predicate: yes}}
  a pain: {ja: 面倒, reading: めんどう, conj: na, when: {predicate: yes, there: no}}
  a pain in the neck: {ja: 面倒, reading: めんどう, conj: na, when: {predicate: yes, there: no}}
  a work in progress: {ja: 作業中, reading: さぎょうちゅう, conj: no, when: {predicate: yes}}
  all time: {ja: 史上, reading: しじょう, conj: no, when: {head: high|low|record|best}}
  almost there: {ja: もう すぐ 着く, reading: もう すぐ つく, conj: godan, when: {predicate: yes, nsubj: i|we|you}}
  back to back: {ja: 立て続け, reading: たてつづけ, conj: no}
  between jobs: {ja: 求職中, reading: きゅうしょくちゅう, conj: no, when: {predicate: yes}}
  fifteen minute: {ja: 15分, conj: no, when: {role: amod|compound, kind: ADJ}}
  five day: {ja: 5日間, conj: no, when: {role: amod|compound, kind: ADJ}}
  five minute: {ja: 5分, conj: no, when: {role: amod|compound, kind: ADJ}}
  five year: {ja: 5年, conj: no, when: {role: amod|compound, kind: ADJ}}
  four digit: {ja: 4桁, reading: よんけた, conj: no}
  four year: {ja: 4年, conj: no, when: {role: amod|compound, kind: ADJ}}
  her first time: {ja: 初めて, reading: はじめて, conj: no, when: {predicate: yes}}
  his first time: {ja: 初めて, reading: はじめて, conj: no, when: {predicate: yes}}
  in a meeting: {ja: 会議中, reading: かいぎちゅう, conj: no, when: {predicate: yes}}
  in a rush: {ja: 急ぐ, reading: いそぐ, conj: godan, state: yes, when: {predicate: yes}}
  in the middle of a meeting: {ja: 会議中, reading: かいぎちゅう, conj: no, when: {predicate: yes}}
  in the middle of dinner: {ja: 食事中, reading: しょくじちゅう, conj: no, when: {predicate: yes}}
  in the middle of lunch: {ja: 食事中, reading: しょくじちゅう, conj: no, when: {predicate: yes}}
  in the middle of something: {ja: 取り込み中, reading: とりこみちゅう, conj: no, when: {predicate: yes}}
  in transit: {ja: 配送中, reading: はいそうちゅう, conj: no, when: {predicate: yes}}
  lactose intolerant: {ja: 乳糖不耐症, reading: にゅうとうふたいしょう, conj: no}
  lots of fun: {ja: とても 楽しい, reading: とても たのしい, conj: i, when: {predicate: yes}}
  my first time: {ja: 初めて, reading: はじめて, conj: no, when: {predicate: yes}}
  my second time: {ja: 2回目, reading: にかいめ, conj: no, when: {predicate: yes}}
  my third time: {ja: 3回目, reading: さんかいめ, conj: no, when: {predicate: yes}}
  news to me: {ja: 初耳, reading: はつみみ, conj: no, when: {predicate: yes}}
  not my cup of tea: {ja: 好みでは ない, reading: このみでは ない, conj: i}
  not my thing: {ja: 好みでは ない, reading: このみでは ない, conj: i}
  on a call: {ja: 電話中, reading: でんわちゅう, conj: no, when: {predicate: yes}}
  on another call: {ja: 電話中, reading: でんわちゅう, conj: no, when: {predicate: yes}}
  on back order: {ja: 入荷待ち, reading: にゅうかまち, conj: no}
  on backorder: {ja: 入荷待ち, reading: にゅうかまち, conj: no}
  on hold: {ja: 保留中, reading: ほりゅうちゅう, conj: no, when: {predicate: yes}}
  on mute: {ja: ミュートに なる, conj: godan, state: yes, when: {predicate: yes}}
  on the house: {ja: 店の おごり, reading: みせの おごり, conj: no, when: {predicate: yes}}
  on track: {ja: 順調, reading: じゅんちょう, conj: na, when: {predicate: yes}}
  one bedroom: {ja: 1ベッドルーム, conj: no, when: {role: amod|compound, kind: ADJ}}
  one hour: {ja: 1時間, conj: no, when: {role: amod|compound, kind: ADJ}}
  one month: {ja: 1か月, conj: no, when: {role: amod|compound, kind: ADJ}}
  one page: {ja: 1ページ, conj: no, when: {role: amod|compound, kind: ADJ}}
  one time: {ja: 1回限り, reading: いっかいかぎり, conj: no, when: {role: amod|compound}}
  one week: {ja: 1週間, conj: no, when: {role: amod|compound, kind: ADJ}}
  one year: {ja: 1年, conj: no, when: {role: amod|compound, kind: ADJ}}
  our first time: {ja: 初めて, reading: はじめて, conj: no, when: {predicate: yes}}
  out for delivery: {ja: 配達中, reading: はいたつちゅう, conj: no}
  out of office: {ja: 不在, reading: ふざい, conj: no, when: {predicate: yes}}
  out of the office: {ja: 不在, reading: ふざい, conj: no, when: {predicate: yes}}
  out of time: {ja: 時間切れ, reading: じかんぎれ, conj: no, when: {predicate: yes}}
  out of warranty: {ja: 保証期間外, reading: ほしょうきかんがい, conj: no}
  over budget: {ja: 予算オーバー, reading: よさんオーバー, conj: no}
  premium: {ja: プレミアム, conj: no}
  short on cash: {ja: 金欠, reading: きんけつ, conj: no}
  short on money: {ja: 金欠, reading: きんけつ, conj: no}
  short on staff: {ja: 人手不足, reading: ひとでぶそく, conj: no}
  short on time: {ja: 時間が ない, reading: じかんが ない, conj: i}
  six digit: {ja: 6桁, reading: ろっけた, conj: no}
  six month: {ja: 6か月, conj: no, when: {role: amod|compound, kind: ADJ}}
  so much fun: {ja: とても 楽しい, reading: とても たのしい, conj: i, when: {predicate: yes}}
  so so: {ja: まあまあ, conj: no}
  stuck in traffic: {ja: 渋滞に はまる, reading: じゅうたいに はまる, conj: godan, state: yes}
  such a bummer: {ja: 残念, reading: ざんねん, conj: na, when: {predicate: yes}}
  such a hassle: {ja: 面倒, reading: めんどう, conj: na, when: {predicate: yes, there: no}}
  such a pain: {ja: 面倒, reading: めんどう, conj: na, when: {predicate: yes, there: no}}
  sunny side up: {ja: 目玉焼き, reading: めだまやき, conj: no}
  ten day: {ja: 10日間, conj: no, when: {role: amod|compound, kind: ADJ}}
  ten minute: {ja: 10分, conj: no, when: {role: amod|compound, kind: ADJ}}
  ten page: {ja: 10ページ, conj: no, when: {role: amod|compound, kind: ADJ}}
  ten year: {ja: 10年, conj: no, when: {role: amod|compound, kind: ADJ}}
  thirty day: {ja: 30日間, conj: no, when: {role: amod|compound, kind: ADJ}}
  thirty minute: {ja: 30分, conj: no, when: {role: amod|compound, kind: ADJ}}
  three bedroom: {ja: 3ベッドルーム, conj: no, when: {role: amod|compound, kind: ADJ}}
  three day: {ja: 3日間, conj: no, when: {role: amod|compound, kind: ADJ}}
  three hour: {ja: 3時間, conj: no, when: {role: amod|compound, kind: ADJ}}
  three month: {ja: 3か月, conj: no, when: {role: amod|compound, kind: ADJ}}
  three week: {ja: 3週間, conj: no, when: {role: amod|compound, kind: ADJ}}
  three year: {ja: 3年, conj: no, when: {role: amod|compound, kind: ADJ}}
  through the roof: {ja: 高騰する, reading: こうとうする, conj: suru, state: yes, when: {predicate: yes}}
  twenty minute: {ja: 20分, conj: no, when: {role: amod|compound, kind: ADJ}}
  two bedroom: {ja: 2ベッドルーム, conj: no, when: {role: amod|compound, kind: ADJ}}
  two day: {ja: 2日間, conj: no, when: {role: amod|compound, kind: ADJ}}
  two hour: {ja: 2時間, conj: no, when: {role: amod|compound, kind: ADJ}}
  two minute: {ja: 2分, conj: no, when: {role: amod|compound, kind: ADJ}}
  two page: {ja: 2ページ, conj: no, when: {role: amod|compound, kind: ADJ}}
  two week: {ja: 2週間, conj: no, when: {role: amod|compound, kind: ADJ}}
  two year: {ja: 2年, conj: no, when: {role: amod|compound, kind: ADJ}}
  under warranty: {ja: 保証期間内, reading: ほしょうきかんない, conj: no}
  up to date: {ja: 最新, reading: さいしん, conj: no, when: {predicate: yes}}
  worth a shot: {ja: 試す 価値が ある, reading: ためす かちが ある, conj: aru}
  worth a try: {ja: 試す 価値が ある, reading: ためす かちが ある, conj: aru}
  your call: {ja: あなた次第, reading: あなたしだい, conj: no, when: {predicate: yes, nsubj: it|that|this}}
  your first time: {ja: 初めて, reading: はじめて, conj: no, when: {predicate: yes}}
  your second time: {ja: 2回目, reading: にかいめ, conj: no, when: {predicate: yes}}
adverbs:
  24/7: {ja: 年中無休で, reading: ねんじゅうむきゅうで}
  a lot:
    - {ja: とても, when: {head: like|love|enjoy|miss|appreciate|help|hurt|mean|thank, negative: no}}
    - {ja: よく, when: {head: travel|go|come|happen|cook|read|rain|talk|use|hear|play|watch|work out|drive|cry, negative: no}}
    - {ja: 大きく, reading: おおきく, when: {head: improve|change|grow|increase|drop|vary|differ, negative: no}}
  a tad: {ja: 少し, reading: すこし}
  a tiny bit: {ja: 少し, reading: すこし}
  a whole lot: {ja: ずっと, when: {head kind: ADJ}}
  accidentally: {ja: うっかり, when: {head: delete|drop|break|send|do|press|click|hit|order|spill|leave|take|cancel|erase|lock}}
  all week long: {ja: 一週間ずっと, reading: いっしゅうかんずっと}
  all weekend: {ja: 週末ずっと, reading: しゅうまつずっと}
  all weekend long: {ja: 週末ずっと, reading: しゅうまつずっと}
  alot: {ja: たくさん}
  altogether: {ja: 全部で, reading: ぜんぶで, when: {mood: question}}
  any minute now: {ja: 今にも, reading: いまにも}
  any time soon: {ja: すぐには}
  anytime soon: {ja: すぐには}
  arguably: {ja: おそらく}
  as discussed: {ja: お話しした とおり、, reading: おはなしした とおり、}
  as i mentioned: {ja: 先ほど 言った とおり、, reading: さきほど いった とおり、}
  as i mentioned earlier: {ja: 先ほど 言った とおり、, reading: さきほど いった とおり、}
  as i said before: {ja: 先ほど 言った とおり、, reading: さきほど いった とおり、}
  as needed: {ja: 必要に 応じて, reading: ひつように おうじて}
  as we discussed: {ja: お話しした とおり、, reading: おはなしした とおり、}
  as you can see: {ja: ご覧の とおり、, reading: ごらんの とおり、}
  at no charge: {ja: 無料で, reading: むりょうで, when: {predicate: no}}
  at no cost: {ja: 無料で, reading: むりょうで, when: {predicate: no}}
  at no extra charge: {ja: 無料で, reading: むりょうで, when: {predicate: no}}
  at no extra cost: {ja: 無料で, reading: むりょうで, when: {predicate: no}}
  at short notice: {ja: 急に, reading: きゅうに}
  at the end of the day: {ja: 結局の ところ、, reading: けっきょくの ところ、, when: {opening: yes}}
  at your earliest convenience: {ja: ご都合が つき次第, reading: ごつごうが つきしだい}
  back home: {ja: 地元では, reading: じもとでは, when: {first: yes}}
  back in college: {ja: 大学時代に, reading: だいがくじだいに}
  back in high school: {ja: 高校時代に, reading: こうこうじだいに}
  back in the day: {ja: 昔は, reading: むかしは}
  between meals: {ja: 食間に, reading: しょっかんに}
  big time: {ja: ひどく, when: {next: ".|!"}}
  by accident: {ja: うっかり, when: {head: delete|drop|break|send|do|press|click|hit|order|spill|leave|take|cancel|erase|lock}}
  by end of day: {ja: 今日中に, reading: きょうじゅうに}
  by eod: {ja: 今日中に, reading: きょうじゅうに}
  by the end of the day: {ja: 今日中に, reading: きょうじゅうに}
  by the end of the month: {ja: 今月中に, reading: こんげつちゅうに}
  by the end of the week: {ja: 今週中に, reading: こんしゅうちゅうに}
  by the end of the year: {ja: 年内に, reading: ねんないに}
  by the end of this month: {ja: 今月中に, reading: こんげつちゅうに}
  by the end of this week: {ja: 今週中に, reading: こんしゅうちゅうに}
  by the end of this year: {ja: 年内に, reading: ねんないに}
  closer and closer: {ja: どんどん 近くに, reading: どんどん ちかくに}
  come to think of it: {ja: そういえば、}
  completely: {ja: すっかり, when: {head: forget}}
  down the line: {ja: 将来的に, reading: しょうらいてきに, when: {head: need|change|help|happen|problem|cause}}
  down the road: {ja: 将来的に, reading: しょうらいてきに, when: {head: need|change|help|happen|problem|cause}}
  essentially: {ja: 要するに, reading: ようするに, when: {opening: yes}}
  every eight hours: {ja: 8時間ごとに}
  every few days: {ja: 数日ごとに, reading: すうじつごとに}
  every few hours: {ja: 数時間ごとに, reading: すうじかんごとに}
  every few minutes: {ja: 数分ごとに, reading: すうふんごとに}
  every single day: {ja: 毎日 欠かさず, reading: まいにち かかさず}
  every two weeks: {ja: 2週間ごとに}
  explicitly: {ja: 明示的に, reading: めいじてきに}
  face to face: {ja: 対面で, reading: たいめんで, when: {head: meet|talk|discuss}}
  first off: {ja: まず}
  first things first: {ja: まず}
  for a bit: {ja: ちょっと}
  for a sec: {ja: ちょっと}
  for ages: {ja: ずいぶん 長い 間, reading: ずいぶん ながい あいだ}
  for fun: {ja: 趣味で, reading: しゅみで, when: {head: do|play|read|write|cook|paint|run}}
  for real: {ja: 本当に, reading: ほんとうに}
  for security purposes: {ja: 安全の ため、, reading: あんぜんの ため、}
  for security reasons: {ja: 安全の ため、, reading: あんぜんの ため、}
  for sure: {ja: 確実に, reading: かくじつに, when: {negative: no}}
  for what it 's worth: {ja: 参考までに 言うと、, reading: さんこうまでに ゆうと、}
  for what it is worth: {ja: 参考までに 言うと、, reading: さんこうまでに ゆうと、}
  for what it's worth: {ja: 参考までに 言うと、, reading: さんこうまでに ゆうと、}
  for your information: {ja: ちなみに、}
  formally: {ja: 正式に, reading: せいしきに}
  from home: {ja: 在宅で, reading: ざいたくで, when: {head: work}}
  fundamentally: {ja: 根本的に, reading: こんぽんてきに}
  fyi: {ja: ちなみに、}
  if you ask me: {ja: 私に 言わせれば、, reading: わたしに いわせれば、}
  imho: {ja: 私の 意見では, reading: わたしの いけんでは}
  imo: {ja: 私の 意見では, reading: わたしの いけんでは}
  in a bit: {ja: もう すぐ}
  in a sec: {ja: もう すぐ}
  in my free time: {ja: 暇な ときに, reading: ひまな ときに}
  in my spare time: {ja: 暇な ときに, reading: ひまな ときに}
  in pairs: {ja: ペアで}
  in real life: {ja: 現実では, reading: げんじつでは}
  in real time: {ja: リアルタイムで}
  in store: {ja: 店頭で, reading: てんとうで, when: {head: buy|pick up|return|available|shop|purchase|exchange}}
  in the mail: {ja: 郵便で, reading: ゆうびんで, when: {head: get|receive|come|arrive|send}}
  in the meantime: {ja: その間に, reading: そのあいだに}
  in the middle of nowhere: {ja: 何も ない 田舎で, reading: なにも ない いなかで, when: {predicate: no}}
  in your free time: {ja: 暇な ときに, reading: ひまな ときに}
  in your spare time: {ja: 暇な ときに, reading: ひまな ときに}
  internally: {ja: 社内で, reading: しゃないで, when: {head: discuss|handle|share|hire|review}}
  irl: {ja: 現実では, reading: げんじつでは}
  just out of curiosity: {ja: ちょっと 気に なったのですが、, reading: ちょっと きに なったのですが、, when: {opening: yes}}
  just so you know: {ja: ちなみに、}
  last but not least: {ja: 最後に なりますが、, reading: さいごに なりますが、}
  like crazy: {ja: ものすごく}
  like i said: {ja: 先ほど 言った とおり、, reading: さきほど いった とおり、}
  like i said before: {ja: 先ほど 言った とおり、, reading: さきほど いった とおり、}
  literally: {ja: 本当に, reading: ほんとうに, when: {head: worst|best|die|day|just|nothing|everything|everywhere}}
  long story short: {ja: 手短に 言うと、, reading: てみじかに ゆうと、}
  meantime: {ja: その間に, reading: そのあいだに}
  monthly: {ja: 毎月, reading: まいつき, when: {head kind: V}}
  much to my surprise: {ja: とても 驚いた ことに, reading: とても おどろいた ことに}
  nationally: {ja: 全国的に, reading: ぜんこくてきに}
  no matter what: {ja: 何が あっても, reading: なにが あっても, when: {next: ".|,|!"}}
  noiselessly: {ja: 音も なく, reading: おとも なく}
  notably: {ja: 特に, reading: とくに}
  on a scale from one to ten: {ja: 10段階で, reading: じゅうだんかいで}
  on a scale of 1 to 10: {ja: 10段階で, reading: じゅうだんかいで}
  on a scale of one to ten: {ja: 10段階で, reading: じゅうだんかいで}
  on my end: {ja: こちらでは}
  on our end: {ja: こちらでは}
  on second thought: {ja: やっぱり}
  on short notice: {ja: 急に, reading: きゅうに}
  on the go: {ja: 外出先で, reading: がいしゅつさきで}
  on the weekends: {ja: 週末に, reading: しゅうまつに}
  on top of that: {ja: その上, reading: そのうえ}
  on weekends: {ja: 週末に, reading: しゅうまつに}
  on your end: {ja: そちらでは}
  or something like that: {ja: か 何か そんな 感じ, reading: か なにか そんな かんじ}
  or whatever: {ja: とか}
  out of curiosity: {ja: ちょっと 気に なったのですが、, reading: ちょっと きに なったのですが、, when: {opening: yes}}
  over the counter: {ja: 処方箋なしで, reading: しょほうせんなしで, when: {head: buy|get|available|sell}}
  per capita: {ja: 一人当たり, reading: ひとりあたり}
  potentially: {ja: 場合に よっては, reading: ばあいに よっては}
  professionally: {ja: プロとして}
  real quick: {ja: ちょっと, when: {predicate: no}}
  really:
    - {ja: あまり, when: {negative: yes, next: care|like|know|want|understand|matter|need|watch|drink|feel|remember|think|sure|hungry|interested|eat, head: care|like|know|want|understand|matter|need|watch|drink|feel|remember|think|sure|hungry|interested|have|eat}}
    - {ja: 本当に, reading: ほんとうに, when: {negative: yes, next: do|does|did|can|ca}}
  really quick: {ja: ちょっと, when: {predicate: no}}
  regardless: {ja: それでも}
  remotely: {ja: リモートで, when: {head: work|join|attend|access|connect}}
  reportedly: {ja: 報道に よると, reading: ほうどうに よると}
  right off the bat: {ja: いきなり}
  soo: {ja: すごく}
  sooo: {ja: すごく}
  speaking of which: {ja: そういえば、}
  subsequently: {ja: その後, reading: そのご}
  substantially: {ja: 大幅に, reading: おおはばに}
  technically: {ja: 厳密には, reading: げんみつには}
  the wrong way: {ja: 逆の 方向に, reading: ぎゃくの ほうこうに, when: {head: go|drive|walk|head|face}}
  tho: {ja: でも}
  to cut a long story short: {ja: 手短に 言うと、, reading: てみじかに ゆうと、}
  to make a long story short: {ja: 手短に 言うと、, reading: てみじかに ゆうと、}
  to summarize: {ja: まとめると、, when: {opening: yes}}
  to wrap things up: {ja: まとめると、, when: {opening: yes}}
  to wrap up: {ja: まとめると、, when: {opening: yes}}
  totally:
    - {ja: すっかり, when: {head: forget}}
    - {ja: 完全に, reading: かんぜんに, when: {negative: no}}
  up front: {ja: 前払いで, reading: まえばらいで, when: {head: pay}}
  upfront: {ja: 前払いで, reading: まえばらいで, when: {head: pay}}
  vice versa: {ja: その 逆も 同様, reading: その ぎゃくも どうよう}
  way: {ja: ずっと, when: {head kind: ADJ|ADV, first: yes, next: better|worse|more|less|bigger|smaller|easier|harder|faster|cheaper|longer|older|younger|higher|lower}}
  weekly: {ja: 毎週, reading: まいしゅう, when: {head kind: V}}
  whatsoever: {ja: 全く, reading: まったく}
  when you get a chance: {ja: 手が 空いたら, reading: てが あいたら}
  when you get a minute: {ja: 手が 空いたら, reading: てが あいたら}
  when you have a chance: {ja: 手が 空いたら, reading: てが あいたら}
  when you have a moment: {ja: 手が 空いたら, reading: てが あいたら}
  whenever you 're ready: {ja: 準備が でき次第, reading: じゅんびが できしだい}
  whenever you are ready: {ja: 準備が でき次第, reading: じゅんびが できしだい}
  whenever you're ready: {ja: 準備が でき次第, reading: じゅんびが できしだい}
  with food: {ja: 食事と 一緒に, reading: しょくじと いっしょに, when: {head: take}}
  with meals: {ja: 食事と 一緒に, reading: しょくじと いっしょに, when: {head: take}}
  year on year: {ja: 前年比で, reading: ぜんねんひで}
  year over year: {ja: 前年比で, reading: ぜんねんひで}
  year round: {ja: 一年中, reading: いちねんじゅう}
names:
  airbnb: {ja: エアビーアンドビー}
  android: {ja: アンドロイド}
  bbc: {ja: BBC}
  bmw: {ja: BMW}
  chatgpt: {ja: ChatGPT}
  cnn: {ja: CNN}
  costco: {ja: コストコ}
  ebay: {ja: イーベイ}
  fbi: {ja: FBI}
  fedex: {ja: フェデックス}
  gmail: {ja: Gmail}
  harry potter: {ja: ハリー・ポッター}
  ibm: {ja: IBM}
  insta: {ja: インスタグラム}
  instagram: {ja: インスタグラム}
  ios: {ja: iOS}
  ipad: {ja: iPad}
  iphone: {ja: iPhone}
  lakers: {ja: レイカーズ}
  linkedin: {ja: リンクトイン}
  messi: {ja: メッシ, is: PERSON}
  minecraft: {ja: マインクラフト}
  mit: {ja: MIT}
  mlb: {ja: メジャーリーグ}
  nasa: {ja: NASA}
  nato: {ja: NATO}
  nba: {ja: NBA}
  netflix: {ja: ネットフリックス}
  nfl: {ja: NFL}
  paypal: {ja: ペイパル}
  photoshop: {ja: フォトショップ}
  playstation: {ja: プレイステーション}
  pokemon: {ja: ポケモン}
  powerpoint: {ja: パワーポイント}
  spotify: {ja: スポティファイ}
  star wars: {ja: スター・ウォーズ}
  starbucks: {ja: スターバックス}
  tiktok: {ja: ティックトック}
  uber: {ja: ウーバー}
  walmart: {ja: ウォルマート}
  whatsapp: {ja: ワッツアップ}
  xbox: {ja: Xbox}
  yahoo: {ja: ヤフー}
verbs:
  take:
    - {ja: 受ける, reading: うける, conj: ichidan, when: {obj: final exam|midterm|midterm exam|entrance exam|driving test|pop quiz|online course|online class|training course|training session}}
    - {ja: 撮る, reading: とる, conj: godan, when: {obj: screenshot|pic|profile picture}}
    - {ja: 飲む, reading: のむ, conj: godan, when: {obj: meds|antibiotic|ibuprofen|cough syrup|cough medicine|cold medicine|pain reliever}}
