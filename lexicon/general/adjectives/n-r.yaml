# Everyday adjectives, in alphabetical order. The Japanese is model-written.
adjectives:
  naive: {ja: 世間知らず, reading: せけんしらず, conj: na}
  naked: {ja: 裸, reading: はだか, conj: no}
  narrow: {ja: 狭い, reading: せまい, conj: i}
  narrow minded: {ja: 心が 狭い, reading: こころが せまい, conj: i}
  nasal: {ja: 鼻, reading: はな, conj: no}
  nasty:
    - {ja: ひどい, conj: i, when: {head: cold|cut|accident|weather|storm|headache|cough|injury|wound|fall|shock}}
    - {ja: 意地悪, reading: いじわる, conj: na, particles: {to: に}, when: {to: PERSON}}
    - {ja: 嫌, reading: いや, conj: na}
  national: {ja: 国, reading: くに, conj: no}
  native:
    - {ja: 生まれ故郷, reading: うまれこきょう, conj: no, when: {head: state|city|village|town|place}}
    - {ja: 生まれ育った, reading: うまれそだった, conj: fixed, when: {head: town|country|land|village|city}}
    - {ja: ネイティブ, conj: no}
  natural:
    - {ja: 当然, reading: とうぜん, conj: no, when: {head: it|that}}
    - {ja: 自然, reading: しぜん, conj: na}
  natural born: {ja: 生まれつき, reading: うまれつき, conj: no}
  natural sounding: {ja: 自然, reading: しぜん, conj: na}
  naughty: {ja: いたずら, conj: na}
  nauseous|nauseated: {ja: 吐き気が する, reading: はきけが する, conj: suru}
  naval: {ja: 海軍, reading: かいぐん, conj: no}
  near: {ja: 近い, reading: ちかい, conj: i, particles: {to: に}}
  near at hand: {ja: 間近, reading: まじか, conj: "no"}
  near sighted|short sighted: {ja: 近視, reading: きんし, conj: no}
  nearby: {ja: 近く, reading: ちかく, conj: no}
  nearsighted: {ja: 近視, reading: きんし, conj: no}
  neat: {ja: きちんとする, conj: suru, state: yes}
  neatly dressed: {ja: きちんとした 身なり, reading: きちんとした みなり, conj: no}
  necessary:
    - {ja: 必要, reading: ひつよう, conj: na, particles: {xcomp: <present>のに}, when: {xcomp: V, head: "any|!it", predicate: yes}}
    - {ja: 必要, reading: ひつよう, conj: na, particles: {for: に}}
  neck and neck: {ja: 互角, reading: ごかく, conj: no}
  negative: {ja: 否定的, reading: ひていてき, conj: na}
  neglectful: {ja: 怠る, reading: おこたる, conj: godan, state: yes, particles: {of: を}, when: {of: any}}
  negligent:
    - {ja: 怠る, reading: おこたる, conj: godan, state: yes, particles: {of: を}, when: {of: any}}
    - {ja: 怠慢, reading: たいまん, conj: na}
  neighboring: {ja: 隣, reading: となり, conj: no, also: [neighbouring]}
  neither good nor bad: {ja: 良くも 悪くも ない, reading: よくも わるくも ない, conj: i}
  nepali:
    - {ja: ネパール人, reading: ネパールじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ネパール, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  nervous:
    - {ja: 不安, reading: ふあん, conj: na, particles: {about: が}, when: {about: any}}
    - {ja: 緊張する, reading: きんちょうする, conj: suru, state: yes}
  net: {ja: 正味, reading: しょうみ, conj: no}
  neurotic: {ja: 神経症, reading: しんけいしょう, conj: no}
  neutral: {ja: 中立, reading: ちゅうりつ, conj: no}
  new:
    - {ja: 初めて, reading: はじめて, conj: "no", particles: {to: には}, when: {to: me|us|him|her, head: "any|!PERSON"}}
    - {ja: 新しい, reading: あたらしい, conj: i}
  newly built: {ja: 新築, reading: しんちく, conj: no}
  newly opened: {ja: 開店したばかり, reading: かいてんしたばかり, conj: no, when: {head: restaurant|store|shop|cafe|bakery|supermarket}}
  news to me: {ja: 初耳, reading: はつみみ, conj: no, when: {predicate: yes}}
  newtonian: {ja: ニュートン, conj: no}
  next:
    - {ja: 隣, reading: となり, conj: no, when: {head: room|town|house|table|seat|village|apartment|building|desk, predicate: no}}
    - {ja: 隣, reading: となり, conj: no, when: {head: room|house|table|seat|door}}
    - {ja: 次, reading: つぎ, conj: no}
  next to impossible: {ja: ほとんど 不可能, reading: ほとんど ふかのう, conj: na}
  nice:
    - {ja: いい, conj: ii, when: {head: gift|thing|something|anything|atmosphere|ring|word|feeling|breeze|surprise|change|climate|neighborhood|color|sound|figure}}
    - {ja: 楽しい, reading: たのしい, conj: i, when: {head: vacation|holiday|summer vacation|trip|weekend|party|evening|chat|talk|walk, predicate: no}}
    - {ja: 親切, reading: しんせつ, conj: na, particles: {to: に}, when: {head: PERSON, to: PERSON}}
    - {ja: おいしい, conj: i, when: {head: apple|cake|soup|wine|coffee|tea|dinner|meal|lunch|steak|pie}}
    - {ja: いい, conj: ii, when: {head: seat|profit|view|job|place|room|fellow|time|work|try|voice|taste|way|weather, predicate: no}}
    - {ja: 親切, reading: しんせつ, conj: na, particles: {to: に}, when: {to: PERSON}}
    - {ja: 素敵, reading: すてき, conj: na, when: {head: dress|house|present|tie|hat|car|smile|shirt|shoe}}
    - {ja: いい, conj: ii, when: {head: day|weather|person|man|guy|boy|girl|idea|smell}}
    - {ja: 優しい, reading: やさしい, conj: i, particles: {to: に}, when: {head: PERSON|he|she|you|they}}
    - {ja: すてき, conj: na}
  nice and clean: {ja: とても きれい, conj: na}
  nice and cool: {ja: 涼しくて 気持ちが いい, reading: すずしくて きもちが いい, conj: ii}
  nice and warm: {ja: ぽかぽかと 暖かい, reading: ぽかぽかと あたたかい, conj: i}
  nigerian:
    - {ja: ナイジェリア人, reading: ナイジェリアじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ナイジェリア, conj: no}
  nine to five: {ja: 9時から 5時まで, reading: くじから ごじまで, conj: no}
  no good: {ja: だめ, conj: na, when: {predicate: yes}}
  no laughing matter: {ja: 笑い事では ない, reading: わらいごとでは ない, conj: i}
  no smoking: {ja: 禁煙, reading: きんえん, conj: no, when: {role: amod}}
  no spring chicken: {ja: もう 若くない, reading: もう わかくない, conj: i}
  noble: {ja: 高貴, reading: こうき, conj: na}
  noisy: {ja: うるさい, conj: i}
  nominative: {ja: 主格, reading: しゅかく, conj: no}
  non military: {ja: 非軍事的, reading: ひぐんじてき, conj: na}
  non native: {ja: ネイティブでない, conj: i}
  none of my business|none of your business|none of his business|none of her business|none of our business|none of their business: {ja: 関係 ない, reading: かんけい ない, conj: i}
  nonexistent: {ja: 存在しない, reading: そんざいしない, conj: i}
  nonviolent: {ja: 非暴力, reading: ひぼうりょく, conj: no}
  nordic: {ja: 北欧, reading: ほくおう, conj: no}
  normal: {ja: 普通, reading: ふつう, conj: no}
  northern: {ja: 北部, reading: ほくぶ, conj: no}
  norwegian:
    - {ja: ノルウェー人, reading: ノルウェーじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ノルウェー, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  not a little surprised: {ja: 少なからず 驚く, reading: すくなからず おどろく, conj: godan, state: yes}
  not much to look at: {ja: 見栄えが しない, reading: みばえが しない, conj: i}
  not my cup of tea: {ja: 好みでは ない, reading: このみでは ない, conj: i}
  not my thing: {ja: 好みでは ない, reading: このみでは ない, conj: i}
  notable: {ja: 注目に 値する, reading: ちゅうもくに あたいする, conj: suru}
  nothing short of: {ja: ほかならない, conj: i, particles: {obj: に}}
  noticeable: {ja: 目立つ, reading: めだつ, conj: godan}
  notorious: {ja: 悪名高い, reading: あくめいたかい, conj: i, particles: {for: で}}
  nowhere to be found|nowhere to be seen: {ja: どこにも 見当たる, reading: どこにも みあたる, conj: godan, negative: yes}
  noxious: {ja: 有害, reading: ゆうがい, conj: na}
  nuclear: {ja: 核, reading: かく, conj: no}
  null: {ja: 無効, reading: むこう, conj: na}
  numb: {ja: しびれる, conj: ichidan, state: yes}
  numerous: {ja: 多数, reading: たすう, conj: no}
  nutritious: {ja: 栄養が ある, reading: えいようが ある, conj: aru}
  nuts: {ja: どうか する, conj: suru, state: yes, when: {nsubj: PERSON, predicate: yes}}
  obedient: {ja: 従順, reading: じゅうじゅん, conj: na}
  objective: {ja: 客観的, reading: きゃっかんてき, conj: na, when: {modifier: none, owner: none}}
  obliged: {ja: 感謝する, reading: かんしゃする, conj: suru, state: yes, particles: {to: に, for: を}, when: {to: you|him|her}}
  oblivious to|oblivious of: {ja: 気づく, reading: きづく, conj: godan, state: yes, negative: yes, particles: {obj: に}}
  obscure:
    - {ja: 無名, reading: むめい, conj: no, when: {head: PERSON}}
    - {ja: はっきりしない, conj: i, when: {head: reason|origin|cause|motive}}
    - {ja: 分かりにくい, reading: わかりにくい, conj: i}
  obsequious: {ja: こびへつらう, conj: godan}
  observant:
    - {ja: よく 守る, reading: よく まもる, conj: godan, particles: {of: を}, when: {of: duty|rule|law|custom}}
    - {ja: 観察力が 鋭い, reading: かんさつりょくが するどい, conj: i}
  obsessed with:
    - {ja: 取りつかれる, reading: とりつかれる, conj: ichidan, state: yes, particles: {obj: に}, when: {obj: fear|idea|thought}}
    - {ja: 夢中, reading: むちゅう, conj: no, particles: {obj: に}}
  obsessive: {ja: 強迫的, reading: きょうはくてき, conj: na}
  obsolete: {ja: 時代遅れ, reading: じだいおくれ, conj: no}
  obtrusive: {ja: 目障り, reading: めざわり, conj: na}
  obvious: {ja: 明らか, reading: あきらか, conj: na}
  occasional: {ja: 時折, reading: ときおり, conj: no}
  occupied:
    - {ja: 使用中, reading: しようちゅう, conj: no, when: {head: toilet|bathroom|restroom}}
    - {ja: ふさがる, conj: godan, state: yes}
  odd: {ja: 変, reading: へん, conj: na}
  of good birth: {ja: 家柄が いい, reading: いえがらが いい, conj: ii}
  of great help: {ja: とても 助けに なる, reading: とても たすけに なる, conj: godan}
  of great importance: {ja: とても 重要, reading: とても じゅうよう, conj: na}
  of great use: {ja: とても 役に 立つ, reading: とても やくに たつ, conj: godan, particles: {to: に}}
  of great value: {ja: とても 価値が ある, reading: とても かちが ある, conj: aru}
  of help: {ja: 役に 立つ, reading: やくに たつ, conj: godan, when: {predicate: yes}}
  of importance: {ja: 重要, reading: じゅうよう, conj: na, particles: {to: にとって}}
  of much use: {ja: とても 役に 立つ, reading: とても やくに たつ, conj: godan, particles: {to: に}}
  of no avail: {ja: 無駄, reading: むだ, conj: na}
  of no concern: {ja: 関係が ない, reading: かんけいが ない, conj: i, particles: {to: には}}
  of no consequence|of no account: {ja: 取るに 足りない, reading: とるに たりない, conj: i}
  of no importance: {ja: 重要ではない, reading: じゅうようではない, conj: i}
  of no significance: {ja: 重要, reading: じゅうよう, conj: na, negative: yes}
  of no use|of little use|no use: {ja: 役に 立たない, reading: やくに たたない, conj: i, when: {predicate: yes}}
  of no value: {ja: 価値が ない, reading: かちが ない, conj: i}
  of the essence: {ja: 極めて 重要, reading: きわめて じゅうよう, conj: na}
  of use: {ja: 役に 立つ, reading: やくに たつ, conj: godan, particles: {to: に}, when: {predicate: yes}}
  of value: {ja: 価値が ある, reading: かちが ある, conj: aru}
  off duty: {ja: 非番, reading: ひばん, conj: no}
  off guard: {ja: 油断する, reading: ゆだんする, conj: suru, state: yes}
  off limits: {ja: 立入禁止, reading: たちいりきんし, conj: no, when: {predicate: yes}}
  off my guard|off your guard|off his guard|off her guard|off our guard|off their guard: {ja: 油断する, reading: ゆだんする, conj: suru, state: yes, when: {predicate: yes}}
  off target: {ja: 的外れ, reading: まとはずれ, conj: na}
  off the hook: {ja: 責任を 免れる, reading: せきにんを まぬがれる, conj: ichidan, when: {predicate: yes}}
  off the mark|wide of the mark|wide off the mark: {ja: 的外れ, reading: まとはずれ, conj: na}
  off topic: {ja: 話題から 外れる, reading: わだいから はずれる, conj: ichidan, state: yes}
  offended: {ja: 気を 悪くする, reading: きを わるくする, conj: suru, state: yes, particles: {by: に, at: に}}
  offensive: {ja: 不快, reading: ふかい, conj: na}
  offhand: {ja: ぶっきらぼう, conj: na}
  official: {ja: 公式, reading: こうしき, conj: no}
  oily:
    - {ja: 脂っぽい, reading: あぶらっぽい, conj: i, when: {head: skin|hair|face}}
    - {ja: 油っぽい, reading: あぶらっぽい, conj: i, when: {head: smell|hand|rag|water}}
  ok:
    - {ja: 大丈夫, reading: だいじょうぶ, conj: na, particles: {xcomp: "<te:none>も"}, when: {xcomp: V, head: PERSON|you}}
    - {ja: 大丈夫, reading: だいじょうぶ, conj: na}
  okay:
    - {ja: 大丈夫, reading: だいじょうぶ, conj: na, particles: {xcomp: "<te:none>も"}, when: {xcomp: V, head: PERSON|you}}
    - {ja: いい, conj: ii, particles: {nsubj: <te>も}, when: {nsubj: V, negative: no}}
    - {ja: 大丈夫, reading: だいじょうぶ, conj: na}
  old:
    - {ja: 老ける, reading: ふける, conj: ichidan, when: {role: xcomp, clause: look, head: PERSON}}
    - {ja: 年を 取る, reading: としを とる, conj: godan, when: {head: NAMED|tom, predicate: yes, adverb: too}}
    - {ja: 昔, reading: むかし, conj: no, when: {head: friend|school friend|classmate|girlfriend|boyfriend|custom|flame|self, predicate: no}}
    - {ja: 年配, reading: ねんぱい, conj: no, when: {head: teacher|doctor|gentleman|farmer|soldier|professor|fisherman|priest|actor|worker|driver, predicate: no}}
    - {ja: 年を 取る, reading: としを とる, conj: godan, state: yes, when: {head: PERSON|i|you|he|she|we|they, predicate: yes}}
    - {ja: 年老いた, reading: としおいた, conj: fixed, when: {head: father|mother|parent|parents|couple|dog}}
    - {ja: 年を 取る, reading: としを とる, conj: godan, state: yes, when: {head: man|woman|lady|person|people|he|she|i|you|father|mother|parent|couple|dog}}
    - {ja: 古い, reading: ふるい, conj: i}
  old fashioned: {ja: 時代遅れ, reading: じだいおくれ, conj: no, also: [out of date, outdated]}
  old hat: {ja: 時代遅れ, reading: じだいおくれ, conj: no, when: {predicate: yes, owner: none, modifier: none}}
  older:
    - {ja: 年上, reading: としうえ, conj: no, when: {head: PERSON|i|you|he|she|we|they}}
    - {ja: もっと 古い, reading: もっと ふるい, conj: i}
  ominous: {ja: 不吉, reading: ふきつ, conj: na}
  on a call: {ja: 電話中, reading: でんわちゅう, conj: no, when: {predicate: yes}}
  on a diet: {ja: ダイエット中, reading: ダイエットちゅう, conj: no}
  on a tight schedule: {ja: 予定が 詰まる, reading: よていが つまる, conj: godan, state: yes, when: {predicate: yes}}
  on another call: {ja: 電話中, reading: でんわちゅう, conj: no, when: {predicate: yes}}
  on back order: {ja: 入荷待ち, reading: にゅうかまち, conj: no}
  on backorder: {ja: 入荷待ち, reading: にゅうかまち, conj: no}
  on bad terms: {ja: 仲が 悪い, reading: なかが わるい, conj: i, particles: {with: と}}
  on cloud nine|over the moon|in seventh heaven: {ja: 有頂天, reading: うちょうてん, conj: no, when: {predicate: yes}}
  on display: {ja: 展示中, reading: てんじちゅう, conj: no, when: {predicate: yes}}
  on duty: {ja: 勤務中, reading: きんむちゅう, conj: no}
  on edge: {ja: いらいらする, conj: suru, state: yes}
  on fire: {ja: 燃える, reading: もえる, conj: ichidan, state: yes}
  on good terms: {ja: 仲が いい, reading: なかが いい, conj: ii, particles: {with: と}}
  on hold: {ja: 保留中, reading: ほりゅうちゅう, conj: no, when: {predicate: yes}}
  on its last legs: {ja: 壊れかけ, reading: こわれかけ, conj: "no"}
  on maternity leave: {ja: 産休中, reading: さんきゅうちゅう, conj: no}
  on medical leave|on sick leave: {ja: 病気休暇中, reading: びょうききゅうかちゅう, conj: no}
  on mute: {ja: ミュートに なる, conj: godan, state: yes, when: {predicate: yes}}
  on my guard|on your guard|on his guard|on her guard|on our guard|on their guard|on the alert: {ja: 警戒する, reading: けいかいする, conj: suru, state: yes, when: {predicate: yes}}
  on my last legs|on your last legs|on his last legs|on her last legs|on our last legs|on their last legs: {ja: 限界に 近い, reading: げんかいに ちかい, conj: i, when: {predicate: yes}}
  on pins and needles: {ja: やきもきする, conj: suru, state: yes, when: {predicate: yes}}
  on sale:
    - {ja: 販売中, reading: はんばいちゅう, conj: no, when: {head: TICKET|product|book|magazine|model|issue}}
    - {ja: 売り出し中, reading: うりだしちゅう, conj: no}
  on speaking terms: {ja: 口を きく 間柄, reading: くちを きく あいだがら, conj: no, particles: {with: と}}
  on strike: {ja: ストライキ中, reading: ストライキちゅう, conj: no}
  on the air: {ja: 放送中, reading: ほうそうちゅう, conj: no}
  on the cutting edge: {ja: 最先端に いる, reading: さいせんたんに いる, conj: ichidan}
  on the decline|on the decrease|on the wane: {ja: 減少する, reading: げんしょうする, conj: suru, state: yes, when: {predicate: yes}}
  on the ebb: {ja: 引く, reading: ひく, conj: godan, state: yes}
  on the go: {ja: 忙しく 動き回る, reading: いそがしく うごきまわる, conj: godan, state: yes, when: {predicate: yes}}
  on the house: {ja: 店の おごり, reading: みせの おごり, conj: no, when: {predicate: yes}}
  on the increase|on the rise: {ja: 増える, reading: ふえる, conj: ichidan, state: yes}
  on the lookout for: {ja: 探す, reading: さがす, conj: godan, state: yes, particles: {obj: を}}
  on the loose: {ja: 野放し, reading: のばなし, conj: no, when: {predicate: yes}}
  on the mend: {ja: 快方に 向かう, reading: かいほうに むかう, conj: godan, state: yes, when: {predicate: yes}}
  on the move: {ja: 動く, reading: うごく, conj: godan, state: yes}
  on the phone: {ja: 電話中, reading: でんわちゅう, conj: no, when: {predicate: yes}}
  on the right track: {ja: 正しい 方向に 進む, reading: ただしい ほうこうに すすむ, conj: godan, state: yes, when: {predicate: yes}}
  on the same page: {ja: 同じ 認識, reading: おなじ にんしき, conj: no, when: {predicate: yes}}
  on the same wavelength: {ja: 波長が 合う, reading: はちょうが あう, conj: godan, when: {predicate: yes}}
  on the tip of my tongue: {ja: 喉まで 出かかる, reading: のどまで でかかる, conj: godan, state: yes}
  on the wagon: {ja: 禁酒中, reading: きんしゅちゅう, conj: no, when: {predicate: yes}}
  on the warpath: {ja: けんか腰, reading: けんかごし, conj: no}
  on the way to recovery|on the road to recovery: {ja: 回復に 向かう, reading: かいふくに むかう, conj: godan, state: yes}
  on the wrong track: {ja: 方向を 誤る, reading: ほうこうを あやまる, conj: godan, state: yes, when: {predicate: yes}}
  on thin ice: {ja: 危うい 立場, reading: あやうい たちば, conj: no, when: {predicate: yes}}
  on top of the world: {ja: 最高の 気分, reading: さいこうの きぶん, conj: "no"}
  on track: {ja: 順調, reading: じゅんちょう, conj: na, when: {predicate: yes}}
  on trial: {ja: 裁判中, reading: さいばんちゅう, conj: no, when: {predicate: yes}}
  on vacation|on holiday|on leave: {ja: 休暇中, reading: きゅうかちゅう, conj: no, when: {predicate: yes}}
  on watch|on guard duty: {ja: 見張り番, reading: みはりばん, conj: no, when: {predicate: yes}}
  on your side: {ja: あなたの 味方, reading: あなたの みかた, conj: no}
  oncoming: {ja: 対向, reading: たいこう, conj: no}
  one bedroom: {ja: 1ベッドルーム, conj: no, when: {role: amod|compound, kind: ADJ}}
  one eyed: {ja: 片目, reading: かため, conj: no}
  one hour: {ja: 1時間, conj: no, when: {role: amod|compound, kind: ADJ}}
  one month: {ja: 1か月, conj: no, when: {role: amod|compound, kind: ADJ}}
  one page: {ja: 1ページ, conj: no, when: {role: amod|compound, kind: ADJ}}
  one parent: {ja: ひとり親, reading: ひとりおや, conj: no, when: {head: family|household}}
  one sided: {ja: 一方的, reading: いっぽうてき, conj: na}
  one time: {ja: 1回限り, reading: いっかいかぎり, conj: no, when: {role: amod|compound}}
  one to one: {ja: 1対1, reading: いったいいち, conj: no}
  one week: {ja: 1週間, conj: no, when: {role: amod|compound, kind: ADJ}}
  one year: {ja: 1年, conj: no, when: {role: amod|compound, kind: ADJ}}
  online: {ja: オンライン, conj: no}
  only: {ja: 唯一, reading: ゆいいつ, conj: no}
  open:
    - {ja: 有効, reading: ゆうこう, conj: na, when: {head: offer}}
    - {ja: 受けやすい, reading: うけやすい, conj: i, particles: {to: を}, when: {to: influence|attack|criticism}}
    - {ja: 開放される, reading: かいほうされる, conj: ichidan, state: yes, particles: {to: に}, when: {to: public|everyone|everybody|visitor}}
    - {ja: 余地が ある, reading: よちが ある, conj: aru, particles: {to: の}, when: {to: criticism|question|doubt|debate|discussion|interpretation}}
    - {ja: 開く, reading: あく, conj: godan, state: yes}
  open minded|broad minded: {ja: 心が 広い, reading: こころが ひろい, conj: i}
  open mouthed: {ja: ぽかんと した, conj: fixed}
  operational: {ja: 稼働する, reading: かどうする, conj: suru, state: yes}
  opportune: {ja: ちょうど いい, conj: ii}
  opposed: {ja: 反対する, reading: はんたいする, conj: suru, state: yes, particles: {to: に}}
  opposed to: {ja: 反対, reading: はんたい, conj: na, particles: {obj: に}}
  opposite: {ja: 反対, reading: はんたい, conj: no, particles: {to: と}}
  optical: {ja: 光学, reading: こうがく, conj: no}
  optimistic: {ja: 楽観的, reading: らっかんてき, conj: na}
  orange: {ja: オレンジ色, reading: オレンジいろ, conj: no}
  orderly: {ja: 整然と する, reading: せいぜんと する, conj: suru, state: yes}
  ordinary: {ja: 普通, reading: ふつう, conj: no}
  oriental: {ja: 東洋, reading: とうよう, conj: no}
  original:
    - {ja: 当初, reading: とうしょ, conj: "no", when: {head: plan|purpose|goal|aim|intention|schedule|budget|estimate}}
    - {ja: 独自, reading: どくじ, conj: "no", when: {head: viewpoint|view|opinion|theory|method|approach}}
    - {ja: 独創的, reading: どくそうてき, conj: na, when: {head: design|idea|work|style|thinker|mind, predicate: yes}}
    - {ja: 本物, reading: ほんもの, conj: no, when: {head: NAMED|painting}}
    - {ja: 独創的, reading: どくそうてき, conj: na, when: {head: idea}}
    - {ja: 元, reading: もと, conj: no}
  other:
    - {ja: 反対, reading: はんたい, conj: no, when: {head: side|direction}}
    - {ja: もう一方, reading: もういっぽう, conj: no, when: {head: hand|end}}
    - {ja: 他, reading: ほか, conj: no}
  our first time: {ja: 初めて, reading: はじめて, conj: no, when: {predicate: yes}}
  out for a walk: {ja: 散歩に 出る, reading: さんぽに でる, conj: ichidan, state: yes}
  out for delivery: {ja: 配達中, reading: はいたつちゅう, conj: no}
  out of a job: {ja: 失業中, reading: しつぎょうちゅう, conj: no}
  out of breath: {ja: 息を 切らす, reading: いきを きらす, conj: godan, state: yes}
  out of character: {ja: 柄に 合う, reading: がらに あう, conj: godan, negative: yes, when: {predicate: yes}}
  out of commission: {ja: 故障中, reading: こしょうちゅう, conj: no}
  out of control: {ja: 手に 負えない, reading: てに おえない, conj: i}
  out of danger: {ja: 危険を 脱する, reading: きけんを だっする, conj: suru, state: yes}
  out of earshot: {ja: 聞こえない ところに いる, reading: きこえない ところに いる, conj: ichidan, when: {predicate: yes}}
  out of fashion|out of style: {ja: 流行遅れ, reading: りゅうこうおくれ, conj: no}
  out of focus: {ja: ピンぼけ, conj: no, when: {predicate: yes}}
  out of gas: {ja: ガス欠, reading: ガスけつ, conj: no}
  out of luck: {ja: 運が ない, reading: うんが ない, conj: i}
  out of money: {ja: お金が ない, reading: おかねが ない, conj: i}
  out of my control|out of your control|out of his control|out of her control|out of our control|out of their control: {ja: 手に 負えない, reading: てに おえない, conj: i}
  out of my depth|out of your depth|out of his depth|out of her depth|out of our depth|out of their depth: {ja: 力が 及ぶ, reading: ちからが およぶ, conj: godan, negative: yes, when: {predicate: yes}}
  out of my mind|out of your mind|out of his mind|out of her mind|out of our mind|out of their mind: {ja: どうかする, conj: suru, state: yes}
  out of my reach|out of his reach|out of her reach|out of our reach|out of your reach: {ja: 手の 届かない 所に, reading: ての とどかない ところに, conj: adverb}
  out of office: {ja: 不在, reading: ふざい, conj: no, when: {predicate: yes}}
  out of order: {ja: 故障する, reading: こしょうする, conj: suru, state: yes}
  out of patience: {ja: 愛想を 尽かす, reading: あいそを つかす, conj: godan, state: yes, particles: {with: に}}
  out of place: {ja: 場違い, reading: ばちがい, conj: na}
  out of practice: {ja: 腕が 鈍る, reading: うでが にぶる, conj: godan, state: yes, when: {predicate: yes}}
  out of print: {ja: 絶版, reading: ぜっぱん, conj: no, when: {predicate: yes}}
  out of reach: {ja: 手が 届かない, reading: てが とどかない, conj: i}
  out of season: {ja: 季節外れ, reading: きせつはずれ, conj: no, when: {predicate: yes}}
  out of shape: {ja: 運動不足, reading: うんどうふそく, conj: na}
  out of sight: {ja: 見えない, reading: みえない, conj: i}
  out of sorts: {ja: 気分が すぐれない, reading: きぶんが すぐれない, conj: i}
  out of stock: {ja: 品切れ, reading: しなぎれ, conj: no}
  out of the office:
    - {ja: 不在, reading: ふざい, conj: no, when: {predicate: yes}}
    - {ja: 外出中, reading: がいしゅつちゅう, conj: no}
  out of the ordinary: {ja: 変わる, reading: かわる, conj: godan, state: yes}
  out of the question: {ja: 問題外, reading: もんだいがい, conj: no}
  out of the way: {ja: 辺鄙, reading: へんぴ, conj: na, when: {role: amod}}
  out of the woods: {ja: 危機を 脱する, reading: ききを だっする, conj: suru, state: yes, when: {predicate: yes}}
  out of this world: {ja: この 上なく すばらしい, reading: この うえなく すばらしい, conj: i, when: {predicate: yes}}
  out of time: {ja: 時間切れ, reading: じかんぎれ, conj: no, when: {predicate: yes}}
  out of touch: {ja: 疎い, reading: うとい, conj: i, when: {predicate: yes}}
  out of town:
    - {ja: 出張, reading: しゅっちょう, conj: no, when: {head: assignment|trip|job}}
    - {ja: 町を 離れる, reading: まちを はなれる, conj: ichidan, state: yes}
  out of tune: {ja: 音が 外れる, reading: おとが はずれる, conj: ichidan, state: yes}
  out of warranty: {ja: 保証期間外, reading: ほしょうきかんがい, conj: no}
  out shopping: {ja: 買い物に 出かける, reading: かいものに でかける, conj: ichidan, state: yes}
  outdoor: {ja: 屋外, reading: おくがい, conj: no}
  outer: {ja: 外側, reading: そとがわ, conj: no}
  outgoing:
    - {ja: 退任する, reading: たいにんする, conj: suru, when: {head: president|minister|mayor|chairman, predicate: no}}
    - {ja: 社交的, reading: しゃこうてき, conj: na, when: {head: PERSON}}
  outrageous: {ja: とんでもない, conj: i}
  outright: {ja: 完全, reading: かんぜん, conj: na, when: {role: amod}}
  outside: {ja: 外に いる, reading: そとに いる, conj: ichidan, when: {predicate: yes, nsubj: PERSON|ANIMAL, modifier: none}}
  outstanding:
    - {ja: 優れた, reading: すぐれた, conj: fixed, when: {predicate: no, head: "!debt|!bill|!balance|!payment"}}
    - {ja: 未払い, reading: みはらい, conj: no, when: {head: debt|bill|balance|payment}}
    - {ja: 優れる, reading: すぐれる, conj: ichidan, state: yes}
  oval: {ja: 楕円形, reading: だえんけい, conj: no}
  over: {ja: 終わる, reading: おわる, conj: godan, state: yes}
  over budget: {ja: 予算オーバー, reading: よさんオーバー, conj: no}
  over excited|overexcited: {ja: 興奮しすぎる, reading: こうふんしすぎる, conj: ichidan, state: yes}
  over the hill: {ja: 盛りを 過ぎる, reading: もりを すぎる, conj: ichidan, state: yes, when: {head: PERSON|he|she|i|you, predicate: yes}}
  overbearing: {ja: 横柄, reading: おうへい, conj: na}
  overcast: {ja: 曇る, reading: くもる, conj: godan, state: yes}
  overcautious: {ja: 慎重すぎる, reading: しんちょうすぎる, conj: ichidan}
  overcrowded: {ja: 過密, reading: かみつ, conj: na}
  overdue: {ja: 期限が 過ぎる, reading: きげんが すぎる, conj: ichidan, state: yes}
  overjoyed: {ja: 大喜びする, reading: おおよろこびする, conj: suru, state: yes}
  overpriced: {ja: 高すぎる, reading: たかすぎる, conj: ichidan}
  overseas: {ja: 海外, reading: かいがい, conj: no}
  overweight: {ja: 太りすぎ, reading: ふとりすぎ, conj: no}
  overworked: {ja: 働きすぎ, reading: はたらきすぎ, conj: no}
  own: {ja: 自分, reading: じぶん, conj: no}
  painful:
    - {ja: つらい, conj: i, when: {head: experience|memory}}
    - {ja: 痛い, reading: いたい, conj: i}
  painkilling: {ja: 痛み止め, reading: いたみどめ, conj: no}
  pakistani:
    - {ja: パキスタン人, reading: パキスタンじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: パキスタン, conj: no}
  pale:
    - {ja: 顔色が 悪い, reading: かおいろが わるい, conj: i, when: {head: PERSON|i|you|he|she|we|they}}
    - {ja: 青白い, reading: あおじろい, conj: i}
  palestinian:
    - {ja: パレスチナ人, reading: パレスチナじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: パレスチナ, conj: no}
  panicky: {ja: うろたえる, conj: ichidan, state: yes}
  par for the course: {ja: よく ある こと, conj: noun}
  parallel: {ja: 平行, reading: へいこう, conj: na, particles: {to: と}}
  paramount: {ja: 最も 重要, reading: もっとも じゅうよう, conj: na}
  paranoid: {ja: 被害妄想的, reading: ひがいもうそうてき, conj: na}
  parental: {ja: 親, reading: おや, conj: no}
  part time: {ja: パートタイム, conj: no}
  partial:
    - {ja: えこひいきする, conj: suru, particles: {to: を}, when: {head: teacher|judge|referee|umpire}}
    - {ja: 部分的, reading: ぶぶんてき, conj: na}
  partial to: {ja: 目が ない, reading: めが ない, conj: i, particles: {obj: に}}
  particular:
    - {ja: 特別, reading: とくべつ, conj: na, when: {head: reason|plan|interest|attention|purpose|meaning|problem|care|importance, predicate: no}}
    - {ja: 好みが うるさい, reading: このみが うるさい, conj: i, particles: {about: に}, when: {head: PERSON, predicate: yes}}
    - {ja: 特定, reading: とくてい, conj: no}
  particular about: {ja: うるさい, conj: i, particles: {obj: に}}
  partly to blame: {ja: 責任の 一端が ある, reading: せきにんの いったんが ある, conj: aru, particles: {for: の}}
  passing: {ja: 通り過ぎる, reading: とおりすぎる, conj: ichidan, when: {head: car|train|truck|ship|taxi}}
  passionate: {ja: 情熱的, reading: じょうねつてき, conj: na, when: {about: none}}
  passive: {ja: 消極的, reading: しょうきょくてき, conj: na}
  past:
    - {ja: この, conj: fixed, when: {head: DURATION, predicate: no}}
    - {ja: 過去, reading: かこ, conj: no}
  patient:
    - {ja: 辛抱する, reading: しんぼうする, conj: suru, when: {aux: have to|must|should|need to, with: none}}
    - {ja: 辛抱強く 接する, reading: しんぼうつよく せっする, conj: suru, particles: {with: に}, when: {with: PERSON|others|me|him|her|them}}
    - {ja: 我慢強い, reading: がまんづよい, conj: i}
  patriotic: {ja: 愛国的, reading: あいこくてき, conj: na}
  peace loving: {ja: 平和を 愛する, reading: へいわを あいする, conj: fixed}
  peaceful: {ja: 平和, reading: へいわ, conj: na}
  peak: {ja: ピーク, conj: no}
  peculiar: {ja: 独特, reading: どくとく, conj: na, particles: {to: に}}
  peculiar to: {ja: 特有, reading: とくゆう, conj: na, particles: {obj: に}}
  peerless: {ja: 比類ない, reading: ひるいない, conj: i}
  pending: {ja: 保留中, reading: ほりゅうちゅう, conj: no}
  penniless: {ja: 一文無し, reading: いちもんなし, conj: no}
  perfect:
    - {ja: 申し分ない, reading: もうしぶんない, conj: i, when: {head: weather|day|health|condition|husband|wife, predicate: no}}
    - {ja: 全く, reading: まったく, conj: no, when: {head: stranger|fool|mystery|nonsense}}
    - {ja: 完璧, reading: かんぺき, conj: na}
  peripheral: {ja: 周辺, reading: しゅうへん, conj: no}
  perishable: {ja: 傷みやすい, reading: いたみやすい, conj: i}
  permanent: {ja: 永久的, reading: えいきゅうてき, conj: na}
  perplexed: {ja: 戸惑う, reading: とまどう, conj: godan, state: yes, particles: {by: に, at: に, about: に}}
  persian:
    - {ja: ペルシャ人, reading: ペルシャじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ペルシャ, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  personal: {ja: 個人的, reading: こじんてき, conj: na}
  persuasive: {ja: 説得力が ある, reading: せっとくりょくが ある, conj: aru}
  peruvian:
    - {ja: ペルー人, reading: ペルーじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ペルー, conj: no}
  pessimistic: {ja: 悲観的, reading: ひかんてき, conj: na}
  petty: {ja: ささい, conj: na}
  phenomenal: {ja: 驚異的, reading: きょういてき, conj: na}
  philanthropic: {ja: 慈善, reading: じぜん, conj: no}
  phonetic: {ja: 音声, reading: おんせい, conj: no}
  photogenic: {ja: 写真写りが いい, reading: しゃしんうつりが いい, conj: ii}
  photographic: {ja: 写真, reading: しゃしん, conj: no}
  physical:
    - {ja: 物理的, reading: ぶつりてき, conj: na, when: {head: matter|law|world|object|phenomenon|property|force|distance|change|space|barrier}}
    - {ja: 体, reading: からだ, conj: "no", when: {head: disease|illness|condition|development|growth|health}}
    - {ja: 身体的, reading: しんたいてき, conj: na}
  picky: {ja: 好みが うるさい, reading: このみが うるさい, conj: i, also: [fussy]}
  picturesque: {ja: 絵のように 美しい, reading: えのように うつくしい, conj: i}
  piercing:
    - {ja: 鋭い, reading: するどい, conj: i, when: {head: eye|gaze|look|pain|cry|scream|sound}}
    - {ja: 身を 切るよう, reading: みを きるよう, conj: na, when: {head: cold|wind}}
  pigeon toed: {ja: 内股, reading: うちまた, conj: no}
  pink: {ja: ピンク, conj: no}
  pissed off: {ja: 頭に くる, reading: あたまに くる, conj: kuru, state: yes}
  plain:
    - {ja: 明らか, reading: あきらか, conj: na, particles: {to: にも}, when: {head: that|this, predicate: yes}}
    - {ja: 普通, reading: ふつう, conj: "no", when: {head: flour|water|paper|rice|salaryman|wheat flour}}
    - {ja: 質素, reading: しっそ, conj: na, when: {head: food|meal|life|living|diet}}
    - {ja: 平易, reading: へいい, conj: na, when: {head: LANGUAGE}}
    - {ja: 分かりやすい, reading: わかりやすい, conj: no, when: {head: explanation|english|language|word|term|japanese}}
    - {ja: 明らか, reading: あきらか, conj: na, when: {head: it|fact|truth|meaning}}
    - {ja: 平易, reading: へいい, conj: na, when: {head: style|english|language|word|japanese}}
    - {ja: 地味, reading: じみ, conj: na}
  plastic: {ja: プラスチック, conj: no}
  playful: {ja: 遊び好き, reading: あそびずき, conj: na}
  pleasant:
    - {ja: 快適, reading: かいてき, conj: na, particles: {xcomp: <present>のに}, when: {xcomp: work|live|stay|sit|sleep|ride|drive}}
    - {ja: 楽しい, reading: たのしい, conj: i, when: {head: time|evening|TRIP|day|memory|party}}
    - {ja: 楽しい, reading: たのしい, conj: i}
  pleased: {ja: 喜ぶ, reading: よろこぶ, conj: godan, state: yes, particles: {with: を, at: を}}
  pleased with: {ja: 気に入る, reading: きにいる, conj: godan, state: yes, particles: {obj: が}}
  plump: {ja: ふっくらする, conj: suru, state: yes}
  pointless: {ja: 無意味, reading: むいみ, conj: na}
  poisonous: {ja: 有毒, reading: ゆうどく, conj: na}
  polar: {ja: 極地, reading: きょくち, conj: no}
  polish:
    - {ja: ポーランド人, reading: ポーランドじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ポーランド, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  polished: {ja: 上品, reading: じょうぼん, conj: na, when: {role: amod, head: PERSON|manner|style|performance|speech}}
  polite: {ja: 礼儀正しい, reading: れいぎただしい, conj: i, particles: {to: に}}
  political: {ja: 政治的, reading: せいじてき, conj: na}
  pompous: {ja: 尊大, reading: そんだい, conj: na}
  poor:
    - {ja: 弱い, reading: よわい, conj: i, when: {head: constitution|stomach|eye|hearing|signal}}
    - {ja: 悪い, reading: わるい, conj: i, when: {head: result|harvest|crop|performance|score|mark|record|posture|visibility|circulation|appetite|manner|weather|diet|sight|vision|reception|taste|pronunciation}}
    - {ja: 下手, reading: へた, conj: "no", when: {head: excuse|joke|actor|writer|dancer|skier|translation|handwriting|correspondent|shot|liar}}
    - {ja: お粗末, reading: おそまつ, conj: na, when: {head: speech|work|essay|report|acting|lecture|plan|argument|answer}}
    - {ja: かわいそう, conj: na, when: {head: girl|little girl|cat|dog|thing|fellow|creature, predicate: no}}
    - {ja: 乏しい, reading: とぼしい, conj: i, when: {head: ability|imagination|knowledge|vocabulary}}
    - {ja: 薄暗い, reading: うすぐらい, conj: i, when: {head: light|lighting}}
    - {ja: 乏しい, reading: とぼしい, conj: i, when: {head: market|resource|knowledge|experience|imagination, predicate: no}}
    - {ja: 乏しい, reading: とぼしい, conj: i, particles: {in: に}, when: {in: resource|natural resource}}
    - {ja: かわいそう, conj: na, when: {head: cat|dog|bird|creature|thing}}
    - {ja: 下手, reading: へた, conj: na, when: {head: LANGUAGE|driver|swimmer|cook|speaker}}
    - {ja: 貧乏, reading: びんぼう, conj: na, when: {predicate: yes, head: PERSON|i|you|he|she|we|they}}
    - {ja: 下手, reading: へた, conj: na, when: {head: swimmer|singer|cook|driver|player|speaker}}
    - {ja: 悪い, reading: わるい, conj: i, when: {head: health|memory|quality|eyesight|grade|service|condition}}
    - {ja: かわいそう, conj: na, when: {head: ANIMAL|thing}}
    - {ja: 貧しい, reading: まずしい, conj: i}
  poorly paid|badly paid|underpaid: {ja: 給料が 安い, reading: きゅうりょうが やすい, conj: i}
  pop eyed: {ja: 目を 丸く する, reading: めを まるく する, conj: suru, state: yes, particles: {with: で}}
  popular:
    - {ja: 民衆, reading: みんしゅう, conj: "no", when: {head: resistance|support|uprising|movement|revolt|will|demand, predicate: no}}
    - {ja: 民衆, reading: みんしゅう, conj: no, when: {head: support|opinion|vote, predicate: no}}
    - {ja: 人気が ある, reading: にんきが ある, conj: aru, particles: {with: に, among: に}}
  popular with|popular among: {ja: 人気が ある, reading: にんきが ある, conj: aru, particles: {obj: に}}
  populous: {ja: 人口が 多い, reading: じんこうが おおい, conj: i}
  pornographic: {ja: ポルノ, conj: no}
  portable: {ja: 携帯用, reading: けいたいよう, conj: no}
  portuguese: {ja: ポルトガル, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  positive:
    - {ja: 確信する, reading: かくしんする, conj: suru, state: yes, particles: {of: を, about: を, ccomp: <quoted>と}, when: {head: i|you|he|she|we|PERSON, predicate: yes}}
    - {ja: 前向き, reading: まえむき, conj: na}
  possessed of: {ja: 持つ, reading: もつ, conj: godan, state: yes, particles: {obj: を}}
  possessive: {ja: 独占欲が 強い, reading: どくせんよくが つよい, conj: i}
  possible:
    - {ja: あり得る, reading: ありえる, conj: ichidan, when: {head: that}}
    - {ja: 可能, reading: かのう, conj: na}
  postal: {ja: 郵便, reading: ゆうびん, conj: no}
  postwar: {ja: 戦後, reading: せんご, conj: no}
  potential: {ja: 潜在的, reading: せんざいてき, conj: na}
  power hungry: {ja: 権力欲が 強い, reading: けんりょくよくが つよい, conj: i}
  powerful: {ja: 強力, reading: きょうりょく, conj: na}
  powerless: {ja: 無力, reading: むりょく, conj: na}
  practical:
    - {ja: 実際, reading: じっさい, conj: "no", when: {head: experience|use|application|problem|difficulty|situation}}
    - {ja: 現実的, reading: げんじつてき, conj: na, when: {head: PERSON|idea|plan|solution|point of view|viewpoint|approach|reason}}
    - {ja: 実用的, reading: じつようてき, conj: na}
  precious: {ja: 貴重, reading: きちょう, conj: na}
  precise: {ja: 正確, reading: せいかく, conj: na}
  precocious: {ja: 早熟, reading: そうじゅく, conj: na}
  predatory: {ja: 捕食性, reading: ほしょくせい, conj: no}
  predictable: {ja: 予測できる, reading: よそくできる, conj: ichidan}
  preferable: {ja: 好ましい, reading: このましい, conj: i, particles: {to: より}}
  pregnant: {ja: 妊娠する, reading: にんしんする, conj: suru, state: yes}
  prejudiced: {ja: 偏見を 持つ, reading: へんけんを もつ, conj: godan, state: yes, particles: {against: に}}
  premature:
    - {ja: 未熟児, reading: みじゅくじ, conj: no, when: {head: baby|daughter|son|child|infant}}
    - {ja: 早すぎる, reading: はやすぎる, conj: ichidan, when: {head: death|aging|end}}
  premium: {ja: プレミアム, conj: no}
  prenatal: {ja: 出生前, reading: しゅっせいまえ, conj: no}
  preoccupied: {ja: 気を 取られる, reading: きを とられる, conj: ichidan, particles: {with: に}}
  preoccupied with: {ja: 頭が いっぱい, reading: あたまが いっぱい, conj: no, particles: {obj: で}}
  prepared:
    - {ja: 用意が ある, reading: よういが ある, conj: aru, particles: {xcomp: <present>}, when: {xcomp: V}}
    - {ja: 覚悟が できる, reading: かくごが できる, conj: ichidan, state: yes, particles: {for: の}, when: {for: worst|death|consequence}}
    - {ja: 備える, reading: そなえる, conj: ichidan, state: yes, particles: {for: に}, when: {for: any}}
    - {ja: 準備が できる, reading: じゅんびが できる, conj: ichidan, state: yes, particles: {for: の}}
  prepared for:
    - {ja: 覚悟する, reading: かくごする, conj: suru, state: yes, particles: {obj: を}, when: {obj: worst|death|failure|consequence|criticism}}
    - {ja: 準備が できる, reading: じゅんびが できる, conj: ichidan, state: yes, particles: {obj: の}}
  present:
    - {ja: 出席する, reading: しゅっせきする, conj: suru, state: yes, particles: {at: に}, when: {predicate: yes}}
    - {ja: 出席する, reading: しゅっせきする, conj: suru, state: yes, particles: {at: に}, when: {head: PERSON|i|he|she|we|they|you|everyone}}
    - {ja: 現在, reading: げんざい, conj: no}
  present at: {ja: 出席する, reading: しゅっせきする, conj: suru, particles: {obj: に}}
  presentable: {ja: 人前に 出せる, reading: ひとまえに だせる, conj: ichidan}
  presidential: {ja: 大統領, reading: だいとうりょう, conj: no}
  pressed for time: {ja: 時間に 追われる, reading: じかんに おわれる, conj: ichidan, state: yes}
  prestigious: {ja: 名高い, reading: なだかい, conj: i}
  pretentious: {ja: 気取る, reading: きどる, conj: godan, state: yes}
  pretty:
    - {ja: かわいい, conj: i, when: {head: dog|cat|baby|puppy|kitten|rabbit}}
    - {ja: かわいい, conj: i, when: {head: PERSON|she|doll|bird|you}}
    - {ja: きれい, conj: na}
  prevalent: {ja: 広まる, reading: ひろまる, conj: godan, state: yes}
  previous: {ja: 前, reading: まえ, conj: no}
  priceless: {ja: 非常に 貴重, reading: ひじょうに きちょう, conj: na}
  prim: {ja: 取り澄ます, reading: とりすます, conj: godan, state: yes}
  primary: {ja: 第一, reading: だいいち, conj: no}
  prime: {ja: 主要, reading: しゅよう, conj: na}
  primitive: {ja: 原始的, reading: げんしてき, conj: na}
  principal: {ja: 主要, reading: しゅよう, conj: na}
  prior: {ja: 事前, reading: じぜん, conj: no}
  private:
    - {ja: 私用, reading: しよう, conj: no, when: {head: call|phone call|business|use|errand|email}}
    - {ja: 民間, reading: みんかん, conj: no, when: {head: company|sector|enterprise|insurance|industry|organization|firm|hospital|investment|policy}}
    - {ja: 専用, reading: せんよう, conj: no, when: {head: beach|bath|bathroom|jet|plane|entrance|pool|garden}}
    - {ja: 私有, reading: しゆう, conj: no, when: {head: land|road|forest}}
    - {ja: 私立, reading: しりつ, conj: no, when: {head: school|university|college}}
    - {ja: 個人的, reading: こじんてき, conj: na}
  probable: {ja: ありそう, conj: na}
  problematic: {ja: 問題が ある, reading: もんだいが ある, conj: aru}
  productive: {ja: 生産的, reading: せいさんてき, conj: na}
  professional: {ja: プロ, conj: no}
  professorial: {ja: 教授らしい, reading: きょうじゅらしい, conj: na}
  proficient:
    - {ja: 有能, reading: ゆうのう, conj: na, when: {in: none, at: none}}
    - {ja: 精通する, reading: せいつうする, conj: suru, state: yes, particles: {in: に, at: に}, when: {in: any}}
  proficient in:
    - {ja: 堪能, reading: たんのう, conj: "no", particles: {obj: に}, when: {obj: LANGUAGE}}
    - {ja: 熟達する, reading: じゅくたつする, conj: suru, state: yes, particles: {obj: に}}
  profitable: {ja: もうかる, conj: godan}
  profuse: {ja: おびただしい, conj: i}
  progressive: {ja: 進歩的, reading: しんぽてき, conj: na}
  prominent: {ja: 著名, reading: ちょめい, conj: na}
  promising: {ja: 有望, reading: ゆうぼう, conj: na}
  prompt: {ja: 迅速, reading: じんそく, conj: na}
  prone to|susceptible to: {ja: 弱い, reading: よわい, conj: i, particles: {obj: に}}
  proper:
    - {ja: 特有, reading: とくゆう, conj: no, particles: {to: に}, when: {to: REGION|country|culture|region}}
    - {ja: 礼儀に かなう, reading: れいぎに かなう, conj: godan, state: yes, when: {head: bow}}
    - {ja: きちんとした, conj: fixed, when: {head: job|meal|education|answer|clothes, predicate: no}}
    - {ja: 正しい, reading: ただしい, conj: i, when: {head: way|use|answer|place|order|word}}
    - {ja: 適切, reading: てきせつ, conj: na}
  proportional: {ja: 比例する, reading: ひれいする, conj: suru, particles: {to: に}}
  prospective: {ja: 見込みが ある, reading: みこみが ある, conj: aru}
  prosperous: {ja: 繁栄する, reading: はんえいする, conj: suru, state: yes}
  protective: {ja: 保護用, reading: ほごよう, conj: no}
  protestant:
    - {ja: プロテスタント, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: プロテスタント, conj: no}
  proud: {ja: 誇りに 思う, reading: ほこりに おもう, conj: godan, state: yes, particles: {of: を, ccomp: ことを}}
  proven: {ja: 証明済み, reading: しょうめいずみ, conj: no}
  provincial: {ja: 地方, reading: ちほう, conj: no}
  psychic: {ja: 超能力が ある, reading: ちょうのうりょくが ある, conj: aru}
  psychological: {ja: 心理的, reading: しんりてき, conj: na}
  public:
    - {ja: 世間, reading: せけん, conj: "no", when: {head: attention|eye|image|interest|criticism|mind|notice|sympathy|trust|confidence, predicate: no}}
    - {ja: 公開, reading: こうかい, conj: "no", when: {head: meeting|lecture|debate|discussion|trial|forum}}
    - {ja: 公的, reading: こうてき, conj: na, when: {head: fund|money|institution|pension|support|assistance|document|record|role|duty}}
    - {ja: 公共, reading: こうきょう, conj: no}
  punctual:
    - {ja: 時間を 守る, reading: じかんを まもる, conj: godan, particles: {for: の}, when: {for: any}}
    - {ja: 時間に 正確, reading: じかんに せいかく, conj: na}
  punishable: {ja: 処罰の 対象, reading: しょばつの たいしょう, conj: no}
  pure: {ja: 純粋, reading: じゅんすい, conj: na}
  purple: {ja: 紫, reading: むらさき, conj: no}
  puzzled: {ja: 戸惑う, reading: とまどう, conj: godan, state: yes, particles: {by: に, at: に, about: に}}
  quaint: {ja: 古風, reading: こふう, conj: na}
  qualified:
    - {ja: 資格が ある, reading: しかくが ある, conj: aru, particles: {xcomp: <present>}, when: {xcomp: V}}
    - {ja: 資格が ある, reading: しかくが ある, conj: aru, particles: {for: の}}
  quarterly: {ja: 四半期ごと, reading: しはんきごと, conj: no}
  quick:
    - {ja: 速い, reading: はやい, conj: i, particles: {at: が}, when: {at: figure|addition|calculation|arithmetic|sum}}
    - {ja: 速い, reading: はやい, conj: i, when: {is: quicker|quickest}}
    - {ja: 簡単, reading: かんたん, conj: na, when: {head: question|meal|lunch|breakfast|note|check|summary|overview|explanation|review|test|update, predicate: no}}
    - {ja: 飲み込みが 早い, reading: のみこみが はやい, conj: i, particles: {at: の}, when: {head: PERSON, at: any}}
    - {ja: 早い, reading: はやい, conj: i, when: {xcomp: V, head: PERSON}}
    - {ja: 強い, reading: つよい, conj: i, particles: {at: に}, when: {at: figure|math|arithmetic|number}}
    - {ja: 速い, reading: はやい, conj: i, when: {head: way|route|method|pace|step}}
    - {ja: 早い, reading: はやい, conj: i, when: {head: recovery|reply|answer|response}}
    - {ja: 素早い, reading: すばやい, conj: i}
  quick on my feet|quick on your feet|quick on his feet|quick on her feet|quick on our feet|quick on their feet: {ja: 機転が 利く, reading: きてんが きく, conj: godan}
  quiet: {ja: 静か, reading: しずか, conj: na}
  racial: {ja: 人種, reading: じんしゅ, conj: no}
  racist: {ja: 人種差別的, reading: じんしゅさべつてき, conj: na}
  radioactive: {ja: 放射性, reading: ほうしゃせい, conj: no}
  rainy: {ja: 雨, reading: あめ, conj: no}
  rampant: {ja: はびこる, conj: godan, state: yes}
  rapid:
    - {ja: 速い, reading: はやい, conj: i, when: {head: pulse|stream|current|pace|river}}
    - {ja: 急速, reading: きゅうそく, conj: na}
  rapt: {ja: 夢中, reading: むちゅう, conj: na}
  rare: {ja: 珍しい, reading: めずらしい, conj: i}
  rational: {ja: 理性的, reading: りせいてき, conj: na, when: {head: PERSON|being|animal|creature|mind}}
  raw: {ja: 生, reading: なま, conj: no}
  reachable: {ja: 到達可能, reading: とうたつかのう, conj: na}
  reactionary: {ja: 反動的, reading: はんどうてき, conj: na}
  readable: {ja: 読みやすい, reading: よみやすい, conj: i}
  ready:
    - {ja: 準備が できる, reading: じゅんびが できる, conj: ichidan, state: yes, particles: {xcomp: <present>}, when: {xcomp: V}}
    - {ja: 準備が できる, reading: じゅんびが できる, conj: ichidan, state: yes, particles: {for: の}}
  ready for: {ja: 準備が できる, reading: じゅんびが できる, conj: ichidan, state: yes, particles: {obj: の}}
  ready to use: {ja: すぐに 使える, reading: すぐに つかえる, conj: ichidan, when: {role: amod}}
  real:
    - {ja: 本物, reading: ほんもの, conj: no, when: {role: xcomp}}
    - {ja: 本物, reading: ほんもの, conj: no, when: {head: diamond|gold|pearl|leather|thing}}
    - {ja: 本当, reading: ほんとう, conj: no}
  reasonable: {ja: 妥当, reading: だとう, conj: na}
  recent: {ja: 最近, reading: さいきん, conj: no}
  receptive: {ja: 受容的, reading: じゅようてき, conj: na}
  reckless: {ja: 無謀, reading: むぼう, conj: na}
  reconciled to: {ja: 受け入れる, reading: うけいれる, conj: ichidan, state: yes, particles: {obj: を}}
  record breaking: {ja: 記録的, reading: きろくてき, conj: na}
  rectangular: {ja: 長方形, reading: ちょうほうけい, conj: no}
  red: {ja: 赤い, reading: あかい, conj: i}
  red with anger: {ja: 怒りで 真っ赤, reading: いかりで まっか, conj: na}
  regional: {ja: 地方, reading: ちほう, conj: no}
  regretful: {ja: 後悔する, reading: こうかいする, conj: suru, state: yes}
  regular:
    - {ja: 通常, reading: つうじょう, conj: "no", when: {head: test|season|class|hour|schedule|mail|meeting|service|rate}}
    - {ja: 規則正しい, reading: きそくただしい, conj: i, when: {head: life|habit|rhythm|pulse|breathing|lifestyle|meal}}
    - {ja: いつも, conj: "no", when: {head: form|seat|route|routine|doctor|place}}
    - {ja: 通常, reading: つうじょう, conj: no, when: {head: COST|TICKET|size}}
    - {ja: 定期的, reading: ていきてき, conj: na}
  related: {ja: 関係する, reading: かんけいする, conj: suru, state: yes, particles: {to: に}}
  relative: {ja: 相対的, reading: そうたいてき, conj: na}
  relaxed: {ja: くつろぐ, conj: godan, state: yes}
  relevant: {ja: 関連する, reading: かんれんする, conj: suru, state: yes, particles: {to: に}}
  relevant to: {ja: 関連する, reading: かんれんする, conj: suru, state: yes, particles: {obj: に}}
  reliable: {ja: 信頼できる, reading: しんらいできる, conj: ichidan}
  reliant: {ja: 依存する, reading: いぞんする, conj: suru, state: yes, particles: {on: に}}
  relieved: {ja: ほっとする, conj: suru, state: yes, particles: {at: に, by: に, xcomp: <te>, advcl: <te>, ccomp: <te>}}
  religious:
    - {ja: 信心深い, reading: しんじんぶかい, conj: i, when: {head: PERSON|he|she|i|you}}
    - {ja: 宗教的, reading: しゅうきょうてき, conj: na}
  reluctant:
    - {ja: 気が 進まない, reading: きが すすまない, conj: i, when: {xcomp: none, predicate: yes}}
    - {ja: 気が 進まない, reading: きが すすまない, conj: i, particles: {xcomp: のは}}
  remaining: {ja: 残り, reading: のこり, conj: no}
  remarkable:
    - {ja: 目覚ましい, reading: めざましい, conj: i, when: {head: advance|progress|leap|growth|development|promotion|success|recovery}}
    - {ja: 並外れた, reading: なみはずれた, conj: fixed, when: {head: aptitude|capacity|accomplishment|gift|skill|courage|strength, predicate: no}}
    - {ja: すばらしい, conj: i, when: {head: memory|grade|PERSON|talent|achievement|ability|performance}}
    - {ja: 著しい, reading: いちじるしい, conj: i}
  reminiscent of: {ja: 思い出させる, reading: おもいださせる, conj: ichidan, particles: {obj: を}}
  remote:
    - {ja: 遠い, reading: とおい, conj: i, when: {head: past|future|ancestor|relative|age|time|galaxy|star}}
    - {ja: 離れる, reading: はなれる, conj: ichidan, state: yes, particles: {from: から}, when: {from: any}}
    - {ja: わずか, conj: na, when: {head: possibility|chance}}
    - {ja: リモート, conj: "no", when: {head: work|worker|job|meeting|access|server|team}}
    - {ja: へんぴ, conj: na}
  renowned: {ja: 有名, reading: ゆうめい, conj: na, particles: {for: で}}
  repeatable: {ja: 再現可能, reading: さいげんかのう, conj: na}
  repetitive: {ja: 繰り返しが 多い, reading: くりかえしが おおい, conj: i}
  representative: {ja: 代表的, reading: だいひょうてき, conj: na}
  republican: {ja: 共和党, reading: きょうわとう, conj: no}
  reputed: {ja: 評判, reading: ひょうばん, conj: no}
  reserved:
    - {ja: 専用, reading: せんよう, conj: no, particles: {for: ""}, when: {for: executive|staff|member|employee|customer|resident|woman|guest}}
    - {ja: 予約済み, reading: よやくずみ, conj: no}
  residential: {ja: 住宅用, reading: じゅうたくよう, conj: no}
  resistant: {ja: 強い, reading: つよい, conj: i, particles: {to: に}}
  resistant to: {ja: 強い, reading: つよい, conj: i, particles: {obj: に}}
  respectable: {ja: 立派, reading: りっぱ, conj: na}
  respectful:
    - {ja: 敬意を 払う, reading: けいいを はらう, conj: godan, particles: {to: に, toward: に, towards: に, of: に}, when: {predicate: yes}}
    - {ja: 礼儀正しい, reading: れいぎただしい, conj: i}
  respective: {ja: それぞれ, conj: no}
  respiratory: {ja: 呼吸器, reading: こきゅうき, conj: no}
  responsible: {ja: 責任が ある, reading: せきにんが ある, conj: aru, particles: {for: に}}
  responsive: {ja: 反応が いい, reading: はんのうが いい, conj: ii}
  restful: {ja: 安らか, reading: やすらか, conj: na}
  restless: {ja: 落ち着かない, reading: おちつかない, conj: i}
  retired: {ja: 退職する, reading: たいしょくする, conj: suru, state: yes}
  rich:
    - {ja: 金持ち, reading: かねもち, conj: no, when: {head: one}}
    - {ja: 金持ち, reading: かねもち, conj: no, when: {head: man|woman|person|people|family|uncle}}
    - {ja: 金持ち, reading: かねもち, conj: no, when: {predicate: yes, nsubj: none|PERSON, in: none}}
    - {ja: 豊富, reading: ほうふ, conj: na, particles: {in: が}, when: {in: any}}
    - {ja: 豊か, reading: ゆたか, conj: na, when: {head: soil|country|experience|imagination|culture|life}}
    - {ja: 金持ち, reading: かねもち, conj: no, when: {head: PERSON|he|she|i|you|we|they|family}}
    - {ja: 豊か, reading: ゆたか, conj: na}
  rich in: {ja: 豊富, reading: ほうふ, conj: na, particles: {obj: が}}
  riddled: {ja: いっぱい, conj: no, particles: {with: で}}
  ridiculous: {ja: ばかげる, conj: ichidan, state: yes}
  right:
    - {ja: 合う, reading: あう, conj: godan, state: yes, particles: {for: に}, when: {head: jacket|dress|shirt|coat|suit|hat|shoe|trousers|pair|size|color|job, predicate: yes, for: PERSON}}
    - {ja: 適任, reading: てきにん, conj: no, when: {head: person|man|woman, for: job|post|position|role|task}}
    - {ja: ふさわしい, conj: i, when: {head: person|man|woman|job|moment|place}}
    - {ja: 右, reading: みぎ, conj: no, when: {head: hand|arm|leg|foot|eye|ear|side|shoulder|knee}}
    - {ja: 正しい, reading: ただしい, conj: i}
  right handed: {ja: 右利き, reading: みぎきき, conj: no}
  right wing: {ja: 右翼, reading: うよく, conj: no}
  rightful: {ja: 正当, reading: せいとう, conj: na}
  ripe: {ja: 熟す, reading: じゅくす, conj: godan, state: yes}
  risky: {ja: 危険, reading: きけん, conj: na}
  robust: {ja: 頑丈, reading: がんじょう, conj: na}
  rocky: {ja: 岩だらけ, reading: いわだらけ, conj: no}
  roman:
    - {ja: ローマ人, reading: ローマじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ローマ, conj: no}
  romanian:
    - {ja: ルーマニア人, reading: ルーマニアじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ルーマニア, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  romantic: {ja: ロマンチック, conj: na}
  rotten: {ja: 腐る, reading: くさる, conj: godan, state: yes}
  rough:
    - {ja: でこぼこ, conj: no, when: {head: road|ground|surface|path|track}}
    - {ja: 乱暴, reading: らんぼう, conj: na, when: {head: PERSON|he|she|language|manner|play|treatment|word}}
    - {ja: つらい, conj: i, when: {head: day|time|night|week|year|life}}
    - {ja: 荒れる, reading: あれる, conj: ichidan, state: yes, when: {head: sea|channel|english channel|ocean|water|weather|wave}}
    - {ja: 荒れる, reading: あれる, conj: ichidan, state: yes, when: {head: sea|skin}}
    - {ja: 大まか, reading: おおまか, conj: na, when: {head: idea|estimate|sketch}}
    - {ja: 粗い, reading: あらい, conj: i}
  round: {ja: 丸い, reading: まるい, conj: i}
  round the world: {ja: 世界一周, reading: せかいいっしゅう, conj: no, when: {role: amod}}
  routine: {ja: 日常的, reading: にちじょうてき, conj: na}
  royal: {ja: 王室, reading: おうしつ, conj: no}
  rude: {ja: 失礼, reading: しつれい, conj: na, particles: {to: に}}
  rumored: {ja: 噂される, reading: うわさされる, conj: ichidan, state: yes}
  runny: {ja: 水っぽい, reading: みずっぽい, conj: i}
  rural: {ja: 田舎, reading: いなか, conj: no}
  russian:
    - {ja: ロシア, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
    - {ja: ロシア, conj: no, when: {head: ballet|literature|government|people|army|food|ship|history|culture|music, predicate: no}}
  rustic: {ja: 素朴, reading: そぼく, conj: na}
  rusty: {ja: さびる, conj: ichidan, state: yes}
  ruthless: {ja: 冷酷, reading: れいこく, conj: na}
