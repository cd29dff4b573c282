# Further senses of frequent words that this layer defines. The Japanese is model-written.
nouns:
  person|people:
    - {ja: 人, reading: にん, is: PERSON, unit: yes, when: {number: any, clause: there|be, beside: in family|in class|in team|in town|in village|in city|in country|in world|in office|in company}}
    - {ja: 人, reading: にん, is: PERSON, unit: yes, when: {number: any, role: nmod|obl, preposition: of|before|than|by|among}}
    - {ja: 人, reading: にん, is: PERSON, unit: yes, when: {number: any, there: yes, past: yes}}
adverbs:
  ever:
    - {ja: "", when: {mood: question, aux: none|do, past: no}}
    - {ja: "", when: {mood: question, head kind: ADJ, aux: none}}
    - {ja: "", when: {clause role: advcl, past: no, aux: none|can}}
    - {ja: これまで, when: {clause role: acl, past: yes, aux: none}}
  so:
    - {ja: だから、, when: {first: yes, opening: no, head kind: "!ADJ|!ADV", mood: request|favour}}
    - {ja: だから、, when: {first: yes, opening: no, head kind: "!ADJ|!ADV", mood: statement, clause subject: you, aux: can|may|need to}}
  then: {ja: その時, reading: そのとき, when: {past: yes, aux: progressive, opening: no, next: "!and"}}
verbs:
  find: {ja: 気づく, reading: きづく, conj: godan, particles: {ccomp: <attributive>ことに}, when: {ccomp: leave|lose|forget|drop|miss, past: yes, nsubj: PERSON, obj: none}}
  give:
    - {ja: 返す, reading: かえす, conj: godan, when: {adverb: back, obj: any}}
    - {ja: 持ってくる, reading: もってくる, conj: kuru, when: {iobj: me|us, nsubj: you, aux: can|could|will|would, mood: "!statement", role: root, obj: FOOD|glass|cup|bottle|towel|blanket|pillow}}
    - {ja: 渡す, reading: わたす, conj: godan, when: {iobj: me|us, nsubj: you, aux: can|could|will|would, mood: "!statement", role: root, obj: pen|paper|receipt|key|map}}
  have: {ja: 過ごす, reading: すごす, conj: godan, when: {obj: summer vacation|winter vacation|spring break|evening|afternoon|summer|christmas, mood: request}}
  seem: {ja: よう, conj: na, particles: {ccomp: <attributive>}, when: {nsubj: it, ccomp: any, negative: no, xcomp: none}}
  tell:
    - {ja: 分かる, reading: わかる, conj: godan, particles: {obj: が}, when: {aux: can|could, obj: difference, iobj: none, mood: "!favour"}}
    - {ja: 区別する, reading: くべつする, conj: suru, particles: {obj: と, from: を}, when: {aux: can|could, obj: right|good|truth|fact|red|green|blue, from: wrong|bad|evil|lie|fiction|red|green|blue, iobj: none, ccomp: none}}
  want:
    - {ja: 望む, reading: のぞむ, conj: godan, when: {negative: yes, obj: trouble|war|peace|change|fame|sympathy|pity|conflict|publicity|divorce, xcomp: none}}
    - {ja: 欲しい, reading: ほしい, conj: i, particles: {obj: は}, when: {negative: yes, obj: girlfriend|boyfriend|child|kid|baby|friend|pet|dog|cat, xcomp: none, ccomp: none}}
patterns:
  have little <X:information|contact|effect|influence|appetite|choice|reason|need|value|trouble|difficulty|patience|confidence|education|opportunity|success|sympathy|respect|meaning|freedom|energy>: {say: "<X>が ほとんど ある", conj: aru, negative: yes}
  there be little <X:probability|possibility|evidence|information|prospect|reason|need|traffic|wind|food|milk|wine|sugar|hope|chance|time|water>: {say: "<X>が ほとんど ある", conj: aru, negative: yes}
  let <X:ANIMAL|air|light|sunshine|sun|water|wind|breeze|it|them> in $: {say: "<X>を 中に 入れる", conj: ichidan}
  let <X:PERSON|ANIMAL|air|smoke|water|steam|heat|it|them> out $: {say: "<X>を 外に 出す", conj: godan}
  take <X:PERSON> for a|an <Y:PERSON>: {say: "<X>を <Y>と 間違える", conj: ichidan}
  be taken|mistaken for a|an <X:PERSON>: {say: "<X>と 間違えられる", conj: ichidan}
  be the kind|sort|type of <X>: {say: "<X>", conj: "no", when: {X: PERSON}}
  a|the symbol of <X:peace|love|hope|freedom|purity|power|wealth|strength|courage|friendship|unity|nation|state|status|success|authority|death|life|REGION|CITY>: {say: "<X>の 象徴", conj: noun}
  ^ try as i|you|he|she|we|they may|might|will|would ,? <VERB>: {say: "<VERB>", lead: どんなに 頑張っても}
  come near|close to? <VERB>: {say: "<VERB><present> ところ", conj: "no", lead: もう 少しで, when: {VERB: drown|die|fall|lose|hit|run over|kill|cry|miss|faint}}
  force <X:view|idea|opinion|belief|will|value|religion|work> on|upon <Y>: {say: "<X>を <Y>に 押し付ける", conj: ichidan}
  have a lot to <VERB>: {say: "<VERB><present> ことが たくさん ある", conj: aru}
  ^ can you tell the difference $: {say: "違いが 分かる", conj: godan, mood: question}
