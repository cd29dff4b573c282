# Numbers, times, dates, codes and addresses, and the notation of all rules for quantities.
#
# A rule is `pattern: template`. The longest match wins; of equal ones, the one written first, and a later
# lexicon layer comes before this file. A layer may add to any table or part, and replace a shape.
#
# In a pattern, separated by spaces:
#   star|stars        one of these words; a word with a capital letter matches only that spelling
#   <time>            a slot for a part or a shape; a second one of the same part is <time2>
#   <time:1-11>       the same, if its Japanese starts with a number from 1 to 11
#   <time2:above>     the same, if it is greater than <time>
#   <hour>:<minutes>  one token made of pieces
#   x?  x+  x*        optional; one or more; any number
#   !x                x does not come next
#   (on the) x        first in a pattern: the tokens just before, which are not part of the match
#   (card ... on) x   the same, and before the dots: words that stand, or with ! do not, in the last ten tokens
# Built-in slots, from digits or words: <number> (regrouped: 120万), <integer>, <ordinal>; <spelled>, an integer
# in words only; <spaced>, as 10 000; <scaled>, as 4m; and <negative>, as -5, without its sign.
#
# In a template, <time> is the slot's Japanese, <written> is the match as it was written, and <capitals> is
# the match in capitals without spaces. A list of patterns has the template <written>. After ` ?? `, a rule
# gives the reason to doubt its reading.
quantities:
  numerals:
    cardinals: {zero: 0, one: 1, two: 2, three: 3, four: 4, five: 5, six: 6, seven: 7, eight: 8, nine: 9,
      ten: 10, eleven: 11, twelve: 12, thirteen: 13, fourteen: 14, fifteen: 15, sixteen: 16, seventeen: 17,
      eighteen: 18, nineteen: 19, twenty: 20, thirty: 30, forty: 40, fifty: 50, sixty: 60, seventy: 70,
      eighty: 80, ninety: 90}
    ordinals: {first: 1, second: 2, third: 3, fourth: 4, fifth: 5, sixth: 6, seventh: 7, eighth: 8, ninth: 9,
      tenth: 10, eleventh: 11, twelfth: 12, thirteenth: 13, fourteenth: 14, fifteenth: 15, sixteenth: 16,
      seventeenth: 17, eighteenth: 18, nineteenth: 19, twentieth: 20, thirtieth: 30, fortieth: 40,
      fiftieth: 50, sixtieth: 60, seventieth: 70, eightieth: 80, ninetieth: 90, hundredth: 100,
      thousandth: 1000}
    scales: {dozen: 12, hundred: 100, thousand: 1000, lakh: 100000, lakhs: 100000, crore: 10000000, crores: 10000000,
      million: 1000000, billion: 1000000000,
      trillion: 1000000000000}
    suffixes: {k: 1000, m: 1000000, mn: 1000000, mil: 1000000, mln: 1000000, b: 1000000000, bn: 1000000000,
      bln: 1000000000, t: 1000000000000, tn: 1000000000000}
    groups: {万: 10000, 億: 100000000, 兆: 1000000000000, 京: 10000000000000000}
    fractions: {and a half: 5, and a quarter: 25}  # the digits after the point
    ordinal_endings: [st, nd, rd, th]
    articles: [a]     # a hundred
    joiners: [and]    # a hundred and five
    points: [point]   # two point five
    zeros: [oh]       # two point oh five

  # Regular expressions for one token, as it is written.
  shapes:
    any: '.+'
    digits: '\d+'
    figures: '[+-]?\d+([.,:/-]\d+)*'
    one_digit: '\d'
    two_digits: '\d\d'
    three_digits: '\d{3}'
    four_digits: '\d{4}'
    up_to_two_digits: '\d\d?'
    signed: '[+-]\d+(\.\d+)?'
    digit_ordinal: '(?i)\d+(st|nd|rd|th)'
    letter: '(?i)[b-hj-z]'  # "a" and "i" are words
    any_letter: '(?i)[a-z]'
    capital_letter: '[A-Z]'
    two_capitals: '(?!AM|PM)[A-Z]{2}'
    mixed: '(?i)\d+[a-z][a-z\d]*|[a-z]+\d[a-z\d]*(-[a-z\d]+)*|[a-z]{1,2}-\d+[a-z]?|(?-i:[A-Z]+-\d[A-Z\d-]*)'
    short_code: '(?i)[a-z]{1,3}-?\d+[a-z]?|\d+[a-z]'  # as a recogniser writes DC10 and 72S
    decade: '(1[5-9]|20)\d0'
    short_decade: '[1-9]0'
    spelt_out: '[A-Z](-[A-Z]){2,}'
    sure_year: '1[5-9][6-9]\d|20[012][1-46-9]'  # no time of day, or not a round one
    lot: '\d+[a-z]?/\d+[a-z]?'
    label: '(?i)[a-z]-?\d{1,3}|\d{1,4}-?[a-z]'
    version: 'v?\d+(\.\d+){2,}|v\d+\.\d+'
    internet: '(?i)[^@]+@.+\..+|(https?://|www\.).+|[\w.-]+\.(com|org|net)'
    country_code: '\+\d{1,3}'
    area_code: '0\d{1,4}'
    phone_group: '-?\d{1,10}(-\d+)*'
    whole_phone: '\+\d[\d-]{7,}|(1-)?\d{3}[-.]\d{3}[-.]\d{4}|0\d{1,4}-\d{1,4}-\d{3,4}|(?!\d\d0-[1-9]\d\d0)\d{3}-\d{4}'
    house: '(?i)\d{1,5}([a-z]|bis|-\d{1,5})?'
    name: "[A-ZÀ-Þ][^ ]+"
    small_word: "[a-z][a-z'-]+"

  parts:
    # Words that show the number before them to be a count or a measure, not an hour, a day or a label.
    unit:
      - people|person|persons|adult|adults|child|children|kids|guest|guests|passenger|passengers|travelers
      - room|rooms|bed|beds|bedroom|bedrooms|bath|baths|ticket|tickets|seat|seats|bag|bags|hotel|hotels
      - stop|stops|stopover|stopovers|layover|layovers|way|options|results|houses|places|times|more|other
      - seconds|minute|minutes|hour|hours|day|days|night|nights|week|weeks|month|months|year|years
      - dollar|dollars|bucks|cents|yen|euro|euros|pounds|percent|%|star|stars|rating|point|points|different
      - drinks|cups|glasses|games|tries|attempts|failures|laps|steps|blocks|pages|lessons|meetings|calls|students
      - mile|miles|kilometers|km|meters|feet|kilos|kg|degrees|am|pm|a.m.|p.m.|o'clock|oclock
    to: [to|through|thru|till|until|til|-|--|~]
    digit: {<one_digit>: <one_digit>, zero: 0, one: 1, two: 2, three: 3, four: 4, five: 5, six: 6, seven: 7,
      eight: 8, nine: 9}
    oh: {oh|o: 0}
    one_more_digit: {<digit>: <digit>, <oh>: 0}
    next_digit:
      <one_more_digit>: <one_more_digit>
      double <one_more_digit>: <one_more_digit><one_more_digit>
      triple <one_more_digit>: <one_more_digit><one_more_digit><one_more_digit>
    # A number that names something, and may be said in pieces: "two eighty one", "three oh four".
    serial:
      <digits>: <digits>
      <spelled>: <spelled>
      <digit> <next_digit>+: <digit><next_digit>
      <spelled:1-99> <spelled2:10-99>: <spelled><spelled2>
      <spelled:10-99> <oh> <digit>: <spelled>0<digit>
    # "two or three hundred": the multiplier belongs to both numbers.
    few: {<digit>: <digit>, <two_digits>: <two_digits>, ten: 10, fifteen: 15, twenty: 20, thirty: 30,
      forty: 40, fifty: 50}
    shared_scale: {hundred: "00", thousand: "000", million: 00万, billion: 0億}
    scaled_span:
      (between) <few> and <few2:above> <shared_scale> !and: <few><shared_scale>から<few2><shared_scale>
      <few> <to> <few2:above> <shared_scale> !and: <few><shared_scale>から<few2><shared_scale>
    scaled_choice:
      <few> or <few2:above> <shared_scale> !and: <few><shared_scale>か<few2><shared_scale>

    # Times of day.
    oclock: [o'clock|oclock, o clock, o " clock, o ' clock]
    minute_digits: {"00": "", 0<one_digit>: <one_digit>分, <two_digits:10-59>: <two_digits>分}
    minute_words:
      <spelled:10-59>: <spelled>分
      <oh> <digit:1-9>: <digit>分
    hour_digits: {0<one_digit>: <one_digit>, <up_to_two_digits:0-24>: <up_to_two_digits>}
    hour_before: {1|one: 12, 2|two: 1, 3|three: 2, 4|four: 3, 5|five: 4, 6|six: 5, 7|seven: 6, 8|eight: 7,
      9|nine: 8, 10|ten: 9, 11|eleven: 10, 12|twelve: 11}
    minutes_before: {five: 55分, ten: 50分, twenty: 40分, twenty five: 35分}
    # A time that can be nothing else.
    sure_time:
      <hour_digits>:<minute_digits> <oclock>?: <hour_digits>時<minute_digits>
      <integer:0-24> <oclock>: <integer>時
      <hour_digits><minute_digits> <oclock>: <hour_digits>時<minute_digits>
      half past <integer:1-12> <oclock>?: <integer>時30分
      a? quarter past|after <integer:1-12> <oclock>?: <integer>時15分
      a? quarter to|till|before <hour_before> <oclock>?: <hour_before>時45分
      <integer:1-59> minute|minutes? past <integer2:1-12> <oclock>?: <integer2>時<integer>分
      <integer:1-30> minute|minutes to|till <integer2:1-12> <oclock>?: <integer2>時<integer>分前
    spoken_time:
      <spelled:1-23> <minute_words>: <spelled>時<minute_words>
      <spelled:1-12>-<minute_words>: <spelled>時<minute_words>
    military_hour: {thirteen: 13, fourteen: 14, fifteen: 15, sixteen: 16, seventeen: 17, eighteen: 18,
      nineteen: 19, twenty: 20}
    # A time only if the words around it say so.
    time:
      <sure_time>: <sure_time>
      <spoken_time>: <spoken_time>
      <integer:0-24>: <integer>時
      <hour_digits><minute_digits>: <hour_digits>時<minute_digits>
      <hour_digits:1-12> <minute_digits>: <hour_digits>時<minute_digits>
      <military_hour> hundred hours?: <military_hour>時
    # 4.30 is a rating unless "pm" follows.
    dotted_time:
      <time>: <time>
      <hour_digits>.<minute_digits>: <hour_digits>時<minute_digits>
    am: [am|a.m.|a.m, a m, a . m, in the morning]
    pm: [pm|p.m.|p.m, p m, p . m, in the afternoon, in afternoon]
    evening: [in the? evening]
    night: [at night, in the? night]
    period: {<am>: 午前, <pm>: 午後, <evening>: 午後, <night>: 夜の}
    twelve: [12|twelve|1200|12:00 <oclock>?]
    # 午前12時 and 午後12時 are understood both ways, so twelve has rules of its own.
    full_time:
      <twelve>? noon|midday|noontime: 正午
      <twelve>? midnight: 午前0時
      <twelve> <pm>: 正午
      <twelve> <am>: 午前0時
      a? quarter to 12|twelve pm|p.m.: 午前11時45分
      a? quarter to 12|twelve am|a.m.: 午後11時45分
      <dotted_time:1-11> <period>: <period><dotted_time>
      <dotted_time:12> <pm>: 昼の<dotted_time>
      <dotted_time:12> <am>: 深夜<dotted_time>
      <dotted_time:12> <period>: 夜の<dotted_time>
      <dotted_time:0> <am>: 午前<dotted_time>
      <sure_time:13-23> <period>: <sure_time>
      '!<up_to_two_digits> <time:13-23> <pm>': <time>
    any_time: {<full_time>: <full_time>, <time> !<unit>: <time>}
    before_time: [at|before|after|by|around|until|till|til|past]
    score: [rated|rating|ratings|score|priced|price|cost|costs]
    day_part: {morning: 午前, afternoon|evening: 午後, night: 夜の}

    # Dates.
    sure_month: {january|jan.: 1, february|feb|feb.: 2, april|apr: 4, june: 6, july|jul: 7, august|aug|aug.: 8,
      september|sep|sept|sept.: 9, october|oct|oct.: 10, november|nov|nov.: 11, december|dec|dec.: 12}
    verb_month: {march: 3, may: 5}
    capital_month: {March: 3, May: 5}
    month:
      <sure_month>: <sure_month>月
      (!i|you|we|they|he|she) <verb_month>: <verb_month>月
      jan: 1月
      mar: 3月
      jun: 6月
    relative_month: {this month: 今月, next month: 来月, last month: 先月, the month: 今月}
    weekday: {monday: 月曜日, tuesday: 火曜日, wednesday: 水曜日, thursday: 木曜日, friday: 金曜日,
      saturday: 土曜日, sunday: 日曜日}
    ordinal_day:
      <ordinal:1-31> !class|floor|flight|flights|plane|train|bus|leg|stop|one|day|night|time|available|hotel|option|page|door|row|street|exit|item|attempt|try|dose|bag|line|car|button|tab|step|column|payment|person|place|room|week|month|year|century|edition|anniversary|birthday|grade: <ordinal>日
    day:
      <ordinal_day>: <ordinal_day>
      <integer:1-31> !<unit>: <integer>日
    year:
      <integer:1900-2099>: <integer>年
      <spelled:19-20> <spelled2:10-99>: <spelled><spelled2>年
      <spelled:19-20> <oh> <digit>: <spelled>0<digit>年
    month_day:
      <month> the? <day>: <month><day>
      <ordinal_day> day? of? <month>: <month><ordinal_day>
      <up_to_two_digits:1-31> of? <sure_month>: <sure_month>月<up_to_two_digits>日
      <up_to_two_digits:1-31> of? <capital_month>: <capital_month>月<up_to_two_digits>日
    date_mark: [/|-|.]
    # Either number may be the month.
    open_date:
      - <integer:1-12><date_mark><integer2:1-12><date_mark><year>
      - <integer:1-31>/<integer2:1-12>/<two_digits>
    date:
      <month_day>: <month_day>
      <month_day> ,|of? <year> !<unit>: <year><month_day>
      <ordinal_day> of? <relative_month>: <relative_month><ordinal_day>
      <four_digits>-<integer:1-12>-<integer2:1-31>: <four_digits>年<integer>月<integer2>日
      <four_digits>/<integer:1-12>/<integer2:1-31>: <four_digits>年<integer>月<integer2>日
      <four_digits>.<integer:1-12>.<integer2:1-31>: <four_digits>年<integer>月<integer2>日
      <integer:1-12><date_mark><integer2:13-31><date_mark><year>: <year><integer>月<integer2>日
      <integer2:13-31><date_mark><integer:1-12><date_mark><year>: <year><integer>月<integer2>日
      <integer:1-12>/<integer2:13-31>/<two_digits>: <two_digits>年<integer>月<integer2>日
      <integer:1-31>-<month>-<year>: <year><month><integer>日

    # Ratings.
    star: [star|stars]
    stars:
      <integer:1-9> -? <star>: <integer>つ星
      <integer:1-9>-<star>: <integer>つ星
      <number> <star>: 星<number>
      <number>-<star>: 星<number>

    # Codes and labels.
    number_sign: ["no.|No.|NO.|#|№"]
    number_word: [number, "no", <number_sign>]
    # Airlines, aircraft and fare restrictions that are followed by a number.
    prefix:
      aa|ac|ap|ba|co|cp|dc|dl|ea|ff|hp|jl|lh|md|nh|nw|tw|twa|ua|wn|yx: <capitals>
      a a|c|p: <capitals>
      b|e|u a: <capitals>
      <letters>: <capitals>
    letters:
      <letter> <letter>+: <capitals>
      <letter> <any_letter> <letter>: <capitals>
      <capital_letter> <capital_letter> <capital_letter>+: <capitals>
      <letter> <any_letter> a !<unit>: <capitals>
      b w i: BWI
      a t l: ATL
      i a d|h: <capitals>
    code:
      '!<glued_amount> <short_code>': <capitals>
      '!<glued_amount> <mixed>': <written>
      <prefix> <serial> !<unit>: <prefix><serial>
    flight_code:
      <serial> !<unit>: <serial>
      <code>: <code>
      <two_capitals> <serial> !<unit>: <two_capitals><serial>
      us|as <serial:100-9999> !<unit>: <capitals>
    seat_letter: {b: B, c: C, d: D, e: E, f: F, g: G, h: H, j: J, k: K}
    tag:
      <serial> !<unit>: <serial>
      <label>: <capitals>
      <letter> <digits> !<unit>: <capitals>
      <digits> <letter>: <capitals>
      <spelled> <seat_letter>: <spelled><seat_letter>
    numbered: {order: 注文, invoice: 請求書, ticket: チケット, booking|reservation: 予約, confirmation: 確認, account: 口座,
      tracking: 追跡, reference: 参照, serial: シリアル, phone|tel: 電話, passport: パスポート, case|claim: 受付}
    letter_tag: {<letter>: <capitals>, A: A}

    # Addresses.
    street:
      - street|st|st.|avenue|ave|ave.|boulevard|blvd|blvd.|road|rd|rd.|drive|lane|parkway|highway|broadway
      - square|plaza|terrace|court|circle|mall|gardens|crescent|expressway|freeway
    capital_street: [Way|Place|Grove|Row|Walk|Quay|Wharf|Hill|Close|Alley|Loop|Trail|Pike|Embankment|Dr|Dr.]
    street_end: [<street>, <capital_street>]
    leading_street: [Rue|rue|Jalan|Via|Calle|Avenida|Place|Avenue|Boulevard|Quai|Piazza]
    direction: [Northwest|Northeast|Southwest|Southeast|northwest|northeast|southwest|southeast|NW|NE|SW|SE,
      North|South|East|West]
    not_street:
      - a|an|the|and|or|but|of|on|in|at|to|for|from|by|with|near|per|is|are|that|which|it|one|this|my|your
      - flight|flights|economy|am|pm
    street_word: ["!<unit> !<not_street> <name>", <digit_ordinal>, <capital_letter>, "'s"]
    small_street_word: ["!<unit> !<not_street> <small_word>", <digit_ordinal>, <letter>]
    foreign_word: [<name>, de|du|des|la|le|del|della|di]
    street_address:
      - <house> ,? <street_word>+ <street_end> <direction>?
      - <house> - <house> <street_word>+ <street_end> <direction>?
      - <house> <direction>? broadway
      - <house> ,? <leading_street> <foreign_word>* <name>
      - <house> ,? <leading_street> <lot>
      - (at|is) <house> <small_street_word> <small_street_word>? <small_street_word>? <street> <direction>?
      - <ordinal> Street|Avenue|street|avenue
    not_address: [I|It|Its|The|They|Their|There|This|That|Would|Do|Does|Is|How|What|Shall|And|Phone|Can|Price]
    address_word: ["!<not_address> <name>", "<house> !<unit> !rating|rated", <mixed>, <lot>, "!I <capital_letter>", "# <digits>"]
    address_part: [",|-|/|of|&? <address_word>", "'s", ", <foreign_word>+ <name>"]

  # Each is said as "A から B"; the interpreter adds what the preposition needs.
  ranges:
    YEAR:
      <year>-<year2:above> !<unit>: <year>から<year2>
      (between) <sure_year> and <four_digits> !<unit>: <sure_year>年から<four_digits>年
      (between) <four_digits> and <sure_year> !<unit>: <four_digits>年から<sure_year>年
    CLOCK:
      # The period of the second time holds for the first only if twelve o'clock is not between them.
      (between) <time:1-11> and <time2:1-11:above> <period>: <period><time>から<time2>
      (between) <time:1-11> <period> and <time2:1-11:above> !<unit> !<period>: <period><time>から<time2>
      (between) <any_time> and|to <full_time>: <any_time>から<full_time>
      (between) <full_time> and|to <any_time>: <full_time>から<any_time>
      (between) <sure_time> and <any_time>: <sure_time>から<any_time>
      (between) <time> and <sure_time>: <time>から<sure_time>
      (!<score> between) <time> and !<three_digits> <time2> !<unit>: <time>から<time2>
      <time:1-11> <to> <time2:1-11:above> <period>: <period><time>から<time2>
      <time:1-11>-<time2:1-11:above> <period>: <period><time>から<time2>
      <time> <to> <full_time>: <time>から<full_time>
      <time>-<time2:1-11> <period>: <time>から<period><time2>
      <time>-<time2:12> <pm>: <time>から昼の<time2>
      <time>-<time2:12> <am>: <time>から深夜<time2>
      <full_time> -|-- <any_time>: <full_time>から<any_time>
      <sure_time> -|-- <sure_time2>: <sure_time>から<sure_time2>
      <sure_time>-<sure_time2>: <sure_time>から<sure_time2>
    DATE:
      (between) <date> and the? <date2>: <date>から<date2>
      (between the) <date> and the? <date2>: <date>から<date2>
      (between) <month_day> and the? <day>: <month_day>から<day>
      (between the) <ordinal_day> and the? <ordinal_day2:above> of <month>: <month><ordinal_day>から<ordinal_day2>
      (between the) <ordinal_day> and the? <ordinal_day2>: <ordinal_day>から<ordinal_day2>
      <ordinal_day> <to> the? <ordinal_day2:above> of <month>: <month><ordinal_day>から<ordinal_day2>
      <month> <day> <to> <day2:above> !of !<month>: <month><day>から<day2>
      <month> <day>-<day2:above>: <month><day>から<day2>
      (from the) <ordinal_day> <to> the <ordinal_day2> !of !<month> !<unit>: <ordinal_day>から<ordinal_day2>
      <day>-<day2:above> of? <month>: <month><day>から<day2>
    STARS:
      (between) <integer:1-9> and <stars>: <integer>つ星から<stars>
      <integer:1-9> <to> <stars>: <integer>つ星から<stars>
      <integer:1-9>-<integer2:1-9> <star>: <integer>つ星から<integer2>つ星
    NUMBER:
      <scaled_span>: <scaled_span>
      (between) <number> and <number2>: <number>から<number2>
      (!from) <number> to|- <number2:above>: <number>から<number2>
      "!<whole_phone> !<spoken_time> <number>-<number2:above>": <number>から<number2>

  # "The" before a date is context, not part of the match, so a date and an ordinal start at the same token.
  rules:
    YEAR:
      (in|since|year) <year> !<unit>: <year>
      (in|since|year) <integer:1000-1899> !<unit>: <integer>年
      (before|after|by|until|from|of) <year:1960-1999> !<unit>: <year>
      (before|after|by|until|from|of) <year:2016-2029> !<unit>: <year>  # likelier than 20:16
      <integer:1000-2090>s: <integer>年代
      <decade> 's: <decade>年代
      (the|early|late|mid|') <short_decade>s: <short_decade>年代
      (my|your|his|her|our|their) <short_decade>s: <short_decade>代
    CLOCK:
      (take|takes|give) <integer:1-4> <dose_time>: <dose_time>に<integer>つ ?? read as a dose; it may be a time
      <full_time>: <full_time>
      <sure_time>: <sure_time>
      (!<score> <before_time>) <time> !<unit> !of|out: <time>
      (at|by|before|after|around|until) <minutes_before> to|till <hour_before> !<unit> !<period>: <hour_before>時<minutes_before>
      (earlier|later than) <time> !<unit>: <time>
      (at|before|until|till) <hour_digits>h<minute_digits>: <hour_digits>時<minute_digits>
      (<before_time>) !<up_to_two_digits> !<three_digits> <hour_digits><minute_digits> hours:
        <hour_digits>時<minute_digits>
      (!good|per|a|one|1) <day_part> <time:1-11> !<unit> !of: <day_part><time>
      (!good|per|a|one|1) afternoon <time:12> !<unit>: 昼の<time>
      <time:1-11> or <time2:1-11:above> <period>: <period><time>か<time2>
      <time> or <full_time>: <time>か<full_time>
      <integer:1-12> or <sure_time>: <integer>時か<sure_time>
      (!<score> <before_time>) <time> or <time2> !<unit>: <time>か<time2>
    DATE:
      <date>: <date>
      <weekday> ,? the? <date>: <date>の<weekday>
      <weekday> ,? the <ordinal_day> !<unit> !flight|flights|one: <ordinal_day>の<weekday>
      <month> <day> or the? <day2:above> !of !<month>: <month><day>か<day2>
      <ordinal_day> or the? <ordinal_day2:above> of <month>: <month><ordinal_day>か<ordinal_day2>
      (the|on|from|to|until|till|through|by|before|after) !<small_word> !<name> <ordinal_day>: <ordinal_day>
      (on the) <ordinal_day>: <ordinal_day>
      (until|till|by|before|after|from|for|to the) <ordinal_day:4-31>: <ordinal_day>
      <open_date>: <written> ?? the order of day and month is unknown
      (on|from|until|by|for|before|after|since) <integer:1-12>/<integer2:13-31> !<unit>: <integer>月<integer2>日
      (on|from|until|by|for|before|after|since) <integer2:13-31>/<integer:1-12> !<unit>: <integer>月<integer2>日
      (on|from|until|before|after|since) <integer:1-12>/<integer2:1-12> !<unit>: <written> ?? the order of day and month is unknown
    MONTH:
      <sure_month>: <sure_month>月
      (in|of|for|until|till|since|from|by|during|before|after|through|next|last|early|late|mid) <verb_month> !i|we:
        <verb_month>月
      (<any>) <capital_month> !i|we|you: <capital_month>月
      <month> of? <year> !<unit>: <year><month>
    STARS:
      <stars>: <stars>
      <integer:1-9> or <stars>: <integer>つ星か<stars>
      <number> out of <integer:1-9> <star>: 星<integer>つ中<number>
    FLIGHT:
      flight <number_word>? <flight_code>: <flight_code>便
      (does|will|did|is) flight <serial>: <serial>便  # "does flight 281 stop" counts no stops
    ROOM:
      room|suite <number_word>? <tag>: <tag>号室
      rooms <three_digits> <to> <three_digits2:above> !<unit>: <three_digits>号室から<three_digits2>号室
      rooms <three_digits>-<three_digits2> !<unit>: <three_digits>号室から<three_digits2>号室
    TRANSPORT:
      bus <number_word>? <serial> !<unit>: <serial>番のバス
      <number_word> <serial> bus: <serial>番のバス
      <number_word> <serial> tram: <serial>番の路面電車
      <number_word> <serial> train: <serial>番の電車
    TICKET:
      seat <number_word>? <tag>: 座席<tag>
      seat <number_word>? <spelled> a !<small_word>: 座席<spelled>A
    PLACE:
      gate <number_word>? <serial> !<unit>: <serial>番ゲート
      gate <number_word>? <tag>: <tag>ゲート
      gate <letter_tag>: <letter_tag>ゲート
      terminal <number_word>? <serial> !<unit>: 第<serial>ターミナル
      terminal <tag>: ターミナル<tag>
      terminal <letter_tag>: ターミナル<letter_tag>
      table <number_word>? <serial> !<unit>: <serial>番テーブル
      locker <number_word>? <serial> !<unit>: <serial>番ロッカー
      counter <number_word>? <serial> !<unit>: <serial>番カウンター
      platform|track <number_word>? <tag>: <tag>番線
      exit <number_word>? <tag>: <tag>番出口
      <ordinal> floor: <ordinal>階
      <ordinal> and <ordinal2> floor|floors: <ordinal>階と<ordinal2>階
      <ordinal> or <ordinal2> floor|floors: <ordinal>階か<ordinal2>階
      <ordinal> , <ordinal2> ,? and <ordinal3> floor|floors: <ordinal>階、<ordinal2>階、<ordinal3>階
      (on|over|across) <integer> floors: <integer>フロア
      <ordinal>-floor: <ordinal>階
      floor <number_word>? <integer> !<unit>: <integer>階
    AMOUNT:
      <number> year|years old: <number>歳
      <number> years of age: <number>歳
      <interval> year|years old: <interval>歳
      <number>-year-old: <number>歳
      <number> year-old|years-old: <number>歳
      page|p. <integer>: <integer>ページ
      (on|before|after|by|until|from) day <integer:1-99> !<unit>: <integer>日目
      <integer>-digit: <integer>桁
      chapter <integer>: 第<integer>章
      section <figures>: 第<figures>節
      (!from) <integer:1-9> in|of every? <integer2:above> people|persons: <integer2>人に<integer>人
      <integer:1-9> out of every? <integer2:above> people|persons: <integer2>人に<integer>人
    ORDINAL:
      <ordinal>: <ordinal>番目
    PHONE:
      - <whole_phone>
      - + <up_to_two_digits> <phone_group> <phone_group>+ !<unit>
      - <country_code> <phone_group> <phone_group>+ !<unit>
      - <country_code> <whole_phone>
      - <country_code> !<up_to_two_digits> !<three_digits> !<four_digits> <phone_group>
      - <country_code>? ( <digits> ) !<up_to_two_digits> <phone_group>+ !<unit>
      - <country_code> ( <digits> ) <phone_group>+ !<unit>
      - <area_code> <phone_group> <phone_group>+ !<unit>
      - <three_digits> <three_digits> <four_digits> !<unit>
    ADDRESS:
      - <street_address> <address_part>*
      - (address is) <address_word> <address_part>+ !<unit>
      - (located at|on) <address_word> <address_part>+ !<unit>
    NUMBER:
      <scaled_choice>: <scaled_choice>
      <number>: <number>
      <number> more !than: あと<number>_
      half a dozen: 6
      half a million: 50万
      half a billion: 5億
      <number> or <number2>: <number>か<number2>
      <number> out of <number2> !<unit>: <number2>点中<number>
      <number> out of <number2>: <number2>のうち<number>
      '!<version> !-<number> <figures>': <written>  # 25:70, 3/4 and the like
    CODE:
      <code>: <code>
      <letters>: <letters>
      (on|of|does|is|about) us <serial:100-9999> !<unit>: US<serial>
      <digit> <next_digit2> <next_digit>+ !<unit>: <digit><next_digit2><next_digit>
      <oh> <digit> <next_digit>+ !<unit>: 0<digit><next_digit>
      double <one_more_digit> <next_digit>+ !<unit>: <one_more_digit><one_more_digit><next_digit>
      <spelt_out>: <written>
      <number_sign> <tag>: <tag>番
      <numbered> <number_sign> <serial>: <numbered>番号<serial>
      port <digits> !<unit>: ポート<digits>
      exit code|status <digits> !<unit>: 終了コード<digits>
      error <digits> !<unit>: エラー<digits>
      version|ver|v <figures>: バージョン<figures>
      extension|ext|ext. <number_word>? <serial> !<unit>: 内線<serial>
      <version>: <written>
      <internet>: <written>

  # A match whose Japanese contains one of these is dropped, and its numbers are said on their own.
  impossible:
    - '(?<!\d)2月(\d+日から?)?3[01]日'
    - '(?<!\d)([469]|11)月(\d+日から?)?31日'
    - '([02468][1235679]|[13579][01345789])年2月29日'
    - '24時\d'
