# Everyday nouns for what people do: work, money, study, talk, the arts, sport and public life.
nouns:
  # Work
  work: {ja: 仕事, reading: しごと}
  job: {ja: 仕事, reading: しごと}
  part time job: {ja: アルバイト}
  business:
    - {ja: 仕事, reading: しごと, when: {head: come|go|travel|trip}}
    - {ja: 仕事, reading: しごと}
  task: {ja: 仕事, reading: しごと}
  labor: {ja: 労働, reading: ろうどう, also: [labour]}
  occupation: {ja: 職業, reading: しょくぎょう}
  profession: {ja: 職業, reading: しょくぎょう}
  employment: {ja: 雇用, reading: こよう}
  unemployment: {ja: 失業, reading: しつぎょう}
  overtime: {ja: 残業, reading: ざんぎょう}
  errand: {ja: 用事, reading: ようじ}
  project: {ja: プロジェクト}
  mission: {ja: 任務, reading: にんむ}
  duty: {ja: 義務, reading: ぎむ}
  responsibility: {ja: 責任, reading: せきにん, particles: {for: の}}
  role: {ja: 役割, reading: やくわり}
  position:
    - {ja: 職, reading: しょく, when: {at: any}}
    - {ja: 地位, reading: ちい, when: {modifier: high|social|important}}
    - {ja: 立場, reading: たちば}
  post: {ja: 職, reading: しょく}
  promotion: {ja: 昇進, reading: しょうしん}
  resignation: {ja: 辞任, reading: じにん}
  management: {ja: 経営, reading: けいえい}
  leadership: {ja: 指導力, reading: しどうりょく}
  contract: {ja: 契約, reading: けいやく, counter: 件, particles: {with: との}}
  deal: {ja: 取引, reading: とりひき, counter: 件, particles: {with: との}}
  negotiation: {ja: 交渉, reading: こうしょう, particles: {with: との}}
  agreement: {ja: 合意, reading: ごうい, particles: {with: との}}
  application: {ja: 申し込み, reading: もうしこみ, counter: 件}
  procedure: {ja: 手続き, reading: てつづき}
  deadline: {ja: 締め切り, reading: しめきり}
  appointment: {ja: 約束, reading: やくそく, counter: 件, particles: {with: との}}
  industry: {ja: 産業, reading: さんぎょう}
  agriculture: {ja: 農業, reading: のうぎょう}
  trade: {ja: 貿易, reading: ぼうえき, particles: {with: との}}
  production: {ja: 生産, reading: せいさん}
  consumption: {ja: 消費, reading: しょうひ}
  construction: {ja: 建設, reading: けんせつ}
  repair: {ja: 修理, reading: しゅうり}
  delivery: {ja: 配達, reading: はいたつ}
  service: {ja: サービス}
  order:
    - {ja: 命令, reading: めいれい, when: {head: obey|give|follow|disobey}}
    - {ja: 順番, reading: じゅんばん, when: {modifier: alphabetical|right|wrong}}
    - {ja: 注文, reading: ちゅうもん, counter: 件}
  supply: {ja: 供給, reading: きょうきゅう}
  demand: {ja: 需要, reading: じゅよう, particles: {for: の}}
  shopping: {ja: 買い物, reading: かいもの}
  purchase: {ja: 購入, reading: こうにゅう}
  sale: {ja: セール}
  sales: {ja: 売り上げ, reading: うりあげ}
  advertisement: {ja: 広告, reading: こうこく, also: [ad]}
  brand: {ja: ブランド}
  day off: {ja: 休み, reading: やすみ}
  holiday:
    - {ja: 休日, reading: きゅうじつ, when: {plural: no, owner: none}}
    - {ja: 休暇, reading: きゅうか}
  break: {ja: 休憩, reading: きゅうけい}

  # Prices and pay
  price:
    - {ja: 物価, reading: ぶっか, is: COST, when: {plural: yes, clause: rise|go up|go down|soar|high|fall, modifier: none}}
    - {ja: 値段, reading: ねだん, is: COST}
  cost: {ja: 費用, reading: ひよう, is: COST}
  expense: {ja: 費用, reading: ひよう, is: COST}
  fee: {ja: 料金, reading: りょうきん, is: COST}
  charge: {ja: 料金, reading: りょうきん, is: COST}
  fare: {ja: 運賃, reading: うんちん, is: COST}
  rate:
    - {ja: 率, reading: りつ, is: ATTRIBUTE, when: {modifier: birth|death|unemployment|crime|growth}}
    - {ja: 料金, reading: りょうきん, is: COST}
  exchange rate: {ja: 為替レート, reading: かわせレート, is: COST}
  interest rate: {ja: 金利, reading: きんり, is: COST}
  total: {ja: 合計, reading: ごうけい, is: COST}
  amount: {ja: 量, reading: りょう, is: ATTRIBUTE}
  sum: {ja: 金額, reading: きんがく, is: COST}
  rent: {ja: 家賃, reading: やちん, is: COST}
  tax: {ja: 税金, reading: ぜいきん, is: COST}
  fine: {ja: 罰金, reading: ばっきん, is: COST}
  tip: {ja: チップ, is: COST}
  discount: {ja: 割引, reading: わりびき, is: COST}
  refund: {ja: 返金, reading: へんきん, is: COST}
  budget: {ja: 予算, reading: よさん, is: COST}
  salary: {ja: 給料, reading: きゅうりょう, is: COST}
  pay: {ja: 給料, reading: きゅうりょう, is: COST}
  wage: {ja: 賃金, reading: ちんぎん, is: COST}
  income: {ja: 収入, reading: しゅうにゅう, is: COST}
  bonus: {ja: ボーナス, is: COST}
  allowance: {ja: お小遣い, reading: おこづかい, is: COST}
  pension: {ja: 年金, reading: ねんきん, is: COST}
  profit: {ja: 利益, reading: りえき, is: COST}
  debt: {ja: 借金, reading: しゃっきん, is: COST}
  deficit: {ja: 赤字, reading: あかじ, is: COST}
  cost of living: {ja: 生活費, reading: せいかつひ}

  # Money
  money: {ja: お金, reading: おかね}
  cash: {ja: 現金, reading: げんきん, is: TOOL}
  coin: {ja: 硬貨, reading: こうか, counter: 枚}
  credit card: {ja: クレジットカード, is: TOOL, counter: 枚}
  credit: {ja: 信用, reading: しんよう}
  check:
    - {ja: 小切手, reading: こぎって, when: {clause: cash|endorse|write|sign|accept}}
    - {ja: 小切手, reading: こぎって, is: TOOL, when: {head: cash|write|pay|accept}}
    - {ja: お勘定, reading: おかんじょう, when: {head: bring|have|get|split}}
    - {ja: 確認, reading: かくにん}
  bill:
    - {ja: 勘定, reading: かんじょう, when: {clause: pay|split}}
    - {ja: 法案, reading: ほうあん, when: {clause: pass|approve|oppose}}
    - {ja: 法案, reading: ほうあん, when: {head: pass|oppose|approve|veto}}
    - {ja: 請求書, reading: せいきゅうしょ}
  receipt: {ja: 領収書, reading: りょうしゅうしょ, counter: 枚}
  payment: {ja: 支払い, reading: しはらい}
  account:
    - {ja: 説明, reading: せつめい, when: {of: accident|event|incident|trip|experience|life|battle}}
    - {ja: アカウント}
  bank account: {ja: 銀行口座, reading: ぎんこうこうざ}
  savings: {ja: 貯金, reading: ちょきん}
  loan: {ja: ローン}
  fund: {ja: 資金, reading: しきん}
  investment: {ja: 投資, reading: とうし, particles: {in: への}}
  stock: {ja: 株, reading: かぶ}
  share:
    - {ja: 株, reading: かぶ, when: {plural: yes}}
    - {ja: 分け前, reading: わけまえ}
  insurance: {ja: 保険, reading: ほけん}
  currency: {ja: 通貨, reading: つうか}
  property: {ja: 財産, reading: ざいさん}
  fortune:
    - {ja: 運, reading: うん, when: {modifier: good|bad}}
    - {ja: 財産, reading: ざいさん}
  wealth: {ja: 富, reading: とみ}
  poverty: {ja: 貧困, reading: ひんこん}
  luxury: {ja: ぜいたく}
  bargain: {ja: お買い得品, reading: おかいどくひん}
  reward: {ja: 報酬, reading: ほうしゅう}
  lottery: {ja: 宝くじ, reading: たからくじ}
  economy: {ja: 経済, reading: けいざい}
  inflation: {ja: インフレ}
  recession: {ja: 不況, reading: ふきょう}

  # Study
  education: {ja: 教育, reading: きょういく}
  study: {ja: 勉強, reading: べんきょう}
  learning: {ja: 学習, reading: がくしゅう}
  class:
    - {ja: 授業, reading: じゅぎょう, is: EVENT, when: {head: attend|skip|miss|begin|start|end|have|take|teach}}
    - {ja: クラス}
  lesson:
    - {ja: 教訓, reading: きょうくん, is: EVENT, when: {clause: learn|teach}}
    - {ja: 授業, reading: じゅぎょう, is: EVENT, when: {modifier: "!piano|!tennis|!driving"}}
    - {ja: レッスン, is: EVENT}
  course: {ja: コース}
  homework: {ja: 宿題, reading: しゅくだい}
  assignment: {ja: 課題, reading: かだい}
  grade: {ja: 成績, reading: せいせき}
  score: {ja: 点数, reading: てんすう, is: ATTRIBUTE}
  scholarship: {ja: 奨学金, reading: しょうがくきん}
  degree:
    - {ja: 度, reading: ど, is: AMOUNT, unit: yes, when: {number: any}}
    - {ja: 学位, reading: がくい, when: {head: get|earn|receive|have}}
    - {ja: 程度, reading: ていど}
  research: {ja: 研究, reading: けんきゅう, particles: {on: の, into: の}}
  experiment: {ja: 実験, reading: じっけん}
  survey: {ja: 調査, reading: ちょうさ}
  investigation: {ja: 捜査, reading: そうさ}
  analysis: {ja: 分析, reading: ぶんせき}
  observation: {ja: 観察, reading: かんさつ}
  discovery: {ja: 発見, reading: はっけん}
  invention: {ja: 発明, reading: はつめい}
  theory: {ja: 理論, reading: りろん}
  practice:
    - {ja: 習慣, reading: しゅうかん, when: {modifier: common|usual|old|bad|traditional|social}}
    - {ja: 練習, reading: れんしゅう}
  training: {ja: 訓練, reading: くんれん}
  essay: {ja: エッセイ}
  composition: {ja: 作文, reading: さくぶん}
  thesis: {ja: 論文, reading: ろんぶん}
  science: {ja: 科学, reading: かがく}
  mathematics: {ja: 数学, reading: すうがく, also: [math, maths]}
  physics: {ja: 物理, reading: ぶつり}
  chemistry: {ja: 化学, reading: かがく}
  biology: {ja: 生物学, reading: せいぶつがく}
  astronomy: {ja: 天文学, reading: てんもんがく}
  geography: {ja: 地理, reading: ちり}
  history: {ja: 歴史, reading: れきし}
  economics: {ja: 経済学, reading: けいざいがく}
  philosophy: {ja: 哲学, reading: てつがく}
  psychology: {ja: 心理学, reading: しんりがく}
  literature: {ja: 文学, reading: ぶんがく}
  logic: {ja: 論理, reading: ろんり}

  # Language
  language: {ja: 言語, reading: げんご, is: LANGUAGE}
  foreign language: {ja: 外国語, reading: がいこくご, is: LANGUAGE, counter: か国語}
  native language: {ja: 母語, reading: ぼご, is: LANGUAGE, also: [mother tongue]}
  dialect: {ja: 方言, reading: ほうげん, is: LANGUAGE}
  word:
    - {ja: 単語, reading: たんご, when: {modifier: english|french|this|new}}
    - {ja: 単語, reading: たんご, when: {head: spell|pronounce|memorize|look up|mean|meaning}}
    - {ja: 言葉, reading: ことば}
  sentence: {ja: 文, reading: ぶん}
  phrase: {ja: フレーズ}
  expression: {ja: 表現, reading: ひょうげん}
  term:
    - {ja: 条件, reading: じょうけん, when: {of: contract|agreement|treaty|loan|deal}}
    - {ja: 条件, reading: じょうけん, when: {plural: yes, clause: agree on|agree|accept}}
    - {ja: 用語, reading: ようご}
  proverb: {ja: ことわざ, also: [saying]}
  grammar: {ja: 文法, reading: ぶんぽう}
  vocabulary: {ja: 語彙, reading: ごい}
  verb: {ja: 動詞, reading: どうし}
  noun: {ja: 名詞, reading: めいし}
  pronunciation: {ja: 発音, reading: はつおん}
  accent: {ja: なまり}
  spelling: {ja: つづり}
  alphabet: {ja: アルファベット}
  kanji: {ja: 漢字, reading: かんじ, also: [chinese character]}
  handwriting: {ja: 筆跡, reading: ひっせき}
  signature: {ja: 署名, reading: しょめい}
  translation: {ja: 翻訳, reading: ほんやく}
  meaning: {ja: 意味, reading: いみ}
  definition: {ja: 定義, reading: ていぎ}
  reading: {ja: 読書, reading: どくしょ}
  writing: {ja: 文章, reading: ぶんしょう}

  # Information
  information: {ja: 情報, reading: じょうほう, is: INFORMATION, particles: {on: の, about: の}, also: [info]}
  news:
    - {ja: 知らせ, reading: しらせ, is: INFORMATION, when: {clause: hear|surprised|glad|break|tell|bring|receive|shocked}}
    - {ja: ニュース, is: INFORMATION, particles: {about: についての}}
  data: {ja: データ, is: INFORMATION, particles: {on: の}}
  detail: {ja: 詳細, reading: しょうさい, is: INFORMATION, particles: {on: の, about: の}}
  list: {ja: リスト, is: INFORMATION}
  schedule: {ja: 予定, reading: よてい, is: INFORMATION}
  timetable: {ja: 時刻表, reading: じこくひょう, is: INFORMATION}
  report:
    - {ja: レポート, is: INFORMATION, when: {clause: write|finish|hand in|submit|turn in}}
    - {ja: 報告書, reading: ほうこくしょ, is: INFORMATION, particles: {on: についての}}
  record:
    - {ja: レコード, counter: 枚, when: {head: listen|play|buy}}
    - {ja: 記録, reading: きろく, is: INFORMATION}
  description: {ja: 説明, reading: せつめい, is: INFORMATION}
  explanation: {ja: 説明, reading: せつめい, is: INFORMATION, particles: {for: の}}
  instruction: {ja: 指示, reading: しじ, is: INFORMATION}
  directions: {ja: 道順, reading: みちじゅん, is: INFORMATION, particles: {to: への}}
  notice: {ja: 通知, reading: つうち, is: INFORMATION}
  announcement: {ja: 発表, reading: はっぴょう, is: INFORMATION}
  summary: {ja: 要約, reading: ようやく, is: INFORMATION}
  review: {ja: レビュー, is: INFORMATION}
  content: {ja: 内容, reading: ないよう, is: INFORMATION}
  statistics: {ja: 統計, reading: とうけい, is: INFORMATION}
  forecast: {ja: 予報, reading: よほう, is: INFORMATION}
  message:
    - {ja: 伝言, reading: でんごん, is: INFORMATION, when: {clause: leave|take|give}}
    - {ja: メッセージ, is: INFORMATION, counter: 件}

  # Talk
  story: {ja: 話, reading: はなし, particles: {about: についての}}
  tale: {ja: 物語, reading: ものがたり}
  legend: {ja: 伝説, reading: でんせつ}
  talk: {ja: 話, reading: はなし}
  chat: {ja: おしゃべり}
  conversation: {ja: 会話, reading: かいわ, particles: {with: との}}
  communication: {ja: コミュニケーション}
  contact: {ja: 連絡, reading: れんらく, particles: {with: との}}
  call: {ja: 電話, reading: でんわ, counter: 本}
  phone call: {ja: 電話, reading: でんわ, counter: 本, also: [telephone call]}
  discussion: {ja: 議論, reading: ぎろん, particles: {about: についての}}
  argument: {ja: 議論, reading: ぎろん}
  debate: {ja: 討論, reading: とうろん}
  quarrel: {ja: 口論, reading: こうろん}
  question:
    - {ja: 問題, reading: もんだい, when: {clause: solve|difficult|easy|discuss}}
    - {ja: 質問, reading: しつもん, particles: {about: についての}}
  answer: {ja: 答え, reading: こたえ, particles: {to: の}}
  reply: {ja: 返事, reading: へんじ, particles: {to: への}}
  response: {ja: 返答, reading: へんとう, particles: {to: への}}
  comment: {ja: コメント}
  remark: {ja: 発言, reading: はつげん}
  statement:
    - {ja: 発言, reading: はつげん, when: {owner: your|his|her}}
    - {ja: 声明, reading: せいめい}
  opinion: {ja: 意見, reading: いけん, particles: {on: についての, about: についての}}
  advice:
    - {ja: 忠告, reading: ちゅうこく, when: {clause: follow|take|listen to|ignore}}
    - {ja: 助言, reading: じょげん, when: {clause: give|ask|ask for}}
    - {ja: アドバイス, particles: {on: についての}}
  suggestion: {ja: 提案, reading: ていあん}
  proposal: {ja: 提案, reading: ていあん}
  recommendation: {ja: おすすめ}
  offer: {ja: 申し出, reading: もうしで}
  request: {ja: 依頼, reading: いらい}
  favor: {ja: お願い, reading: おねがい, also: [favour]}
  invitation: {ja: 招待, reading: しょうたい, particles: {to: への}}
  introduction: {ja: 紹介, reading: しょうかい}
  promise: {ja: 約束, reading: やくそく}
  warning: {ja: 警告, reading: けいこく}
  threat: {ja: 脅し, reading: おどし}
  complaint: {ja: 苦情, reading: くじょう}
  claim: {ja: 主張, reading: しゅちょう}
  objection: {ja: 反対, reading: はんたい}
  opposition: {ja: 反対, reading: はんたい}
  criticism: {ja: 批判, reading: ひはん}
  insult: {ja: 侮辱, reading: ぶじょく}
  praise: {ja: 称賛, reading: しょうさん}
  compliment: {ja: 褒め言葉, reading: ほめことば}
  applause: {ja: 拍手, reading: はくしゅ}
  apology: {ja: 謝罪, reading: しゃざい}
  excuse: {ja: 言い訳, reading: いいわけ}
  permission: {ja: 許可, reading: きょか}
  approval: {ja: 承認, reading: しょうにん}
  confirmation: {ja: 確認, reading: かくにん}
  joke: {ja: 冗談, reading: じょうだん}
  lie: {ja: 嘘, reading: うそ}
  rumor: {ja: 噂, reading: うわさ, also: [rumour]}
  gossip: {ja: うわさ話, reading: うわさばなし}
  secret: {ja: 秘密, reading: ひみつ}
  nonsense: {ja: たわごと}
  hint: {ja: ヒント}
  clue: {ja: 手がかり, reading: てがかり}
  topic: {ja: 話題, reading: わだい}
  subject:
    - {ja: 科目, reading: かもく, when: {modifier: favorite|strong|strongest|weak|best|school|required|difficult}}
    - {ja: 話題, reading: わだい, when: {clause: change|drop|bring up|avoid|talk|discuss}}
    - {ja: 科目, reading: かもく, when: {modifier: favorite}}
    - {ja: 科目, reading: かもく, when: {modifier: favorite|favourite|school}}
    - {ja: テーマ}
  theme: {ja: テーマ}
  greeting: {ja: あいさつ}
  farewell: {ja: 別れ, reading: わかれ}
  cry: {ja: 叫び声, reading: さけびごえ}
  silence: {ja: 沈黙, reading: ちんもく}
  sound: {ja: 音, reading: おと}
  noise:
    - {ja: 音, reading: おと, when: {clause: hear|make}}
    - {ja: 物音, reading: ものおと, when: {head: hear}}
    - {ja: 騒音, reading: そうおん}

  # Occasions
  event:
    - {ja: 出来事, reading: できごと, is: EVENT, when: {past: yes}}
    - {ja: イベント, is: EVENT}
  meeting: {ja: 会議, reading: かいぎ, is: EVENT, particles: {with: との}}
  conference: {ja: 会議, reading: かいぎ, is: EVENT}
  convention: {ja: 大会, reading: たいかい, is: EVENT}
  session: {ja: セッション, is: EVENT}
  interview: {ja: 面接, reading: めんせつ, is: EVENT}
  speech:
    - {ja: 演説, reading: えんぜつ, is: EVENT, when: {owner: his|president}}
    - {ja: スピーチ, is: EVENT}
  lecture: {ja: 講義, reading: こうぎ, is: EVENT}
  presentation: {ja: プレゼンテーション, is: EVENT}
  test: {ja: テスト, is: EVENT}
  exam: {ja: 試験, reading: しけん, is: EVENT}
  examination: {ja: 試験, reading: しけん, is: EVENT}
  entrance examination: {ja: 入学試験, reading: にゅうがくしけん, is: EVENT, also: [entrance exam]}
  party:
    - {ja: 一行, reading: いっこう, is: PERSON, when: {clause: compose|consist|reach|set out|climb, role: nsubj}}
    - {ja: パーティー, is: EVENT}
  birthday: {ja: 誕生日, reading: たんじょうび, is: DAY}
  birthday party: {ja: 誕生日パーティー, reading: たんじょうびパーティー, is: EVENT}
  anniversary: {ja: 記念日, reading: きねんび, is: DAY}
  wedding: {ja: 結婚式, reading: けっこんしき, is: EVENT}
  funeral: {ja: 葬式, reading: そうしき, is: EVENT}
  ceremony: {ja: 式典, reading: しきてん, is: EVENT}
  reception: {ja: 受付, reading: うけつけ, is: PLACE}
  festival: {ja: お祭り, reading: おまつり, is: EVENT}
  parade: {ja: パレード, is: EVENT}
  firework: {ja: 花火, reading: はなび, is: EVENT}
  picnic: {ja: ピクニック, is: EVENT}
  barbecue: {ja: バーベキュー, is: EVENT}
  camp: {ja: キャンプ, is: EVENT}
  concert: {ja: コンサート, is: EVENT}
  exhibition: {ja: 展覧会, reading: てんらんかい, is: EVENT}
  show: {ja: ショー, is: EVENT}
  performance: {ja: 公演, reading: こうえん, is: EVENT}
  circus: {ja: サーカス, is: EVENT}
  game:
    - {ja: 試合, reading: しあい, is: EVENT, when: {clause: win|lose|hurt|injure|cancel|call off|postpone|put off|watch}}
    - {ja: 試合, reading: しあい, is: EVENT, when: {clause: win|lose|watch|cancel|call off|put off|postpone|exciting}}
    - {ja: 試合, reading: しあい, is: EVENT, when: {head: win|lose|watch|cancel|call off|postpone|see}}
    - {ja: 試合, reading: しあい, is: EVENT, when: {modifier: baseball|soccer|football|basketball|tennis}}
    - {ja: ゲーム, is: EVENT}
  match:
    - {ja: マッチ, is: TOOL, counter: 本, when: {head: strike|light}}
    - {ja: 試合, reading: しあい, is: EVENT}
  race:
    - {ja: 競走, reading: きょうそう, is: EVENT, when: {clause: run|win}}
    - {ja: レース, is: EVENT}
  marathon: {ja: マラソン, is: EVENT}
  contest: {ja: コンテスト, is: EVENT}
  tournament: {ja: トーナメント, is: EVENT}
  championship: {ja: 選手権, reading: せんしゅけん, is: EVENT}
  competition: {ja: 競争, reading: きょうそう, is: EVENT}
  accident: {ja: 事故, reading: じこ, is: EVENT, counter: 件}
  traffic accident: {ja: 交通事故, reading: こうつうじこ, is: EVENT, counter: 件}
  car accident: {ja: 自動車事故, reading: じどうしゃじこ, is: EVENT, counter: 件}
  crash: {ja: 衝突事故, reading: しょうとつじこ, is: EVENT, counter: 件}
  plane crash: {ja: 飛行機事故, reading: ひこうきじこ, is: EVENT, counter: 件}
  explosion: {ja: 爆発, reading: ばくはつ, is: EVENT}
  incident: {ja: 事件, reading: じけん, is: EVENT, counter: 件}
  emergency: {ja: 緊急事態, reading: きんきゅうじたい, is: EVENT}
  tragedy: {ja: 悲劇, reading: ひげき, is: EVENT}
  miracle: {ja: 奇跡, reading: きせき, is: EVENT}

  # The arts and pastimes
  art: {ja: 芸術, reading: げいじゅつ}
  culture: {ja: 文化, reading: ぶんか}
  music: {ja: 音楽, reading: おんがく}
  classical music: {ja: クラシック音楽, reading: クラシックおんがく}
  jazz: {ja: ジャズ}
  song: {ja: 歌, reading: うた, counter: 曲}
  tune: {ja: 曲, reading: きょく, counter: 曲}
  melody: {ja: メロディー}
  opera: {ja: オペラ}
  musical: {ja: ミュージカル}
  ballet: {ja: バレエ}
  dance: {ja: ダンス}
  instrument: {ja: 楽器, reading: がっき, also: [musical instrument]}
  piano: {ja: ピアノ, counter: 台}
  guitar: {ja: ギター, counter: 本}
  violin: {ja: バイオリン}
  flute: {ja: フルート, counter: 本}
  drum: {ja: ドラム}
  movie: {ja: 映画, reading: えいが, counter: 本}
  film: {ja: 映画, reading: えいが, counter: 本}
  drama: {ja: ドラマ}
  play: {ja: 劇, reading: げき}
  comedy: {ja: コメディー}
  cartoon: {ja: アニメ, also: [anime]}
  program:
    - {ja: プログラム, when: {modifier: computer|training|exchange}}
    - {ja: 番組, reading: ばんぐみ, also: [programme]}
  series: {ja: シリーズ}
  scene: {ja: 場面, reading: ばめん}
  poem: {ja: 詩, reading: し}
  poetry: {ja: 詩, reading: し}
  fiction: {ja: フィクション}
  masterpiece: {ja: 傑作, reading: けっさく}
  design: {ja: デザイン}
  collection: {ja: コレクション}
  hobby: {ja: 趣味, reading: しゅみ}
  leisure: {ja: 余暇, reading: よか}
  entertainment: {ja: 娯楽, reading: ごらく}
  activity: {ja: 活動, reading: かつどう}
  magic: {ja: 魔法, reading: まほう}
  trick: {ja: いたずら}
  puzzle: {ja: パズル}
  riddle: {ja: なぞなぞ}
  chess: {ja: チェス}
  video game: {ja: テレビゲーム}
  karaoke: {ja: カラオケ}

  # Sport
  sport: {ja: スポーツ}
  baseball: {ja: 野球, reading: やきゅう}
  soccer: {ja: サッカー}
  football: {ja: フットボール}
  tennis: {ja: テニス}
  table tennis: {ja: 卓球, reading: たっきゅう}
  basketball: {ja: バスケットボール}
  volleyball: {ja: バレーボール}
  golf: {ja: ゴルフ}
  rugby: {ja: ラグビー}
  swimming: {ja: 水泳, reading: すいえい}
  skiing: {ja: スキー}
  ski: {ja: スキー}
  skating: {ja: スケート}
  jogging: {ja: ジョギング}
  hiking: {ja: ハイキング, also: [hike]}
  camping: {ja: キャンプ}
  fishing: {ja: 釣り, reading: つり}
  judo: {ja: 柔道, reading: じゅうどう}
  karate: {ja: 空手, reading: からて}
  sumo: {ja: 相撲, reading: すもう}
  yoga: {ja: ヨガ}
  prize: {ja: 賞, reading: しょう}
  first prize: {ja: 一等賞, reading: いっとうしょう}
  award: {ja: 賞, reading: しょう}
  medal: {ja: メダル, counter: 個}
  victory: {ja: 勝利, reading: しょうり}
  defeat: {ja: 敗北, reading: はいぼく}

  # Public life
  politics: {ja: 政治, reading: せいじ}
  policy:
    - {ja: 政策, reading: せいさく, when: {modifier: foreign|economic|new|government|financial}}
    - {ja: 方針, reading: ほうしん}
  democracy: {ja: 民主主義, reading: みんしゅしゅぎ}
  election: {ja: 選挙, reading: せんきょ, is: EVENT}
  vote: {ja: 票, reading: ひょう, counter: 票}
  campaign: {ja: キャンペーン}
  reform: {ja: 改革, reading: かいかく}
  revolution: {ja: 革命, reading: かくめい, is: EVENT}
  strike: {ja: ストライキ, is: EVENT}
  riot: {ja: 暴動, reading: ぼうどう, is: EVENT}
  scandal: {ja: スキャンダル}
  law: {ja: 法律, reading: ほうりつ}
  constitution: {ja: 憲法, reading: けんぽう}
  treaty: {ja: 条約, reading: じょうやく}
  rule: {ja: 規則, reading: きそく}
  regulation: {ja: 規制, reading: きせい}
  restriction: {ja: 制限, reading: せいげん}
  right:
    - {ja: 右, reading: みぎ, when: {preposition: on|to, acl: none}}
    - {ja: 右, reading: みぎ, is: PLACE, when: {head: turn|look|see|keep|go}}
    - {ja: 権利, reading: けんり}
  human rights: {ja: 人権, reading: じんけん}
  privilege: {ja: 特権, reading: とっけん}
  authority: {ja: 権威, reading: けんい}
  freedom: {ja: 自由, reading: じゆう}
  liberty: {ja: 自由, reading: じゆう}
  independence: {ja: 独立, reading: どくりつ}
  justice: {ja: 正義, reading: せいぎ}
  welfare: {ja: 福祉, reading: ふくし}
  charity: {ja: 慈善, reading: じぜん}
  public: {ja: 一般の 人々, reading: いっぱんの ひとびと, is: PERSON}
  crime: {ja: 犯罪, reading: はんざい, counter: 件}
  murder: {ja: 殺人, reading: さつじん, counter: 件}
  theft: {ja: 盗難, reading: とうなん, counter: 件}
  bribe: {ja: 賄賂, reading: わいろ}
  violence: {ja: 暴力, reading: ぼうりょく}
  suicide: {ja: 自殺, reading: じさつ}
  trial: {ja: 裁判, reading: さいばん, is: EVENT}
  evidence: {ja: 証拠, reading: しょうこ}
  proof: {ja: 証拠, reading: しょうこ}
  punishment: {ja: 罰, reading: ばつ}
  penalty: {ja: 罰則, reading: ばっそく}
  war: {ja: 戦争, reading: せんそう, is: EVENT}
  peace: {ja: 平和, reading: へいわ}
  battle: {ja: 戦い, reading: たたかい, is: EVENT}
  fight: {ja: けんか, is: EVENT}
  attack: {ja: 攻撃, reading: こうげき, particles: {on: への}}
  defense: {ja: 防衛, reading: ぼうえい, also: [defence]}
  conflict: {ja: 対立, reading: たいりつ}
  dispute: {ja: 紛争, reading: ふんそう}
  crisis: {ja: 危機, reading: きき}
  security: {ja: 警備, reading: けいび}
  civilization: {ja: 文明, reading: ぶんめい}
  tradition: {ja: 伝統, reading: でんとう}
  custom: {ja: 習慣, reading: しゅうかん}
  customs:
    - {ja: 税関, reading: ぜいかん, is: PLACE, when: {head: clear|go|pass|officer|declare}}
    - {ja: 習慣, reading: しゅうかん}
  religion: {ja: 宗教, reading: しゅうきょう}
  prayer: {ja: 祈り, reading: いのり}
  sin: {ja: 罪, reading: つみ}
