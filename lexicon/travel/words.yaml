# Air travel: flights, fares, aircraft, airports, baggage and ground transport.
# Domain senses of everyday words carry a `when`, so that the general layer supplies the rest.

nouns:
  # Flights
  flight: {ja: 便, reading: びん, is: FLIGHT, counter: 便, also: [fligh]}
  nonstop flight: {ja: 直行便, reading: ちょっこうびん, is: FLIGHT, counter: 便, also: [non stop flight]}
  direct flight: {ja: 直行便, reading: ちょっこうびん, is: FLIGHT, counter: 便}
  nonstop: {ja: 直行便, reading: ちょっこうびん, is: FLIGHT, counter: 便, also: [non stop]}
  nonstop service: {ja: 直行便, reading: ちょっこうびん, is: FLIGHT, counter: 便}
  connecting flight: {ja: 乗り継ぎ便, reading: のりつぎびん, is: FLIGHT, counter: 便}
  one way flight: {ja: 片道の便, reading: かたみちのびん, is: FLIGHT, counter: 便, also: [oneway flight, 1 way flight]}
  round trip flight: {ja: 往復の便, reading: おうふくのびん, is: FLIGHT, counter: 便, also: [roundtrip flight]}
  return flight: {ja: 帰りの便, reading: かえりのびん, is: FLIGHT, counter: 便, also: [returning flight]}
  inbound flight: {ja: 帰りの便, reading: かえりのびん, is: FLIGHT, counter: 便}
  outbound flight: {ja: 行きの便, reading: いきのびん, is: FLIGHT, counter: 便, also: [outgoing flight]}
  onward flight: {ja: 行きの便, reading: いきのびん, is: FLIGHT, counter: 便}
  departure flight: {ja: 出発便, reading: しゅっぱつびん, is: FLIGHT, counter: 便}
  domestic flight: {ja: 国内線, reading: こくないせん, is: FLIGHT, counter: 便}
  international flight: {ja: 国際線, reading: こくさいせん, is: FLIGHT, counter: 便}
  red eye: {ja: 夜行便, reading: やこうびん, is: FLIGHT, counter: 便, also: [redeye]}
  red eye flight: {ja: 夜行便, reading: やこうびん, is: FLIGHT, counter: 便, also: [redeye flight]}
  overnight flight: {ja: 夜行便, reading: やこうびん, is: FLIGHT, counter: 便}
  charter flight: {ja: チャーター便, reading: チャーターびん, is: FLIGHT, counter: 便}
  codeshare: {ja: 共同運航便, reading: きょうどううんこうびん, is: FLIGHT, counter: 便, also: [code share, codeshare flight]}
  scheduled flight: {ja: 定期便, reading: ていきびん, is: FLIGHT, counter: 便}
  long haul flight: {ja: 長距離便, reading: ちょうきょりびん, is: FLIGHT, counter: 便}
  short haul flight: {ja: 短距離便, reading: たんきょりびん, is: FLIGHT, counter: 便}
  transcontinental flight: {ja: 大陸横断便, reading: たいりくおうだんびん, is: FLIGHT, counter: 便}
  alternative flight: {ja: 振替便, reading: ふりかえびん, is: FLIGHT, counter: 便, also: [replacement flight]}
  air service: {ja: 航空便, reading: こうくうびん, is: FLIGHT, counter: 便}
  service:
    - {ja: 便, reading: びん, is: FLIGHT, counter: 便, when: {modifier: AIRLINE|AIRCRAFT|daily|direct}}
    - {ja: 便, reading: びん, is: FLIGHT, counter: 便, when: {from: CITY|AIRPORT}}
    - {ja: 便, reading: びん, is: FLIGHT, counter: 便, when: {between: CITY|AIRPORT}}

  # Trips
  trip: {ja: 旅行, reading: りょこう, is: TRIP, particles: {to: への}}
  travel: {ja: 旅行, reading: りょこう, is: TRIP, particles: {to: への}}
  air travel: {ja: 空の旅, reading: そらのたび, is: TRIP}
  journey: {ja: 旅, reading: たび, is: TRIP, particles: {to: への}}
  business trip: {ja: 出張, reading: しゅっちょう, is: TRIP, particles: {to: への}}
  day trip: {ja: 日帰り旅行, reading: ひがえりりょこう, is: TRIP}
  return trip: {ja: 帰り, reading: かえり, is: TRIP, also: [return journey, returning trip]}
  outbound trip: {ja: 行き, reading: いき, is: TRIP, also: [outbound journey, onward journey, onward trip, departing trip]}
  return: {ja: 帰り, reading: かえり, is: TRIP, when: {head: FLIGHT|TRIP|TICKET|COST|arrive|leave|depart|land}}
  leg:
    - {ja: 区間, reading: くかん, is: TRIP, when: {modifier: outbound|onward|return|inbound|outgoing|final}}
    - {ja: 区間, reading: くかん, is: TRIP, when: {of: TRIP|FLIGHT}}
  tour: {ja: ツアー, is: TRIP}
  package tour: {ja: パッケージツアー, is: TRIP}
  sightseeing: {ja: 観光, reading: かんこう, is: TRIP}
  honeymoon: {ja: 新婚旅行, reading: しんこんりょこう, is: TRIP}

  # Kinds of trip
  one way: {ja: 片道, reading: かたみち, is: TRIP_TYPE, also: [oneway, 1 way]}
  round trip: {ja: 往復, reading: おうふく, is: TRIP_TYPE, also: [roundtrip]}
  one way trip: {ja: 片道, reading: かたみち, is: TRIP_TYPE, also: [oneway trip]}
  multi city: {ja: 周遊, reading: しゅうゆう, is: TRIP_TYPE}

  # Stops
  stop:
    - {ja: 経由, reading: けいゆ, is: STOP, counter: 回, particles: {in: での, at: での}, when: {number: any}}
    - {ja: 経由, reading: けいゆ, is: STOP, counter: 回, particles: {in: での, at: での}, when: {in: CITY|AIRPORT|REGION}}
    - {ja: 経由, reading: けいゆ, is: STOP, counter: 回, particles: {in: での, at: での}, when: {at: CITY|AIRPORT}}
    - {ja: 経由, reading: けいゆ, is: STOP, counter: 回, particles: {in: での, at: での}, when: {head: FLIGHT}}
    - {ja: 経由, reading: けいゆ, is: STOP, counter: 回, when: {number: any, head: have|make|with|be|include}}
    - {ja: 経由, reading: けいゆ, is: STOP, counter: 回, when: {head: have}}
  stopover: {ja: 経由, reading: けいゆ, is: STOP, counter: 回, particles: {in: での, at: での}, also: [stop over]}
  intermediate stop: {ja: 経由, reading: けいゆ, is: STOP, counter: 回, also: [intermediary stop]}
  layover: {ja: 乗り継ぎ, reading: のりつぎ, is: STOP, counter: 回, particles: {in: での, at: での}, also: [lay over]}
  connection:
    - {ja: 乗り継ぎ, reading: のりつぎ, is: STOP, counter: 回, particles: {in: での, at: での}, when: {in: CITY|AIRPORT}}
    - {ja: 乗り継ぎ, reading: のりつぎ, is: STOP, counter: 回, when: {head: FLIGHT|miss}}
    - {ja: 乗り継ぎ, reading: のりつぎ, is: STOP, counter: 回, when: {modifier: FLIGHT|tight}}
    - {ja: 乗り継ぎ便, reading: のりつぎびん, is: FLIGHT, counter: 便, when: {to: CITY|AIRPORT}}
    - {ja: 乗り継ぎ便, reading: のりつぎびん, is: FLIGHT, counter: 便, when: {from: CITY|AIRPORT}}
  transfer: {ja: 乗り継ぎ, reading: のりつぎ, is: STOP, counter: 回, particles: {in: での, at: での}, when: {at: AIRPORT|CITY}}
  transit: {ja: 乗り継ぎ, reading: のりつぎ, is: STOP, counter: 回, when: {modifier: none}}
  plane change: {ja: 乗り換え, reading: のりかえ, is: STOP, counter: 回}

  # Departure and arrival
  departure: {ja: 出発, reading: しゅっぱつ, is: EVENT, particles: {from: からの, for: への}}
  arrival: {ja: 到着, reading: とうちゃく, is: EVENT, particles: {in: への, at: への}}
  takeoff: {ja: 離陸, reading: りりく, is: EVENT, counter: 回, particles: {at: での}, also: [take off]}
  landing: {ja: 着陸, reading: ちゃくりく, is: EVENT, counter: 回, particles: {at: での}}
  emergency landing: {ja: 緊急着陸, reading: きんきゅうちゃくりく, is: EVENT}
  boarding: {ja: 搭乗, reading: とうじょう, is: EVENT}
  priority boarding: {ja: 優先搭乗, reading: ゆうせんとうじょう, is: EVENT}
  embarkation: {ja: 搭乗, reading: とうじょう, is: EVENT}
  delay: {ja: 遅れ, reading: おくれ, is: EVENT}
  flight delay: {ja: 便の遅れ, reading: びんのおくれ, is: EVENT}
  cancellation:
    - {ja: 欠航, reading: けっこう, is: EVENT, when: {modifier: FLIGHT}, also: [cancelation]}
    - {ja: キャンセル, is: EVENT, also: [cancelation]}
  diversion: {ja: 目的地変更, reading: もくてきちへんこう, is: EVENT, when: {modifier: FLIGHT}}
  overbooking: {ja: オーバーブッキング, is: EVENT}
  turbulence: {ja: 乱気流, reading: らんきりゅう, is: EVENT}
  bad weather: {ja: 悪天候, reading: あくてんこう, is: EVENT}
  mechanical problem: {ja: 機材の故障, reading: きざいのこしょう, is: EVENT, also: [mechanical issue]}
  final call: {ja: 最終案内, reading: さいしゅうあんない, is: EVENT, also: [last call, final boarding call]}
  boarding call: {ja: 搭乗案内, reading: とうじょうあんない, is: EVENT}
  security check: {ja: 保安検査, reading: ほあんけんさ, is: EVENT, also: [security screening]}
  passport control: {ja: 出入国審査, reading: しゅつにゅうこくしんさ, is: EVENT}
  immigration: {ja: 入国審査, reading: にゅうこくしんさ, is: EVENT, when: {head: pass|clear|go|go through|line|counter}}
  customs: {ja: 税関, reading: ぜいかん, is: PLACE}
  quarantine: {ja: 検疫, reading: けんえき, is: EVENT}
  online check in: {ja: オンラインチェックイン, is: EVENT}
  upgrade: {ja: アップグレード, is: EVENT, particles: {to: への}}
  jet lag: {ja: 時差ぼけ, reading: じさぼけ}
  airsickness: {ja: 飛行機酔い, reading: ひこうきよい}

  # Times, places and figures of a flight
  flight number: {ja: 便名, reading: びんめい, is: ATTRIBUTE}
  flight time:
    - {ja: 飛行時間, reading: ひこうじかん, is: ATTRIBUTE, when: {modifier: total|short|long}, also: [flying time]}
    - {ja: フライトの時間, reading: フライトのじかん, is: ATTRIBUTE, also: [flying time]}
  flight duration: {ja: 飛行時間, reading: ひこうじかん, is: ATTRIBUTE}
  travel time: {ja: 所要時間, reading: しょようじかん, is: ATTRIBUTE}
  departure time: {ja: 出発時刻, reading: しゅっぱつじこく, is: ATTRIBUTE, also: [departing time, time of departure]}
  arrival time: {ja: 到着時刻, reading: とうちゃくじこく, is: ATTRIBUTE, also: [time of arrival]}
  estimated time of arrival: {ja: 到着予定時刻, reading: とうちゃくよていじこく, is: ATTRIBUTE, also: [eta]}
  return time: {ja: 帰りの時刻, reading: かえりのじこく, is: ATTRIBUTE}
  boarding time: {ja: 搭乗時刻, reading: とうじょうじこく, is: ATTRIBUTE}
  connection time: {ja: 乗り継ぎ時間, reading: のりつぎじかん, is: ATTRIBUTE, also: [layover time]}
  local time: {ja: 現地時間, reading: げんちじかん, is: ATTRIBUTE}
  time zone: {ja: タイムゾーン, is: ATTRIBUTE}
  time difference: {ja: 時差, reading: じさ, is: ATTRIBUTE}
  departure date: {ja: 出発日, reading: しゅっぱつび, is: ATTRIBUTE, also: [departure day, date of departure, day of departure, departing date, leaving date]}
  arrival date: {ja: 到着日, reading: とうちゃくび, is: ATTRIBUTE, also: [arrival day, date of arrival, day of arrival]}
  return date: {ja: 帰りの日, reading: かえりのひ, is: ATTRIBUTE, also: [return day, date of return, returning date]}
  travel date: {ja: 旅行の日程, reading: りょこうのにってい, is: ATTRIBUTE, also: [date of travel]}
  destination: {ja: 目的地, reading: もくてきち, is: [ATTRIBUTE, PLACE]}
  final destination: {ja: 最終目的地, reading: さいしゅうもくてきち, is: [ATTRIBUTE, PLACE]}
  destination city: {ja: 到着地, reading: とうちゃくち, is: [ATTRIBUTE, PLACE], also: [arrival city]}
  departure city: {ja: 出発地, reading: しゅっぱつち, is: [ATTRIBUTE, PLACE], also: [origin city, city of departure, city of origin, departure location]}
  point of departure: {ja: 出発地, reading: しゅっぱつち, is: [ATTRIBUTE, PLACE], also: [point of origin, departure point]}
  origin:
    - {ja: 出発地, reading: しゅっぱつち, is: [ATTRIBUTE, PLACE], when: {head: destination|FLIGHT|AIRPORT}}
    - {ja: 出発地, reading: しゅっぱつち, is: [ATTRIBUTE, PLACE], when: {of: FLIGHT|TRIP}}
  capacity:
    - {ja: 定員, reading: ていいん, is: ATTRIBUTE, when: {of: AIRCRAFT|FLIGHT|CODE|NUMBER|ROOM|LODGING}}
    - {ja: 定員, reading: ていいん, is: ATTRIBUTE, when: {modifier: AIRCRAFT|passenger|maximum|small|large}}
  seating capacity: {ja: 座席数, reading: ざせきすう, is: ATTRIBUTE, also: [seat capacity]}
  distance: {ja: 距離, reading: きょり, is: ATTRIBUTE, particles: {from: からの, to: までの, between: の間の}}
  altitude: {ja: 高度, reading: こうど, is: ATTRIBUTE}
  aircraft type: {ja: 機種, reading: きしゅ, is: ATTRIBUTE, also: [type of aircraft, type of plane, type of airplane, kind of aircraft, kind of plane, kind of airplane, plane type]}
  seat number: {ja: 座席番号, reading: ざせきばんごう, is: ATTRIBUTE}
  gate number: {ja: ゲート番号, reading: ゲートばんごう, is: ATTRIBUTE}
  ticket number: {ja: 航空券番号, reading: こうくうけんばんごう, is: ATTRIBUTE}
  passport number: {ja: パスポート番号, reading: パスポートばんごう, is: ATTRIBUTE}
  confirmation number: {ja: 予約確認番号, reading: よやくかくにんばんごう, is: ATTRIBUTE, also: [confirmation code]}
  reservation number: {ja: 予約番号, reading: よやくばんごう, is: ATTRIBUTE, also: [booking number, booking reference, reference number, record locator]}
  frequent flyer number: {ja: マイレージ会員番号, reading: マイレージかいいんばんごう, is: ATTRIBUTE, also: [frequent flier number]}
  number of passengers: {ja: 乗客数, reading: じょうきゃくすう, is: ATTRIBUTE}
  number of stops: {ja: 経由回数, reading: けいゆかいすう, is: ATTRIBUTE}
  nationality: {ja: 国籍, reading: こくせき, is: ATTRIBUTE}
  date of birth: {ja: 生年月日, reading: せいねんがっぴ, is: ATTRIBUTE}
  expiration date: {ja: 有効期限, reading: ゆうこうきげん, is: ATTRIBUTE, also: [expiry date]}
  meaning: {ja: 意味, reading: いみ, is: ATTRIBUTE}

  # Codes and rules
  code: {ja: コード}
  fare code: {ja: 運賃コード, reading: うんちんコード}
  fare basis code: {ja: 運賃種別コード, reading: うんちんしゅべつコード}
  meal code: {ja: 機内食コード, reading: きないしょくコード}
  airline code: {ja: 航空会社コード, reading: こうくうがいしゃコード}
  airport code: {ja: 空港コード, reading: くうこうコード}
  aircraft code: {ja: 機種コード, reading: きしゅコード}
  restriction code: {ja: 制限コード, reading: せいげんコード}
  class code: {ja: クラスコード}
  abbreviation: {ja: 略語, reading: りゃくご}
  symbol: {ja: 記号, reading: きごう}
  restriction: {ja: 制限, reading: せいげん, particles: {on: の}}
  fare restriction: {ja: 運賃の制限, reading: うんちんのせいげん}
  fare rule: {ja: 運賃規則, reading: うんちんきそく}
  advance purchase: {ja: 事前購入, reading: じぜんこうにゅう}
  minimum stay: {ja: 最低滞在日数, reading: さいていたいざいにっすう}
  blackout date: {ja: 利用除外日, reading: りようじょがいび}
  day of the week: {ja: 曜日, reading: ようび}
  combination: {ja: 組み合わせ, reading: くみあわせ}
  database: {ja: データベース}
  scenario: {ja: シナリオ}
  maximum: {ja: 最大, reading: さいだい}
  minimum: {ja: 最小, reading: さいしょう}
  criterion: {ja: 条件, reading: じょうけん, also: [criteria]}
  preference: {ja: 希望, reading: きぼう, when: {modifier: AIRLINE|CABIN|TICKET|LODGING|ROOM|MEAL|seating|particular}}
  mile: {ja: マイル, is: AMOUNT, unit: yes}
  mileage: {ja: マイル, when: {head: earn|use|redeem|account}}
  frequent flyer program: {ja: マイレージプログラム, also: [frequent flier program, mileage program]}

  # Schedules and lists
  flight information: {ja: フライト情報, reading: フライトじょうほう, is: INFORMATION, particles: {on: の, about: の, for: の}, also: [flight info]}
  fare information: {ja: 運賃情報, reading: うんちんじょうほう, is: INFORMATION, particles: {on: の, about: の, for: の}}
  flight schedule: {ja: 運航スケジュール, reading: うんこうスケジュール, is: INFORMATION}
  schedule:
    - {ja: 時刻表, reading: じこくひょう, is: INFORMATION, when: {modifier: TRANSPORT|AIRLINE}}
    - {ja: 時刻表, reading: じこくひょう, is: INFORMATION, when: {of: TRANSPORT}}
    - {ja: スケジュール, is: INFORMATION, when: {from: CITY|AIRPORT}}
  timetable: {ja: 時刻表, reading: じこくひょう, is: INFORMATION}
  flight status: {ja: 運航状況, reading: うんこうじょうきょう, is: INFORMATION}
  flight detail: {ja: フライトの詳細, reading: フライトのしょうさい, is: INFORMATION}
  itinerary: {ja: 旅程, reading: りょてい, is: INFORMATION}
  travel plan: {ja: 旅行の予定, reading: りょこうのよてい, is: INFORMATION}
  listing: {ja: 一覧, reading: いちらん, is: INFORMATION}
  list: {ja: 一覧, reading: いちらん, is: INFORMATION, when: {of: FLIGHT|COST|AIRLINE|AIRPORT|AIRCRAFT|TRANSPORT|LODGING|CITY}}
  route: {ja: ルート}
  seat map: {ja: 座席表, reading: ざせきひょう, is: INFORMATION}
  departure board: {ja: 出発案内板, reading: しゅっぱつあんないばん, is: INFORMATION}
  availability: {ja: 空き状況, reading: あきじょうきょう, is: INFORMATION}
  seat availability: {ja: 空席状況, reading: くうせきじょうきょう, is: INFORMATION}

  # Fares
  fare: {ja: 運賃, reading: うんちん, is: COST}
  airfare: {ja: 航空運賃, reading: こうくううんちん, is: COST, also: [air fare]}
  flight fare: {ja: 航空運賃, reading: こうくううんちん, is: COST}
  one way fare: {ja: 片道運賃, reading: かたみちうんちん, is: COST, also: [oneway fare]}
  round trip fare: {ja: 往復運賃, reading: おうふくうんちん, is: COST, also: [roundtrip fare, round trip airfare, return fare]}
  coach fare: {ja: エコノミークラスの運賃, reading: エコノミークラスのうんちん, is: COST, also: [economy fare, coach class fare, economy class fare]}
  discount fare: {ja: 割引運賃, reading: わりびきうんちん, is: COST}
  full fare: {ja: 普通運賃, reading: ふつううんちん, is: COST}
  child fare: {ja: 小児運賃, reading: しょうにうんちん, is: COST}
  ticket price: {ja: チケットの値段, reading: チケットのねだん, is: COST}
  rate:
    - {ja: 料金, reading: りょうきん, is: COST, when: {modifier: cheap|low|good|expensive|TRANSPORT|CABIN|rental|TRIP_TYPE}}
    - {ja: 料金, reading: りょうきん, is: COST, when: {for: TRANSPORT|LODGING|ROOM}}
  discount: {ja: 割引, reading: わりびき, is: COST}
  surcharge: {ja: 追加料金, reading: ついかりょうきん, is: COST}
  fuel surcharge: {ja: 燃油サーチャージ, reading: ねんゆサーチャージ, is: COST}
  airport tax: {ja: 空港税, reading: くうこうぜい, is: COST}
  change fee: {ja: 変更手数料, reading: へんこうてすうりょう, is: COST}
  cancellation fee: {ja: キャンセル料, reading: キャンセルりょう, is: COST, also: [cancellation charge]}
  baggage fee: {ja: 手荷物料金, reading: てにもつりょうきん, is: COST, also: [bag fee]}
  excess baggage fee: {ja: 超過手荷物料金, reading: ちょうかてにもつりょうきん, is: COST, also: [excess baggage charge]}
  refund: {ja: 払い戻し, reading: はらいもどし}
  full refund: {ja: 全額の払い戻し, reading: ぜんがくのはらいもどし}

  # Cabins
  class:
    - {ja: クラス, is: CABIN, when: {modifier: fare|seat|seating|cabin|ticket|flight|travel|CODE}}
    - {ja: クラス, is: CABIN, when: {head: FLIGHT|COST|TICKET|fly}}
  first class: {ja: ファーストクラス, is: CABIN, also: [1st class]}
  business class: {ja: ビジネスクラス, is: CABIN}
  business: {ja: ビジネスクラス, is: CABIN, when: {head: FLIGHT|TICKET|fare|fly}}
  economy class: {ja: エコノミークラス, is: CABIN}
  economy:
    - {ja: 経済, reading: けいざい, when: {modifier: global|world|national|japanese|american|local|market|strong|weak|our|REGION}}
    - {ja: 経済, reading: けいざい, when: {head: grow|recover|improve|collapse|slow|boost|affect|stimulate}}
    - {ja: エコノミークラス, is: CABIN}
  economy level: {ja: エコノミークラス, is: CABIN}
  premium economy: {ja: プレミアムエコノミー, is: CABIN, also: [premium economy class]}
  basic economy: {ja: ベーシックエコノミー, is: CABIN}
  coach class: {ja: エコノミークラス, is: CABIN, also: [coach economy, coach economy class]}
  coach: {ja: エコノミークラス, is: CABIN, when: {head: FLIGHT|COST|TICKET|fly|travel|class|service|book}}
  thrift: {ja: 格安クラス, reading: かくやすクラス, is: CABIN, also: [thrift class]}
  thrift economy: {ja: 格安エコノミー, reading: かくやすエコノミー, is: CABIN}
  booking class: {ja: 予約クラス, reading: よやくクラス, is: CABIN}
  fare class: {ja: 運賃クラス, reading: うんちんクラス, is: CABIN}
  seating class: {ja: 座席クラス, reading: ざせきクラス, is: CABIN, also: [seat class, cabin class]}
  class of service: {ja: 座席クラス, reading: ざせきクラス, is: CABIN, also: [service class]}

  # Tickets and seats
  ticket: {ja: チケット, is: TICKET, counter: 枚}
  plane ticket: {ja: 航空券, reading: こうくうけん, is: TICKET, counter: 枚, also: [airline ticket, air ticket, flight ticket, airplane ticket]}
  one way ticket: {ja: 片道チケット, reading: かたみちチケット, is: TICKET, counter: 枚, also: [oneway ticket, 1 way ticket]}
  round trip ticket: {ja: 往復チケット, reading: おうふくチケット, is: TICKET, counter: 枚, also: [roundtrip ticket]}
  return ticket: {ja: 帰りのチケット, reading: かえりのチケット, is: TICKET, counter: 枚}
  e ticket: {ja: eチケット, reading: イーチケット, is: TICKET, counter: 枚, also: [electronic ticket]}
  boarding pass: {ja: 搭乗券, reading: とうじょうけん, is: TICKET, counter: 枚, also: [boarding card]}
  voucher: {ja: クーポン, is: TICKET, counter: 枚}
  meal voucher: {ja: 食事券, reading: しょくじけん, is: TICKET, counter: 枚}
  seat: {ja: 席, reading: せき, is: TICKET, counter: 席}
  seating: {ja: 座席, reading: ざせき, is: TICKET, counter: 席}
  window seat: {ja: 窓側の席, reading: まどがわのせき, is: TICKET, counter: 席}
  aisle seat: {ja: 通路側の席, reading: つうろがわのせき, is: TICKET, counter: 席}
  middle seat: {ja: 真ん中の席, reading: まんなかのせき, is: TICKET, counter: 席}
  exit row seat: {ja: 非常口座席, reading: ひじょうぐちざせき, is: TICKET, counter: 席}
  empty seat: {ja: 空席, reading: くうせき, is: TICKET, counter: 席}

  # Bookings
  reservation: {ja: 予約, reading: よやく, is: BOOKING, counter: 件, particles: {for: の, at: の, on: の}}
  booking: {ja: 予約, reading: よやく, is: BOOKING, counter: 件, particles: {for: の, at: の, on: の}}
  flight reservation: {ja: フライトの予約, reading: フライトのよやく, is: BOOKING, counter: 件, also: [flight booking]}
  arrangement: {ja: 手配, reading: てはい, is: BOOKING, counter: 件, when: {modifier: FLIGHT|TRIP|TRANSPORT|TRIP_TYPE}}
  travel arrangement: {ja: 旅行の手配, reading: りょこうのてはい, is: BOOKING, counter: 件}
  seat assignment: {ja: 座席指定, reading: ざせきしてい, is: BOOKING, counter: 件, also: [seat selection]}
  waiting list: {ja: キャンセル待ち, reading: キャンセルまち, is: BOOKING, counter: 件, also: [waitlist, wait list]}
  standby: {ja: 空席待ち, reading: くうせきまち, is: BOOKING, counter: 件}

  # Airlines and people
  airline: {ja: 航空会社, reading: こうくうがいしゃ, is: AIRLINE, counter: 社, also: [air line, airline company]}
  carrier: {ja: 航空会社, reading: こうくうがいしゃ, is: AIRLINE, counter: 社, when: {head: fly|prefer|operate|serve|FLIGHT}}
  low cost carrier: {ja: 格安航空会社, reading: かくやすこうくうがいしゃ, is: AIRLINE, counter: 社, also: [budget airline]}
  travel agency: {ja: 旅行代理店, reading: りょこうだいりてん, is: ORGANISATION}
  travel agent: {ja: 旅行会社の担当者, reading: りょこうがいしゃのたんとうしゃ, is: PERSON}
  passenger: {ja: 乗客, reading: じょうきゃく, is: PERSON}
  traveler: {ja: 旅行者, reading: りょこうしゃ, is: PERSON, also: [traveller]}
  tourist: {ja: 観光客, reading: かんこうきゃく, is: PERSON}
  frequent flyer: {ja: マイレージ会員, reading: マイレージかいいん, is: PERSON, also: [frequent flier]}
  flight attendant: {ja: 客室乗務員, reading: きゃくしつじょうむいん, is: PERSON, also: [stewardess]}
  cabin crew: {ja: 乗務員, reading: じょうむいん, is: PERSON, also: [flight crew]}
  pilot: {ja: パイロット, is: PERSON}
  captain: {ja: 機長, reading: きちょう, is: PERSON, when: {head: announce|fly|land}}
  gate agent: {ja: 搭乗口の係員, reading: とうじょうぐちのかかりいん, is: PERSON}
  ground staff: {ja: 地上係員, reading: ちじょうかかりいん, is: PERSON}
  customs officer: {ja: 税関職員, reading: ぜいかんしょくいん, is: PERSON}
  infant: {ja: 幼児, reading: ようじ, is: PERSON}
  unaccompanied minor: {ja: 一人旅のお子様, reading: ひとりたびのおこさま, is: PERSON}

  # Aircraft
  aircraft: {ja: 航空機, reading: こうくうき, is: AIRCRAFT, counter: 機}
  plane: {ja: 飛行機, reading: ひこうき, is: AIRCRAFT, counter: 機}
  airplane: {ja: 飛行機, reading: ひこうき, is: AIRCRAFT, counter: 機, also: [aeroplane]}
  jet: {ja: ジェット機, reading: ジェットき, is: AIRCRAFT, counter: 機}
  jumbo jet: {ja: ジャンボ機, reading: ジャンボき, is: AIRCRAFT, counter: 機}
  turboprop: {ja: ターボプロップ機, reading: ターボプロップき, is: AIRCRAFT, counter: 機}
  propeller plane: {ja: プロペラ機, reading: プロペラき, is: AIRCRAFT, counter: 機}
  helicopter: {ja: ヘリコプター, is: AIRCRAFT, counter: 機}
  equipment:
    - {ja: 機材, reading: きざい, is: AIRCRAFT, counter: 機, when: {modifier: AIRCRAFT|FLIGHT|AIRLINE}}
    - {ja: 機材, reading: きざい, is: AIRCRAFT, counter: 機, when: {on: FLIGHT}}

  # On board
  cabin: {ja: 機内, reading: きない, is: PLACE, when: {head: bring|take|carry|allow|pressure|temperature}}
  cockpit: {ja: 操縦室, reading: そうじゅうしつ, is: PLACE}
  aisle: {ja: 通路, reading: つうろ, is: PLACE}
  exit row: {ja: 非常口の列, reading: ひじょうぐちのれつ, is: PLACE}
  emergency exit: {ja: 非常口, reading: ひじょうぐち, is: PLACE}
  lavatory: {ja: 化粧室, reading: けしょうしつ, is: PLACE}
  overhead bin: {ja: 頭上の棚, reading: ずじょうのたな, is: PLACE, also: [overhead compartment]}
  seat belt: {ja: シートベルト, also: [seatbelt]}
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
  wheelchair: {ja: 車椅子, reading: くるまいす, counter: 台}
  stroller: {ja: ベビーカー, counter: 台}

  # Meals
  meal: {ja: 食事, reading: しょくじ, is: MEAL}
  in flight meal: {ja: 機内食, reading: きないしょく, is: MEAL, also: [inflight meal]}
  meal service: {ja: 食事のサービス, reading: しょくじのサービス, is: MEAL}
  special meal: {ja: 特別食, reading: とくべつしょく, is: MEAL}
  vegetarian meal: {ja: ベジタリアン食, reading: ベジタリアンしょく, is: MEAL}
  breakfast: {ja: 朝食, reading: ちょうしょく, is: MEAL}
  lunch: {ja: 昼食, reading: ちゅうしょく, is: MEAL}
  dinner: {ja: 夕食, reading: ゆうしょく, is: MEAL}
  supper: {ja: 夕食, reading: ゆうしょく, is: MEAL}
  snack: {ja: 軽食, reading: けいしょく, is: MEAL, when: {head: serve|offer|provide|FLIGHT}}
  mealtime: {ja: 食事の時間, reading: しょくじのじかん, is: DAYPART, also: [meal time]}
  dinnertime: {ja: 夕食の時間, reading: ゆうしょくのじかん, is: DAYPART, also: [dinner time]}
  lunchtime: {ja: 昼食の時間, reading: ちゅうしょくのじかん, is: DAYPART, also: [lunch time]}
  noontime: {ja: 昼ごろ, reading: ひるごろ, is: DAYPART}
  nighttime: {ja: 夜間, reading: やかん, is: DAYPART}

  # At the airport
  airport: {ja: 空港, reading: くうこう, is: AIRPORT}
  international airport: {ja: 国際空港, reading: こくさいくうこう, is: AIRPORT}
  departure airport: {ja: 出発空港, reading: しゅっぱつくうこう, is: AIRPORT, also: [origin airport]}
  arrival airport: {ja: 到着空港, reading: とうちゃくくうこう, is: AIRPORT, also: [destination airport]}
  hub: {ja: ハブ空港, reading: ハブくうこう, is: AIRPORT, when: {modifier: AIRLINE}}
  terminal: {ja: ターミナル, is: PLACE}
  domestic terminal: {ja: 国内線ターミナル, reading: こくないせんターミナル, is: PLACE}
  international terminal: {ja: 国際線ターミナル, reading: こくさいせんターミナル, is: PLACE}
  concourse: {ja: コンコース, is: PLACE}
  gate: {ja: ゲート, is: PLACE, when: {head: FLIGHT|board|depart|leave|change|proceed|arrive|close}}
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
  bag: {ja: 荷物, reading: にもつ, counter: 個, when: {head: check|check in|weigh|claim|allow}}
  suitcase: {ja: スーツケース, counter: 個}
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
  belongings: {ja: 持ち物, reading: もちもの}
  dangerous goods: {ja: 危険物, reading: きけんぶつ}
  lithium battery: {ja: リチウム電池, reading: リチウムでんち}
  passport: {ja: パスポート}
  visa: {ja: ビザ}
  photo id: {ja: 写真付きの身分証明書, reading: しゃしんつきのみぶんしょうめいしょ}
  customs form: {ja: 税関申告書, reading: ぜいかんしんこくしょ, counter: 枚, also: [customs declaration]}
  landing card: {ja: 入国カード, reading: にゅうこくカード, counter: 枚, also: [arrival card, immigration form]}
  travel insurance: {ja: 旅行保険, reading: りょこうほけん}

  # Ground transport
  ground transportation: {ja: 地上交通機関, reading: ちじょうこうつうきかん, is: TRANSPORT, also: [ground transport, grounds transportation]}
  transportation: {ja: 交通機関, reading: こうつうきかん, is: TRANSPORT}
  transport: {ja: 交通機関, reading: こうつうきかん, is: TRANSPORT}
  air transportation: {ja: 空の便, reading: そらのびん, is: TRANSPORT}
  public transportation: {ja: 公共交通機関, reading: こうきょうこうつうきかん, is: TRANSPORT, also: [public transport, public transit]}
  rapid transit: {ja: 高速鉄道, reading: こうそくてつどう, is: TRANSPORT}
  limousine: {ja: リムジン, is: TRANSPORT, counter: 台, also: [limo]}
  limousine service: {ja: リムジンサービス, is: TRANSPORT, also: [limo service]}
  taxi: {ja: タクシー, is: TRANSPORT, counter: 台, also: [cab]}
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
  city: {ja: 都市, reading: とし, is: CITY}
  county: {ja: 郡, reading: ぐん, is: AREA}
  vicinity: {ja: 周辺, reading: しゅうへん, is: AREA}
  bay area: {ja: ベイエリア, is: AREA}
  west coast: {ja: 西海岸, reading: にしかいがん, is: AREA}
  east coast: {ja: 東海岸, reading: ひがしかいがん, is: AREA}
  continent: {ja: 大陸, reading: たいりく, is: AREA}

