# The wording of the papers' worked examples, which spell out what natural Japanese leaves unsaid.
# Use it with --lexicon, and with --patience 0.
pronouns:
  i: {ja: 私, reading: わたし, is: PERSON, when: {head: prepare}}
nouns:
  bath: {ja: 浴室, reading: よくしつ}
  brother: {ja: 兄, reading: あに, is: PERSON}
