# Where clauses end, and of what type. The first rule that fits a bunsetsu decides. A rule fits if all its
# conditions hold:
#   predicate  whether the bunsetsu holds a verb, an adjective or a copula
#   ends       its last words as written, without punctuation; spaces separate Sudachi's words
#   form       the inflection of its last word
#   part       the part of speech of its content word
#   after      the last particle of the bunsetsu before it
#   words      the dictionary form of its content word
#   pause      whether a comma or a pause follows
# The type "" means that no clause ends here. Retrain after a change: docs/japanese.md.

# Verbs that serve as particles: について, によって, として, という.
- {type: topic, after: [に, と], words: [つく, 付く, おく, 於く, よる, 因る, 対する, 関する, 取る, 為る], ends: [は]}
- {type: "", after: [に], words: [つく, 付く, おく, 於く, おける, よる, 因る, 対する, 関する, 取る, 渡る]}
- {type: "", after: [と], words: [為る], ends: [て, て の, て も]}
- {type: "", after: [と], words: [言う], form: [終止形], pause: false}

- {type: reason, predicate: true, ends: [の で, ん で, から, ため, ため に]}
- {type: concession, predicate: true, ends: [が, けど, けれど, けど も, けれど も, て も, で も, の に, もの の]}
- {type: condition, predicate: true, ends: [ば, たら, だら, なら, て は]}
- {type: condition, predicate: true, ends: [と], pause: true}
- {type: quotation, predicate: true, ends: [と, って, と も]}
- {type: question, predicate: true, ends: [か, か を, か が, か は, か に]}
- {type: manner, predicate: true, ends: [よう に, ながら, つつ, ず, ず に, ほど, まで, まま]}
- {type: parallel, predicate: true, ends: [たり, だり, し]}
- {type: te, predicate: true, ends: [て, で]}
- {type: nominal, predicate: true, ends: [の は, の を, の も]}
- {type: topic, ends: [は]}
- {type: continuative, predicate: true, form: [連用形], pause: true}
- {type: continuative, part: [動詞], form: [連用形]}
# A bare adjective before a noun (高い山) is too small to count as a clause.
- {type: "", part: [形容詞, 形状詞], ends: [い, な], pause: false}
- {type: "", part: [形容詞], form: [終止形], pause: false}
- {type: adnominal, predicate: true, form: [終止形, 連体形]}
# Nouns that close the clause before them: 着いたとき、.
- {type: time, words: [時, 際, 場合, 後, 間, 為, 上], pause: true}
- {type: discourse, part: [接続詞, 感動詞], pause: true}
