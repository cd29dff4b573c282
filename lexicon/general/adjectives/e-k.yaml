# Everyday adjectives, in alphabetical order. The Japanese is model-written.
adjectives:
  eager: {ja: 熱心, reading: ねっしん, conj: na}
  early: {ja: 早い, reading: はやい, conj: i}
  earnest: {ja: 真剣, reading: しんけん, conj: na}
  earthen: {ja: 土製, reading: どせい, conj: no}
  earthly: {ja: この世, reading: このよ, conj: no}
  easier said than done: {ja: 言うは 易く 行うは 難し, reading: いうは やすく おこなうは かたし, conj: no}
  eastern: {ja: 東部, reading: とうぶ, conj: no}
  easy: {ja: 簡単, reading: かんたん, conj: na, particles: {for: には}}
  easy going: {ja: のんき, conj: na}
  easy of access: {ja: 行きやすい, reading: いきやすい, conj: i}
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
  eligible: {ja: 資格が ある, reading: しかくが ある, conj: aru, particles: {for: の}}
  eloquent: {ja: 雄弁, reading: ゆうべん, conj: na}
  embarrassed: {ja: 恥ずかしい, reading: はずかしい, conj: i}
  embarrassing: {ja: 恥ずかしい, reading: はずかしい, conj: i}
  eminent: {ja: 著名, reading: ちょめい, conj: na}
  emotional: {ja: 感情的, reading: かんじょうてき, conj: na}
  empty:
    - {ja: 空っぽ, reading: からっぽ, conj: no, when: {head: house|box|bottle|glass|pocket|wallet|bag|refrigerator|fridge|tank|can, predicate: yes}}
    - {ja: 空く, reading: あく, conj: godan, state: yes, when: {head: seat|ROOM|house}}
    - {ja: 空, reading: から, conj: no}
  enchanted: {ja: 魅了される, reading: みりょうされる, conj: ichidan, state: yes, particles: {by: に, with: に}}
  endless:
    - {ja: 延々と 続く, reading: えんえんと つづく, conj: godan, when: {head: lecture|talk|speech|meeting|discussion|argument|war}}
    - {ja: 果てしない, reading: はてしない, conj: i}
  energetic: {ja: 精力的, reading: せいりょくてき, conj: na}
  engaged:
    - {ja: 従事する, reading: じゅうじする, conj: suru, state: yes, particles: {in: に}, when: {in: any}}
    - {ja: 婚約する, reading: こんやくする, conj: suru, state: yes, particles: {to: と}}
  english: {ja: イギリス, conj: no, when: {head: poet|writer|people|gentleman|town|village|garden|king|queen|history|weather|countryside, predicate: no}}
  english speaking: {ja: 英語を 話す, reading: えいごを はなす, conj: godan, when: {head: "!country"}}
  engrossed: {ja: 没頭する, reading: ぼっとうする, conj: suru, state: yes, particles: {in: に}}
  engrossed in|immersed in: {ja: 没頭する, reading: ぼっとうする, conj: suru, state: yes, particles: {obj: に}}
  enjoyable: {ja: 楽しい, reading: たのしい, conj: i}
  enormous: {ja: 莫大, reading: ばくだい, conj: na}
  enough: {ja: 十分, reading: じゅうぶん, conj: na, particles: {for: に, xcomp: のに}}
  enriching: {ja: 実り多い, reading: みのりおおい, conj: i}
  enthusiastic: {ja: 熱心, reading: ねっしん, conj: na, particles: {about: に}}
  enthusiastic about|passionate about: {ja: 熱心, reading: ねっしん, conj: na, particles: {obj: に}}
  entire: {ja: 全体, reading: ぜんたい, conj: no}
  entranced: {ja: うっとりする, conj: suru, state: yes, particles: {by: に}}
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
  essential: {ja: 不可欠, reading: ふかけつ, conj: na, particles: {to: に, for: に}}
  essential to|indispensable to: {ja: 不可欠, reading: ふかけつ, conj: na, particles: {obj: に}}
  estranged: {ja: 疎遠, reading: そえん, conj: na, particles: {from: と}}
  eternal: {ja: 永遠, reading: えいえん, conj: no}
  ethnic: {ja: 民族, reading: みんぞく, conj: no}
  european: {ja: ヨーロッパ, conj: no}
  even: {ja: 平ら, reading: たいら, conj: na, when: {head: surface|ground|road|floor}}
  ever lasting: {ja: 永遠, reading: えいえん, conj: no}
  everlasting: {ja: 永遠, reading: えいえん, conj: no}
  everyday: {ja: 日常, reading: にちじょう, conj: no}
  evident: {ja: 明らか, reading: あきらか, conj: na}
  evil: {ja: 邪悪, reading: じゃあく, conj: na}
  exact: {ja: 正確, reading: せいかく, conj: na}
  exactly alike: {ja: そっくり, conj: na}
  excellent:
    - {ja: 優秀, reading: ゆうしゅう, conj: na, when: {head: PERSON}}
    - {ja: すばらしい, conj: i}
  excessive: {ja: 過度, reading: かど, conj: no}
  excited: {ja: 興奮する, reading: こうふんする, conj: suru, state: yes, particles: {about: に}}
  exciting: {ja: わくわくする, conj: suru}
  exclusive: {ja: 排他的, reading: はいたてき, conj: na}
  exempt from: {ja: 免除される, reading: めんじょされる, conj: ichidan, state: yes}
  exhausted: {ja: くたくた, conj: na, also: [worn out, tired out]}
  expansive: {ja: 広大, reading: こうだい, conj: na}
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
  extravagant: {ja: ぜいたく, conj: na}
  extreme: {ja: 極端, reading: きょくたん, conj: na}
  exuberant: {ja: 元気いっぱい, reading: げんきいっぱい, conj: no}
  facial: {ja: 顔, reading: かお, conj: no}
  faded: {ja: 色あせた, reading: いろあせた, conj: fixed, when: {predicate: no}}
  faint: {ja: かすか, conj: na}
  fair:
    - {ja: かなり, conj: no, when: {head: income|amount|number|chance|size}}
    - {ja: 公平, reading: こうへい, conj: na}
  faithful: {ja: 忠実, reading: ちゅうじつ, conj: na, particles: {to: に}, also: [loyal]}
  faithful to|loyal to: {ja: 忠実, reading: ちゅうじつ, conj: na, particles: {obj: に}}
  fake: {ja: 偽物, reading: にせもの, conj: no}
  fallen: {ja: 倒れた, reading: たおれた, conj: fixed, when: {head: tree|pole, predicate: no}}
  false: {ja: 誤る, reading: あやまる, conj: godan, state: yes}
  familiar:
    - {ja: 親しい, reading: したしい, conj: i, particles: {with: と}, when: {with: PERSON}}
    - {ja: 詳しい, reading: くわしい, conj: i, particles: {with: に}, when: {with: any}}
    - {ja: なじみが ある, conj: aru, particles: {to: に}}
  famous: {ja: 有名, reading: ゆうめい, conj: na, particles: {for: で, as: として}}
  fancy: {ja: 高級, reading: こうきゅう, conj: na}
  fantastic: {ja: すばらしい, conj: i}
  far: {ja: 遠い, reading: とおい, conj: i, particles: {from: から}}
  far away: {ja: 遠い, reading: とおい, conj: i, particles: {from: から}}
  far fetched: {ja: こじつけ, conj: no}
  faraway: {ja: 遠く, reading: とおく, conj: no}
  farfetched: {ja: こじつけ, conj: no}
  farsighted: {ja: 遠視, reading: えんし, conj: no}
  fascinated: {ja: 魅了される, reading: みりょうされる, conj: ichidan, state: yes, particles: {by: に, with: に}}
  fascinating: {ja: 魅力的, reading: みりょくてき, conj: na}
  fashionable: {ja: おしゃれ, conj: na, also: [stylish]}
  fast:
    - {ja: 進む, reading: すすむ, conj: godan, state: yes, when: {head: watch|clock}}
    - {ja: 速い, reading: はやい, conj: i}
  fast asleep|sound asleep: {ja: ぐっすり 眠る, reading: ぐっすり ねむる, conj: godan, state: yes}
  fat: {ja: 太る, reading: ふとる, conj: godan, state: yes}
  fatal: {ja: 致命的, reading: ちめいてき, conj: na}
  faulty: {ja: 欠陥が ある, reading: けっかんが ある, conj: aru}
  favorable: {ja: 好意的, reading: こういてき, conj: na, also: [favourable]}
  favorite: {ja: 一番好き, reading: いちばんすき, conj: na, also: [favourite]}
  fearful: {ja: 恐れる, reading: おそれる, conj: ichidan, state: yes, particles: {of: を}}
  fearless: {ja: 恐れを 知らない, reading: おそれを しらない, conj: i}
  feasible: {ja: 実行可能, reading: じっこうかのう, conj: na}
  fed up: {ja: うんざりする, conj: suru, state: yes, particles: {with: に}}
  federal: {ja: 連邦, reading: れんぽう, conj: no}
  feeble: {ja: 弱々しい, reading: よわよわしい, conj: i}
  female:
    - {ja: 雌, reading: めす, conj: no, when: {head: ANIMAL}}
    - {ja: 女性, reading: じょせい, conj: no}
  festive: {ja: お祭り気分, reading: おまつりきぶん, conj: no}
  feverish: {ja: ほてる, conj: godan, state: yes, particles: {with: で}, when: {with: any}}
  few and far between: {ja: ごく まれ, conj: na}
  fictional: {ja: 架空, reading: かくう, conj: no}
  fierce: {ja: 激しい, reading: はげしい, conj: i}
  fiery: {ja: 燃えるよう, reading: もえるよう, conj: na}
  filled: {ja: いっぱい, conj: no, particles: {with: で}}
  filled with: {ja: いっぱい, conj: na, particles: {obj: で}}
  filthy: {ja: 汚い, reading: きたない, conj: i}
  final: {ja: 最後, reading: さいご, conj: no}
  financial: {ja: 財政的, reading: ざいせいてき, conj: na}
  fine:
    - {ja: 晴れる, reading: はれる, conj: ichidan, when: {head: it, adverb: tomorrow|today|yesterday}}
    - {ja: 晴れ, reading: はれ, conj: no, when: {head: it, clause adverb: tomorrow|today, aux: will, clause role: ccomp}}
    - {ja: 立派, reading: りっぱ, conj: na, when: {head: library|house|crop|collection|man|gentleman|example|job|figure|piece|city|house|doctor|player, predicate: no}}
    - {ja: 細かい, reading: こまかい, conj: i, when: {head: sand|rain|powder|dust|print|particle|detail|line|thread, predicate: no}}
    - {ja: 立派, reading: りっぱ, conj: na, when: {head: clothes|house|word|craftsmanship|gentleman|job|example|collection|piece|school|lady|scholar|character|store|museum|church, predicate: no}}
    - {ja: 立派, reading: りっぱ, conj: na, when: {head: car|house|man|gentleman|ship|school|collection, predicate: no}}
    - {ja: 晴れる, reading: はれる, conj: ichidan, state: yes, when: {head: weather|day|morning}}
    - {ja: すばらしい, conj: i, when: {head: view|picture|building|work|performance|speech|art}}
    - {ja: 晴れ, reading: はれ, conj: no, when: {head: weather}}
    - {ja: 元気, reading: げんき, conj: na, when: {head: he|she|family|everyone|mother|father}}
    - {ja: 晴れた, reading: はれた, conj: fixed, when: {head: day|morning}}
    - {ja: 元気, reading: げんき, conj: na, when: {head: i|he|she|PERSON}}
    - {ja: いい, conj: ii, when: {head: weather|day|view}}
    - {ja: 大丈夫, reading: だいじょうぶ, conj: na, particles: {with: は}}
  finished: {ja: 終わる, reading: おわる, conj: godan, state: yes, particles: {with: が}}
  firm: {ja: 固い, reading: かたい, conj: i}
  first: {ja: 最初, reading: さいしょ, conj: no}
  first rate: {ja: 一流, reading: いちりゅう, conj: no}
  fit:
    - {ja: 向く, reading: むく, conj: godan, state: yes, particles: {for: に}, when: {for: job|position|work|post|task|role|purpose}}
    - {ja: 健康, reading: けんこう, conj: na, when: {head: i|he|she|you}}
    - {ja: 適する, reading: てきする, conj: suru, state: yes, particles: {for: に}}
  fixed: {ja: 決まる, reading: きまる, conj: godan, state: yes}
  flat:
    - {ja: パンクする, conj: suru, state: yes, when: {head: tire}}
    - {ja: 平ら, reading: たいら, conj: na}
  flat broke: {ja: 一文なし, reading: いちもんなし, conj: no}
  flat on my back|flat on your back|flat on his back|flat on her back|flat on our back|flat on their back: {ja: 寝たきり, reading: ねたきり, conj: no}
  flawless: {ja: 完璧, reading: かんぺき, conj: na}
  flexible: {ja: 柔軟, reading: じゅうなん, conj: na}
  fluent: {ja: 流暢, reading: りゅうちょう, conj: na, particles: {in: が}}
  fluorescent: {ja: 蛍光, reading: けいこう, conj: no}
  flushed with: {ja: 得意に なる, reading: とくいに なる, conj: godan, state: yes, particles: {obj: で}, when: {obj: success|victory|pride}}
  foggy: {ja: 霧が 深い, reading: きりが ふかい, conj: i}
  following: {ja: 次, reading: つぎ, conj: no}
  fond:
    - {ja: 優しい, reading: やさしい, conj: i, when: {head: mother|father|parent|husband|look, predicate: no}}
    - {ja: 懐かしい, reading: なつかしい, conj: i, when: {head: memory, predicate: no}}
    - {ja: 好き, reading: すき, conj: na, particles: {of: が}}
  fond of: {ja: 好き, reading: すき, conj: na, particles: {obj: が}}
  foolish: {ja: 愚か, reading: おろか, conj: na}
  for sale: {ja: 売り物, reading: うりもの, conj: no}
  forbidden: {ja: 禁止される, reading: きんしされる, conj: ichidan, state: yes}
  foreign: {ja: 外国, reading: がいこく, conj: no}
  forgetful: {ja: 忘れっぽい, reading: わすれっぽい, conj: i}
  formal: {ja: 正式, reading: せいしき, conj: na}
  former: {ja: 以前, reading: いぜん, conj: no}
  fortunate: {ja: 幸運, reading: こううん, conj: na}
  fragile: {ja: 壊れやすい, reading: こわれやすい, conj: i}
  fragrant: {ja: 香りが いい, reading: かおりが いい, conj: ii}
  frank: {ja: 率直, reading: そっちょく, conj: na, particles: {with: に}}
  fraternal: {ja: 兄弟, reading: きょうだい, conj: no}
  fraudulent: {ja: 不正, reading: ふせい, conj: na}
  fraught with: {ja: 満ちる, reading: みちる, conj: ichidan, state: yes, particles: {obj: に}}
  freak: {ja: 異常, reading: いじょう, conj: na}
  free:
    - {ja: 空く, reading: あく, conj: godan, state: yes, when: {head: ROOM|table|seat|none, predicate: yes}}
    - {ja: 暇, reading: ひま, conj: na, when: {head: i|you|he|she|we|they}}
    - {ja: 無料, reading: むりょう, conj: no, when: {head: TICKET|admission|drink|sample|delivery|AMENITY|FOOD|it}}
    - {ja: 自由, reading: じゆう, conj: na}
  free from:
    - {ja: ない, conj: i, particles: {obj: が}, when: {predicate: yes}}
    - {ja: ない, conj: i, particles: {obj: が}}
  free from care: {ja: 気苦労が ない, reading: きぐろうが ない, conj: i}
  free of: {ja: ない, conj: i, particles: {obj: が}, when: {predicate: yes}}
  free of charge: {ja: 無料, reading: むりょう, conj: no}
  free of duty|duty free: {ja: 免税, reading: めんぜい, conj: no}
  freezing: {ja: とても 寒い, reading: とても さむい, conj: i}
  french: {ja: フランス, conj: no, when: {head: poet|writer|movie|film|wine|painter|novel|car|government|people|girl|friend|company|culture|history|actor|army, predicate: no}}
  frequent:
    - {ja: 多い, reading: おおい, conj: i, when: {predicate: yes}}
    - {ja: 頻繁, reading: ひんぱん, conj: na}
  fresh: {ja: 新鮮, reading: しんせん, conj: na}
  fresh from|fresh out of: {ja: 出たばかり, reading: でたばかり, conj: no, particles: {obj: を}, when: {obj: college|school|university|oven}}
  fried: {ja: 揚げた, reading: あげた, conj: fixed}
  friendly:
    - {ja: 気さく, reading: きさく, conj: na, when: {head: person|man|guy|fellow, predicate: no}}
    - {ja: 親切, reading: しんせつ, conj: na, particles: {to: に}, when: {head: PERSON|i|you|he|she|we|they|staff}}
    - {ja: 親しみやすい, reading: したしみやすい, conj: i}
  frightened:
    - {ja: 怖がる, reading: こわがる, conj: godan, state: yes, particles: {of: を}, when: {predicate: yes}}
    - {ja: 怖がる, reading: こわがる, conj: no, state: yes, particles: {of: を}}
  frightening: {ja: 恐ろしい, reading: おそろしい, conj: i}
  front: {ja: 前, reading: まえ, conj: no}
  frozen:
    - {ja: 冷凍, reading: れいとう, conj: no, when: {head: FOOD}}
    - {ja: 凍る, reading: こおる, conj: godan, state: yes}
  fruitless: {ja: 無駄, reading: むだ, conj: na}
  frustrated: {ja: いらいらする, conj: suru, state: yes, particles: {by: に, at: に, with: に, about: に}}
  full:
    - {ja: 充実した, reading: じゅうじつした, conj: fixed, when: {head: life, predicate: no}}
    - {ja: お腹が いっぱい, reading: おなかが いっぱい, conj: no, when: {head: i|you|we}}
    - {ja: 満員, reading: まんいん, conj: no, when: {head: bus|train}}
    - {ja: いっぱい, conj: no, particles: {of: で}}
  full of go|full of beans: {ja: 元気いっぱい, reading: げんきいっぱい, conj: na}
  full time: {ja: フルタイム, conj: no}
  fun: {ja: 楽しい, reading: たのしい, conj: i}
  fundamental: {ja: 根本的, reading: こんぽんてき, conj: na}
  funny:
    - {ja: おかしい, conj: i, when: {head: smell|noise|feeling|face}}
    - {ja: 面白い, reading: おもしろい, conj: i}
  furious: {ja: 激怒する, reading: げきどする, conj: suru, state: yes, particles: {with: に, at: に}}
  furry: {ja: 毛で 覆われる, reading: けで おおわれる, conj: ichidan, state: yes}
  further:
    - {ja: ほか, conj: no, when: {head: question|comment|request}}
    - {ja: さらなる, conj: fixed}
  future: {ja: 将来, reading: しょうらい, conj: no}
  fuzzy: {ja: ぼやける, conj: ichidan, state: yes}
  gastric: {ja: 胃, reading: い, conj: no}
  gay: {ja: ゲイ, conj: no}
  general: {ja: 一般的, reading: いっぱんてき, conj: na}
  generous: {ja: 気前が いい, reading: きまえが いい, conj: ii}
  gentle:
    - {ja: なだらか, conj: na, when: {head: slope|hill|curve}}
    - {ja: 優しい, reading: やさしい, conj: i}
  genuine: {ja: 本物, reading: ほんもの, conj: no}
  geographical: {ja: 地理的, reading: ちりてき, conj: na}
  geological: {ja: 地質学的, reading: ちしつがくてき, conj: na}
  geometric: {ja: 幾何学的, reading: きかがくてき, conj: na}
  german: {ja: ドイツ, conj: no, when: {head: chancellor|government|army|economy|city|company|car|beer|history|culture|philosopher|composer}}
  giant: {ja: 巨大, reading: きょだい, conj: na}
  giddy: {ja: めまいが する, conj: suru}
  girlish: {ja: 少女らしい, reading: しょうじょらしい, conj: i}
  glad: {ja: うれしい, conj: i, particles: {xcomp: て, ccomp: て}}
  glamorous: {ja: 魅力的, reading: みりょくてき, conj: na}
  glaring: {ja: まぶしい, conj: i, when: {head: light|sun}}
  glittering: {ja: きらきら 輝く, reading: きらきら かがやく, conj: godan, state: yes}
  global: {ja: 世界的, reading: せかいてき, conj: na, also: [worldwide]}
  gloomy:
    - {ja: 暗い, reading: くらい, conj: i, when: {head: future|outlook|prospect|room|sky|weather|day|news|picture}}
    - {ja: 憂鬱, reading: ゆううつ, conj: na}
  glum: {ja: 浮かない, reading: うかない, conj: i}
  golden: {ja: 金色, reading: きんいろ, conj: no}
  gone:
    - {ja: いなくなる, conj: godan, state: yes, when: {head: PERSON|ANIMAL|he|she|they}}
    - {ja: なくなる, conj: godan, state: yes}
  good:
    - {ja: 有効, reading: ゆうこう, conj: na, particles: {for: ""}, when: {head: ticket|coupon|pass|passport|license|visa|voucher, next: for|until|through|till}}
    - {ja: 扱いが うまい, reading: あつかいが うまい, conj: i, particles: {with: の}, when: {with: tool|child|kid|animal|number|computer|word|people|hand|money, head: PERSON}}
    - {ja: おいしい, conj: i, when: {head: FOOD|taste|wine|coffee|tea|beer}}
    - {ja: 上手, reading: じょうず, conj: na, particles: {at: が}, when: {head: swimmer|singer|cook|driver|player|speaker|dancer|skier}}
    - {ja: いい, conj: ii, particles: {at: が, for: に}}
  good as new: {ja: 新品同様, reading: しんぴんどうよう, conj: no}
  good at: {ja: 得意, reading: とくい, conj: na, particles: {obj: が, xcomp: のが}}
  good company: {ja: 一緒に いて 楽しい, reading: いっしょに いて たのしい, conj: i, when: {predicate: yes, head: PERSON|he|she|you|they|NAMED}}
  good for nothing: {ja: 何の 役にも 立たない, reading: なんの やくにも たたない, conj: i}
  good looking: {ja: かっこいい, conj: ii}
  good natured: {ja: 気立てが いい, reading: きだてが いい, conj: ii}
  good to eat: {ja: 食べられる, reading: たべられる, conj: ichidan, when: {negative: yes}}
  gooey: {ja: べとべと, conj: no}
  gorgeous: {ja: 華やか, reading: はなやか, conj: na}
  governmental: {ja: 政府, reading: せいふ, conj: no}
  graceful: {ja: 優雅, reading: ゆうが, conj: na}
  gracious: {ja: 親切, reading: しんせつ, conj: na}
  gradual: {ja: 緩やか, reading: ゆるやか, conj: na}
  grammatical: {ja: 文法的, reading: ぶんぽうてき, conj: na}
  grateful: {ja: 感謝する, reading: かんしゃする, conj: suru, state: yes, particles: {to: に, for: に}}
  gray: {ja: 灰色, reading: はいいろ, conj: no, also: [grey]}
  great:
    - {ja: 大きな, reading: おおきな, conj: fixed, when: {head: enthusiasm|confidence|conflict|emphasis|contribution|stir|talent|responsibility|burden|hope|expectation|value|power|fear|sorrow|advantage|impact|threat|disappointment|relief|shame|trouble|problem|sacrifice|strain|gap|role|part|fortune|noise|crowd|storm|earthquake|fire|disaster|affection|respect|patience|attention|concern, predicate: no}}
    - {ja: 大きい, reading: おおきい, conj: i, when: {head: desire|benefit|fall|risk|ambition|need|fear|distance|value|power|chance|cost|responsibility|burden|demand|possibility|impact|shock|weight|height}}
    - {ja: 多い, reading: おおい, conj: i, when: {head: population|number|amount|income}}
    - {ja: 偉大, reading: いだい, conj: na, when: {head: painter|critic|composer|philosopher|novelist|king|inventor|actor|teacher|thinker|hero|president}}
    - {ja: 大変, reading: たいへん, conj: na, when: {head: disadvantage|advantage|trouble|difficulty|hurry|surprise|fun|interest|demand|pleasure|skill|value, predicate: no}}
    - {ja: 大きい, reading: おおきい, conj: i, when: {is: greatest, head: enemy|problem|danger|fear|threat|weakness|pleasure|joy|mistake|challenge|concern}}
    - {ja: 大きな, reading: おおきな, conj: fixed, when: {head: zeal|enthusiasm|inconvenience|attention|respect|relief|anxiety|sorrow|concern|detail, predicate: no}}
    - {ja: 偉大, reading: いだい, conj: na, when: {head: civilization|writer|poet|artist|scientist|leader|scholar|statesman|musician|nation}}
    - {ja: 豊富, reading: ほうふ, conj: na, when: {head: knowledge|experience|wealth}}
    - {ja: 大きな, reading: おおきな, conj: fixed, when: {head: joy|care|courage|pain|risk|pride|demand|speed, predicate: no}}
    - {ja: 偉大, reading: いだい, conj: na, when: {head: man|writer|scientist|artist|poet|musician|scholar|leader|statesman|person}}
    - {ja: 大きな, reading: おおきな, conj: fixed, when: {head: success|influence|difference|change|effect|mistake|loss|damage|effort|surprise|interest|progress|number|pleasure|shock}}
    - {ja: 偉大, reading: いだい, conj: na, when: {head: scientist|writer|poet|artist|leader|musician|scholar|statesman|man|achievement}}
    - {ja: 大きい, reading: おおきい, conj: i, when: {head: success|difference|influence|change|effort|loss|damage|help|danger|importance|interest|difficulty|surprise|progress}}
    - {ja: すばらしい, conj: i}
  great fun|a lot of fun|so much fun|lots of fun: {ja: とても 楽しい, reading: とても たのしい, conj: i, when: {predicate: yes}}
  greedy: {ja: 欲張り, reading: よくばり, conj: na}
  greek: {ja: ギリシャ, conj: no, when: {head: philosopher|myth|mythology|culture|history|god|island|civilization|art|temple|family}}
  green:
    - {ja: 未熟, reading: みじゅく, conj: na, when: {in: business, head: PERSON}}
    - {ja: 緑, reading: みどり, conj: no}
  green with envy: {ja: ひどく うらやむ, conj: godan, state: yes}
  greenish: {ja: 緑がかる, reading: みどりがかる, conj: godan, state: yes}
  grim: {ja: 厳しい, reading: きびしい, conj: i}
  groggy: {ja: ふらふら, conj: no, particles: {from: で}}
  gross:
    - {ja: 気持ち悪い, reading: きもちわるい, conj: i, when: {predicate: yes}}
    - {ja: 総額, reading: そうがく, conj: no, when: {head: income|profit|product}}
    - {ja: ひどい, conj: i}
  grouchy: {ja: 不機嫌, reading: ふきげん, conj: na}
  growing:
    - {ja: 高まる, reading: たかまる, conj: godan, when: {head: tension|concern|interest|demand|fear|anxiety|awareness|pressure|popularity, predicate: no}}
    - {ja: 増える, reading: ふえる, conj: ichidan, state: yes, when: {head: population|number|demand}}
  grown up: {ja: 大人, reading: おとな, conj: no, when: {role: amod}}
  grumpy: {ja: 不機嫌, reading: ふきげん, conj: na}
  guilty: {ja: 有罪, reading: ゆうざい, conj: no}
  guilty of: {ja: 罪を 犯す, reading: つみを おかす, conj: godan, state: yes, particles: {obj: の}}
  gutsy: {ja: 根性が ある, reading: こんじょうが ある, conj: aru}
  habitual: {ja: 習慣的, reading: しゅうかんてき, conj: na}
  half hearted: {ja: いい加減, reading: いいかげん, conj: na}
  half mile: {ja: 半マイル, reading: はんマイル, conj: no}
  half paralysed|half paralyzed: {ja: 半身不随, reading: はんしんふずい, conj: no}
  handsome: {ja: ハンサム, conj: na}
  handy: {ja: 便利, reading: べんり, conj: na}
  happy:
    - {ja: 満足する, reading: まんぞくする, conj: suru, state: yes, particles: {with: に}, when: {with: any}}
    - {ja: うれしい, conj: i, particles: {xcomp: て}, when: {xcomp: any}}
    - {ja: 幸せ, reading: しあわせ, conj: na}
  hard:
    - {ja: かたくな, conj: na, when: {head: heart}}
    - {ja: 厳しい, reading: きびしい, conj: i, when: {head: winter|training|teacher|rule}}
    - {ja: 固い, reading: かたい, conj: i, when: {head: bed|bread|stone|meat|ground|chair}}
    - {ja: つらい, conj: i, when: {head: life|time}}
    - {ja: 硬い, reading: かたい, conj: i, when: {head: bed|stone|rock|wood|bread|surface|chair|metal}}
    - {ja: 大変, reading: たいへん, conj: na, when: {head: work|job|life|time|day}}
    - {ja: 難しい, reading: むずかしい, conj: i, particles: {for: には}}
  hard of hearing: {ja: 耳が 遠い, reading: みみが とおい, conj: i}
  hard on:
    - {ja: 厳しい, reading: きびしい, conj: i, particles: {obj: に}, when: {predicate: yes, obj: PERSON|me|him|her|us|them|yourself}}
    - {ja: 厳しい, reading: きびしい, conj: i, particles: {obj: に}, when: {obj: PERSON}}
  hard to please: {ja: 気難しい, reading: きむずかしい, conj: i}
  harmful: {ja: 有害, reading: ゆうがい, conj: na, particles: {to: に}}
  harmful to: {ja: 有害, reading: ゆうがい, conj: na, particles: {obj: に}}
  harmless: {ja: 無害, reading: むがい, conj: na}
  harsh:
    - {ja: とげとげしい, conj: i, when: {head: manner|voice|tone|word|manner of speaking}}
    - {ja: 厳しい, reading: きびしい, conj: i}
  hasty: {ja: 性急, reading: せいきゅう, conj: na}
  haunted: {ja: 幽霊が 出る, reading: ゆうれいが でる, conj: ichidan}
  hazy: {ja: かすむ, conj: godan, state: yes}
  head over heels in love: {ja: ぞっこん, conj: no}
  healthy:
    - {ja: 健康に いい, reading: けんこうに いい, conj: ii, when: {head: FOOD|diet}}
    - {ja: 健康, reading: けんこう, conj: na}
  heart shaped: {ja: ハート形, reading: ハートがた, conj: no}
  heartbroken: {ja: 悲しみに 暮れる, reading: かなしみに くれる, conj: ichidan, state: yes}
  heartfelt: {ja: 心から, reading: こころから, conj: no}
  heartless: {ja: 薄情, reading: はくじょう, conj: na}
  heartrending: {ja: 悲痛, reading: ひつう, conj: na}
  heartwarming: {ja: 心温まる, reading: こころあたたまる, conj: godan}
  hearty: {ja: 心から, reading: こころから, conj: no}
  heavenly: {ja: 天国のよう, reading: てんごくのよう, conj: na}
  heavy:
    - {ja: ひどい, conj: i, when: {head: frost|cold|fog|storm|damage|loss|drinking}}
    - {ja: 激しい, reading: はげしい, conj: i, when: {head: rain|snow|traffic|storm|fighting}}
    - {ja: 激しい, reading: はげしい, conj: i, when: {head: rain|snow|traffic|storm|snowfall}}
    - {ja: 重い, reading: おもい, conj: i}
  heavy with: {ja: たわわに つける, conj: ichidan, state: yes, particles: {obj: を}, when: {obj: fruit|apple}}
  helpful:
    - {ja: 親切, reading: しんせつ, conj: na, when: {head: PERSON}}
    - {ja: 役に 立つ, reading: やくに たつ, conj: godan}
  helpless: {ja: 無力, reading: むりょく, conj: na}
  hereditary: {ja: 遺伝性, reading: いでんせい, conj: no}
  hesitant: {ja: ためらう, conj: godan, state: yes}
  hidden: {ja: 隠れる, reading: かくれる, conj: ichidan, state: yes}
  high:
    - {ja: 高さ, reading: たかさ, conj: no, particles: {obl: の, advmod: の, compound: の}, when: {measure: any}}
    - {ja: 強い, reading: つよい, conj: i, when: {head: wind}}
    - {ja: 高い, reading: たかい, conj: i}
  high handed: {ja: 高圧的, reading: こうあつてき, conj: na}
  hilarious: {ja: とても おかしい, conj: i}
  hip: {ja: おしゃれ, conj: na}
  historic: {ja: 歴史的, reading: れきしてき, conj: na}
  historical:
    - {ja: 歴史上, reading: れきしじょう, conj: no, when: {head: character|figure|person}}
    - {ja: 歴史的, reading: れきしてき, conj: na}
  hoarse: {ja: かすれる, conj: ichidan, state: yes}
  hollow:
    - {ja: むなしい, conj: i, when: {head: life|victory|promise|word|laugh}}
    - {ja: 空洞, reading: くうどう, conj: no}
  home alone: {ja: 家に 一人, reading: いえに ひとり, conj: no}
  home made: {ja: 手作り, reading: てづくり, conj: no}
  homeless: {ja: ホームレス, conj: no}
  homely: {ja: 素朴, reading: そぼく, conj: na}
  homesick: {ja: ホームシック, conj: no}
  honest: {ja: 正直, reading: しょうじき, conj: na, particles: {with: に}}
  honorable: {ja: 立派, reading: りっぱ, conj: na}
  honorary: {ja: 名誉, reading: めいよ, conj: no}
  honourable: {ja: 立派, reading: りっぱ, conj: na}
  hopeful: {ja: 希望を 持つ, reading: きぼうを もつ, conj: godan, state: yes}
  hopeless: {ja: 絶望的, reading: ぜつぼうてき, conj: na}
  horrible: {ja: ひどい, conj: i}
  horrified: {ja: ぞっとする, conj: suru, particles: {by: に, at: に, xcomp: <te>}}
  hospitable: {ja: もてなし上手, reading: もてなしじょうず, conj: na}
  hostile: {ja: 敵意に 満ちた, reading: てきいに みちた, conj: fixed, when: {predicate: no}}
  hostile to: {ja: 敵意を 持つ, reading: てきいを もつ, conj: godan, state: yes, particles: {obj: に}}
  hot:
    - {ja: 激しい, reading: はげしい, conj: i, when: {head: dispute|debate|argument|discussion|competition}}
    - {ja: 暑い, reading: あつい, conj: i, when: {adverb: unbearably|terribly|awfully|extremely, head: it}}
    - {ja: 人気, reading: にんき, conj: no, when: {head: topic|item|product}}
    - {ja: 辛い, reading: からい, conj: i, when: {head: curry|sauce|pepper|mustard|spice}}
    - {ja: 暑い, reading: あつい, conj: i, when: {head: it|day|summer|weather|room|today|night}}
    - {ja: 辛い, reading: からい, conj: i, when: {head: curry|pepper|sauce}}
    - {ja: 暑い, reading: あつい, conj: i, when: {head: it|WHEN|day|weather|climate|PLACE|i|you}}
    - {ja: 熱い, reading: あつい, conj: i}
  huge: {ja: 巨大, reading: きょだい, conj: na}
  human: {ja: 人間, reading: にんげん, conj: no}
  humble:
    - {ja: 質素, reading: しっそ, conj: na, when: {head: house|home|life|meal|cottage|dwelling}}
    - {ja: 貧しい, reading: まずしい, conj: i, when: {head: background|birth|origin|family|beginning}}
    - {ja: 謙虚, reading: けんきょ, conj: na}
  humid: {ja: 湿気が 多い, reading: しっけが おおい, conj: i}
  humorous: {ja: ユーモラス, conj: na}
  hungover: {ja: 二日酔い, reading: ふつかよい, conj: no}
  hungry: {ja: お腹が 空く, reading: おなかが すく, conj: godan, state: yes}
  hurt:
    - {ja: 傷つく, reading: きずつく, conj: godan, state: yes, when: {head: feeling|pride}}
    - {ja: けがを する, conj: suru, state: yes}
  hurtful:
    - {ja: 悪い, reading: わるい, conj: i, particles: {to: に}, when: {to: eye|health}}
    - {ja: 人を 傷つける, reading: ひとを きずつける, conj: ichidan}
  icelandic: {ja: アイスランド, conj: no}
  ideal: {ja: 理想的, reading: りそうてき, conj: na}
  identical: {ja: 同一, reading: どういつ, conj: no, particles: {to: と}}
  identical to|identical with: {ja: 同一, reading: どういつ, conj: no, particles: {obj: と}}
  idle:
    - {ja: 怠惰, reading: たいだ, conj: na, when: {head: life|man|fellow|student|boy|person}}
    - {ja: 根拠の ない, reading: こんきょの ない, conj: i, when: {head: speculation|rumor|gossip|threat}}
    - {ja: 怠ける, reading: なまける, conj: ichidan, state: yes}
  ignorant: {ja: 無知, reading: むち, conj: na, particles: {of: について}}
  ignorant of|unaware of: {ja: 知らない, reading: しらない, conj: i, particles: {obj: を}}
  ill: {ja: 病気, reading: びょうき, conj: no}
  ill at ease: {ja: 落ち着く, reading: おちつく, conj: godan, negative: yes}
  ill mannered: {ja: 行儀が 悪い, reading: ぎょうぎが わるい, conj: i}
  ill with|sick with: {ja: かかる, conj: godan, state: yes, particles: {obj: に}, when: {obj: disease|cancer|flu|cold|pneumonia|heart disease|measles|influenza}}
  illegal: {ja: 違法, reading: いほう, conj: na}
  illegitimate: {ja: 違法, reading: いほう, conj: na}
  illiterate: {ja: 読み書きが できない, reading: よみかきが できない, conj: i}
  imaginable: {ja: 想像できる, reading: そうぞうできる, conj: ichidan}
  imaginative: {ja: 想像力豊か, reading: そうぞうりょくゆたか, conj: na}
  immaterial: {ja: 重要でない, reading: じゅうようでない, conj: i}
  immeasurable: {ja: 計り知れない, reading: はかりしれない, conj: i}
  immediate:
    - {ja: 当面, reading: とうめん, conj: no, when: {head: problem|need|goal|plan|future|concern|task}}
    - {ja: 即座, reading: そくざ, conj: no}
  imminent: {ja: 差し迫る, reading: さしせまる, conj: godan, state: yes}
  immoral: {ja: 不道徳, reading: ふどうとく, conj: na}
  immune: {ja: 免疫が ある, reading: めんえきが ある, conj: aru, particles: {to: に}}
  immune to: {ja: 免疫が ある, reading: めんえきが ある, conj: aru, particles: {obj: に}}
  impartial: {ja: 公平, reading: こうへい, conj: na}
  impatient:
    - {ja: 待ちきれない, reading: まちきれない, conj: i, particles: {xcomp: <present>のが, advcl: <present>のが, for: が}, when: {xcomp: any}}
    - {ja: 待ちきれない, reading: まちきれない, conj: i, particles: {for: が}, when: {for: any}}
    - {ja: いらいらする, conj: suru, state: yes, particles: {with: に, at: に}, when: {with: any}}
    - {ja: せっかち, conj: na}
  impending: {ja: 差し迫る, reading: さしせまる, conj: godan, state: yes}
  imperative: {ja: 不可欠, reading: ふかけつ, conj: na}
  impervious: {ja: 影響されない, reading: えいきょうされない, conj: i, particles: {to: に}}
  impolite: {ja: 失礼, reading: しつれい, conj: na, particles: {to: に}}
  important:
    - {ja: 大切, reading: たいせつ, conj: na, when: {head: health|friend|thing|family|love|friendship|time|life|sleep}}
    - {ja: 重要, reading: じゅうよう, conj: na, particles: {to: にとって, for: にとって}}
  imported: {ja: 輸入, reading: ゆにゅう, conj: no, when: {predicate: no}}
  impossible: {ja: 不可能, reading: ふかのう, conj: na, particles: {for: には}}
  impractical: {ja: 非現実的, reading: ひげんじつてき, conj: na}
  impressed: {ja: 感心する, reading: かんしんする, conj: suru, particles: {by: に, with: に, at: に}}
  impressive: {ja: 印象的, reading: いんしょうてき, conj: na}
  improbable: {ja: ありそうもない, conj: i}
  imprudent: {ja: 軽率, reading: けいそつ, conj: na}
  impulsive: {ja: 衝動的, reading: しょうどうてき, conj: na}
  in a bad mood: {ja: 機嫌が 悪い, reading: きげんが わるい, conj: i}
  in a bind|in a pickle|in hot water: {ja: 困った 立場, reading: こまった たちば, conj: no, when: {predicate: yes}}
  in a coma: {ja: 昏睡状態, reading: こんすいじょうたい, conj: no, when: {predicate: yes}}
  in a daze: {ja: ぼうっと する, conj: suru, state: yes, when: {predicate: yes}}
  in a good mood|in high spirits: {ja: 機嫌が いい, reading: きげんが いい, conj: ii}
  in a hurry|in a rush: {ja: 急ぐ, reading: いそぐ, conj: godan, state: yes, when: {predicate: yes}}
  in a lot of trouble|in big trouble|in serious trouble|in deep trouble: {ja: 大変な ことに なる, reading: たいへんな ことに なる, conj: godan, state: yes}
  in a mess: {ja: 散らかる, reading: ちらかる, conj: godan, state: yes}
  in a panic: {ja: うろたえる, conj: ichidan, state: yes, when: {predicate: yes}}
  in a rage: {ja: 激怒する, reading: げきどする, conj: suru, state: yes, when: {predicate: yes}}
  in a rut: {ja: マンネリ, conj: no, when: {predicate: yes}}
  in a slump:
    - {ja: 不調, reading: ふちょう, conj: no, when: {predicate: yes}}
    - {ja: スランプ, conj: no}
  in advance of my time|in advance of your time|in advance of his time|in advance of her time|in advance of our time|in advance of their time|in advance of my times|in advance of your times|in advance of his times|in advance of her times|in advance of our times|in advance of their times|ahead of my time|ahead of your time|ahead of his time|ahead of her time|ahead of our time|ahead of their time: {ja: 時代を 先取りする, reading: じだいを さきどりする, conj: suru, state: yes}
  in agony: {ja: もだえ苦しむ, reading: もだえくるしむ, conj: godan, state: yes, when: {predicate: yes}}
  in agreement: {ja: 意見が 一致する, reading: いけんが いっちする, conj: suru, state: yes, when: {predicate: yes}}
  in awe of: {ja: 畏敬の 念を 抱く, reading: いけいの ねんを いだく, conj: godan, state: yes, particles: {obj: に}}
  in bad shape: {ja: 調子が 悪い, reading: ちょうしが わるい, conj: i, when: {predicate: yes}}
  in bed: {ja: 寝る, reading: ねる, conj: ichidan, state: yes, when: {predicate: yes}}
  in bloom: {ja: 咲く, reading: さく, conj: godan, state: yes}
  in bud: {ja: つぼみを つける, conj: ichidan, state: yes}
  in chaos|in disorder: {ja: 混乱する, reading: こんらんする, conj: suru, state: yes, when: {predicate: yes}}
  in charge: {ja: 担当する, reading: たんとうする, conj: suru, state: yes, particles: {of: を}}
  in charge of: {ja: 担当する, reading: たんとうする, conj: suru, state: yes, particles: {obj: を}}
  in custody: {ja: 拘留中, reading: こうりゅうちゅう, conj: no, when: {predicate: yes}}
  in debt: {ja: 借金が ある, reading: しゃっきんが ある, conj: aru}
  in demand|in great demand: {ja: 需要が ある, reading: じゅようが ある, conj: aru, when: {predicate: yes}}
  in difficulties|in difficulty: {ja: 困る, reading: こまる, conj: godan, state: yes, when: {predicate: yes}}
  in disguise: {ja: 変装する, reading: へんそうする, conj: suru, state: yes, when: {predicate: yes}}
  in doubt: {ja: 不確か, reading: ふたしか, conj: na, when: {predicate: yes}}
  in effect: {ja: 施行される, reading: しこうされる, conj: ichidan, state: yes, when: {predicate: yes}}
  in fashion|in style: {ja: 流行する, reading: りゅうこうする, conj: suru, state: yes}
  in favor of: {ja: 賛成, reading: さんせい, conj: no, particles: {obj: に}}
  in flames: {ja: 炎上する, reading: えんじょうする, conj: suru, state: yes, when: {predicate: yes}}
  in force: {ja: 施行される, reading: しこうされる, conj: ichidan, state: yes, when: {predicate: yes}}
  in full bloom: {ja: 満開, reading: まんかい, conj: na}
  in good condition: {ja: 状態が いい, reading: じょうたいが いい, conj: ii}
  in good hands: {ja: 安心, reading: あんしん, conj: na, when: {predicate: yes}}
  in good health|in good shape: {ja: 健康, reading: けんこう, conj: na}
  in good order: {ja: きちんと 片付く, reading: きちんと かたづく, conj: godan, state: yes}
  in good spirits: {ja: 上機嫌, reading: じょうきげん, conj: no, when: {predicate: yes}}
  in her element|in his element|in my element|in your element|in their element: {ja: 本領を 発揮する, reading: ほんりょうを はっきする, conj: suru}
  in her favor:
    - {ja: 有利, reading: ゆうり, conj: na, when: {predicate: yes}}
    - {ja: 有利, reading: ゆうり, conj: na}
  in his favor:
    - {ja: 有利, reading: ゆうり, conj: na, when: {predicate: yes}}
    - {ja: 有利, reading: ゆうり, conj: na}
  in his hands|in her hands|in my hands|in our hands: {ja: 手中に ある, reading: しゅちゅうに ある, conj: aru, when: {predicate: yes}}
  in jeopardy|in peril: {ja: 危機に ある, reading: ききに ある, conj: aru, when: {predicate: yes}}
  in love: {ja: 恋を する, reading: こいを する, conj: suru, state: yes, particles: {with: に}}
  in love with: {ja: 恋を する, reading: こいを する, conj: suru, state: yes, particles: {obj: に}}
  in low spirits: {ja: 元気が ない, reading: げんきが ない, conj: i, when: {predicate: yes}}
  in mourning: {ja: 喪中, reading: もちゅう, conj: no, when: {predicate: yes}}
  in my early forties|in your early forties|in his early forties|in her early forties|in our early forties|in their early forties: {ja: 40代前半, reading: よんじゅうだいぜんはん, conj: no}
  in my early thirties|in your early thirties|in his early thirties|in her early thirties|in our early thirties|in their early thirties: {ja: 30代前半, reading: さんじゅうだいぜんはん, conj: no}
  in my early twenties|in your early twenties|in his early twenties|in her early twenties|in our early twenties|in their early twenties: {ja: 20代前半, reading: にじゅうだいぜんはん, conj: no}
  in my favor:
    - {ja: 有利, reading: ゆうり, conj: na, when: {predicate: yes}}
    - {ja: 有利, reading: ゆうり, conj: na}
  in my fifties|in your fifties|in his fifties|in her fifties|in our fifties|in their fifties: {ja: 50代, reading: 50だい, conj: no}
  in my forties|in your forties|in his forties|in her forties|in our forties|in their forties: {ja: 40代, reading: 40だい, conj: no}
  in my late forties|in your late forties|in his late forties|in her late forties|in our late forties|in their late forties: {ja: 40代後半, reading: よんじゅうだいこうはん, conj: no}
  in my late thirties|in your late thirties|in his late thirties|in her late thirties|in our late thirties|in their late thirties: {ja: 30代後半, reading: さんじゅうだいこうはん, conj: no}
  in my late twenties|in your late twenties|in his late twenties|in her late twenties|in our late twenties|in their late twenties: {ja: 20代後半, reading: にじゅうだいこうはん, conj: no}
  in my prime|in your prime|in his prime|in her prime|in our prime|in their prime: {ja: 働き盛り, reading: はたらきざかり, conj: no, when: {predicate: yes}}
  in my right mind|in your right mind|in his right mind|in her right mind|in our right mind|in their right mind: {ja: 正気, reading: しょうき, conj: no, when: {predicate: yes}}
  in my seventies|in your seventies|in his seventies|in her seventies|in our seventies|in their seventies: {ja: 70代, reading: 70だい, conj: no, when: {predicate: yes}}
  in my sixties|in your sixties|in his sixties|in her sixties|in our sixties|in their sixties: {ja: 60代, reading: 60だい, conj: no, when: {predicate: yes}}
  in my teens|in your teens|in his teens|in her teens|in our teens|in their teens: {ja: 10代, reading: 10だい, conj: no}
  in my thirties|in your thirties|in his thirties|in her thirties|in our thirties|in their thirties: {ja: 30代, reading: 30だい, conj: no}
  in my twenties|in your twenties|in his twenties|in her twenties|in our twenties|in their twenties: {ja: 20代, reading: 20だい, conj: no}
  in need of: {ja: 必要と する, reading: ひつようと する, conj: suru, state: yes, particles: {obj: を}}
  in our favor:
    - {ja: 有利, reading: ゆうり, conj: na, when: {predicate: yes}}
    - {ja: 有利, reading: ゆうり, conj: na}
  in over my head|in over your head|in over his head|in over her head|in over our head|in over their head: {ja: 手に 負えない 状況, reading: てに おえない じょうきょう, conj: no, when: {predicate: yes}}
  in pain: {ja: 痛がる, reading: いたがる, conj: godan, state: yes}
  in poor health|in bad health: {ja: 体調が 悪い, reading: たいちょうが わるい, conj: i}
  in power: {ja: 政権の 座に ある, reading: せいけんの ざに ある, conj: aru, when: {predicate: yes}}
  in prison|in jail: {ja: 刑務所に いる, reading: けいむしょに いる, conj: ichidan, when: {predicate: yes}}
  in progress|under way: {ja: 進行中, reading: しんこうちゅう, conj: no}
  in ruins: {ja: 廃墟に なる, reading: はいきょに なる, conj: godan, state: yes, when: {predicate: yes}}
  in season: {ja: 旬, reading: しゅん, conj: na}
  in shock: {ja: ショックを 受ける, reading: ショックを うける, conj: ichidan, state: yes}
  in short supply: {ja: 不足する, reading: ふそくする, conj: suru, state: yes, when: {predicate: yes}}
  in sight: {ja: 見える, reading: みえる, conj: ichidan, state: yes, when: {predicate: yes}}
  in stock: {ja: 在庫が ある, reading: ざいこが ある, conj: aru}
  in store: {ja: 待ち受ける, reading: まちうける, conj: ichidan, state: yes, particles: {for: を}, when: {predicate: yes}}
  in suspense: {ja: はらはらする, conj: suru, state: yes, when: {predicate: yes}}
  in tears: {ja: 泣く, reading: なく, conj: godan, state: yes}
  in the black: {ja: 黒字, reading: くろじ, conj: no}
  in the bloom of youth: {ja: 若さの 盛り, reading: わかさの さかり, conj: no}
  in the doghouse: {ja: 面目を 失う, reading: めんぼくを うしなう, conj: godan, state: yes, when: {predicate: yes}}
  in the hospital|in hospital: {ja: 入院する, reading: にゅういんする, conj: suru, state: yes, when: {predicate: yes}}
  in the know: {ja: 事情に 通じる, reading: じじょうに つうじる, conj: ichidan, state: yes, when: {predicate: yes}}
  in the limelight|in the spotlight: {ja: 脚光を 浴びる, reading: きゃっこうを あびる, conj: ichidan, state: yes, when: {predicate: yes}}
  in the majority: {ja: 多数派, reading: たすうは, conj: no, when: {predicate: yes}}
  in the making|in the works: {ja: 準備中, reading: じゅんびちゅう, conj: no, when: {predicate: yes}}
  in the minority: {ja: 少数派, reading: しょうすうは, conj: no, when: {predicate: yes}}
  in the red: {ja: 赤字, reading: あかじ, conj: no}
  in the right: {ja: 正しい, reading: ただしい, conj: i, when: {predicate: yes}}
  in the same boat: {ja: 同じ 境遇, reading: おなじ きょうぐう, conj: no}
  in the way|in my way|in your way|in his way|in her way|in our way|in their way: {ja: 邪魔, reading: じゃま, conj: na, when: {predicate: yes}}
  in the wrong:
    - {ja: 間違う, reading: まちがう, conj: godan, state: yes, when: {predicate: yes}}
    - {ja: 間違う, reading: まちがう, conj: godan, state: yes}
  in their favor: {ja: 有利, reading: ゆうり, conj: na, when: {predicate: yes}}
  in time for: {ja: 間に合う, reading: まにあう, conj: godan, particles: {obj: に}, when: {predicate: yes}}
  in trouble: {ja: 困る, reading: こまる, conj: godan, state: yes}
  in use: {ja: 使用中, reading: しようちゅう, conj: no}
  in vogue: {ja: 流行する, reading: りゅうこうする, conj: suru, state: yes, when: {predicate: yes}}
  in your favor:
    - {ja: 有利, reading: ゆうり, conj: na, when: {predicate: yes}}
    - {ja: 有利, reading: ゆうり, conj: na}
  inaccessible: {ja: 近づきにくい, reading: ちかづきにくい, conj: i}
  inaccurate: {ja: 不正確, reading: ふせいかく, conj: na}
  inactive: {ja: 不活発, reading: ふかつはつ, conj: na}
  inattentive: {ja: 不注意, reading: ふちゅうい, conj: na}
  incapable: {ja: できない, conj: i, particles: {of: が}}
  incapable of: {ja: できる, conj: ichidan, negative: yes, particles: {obj: が}}
  incessant: {ja: 絶え間ない, reading: たえまない, conj: i}
  included: {ja: 含まれる, reading: ふくまれる, conj: ichidan, state: yes, particles: {in: に}}
  inclusive: {ja: 包括的, reading: ほうかつてき, conj: na}
  incompetent: {ja: 無能, reading: むのう, conj: na}
  incomplete: {ja: 不完全, reading: ふかんぜん, conj: na}
  inconsistent: {ja: 矛盾する, reading: むじゅんする, conj: suru, state: yes, particles: {with: と}}
  inconvenient: {ja: 不便, reading: ふべん, conj: na}
  incorrect: {ja: 間違う, reading: まちがう, conj: godan, state: yes}
  incredible: {ja: 信じられない, reading: しんじられない, conj: i, also: [unbelievable]}
  incurable: {ja: 不治, reading: ふじ, conj: no}
  indebted: {ja: 恩義を 感じる, reading: おんぎを かんじる, conj: ichidan, state: yes, particles: {to: に, for: のことで}}
  indebted to: {ja: 恩が ある, reading: おんが ある, conj: aru, particles: {obj: に}}
  indecisive: {ja: 優柔不断, reading: ゆうじゅうふだん, conj: na}
  independent: {ja: 独立する, reading: どくりつする, conj: suru, state: yes, particles: {of: から, from: から}}
  independent of: {ja: 独立する, reading: どくりつする, conj: suru, state: yes, particles: {obj: から}}
  indian: {ja: インド, conj: no}
  indifferent: {ja: 無関心, reading: むかんしん, conj: na, particles: {to: に}}
  indifferent to: {ja: 無関心, reading: むかんしん, conj: na, particles: {obj: に}}
  indignant: {ja: 憤慨する, reading: ふんがいする, conj: suru, state: yes, particles: {at: に}}
  indirect: {ja: 間接的, reading: かんせつてき, conj: na}
  indispensable: {ja: 不可欠, reading: ふかけつ, conj: na, particles: {to: に, for: に}}
  indisposed: {ja: 体調が 悪い, reading: たいちょうが わるい, conj: i}
  individual: {ja: 個々, reading: ここ, conj: no}
  indoor: {ja: 屋内, reading: おくない, conj: no}
  industrial: {ja: 工業, reading: こうぎょう, conj: no}
  inedible: {ja: 食べられない, reading: たべられない, conj: i}
  ineffective: {ja: 効果が ない, reading: こうかが ない, conj: i}
  inevitable: {ja: 避けられない, reading: さけられない, conj: i}
  inexpensive: {ja: 安い, reading: やすい, conj: i}
  inexperienced: {ja: 経験が 浅い, reading: けいけんが あさい, conj: i}
  infatuated with: {ja: 夢中, reading: むちゅう, conj: no, particles: {obj: に}}
  infectious: {ja: 感染性, reading: かんせんせい, conj: no}
  inferior: {ja: 劣る, reading: おとる, conj: godan, state: yes, particles: {to: より}}
  inferior to: {ja: 劣る, reading: おとる, conj: godan, state: yes, particles: {obj: より}}
  infinite: {ja: 無限, reading: むげん, conj: no}
  inflexible: {ja: 融通が 利かない, reading: ゆうずうが きかない, conj: i}
  informal: {ja: くだけた, conj: fixed}
  ingenious: {ja: 独創的, reading: どくそうてき, conj: na}
  inherent in: {ja: 内在する, reading: ないざいする, conj: suru, particles: {obj: に}}
  initial: {ja: 最初, reading: さいしょ, conj: no}
  injured: {ja: けがを する, conj: suru, state: yes}
  injurious: {ja: 有害, reading: ゆうがい, conj: na, particles: {to: に}}
  inner: {ja: 内側, reading: うちがわ, conj: no}
  innocent:
    - {ja: 無邪気, reading: むじゃき, conj: na, when: {head: child|newcomer|baby|smile|face|girl|kid|look|question}}
    - {ja: 無邪気, reading: むじゃき, conj: na, when: {head: child|smile|baby}}
    - {ja: 無実, reading: むじつ, conj: no}
  innocent of: {ja: 無実, reading: むじつ, conj: no, particles: {obj: について}}
  innovative: {ja: 革新的, reading: かくしんてき, conj: na}
  inquisitive: {ja: 好奇心が 強い, reading: こうきしんが つよい, conj: i}
  insane:
    - {ja: 頭が おかしい, reading: あたまが おかしい, conj: i, when: {head: PERSON|they}}
    - {ja: 正気ではない, reading: しょうきではない, conj: i}
  insatiable: {ja: 飽くことを 知らない, reading: あくことを しらない, conj: i}
  insecure: {ja: 不安, reading: ふあん, conj: na}
  insignificant: {ja: 取るに 足りない, reading: とるに たりない, conj: i}
  insincere: {ja: 不誠実, reading: ふせいじつ, conj: na}
  insolent: {ja: 横柄, reading: おうへい, conj: na}
  instant:
    - {ja: インスタント, conj: no, when: {head: coffee|noodle|FOOD}}
    - {ja: 即座, reading: そくざ, conj: no}
  instrumental: {ja: 役立つ, reading: やくだつ, conj: godan, particles: {in: に}}
  insufficient: {ja: 不十分, reading: ふじゅうぶん, conj: na}
  intelligent: {ja: 頭が いい, reading: あたまが いい, conj: ii}
  intense: {ja: 激しい, reading: はげしい, conj: i}
  intensive: {ja: 集中的, reading: しゅうちゅうてき, conj: na}
  intent: {ja: 熱中する, reading: ねっちゅうする, conj: suru, state: yes, particles: {on: に}}
  interested: {ja: 興味が ある, reading: きょうみが ある, conj: aru, particles: {in: に}}
  interesting: {ja: 面白い, reading: おもしろい, conj: i}
  intermediate: {ja: 中級, reading: ちゅうきゅう, conj: no}
  internal: {ja: 内部, reading: ないぶ, conj: no}
  international:
    - {ja: 国際, reading: こくさい, conj: noun, when: {head: conference|law|trade|relation|marriage|problem|language}}
    - {ja: 国際的, reading: こくさいてき, conj: na}
  interpersonal: {ja: 対人, reading: たいじん, conj: no}
  intolerant: {ja: 不寛容, reading: ふかんよう, conj: na}
  introductory: {ja: 入門, reading: にゅうもん, conj: no}
  invalid: {ja: 無効, reading: むこう, conj: na}
  invaluable: {ja: 非常に 貴重, reading: ひじょうに きちょう, conj: na}
  inventive: {ja: 独創的, reading: どくそうてき, conj: na}
  invisible: {ja: 見えない, reading: みえない, conj: i}
  involved: {ja: 関わる, reading: かかわる, conj: godan, state: yes, particles: {in: に, with: と}}
  irish: {ja: アイルランド, conj: no}
  ironic: {ja: 皮肉, reading: ひにく, conj: na}
  ironical: {ja: 皮肉, reading: ひにく, conj: na}
  irregular: {ja: 不規則, reading: ふきそく, conj: na}
  irrelevant: {ja: 無関係, reading: むかんけい, conj: na, particles: {to: と}}
  irrelevant to: {ja: 無関係, reading: むかんけい, conj: na, particles: {obj: と}}
  irreplaceable: {ja: かけがえが ない, conj: i}
  irresponsible: {ja: 無責任, reading: むせきにん, conj: na}
  irritable: {ja: 怒りっぽい, reading: おこりっぽい, conj: i}
  irritated:
    - {ja: ひりひりする, conj: suru, when: {head: eye|skin|throat}}
    - {ja: いらいらする, conj: suru, state: yes, particles: {with: に, at: に}}
  isolated:
    - {ja: 孤立する, reading: こりつする, conj: suru, state: yes, particles: {from: から}, when: {head: PERSON|he|she|i|village|country|house|they}}
    - {ja: 局地的, reading: きょくちてき, conj: na, when: {head: shower|rain shower|thunderstorm|storm}}
  israeli: {ja: イスラエル, conj: no}
  itchy: {ja: かゆい, conj: i}
  japanese:
    - {ja: 日本, reading: にほん, conj: no, when: {head: industry|economy|company|government|society|market|product|car|politics|army|team|custom|history|house|garden|climate|firm|bank|city|school, predicate: no}}
    - {ja: 日本, reading: にほん, conj: no, when: {head: beef|rice|wine|beer|student|tourist|woman|man|child|girl|boy|family|worker|businessman|art|literature|movie|film|music|newspaper|name|custom|flag|island|currency|archipelago, predicate: no}}
    - {ja: 日本, reading: にほん, conj: no, when: {head: abacus|paper|garden|house|car|company|culture|history|custom|government|economy|society|movie|song|school|woman|student|city, predicate: no}}
  japanese speaking: {ja: 日本語を 話す, reading: にほんごを はなす, conj: godan}
  japanese style: {ja: 和風, reading: わふう, conj: no}
  jealous: {ja: 嫉妬する, reading: しっとする, conj: suru, state: yes, particles: {of: に}}
  jealous of|envious of: {ja: うらやむ, conj: godan, state: yes, particles: {obj: を}}
  jewish: {ja: ユダヤ人, reading: ゆだやじん, conj: no}
  jolly: {ja: 陽気, reading: ようき, conj: na}
  judicial: {ja: 司法, reading: しほう, conj: no}
  junior:
    - {ja: 年下, reading: としした, conj: no, particles: {to: より, by: ""}, when: {to: PERSON}}
    - {ja: 年下, reading: としした, conj: no, particles: {to: より}}
  just around the corner:
    - {ja: すぐ そこ, conj: no, when: {head: PLACE|city hall}}
    - {ja: もうすぐ, conj: no}
  just in time: {ja: ぎりぎり 間に合う, reading: ぎりぎり まにあう, conj: godan, particles: {for: に}, when: {predicate: yes}}
  justified: {ja: 正当, reading: せいとう, conj: na}
  keen:
    - {ja: 鋭い, reading: するどい, conj: i, when: {head: eyesight|scent|ear|hearing|insight|observer|nose|edge|pain|sense of smell|intelligence}}
    - {ja: 激しい, reading: はげしい, conj: i, when: {head: competition}}
    - {ja: 強い, reading: つよい, conj: i, when: {head: interest|desire}}
    - {ja: 鋭い, reading: するどい, conj: i, when: {head: eye|sense|mind}}
    - {ja: 熱心, reading: ねっしん, conj: na, particles: {on: に}}
  keen on: {ja: 熱中する, reading: ねっちゅうする, conj: suru, state: yes, particles: {obj: に}}
  kind:
    - {ja: 優しい, reading: やさしい, conj: i, particles: {to: に}, when: {head: heart|word|smile|eye}}
    - {ja: 親切, reading: しんせつ, conj: na, particles: {to: に}}
  kind hearted|warm hearted: {ja: 心の 優しい, reading: こころの やさしい, conj: i}
  kindhearted: {ja: 心が 優しい, reading: こころが やさしい, conj: i}
  knowledgeable: {ja: 詳しい, reading: くわしい, conj: i, particles: {about: に}}
  known for|noted for: {ja: 知られる, reading: しられる, conj: ichidan, state: yes, particles: {obj: で}}
