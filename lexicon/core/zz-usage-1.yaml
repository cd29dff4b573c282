# Constructions, particles and narrow senses of everyday English. The Japanese is model-written.
verbs:
  look up:
    - {ja: 調べる, reading: しらべる, conj: ichidan, particles: {in: で}, when: {obj: word|meaning|number|phrase|train|term|it, in: any}}
    - {ja: 調べる, reading: しらべる, conj: ichidan, particles: {in: で}, when: {obj: word|meaning|phrase|term}}
  have:
    - {ja: 食べる, reading: たべる, conj: ichidan, when: {obj: "FOOD|!coffee|!tea|!beer|!wine|!drink|!water", mood: invite}}
    - {ja: 飲む, reading: のむ, conj: godan, when: {obj: coffee|tea|beer|wine|drink|1杯, mood: invite}}
    - {ja: 過ごす, reading: すごす, conj: godan, when: {obj: year|day|weekend|holiday|vacation|evening|summer, mood: invite}}
    - {ja: 開く, reading: ひらく, conj: godan, when: {obj: party|meeting|conference|discussion, mood: invite}}
    - {ja: 受ける, reading: うける, conj: ichidan, when: {obj: education|training|surgery|treatment|checkup, nsubj: PERSON}}
    - {ja: する, conj: suru, state: yes, when: {obj: nose|mouth|skin|complexion|figure|countenance|expression, nsubj: PERSON, modifier: "any|!no"}}
  tell: {ja: 分かる, reading: わかる, conj: godan, when: {aux: can|could, obj: none, iobj: none, ccomp: none, xcomp: none, nsubj: you, asks: yes}}

adverbs:
  ever: {ja: "", when: {clause role: ccomp|advcl, aux: would|will}}
  much: {ja: ずっと, when: {next: better|worse|more|less|longer|faster|earlier|later, first: yes}}
  either: {ja: "", when: {negative: yes, first: no, head kind: ADJ}}
  hardly|scarcely: {ja: "", when: {opening: yes, next: had}}

determiners:
  a series of: {ja: 一連の, reading: いちれんの}
  a host of: {ja: 多くの, reading: おおくの}
  a wide range of|a wide variety of: {ja: 幅広い, reading: はばひろい}
  a great amount of|a huge amount of|a vast amount of: {ja: 大量の, reading: たいりょうの}
  a little more|a bit more: {ja: もう 少しの, reading: もう すこしの}
  a few more: {ja: もう 少しの, reading: もう すこしの, when: {head: "!DURATION"}}
  a bag of: {ja: 1袋の, reading: ひとふくろの}
  a bucket of: {ja: バケツ 1杯の, reading: バケツ いっぱいの}
  a loaf of: {ja: 1斤の, reading: いっきんの}
  a grain of: {ja: ひとかけらの}
  a gust of: {ja: 一陣の, reading: いちじんの}
  a measure of: {ja: ある 程度の, reading: ある ていどの}
  a trace of: {ja: わずかな}
  a new pair of: {ja: 新しい, reading: あたらしい}
  a little: {ja: 少し, reading: すこし, when: {head kind: ADJ|ADV|VEN}}
  this pair of: {ja: この}

pronouns:
  anyone|anybody:
    - {ja: 人, reading: ひと, is: PERSON, when: {acl: any, mood: question}}
    - {ja: 人, reading: ひと, is: PERSON, particle: は 誰でも, when: {acl: any, role: nsubj, mood: statement, negative: no}}
  someone|somebody: {ja: 人, reading: ひと, is: PERSON, when: {acl: any}}
  something: {ja: こと, when: {acl: talk|tell|ask|say|do|discuss|know|話す|need}}
  those: {ja: もの, when: {of: any}}
  that: {ja: もの, when: {of: any, preposition: as|than|from|with|to|like}}
  all:
    - {ja: こと, particle: は, when: {role: nsubj, predicate: no, of: none, acl: do|know|say|remember}}
    - {ja: もの, particle: は, when: {role: nsubj, predicate: no, of: none, acl: want|need}}

