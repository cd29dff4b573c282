# Everyday adjectives, in alphabetical order. The Japanese is model-written.
adjectives:
  ugly:
    - {ja: 険悪, reading: けんあく, conj: na, when: {head: situation|mood|atmosphere}}
    - {ja: 醜い, reading: みにくい, conj: i}
  ukrainian:
    - {ja: ウクライナ人, reading: ウクライナじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ウクライナ, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
    - {ja: ウクライナ, conj: no}
  ultra violet: {ja: 紫外, reading: しがい, conj: no}
  ultraviolet: {ja: 紫外線, reading: しがいせん, conj: no}
  unable: {ja: できない, conj: i, particles: {xcomp: ことが}}
  unacceptable: {ja: 受け入れられない, reading: うけいれられない, conj: i}
  unaffected: {ja: 影響を 受けない, reading: えいきょうを うけない, conj: i}
  unafraid: {ja: 恐れない, reading: おそれない, conj: i, particles: {of: を}}
  unalike: {ja: 似ていない, reading: にていない, conj: i}
  unarmed: {ja: 非武装, reading: ひぶそう, conj: no}
  unattached: {ja: 独り身, reading: ひとりみ, conj: no}
  unattractive: {ja: 魅力が ない, reading: みりょくが ない, conj: i}
  unavailable: {ja: 利用できない, reading: りようできない, conj: i}
  unaware: {ja: 気づいていない, reading: きづいていない, conj: i, particles: {of: に, ccomp: ことに}}
  unbearable: {ja: 耐えられない, reading: たえられない, conj: i}
  unbiased: {ja: 偏見が ない, reading: へんけんが ない, conj: i}
  unbroken: {ja: 途切れない, reading: とぎれない, conj: i}
  uncertain:
    - {ja: 分かる, reading: わかる, conj: godan, negative: yes, when: {ccomp: any, head: i|we, negative: no}}
    - {ja: 変わりやすい, reading: かわりやすい, conj: i, when: {head: weather}}
    - {ja: 確信が 持てない, reading: かくしんが もてない, conj: i, particles: {about: に, of: に}, when: {head: PERSON}}
    - {ja: 不確か, reading: ふたしか, conj: na}
  unchanged: {ja: 変わらない, reading: かわらない, conj: i}
  unclear: {ja: 不明確, reading: ふめいかく, conj: na}
  uncomfortable:
    - {ja: 履き心地が 悪い, reading: はきごこちが わるい, conj: i, when: {head: shoe|boot}}
    - {ja: 座り心地が 悪い, reading: すわりごこちが わるい, conj: i, when: {head: chair|sofa|couch|seat}}
    - {ja: 不快, reading: ふかい, conj: na, particles: {with: が}, when: {head: sensation|feeling|experience|silence}}
    - {ja: 居心地が 悪い, reading: いごこちが わるい, conj: i}
  uncommon: {ja: 珍しい, reading: めずらしい, conj: i}
  unconcerned: {ja: 無関心, reading: むかんしん, conj: na}
  unconscious: {ja: 意識が ない, reading: いしきが ない, conj: i}
  uncontrolled: {ja: 制御されない, reading: せいぎょされない, conj: i}
  unconvincing: {ja: 説得力が ない, reading: せっとくりょくが ない, conj: i}
  uncreative: {ja: 創造性が ない, reading: そうぞうせいが ない, conj: i}
  undecided: {ja: 未定, reading: みてい, conj: no}
  undeniable: {ja: 否定する, reading: ひていする, conj: suru, form: potential, negative: yes, when: {predicate: yes}}
  under age: {ja: 未成年, reading: みせいねん, conj: no}
  under arrest: {ja: 逮捕される, reading: たいほされる, conj: ichidan, state: yes}
  under attack: {ja: 攻撃を 受ける, reading: こうげきを うける, conj: ichidan, state: yes, when: {predicate: yes}}
  under consideration: {ja: 検討中, reading: けんとうちゅう, conj: no, when: {predicate: yes}}
  under construction: {ja: 工事中, reading: こうじちゅう, conj: no}
  under control:
    - {ja: 収まる, reading: おさまる, conj: godan, state: yes, when: {head: fire|situation|riot}}
    - {ja: 制御できる, reading: せいぎょできる, conj: ichidan, state: yes}
  under discussion: {ja: 審議中, reading: しんぎちゅう, conj: no}
  under investigation: {ja: 調査中, reading: ちょうさちゅう, conj: no, when: {predicate: yes}}
  under pressure: {ja: プレッシャーを 受ける, reading: プレッシャーを うける, conj: ichidan, state: yes}
  under repair: {ja: 修理中, reading: しゅうりちゅう, conj: no}
  under review: {ja: 見直し中, reading: みなおしちゅう, conj: "no"}
  under stress: {ja: ストレスを 抱える, reading: ストレスを かかえる, conj: ichidan, state: yes, when: {predicate: yes}}
  under suspicion: {ja: 疑われる, reading: うたがわれる, conj: ichidan, state: yes, when: {predicate: yes}}
  under the weather: {ja: 体調が 悪い, reading: たいちょうが わるい, conj: i}
  under warranty: {ja: 保証期間内, reading: ほしょうきかんない, conj: no}
  underage: {ja: 未成年, reading: みせいねん, conj: no}
  underground: {ja: 地下, reading: ちか, conj: no}
  understandable: {ja: 理解できる, reading: りかいできる, conj: ichidan}
  underwater:
    - {ja: 水中に いる, reading: すいちゅうに いる, conj: ichidan, when: {predicate: yes, head: PERSON|ANIMAL}}
    - {ja: 海底, reading: かいてい, conj: no, when: {head: oil field|cable|tunnel|volcano}}
  underway: {ja: 進行中, reading: しんこうちゅう, conj: no}
  undesirable: {ja: 望ましくない, reading: のぞましくない, conj: i}
  undue: {ja: 過度, reading: かど, conj: no}
  uneasy:
    - {ja: 不安, reading: ふあん, conj: na, particles: {about: が}, when: {about: any}}
    - {ja: 心配する, reading: しんぱいする, conj: suru, state: yes, particles: {about: を, for: を, over: を}, when: {predicate: yes, xcomp: none, with: none}}
    - {ja: 不安, reading: ふあん, conj: na, particles: {about: が}}
  uneaten: {ja: 手つかず, reading: てつかず, conj: no}
  unemotional: {ja: 冷静, reading: れいせい, conj: na}
  unemployed: {ja: 失業する, reading: しつぎょうする, conj: suru, state: yes, also: [out of work]}
  unequal: {ja: 不平等, reading: ふびょうどう, conj: na}
  uneven: {ja: でこぼこ, conj: no}
  unexpected:
    - {ja: 思いがけない, reading: おもいがけない, conj: i, when: {predicate: no}}
    - {ja: 予想外, reading: よそうがい, conj: no}
  unfair: {ja: 不公平, reading: ふこうへい, conj: na}
  unfaithful: {ja: 不実, reading: ふじつ, conj: na}
  unfamiliar: {ja: なじみが ない, conj: i, particles: {with: に, to: に}}
  unfavorable:
    - {ja: 否定的, reading: ひていてき, conj: na, when: {head: reaction|opinion|comment|review|report}}
    - {ja: 不利, reading: ふり, conj: na}
  unfinished: {ja: 未完成, reading: みかんせい, conj: no}
  unfit: {ja: 不向き, reading: ふむき, conj: na, particles: {for: に}}
  unforgivable: {ja: 許せない, reading: ゆるせない, conj: i}
  unfortunate: {ja: 残念, reading: ざんねん, conj: na}
  unfounded: {ja: 根拠が ない, reading: こんきょが ない, conj: i}
  unfriendly: {ja: 無愛想, reading: ぶあいそう, conj: na}
  unfurnished: {ja: 家具なし, reading: かぐなし, conj: no}
  unguarded: {ja: 無防備, reading: むぼうび, conj: na}
  unhappy:
    - {ja: 不満, reading: ふまん, conj: na, particles: {with: に, about: に}, when: {with: any}}
    - {ja: 不幸, reading: ふこう, conj: na}
  unhealthy: {ja: 不健康, reading: ふけんこう, conj: na}
  unheard of: {ja: 前代未聞, reading: ぜんだいみもん, conj: no}
  unidentified: {ja: 正体不明, reading: しょうたいふめい, conj: no}
  uniform: {ja: 均一, reading: きんいつ, conj: na}
  unimportant: {ja: 重要でない, reading: じゅうようでない, conj: i}
  unintelligent: {ja: 愚か, reading: おろか, conj: na}
  uninterested: {ja: 興味が ない, reading: きょうみが ない, conj: i, particles: {in: に}}
  unique: {ja: 独特, reading: どくとく, conj: na}
  unique to: {ja: 特有, reading: とくゆう, conj: no, particles: {obj: に}}
  unjust: {ja: 不当, reading: ふとう, conj: na}
  unkempt: {ja: だらしない, conj: i}
  unkind: {ja: 不親切, reading: ふしんせつ, conj: na, particles: {to: に}}
  unknown:
    - {ja: 分からない, reading: わからない, conj: i, particles: {to: には}, when: {to: me|us}}
    - {ja: 知られていない, reading: しられていない, conj: i, particles: {to: に}}
  unlicensed: {ja: 無免許, reading: むめんきょ, conj: no}
  unlikely:
    - {ja: ありそうに ない, conj: i, when: {head: story|explanation|tale}}
    - {ja: 可能性が 低い, reading: かのうせいが ひくい, conj: i}
  unlimited: {ja: 無制限, reading: むせいげん, conj: no}
  unlucky:
    - {ja: 不吉, reading: ふきつ, conj: na, when: {head: number|day|sign|omen}}
    - {ja: 運が 悪い, reading: うんが わるい, conj: i}
  unmarried: {ja: 未婚, reading: みこん, conj: no}
  unmatched|unrivaled|unparalleled: {ja: 比類が ない, reading: ひるいが ない, conj: i}
  unmotivated: {ja: やる気が ない, reading: やるきが ない, conj: i}
  unmoved: {ja: 平然と する, reading: へいぜんと する, conj: suru, state: yes}
  unnecessary: {ja: 不要, reading: ふよう, conj: na}
  unnoticed: {ja: 気づかれない, reading: きづかれない, conj: i}
  unopened: {ja: 未開封, reading: みかいふう, conj: no}
  unpleasant: {ja: 不愉快, reading: ふゆかい, conj: na}
  unpopular: {ja: 人気が ない, reading: にんきが ない, conj: i}
  unprecedented: {ja: 前例が ない, reading: ぜんれいが ない, conj: i}
  unpredictable: {ja: 予測できない, reading: よそくできない, conj: i}
  unpronounceable: {ja: 発音できない, reading: はつおんできない, conj: i}
  unreal: {ja: 非現実的, reading: ひげんじつてき, conj: na}
  unreasonable: {ja: 理不尽, reading: りふじん, conj: na}
  unreliable: {ja: 当てに ならない, reading: あてに ならない, conj: i}
  unrequited: {ja: 報われない, reading: むくわれない, conj: i}
  unruly: {ja: 手に 負えない, reading: てに おえない, conj: i}
  unsafe: {ja: 危険, reading: きけん, conj: na}
  unsaid: {ja: 言わないまま, reading: いわないまま, conj: no}
  unsatisfactory: {ja: 不満足, reading: ふまんぞく, conj: na}
  unsatisfied: {ja: 不満, reading: ふまん, conj: na}
  unscrupulous: {ja: 無節操, reading: むせっそう, conj: na}
  unsettling: {ja: 不安に させる, reading: ふあんに させる, conj: ichidan}
  unshaken: {ja: 揺るぎない, reading: ゆるぎない, conj: i}
  unskilled: {ja: 未熟, reading: みじゅく, conj: na}
  unsolved: {ja: 未解決, reading: みかいけつ, conj: no}
  unstable: {ja: 不安定, reading: ふあんてい, conj: na}
  unsteady: {ja: 不安定, reading: ふあんてい, conj: na}
  unsteady on his feet|unsteady on her feet|unsteady on my feet|unsteady on their feet: {ja: 足元が ふらつく, reading: あしもとが ふらつく, conj: godan, state: yes}
  unstoppable: {ja: 止められない, reading: とめられない, conj: i}
  unsuccessful: {ja: 失敗する, reading: しっぱいする, conj: suru, state: yes}
  unsure: {ja: 確信が ない, reading: かくしんが ない, conj: i, particles: {of: に, about: に}}
  untidy: {ja: 散らかる, reading: ちらかる, conj: godan, state: yes}
  untimely: {ja: 時期が 悪い, reading: じきが わるい, conj: i}
  untrue: {ja: 事実でない, reading: じじつでない, conj: i}
  untrustworthy: {ja: 信用できない, reading: しんようできない, conj: i}
  unusual:
    - {ja: 普通では ない, reading: ふつうでは ない, conj: i, when: {head: behavior|behaviour|conduct}}
    - {ja: 珍しい, reading: めずらしい, conj: i}
  unwarranted: {ja: 不当, reading: ふとう, conj: na}
  unwilling: {ja: 気が 進まない, reading: きが すすまない, conj: i, particles: {xcomp: のは}}
  unwise: {ja: 賢明でない, reading: けんめいでない, conj: i}
  unworkable: {ja: 実行不可能, reading: じっこうふかのう, conj: na}
  unworthy: {ja: 値しない, reading: あたいしない, conj: i, particles: {of: に}}
  up:
    - {ja: 終わる, reading: おわる, conj: godan, tense: past, when: {predicate: yes, nsubj: time}}
    - {ja: 起きる, reading: おきる, conj: ichidan, state: yes, when: {predicate: yes, nsubj: PERSON, for: none, to: none, against: none, in: none, on: none}}
  up and about: {ja: 床を 離れる, reading: ゆかを はなれる, conj: ichidan, state: yes, when: {predicate: yes}}
  up and coming: {ja: 新進気鋭, reading: しんしんきえい, conj: no}
  up for grabs: {ja: 誰でも 手に 入れられる, reading: だれでも てに いれられる, conj: ichidan}
  up front: {ja: 率直, reading: そっちょく, conj: na, when: {predicate: yes, nsubj: PERSON}}
  up in arms: {ja: 憤慨する, reading: ふんがいする, conj: suru, state: yes, when: {predicate: yes}}
  up in the air: {ja: 未定, reading: みてい, conj: no}
  up to date:
    - {ja: 最新, reading: さいしん, conj: no, when: {predicate: yes}}
    - {ja: 最新, reading: さいしん, conj: no}
  up to his ears in debt|up to my ears in debt|up to her ears in debt|up to his neck in debt|up to my neck in debt: {ja: 借金まみれ, reading: しゃっきんまみれ, conj: "no"}
  up to no good: {ja: 悪事を たくらむ, reading: あくじを たくらむ, conj: godan, state: yes, when: {predicate: yes}}
  up to par: {ja: 水準に 達する, reading: すいじゅんに たっする, conj: suru, state: yes, when: {predicate: yes}}
  up to snuff: {ja: 本調子, reading: ほんちょうし, conj: no}
  up to something: {ja: 何か たくらむ, reading: なんか たくらむ, conj: godan, state: yes}
  up to you: {ja: あなた次第, reading: あなたしだい, conj: no}
  upfront: {ja: 率直, reading: そっちょく, conj: na}
  uphill: {ja: 上り坂, reading: のぼりざか, conj: no}
  upper: {ja: 上, reading: うえ, conj: no}
  upset:
    - {ja: 怒る, reading: おこる, conj: godan, state: yes, particles: {with: に, at: に}, when: {with: PERSON}}
    - {ja: 動揺する, reading: どうようする, conj: suru, state: yes, particles: {about: に}}
  upward: {ja: 上向き, reading: うわむき, conj: no}
  urban: {ja: 都会, reading: とかい, conj: no}
  urgent: {ja: 緊急, reading: きんきゅう, conj: no}
  usable: {ja: 使える, reading: つかえる, conj: ichidan}
  used:
    - {ja: 使用済み, reading: しようずみ, conj: no, when: {head: syringe|needle|battery|stamp|paper|oil}}
    - {ja: 中古, reading: ちゅうこ, conj: no, when: {head: car|book|clothes|furniture|bicycle}}
    - {ja: 慣れる, reading: なれる, conj: ichidan, state: yes, particles: {to: に}, when: {to: any, nsubj: PERSON|ANIMAL|they|none}}
  useful: {ja: 役に 立つ, reading: やくに たつ, conj: godan}
  useless:
    - {ja: 無駄, reading: むだ, conj: na, when: {head: it}}
    - {ja: 役に 立たない, reading: やくに たたない, conj: i}
  usual: {ja: いつも, conj: no}
  utmost: {ja: 最大限, reading: さいだいげん, conj: no}
  utter: {ja: 全く, reading: まったく, conj: no}
  vacant: {ja: 空く, reading: あく, conj: godan, state: yes}
  vaccinated: {ja: 予防接種を 受ける, reading: よぼうせっしゅを うける, conj: ichidan, particles: {against: の}}
  vaginal: {ja: 膣, reading: ちつ, conj: no}
  vague: {ja: 曖昧, reading: あいまい, conj: na}
  vain:
    - {ja: うぬぼれが 強い, reading: うぬぼれが つよい, conj: i, when: {head: PERSON}}
    - {ja: 無駄, reading: むだ, conj: na}
  valid: {ja: 有効, reading: ゆうこう, conj: na}
  valuable: {ja: 貴重, reading: きちょう, conj: na}
  variable: {ja: 変わりやすい, reading: かわりやすい, conj: i, when: {head: weather|opinion|wind|mood|quality|temperature}}
  various: {ja: 様々, reading: さまざま, conj: na}
  vast: {ja: 広大, reading: こうだい, conj: na}
  vegetarian: {ja: ベジタリアン, conj: no}
  venomous: {ja: 毒が ある, reading: どくが ある, conj: aru}
  verbal: {ja: 言葉に よる, reading: ことばに よる, conj: fixed, when: {head: communication|abuse|battle|attack|violence, predicate: no}}
  versed: {ja: 精通する, reading: せいつうする, conj: suru, state: yes, particles: {in: に, at: に}, when: {in: any}}
  versed in|well versed in: {ja: 精通する, reading: せいつうする, conj: suru, state: yes, particles: {obj: に}}
  vertical: {ja: 切り立った, reading: きりたった, conj: fixed, when: {head: cliff|rock, predicate: no}}
  very: {ja: まさにその, conj: fixed}
  very hard:
    - {ja: とても 厳しい, reading: とても きびしい, conj: i, particles: {on: に}, when: {on: PERSON}}
    - {ja: とても 厳しい, reading: とても きびしい, conj: i, when: {head: winter|training|teacher|rule}}
    - {ja: とても つらい, conj: i, when: {head: time|life|day|experience}}
    - {ja: とても 硬い, reading: とても かたい, conj: i, when: {head: bed|stone|rock|wood|bread|surface|chair|metal|meat|diamond}}
    - {ja: とても 大変, reading: とても たいへん, conj: na, when: {head: work|job}}
    - {ja: とても 難しい, reading: とても むずかしい, conj: i}
  very little: {ja: ほんの わずか, conj: na, when: {role: amod}}
  vexed: {ja: いらだつ, conj: godan, state: yes}
  viable: {ja: 実行可能, reading: じっこうかのう, conj: na}
  vibrant: {ja: 活気が ある, reading: かっきが ある, conj: aru}
  vicious:
    - {ja: 凶暴, reading: きょうぼう, conj: na, when: {head: ANIMAL|killer|criminal}}
    - {ja: 激しい, reading: はげしい, conj: i, when: {head: attack|fight|blow|storm}}
    - {ja: 悪意の ある, reading: あくいの ある, conj: aru, when: {head: rumor|remark|gossip|lie}}
  victorian: {ja: ビクトリア朝, reading: ビクトリアちょう, conj: no}
  victorious: {ja: 勝利する, reading: しょうりする, conj: suru, state: yes}
  vietnamese: {ja: ベトナム, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  vigorous: {ja: 元気, reading: げんき, conj: na, when: {head: PERSON}}
  violent:
    - {ja: 暴力的, reading: ぼうりょくてき, conj: na, when: {head: PERSON|he|she|movie}}
    - {ja: 激しい, reading: はげしい, conj: i}
  viral: {ja: ウイルス性, reading: ういるすせい, conj: no}
  virtual: {ja: 仮想, reading: かそう, conj: no}
  virtuous: {ja: 高潔, reading: こうけつ, conj: na}
  visible: {ja: 見える, reading: みえる, conj: ichidan}
  visual: {ja: 視覚的, reading: しかくてき, conj: na}
  vital: {ja: 重要, reading: じゅうよう, conj: na, particles: {to: に, for: に}}
  vivid: {ja: 鮮やか, reading: あざやか, conj: na}
  vocal: {ja: 声, reading: こえ, conj: no}
  vocational: {ja: 職業, reading: しょくぎょう, conj: no}
  volatile: {ja: 不安定, reading: ふあんてい, conj: na}
  volcanic: {ja: 火山, reading: かざん, conj: no}
  vulnerable: {ja: 弱い, reading: よわい, conj: i, particles: {to: に}}
  vulnerable to: {ja: 弱い, reading: よわい, conj: i, particles: {obj: に}}
  warm:
    - {ja: 温かい, reading: あたたかい, conj: i, when: {head: FOOD|water|milk|heart|welcome|hand}}
    - {ja: 暖かい, reading: あたたかい, conj: i}
  warring: {ja: 敵対する, reading: てきたいする, conj: suru, state: yes}
  wary of: {ja: 警戒する, reading: けいかいする, conj: suru, state: yes, particles: {obj: を}}
  watchful: {ja: 警戒する, reading: けいかいする, conj: suru, state: yes, particles: {for: を, of: を}, when: {predicate: yes}}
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
  weak willed: {ja: 意志が 弱い, reading: いしが よわい, conj: i}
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
  well built: {ja: がっしりする, conj: suru, state: yes}
  well deserved: {ja: 当然, reading: とうぜん, conj: no}
  well designed: {ja: よく 設計される, reading: よく せっけいされる, conj: ichidan, state: yes}
  well dressed: {ja: 身なりが いい, reading: みなりが いい, conj: ii}
  well informed: {ja: 詳しい, reading: くわしい, conj: i, particles: {about: に, on: に}}
  well known: {ja: 有名, reading: ゆうめい, conj: na, particles: {for: で}}
  well managed: {ja: 経営が いい, reading: けいえいが いい, conj: ii}
  well mannered: {ja: 行儀が いい, reading: ぎょうぎが いい, conj: ii}
  well organized: {ja: よく まとまる, conj: godan, state: yes}
  well paid: {ja: 給料が いい, reading: きゅうりょうが いい, conj: ii}
  well prepared: {ja: 準備万端, reading: じゅんびばんたん, conj: no}
  well read: {ja: 精通する, reading: せいつうする, conj: suru, state: yes, particles: {in: に}}
  well spoken of: {ja: 評判が いい, reading: ひょうばんが いい, conj: ii, particles: {by: に, among: の間で}}
  well ventilated: {ja: 風通しが いい, reading: かぜとおしが いい, conj: ii}
  welsh:
    - {ja: ウェールズ人, reading: ウェールズじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ウェールズ, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  western:
    - {ja: 西洋, reading: せいよう, conj: no, when: {head: idea|bath|thought|philosophy|medicine|literature|society|history|clothes|science|custom|nation|value|influence|dish|cooking|power}}
    - {ja: 西洋, reading: せいよう, conj: no, when: {head: culture|country|civilization|music|food|style|art}}
    - {ja: 西部, reading: せいぶ, conj: no}
  western style: {ja: 洋風, reading: ようふう, conj: no}
  wet:
    - {ja: 雨, reading: あめ, conj: no, when: {head: afternoon|day|morning|night|weekend|evening|season}}
    - {ja: 雨の 多い, reading: あめの おおい, conj: i, when: {head: summer|climate|winter|spring|weather}}
    - {ja: 濡れる, reading: ぬれる, conj: ichidan, state: yes}
  wet behind the ears: {ja: 青二才, reading: あおにさい, conj: no}
  wet to the skin: {ja: ずぶ濡れ, reading: ずぶぬれ, conj: no}
  whiny: {ja: 愚痴っぽい, reading: ぐちっぽい, conj: i}
  white: {ja: 白い, reading: しろい, conj: i}
  whole:
    - {ja: すべて, conj: "no", when: {head: truth|set|crew|staff|works|amount|sum|process|collection|weight, predicate: no}}
    - {ja: 丸ごと, reading: まるごと, conj: "no", when: {head: FOOD|chicken, predicate: no}}
    - {ja: 全体, reading: ぜんたい, conj: no}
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
    - {ja: 夢中, reading: むちゅう, conj: no, particles: {about: に}, when: {about: any}}
    - {ja: 乱暴, reading: らんぼう, conj: na, when: {head: PERSON, predicate: yes, xcomp: none}}
    - {ja: 荒れる, reading: あれる, conj: ichidan, state: yes, when: {head: sea|weather|ocean, predicate: yes}}
    - {ja: 熱狂的, reading: ねっきょうてき, conj: na, when: {head: applause|cheer|crowd|enthusiasm|fan}}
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
  wooden:
    - {ja: 木造, reading: もくぞう, conj: "no", when: {head: building|house|bridge|temple|church|hut|cabin|structure|ship|boat|tower}}
    - {ja: 木製, reading: もくせい, conj: no}
  woolen: {ja: ウール, conj: no}
  woollen: {ja: ウール, conj: no}
  wooly|woolly: {ja: 毛むくじゃら, reading: けむくじゃら, conj: no}
  worked up: {ja: 興奮する, reading: こうふんする, conj: suru, state: yes}
  world class: {ja: 世界一流, reading: せかいいちりゅう, conj: no}
  world famous: {ja: 世界的に 有名, reading: せかいてきに ゆうめい, conj: na}
  worldly wise: {ja: 世慣れる, reading: よなれる, conj: ichidan, state: yes}
  worn out:
    - {ja: 擦り切れる, reading: すりきれる, conj: ichidan, state: yes, when: {head: clothes|coat|overcoat|carpet|shirt|jacket|jeans|sock|rug|sleeve|shoe|tire}}
    - {ja: くたくた, conj: na}
  worried: {ja: 心配する, reading: しんぱいする, conj: suru, state: yes, particles: {about: を, ccomp: と}}
  worried about: {ja: 心配する, reading: しんぱいする, conj: suru, state: yes, particles: {obj: を, advcl: <present>ことを}}
  worried sick: {ja: ひどく 心配する, reading: ひどく しんぱいする, conj: suru, state: yes}
  worst: {ja: 最悪, reading: さいあく, conj: no}
  worth: {ja: 価値が ある, reading: かちが ある, conj: aru, particles: {obj: の}}
  worth a shot: {ja: 試す 価値が ある, reading: ためす かちが ある, conj: aru}
  worth a try: {ja: 試す 価値が ある, reading: ためす かちが ある, conj: aru}
  worth his salt|worth her salt|worth their salt|worth your salt|worth my salt: {ja: 有能, reading: ゆうのう, conj: na}
  worth its weight in gold|worth their weight in gold: {ja: 非常に 貴重, reading: ひじょうに きちょう, conj: na}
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
  younger:
    - {ja: 若い, reading: わかい, conj: i, when: {role: xcomp}}
    - {ja: 若い, reading: わかい, conj: i, when: {than: "any|!PERSON"}}
    - {ja: 若い, reading: わかい, conj: i, when: {head: generation|people|day|worker|audience|voter}}
    - {ja: 若い, reading: わかい, conj: i, when: {predicate: yes, role: advcl, than: none}}
    - {ja: 年下, reading: としした, conj: no}
  your call: {ja: あなた次第, reading: あなたしだい, conj: no, when: {predicate: yes, nsubj: it|that|this}}
  your first time: {ja: 初めて, reading: はじめて, conj: no, when: {predicate: yes}}
  your second time: {ja: 2回目, reading: にかいめ, conj: no, when: {predicate: yes}}
  youthful: {ja: 若々しい, reading: わかわかしい, conj: i}
  yummy: {ja: おいしい, conj: i}
  zoological: {ja: 動物学, reading: どうぶつがく, conj: no}
