# Constructions and set phrases, filed by the first word that is not optional.
patterns:
  call it <X:N|NAME>: {say: <X>と 呼ぶ, conj: godan}
  call <X> <Y:NAMED|CITY|NAME>: {say: <X>を <Y>と 呼ぶ, conj: godan}
  call <X:PERSON> back: {say: <X>に 折り返し 電話する, conj: suru}
  call <X:PERSON> by my|your|his|her first name: {say: "<X>を 下の 名前で 呼ぶ", conj: godan}
  can cause <X>: {say: <X>を 引き起こす ことが ある, conj: aru, tense: present, when: {nsubj: "any|!PERSON"}}
  can lead to <X>: {say: <X>に つながる ことが ある, conj: aru, tense: present, when: {nsubj: "any|!PERSON"}}
  can not be too careful: {say: いくら 注意しても しすぎる ことは ない, conj: i}
  can not be too careful in|when? <VERB>: {say: <VERB><present>ときは いくら 注意しても しすぎる ことは ない, conj: i}
  can not be too careful of|about|in|with <X>: {say: <X>には いくら 注意しても しすぎる ことは ない, conj: i}
  ^ i? can not complain $: {say: まあまあです, plain: まあまあだよ}
  can not have it both ways: {say: "両方は 望む", conj: godan, form: potential, negative: yes}
  can not help <VERB>: {say: <VERB><without>は いられる, conj: ichidan, negative: yes}
  can not hold a candle to <X>: {say: <X>の 足元にも 及ばない, conj: i}
  can not praise <X> highly? enough: {say: <X>を いくら 褒めても 足りない, conj: i}
  can not praise <X> too much: {say: <X>を いくら 褒めても 足りない, conj: i}
  can not see|meet <X> without thinking of <Y>: {say: "<X>に会うと <Y>を 必ず 思い出す", conj: godan}
  can not thank <X> too much: {say: <X>には いくら 感謝しても 足りない, conj: i}
  can not|never thank you enough: {say: "感謝しても しきれる", conj: ichidan, negative: yes, when: {nsubj: i|we}}
  ^ can you make it $: {say: ご都合は つきますか, plain: 都合は つく}
  ^ can you tell the difference $: {say: "違いが 分かる", conj: godan, mood: question}
  can|could do nothing but <VERB>: {say: <VERB><present>しか ある, conj: aru, negative: yes}
  can|could not afford <X:time|vacation|holiday|rest>: {say: <X>を 取る 余裕が ある, conj: aru, negative: yes}
  can|could not but <VERB>: {say: <VERB><without>は いられる, conj: ichidan, negative: yes}
  can|could not make it $: {say: 都合が つく, conj: godan, negative: yes}
  can|could not make it to <X:party|meeting|wedding|concert|dinner|class|practice|game>: {say: <X>に 行く, conj: iku, form: potential, negative: yes}
  can|could not reach <X:shelf|ceiling|branch|book|switch|top|handle|rope>: {say: <X>に 手が 届く, conj: godan, negative: yes}
  can|could not stop <VERB>: {say: <VERB><present>のが 止まる, conj: godan, negative: yes, when: {VERB: cough|sneeze|laugh|cry|shake|yawn|hiccup|shiver}}
  ^ can|could we have|get the check|bill ,? please? $: {say: お会計を お願いします, plain: お会計 お願い}
  ^ can|could|may i have|get <X>:
    - {say: <X>を 教える, conj: ichidan, mood: favour, early: yes, when: {X: INFORMATION|ATTRIBUTE|COST|number}}
    - {say: <X>を お願いできる, conj: ichidan, early: yes}
  ^ can|could|may i suggest|recommend you? <X>: <X>は いかが
  ^ can|do you remember the first time <VERB>: {say: <VERB><attributive> ときを 覚える, conj: ichidan, state: yes, lead: 初めて, mood: question}
  can|may i be of any? further|more help|service|assistance: {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  can|may i do anything|something else for? you? today?: {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  can|may i help|assist you any? further: {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  how? can|may i help|assist you? today?: {say: ご用件を お伺いします, plain: どうしたの}
  can|may|could i help|assist you? with anything|something else? today?: {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  ^ can|shall|may i get you <X>: {say: <X>を お持ちする, conj: suru, mood: offer}
  carry a|the|your|his|her practical? joke a? bit? too far: {say: 冗談の 度を 越す, conj: godan}
  carry <X> to excess: {say: <X>を やりすぎる, conj: ichidan}
  carry|take <X:me|us|him|her> back to <Y:childhood|day|youth|past|time>: {say: <X>に <Y>を 思い出させる, conj: ichidan}
  catch <X:PERSON> <VERB>: {say: "<X>が <VERB><te:none>いるところを 見つける", conj: ichidan}
  chanced to <VERB>: {say: <VERB>, lead: 偶然, tense: past}
  choose|elect|appoint <X:PERSON> to be <Y>: {say: <X>を <Y>に 選ぶ, conj: godan}
  clear the street|road|path|sidewalk|driveway of <X>: {say: "<X>を 道から 取り除く", conj: godan}
  come near|close to? <VERB>: {say: "<VERB><present> ところ", conj: "no", lead: もう 少しで, when: {VERB: drown|die|fall|lose|hit|run over|kill|cry|miss|faint}}
  come near|close to <VERB>: {say: <VERB><present> ところ, conj: no, lead: 危うく, when: {VERB: VING|passive}}
  ^ come right in $: {say: どうぞ お入りください, plain: どうぞ 入って}
  come to the conclusion that <VERB>: {say: <VERB><plain>という 結論に 達する, conj: suru}
  commit <X> to memory: {say: <X>を 暗記する, conj: suru}
  ^ can|could|would|will? you? confirm that? <VERB>: {say: <VERB>, lead: 確認を お願いします。, mood: confirm}
  can|could? you? please|kindly? confirm|review|check|verify the? following for? me? $:
    {say: 次の 内容を ご確認ください, plain: 次の 内容を 確認して}
  can|could? you? please|kindly? confirm|review|check|verify the|these|this? following? detail|information|info for? me? $:
    {say: 次の 内容を ご確認ください, plain: 次の 内容を 確認して}
  ^ can|could? you? please|kindly? confirm|verify this|these|that? for? me? $: {say: ご確認ください, plain: 確認して}
  congratulate <X> on <VERB>: {say: <X>が <VERB><plain:past>ことを 祝う, conj: godan}
  ^ congratulation on <VERB>: {say: <VERB><te> おめでとうございます, conj: fixed, plain: おめでとう}
  ^ congratulation on <X>: {say: <X>、 おめでとうございます, conj: fixed, plain: おめでとう}
  congratulations|congrats: {say: おめでとうございます, plain: おめでとう}
  consider|think <X:him|her|himself|herself|myself|them> a|an <Y:PERSON>: {say: <X>を <Y>だと 思う, conj: godan, state: yes}
  contrive to <VERB>: {say: <VERB>, lead: うまく}
  cut <X:PERSON> dead: {say: "<X>を 無視する", conj: suru}
  describe <X> as <Y>: {say: <X>を <Y>だと 評する, conj: suru, when: {X: "PERSON|himself|herself|myself|themselves"}}
  did i get that|it|everything right: {say: これで よろしいですか, plain: これで いい}
  did well to <VERB>: {say: <VERB><te:none> 正解, tense: past}
  ^ did|do you mean <X>: {say: <X>の こと, tense: present}
  discourage|dissuade <X> from <VERB>: {say: <X>に <VERB><present>のを 思いとどまらせる, conj: ichidan}
  ^ do as|like <X> tell|say you? $: {say: <X>の 言うとおりに する, conj: suru, mood: request}
  do i have that|this|it|everything right|correct: {say: これで よろしいですか, plain: これで いい}
  ^ do i make myself clear $: {say: 分かりましたか, plain: 分かった？}
  ^ do it|this|that|they come with <X>: {say: <X>は 付く, conj: godan, state: yes, mood: question}
  ^ do it|this|that|they|these come in <X>: {say: <X>は ある, conj: aru, mood: question}
  do me|you|him|her|us|them much good: {say: "とても ために なる", conj: godan}
  ^ do not fail to <VERB>: {say: <VERB>, lead: 必ず, mood: request, negative: no}
  do not know who|whom to turn to: {say: 誰に 頼れば いいか 分かる, conj: godan, negative: yes}
  do not mind <VERB>: {say: "<VERB><te:none>も 構う", conj: godan, negative: yes}
  ^ do not try to <VERB>: {say: <VERB>, form: attempt, negative: yes, mood: request}
  do not use|used to <VERB>: {say: <VERB>, form: state, negative: yes, tense: past, lead: 以前は}
  do something about <X>: {say: <X>を 何とか する, conj: suru}
  do <X> no harm: {say: <X>の 害に なる, conj: godan, negative: yes}
  do <X:me|you|him|her|us> wrong: {say: <X>に 悪い ことを する, conj: suru}
  do <X:PERSON> good: {say: <X>の ために なる, conj: godan}
  do <X:PERSON> more harm than good: {say: <X>には かえって 害に なる, conj: godan}
  ^ do you confirm $: {say: これで よろしいですか, plain: これで いい}
  ^ do you have any idea <VERB>: {say: <VERB><asking>か 分かる, conj: godan, mood: question}
  ^ do you mind <VERB>: {say: <VERB>, mood: favour}
  do|will|would you need|require|want|like any? more|further|other|additional help|assistance today|now?:
    {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  do|will|would you need|require|want|like anything|something else|more|further today|now?: {say: ほかに ご用は ありますか, plain: ほかに 用は ある}
  ^ do|would you mind if <VERB>: {say: <VERB><te>も いい, conj: ii, mood: question, tense: present}
  ^ do|would you need|want|like a lift|ride $: {say: 車で 送りましょうか, plain: 車で 送ろうか}
  does that|this|everything all? sound|look right|correct|good|okay|ok to? you?: {say: これで よろしいですか, plain: これで いい}
  does|will|would that|this|it work for? you?: {say: それで よろしいですか, plain: それで いい}
  doubt the truth of <X>: {say: <X>が 本当か どうか 疑う, conj: godan}
  downtown <X:CITY>: {say: <X>の 中心部, conj: noun, is: AREA}
  drive <X:PERSON> to <VERB>: {say: <X>を <VERB><present>まで 追い込む, conj: godan, when: {nsubj: despair|poverty|hunger|jealousy|anger|fear|failure|what|pressure}}
  drive|chase <X> away: {say: <X>を 追い払う, conj: godan}
  ^ drive|travel safe|safely $: {say: お気をつけて, plain: 気をつけてね}
  ^ go? easy on the <X:FOOD|mustard|ketchup|salt|sugar|ice|sauce|beer>: {say: <X>は 控えめに する, conj: suru, mood: request}
  easy to <VERB>: {say: <VERB>, form: easy to}
  eat nothing but <X>: {say: <X>しか 食べる, conj: ichidan, negative: yes}
  ^ either one|way? is fine|okay|ok|good with|by|for? me? $: {say: どちらでも 構いません, plain: どっちでも いいよ}
  enjoy the rest of your|the day: {say: よい 一日を お過ごしください, plain: よい 一日を}
  ^ please? enjoy your meal|lunch|dinner $: {say: ごゆっくり お召し上がりください, plain: 召し上がれ}
  enjoy your stay|trip|vacation|day|time: {say: どうぞ お楽しみください, plain: 楽しんで}
  ^ even a worm will turn $: 一寸の 虫にも 五分の 魂
  every bit as <ADJ> as <X>: {say: <X>とまったく同じくらい <ADJ>}
  ^ excuse me ,? but: すみませんが、
  ^ excuse|forgive|pardon me for interrupting you? $: {say: お話し中 すみません, plain: 話の 途中で ごめん}
  excuse|pardon me: {say: すみません, plain: ちょっと}
  excuse|forgive|pardon my <VERB>: {say: <VERB><te> すみません, plain: ごめん, conj: fixed}
  excuse|forgive|pardon me for <VERB>: {say: <VERB><te> すみません, plain: ごめん, conj: fixed}
  fall to <VERB>: {say: <VERB>, form: begin}
  ^ fancy meeting|seeing you here $: {say: こんな ところで お会いするとは 奇遇ですね, plain: こんな ところで 会うとはね}
  feel <ADJ>: {say: <ADJ>, when: {ADJ: lonely|tired|sore|feverish|uncomfortable|exhausted|relieved|nauseous|nauseated|irritated|refreshed|sleepy|hungry|thirsty|nervous|dizzy|embarrassed|depressed|confused|bored|disappointed|anxious|itchy|heavy|stiff|numb}}
  feel as if|though <VERB>: {say: <VERB><attributive>ような 気が する, conj: suru}
  ^ please? feel free $: {say: ご自由に どうぞ, conj: fixed}
  feel like having <X:FOOD>: {say: <X>が 食べたい 気分, when: {X: "!coffee|!tea|!beer|!wine|!juice"}}
  feel like <VERB>: {say: <VERB><stem>たい 気分}
  feel like <X:drink|beer|coffee|tea|rest|break|snack>: {say: <X>が 欲しい, conj: i}
  feel <X:house|ground|floor|building|earth> shake|shaking: {say: <X>が 揺れるのを 感じる, conj: ichidan}
  find myself|himself|herself <ADJ>: {say: <ADJ><adverbial> なる, conj: godan, state: yes, lead: 気が つくと}
  find myself|himself|herself|ourselves|themselves|yourself <VERB>: {say: <VERB>, lead: 気がつくと, form: state}
  find myself|ourselves|yourself|himself|herself in difficulty|trouble: {say: 困った ことに なる, conj: godan}
  find pleasure|joy|enjoyment in <VERB>: {say: <VERB><present>のを 楽しむ, conj: godan}
  find <X> <ADJ>: {say: <X>は <ADJ><quoted>と 思う, conj: godan}
  find <X:PERSON> guilty: {say: <X>を 有罪と する, conj: suru}
  find|think it difficult|hard to <VERB>: {say: <VERB><present>のは 難しいと 思う, conj: godan}
  find|think it easy to <VERB>: {say: <VERB><present>のは 簡単だと 思う, conj: godan}
  find|think it impossible to <VERB>: {say: <VERB><present>のは 不可能だと 思う, conj: godan}
  find|think it necessary to <VERB>: {say: <VERB><present> 必要が あると 思う, conj: godan}
  find|think it possible to <VERB>: {say: <VERB><present>ことは 可能だと 思う, conj: godan}
  ^ fingers crossed $: {say: うまく いくと いいですね, plain: うまく いくと いいね}
  fit <X> to <Y>: {say: <X>を <Y>に 合わせる, conj: ichidan, when: {nsubj: PERSON|he|she|i|we|they}}
  five times as <ADJ> as <X>: {say: <X>の5倍 <ADJ>}
  fix <X:PERSON> up with <Y:PERSON>: {say: <X>に <Y>を 紹介する, conj: suru}
  ^ for here ,? please $: {say: ここで 食べます, plain: ここで 食べる}
  ^ is? that|this|it? for here or to go $: {say: 店内で お召し上がりですか、 お持ち帰りですか, plain: ここで 食べる？ 持ち帰る}
  for now we|i be good|fine: {say: 今は 大丈夫です, plain: 今は 大丈夫}
  force <X:view|idea|opinion|belief|will|value|religion|work> on|upon <Y>: {say: "<X>を <Y>に 押し付ける", conj: ichidan}
  forgive|excuse|pardon me for being late: {say: "遅れて すみません", plain: 遅れて ごめん}
  four times as <ADJ> as <X>: {say: <X>の4倍 <ADJ>}
  ^ gee $: {say: へえ}
  get my|your|his|her|their hands dirty: {say: 手を 汚す, conj: godan}
  ^ get over here $: {say: こちらへ 来てください, plain: こっちに 来て}
  get tired|sick of <VERB>: {say: <VERB><present>のに 飽きる, conj: ichidan}
  get <X> back: {say: <X>を 取り戻す, conj: godan}
  get <X> out of my|your|his|her mind|head: {say: <X>の ことを 忘れる, conj: ichidan}
  get <X> out of the way: {say: <X>を どける, conj: ichidan}
  get <X> out of <Y:house|building|room|car|bed|here>: {say: <X>を <Y>から 出す, conj: godan}
  get <X:PERSON> in|into trouble: {say: <X>を 困った 目に 遭わせる, conj: ichidan}
  get <X:PERSON> to <VERB>: {say: <X>に <VERB>, form: have done}
  get|have a|the|any chance|opportunity to <VERB>: {say: <VERB><present> 機会が ある, conj: aru}
  ^ give it to me straight $: {say: はっきり 言ってください, plain: はっきり 言って}
  please? give me a|one moment|minute|second: {say: 少々 お待ちください, plain: ちょっと 待って}
  give me|us|you a discount $: {say: 値引きする, reading: ねびきする, conj: suru}
  give me|us|you a discount on <X>: {say: <X>を 値引きする, conj: suru}
  give <X> a piece|bit|word of advice: {say: <X>に 一言 助言する, conj: suru}
  give <X> a strange|funny|odd look: {say: <X>を 変な 目で 見る, conj: ichidan}
  give <X:PERSON> a buzz: {say: <X>に 電話する, conj: suru}
  give <X:PERSON> my best? regards|wishes: {say: <X>に よろしく 伝える, conj: ichidan}
  give <X:PERSON> the boot|sack: {say: <X>を 首に する, conj: suru}
  give <X:PERSON|ANIMAL> a bath: {say: <X>を お風呂に 入れる, conj: ichidan}
  i? am? glad|happy i could help|assist you?: {say: お役に立てて うれしいです, plain: 役に立てて うれしい}
  i? am? glad|happy i? could|to be of help|service|assistance: {say: お役に立てて うれしいです, plain: 役に立てて うれしい}
  i? am? glad|happy to help you? out: {say: お役に立てて うれしいです, plain: 役に立てて うれしい}
  i? am|was? glad|happy to help|assist you?: {say: お役に立てて うれしいです, plain: 役に立てて うれしい}
  please? go ahead: {say: お願いします, plain: どうぞ}
  go just? as i|we expected|planned: {say: "予想どおりに 進む", conj: godan}
  go so|as far as to <VERB>: {say: <VERB><present>ことまで する, conj: suru}
  go to the trouble of <VERB>: {say: <VERB>, lead: わざわざ}
  ^ going|moving forward , <VERB>: {say: <VERB>, lead: 今後は}
  good afternoon: こんにちは
  ^ good afternoon ,? everyone|everybody|guys|all|folks: {say: 皆さん、 こんにちは, plain: みんな、 こんにちは}
  good bye: {say: さようなら, plain: じゃあね}
  ^ good day $: {say: よい 一日を, plain: よい 一日を}
  good evening: こんばんは
  ^ good evening ,? everyone|everybody|guys|all|folks: {say: 皆さん、 こんばんは, plain: みんな、 こんばんは}
  good luck: {say: 頑張ってください, plain: 頑張って}
  ^ good luck with|on|in <X>: {say: <X>を 頑張る, conj: godan, mood: request}
  good morning: {say: おはようございます, plain: おはよう}
  ^ good morning ,? everyone|everybody|guys|all|folks: {say: 皆さん、 おはようございます, plain: みんな、 おはよう}
  good night: {say: おやすみなさい, plain: おやすみ}
  ^ good|great job|work $: {say: 助かりました, plain: 助かった}
  ^ that? is? good|great news $: {say: よかったです, plain: よかった}
  ^ good|nice catch $: {say: よく 気づきましたね, plain: よく 気づいたね}
  got a|an good? eye for <X>: {say: "<X>を 見る 目が ある", conj: aru, tense: present}
  got it: {say: 分かりました, plain: 分かった}
  grab|catch|seize|hold|pull <X> by the <Y:tail|hair|leg|ear>: {say: <X>の <Y>を つかむ, conj: godan}
  great|good|nice|cool|excellent|awesome|wonderful|fantastic|terrific|super|amazing|lovely|fine: {say: いいですね, plain: いいね}
  grow to be <X>: {say: <X>に 成長する, conj: suru}
  i? guess|think i am good to go: {say: これで 大丈夫だと 思います, plain: これで 大丈夫だと 思う}
