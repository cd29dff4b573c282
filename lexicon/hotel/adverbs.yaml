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
  successfully: {ja: 無事に, reading: ぶじに, also: [succesfully, sucessfully, successfuly]}

  # Words that would only clutter a request
  kindly: {ja: "", when: {first: yes, past: no, clause subject: you}}
  instead: {ja: "", when: {first: no, head: check in|check out|book|reserve|stay|make|arrive|leave}}
  only: {ja: "", when: {head: need|want|book|reserve|plan to}}
  now: {ja: "", when: {first: yes, head: book|reserve|make a reservation|find|search|BOOKING|PERSON|ROOM}}
  at this time: {ja: 今, reading: いま}
  also: {ja: "", when: {head: LODGING}}
  out: {ja: 切れる, reading: きれる, conj: ichidan, state: yes, when: {nsubj: light|bulb}}
  down the hall: {ja: 廊下の先, reading: ろうかのさき, is: PLACE, conj: noun}
  how: {ja: どうやって, asks: yes, when: {head: get to}}
  please: {ja: "", when: {first: yes, next: can|could|may|would|will}}
  then:
    - {ja: "", when: {first: no, next: ".", head: book|reserve|have|good|fine|great}}
    - {ja: では、, when: {first: yes, next: let}}
  over there: {ja: そちら, is: PLACE}
  at this moment: {ja: 今は, reading: いまは}
  in all: {ja: 全部で, reading: ぜんぶで, when: {head: PERSON|AMOUNT|ROOM}}
