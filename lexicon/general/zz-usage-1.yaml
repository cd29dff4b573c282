# Senses and collocations of everyday English. The Japanese is model-written.
verbs:
  depend on|depend upon: {ja: 左右される, reading: さゆうされる, conj: ichidan, particles: {obj: に}, when: {nsubj: "any|!PERSON|!i|!we|!you|!they|!it|!that|!japan|!REGION|!country", obj: "any|!PERSON", passive: no}}
  wish: {ja: 祈る, reading: いのる, conj: godan, state: yes, particles: {iobj: の}, when: {iobj: any, obj: any}}
  come up:
    - {ja: 近づいてくる, reading: ちかづいてくる, conj: kuru, when: {nsubj: stranger|man|woman|boy|girl|policeman|dog}}
    - {ja: 話題に 上る, reading: わだいに のぼる, conj: godan, when: {nsubj: subject|topic|question|name|issue|matter}}
  set aside|put aside: {ja: 取っておく, reading: とっておく, conj: godan, when: {obj: any}}
  come from: {ja: 出身, reading: しゅっしん, conj: no, particles: {obj: の}, tense: present, when: {nsubj: PERSON, obj: middle class|working class|class|family|town|village|background}}
  handle: {ja: 扱う, reading: あつかう, conj: godan, when: {obj: knife|tool|machine}}
  break up: {ja: 砕く, reading: くだく, conj: godan, when: {obj: ground|surface|ice|rock|soil}}
  beg:
    - {ja: せがむ, conj: godan, particles: {for: を, obj: に}, when: {for: any}}
    - {ja: 物乞いを する, reading: ものごいを する, conj: suru, when: {obj: none, for: none, nsubj: beggar}}
  fall a prey to|fall a victim to: {ja: 餌食に なる, reading: えじきに なる, conj: godan, particles: {obj: の}}
  keep standing: {ja: 立ち続ける, reading: たちつづける, conj: ichidan}
  get on all right|get along all right|get on fine: {ja: うまく やる, conj: godan, state: yes, particles: {with: と}}
  interrupt: {ja: 中断する, reading: ちゅうだんする, conj: suru, when: {obj: meeting|work|traffic|game|service|broadcast|program|study|trip|conversation}}
  mark: {ja: 記念する, reading: きねんする, conj: suru, when: {obj: occasion|anniversary|event}}
  stand by: {ja: 支える, reading: ささえる, conj: ichidan, when: {obj: PERSON|him|her|me|you, through: any}}
  make a pair: {ja: 対に なる, reading: ついに なる, conj: godan, state: yes}
  think otherwise: {ja: そうは 思う, reading: そうは おもう, conj: godan, negative: yes}
  hold on tight: {ja: しっかり つかまる, conj: godan, particles: {to: に}}
  go over: {ja: 越える, reading: こえる, conj: ichidan, when: {obj: cliff|wall|fence|mountain|hill|limit|budget}}
  keep: {ja: 守る, reading: まもる, conj: godan, when: {obj: law|appointment|deadline|tradition|custom|commandment}}
  keep to: {ja: 守る, reading: まもる, conj: godan, when: {obj: rule|schedule|plan|promise|budget|law}}
  keep to the left|keep left: {ja: 左側を 通る, reading: ひだりがわを とおる, conj: godan}
  keep to the right: {ja: 右側を 通る, reading: みぎがわを とおる, conj: godan}
  lean on: {ja: 頼る, reading: たよる, conj: godan, particles: {obj: に, for: を 求めて}, when: {obj: friend|parent|other|others|family}}
  cover:
    - {ja: 占める, reading: しめる, conj: ichidan, when: {obj: percent|%|half|third}}
    - {ja: 扱う, reading: あつかう, conj: godan, state: yes, when: {nsubj: curriculum|book|course|report|lecture|chapter|study|textbook|article|exam|test}}
    - {ja: 賄う, reading: まかなう, conj: godan, when: {obj: cost|expense|fee|loss, nsubj: "!it"}}
  exhaust: {ja: 使い果たす, reading: つかいはたす, conj: godan, when: {obj: fund|money|resource|supply|energy|saving|savings|strength|stock|patience|fuel|possibility}}
  attach:
    - {ja: 添える, reading: そえる, conj: ichidan, when: {obj: card|note|letter|label|tag}}
    - {ja: 添付する, reading: てんぷする, conj: suru, when: {obj: file|document|photo|picture|copy|image}}
  come down:
    - {ja: 下がる, reading: さがる, conj: godan, when: {nsubj: price|temperature|fever|cost|rate|rent}}
    - {ja: 降る, reading: ふる, conj: godan, when: {nsubj: rain|snow}}
  boost: {ja: 高める, reading: たかめる, conj: ichidan, when: {obj: confidence|morale}}
  change my tune|change your tune|change his tune|change her tune|change our tune|change their tune: {ja: 態度を 変える, reading: たいどを かえる, conj: ichidan}
  take down: {ja: 書き留める, reading: かきとめる, conj: ichidan, when: {obj: note|name|number|address|word|speech}}
  run:
    - {ja: 切り盛りする, reading: きりもりする, conj: suru, when: {obj: family|household|house|home}}
    - {ja: 治める, reading: おさめる, conj: ichidan, when: {obj: country|nation}}
  come across: {ja: 渡ってくる, reading: わたってくる, conj: kuru, when: {obj: none, as: none, role: advcl}}
  maintain:
    - {ja: 主張する, reading: しゅちょうする, conj: suru, when: {ccomp: any}}
    - {ja: 保つ, reading: たもつ, conj: godan, particles: {with: と}, when: {obj: relation|relationship|contact|friendship}}
  go away:
    - {ja: 消える, reading: きえる, conj: ichidan, when: {nsubj: pain|headache|smell|problem|feeling|fever|symptom|cough|stain|swelling}}
    - {ja: 出かける, reading: でかける, conj: ichidan, particles: {for: に}, when: {for: holiday|vacation|weekend|summer|DURATION}}
  come over here: {ja: こちらに 来る, reading: こちらに くる, conj: kuru}
  look up: {ja: 上向く, reading: うわむく, conj: godan, when: {nsubj: business|thing|economy|situation, obj: none}}
  mix with: {ja: 付き合う, reading: つきあう, conj: godan, particles: {obj: と}, when: {nsubj: PERSON, obj: PERSON|crowd, passive: no}}
  associate: {ja: 結び付ける, reading: むすびつける, conj: ichidan, particles: {with: と}, when: {passive: yes}}
  associate with: {ja: 結び付ける, reading: むすびつける, conj: ichidan, particles: {obj: と}, when: {passive: yes}}
  choke to death: {ja: 窒息死する, reading: ちっそくしする, conj: suru}
  come in sight: {ja: 見えてくる, reading: みえてくる, conj: kuru, particles: {of: が}}
  go out of sight|get out of sight: {ja: 見えなく なる, reading: みえなく なる, conj: godan}
  hit:
    - {ja: 襲う, reading: おそう, conj: godan, particles: {by: に}, when: {by: drought|typhoon|earthquake|storm|hurricane|flood|tsunami|disaster|recession}}
    - {ja: 襲う, reading: おそう, conj: godan, when: {nsubj: drought|typhoon|earthquake|storm|hurricane|flood|tsunami|disaster}}
    - {ja: はねる, conj: ichidan, when: {obj: deer|pedestrian}}
  draw attention to myself|draw attention to yourself|draw attention to himself|draw attention to herself|draw attention to ourselves|draw attention to themselves: {ja: 人目を 引く, reading: ひとめを ひく, conj: godan}
  appeal to: {ja: 魅力的, reading: みりょくてき, conj: na, particles: {obj: には}, when: {nsubj: life|rural life|city life|country life|idea|song|music|novel|book|design|picture|painting|movie|film|plan|job|color}}
  sit waiting: {ja: 座って 待つ, reading: すわって まつ, conj: godan, state: yes, particles: {on: に}}
  come back to life: {ja: 生き返る, reading: いきかえる, conj: godan}
  put in a word|put in a good word: {ja: 口添えする, reading: くちぞえする, conj: suru}
  hang on: {ja: 頑張り抜く, reading: がんばりぬく, conj: godan, when: {past: yes, obj: none, nsubj: PERSON}}
  give:
    - {ja: する, conj: suru, when: {obj: answer|reply|response|kiss|warning|promise|performance|report|advice|sigh, iobj: "none|!me|!us"}}
    - {ja: する, conj: suru, particles: {iobj: に}, when: {obj: instruction|direction|order|warning, nsubj: "PERSON|!you", iobj: "none|!me|!us"}}
  quit: {ja: やめる, conj: ichidan, when: {xcomp: any}}
  make it some other time|make it another time: {ja: また 今度に する, reading: また こんどに する, conj: suru}
  go into: {ja: 詳しく 調べる, reading: くわしく しらべる, conj: ichidan, when: {obj: matter|problem|question|case|issue}}
  bang my fist|bang your fist|bang his fist|bang her fist|bang our fist|bang their fist: {ja: こぶしで たたく, conj: godan, particles: {on: を}}
  walk up: {ja: 歩いて 上る, reading: あるいて のぼる, conj: godan, when: {obj: hill|stair|slope|mountain|step}}
  walk up and down: {ja: 行ったり 来たりする, reading: いったり きたりする, conj: suru, particles: {in: を}}
  wire:
    - {ja: 電報を 打つ, reading: でんぽうを うつ, conj: godan, particles: {obj: に}, when: {obj: PERSON|you|him|her|me}}
    - {ja: 送金する, reading: そうきんする, conj: suru, when: {obj: money|PRICE}}
  get a shock: {ja: ショックを 受ける, reading: ショックを うける, conj: ichidan}
  shrink from: {ja: しりごみする, conj: suru, particles: {obj: に}}
  come off:
    - {ja: 行われる, reading: おこなわれる, conj: ichidan, when: {nsubj: match|game|party|wedding|meeting|event|ceremony}}
    - {ja: うまく いく, conj: iku, when: {nsubj: project|plan|attempt|experiment|trick}}
  come through: {ja: 切り抜ける, reading: きりぬける, conj: ichidan, when: {obj: situation|crisis|difficulty|war|operation|ordeal|hardship}}
  work my way through|work your way through|work his way through|work her way through|work our way through|work their way through: {ja: 働きながら 卒業する, reading: はたらきながら そつぎょうする, conj: suru, when: {obj: college|school|university}}
  correct: {ja: 矯正する, reading: きょうせいする, conj: suru, when: {obj: vision|eyesight|posture|tooth}}
  spin:
    - {ja: 張る, reading: はる, conj: godan, when: {obj: web}}
    - {ja: 紡ぐ, reading: つむぐ, conj: godan, when: {obj: thread|wool|cotton|yarn}}
  inspire: {ja: 奮い立たせる, reading: ふるいたたせる, conj: ichidan, particles: {xcomp: <present>よう}, when: {xcomp: any}}
  earn:
    - {ja: 取る, reading: とる, conj: godan, when: {obj: grade|degree|credit|mark|point}}
    - {ja: 得る, reading: える, conj: ichidan, when: {obj: respect|reputation|trust|praise|right}}
  separate from: {ja: 分離する, reading: ぶんりする, conj: suru, particles: {obj: から}, when: {nsubj: "any|!PERSON|!they|!she|!he|!i"}}
  call away: {ja: 呼び出す, reading: よびだす, conj: godan}
  hang in the balance: {ja: 瀬戸際に ある, reading: せとぎわに ある, conj: aru}
  occupy: {ja: 占領する, reading: せんりょうする, conj: suru, particles: {by: に}, when: {obj: city|country|town|island|territory|REGION|village}}
  yell out|cry out loud: {ja: 大声で 叫ぶ, reading: おおごえで さけぶ, conj: godan}
  yell: {ja: 歓声を 上げる, reading: かんせいを あげる, conj: ichidan, particles: {with: で}, when: {with: delight|joy}}
  shout for joy|cry for joy: {ja: 歓声を 上げる, reading: かんせいを あげる, conj: ichidan}
  rid: {ja: なくす, conj: godan, particles: {obj: から, of: を}, when: {of: any, obj: country|world|house|city|town|society}}
  adhere to: {ja: くっつく, conj: godan, particles: {obj: に}, when: {nsubj: gum|mud|glue|paint|tape|dust}}
  tell on: {ja: 告げ口する, reading: つげぐちする, conj: suru, particles: {obj: のことを}, when: {nsubj: PERSON, obj: PERSON|you|me|him|her}}
  hang over: {ja: 上に 掛かる, reading: うえに かかる, conj: godan, state: yes, particles: {obj: の}, when: {obj: table|bed|door|fireplace|desk|sofa}}
  hang up: {ja: 掛ける, reading: かける, conj: ichidan, when: {obj: shirt|coat|jacket|clothes|hat|picture|suit|dress|towel}}
  hang from: {ja: ぶら下がる, reading: ぶらさがる, conj: godan, state: yes, particles: {obj: から}}
  make little difference: {ja: 大した 違いは ある, reading: たいした ちがいは ある, conj: aru, negative: yes}
  make all the difference|make a big difference|make a great difference: {ja: 大きな 違いを 生む, reading: おおきな ちがいを うむ, conj: godan}
  make little progress: {ja: ほとんど 進展する, reading: ほとんど しんてんする, conj: suru, negative: yes}
  make slow progress: {ja: なかなか 進む, reading: なかなか すすむ, conj: godan, negative: yes}
  come under pressure: {ja: 圧力を 受ける, reading: あつりょくを うける, conj: ichidan}
  pay a heavy price|pay a high price: {ja: 大きな 代償を 払う, reading: おおきな だいしょうを はらう, conj: godan}
  deal with: {ja: 扱う, reading: あつかう, conj: godan, state: yes, when: {nsubj: book|chapter|article|novel|report|paper|essay|story|film|lecture}}
  focus on: {ja: 焦点を 当てる, reading: しょうてんを あてる, conj: ichidan, particles: {obj: に}, when: {nsubj: book|chapter|article|report|paper|essay|study|lecture|discussion|research}}
  appreciate: {ja: 値上がりする, reading: ねあがりする, conj: suru, particles: {obj: ""}, when: {nsubj: yen|dollar|euro|currency|land|stock|pound}}
  show: {ja: 発揮する, reading: はっきする, conj: suru, when: {obj: skill|talent|ability|courage|leadership}}
  show promise|show great promise: {ja: 将来性を 示す, reading: しょうらいせいを しめす, conj: godan}
  lend itself to: {ja: 適する, reading: てきする, conj: suru, state: yes, particles: {obj: に}}
  bear: {ja: 抱く, reading: いだく, conj: godan, state: yes, particles: {against: に}, when: {obj: grudge|malice|ill will|resentment}}
  get a better look: {ja: もっと よく 見る, reading: もっと よく みる, conj: ichidan, particles: {at: を}}
  blot: {ja: 汚す, reading: けがす, conj: godan, when: {obj: reputation|name|record}}
  blot out: {ja: 覆い隠す, reading: おおいかくす, conj: godan}
  bound: {ja: 弾む, reading: はずむ, conj: godan, when: {obj: none, nsubj: ball|heart}}
  join in: {ja: 加わる, reading: くわわる, conj: godan, particles: {obj: に}, when: {obj: chorus|song|conversation|game|discussion|fun}}
  pay: {ja: する, conj: suru, particles: {to: を}, when: {obj: visit}}
  confront: {ja: 立ちはだかる, reading: たちはだかる, conj: godan, particles: {obj: の前に}, when: {nsubj: problem|difficulty, passive: no}}
  know little: {ja: ほとんど 知る, reading: ほとんど しる, conj: godan, negative: yes, particles: {of: について, about: について}}
  know very little: {ja: ほとんど 何も 知る, reading: ほとんど なにも しる, conj: godan, negative: yes, particles: {of: について, about: について}}
  disagree with: {ja: 合う, reading: あう, conj: godan, negative: yes, particles: {obj: に}, when: {nsubj: FOOD|climate|food}}
  have done with: {ja: 縁を 切る, reading: えんを きる, conj: godan, tense: past, particles: {obj: と}, when: {obj: PERSON|him|her}}
  risk: {ja: 恐れが ある, reading: おそれが ある, conj: aru, particles: {xcomp: <present>}, when: {xcomp: any}}
  get:
    - {ja: 得る, reading: える, conj: ichidan, particles: {in: で}, when: {obj: position|post|experience|knowledge|support|approval|benefit|advantage|pleasure|satisfaction}}
    - {ja: 取る, reading: とる, conj: godan, when: {obj: visa|passport|degree|first prize|gold medal|medal|diploma|scholarship|vacation|day off}}
    - {ja: 受け取る, reading: うけとる, conj: godan, when: {obj: package|parcel|mail|postcard|notice|invitation|salary}}
    - {ja: できる, conj: ichidan, particles: {obj: が, on: に}, when: {obj: bruise|blister|pimple|cavity|rash|wrinkle|boyfriend|girlfriend}}
    - {ja: 受ける, reading: うける, conj: ichidan, when: {obj: impression|education|treatment|operation|checkup|injection|vaccine|training}}
    - {ja: 受ける, reading: うける, conj: ichidan, when: {obj: assistance|aid|attention}}
    - {ja: つかむ, conj: godan, when: {obj: knack|hang|gist}}
  major in medicine: {ja: 医学を 専攻する, reading: いがくを せんこうする, conj: suru, state: yes}
  study medicine: {ja: 医学を 学ぶ, reading: いがくを まなぶ, conj: godan}
  brim: {ja: あふれる, conj: ichidan, particles: {with: で}}
  work the night shift: {ja: 夜勤を する, reading: やきんを する, conj: suru}
  divert:
    - {ja: そらす, conj: godan, when: {obj: attention|suspicion|eye}}
    - {ja: 流れを 変える, reading: ながれを かえる, conj: ichidan, particles: {obj: の}, when: {obj: river|stream|water}}
  have a tendency: {ja: 傾向が ある, reading: けいこうが ある, conj: aru, particles: {xcomp: <present>, acl: <present>}, when: {xcomp: any}}
  shave off: {ja: そり落とす, reading: そりおとす, conj: godan}
  migrate: {ja: 移住する, reading: いじゅうする, conj: suru, particles: {to: に}, when: {nsubj: PERSON}}
  feel for:
    - {ja: 同情する, reading: どうじょうする, conj: suru, particles: {obj: に}, when: {obj: PERSON|you|him|her|them}}
    - {ja: 手探りで 探す, reading: てさぐりで さがす, conj: godan, when: {obj: switch|key|wallet|light|door|handle}}
  go on walkout|go on a strike: {ja: ストライキに 入る, reading: ストライキに はいる, conj: godan}
  come in time: {ja: 間に合う, reading: まにあう, conj: godan, particles: {for: に}}
  question: {ja: 疑問に 思う, reading: ぎもんに おもう, conj: godan, when: {ccomp: any}}
  fall in love with each other: {ja: 恋に 落ちる, reading: こいに おちる, conj: ichidan}
  help each other|help one another: {ja: 助け合う, reading: たすけあう, conj: godan}
  love each other|love one another: {ja: 愛し合う, reading: あいしあう, conj: godan, state: yes}
  understand each other|understand one another: {ja: 理解し合う, reading: りかいしあう, conj: godan}
  look at each other: {ja: 顔を 見合わせる, reading: かおを みあわせる, conj: ichidan}
  talk to each other|talk with each other|speak to each other: {ja: 話を する, reading: はなしを する, conj: suru}
  trust each other: {ja: 信頼し合う, reading: しんらいしあう, conj: godan, state: yes}
  hate each other: {ja: 憎み合う, reading: にくみあう, conj: godan, state: yes}
  pay my way|pay your way|pay his way|pay her way|pay our way|pay their way: {ja: 自活する, reading: じかつする, conj: suru}
  toss: {ja: 揺れる, reading: ゆれる, conj: ichidan, particles: {on: で}, when: {nsubj: boat|ship, obj: none}}
  wander around|wander about: {ja: ぶらぶら 歩き回る, reading: ぶらぶら あるきまわる, conj: godan}
  make:
    - {ja: する, conj: suru, when: {obj: jump|turn|leap|bow|gesture|move|allusion|inquiry|suggestion|proposal|offer|request|statement|announcement|comment|discovery|purchase|preparation|guess|joke|contribution|donation|visit}}
    - {ja: 間に合う, reading: まにあう, conj: godan, particles: {obj: に}, when: {obj: bus|train|deadline|last train, nsubj: i|we}}
  make a right turn|make a right: {ja: 右折する, reading: うせつする, conj: suru}
  make a left turn|make a left: {ja: 左折する, reading: させつする, conj: suru}
  go on: {ja: 経つ, reading: たつ, conj: godan, when: {nsubj: time|year|day, obj: none, xcomp: none}}
  come this way: {ja: こちらへ 来る, reading: こちらへ くる, conj: kuru}
  look both ways: {ja: 左右を 見る, reading: さゆうを みる, conj: ichidan}
  cut both ways: {ja: 諸刃の 剣, reading: もろはの つるぎ, conj: no}
  have poor eyesight|have bad eyesight|have poor eyes|have bad eyes: {ja: 目が 悪い, reading: めが わるい, conj: i}
  have good eyesight|have good eyes: {ja: 目が いい, reading: めが いい, conj: ii}
  have a remarkable memory|have an excellent memory: {ja: 記憶力が いい, reading: きおくりょくが いい, conj: ii}
  have a warm heart|have a kind heart|have a good heart: {ja: 心が 優しい, reading: こころが やさしい, conj: i}
  have a glimpse of|get a glimpse of: {ja: ちらっと 見る, reading: ちらっと みる, conj: ichidan}
  have the gift of gab|have the gift of the gab: {ja: 口が 達者, reading: くちが たっしゃ, conj: na}
  have too much to drink: {ja: 飲みすぎる, reading: のみすぎる, conj: ichidan}
  have a long talk: {ja: 長く 話し合う, reading: ながく はなしあう, conj: godan, particles: {with: と}}
  have a peek|take a peek: {ja: ちょっと のぞく, conj: godan, particles: {at: を}}
  have no objection: {ja: 異存は ある, reading: いぞんは ある, conj: aru, negative: yes, particles: {to: に}}
  have my hair done|have your hair done|have his hair done|have her hair done|have our hair done|have their hair done: {ja: 髪を セットしてもらう, reading: かみを セットしてもらう, conj: godan}
  have the lead: {ja: リードする, conj: suru, state: yes}
  hold:
    - {ja: 開く, reading: ひらく, conj: godan, particles: {on: について}, when: {obj: debate|market|election|exhibition|festival|ceremony|hearing|session|contest|fair|funeral|wedding}}
    - {ja: 抱きしめる, reading: だきしめる, conj: ichidan, when: {obj: PERSON|me|her|him|you, adverb: tight|tightly|close}}
  prescribe: {ja: 処方する, reading: しょほうする, conj: suru, when: {obj: "any|!rule|!law|!penalty"}}
  extend: {ja: 差し伸べる, reading: さしのべる, conj: ichidan, particles: {to: に}, when: {obj: hand}}
  expect: {ja: 待つ, reading: まつ, conj: godan, state: yes, when: {obj: me|you|him|her|guest|visitor|company|call, xcomp: none, ccomp: none, aux: progressive}}
  leave the water running: {ja: 水を 出しっぱなしに する, reading: みずを だしっぱなしに する, conj: suru}
  leave the engine running: {ja: エンジンを かけっぱなしに する, conj: suru}
  recognize: {ja: 認める, reading: みとめる, conj: ichidan, particles: {as: として}, when: {as: any}}
  dial: {ja: 電話する, reading: でんわする, conj: suru, particles: {obj: に}, when: {obj: NUMBER|number}}
  make a strange noise|make a funny noise: {ja: 変な 音が する, reading: へんな おとが する, conj: suru}
  unpack: {ja: 荷ほどきする, reading: にほどきする, conj: suru, when: {obj: none}}
  bite off more than i can chew|bite off more than he could chew|bite off more than you can chew|bite off more than he can chew: {ja: 手に 余る ことを する, reading: てに あまる ことを する, conj: suru}
  keep up with the times: {ja: 時代に ついていく, reading: じだいに ついていく, conj: iku}
  amount to: {ja: 等しい, reading: ひとしい, conj: i, particles: {obj: に}, when: {obj: "any|!AMOUNT|!dollar|!yen|!nothing|!much"}}
  crash: {ja: ぶつける, conj: ichidan, particles: {into: に}, when: {obj: car|bike|bicycle|motorcycle|truck}}
  go haywire: {ja: おかしく なる, conj: godan}
  break:
    - {ja: 発覚する, reading: はっかくする, conj: suru, when: {nsubj: scandal}}
    - {ja: 報じられる, reading: ほうじられる, conj: ichidan, when: {nsubj: news|story, obj: none}}
  boil away: {ja: 煮詰まる, reading: につまる, conj: godan}
  seethe: {ja: 激怒する, reading: げきどする, conj: suru, when: {nsubj: PERSON}}
  raise: {ja: 持ち出す, reading: もちだす, conj: godan, when: {obj: topic|subject|issue|question|point|matter}}
  hold up: {ja: 挙げる, reading: あげる, conj: ichidan, when: {obj: hand}}
  drive: {ja: 追い払う, reading: おいはらう, conj: godan, when: {adverb: away, obj: any}}
  think out: {ja: 考え出す, reading: かんがえだす, conj: godan}
  keep a lookout|keep a sharp lookout: {ja: 警戒する, reading: けいかいする, conj: suru, particles: {for: を}}
  give out: {ja: 尽きる, reading: つきる, conj: ichidan, when: {nsubj: supply|food|fuel|strength|money|patience|battery, obj: none}}
  pick: {ja: 摘む, reading: つむ, conj: godan, when: {obj: plant|flower|strawberry|berry|grape|herb|cotton|tea}}
  blow it: {ja: しくじる, conj: godan}
  think ill of|think badly of: {ja: 悪く 思う, reading: わるく おもう, conj: godan}
  count to: {ja: 数える, reading: かぞえる, conj: ichidan, particles: {obj: まで}}
  want for nothing: {ja: 何不自由なく 暮らす, reading: なにふじゆうなく くらす, conj: godan}
  move: {ja: 引っ越す, reading: ひっこす, conj: godan, particles: {to: に}, when: {nsubj: PERSON, obj: none, adverb: here|there|away}}
  win:
    - {ja: 取る, reading: とる, conj: godan, when: {obj: medal|gold medal|scholarship|title|championship|trophy}}
    - {ja: つかむ, conj: godan, when: {obj: heart}}
    - {ja: 収める, reading: おさめる, conj: ichidan, when: {obj: victory|success}}
  succeed: {ja: 成功する, reading: せいこうする, conj: suru, particles: {in: に}, when: {obj: none, to: none}}
  damp|dampen: {ja: くじく, conj: godan, when: {obj: spirit|enthusiasm}}
  add to: {ja: 高める, reading: たかめる, conj: ichidan, when: {obj: reputation|value|beauty|charm|fame}}
  stay home from school: {ja: 学校を 休む, reading: がっこうを やすむ, conj: godan}
  stay home from work: {ja: 仕事を 休む, reading: しごとを やすむ, conj: godan}
  grow wild: {ja: 自生する, reading: じせいする, conj: suru, state: yes}
  form: {ja: つける, conj: ichidan, when: {obj: habit}}
  take my hint|take your hint|take his hint|take her hint|take our hint|take their hint|take the hint: {ja: 意図を 察する, reading: いとを さっする, conj: suru}
  force an entrance|force my way|force your way|force his way|force her way|force our way|force their way: {ja: 押し入る, reading: おしいる, conj: godan, particles: {into: に}}
  enter into:
    - {ja: 始める, reading: はじめる, conj: ichidan, when: {obj: conversation|negotiation|discussion|business}}
    - {ja: 結ぶ, reading: むすぶ, conj: godan, when: {obj: contract|agreement|alliance|treaty}}
  learn: {ja: 知る, reading: しる, conj: godan, when: {obj: news|fact|truth|secret|result|name}}
  study: {ja: じっと 見る, reading: じっと みる, conj: ichidan, when: {obj: face|expression}}
  count me in: {ja: 私も 仲間に 入れる, reading: わたしも なかまに いれる, conj: ichidan}
  count me out: {ja: 私を 外す, reading: わたしを はずす, conj: godan}
  say: {ja: 書いてある, reading: かいてある, conj: aru, when: {nsubj: sign|notice|label|note, ccomp: any, past: no}}
  care about: {ja: 気に する, reading: きに する, conj: suru, when: {obj: appearance|look|money|fashion|detail}}
  care a lot about: {ja: とても 気に する, reading: とても きに する, conj: suru}
  care for: {ja: 世話を する, reading: せわを する, conj: suru, particles: {obj: の}, when: {passive: yes}}
  blow: {ja: 吹き荒れる, reading: ふきあれる, conj: ichidan, when: {nsubj: storm|typhoon|gale, obj: none}}
  seek shelter: {ja: 避難する, reading: ひなんする, conj: suru, particles: {from: から}}
  beat:
    - {ja: 鼓動する, reading: こどうする, conj: suru, when: {nsubj: heart, obj: none}}
    - {ja: 倒す, reading: たおす, conj: godan, when: {obj: enemy|boss|rival|opponent}}
  near: {ja: 近づく, reading: ちかづく, conj: godan, particles: {obj: に}}
  dry: {ja: 拭く, reading: ふく, conj: godan, particles: {on: で, with: で}, when: {obj: hand|face|eye|tear|dish|body}}
  last: {ja: 長続きする, reading: ながつづきする, conj: suru, when: {nsubj: it|marriage|friendship|relationship|happiness|love|peace, obj: none, for: none, aux: can|could|will|would, negative: yes}}
  give attention|give my attention|give your attention|give his attention|give her attention|give our attention|give their attention: {ja: 注意を 向ける, reading: ちゅういを むける, conj: ichidan, particles: {to: に}}
  sell short: {ja: 見くびる, reading: みくびる, conj: godan}
  receive: {ja: 迎える, reading: むかえる, conj: ichidan, particles: {with: で}, when: {with: applause|cheer|enthusiasm}}
  kick in: {ja: 効き始める, reading: ききはじめる, conj: ichidan}
  keep a dream diary: {ja: 夢日記を つける, reading: ゆめにっきを つける, conj: ichidan, state: yes}
  hum: {ja: 口ずさむ, reading: くちずさむ, conj: godan, when: {obj: tune|song|melody}}
  get along badly: {ja: うまく いく, conj: iku, state: yes, negative: yes, particles: {with: と}}
  bother about|bother with: {ja: 気に する, reading: きに する, conj: suru}
  take a breath: {ja: 息を 吸う, reading: いきを すう, conj: godan}
  take away: {ja: 取り除く, reading: とりのぞく, conj: godan, when: {obj: pain|fear|worry|smell|stress|doubt}}
  live in harmony: {ja: 仲良く 暮らす, reading: なかよく くらす, conj: godan, particles: {with: と}}
  have what it takes: {ja: 素質が ある, reading: そしつが ある, conj: aru, particles: {advcl: <present>, xcomp: <present>}}
  take medical advice: {ja: 医者の 診察を 受ける, reading: いしゃの しんさつを うける, conj: ichidan}
  account for: {ja: 原因と なる, reading: げんいんと なる, conj: godan, state: yes, particles: {obj: の}, when: {obj: death|accident|loss}}
  go on an excursion: {ja: 遠足に 行く, reading: えんそくに いく, conj: iku, particles: {to: へ}, when: {aux: "none|!be"}}
  total: {ja: 大破させる, reading: たいはさせる, conj: ichidan, when: {obj: car|truck|bike|motorcycle}}
  relieve: {ja: 和らげる, reading: やわらげる, conj: ichidan, particles: {obj: を}, when: {obj: sorrow|pain|stress|tension|anxiety|suffering|headache}}
  shut up:
    - {ja: 閉める, reading: しめる, conj: ichidan, when: {obj: store|shop|house|window|door}}
    - {ja: しまい込む, reading: しまいこむ, conj: godan, particles: {in: に}, when: {obj: money|jewel|document, in: any}}
  let on: {ja: 漏らす, reading: もらす, conj: godan, particles: {to: に}}
  get a cramp|get a leg cramp: {ja: 足が つる, reading: あしが つる, conj: godan}
  open: {ja: 開店する, reading: かいてんする, conj: suru, when: {obj: none, nsubj: supermarket|bakery, past: yes, passive: no}}
  curry favor: {ja: 機嫌を 取る, reading: きげんを とる, conj: godan, particles: {with: の}}
  stay alert: {ja: 警戒を 続ける, reading: けいかいを つづける, conj: ichidan}
  let out:
    - {ja: つく, conj: godan, when: {obj: sigh}}
    - {ja: 上げる, reading: あげる, conj: ichidan, when: {obj: cry|scream|yell|shout|groan|roar}}
  whisper in my ear|whisper in his ear|whisper in her ear: {ja: 耳元で ささやく, reading: みみもとで ささやく, conj: godan}
  find fault: {ja: あら探しを する, reading: あらさがしを する, conj: suru, particles: {with: の}}
  band together: {ja: 団結する, reading: だんけつする, conj: suru}
  strike off: {ja: 抹消する, reading: まっしょうする, conj: suru, particles: {obj: から}, when: {obj: list}}
  feel: {ja: 抱く, reading: いだく, conj: godan, particles: {for: に, toward: に}, when: {obj: sympathy|affection|love|hatred|pity|respect}}
  go ok|go okay|go all right|go fine: {ja: うまく いく, conj: iku}
  travel throughout|travel all over: {ja: くまなく 旅する, reading: くまなく たびする, conj: suru}
  concentrate: {ja: 集中させる, reading: しゅうちゅうさせる, conj: ichidan, particles: {on: に}, when: {obj: attention|effort|energy|mind}}
  realize: {ja: 得る, reading: える, conj: ichidan, when: {obj: sum|profit|gain}}
  rise: {ja: そびえる, conj: ichidan, state: yes, when: {nsubj: peak|mountain|tower|cliff}}
  spare a minute|spare a moment|spare a few minutes: {ja: 少し 時間を 割く, reading: すこし じかんを さく, conj: godan}
  stand in silence: {ja: 黙って 立つ, reading: だまって たつ, conj: godan, state: yes}
  increase: {ja: 広げる, reading: ひろげる, conj: ichidan, when: {obj: territory|vocabulary|circle}}
  derive: {ja: 受け継ぐ, reading: うけつぐ, conj: godan, particles: {from: から}, when: {from: mother|father|parent|ancestor}}
  blow on: {ja: 息を 吹きかける, reading: いきを ふきかける, conj: ichidan, particles: {obj: に}, when: {nsubj: PERSON}}
  close: {ja: 解約する, reading: かいやくする, conj: suru, when: {obj: account}}
  insert: {ja: 入れる, reading: いれる, conj: ichidan, particles: {in: に, into: に}, when: {obj: letter|coin|card|key}}
  prove a success: {ja: 成功だと 分かる, reading: せいこうだと わかる, conj: godan}
  prove a failure: {ja: 失敗だと 分かる, reading: しっぱいだと わかる, conj: godan}
  join: {ja: 入る, reading: はいる, conj: godan, particles: {obj: に}, when: {obj: club|team|army|company|baseball club|tennis club|navy|band|union|firm}}
  belch out: {ja: 噴き出す, reading: ふきだす, conj: godan}
  go into hibernation: {ja: 冬眠に 入る, reading: とうみんに はいる, conj: godan}
  draw to an end: {ja: 終わりに 近づく, reading: おわりに ちかづく, conj: godan}
  work out: {ja: 解く, reading: とく, conj: godan, when: {obj: problem|puzzle|equation|sum|riddle}}
  keep back:
    - {ja: せき止める, reading: せきとめる, conj: ichidan, when: {obj: water|flood|river}}
    - {ja: こらえる, conj: ichidan, when: {obj: tear|anger|laughter}}
  hold back: {ja: こらえる, conj: ichidan, when: {obj: tear|anger|laughter}}
  hang:
    - {ja: 絞首刑に する, reading: こうしゅけいに する, conj: suru, particles: {for: の 罪で}, when: {for: murder|crime|treason}}
    - {ja: つるす, conj: godan, particles: {from: から}, when: {obj: any, from: any, passive: no}}
  add up: {ja: つじつまが 合う, reading: つじつまが あう, conj: godan, when: {obj: none, negative: yes}}
  settle: {ja: 定住する, reading: ていじゅうする, conj: suru, particles: {in: に}, when: {nsubj: tribe|member|people|immigrant|ancestor|pioneer|family, obj: none}}
  baptize: {ja: 洗礼を 授ける, reading: せんれいを さずける, conj: ichidan, particles: {obj: に}, when: {passive: no}}
  fill: {ja: 応じる, reading: おうじる, conj: ichidan, particles: {obj: に}, when: {obj: order}}
  turn:
    - {ja: 向ける, reading: むける, conj: ichidan, particles: {to: に}, when: {obj: face|eye|attention|gaze|back}}
    - {ja: 変える, reading: かえる, conj: ichidan, particles: {into: に}, when: {obj: any, into: any}}
  come up to:
    - {ja: 応える, reading: こたえる, conj: ichidan, particles: {obj: に}, when: {obj: expectation}}
    - {ja: 達する, reading: たっする, conj: suru, particles: {obj: に}, when: {obj: standard|level|waist|knee|shoulder}}
  impose: {ja: 課す, reading: かす, conj: godan, particles: {on: に}, when: {obj: tax|fine|duty|tariff|penalty|restriction|sanction|ban}}
  have talks: {ja: 話し合う, reading: はなしあう, conj: godan, particles: {with: と}}
  have freckles: {ja: そばかすが ある, conj: aru}
  have strong legs: {ja: 足が 丈夫, reading: あしが じょうぶ, conj: na}
  have occasion: {ja: 機会が ある, reading: きかいが ある, conj: aru, particles: {xcomp: <present>, acl: <present>, advcl: <present>}}
  look good in|look nice in|look great in: {ja: 似合う, reading: にあう, conj: godan, particles: {obj: が}, when: {nsubj: PERSON, obj: "any|!PLACE|!picture|!photo"}}
  grow up: {ja: 育つ, reading: そだつ, conj: godan, particles: {in: で}, when: {in: any}}
  move from place to place: {ja: あちこち 移動する, reading: あちこち いどうする, conj: suru}
  blow in: {ja: 吹き込む, reading: ふきこむ, conj: godan, when: {nsubj: wind|snow|rain}}
  cut the lawn: {ja: 芝を 刈る, reading: しばを かる, conj: godan}
  lose: {ja: 失う, reading: うしなう, conj: godan, when: {obj: position|faith|fortune|trust|power|reputation|support}}
  decline: {ja: 減少する, reading: げんしょうする, conj: suru, when: {obj: none, xcomp: none, nsubj: activity|trade|population|sale|number|rate|demand|production|export|birthrate}}
  spend the whole day: {ja: 丸一日 過ごす, reading: まるいちにち すごす, conj: godan, particles: {xcomp: <te>, acl: <te>, advcl: <te>}}
  spend the whole morning: {ja: 午前中 ずっと 過ごす, reading: ごぜんちゅう ずっと すごす, conj: godan, particles: {xcomp: <te>, acl: <te>, advcl: <te>}}
  spend the whole afternoon: {ja: 午後 ずっと 過ごす, reading: ごご ずっと すごす, conj: godan, particles: {xcomp: <te>, acl: <te>, advcl: <te>}}
  spend the whole night: {ja: 一晩 過ごす, reading: ひとばん すごす, conj: godan, particles: {xcomp: <te>, acl: <te>, advcl: <te>}}
  have a bald spot: {ja: はげた ところが ある, conj: aru}
  fall for: {ja: 好きに なる, reading: すきに なる, conj: godan, when: {obj: girl|boy|woman|man|guy|her|him|you|joker}}
  start on: {ja: 出かける, reading: でかける, conj: ichidan, particles: {obj: に}, when: {obj: trip|journey|tour|voyage}}
  clip:
    - {ja: 毛を 刈る, reading: けを かる, conj: godan, particles: {obj: の}, when: {obj: sheep|dog|poodle}}
    - {ja: 切る, reading: きる, conj: godan, when: {obj: nail|fingernail|toenail}}
  graduate: {ja: 卒業させる, reading: そつぎょうさせる, conj: ichidan, when: {obj: student, nsubj: university|school|college}}
  vary: {ja: 変わる, reading: かわる, conj: godan, particles: {with: に よって}, when: {with: any}}
  take a glance|take a casual glance|take a quick glance: {ja: ちらっと 見る, reading: ちらっと みる, conj: ichidan, particles: {at: を}}
  affirm: {ja: 支持する, reading: しじする, conj: suru, when: {obj: decision|judgment|ruling}}
  bind: {ja: 固める, reading: かためる, conj: ichidan, when: {with: cement|egg|glue}}
  betray: {ja: 売る, reading: うる, conj: godan, particles: {to: に}, when: {obj: country|secret, to: any}}
  post: {ja: 貼り出す, reading: はりだす, conj: godan, particles: {on: に}, when: {on: bulletin board|board|wall|door}}
  long: {ja: 切望する, reading: せつぼうする, conj: suru, particles: {xcomp: <present>ことを}, when: {xcomp: any}}
  defer: {ja: 延期する, reading: えんきする, conj: suru, particles: {to: に}, when: {to: WHEN}}
  refer to: {ja: 見る, reading: みる, conj: ichidan, when: {obj: note|map|memo|manual}}
  cut: {ja: 傷つける, reading: きずつける, conj: ichidan, when: {obj: me|him|her, nsubj: statement|word|remark|criticism|comment}}
  bat cleanup: {ja: 4番を 打つ, reading: よばんを うつ, conj: godan}
  sit reading: {ja: 座って 読書する, reading: すわって どくしょする, conj: suru}
  tinge: {ja: 染める, reading: そめる, conj: ichidan, particles: {with: に}}
  pride myself of|pride yourself of|pride himself of|pride herself of|pride ourselves of|pride themselves of: {ja: 誇りに する, reading: ほこりに する, conj: suru, state: yes}
  stay in: {ja: 家に いる, reading: いえに いる, conj: ichidan, when: {obj: none, next: and|tonight|today|.|all}}
  set up: {ja: 設立する, reading: せつりつする, conj: suru, when: {obj: factory|company|business|school|committee|organization|fund|branch}}
  feel smooth: {ja: 手触りが 滑らか, reading: てざわりが なめらか, conj: na}
  feel soft: {ja: 手触りが 柔らかい, reading: てざわりが やわらかい, conj: i}
  feel rough: {ja: ざらざらする, conj: suru, state: yes}
  live: {ja: 住む, reading: すむ, conj: godan, when: {near: any, aux: can|could}}
  make a journey|make a voyage: {ja: 旅を する, reading: たびを する, conj: suru}
  build an extension: {ja: 増築する, reading: ぞうちくする, conj: suru, particles: {to: を}}
  survive on: {ja: 生きていく, reading: いきていく, conj: iku, particles: {obj: で}}
  wait for a while|wait a while: {ja: しばらく 待つ, reading: しばらく まつ, conj: godan}
  turn into: {ja: 入る, reading: はいる, conj: godan, particles: {obj: に}, when: {obj: street|road|lane|driveway|alley|avenue, nsubj: PERSON|you|car|bus|taxi}}

