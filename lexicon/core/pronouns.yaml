# Pronouns, determiners and question words. An empty `ja` is left unsaid, as Japanese leaves out
# whatever is obvious. `particle` takes the place of は, が or を; "-" stands for none.
pronouns:
  i:
    - {ja: 私, reading: わたし, is: PERSON, when: {conjunct: PERSON|NAMED}}
    - {ja: "", is: PERSON}
  me:
    - {ja: 私, reading: わたし, is: PERSON, when: {conjunct: PERSON|NAMED}}
    - {ja: "", is: PERSON, when: {role: iobj|nsubj}}
    - {ja: "", is: PERSON, when: {role: obj, mood: request|favour}}
    - {ja: "", is: PERSON, when: {role: obj, head: show|tell|give|help|let|interest|suit|find|get|book}}
    - {ja: "", is: PERSON, when: {preposition: for|to, mood: request|favour}}
    - {ja: "", is: PERSON, when: {preposition: for, predicate: no}}
    - {ja: 私, reading: わたし, is: PERSON}
  we:
    - {ja: "", is: PERSON, when: {role: nsubj}}
    - {ja: 私たち, reading: わたしたち, is: PERSON}
  us:
    - {ja: "", is: PERSON, when: {role: iobj|nsubj}}
    - {ja: "", is: PERSON, when: {role: obj, mood: request|favour}}
    - {ja: "", is: PERSON, when: {preposition: for, predicate: no}}
    - {ja: 私たち, reading: わたしたち, is: PERSON}
  you|u:
    - {ja: あなた, is: PERSON, when: {conjunct: PERSON|NAMED}}
    - {ja: "", is: PERSON, when: {role: nsubj|iobj}}
    - {ja: "", is: PERSON, when: {role: obj, head: help|assist|tell|book|cost|interest|suit|thank|serve|offer|get|show}}
    - {ja: "", is: PERSON, when: {preposition: for|to, head: "!prepare|!do", predicate: no}}
    - {ja: あなた, is: PERSON}
  he|him: {ja: 彼, reading: かれ, is: PERSON}
  she: {ja: 彼女, reading: かのじょ, is: PERSON}
  her: {ja: 彼女, reading: かのじょ, is: PERSON}
  they:
    - {ja: "", when: {role: nsubj, head: have|offer|allow|provide|accept|charge|locate|located|serve|cost|permit|rate}}
    - {ja: "", when: {role: nsubj, head: AMOUNT|PLACE|PHONE|ある|pet friendly}}
    - {ja: 彼ら, reading: かれら, is: PERSON}
  them:
    - {ja: そちら, when: {head: call|contact|reach|ATTRIBUTE}}
    - {ja: それ, when: {head: book|reserve|buy|list|of|eat|use|read|sell|wash|put|keep}}
    - {ja: 彼ら, reading: かれら, is: PERSON}
  it:
    - {ja: "", when: {role: nsubj}}
    - {ja: それ}
  this: これ
  that: それ
  these: これら
  those:
    - {ja: もの, when: {of: none, from: any}}
    - {ja: それら}
  my:
    - {ja: "", when: {head: BOOKING|TRIP|ATTRIBUTE|TICKET|FLIGHT|COST|ANIMAL|LODGING|ROOM, predicate: no}}
    - {ja: "", when: {clause subject: i}}
    - {ja: 私, reading: わたし, is: PERSON}
  your:
    - {ja: "", when: {head: BOOKING|TRIP|ATTRIBUTE|TICKET|FLIGHT|COST|LODGING|ROOM|INFORMATION|request|need|requirement|preference|criterion|help}}
    - {ja: あなた, is: PERSON}
  our:
    - {ja: "", when: {clause subject: we}}
    - {ja: 私たち, reading: わたしたち, is: PERSON}
  his:
    - {ja: 彼, reading: かれ, is: PERSON, when: {role: nmod:poss}}
    - {ja: 彼のもの, reading: かれのもの}
  its: {ja: "", when: {role: nmod:poss}}
  their:
    - {ja: "", when: {head: ATTRIBUTE|COST|number|phone}}
    - {ja: 彼ら, reading: かれら, is: PERSON}
  mine: {ja: 私のもの, reading: わたしのもの}
  yours: あなたのもの
  hers: {ja: 彼女のもの, reading: かのじょのもの}
  ours: {ja: 私たちのもの, reading: わたしたちのもの}
  theirs: {ja: 彼らのもの, reading: かれらのもの}
  myself|yourself|himself|herself|ourselves|themselves|yourselves|oneself:
    - {ja: 自分, reading: じぶん, is: PERSON, when: {role: obj|iobj}}
    - {ja: 自分, reading: じぶん, is: PERSON, when: {preposition: any}}
    - {ja: 自分で, reading: じぶんで, particle: "-"}
  itself: {ja: それ自体, reading: それじたい}
  each other|one another: {ja: お互い, reading: おたがい}
  one:
    - {ja: "1", is: NUMBER, when: {preposition: for}}
    - {ja: もの, when: {modifier: any}}
    - {ja: 1つ, reading: ひとつ}
  ones: もの
  that one: それ
  this one: これ
  another one: {ja: 別のもの, reading: べつのもの}
  another: {ja: 別のもの, reading: べつのもの}
  others: {ja: ほかのもの}
  all: {ja: すべて}
  both: {ja: 両方, reading: りょうほう}
  each: それぞれ
  either: {ja: どちらか}
  neither: {ja: どちら, particle: も, negative: yes}
  some: {ja: いくつか, particle: "-"}
  any: {ja: どれか}
  none: {ja: どれ, particle: も, negative: yes}
  something: {ja: 何か, reading: なにか}
  anything:
    - {ja: 何, reading: なに, particle: も, when: {negative: yes}}
    - {ja: 何か, reading: なにか, particle: "-"}
  something else|something different: {ja: ほかのもの}
  anything else:
    - {ja: ほかには 何, reading: ほかには なに, particle: も, when: {negative: yes}}
    - {ja: ほかに 何か, reading: ほかに なにか, particle: "-"}
  nothing: {ja: 何, reading: なに, particle: も, negative: yes}
  nothing else|nothing more: {ja: ほかには 何, reading: ほかには なに, particle: も, negative: yes}
  everything: すべて
  someone|somebody: {ja: 誰か, reading: だれか, is: PERSON}
  anyone|anybody:
    - {ja: 誰, reading: だれ, is: PERSON, particle: も, when: {negative: yes}}
    - {ja: 誰か, reading: だれか, is: PERSON, particle: "-"}
  nobody|no one: {ja: 誰, reading: だれ, is: PERSON, particle: も, negative: yes}
  everyone|everybody: {ja: みんな, is: PERSON}
  here: {ja: ここ, is: PLACE}
  there: {ja: そこ, is: PLACE}
  somewhere|someplace: {ja: どこか, is: PLACE}
  somewhere else: {ja: ほかの場所, reading: ほかのばしょ, is: PLACE}
  anywhere:
    - {ja: どこ, is: PLACE, particle: も, when: {negative: yes}}
    - {ja: どこか, is: PLACE}
  nowhere: {ja: どこ, is: PLACE, particle: も, negative: yes}

  what: {ja: 何, reading: なに, asks: yes}
  what else: {ja: ほかに 何, reading: ほかに なに, asks: yes}
  which|which one|which ones: {ja: どれ, asks: yes}
  who|whom: {ja: 誰, reading: だれ, is: PERSON, asks: yes}
  whose: {ja: 誰, reading: だれ, is: PERSON, asks: yes}
  where: {ja: どこ, is: PLACE, asks: yes}
  when: {ja: いつ, is: RELATIVE_DAY, asks: yes}
  what time|what times|which time: {ja: 何時, reading: なんじ, is: CLOCK, asks: yes}
  what day|which day|what date|which date: {ja: 何日, reading: なんにち, is: DATE, asks: yes}
  what dates|which dates|what days|which days: {ja: いつ, is: RELATIVE_DAY, asks: yes}
  what day of the week|what days of the week: {ja: 何曜日, reading: なんようび, is: WEEKDAY, asks: yes}
  how much: {ja: いくら, is: PRICE, asks: yes, particle: "-"}
  how many:
    - {ja: 何名, reading: なんめい, asks: yes, when: {preposition: for|of}}
    - {ja: いくつ, asks: yes, particle: "-"}
  how long: {ja: どのくらい, is: DURATION, asks: yes, particle: "-"}
  how far: {ja: どのくらいの距離, reading: どのくらいのきょり, asks: yes, particle: "-"}
  how old: {ja: 何歳, reading: なんさい, asks: yes}
  how often: {ja: どのくらいの頻度で, reading: どのくらいのひんどで, asks: yes, particle: "-"}

