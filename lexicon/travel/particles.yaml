# Particles for routes, dates and other conditions of a flight. core/prepositions.yaml explains the fields.
prepositions:
  to|going to|flying to|traveling to|bound for:
    - {when: {is: CITY|AIRPORT, head: 出発する, preposition: "!to"}, verb: に 向けて, firm: yes}
    - {when: {is: AREA, head: airport, head role: nsubj|obj, beside: "!from"}, noun: に 近い, alone: に 近い 空港}
    - {when: {is: CITY, head: 飛行機で 行く|移動する, conjunct: CITY, clause subject: i|we, next: "!to"}, alone: まで, open: まで、}
    - {when: {is: anywhere, head: 出発する, clause subject: FLIGHT}, verb: いいので, alone: <word>, lead: 行き先は, firm: yes}
    - {when: {is: CITY, head: 飛行機で 行く|移動する, beside: to CITY, next: "!to|!and|!or", conjunct: none, clause subject: i|we}, verb: まで, alone: まで, open: まで、, lead: そのあと}
    - {when: {is: CITY, head: FLIGHT, beside: to CITY, next: "!to|!and|!or", conjunct: none, role: nmod, first: no}, noun: 行きの, alone: 行き, open: 行きで、, lead: そのあと}
    - {when: {is: FLIGHT, head: TICKET}, noun: の, alone: の分}
    - {when: {is: CITY|AIRPORT, head: CITY|AIRPORT, clause subject: FLIGHT}, alone: 行き, open: 行きで、}
    - {when: {is: CITY|AIRPORT|REGION, head: FLIGHT}, noun: 行きの, alone: 行き, open: 行きで、}
    - {when: {is: CITY|AIRPORT, head: leave|depart|originate, head role: acl}, alone: 行き, open: 行きで、}
    - {when: {is: CITY|AIRPORT, head: airline}, noun: まで 飛んでいる, alone: まで 飛んでいる 会社}
    - {when: {is: anywhere, head: FLIGHT}, alone: <word> 結構, lead: 行き先は}
    - {when: {is: WHEN, clause: 変更する, beside: "!from"}, verb: に, noun: への, alone: への 変更}
    - {when: {is: RELATIVE_DAY, head: fly|travel|go, beside: "!from"}, verb: "", alone: <word>}
  back to|on to:
    - {when: {is: CITY|AIRPORT|REGION, head: FLIGHT}, noun: 行きの, alone: 行き, open: 行きで、}
    - {when: {is: PLACE, head kind: N|NAME}, noun: までの, alone: まで, open: まで、}
    - {verb: に, noun: への, alone: まで, rank: 7}
  between:
    - {when: {is: CLOCK, head: FLIGHT}, noun: の間の, alone: の間の 便, open: の間で、, firm: yes}
    - {when: {is: CITY|AIRPORT, head: FLIGHT}, noun: を 結ぶ, alone: を 結ぶ 便, open: を 結ぶ 便で、}
    - {when: {is: CITY|AIRPORT, head: COST|TICKET}, noun: の間の, alone: の区間}
    - {when: {is: CITY|AIRPORT, head: airline}, noun: を 結ぶ, alone: を 結ぶ 会社}
  "on":
    - {when: {is: AIRLINE, head: class of service}, noun: の, alone: の 場合}
    - {when: {is: FLIGHT|AIRLINE, head: 出る}, verb: で}
    - {when: {is: FLIGHT|CODE|AIRLINE, head: MEAL}, noun: の, alone: で 出るもの}
    - {when: {is: いつでも}, verb: "", alone: <word> 結構, lead: 日にちは, firm: yes}
    - {when: {is: DAYPART, head: FLIGHT}, noun: の, alone: の 便}
    - {when: {is: "DAY|!RELATIVE_DAY", head: 到着する, next: "!at|!before|!after|!around|!by|!between"}, verb: に, alone: <word>, lead: 到着は, firm: yes}
    - {when: {is: "DAY|DAYPART|!RELATIVE_DAY", head: 飛行機で 行く|移動する|fare|airfare|one way fare|round trip fare|coach fare, beside: "from PLACE|!through|!until|!till", next: "!at|!before|!after|!around|!by|!between"}, verb: に, noun: の, alone: <word>, lead: 出発は, firm: yes}
    - {when: {is: AIRLINE, head: 飛行機で 行く|移動する|出発する|到着する|fare|airfare|one way fare|round trip fare|coach fare|CITY}, alone: <word>, lead: 航空会社は}
    - {when: {is: TRIP, head: go, modifier: any}, verb: に}
    - {when: {is: FLIGHT, head: STOP}, noun: の, alone: の 場合}
    - {when: {is: "AIRLINE|CABIN|AIRCRAFT|!airline", head: FLIGHT}, alone: の 便, open: で、}
    - {when: {is: DAY, head: FLIGHT, beside: "!through|!until|!till"}, noun: の, alone: の 便}
    - {when: {is: DAY, next: after|before|around|between, head: leave|depart|arrive|fly|return|land}, verb: の, firm: yes}
    - {when: {is: FLIGHT, head: COST}, noun: の, alone: の 場合}
    - {when: {is: FLIGHT, head: 機種|使用機種}, noun: の, alone: の 機種}
  for:
    - {when: {origin: yes}, verb: から, noun: からの, alone: から, open: から、, firm: yes}
    - {when: {is: FLIGHT, head: 時刻表|運航スケジュール}, noun: の, alone: の <head>}
    - {when: {is: AIRLINE, head: CABIN}, noun: の, alone: の 場合}
    - {when: {is: CITY, head: airport}, noun: の, alone: の 空港}
    - {when: {is: いつでも}, verb: "", alone: <word> 結構, lead: 日にちは, firm: yes}
    - {when: {is: FLIGHT, head: price|cost}, noun: の, alone: の 料金}
    - {when: {is: AIRLINE, head: FLIGHT}, noun: の, alone: の 便, open: で、}
    - {when: {is: DAY, head: FLIGHT, beside: "!to DAY|!through|!until|!till"}, noun: の, alone: の 便}
    - {when: {is: CITY|AIRPORT, head: leave|depart}, alone: <word>, lead: 行き先は}
    - {when: {is: TICKET, head: 出発する|戻る}, verb: で, alone: <word>, firm: yes}
    - {when: {is: FLIGHT, first: yes, head: 出発する|到着する}, verb: では、}
    - {when: {is: TRIP, head: TICKET}, noun: の, alone: に 使うもの}
    - {when: {is: WHEN, head: scheduled}, verb: の, firm: yes}
    - {when: {is: CITY|AIRPORT, head: "TRANSPORT|!FLIGHT|!AIRCRAFT"}, noun: の, alone: で 使えるもの}
    - {when: {is: CITY|AIRPORT, head: INFORMATION}, noun: の, alone: について}
    - {when: {is: DAY, head: FLIGHT, beside: "!to|!through|!until|!till"}, noun: の, alone: の 便}
    - {when: {is: TICKET, head: fare|airfare}, noun: の, alone: の 運賃}
    - {when: {is: FLIGHT, head: TICKET}, noun: の, alone: の分}
    - {when: {is: bag|baggage|suitcase, head: COST}, noun: の, alone: の 料金}
    - {when: {is: CITY|AIRPORT, head: FLIGHT}, noun: 行きの, alone: 行き, open: 行きで、}
    - {when: {is: TRANSPORT, head: fare|airfare|one way fare|round trip fare|coach fare}, noun: の, alone: の 運賃}
    - {when: {is: TRIP, head: FLIGHT}, noun: の, alone: に 使える 便}
    - {when: {is: TRIP, head: DAY|date|AIRLINE}, noun: の, alone: について}
    - {when: {is: TRIP, head: leave|depart}, verb: に, firm: yes}
  of:
    - {when: {is: DATE, head: DAYPART}, noun: の, alone: の <head>}
    - {when: {is: 1日, head: FLIGHT}, noun: のうちの, alone: のうち}
    - {when: {is: TRANSPORT, head: COST}, noun: の, alone: の 料金}
  within:
    - {when: {is: DAY}, verb: のうちに, noun: のうちの, alone: のうち}
  via:
    - {when: {is: AIRLINE}, verb: で, noun: の, alone: <word>}
  with:
    - {when: {is: that|it|this, head: MEAL}, noun: に 付ける, alone: に 付けるもの}
    - {when: {is: INFORMATION|運賃情報, head: FLIGHT}, noun: も 分かる, alone: も 知りたい, open: も 合わせて、}
    - {when: {is: coach fare, head: FLIGHT}, noun: の, alone: の 便}
    - {when: {is: fare|airfare|one way fare|round trip fare|coach fare, head: FLIGHT, plural: no, modifier: ADJ|TRIP_TYPE|CABIN}, noun: の, alone: の 便}
    - {when: {is: COST, head: FLIGHT, plural: yes, modifier: none|the, next: "!under|!less|!below|!of|!over|!between|!from"}, noun: も 分かる, alone: も 知りたい, open: も 合わせて、}
    - {when: {is: passenger, number: any}, verb: で, noun: の, alone: <word>}
    - {when: {is: 帰りの便, head: leave|depart|take off}, verb: 付きで}
    - {when: {is: 帰りの便, head: FLIGHT}, noun: 付きの}
    - {when: {is: AIRLINE, head: FLIGHT}, alone: の 便, open: で、}
    - {when: {is: 経由なし}, verb: で, noun: の, alone: <word>}
    - {when: {is: 帰りの便, head: FLIGHT|leave|depart}, alone: が 付くもの}
    - {when: {is: legroom, head: TICKET}, noun: が ある, alone: が ある 席}
    - {when: {is: FLIGHT, head: AIRLINE}, noun: が ある, alone: が ある 会社}
    - {when: {is: capacity|seating capacity, head: AIRCRAFT|aircraft type}, noun: の, alone: のもの}
  in|at:
    - {when: {is: DAYPART, head: 到着する, beside: "!on DAY"}, verb: に, alone: <word>, lead: 到着は, firm: yes}
    - {when: {is: CITY|AIRPORT, head: give ground transportation|give ground transport}, verb: について, alone: で 使えるもの}
    - {when: {is: 1日, head: FLIGHT}, noun: のうちの, alone: のうち}
    - {when: {is: CITY|AIRPORT, head: 発着便}, noun: の, alone: の 便}
    - {when: {is: DAYPART, head: FLIGHT}, alone: の 便}
    - {when: {is: CITY|AIRPORT, head: 到着する}, verb: に, alone: <word>, lead: 到着地は}
    - {when: {is: CITY|AIRPORT, head: STOP}, alone: <word>, lead: 経由地は}
    - {when: {is: CLOCK|CABIN, head: FLIGHT}, alone: の 便, open: で、}
    - {when: {is: CITY|AIRPORT, head: "TRANSPORT|!FLIGHT|!AIRCRAFT"}, noun: の, alone: で 使えるもの}
    - {when: {is: CITY|AIRPORT, head: AIRLINE}, noun: に 就航している, alone: に 就航している 会社}
    - {when: {is: AREA, head: airport}, noun: の, alone: に ある 空港}
  from|out of:
    - {when: {is: AIRLINE, head: FLIGHT}, noun: の, alone: の 便}
  from:
    - {when: {is: CITY|AIRPORT, beside: from CITY|from AIRPORT, first: no, conjunct: none}, lead: それと、}
    - {when: {is: anywhere, head: FLIGHT}, alone: <word> 結構, lead: 出発地は}
  at:
    - {when: {is: CLOCK, head: 到着する}, verb: に, alone: <word>, lead: 到着は, firm: yes}
    - {when: {is: CITY|AIRPORT, head: depart|leave}, verb: から}
  near|close to:
    - {when: {is: AREA, head: airport}, noun: の近くの, alone: の近くの 空港}
    - {when: {is: CLOCK}, verb: ごろに, noun: ごろの, alone: ごろ, firm: yes, rank: 3}
  to and from|into and out of|in and out of|from and to:
    - {verb: 発着で, noun: 発着の, alone: 発着}
  making a stop in|making a stopover in|with a stop over at|with a stopover at|with stopover at|with stop in|with layovers in:
    - {verb: 経由で, noun: 経由の, alone: 経由}
  in the city of: {verb: で, noun: の, alone: <word>, lead: 場所は}

  # Times of a flight
  after|later than:
    - {when: {is: CLOCK, next: before|and|but, beside: before CLOCK, head: 出発する|到着する}, verb: 以降、, alone: 以降, firm: yes}
    - {when: {is: CLOCK, head: 到着する}, verb: 以降に, alone: 以降, lead: 到着は, firm: yes}
    - {when: {is: CLOCK, head: FLIGHT}, alone: 以降の 便, open: 以降で、}
  before|prior to|earlier than:
    - {when: {is: CLOCK, head: 到着する}, verb: より前に, alone: より前, lead: 到着は, firm: yes}
    - {when: {is: CLOCK, head: FLIGHT}, alone: より前の 便, open: より前で、}
  before or around|around or before:
    - {verb: ごろまでに, noun: ごろまでの, alone: ごろまで, firm: yes}
  at or before|on or before:
    - {verb: までに, noun: までの, alone: まで, firm: yes}
  at or after|on or after:
    - {verb: 以降に, noun: 以降の, alone: 以降, firm: yes}

  # Airlines, airports and prices
  through:
    - {when: {is: AIRLINE}, verb: で, noun: の, alone: <word>}
  arriving and departing at|leaving or arriving at|departing or arriving at|arriving or departing at|leaving and arriving at|departing and arriving at:
    - {verb: 発着で, noun: 発着の, alone: 発着}
  for a price of|at a price of|for the price of|with a price of|at a cost of|for a cost of|with a cost of|with a ticket price of|for a total of:
    - {when: {is: DURATION|PERSON|ROOM|TICKET}, verb: で, noun: の, alone: <word>, lead: 合計, firm: yes}
    - {verb: で, noun: の, alone: <word>, lead: 料金は, firm: yes}
  on our way to|on my way to:
    - {when: {is: CITY|AIRPORT, head: 出発する}, verb: に 向けて, alone: <word>, lead: 行き先は}
  by: {when: {is: CLOCK, head: 到着する}, verb: までに, alone: まで, lead: 到着は, firm: yes}
  around|about:
    - {when: {is: CLOCK, head: 到着する}, verb: ごろに, alone: ごろ, lead: 到着は, firm: yes}
    - {when: {is: CLOCK, head: FLIGHT}, noun: ごろの, alone: ごろの 便, open: ごろで、, firm: yes}
  from|leaving from|departing from|going from|flying from|traveling from|coming from|originating from|starting from|out of:
    - {when: {is: CITY|AIRPORT, head: FLIGHT, head role: nsubj, aux: do|does|will, next: "!to", beside: "!to"}, noun: 発の, chained: 発の, alone: 発, open: 発、}
    - {when: {is: CITY|AIRPORT, head: FLIGHT, clause role: acl, clause subject: AIRLINE, next: "!to"}, noun: 発の, chained: 発の, alone: 発, open: 発、}
    - {when: {is: CITY|AIRPORT, head: FLIGHT, clause object: airline, next: "!to"}, noun: 発の, chained: 発の, alone: 発, open: 発、}
    - {when: {is: CITY|AIRPORT, head: FLIGHT, beside: to PLACE|into PLACE, next: "!to|!into"}, noun: 発の, alone: 発, open: 発で、}
    - {when: {is: AIRPORT, head: FLIGHT, preposition: out of}, noun: 発の, alone: 発, open: 発で、}
  into: {when: {is: CITY|AIRPORT, head: "TRANSPORT|!FLIGHT"}, noun: までの, alone: まで, open: まで、}
  heading toward|heading towards|heading to|heading for|headed to|headed for:
    - {when: {is: CITY|AIRPORT, head: FLIGHT}, noun: 行きの, alone: 行き, open: 行きで、}
    - {verb: に 向けて, noun: に 向かう, alone: <word>, lead: 行き先は}
  during: {when: {is: MEAL, head: FLIGHT|fly|leave|depart|arrive}, verb: の時間帯に, noun: の時間帯の, alone: の時間帯}
  in the vicinity of:
    - {when: {is: CLOCK}, verb: ごろに, noun: ごろの, alone: ごろ, firm: yes, rank: 3}
    - {verb: の近くで, noun: の近くの, alone: の近く}
  then to|and then to|and on to|and then on to|and back to|then back to|and then back to:
    - {when: {is: CITY|AIRPORT, head: FLIGHT}, noun: 行きの, alone: 行き, open: 行きで、, lead: そのあと}
    - {when: {is: PLACE}, verb: まで, noun: までの, alone: まで, open: まで、, lead: そのあと}
  then from|and then from:
    - {when: {is: CITY|AIRPORT, head: FLIGHT}, noun: 発の, chained: 発、, alone: 発, open: 発、, lead: そのあと}
    - {when: {is: PLACE}, verb: から, noun: からの, alone: から, open: から、, lead: そのあと}

