# Endings and pronouns in talk about a stay. A `lead` says which detail of the reservation comes next.
prepositions:
  at|in:
    - {when: {is: area, modifier: the, head: LODGING|NAMED}, noun: の, alone: <word>, lead: 場所は この}
    - {when: {is: hotel, modifier: "a|the|STARS|RATING|this|that|!NAMED", head: ROOM}, alone: の 部屋}
    - {when: {is: LODGING|NAMED, head: ROOM|BOOKING|book|reserve|予約する}, alone: <word>, lead: 宿泊先は}
    - {when: {is: ADDRESS, head: LODGING|one|NUMBER|place|option}, alone: <word>, lead: 住所は}
  with:
    - {when: {is: us|me, head: bring|take|連れていく|連れて行く}, verb: と 一緒に, firm: yes}
    - {when: {is: criterion|criteria|requirement|specification, head: LODGING|ROOM|available}, verb: で, noun: に 合う, alone: に 合う ところ}
    - {when: {is: bed|single bed|double bed|twin bed|queen bed|king bed, head: ROOM}, noun: の, alone: の 部屋}
    - {when: {is: you, head: stay|come|check in|travel, clause subject: PERSON|how many, mood: question}, verb: と 一緒に}
    - {when: {is: NAMED, head: ROOM}, noun: の, alone: <word>, lead: 宿泊先は}
    - {when: {is: 名, head: check in|stay|book|reserve|BOOKING}, verb: で, noun: の, alone: <word>}
    - {when: {is: LODGING|NAMED, head: BOOKING}, noun: の, alone: <word>, lead: 宿泊先は}
    - {when: {is: check in|check out}, verb: で, noun: の, alone: <word>}
    - {when: {is: ROOM, number: any, head: LODGING}, alone: ある ところ}
    - {when: {is: group|party}, verb: で, noun: の, alone: <word>}
    - {when: {is: view, head: ROOM}, noun: の いい, alone: の いい 部屋}
  for:
    - {when: {is: LODGING|ROOM, head: COST|ATTRIBUTE}, noun: の, alone: の 分}
    - {when: {is: it|place|that one, head: make a reservation|place a reservation|予約する}, verb: を, alone: <word>}
    - {when: {is: check in date|check out date, head: ROOM|BOOKING|予約する}, verb: で, noun: の, alone: <word>}
    - {when: {is: ROOM, number: any, head: check in|check out|make a reservation|place a reservation|stay}, verb: で}
    - {when: {is: LODGING|ROOM, head: search|探す}, verb: を}
    - {when: {is: search|request|query, owner: your, head: available|LODGING|find}, verb: の 条件で, noun: の 条件に 合う, alone: の 条件に 合う ところ}
    - {when: {is: BOOKING, head: COST}, noun: の, alone: の 分}
    - {when: {is: night|first night, head: charge|pay|bill}, verb: の 分を, firm: yes}
    - {when: {is: HEADCOUNT}, verb: で, noun: の, alone: <word>}
    - {when: {is: DURATION, head: ROOM|LODGING|BOOKING|book|reserve|予約する, asks: no}, verb: "", noun: の, alone: <word>, lead: 期間は, firm: yes}
    - {when: {is: ROOM, number: any}, noun: の, alone: <word>}
    - {when: {is: check in|check out|stay|arrival}, verb: で, noun: の, alone: <word>}
    - {when: {is: NUMBER, head: BOOKING|ROOM|LODGING}, noun: 名の, alone: 名}
    - {when: {is: front desk|reception|room service|housekeeping, head: dial|press}, verb: に つなぐには、, alone: に つながる 番号}
    - {when: {is: deposit}, verb: として, noun: 用の, alone: 用}
  under:
    - {when: {is: NAMED|PERSON|NAME, clause subject: BOOKING}, verb: の 名前で}
    - {when: {is: name|NAMED|PERSON, head: BOOKING|ROOM|book|reserve}, verb: で, noun: での, alone: <word>}
  under the name|under the name of|in the name of: {verb: の 名前で, noun: 名義の, alone: <word>, lead: 名前は}
  through|via: {when: {is: PHONE|phone number}, verb: で, alone: <word>}
  including: {when: {head: LODGING|option|result}, alone: <word>, lead: たとえば、}
  to:
    - {when: {is: taste|liking, head: LODGING}, noun: に 合う, alone: に 合う ところ}
    - {when: {is: DAY, head: change|switch, beside: "!from"}, verb: に, alone: <word>, lead: 変更後は}
    - {when: {is: DAY, beside: starting|starting on|beginning}, verb: まで, noun: までの, alone: まで, firm: yes}
    - {when: {is: LODGING|NAMED, head: ATTRIBUTE}, noun: の, alone: <word>}
    - {when: {is: LODGING|NAMED, head: BOOKING}, noun: の, alone: <word>, lead: 宿泊先は}
    - {when: {is: LODGING|NAMED, head: change|switch}, verb: に, alone: <word>, lead: 変更先は}
    - {when: {is: PLACE, head: 乗る}, verb: まで}
    - {when: {is: DAY|CLOCK}, noun: までの, alone: まで, open: まで、}
  beginning on|starting from: {verb: から, noun: からの, alone: から, rank: 3}
  named as: {verb: という, noun: という, alone: <word>, lead: 名前は}
  by: {when: {is: DURATION, head: extend|shorten}, verb: "", firm: yes}
  "on":
    - {when: {is: premises|site}, verb: に, noun: の, alone: <word>}
    - {when: {is: map, head: show|point}, verb: で}
  as per: {verb: どおりに, noun: どおりの, alone: どおり}
  untill: {verb: まで, noun: までの, alone: まで, rank: 3}
  across from|opposite: {verb: の向かいに, noun: の向かいの, alone: の向かい}
  in:
    - {when: {is: DURATION|hour|minute, head: ready}, verb: で, firm: yes}
    - {when: {is: ROOM, head: AMENITY}, noun: の, alone: の 中}
  as: {when: {is: HEADCOUNT}, verb: で, noun: の, alone: <word>}
  going until|lasting until|running until: {verb: まで, noun: までの, alone: まで}
  according to:
    {when: {is: taste|wish|requirement|preference|need|criterion|request, owner: your}, verb: に 合わせて, noun: に 合う, alone: に 合う ところ, firm: yes}
  within walking distance of|within walking distance from: {verb: から 徒歩圏内に, noun: から 徒歩圏内の, alone: から 徒歩圏内}
  ending on: {verb: まで, noun: までの, alone: まで, rank: 3}
  of:
    - {when: {is: choice, head: LODGING, owner: your}, noun: に 合う, alone: に 合う ところ}
    - {when: {is: ROOM|LODGING, head: make a reservation|予約する}, verb: を}

  # Reading a reservation back
  with a check in date of|with the check in date of|with check in date of|with a check in date on|with check in date|with a check in day of|with the check in day of|with a checkin date of:
    {verb: チェックインで, noun: チェックインの, alone: <word>, lead: チェックイン日は}
  with a check out date of|with the check out date of|with check out date of|with a check out date on|with check out date|with a check out day of|with the check out day of|with a checkout date of:
    {verb: チェックアウトで, noun: チェックアウトの, alone: <word>, lead: チェックアウト日は}
  with a check in on|with check in on|with the check in on|with a check in of|with checkin on:
    {verb: チェックインで, noun: チェックインの, alone: <word>, lead: チェックインは}
  with a check out on|with check out on|with the check out on|with a check out of|with checkout on:
    {verb: チェックアウトで, noun: チェックアウトの, alone: <word>, lead: チェックアウトは}
  commencing|commencing on|commencing from: {verb: から, noun: からの, alone: から, rank: 3}
  all the way until|all the way through: {verb: まで, noun: までの, alone: まで, rank: 3}
  with a departure date of|with the departure date of|with departure date|with a departure on:
    {verb: 出発で, noun: 出発の, alone: <word>, lead: 出発日は}
  with an arrival date of|with the arrival date of|with arrival date|with an arrival on:
    {verb: 到着で, noun: 到着の, alone: <word>, lead: 到着日は}
  with the name of|by the name of|with the name|with name: {verb: という 名前で, noun: という, alone: <word>, lead: 名前は}
  with a check in date|with the check in date: {verb: チェックインで, noun: チェックインの, alone: <word>, lead: チェックイン日は}
  with a check out date|with the check out date: {verb: チェックアウトで, noun: チェックアウトの, alone: <word>, lead: チェックアウト日は}
  but for: {when: {is: WHEN|AMOUNT|people|person|ROOM|guest}, verb: で, noun: の, alone: <word>, lead: ただし、}

