# How many are staying, and for how long.
classes:
  HEADCOUNT: PERSON    # four of us

quantities:
  rules:
    HEADCOUNT:
      <integer> of us|you: <integer>名
      a? party|group of <integer> people|persons|guests: <integer>名
      a? party of <integer> !<unit>: <integer>名
      (a|your|our|my) group of <integer> !<unit> !<small_word>: <integer>名のグループ
      (your|our|my) group of <integer> !<unit>: <integer>名のグループ
      a? total of <integer> people|persons|guests: 合計<integer>名
      (there will|would be) <integer> people|person|persons !in|at|on|who|waiting: <integer>名
      (there are|is|'s) <integer> people|persons staying|traveling|travelling !<small_word>: <integer>名
      (reservation|booking for) <integer:1-9> !<unit> !<month> !<name> !of|or: <integer>名
      (there is|are just|only) <integer> people|person|persons: <integer>名
      (be|are|for) <integer> guests: <integer>名
    DURATION:
      a? total of <integer> days: 合計<integer>日間
      a? total of <integer> nights: 合計<integer>泊
      (for) just|only one day: 1日
      a period of <integer> days: <integer>日間
    ROOM:
      a? total of <integer> rooms: 合計<integer>部屋
