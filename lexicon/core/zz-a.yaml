# Everyday uses of the commonest verbs, and constructions built on them.
verbs:
  do: {ja: する, conj: suru, when: {kind: V, passive: yes, by: any}}
  find:
    - {ja: 分かる, reading: わかる, conj: godan, particles: {ccomp: <quoted>と}, when: {next: that, obj: none|that, ccomp: any}}
    - {ja: 見つかる, reading: みつかる, conj: godan, particles: {obj: は, in: で}, when: {nsubj: you, aux: will, obj: book|key|it|them|information|answer|towel|letter, in: any, xcomp: none, mood: statement}}
    - {ja: 見つける, reading: みつける, conj: ichidan, when: {role: xcomp|advcl, main verb: lucky|glad|happy|surprised|able|manage|fortunate|relieved, xcomp: none, ccomp: none}}
    - {ja: 見つける, reading: みつける, conj: ichidan, when: {aux: manage to|able to, xcomp: none, ccomp: none, nsubj: PERSON, obj: "any|!FLIGHT|!LODGING|!ROOM"}}
    - {ja: 見つける, reading: みつける, conj: ichidan, particles: {iobj: に}, when: {iobj: "him|her|them|you|PERSON|!me|!us", past: yes}}
  find out:
    - {ja: 知る, reading: しる, conj: godan, when: {past: yes, obj: truth|secret|fact|name|it|that|everything, negative: no, nsubj: PERSON}}
    - {ja: 突き止める, reading: つきとめる, conj: ichidan, when: {past: yes, obj: cause|reason|address|answer|identity|whereabouts}}
  get:
    - {ja: 食べる, reading: たべる, conj: ichidan, when: {obj: bite|bite to eat|lunch|snack, nsubj: i|we|you|none, iobj: none, xcomp: none, for: none}}
    - {ja: なる, conj: godan, particles: {obj: に}, when: {obj: toothache|headache|stomachache|backache|cramp|hangover|sunburn|fever|diarrhea|depression|diabetes|pneumonia, xcomp: none}}
    - {ja: 当たる, reading: あたる, conj: godan, particles: {obj: が}, when: {obj: sunshine|sunlight|sun}}
    - {ja: 降る, reading: ふる, conj: godan, particles: {obj: が}, when: {obj: snow|rain, nsubj: we|they|you|PLACE}}
    - {ja: 分かる, reading: わかる, conj: godan, particles: {obj: が}, when: {obj: joke|point|meaning|picture|what, negative: yes, nsubj: i, aux: do|none}}
    - {ja: 出る, reading: でる, conj: ichidan, particles: {obj: に}, when: {obj: phone|door|telephone, aux: will, nsubj: i, iobj: none}}
    - {ja: 取ってくる, reading: とってくる, conj: kuru, when: {obj: towel|coat|chair|blanket|glass|pen|water|jacket|umbrella|bag|knife|broom|ladder, aux: will, nsubj: i, xcomp: none}}
    - {ja: 持ってくる, reading: もってくる, conj: kuru, when: {iobj: me|us, obj: towel|coat|chair|blanket|glass|1杯|pen|water|spoon|fork|knife|coffee|drink|beer|paper|pillow|menu, mood: request|favour}}
    - {ja: する, conj: suru, when: {obj: exercise|divorce|haircut|suntan|tan|abortion, xcomp: none, iobj: none}}
    - {ja: もらう, conj: godan, when: {obj: raise|bonus|allowance|pension|advice|autograph|signature|medicine|prescription|email|e-mail|card|phone call|compliment|discount, xcomp: none, iobj: none, nsubj: "i|he|she|they|PERSON|!you"}}
    - {ja: 取り戻す, reading: とりもどす, conj: godan, when: {adverb: back, obj: "any|!WHEN|!DURATION|!home"}}
    - {ja: 降る, reading: ふる, conj: godan, particles: {obj: が}, when: {obj: rain|snow, nsubj: we|they}}
    - {ja: 見つける, reading: みつける, conj: ichidan, when: {obj: part time job|part-time job|work, xcomp: none, iobj: none, nsubj: i|we|you|he|she|they|PERSON}}
    - {ja: 稼ぐ, reading: かせぐ, conj: godan, when: {obj: money, role: advcl|xcomp, main verb: work, from: none}}
    - {ja: もらう, conj: godan, when: {from: PERSON, obj: "any|!cold|!flu|!idea|!INFORMATION|!COST|!ATTRIBUTE|!FLIGHT|!TICKET|!disease", xcomp: none, adverb: none, past: yes}}
    - {ja: ある, conj: aru, particles: {obj: が}, when: {obj: chance|opportunity, adverb: whenever|ever|never|seldom|rarely}}
    - {ja: 分かる, reading: わかる, conj: godan, particles: {obj: が}, when: {obj: point|gist|message|drift, aux: can|could}}
    - {ja: 立つ, reading: たつ, conj: godan, particles: {obj: が}, when: {obj: reputation|bad reputation}}
  give:
    - {ja: 教える, reading: おしえる, conj: ichidan, form: for me, when: {iobj: me|us, obj: information, past: yes, nsubj: "PERSON|they|!you|!i|!we", mood: statement}}
    - {ja: 出す, reading: だす, conj: godan, when: {obj: problem|difficult problem|question|quiz|riddle|難問, nsubj: teacher|he|she|professor}}
  have:
    - {ja: ある, conj: aru, particles: {obj: が}, when: {obj: secret|message|connection|appointment|plan|question|excuse|complaint|choice|business|gift|sense|habit|duty|responsibility|allergy|appetite|pain|scar|fault|defect|charm|courage|patience|taste|hope|doubt|objection|influence|effect|debt|homework|work|job|class|lesson|exam|test|date|future|knowledge|ability|confidence|interest|sense of humor, nsubj: "PERSON|!i|!we|!you", xcomp: none, mood: statement, negative: no, aux: none}}
    - {ja: かかる, conj: godan, state: yes, particles: {obj: に}, when: {obj: "infection|malaria|tuberculosis|depression|alzheimer's|leukemia|flu|influenza|measles", nsubj: PERSON, past: no, xcomp: none}}
    - {ja: ひく, conj: godan, state: yes, when: {obj: bad cold|slight cold|terrible cold|head cold}}
    - {ja: する, conj: suru, state: yes, when: {obj: long hair|short hair|black hair|blond hair|blonde hair|curly hair|gray hair|red hair|blue eyes, nsubj: PERSON, xcomp: none}}
    - {ja: 開く, reading: ひらく, conj: godan, when: {obj: tea party|birthday party|farewell party|welcome party|dinner party|barbecue|reunion|festival|ceremony|exhibition, nsubj: i|we|they|he|she, xcomp: none}}
    - {ja: する, conj: suru, when: {obj: chat|look|try|swim|drive|picnic|nap|quarrel|argument|discussion|race|game|match|contest|wash|shave, mood: invite|request, xcomp: none}}
    - {ja: 浴びる, reading: あびる, conj: ichidan, when: {obj: shower, nsubj: i|he|she, xcomp: none}}
    - {ja: 生やす, reading: はやす, conj: godan, state: yes, when: {obj: beard|mustache|moustache, xcomp: none}}
    - {ja: なる, conj: godan, particles: {obj: に}, when: {obj: mild winter|hot summer|cold winter|white christmas, aux: will}}
    - {ja: 見る, reading: みる, conj: ichidan, when: {obj: dream|nightmare|bad dream, adverb: often|sometimes|always|ever|never}}
    - {ja: 出る, reading: でる, conj: ichidan, particles: {obj: が}, when: {obj: cough|runny nose|rash|nosebleed|diarrhea, nsubj: PERSON, xcomp: none}}
    - {ja: 飲む, reading: のむ, conj: godan, when: {obj: 杯|1杯|glass|cup|drink|sip, mood: request, xcomp: none}}
    - {ja: 持つ, reading: もつ, conj: godan, when: {obj: courage|confidence|faith|patience|pride|hope|respect|ambition|dream, mood: request, xcomp: none}}
    - {ja: 生まれる, reading: うまれる, conj: ichidan, particles: {obj: が}, when: {obj: baby, aux: going to|will, xcomp: none}}
    - {ja: 降る, reading: ふる, conj: godan, particles: {obj: が}, when: {obj: heavy rain|heavy snow|light rain|shower|heavy snowfall|thunderstorm|snowfall|rainfall|hail|frost, nsubj: we|they}}
    - {ja: 送る, reading: おくる, conj: godan, when: {obj: life, nsubj: PERSON|they, modifier: hard|happy|wonderful|good|long|quiet|easy|miserable|full|busy|difficult|comfortable|peaceful, xcomp: none}}
    - {ja: 付く, reading: つく, conj: godan, state: yes, particles: {obj: が}, when: {nsubj: ROOM|room|apartment|house, obj: bath|shower|bathtub, xcomp: none}}
    - {ja: する, conj: suru, state: yes, when: {obj: lip|foot|hand|eyelash|eyebrow|cheek|shoulder|body|waist|arm|chin|forehead, modifier: beautiful|small|big|long|large|thick|thin|broad|pretty|soft|slender|lovely|red|rosy|strong, nsubj: PERSON, xcomp: none}}
    - {ja: 間違える, reading: まちがえる, conj: ichidan, state: yes, when: {obj: wrong number}}
    - {ja: ある, conj: aru, particles: {obj: が}, when: {obj: ability|reason|something|nothing|anything|lot|thing|work|job|business|right|duty, nsubj: PERSON, next: something|nothing, xcomp: none, negative: no, past: yes}}
    - {ja: ある, conj: aru, particles: {obj: が}, when: {obj: food|bread|water|milk|rice|sugar|salt, negative: yes, past: yes, next: no, for: none}}
    - {ja: ある, conj: aru, particles: {obj: が}, when: {obj: problem|trouble, in: VING}}
    - {ja: なる, conj: godan, particles: {obj: に}, when: {obj: summer|winter|spring|autumn, modifier: hot|cold|mild|cool|dry|wet|rainy|severe|warm|long, nsubj: we, past: yes}}
    - {ja: 取る, reading: とる, conj: godan, when: {obj: holiday|vacation|day off, aux: can|could|may|want to|like to, nsubj: i|we}}
    - {ja: 食べる, reading: たべる, conj: ichidan, when: {obj: cake|cookie|candy|fruit|pie|bread|apple|sandwich|ice cream, mood: question|favour, aux: will, nsubj: you, xcomp: none}}
    - {ja: 抱く, reading: いだく, conj: godan, state: yes, particles: {for: に, toward: に, against: に}, when: {obj: affection|hatred|grudge|suspicion|resentment|ambition|admiration, nsubj: PERSON, mood: statement, negative: no}}
    - {ja: 遭う, reading: あう, conj: godan, particles: {obj: に}, when: {obj: traffic accident|car accident|accident, aux: perfect, xcomp: none}}
    - {ja: する, conj: suru, when: {obj: part time job|part-time job, xcomp: none}}
    - {ja: 過ごす, reading: すごす, conj: godan, when: {obj: time, next: a, past: yes, nsubj: PERSON|they, adverb: together, xcomp: none}}
  help: {ja: 助ける, reading: たすける, conj: ichidan, when: {obj: people|others|poor|poor people|needy|victim|refugee|patient|animal|sick|country|each other|one another, xcomp: none, ccomp: none, with: none}}
  know:
    - {ja: 知る, reading: しる, conj: godan, when: {infinitive: yes, role: acl, head: right|way|need|chance|desire}}
    - {ja: 分かる, reading: わかる, conj: godan, when: {adverb: how, past: yes, mood: question, nsubj: you, role: root}}
    - {ja: 知る, reading: しる, conj: godan, state: yes, when: {aux: seem to|appear to, negative: no}}
    - {ja: 知る, reading: しる, conj: godan, when: {infinitive: yes, role: acl, head: way|right|need}}
  like:
    - {ja: 欲しい, reading: ほしい, conj: i, form: seem, particles: {obj: が}, when: {aux: would, nsubj: "he|she|they|NAMED|PERSON|!i|!we|!you", obj: "any|!PERSON|!it|!that|!this", xcomp: none, ccomp: none, mood: statement, role: root}}
    - {ja: 気に入る, reading: きにいる, conj: godan, particles: {obj: は}, when: {past: yes, mood: question, nsubj: you, obj: gift|present|it|movie|book|idea|film|show|concert, xcomp: none, adverb: none}}
    - {ja: 気に入る, reading: きにいる, conj: godan, form: for me, particles: {obj: を}, when: {role: ccomp|advcl, main verb: glad|happy|hope|pleased, nsubj: you, obj: "any|!PERSON", xcomp: none, aux: none|will}}
  look:
    - {ja: 見る, reading: みる, conj: ichidan, particles: {through: で}, when: {through: microscope|telescope|binoculars|keyhole|lens|hole}}
    - {ja: 見る, reading: みる, conj: ichidan, when: {xcomp: none, ccomp: none, like: none, obj: none, nsubj: i|we, at: none, adverb: none|again|everywhere|carefully|closely|up|down, past: yes, next: but|and|again|everywhere|carefully|closely}}
  see:
    - {ja: 見える, reading: みえる, conj: ichidan, particles: {obj: が}, when: {obj: nothing|light|castle|tower|island|smoke|land, past: yes, xcomp: none, acl: none, nsubj: i|we, passive: no}}
    - {ja: 見える, reading: みえる, conj: ichidan, particles: {obj: が}, when: {aux: can|could, obj: mt. fuji|mount fuji|富士山|moon|lake|castle|church|building|sign|screen|blackboard|river|house|roof|bridge|ship|city|town|nothing|something|sun|sky|horizon|bottom, xcomp: none, passive: no, nsubj: i|we|you, mood: statement}}
    - {ja: 見かける, reading: みかける, conj: ichidan, when: {obj: policeman|foreigner|stranger|tourist|man|woman|boy|girl|people, nsubj: i|we|you, xcomp: none, ccomp: none, infinitive: no, role: root, aux: none|do, acl: none, passive: no, adverb: often|more and more|sometimes|there|here|over there|rarely|seldom}}
    - {ja: 診てもらう, reading: みてもらう, conj: godan, particles: {obj: に}, when: {obj: dentist|specialist|eye doctor|vet|surgeon|physician|psychiatrist, nsubj: PERSON, xcomp: none}}
    - {ja: 取り計らう, reading: とりはからう, conj: godan, particles: {ccomp: <present>ように}, when: {next: that, mood: request|favour, ccomp: any}}
    - {ja: 見える, reading: みえる, conj: ichidan, particles: {obj: が}, when: {aux: can|could, mood: question|favour, nsubj: you, obj: "any|!PERSON|!LODGING|!FLIGHT|!COST|!INFORMATION|!TRANSPORT|!AIRLINE|!ROOM|!TICKET|!BOOKING|!NAMED", xcomp: none, ccomp: none, asks: no, next: that|the|anything|those|any}}
    - {ja: 診る, reading: みる, conj: ichidan, when: {nsubj: doctor|dentist, obj: me|you|him|her|patient, xcomp: none}}
    - {ja: 見る, reading: みる, conj: ichidan, when: {obj: ghost|dream|ufo}}
  show:
    - {ja: 教える, reading: おしえる, conj: ichidan, when: {obj: way|road|shortcut, xcomp: none}}
    - {ja: 示す, reading: しめす, conj: godan, when: {obj: interest|sign|respect|concern|sympathy|courage|talent|ability|understanding|increase|improvement|tendency|attitude|reaction|appreciation|gratitude|willingness|enthusiasm, iobj: none, nsubj: "any|!you"}}
    - {ja: 示す, reading: しめす, conj: godan, when: {obj: reluctance|promise|mercy|emotion|anger|affection|love|kindness|resistance, iobj: none, nsubj: "any|!you"}}
  tell:
    - {ja: 話す, reading: はなす, conj: godan, when: {obj: everything|detail|all|secret|news|story|experience|plan|reason|problem|dream|feeling, nsubj: "i|he|she|we|they|PERSON|!you", mood: statement, xcomp: none, ccomp: none, passive: no}}
    - {ja: 言う, reading: いう, conj: godan, particles: {by: に, ccomp: <quoted>と}, when: {passive: yes, ccomp: any, nsubj: i|we}}
    - {ja: つく, conj: godan, when: {obj: lie}}
    - {ja: 言う, reading: いう, conj: godan, when: {obj: joke}}
