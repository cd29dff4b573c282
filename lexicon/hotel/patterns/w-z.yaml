# Patterns of hotel desks and bookings, filed by the first word that is not optional.
patterns:
  ^ wait ,: {say: ちょっと 待ってください, plain: ちょっと 待って}
  ^ we|you be a group|party of <X:NUMBER|PERSON>:
    - {say: <X> 名, lead: 人数は, when: {X: "NUMBER|!PERSON"}}
    - {say: <X>, lead: 人数は}
  ^ welcome back: {say: おかえりなさいませ, plain: おかえり}
  ^ welcome to our|the hotel: {say: 当ホテルへ ようこそ, plain: ようこそ}
  ^ welcome to <X>: {say: <X>へ ようこそ, conj: fixed}
  ^ what about your opinion $: {say: いかがですか, plain: どう}
  ^ what be it|they rated: {say: 評価は どのくらいですか, plain: 評価は どのくらい}
  ^ what be the? check in|check-in $: {say: チェックインは いつですか, plain: チェックインは いつ}
  ^ what be the price|cost and the? address $: {say: 料金と 住所を 教えてください, plain: 料金と 住所を 教えて}
  ^ what be the|my? other choice|option $: {say: ほかに どんな 候補が ありますか, plain: ほかに どんな 候補が ある}
  ^ what be <X> rated: <X>の 評価は どのくらい
  ^ what be <X:check_in_and_check_out_date>: <X>は いつ
  ^ what be <X:COST> for $: <X>は 何の 分
  ^ what be|do|will it cost me|us? per|a|each night|day: {say: 1泊 いくらですか, plain: 1泊 いくら}
  ^ what date be you|we looking at: {say: 日程は いつを ご希望ですか, plain: 日程は いつが いい}
  ^ what do? you? think of|about <X:LODGING|NAMED|ADDRESS>: {say: <X>は いかが, plain: どう, early: yes}
  ^ what else $: {say: ほかには ありますか, plain: ほかには ある}
  what else be available: {say: ほかには 何が ありますか, plain: ほかには 何が ある}
  what else can|could you find|suggest|recommend|offer|show for? me?: {say: ほかに おすすめは ありますか, plain: ほかに おすすめは ある}
  ^ what else can|could you pull up: {say: ほかに 候補は ありますか, plain: ほかに 候補は ある}
  ^ what else can|may|should|shall i help|assist you? with? $: {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  ^ what else do you need now? $: {say: ほかに ご用は ありますか, plain: ほかに 用は ある}
  ^ what else do|have? you got|have|find|recommend|suggest for? me|us? $: {say: ほかには 何が ありますか, plain: ほかには 何が ある}
  ^ what else would|do you like|need|want help with $: {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  ^ what happen if <VERB>: {say: <VERB><if> どう なる, conj: godan}
  ^ what name be <X:BOOKING|ROOM> under: <X>は どなたの お名前
  ^ what other|others be there $: {say: ほかには 何が ありますか, plain: ほかには 何が ある}
  ^ what the <X:COST>: {say: <X>は いくら, early: yes, mood: question}
  ^ what will <X:COST|date|check_in_date|check_out_date> be $:
    - {say: <X>は いくら, tense: present, when: {X: COST}}
    - {say: <X>は いつ, tense: present}
  ^ what will|would be <X>:
    - {say: <X>は いくら, tense: present, when: {X: COST}}
    - {say: <X>は いつ, tense: present, when: {X: date|check in date|check out date|check in and check out date}}
    - {say: <X>を 教える, conj: ichidan, mood: request, early: yes, tense: present, when: {X: ATTRIBUTE|LODGING}}
  ^ what|how about the? check|checking in $: {say: チェックインは いつですか, plain: チェックインは いつ}
  ^ what|how about the? check|checking out $: {say: チェックアウトは いつですか, plain: チェックアウトは いつ}
  ^ what|how about the? <X:address|price|phone_number|cost|rating>: {say: <X>は どう なる, conj: godan, state: yes}
  ^ what|how about your opinion|suggestion|thought on|of|about <X>: {say: <X>は いかが, plain: どう, early: yes}
  ^ what|when be your|the arrival and departure date|day: {say: ご到着日と ご出発日は いつですか, plain: 到着日と 出発日は いつ}
  ^ what|which <X> do you have in mind: {say: <X>は お決まり, tense: present}
  ^ what|which <X:area|city|location> do you want me to search in|for? you? $:
    {say: <X>で 探す, conj: godan, mood: offer, lead: どの}
  ^ what|which <X:city|area|location|date|day|hotel> be you|we looking at|in $: {say: <X>を ご希望, lead: どの}
  ^ what|whose name be it under $: {say: どなたの お名前で ご予約ですか, plain: 誰の 名前で 予約した}
  ^ what do? you think of|about <VERB>: {say: <VERB><present>のは いかが, plain: どう}
  ^ what be some of? the? other|others option|choice?: {say: ほかの 候補を 教える, conj: ichidan, mood: request}
  ^ when will|would be <X>: {say: <X>は いつ, tense: present}
  ^ when will|would <X> be $: {say: <X>は いつ, tense: present}
  will work just? fine|great|well: {say: 大丈夫, conj: na, when: {nsubj: LODGING|ROOM}}
  ^ will|would you like? to? try|consider <X:LODGING|NAMED|ADDRESS>: {say: <X>は いかが, plain: どう, early: yes, tense: present}
  ^ i? wish you a good|great|nice|wonderful|lovely|pleasant day ahead? $: {say: よい 一日を お過ごしください, plain: よい 一日を}
  ^ with your permission|approval: {say: よろしければ、, plain: よければ、}
  would like|prefer me|us to <VERB>: {say: <VERB>, mood: offer, tense: present}
  would you like|prefer me|us to <VERB>: {say: <VERB>, mood: offer, tense: present}
  ^ would|might|will you be interested in <VERB>: {say: <VERB><present>のは いかが, plain: どう, tense: present}
  ^ would|might|will you be interested in <X>: {say: <X>は いかが, plain: どう, early: yes, tense: present}
  you be all? booked: {say: 予約が 完了しました, plain: 予約が できた}
  you be all? confirmed|reserved $: {say: ご予約が 確定しました, plain: 予約が 確定した}
  ^ you be all set up? $: {say: 手続きは 完了です, plain: これで 完了}
  ^ you be always welcome $: どういたしまして
  ^ you be interested in <X:LODGING|ROOM>: {say: <X>を ご希望, mood: confirm, early: yes}
  ^ you be set up $: {say: 手続きは 完了です, plain: これで 完了}
  ^ you be very|so|really? helpful $: {say: とても 助かりました, plain: とても 助かった}
  you can at|on|through|via <X:PHONE>: {say: <X>, lead: 電話番号は}
  ^ you can try calling|call them at|on <X:PHONE>: {say: <X>に 電話できる, conj: ichidan}
  ^ you can|could|might|may|should try|consider|like|enjoy <X:LODGING|NAMED|ADDRESS>: {say: <X>が おすすめ, early: yes, tense: present}
  ^ you can|may get in touch with them at|on <X:PHONE>: {say: <X>が 連絡先}
  ^ you can|may reach|call|contact the hotel|house|property|place|reception reception? at|on|through <X:PHONE>:
    {say: <X>, lead: 電話番号は}
  ^ you can|may reach|call|contact|phone them|it at|on|through <X:PHONE>: <X>が 連絡先
  ^ you can|may|will? visit|find them|it at <X:ADDRESS>: <X>が 所在地
  ^ you have been great|wonderful|amazing|awesome|fantastic $: {say: とても 助かりました, plain: とても 助かった}
  ^ you have get it|that|everything right $: {say: そのとおりです, plain: そのとおり}
  ^ you heard me? right|correctly|perfectly $: {say: そのとおりです, plain: そのとおり}
  ^ you heard me? wrong|incorrectly: {say: 聞き違いです, plain: 聞き違いだよ}
  ^ you may|can proceed|continue further? $: {say: 進めてください, plain: 進めて}
  ^ you mean in|at|on|for? <X:PLACE|WHEN|LODGING|NAMED>: {say: <X>の こと, mood: confirm}
  ^ do|will|would? you need|require|want anything|something else|more|further done|from? me? at? this|the? time|moment|point? right? today|now? $:
    {say: ほかに ご用は ありますか, plain: ほかに 用は ある}
  you would? want|like|need me to <VERB>: {say: <VERB>, form: wanted by you, mood: confirm, tense: present}
  ^ do|will? you|u still? be? need|require|want|like any|some? more|further|my? help|assistance with|in|on|for anything|something else|more|further today|now? $:
    {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  ^ do|will? you|u still? be? need|require|want|like any|some? more|further|other|additional|anymore|my help|assistance|service any? more? at? this|the? time|moment|point? right? today|now? $:
    {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  you have? got <X:BOOKING>: {say: <X>が 取れる, conj: ichidan, tense: past}
  ^ your are very|most? welcome $: どういたしまして
  ^ your help have? be great|wonderful|amazing|excellent $: {say: とても 助かりました, plain: とても 助かった}
  your <X:ROOM|LODGING|TRIP> be all? booked|reserved|confirmed: {say: <X>は 予約できる, conj: ichidan, tense: past}
  ^ your|the|my check in will be on? <X:DAY>: {say: <X>, lead: チェックインは, mood: statement, tense: present}
  ^ your|the|my check out will be on? <X:DAY>: {say: <X>, lead: チェックアウトは, mood: statement, tense: present}
