# Cities and sights of the Americas.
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
  dallas fort worth: {ja: ダラス・フォートワース, is: [CITY, AIRPORT], also: [dallas ft. worth]}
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
  mount fuji: {ja: 富士山, reading: ふじさん, is: AREA, also: [mt. fuji, mt fuji]}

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
