# What a bunsetsu is made of. Parts of speech and dictionary forms are Sudachi's (`sudachipy` shows them).
# A classifier decides the boundaries that these rules leave open. Retrain after a change: docs/japanese.md.

# Parts of speech that lean on the word before them; particles come first.
function_words: [助詞, 助動詞]
suffixes: [接尾辞]
prefixes: [接頭辞]
symbols: [補助記号, 空白]
# A bunsetsu is a predicate if it holds one of these, or a copula; verbs come first.
predicates: [動詞, 形容詞]
copula: だ
# With nothing after it, Sudachi takes the で of 駅で for the copula. After a noun, with no comma, it is the particle.
copula_lookalike: で
nouns: [名詞, 代名詞, 接尾辞]
# Particles that mark a topic, and those whose presence between two bunsetsu tells most about a dependency.
topic: は
cases: [が, を, に]

# Words that only help the word before them, listed under that word's dictionary form: 見て + ください.
helpers:
  て: [居る, 有る, 下さる, 頂く, 貰う, 呉れる, 仕舞う, おく, 置く, 見る, 行く, 来る, おる, 欲しい, いらっしゃる, 参る]
  だ: [有る, 御座る, 無い]
  有り難う: [御座る]
  御早う: [御座る]
# These make a verb of the noun before them: 予約 + する.
light_verbs: [為る, 出来る, 致す, 下さる, 頂く, 為さる]

# With nothing after it, a word's adnominal form cannot be told from its final form, except in the copula.
same_forms: {連体形: 終止形}

# The training text is in plain style, so endings are made plain before any model sees them.
# Each pair rewrites a run of dictionary forms, in this order.
plain:
  - [ます ず です た, ない た]
  - [ます ず, ない]
  - [ます, ""]
  - [です, だ]
  - [だ 有る, だ]
  - [だ 御座る, だ]
  - [の だ, ""]
  - [ない だ, ない]
  - [た だ, た]
  - [て おる, て 居る]
  - [けれど も, が]
  - [けれど, が]
  - [ね, ""]
  - [よ, ""]

# Speech has no full stops. A bunsetsu that ends in one of these, with no comma, ends its sentence too.
polite_ends: [ます, ました, ません, ましょう, です, でした, でしょう, ください, ますね, ですね, ますよ, ですよ]
