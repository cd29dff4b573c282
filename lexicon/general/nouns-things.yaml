# Everyday nouns for objects: furniture, clothes, tools, machines and printed matter.
nouns:
  # Things in general
  thing:
    - {ja: もの, when: {head: buy|eat|sell|carry|bring|put|pack|steal|use}}
    - {ja: こと}
  stuff: {ja: もの}
  object: {ja: 物体, reading: ぶったい}
  item: {ja: 品物, reading: しなもの, counter: 点}
  product: {ja: 製品, reading: せいひん}
  goods: {ja: 商品, reading: しょうひん}
  belongings: {ja: 持ち物, reading: もちもの}
  valuables: {ja: 貴重品, reading: きちょうひん}
  present: {ja: プレゼント}
  gift: {ja: 贈り物, reading: おくりもの}
  treasure: {ja: 宝物, reading: たからもの}
  sample: {ja: サンプル}
  model: {ja: モデル}
  equipment: {ja: 設備, reading: せつび}
  garbage: {ja: ごみ, also: [trash, rubbish]}
  hole: {ja: 穴, reading: あな}
  crack: {ja: ひび}
  stain: {ja: しみ}

  # In the house
  furniture: {ja: 家具, reading: かぐ}
  table: {ja: テーブル}
  desk: {ja: 机, reading: つくえ}
  chair: {ja: 椅子, reading: いす, counter: 脚}
  sofa: {ja: ソファー, also: [couch]}
  bench: {ja: ベンチ}
  bed: {ja: ベッド, counter: 台}
  shelf: {ja: 棚, reading: たな}
  bookshelf: {ja: 本棚, reading: ほんだな, also: [bookcase]}
  drawer: {ja: 引き出し, reading: ひきだし}
  closet: {ja: クローゼット}
  cupboard: {ja: 食器棚, reading: しょっきだな}
  safe: {ja: 金庫, reading: きんこ}
  door: {ja: ドア}
  window: {ja: 窓, reading: まど}
  fence: {ja: フェンス}
  chimney: {ja: 煙突, reading: えんとつ}
  curtain: {ja: カーテン, counter: 枚}
  carpet: {ja: カーペット, counter: 枚}
  mirror: {ja: 鏡, reading: かがみ, counter: 枚}
  lamp: {ja: ランプ}
  light bulb: {ja: 電球, reading: でんきゅう, counter: 個, also: [bulb]}
  candle: {ja: ろうそく, counter: 本}
  vase: {ja: 花瓶, reading: かびん}
  clock: {ja: 時計, reading: とけい}
  alarm clock: {ja: 目覚まし時計, reading: めざましどけい}
  alarm: {ja: アラーム}
  whistle: {ja: 笛, reading: ふえ}
  bell: {ja: ベル}
  doorbell: {ja: 呼び鈴, reading: よびりん}
  blanket: {ja: 毛布, reading: もうふ, counter: 枚}
  pillow: {ja: 枕, reading: まくら}
  sheet: {ja: シーツ, counter: 枚}
  towel: {ja: タオル, counter: 枚}
  soap: {ja: 石けん, reading: せっけん}
  shampoo: {ja: シャンプー}
  toothbrush: {ja: 歯ブラシ, reading: はブラシ, is: TOOL, counter: 本}
  toothpaste: {ja: 歯磨き粉, reading: はみがきこ}
  toilet paper: {ja: トイレットペーパー}
  tissue: {ja: ティッシュ, counter: 枚}
  bathtub: {ja: 浴槽, reading: よくそう}
  laundry: {ja: 洗濯物, reading: せんたくもの}
  housework: {ja: 家事, reading: かじ}
  cleaning: {ja: 掃除, reading: そうじ}
  key: {ja: 鍵, reading: かぎ, is: TOOL, counter: 本}
  lock: {ja: 錠, reading: じょう}
  switch: {ja: スイッチ}
  button: {ja: ボタン}
  handle: {ja: 取っ手, reading: とって}
  pipe: {ja: パイプ, counter: 本}
  box: {ja: 箱, reading: はこ}
  basket: {ja: かご}
  bucket: {ja: バケツ}
  cage: {ja: かご}
  trash can: {ja: ごみ箱, reading: ごみばこ, also: [garbage can]}
  package: {ja: 荷物, reading: にもつ, counter: 個}
  parcel: {ja: 小包, reading: こづつみ, counter: 個}
  toy: {ja: おもちゃ}
  doll: {ja: 人形, reading: にんぎょう}
  balloon: {ja: 風船, reading: ふうせん}
  kite: {ja: 凧, reading: たこ}
  ball: {ja: ボール, counter: 個}
  flag: {ja: 旗, reading: はた, counter: 本}
  statue: {ja: 像, reading: ぞう}
  cigarette: {ja: タバコ, counter: 本}
  tobacco: {ja: たばこ}
  lighter: {ja: ライター, is: TOOL}
  ashtray: {ja: 灰皿, reading: はいざら}

  # Clothes
  clothes: {ja: 服, reading: ふく, counter: 着}
  clothing: {ja: 衣類, reading: いるい, counter: 着}
  dress: {ja: ドレス, counter: 着}
  suit: {ja: スーツ, counter: 着}
  coat: {ja: コート, counter: 着, also: [overcoat]}
  raincoat: {ja: レインコート, counter: 着}
  jacket: {ja: 上着, reading: うわぎ, counter: 着}
  uniform: {ja: 制服, reading: せいふく, counter: 着}
  kimono: {ja: 着物, reading: きもの, counter: 着}
  pajamas: {ja: パジャマ, counter: 着, also: [pyjamas]}
  swimsuit: {ja: 水着, reading: みずぎ, counter: 着, also: [bathing suit]}
  sweater: {ja: セーター, counter: 枚}
  shirt: {ja: シャツ, counter: 枚}
  t shirt: {ja: Tシャツ, reading: ティーシャツ, counter: 枚}
  blouse: {ja: ブラウス, counter: 枚}
  skirt: {ja: スカート, counter: 枚}
  underwear: {ja: 下着, reading: したぎ, counter: 枚}
  pants: {ja: ズボン, counter: 本, also: [trousers]}
  jeans: {ja: ジーンズ, counter: 本}
  shoe: {ja: 靴, reading: くつ, counter: 足}
  boot: {ja: ブーツ, counter: 足}
  slipper: {ja: スリッパ, counter: 足}
  sock: {ja: 靴下, reading: くつした, counter: 足}

  # Things worn and carried
  hat: {ja: 帽子, reading: ぼうし}
  cap: {ja: 帽子, reading: ぼうし}
  helmet: {ja: ヘルメット}
  tie: {ja: ネクタイ, counter: 本, also: [necktie]}
  belt: {ja: ベルト, counter: 本}
  scarf: {ja: スカーフ, counter: 枚}
  glove: {ja: 手袋, reading: てぶくろ}
  mask: {ja: マスク, counter: 枚}
  handkerchief: {ja: ハンカチ, counter: 枚}
  pocket: {ja: ポケット}
  sleeve: {ja: 袖, reading: そで}
  collar: {ja: 襟, reading: えり}
  ribbon: {ja: リボン}
  glasses: {ja: 眼鏡, reading: めがね}
  sunglasses: {ja: サングラス}
  contact lens: {ja: コンタクトレンズ}
  watch: {ja: 時計, reading: とけい}
  ring: {ja: 指輪, reading: ゆびわ}
  necklace: {ja: ネックレス}
  earring: {ja: イヤリング}
  jewel: {ja: 宝石, reading: ほうせき}
  jewelry: {ja: 宝石類, reading: ほうせきるい, also: [jewellery]}
  perfume: {ja: 香水, reading: こうすい}
  umbrella: {ja: 傘, reading: かさ, counter: 本}
  bag: {ja: バッグ}
  handbag: {ja: ハンドバッグ}
  backpack: {ja: リュック}
  briefcase: {ja: 書類かばん, reading: しょるいかばん}
  wallet: {ja: 財布, reading: さいふ}
  purse: {ja: 財布, reading: さいふ}
  wheelchair: {ja: 車椅子, reading: くるまいす, counter: 台}
  fashion: {ja: ファッション}

  # Tools
  tool: {ja: 道具, reading: どうぐ, is: TOOL}
  pen: {ja: ペン, is: TOOL, counter: 本}
  pencil: {ja: 鉛筆, reading: えんぴつ, is: TOOL, counter: 本}
  fountain pen: {ja: 万年筆, reading: まんねんひつ, is: TOOL, counter: 本}
  chalk: {ja: チョーク, is: TOOL, counter: 本}
  eraser: {ja: 消しゴム, reading: けしゴム, is: TOOL, counter: 個}
  ink: {ja: インク, is: TOOL}
  paint: {ja: ペンキ, is: TOOL}
  brush: {ja: ブラシ, is: TOOL, counter: 本}
  comb: {ja: くし, is: TOOL, counter: 本}
  scissors: {ja: はさみ, is: TOOL, counter: 本}
  hammer: {ja: 金づち, reading: かなづち, is: TOOL, counter: 本}
  needle: {ja: 針, reading: はり, is: TOOL, counter: 本}
  pin: {ja: ピン, is: TOOL, counter: 本}
  thread: {ja: 糸, reading: いと, is: TOOL, counter: 本}
  string: {ja: ひも, is: TOOL, counter: 本}
  rope: {ja: ロープ, is: TOOL, counter: 本}
  chain: {ja: 鎖, reading: くさり, is: TOOL, counter: 本}
  wire: {ja: 針金, reading: はりがね, is: TOOL, counter: 本}
  tape: {ja: テープ, is: TOOL, counter: 本}
  stick: {ja: 棒, reading: ぼう, is: TOOL, counter: 本}
  ladder: {ja: はしご, is: TOOL, counter: 本}
  net: {ja: 網, reading: あみ, is: TOOL}
  trap: {ja: わな, is: TOOL}
  flashlight: {ja: 懐中電灯, reading: かいちゅうでんとう, is: TOOL, counter: 本}
  thermometer: {ja: 温度計, reading: おんどけい, is: TOOL, counter: 本}
  telescope: {ja: 望遠鏡, reading: ぼうえんきょう, is: TOOL, counter: 台}
  racket: {ja: ラケット, is: TOOL, counter: 本}
  bat: {ja: バット, is: TOOL, counter: 本}
  weapon: {ja: 武器, reading: ぶき, is: TOOL}
  nuclear weapon: {ja: 核兵器, reading: かくへいき, is: TOOL}
  gun: {ja: 銃, reading: じゅう, is: TOOL, counter: 丁}
  sword: {ja: 剣, reading: けん, is: TOOL, counter: 本}
  arrow: {ja: 矢, reading: や, is: TOOL, counter: 本}
  bullet: {ja: 弾丸, reading: だんがん, is: TOOL, counter: 発}
  bomb: {ja: 爆弾, reading: ばくだん, is: TOOL, counter: 発}
  atomic bomb: {ja: 原子爆弾, reading: げんしばくだん, is: TOOL, counter: 発}

  # Machines
  machine: {ja: 機械, reading: きかい, is: TOOL, counter: 台}
  device: {ja: 装置, reading: そうち, is: TOOL, counter: 台}
  robot: {ja: ロボット, is: TOOL, counter: 台}
  computer: {ja: コンピューター, is: TOOL, counter: 台}
  pc: {ja: パソコン, is: TOOL, counter: 台, also: [personal computer]}
  laptop: {ja: ノートパソコン, is: TOOL, counter: 台}
  printer: {ja: プリンター, is: TOOL, counter: 台}
  keyboard: {ja: キーボード, is: TOOL, counter: 台}
  typewriter: {ja: タイプライター, is: TOOL, counter: 台}
  calculator: {ja: 電卓, reading: でんたく, is: TOOL, counter: 台}
  phone: {ja: 電話, reading: でんわ, is: TOOL, counter: 台}
  telephone: {ja: 電話, reading: でんわ, is: TOOL, counter: 台}
  cell phone: {ja: 携帯電話, reading: けいたいでんわ, is: TOOL, counter: 台, also: [cellphone, mobile phone]}
  smartphone: {ja: スマートフォン, is: TOOL, counter: 台}
  camera: {ja: カメラ, is: TOOL, counter: 台}
  television: {ja: テレビ, is: TOOL, counter: 台}
  tv: {ja: テレビ, is: TOOL, counter: 台}
  radio: {ja: ラジオ, is: TOOL, counter: 台}
  remote control: {ja: リモコン, is: TOOL, counter: 台}
  washing machine: {ja: 洗濯機, reading: せんたくき, is: TOOL, counter: 台}
  vacuum cleaner: {ja: 掃除機, reading: そうじき, is: TOOL, counter: 台}
  air conditioner: {ja: エアコン, is: TOOL, counter: 台}
  heater: {ja: ヒーター, is: TOOL, counter: 台}
  fan:
    - {ja: ファン, is: PERSON, when: {of: any}}
    - {ja: ファン, is: PERSON, when: {modifier: big|baseball|soccer|football|music}}
    - {ja: 扇風機, reading: せんぷうき, is: TOOL, counter: 台}
  vending machine: {ja: 自動販売機, reading: じどうはんばいき, is: TOOL, counter: 台}
  atm: {ja: ATM, reading: エーティーエム, is: TOOL, counter: 台}
  charger: {ja: 充電器, reading: じゅうでんき, is: TOOL, counter: 台}
  battery: {ja: 電池, reading: でんち, is: TOOL, counter: 個}

  # Computing and media
  internet: {ja: インターネット, is: TOOL}
  web: {ja: ウェブ, is: TOOL}
  website: {ja: ウェブサイト, also: [web site]}
  software: {ja: ソフトウェア}
  app: {ja: アプリ, is: TOOL}
  file: {ja: ファイル}
  password: {ja: パスワード}
  screen: {ja: 画面, reading: がめん}
  network: {ja: ネットワーク}
  blog: {ja: ブログ}
  video: {ja: ビデオ, counter: 本}
  cd: {ja: CD, reading: シーディー, counter: 枚}
  dvd: {ja: DVD, reading: ディーブイディー, counter: 枚}
  album: {ja: アルバム, counter: 枚}
  channel: {ja: チャンネル}
  signal: {ja: 信号, reading: しんごう}
  technology: {ja: 技術, reading: ぎじゅつ}

  # Books and papers
  book: {ja: 本, reading: ほん, counter: 冊}
  dictionary: {ja: 辞書, reading: じしょ, counter: 冊}
  textbook: {ja: 教科書, reading: きょうかしょ, counter: 冊}
  guidebook: {ja: ガイドブック, counter: 冊}
  notebook: {ja: ノート, counter: 冊}
  diary: {ja: 日記, reading: にっき, counter: 冊}
  magazine: {ja: 雑誌, reading: ざっし, counter: 冊}
  comic: {ja: 漫画, reading: まんが, counter: 冊, also: [comic book, manga]}
  novel: {ja: 小説, reading: しょうせつ, counter: 冊}
  newspaper: {ja: 新聞, reading: しんぶん, counter: 部}
  article: {ja: 記事, reading: きじ, counter: 本}
  paper:
    - {ja: 新聞, reading: しんぶん, when: {clause: read}}
    - {ja: 論文, reading: ろんぶん, when: {clause: publish|submit}}
    - {ja: 論文, reading: ろんぶん, when: {head: write|publish|submit|hand in}}
    - {ja: 新聞, reading: しんぶん, when: {head: read}}
    - {ja: 紙, reading: かみ, counter: 枚}
  document: {ja: 書類, reading: しょるい, counter: 通}
  page: {ja: ページ, counter: ページ}
  chapter: {ja: 章, reading: しょう, counter: 章}
  edition: {ja: 版, reading: はん}
  copy: {ja: コピー, counter: 部}
  text: {ja: 文章, reading: ぶんしょう}
  text message: {ja: メッセージ, counter: 通}
  letter:
    - {ja: 文字, reading: もじ, when: {clause subject: alphabet|word}}
    - {ja: 文字, reading: もじ, when: {modifier: capital|small|large}}
    - {ja: 手紙, reading: てがみ, counter: 通}
  postcard: {ja: はがき, counter: 枚}
  envelope: {ja: 封筒, reading: ふうとう, counter: 枚}
  stamp: {ja: 切手, reading: きって, counter: 枚}
  mail: {ja: 郵便, reading: ゆうびん, is: TOOL}
  email: {ja: メール, is: TOOL, counter: 通, also: [e mail]}
  telegram: {ja: 電報, reading: でんぽう, counter: 通}
  note: {ja: メモ}
  memo: {ja: メモ}
  card: {ja: カード, is: TOOL, counter: 枚}
  business card: {ja: 名刺, reading: めいし, counter: 枚}
  license: {ja: 免許, reading: めんきょ, also: [licence]}
  driver 's license: {ja: 運転免許証, reading: うんてんめんきょしょう, also: [driving licence]}
  calendar: {ja: カレンダー}
  poster: {ja: ポスター, counter: 枚}
  brochure: {ja: パンフレット, counter: 部, also: [pamphlet]}
  label: {ja: ラベル, counter: 枚}
  board: {ja: 板, reading: いた, counter: 枚}
  blackboard: {ja: 黒板, reading: こくばん}
  picture:
    - {ja: 絵, reading: え, when: {clause: paint|draw|hang}}
    - {ja: 絵, reading: え, counter: 枚, when: {head: draw|paint}}
    - {ja: 写真, reading: しゃしん, counter: 枚}
  photo: {ja: 写真, reading: しゃしん, counter: 枚, also: [photograph]}
  painting: {ja: 絵, reading: え, counter: 枚}
  drawing: {ja: 絵, reading: え, counter: 枚}
  portrait: {ja: 肖像画, reading: しょうぞうが, counter: 枚}