prepositions:
  aside from: {verb: 以外は, noun: 以外の, alone: 以外}
  let alone: {verb: は 言うまでもなく, noun: は 言うまでもなく, alone: は 言うまでもないこと}
  from behind: {verb: の後ろから, noun: の後ろからの, alone: の後ろから}
  from under: {verb: の下から, noun: の下からの, alone: の下から}
  for over: {verb: 以上, noun: 以上の, alone: 以上, firm: yes}
  with the approach of: {verb: が 近づくと, rank: 1}
  in the capacity of: {verb: の 資格で, noun: としての, alone: として}
  in the form of: {verb: の 形で, noun: の 形の, alone: の 形}
  out of: {when: {head kind: ADJ, is: all|全員|PERSON}, verb: の中で, noun: の中で}
  around: {when: {is: table|fire|campfire|stove, head: sit|gather|stand}, verb: を 囲んで}
  with:
    - {when: {head: relation|relationship|friendship|contract|interview|conversation|treaty|trade|agreement|war|appointment|quarrel, is: REGION|PERSON|ORGANISATION|country}, verb: と, noun: との}
    - {when: {head: vary, is: "!PERSON"}, verb: に よって, firm: yes}
    - {when: {modifier: all, first: yes, is: wealth|fault|riches|learning|shortcoming|weakness}, verb: にもかかわらず、, firm: yes, rank: 1}
  "on":
    - {when: {is: farm, head: spend|work|grow up|raise}, verb: で}
    - {when: {is: street|train|bus|beach, head: meet|run into|see|play|fall|happen|bump into}, verb: で}
  to: {when: {head: assistant|secretary|key|answer|solution|heir|entrance|adviser|successor}, verb: の, noun: の}
  on the part of: {verb: の側に, noun: の側の, alone: の側}
  in return for: {verb: の お返しに, noun: の お返しの, alone: の お返し}
  as a tribute to: {verb: に 敬意を 表して, alone: に 敬意を 表して}
  for: {when: {modifier: all, owner: his|her|their, is: wealth|success|effort|fault|riches|learning|fame|knowledge|talent, head: "!thank|!grateful|!thankful|!praise|!reward|!respect|!admire|!pay"}, verb: にもかかわらず、, firm: yes, rank: 1}

conjunctions:
  as:
    - {when: {is: go on|go by|pass|grow older|get older|grow up|年を 取る|経つ|approach|increase|rise, obj: none}, verb: <present>につれて、, rank: 1}
    - {when: {is: walk|work|run|speak|drive|eat|read|talk, main verb: sing|whistle|hum|smile|talk|cry|laugh|think}, verb: <stem>ながら, rank: 1}
  once: {when: {past: no, kind: "!ADV"}, verb: <if>、, rank: 1}
  while: {when: {kind: VING, is: read|listen|listen to|watch|eat|drink|sing|smoke}, verb: <stem>ながら, rank: 1}
  on condition that: {when: {past: no}, verb: <present>という 条件で}

