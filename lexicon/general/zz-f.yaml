# Further senses of frequent words. The Japanese is model-written.
nouns:
  absence:
    - {ja: 欠席, reading: けっせき, when: {from: school|class|meeting|lesson|lecture}}
    - {ja: 欠勤, reading: けっきん, when: {from: work|office}}
    - {ja: 留守, reading: るす, when: {preposition: in|during, owner: any}}
    - {ja: 欠如, reading: けつじょ, when: {of: "any|!PERSON"}}
  agent:
    - {ja: 代理店, reading: だいりてん, is: ORGANISATION, when: {modifier: sole|exclusive|shipping|advertising}}
    - {ja: 薬剤, reading: やくざい, when: {modifier: chemical|cleaning|bleaching}}
    - {ja: 工作員, reading: こうさくいん, is: PERSON, when: {modifier: secret|enemy|foreign|undercover}}
  arrangement:
    - {ja: 配置, reading: はいち, when: {of: furniture|room|desk|chair|seat|table|key|part}}
    - {ja: 編曲, reading: へんきょく, when: {of: song|music|melody|tune}}
  basis: {ja: 根拠, reading: こんきょ, when: {modifier: what|no|scientific|legal|factual}}
  bill:
    - {ja: 法案, reading: ほうあん, when: {modifier: tax|reform|budget|spending|immigration|education|security, head: push|push through|pass|introduce|submit|debate|reject|support|draft|kill|defeat}}
    - {ja: 法案, reading: ほうあん, when: {head: enact|amend|defeat|vote|vote for|vote against|draft|debate|sponsor|railroad}}
    - {ja: 法案, reading: ほうあん, when: {modifier: reform|bipartisan}}
    - {ja: お札, reading: おさつ, when: {head: change|break|fold|counterfeit|forge, number: none, modifier: this|that|a|the}}
    - {ja: 料金, reading: りょうきん, is: COST, when: {modifier: energy|utility|heating|internet|cable}}
    - {ja: 代金, reading: だいきん, is: COST, when: {modifier: grocery|repair}}
    - {ja: 勘定, reading: かんじょう, is: COST, when: {head: amount to|add up to|come to|foot|settle}}
  campaign:
    - {ja: 運動, reading: うんどう, is: EVENT, particles: {against: に 反対する}, when: {against: any}}
    - {ja: 選挙運動, reading: せんきょうんどう, is: EVENT, when: {modifier: presidential|political|mayoral}}
  client:
    - {ja: 依頼人, reading: いらいにん, is: PERSON, when: {clause subject: lawyer|attorney|detective}}
    - {ja: 依頼人, reading: いらいにん, is: PERSON, when: {main subject: lawyer|attorney|detective}}
  connection:
    - {ja: 関係, reading: かんけい, particles: {with: との, between: の 間の}, when: {with: "any|!FLIGHT|!TRANSPORT"}}
    - {ja: 関係, reading: かんけい, particles: {between: の 間の}, when: {between: "any|!PLACE"}}
    - {ja: 人脈, reading: じんみゃく, when: {plural: yes, modifier: powerful|good|many|strong|business}}
  convenience:
    - {ja: 便利さ, reading: べんりさ, when: {of: "any|!PERSON"}}
    - {ja: 便利な こと, reading: べんりな こと, when: {predicate: yes, modifier: great|big|real}}
  couple:
    - {ja: 夫婦, reading: ふうふ, is: PERSON, counter: 組, when: {of: none, role: nsubj, clause object: child|baby|son|daughter|kid}}
    - {ja: 二人, reading: ふたり, is: PERSON, when: {of: none, role: nsubj, modifier: the, plural: no, next: "!of"}}
  court:
    - {ja: コート, is: PLACE, when: {clause object: tennis|basketball|volleyball|badminton}}
    - {ja: コート, is: PLACE, when: {head: book|reserve|rent|play}}
  crash:
    - {ja: 暴落, reading: ぼうらく, is: EVENT, when: {modifier: market|stock|stock market|wall street|financial}}
    - {ja: 墜落事故, reading: ついらくじこ, is: EVENT, when: {modifier: AIRCRAFT|air|helicopter}}
    - {ja: すさまじい 音, reading: すさまじい おと, when: {preposition: with, modifier: a}}
    - {ja: 事故, reading: じこ, is: EVENT, counter: 件, when: {head: survive|kill|die|cause|injure}}
  credit: {ja: 功績, reading: こうせき, when: {head: claim|take|deserve|share}}
  daughter:
    - {ja: 娘, reading: むすめ, is: PERSON, when: {role: obj, head: have|have got|name|raise|bring up|lose|want|adopt|bear, clause subject: "any|!you", owner: none|his|her|their}}
    - {ja: 娘, reading: むすめ, is: PERSON, when: {role: obj|obl|iobj, owner: his|her|their, clause subject: he|she|they|father|mother|parent|king}}
  department:
    - {ja: 売り場, reading: うりば, is: PLACE, when: {modifier: shoe|toy|furniture|clothing|food|cosmetics|jewelry|electronics|grocery|menswear}}
    - {ja: 学部, reading: がくぶ, is: ORGANISATION, when: {clause subject: university|college}}
    - {ja: 学科, reading: がっか, is: ORGANISATION, when: {modifier: english|history|physics|chemistry|math|mathematics|biology|philosophy|music}}
    - {ja: 部署, reading: ぶしょ, is: ORGANISATION, when: {head: change|head|transfer|work|belong to}}
  diet: {ja: 食事, reading: しょくじ, when: {modifier: salt|protein|fat|vegan|meat|simple}}
  directions:
    - {ja: 指示, reading: しじ, is: INFORMATION, when: {head: follow|obey, to: none}}
    - {ja: 説明, reading: せつめい, is: INFORMATION, when: {head: read, to: none}}
    - {ja: 方向, reading: ほうこう, when: {preposition: in|from, modifier: all|different|opposite|both|various|many}}
    - {ja: 方向, reading: ほうこう, when: {number: any}}
  drop:
    - {ja: 滴, reading: てき, unit: yes, when: {number: any, of: any}}
    - {ja: 1滴, reading: いってき, when: {of: any, modifier: a|single}}
  effect: {ja: 影響, reading: えいきょう, when: {of: illness|disease|war|smoking|pollution|radiation|global warming|climate change|earthquake|storm|recession|inflation|stress|alcohol|accident}}
  entire world: {ja: 全世界, reading: ぜんせかい, is: AREA}
  estate: {ja: 財産, reading: ざいさん, when: {head: inherit|succeed to|leave|divide|make over|bequeath|manage|go}}
  fan:
    - {ja: ファン, is: PERSON, when: {plural: yes, head: "!turn on|!turn off|!buy|!sell|!use|!install|!make|!work", modifier: "!electric|!ceiling|!paper|!folding|!cooling"}}
    - {ja: 扇子, reading: せんす, is: TOOL, when: {modifier: japanese|folding|paper}}
  foundation:
    - {ja: 根拠, reading: こんきょ, when: {clause subject: rumor|idea|claim|story|theory|report|accusation|belief|fear|argument}}
    - {ja: 財団, reading: ざいだん, is: ORGANISATION, when: {modifier: charitable|private|nonprofit}}
  grace period: {ja: 猶予期間, reading: ゆうよきかん}
  guy: {ja: やつ, is: PERSON, when: {modifier: wise|tough|strange|weird|bad|stupid|lucky|funny}}
  head teacher: {ja: 校長, reading: こうちょう, is: PERSON}
  idea: {ja: 考え, reading: かんがえ, when: {modifier: good|bad|better, predicate: yes}}
  japanese customs: {ja: 日本の 習慣, reading: にほんの しゅうかん}
  large sum: {ja: 大金, reading: たいきん, is: COST}
  lead:
    - {ja: 鉛, reading: なまり, when: {preposition: as}}
    - {ja: 鉛, reading: なまり, when: {conjunct: chlorine|mercury|iron|copper|zinc|tin|gold|silver|arsenic}}
    - {ja: 手本, reading: てほん, when: {head: follow}}
    - {ja: 手がかり, reading: てがかり, when: {clause subject: police|detective|investigator}}
  local customs: {ja: 地元の 習慣, reading: じもとの しゅうかん}
  look:
    - {ja: 様子, reading: ようす, when: {of: sky|cloud|thing|it|weather|place|house}}
    - {ja: 見た目, reading: みため, when: {plural: yes, head: judge|tell|care about|worry|worry about|matter|deceive}}
    - {ja: 目つき, reading: めつき, when: {modifier: nasty|sharp|suspicious|threatening|fierce}}
  lot:
    - {ja: くじ, when: {head: draw|cast}}
    - {ja: 区画, reading: くかく, is: PLACE, when: {modifier: building|corner}}
    - {ja: たくさんの こと, when: {modifier: a|whole, of: none, owner: none}}
  main diet|staple diet: {ja: 主食, reading: しゅしょく, is: FOOD}
  manager:
    - {ja: 支配人, reading: しはいにん, is: PERSON, when: {of: hotel|theater|inn}}
    - {ja: 店長, reading: てんちょう, is: PERSON, when: {of: store|shop|restaurant|supermarket|cafe}}
    - {ja: 支店長, reading: してんちょう, is: PERSON, when: {of: bank|branch}}
  manners:
    - {ja: 態度, reading: たいど, when: {modifier: crude|rude|rough|arrogant|gentle|gracious}}
    - {ja: 風俗, reading: ふうぞく, when: {conjunct: customs|custom}}
  master:
    - {ja: 大家, reading: たいか, is: PERSON, when: {of: literature|art|painting|music|poetry|calligraphy}}
    - {ja: 支配者, reading: しはいしゃ, is: PERSON, when: {of: REGION|world|europe|sea|universe}}
    - {ja: 主人, reading: しゅじん, is: PERSON, when: {clause subject: dog|servant|slave}}
    - {ja: 主人, reading: しゅじん, is: PERSON, when: {of: house}}
    - {ja: 主人, reading: しゅじん, is: PERSON, when: {role: nsubj, of: none, modifier: the}}
  medical department: {ja: 医学部, reading: いがくぶ, is: ORGANISATION}
  medical exam|medical examination: {ja: 健康診断, reading: けんこうしんだん, is: EVENT}
  mess:
    - {ja: 面倒な 事態, reading: めんどうな じたい, when: {preposition: into|out of|for}}
    - {ja: めちゃくちゃ, when: {predicate: yes, modifier: "!utter|!complete|!total"}}
  motorcycle gang: {ja: 暴走族, reading: ぼうそうぞく, is: ORGANISATION}
  movement:
    - {ja: 運動, reading: うんどう, when: {modifier: liberation|rights|civil rights|environmental|religious|reform|protest|resistance|democracy|antiwar|grassroots}}
    - {ja: 運動, reading: うんどう, when: {head: join|lead|support|organize|launch|start|achieve|spread}}
    - {ja: 運動, reading: うんどう, when: {of: inhabitant|resident|citizen|planet}}
  odds and ends: {ja: がらくた}
  old customs|ancient customs: {ja: 昔からの 習慣, reading: むかしからの しゅうかん}
  opposite bank: {ja: 対岸, reading: たいがん, is: PLACE}
  physical exercise: {ja: 運動, reading: うんどう}
  piece:
    - {ja: 個, reading: こ, unit: yes, when: {number: any, of: luggage|baggage|candy|fruit|sushi|chocolate|gum|soap}}
    - {ja: 切れ, reading: きれ, unit: yes, when: {number: any, of: cake|pie|pizza|bread|meat|cheese|fish|toast}}
    - {ja: つ, unit: yes, when: {number: any, preposition: into|in, of: none}}
    - {ja: 破片, reading: はへん, when: {plural: yes, of: dish|glass|vase|plate|cup|mirror|window|bottle}}
    - {ja: 作品, reading: さくひん, when: {head: produce|compose|exhibit|paint}}
  position:
    - {ja: 位置, reading: いち, when: {preposition: from, clause: see|hear}}
    - {ja: 位置, reading: いち, when: {head: shift|adjust|mark|locate|calculate|determine}}
    - {ja: 職, reading: しょく, when: {as: any}}
    - {ja: 地位, reading: ちい, when: {head: promote|rise|attain|appoint}}
    - {ja: 地位, reading: ちい, when: {of: president|manager|chairman|director|prime minister|chief}}
    - {ja: 職, reading: しょく, when: {modifier: secretarial|teaching|vacant|permanent|temporary|full time|part time}}
  pot:
    - {ja: ポット, is: TOOL, when: {clause subject: tea|coffee}}
    - {ja: ポット, is: TOOL, when: {of: tea|coffee}}
    - {ja: 鉢, reading: はち, is: TOOL, when: {clause object: flower|plant|seed|tree|bulb}}
  rate:
    - {ja: 速さ, reading: はやさ, is: ATTRIBUTE, when: {of: mile|kilometer|meter|knot|マイル|キロ}}
    - {ja: 率, reading: りつ, is: ATTRIBUTE, when: {of: inflation|increase|growth|production|unemployment|interest|crime|divorce|success|return|change|birth|death|infection}}
    - {ja: ペース, is: ATTRIBUTE, when: {preposition: at, modifier: alarming|rapid|steady|fast|slow|constant|tremendous|amazing}}
  reception:
    - {ja: 電波, reading: でんぱ, when: {modifier: no|poor|bad|good|weak|cell|phone, head: "!give|!receive|!meet with", clause subject: "!PERSON"}}
    - {ja: 歓迎, reading: かんげい, when: {modifier: warm|cordial|enthusiastic|hearty|friendly}}
    - {ja: レセプション, is: EVENT, when: {head: hold|attend|invite|invitation|host|follow|present}}
  rest:
    - {ja: 休憩, reading: きゅうけい, when: {modifier: short|brief|little, of: none}}
    - {ja: 残り, reading: のこり, when: {modifier: the, of: none, next: "!room|!area|!stop"}}
  rest room: {ja: トイレ, is: PLACE}
  return:
    - {ja: 収益, reading: しゅうえき, when: {"on": investment|capital|asset|money}}
    - {ja: 帰還, reading: きかん, when: {of: astronaut|soldier|troop|spacecraft|hero}}
  ride:
    - {ja: 乗り物, reading: のりもの, when: {plural: yes, preposition: "on"}}
    - {ja: 移動, reading: いどう, is: TRIP, when: {modifier: bus|train|taxi|car|boat, role: nsubj}}
  shade:
    - {ja: 色合い, reading: いろあい, when: {of: green|red|blue|yellow|gray|brown|pink|purple|color|lipstick}}
    - {ja: 色合い, reading: いろあい, when: {modifier: light|lighter|dark|darker|different|pale|bright}}
    - {ja: 日よけ, reading: ひよけ, when: {head: pull|pull down|lower|raise|draw}}
  share:
    - {ja: シェア, when: {of: market}}
    - {ja: 分担, reading: ぶんたん, when: {of: work|expense|cost|bill|rent|housework|responsibility|burden}}
  shot:
    - {ja: 注射, reading: ちゅうしゃ, when: {head: need|get, modifier: some}}
    - {ja: 写真, reading: しゃしん, when: {of: mountain|sunset|view|building|family|city}}
  social customs: {ja: 社会の 慣習, reading: しゃかいの かんしゅう}
  speaker: {ja: 話し手, reading: はなして, is: PERSON, when: {modifier: the|poor|good, of: none, role: obl|nmod}}
  speech: {ja: 話すこと, reading: はなすこと, when: {modifier: none, owner: none, plural: no, preposition: of, head: capable|power|faculty|gift|ability}}
  strange customs|odd customs: {ja: 変わった 習慣, reading: かわった しゅうかん}
  subject:
    - {ja: 科目, reading: かもく, when: {clause subject: mathematics|math|english|history|physics|chemistry|biology|science|geography|music|economics|french, predicate: yes}}
    - {ja: 科目, reading: かもく, when: {modifier: easy|hard|compulsory|elective|academic|main|major}}
    - {ja: 主語, reading: しゅご, when: {conjunct: object|verb|predicate}}
    - {ja: 件名, reading: けんめい, when: {of: email|e-mail|mail|message}}
    - {ja: 話題, reading: わだい, when: {modifier: unpleasant|another|different|next|painful}}
  sum:
    - {ja: 合計, reading: ごうけい, when: {of: part|number|angle|digit|square|word}}
    - {ja: 計算, reading: けいさん, when: {plural: yes, head: do|go over|check|good}}
  third world war: {ja: 第三次世界大戦, reading: だいさんじせかいたいせん, is: EVENT}
  track:
    - {ja: 足跡, reading: あしあと, when: {owner: ANIMAL}}
    - {ja: 跡, reading: あと, when: {plural: yes, head: follow|leave|cover|find}}
    - {ja: 小道, reading: こみち, is: PLACE, when: {modifier: muddy|narrow|dirt|mountain|rough}}
  track meet: {ja: 陸上競技会, reading: りくじょうきょうぎかい, is: EVENT}
  troop: {ja: 群れ, reading: むれ, when: {of: ANIMAL}}
  volume:
    - {ja: 巻, reading: かん, unit: yes, when: {number: any}}
    - {ja: 体積, reading: たいせき, is: ATTRIBUTE, when: {head: calculate|measure|compute}}
    - {ja: 量, reading: りょう, when: {of: "any|!tv|!television|!radio|!music|!sound|!voice|!stereo|!speaker|!phone|!cube|!sphere|!gas|!book|!poem|!poetry|!encyclopedia|!series"}}
  whole body|entire body: {ja: 全身, reading: ぜんしん}
  whole building|entire building: {ja: 建物全体, reading: たてものぜんたい, is: PLACE}
  whole city|entire city|whole town|entire town: {ja: 町全体, reading: まちぜんたい, is: AREA}
  whole class|entire class: {ja: クラス全員, reading: くらすぜんいん, is: PERSON}
  whole country|entire country: {ja: 国全体, reading: くにぜんたい, is: AREA}
  whole fortune|entire fortune: {ja: 全財産, reading: ぜんざいさん}
  whole life|entire life: {ja: 一生, reading: いっしょう}
  whole neighborhood|entire neighborhood: {ja: 近所中, reading: きんじょじゅう, is: AREA}
  whole school|entire school: {ja: 学校全体, reading: がっこうぜんたい, is: ORGANISATION}
  whole story|entire story: {ja: 一部始終, reading: いちぶしじゅう}
  whole team|entire team: {ja: チーム全員, reading: ちーむぜんいん, is: PERSON}
  whole thing|entire thing: {ja: 全部, reading: ぜんぶ}
  whole village|entire village: {ja: 村全体, reading: むらぜんたい, is: AREA}
  writing:
    - {ja: 著作, reading: ちょさく, when: {plural: yes}}
    - {ja: 字, reading: じ, when: {clause: read|illegible|legible|neat|messy, owner: any}}
    - {ja: 執筆, reading: しっぴつ, when: {of: novel|book|poetry|paper|report|article|essay}}
  writing system: {ja: 文字体系, reading: もじたいけい}
