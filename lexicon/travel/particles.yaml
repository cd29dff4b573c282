# Particles for routes, dates and other conditions of a flight. core/prepositions.yaml explains the fields.
prepositions:
  to|going to|flying to|traveling to|bound for:
    - {when: {is: FLIGHT, head: TICKET}, noun: の, alone: の分}
    - {when: {is: CITY|AIRPORT, head: CITY|AIRPORT, clause subject: FLIGHT}, alone: 行き, open: 行きで、}
    - {when: {is: CITY|AIRPORT|REGION, head: FLIGHT}, noun: 行きの, alone: 行き, open: 行きで、}
    - {when: {is: CITY|AIRPORT, head: leave|depart|originate, head role: acl}, alone: 行き, open: 行きで、}
    - {when: {is: CITY|AIRPORT, head: airline}, noun: まで 飛んでいる, alone: まで 飛んでいる 会社}
    - {when: {is: anywhere, head: FLIGHT}, alone: <word>, lead: 行き先は}
    - {when: {is: WHEN, clause: 変更する, beside: "!from"}, verb: に, noun: への, alone: への 変更}
    - {when: {is: RELATIVE_DAY, head: fly|travel|go, beside: "!from"}, verb: "", alone: <word>}
  back to|on to:
    - {when: {is: CITY|AIRPORT|REGION, head: FLIGHT}, noun: 行きの, alone: 行き, open: 行きで、}
    - {when: {is: PLACE, head kind: N|NAME}, noun: までの, alone: まで, open: まで、}
    - {verb: に, noun: への, alone: まで, rank: 7}
  between:
    - {when: {is: CITY|AIRPORT, head: FLIGHT}, noun: を 結ぶ, alone: を 結ぶ 便, open: を 結ぶ 便で、}
    - {when: {is: CITY|AIRPORT, head: COST|TICKET}, noun: の間の, alone: の区間}
    - {when: {is: CITY|AIRPORT, head: airline}, noun: を 結ぶ, alone: を 結ぶ 会社}
  "on":
    - {when: {is: TRIP, head: go, modifier: any}, verb: に}
    - {when: {is: FLIGHT, head: STOP}, noun: の, alone: の 場合}
    - {when: {is: "AIRLINE|CABIN|AIRCRAFT|DAYPART|!airline", head: FLIGHT}, alone: の 便, open: で、}
    - {when: {is: DAY, head: FLIGHT, beside: "!through|!until|!till"}, noun: の, alone: の 便}
    - {when: {is: DAY, next: after|before|around|between, head: leave|depart|arrive|fly|return|land}, verb: の, firm: yes}
    - {when: {is: FLIGHT, head: COST}, noun: の, alone: の 場合}
    - {when: {is: FLIGHT, head: 機種|使用機種}, noun: の, alone: の 機種}
  for:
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
    - {when: {is: TRANSPORT, head: COST}, noun: の, alone: の 料金}
  within:
    - {when: {is: DAY}, verb: のうちに, noun: のうちの, alone: のうち}
  via:
    - {when: {is: AIRLINE}, verb: で, noun: の, alone: <word>}
  with:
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
    - {when: {is: CITY|AIRPORT, head: STOP}, alone: <word>, lead: 経由地は}
    - {when: {is: DAYPART|CLOCK|CABIN, head: FLIGHT}, alone: の 便, open: で、}
    - {when: {is: CITY|AIRPORT, head: "TRANSPORT|!FLIGHT|!AIRCRAFT"}, noun: の, alone: で 使えるもの}
    - {when: {is: CITY|AIRPORT, head: AIRLINE}, noun: に 就航している, alone: に 就航している 会社}
    - {when: {is: AREA, head: airport}, noun: の, alone: に ある 空港}
  from|out of:
    - {when: {is: AIRLINE, head: FLIGHT}, noun: の, alone: の 便}
  from:
    - {when: {is: anywhere, head: FLIGHT}, alone: <word>, lead: 出発地は}
  at:
    - {when: {is: CITY|AIRPORT, head: depart|leave}, verb: から}
  near|close to:
    - {when: {is: CLOCK}, verb: ごろに, noun: ごろの, alone: ごろ, firm: yes, rank: 3}
  to and from|into and out of|in and out of|from and to:
    - {verb: 発着で, noun: 発着の, alone: 発着}
  making a stop in|making a stopover in|with a stop over at|with a stopover at|with stopover at|with stop in|with layovers in:
    - {verb: 経由で, noun: 経由の, alone: 経由}
  in the city of: {verb: で, noun: の, alone: <word>, lead: 場所は}

  # Times of a flight
  after|later than:
    - {when: {is: CLOCK, head: FLIGHT}, alone: 以降の 便, open: 以降で、}
  before|prior to|earlier than:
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
    - {verb: で, noun: の, alone: <word>, lead: 料金は, firm: yes}
  on our way to|on my way to:
    - {when: {is: CITY|AIRPORT, head: 出発する}, verb: に 向けて, alone: <word>, lead: 行き先は}

