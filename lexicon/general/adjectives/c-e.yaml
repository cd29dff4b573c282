# Everyday adjectives, in alphabetical order. The Japanese is model-written.
adjectives:
  californian: {ja: カリフォルニア, conj: no}
  calloused: {ja: たこが できる, conj: ichidan, state: yes}
  calm:
    - {ja: 穏やか, reading: おだやか, conj: na, when: {head: ocean|sea|weather|day|lake|water|voice|wind}}
    - {ja: 落ち着く, reading: おちつく, conj: godan, state: yes}
  cambodian:
    - {ja: カンボジア人, reading: カンボジアじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: カンボジア, conj: no}
  canadian:
    - {ja: カナダ人, reading: カナダじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: カナダ, conj: no}
  canine: {ja: 犬, reading: いぬ, conj: no}
  capable:
    - {ja: 有能, reading: ゆうのう, conj: na, when: {of: none, head: PERSON}}
    - {ja: 能力が ある, reading: のうりょくが ある, conj: aru, particles: {of: の}}
  capital: {ja: 最も 重要, reading: もっとも じゅうよう, conj: na, when: {head: virtue|importance}}
  carcinogenic: {ja: 発がん性, reading: はつがんせい, conj: no}
  career minded: {ja: キャリア志向, reading: キャリアしこう, conj: "no"}
  careful:
    - {ja: 気を つける, reading: きを つける, conj: ichidan, particles: {with: に}, when: {with: any}}
    - {ja: 気を つける, reading: きを つける, conj: ichidan, particles: {of: に, about: に, with: に}, when: {predicate: yes}}
    - {ja: 気を つける, reading: きを つける, conj: ichidan, particles: {of: に, with: に, about: に, xcomp: ように}, when: {head: you|i|we}}
    - {ja: 注意深い, reading: ちゅういぶかい, conj: i, particles: {of: に, with: に}}
  careless:
    - {ja: 無頓着, reading: むとんちゃく, conj: na, particles: {about: に}, when: {about: any}}
    - {ja: 不注意, reading: ふちゅうい, conj: na}
  carsick: {ja: 車に 酔う, reading: くるまに よう, conj: godan, state: yes}
  casual:
    - {ja: くだけた, conj: fixed, when: {head: speech|conversation|expression|language|talk, predicate: no}}
    - {ja: ちょっとした, conj: fixed, when: {head: acquaintance|friend, predicate: no}}
    - {ja: 何気ない, reading: なにげない, conj: i, when: {head: remark|glance|comment|question}}
    - {ja: カジュアル, conj: na}
  catholic:
    - {ja: カトリック教徒, reading: カトリックきょうと, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: カトリック, conj: no}
  caught in: {ja: 遭う, reading: あう, conj: godan, particles: {obj: に}}
  causative: {ja: 使役, reading: しえき, conj: no}
  cautionary: {ja: 教訓的, reading: きょうくんてき, conj: na}
  cautious: {ja: 慎重, reading: しんちょう, conj: na}
  celestial: {ja: 天体, reading: てんたい, conj: no}
  cellular: {ja: 細胞, reading: さいぼう, conj: no}
  centenary: {ja: 百周年, reading: ひゃくしゅうねん, conj: no}
  central: {ja: 中心, reading: ちゅうしん, conj: no}
  ceremonial: {ja: 儀式, reading: ぎしき, conj: no}
  certain:
    - {ja: 確か, reading: たしか, conj: na, when: {predicate: yes, head: "!i|!we|!he|!she|!you|!they"}}
    - {ja: 確信する, reading: かくしんする, conj: suru, state: yes, particles: {of: を, ccomp: と}, when: {head: i|we|he|she|you|they}}
    - {ja: 確か, reading: たしか, conj: na, when: {head: it|that|this}}
    - {ja: ある, conj: fixed}
  chagrined: {ja: 悔しい, reading: くやしい, conj: i}
  chapped: {ja: 荒れる, reading: あれる, conj: ichidan, state: yes}
  characteristic of: {ja: 特有, reading: とくゆう, conj: no, particles: {obj: に}}
  charismatic: {ja: カリスマ的, reading: かりすまてき, conj: na}
  charmed: {ja: 魅了される, reading: みりょうされる, conj: ichidan, state: yes, particles: {by: に, with: に}}
  charming: {ja: 魅力的, reading: みりょくてき, conj: na}
  cheap: {ja: 安い, reading: やすい, conj: i}
  cheerful: {ja: 陽気, reading: ようき, conj: na}
  cheery: {ja: 陽気, reading: ようき, conj: na}
  chemical:
    - {ja: 化学, reading: かがく, conj: no, when: {role: amod}}
    - {ja: 化学, reading: かがく, conj: no}
  chief:
    - {ja: 主な, reading: おもな, conj: fixed, when: {predicate: no}}
    - {ja: 主, reading: おも, conj: na}
  childish: {ja: 子供っぽい, reading: こどもっぽい, conj: i}
  childlike: {ja: 子供のよう, reading: こどものよう, conj: na}
  chilean:
    - {ja: チリ人, reading: チリじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: チリ, conj: no}
  chilled to the bone: {ja: 体の 芯まで 冷える, reading: からだの しんまで ひえる, conj: ichidan}
  chilly: {ja: 肌寒い, reading: はだざむい, conj: i}
  chinese: {ja: 中国, reading: ちゅうごく, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  chivalrous: {ja: 紳士的, reading: しんしてき, conj: na}
  choppy: {ja: 波が 荒い, reading: なみが あらい, conj: i}
  christian: {ja: キリスト教, reading: キリストきょう, conj: no}
  chubby: {ja: ぽっちゃりする, conj: suru, state: yes}
  civil: {ja: 市民, reading: しみん, conj: no}
  civilian: {ja: 民間, reading: みんかん, conj: no}
  civilized:
    - {ja: 文明化した, reading: ぶんめいかした, conj: fixed, when: {predicate: no}}
    - {ja: 礼儀正しい, reading: れいぎただしい, conj: i, when: {head: PERSON}}
  classic:
    - {ja: 典型的, reading: てんけいてき, conj: na, when: {head: example|case|symptom|mistake|sign}}
    - {ja: 定番, reading: ていばん, conj: no, when: {head: place|dish|recipe|design|look|style}}
    - {ja: 典型的, reading: てんけいてき, conj: na, when: {head: town|commuter town|example|case|symptom|mistake}}
  classical:
    - {ja: 古典, reading: こてん, conj: no, when: {head: work|literature}}
    - {ja: クラシック, conj: no, when: {head: music}}
    - {ja: 古典, reading: こてん, conj: no}
  claustrophobic: {ja: 閉所恐怖症, reading: へいしょきょうふしょう, conj: no}
  clean: {ja: きれい, conj: na}
  clean cut: {ja: さわやか, conj: na}
  clear:
    - {ja: 晴れる, reading: はれる, conj: ichidan, state: yes, when: {head: skies}}
    - {ja: 離れる, reading: はなれる, conj: ichidan, state: yes, particles: {of: を}, when: {of: town|station|city|harbor|port|shore|coast|land}}
    - {ja: 分かりやすい, reading: わかりやすい, conj: i, when: {head: explanation|instruction|writing|description, predicate: yes}}
    - {ja: はっきりする, conj: suru, state: yes, when: {head: meaning|voice|memory|answer|position|reason|picture|pronunciation|mind|head, predicate: yes}}
    - {ja: 透明, reading: とうめい, conj: na, when: {head: glass|liquid|plastic|ice|crystal}}
    - {ja: ない, conj: i, particles: {of: が}, when: {of: traffic|snow|ice|debt|cloud|danger}}
    - {ja: はっきりした, conj: fixed, when: {head: memory|answer|idea|voice|picture|explanation|difference|image|goal|distinction|view, predicate: no}}
    - {ja: 澄む, reading: すむ, conj: godan, state: yes, when: {head: water|air|lake|eye}}
    - {ja: 晴れる, reading: はれる, conj: ichidan, state: yes, when: {head: sky|day|weather|night}}
    - {ja: 明らか, reading: あきらか, conj: na}
  clever:
    - {ja: 利口, reading: りこう, conj: na, when: {head: dog|boy|child}}
    - {ja: 賢い, reading: かしこい, conj: i}
  climatic: {ja: 気候, reading: きこう, conj: no}
  close:
    - {ja: 親しい, reading: したしい, conj: i, particles: {with: と}, when: {head: PERSON, with: PERSON}}
    - {ja: 固い, reading: かたい, conj: i, when: {head: friendship|bond}}
    - {ja: 親しい, reading: したしい, conj: i, when: {head: we|they, predicate: yes, to: none}}
    - {ja: 細心, reading: さいしん, conj: "no", when: {head: attention}}
    - {ja: 綿密, reading: めんみつ, conj: na, when: {head: examination|inspection|investigation|study|analysis|observation}}
    - {ja: 密接, reading: みっせつ, conj: na, when: {head: relationship|connection|relation|link, there: yes}}
    - {ja: 緊密, reading: きんみつ, conj: na, when: {head: relation|relationship|tie|cooperation|contact|connection}}
    - {ja: 親しい, reading: したしい, conj: i, particles: {to: と}, when: {head: friend|relationship}}
    - {ja: 近い, reading: ちかい, conj: i, particles: {to: に}}
  close at hand: {ja: 間近, reading: まぢか, conj: no}
  close with: {ja: けち, conj: na, particles: {obj: に}, when: {obj: money}}
  closed: {ja: 閉まる, reading: しまる, conj: godan, state: yes, also: [shut]}
  cloudy: {ja: 曇る, reading: くもる, conj: godan, state: yes}
  clueless: {ja: 見当も つかない, reading: けんとうも つかない, conj: i}
  clumsy: {ja: 不器用, reading: ぶきよう, conj: na}
  cluttered: {ja: 散らかる, reading: ちらかる, conj: godan, state: yes}
  coastal: {ja: 沿岸, reading: えんがん, conj: no}
  coherent: {ja: 筋が 通る, reading: すじが とおる, conj: godan, state: yes}
  cold:
    - {ja: 冷たい, reading: つめたい, conj: i, when: {head: soup|coffee|tea|dinner|food|meal|pizza|rice|water}}
    - {ja: 風邪, reading: かぜ, conj: noun, when: {owner: any}}
    - {ja: 寒い, reading: さむい, conj: i, when: {head: it|WHEN|day|weather|climate|PLACE|i|you}}
    - {ja: 冷たい, reading: つめたい, conj: i}
  cold blooded:
    - {ja: 変温, reading: へんおん, conj: no, when: {head: animal|creature}}
    - {ja: 冷血, reading: れいけつ, conj: na}
  collective: {ja: 集団, reading: しゅうだん, conj: no}
  colloquial: {ja: 口語的, reading: こうごてき, conj: na}
  colombian:
    - {ja: コロンビア人, reading: コロンビアじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: コロンビア, conj: no}
  colonial: {ja: 植民地, reading: しょくみんち, conj: no}
  colorful: {ja: カラフル, conj: na, also: [colourful]}
  colossal: {ja: 巨大, reading: きょだい, conj: na}
  comfortable:
    - {ja: 履き心地が いい, reading: はきごこちが いい, conj: ii, when: {head: shoe|boot|sneaker}}
    - {ja: 座り心地が いい, reading: すわりごこちが いい, conj: ii, when: {head: chair|sofa|couch}}
    - {ja: 快適, reading: かいてき, conj: na}
  commemorative: {ja: 記念, reading: きねん, conj: no}
  commendable: {ja: 称賛に 値する, reading: しょうさんに あたいする, conj: suru}
  commercial: {ja: 商業, reading: しょうぎょう, conj: no}
  committed to|dedicated to: {ja: 打ち込む, reading: うちこむ, conj: godan, state: yes, particles: {obj: に}, when: {predicate: yes}}
  common:
    - {ja: 普通, reading: ふつう, conj: no, when: {head: it, xcomp: any}}
    - {ja: 普通, reading: ふつう, conj: no, when: {head: people|man|person|soldier|citizen, predicate: no}}
    - {ja: 共通, reading: きょうつう, conj: no, when: {head: border|cause|ground|aim|currency|origin|knowledge|denominator|factor|point|topic|trait|value, predicate: no}}
    - {ja: 共通, reading: きょうつう, conj: no, when: {head: hobby|interest|friend|goal|language|enemy|purpose|ancestor|feature}}
    - {ja: よく ある, conj: aru, particles: {in: に}, when: {head: murder|cataract|disease|mistake|problem|name|accident|crime|earthquake|error|occurrence}}
    - {ja: 共通する, reading: きょうつうする, conj: suru, state: yes, particles: {to: に}, when: {to: any}}
    - {ja: 一般的, reading: いっぱんてき, conj: na}
  common to: {ja: 共通する, reading: きょうつうする, conj: suru, state: yes, particles: {obj: に}}
  communal:
    - {ja: 共用, reading: きょうよう, conj: no, when: {head: kitchen|bathroom|toilet|shower|area|space|room|garden}}
    - {ja: 共同, reading: きょうどう, conj: no}
  communist: {ja: 共産主義, reading: きょうさんしゅぎ, conj: no}
  comparable: {ja: 匹敵する, reading: ひってきする, conj: suru, particles: {to: に, with: に}}
  comparable to: {ja: 匹敵する, reading: ひってきする, conj: suru, particles: {obj: に}}
  comparative: {ja: 比較, reading: ひかく, conj: no}
  compatible:
    - {ja: 相性が いい, reading: あいしょうが いい, conj: ii, particles: {with: と}, when: {head: PERSON|they|we}}
    - {ja: 互換性が ある, reading: ごかんせいが ある, conj: aru, particles: {with: と}}
  compatible with: {ja: 対応する, reading: たいおうする, conj: suru, state: yes, particles: {obj: に}}
  competent: {ja: 有能, reading: ゆうのう, conj: na}
  competitive:
    - {ja: 競争力が ある, reading: きょうそうりょくが ある, conj: aru, when: {head: price|product|company|rate|salary|offer|industry|economy}}
    - {ja: 負けず嫌い, reading: まけずぎらい, conj: na, when: {head: PERSON}}
    - {ja: 競争が 激しい, reading: きょうそうが はげしい, conj: i}
  complete: {ja: 完全, reading: かんぜん, conj: na}
  complex: {ja: 複雑, reading: ふくざつ, conj: na}
  complicated: {ja: 複雑, reading: ふくざつ, conj: na}
  compulsory: {ja: 義務, reading: ぎむ, conj: no}
  computer literate: {ja: コンピューターが 使える, reading: コンピューターが つかえる, conj: ichidan}
  conceited: {ja: うぬぼれる, conj: ichidan, state: yes}
  conceivable: {ja: 考えられる, reading: かんがえられる, conj: ichidan}
  concerned:
    - {ja: 関係する, reading: かんけいする, conj: suru, state: yes, particles: {with: に, in: に}, when: {with: any}}
    - {ja: 心配する, reading: しんぱいする, conj: suru, state: yes, particles: {about: を, for: を, over: を}, when: {predicate: yes, xcomp: none, with: none}}
    - {ja: 心配する, reading: しんぱいする, conj: suru, state: yes, particles: {about: を}}
  concerted: {ja: 一致団結した, reading: いっちだんけつした, conj: fixed}
  concrete:
    - {ja: 具体的, reading: ぐたいてき, conj: na, when: {head: shape|form|plan|example|idea|proposal|evidence|measure|step|term|result|fact|suggestion|action|answer}}
    - {ja: 具体的, reading: ぐたいてき, conj: na}
  conditional: {ja: 条件付き, reading: じょうけんつき, conj: no}
  conducive to: {ja: 役立つ, reading: やくだつ, conj: godan, particles: {obj: に}}
  confident: {ja: 自信が ある, reading: じしんが ある, conj: aru, particles: {of: に, in: に}}
  confidential: {ja: 機密, reading: きみつ, conj: no}
  confronted with|faced with: {ja: 直面する, reading: ちょくめんする, conj: suru, state: yes, particles: {obj: に}}
  confused: {ja: 混乱する, reading: こんらんする, conj: suru, state: yes}
  confusing: {ja: 紛らわしい, reading: まぎらわしい, conj: i}
  connected: {ja: 関係が ある, reading: かんけいが ある, conj: aru, particles: {with: と}, when: {with: any}}
  conscious:
    - {ja: 意識する, reading: いしきする, conj: suru, state: yes, particles: {of: を}, when: {of: any}}
    - {ja: 意識する, reading: いしきする, conj: suru, state: yes, particles: {of: を}}
  conscious of: {ja: 意識する, reading: いしきする, conj: suru, state: yes, particles: {obj: を}}
  consecutive: {ja: 連続, reading: れんぞく, conj: "no"}
  conservative: {ja: 保守的, reading: ほしゅてき, conj: na}
  considerable: {ja: かなり, conj: no}
  considerate: {ja: 思いやりが ある, reading: おもいやりが ある, conj: aru, also: [thoughtful]}
  consistent:
    - {ja: 一貫する, reading: いっかんする, conj: suru, state: yes, particles: {in: が}, when: {in: action|behavior|attitude|opinion}}
    - {ja: 一致する, reading: いっちする, conj: suru, state: yes, particles: {with: と}, when: {with: any}}
    - {ja: 一貫する, reading: いっかんする, conj: suru, state: yes}
  consistent with: {ja: 一致する, reading: いっちする, conj: suru, state: yes, particles: {obj: と}}
  conspicuous: {ja: 目立つ, reading: めだつ, conj: godan}
  constant: {ja: 絶え間ない, reading: たえまない, conj: i}
  contagious: {ja: 伝染性, reading: でんせんせい, conj: no}
  contemporary: {ja: 現代, reading: げんだい, conj: no}
  content: {ja: 満足する, reading: まんぞくする, conj: suru, state: yes, particles: {with: に}, also: [contented]}
  content with: {ja: 満足する, reading: まんぞくする, conj: suru, state: yes, particles: {obj: に}}
  contingent: {ja: 左右される, reading: さゆうされる, conj: ichidan, particles: {on: に, upon: に}}
  continual: {ja: 絶え間ない, reading: たえまない, conj: i}
  continuous: {ja: 連続的, reading: れんぞくてき, conj: na}
  contradictory: {ja: 矛盾する, reading: むじゅんする, conj: suru, state: yes}
  contrary:
    - {ja: 反する, reading: はんする, conj: suru, state: yes, particles: {to: に}, when: {to: any, predicate: yes}}
    - {ja: 逆, reading: ぎゃく, conj: no, particles: {to: と}}
  contrived: {ja: わざとらしい, conj: i}
  convenient:
    - {ja: 都合が いい, reading: つごうが いい, conj: ii, particles: {to: の}, when: {to: you|me|him|her|us|them}}
    - {ja: 便利, reading: べんり, conj: na, particles: {for: に}, when: {for: "any|!PERSON|!WHEN"}}
    - {ja: 都合が いい, reading: つごうが いい, conj: ii, when: {for: you|me|him|her|us|them}}
    - {ja: 都合が いい, reading: つごうが いい, conj: ii, particles: {for: の}, when: {head: WHEN|time|it, for: PERSON|me|you|him|her|us|them}}
    - {ja: 都合が いい, reading: つごうが いい, conj: ii, particles: {for: にとって}, when: {head: WHEN|time|date|day}}
    - {ja: 便利, reading: べんり, conj: na}
  convinced: {ja: 確信する, reading: かくしんする, conj: suru, state: yes, particles: {of: を, ccomp: と}}
  convinced of: {ja: 確信する, reading: かくしんする, conj: suru, state: yes, particles: {obj: を}}
  cool:
    - {ja: 涼しい, reading: すずしい, conj: i, when: {head: place|spot|shade|climate|cellar, clause: keep|store|put|rest}}
    - {ja: 冷静, reading: れいせい, conj: na, when: {in: crisis|emergency|face|danger}}
    - {ja: 冷静, reading: れいせい, conj: na, when: {adverb: always, head: PERSON}}
    - {ja: 涼しい, reading: すずしい, conj: i, when: {in: summer|morning|evening|shade}}
    - {ja: 涼しい, reading: すずしい, conj: i, when: {head: it|WHEN|day|weather|breeze|air|wind|ROOM}}
    - {ja: 冷たい, reading: つめたい, conj: i, when: {head: water|drink}}
    - {ja: 冷静, reading: れいせい, conj: na, when: {head: head}}
    - {ja: かっこいい, conj: ii}
  cooperative: {ja: 協力的, reading: きょうりょくてき, conj: na}
  cordial: {ja: 心から, reading: こころから, conj: no}
  corporate: {ja: 企業, reading: きぎょう, conj: no}
  correct: {ja: 正しい, reading: ただしい, conj: i}
  corrupt: {ja: 腐敗する, reading: ふはいする, conj: suru, state: yes}
  cosmic: {ja: 宇宙, reading: うちゅう, conj: no}
  cosmopolitan: {ja: 国際的, reading: こくさいてき, conj: na}
  costly: {ja: 高価, reading: こうか, conj: na, also: [pricey]}
  countless: {ja: 無数, reading: むすう, conj: no}
  covered: {ja: 覆われる, reading: おおわれる, conj: ichidan, state: yes, particles: {with: で, in: で}}
  covered with|covered in: {ja: 覆われる, reading: おおわれる, conj: ichidan, state: yes, particles: {obj: で}}
  cranky: {ja: 不機嫌, reading: ふきげん, conj: na}
  crap: {ja: 下手, reading: へた, conj: na, particles: {at: が}, when: {at: any}}
  crazy:
    - {ja: ばかげる, conj: ichidan, state: yes, when: {head: idea|plan|story|scheme|question|price|rule|thing, about: none, xcomp: none}}
    - {ja: 夢中, reading: むちゅう, conj: "no", particles: {over: に, for: に}, when: {over: any}}
    - {ja: どうかする, conj: suru, state: yes, particles: {xcomp: <present>なんて}, when: {xcomp: V}}
    - {ja: 夢中, reading: むちゅう, conj: no, particles: {about: に}, when: {about: any}}
    - {ja: どうかする, conj: suru, state: yes}
  creative: {ja: 創造的, reading: そうぞうてき, conj: na}
  credible: {ja: 信用できる, reading: しんようできる, conj: ichidan}
  creepy: {ja: 不気味, reading: ぶきみ, conj: na}
  criminal: {ja: 犯罪, reading: はんざい, conj: "no", when: {head: activity|act|behavior|organization|record}}
  crimson: {ja: 深紅, reading: しんく, conj: no}
  crisp: {ja: ぱりっと する, conj: suru, state: yes}
  crispy: {ja: カリカリ, conj: no}
  critical:
    - {ja: 批判的, reading: ひはんてき, conj: na, particles: {of: に}, when: {of: any}}
    - {ja: 批判的, reading: ひはんてき, conj: na, particles: {of: に}, when: {head: PERSON|he|she|they}}
    - {ja: 重大, reading: じゅうだい, conj: na}
  critical of: {ja: 批判的, reading: ひはんてき, conj: na, particles: {obj: に}}
  croatian:
    - {ja: クロアチア人, reading: クロアチアじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: クロアチア, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  crooked: {ja: 曲がる, reading: まがる, conj: godan, state: yes}
  cross:
    - {ja: 腹を 立てる, reading: はらを たてる, conj: ichidan, state: yes, particles: {at: に, with: に}, when: {predicate: yes, head: PERSON}}
    - {ja: 腹を 立てる, reading: はらを たてる, conj: ichidan, state: yes, particles: {with: に}, when: {with: PERSON}}
  crowded:
    - {ja: いっぱい, conj: no, particles: {with: で}, when: {with: furniture|book|thing|box|goods}}
    - {ja: 混む, reading: こむ, conj: godan, state: yes, particles: {with: で}}
  crucial: {ja: 極めて 重要, reading: きわめて じゅうよう, conj: na}
  crude:
    - {ja: 粗野, reading: そや, conj: na, when: {head: manner|manners|behavior|language|joke|remark}}
    - {ja: 粗野, reading: そや, conj: na, when: {head: manner|behavior|PERSON}}
    - {ja: 下品, reading: げひん, conj: na, when: {head: joke|language|remark|word}}
    - {ja: 粗雑, reading: そざつ, conj: na, when: {head: method|way|estimate|drawing}}
  cruel: {ja: 残酷, reading: ざんこく, conj: na, particles: {to: に}}
  crunchy: {ja: 歯ごたえが ある, reading: はごたえが ある, conj: aru}
  crystal clear: {ja: 明白, reading: めいはく, conj: na}
  cuban:
    - {ja: キューバ人, reading: キューバじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: キューバ, conj: no}
  cubic: {ja: 立方, reading: りっぽう, conj: no}
  cultivated: {ja: 教養が ある, reading: きょうようが ある, conj: aru}
  cultural: {ja: 文化的, reading: ぶんかてき, conj: na}
  cultured:
    - {ja: 教養の ある, reading: きょうようの ある, conj: fixed, when: {predicate: no}}
    - {ja: 教養が ある, reading: きょうようが ある, conj: aru}
  curious:
    - {ja: 奇妙, reading: きみょう, conj: na, when: {head: thing|fact|story|sound|noise|habit|coincidence|incident|object|phenomenon|custom|smell}}
    - {ja: 興味が ある, reading: きょうみが ある, conj: aru, particles: {about: に}, when: {about: any}}
    - {ja: 好奇心が 強い, reading: こうきしんが つよい, conj: i}
  curious about: {ja: 興味が ある, reading: きょうみが ある, conj: aru, particles: {obj: に}}
  curly: {ja: 巻き毛, reading: まきげ, conj: no}
  current: {ja: 現在, reading: げんざい, conj: no}
  curt: {ja: そっけない, conj: i}
  cut and dried: {ja: 型どおり, reading: かたどおり, conj: no}
  cut out for: {ja: 向く, reading: むく, conj: godan, state: yes, particles: {obj: に}}
  cute: {ja: かわいい, conj: i}
  cutting edge: {ja: 最先端, reading: さいせんたん, conj: no, when: {predicate: no}}
  cynical: {ja: 皮肉, reading: ひにく, conj: na}
  czech:
    - {ja: チェコ人, reading: チェコじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: チェコ, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  daily:
    - {ja: 日々, reading: ひび, conj: no, when: {head: life|work|routine|news|task|pursuit|effort|activity|need|expense|conversation, predicate: no}}
    - {ja: 毎日, reading: まいにち, conj: no}
  damaged:
    - {ja: 被害を 受ける, reading: ひがいを うける, conj: ichidan, state: yes, when: {head: house|building|crop|town|city|village|area|bridge}}
    - {ja: 傷つく, reading: きずつく, conj: godan, state: yes, when: {head: wing|heart|reputation|pride|skin|brain|nerve}}
    - {ja: 破損する, reading: はそんする, conj: suru, state: yes}
  damning: {ja: 決定的, reading: けっていてき, conj: na}
  damp:
    - {ja: じめじめする, conj: suru, state: yes, when: {head: it|weather|day|room|air|climate}}
    - {ja: 湿る, reading: しめる, conj: godan, state: yes}
  dangerous:
    - {ja: 危険, reading: きけん, conj: na, particles: {xcomp: <present>には}, when: {xcomp: V, head: "any|!it", predicate: yes}}
    - {ja: 危険, reading: きけん, conj: na}
  danish:
    - {ja: デンマーク人, reading: デンマークじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: デンマーク, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  dark:
    - {ja: 黒い, reading: くろい, conj: i, when: {head: hair|eye|skin|suit}}
    - {ja: 濃い, reading: こい, conj: i, when: {head: color|blue|green|brown}}
    - {ja: 暗い, reading: くらい, conj: i}
  dazed: {ja: ぼうっと する, conj: suru, state: yes}
  dead:
    - {ja: 亡くなった, reading: なくなった, conj: fixed, when: {head: husband|wife|father|mother|son|daughter|friend|parent|brother|sister, predicate: no}}
    - {ja: 切れる, reading: きれる, conj: ichidan, state: yes, when: {head: battery}}
    - {ja: 枯れる, reading: かれる, conj: ichidan, state: yes, when: {head: tree|leaf|flower|plant}}
    - {ja: 死ぬ, reading: しぬ, conj: godan, state: yes}
  dead against|dead set against: {ja: 絶対 反対, reading: ぜったい はんたい, conj: no, particles: {obj: に}}
  dead drunk: {ja: 泥酔する, reading: でいすいする, conj: suru, state: yes}
  dead tired: {ja: くたくた, conj: "no"}
  dead to: {ja: 無感覚, reading: むかんかく, conj: na, particles: {obj: に}, when: {obj: sense|shame|feeling|pity}}
  deadly: {ja: 致命的, reading: ちめいてき, conj: na}
  deaf:
    - {ja: 耳を 貸さない, reading: みみを かさない, conj: i, particles: {to: に}, when: {to: any}}
    - {ja: 耳が 聞こえない, reading: みみが きこえない, conj: i}
  dear:
    - {ja: かわいい, conj: i, when: {head: ANIMAL|child|baby|girl|boy, predicate: no}}
    - {ja: 高い, reading: たかい, conj: i, when: {head: book|price|car|it|this|hat|watch, predicate: yes, to: none}}
    - {ja: 高い, reading: たかい, conj: i, when: {head: vegetable|FOOD|price|fruit|fish|meat|good}}
    - {ja: 大切, reading: たいせつ, conj: na, particles: {to: にとって}}
  decaffeinated|decaf: {ja: カフェイン抜き, reading: カフェインぬき, conj: no}
  decent:
    - {ja: 親切, reading: しんせつ, conj: na, when: {of: PERSON}}
    - {ja: まとも, conj: na}
  deep:
    - {ja: 深さ, reading: ふかさ, conj: no, particles: {obl: の, advmod: の, compound: の}, when: {measure: any}}
    - {ja: 深い, reading: ふかい, conj: i}
  deep in: {ja: 没頭する, reading: ぼっとうする, conj: suru, state: yes, particles: {obj: に}, when: {obj: study|thought|work|conversation|book|reading}}
  defective: {ja: 欠陥が ある, reading: けっかんが ある, conj: aru}
  defensive: {ja: 防御的, reading: ぼうぎょてき, conj: na}
  deficient: {ja: 不足する, reading: ふそくする, conj: suru, state: yes, particles: {in: が}}
  deficient in: {ja: 不足する, reading: ふそくする, conj: suru, state: yes, particles: {obj: が}}
  definite: {ja: 明確, reading: めいかく, conj: na}
  dejected: {ja: 落胆する, reading: らくたんする, conj: suru, state: yes}
  deliberate:
    - {ja: 慎重, reading: しんちょう, conj: na, particles: {in: が}, when: {head: PERSON}}
    - {ja: 意図的, reading: いとてき, conj: na}
  delicate:
    - {ja: 虚弱, reading: きょじゃく, conj: na, when: {head: constitution|health|child}}
    - {ja: 繊細, reading: せんさい, conj: na}
  delicate in health: {ja: 体が 弱い, reading: からだが よわい, conj: i}
  delicious: {ja: おいしい, conj: i}
  delicious looking: {ja: おいしそう, conj: na, when: {head: FOOD|food}}
  delighted: {ja: 大喜びする, reading: おおよろこびする, conj: suru, state: yes, particles: {with: に, at: に, by: に, xcomp: <te>}}
  delusional: {ja: 妄想的, reading: もうそうてき, conj: na}
  democratic:
    - {ja: 民主党, reading: みんしゅとう, conj: no, when: {head: ticket|candidate|senator|voter}}
    - {ja: 民主的, reading: みんしゅてき, conj: na}
  demographic: {ja: 人口統計, reading: じんこうとうけい, conj: no}
  densely populated: {ja: 人口密度が 高い, reading: じんこうみつどが たかい, conj: i}
  dependable: {ja: 頼りに なる, reading: たよりに なる, conj: godan}
  dependent:
    - {ja: 左右される, reading: さゆうされる, conj: ichidan, particles: {on: に}, when: {on: weather|luck|result|condition}}
    - {ja: 依存する, reading: いぞんする, conj: suru, state: yes, particles: {on: に}}
  dependent on: {ja: 頼る, reading: たよる, conj: godan, state: yes, particles: {obj: に}}
  depressed: {ja: 落ち込む, reading: おちこむ, conj: godan, state: yes}
  depressing: {ja: 気が めいる, reading: きが めいる, conj: godan}
  desirable: {ja: 望ましい, reading: のぞましい, conj: i}
  desolate: {ja: 荒れ果てる, reading: あれはてる, conj: ichidan, state: yes}
  desperate: {ja: 必死, reading: ひっし, conj: no}
  despondent: {ja: 落胆する, reading: らくたんする, conj: suru, state: yes}
  destined: {ja: 運命づけられる, reading: うんめいづけられる, conj: ichidan}
  destructive: {ja: 壊す, reading: こわす, conj: godan, particles: {of: を}, when: {of: any}}
  detailed: {ja: 詳しい, reading: くわしい, conj: i}
  determined: {ja: 決心する, reading: けっしんする, conj: suru, state: yes, particles: {xcomp: と}}
  devilish: {ja: 悪魔のよう, reading: あくまのよう, conj: na}
  devoid: {ja: 欠く, reading: かく, conj: godan, state: yes, particles: {of: を}}
  devoid of: {ja: 欠く, reading: かく, conj: godan, state: yes, particles: {obj: を}}
  devoted: {ja: 献身的, reading: けんしんてき, conj: na, particles: {to: に}}
  devoted to:
    - {ja: 献身的, reading: けんしんてき, conj: na, particles: {obj: に}, when: {obj: PERSON|ANIMAL|each other|family}}
    - {ja: 打ち込む, reading: うちこむ, conj: godan, state: yes, particles: {obj: に}, when: {predicate: yes}}
  diehard|die hard: {ja: 筋金入り, reading: すじがねいり, conj: no}
  dietary: {ja: 食事, reading: しょくじ, conj: no}
  different: {ja: 違う, reading: ちがう, conj: godan, particles: {from: と, than: と, to: と}}
  difficult: {ja: 難しい, reading: むずかしい, conj: i, particles: {for: には}}
  digital: {ja: デジタル, conj: no}
  dignified: {ja: 威厳が ある, reading: いげんが ある, conj: aru}
  dilapidated: {ja: 荒れ果てる, reading: あれはてる, conj: ichidan, state: yes}
  diligent:
    - {ja: 熱心, reading: ねっしん, conj: na, particles: {in: に}, when: {in: study|work|duty}}
    - {ja: 勤勉, reading: きんべん, conj: na}
  dim: {ja: 薄暗い, reading: うすぐらい, conj: i}
  diplomatic: {ja: 外交, reading: がいこう, conj: no}
  dire: {ja: 悲惨, reading: ひさん, conj: na}
  direct: {ja: 直接, reading: ちょくせつ, conj: no}
  dirt cheap: {ja: 激安, reading: げきやす, conj: no}
  dirty:
    - {ja: 悪徳, reading: あくとく, conj: no, when: {head: cop|politician|lawyer}}
    - {ja: 汚い, reading: きたない, conj: i}
  disabled: {ja: 障害が ある, reading: しょうがいが ある, conj: aru}
  disadvantageous: {ja: 不利, reading: ふり, conj: na}
  disappointed:
    - {ja: がっかりする, conj: suru, particles: {at: に, by: に, with: に, in: に, ccomp: ことに, xcomp: <te>}, when: {past: yes, predicate: yes, role: root}}
    - {ja: がっかりする, conj: suru, state: yes, particles: {with: に, at: に, in: に}}
  disappointing: {ja: 期待外れ, reading: きたいはずれ, conj: no}
  discontented: {ja: 不満, reading: ふまん, conj: na, particles: {with: に, at: に, about: に, by: に}}
  discouraged: {ja: 落胆する, reading: らくたんする, conj: suru, state: yes, particles: {by: に, at: に}}
  disenchanted: {ja: 幻滅する, reading: げんめつする, conj: suru, state: yes, particles: {with: に, by: に}}
  disgusted: {ja: うんざりする, conj: suru, state: yes, particles: {by: に, at: に, with: に}}
  disgusting: {ja: 気持ち悪い, reading: きもちわるい, conj: i}
  disheveled: {ja: 乱れる, reading: みだれる, conj: ichidan, state: yes}
  dishonest: {ja: 不正直, reading: ふしょうじき, conj: na}
  disinterested: {ja: 公平, reading: こうへい, conj: na}
  disloyal: {ja: 不誠実, reading: ふせいじつ, conj: na}
  dismal:
    - {ja: 惨め, reading: みじめ, conj: na, when: {head: result|consequence|failure|performance|record}}
    - {ja: 暗い, reading: くらい, conj: i, when: {head: future|outlook|prospect}}
    - {ja: うっとうしい, conj: i, when: {head: day|weather}}
  dismayed: {ja: うろたえる, conj: ichidan, state: yes, particles: {at: に, by: に}}
  displeased: {ja: 不満, reading: ふまん, conj: na, particles: {with: に, at: に, about: に, by: に}}
  disrespectful: {ja: 失礼, reading: しつれい, conj: na}
  disruptive: {ja: 破壊的, reading: はかいてき, conj: na}
  dissatisfied: {ja: 不満, reading: ふまん, conj: na, particles: {with: に, at: に, about: に, by: に}}
  distant: {ja: 遠い, reading: とおい, conj: i}
  distinct:
    - {ja: 異なる, reading: ことなる, conj: godan, particles: {from: と}, when: {from: any}}
    - {ja: 別々, reading: べつべつ, conj: no, when: {head: disease|type|kind|group|species|category|thing}}
    - {ja: はっきりした, conj: fixed, when: {predicate: no}}
  distinctive: {ja: 独特, reading: どくとく, conj: na}
  distracted: {ja: 気が 散る, reading: きが ちる, conj: godan, state: yes, when: {head: PERSON|i|he|she|you}}
  divine: {ja: 神, reading: かみ, conj: no}
  divisible: {ja: 割り切れる, reading: わりきれる, conj: ichidan, particles: {by: で}}
  divorced: {ja: 離婚する, reading: りこんする, conj: suru, state: yes, particles: {from: と}}
  dizzy: {ja: めまいが する, conj: suru}
  domestic:
    - {ja: 家庭的, reading: かていてき, conj: na, when: {head: PERSON}}
    - {ja: 国内, reading: こくない, conj: no}
  done: {ja: 終わる, reading: おわる, conj: godan, state: yes, particles: {with: が}}
  done with|finished with: {ja: 終える, reading: おえる, conj: ichidan, tense: past, particles: {obj: を}, when: {nsubj: PERSON|i|you|he|she|we|they}}
  door to door: {ja: 戸別, reading: こべつ, conj: no}
  dotted: {ja: 点在する, reading: てんざいする, conj: suru, state: yes, particles: {with: が}, when: {with: any}}
  double:
    - {ja: 2倍, reading: にばい, conj: "no", when: {head: price|fare|amount|pay|size|rate|salary|cost|number|speed}}
    - {ja: 二重, reading: にじゅう, conj: no}
  doubtful: {ja: 疑わしい, reading: うたがわしい, conj: i}
  down in the dumps: {ja: 落ち込む, reading: おちこむ, conj: godan, state: yes}
  down to earth: {ja: 現実的, reading: げんじつてき, conj: na}
  downcast: {ja: うなだれる, conj: ichidan, state: yes}
  downhill: {ja: 下り坂, reading: くだりざか, conj: no}
  downright: {ja: 全く, reading: まったく, conj: no}
  drastic: {ja: 急激, reading: きゅうげき, conj: na, when: {head: growth|change|increase|decrease|fall|rise|drop|decline|economic growth}}
  dreadful: {ja: 恐ろしい, reading: おそろしい, conj: i}
  dreary: {ja: わびしい, conj: i}
  drenched: {ja: ずぶぬれ, conj: no}
  drenched to the skin: {ja: ずぶ濡れ, reading: ずぶぬれ, conj: no}
  dressed in: {ja: 着る, reading: きる, conj: ichidan, state: yes, particles: {obj: を}}
  drinkable: {ja: 飲める, reading: のめる, conj: ichidan}
  drunk: {ja: 酔う, reading: よう, conj: godan, state: yes, also: [drunken]}
  dry: {ja: 乾く, reading: かわく, conj: godan, state: yes}
  dual: {ja: 二重, reading: にじゅう, conj: no}
  dubious: {ja: 疑わしい, reading: うたがわしい, conj: i}
  due:
    - {ja: 十分, reading: じゅうぶん, conj: na, when: {head: consideration|care|respect|attention|regard, predicate: no}}
    - {ja: 予定, reading: よてい, conj: no}
  dull:
    - {ja: 切れない, reading: きれない, conj: i, when: {head: knife}}
    - {ja: 退屈, reading: たいくつ, conj: na}
  dumb:
    - {ja: 口が きけない, reading: くちが きけない, conj: i, particles: {with: で}, when: {with: fear|astonishment|surprise|shock|horror|grief|amazement}}
    - {ja: 馬鹿, reading: ばか, conj: na}
  dusty: {ja: ほこりっぽい, conj: i}
  dutch: {ja: オランダ, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  dutiable: {ja: 課税対象, reading: かぜいたいしょう, conj: no}
  dying for: {ja: 欲しくて たまらない, reading: ほしくて たまらない, conj: i, particles: {obj: が}}
  eager:
    - {ja: 思う, reading: おもう, conj: godan, state: yes, particles: {xcomp: <stem>たいと}, when: {xcomp: V, predicate: yes}}
    - {ja: 熱心, reading: ねっしん, conj: na}
  early: {ja: 早い, reading: はやい, conj: i}
  earnest: {ja: 真剣, reading: しんけん, conj: na}
  earth shattering: {ja: 驚天動地, reading: きょうてんどうち, conj: no}
  earthen: {ja: 土製, reading: どせい, conj: no}
  earthly: {ja: この世, reading: このよ, conj: no}
  easier said than done: {ja: 言うは 易く 行うは 難し, reading: いうは やすく おこなうは かたし, conj: no}
  eastern: {ja: 東部, reading: とうぶ, conj: no}
  easy:
    - {ja: 楽, reading: らく, conj: na, when: {head: life|living|job|work|chair|circumstances|circumstance|way|pace|money}}
    - {ja: 簡単, reading: かんたん, conj: na, particles: {for: には}}
  easy going: {ja: のんき, conj: na}
  easy of access: {ja: 行きやすい, reading: いきやすい, conj: i}
  easy on the eyes|easy on the eye: {ja: 目に 優しい, reading: めに やさしい, conj: i}
  eccentric: {ja: 風変わり, reading: ふうがわり, conj: na}
  economic: {ja: 経済, reading: けいざい, conj: no}
  economical: {ja: 経済的, reading: けいざいてき, conj: na}
  ecstatic: {ja: 有頂天, reading: うちょうてん, conj: no}
  edgy: {ja: いらいらする, conj: suru, state: yes}
  edible: {ja: 食べられる, reading: たべられる, conj: ichidan}
  educated: {ja: 教養が ある, reading: きょうようが ある, conj: aru}
  educational: {ja: 教育的, reading: きょういくてき, conj: na}
  effective: {ja: 効果的, reading: こうかてき, conj: na}
  efficient: {ja: 効率的, reading: こうりつてき, conj: na}
  egyptian:
    - {ja: エジプト人, reading: エジプトじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: エジプト, conj: no}
  elaborate: {ja: 手が 込む, reading: てが こむ, conj: godan, state: yes}
  elastic: {ja: 弾力が ある, reading: だんりょくが ある, conj: aru}
  elder:
    - {ja: 年上, reading: としうえ, conj: no, when: {head: PERSON|i|you|he|she|we|they}}
    - {ja: 年上, reading: としうえ, conj: no}
  elderly: {ja: 年配, reading: ねんぱい, conj: no}
  eldest: {ja: 一番上, reading: いちばんうえ, conj: no}
  elective: {ja: 選択制, reading: せんたくせい, conj: no}
  electric: {ja: 電気, reading: でんき, conj: no, also: [electrical]}
  electronic: {ja: 電子, reading: でんし, conj: no}
  elegant: {ja: 上品, reading: じょうひん, conj: na}
  elementary: {ja: 初歩的, reading: しょほてき, conj: na}
  eleventh: {ja: 11番目, reading: じゅういちばんめ, conj: no}
  eligible: {ja: 資格が ある, reading: しかくが ある, conj: aru, particles: {for: の}}
  eloquent: {ja: 雄弁, reading: ゆうべん, conj: na}
  embarrassed:
    - {ja: 恥ずかしい 思いを する, reading: はずかしい おもいを する, conj: suru, particles: {by: のせいで}, when: {by: any}}
    - {ja: 恥ずかしい, reading: はずかしい, conj: i}
  embarrassing: {ja: 恥ずかしい, reading: はずかしい, conj: i}
  eminent: {ja: 著名, reading: ちょめい, conj: na}
  emotional: {ja: 感情的, reading: かんじょうてき, conj: na}
  empty:
    - {ja: 空っぽ, reading: からっぽ, conj: no, when: {head: house|box|bottle|glass|pocket|wallet|bag|refrigerator|fridge|tank|can, predicate: yes}}
    - {ja: 空く, reading: あく, conj: godan, state: yes, when: {head: seat|ROOM|house}}
    - {ja: 空, reading: から, conj: no}
  enamored: {ja: 夢中, reading: むちゅう, conj: na, particles: {of: に, with: に}}
  enchanted: {ja: 魅了される, reading: みりょうされる, conj: ichidan, state: yes, particles: {by: に, with: に}}
  endless:
    - {ja: 延々と 続く, reading: えんえんと つづく, conj: godan, when: {head: lecture|talk|speech|meeting|discussion|argument|war}}
    - {ja: 果てしない, reading: はてしない, conj: i}
  energetic: {ja: 精力的, reading: せいりょくてき, conj: na}
  energy efficient: {ja: 省エネ, reading: しょうエネ, conj: no}
  engaged:
    - {ja: 従事する, reading: じゅうじする, conj: suru, state: yes, particles: {in: に}, when: {in: any}}
    - {ja: 婚約する, reading: こんやくする, conj: suru, state: yes, particles: {to: と}}
  engaged in: {ja: 従事する, reading: じゅうじする, conj: suru, state: yes, particles: {obj: に}}
  english: {ja: イギリス, conj: no, when: {head: poet|writer|people|gentleman|town|village|garden|king|queen|history|weather|countryside, predicate: no}}
  english japanese: {ja: 英和, reading: えいわ, conj: no}
  english speaking: {ja: 英語を 話す, reading: えいごを はなす, conj: godan, when: {head: "!country"}}
  engrossed: {ja: 没頭する, reading: ぼっとうする, conj: suru, state: yes, particles: {in: に}}
  engrossed in|immersed in: {ja: 没頭する, reading: ぼっとうする, conj: suru, state: yes, particles: {obj: に}}
  enjoyable: {ja: 楽しい, reading: たのしい, conj: i}
  enormous: {ja: 莫大, reading: ばくだい, conj: na}
  enough: {ja: 十分, reading: じゅうぶん, conj: na, particles: {for: に, xcomp: のに}}
  enriching: {ja: 実り多い, reading: みのりおおい, conj: i}
  enthusiastic:
    - {ja: 熱狂的, reading: ねっきょうてき, conj: na, when: {head: fan|applause|cheer|crowd|welcome|audience|supporter|reception}}
    - {ja: 熱心, reading: ねっしん, conj: na, particles: {about: に}}
  enthusiastic about|passionate about: {ja: 熱心, reading: ねっしん, conj: na, particles: {obj: に}}
  entire:
    - {ja: すべて, conj: "no", when: {head: works|work|collection|staff|crew|population|family|contents|amount|sum|process|series|truth, predicate: no}}
    - {ja: 全体, reading: ぜんたい, conj: no}
  entranced: {ja: うっとりする, conj: suru, state: yes, particles: {by: に}}
  entrenched: {ja: 定着する, reading: ていちゃくする, conj: suru, state: yes}
  envious: {ja: うらやましい, conj: i, particles: {of: が}}
  environmental: {ja: 環境, reading: かんきょう, conj: no}
  epic: {ja: 壮大, reading: そうだい, conj: na}
  equal:
    - {ja: 匹敵する, reading: ひってきする, conj: suru, particles: {to: に, in: では}, when: {to: PERSON|him|her}}
    - {ja: 平等, reading: びょうどう, conj: na, when: {head: right|opportunity|PERSON}}
    - {ja: 等しい, reading: ひとしい, conj: i, particles: {to: に}}
  equipped with: {ja: 備える, reading: そなえる, conj: ichidan, state: yes, particles: {obj: を}}
  equitable: {ja: 公平, reading: こうへい, conj: na}
  equivalent: {ja: 同等, reading: どうとう, conj: no, particles: {to: と}}
  equivalent to: {ja: 相当する, reading: そうとうする, conj: suru, particles: {obj: に}}
  equivocal: {ja: あいまい, conj: na}
  erroneous: {ja: 誤る, reading: あやまる, conj: godan, state: yes}
  escaped: {ja: 脱走中, reading: だっそうちゅう, conj: no, when: {head: prisoner|convict|animal|criminal|lion|monkey, first: yes, role: amod}}
  essential:
    - {ja: 不可欠, reading: ふかけつ, conj: na, particles: {xcomp: <present>のに}, when: {xcomp: V, head: "any|!it", predicate: yes}}
    - {ja: 不可欠, reading: ふかけつ, conj: na, particles: {to: に, for: に}}
  essential to|indispensable to: {ja: 不可欠, reading: ふかけつ, conj: na, particles: {obj: に}}
  estranged: {ja: 疎遠, reading: そえん, conj: na, particles: {from: と}}
  eternal: {ja: 永遠, reading: えいえん, conj: no}
  ethnic: {ja: 民族, reading: みんぞく, conj: no}
  european:
    - {ja: ヨーロッパ人, reading: ヨーロッパじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ヨーロッパ, conj: no}
  even:
    - {ja: 五分五分, reading: ごぶごぶ, conj: no, when: {head: chance|odds, predicate: yes}}
    - {ja: 一定, reading: いってい, conj: "no", when: {head: temperature|pace|speed|rhythm|rate, predicate: no}}
    - {ja: 平ら, reading: たいら, conj: na, when: {head: surface|ground|road|floor}}
  ever lasting: {ja: 永遠, reading: えいえん, conj: no}
  everlasting: {ja: 永遠, reading: えいえん, conj: no}
  everyday: {ja: 日常, reading: にちじょう, conj: no}
  evident: {ja: 明らか, reading: あきらか, conj: na}
  evil:
    - {ja: 悪い, reading: わるい, conj: i, when: {head: person|man|people|way|habit|thought|friend|influence|effect|deed|doing|custom|reputation}}
    - {ja: 邪悪, reading: じゃあく, conj: na}
  evolutionary: {ja: 進化, reading: しんか, conj: no}
  exact: {ja: 正確, reading: せいかく, conj: na}
  exactly alike: {ja: そっくり, conj: na}
  excellent:
    - {ja: とても 上手, reading: とても かみて, conj: na, particles: {at: が, advcl: <present>のが}, when: {at: any}}
    - {ja: 優秀, reading: ゆうしゅう, conj: na, when: {head: PERSON}}
    - {ja: すばらしい, conj: i}
  excessive: {ja: 過度, reading: かど, conj: no}
  excited: {ja: 興奮する, reading: こうふんする, conj: suru, state: yes, particles: {about: に}}
  exciting: {ja: わくわくする, conj: suru}
  exclusive: {ja: 排他的, reading: はいたてき, conj: na}
  executive: {ja: 経営, reading: けいえい, conj: no, when: {head: ability|decision|committee|board|skill|position|team}}
  exempt from: {ja: 免除される, reading: めんじょされる, conj: ichidan, state: yes}
  exhausted: {ja: くたくた, conj: na}
  expansive: {ja: 広大, reading: こうだい, conj: na}
  expedited: {ja: 特急, reading: とっきゅう, conj: no}
  expensive: {ja: 高い, reading: たかい, conj: i}
  experienced: {ja: 経験豊富, reading: けいけんほうふ, conj: na}
  express: {ja: 急行, reading: きゅうこう, conj: no}
  expressionless: {ja: 無表情, reading: むひょうじょう, conj: na}
  expressive: {ja: 表現力豊か, reading: ひょうげんりょくゆたか, conj: na}
  exquisite: {ja: すばらしい, conj: i, when: {head: scenery|view|taste|beauty}}
  external: {ja: 外部, reading: がいぶ, conj: no}
  extinct: {ja: 絶滅する, reading: ぜつめつする, conj: suru, state: yes}
  extra:
    - {ja: 追加, reading: ついか, conj: no, when: {head: COST|bed|bag|towel|night}}
    - {ja: 余分, reading: よぶん, conj: na}
  extraordinary:
    - {ja: 臨時, reading: りんじ, conj: no, when: {head: session|meeting}}
    - {ja: 異常, reading: いじょう, conj: na, when: {predicate: yes}}
    - {ja: 並外れた, reading: なみはずれた, conj: fixed}
  extrasensory: {ja: 超感覚的, reading: ちょうかんかくてき, conj: na}
  extravagant: {ja: ぜいたく, conj: na}
  extreme:
    - {ja: 極度, reading: きょくど, conj: no, when: {head: difficulty|fatigue|poverty|tension|pain|fear|stress|cold|heat|anxiety|hatred, predicate: no}}
    - {ja: 細心, reading: さいしん, conj: no, when: {head: care|caution}}
    - {ja: 極端, reading: きょくたん, conj: na}
  exuberant: {ja: 元気いっぱい, reading: げんきいっぱい, conj: no}