patterns:
  leave <X> speechless: {say: <X>を 絶句させる, conj: ichidan}
  keep <X> at bay: {say: <X>を 寄せつける, conj: ichidan, negative: yes}
  ^ how dare you <VERB>: {say: <VERB>, lead: よくも, form: potential, mood: confirm}
  look nothing like <X>: {say: <X>に 全然 似る, conj: ichidan, state: yes, negative: yes}
  ^ you know what i mean $: {say: 言いたいことは 分かりますよね, conj: fixed}
  ^ i know how you feel $: {say: お気持ちは 分かります, conj: fixed}
  pretend not to <VERB>: {say: "<VERB><plain:negative> ふりを する", conj: suru}
  ^ it be easy to <VERB>: {say: <VERB><present>のは 簡単, conj: na}
  ^ it be not easy to <VERB>: {say: <VERB><present>のは 簡単, conj: na, negative: yes}
  want it|this|that to be <X>: {say: <X>に する, conj: suru, form: want}
  take <X:PERSON> to task: {say: <X>を 叱る, conj: godan}
  catch <X:PERSON> <VERB>: {say: "<X>が <VERB><te:none>いるところを 見つける", conj: ichidan}
  ^ i be afraid to <VERB>: {say: <VERB><present>のが 怖い, conj: i}
  be not to <VERB>: {say: <VERB>, form: must not}
  put <X> back in|into|on <Y>: {say: <X>を <Y>に 戻す, conj: godan}
  bring <X> back:
    - {say: <X>を 返す, conj: godan, when: {X: it|them|this|that|book|car|umbrella|dictionary|camera|money}}
    - {say: <X>を 連れて 帰る, conj: godan, when: {X: PERSON|ANIMAL}}
    - {say: <X>を 持ち帰る, conj: godan}
  get <X> back: {say: <X>を 取り戻す, conj: godan}
  call <X:PERSON> back: {say: <X>に 折り返し 電話する, conj: suru}
  put me|us through to <X>: {say: <X>に つなぐ, conj: godan}
  make her happy: {say: 彼女を 幸せに する, conj: suru}
  make <X:PERSON> feel better: {say: <X>の 気分を よくする, conj: suru}
  make <X:PERSON> feel <ADJ>: {say: <X>を <ADJ><present> 気分に する, conj: suru}
  make <X:PERSON> sad: {say: <X>を 悲しませる, conj: ichidan}
  let <X:FOOD> get cold: {say: <X>を 冷ます, conj: godan}
  have <X> made: {say: <X>を 作る, conj: godan, form: have done}
  have <X> published: {say: <X>を 出版する, conj: suru}
  have|get my|your|his|her hair done: {say: 髪を セットする, conj: suru, form: have done}
  have|get my|your|his|her hair cut short: {say: 髪を 短く 切る, conj: godan, form: have done}
  have <X:money|cash|change|pen|passport|key|card|phone|id|wallet|license> on me|you|him|her|us: {say: <X>を 持ち合わせる, conj: ichidan, state: yes}
  have an? eye for <X>: {say: <X>を 見る 目が ある, conj: aru}
  have no eye for <X>: {say: <X>を 見る 目が ある, conj: aru, negative: yes}
  have no ear for <X>: {say: <X>が 分かる, conj: godan, negative: yes}
  have the kindness|goodness to <VERB>: {say: <VERB>, lead: 親切にも, form: for me}
  have no chance|opportunity to <VERB>: {say: <VERB><present> 機会が ある, conj: aru, negative: yes}
  have all but <VERB>: {say: <VERB>, lead: ほとんど, tense: past}
  be not what i|you|he|she|it|we|they used to be $: {say: 昔とは 違う, conj: godan}
  be not what i|you|he|she|it|we|they once? was|were $: {say: 昔とは 違う, conj: godan}
  be very|so|really|quite busy <VERB>: {say: <VERB><present>のに とても 忙しい, conj: i}
  ^ how do you like <X>: {say: <X>は いかが, conj: "no", plain: どう}
  ^ i hear you <VERB>: {say: <VERB><plain> そう, conj: na, tense: present}
  ^ it look like rain $: {say: 雨が 降りそう, conj: na}
  ^ it look like snow $: {say: 雪が 降りそう, conj: na}
  ^ what have? bring you here $: {say: どうして ここに 来る, conj: kuru, tense: past, mood: question}
  ^ what be the good of <VERB>: {say: "<VERB><te:none> 何に なる", conj: godan}
  ^ may i ask why $: {say: 理由を 聞いても いいですか, conj: fixed}
  ^ good luck with|on|in <X>: {say: <X>を 頑張る, conj: godan, mood: request}
  ^ long time ,? no see $: {say: お久しぶりです, conj: fixed, plain: 久しぶり}
  ^ please? feel free $: {say: ご自由に どうぞ, conj: fixed}
  ^ do not fail to <VERB>: {say: <VERB>, lead: 必ず, mood: request, negative: no}
  give <X:PERSON> my best? regards|wishes: {say: <X>に よろしく 伝える, conj: ichidan}
  can|could not make it $: {say: 都合が つく, conj: godan, negative: yes}
  can|could not make it to <X:party|meeting|wedding|concert|dinner|class|practice|game>: {say: <X>に 行く, conj: iku, form: potential, negative: yes}
  can|could not but <VERB>: {say: <VERB><without>は いられる, conj: ichidan, negative: yes}
  would do well to <VERB>: {say: <VERB>, form: should, tense: present}
  spend all|the whole? day <VERB>: {say: "<VERB><te:none> 一日を 過ごす", conj: godan}
  live next door to <X>: {say: <X>の 隣に 住む, conj: godan, state: yes}
  move <X:PERSON> to tears: {say: <X>を 感動で 泣かせる, conj: ichidan}
  keep my|your|his|her|our|their eyes open: {say: 目を 開けておく, conj: godan}
  keep <X:door|window|mouth|gate> open: {say: <X>を 開けておく, conj: godan}
  keep <X:door|window|gate> closed|shut: {say: <X>を 閉めておく, conj: godan}
  hear my|your|his|her name called: {say: 名前が 呼ばれるのが 聞こえる, conj: ichidan}
  speak with my|your|his|her mouth full: {say: 口に 物を 入れたまま 話す, conj: godan}
  talk with my|your|his|her mouth full: {say: 口に 物を 入れたまま 話す, conj: godan}
  can|could not reach <X:shelf|ceiling|branch|book|switch|top|handle|rope>: {say: <X>に 手が 届く, conj: godan, negative: yes}
  make <X:PERSON> excited: {say: <X>を 興奮させる, conj: ichidan}
  make <X:PERSON> depressed: {say: <X>を 憂うつに する, conj: suru}
  make <X:PERSON> tired: {say: <X>を 疲れさせる, conj: ichidan}
  make <X:PERSON> worried|anxious: {say: <X>を 心配させる, conj: ichidan}
  ^ what make you think so|that $: {say: どうして そう 思う, conj: godan, mood: question}
  keep <X:PERSON> waiting for a? long time?: {say: <X>を 長い間 待たせる, conj: ichidan}
  do not mind <VERB>: {say: "<VERB><te:none>も 構う", conj: godan, negative: yes}
  leave <X> unfinished|undone: {say: <X>を やりかけの ままに する, conj: suru}
  leave <X> half done|finished: {say: <X>を やりかけの ままに する, conj: suru}
  have a good|fair|great chance to|of <VERB>: {say: <VERB><present> 見込みが 十分 ある, conj: aru}
  have <X:PERSON> over for <Y:MEAL>: {say: <X>を <Y>に 招く, conj: godan}
  be named after|for <X>: {say: <X>に ちなんで 名付けられる, conj: ichidan}
  feel <X:house|ground|floor|building|earth> shake|shaking: {say: <X>が 揺れるのを 感じる, conj: ichidan}
  ^ you have got to be kidding|joking me? $: {say: 冗談でしょう, conj: fixed}
  ^ what do <X> taste like $: {say: <X>は どんな 味, conj: "no"}
  ^ what do <X> sound like $: {say: <X>は どんな 音, conj: "no"}
  should like to <VERB>: {say: <VERB>, form: want, tense: present}
  put <X:plan|project|idea> on ice|hold: {say: <X>を 棚上げに する, conj: suru}
  put <X> in danger|jeopardy: {say: <X>を 危険に さらす, conj: godan}
  be on the wrong <X:train|bus|road|track|street|floor>: {say: <X>を 間違える, conj: ichidan, state: yes}
  look on|upon <X> as <ADJ>: {say: <X>を <ADJ><quoted>と みなす, conj: godan}
  be back in <X:DURATION>: {say: <X>で 戻る, conj: godan}
  make <X:PERSON> nervous: {say: <X>を 緊張させる, conj: ichidan}
  have no business <VERB>: {say: <VERB><present> 権利は ある, conj: aru, negative: yes}
  be not supposed to <VERB>: {say: "<VERB><te:none>は いけない ことに なる", conj: godan, state: yes}
  keep <X> away from <Y>: {say: <X>を <Y>に 近づける, conj: ichidan, form: try not}
  leave <X> unsaid: {say: <X>を 言わずに おく, conj: godan}
  leave <X> as it|they be: {say: <X>を そのままに しておく, conj: godan}
  get <X:PERSON> in|into trouble: {say: <X>を 困った 目に 遭わせる, conj: ichidan}
  write <X:PERSON> back: {say: <X>に 返事を 書く, conj: godan}
  push <X:door|gate|window> open: {say: <X>を 押し開ける, conj: ichidan}
  have <X:homework|work|job|report> done|finished: {say: <X>を 済ませる, conj: ichidan}
  ^ i wish you a happy new year $: {say: よい お年を お迎えください, conj: fixed}
  ^ over my dead body $: {say: 絶対に 許しません, conj: fixed}
  have absolutely no idea $: {say: 全く 分かる, conj: godan, negative: yes}
  get my|your|his|her|their hands dirty: {say: 手を 汚す, conj: godan}
  turn my|your|his|her back to|on <X>: {say: <X>に 背を 向ける, conj: ichidan}
  make it public: {say: それを 公表する, conj: suru}
  look <X:PERSON> straight|right in the face|eye: {say: <X>の 顔を まともに 見る, conj: ichidan}
  hear <X:door|window|gate> close|shut $: {say: <X>が 閉まるのが 聞こえる, conj: ichidan}
  keep <X> out of the? reach of children: {say: <X>を 子供の 手の 届かない ところに 置く, conj: godan}
  have a good head on my|your|his|her shoulders: {say: 頭が いい, conj: ii}
  can|could not afford <X:time|vacation|holiday|rest>: {say: <X>を 取る 余裕が ある, conj: aru, negative: yes}
  consider|think <X:him|her|himself|herself|myself|them> a|an <Y:PERSON>: {say: <X>を <Y>だと 思う, conj: godan, state: yes}
