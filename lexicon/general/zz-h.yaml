# Idioms and senses chosen by context. The Japanese is model-written.
nouns:
  diet: {ja: 食生活, reading: しょくせいかつ, when: {owner: any, clause: full of variety|rich|varied|consist|consist of|lack}}
  business: {ja: 事業, reading: じぎょう, when: {head: launch|develop, owner: any}}
  order: {ja: 命令, reading: めいれい, when: {head: amount to, plural: no}}
  company: {ja: 会社, reading: かいしゃ, is: ORGANISATION, when: {modifier: good, preposition: to|for|at, head: move|work|transfer|apply|go}}
  bowels: {ja: 腸, reading: ちょう}
  way:
    - {ja: 道, reading: みち, when: {modifier: which, head: take}}
    - {ja: 道, reading: みち, is: PLACE, when: {modifier: right|wrong, to: NAMED}}
  account:
    - {ja: 勘定, reading: かんじょう, when: {head: put, preposition: on, clause object: it|this|that|everything|drink|meal}}
    - {ja: 勘定, reading: かんじょう, when: {head: charge|put down, preposition: to}}
  interest: {ja: 利害, reading: りがい, when: {plural: yes, clause: clash with|conflict with|coincide with}}
  damages: {ja: 損害賠償, reading: そんがいばいしょう, when: {head: sue|claim|demand|pay|award|seek|liable|recover}}
  masses: {ja: 大衆, reading: たいしゅう, is: PERSON, when: {of: none, modifier: the}}
  commission: {ja: 手数料, reading: てすうりょう, is: COST, when: {of: PRICE|percent|NUMBER}}
  quote:
    - {ja: 見積もり, reading: みつもり, when: {owner: our|your}}
    - {ja: 見積もり, reading: みつもり, when: {head: like|want|ask for|prepare, from: none, on: any}}
  expression:
    - {ja: 表情, reading: ひょうじょう, when: {preposition: with, clause: look|look at|stare|stare at|gaze|watch|nod|listen}}
    - {ja: 表情, reading: ひょうじょう, when: {on: face}}
  rock: {ja: ロック, when: {role: nsubj, plural: no, clause: appeal|appeal to|popular}}
  party: {ja: 側, reading: がわ, when: {modifier: weak|weaker|stronger|injured|guilty|losing|winning}}
  bark:
    - {ja: 樹皮, reading: じゅひ, when: {clause: strip|peel|peel off}}
    - {ja: 樹皮, reading: じゅひ, when: {of: tree|oak|birch|pine}}
  man: {ja: 部下, reading: ぶか, is: PERSON, when: {plural: yes, owner: his|her|my|your}}
  speculation:
    - {ja: 投機, reading: とうき, when: {clause: lose|invest|profit|earn|ruin, preposition: in|on|through|by}}
    - {ja: 投機, reading: とうき, when: {modifier: land|stock|currency|financial}}
  study: {ja: 書斎, reading: しょさい, is: ROOM, when: {preposition: into, clause: show|go|walk|come|lead|usher}}
  shower: {ja: にわか雨, reading: にわかあめ, when: {modifier: occasional|scattered|passing|sudden|isolated}}
  development: {ja: 発育, reading: はついく, when: {clause subject: baby|infant|fetus}}
  temperature: {ja: 温度, reading: おんど, is: ATTRIBUTE, when: {clause: boil|melt|freeze|bake|burn|heat|store, preposition: at}}
  scene: {ja: 現場, reading: げんば, is: PLACE, when: {preposition: at, of: none, clause: find|arrive|arrest|die|catch|leave}}
  earth: {ja: 地面, reading: じめん, when: {preposition: to, clause subject: leaf|apple|fruit|petal|snow|rain}}
  answer: {ja: 返事, reading: へんじ, when: {head: give, owner: your|my|our, to: none}}
  bow: {ja: お辞儀, reading: おじぎ, when: {head: return|acknowledge}}
  duty: {ja: 職務, reading: しょくむ, when: {head: negligent|neglectful|neglect|discharge|relieve}}
  variety: {ja: 変化, reading: へんか, when: {head: full|lack|rich, of: none}}
  path: {ja: 道, reading: みち, is: PLACE, when: {modifier: icy|frozen|slippery|muddy|snowy}}
  presence of mind: {ja: 冷静さ, reading: れいせいさ}
  turn of mind: {ja: 気質, reading: きしつ}
  turn of events: {ja: 成り行き, reading: なりゆき}
  second nature: {ja: 第二の 天性, reading: だいにの てんせい}
  strong suit: {ja: 得意分野, reading: とくいぶんや}
  ill effect: {ja: 悪影響, reading: あくえいきょう, particles: {on: への, upon: への}}
  nodding acquaintance: {ja: 軽い 面識, reading: かるい めんしき, particles: {with: との}}
  fair weather friend: {ja: 都合の いい ときだけの 友達, reading: つごうの いい ときだけの ともだち, is: PERSON}
  american football: {ja: アメリカンフットボール}
  first base: {ja: 一塁, reading: いちるい, is: PLACE}
  second base: {ja: 二塁, reading: にるい, is: PLACE}
  third base: {ja: 三塁, reading: さんるい, is: PLACE}
  halfway mark|halfway point: {ja: 中間地点, reading: ちゅうかんちてん, is: PLACE}
  blast of wind: {ja: 突風, reading: とっぷう}
  ex serviceman: {ja: 退役軍人, reading: たいえきぐんじん, is: PERSON}
  confirmation hearing: {ja: 承認公聴会, reading: しょうにんこうちょうかい, is: EVENT}
  advance review: {ja: 前評判, reading: まえひょうばん}
  prices of commodities|commodity prices: {ja: 物価, reading: ぶっか}
  neglect of duty: {ja: 職務怠慢, reading: しょくむたいまん}
  drinking habit: {ja: 飲酒の 習慣, reading: いんしゅの しゅうかん}
  higher mammal: {ja: 高等哺乳類, reading: こうとうほにゅうるい, is: ANIMAL}
  new boy|new girl: {ja: 新入り, reading: しんいり, is: PERSON}
  scotch and water|whiskey and water|whisky and water: {ja: 水割り, reading: みずわり, is: FOOD, counter: 杯}
  something hot to drink|something warm to drink: {ja: 温かい 飲み物, reading: あたたかい のみもの, is: FOOD}
  something cold to drink: {ja: 冷たい 飲み物, reading: つめたい のみもの, is: FOOD}
  bread and butter: {ja: 飯の 種, reading: めしの たね, when: {owner: any, clause subject: job|work|business|writing|tourism|music}}
  pastime: {ja: 趣味, reading: しゅみ, when: {modifier: favorite|favourite}}
  mind of my own|mind of your own|mind of his own|mind of her own|mind of their own|mind of its own: {ja: 自分の 考え, reading: じぶんの かんがえ}
  overwhelming odds: {ja: 圧倒的に 不利な 状況, reading: あっとうてきに ふりな じょうきょう}
