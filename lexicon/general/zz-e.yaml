# Senses of frequent words. The Japanese is model-written.
nouns:
  access: {ja: 道, reading: みち, particles: {to: への}, when: {modifier: only|sole, to: PLACE|border}}
  account:
    - {ja: 口座, reading: こうざ, when: {clause: draw|withdraw|deposit|transfer|pay, preposition: from|into|to, owner: any}}
    - {ja: 口座, reading: こうざ, particles: {with: の}, when: {with: bank}}
    - {ja: 口座, reading: こうざ, when: {beside: with bank|at bank}}
    - {ja: 説明, reading: せつめい, when: {head: give, owner: "!my|!your"}}
    - {ja: 記事, reading: きじ, when: {head: write|read|publish, of: any}}
    - {ja: 話, reading: はなし, when: {of: "any|!PRICE", modifier: "!bank|!savings", head: "!open|!close|!delete|!create"}}
    - {ja: 勘定, reading: かんじょう, when: {head: pay|square|balance}}
    - {ja: 口座, reading: こうざ, when: {head: withdraw|credit|overdraw|freeze|pay into|remit|balance|put}}
    - {ja: 帳簿, reading: ちょうぼ, when: {plural: yes, head: keep|audit|check|short|do}}
  alarm:
    - {ja: 目覚まし, reading: めざまし, when: {clause: set|wake|wake up|oversleep, modifier: "!fire"}}
    - {ja: 不安, reading: ふあん, when: {head: cause|feel|express}}
    - {ja: 警報, reading: けいほう, when: {head: sound|raise|give|trigger|set off, role: obj}}
  american economy|us economy: {ja: アメリカ経済, reading: あめりかけいざい}
  approach:
    - {ja: 方法, reading: ほうほう, particles: {to: への}, when: {modifier: another|different|new|correct|right|wrong|best|same}}
    - {ja: 道, reading: みち, particles: {to: への}, when: {to: city|town|village|castle|house|harbor}}
  armed forces: {ja: 軍隊, reading: ぐんたい, is: ORGANISATION}
  big hit|smash hit: {ja: 大ヒット, reading: だいひっと}
  black mark: {ja: 汚点, reading: おてん}
  both sides: {ja: 双方, reading: そうほう, when: {of: none, preposition: "!on|!from|!at"}}
  breast milk: {ja: 母乳, reading: ぼにゅう}
  brother:
    - {ja: 兄, reading: あに, is: PERSON, when: {owner: his|her|their, plural: no}}
    - {ja: 兄弟, reading: きょうだい, is: PERSON, when: {owner: none, modifier: a|one|no|any}}
  bureau chief: {ja: 局長, reading: きょくちょう, is: PERSON}
  capacity:
    - {ja: 容量, reading: ようりょう, is: ATTRIBUTE, when: {clause subject: tank|bottle|disk|battery|barrel|container|drive}}
    - {ja: 能力, reading: のうりょく, when: {acl: any}}
    - {ja: 能力, reading: のうりょく, when: {modifier: mental|intellectual|production|remarkable|learning}}
  care:
    - {ja: 心配事, reading: しんぱいごと, when: {plural: yes}}
    - {ja: 世話, reading: せわ, when: {head: need|require|leave|put|place|entrust, modifier: "!great|!special|!extreme|!utmost"}}
    - {ja: 手当て, reading: てあて, when: {head: receive|get|provide, modifier: "!great"}}
    - {ja: 世話, reading: せわ, when: {of: child|baby|elderly|patient|ANIMAL|plant|garden}}
  cause:
    - {ja: 理由, reading: りゆう, particles: {for: の}, when: {for: anger|worry|complaint|concern|alarm|anxiety|celebration|fear|regret}}
    - {ja: 大義, reading: たいぎ, when: {of: justice|peace|world peace|humanity|freedom|liberty|democracy}}
    - {ja: 大義, reading: たいぎ, when: {of: none, head: stick to|fight|die|support|serve|join|betray, modifier: "!the"}}
  cause of death: {ja: 死因, reading: しいん}
  ceremony: {ja: 式, reading: しき, is: EVENT, when: {modifier: the|a|none}}
  chain of events|series of events: {ja: 一連の 出来事, reading: いちれんの できごと}
  chance: {ja: 可能性, reading: かのうせい, when: {there: yes, acl: any, modifier: any|good|little|no|slight|a, to: none, next: that}}
  check:
    - {ja: 小切手, reading: こぎって, is: TOOL, when: {preposition: by}}
    - {ja: 小切手, reading: こぎって, is: TOOL, when: {clause: honor|send|enclose|bounce|deposit|draw|forge|issue|mail|receive}}
    - {ja: 小切手, reading: こぎって, is: TOOL, when: {for: PRICE}}
    - {ja: 小切手, reading: こぎって, is: TOOL, when: {modifier: personal|blank|enclosed|bad}}
    - {ja: 検査, reading: けんさ, when: {modifier: security|safety|routine|medical|thorough}}
  chief:
    - {ja: 上司, reading: じょうし, is: PERSON, when: {owner: my|your|his|her|our|their}}
    - {ja: 署長, reading: しょちょう, is: PERSON, when: {of: police station|police|fire station}}
  community:
    - {ja: コミュニティ, is: ORGANISATION, when: {modifier: online|internet|virtual|gay|jewish|japanese|chinese|black|foreign|language|source}}
    - {ja: 共同体, reading: きょうどうたい, is: ORGANISATION, when: {plural: yes, modifier: none}}
    - {ja: 地域, reading: ちいき, when: {role: compound}}
  compass: {ja: 方位磁石, reading: ほういじしゃく, is: TOOL, when: {clause: "!draw"}}
  competitive position: {ja: 競争力, reading: きょうそうりょく}
  complaint:
    - {ja: 不満, reading: ふまん, when: {head: have, modifier: no|any|a|one|only}}
    - {ja: 愚痴, reading: ぐち, when: {head: fed up|tired|sick|listen to|mutter, owner: his|her|your}}
  concern:
    - {ja: お心遣い, reading: おこころづかい, when: {owner: your, head: touch|touched|grateful|moved}}
    - {ja: 関心事, reading: かんしんじ, when: {modifier: primary|main|chief|major|only|first|biggest|private}}
    - {ja: 関心, reading: かんしん, when: {head: show|have, for: any}}
  conflict:
    - {ja: 紛争, reading: ふんそう, when: {modifier: armed|international|military|ethnic|regional|border|intense}}
    - {ja: 紛争, reading: ふんそう, when: {head: settlement|settle|end|put an end to|resolve|solve}}
    - {ja: 葛藤, reading: かっとう, when: {modifier: inner|internal|emotional|mental}}
  control:
    - {ja: 統制, reading: とうせい, when: {modifier: price|government|bureaucratic|state|strict}}
    - {ja: 支配, reading: しはい, when: {owner: any}}
    - {ja: 支配, reading: しはい, when: {of: country|city|territory|region|world|island|market}}
    - {ja: 制御, reading: せいぎょ, when: {of: car|plane|vehicle|machine|ship|robot}}
  control group: {ja: 対照群, reading: たいしょうぐん}
  cost:
    - {ja: コスト, is: COST, when: {head: cut|reduce|lower|cut down|keep down|minimize|save}}
    - {ja: 値段, reading: ねだん, is: COST, when: {of: painting|book|dress|FOOD|house|land|car|meal|gasoline|fuel}}
  cottage industry: {ja: 家内工業, reading: かないこうぎょう}
  customer: {ja: 客, reading: きゃく, is: PERSON, when: {clause subject: he|she|they, owner: "!our"}}
  daily commodities|daily necessities: {ja: 日用品, reading: にちようひん}
  daily newspaper|daily paper: {ja: 日刊紙, reading: にっかんし}
  daily report: {ja: 日報, reading: にっぽう}
  date:
    - {ja: デート, is: EVENT, when: {modifier: lunch|dinner|movie|double|romantic|hot}}
    - {ja: デート, is: EVENT, when: {owner: our|their, of: none, for: none, modifier: none, head: forget|remember|enjoy|go|cancel}}
    - {ja: 日取り, reading: ひどり, is: ATTRIBUTE, particles: {for: の}, when: {head: fix|set|determine|decide|settle, for: any}}
    - {ja: デート, is: EVENT, when: {head: ask for|ask|look forward to|enjoy|cancel|invite|ask out, of: none, modifier: "!the|!exact|!another|!different|!new|!what|!which", plural: no, clause subject: he|she|NAMED}}
    - {ja: デート, is: EVENT, when: {head: have, modifier: a|hot, plural: no, for: none, clause subject: i|he|she|NAMED}}
  daughter:
    - {ja: 娘, reading: むすめ, is: PERSON, when: {owner: "any|!your"}}
    - {ja: 娘, reading: むすめ, is: PERSON, when: {owner: none, clause subject: "any|!you"}}
  depression:
    - {ja: 不況, reading: ふきょう, when: {clause subject: economy|country|business|price|company|industry|japan|world|market|trade}}
    - {ja: 不況, reading: ふきょう, when: {preposition: in spite of|despite|during|owing to|due to, owner: none, modifier: the}}
  desire:
    - {ja: 願望, reading: がんぼう, when: {acl: any, modifier: "!no|!any"}}
    - {ja: 望み, reading: のぞみ, when: {role: nsubj, owner: any, for: none}}
    - {ja: 望み, reading: のぞみ, when: {modifier: greatest|only|dearest}}
    - {ja: 欲求, reading: よっきゅう, particles: {for: への}, when: {for: any}}
  emergency: {ja: 非常時, reading: ひじょうじ, when: {preposition: for|in|in case of, role: "!compound"}}
  emergency stairs|emergency staircase: {ja: 非常階段, reading: ひじょうかいだん, is: PLACE}
  emergency stairway: {ja: 非常階段, reading: ひじょうかいだん, is: PLACE}
  event:
    - {ja: 出来事, reading: できごと, is: EVENT, when: {modifier: unforgettable|memorable|shocking|extraordinary|terrible|rare|dramatic|everyday|chief|major historical}}
    - {ja: 出来事, reading: できごと, is: EVENT, when: {head: recollection|record|news|picture|truth|cause|importance}}
    - {ja: 出来事, reading: できごと, is: EVENT, when: {clause: happen|occur|remember|forget|recall|describe|affect|change|witness|remain|fresh|record, modifier: "!sporting|!big"}}
    - {ja: 出来事, reading: できごと, is: EVENT, when: {head: chain|series|course|sequence|turn|explanation|account|memory}}
    - {ja: 種目, reading: しゅもく, when: {modifier: field|swimming|athletic|skiing}}
  expense account: {ja: 経費, reading: けいひ}
  faith:
    - {ja: 信頼, reading: しんらい, particles: {in: への}, when: {in: "any|!god|!christ|!religion|!buddhism"}}
    - {ja: 信頼, reading: しんらい, when: {head: lose|betray|break|put, owner: none, modifier: "!religious"}}
  fight:
    - {ja: 戦い, reading: たたかい, when: {against: any}}
    - {ja: 戦い, reading: たたかい, when: {for: freedom|life|independence|right|justice|survival|equality}}
    - {ja: 戦い, reading: たたかい, when: {modifier: long|hard|good|fierce|bitter|final}}
  figure:
    - {ja: スタイル, when: {owner: none, modifier: fine|great|perfect|beautiful|no, clause: have, clause subject: he|she|NAMED}}
    - {ja: 人物, reading: じんぶつ, is: PERSON, when: {modifier: legendary|famous|central|influential|popular|major|great|powerful|controversial|respected|literary|well known|main}}
    - {ja: 姿, reading: すがた, when: {owner: his|her, plural: no, clause: catch sight of|recognize|watch|lose sight of|notice|spot}}
    - {ja: スタイル, when: {owner: my|her|your, plural: no, clause: keep|lose|worry|proud|maintain|improve|envy}}
    - {ja: 人影, reading: ひとかげ, when: {plural: no, acl: approach|stand|move|walk|run|come|lie}}
  financial year: {ja: 会計年度, reading: かいけいねんど}
  finishing touch|finishing touches: {ja: 仕上げ, reading: しあげ}
  five senses: {ja: 五感, reading: ごかん}
  freedom of the press: {ja: 報道の 自由, reading: ほうどうの じゆう}
  fuel economy: {ja: 燃費, reading: ねんぴ}
  full view: {ja: 全景, reading: ぜんけい}
  gap:
    - {ja: 格差, reading: かくさ, when: {between: rich|poor|wealthy}}
    - {ja: 格差, reading: かくさ, when: {modifier: income|wage|gender|economic|wealth}}
    - {ja: 隙間, reading: すきま, when: {in: curtain|wall|fence|door|hedge|cloud|tooth|floor}}
    - {ja: 隙間, reading: すきま, when: {between: train|platform|tooth|building|house|board|wall}}
    - {ja: 穴, reading: あな, when: {head: fill}}
  general opinion: {ja: 世論, reading: せろん}
  good intentions|good intention: {ja: 善意, reading: ぜんい}
  guard:
    - {ja: 護衛, reading: ごえい, is: PERSON, when: {owner: president|king|queen|emperor|minister}}
    - {ja: 看守, reading: かんしゅ, is: PERSON, when: {modifier: prison}}
  guest: {ja: 客, reading: きゃく, is: PERSON, counter: 人, when: {clause subject: he|she|they, owner: "!our"}}
  guilt: {ja: 有罪, reading: ゆうざい, when: {owner: any, head: point to|point|evidence|proof|attest|convinced|establish|doubt|believe}}
  hardship: {ja: 苦難, reading: くなん, when: {head: endure|overcome|get over|bear|face|suffer}}
  headache pill: {ja: 頭痛薬, reading: ずつうやく}
  high rise building: {ja: 高層ビル, reading: こうそうびる, is: PLACE}
  household: {ja: 家庭, reading: かてい, when: {number: none, role: "!compound"}}
  household accounts: {ja: 家計簿, reading: かけいぼ}
  household equipment|household goods|household items: {ja: 家庭用品, reading: かていようひん}
  household name: {ja: 誰もが 知る 名前, reading: だれもが しる なまえ}
  husband:
    - {ja: 夫, reading: おっと, is: PERSON, when: {owner: "any|!your"}}
    - {ja: 夫, reading: おっと, is: PERSON, when: {owner: none, clause subject: "any|!you"}}
  intelligence:
    - {ja: 情報機関, reading: じょうほうきかん, is: ORGANISATION, when: {head: work, preposition: for}}
    - {ja: 諜報, reading: ちょうほう, when: {head: officer|agent|operation|activity|network}}
    - {ja: 知性, reading: ちせい, when: {head: man|woman|person|beauty|sign|doubt|admire}}
  investigation: {ja: 調査, reading: ちょうさ, when: {by: "!police|!fbi", owner: "!police", modifier: "!police|!criminal|!murder|!fraud", of: "!murder|!crime|!case", into: "!murder|!crime|!case", clause subject: "!police|!detective"}}
  item of clothing: {ja: 衣類, reading: いるい}
  item of news|news item: {ja: ニュース}
  lead:
    - {ja: 鉛, reading: なまり, when: {clause: heavy|heavier|metal|bend|melt|contain|poisonous|toxic}}
    - {ja: 鉛, reading: なまり, when: {conjunct: gold|iron|copper|mercury|tin|zinc|silver}}
    - {ja: 鉛, reading: なまり, when: {head: poisoning|pipe|paint}}
  leadership:
    - {ja: リーダーシップ, when: {head: take|show|exercise|need|lack|have}}
    - {ja: 指導, reading: しどう, when: {preposition: under}}
    - {ja: 指導者, reading: しどうしゃ, when: {head: change}}
  leisure: {ja: 暇, reading: ひま, when: {role: "!compound", head: have|do|enjoy|spend|find}}
  living: {ja: 生活, reading: せいかつ, when: {head: "!earn|!make|!get|!seek|!gain|!do|!work|!scrape"}}
  long way: {ja: 遠い, reading: とおい, conj: i, particles: {to: までは, from: から}, when: {role: root|ccomp|conj, predicate: yes, acl: none}}
  lunch period: {ja: 昼休み, reading: ひるやすみ}
  luxury: {ja: ぜいたく品, reading: ぜいたくひん, when: {plural: yes}}
  mark:
    - {ja: 点, reading: てん, unit: yes, when: {number: any, head: get|score|lose|need|give}}
    - {ja: しるし, when: {of: progress|strength|esteem|gratitude|affection|genius|honor|intelligence}}
    - {ja: 跡, reading: あと, when: {modifier: tire|bite|teeth|tooth|burn|scratch|finger|skid}}
  material:
    - {ja: 資料, reading: しりょう, when: {head: collect|gather|review|read|study|print|copy|send|look over}}
    - {ja: 資料, reading: しりょう, when: {for: book|report|paper|thesis|meeting|lecture|presentation|article|novel}}
    - {ja: 生地, reading: きじ, when: {modifier: rough|soft|thin|thick|silk|cotton|woolen|dress}}
    - {ja: 素材, reading: そざい, when: {modifier: new|synthetic|natural|light|recycled|durable}}
  moment: {ja: 時, reading: とき, is: WHEN, when: {plural: yes, there: yes}}
  no smoking section|non smoking section|nonsmoking section: {ja: 禁煙席, reading: きんえんせき}
  notice:
    - {ja: 掲示, reading: けいじ, when: {clause: say|read|stick|pin}}
    - {ja: 予告, reading: よこく, when: {preposition: without}}
  officer:
    - {ja: 将校, reading: しょうこう, is: PERSON, when: {modifier: naval|army|military|commanding|senior|young|navy}}
    - {ja: 将校, reading: しょうこう, is: PERSON, when: {conjunct: man|soldier}}
    - {ja: お巡りさん, reading: おまわりさん, is: PERSON, when: {role: vocative}}
    - {ja: 職員, reading: しょくいん, is: PERSON, when: {modifier: government|public|city|welfare|local|immigration|customs}}
    - {ja: 警官, reading: けいかん, is: PERSON, when: {clause: arrest|stop|chase|shoot|pull over|patrol|question}}
  opening:
    - {ja: 空き, reading: あき, when: {head: have, for: any}}
    - {ja: 空き, reading: あき, when: {there: yes, in: none}}
    - {ja: 隙間, reading: すきま, when: {in: wall|fence|hedge|cloud|curtain|rock}}
    - {ja: 冒頭, reading: ぼうとう, when: {of: book|novel|story|speech|film|movie|chapter}}
    - {ja: 開会, reading: かいかい, when: {of: game|games|olympic games|olympics|conference|session|parliament|diet}}
  outside chance: {ja: わずかな 可能性, reading: わずかな かのうせい}
  pan: {ja: 鍋, reading: なべ, is: TOOL, when: {clause: boil|scrape|simmer|scour|cover}}
  parents:
    - {ja: 両親, reading: りょうしん, is: PERSON, when: {owner: "any|!your"}}
    - {ja: 親, reading: おや, is: PERSON, when: {owner: none, modifier: "!the|!both"}}
  partner: {ja: 相手, reading: あいて, is: PERSON, when: {modifier: conversation|sparring|dance|tennis|marriage|trading|practice}}
  perfect score: {ja: 満点, reading: まんてん}
  performance:
    - {ja: 性能, reading: せいのう, when: {clause subject: car|engine|computer|machine|camera|model|device|product|phone}}
    - {ja: 演技, reading: えんぎ, when: {owner: his|her|your|NAMED, modifier: "!academic|!school|!piano|!musical|!job|!work", at: none, in: none|film|movie|play|drama}}
    - {ja: 業績, reading: ぎょうせき, when: {owner: company|firm|ORGANISATION}}
    - {ja: 業績, reading: ぎょうせき, when: {modifier: business|sales|financial|corporate}}
    - {ja: 演奏, reading: えんそう, when: {of: symphony|sonata|concerto|orchestra|music|band|piece}}
  period:
    - {ja: 時期, reading: じき, when: {of: growth|change|transition|prosperity|life|history|depression|development|war|peace|recession}}
    - {ja: 時期, reading: じき, when: {modifier: difficult|mature|happy|important|critical|early|same|hard|dark}}
    - {ja: 生理, reading: せいり, when: {owner: my|her|your, plural: no, modifier: none, clause: late|start|miss|have|come|get|stop|irregular}}
    - {ja: ピリオド, when: {head: put|forget|add|omit|end}}
  pill: {ja: 薬, reading: くすり, counter: 錠, when: {number: none}}
  policy:
    - {ja: 政策, reading: せいさく, when: {clause: criticize|oppose|implement|fail|failure|result in|adopt|support|announce, owner: "!my|!our|!your|!company", modifier: "!company|!insurance|!cancellation"}}
    - {ja: 政策, reading: せいさく, when: {owner: government|president|party|administration|REGION|minister}}
    - {ja: 政策, reading: せいさく, when: {modifier: monetary|fiscal|public|domestic|social|energy|trade|immigration|population|tax|agricultural|defense|national|education|diplomatic|environmental}}
  post:
    - {ja: ポスト, when: {head: appoint|apply for|apply|qualified|fill|offer|vacant|promote|assign}}
    - {ja: 柱, reading: はしら, when: {modifier: heavy|iron|concrete|steel|tall}}
    - {ja: 持ち場, reading: もちば, when: {head: leave|desert|abandon|remain|stay|return, owner: any}}
  presence: {ja: ご出席, reading: ごしゅっせき, when: {head: honor|request|honored}}
  press: {ja: マスコミ, is: ORGANISATION, when: {modifier: the, of: none, role: nsubj|obl|obj}}
  press interview: {ja: 記者会見, reading: きしゃかいけん, is: EVENT}
  quarrel: {ja: けんか, is: EVENT}
  race:
    - {ja: レース, is: EVENT, when: {clause subject: horse|car|driver|boat}}
    - {ja: 人種, reading: じんしゅ, when: {conjunct: religion|sex|gender|color|creed|nationality|age}}
  range of vision|field of vision: {ja: 視界, reading: しかい}
  regard:
    - {ja: 点, reading: てん, when: {preposition: in, modifier: this|that}}
    - {ja: 配慮, reading: はいりょ, particles: {for: への}, when: {for: feeling|safety|others|other|life|law, modifier: "!high|!great"}}
  remedy:
    - {ja: 対策, reading: たいさく, particles: {for: への}, when: {for: crime|unemployment|problem|inflation|situation|poverty|pollution}}
    - {ja: 薬, reading: くすり, particles: {for: の}, when: {for: cold|cough|headache|common cold|hangover|pain|fever}}
  request:
    - {ja: 頼み, reading: たのみ, when: {head: refuse|decline|turn down|reject|grant|deny|ignore|listen to, owner: my|his|her|their}}
    - {ja: ご要望, reading: ごようぼう, when: {owner: your}}
  resolution:
    - {ja: 決議, reading: けつぎ, when: {clause: pass|adopt|reject|vote|approve|propose|veto|submit, modifier: "!new year's"}}
    - {ja: 決議, reading: けつぎ, when: {modifier: un|united nations|council|compromise|joint|draft}}
    - {ja: 解決, reading: かいけつ, particles: {to: の}, when: {to: problem|conflict|dispute|crisis|issue}}
    - {ja: 解決, reading: かいけつ, when: {of: problem|conflict|dispute|crisis|issue}}
    - {ja: 解像度, reading: かいぞうど, is: ATTRIBUTE, when: {clause: low|high}}
    - {ja: 解像度, reading: かいぞうど, is: ATTRIBUTE, when: {modifier: high|low|screen|image|display}}
  respect:
    - {ja: 点, reading: てん, when: {preposition: in, modifier: "any|!some"}}
    - {ja: 尊敬, reading: そんけい, when: {head: earn|win|gain|deserve|lose|command|gaze|look|worthy|receive|feeling}}
  response:
    - {ja: 反応, reading: はんのう, particles: {to: への}, when: {modifier: quick|little|positive|negative|emotional|immune|favorable|mixed|enthusiastic|public}}
    - {ja: 対応, reading: たいおう, particles: {to: への}, when: {to: crisis|disaster|emergency|accident|earthquake|situation|problem}}
  rise and fall: {ja: 浮き沈み, reading: うきしずみ}
  score:
    - {ja: 得点, reading: とくてん, is: ATTRIBUTE, when: {of: game|match}}
    - {ja: 楽譜, reading: がくふ, when: {modifier: musical|piano|orchestral}}
  second daughter: {ja: 次女, reading: じじょ, is: PERSON}
  second home: {ja: 第二の 故郷, reading: だいにの こきょう, is: PLACE, when: {clause subject: CITY|REGION}}
  second son: {ja: 次男, reading: じなん, is: PERSON}
  second year: {ja: 2年目, reading: にねんめ}
  second year student: {ja: 2年生, reading: にねんせい, is: PERSON}
  section:
    - {ja: 課, reading: か, is: ORGANISATION, when: {owner: my|our|his|her|your}}
    - {ja: 課, reading: か, is: ORGANISATION, when: {head: chief|head|manager}}
    - {ja: 欄, reading: らん, when: {modifier: financial|sports|business|comment|classified}}
    - {ja: 部分, reading: ぶぶん, when: {of: any}}
  sense:
    - {ja: 意味, reading: いみ, when: {preposition: in, of: none}}
    - {ja: 正気, reading: しょうき, when: {plural: yes, owner: any, head: lose|come to|bring|out}}
    - {ja: 意識, reading: いしき, when: {plural: yes, owner: any, head: regain|recover}}
  sense of beauty: {ja: 美的感覚, reading: びてきかんかく}
  sense of guilt: {ja: 罪悪感, reading: ざいあくかん}
  sense of isolation: {ja: 孤独感, reading: こどくかん}
  sense of reality: {ja: 現実感, reading: げんじつかん}
  sense of the beautiful: {ja: 美的感覚, reading: びてきかんかく}
  service economy: {ja: サービス経済, reading: さーびすけいざい}
  sight: {ja: 視覚, reading: しかく, when: {modifier: none, owner: none, role: nsubj, of: none}}
  sign:
    - {ja: 印, reading: しるし, when: {modifier: sure|good|bad|clear|certain, of: none, role: root|ccomp}}
    - {ja: 表示, reading: ひょうじ, when: {clause: turn off|switch off|turn on|light|light up}}
    - {ja: 気配, reading: けはい, when: {modifier: no, of: any}}
    - {ja: 看板, reading: かんばん, when: {clause: put up|hang|paint}}
  sister:
    - {ja: 姉, reading: あね, is: PERSON, when: {owner: his|her|their, plural: no}}
    - {ja: 姉妹, reading: しまい, is: PERSON, when: {owner: none, modifier: a|no|any}}
  smoking section: {ja: 喫煙席, reading: きつえんせき}
  snack: {ja: おやつ, is: FOOD, when: {head: buy|get|eat|want|give|bring|make}}
  son:
    - {ja: 息子, reading: むすこ, is: PERSON, when: {owner: "any|!your"}}
    - {ja: 息子, reading: むすこ, is: PERSON, when: {owner: none, clause subject: "any|!you", addressed: no}}
  space:
    - {ja: 宇宙, reading: うちゅう, is: PLACE, when: {preposition: into|in|from|through, modifier: none|infinite|deep|vast, owner: none, number: none}}
    - {ja: 宇宙, reading: うちゅう, is: PLACE, when: {head: exploration|knowledge|mystery|conquest|development|science|research|program|age|flight|mission|probe|industry}}
    - {ja: 空間, reading: くうかん, is: PLACE, when: {conjunct: time}}
    - {ja: 空間, reading: くうかん, is: PLACE, when: {modifier: living|empty|closed|enclosed|confined|three dimensional}}
  start:
    - {ja: スタート, when: {modifier: good|bad|fresh|new|rocky|slow|great|false|fine}}
    - {ja: 出発, reading: しゅっぱつ, when: {modifier: early|late}}
    - {ja: 開始, reading: かいし, when: {of: game|match|meeting|race|class|show|work|war}}
  statement: {ja: 言葉, reading: ことば, when: {modifier: this|that|such|following, clause: true|false|correct|wrong|agree}}
  stove:
    - {ja: ストーブ, is: TOOL, counter: 台, when: {clause: warm|warm up|sit|gather|huddle}}
    - {ja: ストーブ, is: TOOL, counter: 台, when: {modifier: oil|kerosene|wood|coal}}
  stream:
    - {ja: 流れ, reading: ながれ, when: {modifier: rapid|swift|steady|constant|endless|main}}
    - {ja: 流れ, reading: ながれ, when: {preposition: against|with}}
    - {ja: 流れ, reading: ながれ, when: {of: any}}
  string:
    - {ja: 弦, reading: げん, when: {of: guitar|violin|harp|cello|piano|bow}}
    - {ja: 連続, reading: れんぞく, when: {of: disaster|failure|accident|victory|success|misfortune|event|murder|loss|scandal|incident}}
    - {ja: 文字列, reading: もじれつ, when: {modifier: empty|character|text|search}}
  style of living: {ja: 生活様式, reading: せいかつようしき}
  sunset:
    - {ja: 日没, reading: にちぼつ, is: DAYPART, when: {preposition: by|before|after|until|till|at|toward}}
    - {ja: 夕焼け, reading: ゆうやけ, when: {modifier: beautiful|splendid|wonderful|red|gorgeous|glorious}}
  support:
    - {ja: 支持, reading: しじ, when: {of: public|people|voter|majority|party|citizen}}
    - {ja: 支持, reading: しじ, when: {head: win|gain|lose|withdraw|express}}
    - {ja: 支持, reading: しじ, when: {modifier: public|popular|political|wide|overwhelming}}
    - {ja: サポート, when: {modifier: technical|customer|tech}}
    - {ja: 支え, reading: ささえ, when: {modifier: emotional|moral|spiritual}}
  target:
    - {ja: 的, reading: まと, when: {head: hit|miss|aim|shoot|glance|center|aim at|fire, modifier: "!sales"}}
    - {ja: 的, reading: まと, when: {of: jealousy|criticism|ridicule|envy|attack|gossip|joke}}
    - {ja: 標的, reading: ひょうてき, when: {modifier: prime|easy|military|moving|next}}
    - {ja: 対象, reading: たいしょう, when: {of: any}}
  technical school: {ja: 専門学校, reading: せんもんがっこう, is: PLACE}
  term:
    - {ja: 学期, reading: がっき, when: {modifier: this|last|next, clause: get|take|study|fail|begin|start|end|teach|pass}}
    - {ja: 条件, reading: じょうけん, when: {of: payment|sale|employment|surrender|use|service|trade}}
    - {ja: 言葉, reading: ことば, when: {plural: yes, preposition: in, modifier: simple|plain|strong|general|clear|such|vague}}
    - {ja: 任期, reading: にんき, when: {head: serve|complete|run for|seek}}
  time and date|date and time: {ja: 日時, reading: にちじ, is: ATTRIBUTE}
  tone:
    - {ja: 論調, reading: ろんちょう, when: {owner: article|editorial|newspaper|report|book}}
    - {ja: 色合い, reading: いろあい, when: {clause subject: skin|picture|painting|color|wall}}
    - {ja: 音色, reading: ねいろ, when: {of: piano|violin|bell|flute|guitar|instrument}}
  tone of voice: {ja: 口調, reading: くちょう}
  top:
    - {ja: 上, reading: うえ, is: PLACE, when: {preposition: on, modifier: none, of: "any|!mountain|!hill|!tree|!tower|!building|!class"}}
    - {ja: 頂上, reading: ちょうじょう, is: PLACE, when: {of: none, modifier: the, head: climb|ascend}}
    - {ja: 頂上, reading: ちょうじょう, is: PLACE, when: {of: none, modifier: the, role: nsubj, clause: cover|covered}}
    - {ja: 頂上, reading: ちょうじょう, is: PLACE, when: {of: 富士山|fuji|peak|volcano|mount|mt}}
    - {ja: 屋上, reading: おくじょう, is: PLACE, when: {of: building|skyscraper}}
    - {ja: 上, reading: うえ, is: PLACE, when: {of: box|desk|table|shelf|closet|cliff|wall|refrigerator|fridge|cupboard|bed|car|cake|roof|piano|cabinet|stair|stairs|ladder|slope}}
    - {ja: トップ, when: {of: list|league|profession|company|ranking|chart|field}}
  touch: {ja: 連絡, reading: れんらく, when: {preposition: in}}
  trick:
    - {ja: 手品, reading: てじな, when: {head: perform|show|do|see, clause subject: "!dog|!ANIMAL"}}
    - {ja: 手品, reading: てじな, when: {owner: magician}}
    - {ja: こつ, when: {to: any}}
    - {ja: 策略, reading: さくりゃく, when: {head: aware|see through|fall for|use|resort to}}
  trouble:
    - {ja: もめごと, when: {preposition: in, clause: involve|involved|mix up|caught}}
    - {ja: 問題, reading: もんだい, when: {role: nsubj, plural: no, modifier: "!engine|!heart|!stomach"}}
    - {ja: トラブル, when: {head: avoid|prevent|beginning|cause|source|give rise to|case|invite|start|sign, role: "!obj", plural: no}}
    - {ja: トラブル, when: {head: avoid|prevent|give rise to|invite|start|expect}}
    - {ja: 苦労, reading: くろう, when: {head: go through|full|worth|go to|take}}
    - {ja: 迷惑, reading: めいわく, when: {head: sorry|apologize}}
  unreserved section: {ja: 自由席, reading: じゆうせき}
  use:
    - {ja: 使い道, reading: つかいみち, when: {head: have|find, plural: no, modifier: no|any|a|some|little}}
    - {ja: 用途, reading: ようと, when: {plural: yes}}
    - {ja: 利用, reading: りよう, when: {of: energy|atomic energy|nuclear energy|land|resource|library|internet|facility|time|space}}
  vehicle: {ja: 車, reading: くるま, is: TRANSPORT, counter: 台, when: {modifier: "!emergency|!military|!armored"}}
  view:
    - {ja: 見解, reading: けんかい, when: {owner: my|your|his|her|our|their, of: none, from: none, preposition: "!from|!on|!into|!out of", head: "!block|!obstruct|!spoil|!hide|!ruin|!enjoy", role: nsubj|nmod, plural: no}}
    - {ja: 視界, reading: しかい, when: {preposition: from, head: disappear|hide|vanish|fade|hidden, of: none}}
    - {ja: 見方, reading: みかた, when: {of: thing|life|world|matter|situation|problem|history|future|education|marriage|society}}
    - {ja: 意見, reading: いけん, when: {owner: my|your|his|her|our|their, clause: different|same|similar|right|wrong|change|opposite|contrary|accept|state|explain|understand}}
    - {ja: 見方, reading: みかた, when: {modifier: broad|narrow|objective|conservative|negative|positive|dim|gloomy|hopeless|same|extreme}}
    - {ja: 景色, reading: けしき, when: {from: any}}
  vision: {ja: 視力, reading: しりょく, when: {owner: my|your|his|her, of: none, for: none, clause: get|worse|weak|fail|damage|have|blurry|recover|deteriorate}}
  visitor:
    - {ja: 観光客, reading: かんこうきゃく, is: PERSON, when: {to: CITY|REGION|country|island|town|city}}
    - {ja: 観光客, reading: かんこうきゃく, is: PERSON, when: {modifier: foreign|overseas}}
    - {ja: お客さん, reading: おきゃくさん, is: PERSON, when: {owner: any}}
    - {ja: 来場者, reading: らいじょうしゃ, is: PERSON, when: {to: museum|exhibition|park|zoo|fair}}
  waste:
    - {ja: 廃棄物, reading: はいきぶつ, when: {modifier: factory|chemical|medical|plastic|electronic}}
    - {ja: 廃棄物, reading: はいきぶつ, when: {clause: pollute|dump|dispose of|recycle|burn|collect|bury, of: none}}
    - {ja: ごみ, when: {head: problem|disposal|collection|treatment|management}}
  waste ground|waste land: {ja: 荒れ地, reading: あれち, is: PLACE}
  way:
    - {ja: 道, reading: みち, is: PLACE, when: {modifier: either, role: nsubj, head: lead}}
    - {ja: 道, reading: みち, is: PLACE, when: {head: bar|clear|point|pave|miss|light|guide|lead|obstruct, acl: none, of: none}}
    - {ja: 道, reading: みち, is: PLACE, when: {to: PLACE, acl: none}}
    - {ja: やり方, reading: やりかた, when: {owner: any, modifier: own, preposition: in}}
    - {ja: やり方, reading: やりかた, when: {modifier: old|usual|traditional|strange|different|same|childish|american|japanese, acl: none, of: none}}
    - {ja: 様子, reading: ようす, when: {acl: look|smile|stare|behave|act|move|dance|cry}}
    - {ja: やり方, reading: やりかた, when: {acl: treat|handle|do|work|teach|run|play|drive|shop, modifier: "!best|!only|!a|!good|!no|!easy|!another|!any|!right|!better|!easiest"}}
  western people: {ja: 西洋人, reading: せいようじん, is: PERSON}
  western world: {ja: 西洋, reading: せいよう, is: REGION}
  younger brother: {ja: 弟, reading: おとうと, is: PERSON, when: {owner: "any|!your"}}
