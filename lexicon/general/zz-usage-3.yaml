# Everyday senses, collocations and idioms. The Japanese is model-written.
nouns:
  germans: {ja: ドイツ人, reading: どいつじん, is: PERSON}
  romans: {ja: ローマ人, reading: ろーまじん, is: PERSON}
  australians: {ja: オーストラリア人, reading: おーすとらりあじん, is: PERSON}
  christians: {ja: キリスト教徒, reading: きりすときょうと, is: PERSON}
  piece of information: {ja: 情報, reading: じょうほう}
  piece of evidence: {ja: 証拠, reading: しょうこ}
  piece of advice: {ja: 助言, reading: じょげん}
  piece of news: {ja: 知らせ, reading: しらせ}
  piece of furniture: {ja: 家具, reading: かぐ, counter: 点}
  piece of cheese: {ja: チーズ, is: FOOD, counter: 切れ}
  piece of bread: {ja: パン, is: FOOD, counter: 切れ}
  piece of meat: {ja: 肉, reading: にく, is: FOOD, counter: 切れ}
  piece of chalk: {ja: チョーク, counter: 本}
  piece of music: {ja: 曲, reading: きょく}
  piece of work: {ja: 作品, reading: さくひん}
  request:
    - {ja: お願い, reading: おねがい, when: {head: have}}
    - {ja: 要求, reading: ようきゅう, particles: {for: の}, when: {for: any}}
  reflection: {ja: 熟考, reading: じゅっこう, when: {owner: DURATION|week|moment}}
  bother: {ja: 面倒, reading: めんどう}
  junior high school days: {ja: 中学時代, reading: ちゅうがくじだい, is: WHEN}
  high school days: {ja: 高校時代, reading: こうこうじだい, is: WHEN}
  college days|university days: {ja: 大学時代, reading: だいがくじだい, is: WHEN}
  school days|student days: {ja: 学生時代, reading: がくせいじだい, is: WHEN}
  air: {ja: 雰囲気, reading: ふんいき, when: {of: any}}
  cover: {ja: 表紙, reading: ひょうし, when: {modifier: torn|front|back|book|leather|red|blue}}
  fall: {ja: 転落, reading: てんらく, when: {from: any}}
  visitor: {ja: 来客, reading: らいきゃく, is: PERSON, when: {head: have|expect|receive|go away}}
  fallen leaves|fallen leaf: {ja: 落ち葉, reading: おちば}
  fallen tree: {ja: 倒木, reading: とうぼく}
  room: {ja: 余地, reading: よち, particles: {for: の}, when: {for: doubt|improvement|argument|discussion|negotiation|compromise|error|choice}}
  ample room|enough room|plenty of room: {ja: 十分な スペース, reading: じゅうぶんな スペース, particles: {for: の}}
  double whammy: {ja: 二重の 打撃, reading: にじゅうの だげき}
  guilt: {ja: 罪, reading: つみ, when: {head: admit|confess|prove|deny|admission}}
  admission of guilt: {ja: 罪を 認める こと, reading: つみを みとめる こと}
  something like that|something like this|anything like that|a thing like that: {ja: そのような こと}
  17th century|seventeenth century: {ja: 17世紀, reading: じゅうななせいき, is: WHEN}
  16th century|sixteenth century: {ja: 16世紀, reading: じゅうろくせいき, is: WHEN}
  15th century|fifteenth century: {ja: 15世紀, reading: じゅうごせいき, is: WHEN}
  18th century|eighteenth century: {ja: 18世紀, reading: じゅうはっせいき, is: WHEN}
  19th century|nineteenth century: {ja: 19世紀, reading: じゅうきゅうせいき, is: WHEN}
  20th century|twentieth century: {ja: 20世紀, reading: にじゅっせいき, is: WHEN}
  21st century|twenty-first century: {ja: 21世紀, reading: にじゅういっせいき, is: WHEN}
  paper:
    - {ja: レポート, when: {owner: any, clause: contain|finish|due|grade|correct|turn in}}
    - {ja: 書類, reading: しょるい, when: {plural: yes}}
    - {ja: 論文, reading: ろんぶん, particles: {on: についての}, when: {on: economy|history|subject|topic|literature|culture|effect|theory}}
  every man: {ja: 人は 誰, reading: ひとは だれ, particle: でも, is: PERSON}
  half-hour: {ja: 30分, reading: さんじゅっぷん, is: DURATION}
  state: {ja: 状態, reading: じょうたい, when: {of: neglect|anarchy|stupor|confusion|chaos|panic|war|excitement|depression|disorder|tension|coma|decay|repair|thing|nature|economy|uncertainty|anxiety|crisis|collapse|flux}}
  lot: {ja: 運命, reading: うんめい, when: {owner: any}}
  a lot to eat: {ja: たくさんの 食べ物, reading: たくさんの たべもの}
  a lot to learn: {ja: 学ぶべき 多くの こと, reading: まなぶべき おおくの こと}
  figure: {ja: 姿, reading: すがた, when: {clause: appear|disappear|vanish|go out of sight|see|approach}}
  speaker: {ja: 講演者, reading: こうえんしゃ, is: PERSON, when: {clause: arouse|clear|speak|address|talk|introduce|begin|hear|say|applaud}}
  passive voice: {ja: 受動態, reading: じゅどうたい}
  active voice: {ja: 能動態, reading: のうどうたい}
  present perfect: {ja: 現在完了形, reading: げんざいかんりょうけい}
  planning section|planning department: {ja: 企画部, reading: きかくぶ, is: ORGANISATION}
  description: {ja: 特徴, reading: とくちょう, when: {of: thief|man|suspect|robber|criminal}}
  poor sight|poor eyesight|bad eyesight: {ja: 視力の 悪さ, reading: しりょくの わるさ}
  authority: {ja: 当局, reading: とうきょく, when: {plural: yes}}
  admission: {ja: 入学, reading: にゅうがく, when: {of: student}}
  every walk of life|all walks of life: {ja: あらゆる 階層, reading: あらゆる かいそう}
  vitamin c: {ja: ビタミンC, reading: ビタミンシー}
  vitamin a: {ja: ビタミンA, reading: ビタミンエー}
  fort: {ja: 砦, reading: とりで}
  position: {ja: 職, reading: しょく, when: {head: fit|apply|qualified|offer|get|resign|accept|suitable}}
  student fare: {ja: 学生運賃, reading: がくせいうんちん, is: COST}
  sea bed|seabed|sea floor: {ja: 海底, reading: かいてい, is: PLACE}
  pass: {ja: 定期券, reading: ていきけん, when: {head: bring|forget|show|lose|buy|renew}}
  arm: {ja: 武器, reading: ぶき, when: {plural: yes, clause subject: troop|soldier|army|rebel|country|nation}}
  person-to-person call: {ja: 指名通話, reading: しめいつうわ}
  feeling: {ja: 思い, reading: おもい, particles: {for: への}, when: {for: any}}
  fault: {ja: せい, when: {modifier: no, predicate: yes}}
  pay raise|pay rise|raise in pay|raise in salary|salary increase: {ja: 昇給, reading: しょうきゅう}
  flash of lightning: {ja: 稲妻, reading: いなずま}
  sound of thunder|clap of thunder: {ja: 雷鳴, reading: らいめい}
  tin:
    - {ja: スズ, when: {head: coat|plate|copper}}
    - {ja: ブリキ}
  iron sheet: {ja: 鉄板, reading: てっぱん}
  sheet of paper: {ja: 紙, reading: かみ, counter: 枚}
  quarter: {ja: 25セント硬貨, reading: にじゅうごセントこうか, counter: 枚, when: {head: give|change|need|insert|dollar, of: none, to: none, past: no}}
  dime: {ja: 10セント硬貨, reading: じゅっセントこうか, counter: 枚}
  top right|upper right: {ja: 右上, reading: みぎうえ}
  top left|upper left: {ja: 左上, reading: ひだりうえ}
  bottom right|lower right: {ja: 右下, reading: みぎした}
  bottom left|lower left: {ja: 左下, reading: ひだりした}
  cubic equation: {ja: 三次方程式, reading: さんじほうていしき}
  image: {ja: 像, reading: ぞう, when: {of: buddha|god|saint}}
  head of the table: {ja: 上座, reading: かみざ}
  place: {ja: 家, reading: いえ, is: PLACE, when: {owner: my|your|his|her|our|their|i|you, preposition: at|to}}
  horse riding|horseback riding: {ja: 乗馬, reading: じょうば}
  chemistry set: {ja: 化学実験セット, reading: かがくじっけんセット}
  study:
    - {ja: 研究, reading: けんきゅう, when: {head: engaged in|publish|show|suggest|conduct|carry out}}
    - {ja: 書斎, reading: しょさい, is: ROOM, when: {owner: any, preposition: in|into}}
  general: {ja: 将軍, reading: しょうぐん, is: PERSON, when: {modifier: the, role: obj|nsubj|iobj}}
  sugar pot|sugar bowl: {ja: 砂糖つぼ, reading: さとうつぼ}
  litter: {ja: ごみ}
  scrap of paper|scraps of paper: {ja: 紙くず, reading: かみくず}
  bolt from the blue|bolt out of the blue: {ja: 青天の 霹靂, reading: せいてんの へきれき}
  two-way street: {ja: 対面通行の 道, reading: たいめんつうこうの みち}
  substance: {ja: 要旨, reading: ようし, when: {of: speech|talk|lecture|report|argument|story}}
  matter of life and death|matter of life or death: {ja: 死活問題, reading: しかつもんだい}
  group tour: {ja: 団体旅行, reading: だんたいりょこう, is: TRIP}
  appointment: {ja: 任命, reading: にんめい, when: {as: any}}
  tatami|tatami mat: {ja: 畳, reading: たたみ}
  mat: {ja: マット}
  straw mat: {ja: ござ}
  language acquisition: {ja: 言語習得, reading: げんごしゅうとく}
  acquisition: {ja: 習得, reading: しゅうとく, when: {of: language|knowledge|skill}}
  polka dot: {ja: 水玉模様, reading: みずたまもよう}
  apple core: {ja: リンゴの 芯, reading: リンゴの しん}
  bill:
    - {ja: 法案, reading: ほうあん, when: {preposition: against}}
    - {ja: 料金, reading: りょうきん, when: {head: pay, clause: "!split", modifier: water|gas|phone}}
  thousand-yen bill: {ja: 千円札, reading: せんえんさつ}
  ten-thousand-yen bill: {ja: 一万円札, reading: いちまんえんさつ}
  message: {ja: 伝言, reading: でんごん, when: {head: relay|take|leave|pass on|give|convey, modifier: "!text"}}
  bad smell|foul smell: {ja: 悪臭, reading: あくしゅう}
  light: {ja: 信号, reading: しんごう, when: {clause: turn|change, role: nsubj}}
  something to live for: {ja: 生きがい, reading: いきがい}
  master 's degree: {ja: 修士号, reading: しゅうしごう}
  art: {ja: 技術, reading: ぎじゅつ, when: {acl: any}}
  old customs: {ja: 古い 習慣, reading: ふるい しゅうかん}
  customs: {ja: 習慣, reading: しゅうかん, when: {modifier: old|local|traditional|japanese|foreign|different|social|strange|many|ancient|western}}
  rice: {ja: 米, reading: こめ, when: {head: shortage|harvest|field|production|water|bag|sack|cultivate|plant}}
  space: {ja: 宇宙, reading: うちゅう, when: {preposition: into|in|from|through, modifier: none, owner: none, head: fly|go|travel|launch|send|float|live|walk|return}}
  nation: {ja: 国民, reading: こくみん, when: {head: address|make an address|speak|appeal|mourn}}
  interest: {ja: 利害, reading: りがい, when: {plural: yes, clause: clash|conflict|coincide}}
  ruckus: {ja: 騒動, reading: そうどう}
  stolen goods: {ja: 盗品, reading: とうひん}
  free sample: {ja: 試供品, reading: しきょうひん}
  front doorbell: {ja: 玄関の 呼び鈴, reading: げんかんの よびりん}
  accomplishment: {ja: 達成, reading: たっせい, when: {of: task|goal|purpose|mission|work}}
  material: {ja: 資料, reading: しりょう, when: {plural: yes, head: gather|collect|read|prepare|distribute|hand out}}
  spoken english: {ja: 英会話, reading: えいかいわ}
  spoken language: {ja: 話し言葉, reading: はなしことば}
  written language: {ja: 書き言葉, reading: かきことば}
  overpopulation: {ja: 人口過剰, reading: じんこうかじょう}
  character: {ja: 登場人物, reading: とうじょうじんぶつ, is: PERSON, when: {plural: yes, preposition: between}}
  ski jumping: {ja: スキージャンプ}
  japanese restaurant: {ja: 日本料理店, reading: にほんりょうりてん, is: PLACE}
  french restaurant: {ja: フランス料理店, reading: フランスりょうりてん, is: PLACE}
  japanese rice: {ja: 日本米, reading: にほんこめ}
  candidate: {ja: 候補者, reading: こうほしゃ, is: PERSON, particles: {for: の}, when: {for: any}}
  visiting hours: {ja: 面会時間, reading: めんかいじかん, is: ATTRIBUTE}
  scotch: {ja: スコッチ, is: FOOD}
  delivery: {ja: 出産, reading: しゅっさん, when: {modifier: easy|difficult|normal|natural}}
  a pretty penny: {ja: かなりの 大金, reading: かなりの たいきん}
  support department: {ja: サポート部門, reading: サポートぶもん, is: ORGANISATION}
  administration building: {ja: 管理棟, reading: かんりむね, is: PLACE}
  lithuanian: {ja: リトアニア語, reading: リトアニアご, is: LANGUAGE}
  commission: {ja: 手数料, reading: てすうりょう, when: {head: charge|pay|get|take|earn|receive}}
  pet theory: {ja: 持論, reading: じろん}
  a crowd of people|crowds of people|flocks of people: {ja: 大勢の 人, reading: おおぜいの ひと, is: PERSON}
  hair:
    - {ja: 髪の毛, reading: かみのけ, when: {modifier: a}}
    - {ja: 毛, reading: け, when: {clause: cover, owner: none}}
  policy number: {ja: 証券番号, reading: しょうけんばんごう, is: ATTRIBUTE}
  table: {ja: 表, reading: ひょう, when: {modifier: following}}
  feature: {ja: 機能, reading: きのう, when: {modifier: bookmark|search|new|safety|security|software|camera}}
  singing lesson: {ja: 歌の レッスン, reading: うたの レッスン}
  dancing lesson|dance lesson: {ja: ダンスの レッスン}
  error: {ja: エラー, when: {there: yes, modifier: a}}
  12th century|twelfth century: {ja: 12世紀, reading: じゅうにせいき, is: WHEN}
  13th century|thirteenth century: {ja: 13世紀, reading: じゅうさんせいき, is: WHEN}
  14th century|fourteenth century: {ja: 14世紀, reading: じゅうよんせいき, is: WHEN}
  husband and wife|man and wife: {ja: 夫婦, reading: ふうふ, is: PERSON}
  the homeless: {ja: ホームレスの 人々, reading: ホームレスの ひとびと, is: PERSON}
  trick: {ja: 策略, reading: さくりゃく, when: {acl: get|make|deceive}}
  insider trading: {ja: インサイダー取引, reading: いんさいだーとりひき}
  sense: {ja: 分別, reading: ふんべつ, when: {modifier: any, head: have, of: none}}
  people at large|public at large: {ja: 一般の 人々, reading: いっぱんの ひとびと, is: PERSON}
  society at large: {ja: 社会全体, reading: しゃかいぜんたい}
  domestic affairs: {ja: 内政, reading: ないせい}
  enemy 's fire|enemy fire: {ja: 敵の 砲火, reading: てきの ほうか}
  office lady: {ja: 女性会社員, reading: じょせいかいしゃいん, is: PERSON}
  cash machine|cash dispenser: {ja: 現金自動支払機, reading: げんきんじどうしはらいき}
  list price: {ja: 定価, reading: ていか, is: COST}
  illustration: {ja: 実例, reading: じつれい, when: {clause: make|show|help|clarify}}
  art of flower arrangement: {ja: 華道, reading: かどう}
  view: {ja: 見解, reading: けんかい, when: {preposition: among}}
  approach: {ja: 取り組み方, reading: とりくみほう, particles: {to: への}, when: {to: study|problem|learning|subject}}
  tough customer: {ja: 手ごわい 相手, reading: てごわい あいて, is: PERSON}
  decimal system: {ja: 十進法, reading: じっしんほう}
  showa era|showa period: {ja: 昭和時代, reading: しょうわじだい, is: WHEN}
  meiji era|meiji period: {ja: 明治時代, reading: めいじじだい, is: WHEN}
  edo era|edo period: {ja: 江戸時代, reading: えどじだい, is: WHEN}
  geezer: {ja: じいさん, is: PERSON}
  impact: {ja: 衝撃, reading: しょうげき, when: {clause: absorb|soften|withstand|break}}
  demon lord|demon king: {ja: 魔王, reading: まおう, is: PERSON}
  specimen: {ja: 標本, reading: ひょうほん}
  italians: {ja: イタリア人, reading: いたりあじん, is: PERSON}
  big meal|large meal: {ja: たっぷりの 食事, reading: たっぷりの しょくじ, is: MEAL}
  game: {ja: 試合, reading: しあい, when: {clause: win|lose|watch|cancel|postpone|call off|put off}}
  trouble: {ja: 悩み, reading: なやみ, when: {clause subject: heart|mind}}
  hair of the dog: {ja: 迎え酒, reading: むかえざけ}
  late developer|late bloomer: {ja: 大器晩成型, reading: たいきばんせいがた}
  great honor: {ja: 大変な 光栄, reading: たいへんな こうえい}
  way of talking: {ja: 話し方, reading: はなしかた}
  weight: {ja: 重み, reading: おもみ, when: {head: bear|support|hold|collapse}}
  passover: {ja: 過越祭, reading: すぎこしさい}
  circle: {ja: 仲間, reading: なかま, when: {owner: any}}
  the rest: {ja: 残り, reading: のこり, when: {head: keep|eat|leave|do|take|give|spend|pay|finish, of: none}}
  shout: {ja: 叫び声, reading: さけびごえ}
  line of least resistance|path of least resistance: {ja: 一番 楽な 道, reading: いちばん らくな みち}
  men 's clothes|men 's clothing: {ja: 紳士服, reading: しんしふく}
  women 's clothes|women 's clothing: {ja: 婦人服, reading: ふじんふく}
  entire body: {ja: 全身, reading: ぜんしん}
  economic uncertainty: {ja: 経済不安, reading: けいざいふあん}
  retirement age: {ja: 定年, reading: ていねん}
  son-in-law: {ja: 義理の 息子, reading: ぎりの むすこ, is: PERSON}
  daughter-in-law: {ja: 義理の 娘, reading: ぎりの むすめ, is: PERSON}
  register: {ja: 名簿, reading: めいぼ, when: {head: sign}}
  live coal: {ja: 燃えている 炭, reading: もえている すみ}
  kindling: {ja: たきつけ}
  illegal alien|illegal immigrant: {ja: 不法入国者, reading: ふほうにゅうこくしゃ, is: PERSON}
  life of the party: {ja: 盛り上げ役, reading: もりあげやく, is: PERSON}
  dose of medicine: {ja: 薬, reading: くすり, counter: 回分}
  doctor 's degree: {ja: 博士号, reading: はくしごう}
  white balance: {ja: ホワイトバランス}
  copy paper: {ja: コピー用紙, reading: コピーようし}
  yes-man: {ja: イエスマン, is: PERSON}
  japanese girl: {ja: 日本人の 女の子, reading: にほんじんの おんなのこ, is: PERSON}
  japanese baby: {ja: 日本人の 赤ちゃん, reading: にほんじんの あかちゃん, is: PERSON}
  japanese management: {ja: 日本の 経営陣, reading: にほんの けいえいじん, is: ORGANISATION}
  american guidance: {ja: アメリカの 指導, reading: アメリカの しどう}
  black president: {ja: 黒人の 大統領, reading: こくじんの だいとうりょう, is: PERSON}
  nordic combined: {ja: ノルディック複合, reading: ノルディックふくごう}
  african elephant: {ja: アフリカゾウ, is: ANIMAL}
  asian elephant: {ja: アジアゾウ, is: ANIMAL}
  director: {ja: 頭取, reading: とうどり, is: PERSON, when: {modifier: bank}}
  cleaning: {ja: クリーニング, when: {modifier: dental|dry}}
  conviction: {ja: 信念, reading: しんねん, when: {owner: any}}
  order: {ja: 命令, reading: めいれい, when: {head: take back|obey|disobey|carry out|issue}}
  media player: {ja: メディアプレーヤー, is: TOOL}
  visa card: {ja: VISAカード, is: TOOL, reading: ビザカード}
  carriage: {ja: 客車, reading: きゃくしゃ, when: {modifier: first-class|first class|railway|second-class|smoking}}
  picture: {ja: 絵, reading: え, when: {head: complete}}
  hell on earth: {ja: この世の 地獄, reading: このよの じごく}
  spirit: {ja: 霊, reading: れい, when: {modifier: evil|ancestral|departed}}
  pleasantry|pleasantries: {ja: 社交辞令, reading: しゃこうじれい}
  loss of memory|memory loss: {ja: 記憶喪失, reading: きおくそうしつ}
  must-see: {ja: 必見の もの, reading: ひっけんの もの}
  parking fine|parking ticket fine: {ja: 駐車違反の 罰金, reading: ちゅうしゃいはんの ばっきん}
  right-hand man: {ja: 右腕, reading: みぎうで, is: PERSON}
  street fighting: {ja: 市街戦, reading: しがいせん}
  ray of hope: {ja: 一筋の 希望, reading: ひとすじの きぼう}
  high speed film: {ja: 高感度フィルム, reading: こうかんどフィルム}
  contraction: {ja: 陣痛, reading: じんつう, when: {plural: yes}}
  revolutionary: {ja: 革命家, reading: かくめいか, is: PERSON}
  safety procedure: {ja: 安全手順, reading: あんぜんてじゅん}
  allergic rhinitis: {ja: アレルギー性鼻炎, reading: あれるぎーせいびえん}
  urban population: {ja: 都市人口, reading: としじんこう}
  whole nation|entire nation: {ja: 全国民, reading: ぜんこくみん, is: PERSON}

