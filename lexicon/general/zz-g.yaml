# Everyday senses and idioms. The Japanese is model-written.
nouns:
  action: {ja: 筋, reading: すじ, when: {of: play|story|novel|drama|film|movie}}
  american english: {ja: アメリカ英語, reading: あめりかえいご, is: LANGUAGE}
  bank: {ja: 土手, reading: どて, is: PLACE, when: {clause subject: river|stream|water|flood}}
  board and lodging|room and board: {ja: 食費と 部屋代, reading: しょくひと へやだい, is: COST}
  bolt of lightning: {ja: 稲妻, reading: いなずま}
  british english: {ja: イギリス英語, reading: いぎりすえいご, is: LANGUAGE}
  business:
    - {ja: 景気, reading: けいき, when: {role: nsubj, owner: none, modifier: none, clause: slow|improve|look up|pick up|good|bad|dull|slack|recover}}
    - {ja: 商売, reading: しょうばい, when: {role: nsubj, clause: slow|thrive|prosper|boom|flourish|brisk|fail|red|in the red|pay|come to a standstill|go from bad to worse}}
  business acumen: {ja: 商才, reading: しょうさい}
  card: {ja: トランプ, when: {plural: yes, preposition: at}}
  change of pace: {ja: 気分転換, reading: きぶんてんかん}
  class distinction: {ja: 階級差別, reading: かいきゅうさべつ}
  depth of misery|depths of misery: {ja: 不幸の どん底, reading: ふこうの どんぞこ}
  doldrums: {ja: 不振, reading: ふしん}
  drinking and smoking: {ja: 酒と タバコ, reading: さけと たばこ}
  easy mark: {ja: いい カモ, is: PERSON}
  english japanese dictionary: {ja: 英和辞典, reading: えいわじてん}
  fly: {ja: チャック, when: {owner: PERSON, clause: close|open|zip|zip up|undone|down}}
  form of transport|form of transportation: {ja: 交通手段, reading: こうつうしゅだん}
  formula: {ja: 粉ミルク, reading: こなみるく, is: FOOD, when: {head: refuse|drink|feed|mix|warm}}
  fur: {ja: 毛, reading: け, when: {owner: ANIMAL}}
  glass:
    - {ja: グラス, when: {owner: PERSON, plural: no}}
    - {ja: グラス, when: {head: fill|fill up|raise|empty|refill|drain, plural: no}}
  great expense: {ja: 多額の 費用, reading: たがくの ひよう}
  gym shorts: {ja: 短パン, reading: たんぱん}
  heads or tails: {ja: 表か 裏, reading: おもてか うら}
  hook: {ja: 釣り針, reading: つりばり, when: {clause object: bait|worm|live bait}}
  human figure: {ja: 人の 姿, reading: ひとの すがた}
  index:
    - {ja: 索引, reading: さくいん, when: {to: book|volume|dictionary}}
    - {ja: 索引, reading: さくいん, when: {of: book|volume|dictionary}}
  information counter: {ja: 案内所, reading: あんないじょ, is: PLACE}
  internal affairs: {ja: 内政, reading: ないせい, when: {clause: administer|interfere|intervene|meddle}}
  law and order: {ja: 法と 秩序, reading: ほうと ちつじょ}
  life of ease|life of leisure|life of comfort: {ja: 安楽な 生活, reading: あんらくな せいかつ}
  life of luxury: {ja: ぜいたくな 生活, reading: ぜいたくな せいかつ}
  life of poverty: {ja: 貧しい 生活, reading: まずしい せいかつ}
  line: {ja: せりふ, when: {plural: yes, owner: PERSON, head: run over|go over|rehearse|practice|say|speak|deliver|fluff}}
  live bait: {ja: 生き餌, reading: いきえ}
  lord: {ja: 領主, reading: りょうしゅ, is: PERSON, when: {clause object: power|land|castle|vassal|peasant}}
  managing director: {ja: 専務, reading: せんむ, is: PERSON}
  misery: {ja: 不幸, reading: ふこう, when: {head: tale|story|produce|cause|bring|cup|lot}}
  nagging: {ja: 小言, reading: こごと, when: {owner: any}}
  order: {ja: 注文, reading: ちゅうもん, when: {owner: your, head: receive|give, clause subject: i|we|none, plural: no}}
  pain in my neck: {ja: 厄介者, reading: やっかいもの}
  peace of my mind|peace of his mind|peace of her mind: {ja: 心の 安らぎ, reading: こころの やすらぎ}
  period: {ja: 生理, reading: せいり, when: {modifier: heavy|irregular|painful, head: have}}
  preceding month: {ja: 前月, reading: ぜんげつ}
  preceding page: {ja: 前の ページ, reading: まえの ぺーじ}
  preceding quarter: {ja: 前四半期, reading: ぜんしはんき}
  preceding year: {ja: 前年, reading: ぜんねん}
  receiver: {ja: 受取人, reading: うけとりにん, is: PERSON, when: {head: name|address|signature}}
  reduction of taxes|reduction in taxes: {ja: 減税, reading: げんぜい}
  secretary of state: {ja: 国務長官, reading: こくむちょうかん, is: PERSON}
  serve: {ja: サーブ, when: {modifier: fast|powerful|second|strong}}
  sex life: {ja: 性生活, reading: せいせいかつ}
  side: {ja: 辺, reading: へん, counter: つ, when: {clause subject: square|triangle|rectangle|polygon|pentagon|hexagon}}
  smoking and drinking: {ja: タバコと 酒, reading: たばこと さけ}
  spats: {ja: スパッツ}
  square:
    - {ja: 正方形, reading: せいほうけい, when: {head: draw|cut|divide|fold}}
    - {ja: 正方形, reading: せいほうけい, when: {conjunct: circle|triangle|rectangle}}
  square shooter|straight shooter: {ja: 正直者, reading: しょうじきもの, is: PERSON}
  square table: {ja: 四角い テーブル, reading: しかくい てーぶる}
  talk of the town|talk of town: {ja: 町中の うわさ, reading: まちじゅうの うわさ}
  term: {ja: 条件, reading: じょうけん, when: {plural: yes, head: fix|set|negotiate|offer|dictate|reject}}
  thing: {ja: もの, when: {modifier: close|distant|near|nearby|round|shiny|expensive}}
  tv picture|television picture: {ja: テレビの 画像, reading: てれびの がぞう}
  wedding feast: {ja: 結婚披露宴, reading: けっこんひろうえん, is: EVENT}
