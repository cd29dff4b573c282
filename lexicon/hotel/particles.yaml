# Endings and pronouns in talk about a stay. A `lead` says which detail of the reservation comes next.
prepositions:
  at|in:
    - {when: {is: hotel, modifier: "a|the|STARS|RATING|this|that|!NAMED", head: ROOM}, alone: の 部屋}
    - {when: {is: LODGING|NAMED, head: ROOM|BOOKING|book|reserve|予約する}, alone: <word>, lead: 宿泊先は}
    - {when: {is: ADDRESS, head: LODGING|one|NUMBER|place|option}, alone: <word>, lead: 住所は}
  with:
    - {when: {is: LODGING|NAMED, head: BOOKING}, noun: の, alone: <word>, lead: 宿泊先は}
    - {when: {is: check in|check out}, verb: で, noun: の, alone: <word>}
    - {when: {is: ROOM, number: any, head: LODGING}, alone: ある ところ}
    - {when: {is: group|party}, verb: で, noun: の, alone: <word>}
    - {when: {is: view, head: ROOM}, noun: の いい, alone: の いい 部屋}
  for:
    - {when: {is: DURATION, head: ROOM|LODGING|BOOKING|book|reserve|予約する, asks: no}, verb: "", noun: の, alone: <word>, lead: 期間は, firm: yes}
    - {when: {is: ROOM, number: any}, noun: の, alone: <word>}
    - {when: {is: check in|check out|stay|arrival}, verb: で, noun: の, alone: <word>}
    - {when: {is: NUMBER, head: BOOKING|ROOM|LODGING}, noun: 名の, alone: 名}
    - {when: {is: front desk|reception|room service|housekeeping, head: dial|press}, verb: に つなぐには、, alone: に つながる 番号}
    - {when: {is: deposit}, verb: として, noun: 用の, alone: 用}
  under:
    - {when: {is: name|NAMED|PERSON, head: BOOKING|ROOM|book|reserve}, verb: で, noun: での, alone: <word>}
  under the name|under the name of|in the name of: {verb: の 名前で, noun: 名義の, alone: <word>, lead: 名前は}
  through|via:
    - {when: {is: PHONE|phone number}, verb: で, alone: <word>}
  including:
    - {when: {head: LODGING|option|result}, alone: <word>, lead: たとえば、}
  to:
    - {when: {is: DAY, head: change|switch, beside: "!from"}, verb: に, alone: <word>, lead: 変更後は}
    - {when: {is: DAY, beside: starting|starting on|beginning}, verb: まで, noun: までの, alone: まで, firm: yes}
    - {when: {is: LODGING|NAMED, head: ATTRIBUTE}, noun: の, alone: <word>}
    - {when: {is: LODGING|NAMED, head: BOOKING}, noun: の, alone: <word>, lead: 宿泊先は}
    - {when: {is: LODGING|NAMED, head: change|switch}, verb: に, alone: <word>, lead: 変更先は}
    - {when: {is: PLACE, head: 乗る}, verb: まで}
  beginning on|starting from: {verb: から, noun: からの, alone: から, rank: 3}
  named as: {verb: という, noun: という, alone: <word>, lead: 名前は}
  by:
    - {when: {is: DURATION, head: extend|shorten}, verb: "", firm: yes}
  "on":
    - {when: {is: map, head: show|point}, verb: で}
  as per: {verb: どおりに, noun: どおりの, alone: どおり}
  untill: {verb: まで, noun: までの, alone: まで, rank: 3}
  across from|opposite: {verb: の向かいに, noun: の向かいの, alone: の向かい}

conjunctions:
  if:
    - {when: {head: find out}, verb: <asking>か, alone: "-"}

auxiliaries:
  passive:
    - {when: {is: 同伴できる}}
  able to:
    - {when: {is: 見つかる}}
    - {when: {aux: would, nsubj: you, mood: question|favour, asks: no}}
  should:
    - {when: {nsubj: i, is: book|reserve|make a reservation, negative: no, for: you}, mood: offer}

