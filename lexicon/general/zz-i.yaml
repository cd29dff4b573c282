# Everyday senses and idioms. The Japanese is model-written.
nouns:
  balance: {ja: 残高, reading: ざんだか, is: COST, when: {of: account|card|loan|deposit}}
  bead of sweat|beads of sweat: {ja: 玉の 汗, reading: たまの あせ}
  company man: {ja: 会社人間, reading: かいしゃにんげん, is: PERSON}
  confidence:
    - {ja: 信頼, reading: しんらい, particles: {in: への}, when: {in: him|her|you|them|doctor|government|leader|friend}}
    - {ja: 信頼, reading: しんらい, when: {head: betray|win|enjoy|abuse}}
  coolness: {ja: 冷たさ, reading: つめたさ, when: {clause: alienate|hurt|offend}}
  diet:
    - {ja: 国会, reading: こっかい, is: ORGANISATION, when: {modifier: the, preposition: in, head: seat|majority|legislator|friend|debate|bill|speech|command|party|deliberate}}
    - {ja: 国会, reading: こっかい, is: ORGANISATION, when: {modifier: the, preposition: in, clause: command a majority|seat|legislator|elect|debate|pass}}
  education committee: {ja: 教育委員会, reading: きょういくいいんかい, is: ORGANISATION}
  fish out of water: {ja: 陸に 上がった 魚, reading: おかに あがった さかな}
  fraud: {ja: 詐欺師, reading: さぎし, is: PERSON, when: {predicate: yes, nsubj: he|she|you|man}}
  full denture: {ja: 総入れ歯, reading: そういれば}
  great talker|big talker: {ja: 話好き, reading: はなしずき, is: PERSON}
  guest of honor|guest of honour: {ja: 主賓, reading: しゅひん, is: PERSON}
  heart to heart talk: {ja: 腹を 割った 話, reading: はらを わった はなし}
  household work: {ja: 家事, reading: かじ}
  index card: {ja: 索引カード, reading: さくいんかーど, counter: 枚}
  life raft: {ja: 救命いかだ, reading: きゅうめいいかだ, is: TRANSPORT}
  lucky break: {ja: 幸運, reading: こううん}
  lucky person: {ja: 運の いい 人, reading: うんの いい ひと, is: PERSON}
  man of wit: {ja: 機知に 富んだ 人, reading: きちに とんだ ひと, is: PERSON}
  mark: {ja: 成績, reading: せいせき, when: {plural: yes, owner: any, clause: average|good|bad|poor|improve|low|high}}
  means: {ja: 財力, reading: ざいりょく, when: {owner: any, of: none, clause: small|limited|modest|slender|ample}}
  medical check up|medical checkup: {ja: 健康診断, reading: けんこうしんだん, is: EVENT}
  minute description: {ja: 詳しい 説明, reading: くわしい せつめい}
  motion:
    - {ja: 動議, reading: どうぎ, when: {clause: vote|take a vote|propose|second|carry|adopt|reject|support|pass|table|approve|oppose}}
    - {ja: 動議, reading: どうぎ, when: {acl: propose|second|adopt|submit}}
  nikkei stock average: {ja: 日経平均株価, reading: にっけいへいきんかぶか}
  nucleus: {ja: 中核, reading: ちゅうかく, when: {of: team|group|ORGANISATION|family|movement|community}}
  paper: {ja: 答案, reading: とうあん, when: {owner: any, preposition: in, head: mistake|error}}
  personality: {ja: 性格, reading: せいかく, when: {modifier: nice|good|bad|strong|cheerful|different|outgoing|pleasant|great|warm}}
  plant supervisor|plant manager: {ja: 工場長, reading: こうじょうちょう, is: PERSON}
  poor swimmer|bad swimmer: {ja: 泳ぎが 苦手な 人, reading: およぎが にがてな ひと, is: PERSON}
  possession: {ja: 所有, reading: しょゆう, when: {plural: no, owner: none, modifier: none|the}}
  post: {ja: 職, reading: しょく, when: {head: apply|apply for|qualified|qualify|resign|appoint}}
  presence of mind: {ja: 平常心, reading: へいじょうしん}
  psychological moment: {ja: 絶好の 機会, reading: ぜっこうの きかい}
  reject: {ja: 不良品, reading: ふりょうひん, when: {modifier: a|factory}}
  sapporo snow festival: {ja: さっぽろ雪まつり, reading: さっぽろゆきまつり, is: EVENT}
  saw: {ja: のこぎり, is: TOOL, when: {modifier: a|the|electric|sharp|this}}
  scrape: {ja: 窮地, reading: きゅうち, when: {head: get|get out of|get into|get out}}
  shadow: {ja: 物陰, reading: ものかげ, is: PLACE, when: {preposition: in, head: hide|lurk|wait, of: none}}
  shot:
    - {ja: 予防接種, reading: よぼうせっしゅ, counter: 回, when: {modifier: dpt|measles|rabies|polio|vaccine}}
    - {ja: 弾, reading: たま, counter: 発, when: {head: fire, number: any}}
  slave driver: {ja: 人使いの 荒い 人, reading: ひとづかいの あらい ひと, is: PERSON}
  smooth talker: {ja: 口の うまい 人, reading: くちの うまい ひと, is: PERSON}
  society: {ja: 付き合い, reading: つきあい, when: {head: avoid|enjoy|seek|shun, owner: any}}
  strong and weak points: {ja: 長所と 短所, reading: ちょうしょと たんしょ}
  team player: {ja: 協調性の ある 人, reading: きょうちょうせいの ある ひと, is: PERSON}
  thing:
    - {ja: 荷物, reading: にもつ, when: {plural: yes, owner: any, head: pack|unpack|gather|collect|carry}}
    - {ja: 持ち物, reading: もちもの, when: {plural: yes, owner: my|your|his|her|our|their, acl: none, modifier: none}}
    - {ja: 物価, reading: ぶっか, when: {plural: yes, role: nsubj, clause: cheap|expensive, modifier: none, owner: none, acl: none}}
  time magazine: {ja: タイム誌, reading: たいむし}
  tour de force: {ja: 力作, reading: りきさく}
  type: {ja: 種類, reading: しゅるい, counter: 種類, when: {of: creature|ANIMAL|plant|FOOD|flower|tree, plural: yes}}
  us government: {ja: アメリカ政府, reading: あめりかせいふ, is: ORGANISATION, when: {modifier: the}}
  vendetta: {ja: 復讐, reading: ふくしゅう}
  venus de milo: {ja: ミロのビーナス}
  vulgarity: {ja: 下品さ, reading: げひんさ}
  yard: {ja: ヤード, unit: yes, is: AMOUNT, when: {number: any, plural: yes, head: "!have"}}