patterns:
  ^ no sooner have <CLAUSE> than <VERB>: {say: <CLAUSE><plain:past>とたんに <VERB>, mood: statement}
  ^ hardly|scarcely have <CLAUSE> ,? when|before <VERB>: {say: <CLAUSE><plain:past>とたんに <VERB>, mood: statement}
  ^ this|that|it be the first time that? <VERB>: {say: <VERB><attributive:none>のは 初めて, conj: no}
  ^ how i wish that? <VERB>: {say: <VERB><if> いい, conj: ii, mood: longing}
  ^ the time|day will come when <VERB>: {say: <VERB><present> 時が 来る, conj: kuru}
  ^ there be no way that? <VERB>: {say: <VERB><attributive:none> はずが ある, conj: aru, negative: yes}
  ^ i be sorry to hear that? <VERB>: {say: <VERB><plain>とは 残念, conj: na}
  ^ be that why <VERB>: {say: <VERB>, lead: それで, mood: question}
  worth <VERB>: {say: <VERB><present> 価値が ある, conj: aru}
  be at liberty to <VERB>: {say: <VERB>, form: may, lead: 自由に}
  be elected <X:PERSON>: {say: <X>に 選ばれる, conj: ichidan}
  come near|close to <VERB>: {say: <VERB><present> ところ, conj: no, lead: 危うく, when: {VERB: VING|passive}}
  have a tendency to <VERB>: {say: <VERB><attributive> 傾向が ある, conj: aru}
  have the energy|strength to <VERB>: {say: <VERB><present> 気力が ある, conj: aru}
  feel as if|though <VERB>: {say: <VERB><attributive>ような 気が する, conj: suru}
  feel <ADJ>: {say: <ADJ>, when: {ADJ: lonely|tired|sore|feverish|uncomfortable|exhausted|relieved|nauseous|nauseated|irritated|refreshed|sleepy|hungry|thirsty|nervous|dizzy|embarrassed|depressed|confused|bored|disappointed|anxious|itchy|heavy|stiff|numb}}
  not feel so|very|too good|well: {say: 気分が あまり よい, conj: ii, negative: yes}
  keep <X> informed of|about <Y>: {say: <X>に <Y>を 随時 知らせる, conj: ichidan}
  keep <X> in the dark: {say: <X>に 隠しておく, conj: godan}
  think it <ADJ> that <VERB>: {say: <VERB><attributive>のを <ADJ><quoted>と 思う, conj: godan}
  ^ please? let me know when you <VERB>: {say: <VERB><if> 知らせる, conj: ichidan, mood: request, when: {VERB: get|arrive|come|finish|ready|done|return|decide|find|reach}}
  ^ i owe what i be today? to <X>: {say: <X>の おかげ, conj: no, lead: 今の 私が あるのは}
  ^ i|we owe my|our success to <X>: {say: <X>の おかげ, conj: no, lead: 成功したのは, tense: present}
  need painting|repairing|fixing|mending $: {say: 手入れが 必要, conj: na}
  need someone|somebody to talk to|with: {say: 話し相手が 必要, conj: na}
  be on the way to <X:PLACE>: {say: <X>へ 行く 途中, conj: no}
  be sentenced to <X>: {say: <X>を 宣告される, conj: ichidan, when: {X: "!death"}}
  be sentenced to death: {say: 死刑を 宣告される, conj: ichidan}
  be a family of <X:NUMBER>: {say: <X>人 家族, conj: no}
  get tired|sick of <VERB>: {say: <VERB><present>のに 飽きる, conj: ichidan}
  ^ not until <X> do <VERB>: {say: <X>になって初めて <VERB>, mood: statement}
  ^ what do <X:father|mother|husband|wife|brother|sister|son|daughter> do $: {say: <X>の 仕事は 何, conj: no}
  be to blame for <X>: {say: <X>の 責任が ある, conj: aru}
  ought not to <VERB>: {say: <VERB>, form: ought, negative: yes}
  be put to great? inconvenience|trouble: {say: 迷惑を 被る, conj: godan}
  keep <X:fire> burning: {say: <X>を 燃やし続ける, conj: ichidan}
  sell <X:PERSON> short: {say: <X>を 見くびる, conj: godan}
  take <X:PERSON> aside: {say: <X>を 脇へ 連れていく, conj: iku}
  find myself|himself|herself <ADJ>: {say: <ADJ><adverbial> なる, conj: godan, state: yes, lead: 気が つくと}
  make <X> what i|he|she|we be today? $: {say: <X>を ここまでに する, conj: suru}
  drive|chase <X> away: {say: <X>を 追い払う, conj: godan}
  hold <X:PERSON> tight|tightly: {say: <X>を しっかり 抱きしめる, conj: ichidan}
  ^ there be no turning|going back: {say: もう 後戻りは できる, conj: ichidan, negative: yes}
  ^ such be <X> that <VERB>: {say: <X>のあまり <VERB>, mood: statement}
  ^ on your mark|marks ,? get set ,? go: {say: 位置について、よーい、どん}
  ^ oh well $: {say: まあ、仕方ない}
  ^ what of it $: {say: それが どうかしましたか, plain: それが どうした}
  be no business of mine|his|hers|yours|ours|theirs: {say: 知った ことでは ある, conj: aru, negative: yes}
  be nothing to <X:PERSON>: {say: <X>には 何でも ある, conj: aru, negative: yes}
  ^ some people like <X> ,? and|while? others like <Y>: {say: <X>が好きな人もいれば、 <Y>が 好きな 人も いる, conj: ichidan, mood: statement}
  ^ the day|time will surely|certainly|soon come when <VERB>: {say: <VERB><present> 日が 来る, conj: kuru, lead: きっと}
  put <X:PERSON> to shame: {say: <X>に 恥ずかしい 思いを させる, conj: ichidan}
  have no fault to find with <X>: {say: <X>には 非の 打ちどころが ある, conj: aru, negative: yes}
  be aged <X:NUMBER>: {say: <X> 歳, conj: no}
  ^ gee $: {say: へえ}
  ^ oh boy $: {say: やれやれ}
  become popular among|with <X>: {say: <X>の間で 人気が 出る, conj: ichidan}
  ^ as far as i know ,? <VERB>: {say: <VERB>, lead: 私の 知る 限り}
  not <VERB> as <ADJ> as i|he|she|we|they|you used to: {say: <ADJ> <VERB>, lead: 以前ほど, negative: yes}
  ^ what be the weather like: {say: 天気は どう, conj: no, mood: question}
  ^ how can you tell $: {say: どうして 分かるのですか, plain: どうして 分かるの}
  ^ what be the big idea $: {say: どういう つもりですか, plain: どういう つもりだ}
  ^ it be anybody|anyone 's guess <VERB>: {say: <VERB><asking>かは 誰にも 分かる, conj: godan, negative: yes}
  ^ it follow from <X> that <VERB>: {say: <X>からすると <VERB><quoted>ということに なる, conj: godan}
  notice <X:PERSON> <VERB>: {say: <X>が <VERB><present>のに 気づく, conj: godan, when: {VERB: enter|come|go|leave|walk|stand|sit|look|cry|approach|sneak}}
  find myself|ourselves|yourself|himself|herself in difficulty|trouble: {say: 困った ことに なる, conj: godan}
  hold <X> dear: {say: <X>を 大切に 思う, conj: godan}
  carry <X> to excess: {say: <X>を やりすぎる, conj: ichidan}
  ^ can you make it $: {say: ご都合は つきますか, plain: 都合は つく}
  ^ there be no way to|of <VERB>: {say: <VERB><present> 方法は ある, conj: aru, negative: yes}
  have very? little <X:time|money|hope|interest|chance|knowledge|experience|influence|effect|doubt|value|patience|appetite|choice|meaning|confidence|energy|action|education|rain|snow|success|trouble>: {say: <X>が ほとんど ある, conj: aru, negative: yes}
  ^ there be very? little <X:time|money|hope|chance|water|milk|wine|food|paper|sugar|doubt|difference|evidence|rain|snow|wind|room|possibility|danger|traffic> left?: {say: <X>は ほとんど ある, conj: aru, negative: yes}
  be on good|friendly terms with <X>: {say: <X>と 仲が いい, conj: ii}
  be on bad terms with <X>: {say: <X>と 仲が 悪い, conj: i}
  not be? on speaking terms with <X>: {say: <X>とは 口を きく, conj: godan, state: yes, negative: yes}
  be not used|accustomed to <X>: {say: <X>に 慣れる, conj: ichidan, state: yes, negative: yes}
  be not used|accustomed to <VERB>: {say: <VERB><present>のに 慣れる, conj: ichidan, state: yes, negative: yes}
  be not very? good at <VERB>: {say: <VERB><present>のが 苦手, conj: na}
  be not in the least <ADJ>: {say: <ADJ>, lead: 少しも, negative: yes}
  be deeply|very? attached to <X:PERSON>: {say: <X>を 慕う, conj: godan, state: yes}
  be no match for <X>: {say: <X>には かなう, conj: godan, negative: yes}
  be all for <X>: {say: <X>に 大賛成, conj: no, when: {nsubj: PERSON|they|committee}}
  grab|catch|seize|hold|pull <X> by the <Y:tail|hair|leg|ear>: {say: <X>の <Y>を つかむ, conj: godan}
  do not use|used to <VERB>: {say: <VERB>, form: state, negative: yes, tense: past, lead: 以前は}
  be in contact|touch with <X>: {say: <X>と 連絡を 取る, conj: godan, state: yes, when: {nsubj: PERSON|they}}
  be intended|meant for <X:PERSON>: {say: <X> 向け, conj: no}
  be born with a silver spoon in my|your|his|her|their mouth: {say: 裕福な 家に 生まれる, conj: ichidan}
  be bereaved of <X>: {say: <X>を 亡くす, conj: godan}
  long to be <X:PERSON>: {say: <X>に なりたいと 切望する, conj: suru}