adjectives:
  able: {ja: 有能, reading: ゆうのう, conj: na, when: {predicate: no, role: amod, xcomp: none}}
  active:
    - {ja: 活動する, reading: かつどうする, conj: suru, when: {at: night}}
    - {ja: 積極的, reading: せっきょくてき, conj: na, particles: {in: に}, when: {in: any}}
    - {ja: 活発, reading: かっぱつ, conj: na, when: {head: student|boy|girl|child|volcano|mind}}
  ambitious: {ja: 大志を 抱く, reading: たいしを いだく, conj: godan, when: {mood: request}}
  annoyed: {ja: 腹を 立てる, reading: はらを たてる, conj: ichidan, state: yes, particles: {at: に}, when: {predicate: yes, at: any}}
  armed: {ja: 武装した, reading: ぶそうした, conj: fixed, when: {predicate: no, head: PERSON|group|hijacker|robber|gang}}
  available:
    - {ja: 手に 入る, reading: てに はいる, conj: godan, when: {head: goods|book|product|copy|drug|medicine|magazine|FOOD|part|material|edition, predicate: yes}}
    - {ja: 空く, reading: あく, conj: godan, state: yes, when: {head: machine|computer|phone|court|slot|bed, predicate: yes}}
  average:
    - {ja: 平均, reading: へいきん, conj: no, when: {head: rainfall|income|age|temperature|height|weight|speed|score|salary|wage|price|cost|length|life span|mark|number, predicate: no}}
    - {ja: 普通, reading: ふつう, conj: no, when: {head: person|man|guy|woman|people|girl|boy, predicate: no}}
  common:
    - {ja: 普通, reading: ふつう, conj: no, when: {head: it, xcomp: any}}
    - {ja: 普通, reading: ふつう, conj: no, when: {head: people|man|person|soldier|citizen, predicate: no}}
    - {ja: 共通, reading: きょうつう, conj: no, when: {head: border|cause|ground|aim|currency|origin|knowledge|denominator|factor|point|topic|trait|value, predicate: no}}
  competitive: {ja: 競争力が ある, reading: きょうそうりょくが ある, conj: aru, when: {head: price|product|company|rate|salary|offer|industry|economy}}
  daily: {ja: 日々, reading: ひび, conj: no, when: {head: life|work|routine|news|task|pursuit|effort|activity|need|expense|conversation, predicate: no}}
  devoted to: {ja: 献身的, reading: けんしんてき, conj: na, particles: {obj: に}, when: {obj: PERSON|ANIMAL|each other|family}}
  enthusiastic: {ja: 熱狂的, reading: ねっきょうてき, conj: na, when: {head: fan|applause|cheer|crowd|welcome|audience|supporter|reception}}
  even: {ja: 五分五分, reading: ごぶごぶ, conj: no, when: {head: chance|odds, predicate: yes}}
  evil: {ja: 悪い, reading: わるい, conj: i, when: {head: person|man|people|way|habit|thought|friend|influence|effect|deed|doing|custom|reputation}}
  extreme:
    - {ja: 極度, reading: きょくど, conj: no, when: {head: difficulty|fatigue|poverty|tension|pain|fear|stress|cold|heat|anxiety|hatred, predicate: no}}
    - {ja: 細心, reading: さいしん, conj: no, when: {head: care|caution}}
  financial:
    - {ja: 経済的, reading: けいざいてき, conj: na, when: {head: help|aid|support|assistance|difficulty|problem|trouble|burden|reason|independence|situation}}
    - {ja: 金融, reading: きんゆう, conj: no, when: {head: instability|market|system|service|institution|industry|sector|center|product|policy|world}}
  fine:
    - {ja: 細かい, reading: こまかい, conj: i, when: {head: piece, preposition: none, predicate: no, head role: obl}}
    - {ja: いい, conj: ii, when: {head: excuse}}
    - {ja: 晴れる, reading: はれる, conj: ichidan, when: {head: day|weather|sky, role: xcomp}}
    - {ja: 上質, reading: じょうしつ, conj: no, when: {head: cotton|silk|wool|leather|linen|cloth|fabric|paper|china|material, predicate: no}}
    - {ja: 立派, reading: りっぱ, conj: na, when: {head: park|hotel|person|woman|boy|young man|fellow|son|athlete|temple|bridge|horse|type|palace|university|career|specimen, predicate: no}}
    - {ja: 見事, reading: みごと, conj: na, when: {head: comeback|description|play|shot|victory|display|essay|article|style|skill|result, predicate: no}}
    - {ja: すばらしい, conj: i, when: {predicate: no, role: amod, head: "!day|!morning|!weather|!afternoon|!evening|!night|!sand|!dust|!rain|!powder|!print|!particle|!thread|!line|!detail|!mesh|!snow|!edge|!point|!blade|!idea|!time|!reputation|!memory|!smell|!taste|!climate|!man|!gentleman|!house|!clothes|!figure|!hair"}}
  fixed:
    - {ja: 直す, reading: なおす, conj: godan, when: {head: camera|car|watch|television|television set|tv|computer|roof|bicycle|bike|radio|machine|clock|door, main verb: need|have to|must}}
    - {ja: 注がれる, reading: そそがれる, conj: ichidan, state: yes, particles: {on: に, upon: に}, when: {head: eye|gaze|attention}}
    - {ja: 一定, reading: いってい, conj: no, when: {head: income|price|rate|amount|sum|period|salary|fee|interval, predicate: no}}
  friendly:
    - {ja: 友好的, reading: ゆうこうてき, conj: na, when: {head: relation|relationship|nation|country|atmosphere|attitude|manner|term|talk}}
    - {ja: 親切, reading: しんせつ, conj: na, when: {head: advice|letter|warning|service|help|word}}
    - {ja: 人懐っこい, reading: ひとなつっこい, conj: i, when: {head: ANIMAL|eye|smile}}
  general: {ja: 全体的, reading: ぜんたいてき, conj: na, when: {head: impression|idea|trend|tendency|picture|outline|condition}}
  grown: {ja: 成人した, reading: せいじんした, conj: fixed, when: {head: child|son|daughter|man|woman, predicate: no}}
  hard to deal with|difficult to deal with: {ja: 扱いにくい, reading: あつかいにくい, conj: i, particles: {obj: は}}
  hopeless: {ja: どうしようもない, conj: i, when: {head: PERSON|english|french|japanese|cooking|handwriting}}
  humble: {ja: 心から, reading: こころから, conj: no, when: {head: apology|thanks}}
  immediate:
    - {ja: 早急, reading: さっきゅう, conj: na, when: {head: action|measure|attention|answer|reply|response|decision|solution|help|treatment|delivery|payment, predicate: no}}
    - {ja: 直接, reading: ちょくせつ, conj: no, when: {head: cause|result|influence|contact}}
    - {ja: 直属, reading: ちょくぞく, conj: no, when: {head: boss|superior|supervisor}}
    - {ja: すぐ 近く, reading: すぐ ちかく, conj: no, when: {head: area|neighborhood|vicinity|neighbor}}
  involved: {ja: 巻き込まれる, reading: まきこまれる, conj: ichidan, particles: {in: に}, when: {in: accident|trouble|argument|fight|war|quarrel|scandal|dispute|conflict|traffic accident|incident|crash}}
  leading:
    - {ja: 主要, reading: しゅよう, conj: na, when: {head: cause|company|industry|role|newspaper|country|manufacturer|product|member}}
    - {ja: 一流, reading: いちりゅう, conj: no, when: {head: statesman|scientist|expert|writer|scholar|authority|artist|university|politician}}
  legal:
    - {ja: 法律上, reading: ほうりつじょう, conj: no, when: {head: obligation|constraint|duty|responsibility|issue|matter|status|basis|restriction|requirement|procedure|protection|owner, predicate: no}}
    - {ja: 法律, reading: ほうりつ, conj: no, when: {head: language|term|service|expert|knowledge|system|document|profession, predicate: no}}
  local: {ja: 現地, reading: げんち, conj: no, when: {head: culture|currency|language|guide|staff|office|custom|demand|agent}}
  lovely:
    - {ja: かわいらしい, conj: i, when: {head: girl|baby|child|doll|kitten|puppy|daughter|smile|face|little girl}}
    - {ja: いい, conj: ii, when: {head: smell|scent|voice|morning|idea}}
    - {ja: 楽しい, reading: たのしい, conj: i, when: {head: time|evening|party|trip|holiday|weekend}}
  mature:
    - {ja: 熟す, reading: じゅくす, conj: godan, state: yes, when: {head: grape|fruit|apple|peach|cheese|wine|tomato}}
    - {ja: 大人っぽい, reading: おとなっぽい, conj: i, when: {head: PERSON}}
  mere: {ja: ほんの, conj: fixed, when: {head: child|boy|girl|baby|fraction|handful|minute|second}}
  nasty:
    - {ja: ひどい, conj: i, when: {head: cold|cut|accident|weather|storm|headache|cough|injury|wound|fall|shock}}
    - {ja: 意地悪, reading: いじわる, conj: na, particles: {to: に}, when: {to: PERSON}}
  obscure:
    - {ja: 無名, reading: むめい, conj: no, when: {head: PERSON}}
    - {ja: はっきりしない, conj: i, when: {head: reason|origin|cause|motive}}
  off guard: {ja: 油断する, reading: ゆだんする, conj: suru, state: yes}
  on sale: {ja: 販売中, reading: はんばいちゅう, conj: no, when: {head: TICKET|product|book|magazine|model|issue}}
  out of sorts: {ja: 気分が すぐれない, reading: きぶんが すぐれない, conj: i}
  particular: {ja: 特別, reading: とくべつ, conj: na, when: {head: reason|plan|interest|attention|purpose|meaning|problem|care|importance, predicate: no}}
  patient: {ja: 辛抱する, reading: しんぼうする, conj: suru, when: {aux: have to|must|should|need to, with: none}}
  private:
    - {ja: 私用, reading: しよう, conj: no, when: {head: call|phone call|business|use|errand|email}}
    - {ja: 民間, reading: みんかん, conj: no, when: {head: company|sector|enterprise|insurance|industry|organization|firm|hospital|investment|policy}}
    - {ja: 専用, reading: せんよう, conj: no, when: {head: beach|bath|bathroom|jet|plane|entrance|pool|garden}}
    - {ja: 私有, reading: しゆう, conj: no, when: {head: land|road|forest}}
  proper: {ja: 特有, reading: とくゆう, conj: no, particles: {to: に}, when: {to: REGION|country|culture|region}}
  right: {ja: 適任, reading: てきにん, conj: no, when: {head: person|man|woman, for: job|post|position|role|task}}
  second:
    - {ja: 2度目, reading: にどめ, conj: no, when: {head: shock|marriage|visit|attempt|try|chance|trip|attack|test|offense|operation|meeting|date|victory|win, predicate: no}}
    - {ja: 2人目, reading: ふたりめ, conj: no, when: {head: child|baby|wife|husband, predicate: no}}
  shy:
    - {ja: 恥ずかしがる, reading: はずかしがる, conj: godan, particles: {about: を, of: を}, when: {mood: request}}
    - {ja: 人見知りする, reading: ひとみしりする, conj: suru, particles: {around: に}, when: {around: any}}
    - {ja: 人見知りする, reading: ひとみしりする, conj: suru, particles: {with: に}, when: {with: stranger|people}}
    - {ja: ためらう, conj: godan, state: yes, particles: {of: を}, when: {of: any}}
    - {ja: 内気, reading: うちき, conj: na, when: {predicate: no}}
  single: {ja: たった 一度, reading: たった いちど, conj: no, when: {head: failure|attempt|match|game|visit|glance|blow|shot|victory|defeat, predicate: no, negative: no}}
  slightest: {ja: ちょっとした, conj: fixed, when: {negative: no, predicate: no}}
  solid:
    - {ja: 固体, reading: こたい, conj: no, when: {main verb: none, head: water|it|ice|liquid, role: xcomp}}
    - {ja: 確か, reading: たしか, conj: na, when: {head: basis|proof|reason|argument|fact|information|ground|reputation}}
    - {ja: 固形, reading: こけい, conj: no, when: {head: food|fuel}}
  sorry:
    - {ja: 哀れ, reading: あわれ, conj: na, when: {head: sight|state|figure|plight|condition, predicate: no}}
    - {ja: 後悔する, reading: こうかいする, conj: suru, particles: {for: を}, when: {aux: will|be going to|going to, head: you|he|she|they, xcomp: none, ccomp: none}}
  splendid:
    - {ja: すばらしい, conj: i, when: {head: dinner|time|idea|view|sunset|day|weather|opportunity|holiday|party|meal}}
    - {ja: 立派, reading: りっぱ, conj: na, when: {head: palace|car|house|building|castle|hotel|man|career|mansion}}
  stuck:
    - {ja: 刺さる, reading: ささる, conj: godan, state: yes, particles: {in: に}, when: {in: throat|tire|finger|foot|skin}}
    - {ja: くっつく, conj: godan, state: yes, particles: {on: に}, when: {on: shoe|bottom|wall|sole|back}}
    - {ja: くっつく, conj: godan, state: yes, particles: {to: に}, when: {to: any}}
    - {ja: 行き詰まる, reading: いきづまる, conj: godan, state: yes, particles: {on: で}, when: {on: problem|question|puzzle|homework}}
  surprising:
    - {ja: 驚き, reading: おどろき, conj: no, when: {predicate: yes, negative: no}}
    - {ja: 驚くべき, reading: おどろくべき, conj: fixed, when: {head: news|fact|discovery|speed|number|result|progress|amount, predicate: no}}
  technical: {ja: 専門的, reading: せんもんてき, conj: na, when: {head: term|knowledge|book|word|language|question|detail|advice|explanation}}
  top:
    - {ja: 一流, reading: いちりゅう, conj: no, when: {head: brand|university|school|athlete|player|chef|designer|scientist}}
    - {ja: 最高, reading: さいこう, conj: no, when: {head: speed|quality|level|prize|priority|score|mark|grade|honor|price}}
    - {ja: トップ, conj: no, when: {head: PERSON|exec|executive|company|team|university|school|brand}}
  total: {ja: 完全, reading: かんぜん, conj: na, when: {head: disorder|wreck|exhaustion|restructuring|disaster|mess|loss|chaos|lack|ignorance|idiot|collapse|destruction|ban|control|freedom|surprise|lie|nonsense, predicate: no}}
  unexpected: {ja: 思いがけない, reading: おもいがけない, conj: i, when: {predicate: no}}
  western: {ja: 西洋, reading: せいよう, conj: no, when: {head: idea|bath|thought|philosophy|medicine|literature|society|history|clothes|science|custom|nation|value|influence|dish|cooking|power}}
  wide of the mark|wide off the mark|off the mark: {ja: 的外れ, reading: まとはずれ, conj: na}
  wild:
    - {ja: 夢中, reading: むちゅう, conj: no, particles: {about: に}, when: {about: any}}
    - {ja: 乱暴, reading: らんぼう, conj: na, when: {head: PERSON, predicate: yes, xcomp: none}}
    - {ja: 荒れる, reading: あれる, conj: ichidan, state: yes, when: {head: sea|weather|ocean, predicate: yes}}
    - {ja: 熱狂的, reading: ねっきょうてき, conj: na, when: {head: applause|cheer|crowd|enthusiasm|fan}}
  worn out: {ja: 擦り切れる, reading: すりきれる, conj: ichidan, state: yes, when: {head: clothes|coat|overcoat|carpet|shirt|jacket|jeans|sock|rug|sleeve|shoe|tire}}
