# More everyday adjectives. The Japanese is model-written.
adjectives:
  amused: {ja: 面白がる, reading: おもしろがる, conj: godan, state: yes, particles: {at: を, by: を, with: を, xcomp: <te>}}
  astonished: {ja: 驚く, reading: おどろく, conj: godan, particles: {at: に, by: に, xcomp: <te>, advcl: <te>, ccomp: ことに}}
  startled: {ja: 驚く, reading: おどろく, conj: godan, particles: {at: に, by: に, xcomp: <te>, advcl: <te>, ccomp: ことに}}
  stunned: {ja: 驚く, reading: おどろく, conj: godan, particles: {at: に, by: に, xcomp: <te>, advcl: <te>, ccomp: ことに}}
  displeased: {ja: 不満, reading: ふまん, conj: na, particles: {with: に, at: に, about: に, by: に}}
  discontented: {ja: 不満, reading: ふまん, conj: na, particles: {with: に, at: に, about: に, by: に}}
  thrilled: {ja: 大喜びする, reading: おおよろこびする, conj: suru, state: yes, particles: {with: に, at: に, by: に, xcomp: <te>}}
  perplexed: {ja: 戸惑う, reading: とまどう, conj: godan, state: yes, particles: {by: に, at: に, about: に}}
  bewildered: {ja: 戸惑う, reading: とまどう, conj: godan, state: yes, particles: {by: に, at: に, about: に}}
  baffled: {ja: 戸惑う, reading: とまどう, conj: godan, state: yes, particles: {by: に, at: に, about: に}}
  irritated: {ja: いらいらする, conj: suru, state: yes, particles: {by: に, at: に, with: に, about: に}}
  offended: {ja: 気を 悪くする, reading: きを わるくする, conj: suru, state: yes, particles: {by: に, at: に}}
  disgusted: {ja: うんざりする, conj: suru, state: yes, particles: {by: に, at: に, with: に}}
  fascinated: {ja: 魅了される, reading: みりょうされる, conj: ichidan, state: yes, particles: {by: に, with: に}}
  charmed: {ja: 魅了される, reading: みりょうされる, conj: ichidan, state: yes, particles: {by: に, with: に}}
  enchanted: {ja: 魅了される, reading: みりょうされる, conj: ichidan, state: yes, particles: {by: に, with: に}}
  horrified: {ja: ぞっとする, conj: suru, particles: {by: に, at: に, xcomp: <te>}}
  appalled: {ja: ぞっとする, conj: suru, particles: {by: に, at: に, xcomp: <te>}}
  discouraged: {ja: 落胆する, reading: らくたんする, conj: suru, state: yes, particles: {by: に, at: に}}
  alert: {ja: 油断が ない, reading: ゆだんが ない, conj: i, particles: {to: に}}
  proficient: {ja: 精通する, reading: せいつうする, conj: suru, state: yes, particles: {in: に, at: に}, when: {in: any}}
  versed: {ja: 精通する, reading: せいつうする, conj: suru, state: yes, particles: {in: に, at: に}, when: {in: any}}
  skilled: {ja: 精通する, reading: せいつうする, conj: suru, state: yes, particles: {in: に, at: に}, when: {in: any}}
  of much use: {ja: とても 役に 立つ, reading: とても やくに たつ, conj: godan, particles: {to: に}}
  in force: {ja: 施行される, reading: しこうされる, conj: ichidan, state: yes, when: {predicate: yes}}
  in effect: {ja: 施行される, reading: しこうされる, conj: ichidan, state: yes, when: {predicate: yes}}
  good as new: {ja: 新品同様, reading: しんぴんどうよう, conj: no}
  as good as new: {ja: 新品同様, reading: しんぴんどうよう, conj: no}
  drenched to the skin: {ja: ずぶ濡れ, reading: ずぶぬれ, conj: no}
  touching: {ja: 感動的, reading: かんどうてき, conj: na, when: {predicate: yes, head: movie|story|speech|film|book|scene|novel}}
  biased: {ja: 偏見を 持つ, reading: へんけんを もつ, conj: godan, state: yes, particles: {against: に}}
  prejudiced: {ja: 偏見を 持つ, reading: へんけんを もつ, conj: godan, state: yes, particles: {against: に}}
  learned: {ja: 博識, reading: はくしき, conj: na, when: {head: man|scholar|person|woman}}
  momentary: {ja: 一瞬, reading: いっしゅん, conj: no}
  regional: {ja: 地方, reading: ちほう, conj: no}
  great:
    - {ja: 豊富, reading: ほうふ, conj: na, when: {head: knowledge|experience|wealth}}
    - {ja: 大きな, reading: おおきな, conj: fixed, when: {head: joy|care|courage|pain|risk|pride|demand|speed, predicate: no}}
    - {ja: 偉大, reading: いだい, conj: na, when: {head: man|writer|scientist|artist|poet|musician|scholar|leader|statesman|person}}
    - {ja: 大きな, reading: おおきな, conj: fixed, when: {head: success|influence|difference|change|effect|mistake|loss|damage|effort|surprise|interest|progress|number|pleasure|shock}}
    - {ja: 偉大, reading: いだい, conj: na, when: {head: scientist|writer|poet|artist|leader|musician|scholar|statesman|man|achievement}}
    - {ja: 大きい, reading: おおきい, conj: i, when: {head: success|difference|influence|change|effort|loss|damage|help|danger|importance|interest|difficulty|surprise|progress}}
    - {ja: すばらしい, conj: i}
  taiwanese: {ja: 台湾, reading: たいわん, conj: no}
  republican: {ja: 共和党, reading: きょうわとう, conj: no}
  weary: {ja: うんざりする, conj: suru, state: yes, particles: {of: に}, when: {of: any}}
  massive: {ja: 大規模, reading: だいきぼ, conj: na}
  of no concern: {ja: 関係が ない, reading: かんけいが ない, conj: i, particles: {to: には}}
  as good as dead: {ja: 死んだも 同然, reading: しんだも どうぜん, conj: no}
  on speaking terms: {ja: 口を きく 間柄, reading: くちを きく あいだがら, conj: no, particles: {with: と}}
