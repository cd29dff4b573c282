# Auxiliaries, and the verbs that work like them. `form` names forms of conjugations.yaml.
# Conditions are about the verb that they serve. The first three stand for be + -ing, be + -ed
# and have + -ed.
auxiliaries:
  progressive:
    - {when: {is: bring, obj: ANIMAL|PERSON, nsubj: i|we, past: no}}
    - {when: {nsubj: hobby|pastime|dream|goal|aim|job|specialty, obj: any, role: root, is: "!kill|!drive|!take"}, form: nominal}
    - {when: {is: stay|travel|visit, nsubj: he|she, aux: "!will"}, form: state}
    - {when: {nsubj: you, mood: statement, role: root, is: check in|check out|leave|arrive|stay|book|reserve|rent|fly|travel|depart|return}, mood: confirm}
    - {when: {aux: will|would|going to}}
    - {when: {is: check in|check out|leave|arrive|depart|go|come|travel|fly|stay|book|reserve|return|head|visit|rent, past: no}}
    - {form: state}
  passive:
    - {when: {is: 生まれる}}
    - {when: {is: serve|service, by: AIRLINE}, form: state}
    - {when: {is: rate|price}, form: [passive, state]}
    - {when: {nsubj: BOOKING|TICKET, is: 確定する|完了する, negative: no}, tense: past}
    - {when: {is: 確定する|完了する|可能}}
    - {when: {aux: can, by: none}}  # the potential form says it already
    - {when: {is: go|行く|出かける|go on a trip}, form: state}
    - {when: {past: yes}, form: passive}
    - {when: {aux: perfect|will|can|must|should|may|would|could|have to|going to|progressive}, form: passive}
    - {when: {role: acl, aux: "!be", is: make|write|build|paint|bear|take|steal|break|publish|send|give|leave|draw|compose|print|find|kill|injure|produce|import|choose|invite|design|cook|bake}, form: passive, tense: past}
    - {when: {role: acl|xcomp|csubj}, form: passive}
    - {when: {role: advcl|ccomp, infinitive: yes}, form: passive}
    - {form: [passive, state]}
  perfect:
    - {when: {aux: need}}
    - {when: {aux: will}, form: state}
    - {when: {aux: seem to|appear to}}
    - {when: {aux: must|may|might|should|ought to|would|could|can}}
    - {when: {adverb: never|ever|before|once}, form: experience}
    - {when: {aux: progressive}}
    - {when: {negative: yes}, form: state}
    - {when: {since: any}, form: state}
    - {when: {for: DURATION, is: live|work|study|know|be|use|teach|wait|stay|have}, form: state}
    - {when: {is: know}, form: state}
    - {when: {adverb: how long, is: live|work|study|know|be|use|teach|wait|stay|have}, form: state}
    - {when: {past: yes, adverb: already, passive: no}, form: state}
    - {when: {adverb: always, is: live|want|like|love|believe|admire}, form: state}
    - {tense: past}
  not all: {form: not always, negative: yes}  # the subject is "not everyone", or the like
  do: {}
  be: {}
  have: {}
  get: {}
  will|shall:
    - {when: {mood: question, nsubj: i, is: "!be|!need"}, mood: offer}
    - {when: {mood: question, nsubj: we}, mood: offer}
    - {when: {mood: question, nsubj: you, asks: no, is: tell|show|give|help|list|lend|open|close|find|get|pass|bring|wait|call|send|take|turn on|turn off|explain|teach|shut|carry}, mood: favour}
    - {when: {mood: question, nsubj: you, asks: no, kind: V, aux: "!progressive|!able to|!have to",
        is: "!fly|!travel|!leave|!depart|!arrive|!return|!stay|!book|!reserve|!rent|!check in|!check out|!be|!need|!want|!like|!prefer|!require|!go|!have|!do|!pay|!take|!visit|!marry"}, mood: favour}
    - {when: {mood: statement, role: root, nsubj: "PERSON|it|they|!i|!we|!you", negative: yes}, form: [not, probably], negative: no}
    - {when: {mood: statement, role: root, there: no, nsubj: "PERSON|they|!i|!we|!you", is: "!fly|!travel|!leave|!depart|!arrive|!return|!stay|!book|!reserve|!rent|!check in|!check out|!make a reservation|!bring|!help|!call|!send|!charge"}, form: probably}
    - {when: {mood: statement, role: root, is: rain|snow|sunny|cloudy|clear up}, form: probably}
    - {}
  would:
    - {when: {aux: perfect, negative: yes, mood: statement}, form: [not, would have], negative: no, tense: present}
    - {when: {aux: perfect, mood: statement, is: "!like|!prefer"}, form: would have, tense: present}
    - {when: {mood: question, nsubj: you, is: "!like|!prefer|!want|!recommend|!need|!stay|!check in|!check out|!be|!leave|!arrive", aux: "!like to|!want to|!progressive|!prefer to|!care to", asks: no}, mood: favour, tense: present}
    - {tense: present}
  can|could:
    - {when: {nsubj: someone|somebody|anyone|anybody, mood: question, negative: no, role: root, kind: V}, mood: favour}
    - {when: {mood: question, nsubj: you, asks: no, is: speak|drive|read|play, adverb: slowly|slower|louder|loudly|up|clearly|again|faster|please}, mood: favour, tense: present}
    - {when: {mood: question, nsubj: you, asks: no, is: "!speak|!swim|!hear|!see|!drive|!play|!read|!eat|!drink|!ride|!ski|!skate|!dance|!sleep|!walk|!understand|!believe|!imagine|!afford|!remember|!feel|!smell"}, mood: favour, tense: present}
    - {when: {aux: perfect, negative: yes}, form: cannot have, tense: present}
    - {when: {aux: perfect}, form: [potential, might have], tense: present}
    - {when: {mood: question, nsubj: i, asks: no, negative: no, is: borrow|use|ask|sit|come|go|try|try on|open|close|smoke|eat|call|come in|keep|touch|join|ride|hug|kiss|sit down|turn on|turn off|say|play|watch|look|come over|go home, to: none}, form: may, tense: present}
    - {when: {kind: ADJ|N, negative: yes, mood: statement, is: true|serious|real|ill|sick|wrong|right|PERSON}, form: cannot be, tense: present}
    - {when: {mood: question, nsubj: i|we}, form: potential, tense: present}
    - {when: {is: be}}
    - {when: {aux: could, negative: yes, mood: statement}, form: potential, tense: past}
    - {form: potential}
  may:
    - {when: {aux: perfect, negative: yes}, form: [not, might have], negative: no, tense: present}
    - {when: {aux: perfect}, form: might have, tense: present}
    - {when: {mood: question, asks: no}, form: may}
    - {when: {mood: question}, form: potential}
    - when: {nsubj: you|guest|visitor|passenger|student|nobody|no one|child, negative: yes,
        is: "park|stop|wait|enter|smoke|bring|take|use|leave|eat|drink|touch|go|stay|sit|open|copy|share|sell|carry|swim|board"}
      form: must not
      negative: no
    - {when: {nsubj: guest|visitor|passenger|customer, negative: no, is: bring|take|use|carry|park|stay|enter}, form: may}
    - {when: {nsubj: you, is: like|enjoy|love}}
    - {when: {nsubj: you, is: reach|contact|call}, form: potential}
    - {when: {nsubj: you, negative: no, is: "!want|!need"}, form: may}
    - {when: {negative: yes}, form: [not, might], negative: no}
    - {form: might}
  would rather: {form: want}
  might:
    - {when: {aux: perfect, negative: yes}, form: [not, might have], negative: no, tense: present}
    - {when: {aux: perfect}, form: might have, tense: present}
    - {when: {is: like|enjoy|love, nsubj: you}}
    - {when: {negative: yes}, form: [not, might], negative: no, tense: present}
    - {form: might, tense: present}
  must:
    - {when: {is: AMOUNT, negative: no, aux: "!perfect"}, form: has to be}
    - {when: {aux: perfect, negative: yes}, form: [not, surely did], negative: no}
    - {when: {aux: perfect}, form: surely did}
    - {when: {aux: progressive, negative: no}, form: surely}
    - {when: {is: tired|hungry|kidding|joking|mistaken|married|angry|drunk, negative: no}, form: [state, surely]}
    - {when: {negative: yes}, form: must not, negative: no}
    - {when: {there: yes}, form: surely}
    - {when: {kind: ADJ, nsubj: i|we|you, is: "!crazy|!mad|!proud|!happy|!sleepy|!thirsty|!busy|!wrong|!sick|!new|!cold|!excited"}, form: must be}
    - {form: must}
  # "Be" as an infinitive or a gerund, before a noun.
  infinitive:
    - {when: {kind: ADJ, is: quiet|silent|kind|nice|polite|honest|friendly, main verb: "tell|ask|order|advise|warn|言う|頼む"}, form: causative}
    - {when: {is: PERSON|player|pilot|cook, kind: N, role: xcomp|ccomp|advcl, head: "BE|dream|decide|hope|study|aim|wish|grow up|try|train|struggle"}, form: become}
  had better|would better|'d better:
    - {when: {negative: yes}, form: should not, negative: no, tense: present}
    - {form: should, tense: present}
  ought to:
    - {when: {role: advcl, first: yes, mood: statement, aux: "!perfect"}, tense: present}  # "if it should rain"
    - {when: {aux: perfect}, form: ought, tense: past}
    - {when: {mood: question, nsubj: i|we, asks: no, is: book|reserve|make a reservation|proceed|continue|search|go ahead|look for|find|make}, mood: offer}
    - {when: {mood: question, asks: yes, is: book|reserve|search|look|look for|make a reservation|check}, mood: offer}
    - {when: {mood: question, asks: yes, negative: no}, form: best to, tense: present}
    - {when: {asks: yes, negative: no}, form: best to, tense: present}
    - {when: {negative: yes}, form: ought, tense: present}
    - {when: {kind: ADJ, nsubj: i|we|you, is: careful|kind|honest|quiet|polite|true|patient|talkative|nice|faithful|brave|friendly|punctual|serious}, form: ought to be, tense: present}
    - {when: {nsubj: train|bus|letter|package|parcel, is: arrive|come|get|reach}, form: expected, tense: present}
    - {when: {nsubj: FLIGHT|LODGING|ROOM|COST|TICKET|it}, form: need}
    - {when: {is: fly|travel|leave|depart|arrive|return|stay|book|reserve|rent|check in|check out|make a reservation|take|try|bring|call|ask}, form: should, tense: present}
    - {when: {mood: question}, form: should, tense: present}
    - {form: ought, tense: present}
  want to|like to|love to|wish to|care to|prefer to|hope to|look to:
    - {when: {mood: statement, aux: "like to|love to|!would|!want to|!wish to|!prefer to|!hope to|!look to"}, form: enjoy}
    - {when: {nsubj: you, mood: question, aux: "like to|!would", is: "!fly|!travel|!leave|!depart|!arrive|!return|!stay|!book|!reserve|!rent|!check in|!check out|!make a reservation"}, form: enjoy}
    - {when: {nsubj: you, mood: question, aux: "want to|!would", is: "!fly|!travel|!leave|!depart|!arrive|!return|!stay|!book|!reserve|!rent|!check in|!check out|!make a reservation|!go|!get|!make|!search|!look for|!look|!find|!try|!proceed|!continue|!purchase|!buy|!visit|!come back|!fly out"}, form: want}
    - {when: {nsubj: you|none, mood: question}, tense: present}
    - {when: {nsubj: you, role: root}, form: wanted by you, mood: confirm}
    - {when: {nsubj: "PERSON|they|NAMED|!i|!we|!you", role: root}, form: want of others}
    - {form: want}
  need to:
    - {when: {nsubj: i|we, negative: no, mood: statement, past: no,
        is: fly|travel|leave|depart|arrive|return|stay|book|reserve|rent|check in|check out|make a reservation|go|get to|be|know|find|see|get|change|cancel|make|land|行く|取る|知る|乗る}, form: want}
    - {form: need}
  have to|got to|have got to:
    - {when: {negative: yes}, form: need not, negative: no}
    - {form: must}
  going to|gon na:
    - {when: {nsubj: i|we|you, past: no, is: fly|travel|leave|depart|arrive|return|stay|book|reserve|rent|check in|check out|make a reservation|visit}, form: plan}
    - {when: {nsubj: i|we, negative: yes, kind: V}, form: intend not, negative: no}
    - {when: {nsubj: i|we|you, passive: no, is: "!need|!need to|!be|!miss|!die|!lose|!win|!like|!love|!have|!get|!late|!降る|!ADJ", aux: "!need to|!have to"}, form: intend}
    - {when: {past: yes}, form: intend}
    - {}
  plan to|plan on|schedule to|expect to: {form: plan}
  intend to|mean to: {form: intend}
  able to: {form: potential}
  unable to: {form: potential, negative: yes}
  about to: {form: about to}
  try to:
    - {when: {aux: can|could|would|will, nsubj: you, mood: question}, form: try out}
    - {when: {mood: request}, form: make an effort}
    - {form: attempt}
  be trying to:
    - {when: {nsubj: i|we, past: no, is: find|book|reserve|get|fly|go|make|探す}, form: want}
    - {form: [attempt, state]}
  go ahead and: {}
  have yet to: {form: state, negative: yes}
  try not to: {form: try not}
  need:
    - {when: {aux: perfect}, form: need not, negative: no, tense: past}
    - {form: need not, negative: no}
  tend to: {form: tend}
  manage to: {form: potential}
  fail to:
    - {when: {negative: yes}, negative: no}
    - {form: potential, negative: yes}
  likely to: {form: probably}
  used to: {form: state, tense: past}
  begin to|start to: {form: begin}
  continue to: {form: continue}
  decide to: {form: decide}
  seem to|appear to:
    - {when: {aux: perfect, negative: no}, form: seem to have, tense: present}
    - {when: {negative: yes}, form: [not, seem], negative: no}
    - {form: seem}
  supposed to: {form: expected}

  # A prepositional phrase after "be". Without an entry here it takes です.
  be in|be at|be on:
    - {when: {is: team|soccer team|baseball team|basketball team|football team|tennis club|club|committee|board|staff|band|group|choir|jury|crew}, ja: に 入っている, conj: ichidan}
    - {when: {is: PLACE|NAMED|home|work|bed|school, nsubj: PERSON|ANIMAL|they}, ja: に いる, conj: ichidan}
    - {when: {preposition: in, is: box|bag|pocket|drawer|basket|refrigerator|fridge|car}, ja: の中に ある, conj: aru}
    - {when: {is: PLACE|NAMED, nsubj: "!BOOKING|!STOP"}, ja: に ある, conj: aru}
    - {when: {preposition: "on", is: "!WHEN|!FLIGHT|!AIRLINE|!TRIP"}, ja: の上に ある, conj: aru}
  be near: {ja: の近くに ある, conj: aru}
  be from: {when: {nsubj: PERSON, is: PLACE}, ja: の出身, conj: "no"}
  be under:
    - {when: {is: "!AMOUNT|!name|!NAMED|!PERSON", nsubj: PERSON|ANIMAL}, ja: の下に いる, conj: ichidan}
  be against: {ja: に 反対, conj: "no"}
  be like: {ja: のよう, conj: na, when: {asks: no}}
  ought not to: {form: ought, negative: yes, tense: present}
  dare not|dared not: {form: potential, negative: yes}
  only have to|need only: {form: best to}
  be required to: {form: must}
  prefer not to: {form: want, negative: yes}
  must on no account|should on no account|should on no condition: {form: must not}
  may as well|might as well: {form: should, tense: present}
  would sooner|would just as soon: {form: want}
  may just as well|might just as well: {form: should, tense: present}
  should:
    - {when: {main verb: strange|natural|surprising|odd|pity|lucky|regrettable|wonder|funny|curious|surprised, aux: "!perfect", role: "!root"}}
    - {tense: past, when: {main verb: strange|natural|surprising|odd|pity|lucky|regrettable|wonder|funny|curious|surprised, aux: perfect, role: "!root"}}
    - {when: {main verb: desirable|essential|necessary|important|preferable|advisable, aux: "!perfect", role: "!root"}}
    - {when: {role: advcl, first: yes, mood: statement, aux: "!perfect"}, tense: present}  # "if it should rain"
    - {when: {aux: perfect}, form: ought, tense: past}
    - {when: {mood: question, nsubj: i|we, asks: no, is: book|reserve|make a reservation|proceed|continue|search|go ahead|look for|find|make}, mood: offer}
    - {when: {mood: question, asks: yes, is: book|reserve|search|look|look for|make a reservation|check}, mood: offer}
    - {when: {mood: question, asks: yes, negative: no}, form: best to, tense: present}
    - {when: {asks: yes, negative: no}, form: best to, tense: present}
    - {when: {negative: yes}, form: ought, tense: present}
    - {when: {kind: ADJ, nsubj: i|we|you, is: careful|kind|honest|quiet|polite|true|patient|talkative|nice|faithful|brave|friendly|punctual|serious}, form: ought to be, tense: present}
    - {when: {nsubj: train|bus|letter|package|parcel, is: arrive|come|get|reach}, form: expected, tense: present}
    - {when: {nsubj: FLIGHT|LODGING|ROOM|COST|TICKET|it}, form: need}
    - {when: {is: fly|travel|leave|depart|arrive|return|stay|book|reserve|rent|check in|check out|make a reservation|take|try|bring|call|ask}, form: should, tense: present}
    - {when: {mood: question}, form: should, tense: present}
    - {form: ought, tense: present}
