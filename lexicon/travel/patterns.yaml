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
  ^ information|info on|about|for|regarding <X:TRANSPORT|COST|AIRLINE>: {say: <X>の 情報を お願いする, conj: suru, early: yes}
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
