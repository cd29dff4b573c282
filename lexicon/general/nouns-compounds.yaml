# Compound nouns and noun idioms. The Japanese is model-written.
nouns:
  # People
  friend of mine: {ja: 友人, reading: ゆうじん, is: PERSON}
  friend of his: {ja: 彼の 友人, reading: かれの ゆうじん, is: PERSON}
  friend of hers: {ja: 彼女の 友人, reading: かのじょの ゆうじん, is: PERSON}
  friend of yours: {ja: あなたの 友達, reading: あなたの ともだち, is: PERSON}
  old friend: {ja: 旧友, reading: きゅうゆう, is: PERSON}
  little girl: {ja: 少女, reading: しょうじょ, is: PERSON}
  little boy: {ja: 男の子, reading: おとこのこ, is: PERSON}
  young lady|young woman: {ja: 若い 女性, reading: わかい じょせい, is: PERSON}
  other people: {ja: 他人, reading: たにん, is: PERSON}
  taxi driver: {ja: タクシーの 運転手, reading: タクシーの うんてんしゅ, is: PERSON}
  bus driver: {ja: バスの 運転手, reading: バスの うんてんしゅ, is: PERSON}
  tennis player: {ja: テニス選手, reading: テニスせんしゅ, is: PERSON}
  baseball player: {ja: 野球選手, reading: やきゅうせんしゅ, is: PERSON}
  soccer player: {ja: サッカー選手, reading: サッカーせんしゅ, is: PERSON}
  movie star: {ja: 映画スター, reading: えいがスター, is: PERSON}
  pen pal: {ja: ペンフレンド, is: PERSON}
  exchange student|foreign student: {ja: 留学生, reading: りゅうがくせい, is: PERSON}
  early riser: {ja: 早起き, reading: はやおき, is: PERSON}
  heavy smoker: {ja: ヘビースモーカー, is: PERSON}
  good cook: {ja: 料理上手, reading: りょうりじょうず, is: PERSON}
  good swimmer: {ja: 泳ぎが 上手な 人, reading: およぎが じょうずな ひと, is: PERSON}
  family member: {ja: 家族, reading: かぞく, is: PERSON}
  whole family: {ja: 家族全員, reading: かぞくぜんいん, is: PERSON}
  man of his word: {ja: 約束を 守る 人, reading: やくそくを まもる ひと, is: PERSON}
  living thing: {ja: 生き物, reading: いきもの}

  # Life and work
  daily life|everyday life: {ja: 日常生活, reading: にちじょうせいかつ}
  private life: {ja: 私生活, reading: しせいかつ}
  school life: {ja: 学校生活, reading: がっこうせいかつ}
  married life: {ja: 結婚生活, reading: けっこんせいかつ}
  way of thinking: {ja: 考え方, reading: かんがえかた}
  standard of living: {ja: 生活水準, reading: せいかつすいじゅん}
  living expenses: {ja: 生活費, reading: せいかつひ}
  hard work: {ja: 努力, reading: どりょく}
  job interview: {ja: 面接, reading: めんせつ}
  working hours: {ja: 勤務時間, reading: きんむじかん}
  working conditions: {ja: 労働条件, reading: ろうどうじょうけん}
  head office|main office: {ja: 本社, reading: ほんしゃ, is: PLACE}
  branch office: {ja: 支店, reading: してん, is: PLACE}
  labor union: {ja: 労働組合, reading: ろうどうくみあい}
  income tax: {ja: 所得税, reading: しょとくぜい}
  consumption tax: {ja: 消費税, reading: しょうひぜい}
  stock market: {ja: 株式市場, reading: かぶしきしじょう}
  real estate: {ja: 不動産, reading: ふどうさん}
  pocket money: {ja: 小遣い, reading: こづかい}
  small change: {ja: 小銭, reading: こぜに}
  waste of money: {ja: お金の 無駄, reading: おかねの むだ}
  sum of money|amount of money: {ja: 金額, reading: きんがく}
  large sum of money|large amount of money: {ja: 大金, reading: たいきん}
  leisure time: {ja: 暇な 時間, reading: ひまな じかん}
  lunch break: {ja: 昼休み, reading: ひるやすみ}
  coffee break: {ja: 休憩, reading: きゅうけい}
  summer holidays: {ja: 夏休み, reading: なつやすみ, is: TRIP}
  spring vacation|spring break: {ja: 春休み, reading: はるやすみ, is: TRIP}
  school trip: {ja: 修学旅行, reading: しゅうがくりょこう, is: TRIP}
  final exam: {ja: 期末試験, reading: きまつしけん}
  graduate school: {ja: 大学院, reading: だいがくいん, is: PLACE}
  english conversation: {ja: 英会話, reading: えいかいわ}
  first love: {ja: 初恋, reading: はつこい}
  love letter: {ja: ラブレター}
  love at first sight: {ja: 一目ぼれ, reading: ひとめぼれ}
  wedding ceremony: {ja: 結婚式, reading: けっこんしき, is: EVENT}
  wedding anniversary: {ja: 結婚記念日, reading: けっこんきねんび}
  wedding ring: {ja: 結婚指輪, reading: けっこんゆびわ}
  birthday present|birthday gift: {ja: 誕生日プレゼント, reading: たんじょうびプレゼント}
  christmas present: {ja: クリスマスプレゼント}
  new year 's day: {ja: 元日, reading: がんじつ, is: DAY}
  new year 's eve: {ja: 大みそか, reading: おおみそか, is: DAY}
  farewell party: {ja: 送別会, reading: そうべつかい, is: EVENT}
  welcome party: {ja: 歓迎会, reading: かんげいかい, is: EVENT}
  good news: {ja: いい 知らせ, reading: いい しらせ}
  bad news: {ja: 悪い 知らせ, reading: わるい しらせ}
  good luck: {ja: 幸運, reading: こううん}
  bad luck: {ja: 不運, reading: ふうん}
  bad habit: {ja: 悪い 癖, reading: わるい くせ}
  bad weather: {ja: 悪天候, reading: あくてんこう}
  first impression: {ja: 第一印象, reading: だいいちいんしょう}
  first step: {ja: 第一歩, reading: だいいっぽ}
  first aid: {ja: 応急手当, reading: おうきゅうてあて}
  first place: {ja: 1位, reading: 1い}
  world record: {ja: 世界記録, reading: せかいきろく}
  gold medal: {ja: 金メダル, reading: きんメダル}
  nobel prize: {ja: ノーベル賞, reading: のーべるしょう}
  olympic games: {ja: オリンピック, is: EVENT}
  baseball game: {ja: 野球の 試合, reading: やきゅうの しあい, is: EVENT}
  sense of responsibility: {ja: 責任感, reading: せきにんかん}
  sense of direction: {ja: 方向感覚, reading: ほうこうかんかく}
  state of mind: {ja: 精神状態, reading: せいしんじょうたい}
  peace of mind: {ja: 心の 平安, reading: こころの へいあん}
  trial and error: {ja: 試行錯誤, reading: しこうさくご}
  pros and cons: {ja: 賛否, reading: さんぴ}
  ups and downs: {ja: 浮き沈み, reading: うきしずみ}
  right and wrong: {ja: 善悪, reading: ぜんあく}
  supply and demand: {ja: 需要と 供給, reading: じゅようと きょうきゅう}
  cause and effect: {ja: 原因と 結果, reading: げんいんと けっか}
  small talk: {ja: 世間話, reading: せけんばなし}
  such a thing|such things: {ja: そんな こと}
  same thing: {ja: 同じ こと, reading: おなじ こと}
  long way: {ja: 長い 道のり, reading: ながい みちのり}
  wrong number: {ja: 間違い電話, reading: まちがいでんわ}

  # Society and things
  world war: {ja: 世界大戦, reading: せかいたいせん, is: EVENT}
  world war ii|second world war: {ja: 第二次世界大戦, reading: だいにじせかいたいせん, is: EVENT}
  world war i|first world war: {ja: 第一次世界大戦, reading: だいいちじせかいたいせん, is: EVENT}
  civil war: {ja: 内戦, reading: ないせん, is: EVENT}
  cold war: {ja: 冷戦, reading: れいせん}
  world peace: {ja: 世界平和, reading: せかいへいわ}
  public opinion: {ja: 世論, reading: よろん}
  foreign policy: {ja: 外交政策, reading: がいこうせいさく}
  general election: {ja: 総選挙, reading: そうせんきょ}
  press conference: {ja: 記者会見, reading: きしゃかいけん, is: EVENT}
  death penalty|capital punishment: {ja: 死刑, reading: しけい}
  freedom of speech: {ja: 言論の 自由, reading: げんろんの じゆう}
  developing country: {ja: 発展途上国, reading: はってんとじょうこく, is: REGION}
  developed country: {ja: 先進国, reading: せんしんこく, is: REGION}
  nuclear power: {ja: 原子力, reading: げんしりょく}
  power plant: {ja: 発電所, reading: はつでんしょ, is: PLACE}
  nuclear power plant: {ja: 原子力発電所, reading: げんしりょくはつでんしょ, is: PLACE}
  power failure|power outage: {ja: 停電, reading: ていでん}
  solar energy: {ja: 太陽エネルギー, reading: たいようエネルギー}
  solar system: {ja: 太陽系, reading: たいようけい}
  climate change: {ja: 気候変動, reading: きこうへんどう}
  natural disaster: {ja: 自然災害, reading: しぜんさいがい}
  birth rate: {ja: 出生率, reading: しゅっしょうりつ}
  unemployment rate: {ja: 失業率, reading: しつぎょうりつ}
  economic growth: {ja: 経済成長, reading: けいざいせいちょう}
  mass media: {ja: マスコミ}
  social media: {ja: SNS}
  artificial intelligence: {ja: 人工知能, reading: じんこうちのう}
  tv program|tv show|television program: {ja: テレビ番組, reading: テレビばんぐみ}
  tv set|television set: {ja: テレビ, is: TOOL}
  horror movie: {ja: ホラー映画, reading: ホラーえいが}
  detective story|detective novel: {ja: 推理小説, reading: すいりしょうせつ}
  fairy tale: {ja: おとぎ話, reading: おとぎばなし}
  short story: {ja: 短編小説, reading: たんぺんしょうせつ}
  picture book: {ja: 絵本, reading: えほん}
  science fiction: {ja: SF}
  work of art: {ja: 芸術作品, reading: げいじゅつさくひん}
  front door: {ja: 玄関の ドア, reading: げんかんの ドア}
  back door: {ja: 裏口, reading: うらぐち}
  next door neighbor: {ja: 隣の 人, reading: となりの ひと, is: PERSON}
  fire engine|fire truck: {ja: 消防車, reading: しょうぼうしゃ, is: TRANSPORT}
  used car: {ja: 中古車, reading: ちゅうこしゃ, is: TRANSPORT}
  first train: {ja: 始発電車, reading: しはつでんしゃ, is: TRANSPORT}
  traffic rules: {ja: 交通規則, reading: こうつうきそく}
  sewing machine: {ja: ミシン, is: TOOL}
  sleeping pill: {ja: 睡眠薬, reading: すいみんやく}
  cold medicine: {ja: 風邪薬, reading: かぜぐすり}
  lung cancer: {ja: 肺がん, reading: はいがん}
  heart disease: {ja: 心臓病, reading: しんぞうびょう}
  hay fever: {ja: 花粉症, reading: かふんしょう}
  food poisoning: {ja: 食中毒, reading: しょくちゅうどく}
  blood type: {ja: 血液型, reading: けつえきがた}
  lack of sleep: {ja: 睡眠不足, reading: すいみんふそく}
  lack of exercise: {ja: 運動不足, reading: うんどうふそく}
  fresh air: {ja: 新鮮な 空気, reading: しんせんな くうき}
  blue sky: {ja: 青空, reading: あおぞら}
  rainy day: {ja: 雨の 日, reading: あめの ひ, is: DAY}
  shooting star: {ja: 流れ星, reading: ながれぼし}
  wild animal: {ja: 野生動物, reading: やせいどうぶつ, is: ANIMAL}
  stray dog: {ja: 野良犬, reading: のらいぬ, is: ANIMAL}
  stray cat: {ja: 野良猫, reading: のらねこ, is: ANIMAL}
  japanese food: {ja: 日本料理, reading: にほんりょうり, is: FOOD}
  chinese food: {ja: 中華料理, reading: ちゅうかりょうり, is: FOOD}
  raw fish: {ja: 生の 魚, reading: なまの さかな, is: FOOD}
  boiled egg: {ja: ゆで卵, reading: ゆでたまご, is: FOOD}
  fried egg: {ja: 目玉焼き, reading: めだまやき, is: FOOD}
  apple pie: {ja: アップルパイ, is: FOOD}
  french fries: {ja: フライドポテト, is: FOOD}
  gray hair: {ja: 白髪, reading: はくはつ}
  other side: {ja: 反対側, reading: はんたいがわ, is: PLACE}

  # Senses of common nouns

  # More compounds
  liquor store: {ja: 酒屋, reading: さかや, is: PLACE}
  field trip: {ja: 遠足, reading: えんそく, is: TRIP}
  road map: {ja: 道路地図, reading: どうろちず}
  paper bag: {ja: 紙袋, reading: かみぶくろ}
  plastic bag: {ja: ビニール袋, reading: ビニールぶくろ}
  model airplane|model plane: {ja: 模型飛行機, reading: もけいひこうき}
  sea gull: {ja: カモメ, is: ANIMAL}
  batting average: {ja: 打率, reading: だりつ}
  cease fire: {ja: 停戦, reading: ていせん}
  crank call|prank call: {ja: いたずら電話, reading: いたずらでんわ}
  street musician: {ja: 大道音楽家, reading: だいどうおんがくか, is: PERSON}
  big city: {ja: 大都市, reading: だいとし, is: AREA}
  small town: {ja: 小さな 町, reading: ちいさな まち, is: AREA}
  long life: {ja: 長生き, reading: ながいき}
  jesus christ: {ja: イエス・キリスト, is: PERSON}
  mini skirt: {ja: ミニスカート}
  student life: {ja: 学生生活, reading: がくせいせいかつ}
  college life: {ja: 大学生活, reading: だいがくせいかつ}
  city life: {ja: 都会の 生活, reading: とかいの せいかつ}
  country life: {ja: 田舎の 生活, reading: いなかの せいかつ}
  english teacher: {ja: 英語の 先生, reading: えいごの せんせい, is: PERSON}
  french teacher: {ja: フランス語の 先生, reading: フランスごの せんせい, is: PERSON}
  japanese people: {ja: 日本人, reading: にほんじん, is: PERSON}
  rich man: {ja: 金持ち, reading: かねもち, is: PERSON}
  poor people: {ja: 貧しい 人々, reading: まずしい ひとびと, is: PERSON}
  sick people|sick person: {ja: 病人, reading: びょうにん, is: PERSON}
  elderly people: {ja: お年寄り, reading: おとしより, is: PERSON}
  good friend: {ja: 親友, reading: しんゆう, is: PERSON, when: {owner: my|his|her}}
  good health: {ja: 健康, reading: けんこう}
  poor health|ill health: {ja: 病弱, reading: びょうじゃく}
  good manners: {ja: 礼儀, reading: れいぎ}
  table manners: {ja: テーブルマナー}
  bad dream: {ja: 悪夢, reading: あくむ}
  bad cold: {ja: ひどい 風邪, reading: ひどい かぜ}
  great success: {ja: 大成功, reading: だいせいこう}
  big mistake: {ja: 大きな 間違い, reading: おおきな まちがい}
  heavy traffic: {ja: 交通渋滞, reading: こうつうじゅうたい}
  strong wind: {ja: 強風, reading: きょうふう}
  dense fog|thick fog: {ja: 濃霧, reading: のうむ}
  high fever: {ja: 高熱, reading: こうねつ}
  deep breath: {ja: 深呼吸, reading: しんこきゅう}
  loud voice: {ja: 大声, reading: おおごえ}
  long hair: {ja: 長い 髪, reading: ながい かみ}
  right hand: {ja: 右手, reading: みぎて}
  left hand: {ja: 左手, reading: ひだりて}
  right side: {ja: 右側, reading: みぎがわ}
  left side: {ja: 左側, reading: ひだりがわ}
  both sides: {ja: 両側, reading: りょうがわ}
  both hands: {ja: 両手, reading: りょうて}
  whole world: {ja: 全世界, reading: ぜんせかい}
  whole body: {ja: 全身, reading: ぜんしん}
  personal information: {ja: 個人情報, reading: こじんじょうほう}
  terrorist attack: {ja: テロ攻撃, reading: テロこうげき}
  show window: {ja: ショーウィンドウ}
  rail: {ja: 手すり, reading: てすり, when: {clause: hold on to|hold|grab}}
  day: {ja: 時代, reading: じだい, when: {modifier: school|college|student}}
  economic power: {ja: 経済大国, reading: けいざいたいこく}
  murder mystery: {ja: 推理小説, reading: すいりしょうせつ}
  guard rail: {ja: ガードレール}
  good shot: {ja: 射撃の 名手, reading: しゃげきの めいしゅ, is: PERSON}
  way of living: {ja: 暮らし方, reading: くらしかた}
  thousands of people: {ja: 何千もの 人々, reading: なんぜんもの ひとびと, is: PERSON}
  hundreds of people: {ja: 何百もの 人々, reading: なんびゃくもの ひとびと, is: PERSON}
  millions of people: {ja: 何百万もの 人々, reading: なんびゃくまんもの ひとびと, is: PERSON}
  desktop: {ja: デスクトップ}