conjunctions:
  if:
    - {when: {head: say|state, first: no, obj: AMENITY|pet}, verb: <asking>か, alone: "-"}
    - {when: {head: say|state, first: no, nsubj: AMENITY|pet}, verb: <asking>か, alone: "-"}
    - {when: {head: find out}, verb: <asking>か, alone: "-"}
  for: {when: {is: ご検討いただける}, verb: <present>, alone: <present>ところ}

auxiliaries:
  passive:
    - {when: {is: request, head: ROOM|BOOKING}, tense: past}
    - {when: {nsubj: ROOM|LODGING|TRIP, is: 予約できる}}
    - {when: {is: 同伴できる}}
  able to:
    - {when: {is: 見つかる}}
    - {when: {aux: would, nsubj: you, mood: question|favour, asks: no}}
  should:
    - {when: {is: 届く}, form: expected, tense: present}
    - {when: {nsubj: rating|average rating|LODGING, is: RATING|NUMBER|STARS}, form: need}
    - {when: {role: acl, is: 条件に 合う|合う}}
    - {when: {nsubj: i, is: book|reserve|make a reservation, negative: no, for: you}, mood: offer}
  progressive:
    - {when: {is: 届く}}
    - {when: {nsubj: i|we, is: 予約する, past: no}}
    - {when: {nsubj: you, mood: statement, is: 予約する}, mood: confirm}
    - {when: {nsubj: i|we, is: 予約する|confirm, obj: ROOM|LODGING|BOOKING, past: no}}
  like to:
    - {when: {nsubj: i|we, mood: statement, is: check in|check out|book|reserve|make a reservation}, form: want}
    - {when: {nsubj: i|we, mood: statement, is: stay, at: NAMED}, form: want}
  will:
    - {when: {nsubj: you, mood: question, is: 必要|お手伝いが 必要}}
    - {when: {nsubj: you, mood: question, aux: "!progressive|!able to|!have to", asks: no, is: book|reserve, obj: it|that}, mood: favour}
    - {when: {nsubj: HEADCOUNT|名|1名}}
    - {when: {obj: pet}}
    - {when: {nsubj: i|we, mood: question, aux: able to|need to}}
  may:
    - {when: {is: 気に入っていただけそう}}
    - {when: {is: ご検討いただける}}
    - {when: {nsubj: i|you, role: acl, is: like|consider|enjoy|検討する, head: LODGING|option|one}}
  might:
    - {when: {is: 気に入っていただけそう}}
    - {when: {nsubj: i|you, role: acl, is: like|consider|enjoy|検討する, head: LODGING|option|one}}
  can|could: {when: {role: acl, is: 条件に 合う|合う}}
  want to: {when: {is: ご検討いただける}}
  require to:
    - {when: {nsubj: you, mood: question}}
    - {form: need}
  be under: {when: {nsubj: BOOKING|ROOM, is: "NAMED|NAME|PERSON"}, ja: の名前, conj: "no"}
  intend on: {form: plan}
  anticipate to: {form: plan}
  look to: {when: {nsubj: i|we}, form: want}
  must: {when: {nsubj: it|LODGING|ROOM, is: RATING|STARS|ある, aux: "!perfect"}, form: need}

