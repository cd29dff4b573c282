# Patterns of hotel desks and bookings, filed by the first word that is not optional.
patterns:
  ^ it? have? be? a|my|our pleasure to? be? of service|help|assistance $: {say: お役に立てて うれしいです, plain: 役に立てて うれしい}
  ^ absolutely|exactly|totally|just|simply perfect $: {say: 完璧です, plain: 完璧}
  ^ all of that|this be correct|right $: {say: すべて 合っています, plain: 全部 合ってる}
  ^ you? be? all set and booked $: {say: 予約が 完了しました, plain: 予約が できた}
  ^ all|everything is set $: {say: すべて 整いました, plain: 全部 整った}
  allow|accept|permit pet to stay: {say: ペットを 受け入れる, conj: ichidan, state: yes}
  and goodbye|bye $: {say: さようなら, plain: じゃあね}
  and out on <X:DAY>: {say: <X>, lead: チェックアウトは}
  ^ any interest $: {say: いかがですか, plain: どう}
  ^ any other hotel|house $: {say: ほかの 候補は ありますか, plain: ほかの 候補は ある}
  ^ any other|others option|choice|one|suggestion? $: {say: ほかの 候補は ありますか, plain: ほかの 候補は ある}
  ^ any thing|other else please? $: {say: ほかに 何か ありますか, plain: ほかに 何か ある}
  ^ be? there? any|a more|other|further help|assistance that? do? you? need|want|require? from? me? $:
    {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  ^ anything with <X>: {say: <X>の ものは ある, conj: aru, mood: question}
  is? there? anything|something else available: {say: ほかに 候補は ありますか, plain: ほかに 候補は ある}
  is? there? anything|something else i might|may|would|will be able to help|assist you? with?:
    {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  ^ be? there? anything|something else|more needed|for|then|right|today|now you|now? today? $:
    {say: ほかに ご用は ありますか, plain: ほかに 用は ある}
  ^ will|would? be? there? be? anything|something else|more|further that? do? you will|would? need|require|want|needed help|assistance? with|from? me? at? this|the? time|moment|point? right? today|now? $:
    {say: ほかに ご用は ありますか, plain: ほかに 用は ある}
  ^ will|would? be? there? be? anything|something else|more|further that|which? i can|may|shall further? help|assist|do you? out? with|for|to? you|help? with? at? this|the? time|moment|point? right? today|now?:
    {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  ^ will|would|do? be|you? there|have? be? anything|something else|more|further that|which? you would? want|like|need me to? help|assist|do for? you? with? today|now?:
    {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  is? there? anything|something|anywhere else that|which? can? you can|could|would? find|suggest|recommend|offer|show|have for? me?:
    {say: ほかに おすすめは ありますか, plain: ほかに おすすめは ある}
  ^ do? be|you? there|have? anything|something|anywhere else that|which? i may|might|will|would|can like|enjoy|prefer|try:
    {say: ほかに おすすめは ありますか, plain: ほかに おすすめは ある}
  ^ anything|something else? to help|assist you? with? more|further|today? $: {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  ^ i? appreciate it|that a lot: {say: 本当に 感謝します, plain: 本当に 助かるよ}
  ^ i? really? appreciate|thank|thanks you? so|very? much? for? all? the|your kind|great|immense|wonderful|excellent? help|assistance|support|service|effort that? you? have? provided|gave|given|offered? to? me|us? today|though? $:
    {say: ご協力 ありがとうございます, plain: 手伝ってくれて ありがとう}
  ^ please? be aware|advised|informed that <VERB>: {say: <VERB>, lead: なお、, mood: statement}
  be headed|heading to <X:PLACE>: {say: <X>に 行く, conj: iku}
  be in need of making a|the reservation|booking: {say: 予約する, conj: suru, form: need}
  ^ be it just|only you $: {say: おひとりですか, plain: 1人}
  be just|exactly? what i|we be looking for: {say: 希望に ぴったり, conj: "no"}
  be just|exactly? what i|we be? want|need|require: {say: 希望に ぴったり, conj: "no"}
  be locked out of <X:ROOM|LODGING>: {say: <X>に 入れなく なる, conj: godan, tense: past}
  be locked out of my|our|the room: {say: 部屋に 入れなく なる, conj: godan, tense: past}
  be on my|our way to <X>: {say: <X>に 向かう, conj: godan, state: yes}
  be out of <X:toilet_paper|towel|soap|shampoo|water|coffee|ROOM>: {say: <X>が なくなる, conj: godan, tense: past}
  be priced at <X:PRICE>: <X>
  be the one for you: {say: おすすめ, conj: "no", when: {nsubj: LODGING|NAMED|ADDRESS}}
  ^ be there any other way i can|may help|assist|aid you $: {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  ^ be there? any other|others|more option|choice|one? available? $: {say: ほかの 候補は ありますか, plain: ほかの 候補は ある}
  ^ be there anything you need $: {say: 何か ご用は ありますか, plain: 何か 用は ある}
  ^ be there anything|something else that? i can do for|about|on your <X:TRIP|BOOKING>:
    {say: <X>について ほかに お手伝いできることは ある, conj: aru}
  be there on <X:DAY>: {say: <X>に 着く, conj: godan, when: {nsubj: i|we}}
  ^ be this|that acceptable $: {say: これで よろしいですか, plain: これで いい}
  ^ be this|that|everything accurate $: {say: これで よろしいですか, plain: これで いい}
  ^ be this|that|it okay|ok|alright|fine|good with|for you $: {say: これで よろしいですか, plain: これで いい}
  ^ be this|that|the|all information all? correct|right|acceptable $: {say: この 内容で よろしいですか, plain: これで いい}
  ^ be those|these|the|all detail all? correct|right $: {say: この 内容で よろしいですか, plain: これで いい}
  ^ be you interested in <X:LODGING|NAMED|ADDRESS|ROOM>: {say: <X>は いかが, plain: どう, early: yes}
  ^ be you interested to <VERB>: {say: <VERB>, mood: question}
  ^ be you okay|ok|fine|happy with it|that|this one? $: {say: それで よろしいですか, plain: それで いい}
  ^ be you particular with|about any <X:PLACE>: {say: <X>の ご希望は ある, conj: aru}
  ^ be you ready to book|reserve <X:ROOM|LODGING>: {say: <X>を 予約する, conj: suru, mood: offer, early: yes}
  ^ it? have? be|'s been? a|my|our pleasure to? help|assist|serve you out? with? your|the? reservation|booking|search|request?:
    {say: お役に立てて うれしいです, plain: 役に立てて うれしい}
  be a success: {say: 完了する, conj: suru, tense: past, when: {nsubj: BOOKING}}
  be thinking of|about <VERB>: {say: <VERB>, form: plan, when: {VERB: check in|check out|stay|leave|arrive}}
  be made up of <X:people|guest|adult>: {say: <X>, when: {nsubj: group|party}}
  ^ bingo $: {say: そのとおりです, plain: そのとおり}
  ^ please? book the|a|my|this|that reservation ,? please? $: {say: 予約を お願いします, plain: 予約を お願い}
  book|reserve a|the|my|your|this|that reservation: {say: 予約する, conj: suru}
  ^ bye then: {say: では また, plain: またね}
  ^ please? can you confirm to? me that <VERB>: {say: <VERB>, lead: 確認を お願いします。, mood: confirm, tense: present}
  ^ can|could u confirm that? <VERB>: {say: <VERB>, lead: 確認を お願いします。, mood: confirm, tense: present}
  can|could|may i have|get|ask your name ,? please?: {say: お名前を 伺えますか, plain: 名前を 教えて}
  ^ can|could|may i see|check <X:passport|id|identification|license|card|credit_card|voucher|TICKET>:
    {say: <X>を 見せる, conj: ichidan, mood: favour, tense: present}
  ^ can|may i help|assist you in|with? <VERB>: {say: <VERB><present>のを お手伝いする, conj: suru, mood: offer, tense: present}
  ^ can|may|shall i do anything|something else|more|further for? you? right? now|today?:
    {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  ^ can|may|shall|should|will i be? able? to? help|assist|aid|serve you|u? out? with|in|on|for? anything|something|any? some? else|more|further|other|again|anymore more|thing|matter|way? for? you? right? now|today|then?:
    {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  ^ can|may|shall|will i be of any? further|more|other|additional? help|service|assistance to? you? with? anything? else? today|now? $:
    {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  ^ can|will you give|show|offer|suggest|recommend me|us? anything|something else|different please? $:
    {say: ほかの 候補を 教えていただけますか, plain: ほかの 候補を 教えて}
  ^ can|will you spell your|that|the last|first|family? name for? me?: {say: お名前の つづりを 教えていただけますか, plain: 名前の つづりを 教えて}
  ^ will|be? that|it? be? cash or credit? card|credit $: {say: お支払いは 現金と カードの どちらに なさいますか, plain: 現金と カードの どっち}
  ^ change of plan: {say: 予定が 変わりました, plain: 予定が 変わった}
  change the|my? check in|check-in|checkin date? to|as <X:DAY>: {say: <X>に 変更する, conj: suru, lead: チェックインを}
  change the|my? check out|check-out|checkout date? to|as <X:DAY>: {say: <X>に 変更する, conj: suru, lead: チェックアウトを}
  ^ please? check and review|confirm the following detail|information?: {say: 次の 内容を ご確認ください, plain: 次の 内容を 確認して}
  ^ the|my|your? date? of? check in is on? <X:DAY>: {say: <X>, lead: チェックインは, mood: statement}
  check in <X:DAY> and out on? <Y:DAY>: {say: <X>から <Y>まで 泊まる, conj: godan}
  ^ and? your|the? check in|check-in|checkin date|day ? $: {say: チェックイン日は いつですか, plain: チェックイン日は いつ}
  ^ the|my|your? check in|check-in|checkin date|day? should|needs|need|must|has to? be on? <X:DAY>:
    {say: <X>で お願いする, conj: suru, lead: チェックインは, mood: statement, tense: present}
  ^ check in|check-in|checkin will|would? be on? <X:WHEN>:
    - {say: <X> チェックインする, conj: suru, mood: statement, tense: present, when: {X: RELATIVE_DAY}}
    - {say: <X>に チェックインする, conj: suru, mood: statement, tense: present}
  check me|us in|into at|to? <X:LODGING|ROOM|NAMED>: {say: <X>に チェックインする, conj: suru}
  ^ the|my|your? date? of? check out is on? <X:DAY>: {say: <X>, lead: チェックアウトは, mood: statement}
  ^ and? your|the? check out|check-out|checkout date|day ? $: {say: チェックアウト日は いつですか, plain: チェックアウト日は いつ}
  ^ the|my|your? check out|check-out|checkout date|day? should|needs|need|must|has to? be on? <X:DAY>:
    {say: <X>で お願いする, conj: suru, lead: チェックアウトは, mood: statement, tense: present}
  ^ check out|check-out|checkout will|would? be on? <X:WHEN>:
    - {say: <X> チェックアウトする, conj: suru, mood: statement, tense: present, when: {X: RELATIVE_DAY}}
    - {say: <X>に チェックアウトする, conj: suru, mood: statement, tense: present}
  ^ check|checking in ,? please $: {say: チェックインを お願いします, plain: チェックイン お願い}
  ^ check|checking out ,? please $: {say: チェックアウトを お願いします, plain: チェックアウト お願い}
  come to <X:PRICE>: {say: <X>に なる, conj: godan}
  ^ please? confirm that|if? i have|get this|that|it|everything right|correct: {say: 合っているか ご確認ください, plain: 合ってるか 確認して}
  ^ please? confirm|verify|check that|if|whether? the following|these detail|information? be correct|right:
    {say: 次の 内容で よろしいか ご確認ください, plain: 次の 内容で いいか 確認して}
  ^ please|kindly? confirm|verify|review|check the|your|these following|upcoming|below? reservation|booking|hotel? detail|reservation|booking|information once|again? $:
    {say: 次の 内容を ご確認ください, plain: 次の 内容を 確認して}
  continue looking|searching $: {say: 引き続き 探す, conj: godan}
  ^ could you confirm that? <VERB>:
    {say: <VERB>, lead: 確認を お願いします。, mood: confirm, tense: present, when: {VERB: book|reserve|check in|check out|stay|make a reservation|予約する}}
  ^ could|might i have|get <X>:
    - {say: <X>を 教える, conj: ichidan, mood: favour, early: yes, tense: present, when: {X: INFORMATION|ATTRIBUTE|COST|number}}
    - {say: <X>を お願いできる, conj: ichidan, early: yes, tense: present}
  did you enjoy your stay: {say: ご滞在は お楽しみいただけましたか, plain: 滞在は 楽しめた}
  do my|our|your own? laundry: {say: 洗濯する, conj: suru}
  ^ do that sound like something you would like $: {say: いかがですか, plain: どう}
  do the? laundry: {say: 洗濯する, conj: suru}
  ^ do you have a|any preference for|on|of|in <X>: {say: <X>の ご希望は ある, conj: aru}
  ^ do you have a|any preferred <X>: {say: <X>の ご希望は ある, conj: aru}
  ^ do you have <X> in mind: {say: <X>は お決まり, tense: present}
  ^ do you have <X:ATTRIBUTE>: {say: <X>は 分かる, conj: godan, when: {X: "!location"}}
  ^ do you know of? any <X:LODGING>: {say: <X>を ご存じ, early: yes}
  ^ do you know what|which <X:LODGING|city|area> you want|would like? to stay at|in?: {say: <X>は お決まり, lead: ご希望の, tense: present}
  ^ do you like <X:NAMED>: {say: <X>は いかが, plain: どう, early: yes}
  ^ do you need me for anything|something else: {say: ほかに ご用は ありますか, plain: ほかに 用は ある}
  ^ do you want <X:LODGING|ROOM> to be in|at|near <Y:PLACE>: {say: <X>は <Y>が よろしい, conj: i}
  do you want|need me|us to <VERB>: {say: <VERB>, mood: offer}
  ^ do|did i have|get the|all|these|those the? detail right|correct: {say: これで よろしいですか, plain: これで いい}
  ^ do|will they|it take|entertain pet $: {say: ペットは 同伴できますか, plain: ペットは 同伴できる}
  ^ do|will you know|have|find anything|something else $: {say: ほかには ありますか, plain: ほかには ある}
  ^ do|would you want|like|need me to help|assist|do you? with? anything|something? else|more|further for? you? today? $:
    {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  do|would|will that|this|it interest you: {say: いかがですか, plain: どう}
  ^ do|would|will <X:LODGING|NAMED|ADDRESS|ROOM> sound good|okay|ok|nice to? you?: {say: <X>は いかが, plain: どう, tense: present}
  ^ do|would|will <X:LODGING|NAMED|ADDRESS|ROOM> suit|interest you: {say: <X>は いかが, plain: どう, tense: present}
  ^ do|would|will <X:LODGING|NAMED|ADDRESS|ROOM|WHEN> work|do for you: {say: <X>で よろしい, conj: i, tense: present}
  do the? laundry for? you|me|guests?: {say: ランドリーサービスが ある, conj: aru, when: {nsubj: they|LODGING}}
  ^ do you have any <X:LODGING|CITY|city|place|area> in particular|mind: {say: <X>の ご希望は ある, conj: aru, mood: question}
  i|we? hope? you? enjoy your stay there|here?: {say: よい ご滞在を, plain: 楽しんで}
  ^ enjoy your visit|time|stay to|in|at <X:PLACE|NAMED>: {say: <X>での 滞在を 楽しむ, conj: godan, mood: request}
  ^ even better $: {say: なお いいですね, plain: なお いいね}
  ^ everything be good|fine|okay|ok|perfect $: {say: すべて 問題ありません, plain: 全部 問題ない}
  everything sound|look|seem like? it? is? in order: {say: すべて 問題なさそうです, plain: 全部 問題なさそう}
  ^ exactly right: {say: そのとおりです, plain: そのとおり}
  fall on <X:DAY>: <X>
  ^ farewell $: {say: さようなら, plain: じゃあね}
  find|have|got a total of <X:LODGING|place|option|result>: {say: <X>が 見つかる, conj: godan, tense: past, early: yes}
  ^ first up be <X:LODGING|NAMED|ADDRESS>: {say: <X>, lead: まずは}
  ^ for now that|this be it|all $: {say: 今は 以上です, plain: 今は それだけ}
  ^ please? give me? confirmation detail $: {say: 次の 内容を ご確認ください, plain: 次の 内容を 確認して}
  ^ please? go ahead and <VERB>: {say: <VERB>, mood: request}
  go|travel|fly solo: {say: 1人で 行く, conj: iku}
  ^ good|glad|great to hear that|it? $: {say: よかったです, plain: よかった}
  ^ good|great|fine|okay|ok with|by|for me $: {say: それで 結構です, plain: それで いい}
  good enough $: {say: それで 十分です, plain: それで 十分}
  ^ do? you? have? got|have anything|something else|more $: {say: ほかには ありますか, plain: ほかには ある}
  ^ i? am? happy|glad to have helped|assisted you? $: {say: お役に立てて うれしいです, plain: 役に立てて うれしい}
  ^ i? hope? you? have a good|great|nice|enjoyable|delightful|fun|lovely|pleasant|wonderful|fantastic|happy|safe ,|and? safe|pleasant|happy|fun? trip|vacation|holiday|journey|visit then? $:
    {say: よい ご旅行を, plain: よい 旅を}
  have a good|great|nice|wonderful|pleasant|lovely stay: {say: よい ご滞在を, plain: 楽しんで}
  ^ i? hope? you? have a good|great|nice|wonderful|pleasant|lovely|fantastic stay|time|trip in|at|to <X:PLACE|NAMED>:
    {say: <X>での 滞在を 楽しむ, conj: godan, mood: request}
  ^ i? hope? you? have a? most|very? good|great|nice|wonderful|delightful|enjoyable|blessed|lovely|fine day sir|madam|then|now|too? $:
    {say: よい 一日を お過ごしください, plain: よい 一日を}
  have a no pet policy: {say: ペット不可, conj: "no"}
  have a|my? pet with me|us: {say: ペットを 連れる, conj: ichidan, state: yes}
  have someone|somebody take? a? look at|into it|that: {say: 係の者に 確認させる, conj: ichidan}
  have <X:AMENITY> provided|available: {say: <X>が ある, conj: aru}
  have <X:bag|luggage|baggage|suitcase|MEAL|towel> brought|sent|taken|carried|delivered up|down?:
    {say: <X>を 運ぶ, conj: godan, form: have done, particles: {to: まで}}
  have <X:RATING|STARS>: <X>
  have|get <X:BOOKING|ROOM|LODGING> made|booked|reserved|confirmed: {say: <X>を 予約する, conj: suru}
  have <X:BOOKING> made|booked|confirmed: {say: <X>を 承る, conj: godan, tense: past, when: {nsubj: i|we}}
  ^ have great|good|nice|wonderful day today?: {say: よい 一日を お過ごしください, plain: よい 一日を}
  have <X:AMENITY|MEAL> included: {say: <X>が 付く, conj: godan, state: yes}
  ^ here be the|your detail $: {say: 内容は 次の とおりです, plain: 内容は 次の とおり}
  ^ here be <X:key|TOOL|receipt|bill|invoice|passport|card|change|map|ticket|voucher|coupon|id|license|registration_form>:
    {say: <X>を お渡しする, conj: suru, mood: statement}
  ^ here it is $: {say: こちらです, plain: これ}
  ^ here you are|go $: {say: どうぞ, plain: はい、 どうぞ}
  ^ hm|hmm|hmmm|hmmmm|umm|ummm: {say: そうですね, plain: うーん}
  ^ please? hold on|the line? ,? please? $: {say: 少々 お待ちください, plain: ちょっと 待って}
  ^ hold tight $: {say: 少々 お待ちください, plain: ちょっと 待って}
  ^ i|we? hope you enjoyed your stay with|here? us?: {say: ご滞在を お楽しみいただけたなら 幸いです, plain: 楽しめたなら よかった}
  ^ how about i|we <VERB>: {say: <VERB>, mood: offer}
  ^ how do you like <X:LODGING|NAMED>: {say: <X>は いかが, plain: どう, early: yes}
  how do you spell that|it: {say: つづりを 教えていただけますか, plain: つづりを 教えて}
  ^ how do|would you consider staying at|in <X>: {say: <X>は いかが, plain: どう, early: yes, tense: present}
  ^ how else can|may i help|assist|serve|be you|of? out|help|service|assistance? today? $:
    {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  ^ how many people do you have in your group|party: {say: 何名様ですか, plain: 何人}
  ^ how many people|guests do it|the house|room? sleep|accommodate|hold: {say: 何名まで 泊まれますか, plain: 何人まで 泊まれる}
  ^ how much be <X:ROOM|LODGING|COST> per|a|each night: <X>は 1泊 いくら
  ^ how much do|will|would <X:ROOM|LODGING> cost|be me|us? per|a|each night: {say: <X>は 1泊 いくら, tense: present}
  ^ how much for <X>: {say: <X>は いくら, early: yes}
  ^ how much would <X:ROOM|LODGING|stay|it|that> cost|be me|us?: {say: <X>は いくら, early: yes, tense: present}
  how was your stay: {say: ご滞在は いかがでしたか, plain: 滞在は どうだった}
  ^ how would you consider <X:LODGING|NAMED>: {say: <X>は いかが, plain: どう, early: yes, tense: present}
  ^ how would you like to? stay at|in <X>: {say: <X>は いかが, plain: どう, early: yes, tense: present}
  ^ how would you like <X:LODGING|NAMED>: {say: <X>は いかが, plain: どう, early: yes, tense: present}
  how would|will you like? to? be? pay: {say: お支払いは どう なさいますか, plain: 支払いは どう する}
  ^ how|what about pet $: {say: ペットは どうですか, plain: ペットは どう}
  ^ how much be? <X> per|a|each night: {say: <X>は 1泊 いくら}
  ^ how much do|will|would <X> cost|charge|be me|us? per|a|each night: {say: <X>は 1泊 いくら}
  ^ how much|what be <X:COST> in total: {say: <X>は 合計で いくら}
  ^ how much do|will|should|must i|we have? to? pay for <X>: {say: <X>は いくら}
  ^ how many days|nights do|will|would you need|want|like <X> for $: {say: <X>は 何泊の ご予定}
  ^ how many days|nights do|will|would you need|want|like <X> to be for $: {say: <X>は 何泊の ご予定}
  ^ how many days|nights should|shall i make|book|reserve <X> for $: {say: <X>は 何泊で お取りする, conj: suru, mood: offer}
  ^ how can|do i call|contact|reach <X>: {say: <X>の 連絡先を 教える, conj: ichidan, mood: request}
  ^ how many people|guests|persons? will? be? there? be? in <X:group|party>: {say: <X>は 何名様}
  ^ how many people|guests|persons? will? be? coming|going|staying|traveling|travelling? with <X:you>: {say: <X> ご一緒の 方は 何名様}
  ^ how large|big be <X:group|party>: {say: <X>は 何名様}