adjectives:
  hard to please: {ja: 気難しい, reading: きむずかしい, conj: i}
  old:
    - {ja: 昔, reading: むかし, conj: no, when: {head: friend|school friend|classmate|girlfriend|boyfriend|custom|flame|self, predicate: no}}
    - {ja: 年配, reading: ねんぱい, conj: no, when: {head: teacher|doctor|gentleman|farmer|soldier|professor|fisherman|priest|actor|worker|driver, predicate: no}}
  fine: {ja: 立派, reading: りっぱ, conj: na, when: {head: clothes|house|word|craftsmanship|gentleman|job|example|collection|piece|school|lady|scholar|character|store|museum|church, predicate: no}}
  great:
    - {ja: 大変, reading: たいへん, conj: na, when: {head: disadvantage|advantage|trouble|difficulty|hurry|surprise|fun|interest|demand|pleasure|skill|value, predicate: no}}
    - {ja: 大きい, reading: おおきい, conj: i, when: {is: greatest, head: enemy|problem|danger|fear|threat|weakness|pleasure|joy|mistake|challenge|concern}}
    - {ja: 大きな, reading: おおきな, conj: fixed, when: {head: zeal|enthusiasm|inconvenience|attention|respect|relief|anxiety|sorrow|concern|detail, predicate: no}}
  large: {ja: 莫大, reading: ばくだい, conj: na, when: {head: fortune|sum|debt|profit}}
  loving: {ja: 愛情 深い, reading: あいじょう ぶかい, conj: i, when: {head: any}}
  unlucky: {ja: 不吉, reading: ふきつ, conj: na, when: {head: number|day|sign|omen}}
  original: {ja: 独創的, reading: どくそうてき, conj: na, when: {head: design|idea|work|style|thinker|mind, predicate: yes}}
  light: {ja: 軽い, reading: かるい, conj: i, when: {head: vehicle|meal|suitcase|bag|lunch|breakfast|exercise|work|load|coat|jacket|sleep}}
  lean: {ja: やせる, conj: ichidan, state: yes, when: {head: PERSON|he|she}}
  dear: {ja: 高い, reading: たかい, conj: i, when: {head: vegetable|FOOD|price|fruit|fish|meat|good}}
  rough: {ja: 荒れる, reading: あれる, conj: ichidan, state: yes, when: {head: sea|channel|english channel|ocean|water|weather|wave}}
  mixed:
    - {ja: 賛否両論, reading: さんぴりょうろん, conj: no, when: {head: review|reaction|response}}
    - {ja: 複雑, reading: ふくざつ, conj: na, when: {head: feeling|emotion}}
  short of breath: {ja: 息切れする, reading: いきぎれする, conj: suru, state: yes}
  near at hand|close at hand: {ja: 間近, reading: まぢか, conj: no}
  away from home: {ja: 留守, reading: るす, conj: no, when: {predicate: yes, head: PERSON|i|we|they|he|she|you|family}}
  deep in: {ja: 没頭する, reading: ぼっとうする, conj: suru, state: yes, particles: {obj: に}, when: {obj: study|thought|work|conversation|book|reading}}
  on the cutting edge: {ja: 最先端に いる, reading: さいせんたんに いる, conj: ichidan}
  cutting edge: {ja: 最先端, reading: さいせんたん, conj: no, when: {predicate: no}}
  remarkable: {ja: すばらしい, conj: i, when: {head: memory|grade|PERSON|talent|achievement|ability|performance}}
  immediate: {ja: 当面, reading: とうめん, conj: no, when: {head: problem|need|goal|plan|future|concern|task}}
  brilliant: {ja: 優秀, reading: ゆうしゅう, conj: na, when: {head: PERSON|both|them|he|she|they|student|mind}}
  depressing: {ja: 気が めいる, reading: きが めいる, conj: godan}
  uncomfortable: {ja: 不快, reading: ふかい, conj: na, particles: {with: が}, when: {head: sensation|feeling|experience|silence}}
  high handed: {ja: 高圧的, reading: こうあつてき, conj: na}
  utmost: {ja: 最大限, reading: さいだいげん, conj: no}
  occupied: {ja: 使用中, reading: しようちゅう, conj: no, when: {head: toilet|bathroom|restroom}}
  ill with|sick with: {ja: かかる, conj: godan, state: yes, particles: {obj: に}, when: {obj: disease|cancer|flu|cold|pneumonia|heart disease|measles|influenza}}
  terminally ill: {ja: 末期, reading: まっき, conj: no, particles: {with: の}}
  common to: {ja: 共通する, reading: きょうつうする, conj: suru, state: yes, particles: {obj: に}}
  common: {ja: よく ある, conj: aru, particles: {in: に}, when: {head: murder|cataract|disease|mistake|problem|name|accident|crime|earthquake|error|occurrence}}
  at liberty: {ja: 自由, reading: じゆう, conj: na, when: {predicate: yes}}
  acceptable: {ja: 喜ばれる, reading: よろこばれる, conj: ichidan, when: {head: flower|gift|present}}
  damp: {ja: じめじめする, conj: suru, state: yes, when: {head: it|weather|day|room|air|climate}}
  neatly dressed: {ja: きちんとした 身なり, reading: きちんとした みなり, conj: no}
  positive: {ja: 確信する, reading: かくしんする, conj: suru, state: yes, particles: {of: を, about: を, ccomp: <quoted>と}, when: {head: i|you|he|she|we|PERSON, predicate: yes}}
  gross: {ja: 気持ち悪い, reading: きもちわるい, conj: i, when: {predicate: yes}}
  thorough: {ja: 全く, reading: まったく, conj: no, when: {head: fool|idiot|gentleman|waste}}
  true to: {ja: 忠実, reading: ちゅうじつ, conj: na, particles: {obj: に}, when: {predicate: yes}}
  successful in: {ja: 合格する, reading: ごうかくする, conj: suru, particles: {obj: に}, when: {obj: examination|exam|test}}
  successful: {ja: 成功する, reading: せいこうする, conj: suru, particles: {in: で}, when: {predicate: yes, aux: will|would}}
  alert to: {ja: 警戒する, reading: けいかいする, conj: suru, state: yes, particles: {obj: を}}
  nauseous|nauseated: {ja: 吐き気が する, reading: はきけが する, conj: suru}
  strapping: {ja: たくましい, conj: i}
  rich: {ja: 金持ち, reading: かねもち, conj: no, when: {head: one}}
  poor: {ja: 乏しい, reading: とぼしい, conj: i, particles: {in: に}, when: {in: resource|natural resource}}
  strong minded: {ja: 意志が 強い, reading: いしが つよい, conj: i}
  brain dead: {ja: 脳死, reading: のうし, conj: no}
  moving: {ja: 走行中, reading: そうこうちゅう, conj: no, when: {head: train|car|bus|vehicle, first: yes, role: amod}}
  artificial: {ja: わざとらしい, conj: i, when: {head: tear|smile|laugh|manner}}
  absolute: {ja: 絶対, reading: ぜったい, conj: no, when: {head: rest|best|necessity|zero}}
  subject to: {ja: かかりやすい, conj: i, particles: {obj: に}, when: {obj: illness|cold|disease|headache}}
  distracted: {ja: 気が 散る, reading: きが ちる, conj: godan, state: yes, when: {head: PERSON|i|he|she|you}}
  lost in: {ja: 没頭する, reading: ぼっとうする, conj: suru, state: yes, particles: {obj: に}, when: {obj: game|book|work|reading|music|study}}
  close: {ja: 緊密, reading: きんみつ, conj: na, when: {head: relation|relationship|tie|cooperation|contact|connection}}
  fond:
    - {ja: 優しい, reading: やさしい, conj: i, when: {head: mother|father|parent|husband|look, predicate: no}}
    - {ja: 懐かしい, reading: なつかしい, conj: i, when: {head: memory, predicate: no}}
  nowhere to be found|nowhere to be seen: {ja: どこにも 見当たる, reading: どこにも みあたる, conj: godan, negative: yes}
  irritated: {ja: ひりひりする, conj: suru, when: {head: eye|skin|throat}}
  split over|divided over|divided on: {ja: 意見が 分かれる, reading: いけんが わかれる, conj: ichidan, state: yes, particles: {obj: を めぐって}}
  equipped with: {ja: 備える, reading: そなえる, conj: ichidan, state: yes, particles: {obj: を}}
  escaped: {ja: 脱走中, reading: だっそうちゅう, conj: no, when: {head: prisoner|convict|animal|criminal|lion|monkey, first: yes, role: amod}}
  all right: {ja: 大丈夫, reading: だいじょうぶ, conj: na, when: {predicate: yes}}
  hard: {ja: かたくな, conj: na, when: {head: heart}}
  soft: {ja: 優しい, reading: やさしい, conj: i, when: {head: word|voice}}
  loud: {ja: 大きい, reading: おおきい, conj: i, when: {head: noise|voice|sound, predicate: yes}}
  long range: {ja: 長期, reading: ちょうき, conj: no}
  unmatched|unrivaled|unparalleled: {ja: 比類が ない, reading: ひるいが ない, conj: i}
  exactly alike: {ja: そっくり, conj: na}
  at its best|at their best: {ja: 最高, reading: さいこう, conj: no, when: {predicate: yes}}
  french: {ja: フランス, conj: no, when: {head: poet|writer|movie|film|wine|painter|novel|car|government|people|girl|friend|company|culture|history|actor|army, predicate: no}}
  english: {ja: イギリス, conj: no, when: {head: poet|writer|people|gentleman|town|village|garden|king|queen|history|weather|countryside, predicate: no}}
  japanese: {ja: 日本, reading: にほん, conj: no, when: {head: abacus|paper|garden|house|car|company|culture|history|custom|government|economy|society|movie|song|school|woman|student|city, predicate: no}}
  thai: {ja: タイ, conj: no, when: {head: "any|!language|!word"}}
  roman: {ja: ローマ, conj: no}
  european: {ja: ヨーロッパ, conj: no}
  icelandic: {ja: アイスランド, conj: no}
  christian: {ja: キリスト教, reading: キリストきょう, conj: no}
  ultra violet: {ja: 紫外, reading: しがい, conj: no}
  terrible: {ja: ひどい, conj: i, when: {head: smell}}
  unusual: {ja: 普通では ない, reading: ふつうでは ない, conj: i, when: {head: behavior|behaviour|conduct}}
  philanthropic: {ja: 慈善, reading: じぜん, conj: no}
  tax exempt: {ja: 非課税, reading: ひかぜい, conj: no}
  worldly wise: {ja: 世慣れる, reading: よなれる, conj: ichidan, state: yes}
  quick on my feet|quick on your feet|quick on his feet|quick on her feet|quick on our feet|quick on their feet: {ja: 機転が 利く, reading: きてんが きく, conj: godan}
  free from care: {ja: 気苦労が ない, reading: きぐろうが ない, conj: i}
  spoiled|spoilt: {ja: 甘やかされる, reading: あまやかされる, conj: ichidan, state: yes, when: {head: PERSON|i|you|he|she|child}}
  alert: {ja: 警戒する, reading: けいかいする, conj: suru, state: yes, when: {predicate: yes}}
  real: {ja: 本物, reading: ほんもの, conj: no, when: {role: xcomp}}
  dead to: {ja: 無感覚, reading: むかんかく, conj: na, particles: {obj: に}, when: {obj: sense|shame|feeling|pity}}
  empty: {ja: 空っぽ, reading: からっぽ, conj: no, when: {head: house|box|bottle|glass|pocket|wallet|bag|refrigerator|fridge|tank|can, predicate: yes}}
  polished: {ja: 上品, reading: じょうぼん, conj: na, when: {role: amod, head: PERSON|manner|style|performance|speech}}
  thorough going|thoroughgoing: {ja: 徹底した, reading: てっていした, conj: fixed}
  medium rare: {ja: ミディアムレア, conj: no}
  true to life: {ja: 実物 そっくり, reading: じつぶつ そっくり, conj: na}
  in bud: {ja: つぼみを つける, conj: ichidan, state: yes}
  newly opened: {ja: 開店したばかり, reading: かいてんしたばかり, conj: no, when: {head: restaurant|store|shop|cafe|bakery|supermarket}}
  further: {ja: ほか, conj: no, when: {head: question|comment|request}}
  of no significance: {ja: 重要, reading: じゅうよう, conj: na, negative: yes}
  boyish: {ja: ボーイッシュ, conj: na, when: {head: girl|she|woman|her}}
  harsh: {ja: とげとげしい, conj: i, when: {head: manner|voice|tone|word|manner of speaking}}
  half mile: {ja: 半マイル, reading: はんマイル, conj: no}

