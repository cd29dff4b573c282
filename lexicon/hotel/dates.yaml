# Asking for and giving the dates of a stay.
quantities:
  parts:
    checking_in: [check in, check-in|checkin]
    checking_out: [check out, check-out|checkout]
    stay_day:
      date|day? of|on|for|as|at? the? <any_day>: <any_day>
      date|day? of|on|for|as? the <ordinal_day>: <ordinal_day>
  rules:
    STAY_DATES:
      with a|the? <checking_in> <stay_day> ,? and? a|the? <checking_out> <stay_day2>: <stay_day>チェックイン、<stay_day2>チェックアウト
      (,) <checking_in> <stay_day> , <checking_out> <stay_day2>: <stay_day>チェックイン、<stay_day2>チェックアウト
      with the? <checking_in> date|day? the? <any_day>: <any_day>チェックイン
      with the? <checking_out> date|day? the? <any_day>: <any_day>チェックアウト
      with a|the? <checking_in> date as <any_day>: <any_day>チェックイン
      with a|the? <checking_out> date as <any_day>: <any_day>チェックアウト
    FIRST_DAY:
      (reservation|booking|day|days|night|nights|room|rooms|house|person|people|,) starting|beginning on|from? the? <any_day>: <any_day>から

attachment:
  FIRST_DAY: {}
  STAY_DATES: {}

classes:
  FIRST_DAY: THING     # three nights starting Monday
  STAY_DATES: THING    # with check-in on Monday and check-out on Friday
