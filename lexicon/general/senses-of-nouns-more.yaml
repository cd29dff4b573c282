# Senses of common nouns that hold only in context; the usual sense is in an earlier file. The Japanese is model-written.
nouns:
  memory:
    - {ja: 記憶力, reading: きおくりょく, when: {modifier: good|bad|poor|excellent|photographic}}
    - {ja: メモリ, when: {modifier: computer}}
    - {ja: 思い出, reading: おもいで, when: {of: childhood|trip}}
  mind:
    - {ja: 頭脳, reading: ずのう, when: {modifier: sharp|keen|brilliant|quick|logical|clear}}
    - {ja: 頭, reading: あたま, when: {head: cross|enter}}
    - {ja: 正気, reading: しょうき, when: {head: lose}}
    - {ja: 本音, reading: ほんね, when: {head: speak}}
  mouse:
    - {ja: マウス, when: {modifier: wireless|computer|optical}}
    - {ja: マウス, when: {head: click}}
  mouth: {ja: 入口, reading: いりぐち, when: {of: cave|tunnel}}
  move: {ja: 手, reading: て, when: {modifier: next|smart|wise|bad}}
  movement:
    - {ja: 運動, reading: うんどう, when: {modifier: political|labor|social|peace|independence|student|feminist}}
    - {ja: 楽章, reading: がくしょう, when: {of: symphony|sonata}}
  nail:
    - {ja: 釘, reading: くぎ, when: {head: hammer|drive|pull out}}
    - {ja: 釘, reading: くぎ, when: {modifier: rusty|iron}}
  nerve: {ja: 度胸, reading: どきょう, when: {head: have|lose}}
  note:
    - {ja: 音, reading: おと, when: {modifier: high|low|musical|wrong}}
    - {ja: 紙幣, reading: しへい, when: {modifier: pound|yen|dollar|bank}}
    - {ja: ノート, when: {modifier: lecture|class}}
  notice:
    - {ja: 予告, reading: よこく, when: {modifier: advance|prior}}
    - {ja: 掲示, reading: けいじ, when: {head: put up|post}}
    - {ja: 注意, reading: ちゅうい, when: {head: escape|attract}}
  number:
    - {ja: 数, reading: かず, when: {modifier: large|small|great|total|even|odd|increasing}}
    - {ja: 号, reading: ごう, when: {of: magazine}}
  object:
    - {ja: 目的語, reading: もくてきご, when: {modifier: direct|indirect}}
    - {ja: 目的語, reading: もくてきご, when: {of: verb|preposition}}
    - {ja: 対象, reading: たいしょう, when: {of: study|ridicule|envy|desire|admiration}}
    - {ja: 目的, reading: もくてき, when: {of: visit|trip}}
  office:
    - {ja: 職, reading: しょく, when: {head: take|hold|resign}}
    - {ja: 診療所, reading: しんりょうじょ, when: {modifier: doctor|dentist}}
    - {ja: 診療所, reading: しんりょうじょ, when: {owner: doctor|dentist}}
  operation:
    - {ja: 作戦, reading: さくせん, when: {modifier: military}}
    - {ja: 活動, reading: かつどう, when: {modifier: rescue|relief}}
    - {ja: 操作, reading: そうさ, when: {of: machine|computer}}
    - {ja: 運営, reading: うんえい, when: {modifier: business}}
  operator: {ja: 交換手, reading: こうかんしゅ, is: PERSON, when: {modifier: telephone}}
  order:
    - {ja: 順, reading: じゅん, when: {modifier: alphabetical|chronological|numerical|reverse}}
    - {ja: 秩序, reading: ちつじょ, when: {modifier: public|social|world}}
    - {ja: 命令, reading: めいれい, when: {head: obey|disobey|follow}}
    - {ja: 秩序, reading: ちつじょ, when: {head: keep|maintain|restore}}
    - {ja: 指示, reading: しじ, when: {owner: doctor}}
  organ:
    - {ja: オルガン, when: {head: play}}
    - {ja: オルガン, when: {modifier: pipe}}
  pain:
    - {ja: 骨折り, reading: ほねおり, when: {head: take|spare}}
    - {ja: 苦痛, reading: くつう, when: {modifier: mental|emotional}}
  paper:
    - {ja: 論文, reading: ろんぶん, when: {head: publish|submit|present|hand in}}
    - {ja: 答案, reading: とうあん, when: {modifier: exam|examination|test}}
    - {ja: 新聞, reading: しんぶん, when: {modifier: local|daily|morning}}
    - {ja: 書類, reading: しょるい, when: {modifier: official|important}}
  part:
    - {ja: 部品, reading: ぶひん, when: {modifier: spare|car|machine|replacement}}
    - {ja: 地域, reading: ちいき, when: {of: country|world|town|city|japan}}
    - {ja: 役目, reading: やくめ, when: {head: do}}
  party:
    - {ja: 隊, reading: たい, when: {modifier: search|rescue|climbing}}
    - {ja: 相手, reading: あいて, when: {modifier: other}}
    - {ja: 当事者, reading: とうじしゃ, when: {modifier: both|interested}}
  passage:
    - {ja: 通路, reading: つうろ, when: {modifier: narrow|secret|underground}}
    - {ja: 経過, reading: けいか, when: {of: time}}
  peace:
    - {ja: 安らぎ, reading: やすらぎ, when: {modifier: inner}}
    - {ja: 平穏, reading: へいおん, when: {head: disturb}}
  performance:
    - {ja: 成績, reading: せいせき, when: {modifier: academic|school}}
    - {ja: 性能, reading: せいのう, when: {of: engine|car|computer|machine}}
    - {ja: 演奏, reading: えんそう, when: {modifier: piano|musical}}
    - {ja: 演技, reading: えんぎ, when: {owner: actor|actress}}
  period:
    - {ja: 時代, reading: じだい, when: {modifier: edo|meiji|heian|colonial}}
    - {ja: 生理, reading: せいり, when: {modifier: menstrual}}
  picture: {ja: 絵, reading: え, when: {head: paint|draw}}
  piece:
    - {ja: 駒, reading: こま, when: {modifier: chess}}
    - {ja: 曲, reading: きょく, when: {modifier: piano|musical}}
    - {ja: ピース, when: {modifier: puzzle}}
  plant: {ja: 工場, reading: こうじょう, when: {modifier: chemical|manufacturing|steel|assembly|automobile}}
  play:
    - {ja: プレー, when: {modifier: fair|double|fine}}
    - {ja: 遊び, reading: あそび, when: {owner: child}}
  player:
    - {ja: 奏者, reading: そうしゃ, is: PERSON, when: {modifier: piano|guitar|violin|trumpet|flute}}
    - {ja: プレーヤー, when: {modifier: record|dvd|music|chess}}
  plot:
    - {ja: 筋, reading: すじ, when: {of: story|novel|movie|play|film}}
    - {ja: 区画, reading: くかく, when: {of: land}}
  point:
    - {ja: 要点, reading: ようてん, when: {head: miss|get|see|understand}}
    - {ja: 要点, reading: ようてん, when: {modifier: main}}
    - {ja: 先, reading: さき, when: {of: pencil|needle|knife|pen}}
    - {ja: 要点, reading: ようてん, when: {of: story|joke|speech|argument}}
  policy:
    - {ja: 保険, reading: ほけん, when: {modifier: insurance}}
    - {ja: 策, reading: さく, when: {modifier: best}}
  position:
    - {ja: 姿勢, reading: しせい, when: {modifier: sitting|comfortable|upright}}
    - {ja: 位置, reading: いち, when: {of: star|sun|ship|moon}}
    - {ja: 位置, reading: いち, when: {modifier: exact|original|current}}
  post:
    - {ja: 投稿, reading: とうこう, when: {modifier: blog|facebook|forum}}
    - {ja: 柱, reading: はしら, when: {modifier: wooden|fence}}
    - {ja: 郵便, reading: ゆうびん, when: {preposition: by}}
  power:
    - {ja: 権力, reading: けんりょく, when: {modifier: political|absolute}}
    - {ja: 権力, reading: けんりょく, when: {head: seize|abuse}}
  practice:
    - {ja: 慣行, reading: かんこう, when: {modifier: common|business}}
    - {ja: 診療, reading: しんりょう, when: {modifier: medical}}
  present: {ja: 現在, reading: げんざい, when: {preposition: at|until}}
  president:
    - {ja: 学長, reading: がくちょう, is: PERSON, when: {of: university|college}}
    - {ja: 会長, reading: かいちょう, is: PERSON, when: {of: club|association|society}}
    - {ja: 頭取, reading: とうどり, is: PERSON, when: {of: bank}}
  price: {ja: 代償, reading: だいしょう, when: {of: success|freedom|fame}}
  promise: {ja: 将来性, reading: しょうらいせい, when: {head: show}}
  promotion:
    - {ja: 促進, reading: そくしん, when: {modifier: sales}}
    - {ja: 促進, reading: そくしん, when: {of: peace|health|trade}}
  property: {ja: 性質, reading: せいしつ, when: {modifier: chemical|physical|magnetic}}
  pupil:
    - {ja: 瞳孔, reading: どうこう, when: {of: eye}}
    - {ja: 瞳孔, reading: どうこう, when: {head: dilate}}
  quality:
    - {ja: 資質, reading: ししつ, when: {modifier: personal|leadership|admirable}}
    - {ja: 品質, reading: ひんしつ, when: {of: product|goods}}
  race:
    - {ja: 人種, reading: じんしゅ, when: {modifier: white|black|different}}
    - {ja: 競争, reading: きょうそう, when: {modifier: arms|presidential}}
  reason:
    - {ja: 理性, reading: りせい, when: {head: lose}}
    - {ja: 理性, reading: りせい, when: {modifier: human|pure}}
  record: {ja: 成績, reading: せいせき, when: {modifier: academic|school}}
  reflection: {ja: 反射, reading: はんしゃ, when: {of: light}}
  relation: {ja: 親戚, reading: しんせき, when: {modifier: poor|blood}}
  report:
    - {ja: 報道, reading: ほうどう, when: {modifier: newspaper|press|media|tv}}
    - {ja: 報告, reading: ほうこく, when: {modifier: false|eyewitness}}
  rest:
    - {ja: 休み, reading: やすみ, when: {head: take|need|get}}
    - {ja: ほかの 人たち, reading: ほかの ひとたち, when: {of: world|class|family}}
  return:
    - {ja: 申告書, reading: しんこくしょ, when: {modifier: tax}}
    - {ja: 収益, reading: しゅうえき, when: {modifier: high|annual}}
  ring:
    - {ja: リング, when: {modifier: boxing|wrestling}}
    - {ja: 輪, reading: わ, when: {modifier: smoke}}
    - {ja: 組織, reading: そしき, when: {modifier: spy|drug}}
    - {ja: 環, reading: わ, when: {of: saturn}}
  room:
    - {ja: 場所, reading: ばしょ, when: {head: make}}
    - {ja: 余地, reading: よち, when: {modifier: little}}
  rule:
    - {ja: 支配, reading: しはい, when: {modifier: british|foreign|colonial|military|roman}}
    - {ja: ルール, when: {of: game|soccer|baseball|chess|tennis}}
  ruler:
    - {ja: 定規, reading: じょうぎ, when: {modifier: plastic|wooden|straight}}
    - {ja: 定規, reading: じょうぎ, when: {head: use|borrow|lend}}
  scale:
    - {ja: 規模, reading: きぼ, when: {modifier: large|small|global|grand}}
    - {ja: うろこ, when: {modifier: fish}}
    - {ja: 音階, reading: おんかい, when: {modifier: major|minor|musical}}
    - {ja: はかり, when: {modifier: bathroom|kitchen}}
    - {ja: 縮尺, reading: しゅくしゃく, when: {of: map}}
  scene:
    - {ja: 現場, reading: げんば, when: {of: accident|crime|murder|fire}}
    - {ja: 光景, reading: こうけい, when: {modifier: beautiful|rural|peaceful|terrible}}
    - {ja: シーン, when: {modifier: love|last|final}}
  school:
    - {ja: 群れ, reading: むれ, when: {of: fish}}
    - {ja: 流派, reading: りゅうは, when: {of: thought|painting}}
  seal:
    - {ja: 印鑑, reading: いんかん, when: {modifier: official|personal}}
    - {ja: 封, reading: ふう, when: {head: break}}
  search:
    - {ja: 捜索, reading: そうさく, when: {modifier: police|thorough}}
    - {ja: 捜索, reading: そうさく, when: {head: party|abandon|call off}}
  season: {ja: シーズン, when: {modifier: baseball|football|ski|hunting|tourist}}
  secret: {ja: 秘訣, reading: ひけつ, when: {of: success|happiness|health|longevity}}
  secretary: {ja: 長官, reading: ちょうかん, is: PERSON, when: {of: defense|treasury}}
  sense:
    - {ja: 意味, reading: いみ, when: {modifier: literal|broad|strict|narrow|figurative|true|certain}}
    - {ja: センス, when: {of: humor|fashion|style}}
    - {ja: 分別, reading: ふんべつ, when: {modifier: good}}
  sentence:
    - {ja: 刑, reading: けい, when: {modifier: death|life|prison|heavy|light|suspended}}
    - {ja: 判決, reading: はんけつ, when: {head: pass|pronounce}}
  service:
    - {ja: 礼拝, reading: れいはい, when: {modifier: church|religious}}
    - {ja: 式, reading: しき, when: {modifier: funeral|memorial}}
  shape: {ja: 調子, reading: ちょうし, when: {modifier: good|bad|great|poor}}
  shell:
    - {ja: 殻, reading: から, when: {modifier: egg|snail}}
    - {ja: 甲羅, reading: こうら, when: {owner: turtle|tortoise}}
  shot:
    - {ja: 銃声, reading: じゅうせい, when: {head: hear}}
    - {ja: ショット, when: {modifier: nice|good|great}}
    - {ja: 注射, reading: ちゅうしゃ, when: {head: give}}
  show: {ja: 番組, reading: ばんぐみ, when: {modifier: tv|television|radio|quiz|talk}}
  side:
    - {ja: 面, reading: めん, when: {modifier: bright|dark|positive|negative|good|bad}}
    - {ja: 味方, reading: みかた, when: {head: take}}
    - {ja: 脇, reading: わき, when: {of: road|street}}
    - {ja: 辺, reading: へん, when: {of: triangle|square}}
    - {ja: 側面, reading: そくめん, when: {of: box|building}}
  sign:
    - {ja: 看板, reading: かんばん, when: {modifier: neon|shop|store}}
    - {ja: 記号, reading: きごう, when: {modifier: plus|minus|equal}}
    - {ja: 星座, reading: せいざ, when: {modifier: zodiac|astrological}}
    - {ja: 気配, reading: けはい, when: {of: life}}
    - {ja: しるし, when: {of: respect|friendship|weakness}}
  society: {ja: 協会, reading: きょうかい, when: {modifier: historical|royal|medical|literary}}
  solution:
    - {ja: 溶液, reading: ようえき, when: {modifier: salt|saline|aqueous|acid}}
    - {ja: 解, reading: かい, when: {of: equation}}
  speaker:
    - {ja: 講演者, reading: こうえんしゃ, is: PERSON, when: {modifier: guest|keynote}}
    - {ja: 議長, reading: ぎちょう, is: PERSON, when: {of: house}}
    - {ja: スピーカー, when: {modifier: stereo|portable}}
  speech:
    - {ja: 言論, reading: げんろん, when: {modifier: free}}
    - {ja: 言論, reading: げんろん, when: {head: freedom}}
    - {ja: 話法, reading: わほう, when: {modifier: direct|indirect}}
    - {ja: 言葉, reading: ことば, when: {modifier: everyday|human}}
  spell: {ja: 期間, reading: きかん, when: {modifier: cold|dry|hot}}
  spirit:
    - {ja: 霊, reading: れい, when: {modifier: evil}}
    - {ja: 霊, reading: れい, when: {of: dead|ancestor}}
  spot:
    - {ja: 斑点, reading: はんてん, when: {modifier: red|black|white|brown}}
    - {ja: 点, reading: てん, when: {modifier: weak}}
    - {ja: しみ, when: {head: remove}}
  spring:
    - {ja: 泉, reading: いずみ, when: {modifier: mountain|natural|mineral}}
    - {ja: ばね, when: {modifier: metal|steel|broken|coil}}
    - {ja: ぜんまい, when: {of: watch|clock}}
  stamp: {ja: スタンプ, when: {modifier: rubber|date}}
  star: {ja: スター, when: {modifier: movie|film|pop|rock|big}}
  state:
    - {ja: 国家, reading: こっか, when: {modifier: independent|sovereign|welfare|nation}}
    - {ja: 状態, reading: じょうたい, when: {modifier: mental|physical|emotional|bad|sad|critical|solid|liquid|natural}}
  statement:
    - {ja: 明細書, reading: めいさいしょ, when: {modifier: bank}}
    - {ja: 供述, reading: きょうじゅつ, when: {modifier: sworn}}
  step:
    - {ja: 措置, reading: そち, when: {modifier: necessary|drastic|appropriate}}
    - {ja: 段階, reading: だんかい, when: {modifier: next}}
    - {ja: 足元, reading: あしもと, when: {head: watch|mind}}
    - {ja: ステップ, when: {modifier: dance}}
  stock:
    - {ja: だし, when: {modifier: chicken|beef|soup|fish}}
    - {ja: 在庫, reading: ざいこ, when: {preposition: in|out of}}
  stomach: {ja: お腹, reading: おなか, when: {modifier: empty|full|big}}
  story:
    - {ja: 階, reading: かい, when: {modifier: upper|top|second|third}}
    - {ja: 記事, reading: きじ, when: {modifier: news|newspaper|cover}}
    - {ja: 物語, reading: ものがたり, when: {modifier: fairy|love}}
  strength:
    - {ja: 体力, reading: たいりょく, when: {head: regain|recover}}
    - {ja: 強度, reading: きょうど, when: {of: material|steel}}
  study:
    - {ja: 研究, reading: けんきゅう, when: {modifier: recent|scientific|new|comparative|detailed}}
    - {ja: 研究, reading: けんきゅう, when: {head: conduct|show|publish}}
  subject:
    - {ja: 主語, reading: しゅご, when: {of: sentence|verb}}
    - {ja: 臣民, reading: しんみん, when: {modifier: british|loyal}}
    - {ja: 被験者, reading: ひけんしゃ, when: {of: experiment}}
    - {ja: 話題, reading: わだい, when: {modifier: delicate|sensitive|touchy}}
  suit:
    - {ja: 訴訟, reading: そしょう, when: {head: file|bring|win|lose}}
    - {ja: 訴訟, reading: そしょう, when: {modifier: civil}}
  system: {ja: 制度, reading: せいど, when: {modifier: political|educational|education|social|legal|tax|pension|feudal}}
  table:
    - {ja: 表, reading: ひょう, when: {of: figure|statistics}}
    - {ja: 食卓, reading: しょくたく, when: {head: set|clear}}
  tablet:
    - {ja: 錠剤, reading: じょうざい, when: {head: take|swallow}}
    - {ja: 錠剤, reading: じょうざい, when: {modifier: sleeping|vitamin|aspirin}}
  talk:
    - {ja: 会談, reading: かいだん, when: {modifier: peace|summit|trade}}
    - {ja: 講演, reading: こうえん, when: {head: give}}
  temper: {ja: 怒り, reading: いかり, when: {head: control|keep}}
  term:
    - {ja: 用語, reading: ようご, when: {modifier: technical|medical|legal|scientific}}
    - {ja: 学期, reading: がっき, when: {modifier: first|second|third|next|last|new|spring|fall|school}}
    - {ja: 任期, reading: にんき, when: {of: office}}
  terms:
    - {ja: 間柄, reading: あいだがら, when: {modifier: good|bad|friendly|speaking|intimate}}
    - {ja: 用語, reading: ようご, when: {modifier: technical|medical|legal}}
    - {ja: 言葉, reading: ことば, when: {modifier: simple|plain}}
  test:
    - {ja: 検査, reading: けんさ, when: {modifier: blood|medical|eye|urine|dna}}
    - {ja: 実験, reading: じっけん, when: {modifier: nuclear}}
    - {ja: 試験, reading: しけん, when: {head: pass|fail}}
  tie:
    - {ja: 絆, reading: きずな, when: {modifier: family|close|strong}}
    - {ja: 関係, reading: かんけい, when: {modifier: diplomatic|economic}}
  time:
    - {ja: 時代, reading: じだい, when: {modifier: ancient|modern|prehistoric}}
    - {ja: 時期, reading: じき, when: {modifier: difficult|tough}}
  title:
    - {ja: タイトル, when: {head: win|defend}}
    - {ja: 肩書き, reading: かたがき, when: {modifier: job|official}}
  tongue: {ja: 言語, reading: げんご, when: {modifier: foreign|native}}
  top:
    - {ja: トップ, when: {of: class}}
    - {ja: ふた, when: {of: bottle|jar}}
    - {ja: てっぺん, when: {of: tree|tower}}
    - {ja: こま, when: {head: spin}}
  trick:
    - {ja: 手品, reading: てじな, when: {modifier: magic|card}}
    - {ja: 手口, reading: てぐち, when: {modifier: dirty|cheap}}
    - {ja: 芸, reading: げい, when: {head: teach|learn}}
  trouble:
    - {ja: 故障, reading: こしょう, when: {modifier: engine|mechanical|car}}
    - {ja: 病気, reading: びょうき, when: {modifier: heart|stomach|liver|kidney}}
    - {ja: 迷惑, reading: めいわく, when: {head: cause}}
    - {ja: 手間, reading: てま, when: {head: save|spare}}
    - {ja: 問題, reading: もんだい, when: {modifier: financial|serious}}
  trunk:
    - {ja: 鼻, reading: はな, when: {owner: elephant}}
    - {ja: 幹, reading: みき, when: {of: tree}}
    - {ja: 幹, reading: みき, when: {modifier: tree}}
  turn:
    - {ja: 曲がり角, reading: まがりかど, when: {modifier: left|right|wrong}}
    - {ja: 変わり目, reading: かわりめ, when: {of: century}}
    - {ja: 展開, reading: てんかい, when: {modifier: unexpected|sudden}}
  union: {ja: 連合, reading: れんごう, when: {modifier: european}}
  use:
    - {ja: 用途, reading: ようと, when: {modifier: practical|many|various}}
    - {ja: 使い方, reading: つかいかた, when: {modifier: proper|correct}}
  value:
    - {ja: 価値観, reading: かちかん, when: {modifier: traditional|moral|family|social}}
    - {ja: 値, reading: あたい, when: {modifier: absolute|average|maximum|minimum}}
  variety: {ja: 品種, reading: ひんしゅ, when: {modifier: new}}
  victim:
    - {ja: 被害者, reading: ひがいしゃ, is: PERSON, when: {of: crime|fraud|robbery|bullying}}
    - {ja: 被災者, reading: ひさいしゃ, is: PERSON, when: {modifier: flood|disaster}}
  view:
    - {ja: 見方, reading: みかた, when: {modifier: political|religious|personal|optimistic|pessimistic|opposite|different}}
    - {ja: 視界, reading: しかい, when: {head: block|obstruct}}
  volume:
    - {ja: 音量, reading: おんりょう, when: {head: turn up|turn down|lower}}
    - {ja: 巻, reading: かん, when: {modifier: first|second|third|last}}
    - {ja: 量, reading: りょう, when: {of: traffic|trade|work}}
    - {ja: 体積, reading: たいせき, when: {of: cube|sphere|gas}}
  waste:
    - {ja: 廃棄物, reading: はいきぶつ, when: {modifier: nuclear|industrial|toxic|radioactive|hazardous}}
    - {ja: ごみ, when: {modifier: kitchen|household}}
  watch: {ja: 見張り, reading: みはり, when: {modifier: close|night}}
  water: {ja: 水域, reading: すいいき, when: {modifier: territorial|international|coastal}}
  way:
    - {ja: 道, reading: みち, when: {head: lose|ask|show|block}}
    - {ja: 方向, reading: ほうこう, when: {modifier: wrong|opposite}}
    - {ja: 点, reading: てん, when: {modifier: many|some|several|various}}
  wheel:
    - {ja: ハンドル, when: {preposition: behind|at}}
    - {ja: ハンドル, when: {head: take}}
  will:
    - {ja: 遺言, reading: ゆいごん, when: {head: write|draw up|leave|contest}}
    - {ja: 遺言, reading: ゆいごん, when: {modifier: last}}
  word:
    - {ja: 約束, reading: やくそく, when: {head: keep|break}}
    - {ja: 知らせ, reading: しらせ, when: {head: send|receive}}
    - {ja: 歌詞, reading: かし, when: {of: song}}
  work:
    - {ja: 作品, reading: さくひん, when: {of: art|literature|fiction|shakespeare|picasso}}
    - {ja: 作品, reading: さくひん, when: {modifier: literary|complete|famous}}
  youth: {ja: 若者, reading: わかもの, when: {modifier: japanese|american|promising|modern}}
