# Constructions and set phrases, filed by the first word that is not optional.
patterns:
  ^ a penny for your thoughts $: {say: 何を 考えているのですか, plain: 何を 考えているの}
  ^ a short walk will? bring|take me|you|us|him|her|them to <X>: {say: <X>に 着く, lead: 少し 歩くと, conj: godan}
  just? a|one moment|minute|second ,? please?: {say: 少々 お待ちください, plain: ちょっと 待って}
  a|the symbol of <X:peace|love|hope|freedom|purity|power|wealth|strength|courage|friendship|unity|nation|state|status|success|authority|death|life|REGION|CITY>: {say: "<X>の 象徴", conj: noun}
  a|the|any chance|opportunity to <VERB>: {say: <VERB><present> 機会, conj: noun}
  about twice as <ADJ> as <X>: {say: <X>の約2倍 <ADJ>}
  about|almost|nearly as <ADJ> as <X>: {say: <X>とほぼ同じくらい <ADJ>}
  accept <X> as true: {say: <X>を 真実と 認める, conj: ichidan}
  act|behave as if|though <VERB>: {say: <VERB><attributive>かのように 振る舞う, conj: godan}
  ahh|aah|aaah|ooh|oooh: ああ
  alas: ああ
  ^ all aboard $: {say: 皆さん お乗りください, plain: みんな 乗って}
  all right: {say: 分かりました, plain: 分かった}
  ^ all you have to do be to? <VERB>: {say: <VERB><present>だけで いい, conj: ii}
  ^ all|everything be well with <X>: {say: "<X>は 万事 順調", conj: na}
  ^ am i making myself clear $: {say: 言っている ことが 分かりますか, plain: 言っている ことが 分かる？}
  ^ am i right|correct $: {say: これで よろしいですか, plain: これで いい}
  ^ any luck ?: {say: うまく いきましたか, plain: うまく いった}
  ^ any questions so far $: {say: ここまでで 質問は ありますか, plain: ここまでで 質問は ある}
  ^ any <X> ?: {say: <X>は ある, conj: aru, mood: question}
  ^ any <X> will do $:
    - {say: <X>なら 誰でも いい, conj: ii, when: {X: PERSON}}
    - {say: <X>なら 何でも いい, conj: ii, when: {X: "!WHEN|!time|!day|!PLACE"}}
  is? there? anything else: {say: ほかに 何か ありますか, plain: ほかに 何か ある}
  ^ anything more|further today? $: {say: ほかに 何か ありますか, plain: ほかに 何か ある}
  is? there? anything|something else that? i can|may|could help|assist|do for? you? with? right now:
    {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  is? there? anything|something else? that? i can|may|could help|assist|do for? you? with? today|now?: {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  is? there? anything|something else|more that? you need|want|require help|assistance? with? today|now?:
    {say: ほかに ご用は ありますか, plain: ほかに 用は ある}
  ^ anything|something to drink ?: {say: お飲み物は いかがですか, plain: 何か 飲む}
  anytime: どういたしまして
  my? apologies: {say: 申し訳ありません, plain: ごめん}
  i? really? appreciate all? your|the help|assistance: {say: ご協力に 感謝します, plain: 助かるよ}
  i? appreciate it|that very|so much: {say: 本当に 感謝します, plain: 本当に 助かるよ}
  i? really? appreciate it|that|this: {say: 感謝します, plain: 助かるよ}
  ^ are you guys? ready to order $: {say: ご注文は お決まりですか, plain: 注文は 決まった}
  argh|ergh: うわっ
  as <ADJ> as i|you|he|she|we|they can|could: {say: <ADJ>, lead: できるだけ}
  as <ADJ> as possible: {say: <ADJ>, lead: できるだけ}
  as <ADJ> as <X>: <X>と同じくらい <ADJ>
  ^ as far as i know ,? <VERB>: {say: <VERB>, lead: 私の 知る 限り}
  ask <X> for a date: {say: <X>を デートに 誘う, conj: godan, when: {X: PERSON}}
  ask <X> out? on a date: {say: <X>を デートに 誘う, conj: godan}
  ask <X:PERSON> for <Y>: {say: <X>に <Y>を 求める, conj: ichidan, when: {Y: "help|advice|money|permission|opinion|support|assistance|explanation|forgiveness|loan|raise|autograph"}}
  ^ attached|enclosed be <X>: {say: "<X>を 添付する", conj: suru, mood: statement}
  attempt to <VERB>: {say: <VERB>, form: attempt}
  awake|wake up? to find <CLAUSE>: {say: <CLAUSE>, lead: 目が 覚めると}
  awake|wake up? to find myself|himself|herself <VERB>: {say: <VERB>, lead: 目が覚めると, form: state}
  be , in a word , <X>: {say: <X>, lead: 一言で 言えば, when: {nsubj: PERSON|he|she|it|they|this|that}}
  be , so to speak , <X>: {say: <X>, lead: いわば}
  be a bit of a|an <X:PERSON>: {say: "<X>", lead: ちょっとした}
  be a bit|little like <X>: {say: <X>に 少し 似る, conj: ichidan, state: yes}
  be a family of <X:NUMBER>: {say: <X>人 家族, conj: no}
  be a|an complete|total|utter|perfect? stranger to <X:PERSON>: {say: <X>には 全く 知らない 人}
  be aboard <X:ship|boat|TRANSPORT>: {say: <X>に 乗る, conj: godan, state: yes}
  be absorbed in <VERB>: {say: <VERB><present>のに 夢中, conj: "no"}
  be absorbed|engrossed in <VERB>: {say: <VERB><present>のに 夢中, conj: no}
  be accompanied by <X>:
    - {say: <X>を 連れる, conj: ichidan, state: yes, when: {X: PERSON|ANIMAL}}
    - {say: <X>を 伴う, conj: godan}
  be aching|itching|longing to <VERB>: {say: <VERB><stem>たくて たまらない, conj: i}
  be admitted to <X:college|school|university>: {say: <X>への 入学を 許可される, conj: ichidan}
  be admitted to <X:hospital>: {say: <X>に 入院する, conj: suru}
  be affected by <X>: {say: <X>の 影響を 受ける, conj: ichidan}
  be aged <X:NUMBER>: {say: <X> 歳, conj: no}
  be all for <X>: {say: <X>に 大賛成, conj: no, when: {nsubj: PERSON|they|committee}}
  be alleged to <VERB>: {say: <VERB><quoted>と される, conj: ichidan, state: yes}
  ^ be anything|something the matter with <X>: {say: <X>は どうか する, conj: suru, tense: past, mood: question}
  be as <ADJ> a man|woman|person as ever lived|breathed: {say: "<ADJ>", lead: この上なく}
  be at a loss for an? answer|reply: {say: 返事に 困る, conj: godan}
  be at a loss for what to do|say|answer: {say: どうしたら いいか 途方に 暮れる, conj: ichidan, state: yes}
  be at a loss what to do|say: {say: どうしたら いいか 途方に 暮れる, conj: ichidan, state: yes}
  be at liberty to <VERB>: {say: <VERB>, form: may, lead: 自由に}
  be at odds with <X>: {say: <X>と 対立する, conj: suru, state: yes}
  be at war with <X>: {say: <X>と 戦争を する, conj: suru, state: yes}
  be back in <X:DURATION>: {say: <X>で 戻る, conj: godan}
  be bent on <VERB>: {say: <VERB><volitional>と 決心する, conj: suru, state: yes}
  be bereaved of <X>: {say: <X>を 亡くす, conj: godan}
  be born with a silver spoon in my|your|his|her|their mouth: {say: 裕福な 家に 生まれる, conj: ichidan}
  be both to blame: {say: どちらも 悪い, conj: i}
  be careful not to <VERB>: {say: <VERB><plain:negative>ように 気を つける, conj: ichidan}
  be caught in the act $: {say: 現行犯で 捕まる, conj: godan}
  be caught in the act of <VERB>: {say: <VERB><present> 現場を 押さえられる, conj: ichidan}
  be characteristic|typical of <X:him|her|you|them>: {say: <X> らしい, conj: i}
  be correct|right in <VERB>: {say: <VERB><present>のは 正しい, conj: i, when: {VERB: think|say|believe|assume|suppose}}
  be covered with|in blood: {say: 血まみれ, conj: "no"}
  be covered with|in bruises: {say: あざだらけ, conj: "no"}
  be covered with|in mud: {say: 泥だらけ, conj: "no"}
  be covered with|in sweat: {say: 汗びっしょり, conj: "no"}
  be dazzled by <X:light|sun|headlight|flash|sunlight|glare|光明>: {say: "<X>で 目が くらむ", conj: godan}
  be deep in <X:thought|study|conversation|work>: {say: <X>に 没頭する, conj: suru, state: yes}
  be deeply|very? attached to <X:PERSON>: {say: <X>を 慕う, conj: godan, state: yes}
  be driven by <X:revenge|ambition|curiosity|fear|greed|jealousy|anger|desire|impulse|hunger>: {say: <X>に 駆られる, conj: ichidan}
  be elected <X:PERSON>: {say: <X>に 選ばれる, conj: ichidan}
  be entitled to <VERB>: {say: <VERB><present> 権利が ある, conj: aru}
  be entitled to <X>: {say: <X>を 受ける 権利が ある, conj: aru}
  be every bit a|an|the <X:PERSON>: {say: <X>, lead: どこから 見ても}
  be far from being? <ADJ>: {say: <ADJ>, negative: yes, lead: 決して}
  be far from being <X>: {say: <X>には ほど遠い, conj: i}
  be far from <VERB>: {say: <VERB><present>つもりは 全く ある, conj: aru, negative: yes}
  be far in advance of <X>: {say: "<X>より はるかに 進む", conj: godan, state: yes}
  be followed by <X>: {say: <X>が 後に 続く, conj: godan, when: {nsubj: "!PERSON"}}
  be founded on|upon <X>: {say: <X>に 基づく, conj: godan, state: yes}
  be free to <VERB>: {say: <VERB>, form: may}
  be gifted with <X>: {say: <X>に 恵まれる, conj: ichidan, state: yes}
  be given to <VERB>: {say: <VERB><present> 癖が ある, conj: aru}
  be here to <VERB>: {say: <VERB><present>ために 来る, conj: kuru, tense: past, when: {nsubj: i|we|he|she|they}}
  be impatient|itching to <VERB>: {say: <VERB><stem>たくて うずうずする, conj: suru, state: yes}
  be in a hurry to <VERB>: {say: <VERB>, lead: 早く, form: want}
  be in a position to <VERB>: {say: <VERB><present> 立場に ある, conj: aru}
  be in contact|touch with <X>: {say: <X>と 連絡を 取る, conj: godan, state: yes, when: {nsubj: PERSON|they}}
  be in on <X:project|plan|secret|deal|plot|scheme|joke>: {say: <X>に 関わる, conj: godan, state: yes}
  be in possession of <X>: {say: <X>を 所有する, conj: suru, state: yes}
  be in store for <X>: {say: <X>を 待ち受ける, conj: ichidan, state: yes}
  be in the money $: {say: "大金を 持つ", conj: godan, state: yes, when: {nsubj: PERSON}}
  be in time $: {say: 間に合う, conj: godan}
  be in time for <X>: {say: <X>に 間に合う, conj: godan}
  be in trouble with <X>: {say: <X>と もめる, conj: ichidan, state: yes}
  be in want of <X>: {say: <X>を 必要と する, conj: suru, state: yes}
  be intended|meant for <X:PERSON>: {say: <X> 向け, conj: no}
  be involved in <X:accident|trouble|scandal|fight|incident|war|crime>: {say: <X>に 巻き込まれる, conj: ichidan}
  ^ be it ok|okay|alright if <VERB>: {say: <VERB><te>も いい, conj: ii, mood: question, tense: present}
  be just? my age $: {say: 私と 同い年, conj: "no", when: {nsubj: he|she|you|they|PERSON}}
  be killed on the spot: {say: "即死する", conj: suru}
  be known by <X:fruit|friend|deed|action>: {say: <X>を 見れば 分かる, conj: godan}
  be made clear in <X>: {say: <X>で 明らかに される, conj: ichidan}
  be made to <VERB>: {say: <VERB>, form: [causative, passive], when: {nsubj: PERSON|they}}
  be more than happy|glad|willing to <VERB>: {say: <VERB>, lead: 喜んで}
  be more than i|we deserve: {say: "身に 余る", conj: godan}
  be more than i|we|he|she can stand|bear|take $: {say: "我慢の 限界を 超える", conj: ichidan, state: yes}
  ^ be my|your|the|our time up $: {say: 時間切れですか}
  be named after|for <X>: {say: <X>に ちなんで 名付けられる, conj: ichidan}
  be no better than <X>: {say: <X>も 同然, conj: no}
  be no business of mine|his|hers|yours|ours|theirs: {say: 知った ことでは ある, conj: aru, negative: yes}
  be no judge of <X>: {say: <X>の 良し悪しが 分かる, conj: godan, negative: yes}
  be no match for <X>: {say: <X>には かなう, conj: godan, negative: yes}
  be no more <ADJ> than <Y> be|are: {say: <Y>と同様 <ADJ>, negative: yes}
  be no more <X> than <Y> be|are: {say: <Y>と同様 <X>, negative: yes}
  be no room for <X:excuse|doubt|improvement|argument|compromise|error|discussion|negotiation|debate>: {say: <X>の 余地は ある, conj: aru, negative: yes}
  be none the wiser for <X>: {say: <X>が あっても 少しも 賢く なる, conj: godan, negative: yes}
  be not all there $: {say: 正気, conj: "no", negative: yes, when: {nsubj: he|she|PERSON}}
  be not anything like <X>: {say: <X>に 全然 似る, conj: ichidan, state: yes, negative: yes}
  be not back yet: {say: まだ 戻る, conj: godan, state: yes, negative: yes}
  be not in the least <ADJ>: {say: <ADJ>, lead: 少しも, negative: yes}
  be not much good at <X>: {say: "<X>が あまり 得意", conj: na, negative: yes}
  be not such a fool as to <VERB>: {say: <VERB><present>ほど ばか, conj: na, negative: yes}
  be not supposed to <VERB>: {say: "<VERB><te:none>は いけない ことに なる", conj: godan, state: yes}
  be not to <VERB>: {say: <VERB>, form: must not}
  be not used|accustomed to <VERB>: {say: <VERB><present>のに 慣れる, conj: ichidan, state: yes, negative: yes}
  be not used|accustomed to <X>: {say: <X>に 慣れる, conj: ichidan, state: yes, negative: yes}
  be not very? good at <VERB>: {say: <VERB><present>のが 苦手, conj: na}
  be not what i|you|he|she|it|we|they once? was|were $: {say: 昔とは 違う, conj: godan}
  be not what i|you|he|she|it|we|they used to be $: {say: 昔とは 違う, conj: godan}
  be noted as <X>: {say: <X>として 知られる, conj: ichidan, state: yes}
  be nothing less than <X>: {say: <X>に ほかならない, conj: i}
  be nothing short of <X>: {say: <X> そのもの, conj: no}
  be nothing to <X:PERSON>: {say: <X>には 何でも ある, conj: aru, negative: yes}
  be occupied with <X>: {say: <X>で 忙しい, conj: i, when: {nsubj: PERSON}}
  be of any|some service|help|use|assistance to <X>: {say: <X>の 役に 立つ, conj: godan}
  be of great|much use|help to <X>: {say: <X>に とても 役に 立つ, conj: godan}
  be of great|vital|utmost importance to <X>: {say: <X>にとって 非常に 重要, conj: na}
  be of no|little importance|consequence to <X>: {say: <X>には 重要, conj: na, negative: yes}
  be of the opinion that <VERB>: {say: <VERB><quoted>という 意見}
  be old enough to <VERB>: {say: <VERB><te>も いい 年齢}
  be on bad terms with <X>: {say: <X>と 仲が 悪い, conj: i}
  be on close|intimate|visiting|familiar terms with <X>: {say: "<X>と 親しい", conj: i}
  be on friendly|good terms with <X>: {say: <X>と 仲が いい, conj: ii}
  be on my|your|his|her mind: {say: "気に かかる", conj: godan, state: yes}
  be on my|your|his|her|our|their way to <X>: {say: <X>へ 向かう 途中, conj: no}
  be on the phone with <X>: {say: <X>と 電話する, conj: suru, state: yes}
  be on the track|trail of <X>: {say: <X>を 追う, conj: godan, state: yes}
  be on the verge|brink of <X>: {say: <X>の 瀬戸際に ある, conj: aru}
  be on the way to <VERB>: {say: <VERB><stem>つつ ある, conj: aru}
  be on the way to <X:PLACE>: {say: <X>へ 行く 途中, conj: no}
  be on the wrong <X:train|bus|road|track|street|floor>: {say: <X>を 間違える, conj: ichidan, state: yes}
  be only too glad|happy|pleased|willing to <VERB>: {say: <VERB>, lead: 大喜びで}
  be out of <X>: {say: <X>が 切れる, conj: ichidan, state: yes, when: {X: "FOOD|paper|ink|toner|gas|battery|toilet paper|soap|shampoo"}}
  be packed with <X>: {say: <X>で いっぱい}
  be prone to <VERB>: {say: <VERB>, form: tend}
  be put to great? inconvenience|trouble: {say: 迷惑を 被る, conj: godan}
  ^ be quick about? it? $: {say: 急いでください, plain: 急いで}
  be ready to <VERB>: {say: <VERB><present> 準備が できる, conj: ichidan, state: yes}
  be really? into <X:soccer|music|sport|jazz|game|movie|anime|baseball|tennis|golf|yoga|rock|manga|art|fashion|car|photography>: {say: <X>に はまる, conj: godan, state: yes}
  be rich enough to <VERB>: {say: <VERB><present> だけの お金が ある, conj: aru}
  be right after all $: {say: 結局 正しい, conj: i}
  be run over and killed: {say: "車に ひかれて 死ぬ", conj: godan}
  be sentenced to death: {say: 死刑を 宣告される, conj: ichidan}
  be sentenced to <X>: {say: <X>を 宣告される, conj: ichidan, when: {X: "!death"}}
  be set in <X:PLACE>: {say: <X>が 舞台, when: {nsubj: story|novel|film|movie|play|half|drama|book|scene}}
  be set on <VERB>: {say: <VERB><volitional>と 決める, conj: ichidan, state: yes, when: {nsubj: PERSON}}
  be slow in <VERB>: {say: <VERB><present>のが 遅い, conj: i}
  be so kind|good as to <VERB>: {say: <VERB>, lead: 親切にも, form: for me}
  be something of <X>: {say: <X>と 言える, conj: ichidan, lead: ちょっとした}
  be spelled|spelt <X:CODE>: {say: <X>と つづる, conj: godan}
  be struck dumb|speechless: {say: "言葉を 失う", conj: godan}
  be stupid|foolish|silly to <VERB>: {say: <VERB><present>なんて ばか, conj: na}
  ^ be sure to <VERB>: {say: <VERB>, lead: 必ず, mood: request}
  be sure|certain to <VERB>: {say: <VERB>, lead: きっと}
  be taken aback at|by <X>: {say: <X>に 面食らう, conj: godan}
  be taken|mistaken for a|an <X:PERSON>: {say: "<X>と 間違えられる", conj: ichidan}
  be tempted to <VERB>: {say: <VERB><stem>たく なる, conj: godan}
  ^ be that why <VERB>: {say: <VERB>, lead: それで, mood: question}
  be the kind|sort|type of <X>: {say: "<X>", conj: "no", when: {X: PERSON}}
  be the last person|man|woman|one to arrive|come: {say: "最後に 来る", conj: kuru}
  be the last person|man|woman|one to <VERB>: {say: <VERB><present>ような 人では 決して ある, conj: aru, negative: yes}
  be the last thing that? i|we expected $: {say: 全く 予想外, conj: "no"}
  be the very? image|picture of <X:PERSON>: {say: <X>に そっくり, conj: na}
  ^ be there <X>:
    - {say: <X>は いる, conj: ichidan, when: {X: PERSON|ANIMAL}}
    - {say: <X>は ある, conj: aru, early: yes}
  ^ be this your first visit to <X>: {say: <X>は 初めて}
  be to be <X:PERSON>: {say: <X>に なる こと, when: {nsubj: dream|aim|goal|plan|wish|ambition}}
  be to blame: {say: 悪い, conj: i}
  be to blame for <X>: {say: <X>の 責任が ある, conj: aru}
  be to my|your|his|her|our|their advantage $: {say: 得に なる, conj: godan}
  be to <VERB>:
    - {say: <VERB><present>ことに なる, conj: godan, state: yes, when: {nsubj: PERSON|they}}
    - {say: <VERB><present> こと, when: {nsubj: dream|hobby|job|aim|goal|plan|purpose|duty|wish|thing|way|task}}
  be too much of a <X:nuisance|bother|hassle|burden|risk|coincidence|effort|strain>: {say: <X>, lead: あまりにも}
  be too proud $: {say: プライドが 高すぎる, conj: ichidan}
  be too proud to <VERB>: {say: <VERB>, lead: プライドが 高くて, form: potential, negative: yes}
  be treated as such: {say: そのように 扱われる, conj: ichidan}
  be under attack: {say: 攻撃を 受ける, reading: こうげきを うける, conj: ichidan, state: yes}
  be united into <X>: {say: <X>に 統合される, conj: ichidan}
  be very|really|pretty|quite|so good at <VERB>: {say: <VERB><present>のが とても 上手, conj: na}
  be very|so|really anxious|eager to <VERB>: {say: <VERB>, form: want, lead: ぜひ}
  be very|so|really|quite busy <VERB>: {say: <VERB><present>のに とても 忙しい, conj: i}
  be welcome to <VERB>: {say: <VERB>, form: may, lead: 自由に}
  be within easy reach of <X>: {say: <X>の すぐ 近く, conj: no}
  be within easy? reach|access of <X>: {say: <X>の すぐ 近く}
  be worth <VERB>: {say: <VERB><present> 価値が ある, conj: aru}
  be <X:kindness|honesty|patience|innocence|simplicity|politeness|health|happiness|diligence> itself: <X> そのもの
  be yet to come: {say: まだ これから}
  ^ be you sure that? <VERB>: {say: <VERB>, lead: 本当に, mood: question}
  ", be|do|can|will|would|have|should i|you|he|she|it|we|they|there ? $": {say: そうですよね, plain: そうだよね}
  be|do|can|will|would|have|should not i|you|he|she|it|we|they|there ? $: {say: そうですよね, plain: そうだよね}
  be just|only|all your|my imagination: {say: 気のせい, conj: "no"}
  be all over for|with <X>: {say: <X>は もう おしまい}
  be up for <X>: {say: <X>に 乗り気, conj: na}
  be all one to <X>: {say: <X>には どちらでも 同じ}
  be threatening to <VERB>: {say: <VERB><stem> そう, conj: na, lead: 今にも}
  ^ be you able to help me <VERB>: {say: <VERB><present>のを 手伝う, conj: godan, mood: favour}
  ^ please? bear with me|us for? a|one? moment|second|minute|sec? $: {say: 少々 お待ちください, plain: ちょっと 待ってね}
  beat <X:me|you|him|her|us|them> to <Y:PLACE|tree|door|top|goal>: {say: <X>より先に <Y>に 着く, conj: godan}
  become popular among|with <X>: {say: <X>の間で 人気が 出る, conj: ichidan}
  ^ believe me , <CLAUSE>: {say: <CLAUSE>, lead: 本当に、}
  bravo: ブラボー
  bring myself|yourself|himself|herself|ourselves|themselves to <VERB>: {say: <VERB><present> 気に なる, conj: godan}
  bring <X> back:
    - {say: <X>を 返す, conj: godan, when: {X: it|them|this|that|book|car|umbrella|dictionary|camera|money}}
    - {say: <X>を 連れて 帰る, conj: godan, when: {X: PERSON|ANIMAL}}
    - {say: <X>を 持ち帰る, conj: godan}
  bring <X> back to life: {say: <X>を 生き返らせる, conj: ichidan}
  bring <X> to an end|close: {say: <X>を 終わらせる, conj: ichidan}
  bring <X> up to date: {say: <X>に 最新の 情報を 伝える, conj: ichidan, when: {X: PERSON}}
  ^ business|things be looking up $: {say: 上向いてきています, plain: 上向いてきている}
  buy him|her|them a drink: {say: 一杯 おごる, reading: いっぱい おごる, conj: godan}
  ^ they|it? be? buy one ,? get one free $: {say: 1つ 買うと もう 1つ 無料です, plain: 1つ 買うと もう 1つ 無料}
  buy you|me|us a drink: {say: 一杯 おごる, reading: いっぱい おごる, conj: godan}
  bye|goodbye for now: {say: では また, plain: またね}
  bye|goodbye|bye-bye|good-bye now?: {say: さようなら, plain: じゃあね}