names:
  swiss alps: {ja: スイスアルプス, is: AREA}
  western europe: {ja: 西ヨーロッパ, reading: にしよーろっぱ, is: AREA}
  eastern europe: {ja: 東ヨーロッパ, reading: ひがしよーろっぱ, is: AREA}
  queen victoria: {ja: ビクトリア女王, reading: ビクトリアじょおう, is: PERSON}
  gulf of mexico: {ja: メキシコ湾, reading: めきしこわん, is: PLACE}
  narita express: {ja: 成田エクスプレス, reading: なりたエクスプレス, is: TRANSPORT}
  tatoeba: {ja: タトエバ}
  buddha: {ja: 仏陀, reading: ぶつだ}
  the un: {ja: 国連, reading: こくれん, is: ORGANISATION}

verbs:
  smell awful|smell terrible|smell horrible|smell foul: {ja: 嫌な 匂いが する, reading: いやな においが する, conj: suru}
  smell funny|smell strange|smell odd: {ja: 変な 匂いが する, reading: へんな においが する, conj: suru}
  smell something burning: {ja: 焦げ臭い 匂いが する, reading: こげくさい においが する, conj: suru}
  take to drinking|take to drink|hit the bottle: {ja: 酒に おぼれる, reading: さけに おぼれる, conj: ichidan}
  take to flight: {ja: 逃げ出す, reading: にげだす, conj: godan}
  would like a word|want a word: {ja: 話が ある, reading: はなしが ある, conj: aru, particles: {with: に}}
  make a request: {ja: 依頼する, reading: いらいする, conj: suru, particles: {xcomp: <present>よう}}
  take in:
    - {ja: だます, conj: godan, particles: {by: に}, when: {passive: yes, nsubj: PERSON|i|you|we|he|she|they}}
    - {ja: 引き取る, reading: ひきとる, conj: godan, when: {obj: ANIMAL|orphan}}
  bother:
    - {ja: 気に する, reading: きに する, conj: suru, particles: {about: を, with: を}, when: {obj: none, about: any}}
    - {ja: 邪魔する, reading: じゃまする, conj: suru, when: {obj: you}}
    - {ja: 困らせる, reading: こまらせる, conj: ichidan, when: {obj: me|us, mood: request}}
    - {ja: 困らせる, reading: こまらせる, conj: ichidan, when: {obj: NAMED|PERSON, main verb: stop|quit}}
    - {ja: 邪魔を する, reading: じゃまを する, conj: suru, particles: {obj: の}, when: {obj: you, xcomp: none}}
  control: {ja: 抑える, reading: おさえる, conj: ichidan, when: {obj: anger|temper|emotion|feeling|passion|desire|urge|tear|inflation}}
  have control|have good control|have complete control: {ja: 掌握する, reading: しょうあくする, conj: suru, state: yes, particles: {over: を, of: を}}
  have no control: {ja: どうする ことも できない, conj: i, particles: {over: を, of: を}}
  turn to the left: {ja: 左に 曲がる, reading: ひだりに まがる, conj: godan, particles: {at: で}, when: {obj: none}}
  turn to the right: {ja: 右に 曲がる, reading: みぎに まがる, conj: godan, particles: {at: で}, when: {obj: none}}
  take the first turn: {ja: 最初の 角を 曲がる, reading: さいしょの かどを まがる, conj: godan}
  take the second turn: {ja: 二つ目の 角を 曲がる, reading: ふたつめの かどを まがる, conj: godan}
  assume:
    - {ja: 帯びる, reading: おびる, conj: ichidan, when: {obj: character|importance|aspect|form|proportion}}
    - {ja: 引き受ける, reading: ひきうける, conj: ichidan, when: {obj: responsibility|role|duty|leadership|command|office}}
    - {ja: 思い込む, reading: おもいこむ, conj: godan, when: {ccomp: any, past: yes}}
    - {ja: 思う, reading: おもう, conj: godan, when: {ccomp: any}}
  assume an air: {ja: ふりを する, conj: suru, particles: {of: の}}
  have a loose tongue: {ja: 口が 軽い, reading: くちが かるい, conj: i}
  have a smooth tongue: {ja: 口が うまい, reading: くちが うまい, conj: i}
  have a sharp tongue: {ja: 口が 悪い, reading: くちが わるい, conj: i}
  owe much: {ja: 負う ところが 大きい, reading: おう ところが おおきい, conj: i, particles: {to: に}}
  have a great deal to do|have a lot to do|have much to do: {ja: 大いに 関係が ある, reading: おおいに かんけいが ある, conj: aru, particles: {with: と}, when: {with: any}}
  cover:
    - {ja: 担当する, reading: たんとうする, conj: suru, when: {obj: area|district|region}}
    - {ja: 扱う, reading: あつかう, conj: godan, when: {obj: topic|subject|field|range|chapter|material|point|issue}}
    - {ja: 進む, reading: すすむ, conj: godan, when: {obj: mile|kilometer|distance}}
    - {ja: 取材する, reading: しゅざいする, conj: suru, when: {obj: story|event|trial|war|election}}
  get down to: {ja: 取りかかる, reading: とりかかる, conj: godan, particles: {obj: に}}
  result in failure|end in failure: {ja: 失敗に 終わる, reading: しっぱいに おわる, conj: godan}
  get rid of:
    - {ja: なくす, conj: godan, when: {obj: pollution|doubt|habit|war|weapon|poverty|prejudice|fear|discrimination}}
    - {ja: 治す, reading: なおす, conj: godan, when: {obj: cold|headache|cough|pain|fever}}
    - {ja: 取り除く, reading: とりのぞく, conj: godan, when: {obj: weed|smell|stain|stress|dirt|dust}}
  live:
    - {ja: 生きる, reading: いきる, conj: ichidan, particles: {xcomp: <present>ために, advcl: <present>ために}, when: {xcomp: any, in: none, with: none}}
    - {ja: 生きる, reading: いきる, conj: ichidan, particles: {for: のために}, when: {for: "!DURATION|any", in: none, with: none, adverb: none, at: none}}
    - {ja: 主食に する, reading: しゅしょくに する, conj: suru, state: yes, particles: {on: を}, when: {on: rice|bread|potato|fish}}
    - {ja: 暮らす, reading: くらす, conj: godan, particles: {on: で}, when: {on: pension|salary|income|money|welfare|PRICE|saving|FOOD}}
  live forever|live for ever: {ja: 永遠に 生きる, reading: えいえんに いきる, conj: ichidan}
  run as follows|read as follows: {ja: 次のように 書いて ある, reading: つぎのように かいて ある, conj: aru}
  call back: {ja: 呼び戻す, reading: よびもどす, conj: godan, when: {from: any}}
  attend to: {ja: 専念する, reading: せんねんする, conj: suru, particles: {obj: に}, when: {obj: business|work|study}}
  make nothing of: {ja: 理解できる, reading: りかいできる, conj: ichidan, negative: yes, particles: {obj: が}, when: {aux: can|could}}
  leave no room: {ja: 余地が ない, reading: よちが ない, conj: i, particles: {for: の}}
  take up too much room|take up too much space: {ja: 場所を 取りすぎる, reading: ばしょを とりすぎる, conj: ichidan}
  take a lot of room|take up a lot of room|take up a lot of space|take up much room: {ja: 場所を 取る, reading: ばしょを とる, conj: godan}
  associate: {ja: 結びつける, reading: むすびつける, conj: ichidan, particles: {with: と}, when: {obj: any, with: any}}
  double: {ja: 倍に なる, reading: ばいに なる, conj: godan, when: {obj: none}}
  manifest itself: {ja: 現れる, reading: あらわれる, conj: ichidan, particles: {on: に, in: に}}
  keep right: {ja: 右側を 通行する, reading: みぎがわを つうこうする, conj: suru}
  bid farewell|bid goodbye|bade farewell: {ja: 別れを 告げる, reading: わかれを つげる, conj: ichidan, particles: {to: に}}
  bid: {ja: 命じる, reading: めいじる, conj: ichidan, particles: {obj: に, xcomp: <present>ように}, when: {xcomp: any}}
  attribute:
    - {ja: 作品だと する, reading: さくひんだと する, conj: suru, particles: {to: の}, when: {nsubj: painting|picture|poem|work, passive: yes}}
    - {ja: せいに する, conj: suru, particles: {to: の}, when: {obj: failure|accident|mistake|illness|defeat|death|poverty}}
    - {ja: おかげだと 考える, reading: おかげだと かんがえる, conj: ichidan, particles: {to: の}, when: {obj: success|victory|longevity|health}}
    - {ja: 結果だと 考える, reading: けっかだと かんがえる, conj: ichidan, particles: {to: の}}
  ascribe:
    - {ja: せいに する, conj: suru, particles: {to: の}, when: {obj: failure|accident|mistake|illness|defeat|death|poverty}}
    - {ja: おかげだと 考える, reading: おかげだと かんがえる, conj: ichidan, particles: {to: の}, when: {obj: success|victory|longevity|health}}
    - {ja: 結果だと 考える, reading: けっかだと かんがえる, conj: ichidan, particles: {to: の}}
  hold in high regard|hold in high esteem|hold in respect: {ja: 高く 評価する, reading: たかく ひょうかする, conj: suru}
  get an upset stomach|upset my stomach|upset your stomach|upset his stomach|upset her stomach|upset our stomach|upset their stomach: {ja: お腹を 壊す, reading: おなかを こわす, conj: godan}
  lie on my back|lie on your back|lie on his back|lie on her back|lie on our back|lie on their back: {ja: 仰向けに 寝る, reading: あおむけに ねる, conj: ichidan}
  lie on my stomach|lie on your stomach|lie on his stomach|lie on her stomach|lie on our stomach|lie on their stomach|lie on my face|lie on your face|lie on his face|lie on her face|lie on our face|lie on their face: {ja: うつ伏せに 寝る, reading: うつぶせに ねる, conj: ichidan}
  lie at full length: {ja: 大の字に 寝そべる, reading: だいのじに ねそべる, conj: godan, particles: {on: に}}
  ask you something|ask you one thing: {ja: ちょっと 尋ねる, reading: ちょっと たずねる, conj: ichidan}
  mention: {ja: 話す, reading: はなす, conj: godan, particles: {to: に}, when: {to: PERSON|me|him|her|you|anyone|them}}
  have great confidence: {ja: とても 自信が ある, reading: とても じしんが ある, conj: aru, particles: {in: に}}
  burst forth: {ja: あふれ出る, reading: あふれでる, conj: ichidan}
  go back and forth: {ja: 行ったり 来たりする, reading: いったり きたりする, conj: suru}
  shelter:
    - {ja: 守る, reading: まもる, conj: godan, particles: {from: から}, when: {from: any, obj: any}}
    - {ja: 守る, reading: まもる, conj: godan, particles: {from: から}, when: {passive: yes}}
  mount: {ja: 高まる, reading: たかまる, conj: godan, when: {obj: none, nsubj: friction|tension|pressure|anger|excitement|criticism|cost|debt}}
  make a lot of sense|make good sense|make perfect sense: {ja: とても 理に かなう, reading: とても りに かなう, conj: godan, state: yes}
  know a lot|know a great deal: {ja: よく 知る, reading: よく しる, conj: godan, state: yes, particles: {about: について}, when: {about: any}}
  hear a lot|hear quite a lot|hear so much: {ja: いろいろ 聞く, reading: いろいろ きく, conj: godan, state: yes, particles: {about: のことは}, when: {about: any}}
  pass out of sight: {ja: 見えなく なる, reading: みえなく なる, conj: godan}
  get so carried away: {ja: 調子に 乗る, reading: ちょうしに のる, conj: godan}
  build up: {ja: 鍛える, reading: きたえる, conj: ichidan, when: {obj: body|muscle|strength}}
  take no account of: {ja: 気に する, reading: きに する, conj: suru, negative: yes}
  take no notice: {ja: 気に 留める, reading: きに とめる, conj: ichidan, negative: yes}
  go about: {ja: 取りかかる, reading: とりかかる, conj: godan, particles: {obj: に}, when: {obj: business|work|study|task|job}}
  give a description|give a brief description: {ja: 特徴を 説明する, reading: とくちょうを せつめいする, conj: suru, particles: {of: の}}
  break down:
    - {ja: 途絶える, reading: とだえる, conj: ichidan, when: {nsubj: communication}}
    - {ja: 決裂する, reading: けつれつする, conj: suru, when: {nsubj: negotiation|talk}}
  feel that way: {ja: そう 感じる, reading: そう かんじる, conj: ichidan}
  have a shower: {ja: にわか雨が 降る, reading: にわかあめが ふる, conj: godan, when: {aux: may|might, nsubj: we}}
  discharge:
    - {ja: 果たす, reading: はたす, conj: godan, when: {obj: duty|responsibility|obligation}}
    - {ja: 排出する, reading: はいしゅつする, conj: suru, when: {obj: water|waste|smoke|gas}}
  go out of my mind|go out of your mind|go out of his mind|go out of her mind|go out of our mind|go out of their mind: {ja: 頭から 消える, reading: あたまから きえる, conj: ichidan, when: {nsubj: name|it|word|idea|thought}}
  have a card up my sleeve|have a card up your sleeve|have a card up his sleeve|have a card up her sleeve|have a card up our sleeve|have a card up their sleeve|have an ace up my sleeve|have an ace up your sleeve|have an ace up his sleeve|have an ace up her sleeve|have an ace up our sleeve|have an ace up their sleeve|have something up my sleeve|have something up your sleeve|have something up his sleeve|have something up her sleeve|have something up our sleeve|have something up their sleeve: {ja: 奥の手が ある, reading: おくのてが ある, conj: aru}
  roll up my sleeve|roll up your sleeve|roll up his sleeve|roll up her sleeve|roll up our sleeve|roll up their sleeve|roll up my sleeves|roll up your sleeves|roll up his sleeves|roll up her sleeves|roll up our sleeves|roll up their sleeves: {ja: 袖を まくる, reading: そでを まくる, conj: godan}
  lose my sense|lose your sense|lose his sense|lose her sense|lose our sense|lose their sense|lose my senses|lose your senses|lose his senses|lose her senses|lose our senses|lose their senses: {ja: 正気を 失う, reading: せいきを うしなう, conj: godan}
  stand behind: {ja: 支持する, reading: しじする, conj: suru, when: {aux: will, obj: you}}
  serve: {ja: 出す, reading: だす, conj: godan, when: {obj: what, nsubj: you}}
  take a lot of effort|take great effort: {ja: 大変な 労力が かかる, reading: たいへんな ろうりょくが かかる, conj: godan, particles: {xcomp: <present>のに, csubj: <present>のに}}
  care for: {ja: 好き, reading: すき, conj: na, particles: {obj: が}, when: {negative: yes, obj: novel|music|movie|FOOD|sport|color}}
  join: {ja: 一緒に する, reading: いっしょに する, conj: suru, particles: {obj: と, for: を}, when: {for: dinner|lunch|swim|drink|walk|breakfast|game|tea|coffee}}
  make a great contribution|make a big contribution|make a significant contribution: {ja: 大きく 貢献する, reading: おおきく こうけんする, conj: suru, particles: {to: に}}
  make a stir|make a great stir|cause a stir|create a stir: {ja: 大評判に なる, reading: だいひょうばんに なる, conj: godan}
  lead: {ja: 導く, reading: みちびく, conj: godan, particles: {to: に}, when: {obj: PERSON|you|me|him|her|us|them, to: success|victory|ruin|conclusion|failure|discovery}}
  beat it: {ja: ずらかる, conj: godan, when: {mood: request|invite}}
  get too late: {ja: 手遅れに なる, reading: ておくれに なる, conj: godan}
  move: {ja: 引っ越す, reading: ひっこす, conj: godan, when: {obj: none, nsubj: they|we|family, adverb: often|recently}}
  build: {ja: 造る, reading: つくる, conj: godan, particles: {of: で, on: の上に}, when: {of: any}}
  tie up: {ja: 手が 離せない, reading: てが はなせない, conj: i, particles: {with: で, in: で, at: で}, when: {passive: yes, nsubj: i|we, by: none}}
  grow:
    - {ja: 生える, reading: はえる, conj: ichidan, particles: {on: に}, when: {on: any, obj: none, nsubj: plant|moss|grass|weed|mushroom|tree|it}}
    - {ja: 背が 伸びる, reading: せが のびる, conj: ichidan, particles: {obj: ""}, when: {obj: centimeter|inch|cm}}
    - {ja: なる, conj: godan, particles: {xcomp: <adverbial>}, when: {xcomp: complex|old|older|tired|weary|angry|impatient|fat|thin|difficult|popular|louder|stronger|weaker|larger|bigger|smaller|taller|calm|restless|anxious|rapid|wise|wiser|heavy|light, obj: none}}
  run down:
    - {ja: 伝う, reading: つたう, conj: godan, when: {nsubj: tear|sweat|water|rain|blood}}
    - {ja: 切れる, reading: きれる, conj: ichidan, when: {nsubj: battery|clock|watch}}
  know no bounds: {ja: 限りが ない, reading: かぎりが ない, conj: i}
  tempt: {ja: 誘惑する, reading: ゆうわくする, conj: suru, particles: {xcomp: <present>よう}, when: {xcomp: any, passive: no}}
  belong: {ja: 属する, reading: ぞくする, conj: suru, state: yes, particles: {to: に}, when: {to: REGION|species|category|class|family}}
  make an appointment: {ja: 予約を する, reading: よやくを する, conj: suru, particles: {for: の}, when: {for: cleaning|shampoo|haircut|checkup|examination|perm|massage}}
  live up to: {ja: 従って 生きる, reading: したがって いきる, conj: ichidan, particles: {obj: に}, when: {obj: conviction|principle|belief|ideal|faith}}
  break out: {ja: 脱走する, reading: だっそうする, conj: suru, when: {nsubj: we|i|prisoner|they|he, in: none, into: none}}
  take down: {ja: 書き留める, reading: かきとめる, conj: ichidan, when: {obj: testimony|number|name|address|note|word|speech|lecture|statement|message}}
  take things as they are|take things as they come: {ja: 物事を あるがままに 受け入れる, reading: ものごとを あるがままに うけいれる, conj: ichidan}
  back: {ja: バックする, conj: suru, particles: {into: に}, when: {obj: none}}
  snicker: {ja: くすくす 笑う, reading: くすくす わらう, conj: godan}
  hold up:
    - {ja: 遅らせる, reading: おくらせる, conj: ichidan, when: {obj: plan|work|traffic|project|construction|train|progress|delivery}}
    - {ja: 襲う, reading: おそう, conj: godan, when: {obj: bank|passenger|store|shop}}
  tell anyone|tell anybody: {ja: 誰にも 言う, reading: だれにも いう, conj: godan, when: {negative: yes}}
  precede:
    - {ja: 先んじる, reading: さきんじる, conj: ichidan, particles: {obj: に}, when: {obj: PERSON|NAMED}}
    - {ja: 先立つ, reading: さきだつ, conj: godan, particles: {obj: に}}
  see anything of|see much of: {ja: 会う, reading: あう, conj: godan, particles: {obj: に}, when: {negative: yes}}
  see nothing of: {ja: 全然 会う, reading: ぜんぜん あう, conj: godan, particles: {obj: に}, negative: yes}
  bring disgrace|bring shame: {ja: 恥を かかせる, reading: はじを かかせる, conj: ichidan, particles: {on: に, upon: に, to: に}}
  come into conflict: {ja: 対立する, reading: たいりつする, conj: suru, particles: {with: と}}
  succeed: {ja: 後を 継ぐ, reading: あとを つぐ, conj: godan, particles: {obj: の, as: として}, when: {obj: PERSON|NAMED|him|her|me|you}}
  barricade myself|barricade yourself|barricade himself|barricade herself|barricade ourselves|barricade themselves: {ja: 立てこもる, reading: たてこもる, conj: godan, particles: {in: に}}
  do as i tell you|do as i say: {ja: 私の 言う とおりに する, reading: わたしの いう とおりに する, conj: suru}
  do as you are told|do as you 're told: {ja: 言われた とおりに する, reading: いわれた とおりに する, conj: suru}
  win: {ja: 得る, reading: うる, conj: ichidan, when: {obj: friendship|trust|respect|confidence|fame|support|love|heart|popularity|reputation|admiration|praise|approval|freedom|independence}}
  carve: {ja: 彫る, reading: ほる, conj: godan, particles: {into: に}}
  hold back:
    - {ja: 隠す, reading: かくす, conj: godan, when: {obj: anything|information|truth|fact|secret|nothing}}
    - {ja: こらえる, conj: ichidan, when: {obj: tear|laughter|anger|sob}}
  long: {ja: 憧れる, reading: あこがれる, conj: ichidan, state: yes, particles: {for: に}, when: {for: any}}
  have a thorough examination: {ja: 精密検査を 受ける, reading: せいみつけんさを うける, conj: ichidan}
  have an ultrasound: {ja: 超音波検査を 受ける, reading: ちょうおんぱけんさを うける, conj: ichidan}
  go hand in hand: {ja: 密接に 結びつく, reading: みっせつに むすびつく, conj: godan, state: yes, particles: {with: と}}
  keep my head above water|keep your head above water|keep his head above water|keep her head above water|keep our head above water|keep their head above water: {ja: 何とか やっていく, reading: なんとか やっていく, conj: iku}
  keep my head down|keep your head down|keep his head down|keep her head down|keep our head down|keep their head down: {ja: 目立たないように する, reading: めだたないように する, conj: suru}
  get hold of:
    - {ja: 連絡を 取る, reading: れんらくを とる, conj: godan, particles: {obj: と}, when: {obj: PERSON|him|her|you|me|them}}
    - {ja: 手に 入れる, reading: てに いれる, conj: ichidan, when: {obj: book|ticket|money|copy|information|it}}
  take my place|take your place:
    - {ja: 席に 着く, reading: せきに つく, conj: godan, particles: {at: の}, when: {at: table|head|desk}}
    - {ja: 代わりを する, reading: かわりを する, conj: suru}
  take his place|take her place|take our place|take their place: {ja: 席に 着く, reading: せきに つく, conj: godan, particles: {at: の}, when: {at: table|head|desk}}
  ache: {ja: 恋しく 思う, reading: こいしく おもう, conj: godan, particles: {for: を}, when: {for: any}}
  call off: {ja: 引き離す, reading: ひきはなす, conj: godan, when: {obj: dog}}
  fly out of|fly out: {ja: 飛び出す, reading: とびだす, conj: godan, particles: {obj: から}, when: {nsubj: bee|bird|ANIMAL|ball|insect}}
  taste very nice|taste nice|taste very good|taste great: {ja: とても おいしい, conj: i}
  drive too fast: {ja: スピードを 出しすぎる, reading: スピードを だしすぎる, conj: ichidan}
  warm up:
    - {ja: 暖まる, reading: あたたまる, conj: godan, when: {nsubj: room|classroom|weather|house|it, obj: none}}
    - {ja: 準備運動を する, reading: じゅんびうんどうを する, conj: suru, when: {nsubj: player|athlete|team|runner, obj: none}}
  take back:
    - {ja: 撤回する, reading: てっかいする, conj: suru, when: {obj: order|word|what|remark|statement|promise|say|everything}}
    - {ja: 返す, reading: かえす, conj: godan, particles: {to: に}, when: {obj: book}}
  keep myself awake|keep yourself awake|keep himself awake|keep herself awake|keep ourselves awake|keep themselves awake: {ja: 眠らないように する, reading: ねむらないように する, conj: suru}
  keep myself warm|keep yourself warm|keep himself warm|keep herself warm|keep ourselves warm|keep themselves warm|keep warm: {ja: 暖かく する, reading: あたたかく する, conj: suru}
  expose myself|expose yourself|expose himself|expose herself|expose ourselves|expose themselves: {ja: 身を さらす, reading: みを さらす, conj: godan, particles: {to: に}}
  put my back up|put your back up|put his back up|put her back up|put our back up|put their back up: {ja: 怒らせる, reading: おこらせる, conj: ichidan}
  get my back up|get your back up|get his back up|get her back up|get our back up|get their back up: {ja: 腹を 立てる, reading: はらを たてる, conj: ichidan}
  goof: {ja: へまを する, conj: suru, particles: {on: で}}
  keep out: {ja: 立ち入る, reading: たちいる, conj: godan, negative: yes, when: {obj: none}}
  keep out of|stay out of: {ja: 関わる, reading: かかわる, conj: godan, negative: yes, particles: {obj: に}, when: {obj: this|it|trouble|matter|business|affair|politics|fight}}
  take third place|win third place: {ja: 3位に なる, reading: さんいに なる, conj: godan}
  take second place|win second place: {ja: 2位に なる, reading: にいに なる, conj: godan}
  take first place|win first place: {ja: 1位に なる, reading: いちいに なる, conj: godan}
  draw to their close|draw to its close: {ja: 終わりに 近づく, reading: おわりに ちかづく, conj: godan}
  cause:
    - {ja: 引き起こす, reading: ひきおこす, conj: godan, particles: {by: によって}, when: {passive: yes}}
    - {ja: 与える, reading: あたえる, conj: ichidan, particles: {to: に}, when: {obj: damage|harm|pain|injury}}
  turn in: {ja: 寝る, reading: ねる, conj: ichidan, when: {obj: none, nsubj: i|we|he|she, passive: no}}
  escape: {ja: 免れる, reading: まぬがれる, conj: ichidan, particles: {xcomp: <present>のを}, when: {xcomp: any}}
  escape drowning: {ja: 溺れずに 済む, reading: おぼれずに すむ, conj: godan}
  fly by: {ja: あっという間に 過ぎる, reading: あっというまに すぎる, conj: ichidan, when: {nsubj: time|month|week|year|day|summer|vacation|hour}}
  fix up: {ja: 泊める, reading: とめる, conj: ichidan, when: {obj: you|me|him|her|us, for: night}}
  fix it up: {ja: 話を つける, reading: はなしを つける, conj: ichidan, particles: {with: と}, when: {with: any}}
  drop litter: {ja: ごみを 捨てる, reading: ごみを すてる, conj: ichidan}
  go for scrap: {ja: スクラップに なる, conj: godan}
  organize:
    - {ja: 結成する, reading: けっせいする, conj: suru, when: {obj: union|labor union|team|club|committee|group|band}}
    - {ja: 企画する, reading: きかくする, conj: suru, when: {obj: party|event|trip|tour|meeting|concert|festival|conference}}
    - {ja: 企画する, reading: きかくする, conj: suru, particles: {by: によって}, when: {nsubj: party|event|trip|tour|meeting|concert|festival|conference, passive: yes}}
  deal with: {ja: 扱う, reading: あつかう, conj: godan, state: yes, particles: {obj: を}, when: {nsubj: book|article|chapter|paper|novel|film|story|report|lecture|essay}}
  slow:
    - {ja: 速度を 落とす, reading: そくどを おとす, conj: godan, when: {obj: none}}
    - {ja: 遅らせる, reading: おくらせる, conj: ichidan}
  evade tax|evade taxes: {ja: 脱税する, reading: だつぜいする, conj: suru}
  scheme: {ja: たくらむ, conj: godan, particles: {xcomp: <volitional>と}}
  make much difference: {ja: 大きな 違いが ある, reading: おおきな ちがいが ある, conj: aru, particles: {ccomp: <asking>かで}}
  make much use of|make good use of: {ja: 大いに 活用する, reading: おおいに かつようする, conj: suru}
  have a hot temper|have a bad temper: {ja: 短気, reading: たんき, conj: na}
  have a dispute|have a hot dispute: {ja: 言い争う, reading: いいあらそう, conj: godan, particles: {on: について, over: について, with: と}}
  produce: {ja: 作る, reading: つくる, conj: godan, particles: {by: によって}, when: {passive: yes, by: any}}
  lay down: {ja: 横に なる, reading: よこに なる, conj: godan, tense: past, particles: {on: に}, when: {obj: none, passive: no}}
  start:
    - {ja: 始まる, reading: はじまる, conj: godan, when: {nsubj: lecture|class|meeting|concert|game|movie|show|school|party|lesson|ceremony|war|play|match|program, obj: none, xcomp: none}}
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, when: {obj: none, xcomp: none, with: none, nsubj: PERSON|i|we|you|he|she|they, at: CLOCK}}
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, when: {obj: none, xcomp: none, with: none, nsubj: PERSON|i|we|you|he|she|they, adverb: early|earlier|at once|immediately|right away|tomorrow}}
  glare down: {ja: ぎらぎら 照りつける, reading: ぎらぎら てりつける, conj: ichidan}
  press:
    - {ja: 問い詰める, reading: といつめる, conj: ichidan, when: {obj: PERSON|him|her|me, xcomp: none, for: none, to: none}}
    - {ja: 迫る, reading: せまる, conj: godan, particles: {obj: に, for: を}, when: {for: any}}
  groan: {ja: きしむ, conj: godan, particles: {under: で}, when: {nsubj: roof|floor|table|door|shelf|bridge}}
  reconcile myself|reconcile yourself|reconcile himself|reconcile herself|reconcile ourselves|reconcile themselves: {ja: 甘んじる, reading: あまんじる, conj: ichidan, particles: {to: に}}
  break:
    - {ja: 崩す, reading: くずす, conj: godan, when: {obj: bill|thousand-yen bill|ten-thousand-yen bill|note|PRICE}}
    - {ja: 切れる, reading: きれる, conj: ichidan, when: {nsubj: cloud|rope|string|thread, obj: none}}
  run out: {ja: 残り少なく なる, reading: のこりすくなく なる, conj: godan, when: {aux: progressive, obj: none, of: none}}
  relay: {ja: 伝える, reading: つたえる, conj: ichidan, when: {obj: message|information|news}}
  realize: {ja: 分かる, reading: わかる, conj: godan, when: {ccomp: important|precious|valuable}}
  be off: {ja: 出かける, reading: でかける, conj: ichidan, when: {mood: invite}}
  make a big deal|make a big deal out of nothing|make a fuss about nothing: {ja: 大騒ぎする, reading: おおさわぎする, conj: suru}
  remain standing: {ja: 立ち続ける, reading: たちつづける, conj: ichidan}
  turn green: {ja: 青に なる, reading: あおに なる, conj: godan, when: {nsubj: light|signal|traffic light}}
  apply:
    - {ja: 適用される, reading: てきようされる, conj: ichidan, particles: {in: では, to: に}, when: {nsubj: law|rule|regulation|discount, obj: none}}
    - {ja: 当てはまる, reading: あてはまる, conj: godan, particles: {to: に}, when: {nsubj: the same|same}}
    - {ja: 出願する, reading: しゅつがんする, conj: suru, particles: {to: に}, when: {to: university|college|school}}
  go past: {ja: 通り過ぎる, reading: とおりすぎる, conj: ichidan}
  take place: {ja: 起こる, reading: おこる, conj: godan, when: {nsubj: accident|car accident|traffic accident|revolution|industrial revolution|change|earthquake|incident|explosion|war|murder|fire|riot|crime}}
  get: {ja: 受ける, reading: うける, conj: ichidan, when: {obj: test|pregnancy test|checkup|examination|treatment|operation|education|shock|blood test}}
  take such a risk: {ja: そんな 危険を 冒す, reading: そんな きけんを おかす, conj: godan}
  die out: {ja: 廃れる, reading: すたれる, conj: ichidan, when: {nsubj: custom|customs|art|tradition|language|practice|fashion|skill}}
  come running: {ja: 走って 来る, reading: はしって くる, conj: kuru, particles: {into: に}}
  go running: {ja: 走って いく, reading: はしって いく, conj: godan, particles: {into: に}, when: {into: any}}
  warm myself|warm yourself|warm himself|warm herself|warm ourselves|warm themselves: {ja: 暖まる, reading: あたたまる, conj: godan, particles: {at: で, by: のそばで}}
  behave badly: {ja: ひどい 態度を 取る, reading: ひどい たいどを とる, conj: godan, particles: {to: に, toward: に}}
  poke my nose|poke your nose|poke his nose|poke her nose|poke our nose|poke their nose|stick my nose|stick your nose|stick his nose|stick her nose|stick our nose|stick their nose: {ja: 首を 突っ込む, reading: くびを つっこむ, conj: godan, particles: {into: に, in: に}}
  start off on the right foot|get off on the right foot: {ja: 好調な 出だしを 切る, reading: こうちょうな でだしを きる, conj: godan}
  tell: {ja: する, conj: suru, particles: {iobj: に}, when: {obj: story, about: any}}
  pay: {ja: 代金を 払う, reading: だいきんを はらう, conj: godan, particles: {obj: に, for: の}, when: {obj: him|her|me|you|them, for: any}}
  blow: {ja: 舞う, reading: まう, conj: godan, particles: {in: に}, when: {nsubj: dust|leaf|snow|sand|paper, obj: none}}
  take: {ja: 受け取る, reading: うけとる, conj: godan, when: {obj: word|remark|silence|criticism|comment, for: none}}
  turn over: {ja: 考え巡らす, reading: かんがえめぐらす, conj: godan, when: {obj: matter|problem|idea|question|plan}}
  put great emphasis|lay great emphasis|place great emphasis: {ja: 大いに 重点を 置く, reading: おおいに じゅうてんを おく, conj: godan, particles: {on: に}}
  play:
    - {ja: 演奏する, reading: えんそうする, conj: suru, when: {nsubj: band|orchestra|musician|pianist, obj: none}}
    - {ja: 演奏する, reading: えんそうする, conj: suru, when: {obj: encore|tune|melody|piece|sonata|concerto|waltz|march}}
    - {ja: 再生する, reading: さいせいする, conj: suru, when: {obj: file|video|recording|dvd|clip}}
  admire:
    - {ja: 憧れる, reading: あこがれる, conj: ichidan, state: yes, particles: {obj: に}, when: {obj: NAMED, for: none}}
    - {ja: 敬服する, reading: けいふくする, conj: suru, particles: {obj: に}, when: {obj: courage|patience|honesty}}
  feel a bit hungry|feel a little hungry: {ja: 少し お腹が 空く, reading: すこし おなかが あく, conj: godan, state: yes}
  remain single|stay single: {ja: 独身で 通す, reading: どくしんで とおす, conj: godan}
  suggest: {ja: 言う, reading: いう, conj: godan, particles: {ccomp: <quoted>と}, when: {aux: progressive, mood: question, nsubj: you}}
  have money to burn: {ja: お金が 有り余る, reading: おかねが ありあまる, conj: godan, state: yes}
  exhibit: {ja: 示す, reading: しめす, conj: godan, when: {obj: remorse|sign|interest|symptom|emotion|courage|fear|talent}}
  write away: {ja: 手紙で 請求する, reading: てがみで せいきゅうする, conj: suru, particles: {for: を}}
  keep in contact|stay in contact: {ja: 連絡を 取り合う, reading: れんらくを とりあう, conj: godan, state: yes, particles: {with: と}}
  take care of: {ja: 引き受ける, reading: ひきうける, conj: ichidan, when: {obj: reconfirmation|arrangement|bill|rest|detail|payment|paperwork}}
  disgrace myself|disgrace yourself|disgrace himself|disgrace herself|disgrace ourselves|disgrace themselves: {ja: 恥を かく, reading: はじを かく, conj: godan}
  have an operation|have a little operation: {ja: 手術を 受ける, reading: しゅじゅつを うける, conj: ichidan, particles: {on: の}}
  break up: {ja: 砕く, reading: くだく, conj: godan, when: {obj: ground|surface|rock|ice|soil|stone}}
  stare: {ja: のぞき込む, reading: のぞきこむ, conj: godan, particles: {into: を}, when: {into: any}}
  get together: {ja: 集める, reading: あつめる, conj: ichidan, when: {obj: any}}
  fling myself|fling yourself|fling himself|fling herself|fling ourselves|fling themselves|throw myself|throw yourself|throw himself|throw herself|throw ourselves|throw themselves: {ja: 身を 投げ出す, reading: みを なげだす, conj: godan, particles: {upon: に, on: に, into: に}}
  consent: {ja: 同意する, reading: どういする, conj: suru, particles: {xcomp: <present>ことに}, when: {xcomp: any}}
  grow out of the habit: {ja: 習慣が なくなる, reading: しゅうかんが なくなる, conj: godan}
  pass on down|pass down: {ja: 受け継ぐ, reading: うけつぐ, conj: godan, particles: {to: に}}
  consider: {ja: 考える, reading: かんがえる, conj: ichidan, particles: {xcomp: <quoted>と}, when: {obj: any, xcomp: unfit|fit|honest|important|necessary|dangerous|rude|lucky|guilty|innocent|impossible|wise|useless|safe}}
  drop out of: {ja: 辞める, reading: やめる, conj: ichidan, when: {obj: club|team|group|society|race|competition}}
  breastfeed: {ja: 授乳する, reading: じゅにゅうする, conj: suru}
  acquire:
    - {ja: 持つように なる, reading: もつように なる, conj: godan, when: {obj: meaning|reputation|importance}}
    - {ja: 身に つける, reading: みに つける, conj: ichidan, when: {obj: habit|skill|knowledge|language|taste|ability|technique|english|manner}}
  end up with nothing: {ja: 何も 得られずに 終わる, reading: なにも えられずに おわる, conj: godan}
  carry my head high|carry your head high|carry his head high|carry her head high|carry our head high|carry their head high|hold my head high|hold your head high|hold his head high|hold her head high|hold our head high|hold their head high: {ja: 胸を 張る, reading: むねを はる, conj: godan}
  have great belief|have great faith|have faith: {ja: 深く 信頼する, reading: ふかく しんらいする, conj: suru, state: yes, particles: {in: を}}
  come back to my memory|come back to your memory|come back to his memory|come back to her memory|come back to our memory|come back to their memory|come back to my mind|come back to your mind|come back to his mind|come back to her mind|come back to our mind|come back to their mind: {ja: 記憶に よみがえる, reading: きおくに よみがえる, conj: godan}
  make out: {ja: 見分ける, reading: みわける, conj: ichidan, when: {obj: tower|figure|ship|shape|face|island|light|house|outline}}
  talk that way|speak that way|talk like that: {ja: そんな 話し方を する, reading: そんな はなしかたを する, conj: suru}
  awake|awaken: {ja: 起こす, reading: おこす, conj: godan, when: {obj: PERSON|ANIMAL|me|him|her}}
  capsize: {ja: 転覆する, reading: てんぷくする, conj: suru}
  travel around the world|travel round the world|go around the world: {ja: 世界一周する, reading: せかいいっしゅうする, conj: suru}
  come by: {ja: 手に 入れる, reading: てに いれる, conj: ichidan, when: {obj: job|money|ticket|book|painting|information|it|watch|picture}}
  throw my arms around|throw your arms around|throw his arms around|throw her arms around|throw our arms around|throw their arms around: {ja: 抱きつく, reading: だきつく, conj: godan, particles: {obj: に}}
  put my arms around|put your arms around|put his arms around|put her arms around|put our arms around|put their arms around|put my arm around|put your arm around|put his arm around|put her arm around|put our arm around|put their arm around: {ja: 腕を 回す, reading: うでを まわす, conj: godan, particles: {obj: に}}
  form a scab|form scabs: {ja: かさぶたに なる, conj: godan}
  want for: {ja: 不自由する, reading: ふじゆうする, conj: suru, particles: {obj: に}, when: {negative: yes}}
  come over: {ja: 遊びに 来る, reading: あそびに くる, conj: kuru, when: {mood: request|favour, with: PERSON}}
  relocate: {ja: 引っ越す, reading: ひっこす, conj: godan, when: {nsubj: PERSON|i|we|you|they, obj: none}}
  reach: {ja: 達する, reading: たっする, conj: suru, particles: {obj: に}, when: {obj: compromise|agreement|conclusion|limit|level|peak|age|understanding|consensus}}
  make for: {ja: 向かう, reading: むかう, conj: godan, particles: {obj: へ}, when: {obj: pond|door|exit|shore|PLACE|gate|forest|woods|hill, passive: no}}
  vaccinate: {ja: 予防接種を する, reading: よぼうせっしゅを する, conj: suru, particles: {against: の}, when: {passive: no}}
  buy and sell: {ja: 売買する, reading: ばいばいする, conj: suru}
  open: {ja: 開く, reading: ひらく, conj: godan, when: {obj: magazine|book|textbook|newspaper|account|shop|store|restaurant|dictionary}}
  land:
    - {ja: 釣り上げる, reading: つりあげる, conj: ichidan, when: {obj: trout|fish|salmon|bass|tuna}}
    - {ja: 獲得する, reading: かくとくする, conj: suru, when: {obj: job|contract|role|deal}}
  give: {ja: 言い渡す, reading: いいわたす, conj: godan, when: {obj: life sentence|death sentence}}
  do much harm|do great harm|do a lot of harm|do a lot of damage|do great damage|do much damage: {ja: 大きな 被害を 与える, reading: おおきな ひがいを あたえる, conj: ichidan, particles: {to: に}}
  come up behind: {ja: 近づく, reading: ちかづく, conj: godan, particles: {obj: の後ろに}}
  throw up: {ja: 巻き上げる, reading: まきあげる, conj: ichidan, when: {obj: cloud|dust|cloud of dust}}
  rise: {ja: 起きる, reading: おきる, conj: ichidan, when: {nsubj: PERSON|i|we|he|she|you|they, at: sunrise|dawn|CLOCK}}
  rise early: {ja: 早起きする, reading: はやおきする, conj: suru}
  assure: {ja: 約束する, reading: やくそくする, conj: suru, particles: {obj: に, of: を}, when: {of: any}}
  fall:
    - {ja: 倒れる, reading: たおれる, conj: ichidan, particles: {in: で, to: に}, when: {nsubj: tree|pole|tower|fence, obj: none}}
    - {ja: 倒れる, reading: たおれる, conj: ichidan, when: {nsubj: government|cabinet|regime|empire}}
  speak for: {ja: 代弁する, reading: だいべんする, conj: suru, when: {obj: PERSON|us|them|everyone}}
  hit my head|hit your head|hit his head|hit her head|hit our head|hit their head|bump my head|bump your head|bump his head|bump her head|bump our head|bump their head: {ja: 頭を ぶつける, reading: あたまを ぶつける, conj: ichidan, particles: {against: に, on: に}}
  come in:
    - {ja: 到着する, reading: とうちゃくする, conj: suru, particles: {at: に}, when: {nsubj: train|bus|ship|boat}}
    - {ja: 生えてくる, reading: はえてくる, conj: kuru, when: {nsubj: tooth|wisdom tooth|wisdom teeth|teeth}}
  employ: {ja: 雇う, reading: やとう, conj: godan, particles: {in: に, at: に}, when: {passive: yes, in: bank|company|firm|factory|office}}
  die so young: {ja: 若くして 死ぬ, reading: わかくして しぬ, conj: godan}
  angle for|fish for: {ja: それとなく 求める, reading: それとなく もとめる, conj: ichidan, when: {obj: invitation|compliment|praise|information}}
  aim:
    - {ja: 向ける, reading: むける, conj: ichidan, particles: {at: に}, when: {obj: gun|pistol|rifle|camera|arrow|weapon}}
    - {ja: 向ける, reading: むける, conj: ichidan, particles: {at: に}, when: {obj: it, at: any}}
  kick out of|throw out of: {ja: 追い出す, reading: おいだす, conj: godan, particles: {obj: から}, when: {passive: yes}}
  lose the thread: {ja: 筋が 分からなく なる, reading: すじが わからなく なる, conj: godan, particles: {of: の}}
  express: {ja: 表す, reading: あらわす, conj: godan, particles: {to: に}, when: {obj: gratitude|thanks|appreciation|sympathy|respect|regret}}
  go up and down: {ja: 上り下りする, reading: のぼりおりする, conj: suru}
  go steady: {ja: 付き合う, reading: つきあう, conj: godan, state: yes, particles: {with: と}}
  ride: {ja: 走る, reading: はしる, conj: godan, particles: {obj: ""}, when: {obj: mile|kilometer}}
  keep on going: {ja: そのまま 進む, reading: そのまま すすむ, conj: godan}
  keep pace with the times: {ja: 時勢に ついていく, reading: じせいに ついていく, conj: iku}
  run a pension: {ja: ペンションを 経営する, reading: ペンションを けいえいする, conj: suru}
  arrive: {ja: 届く, reading: とどく, conj: godan, when: {nsubj: food|letter|package|parcel|mail|goods|order|news|telegram}}
  make the point clear: {ja: 要点を はっきりさせる, reading: ようてんを はっきりさせる, conj: ichidan}
  hold:
    - {ja: 持つ, reading: もつ, conj: godan, state: yes, when: {obj: opinion|view|belief}}
    - {ja: もつ, conj: no, when: {nsubj: rope|weather|ice|luck|bridge, obj: none, passive: no}}
  excuse myself|excuse yourself|excuse himself|excuse herself|excuse ourselves|excuse themselves: {ja: 辞退する, reading: じたいする, conj: suru, particles: {from: を}, when: {from: any}}
  go sailing: {ja: ヨットに 乗りに 行く, reading: ヨットに のりに いく, conj: iku}
  get a pay raise: {ja: 昇給する, reading: しょうきゅうする, conj: suru}
  get a big raise|get a big pay raise: {ja: 大幅に 昇給する, reading: おおはばに しょうきゅうする, conj: suru}
  make a sketch|make a rough sketch: {ja: スケッチを 描く, reading: スケッチを かく, conj: godan, particles: {of: の}}
  come directly home|come straight home|go straight home|go directly home: {ja: まっすぐ 家に 帰る, reading: まっすぐ いえに かえる, conj: godan}
  transcend: {ja: 超える, reading: こえる, conj: ichidan}
  keep: {ja: 飼う, reading: かう, conj: godan, state: yes, when: {obj: sheep|cow|bee|chicken|pig|horse|goat}}
  look depressed: {ja: 元気が なさそう, reading: げんきが なさそう, conj: na}
  go on the offensive|take the offensive: {ja: 攻勢に 出る, reading: こうせいに でる, conj: ichidan}
  fall to the floor: {ja: 床に 倒れる, reading: ゆかに たおれる, conj: ichidan, when: {nsubj: PERSON|he|she|i}}
  fall to the ground: {ja: 地面に 倒れる, reading: じめんに たおれる, conj: ichidan, when: {nsubj: PERSON|he|she|i}}
  stand: {ja: 建つ, reading: たつ, conj: godan, state: yes, particles: {on: に, by: のそばに, in: に, at: に}, when: {nsubj: house|building|castle|church|school|hotel|temple|tower, obj: none}}
  command: {ja: 見渡せる, reading: みわたせる, conj: ichidan, particles: {obj: が}, when: {obj: panorama|view}}
  crash to the ground: {ja: 地面に 倒れる, reading: じめんに たおれる, conj: ichidan}
  compete: {ja: 競う, reading: きそう, conj: godan, particles: {for: をめぐって, with: と}, when: {for: any}}
  form: {ja: 結成する, reading: けっせいする, conj: suru, when: {obj: party|political party|group|band|team|union|club|committee|alliance}}
  stay away from school: {ja: 学校を 休む, reading: がっこうを やすむ, conj: godan}
  complete: {ja: 完成させる, reading: かんせいさせる, conj: ichidan, when: {obj: picture|painting|paper|novel|work|building|report|book|puzzle|sentence}}
  appoint: {ja: 任命する, reading: にんめいする, conj: suru, particles: {obj: に}, when: {passive: yes, obj: any}}
  go out to eat: {ja: 外食しに 行く, reading: がいしょくしに いく, conj: iku}
  harass: {ja: 嫌がらせを する, reading: いやがらせを する, conj: suru, particles: {obj: に}}
  smell delicious: {ja: おいしそうな 匂いが する, reading: おいしそうな においが する, conj: suru}
  appeal: {ja: 受けが いい, reading: うけが いい, conj: ii, particles: {to: に}, when: {to: any, for: none, nsubj: "!PERSON|!i|!we|!he|!she|!they|!you"}}
  hit: {ja: 当たる, reading: あたる, conj: godan, particles: {obj: に}, when: {nsubj: ball|golf ball|bullet|stone|arrow|rock}}
  rub: {ja: さする, conj: suru, when: {obj: back|shoulder|stomach|leg|knee}}
  go out of itself|go out by itself: {ja: ひとりでに 消える, reading: ひとりでに きえる, conj: ichidan}
  abandon myself|abandon yourself|abandon himself|abandon herself|abandon ourselves|abandon themselves: {ja: ふける, conj: godan, particles: {to: に}}
  countenance: {ja: 容認する, reading: ようにんする, conj: suru}
  start for|set out for: {ja: 向けて 出発する, reading: むけて しゅっぱつする, conj: suru, particles: {obj: に}, when: {obj: NAMED|PLACE}}
  weigh: {ja: 重さを 量る, reading: おもさを はかる, conj: godan, particles: {obj: の}, when: {obj: it|parcel|package|baggage|letter|bag, nsubj: PERSON|NAMED|i|he|she}}
  feel relaxed: {ja: くつろぐ, conj: godan}
  go below the horizon|sink below the horizon: {ja: 地平線の 下に 沈む, reading: ちへいせんの したに しずむ, conj: godan}
  wake up on the wrong side of the bed|get up on the wrong side of the bed: {ja: 朝から 機嫌が 悪い, reading: あさから きげんが わるい, conj: i}
  behave: {ja: 行儀よく する, reading: ぎょうぎよく する, conj: suru, when: {adverb: none, like: none, as: none, obj: none}}
  perform: {ja: 執り行う, reading: とりおこなう, conj: godan, when: {nsubj: ceremony|marriage ceremony|wedding|ritual|funeral, passive: yes}}
  keep to: {ja: 守る, reading: まもる, conj: godan, when: {obj: regulation|rule|schedule|plan|promise|diet|law|budget|limit}}
  run: {ja: 動く, reading: うごく, conj: godan, particles: {on: で}, when: {on: electricity|gas|gasoline|battery|diesel|power|oil|energy}}
  reassure: {ja: 安心させる, reading: あんしんさせる, conj: ichidan, particles: {obj: を, ccomp: <quoted>と言って}}
  make a threat: {ja: 脅迫する, reading: きょうはくする, conj: suru, particles: {xcomp: <quoted>と}}
  manufacture: {ja: でっち上げる, reading: でっちあげる, conj: ichidan, when: {obj: excuse|story|evidence|alibi}}
  play two roles: {ja: 二役を こなす, reading: ふたやくを こなす, conj: godan}
  help much: {ja: あまり 役に 立つ, reading: あまり やくに たつ, conj: godan, when: {negative: yes, obj: none}}
  search through: {ja: くまなく 探す, reading: くまなく さがす, conj: godan}
  fine: {ja: 罰金を 科す, reading: ばっきんを かす, conj: godan, particles: {obj: の, for: のことで}, when: {passive: yes, obj: PRICE|dollar|yen}}
  hold on: {ja: 持ちこたえる, reading: もちこたえる, conj: ichidan, when: {aux: can|could, to: none, nsubj: PERSON|i|we|he|she|they}}
  walk about: {ja: 歩き回る, reading: あるきまわる, conj: godan, particles: {in: を}, when: {in: any}}
  give myself up to the police|give yourself up to the police|give himself up to the police|give herself up to the police|give ourselves up to the police|give themselves up to the police: {ja: 警察に 自首する, reading: けいさつに じしゅする, conj: suru}
  get myself up|get yourself up|get himself up|get herself up|get ourselves up|get themselves up: {ja: 着飾る, reading: きかざる, conj: godan, particles: {in: で}, when: {in: dress|suit|clothes|kimono|costume}}
  see in the dark: {ja: 暗闇で 物を 見る, reading: くらやみで ものを みる, conj: ichidan}
  take a sample: {ja: サンプルを 採る, reading: サンプルを とる, conj: godan, particles: {of: の}}
  have much trouble: {ja: あまり 苦労する, reading: あまり くろうする, conj: suru, particles: {xcomp: <present>のに, with: に}, when: {negative: yes}}
  make such a judgement|make such a judgment: {ja: そんな 判断を する, reading: そんな はんだんを する, conj: suru}
  make a person-to-person call: {ja: 指名通話を かける, reading: しめいつうわを かける, conj: ichidan}
  start on time|begin on time: {ja: 時間どおりに 始まる, reading: じかんどおりに はじまる, conj: godan, when: {nsubj: lecture|class|meeting|concert|game|movie|show|party|ceremony}}
  move house: {ja: 引っ越す, reading: ひっこす, conj: godan, particles: {obj: ""}}
  solve: {ja: 解く, reading: とく, conj: godan, when: {obj: equation|cubic equation|puzzle|riddle}}
  mend: {ja: 快方に 向かう, reading: かいほうに むかう, conj: godan, when: {obj: none, nsubj: he|she|i|patient, passive: no}}
  survive: {ja: 生き延びる, reading: いきのびる, conj: ichidan, when: {obj: crash|war|accident|winter|storm|earthquake|disaster}}
  part with: {ja: 別れる, reading: わかれる, conj: ichidan, particles: {obj: と}, when: {obj: PERSON}}
  sleep a wink: {ja: 一睡も する, reading: いっすいも する, conj: suru, when: {negative: yes}}
  revive: {ja: 意識を 取り戻す, reading: いしきを とりもどす, conj: godan, when: {obj: none, nsubj: PERSON|he|she|i}}
  take our eyes off: {ja: 目を 離す, reading: めを はなす, conj: godan, particles: {obj: から}}
  indulge myself|indulge yourself|indulge himself|indulge herself|indulge ourselves|indulge themselves: {ja: ふける, conj: godan, particles: {in: に}, when: {in: any}}
  advance: {ja: 前貸しする, reading: まえがしする, conj: suru, particles: {iobj: に}, when: {obj: wage|salary|money|pay|PRICE}}
  have sympathy|have some sympathy|feel sympathy: {ja: 同情する, reading: どうじょうする, conj: suru, particles: {for: に, with: に}}
  have a terrible toothache|have a bad toothache: {ja: ひどく 歯が 痛む, reading: ひどく はが いたむ, conj: godan}
  make a strong impression: {ja: 強い 印象を 残す, reading: つよい いんしょうを のこす, conj: godan, particles: {on: に}}
  stay in my head|stay in your head|stay in his head|stay in her head|stay in our head|stay in their head|stick in my head|stick in your head|stick in his head|stick in her head|stick in our head|stick in their head|stick in my mind|stick in your mind|stick in his mind|stick in her mind|stick in our mind|stick in their mind: {ja: 頭に 残る, reading: あたまに のこる, conj: godan}
  swear: {ja: 悪態を つく, reading: あくたいを つく, conj: godan, when: {obj: none, ccomp: none, xcomp: none, adverb: often|always|never|loudly}}
  provide for: {ja: 備える, reading: そなえる, conj: ichidan, particles: {obj: に}, when: {obj: future|emergency|age|old age|retirement|disaster}}
  smile bitterly: {ja: 苦笑する, reading: くしょうする, conj: suru, particles: {at: に}}
  follow: {ja: 従う, reading: したがう, conj: godan, particles: {obj: に}, when: {obj: procedure|guideline|regulation|recipe}}
  have confidence: {ja: 自信を 持つ, reading: じしんを もつ, conj: godan, when: {mood: request}}
  burn the candle at both ends: {ja: 朝から 晩まで 無理を する, reading: あさから ばんまで むりを する, conj: suru}
  go by: {ja: 通り過ぎる, reading: とおりすぎる, conj: ichidan, when: {nsubj: people|car|parade|procession|crowd, obj: none}}
  become cloudy|get cloudy: {ja: 曇る, reading: くもる, conj: godan}
  tell a funny story: {ja: 面白い 話を する, reading: おもしろい はなしを する, conj: suru}
  give my answer|give your answer|give his answer|give her answer|give our answer|give their answer: {ja: 返事を する, reading: へんじを する, conj: suru}

