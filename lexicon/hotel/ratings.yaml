# Ratings, rates and distances that are read as one quantity: "rated 4.3", "$90 a night".
quantities:
  shapes:
    tenths: '[1-4]\.\d'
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
      <mark> average|customer|user|guest? rating|ratings: 評価<mark>
      <number:0-10> rating <or_more>: 評価<number>以上
      <mark> rated: 評価<mark>
      rating of <number:0-10> out of <integer> <star>: 評価<integer>点中<number>
      (have|has|with|got|managed a) <tenths> !<unit> !rated|average|user|customer|guest|review|or: 評価<tenths>
      a? minimum rating of <number:0-10>: 評価<number>以上
      <number:0-10> rating or high: 評価<number>以上
      <number:0-10> on the rating scale: 評価<number>
      average? rating of? <mark> !<star>: 評価<mark>
      rated|rates at|as? a? <mark> !<star>: 評価<mark>
      average|star rating of <stars>: <stars>
      star rating of <mark> !<star>: 評価<mark>
      <mark> review rating|score: 評価<mark>
      <stars> rating|rated: <stars>
      rating of <stars>: <stars>
      rated at|as? a? <stars>: <stars>

    STARS:
      (a|nice|good|great|lovely) <integer:1-5> start: <integer>つ星
      (a|an|the) <integer:1-5> start: <integer>つ星

    PRICE:
      <price> per|a|each|/ night: 1泊<price>
      <price> for each|every|a|one night: 1泊<price>
      <price> nightly: 1泊<price>
      <price> per|a|each day: 1日<price>
      extra|additional <price>: 追加で<price>
      <price> in? total: 合計<price>
      total of <price>: 合計<price>

    DURATION:
      <integer> minute|minutes walk: 徒歩<integer>分
      <integer>-minute walk: 徒歩<integer>分
      <integer> minute|minutes drive: 車で<integer>分
      <integer>-minute drive: 車で<integer>分
      every <integer> minutes: <integer>分おきに
      <integer> minutes on|by foot: 徒歩で<integer>分