names:
  carlton: {ja: カールトン, is: PERSON}
  freeman: {ja: フリーマン, is: PERSON}
  patterson: {ja: パターソン, is: PERSON}
verbs:
  accept defeat|admit defeat: {ja: 負けを 認める, reading: まけを みとめる, conj: ichidan}
  advance in the world|rise in the world: {ja: 出世する, reading: しゅっせする, conj: suru}
  advance in years: {ja: 年を 取る, reading: としを とる, conj: godan}
  affect: {ja: ふりを する, conj: suru, particles: {xcomp: <attributive>}, when: {xcomp: V, obj: none}}
  amount to much|amount to anything: {ja: 大成する, reading: たいせいする, conj: suru, when: {nsubj: PERSON}}
  appoint: {ja: 指定する, reading: していする, conj: suru, when: {obj: time|place|day|date|hour}}
  ask for the moon|cry for the moon: {ja: ないものねだりを する, conj: suru}
  bare his heart|bare her heart|bare my heart: {ja: 胸の 内を 明かす, reading: むねの うちを あかす, conj: godan}
  bear: {ja: 担う, reading: になう, conj: godan, particles: {"on": に}, when: {"on": shoulder, obj: future|responsibility|burden|fate|hope}}
  bear heavily on|sit heavily on|weigh heavily on|lie heavily on: {ja: 重く のしかかる, reading: おもく のしかかる, conj: godan, particles: {obj: に}}
  brown bag it: {ja: 弁当を 持参する, reading: べんとうを じさんする, conj: suru}
  bubble over|bubble over with: {ja: あふれる, conj: ichidan, state: yes, particles: {obj: に, with: に}}
  call in:
    - {ja: 呼ぶ, reading: よぶ, conj: godan, when: {obj: doctor|police|expert|specialist|plumber|army|lawyer}}
    - {ja: 求める, reading: もとめる, conj: ichidan, when: {obj: assistance|help|aid}}
  check up on: {ja: 調べる, reading: しらべる, conj: ichidan}
  circle: {ja: 旋回する, reading: せんかいする, conj: suru, particles: {over: の 上空を, above: の 上空を}, when: {over: any}}
  clasp: {ja: 抱きしめる, reading: だきしめる, conj: ichidan, when: {obj: PERSON|baby}}
  come down hard on: {ja: 厳しく 非難する, reading: きびしく ひなんする, conj: suru}
  command a majority: {ja: 過半数を 占める, reading: かはんすうを しめる, conj: ichidan}
  commit: {ja: 委ねる, reading: ゆだねる, conj: ichidan, particles: {to: に}, when: {obj: baby|child|son|daughter|matter, to: PERSON|care}}
  cross: {ja: 逆らう, reading: さからう, conj: godan, particles: {obj: に}, when: {obj: him|her|me|boss}}
  die:
    - {ja: 切れる, reading: きれる, conj: ichidan, when: {nsubj: battery|bulb}}
    - {ja: 止まる, reading: とまる, conj: godan, when: {nsubj: engine|motor|car}}
  direct:
    - {ja: 向ける, reading: むける, conj: ichidan, particles: {at: に, to: に, toward: に, against: に}, when: {obj: remark|energy|anger|criticism|question|word|gaze|comment}}
    - {ja: 向ける, reading: むける, conj: ichidan, particles: {at: に}, when: {passive: yes, at: any}}
    - {ja: 指導する, reading: しどうする, conj: suru, when: {obj: research|study|graduate work|thesis}}
  dissolve: {ja: くじける, conj: ichidan, when: {nsubj: resolution|resolve|determination|courage}}
  dress lightly: {ja: 薄着を する, reading: うすぎを する, conj: suru}
  drive me up the wall|drive him up the wall|drive her up the wall|drive us up the wall: {ja: いらいらさせる, conj: ichidan}
  excuse myself from the table|excuse himself from the table|excuse herself from the table: {ja: 席を 立つ, reading: せきを たつ, conj: godan}
  fall down: {ja: 転ぶ, reading: ころぶ, conj: godan, when: {nsubj: baby|child|toddler|kid|boy|girl, obj: none}}
  fall into: {ja: 染まる, reading: そまる, conj: godan, particles: {obj: に}, when: {obj: bad habit|bad habits}}
  fall into bad company|get into bad company: {ja: 悪い 仲間に 入る, reading: わるい なかまに はいる, conj: godan}
  fall out of use|go out of use: {ja: 使われなく なる, reading: つかわれなく なる, conj: godan}
  fight their way up|fight his way up|fight our way up|fight my way up: {ja: 苦労して 登る, reading: くろうして のぼる, conj: godan}
  find: {ja: 見いだす, reading: みいだす, conj: godan, particles: {in: に}, when: {obj: pleasure|enjoyment|joy|happiness|comfort|meaning|satisfaction|consolation, in: any}}
  gain in weight: {ja: 体重が 増える, reading: たいじゅうが ふえる, conj: ichidan}
  gain on: {ja: 迫る, reading: せまる, conj: godan, particles: {obj: に}, when: {obj: PERSON|car|runner|leader|rival}}
  gain strength: {ja: 勢力を 強める, reading: せいりょくを つよめる, conj: ichidan, when: {nsubj: typhoon|storm|hurricane|movement|party}}
  get anywhere: {ja: 成果を 上げる, reading: せいかを あげる, conj: ichidan, when: {negative: yes}}
  get in on the act: {ja: 一口 乗る, reading: ひとくち のる, conj: godan}
  get the show on the road: {ja: さっそく 始める, reading: さっそく はじめる, conj: ichidan}
  get you nowhere|get us nowhere|get him nowhere|get me nowhere: {ja: 何の 役にも 立つ, reading: なんの やくにも たつ, conj: godan, negative: yes}
  give it some thought: {ja: 少し 考える, reading: すこし かんがえる, conj: ichidan, form: try out}
  go out shopping: {ja: 買い物に 出かける, reading: かいものに でかける, conj: ichidan}
  go out to play: {ja: 遊びに 行く, reading: あそびに いく, conj: iku, when: {obj: none}}
  go well with: {ja: うまく いく, conj: iku, particles: {obj: にとって}, when: {nsubj: everything|thing|all, obj: PERSON}}
  hang in the balance: {ja: どう なるか 分からない, reading: どう なるか わからない, conj: i}
  have a few words with: {ja: 少し 話す, reading: すこし はなす, conj: godan, particles: {obj: と}}
  have a good head on his shoulders|have a good head on your shoulders|have a good head on her shoulders|have a head on his shoulders|have a head on her shoulders: {ja: 頭が 切れる, reading: あたまが きれる, conj: ichidan}
  have a whale of a time: {ja: とても 楽しく 過ごす, reading: とても たのしく すごす, conj: godan}
  have patience with: {ja: 我慢する, reading: がまんする, conj: suru, particles: {obj: に}}
  hear a pin drop: {ja: 針の 落ちる 音も 聞こえる, reading: はりの おちる おとも きこえる, conj: ichidan}
  hold out no expectation of|hold out no hope of: {ja: 期待する, reading: きたいする, conj: suru, state: yes, negative: yes}
  hope for the best: {ja: うまく いくことを 祈る, reading: うまく いくことを いのる, conj: godan}
  insist: {ja: どうしてもと 言う, reading: どうしてもと いう, conj: godan, when: {nsubj: you, role: advcl, ccomp: none, "on": none, obj: none}}
  keep a tight rein on: {ja: しっかり 管理する, reading: しっかり かんりする, conj: suru}
  keep body and soul together: {ja: 何とか 生きていく, reading: なんとか いきていく, conj: iku}
  keep up their spirits|keep up his spirits|keep up my spirits|keep up your spirits|keep up her spirits: {ja: 元気を 保つ, reading: げんきを たもつ, conj: godan}
  knock off: {ja: 仕事を 切り上げる, reading: しごとを きりあげる, conj: ichidan, when: {obj: none}}
  lack for nothing|want for nothing: {ja: 何不自由なく 暮らす, reading: なにふじゆうなく くらす, conj: godan}
  let: {ja: 貸す, reading: かす, conj: godan, when: {obj: house|room|apartment|flat|cottage|land, xcomp: none, ccomp: none}}
  lie: {ja: かかる, conj: godan, state: yes, particles: {"on": に}, when: {nsubj: responsibility|burden|duty|future, "on": any}}
  live above my means|live above his means|live above her means|live above your means|live above their means|live above our means: {ja: 収入以上の 暮らしを する, reading: しゅうにゅういじょうの くらしを する, conj: suru, state: yes}
  look out through: {ja: 外を のぞく, reading: そとを のぞく, conj: godan, particles: {obj: から}}
  look over: {ja: じろじろ 見る, reading: じろじろ みる, conj: ichidan, when: {obj: me|him|her|us|you}}
  lose his heart to|lose her heart to|lose my heart to: {ja: 心を 奪われる, reading: こころを うばわれる, conj: ichidan, particles: {obj: に}}
  lose some weight: {ja: 少し 痩せる, reading: すこし やせる, conj: ichidan}
  make a few remarks: {ja: 少し 意見を 述べる, reading: すこし いけんを のべる, conj: ichidan, particles: {"on": について}}
  make his point|make my point|make her point|make your point: {ja: 主張を 伝える, reading: しゅちょうを つたえる, conj: ichidan}
  make sense to: {ja: 納得が いく, reading: なっとくが いく, conj: iku, particles: {obj: には}, when: {obj: PERSON}}
  make yourselves comfortable|make yourselves at home: {ja: くつろぐ, conj: godan}
  meet him halfway|meet her halfway|meet me halfway|meet you halfway|meet them halfway|meet us halfway: {ja: 歩み寄る, reading: あゆみよる, conj: godan}
  name: {ja: 名前を 挙げる, reading: なまえを あげる, conj: ichidan, particles: {obj: の}, when: {mood: favour, xcomp: none, iobj: none, after: none, obj: tree|plant|anyone|flower|ANIMAL|country|someone}}
  number: {ja: 数える, reading: かぞえる, conj: ichidan, particles: {among: の 一人に}, when: {passive: yes, among: any}}
  observe: {ja: 気づく, reading: きづく, conj: godan, particles: {ccomp: <attributive>ことに}, when: {nsubj: i|we, ccomp: any}}
  offend against: {ja: 背く, reading: そむく, conj: godan, particles: {obj: に}}
  pick up: {ja: 受け取る, reading: うけとる, conj: godan, when: {obj: medicine|order|mail|passport}}
  pick up the pace: {ja: ペースを 上げる, reading: ぺーすを あげる, conj: ichidan}
  pick up the tab: {ja: 勘定を 持つ, reading: かんじょうを もつ, conj: godan, particles: {for: の}}
  point to:
    - {ja: 示す, reading: しめす, conj: godan, state: yes, when: {nsubj: everything|evidence|alibi|fact|sign|result|data|study|research|clue}}
    - {ja: 示す, reading: しめす, conj: godan, state: yes, when: {obj: guilt|innocence|conclusion|need|possibility}}
  pound:
    - {ja: どきどきする, conj: suru, when: {nsubj: heart|chest, obj: none}}
    - {ja: がんがんする, conj: suru, when: {nsubj: head, obj: none}}
  push: {ja: 迫る, reading: せまる, conj: godan, particles: {obj: に, for: を}, when: {obj: PERSON, for: answer|decision|payment|reply|explanation}}
  put your best foot forward|put my best foot forward|put his best foot forward|put her best foot forward|put our best foot forward: {ja: 全力を 尽くす, reading: ぜんりょくを つくす, conj: godan}
  receive: {ja: 迎える, reading: むかえる, conj: ichidan, when: {obj: him|her|guest|visitor|me|us}}
  regard: {ja: 見つめる, reading: みつめる, conj: ichidan, when: {obj: PERSON, as: none, adverb: suspiciously|curiously|coldly|intently|thoughtfully|closely}}
  remove: {ja: 下げる, reading: さげる, conj: ichidan, when: {obj: dish|plate|tray, from: table}}
  reserve: {ja: 蓄える, reading: たくわえる, conj: ichidan, particles: {for: に 備えて}, when: {for: emergency|winter|future}}
  return from abroad: {ja: 帰国する, reading: きこくする, conj: suru}
  rub shoulders with|rub elbows with: {ja: 付き合う, reading: つきあう, conj: godan, particles: {obj: と}}
  run: {ja: 巡る, reading: めぐる, conj: godan, state: yes, particles: {around: の 周りを}, when: {nsubj: fence|wall|hedge|moat|path, around: any}}
  say a few words: {ja: 一言 述べる, reading: ひとこと のべる, conj: ichidan}
  serve: {ja: ある, conj: aru, particles: {obj: 分}, when: {nsubj: recipe|dish|cake|pie, obj: people|person}}
  settle down to: {ja: 本腰を 入れる, reading: ほんごしを いれる, conj: ichidan, particles: {obj: に}, when: {obj: work|study|business|task|job}}
  shout himself hoarse|shout herself hoarse|shout myself hoarse|shout themselves hoarse|shout ourselves hoarse: {ja: 声が かれるまで 叫ぶ, reading: こえが かれるまで さけぶ, conj: godan}
  sniff at: {ja: においを 嗅ぐ, reading: においを かぐ, conj: godan, particles: {obj: の}, when: {obj: FOOD|flower|shoe|hand|food}}
  spare my life|spare his life|spare her life|spare their lives: {ja: 命を 助ける, reading: いのちを たすける, conj: ichidan}
  stand: {ja: にじむ, conj: godan, particles: {"on": に}, when: {nsubj: sweat|tear|bead of sweat|beads of sweat}}
  stand on her head|stand on his head|stand on my head|stand on your head: {ja: 逆立ちを する, reading: さかだちを する, conj: suru}
  stand over: {ja: 見張る, reading: みはる, conj: godan, when: {obj: PERSON}}
  start with: {ja: 始める, reading: はじめる, conj: ichidan, particles: {obj: から}, when: {mood: request|invite}}
  stay away from: {ja: 休む, reading: やすむ, conj: godan, when: {obj: work|school|class|office}}
  steel myself|steel himself|steel herself|steel yourself|steel themselves|steel ourselves: {ja: 覚悟を 決める, reading: かくごを きめる, conj: ichidan, particles: {against: に 備えて, for: に 備えて, xcomp: <present>と}}
  support: {ja: 援助する, reading: えんじょする, conj: suru, when: {adverb: financially|economically}}
  take a leak: {ja: 小便を する, reading: しょうべんを する, conj: suru}
  take a rain check: {ja: また 今度に する, reading: また こんどに する, conj: suru, particles: {"on": は}}
  take a short walk: {ja: 少し 散歩する, reading: すこし さんぽする, conj: suru}
  take my revenge|take his revenge|take her revenge|take their revenge|get my revenge|get his revenge|get her revenge|get revenge: {ja: 復讐する, reading: ふくしゅうする, conj: suru, particles: {"on": に}}
  take time out|take the time out|take time off from work: {ja: 時間を 取る, reading: じかんを とる, conj: godan}
  talk myself hoarse|talk himself hoarse|talk herself hoarse: {ja: 声が かれるまで 話す, reading: こえが かれるまで はなす, conj: godan}
  tell tales out of school: {ja: 内輪の 話を 漏らす, reading: うちわの はなしを もらす, conj: godan}
  tighten: {ja: ぴんと 張る, reading: ぴんと はる, conj: godan, when: {nsubj: sail|rope|line|string|skin, obj: none, passive: no}}
  turn out for the best|turn out all for the best|work out for the best: {ja: いい 結果に なる, reading: いい けっかに なる, conj: godan}
  type: {ja: タイプする, conj: suru, when: {obj: none, adverb: well|fast|quickly|slowly|better|faster}}
  weigh: {ja: 重さを 量る, reading: おもさを はかる, conj: godan, particles: {obj: の}, when: {obj: this|these|that, nsubj: you}}
  withdraw: {ja: 引っ込める, reading: ひっこめる, conj: ichidan, when: {obj: hand|head|foot|arm|finger}}
  work my way up|work his way up|work her way up|work their way up|work your way up: {ja: 努力して 出世する, reading: どりょくして しゅっせする, conj: suru}
