# Older and rarer function words, irregular forms and exclamations. The Japanese is model-written.
irregular:
  englishmen: [englishman s]
  frenchmen: [frenchman s]
  dutchmen: [dutchman s]
  irishmen: [irishman s]
  scotsmen: [scotsman s]
  newspapermen: [newspaperman s]
  newsmen: [newsman s]
  goin: [go ing]
  drinkin: [drink ing]
  hath: [have s]
  hast: [have]
  doth: [do s]
pronouns:
  thee|thou: {ja: 汝, reading: なんじ, is: PERSON}
  thyself: {ja: 汝自身, reading: なんじじしん, is: PERSON}
determiners:
  thy: {ja: 汝の, reading: なんじの}
adverbs:
  little: {ja: ほとんど, negative: yes, when: {role: advmod, head: know|think|dream|realize|change|vary|matter|care|sleep|speak|eat|differ|expect|imagine|suspect, modifier: none}}
conjunctions:
  whilst: {verb: <present>間、, alone: <present>間, rank: 1}
  whereas: {verb: <attributive>のに対して、, rank: 1}
prepositions:
  unto: {verb: に, noun: への}
  notwithstanding: {verb: にもかかわらず、, rank: 2}
patterns:
  alas: ああ
  ahh|aah|aaah|ooh|oooh: ああ
  jeez|geez|sheesh: まったく
  argh|ergh: うわっ
  oww: 痛っ
  hmph: ふん
  bravo: ブラボー
  chanced to <VERB>: {say: <VERB>, lead: 偶然, tense: past}
