# People, aircraft, airports, baggage and ground transport.
nouns:
  # Airlines and people
  airline: {ja: どの航空会社でも 可, reading: どのこうくうがいしゃでも か, is: ORGANISATION, when: {modifier: any, preposition: on|with, head: FLIGHT, plural: no, next: "!except|!but|!other"}}
  carrier: {ja: 航空会社, reading: こうくうがいしゃ, is: AIRLINE, counter: 社, when: {head: fly|prefer|operate|serve|FLIGHT}}
  low cost carrier: {ja: 格安航空会社, reading: かくやすこうくうがいしゃ, is: AIRLINE, counter: 社, also: [budget airline]}
  travel agent: {ja: 旅行会社の担当者, reading: りょこうがいしゃのたんとうしゃ, is: PERSON}
  frequent flyer: {ja: マイレージ会員, reading: マイレージかいいん, is: PERSON, also: [frequent flier]}
  flight attendant: {ja: 客室乗務員, reading: きゃくしつじょうむいん, is: PERSON, also: [stewardess]}
  cabin crew: {ja: 乗務員, reading: じょうむいん, is: PERSON, also: [flight crew]}
  captain: {ja: 機長, reading: きちょう, is: PERSON, when: {head: announce|fly|land}}
  gate agent: {ja: 搭乗口の係員, reading: とうじょうぐちのかかりいん, is: PERSON}
  ground staff: {ja: 地上係員, reading: ちじょうかかりいん, is: PERSON}
  customs officer: {ja: 税関職員, reading: ぜいかんしょくいん, is: PERSON}
  infant: {ja: 幼児, reading: ようじ, is: PERSON, when: {sentence: FLIGHT|TICKET|COST|ROOM|adult}}
  unaccompanied minor: {ja: 一人旅のお子様, reading: ひとりたびのおこさま, is: PERSON}

  # Aircraft
  aircraft: {ja: 機種, reading: きしゅ, is: AIRCRAFT, counter: 機, when: {modifier: what type of|what kind of|what types of|what kinds of|which type of|what|which}}
  airplane: {ja: 飛行機, reading: ひこうき, is: AIRCRAFT, counter: 機, also: [aeroplane]}
  jumbo jet: {ja: ジャンボ機, reading: ジャンボき, is: AIRCRAFT, counter: 機}
  turboprop: {ja: ターボプロップ機, reading: ターボプロップき, is: AIRCRAFT, counter: 機}
  propeller plane: {ja: プロペラ機, reading: プロペラき, is: AIRCRAFT, counter: 機}
  equipment:
    - {ja: 機材, reading: きざい, is: AIRCRAFT, when: {modifier: what|which|what kind of|what type of, role: nsubj, head: use}}
    - {ja: 機材, reading: きざい, is: AIRCRAFT, when: {modifier: FLIGHT|AIRCRAFT|AIRLINE}}
    - {ja: 機材, reading: きざい, is: AIRCRAFT, when: {beside: on FLIGHT|for FLIGHT|of FLIGHT|by AIRLINE}}
    - {ja: 機材, reading: きざい, is: AIRCRAFT, when: {clause subject: FLIGHT|AIRLINE}}
    - {ja: 機材, reading: きざい, is: AIRCRAFT, when: {head: FLIGHT}}
    - {ja: 機材, reading: きざい, is: AIRCRAFT, counter: 機, when: {on: FLIGHT}}

  # On board
  cabin: {ja: 機内, reading: きない, is: PLACE, when: {head: bring|take|carry|allow|pressure|temperature}}
  cockpit: {ja: 操縦室, reading: そうじゅうしつ, is: PLACE}
  aisle: {ja: 通路, reading: つうろ, is: PLACE}
  exit row: {ja: 非常口の列, reading: ひじょうぐちのれつ, is: PLACE}
  emergency exit: {ja: 非常口, reading: ひじょうぐち, is: PLACE}
  lavatory: {ja: 化粧室, reading: けしょうしつ, is: PLACE}
  overhead bin: {ja: 頭上の棚, reading: ずじょうのたな, is: PLACE, also: [overhead compartment]}
  seat belt sign: {ja: シートベルト着用サイン, reading: シートベルトちゃくようサイン, also: [seatbelt sign]}
  seat back: {ja: 背もたれ, reading: せもたれ, also: [seatback]}
  tray table: {ja: テーブル}
  armrest: {ja: ひじ掛け, reading: ひじかけ}
  legroom: {ja: 足元のスペース, reading: あしもとのスペース, also: [leg room]}
  life vest: {ja: 救命胴衣, reading: きゅうめいどうい, also: [life jacket]}
  oxygen mask: {ja: 酸素マスク, reading: さんそマスク}
  headset: {ja: ヘッドホン}
  airplane mode: {ja: 機内モード, reading: きないモード, also: [flight mode]}
  in flight entertainment: {ja: 機内エンターテインメント, reading: きないエンターテインメント, is: AMENITY, also: [inflight entertainment]}
  bassinet: {ja: ベビーベッド, is: AMENITY}
  stroller: {ja: ベビーカー, counter: 台}

  # Meals
  in flight meal: {ja: 機内食, reading: きないしょく, is: MEAL, also: [inflight meal]}
  meal service: {ja: 食事のサービス, reading: しょくじのサービス, is: MEAL}
  special meal: {ja: 特別食, reading: とくべつしょく, is: MEAL}
  vegetarian meal: {ja: ベジタリアン食, reading: ベジタリアンしょく, is: MEAL}
  snack: {ja: 軽食, reading: けいしょく, is: MEAL, when: {head: serve|offer|provide|FLIGHT}}
  mealtime: {ja: 食事の時間, reading: しょくじのじかん, is: DAYPART, also: [meal time]}
  dinnertime: {ja: 夕食の時間, reading: ゆうしょくのじかん, is: DAYPART, also: [dinner time]}
  lunchtime: {ja: 昼食の時間, reading: ちゅうしょくのじかん, is: DAYPART}
  noontime: {ja: 昼ごろ, reading: ひるごろ, is: DAYPART}
  nighttime: {ja: 夜間, reading: やかん, is: DAYPART}

  # At the airport
  international airport: {ja: 国際空港, reading: こくさいくうこう, is: AIRPORT}
  departure airport: {ja: 出発空港, reading: しゅっぱつくうこう, is: AIRPORT, also: [origin airport]}
  arrival airport: {ja: 到着空港, reading: とうちゃくくうこう, is: AIRPORT, also: [destination airport]}
  hub: {ja: ハブ空港, reading: ハブくうこう, is: AIRPORT, when: {modifier: AIRLINE}}
  terminal: {ja: ターミナル, is: PLACE}
  domestic terminal: {ja: 国内線ターミナル, reading: こくないせんターミナル, is: PLACE}
  international terminal: {ja: 国際線ターミナル, reading: こくさいせんターミナル, is: PLACE}
  concourse: {ja: コンコース, is: PLACE}
  gate:
    - {ja: ゲート, is: PLACE, when: {preposition: at, mood: request}}
    - {ja: ゲート, is: PLACE, when: {preposition: at, by: CLOCK}}
    - {ja: ゲート, is: PLACE, when: {head: FLIGHT|board|depart|leave|change|proceed|arrive|close}}
  boarding gate: {ja: 搭乗口, reading: とうじょうぐち, is: PLACE}
  departure gate: {ja: 出発ゲート, reading: しゅっぱつゲート, is: PLACE}
  arrival gate: {ja: 到着ゲート, reading: とうちゃくゲート, is: PLACE}
  runway: {ja: 滑走路, reading: かっそうろ, is: PLACE}
  lounge: {ja: ラウンジ, is: PLACE}
  departure lounge: {ja: 出発ラウンジ, reading: しゅっぱつラウンジ, is: PLACE}
  departure hall: {ja: 出発ロビー, reading: しゅっぱつロビー, is: PLACE}
  arrival hall: {ja: 到着ロビー, reading: とうちゃくロビー, is: PLACE, also: [arrivals hall]}
  check in counter: {ja: チェックインカウンター, is: PLACE, also: [check in desk]}
  ticket counter: {ja: 発券カウンター, reading: はっけんカウンター, is: PLACE}
  transfer desk: {ja: 乗り継ぎカウンター, reading: のりつぎカウンター, is: PLACE}
  information desk: {ja: 案内所, reading: あんないじょ, is: PLACE}
  security checkpoint: {ja: 保安検査場, reading: ほあんけんさじょう, is: PLACE}
  security: {ja: 保安検査, reading: ほあんけんさ, is: EVENT, when: {head: pass|clear|go|go through|line}}
  baggage claim: {ja: 手荷物受取所, reading: てにもつうけとりじょ, is: PLACE}
  baggage drop: {ja: 手荷物預け入れカウンター, reading: てにもつあずけいれカウンター, is: PLACE, also: [bag drop]}
  carousel: {ja: ターンテーブル, is: PLACE, when: {number: any}}
  baggage carousel: {ja: ターンテーブル, is: PLACE}
  lost and found: {ja: 遺失物取扱所, reading: いしつぶつとりあつかいじょ, is: PLACE}
  duty free shop: {ja: 免税店, reading: めんぜいてん, is: PLACE, also: [duty free store]}
  currency exchange: {ja: 両替所, reading: りょうがえじょ, is: PLACE}
  check in kiosk: {ja: 自動チェックイン機, reading: じどうチェックインき, is: TOOL, also: [self check in machine]}
  metal detector: {ja: 金属探知機, reading: きんぞくたんちき, is: TOOL}

  # Baggage and documents
  baggage: {ja: 荷物, reading: にもつ, counter: 個}
  luggage: {ja: 荷物, reading: にもつ, counter: 個}
  bag: {ja: 荷物, reading: にもつ, counter: 個, when: {head: check|check in|weigh|claim|allow|overweight|deliver|pack|fee}}
  carry on bag: {ja: 機内持ち込み手荷物, reading: きないもちこみてにもつ, counter: 個, also: [carry on baggage, carry on luggage, hand luggage, hand baggage, cabin baggage, carryon]}
  carry on: {ja: 機内持ち込み手荷物, reading: きないもちこみてにもつ, counter: 個}
  checked bag: {ja: 預け入れ荷物, reading: あずけいれにもつ, counter: 個, also: [checked baggage, checked luggage]}
  excess baggage: {ja: 超過手荷物, reading: ちょうかてにもつ}
  lost baggage: {ja: 紛失した荷物, reading: ふんしつしたにもつ, also: [lost luggage]}
  baggage allowance: {ja: 手荷物許容量, reading: てにもつきょようりょう, is: ATTRIBUTE, also: [luggage allowance]}
  weight limit: {ja: 重量制限, reading: じゅうりょうせいげん, is: ATTRIBUTE}
  baggage tag: {ja: 荷物タグ, reading: にもつタグ, counter: 枚, also: [luggage tag]}
  claim tag: {ja: 引換証, reading: ひきかえしょう, counter: 枚, also: [claim check]}
  personal item: {ja: 身の回り品, reading: みのまわりひん}
  dangerous goods: {ja: 危険物, reading: きけんぶつ}
  lithium battery: {ja: リチウム電池, reading: リチウムでんち}
  photo id: {ja: 写真付きの身分証明書, reading: しゃしんつきのみぶんしょうめいしょ}
  customs form: {ja: 税関申告書, reading: ぜいかんしんこくしょ, counter: 枚, also: [customs declaration]}
  landing card: {ja: 入国カード, reading: にゅうこくカード, counter: 枚, also: [arrival card, immigration form]}
  travel insurance: {ja: 旅行保険, reading: りょこうほけん}

  # Ground transport
  ground transportation: {ja: 地上の交通手段, reading: ちじょうのこうつうしゅだん, is: TRANSPORT, also: [ground transport, grounds transportation, ground transportation service, ground transportation option]}
  transportation: {ja: 交通手段, reading: こうつうしゅだん, is: TRANSPORT}
  transport: {ja: 交通手段, reading: こうつうしゅだん, is: TRANSPORT}
  air transportation: {ja: 空の便, reading: そらのびん, is: TRANSPORT}
  public transportation: {ja: 公共交通機関, reading: こうきょうこうつうきかん, is: TRANSPORT, also: [public transport, public transit]}
  rapid transit: {ja: 高速鉄道, reading: こうそくてつどう, is: TRANSPORT}
  limousine service: {ja: リムジンサービス, is: TRANSPORT, also: [limo service]}
  taxi service: {ja: タクシー, is: TRANSPORT}
  air taxi: {ja: エアタクシー, is: TRANSPORT}
  air taxi operation: {ja: エアタクシーの運航, reading: エアタクシーのうんこう, is: TRANSPORT}
  rental car: {ja: レンタカー, is: TRANSPORT, counter: 台, also: [rent a car, hire car]}
  car rental: {ja: レンタカー, is: TRANSPORT}
  rental: {ja: レンタル}
  shuttle: {ja: シャトルバス, is: TRANSPORT, also: [shuttle bus]}
  airport shuttle: {ja: 空港シャトルバス, reading: くうこうシャトルバス, is: TRANSPORT}
  airport bus: {ja: 空港バス, reading: くうこうバス, is: TRANSPORT}
  train service: {ja: 鉄道, reading: てつどう, is: TRANSPORT}
  taxi stand: {ja: タクシー乗り場, reading: タクシーのりば, is: PLACE}

  # Parts of a city
  downtown: {ja: 中心部, reading: ちゅうしんぶ, is: AREA}
  city center: {ja: 市の中心部, reading: しのちゅうしんぶ, is: AREA, also: [city centre]}
  city: {ja: 市内, reading: しない, is: AREA, when: {preposition: to|into, head: "TRANSPORT|!FLIGHT", modifier: the}}
  county: {ja: 郡, reading: ぐん, is: AREA}
  vicinity: {ja: 周辺, reading: しゅうへん, is: AREA}
  bay area: {ja: ベイエリア, is: AREA}
  west coast: {ja: 西海岸, reading: にしかいがん, is: AREA}
  east coast: {ja: 東海岸, reading: ひがしかいがん, is: AREA}
  scale: {ja: はかり, when: {preposition: "on", head: put|place}}
  city proper: {ja: 市内, reading: しない, is: AREA}
  ground travel: {ja: 地上の交通手段, reading: ちじょうのこうつうしゅだん, is: TRANSPORT}
