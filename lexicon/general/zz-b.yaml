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
  a/c: {ja: エアコン}
  ac: {ja: エアコン}
  account id: {ja: アカウントID, is: ATTRIBUTE}
  account number: {ja: 口座番号, reading: こうざばんごう, is: ATTRIBUTE}
  acting: {ja: 演技, reading: えんぎ}
  action item: {ja: 対応事項, reading: たいおうじこう}
  ai: {ja: AI}
  aircon: {ja: エアコン}
  airplane mode: {ja: 機内モード, reading: きないもーど}
  all time favorite: {ja: 一番の お気に入り, reading: いちばんの おきにいり}
  allergic reaction: {ja: アレルギー反応, reading: アレルギーはんのう}
  annual fee: {ja: 年会費, reading: ねんかいひ, is: COST}
  antibiotic: {ja: 抗生物質, reading: こうせいぶっしつ}
  app store: {ja: アプリストア}
  appetizer: {ja: 前菜, reading: ぜんさい, is: FOOD}
  audiobook: {ja: オーディオブック}
  baby shower: {ja: 出産前の お祝い, reading: しゅっさんまえの おいわい}
  bachelor's degree: {ja: 学士号, reading: がくしごう}
  baking: {ja: お菓子作り, reading: おかしつくり}
  balance:
    - {ja: 残高, reading: ざんだか, is: COST, when: {head: check|pay|transfer}}
    - {ja: 残高, reading: ざんだか, is: COST, when: {modifier: account|current|remaining|outstanding|card|available}}
  ballpark figure: {ja: 概算, reading: がいさん}
  bank statement: {ja: 銀行の 明細, reading: ぎんこうの めいさい}
  bank transfer: {ja: 銀行振込, reading: ぎんこうふりこみ}
  bar chart: {ja: 棒グラフ, reading: ぼうグラフ}
  bar graph: {ja: 棒グラフ, reading: ぼうグラフ}
  battery: {ja: バッテリー, when: {clause: die|dead|low|charge|last|drain|run out}}
  battery life: {ja: バッテリーの 持ち, reading: バッテリーの もち}
  bbq: {ja: バーベキュー}
  bday: {ja: 誕生日, reading: たんじょうび}
  best practice: {ja: ベストプラクティス}
  bestie: {ja: 親友, reading: しんゆう, is: PERSON}
  bff: {ja: 親友, reading: しんゆう, is: PERSON}
  bike lane: {ja: 自転車レーン, reading: じてんしゃレーン}
  biking: {ja: サイクリング}
  billing: {ja: 請求, reading: せいきゅう}
  billing address: {ja: 請求先住所, reading: せいきゅうさきじゅうしょ, is: ATTRIBUTE}
  billing cycle: {ja: 請求期間, reading: せいきゅうきかん}
  billing department: {ja: 請求担当部署, reading: せいきゅうたんとうぶしょ, is: ORGANISATION}
  billing statement: {ja: 請求明細, reading: せいきゅうめいさい}
  blast: {ja: 最高に 楽しい 時間, reading: さいこうに たのしい じかん, when: {head: have}}
  blockbuster: {ja: 大ヒット作, reading: だいひっとさく}
  blood sugar: {ja: 血糖値, reading: けっとうち}
  bluetooth: {ja: Bluetooth}
  bottleneck: {ja: ボトルネック}
  bowling: {ja: ボウリング}
  box office: {ja: 興行成績, reading: こうぎょうせいせき, when: {clause: flop|succeed|do|hit|bomb}}
  brainstorming: {ja: ブレインストーミング}
  brainstorming session: {ja: ブレインストーミング}
  breakage: {ja: 破損, reading: はそん}
  breakdown: {ja: 内訳, reading: うちわけ, when: {of: cost|price|charge|expense|budget|figure|number|sales|sale|fee}}
  breakup: {ja: 別れ, reading: わかれ}
  bro: {ja: "", when: {role: root|discourse, modifier: none, predicate: no, owner: none}}
  brother in law: {ja: 義理の 兄弟, reading: ぎりの きょうだい, is: PERSON}
  bucket list: {ja: やりたいことリスト}
  buddy: {ja: "", when: {role: discourse}}
  bug:
    - {ja: バグ, when: {head: fix|report|reproduce}}
    - {ja: バグ, when: {in: code|app|software|system|program}}
  bummer: {ja: 残念な こと, reading: ざんねんな こと}
  burger: {ja: ハンバーガー, is: FOOD}
  burnout: {ja: 燃え尽き症候群, reading: もえつきしょうこうぐん}
  business day: {ja: 営業日, reading: えいぎょうび, is: DURATION, unit: yes}
  business hours: {ja: 営業時間, reading: えいぎょうじかん}
  business model: {ja: ビジネスモデル}
  calendar invite: {ja: 会議の 招待, reading: かいぎの しょうたい}
  call center: {ja: コールセンター}
  cappuccino: {ja: カプチーノ, is: FOOD}
  carbon footprint: {ja: 二酸化炭素排出量, reading: にさんかたんそはいしゅつりょう}
  carbs: {ja: 炭水化物, reading: たんすいかぶつ}
  card game: {ja: カードゲーム}
  card number: {ja: カード番号, reading: カードばんごう, is: ATTRIBUTE}
  cardio: {ja: 有酸素運動, reading: ゆうさんそうんどう}
  carrier:
    - {ja: 通信会社, reading: つうしんかいしゃ, when: {modifier: phone|mobile|wireless|cell}}
    - {ja: 運送会社, reading: うんそうかいしゃ}
  case number: {ja: 受付番号, reading: うけつけばんごう, is: ATTRIBUTE}
  case study: {ja: 事例研究, reading: じれいけんきゅう}
  cast: {ja: キャスト}
  cat person: {ja: 猫派, reading: ねこは}
  ceo: {ja: CEO, is: PERSON}
  character: {ja: キャラクター, is: PERSON, when: {modifier: favorite|cartoon|anime|female|male|disney}}
  charging station: {ja: 充電スタンド, reading: じゅうでんスタンド}
  chatbot: {ja: チャットボット}
  checking account: {ja: 当座預金口座, reading: とうざよきんこうざ}
  cheeseburger: {ja: チーズバーガー, is: FOOD}
  chest pain: {ja: 胸の 痛み, reading: むねの いたみ}
  chicken wings: {ja: 手羽先, reading: てばさき, is: FOOD}
  chips: {ja: ポテトチップス, is: FOOD}
  chore: {ja: 家事, reading: かじ}
  cloud: {ja: クラウド, when: {head: save|store|upload|back up|sync|move|migrate}}
  coding: {ja: プログラミング}
  comfort food: {ja: ほっと する 料理, reading: ほっと する りょうり, is: FOOD}
  comfort zone: {ja: 居心地の いい 範囲, reading: いごこちの いい はんい}
  commute: {ja: 通勤, reading: つうきん}
  competitor: {ja: 競合他社, reading: きょうごうたしゃ, when: {owner: our|their}}
  computer science: {ja: コンピューター科学, reading: コンピューターかがく}
  condo: {ja: マンション, is: LODGING}
  conference call: {ja: 電話会議, reading: でんわかいぎ}
  confirmation email: {ja: 確認メール, reading: かくにんメール}
  connection: {ja: 接続, reading: せつぞく, when: {clause: slow|bad|unstable|drop|lose|poor|terrible|check}}
  couch potato: {ja: 出不精, reading: でぶしょう}
  cough medicine: {ja: 咳止め, reading: せきどめ}
  cough syrup: {ja: 咳止め, reading: せきどめ}
  country music: {ja: カントリー音楽, reading: カントリーおんがく}
  coupon code: {ja: クーポンコード}
  courier: {ja: 宅配業者, reading: たくはいぎょうしゃ}
  cover letter: {ja: カバーレター}
  coverage: {ja: 補償, reading: ほしょう, when: {modifier: insurance|full|dental|medical}}
  craft beer: {ja: クラフトビール, is: FOOD}
  cramp: {ja: けいれん}
  credit: {ja: 単位, reading: たんい, unit: yes, when: {number: any}}
  credit card number: {ja: クレジットカード番号, reading: クレジットカードばんごう, is: ATTRIBUTE}
  credit card statement: {ja: クレジットカードの 明細, reading: クレジットカードの めいさい}
  credit limit: {ja: 利用限度額, reading: りようげんどがく}
  credit score: {ja: 信用スコア, reading: しんようスコア}
  crypto: {ja: 仮想通貨, reading: かそうつうか}
  cryptocurrency: {ja: 仮想通貨, reading: かそうつうか}
  ct scan: {ja: CT検査, reading: シーティーけんさ}
  customer base: {ja: 顧客層, reading: こきゃくそう}
  customer service representative: {ja: 担当者, reading: たんとうしゃ, is: PERSON}
  customer support: {ja: カスタマーサポート}
  cycling: {ja: サイクリング}
  daily special: {ja: 日替わり料理, reading: ひがわりりょうり}
  data plan: {ja: データプラン}
  data scientist: {ja: データサイエンティスト, is: PERSON}
  data set: {ja: データセット}
  dataset: {ja: データセット}
  date: {ja: デート, is: EVENT, when: {head: go|go on|go out, preposition: on}}
  dating app: {ja: マッチングアプリ}
  day care: {ja: 保育園, reading: ほいくえん, is: PLACE}
  day trip: {ja: 日帰り旅行, reading: ひがえりりょこう, is: TRIP}
  daycare: {ja: 保育園, reading: ほいくえん, is: PLACE}
  deal breaker: {ja: 決定的な 問題, reading: けっていてきな もんだい}
  deep learning: {ja: 深層学習, reading: しんそうがくしゅう}
  defense: {ja: 守備, reading: しゅび, when: {clause: good|great|weak|strong|terrible|solid|bad}}
  delivery address: {ja: 配送先住所, reading: はいそうさきじゅうしょ, is: ATTRIBUTE}
  delivery charge: {ja: 送料, reading: そうりょう, is: COST}
  delivery date: {ja: 配達日, reading: はいたつひ}
  delivery fee: {ja: 送料, reading: そうりょう, is: COST}
  dental appointment: {ja: 歯医者の 予約, reading: はいしゃの よやく}
  dentist appointment: {ja: 歯医者の 予約, reading: はいしゃの よやく}
  device: {ja: 端末, reading: たんまつ, when: {owner: my|your}}
  dietary restriction: {ja: 食事制限, reading: しょくじせいげん}
  discount code: {ja: クーポンコード}
  dm: {ja: DM}
  doctor's appointment: {ja: 診察の 予約, reading: しんさつの よやく}
  dog person: {ja: 犬派, reading: いぬは}
  doggy bag: {ja: 持ち帰り用の 容器, reading: もちかえりようの ようき}
  double: {ja: ダブル, when: {role: root}}
  drop down menu: {ja: ドロップダウンメニュー}
  dropdown menu: {ja: ドロップダウンメニュー}
  dude:
    - {ja: "", when: {role: root|discourse, modifier: none, predicate: no, owner: none}}
    - {ja: やつ, is: PERSON}
  due date: {ja: 期日, reading: きじつ}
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
  electric bill: {ja: 電気代, reading: でんきだい}
  electric car: {ja: 電気自動車, reading: でんきじどうしゃ, is: TRANSPORT}
  electricity bill: {ja: 電気代, reading: でんきだい}
  emergency room: {ja: 救急外来, reading: きゅうきゅうがいらい, is: PLACE}
  engineer: {ja: エンジニア, is: PERSON}
  entree: {ja: メイン料理, reading: メインりょうり, is: FOOD}
  error: {ja: エラー, when: {head: get|show|throw|display}}
  error message: {ja: エラーメッセージ}
  espresso: {ja: エスプレッソ, is: FOOD}
  ex: {ja: 元恋人, reading: もとこいびと, is: PERSON, when: {owner: any}}
  ex boyfriend: {ja: 元彼, reading: もとかれ, is: PERSON}
  expedited shipping: {ja: 速達便, reading: そくたつびん}
  express shipping: {ja: 速達便, reading: そくたつびん}
  extra credit: {ja: 追加点, reading: ついかてん}
  eye drops: {ja: 目薬, reading: めぐすり}
  face mask: {ja: マスク}
  fake news: {ja: フェイクニュース}
  family doctor: {ja: かかりつけ医, reading: かかりつけい, is: PERSON}
  family reunion: {ja: 親族の 集まり, reading: しんぞくの あつまり}
  fan:
    - {ja: ファン, is: PERSON, when: {predicate: yes, clause subject: PERSON}}
    - {ja: ファン, is: PERSON, when: {modifier: huge|sports|sport|movie|basketball|anime|loyal}}
  faq: {ja: よく ある 質問, reading: よく ある しつもん}
  fave: {ja: お気に入り, reading: おきにいり}
  feature:
    - {ja: 機能, reading: きのう, when: {modifier: new|useful|cool|security|premium|search}}
    - {ja: 機能, reading: きのう, when: {head: add|use|support|enable|disable|release|ship|test|turn on|turn off}}
  field: {ja: 分野, reading: ぶんや, when: {owner: his|her|my|your|their, preposition: in}}
  fifth grade: {ja: 5年生, reading: ごねんせい}
  first grade: {ja: 1年生, reading: いちねんせい}
  first language: {ja: 母語, reading: ぼご}
  fiscal year: {ja: 会計年度, reading: かいけいねんど}
  five days a week: {ja: 週に 5日, reading: しゅうに いつか, is: RELATIVE_DAY}
  flash drive: {ja: USBメモリ}
  folks: {ja: "", when: {head: you, role: appos|nmod|compound}}
  follow up: {ja: フォローアップ, when: {role: obj|compound|nsubj}}
  food allergy: {ja: 食物アレルギー, reading: しょくもつアレルギー}
  food truck: {ja: キッチンカー}
  foodie: {ja: 食通, reading: しょくつう, is: PERSON}
  form: {ja: 用紙, reading: ようし, when: {head: fill|fill out|fill in|sign|submit|complete|use|send|download}}
  form of payment: {ja: 支払い方法, reading: しはらいほうほう}
  foul: {ja: ファウル, when: {role: obj}}
  four days a week: {ja: 週に 4日, reading: しゅうに よっか, is: RELATIVE_DAY}
  fourth grade: {ja: 4年生, reading: よねんせい}
  free shipping: {ja: 送料無料, reading: そうりょうむりょう}
  free trial: {ja: 無料体験, reading: むりょうたいけん}
  friend request: {ja: 友達申請, reading: ともだちしんせい}
  full refund: {ja: 全額返金, reading: ぜんがくへんきん}
  game:
    - {ja: 試合, reading: しあい, is: EVENT, when: {head: catch|miss|go|ticket|score|start}}
    - {ja: 試合, reading: しあい, is: EVENT, when: {modifier: close|big|home|away|playoff|championship|hockey}}
  game changer: {ja: 画期的な もの, reading: かっきてきな もの}
  gamer: {ja: ゲーマー, is: PERSON}
  gaming: {ja: ゲーム}
  gas: {ja: ガソリン, when: {head: run out|run out of|get|need|fill|price|low|out of}}
  get together: {ja: 集まり, reading: あつまり, when: {modifier: family|little|small}}
  gift receipt: {ja: ギフトレシート}
  gig: {ja: ライブ}
  glitch: {ja: 不具合, reading: ふぐあい}
  good deal: {ja: お買い得, reading: おかいどく, when: {predicate: yes, of: none}}
  gp: {ja: かかりつけ医, reading: かかりつけい, is: PERSON}
  gps: {ja: GPS}
  grad school: {ja: 大学院, reading: だいがくいん}
  grad student: {ja: 大学院生, reading: だいがくいんせい, is: PERSON}
  grandkid: {ja: 孫, reading: まご, is: PERSON}
  graphic designer: {ja: グラフィックデザイナー, is: PERSON}
  great deal: {ja: お買い得, reading: おかいどく, when: {predicate: yes, of: none}}
  grocery shopping: {ja: 食料品の 買い物, reading: しょくりょうひんの かいもの}
  group chat: {ja: グループチャット}
  group project: {ja: グループ課題, reading: グループかだい}
  guilty pleasure: {ja: ひそかな 楽しみ, reading: ひそかな たのしみ}
  guy:
    - {ja: "", when: {head: you, role: appos|nmod|compound}}
    - {ja: "", when: {role: discourse}}
  gym membership: {ja: ジムの 会員権, reading: ジムの かいいんけん}
  half dozen: {ja: 半ダース, reading: はんダース}
  hand sanitizer: {ja: 消毒液, reading: しょうどくえき}
  happy hour: {ja: ハッピーアワー}
  hard drive: {ja: ハードディスク}
  hashtag: {ja: ハッシュタグ}
  headphones: {ja: ヘッドホン}
  headquarters: {ja: 本社, reading: ほんしゃ, is: PLACE}
  heads up: {ja: 事前の お知らせ, reading: じぜんの おしらせ, when: {head: thank|thanks|give|appreciate}}
  headset: {ja: ヘッドセット}
  heart rate: {ja: 心拍数, reading: しんぱくすう}
  heck: {ja: 一体, reading: いったい, particle: "-", when: {head: what|who|where|why|how}}
  hell: {ja: 一体, reading: いったい, particle: "-", when: {head: what|who|where|why|how}}
  help desk: {ja: ヘルプデスク}
  high chair: {ja: 子供用の 椅子, reading: こどもようの いす}
  highlight: {ja: ハイライト}
  highway: {ja: 高速道路, reading: こうそくどうろ}
  hip hop: {ja: ヒップホップ}
  hitter: {ja: 打者, reading: だしゃ, is: PERSON}
  home address: {ja: 自宅の 住所, reading: じたくの じゅうしょ, is: ATTRIBUTE}
  home screen: {ja: ホーム画面, reading: ホームがめん}
  hotspot: {ja: ホットスポット}
  hq: {ja: 本社, reading: ほんしゃ, is: PLACE}
  hr: {ja: 人事部, reading: じんじぶ, is: ORGANISATION}
  hr department: {ja: 人事部, reading: じんじぶ, is: ORGANISATION}
  hubby: {ja: 夫, reading: おっと, is: PERSON}
  human resources: {ja: 人事部, reading: じんじぶ, is: ORGANISATION}
  ibuprofen: {ja: イブプロフェン}
  iced coffee: {ja: アイスコーヒー, is: FOOD}
  iced tea: {ja: アイスティー, is: FOOD}
  idea: {ja: アイデア, when: {modifier: any, role: root|obj, mood: question}}
  in laws: {ja: 義理の 両親, reading: ぎりの りょうしん, is: PERSON}
  influencer: {ja: インフルエンサー, is: PERSON}
  input: {ja: 意見, reading: いけん, when: {owner: your|his|her|their|everyone}}
  insurance card: {ja: 保険証, reading: ほけんしょう}
  insurance claim: {ja: 保険金の 請求, reading: ほけんきんの せいきゅう}
  internet provider: {ja: プロバイダー}
  invite: {ja: 招待, reading: しょうたい}
  item:
    - {ja: 項目, reading: こうもく, when: {on: agenda|list}}
    - {ja: 議題, reading: ぎだい, when: {modifier: next|first|last, clause: move on|start|discuss|get started|begin}}
    - {ja: 商品, reading: しょうひん, when: {clause: return|ship|order|buy|purchase|exchange|receive|arrive|damage|damaged|deliver|sell|out of stock|in stock|add|refund|sold out|on sale|defective}}
  job description: {ja: 職務内容, reading: しょくむないよう}
  job offer: {ja: 内定, reading: ないてい}
  job opening: {ja: 求人, reading: きゅうじん}
  junk folder: {ja: 迷惑メールフォルダ, reading: めいわくめーるフォルダ}
  junk food: {ja: ジャンクフード, is: FOOD}
  key: {ja: 鍵盤, reading: けんばん, when: {of: piano}}
  key takeaway: {ja: 重要な ポイント, reading: じゅうような ポイント}
  kids menu: {ja: お子様メニュー, reading: おこさまメニュー}
  lane: {ja: 車線, reading: しゃせん}
  last couple of days: {ja: この 数日, reading: この すうじつ, is: DURATION}
  last couple of months: {ja: この 数か月, reading: この すうかげつ, is: DURATION}
  last couple of weeks: {ja: この 数週間, reading: この すうしゅうかん, is: DURATION}
  last couple of years: {ja: この 数年, reading: この すうねん, is: DURATION}
  last few days: {ja: この 数日, reading: この すうじつ, is: DURATION}
  last few months: {ja: この 数か月, reading: この すうかげつ, is: DURATION}
  last few weeks: {ja: この 数週間, reading: この すうしゅうかん, is: DURATION}
  last few years: {ja: この 数年, reading: この すうねん, is: DURATION}
  last quarter: {ja: 前四半期, reading: ぜんしはんき}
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
  league: {ja: リーグ}
  learning curve: {ja: 学習曲線, reading: がくしゅうきょくせん}
  leftovers: {ja: 残り物, reading: のこりもの, is: FOOD}
  lifesaver: {ja: 命の 恩人, reading: いのちの おんじん}
  light: {ja: 信号, reading: しんごう, when: {preposition: at, head: turn|turn left|turn right|stop|go|make|take|left|right}}
  line: {ja: 列, reading: れつ, when: {clause: long|short|move|huge}}
  line graph: {ja: 折れ線グラフ, reading: おれせんグラフ}
  link: {ja: 関連, reading: かんれん, when: {between: any}}
  live music: {ja: 生演奏, reading: なまえんそう}
  long day: {ja: 大変な 一日, reading: たいへんな いちにち, when: {predicate: yes}}
  long weekend: {ja: 連休, reading: れんきゅう}
  loo: {ja: トイレ, is: PLACE}
  lower back: {ja: 腰, reading: こし}
  lower back pain: {ja: 腰痛, reading: ようつう}
  loyalty card: {ja: ポイントカード}
  machine learning: {ja: 機械学習, reading: きかいがくしゅう}
  machine translation: {ja: 機械翻訳, reading: きかいほんやく}
  mailing address: {ja: 郵送先住所, reading: ゆうそうさきじゅうしょ, is: ATTRIBUTE}
  main character: {ja: 主人公, reading: しゅじんこう, is: PERSON}
  main takeaway: {ja: 重要な ポイント, reading: じゅうような ポイント}
  major: {ja: 専攻, reading: せんこう, when: {owner: any, role: nsubj|obj|root}}
  malware: {ja: マルウェア}
  man: {ja: "", when: {role: discourse}}
  marketing team: {ja: マーケティングチーム, is: ORGANISATION}
  master's degree: {ja: 修士号, reading: しゅうしごう}
  mate: {ja: "", when: {role: discourse}}
  matter of taste: {ja: 好みの 問題, reading: このみの もんだい}
  me time: {ja: 自分の 時間, reading: じぶんの じかん}
  medium:
    - {ja: Mサイズ, when: {preposition: in}}
    - {ja: Mサイズ, when: {head: need|want|try|take|wear|have|like, role: obj, of: none}}
  meds: {ja: 薬, reading: くすり}
  meeting invite: {ja: 会議の 招待, reading: かいぎの しょうたい}
  meeting minutes: {ja: 議事録, reading: ぎじろく}
  membership level: {ja: 会員ランク, reading: かいいんランク, is: ATTRIBUTE}
  mental health: {ja: メンタルヘルス}
  method of payment: {ja: 支払い方法, reading: しはらいほうほう}
  mic: {ja: マイク}
  midterm: {ja: 中間試験, reading: ちゅうかんしけん, is: EVENT}
  midterm exam: {ja: 中間試験, reading: ちゅうかんしけん, is: EVENT}
  milestone: {ja: 節目, reading: ふしめ}
  missed call: {ja: 不在着信, reading: ふざいちゃくしん}
  mix up: {ja: 手違い, reading: てちがい, when: {role: obl|obj|nsubj|nmod|root}}
  mixup: {ja: 手違い, reading: てちがい, when: {role: obl|obj|nsubj|nmod|root}}
  model number: {ja: 型番, reading: かたばん, is: ATTRIBUTE}
  monthly fee: {ja: 月額料金, reading: げつがくりょうきん, is: COST}
  monthly statement: {ja: 請求明細, reading: せいきゅうめいさい}
  movie trailer: {ja: 予告編, reading: よこくへん}
  mri: {ja: MRI}
  neural network: {ja: ニューラルネットワーク}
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
  next step: {ja: 次の ステップ, reading: つぎの ステップ}
  no brainer: {ja: 考えるまでも ない こと, reading: かんがえるまでも ない こと}
  nonsense: {ja: ばかな こと, when: {head: talk}}
  nut allergy: {ja: ナッツアレルギー}
  oat milk: {ja: オーツミルク, is: FOOD}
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
  opening hours: {ja: 営業時間, reading: えいぎょうじかん}
  operating system: {ja: OS}
  option: {ja: メニュー, when: {modifier: vegan|vegetarian|gluten free|halal}}
  order confirmation: {ja: 注文確認, reading: ちゅうもんかくにん}
  order history: {ja: 注文履歴, reading: ちゅうもんりれき}
  order id: {ja: 注文ID, reading: ちゅうもんID, is: ATTRIBUTE}
  order number: {ja: 注文番号, reading: ちゅうもんばんごう, is: ATTRIBUTE}
  order status: {ja: 注文状況, reading: ちゅうもんじょうきょう, is: ATTRIBUTE}
  overnight shipping: {ja: 速達便, reading: そくたつびん}
  paid time off: {ja: 有給休暇, reading: ゆうきゅうきゅうか}
  pain reliever: {ja: 鎮痛剤, reading: ちんつうざい}
  parental leave: {ja: 育児休暇, reading: いくじきゅうか}
  parking space: {ja: 駐車スペース, reading: ちゅうしゃすぺーす}
  parking spot: {ja: 駐車スペース, reading: ちゅうしゃすぺーす}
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
  paycheck: {ja: 給料, reading: きゅうりょう}
  payment method: {ja: 支払い方法, reading: しはらいほうほう}
  pdf: {ja: PDF}
  peanut allergy: {ja: ピーナッツアレルギー}
  penalty kick: {ja: ペナルティーキック}
  performance: {ja: 性能, reading: せいのう, when: {modifier: battery|system|engine|computer|model}}
  performance review: {ja: 人事評価, reading: じんじひょうか}
  personal data: {ja: 個人情報, reading: こじんじょうほう}
  personal info: {ja: 個人情報, reading: こじんじょうほう}
  personal trainer: {ja: パーソナルトレーナー, is: PERSON}
  pet peeve: {ja: イラッと する こと}
  phd: {ja: 博士号, reading: はくしごう}
  phone bill: {ja: 電話代, reading: でんわだい}
  phone charger: {ja: 充電器, reading: じゅうでんき}
  photo id: {ja: 写真付き身分証, reading: しゃしんつきみぶんしょう}
  physical therapy: {ja: リハビリ}
  pic: {ja: 写真, reading: しゃしん, counter: 枚}
  pie chart: {ja: 円グラフ, reading: えんグラフ}
  pin: {ja: 暗証番号, reading: あんしょうばんごう, when: {head: enter|forget|change|reset|type|remember}}
  pin code: {ja: 暗証番号, reading: あんしょうばんごう}
  pin number: {ja: 暗証番号, reading: あんしょうばんごう}
  pizza place: {ja: ピザ屋, reading: ピザや, is: PLACE}
  place: {ja: 店, reading: みせ, is: PLACE, when: {modifier: italian|thai|chinese|mexican|indian|burger|ramen|coffee|korean|taco}}
  plan:
    - {ja: 予定, reading: よてい, when: {plural: yes, for: WHEN|weekend|holiday|vacation|tonight}}
    - {ja: 予定, reading: よてい, when: {plural: yes, head: have|make|cancel|have got|get}}
  plot: {ja: ストーリー, when: {clause: good|great|boring|confusing|predictable|interesting|like|love|follow|simple|weak|amazing}}
  plot twist: {ja: どんでん返し, reading: どんでんがえし}
  point card: {ja: ポイントカード}
  points card: {ja: ポイントカード}
  pop music: {ja: ポップス}
  pop up: {ja: ポップアップ, when: {role: nsubj|obj|compound}}
  popup: {ja: ポップアップ, when: {role: nsubj|obj|compound}}
  position: {ja: 職, reading: しょく, when: {head: apply|apply for|fill|offer|accept|interested}}
  post: {ja: 投稿, reading: とうこう, when: {head: like|see|read|share|delete|write|comment}}
  potato chips: {ja: ポテトチップス, is: FOOD}
  power bank: {ja: モバイルバッテリー}
  power button: {ja: 電源ボタン, reading: でんげんボタン}
  premiere: {ja: 初公開, reading: はつこうかい}
  prequel: {ja: 前日譚, reading: ぜんじつたん}
  preschool: {ja: 幼稚園, reading: ようちえん}
  press release: {ja: プレスリリース}
  previous quarter: {ja: 前四半期, reading: ぜんしはんき}
  price tag: {ja: 値札, reading: ねふだ}
  problem set: {ja: 演習問題, reading: えんしゅうもんだい}
  product launch: {ja: 製品の 発売, reading: せいひんの はつばい}
  product manager: {ja: プロダクトマネージャー, is: PERSON}
  profile picture: {ja: プロフィール写真, reading: プロフィールしゃしん}
  profit margin: {ja: 利益率, reading: りえきりつ}
  progress report: {ja: 進捗報告, reading: しんちょくほうこく}
  project manager: {ja: プロジェクトマネージャー, is: PERSON}
  promo: {ja: キャンペーン}
  promo code: {ja: クーポンコード}
  promotional code: {ja: クーポンコード}
  proof of purchase: {ja: 購入証明, reading: こうにゅうしょうめい}
  pto: {ja: 有給休暇, reading: ゆうきゅうきゅうか}
  q and a: {ja: 質疑応答, reading: しつぎおうとう}
  q&a: {ja: 質疑応答, reading: しつぎおうとう}
  qr code: {ja: QRコード}
  quality time: {ja: 充実した 時間, reading: じゅうじつした じかん}
  quick question: {ja: ちょっとした 質問, reading: ちょっとした しつもん}
  quote: {ja: 見積もり, reading: みつもり, when: {head: get|send|request|need|give}}
  realtor: {ja: 不動産業者, reading: ふどうさんぎょうしゃ, is: PERSON}
  red flag: {ja: 危険信号, reading: きけんしんごう}
  reference number: {ja: 受付番号, reading: うけつけばんごう, is: ATTRIBUTE}
  refill:
    - {ja: 再処方, reading: さいしょほう, when: {on: prescription|medication}}
    - {ja: 再処方, reading: さいしょほう, when: {of: prescription|medication}}
  refund policy: {ja: 返金規定, reading: へんきんきてい}
  release: {ja: リリース}
  release date: {ja: 発売日, reading: はつばいび}
  remote: {ja: リモコン, when: {role: obj|nsubj}}
  remote work: {ja: リモートワーク}
  renewable energy: {ja: 再生可能エネルギー, reading: さいせいかのうエネルギー}
  rep: {ja: 担当者, reading: たんとうしゃ, is: PERSON}
  replacement: {ja: 交換品, reading: こうかんひん, when: {head: send|ship|order|get|want|like|receive|request}}
  representative: {ja: 担当者, reading: たんとうしゃ, is: PERSON, when: {head: speak|talk|transfer|connect|contact|call}}
  research paper: {ja: 研究論文, reading: けんきゅうろんぶん}
  return label: {ja: 返品用ラベル, reading: へんぴんようラベル}
  return policy: {ja: 返品規定, reading: へんぴんきてい}
  review: {ja: 評価, reading: ひょうか, when: {head: get|receive, modifier: great|good|bad|mixed|terrible|rave}}
  rewards card: {ja: ポイントカード}
  rip off: {ja: ぼったくり, when: {predicate: yes}}
  ripoff: {ja: ぼったくり, when: {predicate: yes}}
  road map: {ja: ロードマップ}
  road trip: {ja: ドライブ旅行, reading: ドライブりょこう, is: TRIP}
  roadmap: {ja: ロードマップ}
  rock: {ja: ロック, when: {head: listen|listen to|like|love|prefer|play|band|concert, plural: no}}
  rock band: {ja: ロックバンド}
  rock climbing: {ja: ロッククライミング}
  rock singer: {ja: ロック歌手, reading: ロックかしゅ, is: PERSON}
  rollout: {ja: 導入, reading: どうにゅう}
  rom com: {ja: ラブコメ}
  romantic comedy: {ja: ラブコメ}
  romcom: {ja: ラブコメ}
  rough estimate: {ja: 概算, reading: がいさん}
  roundabout: {ja: ロータリー, when: {preposition: any}}
  rubbish: {ja: ばかな こと, when: {head: talk}}
  sales: {ja: 営業, reading: えいぎょう, when: {preposition: in, head: work|job|career|experience}}
  sales figure: {ja: 売上高, reading: うりあげだか}
  sales pitch: {ja: 売り込み, reading: うりこみ}
  sales rep: {ja: 営業担当者, reading: えいぎょうたんとうしゃ, is: PERSON}
  sales tax: {ja: 消費税, reading: しょうひぜい}
  same day delivery: {ja: 当日配送, reading: とうじつはいそう}
  sample size: {ja: サンプル数, reading: サンプルすう}
  sci fi: {ja: SF}
  sci fi movie: {ja: SF映画, reading: エスエフえいが}
  science fiction movie: {ja: SF映画, reading: エスエフえいが}
  screen time: {ja: 画面を 見る 時間, reading: がめんを みる じかん}
  screenshot: {ja: スクリーンショット}
  scuba diving: {ja: スキューバダイビング}
  search bar: {ja: 検索バー, reading: けんさくバー}
  search engine: {ja: 検索エンジン, reading: けんさくえんじん}
  season:
    - {ja: シーズン, when: {modifier: new|first|second|third|last|final|latest|regular}}
    - {ja: シーズン, when: {of: show|series|drama|anime}}
    - {ja: シーズン, when: {clause: start|end|begin|premiere, modifier: the, role: nsubj}}
  second grade: {ja: 2年生, reading: にねんせい}
  security code: {ja: セキュリティコード}
  security question: {ja: 秘密の 質問, reading: ひみつの しつもん}
  security reason: {ja: セキュリティ上の 理由, reading: セキュリティじょうの りゆう}
  self checkout: {ja: セルフレジ}
  self driving car: {ja: 自動運転車, reading: じどううんてんしゃ, is: TRANSPORT}
  sequel: {ja: 続編, reading: ぞくへん}
  serial number: {ja: シリアル番号, reading: シリアルばんごう, is: ATTRIBUTE}
  server:
    - {ja: 店員, reading: てんいん, is: PERSON, when: {predicate: yes, clause subject: i}}
    - {ja: サーバー}
  service charge: {ja: 手数料, reading: てすうりょう, is: COST}
  service fee: {ja: 手数料, reading: てすうりょう, is: COST}
  service provider: {ja: プロバイダー}
  seven days a week: {ja: 週に 7日, reading: しゅうに なのか, is: RELATIVE_DAY}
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
  sim card: {ja: SIMカード}
  single mom: {ja: シングルマザー, is: PERSON}
  single mother: {ja: シングルマザー, is: PERSON}
  sir: {ja: "", when: {role: root|discourse, modifier: none, predicate: no, owner: none}}
  sister in law: {ja: 義理の 姉妹, reading: ぎりの しまい, is: PERSON}
  sitcom: {ja: コメディードラマ}
  six days a week: {ja: 週に 6日, reading: しゅうに むいか, is: RELATIVE_DAY}
  sixth grade: {ja: 6年生, reading: ろくねんせい}
  sleepover: {ja: お泊まり会, reading: おとまりかい}
  sloppiness: {ja: ずさんさ}
  small business: {ja: 中小企業, reading: ちゅうしょうきぎょう}
  smart watch: {ja: スマートウォッチ}
  smartwatch: {ja: スマートウォッチ}
  smoothie: {ja: スムージー, is: FOOD}
  sneakers: {ja: スニーカー}
  snowboarding: {ja: スノーボード}
  social security number: {ja: 社会保障番号, reading: しゃかいほしょうばんごう, is: ATTRIBUTE}
  software engineer: {ja: ソフトウェアエンジニア, is: PERSON}
  software update: {ja: ソフトウェアの 更新, reading: ソフトウェアの こうしん}
  sophomore: {ja: 2年生, reading: にねんせい, is: PERSON}
  source code: {ja: ソースコード}
  spam folder: {ja: 迷惑メールフォルダ, reading: めいわくめーるフォルダ}
  sparkling water: {ja: 炭酸水, reading: たんさんすい, is: FOOD}
  speaker: {ja: スピーカー, when: {modifier: bluetooth|smart|wireless|portable}}
  special: {ja: おすすめ料理, reading: おすすめりょうり, when: {owner: today|chef}}
  special effects: {ja: 特殊効果, reading: とくしゅこうか}
  speech recognition: {ja: 音声認識, reading: おんせいにんしき}
  speeding ticket: {ja: スピード違反の 切符, reading: スピードいはんの きっぷ}
  spreadsheet: {ja: スプレッドシート}
  stakeholder: {ja: 関係者, reading: かんけいしゃ, is: PERSON}
  standard shipping: {ja: 通常配送, reading: つうじょうはいそう}
  start up: {ja: スタートアップ, is: ORGANISATION}
  starter: {ja: 前菜, reading: ぜんさい, is: FOOD}
  startup: {ja: スタートアップ, is: ORGANISATION}
  statement: {ja: 明細, reading: めいさい, when: {preposition: on, owner: my|your}}
  stats: {ja: 統計, reading: とうけい}
  status: {ja: 状況, reading: じょうきょう}
  status update: {ja: 進捗報告, reading: しんちょくほうこく}
  stay at home mom: {ja: 専業主婦, reading: せんぎょうしゅふ, is: PERSON}
  stepdad: {ja: 義理の 父, reading: ぎりの ちち, is: PERSON}
  stepmom: {ja: 義理の 母, reading: ぎりの はは, is: PERSON}
  still water: {ja: 炭酸なしの 水, reading: たんさんなしの みず, is: FOOD}
  stock: {ja: 在庫, reading: ざいこ, when: {head: check|have|run out}}
  storage space: {ja: 空き容量, reading: あきようりょう}
  store credit: {ja: 店内クレジット, reading: てんないクレジット}
  store hours: {ja: 営業時間, reading: えいぎょうじかん}
  storyline: {ja: ストーリー}
  straw: {ja: ストロー, when: {head: have|get|need|want|bring|like|use}}
  streaming service: {ja: 動画配信サービス, reading: どうがはいしんさーびす}
  street food: {ja: 屋台料理, reading: やたいりょうり, is: FOOD}
  striker: {ja: ストライカー, is: PERSON}
  stuffy nose: {ja: 鼻づまり, reading: はなづまり}
  subscription: {ja: サブスクリプション}
  support team: {ja: サポートチーム, is: ORGANISATION}
  surfing: {ja: サーフィン}
  sushi place: {ja: 寿司屋, reading: すしや, is: PLACE}
  tab: {ja: タブ}
  team lead: {ja: チームリーダー, is: PERSON}
  team leader: {ja: チームリーダー, is: PERSON}
  team member: {ja: チームメンバー, is: PERSON}
  tech company: {ja: IT企業, reading: アイティーきぎょう, is: ORGANISATION}
  tech support: {ja: テクニカルサポート}
  technical support: {ja: テクニカルサポート}
  telly: {ja: テレビ}
  temperature: {ja: 体温, reading: たいおん, when: {owner: my|your|his|her}}
  terms and conditions: {ja: 利用規約, reading: りようきやく}
  test result: {ja: 検査結果, reading: けんさけっか}
  text: {ja: メッセージ, when: {head: send|get|receive|answer|shoot}}
  the other night: {ja: この前の 夜, reading: このまえの よる, is: RELATIVE_DAY}
  theme park: {ja: テーマパーク, is: PLACE}
  third grade: {ja: 3年生, reading: さんねんせい}
  this quarter: {ja: 今四半期, reading: いましはんき, is: RELATIVE_DAY}
  three days a week: {ja: 週に 3日, reading: しゅうに みっか, is: RELATIVE_DAY}
  thumb drive: {ja: USBメモリ}
  ticket number: {ja: 受付番号, reading: うけつけばんごう, is: ATTRIBUTE}
  time slot: {ja: 時間枠, reading: じかんわく}
  timeline: {ja: スケジュール}
  to go box: {ja: 持ち帰り用の 容器, reading: もちかえりようの ようき}
  top priority: {ja: 最優先事項, reading: さいゆうせんじこう}
  touch screen: {ja: タッチパネル}
  touchscreen: {ja: タッチパネル}
  track: {ja: 曲, reading: きょく, when: {modifier: favorite|title|bonus}}
  tracking info: {ja: 追跡情報, reading: ついせきじょうほう}
  tracking information: {ja: 追跡情報, reading: ついせきじょうほう}
  tracking number: {ja: 追跡番号, reading: ついせきばんごう, is: ATTRIBUTE}
  trade off: {ja: トレードオフ}
  tradeoff: {ja: トレードオフ}
  trailer: {ja: 予告編, reading: よこくへん, when: {head: watch|see|look|release|come out}}
  training course: {ja: 研修, reading: けんしゅう}
  training session: {ja: 研修, reading: けんしゅう}
  treadmill: {ja: ランニングマシン}
  trial period: {ja: お試し期間, reading: おためしきかん}
  tummy: {ja: おなか}
  tv series: {ja: テレビドラマ}
  two days a week: {ja: 週に 2日, reading: しゅうに ふつか, is: RELATIVE_DAY}
  two factor authentication: {ja: 二段階認証, reading: にだんかいにんしょう}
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
  user id: {ja: ユーザーID, is: ATTRIBUTE}
  user interface: {ja: ユーザーインターフェース}
  utilities: {ja: 光熱費, reading: こうねつひ}
  utility bill: {ja: 光熱費, reading: こうねつひ}
  veggie: {ja: 野菜, reading: やさい, is: FOOD}
  verification code: {ja: 認証コード, reading: にんしょうコード}
  vet: {ja: 獣医, reading: じゅうい, is: PERSON}
  vibe: {ja: 雰囲気, reading: ふんいき}
  video: {ja: 動画, reading: どうが, when: {head: watch|upload|post|share|stream|edit|send|make}}
  video call: {ja: ビデオ通話, reading: ビデオつうわ}
  video conference: {ja: ビデオ会議, reading: びでおかいぎ}
  virtual reality: {ja: バーチャルリアリティー}
  vlog: {ja: 動画ブログ, reading: どうがブログ}
  voice mail: {ja: 留守番電話, reading: るすばんでんわ}
  voicemail: {ja: 留守番電話, reading: るすばんでんわ}
  wait time: {ja: 待ち時間, reading: まちじかん}
  waiting time: {ja: 待ち時間, reading: まちじかん}
  water bill: {ja: 水道代, reading: すいどうだい}
  webinar: {ja: ウェビナー}
  weekend plan: {ja: 週末の 予定, reading: しゅうまつの よてい}
  weight training: {ja: 筋トレ, reading: きんとれ}
  weightlifting: {ja: 筋トレ, reading: きんとれ}
  whiteboard: {ja: ホワイトボード}
  wifi password: {ja: Wi-Fiの パスワード}
  win: {ja: 勝利, reading: しょうり, when: {modifier: big|great|first|easy|huge}}
  wine list: {ja: ワインリスト}
  wire transfer: {ja: 銀行振込, reading: ぎんこうふりこみ}
  withdrawal: {ja: 引き出し, reading: ひきだし, when: {of: none}}
  work life balance: {ja: ワークライフバランス}
  workaround: {ja: 回避策, reading: かいひさく}
  working day: {ja: 営業日, reading: えいぎょうび, is: DURATION, unit: yes}
  workload: {ja: 仕事量, reading: しごとりょう}
  workout: {ja: トレーニング}