adjectives:
  aggressive:
    - {ja: 強引, reading: ごういん, conj: na, when: {head: salesman|salesperson|seller|marketing|tactic}}
    - {ja: 積極的, reading: せっきょくてき, conj: na, when: {head: investment|strategy|approach|policy|plan|expansion|treatment}}
  best:
    - {ja: 一番 おいしい, reading: いちばん おいしい, conj: i, when: {head: FOOD}}
    - {ja: 最も 優れた, reading: もっとも すぐれた, conj: fixed, when: {head: lawyer|doctor|scholar|scientist|writer|engineer|surgeon, predicate: no}}
  capable: {ja: 有能, reading: ゆうのう, conj: na, when: {of: none, head: PERSON}}
  crazy:
    - {ja: ばかげる, conj: ichidan, state: yes, when: {head: idea|plan|story|scheme|question|price|rule|thing, about: none, xcomp: none}}
    - {ja: 夢中, reading: むちゅう, conj: "no", particles: {over: に, for: に}, when: {over: any}}
  curious: {ja: 奇妙, reading: きみょう, conj: na, when: {head: thing|fact|story|sound|noise|habit|coincidence|incident|object|phenomenon|custom|smell}}
  damaged:
    - {ja: 被害を 受ける, reading: ひがいを うける, conj: ichidan, state: yes, when: {head: house|building|crop|town|city|village|area|bridge}}
    - {ja: 傷つく, reading: きずつく, conj: godan, state: yes, when: {head: wing|heart|reputation|pride|skin|brain|nerve}}
  dear: {ja: かわいい, conj: i, when: {head: ANIMAL|child|baby|girl|boy, predicate: no}}
  double: {ja: 2倍, reading: にばい, conj: "no", when: {head: price|fare|amount|pay|size|rate|salary|cost|number|speed}}
  entire: {ja: すべて, conj: "no", when: {head: works|work|collection|staff|crew|population|family|contents|amount|sum|process|series|truth, predicate: no}}
  fair:
    - {ja: 晴れる, reading: はれる, conj: ichidan, state: yes, when: {head: weather|sky|day}}
    - {ja: 正当, reading: せいとう, conj: na, when: {head: right|price|wage|share|reward|claim|criticism}}
  fancy: {ja: 豪華, reading: ごうか, conj: na, when: {head: wedding|party|dinner|meal|dress|cake|costume}}
  favorite:
    - {ja: お気に入り, reading: おきにいり, conj: "no", when: {head: shirt|tie|necklace|racket|place|spot|chair|cup|toy|pen|bag|dress|hat|sweater|shoe|horse|mug|jacket|doll|haunt|cafe|shop|store, predicate: no}}
    - {ja: 好き, reading: すき, conj: na, when: {modifier: "!very", predicate: no, head: "any", clause subject: "any|!one"}}
  former:
    - {ja: 元, reading: もと, conj: "no", when: {head: PERSON|position|self|state, predicate: no}}
    - {ja: 前, reading: まえ, conj: "no", when: {head: term|regime|government|job|address|owner, predicate: no}}
  further:
    - {ja: これ以上, reading: これいじょう, conj: "no", when: {negative: yes, head: "!question|!comment|!request"}}
    - {ja: 詳しい, reading: くわしい, conj: i, when: {head: information|detail|explanation|particulars}}
  great:
    - {ja: 偉大, reading: いだい, conj: na, when: {head: politician|playwright|ballplayer|explorer|conqueror|emperor|general|mathematician|physicist|traveler|author|discovery|invention}}
    - {ja: 大きな, reading: おおきな, conj: fixed, when: {head: love|affection|honor|flood|rise|castle|treasure|ability|variety|gap|threat|comfort|disappointment|sacrifice|step|victory, predicate: no}}
    - {ja: 仲の いい, reading: なかの いい, conj: ii, when: {head: friend, predicate: no}}
    - {ja: 莫大, reading: ばくだい, conj: na, when: {head: wealth|fortune|riches, predicate: no}}
    - {ja: 絶好, reading: ぜっこう, conj: "no", when: {head: opportunity|chance, predicate: no}}
  in accord with|in full accord with: {ja: 一致する, reading: いっちする, conj: suru, state: yes, particles: {obj: と}}
  individual:
    - {ja: 個人, reading: こじん, conj: "no", when: {head: opinion|freedom|right|liberty|responsibility|taste|choice}}
    - {ja: 個別, reading: こべつ, conj: "no", when: {head: packet|analysis|room|lesson|instruction|case|attention|portion}}
    - {ja: 独自, reading: どくじ, conj: "no", when: {head: way|style|character}}
  little: {ja: 幼い, reading: おさない, conj: i, when: {head: child|children|kid|daughter|son, predicate: no}}
  lost:
    - {ja: 迷子, reading: まいご, conj: "no", when: {head: ANIMAL|child, predicate: no}}
    - {ja: 失われた, reading: うしなわれた, conj: fixed, when: {head: time|civilization|opportunity|youth|love|art|world|city|generation|memory|decade|ground, predicate: no}}
    - {ja: 失われる, reading: うしなわれる, conj: ichidan, when: {head: opportunity|chance|life|hope|time|data|information|freedom|job, predicate: yes}}
    - {ja: 通じる, reading: つうじる, conj: ichidan, negative: yes, particles: {"on": には}, when: {"on": PERSON}}
  loud:
    - {ja: 派手, reading: はで, conj: na, when: {head: dress|tie|shirt|color|clothes|pattern|necktie|jacket}}
    - {ja: 大きい, reading: おおきい, conj: i, when: {head: thunder|howl|cheer|applause|laugh|laughter|scream|explosion|bang|shout|knock|crash}}
  medical: {ja: 医学, reading: いがく, conj: "no", when: {head: congress|conference|discovery|viewpoint|book|journal|research|knowledge|term|science|society|textbook|point of view}}
  nice:
    - {ja: いい, conj: ii, when: {head: gift|thing|something|anything|atmosphere|ring|word|feeling|breeze|surprise|change|climate|neighborhood|color|sound|figure}}
    - {ja: 楽しい, reading: たのしい, conj: i, when: {head: vacation|holiday|summer vacation|trip|weekend|party|evening|chat|talk|walk, predicate: no}}
  original:
    - {ja: 当初, reading: とうしょ, conj: "no", when: {head: plan|purpose|goal|aim|intention|schedule|budget|estimate}}
    - {ja: 独自, reading: どくじ, conj: "no", when: {head: viewpoint|view|opinion|theory|method|approach}}
  physical:
    - {ja: 物理的, reading: ぶつりてき, conj: na, when: {head: matter|law|world|object|phenomenon|property|force|distance|change|space|barrier}}
    - {ja: 体, reading: からだ, conj: "no", when: {head: disease|illness|condition|development|growth|health}}
  plain:
    - {ja: 明らか, reading: あきらか, conj: na, particles: {to: にも}, when: {head: that|this, predicate: yes}}
    - {ja: 普通, reading: ふつう, conj: "no", when: {head: flour|water|paper|rice|salaryman|wheat flour}}
    - {ja: 質素, reading: しっそ, conj: na, when: {head: food|meal|life|living|diet}}
  practical:
    - {ja: 実際, reading: じっさい, conj: "no", when: {head: experience|use|application|problem|difficulty|situation}}
    - {ja: 現実的, reading: げんじつてき, conj: na, when: {head: PERSON|idea|plan|solution|point of view|viewpoint|approach|reason}}
  prepared:
    - {ja: 用意が ある, reading: よういが ある, conj: aru, particles: {xcomp: <present>}, when: {xcomp: V}}
    - {ja: 覚悟が できる, reading: かくごが できる, conj: ichidan, state: yes, particles: {for: の}, when: {for: worst|death|consequence}}
  public:
    - {ja: 世間, reading: せけん, conj: "no", when: {head: attention|eye|image|interest|criticism|mind|notice|sympathy|trust|confidence, predicate: no}}
    - {ja: 公開, reading: こうかい, conj: "no", when: {head: meeting|lecture|debate|discussion|trial|forum}}
    - {ja: 公的, reading: こうてき, conj: na, when: {head: fund|money|institution|pension|support|assistance|document|record|role|duty}}
  quick:
    - {ja: 速い, reading: はやい, conj: i, when: {is: quicker|quickest}}
    - {ja: 簡単, reading: かんたん, conj: na, when: {head: question|meal|lunch|breakfast|note|check|summary|overview|explanation|review|test|update, predicate: no}}
  regular:
    - {ja: 通常, reading: つうじょう, conj: "no", when: {head: test|season|class|hour|schedule|mail|meeting|service|rate}}
    - {ja: 規則正しい, reading: きそくただしい, conj: i, when: {head: life|habit|rhythm|pulse|breathing|lifestyle|meal}}
    - {ja: いつも, conj: "no", when: {head: form|seat|route|routine|doctor|place}}
  remarkable:
    - {ja: 目覚ましい, reading: めざましい, conj: i, when: {head: advance|progress|leap|growth|development|promotion|success|recovery}}
    - {ja: 並外れた, reading: なみはずれた, conj: fixed, when: {head: aptitude|capacity|accomplishment|gift|skill|courage|strength, predicate: no}}
  remote:
    - {ja: 遠い, reading: とおい, conj: i, when: {head: past|future|ancestor|relative|age|time|galaxy|star}}
    - {ja: 離れる, reading: はなれる, conj: ichidan, state: yes, particles: {from: から}, when: {from: any}}
    - {ja: わずか, conj: na, when: {head: possibility|chance}}
    - {ja: リモート, conj: "no", when: {head: work|worker|job|meeting|access|server|team}}
  subject:
    - {ja: 必要, reading: ひつよう, conj: na, particles: {to: が}, when: {to: approval|confirmation|permission|consent}}
    - {ja: 対象, reading: たいしょう, conj: "no", particles: {to: の}, when: {to: tax|discount|duty|fee|charge|inspection|fine|penalty|review}}
    - {ja: 見舞われやすい, reading: みまわれやすい, conj: i, particles: {to: に}, when: {to: earthquake|typhoon|flood|storm|drought}}
  sure:
    - {ja: 確実, reading: かくじつ, conj: na, when: {predicate: no, head: way|method|sign|cure|means|remedy|thing|proof}}
    - {ja: 分かる, reading: わかる, conj: godan, particles: {ccomp: <plain>か, about: は, of: は}, when: {negative: yes, head: i|we, xcomp: none, mood: statement}}
    - {ja: 自信が ある, reading: じしんが ある, conj: aru, particles: {of: に}, when: {of: fact|answer|myself|himself|herself|yourself|ability}}
  upset: {ja: 怒る, reading: おこる, conj: godan, state: yes, particles: {with: に, at: に}, when: {with: PERSON}}
  whole:
    - {ja: すべて, conj: "no", when: {head: truth|set|crew|staff|works|amount|sum|process|collection|weight, predicate: no}}
    - {ja: 丸ごと, reading: まるごと, conj: "no", when: {head: FOOD|chicken, predicate: no}}
  wooden: {ja: 木造, reading: もくぞう, conj: "no", when: {head: building|house|bridge|temple|church|hut|cabin|structure|ship|boat|tower}}
  younger:
    - {ja: 若い, reading: わかい, conj: i, when: {role: xcomp}}
    - {ja: 若い, reading: わかい, conj: i, when: {than: "any|!PERSON"}}
    - {ja: 若い, reading: わかい, conj: i, when: {head: generation|people|day|worker|audience|voter}}
    - {ja: 若い, reading: わかい, conj: i, when: {predicate: yes, role: advcl, than: none}}