verbs:
  # Flying
  fly:
    - {ja: 飛行機で 行く, reading: ひこうきで いく, conj: iku, early: yes, when: {nsubj: i|we, aux: want to|like to|need to|wish to, next: from|to|between}}
    - {ja: 利用する, reading: りようする, conj: suru, when: {obj: AIRLINE|CABIN}}
    - {ja: 運航する, reading: うんこうする, conj: suru, when: {nsubj: AIRLINE, obj: AIRCRAFT|FLIGHT}}
    - {ja: 飛ぶ, reading: とぶ, conj: godan, state: yes, particles: {into: に, out of: から, between: の間を, through: 経由で, via: 経由で}, when: {nsubj: FLIGHT|AIRLINE|AIRCRAFT|ANIMAL}}
    - {ja: 飛ばす, reading: とばす, conj: godan, when: {obj: kite|drone|flag|balloon}}
    - {ja: 飛行機で 行く, reading: ひこうきで いく, conj: iku, particles: {into: に, out of: から, via: 経由で, through: 経由で, with: で}, when: {nsubj: PERSON|i|we|you|he|she|they}}
    - {ja: 飛行機で 行く, reading: ひこうきで いく, conj: iku, particles: {via: 経由で, through: 経由で, with: で}, when: {to: CITY|AIRPORT|REGION}}
    - {ja: 飛行機で 行く, reading: ひこうきで いく, conj: iku, particles: {into: に, via: 経由で, through: 経由で, with: で}, when: {from: CITY|AIRPORT|REGION}}
    - {ja: 飛ぶ, reading: とぶ, conj: godan, particles: {into: に}}
  fly back: {ja: 飛行機で 戻る, reading: ひこうきで もどる, conj: godan}
  fly out: {ja: 出発する, reading: しゅっぱつする, conj: suru, particles: {of: から, from: から}}
  fly out of: {ja: 出発する, reading: しゅっぱつする, conj: suru}
  go|travel|get: {ja: 移動する, reading: いどうする, conj: suru, early: yes, when: {nsubj: i|we, aux: want to|like to|need to|wish to, next: from}}
  travel:
    - {ja: 飛ぶ, reading: とぶ, conj: godan, when: {nsubj: FLIGHT|AIRLINE|AIRCRAFT}}
    - {ja: 利用する, reading: りようする, conj: suru, when: {obj: CABIN|AIRLINE}}
    - {ja: 行く, reading: いく, conj: iku, when: {to: CITY|AIRPORT|REGION}}
    - {ja: 行く, reading: いく, conj: iku, when: {from: CITY|AIRPORT|REGION}}
  go: {ja: 経由する, reading: けいゆする, conj: suru, particles: {through: を}, when: {nsubj: FLIGHT, through: CITY|AIRPORT}}
  head: {ja: 向かう, reading: むかう, conj: godan, particles: {for: に, toward: に}, when: {to: PLACE}}
  run: {ja: 運航する, reading: うんこうする, conj: suru, when: {nsubj: FLIGHT|AIRLINE}}
  operate:
    - {ja: 運航する, reading: うんこうする, conj: suru, when: {nsubj: FLIGHT|AIRLINE}}
    - {ja: 運航する, reading: うんこうする, conj: suru, when: {obj: FLIGHT}}
  serve:
    - {ja: 就航する, reading: しゅうこうする, conj: suru, particles: {by: が}, when: {by: AIRLINE}}
    - {ja: 就航する, reading: しゅうこうする, conj: suru, state: yes, particles: {obj: に}, when: {obj: CITY|AIRPORT|REGION}}
    - {ja: 出す, reading: だす, conj: godan, when: {obj: MEAL|FOOD}}
    - {ja: 出す, reading: だす, conj: godan, when: {nsubj: MEAL|FOOD}}
    - {ja: 就航する, reading: しゅうこうする, conj: suru, state: yes, particles: {obj: に}, when: {nsubj: AIRLINE}}
  service:
    - {ja: 就航する, reading: しゅうこうする, conj: suru, state: yes, particles: {obj: に}, when: {obj: CITY|AIRPORT|REGION}}
    - {ja: 運航する, reading: うんこうする, conj: suru, when: {by: AIRLINE}}
    - {ja: 運航する, reading: うんこうする, conj: suru, when: {obj: FLIGHT}}
  offer:
    - {ja: 運航する, reading: うんこうする, conj: suru, state: yes, when: {nsubj: AIRLINE, obj: FLIGHT}}
    - {ja: 出す, reading: だす, conj: godan, when: {obj: MEAL}}
  provide: {ja: 運航する, reading: うんこうする, conj: suru, state: yes, when: {nsubj: AIRLINE, obj: FLIGHT}}
  carry:
    - {ja: 乗せる, reading: のせる, conj: ichidan, when: {nsubj: TRANSPORT|AIRLINE}}
    - {ja: 乗せる, reading: のせる, conj: ichidan, when: {obj: passenger}}
  hold:
    - {ja: 乗せる, reading: のせる, conj: ichidan, when: {nsubj: AIRCRAFT|FLIGHT}}
    - {ja: 押さえる, reading: おさえる, conj: ichidan, when: {obj: TICKET|BOOKING|ROOM}}
  seat: {ja: 乗せる, reading: のせる, conj: ichidan, when: {nsubj: AIRCRAFT}}
  fit: {ja: 乗る, reading: のる, conj: godan, particles: {on: に}, when: {on: AIRCRAFT}}

  # Leaving and arriving
  leave:
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, particles: {for: に向けて, to: に向けて}, when: {obj: CITY|AIRPORT|REGION}}
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, particles: {for: に向けて, to: に向けて}, when: {nsubj: TRANSPORT|AIRLINE}}
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, particles: {for: に向けて, to: に向けて}, when: {from: PLACE}}
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, particles: {for: に向けて}, when: {for: CITY|AIRPORT|REGION}}
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, when: {obj: none, on: DAY}}
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, when: {obj: none, at: CLOCK}}
  depart: {ja: 出発する, reading: しゅっぱつする, conj: suru, particles: {for: に向けて, to: に向けて}}
  originate:
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, particles: {in: を, at: を}, when: {nsubj: FLIGHT|TRIP}}
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, particles: {in: を}, when: {in: CITY|AIRPORT}}
  start:
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, particles: {in: を}, when: {nsubj: FLIGHT}}
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, when: {from: CITY|AIRPORT}}
  begin: {ja: 出発する, reading: しゅっぱつする, conj: suru, particles: {in: を}, when: {nsubj: FLIGHT}}
  take off:
    - {ja: 離陸する, reading: りりくする, conj: suru, when: {nsubj: FLIGHT|AIRCRAFT}}
    - {ja: 離陸する, reading: りりくする, conj: suru, when: {from: CITY|AIRPORT}}
  arrive: {ja: 到着する, reading: とうちゃくする, conj: suru, particles: {in: に, at: に, into: に, obj: に}}
  land:
    - {ja: 到着する, reading: とうちゃくする, conj: suru, particles: {in: に, at: に}, when: {nsubj: FLIGHT}}
    - {ja: 着陸する, reading: ちゃくりくする, conj: suru, particles: {in: に, at: に}, when: {nsubj: AIRCRAFT}}
    - {ja: 到着する, reading: とうちゃくする, conj: suru, particles: {in: に, at: に}, when: {at: AIRPORT|CITY|CLOCK}}
    - {ja: 到着する, reading: とうちゃくする, conj: suru, particles: {in: に, at: に}, when: {in: AIRPORT|CITY}}
  touch down: {ja: 着陸する, reading: ちゃくりくする, conj: suru, particles: {in: に, at: に}}
  reach: {ja: 到着する, reading: とうちゃくする, conj: suru, particles: {obj: に}, when: {obj: CITY|AIRPORT|destination}}
  get in: {ja: 到着する, reading: とうちゃくする, conj: suru, when: {nsubj: FLIGHT}}
  return:
    - {ja: 戻る, reading: もどる, conj: godan, when: {nsubj: FLIGHT}}
    - {ja: 戻る, reading: もどる, conj: godan, when: {obj: none, on: DAY}}
    - {ja: 戻る, reading: もどる, conj: godan, when: {obj: none, to: CITY|AIRPORT|REGION}}
  continue: {ja: 向かう, reading: むかう, conj: godan, when: {to: CITY|AIRPORT}}
  taxi: {ja: 地上走行する, reading: ちじょうそうこうする, conj: suru}

  # Stopping and changing
  stop:
    - {ja: 経由する, reading: けいゆする, conj: suru, particles: {in: を, at: を}, when: {nsubj: FLIGHT|AIRLINE|AIRCRAFT}}
    - {ja: 経由する, reading: けいゆする, conj: suru, particles: {in: を, at: を}, when: {in: CITY|AIRPORT}}
    - {ja: 経由する, reading: けいゆする, conj: suru, particles: {in: を, at: を}, when: {at: CITY|AIRPORT}}
  stop over: {ja: 経由する, reading: けいゆする, conj: suru, particles: {in: を, at: を}, also: [stopover]}
  make a stop: {ja: 経由する, reading: けいゆする, conj: suru, particles: {in: を, at: を}, also: [make a stopover]}
  lay over: {ja: 乗り継ぐ, reading: のりつぐ, conj: godan}
  connect:
    - {ja: 結ぶ, reading: むすぶ, conj: godan, when: {obj: CITY|AIRPORT}}
    - {ja: 乗り継ぐ, reading: のりつぐ, conj: godan, when: {in: CITY|AIRPORT}}
    - {ja: 乗り継ぐ, reading: のりつぐ, conj: godan, when: {at: CITY|AIRPORT}}
    - {ja: 乗り継ぐ, reading: のりつぐ, conj: godan, particles: {through: で}, when: {through: CITY|AIRPORT}}
    - {ja: 接続する, reading: せつぞくする, conj: suru, when: {nsubj: FLIGHT}}
  change planes: {ja: 飛行機を 乗り換える, reading: ひこうきを のりかえる, conj: ichidan, also: [change plane]}
  transfer: {ja: 乗り継ぐ, reading: のりつぐ, conj: godan, when: {to: FLIGHT}}
  divert: {ja: 目的地を 変更する, reading: もくてきちを へんこうする, conj: suru, when: {nsubj: FLIGHT|AIRCRAFT}}
  reroute: {ja: 経路を 変更する, reading: けいろを へんこうする, conj: suru, particles: {obj: の}}

  # Boarding
  board:
    - {ja: 搭乗する, reading: とうじょうする, conj: suru, particles: {obj: に}, when: {obj: FLIGHT|AIRCRAFT}}
    - {ja: 乗る, reading: のる, conj: godan, particles: {obj: に}, when: {obj: TRANSPORT}}
    - {ja: 搭乗する, reading: とうじょうする, conj: suru, particles: {obj: に}}
  embark: {ja: 出発する, reading: しゅっぱつする, conj: suru, particles: {on: に}}
  disembark: {ja: 降りる, reading: おりる, conj: ichidan, particles: {from: を}}
  deplane: {ja: 飛行機を 降りる, reading: ひこうきを おりる, conj: ichidan}
  take:
    - {ja: 乗る, reading: のる, conj: godan, particles: {obj: に}, when: {obj: TRANSPORT}}
    - {ja: 利用する, reading: りようする, conj: suru, when: {obj: AIRLINE|CABIN}}
  catch: {ja: 乗る, reading: のる, conj: godan, particles: {obj: に}, when: {obj: TRANSPORT}}
  miss: {ja: 乗り遅れる, reading: のりおくれる, conj: ichidan, particles: {obj: に}, when: {obj: TRANSPORT}}
  fasten: {ja: 締める, reading: しめる, conj: ichidan}
  unfasten: {ja: 外す, reading: はずす, conj: godan}
  stow: {ja: 収納する, reading: しゅうのうする, conj: suru, particles: {in: に, under: の下に}}
  recline: {ja: 倒す, reading: たおす, conj: godan, when: {obj: seat|seat back}}
  check: {ja: 預ける, reading: あずける, conj: ichidan, when: {obj: bag|baggage|luggage|suitcase}}
  declare:
    - {ja: 申告する, reading: しんこくする, conj: suru, when: {at: customs}}
    - {ja: 申告する, reading: しんこくする, conj: suru, when: {obj: anything|nothing|something|goods|item}}
  go through: {ja: 通過する, reading: つうかする, conj: suru, when: {obj: customs|security|immigration}}
  clear: {ja: 通過する, reading: つうかする, conj: suru, when: {obj: customs|security|immigration}}

  # Booking
  book: {ja: 予約する, reading: よやくする, conj: suru}
  reserve: {ja: 予約する, reading: よやくする, conj: suru}
  rebook: {ja: 予約し直す, reading: よやくしなおす, conj: godan}
  reschedule: {ja: 日程を 変更する, reading: にっていを へんこうする, conj: suru, particles: {obj: の}}
  reconfirm: {ja: 再確認する, reading: さいかくにんする, conj: suru}
  confirm: {ja: 確認する, reading: かくにんする, conj: suru}
  cancel: {ja: キャンセルする, conj: suru}
  delay: {ja: 遅らせる, reading: おくらせる, conj: ichidan}
  refund: {ja: 払い戻す, reading: はらいもどす, conj: godan}
  upgrade: {ja: アップグレードする, conj: suru}
  downgrade: {ja: ダウングレードする, conj: suru}
  overbook: {ja: オーバーブッキングする, conj: suru}
  purchase: {ja: 購入する, reading: こうにゅうする, conj: suru}
  issue: {ja: 発行する, reading: はっこうする, conj: suru, when: {obj: TICKET|visa|passport}}
  redeem: {ja: 交換する, reading: こうかんする, conj: suru, when: {obj: mile|point|voucher}}
  earn: {ja: ためる, conj: ichidan, when: {obj: mile|point}}
  arrange: {ja: 手配する, reading: てはいする, conj: suru, when: {obj: TRANSPORT|TRIP|TICKET|LODGING|ROOM}}
  make: {ja: する, conj: suru, when: {obj: BOOKING|TRIP}}
  make a trip: {ja: 旅行する, reading: りょこうする, conj: suru, also: [take a trip]}
  rent: {ja: 借りる, reading: かりる, conj: ichidan, when: {obj: TRANSPORT|LODGING|ROOM}}
  price: {ja: 値段を 付ける, reading: ねだんを つける, conj: ichidan, particles: {obj: に}}
  qualify: {ja: 該当する, reading: がいとうする, conj: suru, particles: {for: に}, when: {nsubj: FLIGHT|COST}}
  exceed: {ja: 超える, reading: こえる, conj: ichidan}

  # Asking for information
  list:
    - {ja: 一覧で 見せる, reading: いちらんで みせる, conj: ichidan, early: yes, when: {nsubj: you, obj: plural}}
    - {ja: 教える, reading: おしえる, conj: ichidan, early: yes, when: {nsubj: you}}
  display: {ja: 表示する, reading: ひょうじする, conj: suru, early: yes}
  give: {ja: 教える, reading: おしえる, conj: ichidan, when: {obj: FLIGHT|COST|INFORMATION|ATTRIBUTE|AIRLINE|AIRCRAFT}}
  locate: {ja: 探す, reading: さがす, conj: godan, when: {obj: FLIGHT|TICKET|LODGING|ROOM}}
  stand for: {ja: 意味する, reading: いみする, conj: suru}
  designate: {ja: 表す, reading: あらわす, conj: godan, when: {nsubj: CODE|code|abbreviation}}
  represent: {ja: 表す, reading: あらわす, conj: godan, when: {nsubj: CODE|code|abbreviation|symbol}}
  define: {ja: 説明する, reading: せつめいする, conj: suru, when: {obj: CODE|code|abbreviation|restriction|airline|fare code}}
  describe: {ja: 説明する, reading: せつめいする, conj: suru}
  determine: {ja: 調べる, reading: しらべる, conj: ichidan, when: {obj: FLIGHT|AIRCRAFT|COST|ATTRIBUTE}}
  advertise: {ja: 宣伝する, reading: せんでんする, conj: suru}

