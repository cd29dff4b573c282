# Everyday nouns, in alphabetical order. The Japanese is model-written.
nouns:
  machine: {ja: 機械, reading: きかい, is: TOOL, counter: 台}
  machinery: {ja: 機械, reading: きかい}
  magazine: {ja: 雑誌, reading: ざっし, counter: 冊}
  magic: {ja: 魔法, reading: まほう}
  magic trick: {ja: 手品, reading: てじな}
  magician: {ja: 手品師, reading: てじなし, is: PERSON}
  magnetic field: {ja: 磁場, reading: じば}
  maid: {ja: メイド, is: PERSON}
  mail: {ja: 郵便, reading: ゆうびん, is: TOOL}
  main island: {ja: 本島, reading: ほんとう, is: PLACE}
  main point: {ja: 要点, reading: ようてん}
  mainland: {ja: 本土, reading: ほんど, is: PLACE}
  majority: {ja: 大多数, reading: だいたすう}
  makeup: {ja: 化粧, reading: けしょう}
  male: {ja: 男性, reading: だんせい, is: PERSON}
  mall: {ja: ショッピングモール, is: PLACE, counter: 軒, also: [shopping mall]}
  mammal: {ja: 哺乳類, reading: ほにゅうるい, is: ANIMAL, counter: 匹}
  man:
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
  management:
    - {ja: 経営陣, reading: けいえいじん, is: PERSON, when: {role: nsubj, modifier: the, of: none}}
    - {ja: 経営, reading: けいえい}
  manager:
    - {ja: 監督, reading: かんとく, is: PERSON, when: {of: team}}
    - {ja: マネージャー, is: PERSON}
  manga: {ja: 漫画, reading: まんが}
  mankind: {ja: 人類, reading: じんるい, is: PERSON}
  manner:
    - {ja: やり方, reading: やりかた, when: {preposition: in, modifier: this|that|same|similar|following|usual}}
    - {ja: やり方, reading: やりかた, when: {modifier: same|this|similar|usual}}
    - {ja: 態度, reading: たいど}
  manner of speaking|way of speaking: {ja: 話し方, reading: はなしかた}
  manners: {ja: マナー}
  manual labor: {ja: 肉体労働, reading: にくたいろうどう}
  map: {ja: 地図, reading: ちず, counter: 枚}
  marathon: {ja: マラソン, is: EVENT}
  marathon race: {ja: マラソン}
  margin: {ja: 余白, reading: よはく}
  mark:
    - {ja: しるし, when: {of: respect|friendship}}
    - {ja: 跡, reading: あと, when: {head: leave}}
    - {ja: 的, reading: まと, when: {head: miss|hit}}
    - {ja: 点, reading: てん, when: {modifier: good|full|high|bad}}
    - {ja: 印, reading: しるし}
  market: {ja: 市場, reading: しじょう, is: PLACE, counter: 軒}
  market price: {ja: 相場, reading: そうば}
  marriage: {ja: 結婚, reading: けっこん}
  married couple: {ja: 夫婦, reading: ふうふ, is: PERSON, counter: 組}
  married life: {ja: 結婚生活, reading: けっこんせいかつ}
  marvel: {ja: 驚異, reading: きょうい}
  mask: {ja: マスク, counter: 枚}
  masked ball: {ja: 仮面舞踏会, reading: かめんぶとうかい}
  mass: {ja: 塊, reading: かたまり}
  mass media: {ja: マスコミ}
  master:
    - {ja: 主人, reading: しゅじん, is: PERSON, when: {modifier: bad|good|old|new, of: none}}
    - {ja: 主人, reading: しゅじん, is: PERSON, when: {owner: any}}
    - {ja: 名人, reading: めいじん, is: PERSON}
  master 's degree: {ja: 修士号, reading: しゅうしごう}
  masterpiece: {ja: 傑作, reading: けっさく}
  mastery: {ja: 習得, reading: しゅうとく}
  mat: {ja: マット}
  match:
    - {ja: マッチ, is: TOOL, when: {plural: yes, clause: put|play|keep|buy|use|have}}
    - {ja: 組み合わせ, reading: くみあわせ, when: {modifier: perfect|good}}
    - {ja: マッチ, when: {head: strike|light}}
    - {ja: マッチ, is: TOOL, counter: 本, when: {head: strike|light}}
    - {ja: 試合, reading: しあい, is: EVENT}
  match made in heaven: {ja: お似合いの カップル, reading: おにあいの カップル}
  mate: {ja: 配偶者, reading: はいぐうしゃ, is: PERSON, when: {head: choose|find|seek}}
  material:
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
    - {ja: 物質, reading: ぶっしつ, when: {modifier: organic|solid|dark}}
    - {ja: こと, when: {modifier: private|personal|trivial|small}}
    - {ja: 件, reading: けん, when: {head: discuss|investigate|look into}}
    - {ja: 問題, reading: もんだい}
  matter of life and death|matter of life or death: {ja: 死活問題, reading: しかつもんだい}
  maximum: {ja: 最大, reading: さいだい, is: ATTRIBUTE}
  mayor: {ja: 市長, reading: しちょう, is: PERSON}
  meal: {ja: 食事, reading: しょくじ, is: MEAL, counter: 食}
  meaning: {ja: 意味, reading: いみ}
  meanness: {ja: 意地悪さ, reading: いじわるさ}
  means:
    - {ja: 財力, reading: ざいりょく, when: {preposition: beyond|within}}
    - {ja: 手段, reading: しゅだん}
  measure:
    - {ja: 尺度, reading: しゃくど, when: {of: any, modifier: exact|good|true|accurate}}
    - {ja: 対策, reading: たいさく, when: {modifier: drastic|preventive|safety|emergency|security|strong}}
    - {ja: 尺度, reading: しゃくど, when: {of: success|intelligence}}
    - {ja: 対策, reading: たいさく}
  meat: {ja: 肉, reading: にく, is: FOOD}
  mechanic: {ja: 整備士, reading: せいびし, is: PERSON}
  mechanism: {ja: 仕組み, reading: しくみ}
  medal: {ja: メダル, counter: 個}
  media: {ja: メディア, is: ORGANISATION}
  media player: {ja: メディアプレーヤー, is: TOOL}
  medical attention: {ja: 治療, reading: ちりょう}
  medical checkup|checkup|physical checkup: {ja: 健康診断, reading: けんこうしんだん, is: EVENT}
  medical doctor: {ja: 医師, reading: いし, is: PERSON}
  medical examination: {ja: 健康診断, reading: けんこうしんだん}
  medical history: {ja: 病歴, reading: びょうれき}
  medical insurance: {ja: 医療保険, reading: いりょうほけん}
  medical leave: {ja: 病気休暇, reading: びょうききゅうか}
  medical record: {ja: カルテ}
  medical research: {ja: 医学研究, reading: いがくけんきゅう}
  medical treatment: {ja: 治療, reading: ちりょう}
  medication: {ja: 薬, reading: くすり}
  medicine: {ja: 薬, reading: くすり}
  meeting: {ja: 会議, reading: かいぎ, is: EVENT, particles: {with: との}}
  meiji era|meiji period: {ja: 明治時代, reading: めいじじだい, is: WHEN}
  melody: {ja: メロディー}
  melon: {ja: メロン, is: FOOD, counter: 個}
  member:
    - {ja: 議員, reading: ぎいん, is: PERSON, when: {of: parliament|congress|diet}}
    - {ja: 一員, reading: いちいん, is: PERSON, when: {of: family|society}}
    - {ja: 委員, reading: いいん, is: PERSON, when: {of: committee}}
    - {ja: メンバー, is: PERSON}
  memo: {ja: メモ}
  memory:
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
  mental health: {ja: 心の 健康, reading: こころの けんこう}
  menu: {ja: メニュー, is: INFORMATION}
  merchant: {ja: 商人, reading: しょうにん, is: PERSON}
  mercy:
    - {ja: なすがまま, conj: no, when: {preposition: at, of: any}}
    - {ja: 慈悲, reading: じひ}
  merit: {ja: 長所, reading: ちょうしょ}
  mess: {ja: 散らかった 状態, reading: ちらかった じょうたい}
  message:
    - {ja: 伝言, reading: でんごん, when: {head: relay|take|leave|pass on|give|convey, modifier: "!text"}}
    - {ja: 伝言, reading: でんごん, is: INFORMATION, when: {clause: leave|take|give}}
    - {ja: メッセージ, is: INFORMATION, counter: 件}
  metal: {ja: 金属, reading: きんぞく}
  meter: {ja: メートル, is: AMOUNT, unit: yes, also: [metre]}
  method: {ja: 方法, reading: ほうほう}
  metropolitan area: {ja: 大都市圏, reading: だいとしけん, is: PLACE}
  microwave: {ja: 電子レンジ, reading: でんしレンジ, is: TOOL, counter: 台}
  microwave oven: {ja: 電子レンジ, reading: でんしレンジ, is: TOOL, counter: 台}
  middle: {ja: 真ん中, reading: まんなか, is: PLACE}
  middle age: {ja: 中年, reading: ちゅうねん}
  middle aged woman|middle aged women: {ja: 中年の 女性, reading: ちゅうねんの じょせい, is: PERSON}
  middle ages: {ja: 中世, reading: ちゅうせい}
  middle school: {ja: 中学校, reading: ちゅうがっこう, is: PLACE, counter: 校}
  midnight sun: {ja: 白夜, reading: びゃくや}
  midst: {ja: 最中, reading: さなか}
  mile: {ja: マイル, is: AMOUNT, unit: yes}
  military base: {ja: 軍事基地, reading: ぐんじきち, is: PLACE}
  military budget: {ja: 軍事予算, reading: ぐんじよさん}
  military service: {ja: 兵役, reading: へいえき}
  milk: {ja: 牛乳, reading: ぎゅうにゅう, is: FOOD, counter: 杯}
  millionaire: {ja: 大金持ち, reading: おおがねもち, is: PERSON}
  millions of people: {ja: 何百万もの 人々, reading: なんびゃくまんもの ひとびと, is: PERSON}
  mind:
    - {ja: 頭脳, reading: ずのう, when: {modifier: sharp|keen|brilliant|quick|logical|clear}}
    - {ja: 頭, reading: あたま, when: {head: cross|enter}}
    - {ja: 正気, reading: しょうき, when: {head: lose}}
    - {ja: 本音, reading: ほんね, when: {head: speak}}
    - {ja: 心, reading: こころ}
  miner: {ja: 鉱山労働者, reading: こうざんろうどうしゃ, is: PERSON}
  mineral resources: {ja: 鉱物資源, reading: こうぶつしげん}
  mini skirt: {ja: ミニスカート}
  miniature: {ja: ミニチュア}
  minimum: {ja: 最小, reading: さいしょう, is: ATTRIBUTE}
  minister: {ja: 大臣, reading: だいじん, is: PERSON}
  minor league: {ja: マイナーリーグ}
  minority: {ja: 少数派, reading: しょうすうは}
  minute hand: {ja: 分針, reading: ふんしん}
  miracle: {ja: 奇跡, reading: きせき, is: EVENT}
  mirror: {ja: 鏡, reading: かがみ, counter: 枚}
  misanthrope: {ja: 人間嫌い, reading: にんげんぎらい, is: PERSON}
  misconduct: {ja: 不正行為, reading: ふせいこうい}
  misery: {ja: 惨めさ, reading: みじめさ}
  misfortune: {ja: 不運, reading: ふうん}
  miso soup: {ja: 味噌汁, reading: みそしる, is: FOOD}
  missing child|lost child: {ja: 迷子, reading: まいご, is: PERSON}
  missing person: {ja: 行方不明者, reading: ゆくえふめいしゃ, is: PERSON}
  mission: {ja: 任務, reading: にんむ}
  mistake: {ja: 間違い, reading: まちがい}
  misunderstanding: {ja: 誤解, reading: ごかい}
  mixture: {ja: 混合物, reading: こんごうぶつ}
  mob: {ja: 暴徒, reading: ぼうと}
  mobile phone: {ja: 携帯電話, reading: けいたいでんわ, is: TOOL, counter: 台}
  mock examination: {ja: 模擬試験, reading: もぎしけん}
  model: {ja: モデル}
  model airplane|model plane: {ja: 模型飛行機, reading: もけいひこうき}
  model car: {ja: 模型の 車, reading: もけいの くるま}
  modern art: {ja: 現代美術, reading: げんだいびじゅつ}
  mom:
    - {ja: ママ, is: PERSON, when: {owner: none}}
    - {ja: 母, reading: はは, is: PERSON, also: [mum, mommy, mama], when: {owner: my|our}}
    - {ja: お母さん, reading: おかあさん, is: PERSON, also: [mum, mommy, mama]}
  moment:
    - {ja: 少しの 間, reading: すこしの あいだ, is: DURATION, when: {modifier: a, preposition: none, role: obj|obl}}
    - {ja: 瞬間, reading: しゅんかん, is: WHEN}
  money: {ja: お金, reading: おかね}
  monkey: {ja: 猿, reading: さる, is: ANIMAL, counter: 匹}
  monster: {ja: 怪物, reading: かいぶつ, is: PERSON}
  monthly allowance: {ja: 毎月の 小遣い, reading: まいつきの こづかい}
  monument: {ja: 記念碑, reading: きねんひ}
  mood:
    - {ja: 機嫌, reading: きげん, when: {modifier: bad|good}}
    - {ja: 気分, reading: きぶん}
  moon: {ja: 月, reading: つき, is: PLACE}
  moon viewing: {ja: 月見, reading: つきみ}
  moon viewing party: {ja: 月見の 会, reading: つきみの かい, is: EVENT}
  morality: {ja: 道徳, reading: どうとく}
  morals: {ja: 道徳, reading: どうとく}
  morning person: {ja: 朝型の 人, reading: あさがたの ひと, is: PERSON}
  morning sun: {ja: 朝日, reading: あさひ}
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
  motion: {ja: 動き, reading: うごき}
  motive: {ja: 動機, reading: どうき}
  motorbike: {ja: バイク, is: TRANSPORT}
  motorcycle: {ja: オートバイ, is: TRANSPORT, counter: 台}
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
    - {ja: 動き, reading: うごき, when: {modifier: every}}
    - {ja: 手, reading: て, when: {modifier: next|smart|wise|bad}}
  movement:
    - {ja: 運動, reading: うんどう, when: {modifier: political|labor|social|peace|independence|student|feminist}}
    - {ja: 楽章, reading: がくしょう, when: {of: symphony|sonata}}
    - {ja: 動き, reading: うごき}
  movie: {ja: 映画, reading: えいが, counter: 本}
  movie star: {ja: 映画スター, reading: えいがスター, is: PERSON}
  movie theater: {ja: 映画館, reading: えいがかん, is: PLACE}
  mower: {ja: 芝刈り機, reading: しばかりき, is: TOOL}
  mucus: {ja: 粘液, reading: ねんえき}
  mud: {ja: 泥, reading: どろ}
  mule: {ja: ラバ, is: ANIMAL}
  murder: {ja: 殺人, reading: さつじん, counter: 件}
  murder mystery: {ja: 推理小説, reading: すいりしょうせつ}
  murder suspect: {ja: 殺人容疑者, reading: さつじんようぎしゃ, is: PERSON}
  murderer: {ja: 殺人犯, reading: さつじんはん, is: PERSON}
  muscle: {ja: 筋肉, reading: きんにく}
  museum: {ja: 博物館, reading: はくぶつかん, is: PLACE}
  mushroom: {ja: きのこ, is: FOOD, counter: 個}
  music: {ja: 音楽, reading: おんがく}
  music club: {ja: 音楽部, reading: おんがくぶ, is: ORGANISATION}
  musical: {ja: ミュージカル}
  musical instrument: {ja: 楽器, reading: がっき}
  musician: {ja: 音楽家, reading: おんがくか, is: PERSON}
  must see: {ja: 必見の もの, reading: ひっけんの もの}
  mutual friend: {ja: 共通の 友人, reading: きょうつうの ゆうじん, is: PERSON}
  mutual understanding: {ja: 相互理解, reading: そうごりかい}
  mystery: {ja: 謎, reading: なぞ}
  mythology: {ja: 神話, reading: しんわ}
  nail:
    - {ja: 釘, reading: くぎ, when: {head: hammer|drive|pull out}}
    - {ja: 釘, reading: くぎ, when: {modifier: rusty|iron}}
    - {ja: 爪, reading: つめ}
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
  nationality: {ja: 国籍, reading: こくせき, is: ATTRIBUTE}
  native: {ja: 地元の 人, reading: じもとの ひと, is: PERSON}
  native language: {ja: 母語, reading: ぼご, is: LANGUAGE}
  native speaker: {ja: ネイティブスピーカー, is: PERSON}
  native village: {ja: 故郷の 村, reading: こきょうの むら, is: PLACE}
  natto: {ja: 納豆, reading: なっとう, is: FOOD}
  natural disaster: {ja: 自然災害, reading: しぜんさいがい}
  natural resource: {ja: 天然資源, reading: てんねんしげん}
  natural talent: {ja: 天性の 才能, reading: てんせいの さいのう}
  nature:
    - {ja: 性格, reading: せいかく, when: {modifier: mild|gentle|good|kind|cheerful|sweet|shy|generous|friendly|quiet|passionate, owner: none, head: have}}
    - {ja: 性質, reading: せいしつ, when: {owner: his|her|my|your|their}}
    - {ja: 性格, reading: せいかく, when: {owner: PERSON}}
    - {ja: 本質, reading: ほんしつ, when: {of: any}}
    - {ja: 自然, reading: しぜん}
  naughty boy: {ja: いたずらっ子, reading: いたずらっこ, is: PERSON}
  navigation system|car navigation system: {ja: カーナビ}
  navy blue: {ja: 紺色, reading: こんいろ}
  necessity: {ja: 必要性, reading: ひつようせい}
  neck: {ja: 首, reading: くび}
  necklace: {ja: ネックレス}
  necktie: {ja: ネクタイ}
  need:
    - {ja: 必要性, reading: ひつようせい, particles: {for: の}, when: {for: any}}
    - {ja: 必要, reading: ひつよう, particles: {for: の}}
  needle: {ja: 針, reading: はり, is: TOOL, counter: 本}
  negative: {ja: 拒否, reading: きょひ, when: {head: meet|meet with}}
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
  new year 's day: {ja: 元日, reading: がんじつ, is: DAY}
  new year 's eve: {ja: 大みそか, reading: おおみそか, is: DAY}
  new year 's holiday|new year holiday: {ja: 正月休み, reading: しょうがつやすみ}
  new year's card: {ja: 年賀状, reading: ねんがじょう, counter: 枚}
  new year's resolution: {ja: 新年の 抱負, reading: しんねんの ほうふ}
  newbie: {ja: 初心者, reading: しょしんしゃ, is: PERSON}
  news:
    - {ja: 知らせ, reading: しらせ, is: INFORMATION, when: {clause: hear|surprised|glad|break|tell|bring|receive|shocked}}
    - {ja: ニュース, is: INFORMATION, particles: {about: についての}}
  news report: {ja: 報道, reading: ほうどう}
  newspaper: {ja: 新聞, reading: しんぶん, counter: 部}
  newspaper article: {ja: 新聞記事, reading: しんぶんきじ}
  next door neighbor: {ja: 隣の 人, reading: となりの ひと, is: PERSON}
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
  no hitter: {ja: ノーヒットノーラン}
  nobel prize: {ja: ノーベル賞, reading: のーべるしょう}
  nobility: {ja: 貴族, reading: きぞく}
  noise:
    - {ja: 音, reading: おと, when: {clause: hear|make}}
    - {ja: 物音, reading: ものおと, when: {head: hear}}
    - {ja: 騒音, reading: そうおん}
  nonsense: {ja: ばかげた こと}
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
    - {ja: 掲示, reading: けいじ, when: {on: wall|board|door|bulletin board}}
    - {ja: 予告, reading: よこく, when: {modifier: advance|prior}}
    - {ja: 掲示, reading: けいじ, when: {head: put up|post}}
    - {ja: 注意, reading: ちゅうい, when: {head: escape|attract}}
    - {ja: 通知, reading: つうち, is: INFORMATION}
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
  number:
    - {ja: 数, reading: かず, when: {modifier: large|small|great|total|even|odd|increasing}}
    - {ja: 号, reading: ごう, when: {of: magazine}}
    - {ja: 数, reading: かず, is: ATTRIBUTE, when: {of: any}}
    - {ja: 番号, reading: ばんごう, is: ATTRIBUTE}
  nurse: {ja: 看護師, reading: かんごし, is: PERSON}
  nut: {ja: ナッツ, is: FOOD, counter: 個}
  oak tree: {ja: 樫の 木, reading: かしの き}
  object:
    - {ja: 目的, reading: もくてき, when: {of: life|visit|study|trip|exercise|journey|game}}
    - {ja: 目的語, reading: もくてきご, when: {modifier: direct|indirect}}
    - {ja: 目的語, reading: もくてきご, when: {of: verb|preposition}}
    - {ja: 対象, reading: たいしょう, when: {of: study|ridicule|envy|desire|admiration}}
    - {ja: 目的, reading: もくてき, when: {of: visit|trip}}
    - {ja: 物体, reading: ぶったい}
  objection: {ja: 反対, reading: はんたい}
  obscurity: {ja: 無名, reading: むめい}
  observation: {ja: 観察, reading: かんさつ}
  obstacle: {ja: 障害, reading: しょうがい}
  occasion:
    - {ja: 場, reading: ば, when: {preposition: to, modifier: the}}
    - {ja: 機会, reading: きかい}
  occupation: {ja: 職業, reading: しょくぎょう}
  occurrence: {ja: 出来事, reading: できごと}
  ocean: {ja: 海, reading: うみ, is: PLACE}
  ocean floor: {ja: 海底, reading: かいてい}
  octopus: {ja: タコ, is: ANIMAL}
  odd job: {ja: 雑用, reading: ざつよう}
  odd number: {ja: 奇数, reading: きすう}
  oddball: {ja: 変わり者, reading: かわりもの, is: PERSON}
  odds:
    - {ja: 勝ち目, reading: かちめ, when: {role: nsubj, against: any}}
    - {ja: 可能性, reading: かのうせい}
  offence: {ja: 違反, reading: いはん}
  offer: {ja: 申し出, reading: もうしで}
  office:
    - {ja: 職, reading: しょく, when: {head: take|hold|resign}}
    - {ja: 診療所, reading: しんりょうじょ, when: {modifier: doctor|dentist}}
    - {ja: 診療所, reading: しんりょうじょ, when: {owner: doctor|dentist}}
    - {ja: 事務所, reading: じむしょ, is: PLACE}
  office building: {ja: オフィスビル, is: PLACE}
  office lady: {ja: 女性会社員, reading: じょせいかいしゃいん, is: PERSON}
  office supplies: {ja: 事務用品, reading: じむようひん}
  office worker: {ja: 会社員, reading: かいしゃいん, is: PERSON}
  officer: {ja: 係官, reading: かかりかん, is: PERSON}
  official:
    - {ja: 役人, reading: やくにん, is: PERSON, when: {modifier: none|a|an|the|finance ministry|ministry|high|public|city}}
    - {ja: 当局者, reading: とうきょくしゃ, is: PERSON}
  oil:
    - {ja: 石油, reading: せきゆ, when: {head: import|export|price|produce}}
    - {ja: 油, reading: あぶら}
  ointment: {ja: 軟膏, reading: なんこう}
  old age: {ja: 老後, reading: ろうご}
  old customs: {ja: 古い 習慣, reading: ふるい しゅうかん}
  old friend: {ja: 旧友, reading: きゅうゆう, is: PERSON}
  old man: {ja: 老人, reading: ろうじん, is: PERSON}
  old people: {ja: お年寄り, reading: おとしより, is: PERSON}
  old times|old days|the old days: {ja: 昔, reading: むかし}
  old woman: {ja: おばあさん, is: PERSON, also: [old lady]}
  older brother:
    - {ja: 兄, reading: あに, is: PERSON, when: {owner: my|our}}
    - {ja: お兄さん, reading: おにいさん, is: PERSON}
  older people: {ja: 年配の 人, reading: ねんぱいの ひと, is: PERSON}
  older sister:
    - {ja: 姉, reading: あね, is: PERSON, when: {owner: my|our}}
    - {ja: お姉さん, reading: おねえさん, is: PERSON}
  olympic flame: {ja: 聖火, reading: せいか}
  olympic games: {ja: オリンピック, is: EVENT}
  one way street: {ja: 一方通行の 道, reading: いっぽうつうこうの みち, is: PLACE}
  onion: {ja: 玉ねぎ, reading: たまねぎ, is: FOOD, counter: 個}
  only child: {ja: 一人っ子, reading: ひとりっこ, is: PERSON}
  opening: {ja: 開始, reading: かいし}
  opera: {ja: オペラ}
  operating room: {ja: 手術室, reading: しゅじゅつしつ, is: ROOM}
  operation:
    - {ja: 作戦, reading: さくせん, when: {modifier: military}}
    - {ja: 活動, reading: かつどう, when: {modifier: rescue|relief}}
    - {ja: 操作, reading: そうさ, when: {of: machine|computer}}
    - {ja: 運営, reading: うんえい, when: {modifier: business}}
    - {ja: 手術, reading: しゅじゅつ, is: EVENT}
  operator:
    - {ja: 交換手, reading: こうかんしゅ, is: PERSON, when: {modifier: telephone}}
    - {ja: オペレーター, is: PERSON}
  opinion: {ja: 意見, reading: いけん, particles: {on: についての, about: についての}}
  opponent: {ja: 相手, reading: あいて, is: PERSON}
  opportunity: {ja: 機会, reading: きかい}
  opposite: {ja: 反対, reading: はんたい}
  opposition: {ja: 反対, reading: はんたい}
  opposition party: {ja: 野党, reading: やとう, is: ORGANISATION}
  option: {ja: 選択肢, reading: せんたくし}
  orange: {ja: オレンジ, is: FOOD, counter: 個}
  orange juice: {ja: オレンジジュース, is: FOOD, counter: 杯}
  orchard: {ja: 果樹園, reading: かじゅえん, is: PLACE}
  orchestra: {ja: オーケストラ, is: ORGANISATION}
  order:
    - {ja: 命令, reading: めいれい, when: {head: take back|obey|disobey|carry out|issue}}
    - {ja: 命令, reading: めいれい, when: {owner: policeman|officer|king|captain|boss|general|commander|police}}
    - {ja: 命令, reading: めいれい, when: {head: obey|defy|disobey|ignore|carry out}}
    - {ja: 命令, reading: めいれい, when: {head: carry out|receive|issue|await|ignore}}
    - {ja: 命令, reading: めいれい, when: {owner: captain|boss|king|commander|officer|general}}
    - {ja: 命令, reading: めいれい, when: {acl: any, plural: yes}}
    - {ja: 順, reading: じゅん, when: {modifier: alphabetical|chronological|numerical|reverse}}
    - {ja: 秩序, reading: ちつじょ, when: {modifier: public|social|world}}
    - {ja: 命令, reading: めいれい, when: {head: obey|disobey|follow}}
    - {ja: 秩序, reading: ちつじょ, when: {head: keep|maintain|restore}}
    - {ja: 指示, reading: しじ, when: {owner: doctor}}
    - {ja: 命令, reading: めいれい, when: {head: obey|give|follow|disobey}}
    - {ja: 順番, reading: じゅんばん, when: {modifier: alphabetical|right|wrong}}
    - {ja: 注文, reading: ちゅうもん, counter: 件}
  organ:
    - {ja: オルガン, when: {head: play}}
    - {ja: オルガン, when: {modifier: pipe}}
    - {ja: 臓器, reading: ぞうき, when: {modifier: vital|human|donated|digestive}}
  organization: {ja: 組織, reading: そしき, is: ORGANISATION, also: [organisation]}
  orientation: {ja: オリエンテーション}
  origin: {ja: 起源, reading: きげん}
  original:
    - {ja: 原作, reading: げんさく, when: {preposition: from, modifier: the}}
    - {ja: 原文, reading: げんぶん, when: {preposition: in, modifier: the}}
  originality: {ja: 独創性, reading: どくそうせい}
  orphan: {ja: 孤児, reading: こじ, is: PERSON}
  other party: {ja: 相手, reading: あいて, is: PERSON}
  other people: {ja: 他人, reading: たにん, is: PERSON}
  other side: {ja: 反対側, reading: はんたいがわ, is: PLACE}
  outage: {ja: 停電, reading: ていでん}
  outcome: {ja: 結果, reading: けっか}
  outdoor concert: {ja: 野外コンサート, reading: やがいコンサート}
  outer space: {ja: 宇宙, reading: うちゅう, is: PLACE}
  outfit: {ja: 服装, reading: ふくそう}
  outing: {ja: 外出, reading: がいしゅつ}
  outlet: {ja: コンセント}
  outlook: {ja: 見通し, reading: みとおし, particles: {for: の}}
  output: {ja: 生産高, reading: せいさんだか}
  outside: {ja: 外側, reading: そとがわ, is: PLACE}
  outskirts: {ja: 郊外, reading: こうがい, is: PLACE}
  oven: {ja: オーブン, is: TOOL, counter: 台}
  overcoat: {ja: オーバー}
  overpopulation: {ja: 人口過剰, reading: じんこうかじょう}
  overseas country: {ja: 外国, reading: がいこく, is: REGION}
  overthinker: {ja: 考えすぎる 人, reading: かんがえすぎる ひと, is: PERSON}
  overtime: {ja: 残業, reading: ざんぎょう}
  overwhelming majority: {ja: 圧倒的多数, reading: あっとうてきたすう}
  owner: {ja: 持ち主, reading: もちぬし, is: PERSON}
  ox: {ja: 雄牛, reading: おうし, is: ANIMAL}
  oxygen: {ja: 酸素, reading: さんそ}
  oyster: {ja: カキ, is: FOOD}