adverbs:
  a great deal|a good deal: {ja: 大いに, reading: おおいに, when: {head kind: V|VING|VEN, next: "!of"}}
  a whole lot:
    - {ja: あまり, when: {negative: yes}}
    - {ja: たくさん}
  at this rate: {ja: このままでは}
  away:
    - {ja: 先, reading: さき, when: {measure: any}}
    - {ja: "", when: {head: scare|frighten|send|chase|take|追い払う}}
  back: {ja: "", when: {head: arrive|return|返す|隠す}}
  behind:
    - {ja: "", when: {head: leave|stay|remain}}
    - {ja: 遅れて, reading: おくれて, when: {head: fall|lag|run|get}}
  by all odds: {ja: 間違いなく, reading: まちがいなく}
  everywhere:
    - {ja: どこへでも, when: {head: go|follow|take|carry|travel, negative: no}}
    - {ja: あちこち, when: {head: look|search|hunt|look for|scatter}}
    - {ja: どこでも, when: {head: praise|find|buy|use|see|sell|speak|welcome|know|popular}}
  heavily:
    - {ja: 大量に, reading: たいりょうに, when: {head: smoke|drink|bleed|sweat|invest}}
    - {ja: 激しく, reading: はげしく, when: {head: rock|breathe|fall|shake|pour}}
  last summer: {ja: 去年の 夏, reading: きょねんの なつ, is: RELATIVE_DAY}
  of his own accord|of her own accord|of my own accord|of their own accord|of your own accord: {ja: 自分から, reading: じぶんから}
  of its own accord: {ja: ひとりでに}
  on a case by case basis: {ja: 個別に, reading: こべつに}
  otherwise:
    - {ja: そうでなければ, when: {aux: would|could|might, predicate: no}}
    - {ja: 違うふうに, reading: ちがうふうに, when: {first: no, head: think|do|act|believe|say|decide}}
  right: {ja: "", when: {next: in|into|out|through|at|on|over|under|up|down|from|to, head kind: V|VING|VEN, head: "!turn|!go|!look|!do|!bear|!keep"}}
  so hard:
    - {ja: とても 激しく, reading: とても はげしく, when: {head: rain|snow|blow|pound|beat|cry|laugh|hit|shake|cough}}
    - {ja: そんなに 一生懸命, reading: そんなに いっしょうけんめい, when: {negative: yes}}
  so much:
    - {ja: そんなに, when: {mood: question}}
    - {ja: たくさん, when: {head: eat|drink|pay|spend|smoke|buy|learn, negative: no}}
  somehow:
    - {ja: 何とか, reading: なんとか, when: {head: get|manage|pass|finish|survive|escape|raise|solve}}
    - {ja: 何となく, reading: なんとなく, when: {head: feel|seem|sound|look|give|like}}
  straight: {ja: 直接, reading: ちょくせつ, when: {next: from}}
  the entire day: {ja: 一日中, reading: いちにちじゅう}
  the whole morning|the entire morning: {ja: 午前中 ずっと, reading: ごぜんちゅう ずっと}
  the whole time|the entire time: {ja: ずっと}
  the whole weekend|the entire weekend: {ja: 週末 ずっと, reading: しゅうまつ ずっと}