adjectives:
  # Kinds of flight
  nonstop: {ja: 直行, reading: ちょっこう, conj: no, also: [non stop]}
  direct:
    - {ja: 直行, reading: ちょっこう, conj: no, when: {head: FLIGHT}}
    - {ja: 直行, reading: ちょっこう, conj: no, when: {nsubj: FLIGHT}}
  one way: {ja: 片道, reading: かたみち, conj: no, also: [oneway, 1 way]}
  round trip: {ja: 往復, reading: おうふく, conj: no, also: [roundtrip]}
  connecting: {ja: 乗り継ぎ, reading: のりつぎ, conj: no, when: {head: FLIGHT|passenger|service}}
  outbound: {ja: 行き, reading: いき, conj: no}
  onward: {ja: 行き, reading: いき, conj: no, when: {head: FLIGHT|TRIP|TICKET|ATTRIBUTE|leg}}
  inbound: {ja: 帰り, reading: かえり, conj: no}
  domestic: {ja: 国内線, reading: こくないせん, conj: no, when: {head: FLIGHT|TICKET|COST}}
  transcontinental: {ja: 大陸横断, reading: たいりくおうだん, conj: no}
  intercontinental: {ja: 大陸間, reading: たいりくかん, conj: no}
  transatlantic: {ja: 大西洋横断, reading: たいせいようおうだん, conj: no}
  transpacific: {ja: 太平洋横断, reading: たいへいようおうだん, conj: no}
  long haul: {ja: 長距離, reading: ちょうきょり, conj: no}
  short haul: {ja: 短距離, reading: たんきょり, conj: no}
  overnight:
    - {ja: 夜行, reading: やこう, conj: no, when: {head: TRANSPORT}}
    - {ja: 夜行, reading: やこう, conj: no, when: {nsubj: TRANSPORT}}
  daily: {ja: 毎日, reading: まいにち, conj: no}
  in flight: {ja: 機内, reading: きない, conj: no, also: [inflight]}
  onboard: {ja: 機内, reading: きない, conj: no}
  bound: {ja: 向かう, reading: むかう, conj: godan, state: yes, particles: {for: に}, when: {for: PLACE}}
  eastbound: {ja: 東行き, reading: ひがしゆき, conj: no}
  westbound: {ja: 西行き, reading: にしゆき, conj: no}

  # Times
  possible: {ja: "", conj: fixed, when: {head: FLIGHT|COST|option|time, predicate: no}}
  early: {ja: 早い, reading: はやい, conj: i}
  late:
    - {ja: 遅い, reading: おそい, conj: i, when: {head: FLIGHT|departure|arrival|DAYPART}}
    - {ja: 遅れる, reading: おくれる, conj: ichidan, state: yes, when: {nsubj: TRANSPORT}}
  latest: {ja: 一番遅い, reading: いちばんおそい, conj: i, when: {head: TRANSPORT|TRIP|departure|arrival|time|departure time|arrival time|check out}, also: [lastest]}
  last: {ja: 最終, reading: さいしゅう, conj: no, when: {head: FLIGHT}}
  first: {ja: 最初, reading: さいしょ, conj: no, when: {head: FLIGHT}}
  delayed: {ja: 遅れる, reading: おくれる, conj: ichidan, state: yes}
  on time: {ja: 定刻どおり, reading: ていこくどおり, conj: no, when: {nsubj: TRANSPORT}}
  on schedule: {ja: 予定どおり, reading: よていどおり, conj: no}
  scheduled: {ja: 予定, reading: よてい, conj: no}
  upcoming: {ja: 今度, reading: こんど, conj: no}
  canceled:
    - {ja: 欠航, reading: けっこう, conj: no, when: {nsubj: FLIGHT}, also: [cancelled]}
    - {ja: 欠航, reading: けっこう, conj: no, when: {head: FLIGHT}, also: [cancelled]}

  # Fares and seats
  available:
    - {ja: "", conj: fixed, when: {head: TRANSPORT|COST|TICKET, predicate: no, first: no}}
    - {ja: ある, conj: aru, early: yes, when: {nsubj: TRANSPORT|COST|TICKET|AIRLINE|CABIN|MEAL, asks: yes, predicate: yes}}
    - {ja: 空く, reading: あく, conj: godan, state: yes, when: {nsubj: seat|ROOM}}
    - {ja: 空く, reading: あく, conj: godan, state: yes, when: {head: seat|ROOM}}
    - {ja: 利用できる, reading: りようできる, conj: ichidan, when: {head: TRANSPORT|COST|TICKET|AIRLINE|CABIN|MEAL}}
    - {ja: 利用できる, reading: りようできる, conj: ichidan, when: {nsubj: TRANSPORT|COST|TICKET|AIRLINE|CABIN|MEAL}}
  low: {ja: 安い, reading: やすい, conj: i, when: {head: COST|FLIGHT|TICKET}}
  high: {ja: 高い, reading: たかい, conj: i, when: {head: COST}}
  inexpensive: {ja: 安い, reading: やすい, conj: i}
  least expensive: {ja: 一番安い, reading: いちばんやすい, conj: i}
  less expensive: {ja: もっと安い, reading: もっとやすい, conj: i}
  economic: {ja: 安い, reading: やすい, conj: i, when: {head: FLIGHT|COST|TICKET}}
  economical: {ja: 経済的, reading: けいざいてき, conj: na}
  low cost: {ja: 格安, reading: かくやす, conj: no}
  discounted: {ja: 割引, reading: わりびき, conj: no}
  refundable: {ja: 払い戻し可能, reading: はらいもどしかのう, conj: na}
  nonrefundable: {ja: 払い戻し不可, reading: はらいもどしふか, conj: no, also: [non refundable]}
  changeable: {ja: 変更可能, reading: へんこうかのう, conj: na, when: {nsubj: TICKET|BOOKING}}
  nontransferable: {ja: 譲渡不可, reading: じょうとふか, conj: no, also: [non transferable]}
  unrestricted: {ja: 制限なし, reading: せいげんなし, conj: no}
  full: {ja: 満席, reading: まんせき, conj: no, when: {nsubj: FLIGHT|AIRCRAFT|CABIN}}
  sold out: {ja: 満席, reading: まんせき, conj: no, when: {nsubj: FLIGHT|CABIN}}
  overbooked: {ja: オーバーブッキング, conj: no}
  overweight:
    - {ja: 重量超過, reading: じゅうりょうちょうか, conj: no, when: {nsubj: bag|baggage|luggage|suitcase}}
    - {ja: 重量超過, reading: じゅうりょうちょうか, conj: no, when: {head: bag|baggage|luggage|suitcase}}
  oversized: {ja: 特大, reading: とくだい, conj: no, also: [oversize]}
  duty free: {ja: 免税, reading: めんぜい, conj: no}
  preferred: {ja: 希望, reading: きぼう, conj: no}
  desired: {ja: 希望, reading: きぼう, conj: no}
  suitable: {ja: 条件に 合う, reading: じょうけんに あう, conj: godan, when: {head: FLIGHT|TICKET|LODGING|ROOM|option}}

