# Everyday turns of phrase. They win over the wider patterns of this layer. The Japanese is model-written.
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
  ^ there be no end to|of <X>: {say: <X>には きりが ない, conj: i}
  have an|the advantage over <X>: {say: <X>より 有利, conj: na}
  ^ the older we|you|i|he|she|they|one grow|get|become ,? the more <ADJ> we|you|i|he|she|they become|get|grow: {say: <ADJ><adverbial> なる, conj: godan, lead: 年を 取るほど}
  take <X:defeat|loss|news|death|failure|criticism> hard: {say: <X>を 深刻に 受け止める, conj: ichidan}
  ^ i will tell you what $: {say: では こう しましょう, plain: じゃあ こう しよう}
  will be glad|happy|delighted to <VERB>: {say: <VERB>, lead: 喜んで, when: {VERB: help|do|come|go|show|answer|assist|accept|attend|send|take|join|lend}}
  ^ i will|would be glad|happy|delighted to $: 喜んで
  ^ that is all right $: {say: 大丈夫です, plain: 大丈夫だよ}
  ^ you have been had $: {say: だまされたんですよ, plain: だまされたんだよ}
  know what to do with <X>: {say: <X>を どうしたら いいか 分かる, conj: godan}
  ^ even a worm will turn $: 一寸の 虫にも 五分の 魂
  take it into my|his|her|their head to <VERB>: {say: <VERB><present>ことを 思い立つ, conj: godan}
  ^ would you care to <VERB>: {say: <VERB><present>のは どう, conj: "no", mood: question}
  be slow in <VERB>: {say: <VERB><present>のが 遅い, conj: i}
  be of any|some service|help|use|assistance to <X>: {say: <X>の 役に 立つ, conj: godan}
  ^ it be to your|my|his|her|our|their advantage to <VERB>: {say: <VERB><present> ほうが 得, conj: na}
  find pleasure|joy|enjoyment in <VERB>: {say: <VERB><present>のを 楽しむ, conj: godan}
  have no more <X:money|wine|time|food|milk|water|paper|bread|sugar|cash|question|ticket|room>: {say: <X>は もう ある, conj: aru, negative: yes}
  be in on <X:project|plan|secret|deal|plot|scheme|joke>: {say: <X>に 関わる, conj: godan, state: yes}
  be known by <X:fruit|friend|deed|action>: {say: <X>を 見れば 分かる, conj: godan}
  owe <X:me|you|him|her|us|them> an apology: {say: <X>に 謝る, conj: godan, form: must}
  have such a good|great|nice|wonderful time: {say: とても 楽しく 過ごす, conj: godan}
  ^ the chances are that? <VERB>: {say: <VERB>, lead: おそらく}
  ^ a short walk will? bring|take me|you|us|him|her|them to <X>: {say: <X>に 着く, lead: 少し 歩くと, conj: godan}
  ^ it be only|just? a short walk $: 歩いて すぐ
  ^ it be just|only|all your imagination $: {say: 気の せいですよ, plain: 気の せいだよ}
  ^ just my luck $: {say: ついていません, plain: ついてない}
  be just? my age $: {say: 私と 同い年, conj: "no", when: {nsubj: he|she|you|they|PERSON}}
  be characteristic|typical of <X:him|her|you|them>: {say: <X> らしい, conj: i}
  ^ it be characteristic|typical of <X:PERSON> to <VERB>: {say: <VERB><present>とは <X> らしい, conj: i}
  be driven by <X:revenge|ambition|curiosity|fear|greed|jealousy|anger|desire|impulse|hunger>: {say: <X>に 駆られる, conj: ichidan}
  ^ mind you <VERB>: {say: <VERB>, lead: 必ず, mood: request, when: {VERB: come|call|call up|write|lock|bring|take|keep|finish}}
  ^ there be not a moment|minute|second to waste|lose|spare $: {say: 一刻の 猶予も ありません, plain: 一刻の 猶予も ない}
  be caught in the act of <VERB>: {say: <VERB><present> 現場を 押さえられる, conj: ichidan}
  be caught in the act $: {say: 現行犯で 捕まる, conj: godan}
  have a great|good deal to <VERB>: {say: <VERB><present>ことが たくさん ある, conj: aru}
  have a great|high regard|respect for <X>: {say: <X>を とても 尊敬する, conj: suru, state: yes}
  wanted <X:me|you|him|her|us|them|son|daughter|wife|husband|mother|father> to <VERB>: {say: <X>に <VERB><asked> ほしい, conj: i, tense: past}
  be at a loss for an? answer|reply: {say: 返事に 困る, conj: godan}
  be at a loss for what to do|say|answer: {say: どうしたら いいか 途方に 暮れる, conj: ichidan, state: yes}
  doubt the truth of <X>: {say: <X>が 本当か どうか 疑う, conj: godan}
  ^ would|will you be kind|good enough to <VERB>: {say: <VERB>, mood: favour}
  put <X:mistake|failure|accident|error|success> down to <Y>: {say: <X>を <Y>の せいに する, conj: suru}
  can not praise <X> highly? enough: {say: <X>を いくら 褒めても 足りない, conj: i}
  ^ this be where <VERB>: {say: <VERB><attributive>のは ここ}
  have no one to turn|go to for advice: {say: 相談相手が いる, conj: ichidan, negative: yes}
  have no one to <VERB>: {say: <VERB><present> 人が いる, conj: ichidan, negative: yes}
  have seen little of <X:PERSON>: {say: <X>に ほとんど 会う, conj: godan, state: yes, negative: yes}
  ^ who is this ,? please $: {say: どちら様ですか, plain: どちら様？}
  ^ i do hope that? <VERB>: {say: <VERB><present>ことを 心から 願う, conj: godan, state: yes}
  ^ i be sorry to say that? <VERB>: {say: <VERB>, lead: 残念ながら}
  have the heart to <VERB>: {say: <VERB><present> 勇気が ある, conj: aru}
  be not all there $: {say: 正気, conj: "no", negative: yes, when: {nsubj: he|she|PERSON}}
  hold|keep <X:PERSON> in custody: {say: <X>を 拘留する, conj: suru}
  ^ live and let live $: 持ちつ 持たれつ
  be the last thing that? i|we expected $: {say: 全く 予想外, conj: "no"}
  ^ how do you feel about <X>: {say: <X>を どう 思う, conj: godan, when: {X: it|that|this|issue|problem|war|suggestion|idea|plan|proposal|decision|matter|policy|news|result|marriage|situation}}
  be none the wiser for <X>: {say: <X>が あっても 少しも 賢く なる, conj: godan, negative: yes}
  be <X:kindness|honesty|patience|innocence|simplicity|politeness|health|happiness|diligence> itself: <X> そのもの
  ^ how are things with you $: {say: 調子は いかがですか, plain: 調子は どう？}
  have no idea what to do: {say: どうしたら いいか 全く 分かる, conj: godan, negative: yes}
  fix <X:PERSON> up with <Y:PERSON>: {say: <X>に <Y>を 紹介する, conj: suru}
  be in possession of <X>: {say: <X>を 所有する, conj: suru, state: yes}
  ^ it do not pay to <VERB>: {say: <VERB><te>も 割に 合う, conj: godan, negative: yes}
  can|could do nothing but <VERB>: {say: <VERB><present>しか ある, conj: aru, negative: yes}
  give <X:PERSON|ANIMAL> a bath: {say: <X>を お風呂に 入れる, conj: ichidan}
  be in a hurry to <VERB>: {say: <VERB>, lead: 早く, form: want}
  make <X:world|town|city|community|country|society> a better place: {say: <X>を より 良い 場所に する, conj: suru}
  stand a good|fair chance of <VERB>: {say: <VERB><present> 見込みが 十分 ある, conj: aru}
  ^ please? excuse|pardon|forgive my being late $: {say: 遅れて すみません, plain: 遅れて ごめん}
  put|have confidence in <X:him|her|you|them>: {say: <X>を 信頼する, conj: suru, state: yes}
  take|lead <X:PERSON> by the hand: {say: <X>の 手を 取る, conj: godan}
  can not thank <X> too much: {say: <X>には いくら 感謝しても 足りない, conj: i}
  can not praise <X> too much: {say: <X>を いくら 褒めても 足りない, conj: i}
  be occupied with <X>: {say: <X>で 忙しい, conj: i, when: {nsubj: PERSON}}
  be correct|right in <VERB>: {say: <VERB><present>のは 正しい, conj: i, when: {VERB: think|say|believe|assume|suppose}}
  be too proud to <VERB>: {say: <VERB>, lead: プライドが 高くて, form: potential, negative: yes}
  be too proud $: {say: プライドが 高すぎる, conj: ichidan}
  be covered with|in mud: {say: 泥だらけ, conj: "no"}
  be covered with|in sweat: {say: 汗びっしょり, conj: "no"}
  be covered with|in bruises: {say: あざだらけ, conj: "no"}
  be covered with|in blood: {say: 血まみれ, conj: "no"}
  not have too many <X>: {say: <X>は あまり 多い, conj: i, negative: yes}
  have too many <X>: {say: <X>が 多すぎる, conj: ichidan}
  ^ it be all over for|with us $: {say: 私たちは もう おしまいです, plain: 私たちは もう おしまいだ}
  ^ congratulation on <VERB>: {say: <VERB><te> おめでとうございます, conj: fixed, plain: おめでとう}
  ^ it be a shame the way <VERB>: {say: <VERB><attributive> 様子は 嘆かわしい, conj: i}
  give me|us|you a discount on <X>: {say: <X>を 値引きする, conj: suru}
  give me|us|you a discount $: {say: 値引きする, reading: ねびきする, conj: suru}
  be , in a word , <X>: {say: <X>, lead: 一言で 言えば, when: {nsubj: PERSON|he|she|it|they|this|that}}
  be aboard <X:ship|boat|TRANSPORT>: {say: <X>に 乗る, conj: godan, state: yes}
  ^ what ever be you doing here $: {say: いったい ここで 何を しているんですか, plain: いったい ここで 何を しているの？}
  ^ where the hell be you going $: {say: いったい どこへ 行くんですか, plain: いったい どこへ 行くの？}
  be no room for <X:excuse|doubt|improvement|argument|compromise|error|discussion|negotiation|debate>: {say: <X>の 余地は ある, conj: aru, negative: yes}
  ^ how much be the commission $: {say: 手数料は いくらですか, plain: 手数料は いくら？}
  fit <X> to <Y>: {say: <X>を <Y>に 合わせる, conj: ichidan, when: {nsubj: PERSON|he|she|i|we|they}}
  be under attack: {say: 攻撃を 受ける, reading: こうげきを うける, conj: ichidan, state: yes}
  ^ i be very|so? much obliged to you for <X>: {say: <X>に 大変 感謝する, conj: suru, state: yes}
  ^ can|may i buy you a drink $: {say: 一杯 おごりましょうか, plain: 一杯 おごろうか？}
  have a very|really hard|difficult time <VERB>: {say: <VERB><present>のに とても 苦労する, conj: suru}
  do <X:me|you|him|her|us> wrong: {say: <X>に 悪い ことを する, conj: suru}
  beat <X:me|you|him|her|us|them> to <Y:PLACE|tree|door|top|goal>: {say: <X>より先に <Y>に 着く, conj: godan}
  ^ there be something <ADJ> about <X>: {say: <X>には <ADJ><attributive> ところが ある, conj: aru}
  ^ be this your first visit here? $: {say: こちらは 初めてですか, plain: ここは 初めて？}
  ^ be this your first visit to <X>: {say: <X>は 初めて}
  ^ it be all one to me $: {say: 私には どちらでも 同じです, plain: 私には どちらでも 同じだ}
  ^ it be all up with <X>: {say: <X>は もう おしまい}
  ^ may|can|could i trouble you for <X>: {say: <X>を お願いできる, conj: ichidan, lead: お手数ですが、}
  ^ may|can|could i trouble you to <VERB>: {say: <VERB>, mood: favour, lead: お手数ですが、}
  ^ let me hear from you: {say: 連絡する, reading: れんらくする, conj: suru, mood: request}
  ^ i|we must be going now? $: {say: もう 行かなければ なりません, plain: もう 行かないと}
  ^ i be wondering if|whether <VERB>: {say: <VERB><asking>かと 思う, conj: godan, state: yes, when: {VERB: free|available|busy|interested}}
  give <X> a piece|bit|word of advice: {say: <X>に 一言 助言する, conj: suru}
  buy you|me|us a drink: {say: 一杯 おごる, reading: いっぱい おごる, conj: godan}
  buy him|her|them a drink: {say: 一杯 おごる, reading: いっぱい おごる, conj: godan}
  join me|us for a drink: {say: 一緒に 一杯 飲む, reading: いっしょに いっぱい のむ, conj: godan}
  feel like <X:drink|beer|coffee|tea|rest|break|snack>: {say: <X>が 欲しい, conj: i}
  would not mind <X:drink|FOOD|cup|glass|rest|break>: {say: <X>が 欲しい, conj: i, negative: no}
  ^ it feel like rain|snow $: {say: 降りそうです, plain: 降りそうだ}
  ^ it feel like <CLAUSE>: {say: <CLAUSE><attributive>ような 気が する, conj: suru}
  ^ all aboard $: {say: 皆さん お乗りください, plain: みんな 乗って}
  ^ word fail me|him|her|us: {say: 言葉が 出る, reading: ことばが でる, conj: ichidan, negative: yes}
  ^ the odds be against <X>: {say: <X>は 分が 悪い, conj: i}
  ^ the odds be in my|our favor|favour: {say: こちらに 分が ある, conj: aru}
  ^ it be not until then that <VERB>: {say: <VERB>, lead: その時 初めて}
  ^ congratulation on <X>: {say: <X>、 おめでとうございます, conj: fixed, plain: おめでとう}
  ^ do i make myself clear $: {say: 分かりましたか, plain: 分かった？}
  ^ am i making myself clear $: {say: 言っている ことが 分かりますか, plain: 言っている ことが 分かる？}
  ^ may|can|could i get by|through here? $: {say: 通していただけますか, plain: 通して もらえる？}
  ^ give it to me straight $: {say: はっきり 言ってください, plain: はっきり 言って}
  ^ how be you making out $: {say: 調子は どうですか, plain: 調子は どう？}
  ^ how have you been getting on|along $: {say: 最近 いかがですか, plain: 最近 どう？}
  ^ come right in $: {say: どうぞ お入りください, plain: どうぞ 入って}
  ^ what good will|would|do <X> do $: {say: <X>が 何の 役に 立つ, conj: godan}
  ^ i be not up for it|that $: {say: 気が 乗りません, plain: 気が 乗らない}
  ^ that be well said $: {say: うまい ことを 言いますね, plain: うまい ことを 言うね}
  ^ believe me , <CLAUSE>: {say: <CLAUSE>, lead: 本当に、}
  ^ how can you say that $: {say: よく そんな ことが 言えますね, plain: よく そんな ことが 言えるね}
  ^ it be i who be to blame $: {say: 悪いのは 私です, plain: 悪いのは 私だ}
  set|put your mind at ease|rest: {say: 安心する, reading: あんしんする, conj: suru}
  let <X:me|him|her|them|us> alone: {say: <X>を 放っておく, conj: godan}
  put <X> in mind of <Y>: {say: <X>に <Y>を 思い出させる, conj: ichidan}
  put <X> to shame: {say: <X>に 恥を かかせる, conj: ichidan}
  put <X> at risk: {say: <X>を 危険に さらす, conj: godan}
  put <X> in writing: {say: <X>を 書面に する, conj: suru}
  put <X> before <Y:PERSON|family|work|career|money|health|profit|pleasure|everything>: {say: <X>を <Y>より 優先する, conj: suru, when: {X: PERSON|career|work|family|duty|business|safety|health|money|profit|job}}
  do <X> no harm: {say: <X>の 害に なる, conj: godan, negative: yes}
  be in store for <X>: {say: <X>を 待ち受ける, conj: ichidan, state: yes}
  have a mind to <VERB>: {say: <VERB><present> 気が ある, conj: aru}
  be tempted to <VERB>: {say: <VERB><stem>たく なる, conj: godan}
  go to the trouble of <VERB>: {say: <VERB>, lead: わざわざ}
  think of nothing but <X>: {say: <X>の ことばかり 考える, conj: ichidan}
  think of nothing but <VERB>: {say: <VERB><present> ことばかり 考える, conj: ichidan}
  should|ought to? have known better than to <VERB>: {say: <VERB><present>べきでは ある, conj: aru, negative: yes, tense: past}
  know|see|tell at a glance that <VERB>: {say: <VERB><quoted>と 一目で 分かる, conj: godan}
  be no more <X> than <Y> be|are: {say: <Y>と同様 <X>, negative: yes}
  be no more <ADJ> than <Y> be|are: {say: <Y>と同様 <ADJ>, negative: yes}
  be no judge of <X>: {say: <X>の 良し悪しが 分かる, conj: godan, negative: yes}
  accept <X> as true: {say: <X>を 真実と 認める, conj: ichidan}
  be united into <X>: {say: <X>に 統合される, conj: ichidan}
  strike me|him|her|us as <ADJ>: {say: <ADJ><adverbial> 思える, conj: ichidan}
  keep <X:fire|candle|flame|light> from going out: {say: <X>が 消えないように する, conj: suru}
  ^ what the hell be you doing $: {say: いったい 何を しているんですか, plain: いったい 何を しているの？}
  ^ i would|should be very|most? grateful if you would|could|will? <VERB>: {say: <VERB><te> いただけると ありがたい, conj: i}
  not care what <X> say: {say: <X>が 何と 言おうと 構う, conj: godan, negative: yes}
  not care|mind what <X> do: {say: <X>が 何を しようと 構う, conj: godan, negative: yes}
  ^ do as|like <X> tell|say you? $: {say: <X>の 言うとおりに する, conj: suru, mood: request}
  ^ keep out of the? reach of children $: {say: 子供の 手の 届かない 所に 置いてください, plain: 子供の 手の 届かない 所に 置いて}
  be , so to speak , <X>: {say: <X>, lead: いわば}
  ^ if you care to ,? <VERB>: {say: <VERB>, lead: よければ、}
  ^ what a? nerve $: {say: なんて ずうずうしいのでしょう, plain: なんて ずうずうしい}
  be too much of a <X:nuisance|bother|hassle|burden|risk|coincidence|effort|strain>: {say: <X>, lead: あまりにも}
  ^ it be too much trouble to <VERB>: {say: <VERB><present>のは 面倒, conj: na}
  ^ i|we will be with you right away $: {say: ただいま 参ります, plain: すぐ 行く}
  ^ i|we will be with you in a moment|minute|second $: {say: ただいま 参ります, plain: すぐ 行く}
  ^ try and <VERB>: {say: <VERB>, form: try out, mood: request}
  ^ please accept my|our humble|heartfelt|sincere|deepest? apologies|apology $: {say: 心より お詫び申し上げます}
  ^ please accept my|our heartfelt|sincere|deepest? sympathy|sympathies|condolences $: {say: 心より お悔やみ申し上げます}
  get <X> out of my|your|his|her mind|head: {say: <X>の ことを 忘れる, conj: ichidan}
  be not anything like <X>: {say: <X>に 全然 似る, conj: ichidan, state: yes, negative: yes}
  be a bit|little like <X>: {say: <X>に 少し 似る, conj: ichidan, state: yes}
  ^ i|we will let it go|pass this time $: {say: 今回は 大目に 見ましょう, plain: 今回は 大目に 見よう}
  leave <X> to chance: {say: <X>を 運に 任せる, conj: ichidan}
  mean everything to <X>: {say: <X>にとって すべて}
  mean little to <X>: {say: <X>には ほとんど 意味が ある, conj: aru, negative: yes}
  have little to <VERB>: {say: <VERB><present> ことが ほとんど ある, conj: aru, negative: yes, when: {VERB: say|fear|lose|add|learn|offer|tell}}
  ^ you have got? to be joking|kidding $: {say: ご冗談でしょう, plain: 冗談でしょ}
  ^ i be afraid i can not $: {say: 残念ですが できません, plain: 残念だけど できない}
  have taken to <VERB>: {say: <VERB>, form: come to, tense: past, when: {nsubj: PERSON|they, VERB: drink|paint|smoke|gamble|write|read|walk|wear|jog}}
  did well to <VERB>: {say: <VERB><te:none> 正解, tense: past}
  put <X:PERSON> up to it|this|that: {say: <X>を そそのかす, conj: godan, tense: past}
  ^ any <X> will do $:
    - {say: <X>なら 誰でも いい, conj: ii, when: {X: PERSON}}
    - {say: <X>なら 何でも いい, conj: ii, when: {X: "!WHEN|!time|!day|!PLACE"}}
  be every bit a|an|the <X:PERSON>: {say: <X>, lead: どこから 見ても}
  ^ my|your|his|her|their|its days be numbered $: {say: もう 先は 長く ありません, plain: もう 先は 長く ない}
  ^ what be it|this|that made from $: {say: 何で できていますか, plain: 何で できているの}
  ^ that|it could not be helped $: {say: 仕方が ありませんでした, plain: 仕方が なかった}
  ^ i|we could not be happier for? you? $: {say: これ以上 うれしい ことは ありません, plain: これ以上 うれしい ことは ない}
  have been there twice $: {say: そこに 2回 行く, conj: iku, form: experience}
  have been there a few|couple of? times: {say: そこに 何度か 行く, conj: iku, form: experience}
  ^ how many times do i have to tell you $: {say: 何回 言えば 分かるのですか, plain: 何回 言ったら 分かるの}
  ^ a penny for your thoughts $: {say: 何を 考えているのですか, plain: 何を 考えているの}
  ^ penny wise ,? and? pound foolish $: {say: 一文惜しみの 百知らず}
  ^ there be nothing to be done about it|that? $: {say: どうしようも ありません, plain: どうしようも ない}
  do something about <X>: {say: <X>を 何とか する, conj: suru}
  ^ i will be damned $: {say: これは 驚きました, plain: これは 驚いた}
  ^ excuse|forgive|pardon me for interrupting you? $: {say: お話し中 すみません, plain: 話の 途中で ごめん}
  ^ get over here $: {say: こちらへ 来てください, plain: こっちに 来て}
  be set on <VERB>: {say: <VERB><volitional>と 決める, conj: ichidan, state: yes, when: {nsubj: PERSON}}
  send you my|his|her|our|their best wishes|regards: {say: よろしくと 言う, conj: godan, state: yes}
  ^ it have? be such? a long time since <VERB>: {say: <VERB><te:none>から ずいぶん たつ, conj: godan, tense: present}
  ^ thank|thanks you? so|very? much? for the present $: {say: プレゼントを ありがとうございます, plain: プレゼントを ありがとう}
  ^ there be few ,? if any ,? <X>: {say: <X>は あるとしても ごく わずか, conj: na}
  ^ for here ,? please $: {say: ここで 食べます, plain: ここで 食べる}
  be to my|your|his|her|our|their advantage $: {say: 得に なる, conj: godan}
  ^ it would? be to my|your|his|her|our|their advantage to <VERB>: {say: <VERB><present>と 得, conj: na}
  turn <X> to my|your|his|her|our|their own? advantage: {say: <X>を 有利に 利用する, conj: suru}
  ^ be quick about? it? $: {say: 急いでください, plain: 急いで}
  ^ there be nothing for it but to <VERB>: {say: <VERB><present>しか ない, conj: i}
  ^ what be i|we to do now|next? $: {say: どうしたら いいでしょうか, plain: どうしたら いいの}
  take the liberty of <VERB>: {say: <VERB>, lead: 勝手ながら}
  ^ fancy meeting|seeing you here $: {say: こんな ところで お会いするとは 奇遇ですね, plain: こんな ところで 会うとはね}
  ^ it will be some time before <VERB>: {say: <VERB><present>まで しばらく かかる, conj: godan}
  have|get my|your|his|her pocket picked: {say: すりに 遭う, conj: godan}
  ^ that be all i have $: {say: 持っているのは それだけです, plain: 持っているのは それだけ}
  ^ that be all that? i|he|she|we|they said $: {say: 言ったのは それだけです, plain: 言ったのは それだけ}
  ^ that be all i know about <X>: {say: <X>について 知っているのは それだけ}
  ^ may you be happy $: {say: お幸せに}
  ^ may|can i be excused $: {say: 失礼しても よろしいですか, plain: 失礼しても いい}
  ^ i|we wish you every success $: {say: ご成功を お祈りします, plain: 成功を 祈っている}
  ^ i|we wish you every happiness $: {say: どうぞ お幸せに}
  be right after all $: {say: 結局 正しい, conj: i}
  let <X:ANIMAL> go|loose $: {say: <X>を 放す, conj: godan}
  get <X> out of the way: {say: <X>を どける, conj: ichidan}
  get <X> out of <Y:house|building|room|car|bed|here>: {say: <X>を <Y>から 出す, conj: godan}
  tell <X> apart: {say: <X>を 見分ける, conj: ichidan}
  ^ there be no going out: {say: 外出できる, conj: ichidan, negative: yes}
  put <X:PERSON> on the spot: {say: <X>を 困らせる, conj: ichidan}
  ^ let me relieve you of <X>: {say: <X>を 持つ, conj: godan, mood: offer}
  ^ go? easy on the <X:FOOD|mustard|ketchup|salt|sugar|ice|sauce|beer>: {say: <X>は 控えめに する, conj: suru, mood: request}
  ^ please? tell <X> that? i be not in $: {say: <X>に 留守だと 伝える, conj: ichidan, mood: request}
  have got over <X>: {say: <X>を 乗り越える, conj: ichidan, tense: past, when: {X: trouble|illness|difficulty|handicap|shock|cold|fear|loss|problem|shyness}}
  be both to blame: {say: どちらも 悪い, conj: i}
  stand for <X:election|parliament|office|presidency>: {say: <X>に 立候補する, conj: suru}
  stand for <X>: {say: <X>を 支持する, conj: suru, when: {nsubj: PERSON|they, X: freedom of speech|freedom|justice|peace|democracy|equality}}
  ^ it be a great pleasure for? me? to <VERB>: {say: <VERB><te:none> とても うれしい, conj: i, when: {VERB: meet|see|hear|know|welcome|work|talk|have|receive}}
  ^ business|things be looking up $: {say: 上向いてきています, plain: 上向いてきている}
  ^ do not try to <VERB>: {say: <VERB>, form: attempt, negative: yes, mood: request}
  ^ thank goodness that? <VERB>: {say: <VERB><te> よかった, conj: fixed}
  ^ the sky look angry|threatening|ominous $: {say: 空模様が 怪しいです, plain: 空模様が 怪しい}
  ^ do not wait|worry|hurry|bother on my account $: {say: 私の ことは 気に しないでください, plain: 私の ことは 気に しないで}
  have little <X:information|contact|effect|influence|appetite|choice|reason|need|value|trouble|difficulty|patience|confidence|education|opportunity|success|sympathy|respect|meaning|freedom|energy>: {say: "<X>が ほとんど ある", conj: aru, negative: yes}
  there be little <X:probability|possibility|evidence|information|prospect|reason|need|traffic|wind|food|milk|wine|sugar|hope|chance|time|water>: {say: "<X>が ほとんど ある", conj: aru, negative: yes}
  let <X:ANIMAL|air|light|sunshine|sun|water|wind|breeze|it|them> in $: {say: "<X>を 中に 入れる", conj: ichidan}
  let <X:PERSON|ANIMAL|air|smoke|water|steam|heat|it|them> out $: {say: "<X>を 外に 出す", conj: godan}
  take <X:PERSON> for a|an <Y:PERSON>: {say: "<X>を <Y>と 間違える", conj: ichidan}
  be taken|mistaken for a|an <X:PERSON>: {say: "<X>と 間違えられる", conj: ichidan}
  be the kind|sort|type of <X>: {say: "<X>", conj: "no", when: {X: PERSON}}
  a|the symbol of <X:peace|love|hope|freedom|purity|power|wealth|strength|courage|friendship|unity|nation|state|status|success|authority|death|life|REGION|CITY>: {say: "<X>の 象徴", conj: noun}
  ^ try as i|you|he|she|we|they may|might|will|would ,? <VERB>: {say: "<VERB>", lead: どんなに 頑張っても}
  come near|close to? <VERB>: {say: "<VERB><present> ところ", conj: "no", lead: もう 少しで, when: {VERB: drown|die|fall|lose|hit|run over|kill|cry|miss|faint}}
  force <X:view|idea|opinion|belief|will|value|religion|work> on|upon <Y>: {say: "<X>を <Y>に 押し付ける", conj: ichidan}
  have a lot to <VERB>: {say: "<VERB><present> ことが たくさん ある", conj: aru}
  ^ can you tell the difference $: {say: "違いが 分かる", conj: godan, mood: question}
  ask <X> for a date: {say: <X>を デートに 誘う, conj: godan, when: {X: PERSON}}
  ask <X> out? on a date: {say: <X>を デートに 誘う, conj: godan}
  bring <X> to an end|close: {say: <X>を 終わらせる, conj: ichidan}
  bring <X> up to date: {say: <X>に 最新の 情報を 伝える, conj: ichidan, when: {X: PERSON}}
  turn <X> to good? account: {say: <X>を 活用する, conj: suru}
  can not hold a candle to <X>: {say: <X>の 足元にも 及ばない, conj: i}
  can lead to <X>: {say: <X>に つながる ことが ある, conj: aru, tense: present, when: {nsubj: "any|!PERSON"}}
  can cause <X>: {say: <X>を 引き起こす ことが ある, conj: aru, tense: present, when: {nsubj: "any|!PERSON"}}
  be in time $: {say: 間に合う, conj: godan}
  be in time for <X>: {say: <X>に 間に合う, conj: godan}
  be in trouble with <X>: {say: <X>と もめる, conj: ichidan, state: yes}
  hold <X> in high regard|esteem: {say: <X>を 高く 評価する, conj: suru, state: yes}
  be founded on|upon <X>: {say: <X>に 基づく, conj: godan, state: yes}
  be noted as <X>: {say: <X>として 知られる, conj: ichidan, state: yes}
  be entitled to <X>: {say: <X>を 受ける 権利が ある, conj: aru}
  be entitled to <VERB>: {say: <VERB><present> 権利が ある, conj: aru}
  be packed with <X>: {say: <X>で いっぱい}
  be set in <X:PLACE>: {say: <X>が 舞台, when: {nsubj: story|novel|film|movie|play|half|drama|book|scene}}
  grow to be <X>: {say: <X>に 成長する, conj: suru}
  keep <X> awake|up $: {say: <X>を 眠らせる, conj: ichidan, negative: yes, when: {X: PERSON|baby}}
  keep <X> alive: {say: <X>を 生かしておく, conj: godan}
  put <X> on hold: {say: <X>を 保留に する, conj: suru}
  put <X> to good? use: {say: <X>を 活用する, conj: suru}
  sentence|condemn <X> to death: {say: <X>に 死刑を 宣告する, conj: suru}
  not bother to? <VERB>: {say: <VERB>, lead: わざわざ, negative: yes}
  lead <X> to <VERB>: {say: <X>が <VERB><present> きっかけに なる, conj: godan, when: {nsubj: "any|!PERSON"}}
  act|behave as if|though <VERB>: {say: <VERB><attributive>かのように 振る舞う, conj: godan}
  alas: ああ
  ahh|aah|aaah|ooh|oooh: ああ
  jeez|geez|sheesh: まったく
  argh|ergh: うわっ
  oww: 痛っ
  hmph: ふん
  bravo: ブラボー
  chanced to <VERB>: {say: <VERB>, lead: 偶然, tense: past}
  ^ hi|hello|hey ,? everyone|everybody|guys|all|folks: {say: 皆さん、 こんにちは, plain: みんな、 こんにちは}
  ^ good morning ,? everyone|everybody|guys|all|folks: {say: 皆さん、 おはようございます, plain: みんな、 おはよう}
  ^ good afternoon ,? everyone|everybody|guys|all|folks: {say: 皆さん、 こんにちは, plain: みんな、 こんにちは}
  ^ good evening ,? everyone|everybody|guys|all|folks: {say: 皆さん、 こんばんは, plain: みんな、 こんばんは}
  ^ thank|thanks you? ,? everyone|everybody|guys|all|folks $: {say: 皆さん、 ありがとうございます, plain: みんな、 ありがとう}
  ^ hey|hi|yo ,? man|dude|buddy|bro|mate $: {say: こんにちは, plain: やあ}
  ^ hey ,? what is up|new $: {say: こんにちは。 最近 どうですか, plain: やあ、 最近 どう}
  ^ welcome back to <X>: {say: <X>へ ようこそ, conj: fixed}
  ^ see you in a bit|minute|sec|while $: {say: では また 後で, plain: また 後でね}
  ^ how|what about yourself $: {say: あなたは どうですか, plain: そっちは どう}
  ^ how be <X:PERSON> doing $: {say: <X>は 元気, conj: na}
  ^ how be <X> going $: {say: <X>の 調子は どう}
  ^ what do you do for fun $: {say: 趣味は 何ですか, plain: 趣味は 何}
  ^ what be it like to? <VERB>: {say: <VERB><present>のは どんな 感じ}
  ^ what kind|sort|type of <X> be you into: {say: <X>は どんなのが 好き, conj: na, mood: question}
  ^ i|he|she|we|they be so|totally|pretty? into <X>: {say: <X>に はまる, conj: godan, state: yes}
  ^ any <X> ?: {say: <X>は ある, conj: aru, mood: question}
  ^ any questions so far $: {say: ここまでで 質問は ありますか, plain: ここまでで 質問は ある}
  ^ that is pretty much it|all $: {say: だいたい 以上です, plain: だいたい そんな ところ}
  ^ that|this|it is so|pretty|super cool|awesome|great|amazing $: {say: すごく いいですね, plain: すごく いいね}
  ^ that is crazy|insane|wild|nuts $: {say: 信じられませんね, plain: 信じられない}
  ^ oh no $: {say: ああ、 大変, plain: うわあ}
  ^ i know ,? right $: {say: 本当に そうですよね, plain: だよね}
  ^ totally $: {say: 本当に そうです, plain: ほんと それ}
  ^ that? sounds like a good? plan $: {say: そう しましょう, plain: そう しよう}
  ^ that? sounds like fun $: {say: 楽しそうですね, plain: 楽しそう}
  ^ i am down|in $: {say: 私も 参加します, plain: 乗った}
  ^ there? is? no rush|hurry $: {say: 急がなくて 大丈夫です, plain: 急がなくて いいよ}
  ^ either one|way? is fine|okay|ok|good with|by|for? me? $: {say: どちらでも 構いません, plain: どっちでも いいよ}
  ^ does? that|this|it make sense ?: {say: お分かりいただけましたか, plain: 分かる}
  ^ fingers crossed $: {say: うまく いくと いいですね, plain: うまく いくと いいね}
  ^ i should|better get going now? $: {say: そろそろ 失礼します, plain: そろそろ 行くね}
  ^ i am not sure yet ,? though? $: {say: まだ 分かりません, plain: まだ 分からない}
  ^ thank|thanks you? so|very? much? for having|inviting me|us $: {say: お招き ありがとうございます, plain: 呼んでくれて ありがとう}
  ^ thank|thanks you? all? so|very? much? for your time today? $: {say: お時間を いただき ありがとうございます, plain: 時間を ありがとう}
  ^ thank|thanks you? for holding $: {say: お待たせしました, plain: お待たせ}
  ^ thank|thanks you? for calling|contacting|choosing <X>: {say: <X>を ご利用いただき ありがとうございます, conj: fixed, when: {X: NAMED|ORGANISATION|customer service|customer support|tech support}}
  ^ so? sorry for|about <X>: {say: <X>の こと、 すみません, plain: ごめん, conj: fixed}
  ^ so? sorry for|about <VERB>: {say: <VERB><te> すみません, plain: ごめん, conj: fixed}
  ^ i? am? sorry for the late|delayed|slow reply|response $: {say: 返信が 遅れて すみません, plain: 返信が 遅れて ごめん}
  ^ i? am? sorry for|about the wait|delay $: {say: お待たせして すみません, plain: 待たせて ごめん}
  ^ please? bear with me|us for? a|one? moment|second|minute|sec? $: {say: 少々 お待ちください, plain: ちょっと 待ってね}
  ^ let me put|place you on a? brief? hold for? a? moment|second|minute|sec? $: {say: 少々 お待ちください, plain: ちょっと 待ってね}
  ^ let me check|look on|into? that|this|it for? you? $: {say: お調べします, plain: 調べてみるね}
  ^ this is <X:NAMED|PERSON> speaking|calling $: <X>
  ^ this is <X:NAMED|PERSON> from <Y>: <Y>の <X>
  ^ who|whom am i speaking|talking with|to $: {say: お名前を 伺えますか, plain: どちら様}
  ^ how do you spell <X>: {say: <X>の つづりを 教える, conj: ichidan, mood: favour}
  ^ what seems to be the problem|trouble|issue|matter today? $: {say: どう されましたか, plain: どうしたの}
  ^ what brings you here|in today? $: {say: 今日は どう されましたか, plain: 今日は どうしたの}
  ^ what can i get for? you today? $: {say: 何に なさいますか, plain: 何に する}
  ^ are you guys? ready to order $: {say: ご注文は お決まりですか, plain: 注文は 決まった}
  ^ anything|something to drink ?: {say: お飲み物は いかがですか, plain: 何か 飲む}
  ^ is? that|this|it? for here or to go $: {say: 店内で お召し上がりですか、 お持ち帰りですか, plain: ここで 食べる？ 持ち帰る}
  ^ i will have the same thing? $: {say: 同じ ものを お願いします, plain: 同じ ものを お願い}
  ^ i will have <X>: {say: <X>を お願いする, conj: suru, when: {X: "FOOD|!MEAL"}}
  ^ can|could we have|get the check|bill ,? please? $: {say: お会計を お願いします, plain: お会計 お願い}
  ^ what size are you $: {say: サイズは いくつですか, plain: サイズは いくつ}
  ^ is this thing on|working $: {say: これ、 動いていますか, plain: これ、 動いてる}
  ^ let 's|us touch base <X:WHEN>: {say: <X> また 連絡を 取る, conj: godan, mood: invite}
  ^ see you guys|all later|soon|tomorrow? $: {say: では 皆さん、 また, plain: みんな、 またね}
  ^ see you on|at? <X>: {say: <X>に 会う, conj: godan, mood: invite, when: {X: WEEKDAY|CLOCK|DATE}}
  ^ i|he|she|we|they be not that? into <X>: {say: <X>に 興味が ある, conj: aru, negative: yes}
  ^ what are you up to <X:WHEN>: {say: <X>は 何を する 予定, mood: question}
  ^ ladies and gentlemen: 皆様、
  in the mood for <X>: {say: <X>の 気分}
  ^ any luck ?: {say: うまく いきましたか, plain: うまく いった}
  ^ that is not the point $: {say: そういう 問題では ありません, plain: そういう 問題じゃない}
  ^ what is the point $: {say: 何の 意味が あるんですか, plain: 何の 意味が あるの}
  ^ what is the catch $: {say: 何か 裏が あるんですか, plain: 何か 裏が あるの}
  ^ i will be right there|over $: {say: すぐ 行きます, plain: すぐ 行く}
  ^ i will be right with you $: {say: すぐに 伺います, plain: すぐ 行くね}
  ^ please? keep me|us posted|updated|informed $: {say: 何か あれば 知らせてください, plain: 何か あったら 教えて}
  ^ i|we will keep you posted|updated|informed $: {say: 随時 お知らせします, plain: また 知らせるね}
  ^ i? hope you are doing? well $: {say: お元気で お過ごしでしょうか, plain: 元気に してる}
  ^ i? hope that|this helps $: {say: お役に 立てば 幸いです, plain: 役に 立つと いいな}
  ^ just? one more|last thing: {say: それと、 もう 一つ, plain: あと もう 一つ}
  ^ the thing is , <VERB>: {say: <VERB>, lead: 実は}
  ^ here is the deal|thing $: {say: こういう ことです, plain: こういう こと}
  ^ that is the thing $: {say: そこが 問題なんです, plain: そこなんだよ}
  ^ good|nice catch $: {say: よく 気づきましたね, plain: よく 気づいたね}
  ^ nice try $: {say: 惜しかったですね, plain: 惜しい}
  ^ nice work|job|one ,? everyone|guys|team? $: {say: お見事です, plain: やったね}
  ^ no pressure $: {say: 無理は しないでください, plain: 無理しないで}
  ^ no hard feelings $: {say: 悪く 思わないでください, plain: 悪く 思わないで}
  ^ you never know $: {say: 何が あるか 分かりませんよ, plain: 何が あるか 分からないよ}
  ^ you guys? are the best $: {say: 本当に 最高です, plain: ほんと 最高}
  ^ it is what it is $: {say: 仕方ありません, plain: 仕方ない}
  ^ i feel|hear you $: {say: 気持ちは 分かります, plain: 分かるよ}
  ^ i? can not complain $: {say: まあまあです, plain: まあまあだよ}
  ^ same old ,? same? old? $: {say: 相変わらずです, plain: 相変わらず}
  ^ not that i know of $: {say: 私の 知る 限りでは ありません, plain: 知る 限りでは ない}
  ^ i did not quite? catch that|it $: {say: 聞き取れませんでした, plain: 聞き取れなかった}
  ^ how do you say <X>: {say: <X>は 何と 言う, conj: godan, mood: question}
  ^ holy cow|moly|crap|smokes $: うわあ
  ^ uh-huh|mhm|mm-hmm $: {say: ええ, plain: うん}
  ^ going|moving forward , <VERB>: {say: <VERB>, lead: 今後は}
  ^ hopefully ,? <VERB>: {say: <VERB><nonpast>と いい, conj: ii, mood: hoping}
  ^ it be about a|an <X:PERSON>: {say: <X>の 話}
  ^ no <X> ,? please $: {say: <X>は なしで お願いする, conj: suru, mood: statement}
  be out of <X>: {say: <X>が 切れる, conj: ichidan, state: yes, when: {X: "FOOD|paper|ink|toner|gas|battery|toilet paper|soap|shampoo"}}
  ^ do it|this|that|they come with <X>: {say: <X>は 付く, conj: godan, state: yes, mood: question}
  ^ do it|this|that|they|these come in <X>: {say: <X>は ある, conj: aru, mood: question}
  ^ they|it? be? buy one ,? get one free $: {say: 1つ 買うと もう 1つ 無料です, plain: 1つ 買うと もう 1つ 無料}
  take a closer|close look at <X>: {say: <X>を よく 見る, conj: ichidan}
  ^ please? keep me|us in the loop $: {say: 今後も 情報を 共有してください, plain: 何か あったら 教えて}
  ^ oh|aw ,? man|boy|dear: ああ
  ^ here is a|an|the|another example $: {say: 例を 挙げます, plain: 例を 挙げるね}
  ^ let me give you <X>: {say: <X>を お伝えする, conj: suru, mood: statement, when: {X: INFORMATION|ATTRIBUTE|example|background|overview|update|idea|context|summary}}
  ^ here be <X>: {say: <X>, lead: こちらが, mood: statement, when: {X: "idea|plan|question|problem|answer|result|chart|graph|slide|link|card|key|menu|bill|check|passport|agenda|summary|report|picture|photo|change"}}
  ^ whatever works best? for you $: {say: ご都合に 合わせます, plain: そっちに 合わせるよ}
  ^ the funny|weird|strange thing is , <VERB>: {say: <VERB>, lead: おかしなことに、}
  ^ i? am? so|very? sorry for your loss $: お悔やみ 申し上げます
  ^ i? am? sorry for|about the|any confusion|mix-up|mixup $: {say: 混乱させて すみません, plain: 混乱させて ごめん}
  be on the phone with <X>: {say: <X>と 電話する, conj: suru, state: yes}
  ^ no biggie|prob|probs|sweat $: {say: 大丈夫です, plain: 大丈夫}
  ^ happy holidays $: {say: よい 休暇を お過ごしください, plain: よい 休暇を}
  ^ please? enjoy your meal|lunch|dinner $: {say: ごゆっくり お召し上がりください, plain: 召し上がれ}
  ^ drive|travel safe|safely $: {say: お気をつけて, plain: 気をつけてね}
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
  want|need nothing but <X>: {say: <X>だけが 欲しい, conj: i}
  have nothing but <X>: {say: <X>しか ない, conj: i}
  eat nothing but <X>: {say: <X>しか 食べる, conj: ichidan, negative: yes}
  have <X:PERSON|them> <VERB>: {say: <X>に <VERB>, form: have done, when: {VERB: go|come|repair|fix|make|carry|call|do|wash|clean|help|check|bring|send|write|take|paint|cut|sign|type|look|pick up|mend|shine|post|mail|translate|correct|drive|examine|!VING}}
  it would? be better to <VERB>: {say: <VERB>, form: should, tense: present}
  it would be better if <VERB>: {say: <VERB>, form: should, tense: present}
  no less <ADJ> than <X>: {say: <X>に劣らず <ADJ>}
  not less <ADJ> than <X>: {say: <X>に劣らず <ADJ>}
  be nothing less than <X>: {say: <X>に ほかならない, conj: i}
  be nothing short of <X>: {say: <X> そのもの, conj: no}
  be no better than <X>: {say: <X>も 同然, conj: no}
  be something of <X>: {say: <X>と 言える, conj: ichidan, lead: ちょっとした}
  ^ nothing be more <ADJ> than <X>: {say: "<X>ほど <ADJ><present> ものは ない", conj: i}
  ^ nothing be as|so <ADJ> as <X>: {say: "<X>ほど <ADJ><present> ものは ない", conj: i}
  ^ nothing be as|so <ADJ> as <VERB>: {say: "<VERB><present>ほど <ADJ><present> ものは ない", conj: i}
  ^ nothing can? be better than <X>: {say: <X>に 勝る ものは ない, conj: i}
  three times as <ADJ> as <X>: {say: <X>の3倍 <ADJ>}
  about twice as <ADJ> as <X>: {say: <X>の約2倍 <ADJ>}
  about|almost|nearly as <ADJ> as <X>: {say: <X>とほぼ同じくらい <ADJ>}
  every bit as <ADJ> as <X>: {say: <X>とまったく同じくらい <ADJ>}
  live to be <X>: {say: <X>まで 生きる, conj: ichidan}
  can not be too careful: {say: いくら 注意しても しすぎる ことは ない, conj: i}
  can not be too careful in|when? <VERB>: {say: <VERB><present>ときは いくら 注意しても しすぎる ことは ない, conj: i}
  can not be too careful of|about|in|with <X>: {say: <X>には いくら 注意しても しすぎる ことは ない, conj: i}
  ^ be it ok|okay|alright if <VERB>: {say: <VERB><te>も いい, conj: ii, mood: question, tense: present}
  may|can|could i ask you to <VERB>: {say: <VERB>, mood: favour, tense: present}
  ^ be anything|something the matter with <X>: {say: <X>は どうか する, conj: suru, tense: past, mood: question}
  it be no use|good your|my|his|her <VERB>: {say: "<VERB><te>も 無駄", conj: na}
  have enough|the sense to <VERB>: {say: <VERB><present>だけの 分別が ある, conj: aru}
  ^ if i be in your|his|her place|shoes|position ,? <VERB>: {say: <VERB>, lead: その 立場だったら、}
  lead <X:PERSON> to <VERB>: {say: <X>に <VERB>, form: causative, when: {VERB: believe|think|conclude|suspect|expect|decide|change}}
  ^ this|that road|street|path will? lead|take you to <X>: {say: <X>に 出る, conj: ichidan, lead: この 道を 行くと}
  ^ would|will|could you be so kind|good as to <VERB>: {say: <VERB>, mood: favour}
  be the very? image|picture of <X:PERSON>: {say: <X>に そっくり, conj: na}
  discourage|dissuade <X> from <VERB>: {say: <X>に <VERB><present>のを 思いとどまらせる, conj: ichidan}
  it be useless|pointless|fruitless to <VERB>: {say: "<VERB><te>も 無駄", conj: na}
  be welcome to <VERB>: {say: <VERB>, form: may, lead: 自由に}
  be aching|itching|longing to <VERB>: {say: <VERB><stem>たくて たまらない, conj: i}
  put <X> to the? test: {say: <X>を 試す, conj: godan}
  ^ that|this|it be exactly|just|precisely what <VERB>: {say: <VERB><attributive> こと, lead: それが まさに}
  have an itch|urge to <VERB>: {say: <VERB><stem>たくて たまらない, conj: i}
  ^ it be preferable|desirable|advisable that <VERB>: {say: <VERB><present>のが 望ましい, conj: i}
  be not such a fool as to <VERB>: {say: <VERB><present>ほど ばか, conj: na, negative: yes}
  commit <X> to memory: {say: <X>を 暗記する, conj: suru}
  ^ it be all i|he|she|we can|could do to <VERB>: {say: <VERB><present>のが 精一杯, conj: no}
  would be happy|glad|delighted|pleased to <VERB>: {say: <VERB>, lead: 喜んで, tense: present}
  drive <X:PERSON> to <VERB>: {say: <X>を <VERB><present>まで 追い込む, conj: godan, when: {nsubj: despair|poverty|hunger|jealousy|anger|fear|failure|what|pressure}}
  be bent on <VERB>: {say: <VERB><volitional>と 決心する, conj: suru, state: yes}
  hear the front? doorbell|bell|phone|telephone ring: {say: ベルが 鳴るのが 聞こえる, conj: ichidan}
  it be never too late to <VERB>: {say: <VERB><present>のに 遅すぎる ことは ない, conj: i}
  it be too late to <VERB>: {say: <VERB><present>には もう 遅い, conj: i}
  be only too glad|happy|pleased|willing to <VERB>: {say: <VERB>, lead: 大喜びで}
  be on my|your|his|her|our|their way to <X>: {say: <X>へ 向かう 途中, conj: no}
  contrive to <VERB>: {say: <VERB>, lead: うまく}
  be here to <VERB>: {say: <VERB><present>ために 来る, conj: kuru, tense: past, when: {nsubj: i|we|he|she|they}}
  have half a mind to <VERB>: {say: <VERB><volitional>かと 思う, conj: godan, state: yes}
  fall to <VERB>: {say: <VERB>, form: begin}
  ^ may all? your <X> come true: {say: <X>が かないますように, conj: fixed}
  make <X:NAMED|PERSON> my|his|her|their|our <Y:wife|husband|secretary|assistant|partner|leader|captain|heir>: {say: <X>を <Y>に する, conj: suru}
  put|set <X:PERSON> at ease: {say: <X>を 安心させる, conj: ichidan}
  think|consider it <ADJ> to <VERB>: {say: <VERB><present>のは <ADJ><quoted>と 思う, conj: godan}
  know <X> by sight: {say: <X>の 顔は 知る, conj: godan, state: yes}
  know <X> by name: {say: <X>の 名前は 知る, conj: godan, state: yes}
  be really? into <X:soccer|music|sport|jazz|game|movie|anime|baseball|tennis|golf|yoga|rock|manga|art|fashion|car|photography>: {say: <X>に はまる, conj: godan, state: yes}
  choose|elect|appoint <X:PERSON> to be <Y>: {say: <X>を <Y>に 選ぶ, conj: godan}
  ten times as <ADJ> as <X>: {say: <X>の10倍 <ADJ>}
  four times as <ADJ> as <X>: {say: <X>の4倍 <ADJ>}
  five times as <ADJ> as <X>: {say: <X>の5倍 <ADJ>}
  half as <ADJ> as <X>:
    - {say: <X>の半分くらい <ADJ>}
    - {say: <X>の半分ほど <ADJ>}
  try hard not to <VERB>: {say: "<VERB><plain:negative>ように 必死に 努める", conj: ichidan}
  let me have|take a look at <X>: {say: <X>を 見せる, conj: ichidan, mood: request}
  persist in <VERB>: {say: <VERB>, form: continue, lead: あくまで}
  ^ be my|your|the|our time up $: {say: 時間切れですか}
  be absorbed|engrossed in <VERB>: {say: <VERB><present>のに 夢中, conj: no}
  wound up <VERB>: {say: <VERB>, form: end up, lead: 結局, tense: past}
  no matter how much <VERB>: {say: <VERB>, lead: いくら, form: even so}
  keep from <VERB>: {say: <VERB><present>のを こらえる, conj: ichidan}
  it be almost|nearly time to <VERB>: {say: <VERB><present> 時間, conj: no, lead: そろそろ}
  be of great|much use|help to <X>: {say: <X>に とても 役に 立つ, conj: godan}
  be of no|little importance|consequence to <X>: {say: <X>には 重要, conj: na, negative: yes}
  be of great|vital|utmost importance to <X>: {say: <X>にとって 非常に 重要, conj: na}
  be at war with <X>: {say: <X>と 戦争を する, conj: suru, state: yes}
  be involved in <X:accident|trouble|scandal|fight|incident|war|crime>: {say: <X>に 巻き込まれる, conj: ichidan}
  treat <X> as such: {say: <X>を そのように 扱う, conj: godan}
  be treated as such: {say: そのように 扱われる, conj: ichidan}
  be taken aback at|by <X>: {say: <X>に 面食らう, conj: godan}
  ^ which do you like better|more ,? <X>: {say: <X>、 どちらが 好き, conj: na, mood: question}
  do not know who|whom to turn to: {say: 誰に 頼れば いいか 分かる, conj: godan, negative: yes}
  carry a|the|your|his|her practical? joke a? bit? too far: {say: 冗談の 度を 越す, conj: godan}
  be made clear in <X>: {say: <X>で 明らかに される, conj: ichidan}
  be within easy reach of <X>: {say: <X>の すぐ 近く, conj: no}
  ^ what do this|that|the sign|label|notice say $: {say: 何と 書いて ありますか}
  put you through to <X>: {say: <X>に おつなぎする, conj: suru}
  make bold to <VERB>: {say: <VERB>, lead: 思い切って}
  ^ it be one thing to <CLAUSE> and quite? another to <VERB>: {say: <CLAUSE><present>のと <VERB><present>のとは 別の こと, conj: no}
  awake|wake up? to find <CLAUSE>: {say: <CLAUSE>, lead: 目が 覚めると}
  ^ which way be <X>: {say: <X>は どちら, conj: no, mood: question}
  have you ever been to <X>: {say: <X>に 行く, conj: iku, form: experience, mood: question}
  have no alternative|option but to <VERB>: {say: "<VERB><attributive:none>しか ない", conj: i}
  bring myself|yourself|himself|herself|ourselves|themselves to <VERB>: {say: <VERB><present> 気に なる, conj: godan}
  be far from being? <ADJ>: {say: <ADJ>, negative: yes, lead: 決して}
  be far from being <X>: {say: <X>には ほど遠い, conj: i}
  be far from <VERB>: {say: <VERB><present>つもりは 全く ある, conj: aru, negative: yes}
  be very|really|pretty|quite|so good at <VERB>: {say: <VERB><present>のが とても 上手, conj: na}
  ^ it be very|so|really kind|nice|good|sweet|thoughtful of you to <VERB>: {say: "<VERB><asked>くださって ありがたい", conj: i, tense: present}
  do <X:PERSON> good: {say: <X>の ために なる, conj: godan}
  be the last person|man|woman|one to <VERB>: {say: <VERB><present>ような 人では 決して ある, conj: aru, negative: yes}
  ^ when be the last time <VERB>: {say: <VERB><attributive>のは いつ, lead: 最後に, tense: present}
  ^ this be the last time <VERB>: {say: <VERB><present>のは これが 最後}
  ^ what do you say to <X>: {say: <X>は どう}
  ^ what do you make of <X>: {say: <X>を どう 思う, conj: godan}
  ^ what have|do you do with <X>: {say: <X>を どう する, conj: suru, tense: past}
  ^ have you got <X>: {say: <X>は ある, conj: aru, tense: present, mood: question}
  ^ will you have some? more? <X:FOOD>: {say: <X>は いかが, mood: question}
  ^ would you like another piece|slice|cup|glass|helping of <X>: {say: <X>の おかわりは いかが, mood: question}
  ^ can|shall|may i get you <X>: {say: <X>を お持ちする, conj: suru, mood: offer}
  ^ thank|thanks you? for your hard work $: {say: お疲れさまでした, plain: お疲れさま}
  ^ it|that be quite all? right|alright $: {say: 全く かまいません, plain: 全然 かまわない}
  be made to <VERB>: {say: <VERB>, form: [causative, passive], when: {nsubj: PERSON|they}}
  be impatient|itching to <VERB>: {say: <VERB><stem>たくて うずうずする, conj: suru, state: yes}
  be very|so|really anxious|eager to <VERB>: {say: <VERB>, form: want, lead: ぜひ}
  be yet to come: {say: まだ これから}
  ^ please be sure to <VERB>: {say: <VERB>, lead: 必ず, mood: request}
  ^ it appear to me that? <VERB>: {say: <VERB><attributive>ように 思える, conj: ichidan}
  ^ it often happen that <VERB>: {say: <VERB><present>ことが よく ある, conj: aru}
  ^ it so? happened that <VERB>: {say: <VERB>, lead: たまたま}
  ^ it be true that? <VERB>: {say: <VERB>, lead: 確かに}
  ^ it be up to <X> to <VERB>: {say: <VERB><present>のは <X>の 役目}
  ^ i be pretty|quite|fairly sure that? <VERB>: {say: <VERB>, lead: きっと}
  be of the opinion that <VERB>:
    - {say: <VERB><quoted>という 意見}
    - {say: <VERB><plain>という 意見}
  ^ what in the world|earth <VERB>: {say: <VERB>, lead: いったい 何を, mood: question}
  what it be like to <VERB>: {say: <VERB><present>のが どんな こと, asks: yes}
  make it a practice to <VERB>: {say: <VERB><present>ことに する, conj: suru, state: yes}
  find|think it necessary to <VERB>: {say: <VERB><present> 必要が あると 思う, conj: godan}
  find|think it possible to <VERB>: {say: <VERB><present>ことは 可能だと 思う, conj: godan}
  take <X> apart: {say: <X>を 分解する, conj: suru}
  keep <X> in good? order: {say: <X>を きちんと 整頓しておく, conj: godan}
  keep <X> under your|my|his|her hat: {say: <X>を 秘密に しておく, conj: godan}
  put <X> back: {say: <X>を 戻す, conj: godan}
  have <X:leg|arm|finger|nose|bone|tooth> broken: {say: <X>を 折る, conj: godan}
  have|get <X> carried|brought: {say: <X>を 運ぶ, conj: godan, form: have done}
  congratulate <X> on <VERB>: {say: <X>が <VERB><plain:past>ことを 祝う, conj: godan}
  hinder|discourage|prohibit <X> from <VERB>: {say: <X>が <VERB><present>のを 妨げる, conj: ichidan}
  be on the way to <VERB>: {say: <VERB><stem>つつ ある, conj: aru}
  ^ it have been <X:DURATION> since <VERB>: {say: "<VERB><te:none>から <X>に なる", conj: godan, tense: present}
  ^ the truth|fact be , <VERB>: {say: <VERB>, lead: 実は}
  ^ the? weather forecast|report say that? <VERB>: {say: <VERB><plain> そう, conj: na, lead: 天気予報では, tense: present}
  ^ it be hoped that <VERB>: {say: <VERB><present>ことが 望まれる, conj: ichidan, state: yes}
  ^ this|that be how <VERB>: {say: <VERB>, lead: こうして}
  ^ it be not ok|okay|alright to <VERB>: {say: <VERB>, form: must not}
  ^ it be ok|okay|alright to <VERB>: {say: <VERB>, form: may}
  ^ be sure to <VERB>: {say: <VERB>, lead: 必ず, mood: request}
  have a favor to ask of? you: {say: お願いが ある, conj: aru}
  have nowhere|noplace to <VERB>: {say: <VERB><present> ところが ある, conj: aru, negative: yes}
  do <X:PERSON> more harm than good: {say: <X>には かえって 害に なる, conj: godan}
  throw <X> away: {say: <X>を 捨てる, conj: ichidan}
  be a|an complete|total|utter|perfect? stranger to <X:PERSON>: {say: <X>には 全く 知らない 人}
  ^ time will tell <VERB>: {say: <VERB><asking>かは いずれ 分かる, conj: godan}
  be on the verge|brink of <X>: {say: <X>の 瀬戸際に ある, conj: aru}
  send <X:PERSON> to bed: {say: <X>を 寝かせる, conj: ichidan}
  ^ it be worthwhile to? <VERB>: {say: <VERB><present> 価値が ある, conj: aru}
  ^ what be i|we supposed to do $: {say: どうすれば いいのですか, plain: どうすれば いいの}
  ^ please? let us know $: {say: お知らせください, plain: 知らせて}
  ^ thank|thanks you? for your business $: {say: 毎度 ありがとうございます, plain: 毎度 ありがとう}
  can|could not stop <VERB>: {say: <VERB><present>のが 止まる, conj: godan, negative: yes, when: {VERB: cough|sneeze|laugh|cry|shake|yawn|hiccup|shiver}}
  find <X:PERSON> guilty: {say: <X>を 有罪と する, conj: suru}
  like neither of them: {say: どちらも 好き, conj: na, negative: yes}
  not as|so <ADJ> as it|he|she|they|you look|seem: {say: <ADJ>, lead: 見かけほど, negative: yes}
  not as|so <ADJ> as it|he|she|they|you|i|we used to be?: {say: <ADJ>, lead: 以前ほど, negative: yes}
  ^ do|would you need|want|like a lift|ride $: {say: 車で 送りましょうか, plain: 車で 送ろうか}
  ^ there be nothing so|as <ADJ> as <X>: {say: <X>ほど <ADJ><attributive> ものは ない, conj: i}
  take <X:PERSON> for a|an <Y:PERSON|englishman|englishwoman|native>: {say: <X>を <Y>だと 思い込む, conj: godan}
  make <X:PERSON> angry|mad: {say: <X>を 怒らせる, conj: ichidan}
  make <X:PERSON> thirsty: {say: <X>の 喉を 渇かす, conj: godan}
  make <X:PERSON> sick: {say: <X>の 気分を 悪くする, conj: suru}
  have the luck|fortune to <VERB>: {say: <VERB>, lead: 運よく}
  bring <X> back to life: {say: <X>を 生き返らせる, conj: ichidan}
  ^ it be good|nice to be home|back $: {say: 帰ってこられて うれしいです, plain: 帰ってこられて うれしい}
  ^ can|do you remember the first time <VERB>: {say: <VERB><attributive> ときを 覚える, conj: ichidan, state: yes, lead: 初めて, mood: question}
  ^ there be very? little <X>: {say: <X>は ほとんど ある, conj: aru, negative: yes, when: {X: "!PERSON|!ANIMAL|!plural"}}
  have very little <X>: {say: <X>は ほとんど ある, conj: aru, negative: yes, when: {X: "!PERSON|!ANIMAL|!plural"}}
  ^ what would|will you do if <VERB>: {say: <VERB><if> どう する, conj: suru, mood: question, tense: present}
  ^ what would you do in <X>: {say: <X>なら どう する, conj: suru, mood: question, tense: present}
  ^ what be wrong with <VERB>: {say: <VERB><present>ことの 何が 悪い, conj: i, mood: question}
  ^ there be nothing <ADJ> about <X>: {say: <X>に <ADJ><attributive> ところは ない, conj: i}
  be on the track|trail of <X>: {say: <X>を 追う, conj: godan, state: yes}
  be in want of <X>: {say: <X>を 必要と する, conj: suru, state: yes}
  describe <X> as <Y>: {say: <X>を <Y>だと 評する, conj: suru, when: {X: "PERSON|himself|herself|myself|themselves"}}
  feel like having <X:FOOD>: {say: <X>が 食べたい 気分, when: {X: "!coffee|!tea|!beer|!wine|!juice"}}
  ^ no sooner have <CLAUSE> than <VERB>: {say: <CLAUSE><plain:past>とたんに <VERB>, mood: statement}
  ^ hardly|scarcely have <CLAUSE> ,? when|before <VERB>: {say: <CLAUSE><plain:past>とたんに <VERB>, mood: statement}
  ^ this|that|it be the first time that? <VERB>: {say: <VERB><attributive:none>のは 初めて, conj: no}
  ^ how i wish that? <VERB>: {say: <VERB><if> いい, conj: ii, mood: longing}
  ^ the time|day will come when <VERB>: {say: <VERB><present> 時が 来る, conj: kuru}
  ^ there be no way that? <VERB>: {say: <VERB><present> はずが ある, conj: aru, negative: yes}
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
  have some|much|any|great|little? trouble|difficulty in? <VERB>: {say: <VERB><present>のに 苦労する, conj: suru}
  have no trouble|difficulty in? <VERB>: {say: <VERB>, lead: 難なく}
  i be wondering if|whether you could|would <VERB>: {say: <VERB>, mood: favour, tense: present}
  remain to be <VERB>: {say: <VERB>, form: [passive, state], negative: yes, lead: まだ, tense: present}
  a|the|any chance|opportunity to <VERB>: {say: <VERB><present> 機会, conj: noun}
  ask <X:PERSON> for <Y>: {say: <X>に <Y>を 求める, conj: ichidan, when: {Y: "help|advice|money|permission|opinion|support|assistance|explanation|forgiveness|loan|raise|autograph"}}
  find myself|himself|herself|ourselves|themselves|yourself <VERB>: {say: <VERB>, lead: 気がつくと, form: state}
  ^ it would be nice|great if <VERB>: {say: <VERB><if> いい, conj: ii, mood: longing}
  find|think it impossible to <VERB>: {say: <VERB><present>のは 不可能だと 思う, conj: godan}
  find|think it easy to <VERB>: {say: <VERB><present>のは 簡単だと 思う, conj: godan}
  ^ it will be a long time before <VERB>: {say: <VERB><present>までには 時間が かかる, conj: godan}
  ^ it will not be a long time before <VERB>: {say: <VERB>, lead: まもなく}
  must be crazy|mad to <VERB>: {say: <VERB><present>なんて どうかする, conj: suru, state: yes}
  be more than happy|glad|willing to <VERB>: {say: <VERB>, lead: 喜んで}
  be only too happy|glad|pleased|willing to <VERB>: {say: <VERB>, lead: 喜んで}
  ^ the trouble|problem with <X> be that <VERB>: {say: <X>の問題は <VERB><attributive> こと}
  ^ you never know <VERB>: {say: <VERB><asking>かは 分かる, conj: godan, negative: yes}
  leave <X:it|that|this|everything|decision|choice|rest|matter> up to <Y>: {say: <X>は <Y>に 任せる, conj: ichidan}
  carry|take <X:me|us|him|her> back to <Y:childhood|day|youth|past|time>: {say: <X>に <Y>を 思い出させる, conj: ichidan}
  have a good mind to <VERB>: {say: <VERB><te:none>やりたい くらい}
  have no chance of <VERB>: {say: <VERB><present> 見込みは ない, conj: i}
  ^ what did you have for <X:MEAL>: {say: <X>に 何を 食べる, conj: ichidan, tense: past}
  ^ it be very? nice seeing|meeting you again? $: {say: お会いできて うれしかったです, plain: 会えて うれしかった}
  ^ it be nice to meet you too? $: {say: お会いできて うれしいです, plain: 会えて うれしい}
  ^ no wonder <VERB>: {say: <VERB><attributive>のも 当然, mood: statement}
  be followed by <X>: {say: <X>が 後に 続く, conj: godan, when: {nsubj: "!PERSON"}}
  set|put things in order: {say: 整理整頓を する, conj: suru}
  ^ it be <ADJ> that <X> should <VERB>: {say: <X>が <VERB><present>のは <ADJ>}
  ^ what did you do with <X>: {say: <X>を どう する, conj: suru, tense: past}
  ^ the problem|question be how to <VERB>: {say: <VERB><asking>かが 問題, lead: どうやって}
  take things as they are|come: {say: 物事を あるがままに 受け入れる, conj: ichidan}
  go so|as far as to <VERB>: {say: <VERB><present>ことまで する, conj: suru}
  try in vain to <VERB>: {say: <VERB><volitional>と したが 無駄, conj: na}
  be prone to <VERB>: {say: <VERB>, form: tend}
  attempt to <VERB>: {say: <VERB>, form: attempt}
  be given to <VERB>: {say: <VERB><present> 癖が ある, conj: aru}
  ^ that be the spirit $: {say: その 調子です, plain: その 調子だ}
  ^ do you have any idea <VERB>: {say: <VERB><asking>か 分かる, conj: godan, mood: question}
  give <X> a strange|funny|odd look: {say: <X>を 変な 目で 見る, conj: ichidan}
  ^ with all <X:wealth|money|fault|effort|knowledge|learning|riches> , <VERB>: {say: <X>にもかかわらず、 <VERB>}
  i be wondering whether|if to <VERB>: {say: <VERB><present>かどうか 迷う, conj: godan, state: yes}
  have <X> blown off|away: {say: <X>を 吹き飛ばす, conj: godan, form: passive}
  leave it to <X:PERSON> to <VERB>: {say: <VERB><present>のを <X>に 任せる, conj: ichidan}
  know <X:PERSON> by sight: {say: <X>の 顔は 知る, conj: godan, state: yes}
  be to blame: {say: 悪い, conj: i}
  ^ not all <X> <VERB>: {say: <X>が <VERB><attributive>とは 限らない, conj: i, lead: すべての, mood: statement}
  be in a position to <VERB>: {say: <VERB><present> 立場に ある, conj: aru}
  reduce <X> to ruins|ashes|rubble: {say: <X>を 廃墟に する, conj: suru}
  ^ i could not agree more $: {say: 全く 同感です, plain: 全く 同感だ}
  ^ what matters be whether <VERB>: {say: <VERB><asking>かどうかが 大切, conj: na}
  ^ it be ok|okay not to <VERB>: {say: <VERB>, form: need not}
  ^ it be not too much to say that <VERB>: {say: <VERB><quoted>と 言っても 過言, negative: yes}
  be alleged to <VERB>: {say: <VERB><quoted>と される, conj: ichidan, state: yes}
  ^ what if <X> should <VERB>: {say: <X>が <VERB><if> どう する, conj: suru}
  give <X:PERSON> a buzz: {say: <X>に 電話する, conj: suru}
  have no <X> left: {say: <X>が 残る, conj: godan, state: yes, negative: yes}
  keep <X:PERSON> awake: {say: <X>を 眠れなく する, conj: suru}
  be stupid|foolish|silly to <VERB>: {say: <VERB><present>なんて ばか, conj: na}
  ^ the more you have , the more you want $: {say: 持てば 持つほど 欲しく なります, plain: 持てば 持つほど 欲しく なる}
  be admitted to <X:hospital>: {say: <X>に 入院する, conj: suru}
  be admitted to <X:college|school|university>: {say: <X>への 入学を 許可される, conj: ichidan}
  be accompanied by <X>:
    - {say: <X>を 連れる, conj: ichidan, state: yes, when: {X: PERSON|ANIMAL}}
    - {say: <X>を 伴う, conj: godan}
  be affected by <X>: {say: <X>の 影響を 受ける, conj: ichidan}
  come to the conclusion that <VERB>: {say: <VERB><plain>という 結論に 達する, conj: suru}
  be so kind|good as to <VERB>: {say: <VERB>, lead: 親切にも, form: for me}
  be rich enough to <VERB>: {say: <VERB><present> だけの お金が ある, conj: aru}
  be not back yet: {say: まだ 戻る, conj: godan, state: yes, negative: yes}
  get|have a|the|any chance|opportunity to <VERB>: {say: <VERB><present> 機会が ある, conj: aru}
  be gifted with <X>: {say: <X>に 恵まれる, conj: ichidan, state: yes}
  be within easy? reach|access of <X>: {say: <X>の すぐ 近く}
  ^ no more ,? thanks $: {say: もう 結構です, plain: もう いいよ}
  be at odds with <X>: {say: <X>と 対立する, conj: suru, state: yes}
  be on friendly|good terms with <X>: {say: <X>と 親しい, conj: i}
  be deep in <X:thought|study|conversation|work>: {say: <X>に 没頭する, conj: suru, state: yes}
  ^ it be my turn to <VERB>: {say: <VERB><present> 番, lead: 私が}
  ^ it be your turn to <VERB>: {say: <VERB><present> 番, lead: あなたが}
  know quite? a lot about <X>: {say: <X>に 詳しい, conj: i}
  be absorbed in <VERB>: {say: <VERB><present>のに 夢中, conj: "no"}
  leave <X> blank: {say: <X>を 空白の ままに する, conj: suru}
  give <X:PERSON> the boot|sack: {say: <X>を 首に する, conj: suru}
  awake|wake up? to find myself|himself|herself <VERB>: {say: <VERB>, lead: 目が覚めると, form: state}
  be at a loss what to do|say: {say: どうしたら いいか 途方に 暮れる, conj: ichidan, state: yes}
  call <X> <Y:NAMED|CITY|NAME>: {say: <X>を <Y>と 呼ぶ, conj: godan}
  ^ where have you been $: {say: どこに いたのですか, plain: どこに いたの}
  ^ they said that? <VERB>: {say: <VERB><quoted>と 言う, conj: godan, tense: past, lead: 彼らは}
  ^ like to <VERB>: {say: <VERB>, form: want, mood: statement}
  ^ what be it|that|this going to cost me|us? $: {say: いくら かかりますか, plain: いくら かかる}
  ^ did|do you mean <X>: {say: <X>の こと, tense: present}
  ^ you be in <X:ROOM>: {say: <X>, lead: お部屋は, when: {X: "!room"}}
  ^ would you like some? <X:FOOD|coffee|tea|water|drink>: {say: <X>は いかが, plain: どう}
  like <X> better $: {say: <X>のほうが 好き, conj: na}
  ^ what be <X:this|that|it|these|those|TOOL> for $: {say: <X>は 何の ため}
  call it <X:N|NAME>: {say: <X>と 呼ぶ, conj: godan}
