# Adjectives of order, value, difficulty, size and time. The Japanese is model-written.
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
  various: {ja: 様々, reading: さまざま, conj: na}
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
    - {ja: ただ 一つ, reading: ただ ひとつ, conj: no, when: {head: "any|!PERSON|!ROOM|!bed|!TICKET|!life", predicate: no}}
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
  particular:
    - {ja: 好みが うるさい, reading: このみが うるさい, conj: i, particles: {about: に}, when: {head: PERSON, predicate: yes}}
    - {ja: 特定, reading: とくてい, conj: no}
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
    - {ja: 共通, reading: きょうつう, conj: na, when: {head: interest|friend|language|goal}}
    - {ja: よく ある, conj: aru, when: {head: mistake|name|problem}}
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
  slight:
    - {ja: 軽い, reading: かるい, conj: i, when: {head: headache|fever|cold|injury|pain}}
    - {ja: わずか, conj: na}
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
    - {ja: ひどい, conj: i, when: {head: cold|headache|accident|cough|pain}}
    - {ja: ひどい, conj: i, when: {head: cold|headache|cough|pain|accident|toothache|injury}}
    - {ja: 悪い, reading: わるい, conj: i, particles: {for: に}}
  nice:
    - {ja: 素敵, reading: すてき, conj: na, when: {head: dress|house|present|tie|hat|car|smile|shirt|shoe}}
    - {ja: いい, conj: ii, when: {head: day|weather|person|man|guy|boy|girl|idea|smell}}
    - {ja: 優しい, reading: やさしい, conj: i, particles: {to: に}, when: {head: PERSON|he|she|you|they}}
    - {ja: いい, conj: ii, when: {head: weather|day|idea|smell}}
    - {ja: すてき, conj: na}
  fine:
    - {ja: 晴れる, reading: はれる, conj: ichidan, state: yes, when: {head: weather|day|morning}}
    - {ja: すばらしい, conj: i, when: {head: view|picture|building|work|performance|speech|art}}
    - {ja: 晴れ, reading: はれ, conj: no, when: {head: weather}}
    - {ja: 元気, reading: げんき, conj: na, when: {head: he|she|family|everyone|mother|father}}
    - {ja: 晴れた, reading: はれた, conj: fixed, when: {head: day|morning}}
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
    - {ja: ふさわしい, conj: i, when: {head: person|man|woman|job|moment|place}}
    - {ja: 右, reading: みぎ, conj: no, when: {head: hand|arm|leg|foot|eye|ear|side|shoulder|knee}}
    - {ja: 正しい, reading: ただしい, conj: i}
  correct: {ja: 正しい, reading: ただしい, conj: i}
  wrong:
    - {ja: おかしい, conj: i, particles: {with: が}, when: {head: something|anything}}
    - {ja: 間違う, reading: まちがう, conj: godan, state: yes}
  incorrect: {ja: 間違う, reading: まちがう, conj: godan, state: yes}
  mistaken: {ja: 間違う, reading: まちがう, conj: godan, state: yes}
  true:
    - {ja: 誠実, reading: せいじつ, conj: na, particles: {to: に}, when: {to: PERSON}}
    - {ja: 当てはまる, reading: あてはまる, conj: godan, particles: {of: に}, when: {of: any}}
    - {ja: 本当, reading: ほんとう, conj: no}
  false: {ja: 誤る, reading: あやまる, conj: godan, state: yes}
  real:
    - {ja: 本物, reading: ほんもの, conj: no, when: {head: diamond|gold|pearl|leather|thing}}
    - {ja: 本当, reading: ほんとう, conj: no}
  actual: {ja: 実際, reading: じっさい, conj: no}
  genuine: {ja: 本物, reading: ほんもの, conj: no}
  fake: {ja: 偽物, reading: にせもの, conj: no}
  exact: {ja: 正確, reading: せいかく, conj: na}
  accurate: {ja: 正確, reading: せいかく, conj: na}
  precise: {ja: 正確, reading: せいかく, conj: na}
  approximate: {ja: おおよそ, conj: no}
  proper:
    - {ja: 正しい, reading: ただしい, conj: i, when: {head: way|use|answer|place|order|word}}
    - {ja: 適切, reading: てきせつ, conj: na}
  appropriate: {ja: 適切, reading: てきせつ, conj: na, particles: {for: に}}
  suitable: {ja: ふさわしい, conj: i, particles: {for: に}}
  fit:
    - {ja: 健康, reading: けんこう, conj: na, when: {head: i|he|she|you}}
    - {ja: 適する, reading: てきする, conj: suru, state: yes, particles: {for: に}}
  reasonable:
    - {ja: 手頃, reading: てごろ, conj: na, when: {head: COST}}
    - {ja: 妥当, reading: だとう, conj: na}
  unreasonable: {ja: 理不尽, reading: りふじん, conj: na}
  fair:
    - {ja: かなり, conj: no, when: {head: income|amount|number|chance|size}}
    - {ja: 公平, reading: こうへい, conj: na}
  unfair: {ja: 不公平, reading: ふこうへい, conj: na}
  valid: {ja: 有効, reading: ゆうこう, conj: na}
  invalid: {ja: 無効, reading: むこう, conj: na}
  important:
    - {ja: 大切, reading: たいせつ, conj: na, when: {head: health|friend|thing|family|love|friendship|time|life|sleep}}
    - {ja: 重要, reading: じゅうよう, conj: na, particles: {to: にとって, for: にとって}}
  significant: {ja: 重要, reading: じゅうよう, conj: na}
  essential: {ja: 不可欠, reading: ふかけつ, conj: na, particles: {to: に, for: に}}
  indispensable: {ja: 不可欠, reading: ふかけつ, conj: na, particles: {to: に, for: に}}
  vital: {ja: 重要, reading: じゅうよう, conj: na, particles: {to: に, for: に}}
  necessary: {ja: 必要, reading: ひつよう, conj: na, particles: {for: に}}
  unnecessary: {ja: 不要, reading: ふよう, conj: na}
  urgent: {ja: 緊急, reading: きんきゅう, conj: no}
  trivial: {ja: ささい, conj: na}
  critical:
    - {ja: 批判的, reading: ひはんてき, conj: na, particles: {of: に}, when: {of: any}}
    - {ja: 批判的, reading: ひはんてき, conj: na, particles: {of: に}, when: {head: PERSON|he|she|they}}
    - {ja: 重大, reading: じゅうだい, conj: na}
  serious:
    - {ja: 重い, reading: おもい, conj: i, when: {head: illness|disease|injury|wound|crime}}
    - {ja: 本気, reading: ほんき, conj: no, when: {head: i|you|he|she|we|they}}
    - {ja: 真面目, reading: まじめ, conj: na, when: {head: PERSON}}
    - {ja: 重い, reading: おもい, conj: i, when: {head: illness|disease|injury}}
    - {ja: 深刻, reading: しんこく, conj: na}
  severe: {ja: 厳しい, reading: きびしい, conj: i}
  fatal: {ja: 致命的, reading: ちめいてき, conj: na}
  useful: {ja: 役に 立つ, reading: やくに たつ, conj: godan}
  useless:
    - {ja: 無駄, reading: むだ, conj: na, when: {head: it}}
    - {ja: 役に 立たない, reading: やくに たたない, conj: i}
  helpful:
    - {ja: 親切, reading: しんせつ, conj: na, when: {head: PERSON}}
    - {ja: 役に 立つ, reading: やくに たつ, conj: godan}
  valuable: {ja: 貴重, reading: きちょう, conj: na}
  precious: {ja: 貴重, reading: きちょう, conj: na}
  worth: {ja: 価値が ある, reading: かちが ある, conj: aru, particles: {obj: の}}
  worthy: {ja: 値する, reading: あたいする, conj: suru, particles: {of: に}}
  worthwhile: {ja: 価値が ある, reading: かちが ある, conj: aru}
  worthless: {ja: 価値が ない, reading: かちが ない, conj: i}
  meaningless: {ja: 無意味, reading: むいみ, conj: na}
  convenient:
    - {ja: 都合が いい, reading: つごうが いい, conj: ii, particles: {for: の}, when: {head: WHEN|time|it, for: PERSON|me|you|him|her|us|them}}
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
    - {ja: 厳しい, reading: きびしい, conj: i, when: {head: winter|training|teacher|rule}}
    - {ja: 固い, reading: かたい, conj: i, when: {head: bed|bread|stone|meat|ground|chair}}
    - {ja: つらい, conj: i, when: {head: life|time}}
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
  possible:
    - {ja: あり得る, reading: ありえる, conj: ichidan, when: {head: that}}
    - {ja: 可能, reading: かのう, conj: na}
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
    - {ja: 確か, reading: たしか, conj: na, when: {predicate: yes, head: "!i|!we|!he|!she|!you|!they"}}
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
    - {ja: 明らか, reading: あきらか, conj: na, when: {head: fact|truth|meaning}}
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
  strange:
    - {ja: 奇妙, reading: きみょう, conj: na, when: {head: story|thing|incident|phenomenon|dream|experience}}
    - {ja: 変, reading: へん, conj: na}
  odd: {ja: 変, reading: へん, conj: na}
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
  big:
    - {ja: 多い, reading: おおい, conj: i, when: {head: population|income|audience}}
    - {ja: 大きな, reading: おおきな, conj: fixed, when: {predicate: no, head: mistake|problem|difference|house|dog|city|tree|eye}}
    - {ja: 大きい, reading: おおきい, conj: i}
  large:
    - {ja: 多い, reading: おおい, conj: i, when: {head: population|income|audience}}
    - {ja: 多い, reading: おおい, conj: i, when: {head: population|family|income|audience|number}}
    - {ja: 大きい, reading: おおきい, conj: i}
  small:
    - {ja: 少ない, reading: すくない, conj: i, when: {head: population|income|salary|audience}}
    - {ja: 少ない, reading: すくない, conj: i, when: {head: population|income|salary|amount}}
    - {ja: 小さい, reading: ちいさい, conj: i}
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
  high:
    - {ja: 強い, reading: つよい, conj: i, when: {head: wind}}
    - {ja: 高い, reading: たかい, conj: i}
  low:
    - {ja: 小さい, reading: ちいさい, conj: i, when: {head: voice}}
    - {ja: 低い, reading: ひくい, conj: i}
  wide: {ja: 広い, reading: ひろい, conj: i}
  broad: {ja: 広い, reading: ひろい, conj: i}
  narrow: {ja: 狭い, reading: せまい, conj: i}
  deep: {ja: 深い, reading: ふかい, conj: i}
  shallow: {ja: 浅い, reading: あさい, conj: i}
  thick:
    - {ja: 濃い, reading: こい, conj: i, when: {head: fog|soup|smoke|mist|hair}}
    - {ja: 濃い, reading: こい, conj: i, when: {head: fog|soup|smoke}}
    - {ja: 濃い, reading: こい, conj: i, when: {head: fog|soup|smoke|hair}}
    - {ja: 太い, reading: ふとい, conj: i, when: {head: rope|neck|line|branch}}
    - {ja: 厚い, reading: あつい, conj: i}
  thin:
    - {ja: 痩せる, reading: やせる, conj: ichidan, state: yes, when: {head: PERSON|he|she|i|you}}
    - {ja: 細い, reading: ほそい, conj: i, when: {head: rope|line|leg|arm|finger}}
    - {ja: 薄い, reading: うすい, conj: i}
  heavy:
    - {ja: 激しい, reading: はげしい, conj: i, when: {head: rain|snow|traffic|storm|fighting}}
    - {ja: 激しい, reading: はげしい, conj: i, when: {head: rain|snow|traffic|storm|snowfall}}
    - {ja: 重い, reading: おもい, conj: i}
  light:
    - {ja: 明るい, reading: あかるい, conj: i, when: {head: color|room}}
    - {ja: 明るい, reading: あかるい, conj: i, when: {head: color|ROOM}}
    - {ja: 軽い, reading: かるい, conj: i}
  round: {ja: 丸い, reading: まるい, conj: i}
  square: {ja: 四角い, reading: しかくい, conj: i}
  flat:
    - {ja: パンクする, conj: suru, state: yes, when: {head: tire}}
    - {ja: 平ら, reading: たいら, conj: na}
  straight: {ja: まっすぐ, conj: na}
  sharp:
    - {ja: 急, reading: きゅう, conj: na, when: {head: turn|curve|rise|drop|increase|fall}}
    - {ja: 鋭い, reading: するどい, conj: i}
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
    - {ja: 年を 取る, reading: としを とる, conj: godan, state: yes, when: {head: PERSON|i|you|he|she|we|they, predicate: yes}}
    - {ja: 年老いた, reading: としおいた, conj: fixed, when: {head: father|mother|parent|parents|couple|dog}}
    - {ja: 年を 取る, reading: としを とる, conj: godan, state: yes, when: {head: man|woman|lady|person|people|he|she|i|you|father|mother|parent|couple|dog}}
    - {ja: 古い, reading: ふるい, conj: i}
  young: {ja: 若い, reading: わかい, conj: i}
  older:
    - {ja: 年上, reading: としうえ, conj: no, when: {head: PERSON|i|you|he|she|we|they}}
    - {ja: 年上, reading: としうえ, conj: no, when: {head: PERSON|he|she|i|you|we|they}}
    - {ja: もっと 古い, reading: もっと ふるい, conj: i}
  younger: {ja: 年下, reading: としした, conj: no}
  elder:
    - {ja: 年上, reading: としうえ, conj: no, when: {head: PERSON|i|you|he|she|we|they}}
    - {ja: 年上, reading: としうえ, conj: no}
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
    - {ja: 出席する, reading: しゅっせきする, conj: suru, state: yes, particles: {at: に}, when: {predicate: yes}}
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
  quick:
    - {ja: 速い, reading: はやい, conj: i, when: {head: way|route|method|pace|step}}
    - {ja: 早い, reading: はやい, conj: i, when: {head: recovery|reply|answer|response}}
    - {ja: 素早い, reading: すばやい, conj: i}
  rapid:
    - {ja: 速い, reading: はやい, conj: i, when: {head: pulse|stream|current|pace|river}}
    - {ja: 急速, reading: きゅうそく, conj: na}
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
  frequent:
    - {ja: 多い, reading: おおい, conj: i, when: {predicate: yes}}
    - {ja: 頻繁, reading: ひんぱん, conj: na}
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