verbs:
  touch:
    - {ja: 口に する, reading: くちに する, conj: suru, particles: {obj: を}, when: {obj: alcohol|liquor|wine|beer|sake}}
    - {ja: 口に する, reading: くちに する, conj: suru, particles: {obj: を}, when: {obj: お酒|酒}}
    - {ja: 関わる, reading: かかわる, conj: godan, particles: {obj: に}, when: {nsubj: matter|issue|problem|question}}
  rise:
    - {ja: 立ち上がる, reading: たちあがる, conj: godan, when: {against: any, nsubj: PERSON|they|people|masses|nation}}
    - {ja: 満ちる, reading: みちる, conj: ichidan, when: {nsubj: tide}}
  clash with|conflict with: {ja: 対立する, reading: たいりつする, conj: suru, particles: {obj: と}, when: {nsubj: interest}}
  shout at the top of my voice|shout at the top of his voice|shout at the top of her voice|shout at the top of their voices|shout at the top of your voice: {ja: 声を 限りに 叫ぶ, reading: こえを かぎりに さけぶ, conj: godan}
  put:
    - {ja: つける, conj: ichidan, particles: {on: に}, when: {on: account|tab, obj: it|this|that|everything|drink|meal}}
    - {ja: かける, conj: ichidan, particles: {on: に}, when: {obj: hope, on: any}}
    - {ja: つぎ込む, reading: つぎこむ, conj: godan, particles: {in: に, into: に}, when: {obj: fortune|savings|saving}}
  let the matter drop: {ja: その 件を 不問に する, reading: その けんを ふもんに する, conj: suru}
  beg to differ: {ja: 賛成しかねる, reading: さんせいしかねる, conj: ichidan, particles: {with: に}}
  fail:
    - {ja: 出てくる, reading: でてくる, conj: kuru, negative: yes, when: {nsubj: word, obj: none}}
    - {ja: 見捨てる, reading: みすてる, conj: ichidan, when: {obj: me|us|you, nsubj: "PERSON|!teacher|!professor"}}
  show: {ja: 案内する, reading: あんないする, conj: suru, when: {obj: PERSON|him|her|me|us|them|you, into: any}}
  hustle: {ja: 押し込む, reading: おしこむ, conj: godan, when: {obj: any, into: any}}
  beckon: {ja: 招き入れる, reading: まねきいれる, conj: ichidan, when: {obj: any, into: any}}
  conduct: {ja: 案内する, reading: あんないする, conj: suru, when: {obj: me|us|him|her|them|you|visitor|guest|tourist}}
  charge: {ja: つける, conj: ichidan, when: {to: account|tab|bill}}
  back:
    - {ja: 支持する, reading: しじする, conj: suru, when: {obj: plan|proposal|idea|candidate|bill|policy|project|decision|claim|campaign|motion}}
    - {ja: バックさせる, conj: ichidan, when: {obj: car|truck|van|bus}}
  pick up:
    - {ja: 強まる, reading: つよまる, conj: godan, when: {nsubj: wind|rain|storm|breeze, obj: none}}
    - {ja: 上向く, reading: うわむく, conj: godan, when: {nsubj: economy|business|sale|trade|market|demand, obj: none}}
  come in: {ja: 満ちてくる, reading: みちてくる, conj: kuru, when: {nsubj: tide}}
  go out: {ja: 消える, reading: きえる, conj: ichidan, when: {nsubj: fire|candle|flame}}
  swim against the tide|go against the tide: {ja: 流れに 逆らう, reading: ながれに さからう, conj: godan}
  earn my bread|earn his bread|earn her bread|earn your bread|earn their bread|earn our bread: {ja: 生計を 立てる, reading: せいけいを たてる, conj: ichidan}
  wander:
    - {ja: それる, conj: ichidan, when: {from: subject|point|course|topic|path|route}}
    - {ja: 脱線する, reading: だっせんする, conj: suru, when: {nsubj: story|talk|speech|conversation|discussion}}
  provoke: {ja: 怒らせる, reading: おこらせる, conj: ichidan, when: {obj: ANIMAL|him|her|me|it|them}}
  meet: {ja: 応える, reading: こたえる, conj: ichidan, particles: {obj: に}, when: {nsubj: i|we, obj: need|demand|request}}
  steal: {ja: 盗塁する, reading: とうるいする, conj: suru, particles: {obj: に}, when: {obj: second base|third base}}
  walk: {ja: 敬遠する, reading: けいえんする, conj: suru, when: {obj: batter|hitter}}
  get aboard|go aboard|climb aboard|come aboard|step aboard: {ja: 乗り込む, reading: のりこむ, conj: godan, particles: {obj: に}}
  put to good use: {ja: 有効に 使う, reading: ゆうこうに つかう, conj: godan}
  get some shut eye: {ja: 少し 眠る, reading: すこし ねむる, conj: godan}
  take it so hard|take it too hard|take it hard: {ja: 深刻に 受け止める, reading: しんこくに うけとめる, conj: ichidan}
  keep out of the way|stay out of the way|keep out of my way|stay out of my way: {ja: 道を 空けておく, reading: みちを あけておく, conj: godan}
  come to my mind|come to his mind|come to her mind|come to your mind|come to my remembrance: {ja: 頭に 浮かぶ, reading: あたまに うかぶ, conj: godan}
  come: {ja: 届く, reading: とどく, conj: godan, particles: {to: まで}, when: {to: knee|shoulder|waist|ankle|chin|chest, nsubj: "any|!PERSON"}}
  handle: {ja: 対処する, reading: たいしょする, conj: suru, particles: {obj: に}, when: {obj: it|this|that, aux: can|could, with: none}}
  put|put down: {ja: 書き留める, reading: かきとめる, conj: ichidan, particles: {on: に}, when: {obj: thought|idea|feeling, on: paper}}
  place|put|rest|stand|set|prop: {ja: 立てかける, reading: たてかける, conj: ichidan, particles: {against: に}, when: {obj: ladder|bicycle|bike|umbrella|board|stick|pole|ski|broom, against: any}}
  rest: {ja: のせる, conj: ichidan, particles: {on: に}, when: {obj: chin|head|hand|elbow|arm|foot, on: any}}
  split up:
    - {ja: 分かれる, reading: わかれる, conj: ichidan, particles: {into: に}, when: {into: any, obj: none, passive: no}}
    - {ja: 分ける, reading: わける, conj: ichidan, particles: {into: に}, when: {into: any}}
  look up into|look up at: {ja: 見上げる, reading: みあげる, conj: ichidan, particles: {obj: を}}
  blame: {ja: せいに する, conj: suru, particles: {on: の}, when: {on: any, obj: any, passive: no}}
  lay: {ja: 産む, reading: うむ, conj: godan, when: {obj: egg|golden egg}}
  cry for joy|weep for joy: {ja: うれし泣きする, reading: うれしなきする, conj: suru}
  pay: {ja: 言う, reading: いう, conj: godan, when: {obj: compliment}}
  make: {ja: する, conj: suru, when: {obj: spelling mistake|transaction}}
  go to the trouble|go to any trouble|go to so much trouble|go to such trouble: {ja: 手間を かける, reading: てまを かける, conj: ichidan}
  grab a drink: {ja: 一杯 やる, reading: いっぱい やる, conj: godan}
  grab at|strike at: {ja: 襲いかかる, reading: おそいかかる, conj: godan, particles: {obj: に}, when: {obj: me|him|her|us|them|you}}
  hang onto|hang on to: {ja: つかまる, conj: godan, particles: {obj: に}, when: {obj: strap|rope|rail|handrail|railing|branch}}
  make his way in life|make my way in life|make your way in life|make her way in life|make their way in life|make his way in the world: {ja: 出世する, reading: しゅっせする, conj: suru}
  see: {ja: 見いだす, reading: みいだす, conj: godan, when: {obj: advantage|merit}}
  order: {ja: 命じる, reading: めいじる, conj: ichidan, particles: {ccomp: <present>ように}, when: {ccomp: any}}
  entertain: {ja: 聞き入れる, reading: ききいれる, conj: ichidan, when: {obj: request|proposal|offer|suggestion}}
  receive: {ja: 受ける, reading: うける, conj: ichidan, when: {obj: review|mixed review|mixed reviews}}
  catch at: {ja: 飛びつく, reading: とびつく, conj: godan, particles: {obj: に}, when: {obj: offer|chance|opportunity|idea|proposal}}
  double over: {ja: 体を 折り曲げる, reading: からだを おりまげる, conj: ichidan}
  develop: {ja: 拡大する, reading: かくだいする, conj: suru, when: {obj: business}}
  launch: {ja: 立ち上げる, reading: たちあげる, conj: ichidan, when: {obj: business|company}}
  govern myself|govern yourself|govern himself|govern herself: {ja: 自制する, reading: じせいする, conj: suru}
  brood over: {ja: 垂れ込める, reading: たれこめる, conj: ichidan, particles: {obj: に}, when: {obj: valley|town|city|mountain|hill|sea|lake|village}}
  care for: {ja: 手入れする, reading: ていれする, conj: suru, particles: {obj: を}, when: {obj: tooth|teeth|skin|hair|garden|lawn}}
  arrive at: {ja: 達する, reading: たっする, conj: suru, particles: {obj: に}, when: {obj: compromise|agreement|conclusion|decision|understanding|consensus}}
  get back to: {ja: 戻る, reading: もどる, conj: godan, particles: {obj: に}, when: {obj: nature|normal|basic|subject|point|topic|business|PLACE}}
  wrap up: {ja: 切り上げる, reading: きりあげる, conj: ichidan, when: {obj: break|meeting|discussion|work|talk|session}}
  blossom: {ja: 発展する, reading: はってんする, conj: suru, particles: {into: に}, when: {into: any, nsubj: relationship|friendship|romance|idea}}
  strip: {ja: はぎ取る, reading: はぎとる, conj: godan, particles: {obj: から, of: を}, when: {obj: any, of: any}}
  beguile|cheat|swindle|defraud: {ja: だまし取る, reading: だましとる, conj: godan, particles: {obj: から, of: を}, when: {obj: any, of: any, passive: no}}
  weep: {ja: 嘆く, reading: なげく, conj: godan, particles: {over: を}, when: {over: any}}
  ruminate: {ja: じっくり 考える, reading: じっくり かんがえる, conj: ichidan, particles: {over: について, on: について}}
  take: {ja: 離す, reading: はなす, conj: godan, particles: {off: から}, when: {obj: hand|eye, off: any}}
  take my hat off to|take off my hat to|take our hats off to: {ja: 脱帽する, reading: だつぼうする, conj: suru, particles: {obj: に}}
  carry a torch for: {ja: 片思いする, reading: かたおもいする, conj: suru, state: yes, particles: {obj: に}}
  work: {ja: 働く, reading: はたらく, conj: godan, particles: {under: の下で}, when: {under: PERSON|me|him|her|you|them|us}}
  show up: {ja: 映える, reading: はえる, conj: ichidan, particles: {against: に}, when: {against: any}}
  lose:
    - {ja: 見失う, reading: みうしなう, conj: godan, when: {obj: him|her|you|them, among: any}}
    - {ja: 見失う, reading: みうしなう, conj: godan, when: {obj: him|her|you|them, in: crowd|fog|dark|darkness}}
  number|count: {ja: 数える, reading: かぞえる, conj: ichidan, particles: {among: の一人に}, when: {obj: me|him|her|you, among: any}}
  bell the cat: {ja: 猫の 首に 鈴を つける, reading: ねこの くびに すずを つける, conj: ichidan}
  shake:
    - {ja: 動揺させる, reading: どうようさせる, conj: ichidan, when: {passive: yes, at: news|sight}}
    - {ja: 揺るがす, reading: ゆるがす, conj: godan, when: {passive: yes, nsubj: resolution|resolve|confidence|determination|belief|trust}}
  rub off on: {ja: うつる, conj: godan, particles: {obj: に}}
  accompany: {ja: お供する, reading: おともする, conj: suru, particles: {to: まで, obj: に}, when: {nsubj: i|we, obj: you, to: PLACE}}
  give: {ja: 示す, reading: しめす, conj: godan, when: {obj: example, to: child|other|student|pupil}}
  give yourself such airs|give himself such airs|give herself such airs: {ja: そんなに 気取る, reading: そんなに きどる, conj: godan}
  support: {ja: 裏付ける, reading: うらづける, conj: ichidan, when: {nsubj: fact|evidence|data|result|finding|research}}
  overlook: {ja: 見下ろす, reading: みおろす, conj: godan, when: {obj: harbor|harbour|sea|ocean|lake|bay|valley|river|town|city|park|garden}}
  express: {ja: 表明する, reading: ひょうめいする, conj: suru, when: {obj: belief|confidence|support|opposition}}
  speak highly of|speak too highly of: {ja: 褒める, reading: ほめる, conj: ichidan, particles: {obj: を}}
  come in contact with|come into contact with: {ja: 接触する, reading: せっしょくする, conj: suru, particles: {obj: と}}
  go out of control|get out of control: {ja: 制御が きかなく なる, reading: せいぎょが きかなく なる, conj: godan}
  go out of commission: {ja: 使えなく なる, reading: つかえなく なる, conj: godan}
  run over: {ja: あふれる, conj: ichidan, when: {nsubj: tub|bathtub|bath|cup|glass|sink|water|river, obj: none}}
  splash about|splash around: {ja: 水を はね散らす, reading: みずを はねちらす, conj: godan}
  lounge around|lounge about: {ja: だらだらする, conj: suru}
  snitch on|tell on: {ja: 告げ口する, reading: つげぐちする, conj: suru, particles: {obj: のことを}, when: {obj: me|him|her|us|them|you, nsubj: PERSON}}
  pipe down: {ja: 黙る, reading: だまる, conj: godan}
  bed down: {ja: 寝る, reading: ねる, conj: ichidan}
  ensue: {ja: 続いて 起こる, reading: つづいて おこる, conj: godan}
  push the panic button|hit the panic button|press the panic button: {ja: 慌てふためく, reading: あわてふためく, conj: godan}
  vanish into thin air|disappear into thin air: {ja: 跡形も なく 消える, reading: あとかたも なく きえる, conj: ichidan}
  hit below the belt: {ja: 卑怯な 攻撃を する, reading: ひきょうな こうげきを する, conj: suru}
  come to the point|come straight to the point|get straight to the point: {ja: 本題に 入る, reading: ほんだいに はいる, conj: godan}
  partake of: {ja: 口に する, reading: くちに する, conj: suru, particles: {obj: を}}
  grouse about: {ja: 愚痴を 言う, reading: ぐちを いう, conj: godan, particles: {obj: について}}
  wind up like this|end up like this: {ja: こんな ことに なる, conj: godan}
  toss up for it: {ja: コインで 決める, reading: コインで きめる, conj: ichidan}
  feel below par|feel under par: {ja: 調子が 悪い, reading: ちょうしが わるい, conj: i}
  feel up to par|feel quite up to par: {ja: 調子が いい, reading: ちょうしが いい, conj: ii}
  feel like a new man|feel like a new woman|feel like a new person|feel like a brand new person: {ja: 生まれ変わった 気分が する, reading: うまれかわった きぶんが する, conj: suru}
  have one foot in the grave: {ja: 棺桶に 片足を 突っ込む, reading: かんおけに かたあしを つっこむ, conj: godan, state: yes}
  remain at large: {ja: 逃走を 続ける, reading: とうそうを つづける, conj: ichidan}
  have a very hard time: {ja: とても 苦労する, reading: とても くろうする, conj: suru, particles: {xcomp: <present>のに}}
  have great fun: {ja: 大いに 楽しむ, reading: おおいに たのしむ, conj: godan}
  have great admiration for: {ja: とても 感心する, reading: とても かんしんする, conj: suru, particles: {obj: に}}
  have a firm belief in: {ja: 固く 信じる, reading: かたく しんじる, conj: ichidan, state: yes, particles: {obj: を}}
  have had it with: {ja: もう うんざりする, conj: suru, state: yes, particles: {obj: には}}
  get a good start|get off to a good start: {ja: いい スタートを 切る, reading: いい スタートを きる, conj: godan}
  take particular care|take special care: {ja: 特に 気を つける, reading: とくに きを つける, conj: ichidan}
  stand aloof from|keep aloof from: {ja: 距離を 置く, reading: きょりを おく, conj: godan, particles: {obj: と}}
  make a great fuss about|make all the fuss about|make a big fuss about: {ja: 大騒ぎする, reading: おおさわぎする, conj: suru, particles: {obj: で}}
  wipe the floor with: {ja: こてんぱんに する, conj: suru, particles: {obj: を}}
  go home on leave: {ja: 休暇で 帰省する, reading: きゅうかで きせいする, conj: suru}