adjectives:
  alienated: {ja: 疎外される, reading: そがいされる, conj: ichidan, state: yes, particles: {from: から}}
  all in all: {ja: 何より 大切, reading: なにより たいせつ, conj: na, particles: {to: にとって}, when: {predicate: yes}}
  boastful: {ja: 自慢する, reading: じまんする, conj: suru, state: yes, particles: {of: を, about: を}, when: {of: any}}
  bright eyed: {ja: 目を 輝かせる, reading: めを かがやかせる, conj: ichidan, state: yes, particles: {with: で}}
  cool: {ja: 涼しい, reading: すずしい, conj: i, when: {head: place|spot|shade|climate|cellar, clause: keep|store|put|rest}}
  dead against|dead set against: {ja: 絶対 反対, reading: ぜったい はんたい, conj: no, particles: {obj: に}}
  diehard|die hard: {ja: 筋金入り, reading: すじがねいり, conj: no}
  financially embarrassed: {ja: お金に 困る, reading: おかねに こまる, conj: godan, state: yes}
  for rent: {ja: 賃貸用, reading: ちんたいよう, conj: no, when: {head: room|house|apartment|flat|office|space|condo}}
  goody goody: {ja: いい子ぶった, reading: いいこぶった, conj: fixed}
  grown over with|overgrown with: {ja: 覆われる, reading: おおわれる, conj: ichidan, state: yes, particles: {obj: で}}
  hard at work: {ja: 熱心に 働く, reading: ねっしんに はたらく, conj: godan, state: yes}
  impossible: {ja: 手に 負えない, reading: てに おえない, conj: i, when: {head: he|she|you|child|boy, predicate: yes, xcomp: none}}
  in deep water: {ja: 窮地に 陥る, reading: きゅうちに おちいる, conj: godan, state: yes, when: {predicate: yes}}
  in the balance: {ja: 未決定, reading: みけってい, conj: no, when: {predicate: yes, of: none}}
  keen eyed|sharp eyed: {ja: 目の 鋭い, reading: めの するどい, conj: i}
  loud: {ja: 派手, reading: はで, conj: na, when: {head: outfit|dress|tie|shirt|color|clothes|pattern}}
  much to the point|very much to the point: {ja: 実に 的確, reading: じつに てきかく, conj: na}
  natural born: {ja: 生まれつき, reading: うまれつき, conj: no}
  neither good nor bad: {ja: 良くも 悪くも ない, reading: よくも わるくも ない, conj: i}
  one eyed: {ja: 片目, reading: かため, conj: no}
  out of patience: {ja: 愛想を 尽かす, reading: あいそを つかす, conj: godan, state: yes, particles: {with: に}}
  pop eyed: {ja: 目を 丸く する, reading: めを まるく する, conj: suru, state: yes, particles: {with: で}}
  reserved: {ja: 専用, reading: せんよう, conj: no, particles: {for: ""}, when: {for: executive|staff|member|employee|customer|resident|woman|guest}}
  respectful: {ja: 敬意を 払う, reading: けいいを はらう, conj: godan, particles: {to: に, toward: に, towards: に, of: に}, when: {predicate: yes}}
  slow but sure: {ja: 遅いが 確実, reading: おそいが かくじつ, conj: na}
  slow footed: {ja: 足が 遅い, reading: あしが おそい, conj: i}
  snow topped|snow capped: {ja: 雪を 頂いた, reading: ゆきを いただいた, conj: fixed}
  solid: {ja: 固体, reading: こたい, conj: no, when: {head: water|liquid|it, role: xcomp}}
  through with: {ja: 縁を 切る, reading: えんを きる, conj: godan, tense: past, particles: {obj: とは}, when: {obj: PERSON|NAMED}}
  tough minded: {ja: 意志の 強い, reading: いしの つよい, conj: i}
  undue: {ja: 過度, reading: かど, conj: no}