relations:
  advcl:
    - {when: {infinitive: yes, head: use}, verb: <present>のに}
  xcomp:
    - {when: {infinitive: yes, head: use|send}, verb: <present>ために}
  obl:
    - {when: {is: LODGING|ROOM, asks: yes, head: prefer|need|look|look for|book|reserve}, verb: を}
  obj:
    - {when: {is: PLACE, asks: yes, head: stay}, verb: に, firm: yes}
    - {when: {is: NUMBER, head: 見つかる}, verb: 件, firm: yes}
    - {when: {is: PERSON, asks: yes, head: stay}, verb: で, firm: yes}

pronouns:
  you:
    - {ja: "", is: PERSON, when: {role: obj, head: want|need, clause subject: i|we, xcomp: any}}
    - {ja: "", is: PERSON, when: {next: "want|would|'d|will|'ll|need|like|wish|plan|looking|have", preposition: none}}
    - {ja: "", is: PERSON, when: {next: "are|'re", head kind: VING|VEN}}
    - {ja: "", is: PERSON, when: {role: obj, head: confirm|would|will|upgrade|connect|charge|wake up|check in|check out|move}}
    - {ja: "", is: PERSON, when: {role: obj, head: make|find|reserve, next: a|an|the|none}}
  your:
    - {ja: "", when: {head: "key|key card|bag|luggage|baggage|suitcase|passport|card|credit card|receipt|bill|group|party|left|right|search|arrival|departure|check in|check out|confirmation|approval|signature|pin|valuables|id|date|choice|listing|pet|selection|liking|wake up call"}}
  our:
    - {ja: "", when: {head: BOOKING|TRIP|ATTRIBUTE|ROOM|group|party|bag|luggage, predicate: no}}
  my:
    - {ja: "", when: {head: requirement|criterion|need|budget}}
    - {ja: "", when: {head: key|key card|bag|luggage|baggage|suitcase|group|party|arrival|departure|check in|check out|bill|search|plan|date, predicate: no}}
  they:
    - {ja: "", when: {role: nsubj, head: welcome|take|do|RATING|STARS|LODGING, obj: "!PERSON"}}
    - {ja: "", when: {role: nsubj, head: ADDRESS|let|price}}
  their:
    - {ja: "", when: {head: LODGING|ROOM|AMENITY|telephone|customer|guest}}
  them:
    - {ja: それら, when: {preposition: among|of, head: one}}
    - {ja: "", when: {preposition: of, head: NUMBER, there: yes}}
  it:
    - {ja: "", when: {role: obj, head: book|reserve|charge}}
    - {ja: "", when: {role: obj, head: want|need|like, xcomp: any}}
  one:
    - {ja: 1軒, reading: いっけん, is: LODGING, particle: "-", when: {at: ADDRESS, modifier: none}}
    - {ja: 1軒, reading: いっけん, is: LODGING, particle: "-", when: {"on": ADDRESS, modifier: none}}
    - {ja: 1軒, reading: いっけん, is: LODGING, particle: "-", when: {with: RATING|STARS, modifier: none}}
    - {ja: ところ, is: LODGING, when: {with: AMENITY, modifier: none}}
    - {ja: ところ, is: LODGING, when: {modifier: STARS|RATING}}
  me:
    - {ja: "", is: PERSON, when: {role: obj, head: check in|check out}}
    - {ja: "", is: PERSON, when: {role: obj, head: like, aux: would}}
    - {ja: "", is: PERSON, when: {next: to|none, clause subject: you, head: want|need}}
  myself|ourselves:
    - {ja: "", when: {head: lock}}
  this:
    - {ja: こちら, when: {role: nsubj, head: ROOM}}

determiners:
  what other|which other: {ja: ほかに どんな, asks: yes}
  what|which:
    - {ja: どの, asks: yes, when: {head: hotel}}
