# Senses and idioms of everyday English. The Japanese is model-written.
verbs:
  have: {ja: 過ごす, reading: すごす, conj: godan, when: {obj: childhood|youth|boyhood|girlhood, xcomp: none}}
  appear: {ja: よう, conj: na, particles: {ccomp: <attributive>}, when: {nsubj: it, ccomp: any, negative: no, xcomp: none}}
patterns:
  ^ have it your own? way $: {say: "好きに してください", plain: 好きに して}
  can not have it both ways: {say: "両方は 望む", conj: godan, form: potential, negative: yes}
  have <X> shortened: {say: "<X>を 短く する", conj: suru, form: have done}
  have everything my|your|his|her|their own way: {say: "何でも 思いどおりに する", conj: suru}
  want everything my|your|his|her|their own way: {say: "何でも 思いどおりに したがる", conj: godan}
  have respect for <X>: {say: "<X>を 尊重する", conj: suru}
  have no intention whatever|whatsoever of <VERB>: {say: "<VERB><present>つもりは 全く ある", conj: aru, negative: yes}
  have a lot of difficulty|trouble in? <VERB>: {say: "<VERB><present>のに とても 苦労する", conj: suru}
  he|she|you have|be got a point $: {say: "それは 一理 あります", plain: それは 一理 ある}
  got a|an good? eye for <X>: {say: "<X>を 見る 目が ある", conj: aru, tense: present}
  have my|your|his|her <X:arm|leg|foot|wrist|ankle> in a cast: {say: "<X>に ギプスを する", conj: suru, state: yes}
  never see|meet <X> without thinking of <Y>: {say: "<X>に会うと <Y>を 必ず 思い出す", conj: godan}
  can not see|meet <X> without thinking of <Y>: {say: "<X>に会うと <Y>を 必ず 思い出す", conj: godan}
  teach|show|tell you|him|her|them|us how to <VERB>: {say: "<VERB><present> 方法を 教える", conj: ichidan}
  be more than i|we|he|she can stand|bear|take $: {say: "我慢の 限界を 超える", conj: ichidan, state: yes}
  be more than i|we deserve: {say: "身に 余る", conj: godan}
  the very|right|best man|person|woman for the job: {say: "その 仕事の 適任者", conj: noun, is: PERSON}
  say one thing and mean another: {say: "言う ことと 本音が 違う", conj: godan}
  be on my|your|his|her mind: {say: "気に かかる", conj: godan, state: yes}
  ^ it never pay to <VERB>: {say: "<VERB><present>と 損を する", conj: suru}
  forgive|excuse|pardon me for being late: {say: "遅れて すみません", plain: 遅れて ごめん}
  forgive|excuse|pardon me for <VERB>: {say: "<VERB><plain:past>ことを 許す", conj: godan}
  was|were never to <VERB>: {say: "<VERB><plain:negative> 運命", when: {nsubj: PERSON|they}}
  can not|never thank you enough: {say: "感謝しても しきれる", conj: ichidan, negative: yes, when: {nsubj: i|we}}
  be struck dumb|speechless: {say: "言葉を 失う", conj: godan}
  render <X> speechless: {say: "<X>を 絶句させる", conj: ichidan}
  how dare you talk|speak to me like that: {say: "よくも そんな 口が きけますね", plain: よくも そんな 口が きけるね}
  ^ i should think that? <VERB>: {say: "<VERB><quoted>と 思う", conj: godan}
  ^ i be so|very|really? happy for you $: {say: "本当に よかったですね", plain: 本当に よかったね}
  be on close|intimate|visiting|familiar terms with <X>: {say: "<X>と 親しい", conj: i}
  ^ it take two to <VERB>: {say: "<VERB><present>には 相手が 要る", conj: godan}
  be the last person|man|woman|one to arrive|come: {say: "最後に 来る", conj: kuru}
  the last person|man|woman that? i expected to see|meet: {say: "会うとは 思っても いなかった 人", conj: noun, is: PERSON}
  take my|your|his|her coffee black: {say: "コーヒーを ブラックで 飲む", conj: godan}
  ^ that be it for <X>: {say: "<X>は 以上"}
  ^ it be <X> that count $: {say: "<X>こそ 大切", conj: na}
  make an ass of <X>: {say: "<X>を 笑いものに する", conj: suru}
  praise <X> to the skies: {say: "<X>を 褒めちぎる", conj: godan}
  ^ how long have you been here $: {say: "ここに 来て どのくらいですか", plain: ここに 来て どのくらい？}
  ^ i|we regret to say that? <VERB>: {say: "<VERB>", lead: 残念ながら}
  ^ i|we regret to tell|inform you that <VERB>: {say: "<VERB>", lead: 残念ながら}
  ^ that be just? the way $: {say: "その 調子です", plain: その 調子}
  ^ that be just? the way it be|go $: {say: "そういう ものです", plain: そういう ものだ}
  ^ that be just? the way he|she be $: {say: "そういう 人なんです", plain: そういう 人なんだ}
  ^ that be the way the ball|cookie bounce|crumble $: {say: "世の中 そんな ものです", plain: 世の中 そんな ものだ}
  be a bit of a|an <X:PERSON>: {say: "<X>", lead: ちょっとした}
  have not|never been heard of|from since $: {say: "それ以来 消息が ある", conj: aru, negative: yes, tense: present}
  ^ something be the matter with <X>: {say: "<X>の 調子が おかしい", conj: i}
  put|lay all? the|my|your|our cards on the table: {say: "手の内を 明かす", conj: godan}
  ^ it be threatening to rain: {say: "今にも 雨が 降りそう", conj: na}
  see it through $: {say: "最後まで やり遂げる", conj: ichidan}
  do me|you|him|her|us|them much good: {say: "とても ために なる", conj: godan}
  be not much good at <X>: {say: "<X>が あまり 得意", conj: na, negative: yes}
  ^ i do not doubt but that? <VERB>: {say: "<VERB>", lead: きっと}
  ^ it all depend on <X>: {say: "<X>に すべてが かかる", conj: godan, state: yes}
  ^ it all depend on whether <VERB>: {say: "<VERB><asking>かどうかに すべてが かかる", conj: godan, state: yes}
  ^ that|this be all i have to say $: {say: "言いたい ことは 以上です", plain: 言いたい ことは それだけ}
  look for all the world like <X>: {say: "<X>に そっくり", conj: na}
  not as|so <ADJ> as i|we expected|thought: {say: "<ADJ>", lead: 思ったほど, negative: yes}
  go just? as i|we expected|planned: {say: "予想どおりに 進む", conj: godan}
  ^ attached|enclosed be <X>: {say: "<X>を 添付する", conj: suru, mood: statement}
  be run over and killed: {say: "車に ひかれて 死ぬ", conj: godan}
  be killed on the spot: {say: "即死する", conj: suru}
  ^ i bet my bottom dollar that? <VERB>: {say: "<VERB>", lead: 間違いなく}
  be as <ADJ> a man|woman|person as ever lived|breathed: {say: "<ADJ>", lead: この上なく}
  ^ it be not as if|though <VERB>: {say: "<VERB><attributive> わけ", negative: yes}
  see little of <X:PERSON>: {say: "<X>に ほとんど 会う", conj: godan, negative: yes}
  ^ who care <VERB>: {say: "<VERB><asking>かなんて どうでも いい", conj: ii, mood: statement}
  ^ i be always|entirely? at your service $: {say: "何なりと お申し付けください", plain: 何でも 言って}
  take it home with me|you|him|her|us: {say: "持ち帰る", conj: godan}
  call <X:PERSON> by my|your|his|her first name: {say: "<X>を 下の 名前で 呼ぶ", conj: godan}
  cut <X:PERSON> dead: {say: "<X>を 無視する", conj: suru}
  ^ what be you going to be $: {say: "何に なる つもり", conj: na, mood: question}
  ^ what be you going to do with <X>: {say: "<X>を どう する つもり", conj: na, mood: question, when: {X: "any|!PERSON"}}
  ^ all|everything be well with <X>: {say: "<X>は 万事 順調", conj: na}
  be far in advance of <X>: {say: "<X>より はるかに 進む", conj: godan, state: yes}
  clear the street|road|path|sidewalk|driveway of <X>: {say: "<X>を 道から 取り除く", conj: godan}
  ^ the point be that <VERB>: {say: "<VERB>", lead: 要するに}
  ^ would you care for <X:FOOD|1杯|cup|glass|drink|something>: {say: "<X>は いかが", plain: どう, mood: question}
  ^ how good|kind|nice of you to <VERB>: {say: "<VERB><asked>くれて ありがとうございます", conj: fixed, plain: ありがとう}
  be in the money $: {say: "大金を 持つ", conj: godan, state: yes, when: {nsubj: PERSON}}
  be dazzled by <X:light|sun|headlight|flash|sunlight|glare|光明>: {say: "<X>で 目が くらむ", conj: godan}
  ^ i|we be honored|honoured to <VERB>: {say: "<VERB><present>ことを 光栄に 思う", conj: godan}
  look up to|at the sky|skies: {say: "空を 見上げる", conj: ichidan}
  ^ respect be due to <X>: {say: "<X>には 敬意を 払う", conj: godan, form: ought}
