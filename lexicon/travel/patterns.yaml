# Patterns of flight enquiries and airline desks, filed by the first word that is not optional.
patterns:
  airport in|at <X:CITY>: {say: <X>の 空港, conj: noun, is: AIRPORT, when: {plural: no}}
  all of? that|this|it sound|look correct|right: {say: すべて 合っています, plain: 全部 合ってる}
  ^ any <X:AIRLINE|FLIGHT|CABIN|DAY|TICKET|time> be fine|ok|okay|good|alright: <X>は どれでも 結構
  ^ any <X:AIRLINE|FLIGHT|CABIN|DAY|TICKET|time> will|would be fine|ok|okay|good|alright: <X>は どれでも 結構
  ^ any <X:AIRLINE|FLIGHT|CABIN|DAY|TICKET|time> will|would do|work: <X>は どれでも 結構
  ^ be it possible for me|us to <VERB>: {say: <VERB>, form: potential, mood: question}
  be now boarding: {say: ただいま 搭乗中, conj: "no"}
  ^ be there <X:place|destination|date|day|AIRLINE|CITY> you have in mind: {say: <X>は お決まり, tense: present}
  ^ be <X:TRANSPORT> on time|schedule: {say: <X>は 定刻どおり}
  be all set: {say: 完了する, conj: suru, tense: past, when: {nsubj: TICKET|FLIGHT|BOOKING|TRIP}}
  be there by|before <X:WHEN>: {say: <X>までに 着く, conj: godan}
  can|may i help|assist you again: {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  can|may i help|assist you with anything|something else at this time: {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  check in for <X:FLIGHT>: {say: <X>の チェックインを する, conj: suru}
  ^ do|will i|we get <X:MEAL>: {say: <X>は 出る, conj: ichidan}
  enjoy the day: {say: よい 一日を お過ごしください, plain: よい 一日を}
  enjoy your|the flight: {say: よい 空の旅を, plain: よい 旅を}
  fly with|on <X:AIRLINE>: {say: <X>を 利用する, conj: suru}
  ^ good to know $: {say: それは よかったです, plain: それは よかった}
  have <X:TRIP> coming up: {say: <X>の 予定が ある, conj: aru}
  have|make 0|zero|no stop|layover|stopover: {say: 直行便, conj: "no"}
  help me with <X:INFORMATION>: {say: <X>を 教える, conj: ichidan, early: yes}
  ^ here be <X:TICKET|passport|baggage_tag|claim_tag|itinerary>: {say: <X>を お渡しする, conj: suru, mood: statement}
  ^ how expensive be <X:TRANSPORT|TICKET|COST>: {say: <X>は いくら, early: yes}
  ^ how long be <X:FLIGHT>: {say: <X>の 所要時間は どのくらい, early: yes}
  ^ how long do|will|would it take to get|fly|go|travel from <X:CITY|AIRPORT>: {say: <X>からの 所要時間は どのくらい, early: yes}
  ^ how many bag|suitcase be you checking in? today?: {say: お預けの 荷物は いくつですか, plain: 預ける 荷物は いくつ}
  ^ how many city|airport be served|serviced by <X:AIRLINE>: {say: <X>の 就航先は いくつ ある, conj: aru}
  ^ how many city|airport be served|serviced by <X:AIRLINE> with <Y:FLIGHT>: {say: <X>が <Y>で 就航している 先は いくつ ある, conj: aru}
  ^ how many passenger can fit|fly on|in <X:AIRCRAFT|CODE>: {say: <X>には 何人 乗れる, conj: ichidan, mood: question}
  ^ how many people|passenger can|will|do <X:AIRCRAFT|CODE> hold|carry|seat: {say: <X>には 何人 乗れる, conj: ichidan}
  ^ how many seat be? there? in|on <X:AIRCRAFT|CODE|NUMBER>: {say: <X>の 座席数は いくつ, mood: question}
  ^ how much do|will|would it cost to fly|go|travel|get: {say: 運賃は いくら, conj: "no", early: yes}
  ^ how|what about <X:FLIGHT>: {say: <X>は どう, early: yes}
  ^ i do not care|mind which|what <X:airline|CABIN>: {say: <X>は どれでも 結構, mood: statement, negative: no}
  ^ i see that? there be <X:FLIGHT>: {say: <X>が ある, conj: aru, early: yes}
  ^ i see <X:FLIGHT>: {say: <X>が ある, conj: aru, early: yes}
  i think not $: {say: 結構です, plain: いいよ}
  ^ i|we have only|just? <X:PERSON|NUMBER> in my|our|the group|party: {say: <X>, lead: 人数は}
  ^ information|info on|about|for|regarding <X:TRANSPORT|COST|AIRLINE>: {say: <X>の 情報を 教える, conj: ichidan, mood: request, early: yes}
  is this|that seat taken: {say: この席は どなたか お使いですか, plain: この席、 誰か 使ってる}
  like the sound|look of <X:FLIGHT|TICKET|AIRLINE|that|it>: {say: <X>が 気に入る, conj: godan, tense: past}
  like|want|need|prefer <X:FLIGHT> to be in|on <Y:WHEN|AIRLINE|CABIN>: {say: <X>は <Y>を お願いする, conj: suru}
  like|want|need it to have|make a stop|stopover in|at <X:CITY>: {say: <X>経由を 希望する, conj: suru}
  make it|that|this <X:TRIP_TYPE|CABIN|FLIGHT|AIRLINE>: {say: <X>に する, conj: suru}
  make sure it|that|they be <X:TICKET|CABIN|FLIGHT|TRIP_TYPE>: {say: <X>に する, conj: suru, lead: 必ず, mood: request}
  make <X:departure|return> on|for <Y:WHEN>: {say: <X>を <Y>に する, conj: suru}
  ^ may|can|could i see <X:FLIGHT|COST|list|listing|ground_transportation>: {say: <X>を 見せる, conj: ichidan, mood: favour, early: yes}
  ^ may|can|could i see <X:TICKET|passport|visa|id|photo_id>: {say: <X>を 見せる, conj: ichidan, mood: favour}
  ^ my|our party|group have <X:PERSON|NUMBER>: {say: <X>, lead: 人数は}
  need your? help with <X:INFORMATION>: {say: <X>を 知る, conj: godan, form: want, early: yes}
  put me|us|you on <X:waiting_list|standby>: {say: <X>に 入れる, conj: ichidan}
  safe travels: {say: よい ご旅行を, plain: よい 旅を}
  ^ show me? about <X>: {say: <X>について 教える, conj: ichidan, mood: request, early: yes}
  we|i? am|are? very|so? sorry for the delay|wait: {say: お待たせして 申し訳ありません, plain: 待たせて ごめん}
  we|i? am|are? very|so? sorry for the|any inconvenience: {say: ご迷惑を おかけして 申し訳ありません, plain: 迷惑を かけて ごめん}
  sound|look|seem like it|that would|will|should|could work well|fine|great?: {say: よさそう, conj: na, when: {nsubj: FLIGHT|TICKET}}
  tell me how many <X:FLIGHT> there be: {say: <X>が 何便 あるか 教える, conj: ichidan, mood: request, early: yes}
  thank|thanks you? for flying with us today?: {say: ご搭乗 ありがとうございます, plain: 乗ってくれて ありがとう}
  thank|thanks you? for waiting|holding: {say: お待たせいたしました, plain: お待たせ}
  thank|thanks you? for your patience: {say: お待ちいただき ありがとうございます, plain: 待ってくれて ありがとう}
  thank|thanks you? for your understanding: {say: ご理解 ありがとうございます, plain: 分かってくれて ありがとう}
  that will|would be all for me|us today|now?: {say: 以上です, plain: それだけ}
  that|this is what i need|want: {say: それが 希望どおりです, plain: それが 希望どおり}
  the city of <X:CITY>: {say: <X> 市内, conj: noun, is: CITY}
  there be|will be? 0|zero stop|layover: {say: 直行便, conj: "no"}
  want|need|wish to be back: {say: 戻る, conj: godan, form: want, when: {nsubj: i|we}}
  want|like|need to stopover in|at <X:CITY>: {say: <X>を 経由する, conj: suru, form: want}
  we|i apologize for the delay|wait: {say: お待たせして 申し訳ありません, plain: 待たせて ごめん}
  we|i apologize for the|any inconvenience: {say: ご迷惑を おかけして 申し訳ありません, plain: 迷惑を かけて ごめん}
  welcome aboard: {say: ご搭乗 ありがとうございます, plain: ようこそ}
  ^ what be booking class <X:CODE>: {say: <X>は どういう 意味, lead: 予約クラス}
  ^ what be my|the choice|option of|for <X:TRANSPORT|AIRLINE|MEAL>: {say: <X>の 候補を 教える, conj: ichidan, mood: request, early: yes}
  ^ what be some of? <X:FLIGHT|option|AIRLINE>: {say: <X>を 教える, conj: ichidan, mood: request, early: yes}
  ^ what be the? airline code for <X:AIRLINE>: {say: <X>の コードを 教える, conj: ichidan, mood: request}
  ^ what be the? airline <X:CODE>: <X>は どの 航空会社
  ^ what be the city served|serviced by <X:AIRLINE>: {say: <X>の 就航都市を 教える, conj: ichidan, mood: request}
  ^ what be the code|abbreviation for <X:CABIN|AIRLINE|AIRPORT|CITY|MEAL|AIRCRAFT>: {say: <X>の コードを 教える, conj: ichidan, mood: request}
  ^ what be the? restrictions on|for|of <X>: {say: <X>の 制限事項を 教える, conj: ichidan, mood: request, early: yes}
  ^ what be <X:CODE|code|fare_code|restriction> mean: <X>は どういう 意味
  ^ what be <X:option|alternative|MEAL>: {say: <X>を 教える, conj: ichidan, mood: request, early: yes}
  ^ what do you have available: {say: 何が ある, conj: aru, early: yes}
  ^ what do you know about <X:TRANSPORT|AIRPORT>: {say: <X>について 教える, conj: ichidan, mood: request, early: yes}
  ^ what i would? like|want|need to do be to? <VERB>: {say: <VERB>, form: want, mood: statement, when: {VERB: find|fly|go|book|travel|leave|reserve}}
  ^ what price|fare be <X:TRANSPORT|TICKET|TRIP_TYPE|CABIN>: {say: <X>は いくら, early: yes}
  what <X> stand for: {say: <X>が 何の 略, conj: "no"}
  what <X:CODE|code|fare_code|abbreviation|restriction> mean: {say: <X>が どういう 意味, conj: "no"}
  ^ what <X:FLIGHT> be there: {say: <X>には どんなものが ある, conj: aru, early: yes}
  ^ what|which airline be <X:CODE>: <X>は どの 航空会社
  ^ what|which class be <X:CODE|fare_code>: <X>は どの クラス
  ^ what do <X:TRANSPORT> look like: {say: <X>は どんな 状況, early: yes}
  ^ what|which airline be <X:CODE> the? abbreviation|code for: <X>は どの 航空会社
  ^ when will|would <X:TRIP|FLIGHT> be: <X>は いつ
  ^ where be <X:FLIGHT> leaving|departing from: {say: <X>は どこから 出発する, conj: suru}
  ^ which|what airline|airlines may|can i use|take|fly: {say: どの 航空会社が 利用できる, conj: ichidan, mood: question}
  ^ will|can i|we make <X:connection|FLIGHT>: {say: <X>に 間に合いそう, conj: na}
  will|would be back: {say: 戻る, conj: godan}
  window or aisle seat?: {say: 窓側と 通路側の どちらに なさいますか, plain: 窓側と 通路側、 どっち}
  would like to be back: {say: 戻る, conj: godan, form: want, when: {nsubj: i|we}}
  would|do you like|prefer a? window seat? or an? aisle seat?: {say: 窓側と 通路側の どちらに なさいますか, plain: 窓側と 通路側、 どっち}
  would|do you like|prefer an? aisle seat? or a? window seat?: {say: 通路側と 窓側の どちらに なさいますか, plain: 通路側と 窓側、 どっち}
  ^ yes ,? sir|ma'am|madam: はい
