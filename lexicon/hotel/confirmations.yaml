# Reading a reservation back, correcting it and reporting that it was made.
prepositions:
  with a check in date of|with the check in date of|with check in date of|with a check in date on|with check in date|with a check in day of|with the check in day of|with a checkin date of:
    {verb: チェックインで, noun: チェックインの, alone: <word>, lead: チェックイン日は}
  with a check out date of|with the check out date of|with check out date of|with a check out date on|with check out date|with a check out day of|with the check out day of|with a checkout date of:
    {verb: チェックアウトで, noun: チェックアウトの, alone: <word>, lead: チェックアウト日は}
  with a check in on|with check in on|with the check in on|with a check in of|with checkin on:
    {verb: チェックインで, noun: チェックインの, alone: <word>, lead: チェックインは}
  with a check out on|with check out on|with the check out on|with a check out of|with checkout on:
    {verb: チェックアウトで, noun: チェックアウトの, alone: <word>, lead: チェックアウトは}
  commencing|commencing on|commencing from: {verb: から, noun: からの, alone: から, rank: 3}
  all the way until|all the way through: {verb: まで, noun: までの, alone: まで, rank: 3}

patterns:
  # Reading back
  ^ so? just? to confirm|verify|clarify then: {say: 確認させていただきます, plain: 確認するね}
  ^ so? just? to confirm|verify|clarify then that? <VERB>: {say: <VERB>, lead: 確認ですが、, mood: confirm}
  let me see|check|know|confirm if|whether|that this|that|everything be all? right|correct:
    {say: 確認させていただきます, plain: 確認するね}
  let me see|check|know if i get|have that|this|it|everything down? right|correct|correctly this time:
    {say: もう一度 確認させていただきます, plain: もう一度 確認するね}
  let me see|check|know if i get|have that|this|it|everything down right|correct|correctly:
    {say: 確認させていただきます, plain: 確認するね}
  ^ just? to make|be sure that? everything|this be right|correct: {say: 念のため 確認させていただきます, plain: 念のため 確認するね}
  ^ do|did i have|get the|all|these|those the? detail right|correct: {say: これで よろしいですか, plain: これで いい}
  ^ be this|that|everything accurate $: {say: これで よろしいですか, plain: これで いい}
  ^ be this|that|it okay|ok|alright|fine|good with|for you $: {say: これで よろしいですか, plain: これで いい}
  ^ is okay|ok for|with you $: {say: これで よろしいですか, plain: これで いい}
  ^ please? check and review|confirm the following detail|information?: {say: 次の 内容を ご確認ください, plain: 次の 内容を 確認して}
  ^ please? confirm|verify|check that|if|whether? the following|these detail|information? be correct|right:
    {say: 次の 内容で よろしいか ご確認ください, plain: 次の 内容で いいか 確認して}
  ^ can|could? you? please confirm to? me that <VERB>: {say: <VERB>, lead: 確認を お願いします。, mood: confirm, tense: present}
  ^ with your permission|approval: {say: よろしければ、, plain: よければ、}
  ^ that mean you will be <VERB>: {say: <VERB>, lead: つまり、, mood: confirm}
  i have you checking|staying|arriving in|into|at? <X:LODGING|NAMED>: {say: <X>に ご宿泊, mood: confirm, early: yes}
  i|we have you down|booked for <X>: {say: <X>で 承る, conj: godan, state: yes, early: yes}

  # Answering
  those|these|the|all detail be all? correct|right $: {say: その 内容で 合っています, plain: それで 合ってる}
  ^ everything be good|fine|okay|ok|perfect $: {say: すべて 問題ありません, plain: 全部 問題ない}
  everything sound|look|seem like? it? is? in order: {say: すべて 問題なさそうです, plain: 全部 問題なさそう}
  ^ you may|can proceed|continue further? $: {say: 進めてください, plain: 進めて}
  ^ not quite $: {say: 少し 違います, plain: ちょっと 違う}
  ^ you heard me? wrong|incorrectly: {say: 聞き違いです, plain: 聞き違いだよ}
  ^ you heard me? right|correctly|perfectly $: {say: そのとおりです, plain: そのとおり}
  ^ that do not seem|sound|look right|correct $: {say: 少し 違うようです, plain: ちょっと 違うみたい}
  ^ but? just? one correction|change $: {say: 1つ 訂正が あります, plain: 1つ 訂正が ある}
  there have|be been a change of|in plan: {say: 予定が 変わりました, plain: 予定が 変わった}
  ^ i do not need you to $: {say: その 必要は ありません, plain: それは 要らない}
  ^ i do not need to at the moment $: {say: 今は 結構です, plain: 今は いい}
  that|this|it will|would? not be necessary right? now: {say: 今は 結構です, plain: 今は いい}
  ^ they be not $: {say: そうでは ありません, plain: そうじゃ ない}
  ^ they do not $: {say: そうでは ありません, plain: そうじゃ ない}

  # Dates
  make the|my? check in|check-in|checkin date? on|for|as|be? <X:DAY>: {say: <X>に する, conj: suru, lead: チェックインは}
  make the|my? check out|check-out|checkout date? on|for|as|be? <X:DAY>: {say: <X>に する, conj: suru, lead: チェックアウトは}
  change the|my? check in|check-in|checkin date? to|as <X:DAY>: {say: <X>に 変更する, conj: suru, lead: チェックインを}
  change the|my? check out|check-out|checkout date? to|as <X:DAY>: {say: <X>に 変更する, conj: suru, lead: チェックアウトを}
  ^ what be the? check in|check-in $: {say: チェックインは いつですか, plain: チェックインは いつ}
  ^ what|how about the? check|checking in $: {say: チェックインは いつですか, plain: チェックインは いつ}
  ^ what|how about the? check|checking out $: {say: チェックアウトは いつですか, plain: チェックアウトは いつ}
  ^ what|when be your|the arrival and departure date|day: {say: ご到着日と ご出発日は いつですか, plain: 到着日と 出発日は いつ}
  i|we be looking at <VERB>: {say: <VERB>, form: want, when: {VERB: check in|check out|stay|book|reserve|arrive|leave|rent}}
  i|we was|were thinking|hoping of|about|to <VERB>:
    {say: <VERB>, form: want, tense: present, when: {VERB: stay|book|reserve|check in|check out|rent}}

  # The outcome
  i have|got you all? booked|reserved|confirmed in? $: {say: ご予約を 承りました, plain: 予約できたよ}
  you be all? confirmed|reserved $: {say: ご予約が 確定しました, plain: 予約が 確定した}
  ^ you be all set up? $: {say: 手続きは 完了です, plain: これで 完了}
  ^ you be set up $: {say: 手続きは 完了です, plain: これで 完了}
  ^ all|everything is set $: {say: すべて 整いました, plain: 全部 整った}
  your|the reservation|booking be all set $: {say: 予約が 完了しました, plain: 予約が できた}
  ^ it do not go thru|through $: {say: 手続きが 通りませんでした, plain: 通らなかった}
  i wish|want|would like? to confirm that your reservation|booking be done|made|complete|successful|confirmed successfully?:
    {say: 予約が 完了しました, plain: 予約が できた}
  ^ be you ready to book|reserve <X:ROOM|LODGING>: {say: <X>を 予約する, conj: suru, mood: offer, early: yes}
  book|reserve a|the|my|your|this|that reservation: {say: 予約する, conj: suru}
  be in need of making a|the reservation|booking: {say: 予約する, conj: suru, form: need}
  your <X:ROOM|LODGING|TRIP> be all? booked|reserved|confirmed: {say: <X>は 予約できる, conj: ichidan, tense: past}

  # Dates and details
  ^ when will|would|be|do you be? plan? on|to? check in and out $: {say: チェックインと チェックアウトは いつですか, plain: チェックインと チェックアウトは いつ}
  ^ when do|would you like|want|wish to check in and for how long: {say: いつから 何泊の ご予定ですか, plain: いつから 何泊する}
  ^ what|which day|date be you thinking of|about checking in: {say: チェックインは いつを お考えですか, plain: チェックインは いつに する}
  ^ be those|these|the|all detail all? correct|right $: {say: この 内容で よろしいですか, plain: これで いい}
  ^ all of that|this be correct|right $: {say: すべて 合っています, plain: 全部 合ってる}
  ^ exactly right: {say: そのとおりです, plain: そのとおり}
  ^ i can confirm you? that $: {say: それで 間違いありません, plain: それで いい}
  ^ i do not want to right? now $: {say: 今は 結構です, plain: 今は いい}
  ^ please? let me know if i get|have that|this|it|everything right|correct|correctly:
    {say: 合っているか ご確認ください, plain: 合ってるか 確認して}
  ^ i would like to confirm the following information $: {say: 次の 内容を 確認させていただきます, plain: 次の 内容を 確認するね}
  ^ can|could u confirm that? <VERB>: {say: <VERB>, lead: 確認を お願いします。, mood: confirm, tense: present}
  make it until <X:DAY>: {say: <X>までに する, conj: suru}
  ^ please|kindly confirm|verify <X:ROOM|NAMED|CITY|名|hotel|house>: {say: <X>, lead: 確認を お願いします。, mood: confirm, early: yes}
  ^ so? just? to confirm|verify|review|recap the|your? detail|everything|information|reservation|booking $:
    {say: 確認させていただきます, plain: 確認するね}
  ^ please|kindly? confirm|verify|review|check the|your|these following|upcoming|below? reservation|booking|hotel? detail|reservation|booking|information once|again? $:
    {say: 次の 内容を ご確認ください, plain: 次の 内容を 確認して}
  ^ please be|make sure $: {say: ご確認ください, plain: 確認して}
  ^ be this|that|the|all information all? correct|right|acceptable $: {say: この 内容で よろしいですか, plain: これで いい}
  ^ be this|that acceptable $: {say: これで よろしいですか, plain: これで いい}
  ^ i have your|the reservation|booking made|booked|confirmed $: {say: ご予約を 承りました, plain: 予約できたよ}
  ^ you mean in|at|on|for? <X:PLACE|WHEN|LODGING|NAMED>: {say: <X>の こと, mood: confirm}
  ^ could you confirm that? <VERB>:
    {say: <VERB>, lead: 確認を お願いします。, mood: confirm, tense: present, when: {VERB: book|reserve|check in|check out|stay|make a reservation|予約する}}
  ^ please? confirm that|if? i have|get this|that|it|everything right|correct: {say: 合っているか ご確認ください, plain: 合ってるか 確認して}
  ^ please? give me? confirmation detail $: {say: 次の 内容を ご確認ください, plain: 次の 内容を 確認して}
  ^ be you okay|ok|fine|happy with it|that|this one? $: {say: それで よろしいですか, plain: それで いい}
  ^ none|nothing at this|the moment|time|point $: {say: 今は ありません, plain: 今は ない}
  ^ please? make sure that? this|everything be right|correct: {say: 合っているか ご確認ください, plain: 合ってるか 確認して}
  ^ i would not $: {say: 結構です, plain: いいよ}
  ^ please? can you confirm to? me that <VERB>: {say: <VERB>, lead: 確認を お願いします。, mood: confirm, tense: present}
  ^ your|the|my check in will be on? <X:DAY>: {say: <X>, lead: チェックインは, mood: statement, tense: present}
  ^ your|the|my check out will be on? <X:DAY>: {say: <X>, lead: チェックアウトは, mood: statement, tense: present}
  ^ let me review|check|repeat to make sure that? i have? get|have it|this|that|everything all? right|correct:
    {say: 確認させていただきます, plain: 確認するね}
  ^ here be the|your detail $: {say: 内容は 次の とおりです, plain: 内容は 次の とおり}
  ^ sure do $: {say: はい, plain: うん}
  ^ i? need your final? confirmation to <VERB>: {say: <VERB>, lead: 確認を お願いします。, mood: confirm}
  ^ that|this be the hotel|house|place|room that? i want|need: {say: そこが いいです, plain: そこが いい}
  ^ i certainly|sure|definitely am|do|would $: {say: はい、 もちろんです, plain: うん、 もちろん}
  ^ you have get it|that|everything right $: {say: そのとおりです, plain: そのとおり}
