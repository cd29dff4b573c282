# Everyday nouns, in alphabetical order. The Japanese is model-written.
nouns:
  cabbage: {ja: キャベツ, is: FOOD, counter: 個}
  cabinet: {ja: 内閣, reading: ないかく, is: ORGANISATION}
  cafe: {ja: カフェ, is: PLACE, counter: 軒}
  cafeteria: {ja: 食堂, reading: しょくどう, is: PLACE, counter: 軒}
  café: {ja: カフェ, is: PLACE}
  cage: {ja: かご}
  cake: {ja: ケーキ, is: FOOD}
  calculator: {ja: 電卓, reading: でんたく, is: TOOL, counter: 台}
  calendar: {ja: カレンダー}
  calendar invite: {ja: 会議の 招待, reading: かいぎの しょうたい}
  call:
    - {ja: 判断, reading: はんだん, when: {modifier: good|tough|right, predicate: yes}}
    - {ja: 鳴き声, reading: なきごえ, when: {modifier: bird}}
    - {ja: 電話, reading: でんわ, counter: 本}
  call center: {ja: コールセンター}
  caller: {ja: 電話の 相手, reading: でんわの あいて, is: PERSON}
  calling: {ja: 天職, reading: てんしょく, when: {owner: any}}
  calorie: {ja: カロリー, is: AMOUNT, unit: yes}
  camel: {ja: ラクダ, is: ANIMAL, counter: 頭}
  camera: {ja: カメラ, is: TOOL, counter: 台}
  camera quality: {ja: 画質, reading: がしつ}
  camp: {ja: キャンプ, is: EVENT}
  campaign:
    - {ja: 運動, reading: うんどう, is: EVENT, particles: {against: に 反対する}, when: {against: any}}
    - {ja: 選挙運動, reading: せんきょうんどう, is: EVENT, when: {modifier: presidential|political|mayoral}}
    - {ja: キャンペーン}
  campaign promise: {ja: 選挙公約, reading: せんきょこうやく}
  camping: {ja: キャンプ}
  campus: {ja: キャンパス, is: PLACE}
  can: {ja: 缶, reading: かん}
  can opener|tin opener: {ja: 缶切り, reading: かんきり, is: TOOL}
  canadian: {ja: カナダ人, reading: カナダじん, is: PERSON}
  cancer: {ja: 癌, reading: がん}
  candidate:
    - {ja: 候補者, reading: こうほしゃ, is: PERSON, particles: {for: の}, when: {for: any}}
    - {ja: 候補者, reading: こうほしゃ, is: PERSON}
  candle: {ja: ろうそく, counter: 本}
  candor: {ja: 率直さ, reading: そっちょくさ}
  candy: {ja: お菓子, reading: おかし, is: FOOD}
  cannibal: {ja: 人食い, reading: ひとくい, is: PERSON}
  canteen: {ja: 食堂, reading: しょくどう, is: PLACE}
  canyon: {ja: 峡谷, reading: きょうこく, is: PLACE}
  cap:
    - {ja: ふた, when: {clause: close|open|screw|tighten|twist|replace|unscrew}}
    - {ja: キャップ, when: {of: bottle|pen}}
    - {ja: キャップ, when: {modifier: bottle}}
    - {ja: 帽子, reading: ぼうし}
  capability: {ja: 能力, reading: のうりょく}
  capacity:
    - {ja: 容量, reading: ようりょう, is: ATTRIBUTE, when: {clause subject: tank|bottle|disk|battery|barrel|container|drive}}
    - {ja: 能力, reading: のうりょく, when: {acl: any}}
    - {ja: 能力, reading: のうりょく, when: {modifier: mental|intellectual|production|remarkable|learning}}
    - {ja: 資格, reading: しかく, when: {preposition: in, of: PERSON}}
    - {ja: 容量, reading: ようりょう, when: {of: computer|disk|memory|tank|battery}}
    - {ja: 能力, reading: のうりょく, when: {for: any}}
    - {ja: 定員, reading: ていいん, is: ATTRIBUTE}
  capillary: {ja: 毛細血管, reading: もうさいけっかん}
  capital:
    - {ja: 資本金, reading: しほんきん, when: {of: PRICE}}
    - {ja: 資本, reading: しほん, when: {modifier: foreign|private|working}}
    - {ja: 資本, reading: しほん, when: {head: raise|invest}}
    - {ja: 首都, reading: しゅと, is: CITY}
  capital spending: {ja: 設備投資, reading: せつびとうし}
  cappuccino: {ja: カプチーノ, is: FOOD}
  captain:
    - {ja: 船長, reading: せんちょう, is: PERSON, when: {of: ship|boat|vessel}}
    - {ja: キャプテン, is: PERSON}
  caption: {ja: 字幕, reading: じまく}
  car: {ja: 車, reading: くるま, is: TRANSPORT, counter: 台}
  car accident: {ja: 自動車事故, reading: じどうしゃじこ, is: EVENT, counter: 件}
  car crash: {ja: 自動車事故, reading: じどうしゃじこ}
  car industry|automobile industry: {ja: 自動車産業, reading: じどうしゃさんぎょう}
  car insurance: {ja: 自動車保険, reading: じどうしゃほけん}
  car licence|car license: {ja: 運転免許, reading: うんてんめんきょ}
  car seat: {ja: チャイルドシート, when: {modifier: baby|child|infant}}
  car wash: {ja: 洗車場, reading: せんしゃじょう}
  carbon dioxide: {ja: 二酸化炭素, reading: にさんかたんそ}
  carbon footprint: {ja: 二酸化炭素排出量, reading: にさんかたんそはいしゅつりょう}
  carbs: {ja: 炭水化物, reading: たんすいかぶつ}
  card:
    - {ja: トランプ, when: {plural: yes, preposition: at}}
    - {ja: カード, is: TOOL, counter: 枚}
  card game: {ja: カードゲーム}
  cardboard: {ja: 段ボール, reading: だんボール}
  cardboard box: {ja: 段ボール箱, reading: だんボールばこ}
  cardio: {ja: 有酸素運動, reading: ゆうさんそうんどう}
  care:
    - {ja: 心配事, reading: しんぱいごと, when: {plural: yes}}
    - {ja: 世話, reading: せわ, when: {head: need|require|leave|put|place|entrust, modifier: "!great|!special|!extreme|!utmost"}}
    - {ja: 手当て, reading: てあて, when: {head: receive|get|provide, modifier: "!great"}}
    - {ja: 世話, reading: せわ, when: {of: child|baby|elderly|patient|ANIMAL|plant|garden}}
    - {ja: 世話, reading: せわ, when: {preposition: in, owner: any}}
    - {ja: 注意, reading: ちゅうい}
  career:
    - {ja: 職業, reading: しょくぎょう, when: {preposition: as}}
    - {ja: 職業, reading: しょくぎょう, when: {head: choose|decide|decide on|pick}}
    - {ja: 仕事, reading: しごと, when: {modifier: present|new|current}}
    - {ja: 生涯, reading: しょうがい, when: {of: man|PERSON}}
    - {ja: キャリア}
  careful thought: {ja: 熟慮, reading: じゅくりょ}
  careless mistake: {ja: うっかりミス}
  careless remark: {ja: 失言, reading: しつげん}
  carelessness: {ja: 不注意, reading: ふちゅうい}
  cargo: {ja: 貨物, reading: かもつ}
  carp: {ja: コイ, is: ANIMAL}
  carpenter: {ja: 大工, reading: だいく, is: PERSON}
  carpet: {ja: カーペット, counter: 枚}
  carriage: {ja: 客車, reading: きゃくしゃ, when: {modifier: first-class|first class|railway|second-class|smoking}}
  carrier:
    - {ja: 通信会社, reading: つうしんがいしゃ, when: {modifier: phone|mobile|wireless|cell}}
    - {ja: 運送会社, reading: うんそうがいしゃ}
  carrot: {ja: にんじん, is: FOOD, counter: 本}
  cart: {ja: カート}
  carton: {ja: パック}
  cartoon: {ja: アニメ}
  case:
    - {ja: 事件, reading: じけん, when: {head: development|investigate|solve|detail|witness}}
    - {ja: 事件, reading: じけん, when: {clause subject: judge|police|detective|lawyer|court, head role: obj|obl, preposition: "!in"}}
    - {ja: ケース, when: {modifier: rare|special|extreme|typical|similar}}
    - {ja: 症例, reading: しょうれい, when: {of: flu|cholera|cancer|measles|disease}}
    - {ja: 訴訟, reading: そしょう, when: {head: win|lose}}
    - {ja: ケース, when: {modifier: glass|camera|violin|guitar}}
    - {ja: 事件, reading: じけん, when: {clause: solve|investigate|try|close|handle}}
    - {ja: 箱, reading: ばこ, when: {clause: carry|open}}
    - {ja: 事件, reading: じけん, when: {modifier: murder}}
    - {ja: 場合, reading: ばあい}
  case in point: {ja: 好例, reading: こうれい}
  case number: {ja: 受付番号, reading: うけつけばんごう, is: ATTRIBUTE}
  case study: {ja: 事例研究, reading: じれいけんきゅう}
  cash: {ja: 現金, reading: げんきん, is: TOOL}
  cash flow: {ja: キャッシュフロー}
  cash machine|cash dispenser: {ja: 現金自動支払機, reading: げんきんじどうしはらいき}
  cash register: {ja: レジ, is: TOOL}
  cashew: {ja: カシューナッツ, is: FOOD}
  cashier:
    - {ja: レジ係, reading: レジがかり, is: PERSON, when: {role: nsubj}}
    - {ja: レジ係, reading: レジがかり, is: PERSON, when: {head: suspect|ask|hire|work|tell}}
  cast: {ja: キャスト}
  cast iron: {ja: 鋳鉄, reading: ちゅうてつ}
  casting: {ja: 配役, reading: はいやく}
  castle: {ja: 城, reading: しろ, is: PLACE}
  casualty: {ja: 死傷者, reading: ししょうしゃ, is: PERSON}
  cat: {ja: 猫, reading: ねこ, is: ANIMAL, counter: 匹}
  cat person: {ja: 猫派, reading: ねこは}
  catch:
    - {ja: 落とし穴, reading: おとしあな, when: {head: have|be, modifier: none}}
    - {ja: 漁獲, reading: ぎょかく, when: {of: fish|tuna|salmon}}
    - {ja: 裏, reading: うら, when: {clause: what}}
    - {ja: 漁獲量, reading: ぎょかくりょう, when: {modifier: tuna|fish|salmon|annual}}
  category: {ja: カテゴリー}
  cattle: {ja: 牛, reading: うし, is: ANIMAL, counter: 頭}
  cause:
    - {ja: 理由, reading: りゆう, particles: {for: の}, when: {for: anger|worry|complaint|concern|alarm|anxiety|celebration|fear|regret}}
    - {ja: 大義, reading: たいぎ, when: {of: justice|peace|world peace|humanity|freedom|liberty|democracy}}
    - {ja: 大義, reading: たいぎ, when: {of: none, head: stick to|fight|die|support|serve|join|betray, modifier: "!the"}}
    - {ja: 大義, reading: たいぎ, when: {modifier: good|noble|just|worthy}}
    - {ja: 原因, reading: げんいん}
  cause and effect: {ja: 原因と 結果, reading: げんいんと けっか}
  cause of death: {ja: 死因, reading: しいん}
  cave: {ja: 洞窟, reading: どうくつ, is: PLACE}
  cd: {ja: CD, reading: シーディー, counter: 枚}
  cd player: {ja: CDプレーヤー, reading: シーディープレーヤー}
  cease fire: {ja: 停戦, reading: ていせん}
  ceiling: {ja: 天井, reading: てんじょう, is: PLACE}
  cell:
    - {ja: 独房, reading: どくぼう, when: {modifier: prison|jail}}
    - {ja: 電池, reading: でんち, when: {modifier: solar|fuel|dry}}
    - {ja: 細胞, reading: さいぼう}
  cell phone: {ja: 携帯電話, reading: けいたいでんわ, is: TOOL, counter: 台}
  cellphone: {ja: 携帯電話, reading: けいたいでんわ, is: TOOL}
  cellular phone: {ja: 携帯電話, reading: けいたいでんわ, is: TOOL}
  center:
    - {ja: 中心, reading: ちゅうしん, is: PLACE, when: {of: any}}
    - {ja: センター, is: PLACE, also: [centre]}
  center fielder: {ja: 中堅手, reading: ちゅうけんしゅ, is: PERSON}
  centigrade|celsius: {ja: 摂氏, reading: せっし}
  centimeter: {ja: センチ, is: AMOUNT, unit: yes, also: [centimetre, cm]}
  century: {ja: 世紀, reading: せいき, is: WHEN, counter: 世紀}
  ceo: {ja: CEO, is: PERSON}
  ceremony:
    - {ja: 式, reading: しき, is: EVENT, when: {modifier: the|a|none}}
    - {ja: 式典, reading: しきてん, is: EVENT}
  certainty: {ja: 確実性, reading: かくじつせい}
  chain: {ja: 鎖, reading: くさり, is: TOOL, counter: 本}
  chain of events|series of events: {ja: 一連の 出来事, reading: いちれんの できごと}
  chair: {ja: 椅子, reading: いす, counter: 脚}
  chairman: {ja: 議長, reading: ぎちょう, is: PERSON}
  chairperson: {ja: 議長, reading: ぎちょう, is: PERSON}
  chalk: {ja: チョーク, is: TOOL, counter: 本}
  chalkboard: {ja: 黒板, reading: こくばん}
  challenge: {ja: 挑戦, reading: ちょうせん}
  champion: {ja: チャンピオン, is: PERSON}
  championship: {ja: 選手権, reading: せんしゅけん, is: EVENT}
  chance:
    - {ja: 可能性, reading: かのうせい, when: {there: yes, acl: any, modifier: any|good|little|no|slight|a, to: none, next: that}}
    - {ja: 偶然, reading: ぐうぜん, when: {modifier: pure|sheer|mere}}
    - {ja: 見込み, reading: みこみ, when: {modifier: slim|little|fair}}
    - {ja: 機会, reading: きかい, when: {acl: any}}
    - {ja: 可能性, reading: かのうせい, when: {of: any}}
    - {ja: チャンス}
  change:
    - {ja: 両替, reading: りょうがえ, when: {for: NUMBER|PRICE, head: need|want|have}}
    - {ja: 小銭, reading: こぜに, when: {head: have|need|keep|carry, of: none, in: none, modifier: small|loose|spare}}
    - {ja: 小銭, reading: こぜに, when: {modifier: small|loose|spare}}
    - {ja: お釣り, reading: おつり, when: {head: keep}}
    - {ja: 変更, reading: へんこう, when: {of: plan|schedule|address}}
    - {ja: お釣り, reading: おつり, when: {head: keep|give|get}}
    - {ja: 変更, reading: へんこう, when: {head: make}}
    - {ja: 変化, reading: へんか, particles: {in: の}}
  change of air: {ja: 転地療養, reading: てんちりょうよう}
  change of pace: {ja: 気分転換, reading: きぶんてんかん}
  changing room: {ja: 更衣室, reading: こういしつ, is: ROOM}
  channel: {ja: チャンネル}
  chapter: {ja: 章, reading: しょう, counter: 章}
  character:
    - {ja: 文字, reading: もじ, is: AMOUNT, unit: yes, when: {number: any, sentence: password|name|long|limit|code|maximum|minimum|field|line}}
    - {ja: キャラクター, is: PERSON, when: {modifier: favorite|cartoon|anime|female|male|disney}}
    - {ja: 登場人物, reading: とうじょうじんぶつ, is: PERSON, when: {plural: yes, preposition: between}}
    - {ja: 人物, reading: じんぶつ, is: PERSON, when: {modifier: historical|famous|fictional}}
    - {ja: 文字, reading: もじ, when: {modifier: chinese|japanese|special}}
    - {ja: 登場人物, reading: とうじょうじんぶつ, when: {of: novel|story|play}}
    - {ja: 気質, reading: きしつ, when: {modifier: national}}
    - {ja: 登場人物, reading: とうじょうじんぶつ, is: PERSON, when: {modifier: main|favorite}}
    - {ja: 性格, reading: せいかく}
  characteristic: {ja: 特徴, reading: とくちょう}
  charge:
    - {ja: 容疑, reading: ようぎ, when: {against: PERSON}}
    - {ja: 容疑, reading: ようぎ, when: {of: murder|theft|fraud|bribery}}
    - {ja: 容疑, reading: ようぎ, when: {head: deny|drop}}
    - {ja: 電荷, reading: でんか, when: {modifier: electric|positive|negative}}
    - {ja: 料金, reading: りょうきん, is: COST}
  charger: {ja: 充電器, reading: じゅうでんき, is: TOOL, counter: 台}
  charging station: {ja: 充電スタンド, reading: じゅうでんスタンド}
  charity: {ja: 慈善, reading: じぜん}
  charm: {ja: 魅力, reading: みりょく}
  chat:
    - {ja: チャット, when: {preposition: in|via|through}}
    - {ja: おしゃべり}
  chatbot: {ja: チャットボット}
  chatter: {ja: おしゃべり}
  check:
    - {ja: 小切手, reading: こぎって, is: TOOL, when: {preposition: by}}
    - {ja: 小切手, reading: こぎって, is: TOOL, when: {clause: honor|send|enclose|bounce|deposit|draw|forge|issue|mail|receive}}
    - {ja: 小切手, reading: こぎって, is: TOOL, when: {for: PRICE}}
    - {ja: 小切手, reading: こぎって, is: TOOL, when: {modifier: personal|blank|enclosed|bad}}
    - {ja: 検査, reading: けんさ, when: {modifier: security|safety|routine|medical|thorough}}
    - {ja: 小切手, reading: こぎって, when: {clause: cash|endorse|write|sign|accept}}
    - {ja: 小切手, reading: こぎって, is: TOOL, when: {head: cash|write|pay|accept}}
    - {ja: お勘定, reading: おかんじょう, when: {head: bring|have|get|split}}
    - {ja: 確認, reading: かくにん}
  checking account: {ja: 当座預金口座, reading: とうざよきんこうざ}
  checkup|physical checkup: {ja: 健康診断, reading: けんこうしんだん, is: EVENT}
  cheek: {ja: 頬, reading: ほお}
  cheer: {ja: 歓声, reading: かんせい, when: {modifier: any}}
  cheese: {ja: チーズ, is: FOOD}
  cheeseburger: {ja: チーズバーガー, is: FOOD}
  cheesecake: {ja: チーズケーキ, is: FOOD}
  chef: {ja: シェフ, is: PERSON}
  chemical: {ja: 化学物質, reading: かがくぶっしつ}
  chemical product: {ja: 化学製品, reading: かがくせいひん}
  chemist: {ja: 化学者, reading: かがくしゃ, is: PERSON}
  chemistry: {ja: 化学, reading: かがく}
  chemistry set: {ja: 化学実験セット, reading: かがくじっけんセット}
  cherry:
    - {ja: 桜, reading: さくら, is: FOOD, when: {head: tree|blossom}}
    - {ja: さくらんぼ, is: FOOD, counter: 個}
  cherry blossom: {ja: 桜, reading: さくら}
  cherry blossom season: {ja: 桜の 季節, reading: さくらの きせつ, is: SEASON}
  cherry blossom viewing|blossom viewing: {ja: 花見, reading: はなみ, is: EVENT}
  cherry tree: {ja: 桜の 木, reading: さくらの き, counter: 本}
  chess: {ja: チェス}
  chest:
    - {ja: 箱, reading: はこ, when: {modifier: treasure|wooden}}
    - {ja: 胸, reading: むね}
  chest pain: {ja: 胸の 痛み, reading: むねの いたみ}
  chestnut: {ja: 栗, reading: くり, is: FOOD}
  chewing gum: {ja: ガム, is: FOOD}
  chick:
    - {ja: ひな, is: ANIMAL, when: {owner: any}}
    - {ja: ひな, is: ANIMAL, when: {modifier: starling|swallow|sparrow|penguin|eagle|crow|owl}}
  chicken:
    - {ja: 鶏, reading: にわとり, is: FOOD, when: {plural: yes}}
    - {ja: 鶏肉, reading: とりにく, is: FOOD}
  chicken breast: {ja: 鶏むね肉, reading: とりむねにく, is: FOOD}
  chicken feed: {ja: はした金, reading: はしたがね}
  chicken wings: {ja: 手羽先, reading: てばさき, is: FOOD}
  chief:
    - {ja: 上司, reading: じょうし, is: PERSON, when: {owner: my|your|his|her|our|their}}
    - {ja: 署長, reading: しょちょう, is: PERSON, when: {of: police station|police|fire station}}
    - {ja: 酋長, reading: しゅうちょう, is: PERSON, when: {of: tribe}}
    - {ja: 責任者, reading: せきにんしゃ, is: PERSON}
  chief concern: {ja: 最大の 関心事, reading: さいだいの かんしんじ}
  chief engineer: {ja: 主任技師, reading: しゅにんぎし, is: PERSON}
  child:
    - {ja: 子供, reading: こども, is: PERSON, counter: 名, when: {conjunct: adult}}
    - {ja: お子さん, reading: おこさん, is: PERSON, when: {owner: your}}
    - {ja: 子供, reading: こども, is: PERSON}
  child abuse: {ja: 児童虐待, reading: じどうぎゃくたい}
  child care leave: {ja: 育児休暇, reading: いくじきゅうか}
  child psychology: {ja: 児童心理学, reading: じどうしんりがく}
  child rearing: {ja: 子育て, reading: こそだて}
  childcare leave: {ja: 育児休暇, reading: いくじきゅうか}
  childhood:
    - {ja: 子供時代, reading: こどもじだい, when: {modifier: happy|unhappy|lonely|difficult|miserable|hard|normal}}
    - {ja: 子供の 頃, reading: こどもの ころ}
  childhood friend: {ja: 幼なじみ, reading: おさななじみ, is: PERSON}
  chili: {ja: チリ, is: FOOD}
  chill: {ja: 冷え込み, reading: ひえこみ, when: {in: air}}
  chimney: {ja: 煙突, reading: えんとつ}
  chin: {ja: あご}
  chinese character: {ja: 漢字, reading: かんじ}
  chinese food: {ja: 中華料理, reading: ちゅうかりょうり, is: FOOD}
  chinese place: {ja: 中華料理店, reading: ちゅうかりょうりてん, is: PLACE}
  chips: {ja: ポテトチップス, is: FOOD}
  chocolate: {ja: チョコレート, is: FOOD}
  choice: {ja: 選択, reading: せんたく}
  chop: {ja: チョップ}
  chopping board: {ja: まな板, reading: まないた, is: TOOL}
  chopstick: {ja: 箸, reading: はし, is: TOOL, counter: 膳}
  chore: {ja: 家事, reading: かじ}
  christian: {ja: キリスト教徒, reading: キリストきょうと, is: PERSON}
  christians: {ja: キリスト教徒, reading: きりすときょうと, is: PERSON}
  christmas present: {ja: クリスマスプレゼント}
  chunk: {ja: 塊, reading: かたまり}
  church: {ja: 教会, reading: きょうかい, is: PLACE}
  church bell: {ja: 教会の 鐘, reading: きょうかいの かね}
  cigarette: {ja: タバコ, counter: 本}
  cigarette butt: {ja: 吸い殻, reading: すいがら}
  cinch: {ja: 朝飯前, reading: あさめしまえ}
  cinema: {ja: 映画館, reading: えいがかん, is: PLACE}
  circle:
    - {ja: 仲間, reading: なかま, when: {owner: any}}
    - {ja: 円, reading: えん}
  circle of friends: {ja: 仲間内, reading: なかまうち}
  circulation:
    - {ja: 発行部数, reading: はっこうぶすう, when: {clause subject: newspaper|magazine|paper}}
    - {ja: 循環, reading: じゅんかん}
  circumstance: {ja: 事情, reading: じじょう}
  circus: {ja: サーカス, is: EVENT}
  citizen: {ja: 市民, reading: しみん, is: PERSON}
  city:
    - {ja: 町, reading: まち, is: CITY, when: {modifier: this|that}}
    - {ja: 都市, reading: とし, is: CITY}
  city government: {ja: 市当局, reading: しとうきょく, is: ORGANISATION}
  city hall: {ja: 市役所, reading: しやくしょ, is: PLACE}
  city hospital: {ja: 市立病院, reading: しりつびょういん, is: PLACE}
  city life: {ja: 都会の 生活, reading: とかいの せいかつ}
  city planning: {ja: 都市計画, reading: としけいかく}
  city state: {ja: 都市国家, reading: としこっか}
  civil war: {ja: 内戦, reading: ないせん, is: EVENT}
  civilian: {ja: 民間人, reading: みんかんじん, is: PERSON}
  civilization: {ja: 文明, reading: ぶんめい}
  claim: {ja: 主張, reading: しゅちょう}
  clam: {ja: ハマグリ, is: FOOD}
  clan: {ja: 一族, reading: いちぞく}
  clarity: {ja: 明瞭さ, reading: めいりょうさ}
  clash: {ja: 衝突, reading: しょうとつ}
  class:
    - {ja: 授業, reading: じゅぎょう, is: EVENT, when: {head: beginning|end}}
    - {ja: 階級, reading: かいきゅう, when: {modifier: working|upper|middle|lower|ruling|social}}
    - {ja: 授業, reading: じゅぎょう, when: {head: attend|skip|miss|teach|cut}}
    - {ja: 授業, reading: じゅぎょう, is: EVENT, when: {head: attend|skip|miss|begin|start|end|have|take|teach}}
    - {ja: クラス}
  class distinction: {ja: 階級差別, reading: かいきゅうさべつ}
  class struggle: {ja: 階級闘争, reading: かいきゅうとうそう}
  classic: {ja: 名作, reading: めいさく}
  classic example: {ja: 典型的な 例, reading: てんけいてきな れい}
  classical music: {ja: クラシック音楽, reading: クラシックおんがく}
  classmate: {ja: クラスメート, is: PERSON}
  classroom: {ja: 教室, reading: きょうしつ, is: PLACE}
  clean record: {ja: 無傷の 経歴, reading: むきずの けいれき}
  clean water: {ja: きれいな 水, reading: きれいな みず}
  cleaner:
    - {ja: クリーニング店, reading: クリーニングてん, is: PLACE, when: {preposition: to|at|from}}
    - {ja: 清掃員, reading: せいそういん, is: PERSON, when: {modifier: a|the}}
  cleaning:
    - {ja: クリーニング, when: {modifier: dental|dry}}
    - {ja: 掃除, reading: そうじ}
  cleanliness: {ja: 清潔さ, reading: せいけつさ}
  clearance sale: {ja: 在庫一掃セール, reading: ざいこいっそうセール}
  clerk: {ja: 店員, reading: てんいん, is: PERSON}
  cleverness: {ja: 賢さ, reading: かしこさ}
  client:
    - {ja: 依頼人, reading: いらいにん, is: PERSON, when: {clause subject: lawyer|attorney|detective}}
    - {ja: 依頼人, reading: いらいにん, is: PERSON, when: {main subject: lawyer|attorney|detective}}
    - {ja: 顧客, reading: こきゃく, is: PERSON}
  cliff: {ja: 崖, reading: がけ, is: PLACE}
  cliffhanger: {ja: 続きが 気に なる 場面, reading: つづきが きに なる ばめん}
  climate: {ja: 気候, reading: きこう}
  climate change: {ja: 気候変動, reading: きこうへんどう}
  climber: {ja: 登山者, reading: とざんしゃ, is: PERSON}
  clinic: {ja: 診療所, reading: しんりょうじょ, is: PLACE}
  clock: {ja: 時計, reading: とけい}
  close: {ja: 終わり, reading: おわり, when: {modifier: a|the}}
  close call: {ja: 危機一髪, reading: ききいっぱつ}
  close examination: {ja: 綿密な 調査, reading: めんみつな ちょうさ}
  close friend: {ja: 親友, reading: しんゆう, is: PERSON}
  close shave: {ja: 危機一髪, reading: ききいっぱつ}
  closet: {ja: クローゼット}
  closing ceremony: {ja: 閉会式, reading: へいかいしき}
  closing time: {ja: 閉店時間, reading: へいてんじかん}
  cloth: {ja: 布, reading: ぬの, counter: 枚}
  clothes: {ja: 服, reading: ふく, counter: 着}
  clothespin: {ja: 洗濯ばさみ, reading: せんたくばさみ}
  clothing: {ja: 衣類, reading: いるい, counter: 着}
  cloud:
    - {ja: クラウド, when: {head: save|store|upload|back up|sync|move|migrate}}
    - {ja: 雲, reading: くも}
  cloud of dust: {ja: 砂ぼこり, reading: すなぼこり}
  club: {ja: クラブ, is: ORGANISATION}
  club activity: {ja: 部活動, reading: ぶかつどう}
  club member: {ja: 部員, reading: ぶいん, is: PERSON}
  club room: {ja: 部室, reading: ぶしつ, is: PLACE}
  clue: {ja: 手がかり, reading: てがかり}
  clunker: {ja: おんぼろ車, reading: おんぼろぐるま, is: TRANSPORT}
  co worker: {ja: 同僚, reading: どうりょう, is: PERSON}
  coach: {ja: コーチ, is: PERSON}
  coal: {ja: 石炭, reading: せきたん}
  coast: {ja: 海岸, reading: かいがん, is: PLACE}
  coat: {ja: コート, counter: 着}
  cock: {ja: おんどり, is: ANIMAL}
  cockerel: {ja: おんどり, is: ANIMAL}
  cockroach: {ja: ゴキブリ, is: ANIMAL, counter: 匹}
  coconut milk: {ja: ココナッツミルク, is: FOOD}
  cod: {ja: タラ, is: FOOD}
  coding: {ja: プログラミング}
  coffee: {ja: コーヒー, is: FOOD, counter: 杯}
  coffee break: {ja: 休憩, reading: きゅうけい}
  coffee machine: {ja: コーヒーメーカー}
  coffee shop: {ja: 喫茶店, reading: きっさてん, is: PLACE, counter: 軒}
  coffee table: {ja: ローテーブル}
  coin: {ja: 硬貨, reading: こうか, counter: 枚}
  coincidence: {ja: 偶然, reading: ぐうぜん}
  coke: {ja: コーラ, is: FOOD}
  cola: {ja: コーラ, is: FOOD, counter: 杯}
  cold:
    - {ja: 寒さ, reading: さむさ, when: {preposition: with|from|against|in|to, modifier: none|the|bitter|severe|extreme, head: shiver|tremble|numb|shake|blue|freeze|protect|sensitive|wait|stand|stiff|die|suffer}}
    - {ja: 寒さ, reading: さむさ, when: {modifier: the, clause: terrible|severe|bitter|intense|stand|bear|unbearable}}
    - {ja: 寒さ, reading: さむさ, when: {head: stand|bear|feel}}
    - {ja: 風邪, reading: かぜ}
  cold bath: {ja: 水風呂, reading: みずぶろ}
  cold medicine: {ja: 風邪薬, reading: かぜぐすり}
  cold shoulder: {ja: 冷たい 態度, reading: つめたい たいど}
  cold war: {ja: 冷戦, reading: れいせん}
  collar:
    - {ja: 首輪, reading: くびわ, when: {clause subject: ANIMAL}}
    - {ja: 首輪, reading: くびわ, when: {owner: ANIMAL}}
    - {ja: 襟, reading: えり}
  colleague: {ja: 同僚, reading: どうりょう, is: PERSON}
  collection: {ja: コレクション}
  college: {ja: 大学, reading: だいがく, is: PLACE}
  college days|university days: {ja: 大学時代, reading: だいがくじだい, is: WHEN}
  college education: {ja: 大学教育, reading: だいがくきょういく}
  college graduate: {ja: 大卒者, reading: だいそつしゃ, is: PERSON}
  college life: {ja: 大学生活, reading: だいがくせいかつ}
  college student: {ja: 大学生, reading: だいがくせい, is: PERSON}
  college years: {ja: 大学時代, reading: だいがくじだい}
  colonizer: {ja: 入植者, reading: にゅうしょくしゃ, is: PERSON}
  colony: {ja: 植民地, reading: しょくみんち, is: AREA}
  color: {ja: 色, reading: いろ, is: ATTRIBUTE, counter: 色}
  colour: {ja: 色, reading: いろ}
  comb: {ja: くし, is: TOOL, counter: 本}
  comeback: {ja: 切り返し, reading: きりかえし, when: {modifier: witty|good|snappy|clever}}
  comedy: {ja: コメディー}
  comfort: {ja: 快適さ, reading: かいてきさ}
  comfort food: {ja: ほっと する 料理, reading: ほっと する りょうり, is: FOOD}
  comfort zone: {ja: 居心地の いい 範囲, reading: いごこちの いい はんい}
  comic: {ja: 漫画, reading: まんが, counter: 冊}
  comic book: {ja: 漫画, reading: まんが, counter: 冊}
  coming of age ceremony: {ja: 成人式, reading: せいじんしき, is: EVENT}
  coming of age day: {ja: 成人の 日, reading: せいじんの ひ}
  coming of age story: {ja: 成長物語, reading: せいちょうものがたり}
  comma: {ja: コンマ}
  command:
    - {ja: 運用能力, reading: うんようのうりょく, when: {of: english|french|LANGUAGE|language}}
    - {ja: 指揮, reading: しき, when: {preposition: under}}
  comment: {ja: コメント}
  commentary: {ja: 解説, reading: かいせつ}
  commercial: {ja: コマーシャル}
  commission:
    - {ja: 手数料, reading: てすうりょう, is: COST, when: {sentence: いくら|charge|pay|take|PRICE}}
    - {ja: 手数料, reading: てすうりょう, is: COST, when: {of: PRICE|percent|NUMBER}}
    - {ja: 手数料, reading: てすうりょう, when: {head: charge|pay|get|take|earn|receive}}
    - {ja: 委員会, reading: いいんかい, is: ORGANISATION}
  commitment: {ja: 約束, reading: やくそく}
  committee: {ja: 委員会, reading: いいんかい, is: ORGANISATION}
  common ground: {ja: 共通点, reading: きょうつうてん}
  common interest: {ja: 共通の 利害, reading: きょうつうの りがい}
  common sense: {ja: 常識, reading: じょうしき}
  commotion: {ja: 騒ぎ, reading: さわぎ}
  communication: {ja: コミュニケーション}
  community:
    - {ja: コミュニティ, is: ORGANISATION, when: {modifier: online|internet|virtual|gay|jewish|japanese|chinese|black|foreign|language|source}}
    - {ja: 共同体, reading: きょうどうたい, is: ORGANISATION, when: {plural: yes, modifier: none}}
    - {ja: 地域, reading: ちいき, when: {role: compound}}
    - {ja: 地域社会, reading: ちいきしゃかい, is: ORGANISATION}
  commute: {ja: 通勤, reading: つうきん}
  commuter ticket|commuter pass: {ja: 定期券, reading: ていきけん, is: TICKET}
  compact disc: {ja: CD, counter: 枚}
  companion: {ja: 仲間, reading: なかま, is: PERSON}
  company:
    - {ja: 会社, reading: かいしゃ, is: ORGANISATION, when: {modifier: good, preposition: to|for|at, head: move|work|transfer|apply|go}}
    - {ja: 客, reading: きゃく, is: PERSON, when: {head: see|receive|entertain}}
    - {ja: 一緒に いること, reading: いっしょに いること, when: {head: enjoy, owner: PERSON}}
    - {ja: 来客, reading: らいきゃく, when: {head: expect}}
    - {ja: 仲間, reading: なかま, when: {modifier: bad|good}}
    - {ja: 会社, reading: かいしゃ, is: ORGANISATION, counter: 社}
  company man: {ja: 会社人間, reading: かいしゃにんげん, is: PERSON}
  comparison: {ja: 比較, reading: ひかく}
  compass:
    - {ja: 方位磁石, reading: ほういじしゃく, is: TOOL, when: {clause: "!draw"}}
    - {ja: コンパス, is: TOOL}
  compassion: {ja: 思いやり, reading: おもいやり}
  compatibility: {ja: 互換性, reading: ごかんせい}
  compensation: {ja: 補償, reading: ほしょう}
  competence: {ja: 能力, reading: のうりょく}
  competition: {ja: 競争, reading: きょうそう, is: EVENT}
  competitive position: {ja: 競争力, reading: きょうそうりょく}
  competitor:
    - {ja: 競合他社, reading: きょうごうたしゃ, when: {owner: our|their}}
    - {ja: 競争相手, reading: きょうそうあいて, is: PERSON}
  complaining: {ja: 愚痴, reading: ぐち}
  complaint:
    - {ja: 不満, reading: ふまん, when: {head: have, modifier: no|any|a|one|only}}
    - {ja: 愚痴, reading: ぐち, when: {head: fed up|tired|sick|listen to|mutter, owner: his|her|your}}
    - {ja: 苦情, reading: くじょう}
  complete works: {ja: 全集, reading: ぜんしゅう}
  complex: {ja: コンプレックス}
  complexion: {ja: 肌, reading: はだ, when: {modifier: fair|dark|clear|smooth|beautiful|light}}
  complexity: {ja: 複雑さ, reading: ふくざつさ}
  compliance: {ja: コンプライアンス}
  compliment: {ja: 褒め言葉, reading: ほめことば}
  component: {ja: 部品, reading: ぶひん}
  composer: {ja: 作曲家, reading: さっきょくか, is: PERSON}
  composition:
    - {ja: 組成, reading: そせい, when: {modifier: chemical}}
    - {ja: 楽曲, reading: がっきょく, when: {modifier: musical}}
    - {ja: 構図, reading: こうず, when: {of: picture|painting}}
    - {ja: 作文, reading: さくぶん}
  compound: {ja: 化合物, reading: かごうぶつ, when: {role: "!compound|!amod"}}
  computer: {ja: コンピューター, is: TOOL, counter: 台}
  computer game: {ja: コンピューターゲーム}
  computer programmer: {ja: プログラマー, is: PERSON}
  computer science: {ja: コンピューター科学, reading: コンピューターかがく}
  concept: {ja: 概念, reading: がいねん}
  concern:
    - {ja: お心遣い, reading: おこころづかい, when: {owner: your, head: touch|touched|grateful|moved}}
    - {ja: 関心事, reading: かんしんじ, when: {modifier: primary|main|chief|major|only|first|biggest|private}}
    - {ja: 関心, reading: かんしん, when: {head: show|have, for: any}}
    - {ja: お気遣い, reading: おきづかい, when: {head: thank|thanks|appreciate|ありがとうございます}}
    - {ja: 懸念, reading: けねん}
  concert: {ja: コンサート, is: EVENT}
  conclusion: {ja: 結論, reading: けつろん}
  condition:
    - {ja: 疾患, reading: しっかん, when: {modifier: heart|skin|chronic}}
    - {ja: 容体, reading: ようだい, when: {owner: patient}}
    - {ja: 条件, reading: じょうけん, when: {modifier: working|necessary}}
    - {ja: 状況, reading: じょうきょう, when: {modifier: weather|road|traffic}}
    - {ja: 条件, reading: じょうけん, when: {head: accept|meet|agree}}
    - {ja: 状態, reading: じょうたい}
  condolence: {ja: お悔やみ, reading: おくやみ}
  condominium: {ja: マンション, is: PLACE}
  conduct: {ja: 行い, reading: おこない}
  conductor:
    - {ja: 車掌, reading: しゃしょう, is: PERSON, when: {modifier: train|bus}}
    - {ja: 導体, reading: どうたい, when: {of: heat|electricity}}
  conference: {ja: 会議, reading: かいぎ, is: EVENT}
  conference call: {ja: 電話会議, reading: でんわかいぎ}
  confession: {ja: 告白, reading: こくはく}
  confidant: {ja: 親友, reading: しんゆう, is: PERSON}
  confidence:
    - {ja: 信頼, reading: しんらい, particles: {in: への}, when: {in: him|her|you|them|doctor|government|leader|friend}}
    - {ja: 信頼, reading: しんらい, when: {head: betray|win|enjoy|abuse}}
    - {ja: 信頼, reading: しんらい, when: {of: PERSON|people|public}}
    - {ja: 自信, reading: じしん}
  confidence man: {ja: 詐欺師, reading: さぎし, is: PERSON}
  configuration: {ja: 設定, reading: せってい}
  confirmation: {ja: 確認, reading: かくにん, is: EVENT}
  confirmation hearing: {ja: 承認公聴会, reading: しょうにんこうちょうかい, is: EVENT}
  conflict:
    - {ja: 紛争, reading: ふんそう, when: {modifier: armed|international|military|ethnic|regional|border|intense}}
    - {ja: 紛争, reading: ふんそう, when: {head: settlement|settle|end|put an end to|resolve|solve}}
    - {ja: 葛藤, reading: かっとう, when: {modifier: inner|internal|emotional|mental}}
    - {ja: 先約, reading: せんやく, when: {head: have, on: WHEN}}
    - {ja: 対立, reading: たいりつ}
  confusion: {ja: 混乱, reading: こんらん}
  congress: {ja: 議会, reading: ぎかい, is: ORGANISATION}
  congressman: {ja: 下院議員, reading: かいんぎいん, is: PERSON}
  connection:
    - {ja: 乗り継ぎ便, reading: のりつぎびん, when: {role: nsubj, clause: leave|depart|board}}
    - {ja: 関係, reading: かんけい, particles: {with: との, between: の 間の}, when: {with: "any|!FLIGHT|!TRANSPORT"}}
    - {ja: 関係, reading: かんけい, particles: {between: の 間の}, when: {between: "any|!PLACE"}}
    - {ja: 人脈, reading: じんみゃく, when: {plural: yes, modifier: powerful|good|many|strong|business}}
    - {ja: 接続, reading: せつぞく, when: {clause: slow|bad|unstable|drop|lose|poor|terrible|check}}
    - {ja: コネ, when: {plural: yes, owner: father|family|uncle|parent}}
    - {ja: 接続, reading: せつぞく, when: {modifier: internet|wireless|network}}
    - {ja: コネ, when: {modifier: political|personal}}
    - {ja: つながり, particles: {with: との}}
  conscience: {ja: 良心, reading: りょうしん}
  consciousness: {ja: 意識, reading: いしき}
  consecutive holidays: {ja: 連休, reading: れんきゅう}
  consequence: {ja: 結果, reading: けっか}
  conservation area: {ja: 保護区, reading: ほごく, is: AREA}
  conservative party: {ja: 保守党, reading: ほしゅとう, is: ORGANISATION}
  conservatives: {ja: 保守派, reading: ほしゅは, is: PERSON}
  considerable sum: {ja: かなりの 金額, reading: かなりの きんがく}
  consideration: {ja: 考慮, reading: こうりょ}
  consonant: {ja: 子音, reading: しいん}
  constant: {ja: 定数, reading: ていすう}
  constitution:
    - {ja: 体質, reading: たいしつ, when: {modifier: delicate|strong|weak|robust|healthy|good|poor}}
    - {ja: 憲法, reading: けんぽう}
  constraint: {ja: 制約, reading: せいやく}
  construction: {ja: 建設, reading: けんせつ}
  consumer: {ja: 消費者, reading: しょうひしゃ, is: PERSON}
  consumption: {ja: 消費, reading: しょうひ}
  consumption tax: {ja: 消費税, reading: しょうひぜい}
  contact: {ja: 連絡, reading: れんらく, particles: {with: との}}
  contact lens: {ja: コンタクトレンズ}
  contact person: {ja: 担当者, reading: たんとうしゃ, is: PERSON}
  contemporary: {ja: 同時代の 人, reading: どうじだいの ひと, is: PERSON}
  content: {ja: 内容, reading: ないよう, is: INFORMATION}
  contest: {ja: コンテスト, is: EVENT}
  contestant: {ja: 出場者, reading: しゅつじょうしゃ, is: PERSON}
  continence: {ja: 節制, reading: せっせい}
  continent: {ja: 大陸, reading: たいりく, is: AREA}
  continuity: {ja: 継続性, reading: けいぞくせい}
  contract: {ja: 契約, reading: けいやく, counter: 件, particles: {with: との}}
  contraction:
    - {ja: 陣痛, reading: じんつう, when: {plural: yes}}
    - {ja: 収縮, reading: しゅうしゅく}
  contractor: {ja: 請負業者, reading: うけおいぎょうしゃ, is: PERSON}
  contribution: {ja: 貢献, reading: こうけん, particles: {to: への}}
  contributor: {ja: 貢献者, reading: こうけんしゃ, is: PERSON}
  control:
    - {ja: 統制, reading: とうせい, when: {modifier: price|government|bureaucratic|state|strict}}
    - {ja: 支配, reading: しはい, when: {owner: any}}
    - {ja: 支配, reading: しはい, when: {of: country|city|territory|region|world|island|market}}
    - {ja: 制御, reading: せいぎょ, when: {of: car|plane|vehicle|machine|ship|robot}}
    - {ja: 管理, reading: かんり}
  control group: {ja: 対照群, reading: たいしょうぐん}
  controller: {ja: コントローラー, is: TOOL}
  convenience:
    - {ja: 便利さ, reading: べんりさ, when: {of: "any|!PERSON"}}
    - {ja: 便利な こと, reading: べんりな こと, when: {predicate: yes, modifier: great|big|real}}
    - {ja: 都合, reading: つごう}
  convenience store: {ja: コンビニ, is: PLACE, counter: 軒}
  convention:
    - {ja: しきたり, when: {of: life|society|daily life}}
    - {ja: 大会, reading: たいかい, is: EVENT}
  conversation: {ja: 会話, reading: かいわ, particles: {with: との}}
  conversion: {ja: 変換, reading: へんかん}
  conversion rate: {ja: コンバージョン率, reading: こんばーじょんりつ}
  conviction:
    - {ja: 信念, reading: しんねん, when: {owner: any}}
    - {ja: 確信, reading: かくしん}
  cook: {ja: 料理人, reading: りょうりにん, is: PERSON}
  cookbook: {ja: 料理の 本, reading: りょうりの ほん, counter: 冊}
  cooker: {ja: 調理器, reading: ちょうりき}
  cookie: {ja: クッキー, is: FOOD, counter: 枚}
  cooking: {ja: 料理, reading: りょうり}
  cooky: {ja: クッキー, is: FOOD}
  coolness: {ja: 冷たさ, reading: つめたさ, when: {clause: alienate|hurt|offend}}
  coop: {ja: 鶏小屋, reading: とりごや}
  cooperation: {ja: 協力, reading: きょうりょく}
  coordination: {ja: 調整, reading: ちょうせい}
  coordinator: {ja: コーディネーター, is: PERSON}
  cop: {ja: 警官, reading: けいかん, is: PERSON}
  copay: {ja: 自己負担額, reading: じこふたんがく, is: COST}
  copper: {ja: 銅, reading: どう}
  cops and robbers: {ja: 泥棒ごっこ, reading: どろぼうごっこ}
  copy:
    - {ja: 複製, reading: ふくせい, when: {of: painting}}
    - {ja: コピー, counter: 部}
  copy paper: {ja: コピー用紙, reading: コピーようし}
  coral: {ja: サンゴ}
  cordiality: {ja: 真心, reading: まごころ}
  core: {ja: 核心, reading: かくしん}
  corn: {ja: とうもろこし, is: FOOD, counter: 個}
  corner:
    - {ja: 隅, reading: すみ, when: {preposition: in}}
    - {ja: 隅, reading: すみ, is: PLACE, when: {of: room}}
    - {ja: 角, reading: かど, is: PLACE}
  corporation: {ja: 企業, reading: きぎょう, is: ORGANISATION, counter: 社}
  corpse: {ja: 死体, reading: したい}
  correct answer: {ja: 正解, reading: せいかい}
  correspondent: {ja: 特派員, reading: とくはいん, is: PERSON}
  corridor: {ja: 廊下, reading: ろうか, is: PLACE}
  corruption:
    - {ja: 破損, reading: はそん, when: {modifier: data|file|memory}}
    - {ja: 堕落, reading: だらく, when: {modifier: moral}}
  corruption scandal: {ja: 汚職事件, reading: おしょくじけん}
  cosmetics: {ja: 化粧品, reading: けしょうひん}
  cosplay: {ja: コスプレ}
  cost:
    - {ja: コスト, is: COST, when: {head: cut|reduce|lower|cut down|keep down|minimize|save}}
    - {ja: 値段, reading: ねだん, is: COST, when: {of: painting|book|dress|FOOD|house|land|car|meal|gasoline|fuel}}
    - {ja: 代償, reading: だいしょう, when: {of: war|victory}}
    - {ja: コスト, when: {modifier: production|labor}}
    - {ja: 費用, reading: ひよう, is: COST}
  cost of living: {ja: 生活費, reading: せいかつひ}
  cottage: {ja: コテージ, is: LODGING, counter: 軒}
  cottage industry: {ja: 家内工業, reading: かないこうぎょう}
  cotton: {ja: 綿, reading: めん}
  couch: {ja: ソファー}
  couch potato: {ja: 出不精, reading: でぶしょう}
  cough: {ja: 咳, reading: せき}
  cough medicine: {ja: 咳止め, reading: せきどめ}
  cough syrup: {ja: 咳止め, reading: せきどめ}
  coughing: {ja: 咳, reading: せき}
  council: {ja: 議会, reading: ぎかい, is: ORGANISATION}
  councillor: {ja: 議員, reading: ぎいん, is: PERSON}
  counselling|counseling: {ja: カウンセリング}
  counselor: {ja: カウンセラー, is: PERSON}
  count: {ja: 数, reading: かず}
  counter: {ja: カウンター, is: PLACE}
  country:
    - {ja: 田舎, reading: いなか, when: {head: life|road|house|boy|girl|town}}
    - {ja: 国, reading: くに, is: REGION, counter: か国}
  country life: {ja: 田舎の 生活, reading: いなかの せいかつ}
  country music: {ja: カントリー音楽, reading: カントリーおんがく}
  countryside: {ja: 田舎, reading: いなか, is: AREA}
  couple:
    - {ja: 夫婦, reading: ふうふ, is: PERSON, counter: 組, when: {of: none, role: nsubj, clause object: child|baby|son|daughter|kid}}
    - {ja: 二人, reading: ふたり, is: PERSON, when: {of: none, role: nsubj, modifier: the, plural: no, next: "!of"}}
    - {ja: 夫婦, reading: ふうふ, is: PERSON, when: {modifier: happy|old|young|married|elderly|newlywed, of: none}}
    - {ja: 夫婦, reading: ふうふ, is: PERSON, when: {modifier: old|young|married|elderly}}
    - {ja: カップル, is: PERSON, counter: 組}
  coupon code: {ja: クーポンコード}
  courage: {ja: 勇気, reading: ゆうき}
  courier: {ja: 宅配業者, reading: たくはいぎょうしゃ}
  course:
    - {ja: 講座, reading: こうざ, when: {modifier: english|french|intensive|summer|correspondence}}
    - {ja: 進路, reading: しんろ, when: {head: change|alter}}
    - {ja: 流れ, reading: ながれ, when: {of: history|event|river}}
    - {ja: 方針, reading: ほうしん, when: {modifier: best|wise}}
    - {ja: コース}
  court:
    - {ja: コート, is: PLACE, when: {clause object: tennis|basketball|volleyball|badminton}}
    - {ja: コート, is: PLACE, when: {head: book|reserve|rent|play}}
    - {ja: コート, when: {modifier: tennis|basketball|volleyball}}
    - {ja: 宮廷, reading: きゅうてい, when: {modifier: royal|imperial}}
    - {ja: 裁判所, reading: さいばんしょ, is: PLACE}
  courtesy phone: {ja: 館内電話, reading: かんないでんわ, is: TOOL}
  cousin: {ja: いとこ, is: PERSON}
  cover: {ja: 表紙, reading: ひょうし, when: {modifier: torn|front|back|book|leather|red|blue}}
  cover letter: {ja: カバーレター}
  coverage: {ja: 補償, reading: ほしょう, when: {modifier: insurance|full|dental|medical}}
  covering: {ja: 覆い, reading: おおい}
  covid: {ja: 新型コロナ, reading: しんがたコロナ}
  cow: {ja: 牛, reading: うし, is: ANIMAL, counter: 頭}
  coward: {ja: 臆病者, reading: おくびょうもの, is: PERSON}
  cowardice: {ja: 臆病, reading: おくびょう}
  coworker: {ja: 同僚, reading: どうりょう, is: PERSON}
  cpu: {ja: CPU}
  crab: {ja: カニ, is: FOOD}
  crack: {ja: ひび}
  crackdown: {ja: 取り締まり, reading: とりしまり}
  craft: {ja: 技術, reading: ぎじゅつ, when: {owner: any}}
  craft beer: {ja: クラフトビール, is: FOOD}
  cramp: {ja: けいれん}
  crank:
    - {ja: 変わり者, reading: かわりもの, is: PERSON, when: {predicate: yes}}
    - {ja: 変わり者, reading: かわりもの, is: PERSON, when: {like: PERSON}}
  crank call|prank call: {ja: いたずら電話, reading: いたずらでんわ}
  crap: {ja: がらくた}
  crash:
    - {ja: 暴落, reading: ぼうらく, is: EVENT, when: {modifier: market|stock|stock market|wall street|financial}}
    - {ja: 墜落事故, reading: ついらくじこ, is: EVENT, when: {modifier: AIRCRAFT|air|helicopter}}
    - {ja: すさまじい 音, reading: すさまじい おと, when: {preposition: with, modifier: a}}
    - {ja: 事故, reading: じこ, is: EVENT, counter: 件, when: {head: survive|kill|die|cause|injure}}
    - {ja: 衝突事故, reading: しょうとつじこ, is: EVENT, counter: 件}
  craving: {ja: 渇望, reading: かつぼう}
  crawl|the crawl: {ja: クロール}
  cream: {ja: クリーム, is: FOOD}
  creator: {ja: クリエイター, is: PERSON}
  creature: {ja: 生き物, reading: いきもの, is: ANIMAL, counter: 匹}
  credentials: {ja: 認証情報, reading: にんしょうじょうほう}
  credibility: {ja: 信頼性, reading: しんらいせい}
  credit:
    - {ja: 功績, reading: こうせき, when: {head: claim|take|deserve|share}}
    - {ja: 単位, reading: たんい, unit: yes, when: {number: any}}
    - {ja: 信用, reading: しんよう}
  credit card: {ja: クレジットカード, is: TOOL, counter: 枚}
  credit card statement: {ja: クレジットカードの 明細, reading: クレジットカードの めいさい}
  credit limit: {ja: 利用限度額, reading: りようげんどがく}
  credit score: {ja: 信用スコア, reading: しんようスコア}
  creek: {ja: 小川, reading: おがわ}
  creep: {ja: 嫌な やつ, reading: いやな やつ, is: PERSON}
  crew: {ja: 乗組員, reading: のりくみいん, is: PERSON}
  cricket: {ja: コオロギ, is: ANIMAL, when: {plural: yes}}
  crime: {ja: 犯罪, reading: はんざい, counter: 件}
  criminal:
    - {ja: 犯罪者, reading: はんざいしゃ, is: PERSON, when: {plural: yes}}
    - {ja: 犯人, reading: はんにん, is: PERSON}
  criminal record: {ja: 前科, reading: ぜんか}
  crisis: {ja: 危機, reading: きき}
  crisps: {ja: ポテトチップス, is: FOOD}
  criterion: {ja: 基準, reading: きじゅん}
  critic: {ja: 評論家, reading: ひょうろんか, is: PERSON}
  criticism: {ja: 批判, reading: ひはん}
  croat: {ja: クロアチア人, reading: クロアチアじん, is: PERSON}
  crocodile tears: {ja: うそ泣き, reading: うそなき}
  crop: {ja: 作物, reading: さくもつ}
  cross country skiing: {ja: クロスカントリースキー}
  crossing: {ja: 交差点, reading: こうさてん, is: PLACE}
  crossroad|crossroads: {ja: 十字路, reading: じゅうじろ, is: PLACE}
  crow: {ja: カラス, is: ANIMAL, counter: 羽}
  crowbar: {ja: バール, is: TOOL}
  crowd: {ja: 群衆, reading: ぐんしゅう, is: PERSON}
  cruelty: {ja: 残酷さ, reading: ざんこくさ}
  cruelty to animals: {ja: 動物虐待, reading: どうぶつぎゃくたい}
  crumb: {ja: パンくず}
  crunch: {ja: 危機, reading: きき}
  crush: {ja: 片思い, reading: かたおもい}
  cry: {ja: 叫び声, reading: さけびごえ}
  crypto: {ja: 仮想通貨, reading: かそうつうか}
  cryptocurrency: {ja: 仮想通貨, reading: かそうつうか}
  ct scan: {ja: CT検査, reading: シーティーけんさ}
  cub: {ja: 子, reading: こ, is: ANIMAL}
  cube: {ja: 立方体, reading: りっぽうたい}
  cubic equation: {ja: 三次方程式, reading: さんじほうていしき}
  cuckoo: {ja: カッコウ, is: ANIMAL}
  cucumber: {ja: きゅうり, is: FOOD, counter: 本}
  cue: {ja: 合図, reading: あいず}
  cuff: {ja: 袖口, reading: そでぐち}
  cuisine: {ja: 料理, reading: りょうり, is: FOOD}
  culture: {ja: 文化, reading: ぶんか}
  culture shock: {ja: カルチャーショック}
  cup: {ja: カップ}
  cup ramen: {ja: カップラーメン, is: FOOD}
  cupboard: {ja: 食器棚, reading: しょっきだな}
  curb: {ja: 縁石, reading: えんせき}
  cure all: {ja: 万能薬, reading: ばんのうやく}
  curiosity: {ja: 好奇心, reading: こうきしん}
  currency: {ja: 通貨, reading: つうか}
  current:
    - {ja: 電流, reading: でんりゅう, when: {role: nsubj|obj, sentence: volt|voltage|amp|circuit|battery}}
    - {ja: 電流, reading: でんりゅう, when: {modifier: electric|electrical|alternating|direct}}
    - {ja: 流れ, reading: ながれ, when: {role: nsubj|obj|obl|nmod}}
  curry: {ja: カレー, is: FOOD}
  curtain: {ja: カーテン, counter: 枚}
  curve:
    - {ja: 曲線, reading: きょくせん, when: {head: draw|plot}}
    - {ja: 曲線, reading: きょくせん, when: {modifier: learning|demand|supply|growth|graceful|smooth}}
  custody: {ja: 親権, reading: しんけん}
  custom: {ja: 習慣, reading: しゅうかん}
  customer:
    - {ja: 客, reading: きゃく, is: PERSON, when: {clause subject: he|she|they, owner: "!our"}}
    - {ja: 客, reading: きゃく, is: PERSON, when: {plural: yes}}
    - {ja: お客様, reading: おきゃくさま, is: PERSON}
  customer base: {ja: 顧客層, reading: こきゃくそう}
  customer experience: {ja: 顧客体験, reading: こきゃくたいけん}
  customer retention: {ja: 顧客維持, reading: こきゃくいじ}
  customer satisfaction: {ja: 顧客満足度, reading: こきゃくまんぞくど}
  customer service representative: {ja: 担当者, reading: たんとうしゃ, is: PERSON}
  customer support: {ja: カスタマーサポート}
  customs:
    - {ja: 習慣, reading: しゅうかん, when: {modifier: old|local|traditional|japanese|foreign|different|social|strange|many|ancient|western}}
    - {ja: 税関, reading: ぜいかん, is: PLACE, when: {head: clear|go|pass|officer|declare}}
    - {ja: 習慣, reading: しゅうかん}
  customs duty: {ja: 関税, reading: かんぜい}
  customs official|customs officer: {ja: 税関職員, reading: ぜいかんしょくいん, is: PERSON}
  cut:
    - {ja: 削減, reading: さくげん, when: {modifier: tax|budget|pay|wage}}
    - {ja: 切り傷, reading: きりきず}
  cutting board: {ja: まな板, reading: まないた}
  cycling: {ja: サイクリング}
