# Phrases that describe a state, and adjectives with a fixed preposition. The Japanese is model-written.
adjectives:
  # Prepositional phrases as predicates
  at a loss: {ja: 途方に 暮れる, reading: とほうに くれる, conj: ichidan, state: yes}
  at stake: {ja: 危機に ひんする, reading: ききに ひんする, conj: suru, state: yes}
  at fault: {ja: 悪い, reading: わるい, conj: i}
  at ease: {ja: 気楽, reading: きらく, conj: na}
  at war: {ja: 戦争中, reading: せんそうちゅう, conj: no, particles: {with: と}}
  at work: {ja: 仕事中, reading: しごとちゅう, conj: no, when: {predicate: yes}}
  at risk|in danger: {ja: 危険な 状態, reading: きけんな じょうたい, conj: no}
  in a hurry|in a rush: {ja: 急ぐ, reading: いそぐ, conj: godan, state: yes, when: {predicate: yes}}
  in love with: {ja: 恋を する, reading: こいを する, conj: suru, state: yes, particles: {obj: に}}
  in charge of: {ja: 担当する, reading: たんとうする, conj: suru, state: yes, particles: {obj: を}}
  in favor of: {ja: 賛成, reading: さんせい, conj: no, particles: {obj: に}}
  in need of: {ja: 必要と する, reading: ひつようと する, conj: suru, state: yes, particles: {obj: を}}
  in good health|in good shape: {ja: 健康, reading: けんこう, conj: na}
  in poor health|in bad health: {ja: 体調が 悪い, reading: たいちょうが わるい, conj: i}
  in good condition: {ja: 状態が いい, reading: じょうたいが いい, conj: ii}
  in a good mood|in high spirits: {ja: 機嫌が いい, reading: きげんが いい, conj: ii}
  in a bad mood: {ja: 機嫌が 悪い, reading: きげんが わるい, conj: i}
  in debt: {ja: 借金が ある, reading: しゃっきんが ある, conj: aru}
  in fashion|in style: {ja: 流行する, reading: りゅうこうする, conj: suru, state: yes}
  in season: {ja: 旬, reading: しゅん, conj: na}
  in bloom: {ja: 咲く, reading: さく, conj: godan, state: yes}
  in full bloom: {ja: 満開, reading: まんかい, conj: na}
  in pain: {ja: 痛がる, reading: いたがる, conj: godan, state: yes}
  in tears: {ja: 泣く, reading: なく, conj: godan, state: yes}
  in shock: {ja: ショックを 受ける, reading: ショックを うける, conj: ichidan, state: yes}
  in a mess: {ja: 散らかる, reading: ちらかる, conj: godan, state: yes}
  in the way|in my way|in your way|in his way|in her way|in our way|in their way: {ja: 邪魔, reading: じゃま, conj: na, when: {predicate: yes}}
  in the red: {ja: 赤字, reading: あかじ, conj: no}
  in the black: {ja: 黒字, reading: くろじ, conj: no}
  in the wrong: {ja: 間違う, reading: まちがう, conj: godan, state: yes}
  in the same boat: {ja: 同じ 境遇, reading: おなじ きょうぐう, conj: no}
  in use: {ja: 使用中, reading: しようちゅう, conj: no}
  in progress|under way: {ja: 進行中, reading: しんこうちゅう, conj: no}
  in stock: {ja: 在庫が ある, reading: ざいこが ある, conj: aru}
  out of stock: {ja: 品切れ, reading: しなぎれ, conj: no}
  in the hospital|in hospital: {ja: 入院する, reading: にゅういんする, conj: suru, state: yes, when: {predicate: yes}}
  in prison|in jail: {ja: 刑務所に いる, reading: けいむしょに いる, conj: ichidan, when: {predicate: yes}}
  in bed: {ja: 寝る, reading: ねる, conj: ichidan, state: yes, when: {predicate: yes}}
  in time for: {ja: 間に合う, reading: まにあう, conj: godan, particles: {obj: に}, when: {predicate: yes}}
  sick in bed|ill in bed: {ja: 病気で 寝る, reading: びょうきで ねる, conj: ichidan, state: yes}
  in my twenties|in your twenties|in his twenties|in her twenties|in our twenties|in their twenties: {ja: 20代, reading: 20だい, conj: no}
  in my thirties|in your thirties|in his thirties|in her thirties|in our thirties|in their thirties: {ja: 30代, reading: 30だい, conj: no}
  in my forties|in your forties|in his forties|in her forties|in our forties|in their forties: {ja: 40代, reading: 40だい, conj: no}
  in my fifties|in your fifties|in his fifties|in her fifties|in our fifties|in their fifties: {ja: 50代, reading: 50だい, conj: no}
  in my teens|in your teens|in his teens|in her teens|in our teens|in their teens: {ja: 10代, reading: 10だい, conj: no}
  on a diet: {ja: ダイエット中, reading: ダイエットちゅう, conj: no}
  on duty: {ja: 勤務中, reading: きんむちゅう, conj: no}
  off duty: {ja: 非番, reading: ひばん, conj: no}
  on fire: {ja: 燃える, reading: もえる, conj: ichidan, state: yes}
  on sale: {ja: 売り出し中, reading: うりだしちゅう, conj: no}
  for sale: {ja: 売り物, reading: うりもの, conj: no}
  on strike: {ja: ストライキ中, reading: ストライキちゅう, conj: no}
  on vacation|on holiday|on leave: {ja: 休暇中, reading: きゅうかちゅう, conj: no, when: {predicate: yes}}
  on the phone: {ja: 電話中, reading: でんわちゅう, conj: no, when: {predicate: yes}}
  on good terms: {ja: 仲が いい, reading: なかが いい, conj: ii, particles: {with: と}}
  on bad terms: {ja: 仲が 悪い, reading: なかが わるい, conj: i, particles: {with: と}}
  on edge: {ja: いらいらする, conj: suru, state: yes}
  on the increase|on the rise: {ja: 増える, reading: ふえる, conj: ichidan, state: yes}
  on the air: {ja: 放送中, reading: ほうそうちゅう, conj: no}
  on the tip of my tongue: {ja: 喉まで 出かかる, reading: のどまで でかかる, conj: godan, state: yes}
  on your side: {ja: あなたの 味方, reading: あなたの みかた, conj: no}
  out of the question: {ja: 問題外, reading: もんだいがい, conj: no}
  out of fashion|out of style: {ja: 流行遅れ, reading: りゅうこうおくれ, conj: no}
  out of a job: {ja: 失業中, reading: しつぎょうちゅう, conj: no}
  out of breath: {ja: 息を 切らす, reading: いきを きらす, conj: godan, state: yes}
  out of control: {ja: 手に 負えない, reading: てに おえない, conj: i}
  out of danger: {ja: 危険を 脱する, reading: きけんを だっする, conj: suru, state: yes}
  out of shape: {ja: 運動不足, reading: うんどうふそく, conj: na}
  out of place: {ja: 場違い, reading: ばちがい, conj: na}
  out of reach: {ja: 手が 届かない, reading: てが とどかない, conj: i}
  out of sight: {ja: 見えない, reading: みえない, conj: i}
  out of my mind|out of your mind|out of his mind|out of her mind|out of our mind|out of their mind: {ja: どうかする, conj: suru, state: yes}
  out of luck: {ja: 運が ない, reading: うんが ない, conj: i}
  out of gas: {ja: ガス欠, reading: ガスけつ, conj: no}
  out of money: {ja: お金が ない, reading: おかねが ない, conj: i}
  out of town: {ja: 町を 離れる, reading: まちを はなれる, conj: ichidan, state: yes}
  out of tune: {ja: 音が 外れる, reading: おとが はずれる, conj: ichidan, state: yes}
  under construction: {ja: 工事中, reading: こうじちゅう, conj: no}
  under repair: {ja: 修理中, reading: しゅうりちゅう, conj: no}
  under discussion: {ja: 審議中, reading: しんぎちゅう, conj: no}
  under control: {ja: 制御できる, reading: せいぎょできる, conj: ichidan, state: yes}
  under arrest: {ja: 逮捕される, reading: たいほされる, conj: ichidan, state: yes}
  under pressure: {ja: プレッシャーを 受ける, reading: プレッシャーを うける, conj: ichidan, state: yes}
  under the weather: {ja: 体調が 悪い, reading: たいちょうが わるい, conj: i}
  under age: {ja: 未成年, reading: みせいねん, conj: no}
  behind the times: {ja: 時代遅れ, reading: じだいおくれ, conj: no}
  behind schedule: {ja: 予定より 遅れる, reading: よていより おくれる, conj: ichidan, state: yes}
  beyond me|beyond my understanding: {ja: 私には 理解できない, reading: わたしには りかいできない, conj: i}
  beyond description:
    - {ja: 言葉に できないほど, reading: ことばに できないほど, conj: no, when: {predicate: yes}}
    - {ja: 言葉では 表せない, reading: ことばでは あらわせない, conj: i}
  beside the point: {ja: 的外れ, reading: まとはずれ, conj: na}
  beside myself|beside yourself|beside himself|beside herself|beside ourselves|beside themselves: {ja: 我を 忘れる, reading: われを わすれる, conj: ichidan, state: yes, particles: {with: で}}
  against the law: {ja: 法律違反, reading: ほうりついはん, conj: no}
  against the rules: {ja: 規則違反, reading: きそくいはん, conj: no}
  of no use|of little use|no use: {ja: 役に 立たない, reading: やくに たたない, conj: i, when: {predicate: yes}}
  of help: {ja: 役に 立つ, reading: やくに たつ, conj: godan, when: {predicate: yes}}
  of use:
    - {ja: 役に 立つ, reading: やくに たつ, conj: godan, particles: {to: に}, when: {predicate: yes}}
    - {ja: 役に 立つ, reading: やくに たつ, conj: godan, when: {predicate: yes}}
  of great use: {ja: とても 役に 立つ, reading: とても やくに たつ, conj: godan, particles: {to: に}}
  of great importance: {ja: とても 重要, reading: とても じゅうよう, conj: na}
  of no importance: {ja: 重要ではない, reading: じゅうようではない, conj: i}
  of great value: {ja: とても 価値が ある, reading: とても かちが ある, conj: aru}
  of no value: {ja: 価値が ない, reading: かちが ない, conj: i}
  second to none: {ja: 誰にも 負けない, reading: だれにも まけない, conj: i}
  to blame: {ja: 責任が ある, reading: せきにんが ある, conj: aru, particles: {for: の}, when: {predicate: yes}}
  up to you: {ja: あなた次第, reading: あなたしだい, conj: no}
  a piece of cake: {ja: 朝飯前, reading: あさめしまえ, conj: no, when: {predicate: yes}}
  all ears: {ja: 熱心に 聞く, reading: ねっしんに きく, conj: godan, state: yes}
  just around the corner: {ja: もうすぐ, conj: no}
  no good: {ja: だめ, conj: na, when: {predicate: yes}}

  # Adjective phrases
  fed up: {ja: うんざりする, conj: suru, state: yes, particles: {with: に}}
  sick and tired: {ja: うんざりする, conj: suru, state: yes, particles: {of: に}}
  dead tired: {ja: 疲れ果てる, reading: つかれはてる, conj: ichidan, state: yes}
  better off: {ja: 暮らし向きが いい, reading: くらしむきが いい, conj: ii}
  badly off|hard up: {ja: お金に 困る, reading: おかねに こまる, conj: godan, state: yes}
  fast asleep|sound asleep: {ja: ぐっすり 眠る, reading: ぐっすり ねむる, conj: godan, state: yes}
  wide awake: {ja: すっかり 目が 覚める, reading: すっかり めが さめる, conj: ichidan, state: yes}
  safe and sound: {ja: 無事, reading: ぶじ, conj: na}
  soaking wet: {ja: ずぶ濡れ, reading: ずぶぬれ, conj: no}
  soaked to the skin: {ja: ずぶ濡れ, reading: ずぶぬれ, conj: no}
  wet to the skin: {ja: ずぶ濡れ, reading: ずぶぬれ, conj: no}
  hard of hearing: {ja: 耳が 遠い, reading: みみが とおい, conj: i}
  easy going: {ja: のんき, conj: na}
  bad tempered: {ja: 気難しい, reading: きむずかしい, conj: i}
  short tempered|quick tempered|hot tempered: {ja: 短気, reading: たんき, conj: na}
  good natured: {ja: 気立てが いい, reading: きだてが いい, conj: ii}
  kind hearted|warm hearted: {ja: 心の 優しい, reading: こころの やさしい, conj: i}
  absent minded: {ja: ぼんやりする, conj: suru, state: yes}
  narrow minded: {ja: 心が 狭い, reading: こころが せまい, conj: i}
  open minded|broad minded: {ja: 心が 広い, reading: こころが ひろい, conj: i}
  self centered: {ja: 自己中心的, reading: じこちゅうしんてき, conj: na}
  right handed: {ja: 右利き, reading: みぎきき, conj: no}
  near sighted|short sighted: {ja: 近視, reading: きんし, conj: no}
  home made: {ja: 手作り, reading: てづくり, conj: no}
  world famous: {ja: 世界的に 有名, reading: せかいてきに ゆうめい, conj: na}
  so called: {ja: いわゆる, conj: fixed}
  long term: {ja: 長期的, reading: ちょうきてき, conj: na}
  short term: {ja: 短期的, reading: たんきてき, conj: na}
  first rate: {ja: 一流, reading: いちりゅう, conj: no}
  grown up: {ja: 大人, reading: おとな, conj: no, when: {role: amod}}
  well dressed: {ja: 身なりが いい, reading: みなりが いい, conj: ii}
  well behaved: {ja: 行儀が いい, reading: ぎょうぎが いい, conj: ii}
  tied up: {ja: 手が 離せない, reading: てが はなせない, conj: i, when: {nsubj: i|we}}
  stressed out: {ja: ストレスが たまる, conj: godan, state: yes}
  pissed off: {ja: 頭に くる, reading: あたまに くる, conj: kuru, state: yes}
  fond of: {ja: 好き, reading: すき, conj: na, particles: {obj: が}}
  free from: {ja: ない, conj: i, particles: {obj: が}}
  made of|made out of: {ja: できる, conj: ichidan, state: yes, particles: {obj: で}}
  made from: {ja: 作られる, reading: つくられる, conj: ichidan, particles: {obj: から}}
  made up of|composed of: {ja: 成り立つ, reading: なりたつ, conj: godan, state: yes, particles: {obj: から}}
  covered with|covered in: {ja: 覆われる, reading: おおわれる, conj: ichidan, state: yes, particles: {obj: で}}
  filled with: {ja: いっぱい, conj: na, particles: {obj: で}}
  absorbed in|lost in: {ja: 夢中, reading: むちゅう, conj: na, particles: {obj: に}, when: {predicate: yes}}
  accustomed to: {ja: 慣れる, reading: なれる, conj: ichidan, state: yes, particles: {obj: に}}
  acquainted with: {ja: 知り合い, reading: しりあい, conj: no, particles: {obj: と}}
  addicted to: {ja: 中毒, reading: ちゅうどく, conj: no, particles: {obj: の}}
  lacking in: {ja: 欠ける, reading: かける, conj: ichidan, state: yes, particles: {obj: に}}
  rich in: {ja: 豊富, reading: ほうふ, conj: na, particles: {obj: が}}
  true of: {ja: 当てはまる, reading: あてはまる, conj: godan, particles: {obj: に}}
  typical of: {ja: 典型的, reading: てんけいてき, conj: na, particles: {obj: に}}
  worthy of: {ja: 値する, reading: あたいする, conj: suru, particles: {obj: に}}
  ignorant of|unaware of: {ja: 知らない, reading: しらない, conj: i, particles: {obj: を}}
  particular about: {ja: うるさい, conj: i, particles: {obj: に}}
  inferior to: {ja: 劣る, reading: おとる, conj: godan, state: yes, particles: {obj: より}}
  superior to: {ja: 優れる, reading: すぐれる, conj: ichidan, state: yes, particles: {obj: より}}
  peculiar to: {ja: 特有, reading: とくゆう, conj: na, particles: {obj: に}}
  opposed to: {ja: 反対, reading: はんたい, conj: na, particles: {obj: に}}
  popular with|popular among: {ja: 人気が ある, reading: にんきが ある, conj: aru, particles: {obj: に}}
  jealous of|envious of: {ja: うらやむ, conj: godan, state: yes, particles: {obj: を}}
  independent of: {ja: 独立する, reading: どくりつする, conj: suru, state: yes, particles: {obj: から}}
  dependent on: {ja: 頼る, reading: たよる, conj: godan, state: yes, particles: {obj: に}}
  curious about: {ja: 興味が ある, reading: きょうみが ある, conj: aru, particles: {obj: に}}
  keen on: {ja: 熱中する, reading: ねっちゅうする, conj: suru, state: yes, particles: {obj: に}}
  done with|through with|finished with: {ja: 終える, reading: おえる, conj: ichidan, tense: past, particles: {obj: を}, when: {nsubj: PERSON|i|you|he|she|we|they}}
  caught in: {ja: 遭う, reading: あう, conj: godan, particles: {obj: に}}
  dressed in: {ja: 着る, reading: きる, conj: ichidan, state: yes, particles: {obj: を}}
  known for|noted for: {ja: 知られる, reading: しられる, conj: ichidan, state: yes, particles: {obj: で}}
  absent from: {ja: 休む, reading: やすむ, conj: godan, particles: {obj: を}}
  present at: {ja: 出席する, reading: しゅっせきする, conj: suru, particles: {obj: に}}
  late for: {ja: 遅れる, reading: おくれる, conj: ichidan, particles: {obj: に}}
  ready for: {ja: 準備が できる, reading: じゅんびが できる, conj: ichidan, state: yes, particles: {obj: の}}
  angry with|angry at|mad at: {ja: 腹を 立てる, reading: はらを たてる, conj: ichidan, state: yes, particles: {obj: に}}
  pleased with: {ja: 気に入る, reading: きにいる, conj: godan, state: yes, particles: {obj: が}}

  # Senses of common adjectives

  # More states
  great fun|a lot of fun|so much fun|lots of fun: {ja: とても 楽しい, reading: とても たのしい, conj: i, when: {predicate: yes}}
  on the move: {ja: 動く, reading: うごく, conj: godan, state: yes}
  at my best|at your best|at his best|at her best|at our best|at their best: {ja: 絶好調, reading: ぜっこうちょう, conj: na, when: {head: PERSON|i|you|he|she|we|they}}
  of value: {ja: 価値が ある, reading: かちが ある, conj: aru}
  seriously injured|badly injured|badly hurt: {ja: 重傷を 負う, reading: じゅうしょうを おう, conj: godan, state: yes}
  seriously ill: {ja: 重病, reading: じゅうびょう, conj: no}
  very little: {ja: ほんの わずか, conj: na, when: {role: amod}}
  out of the ordinary: {ja: 変わる, reading: かわる, conj: godan, state: yes}
  out of the office: {ja: 外出中, reading: がいしゅつちゅう, conj: no}
  at my peak|at your peak|at his peak|at her peak|at our peak|at their peak: {ja: 絶頂, reading: ぜっちょう, conj: no}