adverbs:
  all around: {ja: あたり 一面に, reading: あたり いちめんに, when: {first: no}}
  all the year around|all year around: {ja: 一年中, reading: いちねんじゅう}
  all this way|all that way: {ja: はるばる}
  any moment: {ja: 今にも, reading: いまにも}
  around: {ja: そばに, when: {head: stay|keep|have|stick}}
  at a moment's notice: {ja: すぐに}
  at any moment: {ja: いつ 何時, reading: いつ なんどき, when: {clause subject: earthquake|accident|disaster|war}}
  at full capacity: {ja: フル稼働で, reading: ふるかどうで}
  at least once a day: {ja: 少なくとも 1日に 1回, reading: すくなくとも いちにちに いっかい}
  at least once a month: {ja: 少なくとも 月に 1回, reading: すくなくとも つきに いっかい}
  at least once a week: {ja: 少なくとも 週に 1回, reading: すくなくとも しゅうに いっかい}
  at least once a year: {ja: 少なくとも 年に 1回, reading: すくなくとも ねんに いっかい}
  at the table: {ja: テーブルに, when: {head: sit|sit down|seat|take}}
  at the top of my voice|at the top of his voice|at the top of her voice|at the top of their voices|at the top of your voice: {ja: 声を 限りに, reading: こえを かぎりに}
  barely:
    - {ja: やっと, when: {head: enough|sufficient}}
    - {ja: ほとんど, negative: yes, when: {head: have, clause object: time|money|energy|strength|room}}
  by the minute|minute by minute: {ja: 刻々と, reading: こっこくと}
  coincidentally enough: {ja: 偶然にも, reading: ぐうぜんにも}
  day in day out|day in and day out: {ja: 来る 日も 来る 日も, reading: くる ひも くる ひも}
  definitely: {ja: 間違いなく, reading: まちがいなく, when: {negative: no, mood: statement, aux: "!will|!want to|!must|!should"}}
  differently: {ja: 違うように, reading: ちがうように}
  even for a moment: {ja: 片時も, reading: かたときも, when: {negative: yes}}
  even now: {ja: 今でも, reading: いまでも}
  for a moment:
    - {ja: 一瞬, reading: いっしゅん, when: {past: yes, head: see|think|hesitate|forget|stop|pause|believe|wonder|freeze|silent|look}}
    - {ja: ちょっと, when: {mood: request|favour|question}}
  for certain: {ja: はっきりとは, when: {negative: yes}}
  frequently: {ja: よく, when: {head kind: V, mood: statement}}
  halfway: {ja: 途中で, reading: とちゅうで, when: {head: turn back|break down|stop|give up|quit|choke|fall|leave|return|drop out}}
  highly:
    - {ja: 高度に, reading: こうどに, when: {head: develop|developed|educate|educated|advanced|skilled|trained|civilized|specialized|industrialized}}
    - {ja: 強く, reading: つよく, when: {head: recommend|recommended}}
  how many times a day: {ja: 1日に 何回, reading: いちにちに なんかい, asks: yes}
  how many times a month: {ja: 月に 何回, reading: つきに なんかい, asks: yes}
  how many times a week: {ja: 週に 何回, reading: しゅうに なんかい, asks: yes}
  how many times a year: {ja: 年に 何回, reading: ねんに なんかい, asks: yes}
  in a year or two: {ja: 1、2年で, reading: いちにねんで}
  in less than no time: {ja: あっという間に, reading: あっというまに}
  in my life|in your life|in his life|in her life: {ja: これまで, when: {negative: yes, aux: perfect}}
  in our life|in our lives: {ja: 私たちの 生活で, reading: わたしたちの せいかつで}
  in some respect|in some respects: {ja: いくつかの 点で, reading: いくつかの てんで}
  in the first place|to begin with|to start with: {ja: まず 第一に, reading: まず だいいちに, when: {first: yes}}
  in the whole world: {ja: 世界中で, reading: せかいじゅうで}
  in time:
    - {ja: 時間内に, reading: じかんないに, when: {head: get|arrive|finish|reach|complete|submit, for: none}}
    - {ja: やがて, when: {opening: yes}}
  indeed: {ja: 確かに, reading: たしかに, when: {opening: yes}}
  on any account: {ja: どんな 理由が あっても, reading: どんな りゆうが あっても}
  on my account: {ja: 私の ために, reading: わたしの ために, when: {clause: wait|stay|stop|leave|change|worry|hurry|go|delay}}
  on no account: {ja: 決して, reading: けっして, negative: yes}
  on request|upon request: {ja: ご要望に 応じて, reading: ごようぼうに おうじて}
  outdoors:
    - {ja: 外で, reading: そとで, when: {head kind: "!ADJ", head: "!go|!come|!step|!run"}}
    - {ja: 外に, reading: そとに, when: {head: go|come|step|run}}
  per minute: {ja: 1分間に, reading: いっぷんかんに}
  perfectly:
    - {ja: 全く, reading: まったく, when: {head kind: ADJ, head: legal|correct|right|normal|natural|safe|true|fine|healthy|clear|reasonable|happy|satisfied|useless|harmless|acceptable}}
    - {ja: ぴったり, when: {head: fit|suit|match|describe}}
  quite:
    - {ja: 完全には, reading: かんぜんには, when: {negative: yes, head: satisfied|convinced|happy|agree|true|right|clear}}
    - {ja: 完全には, reading: かんぜんには, when: {negative: yes, head: ripe|ready|finish|finished|recover|dry|eradicate|over|dead|complete|cure|done}}
    - {ja: よく, when: {negative: yes, head: understand|follow|catch|know|remember|see|get|sure|hear}}
  quite recently: {ja: ごく 最近, reading: ごく さいきん}
  seriously:
    - {ja: 本気で, reading: ほんきで, when: {head: like|love|believe|mean|want|expect|intend}}
    - {ja: 本気で, reading: ほんきで, when: {mood: question, head: think|think about|consider|go}}
  so far:
    - {ja: これまでに, when: {aux: perfect, clause object: any}}
    - {ja: そんなに 遠くまで, reading: そんなに とおくまで, when: {head: go|walk|come|swim|run|travel|throw, clause subject: PERSON, first: no, clause adverb: "!well"}}
  so far away: {ja: そんなに 遠くに, reading: そんなに とおくに}
  somewhat: {ja: 少し, reading: すこし}
  to the touch: {ja: 手触りが, reading: てざわりが}
  too hard: {ja: 無理に, reading: むりに, when: {head: push|try}}
  too much: {ja: 過度に, reading: かどに, when: {negative: no, head: lean|depend|rely|expect|worry|praise|trust|emphasize|interfere}}
  two or three times a day: {ja: 1日に 2、3回, reading: いちにちに にさんかい}
  two or three times a month: {ja: 月に 2、3回, reading: つきに にさんかい}
  two or three times a week: {ja: 週に 2、3回, reading: しゅうに にさんかい}
  two or three times a year: {ja: 年に 2、3回, reading: ねんに にさんかい}
  up there: {ja: あそこに}
  with a start: {ja: はっと して}