relations:
  root:
    - {when: {predicate: no, mood: statement, negative: no, is: airport|airline, plural: yes, modifier: "!what|!which"}, verb: <enquiry>}
    - {when: {predicate: no, is: FLIGHT, modifier: what|which, beside: from|between}, verb: <what is there>}
    - {when: {predicate: no, mood: statement, negative: no, kind: nouns, is: FLIGHT|COST, plural: yes, owner: none, number: none}, verb: <enquiry>}
    - {when: {predicate: no, mood: question, asks: no, is: 目的地|出発地|出発日|帰りの日|到着空港|出発空港|到着時刻|出発時刻, modifier: none}, verb: <enquiry>}
  nsubj:
    - {when: {is: FLIGHT, modifier: "what|which|!どんな|!どの", beside: from|between, next: from|between, head: "!ある"}, verb: は、 どれが}
  advmod:
    - {when: {is: again, first: no, mood: request|favour, clause object: FLIGHT|COST|TICKET|INFORMATION}, verb: <adverbial>, alone: "-"}
    - {when: {is: いつ、 どこ|何日に、 どこ, head: leave|depart|fly out|start}, verb: から}
    - {when: {is: where, head: leave|depart|fly out}, verb: から}
    - {when: {is: where, head: visit}, verb: を}
  obl:
    - {when: {is: PLACE, asks: yes, head: 行く|飛行機で 行く}, verb: に}
    - {when: {is: PLACE, asks: yes, head: visit}, verb: を}
    - {when: {is: CITY|AIRPORT, head: FLIGHT|fare|airfare, first: no, beside: "!from|!between|!out of", modifier: none}, noun: からの, alone: から, open: から、}
    - {when: {is: DAYPART, head: FLIGHT, first: no}, noun: の, alone: の 便, open: で、}
    - {when: {is: PLACE, asks: yes, head: leave|depart|fly out}, verb: から}
    - {when: {is: PLACE, asks: yes, head: arrive|land}, verb: に}
    - {when: {is: DAY, head: FLIGHT, first: no, clause: "!運航する"}, noun: の, alone: の 便}
    - {when: {is: DAY, next: after|before|around|between, head: leave|depart|arrive|fly|return|land}, verb: の}
  obj:
    - {when: {is: CITY|AIRPORT, head: fly, asks: no, clause subject: i|we}, verb: から, alone: から, open: から、, firm: yes}
    - {when: {is: CITY|AIRPORT, head: fly|go|travel, next: to}, verb: から, alone: から, open: から、, firm: yes}
    - {when: {is: CITY|AIRPORT, asks: yes, head: fly}, verb: へ}
  xcomp:
    - {when: {head: 使用機種}, verb: <present>ときの, alone: <present>ときの 機種}
  acl:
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

# A requirement ("it must be Delta"), and the endings of an enquiry that has no verb.
conjugations:
  word:
    has to be: <te:none>なければならない/i
  noun:
    enquiry: <word>を 教えて。
    enquiry polite: <word>を 教えてください。
    what is there: <word>は 何が ある？
    what is there polite: <word>は 何が ありますか。

conjunctions:
  in:
    - {when: {head: assist|help}, verb: <present>のを}
