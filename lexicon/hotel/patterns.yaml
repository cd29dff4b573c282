# Constructions of booking a room and of the front desk.
patterns:
  # Confirming
  ^ so? just? to confirm|verify|clarify|recap that? <VERB>: {say: <VERB>, lead: 確認ですが、, mood: confirm}
  ^ so? just? to make|be sure that? <VERB>: {say: <VERB>, lead: 確認ですが、, mood: confirm}
  ^ kindly|please confirm|ensure|verify that ,? <VERB>: {say: <VERB>, lead: 確認を お願いします。, mood: confirm}
  ^ kindly|please confirm to <VERB>: {say: <VERB>, lead: 確認を お願いします。, mood: confirm}
  i can confirm that? <VERB>: <VERB>
  ^ please? go ahead and <VERB>: {say: <VERB>, mood: request}
  would like|prefer me|us to <VERB>: {say: <VERB>, mood: offer, tense: present}
  would you like|prefer me|us to <VERB>: {say: <VERB>, mood: offer, tense: present}
  do you want|need me|us to <VERB>: {say: <VERB>, mood: offer}

  # Offering
  i can|would? also? recommend|suggest <X>: {say: <X>が おすすめ, early: yes, tense: present}
  i would like to recommend|suggest <X>: {say: <X>が おすすめ, early: yes, tense: present}
  ^ you can|could|might|may|should try|consider|like|enjoy <X:LODGING|NAMED|ADDRESS>: {say: <X>が おすすめ, early: yes, tense: present}
  ^ will|would you like? to? try|consider <X:LODGING|NAMED|ADDRESS>: {say: <X>は いかが, plain: どう, early: yes, tense: present}
  ^ would|might|will you be interested in <X>: {say: <X>は いかが, plain: どう, early: yes, tense: present}
  ^ would|might|will you be interested in <VERB>: {say: <VERB><present>のは いかが, plain: どう, tense: present}
  ^ be you interested in <X:LODGING|NAMED|ADDRESS|ROOM>: {say: <X>は いかが, plain: どう, early: yes}
  ^ do|would|will <X:LODGING|NAMED|ADDRESS|ROOM|WHEN> work|do for you: {say: <X>で よろしい, conj: i, tense: present}
  ^ do|would|will <X:LODGING|NAMED|ADDRESS|ROOM> suit|interest you: {say: <X>は いかが, plain: どう, tense: present}
  ^ do|would|will <X:LODGING|NAMED|ADDRESS|ROOM> sound good|okay|ok|nice to? you?: {say: <X>は いかが, plain: どう, tense: present}
  sound|look|seem very|really|pretty? good|great|nice|fine|perfect|wonderful|lovely to|for me|us: {say: よさそう, conj: na}
  sound|look|seem very|really|pretty? promising|lovely|fantastic|awesome|amazing|okay|ok|alright: {say: よさそう, conj: na}
  i have? located <X:LODGING|ROOM|option|result|match>: {say: <X>が 見つかる, conj: godan, tense: past, early: yes}

  # Wishes
  ^ do you have <X> in mind: {say: <X>は お決まり, tense: present}
  ^ what|which <X> do you have in mind: {say: <X>は お決まり, tense: present}
  ^ do you have a|any preferred <X>: {say: <X>の ご希望は ある, conj: aru}
  ^ do you have a|any preference for|on|of|in <X>: {say: <X>の ご希望は ある, conj: aru}
  i be interested in <X:LODGING|ROOM>:
    - {say: <X>が 気になる, conj: godan, state: yes, early: yes, when: {X: NAMED}}
    - {say: <X>を 希望する, conj: suru, state: yes, early: yes}
  i like to book|reserve <X:ROOM|LODGING>: {say: <X>を 予約する, conj: suru, form: want, early: yes}
  be just|exactly? what i|we be? want|need|require: {say: 希望に ぴったり, conj: "no"}
  be just|exactly? what i|we be looking for: {say: 希望に ぴったり, conj: "no"}
  need|want|like any|some? help|assistance with|in? <VERB>: {say: <VERB><present> お手伝いが 必要, conj: na}
  need|want|like any|some? help|assistance with <X>: {say: <X>の お手伝いが 必要, conj: na}
  ^ do you have <X:ATTRIBUTE>: {say: <X>は 分かる, conj: godan, when: {X: "!location"}}
  ^ how much be? it? per|a|each night: {say: 1泊 いくらですか, plain: 1泊 いくら}

  # Making the reservation
  have|get <X:BOOKING|ROOM|LODGING> made|booked|reserved|confirmed: {say: <X>を 予約する, conj: suru}
  have <X:BOOKING> made|booked|confirmed: {say: <X>を 入れる, conj: ichidan}
  check me|us in|into at|to? <X:LODGING|ROOM|NAMED>: {say: <X>に チェックインする, conj: suru}
  ^ what|when be your|the preferred|expected|desired? check in and check out dates|days:
    {say: チェックイン日と チェックアウト日は いつですか, plain: チェックイン日と チェックアウト日は いつ}
  ^ how many people|guests|persons? be there? in your|the party|group: {say: 何名様ですか, plain: 何人}
  ^ how many people|guests|persons? will be staying there|here?: {say: 何名様で ご宿泊ですか, plain: 何人で 泊まる}
  there be only|just? <X:PERSON|NUMBER> in my|our|your|the group|party: {say: <X>, lead: 人数は}

  # At the desk
  ^ here be <X:key|TOOL|receipt|bill|invoice|passport|card|change|map|ticket|voucher|coupon|id|license|registration_form>:
    {say: <X>を お渡しする, conj: suru, mood: statement}
  ^ can|could|may i see|check <X:passport|id|identification|license|card|credit_card|voucher|TICKET>:
    {say: <X>を 見せる, conj: ichidan, mood: favour, tense: present}
  ^ welcome to <X>: {say: <X>へ ようこそ, conj: fixed}
  ^ what be <X:COST> for $: <X>は 何の 分
  come to <X:PRICE>: {say: <X>に なる, conj: godan}
  let me|us know if <VERB>: {say: <VERB><if> 知らせる, conj: ichidan, when: {VERB: need|want|have|require|change}}
  lock myself|ourselves out: {say: 部屋から 締め出される, conj: ichidan}
  send someone|somebody up|over: {say: 係の者を 向かわせる, conj: ichidan}
  stay for? one|1|a more|extra|additional night: {say: もう 1泊する, conj: suru}
  stay another night: {say: もう 1泊する, conj: suru}
  i|we am|are|'m|'re? sorry|apologize for|about <X>: {say: <X>について お詫びする, conj: suru, when: {X: "!PERSON"}}
  look forward to <VERB>: {say: <VERB><present>のを 楽しみに する, conj: suru, state: yes}
  you can at|on|through|via <X:PHONE>: {say: <X>, lead: 電話番号は}
  ^ let me get|have|know <X:ATTRIBUTE|COST>: {say: <X>を 教える, conj: ichidan, mood: request, early: yes}
  ^ what be <X> rated: <X>の 評価は どのくらい
  ^ what will|would be <X>:
    - {say: <X>は いくら, tense: present, when: {X: COST}}
    - {say: <X>は いつ, tense: present, when: {X: date|check in date|check out date|check in and check out date}}
    - {say: <X>を 教える, conj: ichidan, mood: request, early: yes, tense: present, when: {X: ATTRIBUTE|LODGING}}
  ^ what be <X:check_in_and_check_out_date>: <X>は いつ
  i want|need it for <X:DURATION|WHEN|PERSON>: {say: <X>で お願いする, conj: suru, early: yes}
  i would like it for <X:DURATION|WHEN|PERSON>: {say: <X>で お願いする, conj: suru, early: yes, tense: present}
  i want|need it to be in <X:AREA>: {say: <X>が いい, conj: ii, lead: 場所は}
  ^ check in|check-in|checkin will|would? be on? <X:WHEN>:
    - {say: <X> チェックインする, conj: suru, mood: statement, tense: present, when: {X: RELATIVE_DAY}}
    - {say: <X>に チェックインする, conj: suru, mood: statement, tense: present}
  ^ check out|check-out|checkout will|would? be on? <X:WHEN>:
    - {say: <X> チェックアウトする, conj: suru, mood: statement, tense: present, when: {X: RELATIVE_DAY}}
    - {say: <X>に チェックアウトする, conj: suru, mood: statement, tense: present}
  be there on <X:DAY>: {say: <X>に 着く, conj: godan, when: {nsubj: i|we}}
  keep looking|searching: {say: 引き続き 探す, conj: godan}
  it appear|seem that <VERB>: {say: <VERB>, form: seem}
  have a no pet policy: {say: ペット不可, conj: "no"}
  ^ do you have anything|something cheaper $: {say: もっと 安いのは ありますか, plain: もっと 安いのは ある}
  ^ how would you like <X:LODGING|NAMED>: {say: <X>は いかが, plain: どう, early: yes, tense: present}
  ^ how would you like to? stay at|in <X>: {say: <X>は いかが, plain: どう, early: yes, tense: present}
  be thinking of|about <VERB>: {say: <VERB>, form: want, when: {nsubj: i|we, VERB: stay|book|reserve|check in|check out|rent}}
  i be glad|happy|pleased to tell|inform|confirm|report you? that? <VERB>: <VERB>
  fall on <X:DAY>: <X>
  be priced at <X:PRICE>: <X>
  be out of <X:toilet_paper|towel|soap|shampoo|water|coffee|ROOM>: {say: <X>が なくなる, conj: godan, tense: past}
  send someone|somebody up|over? to <VERB>: {say: <VERB><present>ために 係の者を 寄こす, conj: godan}
  have <X:AMENITY> provided|available: {say: <X>が ある, conj: aru}
  split the bill: {say: 別々に 支払う, conj: godan}
  ^ what name be <X:BOOKING|ROOM> under: <X>は どなたの お名前
  ^ do you like <X:NAMED>: {say: <X>は いかが, plain: どう, early: yes}
  make it for <X:check_in|check_out>: {say: <X>に する, conj: suru}
  be headed|heading to <X:PLACE>: {say: <X>に 行く, conj: iku}
  do the? laundry: {say: 洗濯する, conj: suru}
  i|we will? be there for? <X:DURATION>: {say: <X> 滞在する, conj: suru}
  ^ you can try calling|call them at|on <X:PHONE>: {say: <X>に 電話できる, conj: ichidan}
  i would like to confirm the following detail? $: {say: 次の 内容を 確認させていただきます, plain: 次の 内容を 確認するね}
  ^ when will|would your|the check in be $: {say: チェックインは いつですか, plain: チェックインは いつ}
  ^ when will|would your|the check out be $: {say: チェックアウトは いつですか, plain: チェックアウトは いつ}
  ^ keep going $: {say: 続けてください, plain: 続けて}
  ^ how much for <X>: {say: <X>は いくら, early: yes}
  ^ could|might i have|get <X>:
    - {say: <X>を 教える, conj: ichidan, mood: favour, early: yes, tense: present, when: {X: INFORMATION|ATTRIBUTE|COST|number}}
    - {say: <X>を お願いできる, conj: ichidan, early: yes, tense: present}
  have <X:bag|luggage|baggage|suitcase|MEAL|towel> brought|sent|taken|carried|delivered up|down?:
    {say: <X>を 運ぶ, conj: godan, form: have done, particles: {to: まで}}
  have someone|somebody take? a? look at|into it|that: {say: 係の者に 確認させる, conj: ichidan}
  be locked out of my|our|the room: {say: 部屋に 入れなく なる, conj: godan, tense: past}
  put|place a hold of|for <X:PRICE>: {say: <X>の 仮押さえを する, conj: suru}
  ^ i be afraid that? we be fully|all booked|full: {say: あいにく 満室です, plain: あいにく 満室}
  i|we be? sorry|afraid|regret to inform|tell|report you? that? <VERB>: {say: <VERB>, lead: 申し訳ありませんが、}
  ^ sorry to inform|tell|report you? that? <VERB>: {say: <VERB>, lead: 申し訳ありませんが、}
  ^ do you want <X:LODGING|ROOM> to be in|at|near <Y:PLACE>: {say: <X>は <Y>が よろしい, conj: i}
  let 's|us start with <X:LODGING|NAMED|ADDRESS>: {say: <X>, lead: まずは, mood: statement}
  i|we was|were|am|are? wondering if|whether <VERB>:
    {say: <VERB>, mood: wonder, tense: present, when: {VERB: have|allow|offer|provide|accept|available|pet friendly|allowed}}
  i forgot to mention|say|tell you? that? <VERB>: {say: <VERB>, lead: 言い忘れていましたが、, tense: present}
  ^ how do|would you consider staying at|in <X>: {say: <X>は いかが, plain: どう, early: yes, tense: present}
  ^ how about i|we <VERB>: {say: <VERB>, mood: offer}
  ^ can|may i help|assist you in|with? <VERB>: {say: <VERB><present>のを お手伝いする, conj: suru, mood: offer, tense: present}
  ^ you be interested in <X:LODGING|ROOM>: {say: <X>を ご希望, mood: confirm, early: yes}
  i would? like|want to make|be sure that? <VERB>:
    {say: <VERB>, lead: 確認ですが、, mood: confirm, tense: present, when: {VERB: want|like|make a reservation|book|reserve|check in}}
  you would? want|like|need me to <VERB>: {say: <VERB>, form: wanted by you, mood: confirm, tense: present}
  i|we do not need my|our|the room cleaned today?: {say: 部屋の 掃除は 結構です, plain: 部屋の 掃除は 要らない}
  ^ what happen if <VERB>: {say: <VERB><if> どう なる, conj: godan}
  ^ how many people|guests do it|the house|room? sleep|accommodate|hold: {say: 何名まで 泊まれますか, plain: 何人まで 泊まれる}
  ^ there need|have to be <X:AMENITY>: {say: <X>が 必要, conj: na}
  be the one for you: {say: おすすめ, conj: "no", when: {nsubj: LODGING|NAMED|ADDRESS}}
  ^ what other|others be there $: {say: ほかには 何が ありますか, plain: ほかには 何が ある}
  set me|you back at? <X:PRICE>: {say: <X> かかる, conj: godan}
  ^ anything with <X>: {say: <X>の ものは ある, conj: aru, mood: question}
  ^ i will go with <X:one|this|that|it|this_one|that_one|LODGING|NAMED|ROOM|FLIGHT|AIRLINE|option>: {say: <X>に する, conj: suru}
  ^ let 's|us go with <X>: {say: <X>に する, conj: suru, mood: invite}
