# Everyday nouns, in alphabetical order. The Japanese is model-written.
nouns:
  nail:
    - {ja: 釘, reading: くぎ, when: {head: drive|hammer|hit|pull|pull out|step|stick}}
    - {ja: 釘, reading: くぎ, when: {head: hammer|drive|pull out}}
    - {ja: 釘, reading: くぎ, when: {modifier: rusty|iron}}
    - {ja: 爪, reading: つめ}
  nail polish: {ja: マニキュア}
  nail salon: {ja: ネイルサロン, is: PLACE}
  name: {ja: 名前, reading: なまえ, is: ATTRIBUTE}
  nap: {ja: 昼寝, reading: ひるね}
  napkin: {ja: ナプキン, counter: 枚}
  narcissist: {ja: ナルシスト, is: PERSON}
  narrative: {ja: 物語, reading: ものがたり}
  nation:
    - {ja: 国民, reading: こくみん, when: {head: address|make an address|speak|appeal|mourn}}
    - {ja: 国民, reading: こくみん, when: {modifier: whole|entire}}
    - {ja: 国, reading: くに, is: REGION}
  national character: {ja: 国民性, reading: こくみんせい}
  national hero: {ja: 国民的英雄, reading: こくみんてきえいゆう, is: PERSON}
  national park: {ja: 国立公園, reading: こくりつこうえん, is: PLACE}
  national team: {ja: 代表チーム, reading: だいひょうチーム, is: ORGANISATION}
  nationality: {ja: 国籍, reading: こくせき, is: ATTRIBUTE}
  native: {ja: 地元の 人, reading: じもとの ひと, is: PERSON}
  native language: {ja: 母語, reading: ぼご, is: LANGUAGE}
  native speaker: {ja: ネイティブスピーカー, is: PERSON}
  native village: {ja: 故郷の 村, reading: こきょうの むら, is: PLACE}
  natto: {ja: 納豆, reading: なっとう, is: FOOD}
  natural disaster: {ja: 自然災害, reading: しぜんさいがい}
  natural resource: {ja: 天然資源, reading: てんねんしげん}
  natural talent: {ja: 天性の 才能, reading: てんせいの さいのう}
  nature:
    - {ja: 性格, reading: せいかく, when: {modifier: mild|gentle|good|kind|cheerful|sweet|shy|generous|friendly|quiet|passionate, owner: none, head: have}}
    - {ja: 性質, reading: せいしつ, when: {owner: his|her|my|your|their}}
    - {ja: 性格, reading: せいかく, when: {owner: PERSON}}
    - {ja: 本質, reading: ほんしつ, when: {of: any}}
    - {ja: 自然, reading: しぜん}
  naughty boy: {ja: いたずらっ子, reading: いたずらっこ, is: PERSON}
  navigation: {ja: ナビゲーション}
  navigation system|car navigation system: {ja: カーナビ}
  navy blue: {ja: 紺色, reading: こんいろ}
  necessity: {ja: 必要性, reading: ひつようせい}
  neck: {ja: 首, reading: くび}
  necklace: {ja: ネックレス}
  necktie: {ja: ネクタイ}
  need:
    - {ja: 必要性, reading: ひつようせい, particles: {for: の}, when: {for: any}}
    - {ja: 必要, reading: ひつよう, particles: {for: の}}
  needle: {ja: 針, reading: はり, is: TOOL, counter: 本}
  negative: {ja: 拒否, reading: きょひ, when: {head: meet|meet with}}
  negotiation: {ja: 交渉, reading: こうしょう, particles: {with: との}}
  neighbor: {ja: 隣人, reading: りんじん, is: PERSON}
  neighborhood: {ja: 近所, reading: きんじょ, is: AREA}
  neighboring country: {ja: 隣国, reading: りんごく, is: PLACE}
  neighbour: {ja: 隣人, reading: りんじん, is: PERSON}
  neighbourhood: {ja: 近所, reading: きんじょ, is: PLACE}
  neon sign: {ja: ネオンサイン}
  nephew:
    - {ja: 甥, reading: おい, is: PERSON, when: {owner: my|our}}
    - {ja: 甥御さん, reading: おいごさん, is: PERSON}
  nerve:
    - {ja: ずうずうしさ, when: {owner: PERSON, plural: no, preposition: with|at}}
    - {ja: 度胸, reading: どきょう, when: {head: have|lose}}
    - {ja: 神経, reading: しんけい}
  nest: {ja: 巣, reading: す}
  net: {ja: 網, reading: あみ, is: TOOL}
  network: {ja: ネットワーク}
  neural network: {ja: ニューラルネットワーク}
  new hire: {ja: 新入社員, reading: しんにゅうしゃいん, is: PERSON}
  new year 's day: {ja: 元日, reading: がんじつ, is: DAY}
  new year 's eve: {ja: 大みそか, reading: おおみそか, is: DAY}
  new year 's holiday|new year holiday: {ja: 正月休み, reading: しょうがつやすみ}
  new year's card: {ja: 年賀状, reading: ねんがじょう, counter: 枚}
  new year's resolution: {ja: 新年の 抱負, reading: しんねんの ほうふ}
  newbie: {ja: 初心者, reading: しょしんしゃ, is: PERSON}
  newborn: {ja: 新生児, reading: しんせいじ, is: PERSON}
  news:
    - {ja: 知らせ, reading: しらせ, is: INFORMATION, when: {clause: hear|surprised|glad|break|tell|bring|receive|shocked}}
    - {ja: ニュース, is: INFORMATION, particles: {about: についての}}
  news feed: {ja: ニュースフィード}
  news report: {ja: 報道, reading: ほうどう}
  newspaper: {ja: 新聞, reading: しんぶん, counter: 部}
  newspaper article: {ja: 新聞記事, reading: しんぶんきじ}
  next couple of days: {ja: 今後 数日, reading: こんご すうじつ, is: DURATION}
  next couple of months: {ja: 今後 数か月, reading: こんご すうかげつ, is: DURATION}
  next couple of weeks: {ja: 今後 数週間, reading: こんご すうしゅうかん, is: DURATION}
  next couple of years: {ja: 今後 数年, reading: こんご すうねん, is: DURATION}
  next day delivery: {ja: 翌日配送, reading: よくじつはいそう}
  next door neighbor: {ja: 隣の 人, reading: となりの ひと, is: PERSON}
  next few days: {ja: 今後 数日, reading: こんご すうじつ, is: DURATION}
  next few months: {ja: 今後 数か月, reading: こんご すうかげつ, is: DURATION}
  next few weeks: {ja: 今後 数週間, reading: こんご すうしゅうかん, is: DURATION}
  next few years: {ja: 今後 数年, reading: こんご すうねん, is: DURATION}
  next quarter: {ja: 次の 四半期, reading: つぎの しはんき, is: RELATIVE_DAY}
  next season: {ja: 来シーズン, reading: らいシーズン, is: RELATIVE_DAY}
  next step: {ja: 次の ステップ, reading: つぎの ステップ}
  nickname: {ja: あだ名, reading: あだな, is: ATTRIBUTE}
  niece:
    - {ja: 姪, reading: めい, is: PERSON, when: {owner: my|our}}
    - {ja: 姪御さん, reading: めいごさん, is: PERSON}
  night bus: {ja: 夜行バス, reading: やこうバス, is: TRANSPORT}
  night class: {ja: 夜間の 授業, reading: やかんの じゅぎょう}
  night owl: {ja: 夜型の 人, reading: よるがたの ひと, is: PERSON}
  night shift: {ja: 夜勤, reading: やきん}
  nightfall: {ja: 日暮れ, reading: ひぐれ}
  nightmare: {ja: 悪夢, reading: あくむ}
  no brainer: {ja: 考えるまでも ない こと, reading: かんがえるまでも ない こと}
  no hitter: {ja: ノーヒットノーラン}
  nobel prize: {ja: ノーベル賞, reading: のーべるしょう}
  nobility: {ja: 貴族, reading: きぞく}
  node: {ja: ノード}
  noise:
    - {ja: 音, reading: おと, when: {clause: hear|make}}
    - {ja: 物音, reading: ものおと, when: {head: hear}}
    - {ja: 騒音, reading: そうおん}
  nominee: {ja: 候補者, reading: こうほしゃ, is: PERSON}
  nonsense:
    - {ja: ばかな こと, when: {head: talk}}
    - {ja: ばかげた こと}
  noodle: {ja: 麺, reading: めん, is: FOOD}
  nordic combined: {ja: ノルディック複合, reading: ノルディックふくごう}
  north: {ja: 北, reading: きた, is: PLACE}
  north star: {ja: 北極星, reading: ほっきょくせい}
  nose: {ja: 鼻, reading: はな}
  note:
    - {ja: 紙幣, reading: しへい, when: {modifier: PRICE|pound|dollar|yen}}
    - {ja: 音, reading: おと, when: {modifier: high|low|musical|wrong}}
    - {ja: 紙幣, reading: しへい, when: {modifier: pound|yen|dollar|bank}}
    - {ja: ノート, when: {modifier: lecture|class}}
    - {ja: メモ}
  notebook: {ja: ノート, counter: 冊}
  notice:
    - {ja: 掲示, reading: けいじ, when: {on: wall|board|door|bulletin board}}
    - {ja: 予告, reading: よこく, when: {modifier: advance|prior}}
    - {ja: 掲示, reading: けいじ, when: {head: put up|post}}
    - {ja: 注意, reading: ちゅうい, when: {head: escape|attract}}
    - {ja: 通知, reading: つうち, is: INFORMATION}
  notice period: {ja: 予告期間, reading: よこくきかん}
  notion: {ja: 考え, reading: かんがえ}
  noun: {ja: 名詞, reading: めいし}
  novel: {ja: 小説, reading: しょうせつ, counter: 冊}
  novelist: {ja: 小説家, reading: しょうせつか, is: PERSON}
  novelty: {ja: 目新しさ, reading: めあたらしさ}
  nuclear bomb: {ja: 核爆弾, reading: かくばくだん}
  nuclear energy|atomic power: {ja: 原子力, reading: げんしりょく}
  nuclear plant: {ja: 原子力発電所, reading: げんしりょくはつでんしょ, is: PLACE}
  nuclear power: {ja: 原子力, reading: げんしりょく}
  nuclear power plant: {ja: 原子力発電所, reading: げんしりょくはつでんしょ, is: PLACE}
  nuclear war: {ja: 核戦争, reading: かくせんそう}
  nuclear weapon: {ja: 核兵器, reading: かくへいき, is: TOOL}
  number:
    - {ja: 数, reading: かず, when: {modifier: large|small|great|total|even|odd|increasing}}
    - {ja: 号, reading: ごう, when: {of: magazine}}
    - {ja: 数, reading: かず, is: ATTRIBUTE, when: {of: any}}
    - {ja: 番号, reading: ばんごう, is: ATTRIBUTE}
  nurse: {ja: 看護師, reading: かんごし, is: PERSON}
  nut: {ja: ナッツ, is: FOOD, counter: 個}
  nut allergy: {ja: ナッツアレルギー}
  oak tree: {ja: 樫の 木, reading: かしの き}
  oat milk: {ja: オーツミルク, is: FOOD}
  object:
    - {ja: 目的, reading: もくてき, when: {owner: any, role: nsubj, clause: be|こと}}
    - {ja: 目的, reading: もくてき, when: {of: life|visit|study|trip|exercise|journey|game}}
    - {ja: 目的語, reading: もくてきご, when: {modifier: direct|indirect}}
    - {ja: 目的語, reading: もくてきご, when: {of: verb|preposition}}
    - {ja: 対象, reading: たいしょう, when: {of: study|ridicule|envy|desire|admiration}}
    - {ja: 目的, reading: もくてき, when: {of: visit|trip}}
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
  ocean floor: {ja: 海底, reading: かいてい}
  octopus: {ja: タコ, is: ANIMAL}
  odd job: {ja: 雑用, reading: ざつよう}
  odd number: {ja: 奇数, reading: きすう}
  oddball: {ja: 変わり者, reading: かわりもの, is: PERSON}
  odds:
    - {ja: 勝ち目, reading: かちめ, when: {role: nsubj, against: any}}
    - {ja: 可能性, reading: かのうせい}
  offence: {ja: 違反, reading: いはん}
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
  officer: {ja: 係官, reading: かかりかん, is: PERSON}
  official:
    - {ja: 役人, reading: やくにん, is: PERSON, when: {modifier: none|a|an|the|finance ministry|ministry|high|public|city}}
    - {ja: 当局者, reading: とうきょくしゃ, is: PERSON}
  oil:
    - {ja: 石油, reading: せきゆ, when: {head: import|export|price|produce}}
    - {ja: 油, reading: あぶら}
  oil change: {ja: オイル交換, reading: オイルこうかん}
  ointment: {ja: 軟膏, reading: なんこう}
  old age: {ja: 老後, reading: ろうご}
  old customs: {ja: 古い 習慣, reading: ふるい しゅうかん}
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
  opening: {ja: 開始, reading: かいし}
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
  opposition: {ja: 反対, reading: はんたい}
  opposition party: {ja: 野党, reading: やとう, is: ORGANISATION}
  option:
    - {ja: メニュー, when: {modifier: vegan|vegetarian|gluten free|halal}}
    - {ja: 選択肢, reading: せんたくし}
  orange: {ja: オレンジ, is: FOOD, counter: 個}
  orange juice: {ja: オレンジジュース, is: FOOD, counter: 杯}
  orchard: {ja: 果樹園, reading: かじゅえん, is: PLACE}
  orchestra: {ja: オーケストラ, is: ORGANISATION}
  order:
    - {ja: 命令, reading: めいれい, when: {head: take back|obey|disobey|carry out|issue}}
    - {ja: 命令, reading: めいれい, when: {owner: policeman|officer|king|captain|boss|general|commander|police}}
    - {ja: 命令, reading: めいれい, when: {head: obey|defy|disobey|ignore|carry out}}
    - {ja: 命令, reading: めいれい, when: {head: carry out|receive|issue|await|ignore}}
    - {ja: 命令, reading: めいれい, when: {owner: captain|boss|king|commander|officer|general}}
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
  organ:
    - {ja: オルガン, when: {head: play}}
    - {ja: オルガン, when: {modifier: pipe}}
    - {ja: 臓器, reading: ぞうき, when: {modifier: vital|human|donated|digestive}}
  organization: {ja: 組織, reading: そしき, is: ORGANISATION, also: [organisation]}
  orientation: {ja: オリエンテーション}
  origin: {ja: 起源, reading: きげん}
  original:
    - {ja: 原作, reading: げんさく, when: {preposition: from, modifier: the}}
    - {ja: 原文, reading: げんぶん, when: {preposition: in, modifier: the}}
  originality: {ja: 独創性, reading: どくそうせい}
  orphan: {ja: 孤児, reading: こじ, is: PERSON}
  other party: {ja: 相手, reading: あいて, is: PERSON}
  other people: {ja: 他人, reading: たにん, is: PERSON}
  other side: {ja: 反対側, reading: はんたいがわ, is: PLACE}
  outage:
    - {ja: 障害, reading: しょうがい, when: {modifier: "!power"}}
    - {ja: 停電, reading: ていでん}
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
  outskirts: {ja: 郊外, reading: こうがい, is: PLACE}
  oven: {ja: オーブン, is: TOOL, counter: 台}
  overcoat: {ja: オーバー}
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
  own goal: {ja: オウンゴール}
  owner: {ja: 持ち主, reading: もちぬし, is: PERSON}
  ox: {ja: 雄牛, reading: おうし, is: ANIMAL}
  oxygen: {ja: 酸素, reading: さんそ}
  oyster: {ja: カキ, is: FOOD}
