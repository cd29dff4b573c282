# Everyday adjectives, in alphabetical order. The Japanese is model-written.
adjectives:
  sacred: {ja: 神聖, reading: しんせい, conj: na, also: [holy]}
  sad: {ja: 悲しい, reading: かなしい, conj: i}
  safe:
    - {ja: 安全, reading: あんぜん, conj: na, particles: {xcomp: "<te:none>も"}, when: {xcomp: V, head: "any|!it"}}
    - {ja: 無事, reading: ぶじ, conj: na, when: {head: return|arrival|delivery|landing}}
    - {ja: 無事, reading: ぶじ, conj: na, when: {head: i|he|she|we|they|you}}
    - {ja: 安全, reading: あんぜん, conj: na}
  safe and sound: {ja: 無事, reading: ぶじ, conj: na}
  salty: {ja: しょっぱい, conj: i}
  same: {ja: 同じ, reading: おなじ, conj: fixed, particles: {as: と}}
  sandy: {ja: 砂, reading: すな, conj: no}
  sane: {ja: 正気, reading: せいき, conj: no}
  satisfactory: {ja: 満足の いく, reading: まんぞくの いく, conj: iku}
  satisfied: {ja: 満足する, reading: まんぞくする, conj: suru, state: yes, particles: {with: に}}
  scarce: {ja: 乏しい, reading: とぼしい, conj: i}
  scared:
    - {ja: おびえる, conj: ichidan, particles: {by: に}, when: {past: yes, predicate: yes, by: any}}
    - {ja: 怖い, reading: こわい, conj: i, particles: {of: が, xcomp: のが}}
  scared to death|scared stiff: {ja: ひどく おびえる, conj: ichidan, state: yes}
  scary: {ja: 怖い, reading: こわい, conj: i}
  scientific: {ja: 科学的, reading: かがくてき, conj: na}
  scrambled: {ja: かき混ぜた, reading: かきまぜた, conj: fixed}
  scruffy: {ja: みすぼらしい, conj: i}
  seasick: {ja: 船酔いする, reading: ふなよいする, conj: suru, state: yes}
  secluded: {ja: 人里 離れる, reading: ひとざと はなれる, conj: ichidan, state: yes}
  second: {ja: 2番目, reading: にばんめ, conj: no}
  second hand:
    - {ja: 中古, reading: ちゅうこ, conj: no, when: {predicate: no, role: amod|compound}}
    - {ja: 中古, reading: ちゅうこ, conj: no}
  second to none: {ja: 誰にも 負けない, reading: だれにも まけない, conj: i}
  secondhand: {ja: 中古, reading: ちゅうこ, conj: no}
  secret: {ja: 秘密, reading: ひみつ, conj: no}
  secretive: {ja: 秘密主義, reading: ひみつしゅぎ, conj: no}
  secure: {ja: 安全, reading: あんぜん, conj: na}
  seedless: {ja: 種なし, reading: たねなし, conj: no}
  self centered: {ja: 自己中心的, reading: じこちゅうしんてき, conj: na}
  self made: {ja: たたき上げ, reading: たたきあげ, conj: no}
  selfish: {ja: わがまま, conj: na}
  senile: {ja: もうろくする, conj: suru, state: yes}
  senior:
    - {ja: 年上, reading: としうえ, conj: no, particles: {to: より, by: ""}, when: {to: PERSON}}
    - {ja: 年上, reading: としうえ, conj: no, particles: {to: より}}
  senseless: {ja: 無意味, reading: むいみ, conj: na}
  sensible: {ja: 分別が ある, reading: ふんべつが ある, conj: aru}
  sensitive: {ja: 敏感, reading: びんかん, conj: na, particles: {to: に}}
  sensitive to: {ja: 敏感, reading: びんかん, conj: na, particles: {obj: に}}
  sensory: {ja: 感覚, reading: かんかく, conj: no}
  sentimental: {ja: 感傷的, reading: かんしょうてき, conj: na}
  separate: {ja: 別, reading: べつ, conj: no, particles: {from: と}}
  serene: {ja: 穏やか, reading: おだやか, conj: na}
  serial: {ja: 連続, reading: れんぞく, conj: no}
  serious:
    - {ja: 重大, reading: じゅうだい, conj: na, when: {head: mistake|error|consequence|accident|decision|matter|offense|threat|blunder|defect}}
    - {ja: 真剣, reading: しんけん, conj: na, when: {head: face|look|expression|thought|consideration|effort|attempt|tone|relationship}}
    - {ja: 真剣, reading: しんけん, conj: na, particles: {about: に}, when: {about: any}}
    - {ja: 真面目, reading: まじめ, conj: na, when: {head: conversation|talk|student|discussion}}
    - {ja: 重い, reading: おもい, conj: i, when: {head: illness|disease|injury|wound|crime}}
    - {ja: 本気, reading: ほんき, conj: no, when: {head: i|you|he|she|we|they}}
    - {ja: 真面目, reading: まじめ, conj: na, when: {head: PERSON}}
    - {ja: 重い, reading: おもい, conj: i, when: {head: illness|disease|injury}}
    - {ja: 深刻, reading: しんこく, conj: na}
  seriously ill: {ja: 重病, reading: じゅうびょう, conj: no}
  seriously injured|badly injured|badly hurt: {ja: 重傷を 負う, reading: じゅうしょうを おう, conj: godan, state: yes}
  set in my ways|set in your ways|set in his ways|set in her ways|set in our ways|set in their ways: {ja: 頑固, reading: がんこ, conj: na}
  severe:
    - {ja: 激しい, reading: はげしい, conj: i, when: {head: pain|headache|toothache|storm|competition|earthquake|cough|stomachache|shock|attack|thunderstorm}}
    - {ja: 重い, reading: おもい, conj: i, when: {head: illness|injury|disease|wound|burn|disability|depression|case}}
    - {ja: 厳しい, reading: きびしい, conj: i}
  sexist: {ja: 性差別的, reading: せいさべつてき, conj: na}
  sexual: {ja: 性的, reading: せいてき, conj: na}
  sexually harassed: {ja: セクハラを 受ける, reading: セクハラを うける, conj: ichidan}
  shabby: {ja: みすぼらしい, conj: i}
  shady:
    - {ja: 日陰, reading: ひかげ, conj: no, when: {head: tree|place|spot}}
    - {ja: 怪しい, reading: あやしい, conj: i}
  shaky: {ja: 不安定, reading: ふあんてい, conj: na}
  shallow:
    - {ja: 浅はか, reading: あさはか, conj: na, when: {head: PERSON|NAMED|idea|thinking|mind}}
    - {ja: 浅い, reading: あさい, conj: i}
  shameful: {ja: 恥ずべき, reading: はずべき, conj: fixed}
  sharp:
    - {ja: 急, reading: きゅう, conj: na, when: {head: turn|curve|rise|drop|increase|fall}}
    - {ja: 鋭い, reading: するどい, conj: i}
  sheer: {ja: 全く, reading: まったく, conj: no}
  shifting: {ja: 変化する, reading: へんかする, conj: suru, when: {head: pattern|trend|balance|attitude}}
  shiny: {ja: ぴかぴか, conj: no}
  shocked:
    - {ja: ショックを 受ける, reading: ショックを うける, conj: ichidan, particles: {at: に, by: に, ccomp: ことに, xcomp: <te>}, when: {past: yes, predicate: yes, role: root}}
    - {ja: ショックを 受ける, reading: ショックを うける, conj: ichidan, state: yes, particles: {at: に, by: に}}
  shocking: {ja: 衝撃的, reading: しょうげきてき, conj: na}
  short:
    - {ja: 不足する, reading: ふそくする, conj: suru, state: yes, when: {head: money|water|food|time|supply|fund, predicate: yes, of: none}}
    - {ja: 短い, reading: みじかい, conj: i, when: {role: xcomp, main verb: cut|keep|wear|make|trim}}
    - {ja: 短い, reading: みじかい, conj: i, when: {head: hair}}
    - {ja: 背が 低い, reading: せが ひくい, conj: i, when: {head: he|she|boy|girl, of: two|three|boy|girl}}
    - {ja: 背が 低い, reading: せが ひくい, conj: i, when: {head: PERSON|he|she|i|you}}
    - {ja: 短い, reading: みじかい, conj: i}
  short of: {ja: 足りない, reading: たりない, conj: i, particles: {obj: が}}
  short of breath: {ja: 息切れする, reading: いきぎれする, conj: suru, state: yes}
  short on cash: {ja: 金欠, reading: きんけつ, conj: no}
  short on money: {ja: 金欠, reading: きんけつ, conj: no}
  short on staff: {ja: 人手不足, reading: ひとでぶそく, conj: no}
  short on time: {ja: 時間が ない, reading: じかんが ない, conj: i}
  short tempered|quick tempered|hot tempered: {ja: 短気, reading: たんき, conj: na}
  short term: {ja: 短期的, reading: たんきてき, conj: na}
  shy:
    - {ja: 恥ずかしがり屋, reading: はずかしがりや, conj: no, when: {head: PERSON|i|you|he|she|we|they}}
    - {ja: 内気, reading: うちき, conj: na}
  sick:
    - {ja: 悪趣味, reading: あくしゅみ, conj: na, when: {head: humor|joke}}
    - {ja: 病気, reading: びょうき, conj: no}
  sick and tired: {ja: うんざりする, conj: suru, state: yes, particles: {of: に}}
  sick for home: {ja: ホームシック, conj: "no"}
  sick in bed: {ja: 病気で 寝る, reading: びょうきで ねる, conj: ichidan, state: yes}
  sick of: {ja: うんざりする, conj: suru, state: yes, particles: {obj: に}, also: [fed up with]}
  significant: {ja: 重要, reading: じゅうよう, conj: na}
  silent:
    - {ja: 黙る, reading: だまる, conj: godan, state: yes, when: {head: PERSON|he|she|i|you|we|they}}
    - {ja: 静か, reading: しずか, conj: na}
  silly: {ja: ばか, conj: na}
  silver: {ja: 銀色, reading: ぎんいろ, conj: no}
  similar: {ja: 似る, reading: にる, conj: ichidan, state: yes, particles: {to: に}}
  simple:
    - {ja: 質素, reading: しっそ, conj: na, when: {head: life|meal}}
    - {ja: 簡単, reading: かんたん, conj: na}
  sincere:
    - {ja: 心から, reading: こころから, conj: no, when: {head: apology|thanks|condolence|sympathy|gratitude|congratulation|wish|regret, predicate: no}}
    - {ja: 誠実, reading: せいじつ, conj: na}
  single:
    - {ja: ただ 一つ, reading: ただ ひとつ, conj: no, when: {head: "any|!PERSON|!ROOM|!bed|!TICKET|!life", predicate: no}}
    - {ja: たった一つ, reading: たったひとつ, conj: no, when: {head: word|mistake|thing|cloud|reason}}
    - {ja: シングル, conj: no, when: {head: ROOM|bed}}
    - {ja: 独身, reading: どくしん, conj: no}
  six digit: {ja: 6桁, reading: ろっけた, conj: no}
  six month: {ja: 6か月, conj: no, when: {role: amod|compound, kind: ADJ}}
  skeptical of|skeptical about: {ja: 懐疑的, reading: かいぎてき, conj: na, particles: {obj: に}}
  skilful: {ja: 上手, reading: じょうず, conj: na, particles: {at: が, in: が}}
  skilled: {ja: 上手, reading: じょうず, conj: na, particles: {at: が, in: が}}
  skillful: {ja: 上手, reading: じょうず, conj: na, particles: {at: が, in: が}}
  skinny: {ja: やせる, conj: ichidan, state: yes}
  sky high: {ja: 非常に 高い, reading: ひじょうに たかい, conj: i}
  sleeping: {ja: 眠っている, reading: ねむっている, conj: fixed, when: {head: baby|child|dog|cat|lion|face|man|girl|boy, predicate: no}}
  sleepless: {ja: 眠れない, reading: ねむれない, conj: i}
  sleepy: {ja: 眠い, reading: ねむい, conj: i}
  sliced: {ja: 薄切り, reading: うすぎり, conj: no, when: {predicate: no}}
  slight:
    - {ja: 軽い, reading: かるい, conj: i, when: {head: headache|fever|cold|injury|pain}}
    - {ja: わずか, conj: na}
  slightest: {ja: ほんの わずか, conj: na}
  slim: {ja: ほっそりする, conj: suru, state: yes, also: [slender]}
  slippery: {ja: 滑りやすい, reading: すべりやすい, conj: i}
  slow:
    - {ja: 弱い, reading: よわい, conj: i, particles: {at: に}, when: {at: figure|math|arithmetic|number}}
    - {ja: 遅れる, reading: おくれる, conj: ichidan, state: yes, when: {head: watch|clock}}
    - {ja: 遅い, reading: おそい, conj: i}
  sluggish: {ja: 動きが 鈍い, reading: うごきが にぶい, conj: i}
  small:
    - {ja: わずか, conj: na, when: {head: pension|income|salary|fee|profit|wage|allowance}}
    - {ja: 少ない, reading: すくない, conj: i, when: {head: amount|income|salary|number|population|sum}}
    - {ja: 少ない, reading: すくない, conj: i, when: {head: population|income|salary|audience}}
    - {ja: 少ない, reading: すくない, conj: i, when: {head: population|income|salary|amount}}
    - {ja: 小さい, reading: ちいさい, conj: i}
  small sized|small size: {ja: 小型, reading: こがた, conj: no}
  smart:
    - {ja: 賢明, reading: けんめい, conj: na, when: {head: move|decision|choice|idea|investment}}
    - {ja: 頭が いい, reading: あたまが いい, conj: ii}
  smooth: {ja: 滑らか, reading: なめらか, conj: na}
  snowy: {ja: 雪, reading: ゆき, conj: no}
  so called: {ja: いわゆる, conj: fixed}
  so much fun: {ja: とても 楽しい, reading: とても たのしい, conj: i, when: {predicate: yes}}
  so so: {ja: まあまあ, conj: no}
  soaked: {ja: ずぶ濡れ, reading: ずぶぬれ, conj: no}
  soaked to the skin: {ja: ずぶ濡れ, reading: ずぶぬれ, conj: no}
  soaking wet: {ja: ずぶ濡れ, reading: ずぶぬれ, conj: no}
  sober: {ja: しらふ, conj: no}
  social:
    - {ja: 社交的, reading: しゃこうてき, conj: na, when: {head: PERSON}}
    - {ja: 社会的, reading: しゃかいてき, conj: na}
  soft:
    - {ja: 優しい, reading: やさしい, conj: i, when: {head: word|voice}}
    - {ja: 柔らかい, reading: やわらかい, conj: i}
  soggy: {ja: ふやける, conj: ichidan, state: yes}
  solar: {ja: 太陽, reading: たいよう, conj: no}
  sold out: {ja: 売り切れ, reading: うりきれ, conj: no}
  solid:
    - {ja: しっかりした, conj: fixed, when: {head: foundation|base|evidence|education, predicate: no}}
    - {ja: 固体, reading: こたい, conj: no, when: {head: state|form|matter|body}}
    - {ja: 頑丈, reading: がんじょう, conj: na}
  solitary: {ja: 孤独, reading: こどく, conj: na}
  solo: {ja: 単独, reading: たんどく, conj: no}
  somber: {ja: 陰気, reading: いんき, conj: na}
  soothing: {ja: 心が 安らぐ, reading: こころが やすらぐ, conj: godan}
  sophisticated: {ja: 洗練される, reading: せんれんされる, conj: ichidan, state: yes}
  sore: {ja: 痛い, reading: いたい, conj: i}
  sorry:
    - {ja: 残念, reading: ざんねん, conj: na, particles: {xcomp: <te>}, when: {xcomp: hear|learn|see|miss|know, past: yes}}
    - {ja: 気の毒, reading: きのどく, conj: na, particles: {for: が}, when: {for: PERSON|ANIMAL|you|him|her|them}}
    - {ja: 申し訳ない, reading: もうしわけない, conj: i, particles: {xcomp: て, ccomp: て}}
  sour: {ja: 酸っぱい, reading: すっぱい, conj: i}
  southern: {ja: 南部, reading: なんぶ, conj: no}
  sovereign: {ja: 主権の ある, reading: しゅけんの ある, conj: aru, when: {head: nation|state|country}}
  spare:
    - {ja: 空く, reading: あく, conj: godan, state: yes, when: {head: time|ROOM}}
    - {ja: 予備, reading: よび, conj: no}
  special: {ja: 特別, reading: とくべつ, conj: na}
  specific: {ja: 具体的, reading: ぐたいてき, conj: na}
  spectacular: {ja: 壮観, reading: そうかん, conj: na}
  speechless: {ja: 言葉を 失う, reading: ことばを うしなう, conj: godan, state: yes}
  spick and span: {ja: ぴかぴか, conj: no}
  spicy: {ja: 辛い, reading: からい, conj: i}
  splendid: {ja: 見事, reading: みごと, conj: na}
  split over|divided over|divided on: {ja: 意見が 分かれる, reading: いけんが わかれる, conj: ichidan, state: yes, particles: {obj: を めぐって}}
  spoiled|spoilt: {ja: 甘やかされる, reading: あまやかされる, conj: ichidan, state: yes, when: {head: PERSON|i|you|he|she|child}}
  squalid: {ja: 不潔, reading: ふけつ, conj: na}
  square: {ja: 四角い, reading: しかくい, conj: i}
  stable: {ja: 安定する, reading: あんていする, conj: suru, state: yes}
  stainless: {ja: ステンレス, conj: no}
  stale: {ja: 古く なる, reading: ふるく なる, conj: godan, state: yes}
  standard: {ja: 標準, reading: ひょうじゅん, conj: no}
  stark: {ja: 際立つ, reading: きわだつ, conj: godan, state: yes}
  stark naked: {ja: 真っ裸, reading: まっぱだか, conj: no}
  starry: {ja: 星が 多い, reading: ほしが おおい, conj: i}
  startled: {ja: 驚く, reading: おどろく, conj: godan, particles: {at: に, by: に, xcomp: <te>, advcl: <te>, ccomp: ことに}}
  startling: {ja: 衝撃的, reading: しょうげきてき, conj: na}
  starving: {ja: お腹が ぺこぺこ, reading: おなかが ぺこぺこ, conj: no}
  stately: {ja: 堂々と する, reading: どうどうと する, conj: suru, state: yes}
  stationary: {ja: 静止する, reading: せいしする, conj: suru, state: yes}
  steady:
    - {ja: 安定した, reading: あんていした, conj: fixed, when: {head: job|income|work, predicate: no}}
    - {ja: 着実, reading: ちゃくじつ, conj: na}
  steep: {ja: 急, reading: きゅう, conj: na}
  sterile: {ja: 無菌, reading: むきん, conj: no}
  sticky: {ja: べたべたする, conj: suru, state: yes}
  stiff:
    - {ja: 厳しい, reading: きびしい, conj: i, when: {head: competition|penalty|fine|sentence|test}}
    - {ja: こる, conj: godan, state: yes, when: {head: shoulder|neck}}
    - {ja: 硬い, reading: かたい, conj: i}
  stingy: {ja: けち, conj: na}
  stinky: {ja: 臭い, reading: くさい, conj: i}
  stormy: {ja: 嵐, reading: あらし, conj: no}
  stout:
    - {ja: 太る, reading: ふとる, conj: godan, state: yes, when: {head: PERSON}}
    - {ja: 頑丈, reading: がんじょう, conj: na}
  straight: {ja: まっすぐ, conj: na}
  strange:
    - {ja: 奇妙, reading: きみょう, conj: na, when: {head: story|thing|incident|phenomenon|dream|experience}}
    - {ja: 変, reading: へん, conj: na}
  strapping: {ja: たくましい, conj: i}
  stray: {ja: 迷子, reading: まいご, conj: no, when: {head: girl|boy|child}}
  strenuous: {ja: 激しい, reading: はげしい, conj: i}
  stressed out: {ja: ストレスが たまる, conj: godan, state: yes}
  stressful: {ja: ストレスが 多い, reading: ストレスが おおい, conj: i}
  strict: {ja: 厳しい, reading: きびしい, conj: i, particles: {with: に}}
  striking: {ja: 印象的, reading: いんしょうてき, conj: na}
  striped: {ja: しま模様, reading: しまもよう, conj: no}
  strong:
    - {ja: 丈夫, reading: じょうぶ, conj: na, when: {head: rope|box|cloth|bag|bridge|body|bone|tooth|thread|material|paper|string|shoe|stomach|constitution|fabric}}
    - {ja: 固い, reading: かたい, conj: i, when: {head: principle|belief|conviction|determination|bond|faith|resolution|friendship}}
    - {ja: 好調, reading: こうちょう, conj: na, when: {head: export|sale|demand|economy}}
    - {ja: 得意, reading: とくい, conj: na, when: {head: subject}}
    - {ja: 濃い, reading: こい, conj: i, when: {head: coffee|tea}}
    - {ja: 強い, reading: つよい, conj: i}
  strong in: {ja: 得意, reading: とくい, conj: na, particles: {obj: が}, when: {obj: LANGUAGE|math|mathematics|science|history|grammar|physics|chemistry}}
  strong minded: {ja: 意志が 強い, reading: いしが つよい, conj: i}
  strong willed: {ja: 意志が 強い, reading: いしが つよい, conj: i}
  stubborn: {ja: 頑固, reading: がんこ, conj: na, also: [obstinate]}
  stuck:
    - {ja: 立ち往生する, reading: たちおうじょうする, conj: suru, state: yes, particles: {in: で}, when: {predicate: yes}}
    - {ja: 動けない, reading: うごけない, conj: i}
  stuck in traffic: {ja: 渋滞に はまる, reading: じゅうたいに はまる, conj: godan, state: yes}
  stuffy: {ja: 風通しが 悪い, reading: かぜとおしが わるい, conj: i}
  stunned: {ja: 驚く, reading: おどろく, conj: godan, particles: {at: に, by: に, xcomp: <te>, advcl: <te>, ccomp: ことに}}
  stunning: {ja: 見事, reading: みごと, conj: na}
  stupid: {ja: 馬鹿, reading: ばか, conj: na, also: [dumb]}
  subject:
    - {ja: かかりやすい, conj: i, particles: {to: に}, when: {to: cold|illness|disease|ill health|headache}}
    - {ja: 支配下に ある, reading: しはいかに ある, conj: aru, particles: {to: の}, when: {to: empire|king|rule|REGION|government}}
    - {ja: かかりやすい, conj: i, particles: {to: に}, when: {to: cold|disease|illness|flu}}
    - {ja: 従う 必要が ある, reading: したがう ひつようが ある, conj: aru, particles: {to: に}, when: {to: law|regulation|rule}}
    - {ja: 受けやすい, reading: うけやすい, conj: i, particles: {to: を}}
  subject to: {ja: かかりやすい, conj: i, particles: {obj: に}, when: {obj: illness|cold|disease|headache}}
  subject to change: {ja: 変更されることが ある, reading: へんこうされることが ある, conj: aru}
  subordinate: {ja: 下位, reading: かい, conj: no}
  subsequent: {ja: その後, reading: そのご, conj: no}
  subtle: {ja: 微妙, reading: びみょう, conj: na}
  successful:
    - {ja: 成功する, reading: せいこうする, conj: suru, particles: {in: で}, when: {predicate: yes, aux: will|would}}
    - {ja: 成功する, reading: せいこうする, conj: suru, state: yes, particles: {in: に}}
  successful in: {ja: 合格する, reading: ごうかくする, conj: suru, particles: {obj: に}, when: {obj: examination|exam|test}}
  successive: {ja: 連続, reading: れんぞく, conj: no}
  such: {ja: そんな, conj: fixed}
  such a bummer: {ja: 残念, reading: ざんねん, conj: na, when: {predicate: yes}}
  such a hassle: {ja: 面倒, reading: めんどう, conj: na, when: {predicate: yes, there: no}}
  such a pain: {ja: 面倒, reading: めんどう, conj: na, when: {predicate: yes, there: no}}
  sudden: {ja: 突然, reading: とつぜん, conj: no}
  sufficient: {ja: 十分, reading: じゅうぶん, conj: na, particles: {for: に}}
  suitable:
    - {ja: 適切, reading: てきせつ, conj: na, when: {predicate: no}}
    - {ja: 適する, reading: てきする, conj: suru, state: yes, particles: {for: に}, when: {for: any}}
    - {ja: 向く, reading: むく, conj: godan, state: yes, particles: {for: に}, when: {for: reader|child|beginner|student|job|work}}
    - {ja: ふさわしい, conj: i, particles: {for: に}}
  sullen: {ja: 不機嫌, reading: ふきげん, conj: na}
  sundry: {ja: 雑多, reading: ざった, conj: na}
  sunny: {ja: 晴れる, reading: はれる, conj: ichidan, state: yes}
  sunny side up: {ja: 目玉焼き, reading: めだまやき, conj: no}
  super: {ja: すごい, conj: i}
  superior: {ja: 優れる, reading: すぐれる, conj: ichidan, state: yes, particles: {to: より}}
  superior to: {ja: 優れる, reading: すぐれる, conj: ichidan, state: yes, particles: {obj: より}}
  supersonic: {ja: 超音速, reading: ちょうおんそく, conj: no}
  supportive: {ja: 協力的, reading: きょうりょくてき, conj: na}
  sure:
    - {ja: 分かる, reading: わかる, conj: godan, when: {negative: yes, head: i|we, xcomp: any, next: how|what|where|when|which|who|whether}}
    - {ja: 分かる, reading: わかる, conj: godan, when: {negative: yes, head: i|we, next: how|what|where|when|which|who|whether|if|why}}
    - {ja: 確信する, reading: かくしんする, conj: suru, state: yes, particles: {of: を, about: を, ccomp: と}}
  surgical: {ja: 外科, reading: げか, conj: no}
  surprised:
    - {ja: 驚く, reading: おどろく, conj: godan, particles: {at: に, by: に, ccomp: ことに, xcomp: <te>}, when: {past: yes, predicate: yes, role: root}}
    - {ja: 驚く, reading: おどろく, conj: godan, state: yes, particles: {at: に, by: に, ccomp: ことに}}
  surprising: {ja: 意外, reading: いがい, conj: na}
  susceptible: {ja: 影響されやすい, reading: えいきょうされやすい, conj: i, particles: {to: に}}
  suspended:
    - {ja: 止まる, reading: とまる, conj: godan, state: yes, particles: {by: で}, when: {head: traffic|service|railway traffic|operation|work|production|game|flight}}
    - {ja: 停学に なる, reading: ていがくに なる, conj: godan, when: {from: school}}
  suspicious:
    - {ja: 疑い深い, reading: うたがいぶかい, conj: i, particles: {about: について}, when: {about: any}}
    - {ja: 疑う, reading: うたがう, conj: godan, state: yes, particles: {of: を}, when: {of: any}}
    - {ja: 怪しい, reading: あやしい, conj: i}
  suspicious of: {ja: 疑う, reading: うたがう, conj: godan, state: yes, particles: {obj: を}}
  sweet:
    - {ja: かわいい, conj: i, when: {head: dog|cat|baby|girl|child|puppy|kitten|boy|face|smile}}
    - {ja: 優しい, reading: やさしい, conj: i, when: {head: man|woman|guy|person|lady|mother|wife}}
    - {ja: 優しい, reading: やさしい, conj: i, when: {head: PERSON|he|she|you}}
    - {ja: 甘い, reading: あまい, conj: i}
  sweet smelling: {ja: 香りの いい, reading: かおりの いい, conj: ii}
  swell: {ja: すばらしい, conj: i}
  swift: {ja: 速い, reading: はやい, conj: i, when: {head: stream|current|river|pace|runner|horse}}
  swiss: {ja: スイス, conj: no}
  swollen: {ja: 腫れる, reading: はれる, conj: ichidan, state: yes}
  sympathetic: {ja: 同情的, reading: どうじょうてき, conj: na, particles: {to: に}}
  synonymous with: {ja: 同義, reading: どうぎ, conj: no, particles: {obj: と}}
  tactful: {ja: 機転が 利く, reading: きてんが きく, conj: godan}
  taiwanese: {ja: 台湾, reading: たいわん, conj: no}
  talented: {ja: 才能が ある, reading: さいのうが ある, conj: aru, also: [gifted]}
  talkative: {ja: おしゃべり, conj: na}
  tall:
    - {ja: 身長, reading: しんちょう, conj: no, particles: {obl: の, advmod: の, compound: の}, when: {measure: any, head: PERSON}}
    - {ja: 高さ, reading: たかさ, conj: no, particles: {obl: の, advmod: の, compound: の}, when: {measure: any}}
    - {ja: 背が 高い, reading: せが たかい, conj: i, when: {head: PERSON|he|she|i|you|they|we}}
    - {ja: 高い, reading: たかい, conj: i}
  tame: {ja: 飼いならされる, reading: かいならされる, conj: ichidan, state: yes}
  tangible: {ja: 具体的, reading: ぐたいてき, conj: na}
  tangled: {ja: もつれる, conj: ichidan, state: yes}
  tantamount: {ja: 等しい, reading: ひとしい, conj: i, particles: {to: に}}
  tardy: {ja: 遅い, reading: おそい, conj: i}
  tart: {ja: 酸っぱい, reading: すっぱい, conj: i}
  tasteful: {ja: 趣味が いい, reading: しゅみが いい, conj: ii}
  tasteless: {ja: 味が ない, reading: あじが ない, conj: i}
  tasty: {ja: おいしい, conj: i}
  tax exempt: {ja: 非課税, reading: ひかぜい, conj: no}
  technical: {ja: 技術的, reading: ぎじゅつてき, conj: na}
  technological: {ja: 技術的, reading: ぎじゅつてき, conj: na}
  tedious: {ja: 退屈, reading: たいくつ, conj: na}
  teenage: {ja: 十代, reading: じゅうだい, conj: no}
  temporary: {ja: 一時的, reading: いちじてき, conj: na}
  ten day: {ja: 10日間, conj: no, when: {role: amod|compound, kind: ADJ}}
  ten minute: {ja: 10分, conj: no, when: {role: amod|compound, kind: ADJ}}
  ten page: {ja: 10ページ, conj: no, when: {role: amod|compound, kind: ADJ}}
  ten year: {ja: 10年, conj: no, when: {role: amod|compound, kind: ADJ}}
  tender:
    - {ja: 柔らかい, reading: やわらかい, conj: i, when: {head: FOOD|meat}}
    - {ja: 優しい, reading: やさしい, conj: i}
  tense: {ja: 緊張する, reading: きんちょうする, conj: suru, state: yes}
  terminally ill: {ja: 末期, reading: まっき, conj: no, particles: {with: の}}
  terrible:
    - {ja: ひどい, conj: i, when: {head: smell}}
    - {ja: ひどい, conj: i}
  terrific: {ja: すばらしい, conj: i}
  thai: {ja: タイ, conj: no, when: {head: "any|!language|!word"}}
  thankful: {ja: 感謝する, reading: かんしゃする, conj: suru, state: yes, particles: {to: に, for: に}}
  that easy|that simple: {ja: そんなに 簡単, reading: そんなに かんたん, conj: na, when: {negative: yes}}
  the apple of my eye|the apple of your eye|the apple of his eye|the apple of her eye|the apple of our eye|the apple of their eye: {ja: 目に 入れても 痛くない 存在, reading: めに いれても いたくない そんざい, conj: no}
  the last straw: {ja: 我慢の 限界, reading: がまんの げんかい, conj: no, when: {predicate: yes}}
  the tip of the iceberg: {ja: 氷山の 一角, reading: ひょうざんの いっかく, conj: no}
  thick:
    - {ja: 厚さ, reading: あつさ, conj: no, particles: {obl: の, advmod: の, compound: の}, when: {measure: any}}
    - {ja: 濃い, reading: こい, conj: i, when: {head: fog|soup|smoke|mist|hair}}
    - {ja: 濃い, reading: こい, conj: i, when: {head: fog|soup|smoke}}
    - {ja: 濃い, reading: こい, conj: i, when: {head: fog|soup|smoke|hair}}
    - {ja: 太い, reading: ふとい, conj: i, when: {head: rope|neck|line|branch}}
    - {ja: 厚い, reading: あつい, conj: i}
  thick skinned: {ja: 図太い, reading: ずぶとい, conj: i}
  thin:
    - {ja: 痩せる, reading: やせる, conj: ichidan, state: yes, when: {head: PERSON|he|she|i|you}}
    - {ja: 細い, reading: ほそい, conj: i, when: {head: rope|line|leg|arm|finger}}
    - {ja: 薄い, reading: うすい, conj: i}
  third: {ja: 3番目, reading: さんばんめ, conj: no}
  thirsty:
    - {ja: 飢える, reading: うえる, conj: ichidan, state: yes, particles: {for: に}, when: {for: knowledge|power|blood|revenge|information|fame|adventure}}
    - {ja: 喉が 渇く, reading: のどが かわく, conj: godan, state: yes}
  thirty day: {ja: 30日間, conj: no, when: {role: amod|compound, kind: ADJ}}
  thirty minute: {ja: 30分, conj: no, when: {role: amod|compound, kind: ADJ}}
  thorough: {ja: 全く, reading: まったく, conj: no, when: {head: fool|idiot|gentleman|waste}}
  thorough going|thoroughgoing: {ja: 徹底した, reading: てっていした, conj: fixed}
  thoughtless: {ja: 軽率, reading: けいそつ, conj: na}
  threadbare: {ja: すり切れる, reading: すりきれる, conj: ichidan, state: yes}
  three bedroom: {ja: 3ベッドルーム, conj: no, when: {role: amod|compound, kind: ADJ}}
  three day: {ja: 3日間, conj: no, when: {role: amod|compound, kind: ADJ}}
  three hour: {ja: 3時間, conj: no, when: {role: amod|compound, kind: ADJ}}
  three month: {ja: 3か月, conj: no, when: {role: amod|compound, kind: ADJ}}
  three week: {ja: 3週間, conj: no, when: {role: amod|compound, kind: ADJ}}
  three year: {ja: 3年, conj: no, when: {role: amod|compound, kind: ADJ}}
  thrifty: {ja: 倹約家, reading: けんやくか, conj: no}
  thrilled: {ja: 大喜びする, reading: おおよろこびする, conj: suru, state: yes, particles: {with: に, at: に, by: に, xcomp: <te>}}
  through: {ja: 終わる, reading: おわる, conj: godan, tense: past, when: {predicate: yes, nsubj: PERSON, with: none}}
  through the roof: {ja: 高騰する, reading: こうとうする, conj: suru, state: yes, when: {predicate: yes}}
  tidal: {ja: 潮, reading: しお, conj: no}
  tidy:
    - {ja: きれい好き, reading: きれいすき, conj: na, when: {head: PERSON|NAMED|he|she|i|you}}
    - {ja: 片付く, reading: かたづく, conj: godan, state: yes}
  tied up:
    - {ja: 手が 離せない, reading: てが はなせない, conj: i, particles: {with: で, in: で, at: で}, when: {nsubj: i|we|he|she|you}}
    - {ja: 手が 離せない, reading: てが はなせない, conj: i, when: {nsubj: i|we}}
  tight:
    - {ja: けち, conj: na, particles: {with: に}, when: {with: money}}
    - {ja: きつい, conj: i}
  time consuming: {ja: 時間が かかる, reading: じかんが かかる, conj: godan}
  time wasting: {ja: 時間つぶし, reading: じかんつぶし, conj: "no"}
  timeless: {ja: 不朽, reading: ふきゅう, conj: no}
  timely:
    - {ja: 時宜を 得た, reading: じぎを えた, conj: fixed, when: {predicate: no}}
    - {ja: タイムリー, conj: na}
  timid: {ja: 臆病, reading: おくびょう, conj: na}
  tiny: {ja: とても 小さい, reading: とても ちいさい, conj: i}
  tipsy: {ja: ほろ酔い, reading: ほろよい, conj: no}
  tired:
    - {ja: 疲れる, reading: つかれる, conj: ichidan, state: yes, particles: {with: で}, when: {with: any}}
    - {ja: 疲れる, reading: つかれる, conj: ichidan, state: yes, particles: {from: で, of: に}}
  tired of: {ja: 飽きる, reading: あきる, conj: ichidan, state: yes, particles: {obj: に, xcomp: のに}}
  tiresome: {ja: うんざりする, conj: suru}
  tiring: {ja: 疲れる, reading: つかれる, conj: ichidan}
  to blame: {ja: 責任が ある, reading: せきにんが ある, conj: aru, particles: {for: の}, when: {predicate: yes}}
  to little purpose|to no purpose: {ja: 無駄, reading: むだ, conj: na, when: {predicate: yes}}
  to my liking|to your liking|to his liking|to her liking|to our liking|to their liking|to my taste|to your taste|to his taste|to her taste|to our taste|to their taste: {ja: 好みに 合う, reading: このみに あう, conj: godan, when: {predicate: yes}}
  tolerable: {ja: 我慢できる, reading: がまんできる, conj: ichidan}
  tolerant of: {ja: 寛容, reading: かんよう, conj: na, particles: {obj: に}}
  tongue tied: {ja: 口が きけない, reading: くちが きけない, conj: i}
  too good to be true: {ja: 話が うますぎる, reading: はなしが うますぎる, conj: ichidan}
  too hard on|so hard on: {ja: 厳しく する, reading: きびしく する, conj: suru, particles: {obj: に}}
  too much: {ja: 手に 負えない, reading: てに おえない, conj: i, particles: {for: には}, when: {for: PERSON|me|him|her|us|you|them, predicate: yes}}
  top: {ja: 一番上, reading: いちばんうえ, conj: no}
  torn: {ja: 破れる, reading: やぶれる, conj: ichidan, state: yes}
  total:
    - {ja: 完全, reading: かんぜん, conj: na, when: {head: stranger|failure|darkness|silence|waste}}
    - {ja: 合計, reading: ごうけい, conj: no}
  touch and go: {ja: 予断を 許す, reading: よだんを ゆるす, conj: godan, negative: yes, when: {predicate: yes}}
  touching: {ja: 感動的, reading: かんどうてき, conj: na}
  tough:
    - {ja: たくましい, conj: i, when: {head: PERSON|i|he|she|you|guy, on: none, with: none}}
    - {ja: 厳しい, reading: きびしい, conj: i, particles: {on: に, with: に}, when: {on: any}}
    - {ja: 手ごわい, reading: てごわい, conj: i, when: {head: opponent|competitor|enemy|rival|team}}
    - {ja: 難しい, reading: むずかしい, conj: i, when: {head: question|problem|decision|choice|exam|test}}
    - {ja: 硬い, reading: かたい, conj: i, when: {head: meat|steak|beef}}
    - {ja: 大変, reading: たいへん, conj: na}
  traditional: {ja: 伝統的, reading: でんとうてき, conj: na}
  transient: {ja: 一時的, reading: いちじてき, conj: na}
  trendy: {ja: 流行, reading: りゅうこう, conj: no}
  triangle shaped: {ja: 三角形, reading: さんかっけい, conj: no}
  tribal: {ja: 部族, reading: ぶぞく, conj: no}
  tricky: {ja: 厄介, reading: やっかい, conj: na}
  triumphant: {ja: 勝ち誇る, reading: かちほこる, conj: godan, state: yes}
  trivial: {ja: ささい, conj: na}
  tropical: {ja: 熱帯, reading: ねったい, conj: no}
  troubled: {ja: 困る, reading: こまる, conj: godan, state: yes, particles: {by: に, with: に, about: で}}
  troubled with|troubled by: {ja: 悩む, reading: なやむ, conj: godan, state: yes, particles: {obj: に}}
  troublesome: {ja: 面倒, reading: めんどう, conj: na}
  true:
    - {ja: 忠実, reading: ちゅうじつ, conj: na, particles: {to: に}, when: {to: PERSON|word|promise|principle|belief|tradition|original}}
    - {ja: 誠実, reading: せいじつ, conj: na, particles: {to: に}, when: {to: PERSON}}
    - {ja: 当てはまる, reading: あてはまる, conj: godan, particles: {of: に}, when: {of: any}}
    - {ja: 本当, reading: ほんとう, conj: no}
  true of: {ja: 当てはまる, reading: あてはまる, conj: godan, particles: {obj: に}}
  true to: {ja: 忠実, reading: ちゅうじつ, conj: na, particles: {obj: に}, when: {predicate: yes}}
  true to life: {ja: 実物 そっくり, reading: じつぶつ そっくり, conj: na}
  trustworthy: {ja: 信頼できる, reading: しんらいできる, conj: ichidan}
  truthful: {ja: 正直, reading: しょうじき, conj: na}
  trying: {ja: つらい, conj: i, when: {head: situation|time|day|experience|circumstance|job|period|work}}
  turbulent: {ja: 激動, reading: げきどう, conj: no}
  twenty minute: {ja: 20分, conj: no, when: {role: amod|compound, kind: ADJ}}
  twin: {ja: 双子, reading: ふたご, conj: no}
  two bedroom: {ja: 2ベッドルーム, conj: no, when: {role: amod|compound, kind: ADJ}}
  two day: {ja: 2日間, conj: no, when: {role: amod|compound, kind: ADJ}}
  two faced: {ja: 裏表が ある, reading: うらおもてが ある, conj: aru}
  two hour: {ja: 2時間, conj: no, when: {role: amod|compound, kind: ADJ}}
  two minute: {ja: 2分, conj: no, when: {role: amod|compound, kind: ADJ}}
  two page: {ja: 2ページ, conj: no, when: {role: amod|compound, kind: ADJ}}
  two way: {ja: 双方向, reading: そうほうこう, conj: no}
  two week: {ja: 2週間, conj: no, when: {role: amod|compound, kind: ADJ}}
  two year: {ja: 2年, conj: no, when: {role: amod|compound, kind: ADJ}}
  typewritten: {ja: タイプされた, conj: fixed}
  typical:
    - {ja: 特有, reading: とくゆう, conj: no, particles: {of: に}, when: {of: japanese|REGION}}
    - {ja: 典型的, reading: てんけいてき, conj: na}
  typical of: {ja: 典型的, reading: てんけいてき, conj: na, particles: {obj: に}}
  ugly:
    - {ja: 険悪, reading: けんあく, conj: na, when: {head: situation|mood|atmosphere}}
    - {ja: 醜い, reading: みにくい, conj: i}
  ukrainian: {ja: ウクライナ, conj: no}
  ultra violet: {ja: 紫外, reading: しがい, conj: no}
  ultraviolet: {ja: 紫外線, reading: しがいせん, conj: no}
  unable: {ja: できない, conj: i, particles: {xcomp: ことが}}
  unacceptable: {ja: 受け入れられない, reading: うけいれられない, conj: i}
  unaffected: {ja: 影響を 受けない, reading: えいきょうを うけない, conj: i}
  unarmed: {ja: 非武装, reading: ひぶそう, conj: no}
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
  undecided: {ja: 未定, reading: みてい, conj: no}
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
  underway: {ja: 進行中, reading: しんこうちゅう, conj: no}
  undesirable: {ja: 望ましくない, reading: のぞましくない, conj: i}
  uneasy:
    - {ja: 不安, reading: ふあん, conj: na, particles: {about: が}, when: {about: any}}
    - {ja: 心配する, reading: しんぱいする, conj: suru, state: yes, particles: {about: を, for: を, over: を}, when: {predicate: yes, xcomp: none, with: none}}
    - {ja: 不安, reading: ふあん, conj: na, particles: {about: が}}
  unemotional: {ja: 冷静, reading: れいせい, conj: na}
  unemployed: {ja: 失業する, reading: しつぎょうする, conj: suru, state: yes, also: [out of work]}
  unequal: {ja: 不平等, reading: ふびょうどう, conj: na}
  uneven: {ja: でこぼこ, conj: no}
  unexpected: {ja: 予想外, reading: よそうがい, conj: no}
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
  unidentified: {ja: 正体不明, reading: しょうたいふめい, conj: no}
  uniform: {ja: 均一, reading: きんいつ, conj: na}
  unimportant: {ja: 重要でない, reading: じゅうようでない, conj: i}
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
  unnecessary: {ja: 不要, reading: ふよう, conj: na}
  unnoticed: {ja: 気づかれない, reading: きづかれない, conj: i}
  unopened: {ja: 未開封, reading: みかいふう, conj: no}
  unpleasant: {ja: 不愉快, reading: ふゆかい, conj: na}
  unpopular: {ja: 人気が ない, reading: にんきが ない, conj: i}
  unprecedented: {ja: 前例が ない, reading: ぜんれいが ない, conj: i}
  unpredictable: {ja: 予測できない, reading: よそくできない, conj: i}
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
  unskilled: {ja: 未熟, reading: みじゅく, conj: na}
  unsolved: {ja: 未解決, reading: みかいけつ, conj: no}
  unstable: {ja: 不安定, reading: ふあんてい, conj: na}
  unsteady: {ja: 不安定, reading: ふあんてい, conj: na}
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
  up and about: {ja: 床を 離れる, reading: ゆかを はなれる, conj: ichidan, state: yes, when: {predicate: yes}}
  up in arms: {ja: 憤慨する, reading: ふんがいする, conj: suru, state: yes, when: {predicate: yes}}
  up in the air: {ja: 未定, reading: みてい, conj: no}
  up to date:
    - {ja: 最新, reading: さいしん, conj: no, when: {predicate: yes}}
    - {ja: 最新, reading: さいしん, conj: no}
  up to no good: {ja: 悪事を たくらむ, reading: あくじを たくらむ, conj: godan, state: yes, when: {predicate: yes}}
  up to par: {ja: 水準に 達する, reading: すいじゅんに たっする, conj: suru, state: yes, when: {predicate: yes}}
  up to snuff: {ja: 本調子, reading: ほんちょうし, conj: no}
  up to something: {ja: 何か たくらむ, reading: なんか たくらむ, conj: godan, state: yes}
  up to you: {ja: あなた次第, reading: あなたしだい, conj: no}
  upfront: {ja: 率直, reading: そっちょく, conj: na}
  uphill: {ja: 上り坂, reading: のぼりざか, conj: no}
  upper: {ja: 上, reading: うえ, conj: no}
  upset: {ja: 動揺する, reading: どうようする, conj: suru, state: yes, particles: {about: に}}
  upward: {ja: 上向き, reading: うわむき, conj: no}
  urban: {ja: 都会, reading: とかい, conj: no}
  urgent: {ja: 緊急, reading: きんきゅう, conj: no}
  used:
    - {ja: 使用済み, reading: しようずみ, conj: no, when: {head: syringe|needle|battery|stamp|paper|oil}}
    - {ja: 中古, reading: ちゅうこ, conj: no, when: {head: car|book|clothes|furniture|bicycle}}
    - {ja: 慣れる, reading: なれる, conj: ichidan, state: yes, particles: {to: に}, when: {to: any}}
  useful: {ja: 役に 立つ, reading: やくに たつ, conj: godan}
  useless:
    - {ja: 無駄, reading: むだ, conj: na, when: {head: it}}
    - {ja: 役に 立たない, reading: やくに たたない, conj: i}
  usual: {ja: いつも, conj: no}
  utmost: {ja: 最大限, reading: さいだいげん, conj: no}
  utter: {ja: 全く, reading: まったく, conj: no}
  vacant: {ja: 空く, reading: あく, conj: godan, state: yes}
  vaccinated: {ja: 予防接種を 受ける, reading: よぼうせっしゅを うける, conj: ichidan, particles: {against: の}}
  vague: {ja: 曖昧, reading: あいまい, conj: na}
  vain:
    - {ja: うぬぼれが 強い, reading: うぬぼれが つよい, conj: i, when: {head: PERSON}}
    - {ja: 無駄, reading: むだ, conj: na}
  valid: {ja: 有効, reading: ゆうこう, conj: na}
  valuable: {ja: 貴重, reading: きちょう, conj: na}
  various: {ja: 様々, reading: さまざま, conj: na}
  vast: {ja: 広大, reading: こうだい, conj: na}
  vegetarian: {ja: ベジタリアン, conj: no}
  venomous: {ja: 毒が ある, reading: どくが ある, conj: aru}
  versed: {ja: 精通する, reading: せいつうする, conj: suru, state: yes, particles: {in: に, at: に}, when: {in: any}}
  versed in|well versed in: {ja: 精通する, reading: せいつうする, conj: suru, state: yes, particles: {obj: に}}
  very: {ja: まさにその, conj: fixed}
  very little: {ja: ほんの わずか, conj: na, when: {role: amod}}
  vexed: {ja: いらだつ, conj: godan, state: yes}
  viable: {ja: 実行可能, reading: じっこうかのう, conj: na}
  vibrant: {ja: 活気が ある, reading: かっきが ある, conj: aru}
  victorious: {ja: 勝利する, reading: しょうりする, conj: suru, state: yes}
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
