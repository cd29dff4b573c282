# Place names, airports, airlines and aircraft makers.

names:
  # United States: large cities
  new york: {ja: ニューヨーク, is: CITY, also: [nyc, ny, new york city, new york ny]}
  los angeles: {ja: ロサンゼルス, is: CITY, also: [la, l.a.]}
  chicago: {ja: シカゴ, is: CITY, also: [chi town, chitown]}
  houston: {ja: ヒューストン, is: CITY}
  phoenix: {ja: フェニックス, is: CITY, also: [phoenix az]}
  philadelphia: {ja: フィラデルフィア, is: CITY, also: [philly]}
  san antonio: {ja: サンアントニオ, is: CITY}
  san diego: {ja: サンディエゴ, is: CITY, also: [sd]}
  dallas: {ja: ダラス, is: CITY}
  san jose: {ja: サンノゼ, is: CITY}
  austin: {ja: オースティン, is: CITY}
  jacksonville: {ja: ジャクソンビル, is: CITY}
  fort worth: {ja: フォートワース, is: CITY, also: [ft. worth, ft worth]}
  dallas fort worth: {ja: ダラス・フォートワース, is: CITY, also: [dallas ft. worth]}
  columbus: {ja: コロンバス, is: CITY}
  charlotte: {ja: シャーロット, is: CITY}
  san francisco: {ja: サンフランシスコ, is: CITY, also: [sf, san fran, frisco]}
  indianapolis: {ja: インディアナポリス, is: CITY}
  seattle: {ja: シアトル, is: CITY, also: [seattle wa]}
  denver: {ja: デンバー, is: CITY}
  washington: {ja: ワシントン, is: CITY}
  washington dc: {ja: ワシントンDC, reading: ワシントンディーシー, is: CITY, also: [washington d.c., washington d.c, dc, d.c., district of columbia]}
  boston: {ja: ボストン, is: CITY}
  el paso: {ja: エルパソ, is: CITY}
  nashville: {ja: ナッシュビル, is: CITY}
  detroit: {ja: デトロイト, is: CITY}
  oklahoma city: {ja: オクラホマシティ, is: CITY}
  portland: {ja: ポートランド, is: CITY}
  las vegas: {ja: ラスベガス, is: CITY, also: [vegas]}
  memphis: {ja: メンフィス, is: CITY}
  louisville: {ja: ルイビル, is: CITY}
  baltimore: {ja: ボルティモア, is: CITY}
  milwaukee: {ja: ミルウォーキー, is: CITY}
  albuquerque: {ja: アルバカーキ, is: CITY}
  tucson: {ja: ツーソン, is: CITY}
  fresno: {ja: フレズノ, is: CITY}
  mesa: {ja: メサ, is: CITY}
  sacramento: {ja: サクラメント, is: CITY}
  atlanta: {ja: アトランタ, is: CITY, also: [atlanta ga]}
  kansas city: {ja: カンザスシティ, is: CITY}
  colorado springs: {ja: コロラドスプリングス, is: CITY}
  omaha: {ja: オマハ, is: CITY}
  raleigh: {ja: ローリー, is: CITY}
  miami: {ja: マイアミ, is: CITY}
  long beach: {ja: ロングビーチ, is: CITY}
  virginia beach: {ja: バージニアビーチ, is: CITY}
  oakland: {ja: オークランド, is: CITY}
  minneapolis: {ja: ミネアポリス, is: CITY}
  tulsa: {ja: タルサ, is: CITY}
  tampa: {ja: タンパ, is: CITY}
  arlington: {ja: アーリントン, is: CITY}
  new orleans: {ja: ニューオーリンズ, is: CITY}
  wichita: {ja: ウィチタ, is: CITY}
  bakersfield: {ja: ベーカーズフィールド, is: CITY}
  cleveland: {ja: クリーブランド, is: CITY}
  aurora: {ja: オーロラ, is: CITY}
  anaheim: {ja: アナハイム, is: CITY}
  honolulu: {ja: ホノルル, is: CITY}
  santa ana: {ja: サンタアナ, is: CITY}
  riverside: {ja: リバーサイド, is: CITY}
  corpus christi: {ja: コーパスクリスティ, is: CITY}
  lexington: {ja: レキシントン, is: CITY}
  stockton: {ja: ストックトン, is: CITY}
  henderson: {ja: ヘンダーソン, is: CITY}
  st. paul: {ja: セントポール, is: CITY, also: [saint paul, st paul]}
  st. louis: {ja: セントルイス, is: CITY, also: [saint louis, st louis]}
  cincinnati: {ja: シンシナティ, is: CITY}
  pittsburgh: {ja: ピッツバーグ, is: CITY}
  greensboro: {ja: グリーンズボロ, is: CITY}
  anchorage: {ja: アンカレッジ, is: CITY}
  plano: {ja: プレイノ, is: CITY}
  lincoln: {ja: リンカーン, is: CITY}
  orlando: {ja: オーランド, is: CITY}
  irvine: {ja: アーバイン, is: CITY}
  newark: {ja: ニューアーク, is: CITY}
  toledo: {ja: トレド, is: CITY}
  durham: {ja: ダーラム, is: CITY}
  chula vista: {ja: チュラビスタ, is: CITY}
  fort wayne: {ja: フォートウェイン, is: CITY}
  jersey city: {ja: ジャージーシティ, is: CITY}
  st. petersburg: {ja: セントピーターズバーグ, is: CITY, also: [saint petersburg, st petersburg]}
  laredo: {ja: ラレド, is: CITY}
  madison: {ja: マディソン, is: CITY}
  chandler: {ja: チャンドラー, is: CITY}
  buffalo: {ja: バッファロー, is: CITY}
  lubbock: {ja: ラボック, is: CITY}
  scottsdale: {ja: スコッツデール, is: CITY}
  reno: {ja: リノ, is: CITY}
  glendale: {ja: グレンデール, is: CITY}
  gilbert: {ja: ギルバート, is: CITY}
  winston salem: {ja: ウィンストン・セーラム, is: CITY}
  north las vegas: {ja: ノースラスベガス, is: CITY}
  norfolk: {ja: ノーフォーク, is: CITY}
  chesapeake: {ja: チェサピーク, is: CITY}
  garland: {ja: ガーランド, is: CITY}
  irving: {ja: アービング, is: CITY}
  hialeah: {ja: ハイアリア, is: CITY}
  fremont: {ja: フリーモント, is: CITY}
  boise: {ja: ボイシ, is: CITY}
  richmond: {ja: リッチモンド, is: CITY}
  baton rouge: {ja: バトンルージュ, is: CITY}
  spokane: {ja: スポケーン, is: CITY}
  des moines: {ja: デモイン, is: CITY}
  tacoma: {ja: タコマ, is: CITY}
  san bernardino: {ja: サンバーナーディーノ, is: CITY}
  modesto: {ja: モデスト, is: CITY}
  fontana: {ja: フォンタナ, is: CITY}
  santa clarita: {ja: サンタクラリタ, is: CITY}
  birmingham: {ja: バーミングハム, is: CITY}
  oxnard: {ja: オックスナード, is: CITY}
  fayetteville: {ja: フェイエットビル, is: CITY}
  moreno valley: {ja: モレノバレー, is: CITY}
  rochester: {ja: ロチェスター, is: CITY}
  huntington beach: {ja: ハンティントンビーチ, is: CITY}
  salt lake city: {ja: ソルトレイクシティ, is: CITY, also: [salt lake]}
  grand rapids: {ja: グランドラピッズ, is: CITY}
  amarillo: {ja: アマリロ, is: CITY}
  yonkers: {ja: ヨンカーズ, is: CITY}
  montgomery: {ja: モンゴメリー, is: CITY}
  akron: {ja: アクロン, is: CITY}
  little rock: {ja: リトルロック, is: CITY}
  huntsville: {ja: ハンツビル, is: CITY}
  augusta: {ja: オーガスタ, is: CITY}
  port st. lucie: {ja: ポートセントルーシー, is: CITY, also: [port st lucie]}
  grand prairie: {ja: グランドプレーリー, is: CITY}
  tallahassee: {ja: タラハシー, is: CITY}
  overland park: {ja: オーバーランドパーク, is: CITY}
  tempe: {ja: テンピ, is: CITY}
  mckinney: {ja: マッキニー, is: CITY}
  cape coral: {ja: ケープコーラル, is: CITY}
  shreveport: {ja: シュリーブポート, is: CITY}
  knoxville: {ja: ノックスビル, is: CITY}
  worcester: {ja: ウースター, is: CITY}
  brownsville: {ja: ブラウンズビル, is: CITY}
  fort lauderdale: {ja: フォートローダーデール, is: CITY, also: [ft. lauderdale, ft lauderdale]}
  sioux falls: {ja: スーフォールズ, is: CITY}
  ontario: {ja: オンタリオ, is: CITY}
  chattanooga: {ja: チャタヌーガ, is: CITY}
  providence: {ja: プロビデンス, is: CITY}
  newport news: {ja: ニューポートニューズ, is: CITY}
  rancho cucamonga: {ja: ランチョクカモンガ, is: CITY}
  santa rosa: {ja: サンタローザ, is: CITY}
  oceanside: {ja: オーシャンサイド, is: CITY}
  salem: {ja: セーラム, is: CITY}
  elk grove: {ja: エルクグローブ, is: CITY}
  garden grove: {ja: ガーデングローブ, is: CITY}
  pembroke pines: {ja: ペンブロークパインズ, is: CITY}
  peoria: {ja: ピオリア, is: CITY}
  eugene: {ja: ユージーン, is: CITY}
  cary: {ja: ケーリー, is: CITY}
  springfield: {ja: スプリングフィールド, is: CITY}
  fort collins: {ja: フォートコリンズ, is: CITY}
  jackson: {ja: ジャクソン, is: CITY}
  alexandria: {ja: アレクサンドリア, is: CITY}
  hayward: {ja: ヘイワード, is: CITY}
  lancaster: {ja: ランカスター, is: CITY}
  lakewood: {ja: レイクウッド, is: CITY}
  clarksville: {ja: クラークスビル, is: CITY}
  palmdale: {ja: パームデール, is: CITY}
  salinas: {ja: サリナス, is: CITY}
  hollywood: {ja: ハリウッド, is: CITY}
  pasadena: {ja: パサデナ, is: CITY}
  sunnyvale: {ja: サニーベール, is: CITY}
  macon: {ja: メイコン, is: CITY}
  pomona: {ja: ポモナ, is: CITY}
  escondido: {ja: エスコンディード, is: CITY}
  killeen: {ja: キリーン, is: CITY}
  naperville: {ja: ネイパービル, is: CITY}
  joliet: {ja: ジョリエット, is: CITY}
  bellevue: {ja: ベルビュー, is: CITY}
  rockford: {ja: ロックフォード, is: CITY}
  savannah: {ja: サバンナ, is: CITY}
  paterson: {ja: パターソン, is: CITY}
  torrance: {ja: トーランス, is: CITY}
  bridgeport: {ja: ブリッジポート, is: CITY}
  mcallen: {ja: マッカレン, is: CITY}
  mesquite: {ja: メスキート, is: CITY}
  syracuse: {ja: シラキュース, is: CITY}
  midland: {ja: ミッドランド, is: CITY}
  murfreesboro: {ja: マーフリーズボロ, is: CITY}
  miramar: {ja: ミラマー, is: CITY}
  dayton: {ja: デイトン, is: CITY}
  fullerton: {ja: フラートン, is: CITY}
  olathe: {ja: オレイサ, is: CITY}
  thornton: {ja: ソーントン, is: CITY}
  roseville: {ja: ローズビル, is: CITY}
  denton: {ja: デントン, is: CITY}
  waco: {ja: ウェーコ, is: CITY}
  carrollton: {ja: キャロルトン, is: CITY}
  charleston: {ja: チャールストン, is: CITY}
  warren: {ja: ウォーレン, is: CITY}
  hampton: {ja: ハンプトン, is: CITY}
  gainesville: {ja: ゲインズビル, is: CITY}
  visalia: {ja: バイセイリア, is: CITY}
  coral springs: {ja: コーラルスプリングス, is: CITY}
  columbia: {ja: コロンビア, is: CITY}
  cedar rapids: {ja: シーダーラピッズ, is: CITY}
  new haven: {ja: ニューヘイブン, is: CITY}
  stamford: {ja: スタンフォード, is: CITY}
  concord: {ja: コンコード, is: CITY}
  santa clara: {ja: サンタクララ, is: CITY}
  topeka: {ja: トピカ, is: CITY}
  hartford: {ja: ハートフォード, is: CITY}

  # United States: other destinations
  burbank: {ja: バーバンク, is: CITY}
  westchester county: {ja: ウェストチェスター郡, reading: ウェストチェスターぐん, is: CITY}
  westchester: {ja: ウェストチェスター, is: CITY}
  albany: {ja: オールバニ, is: CITY}
  berkeley: {ja: バークレー, is: CITY}
  ann arbor: {ja: アナーバー, is: CITY}
  boulder: {ja: ボルダー, is: CITY}
  aspen: {ja: アスペン, is: CITY}
  santa fe: {ja: サンタフェ, is: CITY}
  santa barbara: {ja: サンタバーバラ, is: CITY}
  santa monica: {ja: サンタモニカ, is: CITY}
  santa cruz: {ja: サンタクルーズ, is: CITY}
  palo alto: {ja: パロアルト, is: CITY}
  palm springs: {ja: パームスプリングス, is: CITY}
  west palm beach: {ja: ウェストパームビーチ, is: CITY}
  miami beach: {ja: マイアミビーチ, is: CITY}
  key west: {ja: キーウェスト, is: CITY}
  fort myers: {ja: フォートマイヤーズ, is: CITY}
  atlantic city: {ja: アトランティックシティ, is: CITY}
  monterey: {ja: モントレー, is: CITY}
  napa: {ja: ナパ, is: CITY}
  fairbanks: {ja: フェアバンクス, is: CITY}
  juneau: {ja: ジュノー, is: CITY}
  beverly hills: {ja: ビバリーヒルズ, is: CITY}
  ventura: {ja: ベンチュラ, is: CITY}
  carlsbad: {ja: カールスバッド, is: CITY}
  minneapolis st. paul: {ja: ミネアポリス・セントポール, is: CITY}

  # Districts and sights
  manhattan: {ja: マンハッタン, is: AREA}
  brooklyn: {ja: ブルックリン, is: AREA}
  queens: {ja: クイーンズ, is: AREA}
  bronx: {ja: ブロンクス, is: AREA}
  long island: {ja: ロングアイランド, is: AREA}
  times square: {ja: タイムズスクエア, is: AREA}
  central park: {ja: セントラルパーク, is: AREA}
  midtown: {ja: ミッドタウン, is: AREA}
  soho: {ja: ソーホー, is: AREA}
  silicon valley: {ja: シリコンバレー, is: AREA}
  orange county: {ja: オレンジ郡, reading: オレンジぐん, is: AREA}
  new england: {ja: ニューイングランド, is: AREA}
  waikiki: {ja: ワイキキ, is: AREA}
  maui: {ja: マウイ島, reading: マウイとう, is: AREA}
  oahu: {ja: オアフ島, reading: オアフとう, is: AREA}
  grand canyon: {ja: グランドキャニオン, is: AREA}
  yosemite: {ja: ヨセミテ, is: AREA}
  niagara falls: {ja: ナイアガラの滝, reading: ナイアガラのたき, is: AREA}
  disneyland: {ja: ディズニーランド, is: AREA}
  eiffel tower: {ja: エッフェル塔, reading: エッフェルとう, is: AREA}
  hyde park: {ja: ハイドパーク, is: AREA}
  kensington: {ja: ケンジントン, is: AREA}
  westminster: {ja: ウェストミンスター, is: AREA}
  greenwich: {ja: グリニッジ, is: AREA}
  montmartre: {ja: モンマルトル, is: AREA}
  shinjuku: {ja: 新宿, reading: しんじゅく, is: AREA}
  shibuya: {ja: 渋谷, reading: しぶや, is: AREA}
  ginza: {ja: 銀座, reading: ぎんざ, is: AREA}
  asakusa: {ja: 浅草, reading: あさくさ, is: AREA}
  mount fuji: {ja: 富士山, reading: ふじさん, is: AREA, also: [mt. fuji, mt fuji]}

  # United States: states
  alabama: {ja: アラバマ州, reading: アラバマしゅう, is: REGION}
  alaska: {ja: アラスカ州, reading: アラスカしゅう, is: REGION}
  arizona: {ja: アリゾナ州, reading: アリゾナしゅう, is: REGION, also: [az]}
  arkansas: {ja: アーカンソー州, reading: アーカンソーしゅう, is: REGION}
  california: {ja: カリフォルニア州, reading: カリフォルニアしゅう, is: REGION, also: [ca]}
  colorado: {ja: コロラド州, reading: コロラドしゅう, is: REGION}
  connecticut: {ja: コネチカット州, reading: コネチカットしゅう, is: REGION}
  delaware: {ja: デラウェア州, reading: デラウェアしゅう, is: REGION}
  florida: {ja: フロリダ州, reading: フロリダしゅう, is: REGION, also: [fl]}
  georgia: {ja: ジョージア州, reading: ジョージアしゅう, is: REGION, also: [ga]}
  hawaii: {ja: ハワイ, is: REGION}
  idaho: {ja: アイダホ州, reading: アイダホしゅう, is: REGION}
  illinois: {ja: イリノイ州, reading: イリノイしゅう, is: REGION, also: [il]}
  indiana: {ja: インディアナ州, reading: インディアナしゅう, is: REGION}
  iowa: {ja: アイオワ州, reading: アイオワしゅう, is: REGION}
  kansas: {ja: カンザス州, reading: カンザスしゅう, is: REGION}
  kentucky: {ja: ケンタッキー州, reading: ケンタッキーしゅう, is: REGION}
  louisiana: {ja: ルイジアナ州, reading: ルイジアナしゅう, is: REGION}
  maine: {ja: メイン州, reading: メインしゅう, is: REGION}
  maryland: {ja: メリーランド州, reading: メリーランドしゅう, is: REGION}
  massachusetts: {ja: マサチューセッツ州, reading: マサチューセッツしゅう, is: REGION}
  michigan: {ja: ミシガン州, reading: ミシガンしゅう, is: REGION}
  minnesota: {ja: ミネソタ州, reading: ミネソタしゅう, is: REGION}
  mississippi: {ja: ミシシッピ州, reading: ミシシッピしゅう, is: REGION}
  missouri: {ja: ミズーリ州, reading: ミズーリしゅう, is: REGION}
  montana: {ja: モンタナ州, reading: モンタナしゅう, is: REGION}
  nebraska: {ja: ネブラスカ州, reading: ネブラスカしゅう, is: REGION}
  nevada: {ja: ネバダ州, reading: ネバダしゅう, is: REGION, also: [nv]}
  new hampshire: {ja: ニューハンプシャー州, reading: ニューハンプシャーしゅう, is: REGION}
  new jersey: {ja: ニュージャージー州, reading: ニュージャージーしゅう, is: REGION, also: [nj]}
  new mexico: {ja: ニューメキシコ州, reading: ニューメキシコしゅう, is: REGION}
  new york state: {ja: ニューヨーク州, reading: ニューヨークしゅう, is: REGION}
  north carolina: {ja: ノースカロライナ州, reading: ノースカロライナしゅう, is: REGION}
  north dakota: {ja: ノースダコタ州, reading: ノースダコタしゅう, is: REGION}
  ohio: {ja: オハイオ州, reading: オハイオしゅう, is: REGION}
  oklahoma: {ja: オクラホマ州, reading: オクラホマしゅう, is: REGION}
  oregon: {ja: オレゴン州, reading: オレゴンしゅう, is: REGION}
  pennsylvania: {ja: ペンシルベニア州, reading: ペンシルベニアしゅう, is: REGION}
  rhode island: {ja: ロードアイランド州, reading: ロードアイランドしゅう, is: REGION}
  south carolina: {ja: サウスカロライナ州, reading: サウスカロライナしゅう, is: REGION}
  south dakota: {ja: サウスダコタ州, reading: サウスダコタしゅう, is: REGION}
  tennessee: {ja: テネシー州, reading: テネシーしゅう, is: REGION}
  texas: {ja: テキサス州, reading: テキサスしゅう, is: REGION, also: [tx]}
  utah: {ja: ユタ州, reading: ユタしゅう, is: REGION}
  vermont: {ja: バーモント州, reading: バーモントしゅう, is: REGION}
  virginia: {ja: バージニア州, reading: バージニアしゅう, is: REGION}
  washington state: {ja: ワシントン州, reading: ワシントンしゅう, is: REGION, also: [wa]}
  west virginia: {ja: ウェストバージニア州, reading: ウェストバージニアしゅう, is: REGION}
  wisconsin: {ja: ウィスコンシン州, reading: ウィスコンシンしゅう, is: REGION}
  wyoming: {ja: ワイオミング州, reading: ワイオミングしゅう, is: REGION}

  # Cities whose state or province is also the name of a city
  seattle washington: {ja: ワシントン州シアトル, reading: ワシントンしゅうシアトル, is: CITY}
  tacoma washington: {ja: ワシントン州タコマ, reading: ワシントンしゅうタコマ, is: CITY}
  toronto ontario: {ja: オンタリオ州トロント, reading: オンタリオしゅうトロント, is: CITY}

  # The Americas
  toronto: {ja: トロント, is: CITY}
  montreal: {ja: モントリオール, is: CITY}
  vancouver: {ja: バンクーバー, is: CITY, also: [vancouver bc]}
  calgary: {ja: カルガリー, is: CITY}
  ottawa: {ja: オタワ, is: CITY}
  edmonton: {ja: エドモントン, is: CITY}
  winnipeg: {ja: ウィニペグ, is: CITY}
  quebec city: {ja: ケベックシティ, is: CITY}
  halifax: {ja: ハリファックス, is: CITY}
  mexico city: {ja: メキシコシティ, is: CITY, also: [ciudad de mexico, cdmx]}
  cancun: {ja: カンクン, is: CITY}
  guadalajara: {ja: グアダラハラ, is: CITY}
  monterrey: {ja: モンテレイ, is: CITY}
  acapulco: {ja: アカプルコ, is: CITY}
  tijuana: {ja: ティフアナ, is: CITY}
  havana: {ja: ハバナ, is: CITY}
  san juan: {ja: サンフアン, is: CITY}
  nassau: {ja: ナッソー, is: CITY}
  kingston: {ja: キングストン, is: CITY}
  panama city: {ja: パナマシティ, is: CITY}
  bogota: {ja: ボゴタ, is: CITY}
  caracas: {ja: カラカス, is: CITY}
  quito: {ja: キト, is: CITY}
  lima: {ja: リマ, is: CITY}
  cusco: {ja: クスコ, is: CITY}
  la paz: {ja: ラパス, is: CITY}
  santiago: {ja: サンティアゴ, is: CITY}
  buenos aires: {ja: ブエノスアイレス, is: CITY}
  montevideo: {ja: モンテビデオ, is: CITY}
  sao paulo: {ja: サンパウロ, is: CITY}
  rio de janeiro: {ja: リオデジャネイロ, is: CITY, also: [rio]}
  brasilia: {ja: ブラジリア, is: CITY}

  # Europe
  london: {ja: ロンドン, is: CITY}
  manchester: {ja: マンチェスター, is: CITY}
  liverpool: {ja: リバプール, is: CITY}
  oxford: {ja: オックスフォード, is: CITY}
  cambridge: {ja: ケンブリッジ, is: CITY}
  edinburgh: {ja: エディンバラ, is: CITY}
  glasgow: {ja: グラスゴー, is: CITY}
  belfast: {ja: ベルファスト, is: CITY}
  dublin: {ja: ダブリン, is: CITY}
  paris: {ja: パリ, is: CITY}
  lyon: {ja: リヨン, is: CITY}
  marseille: {ja: マルセイユ, is: CITY}
  bordeaux: {ja: ボルドー, is: CITY}
  toulouse: {ja: トゥールーズ, is: CITY}
  cannes: {ja: カンヌ, is: CITY}
  strasbourg: {ja: ストラスブール, is: CITY}
  brussels: {ja: ブリュッセル, is: CITY}
  antwerp: {ja: アントワープ, is: CITY}
  amsterdam: {ja: アムステルダム, is: CITY}
  rotterdam: {ja: ロッテルダム, is: CITY}
  berlin: {ja: ベルリン, is: CITY}
  munich: {ja: ミュンヘン, is: CITY}
  frankfurt: {ja: フランクフルト, is: CITY}
  hamburg: {ja: ハンブルク, is: CITY}
  cologne: {ja: ケルン, is: CITY}
  dusseldorf: {ja: デュッセルドルフ, is: CITY}
  stuttgart: {ja: シュトゥットガルト, is: CITY}
  zurich: {ja: チューリッヒ, is: CITY}
  geneva: {ja: ジュネーブ, is: CITY}
  bern: {ja: ベルン, is: CITY}
  vienna: {ja: ウィーン, is: CITY}
  salzburg: {ja: ザルツブルク, is: CITY}
  rome: {ja: ローマ, is: CITY}
  milan: {ja: ミラノ, is: CITY}
  venice: {ja: ベネチア, is: CITY}
  florence: {ja: フィレンツェ, is: CITY}
  naples: {ja: ナポリ, is: CITY}
  turin: {ja: トリノ, is: CITY}
  madrid: {ja: マドリード, is: CITY}
  barcelona: {ja: バルセロナ, is: CITY}
  seville: {ja: セビリア, is: CITY}
  valencia: {ja: バレンシア, is: CITY}
  lisbon: {ja: リスボン, is: CITY}
  porto: {ja: ポルト, is: CITY}
  athens: {ja: アテネ, is: CITY}
  copenhagen: {ja: コペンハーゲン, is: CITY}
  stockholm: {ja: ストックホルム, is: CITY}
  oslo: {ja: オスロ, is: CITY}
  helsinki: {ja: ヘルシンキ, is: CITY}
  reykjavik: {ja: レイキャビク, is: CITY}
  prague: {ja: プラハ, is: CITY}
  budapest: {ja: ブダペスト, is: CITY}
  warsaw: {ja: ワルシャワ, is: CITY}
  krakow: {ja: クラクフ, is: CITY}
  bucharest: {ja: ブカレスト, is: CITY}
  sofia: {ja: ソフィア, is: CITY}
  belgrade: {ja: ベオグラード, is: CITY}
  zagreb: {ja: ザグレブ, is: CITY}
  tallinn: {ja: タリン, is: CITY}
  riga: {ja: リガ, is: CITY}
  vilnius: {ja: ビリニュス, is: CITY}
  kyiv: {ja: キーウ, is: CITY, also: [kiev]}
  moscow: {ja: モスクワ, is: CITY}
  vladivostok: {ja: ウラジオストク, is: CITY}
  istanbul: {ja: イスタンブール, is: CITY}
  ankara: {ja: アンカラ, is: CITY}

  # Japan
  tokyo: {ja: 東京, reading: とうきょう, is: CITY}
  osaka: {ja: 大阪, reading: おおさか, is: CITY}
  kyoto: {ja: 京都, reading: きょうと, is: CITY}
  nagoya: {ja: 名古屋, reading: なごや, is: CITY}
  yokohama: {ja: 横浜, reading: よこはま, is: CITY}
  kobe: {ja: 神戸, reading: こうべ, is: CITY}
  sapporo: {ja: 札幌, reading: さっぽろ, is: CITY}
  fukuoka: {ja: 福岡, reading: ふくおか, is: CITY}
  sendai: {ja: 仙台, reading: せんだい, is: CITY}
  hiroshima: {ja: 広島, reading: ひろしま, is: CITY}
  nagasaki: {ja: 長崎, reading: ながさき, is: CITY}
  nara: {ja: 奈良, reading: なら, is: CITY}
  kanazawa: {ja: 金沢, reading: かなざわ, is: CITY}
  naha: {ja: 那覇, reading: なは, is: CITY}
  kagoshima: {ja: 鹿児島, reading: かごしま, is: CITY}
  kumamoto: {ja: 熊本, reading: くまもと, is: CITY}
  niigata: {ja: 新潟, reading: にいがた, is: CITY}
  nagano: {ja: 長野, reading: ながの, is: CITY}
  hakodate: {ja: 函館, reading: はこだて, is: CITY}
  hakone: {ja: 箱根, reading: はこね, is: CITY}
  kamakura: {ja: 鎌倉, reading: かまくら, is: CITY}
  nikko: {ja: 日光, reading: にっこう, is: CITY}

  # Asia and the Middle East
  seoul: {ja: ソウル, is: CITY}
  busan: {ja: プサン, is: CITY}
  beijing: {ja: 北京, reading: ペキン, is: CITY}
  shanghai: {ja: 上海, reading: シャンハイ, is: CITY}
  guangzhou: {ja: 広州, reading: こうしゅう, is: CITY}
  shenzhen: {ja: 深圳, reading: しんせん, is: CITY}
  chengdu: {ja: 成都, reading: せいと, is: CITY}
  dalian: {ja: 大連, reading: だいれん, is: CITY}
  hong kong: {ja: 香港, reading: ホンコン, is: CITY}
  macau: {ja: マカオ, is: CITY, also: [macao]}
  taipei: {ja: 台北, reading: タイペイ, is: CITY}
  kaohsiung: {ja: 高雄, reading: たかお, is: CITY}
  ulaanbaatar: {ja: ウランバートル, is: CITY}
  manila: {ja: マニラ, is: CITY}
  cebu: {ja: セブ, is: CITY}
  hanoi: {ja: ハノイ, is: CITY}
  ho chi minh city: {ja: ホーチミン, is: CITY, also: [saigon]}
  da nang: {ja: ダナン, is: CITY}
  bangkok: {ja: バンコク, is: CITY}
  phuket: {ja: プーケット, is: CITY}
  chiang mai: {ja: チェンマイ, is: CITY}
  phnom penh: {ja: プノンペン, is: CITY}
  vientiane: {ja: ビエンチャン, is: CITY}
  yangon: {ja: ヤンゴン, is: CITY}
  kuala lumpur: {ja: クアラルンプール, is: CITY, also: [kl]}
  penang: {ja: ペナン, is: CITY}
  singapore: {ja: シンガポール, is: CITY}
  jakarta: {ja: ジャカルタ, is: CITY}
  delhi: {ja: デリー, is: CITY}
  new delhi: {ja: ニューデリー, is: CITY}
  mumbai: {ja: ムンバイ, is: CITY, also: [bombay]}
  bangalore: {ja: ベンガルール, is: CITY, also: [bengaluru]}
  chennai: {ja: チェンナイ, is: CITY}
  kolkata: {ja: コルカタ, is: CITY, also: [calcutta]}
  hyderabad: {ja: ハイデラバード, is: CITY}
  kathmandu: {ja: カトマンズ, is: CITY}
  dhaka: {ja: ダッカ, is: CITY}
  colombo: {ja: コロンボ, is: CITY}
  karachi: {ja: カラチ, is: CITY}
  islamabad: {ja: イスラマバード, is: CITY}
  tashkent: {ja: タシケント, is: CITY}
  tehran: {ja: テヘラン, is: CITY}
  baghdad: {ja: バグダッド, is: CITY}
  dubai: {ja: ドバイ, is: CITY}
  abu dhabi: {ja: アブダビ, is: CITY}
  doha: {ja: ドーハ, is: CITY}
  riyadh: {ja: リヤド, is: CITY}
  jeddah: {ja: ジッダ, is: CITY}
  muscat: {ja: マスカット, is: CITY}
  amman: {ja: アンマン, is: CITY}
  beirut: {ja: ベイルート, is: CITY}
  tel aviv: {ja: テルアビブ, is: CITY}
  jerusalem: {ja: エルサレム, is: CITY}

  # Africa and Oceania
  cairo: {ja: カイロ, is: CITY}
  casablanca: {ja: カサブランカ, is: CITY}
  marrakech: {ja: マラケシュ, is: CITY, also: [marrakesh]}
  tunis: {ja: チュニス, is: CITY}
  algiers: {ja: アルジェ, is: CITY}
  lagos: {ja: ラゴス, is: CITY}
  accra: {ja: アクラ, is: CITY}
  dakar: {ja: ダカール, is: CITY}
  addis ababa: {ja: アディスアベバ, is: CITY}
  nairobi: {ja: ナイロビ, is: CITY}
  dar es salaam: {ja: ダルエスサラーム, is: CITY}
  johannesburg: {ja: ヨハネスブルク, is: CITY}
  cape town: {ja: ケープタウン, is: CITY}
  sydney: {ja: シドニー, is: CITY, also: [sydney nsw]}
  melbourne: {ja: メルボルン, is: CITY}
  brisbane: {ja: ブリスベン, is: CITY}
  perth: {ja: パース, is: CITY}
  adelaide: {ja: アデレード, is: CITY}
  canberra: {ja: キャンベラ, is: CITY}
  cairns: {ja: ケアンズ, is: CITY}
  gold coast: {ja: ゴールドコースト, is: CITY}
  auckland: {ja: オークランド, is: CITY}
  wellington: {ja: ウェリントン, is: CITY}
  christchurch: {ja: クライストチャーチ, is: CITY}

  # Provinces, islands and continents
  quebec: {ja: ケベック州, reading: ケベックしゅう, is: REGION}
  british columbia: {ja: ブリティッシュコロンビア州, reading: ブリティッシュコロンビアしゅう, is: REGION, also: [bc]}
  alberta: {ja: アルバータ州, reading: アルバータしゅう, is: REGION}
  new south wales: {ja: ニューサウスウェールズ州, reading: ニューサウスウェールズしゅう, is: REGION, also: [nsw]}
  queensland: {ja: クイーンズランド州, reading: クイーンズランドしゅう, is: REGION}
  england: {ja: イングランド, is: REGION}
  scotland: {ja: スコットランド, is: REGION}
  wales: {ja: ウェールズ, is: REGION}
  hokkaido: {ja: 北海道, reading: ほっかいどう, is: REGION}
  okinawa: {ja: 沖縄, reading: おきなわ, is: REGION}
  kyushu: {ja: 九州, reading: きゅうしゅう, is: REGION}
  shikoku: {ja: 四国, reading: しこく, is: REGION}
  guam: {ja: グアム, is: REGION}
  saipan: {ja: サイパン, is: REGION}
  bali: {ja: バリ島, reading: バリとう, is: REGION}
  tahiti: {ja: タヒチ, is: REGION}
  puerto rico: {ja: プエルトリコ, is: REGION}
  europe: {ja: ヨーロッパ, is: REGION}
  asia: {ja: アジア, is: REGION}
  southeast asia: {ja: 東南アジア, reading: とうなんアジア, is: REGION}
  africa: {ja: アフリカ, is: REGION}
  oceania: {ja: オセアニア, is: REGION}
  north america: {ja: 北米, reading: ほくべい, is: REGION}
  south america: {ja: 南米, reading: なんべい, is: REGION}
  central america: {ja: 中米, reading: ちゅうべい, is: REGION}
  latin america: {ja: 中南米, reading: ちゅうなんべい, is: REGION}
  middle east: {ja: 中東, reading: ちゅうとう, is: REGION}
  caribbean: {ja: カリブ海, reading: カリブかい, is: REGION}

  # Countries
  united states: {ja: アメリカ, is: REGION, also: [united states of america, usa, u.s., u.s.a., america]}
  canada: {ja: カナダ, is: REGION}
  mexico: {ja: メキシコ, is: REGION}
  cuba: {ja: キューバ, is: REGION}
  jamaica: {ja: ジャマイカ, is: REGION}
  bahamas: {ja: バハマ, is: REGION}
  haiti: {ja: ハイチ, is: REGION}
  dominican republic: {ja: ドミニカ共和国, reading: ドミニカきょうわこく, is: REGION}
  guatemala: {ja: グアテマラ, is: REGION}
  honduras: {ja: ホンジュラス, is: REGION}
  el salvador: {ja: エルサルバドル, is: REGION}
  nicaragua: {ja: ニカラグア, is: REGION}
  costa rica: {ja: コスタリカ, is: REGION}
  panama: {ja: パナマ, is: REGION}
  colombia: {ja: コロンビア, is: REGION}
  venezuela: {ja: ベネズエラ, is: REGION}
  ecuador: {ja: エクアドル, is: REGION}
  peru: {ja: ペルー, is: REGION}
  bolivia: {ja: ボリビア, is: REGION}
  chile: {ja: チリ, is: REGION}
  argentina: {ja: アルゼンチン, is: REGION}
  uruguay: {ja: ウルグアイ, is: REGION}
  paraguay: {ja: パラグアイ, is: REGION}
  brazil: {ja: ブラジル, is: REGION}
  united kingdom: {ja: イギリス, is: REGION, also: [uk, u.k., britain, great britain]}
  ireland: {ja: アイルランド, is: REGION}
  france: {ja: フランス, is: REGION}
  germany: {ja: ドイツ, is: REGION}
  italy: {ja: イタリア, is: REGION}
  spain: {ja: スペイン, is: REGION}
  portugal: {ja: ポルトガル, is: REGION}
  netherlands: {ja: オランダ, is: REGION, also: [holland]}
  belgium: {ja: ベルギー, is: REGION}
  luxembourg: {ja: ルクセンブルク, is: REGION}
  switzerland: {ja: スイス, is: REGION}
  austria: {ja: オーストリア, is: REGION}
  monaco: {ja: モナコ, is: REGION}
  malta: {ja: マルタ, is: REGION}
  greece: {ja: ギリシャ, is: REGION}
  cyprus: {ja: キプロス, is: REGION}
  denmark: {ja: デンマーク, is: REGION}
  sweden: {ja: スウェーデン, is: REGION}
  norway: {ja: ノルウェー, is: REGION}
  finland: {ja: フィンランド, is: REGION}
  iceland: {ja: アイスランド, is: REGION}
  poland: {ja: ポーランド, is: REGION}
  czech republic: {ja: チェコ, is: REGION, also: [czechia]}
  slovakia: {ja: スロバキア, is: REGION}
  hungary: {ja: ハンガリー, is: REGION}
  romania: {ja: ルーマニア, is: REGION}
  bulgaria: {ja: ブルガリア, is: REGION}
  serbia: {ja: セルビア, is: REGION}
  croatia: {ja: クロアチア, is: REGION}
  slovenia: {ja: スロベニア, is: REGION}
  estonia: {ja: エストニア, is: REGION}
  latvia: {ja: ラトビア, is: REGION}
  lithuania: {ja: リトアニア, is: REGION}
  belarus: {ja: ベラルーシ, is: REGION}
  ukraine: {ja: ウクライナ, is: REGION}
  russia: {ja: ロシア, is: REGION}
  turkey: {ja: トルコ, is: REGION}
  japan: {ja: 日本, reading: にほん, is: REGION}
  china: {ja: 中国, reading: ちゅうごく, is: REGION}
  taiwan: {ja: 台湾, reading: たいわん, is: REGION}
  south korea: {ja: 韓国, reading: かんこく, is: REGION, also: [korea]}
  north korea: {ja: 北朝鮮, reading: きたちょうせん, is: REGION}
  mongolia: {ja: モンゴル, is: REGION}
  philippines: {ja: フィリピン, is: REGION}
  vietnam: {ja: ベトナム, is: REGION}
  thailand: {ja: タイ, is: REGION}
  cambodia: {ja: カンボジア, is: REGION}
  laos: {ja: ラオス, is: REGION}
  myanmar: {ja: ミャンマー, is: REGION}
  malaysia: {ja: マレーシア, is: REGION}
  indonesia: {ja: インドネシア, is: REGION}
  india: {ja: インド, is: REGION}
  nepal: {ja: ネパール, is: REGION}
  bhutan: {ja: ブータン, is: REGION}
  bangladesh: {ja: バングラデシュ, is: REGION}
  sri lanka: {ja: スリランカ, is: REGION}
  maldives: {ja: モルディブ, is: REGION}
  pakistan: {ja: パキスタン, is: REGION}
  afghanistan: {ja: アフガニスタン, is: REGION}
  kazakhstan: {ja: カザフスタン, is: REGION}
  uzbekistan: {ja: ウズベキスタン, is: REGION}
  iran: {ja: イラン, is: REGION}
  iraq: {ja: イラク, is: REGION}
  syria: {ja: シリア, is: REGION}
  lebanon: {ja: レバノン, is: REGION}
  jordan: {ja: ヨルダン, is: REGION}
  israel: {ja: イスラエル, is: REGION}
  saudi arabia: {ja: サウジアラビア, is: REGION}
  united arab emirates: {ja: アラブ首長国連邦, reading: アラブしゅちょうこくれんぽう, is: REGION, also: [uae]}
  qatar: {ja: カタール, is: REGION}
  kuwait: {ja: クウェート, is: REGION}
  oman: {ja: オマーン, is: REGION}
  egypt: {ja: エジプト, is: REGION}
  morocco: {ja: モロッコ, is: REGION}
  tunisia: {ja: チュニジア, is: REGION}
  algeria: {ja: アルジェリア, is: REGION}
  libya: {ja: リビア, is: REGION}
  sudan: {ja: スーダン, is: REGION}
  ethiopia: {ja: エチオピア, is: REGION}
  kenya: {ja: ケニア, is: REGION}
  tanzania: {ja: タンザニア, is: REGION}
  uganda: {ja: ウガンダ, is: REGION}
  rwanda: {ja: ルワンダ, is: REGION}
  nigeria: {ja: ナイジェリア, is: REGION}
  ghana: {ja: ガーナ, is: REGION}
  senegal: {ja: セネガル, is: REGION}
  zimbabwe: {ja: ジンバブエ, is: REGION}
  madagascar: {ja: マダガスカル, is: REGION}
  south africa: {ja: 南アフリカ, reading: みなみアフリカ, is: REGION}
  australia: {ja: オーストラリア, is: REGION}
  new zealand: {ja: ニュージーランド, is: REGION}
  fiji: {ja: フィジー, is: REGION}

  # Airports by name
  logan: {ja: ローガン空港, reading: ローガンくうこう, is: AIRPORT, also: [boston logan, logan airport, logan international, logan international airport, boston logan airport]}
  la guardia: {ja: ラガーディア空港, reading: ラガーディアくうこう, is: AIRPORT, also: [laguardia, la guardia airport, la guardia international, la guardia international airport, laguardia airport]}
  kennedy: {ja: ケネディ空港, reading: ケネディくうこう, is: AIRPORT, also: [john f kennedy, john f. kennedy, kennedy airport, kennedy international, kennedy international airport, john f kennedy airport, john f. kennedy airport]}
  love field: {ja: ラブフィールド空港, reading: ラブフィールドくうこう, is: AIRPORT, also: [dallas love field, love field airport]}
  general mitchell: {ja: ジェネラル・ミッチェル国際空港, reading: ジェネラル・ミッチェルこくさいくうこう, is: AIRPORT, also: [general mitchell airport, general mitchell international, general mitchell international airport]}
  stapleton: {ja: ステープルトン空港, reading: ステープルトンくうこう, is: AIRPORT, also: [stapleton airport, stapleton international, stapleton international airport]}
  dulles: {ja: ダレス国際空港, reading: ダレスこくさいくうこう, is: AIRPORT, also: [washington dulles, dulles airport, dulles international, dulles international airport, washington dulles airport]}
  lester pearson: {ja: レスター・ピアソン国際空港, reading: レスター・ピアソンこくさいくうこう, is: AIRPORT, also: [lester pearson airport, lester pearson international, lester pearson international airport]}
  toronto pearson: {ja: トロント・ピアソン国際空港, reading: トロント・ピアソンこくさいくうこう, is: AIRPORT, also: [toronto pearson airport, toronto pearson international, toronto pearson international airport]}
  pearson international airport: {ja: ピアソン国際空港, reading: ピアソンこくさいくうこう, is: AIRPORT, also: [pearson international, pearson airport]}
  o'hare: {ja: オヘア国際空港, reading: オヘアこくさいくうこう, is: AIRPORT, also: [ohare, chicago o'hare, o'hare airport, o'hare international, o'hare international airport, ohare airport, chicago o'hare airport]}
  midway airport: {ja: ミッドウェー空港, reading: ミッドウェーくうこう, is: AIRPORT, also: [chicago midway]}
  hartsfield jackson: {ja: ハーツフィールド・ジャクソン国際空港, reading: ハーツフィールド・ジャクソンこくさいくうこう, is: AIRPORT, also: [hartsfield, hartsfield jackson airport, hartsfield jackson international, hartsfield jackson international airport, hartsfield airport]}
  seattle tacoma: {ja: シアトル・タコマ国際空港, reading: シアトル・タコマこくさいくうこう, is: AIRPORT, also: [sea tac, seatac, seattle tacoma airport, seattle tacoma international, seattle tacoma international airport, sea tac airport, seatac airport]}
  sky harbor: {ja: スカイハーバー国際空港, reading: スカイハーバーこくさいくうこう, is: AIRPORT, also: [phoenix sky harbor, sky harbor airport, sky harbor international, sky harbor international airport, phoenix sky harbor airport]}
  mccarran: {ja: マッカラン国際空港, reading: マッカランこくさいくうこう, is: AIRPORT, also: [mccarran airport, mccarran international, mccarran international airport]}
  harry reid international airport: {ja: ハリー・リード国際空港, reading: ハリー・リードこくさいくうこう, is: AIRPORT, also: [harry reid international, harry reid airport]}
  reagan national: {ja: レーガン・ナショナル空港, reading: レーガン・ナショナルくうこう, is: AIRPORT, also: [reagan national airport, washington national]}
  newark liberty: {ja: ニューアーク・リバティー国際空港, reading: ニューアーク・リバティーこくさいくうこう, is: AIRPORT, also: [newark liberty airport, newark liberty international, newark liberty international airport]}
  houston intercontinental: {ja: ヒューストン・インターコンチネンタル空港, reading: ヒューストン・インターコンチネンタルくうこう, is: AIRPORT, also: [george bush intercontinental]}
  hobby airport: {ja: ホビー空港, reading: ホビーくうこう, is: AIRPORT}
  john wayne airport: {ja: ジョン・ウェイン空港, reading: ジョン・ウェインくうこう, is: AIRPORT}
  heathrow: {ja: ヒースロー空港, reading: ヒースローくうこう, is: AIRPORT, also: [london heathrow, heathrow airport, heathrow international, heathrow international airport, london heathrow airport]}
  gatwick: {ja: ガトウィック空港, reading: ガトウィックくうこう, is: AIRPORT, also: [gatwick airport, gatwick international, gatwick international airport]}
  charles de gaulle: {ja: シャルル・ド・ゴール空港, reading: シャルル・ド・ゴールくうこう, is: AIRPORT, also: [charles de gaulle airport, charles de gaulle international, charles de gaulle international airport]}
  orly: {ja: オルリー空港, reading: オルリーくうこう, is: AIRPORT, also: [orly airport, orly international, orly international airport]}
  schiphol: {ja: スキポール空港, reading: スキポールくうこう, is: AIRPORT, also: [schiphol airport, schiphol international, schiphol international airport]}
  benito juarez international airport: {ja: ベニート・フアレス国際空港, reading: ベニート・フアレスこくさいくうこう, is: AIRPORT, also: [benito juarez international, benito juarez airport]}
  indira gandhi international airport: {ja: インディラ・ガンディー国際空港, reading: インディラ・ガンディーこくさいくうこう, is: AIRPORT, also: [indira gandhi international, indira gandhi airport]}
  jomo kenyatta international airport: {ja: ジョモ・ケニヤッタ国際空港, reading: ジョモ・ケニヤッタこくさいくうこう, is: AIRPORT, also: [jomo kenyatta international, jomo kenyatta airport]}
  kingsford smith: {ja: キングスフォード・スミス国際空港, reading: キングスフォード・スミスこくさいくうこう, is: AIRPORT, also: [kingsford smith airport, kingsford smith international, kingsford smith international airport]}
  klia: {ja: クアラルンプール国際空港, reading: クアラルンプールこくさいくうこう, is: AIRPORT, also: [klia airport, klia international, klia international airport]}
  changi: {ja: チャンギ空港, reading: チャンギくうこう, is: AIRPORT, also: [changi airport, changi international, changi international airport]}
  incheon: {ja: インチョン空港, reading: インチョンくうこう, is: AIRPORT, also: [incheon airport, incheon international, incheon international airport]}
  suvarnabhumi: {ja: スワンナプーム空港, reading: スワンナプームくうこう, is: AIRPORT, also: [suvarnabhumi airport, suvarnabhumi international, suvarnabhumi international airport]}
  narita: {ja: 成田空港, reading: なりたくうこう, is: AIRPORT, also: [narita airport, narita international, narita international airport]}
  haneda: {ja: 羽田空港, reading: はねだくうこう, is: AIRPORT, also: [haneda airport, haneda international, haneda international airport]}
  kansai international airport: {ja: 関西国際空港, reading: かんさいこくさいくうこう, is: AIRPORT, also: [kansai international, kansai airport]}
  itami: {ja: 伊丹空港, reading: いたみくうこう, is: AIRPORT, also: [itami airport, itami international, itami international airport]}
  centrair: {ja: 中部国際空港, reading: ちゅうぶこくさいくうこう, is: AIRPORT, also: [centrair airport, centrair international, centrair international airport]}
  new chitose: {ja: 新千歳空港, reading: しんちとせくうこう, is: AIRPORT, also: [new chitose airport, new chitose international, new chitose international airport]}
  san international airport: {ja: サンディエゴ国際空港, reading: サンディエゴこくさいくうこう, is: AIRPORT, also: [san international, san airport]}

  # Airports named after their city
  atlanta airport: {ja: アトランタ空港, reading: アトランタくうこう, is: AIRPORT}
  atlanta international airport: {ja: アトランタ国際空港, reading: アトランタこくさいくうこう, is: AIRPORT, also: [atlanta international]}
  baltimore airport: {ja: ボルティモア空港, reading: ボルティモアくうこう, is: AIRPORT}
  baltimore international airport: {ja: ボルティモア国際空港, reading: ボルティモアこくさいくうこう, is: AIRPORT, also: [baltimore international]}
  boston airport: {ja: ボストン空港, reading: ボストンくうこう, is: AIRPORT}
  boston international airport: {ja: ボストン国際空港, reading: ボストンこくさいくうこう, is: AIRPORT, also: [boston international]}
  charlotte airport: {ja: シャーロット空港, reading: シャーロットくうこう, is: AIRPORT}
  charlotte international airport: {ja: シャーロット国際空港, reading: シャーロットこくさいくうこう, is: AIRPORT, also: [charlotte international]}
  chicago airport: {ja: シカゴ空港, reading: シカゴくうこう, is: AIRPORT}
  cincinnati airport: {ja: シンシナティ空港, reading: シンシナティくうこう, is: AIRPORT}
  cincinnati international airport: {ja: シンシナティ国際空港, reading: シンシナティこくさいくうこう, is: AIRPORT, also: [cincinnati international]}
  cleveland airport: {ja: クリーブランド空港, reading: クリーブランドくうこう, is: AIRPORT}
  cleveland international airport: {ja: クリーブランド国際空港, reading: クリーブランドこくさいくうこう, is: AIRPORT, also: [cleveland international]}
  dallas airport: {ja: ダラス空港, reading: ダラスくうこう, is: AIRPORT}
  dallas fort worth airport: {ja: ダラス・フォートワース空港, reading: ダラス・フォートワースくうこう, is: AIRPORT}
  dallas fort worth international airport: {ja: ダラス・フォートワース国際空港, reading: ダラス・フォートワースこくさいくうこう, is: AIRPORT, also: [dallas fort worth international]}
  denver airport: {ja: デンバー空港, reading: デンバーくうこう, is: AIRPORT}
  denver international airport: {ja: デンバー国際空港, reading: デンバーこくさいくうこう, is: AIRPORT, also: [denver international]}
  detroit airport: {ja: デトロイト空港, reading: デトロイトくうこう, is: AIRPORT}
  detroit international airport: {ja: デトロイト国際空港, reading: デトロイトこくさいくうこう, is: AIRPORT, also: [detroit international]}
  honolulu airport: {ja: ホノルル空港, reading: ホノルルくうこう, is: AIRPORT}
  honolulu international airport: {ja: ホノルル国際空港, reading: ホノルルこくさいくうこう, is: AIRPORT, also: [honolulu international]}
  houston airport: {ja: ヒューストン空港, reading: ヒューストンくうこう, is: AIRPORT}
  houston international airport: {ja: ヒューストン国際空港, reading: ヒューストンこくさいくうこう, is: AIRPORT, also: [houston international]}
  indianapolis airport: {ja: インディアナポリス空港, reading: インディアナポリスくうこう, is: AIRPORT}
  indianapolis international airport: {ja: インディアナポリス国際空港, reading: インディアナポリスこくさいくうこう, is: AIRPORT, also: [indianapolis international]}
  kansas city airport: {ja: カンザスシティ空港, reading: カンザスシティくうこう, is: AIRPORT}
  kansas city international airport: {ja: カンザスシティ国際空港, reading: カンザスシティこくさいくうこう, is: AIRPORT, also: [kansas city international]}
  las vegas airport: {ja: ラスベガス空港, reading: ラスベガスくうこう, is: AIRPORT}
  las vegas international airport: {ja: ラスベガス国際空港, reading: ラスベガスこくさいくうこう, is: AIRPORT, also: [las vegas international]}
  long beach airport: {ja: ロングビーチ空港, reading: ロングビーチくうこう, is: AIRPORT}
  los angeles airport: {ja: ロサンゼルス空港, reading: ロサンゼルスくうこう, is: AIRPORT}
  los angeles international airport: {ja: ロサンゼルス国際空港, reading: ロサンゼルスこくさいくうこう, is: AIRPORT, also: [los angeles international]}
  memphis airport: {ja: メンフィス空港, reading: メンフィスくうこう, is: AIRPORT}
  memphis international airport: {ja: メンフィス国際空港, reading: メンフィスこくさいくうこう, is: AIRPORT, also: [memphis international]}
  miami airport: {ja: マイアミ空港, reading: マイアミくうこう, is: AIRPORT}
  miami international airport: {ja: マイアミ国際空港, reading: マイアミこくさいくうこう, is: AIRPORT, also: [miami international]}
  milwaukee airport: {ja: ミルウォーキー空港, reading: ミルウォーキーくうこう, is: AIRPORT}
  milwaukee international airport: {ja: ミルウォーキー国際空港, reading: ミルウォーキーこくさいくうこう, is: AIRPORT, also: [milwaukee international]}
  minneapolis airport: {ja: ミネアポリス空港, reading: ミネアポリスくうこう, is: AIRPORT}
  minneapolis international airport: {ja: ミネアポリス国際空港, reading: ミネアポリスこくさいくうこう, is: AIRPORT, also: [minneapolis international]}
  montreal airport: {ja: モントリオール空港, reading: モントリオールくうこう, is: AIRPORT}
  montreal international airport: {ja: モントリオール国際空港, reading: モントリオールこくさいくうこう, is: AIRPORT, also: [montreal international]}
  nashville airport: {ja: ナッシュビル空港, reading: ナッシュビルくうこう, is: AIRPORT}
  nashville international airport: {ja: ナッシュビル国際空港, reading: ナッシュビルこくさいくうこう, is: AIRPORT, also: [nashville international]}
  newark airport: {ja: ニューアーク空港, reading: ニューアークくうこう, is: AIRPORT}
  newark international airport: {ja: ニューアーク国際空港, reading: ニューアークこくさいくうこう, is: AIRPORT, also: [newark international]}
  oakland airport: {ja: オークランド空港, reading: オークランドくうこう, is: AIRPORT}
  oakland international airport: {ja: オークランド国際空港, reading: オークランドこくさいくうこう, is: AIRPORT, also: [oakland international]}
  ontario airport: {ja: オンタリオ空港, reading: オンタリオくうこう, is: AIRPORT}
  ontario international airport: {ja: オンタリオ国際空港, reading: オンタリオこくさいくうこう, is: AIRPORT, also: [ontario international]}
  orlando airport: {ja: オーランド空港, reading: オーランドくうこう, is: AIRPORT}
  orlando international airport: {ja: オーランド国際空港, reading: オーランドこくさいくうこう, is: AIRPORT, also: [orlando international]}
  philadelphia airport: {ja: フィラデルフィア空港, reading: フィラデルフィアくうこう, is: AIRPORT}
  philadelphia international airport: {ja: フィラデルフィア国際空港, reading: フィラデルフィアこくさいくうこう, is: AIRPORT, also: [philadelphia international]}
  phoenix airport: {ja: フェニックス空港, reading: フェニックスくうこう, is: AIRPORT}
  phoenix international airport: {ja: フェニックス国際空港, reading: フェニックスこくさいくうこう, is: AIRPORT, also: [phoenix international]}
  pittsburgh airport: {ja: ピッツバーグ空港, reading: ピッツバーグくうこう, is: AIRPORT}
  pittsburgh international airport: {ja: ピッツバーグ国際空港, reading: ピッツバーグこくさいくうこう, is: AIRPORT, also: [pittsburgh international]}
  portland airport: {ja: ポートランド空港, reading: ポートランドくうこう, is: AIRPORT}
  portland international airport: {ja: ポートランド国際空港, reading: ポートランドこくさいくうこう, is: AIRPORT, also: [portland international]}
  salt lake city airport: {ja: ソルトレイクシティ空港, reading: ソルトレイクシティくうこう, is: AIRPORT}
  salt lake city international airport: {ja: ソルトレイクシティ国際空港, reading: ソルトレイクシティこくさいくうこう, is: AIRPORT, also: [salt lake city international]}
  san diego airport: {ja: サンディエゴ空港, reading: サンディエゴくうこう, is: AIRPORT}
  san diego international airport: {ja: サンディエゴ国際空港, reading: サンディエゴこくさいくうこう, is: AIRPORT, also: [san diego international]}
  san francisco airport: {ja: サンフランシスコ空港, reading: サンフランシスコくうこう, is: AIRPORT}
  san francisco international airport: {ja: サンフランシスコ国際空港, reading: サンフランシスコこくさいくうこう, is: AIRPORT, also: [san francisco international]}
  san jose airport: {ja: サンノゼ空港, reading: サンノゼくうこう, is: AIRPORT}
  san jose international airport: {ja: サンノゼ国際空港, reading: サンノゼこくさいくうこう, is: AIRPORT, also: [san jose international]}
  seattle airport: {ja: シアトル空港, reading: シアトルくうこう, is: AIRPORT}
  seattle international airport: {ja: シアトル国際空港, reading: シアトルこくさいくうこう, is: AIRPORT, also: [seattle international]}
  tacoma airport: {ja: タコマ空港, reading: タコマくうこう, is: AIRPORT}
  tampa airport: {ja: タンパ空港, reading: タンパくうこう, is: AIRPORT}
  tampa international airport: {ja: タンパ国際空港, reading: タンパこくさいくうこう, is: AIRPORT, also: [tampa international]}
  toronto airport: {ja: トロント空港, reading: トロントくうこう, is: AIRPORT}
  toronto international airport: {ja: トロント国際空港, reading: トロントこくさいくうこう, is: AIRPORT, also: [toronto international]}
  vancouver airport: {ja: バンクーバー空港, reading: バンクーバーくうこう, is: AIRPORT}
  vancouver international airport: {ja: バンクーバー国際空港, reading: バンクーバーこくさいくうこう, is: AIRPORT, also: [vancouver international]}
  washington airport: {ja: ワシントン空港, reading: ワシントンくうこう, is: AIRPORT}
  frankfurt airport: {ja: フランクフルト空港, reading: フランクフルトくうこう, is: AIRPORT}
  frankfurt international airport: {ja: フランクフルト国際空港, reading: フランクフルトこくさいくうこう, is: AIRPORT, also: [frankfurt international]}
  dubai airport: {ja: ドバイ空港, reading: ドバイくうこう, is: AIRPORT}
  dubai international airport: {ja: ドバイ国際空港, reading: ドバイこくさいくうこう, is: AIRPORT, also: [dubai international]}
  hong kong airport: {ja: 香港空港, reading: ホンコンくうこう, is: AIRPORT}
  hong kong international airport: {ja: 香港国際空港, reading: ホンコンこくさいくうこう, is: AIRPORT, also: [hong kong international]}
  sydney airport: {ja: シドニー空港, reading: シドニーくうこう, is: AIRPORT}
  sydney international airport: {ja: シドニー国際空港, reading: シドニーこくさいくうこう, is: AIRPORT, also: [sydney international]}

  # Airport codes
  atl: {ja: ATL空港, reading: エーティーエルくうこう, is: AIRPORT, also: [atl airport, atl international airport]}
  bna: {ja: BNA空港, reading: ビーエヌエーくうこう, is: AIRPORT, also: [bna airport, bna international airport]}
  bos: {ja: BOS空港, reading: ビーオーエスくうこう, is: AIRPORT, also: [bos airport, bos international airport]}
  bur: {ja: BUR空港, reading: ビーユーアールくうこう, is: AIRPORT, also: [bur airport, bur international airport]}
  bwi: {ja: BWI空港, reading: ビーダブリューアイくうこう, is: AIRPORT, also: [bwi airport, bwi international airport]}
  cdg: {ja: CDG空港, reading: シーディージーくうこう, is: AIRPORT, also: [cdg airport, cdg international airport]}
  cle: {ja: CLE空港, reading: シーエルイーくうこう, is: AIRPORT, also: [cle airport, cle international airport]}
  clt: {ja: CLT空港, reading: シーエルティーくうこう, is: AIRPORT, also: [clt airport, clt international airport]}
  cvg: {ja: CVG空港, reading: シーブイジーくうこう, is: AIRPORT, also: [cvg airport, cvg international airport]}
  dca: {ja: DCA空港, reading: ディーシーエーくうこう, is: AIRPORT, also: [dca airport, dca international airport]}
  dfw: {ja: DFW空港, reading: ディーエフダブリューくうこう, is: AIRPORT, also: [dfw airport, dfw international airport]}
  dtw: {ja: DTW空港, reading: ディーティーダブリューくうこう, is: AIRPORT, also: [dtw airport, dtw international airport]}
  ewr: {ja: EWR空港, reading: イーダブリューアールくうこう, is: AIRPORT, also: [ewr airport, ewr international airport]}
  fll: {ja: FLL空港, reading: エフエルエルくうこう, is: AIRPORT, also: [fll airport, fll international airport]}
  hnd: {ja: HND空港, reading: エイチエヌディーくうこう, is: AIRPORT, also: [hnd airport, hnd international airport]}
  hnl: {ja: HNL空港, reading: エイチエヌエルくうこう, is: AIRPORT, also: [hnl airport, hnl international airport]}
  hou: {ja: HOU空港, reading: エイチオーユーくうこう, is: AIRPORT, also: [hou airport, hou international airport]}
  iad: {ja: IAD空港, reading: アイエーディーくうこう, is: AIRPORT, also: [iad airport, iad international airport]}
  iah: {ja: IAH空港, reading: アイエーエイチくうこう, is: AIRPORT, also: [iah airport, iah international airport]}
  icn: {ja: ICN空港, reading: アイシーエヌくうこう, is: AIRPORT, also: [icn airport, icn international airport]}
  jfk: {ja: JFK空港, reading: ジェーエフケーくうこう, is: AIRPORT, also: [jfk airport, jfk international airport]}
  kix: {ja: KIX空港, reading: ケーアイエックスくうこう, is: AIRPORT, also: [kix airport, kix international airport]}
  lax: {ja: LAX空港, reading: エルエーエックスくうこう, is: AIRPORT, also: [lax airport, lax international airport]}
  lga: {ja: LGA空港, reading: エルジーエーくうこう, is: AIRPORT, also: [lga airport, lga international airport]}
  lgb: {ja: LGB空港, reading: エルジービーくうこう, is: AIRPORT, also: [lgb airport, lgb international airport]}
  lhr: {ja: LHR空港, reading: エルエイチアールくうこう, is: AIRPORT, also: [lhr airport, lhr international airport]}
  mci: {ja: MCI空港, reading: エムシーアイくうこう, is: AIRPORT, also: [mci airport, mci international airport]}
  mco: {ja: MCO空港, reading: エムシーオーくうこう, is: AIRPORT, also: [mco airport, mco international airport]}
  mdw: {ja: MDW空港, reading: エムディーダブリューくうこう, is: AIRPORT, also: [mdw airport, mdw international airport]}
  mke: {ja: MKE空港, reading: エムケーイーくうこう, is: AIRPORT, also: [mke airport, mke international airport]}
  msp: {ja: MSP空港, reading: エムエスピーくうこう, is: AIRPORT, also: [msp airport, msp international airport]}
  nrt: {ja: NRT空港, reading: エヌアールティーくうこう, is: AIRPORT, also: [nrt airport, nrt international airport]}
  oak: {ja: OAK空港, reading: オーエーケーくうこう, is: AIRPORT, also: [oak airport, oak international airport]}
  ord: {ja: ORD空港, reading: オーアールディーくうこう, is: AIRPORT, also: [ord airport, ord international airport]}
  pdx: {ja: PDX空港, reading: ピーディーエックスくうこう, is: AIRPORT, also: [pdx airport, pdx international airport]}
  phl: {ja: PHL空港, reading: ピーエイチエルくうこう, is: AIRPORT, also: [phl airport, phl international airport]}
  phx: {ja: PHX空港, reading: ピーエイチエックスくうこう, is: AIRPORT, also: [phx airport, phx international airport]}
  sfo: {ja: SFO空港, reading: エスエフオーくうこう, is: AIRPORT, also: [sfo airport, sfo international airport]}
  sjc: {ja: SJC空港, reading: エスジェーシーくうこう, is: AIRPORT, also: [sjc airport, sjc international airport]}
  slc: {ja: SLC空港, reading: エスエルシーくうこう, is: AIRPORT, also: [slc airport, slc international airport]}
  stl: {ja: STL空港, reading: エスティーエルくうこう, is: AIRPORT, also: [stl airport, stl international airport]}
  tpa: {ja: TPA空港, reading: ティーピーエーくうこう, is: AIRPORT, also: [tpa airport, tpa international airport]}
  yul: {ja: YUL空港, reading: ワイユーエルくうこう, is: AIRPORT, also: [yul airport, yul international airport]}
  yvr: {ja: YVR空港, reading: ワイブイアールくうこう, is: AIRPORT, also: [yvr airport, yvr international airport]}
  yyz: {ja: YYZ空港, reading: ワイワイゼットくうこう, is: AIRPORT, also: [yyz airport, yyz international airport]}

  # Airlines of North America
  american: {ja: アメリカン航空, reading: アメリカンこうくう, is: AIRLINE, also: [american airlines, american airline, american air]}
  delta: {ja: デルタ航空, reading: デルタこうくう, is: AIRLINE, also: [delta air lines, delta airlines, delta airline, delta air]}
  united: {ja: ユナイテッド航空, reading: ユナイテッドこうくう, is: AIRLINE, also: [united airlines, united airline, united air]}
  continental: {ja: コンチネンタル航空, reading: コンチネンタルこうくう, is: AIRLINE, also: [continental airlines, continental airline, continental air]}
  northwest: {ja: ノースウエスト航空, reading: ノースウエストこうくう, is: AIRLINE, also: [northwest airlines, northwest airline, northwest air]}
  eastern: {ja: イースタン航空, reading: イースタンこうくう, is: AIRLINE, also: [eastern airlines, eastern airline, eastern air]}
  southwest: {ja: サウスウエスト航空, reading: サウスウエストこうくう, is: AIRLINE, also: [southwest airlines, southwest airline, southwest air]}
  alaska airlines: {ja: アラスカ航空, reading: アラスカこうくう, is: AIRLINE, also: [alaska airline, alaska air]}
  us air: {ja: USエア, reading: ユーエスエア, is: AIRLINE, also: [usair, usa air, us airline, us airlines]}
  us airways: {ja: USエアウェイズ, reading: ユーエスエアウェイズ, is: AIRLINE}
  twa: {ja: トランスワールド航空, reading: トランスワールドこうくう, is: AIRLINE, also: [trans world, trans world airline, trans world airlines, twa airlines, twa airline, twa air]}
  midwest express: {ja: ミッドウエスト・エクスプレス航空, reading: ミッドウエスト・エクスプレスこうくう, is: AIRLINE, also: [midwest express airlines, midwest express airline, midwest express air]}
  america west: {ja: アメリカウエスト航空, reading: アメリカウエストこうくう, is: AIRLINE, also: [america west airlines, america west airline, america west air]}
  midway airlines: {ja: ミッドウェー航空, reading: ミッドウェーこうくう, is: AIRLINE, also: [midway airline, midway air]}
  tower air: {ja: タワーエア, is: AIRLINE}
  nationair: {ja: ネーションエア, is: AIRLINE}
  canadian airlines: {ja: カナディアン航空, reading: カナディアンこうくう, is: AIRLINE, also: [canadian airline, canadian air, canadian airlines international]}
  air canada: {ja: エア・カナダ, is: AIRLINE}
  westjet: {ja: ウエストジェット航空, reading: ウエストジェットこうくう, is: AIRLINE}
  jetblue: {ja: ジェットブルー航空, reading: ジェットブルーこうくう, is: AIRLINE, also: [jet blue, jetblue airways]}
  spirit airlines: {ja: スピリット航空, reading: スピリットこうくう, is: AIRLINE, also: [spirit airline, spirit air]}
  frontier airlines: {ja: フロンティア航空, reading: フロンティアこうくう, is: AIRLINE, also: [frontier airline, frontier air]}
  hawaiian airlines: {ja: ハワイアン航空, reading: ハワイアンこうくう, is: AIRLINE, also: [hawaiian airline, hawaiian air]}
  allegiant: {ja: アレジアント航空, reading: アレジアントこうくう, is: AIRLINE, also: [allegiant airlines, allegiant airline, allegiant air]}
  pan am: {ja: パンアメリカン航空, reading: パンアメリカンこうくう, is: AIRLINE}
  aeromexico: {ja: アエロメヒコ航空, reading: アエロメヒコこうくう, is: AIRLINE}

  # Other airlines
  british airways: {ja: ブリティッシュ・エアウェイズ, is: AIRLINE, also: [british airway]}
  air france: {ja: エールフランス, is: AIRLINE}
  lufthansa: {ja: ルフトハンザ航空, reading: ルフトハンザこうくう, is: AIRLINE, also: [lufthansa airlines, lufthansa airline, lufthansa air]}
  klm: {ja: KLMオランダ航空, reading: ケーエルエムオランダこうくう, is: AIRLINE}
  virgin atlantic: {ja: ヴァージン・アトランティック航空, reading: ヴァージン・アトランティックこうくう, is: AIRLINE}
  iberia: {ja: イベリア航空, reading: イベリアこうくう, is: AIRLINE}
  alitalia: {ja: アリタリア航空, reading: アリタリアこうくう, is: AIRLINE}
  swiss air: {ja: スイス航空, reading: スイスこうくう, is: AIRLINE, also: [swissair, swiss international air lines]}
  austrian airlines: {ja: オーストリア航空, reading: オーストリアこうくう, is: AIRLINE, also: [austrian airline, austrian air]}
  scandinavian airlines: {ja: スカンジナビア航空, reading: スカンジナビアこうくう, is: AIRLINE, also: [scandinavian airline, scandinavian air]}
  finnair: {ja: フィンエアー, is: AIRLINE}
  aer lingus: {ja: エアリンガス, is: AIRLINE}
  ryanair: {ja: ライアンエアー, is: AIRLINE}
  easyjet: {ja: イージージェット, is: AIRLINE}
  aeroflot: {ja: アエロフロート航空, reading: アエロフロートこうくう, is: AIRLINE}
  turkish airlines: {ja: ターキッシュエアラインズ, is: AIRLINE, also: [turkish airline, turkish air]}
  emirates: {ja: エミレーツ航空, reading: エミレーツこうくう, is: AIRLINE, also: [emirates airlines, emirates airline, emirates air]}
  qatar airways: {ja: カタール航空, reading: カタールこうくう, is: AIRLINE}
  etihad: {ja: エティハド航空, reading: エティハドこうくう, is: AIRLINE, also: [etihad airways]}
  japan airlines: {ja: 日本航空, reading: にほんこうくう, is: AIRLINE, also: [japan airline, japan air, jal]}
  all nippon airways: {ja: 全日空, reading: ぜんにっくう, is: AIRLINE, also: [ana]}
  korean air: {ja: 大韓航空, reading: だいかんこうくう, is: AIRLINE}
  asiana: {ja: アシアナ航空, reading: アシアナこうくう, is: AIRLINE, also: [asiana airlines, asiana airline, asiana air]}
  air china: {ja: 中国国際航空, reading: ちゅうごくこくさいこうくう, is: AIRLINE}
  china airlines: {ja: チャイナエアライン, is: AIRLINE, also: [china airline, china air]}
  china eastern: {ja: 中国東方航空, reading: ちゅうごくとうほうこうくう, is: AIRLINE, also: [china eastern airlines, china eastern airline, china eastern air]}
  china southern: {ja: 中国南方航空, reading: ちゅうごくなんぽうこうくう, is: AIRLINE, also: [china southern airlines, china southern airline, china southern air]}
  cathay pacific: {ja: キャセイパシフィック航空, reading: キャセイパシフィックこうくう, is: AIRLINE}
  eva air: {ja: エバー航空, reading: エバーこうくう, is: AIRLINE}
  singapore airlines: {ja: シンガポール航空, reading: シンガポールこうくう, is: AIRLINE, also: [singapore airline, singapore air]}
  thai airways: {ja: タイ国際航空, reading: タイこくさいこうくう, is: AIRLINE}
  malaysia airlines: {ja: マレーシア航空, reading: マレーシアこうくう, is: AIRLINE, also: [malaysia airline, malaysia air]}
  vietnam airlines: {ja: ベトナム航空, reading: ベトナムこうくう, is: AIRLINE, also: [vietnam airline, vietnam air]}
  philippine airlines: {ja: フィリピン航空, reading: フィリピンこうくう, is: AIRLINE, also: [philippine airline, philippine air]}
  garuda indonesia: {ja: ガルーダ・インドネシア航空, reading: ガルーダ・インドネシアこうくう, is: AIRLINE}
  airasia: {ja: エアアジア, is: AIRLINE, also: [air asia]}
  air india: {ja: エア・インディア, is: AIRLINE}
  qantas: {ja: カンタス航空, reading: カンタスこうくう, is: AIRLINE}
  jetstar: {ja: ジェットスター, is: AIRLINE}
  air new zealand: {ja: ニュージーランド航空, reading: ニュージーランドこうくう, is: AIRLINE}
  south african airways: {ja: 南アフリカ航空, reading: みなみアフリカこうくう, is: AIRLINE}
  kenya airways: {ja: ケニア航空, reading: ケニアこうくう, is: AIRLINE}
  ethiopian airlines: {ja: エチオピア航空, reading: エチオピアこうくう, is: AIRLINE, also: [ethiopian airline, ethiopian air]}
  latam: {ja: ラタム航空, reading: ラタムこうくう, is: AIRLINE, also: [latam airlines, latam airline, latam air]}
  avianca: {ja: アビアンカ航空, reading: アビアンカこうくう, is: AIRLINE}

  # Alliances
  star alliance: {ja: スターアライアンス, is: ORGANISATION}
  oneworld: {ja: ワンワールド, is: ORGANISATION}
  skyteam: {ja: スカイチーム, is: ORGANISATION}
  amtrak: {ja: アムトラック, is: ORGANISATION}

  # Aircraft makers and models
  boeing: {ja: ボーイング, is: AIRCRAFT}
  airbus: {ja: エアバス, is: AIRCRAFT}
  mcdonnell douglas: {ja: マクドネル・ダグラス, is: AIRCRAFT}
  lockheed: {ja: ロッキード, is: AIRCRAFT}
  embraer: {ja: エンブラエル, is: AIRCRAFT}
  bombardier: {ja: ボンバルディア, is: AIRCRAFT}
  fokker: {ja: フォッカー, is: AIRCRAFT}
  cessna: {ja: セスナ, is: AIRCRAFT}
  concorde: {ja: コンコルド, is: AIRCRAFT}
  dreamliner: {ja: ドリームライナー, is: AIRCRAFT}