adjectives:
  punctual: {ja: 時間を 守る, reading: じかんを まもる, conj: godan, particles: {for: の}, when: {for: any}}
  very hard:
    - {ja: とても 厳しい, reading: とても きびしい, conj: i, particles: {on: に}, when: {on: PERSON}}
    - {ja: とても 厳しい, reading: とても きびしい, conj: i, when: {head: winter|training|teacher|rule}}
    - {ja: とても つらい, conj: i, when: {head: time|life|day|experience}}
    - {ja: とても 硬い, reading: とても かたい, conj: i, when: {head: bed|stone|rock|wood|bread|surface|chair|metal|meat|diamond}}
    - {ja: とても 大変, reading: とても たいへん, conj: na, when: {head: work|job}}
    - {ja: とても 難しい, reading: とても むずかしい, conj: i}
  hard to please|very hard to please|difficult to please: {ja: 気難しい, reading: きむずかしい, conj: i}
  out of commission: {ja: 故障中, reading: こしょうちゅう, conj: no}
  worth his salt|worth her salt|worth their salt|worth your salt|worth my salt: {ja: 有能, reading: ゆうのう, conj: na}
  worth its weight in gold|worth their weight in gold: {ja: 非常に 貴重, reading: ひじょうに きちょう, conj: na}
  sick at heart: {ja: 心を 痛める, reading: こころを いためる, conj: ichidan, state: yes}
  sick to death: {ja: 心底 うんざりする, reading: しんそこ うんざりする, conj: suru, state: yes, particles: {of: に}}
  par for the course: {ja: よく ある こと, conj: noun}
  first in line: {ja: 列の 先頭, reading: れつの せんとう, conj: no}
  friendly: {ja: 親しい, reading: したしい, conj: i, particles: {with: と}, when: {with: any}}
  convenient: {ja: 都合が いい, reading: つごうが いい, conj: ii, particles: {to: の}, when: {to: you|me|him|her|us|them}}
  negligent|neglectful: {ja: 怠る, reading: おこたる, conj: godan, state: yes, particles: {of: を}, when: {of: any}}
  observant: {ja: よく 守る, reading: よく まもる, conj: godan, particles: {of: を}, when: {of: duty|rule|law|custom}}
  generous: {ja: 寛大, reading: かんだい, conj: na, particles: {to: に}, when: {to: opponent|enemy|rival}}
  open: {ja: 有効, reading: ゆうこう, conj: na, when: {head: offer}}
  icy: {ja: 凍った, reading: こおった, conj: fixed, when: {head: path|road|street|sidewalk|step|slope, predicate: no}}
  full of energy: {ja: 元気いっぱい, reading: げんきいっぱい, conj: na}
  full of variety: {ja: 変化に 富む, reading: へんかに とむ, conj: godan, state: yes}
  clear: {ja: 離れる, reading: はなれる, conj: ichidan, state: yes, particles: {of: を}, when: {of: town|station|city|harbor|port|shore|coast|land}}
  steamed off|steamed up: {ja: 腹を 立てる, reading: はらを たてる, conj: ichidan, state: yes, particles: {at: に}, when: {at: PERSON|us|me|him|her|them}}
  single minded: {ja: ひたむき, conj: na}
  smart looking: {ja: かっこいい, conj: ii}
  lightning quick|lightning fast: {ja: 電光石火, reading: でんこうせっか, conj: no}
  pigeon toed: {ja: 内股, reading: うちまた, conj: no}
  blasé|blase: {ja: 無関心, reading: むかんしん, conj: na, particles: {about: に}}
  master of the situation: {ja: 状況を 掌握する, reading: じょうきょうを しょうあくする, conj: suru, state: yes}
  no spring chicken: {ja: もう 若くない, reading: もう わかくない, conj: i}
  on the ebb: {ja: 引く, reading: ひく, conj: godan, state: yes}
  of good birth: {ja: 家柄が いい, reading: いえがらが いい, conj: ii}
