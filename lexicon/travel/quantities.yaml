# Times, stops, aircraft and fare restrictions. core/quantities.yaml explains the rules.
quantities:
  shapes:
    boeing_model: '7[2-8]7|73[34]'

  parts:
    at_most: [less than or equal to]
    at_least: [more|greater than or equal to]
    maker: {boeing: ボーイング, airbus: エアバス}
    restriction_word: [restriction|restrictions, restriction code]

  rules:
    CLOCK:
      approximately <full_time>: <full_time>ごろ
      (at) around|about <full_time>: <full_time>ごろ
    DAYPART:
      early in the day: 早い時間
      late in the day: 遅い時間
      early am: 早朝
      first thing in the morning: 朝一番
    RELATIVE_DAY:
      <integer> day|days from today|now: <integer>日後
      <integer> week|weeks from today|now: <integer>週間後
      a week from today|now: 1週間後
    WHEN:
      <number> minute|minutes before departure|takeoff: 出発の<number>分前
      <number> hour|hours before departure|takeoff: 出発の<number>時間前
      an hour before departure|takeoff: 出発の1時間前
    DURATION:
      <number> business|working day|days: <number>営業日
    AIRCRAFT:
      <maker> <flight_code>: <maker><flight_code>
      (a|an|the) <boeing_model> !<unit> !flight|flights|a|p|in: <boeing_model>型機
    CODE:
      <restriction_word> <code>: 制限<code>
      <code> <restriction_word>: 制限<code>
      (abbreviation) us: US
      (airline code) us: US
    STOP:
      0|zero stop|stops|layover|layovers|stopover|stopovers: 経由なし
