# Verbs of business, speech, thought and feeling. The Japanese is model-written.
verbs:
  # Bookings, money and business
  book: {ja: 予約する, reading: よやくする, conj: suru}
  reserve: {ja: 予約する, reading: よやくする, conj: suru}
  confirm: {ja: 確認する, reading: かくにんする, conj: suru}
  verify: {ja: 確かめる, reading: たしかめる, conj: ichidan}
  check:
    - {ja: 預ける, reading: あずける, conj: ichidan, when: {obj: bag|baggage|luggage|suitcase|coat}}
    - {ja: 確認する, reading: かくにんする, conj: suru}
  cancel:
    - {ja: 中止する, reading: ちゅうしする, conj: suru, when: {obj: game|match|meeting|concert|event}}
    - {ja: キャンセルする, conj: suru}
  buy: {ja: 買う, reading: かう, conj: godan}
  purchase: {ja: 購入する, reading: こうにゅうする, conj: suru}
  sell:
    - {ja: 売る, reading: うる, conj: godan, when: {obj: any}}
    - {ja: 売れる, reading: うれる, conj: ichidan}
  pay: {ja: 払う, reading: はらう, conj: godan}
  cost:
    - {ja: かかる, conj: godan, particles: {iobj: には, obj: ""}, when: {iobj: any, obj: PRICE}}
    - {ja: かかる, conj: godan, particles: {obj: が}}
  charge:
    - {ja: 充電する, reading: じゅうでんする, conj: suru, when: {obj: battery|phone}}
    - {ja: 告発する, reading: こくはつする, conj: suru, particles: {with: で}, when: {with: murder|crime|theft}}
    - {ja: 請求する, reading: せいきゅうする, conj: suru}
  order:
    - {ja: 命じる, reading: めいじる, conj: ichidan, particles: {obj: に, xcomp: ように}, when: {xcomp: any}}
    - {ja: 注文する, reading: ちゅうもんする, conj: suru}
  rent: {ja: 借りる, reading: かりる, conj: ichidan}
  borrow: {ja: 借りる, reading: かりる, conj: ichidan}
  lend: {ja: 貸す, reading: かす, conj: godan}
  owe: {ja: 借りが ある, reading: かりが ある, conj: aru, particles: {obj: に}}
  afford:
    - {ja: 買う 余裕が ある, reading: かう よゆうが ある, conj: aru, when: {obj: any}}
    - {ja: 賄える, reading: まかなえる, conj: ichidan}
  earn:
    - {ja: 得る, reading: える, conj: ichidan, when: {obj: respect|reputation|trust}}
    - {ja: 稼ぐ, reading: かせぐ, conj: godan}
  spare: {ja: 割く, reading: さく, conj: godan}
  waste: {ja: 無駄に する, reading: むだに する, conj: suru}
  shop: {ja: 買い物する, reading: かいものする, conj: suru}
  refund: {ja: 返金する, reading: へんきんする, conj: suru}
  exchange:
    - {ja: 両替する, reading: りょうがえする, conj: suru, particles: {for: に}, when: {obj: money|PRICE|dollar|yen|currency}}
    - {ja: 交換する, reading: こうかんする, conj: suru, particles: {for: と}}
  trade: {ja: 取引する, reading: とりひきする, conj: suru}
  deposit: {ja: 預ける, reading: あずける, conj: ichidan, particles: {in: に}}
  withdraw:
    - {ja: 引き出す, reading: ひきだす, conj: godan, when: {obj: money|cash|PRICE}}
    - {ja: 撤回する, reading: てっかいする, conj: suru, when: {obj: any}}
    - {ja: 撤退する, reading: てったいする, conj: suru}
  invest: {ja: 投資する, reading: とうしする, conj: suru, particles: {in: に}}
  bet: {ja: 賭ける, reading: かける, conj: ichidan, particles: {on: に}}
  gamble: {ja: 賭け事を する, reading: かけごとを する, conj: suru}
  rate: {ja: 評価する, reading: ひょうかする, conj: suru}
  estimate: {ja: 見積もる, reading: みつもる, conj: godan}
  calculate: {ja: 計算する, reading: けいさんする, conj: suru}
  count: {ja: 数える, reading: かぞえる, conj: ichidan}
  offer:
    - {ja: 申し出る, reading: もうしでる, conj: ichidan, particles: {xcomp: <nonpast>と}, when: {xcomp: any}}
    - {ja: 申し出る, reading: もうしでる, conj: ichidan, when: {xcomp: any}}
    - {ja: 提供する, reading: ていきょうする, conj: suru}
  provide:
    - {ja: 提供する, reading: ていきょうする, conj: suru, particles: {obj: に, with: を}, when: {obj: PERSON, with: any}}
    - {ja: 提供する, reading: ていきょうする, conj: suru}
  supply:
    - {ja: 提供する, reading: ていきょうする, conj: suru, particles: {obj: に, with: を}, when: {obj: PERSON, with: any}}
    - {ja: 供給する, reading: きょうきゅうする, conj: suru}
  deliver:
    - {ja: する, conj: suru, when: {obj: speech|lecture}}
    - {ja: 届ける, reading: とどける, conj: ichidan}
  import: {ja: 輸入する, reading: ゆにゅうする, conj: suru}
  export: {ja: 輸出する, reading: ゆしゅつする, conj: suru}
  advertise: {ja: 宣伝する, reading: せんでんする, conj: suru}
  hire:
    - {ja: 借りる, reading: かりる, conj: ichidan, when: {obj: TRANSPORT}}
    - {ja: 雇う, reading: やとう, conj: godan}
  employ:
    - {ja: 雇う, reading: やとう, conj: godan, state: yes, when: {past: no, aux: none, obj: PERSON}}
    - {ja: 雇う, reading: やとう, conj: godan}
  fire:
    - {ja: 撃つ, reading: うつ, conj: godan, when: {obj: gun|shot}}
    - {ja: 解雇する, reading: かいこする, conj: suru}
  dismiss: {ja: 解雇する, reading: かいこする, conj: suru}
  resign: {ja: 辞任する, reading: じにんする, conj: suru}
  retire: {ja: 引退する, reading: いんたいする, conj: suru}
  quit:
    - {ja: 辞める, reading: やめる, conj: ichidan, when: {obj: job|school|company|club|work}}
    - {ja: やめる, conj: ichidan}
  promote:
    - {ja: 昇進させる, reading: しょうしんさせる, conj: ichidan, when: {obj: PERSON|him|her|me}}
    - {ja: 促進する, reading: そくしんする, conj: suru}
  appoint: {ja: 任命する, reading: にんめいする, conj: suru}
  assign: {ja: 割り当てる, reading: わりあてる, conj: ichidan}
  manage:
    - {ja: 経営する, reading: けいえいする, conj: suru, when: {obj: store|company|business|shop|hotel}}
    - {ja: 経営する, reading: けいえいする, conj: suru, when: {obj: company|business|store|hotel}}
    - {ja: 管理する, reading: かんりする, conj: suru, when: {obj: any}}
    - {ja: 何とか する, reading: なんとか する, conj: suru}
  operate:
    - {ja: 操作する, reading: そうさする, conj: suru, when: {obj: any}}
    - {ja: 運航する, reading: うんこうする, conj: suru, state: yes, when: {nsubj: AIRLINE|FLIGHT}}
    - {ja: 手術する, reading: しゅじゅつする, conj: suru, particles: {on: を}, when: {on: PERSON}}
    - {ja: 作動する, reading: さどうする, conj: suru}
  arrange:
    - {ja: 並べる, reading: ならべる, conj: ichidan, when: {obj: book|chair}}
    - {ja: 生ける, reading: いける, conj: ichidan, when: {obj: flower}}
    - {ja: 手配する, reading: てはいする, conj: suru, particles: {for: を}}
  schedule: {ja: 予定する, reading: よていする, conj: suru, particles: {for: に}}
  reschedule: {ja: 変更する, reading: へんこうする, conj: suru, particles: {for: に}}
  postpone: {ja: 延期する, reading: えんきする, conj: suru}
  delay: {ja: 遅らせる, reading: おくらせる, conj: ichidan}
  extend: {ja: 延長する, reading: えんちょうする, conj: suru}
  apply:
    - {ja: 当てはまる, reading: あてはまる, conj: godan, particles: {to: に, obj: に}, when: {nsubj: that|this|it|rule|law|same|theory|principle}}
    - {ja: 当てはまる, reading: あてはまる, conj: godan, particles: {to: に}, when: {nsubj: rule|law|theory|this|it}}
    - {ja: 塗る, reading: ぬる, conj: godan, when: {obj: cream|ointment|paint}}
    - {ja: 適用する, reading: てきようする, conj: suru, when: {obj: any}}
    - {ja: 申し込む, reading: もうしこむ, conj: godan, particles: {for: に}}
  register: {ja: 登録する, reading: とうろくする, conj: suru, particles: {for: に}}
  sign: {ja: 署名する, reading: しょめいする, conj: suru, particles: {obj: に}}
  submit: {ja: 提出する, reading: ていしゅつする, conj: suru}
  subscribe: {ja: 購読する, reading: こうどくする, conj: suru, particles: {to: を}}
  accommodate: {ja: 収容する, reading: しゅうようする, conj: suru}
  guarantee: {ja: 保証する, reading: ほしょうする, conj: suru}
  own: {ja: 所有する, reading: しょゆうする, conj: suru, state: yes}
  possess: {ja: 持つ, reading: もつ, conj: godan, state: yes}
  obtain: {ja: 得る, reading: える, conj: ichidan}
  acquire:
    - {ja: 身に つける, reading: みに つける, conj: ichidan, when: {obj: habit|knowledge|skill|LANGUAGE}}
    - {ja: 身に つける, reading: みに つける, conj: ichidan, when: {obj: LANGUAGE|skill|knowledge|habit}}
    - {ja: 取得する, reading: しゅとくする, conj: suru}
  gain:
    - {ja: 進む, reading: すすむ, conj: godan, when: {nsubj: watch|clock}}
    - {ja: 得る, reading: える, conj: ichidan}
  receive:
    - {ja: もらう, conj: godan, when: {obj: prize|present|gift|award}}
    - {ja: 受ける, reading: うける, conj: ichidan, when: {obj: education|treatment|welcome|training}}
    - {ja: 受け取る, reading: うけとる, conj: godan}
  accept:
    - {ja: 受け取る, reading: うけとる, conj: godan, when: {obj: gift|present|money}}
    - {ja: 応じる, reading: おうじる, conj: ichidan, particles: {obj: に}, when: {obj: invitation|offer}}
    - {ja: 受け付ける, reading: うけつける, conj: ichidan, when: {obj: card|credit card|cash|check|BOOKING}}
    - {ja: 受け入れる, reading: うけいれる, conj: ichidan}
  inherit: {ja: 相続する, reading: そうぞくする, conj: suru}
  share:
    - {ja: 分け合う, reading: わけあう, conj: godan, particles: {with: と}, when: {obj: FOOD|profit|money}}
    - {ja: 共有する, reading: きょうゆうする, conj: suru}
  distribute: {ja: 配る, reading: くばる, conj: godan}
  donate: {ja: 寄付する, reading: きふする, conj: suru}
  contribute: {ja: 貢献する, reading: こうけんする, conj: suru}
  negotiate: {ja: 交渉する, reading: こうしょうする, conj: suru}
  compete: {ja: 競争する, reading: きょうそうする, conj: suru}
  cooperate: {ja: 協力する, reading: きょうりょくする, conj: suru}
  upgrade: {ja: アップグレードする, conj: suru}

  # Speaking and writing
  say:
    - {ja: 書いてある, reading: かいてある, conj: godan, when: {nsubj: sign|letter|book|note|label}}
    - {ja: 言う, reading: いう, conj: godan}
  speak: {ja: 話す, reading: はなす, conj: godan, particles: {to: と, in: で}}
  talk: {ja: 話す, reading: はなす, conj: godan, particles: {to: と}}
  chat: {ja: おしゃべりする, conj: suru}
  discuss:
    - {ja: 議論する, reading: ぎろんする, conj: suru, particles: {obj: について}, when: {obj: problem|matter|issue|question}}
    - {ja: 話し合う, reading: はなしあう, conj: godan, particles: {obj: について}}
  debate: {ja: 討論する, reading: とうろんする, conj: suru, particles: {obj: について}}
  argue:
    - {ja: 口論する, reading: こうろんする, conj: suru, when: {with: any}}
    - {ja: 主張する, reading: しゅちょうする, conj: suru, when: {ccomp: any}}
    - {ja: 議論する, reading: ぎろんする, conj: suru}
  quarrel: {ja: 喧嘩する, reading: けんかする, conj: suru, particles: {with: と}}
  explain: {ja: 説明する, reading: せつめいする, conj: suru}
  describe:
    - {ja: 描写する, reading: びょうしゃする, conj: suru, when: {obj: scene|beauty}}
    - {ja: 説明する, reading: せつめいする, conj: suru}
  mention: {ja: 言及する, reading: げんきゅうする, conj: suru, particles: {obj: に}}
  state: {ja: 述べる, reading: のべる, conj: ichidan}
  express: {ja: 表現する, reading: ひょうげんする, conj: suru}
  announce: {ja: 発表する, reading: はっぴょうする, conj: suru}
  declare:
    - {ja: 申告する, reading: しんこくする, conj: suru, when: {obj: any}}
    - {ja: 宣言する, reading: せんげんする, conj: suru}
  report: {ja: 報告する, reading: ほうこくする, conj: suru}
  inform: {ja: 知らせる, reading: しらせる, conj: ichidan, particles: {obj: に, of: を}}
  notify: {ja: 知らせる, reading: しらせる, conj: ichidan, particles: {obj: に, of: を}}
  remind:
    - {ja: 思い出させる, reading: おもいださせる, conj: ichidan, particles: {obj: に, of: を}, when: {of: any}}
    - {ja: 念を 押す, reading: ねんを おす, conj: godan, particles: {obj: に, xcomp: ように}}
  warn: {ja: 警告する, reading: けいこくする, conj: suru, particles: {obj: に, of: について, xcomp: ように}}
  advise: {ja: 忠告する, reading: ちゅうこくする, conj: suru, particles: {obj: に, xcomp: ように}}
  suggest: {ja: 提案する, reading: ていあんする, conj: suru}
  propose:
    - {ja: プロポーズする, conj: suru, when: {to: her|him|me, obj: none}}
    - {ja: 提案する, reading: ていあんする, conj: suru}
  recommend: {ja: お勧めする, reading: おすすめする, conj: suru}
  request: {ja: 依頼する, reading: いらいする, conj: suru, particles: {xcomp: ように}}
  demand: {ja: 要求する, reading: ようきゅうする, conj: suru}
  beg: {ja: 頼む, reading: たのむ, conj: godan, particles: {obj: に, xcomp: ように}}
  urge: {ja: 促す, reading: うながす, conj: godan, particles: {obj: に, xcomp: ように}}
  persuade: {ja: 説得する, reading: せっとくする, conj: suru, particles: {xcomp: ように}}
  convince: {ja: 納得させる, reading: なっとくさせる, conj: ichidan}
  insist: {ja: 主張する, reading: しゅちょうする, conj: suru, particles: {on: を}}
  claim: {ja: 主張する, reading: しゅちょうする, conj: suru}
  promise:
    - {ja: 約束する, reading: やくそくする, conj: suru, particles: {xcomp: <nonpast>と, obj: に}, when: {xcomp: any}}
    - {ja: 約束する, reading: やくそくする, conj: suru, particles: {obj: に, xcomp: と}}
  swear:
    - {ja: 約束する, reading: やくそくする, conj: suru, particles: {xcomp: <nonpast>と, obj: に}, when: {xcomp: any}}
    - {ja: 誓う, reading: ちかう, conj: godan}
  assure: {ja: 保証する, reading: ほしょうする, conj: suru, particles: {obj: に}}
  admit: {ja: 認める, reading: みとめる, conj: ichidan}
  acknowledge: {ja: 認める, reading: みとめる, conj: ichidan}
  confess: {ja: 告白する, reading: こくはくする, conj: suru}
  deny: {ja: 否定する, reading: ひていする, conj: suru}
  refuse:
    - {ja: 拒む, reading: こばむ, conj: godan, particles: {xcomp: <present>のを}, when: {xcomp: any}}
    - {ja: 断る, reading: ことわる, conj: godan}
  reject:
    - {ja: 断る, reading: ことわる, conj: godan, when: {obj: offer|proposal|request|invitation}}
    - {ja: 拒否する, reading: きょひする, conj: suru}
  decline:
    - {ja: 拒む, reading: こばむ, conj: godan, particles: {xcomp: <present>のを}, when: {xcomp: any}}
    - {ja: 断る, reading: ことわる, conj: godan, when: {obj: invitation|offer|request|proposal}}
    - {ja: 断る, reading: ことわる, conj: godan, when: {obj: any}}
    - {ja: 減少する, reading: げんしょうする, conj: suru}
  agree: {ja: 賛成する, reading: さんせいする, conj: suru, particles: {to: に, with: に}}
  disagree: {ja: 反対する, reading: はんたいする, conj: suru, particles: {with: に}}
  object: {ja: 反対する, reading: はんたいする, conj: suru}
  oppose: {ja: 反対する, reading: はんたいする, conj: suru, particles: {obj: に}}
  protest: {ja: 抗議する, reading: こうぎする, conj: suru, particles: {obj: に, against: に}}
  approve:
    - {ja: 賛成する, reading: さんせいする, conj: suru, particles: {of: に}, when: {of: any}}
    - {ja: 承認する, reading: しょうにんする, conj: suru, particles: {of: を}}
  consent: {ja: 同意する, reading: どういする, conj: suru}
  reply: {ja: 返事する, reading: へんじする, conj: suru}
  respond: {ja: 応じる, reading: おうじる, conj: ichidan}
  inquire: {ja: 問い合わせる, reading: といあわせる, conj: ichidan}
  consult:
    - {ja: 調べる, reading: しらべる, conj: ichidan, particles: {obj: で}, when: {obj: dictionary|map}}
    - {ja: 相談する, reading: そうだんする, conj: suru, particles: {obj: に, with: に}}
  contact: {ja: 連絡する, reading: れんらくする, conj: suru, particles: {obj: に}}
  phone: {ja: 電話する, reading: でんわする, conj: suru, particles: {obj: に}, also: [telephone]}
  email: {ja: メールする, conj: suru, particles: {obj: に}}
  mail: {ja: 郵送する, reading: ゆうそうする, conj: suru}
  post:
    - {ja: 投函する, reading: とうかんする, conj: suru, when: {obj: letter}}
    - {ja: 投稿する, reading: とうこうする, conj: suru}
  send: {ja: 送る, reading: おくる, conj: godan}
  communicate:
    - {ja: 連絡を 取る, reading: れんらくを とる, conj: godan, particles: {with: と}, when: {by: any}}
    - {ja: 意思疎通する, reading: いしそつうする, conj: suru}
  correspond:
    - {ja: 文通する, reading: ぶんつうする, conj: suru, when: {with: PERSON|him|her}}
    - {ja: 一致する, reading: いっちする, conj: suru}
  convey: {ja: 伝える, reading: つたえる, conj: ichidan}
  introduce:
    - {ja: 導入する, reading: どうにゅうする, conj: suru, when: {obj: system|technology|method}}
    - {ja: 紹介する, reading: しょうかいする, conj: suru}
  greet: {ja: 挨拶する, reading: あいさつする, conj: suru, particles: {obj: に}}
  welcome: {ja: 歓迎する, reading: かんげいする, conj: suru}
  invite: {ja: 招待する, reading: しょうたいする, conj: suru}
  thank: {ja: 感謝する, reading: かんしゃする, conj: suru, particles: {obj: に, for: について}}
  apologize: {ja: 謝る, reading: あやまる, conj: godan, particles: {for: を}, also: [apologise]}
  congratulate: {ja: 祝福する, reading: しゅくふくする, conj: suru}
  praise: {ja: 褒める, reading: ほめる, conj: ichidan}
  flatter: {ja: お世辞を 言う, reading: おせじを いう, conj: godan, particles: {obj: に}}
  boast: {ja: 自慢する, reading: じまんする, conj: suru, particles: {of: を, about: を}}
  complain: {ja: 文句を 言う, reading: もんくを いう, conj: godan, particles: {of: について}}
  criticize: {ja: 批判する, reading: ひはんする, conj: suru, also: [criticise]}
  blame: {ja: 責める, reading: せめる, conj: ichidan, particles: {for: のことで}}
  accuse: {ja: 非難する, reading: ひなんする, conj: suru, particles: {of: で}}
  scold: {ja: 叱る, reading: しかる, conj: godan, particles: {for: のことで}}
  insult: {ja: 侮辱する, reading: ぶじょくする, conj: suru}
  tease: {ja: からかう, conj: godan}
  joke: {ja: 冗談を 言う, reading: じょうだんを いう, conj: godan}
  kid: {ja: からかう, conj: godan}
  threaten:
    - {ja: 脅す, reading: おどす, conj: godan, particles: {xcomp: <nonpast>と}, when: {xcomp: any}}
    - {ja: 脅す, reading: おどす, conj: godan, particles: {xcomp: と}}
  shout: {ja: 叫ぶ, reading: さけぶ, conj: godan, particles: {at: に}}
  scream: {ja: 叫ぶ, reading: さけぶ, conj: godan}
  yell: {ja: 怒鳴る, reading: どなる, conj: godan, particles: {at: に}}
  whisper: {ja: ささやく, conj: godan}
  repeat: {ja: 繰り返す, reading: くりかえす, conj: godan}
  interrupt:
    - {ja: 邪魔する, reading: じゃまする, conj: suru, particles: {obj: の}, when: {obj: PERSON|me|you|him|her|us|them}}
    - {ja: 遮る, reading: さえぎる, conj: godan}
  pronounce: {ja: 発音する, reading: はつおんする, conj: suru}
  spell: {ja: つづる, conj: godan}
  translate: {ja: 翻訳する, reading: ほんやくする, conj: suru, particles: {into: に}}
  interpret:
    - {ja: 解釈する, reading: かいしゃくする, conj: suru, when: {obj: any}}
    - {ja: 通訳する, reading: つうやくする, conj: suru}
  read: {ja: 読む, reading: よむ, conj: godan}
  write:
    - {ja: 書く, reading: かく, conj: godan, particles: {obj: に}, when: {obj: me|us|you|him|her|them}}
    - {ja: 手紙を 書く, reading: てがみを かく, conj: godan, particles: {to: に, iobj: に}, when: {obj: none, to: PERSON|me|you|him|her|us|them}}
    - {ja: 書く, reading: かく, conj: godan, particles: {on: に}}
  type: {ja: 入力する, reading: にゅうりょくする, conj: suru}
  print: {ja: 印刷する, reading: いんさつする, conj: suru}
  copy: {ja: コピーする, conj: suru}
  publish: {ja: 出版する, reading: しゅっぱんする, conj: suru}
  quote: {ja: 引用する, reading: いんようする, conj: suru}
  list: {ja: 挙げる, reading: あげる, conj: ichidan}
  name: {ja: 名付ける, reading: なづける, conj: ichidan}
  define: {ja: 定義する, reading: ていぎする, conj: suru}
  emphasize: {ja: 強調する, reading: きょうちょうする, conj: suru, also: [emphasise]}
  stress: {ja: 強調する, reading: きょうちょうする, conj: suru}
  exaggerate: {ja: 誇張する, reading: こちょうする, conj: suru}
  reveal: {ja: 明らかに する, reading: あきらかに する, conj: suru}
  indicate: {ja: 示す, reading: しめす, conj: godan}
  demonstrate: {ja: 実証する, reading: じっしょうする, conj: suru}
  display: {ja: 表示する, reading: ひょうじする, conj: suru}
  present:
    - {ja: 贈る, reading: おくる, conj: godan, particles: {obj: に, with: を}, when: {with: any}}
    - {ja: 贈る, reading: おくる, conj: godan, when: {with: any}}
    - {ja: 提示する, reading: ていじする, conj: suru}
  refer: {ja: 言及する, reading: げんきゅうする, conj: suru}
  address:
    - {ja: 対処する, reading: たいしょする, conj: suru, particles: {obj: に}, when: {obj: problem|issue}}
    - {ja: 話しかける, reading: はなしかける, conj: ichidan, particles: {obj: に}}
  appeal:
    - {ja: 求める, reading: もとめる, conj: ichidan, particles: {to: に, for: を}, when: {for: any}}
    - {ja: 訴える, reading: うったえる, conj: ichidan}
  record:
    - {ja: 録音する, reading: ろくおんする, conj: suru, when: {obj: song|music|voice|conversation}}
    - {ja: 記録する, reading: きろくする, conj: suru}
  note: {ja: 留意する, reading: りゅういする, conj: suru, particles: {obj: に}}
  pray: {ja: 祈る, reading: いのる, conj: godan, particles: {for: を}}
  bless: {ja: 祝福する, reading: しゅくふくする, conj: suru}
  specify: {ja: 指定する, reading: していする, conj: suru}

  # Thinking and perceiving
  know: {ja: 知る, reading: しる, conj: godan, state: yes, particles: {of: を}}
  think:
    - {ja: 考える, reading: かんがえる, conj: ichidan, when: {about: any}}
    - {ja: 思う, reading: おもう, conj: godan}
  believe:
    - {ja: 信じる, reading: しんじる, conj: ichidan, state: yes, when: {passive: yes}}
    - {ja: 思う, reading: おもう, conj: godan, when: {ccomp: any}}
    - {ja: 信じる, reading: しんじる, conj: ichidan, state: yes}
  understand:
    - {ja: 理解する, reading: りかいする, conj: suru, when: {passive: yes}}
    - {ja: 理解できる, reading: りかいできる, conj: ichidan, particles: {obj: が}, when: {obj: behavior|theory|feeling|poem|idea|situation|reason}}
    - {ja: 分かる, reading: わかる, conj: godan, particles: {obj: が}}
  misunderstand: {ja: 誤解する, reading: ごかいする, conj: suru}
  remember:
    - {ja: 思い出す, reading: おもいだす, conj: godan, when: {aux: can|could}}
    - {ja: 覚える, reading: おぼえる, conj: ichidan, state: yes}
  recall: {ja: 思い出す, reading: おもいだす, conj: godan}
  forget:
    - {ja: 忘れる, reading: わすれる, conj: ichidan, state: yes, when: {nsubj: i, past: no, aux: none, negative: no, obj: name|number|address}}
    - {ja: 忘れる, reading: わすれる, conj: ichidan, particles: {about: のことを, xcomp: のを}}
  memorize: {ja: 暗記する, reading: あんきする, conj: suru, also: [memorise]}
  learn:
    - {ja: 知る, reading: しる, conj: godan, when: {ccomp: any}}
    - {ja: 習う, reading: ならう, conj: godan, when: {obj: piano|dance|swimming|violin|guitar}}
    - {ja: 学ぶ, reading: まなぶ, conj: godan}
  study:
    - {ja: 研究する, reading: けんきゅうする, conj: suru, when: {obj: effect|behavior|problem|cause}}
    - {ja: 勉強する, reading: べんきょうする, conj: suru}
  teach:
    - {ja: 教える, reading: おしえる, conj: ichidan, particles: {obj: に}, when: {obj: PERSON|me|you|him|her|us|them}}
    - {ja: 教える, reading: おしえる, conj: ichidan}
  educate: {ja: 教育する, reading: きょういくする, conj: suru}
  train: {ja: 訓練する, reading: くんれんする, conj: suru}
  practice: {ja: 練習する, reading: れんしゅうする, conj: suru, also: [practise]}
  master: {ja: 習得する, reading: しゅうとくする, conj: suru}
  graduate: {ja: 卒業する, reading: そつぎょうする, conj: suru, particles: {from: を}}
  review: {ja: 見直す, reading: みなおす, conj: godan}
  find:
    - {ja: 分かる, reading: わかる, conj: godan, when: {ccomp: any}}
    - {ja: 見つける, reading: みつける, conj: ichidan}
  search: {ja: 探す, reading: さがす, conj: godan}
  seek: {ja: 求める, reading: もとめる, conj: ichidan}
  discover: {ja: 発見する, reading: はっけんする, conj: suru}
  locate: {ja: 見つける, reading: みつける, conj: ichidan}
  notice: {ja: 気づく, reading: きづく, conj: godan, particles: {obj: に, ccomp: ことに}}
  realize:
    - {ja: 実現する, reading: じつげんする, conj: suru, when: {obj: dream|ambition}}
    - {ja: 実現する, reading: じつげんする, conj: suru, when: {obj: dream|plan|ambition}}
    - {ja: 気づく, reading: きづく, conj: godan, particles: {obj: に, ccomp: ことに}}
  recognize:
    - {ja: 認める, reading: みとめる, conj: ichidan, when: {ccomp: any}}
    - {ja: 分かる, reading: わかる, conj: godan, particles: {obj: が}, also: [recognise]}
  identify: {ja: 特定する, reading: とくていする, conj: suru}
  distinguish: {ja: 区別する, reading: くべつする, conj: suru, particles: {from: と}}
  compare: {ja: 比べる, reading: くらべる, conj: ichidan, particles: {to: と, with: と}}
  consider: {ja: 考える, reading: かんがえる, conj: ichidan}
  regard: {ja: みなす, conj: godan, particles: {as: と}}
  suppose: {ja: 思う, reading: おもう, conj: godan}
  guess:
    - {ja: 当てる, reading: あてる, conj: ichidan, when: {obj: any}}
    - {ja: 思う, reading: おもう, conj: godan}
  assume: {ja: 想定する, reading: そうていする, conj: suru}
  imagine: {ja: 想像する, reading: そうぞうする, conj: suru}
  expect:
    - {ja: 思う, reading: おもう, conj: godan, when: {ccomp: any}}
    - {ja: 期待する, reading: きたいする, conj: suru, state: yes}
  anticipate: {ja: 予想する, reading: よそうする, conj: suru}
  predict: {ja: 予測する, reading: よそくする, conj: suru}
  wonder: {ja: 疑問に 思う, reading: ぎもんに おもう, conj: godan}
  doubt: {ja: 疑う, reading: うたがう, conj: godan}
  suspect:
    - {ja: 思う, reading: おもう, conj: godan, state: yes, particles: {ccomp: <asking>かもしれないと}, when: {ccomp: any}}
    - {ja: 疑う, reading: うたがう, conj: godan, state: yes}
  judge: {ja: 判断する, reading: はんだんする, conj: suru, particles: {by: で, from: から}}
  conclude: {ja: 結論づける, reading: けつろんづける, conj: ichidan}
  decide: {ja: 決める, reading: きめる, conj: ichidan, particles: {on: に, xcomp: ことに}}
  determine: {ja: 決定する, reading: けっていする, conj: suru}
  resolve:
    - {ja: 解決する, reading: かいけつする, conj: suru, when: {obj: any}}
    - {ja: 決心する, reading: けっしんする, conj: suru, particles: {xcomp: ことを}}
  choose: {ja: 選ぶ, reading: えらぶ, conj: godan, particles: {xcomp: ことを}}
  select: {ja: 選ぶ, reading: えらぶ, conj: godan}
  plan:
    - {ja: 計画する, reading: けいかくする, conj: suru, state: yes, when: {obj: any}}
    - {ja: 予定する, reading: よていする, conj: suru, state: yes, particles: {on: を}}
  intend: {ja: 意図する, reading: いとする, conj: suru, state: yes}
  mean: {ja: 意味する, reading: いみする, conj: suru}
  aim: {ja: 目指す, reading: めざす, conj: godan, particles: {at: を, for: を}}
  solve:
    - {ja: 解く, reading: とく, conj: godan, when: {obj: puzzle|equation|riddle|mystery}}
    - {ja: 解決する, reading: かいけつする, conj: suru}
  prove: {ja: 証明する, reading: しょうめいする, conj: suru}
  examine:
    - {ja: 診察する, reading: しんさつする, conj: suru, when: {obj: patient}}
    - {ja: 調べる, reading: しらべる, conj: ichidan}
  investigate: {ja: 調査する, reading: ちょうさする, conj: suru}
  inspect: {ja: 検査する, reading: けんさする, conj: suru}
  analyze: {ja: 分析する, reading: ぶんせきする, conj: suru, also: [analyse]}
  test: {ja: 試す, reading: ためす, conj: godan}
  measure: {ja: 測る, reading: はかる, conj: godan}
  weigh:
    - {ja: 量る, reading: はかる, conj: godan, when: {obj: bag|baggage|luggage|package|parcel}}
    - {ja: 重さが ある, reading: おもさが ある, conj: aru, particles: {obj: が}}
  observe:
    - {ja: 守る, reading: まもる, conj: godan, when: {obj: rule|law|custom}}
    - {ja: 守る, reading: まもる, conj: godan, when: {obj: rule|law}}
    - {ja: 観察する, reading: かんさつする, conj: suru}
  watch:
    - {ja: 気を つける, reading: きを つける, conj: ichidan, particles: {obj: に}, when: {obj: step|language|head|weight}}
    - {ja: 見る, reading: みる, conj: ichidan}
  view: {ja: 見る, reading: みる, conj: ichidan}
  stare: {ja: 見つめる, reading: みつめる, conj: ichidan, particles: {at: を}}
  gaze: {ja: 見つめる, reading: みつめる, conj: ichidan, particles: {at: を}}
  glance: {ja: ちらっと 見る, reading: ちらっと みる, conj: ichidan, particles: {at: を}}
  overlook: {ja: 見落とす, reading: みおとす, conj: godan}
  ignore: {ja: 無視する, reading: むしする, conj: suru}
  neglect: {ja: 怠る, reading: おこたる, conj: godan}
  hear:
    - {ja: 聞こえる, reading: きこえる, conj: ichidan, particles: {obj: が}, when: {obj: bell|whistle|music|thunder|siren|knock, xcomp: none, ccomp: none, mood: statement, aux: "!want to|!like to"}}
    - {ja: 聞こえる, reading: きこえる, conj: ichidan, particles: {obj: が}, when: {aux: can|could, ccomp: none, xcomp: none}}
    - {ja: 聞こえる, reading: きこえる, conj: ichidan, particles: {obj: が}, when: {obj: noise|sound|voice|scream|cry|footstep}}
    - {ja: 聞く, reading: きく, conj: godan, particles: {of: について}}
  listen: {ja: 聞く, reading: きく, conj: godan, particles: {to: を}}
  feel: {ja: 感じる, reading: かんじる, conj: ichidan}
  smell:
    - {ja: 匂いが する, reading: においが する, conj: suru, when: {obj: none}}
    - {ja: 嗅ぐ, reading: かぐ, conj: godan, when: {obj: flower|rose}}
    - {ja: 匂いが する, reading: においが する, conj: suru, particles: {obj: の}}
  taste:
    - {ja: 味見する, reading: あじみする, conj: suru, when: {obj: any}}
    - {ja: 味が する, reading: あじが する, conj: suru, particles: {of: の, like: の}}
  sound: {ja: 聞こえる, reading: きこえる, conj: ichidan, particles: {like: のように}}
  seem: {ja: 思える, reading: おもえる, conj: ichidan, particles: {like: のように, xcomp: ように}}
  appear:
    - {ja: 現れる, reading: あらわれる, conj: ichidan, when: {xcomp: none, ccomp: none}}
    - {ja: 見える, reading: みえる, conj: ichidan, particles: {xcomp: ように}, when: {xcomp: any}}
    - {ja: 現れる, reading: あらわれる, conj: ichidan, particles: {in: に, on: に}}
  concentrate: {ja: 集中する, reading: しゅうちゅうする, conj: suru, particles: {on: に}}
  focus: {ja: 集中する, reading: しゅうちゅうする, conj: suru, particles: {on: に}}
  reflect:
    - {ja: 反映する, reading: はんえいする, conj: suru, when: {obj: any}}
    - {ja: よく 考える, reading: よく かんがえる, conj: ichidan, particles: {on: について}}
  dream: {ja: 夢見る, reading: ゆめみる, conj: ichidan, particles: {of: を, about: を}}
  mistake: {ja: 間違える, reading: まちがえる, conj: ichidan, particles: {for: と}}
  confuse:
    - {ja: 混同する, reading: こんどうする, conj: suru, when: {with: any}}
    - {ja: 混乱させる, reading: こんらんさせる, conj: ichidan}
  experience: {ja: 経験する, reading: けいけんする, conj: suru}
  associate:
    - {ja: 結びつける, reading: むすびつける, conj: ichidan, when: {obj: any}}
    - {ja: 付き合う, reading: つきあう, conj: godan}
  grasp: {ja: 把握する, reading: はあくする, conj: suru}

  # Feelings
  like: {ja: 好き, reading: すき, conj: na, particles: {obj: が, xcomp: のが}}
  love:
    - {ja: 愛す, reading: あいす, conj: godan, state: yes, when: {obj: PERSON|you|him|her|me}}
    - {ja: 大好き, reading: だいすき, conj: na, particles: {obj: が, xcomp: のが}}
  prefer: {ja: 好む, reading: このむ, conj: godan, particles: {to: より}}
  dislike: {ja: 嫌い, reading: きらい, conj: na, particles: {obj: が, xcomp: のが}}
  hate: {ja: 大嫌い, reading: だいきらい, conj: na, particles: {obj: が, xcomp: のが}}
  enjoy: {ja: 楽しむ, reading: たのしむ, conj: godan, particles: {xcomp: のを}}
  hope: {ja: 願う, reading: ねがう, conj: godan, state: yes, particles: {for: を}}
  wish: {ja: 願う, reading: ねがう, conj: godan, particles: {for: を}}
  desire: {ja: 望む, reading: のぞむ, conj: godan}
  appreciate: {ja: 感謝する, reading: かんしゃする, conj: suru, particles: {obj: に}}
  admire: {ja: 感心する, reading: かんしんする, conj: suru, particles: {obj: に}}
  respect:
    - {ja: 尊重する, reading: そんちょうする, conj: suru, when: {obj: opinion|right|privacy|decision|wish}}
    - {ja: 尊敬する, reading: そんけいする, conj: suru, state: yes}
  trust: {ja: 信頼する, reading: しんらいする, conj: suru, state: yes}
  value: {ja: 大切に する, reading: たいせつに する, conj: suru, state: yes}
  cherish: {ja: 大切に する, reading: たいせつに する, conj: suru}
  envy: {ja: うらやむ, conj: godan}
  despise: {ja: 軽蔑する, reading: けいべつする, conj: suru, state: yes}
  fear: {ja: 恐れる, reading: おそれる, conj: ichidan, state: yes}
  worry:
    - {ja: 心配させる, reading: しんぱいさせる, conj: ichidan, when: {obj: any}}
    - {ja: 心配する, reading: しんぱいする, conj: suru, particles: {about: を}}
  care: {ja: 気に する, reading: きに する, conj: suru, particles: {about: を}}
  mind: {ja: 気に する, reading: きに する, conj: suru}
  regret: {ja: 後悔する, reading: こうかいする, conj: suru, state: yes}
  hesitate: {ja: ためらう, conj: godan, particles: {xcomp: のを}}
  suffer:
    - {ja: 受ける, reading: うける, conj: ichidan, when: {obj: damage|loss|injury|defeat}}
    - {ja: 受ける, reading: うける, conj: ichidan, when: {obj: any}}
    - {ja: 苦しむ, reading: くるしむ, conj: godan, particles: {from: に}}
  bear:
    - {ja: 産む, reading: うむ, conj: godan, when: {obj: child|baby}}
    - {ja: 耐える, reading: たえる, conj: ichidan, particles: {obj: に}}
  endure: {ja: 耐える, reading: たえる, conj: ichidan, particles: {obj: に}}
  forgive: {ja: 許す, reading: ゆるす, conj: godan}
  excuse: {ja: 許す, reading: ゆるす, conj: godan}
  laugh: {ja: 笑う, reading: わらう, conj: godan, particles: {at: を}}
  smile: {ja: 微笑む, reading: ほほえむ, conj: godan}
  cry: {ja: 泣く, reading: なく, conj: godan}
  weep: {ja: 泣く, reading: なく, conj: godan}
  sigh: {ja: ため息を つく, reading: ためいきを つく, conj: godan}
  blush: {ja: 赤面する, reading: せきめんする, conj: suru}
  relax: {ja: くつろぐ, conj: godan}
  panic: {ja: 慌てる, reading: あわてる, conj: ichidan}
  please: {ja: 喜ばせる, reading: よろこばせる, conj: ichidan}
  delight: {ja: 喜ばせる, reading: よろこばせる, conj: ichidan}
  satisfy:
    - {ja: 満たす, reading: みたす, conj: godan, when: {obj: need|condition|requirement|curiosity}}
    - {ja: 満足させる, reading: まんぞくさせる, conj: ichidan}
  surprise: {ja: 驚かせる, reading: おどろかせる, conj: ichidan}
  amaze: {ja: 驚かせる, reading: おどろかせる, conj: ichidan}
  astonish: {ja: 驚かせる, reading: おどろかせる, conj: ichidan}
  shock: {ja: ショックを 与える, reading: ショックを あたえる, conj: ichidan, particles: {obj: に}}
  excite: {ja: 興奮させる, reading: こうふんさせる, conj: ichidan}
  interest: {ja: 興味を 持たせる, reading: きょうみを もたせる, conj: ichidan, particles: {obj: に}}
  impress: {ja: 感心させる, reading: かんしんさせる, conj: ichidan}
  attract: {ja: 引きつける, reading: ひきつける, conj: ichidan}
  fascinate: {ja: 魅了する, reading: みりょうする, conj: suru}
  amuse: {ja: 楽しませる, reading: たのしませる, conj: ichidan}
  entertain:
    - {ja: 楽しませる, reading: たのしませる, conj: ichidan, when: {with: music|story|song|joke|trick}}
    - {ja: もてなす, conj: godan}
  encourage:
    - {ja: 勧める, reading: すすめる, conj: ichidan, particles: {obj: に, xcomp: ように}, when: {xcomp: any}}
    - {ja: 励ます, reading: はげます, conj: godan}
  discourage: {ja: 落胆させる, reading: らくたんさせる, conj: ichidan}
  comfort: {ja: 慰める, reading: なぐさめる, conj: ichidan}
  relieve: {ja: 和らげる, reading: やわらげる, conj: ichidan}
  disappoint: {ja: がっかりさせる, conj: ichidan}
  bore: {ja: 退屈させる, reading: たいくつさせる, conj: ichidan}
  tire: {ja: 疲れさせる, reading: つかれさせる, conj: ichidan}
  exhaust: {ja: 疲れさせる, reading: つかれさせる, conj: ichidan}
  annoy: {ja: いらいらさせる, conj: ichidan}
  irritate: {ja: いらいらさせる, conj: ichidan}
  bother: {ja: 悩ませる, reading: なやませる, conj: ichidan}
  trouble: {ja: 困らせる, reading: こまらせる, conj: ichidan}
  disturb: {ja: 邪魔する, reading: じゃまする, conj: suru}
  embarrass: {ja: 恥を かかせる, reading: はじを かかせる, conj: ichidan, particles: {obj: に}}
  offend: {ja: 怒らせる, reading: おこらせる, conj: ichidan}
  upset: {ja: 動揺させる, reading: どうようさせる, conj: ichidan}
  scare: {ja: 怖がらせる, reading: こわがらせる, conj: ichidan}
  frighten: {ja: 怖がらせる, reading: こわがらせる, conj: ichidan}
  tempt: {ja: 誘惑する, reading: ゆうわくする, conj: suru}
  cheer: {ja: 応援する, reading: おうえんする, conj: suru}