names:
  jackson: {ja: ジャクソン, is: PERSON}
  jurassic park: {ja: ジュラシック・パーク, is: NAMED}
  michael jackson: {ja: マイケル・ジャクソン, is: PERSON}
  nero: {ja: ネロ, is: PERSON}
  new tokyo international airport: {ja: 新東京国際空港, reading: しんとうきょうこくさいくうこう, is: AIRPORT}
  tokyo international airport: {ja: 東京国際空港, reading: とうきょうこくさいくうこう, is: AIRPORT}
verbs:
  act like a man|behave like a man: {ja: 男らしく 振る舞う, reading: おとこらしく ふるまう, conj: godan}
  advise: {ja: 勧める, reading: すすめる, conj: ichidan, when: {obj: caution|patience|rest|restraint|care|prudence|surgery}}
  agree with: {ja: 一致する, reading: いっちする, conj: suru, particles: {obj: と}, when: {nsubj: copy|figure|result|statement|account|theory|translation|story|data, obj: any|!PERSON}}
  appreciate: {ja: 理解する, reading: りかいする, conj: suru, when: {obj: logic|reasoning|significance|problem|risk|need|seriousness|point|humor|position}}
  apprehend:
    - {ja: 懸念する, reading: けねんする, conj: suru, when: {ccomp: any}}
    - {ja: 理解する, reading: りかいする, conj: suru, when: {obj: meaning|truth|nature|idea|concept}}
  arouse: {ja: 起こす, reading: おこす, conj: godan, when: {obj: PERSON, from: any}}
  bear himself|bear herself|bear myself|bear yourself|bear themselves|acquit himself|acquit herself|acquit myself|acquit yourself|acquit themselves: {ja: 振る舞う, reading: ふるまう, conj: godan}
  beat:
    - {ja: 負かす, reading: まかす, conj: godan, when: {passive: yes, at: tennis|chess|game|golf|ping pong|card|shogi}}
    - {ja: 負かす, reading: まかす, conj: godan, when: {passive: yes, in: tennis|chess|game|golf|ping pong|match|race|election|final}}
  beat down: {ja: なぎ倒す, reading: なぎたおす, conj: godan, when: {passive: yes, by: rain|wind|storm|hail}}
  blow off some steam|let off some steam: {ja: ストレスを 発散する, reading: すとれすを はっさんする, conj: suru}
  break: {ja: 起こる, reading: おこる, conj: godan, when: {nsubj: storm|thunderstorm|scandal, obj: none}}
  break up: {ja: 壊す, reading: こわす, conj: godan, when: {obj: chair|table|furniture|box|crate|ship|boat|car}}
  breathe his last breath|breathe her last breath|draw his last breath|draw her last breath: {ja: 息を 引き取る, reading: いきを ひきとる, conj: godan}
  bronze: {ja: 日焼けさせる, reading: ひやけさせる, conj: ichidan, when: {obj: skin|face|body}}
  burst into flame|burst into flames: {ja: 燃え上がる, reading: もえあがる, conj: godan}
  cable: {ja: 電報で 知らせる, reading: でんぽうで しらせる, conj: ichidan, particles: {obj: に}, when: {ccomp: any}}
  cease to work|cease to function|cease to operate: {ja: 機能しなく なる, reading: きのうしなく なる, conj: godan}
  close ranks: {ja: 団結する, reading: だんけつする, conj: suru}
  come for: {ja: 迎えに 来る, reading: むかえに くる, conj: kuru, when: {obj: you|me|him|her|us, nsubj: PERSON|they|taxi|car}}
  come home to roost: {ja: 自分に 返ってくる, reading: じぶんに かえってくる, conj: kuru}
  conceive: {ja: 抱く, reading: いだく, conj: godan, particles: {for: に}, when: {obj: hatred|dislike|love|affection|passion|desire|suspicion}}
  count up to: {ja: 数える, reading: かぞえる, conj: ichidan, particles: {obj: まで}}
  cover: {ja: 隠す, reading: かくす, conj: godan, when: {obj: fear|mistake|embarrassment|confusion|shame|nervousness|disappointment|anxiety|track|error}}
  crack: {ja: 割る, reading: わる, conj: godan, when: {obj: window|glass|cup|plate|mirror|vase|screen|ice|pane}}
  cry: {ja: 叫ぶ, reading: さけぶ, conj: godan, when: {ccomp: any}}
  cut off: {ja: 電話を 切る, reading: でんわを きる, conj: godan, when: {passive: yes, nsubj: we, from: none, by: none, in: none}}
  deal: {ja: 配る, reading: くばる, conj: godan, when: {obj: hand}}
  die a natural death: {ja: 自然死する, reading: しぜんしする, conj: suru}
  die a sudden death: {ja: 急死する, reading: きゅうしする, conj: suru}
  do well by: {ja: よく する, conj: suru, particles: {obj: に}, when: {obj: PERSON}}
  drink a toast: {ja: 乾杯する, reading: かんぱいする, conj: suru}
  drink to: {ja: 乾杯する, reading: かんぱいする, conj: suru, particles: {obj: に}, when: {obj: success|health|friend|future|victory|happiness|PERSON|marriage}}
  drop the subject|drop the matter|drop the topic: {ja: その 話を やめる, reading: その はなしを やめる, conj: ichidan}
  drop you a few lines|drop me a few lines: {ja: 短い 手紙を 書く, reading: みじかい てがみを かく, conj: godan}
  dry up: {ja: 乾かす, reading: かわかす, conj: godan, when: {obj: any}}
  eat crow|eat humble pie: {ja: 非を 認める, reading: ひを みとめる, conj: ichidan}
  eat into:
    - {ja: 侵食する, reading: しんしょくする, conj: suru, when: {nsubj: rust|acid|sea|wave|water|river}}
    - {ja: 食い込む, reading: くいこむ, conj: godan, particles: {obj: に}}
  fall into a deep sleep: {ja: 深い 眠りに 落ちる, reading: ふかい ねむりに おちる, conj: ichidan}
  fall into a rage|get into a rage|go into a rage: {ja: かっと なる, conj: godan}
  fish or cut bait: {ja: 態度を 決める, reading: たいどを きめる, conj: ichidan}
  fling: {ja: 投入する, reading: とうにゅうする, conj: suru, when: {obj: troop|troops|soldier|army|force}}
  flow: {ja: あふれる, conj: ichidan, when: {with: gratitude|joy|love|emotion|pity}}
  flow over: {ja: 越えて あふれる, reading: こえて あふれる, conj: ichidan, when: {obj: bank|levee|dam|edge|rim}}
  give up smoking and drinking|stop smoking and drinking|quit smoking and drinking: {ja: タバコと 酒を やめる, reading: たばこと さけを やめる, conj: ichidan}
  give way: {ja: 崩れる, reading: くずれる, conj: ichidan, when: {nsubj: knee|leg|floor|bridge|roof|wall|bank|dam|ground|ceiling, to: none}}
  go by: {ja: 当てに する, reading: あてに する, conj: suru, when: {obj: what|appearance|look|rumor|hearsay, nsubj: PERSON|none}}
  go through: {ja: 通り抜ける, reading: とおりぬける, conj: ichidan, when: {obj: gap|opening|fence|hedge|crack|slit|pipe|arch}}
  go too far afield: {ja: 遠くへ 行きすぎる, reading: とおくへ いきすぎる, conj: ichidan}
  grow out of: {ja: 着られなく なる, reading: きられなく なる, conj: godan, particles: {obj: が}, when: {obj: clothes|suit|dress|shirt|coat|jacket|uniform|sweater}}
  hang around with|hang about with: {ja: つるむ, conj: godan, particles: {obj: と}}
  have a sound sleep: {ja: ぐっすり 眠る, reading: ぐっすり ねむる, conj: godan}
  have an acquaintance with: {ja: 面識が ある, reading: めんしきが ある, conj: aru, particles: {obj: と}, when: {obj: PERSON}}
  have everything his own way|have everything her own way|have everything my own way|have everything your own way|have everything their own way: {ja: 何でも 思い通りに する, reading: なんでも おもいどおりに する, conj: suru}
  hit it off badly: {ja: そりが 合わない, reading: そりが あわない, conj: i, particles: {with: と}}
  hold water: {ja: 筋が 通る, reading: すじが とおる, conj: godan, when: {nsubj: it|that|argument|theory|explanation|excuse|story|alibi|logic|claim}}
  keep on the watch: {ja: 用心する, reading: ようじんする, conj: suru, particles: {for: に}}
  land|strike: {ja: 食らわせる, reading: くらわせる, conj: ichidan, when: {obj: blow|punch, iobj: any}}
  lead: {ja: 指揮する, reading: しきする, conj: suru, when: {obj: chorus|choir|orchestra}}
  lead|live|enjoy: {ja: 送る, reading: おくる, conj: godan, when: {obj: life of ease|life of leisure|life of comfort|life of luxury|life of poverty}}
  live as long as possible: {ja: できるだけ 長生きする, reading: できるだけ ながいきする, conj: suru}
  lose the will to live|lose his will to live|lose her will to live|lose my will to live: {ja: 生きる 意欲を 失う, reading: いきる いよくを うしなう, conj: godan}
  make a good living: {ja: いい 暮らしを する, reading: いい くらしを する, conj: suru, state: yes}
  make fools of ourselves|make fools of themselves: {ja: ばかな まねを する, conj: suru}
  make himself ill|make herself ill|make myself ill|make yourself ill: {ja: 体を 壊す, reading: からだを こわす, conj: godan}
  make himself known|make herself known|make myself known|make yourself known: {ja: 名乗る, reading: なのる, conj: godan}
  make over: {ja: 譲る, reading: ゆずる, conj: godan, when: {obj: estate|property|business|land|fortune|farm|money, to: any}}
  make way: {ja: 道を 空ける, reading: みちを あける, conj: ichidan, particles: {for: に}, when: {obj: none}}
  make your acquaintance: {ja: お近づきに なる, reading: おちかづきに なる, conj: godan}
  monkey around with|monkey with: {ja: いじくり回す, reading: いじくりまわす, conj: godan}
  mull things over: {ja: じっくり 考える, reading: じっくり かんがえる, conj: ichidan}
  overcome: {ja: 打ち勝つ, reading: うちかつ, conj: godan, particles: {obj: に}, when: {obj: enemy|opponent|rival|foe|temptation|army}}
  present itself|present themselves:
    - {ja: 浮かぶ, reading: うかぶ, conj: godan, when: {nsubj: idea|thought|solution|answer|plan}}
    - {ja: 現れる, reading: あらわれる, conj: ichidan}
  present yourself|present himself|present herself|present myself: {ja: 出頭する, reading: しゅっとうする, conj: suru, particles: {at: に}, when: {at: office|court|station|police station}}
  prevail:
    - {ja: 流行する, reading: りゅうこうする, conj: suru, state: yes, when: {nsubj: flu|disease|cold|epidemic|influenza|form|fashion}}
    - {ja: 勝つ, reading: かつ, conj: godan, when: {nsubj: strength|reason|force|common sense|virtue|love|team}}
    - {ja: 優勢, reading: ゆうせい, conj: na, when: {nsubj: idea|view|opinion|pessimism|optimism|belief}}
  push yourself|push myself|push himself|push herself|work yourself too hard: {ja: 無理を する, reading: むりを する, conj: suru, when: {obj: none}}
  relieve: {ja: 解任する, reading: かいにんする, conj: suru, particles: {of: から}, when: {obj: PERSON, of: post|duty|command|position|office}}
  run: {ja: 維持する, reading: いじする, conj: suru, when: {obj: car}}
  run over: {ja: さらう, conj: godan, when: {obj: line|script|note|speech|lesson, nsubj: PERSON}}
  say yes or no: {ja: イエスか ノーか 言う, reading: いえすか のーか いう, conj: godan}
  solve|figure out: {ja: 解読する, reading: かいどくする, conj: suru, when: {obj: password|cipher}}
  spare: {ja: 免れさせる, reading: まぬかれさせる, conj: ichidan, when: {obj: embarrassment|shame|pain|humiliation|suffering|grief, iobj: any}}
  stand on my feet|stand on his feet|stand on her feet|stay on my feet|stay on their feet|stay on his feet|stay on her feet: {ja: 立っている, reading: たっている, conj: ichidan}
  strain: {ja: ぴんと 張る, reading: ぴんと はる, conj: godan, when: {obj: rope|cable|wire|chain}}
  strike up an acquaintance: {ja: 知り合いに なる, reading: しりあいに なる, conj: godan, particles: {with: と}}
  take caution|take the utmost caution: {ja: 十分 注意する, reading: じゅうぶん ちゅういする, conj: suru, particles: {against: に}}
  take on bad ways|fall into bad ways: {ja: 悪に 染まる, reading: あくに そまる, conj: godan}
  take place: {ja: 展開する, reading: てんかいする, conj: suru, when: {nsubj: action|plot}}
  take some exercise: {ja: 運動する, reading: うんどうする, conj: suru}
  talk rubbish: {ja: ばかな ことを 言う, reading: ばかな ことを いう, conj: godan}
  talk things over: {ja: よく 話し合う, reading: よく はなしあう, conj: godan}
  talk turkey: {ja: 率直に 話す, reading: そっちょくに はなす, conj: godan}
  think: {ja: 考える, reading: かんがえる, conj: ichidan, when: {obj: none, ccomp: none, xcomp: none, aux: should|must, role: root, adverb: none|always|first, next: before}}
  treat: {ja: おごる, conj: godan, particles: {obj: に}, when: {nsubj: i, obj: you, like: none, as: none, with: none, for: none, adverb: none|today|tonight|next time|this time, past: no}}
  wear: {ja: 履く, reading: はく, conj: godan, state: yes, when: {obj: shorts|tights|stocking|legging}}
  work yourself sick|work myself sick|work himself sick|work herself sick: {ja: 働きすぎて 体を 壊す, reading: はたらきすぎて からだを こわす, conj: godan}
  write a good hand|write a very good hand: {ja: きれいな 字を 書く, reading: きれいな じを かく, conj: godan}