adjectives:
  a bit behind schedule: {ja: 予定より 少し 遅れる, reading: よていより すこし おくれる, conj: ichidan, state: yes}
  a blast: {ja: 最高に 楽しい, reading: さいこうに たのしい, conj: i, when: {predicate: yes}}
  a bummer: {ja: 残念, reading: ざんねん, conj: na, when: {predicate: yes}}
  a hassle: {ja: 面倒, reading: めんどう, conj: na, when: {predicate: yes, there: no}}
  a little behind schedule: {ja: 予定より 少し 遅れる, reading: よていより すこし おくれる, conj: ichidan, state: yes}
  a lot of fun: {ja: とても 楽しい, reading: とても たのしい, conj: i, when: {predicate: yes}}
  a pain: {ja: 面倒, reading: めんどう, conj: na, when: {predicate: yes, there: no}}
  a pain in the neck: {ja: 面倒, reading: めんどう, conj: na, when: {predicate: yes, there: no}}
  all time: {ja: 史上, reading: しじょう, conj: no, when: {head: high|low|record|best}}
  almost there: {ja: もう すぐ 着く, reading: もう すぐ つく, conj: godan, when: {predicate: yes, nsubj: i|we|you}}
  between jobs: {ja: 求職中, reading: きゅうしょくちゅう, conj: no, when: {predicate: yes}}
  in a meeting: {ja: 会議中, reading: かいぎちゅう, conj: no, when: {predicate: yes}}
  in a rush: {ja: 急ぐ, reading: いそぐ, conj: godan, state: yes, when: {predicate: yes}}
  in transit: {ja: 配送中, reading: はいそうちゅう, conj: no, when: {predicate: yes}}
  lots of fun: {ja: とても 楽しい, reading: とても たのしい, conj: i, when: {predicate: yes}}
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
  out for delivery: {ja: 配達中, reading: はいたつちゅう, conj: no}
  out of office: {ja: 不在, reading: ふざい, conj: no, when: {predicate: yes}}
  out of the office: {ja: 不在, reading: ふざい, conj: no, when: {predicate: yes}}
  out of warranty: {ja: 保証期間外, reading: ほしょうきかんがい, conj: no}
  over budget: {ja: 予算オーバー, reading: よさんオーバー, conj: no}
  so much fun: {ja: とても 楽しい, reading: とても たのしい, conj: i, when: {predicate: yes}}
  so so: {ja: まあまあ, conj: no}
  stuck in traffic: {ja: 渋滞に はまる, reading: じゅうたいに はまる, conj: godan, state: yes}
  such a bummer: {ja: 残念, reading: ざんねん, conj: na, when: {predicate: yes}}
  such a hassle: {ja: 面倒, reading: めんどう, conj: na, when: {predicate: yes, there: no}}
  such a pain: {ja: 面倒, reading: めんどう, conj: na, when: {predicate: yes, there: no}}
  under warranty: {ja: 保証期間内, reading: ほしょうきかんない, conj: no}
  up to date: {ja: 最新, reading: さいしん, conj: no, when: {predicate: yes}}
  worth a shot: {ja: 試す 価値が ある, reading: ためす かちが ある, conj: aru}
  worth a try: {ja: 試す 価値が ある, reading: ためす かちが ある, conj: aru}