adverbs:
  easily: {ja: すぐに, when: {head: tired|angry|get tired|get angry|lose his temper|lose her temper|cry|catch cold|catch a cold|break|bore|かっとなる|疲れる|怒る|風邪を ひく|tire|blush|forget, negative: no}}
  over there: {ja: あそこ, is: PLACE, when: {head: man|building|house|table|girl|boy|woman|person|store|tree|car|tower|read|stand}}
  aside from that|apart from that|other than that: {ja: それ以外に, reading: それいがいに, when: {opening: yes}}
  all the way: {ja: ずっと, when: {head: stand|talk|keep|run|walk|sleep|keep standing|cry, to: none, from: none}}
  any further|any farther: {ja: これ以上, reading: これいじょう}
  further: {ja: さらに, when: {head kind: V|VING}}
  until further notice|till further notice: {ja: 追って 通知が あるまで, reading: おって つうちが あるまで}
  highly: {ja: 高く, reading: たかく, when: {head: esteem|regard|value|praise|rate|evaluate|appreciate}}
  otherwise: {ja: そうでは ない, conj: i, when: {predicate: yes}}
  in my presence: {ja: 私の 前で, reading: わたしの まえで}
  in your presence: {ja: あなたの 前で, reading: あなたの まえで}
  in his presence: {ja: 彼の 前で, reading: かれの まえで}
  in her presence: {ja: 彼女の 前で, reading: かのじょの まえで}
  in their presence: {ja: 彼らの 前で, reading: かれらの まえで}
  on end: {ja: 続けて, reading: つづけて, when: {clause: work|rain|talk|sit|wait|snow|sleep|read|study|walk|play|watch}}
  above all things|above all else|before anything else: {ja: 何よりも, reading: なによりも}
  of late: {ja: 最近, reading: さいきん}
  for a little while|a little while|for a short while|for a short time: {ja: 少しの 間, reading: すこしの あいだ}
  all day long: {ja: 一日中, reading: いちにちじゅう}
  all night long|all through the night: {ja: 一晩中, reading: ひとばんじゅう}
  all through the year|all year long: {ja: 一年中, reading: いちねんじゅう}
  all around the world|all over the world: {ja: 世界中で, reading: せかいじゅうで, when: {head kind: V|VING|ADJ|VEN}}
  in excess|to excess: {ja: 過度に, reading: かどに}
  with a bang: {ja: バタンと}
  in alarm: {ja: 驚いて, reading: おどろいて}
  to his disadvantage: {ja: 彼に 不利に, reading: かれに ふりに}
  to my disadvantage: {ja: 私に 不利に, reading: わたしに ふりに}
  with utmost care|with the utmost care|with great care: {ja: 細心の 注意を 払って, reading: さいしんの ちゅういを はらって}
  without leave: {ja: 無断で, reading: むだんで}
  fairly: {ja: 公平に, reading: こうへいに, when: {head: deal|deal with|treat|judge|play|divide|share|distribute|act}}
  roughly: {ja: 乱暴に, reading: らんぼうに, when: {head: treat|handle|speak|push|play|pull}}
  carelessly: {ja: うっかり, when: {head: drop|leave|forget|break|lose|delete|say, first: yes}}
  carefully: {ja: 慎重に, reading: しんちょうに, when: {head: choose|drive|carry out|handle|plan|consider|select|proceed}}
  hard: {ja: 激しく, reading: はげしく, when: {head: fall|fall down|hit|kick|cough|shake|strike}}
  off campus: {ja: 学外に, reading: がくがいに}
  on campus: {ja: 学内に, reading: がくないに, when: {head: live}}
  by day: {ja: 昼は, reading: ひるは, when: {head: sleep|work|hunt|travel|hide}}
  by night: {ja: 夜は, reading: よるは, when: {head: sleep|work|hunt|travel|hide|study}}
  to the brim: {ja: なみなみと}
  in olden times|in old times|in former times: {ja: 昔は, reading: むかしは}
  on the way out|on my way out|on your way out|on his way out|on her way out|on our way out|on their way out: {ja: 出る ときに, reading: でる ときに}
  way off in the distance|far off in the distance: {ja: はるか 遠くに, reading: はるか とおくに}
  the whole morning: {ja: 午前中 ずっと, reading: ごぜんちゅう ずっと, when: {head: "!spend"}}
  the whole afternoon: {ja: 午後 ずっと, reading: ごご ずっと, when: {head: "!spend"}}
  the whole night: {ja: 一晩中, reading: ひとばんじゅう, when: {head: "!spend"}}
  each morning: {ja: 毎朝, reading: まいあさ}
  each week: {ja: 毎週, reading: まいしゅう}
  each night|each evening: {ja: 毎晩, reading: まいばん}
  each month: {ja: 毎月, reading: まいつき}
  each year: {ja: 毎年, reading: まいとし}
  from that moment on: {ja: その 瞬間から, reading: その しゅんかんから}
  in a good sense: {ja: いい 意味で, reading: いい いみで}
  in a bad sense: {ja: 悪い 意味で, reading: わるい いみで}
  in the right direction: {ja: 正しい 方向へ, reading: ただしい ほうこうへ}
  somehow or another|somehow or other: {ja: 何とかして, reading: なんとかして}
  without incident: {ja: 無事に, reading: ぶじに}
  beyond comparison: {ja: 比べものに ならない ほど, reading: くらべものに ならない ほど}
  at length: {ja: ついに, when: {opening: yes}}
  by twos and threes: {ja: 三々五々, reading: さんさんごご}
  in longhand: {ja: 手書きで, reading: てがきで}
  in reverence: {ja: 敬って, reading: うやまって}
  much less|still less: {ja: まして}
  just fine: {ja: 問題なく, reading: もんだいなく}
  to the end: {ja: 最後まで, reading: さいごまで, when: {of: none}}
  joking aside|joking apart|all joking aside: {ja: 冗談は さておき, reading: じょうだんは さておき}
  one morning: {ja: ある 朝, reading: ある あさ, when: {past: yes}}
  one evening: {ja: ある 晩, reading: ある ばん, when: {past: yes}}
  one afternoon: {ja: ある 日の 午後, reading: ある ひの ごご, when: {past: yes}}
  by experience|from experience: {ja: 経験から, reading: けいけんから}
  with great zeal|with zeal: {ja: とても 熱心に, reading: とても ねっしんに}
  in my estimation: {ja: 私の 見る ところでは, reading: わたしの みる ところでは}
  a good deal|a great deal: {ja: 大いに, reading: おおいに, when: {of: none, head: read|talk|learn|know|eat|drink|travel|suffer|change|help|smoke|rain|think}}
  as one man: {ja: 一斉に, reading: いっせいに}
  as soon as i can|as soon as you can|as soon as we can: {ja: できるだけ 早く, reading: できるだけ はやく}
  in my direction: {ja: 私の 方へ, reading: わたしの ほうへ}
  in clouds: {ja: もうもうと}
  honestly: {ja: 正直に 言うと, reading: しょうじきに いうと, when: {opening: yes}}
  to myself|to himself|to herself: {ja: 心の 中で, reading: こころの なかで, when: {head: wonder|think}}
  just about: {ja: ほとんど, when: {next: anything|everything|everyone|everybody|every|all|anyone|anywhere|everywhere}}
  from above: {ja: 上から, reading: うえから}
  in a short time: {ja: 短期間で, reading: たんきかんで}
  for a few moments: {ja: しばらく}
  with an important air: {ja: もったいぶって}
  this way: {ja: こちらへ, when: {head: turn|come|look|step|walk|go|bring|face}}
  that way: {ja: そんな ふうに, when: {head: look at|think|feel|talk|put|see|act|behave|speak|do|treat}}
  on the inside: {ja: 内側から, reading: うちがわから, when: {head: bolt|lock}}
  in that order: {ja: その 順番で, reading: その じゅんばんで}
  as far as i am aware|as far as i'm aware: {ja: 私の 知る 限り, reading: わたしの しる かぎり}
  just as: {ja: 同じくらい, reading: おなじくらい, when: {head kind: ADJ, first: yes, head role: root|conj, clause subject: PERSON}}
  a few more days: {ja: あと 数日, reading: あと すうじつ, when: {head: wait|stay|rest|take|need|give}}
  a few more minutes: {ja: あと 数分, reading: あと すうふん, when: {head: wait|stay|rest|take|need|give|sleep}}
  every few minutes: {ja: 数分おきに, reading: すうふんおきに}
  every few days: {ja: 数日おきに, reading: すうじつおきに}
  every few years: {ja: 数年おきに, reading: すうねんおきに}
  another time: {ja: また 今度, reading: また こんど, when: {head: play|do|come|talk|try|meet|go|discuss|finish}}
  as follows: {ja: 次の ように, reading: つぎの ように}
  a trifle: {ja: 少し, reading: すこし, when: {head kind: ADJ|ADV|VEN}}
  plenty: {ja: かなり, when: {head kind: ADJ, first: yes}}
  on deck: {ja: 甲板に, reading: かんぱんに}
  away: {ja: 留守, reading: るす, conj: no, when: {predicate: yes, nsubj: PERSON|i|we|they|he|she|you|family, from: none, next: .|on|for|now|today|until|this|next}}
  out: {ja: 外出中, reading: がいしゅつちゅう, conj: no, when: {predicate: yes, nsubj: PERSON|i|we|they|he|she|you, of: none, next: .|now|right|at|today}}
  sooner|no sooner: {ja: "", when: {next: had}}