adverbs:
  after a long absence: {ja: 久しぶりに, reading: ひさしぶりに}
  at any second: {ja: 今にも, reading: いまにも}
  at your age: {ja: その 年で, reading: その としで}
  by appointment: {ja: 予約して, reading: よやくして, when: {head: visit}}
  by way of apology: {ja: お詫びに, reading: おわびに}
  deep down: {ja: 心の 底では, reading: こころの そこでは, when: {in: none, next: "!in|!under|!inside|!into"}}
  every six months: {ja: 半年ごとに, reading: はんとしごとに}
  for his whole life|his whole life long|for my whole life|for her whole life: {ja: 一生, reading: いっしょう}
  for my liking: {ja: 私の 好みからすると, reading: わたしの このみからすると}
  heartlessly: {ja: 無情にも, reading: むじょうにも}
  in days gone by: {ja: 昔は, reading: むかしは}
  in less than a minute: {ja: 1分足らずで, reading: いっぷんたらずで}
  in less than a month: {ja: 1か月足らずで, reading: いっかげつたらずで}
  in less than a week: {ja: 1週間足らずで, reading: いっしゅうかんたらずで}
  in less than a year: {ja: 1年足らずで, reading: いちねんたらずで}
  in less than an hour: {ja: 1時間足らずで, reading: いちじかんたらずで}
  in pairs: {ja: 2つ 一組で, reading: ふたつ ひとくみで, when: {head: sell|buy}}
  in private: {ja: 二人だけで, reading: ふたりだけで, when: {head: talk|speak|discuss|meet|see}}
  in total silence|in complete silence: {ja: 黙りこくって, reading: だまりこくって}
  only by appointment|by appointment only: {ja: 予約制でのみ, reading: よやくせいでのみ}
  profusely: {ja: 何度も, reading: なんども, when: {head: apologize|thank}}
  this way: {ja: こう やって, when: {head: do|hold|fold|write, first: no}}
  to my mind: {ja: 私の 考えでは, reading: わたしの かんがえでは, when: {opening: yes}}
  to one side: {ja: 片側に, reading: かたがわに}
  to the bone: {ja: 骨の 髄まで, reading: ほねの ずいまで, when: {head: idle|lazy|rotten|corrupt|chill|freeze}}
  well then: {ja: それでは, plain: それじゃ, when: {opening: yes}}
  with a snap: {ja: ぱちんと}
  with all our might and main|with might and main|with all his might and main: {ja: 全力で, reading: ぜんりょくで}
  without batting an eyelash|without batting an eye|without batting an eyelid: {ja: 平然と, reading: へいぜんと}
