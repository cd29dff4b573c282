# Adjectives and adverbs of air travel.
adjectives:
  # Kinds of flight
  nonstop: {ja: 直行, reading: ちょっこう, conj: no, also: [non stop]}
  direct:
    - {ja: 直行, reading: ちょっこう, conj: no, when: {head: FLIGHT}}
    - {ja: 直行, reading: ちょっこう, conj: no, when: {nsubj: FLIGHT}}
  one way: {ja: 片道, reading: かたみち, conj: no, also: [oneway, 1 way]}
  round trip: {ja: 往復, reading: おうふく, conj: no, also: [roundtrip]}
  connecting: {ja: 乗り継ぎ, reading: のりつぎ, conj: no, when: {head: FLIGHT|passenger|service}}
  outbound: {ja: 行き, reading: いき, conj: no}
  onward: {ja: 行き, reading: いき, conj: no, when: {head: FLIGHT|TRIP|TICKET|ATTRIBUTE|leg}}
  inbound: {ja: 帰り, reading: かえり, conj: no}
  domestic: {ja: 国内線, reading: こくないせん, conj: no, when: {head: FLIGHT|TICKET|COST}}
  transcontinental: {ja: 大陸横断, reading: たいりくおうだん, conj: no}
  intercontinental: {ja: 大陸間, reading: たいりくかん, conj: no}
  transatlantic: {ja: 大西洋横断, reading: たいせいようおうだん, conj: no}
  transpacific: {ja: 太平洋横断, reading: たいへいようおうだん, conj: no}
  long haul: {ja: 長距離, reading: ちょうきょり, conj: no}
  short haul: {ja: 短距離, reading: たんきょり, conj: no}
  overnight:
    - {ja: 夜行, reading: やこう, conj: no, when: {head: TRANSPORT|journey}}
    - {ja: 夜行, reading: やこう, conj: no, when: {nsubj: TRANSPORT}}
  daily: {ja: 毎日 運航, reading: まいにち うんこう, conj: no, when: {head: FLIGHT}}
  in flight: {ja: 機内, reading: きない, conj: no, also: [inflight]}
  onboard: {ja: 機内, reading: きない, conj: no}
  bound: {ja: 向かう, reading: むかう, conj: godan, state: yes, particles: {for: に}, when: {for: PLACE}}
  eastbound: {ja: 東行き, reading: ひがしゆき, conj: no}
  westbound: {ja: 西行き, reading: にしゆき, conj: no}

  # Times
  possible: {ja: "", conj: fixed, when: {head: FLIGHT|COST|option|time, predicate: no}}
  late:
    - {ja: 遅い, reading: おそい, conj: i, when: {head: FLIGHT|departure|arrival|DAYPART}}
    - {ja: 遅れる, reading: おくれる, conj: ichidan, state: yes, when: {nsubj: TRANSPORT}}
  latest:
    - {ja: 一番遅い, reading: いちばんおそい, conj: i, when: {head: return}}
    - {ja: 一番遅い, reading: いちばんおそい, conj: i, when: {head: TRANSPORT|TRIP|departure|arrival|time|departure time|arrival time|check out}, also: [lastest]}
  last: {ja: 最終, reading: さいしゅう, conj: no, when: {head: FLIGHT}}
  first: {ja: 最初, reading: さいしょ, conj: no, when: {head: FLIGHT}}
  delayed:
    - {ja: 遅れる, reading: おくれる, conj: ichidan, particles: {by: ""}, when: {past: yes}}
    - {ja: 遅れる, reading: おくれる, conj: ichidan, state: yes, tense: present, particles: {by: ""}}
  on time: {ja: 定刻どおり, reading: ていこくどおり, conj: no, when: {nsubj: TRANSPORT}}
  on schedule: {ja: 予定どおり, reading: よていどおり, conj: no}
  scheduled: {ja: 予定, reading: よてい, conj: no}
  upcoming: {ja: 今度, reading: こんど, conj: no}
  canceled: {ja: 欠航, reading: けっこう, conj: no, tense: present, when: {head: FLIGHT}, also: [cancelled]}

  # Fares and seats
  available:
    - {ja: "", conj: fixed, when: {role: xcomp, clause subject: you, main verb: have}}
    - {ja: 可能, reading: かのう, conj: na, when: {nsubj: refund}}
    - {ja: "", conj: fixed, when: {head: FLIGHT|COST|MEAL, predicate: no, first: yes}}
    - {ja: "", conj: fixed, when: {head: TRANSPORT|COST|TICKET, predicate: no, first: no}}
    - {ja: ある, conj: aru, early: yes, when: {nsubj: TRANSPORT|COST|TICKET|AIRLINE|CABIN|MEAL, asks: yes, predicate: yes}}
    - {ja: 空く, reading: あく, conj: godan, state: yes, when: {nsubj: seat|ROOM}}
    - {ja: 空く, reading: あく, conj: godan, state: yes, when: {head: seat|ROOM}}
    - {ja: 利用できる, reading: りようできる, conj: ichidan, when: {head: TRANSPORT|COST|TICKET|AIRLINE|CABIN|MEAL}}
    - {ja: 利用できる, reading: りようできる, conj: ichidan, when: {nsubj: TRANSPORT|COST|TICKET|AIRLINE|CABIN|MEAL}}
  low: {ja: 安い, reading: やすい, conj: i, when: {head: COST|FLIGHT|TICKET}}
  high: {ja: 高い, reading: たかい, conj: i, when: {head: COST}}
  least expensive: {ja: 一番安い, reading: いちばんやすい, conj: i}
  less expensive: {ja: もっと安い, reading: もっとやすい, conj: i}
  economic: {ja: 安い, reading: やすい, conj: i, when: {head: FLIGHT|COST|TICKET}}
  low cost: {ja: 格安, reading: かくやす, conj: no}
  discounted: {ja: 割引, reading: わりびき, conj: no}
  refundable: {ja: 払い戻しできる, reading: はらいもどしできる, conj: ichidan}
  nonrefundable: {ja: 払い戻し不可, reading: はらいもどしふか, conj: no, also: [non refundable]}
  changeable: {ja: 変更可能, reading: へんこうかのう, conj: na, when: {nsubj: TICKET|BOOKING}}
  nontransferable: {ja: 譲渡不可, reading: じょうとふか, conj: no, also: [non transferable]}
  unrestricted: {ja: 制限なし, reading: せいげんなし, conj: no}
  full: {ja: 満席, reading: まんせき, conj: no, when: {nsubj: FLIGHT|AIRCRAFT|CABIN}}
  sold out: {ja: 満席, reading: まんせき, conj: no, when: {nsubj: FLIGHT|CABIN}}
  overbooked: {ja: オーバーブッキング, conj: no}
  overweight:
    - {ja: 重量超過, reading: じゅうりょうちょうか, conj: no, when: {nsubj: bag|baggage|luggage|suitcase}}
    - {ja: 重量超過, reading: じゅうりょうちょうか, conj: no, when: {head: bag|baggage|luggage|suitcase}}
  oversized: {ja: 特大, reading: とくだい, conj: no, also: [oversize]}
  duty free: {ja: 免税, reading: めんぜい, conj: no}
  preferred: {ja: 希望, reading: きぼう, conj: no}
  desired: {ja: 希望, reading: きぼう, conj: no}
  suitable: {ja: 条件に 合う, reading: じょうけんに あう, conj: godan, when: {head: FLIGHT|TICKET|LODGING|ROOM|option}}
  great: {ja: 多い, reading: おおい, conj: i, when: {head: seating capacity|capacity|number}}
  reverse: {ja: 逆, reading: ぎゃく, conj: no}
  different:
    - {ja: 各種, reading: かくしゅ, conj: no, when: {head: class of service|fare code|fare class|aircraft type, predicate: no}}
    - {ja: "", conj: fixed, when: {head: AIRLINE|CABIN, head role: nsubj, mood: question, predicate: no}}
  ready: {ja: "", conj: fixed, when: {head: TICKET|passport|photo id, role: xcomp}}
  reserved: {ja: 予約する, reading: よやくする, conj: suru, when: {obj: TICKET|FLIGHT, nsubj: i|we}}

  # Words that change their sense beside a flight
  eastern: {ja: イースタン航空, reading: イースタンこうくう, conj: no, is: AIRLINE, when: {head: FLIGHT|fare}}
  short: {ja: 所要時間が 短い, reading: しょようじかんが みじかい, conj: i, when: {head: FLIGHT, predicate: no}}
  earliest arriving: {ja: 到着が 一番早い, reading: とうちゃくが いちばんはやい, conj: i}
  latest arriving: {ja: 到着が 一番遅い, reading: とうちゃくが いちばんおそい, conj: i}
  specific|particular: {ja: 特定, reading: とくてい, conj: no, when: {head: AIRLINE|CABIN|FLIGHT}}
  roundway: {ja: 往復, reading: おうふく, conj: no, also: [round way]}
  lowest priced|lowest price|lowest cost|cheapest priced|least costly: {ja: 一番安い, reading: いちばんやすい, conj: i, when: {head: FLIGHT|fare|airfare|TICKET|one way fare|round trip fare|coach fare}}
  highest priced|highest price: {ja: 一番高い, reading: いちばんたかい, conj: i, when: {head: FLIGHT|fare|airfare|TICKET|one way fare|round trip fare|coach fare}}
  small: {ja: 少ない, reading: すくない, conj: i, when: {head: seating capacity|number of passengers|number of stops}}

