# Days and parts of days, and limits on amounts. quantities.yaml explains the rules.
quantities:
  parts:
    part_of_day: {morning|mornings: 朝, afternoon|afternoons: 午後, evening|evenings: 夕方, night|nights: 夜}
    early_or_late:
      early morning: 早朝
      late morning: 午前の遅い時間
      mid morning: 午前の半ば
      early afternoon: 午後の早い時間
      late afternoon: 午後の遅い時間
      early evening: 夕方の早い時間
      late evening: 夜遅く
      late night: 深夜
    any_part: {<part_of_day>: <part_of_day>, <early_or_late>: <early_or_late>}
    weekdays: {mondays: 月曜日, tuesdays: 火曜日, wednesdays: 水曜日, thursdays: 木曜日, fridays: 金曜日,
      saturdays: 土曜日, sundays: 日曜日}
    short_weekday: {mon: 月曜日, tue|tues: 火曜日, wed: 水曜日, thu|thur|thurs: 木曜日, fri: 金曜日, sat: 土曜日, sun: 日曜日,
      <weekday>: <weekday>}
    week: {this week: 今週, next week: 来週, last week: 先週, the? following week: 翌週, the week after next: 再来週}
    near_day: {today: 今日, tomorrow: 明日, yesterday: 昨日, the? day after tomorrow: 明後日,
      the? day before yesterday: おととい}
    which_weekday:
      <weekday>: <weekday>
      <weekdays>: <weekdays>
      next <weekday>: 次の<weekday>
      following <weekday>: 翌週の<weekday>
      this? coming <weekday>: 今度の<weekday>
      this <weekday>: 今度の<weekday>
      last <weekday>: この前の<weekday>
      every <weekday>: 毎週<weekday>
      <weekday> ,? of? <week>: <week>の<weekday>
      <week> on? <weekday>: <week>の<weekday>
    any_day: {<which_weekday>: <which_weekday>, <near_day>: <near_day>, <date>: <date>}
    span: {second|seconds: 秒, minute|minutes: 分, hour|hours: 時間, day|days: 日, week|weeks: 週間, month|months: か月,
      year|years: 年}
    share: {third|thirds: 3, fourth|fourths|quarter|quarters: 4, fifth|fifths: 5, sixth|sixths: 6, eighth|eighths: 8, tenth|tenths: 10}
    shares: {one: 1, two: 2, three: 3, four: 4, five: 5, seven: 7, nine: 9}
    period_of: {day: 1日, week: 週, month: 月, year: 年}
    # In a number, _ is where the counter goes.
    below: [less|fewer|lower|cheaper than]
    at_most: [at most, no|not more than, up to, a? maximum of]
    above: [more|greater|higher|better than]
    at_least: [at least, no|not less|fewer than, a? minimum of]
    or_more: [or|and more|higher|above|better|up|over|greater, +, plus]
    or_less: [or|and less|fewer|lower|below|under]
    change:
      - increase|increased|increases|decrease|decreased|decreases|rise|rises|rose|risen|fall|falls|fell|fallen|dropped
      - grow|grows|grew|grown|shrank|reduce|reduced|cut|raise|raised|lower|lowered|multiply|multiplied|divide|divided|won
    roughly: [approximately|roughly]

  ranges:
    WEEKDAY:
      <short_weekday>-<short_weekday2>: <short_weekday>から<short_weekday2>
      <short_weekday> -|-- <short_weekday2>: <short_weekday>から<short_weekday2>
    CLOCK:
      (moved|changed|rescheduled|pushed|switched ... from) <time:1-12> to <time2:1-12> !<unit> !<period> !<month> !of:
        <time>から<time2> ?? read as a span; it may be an old time and a new one
      (from) <time:1-12> <to> <time2:1-12> !<unit> !<period> !<month> !of: <time>から<time2>

  rules:
    YEAR:
      <number> <span> ago: <number><span>前
      a|an <span> ago: 1<span>前
      a few <span> ago: 数<span>前
      several <span> ago: 数<span>前
      many years ago: 何年も前
      a little|short? while ago: 少し前
    DURATION:
      a few <span> !ago: 数<span>
      several <span> !ago: 数<span>
      many years !ago: 長年
      more than <number> year|years: <number>年以上
      more than <number> hour|hours: <number>時間以上
      the past|last <number> year|years: この<number>年間
      <integer>-day: <integer>日間
      <integer>-<span>: <integer><span>
      half an hour: 30分
      half an hour or so: 30分ほど
      <number> <span> or so: 約<number><span>
      a|an <span> or so: 約1<span>
      half a year: 半年
      half a day: 半日
      a quarter of an hour: 15分
      an hour and a half: 1時間半
    WEEKDAY:
      <which_weekday>: <which_weekday>
    RELATIVE_DAY:
      <near_day>: <near_day>
      <week>: <week>
      this month: 今月
      next month: 来月
      last month: 先月
      this year: 今年
      next year: 来年
      last year: 去年
      this weekend: 今週末
      next weekend: 来週末
      last weekend: 先週末
      tonight: 今夜
      last night: 昨夜
      this morning: 今朝
      this afternoon: 今日の午後
      this evening: 今晩
      later today: 今日このあと
      <near_day> <any_part>: <near_day>の<any_part>
      every day: 毎日
      every morning: 毎朝
      every night|evening: 毎晩
      every week: 毎週
      every month: 毎月
      every year: 毎年
      once a <period_of>: <period_of>に1回
      twice a <period_of>: <period_of>に2回
      <integer:1-7> day|days a|per week: 週に<integer>日
      <number> times a <period_of>: <period_of>に<number>回
    DAYPART:
      <any_day> <any_part>: <any_day>の<any_part>
      <any_day> in the <any_part>: <any_day>の<any_part>
      <early_or_late>: <early_or_late>
      early in the morning: 早朝
      late in the afternoon: 午後の遅い時間
      late in the evening: 夜遅く
      late at night: 夜遅く
    PRICE:
      <below> <price>: <price>未満
      <at_most> <price>: <price>以下
      <price> <or_less>: <price>以下
      <above> <price>: <price>超
      <at_least> <price>: <price>以上
      <price> <or_more>: <price>以上
    SCORE:
      (score <copula>) <integer:0-20> to <integer2:0-20> !<unit> !<plural>: <integer>対<integer2>
      (<contest> ...) <up_to_two_digits>-<up_to_two_digits2> !<unit> !<plural>: <up_to_two_digits>対<up_to_two_digits2>
    AMOUNT:
      (<aged>) <age_limit> !<unit>: <age_limit>
      (<copula>) below <number> !<small_word> !<unit> !<month>: <number>未満
      (<copula>) above <number> !<small_word> !<unit>: <number>超
      <fraction>: <fraction>
      (by|only|just|nearly|almost|than) a <share> !<small_word>: <share>分の1
    PERSON:
      <number> of us|you: <number>名
    STARS:
      <at_least> a? <stars>: <stars>以上
      <stars> <or_more>: <stars>以上
      <integer:1-9> <or_more> <star>: <integer>つ星以上
    NUMBER:
      (<change> ... by) !<year:2001-2099> <number>: <number>  # "grew by 200" is no time of day
      (went|gone|go|goes|is|are|was|were up|down by) <number>: <number>
      <below> <number>: <number>_未満
      <at_most> <number>: <number>_以下
      <number> <or_less>: <number>_以下
      <above> <number>: <number>_より多く
      <at_least> <number>: <number>_以上
      (!<takes_over>) over <number> !<currency>: <number>_以上
      <number> <or_more>: <number>_以上
