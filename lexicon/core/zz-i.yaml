# Everyday constructions and idioms. The Japanese is model-written.
patterns:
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
