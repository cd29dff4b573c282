# Everyday adjectives, in alphabetical order. The Japanese is model-written.
adjectives:
  warm:
    - {ja: 温かい, reading: あたたかい, conj: i, when: {head: FOOD|water|milk|heart|welcome|hand}}
    - {ja: 暖かい, reading: あたたかい, conj: i}
  wary of: {ja: 警戒する, reading: けいかいする, conj: suru, state: yes, particles: {obj: を}}
  waterproof: {ja: 防水, reading: ぼうすい, conj: no}
  watertight: {ja: 防水, reading: ぼうすい, conj: no}
  watery: {ja: 水っぽい, reading: みずっぽい, conj: i}
  weak:
    - {ja: 苦手, reading: にがて, conj: na, particles: {at: が}, when: {at: any}}
    - {ja: 薄い, reading: うすい, conj: i, when: {head: soup|beer|drink}}
    - {ja: 苦手, reading: にがて, conj: na, when: {head: subject}}
    - {ja: 薄い, reading: うすい, conj: i, when: {head: coffee|tea}}
    - {ja: 弱い, reading: よわい, conj: i}
  weak in: {ja: 苦手, reading: にがて, conj: na, particles: {obj: が}, when: {obj: LANGUAGE|math|mathematics|science|history|grammar|subject|physics|chemistry}}
  wealthy: {ja: 裕福, reading: ゆうふく, conj: na, also: [well off]}
  weary:
    - {ja: 疲れた, reading: つかれた, conj: fixed, when: {predicate: no}}
    - {ja: うんざりする, conj: suru, state: yes, particles: {of: に}, when: {of: any}}
  weary of: {ja: うんざりする, conj: suru, state: yes, particles: {obj: に}}
  weekly: {ja: 毎週, reading: まいしゅう, conj: no}
  weightless: {ja: 無重力, reading: むじゅうりょく, conj: no}
  weird: {ja: 変, reading: へん, conj: na}
  welcome: {ja: 歓迎, reading: かんげい, conj: no}
  well: {ja: 元気, reading: げんき, conj: na}
  well acquainted: {ja: 精通する, reading: せいつうする, conj: suru, state: yes, particles: {with: に}, when: {with: "any|!PERSON"}}
  well behaved: {ja: 行儀が いい, reading: ぎょうぎが いい, conj: ii}
  well deserved: {ja: 当然, reading: とうぜん, conj: no}
  well dressed: {ja: 身なりが いい, reading: みなりが いい, conj: ii}
  well known: {ja: 有名, reading: ゆうめい, conj: na, particles: {for: で}}
  well mannered: {ja: 行儀が いい, reading: ぎょうぎが いい, conj: ii}
  well paid: {ja: 給料が いい, reading: きゅうりょうが いい, conj: ii}
  well read: {ja: 精通する, reading: せいつうする, conj: suru, state: yes, particles: {in: に}}
  well spoken of: {ja: 評判が いい, reading: ひょうばんが いい, conj: ii, particles: {by: に, among: の間で}}
  western:
    - {ja: 西洋, reading: せいよう, conj: no, when: {head: culture|country|civilization|music|food|style|art}}
    - {ja: 西部, reading: せいぶ, conj: no}
  western style: {ja: 洋風, reading: ようふう, conj: no}
  wet:
    - {ja: 雨, reading: あめ, conj: no, when: {head: afternoon|day|morning|night|weekend|evening|season}}
    - {ja: 雨の 多い, reading: あめの おおい, conj: i, when: {head: summer|climate|winter|spring|weather}}
    - {ja: 濡れる, reading: ぬれる, conj: ichidan, state: yes}
  wet behind the ears: {ja: 青二才, reading: あおにさい, conj: no}
  wet to the skin: {ja: ずぶ濡れ, reading: ずぶぬれ, conj: no}
  white: {ja: 白い, reading: しろい, conj: i}
  whole: {ja: 全体, reading: ぜんたい, conj: no}
  wholesome: {ja: 健全, reading: けんぜん, conj: na}
  wicked: {ja: 邪悪, reading: じゃあく, conj: na}
  wide:
    - {ja: 幅広い, reading: はばひろい, conj: i, when: {head: choice|selection|range|variety|knowledge|experience|interest|support}}
    - {ja: 幅, reading: はば, conj: no, particles: {obl: の, advmod: の, compound: の}, when: {measure: any}}
    - {ja: 広い, reading: ひろい, conj: i}
  wide awake: {ja: すっかり 目が 覚める, reading: すっかり めが さめる, conj: ichidan, state: yes}
  wide open: {ja: 大きく 開く, reading: おおきく ひらく, conj: godan, state: yes}
  widespread: {ja: 広まる, reading: ひろまる, conj: godan, state: yes}
  wild:
    - {ja: 荒い, reading: あらい, conj: i, when: {head: wave|temper}}
    - {ja: 突飛, reading: とっぴ, conj: na, when: {head: scheme|plan}}
    - {ja: 荒々しい, reading: あらあらしい, conj: i, when: {head: performance|sea|night|wind|behavior}}
    - {ja: とっぴ, conj: na, when: {head: idea|guess|dream|story}}
    - {ja: 野生, reading: やせい, conj: no}
  willing: {ja: 構わない, reading: かまわない, conj: i, particles: {xcomp: ても}}
  windy: {ja: 風が 強い, reading: かぜが つよい, conj: i}
  wise: {ja: 賢明, reading: けんめい, conj: na}
  wistful: {ja: 物悲しい, reading: ものがなしい, conj: i}
  wobbly: {ja: ぐらぐらする, conj: suru, state: yes}
  wonderful: {ja: すばらしい, conj: i}
  wondrous: {ja: 不思議, reading: ふしぎ, conj: na}
  wooden: {ja: 木製, reading: もくせい, conj: no}
  woolen: {ja: ウール, conj: no}
  worked up: {ja: 興奮する, reading: こうふんする, conj: suru, state: yes}
  world famous: {ja: 世界的に 有名, reading: せかいてきに ゆうめい, conj: na}
  worldly wise: {ja: 世慣れる, reading: よなれる, conj: ichidan, state: yes}
  worried: {ja: 心配する, reading: しんぱいする, conj: suru, state: yes, particles: {about: を, ccomp: と}}
  worried about: {ja: 心配する, reading: しんぱいする, conj: suru, state: yes, particles: {obj: を, advcl: <present>ことを}}
  worried sick: {ja: ひどく 心配する, reading: ひどく しんぱいする, conj: suru, state: yes}
  worst: {ja: 最悪, reading: さいあく, conj: no}
  worth: {ja: 価値が ある, reading: かちが ある, conj: aru, particles: {obj: の}}
  worth a shot: {ja: 試す 価値が ある, reading: ためす かちが ある, conj: aru}
  worth a try: {ja: 試す 価値が ある, reading: ためす かちが ある, conj: aru}
  worth my while|worth your while|worth his while|worth her while|worth our while|worth their while: {ja: やる 価値が ある, reading: やる かちが ある, conj: aru}
  worthless: {ja: 価値が ない, reading: かちが ない, conj: i}
  worthwhile: {ja: 価値が ある, reading: かちが ある, conj: aru}
  worthy:
    - {ja: 価値が ある, reading: かちが ある, conj: aru, particles: {of: の}, when: {of: visit|attention|consideration|note}}
    - {ja: 値する, reading: あたいする, conj: suru, particles: {of: に}}
  worthy of: {ja: 値する, reading: あたいする, conj: suru, particles: {obj: に}}
  wounded: {ja: 負傷する, reading: ふしょうする, conj: suru, state: yes}
  wrong:
    - {ja: 違う, reading: ちがう, conj: godan, when: {head: train|bus|way|direction|house|room|person|key|door|size|address|road|street|umbrella|place|platform|floor|book|page|station|day|side|hat|bag, predicate: no}}
    - {ja: まずい, conj: i, when: {head: time|moment|thing, predicate: no}}
    - {ja: おかしい, conj: i, particles: {with: が}, when: {head: something|anything}}
    - {ja: 間違う, reading: まちがう, conj: godan, state: yes}
  yellow: {ja: 黄色い, reading: きいろい, conj: i}
  young:
    - {ja: 幼い, reading: おさない, conj: i, when: {head: child|kid, predicate: no}}
    - {ja: 始まったばかり, reading: はじまったばかり, conj: no, when: {head: night|spring|year|evening|day|season, predicate: yes}}
    - {ja: 若い, reading: わかい, conj: i}
  young at heart: {ja: 気が 若い, reading: きが わかい, conj: i}
  younger: {ja: 年下, reading: としした, conj: no}
  your call: {ja: あなた次第, reading: あなたしだい, conj: no, when: {predicate: yes, nsubj: it|that|this}}
  your first time: {ja: 初めて, reading: はじめて, conj: no, when: {predicate: yes}}
  your second time: {ja: 2回目, reading: にかいめ, conj: no, when: {predicate: yes}}
  youthful: {ja: 若々しい, reading: わかわかしい, conj: i}
  yummy: {ja: おいしい, conj: i}
