# Everyday nouns, in alphabetical order. The Japanese is model-written.
nouns:
  oak tree: {ja: 樫の 木, reading: かしの き}
  oat milk: {ja: オーツミルク, is: FOOD}
  object:
    - {ja: 目的, reading: もくてき, when: {owner: any, role: nsubj, clause: be|こと}}
    - {ja: 目的, reading: もくてき, when: {of: life|visit|study|trip|exercise|journey|game}}
    - {ja: 目的語, reading: もくてきご, when: {modifier: direct|indirect}}
    - {ja: 目的語, reading: もくてきご, when: {of: verb|preposition}}
    - {ja: 対象, reading: たいしょう, when: {of: study|ridicule|envy|desire|admiration}}
    - {ja: 物体, reading: ぶったい}
  objection: {ja: 反対, reading: はんたい}
  obscurity: {ja: 無名, reading: むめい}
  observation: {ja: 観察, reading: かんさつ}
  obsession: {ja: 執着, reading: しゅうちゃく}
  obstacle: {ja: 障害, reading: しょうがい}
  occasion:
    - {ja: 場, reading: ば, when: {preposition: to, modifier: the}}
    - {ja: 機会, reading: きかい}
  occupation: {ja: 職業, reading: しょくぎょう}
  occurrence: {ja: 出来事, reading: できごと}
  ocean: {ja: 海, reading: うみ, is: PLACE}
  ocean current: {ja: 海流, reading: かいりゅう}
  ocean floor: {ja: 海底, reading: かいてい}
  octopus: {ja: タコ, is: ANIMAL}
  odd job: {ja: 雑用, reading: ざつよう}
  odd number: {ja: 奇数, reading: きすう}
  oddball: {ja: 変わり者, reading: かわりもの, is: PERSON}
  odds:
    - {ja: 勝ち目, reading: かちめ, when: {role: nsubj, against: any}}
    - {ja: 可能性, reading: かのうせい}
  odds and ends: {ja: がらくた}
  offence:
    - {ja: 犯罪, reading: はんざい, when: {modifier: criminal|serious|capital|punishable|first}}
    - {ja: 違反, reading: いはん}
  offender: {ja: 違反者, reading: いはんしゃ, is: PERSON, when: {modifier: traffic|parking|repeat}}
  offense: {ja: 犯罪, reading: はんざい, when: {modifier: criminal|serious|capital|punishable|first}}
  offer: {ja: 申し出, reading: もうしで}
  offering: {ja: 提供品, reading: ていきょうひん}
  office:
    - {ja: 職, reading: しょく, when: {head: take|hold|resign}}
    - {ja: 診療所, reading: しんりょうじょ, when: {modifier: doctor|dentist}}
    - {ja: 診療所, reading: しんりょうじょ, when: {owner: doctor|dentist}}
    - {ja: 事務所, reading: じむしょ, is: PLACE}
  office building: {ja: オフィスビル, is: PLACE}
  office hours:
    - {ja: オフィスアワー, when: {owner: my|his|her|professor}}
    - {ja: 営業時間, reading: えいぎょうじかん}
  office lady: {ja: 女性会社員, reading: じょせいかいしゃいん, is: PERSON}
  office supplies: {ja: 事務用品, reading: じむようひん}
  office worker: {ja: 会社員, reading: かいしゃいん, is: PERSON}
  officer:
    - {ja: 将校, reading: しょうこう, is: PERSON, when: {modifier: naval|army|military|commanding|senior|young|navy}}
    - {ja: 将校, reading: しょうこう, is: PERSON, when: {conjunct: man|soldier}}
    - {ja: お巡りさん, reading: おまわりさん, is: PERSON, when: {role: vocative}}
    - {ja: 職員, reading: しょくいん, is: PERSON, when: {modifier: government|public|city|welfare|local|immigration|customs}}
    - {ja: 警官, reading: けいかん, is: PERSON, when: {clause: arrest|stop|chase|shoot|pull over|patrol|question}}
    - {ja: 係官, reading: かかりかん, is: PERSON}
  official:
    - {ja: 役人, reading: やくにん, is: PERSON, when: {modifier: none|a|an|the|finance ministry|ministry|high|public|city}}
    - {ja: 当局者, reading: とうきょくしゃ, is: PERSON}
  offspring:
    - {ja: 産物, reading: さんぶつ, when: {of: physics|science|imagination|technology}}
    - {ja: 子供, reading: こども, is: PERSON, when: {owner: any}}
  oil:
    - {ja: 石油, reading: せきゆ, when: {head: import|export|price|produce}}
    - {ja: 油, reading: あぶら}
  oil change: {ja: オイル交換, reading: オイルこうかん}
  oil painting: {ja: 油絵, reading: あぶらえ}
  ointment: {ja: 軟膏, reading: なんこう}
  old age: {ja: 老後, reading: ろうご}
  old customs|ancient customs: {ja: 昔からの 習慣, reading: むかしからの しゅうかん}
  old friend: {ja: 旧友, reading: きゅうゆう, is: PERSON}
  old man: {ja: 老人, reading: ろうじん, is: PERSON}
  old people: {ja: お年寄り, reading: おとしより, is: PERSON}
  old times|old days|the old days: {ja: 昔, reading: むかし}
  old woman: {ja: おばあさん, is: PERSON, also: [old lady]}
  older brother:
    - {ja: 兄, reading: あに, is: PERSON, when: {owner: my|our}}
    - {ja: お兄さん, reading: おにいさん, is: PERSON}
  older people: {ja: 年配の 人, reading: ねんぱいの ひと, is: PERSON}
  older sister:
    - {ja: 姉, reading: あね, is: PERSON, when: {owner: my|our}}
    - {ja: お姉さん, reading: おねえさん, is: PERSON}
  olive: {ja: オリーブ, is: FOOD}
  olympic flame: {ja: 聖火, reading: せいか}
  olympic games: {ja: オリンピック, is: EVENT}
  onboarding: {ja: 新人研修, reading: しんじんけんしゅう}
  one on one: {ja: 個別面談, reading: こべつめんだん}
  one way street: {ja: 一方通行の 道, reading: いっぽうつうこうの みち, is: PLACE}
  onion: {ja: 玉ねぎ, reading: たまねぎ, is: FOOD, counter: 個}
  online class: {ja: オンライン講座, reading: おんらいんこうざ}
  online course: {ja: オンライン講座, reading: おんらいんこうざ}
  online shopping: {ja: ネットショッピング}
  online store: {ja: オンラインストア}
  only child: {ja: 一人っ子, reading: ひとりっこ, is: PERSON}
  onset: {ja: 発症, reading: はっしょう}
  opening:
    - {ja: 空き, reading: あき, when: {head: have, for: any}}
    - {ja: 空き, reading: あき, when: {there: yes, in: none}}
    - {ja: 隙間, reading: すきま, when: {in: wall|fence|hedge|cloud|curtain|rock}}
    - {ja: 冒頭, reading: ぼうとう, when: {of: book|novel|story|speech|film|movie|chapter}}
    - {ja: 開会, reading: かいかい, when: {of: game|games|olympic games|olympics|conference|session|parliament|diet}}
    - {ja: 開始, reading: かいし}
  opening act: {ja: 前座, reading: ぜんざ}
  opening hours: {ja: 営業時間, reading: えいぎょうじかん}
  opera: {ja: オペラ}
  operating room: {ja: 手術室, reading: しゅじゅつしつ, is: ROOM}
  operating system: {ja: OS}
  operation:
    - {ja: 作戦, reading: さくせん, when: {modifier: military}}
    - {ja: 活動, reading: かつどう, when: {modifier: rescue|relief}}
    - {ja: 操作, reading: そうさ, when: {of: machine|computer}}
    - {ja: 運営, reading: うんえい, when: {modifier: business}}
    - {ja: 手術, reading: しゅじゅつ, is: EVENT}
  operator:
    - {ja: 交換手, reading: こうかんしゅ, is: PERSON, when: {modifier: telephone}}
    - {ja: オペレーター, is: PERSON}
  opinion: {ja: 意見, reading: いけん, particles: {on: についての, about: についての}}
  opponent: {ja: 相手, reading: あいて, is: PERSON}
  opportunity: {ja: 機会, reading: きかい}
  opposite: {ja: 反対, reading: はんたい}
  opposite bank: {ja: 対岸, reading: たいがん, is: PLACE}
  opposition: {ja: 反対, reading: はんたい}
  opposition party: {ja: 野党, reading: やとう, is: ORGANISATION}
  option:
    - {ja: メニュー, when: {modifier: vegan|vegetarian|gluten free|halal}}
    - {ja: 選択肢, reading: せんたくし}
  orange: {ja: オレンジ, is: FOOD, counter: 個}
  orange juice: {ja: オレンジジュース, is: FOOD, counter: 杯}
  oration: {ja: 演説, reading: えんぜつ}
  orca|killer whale: {ja: シャチ, is: ANIMAL}
  orchard: {ja: 果樹園, reading: かじゅえん, is: PLACE}
  orchestra: {ja: オーケストラ, is: ORGANISATION}
  order:
    - {ja: 命令, reading: めいれい, when: {head: amount to, plural: no}}
    - {ja: 注文, reading: ちゅうもん, when: {owner: your, head: receive|give, clause subject: i|we|none, plural: no}}
    - {ja: 命令, reading: めいれい, when: {head: take back|obey|disobey|carry out|issue}}
    - {ja: 命令, reading: めいれい, when: {owner: policeman|officer|king|captain|boss|general|commander|police}}
    - {ja: 命令, reading: めいれい, when: {head: obey|defy|disobey|ignore|carry out}}
    - {ja: 命令, reading: めいれい, when: {head: carry out|receive|issue|await|ignore}}
    - {ja: 命令, reading: めいれい, when: {acl: any, plural: yes}}
    - {ja: 順, reading: じゅん, when: {modifier: alphabetical|chronological|numerical|reverse}}
    - {ja: 秩序, reading: ちつじょ, when: {modifier: public|social|world}}
    - {ja: 命令, reading: めいれい, when: {head: obey|disobey|follow}}
    - {ja: 秩序, reading: ちつじょ, when: {head: keep|maintain|restore}}
    - {ja: 指示, reading: しじ, when: {owner: doctor}}
    - {ja: 命令, reading: めいれい, when: {head: obey|give|follow|disobey}}
    - {ja: 順番, reading: じゅんばん, when: {modifier: alphabetical|right|wrong}}
    - {ja: 注文, reading: ちゅうもん, counter: 件}
  order confirmation: {ja: 注文確認, reading: ちゅうもんかくにん}
  order history: {ja: 注文履歴, reading: ちゅうもんりれき}
  order id: {ja: 注文ID, reading: ちゅうもんID, is: ATTRIBUTE}
  order number: {ja: 注文番号, reading: ちゅうもんばんごう, is: ATTRIBUTE}
  order status: {ja: 注文状況, reading: ちゅうもんじょうきょう, is: ATTRIBUTE}
  ordering: {ja: 注文, reading: ちゅうもん}
  ordinary people: {ja: 普通の 人, reading: ふつうの ひと, is: PERSON}
  oregano: {ja: オレガノ, is: FOOD}
  organ:
    - {ja: オルガン, when: {head: play}}
    - {ja: オルガン, when: {modifier: pipe}}
    - {ja: 臓器, reading: ぞうき, when: {modifier: vital|human|donated|digestive}}
  organization: {ja: 組織, reading: そしき, is: ORGANISATION, also: [organisation]}
  orientation: {ja: オリエンテーション}
  origin: {ja: 起源, reading: きげん}
  original:
    - {ja: 原作, reading: げんさく, when: {modifier: the, head: read|film|movie|adapt|novel}}
    - {ja: 原文, reading: げんぶん, when: {clause subject: translation}}
    - {ja: オリジナル, when: {modifier: the|an}}
  original plan: {ja: 当初の 計画, reading: とうしょの けいかく}
  originality: {ja: 独創性, reading: どくそうせい}
  orphan: {ja: 孤児, reading: こじ, is: PERSON}
  other party: {ja: 相手, reading: あいて, is: PERSON}
  other people: {ja: 他人, reading: たにん, is: PERSON}
  other side: {ja: 反対側, reading: はんたいがわ, is: PLACE}
  otolaryngologist: {ja: 耳鼻科医, reading: じびかい, is: PERSON}
  outage:
    - {ja: 障害, reading: しょうがい, when: {modifier: "!power"}}
    - {ja: 停電, reading: ていでん}
  outbreak:
    - {ja: 勃発, reading: ぼっぱつ, when: {of: war|violence|revolution|hostility|fighting}}
    - {ja: 流行, reading: りゅうこう, when: {of: flu|influenza|cholera|measles|disease}}
    - {ja: 流行, reading: りゅうこう, when: {modifier: flu|coronavirus|virus|cholera|measles}}
  outcome: {ja: 結果, reading: けっか}
  outdoor concert: {ja: 野外コンサート, reading: やがいコンサート}
  outer space: {ja: 宇宙, reading: うちゅう, is: PLACE}
  outfit: {ja: 服装, reading: ふくそう}
  outing: {ja: 外出, reading: がいしゅつ}
  outlet: {ja: コンセント}
  outlook: {ja: 見通し, reading: みとおし, particles: {for: の}}
  output: {ja: 生産高, reading: せいさんだか}
  outrage: {ja: 激しい 怒り, reading: はげしい いかり}
  outside: {ja: 外側, reading: そとがわ, is: PLACE}
  outside chance: {ja: わずかな 可能性, reading: わずかな かのうせい}
  outskirts: {ja: 郊外, reading: こうがい, is: PLACE}
  oven: {ja: オーブン, is: TOOL, counter: 台}
  overcoat: {ja: オーバー}
  overconfidence: {ja: 過信, reading: かしん}
  overdraft fee: {ja: 当座貸越手数料, reading: とうざかしこしてすうりょう}
  overnight shipping: {ja: 速達便, reading: そくたつびん}
  overpopulation: {ja: 人口過剰, reading: じんこうかじょう}
  overseas country: {ja: 外国, reading: がいこく, is: REGION}
  oversight: {ja: 見落とし, reading: みおとし}
  overthinker: {ja: 考えすぎる 人, reading: かんがえすぎる ひと, is: PERSON}
  overtime:
    - {ja: 延長戦, reading: えんちょうせん, particle: で, when: {head: win|lose|score}}
    - {ja: 残業, reading: ざんぎょう}
  overwhelming majority: {ja: 圧倒的多数, reading: あっとうてきたすう}
  overwhelming odds: {ja: 圧倒的に 不利な 状況, reading: あっとうてきに ふりな じょうきょう}
  own goal: {ja: オウンゴール}
  owner: {ja: 持ち主, reading: もちぬし, is: PERSON}
  ox: {ja: 雄牛, reading: おうし, is: ANIMAL}
  oxygen: {ja: 酸素, reading: さんそ}
  oyster: {ja: カキ, is: FOOD}
