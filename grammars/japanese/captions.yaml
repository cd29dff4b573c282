# Bunsetsu that read as one phrase. A caption line breaks inside a phrase only if the phrase is wider than a line.
# Words are Sudachi's dictionary forms. Retrain after a change: docs/japanese.md.

# Verbs that finish the particle before them: と + いう, に + ついて.
compounds:
  と: [言う, 為る, 成る]
  に: [つく, 付く, おく, 於く, おける, よる, 因る, 対する, 関する, 取る, 渡る, 成る, 為る]
  を: [為る]
  は: [有る, 無い]
# Nouns that mean little without the word that modifies them: 読む + こと, その + ため.
formal_nouns: [こと, 事, 物, もの, 為, ため, 時, 場合, 所, ところ, 方, 訳, 筈, 内, 中, 間, 後, 前, 際, 通り, 侭]
# What can modify such a noun: a word in one of these forms, or one of these particles.
modifying_forms: [連体形, 終止形]
modifying_particles: [の]
# Parts of speech that never end a line: この + 本.
determiners: [連体詞]
