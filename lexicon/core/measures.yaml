# Numbers in every notation, and their units. quantities.yaml explains the rules; derived/cldr.yaml has more units.
quantities:
  shapes:
    # Single letters are units only in this case: 5G is no weight.
    small_g: g
    small_m: m
    dimensions: '\d+(\.\d+)?(x\d+(\.\d+)?)+'
    slashed_rate: '(?i)([kmμn]?[gl]|mmol|iu)/(h|hr|min|[dm]?l|kg|day)'
    network: '[2-5]g'
    named_k: '(?i)[248]k|401k'  # screens and a pension
    plural: '[a-z]+[^sui]s|people'
    no_plural: '(?!([a-z]+[^sui]s|people)$).+'
    label_or_scaled: '(?i)\d+[bt]'  # seat 14B
    metres_or_millions: '[\d.]+m'

  parts:
    up_to: [up to]
    band: {low|lower: 前半, high|upper: 後半}  # of "the low 30s"
    unit: [<measure>, <spoon>, <speed>, <currency>, <short_span>, °]
    slashed_fraction: {<integer:1-15>/<integer2:2-16:above>: <integer2>分の<integer>}
    fraction:
      <integer>⁄<integer2>: <integer2>分の<integer>
      <shares>-<share>: <share>分の<shares>
      <shares> <share> !class: <share>分の<shares>
    any_fraction: {<fraction>: <fraction>, <slashed_fraction>: <slashed_fraction>, a <share>: <share>分の1}
    decimals: {1/2|1⁄2: ".5", 1/4|1⁄4: ".25", 3/4|3⁄4: ".75"}
    mixed_number:
      <integer> and? <decimals>: <integer><decimals>
      <integer>-<decimals>: <integer><decimals>
      <integer> and three quarters: <integer>.75
      <integer> <slashed_fraction>: <integer>と<slashed_fraction>
      <integer> and? <fraction>: <integer>と<fraction>
      <integer> and a third: <integer>と3分の1
    power:
      <number>^<digits>: <number>の<digits>乗
      <number>^-<digits>: <number>のマイナス<digits>乗
      <number> squared: <number>の2乗
      <number> cubed: <number>の3乗
      <number> to the power of <integer>: <number>の<integer>乗
      <number> to the <ordinal> power: <number>の<ordinal>乗
    # 10 000 can only be one number. 2 500 may be two, as in "2 500 ml bottles".
    sure_spaced: {'!<unsure_spaced> <spaced>': <spaced>}
    unsure_spaced: ['<digits> !<zero_group> <three_digits> !<three_digits>']
    unsigned:
      <mixed_number>: <mixed_number>
      <fraction>: <fraction>
      <power>: <power>
      <number> x|× <power>: <number>×<power>
      <sure_spaced>: <sure_spaced>
      <number>: <number>
      point <next_digit>+: 0.<next_digit>
      '!<number> <digits>,<up_to_two_digits>': <digits>.<up_to_two_digits>
    amount:
      <unsigned>: <unsigned>
      minus|negative <unsigned>: マイナス<unsigned>
      -<unsigned>: マイナス<unsigned>
      <negative>: マイナス<negative>
      +<unsigned>: プラス<unsigned>
      <unsigned> ±|+/- <unsigned2>: <unsigned>プラスマイナス<unsigned2>
      ±|+/- <unsigned>: プラスマイナス<unsigned>
      plus or minus <unsigned>: プラスマイナス<unsigned>
    # What can stand before a unit.
    extent:
      <amount>: <amount>
      <slashed_fraction>: <slashed_fraction>
      '!<number> !<metres_or_millions> <scaled>': <scaled>
      <scaled_choice>: <scaled_choice>
      <amount> or <amount2>: <amount>か<amount2>
      <amount> x|×|by <amount2>: <amount>×<amount2>
      <amount> x|×|by <amount2> x|×|by <amount3>: <amount>×<amount2>×<amount3>
      <dimensions>: <dimensions>
    interval:
      <scaled_span>: <scaled_span>
      (between) <amount> and <amount2>: <amount>から<amount2>
      <amount> to|- <amount2>: <amount>から<amount2>
      <amount>-<unsigned>: <amount>から<unsigned>

    measure:
      Gb|Mb|Kb|Tb|MPG|mpg|rpm|psi|dpi|ppm|bpm|fps|mAh|mmHg|mmhg|IU|dB|Mbps|Gbps|Kbps|kbps|mbps|gbps|cc: <written>
      <slashed_rate>: <written>
      percent|%|pct: "%"
      per cent: "%"
      percentage point|points: ポイント
      basis point|points: ベーシスポイント
      bps: bps
      ‰: パーミル
      km|kms|kilometer|kilometers|kilometre|kilometres: キロ
      kg|kgs|kilo|kilos|kilogram|kilograms: キロ
      cm|centimeter|centimeters|centimetre|centimetres: センチ
      mm|millimeter|millimeters|millimetre|millimetres: ミリ
      <small_m>: メートル
      <small_g>: グラム
      gm|gms|gr: グラム
      mcg|ug: マイクログラム
      ml|mls: ミリリットル
      cl: センチリットル
      dl !<digits>: デシリットル
      ltr: リットル
      lb|lbs: ポンド
      ft|ft.: フィート
      yds: ヤード
      fl . oz: 液量オンス
      fl.oz: 液量オンス
      sqm|m2|sq.m: 平方メートル
      sq .? m|meters|metres: 平方メートル
      sqft|sq.ft: 平方フィート
      sq .? ft|ft.|feet: 平方フィート
      ton|tons|tonne|tonnes: トン
      kb: キロバイト
      mb|megs: メガバイト
      gb|gig|gigs: ギガバイト
      tb: テラバイト
      ghz: ギガヘルツ
      mhz: メガヘルツ
      kwh: キロワット時
      px|pixel|pixels: ピクセル
      mp|megapixel|megapixels: メガピクセル
      amp|amps: アンペア
      knot|knots: ノット
      ° c|celsius?: 度
      degree|degrees c|celsius|centigrade: 度
      celsius|centigrade: 度
    # With a space before them these are units too; 12V and 14L are left as they are.
    spaced_measure: {l: リットル, V: ボルト, W: ワット, in .: インチ}
    fahrenheit: [° f|fahrenheit, degree|degrees f|fahrenheit, fahrenheit, F]
    speed:
      mph: マイル
      km/h|km/hr|kph|kmh|kmph: キロ
      mile|miles per|an hour: マイル
      km|kilometer|kilometers|kilometre|kilometres per|an hour: キロ
    spoon: {tsp|teaspoon|teaspoons: 小さじ, tbsp|tbs|tablespoon|tablespoons: 大さじ}
    short_span: {hr|hrs|h: 時間, min|mins: 分, sec|secs: 秒, ms|msec|millisecond|milliseconds: ミリ秒, yr|yrs: 年, wk|wks: 週間,
      mo|mos: か月}
    per: {night: 1泊, day: 1日, hour|hr|h: 1時間, week|wk: 1週間, month|mo: 1か月, year|yr: 1年, minute|min: 1分,
      second|sec|s: 1秒, person|head|pp: 1人, room: 1部屋, piece|item|each: 1個, <measure>: 1<measure>}
    long_per: {day: 1日, week: 1週間, month: 1か月, year: 1年}
    vague_scale: {dozen: 十, hundred: 百, thousand: 千, million: 百万, billion: 十億}
    measured:
      <extent> <spoon>: <spoon><extent>
      <extent> <measure>: <extent><measure>
      <extent> <spaced_measure>: <extent><spaced_measure>
      '!<metres_or_millions> !<network> <extent><measure>': <extent><measure>
      <extent>-<measure>: <extent><measure>
      <extent> <fahrenheit>: 華氏<extent>度
      <extent> <speed>: 時速<extent><speed>
      <extent><speed>: 時速<extent><speed>
      <extent> m/s: 秒速<extent>メートル
      <extent> km/s: 秒速<extent>キロ
      (rose|fell|gained|dropped|lost|up|down|by) <amount> point|points: <amount>ポイント
      <amount> degree|degrees|°? below zero|freezing: 氷点下<amount>度
      -<unsigned> degree|degrees: マイナス<unsigned>度
      minus|negative <unsigned> degree|degrees: マイナス<unsigned>度
      half a|an <measure>: 0.5<measure>
      a? half a|an? <spoon>: <spoon>2分の1
      half a cup: 2分の1カップ
      <any_fraction> of? a|an? cup|cups: <any_fraction>カップ
      <mixed_number> cup|cups: <mixed_number>カップ
      <any_fraction> of? a|an <measure>: <any_fraction><measure>
      a|an|one <measure> and a half: 1.5<measure>
      <integer> <measure> and a half: <integer>.5<measure>
      <integer> foot|feet|ft|ft. and|,? <unsigned:0-11> inch|inches|in: <integer>フィート<unsigned>インチ
      <integer:1-8> foot|feet|ft <integer2:0-11> !<unit>: <integer>フィート<integer2>インチ
      <integer:1-8>ft<integer2:0-11>: <integer>フィート<integer2>インチ
      <integer:1-8>ft <integer2:0-11>in: <integer>フィート<integer2>インチ
      <integer:1-8>-foot-<integer2:0-11>: <integer>フィート<integer2>インチ
      <integer> lb|lbs|pound|pounds and|,? <integer2:0-15> oz|ounce|ounces: <integer>ポンド<integer2>オンス
      <unsigned>in: <unsigned>インチ
      <amount> <measure> x|×|by <amount2> <measure2>: <amount><measure>×<amount2><measure2>
      <amount> <measure> x|×|by <amount2> <measure2> x|×|by <amount3> <measure3>:
        <amount><measure>×<amount2><measure2>×<amount3><measure3>
    measured_interval:
      <interval> <spoon>: <spoon><interval>
      <interval> <measure>: <interval><measure>
      <interval> degree|degrees: <interval>度
      <interval><measure>: <interval><measure>
      <interval> <fahrenheit>: 華氏<interval>度
      <interval> <speed>: 時速<interval><speed>
      <amount> to|- <amount2><measure>: <amount>から<amount2><measure>
      (between) <measured> and <measured2>: <measured>から<measured2>
      <measured> to|-|-- <measured2>: <measured>から<measured2>
    sure_scaled:
      '!<named_k> !<metres_or_millions> !<label_or_scaled> !<number> <scaled>': <scaled>
    glued_amount: ['!<number> <measured>', '!<number> <timed>', <sure_scaled>, <metres_or_millions>, <dimensions>, <sum><currency>, '<integer:1-99>p']
    # "About" is the verb's after these: "talk about 5%".
    takes_about: [talk|talks|talked|talking|think|thinking|thought|worry|worried|ask|asked|asking|complain|complained|care|know|hear|heard|forget|argue|argued|how|what|question|sorry]
    takes_over: [jump|jumped|fly|flew|spread|go|look|run|ran|hand|take|turn]
    about: ['(!<takes_about>) about|around', <roughly>]
    ages:
      <interval>: <interval>歳
      <integer> and <integer2> !<unit>: <integer>歳と<integer2>歳
      <number> and|or over|older|up|above: <number>歳以上
      <number> and|or under|younger|below: <number>歳以下
      <number> +: <number>歳以上
    dose_time: {in the morning: 朝, at noon|lunch|lunchtime: 昼, in the evening: 夕方, at night: 夜, at bedtime: 就寝前, before bed: 就寝前}
    dose: {<measured> <dose_time>: <dose_time><measured>}
    age_limit:
      <below> <integer>: <integer>歳未満
      under|below <integer:1-99>: <integer>歳未満
      <at_most> <integer>: <integer>歳以下
      <above> <integer>: <integer>歳超
      over|above <integer:1-99>: <integer>歳以上
      <at_least> <integer>: <integer>歳以上
    contest: [win|wins|won|lose|loses|lost|beat|beats|lead|leads|led|drew|tied|score|voted]
    aged: [children|child|kids|infants|people|persons|adults|guests|seniors|patients|passengers|students|anyone|those|ages|aged|age]
    operation: ['<operator> <figures>']
    operator: ['+|=|x|×|*|÷|≠|≈']
    timed:
      <extent> <short_span>: <extent><short_span>
      <extent><short_span>: <extent><short_span>
      <interval> <short_span>: <interval><short_span>
      <integer>h <integer2:0-59>m: <integer>時間<integer2>分
      <integer>h <integer2:0-59>min: <integer>時間<integer2>分
      <integer>h<integer2:0-59>m: <integer>時間<integer2>分
      <integer> h|hr|hrs|hour|hours and|,? <integer2:1-59> min|mins|minute|minutes: <integer>時間<integer2>分
      <integer> minute|minutes|min and? <integer2:1-59> sec|second|seconds: <integer>分<integer2>秒
      an hour and <integer:1-59> minutes: 1時間<integer>分
      <integer> 1/2|1⁄2 hours: <integer>時間半
      <integer> hours and a half: <integer>時間半
      <integer> and a half hours: <integer>時間半
      1/2|1⁄2 an? hour: 30分
      <any_fraction> of a second: <any_fraction>秒
      a half hour: 30分
      three quarters of an hour: 45分
      a|an|one <span> and a half: 1<span>半

  ranges:
    MEASURE:
      <measured_interval>: <measured_interval>
    NUMBER:
      <scaled> to|- <scaled2>: <scaled>から<scaled2>
      <scaled>-<scaled2>: <scaled>から<scaled2>
      (!from) -<unsigned> to <amount>: マイナス<unsigned>から<amount>

  rules:
    DURATION:
      '!<four_digits> <timed>': <timed>
      <below> <timed>: <timed>未満
      <at_most> <timed>: <timed>以内
      <above> <timed>: <timed>以上
      <at_least> <timed>: <timed>以上
    MEASURE:
      <number> %|percent a|per year|annum: 年<number>%
      <measured>: <measured>
      <measured> /|per <per>: <per>あたり<measured>
      <extent><measure>/<per>: <per>あたり<extent><measure>
      <up_to> <measured>: 最大<measured>
      <below> <measured>: <measured>未満
      <at_most> <measured>: <measured>以下
      <measured> <or_less>: <measured>以下
      <above> <measured>: <measured>超
      <at_least> <measured>: <measured>以上
      <measured> <or_more> !<amount>: <measured>以上
      <about> <measured>: 約<measured>
      nearly|almost <measured>: <measured>近く
      <measured> or so: 約<measured>
      (<copula>) only <measured>: わずか<measured>
      <measured> daily: 1日あたり<measured>
      <at_least> <measured> a <long_per>: <long_per>あたり<measured>以上
      <at_most> <measured> a <long_per>: <long_per>あたり<measured>以下
      just under <measured>: <measured>弱
      just over <measured>: <measured>強
      <dose> and|, <dose2>: <dose>、<dose2>
      over <measured>: <measured>以上
      under <measured>: <measured>未満
      <integer:70-260> over <integer2:30-160> !<unit>: <integer>/<integer2>  # blood pressure
      <metres_or_millions> !<plural>: <written>
    DISCOUNT:
      <measured> off: <measured>引き
      <interval> percent|% off: <interval>%引き
      <up_to> <measured> off: 最大<measured>引き
      <price> off: <price>引き
      <up_to> <price> off: 最大<price>引き
      buy <integer:1-9> ,|and? get <integer2:1-9> for? free: <integer>つ買うと<integer2>つ無料
    AMOUNT:
      (the) <band> <short_decade>s: <short_decade>台<band>
      <price> too little: <price>少なく
      <price> too much: <price>多く
      aged|age|ages <ages>: <ages>
      <age_limit> year|years old: <age_limit>
      <age_limit> years of age: <age_limit>
      spf <integer>: SPF<integer>
      spf <integer> +: SPF<integer>+
      <mixed_number> years old: <mixed_number>歳
      <about> <fraction>: 約<fraction>
      pages <interval>: <interval>ページ
      <below> half !a|an|past: 半分未満
      <above> half !a|an|past: 半分以上
      <at_least> half !a|an|past: 半分以上
      <number> a|per <long_per> !ago|early|late|earlier|later|before|after: <long_per>あたり<number>
      <sure_scaled> a|per <long_per>: <long_per>あたり<sure_scaled>
      size <amount> !<unit>: サイズ<amount>
    RELATIVE_DAY:
      every <timed>: <timed>ごとに
      every <extent> <span>: <extent><span>ごとに
      every <interval> <span>: <interval><span>ごとに
    NUMBER:
      -<unsigned>: マイナス<unsigned>
      <negative>: マイナス<negative>
      ±|+/- <unsigned>: プラスマイナス<unsigned>
      (is|of|'s) point <next_digit>+: 0.<next_digit>
      minus|negative <unsigned>: マイナス<unsigned>
      <mixed_number>: <mixed_number>
      a couple of? <vague_scale>: 数<vague_scale>
      a few <vague_scale>: 数<vague_scale>
      several <vague_scale>: 数<vague_scale>
      <power>: <power>
      <number> x|× <power>: <number>×<power>
      <sure_spaced>: <sure_spaced>
      <sure_scaled>: <sure_scaled>
      '!<number> !<named_k> !<label_or_scaled> <scaled> !<no_plural>': <scaled>
      <dimensions>: <written>
      <amount> x|× <amount2>: <amount>×<amount2>
      <figures> <operation>+: <written>
      <figures> - <figures2> <operation>+: <written>