verbs:
  accompany: {ja: 伴奏を する, reading: ばんそうを する, conj: suru, particles: {obj: の, "on": で}, when: {"on": piano|guitar|violin|organ|flute}}
  admire:
    - {ja: 尊敬する, reading: そんけいする, conj: suru, state: yes, when: {obj: "PERSON|!NAMED", for: none}}
    - {ja: 見とれる, reading: みとれる, conj: ichidan, particles: {obj: に}, when: {obj: view|scenery|sunset|garden|flower|moon|landscape|beauty}}
  afford: {ja: 払う 余裕が ある, reading: はらう よゆうが ある, conj: aru, when: {obj: COST|rent|tuition|fee|fare|plane fare}}
  agree with:
    - {ja: 賛成する, reading: さんせいする, conj: suru, particles: {obj: に, "on": について}, when: {obj: PERSON, aux: can|could, nsubj: PERSON}}
    - {ja: 賛成する, reading: さんせいする, conj: suru, particles: {obj: に}, when: {obj: what|say|decision|policy|that|it|this, nsubj: PERSON}}
  arrange:
    - {ja: 設定する, reading: せっていする, conj: suru, particles: {for: に}, when: {obj: meeting|interview|conference|press conference|appointment}}
    - {ja: 段取りを する, reading: だんどりを する, conj: suru, particles: {xcomp: <present>}, when: {xcomp: V, obj: none}}
  attach:
    - {ja: 置く, reading: おく, conj: godan, particles: {to: に}, when: {obj: importance|weight|value}}
    - {ja: 添付する, reading: てんぷする, conj: suru, particles: {to: に}, when: {obj: certificate|receipt|invoice|resume|report|form|screenshot|pdf|list|instruction}}
    - {ja: 付ける, reading: つける, conj: ichidan, particles: {to: に}, when: {obj: name tag|sticker|stamp|condition|ribbon|string}}
  bathe:
    - {ja: 泳ぐ, reading: およぐ, conj: godan, particles: {in: で}, when: {in: sea|river|lake|ocean, obj: none}}
    - {ja: 浴びる, reading: あびる, conj: ichidan, particles: {in: を}, when: {in: sun|sunlight|sunshine|light|moonlight, obj: none, passive: no}}
    - {ja: お風呂に 入れる, reading: おふろに いれる, conj: ichidan, when: {obj: PERSON|ANIMAL}}
  beg for:
    - {ja: ねだる, conj: godan, when: {obj: FOOD|toy|candy|something|money}}
    - {ja: 求める, reading: もとめる, conj: ichidan, when: {obj: help|mercy|forgiveness|time|permission}}
  break:
    - {ja: 休憩する, reading: きゅうけいする, conj: suru, particles: {for: の ために}, when: {for: tea|lunch|coffee|dinner, obj: none}}
    - {ja: 明ける, reading: あける, conj: ichidan, when: {nsubj: day, obj: none}}
  bury:
    - {ja: 埋葬する, reading: まいそうする, conj: suru, particles: {in: に}, when: {in: grave|graveyard|cemetery|tomb|churchyard}}
    - {ja: 埋葬する, reading: まいそうする, conj: suru, particles: {in: に}, when: {obj: dead|body|corpse|father|mother|husband|wife}}
    - {ja: うずめる, conj: ichidan, particles: {in: に}, when: {obj: face|head}}
  check:
    - {ja: 預ける, reading: あずける, conj: ichidan, particles: {in: に}, when: {in: cloakroom}}
    - {ja: 調べる, reading: しらべる, conj: ichidan, particles: {into: を}, when: {into: matter|problem|case|cause|rumor|possibility}}
  clear:
    - {ja: すっきりさせる, conj: ichidan, when: {obj: head|mind}}
    - {ja: 切り開く, reading: きりひらく, conj: godan, when: {obj: path|land|forest|way|trail}}
  come out:
    - {ja: 咲く, reading: さく, conj: godan, when: {nsubj: tulip|rose|cherry blossom|daffodil|lily|cherry|plum}}
    - {ja: 抜ける, reading: ぬける, conj: ichidan, when: {nsubj: air|tooth|hair|nail|cork}}
    - {ja: 公開される, reading: こうかいされる, conj: ichidan, when: {nsubj: movie|film}}
  come up:
    - {ja: 昇る, reading: のぼる, conj: godan, when: {nsubj: sun|moon}}
    - {ja: 近づく, reading: ちかづく, conj: godan, when: {nsubj: exam|test|election|birthday|holiday|deadline|christmas|anniversary|wedding}}
    - {ja: 起こる, reading: おこる, conj: godan, when: {nsubj: anything}}
  communicate: {ja: 伝える, reading: つたえる, conj: ichidan, when: {obj: any}}
  communicate with: {ja: 意思を 伝え合う, reading: いしを つたえあう, conj: godan, particles: {obj: と}, when: {obj: each other|one another|others|people|ANIMAL}}
  complete:
    - {ja: 修了する, reading: しゅうりょうする, conj: suru, when: {obj: course|curriculum|training|program|degree|education}}
    - {ja: 仕上げる, reading: しあげる, conj: ichidan, when: {obj: manuscript|assignment|homework|essay|thesis|draft|job}}
    - {ja: 完成させる, reading: かんせいさせる, conj: ichidan, when: {obj: railway|road|tunnel|station|tower|dam, passive: no}}
    - {ja: 記入する, reading: きにゅうする, conj: suru, particles: {obj: に}, when: {obj: form|questionnaire|application|survey}}
  confine:
    - {ja: 限る, reading: かぎる, conj: godan, particles: {to: に}, when: {obj: discussion|remark|attention|study|talk|comment|research|activity}}
    - {ja: 限る, reading: かぎる, conj: godan, particles: {to: に}, when: {passive: yes, to: "any|!PLACE|!bed|!wheelchair|!cage"}}
  confuse: {ja: 混同する, reading: こんどうする, conj: suru, when: {obj: NAMED, nsubj: i|we|people, adverb: often|always|sometimes}}
  contribute:
    - {ja: 寄付する, reading: きふする, conj: suru, particles: {to: に}, when: {obj: money|PRICE|sum|fund|yen|dollar|clothes|food}}
    - {ja: 寄稿する, reading: きこうする, conj: suru, particles: {to: に}, when: {obj: article|essay|poem|story}}
    - {ja: 提供する, reading: ていきょうする, conj: suru, particles: {to: に}, when: {obj: sentence|idea|code|data|time}}
  control:
    - {ja: 指揮する, reading: しきする, conj: suru, when: {obj: ship|crew|man|army|troop|team, nsubj: PERSON}}
    - {ja: 操る, reading: あやつる, conj: godan, when: {obj: PERSON|puppet|mind}}
    - {ja: 支配する, reading: しはいする, conj: suru, when: {obj: REGION|world|market|territory|area}}
    - {ja: 管理する, reading: かんりする, conj: suru, when: {obj: cost|budget|quality|weight|spending|access}}
  crash:
    - {ja: 崩れ落ちる, reading: くずれおちる, conj: ichidan, when: {nsubj: building|bridge|roof|wall|ceiling|tower, obj: none}}
    - {ja: 押しかける, reading: おしかける, conj: ichidan, particles: {obj: に}, when: {obj: party|wedding}}
    - {ja: 暴落する, reading: ぼうらくする, conj: suru, when: {nsubj: market|stock|price|stock market, obj: none}}
  cut off:
    - {ja: 切る, reading: きる, conj: godan, when: {obj: branch|hair|finger|head|piece|end|tail|slice|top|power|electricity|connection|call|internet connection}}
    - {ja: 止める, reading: とめる, conj: ichidan, when: {obj: gas|water|supply|aid|funding|allowance}}
    - {ja: 断つ, reading: たつ, conj: godan, when: {obj: communication|contact|relation|tie|retreat|escape}}
    - {ja: 切る, reading: きる, conj: godan, when: {passive: yes, nsubj: power|electricity|connection|call|line|phone|internet connection}}
    - {ja: 断つ, reading: たつ, conj: godan, when: {passive: yes, nsubj: communication|contact|supply}}
  defeat:
    - {ja: 否決する, reading: ひけつする, conj: suru, when: {obj: bill|motion|proposal|amendment}}
    - {ja: 破る, reading: やぶる, conj: godan, when: {obj: enemy|army|empire|team|champion|opponent|rival, passive: no}}
  demonstrate:
    - {ja: デモを する, conj: suru, particles: {against: に 反対して}, when: {against: any}}
    - {ja: デモを する, conj: suru, when: {obj: none, ccomp: none, passive: no, nsubj: student|citizen|worker|people|crowd|protester|farmer}}
    - {ja: 実演する, reading: じつえんする, conj: suru, when: {obj: product|experiment|technique|machine|use|method|feature}}
    - {ja: 示す, reading: しめす, conj: godan, when: {obj: effect|ability|skill|courage|commitment|interest|importance|power|leadership}}
  depend on:
    - {ja: かかる, conj: godan, state: yes, particles: {obj: に}, when: {nsubj: success|everything|future|life|outcome|victory|fate|survival|happiness, obj: "any|!weather"}}
    - {ja: 依存する, reading: いぞんする, conj: suru, state: yes, particles: {obj: に}, when: {nsubj: economy|industry|agriculture}}
  encourage: {ja: 促す, reading: うながす, conj: godan, when: {obj: "any|!PERSON|!them|!ORGANISATION|!ANIMAL|!each other|!one another", xcomp: none}}
  face:
    - {ja: 直視する, reading: ちょくしする, conj: suru, when: {obj: reality|fact|truth}}
    - {ja: 向く, reading: むく, conj: godan, particles: {obj: を, toward: の ほうを, towards: の ほうを}, when: {nsubj: PERSON, obj: none|front|wall|camera|audience}}
  fall asleep:
    - {ja: 眠ってしまう, reading: ねむってしまう, conj: godan, when: {past: yes, negative: no, aux: none}}
    - {ja: 眠る, reading: ねむる, conj: godan}
  fancy: {ja: 思う, reading: おもう, conj: godan, when: {ccomp: any}}
  feed:
    - {ja: 入力する, reading: にゅうりょくする, conj: suru, particles: {into: に}, when: {into: computer|system|database|machine|model|program}}
    - {ja: 養う, reading: やしなう, conj: godan, when: {obj: family|population}}
    - {ja: ミルクを あげる, conj: ichidan, particles: {obj: に}, when: {obj: baby, with: none, iobj: none}}
  figure out:
    - {ja: 解く, reading: とく, conj: godan, when: {obj: problem|puzzle|riddle|mystery|equation}}
    - {ja: 計算する, reading: けいさんする, conj: suru, when: {obj: COST|tax|total|amount}}
    - {ja: 分かる, reading: わかる, conj: godan, particles: {obj: が}, when: {aux: can|could}}
    - {ja: 考える, reading: かんがえる, conj: ichidan, when: {obj: way|plan|solution}}
  fill:
    - {ja: 埋める, reading: うめる, conj: ichidan, particles: {with: で}, when: {obj: vacancy|gap|vacuum|hole|blank|position|post|void|seat|space}}
    - {ja: 埋め尽くす, reading: うめつくす, conj: godan, when: {nsubj: audience|crowd|people|fan|spectator|tourist, obj: any}}
  follow:
    - {ja: たどる, conj: godan, when: {obj: river|coast|route|link|arrow|line|sign|map}}
    - {ja: 追う, reading: おう, conj: godan, when: {obj: car|taxi|truck|star|suspect|thief}}
    - {ja: 続く, reading: つづく, conj: godan, particles: {obj: の 後に}, when: {nsubj: EVENT|WHEN|silence|applause|fatigue|thunder, obj: "any|!PERSON", passive: no}}
    - {ja: 従う, reading: したがう, conj: godan, particles: {obj: に}, when: {obj: method|pattern|manual|leader|dictator|teaching|doctrine|standard}}
    - {ja: フォローする, conj: suru, particles: {"on": で}, when: {"on": twitter|instagram|facebook|social media}}
  force:
    - {ja: 強要する, reading: きょうようする, conj: suru, particles: {from: に}, when: {obj: confession|apology|resignation}}
    - {ja: 追い込む, reading: おいこむ, conj: godan, particles: {into: に}, when: {into: unemployment|bankruptcy|retirement|poverty|corner|debt|exile}}
  get over:
    - {ja: 立ち直る, reading: たちなおる, conj: godan, particles: {obj: から}, when: {obj: death|loss|shock|divorce|breakup|grief|disappointment|failure}}
    - {ja: 忘れる, reading: わすれる, conj: ichidan, when: {obj: PERSON}}
    - {ja: 回復する, reading: かいふくする, conj: suru, particles: {obj: から}, when: {obj: injury|malaria|pneumonia|operation|surgery|jet lag|infection}}
  give away:
    - {ja: あげる, conj: ichidan, particles: {to: に}, when: {obj: money|fortune|income|everything, to: "!charity|!poor|!church|!orphanage"}}
    - {ja: 漏らす, reading: もらす, conj: godan, when: {obj: intention|information|identity|plot|position}}
  give out:
    - {ja: 出す, reading: だす, conj: godan, when: {obj: smoke|homework|assignment|steam}}
    - {ja: 漏らす, reading: もらす, conj: godan, when: {obj: sigh|information|personal information|password|address}}
  go over:
    - {ja: 目を 通す, reading: めを とおす, conj: godan, particles: {obj: に}, when: {obj: list|script|document|report|contract|section|paper|manuscript|agenda}}
    - {ja: 行く, reading: いく, conj: iku, particles: {to: の ところへ}, when: {obj: none, to: piano|window|table|door|desk|counter|PERSON}}
    - {ja: 渡る, reading: わたる, conj: godan, particles: {to: に}, when: {obj: none, to: REGION|CITY}}
  go through:
    - {ja: 通り抜ける, reading: とおりぬける, conj: ichidan, when: {obj: crowd|park|town|village|field}}
    - {ja: 目を 通す, reading: めを とおす, conj: godan, particles: {obj: に}, when: {obj: contract|report|agenda|email|note|manual|slide|detail}}
  hand: {ja: 返す, reading: かえす, conj: godan, when: {adverb: back}}
  hold|keep: {ja: 隠す, reading: かくす, conj: godan, particles: {from: に}, when: {adverb: back, from: PERSON, obj: any}}
  identify:
    - {ja: 確認する, reading: かくにんする, conj: suru, when: {obj: body|corpse|victim|remains}}
    - {ja: 同一視する, reading: どういつしする, conj: suru, particles: {with: と}, when: {obj: any, with: any}}
    - {ja: 見分ける, reading: みわける, conj: ichidan, when: {obj: PERSON|ANIMAL, aux: can|could, mood: statement}}
  increase:
    - {ja: 高める, reading: たかめる, conj: ichidan, when: {obj: risk|chance|efficiency|productivity|value|awareness|possibility|likelihood|ability|quality|pressure}}
    - {ja: 上げる, reading: あげる, conj: ichidan, when: {obj: wage|salary|price|speed|tax|rent|pay|rate|temperature|volume|fee}}
    - {ja: 拡大する, reading: かくだいする, conj: suru, when: {obj: share|market share|influence}}
  injure:
    - {ja: 損なう, reading: そこなう, conj: godan, when: {obj: health}}
    - {ja: 傷つける, reading: きずつける, conj: ichidan, when: {obj: pride|feeling|reputation|honor}}
  join:
    - {ja: つなぐ, conj: godan, particles: {obj: を, to: に}, when: {obj: end|wire|pipe|piece|point|part|cord|rope|island}}
    - {ja: 合流する, reading: ごうりゅうする, conj: suru, when: {nsubj: road|river|stream|path, obj: none}}
    - {ja: ご一緒する, reading: ごいっしょする, conj: suru, particles: {obj: と}, when: {obj: you, nsubj: i|we, mood: question|offer, for: none}}
    - {ja: 加わる, reading: くわわる, conj: godan, particles: {obj: に}, when: {obj: us|them, for: none, at: none, in: none}}
  keep an eye on: {ja: 見ておく, reading: みておく, conj: godan, when: {obj: baby|child|kid|bag|suitcase|luggage|baggage|stuff|thing|pot|dog}}
  leave alone: {ja: 一人に する, reading: ひとりに する, conj: suru, when: {passive: yes, aux: "!want to|!like to"}}
  leave school:
    - {ja: 下校する, reading: げこうする, conj: suru, when: {by: CLOCK|NUMBER}}
    - {ja: 下校する, reading: げこうする, conj: suru, when: {at: CLOCK}}
    - {ja: 学校を 出る, reading: がっこうを でる, conj: ichidan, when: {role: advcl}}
  leave school early: {ja: 早退する, reading: そうたいする, conj: suru}
  let:
    - {ja: そう させる, conj: ichidan, particles: {obj: に}, when: {obj: PERSON, xcomp: none, ccomp: none, adverb: none, into: none, next: him|her|them}}
    - {ja: 入れる, reading: いれる, conj: ichidan, particles: {into: に}, when: {into: any}}
  long for:
    - {ja: 待ち望む, reading: まちのぞむ, conj: godan, state: yes, when: {obj: holiday|vacation|summer vacation|spring|summer|weekend|return|arrival|rain}}
    - {ja: 憧れる, reading: あこがれる, conj: ichidan, state: yes, particles: {obj: に}, when: {obj: life|city life|freedom|adventure|fame}}
  mail: {ja: 出す, reading: だす, conj: godan, when: {obj: letter|postcard|card, iobj: none, to: none}}
  make sense: {ja: 意味が 通じる, reading: いみが つうじる, conj: ichidan, when: {nsubj: sentence|message|word|phrase|translation|text|paragraph}}
  mark: {ja: 示す, reading: しめす, conj: godan, when: {nsubj: line|sign|stone|flag|arrow|dot|monument, obj: any}}
  miss:
    - {ja: 恋しい, reading: こいしい, conj: i, particles: {obj: が}, when: {obj: cooking|home cooking|home|food|family|hometown|cat|dog|life|days|smile|voice, aux: "!perfect"}}
    - {ja: 行方不明, reading: ゆくえふめい, conj: "no", when: {aux: progressive, obj: none, nsubj: ANIMAL|child|boy|girl|climber}}
    - {ja: なくなる, conj: godan, state: yes, when: {aux: progressive, obj: none, nsubj: "any|!PERSON|!ANIMAL"}}
    - {ja: 惜しむ, reading: おしむ, conj: godan, when: {passive: yes, nsubj: PERSON}}
    - {ja: 見落とす, reading: みおとす, conj: godan, when: {obj: something|anything|spot|error|mistake|detail|typo|clue}}
    - {ja: すっぽかす, conj: godan, when: {obj: appointment}}
    - {ja: 間に 合う, reading: まに あう, conj: godan, negative: yes, particles: {obj: に}, when: {obj: deadline, negative: no}}
  mix up:
    - {ja: 混同する, reading: こんどうする, conj: suru, particles: {with: と}, when: {with: any, passive: no}}
    - {ja: 巻き込む, reading: まきこむ, conj: godan, particles: {in: に}, when: {in: affair|trouble|crime|scandal|fight|quarrel|case}}
  move in: {ja: 引っ越してくる, reading: ひっこしてくる, conj: kuru, when: {nsubj: PERSON, obj: none}}
  offer:
    - {ja: 出す, reading: だす, conj: godan, when: {obj: tea|coffee|drink|cake|reward|prize}}
    - {ja: 提示する, reading: ていじする, conj: suru, when: {obj: PRICE|price|discount|salary|term|condition, nsubj: "!LODGING"}}
    - {ja: 申し出る, reading: もうしでる, conj: ichidan, when: {obj: help|assistance|support|aid}}
    - {ja: 述べる, reading: のべる, conj: ichidan, when: {obj: apology|opinion|congratulation|condolence|thanks|word|explanation}}
    - {ja: ささげる, conj: ichidan, when: {obj: prayer|sacrifice}}
  perform:
    - {ja: 演奏する, reading: えんそうする, conj: suru, when: {obj: symphony|music|song|concerto|sonata|piece}}
    - {ja: 演奏する, reading: えんそうする, conj: suru, when: {nsubj: symphony|music|song|concerto|sonata|band|orchestra|pianist}}
    - {ja: 上演する, reading: じょうえんする, conj: suru, when: {nsubj: play|opera|musical|drama|ballet, passive: yes}}
    - {ja: 行う, reading: おこなう, conj: godan, when: {obj: maintenance|analysis|check|calculation|inspection|search|trick|magic|action|procedure}}
    - {ja: 行う, reading: おこなう, conj: godan, when: {nsubj: wedding ceremony|operation|surgery|experiment|test|analysis, passive: yes}}
    - {ja: 機能する, reading: きのうする, conj: suru, when: {obj: none, passive: no, nsubj: TRANSPORT|TOOL|machine|engine|system|model|software}}
  pick:
    - {ja: ほじる, conj: godan, when: {obj: tooth|ear}}
    - {ja: こじ開ける, reading: こじあける, conj: ichidan, when: {obj: lock}}
  pick a fight|pick a quarrel: {ja: けんかを 売る, reading: けんかを うる, conj: godan, particles: {with: に}}
  post:
    - {ja: 掲示する, reading: けいじする, conj: suru, particles: {in: に}, when: {obj: announcement|notice|sign|schedule|warning, "on": none}}
    - {ja: 投函する, reading: とうかんする, conj: suru, when: {nsubj: letter|postcard, passive: yes}}
  present:
    - {ja: 上演する, reading: じょうえんする, conj: suru, when: {obj: play|opera|musical|drama}}
    - {ja: 提出する, reading: ていしゅつする, conj: suru, particles: {to: に}, when: {obj: petition|bill|budget}}
    - {ja: 発表する, reading: はっぴょうする, conj: suru, when: {obj: paper|result|finding|research|study|work|report}}
    - {ja: 紹介する, reading: しょうかいする, conj: suru, particles: {to: に}, when: {obj: PERSON, to: PERSON, with: none}}
    - {ja: 贈る, reading: おくる, conj: godan, particles: {to: に}, when: {obj: award|prize|medal|gift|bouquet|flower|trophy}}
  realize: {ja: 分かる, reading: わかる, conj: godan, particles: {obj: が}, when: {obj: importance|value|meaning|difficulty|significance|seriousness}}
  recover:
    - {ja: 回収する, reading: かいしゅうする, conj: suru, when: {nsubj: body|wreckage|debris|weapon, passive: yes}}
    - {ja: 復元する, reading: ふくげんする, conj: suru, when: {obj: file|data|password}}
  refer to:
    - {ja: 指す, reading: さす, conj: godan, when: {nsubj: word|term|phrase|expression|pronoun|number|symbol, passive: no}}
    - {ja: 参照する, reading: さんしょうする, conj: suru, when: {obj: dictionary|page|table|chart|figure|document|guide}}
  release:
    - {ja: 釈放する, reading: しゃくほうする, conj: suru, when: {obj: prisoner|suspect|criminal|convict}}
    - {ja: 釈放する, reading: しゃくほうする, conj: suru, when: {from: prison|jail|custody}}
    - {ja: 発売する, reading: はつばいする, conj: suru, when: {passive: yes, nsubj: book|autobiography|album|product|cd|game|model|novel|single|phone}}
    - {ja: 公開する, reading: こうかいする, conj: suru, when: {passive: yes, nsubj: movie|film|video|report|document|data|version|update}}
    - {ja: 公開する, reading: こうかいする, conj: suru, when: {obj: movie|film|video|report|document|data|version|update|photo|information}}
    - {ja: 放出する, reading: ほうしゅつする, conj: suru, when: {obj: gas|energy|heat|seed|carbon dioxide|radiation|chemical|oxygen|hormone}}
    - {ja: 放す, reading: はなす, conj: godan, when: {obj: ANIMAL|hand|button|brake|rope|grip}}
  remove:
    - {ja: 外す, reading: はずす, conj: godan, when: {obj: cover|lid|cap|casing|screw|battery|glasses|ring|mask|bandage|cast|tire|belt|watch|label}}
    - {ja: 削除する, reading: さくじょする, conj: suru, when: {obj: file|sentence|comment|link|account|app|word|post|tag|line}}
    - {ja: 解く, reading: とく, conj: godan, when: {obj: misunderstanding}}
    - {ja: 落とす, reading: おとす, conj: godan, when: {obj: stain|makeup|dirt|paint|rust}}
  sail:
    - {ja: 出航する, reading: しゅっこうする, conj: suru, particles: {for: に 向けて}, when: {for: PLACE}}
    - {ja: 出航する, reading: しゅっこうする, conj: suru, when: {at: CLOCK}}
    - {ja: 流れる, reading: ながれる, conj: ichidan, when: {nsubj: cloud}}
  scare|frighten|chase|send: {ja: 追い払う, reading: おいはらう, conj: godan, when: {adverb: away, obj: PERSON|ANIMAL|them}}
  scatter:
    - {ja: まく, conj: godan, when: {obj: seed|salt|sand|ash}}
    - {ja: 追い散らす, reading: おいちらす, conj: godan, when: {obj: bird|crowd|enemy|ANIMAL}}
  seize:
    - {ja: 押収する, reading: おうしゅうする, conj: suru, when: {nsubj: police|customs|authority|officer, obj: "any|!PERSON"}}
    - {ja: 捕まえる, reading: つかまえる, conj: ichidan, when: {obj: PERSON, nsubj: PERSON|they, by: none}}
    - {ja: 奪う, reading: うばう, conj: godan, when: {obj: power|food|land|property|territory|control|throne|city}}
    - {ja: 襲う, reading: おそう, conj: godan, when: {nsubj: fear|panic|terror|pain}}
  shake:
    - {ja: 揺らす, reading: ゆらす, conj: godan, when: {nsubj: earthquake|explosion|wind|blast|quake|thunder, obj: any}}
    - {ja: 揺るがす, reading: ゆるがす, conj: godan, when: {obj: economy|world|nation|confidence|faith|belief|government|foundation|market|society}}
  sit up:
    - {ja: 起きている, reading: おきている, conj: ichidan, when: {till: any}}
    - {ja: 起きている, reading: おきている, conj: ichidan, when: {until: any}}
  sound:
    - {ja: 鳴る, reading: なる, conj: godan, when: {nsubj: alarm|bell|siren|whistle|buzzer|horn|trumpet, xcomp: none, like: none, obj: none}}
    - {ja: 鳴らす, reading: ならす, conj: godan, when: {obj: alarm|bell|siren|horn|whistle|trumpet|gong}}
  take:
    - {ja: 下ろす, reading: おろす, conj: godan, particles: {out of: から}, when: {obj: money|cash|PRICE, out of: bank|account}}
    - {ja: 取り出す, reading: とりだす, conj: godan, particles: {out of: から}, when: {out of: pocket|bag|box|drawer|purse|wallet|refrigerator|fridge|oven|envelope|case}}
    - {ja: 受け取る, reading: うけとる, conj: godan, particles: {as: と}, when: {as: joke|compliment|insult|sign|threat|warning|criticism|refusal|yes}}
    - {ja: 間違える, reading: まちがえる, conj: ichidan, particles: {for: と}, when: {obj: PERSON, for: PERSON, to: none}}
    - {ja: 専攻する, reading: せんこうする, conj: suru, when: {obj: pharmacy|economics|physics|chemistry|law|biology|literature}}
    - {ja: 下げる, reading: さげる, conj: ichidan, when: {obj: dish|plate|tray, adverb: away}}
    - {ja: 連れ去る, reading: つれさる, conj: godan, when: {obj: PERSON, adverb: away}}
    - {ja: 持ち去る, reading: もちさる, conj: godan, when: {obj: any, adverb: away}}
    - {ja: 返す, reading: かえす, conj: godan, when: {obj: it|them|book|car, adverb: back}}
  take his place|take her place|take my place|take your place|take their place: {ja: 代わりを する, reading: かわりを する, conj: suru, when: {nsubj: PERSON, at: none, in: none}}
  tear:
    - {ja: 引き裂く, reading: ひきさく, conj: godan, when: {by: sorrow|grief|war|civil war|conflict|guilt}}
    - {ja: かきむしる, conj: godan, when: {obj: hair}}
  tell:
    - {ja: 言う, reading: いう, conj: godan, particles: {obj: に}, when: {ccomp: any, past: yes, negative: no, mood: statement, passive: no, nsubj: PERSON|they, xcomp: none}}
    - {ja: 言う, reading: いう, conj: godan, particles: {obj: に}, when: {obj: anyone|anybody|nobody|no one|anything|nothing, xcomp: none}}
    - {ja: 言う, reading: いう, conj: godan, particles: {obj: に}, when: {aux: can|could, negative: yes, nsubj: i|we, next: you, xcomp: none}}
    - {ja: 話す, reading: はなす, conj: godan, particles: {obj: に}, when: {about: any, nsubj: "PERSON|they|!you", xcomp: none, obj: "none|PERSON", passive: no}}
  think of: {ja: 思い出す, reading: おもいだす, conj: godan, when: {obj: name, aux: can|could, negative: yes}}
  turn out:
    - {ja: 生産する, reading: せいさんする, conj: suru, when: {nsubj: factory|plant|company|machine, obj: any}}
    - {ja: 輩出する, reading: はいしゅつする, conj: suru, when: {nsubj: school|university|college, obj: any}}
  vary:
    - {ja: 変わる, reading: かわる, conj: godan, when: {from: WHEN|day|week|year|season|time}}
    - {ja: 変える, reading: かえる, conj: ichidan, when: {obj: any}}
  wait on:
    - {ja: 待つ, reading: まつ, conj: godan, particles: {obj: で}, when: {obj: stage|porch|platform|corner|bench|street|sidewalk|steps|bridge}}
    - {ja: 世話を する, reading: せわを する, conj: suru, particles: {obj: の}, when: {obj: husband|wife|father|mother|patient|master}}
  work: {ja: うまく いく, conj: iku, when: {nsubj: it|this|that, obj: none, for: none, aux: might|may|will, mood: statement, with: none, "on": none}}