adverbs:
  # How one flies
  and back: {ja: 往復で, reading: おうふくで}
  nonstop: {ja: 直行で, reading: ちょっこうで, also: [non stop]}
  direct: {ja: 直行で, reading: ちょっこうで}
  directly:
    - {ja: 直行で, reading: ちょっこうで, when: {next: from|to}}
    - {ja: 直行で, reading: ちょっこうで, when: {head: fly|FLIGHT}}
  straight: {ja: 直行で, reading: ちょっこうで, when: {head: fly|FLIGHT}}
  one way: {ja: 片道で, reading: かたみちで, also: [oneway]}
  round trip: {ja: 往復で, reading: おうふくで, also: [roundtrip]}
  each way: {ja: 片道あたり, reading: かたみちあたり}
  first class: {ja: ファーストクラスで}
  business class: {ja: ビジネスクラスで}
  by air: {ja: 飛行機で, reading: ひこうきで}
  on board:
    - {ja: 機内に, reading: きないに, when: {head: take|bring|carry}}
    - {ja: 機内で, reading: きないで, also: [onboard, aboard]}
  downtown: {ja: 中心部に, reading: ちゅうしんぶに}
  on time: {ja: 定刻どおりに, reading: ていこくどおりに, when: {head: depart|land|take off}}
  on schedule: {ja: 予定どおりに, reading: よていどおりに}
  thereafter: {ja: それ以降, reading: それいこう}
  in either order:
    - {ja: 順不同で, reading: じゅんふどうで, when: {head kind: N|NAME|VING}}
    - {ja: どちらが 先でも, reading: どちらが さきでも}
  sometime: {ja: "", when: {head: leave|depart|arrive|fly|go|FLIGHT, next: in|after|before|around|between|on}}
  back: {ja: "", when: {head: FLIGHT|return}}
  now: {ja: では、, when: {first: yes, clause: need|want|show|like, clause subject: i|you}}
  both direct and connecting: {ja: 直行便と乗り継ぎ便の両方で, reading: ちょっこうびんとのりつぎびんのりょうほうで}
  along the way: {ja: 途中で, reading: とちゅうで, also: [en route]}
  again:
    - {ja: もう一度, reading: もういちど, when: {clause: 見る, clause object: FLIGHT|COST}}
    - {ja: もう一度, reading: もういちど, when: {mood: request|favour, clause object: FLIGHT|COST|TICKET|INFORMATION}}
    - {ja: "", when: {mood: question, clause: 出発する|到着する, clause subject: i|we|it|FLIGHT}}
  soon: {ja: 近いうちに, reading: ちかいうちに, when: {head: travel|fly, clause subject: i|we}}
  instead: {ja: "", when: {first: no, clause: 探す, clause object: FLIGHT}}
  maybe|perhaps: {ja: "", when: {head: AIRLINE, mood: question}}
  ideally: {ja: できれば, when: {head: AIRLINE|CABIN|FLIGHT|TICKET|WHEN}}
  on my behalf: {ja: "", when: {head: book|reserve|buy|purchase|TICKET}}
  ever: {ja: "", when: {head: serve, clause subject: MEAL}}
  also: {ja: "", when: {clause object: FLIGHT, next: on|from|to|in|for, first: no}}
  hopefully: {ja: できれば, when: {head: FLIGHT|経由する}}
  each day: {ja: 1日に, reading: いちにちに, when: {clause subject: FLIGHT|AIRLINE}}
  there and back: {ja: 往復で, reading: おうふくで}
  either: {ja: "", when: {next: on|in|at|before|after|from|to|by|early|late, negative: no}}

