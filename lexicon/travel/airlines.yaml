# Airlines, alliances and aircraft makers.
names:
  # Airlines of North America
  american airlines: {ja: アメリカン航空, reading: アメリカンこうくう, is: AIRLINE, also: [american airline, american air]}
  american:
    - {ja: アメリカ人, reading: アメリカじん, is: PERSON, when: {modifier: a|an|many|most|some|young|average, role: "!compound|!amod"}}
    - {ja: アメリカ人, reading: アメリカじん, is: PERSON, when: {plural: yes}}
    - {ja: アメリカ人, reading: アメリカじん, is: PERSON, when: {predicate: yes, nsubj: PERSON}}
    - {ja: アメリカ人, reading: アメリカじん, is: PERSON, when: {role: compound|amod, head: PERSON}}
    - {ja: アメリカ, is: REGION, when: {role: compound|amod, head: culture|history|literature|english|movie|film|music|food|car|society|life|company|government|school|university|accent|flag|novel|economy|family|way}}
    - {ja: アメリカン航空, reading: アメリカンこうくう, is: AIRLINE}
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
