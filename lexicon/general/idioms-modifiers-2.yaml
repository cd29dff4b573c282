# Adjectival and adverbial idioms. The Japanese is model-written.
adjectives:
  # Prepositional phrases as predicates
  ill at ease: {ja: 落ち着く, reading: おちつく, conj: godan, negative: yes}
  at odds: {ja: 対立する, reading: たいりつする, conj: suru, state: yes}
  at large: {ja: 逃走中, reading: とうそうちゅう, conj: no, when: {predicate: yes}}
  at a disadvantage: {ja: 不利, reading: ふり, conj: na, when: {predicate: yes}}
  at an advantage: {ja: 有利, reading: ゆうり, conj: na, when: {predicate: yes}}
  at a standstill: {ja: 行き詰まる, reading: いきづまる, conj: godan, state: yes, when: {predicate: yes}}
  at a crossroads: {ja: 岐路に 立つ, reading: きろに たつ, conj: godan, state: yes, when: {predicate: yes}}
  at my wit 's end|at your wit 's end|at his wit 's end|at her wit 's end|at our wit 's end|at their wit 's end|at my wits end|at your wits end|at his wits end|at her wits end|at our wits end|at their wits end|at the end of my rope|at the end of your rope|at the end of his rope|at the end of her rope|at the end of our rope|at the end of their rope: {ja: 途方に 暮れる, reading: とほうに くれる, conj: ichidan, state: yes}
  at the mercy of: {ja: なすがまま, conj: no, particles: {obj: の}, when: {predicate: yes}}
  at peace: {ja: 安らか, reading: やすらか, conj: na, when: {predicate: yes}}
  at issue: {ja: 問題に なる, reading: もんだいに なる, conj: godan, state: yes, when: {predicate: yes}}
  at an end: {ja: 終わる, reading: おわる, conj: godan, state: yes, when: {predicate: yes}}
  at my disposal|at your disposal|at his disposal|at her disposal|at our disposal|at their disposal: {ja: 自由に 使える, reading: じゆうに つかえる, conj: ichidan, when: {predicate: yes}}
  at my worst|at your worst|at his worst|at her worst|at our worst|at their worst: {ja: 最悪の 状態, reading: さいあくの じょうたい, conj: no, when: {predicate: yes}}
  in a bind|in a pickle|in hot water: {ja: 困った 立場, reading: こまった たちば, conj: no, when: {predicate: yes}}
  in a daze: {ja: ぼうっと する, conj: suru, state: yes, when: {predicate: yes}}
  in a panic: {ja: うろたえる, conj: ichidan, state: yes, when: {predicate: yes}}
  in a rage: {ja: 激怒する, reading: げきどする, conj: suru, state: yes, when: {predicate: yes}}
  in a rut: {ja: マンネリ, conj: no, when: {predicate: yes}}
  in a slump: {ja: 不調, reading: ふちょう, conj: no, when: {predicate: yes}}
  in a coma: {ja: 昏睡状態, reading: こんすいじょうたい, conj: no, when: {predicate: yes}}
  in agony: {ja: もだえ苦しむ, reading: もだえくるしむ, conj: godan, state: yes, when: {predicate: yes}}
  in agreement: {ja: 意見が 一致する, reading: いけんが いっちする, conj: suru, state: yes, when: {predicate: yes}}
  in awe of: {ja: 畏敬の 念を 抱く, reading: いけいの ねんを いだく, conj: godan, state: yes, particles: {obj: に}}
  in chaos|in disorder: {ja: 混乱する, reading: こんらんする, conj: suru, state: yes, when: {predicate: yes}}
  in custody: {ja: 拘留中, reading: こうりゅうちゅう, conj: no, when: {predicate: yes}}
  in demand|in great demand: {ja: 需要が ある, reading: じゅようが ある, conj: aru, when: {predicate: yes}}
  in disguise: {ja: 変装する, reading: へんそうする, conj: suru, state: yes, when: {predicate: yes}}
  in doubt: {ja: 不確か, reading: ふたしか, conj: na, when: {predicate: yes}}
  in flames: {ja: 炎上する, reading: えんじょうする, conj: suru, state: yes, when: {predicate: yes}}
  in good hands: {ja: 安心, reading: あんしん, conj: na, when: {predicate: yes}}
  in bad shape: {ja: 調子が 悪い, reading: ちょうしが わるい, conj: i, when: {predicate: yes}}
  in good spirits: {ja: 上機嫌, reading: じょうきげん, conj: no, when: {predicate: yes}}
  in low spirits: {ja: 元気が ない, reading: げんきが ない, conj: i, when: {predicate: yes}}
  in jeopardy|in peril: {ja: 危機に ある, reading: ききに ある, conj: aru, when: {predicate: yes}}
  in mourning: {ja: 喪中, reading: もちゅう, conj: no, when: {predicate: yes}}
  in power: {ja: 政権の 座に ある, reading: せいけんの ざに ある, conj: aru, when: {predicate: yes}}
  in ruins: {ja: 廃墟に なる, reading: はいきょに なる, conj: godan, state: yes, when: {predicate: yes}}
  in short supply: {ja: 不足する, reading: ふそくする, conj: suru, state: yes, when: {predicate: yes}}
  in sight: {ja: 見える, reading: みえる, conj: ichidan, state: yes, when: {predicate: yes}}
  in suspense: {ja: はらはらする, conj: suru, state: yes, when: {predicate: yes}}
  in the doghouse: {ja: 面目を 失う, reading: めんぼくを うしなう, conj: godan, state: yes, when: {predicate: yes}}
  in the limelight|in the spotlight: {ja: 脚光を 浴びる, reading: きゃっこうを あびる, conj: ichidan, state: yes, when: {predicate: yes}}
  in the making|in the works: {ja: 準備中, reading: じゅんびちゅう, conj: no, when: {predicate: yes}}
  in the minority: {ja: 少数派, reading: しょうすうは, conj: no, when: {predicate: yes}}
  in the majority: {ja: 多数派, reading: たすうは, conj: no, when: {predicate: yes}}
  in the know: {ja: 事情に 通じる, reading: じじょうに つうじる, conj: ichidan, state: yes, when: {predicate: yes}}
  in vogue: {ja: 流行する, reading: りゅうこうする, conj: suru, state: yes, when: {predicate: yes}}
  in my prime|in your prime|in his prime|in her prime|in our prime|in their prime: {ja: 働き盛り, reading: はたらきざかり, conj: no, when: {predicate: yes}}
  in my right mind|in your right mind|in his right mind|in her right mind|in our right mind|in their right mind: {ja: 正気, reading: しょうき, conj: no, when: {predicate: yes}}
  in my sixties|in your sixties|in his sixties|in her sixties|in our sixties|in their sixties: {ja: 60代, reading: 60だい, conj: no, when: {predicate: yes}}
  in my seventies|in your seventies|in his seventies|in her seventies|in our seventies|in their seventies: {ja: 70代, reading: 70だい, conj: no, when: {predicate: yes}}
  in over my head|in over your head|in over his head|in over her head|in over our head|in over their head: {ja: 手に 負えない 状況, reading: てに おえない じょうきょう, conj: no, when: {predicate: yes}}
  on cloud nine|over the moon|in seventh heaven: {ja: 有頂天, reading: うちょうてん, conj: no, when: {predicate: yes}}
  on my guard|on your guard|on his guard|on her guard|on our guard|on their guard|on the alert: {ja: 警戒する, reading: けいかいする, conj: suru, state: yes, when: {predicate: yes}}
  on my last legs|on your last legs|on his last legs|on her last legs|on our last legs|on their last legs: {ja: 限界に 近い, reading: げんかいに ちかい, conj: i, when: {predicate: yes}}
  on the decline|on the decrease|on the wane: {ja: 減少する, reading: げんしょうする, conj: suru, state: yes, when: {predicate: yes}}
  on the go: {ja: 忙しく 動き回る, reading: いそがしく うごきまわる, conj: godan, state: yes, when: {predicate: yes}}
  on the loose: {ja: 野放し, reading: のばなし, conj: no, when: {predicate: yes}}
  on the mend: {ja: 快方に 向かう, reading: かいほうに むかう, conj: godan, state: yes, when: {predicate: yes}}
  on the right track: {ja: 正しい 方向に 進む, reading: ただしい ほうこうに すすむ, conj: godan, state: yes, when: {predicate: yes}}
  on the wrong track: {ja: 方向を 誤る, reading: ほうこうを あやまる, conj: godan, state: yes, when: {predicate: yes}}
  on the same page: {ja: 同じ 認識, reading: おなじ にんしき, conj: no, when: {predicate: yes}}
  on the same wavelength: {ja: 波長が 合う, reading: はちょうが あう, conj: godan, when: {predicate: yes}}
  on the wagon: {ja: 禁酒中, reading: きんしゅちゅう, conj: no, when: {predicate: yes}}
  on thin ice: {ja: 危うい 立場, reading: あやうい たちば, conj: no, when: {predicate: yes}}
  on trial: {ja: 裁判中, reading: さいばんちゅう, conj: no, when: {predicate: yes}}
  on display: {ja: 展示中, reading: てんじちゅう, conj: no, when: {predicate: yes}}
  on pins and needles: {ja: やきもきする, conj: suru, state: yes, when: {predicate: yes}}
  on the lookout for: {ja: 探す, reading: さがす, conj: godan, state: yes, particles: {obj: を}}
  off my guard|off your guard|off his guard|off her guard|off our guard|off their guard: {ja: 油断する, reading: ゆだんする, conj: suru, state: yes, when: {predicate: yes}}
  off limits: {ja: 立入禁止, reading: たちいりきんし, conj: no, when: {predicate: yes}}
  off the mark|wide of the mark: {ja: 的外れ, reading: まとはずれ, conj: no, when: {predicate: yes}}
  off the hook: {ja: 責任を 免れる, reading: せきにんを まぬがれる, conj: ichidan, when: {predicate: yes}}
  out of print: {ja: 絶版, reading: ぜっぱん, conj: no, when: {predicate: yes}}
  out of practice: {ja: 腕が 鈍る, reading: うでが にぶる, conj: godan, state: yes, when: {predicate: yes}}
  out of character: {ja: 柄に 合う, reading: がらに あう, conj: godan, negative: yes, when: {predicate: yes}}
  out of sorts: {ja: 気分が すぐれる, reading: きぶんが すぐれる, conj: ichidan, negative: yes, when: {predicate: yes}}
  out of the woods: {ja: 危機を 脱する, reading: ききを だっする, conj: suru, state: yes, when: {predicate: yes}}
  out of this world: {ja: この 上なく すばらしい, reading: この うえなく すばらしい, conj: i, when: {predicate: yes}}
  out of my depth|out of your depth|out of his depth|out of her depth|out of our depth|out of their depth: {ja: 力が 及ぶ, reading: ちからが およぶ, conj: godan, negative: yes, when: {predicate: yes}}
  out of touch: {ja: 疎い, reading: うとい, conj: i, when: {predicate: yes}}
  out of focus: {ja: ピンぼけ, conj: no, when: {predicate: yes}}
  out of season: {ja: 季節外れ, reading: きせつはずれ, conj: no, when: {predicate: yes}}
  under consideration: {ja: 検討中, reading: けんとうちゅう, conj: no, when: {predicate: yes}}
  under investigation: {ja: 調査中, reading: ちょうさちゅう, conj: no, when: {predicate: yes}}
  under attack: {ja: 攻撃を 受ける, reading: こうげきを うける, conj: ichidan, state: yes, when: {predicate: yes}}
  under suspicion: {ja: 疑われる, reading: うたがわれる, conj: ichidan, state: yes, when: {predicate: yes}}
  under stress: {ja: ストレスを 抱える, reading: ストレスを かかえる, conj: ichidan, state: yes, when: {predicate: yes}}
  up in arms: {ja: 憤慨する, reading: ふんがいする, conj: suru, state: yes, when: {predicate: yes}}
  up and about: {ja: 床を 離れる, reading: ゆかを はなれる, conj: ichidan, state: yes, when: {predicate: yes}}
  up to no good: {ja: 悪事を たくらむ, reading: あくじを たくらむ, conj: godan, state: yes, when: {predicate: yes}}
  up to par: {ja: 水準に 達する, reading: すいじゅんに たっする, conj: suru, state: yes, when: {predicate: yes}}
  down to earth: {ja: 現実的, reading: げんじつてき, conj: na}
  down in the dumps: {ja: 落ち込む, reading: おちこむ, conj: godan, state: yes}
  beyond belief: {ja: 信じがたい, reading: しんじがたい, conj: i, when: {predicate: yes}}
  beyond repair: {ja: 修理不能, reading: しゅうりふのう, conj: no, when: {predicate: yes}}
  beyond reproach: {ja: 非の 打ち所が ない, reading: ひの うちどころが ない, conj: i}
  beyond compare: {ja: 比類が ない, reading: ひるいが ない, conj: i}
  beyond my control|beyond your control|beyond his control|beyond her control|beyond our control|beyond their control: {ja: どうにも なる, conj: godan, negative: yes, when: {predicate: yes}}
  beyond my reach|beyond your reach|beyond his reach|beyond her reach|beyond our reach|beyond their reach: {ja: 手が 届く, reading: てが とどく, conj: godan, negative: yes, when: {predicate: yes}}
  beyond my comprehension|beyond your comprehension|beyond his comprehension|beyond her comprehension|beyond our comprehension|beyond their comprehension: {ja: 理解を 超える, reading: りかいを こえる, conj: ichidan, state: yes, when: {predicate: yes}}
  to my liking|to your liking|to his liking|to her liking|to our liking|to their liking|to my taste|to your taste|to his taste|to her taste|to our taste|to their taste: {ja: 好みに 合う, reading: このみに あう, conj: godan, when: {predicate: yes}}
  of no avail: {ja: 無駄, reading: むだ, conj: na}
  of no consequence|of no account: {ja: 取るに 足りない, reading: とるに たりない, conj: i}
  of the essence: {ja: 極めて 重要, reading: きわめて じゅうよう, conj: na}
  # Figurative descriptions
  not a little surprised: {ja: 少なからず 驚く, reading: すくなからず おどろく, conj: godan, state: yes}
  all thumbs: {ja: 不器用, reading: ぶきよう, conj: na, when: {predicate: yes}}
  all the rage: {ja: 大流行する, reading: だいりゅうこうする, conj: suru, state: yes}
  a far cry from: {ja: 程遠い, reading: ほどとおい, conj: i, particles: {obj: とは}}
  a pain in the neck: {ja: 悩みの 種, reading: なやみの たね, conj: no}
  a dime a dozen: {ja: ありふれる, conj: ichidan, state: yes}
  a blessing in disguise: {ja: 不幸中の 幸い, reading: ふこうちゅうの さいわい, conj: no}
  a drop in the bucket|a drop in the ocean: {ja: 焼け石に 水, reading: やけいしに みず, conj: no}
  the last straw: {ja: 我慢の 限界, reading: がまんの げんかい, conj: no, when: {predicate: yes}}
  the tip of the iceberg: {ja: 氷山の 一角, reading: ひょうざんの いっかく, conj: no}
  the apple of my eye|the apple of your eye|the apple of his eye|the apple of her eye|the apple of our eye|the apple of their eye: {ja: 目に 入れても 痛くない 存在, reading: めに いれても いたくない そんざい, conj: no}
  a wet blanket: {ja: 興ざめな 人, reading: きょうざめな ひと, conj: no, when: {predicate: yes}}
  alive and well|alive and kicking: {ja: 健在, reading: けんざい, conj: no}
  as busy as a bee: {ja: とても 忙しい, reading: とても いそがしい, conj: i}
  as cool as a cucumber: {ja: 冷静沈着, reading: れいせいちんちゃく, conj: na}
  as fit as a fiddle: {ja: 至って 元気, reading: いたって げんき, conj: na}
  as light as a feather: {ja: 羽のように 軽い, reading: はねのように かるい, conj: i}
  as easy as pie: {ja: とても 簡単, reading: とても かんたん, conj: na}
  as good as my word|as good as your word|as good as his word|as good as her word|as good as our word|as good as their word: {ja: 約束を 守る, reading: やくそくを まもる, conj: godan}
  as white as a sheet: {ja: 顔面蒼白, reading: がんめんそうはく, conj: no}
  bored to death|bored stiff: {ja: ひどく 退屈, reading: ひどく たいくつ, conj: na}
  scared to death|scared stiff: {ja: ひどく おびえる, conj: ichidan, state: yes}
  worried sick: {ja: ひどく 心配する, reading: ひどく しんぱいする, conj: suru, state: yes}
  crystal clear: {ja: 明白, reading: めいはく, conj: na}
  cut and dried: {ja: 型どおり, reading: かたどおり, conj: no}
  dead drunk: {ja: 泥酔する, reading: でいすいする, conj: suru, state: yes}
  dirt cheap: {ja: 激安, reading: げきやす, conj: no}
  few and far between: {ja: ごく まれ, conj: na}
  flat broke: {ja: 一文なし, reading: いちもんなし, conj: no}
  green with envy: {ja: ひどく うらやむ, conj: godan, state: yes}
  head over heels in love: {ja: ぞっこん, conj: no}
  next to impossible: {ja: ほとんど 不可能, reading: ほとんど ふかのう, conj: na}
  neck and neck: {ja: 互角, reading: ごかく, conj: no}
  pressed for time: {ja: 時間に 追われる, reading: じかんに おわれる, conj: ichidan, state: yes}
  spick and span: {ja: ぴかぴか, conj: no}
  stark naked: {ja: 真っ裸, reading: まっぱだか, conj: no}
  touch and go: {ja: 予断を 許す, reading: よだんを ゆるす, conj: godan, negative: yes, when: {predicate: yes}}
  wet behind the ears: {ja: 青二才, reading: あおにさい, conj: no}
  worth my while|worth your while|worth his while|worth her while|worth our while|worth their while: {ja: やる 価値が ある, reading: やる かちが ある, conj: aru}
  too good to be true: {ja: 話が うますぎる, reading: はなしが うますぎる, conj: ichidan}
  lost in thought: {ja: 物思いに ふける, reading: ものおもいに ふける, conj: godan, state: yes}
  lost for words: {ja: 言葉を 失う, reading: ことばを うしなう, conj: godan}
  set in my ways|set in your ways|set in his ways|set in her ways|set in our ways|set in their ways: {ja: 頑固, reading: がんこ, conj: na}
  cut out for: {ja: 向く, reading: むく, conj: godan, state: yes, particles: {obj: に}}
  tongue tied: {ja: 口が きけない, reading: くちが きけない, conj: i}
  thick skinned: {ja: 図太い, reading: ずぶとい, conj: i}
  two faced: {ja: 裏表が ある, reading: うらおもてが ある, conj: aru}
  far fetched: {ja: こじつけ, conj: no}
  half hearted: {ja: いい加減, reading: いいかげん, conj: na}
  strong willed: {ja: 意志が 強い, reading: いしが つよい, conj: i}
  time consuming: {ja: 時間が かかる, reading: じかんが かかる, conj: godan}
  # With a preposition
  abundant in: {ja: 豊富, reading: ほうふ, conj: na, particles: {obj: が}}
  adept at|skilled in|skilled at|proficient in: {ja: 熟達する, reading: じゅくたつする, conj: suru, state: yes, particles: {obj: に}}
  akin to: {ja: 近い, reading: ちかい, conj: i, particles: {obj: に}}
  alien to|foreign to: {ja: なじみが ない, conj: i, particles: {obj: に}}
  allergic to: {ja: アレルギーが ある, conj: aru, particles: {obj: に}}
  anxious for|eager for: {ja: 切望する, reading: せつぼうする, conj: suru, state: yes, particles: {obj: を}}
  apprehensive about: {ja: 懸念する, reading: けねんする, conj: suru, state: yes, particles: {obj: を}}
  averse to: {ja: 嫌う, reading: きらう, conj: godan, state: yes, particles: {obj: を}}
  beneficial to: {ja: 有益, reading: ゆうえき, conj: na, particles: {obj: に}}
  bent on|intent on: {ja: 熱中する, reading: ねっちゅうする, conj: suru, state: yes, particles: {obj: に}}
  blessed with|endowed with: {ja: 恵まれる, reading: めぐまれる, conj: ichidan, state: yes, particles: {obj: に}}
  blind to: {ja: 気づく, reading: きづく, conj: godan, state: yes, negative: yes, particles: {obj: に}}
  characteristic of: {ja: 特有, reading: とくゆう, conj: no, particles: {obj: に}}
  committed to|dedicated to|devoted to: {ja: 打ち込む, reading: うちこむ, conj: godan, state: yes, particles: {obj: に}, when: {predicate: yes}}
  comparable to: {ja: 匹敵する, reading: ひってきする, conj: suru, particles: {obj: に}}
  compatible with: {ja: 対応する, reading: たいおうする, conj: suru, state: yes, particles: {obj: に}}
  conducive to: {ja: 役立つ, reading: やくだつ, conj: godan, particles: {obj: に}}
  confronted with|faced with: {ja: 直面する, reading: ちょくめんする, conj: suru, state: yes, particles: {obj: に}}
  conscious of: {ja: 意識する, reading: いしきする, conj: suru, state: yes, particles: {obj: を}}
  consistent with: {ja: 一致する, reading: いっちする, conj: suru, state: yes, particles: {obj: と}}
  content with: {ja: 満足する, reading: まんぞくする, conj: suru, state: yes, particles: {obj: に}}
  convinced of: {ja: 確信する, reading: かくしんする, conj: suru, state: yes, particles: {obj: を}}
  critical of: {ja: 批判的, reading: ひはんてき, conj: na, particles: {obj: に}}
  deficient in: {ja: 不足する, reading: ふそくする, conj: suru, state: yes, particles: {obj: が}}
  devoid of: {ja: 欠く, reading: かく, conj: godan, state: yes, particles: {obj: を}}
  engrossed in|immersed in: {ja: 没頭する, reading: ぼっとうする, conj: suru, state: yes, particles: {obj: に}}
  enthusiastic about|passionate about: {ja: 熱心, reading: ねっしん, conj: na, particles: {obj: に}}
  equivalent to: {ja: 相当する, reading: そうとうする, conj: suru, particles: {obj: に}}
  essential to|indispensable to: {ja: 不可欠, reading: ふかけつ, conj: na, particles: {obj: に}}
  exempt from: {ja: 免除される, reading: めんじょされる, conj: ichidan, state: yes}
  faithful to|loyal to: {ja: 忠実, reading: ちゅうじつ, conj: na, particles: {obj: に}}
  fraught with: {ja: 満ちる, reading: みちる, conj: ichidan, state: yes, particles: {obj: に}}
  guilty of: {ja: 罪を 犯す, reading: つみを おかす, conj: godan, state: yes, particles: {obj: の}}
  harmful to: {ja: 有害, reading: ゆうがい, conj: na, particles: {obj: に}}
  hostile to: {ja: 敵意を 持つ, reading: てきいを もつ, conj: godan, state: yes, particles: {obj: に}}
  identical to|identical with: {ja: 同一, reading: どういつ, conj: no, particles: {obj: と}}
  immune to: {ja: 免疫が ある, reading: めんえきが ある, conj: aru, particles: {obj: に}}
  incapable of: {ja: できる, conj: ichidan, negative: yes, particles: {obj: が}}
  indebted to: {ja: 恩が ある, reading: おんが ある, conj: aru, particles: {obj: に}}
  indifferent to: {ja: 無関心, reading: むかんしん, conj: na, particles: {obj: に}}
  infatuated with|obsessed with: {ja: 夢中, reading: むちゅう, conj: no, particles: {obj: に}}
  inherent in: {ja: 内在する, reading: ないざいする, conj: suru, particles: {obj: に}}
  innocent of: {ja: 無実, reading: むじつ, conj: no, particles: {obj: について}}
  irrelevant to: {ja: 無関係, reading: むかんけい, conj: na, particles: {obj: と}}
  mindful of: {ja: 心に 留める, reading: こころに とめる, conj: ichidan, state: yes, particles: {obj: を}}
  oblivious to|oblivious of: {ja: 気づく, reading: きづく, conj: godan, state: yes, negative: yes, particles: {obj: に}}
  partial to: {ja: 目が ない, reading: めが ない, conj: i, particles: {obj: に}}
  preoccupied with: {ja: 頭が いっぱい, reading: あたまが いっぱい, conj: no, particles: {obj: で}}
  prone to|susceptible to: {ja: 弱い, reading: よわい, conj: i, particles: {obj: に}}
  relevant to: {ja: 関連する, reading: かんれんする, conj: suru, state: yes, particles: {obj: に}}
  reminiscent of: {ja: 思い出させる, reading: おもいださせる, conj: ichidan, particles: {obj: を}}
  resistant to: {ja: 強い, reading: つよい, conj: i, particles: {obj: に}}
  sensitive to: {ja: 敏感, reading: びんかん, conj: na, particles: {obj: に}}
  skeptical of|skeptical about: {ja: 懐疑的, reading: かいぎてき, conj: na, particles: {obj: に}}
  suspicious of: {ja: 疑う, reading: うたがう, conj: godan, state: yes, particles: {obj: を}}
  synonymous with: {ja: 同義, reading: どうぎ, conj: no, particles: {obj: と}}
  tolerant of: {ja: 寛容, reading: かんよう, conj: na, particles: {obj: に}}
  unique to: {ja: 特有, reading: とくゆう, conj: no, particles: {obj: に}}
  versed in|well versed in: {ja: 精通する, reading: せいつうする, conj: suru, state: yes, particles: {obj: に}}
  vulnerable to: {ja: 弱い, reading: よわい, conj: i, particles: {obj: に}}
  wary of: {ja: 警戒する, reading: けいかいする, conj: suru, state: yes, particles: {obj: を}}
  weary of: {ja: うんざりする, conj: suru, state: yes, particles: {obj: に}}
