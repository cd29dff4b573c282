# Adjectives and adverbs that the derived table lacks or renders badly. The Japanese is model-written.
adjectives:
  abdominal: {ja: 腹部, reading: ふくぶ, conj: no}
  ablaze: {ja: 燃え上がる, reading: もえあがる, conj: godan, state: yes}
  abominable: {ja: 忌まわしい, reading: いまわしい, conj: i}
  abusive: {ja: 虐待的, reading: ぎゃくたいてき, conj: na}
  accessible: {ja: 利用しやすい, reading: りようしやすい, conj: i}
  accountable: {ja: 責任が ある, reading: せきにんが ある, conj: aru, particles: {for: に}}
  acid: {ja: 酸性, reading: さんせい, conj: no}
  acquisitive: {ja: 欲深い, reading: よくぶかい, conj: i}
  acute:
    - {ja: 鋭い, reading: するどい, conj: i, when: {head: sense|pain|hearing}}
    - {ja: 深刻, reading: しんこく, conj: na}
  adamant: {ja: 断固と する, reading: だんこと する, conj: suru, state: yes}
  adaptable: {ja: 順応性が ある, reading: じゅんのうせいが ある, conj: aru}
  addictive: {ja: 中毒性が ある, reading: ちゅうどくせいが ある, conj: aru}
  adept: {ja: 熟達する, reading: じゅくたつする, conj: suru, state: yes, particles: {at: に, in: に}}
  adhesive: {ja: 粘着性, reading: ねんちゃくせい, conj: no}
  adjacent: {ja: 隣接する, reading: りんせつする, conj: suru, state: yes, particles: {to: に}}
  administrative: {ja: 行政, reading: ぎょうせい, conj: no}
  admirable: {ja: 立派, reading: りっぱ, conj: na}
  adrift: {ja: 漂流する, reading: ひょうりゅうする, conj: suru, state: yes}
  adverse: {ja: 不利, reading: ふり, conj: na}
  affectionate: {ja: 愛情深い, reading: あいじょうぶかい, conj: i}
  affluent: {ja: 裕福, reading: ゆうふく, conj: na}
  afloat: {ja: 浮かぶ, reading: うかぶ, conj: godan, state: yes}
  aged: {ja: 高齢, reading: こうれい, conj: no}
  agitated: {ja: 動揺する, reading: どうようする, conj: suru, state: yes}
  agreeable: {ja: 感じが いい, reading: かんじが いい, conj: ii}
  agricultural: {ja: 農業, reading: のうぎょう, conj: no}
  ajar: {ja: 半開き, reading: はんびらき, conj: no}
  akin: {ja: 似る, reading: にる, conj: ichidan, state: yes, particles: {to: に}}
  alcoholic: {ja: アルコール, conj: no}
  alien: {ja: 異質, reading: いしつ, conj: na}
  alkaline: {ja: アルカリ性, reading: あるかりせい, conj: no}
  aloof: {ja: よそよそしい, conj: i}
  alphabetical: {ja: アルファベット順, reading: あるふぁべっとじゅん, conj: no}
  amiss: {ja: おかしい, conj: i}
  ample: {ja: 十分, reading: じゅうふん, conj: na}
  analogous: {ja: 類似する, reading: るいじする, conj: suru, state: yes, particles: {to: に}}
  ancestral: {ja: 先祖代々, reading: せんぞだいだい, conj: no}
  anemic: {ja: 貧血, reading: ひんけつ, conj: no}
  anonymous: {ja: 匿名, reading: とくめい, conj: no}
  apologetic: {ja: 申し訳なさそう, reading: もうしわけなさそう, conj: na}
  appalling: {ja: ひどい, conj: i}
  appetizing: {ja: おいしそう, conj: na}
  applicable: {ja: 当てはまる, reading: あてはまる, conj: godan, particles: {to: に}}
  appreciative: {ja: 感謝する, reading: かんしゃする, conj: suru, state: yes, particles: {of: に}}
  apprehensive: {ja: 不安, reading: ふあん, conj: na}
  apt: {ja: 適切, reading: てきせつ, conj: na}
  arbitrary: {ja: 恣意的, reading: しいてき, conj: na}
  architectural: {ja: 建築, reading: けんちく, conj: no}
  arctic: {ja: 北極, reading: ほっきょく, conj: no}
  athletic:
    - {ja: 運動が 得意, reading: うんどうが とくい, conj: na, when: {head: PERSON}}
    - {ja: 運動, reading: うんどう, conj: no}
  atmospheric: {ja: 大気, reading: たいき, conj: no}
  audible: {ja: 聞こえる, reading: きこえる, conj: ichidan}
  authentic: {ja: 本物, reading: ほんもの, conj: no}
  autumnal: {ja: 秋, reading: あき, conj: no}
  balmy: {ja: 穏やか, reading: おだやか, conj: na}
  base: {ja: 卑しい, reading: いやしい, conj: i}
  bearded: {ja: ひげを 生やす, reading: ひげを はやす, conj: godan, state: yes}
  believable: {ja: 信じられる, reading: しんじられる, conj: ichidan}
  bilingual: {ja: バイリンガル, conj: no}
  biological: {ja: 生物学的, reading: せいぶつがくてき, conj: na}
  bisexual: {ja: バイセクシュアル, conj: no}
  bland: {ja: 味気ない, reading: あじけない, conj: i}
  bloodthirsty: {ja: 血に 飢える, reading: ちに うえる, conj: ichidan, state: yes}
  bloody: {ja: 血まみれ, reading: ちまみれ, conj: no}
  blunt:
    - {ja: ぶっきらぼう, conj: na, when: {head: PERSON}}
    - {ja: 切れ味が 悪い, reading: きれあじが わるい, conj: i}
  boastful: {ja: 自慢好き, reading: じまんずき, conj: na}
  bossy: {ja: 威張る, reading: いばる, conj: godan, state: yes}
  botanical: {ja: 植物, reading: しょくぶつ, conj: no}
  bothersome: {ja: 面倒, reading: めんどう, conj: na}
  bottomless: {ja: 底なし, reading: そこなし, conj: no}
  boyish: {ja: 少年のよう, reading: しょうねんのよう, conj: na}
  breakable: {ja: 壊れやすい, reading: こわれやすい, conj: i}
  breathless: {ja: 息を 切らす, reading: いきを きらす, conj: godan, state: yes}
  british: {ja: イギリス, conj: no}
  buddhist: {ja: 仏教, reading: ぶっきょう, conj: no}
  bulky: {ja: かさばる, conj: godan}
  bumpy: {ja: でこぼこ, conj: no}
  burdensome: {ja: 負担に なる, reading: ふたんに なる, conj: godan}
  canadian: {ja: カナダ, conj: no}
  canine: {ja: 犬, reading: いぬ, conj: no}
  carsick: {ja: 車に 酔う, reading: くるまに よう, conj: godan, state: yes}
  ceremonial: {ja: 儀式, reading: ぎしき, conj: no}
  charismatic: {ja: カリスマ的, reading: かりすまてき, conj: na}
  cheery: {ja: 陽気, reading: ようき, conj: na}
  childlike: {ja: 子供のよう, reading: こどものよう, conj: na}
  chubby: {ja: ぽっちゃりする, conj: suru, state: yes}
  civil: {ja: 市民, reading: しみん, conj: no}
  civilian: {ja: 民間, reading: みんかん, conj: no}
  clueless: {ja: 見当も つかない, reading: けんとうも つかない, conj: i}
  coastal: {ja: 沿岸, reading: えんがん, conj: no}
  coherent: {ja: 筋が 通る, reading: すじが とおる, conj: godan, state: yes}
  collective: {ja: 集団, reading: しゅうだん, conj: no}
  colloquial: {ja: 口語的, reading: こうごてき, conj: na}
  colonial: {ja: 植民地, reading: しょくみんち, conj: no}
  colossal: {ja: 巨大, reading: きょだい, conj: na}
  commemorative: {ja: 記念, reading: きねん, conj: no}
  commendable: {ja: 称賛に 値する, reading: しょうさんに あたいする, conj: suru}
  communist: {ja: 共産主義, reading: きょうさんしゅぎ, conj: no}
  comparable: {ja: 匹敵する, reading: ひってきする, conj: suru, particles: {to: に, with: に}}
  comparative: {ja: 比較, reading: ひかく, conj: no}
  competitive:
    - {ja: 負けず嫌い, reading: まけずぎらい, conj: na, when: {head: PERSON}}
    - {ja: 競争が 激しい, reading: きょうそうが はげしい, conj: i}
  compulsory: {ja: 義務, reading: ぎむ, conj: no}
  conceited: {ja: うぬぼれる, conj: ichidan, state: yes}
  conceivable: {ja: 考えられる, reading: かんがえられる, conj: ichidan}
  conditional: {ja: 条件付き, reading: じょうけんつき, conj: no}
  confidential: {ja: 機密, reading: きみつ, conj: no}
  consecutive: {ja: 連続する, reading: れんぞくする, conj: suru, state: yes}
  consistent:
    - {ja: 一致する, reading: いっちする, conj: suru, state: yes, particles: {with: と}, when: {with: any}}
    - {ja: 一貫する, reading: いっかんする, conj: suru, state: yes}
  conspicuous: {ja: 目立つ, reading: めだつ, conj: godan}
  contagious: {ja: 伝染性, reading: でんせんせい, conj: no}
  continual: {ja: 絶え間ない, reading: たえまない, conj: i}
  contradictory: {ja: 矛盾する, reading: むじゅんする, conj: suru, state: yes}
  contrived: {ja: わざとらしい, conj: i}
  cooperative: {ja: 協力的, reading: きょうりょくてき, conj: na}
  cordial: {ja: 心から, reading: こころから, conj: no}
  corporate: {ja: 企業, reading: きぎょう, conj: no}
  corrupt: {ja: 腐敗する, reading: ふはいする, conj: suru, state: yes}
  cosmopolitan: {ja: 国際的, reading: こくさいてき, conj: na}
  cranky: {ja: 不機嫌, reading: ふきげん, conj: na}
  credible: {ja: 信用できる, reading: しんようできる, conj: ichidan}
  crimson: {ja: 深紅, reading: しんく, conj: no}
  crisp: {ja: ぱりっと する, conj: suru, state: yes}
  crispy: {ja: カリカリ, conj: no}
  crucial: {ja: 極めて 重要, reading: きわめて じゅうよう, conj: na}
  crunchy: {ja: 歯ごたえが ある, reading: はごたえが ある, conj: aru}
  cubic: {ja: 立方, reading: りっぽう, conj: no}
  cultivated: {ja: 教養が ある, reading: きょうようが ある, conj: aru}
  curly: {ja: 巻き毛, reading: まきげ, conj: no}
  curt: {ja: そっけない, conj: i}
  cynical: {ja: 皮肉, reading: ひにく, conj: na}
  deadly: {ja: 致命的, reading: ちめいてき, conj: na}
  defective: {ja: 欠陥が ある, reading: けっかんが ある, conj: aru}
  defensive: {ja: 防御的, reading: ぼうぎょてき, conj: na}
  deficient: {ja: 不足する, reading: ふそくする, conj: suru, state: yes, particles: {in: が}}
  dejected: {ja: 落胆する, reading: らくたんする, conj: suru, state: yes}
  deliberate: {ja: 意図的, reading: いとてき, conj: na}
  demographic: {ja: 人口統計, reading: じんこうとうけい, conj: no}
  dependable: {ja: 頼りに なる, reading: たよりに なる, conj: godan}
  desolate: {ja: 荒れ果てる, reading: あれはてる, conj: ichidan, state: yes}
  despondent: {ja: 落胆する, reading: らくたんする, conj: suru, state: yes}
  destined: {ja: 運命づけられる, reading: うんめいづけられる, conj: ichidan}
  devilish: {ja: 悪魔のよう, reading: あくまのよう, conj: na}
  devoid: {ja: 欠く, reading: かく, conj: godan, state: yes, particles: {of: を}}
  dietary: {ja: 食事, reading: しょくじ, conj: no}
  dignified: {ja: 威厳が ある, reading: いげんが ある, conj: aru}
  dilapidated: {ja: 荒れ果てる, reading: あれはてる, conj: ichidan, state: yes}
  dire: {ja: 悲惨, reading: ひさん, conj: na}
  disadvantageous: {ja: 不利, reading: ふり, conj: na}
  disinterested: {ja: 公平, reading: こうへい, conj: na}
  disloyal: {ja: 不誠実, reading: ふせいじつ, conj: na}
  distinctive: {ja: 独特, reading: どくとく, conj: na}
  divine: {ja: 神, reading: かみ, conj: no}
  downhill: {ja: 下り坂, reading: くだりざか, conj: no}
  downright: {ja: 全く, reading: まったく, conj: no}
  dreary: {ja: わびしい, conj: i}
  drenched: {ja: ずぶぬれ, conj: no}
  drinkable: {ja: 飲める, reading: のめる, conj: ichidan}
  dual: {ja: 二重, reading: にじゅう, conj: no}
  dubious: {ja: 疑わしい, reading: うたがわしい, conj: i}
  earthen: {ja: 土製, reading: どせい, conj: no}
  earthly: {ja: この世, reading: このよ, conj: no}
  eccentric: {ja: 風変わり, reading: ふうがわり, conj: na}
  ecstatic: {ja: 有頂天, reading: うちょうてん, conj: no}
  edgy: {ja: いらいらする, conj: suru, state: yes}
  edible: {ja: 食べられる, reading: たべられる, conj: ichidan}
  elaborate: {ja: 手が 込む, reading: てが こむ, conj: godan, state: yes}
  elastic: {ja: 弾力が ある, reading: だんりょくが ある, conj: aru}
  elective: {ja: 選択制, reading: せんたくせい, conj: no}
  eligible: {ja: 資格が ある, reading: しかくが ある, conj: aru, particles: {for: の}}
  eloquent: {ja: 雄弁, reading: ゆうべん, conj: na}
  eminent: {ja: 著名, reading: ちょめい, conj: na}
  engrossed: {ja: 没頭する, reading: ぼっとうする, conj: suru, state: yes, particles: {in: に}}
  epic: {ja: 壮大, reading: そうだい, conj: na}
  equitable: {ja: 公平, reading: こうへい, conj: na}
  equivocal: {ja: あいまい, conj: na}
  erroneous: {ja: 誤る, reading: あやまる, conj: godan, state: yes}
  ethnic: {ja: 民族, reading: みんぞく, conj: no}
  everlasting: {ja: 永遠, reading: えいえん, conj: no}
  exclusive: {ja: 排他的, reading: はいたてき, conj: na}
  express: {ja: 急行, reading: きゅうこう, conj: no}
  expressionless: {ja: 無表情, reading: むひょうじょう, conj: na}
  expressive: {ja: 表現力豊か, reading: ひょうげんりょくゆたか, conj: na}
  extinct: {ja: 絶滅する, reading: ぜつめつする, conj: suru, state: yes}
  extravagant: {ja: ぜいたく, conj: na}
  exuberant: {ja: 元気いっぱい, reading: げんきいっぱい, conj: no}
  facial: {ja: 顔, reading: かお, conj: no}
  farfetched: {ja: こじつけ, conj: no}
  farsighted: {ja: 遠視, reading: えんし, conj: no}
  faulty: {ja: 欠陥が ある, reading: けっかんが ある, conj: aru}
  fearful: {ja: 恐れる, reading: おそれる, conj: ichidan, state: yes, particles: {of: を}}
  fearless: {ja: 恐れを 知らない, reading: おそれを しらない, conj: i}
  feasible: {ja: 実行可能, reading: じっこうかのう, conj: na}
  federal: {ja: 連邦, reading: れんぽう, conj: no}
  feeble: {ja: 弱々しい, reading: よわよわしい, conj: i}
  festive: {ja: お祭り気分, reading: おまつりきぶん, conj: no}
  fictional: {ja: 架空, reading: かくう, conj: no}
  fiery: {ja: 燃えるよう, reading: もえるよう, conj: na}
  flawless: {ja: 完璧, reading: かんぺき, conj: na}
  fluorescent: {ja: 蛍光, reading: けいこう, conj: no}
  fragrant: {ja: 香りが いい, reading: かおりが いい, conj: ii}
  fraternal: {ja: 兄弟, reading: きょうだい, conj: no}
  fraudulent: {ja: 不正, reading: ふせい, conj: na}
  freak: {ja: 異常, reading: いじょう, conj: na}
  fruitless: {ja: 無駄, reading: むだ, conj: na}
  furry: {ja: 毛で 覆われる, reading: けで おおわれる, conj: ichidan, state: yes}
  fuzzy: {ja: ぼやける, conj: ichidan, state: yes}
  gay: {ja: ゲイ, conj: no}
  geographical: {ja: 地理的, reading: ちりてき, conj: na}
  geological: {ja: 地質学的, reading: ちしつがくてき, conj: na}
  geometric: {ja: 幾何学的, reading: きかがくてき, conj: na}
  giddy: {ja: めまいが する, conj: suru}
  girlish: {ja: 少女らしい, reading: しょうじょらしい, conj: i}
  glamorous: {ja: 魅力的, reading: みりょくてき, conj: na}
  glittering: {ja: きらきら 輝く, reading: きらきら かがやく, conj: godan, state: yes}
  glum: {ja: 浮かない, reading: うかない, conj: i}
  gooey: {ja: べとべと, conj: no}
  governmental: {ja: 政府, reading: せいふ, conj: no}
  gracious: {ja: 親切, reading: しんせつ, conj: na}
  greenish: {ja: 緑がかる, reading: みどりがかる, conj: godan, state: yes}
  grim: {ja: 厳しい, reading: きびしい, conj: i}
  gross:
    - {ja: 総額, reading: そうがく, conj: no, when: {head: income|profit|product}}
    - {ja: ひどい, conj: i}
  grouchy: {ja: 不機嫌, reading: ふきげん, conj: na}
  grumpy: {ja: 不機嫌, reading: ふきげん, conj: na}
  habitual: {ja: 習慣的, reading: しゅうかんてき, conj: na}
  hazy: {ja: かすむ, conj: godan, state: yes}
  heartbroken: {ja: 悲しみに 暮れる, reading: かなしみに くれる, conj: ichidan, state: yes}
  heartfelt: {ja: 心から, reading: こころから, conj: no}
  heartless: {ja: 薄情, reading: はくじょう, conj: na}
  heartrending: {ja: 悲痛, reading: ひつう, conj: na}
  heartwarming: {ja: 心温まる, reading: こころあたたまる, conj: godan}
  hearty: {ja: 心から, reading: こころから, conj: no}
  heavenly: {ja: 天国のよう, reading: てんごくのよう, conj: na}
  helpless: {ja: 無力, reading: むりょく, conj: na}
  hereditary: {ja: 遺伝性, reading: いでんせい, conj: no}
  hesitant: {ja: ためらう, conj: godan, state: yes}
  hilarious: {ja: とても おかしい, conj: i}
  hip: {ja: おしゃれ, conj: na}
  hoarse: {ja: かすれる, conj: ichidan, state: yes}
  hollow: {ja: 空洞, reading: くうどう, conj: no}
  homely: {ja: 素朴, reading: そぼく, conj: na}
  honorable: {ja: 立派, reading: りっぱ, conj: na}
  honorary: {ja: 名誉, reading: めいよ, conj: no}
  honourable: {ja: 立派, reading: りっぱ, conj: na}
  hopeful: {ja: 希望を 持つ, reading: きぼうを もつ, conj: godan, state: yes}
  hospitable: {ja: もてなし上手, reading: もてなしじょうず, conj: na}
  humorous: {ja: ユーモラス, conj: na}
  hungover: {ja: 二日酔い, reading: ふつかよい, conj: no}
  hurtful: {ja: 人を 傷つける, reading: ひとを きずつける, conj: ichidan}
  illegitimate: {ja: 違法, reading: いほう, conj: na}
  illiterate: {ja: 読み書きが できない, reading: よみかきが できない, conj: i}
  imaginable: {ja: 想像できる, reading: そうぞうできる, conj: ichidan}
  imaginative: {ja: 想像力豊か, reading: そうぞうりょくゆたか, conj: na}
  immaterial: {ja: 重要でない, reading: じゅうようでない, conj: i}
  immeasurable: {ja: 計り知れない, reading: はかりしれない, conj: i}
  imminent: {ja: 差し迫る, reading: さしせまる, conj: godan, state: yes}
  immoral: {ja: 不道徳, reading: ふどうとく, conj: na}
  immune: {ja: 免疫が ある, reading: めんえきが ある, conj: aru, particles: {to: に}}
  impartial: {ja: 公平, reading: こうへい, conj: na}
  impending: {ja: 差し迫る, reading: さしせまる, conj: godan, state: yes}
  imperative: {ja: 不可欠, reading: ふかけつ, conj: na}
  impervious: {ja: 影響されない, reading: えいきょうされない, conj: i, particles: {to: に}}
  impractical: {ja: 非現実的, reading: ひげんじつてき, conj: na}
  improbable: {ja: ありそうもない, conj: i}
  imprudent: {ja: 軽率, reading: けいそつ, conj: na}
  impulsive: {ja: 衝動的, reading: しょうどうてき, conj: na}
  inaccessible: {ja: 近づきにくい, reading: ちかづきにくい, conj: i}
  inaccurate: {ja: 不正確, reading: ふせいかく, conj: na}
  inactive: {ja: 不活発, reading: ふかつはつ, conj: na}
  inattentive: {ja: 不注意, reading: ふちゅうい, conj: na}
  incessant: {ja: 絶え間ない, reading: たえまない, conj: i}
  inclusive: {ja: 包括的, reading: ほうかつてき, conj: na}
  incompetent: {ja: 無能, reading: むのう, conj: na}
  inconsistent: {ja: 矛盾する, reading: むじゅんする, conj: suru, state: yes, particles: {with: と}}
  incurable: {ja: 不治, reading: ふじ, conj: no}
  indebted: {ja: 恩が ある, reading: おんが ある, conj: aru, particles: {to: に}}
  indecisive: {ja: 優柔不断, reading: ゆうじゅうふだん, conj: na}
  indian: {ja: インド, conj: no}
  indignant: {ja: 憤慨する, reading: ふんがいする, conj: suru, state: yes, particles: {at: に}}
  indisposed: {ja: 体調が 悪い, reading: たいちょうが わるい, conj: i}
  inedible: {ja: 食べられない, reading: たべられない, conj: i}
  ineffective: {ja: 効果が ない, reading: こうかが ない, conj: i}
  inexperienced: {ja: 経験が 浅い, reading: けいけんが あさい, conj: i}
  infectious: {ja: 感染性, reading: かんせんせい, conj: no}
  inflexible: {ja: 融通が 利かない, reading: ゆうずうが きかない, conj: i}
  innovative: {ja: 革新的, reading: かくしんてき, conj: na}
  inquisitive: {ja: 好奇心が 強い, reading: こうきしんが つよい, conj: i}
  insatiable: {ja: 飽くことを 知らない, reading: あくことを しらない, conj: i}
  insecure: {ja: 不安, reading: ふあん, conj: na}
  insignificant: {ja: 取るに 足りない, reading: とるに たりない, conj: i}
  insincere: {ja: 不誠実, reading: ふせいじつ, conj: na}
  insolent: {ja: 横柄, reading: おうへい, conj: na}
  instrumental: {ja: 役立つ, reading: やくだつ, conj: godan, particles: {in: に}}
  intensive: {ja: 集中的, reading: しゅうちゅうてき, conj: na}
  intent: {ja: 熱中する, reading: ねっちゅうする, conj: suru, state: yes, particles: {on: に}}
  intermediate: {ja: 中級, reading: ちゅうきゅう, conj: no}
  interpersonal: {ja: 対人, reading: たいじん, conj: no}
  intolerant: {ja: 不寛容, reading: ふかんよう, conj: na}
  introductory: {ja: 入門, reading: にゅうもん, conj: no}
  invaluable: {ja: 非常に 貴重, reading: ひじょうに きちょう, conj: na}
  inventive: {ja: 独創的, reading: どくそうてき, conj: na}
  irish: {ja: アイルランド, conj: no}
  ironic: {ja: 皮肉, reading: ひにく, conj: na}
  ironical: {ja: 皮肉, reading: ひにく, conj: na}
  irrelevant: {ja: 無関係, reading: むかんけい, conj: na, particles: {to: と}}
  irreplaceable: {ja: かけがえが ない, conj: i}
  irritable: {ja: 怒りっぽい, reading: おこりっぽい, conj: i}
  jewish: {ja: ユダヤ人, reading: ゆだやじん, conj: no}
  jolly: {ja: 陽気, reading: ようき, conj: na}
  judicial: {ja: 司法, reading: しほう, conj: no}
  justified: {ja: 正当, reading: せいとう, conj: na}
  kindhearted: {ja: 心が 優しい, reading: こころが やさしい, conj: i}
  knowledgeable: {ja: 詳しい, reading: くわしい, conj: i, particles: {about: に}}
  lame:
    - {ja: 足が 不自由, reading: あしが ふじゆう, conj: na, when: {head: PERSON|ANIMAL}}
    - {ja: 下手, reading: へた, conj: na}
  leaky: {ja: 漏れる, reading: もれる, conj: ichidan, state: yes}
  legendary: {ja: 伝説的, reading: でんせつてき, conj: na}
  legitimate: {ja: 正当, reading: せいとう, conj: na}
  leisurely: {ja: ゆったりする, conj: suru, state: yes}
  lengthy: {ja: 長い, reading: ながい, conj: i}
  lethargic: {ja: 無気力, reading: むきりょく, conj: na}
  liable: {ja: 責任が ある, reading: せきにんが ある, conj: aru, particles: {for: に}}
  liberal: {ja: 自由主義的, reading: じゆうしゅぎてき, conj: na}
  lifeless: {ja: 生気が ない, reading: せいきが ない, conj: i}
  lifelike: {ja: 本物そっくり, reading: ほんものそっくり, conj: no}
  lifelong: {ja: 生涯, reading: しょうがい, conj: no}
  likable: {ja: 好感が 持てる, reading: こうかんが もてる, conj: ichidan}
  limp: {ja: ぐったりする, conj: suru, state: yes}
  linear: {ja: 直線的, reading: ちょくせんてき, conj: na}
  linguistic: {ja: 言語, reading: げんご, conj: no}
  literate: {ja: 読み書きが できる, reading: よみかきが できる, conj: ichidan}
  live:
    - {ja: 生きる, reading: いきる, conj: ichidan, state: yes, when: {head: ANIMAL|fish}}
    - {ja: 生, reading: なま, conj: no}
  livid: {ja: 激怒する, reading: げきどする, conj: suru, state: yes}
  lone: {ja: 単独, reading: たんどく, conj: no}
  lousy: {ja: ひどい, conj: i}
  lovable: {ja: 愛らしい, reading: あいらしい, conj: i}
  lucrative: {ja: もうかる, conj: godan}
  lunar: {ja: 月, reading: つき, conj: no}
  magical: {ja: 魔法のよう, reading: まほうのよう, conj: na}
  magnetic: {ja: 磁気, reading: じき, conj: no}
  maiden: {ja: 初めて, reading: はじめて, conj: no}
  makeshift: {ja: 間に合わせ, reading: まにあわせ, conj: no}
  marine: {ja: 海, reading: うみ, conj: no}
  medieval: {ja: 中世, reading: ちゅうせい, conj: no}
  mediocre: {ja: 平凡, reading: へいぼん, conj: na}
  meek: {ja: おとなしい, conj: i}
  memorable: {ja: 忘れられない, reading: わすれられない, conj: i}
  menial: {ja: 単調, reading: たんちょう, conj: na}
  merciless: {ja: 無慈悲, reading: むじひ, conj: na}
  metallic: {ja: 金属, reading: きんぞく, conj: no}
  metaphorical: {ja: 比喩的, reading: ひゆてき, conj: na}
  metropolitan: {ja: 大都市, reading: だいとし, conj: no}
  mexican: {ja: メキシコ, conj: no}
  mindful: {ja: 気を 配る, reading: きを くばる, conj: godan, state: yes, particles: {of: に}}
  miraculous: {ja: 奇跡的, reading: きせきてき, conj: na}
  mischievous: {ja: いたずら好き, reading: いたずらずき, conj: na}
  mobile: {ja: 移動式, reading: いどうしき, conj: no}
  moist: {ja: 湿る, reading: しめる, conj: godan, state: yes}
  moldy: {ja: かびが 生える, reading: かびが はえる, conj: ichidan, state: yes}
  monotonous: {ja: 単調, reading: たんちょう, conj: na}
  monstrous: {ja: 怪物のよう, reading: かいぶつのよう, conj: na}
  mortal:
    - {ja: 致命的, reading: ちめいてき, conj: na, when: {head: wound|blow}}
    - {ja: 死を 免れない, reading: しを まぬがれない, conj: i}
  motionless: {ja: 動かない, reading: うごかない, conj: i}
  murky: {ja: 濁る, reading: にごる, conj: godan, state: yes}
  muslim: {ja: イスラム教, reading: いすらむきょう, conj: no}
  musty: {ja: かび臭い, reading: かびくさい, conj: i}
  nasal: {ja: 鼻, reading: はな, conj: no}
  nearsighted: {ja: 近視, reading: きんし, conj: no}
  negligent: {ja: 怠慢, reading: たいまん, conj: na}
  net: {ja: 正味, reading: しょうみ, conj: no}
  nonexistent: {ja: 存在しない, reading: そんざいしない, conj: i}
  nonviolent: {ja: 非暴力, reading: ひぼうりょく, conj: no}
  nordic: {ja: 北欧, reading: ほくおう, conj: no}
  notable: {ja: 注目に 値する, reading: ちゅうもくに あたいする, conj: suru}
  noticeable: {ja: 目立つ, reading: めだつ, conj: godan}
  "null": {ja: 無効, reading: むこう, conj: na}
  nutritious: {ja: 栄養が ある, reading: えいようが ある, conj: aru}
  obscure: {ja: 分かりにくい, reading: わかりにくい, conj: i}
  observant: {ja: 観察力が 鋭い, reading: かんさつりょくが するどい, conj: i}
  obsolete: {ja: 時代遅れ, reading: じだいおくれ, conj: no}
  occasional: {ja: 時折, reading: ときおり, conj: no}
  offensive: {ja: 不快, reading: ふかい, conj: na}
  offhand: {ja: ぶっきらぼう, conj: na}
  ominous: {ja: 不吉, reading: ふきつ, conj: na}
  operational: {ja: 稼働する, reading: かどうする, conj: suru, state: yes}
  optical: {ja: 光学, reading: こうがく, conj: no}
  orderly: {ja: 整然と する, reading: せいぜんと する, conj: suru, state: yes}
  oriental: {ja: 東洋, reading: とうよう, conj: no}
  outrageous: {ja: とんでもない, conj: i}
  oval: {ja: 楕円形, reading: だえんけい, conj: no}
  overbearing: {ja: 横柄, reading: おうへい, conj: na}
  overdue: {ja: 期限が 過ぎる, reading: きげんが すぎる, conj: ichidan, state: yes}
  overjoyed: {ja: 大喜びする, reading: おおよろこびする, conj: suru, state: yes}
  paramount: {ja: 最も 重要, reading: もっとも じゅうよう, conj: na}
  parental: {ja: 親, reading: おや, conj: no}
  patriotic: {ja: 愛国的, reading: あいこくてき, conj: na}
  peak: {ja: ピーク, conj: no}
  peerless: {ja: 比類ない, reading: ひるいない, conj: i}
  pending: {ja: 保留中, reading: ほりゅうちゅう, conj: no}
  penniless: {ja: 一文無し, reading: いちもんなし, conj: no}
  peripheral: {ja: 周辺, reading: しゅうへん, conj: no}
  perishable: {ja: 傷みやすい, reading: いたみやすい, conj: i}
  persuasive: {ja: 説得力が ある, reading: せっとくりょくが ある, conj: aru}
  petty: {ja: ささい, conj: na}
  phenomenal: {ja: 驚異的, reading: きょういてき, conj: na}
  photogenic: {ja: 写真写りが いい, reading: しゃしんうつりが いい, conj: ii}
  picturesque: {ja: 絵のように 美しい, reading: えのように うつくしい, conj: i}
  playful: {ja: 遊び好き, reading: あそびずき, conj: na}
  plump: {ja: ふっくらする, conj: suru, state: yes}
  pointless: {ja: 無意味, reading: むいみ, conj: na}
  polar: {ja: 極地, reading: きょくち, conj: no}
  pompous: {ja: 尊大, reading: そんだい, conj: na}
  populous: {ja: 人口が 多い, reading: じんこうが おおい, conj: i}
  pornographic: {ja: ポルノ, conj: no}
  possessive: {ja: 独占欲が 強い, reading: どくせんよくが つよい, conj: i}
  postal: {ja: 郵便, reading: ゆうびん, conj: no}
  postwar: {ja: 戦後, reading: せんご, conj: no}
  powerless: {ja: 無力, reading: むりょく, conj: na}
  precocious: {ja: 早熟, reading: そうじゅく, conj: na}
  predatory: {ja: 捕食性, reading: ほしょくせい, conj: no}
  predictable: {ja: 予測できる, reading: よそくできる, conj: ichidan}
  preoccupied: {ja: 気を 取られる, reading: きを とられる, conj: ichidan, particles: {with: に}}
  presidential: {ja: 大統領, reading: だいとうりょう, conj: no}
  prestigious: {ja: 名高い, reading: なだかい, conj: i}
  pretentious: {ja: 気取る, reading: きどる, conj: godan, state: yes}
  prevalent: {ja: 広まる, reading: ひろまる, conj: godan, state: yes}
  priceless: {ja: 非常に 貴重, reading: ひじょうに きちょう, conj: na}
  prime: {ja: 主要, reading: しゅよう, conj: na}
  primitive: {ja: 原始的, reading: げんしてき, conj: na}
  problematic: {ja: 問題が ある, reading: もんだいが ある, conj: aru}
  productive: {ja: 生産的, reading: せいさんてき, conj: na}
  profitable: {ja: もうかる, conj: godan}
  profuse: {ja: おびただしい, conj: i}
  prominent: {ja: 著名, reading: ちょめい, conj: na}
  proportional: {ja: 比例する, reading: ひれいする, conj: suru, particles: {to: に}}
  prospective: {ja: 見込みが ある, reading: みこみが ある, conj: aru}
  prosperous: {ja: 繁栄する, reading: はんえいする, conj: suru, state: yes}
  protective: {ja: 保護用, reading: ほごよう, conj: no}
  provincial: {ja: 地方, reading: ちほう, conj: no}
  quaint: {ja: 古風, reading: こふう, conj: na}
  quarterly: {ja: 四半期ごと, reading: しはんきごと, conj: no}
  racist: {ja: 人種差別的, reading: じんしゅさべつてき, conj: na}
  radioactive: {ja: 放射性, reading: ほうしゃせい, conj: no}
  rampant: {ja: はびこる, conj: godan, state: yes}
  reactionary: {ja: 反動的, reading: はんどうてき, conj: na}
  readable: {ja: 読みやすい, reading: よみやすい, conj: i}
  receptive: {ja: 受容的, reading: じゅようてき, conj: na}
  rectangular: {ja: 長方形, reading: ちょうほうけい, conj: no}
  regretful: {ja: 後悔する, reading: こうかいする, conj: suru, state: yes}
  repetitive: {ja: 繰り返しが 多い, reading: くりかえしが おおい, conj: i}
  representative: {ja: 代表的, reading: だいひょうてき, conj: na}
  residential: {ja: 住宅用, reading: じゅうたくよう, conj: no}
  resistant: {ja: 強い, reading: つよい, conj: i, particles: {to: に}}
  respectable: {ja: 立派, reading: りっぱ, conj: na}
  respectful: {ja: 礼儀正しい, reading: れいぎただしい, conj: i}
  respective: {ja: それぞれ, conj: no}
  respiratory: {ja: 呼吸器, reading: こきゅうき, conj: no}
  responsive: {ja: 反応が いい, reading: はんのうが いい, conj: ii}
  restful: {ja: 安らか, reading: やすらか, conj: na}
  restless: {ja: 落ち着かない, reading: おちつかない, conj: i}
  rightful: {ja: 正当, reading: せいとう, conj: na}
  robust: {ja: 頑丈, reading: がんじょう, conj: na}
  rocky: {ja: 岩だらけ, reading: いわだらけ, conj: no}
  routine: {ja: 日常的, reading: にちじょうてき, conj: na}
  rustic: {ja: 素朴, reading: そぼく, conj: na}
  rusty: {ja: さびる, conj: ichidan, state: yes}
  ruthless: {ja: 冷酷, reading: れいこく, conj: na}
  sandy: {ja: 砂, reading: すな, conj: no}
  sane: {ja: 正気, reading: せいき, conj: no}
  scruffy: {ja: みすぼらしい, conj: i}
  secluded: {ja: 人里 離れる, reading: ひとざと はなれる, conj: ichidan, state: yes}
  secretive: {ja: 秘密主義, reading: ひみつしゅぎ, conj: no}
  seedless: {ja: 種なし, reading: たねなし, conj: no}
  senile: {ja: もうろくする, conj: suru, state: yes}
  senseless: {ja: 無意味, reading: むいみ, conj: na}
  sensory: {ja: 感覚, reading: かんかく, conj: no}
  sentimental: {ja: 感傷的, reading: かんしょうてき, conj: na}
  serene: {ja: 穏やか, reading: おだやか, conj: na}
  serial: {ja: 連続, reading: れんぞく, conj: no}
  sexist: {ja: 性差別的, reading: せいさべつてき, conj: na}
  shady:
    - {ja: 日陰, reading: ひかげ, conj: no, when: {head: tree|place|spot}}
    - {ja: 怪しい, reading: あやしい, conj: i}
  shaky: {ja: 不安定, reading: ふあんてい, conj: na}
  sheer: {ja: 全く, reading: まったく, conj: no}
  shiny: {ja: ぴかぴか, conj: no}
  skinny: {ja: やせる, conj: ichidan, state: yes}
  sleepless: {ja: 眠れない, reading: ねむれない, conj: i}
  sluggish: {ja: 動きが 鈍い, reading: うごきが にぶい, conj: i}
  soggy: {ja: ふやける, conj: ichidan, state: yes}
  solitary: {ja: 孤独, reading: こどく, conj: na}
  solo: {ja: 単独, reading: たんどく, conj: no}
  somber: {ja: 陰気, reading: いんき, conj: na}
  soothing: {ja: 心が 安らぐ, reading: こころが やすらぐ, conj: godan}
  sophisticated: {ja: 洗練される, reading: せんれんされる, conj: ichidan, state: yes}
  spectacular: {ja: 壮観, reading: そうかん, conj: na}
  speechless: {ja: 言葉を 失う, reading: ことばを うしなう, conj: godan, state: yes}
  squalid: {ja: 不潔, reading: ふけつ, conj: na}
  stainless: {ja: ステンレス, conj: no}
  stale: {ja: 古く なる, reading: ふるく なる, conj: godan, state: yes}
  stark: {ja: 際立つ, reading: きわだつ, conj: godan, state: yes}
  starry: {ja: 星が 多い, reading: ほしが おおい, conj: i}
  startling: {ja: 衝撃的, reading: しょうげきてき, conj: na}
  stately: {ja: 堂々と する, reading: どうどうと する, conj: suru, state: yes}
  stationary: {ja: 静止する, reading: せいしする, conj: suru, state: yes}
  sterile: {ja: 無菌, reading: むきん, conj: no}
  stinky: {ja: 臭い, reading: くさい, conj: i}
  stout:
    - {ja: 太る, reading: ふとる, conj: godan, state: yes, when: {head: PERSON}}
    - {ja: 頑丈, reading: がんじょう, conj: na}
  strenuous: {ja: 激しい, reading: はげしい, conj: i}
  stressful: {ja: ストレスが 多い, reading: ストレスが おおい, conj: i}
  striking: {ja: 印象的, reading: いんしょうてき, conj: na}
  striped: {ja: しま模様, reading: しまもよう, conj: no}
  stuffy: {ja: 風通しが 悪い, reading: かぜとおしが わるい, conj: i}
  stunning: {ja: 見事, reading: みごと, conj: na}
  subject: {ja: 受けやすい, reading: うけやすい, conj: i, particles: {to: を}}
  subordinate: {ja: 下位, reading: かい, conj: no}
  subsequent: {ja: その後, reading: そのご, conj: no}
  successive: {ja: 連続する, reading: れんぞくする, conj: suru, state: yes}
  sullen: {ja: 不機嫌, reading: ふきげん, conj: na}
  super: {ja: すごい, conj: i}
  supersonic: {ja: 超音速, reading: ちょうおんそく, conj: no}
  supportive: {ja: 協力的, reading: きょうりょくてき, conj: na}
  surgical: {ja: 外科, reading: げか, conj: no}
  susceptible: {ja: 影響されやすい, reading: えいきょうされやすい, conj: i, particles: {to: に}}
  swell: {ja: すばらしい, conj: i}
  sympathetic: {ja: 同情的, reading: どうじょうてき, conj: na, particles: {to: に}}
  tactful: {ja: 機転が 利く, reading: きてんが きく, conj: godan}
  tame: {ja: 飼いならされる, reading: かいならされる, conj: ichidan, state: yes}
  tangible: {ja: 具体的, reading: ぐたいてき, conj: na}
  tangled: {ja: もつれる, conj: ichidan, state: yes}
  tantamount: {ja: 等しい, reading: ひとしい, conj: i, particles: {to: に}}
  tardy: {ja: 遅い, reading: おそい, conj: i}
  tart: {ja: 酸っぱい, reading: すっぱい, conj: i}
  tasteful: {ja: 趣味が いい, reading: しゅみが いい, conj: ii}
  tasteless: {ja: 味が ない, reading: あじが ない, conj: i}
  technological: {ja: 技術的, reading: ぎじゅつてき, conj: na}
  tedious: {ja: 退屈, reading: たいくつ, conj: na}
  teenage: {ja: 十代, reading: じゅうだい, conj: no}
  thoughtless: {ja: 軽率, reading: けいそつ, conj: na}
  threadbare: {ja: すり切れる, reading: すりきれる, conj: ichidan, state: yes}
  thrifty: {ja: 倹約家, reading: けんやくか, conj: no}
  tidal: {ja: 潮, reading: しお, conj: no}
  timeless: {ja: 不朽, reading: ふきゅう, conj: no}
  timely: {ja: タイムリー, conj: na}
  tipsy: {ja: ほろ酔い, reading: ほろよい, conj: no}
  tiresome: {ja: うんざりする, conj: suru}
  tolerable: {ja: 我慢できる, reading: がまんできる, conj: ichidan}
  transient: {ja: 一時的, reading: いちじてき, conj: na}
  trendy: {ja: 流行, reading: りゅうこう, conj: no}
  tricky: {ja: 厄介, reading: やっかい, conj: na}
  triumphant: {ja: 勝ち誇る, reading: かちほこる, conj: godan, state: yes}
  trustworthy: {ja: 信頼できる, reading: しんらいできる, conj: ichidan}
  truthful: {ja: 正直, reading: しょうじき, conj: na}
  turbulent: {ja: 激動, reading: げきどう, conj: no}
  ultraviolet: {ja: 紫外線, reading: しがいせん, conj: no}
  unacceptable: {ja: 受け入れられない, reading: うけいれられない, conj: i}
  unaffected: {ja: 影響を 受けない, reading: えいきょうを うけない, conj: i}
  unarmed: {ja: 非武装, reading: ひぶそう, conj: no}
  unattractive: {ja: 魅力が ない, reading: みりょくが ない, conj: i}
  unbearable: {ja: 耐えられない, reading: たえられない, conj: i}
  unbroken: {ja: 途切れない, reading: とぎれない, conj: i}
  unchanged: {ja: 変わらない, reading: かわらない, conj: i}
  uncommon: {ja: 珍しい, reading: めずらしい, conj: i}
  unconcerned: {ja: 無関心, reading: むかんしん, conj: na}
  uncontrolled: {ja: 制御されない, reading: せいぎょされない, conj: i}
  unconvincing: {ja: 説得力が ない, reading: せっとくりょくが ない, conj: i}
  undecided: {ja: 未定, reading: みてい, conj: no}
  underage: {ja: 未成年, reading: みせいねん, conj: no}
  understandable: {ja: 理解できる, reading: りかいできる, conj: ichidan}
  underway: {ja: 進行中, reading: しんこうちゅう, conj: no}
  undesirable: {ja: 望ましくない, reading: のぞましくない, conj: i}
  unemotional: {ja: 冷静, reading: れいせい, conj: na}
  unequal: {ja: 不平等, reading: ふびょうどう, conj: na}
  uneven: {ja: でこぼこ, conj: no}
  unfaithful: {ja: 不実, reading: ふじつ, conj: na}
  unfavorable: {ja: 不利, reading: ふり, conj: na}
