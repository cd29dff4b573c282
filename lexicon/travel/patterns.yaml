# Constructions of flight enquiries and airline desks.
patterns:
  # Asking about flights
  ^ how|what about <X:FLIGHT>: {say: <X>は どう, early: yes}
  ^ what be <X:option|alternative|MEAL>: {say: <X>を 教える, conj: ichidan, mood: request, early: yes}
  ^ what be <X:CODE|code|fare_code|restriction> mean: <X>は どういう 意味
  ^ what be the? restrictions on|for|of <X>: {say: <X>の 制限事項を 教える, conj: ichidan, mood: request, early: yes}
  ^ be it possible for me|us to <VERB>: {say: <VERB>, form: potential, mood: question}
  ^ how long be <X:FLIGHT>: {say: <X>の 所要時間は どのくらい, early: yes}
  ^ how much do|will|would it cost to fly|go|travel|get: {say: 運賃は いくら, conj: "no", early: yes}
  what <X> stand for: {say: <X>が 何の 略, conj: "no"}
  what <X:CODE|code|fare_code|abbreviation|restriction> mean: {say: <X>が どういう 意味, conj: "no"}
  the city of <X:CITY>: {say: <X> 市内, conj: noun, is: CITY}
  ^ any <X:AIRLINE|FLIGHT|CABIN|DAY|TICKET|time> will|would do|work: <X>は どれでも 結構
  ^ any <X:AIRLINE|FLIGHT|CABIN|DAY|TICKET|time> be fine|ok|okay|good|alright: <X>は どれでも 結構
  ^ any <X:AIRLINE|FLIGHT|CABIN|DAY|TICKET|time> will|would be fine|ok|okay|good|alright: <X>は どれでも 結構
  ^ i see <X:FLIGHT>: {say: <X>が ある, conj: aru, early: yes}
  have|make 0|zero|no stop|layover|stopover: {say: 直行便, conj: "no"}
  ^ information|info on|about|for|regarding <X:TRANSPORT|COST|AIRLINE>: {say: <X>の 情報を 教える, conj: ichidan, mood: request, early: yes}
  fly with|on <X:AIRLINE>: {say: <X>を 利用する, conj: suru}
  ^ when will|would <X:TRIP|FLIGHT> be: <X>は いつ
  will|would be back: {say: 戻る, conj: godan}

  # At the desk
  ^ be <X:TRANSPORT> on time|schedule: {say: <X>は 定刻どおり}
  ^ will|can i|we make <X:connection|FLIGHT>: {say: <X>に 間に合いそう, conj: na}
  ^ how many bag|suitcase be you checking in? today?: {say: お預けの 荷物は いくつですか, plain: 預ける 荷物は いくつ}
  ^ here be <X:TICKET|passport|baggage_tag|claim_tag|itinerary>: {say: <X>を お渡しする, conj: suru, mood: statement}
  be now boarding: {say: ただいま 搭乗中, conj: "no"}
  ^ may|can|could i see <X:TICKET|passport|visa|id|photo_id>: {say: <X>を 見せる, conj: ichidan, mood: favour}
  put me|us|you on <X:waiting_list|standby>: {say: <X>に 入れる, conj: ichidan}
  check in for <X:FLIGHT>: {say: <X>の チェックインを する, conj: suru}

  # Asking about fares, codes and times
  ^ may|can|could i see <X:FLIGHT|COST|list|listing|ground_transportation>: {say: <X>を 見せる, conj: ichidan, mood: favour, early: yes}
  ^ what price|fare be <X:TRANSPORT|TICKET|TRIP_TYPE|CABIN>: {say: <X>は いくら, early: yes}
  ^ what be the code|abbreviation for <X:CABIN|AIRLINE|AIRPORT|CITY|MEAL|AIRCRAFT>: {say: <X>の コードを 教える, conj: ichidan, mood: request}
  ^ what be some of? <X:FLIGHT|option|AIRLINE>: {say: <X>を 教える, conj: ichidan, mood: request, early: yes}
  ^ what be my|the choice|option of|for <X:TRANSPORT|AIRLINE|MEAL>: {say: <X>の 候補を 教える, conj: ichidan, mood: request, early: yes}
  ^ what i would? like|want|need to do be to? <VERB>: {say: <VERB>, form: want, mood: statement, when: {VERB: find|fly|go|book|travel|leave|reserve}}
  tell me how many <X:FLIGHT> there be: {say: <X>が 何便 あるか 教える, conj: ichidan, mood: request, early: yes}

  # Choosing and booking
  be all set: {say: 手配が 完了する, conj: suru, tense: past, when: {nsubj: TICKET|FLIGHT|BOOKING|TRIP}}
  make it|that|this <X:TRIP_TYPE|CABIN|FLIGHT|AIRLINE>: {say: <X>に する, conj: suru}
  make sure it|that|they be <X:TICKET|CABIN|FLIGHT|TRIP_TYPE>: {say: <X>に する, conj: suru, lead: 必ず, mood: request}
  make <X:departure|return> on|for <Y:WHEN>: {say: <X>を <Y>に する, conj: suru}
  have <X:TRIP> coming up: {say: <X>の 予定が ある, conj: aru}
  like the sound|look of <X:FLIGHT|TICKET|AIRLINE|that|it>: {say: <X>が 気に入る, conj: godan, tense: past}
  ^ i see that? there be <X:FLIGHT>: {say: <X>が ある, conj: aru, early: yes}
  ^ be there <X:place|destination|date|day|AIRLINE|CITY> you have in mind: {say: <X>は お決まり, tense: present}
  ^ my|our party|group have <X:PERSON|NUMBER>: {say: <X>, lead: 人数は}
  ^ i|we have only|just? <X:PERSON|NUMBER> in my|our|the group|party: {say: <X>, lead: 人数は}
  sound|look|seem like it|that would|will|should|could work well|fine|great?: {say: よさそう, conj: na, when: {nsubj: FLIGHT|TICKET}}
  ^ what <X:FLIGHT> be there: {say: <X>には どんなものが ある, conj: aru, early: yes}
  want|need|wish to be back: {say: 戻る, conj: godan, form: want, when: {nsubj: i|we}}
  would like to be back: {say: 戻る, conj: godan, form: want, when: {nsubj: i|we}}

  # Distances, aircraft and airlines
  ^ how long do|will|would it take to get|fly|go|travel from <X:CITY|AIRPORT>: {say: <X>からの 所要時間は どのくらい, early: yes}
  ^ how many seat be? there? in|on <X:AIRCRAFT|CODE|NUMBER>: {say: <X>の 座席数は いくつ, mood: question}
  ^ how many people|passenger can|will|do <X:AIRCRAFT|CODE> hold|carry|seat: {say: <X>には 何人 乗れる, conj: ichidan}
  ^ how many city|airport be served|serviced by <X:AIRLINE>: {say: <X>の 就航先は いくつ ある, conj: aru}
  ^ what be the city served|serviced by <X:AIRLINE>: {say: <X>の 就航都市を 教える, conj: ichidan, mood: request}
  ^ what|which airline be <X:CODE>: <X>は どの 航空会社
  ^ what be the? airline <X:CODE>: <X>は どの 航空会社
  ^ how expensive be <X:TRANSPORT|TICKET|COST>: {say: <X>は いくら, early: yes}
  ^ what do you know about <X:TRANSPORT|AIRPORT>: {say: <X>について 教える, conj: ichidan, mood: request, early: yes}
  ^ what do you have available: {say: 何が ある, conj: aru, early: yes}
  ^ how many passenger can fit|fly on|in <X:AIRCRAFT|CODE>: {say: <X>には 何人 乗れる, conj: ichidan, mood: question}
  ^ how many city|airport be served|serviced by <X:AIRLINE> with <Y:FLIGHT>: {say: <X>が <Y>で 就航している 先は いくつ ある, conj: aru}
  airport in|at <X:CITY>: {say: <X>の 空港, conj: noun, is: AIRPORT, when: {plural: no}}
  ^ what|which class be <X:CODE|fare_code>: <X>は どの クラス
  ^ what be the? airline code for <X:AIRLINE>: {say: <X>の コードを 教える, conj: ichidan, mood: request}
  ^ do|will i|we get <X:MEAL>: {say: <X>は 出る, conj: ichidan}
  ^ what be booking class <X:CODE>: {say: <X>は どういう 意味, lead: 予約クラス}
  ^ where be <X:FLIGHT> leaving|departing from: {say: <X>は どこから 出発する, conj: suru}
  ^ i do not care|mind which|what <X:airline|CABIN>: {say: <X>は どれでも 結構, mood: statement, negative: no}
  there be|will be? 0|zero stop|layover: {say: 直行便, conj: "no"}
  like|want|need|prefer <X:FLIGHT> to be in|on <Y:WHEN|AIRLINE|CABIN>: {say: <X>は <Y>を お願いする, conj: suru}
  help me with <X:INFORMATION>: {say: <X>を 教える, conj: ichidan, early: yes}
  need your? help with <X:INFORMATION>: {say: <X>を 知る, conj: godan, form: want, early: yes}