determiners:
  which:
    - {ja: どんな, asks: yes, when: {head: FLIGHT, head role: nsubj, clause: ある, next: flights}}
    - {ja: "", asks: yes, when: {head: FLIGHT, beside: from|between, next: flight|flights, clause: "!ある"}}
  most: {ja: 一番多くの, reading: いちばんおおくの, when: {head: FLIGHT|STOP|arrival|departure, clause subject: AIRLINE}}
  either:
    - {ja: "", when: {head: DAY|DAYPART|CLOCK, clause object: FLIGHT|TICKET}}
    - {ja: "", when: {head: CITY|AIRPORT|AIRLINE|CABIN|WEEKDAY|DAYPART, head kind: NAME}}
  any:
    - {ja: いずれかの, when: {head: city|airport|destination, head role: nmod|obl, negative: no, next: "!other"}}
    - {ja: どこかの, when: {head: airline, head role: nsubj, mood: question, aux: do|does}}
  what:
    - {ja: どの, asks: yes, when: {head: FLIGHT, head role: nsubj, clause: leave|depart|arrive|stop, beside: "!from|!between"}}
    - {ja: "", asks: yes, when: {head: FLIGHT, beside: from|between, next: flight|flights, clause: "!ある"}}

pronouns:
  my|your: {ja: "", when: {head: bag|baggage|luggage|suitcase|passport|seat belt|carry on|carry on bag|belongings|connection, predicate: no, role: nmod:poss}}
  when: {ja: "", is: RELATIVE_DAY, asks: yes, when: {next: will|would, head: none}}

  # Pronouns that stand for a flight
  it|this:
    - {ja: "", when: {preposition: for, head: buy|purchase|book|reserve, clause object: TICKET}}
    - {ja: "", when: {preposition: for, head: TICKET|fare|price}}
  their: {ja: "", when: {head: FLIGHT|fare|airfare}}
  something|anything:
    - {ja: 便, reading: びん, is: FLIGHT, counter: 便, when: {on: AIRLINE}}
    - {ja: 便, reading: びん, is: FLIGHT, counter: 便, when: {with: AIRLINE}}
    - {ja: 便, reading: びん, is: FLIGHT, counter: 便, when: {from: CITY|AIRPORT, to: CITY|AIRPORT}}
  one:
    - {ja: 便, reading: びん, is: FLIGHT, counter: 便, when: {with: AIRLINE, modifier: none}}
    - {ja: 便, reading: びん, is: FLIGHT, counter: 便, when: {on: AIRLINE, modifier: none}}

  # Two questions in one
  where and when|when and where: {ja: いつ、 どこ, is: PLACE, asks: yes}
  what date and where|what day and where|which date and where: {ja: 何日に、 どこ, reading: なんにちに、 どこ, is: PLACE, asks: yes}
  either: {ja: "", when: {next: on|in|at|before|after|from|to|by|early|late}}
  what day and time|what date and time: {ja: 何日の何時, reading: なんにちのなんじ, is: CLOCK, asks: yes}
  that:
    - {ja: "", when: {role: nsubj, next: leaves|arrives|departs|serves, head: 出発する|到着する|出る|serve}}
    - {ja: "", when: {role: obj, head: have, clause subject: AIRLINE, first: yes}}
    - {ja: "", when: {preposition: for, head: buy|purchase|book|reserve, clause object: TICKET}}
    - {ja: "", when: {preposition: for, head: TICKET|fare|price}}