adverbs:
  every minute:
    - {ja: 毎分, reading: まいふん, when: {head: come|run|leave|check|update|arrive}}
    - {ja: 刻々と, reading: こっこくと, when: {head: change|grow|increase|worsen|get}}
  at the top of my voice|at the top of his voice|at the top of her voice|at the top of their voices|at the top of your voice|at the top of my lungs|at the top of his lungs|at the top of her lungs: {ja: 声を 限りに, reading: こえを かぎりに}
  at the lowest estimate: {ja: どんなに 安く 見積もっても, reading: どんなに やすく みつもっても}
  just this once|just for this once|for this once: {ja: 今回だけは, reading: こんかいだけは}
  for weeks: {ja: 何週間も, reading: なんしゅうかんも}
  in a fit of anger|in a fit of temper|in a fit of rage: {ja: かっと なって}
  at your age|at his age|at her age: {ja: その 年で, reading: その としで}
  at my age|at our age: {ja: この 年で, reading: この としで}
  long long ago: {ja: 昔々, reading: むかしむかし}
  on all fronts: {ja: あらゆる 面で, reading: あらゆる めんで}
  in its entirety|in their entirety: {ja: 全体として, reading: ぜんたいとして}
  for all the world: {ja: どんな ことが あっても, when: {negative: yes}}
  for effect: {ja: わざと}
  on commission: {ja: 歩合制で, reading: ぶあいせいで}
  in comparative ease|in comparative comfort: {ja: 比較的 楽に, reading: ひかくてき らくに}
  black and blue: {ja: あざだらけに なるまで, when: {head: beat}}
  free for the asking: {ja: 頼めば 無料で, reading: たのめば むりょうで}
  to be blunt: {ja: はっきり 言うと, reading: はっきり いうと}
  before the end of the year|before the end of this year: {ja: 年内に, reading: ねんないに}
  before the end of the week|before the end of this week: {ja: 今週中に, reading: こんしゅうちゅうに}
  before the end of the month|before the end of this month: {ja: 今月中に, reading: こんげつちゅうに}
  innumerable times|countless times: {ja: 数え切れないほど, reading: かぞえきれないほど}
  involuntarily: {ja: 無意識に, reading: むいしきに, when: {head: urinate|twitch|move|jerk}}
