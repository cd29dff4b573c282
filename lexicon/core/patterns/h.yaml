# Constructions and set phrases, filed by the first word that is not optional.
patterns:
  half as <ADJ> as <X>: {say: <X>の半分くらい <ADJ>}
  ^ happy holidays $: {say: よい 休暇を お過ごしください, plain: よい 休暇を}
  hard|difficult to <VERB>: {say: <VERB><present>のは 難しい, conj: i}
  ^ hardly|scarcely have <CLAUSE> ,? when|before <VERB>: {say: <CLAUSE><plain:past>とたんに <VERB>, mood: statement}
  have a favor to ask of? you: {say: お願いが ある, conj: aru}
  have a good head on my|your|his|her shoulders: {say: 頭が いい, conj: ii}
  have a good mind to <VERB>: {say: <VERB><te:none>やりたい くらい}
  have a good|fair|great chance to|of <VERB>: {say: <VERB><present> 見込みが 十分 ある, conj: aru}
  have a good|great|nice|wonderful rest of your|the day: {say: よい 一日を お過ごしください, plain: よい 一日を}
  have a good|great|nice|wonderful|lovely|pleasant night|evening: {say: よい 夜を お過ごしください, plain: よい 夜を}
  have a good|great|nice|wonderful|pleasant stay|time: {say: どうぞ お楽しみください, plain: 楽しんで}
  have a good|great|nice|wonderful|pleasant|safe trip|flight|journey: {say: よい ご旅行を, plain: よい 旅を}
  have a great|good deal to <VERB>: {say: <VERB><present>ことが たくさん ある, conj: aru}
  have a great|high regard|respect for <X>: {say: <X>を とても 尊敬する, conj: suru, state: yes}
  have a lot of difficulty|trouble in? <VERB>: {say: "<VERB><present>のに とても 苦労する", conj: suru}
  have a lot to <VERB>: {say: "<VERB><present> ことが たくさん ある", conj: aru}
  have a mind to <VERB>: {say: <VERB><present> 気が ある, conj: aru}
  have a tendency to <VERB>: {say: <VERB><attributive> 傾向が ある, conj: aru}
  i? hope? you? have a very? good|great|nice|wonderful|lovely|pleasant|fantastic|beautiful|awesome day|one|afternoon|weekend: {say: よい 一日を お過ごしください, plain: よい 一日を}
  have a very|really hard|difficult time <VERB>: {say: <VERB><present>のに とても 苦労する, conj: suru}
  have a|an good|great|nice|wonderful|amazing|excellent|terrific|fabulous|splendid|marvelous day ahead?: {say: よい 一日を お過ごしください, plain: よい 一日を}
  have absolutely no idea $: {say: 全く 分かる, conj: godan, negative: yes}
  have all but <VERB>: {say: <VERB>, lead: ほとんど, tense: past}
  have an? eye for <X>: {say: <X>を 見る 目が ある, conj: aru}
  have an itch|urge to <VERB>: {say: <VERB><stem>たくて たまらない, conj: i}
  have an|the advantage over <X>: {say: <X>より 有利, conj: na}
  have been there a few|couple of? times: {say: そこに 何度か 行く, conj: iku, form: experience}
  have been there before: {say: そこに 行く, conj: iku, form: experience, lead: 以前}
  have been there twice $: {say: そこに 2回 行く, conj: iku, form: experience}
  have been to <X>: {say: <X>に 行く, conj: iku, form: experience}
  have enough|the sense to <VERB>: {say: <VERB><present>だけの 分別が ある, conj: aru}
  have everything my|your|his|her|their own way: {say: "何でも 思いどおりに する", conj: suru}
  have got over <X>: {say: <X>を 乗り越える, conj: ichidan, tense: past, when: {X: trouble|illness|difficulty|handicap|shock|cold|fear|loss|problem|shyness}}
  have half a mind to <VERB>: {say: <VERB><volitional>かと 思う, conj: godan, state: yes}
  ^ have it your own? way $: {say: "好きに してください", plain: 好きに して}
  have little to <VERB>: {say: <VERB><present> ことが ほとんど ある, conj: aru, negative: yes, when: {VERB: say|fear|lose|add|learn|offer|tell}}
  have little <X:information|contact|effect|influence|appetite|choice|reason|need|value|trouble|difficulty|patience|confidence|education|opportunity|success|sympathy|respect|meaning|freedom|energy>: {say: "<X>が ほとんど ある", conj: aru, negative: yes}
  have my|your|his|her <X:arm|leg|foot|wrist|ankle> in a cast: {say: "<X>に ギプスを する", conj: suru, state: yes}
  have never been there: {say: そこに 行く, conj: iku, form: experience, negative: yes, lead: 一度も}
  have never been to <X>: {say: <X>に 行く, conj: iku, form: experience, negative: yes}
  have no alternative|option but to <VERB>: {say: "<VERB><attributive:none>しか ない", conj: i}
  have no business <VERB>: {say: <VERB><present> 権利は ある, conj: aru, negative: yes}
  have no chance of <VERB>: {say: <VERB><present> 見込みは ない, conj: i}
  have no chance|opportunity to <VERB>: {say: <VERB><present> 機会が ある, conj: aru, negative: yes}
  have no choice but to <VERB>: {say: <VERB><attributive:none>しか ない, conj: i}
  have no ear for <X>: {say: <X>が 分かる, conj: godan, negative: yes}
  have no eye for <X>: {say: <X>を 見る 目が ある, conj: aru, negative: yes}
  have no fault to find with <X>: {say: <X>には 非の 打ちどころが ある, conj: aru, negative: yes}
  have no idea what to do: {say: どうしたら いいか 全く 分かる, conj: godan, negative: yes}
  have no intention whatever|whatsoever of <VERB>: {say: "<VERB><present>つもりは 全く ある", conj: aru, negative: yes}
  have no more <X:money|wine|time|food|milk|water|paper|bread|sugar|cash|question|ticket|room>: {say: <X>は もう ある, conj: aru, negative: yes}
  have no one to turn|go to for advice: {say: 相談相手が いる, conj: ichidan, negative: yes}
  have no one to <VERB>: {say: <VERB><present> 人が いる, conj: ichidan, negative: yes}
  have no trouble|difficulty in? <VERB>: {say: <VERB>, lead: 難なく}
  have no <X> left: {say: <X>が 残る, conj: godan, state: yes, negative: yes}
  have nothing but <X>: {say: <X>しか ない, conj: i}
  have nothing to do with <X>: {say: <X>とは 関係が ある, conj: aru, negative: yes}
  have not|never been heard of|from since $: {say: "それ以来 消息が ある", conj: aru, negative: yes, tense: present}
  have nowhere|noplace to <VERB>: {say: <VERB><present> ところが ある, conj: aru, negative: yes}
  have respect for <X>: {say: "<X>を 尊重する", conj: suru}
  have seen little of <X:PERSON>: {say: <X>に ほとんど 会う, conj: godan, state: yes, negative: yes}
  have some|much|any|great|little? trouble|difficulty in? <VERB>: {say: <VERB><present>のに 苦労する, conj: suru}
  have something to do with <X>: {say: <X>と 関係が ある, conj: aru}
  have such a good|great|nice|wonderful time: {say: とても 楽しく 過ごす, conj: godan}
  have taken to <VERB>: {say: <VERB>, form: come to, tense: past, when: {nsubj: PERSON|they, VERB: drink|paint|smoke|gamble|write|read|walk|wear|jog}}
  have the energy|strength to <VERB>: {say: <VERB><present> 気力が ある, conj: aru}
  have the heart to <VERB>: {say: <VERB><present> 勇気が ある, conj: aru}
  have the kindness|goodness to <VERB>: {say: <VERB>, lead: 親切にも, form: for me}
  have the luck|fortune to <VERB>: {say: <VERB>, lead: 運よく}
  have too many <X>: {say: <X>が 多すぎる, conj: ichidan}
  have very little <X>: {say: <X>は ほとんど ある, conj: aru, negative: yes, when: {X: "!PERSON|!ANIMAL|!plural"}}
  have very? little <X:time|money|hope|interest|chance|knowledge|experience|influence|effect|doubt|value|patience|appetite|choice|meaning|confidence|energy|action|education|rain|snow|success|trouble>: {say: <X>が ほとんど ある, conj: aru, negative: yes}
  have <X> blown off|away: {say: <X>を 吹き飛ばす, conj: godan, form: passive}
  have <X> made: {say: <X>を 作る, conj: godan, form: have done}
  have <X> published: {say: <X>を 出版する, conj: suru}
  have <X> shortened: {say: "<X>を 短く する", conj: suru, form: have done}
  have <X> stolen: {say: <X>を 盗む, conj: godan, form: passive}
  have <X:homework|work|job|report> done|finished: {say: <X>を 済ませる, conj: ichidan}
  have <X:leg|arm|finger|nose|bone|tooth> broken: {say: <X>を 折る, conj: godan}
  have <X:money|cash|change|pen|passport|key|card|phone|id|wallet|license> on me|you|him|her|us: {say: <X>を 持ち合わせる, conj: ichidan, state: yes}
  have <X:PERSON> over for <Y:MEAL>: {say: <X>を <Y>に 招く, conj: godan}
  have <X:PERSON|them> <VERB>: {say: <X>に <VERB>, form: have done, when: {VERB: go|come|repair|fix|make|carry|call|do|wash|clean|help|check|bring|send|write|take|paint|cut|sign|type|look|pick up|mend|shine|post|mail|translate|correct|drive|examine|!VING}}
  ^ have you ever been in|at <X:PLACE>: {say: <X>に 行く, conj: iku, form: experience, mood: question}
  ^ have you ever been in|on <X:TRANSPORT>: {say: <X>に 乗る, conj: godan, form: experience, mood: question}
  have you ever been to <X>: {say: <X>に 行く, conj: iku, form: experience, mood: question}
  ^ have you got <X>: {say: <X>は ある, conj: aru, tense: present, mood: question}
  have|get my|your|his|her hair cut short: {say: 髪を 短く 切る, conj: godan, form: have done}
  have|get my|your|his|her hair done: {say: 髪を セットする, conj: suru, form: have done}
  have|get my|your|his|her pocket picked: {say: すりに 遭う, conj: godan}
  have|get <X> carried|brought: {say: <X>を 運ぶ, conj: godan, form: have done}
  have|get <X> cut: {say: <X>を 切る, conj: godan, form: have done}
  have|get <X> repaired|fixed|mended: {say: <X>を 修理する, conj: suru, form: have done}
  have|get <X> washed|cleaned: {say: <X>を きれいに する, conj: suru, form: have done}
  have ever? been there: {say: そこに 行く, conj: iku, form: experience, when: {nsubj: "PERSON|!it"}}
  ^ have <X:PERSON> ever been there: {say: <X>は そこに 行く, conj: iku, form: experience, mood: question}
  he|she|you have|be got a point $: {say: "それは 一理 あります", plain: それは 一理 ある}
  hear my|your|his|her name called: {say: 名前が 呼ばれるのが 聞こえる, conj: ichidan}
  hear the front? doorbell|bell|phone|telephone ring: {say: ベルが 鳴るのが 聞こえる, conj: ichidan}
  hear <X> <VERB>: {say: <X>が <VERB><present>のを 聞く, conj: godan}
  hear <X:door|window|gate> close|shut $: {say: <X>が 閉まるのが 聞こえる, conj: ichidan}
  ^ here be <X>:
    - {say: <X>, lead: こちらが, mood: statement, when: {X: "idea|plan|question|problem|answer|result|chart|graph|slide|link|card|key|menu|bill|check|passport|agenda|summary|report|picture|photo|change"}}
    - {say: <X>が ある, conj: aru, early: yes}
  ^ here is a|an|the|another example $: {say: 例を 挙げます, plain: 例を 挙げるね}
  ^ here is the deal|thing $: {say: こういう ことです, plain: こういう こと}
  ^ hey ,? what is up|new $: {say: こんにちは。 最近 どうですか, plain: やあ、 最近 どう}
  ^ hey|hi|yo ,? man|dude|buddy|bro|mate $: {say: こんにちは, plain: やあ}
  ^ hi|hello|hey ,? everyone|everybody|guys|all|folks: {say: 皆さん、 こんにちは, plain: みんな、 こんにちは}
  hi|hello|hey there?: こんにちは
  hinder|discourage|prohibit <X> from <VERB>: {say: <X>が <VERB><present>のを 妨げる, conj: ichidan}
  hmm|hm|um|umm|ummm: うーん
  hmph: ふん
  hold <X> dear: {say: <X>を 大切に 思う, conj: godan}
  hold <X> in high regard|esteem: {say: <X>を 高く 評価する, conj: suru, state: yes}
  hold <X:PERSON> tight|tightly: {say: <X>を しっかり 抱きしめる, conj: ichidan}
  hold|keep <X:PERSON> in custody: {say: <X>を 拘留する, conj: suru}
  ^ holy cow|moly|crap|smokes $: うわあ
  ^ i? hope that|this helps $: {say: お役に 立てば 幸いです, plain: 役に 立つと いいな}
  ^ i? hope you are doing? well $: {say: お元気で お過ごしでしょうか, plain: 元気に してる}
  ^ hopefully ,? <VERB>: {say: <VERB><nonpast>と いい, conj: ii, mood: hoping}
  ^ how are things with you $: {say: 調子は いかがですか, plain: 調子は どう？}
  how are you doing? today?: {say: お元気ですか, plain: 元気}
  ^ how be <X>: {say: <X>は いかが, plain: どう}
  ^ how be <X> going $: {say: <X>の 調子は どう}
  ^ how be <X:PERSON> doing $: {say: <X>は 元気, conj: na}
  ^ how can you tell $: {say: どうして 分かるのですか, plain: どうして 分かるの}
  ^ how do <X> sound to? you?: <X>は いかが
  ^ how do you feel about <X>:
    - {say: <X>を どう 思う, conj: godan, when: {X: it|that|this|issue|problem|war|suggestion|idea|plan|proposal|decision|matter|policy|news|result|marriage|situation}}
    - <X>は いかが
  ^ how do you like <X>: {say: <X>は いかが, conj: "no", plain: どう}
  ^ how do|would you|i say <X> in <Y:LANGUAGE>: {say: <X>は <Y>で 何と 言う, conj: godan, mood: question}
  ^ how do you say <X>: {say: <X>は 何と 言う, conj: godan, mood: question}
  ^ how do you spell <X>: {say: <X>の つづりを 教える, conj: ichidan, mood: favour}
  how does that|this|it sound to? you?: {say: いかがですか, plain: どう}
  ^ how good|kind|nice of you to <VERB>: {say: "<VERB><asked>くれて ありがとうございます", conj: fixed, plain: ありがとう}
  ^ how i wish that? <VERB>: {say: <VERB><if> いい, conj: ii, mood: longing}
  ^ how much be <X>: {say: <X>は いくら, early: yes}
  ^ how much do|will|would it cost|be me? to <VERB>: {say: <VERB><present>と いくら かかる, conj: godan}
  ^ how|what about <VERB>: {say: <VERB><present>のは いかが, plain: どう}
  ^ how|what about <X>: {say: <X>は いかが, plain: どう, early: yes}
  ^ how|what about yourself $: {say: あなたは どうですか, plain: そっちは どう}
  ^ how dare you <VERB>: {say: <VERB>, lead: よくも, form: potential, mood: confirm}
  ^ how much do|will|would <X> cost|be me|us?:
    - {say: <X>は いくら かかる, conj: godan, early: yes, when: {X: it}}
    - {say: <X>は いくら, early: yes}
  ^ how long will|would <X> be $: {say: <X>は どのくらい, tense: present}
