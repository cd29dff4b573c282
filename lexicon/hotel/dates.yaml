# Asking for and giving the dates of a stay.
prepositions:
  to: {when: {is: DAY|CLOCK}, noun: までの, alone: まで, open: まで、}

patterns:
  ^ when will|would be <X>: {say: <X>は いつ, tense: present}
  ^ when will|would <X> be $: {say: <X>は いつ, tense: present}
  be on my|our way to <X>: {say: <X>に 向かう, conj: godan, state: yes}
  that|this is all|everything that? i need|want at the|this moment|time|point:
    {say: 必要なのは それだけです, plain: 必要なのは それだけ}
  ^ what will <X:COST|date|check_in_date|check_out_date> be $:
    - {say: <X>は いくら, tense: present, when: {X: COST}}
    - {say: <X>は いつ, tense: present}
  ^ the|my|your? check out|check-out|checkout date|day? should|needs|need|must|has to? be on? <X:DAY>:
    {say: <X>で お願いする, conj: suru, lead: チェックアウトは, mood: statement, tense: present}
  ^ the|my|your? check in|check-in|checkin date|day? should|needs|need|must|has to? be on? <X:DAY>:
    {say: <X>で お願いする, conj: suru, lead: チェックインは, mood: statement, tense: present}
  ^ the|my|your? date? of? check in is on? <X:DAY>: {say: <X>, lead: チェックインは, mood: statement}
  ^ the|my|your? date? of? check out is on? <X:DAY>: {say: <X>, lead: チェックアウトは, mood: statement}
  ^ and? your|the? check in|check-in|checkin date|day ? $: {say: チェックイン日は いつですか, plain: チェックイン日は いつ}
  ^ and? your|the? check out|check-out|checkout date|day ? $: {say: チェックアウト日は いつですか, plain: チェックアウト日は いつ}
  check in <X:DAY> and out on? <Y:DAY>: {say: <X>から <Y>まで 泊まる, conj: godan}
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