relations:
  root:
    - {when: {predicate: no, mood: statement, negative: no, is: flight number|flight time|フライト情報|運賃情報|運航スケジュール, owner: none, modifier: "!what|!which"}, verb: <enquiry>}
    - {when: {predicate: no, mood: statement, negative: no, is: flight, opening: yes, modifier: none}, verb: <enquiry>}
    - {when: {predicate: no, mood: statement|request, negative: no, is: 地上の交通手段|fare|airfare|one way fare|round trip fare|coach fare, owner: none, modifier: "!what|!which"}, verb: <enquiry>}
    - {when: {predicate: no, mood: statement, negative: no, is: FLIGHT, modifier: "cheap|early|latest|last|first|least expensive|expensive|short|low|!what|!which", owner: none}, verb: <enquiry>}
    - {when: {predicate: no, mood: request, negative: no, kind: nouns, is: FLIGHT, plural: yes, number: none}, verb: <enquiry>}
    - {when: {predicate: no, mood: statement, negative: no, is: airport|airline, plural: yes, modifier: "!what|!which"}, verb: <enquiry>}
    - {when: {predicate: no, is: FLIGHT, modifier: what|which, beside: from|between}, verb: <enquiry>}
    - {when: {predicate: no, mood: statement, negative: no, kind: nouns, is: FLIGHT|COST, plural: yes, owner: none, number: none}, verb: <enquiry>}
    - {when: {predicate: no, mood: question, asks: no, is: 目的地|出発地|出発日|帰りの日|到着空港|出発空港|到着時刻|出発時刻, modifier: none}, verb: <enquiry>}
  nsubj:
    - {when: {is: FLIGHT, modifier: "what|which|!どんな|!どの", beside: from|between, next: from|between, head: serve}, verb: は、 どれで}
    - {when: {is: CITY|AIRPORT, head: 就航する}, verb: に}
    - {when: {is: FLIGHT, modifier: "what|which|!どんな|!どの", beside: from|between, next: from|between, head: "!ある"}, verb: は、 どれが}
  advmod:
    - {when: {is: again, first: no, clause: 見る, clause object: FLIGHT|COST}, verb: <adverbial>, alone: <word> 見たいの}
    - {when: {is: again, first: no, mood: request|favour, clause object: FLIGHT|COST|TICKET|INFORMATION}, verb: <adverbial>, alone: "-"}
    - {when: {is: いつ、 どこ|何日に、 どこ, head: leave|depart|fly out|start}, verb: から}
    - {when: {is: where, head: leave|depart|fly out}, verb: から}
    - {when: {is: where, head: visit}, verb: を}
  obl:
    - {when: {is: いつでも}, verb: "", alone: <word> 結構, lead: 日にちは}
    - {when: {is: CITY|AIRPORT, head: 地上の交通手段|交通手段|rental car|car rental|limousine service, first: no, next: "!to"}, noun: の, alone: で 使えるもの}
    - {when: {is: "DAY|DAYPART|!RELATIVE_DAY", head: 飛行機で 行く|移動する, beside: from PLACE, first: no}, verb: に, alone: <word>, lead: 出発は, rank: 3}
    - {when: {is: PLACE, asks: yes, head: 行く|飛行機で 行く}, verb: に}
    - {when: {is: PLACE, asks: yes, head: visit}, verb: を}
    - {when: {is: CITY|AIRPORT, head: FLIGHT|fare|airfare, first: no, beside: "!from|!between|!out of", modifier: none}, noun: からの, alone: から, open: から、}
    - {when: {is: DAYPART, head: FLIGHT, first: no}, noun: の, alone: の 便}
    - {when: {is: PLACE, asks: yes, head: leave|depart|fly out}, verb: から}
    - {when: {is: PLACE, asks: yes, head: arrive|land}, verb: に}
    - {when: {is: DAY, head: FLIGHT, first: no, clause: "!運航する"}, noun: の, alone: の 便}
    - {when: {is: DAY, next: after|before|around|between, head: leave|depart|arrive|fly|return|land}, verb: の}
  obj:
    - {when: {origin: yes, head: "!leave|!depart|!serve|!connect"}, verb: から, alone: から, open: から、, firm: yes, rank: 4}
    - {when: {is: time|times, number: any, head: 経由する}, verb: "", firm: yes}
    - {when: {is: PRICE, head: 済む}, verb: で, firm: yes}
    - {when: {is: COST, head: fly|travel}, verb: で, firm: yes}
    - {when: {is: CITY|AIRPORT, head: fly, asks: no, clause subject: i|we}, verb: から, alone: から, open: から、, firm: yes, rank: 4}
    - {when: {is: CITY|AIRPORT, head: fly|go|travel, origin: yes}, verb: から, alone: から, open: から、, firm: yes, rank: 4}
    - {when: {is: CITY|AIRPORT, asks: yes, head: fly}, verb: へ}
  xcomp:
    - {when: {head: 使用機種}, verb: <present>ときの, alone: <present>ときの 機種}
  acl:
    - {when: {head: FLIGHT, is: WHEN|AIRLINE|CABIN, preposition: in|on|at|after|before|with}, alone: <word>}
    - {when: {head: airport}, alone: <attributive> 空港}
    - {when: {head: CITY, is: 出発する|到着する|戻る}, alone: <present> 予定}
    - {when: {head: AIRLINE, is: 直行便}, alone: <word>}
    - {when: {head: "AIRLINE|!airline", infinitive: no}, alone: <attributive> 便, open: <te>、}
    - {when: {is: FLIGHT|直行便, head: FLIGHT}, alone: <word>}
    - {when: {head: way, is: fly|travel|get|go}, verb: <present>, alone: <present> 方法}
    - {when: {head: TICKET, is: 残る}, verb: <attributive>, alone: <attributive> 分}
    - {when: {head: AIRLINE, infinitive: no}, alone: <attributive> 会社, open: <te>、}
  iobj:
    - {when: {head: explain, is: "!PERSON|!NAMED|!them", clause object: none}, verb: を}
  amod:
    - {when: {first: no, head: FLIGHT, is: daily}, alone: <attributive> 便, open: <te>、}
  compound:
    - {when: {is: MEAL, head: FLIGHT}, verb: 付きの}
  appos:
    - {when: {is: AIRLINE, head: AIRLINE}, verb: か, alone: <word>}

# The endings of an enquiry that has no verb.
conjugations:
  noun:
    enquiry: <word>を 教えて。
    enquiry polite: <word>を 教えてください。

conjunctions:
  in:
    - {when: {head: assist|help}, verb: <present>のを}

coordinators:
  and:
    - {when: {predicate: yes, asks: yes, role: root, nsubj: FLIGHT, is: ある|出る|出発する, adverb: "!when|!what time|!where", conjunct: 到着する|経由する|出る|飛ぶ|向かう}, lead: そのうち どれが}
    - {when: {predicate: yes, conjunct: 到着する|戻る}, lead: そして、}
