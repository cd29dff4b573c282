# Ratings, which are read as one quantity: "a 4.3 rating", "rated 4.3".
quantities:
  parts:
    mark:
      <number:0-10>: <number>
      <number:0-10> <or_more>: <number>以上
      <at_least> <number:0-10>: <number>以上
      above|over <number:0-10>: <number>以上
      <above> <number:0-10>: <number>以上
      <number:0-10> out of <integer>: <integer>点中<number>
  rules:
    RATING:
      <mark> average|customer|user|guest? rating: 評価<mark>
      <mark> rated: 評価<mark>
      average? rating of? <mark> !<star>: 評価<mark>
      rated at|as? a? <mark> !<star>: 評価<mark>
      <stars> rating|rated: <stars>
      rating of <stars>: <stars>
      rated at|as? a? <stars>: <stars>

    PRICE:
      <price> per|a|each|/ night: 1泊<price>
      <price> nightly: 1泊<price>
      <price> per|a|each day: 1日<price>
      <price> in? total: 合計<price>
      total of <price>: 合計<price>

patterns:
  i can|would? also? recommend|suggest <X>: {say: <X>が おすすめ, early: yes}
  have <X:BOOKING|ROOM|LODGING> made|booked|reserved|confirmed: {say: <X>を 承る, conj: godan, tense: past}
  have <X:RATING|STARS>: <X>
