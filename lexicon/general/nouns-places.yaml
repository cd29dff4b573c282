# Everyday nouns for places, buildings, organisations and getting about.
nouns:
  # Areas
  city:
    - {ja: 町, reading: まち, is: CITY, when: {modifier: this|that}}
    - {ja: 都市, reading: とし, is: CITY}
  town: {ja: 町, reading: まち, is: CITY}
  village: {ja: 村, reading: むら, is: AREA}
  capital: {ja: 首都, reading: しゅと, is: CITY}
  hometown: {ja: 故郷, reading: こきょう, is: AREA, also: [home town]}
  country:
    - {ja: 田舎, reading: いなか, is: PLACE, when: {modifier: the, head: life|house|road}}
    - {ja: 国, reading: くに, is: REGION, counter: か国}
  foreign country: {ja: 外国, reading: がいこく, is: REGION, counter: か国}
  nation:
    - {ja: 国民, reading: こくみん, when: {modifier: whole|entire}}
    - {ja: 国, reading: くに, is: REGION}
  state:
    - {ja: 状態, reading: じょうたい, when: {of: mind|health|affair|shock|emergency}}
    - {ja: 州, reading: しゅう, is: REGION}
  prefecture: {ja: 県, reading: けん, is: REGION}
  region: {ja: 地域, reading: ちいき, is: AREA}
  area: {ja: 地域, reading: ちいき, is: AREA}
  district: {ja: 地区, reading: ちく, is: AREA}
  neighborhood: {ja: 近所, reading: きんじょ, is: AREA, also: [neighbourhood]}
  suburb: {ja: 郊外, reading: こうがい, is: AREA}
  countryside: {ja: 田舎, reading: いなか, is: AREA}
  continent: {ja: 大陸, reading: たいりく, is: AREA}
  colony: {ja: 植民地, reading: しょくみんち, is: AREA}
  world: {ja: 世界, reading: せかい, is: AREA}
  island: {ja: 島, reading: しま, is: AREA}

  # Positions
  place: {ja: 場所, reading: ばしょ, is: PLACE, counter: か所}
  spot: {ja: 場所, reading: ばしょ, is: PLACE, counter: か所}
  location: {ja: 場所, reading: ばしょ, is: PLACE}
  site: {ja: サイト, is: PLACE}
  destination: {ja: 目的地, reading: もくてきち, is: PLACE}
  border: {ja: 国境, reading: こっきょう, is: PLACE}
  center:
    - {ja: 中心, reading: ちゅうしん, is: PLACE, when: {of: any}}
    - {ja: センター, is: PLACE, also: [centre]}
  middle: {ja: 真ん中, reading: まんなか, is: PLACE}
  corner:
    - {ja: 隅, reading: すみ, is: PLACE, when: {of: room}}
    - {ja: 角, reading: かど, is: PLACE}
  side: {ja: 側, reading: がわ, is: PLACE}
  top:
    - {ja: 頂上, reading: ちょうじょう, is: PLACE, when: {of: mountain|hill}}
    - {ja: 一番上, reading: いちばんうえ, is: PLACE}
  bottom: {ja: 底, reading: そこ, is: PLACE}
  front: {ja: 前, reading: まえ, is: PLACE}
  rear: {ja: 後ろ, reading: うしろ, is: PLACE}
  inside: {ja: 内側, reading: うちがわ, is: PLACE}
  outside: {ja: 外側, reading: そとがわ, is: PLACE}
  edge: {ja: 端, reading: はし, is: PLACE}
  surface: {ja: 表面, reading: ひょうめん, is: PLACE}
  left: {ja: 左, reading: ひだり, is: PLACE}
  north: {ja: 北, reading: きた, is: PLACE}
  south: {ja: 南, reading: みなみ, is: PLACE}
  east: {ja: 東, reading: ひがし, is: PLACE}
  west: {ja: 西, reading: にし, is: PLACE}
  row: {ja: 列, reading: れつ, is: PLACE, counter: 列}
  space:
    - {ja: 宇宙, reading: うちゅう, is: PLACE, when: {head: explore|travel|launch}}
    - {ja: スペース, is: PLACE}
  heaven: {ja: 天国, reading: てんごく, is: PLACE}
  hell: {ja: 地獄, reading: じごく, is: PLACE}

  # Homes
  house: {ja: 家, reading: いえ, is: LODGING, counter: 軒}
  home: {ja: 家, reading: いえ, is: LODGING, counter: 軒}
  apartment: {ja: アパート, is: LODGING, also: [flat]}
  hotel: {ja: ホテル, is: LODGING, counter: 軒}
  inn: {ja: 旅館, reading: りょかん, is: LODGING, counter: 軒}
  cottage: {ja: コテージ, is: LODGING, counter: 軒}
  hut: {ja: 小屋, reading: こや, is: LODGING, counter: 軒}
  dormitory: {ja: 寮, reading: りょう, is: LODGING, also: [dorm]}
  tent: {ja: テント, is: PLACE}
  room:
    - {ja: 余地, reading: よち, is: ROOM, when: {for: doubt|improvement|argument|discussion}}
    - {ja: 部屋, reading: へや, is: ROOM, counter: 部屋}
  bedroom: {ja: 寝室, reading: しんしつ, is: ROOM, counter: 部屋}
  living room: {ja: 居間, reading: いま, is: ROOM}
  dining room: {ja: 食堂, reading: しょくどう, is: ROOM}
  kitchen: {ja: 台所, reading: だいどころ, is: ROOM}
  bathroom:
    - {ja: トイレ, is: ROOM, when: {head: go|use}}
    - {ja: バスルーム, is: ROOM}
  toilet: {ja: トイレ, is: PLACE, also: [restroom]}
  bath: {ja: お風呂, reading: おふろ, is: AMENITY}
  shower:
    - {ja: にわか雨, reading: にわかあめ, when: {clause: catch}}
    - {ja: シャワー, is: AMENITY}
  hall: {ja: ホール, is: PLACE}
  hallway: {ja: 廊下, reading: ろうか, is: PLACE, also: [corridor]}
  lobby: {ja: ロビー, is: PLACE}
  basement: {ja: 地下室, reading: ちかしつ, is: PLACE}
  garage: {ja: ガレージ, is: PLACE}
  garden: {ja: 庭, reading: にわ, is: PLACE}
  yard: {ja: 庭, reading: にわ, is: PLACE}
  lawn: {ja: 芝生, reading: しばふ, is: PLACE}
  balcony: {ja: バルコニー, is: PLACE}
  entrance: {ja: 入口, reading: いりぐち, is: PLACE}
  exit: {ja: 出口, reading: でぐち, is: PLACE}
  gate: {ja: 門, reading: もん, is: PLACE}
  stair: {ja: 階段, reading: かいだん, is: PLACE, also: [stairs, staircase]}
  floor:
    - {ja: 階, reading: かい, is: PLACE, unit: yes, when: {number: any}}
    - {ja: 階, reading: かい, is: PLACE, when: {modifier: ORDINAL}}
    - {ja: 床, reading: ゆか, is: PLACE}
  ground floor: {ja: 1階, reading: いっかい, is: PLACE}
  top floor: {ja: 最上階, reading: さいじょうかい, is: PLACE}
  roof: {ja: 屋根, reading: やね, is: PLACE}
  ceiling: {ja: 天井, reading: てんじょう, is: PLACE}
  wall: {ja: 壁, reading: かべ, is: PLACE}
  elevator: {ja: エレベーター, is: AMENITY}
  escalator: {ja: エスカレーター, is: AMENITY}
  pool: {ja: プール, is: AMENITY, also: [swimming pool]}
  gym: {ja: ジム, is: AMENITY}
  parking: {ja: 駐車場, reading: ちゅうしゃじょう, is: AMENITY}
  parking lot: {ja: 駐車場, reading: ちゅうしゃじょう, is: PLACE, also: [car park]}

  # Buildings and public places
  building: {ja: 建物, reading: たてもの, is: PLACE}
  facility: {ja: 施設, reading: しせつ, is: PLACE}
  park: {ja: 公園, reading: こうえん, is: PLACE}
  national park: {ja: 国立公園, reading: こくりつこうえん, is: PLACE}
  amusement park: {ja: 遊園地, reading: ゆうえんち, is: PLACE}
  square: {ja: 広場, reading: ひろば, is: PLACE}
  zoo: {ja: 動物園, reading: どうぶつえん, is: PLACE}
  aquarium: {ja: 水族館, reading: すいぞくかん, is: PLACE}
  museum: {ja: 博物館, reading: はくぶつかん, is: PLACE}
  art museum: {ja: 美術館, reading: びじゅつかん, is: PLACE}
  library: {ja: 図書館, reading: としょかん, is: PLACE}
  theater: {ja: 劇場, reading: げきじょう, is: PLACE, also: [theatre]}
  movie theater: {ja: 映画館, reading: えいがかん, is: PLACE, also: [cinema]}
  stadium: {ja: スタジアム, is: PLACE}
  stage:
    - {ja: 段階, reading: だんかい, is: PLACE, when: {modifier: early|final|next|first}}
    - {ja: 舞台, reading: ぶたい, is: PLACE}
  school: {ja: 学校, reading: がっこう, is: PLACE, counter: 校}
  elementary school: {ja: 小学校, reading: しょうがっこう, is: PLACE, counter: 校, also: [primary school]}
  junior high school: {ja: 中学校, reading: ちゅうがっこう, is: PLACE, counter: 校, also: [middle school, junior high]}
  high school: {ja: 高校, reading: こうこう, is: PLACE, counter: 校}
  kindergarten: {ja: 幼稚園, reading: ようちえん, is: PLACE}
  college: {ja: 大学, reading: だいがく, is: PLACE}
  university: {ja: 大学, reading: だいがく, is: PLACE}
  campus: {ja: キャンパス, is: PLACE}
  classroom: {ja: 教室, reading: きょうしつ, is: PLACE}
  laboratory: {ja: 研究所, reading: けんきゅうじょ, is: PLACE, also: [lab]}
  hospital: {ja: 病院, reading: びょういん, is: PLACE}
  clinic: {ja: 診療所, reading: しんりょうじょ, is: PLACE}
  office: {ja: 事務所, reading: じむしょ, is: PLACE}
  post office: {ja: 郵便局, reading: ゆうびんきょく, is: PLACE}
  police station: {ja: 警察署, reading: けいさつしょ, is: PLACE}
  city hall: {ja: 市役所, reading: しやくしょ, is: PLACE}
  embassy: {ja: 大使館, reading: たいしかん, is: PLACE}
  bank:
    - {ja: 岸, reading: きし, is: PLACE, when: {of: river}}
    - {ja: 銀行, reading: ぎんこう, is: PLACE}
  court: {ja: 裁判所, reading: さいばんしょ, is: PLACE}
  tennis court: {ja: テニスコート, is: PLACE}
  prison: {ja: 刑務所, reading: けいむしょ, is: PLACE, also: [jail]}
  factory: {ja: 工場, reading: こうじょう, is: PLACE}
  farm: {ja: 農場, reading: のうじょう, is: PLACE}
  church: {ja: 教会, reading: きょうかい, is: PLACE}
  temple: {ja: お寺, reading: おてら, is: PLACE}
  shrine: {ja: 神社, reading: じんじゃ, is: PLACE}
  mosque: {ja: モスク, is: PLACE}
  castle: {ja: 城, reading: しろ, is: PLACE}
  palace: {ja: 宮殿, reading: きゅうでん, is: PLACE}
  tower: {ja: 塔, reading: とう, is: PLACE}
  grave: {ja: 墓, reading: はか, is: PLACE}
  fountain: {ja: 噴水, reading: ふんすい, is: PLACE}
  hot spring: {ja: 温泉, reading: おんせん, is: PLACE}
  counter: {ja: カウンター, is: PLACE}
  platform: {ja: ホーム, is: PLACE}
  station: {ja: 駅, reading: えき, is: PLACE}
  train station: {ja: 駅, reading: えき, is: PLACE, also: [railway station, railroad station]}
  bus stop: {ja: バス停, reading: バスてい, is: PLACE}
  airport: {ja: 空港, reading: くうこう, is: AIRPORT}
  port: {ja: 港, reading: みなと, is: PLACE}
  harbor: {ja: 港, reading: みなと, is: PLACE, also: [harbour]}

  # Shops
  store: {ja: 店, reading: みせ, is: PLACE, counter: 軒}
  shop: {ja: 店, reading: みせ, is: PLACE, counter: 軒}
  department store: {ja: デパート, is: PLACE, counter: 軒}
  supermarket: {ja: スーパー, is: PLACE, counter: 軒}
  convenience store: {ja: コンビニ, is: PLACE, counter: 軒}
  grocery store: {ja: 食料品店, reading: しょくりょうひんてん, is: PLACE, counter: 軒}
  bookstore: {ja: 本屋, reading: ほんや, is: PLACE, counter: 軒, also: [bookshop]}
  bakery: {ja: パン屋, reading: パンや, is: PLACE, counter: 軒}
  drugstore: {ja: 薬局, reading: やっきょく, is: PLACE, counter: 軒, also: [pharmacy]}
  mall: {ja: ショッピングモール, is: PLACE, counter: 軒, also: [shopping mall]}
  market: {ja: 市場, reading: しじょう, is: PLACE, counter: 軒}
  restaurant: {ja: レストラン, is: PLACE, counter: 軒}
  cafe: {ja: カフェ, is: PLACE, counter: 軒}
  coffee shop: {ja: 喫茶店, reading: きっさてん, is: PLACE, counter: 軒}
  cafeteria: {ja: 食堂, reading: しょくどう, is: PLACE, counter: 軒}
  bar: {ja: バー, is: PLACE, counter: 軒}
  gas station: {ja: ガソリンスタンド, is: PLACE, counter: 軒}

  # Roads
  road: {ja: 道, reading: みち, is: PLACE, counter: 本}
  street: {ja: 通り, reading: とおり, is: PLACE, counter: 本}
  path: {ja: 小道, reading: こみち, is: PLACE, counter: 本}
  highway: {ja: 幹線道路, reading: かんせんどうろ, is: PLACE, counter: 本}
  sidewalk: {ja: 歩道, reading: ほどう, is: PLACE}
  intersection: {ja: 交差点, reading: こうさてん, is: PLACE}
  bridge: {ja: 橋, reading: はし, is: PLACE, counter: 本}
  tunnel: {ja: トンネル, is: PLACE}
  track:
    - {ja: 番線, reading: ばんせん, when: {modifier: what|which}}
    - {ja: 線路, reading: せんろ, is: PLACE}
  route: {ja: ルート, is: PLACE}
  shortcut: {ja: 近道, reading: ちかみち, is: PLACE}
  block:
    - {ja: ブロック, is: PLACE, unit: yes, when: {number: any}}
    - {ja: ブロック, is: PLACE}
  traffic: {ja: 交通, reading: こうつう}
  traffic jam: {ja: 渋滞, reading: じゅうたい}
  traffic light: {ja: 信号, reading: しんごう, is: PLACE}
  rush hour: {ja: ラッシュアワー}

  # Vehicles
  car: {ja: 車, reading: くるま, is: TRANSPORT, counter: 台}
  automobile: {ja: 自動車, reading: じどうしゃ, is: TRANSPORT, counter: 台}
  vehicle: {ja: 車両, reading: しゃりょう, is: TRANSPORT, counter: 台}
  bus: {ja: バス, is: TRANSPORT, counter: 台}
  taxi: {ja: タクシー, is: TRANSPORT, counter: 台, also: [cab]}
  truck: {ja: トラック, is: TRANSPORT, counter: 台}
  ambulance: {ja: 救急車, reading: きゅうきゅうしゃ, is: TRANSPORT, counter: 台}
  police car: {ja: パトカー, is: TRANSPORT, counter: 台}
  limousine: {ja: リムジン, is: TRANSPORT, counter: 台}
  bicycle: {ja: 自転車, reading: じてんしゃ, is: TRANSPORT, counter: 台}
  bike: {ja: 自転車, reading: じてんしゃ, is: TRANSPORT, counter: 台}
  motorcycle: {ja: オートバイ, is: TRANSPORT, counter: 台, also: [motorbike]}
  train: {ja: 電車, reading: でんしゃ, is: TRANSPORT, counter: 本}
  last train: {ja: 終電, reading: しゅうでん, is: TRANSPORT, counter: 本}
  express train: {ja: 急行, reading: きゅうこう, is: TRANSPORT, counter: 本, also: [express]}
  bullet train: {ja: 新幹線, reading: しんかんせん, is: TRANSPORT, counter: 本, also: [shinkansen]}
  subway: {ja: 地下鉄, reading: ちかてつ, is: TRANSPORT, counter: 本}
  railway: {ja: 鉄道, reading: てつどう, is: TRANSPORT, also: [railroad]}
  ship: {ja: 船, reading: ふね, is: TRANSPORT, counter: 隻}
  boat: {ja: ボート, is: TRANSPORT, counter: 隻}
  ferry: {ja: フェリー, is: TRANSPORT, counter: 隻}
  yacht: {ja: ヨット, is: TRANSPORT, counter: 隻}
  plane: {ja: 飛行機, reading: ひこうき, is: AIRCRAFT, counter: 機, also: [airplane, aeroplane]}
  aircraft: {ja: 航空機, reading: こうくうき, is: AIRCRAFT, counter: 機}
  jet: {ja: ジェット機, reading: ジェットき, is: AIRCRAFT, counter: 機}
  helicopter: {ja: ヘリコプター, is: AIRCRAFT, counter: 機}
  rocket: {ja: ロケット, is: TRANSPORT, counter: 機}
  flight: {ja: 便, reading: びん, is: FLIGHT, counter: 便}
  transportation: {ja: 交通手段, reading: こうつうしゅだん, is: TRANSPORT, also: [transport]}

  # Travel
  trip:
    - {ja: 旅, reading: たび, is: TRIP, when: {modifier: long}}
    - {ja: 旅行, reading: りょこう, is: TRIP, counter: 回, particles: {to: への}}
  travel: {ja: 旅行, reading: りょこう, is: TRIP}
  journey: {ja: 旅, reading: たび, is: TRIP, particles: {to: への}}
  voyage: {ja: 航海, reading: こうかい, is: TRIP}
  tour: {ja: ツアー, is: TRIP}
  business trip: {ja: 出張, reading: しゅっちょう, is: TRIP, counter: 回}
  vacation: {ja: 休暇, reading: きゅうか, is: TRIP}
  summer vacation: {ja: 夏休み, reading: なつやすみ, is: TRIP}
  winter vacation: {ja: 冬休み, reading: ふゆやすみ, is: TRIP}
  honeymoon: {ja: 新婚旅行, reading: しんこんりょこう, is: TRIP}
  stay: {ja: 滞在, reading: たいざい, is: TRIP}
  visit: {ja: 訪問, reading: ほうもん, is: TRIP, particles: {to: への}}
  sightseeing: {ja: 観光, reading: かんこう}
  adventure: {ja: 冒険, reading: ぼうけん}
  walk: {ja: 散歩, reading: さんぽ}
  drive: {ja: ドライブ}
  ride: {ja: 乗車, reading: じょうしゃ}
  departure: {ja: 出発, reading: しゅっぱつ, is: EVENT}
  arrival: {ja: 到着, reading: とうちゃく, is: EVENT}
  return: {ja: 帰り, reading: かえり}
  delay: {ja: 遅れ, reading: おくれ}
  stop: {ja: 停留所, reading: ていりゅうじょ, is: PLACE}
  ticket:
    - {ja: 切符, reading: きっぷ, is: TICKET, when: {modifier: train|bus}}
    - {ja: チケット, is: TICKET, counter: 枚}
  seat: {ja: 席, reading: せき, is: TICKET, counter: 席}
  reservation: {ja: 予約, reading: よやく, is: BOOKING, counter: 件}
  booking: {ja: 予約, reading: よやく, is: BOOKING, counter: 件}
  passport: {ja: パスポート}
  visa: {ja: ビザ}
  luggage: {ja: 荷物, reading: にもつ, counter: 個, also: [baggage]}
  suitcase: {ja: スーツケース, counter: 個}
  souvenir: {ja: お土産, reading: おみやげ}
  map: {ja: 地図, reading: ちず, counter: 枚}
  engine: {ja: エンジン}
  wheel: {ja: 車輪, reading: しゃりん}
  tire: {ja: タイヤ, counter: 本, also: [tyre]}
  flat tire: {ja: パンク}
  brake: {ja: ブレーキ}
  seat belt: {ja: シートベルト, also: [seatbelt]}

  # Organisations
  company:
    - {ja: 仲間, reading: なかま, is: ORGANISATION, when: {modifier: bad}}
    - {ja: 会社, reading: かいしゃ, is: ORGANISATION, counter: 社}
  firm: {ja: 会社, reading: かいしゃ, is: ORGANISATION, counter: 社}
  corporation: {ja: 企業, reading: きぎょう, is: ORGANISATION, counter: 社}
  enterprise: {ja: 企業, reading: きぎょう, is: ORGANISATION, counter: 社}
  airline: {ja: 航空会社, reading: こうくうがいしゃ, is: AIRLINE, counter: 社}
  agency: {ja: 代理店, reading: だいりてん, is: ORGANISATION}
  travel agency: {ja: 旅行代理店, reading: りょこうだいりてん, is: ORGANISATION}
  department: {ja: 部門, reading: ぶもん, is: ORGANISATION}
  organization: {ja: 組織, reading: そしき, is: ORGANISATION, also: [organisation]}
  association: {ja: 協会, reading: きょうかい, is: ORGANISATION}
  union: {ja: 組合, reading: くみあい, is: ORGANISATION}
  committee: {ja: 委員会, reading: いいんかい, is: ORGANISATION}
  club: {ja: クラブ, is: ORGANISATION}
  team: {ja: チーム, is: ORGANISATION, counter: チーム}
  band: {ja: バンド, is: ORGANISATION}
  orchestra: {ja: オーケストラ, is: ORGANISATION}
  government: {ja: 政府, reading: せいふ, is: ORGANISATION}
  cabinet: {ja: 内閣, reading: ないかく, is: ORGANISATION}
  parliament: {ja: 議会, reading: ぎかい, is: ORGANISATION}
  congress: {ja: 議会, reading: ぎかい, is: ORGANISATION}
  political party: {ja: 政党, reading: せいとう, is: ORGANISATION}
  police: {ja: 警察, reading: けいさつ, is: ORGANISATION}
  army: {ja: 軍隊, reading: ぐんたい, is: ORGANISATION}
  troop: {ja: 部隊, reading: ぶたい, is: ORGANISATION}
  media: {ja: メディア, is: ORGANISATION}
  press: {ja: 報道機関, reading: ほうどうきかん, is: ORGANISATION}
  society: {ja: 社会, reading: しゃかい, is: ORGANISATION}
  community: {ja: 地域社会, reading: ちいきしゃかい, is: ORGANISATION}
  tribe: {ja: 部族, reading: ぶぞく, is: ORGANISATION}
  household: {ja: 世帯, reading: せたい, is: ORGANISATION, counter: 世帯}
