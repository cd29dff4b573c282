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
  salaried: {ja: 給与制, reading: きゅうよせい, conj: no}
  salty: {ja: しょっぱい, conj: i}
  same: {ja: 同じ, reading: おなじ, conj: fixed, particles: {as: と}}
  sandy: {ja: 砂, reading: すな, conj: no}
  sane: {ja: 正気, reading: せいき, conj: no}
  satisfactory: {ja: 満足の いく, reading: まんぞくの いく, conj: iku}
  satisfied: {ja: 満足する, reading: まんぞくする, conj: suru, state: yes, particles: {with: に}}
  scant: {ja: 乏しい, reading: とぼしい, conj: i}
  scarce: {ja: 乏しい, reading: とぼしい, conj: i}
  scared:
    - {ja: おびえる, conj: ichidan, particles: {by: に}, when: {past: yes, predicate: yes, by: any}}
    - {ja: 怖い, reading: こわい, conj: i, particles: {of: が, xcomp: のが}}
  scared to death|scared stiff: {ja: ひどく おびえる, conj: ichidan, state: yes}
  scary: {ja: 怖い, reading: こわい, conj: i}
  scenic: {ja: 景色の いい, reading: けしきの いい, conj: ii, when: {predicate: no}}
  scented: {ja: 香りが する, reading: かおりが する, conj: suru, particles: {with: の}}
  scientific: {ja: 科学的, reading: かがくてき, conj: na}
  scorching: {ja: 焼けつくよう, reading: やけつくよう, conj: na}
  scornful|contemptuous:
    - {ja: 軽蔑する, reading: けいべつする, conj: suru, state: yes, particles: {of: を}, when: {of: any}}
    - {ja: 軽蔑したよう, reading: けいべつしたよう, conj: na}
  scottish:
    - {ja: スコットランド人, reading: スコットランドじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: スコットランド, conj: no}
  scrambled: {ja: かき混ぜた, reading: かきまぜた, conj: fixed}
  scratchy: {ja: ちくちくする, conj: suru}
  scruffy: {ja: みすぼらしい, conj: i}
  seasick: {ja: 船酔いする, reading: ふなよいする, conj: suru, state: yes}
  seasonal:
    - {ja: 季節性, reading: きせつせい, conj: no, when: {head: allergy|flu|influenza|depression}}
    - {ja: 旬, reading: しゅん, conj: no, when: {head: FOOD|fruit|vegetable|ingredient}}
    - {ja: 季節, reading: きせつ, conj: no, when: {predicate: no}}
  secluded: {ja: 人里 離れる, reading: ひとざと はなれる, conj: ichidan, state: yes}
  second:
    - {ja: 2度目, reading: にどめ, conj: no, when: {head: shock|marriage|visit|attempt|try|chance|trip|attack|test|offense|operation|meeting|date|victory|win, predicate: no}}
    - {ja: 2人目, reading: ふたりめ, conj: no, when: {head: child|baby|wife|husband, predicate: no}}
    - {ja: 2番目, reading: にばんめ, conj: no}
  second hand:
    - {ja: 中古, reading: ちゅうこ, conj: no, when: {predicate: no, role: amod|compound}}
    - {ja: 中古, reading: ちゅうこ, conj: no}
  second rate: {ja: 二流, reading: にりゅう, conj: no}
  second to none: {ja: 誰にも 負けない, reading: だれにも まけない, conj: i}
  secondhand: {ja: 中古, reading: ちゅうこ, conj: no}
  secret: {ja: 秘密, reading: ひみつ, conj: no}
  secretarial: {ja: 秘書, reading: ひしょ, conj: no}
  secretive: {ja: 秘密主義, reading: ひみつしゅぎ, conj: no}
  secure: {ja: 安全, reading: あんぜん, conj: na}
  seedless: {ja: 種なし, reading: たねなし, conj: no}
  self assertive: {ja: 自己主張が 強い, reading: じこしゅちょうが つよい, conj: i}
  self centered: {ja: 自己中心的, reading: じこちゅうしんてき, conj: na}
  self contradictory: {ja: 自己矛盾する, reading: じこむじゅんする, conj: suru, state: yes}
  self educated|self taught: {ja: 独学, reading: どくがく, conj: no}
  self employed: {ja: 自営業, reading: じえいぎょう, conj: no}
  self inflicted: {ja: 自ら 招いた, reading: みずから まねいた, conj: fixed}
  self made: {ja: たたき上げ, reading: たたきあげ, conj: no}
  self possessed: {ja: 冷静, reading: れいせい, conj: na}
  selfish: {ja: わがまま, conj: na}
  senile: {ja: もうろくする, conj: suru, state: yes}
  senior:
    - {ja: 年上, reading: としうえ, conj: no, particles: {to: より, by: ""}, when: {to: PERSON}}
    - {ja: 年上, reading: としうえ, conj: no, particles: {to: より}}
  seniority based: {ja: 年功序列, reading: ねんこうじょれつ, conj: no}
  senseless: {ja: 無意味, reading: むいみ, conj: na}
  sensible: {ja: 分別が ある, reading: ふんべつが ある, conj: aru}
  sensitive: {ja: 敏感, reading: びんかん, conj: na, particles: {to: に}}
  sensitive to: {ja: 敏感, reading: びんかん, conj: na, particles: {obj: に}}
  sensory: {ja: 感覚, reading: かんかく, conj: no}
  sentimental: {ja: 感傷的, reading: かんしょうてき, conj: na}
  separate: {ja: 別, reading: べつ, conj: no, particles: {from: と}}
  serbian:
    - {ja: セルビア人, reading: セルビアじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: セルビア, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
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
  short and to the point|brief and to the point|concise and to the point: {ja: 簡潔で 要領を 得る, reading: かんけつで ようりょうを える, conj: ichidan, state: yes}
  short lived: {ja: 短命, reading: たんめい, conj: na}
  short of: {ja: 足りない, reading: たりない, conj: i, particles: {obj: が}}
  short of breath: {ja: 息切れする, reading: いきぎれする, conj: suru, state: yes}
  short on cash: {ja: 金欠, reading: きんけつ, conj: no}
  short on money: {ja: 金欠, reading: きんけつ, conj: no}
  short on staff: {ja: 人手不足, reading: ひとでぶそく, conj: no}
  short on time: {ja: 時間が ない, reading: じかんが ない, conj: i}
  short sleeved: {ja: 半袖, reading: はんそで, conj: no}
  short tempered|quick tempered|hot tempered: {ja: 短気, reading: たんき, conj: na}
  short term: {ja: 短期的, reading: たんきてき, conj: na}
  shorthanded|short handed: {ja: 人手不足, reading: ひとでふそく, conj: no}
  shy:
    - {ja: 恥ずかしがる, reading: はずかしがる, conj: godan, particles: {about: を, of: を}, when: {mood: request}}
    - {ja: 人見知りする, reading: ひとみしりする, conj: suru, particles: {around: に}, when: {around: any}}
    - {ja: 人見知りする, reading: ひとみしりする, conj: suru, particles: {with: に}, when: {with: stranger|people}}
    - {ja: ためらう, conj: godan, state: yes, particles: {of: を}, when: {of: any}}
    - {ja: 内気, reading: うちき, conj: na, when: {predicate: no}}
    - {ja: 恥ずかしがり屋, reading: はずかしがりや, conj: no, when: {head: PERSON|i|you|he|she|we|they}}
    - {ja: 内気, reading: うちき, conj: na}
  siberian: {ja: シベリア, conj: no}
  sick:
    - {ja: 悪趣味, reading: あくしゅみ, conj: na, when: {head: humor|joke}}
    - {ja: 病気, reading: びょうき, conj: no}
  sick and tired: {ja: うんざりする, conj: suru, state: yes, particles: {of: に}}
  sick at heart: {ja: 心を 痛める, reading: こころを いためる, conj: ichidan, state: yes}
  sick for home: {ja: ホームシック, conj: "no"}
  sick in bed: {ja: 病気で 寝る, reading: びょうきで ねる, conj: ichidan, state: yes}
  sick of: {ja: うんざりする, conj: suru, state: yes, particles: {obj: に}, also: [fed up with]}
  sick to death: {ja: 心底 うんざりする, reading: しんそこ うんざりする, conj: suru, state: yes, particles: {of: に}}
  significant: {ja: 重要, reading: じゅうよう, conj: na}
  sikh:
    - {ja: シク教徒, reading: シクきょうと, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: シク教, reading: シクきょう, conj: no}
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
  singaporean:
    - {ja: シンガポール人, reading: シンガポールじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: シンガポール, conj: no}
  single:
    - {ja: たった 一度, reading: たった いちど, conj: no, when: {head: failure|attempt|match|game|visit|glance|blow|shot|victory|defeat, predicate: no, negative: no}}
    - {ja: ただ 一つ, reading: ただ ひとつ, conj: no, when: {head: "any|!PERSON|!ROOM|!bed|!TICKET|!life", predicate: no}}
    - {ja: たった一つ, reading: たったひとつ, conj: no, when: {head: word|mistake|thing|cloud|reason}}
    - {ja: 独身, reading: どくしん, conj: no}
  single minded: {ja: ひたむき, conj: na}
  six digit: {ja: 6桁, reading: ろっけた, conj: no}
  six month: {ja: 6か月, conj: no, when: {role: amod|compound, kind: ADJ}}
  skeptical|sceptical: {ja: 懐疑的, reading: かいぎてき, conj: na, particles: {about: に, of: に}}
  skeptical of|skeptical about: {ja: 懐疑的, reading: かいぎてき, conj: na, particles: {obj: に}}
  skilful: {ja: 上手, reading: じょうず, conj: na, particles: {at: が, in: が}}
  skilled: {ja: 上手, reading: じょうず, conj: na, particles: {at: が, in: が}}
  skillful: {ja: 上手, reading: じょうず, conj: na, particles: {at: が, in: が}}
  skinny: {ja: やせる, conj: ichidan, state: yes}
  sky high: {ja: 非常に 高い, reading: ひじょうに たかい, conj: i}
  sleazy: {ja: いかがわしい, conj: i}
  sleeping: {ja: 眠っている, reading: ねむっている, conj: fixed, when: {head: baby|child|dog|cat|lion|face|man|girl|boy, predicate: no}}
  sleepless: {ja: 眠れない, reading: ねむれない, conj: i}
  sleepy: {ja: 眠い, reading: ねむい, conj: i}
  sliced: {ja: 薄切り, reading: うすぎり, conj: no, when: {predicate: no}}
  slight:
    - {ja: 軽い, reading: かるい, conj: i, when: {head: headache|fever|cold|injury|pain}}
    - {ja: わずか, conj: na}
  slightest:
    - {ja: ちょっとした, conj: fixed, when: {negative: no, predicate: no}}
    - {ja: ほんの わずか, conj: na}
  slim: {ja: ほっそりする, conj: suru, state: yes, also: [slender]}
  slippery: {ja: 滑りやすい, reading: すべりやすい, conj: i}
  sloppy:
    - {ja: だらしない, conj: i, when: {head: PERSON|clothes|appearance|dress}}
    - {ja: 雑, reading: ざつ, conj: na}
  slow:
    - {ja: 低調, reading: ていちょう, conj: na, when: {head: business|trade|sale|market|economy|season}}
    - {ja: 弱い, reading: よわい, conj: i, particles: {at: に}, when: {at: figure|math|arithmetic|number}}
    - {ja: 遅れる, reading: おくれる, conj: ichidan, state: yes, when: {head: watch|clock}}
    - {ja: 遅い, reading: おそい, conj: i}
  slow but sure: {ja: 遅いが 確実, reading: おそいが かくじつ, conj: na}
  slow footed: {ja: 足が 遅い, reading: あしが おそい, conj: i}
  sluggish: {ja: 動きが 鈍い, reading: うごきが にぶい, conj: i}
  small:
    - {ja: わずか, conj: na, when: {head: pension|income|salary|fee|profit|wage|allowance}}
    - {ja: 少ない, reading: すくない, conj: i, when: {head: amount|income|salary|number|population|sum}}
    - {ja: 少ない, reading: すくない, conj: i, when: {head: population|income|salary|audience}}
    - {ja: 小さい, reading: ちいさい, conj: i}
  small sized|small size: {ja: 小型, reading: こがた, conj: no}
  smart:
    - {ja: 賢明, reading: けんめい, conj: na, when: {head: move|decision|choice|idea|investment}}
    - {ja: 頭が いい, reading: あたまが いい, conj: ii}
  smart looking: {ja: かっこいい, conj: ii}
  smooth: {ja: 滑らか, reading: なめらか, conj: na}
  snobbish: {ja: お高く とまる, reading: おたかく とまる, conj: godan, state: yes}
  snow topped|snow capped: {ja: 雪を 頂いた, reading: ゆきを いただいた, conj: fixed}
  snowy: {ja: 雪, reading: ゆき, conj: no}
  so called: {ja: いわゆる, conj: fixed}
  so much fun: {ja: とても 楽しい, reading: とても たのしい, conj: i, when: {predicate: yes}}
  so so: {ja: まあまあ, conj: no}
  soaked: {ja: ずぶ濡れ, reading: ずぶぬれ, conj: no}
  soaked to the skin: {ja: ずぶ濡れ, reading: ずぶぬれ, conj: no}
  soaking wet: {ja: ずぶ濡れ, reading: ずぶぬれ, conj: no}
  soaring:
    - {ja: 高騰する, reading: こうとうする, conj: suru, when: {head: price|cost|rent|COST}}
    - {ja: 壮大, reading: そうだい, conj: na, when: {head: ambition}}
  sober:
    - {ja: まじめ, conj: na, when: {head: life|person|judgment|attitude, predicate: no}}
    - {ja: しらふ, conj: no}
  social:
    - {ja: 社交的, reading: しゃこうてき, conj: na, when: {head: PERSON}}
    - {ja: 社会的, reading: しゃかいてき, conj: na}
  sociological: {ja: 社会学的, reading: しゃかいがくてき, conj: na}
  socratic: {ja: ソクラテス, conj: no}
  soft:
    - {ja: 優しい, reading: やさしい, conj: i, when: {head: word|voice}}
    - {ja: 柔らかい, reading: やわらかい, conj: i}
  soggy: {ja: ふやける, conj: ichidan, state: yes}
  solar: {ja: 太陽, reading: たいよう, conj: no}
  sold out: {ja: 売り切れ, reading: うりきれ, conj: no}
  solid:
    - {ja: 固体, reading: こたい, conj: no, when: {head: water|liquid|it, role: xcomp}}
    - {ja: 固体, reading: こたい, conj: no, when: {main verb: none, head: water|it|ice|liquid, role: xcomp}}
    - {ja: 確か, reading: たしか, conj: na, when: {head: basis|proof|reason|argument|fact|information|ground|reputation}}
    - {ja: 固形, reading: こけい, conj: no, when: {head: food|fuel}}
    - {ja: しっかりした, conj: fixed, when: {head: foundation|base|evidence|education, predicate: no}}
    - {ja: 固体, reading: こたい, conj: no, when: {head: state|form|matter|body}}
    - {ja: 頑丈, reading: がんじょう, conj: na}
  solitary: {ja: 孤独, reading: こどく, conj: na}
  solo: {ja: 単独, reading: たんどく, conj: no}
  somber: {ja: 陰気, reading: いんき, conj: na}
  soothing: {ja: 心が 安らぐ, reading: こころが やすらぐ, conj: godan}
  sophisticated: {ja: 洗練される, reading: せんれんされる, conj: ichidan, state: yes}
  sore:
    - {ja: 腹を 立てる, reading: はらを たてる, conj: ichidan, state: yes, particles: {at: に}, when: {at: PERSON}}
    - {ja: 痛い, reading: いたい, conj: i}
  sorry:
    - {ja: 哀れ, reading: あわれ, conj: na, when: {head: sight|state|figure|plight|condition, predicate: no}}
    - {ja: 後悔する, reading: こうかいする, conj: suru, particles: {for: を}, when: {aux: will|be going to|going to, head: you|he|she|they, xcomp: none, ccomp: none}}
    - {ja: 残念, reading: ざんねん, conj: na, particles: {xcomp: <te>}, when: {xcomp: hear|learn|see|miss|know, past: yes}}
    - {ja: 気の毒, reading: きのどく, conj: na, particles: {for: が}, when: {for: PERSON|ANIMAL|you|him|her|them}}
    - {ja: 申し訳ない, reading: もうしわけない, conj: i, particles: {xcomp: て, ccomp: て}}
  sound: {ja: 健全, reading: けんぜん, conj: na, when: {modifier: none, role: "!compound|!nsubj|!obj"}}
  sour: {ja: 酸っぱい, reading: すっぱい, conj: i}
  southern: {ja: 南部, reading: なんぶ, conj: no}
  sovereign: {ja: 主権の ある, reading: しゅけんの ある, conj: aru, when: {head: nation|state|country}}
  spanish: {ja: スペイン, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  spare:
    - {ja: 空く, reading: あく, conj: godan, state: yes, when: {head: time|ROOM}}
    - {ja: 予備, reading: よび, conj: no}
  sparsely populated: {ja: 人口が 少ない, reading: じんこうが すくない, conj: i}
  special: {ja: 特別, reading: とくべつ, conj: na}
  specific: {ja: 具体的, reading: ぐたいてき, conj: na}
  spectacular: {ja: 壮観, reading: そうかん, conj: na}
  speechless: {ja: 言葉を 失う, reading: ことばを うしなう, conj: godan, state: yes}
  speedy: {ja: 早い, reading: はやい, conj: i, when: {head: recovery|reply|return}}
  spellbound: {ja: 魅了される, reading: みりょうされる, conj: ichidan, state: yes}
  spherical: {ja: 球状, reading: きゅうじょう, conj: no}
  spick and span: {ja: ぴかぴか, conj: no}
  spicy: {ja: 辛い, reading: からい, conj: i}
  splendid:
    - {ja: すばらしい, conj: i, when: {head: dinner|time|idea|view|sunset|day|weather|opportunity|holiday|party|meal}}
    - {ja: 立派, reading: りっぱ, conj: na, when: {head: palace|car|house|building|castle|hotel|man|career|mansion}}
    - {ja: 見事, reading: みごと, conj: na}
  split over|divided over|divided on: {ja: 意見が 分かれる, reading: いけんが わかれる, conj: ichidan, state: yes, particles: {obj: を めぐって}}
  spoiled|spoilt: {ja: 甘やかされる, reading: あまやかされる, conj: ichidan, state: yes, when: {head: PERSON|i|you|he|she|child}}
  squalid: {ja: 不潔, reading: ふけつ, conj: na}
  square: {ja: 四角い, reading: しかくい, conj: i}
  squeamish: {ja: 神経質, reading: しんけいしつ, conj: na}
  stable: {ja: 安定する, reading: あんていする, conj: suru, state: yes}
  stain resistant: {ja: 汚れに 強い, reading: よごれに つよい, conj: i}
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
  steamed off|steamed up: {ja: 腹を 立てる, reading: はらを たてる, conj: ichidan, state: yes, particles: {at: に}, when: {at: PERSON|us|me|him|her|them}}
  steep: {ja: 急, reading: きゅう, conj: na}
  sterile: {ja: 無菌, reading: むきん, conj: no}
  stern: {ja: 厳しい, reading: きびしい, conj: i, particles: {to: に, with: に}}
  sticky: {ja: べたべたする, conj: suru, state: yes}
  stiff:
    - {ja: 厳しい, reading: きびしい, conj: i, when: {head: competition|penalty|fine|sentence|test}}
    - {ja: こる, conj: godan, state: yes, when: {head: shoulder|neck}}
    - {ja: 硬い, reading: かたい, conj: i}
  stifling: {ja: 息苦しい, reading: いきぐるしい, conj: i}
  stingy: {ja: けち, conj: na}
  stinky: {ja: 臭い, reading: くさい, conj: i}
  stormy: {ja: 嵐, reading: あらし, conj: no}
  stout:
    - {ja: 太る, reading: ふとる, conj: godan, state: yes, when: {head: PERSON}}
    - {ja: 頑丈, reading: がんじょう, conj: na}
  straight: {ja: まっすぐ, conj: na}
  strained: {ja: 緊張する, reading: きんちょうする, conj: suru, state: yes, when: {head: relation|relationship|atmosphere|tie}}
  strange:
    - {ja: 奇妙, reading: きみょう, conj: na, when: {head: story|thing|incident|phenomenon|dream|experience}}
    - {ja: 変, reading: へん, conj: na}
  strapping: {ja: たくましい, conj: i}
  stray: {ja: 迷子, reading: まいご, conj: no, when: {head: girl|boy|child}}
  streaked with gray|streaked with grey: {ja: 白髪交じり, reading: しらがまじり, conj: no}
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
    - {ja: 刺さる, reading: ささる, conj: godan, state: yes, particles: {in: に}, when: {in: throat|tire|finger|foot|skin}}
    - {ja: くっつく, conj: godan, state: yes, particles: {on: に}, when: {on: shoe|bottom|wall|sole|back}}
    - {ja: くっつく, conj: godan, state: yes, particles: {to: に}, when: {to: any}}
    - {ja: 行き詰まる, reading: いきづまる, conj: godan, state: yes, particles: {on: で}, when: {on: problem|question|puzzle|homework}}
    - {ja: 立ち往生する, reading: たちおうじょうする, conj: suru, state: yes, particles: {in: で}, when: {predicate: yes}}
    - {ja: 動けない, reading: うごけない, conj: i}
  stuck in traffic: {ja: 渋滞に はまる, reading: じゅうたいに はまる, conj: godan, state: yes}
  stuffed up: {ja: 詰まる, reading: つまる, conj: godan, state: yes, when: {head: nose}}
  stuffy: {ja: 風通しが 悪い, reading: かぜとおしが わるい, conj: i}
  stunned: {ja: 驚く, reading: おどろく, conj: godan, particles: {at: に, by: に, xcomp: <te>, advcl: <te>, ccomp: ことに}}
  stunning: {ja: 見事, reading: みごと, conj: na}
  stupid: {ja: 馬鹿, reading: ばか, conj: na}
  subject:
    - {ja: 必要, reading: ひつよう, conj: na, particles: {to: が}, when: {to: approval|confirmation|permission|consent}}
    - {ja: 対象, reading: たいしょう, conj: "no", particles: {to: の}, when: {to: tax|discount|duty|fee|charge|inspection|fine|penalty|review}}
    - {ja: 見舞われやすい, reading: みまわれやすい, conj: i, particles: {to: に}, when: {to: earthquake|typhoon|flood|storm|drought}}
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
  suburban: {ja: 郊外, reading: こうがい, conj: no}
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
    - {ja: ふさわしい, conj: i, particles: {for: に}}
  suited: {ja: 向く, reading: むく, conj: godan, state: yes, particles: {for: に}, when: {for: position|job|post|work|role}}
  sullen: {ja: 不機嫌, reading: ふきげん, conj: na}
  sunburnt: {ja: 日焼けする, reading: ひやけする, conj: suru, state: yes}
  sundry: {ja: 雑多, reading: ざった, conj: na}
  sunken: {ja: 沈んだ, reading: しずんだ, conj: fixed}
  sunny: {ja: 晴れる, reading: はれる, conj: ichidan, state: yes}
  sunny side up: {ja: 目玉焼き, reading: めだまやき, conj: no}
  super: {ja: すごい, conj: i}
  superior: {ja: 優れる, reading: すぐれる, conj: ichidan, state: yes, particles: {to: より}}
  superior to: {ja: 優れる, reading: すぐれる, conj: ichidan, state: yes, particles: {obj: より}}
  supersonic: {ja: 超音速, reading: ちょうおんそく, conj: no}
  supportive: {ja: 協力的, reading: きょうりょくてき, conj: na}
  sure:
    - {ja: 確実, reading: かくじつ, conj: na, when: {predicate: no, head: way|method|sign|cure|means|remedy|thing|proof}}
    - {ja: 分かる, reading: わかる, conj: godan, particles: {ccomp: <plain>か, about: は, of: は}, when: {negative: yes, head: i|we, xcomp: none, mood: statement}}
    - {ja: 自信が ある, reading: じしんが ある, conj: aru, particles: {of: に}, when: {of: fact|answer|myself|himself|herself|yourself|ability}}
    - {ja: 分かる, reading: わかる, conj: godan, when: {negative: yes, head: i|we, xcomp: any, next: how|what|where|when|which|who|whether}}
    - {ja: 分かる, reading: わかる, conj: godan, when: {negative: yes, head: i|we, next: how|what|where|when|which|who|whether|if|why}}
    - {ja: 確信する, reading: かくしんする, conj: suru, state: yes, particles: {of: を, about: を, ccomp: と}}
  surgical: {ja: 外科, reading: げか, conj: no}
  surprised:
    - {ja: 驚く, reading: おどろく, conj: godan, particles: {at: に, by: に, ccomp: ことに, xcomp: <te>}, when: {past: yes, predicate: yes, role: root}}
    - {ja: 驚く, reading: おどろく, conj: godan, state: yes, particles: {at: に, by: に, ccomp: ことに}}
  surprising:
    - {ja: 驚き, reading: おどろき, conj: no, when: {predicate: yes, negative: no}}
    - {ja: 驚くべき, reading: おどろくべき, conj: fixed, when: {head: news|fact|discovery|speed|number|result|progress|amount, predicate: no}}
    - {ja: 意外, reading: いがい, conj: na}
  susceptible: {ja: 影響されやすい, reading: えいきょうされやすい, conj: i, particles: {to: に}}
  suspended:
    - {ja: 止まる, reading: とまる, conj: godan, state: yes, particles: {by: で}, when: {head: traffic|service|railway traffic|operation|work|production|game|flight}}
    - {ja: 停学に なる, reading: ていがくに なる, conj: godan, when: {from: school}}
  suspicious:
    - {ja: 疑い深い, reading: うたがいぶかい, conj: i, particles: {about: について}, when: {about: any}}
    - {ja: 疑う, reading: うたがう, conj: godan, state: yes, particles: {of: を}, when: {of: any}}
    - {ja: 怪しい, reading: あやしい, conj: i}
  suspicious of: {ja: 疑う, reading: うたがう, conj: godan, state: yes, particles: {obj: を}}
  swamped: {ja: 忙殺される, reading: ぼうさつされる, conj: ichidan, state: yes, particles: {with: に}}
  swedish: {ja: スウェーデン, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  sweet:
    - {ja: かわいい, conj: i, when: {head: dog|cat|baby|girl|child|puppy|kitten|boy|face|smile}}
    - {ja: 優しい, reading: やさしい, conj: i, when: {head: man|woman|guy|person|lady|mother|wife}}
    - {ja: 優しい, reading: やさしい, conj: i, when: {head: PERSON|he|she|you}}
    - {ja: 甘い, reading: あまい, conj: i}
  sweet smelling: {ja: 香りの いい, reading: かおりの いい, conj: ii}
  swell: {ja: すばらしい, conj: i}
  swift:
    - {ja: 速い, reading: はやい, conj: i, when: {head: time|current|river|stream|runner|horse}}
    - {ja: 急速, reading: きゅうそく, conj: na, when: {head: expansion|change|growth|decline}}
    - {ja: 迅速, reading: じんそく, conj: na, when: {head: action|response|reply|decision}}
    - {ja: 速い, reading: はやい, conj: i, when: {head: stream|current|river|pace|runner|horse}}
  swiss:
    - {ja: スイス人, reading: スイスじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: スイス, conj: no}
  swollen: {ja: 腫れる, reading: はれる, conj: ichidan, state: yes}
  sympathetic: {ja: 同情的, reading: どうじょうてき, conj: na, particles: {to: に}}
  synonymous with: {ja: 同義, reading: どうぎ, conj: no, particles: {obj: と}}
  syrian:
    - {ja: シリア人, reading: シリアじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: シリア, conj: no}
  taboo: {ja: タブー, conj: no}
  tactful: {ja: 機転が 利く, reading: きてんが きく, conj: godan}
  taiwanese:
    - {ja: 台湾人, reading: たいわんじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: 台湾, reading: たいわん, conj: no}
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
  technical:
    - {ja: 専門的, reading: せんもんてき, conj: na, when: {head: term|knowledge|book|word|language|question|detail|advice|explanation}}
    - {ja: 技術的, reading: ぎじゅつてき, conj: na}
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
  tenuous: {ja: 希薄, reading: きはく, conj: na}
  terminally ill: {ja: 末期, reading: まっき, conj: no, particles: {with: の}}
  terrible:
    - {ja: ひどい, conj: i, when: {head: smell}}
    - {ja: ひどい, conj: i}
  terrific: {ja: すばらしい, conj: i}
  thai:
    - {ja: タイ, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
    - {ja: タイ, conj: no, when: {head: "any|!language|!word"}}
  thankful: {ja: 感謝する, reading: かんしゃする, conj: suru, state: yes, particles: {to: に, for: に}}
  that easy|that simple: {ja: そんなに 簡単, reading: そんなに かんたん, conj: na, when: {negative: yes}}
  the apple of my eye|the apple of your eye|the apple of his eye|the apple of her eye|the apple of our eye|the apple of their eye: {ja: 目に 入れても 痛くない 存在, reading: めに いれても いたくない そんざい, conj: no}
  the last straw: {ja: 我慢の 限界, reading: がまんの げんかい, conj: no, when: {predicate: yes}}
  the tip of the iceberg: {ja: 氷山の 一角, reading: ひょうざんの いっかく, conj: no}
  thick:
    - {ja: 厚さ, reading: あつさ, conj: no, particles: {obl: の, advmod: の, compound: の}, when: {measure: any}}
    - {ja: 濃い, reading: こい, conj: i, when: {head: fog|soup|smoke|mist|hair}}
    - {ja: 太い, reading: ふとい, conj: i, when: {head: rope|neck|line|branch}}
    - {ja: 厚い, reading: あつい, conj: i}
  thick skinned: {ja: 図太い, reading: ずぶとい, conj: i}
  thin:
    - {ja: 痩せる, reading: やせる, conj: ichidan, state: yes, when: {head: PERSON|he|she|i|you}}
    - {ja: 細い, reading: ほそい, conj: i, when: {head: rope|line|leg|arm|finger}}
    - {ja: 薄い, reading: うすい, conj: i}
  third: {ja: 3番目, reading: さんばんめ, conj: no}
  third year: {ja: 3年目, reading: さんねんめ, conj: no, when: {role: amod}}
  thirsty:
    - {ja: 飢える, reading: うえる, conj: ichidan, state: yes, particles: {for: に}, when: {for: knowledge|power|blood|revenge|information|fame|adventure}}
    - {ja: 喉が 渇く, reading: のどが かわく, conj: godan, state: yes}
  thirteenth: {ja: 13番目, reading: じゅうさんばんめ, conj: no}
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
  three story: {ja: 3階建て, reading: さんがいだて, conj: no}
  three week: {ja: 3週間, conj: no, when: {role: amod|compound, kind: ADJ}}
  three year: {ja: 3年, conj: no, when: {role: amod|compound, kind: ADJ}}
  thrifty: {ja: 倹約家, reading: けんやくか, conj: no}
  thrilled: {ja: 大喜びする, reading: おおよろこびする, conj: suru, state: yes, particles: {with: に, at: に, by: に, xcomp: <te>}}
  through: {ja: 終わる, reading: おわる, conj: godan, tense: past, when: {predicate: yes, nsubj: PERSON, with: none}}
  through the roof: {ja: 高騰する, reading: こうとうする, conj: suru, state: yes, when: {predicate: yes}}
  through with:
    - {ja: 縁を 切る, reading: えんを きる, conj: godan, tense: past, particles: {obj: とは}, when: {obj: PERSON|NAMED}}
    - {ja: 終える, reading: おえる, conj: ichidan, tense: past, particles: {obj: を}, when: {nsubj: PERSON|i|you|he|she|we|they}}
  tibetan:
    - {ja: チベット人, reading: チベットじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: チベット, conj: no}
  tidal: {ja: 潮, reading: しお, conj: no}
  tidy:
    - {ja: きれい好き, reading: きれいすき, conj: na, when: {head: PERSON|NAMED|he|she|i|you}}
    - {ja: 片付く, reading: かたづく, conj: godan, state: yes}
  tied up: {ja: 手が 離せない, reading: てが はなせない, conj: i, particles: {with: で, in: で, at: で}, when: {nsubj: i|we|he|she|you}}
  tight:
    - {ja: けち, conj: na, particles: {with: に}, when: {with: money}}
    - {ja: きつい, conj: i}
  tight lipped: {ja: 口が 堅い, reading: くちが かたい, conj: i}
  tightly knit|close knit: {ja: 結束が 固い, reading: けっそくが かたい, conj: i}
  time consuming: {ja: 時間が かかる, reading: じかんが かかる, conj: godan}
  time limited: {ja: 期間限定, reading: きかんげんてい, conj: no}
  time wasting: {ja: 時間つぶし, reading: じかんつぶし, conj: "no"}
  timeless: {ja: 不朽, reading: ふきゅう, conj: no}
  timely:
    - {ja: 時宜を 得た, reading: じぎを えた, conj: fixed, when: {predicate: no}}
    - {ja: タイムリー, conj: na}
  timid: {ja: 臆病, reading: おくびょう, conj: na}
  tinned: {ja: 缶詰, reading: かんづめ, conj: no}
  tiny: {ja: とても 小さい, reading: とても ちいさい, conj: i}
  tipsy: {ja: ほろ酔い, reading: ほろよい, conj: no}
  tired:
    - {ja: 疲れる, reading: つかれる, conj: ichidan, state: yes, particles: {with: で}, when: {with: any}}
    - {ja: 疲れる, reading: つかれる, conj: ichidan, state: yes, particles: {from: で, of: に}}
  tired of: {ja: 飽きる, reading: あきる, conj: ichidan, state: yes, particles: {obj: に, xcomp: のに}}
  tired out: {ja: くたくた, conj: na}
  tiresome: {ja: うんざりする, conj: suru}
  tiring: {ja: 疲れる, reading: つかれる, conj: ichidan}
  to blame: {ja: 責任が ある, reading: せきにんが ある, conj: aru, particles: {for: の}, when: {predicate: yes}}
  to little purpose|to no purpose: {ja: 無駄, reading: むだ, conj: na, when: {predicate: yes}}
  to my liking|to your liking|to his liking|to her liking|to our liking|to their liking|to my taste|to your taste|to his taste|to her taste|to our taste|to their taste: {ja: 好みに 合う, reading: このみに あう, conj: godan, when: {predicate: yes}}
  toasty: {ja: ぽかぽか, conj: no}
  tolerable: {ja: 我慢できる, reading: がまんできる, conj: ichidan}
  tolerant of: {ja: 寛容, reading: かんよう, conj: na, particles: {obj: に}}
  tongue tied: {ja: 口が きけない, reading: くちが きけない, conj: i}
  too good to be true: {ja: 話が うますぎる, reading: はなしが うますぎる, conj: ichidan}
  too hard on|so hard on: {ja: 厳しく する, reading: きびしく する, conj: suru, particles: {obj: に}}
  too much: {ja: 手に 負えない, reading: てに おえない, conj: i, particles: {for: には}, when: {for: PERSON|me|him|her|us|you|them, predicate: yes}}
  toothless: {ja: 歯が ない, reading: はが ない, conj: i}
  top:
    - {ja: 一流, reading: いちりゅう, conj: no, when: {head: brand|university|school|athlete|player|chef|designer|scientist}}
    - {ja: 最高, reading: さいこう, conj: no, when: {head: speed|quality|level|prize|priority|score|mark|grade|honor|price}}
    - {ja: トップ, conj: no, when: {head: PERSON|exec|executive|company|team|university|school|brand}}
    - {ja: 一番上, reading: いちばんうえ, conj: no}
  topsy turvy: {ja: めちゃくちゃ, conj: na}
  torn: {ja: 破れる, reading: やぶれる, conj: ichidan, state: yes}
  total:
    - {ja: 完全, reading: かんぜん, conj: na, when: {head: disorder|wreck|exhaustion|restructuring|disaster|mess|loss|chaos|lack|ignorance|idiot|collapse|destruction|ban|control|freedom|surprise|lie|nonsense, predicate: no}}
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
  tough minded: {ja: 意志の 強い, reading: いしの つよい, conj: i}
  traditional: {ja: 伝統的, reading: でんとうてき, conj: na}
  transient: {ja: 一時的, reading: いちじてき, conj: na}
  trendy: {ja: 流行, reading: りゅうこう, conj: no}
  triangle shaped: {ja: 三角形, reading: さんかっけい, conj: no}
  tribal: {ja: 部族, reading: ぶぞく, conj: no}
  tricky:
    - {ja: ずるい, conj: i, when: {head: PERSON}}
    - {ja: 厄介, reading: やっかい, conj: na}
  triumphant: {ja: 勝ち誇る, reading: かちほこる, conj: godan, state: yes}
  trivial: {ja: ささい, conj: na}
  tropical: {ja: 熱帯, reading: ねったい, conj: no}
  troubled: {ja: 困る, reading: こまる, conj: godan, state: yes, particles: {by: に, with: に, about: で}}
  troubled with|troubled by: {ja: 悩む, reading: なやむ, conj: godan, state: yes, particles: {obj: に}}
  troublesome: {ja: 面倒, reading: めんどう, conj: na}
  true:
    - {ja: 忠実, reading: ちゅうじつ, conj: na, particles: {to: に}, when: {to: PERSON|word|promise|principle|belief|tradition|original}}
    - {ja: 当てはまる, reading: あてはまる, conj: godan, particles: {of: に}, when: {of: any}}
    - {ja: 本当, reading: ほんとう, conj: no}
  true of: {ja: 当てはまる, reading: あてはまる, conj: godan, particles: {obj: に}}
  true to: {ja: 忠実, reading: ちゅうじつ, conj: na, particles: {obj: に}, when: {predicate: yes}}
  true to life: {ja: 実物 そっくり, reading: じつぶつ そっくり, conj: na}
  trustworthy: {ja: 信頼できる, reading: しんらいできる, conj: ichidan}
  truthful: {ja: 正直, reading: しょうじき, conj: na}
  trying: {ja: つらい, conj: i, when: {head: situation|time|day|experience|circumstance|job|period|work}}
  turbulent: {ja: 激動, reading: げきどう, conj: no}
  turkish: {ja: トルコ, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  twelfth: {ja: 12番目, reading: じゅうにばんめ, conj: no}
  twenty minute: {ja: 20分, conj: no, when: {role: amod|compound, kind: ADJ}}
  twin: {ja: 双子, reading: ふたご, conj: no}
  twisted: {ja: ゆがむ, conj: godan, state: yes}
  two bedroom: {ja: 2ベッドルーム, conj: no, when: {role: amod|compound, kind: ADJ}}
  two day: {ja: 2日間, conj: no, when: {role: amod|compound, kind: ADJ}}
  two faced: {ja: 裏表が ある, reading: うらおもてが ある, conj: aru}
  two hour: {ja: 2時間, conj: no, when: {role: amod|compound, kind: ADJ}}
  two minute: {ja: 2分, conj: no, when: {role: amod|compound, kind: ADJ}}
  two page: {ja: 2ページ, conj: no, when: {role: amod|compound, kind: ADJ}}
  two story: {ja: 2階建て, reading: にかいだて, conj: no}
  two way: {ja: 双方向, reading: そうほうこう, conj: no}
  two week: {ja: 2週間, conj: no, when: {role: amod|compound, kind: ADJ}}
  two year: {ja: 2年, conj: no, when: {role: amod|compound, kind: ADJ}}
  typewritten: {ja: タイプされた, conj: fixed}
  typical:
    - {ja: 特有, reading: とくゆう, conj: no, particles: {of: に}, when: {of: japanese|REGION}}
    - {ja: 典型的, reading: てんけいてき, conj: na}
  typical of: {ja: 典型的, reading: てんけいてき, conj: na, particles: {obj: に}}
  tyrannical: {ja: 横暴, reading: おうぼう, conj: na}