adverbs:
  # Degree and certainty
  far and away: {ja: 断然, reading: だんぜん}
  by all accounts: {ja: 誰に 聞いても, reading: だれに きいても}
  beyond question|beyond a doubt|without question: {ja: 疑いなく, reading: うたがいなく}
  in all likelihood|in all probability: {ja: 十中八九, reading: じっちゅうはっく}
  nine times out of ten: {ja: 十中八九, reading: じっちゅうはっく}
  to a great extent|to a large extent|in large measure: {ja: 大いに, reading: おおいに}
  to a certain degree|up to a point: {ja: ある 程度, reading: ある ていど}
  to the fullest: {ja: 存分に, reading: ぞんぶんに}
  through and through: {ja: 徹底的に, reading: てっていてきに}
  to no avail|to no purpose: {ja: むなしく}
  to perfection: {ja: 完璧に, reading: かんぺきに}
  to a fault: {ja: 度が 過ぎるほど, reading: どが すぎるほど}
  to the utmost: {ja: 極限まで, reading: きょくげんまで}
  in the slightest: {ja: 少しも, reading: すこしも}
  in essence: {ja: 本質的に, reading: ほんしつてきに}
  in abundance: {ja: 豊富に, reading: ほうふに}
  in moderation: {ja: ほどほどに}
  in no small measure: {ja: 少なからず, reading: すくなからず}
  in all respects: {ja: あらゆる 点で, reading: あらゆる てんで}
  in some respects|in some ways: {ja: いくつかの 点で, reading: いくつかの てんで}
  by leaps and bounds: {ja: 飛躍的に, reading: ひやくてきに}
  by a narrow margin: {ja: 僅差で, reading: きんさで}
  by the skin of my teeth|by the skin of your teeth|by the skin of his teeth|by the skin of her teeth|by the skin of our teeth|by the skin of their teeth: {ja: 間一髪で, reading: かんいっぱつで}
  beyond measure: {ja: 計り知れないほど, reading: はかりしれないほど}
  beyond recognition: {ja: 見分けが つかないほど, reading: みわけが つかないほど}
  more often than not: {ja: たいてい}
  for all practical purposes|to all intents and purposes: {ja: 事実上, reading: じじつじょう}
  at the very least: {ja: 最低でも, reading: さいていでも}
  if at all: {ja: あるとしても}
  as often as not: {ja: しばしば}
  # Time
  at the outset: {ja: 最初に, reading: さいしょに}
  from the outset: {ja: 最初から, reading: さいしょから}
  at the eleventh hour: {ja: 土壇場で, reading: どたんばで}
  in the nick of time: {ja: 間一髪で, reading: かんいっぱつで}
  at the crack of dawn: {ja: 夜明けとともに, reading: よあけとともに}
  at the drop of a hat: {ja: すぐさま}
  at a stretch: {ja: 一気に, reading: いっきに}
  at short notice|on short notice: {ja: 急な 知らせで, reading: きゅうな しらせで}
  at my leisure|at your leisure|at his leisure|at her leisure|at our leisure|at their leisure: {ja: 暇な ときに, reading: ひまな ときに}
  out of the blue: {ja: 出し抜けに, reading: だしぬけに}
  out of nowhere: {ja: どこからともなく}
  in the blink of an eye|in the twinkling of an eye: {ja: あっという間に, reading: あっというまに}
  in due course|in due time: {ja: やがて}
  in the course of time: {ja: 時が たつうちに, reading: ときが たつうちに}
  in the short run|in the short term: {ja: 短期的には, reading: たんきてきには}
  in the long term: {ja: 長期的には, reading: ちょうきてきには}
  in the dead of night: {ja: 真夜中に, reading: まよなかに}
  in broad daylight: {ja: 白昼堂々と, reading: はくちゅうどうどうと}
  in succession: {ja: 続けて, reading: つづけて}
  in retrospect|in hindsight: {ja: 振り返ってみると, reading: ふりかえってみると}
  in years to come: {ja: 今後 何年も, reading: こんご なんねんも}
  in my lifetime|in your lifetime|in his lifetime|in her lifetime|in our lifetime|in their lifetime: {ja: 生きている うちに, reading: いきている うちに}
  for good and all|once and for all: {ja: きっぱりと}
  for days on end: {ja: 何日も 続けて, reading: なんにちも つづけて}
  for hours on end: {ja: 何時間も 続けて, reading: なんじかんも つづけて}
  for the foreseeable future: {ja: 当分の 間, reading: とうぶんの あいだ}
  from time immemorial: {ja: 太古の 昔から, reading: たいこの むかしから}
  from day one: {ja: 初日から, reading: しょにちから}
  from cradle to grave|from the cradle to the grave: {ja: 揺りかごから 墓場まで, reading: ゆりかごから はかばまで}
  from generation to generation: {ja: 代々, reading: だいだい}
  from dawn to dusk|from morning till night: {ja: 朝から 晩まで, reading: あさから ばんまで}
  day in and day out: {ja: 明けても 暮れても, reading: あけても くれても}
  year in and year out: {ja: 毎年毎年, reading: まいとしまいとし}
  night after night: {ja: 毎晩のように, reading: まいばんのように}
  year by year: {ja: 年々, reading: ねんねん}
  once in a blue moon: {ja: ごく まれに}
  once in a lifetime: {ja: 一生に 一度, reading: いっしょうに いちど}
  every so often: {ja: 時折, reading: ときおり}
  then and there|there and then: {ja: その場で, reading: そのばで}
  right off the bat: {ja: すぐさま}
  on the spur of the moment: {ja: とっさに}
  in the heat of the moment: {ja: かっと なって}
  sooner rather than later: {ja: 早めに, reading: はやめに}
  before you know it: {ja: あっという間に, reading: あっというまに}
  to the bitter end: {ja: 最後の 最後まで, reading: さいごの さいごまで}
  at this stage: {ja: この 段階では, reading: この だんかいでは}
  bright and early: {ja: 朝早く, reading: あさはやく}
  rain or shine: {ja: 晴雨に かかわらず, reading: せいうに かかわらず}
  # Manner
  at my own pace|at your own pace|at his own pace|at her own pace|at our own pace|at their own pace: {ja: 自分の ペースで, reading: じぶんの ペースで}
  at my own risk|at your own risk|at his own risk|at her own risk|at our own risk|at their own risk: {ja: 自己責任で, reading: じこせきにんで}
  at my own expense|at your own expense|at his own expense|at her own expense|at our own expense|at their own expense: {ja: 自費で, reading: じひで}
  at first hand: {ja: じかに}
  at second hand: {ja: 間接的に, reading: かんせつてきに}
  at face value: {ja: 額面どおりに, reading: がくめんどおりに}
  at close range: {ja: 至近距離で, reading: しきんきょりで}
  at a snail 's pace: {ja: のろのろと}
  at the top of my lungs|at the top of your lungs|at the top of his lungs|at the top of her lungs|at the top of our lungs|at the top of their lungs: {ja: 声を 限りに, reading: こえを かぎりに}
  at gunpoint: {ja: 銃を 突きつけて, reading: じゅうを つきつけて}
  behind closed doors: {ja: 非公開で, reading: ひこうかいで}
  behind the scenes: {ja: 舞台裏で, reading: ぶたいうらで}
  by hook or by crook: {ja: 何としてでも, reading: なんとしてでも}
  by trial and error: {ja: 試行錯誤で, reading: しこうさくごで}
  by word of mouth: {ja: 口コミで, reading: くちこみで}
  by rote: {ja: 丸暗記で, reading: まるあんきで}
  by instinct: {ja: 本能的に, reading: ほんのうてきに}
  by coincidence: {ja: 偶然, reading: ぐうぜん}
  by choice: {ja: 自ら 望んで, reading: みずから のぞんで}
  by profession: {ja: 職業は, reading: しょくぎょうは}
  by fits and starts|in fits and starts: {ja: 断続的に, reading: だんぞくてきに}
  for dear life: {ja: 必死に, reading: ひっしに}
  for my own good|for your own good|for his own good|for her own good|for our own good|for their own good: {ja: 本人の ために, reading: ほんにんの ために}
  for old times sake: {ja: 昔の よしみで, reading: むかしの よしみで}
  from memory: {ja: 記憶を 頼りに, reading: きおくを たよりに}
  from top to bottom: {ja: 隅から 隅まで, reading: すみから すみまで}
  from place to place: {ja: あちこちへ}
  far and wide: {ja: 至る 所に, reading: いたる ところに}
  heart and soul: {ja: 全身全霊で, reading: ぜんしんぜんれいで}
  tooth and nail: {ja: 必死に, reading: ひっしに}
  fair and square: {ja: 正々堂々と, reading: せいせいどうどうと}
  loud and clear: {ja: はっきりと}
  slowly but surely: {ja: ゆっくり 着実に, reading: ゆっくり ちゃくじつに}
  shoulder to shoulder: {ja: 肩を 並べて, reading: かたを ならべて}
  in a nutshell: {ja: 要するに, reading: ようするに}
  in amazement|in astonishment: {ja: 驚いて, reading: おどろいて}
  in disbelief: {ja: 信じられない 様子で, reading: しんじられない ようすで}
  in disgust: {ja: うんざりして}
  in horror|in terror: {ja: ぞっとして}
  in confidence: {ja: 内密に, reading: ないみつに}
  in cold blood: {ja: 冷酷に, reading: れいこくに}
  in good faith: {ja: 誠意を もって, reading: せいいを もって}
  in jest: {ja: 冗談で, reading: じょうだんで}
  in unison|in chorus: {ja: 一斉に, reading: いっせいに}
  in single file: {ja: 一列に なって, reading: いちれつに なって}
  in plain english: {ja: わかりやすい 英語で, reading: わかりやすい えいごで}
  in no uncertain terms: {ja: きっぱりと}
  in the flesh: {ja: じかに}
  in my own words|in your own words|in his own words|in her own words|in our own words|in their own words: {ja: 自分の 言葉で, reading: じぶんの ことばで}
  in my own right|in your own right|in his own right|in her own right|in our own right|in their own right: {ja: 独自に, reading: どくじに}
  in my sleep|in your sleep|in his sleep|in her sleep|in our sleep|in their sleep: {ja: 眠っている 間に, reading: ねむっている あいだに}
  in self defense: {ja: 正当防衛で, reading: せいとうぼうえいで}
  of my own accord|of your own accord|of his own accord|of her own accord|of our own accord|of their own accord|of my own free will|of your own free will|of his own free will|of her own free will|of our own free will|of their own free will: {ja: 自発的に, reading: じはつてきに}
  off the record: {ja: オフレコで}
  off the cuff: {ja: 即興で, reading: そっきょうで}
  off the top of my head|off the top of your head|off the top of his head|off the top of her head|off the top of our head|off the top of their head: {ja: 思いつきで, reading: おもいつきで}
  on a whim|on impulse: {ja: 衝動的に, reading: しょうどうてきに}
  on all fours: {ja: 四つんばいで, reading: よつんばいで}
  on my knees|on your knees|on his knees|on her knees|on our knees|on their knees: {ja: ひざまずいて}
  on an empty stomach: {ja: 空腹時に, reading: くうふくじに}
  on a large scale: {ja: 大規模に, reading: だいきぼに}
  on a small scale: {ja: 小規模に, reading: しょうきぼに}
  on a regular basis: {ja: 定期的に, reading: ていきてきに}
  on a daily basis: {ja: 日常的に, reading: にちじょうてきに}
  on equal terms: {ja: 対等に, reading: たいとうに}
  on principle: {ja: 主義として, reading: しゅぎとして}
  on the sly: {ja: こっそり}
  out of habit: {ja: 習慣で, reading: しゅうかんで}
  out of necessity: {ja: 必要に 迫られて, reading: ひつように せまられて}
  out of pity: {ja: 同情から, reading: どうじょうから}
  out of spite: {ja: 腹いせに, reading: はらいせに}
  out of kindness: {ja: 親切心から, reading: しんせつしんから}
  through thick and thin: {ja: どんな ときも}
  under my breath|under your breath|under his breath|under her breath|under our breath|under their breath: {ja: 小声で, reading: こごえで}
  under my nose|under your nose|under his nose|under her nose|under our nose|under their nose: {ja: 目と 鼻の 先で, reading: めと はなの さきで}
  with open arms: {ja: 心から 喜んで, reading: こころから よろこんで}
  with flying colors: {ja: 見事に, reading: みごとに}
  with one voice: {ja: 異口同音に, reading: いくどうおんに}
  with bated breath: {ja: 息を ひそめて, reading: いきを ひそめて}
  with a grain of salt: {ja: 話半分に, reading: はなしはんぶんに}
  with a vengeance: {ja: 猛烈に, reading: もうれつに}
  with a heavy heart: {ja: 重い 気持ちで, reading: おもい きもちで}
  with my bare hands|with your bare hands|with his bare hands|with her bare hands|with our bare hands|with their bare hands: {ja: 素手で, reading: すでで}
  with good reason: {ja: もっともな 理由で, reading: もっともな りゆうで}
  with impunity: {ja: 罰を 受けずに, reading: ばつを うけずに}
  without a hitch: {ja: 滞りなく, reading: とどこおりなく}
  without a trace: {ja: 跡形も なく, reading: あとかたも なく}
  without reserve: {ja: 遠慮なく, reading: えんりょなく}
  without a second thought: {ja: ためらわずに}
  without further ado: {ja: 早速, reading: さっそく}
  like a bolt from the blue: {ja: 青天の へきれきのように, reading: せいてんの へきれきのように}
  like clockwork: {ja: 規則正しく, reading: きそくただしく}
  like mad: {ja: 猛烈に, reading: もうれつに}
  against all odds: {ja: 困難を ものともせず, reading: こんなんを ものともせず}
  # Linking and comment
  as luck would have it: {ja: 偶然にも, reading: ぐうぜんにも}
  as it happens: {ja: あいにく}
  as it turned out: {ja: 結果的には, reading: けっかてきには}
  as things stand: {ja: 現状では, reading: げんじょうでは}
  as a last resort: {ja: 最後の 手段として, reading: さいごの しゅだんとして}
  as a consequence|in consequence: {ja: その 結果, reading: その けっか}
  other things being equal: {ja: 他の 条件が 同じなら, reading: ほかの じょうけんが おなじなら}
  be that as it may: {ja: それは ともかく}
  by the same token: {ja: 同様に, reading: どうように}
  by contrast|in contrast: {ja: 対照的に, reading: たいしょうてきに}
  broadly speaking|roughly speaking: {ja: 大まかに 言えば, reading: おおまかに いえば}
  properly speaking: {ja: 正確に 言えば, reading: せいかくに いえば}
  personally speaking: {ja: 個人的に 言えば, reading: こじんてきに いえば}
  come what may: {ja: 何が あろうとも, reading: なにが あろうとも}
  for better or worse|for better or for worse: {ja: 良くも 悪くも, reading: よくも わるくも}
  for that matter: {ja: さらに 言えば, reading: さらに いえば}
  for all i know: {ja: もしかすると}
  for what it is worth: {ja: 参考までに, reading: さんこうまでに}
  if need be: {ja: 必要なら, reading: ひつようなら}
  if worst comes to worst: {ja: 最悪の 場合には, reading: さいあくの ばあいには}
  in a manner of speaking: {ja: ある 意味では, reading: ある いみでは}
  in all honesty: {ja: 正直な ところ, reading: しょうじきな ところ}
  in all fairness|to be fair: {ja: 公平に 言えば, reading: こうへいに いえば}
  in the final analysis: {ja: 結局の ところ, reading: けっきょくの ところ}
  in the same vein: {ja: 同じように, reading: おなじように}
  last but not least: {ja: 最後に なりましたが, reading: さいごに なりましたが}
  like it or not: {ja: 好むと 好まざるとに かかわらず, reading: このむと このまざるとに かかわらず}
  on the face of it: {ja: 見た ところ, reading: みた ところ}
  on the one hand: {ja: 一方では, reading: いっぽうでは}
  on reflection: {ja: よく 考えてみると, reading: よく かんがえてみると}
  to be precise|to be exact: {ja: 正確に 言うと, reading: せいかくに いうと}
  to put it mildly: {ja: 控えめに 言っても, reading: ひかえめに いっても}
  to put it simply|simply put: {ja: 簡単に 言えば, reading: かんたんに いえば}
  to put it another way: {ja: 言い換えれば, reading: いいかえれば}
  to put it bluntly: {ja: はっきり 言えば, reading: はっきり いえば}
  to top it off: {ja: 挙げ句の 果てに, reading: あげくの はてに}
  to my amazement|to your amazement|to his amazement|to her amazement|to our amazement|to their amazement|to my astonishment|to your astonishment|to his astonishment|to her astonishment|to our astonishment|to their astonishment: {ja: 驚いた ことに, reading: おどろいた ことに}
  to my dismay|to your dismay|to his dismay|to her dismay|to our dismay|to their dismay: {ja: がっかりした ことに}
  to my horror|to your horror|to his horror|to her horror|to our horror|to their horror: {ja: ぞっと した ことに}
  to my sorrow|to your sorrow|to his sorrow|to her sorrow|to our sorrow|to their sorrow: {ja: 悲しい ことに, reading: かなしい ことに}
  to my embarrassment|to your embarrassment|to his embarrassment|to her embarrassment|to our embarrassment|to their embarrassment: {ja: 恥ずかしい ことに, reading: はずかしい ことに}
  to the best of my knowledge|to the best of your knowledge|to the best of his knowledge|to the best of her knowledge|to the best of our knowledge|to the best of their knowledge: {ja: 知る 限りでは, reading: しる かぎりでは}
  to the best of my ability|to the best of your ability|to the best of his ability|to the best of her ability|to the best of our ability|to the best of their ability: {ja: 力の 及ぶ 限り, reading: ちからの およぶ かぎり}
  truth be told: {ja: 実を 言うと, reading: じつを いうと}
  under the circumstances: {ja: こういう 状況では, reading: こういう じょうきょうでは}
  when all is said and done: {ja: 結局の ところ, reading: けっきょくの ところ}
  with all due respect: {ja: お言葉ですが, reading: おことばですが}
  weather permitting: {ja: 天気が よければ, reading: てんきが よければ}
  time permitting: {ja: 時間が 許せば, reading: じかんが ゆるせば}
  oddly enough|curiously enough: {ja: 不思議な ことに, reading: ふしぎな ことに}
  sad to say: {ja: 残念ながら, reading: ざんねんながら}
  better yet|better still: {ja: さらに よい ことに}
  among other things: {ja: とりわけ}
  that being said|having said that: {ja: とはいえ}