relations:
  advcl:
    - {when: {is: FIRST_DAY}, verb: "", noun: の, alone: <word>, open: <word>、}
    - {when: {infinitive: yes, is: check in|check out|check into, head: book|reserve|予約する|want|need}, verb: <present> 予定で, alone: <present> 予定}
    - {when: {infinitive: yes, head: use}, verb: <present>のに}
  xcomp:
    - {when: {is: FIRST_DAY}, verb: "", noun: の, alone: <word>, open: <word>、}
    - {when: {infinitive: yes, head: use|send}, verb: <present>ために}
  obl:
    - {when: {is: STAY_DATES}, verb: で, noun: の, alone: <word>}
    - {when: {is: LODGING|ROOM, asks: yes, head: prefer|need|look|look for|book|reserve}, verb: を}
  obj:
    - {when: {is: PLACE, asks: yes, head: stay}, verb: に, firm: yes}
    - {when: {is: NUMBER, head: 見つかる}, verb: 件, firm: yes}
    - {when: {is: PERSON, asks: yes, head: stay}, verb: で, firm: yes}
  root: {when: {predicate: no, mood: question, is: LODGING|ROOM|option, plural: yes, asks: no, number: none, modifier: "any|!the|!these|!those|!which|!what"}, verb: <is there any>}
  nsubj:
    - {when: {is: ROOM, head: PRICE}, verb: は}
    - {when: {is: HEADCOUNT|名, head: stay|travel|check in|go|visit|arrive, asks: no}, verb: で}
    - {when: {is: LODGING, head role: ccomp|advcl, main verb: know|tell|check|see|find out|confirm}, verb: は}
  advmod: {when: {is: there, head: LODGING|ROOM}, noun: の, alone: の <head>}
  acl:
    - {when: {kind: ADJ, predicate: yes, main verb: LODGING}, alone: <attributive>ところ}
    - {when: {is: FIRST_DAY}, verb: "", noun: の, alone: <word>, open: <word>、}
    - {when: {infinitive: yes, is: check in|check out|check into, head: ROOM|LODGING|BOOKING}, alone: <present> 予定}
  appos: {when: {is: REGION, head: NAMED}, verb: の, alone: <word>}

