# Common English adjectives and set phrases, chosen by corpus frequency. The Japanese is model-written.
adjectives:
  # Order, identity and extent
  next: {ja: 次, reading: つぎ, conj: no}
  last:
    - {ja: 最終, reading: さいしゅう, conj: no, when: {head: train|bus|FLIGHT}}
    - {ja: この前, reading: このまえ, conj: no, when: {head: time|WEEKDAY|SEASON}}
    - {ja: 最後, reading: さいご, conj: no}
  first: {ja: 最初, reading: さいしょ, conj: no}
  second: {ja: 2番目, reading: にばんめ, conj: no}
  third: {ja: 3番目, reading: さんばんめ, conj: no}
  other:
    - {ja: 反対, reading: はんたい, conj: no, when: {head: side|direction}}
    - {ja: もう一方, reading: もういっぽう, conj: no, when: {head: hand|end}}
    - {ja: 他, reading: ほか, conj: no}
  same: {ja: 同じ, reading: おなじ, conj: fixed, particles: {as: と}}
  different: {ja: 違う, reading: ちがう, conj: godan, particles: {from: と, than: と, to: と}}
  such: {ja: そんな, conj: fixed}
  own: {ja: 自分, reading: じぶん, conj: no}
  only: {ja: 唯一, reading: ゆいいつ, conj: no}
  very: {ja: まさにその, conj: fixed}
  similar: {ja: 似る, reading: にる, conj: ichidan, state: yes, particles: {to: に}}
  alike: {ja: 似る, reading: にる, conj: ichidan, state: yes}
  identical: {ja: 同一, reading: どういつ, conj: no, particles: {to: と}}
  equal:
    - {ja: 平等, reading: びょうどう, conj: na, when: {head: right|opportunity|PERSON}}
    - {ja: 等しい, reading: ひとしい, conj: i, particles: {to: に}}
  equivalent: {ja: 同等, reading: どうとう, conj: no, particles: {to: と}}
  opposite: {ja: 反対, reading: はんたい, conj: no, particles: {to: と}}
  contrary: {ja: 逆, reading: ぎゃく, conj: no, particles: {to: と}}
  separate: {ja: 別, reading: べつ, conj: no, particles: {from: と}}
  various: {ja: いろいろ, conj: na}
  numerous: {ja: 多数, reading: たすう, conj: no}
  countless: {ja: 無数, reading: むすう, conj: no}
  multiple: {ja: 複数, reading: ふくすう, conj: no}
  whole: {ja: 全体, reading: ぜんたい, conj: no}
  entire: {ja: 全体, reading: ぜんたい, conj: no}
  total:
    - {ja: 完全, reading: かんぜん, conj: na, when: {head: stranger|failure|darkness|silence|waste}}
    - {ja: 合計, reading: ごうけい, conj: no}
  complete: {ja: 完全, reading: かんぜん, conj: na}
  incomplete: {ja: 不完全, reading: ふかんぜん, conj: na}
  partial: {ja: 部分的, reading: ぶぶんてき, conj: na}
  single:
    - {ja: たった一つ, reading: たったひとつ, conj: no, when: {head: word|mistake|thing|cloud|reason}}
    - {ja: シングル, conj: no, when: {head: ROOM|bed}}
    - {ja: 独身, reading: どくしん, conj: no}
  double: {ja: 二重, reading: にじゅう, conj: no}
  twin: {ja: 双子, reading: ふたご, conj: no}
  extra:
    - {ja: 追加, reading: ついか, conj: no, when: {head: COST|bed|bag|towel|night}}
    - {ja: 余分, reading: よぶん, conj: na}
  additional: {ja: 追加, reading: ついか, conj: no}
  spare:
    - {ja: 空く, reading: あく, conj: godan, state: yes, when: {head: time|ROOM}}
    - {ja: 予備, reading: よび, conj: no}
  further: {ja: さらなる, conj: fixed}
  enough: {ja: 十分, reading: じゅうぶん, conj: na, particles: {for: に, xcomp: のに}}
  sufficient: {ja: 十分, reading: じゅうぶん, conj: na, particles: {for: に}}
  insufficient: {ja: 不十分, reading: ふじゅうぶん, conj: na}
  adequate: {ja: 十分, reading: じゅうぶん, conj: na}
  abundant: {ja: 豊富, reading: ほうふ, conj: na, particles: {in: が}}
  scarce: {ja: 乏しい, reading: とぼしい, conj: i}
  excessive: {ja: 過度, reading: かど, conj: no}
  final: {ja: 最後, reading: さいご, conj: no}
  initial: {ja: 最初, reading: さいしょ, conj: no}
  previous: {ja: 前, reading: まえ, conj: no}
  prior: {ja: 事前, reading: じぜん, conj: no}
  former: {ja: 以前, reading: いぜん, conj: no}
  latter: {ja: 後者, reading: こうしゃ, conj: no}
  following: {ja: 次, reading: つぎ, conj: no}
  remaining: {ja: 残り, reading: のこり, conj: no}
  main: {ja: 主, reading: おも, conj: na}
  chief: {ja: 主, reading: おも, conj: na}
  major: {ja: 主要, reading: しゅよう, conj: na}
  principal: {ja: 主要, reading: しゅよう, conj: na}
  primary: {ja: 第一, reading: だいいち, conj: no}
  minor: {ja: ささい, conj: na}
  basic: {ja: 基本的, reading: きほんてき, conj: na}
  fundamental: {ja: 根本的, reading: こんぽんてき, conj: na}
  elementary: {ja: 初歩的, reading: しょほてき, conj: na}
  alternative: {ja: 代わり, reading: かわり, conj: no, also: [alternate]}
  particular: {ja: 特定, reading: とくてい, conj: no}
  specific: {ja: 具体的, reading: ぐたいてき, conj: na}
  general: {ja: 一般的, reading: いっぱんてき, conj: na}
  special: {ja: 特別, reading: とくべつ, conj: na}
  individual: {ja: 個々, reading: ここ, conj: no}
  mutual: {ja: お互い, reading: おたがい, conj: no}
  usual: {ja: いつも, conj: no}
  unusual: {ja: 珍しい, reading: めずらしい, conj: i}
  normal: {ja: 普通, reading: ふつう, conj: no}
  abnormal: {ja: 異常, reading: いじょう, conj: na}
  ordinary: {ja: 普通, reading: ふつう, conj: no}
  extraordinary: {ja: 並外れた, reading: なみはずれた, conj: fixed}
  regular:
    - {ja: 通常, reading: つうじょう, conj: no, when: {head: COST|TICKET|size}}
    - {ja: 定期的, reading: ていきてき, conj: na}
  irregular: {ja: 不規則, reading: ふきそく, conj: na}
  common:
    - {ja: 共通, reading: きょうつう, conj: no, when: {head: interest|friend|language|goal}}
    - {ja: 一般的, reading: いっぱんてき, conj: na}
  rare: {ja: 珍しい, reading: めずらしい, conj: i}
  typical: {ja: 典型的, reading: てんけいてき, conj: na}
  average: {ja: 平均的, reading: へいきんてき, conj: na}
  standard: {ja: 標準, reading: ひょうじゅん, conj: no}
  unique: {ja: 独特, reading: どくとく, conj: na}
  peculiar: {ja: 独特, reading: どくとく, conj: na, particles: {to: に}}
  original:
    - {ja: 独創的, reading: どくそうてき, conj: na, when: {head: idea}}
    - {ja: 元, reading: もと, conj: no}
  mere: {ja: 単なる, reading: たんなる, conj: fixed}
  absolute: {ja: 絶対的, reading: ぜったいてき, conj: na}
  relative: {ja: 相対的, reading: そうたいてき, conj: na}
  extreme: {ja: 極端, reading: きょくたん, conj: na}
  moderate: {ja: 適度, reading: てきど, conj: na}
  slight: {ja: わずか, conj: na}
  considerable: {ja: かなり, conj: no}
  maximum: {ja: 最大, reading: さいだい, conj: no}
  minimum: {ja: 最小, reading: さいしょう, conj: no}
  limited: {ja: 限られる, reading: かぎられる, conj: ichidan, state: yes, particles: {to: に}}
  unlimited: {ja: 無制限, reading: むせいげん, conj: no}
  infinite: {ja: 無限, reading: むげん, conj: no}
  endless: {ja: 果てしない, reading: はてしない, conj: i}

  # Good and bad
  good:
    - {ja: おいしい, conj: i, when: {head: FOOD|taste|wine|coffee|tea|beer}}
    - {ja: 上手, reading: じょうず, conj: na, particles: {at: が}, when: {head: swimmer|singer|cook|driver|player|speaker|dancer|skier}}
    - {ja: いい, conj: ii, particles: {at: が, for: に}}
  good at: {ja: 得意, reading: とくい, conj: na, particles: {obj: が, xcomp: のが}}
  bad at: {ja: 苦手, reading: にがて, conj: na, particles: {obj: が, xcomp: のが}, also: [poor at]}
  best:
    - {ja: 最善, reading: さいぜん, conj: no, when: {head: way|method|policy|solution|effort}}
    - {ja: 一番, reading: いちばん, conj: no, when: {head: friend}}
    - {ja: 一番いい, reading: いちばんいい, conj: ii}
  worst: {ja: 最悪, reading: さいあく, conj: no}
  bad:
    - {ja: ひどい, conj: i, when: {head: cold|headache|cough|pain|accident|toothache|injury}}
    - {ja: 悪い, reading: わるい, conj: i, particles: {for: に}}
  great:
    - {ja: 偉大, reading: いだい, conj: na, when: {head: scientist|writer|poet|artist|leader|musician|scholar|statesman|man|achievement}}
    - {ja: 大きい, reading: おおきい, conj: i, when: {head: success|difference|influence|change|effort|loss|damage|help|danger|importance|interest|difficulty|surprise|progress}}
    - {ja: すばらしい, conj: i}
  nice:
    - {ja: 優しい, reading: やさしい, conj: i, particles: {to: に}, when: {head: PERSON|he|she|you|they}}
    - {ja: いい, conj: ii, when: {head: weather|day|idea|smell}}
    - {ja: すてき, conj: na}
  fine:
    - {ja: 元気, reading: げんき, conj: na, when: {head: i|he|she|PERSON}}
    - {ja: いい, conj: ii, when: {head: weather|day|view}}
    - {ja: 大丈夫, reading: だいじょうぶ, conj: na, particles: {with: は}}
  okay: {ja: 大丈夫, reading: だいじょうぶ, conj: na, also: [ok, alright, all right]}
  excellent:
    - {ja: 優秀, reading: ゆうしゅう, conj: na, when: {head: PERSON}}
    - {ja: すばらしい, conj: i}
  wonderful: {ja: すばらしい, conj: i}
  fantastic: {ja: すばらしい, conj: i}
  splendid: {ja: 見事, reading: みごと, conj: na}
  marvelous: {ja: すばらしい, conj: i, also: [marvellous]}
  terrific: {ja: すばらしい, conj: i}
  awesome: {ja: 最高, reading: さいこう, conj: no}
  amazing: {ja: すごい, conj: i}
  incredible: {ja: 信じられない, reading: しんじられない, conj: i, also: [unbelievable]}
  magnificent: {ja: 壮大, reading: そうだい, conj: na}
  outstanding: {ja: 優れる, reading: すぐれる, conj: ichidan, state: yes}
  remarkable: {ja: 著しい, reading: いちじるしい, conj: i}
  impressive: {ja: 印象的, reading: いんしょうてき, conj: na}
  brilliant:
    - {ja: 優秀, reading: ゆうしゅう, conj: na, when: {head: PERSON}}
    - {ja: 見事, reading: みごと, conj: na}
  perfect: {ja: 完璧, reading: かんぺき, conj: na}
  ideal: {ja: 理想的, reading: りそうてき, conj: na}
  superior: {ja: 優れる, reading: すぐれる, conj: ichidan, state: yes, particles: {to: より}}
  inferior: {ja: 劣る, reading: おとる, conj: godan, state: yes, particles: {to: より}}
  decent: {ja: まとも, conj: na}
  satisfactory: {ja: 満足の いく, reading: まんぞくの いく, conj: iku}
  acceptable: {ja: 受け入れられる, reading: うけいれられる, conj: ichidan}
  favorable: {ja: 好意的, reading: こういてき, conj: na, also: [favourable]}
  desirable: {ja: 望ましい, reading: のぞましい, conj: i}
  preferable: {ja: 好ましい, reading: このましい, conj: i, particles: {to: より}}
  favorite: {ja: 一番好き, reading: いちばんすき, conj: na, also: [favourite]}
  terrible: {ja: ひどい, conj: i}
  awful: {ja: ひどい, conj: i}
  horrible: {ja: ひどい, conj: i}
  dreadful: {ja: 恐ろしい, reading: おそろしい, conj: i}
  nasty: {ja: 嫌, reading: いや, conj: na}
  disgusting: {ja: 気持ち悪い, reading: きもちわるい, conj: i}
  evil: {ja: 邪悪, reading: じゃあく, conj: na}
  wicked: {ja: 邪悪, reading: じゃあく, conj: na}
  right:
    - {ja: 右, reading: みぎ, conj: no, when: {head: hand|arm|leg|foot|eye|ear|side|shoulder|knee}}
    - {ja: 正しい, reading: ただしい, conj: i}
  correct: {ja: 正しい, reading: ただしい, conj: i}
  wrong:
    - {ja: おかしい, conj: i, particles: {with: が}, when: {head: something|anything}}
    - {ja: 間違う, reading: まちがう, conj: godan, state: yes}
  incorrect: {ja: 間違う, reading: まちがう, conj: godan, state: yes}
  mistaken: {ja: 間違う, reading: まちがう, conj: godan, state: yes}
  true: {ja: 本当, reading: ほんとう, conj: no}
  false: {ja: 誤る, reading: あやまる, conj: godan, state: yes}
  real: {ja: 本当, reading: ほんとう, conj: no}
  actual: {ja: 実際, reading: じっさい, conj: no}
  genuine: {ja: 本物, reading: ほんもの, conj: no}
  fake: {ja: 偽物, reading: にせもの, conj: no}
  exact: {ja: 正確, reading: せいかく, conj: na}
  accurate: {ja: 正確, reading: せいかく, conj: na}
  precise: {ja: 正確, reading: せいかく, conj: na}
  approximate: {ja: おおよそ, conj: no}
  proper: {ja: 適切, reading: てきせつ, conj: na}
  appropriate: {ja: 適切, reading: てきせつ, conj: na, particles: {for: に}}
  suitable: {ja: 適する, reading: てきする, conj: suru, state: yes, particles: {for: に}}
  fit:
    - {ja: 健康, reading: けんこう, conj: na, when: {head: i|he|she|you}}
    - {ja: 適する, reading: てきする, conj: suru, state: yes, particles: {for: に}}
  reasonable:
    - {ja: 手頃, reading: てごろ, conj: na, when: {head: COST}}
    - {ja: 妥当, reading: だとう, conj: na}
  unreasonable: {ja: 理不尽, reading: りふじん, conj: na}
  fair: {ja: 公平, reading: こうへい, conj: na}
  unfair: {ja: 不公平, reading: ふこうへい, conj: na}
  valid: {ja: 有効, reading: ゆうこう, conj: na}
  invalid: {ja: 無効, reading: むこう, conj: na}
  important: {ja: 重要, reading: じゅうよう, conj: na, particles: {to: にとって, for: にとって}}
  significant: {ja: 重要, reading: じゅうよう, conj: na}
  essential: {ja: 不可欠, reading: ふかけつ, conj: na, particles: {to: に, for: に}}
  indispensable: {ja: 不可欠, reading: ふかけつ, conj: na, particles: {to: に, for: に}}
  vital: {ja: 極めて 重要, reading: きわめて じゅうよう, conj: na}
  necessary: {ja: 必要, reading: ひつよう, conj: na, particles: {for: に}}
  unnecessary: {ja: 不要, reading: ふよう, conj: na}
  urgent: {ja: 緊急, reading: きんきゅう, conj: no}
  trivial: {ja: ささい, conj: na}
  critical:
    - {ja: 批判的, reading: ひはんてき, conj: na, particles: {of: に}, when: {head: PERSON|he|she|they}}
    - {ja: 重大, reading: じゅうだい, conj: na}
  serious:
    - {ja: 本気, reading: ほんき, conj: no, when: {head: i|you|he|she|we|they}}
    - {ja: 真面目, reading: まじめ, conj: na, when: {head: PERSON}}
    - {ja: 重い, reading: おもい, conj: i, when: {head: illness|disease|injury}}
    - {ja: 深刻, reading: しんこく, conj: na}
  severe: {ja: 厳しい, reading: きびしい, conj: i}
  fatal: {ja: 致命的, reading: ちめいてき, conj: na}
  useful: {ja: 役に 立つ, reading: やくに たつ, conj: godan}
  useless: {ja: 役に 立たない, reading: やくに たたない, conj: i}
  helpful:
    - {ja: 親切, reading: しんせつ, conj: na, when: {head: PERSON}}
    - {ja: 役に 立つ, reading: やくに たつ, conj: godan}
  valuable: {ja: 貴重, reading: きちょう, conj: na}
  precious: {ja: 大切, reading: たいせつ, conj: na}
  worth: {ja: 価値が ある, reading: かちが ある, conj: aru, particles: {obj: の}}
  worthy: {ja: 値する, reading: あたいする, conj: suru, particles: {of: に}}
  worthwhile: {ja: 価値が ある, reading: かちが ある, conj: aru}
  worthless: {ja: 価値が ない, reading: かちが ない, conj: i}
  meaningless: {ja: 無意味, reading: むいみ, conj: na}
  convenient:
    - {ja: 都合が いい, reading: つごうが いい, conj: ii, particles: {for: にとって}, when: {head: WHEN|time|date|day}}
    - {ja: 便利, reading: べんり, conj: na}
  inconvenient: {ja: 不便, reading: ふべん, conj: na}
  handy: {ja: 便利, reading: べんり, conj: na}
  practical: {ja: 実用的, reading: じつようてき, conj: na}
  effective: {ja: 効果的, reading: こうかてき, conj: na}
  efficient: {ja: 効率的, reading: こうりつてき, conj: na}
  reliable: {ja: 信頼できる, reading: しんらいできる, conj: ichidan}
  successful: {ja: 成功する, reading: せいこうする, conj: suru, state: yes, particles: {in: に}}
  unsuccessful: {ja: 失敗する, reading: しっぱいする, conj: suru, state: yes}
  safe:
    - {ja: 無事, reading: ぶじ, conj: na, when: {head: i|he|she|we|they|you}}
    - {ja: 安全, reading: あんぜん, conj: na}
  secure: {ja: 安全, reading: あんぜん, conj: na}
  dangerous: {ja: 危険, reading: きけん, conj: na}
  risky: {ja: 危険, reading: きけん, conj: na}
  harmful: {ja: 有害, reading: ゆうがい, conj: na, particles: {to: に}}
  harmless: {ja: 無害, reading: むがい, conj: na}
  poisonous: {ja: 有毒, reading: ゆうどく, conj: na}

  # Difficulty and certainty
  easy: {ja: 簡単, reading: かんたん, conj: na, particles: {for: には}}
  simple:
    - {ja: 質素, reading: しっそ, conj: na, when: {head: life|meal}}
    - {ja: 簡単, reading: かんたん, conj: na}
  difficult: {ja: 難しい, reading: むずかしい, conj: i, particles: {for: には}}
  hard:
    - {ja: 硬い, reading: かたい, conj: i, when: {head: bed|stone|rock|wood|bread|surface|chair|metal}}
    - {ja: 大変, reading: たいへん, conj: na, when: {head: work|job|life|time|day}}
    - {ja: 難しい, reading: むずかしい, conj: i, particles: {for: には}}
  tough:
    - {ja: 硬い, reading: かたい, conj: i, when: {head: meat|steak|beef}}
    - {ja: 大変, reading: たいへん, conj: na}
  complicated: {ja: 複雑, reading: ふくざつ, conj: na}
  complex: {ja: 複雑, reading: ふくざつ, conj: na}
  troublesome: {ja: 面倒, reading: めんどう, conj: na}
  confusing: {ja: 紛らわしい, reading: まぎらわしい, conj: i}
  delicate: {ja: 繊細, reading: せんさい, conj: na}
  subtle: {ja: 微妙, reading: びみょう, conj: na}
  possible: {ja: 可能, reading: かのう, conj: na}
  impossible: {ja: 不可能, reading: ふかのう, conj: na, particles: {for: には}}
  probable: {ja: ありそう, conj: na}
  likely: {ja: 可能性が 高い, reading: かのうせいが たかい, conj: i}
  unlikely: {ja: 可能性が 低い, reading: かのうせいが ひくい, conj: i}
  inevitable: {ja: 避けられない, reading: さけられない, conj: i}
  potential: {ja: 潜在的, reading: せんざいてき, conj: na}
  unexpected: {ja: 予想外, reading: よそうがい, conj: no}
  able:
    - {ja: 有能, reading: ゆうのう, conj: na, when: {head: man|person|student|lawyer}}
    - {ja: できる, conj: ichidan, particles: {xcomp: ことが}}
  unable: {ja: できない, conj: i, particles: {xcomp: ことが}}
  capable: {ja: 能力が ある, reading: のうりょくが ある, conj: aru, particles: {of: の}}
  incapable: {ja: できない, conj: i, particles: {of: が}}
  sure: {ja: 確信する, reading: かくしんする, conj: suru, state: yes, particles: {of: を, about: を, ccomp: と}}
  certain:
    - {ja: 確信する, reading: かくしんする, conj: suru, state: yes, particles: {of: を, ccomp: と}, when: {head: i|we|he|she|you|they}}
    - {ja: 確か, reading: たしか, conj: na, when: {head: it|that|this}}
    - {ja: ある, conj: fixed}
  uncertain: {ja: 不確か, reading: ふたしか, conj: na}
  definite: {ja: 明確, reading: めいかく, conj: na}
  doubtful: {ja: 疑わしい, reading: うたがわしい, conj: i}
  convinced: {ja: 確信する, reading: かくしんする, conj: suru, state: yes, particles: {of: を, ccomp: と}}
  clear:
    - {ja: 澄む, reading: すむ, conj: godan, state: yes, when: {head: water|air|lake|eye}}
    - {ja: 晴れる, reading: はれる, conj: ichidan, state: yes, when: {head: sky|day|weather|night}}
    - {ja: 明らか, reading: あきらか, conj: na}
  unclear: {ja: 不明確, reading: ふめいかく, conj: na}
  obvious: {ja: 明らか, reading: あきらか, conj: na}
  evident: {ja: 明らか, reading: あきらか, conj: na}
  apparent: {ja: 明らか, reading: あきらか, conj: na}
  plain:
    - {ja: 分かりやすい, reading: わかりやすい, conj: i, when: {head: english|language|word}}
    - {ja: 地味, reading: じみ, conj: na}
  vague: {ja: 曖昧, reading: あいまい, conj: na}
  ambiguous: {ja: 曖昧, reading: あいまい, conj: na}
  detailed: {ja: 詳しい, reading: くわしい, conj: i}
  abstract: {ja: 抽象的, reading: ちゅうしょうてき, conj: na}
  concrete: {ja: 具体的, reading: ぐたいてき, conj: na}
  logical: {ja: 論理的, reading: ろんりてき, conj: na}
  visible: {ja: 見える, reading: みえる, conj: ichidan}
  invisible: {ja: 見えない, reading: みえない, conj: i}
  strange: {ja: 変, reading: へん, conj: na}
  odd: {ja: 奇妙, reading: きみょう, conj: na}
  weird: {ja: 変, reading: へん, conj: na}
  mysterious: {ja: 不思議, reading: ふしぎ, conj: na}
  ridiculous: {ja: ばかげる, conj: ichidan, state: yes}
  absurd: {ja: ばかげる, conj: ichidan, state: yes}
  secret: {ja: 秘密, reading: ひみつ, conj: no}
  unknown: {ja: 知られていない, reading: しられていない, conj: i, particles: {to: に}}
  famous: {ja: 有名, reading: ゆうめい, conj: na, particles: {for: で, as: として}}
  well known: {ja: 有名, reading: ゆうめい, conj: na, particles: {for: で}}
  notorious: {ja: 悪名高い, reading: あくめいたかい, conj: i, particles: {for: で}}
  popular: {ja: 人気が ある, reading: にんきが ある, conj: aru, particles: {with: に, among: に}}

  # Size, shape and position
  big: {ja: 大きい, reading: おおきい, conj: i}
  large: {ja: 大きい, reading: おおきい, conj: i}
  small: {ja: 小さい, reading: ちいさい, conj: i}
  little: {ja: 小さい, reading: ちいさい, conj: i}
  tiny: {ja: とても 小さい, reading: とても ちいさい, conj: i}
  huge: {ja: 巨大, reading: きょだい, conj: na}
  enormous: {ja: 莫大, reading: ばくだい, conj: na}
  giant: {ja: 巨大, reading: きょだい, conj: na}
  vast: {ja: 広大, reading: こうだい, conj: na}
  medium: {ja: 中くらい, reading: ちゅうくらい, conj: no}
  long: {ja: 長い, reading: ながい, conj: i}
  short:
    - {ja: 背が 低い, reading: せが ひくい, conj: i, when: {head: PERSON|he|she|i|you}}
    - {ja: 短い, reading: みじかい, conj: i}
  short of: {ja: 足りない, reading: たりない, conj: i, particles: {obj: が}}
  tall:
    - {ja: 背が 高い, reading: せが たかい, conj: i, when: {head: PERSON|he|she|i|you|they|we}}
    - {ja: 高い, reading: たかい, conj: i}
  high: {ja: 高い, reading: たかい, conj: i}
  low:
    - {ja: 小さい, reading: ちいさい, conj: i, when: {head: voice}}
    - {ja: 低い, reading: ひくい, conj: i}
  wide: {ja: 広い, reading: ひろい, conj: i}
  broad: {ja: 広い, reading: ひろい, conj: i}
  narrow: {ja: 狭い, reading: せまい, conj: i}
  deep: {ja: 深い, reading: ふかい, conj: i}
  shallow: {ja: 浅い, reading: あさい, conj: i}
  thick:
    - {ja: 濃い, reading: こい, conj: i, when: {head: fog|soup|smoke|hair}}
    - {ja: 太い, reading: ふとい, conj: i, when: {head: rope|neck|line|branch}}
    - {ja: 厚い, reading: あつい, conj: i}
  thin:
    - {ja: 痩せる, reading: やせる, conj: ichidan, state: yes, when: {head: PERSON|he|she|i|you}}
    - {ja: 細い, reading: ほそい, conj: i, when: {head: rope|line|leg|arm|finger}}
    - {ja: 薄い, reading: うすい, conj: i}
  heavy:
    - {ja: 激しい, reading: はげしい, conj: i, when: {head: rain|snow|traffic|storm|snowfall}}
    - {ja: 重い, reading: おもい, conj: i}
  light:
    - {ja: 明るい, reading: あかるい, conj: i, when: {head: color|ROOM}}
    - {ja: 軽い, reading: かるい, conj: i}
  round: {ja: 丸い, reading: まるい, conj: i}
  square: {ja: 四角い, reading: しかくい, conj: i}
  flat:
    - {ja: パンクする, conj: suru, state: yes, when: {head: tire}}
    - {ja: 平ら, reading: たいら, conj: na}
  straight: {ja: まっすぐ, conj: na}
  sharp: {ja: 鋭い, reading: するどい, conj: i}
  steep: {ja: 急, reading: きゅう, conj: na}
  tight: {ja: きつい, conj: i}
  loose: {ja: 緩い, reading: ゆるい, conj: i}
  parallel: {ja: 平行, reading: へいこう, conj: na, particles: {to: と}}
  near: {ja: 近い, reading: ちかい, conj: i, particles: {to: に}}
  close:
    - {ja: 親しい, reading: したしい, conj: i, particles: {to: と}, when: {head: friend|relationship}}
    - {ja: 近い, reading: ちかい, conj: i, particles: {to: に}}
  nearby: {ja: 近く, reading: ちかく, conj: no}
  far: {ja: 遠い, reading: とおい, conj: i, particles: {from: から}, also: [far away, faraway]}
  distant: {ja: 遠い, reading: とおい, conj: i}
  remote: {ja: へんぴ, conj: na}
  neighboring: {ja: 隣, reading: となり, conj: no, also: [neighbouring]}
  left:
    - {ja: 左, reading: ひだり, conj: no, when: {head: hand|arm|leg|foot|eye|ear|side|shoulder|knee}}
    - {ja: 残る, reading: のこる, conj: godan, state: yes}
  front: {ja: 前, reading: まえ, conj: no}
  back:
    - {ja: 後ろ, reading: うしろ, conj: no, when: {head: seat|door|row|ROOM|wheel|pocket}}
    - {ja: 戻る, reading: もどる, conj: godan, state: yes}
  middle: {ja: 真ん中, reading: まんなか, conj: no}
  central: {ja: 中心, reading: ちゅうしん, conj: no}
  top: {ja: 一番上, reading: いちばんうえ, conj: no}
  upper: {ja: 上, reading: うえ, conj: no}
  inner: {ja: 内側, reading: うちがわ, conj: no}
  outer: {ja: 外側, reading: そとがわ, conj: no}
  internal: {ja: 内部, reading: ないぶ, conj: no}
  external: {ja: 外部, reading: がいぶ, conj: no}
  indoor: {ja: 屋内, reading: おくない, conj: no}
  outdoor: {ja: 屋外, reading: おくがい, conj: no}
  underground: {ja: 地下, reading: ちか, conj: no}
  direct: {ja: 直接, reading: ちょくせつ, conj: no}
  indirect: {ja: 間接的, reading: かんせつてき, conj: na}
  northern: {ja: 北部, reading: ほくぶ, conj: no}
  southern: {ja: 南部, reading: なんぶ, conj: no}
  eastern: {ja: 東部, reading: とうぶ, conj: no}
  western:
    - {ja: 西洋, reading: せいよう, conj: no, when: {head: culture|country|civilization|music|food|style|art}}
    - {ja: 西部, reading: せいぶ, conj: no}

  # Time and speed
  new: {ja: 新しい, reading: あたらしい, conj: i}
  brand new: {ja: 新品, reading: しんぴん, conj: no}
  old:
    - {ja: 年を 取る, reading: としを とる, conj: godan, state: yes, when: {head: man|woman|lady|person|people|he|she|i|you|father|mother|parent|couple|dog}}
    - {ja: 古い, reading: ふるい, conj: i}
  young: {ja: 若い, reading: わかい, conj: i}
  older:
    - {ja: 年上, reading: としうえ, conj: no, when: {head: PERSON|he|she|i|you|we|they}}
    - {ja: もっと 古い, reading: もっと ふるい, conj: i}
  younger: {ja: 年下, reading: としした, conj: no}
  elder: {ja: 年上, reading: としうえ, conj: no}
  eldest: {ja: 一番上, reading: いちばんうえ, conj: no}
  elderly: {ja: 年配, reading: ねんぱい, conj: no}
  middle aged: {ja: 中年, reading: ちゅうねん, conj: no}
  adult: {ja: 大人, reading: おとな, conj: no}
  senior: {ja: 年上, reading: としうえ, conj: no, particles: {to: より}}
  junior: {ja: 年下, reading: としした, conj: no, particles: {to: より}}
  mature: {ja: 成熟する, reading: せいじゅくする, conj: suru, state: yes}
  early: {ja: 早い, reading: はやい, conj: i}
  late:
    - {ja: 遅れる, reading: おくれる, conj: ichidan, state: yes, particles: {for: に}, when: {head: i|you|he|she|we|they|PERSON|train|bus}}
    - {ja: 遅い, reading: おそい, conj: i}
  latest: {ja: 最新, reading: さいしん, conj: no}
  recent: {ja: 最近, reading: さいきん, conj: no}
  current: {ja: 現在, reading: げんざい, conj: no}
  present:
    - {ja: 出席する, reading: しゅっせきする, conj: suru, state: yes, particles: {at: に}, when: {head: PERSON|i|he|she|we|they|you|everyone}}
    - {ja: 現在, reading: げんざい, conj: no}
  past: {ja: 過去, reading: かこ, conj: no}
  future: {ja: 将来, reading: しょうらい, conj: no}
  modern: {ja: 現代, reading: げんだい, conj: no}
  contemporary: {ja: 現代, reading: げんだい, conj: no}
  ancient: {ja: 古代, reading: こだい, conj: no}
  traditional: {ja: 伝統的, reading: でんとうてき, conj: na}
  old fashioned: {ja: 時代遅れ, reading: じだいおくれ, conj: no, also: [out of date, outdated]}
  up to date: {ja: 最新, reading: さいしん, conj: no}
  secondhand: {ja: 中古, reading: ちゅうこ, conj: no, also: [second hand]}
  used:
    - {ja: 中古, reading: ちゅうこ, conj: no, when: {head: car|book|clothes|furniture|bicycle}}
    - {ja: 慣れる, reading: なれる, conj: ichidan, state: yes, particles: {to: に}, when: {to: any}}
  fast:
    - {ja: 進む, reading: すすむ, conj: godan, state: yes, when: {head: watch|clock}}
    - {ja: 速い, reading: はやい, conj: i}
  quick: {ja: 素早い, reading: すばやい, conj: i}
  rapid: {ja: 急速, reading: きゅうそく, conj: na}
  slow:
    - {ja: 遅れる, reading: おくれる, conj: ichidan, state: yes, when: {head: watch|clock}}
    - {ja: 遅い, reading: おそい, conj: i}
  sudden: {ja: 突然, reading: とつぜん, conj: no}
  immediate: {ja: 即座, reading: そくざ, conj: no}
  instant:
    - {ja: インスタント, conj: no, when: {head: coffee|noodle|FOOD}}
    - {ja: 即座, reading: そくざ, conj: no}
  prompt: {ja: 迅速, reading: じんそく, conj: na}
  hasty: {ja: 性急, reading: せいきゅう, conj: na}
  brief: {ja: 短い, reading: みじかい, conj: i}
  gradual: {ja: 緩やか, reading: ゆるやか, conj: na}
  daily: {ja: 毎日, reading: まいにち, conj: no}
  everyday: {ja: 日常, reading: にちじょう, conj: no}
  weekly: {ja: 毎週, reading: まいしゅう, conj: no}
  monthly: {ja: 毎月, reading: まいつき, conj: no}
  annual: {ja: 毎年, reading: まいとし, conj: no, also: [yearly]}
  frequent: {ja: 頻繁, reading: ひんぱん, conj: na}
  constant: {ja: 絶え間ない, reading: たえまない, conj: i}
  continuous: {ja: 連続的, reading: れんぞくてき, conj: na}
  steady: {ja: 着実, reading: ちゃくじつ, conj: na}
  stable: {ja: 安定する, reading: あんていする, conj: suru, state: yes}
  temporary: {ja: 一時的, reading: いちじてき, conj: na}
  permanent: {ja: 永久的, reading: えいきゅうてき, conj: na}
  eternal: {ja: 永遠, reading: えいえん, conj: no}
  due: {ja: 予定, reading: よてい, conj: no}
  part time: {ja: パートタイム, conj: no}
  full time: {ja: フルタイム, conj: no}

  # States of things
  open: {ja: 開く, reading: あく, conj: godan, state: yes}
  closed: {ja: 閉まる, reading: しまる, conj: godan, state: yes, also: [shut]}
  locked: {ja: 鍵が かかる, reading: かぎが かかる, conj: godan, state: yes}
  broken:
    - {ja: 折れる, reading: おれる, conj: ichidan, state: yes, when: {head: leg|arm|bone|branch|finger}}
    - {ja: 割れる, reading: われる, conj: ichidan, state: yes, when: {head: glass|window|vase|cup|dish|plate|mirror}}
    - {ja: 壊れる, reading: こわれる, conj: ichidan, state: yes}
  out of order: {ja: 故障する, reading: こしょうする, conj: suru, state: yes}
  damaged: {ja: 破損する, reading: はそんする, conj: suru, state: yes}
  torn: {ja: 破れる, reading: やぶれる, conj: ichidan, state: yes}
  bent: {ja: 曲がる, reading: まがる, conj: godan, state: yes}
  fragile: {ja: 壊れやすい, reading: こわれやすい, conj: i}
  full:
    - {ja: お腹が いっぱい, reading: おなかが いっぱい, conj: no, when: {head: i|you|we}}
    - {ja: 満員, reading: まんいん, conj: no, when: {head: bus|train}}
    - {ja: いっぱい, conj: no, particles: {of: で}}
  filled: {ja: いっぱい, conj: no, particles: {with: で}}
  empty:
    - {ja: 空く, reading: あく, conj: godan, state: yes, when: {head: seat|ROOM|house}}
    - {ja: 空, reading: から, conj: no}
  blank: {ja: 空白, reading: くうはく, conj: no}
  crowded: {ja: 混む, reading: こむ, conj: godan, state: yes, particles: {with: で}}
  vacant: {ja: 空く, reading: あく, conj: godan, state: yes}
  occupied: {ja: ふさがる, conj: godan, state: yes}
  reserved: {ja: 予約済み, reading: よやくずみ, conj: no}
  included: {ja: 含まれる, reading: ふくまれる, conj: ichidan, state: yes, particles: {in: に}}
  sold out: {ja: 売り切れ, reading: うりきれ, conj: no}
  available:
    - {ja: 手が 空く, reading: てが あく, conj: godan, state: yes, when: {head: PERSON|i|you|he|she|we|they}}
    - {ja: 空く, reading: あく, conj: godan, state: yes, when: {head: seat|ROOM|table}}
    - {ja: 利用できる, reading: りようできる, conj: ichidan}
  unavailable: {ja: 利用できない, reading: りようできない, conj: i}
  free:
    - {ja: 暇, reading: ひま, conj: na, when: {head: i|you|he|she|we|they}}
    - {ja: 無料, reading: むりょう, conj: no, when: {head: TICKET|admission|drink|sample|delivery|AMENITY|FOOD|it}}
    - {ja: 自由, reading: じゆう, conj: na}
  busy:
    - {ja: にぎやか, conj: na, when: {head: street|town|city}}
    - {ja: 話し中, reading: はなしちゅう, conj: no, when: {head: line}}
    - {ja: 忙しい, reading: いそがしい, conj: i, particles: {with: で}}
  ready: {ja: 準備が できる, reading: じゅんびが できる, conj: ichidan, state: yes, particles: {for: の}}
  prepared: {ja: 準備が できる, reading: じゅんびが できる, conj: ichidan, state: yes, particles: {for: の}}
  finished: {ja: 終わる, reading: おわる, conj: godan, state: yes, particles: {with: が}}
  done: {ja: 終わる, reading: おわる, conj: godan, state: yes, particles: {with: が}}
  over: {ja: 終わる, reading: おわる, conj: godan, state: yes}
  gone:
    - {ja: いなくなる, conj: godan, state: yes, when: {head: PERSON|ANIMAL|he|she|they}}
    - {ja: なくなる, conj: godan, state: yes}
  missing:
    - {ja: 行方不明, reading: ゆくえふめい, conj: no, when: {head: PERSON|he|she|they}}
    - {ja: なくなる, conj: godan, state: yes}
  lost:
    - {ja: 道に 迷う, reading: みちに まよう, conj: godan, state: yes, when: {head: i|we|you|he|she|they|PERSON}}
    - {ja: なくなる, conj: godan, state: yes}
  stuck: {ja: 動けない, reading: うごけない, conj: i}
  hidden: {ja: 隠れる, reading: かくれる, conj: ichidan, state: yes}
  fixed: {ja: 決まる, reading: きまる, conj: godan, state: yes}
  related: {ja: 関係する, reading: かんけいする, conj: suru, state: yes, particles: {to: に}}
  relevant: {ja: 関連する, reading: かんれんする, conj: suru, state: yes, particles: {to: に}}
  based: {ja: 基づく, reading: もとづく, conj: godan, state: yes, particles: {on: に}}
  involved: {ja: 関わる, reading: かかわる, conj: godan, state: yes, particles: {in: に, with: と}}
  covered: {ja: 覆われる, reading: おおわれる, conj: ichidan, state: yes, particles: {with: で, in: で}}
  forbidden: {ja: 禁止される, reading: きんしされる, conj: ichidan, state: yes}
  advanced: {ja: 進む, reading: すすむ, conj: godan, state: yes}
  clean: {ja: きれい, conj: na}
  dirty: {ja: 汚い, reading: きたない, conj: i, also: [filthy]}
  tidy: {ja: 片付く, reading: かたづく, conj: godan, state: yes}
  neat: {ja: きちんとする, conj: suru, state: yes}
  messy: {ja: 散らかる, reading: ちらかる, conj: godan, state: yes}
  dusty: {ja: ほこりっぽい, conj: i}
  muddy: {ja: 泥だらけ, reading: どろだらけ, conj: no}
  pure: {ja: 純粋, reading: じゅんすい, conj: na}
  wet: {ja: 濡れる, reading: ぬれる, conj: ichidan, state: yes}
  damp: {ja: 湿る, reading: しめる, conj: godan, state: yes}
  dry: {ja: 乾く, reading: かわく, conj: godan, state: yes}
  soft: {ja: 柔らかい, reading: やわらかい, conj: i}
  tender:
    - {ja: 柔らかい, reading: やわらかい, conj: i, when: {head: FOOD|meat}}
    - {ja: 優しい, reading: やさしい, conj: i}
  firm: {ja: 固い, reading: かたい, conj: i}
  solid: {ja: 頑丈, reading: がんじょう, conj: na}
  stiff:
    - {ja: こる, conj: godan, state: yes, when: {head: shoulder|neck}}
    - {ja: 硬い, reading: かたい, conj: i}
  smooth: {ja: 滑らか, reading: なめらか, conj: na}
  rough:
    - {ja: 荒れる, reading: あれる, conj: ichidan, state: yes, when: {head: sea|skin}}
    - {ja: 大まか, reading: おおまか, conj: na, when: {head: idea|estimate|sketch}}
    - {ja: 粗い, reading: あらい, conj: i}
  slippery: {ja: 滑りやすい, reading: すべりやすい, conj: i}
  sticky: {ja: べたべたする, conj: suru, state: yes}
  flexible: {ja: 柔軟, reading: じゅうなん, conj: na}
  wooden: {ja: 木製, reading: もくせい, conj: no}
  plastic: {ja: プラスチック, conj: no}
  strong:
    - {ja: 濃い, reading: こい, conj: i, when: {head: coffee|tea}}
    - {ja: 強い, reading: つよい, conj: i}
  weak:
    - {ja: 薄い, reading: うすい, conj: i, when: {head: coffee|tea}}
    - {ja: 弱い, reading: よわい, conj: i}
  powerful: {ja: 強力, reading: きょうりょく, conj: na}
  intense: {ja: 激しい, reading: はげしい, conj: i}
  fierce: {ja: 激しい, reading: はげしい, conj: i}
  violent:
    - {ja: 暴力的, reading: ぼうりょくてき, conj: na, when: {head: PERSON|he|she|movie}}
    - {ja: 激しい, reading: はげしい, conj: i}
  faint: {ja: かすか, conj: na}
  expensive: {ja: 高い, reading: たかい, conj: i}
  cheap: {ja: 安い, reading: やすい, conj: i}
  inexpensive: {ja: 安い, reading: やすい, conj: i}
  costly: {ja: 高価, reading: こうか, conj: na, also: [pricey]}
  comfortable: {ja: 快適, reading: かいてき, conj: na}
  uncomfortable: {ja: 居心地が 悪い, reading: いごこちが わるい, conj: i}
  fancy: {ja: 高級, reading: こうきゅう, conj: na}

  # The senses and the weather
  beautiful: {ja: 美しい, reading: うつくしい, conj: i}
  pretty: {ja: きれい, conj: na}
  cute: {ja: かわいい, conj: i}
  lovely: {ja: すてき, conj: na}
  handsome: {ja: ハンサム, conj: na}
  good looking: {ja: かっこいい, conj: ii}
  attractive: {ja: 魅力的, reading: みりょくてき, conj: na}
  charming: {ja: 魅力的, reading: みりょくてき, conj: na}
  gorgeous: {ja: 華やか, reading: はなやか, conj: na}
  elegant: {ja: 上品, reading: じょうひん, conj: na}
  graceful: {ja: 優雅, reading: ゆうが, conj: na}
  fashionable: {ja: おしゃれ, conj: na, also: [stylish]}
  ugly: {ja: 醜い, reading: みにくい, conj: i}
  shabby: {ja: みすぼらしい, conj: i}
  romantic: {ja: ロマンチック, conj: na}
  casual: {ja: カジュアル, conj: na}
  formal: {ja: 正式, reading: せいしき, conj: na}
  informal: {ja: くだけた, conj: fixed}
  red: {ja: 赤い, reading: あかい, conj: i}
  blue: {ja: 青い, reading: あおい, conj: i}
  white: {ja: 白い, reading: しろい, conj: i}
  black: {ja: 黒い, reading: くろい, conj: i}
  green: {ja: 緑, reading: みどり, conj: no}
  yellow: {ja: 黄色い, reading: きいろい, conj: i}
  brown: {ja: 茶色, reading: ちゃいろ, conj: no}
  gray: {ja: 灰色, reading: はいいろ, conj: no, also: [grey]}
  pink: {ja: ピンク, conj: no}
  purple: {ja: 紫, reading: むらさき, conj: no}
  orange: {ja: オレンジ色, reading: オレンジいろ, conj: no}
  golden: {ja: 金色, reading: きんいろ, conj: no}
  silver: {ja: 銀色, reading: ぎんいろ, conj: no}
  blond: {ja: 金髪, reading: きんぱつ, conj: no, also: [blonde]}
  colorful: {ja: カラフル, conj: na, also: [colourful]}
  vivid: {ja: 鮮やか, reading: あざやか, conj: na}
  bright:
    - {ja: 頭が いい, reading: あたまが いい, conj: ii, when: {head: PERSON|he|she}}
    - {ja: 明るい, reading: あかるい, conj: i}
  dark:
    - {ja: 黒い, reading: くろい, conj: i, when: {head: hair|eye|skin|suit}}
    - {ja: 濃い, reading: こい, conj: i, when: {head: color|blue|green|brown}}
    - {ja: 暗い, reading: くらい, conj: i}
  dim: {ja: 薄暗い, reading: うすぐらい, conj: i}
  loud:
    - {ja: 大きい, reading: おおきい, conj: i, when: {head: voice|noise|sound}}
    - {ja: うるさい, conj: i}
  noisy: {ja: うるさい, conj: i}
  quiet: {ja: 静か, reading: しずか, conj: na}
  silent:
    - {ja: 黙る, reading: だまる, conj: godan, state: yes, when: {head: PERSON|he|she|i|you|we|they}}
    - {ja: 静か, reading: しずか, conj: na}
  peaceful: {ja: 平和, reading: へいわ, conj: na}
  delicious: {ja: おいしい, conj: i}
  tasty: {ja: おいしい, conj: i}
  sweet:
    - {ja: 優しい, reading: やさしい, conj: i, when: {head: PERSON|he|she|you}}
    - {ja: 甘い, reading: あまい, conj: i}
  bitter:
    - {ja: つらい, conj: i, when: {head: experience|memory}}
    - {ja: 苦い, reading: にがい, conj: i}
  sour: {ja: 酸っぱい, reading: すっぱい, conj: i}
  salty: {ja: しょっぱい, conj: i}
  spicy: {ja: 辛い, reading: からい, conj: i}
  fresh: {ja: 新鮮, reading: しんせん, conj: na}
  raw: {ja: 生, reading: なま, conj: no}
  ripe: {ja: 熟す, reading: じゅくす, conj: godan, state: yes}
  rotten: {ja: 腐る, reading: くさる, conj: godan, state: yes}
  frozen:
    - {ja: 冷凍, reading: れいとう, conj: no, when: {head: FOOD}}
    - {ja: 凍る, reading: こおる, conj: godan, state: yes}
  fried: {ja: 揚げた, reading: あげた, conj: fixed}
  boiled: {ja: ゆでた, conj: fixed}
  vegetarian: {ja: ベジタリアン, conj: no}
  hot:
    - {ja: 辛い, reading: からい, conj: i, when: {head: curry|pepper|sauce}}
    - {ja: 暑い, reading: あつい, conj: i, when: {head: it|WHEN|day|weather|climate|PLACE|i|you}}
    - {ja: 熱い, reading: あつい, conj: i}
  cold:
    - {ja: 寒い, reading: さむい, conj: i, when: {head: it|WHEN|day|weather|climate|PLACE|i|you}}
    - {ja: 冷たい, reading: つめたい, conj: i}
  warm:
    - {ja: 温かい, reading: あたたかい, conj: i, when: {head: FOOD|water|milk|heart|welcome|hand}}
    - {ja: 暖かい, reading: あたたかい, conj: i}
  cool:
    - {ja: 涼しい, reading: すずしい, conj: i, when: {head: it|WHEN|day|weather|breeze|air|wind|ROOM}}
    - {ja: 冷たい, reading: つめたい, conj: i, when: {head: water|drink}}
    - {ja: 冷静, reading: れいせい, conj: na, when: {head: head}}
    - {ja: かっこいい, conj: ii}
  chilly: {ja: 肌寒い, reading: はだざむい, conj: i}
  freezing: {ja: とても 寒い, reading: とても さむい, conj: i}
  mild: {ja: 穏やか, reading: おだやか, conj: na}
  sunny: {ja: 晴れる, reading: はれる, conj: ichidan, state: yes}
  cloudy: {ja: 曇る, reading: くもる, conj: godan, state: yes}
  rainy: {ja: 雨, reading: あめ, conj: no}
  snowy: {ja: 雪, reading: ゆき, conj: no}
  windy: {ja: 風が 強い, reading: かぜが つよい, conj: i}
  foggy: {ja: 霧が 深い, reading: きりが ふかい, conj: i}
  stormy: {ja: 嵐, reading: あらし, conj: no}
  humid: {ja: 湿気が 多い, reading: しっけが おおい, conj: i}
  muggy: {ja: 蒸し暑い, reading: むしあつい, conj: i}
  tropical: {ja: 熱帯, reading: ねったい, conj: no}
  wild: {ja: 野生, reading: やせい, conj: no}
  natural:
    - {ja: 当然, reading: とうぜん, conj: no, when: {head: it|that}}
    - {ja: 自然, reading: しぜん, conj: na}
  artificial: {ja: 人工, reading: じんこう, conj: no}

  # The body
  hungry: {ja: お腹が 空く, reading: おなかが すく, conj: godan, state: yes}
  starving: {ja: お腹が ぺこぺこ, reading: おなかが ぺこぺこ, conj: no}
  thirsty: {ja: 喉が 渇く, reading: のどが かわく, conj: godan, state: yes}
  tired: {ja: 疲れる, reading: つかれる, conj: ichidan, state: yes, particles: {from: で, of: に}}
  tired of: {ja: 飽きる, reading: あきる, conj: ichidan, state: yes, particles: {obj: に, xcomp: のに}}
  sick of: {ja: うんざりする, conj: suru, state: yes, particles: {obj: に}, also: [fed up with]}
  exhausted: {ja: 疲れ切る, reading: つかれきる, conj: godan, state: yes, also: [worn out, tired out]}
  sleepy: {ja: 眠い, reading: ねむい, conj: i}
  asleep: {ja: 眠る, reading: ねむる, conj: godan, state: yes}
  awake: {ja: 起きる, reading: おきる, conj: ichidan, state: yes}
  drunk: {ja: 酔う, reading: よう, conj: godan, state: yes, also: [drunken]}
  sober: {ja: しらふ, conj: no}
  sick: {ja: 病気, reading: びょうき, conj: no}
  ill: {ja: 病気, reading: びょうき, conj: no}
  well: {ja: 元気, reading: げんき, conj: na}
  healthy:
    - {ja: 健康に いい, reading: けんこうに いい, conj: ii, when: {head: FOOD|diet}}
    - {ja: 健康, reading: けんこう, conj: na}
  unhealthy: {ja: 不健康, reading: ふけんこう, conj: na}
  alive: {ja: 生きる, reading: いきる, conj: ichidan, state: yes}
  living: {ja: 生きる, reading: いきる, conj: ichidan, state: yes}
  dead:
    - {ja: 切れる, reading: きれる, conj: ichidan, state: yes, when: {head: battery}}
    - {ja: 枯れる, reading: かれる, conj: ichidan, state: yes, when: {head: tree|leaf|flower|plant}}
    - {ja: 死ぬ, reading: しぬ, conj: godan, state: yes}
  injured: {ja: けがを する, conj: suru, state: yes}
  hurt:
    - {ja: 傷つく, reading: きずつく, conj: godan, state: yes, when: {head: feeling|pride}}
    - {ja: けがを する, conj: suru, state: yes}
  wounded: {ja: 負傷する, reading: ふしょうする, conj: suru, state: yes}
  sore: {ja: 痛い, reading: いたい, conj: i}
  painful:
    - {ja: つらい, conj: i, when: {head: experience|memory}}
    - {ja: 痛い, reading: いたい, conj: i}
  itchy: {ja: かゆい, conj: i}
  swollen: {ja: 腫れる, reading: はれる, conj: ichidan, state: yes}
  numb: {ja: しびれる, conj: ichidan, state: yes}
  dizzy: {ja: めまいが する, conj: suru}
  pale:
    - {ja: 顔色が 悪い, reading: かおいろが わるい, conj: i, when: {head: PERSON|you|he|she|i}}
    - {ja: 青白い, reading: あおじろい, conj: i}
  seasick: {ja: 船酔いする, reading: ふなよいする, conj: suru, state: yes}
  allergic: {ja: アレルギーが ある, conj: aru, particles: {to: に}}
  pregnant: {ja: 妊娠する, reading: にんしんする, conj: suru, state: yes}
  blind: {ja: 目が 見えない, reading: めが みえない, conj: i}
  deaf: {ja: 耳が 聞こえない, reading: みみが きこえない, conj: i}
  disabled: {ja: 障害が ある, reading: しょうがいが ある, conj: aru}
  conscious: {ja: 意識する, reading: いしきする, conj: suru, state: yes, particles: {of: を}}
  unconscious: {ja: 意識が ない, reading: いしきが ない, conj: i}
  fat: {ja: 太る, reading: ふとる, conj: godan, state: yes}
  overweight: {ja: 太りすぎ, reading: ふとりすぎ, conj: no}
  slim: {ja: ほっそりする, conj: suru, state: yes, also: [slender]}
  bald: {ja: はげる, conj: ichidan, state: yes}
  naked: {ja: 裸, reading: はだか, conj: no}
  bare: {ja: むき出し, reading: むきだし, conj: no}
  male:
    - {ja: 雄, reading: おす, conj: no, when: {head: ANIMAL}}
    - {ja: 男性, reading: だんせい, conj: no}
  female:
    - {ja: 雌, reading: めす, conj: no, when: {head: ANIMAL}}
    - {ja: 女性, reading: じょせい, conj: no}
  left handed: {ja: 左利き, reading: ひだりきき, conj: no}

  # Feelings and what causes them
  happy:
    - {ja: 満足する, reading: まんぞくする, conj: suru, state: yes, particles: {with: に}, when: {with: any}}
    - {ja: うれしい, conj: i, particles: {xcomp: て}, when: {xcomp: any}}
    - {ja: 幸せ, reading: しあわせ, conj: na}
  unhappy: {ja: 不幸, reading: ふこう, conj: na}
  glad: {ja: うれしい, conj: i, particles: {xcomp: て, ccomp: て}}
  pleased: {ja: 喜ぶ, reading: よろこぶ, conj: godan, state: yes, particles: {with: を, at: を}}
  delighted: {ja: 大喜びする, reading: おおよろこびする, conj: suru, state: yes, particles: {with: に, at: に}}
  satisfied: {ja: 満足する, reading: まんぞくする, conj: suru, state: yes, particles: {with: に}}
  content: {ja: 満足する, reading: まんぞくする, conj: suru, state: yes, particles: {with: に}, also: [contented]}
  dissatisfied: {ja: 不満, reading: ふまん, conj: na, particles: {with: に}}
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
  mad: {ja: 怒る, reading: おこる, conj: godan, state: yes, particles: {at: に, with: に}}
  furious: {ja: 激怒する, reading: げきどする, conj: suru, state: yes, particles: {with: に, at: に}}
  annoyed: {ja: いらいらする, conj: suru, state: yes, particles: {with: に, at: に}, also: [irritated]}
  frustrated: {ja: いらだつ, conj: godan, state: yes, particles: {with: に}}
  upset: {ja: 動揺する, reading: どうようする, conj: suru, state: yes, particles: {about: に}}
  afraid: {ja: 怖い, reading: こわい, conj: i, particles: {of: が, xcomp: のが}}
  scared: {ja: 怖い, reading: こわい, conj: i, particles: {of: が, xcomp: のが}}
  frightened: {ja: おびえる, conj: ichidan, state: yes, particles: {of: に}}
  worried: {ja: 心配する, reading: しんぱいする, conj: suru, state: yes, particles: {about: を, ccomp: と}}
  anxious: {ja: 心配する, reading: しんぱいする, conj: suru, state: yes, particles: {about: を}}
  concerned: {ja: 心配する, reading: しんぱいする, conj: suru, state: yes, particles: {about: を}}
  nervous: {ja: 緊張する, reading: きんちょうする, conj: suru, state: yes}
  uneasy: {ja: 不安, reading: ふあん, conj: na, particles: {about: が}}
  tense: {ja: 緊張する, reading: きんちょうする, conj: suru, state: yes}
  calm:
    - {ja: 穏やか, reading: おだやか, conj: na, when: {head: sea|weather|voice|day}}
    - {ja: 落ち着く, reading: おちつく, conj: godan, state: yes}
  relaxed: {ja: くつろぐ, conj: godan, state: yes}
  relieved: {ja: ほっとする, conj: suru, state: yes}
  surprised: {ja: 驚く, reading: おどろく, conj: godan, state: yes, particles: {at: に, by: に, ccomp: ことに}}
  amazed: {ja: 驚く, reading: おどろく, conj: godan, state: yes, particles: {at: に, by: に}, also: [astonished]}
  shocked: {ja: ショックを 受ける, reading: ショックを うける, conj: ichidan, state: yes, particles: {at: に, by: に}}
  excited: {ja: わくわくする, conj: suru, state: yes, particles: {about: に}}
  impressed: {ja: 感心する, reading: かんしんする, conj: suru, state: yes, particles: {with: に, by: に}}
  disappointed: {ja: がっかりする, conj: suru, state: yes, particles: {with: に, at: に, in: に}}
  bored: {ja: 退屈する, reading: たいくつする, conj: suru, state: yes, particles: {with: に}}
  confused: {ja: 混乱する, reading: こんらんする, conj: suru, state: yes}
  puzzled: {ja: 戸惑う, reading: とまどう, conj: godan, state: yes}
  embarrassed: {ja: 恥ずかしい, reading: はずかしい, conj: i}
  ashamed: {ja: 恥じる, reading: はじる, conj: ichidan, state: yes, particles: {of: を}}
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
  funny: {ja: 面白い, reading: おもしろい, conj: i}
  amusing: {ja: 面白い, reading: おもしろい, conj: i}
  fun: {ja: 楽しい, reading: たのしい, conj: i}
  enjoyable: {ja: 楽しい, reading: たのしい, conj: i}
  pleasant: {ja: 心地よい, reading: ここちよい, conj: i}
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
  moving: {ja: 感動的, reading: かんどうてき, conj: na, also: [touching]}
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
  kind: {ja: 親切, reading: しんせつ, conj: na, particles: {to: に}}
  unkind: {ja: 不親切, reading: ふしんせつ, conj: na, particles: {to: に}}
  friendly: {ja: 親しみやすい, reading: したしみやすい, conj: i}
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
  modest: {ja: 謙虚, reading: けんきょ, conj: na, also: [humble]}
  arrogant: {ja: 傲慢, reading: ごうまん, conj: na}
  strict: {ja: 厳しい, reading: きびしい, conj: i, particles: {with: に}}
  harsh: {ja: 厳しい, reading: きびしい, conj: i}
  stubborn: {ja: 頑固, reading: がんこ, conj: na, also: [obstinate]}
  obedient: {ja: 従順, reading: じゅうじゅん, conj: na}
  careful:
    - {ja: 気を つける, reading: きを つける, conj: ichidan, particles: {of: に, with: に, about: に, xcomp: ように}, when: {head: you|i|we}}
    - {ja: 注意深い, reading: ちゅういぶかい, conj: i, particles: {of: に, with: に}}
  careless: {ja: 不注意, reading: ふちゅうい, conj: na}
  cautious: {ja: 慎重, reading: しんちょう, conj: na}
  reckless: {ja: 無謀, reading: むぼう, conj: na}
  patient: {ja: 我慢強い, reading: がまんづよい, conj: i}
  impatient: {ja: せっかち, conj: na}
  brave: {ja: 勇敢, reading: ゆうかん, conj: na, also: [courageous]}
  bold: {ja: 大胆, reading: だいたん, conj: na}
  shy: {ja: 内気, reading: うちき, conj: na}
  timid: {ja: 臆病, reading: おくびょう, conj: na}
  cheerful: {ja: 明るい, reading: あかるい, conj: i}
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
  clever: {ja: 賢い, reading: かしこい, conj: i}
  intelligent: {ja: 頭が いい, reading: あたまが いい, conj: ii}
  wise: {ja: 賢明, reading: けんめい, conj: na}
  sensible: {ja: 分別が ある, reading: ふんべつが ある, conj: aru}
  stupid: {ja: ばか, conj: na, also: [dumb]}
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
    - {ja: 豊富, reading: ほうふ, conj: na, particles: {in: が}, when: {in: any}}
    - {ja: 金持ち, reading: かねもち, conj: no, when: {head: PERSON|he|she|i|you|we|they|family}}
    - {ja: 豊か, reading: ゆたか, conj: na}
  wealthy: {ja: 裕福, reading: ゆうふく, conj: na, also: [well off]}
  poor:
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
  international: {ja: 国際的, reading: こくさいてき, conj: na}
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
  democratic: {ja: 民主的, reading: みんしゅてき, conj: na}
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
