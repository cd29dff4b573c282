# Auxiliaries, and the verbs that work like them. `form` names forms of conjugations.yaml.
# Conditions are about the verb that they serve. The first three stand for be + -ing, be + -ed
# and have + -ed.
auxiliaries:
  progressive:
    - {when: {nsubj: you, mood: statement, role: root, is: check in|check out|leave|arrive|stay|book|reserve|rent|fly|travel|depart|return}, mood: confirm}
    - {when: {aux: will|would|going to}}
    - {when: {is: check in|check out|leave|arrive|depart|go|come|travel|fly|stay|book|reserve|return|head|visit|rent, past: no}}
    - {form: state}
  passive:
    - {when: {is: serve|service, by: AIRLINE}, form: state}
    - {when: {is: rate|price}, form: [passive, state]}
    - {when: {nsubj: BOOKING|TICKET, is: 確定する|完了する, negative: no}, tense: past}
    - {when: {is: 確定する|完了する|可能}}
    - {when: {past: yes}, form: passive}
    - {when: {aux: perfect|will|can|must|should|may|would|could|have to|going to|progressive}, form: passive}
    - {when: {role: acl}, form: passive}
    - {form: [passive, state]}
  perfect:
    - {when: {adverb: never|ever|before|once}, form: experience}
    - {when: {aux: progressive}}
    - {when: {negative: yes}, form: state}
    - {when: {since: any}, form: state}
    - {tense: past}
  do: {}
  be: {}
  have: {}
  will|shall:
    - {when: {mood: question, nsubj: i, is: "!be|!need"}, mood: offer}
    - {when: {mood: question, nsubj: we}, mood: offer}
    - {when: {mood: question, nsubj: you, is: tell|show|give|help|list|lend|open|close|find|get}, mood: favour}
    - {}
  would:
    - {when: {mood: question, nsubj: you, is: "!like|!prefer|!want|!recommend|!need|!stay|!check in|!check out|!be|!leave|!arrive", aux: "!like to|!want to|!progressive|!prefer to|!care to", asks: no}, mood: favour, tense: present}
    - {tense: present}
  can|could:
    - {when: {mood: question, nsubj: you, asks: no, is: "!speak|!swim|!hear|!see|!drive|!play|!read"}, mood: favour, tense: present}
    - {when: {is: be}}
    - {when: {aux: could, negative: yes, mood: statement}, form: potential, tense: past}
    - {form: potential}
  may:
    - {when: {mood: question, asks: no}, form: may}
    - {when: {mood: question}, form: potential}
    - {when: {nsubj: you, is: like|enjoy|love}}
    - {when: {nsubj: you, is: reach|contact|call}, form: potential}
    - {when: {nsubj: you, negative: no, is: "!want|!need"}, form: may}
    - {when: {negative: yes}, form: [not, might], negative: no}
    - {form: might}
  would rather: {form: want}
  might:
    - {when: {is: like|enjoy|love, nsubj: you}}
    - {when: {negative: yes}, form: [not, might], negative: no}
    - {form: might}
  must:
    - {when: {negative: yes}, form: must not, negative: no}
    - {form: must}
  should|ought to|had better:
    - {when: {mood: question, nsubj: i|we, asks: no, is: book|reserve|make a reservation|proceed|continue|search|go ahead|look for|find|make}, mood: offer}
    - {when: {mood: question, asks: yes, is: book|reserve|search|look|look for|make a reservation|check}, mood: offer}
    - {when: {negative: yes}, form: should not, negative: no}
    - {when: {nsubj: FLIGHT|LODGING|ROOM|COST|TICKET|it}, form: need}
    - {form: should}
  want to|like to|love to|wish to|care to|prefer to|hope to|look to:
    - {when: {past: no, mood: statement, aux: "like to|love to|!would|!want to|!wish to|!prefer to|!hope to|!look to"}, form: enjoy}
    - {when: {nsubj: you|none, mood: question}, tense: present}
    - {when: {nsubj: you, role: root}, form: wanted by you, mood: confirm}
    - {when: {nsubj: he|she|they|NAMED, role: root}, form: want of others}
    - {form: want}
  need to:
    - {when: {nsubj: i|we, negative: no, mood: statement}, form: want}
    - {form: need}
  have to|got to|have got to:
    - {when: {negative: yes}, form: need not, negative: no}
    - {form: must}
  going to|gon na:
    - {when: {nsubj: i|we|you, past: no}, form: plan}
    - {when: {past: yes}, form: intend}
    - {}
  plan to|plan on|schedule to|expect to: {form: plan}
  intend to|mean to: {form: intend}
  able to: {form: potential}
  unable to: {form: potential, negative: yes}
  about to: {form: about to}
  try to: {form: attempt}
  used to: {form: state, tense: past}
  begin to|start to: {form: begin}
  continue to: {form: continue}
  decide to: {form: decide}
  seem to|appear to: {form: seem}
  supposed to: {form: expected}

  # A prepositional phrase after "be". Without an entry here it takes です.
  be in|be at|be on:
    - {when: {is: PLACE|NAMED, nsubj: PERSON|ANIMAL}, ja: に いる, conj: ichidan}
    - {when: {is: PLACE|NAMED, nsubj: "!BOOKING|!STOP"}, ja: に ある, conj: aru}
    - {when: {preposition: "on", is: "!WHEN|!FLIGHT|!AIRLINE|!TRIP"}, ja: の上に ある, conj: aru}
  be near: {ja: の近くに ある, conj: aru}
  be from: {when: {nsubj: PERSON, is: PLACE}, ja: の出身, conj: "no"}