pronouns:
  you:
    - {ja: "", when: {head: ご一緒の 方は 何名様}}
    - {ja: "", is: PERSON, when: {next: back, head: set}}
    - {ja: "", is: PERSON, when: {next: "'ve", opening: yes, clause object: BOOKING|ROOM|LODGING}}
    - {ja: "", is: PERSON, when: {role: obj, head: interest}}
    - {ja: "", is: PERSON, when: {next: could|might|may, role: nsubj|none, opening: yes}}
    - {ja: "", is: PERSON, when: {next: can, preposition: none, opening: no}}
    - {ja: "", when: {head: reservation|booking|search|room|total|check in date, next: reservation|booking|search|room|total|check}}
    - {ja: "", is: PERSON, when: {role: nsubj, clause object: BOOKING}}
    - {ja: "", is: PERSON, when: {role: nsubj, head: check in|check out|book|reserve|make a reservation|予約する}}
    - {ja: "", when: {role: nmod:poss, head: ROOM|BOOKING}}
    - {ja: "", is: PERSON, when: {role: obj, head: want|need, clause subject: i|we, xcomp: any}}
    - {ja: "", is: PERSON, when: {next: "want|would|'d|will|'ll|need|like|wish|plan|looking|have", preposition: none}}
    - {ja: "", is: PERSON, when: {next: "are|'re", head kind: VING|VEN}}
    - {ja: "", is: PERSON, when: {role: obj, head: confirm|would|will|upgrade|connect|charge|wake up|check in|check out|move}}
    - {ja: "", is: PERSON, when: {role: obj, head: make|find|reserve, next: a|an|the|none}}
  your:
    - {ja: "", when: {head: claim tag|deposit|refund|balance|payment}}
    - {ja: "", when: {head: HEADCOUNT}}
    - {ja: "", when: {head: query|taste|wish|interest, main verb: LODGING}}
    - {ja: "", when: {head: specification|criterion|requirement}}
    - {ja: "", when: {head: "key|key card|bag|luggage|baggage|suitcase|passport|card|credit card|receipt|bill|group|party|left|right|search|arrival|departure|check in|check out|confirmation|approval|signature|pin|valuables|id|date|choice|listing|pet|selection|liking|wake up call"}}
  our: {ja: "", when: {head: BOOKING|TRIP|ATTRIBUTE|ROOM|group|party|bag|luggage, predicate: no}}
  my:
    - {ja: "", when: {head: requirement|criterion|need|budget}}
    - {ja: "", when: {head: key|key card|bag|luggage|baggage|suitcase|group|party|arrival|departure|check in|check out|bill|search|plan|date, predicate: no}}
  they:
    - {ja: "", when: {head: entertain|accept|allow, clause object: pet}}
    - {ja: "", when: {head: ランドリーサービスが ある}}
    - {ja: "", when: {head: reach|reached|contact|contacted|洗濯する, antecedent: "none|!PERSON", aux: can|will|do}}
    - {ja: "", when: {head: いくら|1泊 いくら}}
    - {ja: "", when: {role: nsubj, clause object: pet|AMENITY}}
    - {ja: "", when: {role: nsubj, head: reach|contact, passive: no, antecedent: LODGING|NAMED}}
    - {ja: "", when: {role: nsubj, head: welcome|take|do|RATING|STARS|LODGING, obj: "!PERSON"}}
    - {ja: "", when: {role: nsubj, head: ADDRESS|let|price}}
  their: {ja: "", when: {head: LODGING|ROOM|AMENITY|telephone|customer|guest}}
  them:
    - {ja: "", when: {head: 連絡先を 教える}}
    - {ja: "", when: {role: obj, head: find|visit, next: at, clause subject: you, aux: can|will|may}}
    - {ja: "", when: {preposition: of, head: NUMBER, clause subject: i, clause: find|get|have|got}}
    - {ja: "", when: {preposition: for, head: ATTRIBUTE|分かる}}
    - {ja: そちら, when: {head: phone}}
    - {ja: それら, when: {preposition: among|of, head: one}}
    - {ja: "", when: {preposition: of, head: NUMBER, there: yes}}
  it:
    - {ja: "", when: {head: 1泊 いくら|何泊の ご予定|いくら かかる|何泊で お取りする}}
    - {ja: "", when: {role: obj, head: make, next: from}}
    - {ja: "", when: {head: いくら}}
    - {ja: "", when: {role: nmod:poss, head: ATTRIBUTE|COST}}
    - {ja: "", when: {role: obj, head: 予約する}}
    - {ja: "", when: {preposition: of|for, head: address|phone number|rating}}
    - {ja: "", when: {role: obj, head: book|reserve|charge}}
    - {ja: "", when: {role: obj, head: want|need|like, xcomp: any}}
  one:
    - {ja: 1軒, reading: いっけん, is: LODGING, when: {role: nsubj, modifier: none, of: none, head: located|locate|RATING|STARS|ADDRESS}}
    - {ja: ところ, when: {role: obj, head: want|need|prefer, in: CITY, modifier: none}}
    - {ja: "", when: {role: obj, head: find, modifier: none, next: "?|.", clause subject: you}}
    - {ja: ところ, is: LODGING, when: {role: obj, head: look for|search for|find, in: CITY, modifier: none}}
    - {ja: ところ, is: LODGING, when: {modifier: good|nice|great|lovely|right, predicate: yes, nsubj: NAMED|LODGING|ADDRESS}}
    - {ja: "", when: {role: obj, head: book|reserve, modifier: none, of: none, with: none, acl: none}}
    - {ja: ところ, is: LODGING, when: {acl: allow|accept|offer|rated}}
    - {ja: 物件, reading: ぶっけん, is: LODGING, when: {modifier: nice|good|great|suitable|available, at: ADDRESS}}
    - {ja: 物件, reading: ぶっけん, is: LODGING, when: {modifier: nice|good|great|suitable|available, there: yes}}
    - {ja: 1軒, reading: いっけん, is: LODGING, particle: "-", when: {role: nsubj, there: yes, modifier: none, of: none, next: with|located|at|rated}}
    - {ja: 1軒, reading: いっけん, is: LODGING, particle: "-", when: {role: obj, head: have|find|got, clause subject: i, modifier: none, of: none, next: with|located|at|rated}}
    - {ja: 1軒, reading: いっけん, is: LODGING, particle: "-", when: {at: ADDRESS, modifier: none}}
    - {ja: 1軒, reading: いっけん, is: LODGING, particle: "-", when: {"on": ADDRESS, modifier: none}}
    - {ja: 1軒, reading: いっけん, is: LODGING, particle: "-", when: {with: RATING|STARS, modifier: none}}
    - {ja: ところ, is: LODGING, when: {with: AMENITY, modifier: none}}
    - {ja: ところ, is: LODGING, when: {modifier: STARS|RATING}}
  me:
    - {ja: "", is: PERSON, when: {role: obj, head: check in|check out}}
    - {ja: "", is: PERSON, when: {role: obj, head: like, aux: would}}
    - {ja: "", is: PERSON, when: {next: to|none, clause subject: you, head: want|need}}
  myself|ourselves: {ja: "", when: {head: lock}}
  this: {ja: こちら, when: {role: nsubj, head: ROOM}}
  i:
    - {ja: "", is: PERSON, when: {role: nsubj, next: plan, head role: root}}
    - {ja: "", is: PERSON, when: {role: nsubj, next: got, clause object: LODGING|option}}
    - {ja: "", is: PERSON, when: {role: nsubj, clause object: ROOM|LODGING|BOOKING|NAMED|RATING|STARS, head role: root|parataxis, clause adverb: "!too|!either", conjunct: none}}
    - {ja: "", is: PERSON, when: {role: nsubj, head: check in|check out|book|reserve|make a reservation|RATING|STARS, head role: root|parataxis, clause adverb: "!too|!either", conjunct: none}}
  one of which: {ja: そのうちの1つ, reading: そのうちのひとつ}
  one of them: {ja: そのうちの1軒, reading: そのうちのいっけん, is: LODGING, when: {head: NAMED|ADDRESS|LODGING|located}}
  that one|this one: {ja: そちら, when: {preposition: for|of, head: ATTRIBUTE|COST}}
  that: {ja: そちら, when: {preposition: for|of, head: ATTRIBUTE}}
  us:
    - {ja: "", when: {preposition: with, head: BOOKING}}
    - {ja: "", when: {role: obj, head: find|visit, next: at, clause subject: you, aux: can|will|may}}
  one of it|one of these: {ja: そのうちの1軒, reading: そのうちのいっけん, is: LODGING, when: {head: NAMED|ADDRESS|LODGING|located}}
  anything: {ja: もの, when: {acl: like|enjoy|love, role: obj}}

determiners:
  what other|which other: {ja: ほかに どんな, asks: yes}
  what|which: {ja: どの, asks: yes, when: {head: hotel}}

coordinators:
  and:
    - {when: {predicate: yes, mood: statement, past: no, nsubj: it}, alone: <word>}
    - {when: {predicate: yes, mood: statement, nsubj: ATTRIBUTE|COST|LODGING|ROOM|BOOKING|AMENITY|pet|number|phone|check in|check out|city}, alone: <word>}
    - {when: {predicate: yes, mood: statement, is: PHONE|ADDRESS|PRICE|RATING|STARS|NAMED|LODGING|DATE|check in|check out|cost|located|locate}, alone: <word>}
    - {when: {predicate: yes, mood: statement, obj: AMENITY|ROOM|LODGING|pet}, alone: <word>}