verbs:
  accommodate: {ja: 合わせる, reading: あわせる, conj: ichidan, particles: {to: に}, when: {obj: plan|schedule|oneself, to: any}}
  act as:
    - {ja: 務める, reading: つとめる, conj: ichidan, particles: {obj: を}, when: {obj: PERSON}}
    - {ja: なる, conj: godan, particles: {obj: に}, when: {obj: encouragement|stimulus|incentive|deterrent|warning|barrier|brake|catalyst}}
  adapt:
    - {ja: 合わせる, reading: あわせる, conj: ichidan, particles: {to: に}, when: {obj: plan|way|conduct|behavior|method|speech|schedule|生活様式, to: any}}
    - {ja: 改造する, reading: かいぞうする, conj: suru, when: {obj: garage|room|house|car|building|kitchen|barn|machine}}
    - {ja: 書き直す, reading: かきなおす, conj: godan, particles: {for: 向けに}, when: {obj: story|book|novel|play|text, for: child|children|beginner|student}}
  address:
    - {ja: 演説する, reading: えんぜつする, conj: suru, particles: {obj: に}, when: {obj: audience|crowd|nation|meeting|assembly|congress|conference|parliament}}
    - {ja: 呼ぶ, reading: よぶ, conj: godan, particles: {as: と}, when: {as: any}}
  affect:
    - {ja: 心を 動かす, reading: こころを うごかす, conj: godan, particles: {by: に}, when: {passive: yes, nsubj: PERSON, by: news|death|sight|letter|kindness|film|movie|scene}}
    - {ja: 装う, reading: よそおう, conj: godan, when: {obj: indifference|ignorance|surprise|innocence|calm}}
    - {ja: 影響する, reading: えいきょうする, conj: suru, particles: {obj: に}, when: {passive: no, adverb: none}}
  agree on: {ja: 意見が 一致する, reading: いけんが いっちする, conj: suru, particles: {obj: で}, when: {obj: anything|everything|point|nothing|that|this}}
  allow:
    - {ja: 認める, reading: みとめる, conj: ichidan, when: {obj: deduction|exception|claim|appeal|request|change|use, xcomp: none}}
    - {ja: 与える, reading: あたえる, conj: ichidan, particles: {iobj: に}, when: {iobj: any, xcomp: none}}
  allow of no|admit of no: {ja: 余地が ある, reading: よちが ある, conj: aru, particles: {obj: の}, negative: yes}
  argue with|quarrel with: {ja: けんかする, conj: suru, particles: {obj: と}, when: {obj: wife|husband|parents|brother|sister|friend|each other|girlfriend|boyfriend|mother|father}}
  arm wrestle: {ja: 腕相撲を する, reading: うでずもうを する, conj: suru}
  arrive late: {ja: 遅れて 着く, reading: おくれて つく, conj: godan, particles: {at: に, in: に}}
  beat:
    - {ja: 勝つ, reading: かつ, conj: godan, particles: {obj: に}, when: {aux: can|could, obj: this|that|it|one|price|hotel|taste, negative: yes}}
    - {ja: 負かす, reading: まかす, conj: godan, particles: {in: で}, when: {obj: PERSON, in: debate|game|match|race|election|argument|contest|final|fight, aux: "!can|!could"}}
    - {ja: 打つ, reading: うつ, conj: godan, when: {with: whip|stick|cane|rod}}
    - {ja: ドキドキする, conj: suru, when: {nsubj: heart, obj: none, adverb: fast|quickly|violently|wildly|hard|faster}}
  beat down: {ja: 照りつける, reading: てりつける, conj: ichidan, particles: {on: に}, when: {nsubj: sun}}
  become involved in:
    - {ja: 巻き込まれる, reading: まきこまれる, conj: ichidan, particles: {obj: に}, when: {obj: trouble|accident|fight|war|quarrel|scandal|dispute|conflict|argument}}
    - {ja: 関わる, reading: かかわる, conj: godan, particles: {obj: に}}
  block:
    - {ja: 遮る, reading: さえぎる, conj: godan, when: {obj: view|light|sun|sunlight|wind|sound|air}}
    - {ja: 妨げる, reading: さまたげる, conj: ichidan, when: {obj: negotiation|progress|plan|effort|attempt|reform|development|bill|traffic|flow}}
    - {ja: ブロックする, conj: suru, when: {obj: PERSON|account|number|site|website|ad|user}}
  block off: {ja: 封鎖する, reading: ふうさする, conj: suru}
  blush: {ja: 顔を 赤らめる, reading: かおを あからめる, conj: ichidan, particles: {at: に, with: で}}
  bother:
    - {ja: 邪魔を する, reading: じゃまを する, conj: suru, particles: {obj: の}, when: {obj: PERSON, nsubj: PERSON, passive: no, xcomp: none, with: none}}
    - {ja: 気に なる, reading: きに なる, conj: godan, particles: {obj: には}, when: {obj: me|you, nsubj: "any|!PERSON|!you|!they", mood: statement|question, passive: no}}
  bother yourself|trouble yourself|trouble yourselves|trouble himself|trouble herself|trouble myself: {ja: 気に する, reading: きに する, conj: suru, particles: {about: を, with: を}}
  bring out:
    - {ja: 出版する, reading: しゅっぱんする, conj: suru, when: {obj: book|magazine|novel|edition|dictionary}}
    - {ja: 発売する, reading: はつばいする, conj: suru, when: {obj: car|product|model|album|kind|version|record|line}}
    - {ja: 明らかに する, reading: あきらかに する, conj: suru, when: {obj: truth|fact|meaning|secret}}
    - {ja: 持ち出す, reading: もちだす, conj: godan, when: {obj: chair|table|box|bottle|bill|gun|photo}}
  build up:
    - {ja: 増強する, reading: ぞうきょうする, conj: suru, when: {obj: army|force|military|navy|defense}}
    - {ja: 高まる, reading: たかまる, conj: godan, when: {obj: none, nsubj: tension|pressure|excitement|anger}}
    - {ja: たまる, conj: godan, when: {obj: none, nsubj: stress|dust|fat|snow|work|debt|gas|fatigue}}
  burn:
    - {ja: 焦がす, reading: こがす, conj: godan, when: {obj: toast|FOOD|pan|pot|rice|shirt|dinner}}
    - {ja: 焼く, reading: やく, conj: godan, when: {passive: yes, nsubj: house|building|hotel|town|city|village|temple|forest, to: none}}
    - {ja: 焼き付ける, reading: やきつける, conj: ichidan, particles: {into: に}, when: {into: memory|mind|brain|heart}}
  cause: {ja: 起こす, reading: おこす, conj: godan, when: {obj: accident|fire|panic|riot|cancer, passive: no, nsubj: PERSON}}
  charge:
    - {ja: 充電する, reading: じゅうでんする, conj: suru, when: {obj: mobile phone|cell phone|cellphone|smartphone|laptop|tablet|device|iphone|camera|mobile}}
    - {ja: 突入する, reading: とつにゅうする, conj: suru, particles: {into: に}, when: {into: any, obj: none}}
    - {ja: 任せる, reading: まかせる, conj: ichidan, particles: {obj: に, with: を}, when: {with: task|duty|mission|responsibility|job|care}}
    - {ja: 起訴する, reading: きそする, conj: suru, particles: {with: の 罪で}, when: {with: murder|kill|steal|robbery|manslaughter|fraud, passive: yes}}
  come across:
    - {ja: 浮かぶ, reading: うかぶ, conj: godan, particles: {obj: に}, when: {obj: mind}}
    - {ja: 渡ってくる, reading: わたってくる, conj: kuru, particles: {obj: を}, when: {obj: atlantic|pacific|ocean|border|channel|lake|desert|大西洋|太平洋}}
  come first: {ja: 先に 来る, reading: さきに くる, conj: kuru, when: {nsubj: who|whoever|which|what|he|she|they|NAMED}}
  come in view of: {ja: 見える ところに 来る, reading: みえる ところに くる, conj: kuru, particles: {obj: が}}
  come into:
    - {ja: 浮かぶ, reading: うかぶ, conj: godan, particles: {obj: に}, when: {obj: head|mind}}
    - {ja: 相続する, reading: そうぞくする, conj: suru, when: {obj: fortune|money|property|inheritance|estate|legacy}}
    - {ja: 入る, reading: はいる, conj: godan, particles: {obj: に}, when: {mood: request}}
  come into leaf: {ja: 葉を 出す, reading: はを だす, conj: godan}
  come late|arrive late:
    - {ja: 遅刻する, reading: ちこくする, conj: suru, particles: {for: に}, when: {for: school|class|work|meeting|lesson}}
    - {ja: 遅刻する, reading: ちこくする, conj: suru, particles: {to: に}, when: {to: school|class|work|meeting|lesson|office}}
  come out of:
    - {ja: 出る, reading: でる, conj: ichidan, particles: {obj: から}, when: {nsubj: pus|blood|water|smoke|steam|tear|sound|word}}
    - {ja: 上がる, reading: あがる, conj: godan, particles: {obj: から}, when: {obj: bath|bathtub|pool|water}}
  complete: {ja: 終える, reading: おえる, conj: ichidan, when: {obj: work|task|job|course|homework|assignment|training|mission|study, passive: no}}
  conclude:
    - {ja: 終わる, reading: おわる, conj: godan, particles: {with: で}, when: {obj: none, ccomp: none, nsubj: play|concert|talk|meeting|ceremony|story|party|show|conference|film|book|speech|program|negotiation}}
    - {ja: 締結する, reading: ていけつする, conj: suru, particles: {with: と}, when: {obj: treaty|agreement|contract|deal|alliance|pact}}
    - {ja: 締めくくる, reading: しめくくる, conj: godan, particles: {with: で}, when: {obj: speech|talk|lecture|letter|meeting|remark|essay}}
  create:
    - {ja: 作る, reading: つくる, conj: godan, when: {obj: section|account|file|list|website|program|system|environment|atmosphere|rule|law|group|app|page|folder|table|organization|society|password|game|plan|sentence}}
    - {ja: 創造する, reading: そうぞうする, conj: suru, when: {nsubj: god}}
    - {ja: 創造する, reading: そうぞうする, conj: suru, when: {obj: world|universe|heaven|earth|man}}
    - {ja: 引き起こす, reading: ひきおこす, conj: godan, when: {obj: problem|trouble|confusion|panic|sensation|pollution|tension|crisis|conflict|chaos}}
  cut a fine figure|cut a brilliant figure|cut a handsome figure: {ja: 立派に 見える, reading: りっぱに みえる, conj: ichidan}
  cut a poor figure|cut a sorry figure: {ja: みすぼらしく 見える, reading: みすぼらしく みえる, conj: ichidan}
  dash:
    - {ja: 打ち寄せる, reading: うちよせる, conj: ichidan, particles: {obj: に, against: に}, when: {nsubj: wave|sea}}
    - {ja: たたきつける, conj: ichidan, particles: {to: に, against: に, on: に}, when: {obj: glass|cup|plate|vase|bottle|book}}
    - {ja: 打ち砕く, reading: うちくだく, conj: godan, when: {obj: hope|dream|expectation}}
    - {ja: 急ぐ, reading: いそぐ, conj: godan, when: {obj: none, aux: must|have to}}
  date back to: {ja: さかのぼる, conj: godan, particles: {obj: に}}
  deal with:
    - {ja: 扱う, reading: あつかう, conj: godan, particles: {obj: を}, when: {obj: study|subject|theme|topic}}
    - {ja: 処理する, reading: しょりする, conj: suru, particles: {obj: を}, when: {obj: correspondence|invoice|application}}
    - {ja: 扱う, reading: あつかう, conj: godan, particles: {obj: を}, when: {nsubj: psychology|science|history|economics|physics|biology|sociology|course|study|program|movie|poem|play|section|subject}}
    - {ja: 扱う, reading: あつかう, conj: godan, particles: {obj: を}, when: {as: any}}
    - {ja: 相手に する, reading: あいてに する, conj: suru, particles: {obj: を}, when: {obj: him|her|girl|man|woman|person|guy|boy|them}}
    - {ja: 取引する, reading: とりひきする, conj: suru, particles: {obj: と}, when: {obj: company|firm|store|bank|supplier|shop}}
    - {ja: 処理する, reading: しょりする, conj: suru, particles: {obj: を}, when: {obj: complaint|paperwork|waste|mail|garbage|claim|order}}
  decline:
    - {ja: 衰える, reading: おとろえる, conj: ichidan, when: {nsubj: health|strength|empire|industry|power|influence|popularity|memory|eyesight|civilization|business, obj: none, xcomp: none}}
    - {ja: 低下する, reading: ていかする, conj: suru, when: {nsubj: standard|quality|level|morale|ability|productivity|temperature, obj: none, xcomp: none}}
    - {ja: 断る, reading: ことわる, conj: godan, when: {role: root|conj, nsubj: PERSON, obj: none, xcomp: none}}
  delay:
    - {ja: 足止めする, reading: あしどめする, conj: suru, particles: {by: で}, when: {obj: PERSON}}
    - {ja: 先延ばしに する, reading: さきのばしに する, conj: suru, particles: {xcomp: <present>のを}, when: {xcomp: any}}
  design:
    - {ja: デザインする, conj: suru, when: {obj: dress|costume|clothes|logo|poster|cover|jewelry|website|uniform|shirt|furniture|bag}}
    - {ja: 作る, reading: つくる, conj: godan, particles: {for: 向けに, xcomp: <present>ために}, when: {obj: textbook|book|slogan|course|program|test|game|law|policy|dictionary, passive: yes}}
  direct: {ja: 道を 教える, reading: みちを おしえる, conj: ichidan, particles: {obj: に, to: への}, when: {obj: me|us|him|her|them, to: any}}
  discuss: {ja: 話し合う, reading: はなしあう, conj: godan, particles: {obj: について}, when: {obj: problem|matter|issue|question}}
  dispense with: {ja: 省く, reading: はぶく, conj: godan, when: {obj: labor|formality|ceremony|introduction|explanation|detail|greeting}}
  dream:
    - {ja: 夢を 見る, reading: ゆめを みる, conj: ichidan, when: {obj: none, of: none, about: none, ccomp: none, xcomp: none}}
    - {ja: 見る, reading: みる, conj: ichidan, when: {obj: dream}}
  end up:
    - {ja: なる, conj: godan, particles: {like: のように}, when: {like: any}}
    - {ja: 入る ことに なる, reading: はいる ことに なる, conj: godan, particles: {in: に}, when: {in: hospital|jail|prison}}
  entertain:
    - {ja: 抱く, reading: いだく, conj: godan, state: yes, when: {obj: hope|doubt|idea|suspicion|thought|ambition|notion}}
    - {ja: 楽しませる, reading: たのしませる, conj: ichidan, when: {obj: spectator|audience|child|children|crowd|reader|kid|grown up}}
    - {ja: 楽しませる, reading: たのしませる, conj: ichidan, when: {nsubj: "any|!PERSON|!family|!they", passive: no}}
    - {ja: 楽しませる, reading: たのしませる, conj: ichidan, when: {with: episode|anecdote|magic|tale|dance}}
  entitle: {ja: 題する, reading: だいする, conj: suru, particles: {xcomp: と, obj: と}, when: {nsubj: book|poem|article|essay|song|film|paper|lecture, passive: yes}}
  escape:
    - {ja: 逃げる, reading: にげる, conj: ichidan, when: {role: xcomp|ccomp, main verb: let, next: .|this|again|from}}
    - {ja: 免れる, reading: まぬがれる, conj: ichidan, when: {obj: detection|accident|arrest|notice|blame|destruction|capture|criticism}}
  establish:
    - {ja: 築く, reading: きずく, conj: godan, particles: {with: と}, when: {obj: relation|relationship, modifier: friendly|good|close}}
    - {ja: 確立する, reading: かくりつする, conj: suru, when: {obj: formula|principle|procedure|technique|technology|standard|style|democracy|connection|authority}}
    - {ja: 立証する, reading: りっしょうする, conj: suru, when: {obj: innocence|guilt|alibi|truth|cause}}
  extend:
    - {ja: 及ぶ, reading: およぶ, conj: godan, state: yes, particles: {to: に, over: に}, when: {obj: none, nsubj: influence|power|damage|effect|knowledge|rule}}
    - {ja: 張る, reading: はる, conj: godan, when: {obj: wire|rope|line|cable}}
    - {ja: 述べる, reading: のべる, conj: ichidan, particles: {to: に}, when: {obj: thanks|congratulation|congratulations|greeting|condolence|apology|gratitude|welcome}}
  feel faint: {ja: 気が 遠く なる, reading: きが とおく なる, conj: godan}
  find fault with: {ja: あら探しを する, reading: あらさがしを する, conj: suru, particles: {obj: の}, when: {obj: PERSON|others}}
  find my way back|find his way back|find her way back|find our way back|find your way back|find their way back: {ja: 帰り道が 分かる, reading: かえりみちが わかる, conj: godan}
  follow:
    - {ja: 後に 来る, reading: あとに くる, conj: kuru, particles: {obj: の}, when: {nsubj: WHEN, obj: WHEN}}
    - {ja: 分かる, reading: わかる, conj: godan, when: {obj: none|you, nsubj: i, negative: yes, aux: do|can}}
  form:
    - {ja: 作る, reading: つくる, conj: godan, when: {obj: circle|line|couple|pair|queue|ring|sentence|family|triangle|plural}}
    - {ja: 立てる, reading: たてる, conj: ichidan, when: {obj: plan|project|theory|hypothesis}}
    - {ja: 成す, reading: なす, conj: godan, when: {obj: basis|part|core|foundation|backbone}}
    - {ja: 組織する, reading: そしきする, conj: suru, when: {obj: cabinet|government}}
  get:
    - {ja: 捕まえる, reading: つかまえる, conj: ichidan, when: {obj: suspect|thief|criminal|robber|burglar|killer|murderer|culprit, xcomp: none}}
    - {ja: 取る, reading: とる, conj: godan, when: {obj: point|seat|newspaper|NUMBER|perfect score|100点, xcomp: none, iobj: none}}
    - {ja: 買う, reading: かう, conj: godan, when: {obj: one|camera|computer|phone|dress|shirt|hat|bicycle|bike|watch|tv|smartphone|souvenir|egg|stamp|grocery, xcomp: none, modifier: new|cheap|cheaper|bigger, from: "!PERSON"}}
    - {ja: もらう, conj: godan, when: {obj: candy|chocolate|tip|pocket money|wage|pay|flower|reward|credit|compensation|scholarship, xcomp: none, iobj: none, for: none}}
  get around: {ja: かいくぐる, conj: godan, when: {obj: rule|law|regulation|restriction|ban|tax}}
  get away with:
    - {ja: 持ち逃げする, reading: もちにげする, conj: suru, when: {obj: jewel|money|loot|cash|bag|painting|jewelry|PRICE|purse|diamond}}
    - {ja: 済む, reading: すむ, conj: godan, particles: {obj: で}, when: {obj: bruise|bruising|injury|scratch|fine|warning|excuse|cut|apology}}
  get burnt|get burned: {ja: やけどする, conj: suru, particles: {in: を, on: を}, when: {nsubj: PERSON}}
  get impatient|become impatient|grow impatient: {ja: いらいらする, conj: suru, particles: {at: に, with: に}}
  give in:
    - {ja: 降参する, reading: こうさんする, conj: suru, when: {to: none, mood: request}}
    - {ja: 降伏する, reading: こうふくする, conj: suru, when: {to: none, nsubj: enemy|army|soldier|troop}}
    - {ja: 譲る, reading: ゆずる, conj: godan, when: {to: none, obj: none}}
  go after: {ja: 狙う, reading: ねらう, conj: godan, when: {obj: job|prize|title|record|medal|money|position}}
  go away:
    - {ja: あっちへ 行く, reading: あっちへ いく, conj: iku, when: {mood: request, nsubj: you}}
    - {ja: 行ってしまう, reading: いってしまう, conj: godan, when: {nsubj: PERSON|ANIMAL, for: none, past: yes}}
  go down:
    - {ja: 下る, reading: くだる, conj: godan, when: {obj: river|stream|slope|hill|mountain}}
    - {ja: 進む, reading: すすむ, conj: godan, when: {obj: street|road|hall|corridor|hallway|avenue|path}}
  go my own way|go your own way|go his own way|go her own way|go your way: {ja: わが道を 行く, reading: わがみちを いく, conj: iku}
  go off:
    - {ja: 出かける, reading: でかける, conj: ichidan, when: {nsubj: PERSON, by: any}}
    - {ja: 出かける, reading: でかける, conj: ichidan, when: {nsubj: PERSON, to: any}}
  go off with: {ja: 持ち去る, reading: もちさる, conj: godan, when: {nsubj: PERSON|someone|thief, obj: "any|!PERSON"}}
  grant:
    - {ja: 与える, reading: あたえる, conj: ichidan, particles: {iobj: に}, when: {obj: permission|privilege|right|license|visa|scholarship|pardon|asylum|independence|degree|access|loan|pension}}
    - {ja: かなえる, conj: ichidan, when: {obj: wish|request|prayer|desire}}
  grow:
    - {ja: なる, conj: godan, particles: {on: に}, when: {nsubj: apple|fruit|orange|banana|grape|nut|coconut|money, on: tree|vine}}
    - {ja: 育つ, reading: そだつ, conj: godan, when: {nsubj: plant|tree|apple tree|flower|grass|child|kid|seed, obj: none, xcomp: none, on: none, in: none}}
    - {ja: なる, conj: godan, particles: {xcomp: <adverbial>}, when: {xcomp: poor|poorer|richer|shorter|longer|sleepy|dim|faint|scarce|lazy|wild, obj: none}}
    - {ja: 増える, reading: ふえる, conj: ichidan, when: {nsubj: use|sale|sales|population|number|demand|debt|export|import|traffic|income|profit|crime|membership|amount, obj: none, xcomp: none}}
    - {ja: 高まる, reading: たかまる, conj: godan, when: {nsubj: reputation|interest|tension|concern|popularity|anxiety|fear|pressure|awareness|excitement|importance|discontent, obj: none, xcomp: none}}
    - {ja: 生える, reading: はえる, conj: ichidan, particles: {on: に}, when: {nsubj: mustache|fur|moss|mold|mushroom|tooth|feather, obj: none, xcomp: none}}
    - {ja: 栽培する, reading: さいばいする, conj: suru, when: {obj: melon|orange|tomato|rice|wheat|vegetable|grape|fruit|corn|potato|cotton|coffee|tea|apple|grain|tobacco|strawberry|kind, nsubj: "!vegetable"}}
    - {ja: 大きく なる, reading: おおきく なる, conj: godan, when: {nsubj: tadpole|baby|puppy|kitten|tumor|crowd|hole|noise|fire, obj: none, xcomp: none}}
  have a high regard for|have great respect for: {ja: 尊敬する, reading: そんけいする, conj: suru, state: yes}
  have faith in: {ja: 信頼する, reading: しんらいする, conj: suru, state: yes, when: {obj: "!god"}}
  have no faith in: {ja: 信用する, reading: しんようする, conj: suru, state: yes, negative: yes}
  help:
    - {ja: 助ける, reading: たすける, conj: ichidan, when: {obj: PERSON, in: time|need|trouble|crisis|emergency, xcomp: none}}
    - {ja: 助ける, reading: たすける, conj: ichidan, when: {obj: PERSON, out of: any}}
  hit:
    - {ja: 踏む, reading: ふむ, conj: godan, when: {obj: brake|brakes|gas|accelerator|pedal}}
    - {ja: 当たる, reading: あたる, conj: godan, particles: {obj: に}, when: {obj: target|mark|center|bull's eye, nsubj: "!PERSON"}}
    - {ja: 当てる, reading: あてる, conj: ichidan, particles: {obj: に}, when: {obj: target|mark|center|bull's eye}}
    - {ja: 打つ, reading: うつ, conj: godan, when: {obj: triple|double|single|fly|homer|grounder|shot|serve|nail|note}}
    - {ja: 押す, reading: おす, conj: godan, when: {obj: button|key|switch|enter|send|snooze}}
    - {ja: ぶつける, conj: ichidan, particles: {against: に, on: に}, when: {obj: face|knee|elbow|toe|shin|arm|forehead|leg|foot}}
    - {ja: 襲う, reading: おそう, conj: godan, particles: {by: に}, when: {by: weather|cold|wave|heat|snow|famine|crisis|depression|blizzard|tornado}}
    - {ja: 打撃を 与える, reading: だげきを あたえる, conj: ichidan, particles: {obj: に}, when: {nsubj: slump|recession|crisis|depression|inflation|tax|strike|pandemic, passive: no}}
    - {ja: 達する, reading: たっする, conj: suru, particles: {obj: に}, when: {obj: high|peak|record|level|low|PRICE|NUMBER, nsubj: "!PERSON"}}
    - {ja: ぶつかる, conj: godan, particles: {obj: に}, when: {obj: wall|tree|pole|fence|rock|car|door|ground|floor|ceiling|bottom|snag, passive: no, with: none}}
  hit home: {ja: 胸に こたえる, reading: むねに こたえる, conj: ichidan}
  hit the shower|hit the showers: {ja: シャワーを 浴びる, reading: しゃわーを あびる, conj: ichidan}
  hold:
    - {ja: 抱える, reading: かかえる, conj: ichidan, particles: {in: に}, when: {obj: box|bag|package|bundle|book|parcel|head|knee, in: arm}}
    - {ja: 開く, reading: ひらく, conj: godan, when: {obj: athletic meet|meet|tournament|competition|sale|auction|class|court|dance|summit|funeral|event|運動会}}
    - {ja: 交わす, reading: かわす, conj: godan, when: {obj: conversation|talk}}
    - {ja: 行う, reading: おこなう, conj: godan, when: {obj: discussion|negotiation|trial|inquiry|investigation|interview|vote|referendum|examination|exam|service}}
    - {ja: 入る, reading: はいる, conj: godan, particles: {obj: が}, when: {nsubj: bottle|cup|tank|box|bag|bucket|glass|barrel|pot|suitcase|jar, obj: any, passive: no}}
    - {ja: 考える, reading: かんがえる, conj: ichidan, state: yes, particles: {ccomp: <quoted>と}, when: {ccomp: any, nsubj: PERSON, obj: none, passive: no}}
    - {ja: 持つ, reading: もつ, conj: godan, state: yes, when: {infinitive: no, obj: principle|license|share|stock|degree|passport|power|key|patent|right}}
    - {ja: 保管する, reading: ほかんする, conj: suru, when: {obj: mail|letter|package|parcel|goods, passive: yes}}
    - {ja: 引き止める, reading: ひきとめる, conj: ichidan, particles: {advmod: ""}, when: {obj: PERSON, adverb: back}}
  hold out: {ja: もつ, conj: godan, when: {obj: none, nsubj: supply|food|water|money|fuel|battery|luck|weather|strength|provision}}
  hold up:
    - {ja: 足止めする, reading: あしどめする, conj: suru, when: {passive: yes, nsubj: PERSON}}
    - {ja: 待つ, reading: まつ, conj: godan, when: {obj: none, mood: request}}
    - {ja: 持ちこたえる, reading: もちこたえる, conj: ichidan, when: {obj: none, passive: no}}
  install:
    - {ja: 任命する, reading: にんめいする, conj: suru, particles: {as: に}, when: {obj: PERSON, as: any}}
    - {ja: インストールする, conj: suru, particles: {on: に}, when: {obj: linux|windows|driver|update|application|game|package|plugin|browser|version|system|python}}
    - {ja: 取り付ける, reading: とりつける, conj: ichidan, particles: {in: に}, when: {obj: telephone|antenna|air conditioner|lock|alarm|light|shelf|fan|heater}}
  jump:
    - {ja: 飛び乗る, reading: とびのる, conj: godan, particles: {onto: に}, when: {onto: any}}
    - {ja: 飛び移る, reading: とびうつる, conj: godan, when: {from: any, to: tree|branch|roof|rock|boat}}
    - {ja: 飛び降りる, reading: とびおりる, conj: ichidan, when: {from: bridge|roof|window|building|cliff|train|plane|tower}}
    - {ja: 急騰する, reading: きゅうとうする, conj: suru, when: {nsubj: price|stock|rate|cost|share}}
    - {ja: ジャンプする, conj: suru, when: {nsubj: PERSON, obj: none, over: none, into: none, across: none, at: none, to: none, out of: none, for: none, with: none, on: none, off: none}}
  keep:
    - {ja: 雇う, reading: やとう, conj: godan, when: {obj: servant|maid|cook|driver|gardener|secretary, xcomp: none}}
    - {ja: 守る, reading: まもる, conj: godan, when: {passive: yes, nsubj: promise|secret|rule|law|none|word, xcomp: none}}
    - {ja: 置いておく, reading: おいておく, conj: godan, particles: {in: に, at: に}, when: {obj: car|bicycle|bike|tractor|boat|umbrella|tool|furniture, xcomp: none, aux: "!can|!may"}}
    - {ja: しまう, conj: godan, state: yes, particles: {in: に}, when: {obj: medicine|towel|knife|spoon|dish|glass|sugar|salt|scissors|key|hammer|plate, xcomp: none, mood: question, aux: "!can|!may|!should"}}
    - {ja: 続ける, reading: つづける, conj: ichidan, when: {obj: job|work|business|habit|subscription, xcomp: none}}
    - {ja: 保つ, reading: たもつ, conj: godan, particles: {in: に}, when: {obj: any, in: condition|shape|order|repair}}
    - {ja: 秘める, reading: ひめる, conj: ichidan, particles: {in: に}, when: {obj: any, in: bosom|heart}}
    - {ja: 保存する, reading: ほぞんする, conj: suru, when: {obj: building|temple|castle|forest|data|file|FOOD, xcomp: none, as: any}}
  keep faith with: {ja: 信義を 守る, reading: しんぎを まもる, conj: godan, particles: {obj: への}}
  keep guard|stand guard|keep watch: {ja: 見張る, reading: みはる, conj: godan, particles: {over: を}}
  keep perfect time: {ja: 時間が 正確, reading: じかんが せいかく, conj: na}
  keep the ball rolling: {ja: 話を 続ける, reading: はなしを つづける, conj: ichidan}
  keep to: {ja: 守る, reading: まもる, conj: godan, when: {obj: rule|plan|instruction|schedule|law|promise|agreement|diet|budget|limit|speed limit|principle}}
  keep up:
    - {ja: 維持する, reading: いじする, conj: suru, when: {obj: house|relation|relationship|standard|garden|price|reputation|speed|pace|strength|quality|car}}
    - {ja: 保つ, reading: たもつ, conj: godan, when: {obj: spirit|spirits|morale|courage|health}}
    - {ja: 続く, reading: つづく, conj: godan, when: {obj: none, nsubj: weather|rain|snow|heat|storm|wind|noise|this}}
    - {ja: ついていく, conj: iku, when: {obj: none, nsubj: PERSON}}
  lay:
    - {ja: 横たえる, reading: よこたえる, conj: ichidan, particles: {on: に}, when: {obj: herself|himself|myself|body|head}}
    - {ja: 寝かせる, reading: ねかせる, conj: ichidan, particles: {on: に, in: に}, when: {obj: baby|child|patient|him|her}}
    - {ja: 敷く, reading: しく, conj: godan, particles: {on: に}, when: {obj: carpet|rug|mat|futon|pipe|track|tile|cable|railroad}}
    - {ja: 築く, reading: きずく, conj: godan, when: {obj: foundation|groundwork}}
    - {ja: 仕掛ける, reading: しかける, conj: ichidan, when: {obj: trap|mine}}
  lay the table: {ja: 食卓の 用意を する, reading: しょくたくの よういを する, conj: suru}
  lead:
    - {ja: 送る, reading: おくる, conj: godan, when: {obj: existence|暮らし方|way of life|lifestyle}}
    - {ja: 連れていく, reading: つれていく, conj: iku, particles: {into: に}, when: {obj: PERSON|ANIMAL, into: any}}
    - {ja: 通じる, reading: つうじる, conj: ichidan, state: yes, particles: {to: に}, when: {nsubj: road|path|street|door|stair|stairs|way|passage|trail|gate|corridor|tunnel, obj: none}}
    - {ja: 先導する, reading: せんどうする, conj: suru, when: {obj: parade|procession|march}}
    - {ja: リードする, conj: suru, state: yes, when: {obj: none, to: none, nsubj: team|PERSON, by: any}}
  lead the way: {ja: 先に 行く, reading: さきに いく, conj: iku}
  leave:
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, when: {next: at|on, obj: once|at once|spot|on the spot}}
    - {ja: 残す, reading: のこす, conj: godan, when: {obj: room, modifier: little|no|some|much}}
  leave at once|leave right now: {ja: すぐに 出発する, reading: すぐに しゅっぱつする, conj: suru, when: {obj: none}}
  leave nothing to be desired: {ja: 申し分ない, reading: もうしぶんない, conj: i}
  leave something to be desired|leave much to be desired|leave a lot to be desired: {ja: 物足りない, reading: ものたりない, conj: i}
  leave town: {ja: 町を 出る, reading: まちを でる, conj: ichidan}
  let my guard down|let your guard down|let his guard down|let her guard down|let down your guard: {ja: 油断する, reading: ゆだんする, conj: suru}
  lose faith in: {ja: 信頼を 失う, reading: しんらいを うしなう, conj: godan, particles: {obj: への}}
  make no mention of: {ja: 触れる, reading: ふれる, conj: ichidan, particles: {obj: には}, negative: yes}
  make the best of: {ja: 何とか 乗り切る, reading: なんとか のりきる, conj: godan, when: {obj: situation|job|it|bargain|thing|lot}}
  matter: {ja: 問題, reading: もんだい, conj: no, particles: {to: には, obj: は}, when: {negative: yes}}
  mention:
    - {ja: 言う, reading: いう, conj: godan, particles: {ccomp: <quoted>と}, when: {ccomp: any}}
    - {ja: 挙げる, reading: あげる, conj: ichidan, when: {obj: name|example|reason, to: none}}
    - {ja: 触れる, reading: ふれる, conj: ichidan, particles: {obj: に}, when: {to: none, obj: any}}
  note:
    - {ja: 書き留める, reading: かきとめる, conj: ichidan, particles: {in: に}, when: {in: calendar|notebook|diary|margin|book}}
    - {ja: 気づく, reading: きづく, conj: godan, particles: {obj: に, ccomp: <attributive>ことに}, when: {past: yes, passive: no}}
    - {ja: 注意する, reading: ちゅういする, conj: suru, particles: {obj: に, ccomp: <attributive>ことに}, when: {mood: request}}
  order around|boss around: {ja: こき使う, reading: こきつかう, conj: godan}
  overlook:
    - {ja: 見逃す, reading: みのがす, conj: godan, when: {obj: behavior|lateness|rudeness|fault|offense|conduct|misconduct}}
    - {ja: 大目に 見る, reading: おおめに みる, conj: ichidan, when: {nsubj: i|we, aux: will|can|could}}
  pack: {ja: 荷造りする, reading: にづくりする, conj: suru, when: {obj: bag|suitcase|luggage|baggage, with: none, passive: yes}}
  pass:
    - {ja: 伝える, reading: つたえる, conj: ichidan, particles: {to: に}, when: {obj: news|message|information|word|knowledge|tradition|story}}
    - {ja: うつす, conj: godan, particles: {to: に}, when: {obj: disease|cold|virus|infection|flu}}
    - {ja: 取る, reading: とる, conj: godan, when: {obj: FOOD|salt|pepper|towel|bottle|plate|napkin|remote|newspaper|dish|jam, iobj: me|us}}
  pay regard to: {ja: 注意を 払う, reading: ちゅういを はらう, conj: godan, particles: {obj: に}}
  provide:
    - {ja: 与える, reading: あたえる, conj: ichidan, particles: {obj: に, with: を}, when: {nsubj: ANIMAL, with: any}}
    - {ja: 与える, reading: あたえる, conj: ichidan, particles: {obj: に, with: を}, when: {obj: PERSON, with: opportunity|chance|food|clothing|clothes|shelter|education|money|job|hope}}
    - {ja: 支給する, reading: しきゅうする, conj: suru, when: {obj: pension|allowance|uniform|benefit}}
    - {ja: 供給する, reading: きょうきゅうする, conj: suru, particles: {for: に}, when: {obj: milk|electricity|power|energy|water|oxygen|fuel|gas}}
  provide against: {ja: 備える, reading: そなえる, conj: ichidan, particles: {obj: に}}
  provide for: {ja: 備える, reading: そなえる, conj: ichidan, particles: {obj: に}, when: {obj: event|day|rainy day|emergency|accident|winter|retirement|contingency|worst}}
  pull the strings|pull strings: {ja: 裏で 糸を 引く, reading: うらで いとを ひく, conj: godan}
  pursue:
    - {ja: 追跡する, reading: ついせきする, conj: suru, when: {obj: PERSON|ANIMAL|car|ship|enemy}}
    - {ja: 目指す, reading: めざす, conj: godan, when: {obj: career|degree}}
  push my way|push his way|push her way|push their way|push our way: {ja: 押し分けて 進む, reading: おしわけて すすむ, conj: godan, particles: {through: を}}
  put down:
    - {ja: 下ろす, reading: おろす, conj: godan, when: {obj: burden|luggage|baggage|load|suitcase|box|baby|backpack|blind}}
    - {ja: 置く, reading: おく, conj: godan, particles: {on: に}, when: {on: table|desk|floor|ground|shelf}}
    - {ja: 着陸する, reading: ちゃくりくする, conj: suru, particles: {at: に}, when: {nsubj: plane|helicopter|airplane}}
  recommend: {ja: 勧める, reading: すすめる, conj: ichidan, particles: {to: に}, when: {past: yes, nsubj: "PERSON|!i|!we", for: none, xcomp: none}}
  refresh: {ja: 呼び起こす, reading: よびおこす, conj: godan, when: {obj: memory}}
  refresh yourself|refresh myself|refresh himself|refresh herself: {ja: 気分を すっきりさせる, reading: きぶんを すっきりさせる, conj: ichidan}
  relax:
    - {ja: 緩める, reading: ゆるめる, conj: ichidan, when: {obj: grip|muscle|rule|regulation|restriction|control|attention|hold|effort}}
    - {ja: リラックスさせる, conj: ichidan, when: {obj: PERSON|mind|body}}
    - {ja: リラックスする, conj: suru, when: {at: none, in: none, on: none}}
  request:
    - {ja: 求める, reading: もとめる, conj: ichidan, particles: {xcomp: <present>よう}, when: {passive: yes, xcomp: any}}
    - {ja: 頼む, reading: たのむ, conj: godan, particles: {obj: に, xcomp: <present>ように}, when: {obj: PERSON, xcomp: any}}
  resign:
    - {ja: 辞める, reading: やめる, conj: ichidan, when: {obj: job|post|position|office}}
    - {ja: 辞職する, reading: じしょくする, conj: suru, when: {obj: none, as: none, nsubj: i|you|he|she|we|they|NAMED}}
  respond:
    - {ja: 返事を する, reading: へんじを する, conj: suru, particles: {to: に}, when: {to: letter|email|e-mail|mail|message|invitation|call|text|PERSON}}
    - {ja: 答える, reading: こたえる, conj: ichidan, particles: {to: に}, when: {to: question|questionnaire|survey|inquiry}}
    - {ja: 応える, reading: こたえる, conj: ichidan, particles: {to: に}, when: {to: need|expectation|demand|request|wish}}
    - {ja: 対応する, reading: たいおうする, conj: suru, particles: {to: に}, when: {nsubj: government|company|police|authority|staff}}
    - {ja: 反応する, reading: はんのうする, conj: suru, particles: {to: に}}
  retire:
    - {ja: 引き上げる, reading: ひきあげる, conj: ichidan, particles: {to: に}, when: {to: room|bedroom|study|bed}}
    - {ja: 退職する, reading: たいしょくする, conj: suru, when: {nsubj: "!player|!athlete|!singer|!actor|!actress|!wrestler|!champion|!boxer|!politician|!pitcher", from: none|company|job|work|firm}}
  run into:
    - {ja: 駆け込む, reading: かけこむ, conj: godan, particles: {obj: に}, when: {nsubj: PERSON|audience|ANIMAL, obj: room|house|hall|building|store|kitchen|classroom|station|bathroom|wood|forest|concert hall}}
    - {ja: 達する, reading: たっする, conj: suru, particles: {obj: に}, when: {nsubj: cost|damage|loss|bill|debt|number|expense}}
    - {ja: ばったり 会う, reading: ばったり あう, conj: godan, particles: {obj: に}, when: {obj: who|whom}}
  run out of:
    - {ja: 切れる, reading: きれる, conj: ichidan, particles: {obj: が}, when: {obj: ink|battery|gas|gasoline|paper|toner|stock}}
    - {ja: なくなる, conj: godan, particles: {obj: が}, when: {obj: oil|tear|expense|cash|fund|space|room|resource|supply|breath|ammunition}}
    - {ja: 飛び出す, reading: とびだす, conj: godan, particles: {obj: から}, when: {obj: PLACE|castle}}
  scare: {ja: びっくりさせる, conj: ichidan, when: {nsubj: you, obj: me|us}}
  scare away|scare off: {ja: 追い払う, reading: おいはらう, conj: godan}
  separate:
    - {ja: 引き離す, reading: ひきはなす, conj: godan, particles: {from: から}, when: {obj: PERSON}}
    - {ja: 隔てる, reading: へだてる, conj: ichidan, state: yes, particles: {from: と}, when: {nsubj: ocean|sea|river|wall|fence|channel|mountain|strait|大西洋, obj: any}}
    - {ja: 区別する, reading: くべつする, conj: suru, particles: {from: と}, when: {obj: fact|good|truth|work|right, from: any}}
  serve:
    - {ja: 勤める, reading: つとめる, conj: ichidan, state: yes, particles: {in: に}, when: {in: ministry|office|government|company|department|embassy, obj: none, as: none}}
    - {ja: 従軍する, reading: じゅうぐんする, conj: suru, particles: {in: で}, when: {in: war|army|navy|military, obj: none, as: none}}
    - {ja: 務める, reading: つとめる, conj: ichidan, when: {obj: term}}
    - {ja: 服役する, reading: ふくえきする, conj: suru, when: {obj: sentence|time|DURATION, in: prison|jail}}
    - {ja: 役に 立つ, reading: やくに たつ, conj: godan, particles: {obj: の}, when: {obj: you|purpose|company, nsubj: "!waiter|!waitress|!clerk", mood: statement, passive: no}}
    - {ja: 尽くす, reading: つくす, conj: godan, particles: {obj: に}, when: {obj: country|community|society|people|nation|public}}
    - {ja: 出す, reading: だす, conj: godan, when: {at: restaurant|cafe|party|bar|hotel}}
    - {ja: 出す, reading: だす, conj: godan, when: {obj: champagne|cocktail|dish|food|MEAL|sake}}
  set:
    - {ja: 決める, reading: きめる, conj: ichidan, particles: {for: の}, when: {obj: time|day|日時|deadline|schedule|place|budget|agenda}}
    - {ja: 樹立する, reading: じゅりつする, conj: suru, when: {obj: record, modifier: new, in: any}}
    - {ja: 整える, reading: ととのえる, conj: ichidan, when: {obj: stage|hair|scene}}
    - {ja: 固まる, reading: かたまる, conj: godan, when: {nsubj: jelly|concrete|cement|glue|plaster|gelatin|pudding, obj: none}}
  set at liberty|set free: {ja: 解放する, reading: かいほうする, conj: suru}
  set up:
    - {ja: 建てる, reading: たてる, conj: ichidan, particles: {in: に}, when: {obj: monument|statue|tombstone|memorial|tower|hut|building|house}}
    - {ja: 設立する, reading: せつりつする, conj: suru, particles: {in: に}, when: {obj: campus|office|foundation|shop|store|firm|club|university|hospital|laboratory}}
    - {ja: 設置する, reading: せっちする, conj: suru, particles: {in: に}, when: {obj: camera|antenna|booth|stage|equipment|lighting|table|chair|screen|roadblock|barricade|stall}}
    - {ja: はめる, conj: ichidan, when: {obj: me|him|her|you|us|them, as: none, with: none, in: none}}
    - {ja: 手配する, reading: てはいする, conj: suru, when: {obj: appointment|interview|date|call|tour}}
  shake:
    - {ja: 震える, reading: ふるえる, conj: ichidan, particles: {with: で, from: で}, when: {obj: none, nsubj: PERSON|hand|voice|knee|leg|body|finger|lip|shoulder, mood: "!request"}}
    - {ja: 振る, reading: ふる, conj: godan, when: {obj: none, mood: request}}
  spare: {ja: 貸す, reading: かす, conj: godan, when: {obj: PRICE|dollar|yen|change|dime, iobj: me}}
  speed by|speed past: {ja: 猛スピードで 通り過ぎる, reading: もうすぴーどで とおりすぎる, conj: ichidan}
  step into: {ja: 足を 踏み入れる, reading: あしを ふみいれる, conj: ichidan, particles: {obj: に}}
  step off: {ja: 降りる, reading: おりる, conj: ichidan, particles: {obj: を}, when: {obj: TRANSPORT|platform|ladder|stage|curb}}
  step outside: {ja: 外に 出る, reading: そとに でる, conj: ichidan, when: {obj: none}}
  store:
    - {ja: 蓄える, reading: たくわえる, conj: ichidan, particles: {in: に}, when: {obj: vegetable|nut|fat|energy|food|water|grain|heat|knowledge}}
    - {ja: 保存する, reading: ほぞんする, conj: suru, particles: {in: に, on: に}, when: {obj: data|cookie|file|information|photo|password|document}}
  struggle: {ja: もがく, conj: godan, particles: {xcomp: <volitional>と, advcl: <volitional>と}, when: {nsubj: ANIMAL, with: none}}
  succeed: {ja: 成功する, reading: せいこうする, conj: suru, particles: {in: に}, when: {next: at|without|as|because|.|if|by, to: none, obj: "!PERSON|!throne|!business"}}
  take away:
    - {ja: 奪う, reading: うばう, conj: godan, when: {obj: appetite|will|life|freedom|right|hope|job|power|pleasure|son|daughter|child|confidence|joy|breath}}
    - {ja: 撤去する, reading: てっきょする, conj: suru, when: {obj: bicycle|car|sign|barrier}}
  take flight: {ja: 逃げ出す, reading: にげだす, conj: godan, when: {nsubj: PERSON}}
  take in:
    - {ja: 吸収する, reading: きゅうしゅうする, conj: suru, when: {obj: water|oxygen|nutrient|moisture|carbon dioxide|knowledge|culture}}
    - {ja: 見に 行く, reading: みに いく, conj: iku, when: {obj: movie|show|play|game|sight|concert}}
  take my leave|take his leave|take her leave|take their leave|take our leave: {ja: 別れを 告げる, reading: わかれを つげる, conj: ichidan}
  taste: {ja: 味わう, reading: あじわう, conj: godan, when: {obj: defeat|freedom|success|joy|victory|life|happiness|bitterness|hardship|sorrow|failure}}
  trade:
    - {ja: 交換する, reading: こうかんする, conj: suru, particles: {for: と}, when: {obj: any, for: any}}
    - {ja: 交換する, reading: こうかんする, conj: suru, particles: {with: と}, when: {obj: seat|place|card|stamp}}
    - {ja: 貿易する, reading: ぼうえきする, conj: suru, particles: {with: と}, when: {with: REGION|country|nation}}
  trade in: {ja: 下取りに 出す, reading: したどりに だす, conj: godan, when: {obj: car|phone|computer|camera|bike|model}}
  trouble:
    - {ja: 迷惑を かける, reading: めいわくを かける, conj: ichidan, particles: {obj: に}, when: {obj: you, nsubj: i|we, for: none}}
    - {ja: 悩ませる, reading: なやませる, conj: ichidan, when: {nsubj: "any|!PERSON", passive: no}}
  turn into: {ja: なる, conj: godan, particles: {obj: に}, when: {obj: PERSON|ANIMAL|steam|ice|water|fight|nightmare|disaster|habit}}
  wait up for: {ja: 寝ないで 待つ, reading: ねないで まつ, conj: godan}
  yield:
    - {ja: 産出する, reading: さんしゅつする, conj: suru, when: {obj: wheat|corn|rice|crop|oil|gold|coal|fruit}}
    - {ja: もたらす, conj: godan, when: {obj: harvest|return|interest}}
    - {ja: 明け渡す, reading: あけわたす, conj: godan, particles: {to: に}, when: {obj: land|territory|town|castle|position|power, to: any}}