adverbs:
  # How one flies
  and back: {ja: 往復で, reading: おうふくで}
  nonstop: {ja: 直行で, reading: ちょっこうで, also: [non stop]}
  direct: {ja: 直行で, reading: ちょっこうで}
  directly: {ja: 直行で, reading: ちょっこうで, when: {head: fly|FLIGHT}}
  straight: {ja: 直行で, reading: ちょっこうで, when: {head: fly|FLIGHT}}
  one way: {ja: 片道で, reading: かたみちで, also: [oneway]}
  round trip: {ja: 往復で, reading: おうふくで, also: [roundtrip]}
  each way: {ja: 片道あたり, reading: かたみちあたり}
  first class: {ja: ファーストクラスで}
  business class: {ja: ビジネスクラスで}
  by air: {ja: 飛行機で, reading: ひこうきで}
  on board: {ja: 機内で, reading: きないで, also: [onboard, aboard]}
  downtown: {ja: 中心部に, reading: ちゅうしんぶに}
  daily: {ja: 毎日, reading: まいにち}
  on time: {ja: 定刻どおりに, reading: ていこくどおりに, when: {head: depart|land|take off}}
  on schedule: {ja: 予定どおりに, reading: よていどおりに}
  preferably: {ja: できれば}
  approximately: {ja: およそ}
  thereafter: {ja: それ以降, reading: それいこう}
  afterwards: {ja: そのあと, also: [afterward]}
