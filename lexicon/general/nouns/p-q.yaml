# Everyday nouns, in alphabetical order. The Japanese is model-written.
nouns:
  pace: {ja: ペース, is: ATTRIBUTE}
  pack: {ja: パック}
  package: {ja: 荷物, reading: にもつ, counter: 個}
  packaging: {ja: 包装, reading: ほうそう}
  paddle: {ja: パドル}
  page: {ja: ページ, counter: ページ}
  page turner: {ja: 読み出したら 止まらない 本, reading: よみだしたら とまらない ほん}
  paid holiday|paid vacation|paid leave: {ja: 有給休暇, reading: ゆうきゅうきゅうか}
  paid time off: {ja: 有給休暇, reading: ゆうきゅうきゅうか}
  pain:
    - {ja: 骨折り, reading: ほねおり, when: {head: take|spare}}
    - {ja: 苦痛, reading: くつう, when: {modifier: mental|emotional}}
    - {ja: 痛み, reading: いたみ}
  pain in my neck: {ja: 厄介者, reading: やっかいもの}
  pain point: {ja: 課題, reading: かだい}
  pain reliever: {ja: 鎮痛剤, reading: ちんつうざい}
  pains: {ja: 苦労, reading: くろう, when: {owner: any, role: nsubj, clause: go for nothing}}
  paint: {ja: ペンキ, is: TOOL}
  painter: {ja: 画家, reading: がか, is: PERSON}
  painting: {ja: 絵, reading: え, counter: 枚}
  pair:
    - {ja: 組, reading: くみ, unit: yes, when: {number: any}}
    - {ja: ペア}
  pajamas: {ja: パジャマ, counter: 着, also: [pyjamas]}
  pak choi|bok choy: {ja: チンゲン菜, reading: チンゲンさい, is: FOOD}
  palace: {ja: 宮殿, reading: きゅうでん, is: PLACE}
  pamphlet: {ja: パンフレット}
  pan:
    - {ja: 鍋, reading: なべ, is: TOOL, when: {clause: boil|scrape|simmer|scour|cover}}
    - {ja: フライパン}
  panda: {ja: パンダ, is: ANIMAL, counter: 頭}
  pang: {ja: 痛み, reading: いたみ}
  panic: {ja: パニック}
  panic attack: {ja: パニック発作, reading: パニックほっさ}
  pants: {ja: ズボン, counter: 本}
  paper:
    - {ja: 答案, reading: とうあん, when: {owner: any, preposition: in, head: mistake|error}}
    - {ja: レポート, when: {owner: any, clause: contain|finish|due|grade|correct|turn in}}
    - {ja: 書類, reading: しょるい, when: {plural: yes}}
    - {ja: 論文, reading: ろんぶん, particles: {on: についての}, when: {on: economy|history|subject|topic|literature|culture|effect|theory}}
    - {ja: 新聞, reading: しんぶん, when: {preposition: in, clause: advertise|put|see|appear|say|report|find|article|advertisement|picture|name}}
    - {ja: 紙, reading: かみ, counter: 枚, when: {preposition: on, head: write|written|draw|print}}
    - {ja: 論文, reading: ろんぶん, when: {modifier: this, head: scope|purpose|aim|author}}
    - {ja: 新聞, reading: しんぶん, when: {preposition: according to}}
    - {ja: 新聞, reading: しんぶん, when: {owner: today|yesterday}}
    - {ja: 新聞, reading: しんぶん, when: {modifier: evening|sunday|today}}
    - {ja: 論文, reading: ろんぶん, when: {head: publish|submit|present|hand in}}
    - {ja: 答案, reading: とうあん, when: {modifier: exam|examination|test}}
    - {ja: 新聞, reading: しんぶん, when: {modifier: local|daily|morning}}
    - {ja: 書類, reading: しょるい, when: {modifier: official|important}}
    - {ja: 新聞, reading: しんぶん, when: {clause: read}}
    - {ja: 論文, reading: ろんぶん, when: {clause: publish|submit}}
    - {ja: 論文, reading: ろんぶん, when: {head: write|publish|submit|hand in}}
    - {ja: 新聞, reading: しんぶん, when: {head: read}}
    - {ja: 紙, reading: かみ, counter: 枚}
  paper bag: {ja: 紙袋, reading: かみぶくろ}
  paper clip: {ja: クリップ}
  paper crane: {ja: 折り鶴, reading: おりづる}
  paper jam: {ja: 紙詰まり, reading: かみづまり}
  paper plane: {ja: 紙飛行機, reading: かみひこうき}
  paper towel: {ja: キッチンペーパー}
  paperback: {ja: ペーパーバック}
  paperwork: {ja: 書類手続き, reading: しょるいてつづき}
  paprika: {ja: パプリカ, is: FOOD}
  parade: {ja: パレード, is: EVENT}
  parakeet: {ja: インコ, is: ANIMAL}
  parcel: {ja: 小包, reading: こづつみ, counter: 個}
  parent:
    - {ja: 両親, reading: りょうしん, is: PERSON, when: {plural: yes, owner: none|their}}
    - {ja: 親, reading: おや, is: PERSON}
  parentage: {ja: 生まれ, reading: うまれ}
  parental leave: {ja: 育児休暇, reading: いくじきゅうか}
  parentheses: {ja: 括弧, reading: かっこ}
  parents:
    - {ja: 両親, reading: りょうしん, is: PERSON, when: {owner: "any|!your"}}
    - {ja: 親, reading: おや, is: PERSON, when: {owner: none, modifier: "!the|!both"}}
    - {ja: 両親, reading: りょうしん, is: PERSON, when: {owner: my|our}}
    - {ja: ご両親, reading: ごりょうしん, is: PERSON}
  park: {ja: 公園, reading: こうえん, is: PLACE}
  parking: {ja: 駐車場, reading: ちゅうしゃじょう, is: AMENITY}
  parking fine|parking ticket fine: {ja: 駐車違反の 罰金, reading: ちゅうしゃいはんの ばっきん}
  parking lot: {ja: 駐車場, reading: ちゅうしゃじょう, is: [AMENITY, PLACE], also: [parking garage, car park]}
  parking ticket: {ja: 駐車違反の 切符, reading: ちゅうしゃいはんの きっぷ}
  parliament: {ja: 議会, reading: ぎかい, is: ORGANISATION}
  parlor: {ja: 店, reading: みせ, is: PLACE, when: {modifier: pizza|pachinko|ice cream|tattoo|massage|mahjong}}
  parrot: {ja: オウム, is: ANIMAL, counter: 羽}
  part:
    - {ja: 部品, reading: ぶひん, when: {plural: yes, sentence: warranty|repair|labor}}
    - {ja: 一部, reading: いちぶ, when: {predicate: yes, modifier: none|a, of: any}}
    - {ja: 部品, reading: ぶひん, when: {modifier: spare|car|machine|replacement}}
    - {ja: 地域, reading: ちいき, when: {of: country|world|town|city|japan}}
    - {ja: 役目, reading: やくめ, when: {head: do}}
    - {ja: 役, reading: やく, when: {clause: play|act|rehearse|study|audition, of: none, owner: any}}
    - {ja: 役, reading: やく, when: {clause: play, of: PERSON|NAMED}}
    - {ja: 部分, reading: ぶぶん}
  part of speech|parts of speech: {ja: 品詞, reading: ひんし}
  part time job: {ja: アルバイト}
  part time worker: {ja: パート, is: PERSON}
  partial refund: {ja: 一部返金, reading: いちぶへんきん}
  participant: {ja: 参加者, reading: さんかしゃ, is: PERSON}
  partisanship: {ja: 党派心, reading: とうはしん}
  partner:
    - {ja: 相手, reading: あいて, is: PERSON, when: {modifier: conversation|sparring|dance|tennis|marriage|trading|practice}}
    - {ja: パートナー, is: PERSON}
  party:
    - {ja: 党, reading: とう, is: ORGANISATION, when: {head: leadership|主導権を 握る}}
    - {ja: 当事者, reading: とうじしゃ, is: PERSON, when: {head: binding|bind}}
    - {ja: 側, reading: がわ, when: {modifier: weak|weaker|stronger|injured|guilty|losing|winning}}
    - {ja: 相手, reading: あいて, is: PERSON, when: {acl: call}}
    - {ja: 党, reading: とう, is: ORGANISATION, when: {head: representative|leader|member|policy|platform|chairman}}
    - {ja: 当事者, reading: とうじしゃ, when: {clause: settle|agree|negotiate|dispute, plural: yes}}
    - {ja: 一行, reading: いっこう, is: PERSON, when: {role: nsubj, clause: walk|reach|arrive|climb|set out|start for|leave for|march}}
    - {ja: 一行, reading: いっこう, is: PERSON, when: {role: nsubj, head: walk|climb|arrive|reach|set out|walk down|march|leave|return|cross}}
    - {ja: 隊, reading: たい, when: {modifier: search|rescue|climbing}}
    - {ja: 相手, reading: あいて, when: {modifier: other}}
    - {ja: 当事者, reading: とうじしゃ, when: {modifier: both|interested}}
    - {ja: 一行, reading: いっこう, is: PERSON, when: {clause: compose|consist|reach|set out|climb, role: nsubj}}
    - {ja: パーティー, is: EVENT}
  party leader: {ja: 党首, reading: とうしゅ, is: PERSON}
  pass:
    - {ja: 峠, reading: とうげ, when: {modifier: mountain}}
    - {ja: パス, when: {modifier: any}}
    - {ja: 定期券, reading: ていきけん, when: {head: bring|forget|show|lose|buy|renew}}
  passage:
    - {ja: 通路, reading: つうろ, is: PLACE, when: {head: obstruct}}
    - {ja: 通路, reading: つうろ, is: PLACE, when: {head: block|narrow|walk|lead|clear}}
    - {ja: 通路, reading: つうろ, when: {modifier: narrow|secret|underground}}
    - {ja: 経過, reading: けいか, when: {of: time}}
  passenger: {ja: 乗客, reading: じょうきゃく, is: PERSON}
  passing: {ja: 通過, reading: つうか}
  passion: {ja: 情熱, reading: じょうねつ}
  passive voice: {ja: 受動態, reading: じゅどうたい}
  passover: {ja: 過越祭, reading: すぎこしさい}
  passport: {ja: パスポート}
  password: {ja: パスワード}
  past: {ja: 過去, reading: かこ, is: WHEN}
  past couple of days: {ja: この 数日, reading: この すうじつ, is: DURATION}
  past couple of months: {ja: この 数か月, reading: この すうかげつ, is: DURATION}
  past couple of weeks: {ja: この 数週間, reading: この すうしゅうかん, is: DURATION}
  past couple of years: {ja: この 数年, reading: この すうねん, is: DURATION}
  past few days: {ja: この 数日, reading: この すうじつ, is: DURATION}
  past few months: {ja: この 数か月, reading: この すうかげつ, is: DURATION}
  past few weeks: {ja: この 数週間, reading: この すうしゅうかん, is: DURATION}
  past few years: {ja: この 数年, reading: この すうねん, is: DURATION}
  past tense: {ja: 過去形, reading: かこけい}
  pasta: {ja: パスタ, is: FOOD}
  paste: {ja: ペースト}
  pastime:
    - {ja: 趣味, reading: しゅみ, when: {modifier: favorite|favourite}}
    - {ja: 娯楽, reading: ごらく}
  pastry: {ja: 焼き菓子, reading: やきがし, is: FOOD}
  paternity leave: {ja: 育児休暇, reading: いくじきゅうか}
  path:
    - {ja: 道, reading: みち, is: PLACE, when: {modifier: icy|frozen|slippery|muddy|snowy}}
    - {ja: 小道, reading: こみち, is: PLACE, counter: 本}
  patience:
    - {ja: 忍耐力, reading: にんたいりょく, when: {head: lack|have|need|require}}
    - {ja: 忍耐, reading: にんたい}
  patient: {ja: 患者, reading: かんじゃ, is: PERSON}
  patio: {ja: テラス, is: PLACE}
  patronage: {ja: ご愛顧, reading: ごあいこ}
  pattern: {ja: パターン}
  pause: {ja: 間, reading: ま}
  pavement: {ja: 歩道, reading: ほどう, is: PLACE}
  pawn: {ja: 駒, reading: こま, when: {in: game|war|plan|scheme|struggle}}
  pay: {ja: 給料, reading: きゅうりょう, is: COST}
  pay cut: {ja: 減給, reading: げんきゅう}
  pay raise|pay rise|raise in pay|raise in salary|salary increase: {ja: 昇給, reading: しょうきゅう}
  paycheck: {ja: 給料, reading: きゅうりょう}
  payday: {ja: 給料日, reading: きゅうりょうび}
  payment: {ja: 支払い, reading: しはらい}
  payroll: {ja: 給与, reading: きゅうよ}
  pc: {ja: パソコン, is: TOOL, counter: 台}
  pdf: {ja: PDF}
  peace:
    - {ja: 安らぎ, reading: やすらぎ, when: {modifier: inner}}
    - {ja: 平穏, reading: へいおん, when: {head: disturb}}
    - {ja: 平和, reading: へいわ}
  peace and quiet: {ja: 平穏, reading: へいおん}
  peace of mind: {ja: 安心, reading: あんしん}
  peace of my mind|peace of his mind|peace of her mind: {ja: 心の 安らぎ, reading: こころの やすらぎ}
  peace talks|peace negotiation: {ja: 和平交渉, reading: わへいこうしょう}
  peach: {ja: 桃, reading: もも, is: FOOD, counter: 個}
  peacock: {ja: クジャク, is: ANIMAL}
  peak: {ja: ピーク}
  peanut: {ja: ピーナッツ, is: FOOD, counter: 個}
  peanut allergy: {ja: ピーナッツアレルギー}
  pear: {ja: 梨, reading: なし, is: FOOD, counter: 個}
  pearl: {ja: 真珠, reading: しんじゅ}
  pearls before swine: {ja: 豚に 真珠, reading: ぶたに しんじゅ}
  peasantry: {ja: 農民, reading: のうみん, is: PERSON}
  pedestrian: {ja: 歩行者, reading: ほこうしゃ, is: PERSON}
  pee: {ja: おしっこ}
  peeler: {ja: 皮むき器, reading: かわむきき, is: TOOL}
  peer: {ja: 仲間, reading: なかま, is: PERSON}
  peg:
    - {ja: 掛け釘, reading: かけくぎ, when: {head: hang}}
    - {ja: 留め具, reading: とめぐ, when: {head: fasten|fix|secure}}
  pen: {ja: ペン, is: TOOL, counter: 本}
  pen pal: {ja: ペンフレンド, is: PERSON}
  penalty: {ja: 罰則, reading: ばっそく}
  penalty kick: {ja: ペナルティーキック}
  pence: {ja: ペンス, unit: yes}
  pencil: {ja: 鉛筆, reading: えんぴつ, is: TOOL, counter: 本}
  pension: {ja: 年金, reading: ねんきん, is: COST}
  people: {ja: 人, reading: ひと, is: PERSON}
  people at large|public at large: {ja: 一般の 人々, reading: いっぱんの ひとびと, is: PERSON}
  people pleaser: {ja: 八方美人, reading: はっぽうびじん, is: PERSON}
  pep talk: {ja: 激励の 言葉, reading: げきれいの ことば}
  pepper: {ja: こしょう, is: FOOD}
  percent: {ja: パーセント, is: AMOUNT, unit: yes, also: [per cent]}
  percentage: {ja: 割合, reading: わりあい, is: ATTRIBUTE}
  perfect pitch: {ja: 絶対音感, reading: ぜったいおんかん}
  perfect score: {ja: 満点, reading: まんてん}
  perfect stranger|complete stranger: {ja: 赤の 他人, reading: あかの たにん, is: PERSON}
  perfection: {ja: 完璧, reading: かんぺき}
  performance:
    - {ja: 性能, reading: せいのう, when: {clause subject: car|engine|computer|machine|camera|model|device|product|phone}}
    - {ja: 演技, reading: えんぎ, when: {owner: his|her|your|NAMED, modifier: "!academic|!school|!piano|!musical|!job|!work", at: none, in: none|film|movie|play|drama}}
    - {ja: 業績, reading: ぎょうせき, when: {owner: company|firm|ORGANISATION}}
    - {ja: 業績, reading: ぎょうせき, when: {modifier: business|sales|financial|corporate}}
    - {ja: 演奏, reading: えんそう, when: {of: symphony|sonata|concerto|orchestra|music|band|piece}}
    - {ja: 性能, reading: せいのう, when: {modifier: battery|system|engine|computer|model}}
    - {ja: 成績, reading: せいせき, when: {modifier: academic|school}}
    - {ja: 性能, reading: せいのう, when: {of: engine|car|computer|machine}}
    - {ja: 演奏, reading: えんそう, when: {modifier: piano|musical}}
    - {ja: 演技, reading: えんぎ, when: {owner: actor|actress}}
    - {ja: 公演, reading: こうえん, is: EVENT}
  performance review: {ja: 人事評価, reading: じんじひょうか}
  performer: {ja: 出演者, reading: しゅつえんしゃ, is: PERSON}
  perfume: {ja: 香水, reading: こうすい}
  period:
    - {ja: 生理, reading: せいり, when: {owner: my|her|your, head: regular|irregular|heavy|light|painful}}
    - {ja: 生理, reading: せいり, when: {modifier: heavy|irregular|painful, head: have}}
    - {ja: 時期, reading: じき, when: {of: growth|change|transition|prosperity|life|history|depression|development|war|peace|recession}}
    - {ja: 時期, reading: じき, when: {modifier: difficult|mature|happy|important|critical|early|same|hard|dark}}
    - {ja: 生理, reading: せいり, when: {owner: my|her|your, plural: no, modifier: none, clause: late|start|miss|have|come|get|stop|irregular}}
    - {ja: ピリオド, when: {head: put|forget|add|omit|end}}
    - {ja: 時代, reading: じだい, when: {modifier: edo|meiji|heian|colonial}}
    - {ja: 生理, reading: せいり, when: {modifier: menstrual}}
    - {ja: 期間, reading: きかん}
  periodical: {ja: 定期刊行物, reading: ていきかんこうぶつ}
  perishables: {ja: 生鮮食品, reading: せいせんしょくひん, is: FOOD}
  permanent: {ja: パーマ, when: {modifier: a}}
  permission: {ja: 許可, reading: きょか}
  permit: {ja: 許可証, reading: きょかしょう}
  persimmon: {ja: 柿, reading: かき, is: FOOD}
  person: {ja: 人, reading: ひと, is: PERSON}
  person to person call: {ja: 指名通話, reading: しめいつうわ}
  personal appearance: {ja: 容姿, reading: ようし}
  personal best: {ja: 自己ベスト, reading: じこベスト}
  personal computer: {ja: パソコン, is: TOOL, counter: 台}
  personal data: {ja: 個人情報, reading: こじんじょうほう}
  personal effects: {ja: 所持品, reading: しょじひん}
  personal info: {ja: 個人情報, reading: こじんじょうほう}
  personal information: {ja: 個人情報, reading: こじんじょうほう}
  personal trainer: {ja: パーソナルトレーナー, is: PERSON}
  personality:
    - {ja: 性格, reading: せいかく, when: {modifier: nice|good|bad|strong|cheerful|different|outgoing|pleasant|great|warm}}
    - {ja: 人柄, reading: ひとがら}
  perspective: {ja: 視点, reading: してん}
  pest: {ja: 厄介者, reading: やっかいもの, is: PERSON, when: {predicate: yes, clause subject: PERSON}}
  pet: {ja: ペット, is: ANIMAL, counter: 匹}
  pet cat: {ja: 飼い猫, reading: かいねこ, is: ANIMAL}
  pet dog: {ja: 飼い犬, reading: かいいぬ, is: ANIMAL}
  pet peeve: {ja: イラッと する こと}
  pet theory: {ja: 持論, reading: じろん}
  petrol: {ja: ガソリン}
  pettiness: {ja: 心の 狭さ, reading: こころの せまさ}
  pharmacy: {ja: 薬局, reading: やっきょく, is: PLACE}
  phd: {ja: 博士号, reading: はくしごう}
  pheasant: {ja: キジ, is: ANIMAL}
  phenomenon: {ja: 現象, reading: げんしょう}
  philosophy: {ja: 哲学, reading: てつがく}
  phone: {ja: 電話, reading: でんわ, is: TOOL, counter: 台}
  phone bill: {ja: 電話代, reading: でんわだい}
  phone call: {ja: 電話, reading: でんわ, counter: 本}
  phone charger: {ja: 充電器, reading: じゅうでんき}
  phone number: {ja: 電話番号, reading: でんわばんごう, is: ATTRIBUTE, also: [telephone number, phone no]}
  photo: {ja: 写真, reading: しゃしん, counter: 枚}
  photo album: {ja: アルバム}
  photograph: {ja: 写真, reading: しゃしん}
  photographer: {ja: 写真家, reading: しゃしんか, is: PERSON}
  photography: {ja: 写真, reading: しゃしん}
  phrase: {ja: フレーズ}
  physical condition: {ja: 体調, reading: たいちょう}
  physical education: {ja: 体育, reading: たいいく}
  physical exercise: {ja: 運動, reading: うんどう}
  physical fitness: {ja: 体力, reading: たいりょく}
  physical strength: {ja: 体力, reading: たいりょく}
  physical therapy: {ja: リハビリ}
  physician: {ja: 医師, reading: いし, is: PERSON}
  physics: {ja: 物理, reading: ぶつり}
  pianist: {ja: ピアニスト, is: PERSON}
  piano: {ja: ピアノ, counter: 台}
  piano lesson: {ja: ピアノの レッスン}
  pic: {ja: 写真, reading: しゃしん, counter: 枚}
  pickle: {ja: ピクルス, is: FOOD}
  pickled plum|japanese pickled plum: {ja: 梅干し, reading: うめぼし, is: FOOD}
  pickpocket: {ja: すり, is: PERSON}
  pickup: {ja: 受け取り, reading: うけとり}
  pickup truck: {ja: ピックアップトラック, is: TRANSPORT}
  picky eater: {ja: 好き嫌いの 多い 人, reading: すききらいの おおい ひと, is: PERSON}
  picnic: {ja: ピクニック, is: EVENT}
  picture:
    - {ja: 絵, reading: え, when: {head: complete}}
    - {ja: 絵, reading: え, when: {head: paint|draw}}
    - {ja: 絵, reading: え, when: {clause: paint|draw|hang}}
    - {ja: 写真, reading: しゃしん, counter: 枚}
  picture book: {ja: 絵本, reading: えほん}
  picture quality: {ja: 画質, reading: がしつ}
  pie: {ja: パイ, is: FOOD}
  pie chart: {ja: 円グラフ, reading: えんグラフ}
  piece:
    - {ja: 個, reading: こ, unit: yes, when: {number: any, of: luggage|baggage|candy|fruit|sushi|chocolate|gum|soap}}
    - {ja: 切れ, reading: きれ, unit: yes, when: {number: any, of: cake|pie|pizza|bread|meat|cheese|fish|toast}}
    - {ja: つ, unit: yes, when: {number: any, preposition: into|in, of: none}}
    - {ja: 破片, reading: はへん, when: {plural: yes, of: dish|glass|vase|plate|cup|mirror|window|bottle}}
    - {ja: 作品, reading: さくひん, when: {head: produce|compose|exhibit|paint}}
    - {ja: 駒, reading: こま, when: {modifier: chess}}
    - {ja: 曲, reading: きょく, when: {modifier: piano|musical}}
    - {ja: ピース, when: {modifier: puzzle}}
    - {ja: かけら}
  piece of advice: {ja: 助言, reading: じょげん}
  piece of bread: {ja: パン, is: FOOD, counter: 切れ}
  piece of chalk: {ja: チョーク, counter: 本}
  piece of cheese: {ja: チーズ, is: FOOD, counter: 切れ}
  piece of evidence: {ja: 証拠, reading: しょうこ}
  piece of furniture: {ja: 家具, reading: かぐ, counter: 点}
  piece of information: {ja: 情報, reading: じょうほう}
  piece of meat: {ja: 肉, reading: にく, is: FOOD, counter: 切れ}
  piece of music: {ja: 曲, reading: きょく}
  piece of news: {ja: 知らせ, reading: しらせ}
  piece of work: {ja: 作品, reading: さくひん}
  piercing eye: {ja: 鋭い 目, reading: するどい め}
  pig: {ja: 豚, reading: ぶた, is: ANIMAL, counter: 頭}
  pigeon: {ja: ハト, is: ANIMAL, counter: 羽}
  pilgrim: {ja: 巡礼者, reading: じゅんれいしゃ, is: PERSON}
  pill:
    - {ja: 薬, reading: くすり, counter: 錠, when: {number: none}}
    - {ja: 錠剤, reading: じょうざい, counter: 錠}
  pill bug: {ja: ダンゴムシ, is: ANIMAL}
  pillow: {ja: 枕, reading: まくら}
  pilot: {ja: パイロット, is: PERSON}
  pin:
    - {ja: 暗証番号, reading: あんしょうばんごう, when: {sentence: card|digit|CODE|password|account|atm|wrong|incorrect|share}}
    - {ja: 暗証番号, reading: あんしょうばんごう, when: {head: enter|forget|change|reset|type|remember}}
    - {ja: 暗証番号, reading: あんしょうばんごう, when: {head: NUMBER|CODE, role: nsubj}}
    - {ja: ピン, is: TOOL, counter: 本}
  pinch: {ja: ピンチ}
  pine: {ja: 松, reading: まつ}
  ping pong: {ja: 卓球, reading: たっきゅう}
  pink: {ja: ピンク}
  pink slip: {ja: 解雇通知, reading: かいこつうち}
  pipe: {ja: パイプ, counter: 本}
  pit: {ja: 穴, reading: あな}
  pitch:
    - {ja: 音程, reading: おんてい, when: {head: hold|match|sing|change}}
    - {ja: 音の 高さ, reading: おとの たかさ, when: {of: voice|sound|note}}
    - {ja: 売り込み, reading: うりこみ, when: {modifier: sale|sales}}
    - {ja: ピッチ, when: {modifier: football|soccer|cricket}}
  pitcher: {ja: ピッチャー, is: PERSON}
  pity: {ja: 残念, reading: ざんねん, conj: na}
  pixel: {ja: ピクセル}
  pizza: {ja: ピザ, is: FOOD, counter: 枚}
  pizza place: {ja: ピザ屋, reading: ピザや, is: PLACE}
  place:
    - {ja: 屋, reading: や, is: PLACE, when: {modifier: burger|ramen|taco|sandwich}}
    - {ja: 家, reading: いえ, is: PLACE, when: {owner: my|your|his|her|our|their|i|you, preposition: at|to}}
    - {ja: 場所, reading: ばしょ, is: PLACE, counter: か所}
  placemat: {ja: ランチョンマット}
  placement: {ja: 配置, reading: はいち}
  plain: {ja: 平野, reading: へいや, is: PLACE, when: {role: "!compound|!amod|!root|!xcomp"}}
  plain language: {ja: 平易な 言葉, reading: へいいな ことば}
  plains: {ja: 平野, reading: へいや, is: PLACE}
  plan:
    - {ja: 予定, reading: よてい, when: {plural: yes, for: WHEN|weekend|holiday|vacation|tonight}}
    - {ja: 予定, reading: よてい, when: {plural: yes, for: none, head: have|cancel|have got}}
    - {ja: プラン, when: {modifier: premium|basic|monthly|annual|family|unlimited|phone|free|standard|payment|subscription|cheaper|cheap}}
    - {ja: 計画, reading: けいかく, particles: {for: の}}
  plan b: {ja: 代替案, reading: だいたいあん}
  plane: {ja: 飛行機, reading: ひこうき, is: AIRCRAFT, counter: 機}
  plane crash: {ja: 飛行機事故, reading: ひこうきじこ, is: EVENT, counter: 件}
  planet: {ja: 惑星, reading: わくせい, is: PLACE}
  planning: {ja: 計画, reading: けいかく}
  planning section|planning department: {ja: 企画部, reading: きかくぶ, is: ORGANISATION}
  plant:
    - {ja: 工場, reading: こうじょう, when: {modifier: chemical|manufacturing|steel|assembly|automobile}}
    - {ja: 植物, reading: しょくぶつ}
  plant supervisor|plant manager: {ja: 工場長, reading: こうじょうちょう, is: PERSON}
  plaster: {ja: 漆喰, reading: しっくい}
  plastic: {ja: プラスチック}
  plastic bag: {ja: ビニール袋, reading: ビニールぶくろ}
  plastic wrap: {ja: ラップ}
  plate: {ja: お皿, reading: おさら, counter: 枚}
  plateau: {ja: 高原, reading: こうげん, is: PLACE}
  platform: {ja: ホーム, is: PLACE}
  play:
    - {ja: プレー, when: {modifier: fair|double|fine}}
    - {ja: 遊び, reading: あそび, when: {owner: child}}
    - {ja: 劇, reading: げき}
  player:
    - {ja: 奏者, reading: そうしゃ, is: PERSON, when: {modifier: piano|guitar|violin|trumpet|flute}}
    - {ja: プレーヤー, when: {modifier: record|dvd|music|chess}}
    - {ja: 選手, reading: せんしゅ, is: PERSON}
  playground: {ja: 遊び場, reading: あそびば, is: PLACE}
  playwright: {ja: 劇作家, reading: げきさっか, is: PERSON}
  plaza: {ja: 広場, reading: ひろば, is: PLACE}
  plea: {ja: 嘆願, reading: たんがん}
  pleasantry|pleasantries: {ja: 社交辞令, reading: しゃこうじれい}
  pleasure: {ja: 楽しみ, reading: たのしみ}
  pledge: {ja: 誓約, reading: せいやく}
  pliers: {ja: ペンチ, is: TOOL}
  plot:
    - {ja: ストーリー, when: {clause: good|great|boring|confusing|predictable|interesting|like|love|follow|simple|weak|amazing}}
    - {ja: 筋, reading: すじ, when: {of: story|novel|movie|play|film}}
    - {ja: 区画, reading: くかく, when: {of: land}}
  plot twist: {ja: どんでん返し, reading: どんでんがえし}
  plum blossom: {ja: 梅の 花, reading: うめの はな}
  plum tree: {ja: 梅の 木, reading: うめの き, counter: 本}
  plunger: {ja: ラバーカップ, is: TOOL}
  pocket: {ja: ポケット}
  pocket money: {ja: 小遣い, reading: こづかい}
  pod: {ja: さや}
  podcaster: {ja: ポッドキャスター, is: PERSON}
  podium: {ja: 演壇, reading: えんだん, is: PLACE}
  poem: {ja: 詩, reading: し}
  poet: {ja: 詩人, reading: しじん, is: PERSON}
  poetry: {ja: 詩, reading: し}
  point:
    - {ja: 点, reading: てん, unit: yes, when: {number: any, head: score|get|win|lose|gain|lead}}
    - {ja: 要点, reading: ようてん, when: {head: miss|get|see|understand}}
    - {ja: 要点, reading: ようてん, when: {modifier: main}}
    - {ja: 先, reading: さき, when: {of: pencil|needle|knife|pen}}
    - {ja: 要点, reading: ようてん, when: {of: story|joke|speech|argument}}
    - {ja: 点, reading: てん}
  point card: {ja: ポイントカード}
  point of contact: {ja: 担当者, reading: たんとうしゃ, is: PERSON}
  point of view: {ja: 観点, reading: かんてん}
  points card: {ja: ポイントカード}
  poison: {ja: 毒, reading: どく}
  polar bear: {ja: ホッキョクグマ, is: ANIMAL}
  police: {ja: 警察, reading: けいさつ, is: ORGANISATION}
  police car: {ja: パトカー, is: TRANSPORT, counter: 台}
  police officer: {ja: 警官, reading: けいかん, is: PERSON}
  police station: {ja: 警察署, reading: けいさつしょ, is: PLACE}
  policeman: {ja: 警官, reading: けいかん, is: PERSON}
  policewoman: {ja: 女性警官, reading: じょせいけいかん, is: PERSON}
  policy:
    - {ja: 政策, reading: せいさく, when: {clause: criticize|oppose|implement|fail|failure|result in|adopt|support|announce, owner: "!my|!our|!your|!company", modifier: "!company|!insurance|!cancellation"}}
    - {ja: 政策, reading: せいさく, when: {owner: government|president|party|administration|REGION|minister}}
    - {ja: 政策, reading: せいさく, when: {modifier: monetary|fiscal|public|domestic|social|energy|trade|immigration|population|tax|agricultural|defense|national|education|diplomatic|environmental}}
    - {ja: 保険, reading: ほけん, when: {modifier: insurance}}
    - {ja: 策, reading: さく, when: {modifier: best}}
    - {ja: 政策, reading: せいさく, when: {modifier: foreign|economic|new|government|financial}}
    - {ja: 方針, reading: ほうしん}
  policy number: {ja: 証券番号, reading: しょうけんばんごう, is: ATTRIBUTE}
  political money: {ja: 政治資金, reading: せいじしきん}
  political party: {ja: 政党, reading: せいとう, is: ORGANISATION}
  political unrest: {ja: 政情不安, reading: せいじょうふあん}
  politician: {ja: 政治家, reading: せいじか, is: PERSON}
  politics: {ja: 政治, reading: せいじ}
  polka dot: {ja: 水玉模様, reading: みずたまもよう}
  poll: {ja: 世論調査, reading: よろんちょうさ}
  pollution: {ja: 汚染, reading: おせん}
  pollution problem: {ja: 公害問題, reading: こうがいもんだい}
  pond: {ja: 池, reading: いけ, is: PLACE}
  poor health|ill health: {ja: 病弱, reading: びょうじゃく}
  poor people: {ja: 貧しい 人々, reading: まずしい ひとびと, is: PERSON}
  poor sailor: {ja: 船に 弱い 人, reading: ふねに よわい ひと, is: PERSON}
  poor sight|poor eyesight|bad eyesight: {ja: 視力の 悪さ, reading: しりょくの わるさ}
  poor swimmer|bad swimmer: {ja: 泳ぎが 苦手な 人, reading: およぎが にがてな ひと, is: PERSON}
  pop music: {ja: ポップス}
  pop quiz: {ja: 抜き打ちテスト, reading: ぬきうちテスト}
  pop singer: {ja: ポップス歌手, reading: ポップスかしゅ, is: PERSON}
  pop song: {ja: ポップス}
  pop up: {ja: ポップアップ, when: {role: nsubj|obj|compound}}
  popularity: {ja: 人気, reading: にんき}
  population: {ja: 人口, reading: じんこう, is: ATTRIBUTE}
  popup: {ja: ポップアップ, when: {role: nsubj|obj|compound}}
  pork: {ja: 豚肉, reading: ぶたにく, is: FOOD}
  port:
    - {ja: ポート, when: {sentence: CODE|file|folder|server|app|software|computer|laptop|install|download|error|database|network|browser|usb|cable|plug|firewall|listen|connect}}
    - {ja: 港, reading: みなと, is: PLACE}
  port town: {ja: 港町, reading: みなとまち, is: PLACE}
  portal: {ja: ポータルサイト}
  portion:
    - {ja: 量, reading: りょう, when: {clause: huge|big|small|large|generous|tiny}}
    - {ja: 量, reading: りょう, when: {modifier: small|large|big|generous}}
  portion size: {ja: 一人前の 量, reading: いちにんまえの りょう}
  portrait: {ja: 肖像画, reading: しょうぞうが, counter: 枚}
  position:
    - {ja: 職, reading: しょく, when: {preposition: for, head: fitness|suit|suited|candidate|applicant|right|qualification|interview}}
    - {ja: 職, reading: しょく, when: {preposition: for, there: yes}}
    - {ja: 位置, reading: いち, when: {preposition: from, clause: see|hear}}
    - {ja: 位置, reading: いち, when: {head: shift|adjust|mark|locate|calculate|determine}}
    - {ja: 職, reading: しょく, when: {as: any}}
    - {ja: 地位, reading: ちい, when: {head: promote|rise|attain|appoint}}
    - {ja: 地位, reading: ちい, when: {of: president|manager|chairman|director|prime minister|chief}}
    - {ja: 職, reading: しょく, when: {modifier: secretarial|teaching|vacant|permanent|temporary|full time|part time}}
    - {ja: 職, reading: しょく, when: {head: apply|apply for|fill|offer|accept|interested}}
    - {ja: 職, reading: しょく, when: {head: fit|apply|qualified|offer|get|resign|accept|suitable}}
    - {ja: 職, reading: しょく, when: {head: apply|apply for|candidate|offer|fill|qualified|get|resign|suitable|fit|accept|hold}}
    - {ja: 職, reading: しょく, when: {head: get|lose|apply for|offer|find|seek|resign|take|accept}}
    - {ja: 姿勢, reading: しせい, when: {modifier: sitting|comfortable|upright}}
    - {ja: 位置, reading: いち, when: {of: star|sun|ship|moon}}
    - {ja: 位置, reading: いち, when: {modifier: exact|original|current}}
    - {ja: 職, reading: しょく, when: {at: any}}
    - {ja: 地位, reading: ちい, when: {modifier: high|social|important}}
    - {ja: 立場, reading: たちば}
  possession:
    - {ja: 所有, reading: しょゆう, when: {plural: no, owner: none, modifier: none|the}}
    - {ja: 所有物, reading: しょゆうぶつ}
  possibility: {ja: 可能性, reading: かのうせい}
  post:
    - {ja: 職, reading: しょく, when: {head: apply|apply for|qualified|qualify|resign|appoint}}
    - {ja: ポスト, when: {head: appoint|apply for|apply|qualified|fill|offer|vacant|promote|assign}}
    - {ja: 柱, reading: はしら, when: {modifier: heavy|iron|concrete|steel|tall}}
    - {ja: 持ち場, reading: もちば, when: {head: leave|desert|abandon|remain|stay|return, owner: any}}
    - {ja: 投稿, reading: とうこう, when: {head: like|see|read|share|delete|write|comment}}
    - {ja: 柱, reading: はしら, when: {head: support|tie|lean|hit}}
    - {ja: 投稿, reading: とうこう, when: {modifier: blog|facebook|forum}}
    - {ja: 柱, reading: はしら, when: {modifier: wooden|fence}}
    - {ja: 郵便, reading: ゆうびん, when: {preposition: by}}
    - {ja: 職, reading: しょく}
  post office: {ja: 郵便局, reading: ゆうびんきょく, is: PLACE}
  postage stamp: {ja: 切手, reading: きって, counter: 枚}
  postcard: {ja: はがき, counter: 枚}
  poster: {ja: ポスター, counter: 枚}
  posting: {ja: 投稿, reading: とうこう}
  postman|mailman: {ja: 郵便配達員, reading: ゆうびんはいたついん, is: PERSON}
  pot:
    - {ja: ポット, is: TOOL, when: {clause subject: tea|coffee}}
    - {ja: ポット, is: TOOL, when: {of: tea|coffee}}
    - {ja: 鉢, reading: はち, is: TOOL, when: {clause object: flower|plant|seed|tree|bulb}}
    - {ja: 鍋, reading: なべ}
  potato: {ja: じゃがいも, is: FOOD, counter: 個}
  potato chip: {ja: ポテトチップス, is: FOOD}
  potato chips: {ja: ポテトチップス, is: FOOD}
  potential: {ja: 可能性, reading: かのうせい}
  poverty: {ja: 貧困, reading: ひんこん}
  powder: {ja: 粉, reading: こな}
  power:
    - {ja: 権力, reading: けんりょく, when: {modifier: political|absolute}}
    - {ja: 権力, reading: けんりょく, when: {head: seize|abuse}}
    - {ja: 電気, reading: でんき, when: {clause: out|go out|off|fail}}
    - {ja: 力, reading: ちから}
  power bank: {ja: モバイルバッテリー}
  power button: {ja: 電源ボタン, reading: でんげんボタン}
  power failure|power outage: {ja: 停電, reading: ていでん}
  power plant: {ja: 発電所, reading: はつでんしょ, is: PLACE}
  power strip: {ja: 電源タップ, reading: でんげんたっぷ}
  power struggle: {ja: 権力闘争, reading: けんりょくとうそう}
  practice:
    - {ja: 慣習, reading: かんしゅう, when: {clause: prevail|abolish}}
    - {ja: 実践, reading: じっせん, when: {conjunct: theory}}
    - {ja: 慣行, reading: かんこう, when: {modifier: common|business}}
    - {ja: 診療, reading: しんりょう, when: {modifier: medical}}
    - {ja: 習慣, reading: しゅうかん, when: {modifier: common|usual|old|bad|traditional|social}}
    - {ja: 練習, reading: れんしゅう}
  practice problem: {ja: 練習問題, reading: れんしゅうもんだい}
  praise: {ja: 称賛, reading: しょうさん}
  prank: {ja: いたずら}
  prayer: {ja: 祈り, reading: いのり}
  preceding month: {ja: 前月, reading: ぜんげつ}
  preceding page: {ja: 前の ページ, reading: まえの ぺーじ}
  preceding quarter: {ja: 前四半期, reading: ぜんしはんき}
  preceding year: {ja: 前年, reading: ぜんねん}
  precious jewel: {ja: 宝石, reading: ほうせき}
  precision: {ja: 精度, reading: せいど}
  prediction: {ja: 予測, reading: よそく}
  predilection: {ja: 好み, reading: このみ}
  prefecture: {ja: 県, reading: けん, is: REGION}
  preference: {ja: 好み, reading: このみ}
  prejudice: {ja: 偏見, reading: へんけん}
  premier: {ja: 首相, reading: しゅしょう, is: PERSON}
  premiere: {ja: 初公開, reading: はつこうかい}
  prep: {ja: 準備, reading: じゅんび}
  preparation: {ja: 準備, reading: じゅんび, particles: {for: の}}
  prequel: {ja: 前日譚, reading: ぜんじつたん}
  preschool: {ja: 幼稚園, reading: ようちえん}
  presence:
    - {ja: ご出席, reading: ごしゅっせき, when: {head: honor|request|honored}}
    - {ja: 前, reading: まえ, when: {preposition: in, owner: PERSON}}
    - {ja: 存在, reading: そんざい}
  presence of mind: {ja: 平常心, reading: へいじょうしん}
  present:
    - {ja: プレゼント, when: {modifier: nice|wonderful|lovely|beautiful|expensive|small|little}}
    - {ja: 現在, reading: げんざい, when: {preposition: at|until}}
    - {ja: プレゼント}
  present government: {ja: 現政権, reading: げんせいけん, is: ORGANISATION}
  present perfect: {ja: 現在完了形, reading: げんざいかんりょうけい}
  present state|present situation: {ja: 現状, reading: げんじょう}
  present tense: {ja: 現在形, reading: げんざいかたち}
  presentation: {ja: プレゼンテーション, is: EVENT}
  presenter: {ja: 発表者, reading: はっぴょうしゃ, is: PERSON}
  preservation:
    - {ja: 保護, reading: ほご, when: {of: nature|environment|wildlife|forest|species}}
    - {ja: 維持, reading: いじ, when: {of: life|peace|health|order}}
  presidency: {ja: 大統領職, reading: だいとうりょうしょく}
  president:
    - {ja: 学長, reading: がくちょう, is: PERSON, when: {of: university|college}}
    - {ja: 会長, reading: かいちょう, is: PERSON, when: {of: club|association|society}}
    - {ja: 頭取, reading: とうどり, is: PERSON, when: {of: bank}}
    - {ja: 社長, reading: しゃちょう, is: PERSON, when: {of: company|firm|bank}}
    - {ja: 大統領, reading: だいとうりょう, is: PERSON}
  press:
    - {ja: マスコミ, is: ORGANISATION, when: {modifier: the, of: none, role: nsubj|obl|obj}}
    - {ja: 報道機関, reading: ほうどうきかん, is: ORGANISATION}
  press conference: {ja: 記者会見, reading: きしゃかいけん, is: EVENT}
  press interview: {ja: 記者会見, reading: きしゃかいけん, is: EVENT}
  press release: {ja: プレスリリース}
  pressure: {ja: 圧力, reading: あつりょく}
  prestige: {ja: 名声, reading: めいせい}
  presumption: {ja: 厚かましさ, reading: あつかましさ, when: {acl: any}}
  preview: {ja: プレビュー}
  previous appointment: {ja: 先約, reading: せんやく}
  previous night: {ja: 前の 晩, reading: まえの ばん, is: RELATIVE_DAY}
  previous quarter: {ja: 前四半期, reading: ぜんしはんき}
  price:
    - {ja: 代償, reading: だいしょう, when: {of: success|freedom|fame}}
    - {ja: 物価, reading: ぶっか, is: COST, when: {plural: yes, clause: rise|go up|go down|soar|high|fall, modifier: none}}
    - {ja: 値段, reading: ねだん, is: COST}
  price concession: {ja: 値引き, reading: ねびき}
  price range: {ja: 価格帯, reading: かかくたい}
  price tag: {ja: 値札, reading: ねふだ}
  price war: {ja: 価格競争, reading: かかくきょうそう}
  prices of commodities|commodity prices: {ja: 物価, reading: ぶっか}
  pride: {ja: 誇り, reading: ほこり}
  priest: {ja: 司祭, reading: しさい, is: PERSON}
  primary care doctor: {ja: かかりつけ医, reading: かかりつけい, is: PERSON}
  primary school: {ja: 小学校, reading: しょうがっこう, is: PLACE, counter: 校}
  primate: {ja: 霊長類, reading: れいちょうるい, is: ANIMAL}
  prime: {ja: 素数, reading: そすう, when: {plural: yes}}
  prime minister: {ja: 首相, reading: しゅしょう, is: PERSON}
  prince: {ja: 王子, reading: おうじ, is: PERSON}
  princess: {ja: 王女, reading: おうじょ, is: PERSON}
  principal: {ja: 校長, reading: こうちょう, is: PERSON}
  principle:
    - {ja: 主義, reading: しゅぎ, when: {owner: any}}
    - {ja: 原則, reading: げんそく}
  print run: {ja: 発行部数, reading: はっこうぶすう}
  printer: {ja: プリンター, is: TOOL, counter: 台}
  priority: {ja: 優先事項, reading: ゆうせんじこう}
  prison: {ja: 刑務所, reading: けいむしょ, is: PLACE}
  prison cell: {ja: 独房, reading: どくぼう}
  prison term: {ja: 刑期, reading: けいき}
  prisoner: {ja: 囚人, reading: しゅうじん, is: PERSON}
  privacy: {ja: プライバシー}
  private affair|personal affair: {ja: 私事, reading: しじ}
  private compartment: {ja: 個室, reading: こしつ, is: ROOM}
  private life: {ja: 私生活, reading: しせいかつ}
  private sector: {ja: 民間部門, reading: みんかんぶもん}
  privilege: {ja: 特権, reading: とっけん}
  prize: {ja: 賞, reading: しょう}
  pro: {ja: プロ, is: PERSON}
  prob: {ja: 問題, reading: もんだい}
  probability: {ja: 可能性, reading: かのうせい, when: {modifier: little|no|strong|every}}
  problem: {ja: 問題, reading: もんだい, particles: {with: の}}
  problem set: {ja: 演習問題, reading: えんしゅうもんだい}
  problem solving: {ja: 問題解決, reading: もんだいかいけつ}
  procedure: {ja: 手続き, reading: てつづき}
  process: {ja: 過程, reading: かてい}
  prodigy: {ja: 神童, reading: しんどう, is: PERSON}
  producer: {ja: プロデューサー, is: PERSON}
  product: {ja: 製品, reading: せいひん}
  product development: {ja: 製品開発, reading: せいひんかいはつ}
  product launch: {ja: 製品の 発売, reading: せいひんの はつばい}
  product manager: {ja: プロダクトマネージャー, is: PERSON}
  production: {ja: 生産, reading: せいさん}
  prof: {ja: 教授, reading: きょうじゅ, is: PERSON}
  profession: {ja: 職業, reading: しょくぎょう}
  professional: {ja: プロ, is: PERSON}
  professor: {ja: 教授, reading: きょうじゅ, is: PERSON}
  proficiency: {ja: 能力, reading: のうりょく}
  proficiency in english|english proficiency: {ja: 英語力, reading: えいごりょく}
  proficiency in japanese|japanese proficiency: {ja: 日本語力, reading: にほんごりょく}
  profile: {ja: プロフィール}
  profile picture: {ja: プロフィール写真, reading: プロフィールしゃしん}
  profit: {ja: 利益, reading: りえき, is: COST}
  profit margin: {ja: 利益率, reading: りえきりつ}
  profusion: {ja: 豊富さ, reading: ほうふさ}
  program:
    - {ja: 事業, reading: じぎょう, when: {modifier: philanthropic|welfare|aid|development|space|research}}
    - {ja: プログラム, when: {modifier: computer|training|exchange}}
    - {ja: 番組, reading: ばんぐみ}
  programme: {ja: 番組, reading: ばんぐみ}
  programmer: {ja: プログラマー, is: PERSON}
  progress:
    - {ja: 進行, reading: しんこう, when: {of: game|match|meeting|disease|work|construction}}
    - {ja: 進歩, reading: しんぽ}
  progress report: {ja: 進捗報告, reading: しんちょくほうこく}
  project: {ja: プロジェクト}
  project management: {ja: プロジェクト管理, reading: ぷろじぇくとかんり}
  project manager: {ja: プロジェクトマネージャー, is: PERSON}
  projection: {ja: 予測, reading: よそく}
  projectionist: {ja: 映写技師, reading: えいしゃぎし, is: PERSON}
  promise:
    - {ja: 将来性, reading: しょうらいせい, when: {head: show}}
    - {ja: 約束, reading: やくそく}
  promo: {ja: キャンペーン}
  promo code: {ja: クーポンコード}
  promotion:
    - {ja: 促進, reading: そくしん, when: {modifier: sales}}
    - {ja: 促進, reading: そくしん, when: {of: peace|health|trade}}
    - {ja: 昇進, reading: しょうしん}
  promotional code: {ja: クーポンコード}
  pronunciation: {ja: 発音, reading: はつおん}
  proof: {ja: 証拠, reading: しょうこ}
  proof of purchase: {ja: 購入証明, reading: こうにゅうしょうめい}
  proofreading: {ja: 校正, reading: こうせい}
  prop: {ja: 小道具, reading: こどうぐ}
  property:
    - {ja: 性質, reading: せいしつ, when: {modifier: chemical|physical|magnetic}}
    - {ja: 財産, reading: ざいさん}
  property tax: {ja: 固定資産税, reading: こていしさんぜい}
  proportion: {ja: 割合, reading: わりあい}
  proposal: {ja: 提案, reading: ていあん}
  pros and cons: {ja: 長所と 短所, reading: ちょうしょと たんしょ}
  prosecutor: {ja: 検察官, reading: けんさつかん, is: PERSON}
  prospect: {ja: 見込み, reading: みこみ}
  prostate: {ja: 前立腺, reading: ぜんりつせん}
  protection: {ja: 保護, reading: ほご}
  protester: {ja: 抗議者, reading: こうぎしゃ, is: PERSON}
  prototype: {ja: 試作品, reading: しさくひん}
  proverb: {ja: ことわざ, also: [saying]}
  provider: {ja: プロバイダー}
  provision: {ja: 規定, reading: きてい}
  proximity: {ja: 近さ, reading: ちかさ}
  prudence: {ja: 慎重さ, reading: しんちょうさ}
  prune: {ja: プルーン, is: FOOD}
  psycho: {ja: 異常者, reading: いじょうしゃ}
  psychological moment: {ja: 絶好の 機会, reading: ぜっこうの きかい}
  psychology: {ja: 心理学, reading: しんりがく}
  pto: {ja: 有給休暇, reading: ゆうきゅうきゅうか}
  public: {ja: 一般の 人々, reading: いっぱんの ひとびと, is: PERSON}
  public apathy: {ja: 国民の 無関心, reading: こくみんの むかんしん}
  public money: {ja: 公金, reading: こうきん}
  public official: {ja: 公務員, reading: こうむいん, is: PERSON}
  public opinion: {ja: 世論, reading: よろん}
  public phone: {ja: 公衆電話, reading: こうしゅうでんわ, is: TOOL}
  public place: {ja: 公共の 場, reading: こうきょうの ば, is: PLACE}
  public view: {ja: 人目, reading: ひとめ}
  pufferfish|blowfish: {ja: フグ, is: FOOD}
  punctuality: {ja: 時間厳守, reading: じかんげんしゅ}
  punctuation: {ja: 句読点, reading: くとうてん}
  punishment: {ja: 罰, reading: ばつ}
  pupil:
    - {ja: 瞳孔, reading: どうこう, when: {of: eye}}
    - {ja: 瞳孔, reading: どうこう, when: {head: dilate}}
    - {ja: 生徒, reading: せいと, is: PERSON}
  puppy: {ja: 子犬, reading: こいぬ, is: ANIMAL, counter: 匹}
  purchase: {ja: 購入, reading: こうにゅう}
  purchase date: {ja: 購入日, reading: こうにゅうび}
  purchase order: {ja: 発注書, reading: はっちゅうしょ}
  pure accident: {ja: 全くの 偶然, reading: まったくの ぐうぜん}
  purple: {ja: 紫, reading: むらさき}
  purpose: {ja: 目的, reading: もくてき}
  purse: {ja: 財布, reading: さいふ}
  purse strings: {ja: 財布の ひも, reading: さいふの ひも}
  pursuit: {ja: 追求, reading: ついきゅう}
  push up|pushup: {ja: 腕立て伏せ, reading: うでたてふせ}
  pushover: {ja: 楽勝, reading: らくしょう}
  puzzle: {ja: パズル}
  puzzlement: {ja: 当惑, reading: とうわく}
  python: {ja: Python, is: NAMED, when: {modifier: none, plural: no}}
  q and a: {ja: 質疑応答, reading: しつぎおうとう}
  q&a: {ja: 質疑応答, reading: しつぎおうとう}
  qr code: {ja: QRコード}
  quake: {ja: 地震, reading: じしん}
  qualification: {ja: 資格, reading: しかく}
  quality:
    - {ja: 資質, reading: ししつ, when: {modifier: personal|leadership|admirable}}
    - {ja: 品質, reading: ひんしつ, when: {of: product|goods}}
    - {ja: 質, reading: しつ, is: ATTRIBUTE}
  quality assurance: {ja: 品質保証, reading: ひんしつほしょう}
  quality control: {ja: 品質管理, reading: ひんしつかんり}
  quality time: {ja: 充実した 時間, reading: じゅうじつした じかん}
  quantity: {ja: 量, reading: りょう, is: ATTRIBUTE}
  quarrel: {ja: けんか, is: EVENT}
  quarter:
    - {ja: 地区, reading: ちく, is: AREA, when: {modifier: residential|old|french|latin|chinese|jewish|historic}}
    - {ja: 25セント硬貨, reading: にじゅうごセントこうか, when: {head: insert|drop|flip|toss|lend|borrow}}
    - {ja: 25セント硬貨, reading: にじゅうごセントこうか, counter: 枚, when: {head: give|change|need|insert|dollar, of: none, to: none, past: no}}
  queen: {ja: 女王, reading: じょおう, is: PERSON}
  question:
    - {ja: 問題, reading: もんだい, when: {predicate: yes, modifier: the, acl: none}}
    - {ja: 問題, reading: もんだい, when: {clause: solve|difficult|easy|discuss}}
    - {ja: 質問, reading: しつもん, particles: {about: についての}}
  questionnaire: {ja: アンケート}
  quick question: {ja: ちょっとした 質問, reading: ちょっとした しつもん}
  quinoa: {ja: キヌア, is: FOOD}
  quiz: {ja: 小テスト, reading: しょうテスト}
  quote:
    - {ja: 見積もり, reading: みつもり, when: {owner: our|your}}
    - {ja: 見積もり, reading: みつもり, when: {head: like|want|ask for|prepare, from: none, on: any}}
    - {ja: 見積もり, reading: みつもり, when: {head: get|send|request|need|give}}
    - {ja: 見積もり, reading: みつもり, when: {head: receive|send|get|request|give, owner: your|our|none}}
    - {ja: 引用, reading: いんよう}
