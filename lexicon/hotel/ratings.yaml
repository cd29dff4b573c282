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
      <mark> average? rating: 評価<mark>
      <mark> rated: 評価<mark>
      average? rating of? <mark> !<star>: 評価<mark>
      rated at|as? a? <mark> !<star>: 評価<mark>
      <stars> rating|rated: <stars>
      rating of <stars>: <stars>
      rated at|as? a? <stars>: <stars>

patterns:
  have <X:RATING|STARS>: <X>
