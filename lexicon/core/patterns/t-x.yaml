# Constructions and set phrases, filed by the first word that is not optional.
patterns:
  take a closer|close look at <X>: {say: <X>を よく 見る, conj: ichidan}
  take care: {say: お気をつけて, plain: 気をつけて}
  take it home with me|you|him|her|us: {say: "持ち帰る", conj: godan}
  take it into my|his|her|their head to <VERB>: {say: <VERB><present>ことを 思い立つ, conj: godan}
  take my|your|his|her coffee black: {say: "コーヒーを ブラックで 飲む", conj: godan}
  take the liberty of <VERB>: {say: <VERB>, lead: 勝手ながら}
  take <X> apart: {say: <X>を 分解する, conj: suru}
  take <X:defeat|loss|news|death|failure|criticism> hard: {say: <X>を 深刻に 受け止める, conj: ichidan}
  take <X:PERSON> aside: {say: <X>を 脇へ 連れていく, conj: iku}
  take <X:PERSON> for a|an <Y:PERSON>: {say: "<X>を <Y>と 間違える", conj: ichidan}
  take <X:PERSON> for a|an <Y:PERSON|englishman|englishwoman|native>: {say: <X>を <Y>だと 思い込む, conj: godan}
  take <X:PERSON> to task: {say: <X>を 叱る, conj: godan}
  take|lead <X:PERSON> by the hand: {say: <X>の 手を 取る, conj: godan}
  talk with my|your|his|her mouth full: {say: 口に 物を 入れたまま 話す, conj: godan}
  teach|show|tell you|him|her|them|us how to <VERB>: {say: "<VERB><present> 方法を 教える", conj: ichidan}
  tell me about <X>: {say: <X>について 教える, conj: ichidan, early: yes}
  tell <X> apart: {say: <X>を 見分ける, conj: ichidan}
  ^ please? tell <X> that? i be not in $: {say: <X>に 留守だと 伝える, conj: ichidan, mood: request}
  tell|show me what|which <X> be available|there: {say: <X>を 教える, conj: ichidan, early: yes}
  tell|show me what|which <X> you have: {say: <X>を 教える, conj: ichidan, early: yes}
  tell|show|teach me how to <VERB>: {say: <VERB><present> 方法を 教える, conj: ichidan}
  ten times as <ADJ> as <X>: {say: <X>の10倍 <ADJ>}
  ^ thank goodness that? <VERB>: {say: <VERB><te> よかった, conj: fixed}
  thank you so|very? very? much|again|kindly?: {say: ありがとうございます, plain: ありがとう}
  ^ thank|thanks you? ,? everyone|everybody|guys|all|folks $: {say: 皆さん、 ありがとうございます, plain: みんな、 ありがとう}
  thank|thanks you? a million|ton|lot|bunch: {say: ありがとうございます, plain: ありがとう}
  thank|thanks you? again for all? your|the help|assistance: {say: ご協力 ありがとうございます, plain: 手伝ってくれて ありがとう}
  ^ thank|thanks you? all? so|very? much? for your time today? $: {say: お時間を いただき ありがとうございます, plain: 時間を ありがとう}
  thank|thanks you? anyway|though: {say: でも、 ありがとうございます, plain: でも、 ありがとう}
  ^ thank|thanks you? for calling|contacting|choosing <X>: {say: <X>を ご利用いただき ありがとうございます, conj: fixed, when: {X: NAMED|ORGANISATION|customer service|customer support|tech support}}
  ^ thank|thanks you? for holding $: {say: お待たせしました, plain: お待たせ}
  ^ thank|thanks you? for your business $: {say: 毎度 ありがとうございます, plain: 毎度 ありがとう}
  ^ thank|thanks you? for your hard work $: {say: お疲れさまでした, plain: お疲れさま}
  thank|thanks you? once again: {say: ありがとうございます, plain: ありがとう}
  ^ thank|thanks you? so|very? much? for having|inviting me|us $: {say: お招き ありがとうございます, plain: 呼んでくれて ありがとう}
  thank|thanks you? so|very? much? for <VERB>: {say: <VERB><asked>くれて ありがとうございます, plain: ありがとう, conj: fixed}
  thank|thanks you? so|very? much? for <X>: {say: <X>を ありがとうございます, plain: ありがとう, conj: fixed}
  thank|thanks you? so|very|a? much|lot? for all? of? your|the help|assistance|helping: {say: ご協力 ありがとうございます, plain: 手伝ってくれて ありがとう}
  thank|thanks you? so|very|a? much|lot? for all? the|your|that|this information|info|detail:
    {say: 教えていただき ありがとうございます, plain: 教えてくれて ありがとう}
  thank|thanks you? so|very|a? much|lot? for everything|that|all: {say: いろいろ ありがとうございます, plain: いろいろ ありがとう}
  thank|thanks you? so|very|a? much|lot? for helping|assisting me? out?: {say: 手伝ってくれて ありがとうございます, plain: 手伝ってくれて ありがとう}
  thanks|thx a? so|very? much|lot|bunch|ton|again?: {say: ありがとうございます, plain: ありがとう}
  ^ that be all i know about <X>: {say: <X>について 知っているのは それだけ}
  ^ that be it for <X>: {say: "<X>は 以上"}
  ^ that be just? the way $: {say: "その 調子です", plain: その 調子}
  ^ that be just? the way it be|go $: {say: "そういう ものです", plain: そういう ものだ}
  ^ that be the spirit $: {say: その 調子です, plain: その 調子だ}
  ^ that be the way the ball|cookie bounce|crumble $: {say: "世の中 そんな ものです", plain: 世の中 そんな ものだ}
  ^ that be well said $: {say: うまい ことを 言いますね, plain: うまい ことを 言うね}
  ^ that is all right $: {say: 大丈夫です, plain: 大丈夫だよ}
  ^ that is crazy|insane|wild|nuts $: {say: 信じられませんね, plain: 信じられない}
  that is it: {say: それだけです, plain: それだけ}
  ^ that is not the point $: {say: そういう 問題では ありません, plain: そういう 問題じゃない}
  ^ that is pretty much it|all $: {say: だいたい 以上です, plain: だいたい そんな ところ}
  ^ that is the thing $: {say: そこが 問題なんです, plain: そこなんだよ}
  that is works for? me|us?: {say: それで 大丈夫です, plain: それで 大丈夫}
  ^ that|it could not be helped $: {say: 仕方が ありませんでした, plain: 仕方が なかった}
  ^ that|this be all i have to say $: {say: "言いたい ことは 以上です", plain: 言いたい ことは それだけ}
  that|this be all that? i will be needing for? now|today?: {say: 必要なのは それだけです, plain: 必要なのは それだけ}
  ^ that|this be why <VERB>: {say: <VERB>, lead: だから}
  that|this is all|everything that? i need|want for|right? now|today?: {say: 必要なのは それだけです, plain: 必要なのは それだけ}
  ^ that|this is confirmed $: {say: それで 間違いありません, plain: それで いい}
  that|this is not right|correct: {say: 違います, plain: 違う}
  that|this will|would? be all|everything the? help|information|info? that? i will|would? need|want|require for|right? now|today?:
    {say: 必要なのは それだけです, plain: 必要なのは それだけ}
  that|this will|would be it: {say: 以上です, plain: それだけ}
  that|this will|would? be it for now|today: {say: 以上です, plain: それだけ}
  that|this will|would|should? be all|everything for? now|today?: {say: 以上です, plain: それだけ}
  that|this will|would|should do it?: {say: それで 十分です, plain: それで 十分}
  ^ that|this|it be because <VERB>: {say: <VERB><plain> から, lead: それは}
  ^ that|this|it be exactly|just|precisely what <VERB>: {say: <VERB><attributive> こと, lead: それが まさに}
  that|this|it is fine|okay|ok|alright for|with|by? me?: {say: それで 結構です, plain: それで いい}
  that|this|it is good|great|fine|perfect then: {say: いいですね, plain: いいね}
  ^ that|this|it is so|pretty|super cool|awesome|great|amazing $: {say: すごく いいですね, plain: すごく いいね}
  that|this|it is very|really? good|great|nice|perfect|wonderful|excellent|awesome|fantastic|ideal|cool for|with? me?: {say: いいですね, plain: いいね}
  ^ does? that|this|it make sense ?: {say: お分かりいただけましたか, plain: 分かる}
  that|this|it suit me just|very? well|fine|perfectly?: {say: それで 大丈夫です, plain: それで 大丈夫}
  that|this|it will|would be awesome|fantastic|lovely|amazing|terrific|super: {say: それで お願いします, plain: それで お願い}
  that|this|it will|would? not be necessary: {say: その 必要は ありません, plain: それは 要らない}
  that|this|it will|would|should? be all|everything|it at the|this moment|time|point: {say: 今は 以上です, plain: 今は それだけ}
  that|this|it will|would|should be excellent|good|great|nice|perfect|fine|wonderful|okay|ideal for? me?: {say: それで お願いします, plain: それで お願い}
  that|this|it|everything is all? right|correct: {say: そのとおりです, plain: そのとおり}
  ^ that|this be all that? <CLAUSE>: {say: <CLAUSE><attributive>のは それだけ}
  ^ that|this be just? the way <X:PERSON> be $: {say: <X>は そういう 人}
  ^ the chances are that? <VERB>: {say: <VERB>, lead: おそらく}
  ^ the day|time will surely|certainly|soon come when <VERB>: {say: <VERB><present> 日が 来る, conj: kuru, lead: きっと}
  ^ the fact|truth be that <VERB>: {say: <VERB>, lead: 実は}
  ^ the funny|weird|strange thing is , <VERB>: {say: <VERB>, lead: おかしなことに、}
  the last person|man|woman that? i expected to see|meet: {say: "会うとは 思っても いなかった 人", conj: noun, is: PERSON}
  ^ the odds be against <X>: {say: <X>は 分が 悪い, conj: i}
  ^ the odds be in my|our favor|favour: {say: こちらに 分が ある, conj: aru}
  ^ the older we|you|i|he|she|they|one grow|get|become ,? the more <ADJ> we|you|i|he|she|they become|get|grow: {say: <ADJ><adverbial> なる, conj: godan, lead: 年を 取るほど}
  the pleasure be all? mine: どういたしまして
  ^ the point be that <VERB>: {say: "<VERB>", lead: 要するに}
  ^ the problem|question be how to <VERB>: {say: <VERB><asking>かが 問題, lead: どうやって}
  ^ the reason be that <VERB>: {say: <VERB><plain> から, lead: 理由は}
  ^ the sky look angry|threatening|ominous $: {say: 空模様が 怪しいです, plain: 空模様が 怪しい}
  ^ the thing is , <VERB>: {say: <VERB>, lead: 実は}
  ^ the time|day will come when <VERB>: {say: <VERB><present> 時が 来る, conj: kuru}
  ^ the trouble|problem with <X> be that <VERB>: {say: <X>の問題は <VERB><attributive> こと}
  ^ the truth|fact be , <VERB>: {say: <VERB>, lead: 実は}
  the very|right|best man|person|woman for the job: {say: "その 仕事の 適任者", conj: noun, is: PERSON}
  ^ there be few ,? if any ,? <X>: {say: <X>は あるとしても ごく わずか, conj: na}
  there be little <X:probability|possibility|evidence|information|prospect|reason|need|traffic|wind|food|milk|wine|sugar|hope|chance|time|water>: {say: "<X>が ほとんど ある", conj: aru, negative: yes}
  ^ there be no end to|of <X>: {say: <X>には きりが ない, conj: i}
  ^ there be no going out: {say: 外出できる, conj: ichidan, negative: yes}
  ^ there be no turning|going back: {say: もう 後戻りは できる, conj: ichidan, negative: yes}
  ^ there be no way that? <VERB>: {say: <VERB><present> はずが ある, conj: aru, negative: yes}
  ^ there be no way to|of <VERB>: {say: <VERB><present> 方法は ある, conj: aru, negative: yes}
  ^ there be not a moment|minute|second to waste|lose|spare $: {say: 一刻の 猶予も ありません, plain: 一刻の 猶予も ない}
  ^ there be nothing <ADJ> about <X>: {say: <X>に <ADJ><attributive> ところは ない, conj: i}
  ^ there be nothing for it but to <VERB>: {say: <VERB><present>しか ない, conj: i}
  ^ there be nothing so|as <ADJ> as <X>: {say: <X>ほど <ADJ><attributive> ものは ない, conj: i}
  ^ there be nothing to be done about it|that? $: {say: どうしようも ありません, plain: どうしようも ない}
  ^ there be something <ADJ> about <X>: {say: <X>には <ADJ><attributive> ところが ある, conj: aru}
  ^ there be very? little <X>: {say: <X>は ほとんど ある, conj: aru, negative: yes, when: {X: "!PERSON|!ANIMAL|!plural"}}
  ^ there be very? little <X:time|money|hope|chance|water|milk|wine|food|paper|sugar|doubt|difference|evidence|rain|snow|wind|room|possibility|danger|traffic> left?: {say: <X>は ほとんど ある, conj: aru, negative: yes}
  ^ they said that? <VERB>: {say: <VERB><quoted>と 言う, conj: godan, tense: past, lead: 彼らは}
  ^ they say that? <VERB>: {say: <VERB><quoted>と 言われる, conj: ichidan, state: yes}
  think it <ADJ> that <VERB>: {say: <VERB><attributive>のを <ADJ><quoted>と 思う, conj: godan}
  think of nothing but <VERB>: {say: <VERB><present> ことばかり 考える, conj: ichidan}
  think of nothing but <X>: {say: <X>の ことばかり 考える, conj: ichidan}
  think|consider it <ADJ> to <VERB>: {say: <VERB><present>のは <ADJ><quoted>と 思う, conj: godan}
  ^ this be the last time <VERB>: {say: <VERB><present>のは これが 最後}
  ^ this be where <VERB>: {say: <VERB><attributive>のは ここ}
  ^ this is <X:NAMED|PERSON> from <Y>: <Y>の <X>
  ^ this is <X:NAMED|PERSON> speaking|calling $: <X>
  ^ this|that be how <VERB>: {say: <VERB>, lead: こうして}
  ^ this|that road|street|path will? lead|take you to <X>: {say: <X>に 出る, conj: ichidan, lead: この 道を 行くと}
  ^ this|that|it be the first time that? <VERB>: {say: <VERB><attributive:none>のは 初めて, conj: no}
  three times as <ADJ> as <X>: {say: <X>の3倍 <ADJ>}
  throw <X> away: {say: <X>を 捨てる, conj: ichidan}
  ^ time will tell <VERB>: {say: <VERB><asking>かは いずれ 分かる, conj: godan}
  ^ so? just? to confirm|verify|clarify|recap|summarize: {say: 確認させていただきます, plain: 確認するね}
  ^ so? just? to make|be sure|clear: {say: 確認させていただきます, plain: 確認するね}
  too <ADJ>: {say: <ADJ>, form: too much}
  too <ADJ> to <VERB>: {say: <ADJ><too> <VERB>, form: potential, negative: yes}
  ^ totally $: {say: 本当に そうです, plain: ほんと それ}
  treat <X> as such: {say: <X>を そのように 扱う, conj: godan}
  ^ try and <VERB>: {say: <VERB>, form: try out, mood: request}
  ^ try as i|you|he|she|we|they may|might|will|would ,? <VERB>: {say: "<VERB>", lead: どんなに 頑張っても}
  try hard not to <VERB>: {say: "<VERB><plain:negative>ように 必死に 努める", conj: ichidan}
  try in vain to <VERB>: {say: <VERB><volitional>と したが 無駄, conj: na}
  try <VERB>: {say: <VERB>, form: try out}
  turn my|your|his|her back to|on <X>: {say: <X>に 背を 向ける, conj: ichidan}
  turn <X> to good? account: {say: <X>を 活用する, conj: suru}
  turn <X> to my|your|his|her|our|their own? advantage: {say: <X>を 有利に 利用する, conj: suru}
  twice as <ADJ> as <X>: <X>の2倍 <ADJ>
  ^ uh-huh|mhm|mm-hmm $: {say: ええ, plain: うん}
  understood|noted: {say: 承知しました, plain: 了解}
  very good|well|nice: {say: いいですね, plain: いいね}
  want everything my|your|his|her|their own way: {say: "何でも 思いどおりに したがる", conj: godan}
  want it|this|that to be <X>: {say: <X>に する, conj: suru, form: want}
  want|need nothing but <X>: {say: <X>だけが 欲しい, conj: i}
  want|need <X> reserved|booked: {say: <X>の 予約を ご希望}
  wanted <X:me|you|him|her|us|them|son|daughter|wife|husband|mother|father> to <VERB>: {say: <X>に <VERB><asked> ほしい, conj: i, tense: past}
  was|were never to <VERB>: {say: "<VERB><plain:negative> 運命", when: {nsubj: PERSON|they}}
  we are all? good|fine|set|done for? now|today?: {say: 大丈夫です, plain: 大丈夫}
  ^ the? weather forecast|report say that? <VERB>: {say: <VERB><plain> そう, conj: na, lead: 天気予報では, tense: present}
  your? welcome: どういたしまして
  ^ welcome back to <X>: {say: <X>へ ようこそ, conj: fixed}
  well: そうですね
  ^ well|duly noted $: {say: 承知しました, plain: 分かった}
  ^ what a? nerve $: {say: なんて ずうずうしいのでしょう, plain: なんて ずうずうしい}
  ^ what are you up to <X:WHEN>: {say: <X>は 何を する 予定, mood: question}
  ^ what be it like to? <VERB>: {say: <VERB><present>のは どんな 感じ}
  ^ what be the big idea $: {say: どういう つもりですか, plain: どういう つもりだ}
  ^ what be the good of <VERB>: {say: "<VERB><te:none> 何に なる", conj: godan}
  ^ what be the weather like: {say: 天気は どう, conj: no, mood: question}
  ^ what be wrong with <VERB>: {say: <VERB><present>ことの 何が 悪い, conj: i, mood: question}
  ^ what be <X> like $: {say: <X>は どんな 感じ}
  ^ what be <X:this|that|it|these|those|TOOL> for $: {say: <X>は 何の ため}
  ^ what be you going to do with <X>: {say: "<X>を どう する つもり", conj: na, mood: question, when: {X: "any|!PERSON"}}
  ^ what be your opinion|thought on|of|about <X>: <X>は いかが
  ^ what brings you here|in today? $: {say: 今日は どう されましたか, plain: 今日は どうしたの}
  ^ what can i get for? you today? $: {say: 何に なさいますか, plain: 何に する}
  ^ what did you do with <X>: {say: <X>を どう する, conj: suru, tense: past}
  ^ what did you have for <X:MEAL>: {say: <X>に 何を 食べる, conj: ichidan, tense: past}
  ^ what do this|that|the sign|label|notice say $: {say: 何と 書いて ありますか}
  ^ what be <X:CODE|NAMED> in <Y:LANGUAGE>: {say: <X>は <Y>で 何と 言う, conj: godan, mood: question}
  ^ what do <X> mean in <Y:LANGUAGE>: <X>は <Y>で どういう 意味
  ^ what do <X> mean: <X>は どういう 意味
  ^ what do <X> sound like $: {say: <X>は どんな 音, conj: "no"}
  ^ what do <X> stand for: <X>は 何の 略
  ^ what do <X> taste like $: {say: <X>は どんな 味, conj: "no"}
  ^ what do <X:father|mother|husband|wife|brother|sister|son|daughter> do $: {say: <X>の 仕事は 何, conj: no}
  ^ what do you make of <X>: {say: <X>を どう 思う, conj: godan}
  ^ what do you say to <X>: {say: <X>は どう}
  what do you think: {say: いかがですか, plain: どう思う}
  ^ what do you think of|about <X>:
    - {say: <X>は いかが, plain: どう, when: {X: LODGING|NAMED|FLIGHT|ROOM}}
    - {say: <X>を どう 思う, conj: godan}
  ^ what do|will|would <X> cost: {say: <X>は いくら, early: yes}
  what else can i do $: {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  what else can|may i help|assist|do for? you with? today?: {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  ^ what good will|would|do <X> do $: {say: <X>が 何の 役に 立つ, conj: godan}
  ^ what have? bring you here $: {say: どうして ここに 来る, conj: kuru, tense: past, mood: question}
  ^ what have|do you do with <X>: {say: <X>を どう する, conj: suru, tense: past}
  ^ what if <VERB>: {say: <VERB><if> どう する, conj: suru}
  ^ what if <X> should <VERB>: {say: <X>が <VERB><if> どう する, conj: suru}
  ^ what in the world|earth <VERB>: {say: <VERB>, lead: いったい 何を, mood: question}
  ^ what is the catch $: {say: 何か 裏が あるんですか, plain: 何か 裏が あるの}
  ^ what is the point $: {say: 何の 意味が あるんですか, plain: 何の 意味が あるの}
  what it be like to <VERB>: {say: <VERB><present>のが どんな こと, asks: yes}
  ^ what kind|sort|type of <X> be you into: {say: <X>は どんなのが 好き, conj: na, mood: question}
  ^ what make you think so|that $: {say: どうして そう 思う, conj: godan, mood: question}
  ^ what matters be whether <VERB>: {say: <VERB><asking>かどうかが 大切, conj: na}
  ^ what of it $: {say: それが どうかしましたか, plain: それが どうした}
  ^ what seems to be the problem|trouble|issue|matter today? $: {say: どう されましたか, plain: どうしたの}
  ^ what size are you $: {say: サイズは いくつですか, plain: サイズは いくつ}
  ^ what will|would <X> be:
    - {say: <X>は いくら, when: {X: COST}}
    - {say: <X>は いつ, when: {X: date|check in date|check out date|departure date|arrival date|return date}}
    - {say: <X>は 何}
  ^ what would you do in <X>: {say: <X>なら どう する, conj: suru, mood: question, tense: present}
  ^ what would|will you do if <VERB>: {say: <VERB><if> どう する, conj: suru, mood: question, tense: present}
  ^ what|which be <X>:
    - {say: <X>を 教える, conj: ichidan, mood: request, early: yes, when: {X: several}}
    - {say: <X>は いくら, early: yes, when: {X: COST|PRICE}}
    - {say: <X>とは 何, early: yes, when: {X: CODE|code|fare code|restriction|abbreviation|meal code}}
    - {say: <X>は いつ, when: {X: DAY|date|check in date|check out date|departure date|arrival date|return date}}
    - {say: <X>を 教える, conj: ichidan, mood: request, early: yes, when: {X: "TRANSPORT|ATTRIBUTE|INFORMATION|AIRLINE|AIRPORT|CABIN|TICKET|number|type|time|!name|!color|!reason"}}
    - {say: <X>は 何}
  ^ what be <X:PERSON> going to be $: {say: <X>は 何に なる, conj: godan, form: intend}
  ^ what be <X> made from|of: {say: <X>は 何から できる, conj: ichidan, state: yes}
  ^ what be i|we supposed? to <VERB>: {say: <VERB><if> いい, conj: ii, lead: どう, mood: question, when: {VERB: do}}
  ^ what be <X> going|gon to|na cost me|us?: {say: <X>は いくら かかる, conj: godan}
  ^ whatever works best? for you $: {say: ご都合に 合わせます, plain: そっちに 合わせるよ}
  ^ when be the last time <VERB>: {say: <VERB><attributive>のは いつ, lead: 最後に, tense: present}
  ^ when be <X>: <X>は いつ
  ^ where be <X>: <X>は どこ
  ^ where have you been $: {say: どこに いたのですか, plain: どこに いたの}
  ^ which do you like better|more ,? <X>: {say: <X>、 どちらが 好き, conj: na, mood: question}
  ^ which way be <X>: {say: <X>は どちら, conj: no, mood: question}
  ^ who care <VERB>: {say: "<VERB><asking>かなんて どうでも いい", conj: ii, mood: statement}
  ^ who is this ,? please $: {say: どちら様ですか, plain: どちら様？}
  ^ who|whom am i speaking|talking with|to $: {say: お名前を 伺えますか, plain: どちら様}
  ^ why did not you <VERB>: {say: <VERB>, lead: どうして, negative: yes, tense: past, mood: question}
  ^ why do not we <VERB>: {say: <VERB>, mood: invite}
  ^ why do not you <VERB>: {say: <VERB><if> どう, conj: "no", mood: question}
  will be glad|happy|delighted to <VERB>: {say: <VERB>, lead: 喜んで, when: {VERB: help|do|come|go|show|answer|assist|accept|attend|send|take|join|lend}}
  will there be anything else: {say: ほかに ご用は ありますか, plain: ほかに 用は ある}
  ^ will you have some? more? <X:FOOD>: {say: <X>は いかが, mood: question}
  i? will|would be happy|glad to help|assist you? $: {say: 喜んで お手伝いします, plain: 喜んで 手伝うよ}
  will|would|is that be? all|everything for? now|today?: {say: 以上で よろしいですか, plain: それで 全部}
  ^ with all <X:wealth|money|fault|effort|knowledge|learning|riches> , <VERB>: {say: <X>にもかかわらず、 <VERB>}
  ^ word fail me|him|her|us: {say: 言葉が 出る, reading: ことばが でる, conj: ichidan, negative: yes}
  that|this|it? will|would|should? work out? just? well|great|fine|perfectly? for? me|us?: {say: それで 大丈夫です, plain: それで 大丈夫}
  worth <VERB>: {say: <VERB><present> 価値が ある, conj: aru}
  would be happy|glad|delighted|pleased to <VERB>: {say: <VERB>, lead: 喜んで, tense: present}
  would do well to <VERB>: {say: <VERB>, form: should, tense: present}
  would not mind <X:drink|FOOD|cup|glass|rest|break>: {say: <X>が 欲しい, conj: i, negative: no}
  ^ would you care for <X:FOOD|1杯|cup|glass|drink|something>: {say: "<X>は いかが", plain: どう, mood: question}
  ^ would you care to <VERB>: {say: <VERB><present>のは どう, conj: "no", mood: question}
  ^ would you like another piece|slice|cup|glass|helping of <X>: {say: <X>の おかわりは いかが, mood: question}
  ^ would you like some? <X:FOOD|coffee|tea|water|drink>: {say: <X>は いかが, plain: どう}
  ^ would you mind <VERB>: {say: <VERB>, mood: favour}
  ^ would|do you like|want|need|wish for? me to <VERB>: {say: <VERB>, mood: offer}
  ^ would|will you be kind|good enough to <VERB>: {say: <VERB>, mood: favour}
  ^ would|will|could you be so kind|good as to <VERB>: {say: <VERB>, mood: favour}
  wound up <VERB>: {say: <VERB>, form: end up, lead: 結局, tense: past}
  wow: すごい
  write <X:PERSON> back: {say: <X>に 返事を 書く, conj: godan}
