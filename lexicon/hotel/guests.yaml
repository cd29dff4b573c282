# How many are staying, and for how long.
patterns:
  ^ there will|would be <X:PERSON> staying|traveling|travelling|going|coming there?: {say: <X>, lead: 人数は, tense: present}
  ^ there be only|just? <X:名|1名> staying|traveling|travelling|going|coming there?: {say: <X>, lead: 人数は}
  ^ there be just|only? <X:HEADCOUNT>: {say: <X>, lead: 人数は}
  ^ there will|would? be <X:名|HEADCOUNT> in? total|all|altogether: {say: <X>, lead: 全部で, tense: present}
  ^ there will|would be only|just? <X:PERSON|NUMBER> in my|our|your|the group|party: {say: <X>, lead: 人数は, tense: present}
  ^ i|we|you will? have <X:PERSON> in my|our|your|the group|party: {say: <X>, lead: 人数は}
  ^ the|my|our|your group|party be made|composed up? of <X:PERSON>: {say: <X>, lead: 人数は}
  ^ the|my|our|your group|party consist of <X:PERSON>: {say: <X>, lead: 人数は}
  ^ we|you be a group|party of <X:NUMBER|PERSON>:
    - {say: <X> 名, lead: 人数は, when: {X: "NUMBER|!PERSON"}}
    - {say: <X>, lead: 人数は}
  ^ how many people|guests|persons? be? in your|the group|party: {say: 何名様ですか, plain: 何人}
  ^ how many people|guests|persons will|be be? staying|traveling|travelling|going|coming with? you? $: {say: 何名様ですか, plain: 何人}
  ^ it be|will be? just|only me|myself: {say: 私 1人です, plain: 私 1人}
  go|travel|fly solo: {say: 1人で 行く, conj: iku}

  ^ how many days|nights do|will|would you need|want|like it for?: {say: 何泊の ご予定ですか, plain: 何泊する}
  ^ how many days|nights would|do you like|want the|your|a reservation|booking to? be? for: {say: 何泊の ご予約ですか, plain: 何泊の 予約}
  ^ how many days|nights would|do you like|want to have|make the|your|a reservation|booking for?: {say: 何泊の ご予約ですか, plain: 何泊の 予約}
  ^ how many days|nights should|shall i make it for: {say: 何泊で お取りしましょうか, plain: 何泊で 取ろうか}
  ^ how many|long days|nights? be|will the|your reservation|booking|stay be? for: {say: 何泊の ご予約ですか, plain: 何泊の 予約}
  i|we will? want|need it|that on|from? <X:DAY>: {say: <X>で お願いする, conj: suru, early: yes}
  ^ there will|would be only|just? <X:名|1名|HEADCOUNT>:
    {say: <X>, lead: 人数は, tense: present}
  i|we will? want|need it|that until|till|through <X:DAY>: {say: <X>まで お願いする, conj: suru, early: yes}
  ^ be it just|only you $: {say: おひとりですか, plain: 1人}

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
