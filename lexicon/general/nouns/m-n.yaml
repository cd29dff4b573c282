# Everyday nouns, in alphabetical order. The Japanese is model-written.
nouns:
  mac and cheese: {ja: マカロニチーズ, is: FOOD}
  machine: {ja: 機械, reading: きかい, is: TOOL, counter: 台}
  machine learning: {ja: 機械学習, reading: きかいがくしゅう}
  machine translation: {ja: 機械翻訳, reading: きかいほんやく}
  machinery: {ja: 機械, reading: きかい}
  madam|ma'am:
    - {ja: "", when: {opening: no, role: root|discourse|vocative|appos}}
    - {ja: すみません, conj: fixed, when: {opening: yes, next: ","}}
  magazine: {ja: 雑誌, reading: ざっし, counter: 冊}
  magic: {ja: 魔法, reading: まほう}
  magic trick: {ja: 手品, reading: てじな}
  magician: {ja: 手品師, reading: てじなし, is: PERSON}
  magnetic field: {ja: 磁場, reading: じば}
  magnitude:
    - {ja: 大きさ, reading: おおきさ, when: {of: crime|problem|task|disaster|loss|damage|change|challenge|risk}}
    - {ja: 規模, reading: きぼ, when: {modifier: such|this|great|similar}}
  maid: {ja: メイド, is: PERSON}
  mail: {ja: 郵便, reading: ゆうびん, is: TOOL}
  mail order house: {ja: 通信販売会社, reading: つうしんはんばいがいしゃ, is: ORGANISATION}
  mailing address: {ja: 郵送先住所, reading: ゆうそうさきじゅうしょ, is: ATTRIBUTE}
  mailing list: {ja: メーリングリスト}
  main character: {ja: 主人公, reading: しゅじんこう, is: PERSON}
  main diet|staple diet: {ja: 主食, reading: しゅしょく, is: FOOD}
  main island: {ja: 本島, reading: ほんとう, is: PLACE}
  main point: {ja: 要点, reading: ようてん}
  main street: {ja: 大通り, reading: おおどおり, is: PLACE}
  main takeaway: {ja: 重要な ポイント, reading: じゅうような ポイント}
  mainland: {ja: 本土, reading: ほんど, is: PLACE}
  maintenance: {ja: メンテナンス}
  major: {ja: 専攻, reading: せんこう, when: {owner: any, role: nsubj|obj|root}}
  major company: {ja: 大企業, reading: だいきぎょう, is: ORGANISATION}
  major league: {ja: 大リーグ, reading: だいリーグ}
  majority: {ja: 大多数, reading: だいたすう}
  make up: {ja: 化粧, reading: けしょう, when: {role: nsubj|obj|obl|nmod}}
  maker: {ja: 作り手, reading: つくりて, is: PERSON, when: {of: history|film|law}}
  makeup: {ja: 化粧, reading: けしょう}
  making: {ja: 製造, reading: せいぞう, when: {modifier: paper|steel|wine|cheese|glass|tool}}
  male: {ja: 男性, reading: だんせい, is: PERSON}
  malware: {ja: マルウェア}
  mammal: {ja: 哺乳類, reading: ほにゅうるい, is: ANIMAL, counter: 匹}
  man:
    - {ja: 部下, reading: ぶか, is: PERSON, when: {plural: yes, owner: his|her|my|your}}
    - {ja: "", when: {role: discourse}}
    - {ja: 人間, reading: にんげん, is: PERSON, when: {modifier: all, clause: equal|mortal|die|create|born}}
    - {ja: 人, reading: ひと, is: PERSON, when: {modifier: no|every|each|richest|right|very}}
    - {ja: 人, reading: ひと, is: PERSON, when: {acl: any, predicate: yes}}
    - {ja: 人, reading: ひと, when: {modifier: old|kind|rich|honest|good|wise|great|nice|poor|busy|brave|able}}
    - {ja: 人間, reading: にんげん, when: {modifier: none, plural: no, owner: none}}
    - {ja: 男, reading: おとこ, is: PERSON}
  man of ability: {ja: 有能な 人, reading: ゆうのうな ひと, is: PERSON}
  man of action: {ja: 行動力の ある 人, reading: こうどうりょくの ある ひと, is: PERSON}
  man of character: {ja: 人格者, reading: じんかくしゃ, is: PERSON}
  man of courage: {ja: 勇気の ある 人, reading: ゆうきの ある ひと, is: PERSON}
  man of few words: {ja: 口数の 少ない 人, reading: くちかずの すくない ひと, is: PERSON}
  man of genius: {ja: 天才, reading: てんさい, is: PERSON}
  man of his word: {ja: 約束を 守る 人, reading: やくそくを まもる ひと, is: PERSON}
  man of learning: {ja: 学識の ある 人, reading: がくしきの ある ひと, is: PERSON}
  man of letters: {ja: 文学者, reading: ぶんがくしゃ, is: PERSON}
  man of sense: {ja: 分別の ある 人, reading: ぶんべつの ある ひと, is: PERSON}
  man of the world: {ja: 世慣れた 人, reading: よなれた ひと, is: PERSON}
  man of wealth|man of means: {ja: 資産家, reading: しさんか, is: PERSON}
  man of wisdom: {ja: 賢い 人, reading: かしこい ひと, is: PERSON}
  man of wit: {ja: 機知に 富んだ 人, reading: きちに とんだ ひと, is: PERSON}
  management:
    - {ja: 経営陣, reading: けいえいじん, is: PERSON, when: {role: nsubj, modifier: the, of: none}}
    - {ja: 経営, reading: けいえい}
  manager:
    - {ja: 支配人, reading: しはいにん, is: PERSON, when: {of: hotel|theater|inn}}
    - {ja: 店長, reading: てんちょう, is: PERSON, when: {of: store|shop|restaurant|supermarket|cafe}}
    - {ja: 支店長, reading: してんちょう, is: PERSON, when: {of: bank|branch}}
    - {ja: 監督, reading: かんとく, is: PERSON, when: {of: team}}
    - {ja: マネージャー, is: PERSON}
  managing director: {ja: 専務, reading: せんむ, is: PERSON}
  mandate: {ja: 義務, reading: ぎむ}
  manga: {ja: 漫画, reading: まんが}
  manger: {ja: 飼い葉桶, reading: かいばおけ}
  manhood: {ja: 男らしさ, reading: おとこらしさ}
  mankind: {ja: 人類, reading: じんるい, is: PERSON}
  manner:
    - {ja: やり方, reading: やりかた, when: {preposition: in, modifier: this|that|same|similar|following|usual}}
    - {ja: やり方, reading: やりかた, when: {modifier: same|this|similar|usual}}
    - {ja: 態度, reading: たいど}
  manner of speaking|way of speaking: {ja: 話し方, reading: はなしかた}
  manners:
    - {ja: 態度, reading: たいど, when: {modifier: crude|rude|rough|arrogant|gentle|gracious}}
    - {ja: 風俗, reading: ふうぞく, when: {conjunct: customs|custom}}
    - {ja: マナー}
  manual labor: {ja: 肉体労働, reading: にくたいろうどう}
  map: {ja: 地図, reading: ちず, counter: 枚}
  marathon: {ja: マラソン, is: EVENT}
  marathon race: {ja: マラソン}
  margin:
    - {ja: 余裕, reading: よゆう, when: {of: DURATION}}
    - {ja: 余白, reading: よはく}
  mark:
    - {ja: 成績, reading: せいせき, when: {plural: yes, owner: any, clause: average|good|bad|poor|improve|low|high}}
    - {ja: 点, reading: てん, unit: yes, when: {number: any, head: get|score|lose|need|give}}
    - {ja: しるし, when: {of: progress|strength|esteem|gratitude|affection|genius|honor|intelligence}}
    - {ja: 跡, reading: あと, when: {modifier: tire|bite|teeth|tooth|burn|scratch|finger|skid}}
    - {ja: 点, reading: てん, when: {head: get|give|score|receive|obtain, modifier: good|bad|high|low|fair|poor|perfect|top|best|full|passing|better|highest}}
    - {ja: しるし, when: {of: respect|friendship}}
    - {ja: 跡, reading: あと, when: {head: leave}}
    - {ja: 的, reading: まと, when: {head: miss|hit}}
    - {ja: 点, reading: てん, when: {modifier: good|full|high|bad}}
    - {ja: 印, reading: しるし}
  market: {ja: 市場, reading: しじょう, is: PLACE, counter: 軒}
  market price: {ja: 相場, reading: そうば}
  market research: {ja: 市場調査, reading: しじょうちょうさ}
  marketing team: {ja: マーケティングチーム, is: ORGANISATION}
  marksman: {ja: 射撃手, reading: しゃげきしゅ, is: PERSON}
  marriage: {ja: 結婚, reading: けっこん}
  married couple: {ja: 夫婦, reading: ふうふ, is: PERSON, counter: 組}
  married life: {ja: 結婚生活, reading: けっこんせいかつ}
  martial art: {ja: 武道, reading: ぶどう}
  marvel: {ja: 驚異, reading: きょうい}
  mashed potato: {ja: マッシュポテト, is: FOOD}
  mashed potatoes: {ja: マッシュポテト, is: FOOD}
  mask: {ja: マスク, counter: 枚}
  masked ball: {ja: 仮面舞踏会, reading: かめんぶとうかい}
  mass: {ja: 塊, reading: かたまり}
  mass media: {ja: マスコミ}
  masses: {ja: 大衆, reading: たいしゅう, is: PERSON, when: {of: none, modifier: the}}
  master:
    - {ja: 大家, reading: たいか, is: PERSON, when: {of: literature|art|painting|music|poetry|calligraphy}}
    - {ja: 支配者, reading: しはいしゃ, is: PERSON, when: {of: REGION|world|europe|sea|universe}}
    - {ja: 主人, reading: しゅじん, is: PERSON, when: {clause subject: dog|servant|slave}}
    - {ja: 主人, reading: しゅじん, is: PERSON, when: {of: house}}
    - {ja: 主人, reading: しゅじん, is: PERSON, when: {role: nsubj, of: none, modifier: the}}
    - {ja: 主人, reading: しゅじん, is: PERSON, when: {modifier: bad|good|old|new, of: none}}
    - {ja: 主人, reading: しゅじん, is: PERSON, when: {owner: any}}
    - {ja: 名人, reading: めいじん, is: PERSON}
  master 's degree: {ja: 修士号, reading: しゅうしごう}
  master's degree: {ja: 修士号, reading: しゅうしごう}
  masterpiece: {ja: 傑作, reading: けっさく}
  mastery: {ja: 習得, reading: しゅうとく}
  mat: {ja: マット}
  match:
    - {ja: 競争相手, reading: きょうそうあいて, when: {modifier: good, for: PERSON, in: tennis|chess|skating|golf|swimming|running|judo|shogi}}
    - {ja: マッチ, is: TOOL, when: {plural: yes, clause: put|play|keep|buy|use|have}}
    - {ja: 組み合わせ, reading: くみあわせ, when: {modifier: perfect|good}}
    - {ja: マッチ, when: {head: strike|light}}
    - {ja: 試合, reading: しあい, is: EVENT}
  match made in heaven: {ja: お似合いの カップル, reading: おにあいの カップル}
  mate:
    - {ja: "", when: {role: discourse}}
    - {ja: 配偶者, reading: はいぐうしゃ, is: PERSON, when: {head: choose|find|seek}}
  material:
    - {ja: 資料, reading: しりょう, when: {head: collect|gather|review|read|study|print|copy|send|look over}}
    - {ja: 資料, reading: しりょう, when: {for: book|report|paper|thesis|meeting|lecture|presentation|article|novel}}
    - {ja: 生地, reading: きじ, when: {modifier: rough|soft|thin|thick|silk|cotton|woolen|dress}}
    - {ja: 素材, reading: そざい, when: {modifier: new|synthetic|natural|light|recycled|durable}}
    - {ja: 資料, reading: しりょう, when: {plural: yes, head: gather|collect|read|prepare|distribute|hand out}}
    - {ja: 資料, reading: しりょう, when: {modifier: teaching|reading}}
    - {ja: 物質, reading: ぶっしつ, when: {modifier: radioactive|toxic}}
    - {ja: 生地, reading: きじ, when: {of: dress|coat|suit}}
    - {ja: 材料, reading: ざいりょう}
  math|maths: {ja: 数学, reading: すうがく}
  math teacher: {ja: 数学の 先生, reading: すうがくの せんせい, is: PERSON}
  mathematics: {ja: 数学, reading: すうがく}
  matter:
    - {ja: 物質, reading: ぶっしつ, when: {modifier: organic|solid|dark|inorganic}}
    - {ja: こと, when: {modifier: private|personal|trivial|small}}
    - {ja: 件, reading: けん, when: {head: discuss|investigate|look into}}
    - {ja: 問題, reading: もんだい}
  matter of life and death|matter of life or death: {ja: 死活問題, reading: しかつもんだい}
  matter of taste: {ja: 好みの 問題, reading: このみの もんだい}
  maximum: {ja: 最大, reading: さいだい}
  mayo: {ja: マヨネーズ, is: FOOD}
  mayor: {ja: 市長, reading: しちょう, is: PERSON}
  me time: {ja: 自分の 時間, reading: じぶんの じかん}
  meal: {ja: 食事, reading: しょくじ, is: MEAL}
  meaning: {ja: 意味, reading: いみ, is: ATTRIBUTE}
  meanness: {ja: 意地悪さ, reading: いじわるさ}
  means:
    - {ja: 財力, reading: ざいりょく, when: {owner: any, of: none, clause: small|limited|modest|slender|ample}}
    - {ja: 財力, reading: ざいりょく, when: {preposition: beyond|within}}
    - {ja: 手段, reading: しゅだん}
  measure:
    - {ja: 尺度, reading: しゃくど, when: {of: any, modifier: exact|good|true|accurate}}
    - {ja: 対策, reading: たいさく, when: {modifier: drastic|preventive|safety|emergency|security|strong}}
    - {ja: 尺度, reading: しゃくど, when: {of: success|intelligence}}
    - {ja: 対策, reading: たいさく}
  measurement:
    - {ja: 寸法, reading: すんぽう, when: {of: shelf|room|box|desk|table|window|bed|door|suit|curtain|furniture}}
    - {ja: 寸法, reading: すんぽう, when: {plural: yes, owner: PERSON}}
    - {ja: 測定, reading: そくてい}
  meat: {ja: 肉, reading: にく, is: FOOD}
  mechanic: {ja: 整備士, reading: せいびし, is: PERSON}
  mechanism: {ja: 仕組み, reading: しくみ}
  medal: {ja: メダル, counter: 個}
  media: {ja: メディア, is: ORGANISATION}
  media player: {ja: メディアプレーヤー, is: TOOL}
  median: {ja: 中央値, reading: ちゅうおうち}
  medical attention: {ja: 治療, reading: ちりょう}
  medical checkup|medical check up: {ja: 健康診断, reading: けんこうしんだん, is: EVENT}
  medical department: {ja: 医学部, reading: いがくぶ, is: ORGANISATION}
  medical doctor: {ja: 医師, reading: いし, is: PERSON}
  medical examination|medical exam: {ja: 健康診断, reading: けんこうしんだん, is: EVENT}
  medical history: {ja: 病歴, reading: びょうれき}
  medical insurance: {ja: 医療保険, reading: いりょうほけん}
  medical leave: {ja: 病気休暇, reading: びょうききゅうか}
  medical record: {ja: カルテ}
  medical research: {ja: 医学研究, reading: いがくけんきゅう}
  medical treatment: {ja: 治療, reading: ちりょう}
  medication: {ja: 薬, reading: くすり}
  medicine: {ja: 薬, reading: くすり}
  medium:
    - {ja: Mサイズ, reading: エムサイズ, when: {modifier: a, head: order|want|have|need|take, of: none, for: none}}
    - {ja: Mサイズ, when: {preposition: in}}
    - {ja: Mサイズ, when: {head: need|want|try|take|wear|have|like, role: obj, of: none}}
  meds: {ja: 薬, reading: くすり}
  meeting: {ja: 会議, reading: かいぎ, is: EVENT, particles: {with: との}}
  meeting invite: {ja: 会議の 招待, reading: かいぎの しょうたい}
  meeting minutes: {ja: 議事録, reading: ぎじろく}
  meeting notes: {ja: 議事録, reading: ぎじろく}
  megalomaniac: {ja: 誇大妄想家, reading: こだいもうそうか, is: PERSON}
  meiji era|meiji period: {ja: 明治時代, reading: めいじじだい, is: WHEN}
  melody: {ja: メロディー}
  melon: {ja: メロン, is: FOOD, counter: 個}
  melting point: {ja: 融点, reading: ゆうてん}
  melting pot: {ja: るつぼ}
  member:
    - {ja: 議員, reading: ぎいん, is: PERSON, when: {of: parliament|congress|diet}}
    - {ja: 一員, reading: いちいん, is: PERSON, when: {of: family|society}}
    - {ja: 委員, reading: いいん, is: PERSON, when: {of: committee}}
    - {ja: メンバー, is: PERSON}
  membership:
    - {ja: 会員数, reading: かいいんすう, when: {role: nsubj, head: swell|grow|increase|decline|fall|double|drop}}
    - {ja: 会員数, reading: かいいんすう, when: {modifier: large|small|total}}
    - {ja: 会員, reading: かいいん, when: {head: privilege|benefit}}
    - {ja: 加盟, reading: かめい, when: {modifier: eu|nato|un}}
  membership level: {ja: 会員ランク, reading: かいいんランク, is: ATTRIBUTE}
  memo: {ja: メモ}
  memory:
    - {ja: メモリ, when: {sentence: CODE|file|folder|server|app|software|computer|laptop|install|download|error|database|network|browser|MEASURE}}
    - {ja: 思い出, reading: おもいで, when: {head: cherish|treasure|share|stir up}}
    - {ja: 思い出, reading: おもいで, when: {modifier: happy|fond|sweet|good|painful|pleasant|childhood}}
    - {ja: 記憶力, reading: きおくりょく, when: {modifier: good|bad|poor|excellent|photographic}}
    - {ja: メモリ, when: {modifier: computer}}
    - {ja: 思い出, reading: おもいで, when: {of: childhood|trip}}
    - {ja: 思い出, reading: おもいで, when: {modifier: happy|fond|childhood|pleasant|wonderful}}
    - {ja: 記憶, reading: きおく}
  men 's clothes|men 's clothing: {ja: 紳士服, reading: しんしふく}
  men 's wear: {ja: 紳士服, reading: しんしふく}
  menswear: {ja: 紳士服, reading: しんしふく}
  mental faculty: {ja: 知力, reading: ちりょく}
  mental health: {ja: メンタルヘルス}
  mentality: {ja: 考え方, reading: かんがえかた}
  mention: {ja: 言及, reading: げんきゅう}
  mentor: {ja: メンター, is: PERSON}
  menu: {ja: メニュー, is: INFORMATION}
  meow: {ja: ニャー}
  merchant: {ja: 商人, reading: しょうにん, is: PERSON}
  mercy:
    - {ja: なすがまま, conj: no, when: {preposition: at, of: any}}
    - {ja: 慈悲, reading: じひ}
  merit: {ja: 長所, reading: ちょうしょ}
  merry go round: {ja: メリーゴーラウンド}
  mess:
    - {ja: 面倒な 事態, reading: めんどうな じたい, when: {preposition: into|out of|for}}
    - {ja: めちゃくちゃ, when: {predicate: yes, modifier: "!utter|!complete|!total"}}
    - {ja: 散らかった 状態, reading: ちらかった じょうたい}
  message:
    - {ja: 伝言, reading: でんごん, when: {head: relay|take|leave|pass on|give|convey, modifier: "!text"}}
    - {ja: 伝言, reading: でんごん, is: INFORMATION, when: {clause: leave|take|give}}
    - {ja: メッセージ, is: INFORMATION, counter: 件}
  metal: {ja: 金属, reading: きんぞく}
  meter:
    - {ja: メーター, when: {number: none, role: nsubj, clause: show|read|say|run}}
    - {ja: メートル, is: AMOUNT, unit: yes, also: [metre]}
  method: {ja: 方法, reading: ほうほう}
  metric: {ja: 指標, reading: しひょう}
  metropolitan area: {ja: 大都市圏, reading: だいとしけん, is: PLACE}
  mexican place: {ja: メキシコ料理店, reading: メキシコりょうりてん, is: PLACE}
  mic: {ja: マイク}
  microwave: {ja: 電子レンジ, reading: でんしレンジ, is: TOOL, counter: 台}
  microwave oven: {ja: 電子レンジ, reading: でんしレンジ, is: TOOL, counter: 台}
  mid forties: {ja: 40代半ば, reading: よんじゅうだいなかば}
  mid thirties: {ja: 30代半ば, reading: さんじゅうだいなかば}
  mid twenties: {ja: 20代半ば, reading: にじゅうだいなかば}
  middle: {ja: 真ん中, reading: まんなか, is: PLACE}
  middle age: {ja: 中年, reading: ちゅうねん}
  middle aged woman|middle aged women: {ja: 中年の 女性, reading: ちゅうねんの じょせい, is: PERSON}
  middle ages: {ja: 中世, reading: ちゅうせい}
  middle of nowhere: {ja: 何も ない 田舎, reading: なにも ない いなか, is: PLACE}
  middle school: {ja: 中学校, reading: ちゅうがっこう, is: PLACE, counter: 校}
  midnight sun: {ja: 白夜, reading: びゃくや}
  midst: {ja: 最中, reading: さなか}
  midterm: {ja: 中間試験, reading: ちゅうかんしけん, is: EVENT}
  midterm exam: {ja: 中間試験, reading: ちゅうかんしけん, is: EVENT}
  migrant: {ja: 移民, reading: いみん, is: PERSON}
  mile: {ja: マイル, is: AMOUNT, unit: yes}
  milestone: {ja: 節目, reading: ふしめ}
  military base: {ja: 軍事基地, reading: ぐんじきち, is: PLACE}
  military budget: {ja: 軍事予算, reading: ぐんじよさん}
  military service: {ja: 兵役, reading: へいえき}
  milk: {ja: 牛乳, reading: ぎゅうにゅう, is: FOOD, counter: 杯}
  millionaire: {ja: 大金持ち, reading: おおがねもち, is: PERSON}
  millions: {ja: 数百万, reading: すうひゃくまん}
  millions of people: {ja: 何百万もの 人々, reading: なんびゃくまんもの ひとびと, is: PERSON}
  min: {ja: 分, reading: ふん, is: DURATION, unit: yes, when: {number: any}}
  mind:
    - {ja: 頭脳, reading: ずのう, when: {modifier: sharp|keen|brilliant|quick|logical|clear}}
    - {ja: 頭, reading: あたま, when: {head: cross|enter}}
    - {ja: 正気, reading: しょうき, when: {head: lose}}
    - {ja: 本音, reading: ほんね, when: {head: speak}}
    - {ja: 心, reading: こころ}
  mind of my own|mind of your own|mind of his own|mind of her own|mind of their own|mind of its own: {ja: 自分の 考え, reading: じぶんの かんがえ}
  miner: {ja: 鉱山労働者, reading: こうざんろうどうしゃ, is: PERSON}
  mineral resources: {ja: 鉱物資源, reading: こうぶつしげん}
  mini skirt: {ja: ミニスカート}
  miniature: {ja: ミニチュア}
  minimum: {ja: 最小, reading: さいしょう}
  minimum wage: {ja: 最低賃金, reading: さいていちんぎん}
  minister: {ja: 大臣, reading: だいじん, is: PERSON}
  minister of finance|finance minister: {ja: 財務大臣, reading: ざいむだいじん, is: PERSON}
  minor:
    - {ja: 未成年者, reading: みせいねんしゃ, is: PERSON, when: {plural: yes}}
    - {ja: 未成年者, reading: みせいねんしゃ, is: PERSON, when: {modifier: a, role: "!amod|!compound"}}
  minor league: {ja: マイナーリーグ}
  minority: {ja: 少数派, reading: しょうすうは}
  minute description: {ja: 詳しい 説明, reading: くわしい せつめい}
  minute hand: {ja: 分針, reading: ふんしん}
  miracle: {ja: 奇跡, reading: きせき, is: EVENT}
  mirror: {ja: 鏡, reading: かがみ, counter: 枚}
  misanthrope: {ja: 人間嫌い, reading: にんげんぎらい, is: PERSON}
  misconduct: {ja: 不正行為, reading: ふせいこうい}
  misery:
    - {ja: 不幸, reading: ふこう, when: {head: tale|story|produce|cause|bring|cup|lot}}
    - {ja: 惨めさ, reading: みじめさ}
  misfortune: {ja: 不運, reading: ふうん}
  miso soup: {ja: 味噌汁, reading: みそしる, is: FOOD}
  missed call: {ja: 不在着信, reading: ふざいちゃくしん}
  missing child|lost child: {ja: 迷子, reading: まいご, is: PERSON}
  missing person: {ja: 行方不明者, reading: ゆくえふめいしゃ, is: PERSON}
  mission: {ja: 任務, reading: にんむ}
  mistake: {ja: 間違い, reading: まちがい}
  misunderstanding: {ja: 誤解, reading: ごかい}
  mix up: {ja: 手違い, reading: てちがい, when: {role: obl|obj|nsubj|nmod|root}}
  mixed feelings: {ja: 複雑な 気持ち, reading: ふくざつな きもち}
  mixture: {ja: 混合物, reading: こんごうぶつ}
  mixup: {ja: 手違い, reading: てちがい, when: {role: obl|obj|nsubj|nmod|root}}
  mob: {ja: 暴徒, reading: ぼうと}
  mobile phone: {ja: 携帯電話, reading: けいたいでんわ, is: TOOL, counter: 台}
  mobility: {ja: 移動性, reading: いどうせい}
  mock examination: {ja: 模擬試験, reading: もぎしけん}
  mockery:
    - {ja: 笑いもの, reading: わらいもの, when: {head: become}}
    - {ja: あざけり}
  model: {ja: モデル}
  model airplane|model plane: {ja: 模型飛行機, reading: もけいひこうき}
  model car: {ja: 模型の 車, reading: もけいの くるま}
  model number: {ja: 型番, reading: かたばん, is: ATTRIBUTE}
  modeling: {ja: モデリング}
  modern art: {ja: 現代美術, reading: げんだいびじゅつ}
  modesty: {ja: 謙虚さ, reading: けんきょさ}
  mold: {ja: 型, reading: かた, when: {preposition: in|into, head: cast|make|pour|put|press|shape|set}}
  mole: {ja: モグラ, is: ANIMAL, when: {head: dig|burrow|live|catch}}
  mom:
    - {ja: ママ, is: PERSON, when: {owner: none}}
    - {ja: 母, reading: はは, is: PERSON, also: [mum, mommy, mama], when: {owner: my|our}}
    - {ja: お母さん, reading: おかあさん, is: PERSON, also: [mum, mommy, mama]}
  moment:
    - {ja: 時, reading: とき, is: WHEN, when: {plural: yes, there: yes}}
    - {ja: 少しの 間, reading: すこしの あいだ, is: DURATION, when: {modifier: a, preposition: none, role: obj|obl}}
    - {ja: 瞬間, reading: しゅんかん, is: WHEN}
  momentum: {ja: 勢い, reading: いきおい}
  money: {ja: お金, reading: おかね}
  money box: {ja: 貯金箱, reading: ちょきんばこ}
  money down the drain: {ja: お金の 無駄, reading: おかねの むだ}
  monkey: {ja: 猿, reading: さる, is: ANIMAL, counter: 匹}
  monster: {ja: 怪物, reading: かいぶつ, is: PERSON}
  monthly allowance: {ja: 毎月の 小遣い, reading: まいつきの こづかい}
  monthly fee: {ja: 月額料金, reading: げつがくりょうきん, is: COST}
  monthly statement: {ja: 請求明細, reading: せいきゅうめいさい}
  monument: {ja: 記念碑, reading: きねんひ}
  mood:
    - {ja: 機嫌, reading: きげん, when: {modifier: bad|good}}
    - {ja: 気分, reading: きぶん}
  moon: {ja: 月, reading: つき, is: PLACE}
  moon viewing: {ja: 月見, reading: つきみ}
  moon viewing party: {ja: 月見の 会, reading: つきみの かい, is: EVENT}
  moonlight: {ja: 月明かり, reading: つきあかり}
  moose: {ja: ヘラジカ, is: ANIMAL}
  morality: {ja: 道徳, reading: どうとく}
  morals: {ja: 道徳, reading: どうとく}
  morning person: {ja: 朝型の 人, reading: あさがたの ひと, is: PERSON}
  morning routine: {ja: 朝の 習慣, reading: あさの しゅうかん}
  morning sun: {ja: 朝日, reading: あさひ}
  mortality: {ja: 死亡率, reading: しぼうりつ}
  mosque: {ja: モスク, is: PLACE}
  mosquito: {ja: 蚊, reading: か, is: ANIMAL, counter: 匹}
  mosquito bite: {ja: 蚊に 刺された 跡, reading: かに さされた あと}
  mother:
    - {ja: 母, reading: はは, is: PERSON, when: {of: invention|success|fortune|good fortune}}
    - {ja: 母, reading: はは, is: PERSON, when: {owner: my|our}}
    - {ja: お母さん, reading: おかあさん, is: PERSON}
  mother in law:
    - {ja: 義母, reading: ぎぼ, is: PERSON, when: {owner: my|our}}
    - {ja: 義理の お母さん, reading: ぎりの おかあさん, is: PERSON}
  mother tongue: {ja: 母語, reading: ぼご, is: LANGUAGE}
  motion:
    - {ja: 動議, reading: どうぎ, when: {clause: vote|take a vote|propose|second|carry|adopt|reject|support|pass|table|approve|oppose}}
    - {ja: 動議, reading: どうぎ, when: {acl: propose|second|adopt|submit}}
    - {ja: 動き, reading: うごき}
  motive: {ja: 動機, reading: どうき}
  motorbike: {ja: バイク, is: TRANSPORT}
  motorcycle: {ja: オートバイ, is: TRANSPORT, counter: 台}
  motorcycle gang: {ja: 暴走族, reading: ぼうそうぞく, is: ORGANISATION}
  motto: {ja: モットー}
  mount: {ja: 山, reading: やま}
  mountain: {ja: 山, reading: やま, is: PLACE}
  mountain climbing: {ja: 登山, reading: とざん}
  mountain path: {ja: 山道, reading: やまみち, is: PLACE}
  mountain top|mountain peak: {ja: 山頂, reading: さんちょう, is: PLACE}
  mountaintop: {ja: 山頂, reading: さんちょう, is: PLACE}
  mouse:
    - {ja: マウス, when: {modifier: wireless|computer|optical}}
    - {ja: マウス, when: {head: click}}
    - {ja: ネズミ, is: ANIMAL, counter: 匹}
  mouth:
    - {ja: 入口, reading: いりぐち, when: {of: cave|tunnel}}
    - {ja: 口, reading: くち}
  move:
    - {ja: 引っ越し, reading: ひっこし, is: EVENT, when: {to: CITY|REGION|house|apartment}}
    - {ja: 引っ越し, reading: ひっこし, is: EVENT, when: {head: excited|help}}
    - {ja: 番, reading: ばん, when: {predicate: yes, owner: your|my|you|i|whose, modifier: none}}
    - {ja: 手, reading: て, when: {predicate: yes, modifier: good|smart|bad|next|clever|wise|wrong|bold}}
    - {ja: 動き, reading: うごき, when: {modifier: every}}
    - {ja: 手, reading: て, when: {modifier: next|smart|wise|bad}}
  movement:
    - {ja: 運動, reading: うんどう, when: {modifier: liberation|rights|civil rights|environmental|religious|reform|protest|resistance|democracy|antiwar|grassroots}}
    - {ja: 運動, reading: うんどう, when: {head: join|lead|support|organize|launch|start|achieve|spread}}
    - {ja: 運動, reading: うんどう, when: {of: inhabitant|resident|citizen|planet}}
    - {ja: 運動, reading: うんどう, when: {modifier: political|labor|social|peace|independence|student|feminist}}
    - {ja: 楽章, reading: がくしょう, when: {of: symphony|sonata}}
    - {ja: 動き, reading: うごき}
  movie: {ja: 映画, reading: えいが, counter: 本}
  movie star: {ja: 映画スター, reading: えいがスター, is: PERSON}
  movie theater: {ja: 映画館, reading: えいがかん, is: PLACE}
  movie trailer: {ja: 予告編, reading: よこくへん}
  moving company: {ja: 引っ越し業者, reading: ひっこしぎょうしゃ}
  mower: {ja: 芝刈り機, reading: しばかりき, is: TOOL}
  mozzarella: {ja: モッツァレラ, is: FOOD}
  mri: {ja: MRI}
  mucus: {ja: 粘液, reading: ねんえき}
  mud: {ja: 泥, reading: どろ}
  mule: {ja: ラバ, is: ANIMAL}
  multiple choice: {ja: 選択式, reading: せんたくしき}
  murder: {ja: 殺人, reading: さつじん, counter: 件}
  murder mystery: {ja: 推理小説, reading: すいりしょうせつ}
  murder suspect: {ja: 殺人容疑者, reading: さつじんようぎしゃ, is: PERSON}
  murderer: {ja: 殺人犯, reading: さつじんはん, is: PERSON}
  muscle: {ja: 筋肉, reading: きんにく}
  muscle pain: {ja: 筋肉痛, reading: きんにくつう}
  museum: {ja: 博物館, reading: はくぶつかん, is: PLACE}
  mushroom: {ja: きのこ, is: FOOD, counter: 個}
  music: {ja: 音楽, reading: おんがく}
  music club: {ja: 音楽部, reading: おんがくぶ, is: ORGANISATION}
  music festival: {ja: 音楽フェス, reading: おんがくフェス, is: EVENT}
  music video: {ja: ミュージックビデオ}
  musical: {ja: ミュージカル}
  musical instrument: {ja: 楽器, reading: がっき}
  musician: {ja: 音楽家, reading: おんがくか, is: PERSON}
  mussel: {ja: ムール貝, reading: ムールがい, is: FOOD}
  must see: {ja: 必見, reading: ひっけん}
  mutual friend: {ja: 共通の 友人, reading: きょうつうの ゆうじん, is: PERSON}
  mutual understanding: {ja: 相互理解, reading: そうごりかい}
  mvp: {ja: MVP}
  mystery: {ja: 謎, reading: なぞ}
  mythology: {ja: 神話, reading: しんわ}
  nabemono: {ja: 鍋物, reading: なべもの, is: FOOD}
  nagging: {ja: 小言, reading: こごと, when: {owner: any}}
  nail:
    - {ja: 釘, reading: くぎ, when: {head: drive|hammer|hit|pull|pull out|step|stick}}
    - {ja: 釘, reading: くぎ, when: {modifier: rusty|iron}}
    - {ja: 爪, reading: つめ}
  nail clipper: {ja: 爪切り, reading: つめきり, is: TOOL}
  nail polish: {ja: マニキュア}
  nail salon: {ja: ネイルサロン, is: PLACE}
  name: {ja: 名前, reading: なまえ, is: ATTRIBUTE}
  nap: {ja: 昼寝, reading: ひるね}
  napkin: {ja: ナプキン, counter: 枚}
  narcissist: {ja: ナルシスト, is: PERSON}
  narrative: {ja: 物語, reading: ものがたり}
  nation:
    - {ja: 国民, reading: こくみん, when: {head: address|make an address|speak|appeal|mourn}}
    - {ja: 国民, reading: こくみん, when: {modifier: whole|entire}}
    - {ja: 国, reading: くに, is: REGION}
  national character: {ja: 国民性, reading: こくみんせい}
  national hero: {ja: 国民的英雄, reading: こくみんてきえいゆう, is: PERSON}
  national park: {ja: 国立公園, reading: こくりつこうえん, is: PLACE}
  national team: {ja: 代表チーム, reading: だいひょうチーム, is: ORGANISATION}
  nationality: {ja: 国籍, reading: こくせき, is: ATTRIBUTE}
  native: {ja: 地元の 人, reading: じもとの ひと, is: PERSON}
  native language: {ja: 母語, reading: ぼご, is: LANGUAGE}
  native speaker: {ja: ネイティブスピーカー, is: PERSON}
  native village: {ja: 故郷の 村, reading: こきょうの むら, is: PLACE}
  natto: {ja: 納豆, reading: なっとう, is: FOOD}
  nattou: {ja: 納豆, reading: なっとう, is: FOOD}
  natural disaster: {ja: 自然災害, reading: しぜんさいがい}
  natural resource: {ja: 天然資源, reading: てんねんしげん}
  natural talent: {ja: 天性の 才能, reading: てんせいの さいのう}
  nature:
    - {ja: 性格, reading: せいかく, when: {modifier: mild|gentle|good|kind|cheerful|sweet|shy|generous|friendly|quiet|passionate, owner: none, head: have}}
    - {ja: 性質, reading: せいしつ, when: {owner: his|her|my|your|their}}
    - {ja: 性格, reading: せいかく, when: {owner: PERSON}}
    - {ja: 本質, reading: ほんしつ, when: {of: any}}
    - {ja: 自然, reading: しぜん}
  naughtiness: {ja: いたずら好き, reading: いたずらずき}
  naughty boy: {ja: いたずらっ子, reading: いたずらっこ, is: PERSON}
  navigation: {ja: ナビゲーション}
  navigation system|car navigation system: {ja: カーナビ}
  navy blue: {ja: 紺色, reading: こんいろ}
  near miss: {ja: ニアミス}
  necessities of life: {ja: 生活必需品, reading: せいかつひつじゅひん}
  necessity:
    - {ja: 必需品, reading: ひつじゅひん, when: {plural: yes}}
    - {ja: 必要性, reading: ひつようせい}
  neck: {ja: 首, reading: くび}
  necklace: {ja: ネックレス}
  necktie: {ja: ネクタイ}
  need:
    - {ja: 必要性, reading: ひつようせい, particles: {for: の}, when: {for: any}}
    - {ja: 必要, reading: ひつよう, particles: {for: の}}
  needle: {ja: 針, reading: はり, is: TOOL, counter: 本}
  negative: {ja: 拒否, reading: きょひ, when: {head: meet|meet with}}
  neglect of duty: {ja: 職務怠慢, reading: しょくむたいまん}
  negotiation: {ja: 交渉, reading: こうしょう, particles: {with: との}}
  neighbor: {ja: 隣人, reading: りんじん, is: PERSON}
  neighborhood: {ja: 近所, reading: きんじょ, is: AREA}
  neighboring country: {ja: 隣国, reading: りんごく, is: PLACE}
  neighbour: {ja: 隣人, reading: りんじん, is: PERSON}
  neighbourhood: {ja: 近所, reading: きんじょ, is: PLACE}
  neon sign: {ja: ネオンサイン}
  nephew:
    - {ja: 甥, reading: おい, is: PERSON, when: {owner: my|our}}
    - {ja: 甥御さん, reading: おいごさん, is: PERSON}
  nerve:
    - {ja: ずうずうしさ, when: {owner: PERSON, plural: no, preposition: with|at}}
    - {ja: 度胸, reading: どきょう, when: {head: have|lose}}
    - {ja: 神経, reading: しんけい}
  nest: {ja: 巣, reading: す}
  net: {ja: 網, reading: あみ, is: TOOL}
  network: {ja: ネットワーク}
  neural network: {ja: ニューラルネットワーク}
  new boy|new girl: {ja: 新入り, reading: しんいり, is: PERSON}
  new hire: {ja: 新入社員, reading: しんにゅうしゃいん, is: PERSON}
  new tax law: {ja: 新しい 税法, reading: あたらしい ぜいほう}
  new year 's day: {ja: 元日, reading: がんじつ, is: DAY}
  new year 's eve: {ja: 大みそか, reading: おおみそか, is: DAY}
  new year 's holiday|new year holiday: {ja: 正月休み, reading: しょうがつやすみ}
  new year's card: {ja: 年賀状, reading: ねんがじょう, counter: 枚}
  new year's resolution: {ja: 新年の 抱負, reading: しんねんの ほうふ}
  newbie: {ja: 初心者, reading: しょしんしゃ, is: PERSON}
  newborn: {ja: 新生児, reading: しんせいじ, is: PERSON}
  newcomer: {ja: 新しく 来た 人, reading: あたらしく きた ひと, is: PERSON}
  news:
    - {ja: 知らせ, reading: しらせ, is: INFORMATION, when: {clause: hear|surprised|glad|break|tell|bring|receive|shocked}}
    - {ja: ニュース, is: INFORMATION, particles: {about: についての}}
  news bulletin: {ja: ニュース速報, reading: ニュースそくほう, is: INFORMATION}
  news feed: {ja: ニュースフィード}
  news report: {ja: 報道, reading: ほうどう}
  newscast: {ja: ニュース番組, reading: ニュースばんぐみ}
  newspaper: {ja: 新聞, reading: しんぶん, counter: 部}
  newspaper article: {ja: 新聞記事, reading: しんぶんきじ}
  newspaperman|newsman: {ja: 新聞記者, reading: しんぶんきしゃ, is: PERSON}
  next couple of days: {ja: 今後 数日, reading: こんご すうじつ, is: DURATION}
  next couple of months: {ja: 今後 数か月, reading: こんご すうかげつ, is: DURATION}
  next couple of weeks: {ja: 今後 数週間, reading: こんご すうしゅうかん, is: DURATION}
  next couple of years: {ja: 今後 数年, reading: こんご すうねん, is: DURATION}
  next day delivery: {ja: 翌日配送, reading: よくじつはいそう}
  next door: {ja: 隣, reading: となり, when: {head kind: N}}
  next door neighbor: {ja: 隣の 人, reading: となりの ひと, is: PERSON}
  next few days: {ja: 今後 数日, reading: こんご すうじつ, is: DURATION}
  next few months: {ja: 今後 数か月, reading: こんご すうかげつ, is: DURATION}
  next few weeks: {ja: 今後 数週間, reading: こんご すうしゅうかん, is: DURATION}
  next few years: {ja: 今後 数年, reading: こんご すうねん, is: DURATION}
  next quarter: {ja: 次の 四半期, reading: つぎの しはんき, is: RELATIVE_DAY}
  next season: {ja: 来シーズン, reading: らいシーズン, is: RELATIVE_DAY}
  next step: {ja: 次の ステップ, reading: つぎの ステップ}
  nickname: {ja: あだ名, reading: あだな, is: ATTRIBUTE}
  niece:
    - {ja: 姪, reading: めい, is: PERSON, when: {owner: my|our}}
    - {ja: 姪御さん, reading: めいごさん, is: PERSON}
  night bus: {ja: 夜行バス, reading: やこうバス, is: TRANSPORT}
  night class: {ja: 夜間の 授業, reading: やかんの じゅぎょう}
  night owl: {ja: 夜型の 人, reading: よるがたの ひと, is: PERSON}
  night shift: {ja: 夜勤, reading: やきん}
  nightfall: {ja: 日暮れ, reading: ひぐれ}
  nightmare: {ja: 悪夢, reading: あくむ}
  nightstand: {ja: ナイトテーブル}
  nikkei stock average: {ja: 日経平均株価, reading: にっけいへいきんかぶか}
  nil: {ja: ゼロ}
  nineties:
    - {ja: 90代, reading: きゅうじゅうだい, when: {owner: any}}
    - {ja: 90年代, reading: きゅうじゅうねんだい}
  no brainer: {ja: 考えるまでも ない こと, reading: かんがえるまでも ない こと}
  no hitter: {ja: ノーヒットノーラン}
  no smoking section|non smoking section|nonsmoking section: {ja: 禁煙席, reading: きんえんせき}
  nobel prize: {ja: ノーベル賞, reading: のーべるしょう}
  nobility: {ja: 貴族, reading: きぞく}
  noble family: {ja: 貴族, reading: きぞく}
  nod: {ja: うなずき}
  nodding acquaintance: {ja: 軽い 面識, reading: かるい めんしき, particles: {with: との}}
  node: {ja: ノード}
  noise:
    - {ja: 音, reading: おと, when: {clause: hear|make}}
    - {ja: 物音, reading: ものおと, when: {head: hear}}
    - {ja: 騒音, reading: そうおん}
  nomination:
    - {ja: 指名, reading: しめい, when: {for: none, modifier: none}}
    - {ja: 指名, reading: しめい, when: {modifier: presidential|party|democratic|republican}}
  nominee: {ja: 候補者, reading: こうほしゃ, is: PERSON}
  nonsense:
    - {ja: ばかな こと, when: {head: talk}}
    - {ja: ばかげた こと}
  noodle: {ja: 麺, reading: めん, is: FOOD}
  nordic combined: {ja: ノルディック複合, reading: ノルディックふくごう}
  north: {ja: 北, reading: きた, is: PLACE}
  north star: {ja: 北極星, reading: ほっきょくせい}
  nose: {ja: 鼻, reading: はな}
  note:
    - {ja: 紙幣, reading: しへい, when: {modifier: PRICE|pound|dollar|yen}}
    - {ja: 音, reading: おと, when: {modifier: high|low|musical|wrong}}
    - {ja: 紙幣, reading: しへい, when: {modifier: pound|yen|dollar|bank}}
    - {ja: ノート, when: {modifier: lecture|class}}
    - {ja: メモ}
  notebook: {ja: ノート, counter: 冊}
  notice:
    - {ja: 掲示, reading: けいじ, when: {clause: say|read|stick|pin}}
    - {ja: 予告, reading: よこく, when: {preposition: without}}
    - {ja: 掲示, reading: けいじ, when: {on: wall|board|door|bulletin board}}
    - {ja: 予告, reading: よこく, when: {modifier: advance|prior}}
    - {ja: 掲示, reading: けいじ, when: {head: put up|post}}
    - {ja: 注意, reading: ちゅうい, when: {head: escape|attract}}
    - {ja: 通知, reading: つうち, is: INFORMATION}
  notice period: {ja: 予告期間, reading: よこくきかん}
  notion: {ja: 考え, reading: かんがえ}
  noun: {ja: 名詞, reading: めいし}
  novel: {ja: 小説, reading: しょうせつ, counter: 冊}
  novelist: {ja: 小説家, reading: しょうせつか, is: PERSON}
  novelty: {ja: 目新しさ, reading: めあたらしさ}
  nuclear bomb: {ja: 核爆弾, reading: かくばくだん}
  nuclear energy|atomic power: {ja: 原子力, reading: げんしりょく}
  nuclear plant: {ja: 原子力発電所, reading: げんしりょくはつでんしょ, is: PLACE}
  nuclear power: {ja: 原子力, reading: げんしりょく}
  nuclear power plant: {ja: 原子力発電所, reading: げんしりょくはつでんしょ, is: PLACE}
  nuclear war: {ja: 核戦争, reading: かくせんそう}
  nuclear weapon: {ja: 核兵器, reading: かくへいき, is: TOOL}
  nucleus: {ja: 中核, reading: ちゅうかく, when: {of: team|group|ORGANISATION|family|movement|community}}
  number:
    - {ja: 数, reading: かず, when: {role: nsubj, head: double|increase|decrease|grow|fall|rise|drop|triple|decline}}
    - {ja: 数, reading: かず, when: {modifier: large|small|great|total|even|odd|increasing}}
    - {ja: 号, reading: ごう, when: {of: magazine}}
    - {ja: 数, reading: かず, is: ATTRIBUTE, when: {of: any}}
    - {ja: 番号, reading: ばんごう, is: ATTRIBUTE}
  nurse: {ja: 看護師, reading: かんごし, is: PERSON}
  nut: {ja: ナッツ, is: FOOD, counter: 個}
  nut allergy: {ja: ナッツアレルギー}
  nutrient: {ja: 栄養素, reading: えいようそ}
  nuts and bolts: {ja: 基本, reading: きほん, when: {of: any}}
