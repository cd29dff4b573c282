# Everyday nouns for nature: land, weather, seasons, animals, plants and materials.
nouns:
  # Land and water
  earth: {ja: 地球, reading: ちきゅう, is: PLACE}
  land: {ja: 土地, reading: とち, is: PLACE}
  ground: {ja: 地面, reading: じめん, is: PLACE}
  field:
    - {ja: 分野, reading: ぶんや, is: PLACE, when: {of: any}}
    - {ja: 畑, reading: はたけ, is: PLACE, when: {clause: work|plow|cultivate}}
    - {ja: 分野, reading: ぶんや, is: PLACE, when: {of: study|research|science|medicine}}
    - {ja: 野原, reading: のはら, is: PLACE}
  mountain: {ja: 山, reading: やま, is: PLACE}
  hill: {ja: 丘, reading: おか, is: PLACE}
  summit: {ja: 頂上, reading: ちょうじょう, is: PLACE}
  volcano: {ja: 火山, reading: かざん, is: PLACE}
  valley: {ja: 谷, reading: たに, is: PLACE}
  cliff: {ja: 崖, reading: がけ, is: PLACE}
  slope: {ja: 坂, reading: さか, is: PLACE}
  cave: {ja: 洞窟, reading: どうくつ, is: PLACE}
  forest: {ja: 森, reading: もり, is: PLACE}
  woods: {ja: 森, reading: もり, is: PLACE}
  jungle: {ja: ジャングル, is: PLACE}
  rainforest: {ja: 熱帯雨林, reading: ねったいうりん, is: PLACE, also: [rain forest]}
  desert: {ja: 砂漠, reading: さばく, is: PLACE}
  sea: {ja: 海, reading: うみ, is: PLACE}
  ocean: {ja: 海, reading: うみ, is: PLACE}
  beach:
    - {ja: 浜辺, reading: はまべ, is: PLACE, when: {past: yes}}
    - {ja: ビーチ, is: PLACE}
  coast: {ja: 海岸, reading: かいがん, is: PLACE}
  shore: {ja: 岸, reading: きし, is: PLACE}
  seaside: {ja: 海辺, reading: うみべ, is: PLACE}
  bay: {ja: 湾, reading: わん, is: PLACE}
  river: {ja: 川, reading: かわ, is: PLACE, counter: 本}
  stream: {ja: 小川, reading: おがわ, is: PLACE, counter: 本}
  lake: {ja: 湖, reading: みずうみ, is: PLACE}
  pond: {ja: 池, reading: いけ, is: PLACE}
  waterfall: {ja: 滝, reading: たき, is: PLACE}
  horizon: {ja: 地平線, reading: ちへいせん, is: PLACE}
  sky: {ja: 空, reading: そら, is: PLACE}
  universe: {ja: 宇宙, reading: うちゅう, is: PLACE}
  planet: {ja: 惑星, reading: わくせい, is: PLACE}
  moon: {ja: 月, reading: つき, is: PLACE}
  shade: {ja: 日陰, reading: ひかげ, is: PLACE}

  # Sky and weather
  nature:
    - {ja: 性格, reading: せいかく, when: {owner: PERSON}}
    - {ja: 本質, reading: ほんしつ, when: {of: any}}
    - {ja: 自然, reading: しぜん}
  environment: {ja: 環境, reading: かんきょう}
  scenery: {ja: 景色, reading: けしき}
  landscape: {ja: 風景, reading: ふうけい}
  sun: {ja: 太陽, reading: たいよう}
  star: {ja: 星, reading: ほし}
  full moon: {ja: 満月, reading: まんげつ}
  satellite: {ja: 衛星, reading: えいせい}
  sunlight: {ja: 日光, reading: にっこう}
  sunshine: {ja: 日差し, reading: ひざし}
  sunrise: {ja: 日の出, reading: ひので}
  sunset: {ja: 夕日, reading: ゆうひ}
  light:
    - {ja: 明かり, reading: あかり, when: {clause: turn off|turn on|put out|switch off|switch on|go out}}
    - {ja: 信号, reading: しんごう, when: {modifier: red|green}}
    - {ja: 電気, reading: でんき, when: {head: turn on|turn off|switch on|switch off|turn}}
    - {ja: 光, reading: ひかり}
  darkness: {ja: 暗闇, reading: くらやみ}
  dark: {ja: 暗闇, reading: くらやみ}
  shadow: {ja: 影, reading: かげ}
  air: {ja: 空気, reading: くうき}
  weather: {ja: 天気, reading: てんき}
  weather forecast: {ja: 天気予報, reading: てんきよほう, is: INFORMATION, also: [weather report]}
  climate: {ja: 気候, reading: きこう}
  rain: {ja: 雨, reading: あめ}
  heavy rain: {ja: 大雨, reading: おおあめ}
  snow: {ja: 雪, reading: ゆき}
  heavy snow: {ja: 大雪, reading: おおゆき}
  snowman: {ja: 雪だるま, reading: ゆきだるま}
  ice: {ja: 氷, reading: こおり}
  wind: {ja: 風, reading: かぜ}
  breeze: {ja: そよ風, reading: そよかぜ}
  cloud: {ja: 雲, reading: くも}
  fog: {ja: 霧, reading: きり}
  thunder: {ja: 雷, reading: かみなり}
  lightning: {ja: 稲妻, reading: いなずま}
  rainbow: {ja: 虹, reading: にじ}
  heat: {ja: 暑さ, reading: あつさ}
  wave: {ja: 波, reading: なみ}
  tide: {ja: 潮, reading: しお}
  storm: {ja: 嵐, reading: あらし, is: EVENT}
  typhoon: {ja: 台風, reading: たいふう, is: EVENT}
  hurricane: {ja: ハリケーン, is: EVENT}
  earthquake: {ja: 地震, reading: じしん, is: EVENT}
  flood: {ja: 洪水, reading: こうずい, is: EVENT}
  drought: {ja: 干ばつ, reading: かんばつ, is: EVENT}
  famine: {ja: 飢饉, reading: ききん, is: EVENT}
  disaster: {ja: 災害, reading: さいがい, is: EVENT}
  pollution: {ja: 汚染, reading: おせん}
  air pollution: {ja: 大気汚染, reading: たいきおせん}
  global warming: {ja: 地球温暖化, reading: ちきゅうおんだんか}
  fire:
    - {ja: 火事, reading: かじ, when: {clause: break out|cause|destroy|start|happen|occur}}
    - {ja: 火事, reading: かじ, is: EVENT, when: {head: break out|break|cause|destroy|occur}}
    - {ja: 火, reading: ひ}
  flame: {ja: 炎, reading: ほのお}
  smoke: {ja: 煙, reading: けむり}
  steam: {ja: 蒸気, reading: じょうき}

  # Seasons
  season: {ja: 季節, reading: きせつ, is: SEASON}
  spring: {ja: 春, reading: はる, is: SEASON}
  summer: {ja: 夏, reading: なつ, is: SEASON}
  autumn: {ja: 秋, reading: あき, is: SEASON}
  fall: {ja: 秋, reading: あき, is: SEASON}
  winter: {ja: 冬, reading: ふゆ, is: SEASON}
  rainy season: {ja: 梅雨, reading: つゆ, is: SEASON}

  # Small animals
  animal: {ja: 動物, reading: どうぶつ, is: ANIMAL, counter: 匹}
  creature: {ja: 生き物, reading: いきもの, is: ANIMAL, counter: 匹}
  mammal: {ja: 哺乳類, reading: ほにゅうるい, is: ANIMAL, counter: 匹}
  pet: {ja: ペット, is: ANIMAL, counter: 匹}
  dog: {ja: 犬, reading: いぬ, is: ANIMAL, counter: 匹}
  puppy: {ja: 子犬, reading: こいぬ, is: ANIMAL, counter: 匹}
  cat: {ja: 猫, reading: ねこ, is: ANIMAL, counter: 匹}
  kitten: {ja: 子猫, reading: こねこ, is: ANIMAL, counter: 匹}
  mouse: {ja: ネズミ, is: ANIMAL, counter: 匹}
  rat: {ja: ネズミ, is: ANIMAL, counter: 匹}
  rabbit: {ja: ウサギ, is: ANIMAL, counter: 匹}
  squirrel: {ja: リス, is: ANIMAL, counter: 匹}
  fox: {ja: キツネ, is: ANIMAL, counter: 匹}
  wolf: {ja: オオカミ, is: ANIMAL, counter: 匹}
  monkey: {ja: 猿, reading: さる, is: ANIMAL, counter: 匹}
  koala: {ja: コアラ, is: ANIMAL, counter: 匹}
  snake: {ja: ヘビ, is: ANIMAL, counter: 匹}
  frog: {ja: カエル, is: ANIMAL, counter: 匹}
  turtle: {ja: カメ, is: ANIMAL, counter: 匹}
  fish: {ja: 魚, reading: さかな, is: [ANIMAL, FOOD], counter: 匹}
  goldfish: {ja: 金魚, reading: きんぎょ, is: ANIMAL, counter: 匹}
  shark: {ja: サメ, is: ANIMAL, counter: 匹}
  insect: {ja: 昆虫, reading: こんちゅう, is: ANIMAL, counter: 匹}
  bug:
    - {ja: バグ, when: {clause: fix|report|debug|reproduce}}
    - {ja: 虫, reading: むし, is: ANIMAL, counter: 匹}
  ant: {ja: アリ, is: ANIMAL, counter: 匹}
  bee: {ja: 蜂, reading: はち, is: ANIMAL, counter: 匹}
  butterfly: {ja: チョウ, is: ANIMAL, counter: 匹}
  fly: {ja: ハエ, is: ANIMAL, counter: 匹}
  mosquito: {ja: 蚊, reading: か, is: ANIMAL, counter: 匹}
  spider: {ja: クモ, is: ANIMAL, counter: 匹}
  cockroach: {ja: ゴキブリ, is: ANIMAL, counter: 匹}

  # Large animals
  horse: {ja: 馬, reading: うま, is: ANIMAL, counter: 頭}
  cow: {ja: 牛, reading: うし, is: ANIMAL, counter: 頭}
  cattle: {ja: 牛, reading: うし, is: ANIMAL, counter: 頭}
  pig: {ja: 豚, reading: ぶた, is: ANIMAL, counter: 頭}
  sheep: {ja: 羊, reading: ひつじ, is: ANIMAL, counter: 頭}
  goat: {ja: ヤギ, is: ANIMAL, counter: 頭}
  deer: {ja: 鹿, reading: しか, is: ANIMAL, counter: 頭}
  bear: {ja: 熊, reading: くま, is: ANIMAL, counter: 頭}
  lion: {ja: ライオン, is: ANIMAL, counter: 頭}
  tiger: {ja: 虎, reading: とら, is: ANIMAL, counter: 頭}
  elephant: {ja: 象, reading: ぞう, is: ANIMAL, counter: 頭}
  camel: {ja: ラクダ, is: ANIMAL, counter: 頭}
  panda: {ja: パンダ, is: ANIMAL, counter: 頭}
  whale: {ja: クジラ, is: ANIMAL, counter: 頭}
  dolphin: {ja: イルカ, is: ANIMAL, counter: 頭}
  dinosaur: {ja: 恐竜, reading: きょうりゅう, is: ANIMAL, counter: 頭}
  beast: {ja: 獣, reading: けもの, is: ANIMAL, counter: 頭}

  # Birds
  bird: {ja: 鳥, reading: とり, is: ANIMAL, counter: 羽}
  hen: {ja: めんどり, is: ANIMAL, counter: 羽}
  duck: {ja: アヒル, is: ANIMAL, counter: 羽}
  goose: {ja: ガチョウ, is: ANIMAL, counter: 羽}
  pigeon: {ja: ハト, is: ANIMAL, counter: 羽}
  crow: {ja: カラス, is: ANIMAL, counter: 羽}
  eagle: {ja: ワシ, is: ANIMAL, counter: 羽}
  parrot: {ja: オウム, is: ANIMAL, counter: 羽}

  # Plants and the parts of living things
  plant: {ja: 植物, reading: しょくぶつ}
  tree: {ja: 木, reading: き, counter: 本}
  wood:
    - {ja: 森, reading: もり, when: {plural: yes}}
    - {ja: 木, reading: き}
  branch:
    - {ja: 支店, reading: してん, is: PLACE, when: {of: bank|company}}
    - {ja: 枝, reading: えだ, counter: 本}
  leaf: {ja: 葉, reading: は, counter: 枚}
  root: {ja: 根, reading: ね}
  seed: {ja: 種, reading: たね}
  flower: {ja: 花, reading: はな, counter: 本}
  blossom: {ja: 花, reading: はな}
  cherry blossom: {ja: 桜, reading: さくら}
  cherry tree: {ja: 桜の 木, reading: さくらの き, counter: 本}
  rose: {ja: バラ, counter: 本}
  lily: {ja: ユリ, counter: 本}
  tulip: {ja: チューリップ, counter: 本}
  bamboo: {ja: 竹, reading: たけ, counter: 本}
  grass:
    - {ja: 芝生, reading: しばふ, when: {preposition: on|off}}
    - {ja: 草, reading: くさ}
  weed: {ja: 雑草, reading: ざっそう}
  bush: {ja: 茂み, reading: しげみ}
  straw: {ja: わら}
  crop: {ja: 作物, reading: さくもつ}
  harvest: {ja: 収穫, reading: しゅうかく}
  wheat: {ja: 小麦, reading: こむぎ}
  grain: {ja: 穀物, reading: こくもつ}
  species: {ja: 種, reading: しゅ}
  tail: {ja: しっぽ}
  wing: {ja: 翼, reading: つばさ}
  feather: {ja: 羽, reading: はね}
  fur: {ja: 毛皮, reading: けがわ}
  nest: {ja: 巣, reading: す}

  # Materials and energy
  material: {ja: 材料, reading: ざいりょう}
  substance: {ja: 物質, reading: ぶっしつ}
  chemical: {ja: 化学物質, reading: かがくぶっしつ}
  liquid: {ja: 液体, reading: えきたい}
  stone: {ja: 石, reading: いし, counter: 個}
  rock:
    - {ja: ロック, when: {clause: listen to|like|play}}
    - {ja: 岩, reading: いわ}
  sand: {ja: 砂, reading: すな}
  soil: {ja: 土, reading: つち}
  mud: {ja: 泥, reading: どろ}
  dust: {ja: ほこり}
  dirt: {ja: 汚れ, reading: よごれ}
  metal: {ja: 金属, reading: きんぞく}
  gold: {ja: 金, reading: きん}
  silver: {ja: 銀, reading: ぎん}
  iron: {ja: 鉄, reading: てつ}
  steel: {ja: 鋼鉄, reading: こうてつ}
  diamond: {ja: ダイヤモンド}
  pearl: {ja: 真珠, reading: しんじゅ}
  plastic: {ja: プラスチック}
  brick: {ja: れんが}
  leather: {ja: 革, reading: かわ}
  cloth: {ja: 布, reading: ぬの, counter: 枚}
  cotton: {ja: 綿, reading: めん}
  silk: {ja: 絹, reading: きぬ}
  wool: {ja: ウール}
  oxygen: {ja: 酸素, reading: さんそ}
  carbon dioxide: {ja: 二酸化炭素, reading: にさんかたんそ}
  coal: {ja: 石炭, reading: せきたん}
  oil:
    - {ja: 石油, reading: せきゆ, when: {head: import|export|price|produce}}
    - {ja: 油, reading: あぶら}
  gas: {ja: ガス}
  gasoline: {ja: ガソリン, also: [petrol]}
  fuel: {ja: 燃料, reading: ねんりょう}
  energy: {ja: エネルギー}
  electricity: {ja: 電気, reading: でんき}
  resource: {ja: 資源, reading: しげん}
  natural resource: {ja: 天然資源, reading: てんねんしげん}
