# Times, stops, aircraft and fare restrictions. core/quantities.yaml explains the rules.
quantities:
  shapes:
    boeing_model: '7[2-8]7|73[34]'

  parts:
    at_most: [less than or equal to]
    at_least: [more|greater than or equal to]
    maker: {boeing: ボーイング, airbus: エアバス}
    restriction_word: [restriction|restrictions, restriction code]
    carrier: {american: アメリカン航空, continental: コンチネンタル航空, delta: デルタ航空, eastern: イースタン航空,
      northwest: ノースウエスト航空, twa: トランスワールド航空, united: ユナイテッド航空, usair: USエア}
    carrier_letters:
      aa|ac|co|cp|dl|ea|ff|hp|kw|lh|ml|nw|nx|tw|ua|wn|yx: <capitals>
    airport_letters:
      atl|bna|bos|bur|bwi|cle|clt|cvg|dca|dfw|dtw|ewr|hou|iad|iah|jfk|lax|lga|lgb|mci|mco|mdw|mke|msp|ord|phl|phx|sfo|sjc|slc|stl|tpa|yul|yyz: <capitals>
    class_letters: {<letter>: <capitals>, bh|cn|fn|qo|qw|qx|yn: <capitals>}
    counted: [century|anniversary|birthday|amendment|edition|chapter|president|street|avenue|hole|row|grade|year|week|month,
      person|man|woman|child|item|question|place|round|game|line|step|version|attempt|try|choice|largest|biggest]
    travel_day:
      <any_day>: <any_day>
      <weekday> ,? the? <date>: <date>の<weekday>

  rules:
    CABIN:
      class of service code? <class_letters>: 座席クラス<class_letters>
      service class <class_letters>: 座席クラス<class_letters>
    FLIGHT:
      (does|will|did|is) flight <prefix> <serial>: <prefix><serial>便
      <carrier> flight? <number_word>? <serial:100-9999> !<unit> !flight|flights: <carrier><serial>便
      <carrier> flight <number_word>? <serial> !<unit>: <carrier><serial>便
      (on|for|of|about us air) <number_word>? <serial:100-9999> !<unit>: <serial>便
      (on|for|of) us flight <serial> !<unit>: US<serial>便
      (!<any>) us <serial:100-9999> !<unit>: US<serial>便
    CLOCK:
      <full_time> or later: <full_time>以降
      <full_time> or earlier: <full_time>以前
      approximately <full_time>: <full_time>ごろ
      (at) around|about <full_time>: <full_time>ごろ
    DATE:
      (on) <spelled:1-12> <spelled2:13-31> !<unit> !flight|flights: <spelled>月<spelled2>日
      (the) <ordinal_day:13-31> !<counted> !of: <ordinal_day>
      (or|and|late|early|leave|leaving|arrive|arriving|depart|departing|return|returning the) <ordinal_day:4-12> !<counted> !of:
        <ordinal_day>
      (on) <ordinal_day:11-31> !<street> !of: <ordinal_day>
    DAYPART:
      early on? <travel_day> morning: <travel_day>の早朝
      late on? <travel_day> afternoon: <travel_day>の午後の遅い時間
      late on? <travel_day> evening|night: <travel_day>の夜遅く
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
      fare class <class_letters>: 運賃クラス<class_letters>
      d / s: D/S
      d/s: D/S
      <restriction_word> <code>: 制限<code>
      <code> <restriction_word>: 制限<code>
      (abbreviation) us: US
      (airline code) us: US
      (what does) us|as !air|airways|airline|airlines: <capitals>
      (airline is) us|as !air|airways|airline|airlines !<small_word>: <capitals>
      (airline|airlines is|are) <carrier_letters>: <carrier_letters>
      (airline|code|abbreviation) <carrier_letters>: <carrier_letters>
      (what does) <carrier_letters>: <carrier_letters>
      (<carrier_letters> and) us|as !air|airways !<small_word>: <capitals>
      (is airline) us|as !air|airways: <capitals>
      (what is|'s|does) <airport_letters> !airport|international: <airport_letters>
      (what|which city|airport is) <airport_letters> !airport|international: <airport_letters>
    STOP:
      0|zero stop|stops|layover|layovers|stopover|stopovers: 経由なし
