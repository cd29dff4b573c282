# Adverbs of hotel talk.
adverbs:
  # Terms of a stay
  per night: {ja: 1泊あたり, reading: いっぱくあたり}
  nightly: {ja: 1泊あたり, reading: いっぱくあたり, when: {head: cost|charge|pay|PRICE}}
  per person: {ja: 1人あたり, reading: ひとりあたり}
  per room: {ja: 1部屋あたり, reading: ひとへやあたり}
  in total: {ja: 合計で, reading: ごうけいで}
  altogether: {ja: 全部で, reading: ぜんぶで, when: {head: cost|pay|PRICE}}
  in advance: {ja: 事前に, reading: じぜんに}
  free of charge: {ja: 無料で, reading: むりょうで}
  on site: {ja: 敷地内に, reading: しきちないに, also: [onsite]}
  nearby:
    - {ja: 近くで, reading: ちかくで, when: {head: find|look for|search|search for|recommend}}
    - {ja: 近くに, reading: ちかくに}
  within walking distance: {ja: 徒歩圏内に, reading: とほけんないに}

  # Words that would only clutter a request
  kindly: {ja: "", when: {first: yes, past: no, clause subject: you}}
  instead:
    - {ja: "", when: {clause object: alternative}}
    - {ja: "", when: {clause object: LODGING|ROOM}}
    - {ja: "", when: {first: no, head: check in|check out|book|reserve|stay|make|arrive|leave}}
  only:
    - {ja: "", when: {head: stay|滞在する, first: no}}
    - {ja: "", when: {head: ROOM, clause: need|want, clause object: "!NUM"}}
    - {ja: "", when: {head: need|want|book|reserve|plan to}}
  now:
    - {ja: "", when: {head: successful|complete|confirmed|confirm, clause subject: BOOKING}}
    - {ja: "", when: {first: yes, head: book|reserve|make a reservation|find|search|BOOKING|PERSON|ROOM}}
  at this time: {ja: 今, reading: いま}
  also:
    - {ja: それと、, when: {opening: yes, next: what|how|do|does|can|could|is|are|for|when|where|which}}
    - {ja: "", when: {clause subject: i|we, next: need|want|like|found, opening: no}}
    - {ja: それと、, when: {opening: yes, next: ","}}
    - {ja: "", when: {head: RATING|STARS}}
    - {ja: ほかに, when: {there: yes, clause subject: LODGING|NAMED}}
    - {ja: "", when: {head: LODGING}}
  out: {ja: 切れる, reading: きれる, conj: ichidan, state: yes, when: {nsubj: light|bulb}}
  down the hall: {ja: 廊下の先, reading: ろうかのさき, is: PLACE, conj: noun}
  how: {ja: どうやって, asks: yes, when: {head: get to}}
  please: {ja: "", when: {first: yes, next: can|could|may|would|will}}
  then:
    - {ja: "", when: {first: yes, head: check out, opening: no}}
    - {ja: "", when: {first: no, next: ".", head: review|confirm|try|need}}
    - {ja: "", when: {first: yes, clause subject: one|it, past: no, mood: statement, opening: no}}
    - {ja: では、, when: {opening: yes, next: another|how|what}}
    - {ja: "", when: {role: root, predicate: no, opening: no, followed: no}}
    - {ja: では、, when: {opening: yes, clause subject: LODGING|NAMED|that}}
    - {ja: "", when: {first: no, next: "?", clause object: ROOM|LODGING|BOOKING|one}}
    - {ja: "", when: {first: no, next: ".", head: book|reserve|have|good|fine|great}}
    - {ja: では、, when: {first: yes, next: let}}
  over there: {ja: そちら, is: PLACE, when: {clause: stay|book|reserve|find|LODGING|ROOM}}
  at this moment: {ja: 今は, reading: いまは}
  in all: {ja: 全部で, reading: ぜんぶで, when: {head: PERSON|AMOUNT|ROOM}}

  # Prices and asides
  each night: {ja: 1泊あたり, reading: いっぱくあたり, when: {head: cost|charge|pay|PRICE|COST|いくら}}
  finally: {ja: "", when: {head: check out, past: no}}
  there:
    - {ja: "", when: {first: no, head: need|探す, clause object: hotel|house|ROOM, next: too|and|as}}
    - {ja: そちら, is: PLACE, when: {head: book|reserve|make a reservation|予約する}}
    - {ja: 現地, reading: げんち, is: PLACE, when: {head: hotel|house|hotel room, clause: need|want|find|look for}}
    - {ja: "", when: {clause subject: pet|AMENITY, first: no}}
  around:
    - {ja: 周辺に, reading: しゅうへんに, when: {there: yes, clause subject: LODGING, first: no}}
    - {ja: 約, reading: やく, when: {head: NUMBER, clause subject: rating|average rating}}
  anyways: {ja: とにかく}
  currently: {ja: "", when: {head: available|find}}
  sir|madam|ma'am: {ja: "", when: {opening: no, role: root|discourse|vocative}}
  accordingly: {ja: そのとおりに, when: {head: book|reserve|make a reservation|change}}
  maybe|perhaps|possibly: {ja: "", when: {mood: favour, clause object: LODGING|ROOM}}
  actually: {ja: "", when: {first: no, head: check in|check out|book|reserve|stay}}
  early: {ja: 早めに, reading: はやめに, when: {head: check in|check out}}
  free|for free: {ja: 無料で, reading: むりょうで, when: {head: stay|cancel|park}}
  in summation|in summary|to sum up: {ja: まとめると、}
  pretty: {ja: "", when: {head: solid|good|high, next: solid}}
  in full: {ja: 全額, reading: ぜんがく, when: {head: pay|paid|refund|refunded|charge}}
  too: {ja: "", when: {next: have|has|offer|offers|is|are}}
  real: {ja: とても, when: {next: perfect|good|nice|great}}
  on your name|in your name|under your name: {ja: お客様の お名前で, reading: おきゃくさまの おなまえで}
  as well:
    - {ja: "", when: {clause object: LODGING|ROOM, first: no}}
  right: {ja: "", when: {next: "?", first: no, head: have|allow|ある|wifi|AMENITY|pet}}
