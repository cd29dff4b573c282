# Cities outside the Americas.
names:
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