determiners:
  a|the: ""
  this|these: この
  that|those: その
  some: ""
  any:
    - {ja: "", when: {mood: question|favour}}
    - {ja: "", particle: は, when: {negative: yes}}
    - {ja: ""}
  no: {ja: "", negative: yes, particle: は}
  all|all of|all of the: すべての
  every: すべての
  each: それぞれの
  both: {ja: 両方の, reading: りょうほうの}
  either: どちらかの
  neither: {ja: どちらの, particle: も, negative: yes}
  another|some other|a different: {ja: 別の, reading: べつの}
  other|any other: ほかの
  many|a lot of|lots of|plenty of|much: たくさんの
  several|a few|a couple of|a number of: いくつかの
  a little|a bit of: {ja: 少しの, reading: すこしの}
  few|little: {ja: "", particle: はほとんど, negative: yes, when: {head: time|money|hope|people|friend, head role: obj|nsubj}}
  more|some more|any more:
    - {ja: ほかの, when: {head: LODGING|FLIGHT|option|choice|result}}
    - {ja: もっと}
  most: ほとんどの
  such: そんな
  what:
    - {ja: どんな, asks: yes, when: {head: FLIGHT|TRANSPORT|COST|MEAL|LODGING|restriction}}
    - {ja: どの, asks: yes}
  which: {ja: どの, asks: yes}
  what kind of|what kinds of|what type of|what types of|what sort of|which type of|which kind of: {ja: どんな, asks: yes}
  how many: {ja: 何, reading: なん, is: NUMBER, asks: yes}
  how much: {ja: どのくらいの, asks: yes}