adverbs:
  24/7: {ja: 年中無休で, reading: ねんじゅうむきゅうで}
  a lot:
    - {ja: とても, when: {head: like|love|enjoy|miss|appreciate|help|hurt|mean|thank, negative: no}}
    - {ja: よく, when: {head: travel|go|come|happen|cook|read|rain|talk|use|hear|play|watch|work out|drive|cry, negative: no}}
  a tad: {ja: 少し, reading: すこし}
  a tiny bit: {ja: 少し, reading: すこし}
  a whole lot: {ja: ずっと, when: {head kind: ADJ}}
  accidentally: {ja: うっかり, when: {head: delete|drop|break|send|do|press|click|hit|order|spill|leave|take|cancel|erase|lock}}
  all week long: {ja: 一週間ずっと, reading: いちしゅうかんずっと}
  all weekend: {ja: 週末ずっと, reading: しゅうまつずっと}
  all weekend long: {ja: 週末ずっと, reading: しゅうまつずっと}
  altogether: {ja: 全部で, reading: ぜんぶで, when: {mood: question}}
  any minute now: {ja: 今にも, reading: いまにも}
  any time soon: {ja: すぐには}
  anytime soon: {ja: すぐには}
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
  by end of day: {ja: 今日中に, reading: きょうちゅうに}
  by eod: {ja: 今日中に, reading: きょうちゅうに}
  by the end of the day: {ja: 今日中に, reading: きょうちゅうに}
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
  every single day: {ja: 毎日 欠かさず, reading: まいにち かかさず}
  face to face: {ja: 対面で, reading: たいめんで, when: {head: meet|talk|discuss}}
  first off: {ja: まず}
  first things first: {ja: まず}
  for a bit: {ja: ちょっと}
  for a sec: {ja: ちょっと}
  for ages: {ja: ずいぶん 長い 間, reading: ずいぶん ながい ま}
  for fun: {ja: 趣味で, reading: しゅみで, when: {head: do|play|read|write|cook|paint|run}}
  for real: {ja: 本当に, reading: ほんとうに}
  for security purposes: {ja: 安全の ため、, reading: あんぜんの ため、}
  for security reasons: {ja: 安全の ため、, reading: あんぜんの ため、}
  for sure: {ja: 確実に, reading: かくじつに, when: {negative: no}}
  for what it 's worth: {ja: 参考までに 言うと、, reading: さんこうまでに ゆうと、}
  for what it is worth: {ja: 参考までに 言うと、, reading: さんこうまでに ゆうと、}
  for what it's worth: {ja: 参考までに 言うと、, reading: さんこうまでに ゆうと、}
  for your information: {ja: ちなみに、}
  free of charge: {ja: 無料で, reading: むりょうで, when: {predicate: no}}
  from home: {ja: 在宅で, reading: ざいたくで, when: {head: work}}
  fyi: {ja: ちなみに、}
  if you ask me: {ja: 私に 言わせれば、, reading: わたしに いわせれば、}
  imho: {ja: 私の 意見では, reading: わたしの いけんでは}
  imo: {ja: 私の 意見では, reading: わたしの いけんでは}
  in a bit: {ja: もう すぐ}
  in a sec: {ja: もう すぐ}
  in my free time: {ja: 暇な ときに, reading: ひまな ときに}
  in my spare time: {ja: 暇な ときに, reading: ひまな ときに}
  in overtime: {ja: 延長戦で, reading: えんちょうせんで}
  in real life: {ja: 現実では, reading: げんじつでは}
  in real time: {ja: リアルタイムで}
  in store: {ja: 店頭で, reading: てんとうで, when: {head: buy|pick up|return|available|shop|purchase|exchange}}
  in the meantime: {ja: その間に, reading: そのあいだに}
  in your free time: {ja: 暇な ときに, reading: ひまな ときに}
  in your spare time: {ja: 暇な ときに, reading: ひまな ときに}
  irl: {ja: 現実では, reading: げんじつでは}
  just out of curiosity: {ja: ちょっと 気に なったのですが、, reading: ちょっと きに なったのですが、, when: {opening: yes}}
  just so you know: {ja: ちなみに、}
  last but not least: {ja: 最後に なりますが、, reading: さいごに なりますが、}
  like crazy: {ja: ものすごく}
  like i said: {ja: 先ほど 言った とおり、, reading: さきほど いった とおり、}
  like i said before: {ja: 先ほど 言った とおり、, reading: さきほど いった とおり、}
  literally: {ja: 本当に, reading: ほんとうに, when: {head: worst|best|die|day|just|nothing|everything|everywhere}}
  long story short: {ja: 手短に 言うと、, reading: てみじかに ゆうと、}
  much to my surprise: {ja: とても 驚いた ことに, reading: とても おどろいた ことに}
  no matter what: {ja: 何が あっても, reading: なにが あっても, when: {next: ".|,|!"}}
  noiselessly: {ja: 音も なく, reading: おとも なく}
  on my end: {ja: こちらでは}
  on our end: {ja: こちらでは}
  on second thought: {ja: やっぱり}
  on short notice: {ja: 急に, reading: きゅうに}
  on the go: {ja: 外出先で, reading: がいしゅつさきで}
  on the side: {ja: 別添えで, reading: べつそえで, when: {head: dressing|sauce|get|have|put|serve, next: ".|?|,|please"}}
  on the weekends: {ja: 週末に, reading: しゅうまつに}
  on top of that: {ja: その上, reading: そのうえ}
  on weekends: {ja: 週末に, reading: しゅうまつに}
  on your end: {ja: そちらでは}
  or something like that: {ja: か 何か そんな 感じ, reading: か なにか そんな かんじ}
  or whatever: {ja: とか}
  out of curiosity: {ja: ちょっと 気に なったのですが、, reading: ちょっと きに なったのですが、, when: {opening: yes}}
  over the counter: {ja: 処方箋なしで, reading: しょほうせんなしで, when: {head: buy|get|available|sell}}
  real quick: {ja: ちょっと, when: {predicate: no}}
  really: {ja: あまり, when: {negative: yes, head: care|like|know|want|understand|matter|need|watch|drink|feel|remember|think|sure|hungry|interested|have|eat}}
  really quick: {ja: ちょっと, when: {predicate: no}}
  right off the bat: {ja: いきなり}
  speaking of which: {ja: そういえば、}
  to cut a long story short: {ja: 手短に 言うと、, reading: てみじかに ゆうと、}
  to make a long story short: {ja: 手短に 言うと、, reading: てみじかに ゆうと、}
  to sum up: {ja: まとめると、, when: {opening: yes}}
  to summarize: {ja: まとめると、, when: {opening: yes}}
  to wrap things up: {ja: まとめると、, when: {opening: yes}}
  to wrap up: {ja: まとめると、, when: {opening: yes}}
  totally:
    - {ja: すっかり, when: {head: forget}}
    - {ja: 完全に, reading: かんぜんに, when: {negative: no}}
  up front: {ja: 前払いで, reading: まえばらいで, when: {head: pay}}
  upfront: {ja: 前払いで, reading: まえばらいで, when: {head: pay}}
  way: {ja: ずっと, when: {head kind: ADJ|ADV, first: yes, next: better|worse|more|less|bigger|smaller|easier|harder|faster|cheaper|longer|older|younger|higher|lower}}
  year on year: {ja: 前年比で, reading: ぜんねんひで}
  year over year: {ja: 前年比で, reading: ぜんねんひで}
names:
  chatgpt: {ja: ChatGPT}
  harry potter: {ja: ハリー・ポッター}
  insta: {ja: インスタグラム}
  instagram: {ja: インスタグラム}
  ipad: {ja: iPad}
  iphone: {ja: iPhone}
  netflix: {ja: ネットフリックス}
  paypal: {ja: ペイパル}
  powerpoint: {ja: パワーポイント}
  spotify: {ja: スポティファイ}
  star wars: {ja: スター・ウォーズ}
  starbucks: {ja: スターバックス}
  tiktok: {ja: ティックトック}
  uber: {ja: ウーバー}
  whatsapp: {ja: ワッツアップ}
