# Adjectives of feeling, character and society. The Japanese is model-written.
adjectives:
  # Feelings and what causes them
  happy:
    - {ja: 満足する, reading: まんぞくする, conj: suru, state: yes, particles: {with: に}, when: {with: any}}
    - {ja: うれしい, conj: i, particles: {xcomp: て}, when: {xcomp: any}}
    - {ja: 幸せ, reading: しあわせ, conj: na}
  unhappy: {ja: 不幸, reading: ふこう, conj: na}
  glad: {ja: うれしい, conj: i, particles: {xcomp: て, ccomp: て}}
  pleased: {ja: 喜ぶ, reading: よろこぶ, conj: godan, state: yes, particles: {with: を, at: を}}
  delighted: {ja: 大喜びする, reading: おおよろこびする, conj: suru, state: yes, particles: {with: に, at: に, by: に, xcomp: <te>}}
  satisfied: {ja: 満足する, reading: まんぞくする, conj: suru, state: yes, particles: {with: に}}
  content: {ja: 満足する, reading: まんぞくする, conj: suru, state: yes, particles: {with: に}, also: [contented]}
  dissatisfied: {ja: 不満, reading: ふまん, conj: na, particles: {with: に, at: に, about: に, by: に}}
  sad: {ja: 悲しい, reading: かなしい, conj: i}
  miserable: {ja: 惨め, reading: みじめ, conj: na}
  lonely: {ja: 寂しい, reading: さびしい, conj: i}
  homesick: {ja: ホームシック, conj: no}
  depressed: {ja: 落ち込む, reading: おちこむ, conj: godan, state: yes}
  gloomy: {ja: 憂鬱, reading: ゆううつ, conj: na}
  sorry:
    - {ja: 気の毒, reading: きのどく, conj: na, particles: {for: が}, when: {for: PERSON|ANIMAL|you|him|her|them}}
    - {ja: 申し訳ない, reading: もうしわけない, conj: i, particles: {xcomp: て, ccomp: て}}
  angry: {ja: 怒る, reading: おこる, conj: godan, state: yes, particles: {with: に, at: に, about: のことで}}
  mad:
    - {ja: 怒る, reading: おこる, conj: godan, state: yes, particles: {about: に, at: に, with: に}, when: {about: any}}
    - {ja: 怒る, reading: おこる, conj: godan, state: yes, particles: {at: に, with: に}}
  furious: {ja: 激怒する, reading: げきどする, conj: suru, state: yes, particles: {with: に, at: に}}
  annoyed: {ja: いらいらする, conj: suru, state: yes, particles: {with: に, at: に}, also: [irritated]}
  frustrated: {ja: いらいらする, conj: suru, state: yes, particles: {by: に, at: に, with: に, about: に}}
  upset: {ja: 動揺する, reading: どうようする, conj: suru, state: yes, particles: {about: に}}
  afraid: {ja: 怖い, reading: こわい, conj: i, particles: {of: が, xcomp: のが}}
  scared: {ja: 怖い, reading: こわい, conj: i, particles: {of: が, xcomp: のが}}
  frightened: {ja: 怖がる, reading: こわがる, conj: no, state: yes, particles: {of: を}}
  worried: {ja: 心配する, reading: しんぱいする, conj: suru, state: yes, particles: {about: を, ccomp: と}}
  anxious:
    - {ja: 心配する, reading: しんぱいする, conj: suru, state: yes, particles: {about: を, for: を, over: を}, when: {predicate: yes, xcomp: none, with: none}}
    - {ja: 心配する, reading: しんぱいする, conj: suru, state: yes, particles: {about: を}}
  concerned:
    - {ja: 関係する, reading: かんけいする, conj: suru, state: yes, particles: {with: に, in: に}, when: {with: any}}
    - {ja: 心配する, reading: しんぱいする, conj: suru, state: yes, particles: {about: を, for: を, over: を}, when: {predicate: yes, xcomp: none, with: none}}
    - {ja: 心配する, reading: しんぱいする, conj: suru, state: yes, particles: {about: を}}
  nervous: {ja: 緊張する, reading: きんちょうする, conj: suru, state: yes}
  uneasy:
    - {ja: 心配する, reading: しんぱいする, conj: suru, state: yes, particles: {about: を, for: を, over: を}, when: {predicate: yes, xcomp: none, with: none}}
    - {ja: 不安, reading: ふあん, conj: na, particles: {about: が}}
  tense: {ja: 緊張する, reading: きんちょうする, conj: suru, state: yes}
  calm:
    - {ja: 穏やか, reading: おだやか, conj: na, when: {head: sea|weather|voice|day}}
    - {ja: 落ち着く, reading: おちつく, conj: godan, state: yes}
  relaxed: {ja: くつろぐ, conj: godan, state: yes}
  relieved: {ja: ほっとする, conj: suru, state: yes, particles: {at: に, by: に, xcomp: <te>, advcl: <te>, ccomp: <te>}}
  surprised: {ja: 驚く, reading: おどろく, conj: godan, state: yes, particles: {at: に, by: に, ccomp: ことに}}
  amazed: {ja: 驚く, reading: おどろく, conj: godan, state: yes, particles: {at: に, by: に, xcomp: <te>, advcl: <te>}}
  shocked: {ja: ショックを 受ける, reading: ショックを うける, conj: ichidan, state: yes, particles: {at: に, by: に}}
  excited: {ja: 興奮する, reading: こうふんする, conj: suru, state: yes, particles: {about: に}}
  impressed: {ja: 感心する, reading: かんしんする, conj: suru, particles: {by: に, with: に, at: に}}
  disappointed: {ja: がっかりする, conj: suru, state: yes, particles: {with: に, at: に, in: に}}
  bored: {ja: 退屈する, reading: たいくつする, conj: suru, state: yes, particles: {with: に}}
  confused: {ja: 混乱する, reading: こんらんする, conj: suru, state: yes}
  puzzled: {ja: 戸惑う, reading: とまどう, conj: godan, state: yes, particles: {by: に, at: に, about: に}}
  embarrassed: {ja: 恥ずかしい, reading: はずかしい, conj: i}
  ashamed:
    - {ja: 恥ずかしい, reading: はずかしい, conj: i, particles: {of: が}, when: {head: i|we}}
    - {ja: 恥じる, reading: はじる, conj: ichidan, state: yes, particles: {of: を}}
  proud: {ja: 誇りに 思う, reading: ほこりに おもう, conj: godan, state: yes, particles: {of: を, ccomp: ことを}}
  jealous: {ja: 嫉妬する, reading: しっとする, conj: suru, state: yes, particles: {of: に}}
  envious: {ja: うらやましい, conj: i, particles: {of: が}}
  grateful: {ja: 感謝する, reading: かんしゃする, conj: suru, state: yes, particles: {to: に, for: に}}
  thankful: {ja: 感謝する, reading: かんしゃする, conj: suru, state: yes, particles: {to: に, for: に}}
  interested: {ja: 興味が ある, reading: きょうみが ある, conj: aru, particles: {in: に}}
  curious:
    - {ja: 興味が ある, reading: きょうみが ある, conj: aru, particles: {about: に}, when: {about: any}}
    - {ja: 好奇心が 強い, reading: こうきしんが つよい, conj: i}
  fond: {ja: 好き, reading: すき, conj: na, particles: {of: が}}
  in love: {ja: 恋を する, reading: こいを する, conj: suru, state: yes, particles: {with: に}}
  crazy:
    - {ja: 夢中, reading: むちゅう, conj: na, particles: {about: に}, when: {about: any}}
    - {ja: どうかする, conj: suru, state: yes}
  insane: {ja: 正気ではない, reading: しょうきではない, conj: i}
  absorbed: {ja: 夢中, reading: むちゅう, conj: na, particles: {in: に}}
  keen:
    - {ja: 鋭い, reading: するどい, conj: i, when: {head: eye|sense|mind}}
    - {ja: 熱心, reading: ねっしん, conj: na, particles: {on: に}}
  eager: {ja: 熱心, reading: ねっしん, conj: na}
  enthusiastic: {ja: 熱心, reading: ねっしん, conj: na, particles: {about: に}}
  willing: {ja: 構わない, reading: かまわない, conj: i, particles: {xcomp: ても}}
  reluctant: {ja: 気が 進まない, reading: きが すすまない, conj: i, particles: {xcomp: のは}, also: [unwilling]}
  determined: {ja: 決心する, reading: けっしんする, conj: suru, state: yes, particles: {xcomp: と}}
  desperate: {ja: 必死, reading: ひっし, conj: no}
  indifferent: {ja: 無関心, reading: むかんしん, conj: na, particles: {to: に}}
  confident: {ja: 自信が ある, reading: じしんが ある, conj: aru, particles: {of: に, in: に}}
  suspicious:
    - {ja: 疑う, reading: うたがう, conj: godan, state: yes, particles: {of: を}, when: {of: any}}
    - {ja: 怪しい, reading: あやしい, conj: i}
  opposed: {ja: 反対する, reading: はんたいする, conj: suru, state: yes, particles: {to: に}}
  aware: {ja: 気づく, reading: きづく, conj: godan, state: yes, particles: {of: に, ccomp: ことに}}
  unaware: {ja: 気づいていない, reading: きづいていない, conj: i, particles: {of: に, ccomp: ことに}}
  familiar:
    - {ja: 詳しい, reading: くわしい, conj: i, particles: {with: に}, when: {with: any}}
    - {ja: なじみが ある, conj: aru, particles: {to: に}}
  unfamiliar: {ja: なじみが ない, conj: i, particles: {with: に, to: に}}
  accustomed: {ja: 慣れる, reading: なれる, conj: ichidan, state: yes, particles: {to: に}}
  acquainted: {ja: 知り合い, reading: しりあい, conj: no, particles: {with: と}}
  ignorant: {ja: 無知, reading: むち, conj: na, particles: {of: について}}
  interesting: {ja: 面白い, reading: おもしろい, conj: i}
  funny:
    - {ja: おかしい, conj: i, when: {head: smell|noise|feeling|face}}
    - {ja: 面白い, reading: おもしろい, conj: i}
  amusing: {ja: 面白い, reading: おもしろい, conj: i}
  fun: {ja: 楽しい, reading: たのしい, conj: i}
  enjoyable: {ja: 楽しい, reading: たのしい, conj: i}
  pleasant:
    - {ja: 楽しい, reading: たのしい, conj: i, when: {head: time|evening|TRIP|day|memory|party}}
    - {ja: 楽しい, reading: たのしい, conj: i}
  unpleasant: {ja: 不愉快, reading: ふゆかい, conj: na}
  exciting: {ja: わくわくする, conj: suru}
  fascinating: {ja: 魅力的, reading: みりょくてき, conj: na}
  boring: {ja: 退屈, reading: たいくつ, conj: na}
  dull:
    - {ja: 切れない, reading: きれない, conj: i, when: {head: knife}}
    - {ja: 退屈, reading: たいくつ, conj: na}
  surprising: {ja: 意外, reading: いがい, conj: na}
  shocking: {ja: 衝撃的, reading: しょうげきてき, conj: na}
  disappointing: {ja: 期待外れ, reading: きたいはずれ, conj: no}
  embarrassing: {ja: 恥ずかしい, reading: はずかしい, conj: i}
  annoying: {ja: うっとうしい, conj: i}
  scary: {ja: 怖い, reading: こわい, conj: i}
  frightening: {ja: 恐ろしい, reading: おそろしい, conj: i}
  creepy: {ja: 不気味, reading: ぶきみ, conj: na}
  moving:
    - {ja: 感動的, reading: かんどうてき, conj: na, when: {predicate: yes, head: movie|story|speech|film|book|scene|novel}}
    - {ja: 感動的, reading: かんどうてき, conj: na, also: [touching]}
  tiring: {ja: 疲れる, reading: つかれる, conj: ichidan}
  shameful: {ja: 恥ずべき, reading: はずべき, conj: fixed}
  hopeless: {ja: 絶望的, reading: ぜつぼうてき, conj: na}
  lucky: {ja: 運が いい, reading: うんが いい, conj: ii}
  unlucky: {ja: 運が 悪い, reading: うんが わるい, conj: i}
  fortunate: {ja: 幸運, reading: こううん, conj: na}
  unfortunate: {ja: 残念, reading: ざんねん, conj: na}
  dear: {ja: 大切, reading: たいせつ, conj: na, particles: {to: にとって}}
  beloved: {ja: 最愛, reading: さいあい, conj: no}
  welcome: {ja: 歓迎, reading: かんげい, conj: no}

  # Character
  kind:
    - {ja: 優しい, reading: やさしい, conj: i, particles: {to: に}, when: {head: heart|word|smile|eye}}
    - {ja: 親切, reading: しんせつ, conj: na, particles: {to: に}}
  unkind: {ja: 不親切, reading: ふしんせつ, conj: na, particles: {to: に}}
  friendly:
    - {ja: 親切, reading: しんせつ, conj: na, particles: {to: に}, when: {head: PERSON|i|you|he|she|we|they|staff}}
    - {ja: 親しみやすい, reading: したしみやすい, conj: i}
  unfriendly: {ja: 無愛想, reading: ぶあいそう, conj: na}
  gentle: {ja: 優しい, reading: やさしい, conj: i}
  polite: {ja: 礼儀正しい, reading: れいぎただしい, conj: i, particles: {to: に}}
  impolite: {ja: 失礼, reading: しつれい, conj: na, particles: {to: に}}
  rude: {ja: 失礼, reading: しつれい, conj: na, particles: {to: に}}
  mean: {ja: 意地悪, reading: いじわる, conj: na, particles: {to: に}}
  cruel: {ja: 残酷, reading: ざんこく, conj: na, particles: {to: に}}
  honest: {ja: 正直, reading: しょうじき, conj: na, particles: {with: に}}
  dishonest: {ja: 不正直, reading: ふしょうじき, conj: na}
  frank: {ja: 率直, reading: そっちょく, conj: na}
  sincere: {ja: 誠実, reading: せいじつ, conj: na}
  faithful: {ja: 忠実, reading: ちゅうじつ, conj: na, particles: {to: に}, also: [loyal]}
  generous: {ja: 気前が いい, reading: きまえが いい, conj: ii}
  stingy: {ja: けち, conj: na}
  greedy: {ja: 欲張り, reading: よくばり, conj: na}
  selfish: {ja: わがまま, conj: na}
  considerate: {ja: 思いやりが ある, reading: おもいやりが ある, conj: aru, also: [thoughtful]}
  modest:
    - {ja: ささやか, conj: na, when: {head: income|house|gift|meal|wish|amount|sum|success|life}}
    - {ja: 謙虚, reading: けんきょ, conj: na, also: [humble]}
  arrogant: {ja: 傲慢, reading: ごうまん, conj: na}
  strict: {ja: 厳しい, reading: きびしい, conj: i, particles: {with: に}}
  harsh: {ja: 厳しい, reading: きびしい, conj: i}
  stubborn: {ja: 頑固, reading: がんこ, conj: na, also: [obstinate]}
  obedient: {ja: 従順, reading: じゅうじゅん, conj: na}
  careful:
    - {ja: 気を つける, reading: きを つける, conj: ichidan, particles: {of: に, about: に, with: に}, when: {predicate: yes}}
    - {ja: 気を つける, reading: きを つける, conj: ichidan, particles: {of: に, with: に, about: に, xcomp: ように}, when: {head: you|i|we}}
    - {ja: 注意深い, reading: ちゅういぶかい, conj: i, particles: {of: に, with: に}}
  careless: {ja: 不注意, reading: ふちゅうい, conj: na}
  cautious: {ja: 慎重, reading: しんちょう, conj: na}
  reckless: {ja: 無謀, reading: むぼう, conj: na}
  patient: {ja: 我慢強い, reading: がまんづよい, conj: i}
  impatient: {ja: せっかち, conj: na}
  brave: {ja: 勇敢, reading: ゆうかん, conj: na, also: [courageous]}
  bold: {ja: 大胆, reading: だいたん, conj: na}
  shy:
    - {ja: 恥ずかしがり屋, reading: はずかしがりや, conj: no, when: {head: PERSON|i|you|he|she|we|they}}
    - {ja: 内気, reading: うちき, conj: na}
  timid: {ja: 臆病, reading: おくびょう, conj: na}
  cheerful: {ja: 陽気, reading: ようき, conj: na}
  merry: {ja: 陽気, reading: ようき, conj: na}
  lively: {ja: 活発, reading: かっぱつ, conj: na}
  active: {ja: 活動的, reading: かつどうてき, conj: na}
  energetic: {ja: 精力的, reading: せいりょくてき, conj: na}
  passive: {ja: 消極的, reading: しょうきょくてき, conj: na}
  aggressive: {ja: 攻撃的, reading: こうげきてき, conj: na}
  ambitious: {ja: 野心的, reading: やしんてき, conj: na}
  optimistic: {ja: 楽観的, reading: らっかんてき, conj: na}
  pessimistic: {ja: 悲観的, reading: ひかんてき, conj: na}
  positive: {ja: 前向き, reading: まえむき, conj: na}
  negative: {ja: 否定的, reading: ひていてき, conj: na}
  talkative: {ja: おしゃべり, conj: na}
  sensitive: {ja: 敏感, reading: びんかん, conj: na, particles: {to: に}}
  emotional: {ja: 感情的, reading: かんじょうてき, conj: na}
  picky: {ja: 好みが うるさい, reading: このみが うるさい, conj: i, also: [fussy]}
  naughty: {ja: いたずら, conj: na}
  childish: {ja: 子供っぽい, reading: こどもっぽい, conj: i}
  naive: {ja: 世間知らず, reading: せけんしらず, conj: na}
  awkward:
    - {ja: 気まずい, reading: きまずい, conj: i, when: {head: silence|situation}}
    - {ja: ぎこちない, conj: i}
  clumsy: {ja: 不器用, reading: ぶきよう, conj: na}
  forgetful: {ja: 忘れっぽい, reading: わすれっぽい, conj: i}
  lazy: {ja: 怠け者, reading: なまけもの, conj: no}
  idle: {ja: 怠ける, reading: なまける, conj: ichidan, state: yes}
  diligent: {ja: 勤勉, reading: きんべん, conj: na, also: [industrious, hardworking, hard working]}
  earnest: {ja: 真剣, reading: しんけん, conj: na}
  punctual: {ja: 時間に 正確, reading: じかんに せいかく, conj: na}
  smart: {ja: 頭が いい, reading: あたまが いい, conj: ii}
  clever:
    - {ja: 利口, reading: りこう, conj: na, when: {head: dog|boy|child}}
    - {ja: 賢い, reading: かしこい, conj: i}
  intelligent: {ja: 頭が いい, reading: あたまが いい, conj: ii}
  wise: {ja: 賢明, reading: けんめい, conj: na}
  sensible: {ja: 分別が ある, reading: ふんべつが ある, conj: aru}
  stupid: {ja: 馬鹿, reading: ばか, conj: na, also: [dumb]}
  foolish: {ja: 愚か, reading: おろか, conj: na}
  silly: {ja: ばか, conj: na}
  talented: {ja: 才能が ある, reading: さいのうが ある, conj: aru, also: [gifted]}
  skillful: {ja: 上手, reading: じょうず, conj: na, particles: {at: が, in: が}, also: [skilful, skilled]}
  competent: {ja: 有能, reading: ゆうのう, conj: na}
  experienced: {ja: 経験豊富, reading: けいけんほうふ, conj: na}
  creative: {ja: 創造的, reading: そうぞうてき, conj: na}
  fluent: {ja: 流暢, reading: りゅうちょう, conj: na, particles: {in: が}}
  educated: {ja: 教養が ある, reading: きょうようが ある, conj: aru}
  qualified: {ja: 資格が ある, reading: しかくが ある, conj: aru, particles: {for: の}}

  # Society
  rich:
    - {ja: 金持ち, reading: かねもち, conj: no, when: {predicate: yes, head: none}}
    - {ja: 豊富, reading: ほうふ, conj: na, particles: {in: が}, when: {in: any}}
    - {ja: 豊か, reading: ゆたか, conj: na, when: {head: soil|country|experience|imagination|culture|life}}
    - {ja: 豊富, reading: ほうふ, conj: na, particles: {in: が}, when: {in: any}}
    - {ja: 金持ち, reading: かねもち, conj: no, when: {head: PERSON|he|she|i|you|we|they|family}}
    - {ja: 豊か, reading: ゆたか, conj: na}
  wealthy: {ja: 裕福, reading: ゆうふく, conj: na, also: [well off]}
  poor:
    - {ja: かわいそう, conj: na, when: {head: cat|dog|bird|creature|thing}}
    - {ja: 下手, reading: へた, conj: na, when: {head: LANGUAGE|driver|swimmer|cook|speaker}}
    - {ja: 貧乏, reading: びんぼう, conj: na, when: {predicate: yes, head: PERSON|i|you|he|she|we|they}}
    - {ja: 下手, reading: へた, conj: na, when: {head: swimmer|singer|cook|driver|player|speaker}}
    - {ja: 悪い, reading: わるい, conj: i, when: {head: health|memory|quality|eyesight|grade|service|condition}}
    - {ja: かわいそう, conj: na, when: {head: ANIMAL|thing}}
    - {ja: 貧しい, reading: まずしい, conj: i}
  broke: {ja: 一文無し, reading: いちもんなし, conj: no}
  bankrupt: {ja: 破産する, reading: はさんする, conj: suru, state: yes}
  homeless: {ja: ホームレス, conj: no}
  unemployed: {ja: 失業する, reading: しつぎょうする, conj: suru, state: yes, also: [out of work]}
  retired: {ja: 退職する, reading: たいしょくする, conj: suru, state: yes}
  married: {ja: 結婚する, reading: けっこんする, conj: suru, state: yes, particles: {to: と}}
  unmarried: {ja: 未婚, reading: みこん, conj: no}
  engaged:
    - {ja: 従事する, reading: じゅうじする, conj: suru, state: yes, particles: {in: に}, when: {in: any}}
    - {ja: 婚約する, reading: こんやくする, conj: suru, state: yes, particles: {to: と}}
  divorced: {ja: 離婚する, reading: りこんする, conj: suru, state: yes, particles: {from: と}}
  alone: {ja: 一人, reading: ひとり, conj: no}
  absent: {ja: 欠席する, reading: けっせきする, conj: suru, state: yes, particles: {from: を}}
  responsible: {ja: 責任が ある, reading: せきにんが ある, conj: aru, particles: {for: に}}
  irresponsible: {ja: 無責任, reading: むせきにん, conj: na}
  in charge: {ja: 担当する, reading: たんとうする, conj: suru, state: yes, particles: {of: を}}
  in trouble: {ja: 困る, reading: こまる, conj: godan, state: yes}
  independent: {ja: 独立する, reading: どくりつする, conj: suru, state: yes, particles: {of: から, from: から}}
  dependent: {ja: 依存する, reading: いぞんする, conj: suru, state: yes, particles: {on: に}}
  guilty: {ja: 有罪, reading: ゆうざい, conj: no}
  innocent:
    - {ja: 無邪気, reading: むじゃき, conj: na, when: {head: child|smile|baby}}
    - {ja: 無実, reading: むじつ, conj: no}
  legal:
    - {ja: 法的, reading: ほうてき, conj: na, when: {head: advice|action|right|problem}}
    - {ja: 合法, reading: ごうほう, conj: no}
  illegal: {ja: 違法, reading: いほう, conj: na}
  official: {ja: 公式, reading: こうしき, conj: no}
  professional: {ja: プロ, conj: no}
  amateur: {ja: アマチュア, conj: no}
  public: {ja: 公共, reading: こうきょう, conj: no}
  private:
    - {ja: 私立, reading: しりつ, conj: no, when: {head: school|university|college}}
    - {ja: 個人的, reading: こじんてき, conj: na}
  personal: {ja: 個人的, reading: こじんてき, conj: na}
  social: {ja: 社会的, reading: しゃかいてき, conj: na}
  human: {ja: 人間, reading: にんげん, conj: no}
  foreign: {ja: 外国, reading: がいこく, conj: no}
  overseas: {ja: 海外, reading: かいがい, conj: no}
  domestic: {ja: 国内, reading: こくない, conj: no}
  national: {ja: 国, reading: くに, conj: no}
  international:
    - {ja: 国際, reading: こくさい, conj: noun, when: {head: conference|law|trade|relation|marriage|problem|language}}
    - {ja: 国際的, reading: こくさいてき, conj: na}
  global: {ja: 世界的, reading: せかいてき, conj: na, also: [worldwide]}
  local: {ja: 地元, reading: じもと, conj: no}
  native:
    - {ja: 生まれ育った, reading: うまれそだった, conj: fixed, when: {head: town|country|land|village|city}}
    - {ja: ネイティブ, conj: no}
  urban: {ja: 都会, reading: とかい, conj: no}
  rural: {ja: 田舎, reading: いなか, conj: no}
  royal: {ja: 王室, reading: おうしつ, conj: no}
  noble: {ja: 高貴, reading: こうき, conj: na}
  sacred: {ja: 神聖, reading: しんせい, conj: na, also: [holy]}
  political: {ja: 政治的, reading: せいじてき, conj: na}
  economic: {ja: 経済, reading: けいざい, conj: no}
  economical: {ja: 経済的, reading: けいざいてき, conj: na}
  financial: {ja: 財政的, reading: ざいせいてき, conj: na}
  commercial: {ja: 商業, reading: しょうぎょう, conj: no}
  industrial: {ja: 工業, reading: こうぎょう, conj: no}
  military: {ja: 軍事, reading: ぐんじ, conj: no}
  democratic:
    - {ja: 民主党, reading: みんしゅとう, conj: no, when: {head: ticket|candidate|senator|voter}}
    - {ja: 民主的, reading: みんしゅてき, conj: na}
  conservative: {ja: 保守的, reading: ほしゅてき, conj: na}
  diplomatic: {ja: 外交, reading: がいこう, conj: no}
  neutral: {ja: 中立, reading: ちゅうりつ, conj: no}
  racial: {ja: 人種, reading: じんしゅ, conj: no}
  religious:
    - {ja: 信心深い, reading: しんじんぶかい, conj: i, when: {head: PERSON|he|she|i|you}}
    - {ja: 宗教的, reading: しゅうきょうてき, conj: na}
  moral: {ja: 道徳的, reading: どうとくてき, conj: na}
  cultural: {ja: 文化的, reading: ぶんかてき, conj: na}
  historical: {ja: 歴史的, reading: れきしてき, conj: na, also: [historic]}
  educational: {ja: 教育的, reading: きょういくてき, conj: na}
  academic: {ja: 学問的, reading: がくもんてき, conj: na}
  literary: {ja: 文学, reading: ぶんがく, conj: no}
  musical: {ja: 音楽, reading: おんがく, conj: no}
  artistic: {ja: 芸術的, reading: げいじゅつてき, conj: na}
  classical:
    - {ja: クラシック, conj: no, when: {head: music}}
    - {ja: 古典, reading: こてん, conj: no}
  grammatical: {ja: 文法的, reading: ぶんぽうてき, conj: na}
  scientific: {ja: 科学的, reading: かがくてき, conj: na}
  technical: {ja: 技術的, reading: ぎじゅつてき, conj: na}
  medical: {ja: 医療, reading: いりょう, conj: no}
  physical: {ja: 身体的, reading: しんたいてき, conj: na}
  mental: {ja: 精神的, reading: せいしんてき, conj: na}
  psychological: {ja: 心理的, reading: しんりてき, conj: na}
  sexual: {ja: 性的, reading: せいてき, conj: na}
  chemical: {ja: 化学, reading: かがく, conj: no}
  nuclear: {ja: 核, reading: かく, conj: no}
  atomic: {ja: 原子力, reading: げんしりょく, conj: no}
  solar: {ja: 太陽, reading: たいよう, conj: no}
  environmental: {ja: 環境, reading: かんきょう, conj: no}
  electric: {ja: 電気, reading: でんき, conj: no, also: [electrical]}
  electronic: {ja: 電子, reading: でんし, conj: no}
  digital: {ja: デジタル, conj: no}
  mechanical: {ja: 機械的, reading: きかいてき, conj: na}
  automatic: {ja: 自動, reading: じどう, conj: no}
  online: {ja: オンライン, conj: no}
  portable: {ja: 携帯用, reading: けいたいよう, conj: no}