adjectives:
  above suspicion: {ja: 疑う 余地が ない, reading: うたがう よちが ない, conj: i}
  all but dead: {ja: 死んだも 同然, reading: しんだも どうぜん, conj: "no"}
  all but impossible: {ja: ほぼ 不可能, reading: ほぼ ふかのう, conj: na}
  beneath my dignity|beneath his dignity|beneath her dignity|beneath your dignity|beneath their dignity: {ja: 沽券に かかわる, reading: こけんに かかわる, conj: godan}
  brisk: {ja: すがすがしい, conj: i, when: {head: air|wind|breeze|morning|weather}}
  close: {ja: 親しい, reading: したしい, conj: i, particles: {with: と}, when: {head: PERSON, with: PERSON}}
  easy on the eyes|easy on the eye: {ja: 目に 優しい, reading: めに やさしい, conj: i}
  good at cards: {ja: トランプが うまい, conj: i}
  good looking: {ja: きれい, conj: na, when: {head: girl|woman|lady|she|wife|sister|daughter|actress}}
  great: {ja: 大きな, reading: おおきな, conj: fixed, when: {head: fault|weakness|improvement|defect|flaw, predicate: no}}
  heaps better: {ja: ずっと いい, conj: ii}
  in a dilemma|in a terrible dilemma: {ja: 板挟みに なる, reading: いたばさみに なる, conj: godan, state: yes}
  in a stew: {ja: やきもきする, conj: suru, state: yes, when: {predicate: yes, head: PERSON}}
  in a tight place|in a tight spot|in a tight corner|in a bind: {ja: 困る, reading: こまる, conj: godan, state: yes}
  inveterate: {ja: 根深い, reading: ねぶかい, conj: i}
  longtime: {ja: 長年, reading: ながねん, conj: "no"}
  low on money|low on cash: {ja: お金が 足りない, reading: おかねが たりない, conj: i}
  muddy: {ja: ぬかるむ, conj: godan, state: yes, when: {head: road|path|track|ground|playground|field|street|lane}}
  open mouthed: {ja: ぽかんと した, conj: fixed}
  out shopping: {ja: 買い物に 出かける, reading: かいものに でかける, conj: ichidan, state: yes}
  right: {ja: 合う, reading: あう, conj: godan, state: yes, particles: {for: に}, when: {head: jacket|dress|shirt|coat|suit|hat|shoe|trousers|pair|size|color|job, predicate: yes, for: PERSON}}
  slow: {ja: 低調, reading: ていちょう, conj: na, when: {head: business|trade|sale|market|economy|season}}
  tricky: {ja: ずるい, conj: i, when: {head: PERSON}}
  unsteady on his feet|unsteady on her feet|unsteady on my feet|unsteady on their feet: {ja: 足元が ふらつく, reading: あしもとが ふらつく, conj: godan, state: yes}
  up to his ears in debt|up to my ears in debt|up to her ears in debt|up to his neck in debt|up to my neck in debt: {ja: 借金まみれ, reading: しゃっきんまみれ, conj: "no"}