adjectives:
  crooked: {ja: 曲がる, reading: まがる, conj: godan, state: yes}
  none of my business|none of your business|none of his business|none of her business|none of our business|none of their business: {ja: 関係 ない, reading: かんけい ない, conj: i}
  australian:
    - {ja: オーストラリア人, reading: おーすとらりあじん, conj: no, when: {head: PERSON}}
    - {ja: オーストラリア, conj: no}
  swiss: {ja: スイス, conj: no}
  bound for: {ja: 向かう, reading: むかう, conj: godan, state: yes, particles: {obj: に}}
  out of my control|out of your control|out of his control|out of her control|out of our control|out of their control: {ja: 手に 負えない, reading: てに おえない, conj: i}
  beyond my control|beyond your control|beyond his control|beyond her control|beyond our control|beyond their control:
    - {ja: どうにも なる, conj: godan, negative: yes, when: {predicate: yes}}
    - {ja: 手に 負えない, reading: てに おえない, conj: i}
  plain:
    - {ja: 分かりやすい, reading: わかりやすい, conj: no, when: {head: explanation|english|language|word|term|japanese}}
    - {ja: 明らか, reading: あきらか, conj: na, when: {head: it|fact|truth|meaning}}
  as follows: {ja: 次の とおり, reading: つぎの とおり, conj: no}
  suitable:
    - {ja: 適切, reading: てきせつ, conj: na, when: {predicate: no}}
    - {ja: 適する, reading: てきする, conj: suru, state: yes, particles: {for: に}, when: {for: any}}
  too much: {ja: 手に 負えない, reading: てに おえない, conj: i, particles: {for: には}, when: {for: PERSON|me|him|her|us|you|them, predicate: yes}}
  flat on my back|flat on your back|flat on his back|flat on her back|flat on our back|flat on their back: {ja: 寝たきり, reading: ねたきり, conj: no}
  in store: {ja: 待ち受ける, reading: まちうける, conj: ichidan, state: yes, particles: {for: を}, when: {predicate: yes}}
  great: {ja: 大きな, reading: おおきな, conj: fixed, when: {head: enthusiasm|confidence|conflict|emphasis|contribution|stir|talent|responsibility|burden|hope|expectation|value|power|fear|sorrow|advantage|impact|threat|disappointment|relief|shame|trouble|problem|sacrifice|strain|gap|role|part|fortune|noise|crowd|storm|earthquake|fire|disaster|affection|respect|patience|attention|concern, predicate: no}}
  too hard on|so hard on: {ja: 厳しく する, reading: きびしく する, conj: suru, particles: {obj: に}}
  alive: {ja: いっぱい, conj: na, particles: {with: で}, when: {with: any}}
  mild:
    - {ja: 温暖, reading: おんだん, conj: na, when: {head: climate|winter|weather}}
    - {ja: 軽い, reading: かるい, conj: i, when: {head: cold|fever|case|headache|symptom|attack|pain|punishment}}
    - {ja: まろやか, conj: na, when: {head: coffee|cheese|curry|taste|flavor}}
  humble:
    - {ja: 質素, reading: しっそ, conj: na, when: {head: house|home|life|meal|cottage|dwelling}}
    - {ja: 貧しい, reading: まずしい, conj: i, when: {head: background|birth|origin|family|beginning}}
  fit: {ja: 向く, reading: むく, conj: godan, state: yes, particles: {for: に}, when: {for: job|position|work|post|task|role|purpose}}
  tied up: {ja: 手が 離せない, reading: てが はなせない, conj: i, particles: {with: で, in: で, at: で}, when: {nsubj: i|we|he|she|you}}
  gentle: {ja: なだらか, conj: na, when: {head: slope|hill|curve}}
  frank: {ja: 率直, reading: そっちょく, conj: na, particles: {with: に}}
  expansive: {ja: 広大, reading: こうだい, conj: na}
  idle:
    - {ja: 怠惰, reading: たいだ, conj: na, when: {head: life|man|fellow|student|boy|person}}
    - {ja: 根拠の ない, reading: こんきょの ない, conj: i, when: {head: speculation|rumor|gossip|threat}}
  over excited|overexcited: {ja: 興奮しすぎる, reading: こうふんしすぎる, conj: ichidan, state: yes}
  gloomy: {ja: 暗い, reading: くらい, conj: i, when: {head: future|outlook|prospect|room|sky|weather|day|news|picture}}
  in my early thirties|in your early thirties|in his early thirties|in her early thirties|in our early thirties|in their early thirties: {ja: 30代前半, reading: さんじゅうだいぜんはん, conj: no}
  in my early twenties|in your early twenties|in his early twenties|in her early twenties|in our early twenties|in their early twenties: {ja: 20代前半, reading: にじゅうだいぜんはん, conj: no}
  in my early forties|in your early forties|in his early forties|in her early forties|in our early forties|in their early forties: {ja: 40代前半, reading: よんじゅうだいぜんはん, conj: no}
  in my late thirties|in your late thirties|in his late thirties|in her late thirties|in our late thirties|in their late thirties: {ja: 30代後半, reading: さんじゅうだいこうはん, conj: no}
  in my late twenties|in your late twenties|in his late twenties|in her late twenties|in our late twenties|in their late twenties: {ja: 20代後半, reading: にじゅうだいこうはん, conj: no}
  in my late forties|in your late forties|in his late forties|in her late forties|in our late forties|in their late forties: {ja: 40代後半, reading: よんじゅうだいこうはん, conj: no}
  old hat: {ja: 時代遅れ, reading: じだいおくれ, conj: no, when: {predicate: yes, owner: none, modifier: none}}
  in my favor|in your favor|in his favor|in her favor|in our favor|in their favor: {ja: 有利, reading: ゆうり, conj: na, when: {predicate: yes}}
  heavy: {ja: ひどい, conj: i, when: {head: frost|cold|fog|storm|damage|loss|drinking}}
  fresh from|fresh out of: {ja: 出たばかり, reading: でたばかり, conj: no, particles: {obj: を}, when: {obj: college|school|university|oven}}
  tidy: {ja: きれい好き, reading: きれいすき, conj: na, when: {head: PERSON|NAMED|he|she|i|you}}
  littered with: {ja: 散らかる, reading: ちらかる, conj: godan, state: yes, particles: {obj: で}}
  used: {ja: 使用済み, reading: しようずみ, conj: no, when: {head: syringe|needle|battery|stamp|paper|oil}}
  flushed with: {ja: 得意に なる, reading: とくいに なる, conj: godan, state: yes, particles: {obj: で}, when: {obj: success|victory|pride}}
  partly to blame: {ja: 責任の 一端が ある, reading: せきにんの いったんが ある, conj: aru, particles: {for: の}}
  two-way: {ja: 双方向, reading: そうほうこう, conj: no}
  proven: {ja: 証明済み, reading: しょうめいずみ, conj: no}
  dying for: {ja: 欲しくて たまらない, reading: ほしくて たまらない, conj: i, particles: {obj: が}}
  hot:
    - {ja: 激しい, reading: はげしい, conj: i, when: {head: dispute|debate|argument|discussion|competition}}
    - {ja: 暑い, reading: あつい, conj: i, when: {adverb: unbearably|terribly|awfully|extremely, head: it}}
  in advance of my time|in advance of your time|in advance of his time|in advance of her time|in advance of our time|in advance of their time|in advance of my times|in advance of your times|in advance of his times|in advance of her times|in advance of our times|in advance of their times|ahead of my time|ahead of your time|ahead of his time|ahead of her time|ahead of our time|ahead of their time: {ja: 時代を 先取りする, reading: じだいを さきどりする, conj: suru, state: yes}
  glaring: {ja: まぶしい, conj: i, when: {head: light|sun}}
  hurtful: {ja: 悪い, reading: わるい, conj: i, particles: {to: に}, when: {to: eye|health}}
  reconciled to: {ja: 受け入れる, reading: うけいれる, conj: ichidan, state: yes, particles: {obj: を}}
  safe: {ja: 無事, reading: ぶじ, conj: na, when: {head: return|arrival|delivery|landing}}
  patient: {ja: 辛抱強く 接する, reading: しんぼうつよく せっする, conj: suru, particles: {with: に}, when: {with: PERSON|others|me|him|her|them}}
  cool:
    - {ja: 冷静, reading: れいせい, conj: na, when: {in: crisis|emergency|face|danger}}
    - {ja: 冷静, reading: れいせい, conj: na, when: {adverb: always, head: PERSON}}
    - {ja: 涼しい, reading: すずしい, conj: i, when: {in: summer|morning|evening|shade}}
  adamant: {ja: 言い張る, reading: いいはる, conj: godan, particles: {ccomp: <quoted>と}, when: {ccomp: any}}
  ingenious: {ja: 独創的, reading: どくそうてき, conj: na}
  at my wits ' end|at your wits ' end|at his wits ' end|at her wits ' end|at our wits ' end|at their wits ' end|at my wit 's end|at your wit 's end|at his wit 's end|at her wit 's end|at our wit 's end|at their wit 's end: {ja: 途方に 暮れる, reading: とほうに くれる, conj: ichidan, state: yes}
  poor:
    - {ja: かわいそう, conj: na, when: {head: girl|little girl|cat|dog|thing|fellow|creature, predicate: no}}
    - {ja: 乏しい, reading: とぼしい, conj: i, when: {head: ability|imagination|knowledge|vocabulary}}
    - {ja: 薄暗い, reading: うすぐらい, conj: i, when: {head: light|lighting}}
  calm: {ja: 穏やか, reading: おだやか, conj: na, when: {head: ocean|sea|weather|day|lake|water|voice|wind}}
  common: {ja: 共通, reading: きょうつう, conj: no, when: {head: hobby|interest|friend|goal|language|enemy|purpose|ancestor|feature}}
  careful: {ja: 気を つける, reading: きを つける, conj: ichidan, particles: {with: に}, when: {with: any}}
  mad: {ja: 夢中, reading: むちゅう, conj: na, particles: {about: に}, when: {about: music|pop music|him|her|you|girl|sport|baseball|soccer|football|jazz|movie|tennis|golf|car}}
  awkward: {ja: 苦手, reading: にがて, conj: na, particles: {with: が}, when: {with: any}}
  proper: {ja: 礼儀に かなう, reading: れいぎに かなう, conj: godan, state: yes, when: {head: bow}}
  convenient: {ja: 都合が いい, reading: つごうが いい, conj: ii, when: {for: you|me|him|her|us|them}}
  at the door: {ja: 玄関に 来る, reading: げんかんに くる, conj: kuru, state: yes, when: {predicate: yes, nsubj: someone|somebody|who|PERSON}}
  sleeping: {ja: 眠っている, reading: ねむっている, conj: fixed, when: {head: baby|child|dog|cat|lion|face|man|girl|boy, predicate: no}}
  vaccinated: {ja: 予防接種を 受ける, reading: よぼうせっしゅを うける, conj: ichidan, particles: {against: の}}
  accessible: {ja: 公開される, reading: こうかいされる, conj: ichidan, state: yes, particles: {to: に}, when: {to: public}}
  lost: {ja: 道に 迷う, reading: みちに まよう, conj: godan, when: {head: PERSON, in: forest|woods|mountain|city|town|fog}}
  familiar: {ja: 親しい, reading: したしい, conj: i, particles: {with: と}, when: {with: PERSON}}
  to little purpose|to no purpose: {ja: 無駄, reading: むだ, conj: na, when: {predicate: yes}}
  ashamed: {ja: 恥ずかしがる, reading: はずかしがる, conj: no, state: yes, particles: {xcomp: <present>のを}, when: {xcomp: any, head: "!i"}}
  green: {ja: 未熟, reading: みじゅく, conj: na, when: {in: business, head: PERSON}}
  over the hill: {ja: 盛りを 過ぎる, reading: もりを すぎる, conj: ichidan, state: yes, when: {head: PERSON|he|she|i|you, predicate: yes}}
  passing: {ja: 通り過ぎる, reading: とおりすぎる, conj: ichidan, when: {head: car|train|truck|ship|taxi}}
  japanese-style: {ja: 和風, reading: わふう, conj: no}
  western-style: {ja: 洋風, reading: ようふう, conj: no}
  young: {ja: 始まったばかり, reading: はじまったばかり, conj: no, when: {head: night|spring|year|evening|day|season, predicate: yes}}
  exquisite: {ja: すばらしい, conj: i, when: {head: scenery|view|taste|beauty}}
  close: {ja: 密接, reading: みっせつ, conj: na, when: {head: relationship|connection|relation|link, there: yes}}
  that easy|that simple: {ja: そんなに 簡単, reading: そんなに かんたん, conj: na, when: {negative: yes}}
  good company: {ja: 一緒に いて 楽しい, reading: いっしょに いて たのしい, conj: i, when: {predicate: yes, head: PERSON|he|she|you|they|NAMED}}
  basic: {ja: 基礎, reading: きそ, conj: no, particles: {to: の}, when: {to: any}}
  serious: {ja: 真面目, reading: まじめ, conj: na, when: {head: conversation|talk|student|discussion}}
  on watch|on guard duty: {ja: 見張り番, reading: みはりばん, conj: no, when: {predicate: yes}}
  fine: {ja: 晴れる, reading: はれる, conj: ichidan, when: {head: it, adverb: tomorrow|today|yesterday}}
  classic: {ja: 典型的, reading: てんけいてき, conj: na, when: {head: town|commuter town|example|case|symptom|mistake}}
  of importance: {ja: 重要, reading: じゅうよう, conj: na, particles: {to: にとって}}
  least favorite: {ja: 一番 嫌い, reading: いちばん きらい, conj: na}
  heavy with: {ja: たわわに つける, conj: ichidan, state: yes, particles: {obj: を}, when: {obj: fruit|apple}}
  wet:
    - {ja: 雨, reading: あめ, conj: no, when: {head: afternoon|day|morning|night|weekend|evening|season}}
    - {ja: 雨の 多い, reading: あめの おおい, conj: i, when: {head: summer|climate|winter|spring|weather}}
  indebted: {ja: 恩義を 感じる, reading: おんぎを かんじる, conj: ichidan, state: yes, particles: {to: に, for: のことで}}
  on a tight schedule: {ja: 予定が 詰まる, reading: よていが つまる, conj: godan, state: yes, when: {predicate: yes}}
  estranged: {ja: 疎遠, reading: そえん, conj: na, particles: {from: と}}
  tribal: {ja: 部族, reading: ぶぞく, conj: no}
  suspicious: {ja: 疑い深い, reading: うたがいぶかい, conj: i, particles: {about: について}, when: {about: any}}
  loose:
    - {ja: 取れかかる, reading: とれかかる, conj: godan, state: yes, when: {head: button}}
    - {ja: ぐらぐらする, conj: suru, state: yes, when: {head: tooth}}
  all-you-can-eat: {ja: 食べ放題, reading: たべほうだい, conj: no}
  all-you-can-drink: {ja: 飲み放題, reading: のみほうだい, conj: no}
  beyond question|beyond doubt: {ja: 疑う 余地が ない, reading: うたがう よちが ない, conj: i, when: {predicate: yes}}
  equal: {ja: 匹敵する, reading: ひってきする, conj: suru, particles: {to: に, in: では}, when: {to: PERSON|him|her}}
  hard on: {ja: 厳しい, reading: きびしい, conj: i, particles: {obj: に}, when: {predicate: yes, obj: PERSON|me|him|her|us|them|yourself}}
  shifting: {ja: 変化する, reading: へんかする, conj: suru, when: {head: pattern|trend|balance|attitude}}
  small: {ja: わずか, conj: na, when: {head: pension|income|salary|fee|profit|wage|allowance}}
  full of go|full of beans: {ja: 元気いっぱい, reading: げんきいっぱい, conj: na}
  typical: {ja: 特有, reading: とくゆう, conj: no, particles: {of: に}, when: {of: japanese|REGION}}
  all talk and no action: {ja: 口先ばかり, reading: くちさきばかり, conj: no}
  hollow: {ja: むなしい, conj: i, when: {head: life|victory|promise|word|laugh}}
  unfurnished: {ja: 家具なし, reading: かぐなし, conj: no}
  out for a walk: {ja: 散歩に 出る, reading: さんぽに でる, conj: ichidan, state: yes}
  consistent: {ja: 一貫する, reading: いっかんする, conj: suru, state: yes, particles: {in: が}, when: {in: action|behavior|attitude|opinion}}