adverbs:
  how:
    - {ja: どのくらい, asks: yes, when: {head role: root|advmod|amod, head: big|large|tall|high|deep|fast|expensive|soon|early|late|good|close|heavy|wide}}
    - {ja: どうやって, asks: yes, when: {head: get to|get|go|come|make|find|reach|contact|open|use|know|do|travel|pay|book}}
    - {ja: どう, asks: yes}
  please: {ja: お願いします, reading: おねがいします, plain: お願い, conj: fixed}
  as early as possible|as soon as possible|asap: {ja: できるだけ 早く, reading: できるだけ はやく}
  as late as possible: {ja: できるだけ 遅く, reading: できるだけ おそく}
  why: {ja: なぜ, asks: yes}
  never:
    - {ja: 一度も, reading: いちども, negative: yes, when: {aux: perfect}}
    - {ja: 決して, reading: けっして, negative: yes}
  no longer: {ja: もう, negative: yes}
  ever: {ja: 今までに, reading: いままでに}
  most: {ja: 一番, reading: いちばん}
  least: {ja: 最も, reading: もっとも}
  more:
    - {ja: "", when: {beside: than}}
    - {ja: もっと}
  only|just:
    - {ja: "", particle: だけ, when: {head: THING|one}}
    - {ja: ちょうど, when: {is: just, aux: perfect}}
    - {ja: ただ, when: {is: only}}
    - {ja: ""}
  also: {ja: また}
  too:
    - {ja: "", form: too much, when: {first: yes}}
    - {ja: あわせて}
  as well: {ja: あわせて}
  else: ほかに
  or not|not: ""
  then:
    - {ja: "", when: {first: yes, beside: none, head kind: ADJ}}
    - {ja: それから}
  so:
    - {ja: とても, when: {first: yes, head kind: ADJ|ADV}}
    - {ja: では、, when: {first: yes}}
    - {ja: そう}
  now:
    - {ja: では、, when: {first: yes, mood: request}}
    - {ja: では、, when: {first: yes, aux: like to|want to|need to|would}}
    - {ja: 今, reading: いま}
