# Adjectives for the states of things, the senses and the body. The Japanese is model-written.
adjectives:
  # States of things
  open:
    - {ja: 余地が ある, reading: よちが ある, conj: aru, particles: {to: の}, when: {to: criticism|question|doubt|debate|discussion|interpretation}}
    - {ja: 開く, reading: あく, conj: godan, state: yes}
  closed: {ja: 閉まる, reading: しまる, conj: godan, state: yes, also: [shut]}
  locked: {ja: 鍵が かかる, reading: かぎが かかる, conj: godan, state: yes}
  broken:
    - {ja: 折れる, reading: おれる, conj: ichidan, state: yes, when: {head: leg|arm|bone|branch|finger}}
    - {ja: 割れる, reading: われる, conj: ichidan, state: yes, when: {head: glass|window|vase|cup|dish|plate|mirror}}
    - {ja: 壊れる, reading: こわれる, conj: ichidan, state: yes}
  out of order: {ja: 故障する, reading: こしょうする, conj: suru, state: yes}
  damaged: {ja: 破損する, reading: はそんする, conj: suru, state: yes}
  torn: {ja: 破れる, reading: やぶれる, conj: ichidan, state: yes}
  bent: {ja: 曲がる, reading: まがる, conj: godan, state: yes}
  fragile: {ja: 壊れやすい, reading: こわれやすい, conj: i}
  full:
    - {ja: お腹が いっぱい, reading: おなかが いっぱい, conj: no, when: {head: i|you|we}}
    - {ja: 満員, reading: まんいん, conj: no, when: {head: bus|train}}
    - {ja: いっぱい, conj: no, particles: {of: で}}
  filled: {ja: いっぱい, conj: no, particles: {with: で}}
  empty:
    - {ja: 空く, reading: あく, conj: godan, state: yes, when: {head: seat|ROOM|house}}
    - {ja: 空, reading: から, conj: no}
  blank: {ja: 空白, reading: くうはく, conj: no}
  crowded: {ja: 混む, reading: こむ, conj: godan, state: yes, particles: {with: で}}
  vacant: {ja: 空く, reading: あく, conj: godan, state: yes}
  occupied: {ja: ふさがる, conj: godan, state: yes}
  reserved: {ja: 予約済み, reading: よやくずみ, conj: no}
  included: {ja: 含まれる, reading: ふくまれる, conj: ichidan, state: yes, particles: {in: に}}
  sold out: {ja: 売り切れ, reading: うりきれ, conj: no}
  available:
    - {ja: 手が 空く, reading: てが あく, conj: godan, state: yes, when: {head: PERSON|i|you|he|she|we|they}}
    - {ja: 空く, reading: あく, conj: godan, state: yes, when: {head: seat|ROOM|table}}
    - {ja: 利用できる, reading: りようできる, conj: ichidan}
  unavailable: {ja: 利用できない, reading: りようできない, conj: i}
  free:
    - {ja: 暇, reading: ひま, conj: na, when: {head: i|you|he|she|we|they}}
    - {ja: 無料, reading: むりょう, conj: no, when: {head: TICKET|admission|drink|sample|delivery|AMENITY|FOOD|it}}
    - {ja: 自由, reading: じゆう, conj: na}
  busy:
    - {ja: にぎやか, conj: na, when: {head: street|town|city}}
    - {ja: 話し中, reading: はなしちゅう, conj: no, when: {head: line}}
    - {ja: 忙しい, reading: いそがしい, conj: i, particles: {with: で}}
  ready: {ja: 準備が できる, reading: じゅんびが できる, conj: ichidan, state: yes, particles: {for: の}}
  prepared:
    - {ja: 備える, reading: そなえる, conj: ichidan, state: yes, particles: {for: に}, when: {for: any}}
    - {ja: 準備が できる, reading: じゅんびが できる, conj: ichidan, state: yes, particles: {for: の}}
  finished: {ja: 終わる, reading: おわる, conj: godan, state: yes, particles: {with: が}}
  done: {ja: 終わる, reading: おわる, conj: godan, state: yes, particles: {with: が}}
  over: {ja: 終わる, reading: おわる, conj: godan, state: yes}
  gone:
    - {ja: いなくなる, conj: godan, state: yes, when: {head: PERSON|ANIMAL|he|she|they}}
    - {ja: なくなる, conj: godan, state: yes}
  missing:
    - {ja: 行方不明, reading: ゆくえふめい, conj: no, when: {head: PERSON|he|she|they}}
    - {ja: なくなる, conj: godan, state: yes}
  lost:
    - {ja: 行方不明, reading: ゆくえふめい, conj: no, when: {role: amod, head: PERSON}}
    - {ja: 道に 迷う, reading: みちに まよう, conj: godan, state: yes, when: {head: i|we|you|he|she|they|PERSON}}
    - {ja: なくなる, conj: godan, state: yes}
  stuck:
    - {ja: 立ち往生する, reading: たちおうじょうする, conj: suru, state: yes, particles: {in: で}, when: {predicate: yes}}
    - {ja: 動けない, reading: うごけない, conj: i}
  hidden: {ja: 隠れる, reading: かくれる, conj: ichidan, state: yes}
  fixed: {ja: 決まる, reading: きまる, conj: godan, state: yes}
  related: {ja: 関係する, reading: かんけいする, conj: suru, state: yes, particles: {to: に}}
  relevant: {ja: 関連する, reading: かんれんする, conj: suru, state: yes, particles: {to: に}}
  based: {ja: 基づく, reading: もとづく, conj: godan, state: yes, particles: {on: に}}
  involved: {ja: 関わる, reading: かかわる, conj: godan, state: yes, particles: {in: に, with: と}}
  covered: {ja: 覆われる, reading: おおわれる, conj: ichidan, state: yes, particles: {with: で, in: で}}
  forbidden: {ja: 禁止される, reading: きんしされる, conj: ichidan, state: yes}
  advanced: {ja: 進む, reading: すすむ, conj: godan, state: yes}
  clean: {ja: きれい, conj: na}
  dirty: {ja: 汚い, reading: きたない, conj: i, also: [filthy]}
  tidy: {ja: 片付く, reading: かたづく, conj: godan, state: yes}
  neat: {ja: きちんとする, conj: suru, state: yes}
  messy: {ja: 散らかる, reading: ちらかる, conj: godan, state: yes}
  dusty: {ja: ほこりっぽい, conj: i}
  muddy: {ja: 泥だらけ, reading: どろだらけ, conj: no}
  pure: {ja: 純粋, reading: じゅんすい, conj: na}
  wet: {ja: 濡れる, reading: ぬれる, conj: ichidan, state: yes}
  damp: {ja: 湿る, reading: しめる, conj: godan, state: yes}
  dry: {ja: 乾く, reading: かわく, conj: godan, state: yes}
  soft: {ja: 柔らかい, reading: やわらかい, conj: i}
  tender:
    - {ja: 柔らかい, reading: やわらかい, conj: i, when: {head: FOOD|meat}}
    - {ja: 優しい, reading: やさしい, conj: i}
  firm: {ja: 固い, reading: かたい, conj: i}
  solid: {ja: 頑丈, reading: がんじょう, conj: na}
  stiff:
    - {ja: こる, conj: godan, state: yes, when: {head: shoulder|neck}}
    - {ja: 硬い, reading: かたい, conj: i}
  smooth: {ja: 滑らか, reading: なめらか, conj: na}
  rough:
    - {ja: 荒れる, reading: あれる, conj: ichidan, state: yes, when: {head: sea|skin}}
    - {ja: 大まか, reading: おおまか, conj: na, when: {head: idea|estimate|sketch}}
    - {ja: 粗い, reading: あらい, conj: i}
  slippery: {ja: 滑りやすい, reading: すべりやすい, conj: i}
  sticky: {ja: べたべたする, conj: suru, state: yes}
  flexible: {ja: 柔軟, reading: じゅうなん, conj: na}
  wooden: {ja: 木製, reading: もくせい, conj: no}
  plastic: {ja: プラスチック, conj: no}
  strong:
    - {ja: 得意, reading: とくい, conj: na, when: {head: subject}}
    - {ja: 濃い, reading: こい, conj: i, when: {head: coffee|tea}}
    - {ja: 濃い, reading: こい, conj: i, when: {head: coffee|tea}}
    - {ja: 強い, reading: つよい, conj: i}
  weak:
    - {ja: 苦手, reading: にがて, conj: na, when: {head: subject}}
    - {ja: 薄い, reading: うすい, conj: i, when: {head: coffee|tea}}
    - {ja: 薄い, reading: うすい, conj: i, when: {head: coffee|tea}}
    - {ja: 弱い, reading: よわい, conj: i}
  powerful: {ja: 強力, reading: きょうりょく, conj: na}
  intense: {ja: 激しい, reading: はげしい, conj: i}
  fierce: {ja: 激しい, reading: はげしい, conj: i}
  violent:
    - {ja: 暴力的, reading: ぼうりょくてき, conj: na, when: {head: PERSON|he|she|movie}}
    - {ja: 激しい, reading: はげしい, conj: i}
  faint: {ja: かすか, conj: na}
  expensive: {ja: 高い, reading: たかい, conj: i}
  cheap: {ja: 安い, reading: やすい, conj: i}
  inexpensive: {ja: 安い, reading: やすい, conj: i}
  costly: {ja: 高価, reading: こうか, conj: na, also: [pricey]}
  comfortable: {ja: 快適, reading: かいてき, conj: na}
  uncomfortable: {ja: 居心地が 悪い, reading: いごこちが わるい, conj: i}
  fancy: {ja: 高級, reading: こうきゅう, conj: na}

  # The senses and the weather
  beautiful:
    - {ja: いい, conj: ii, when: {head: weather|day}}
    - {ja: 美しい, reading: うつくしい, conj: i}
  pretty:
    - {ja: かわいい, conj: i, when: {head: PERSON|she|doll|bird|you}}
    - {ja: きれい, conj: na}
  cute: {ja: かわいい, conj: i}
  lovely:
    - {ja: いい, conj: ii, when: {head: weather|day}}
    - {ja: すてき, conj: na}
  handsome: {ja: ハンサム, conj: na}
  good looking: {ja: かっこいい, conj: ii}
  attractive: {ja: 魅力的, reading: みりょくてき, conj: na}
  charming: {ja: 魅力的, reading: みりょくてき, conj: na}
  gorgeous: {ja: 華やか, reading: はなやか, conj: na}
  elegant: {ja: 上品, reading: じょうひん, conj: na}
  graceful: {ja: 優雅, reading: ゆうが, conj: na}
  fashionable: {ja: おしゃれ, conj: na, also: [stylish]}
  ugly: {ja: 醜い, reading: みにくい, conj: i}
  shabby: {ja: みすぼらしい, conj: i}
  romantic: {ja: ロマンチック, conj: na}
  casual: {ja: カジュアル, conj: na}
  formal: {ja: 正式, reading: せいしき, conj: na}
  informal: {ja: くだけた, conj: fixed}
  red: {ja: 赤い, reading: あかい, conj: i}
  blue: {ja: 青い, reading: あおい, conj: i}
  white: {ja: 白い, reading: しろい, conj: i}
  black: {ja: 黒い, reading: くろい, conj: i}
  green: {ja: 緑, reading: みどり, conj: no}
  yellow: {ja: 黄色い, reading: きいろい, conj: i}
  brown: {ja: 茶色, reading: ちゃいろ, conj: no}
  gray: {ja: 灰色, reading: はいいろ, conj: no, also: [grey]}
  pink: {ja: ピンク, conj: no}
  purple: {ja: 紫, reading: むらさき, conj: no}
  orange: {ja: オレンジ色, reading: オレンジいろ, conj: no}
  golden: {ja: 金色, reading: きんいろ, conj: no}
  silver: {ja: 銀色, reading: ぎんいろ, conj: no}
  blond: {ja: 金髪, reading: きんぱつ, conj: no, also: [blonde]}
  colorful: {ja: カラフル, conj: na, also: [colourful]}
  vivid: {ja: 鮮やか, reading: あざやか, conj: na}
  bright:
    - {ja: 頭が いい, reading: あたまが いい, conj: ii, when: {head: PERSON|i|you|he|she|we|they}}
    - {ja: 頭が いい, reading: あたまが いい, conj: ii, when: {head: PERSON|he|she}}
    - {ja: 明るい, reading: あかるい, conj: i}
  dark:
    - {ja: 黒い, reading: くろい, conj: i, when: {head: hair|eye|skin|suit}}
    - {ja: 濃い, reading: こい, conj: i, when: {head: color|blue|green|brown}}
    - {ja: 暗い, reading: くらい, conj: i}
  dim: {ja: 薄暗い, reading: うすぐらい, conj: i}
  loud:
    - {ja: 大きな, reading: おおきな, conj: fixed, when: {head: voice|noise|sound|cry}}
    - {ja: 大きい, reading: おおきい, conj: i, when: {head: voice|noise|sound}}
    - {ja: うるさい, conj: i}
  noisy: {ja: うるさい, conj: i}
  quiet: {ja: 静か, reading: しずか, conj: na}
  silent:
    - {ja: 黙る, reading: だまる, conj: godan, state: yes, when: {head: PERSON|he|she|i|you|we|they}}
    - {ja: 静か, reading: しずか, conj: na}
  peaceful: {ja: 平和, reading: へいわ, conj: na}
  delicious: {ja: おいしい, conj: i}
  tasty: {ja: おいしい, conj: i}
  sweet:
    - {ja: 優しい, reading: やさしい, conj: i, when: {head: PERSON|he|she|you}}
    - {ja: 甘い, reading: あまい, conj: i}
  bitter:
    - {ja: つらい, conj: i, when: {head: experience|memory}}
    - {ja: 苦い, reading: にがい, conj: i}
  sour: {ja: 酸っぱい, reading: すっぱい, conj: i}
  salty: {ja: しょっぱい, conj: i}
  spicy: {ja: 辛い, reading: からい, conj: i}
  fresh: {ja: 新鮮, reading: しんせん, conj: na}
  raw: {ja: 生, reading: なま, conj: no}
  ripe: {ja: 熟す, reading: じゅくす, conj: godan, state: yes}
  rotten: {ja: 腐る, reading: くさる, conj: godan, state: yes}
  frozen:
    - {ja: 冷凍, reading: れいとう, conj: no, when: {head: FOOD}}
    - {ja: 凍る, reading: こおる, conj: godan, state: yes}
  fried: {ja: 揚げた, reading: あげた, conj: fixed}
  boiled: {ja: ゆでた, conj: fixed}
  vegetarian: {ja: ベジタリアン, conj: no}
  hot:
    - {ja: 辛い, reading: からい, conj: i, when: {head: curry|sauce|pepper|mustard|spice}}
    - {ja: 暑い, reading: あつい, conj: i, when: {head: it|day|summer|weather|room|today|night}}
    - {ja: 辛い, reading: からい, conj: i, when: {head: curry|pepper|sauce}}
    - {ja: 暑い, reading: あつい, conj: i, when: {head: it|WHEN|day|weather|climate|PLACE|i|you}}
    - {ja: 熱い, reading: あつい, conj: i}
  cold:
    - {ja: 風邪, reading: かぜ, conj: noun, when: {owner: any}}
    - {ja: 寒い, reading: さむい, conj: i, when: {head: it|WHEN|day|weather|climate|PLACE|i|you}}
    - {ja: 冷たい, reading: つめたい, conj: i}
  warm:
    - {ja: 温かい, reading: あたたかい, conj: i, when: {head: FOOD|water|milk|heart|welcome|hand}}
    - {ja: 暖かい, reading: あたたかい, conj: i}
  cool:
    - {ja: 涼しい, reading: すずしい, conj: i, when: {head: it|WHEN|day|weather|breeze|air|wind|ROOM}}
    - {ja: 冷たい, reading: つめたい, conj: i, when: {head: water|drink}}
    - {ja: 冷静, reading: れいせい, conj: na, when: {head: head}}
    - {ja: かっこいい, conj: ii}
  chilly: {ja: 肌寒い, reading: はだざむい, conj: i}
  freezing: {ja: とても 寒い, reading: とても さむい, conj: i}
  mild: {ja: 穏やか, reading: おだやか, conj: na}
  sunny: {ja: 晴れる, reading: はれる, conj: ichidan, state: yes}
  cloudy: {ja: 曇る, reading: くもる, conj: godan, state: yes}
  rainy: {ja: 雨, reading: あめ, conj: no}
  snowy: {ja: 雪, reading: ゆき, conj: no}
  windy: {ja: 風が 強い, reading: かぜが つよい, conj: i}
  foggy: {ja: 霧が 深い, reading: きりが ふかい, conj: i}
  stormy: {ja: 嵐, reading: あらし, conj: no}
  humid: {ja: 湿気が 多い, reading: しっけが おおい, conj: i}
  muggy: {ja: 蒸し暑い, reading: むしあつい, conj: i}
  tropical: {ja: 熱帯, reading: ねったい, conj: no}
  wild:
    - {ja: 荒々しい, reading: あらあらしい, conj: i, when: {head: performance|sea|night|wind|behavior}}
    - {ja: とっぴ, conj: na, when: {head: idea|guess|dream|story}}
    - {ja: 野生, reading: やせい, conj: no}
  natural:
    - {ja: 当然, reading: とうぜん, conj: no, when: {head: it|that}}
    - {ja: 自然, reading: しぜん, conj: na}
  artificial: {ja: 人工, reading: じんこう, conj: no}

  # The body
  hungry: {ja: お腹が 空く, reading: おなかが すく, conj: godan, state: yes}
  starving: {ja: お腹が ぺこぺこ, reading: おなかが ぺこぺこ, conj: no}
  thirsty: {ja: 喉が 渇く, reading: のどが かわく, conj: godan, state: yes}
  tired: {ja: 疲れる, reading: つかれる, conj: ichidan, state: yes, particles: {from: で, of: に}}
  tired of: {ja: 飽きる, reading: あきる, conj: ichidan, state: yes, particles: {obj: に, xcomp: のに}}
  sick of: {ja: うんざりする, conj: suru, state: yes, particles: {obj: に}, also: [fed up with]}
  exhausted: {ja: くたくた, conj: na, also: [worn out, tired out]}
  sleepy: {ja: 眠い, reading: ねむい, conj: i}
  asleep: {ja: 眠る, reading: ねむる, conj: godan, state: yes}
  awake: {ja: 起きる, reading: おきる, conj: ichidan, state: yes}
  drunk: {ja: 酔う, reading: よう, conj: godan, state: yes, also: [drunken]}
  sober: {ja: しらふ, conj: no}
  sick: {ja: 病気, reading: びょうき, conj: no}
  ill: {ja: 病気, reading: びょうき, conj: no}
  well: {ja: 元気, reading: げんき, conj: na}
  healthy:
    - {ja: 健康に いい, reading: けんこうに いい, conj: ii, when: {head: FOOD|diet}}
    - {ja: 健康, reading: けんこう, conj: na}
  unhealthy: {ja: 不健康, reading: ふけんこう, conj: na}
  alive: {ja: 生きる, reading: いきる, conj: ichidan, state: yes}
  living: {ja: 生きる, reading: いきる, conj: ichidan, state: yes}
  dead:
    - {ja: 切れる, reading: きれる, conj: ichidan, state: yes, when: {head: battery}}
    - {ja: 枯れる, reading: かれる, conj: ichidan, state: yes, when: {head: tree|leaf|flower|plant}}
    - {ja: 死ぬ, reading: しぬ, conj: godan, state: yes}
  injured: {ja: けがを する, conj: suru, state: yes}
  hurt:
    - {ja: 傷つく, reading: きずつく, conj: godan, state: yes, when: {head: feeling|pride}}
    - {ja: けがを する, conj: suru, state: yes}
  wounded: {ja: 負傷する, reading: ふしょうする, conj: suru, state: yes}
  sore: {ja: 痛い, reading: いたい, conj: i}
  painful:
    - {ja: つらい, conj: i, when: {head: experience|memory}}
    - {ja: 痛い, reading: いたい, conj: i}
  itchy: {ja: かゆい, conj: i}
  swollen: {ja: 腫れる, reading: はれる, conj: ichidan, state: yes}
  numb: {ja: しびれる, conj: ichidan, state: yes}
  dizzy: {ja: めまいが する, conj: suru}
  pale:
    - {ja: 顔色が 悪い, reading: かおいろが わるい, conj: i, when: {head: PERSON|i|you|he|she|we|they}}
    - {ja: 顔色が 悪い, reading: かおいろが わるい, conj: i, when: {head: PERSON|you|he|she|i}}
    - {ja: 青白い, reading: あおじろい, conj: i}
  seasick: {ja: 船酔いする, reading: ふなよいする, conj: suru, state: yes}
  allergic: {ja: アレルギーが ある, conj: aru, particles: {to: に}}
  pregnant: {ja: 妊娠する, reading: にんしんする, conj: suru, state: yes}
  blind: {ja: 目が 見えない, reading: めが みえない, conj: i}
  deaf: {ja: 耳が 聞こえない, reading: みみが きこえない, conj: i}
  disabled: {ja: 障害が ある, reading: しょうがいが ある, conj: aru}
  conscious: {ja: 意識する, reading: いしきする, conj: suru, state: yes, particles: {of: を}}
  unconscious: {ja: 意識が ない, reading: いしきが ない, conj: i}
  fat: {ja: 太る, reading: ふとる, conj: godan, state: yes}
  overweight: {ja: 太りすぎ, reading: ふとりすぎ, conj: no}
  slim: {ja: ほっそりする, conj: suru, state: yes, also: [slender]}
  bald: {ja: はげる, conj: ichidan, state: yes}
  naked: {ja: 裸, reading: はだか, conj: no}
  bare: {ja: むき出し, reading: むきだし, conj: no}
  male:
    - {ja: 雄, reading: おす, conj: no, when: {head: ANIMAL}}
    - {ja: 男性, reading: だんせい, conj: no}
  female:
    - {ja: 雌, reading: めす, conj: no, when: {head: ANIMAL}}
    - {ja: 女性, reading: じょせい, conj: no}
  left handed: {ja: 左利き, reading: ひだりきき, conj: no}