adverbs:
  across the sea|across the ocean: {ja: 海の 向こうに, reading: うみの むこうに, when: {head: lie|live|look|go|send}}
  any time you wish|any time you please: {ja: いつでも 好きな ときに, reading: いつでも すきな ときに}
  as time passes|as time goes by: {ja: 時が たつにつれて, reading: ときが たつにつれて, when: {head: understand|forget|change|learn|fade|grow|get|become|know|see}}
  at great expense: {ja: 多額の 費用を かけて, reading: たがくの ひようを かけて}
  at your age: {ja: あなたの 年なら, reading: あなたの としなら, when: {aux: should|ought to}}
  by way of caution: {ja: 念の ため, reading: ねんの ため}
  during transport|during shipping: {ja: 輸送中に, reading: ゆそうちゅうに}
  far across the sea|far away across the sea: {ja: 海の はるか 向こうに, reading: うみの はるか むこうに}
  for safety's sake: {ja: 安全の ために, reading: あんぜんの ために}
  for the rest of my days: {ja: 死ぬまで, reading: しぬまで}
  hands down: {ja: 楽々と, reading: らくらくと, when: {head: win|beat|defeat|elect}}
  in a rage: {ja: かっと なって}
  in as many days: {ja: 同じ 日数で, reading: おなじ にっすうで}
  in as many lines: {ja: 同じ 数の 行で, reading: おなじ かずの ぎょうで}
  in as many pages: {ja: 同じ 数の ページで, reading: おなじ かずの ぺーじで}
  in as many years: {ja: 同じ 年数で, reading: おなじ ねんすうで}
  in her company: {ja: 彼女と 一緒だと, reading: かのじょと いっしょだと, when: {head: feel at home|feel at ease|at ease|comfortable|happy|relax|uneasy|uncomfortable}}
  in his company: {ja: 彼と 一緒だと, reading: かれと いっしょだと, when: {head: feel at home|feel at ease|at ease|comfortable|happy|relax|uneasy|uncomfortable}}
  in the name of mercy|for mercy's sake: {ja: 後生だから, reading: ごしょうだから}
  no matter how long it takes: {ja: どんなに 時間が かかっても, reading: どんなに じかんが かかっても}
  now and again|every now and again: {ja: 時々, reading: ときどき}
  on credit: {ja: つけで}
  on his part: {ja: 彼の 側に, reading: かれの がわに, when: {there: yes}}
  over a low heat|over low heat: {ja: 弱火で, reading: よわびで}
  over the radio: {ja: ラジオで}
  over the telephone: {ja: 電話で, reading: でんわで}
  seen at a distance|seen from a distance|viewed from a distance: {ja: 遠くから 見ると, reading: とおくから みると}
  since we were children|since we were kids|ever since we were children|ever since we were kids: {ja: 子供の 頃から, reading: こどもの ころから}
  such being the case|that being the case|this being the case: {ja: そういう わけで}
  the whole way: {ja: ずっと}
  whichever way you go|whichever way you take|whichever way you may take: {ja: どちらの 道を 行っても, reading: どちらの みちを いっても}
  with caution: {ja: 慎重に, reading: しんちょうに}
