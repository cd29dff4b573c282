# Constructions that do not translate word for word. docs/lexicon.md explains the notation.
patterns:
  ^ what|which be <X>:
    - {say: <X>を 教える, conj: ichidan, mood: request, early: yes, when: {X: several}}
    - {say: <X>は いくら, early: yes, when: {X: COST|PRICE}}
    - {say: <X>とは 何, early: yes, when: {X: CODE|code|fare code|restriction|abbreviation|meal code}}
    - {say: <X>は いつ, when: {X: DAY|date|check in date|check out date|departure date|arrival date|return date}}
    - {say: <X>を 教える, conj: ichidan, mood: request, early: yes, when: {X: "TRANSPORT|ATTRIBUTE|INFORMATION|AIRLINE|AIRPORT|CABIN|TICKET|number|type|time|!name|!color|!reason"}}
    - {say: <X>は 何}
  ^ what will|would <X> be:
    - {say: <X>は いくら, when: {X: COST}}
    - {say: <X>は いつ, when: {X: date|check in date|check out date|departure date|arrival date|return date}}
    - {say: <X>は 何}
  ^ what be your opinion|thought on|of|about <X>: <X>は いかが
  ^ how do you feel about <X>: <X>は いかが
  ^ can|could|would|will? you? confirm that? <VERB>: {say: <VERB>, lead: 確認を お願いします。, mood: confirm}
  ^ let me confirm that? <VERB>: {say: <VERB>, lead: 確認します。, mood: confirm}
  make it|that for? <X:AMOUNT|WHEN|ROOM|PERSON>: {say: <X>に する, conj: suru}
  want|need <X> reserved|booked: {say: <X>の 予約を ご希望}
  ^ how much be <X>: {say: <X>は いくら, early: yes}
  ^ how much do|will|would <X> cost|be me|us?: {say: <X>は いくら, early: yes}
  ^ how much do|will|would it cost|be me? to <VERB>: {say: <VERB><present>と いくら かかる, conj: godan}
  ^ what do|will|would <X> cost: {say: <X>は いくら, early: yes}
  ^ what do <X> mean: <X>は どういう 意味
  ^ what do <X> stand for: <X>は 何の 略
  ^ how|what about <X>: {say: <X>は いかが, plain: どう, early: yes}
  ^ how|what about <VERB>: {say: <VERB><present>のは いかが, plain: どう}
  ^ what do you think of|about <X>:
    - {say: <X>は いかが, plain: どう, when: {X: LODGING|NAMED|FLIGHT|ROOM}}
    - {say: <X>を どう 思う, conj: godan}
  ^ how do <X> sound to? you?: <X>は いかが
  ^ where be <X>: <X>は どこ
  ^ when be <X>: <X>は いつ
  ^ be there <X>:
    - {say: <X>は いる, conj: ichidan, when: {X: PERSON|ANIMAL}}
    - {say: <X>は ある, conj: aru, early: yes}
  ^ can|could|may i have|get <X>:
    - {say: <X>を 教える, conj: ichidan, mood: favour, early: yes, when: {X: INFORMATION|ATTRIBUTE|COST|number}}
    - {say: <X>を お願いできる, conj: ichidan, early: yes}
  ^ can|could|may i suggest|recommend you? <X>: <X>は いかが
  ^ would|do you like|want|need|wish for? me to <VERB>: {say: <VERB>, mood: offer}
  you would? want|like|need me to <VERB>: {say: <VERB>, form: wanted by you, mood: confirm}
  i would? want|like|need you to <VERB>: {say: <VERB>, form: wish}
  make <X:ATTRIBUTE> as|to|for|be? <Y:WHEN|AMOUNT>: {say: <X>を <Y>に する, conj: suru}
  ^ do you mind <VERB>: {say: <VERB>, mood: favour}
  ^ would you mind <VERB>: {say: <VERB>, mood: favour}
  let 's|us <VERB>: {say: <VERB>, mood: invite}
  let me know <X>: {say: <X>を 教える, conj: ichidan, early: yes}
  let me know about <X>: {say: <X>について 教える, conj: ichidan, early: yes}
  let me know if|whether? <VERB>: {say: <VERB><asking>か 教える, conj: ichidan}
  let me <VERB>: {say: <VERB>, form: causative, mood: request, when: {nsubj: none}}
  tell|show me what|which <X> you have: {say: <X>を 教える, conj: ichidan, early: yes}
  tell|show me what|which <X> be available|there: {say: <X>を 教える, conj: ichidan, early: yes}
  downtown <X:CITY>: {say: <X>の 中心部, conj: noun, is: AREA}
  tell me about <X>: {say: <X>について 教える, conj: ichidan, early: yes}
  ", i be afraid $": {say: 残念ですが, plain: 残念だけど}
  be spelled|spelt <X:CODE>: {say: <X>と つづる, conj: godan}
  i am afraid that? <VERB>: {say: <VERB>, lead: あいにく、}
  i hope that? you <VERB>: {say: <VERB><present>ことを 願う, conj: godan, state: yes}
  i hope that? <VERB>: {say: <VERB><nonpast>と いい, conj: ii, mood: hoping}
  thank|thanks you? so|very? much? for <X>: {say: <X>を ありがとうございます, plain: ありがとう, conj: fixed}
  thank|thanks you? so|very? much? for <VERB>: {say: <VERB><asked>くれて ありがとうございます, plain: ありがとう, conj: fixed}
  sound|look|seem very|really|pretty? good|great|nice|fine|perfect|wonderful|excellent|ideal: {say: よさそう, conj: na}
  ^ here be <X>: {say: <X>が ある, conj: aru, early: yes}
  try <VERB>: {say: <VERB>, form: try out}
  interested in <X>:
    - {say: <X>を 探す, conj: godan, state: yes, early: yes, when: {X: FLIGHT|COST|TICKET, nsubj: i|we}}
    - {say: <X>に 興味が ある, conj: aru, early: yes}
  interested in <VERB>:
    - {say: <VERB>, form: want, when: {nsubj: i|we, VERB: fly|travel|go|leave|book|reserve|stay|rent|find|get|make|take|see|know|buy|check in}}
    - {say: <VERB>, when: {VERB: fly|travel|go|leave|book|reserve|stay|rent|find|get|make|take|see|know|buy|check in}}
    - {say: <VERB><present>ことに 興味が ある, conj: aru}
  have been to <X>: {say: <X>に 行く, conj: iku, form: experience}
  have never been to <X>: {say: <X>に 行く, conj: iku, form: experience, negative: yes}