nouns:
  ambition: {ja: 夢, reading: ゆめ, when: {clause: be}}
  women's rights|women 's rights: {ja: 女性の 権利, reading: じょせいの けんり}
  right: {ja: 権利, reading: けんり, when: {plural: yes}}
  sedative: {ja: 鎮静剤, reading: ちんせいざい}
  couple: {ja: 夫婦, reading: ふうふ, is: PERSON, when: {modifier: happy|old|young|married|elderly|newlywed, of: none}}
  temper: {ja: 短気, reading: たんき, when: {clause: get the better of}}
  side:
    - {ja: 側, reading: がわ, when: {modifier: each|either|both|one|this|that|opposite|left|right, of: street|road|river|paper|coin|building|house}}
    - {ja: 斜面, reading: しゃめん, when: {of: hill|mountain}}
  middle aged woman|middle aged women: {ja: 中年の 女性, reading: ちゅうねんの じょせい, is: PERSON}
  light: {ja: 信号, reading: しんごう, when: {clause: red|green, role: nsubj}}
  flying saucer: {ja: 空飛ぶ 円盤, reading: そらとぶ えんばん}
  study:
    - {ja: 研究, reading: けんきゅう, particles: {of: の, on: についての}, when: {of: any}}
    - {ja: 研究, reading: けんきゅう, particles: {on: についての}, when: {on: any}}
  occasion: {ja: 場, reading: ば, when: {preposition: to, modifier: the}}
  field: {ja: 畑, reading: はたけ, when: {of: corn|wheat|potato|barley|flower|cotton}}
  half: {ja: 半分, reading: はんぶん}
  first half: {ja: 前半, reading: ぜんはん}
  second half|latter half: {ja: 後半, reading: こうはん}
  aids: {ja: エイズ, when: {modifier: none, head: "!hear|!use|!wear"}}
  same person: {ja: 同じ 人, reading: おなじ ひと, is: PERSON}
  official: {ja: 役人, reading: やくにん, is: PERSON, when: {modifier: none|a|an|the|finance ministry|ministry|high|public|city}}
  customs official|customs officer: {ja: 税関職員, reading: ぜいかんしょくいん, is: PERSON}
  finance ministry: {ja: 財務省, reading: ざいむしょう, is: ORGANISATION}
  military base: {ja: 軍事基地, reading: ぐんじきち, is: PLACE}
  thai restaurant: {ja: タイ料理店, reading: タイりょうりてん, is: PLACE}
  type: {ja: 一種, reading: いっしゅ, when: {modifier: a, of: any, predicate: yes}}
  depression: {ja: 不況, reading: ふきょう, when: {modifier: long|economic|great|business|severe|worldwide}}
  wrong crowd: {ja: 悪い 仲間, reading: わるい なかま, is: PERSON}
  boys' festival|boys ' festival: {ja: 端午の 節句, reading: たんごの せっく}
  patience: {ja: 忍耐力, reading: にんたいりょく, when: {head: lack|have|need|require}}
  line: {ja: 列, reading: れつ, when: {preposition: in, head: man|person|one|stand|wait|first|last}}
  nuclear bomb: {ja: 核爆弾, reading: かくばくだん}
  gap: {ja: すき間, reading: すきま, when: {clause subject: tooth|teeth|wall|fence|door|curtain}}
  holiday cottage|summer cottage: {ja: 別荘, reading: べっそう, is: PLACE}
  split end: {ja: 枝毛, reading: えだげ}
  general: {ja: 将軍, reading: しょうぐん, is: PERSON, when: {modifier: the|a|great|famous, of: none, kind: N}}
  vision: {ja: 視力, reading: しりょく, when: {owner: any, clause: correct|lose|improve|blur|poor|good|bad|check|test}}
  web: {ja: 巣, reading: す, when: {clause subject: spider}}
  sum: {ja: 合計, reading: ごうけい, when: {of: NUMBER}}
  essay: {ja: 作文, reading: さくぶん, when: {owner: your|my|his|her}}
  bald spot: {ja: はげ}
  host country|host nation: {ja: 開催国, reading: かいさいこく}
  inside story: {ja: 内幕, reading: うちまく}
  symbol: {ja: 象徴, reading: しょうちょう, when: {of: any}}
  bond: {ja: 束縛, reading: そくばく, when: {of: passion|slavery|worldly passion}}
  disadvantage: {ja: 不利, reading: ふり, when: {to: any}}
  wide range: {ja: 幅広い 範囲, reading: はばひろい はんい}
  german: {ja: ドイツ人, reading: ドイツじん, is: PERSON, when: {is: germans}}
  canadian: {ja: カナダ人, reading: カナダじん, is: PERSON}
  alien: {ja: 宇宙人, reading: うちゅうじん, is: PERSON}
  premier: {ja: 首相, reading: しゅしょう, is: PERSON}
  stutterer: {ja: 吃音の 人, reading: きつおんの ひと, is: PERSON}
  contemporary: {ja: 同時代の 人, reading: どうじだいの ひと, is: PERSON}
  sole:
    - {ja: 底, reading: そこ, when: {of: shoe|boot}}
    - {ja: 裏, reading: うら, when: {of: foot}}
  athlete's foot|athlete 's foot: {ja: 水虫, reading: みずむし}
  peace and quiet: {ja: 平穏, reading: へいおん}
  six pack: {ja: 6本パック, reading: ろっぽんパック}
  old times|old days|the old days: {ja: 昔, reading: むかし}
  good old days: {ja: 古き よき 時代, reading: ふるき よき じだい}
  reelection: {ja: 再選, reading: さいせん}
  approach: {ja: 訪れ, reading: おとずれ, when: {of: SEASON|christmas|weather|night|winter|spring|death|age}}
  aggression: {ja: 攻撃性, reading: こうげきせい, when: {in: any}}
  those present: {ja: 出席者, reading: しゅっせきしゃ, is: PERSON}
  position: {ja: 職, reading: しょく, when: {head: get|lose|apply for|offer|find|seek|resign|take|accept}}
  big business: {ja: 大企業, reading: だいきぎょう, is: ORGANISATION}
  night shift: {ja: 夜勤, reading: やきん}
  age: {ja: 時代, reading: じだい, when: {clause: shift|change|come|begin|end, role: nsubj, owner: none}}
  author: {ja: 作家, reading: さっか, is: PERSON, when: {modifier: favorite|famous|great|popular|young|japanese|american, of: none}}
  early man: {ja: 原始人, reading: げんしじん, is: PERSON}
  both ends: {ja: 両端, reading: りょうたん}
  end: {ja: 端, reading: はし, when: {of: rope|street|table|stick|line|string|bench|bridge|road|corridor|hall}}
  fast lane: {ja: 追い越し車線, reading: おいこししゃせん}
  commercial: {ja: コマーシャル}
  measure: {ja: 尺度, reading: しゃくど, when: {of: any, modifier: exact|good|true|accurate}}
  industry: {ja: 勤勉さ, reading: きんべんさ, when: {conjunct: ability|talent|honesty|patience}}
  life:
    - {ja: 生活, reading: せいかつ, when: {in: REGION|CITY|country|city|town|countryside}}
    - {ja: 生命, reading: せいめい, when: {on: mars|earth|planet|moon}}
    - {ja: 命, reading: いのち, when: {clause: hang in the balance|save|risk|lose|threaten|cost}}
  weed killer: {ja: 除草剤, reading: じょそうざい}
  affairs of state: {ja: 国務, reading: こくむ}
  capacity: {ja: 資格, reading: しかく, when: {preposition: in, of: PERSON}}
  goodbye kiss: {ja: 別れの キス, reading: わかれの キス}
  bed rest: {ja: 安静, reading: あんせい}
  alma mater: {ja: 母校, reading: ぼこう}
  selfishness: {ja: わがまま}
  heavens: {ja: 空, reading: そら}
  japanese language: {ja: 日本語, reading: にほんご, is: LANGUAGE}
  english language: {ja: 英語, reading: えいご, is: LANGUAGE}
  french language: {ja: フランス語, reading: フランスご, is: LANGUAGE}
  public view: {ja: 人目, reading: ひとめ}
  import restriction: {ja: 輸入制限, reading: ゆにゅうせいげん}
  hotdog: {ja: ホットドッグ, is: FOOD}
  congressman: {ja: 下院議員, reading: かいんぎいん, is: PERSON}
  shockwave: {ja: 衝撃, reading: しょうげき}
  spacesuit: {ja: 宇宙服, reading: うちゅうふく}
  sense of justice: {ja: 正義感, reading: せいぎかん}
  sense of duty: {ja: 義務感, reading: ぎむかん}
  kitty|kitty cat: {ja: 子猫, reading: こねこ, is: ANIMAL}
  joint: {ja: 関節, reading: かんせつ}
  supply: {ja: 物資, reading: ぶっし, when: {plural: yes, of: none}}
  expedition: {ja: 探検隊, reading: たんけんたい, when: {role: nmod:poss|nsubj}}
  sliding door: {ja: 引き戸, reading: ひきど}
  case: {ja: 事件, reading: じけん, when: {head: development|investigate|solve|detail|witness}}
  development: {ja: 進展, reading: しんてん, when: {of: case|situation|event|story}}
  tangerine: {ja: タンジェリン, is: FOOD}
  trading company: {ja: 商社, reading: しょうしゃ, is: ORGANISATION}
  mail address|e mail address: {ja: メールアドレス}
  fire: {ja: 火事, reading: かじ, when: {there: yes, role: nsubj}}
  bread and butter: {ja: バター付きの パン, reading: バターつきの パン, is: FOOD}
  christian: {ja: キリスト教徒, reading: キリストきょうと, is: PERSON}
  launching: {ja: 設立, reading: せつりつ, when: {of: company|business}}
  shower: {ja: にわか雨, reading: にわかあめ, when: {head: catch|caught, preposition: in}}
  party: {ja: 一行, reading: いっこう, is: PERSON, when: {role: nsubj, clause: walk|reach|arrive|climb|set out|start for|leave for|march}}
  care: {ja: 世話, reading: せわ, when: {preposition: in, owner: any}}
  military budget: {ja: 軍事予算, reading: ぐんじよさん}
  short while: {ja: 少しの 間, reading: すこしの あいだ}
  personal appearance: {ja: 容姿, reading: ようし}
  homeless: {ja: ホームレス, is: PERSON}
  drug: {ja: 麻薬, reading: まやく, when: {head: rid|smuggle|sell|deal|traffic|abuse|addict|addicted|use, plural: yes}}
  degree celsius|degrees celsius: {ja: 度, reading: ど, unit: yes}
  strong personality: {ja: 強い 個性, reading: つよい こせい}
  heart: {ja: 心臓, reading: しんぞう, when: {clause: beat|pound|stop|race|throb|transplant}}
  hood: {ja: ボンネット, when: {head: open|close|lift|check|pop}}
  consecutive holidays: {ja: 連休, reading: れんきゅう}
  gas: {ja: ガソリン, when: {clause: cheap|expensive|run out of|run out}}
  child psychology: {ja: 児童心理学, reading: じどうしんりがく}
  high treason: {ja: 大逆罪, reading: たいぎゃくざい}
  program: {ja: 事業, reading: じぎょう, when: {modifier: philanthropic|welfare|aid|development|space|research}}
  comeback: {ja: 切り返し, reading: きりかえし, when: {modifier: witty|good|snappy|clever}}
  time period: {ja: 期間, reading: きかん}
  local: {ja: 地元の 人, reading: じもとの ひと, is: PERSON, when: {plural: yes}}
  lack of experience: {ja: 経験不足, reading: けいけんぶそく}
  lack of preparation: {ja: 準備不足, reading: じゅんびぶそく}
  lack of money|lack of funds: {ja: 資金不足, reading: しきんぶそく}
  lack of food: {ja: 食料不足, reading: しょくりょうぶそく}
  lack of knowledge: {ja: 知識不足, reading: ちしきぶそく}
  water mill: {ja: 水車小屋, reading: すいしゃごや}
  city state: {ja: 都市国家, reading: としこっか}
  youth: {ja: 若さ, reading: わかさ, when: {head: take|envy|keep|lose|allow for|make allowance for|consider, owner: any}}
  literary taste: {ja: 文学趣味, reading: ぶんがくしゅみ}
  accomplishment: {ja: たしなみ, when: {modifier: elegant|polite|social}}
  ballpoint pen|ballpoint: {ja: ボールペン, is: TOOL}
  coming of age day: {ja: 成人の 日, reading: せいじんの ひ}
  leg press: {ja: レッグプレス}
  political money: {ja: 政治資金, reading: せいじしきん}
  attacker: {ja: 襲撃者, reading: しゅうげきしゃ, is: PERSON}
  reception: {ja: 披露宴, reading: ひろうえん, when: {after: wedding}}
  sense of shame: {ja: 羞恥心, reading: しゅうちしん}
  nature:
    - {ja: 性格, reading: せいかく, when: {modifier: mild|gentle|good|kind|cheerful|sweet|shy|generous|friendly|quiet|passionate, owner: none, head: have}}
    - {ja: 性質, reading: せいしつ, when: {owner: his|her|my|your|their}}
  move: {ja: 動き, reading: うごき, when: {modifier: every}}
  mountain climbing: {ja: 登山, reading: とざん}
  sale: {ja: 売却, reading: ばいきゃく, when: {of: plantation|house|land|property|estate|company|farm|stock}}
  alcoholic drink|alcoholic beverage: {ja: お酒, reading: おさけ, is: FOOD}
  well water: {ja: 井戸水, reading: いどみず}
  catch: {ja: 裏, reading: うら, when: {clause: what}}
  race against time: {ja: 時間との 戦い, reading: じかんとの たたかい}
  constant: {ja: 定数, reading: ていすう}
  dry land: {ja: 陸, reading: りく}
  loan shark: {ja: 高利貸し, reading: こうりがし, is: PERSON}
  bank: {ja: 堤防, reading: ていぼう, when: {clause: build|break|burst|collapse, modifier: a}}
  convention: {ja: しきたり, when: {of: life|society|daily life}}
  spring color: {ja: 春の 色, reading: はるの いろ}
  board: {ja: 掲示板, reading: けいじばん, when: {preposition: "on", clause object: notice|poster|note|message}}
  management: {ja: 経営陣, reading: けいえいじん, is: PERSON, when: {role: nsubj, modifier: the, of: none}}
  american industry: {ja: アメリカの 産業界, reading: アメリカの さんぎょうかい}
  rice crop: {ja: 米の 作柄, reading: こめの さくがら}
  happy days: {ja: 幸せな 日々, reading: しあわせな ひび}
  man: {ja: 人間, reading: にんげん, is: PERSON, when: {modifier: all, clause: equal|mortal|die|create|born}}
  spell of fine weather|spell of good weather: {ja: 晴天続き, reading: せいてんつづき}
  spell of rain|spell of rainy weather: {ja: 雨続き, reading: あめつづき}
  looks: {ja: 容姿, reading: ようし, when: {owner: any, preposition: regardless of|for|about|by|of|on}}
  joker: {ja: ひょうきん者, reading: ひょうきんもの, is: PERSON, when: {plural: yes}}
  residential neighborhood|residential district|residential area: {ja: 住宅街, reading: じゅうたくがい, is: PLACE}
  thank you letter|thank you note: {ja: 礼状, reading: れいじょう}
  introduction: {ja: 序文, reading: じょぶん, when: {preposition: in, clause subject: author|writer}}
  manner of speaking|way of speaking: {ja: 話し方, reading: はなしかた}
  account: {ja: 話, reading: はなし, when: {modifier: humorous|vivid|detailed|brief|full|true|interesting|accurate, of: any}}
  sentence: {ja: 刑期, reading: けいき, when: {clause: pardon|serve|reduce|commute, owner: any}}
  speaker: {ja: 講演者, reading: こうえんしゃ, is: PERSON, when: {role: nsubj, modifier: the|next|guest, of: none}}
  cold: {ja: 寒さ, reading: さむさ, when: {modifier: the, clause: terrible|severe|bitter|intense|stand|bear|unbearable}}
  economic program: {ja: 経済計画, reading: けいざいけいかく}
  housing project: {ja: 住宅計画, reading: じゅうたくけいかく}
  traveler's check|traveler 's check|travelers ' check|travelers' check: {ja: トラベラーズチェック}