adverbs:
  even more so: {ja: さらに いっそう}
  more so|much more so: {ja: なおさら}
  in good time: {ja: 早めに, reading: はやめに}
  into small pieces|into tiny pieces: {ja: 細かく, reading: こまかく}
  at least once: {ja: 少なくとも 一度は, reading: すくなくとも いちどは}
  most of all: {ja: 何よりも, reading: なによりも}
  hard:
    - {ja: 大いに, reading: おおいに, when: {head: laugh}}
    - {ja: 激しく, reading: はげしく, when: {head: cry|cough|breathe|beat}}
    - {ja: 強く, reading: つよく, when: {head: 頭を ぶつける}}
  whichever you like|whichever one you like|whichever you want|whichever you prefer: {ja: どれでも 好きな ものを, reading: どれでも すきな ものを}
  so many times: {ja: 何度も, reading: なんども}
  with great haste|in great haste: {ja: 大急ぎで, reading: おおいそぎで}
  with great skill: {ja: 見事に, reading: みごとに}
  with great enthusiasm: {ja: 熱心に, reading: ねっしんに}
  in everything: {ja: 何事にも, reading: なにごとにも}
  on my back|on your back|on his back|on her back|on our back|on their back: {ja: 背負って, reading: せおって, when: {head: carry}}
  forth: {ja: 前へ, reading: まえへ}
  some day or other|someday or other|sometime or other|some time or other: {ja: いつか}
  in class: {ja: 授業中に, reading: じゅぎょうちゅうに, when: {head kind: "!N"}}
  about how much: {ja: だいたい いくら, asks: yes}
  about how long: {ja: だいたい どのくらい, asks: yes}
  as soon as he can|as soon as she can|as soon as i could|as soon as he could|as soon as she could: {ja: できるだけ 早く, reading: できるだけ はやく}
  as far as i can|as far as you can|as far as we can: {ja: できる 限り, reading: できる かぎり}
  as much as you can|as much as i can|as much as we can: {ja: できるだけ}
  as many as you like|as much as you like|as much as you want|as many as you want: {ja: 好きなだけ, reading: すきなだけ}
  ten to one: {ja: 十中八九, reading: じっちゅうはっく, when: {opening: yes}}
  in nine cases out of ten|nine cases out of ten: {ja: 十中八九, reading: じっちゅうはっく}
  first thing in the morning: {ja: 朝一番に, reading: あさいちばんに}
  first thing tomorrow|first thing tomorrow morning: {ja: 明日の 朝一番に, reading: あしたの あさいちばんに}
  for no apparent reason|for no reason|for no particular reason: {ja: これといった 理由も なく, reading: これといった りゆうも なく}
  differently: {ja: 違った ふうに, reading: ちがった ふうに}
  at about noon|around noon: {ja: 正午ごろに, reading: しょうごごろに}
  as one: {ja: 一斉に, reading: いっせいに, when: {head: shudder|rise|stand|move|act|speak|cheer|laugh}}
  still more: {ja: なおいっそう}
  gently:
    - {ja: なだらかに, when: {head: ascend|slope|rise|descend|curve}}
    - {ja: そっと, when: {head: lay down|put|close|shut|touch|knock|lay|place|tap|open|push}}
  seriously: {ja: ひどく, when: {head: damage|injure|hurt|wound|affect|damaged|injured}}
  in a queue|in a line|in line: {ja: 列に 並んで, reading: れつに ならんで, when: {head: wait}}
  far in the distance: {ja: はるか 遠くに, reading: はるか とおくに}
  in disgrace: {ja: 恥を さらして, reading: はじを さらして}
  as i told you before|as i said before|as i mentioned before: {ja: 前にも 言ったように, reading: まえにも いったように}
  as i told you|as i said: {ja: 言ったように, reading: いったように, when: {opening: yes}}
  shortly after:
    - {ja: すぐ 後に, reading: すぐ あとに, when: {next: .}}
    - {ja: その 直後に, reading: その ちょくごに}
  shortly afterward|shortly afterwards: {ja: その 直後に, reading: その ちょくごに}
  in my favor|in your favor|in his favor|in her favor|in our favor|in their favor: {ja: 有利に, reading: ゆうりに}
  exactly: {ja: ちょうど, when: {next: at}}
  first hand|firsthand|at first hand: {ja: 直接, reading: ちょくせつ}
  without being asked: {ja: 頼まれなくても, reading: たのまれなくても}
  with a clean slate: {ja: 白紙の 状態から, reading: はくしの じょうたいから}
  at my disposal|at your disposal|at his disposal|at her disposal|at our disposal|at their disposal: {ja: 自由に 使える 状態で, reading: じゆうに つかえる じょうたいで}
  at once: {ja: 同時に, reading: どうじに, when: {head: do, aux: can, negative: yes}}
  on this matter|in this matter: {ja: この 件に ついて, reading: この けんに ついて}
  unexpectedly: {ja: 突然, reading: とつぜん, when: {head: die|pass away|visit|come|appear|arrive}}
  on the dot: {ja: きっかりに}
  here and now: {ja: 今 この 場で, reading: いま この ばで}
  out of nothing: {ja: 無から, reading: なから}
  like anything: {ja: 猛烈に, reading: もうれつに, when: {head: study|work|run|rain|cry}}
  so easily: {ja: そんなに 簡単に, reading: そんなに かんたんに}
  just in front of me|right in front of me: {ja: 私の すぐ 目の前で, reading: わたしの すぐ めのまえで}
  with the window open|with the windows open: {ja: 窓を 開けたまま, reading: まどを あけたまま}
  with the door open: {ja: ドアを 開けたまま, reading: ドアを あけたまま}
  with my eyes shut|with your eyes shut|with his eyes shut|with her eyes shut|with our eyes shut|with their eyes shut: {ja: 目を 閉じて, reading: めを とじて}
  with my legs crossed|with your legs crossed|with his legs crossed|with her legs crossed|with our legs crossed|with their legs crossed: {ja: 脚を 組んで, reading: あしを くんで}
  with the light on|with the lights on: {ja: 電気を つけたまま, reading: でんきを つけたまま}
  not even for a second|not even for a moment: {ja: 一瞬たりとも, reading: いっしゅんたりとも}
  naturally: {ja: 自然に, reading: しぜんに, when: {head: pick up|come|learn|happen|grow|act|speak|behave|heal|occur}}
  in rebellion: {ja: 反乱を 起こして, reading: はんらんを おこして}
  in a day: {ja: 一日で, reading: いちにちで, when: {head: melt away|melt|build|finish|read|do|learn|complete}}
  almost:
    - {ja: もう 少しで, reading: もう すこしで, form: about to, when: {past: yes, head: drown|die|fall|forget|miss|hit|run over|cry|faint|lose|kill|drop|leave}}
    - {ja: ほぼ, when: {head: AMOUNT|month|year|hour|week|day, next: "!every"}}
  in spirit: {ja: 気持ちの 上では, reading: きもちの うえでは}
  under the sun: {ja: "", when: {head: anything|everything}}
  somehow: {ja: 何とか, reading: なんとか, when: {aux: manage to|can|must|will}}
  gee: {ja: いやあ、}
  a bit: {ja: 少しも, reading: すこしも, when: {negative: yes, head kind: ADJ}}
  over the weekend: {ja: 週末に, reading: しゅうまつに}
  some distance away: {ja: 少し 離れた ところ, reading: すこし はなれた ところ}
  oft: {ja: しばしば}
  whatever happens|whatever may happen|come what may: {ja: 何が 起こっても, reading: なにが おこっても}
  by the day: {ja: 日給で, reading: にっきゅうで, when: {head: pay}}
  by the week: {ja: 週給で, reading: しゅうきゅうで, when: {head: pay}}
  by the hour: {ja: 時給で, reading: じきゅうで, when: {head: pay}}
  by the pound: {ja: ポンド単位で, reading: ポンドたんいで}
  by the dozen: {ja: ダース単位で, reading: ダースたんいで}
  at play: {ja: 遊んで いる ところを, reading: あそんで いる ところを, when: {head: watch|see}}
  till sunset|until sunset: {ja: 日没まで, reading: にちぼつまで}
  at sunrise: {ja: 日の出と ともに, reading: ひのでと ともに}
  at the time: {ja: その 時, reading: その とき, when: {next: "!of"}}
  what is better|what 's better: {ja: さらに いい ことに}
  precisely: {ja: ちょうどに, when: {head: come|arrive|start|begin|leave, opening: no}}
  in the crowd: {ja: 人混みの 中で, reading: ひとごみの なかで}
  first: {ja: 初めて, reading: はじめて, when: {head: come over|come|meet|see|visit|hear, past: yes, first: yes}}
  against my own wishes|against your own wishes|against his own wishes|against her own wishes|against our own wishes|against their own wishes|against my wishes|against your wishes|against his wishes|against her wishes|against our wishes|against their wishes: {ja: 意に 反して, reading: いに はんして}
  clearly: {ja: 明らかに, reading: あきらかに, when: {opening: yes}}
  according to my experience|from my experience: {ja: 私の 経験では, reading: わたしの けいけんでは}
  with a thud: {ja: どさっと}
  in a year or so: {ja: 1年かそこらで, reading: いちねんかそこらで}
  by the end of this month: {ja: 今月末までに, reading: こんげつまつまでに}
  as you advise|as you suggest: {ja: あなたの 助言どおりに, reading: あなたの じょげんどおりに}
  in her opinion: {ja: 彼女の 意見では, reading: かのじょの いけんでは}
  in his opinion: {ja: 彼の 意見では, reading: かれの いけんでは}
  in times like this|at times like this|at a time like this|in times like these: {ja: こんな 時には, reading: こんな ときには}
  bumper to bumper: {ja: 数珠つなぎに, reading: じゅずつなぎに}
  for the sake of argument: {ja: 議論の ために 仮に, reading: ぎろんの ために かりに}
  for a whole month: {ja: 丸1か月, reading: まるいっかげつ}
  for a whole week: {ja: 丸1週間, reading: まるいっしゅうかん}
  for a whole year: {ja: 丸1年, reading: まるいちねん}
  for a whole day: {ja: 丸1日, reading: まるいちにち}
  if this is the case|if that is the case|if that 's the case: {ja: もし そうなら、}
  loudly: {ja: 大きな 音で, reading: おおきな おとで, when: {head: beat|play|knock|ring|bang|snore|slam|tick}}
  heavily: {ja: 大きく, reading: おおきく, when: {head: dependent|depend|rely|influence|affect}}
  in a bundle: {ja: 束に して, reading: たばに して}
  on an average|on the average: {ja: 平均して, reading: へいきんして}
  in a long time|in ages: {ja: 長い 間, reading: ながい あいだ, when: {negative: yes}}
  every bit: {ja: どこから 見ても, reading: どこから みても, when: {next: a|an}}
  wherever you like: {ja: どこでも 好きな ところに, reading: どこでも すきな ところに}
  which way: {ja: どちらへ, asks: yes, when: {head: go|turn|jump|run|blow|head|walk}}
  as far as i remember|as far as i can remember: {ja: 私の 覚えている 限りでは, reading: わたしの おぼえている かぎりでは}
  to put it briefly|to put it shortly: {ja: 手短に 言えば、, reading: てみじかに いえば、}
  high in the air|high into the air: {ja: 空高く, reading: そらたかく}
  equally: {ja: 平等に, reading: びょうどうに, when: {head: divide|share|treat|distribute|split}}
  by a long chalk|by a long way: {ja: 断然, reading: だんぜん}
  at odd times|at odd moments: {ja: 暇な 時に, reading: ひまな ときに}