names:
  mt. everest|mount everest|mt everest: {ja: エベレスト, is: PLACE}
  white house: {ja: ホワイトハウス, is: PLACE}
  holy roman empire: {ja: 神聖ローマ帝国, reading: しんせいローマていこく}
  roman empire: {ja: ローマ帝国, reading: ローマていこく}
  shinjuku station: {ja: 新宿駅, reading: しんじゅくえき, is: PLACE}
  shin osaka: {ja: 新大阪, reading: しんおおさか, is: PLACE}
  northern territories: {ja: 北方領土, reading: ほっぽうりょうど, is: PLACE}
  winston churchill: {ja: ウィンストン・チャーチル, is: PERSON}
  soseki: {ja: 漱石, reading: そうせき, is: PERSON}
  ogai|ohgai: {ja: 鴎外, reading: おうがい, is: PERSON}
  layla: {ja: レイラ, is: PERSON}
  skura: {ja: スクラ, is: PERSON}
  aoi: {ja: アオイ, is: PERSON}
  masao: {ja: マサオ, is: PERSON}
  tate: {ja: テイト, is: PERSON}
  wood: {ja: ウッド, is: PERSON, when: {kind: NAME, opening: no}}
  keio: {ja: 慶応, reading: けいおう}
  germans: {ja: ドイツ人, reading: ドイツじん, is: PERSON}
  canadians: {ja: カナダ人, reading: カナダじん, is: PERSON}
  trump: {ja: トランプ, is: PERSON, when: {kind: NAME}}
  mayuko: {ja: マユコ, is: PERSON}
  jordan: {ja: ジョーダン, is: PERSON, when: {modifier: mr|mr.|mrs|mrs.}}
  sami: {ja: サミ, is: PERSON}
  eriko: {ja: エリコ, is: PERSON}
  united states embassy|us embassy|american embassy: {ja: アメリカ大使館, reading: アメリカたいしかん, is: PLACE}
