# Flights, trips, schedules, fares and tickets. Domain senses of everyday words carry a `when`.
nouns:
  # Flights
  flight:
    - {ja: フライト, is: FLIGHT, counter: 便, when: {number: any}}
    - {ja: フライト, is: FLIGHT, counter: 便, when: {role: obj|nsubj|nmod|obl, modifier: "a|the|any|some|!ADJ|!N|!NAME|!all|!what|!which|!WHEN|!AIRLINE|!CABIN|!TRIP_TYPE", owner: none}}
    - {ja: フライト, is: FLIGHT, counter: 便, when: {role: obj|nsubj|nmod|obl, modifier: none, owner: none, head: "!show|!list"}}
    - {ja: フライト, is: FLIGHT, counter: 便, when: {role: root, plural: no, modifier: "a|none|!ADJ|!N|!NAME|!WHEN|!AIRLINE|!CABIN|!TRIP_TYPE", owner: none}}
  nonstop flight: {ja: 直行便, reading: ちょっこうびん, is: FLIGHT, counter: 便, also: [non stop flight]}
  direct flight: {ja: 直行便, reading: ちょっこうびん, is: FLIGHT, counter: 便}
  nonstop:
    - {ja: 直行, reading: ちょっこう, conj: no, when: {role: compound|amod, head: FLIGHT}}
    - {ja: 直行便, reading: ちょっこうびん, is: FLIGHT, counter: 便, also: [non stop]}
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
    - {ja: 便, reading: びん, is: FLIGHT, counter: 便, when: {preposition: with, head: AIRLINE, modifier: none}}
    - {ja: 便, reading: びん, is: FLIGHT, counter: 便, when: {modifier: CABIN, role: obj, clause subject: AIRLINE}}
    - {ja: 便, reading: びん, is: FLIGHT, counter: 便, when: {modifier: AIRLINE|AIRCRAFT|daily|direct}}
    - {ja: 便, reading: びん, is: FLIGHT, counter: 便, when: {from: CITY|AIRPORT}}
    - {ja: 便, reading: びん, is: FLIGHT, counter: 便, when: {between: CITY|AIRPORT}}

  # Trips
  air travel: {ja: 空の旅, reading: そらのたび, is: TRIP}
  day trip: {ja: 日帰り旅行, reading: ひがえりりょこう, is: TRIP}
  return trip: {ja: 帰り, reading: かえり, is: TRIP, also: [return journey, returning trip]}
  outbound trip: {ja: 行き, reading: いき, is: TRIP, also: [outbound journey, onward journey, onward trip, departing trip]}
  return:
    - {ja: 帰りの便, reading: かえりのびん, is: FLIGHT, counter: 便, when: {modifier: latest|early|cheap|last|first}}
    - {ja: 帰りの便, reading: かえりのびん, is: FLIGHT, counter: 便, when: {conjunct: FLIGHT|CITY, modifier: none, owner: none}}
    - {ja: 帰りの便, reading: かえりのびん, is: FLIGHT, counter: 便, when: {preposition: with, acl: leave|depart|take off|arrive}}
    - {ja: 帰り, reading: かえり, is: TRIP, when: {owner: your|my}}
    - {ja: 帰り, reading: かえり, is: TRIP, when: {head: FLIGHT|TRIP|TICKET|COST|arrive|leave|depart|land}}
  leg:
    - {ja: 区間, reading: くかん, is: TRIP, when: {modifier: outbound|onward|return|inbound|outgoing|final}}
    - {ja: 区間, reading: くかん, is: TRIP, when: {of: TRIP|FLIGHT}}
  package tour: {ja: パッケージツアー, is: TRIP}

  # Kinds of trip
  one way: {ja: 片道, reading: かたみち, is: TRIP_TYPE, also: [oneway, 1 way]}
  round trip:
    - {ja: 往復の便, reading: おうふくのびん, is: FLIGHT, counter: 便, when: {modifier: a, role: obj, head: need|want|like|book|find}}
    - {ja: 往復の便, reading: おうふくのびん, is: FLIGHT, counter: 便, when: {modifier: cheap|expensive|least expensive|early|latest, role: obj|nsubj|root}}
    - {ja: 往復の便, reading: おうふくのびん, is: FLIGHT, counter: 便, when: {plural: yes}}
    - {ja: 往復, reading: おうふく, is: TRIP_TYPE, also: [roundtrip]}
  one way trip: {ja: 片道, reading: かたみち, is: TRIP_TYPE, also: [oneway trip]}
  multi city: {ja: 周遊, reading: しゅうゆう, is: TRIP_TYPE}

  # Stops
  stop:
    - {ja: 経由, reading: けいゆ, is: STOP, counter: 回, when: {modifier: any, plural: yes, near: none, "on": none}}
    - {ja: 経由地, reading: けいゆち, is: STOP, counter: か所, when: {modifier: what|which, plural: yes}}
    - {ja: 経由, reading: けいゆ, is: STOP, counter: 回, when: {modifier: no|any, clause subject: FLIGHT|it}}
    - {ja: 経由, reading: けいゆ, is: STOP, counter: 回, particles: {in: での, at: での}, when: {number: any}}
    - {ja: 経由, reading: けいゆ, is: STOP, counter: 回, particles: {in: での, at: での}, when: {in: CITY|AIRPORT|REGION}}
    - {ja: 経由, reading: けいゆ, is: STOP, counter: 回, particles: {in: での, at: での}, when: {at: CITY|AIRPORT}}
    - {ja: 経由, reading: けいゆ, is: STOP, counter: 回, particles: {in: での, at: での}, when: {head: FLIGHT}}
    - {ja: 経由, reading: けいゆ, is: STOP, counter: 回, when: {head: have}}
    - {ja: 経由, reading: けいゆ, is: STOP, counter: 回, when: {clause subject: it|FLIGHT, plural: yes}}
  stopover: {ja: 経由, reading: けいゆ, is: STOP, counter: 回, particles: {in: での, at: での}, also: [stop over]}
  intermediate stop: {ja: 経由, reading: けいゆ, is: STOP, counter: 回, also: [intermediary stop]}
  layover: {ja: 乗り継ぎ, reading: のりつぎ, is: STOP, counter: 回, particles: {in: での, at: での}, also: [lay over]}
  connection:
    - {ja: 乗り継ぎ便, reading: のりつぎびん, is: FLIGHT, counter: 便, when: {between: CITY|AIRPORT}}
    - {ja: 乗り継ぎ便, reading: のりつぎびん, is: FLIGHT, counter: 便, when: {clause subject: AIRLINE}}
    - {ja: 乗り継ぎ, reading: のりつぎ, is: STOP, counter: 回, when: {head: 間に合いそう}}
    - {ja: 乗り継ぎ, reading: のりつぎ, is: STOP, counter: 回, when: {head: make|catch, owner: my|your|our}}
    - {ja: 乗り継ぎ, reading: のりつぎ, is: STOP, counter: 回, particles: {in: での, at: での}, when: {in: CITY|AIRPORT}}
    - {ja: 乗り継ぎ, reading: のりつぎ, is: STOP, counter: 回, when: {head: FLIGHT|miss}}
    - {ja: 乗り継ぎ, reading: のりつぎ, is: STOP, counter: 回, when: {modifier: FLIGHT|tight}}
    - {ja: 乗り継ぎ便, reading: のりつぎびん, is: FLIGHT, counter: 便, when: {to: CITY|AIRPORT}}
    - {ja: 乗り継ぎ便, reading: のりつぎびん, is: FLIGHT, counter: 便, when: {from: CITY|AIRPORT}}
  transfer: {ja: 乗り継ぎ, reading: のりつぎ, is: STOP, counter: 回, particles: {in: での, at: での}, when: {at: AIRPORT|CITY}}
  transit: {ja: 乗り継ぎ, reading: のりつぎ, is: STOP, counter: 回, when: {modifier: none}}
  plane change: {ja: 乗り換え, reading: のりかえ, is: STOP, counter: 回}

  # Departure and arrival
  departure:
    - {ja: 出発便, reading: しゅっぱつびん, is: FLIGHT, counter: 便, when: {plural: yes, from: CITY|AIRPORT}}
    - {ja: 出発便, reading: しゅっぱつびん, is: FLIGHT, counter: 便, when: {modifier: early|latest|last|first, role: obj|root}}
  arrival: {ja: 到着便, reading: とうちゃくびん, is: FLIGHT, counter: 便, particles: {in: への, at: への}, when: {plural: yes, in: CITY|AIRPORT}}
  takeoff: {ja: 離陸, reading: りりく, is: EVENT, counter: 回, particles: {at: での}, also: [take off]}
  landing: {ja: 着陸, reading: ちゃくりく, is: EVENT, counter: 回, particles: {at: での}}
  emergency landing: {ja: 緊急着陸, reading: きんきゅうちゃくりく, is: EVENT}
  boarding: {ja: 搭乗, reading: とうじょう, is: EVENT}
  priority boarding: {ja: 優先搭乗, reading: ゆうせんとうじょう, is: EVENT}
  embarkation: {ja: 搭乗, reading: とうじょう, is: EVENT}
  flight delay: {ja: 便の遅れ, reading: びんのおくれ, is: EVENT}
  cancellation:
    - {ja: 欠航, reading: けっこう, is: EVENT, when: {modifier: FLIGHT}, also: [cancelation]}
    - {ja: キャンセル, is: EVENT, also: [cancelation]}
  diversion: {ja: 目的地変更, reading: もくてきちへんこう, is: EVENT, when: {modifier: FLIGHT}}
  overbooking: {ja: オーバーブッキング, is: EVENT}
  turbulence: {ja: 乱気流, reading: らんきりゅう, is: EVENT}
  mechanical problem: {ja: 機材の故障, reading: きざいのこしょう, is: EVENT, also: [mechanical issue]}
  final call: {ja: 最終案内, reading: さいしゅうあんない, is: EVENT, also: [last call, final boarding call]}
  boarding call: {ja: 搭乗案内, reading: とうじょうあんない, is: EVENT}
  security check: {ja: 保安検査, reading: ほあんけんさ, is: EVENT, also: [security screening]}
  passport control: {ja: 出入国審査, reading: しゅつにゅうこくしんさ, is: EVENT}
  immigration: {ja: 入国審査, reading: にゅうこくしんさ, is: EVENT, when: {head: pass|clear|go|go through|line|counter}}
  customs: {ja: 税関, reading: ぜいかん, is: PLACE, when: {modifier: "none|the", owner: none, of: none, conjunct: "none|immigration|security"}}
  quarantine: {ja: 検疫, reading: けんえき, is: EVENT}
  online check in: {ja: オンラインチェックイン, is: EVENT}
  upgrade: {ja: アップグレード, is: EVENT, particles: {to: への}}
  jet lag: {ja: 時差ぼけ, reading: じさぼけ}
  airsickness: {ja: 飛行機酔い, reading: ひこうきよい}

  # Times, places and figures of a flight
  flight number: {ja: 便名, reading: びんめい, is: ATTRIBUTE}
  flight time:
    - {ja: 飛行時間, reading: ひこうじかん, is: ATTRIBUTE, when: {modifier: total|short|long}}
    - {ja: フライトの時間, reading: フライトのじかん, is: ATTRIBUTE}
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
  date of birth: {ja: 生年月日, reading: せいねんがっぴ, is: ATTRIBUTE}
  expiration date: {ja: 有効期限, reading: ゆうこうきげん, is: ATTRIBUTE, also: [expiry date]}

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
  symbol: {ja: 記号, reading: きごう, when: {sentence: CODE|FLIGHT|COST|mean|stand for}}
  restriction: {ja: 制限事項, reading: せいげんじこう, is: INFORMATION, when: {plural: yes, next: on|for|of}}
  fare restriction: {ja: 運賃の制限, reading: うんちんのせいげん}
  fare rule: {ja: 運賃規則, reading: うんちんきそく}
  advance purchase: {ja: 事前購入, reading: じぜんこうにゅう}
  minimum stay: {ja: 最低滞在日数, reading: さいていたいざいにっすう}
  blackout date: {ja: 利用除外日, reading: りようじょがいび}
  day of the week: {ja: 曜日, reading: ようび}
  combination: {ja: 組み合わせ, reading: くみあわせ}
  database: {ja: データベース}
  scenario: {ja: シナリオ}
  criterion:
    - {ja: 条件, reading: じょうけん, when: {head: meet|match|fit|suit|satisfy|find}}
    - {ja: 条件, reading: じょうけん, when: {sentence: FLIGHT|TICKET|LODGING|ROOM|search}}
  preference: {ja: 希望, reading: きぼう, when: {modifier: AIRLINE|CABIN|TICKET|LODGING|ROOM|MEAL|seating|particular}}
  mileage: {ja: マイル, when: {head: earn|use|redeem|account}}
  frequent flyer program: {ja: マイレージプログラム, also: [frequent flier program, mileage program]}

  # Schedules and lists
  flight information:
    - {ja: 情報, reading: じょうほう, is: INFORMATION, particles: {on: の, about: の, for: の}, when: {next: on|about}}
    - {ja: フライト情報, reading: フライトじょうほう, is: INFORMATION, particles: {on: の, about: の, for: の}, also: [flight info]}
  fare information: {ja: 運賃情報, reading: うんちんじょうほう, is: INFORMATION, particles: {on: の, about: の, for: の}}
  flight schedule: {ja: 運航スケジュール, reading: うんこうスケジュール, is: INFORMATION}
  schedule:
    - {ja: 運航スケジュール, reading: うんこうスケジュール, is: INFORMATION, when: {owner: AIRLINE}}
    - {ja: 運航スケジュール, reading: うんこうスケジュール, is: INFORMATION, when: {for: AIRLINE}}
    - {ja: 時刻表, reading: じこくひょう, is: INFORMATION, when: {for: TRANSPORT}}
    - {ja: 時刻表, reading: じこくひょう, is: INFORMATION, when: {modifier: TRANSPORT|AIRLINE}}
    - {ja: 時刻表, reading: じこくひょう, is: INFORMATION, when: {of: TRANSPORT}}
    - {ja: スケジュール, is: INFORMATION, when: {from: CITY|AIRPORT}}
  flight status: {ja: 運航状況, reading: うんこうじょうきょう, is: INFORMATION}
  flight detail: {ja: フライトの詳細, reading: フライトのしょうさい, is: INFORMATION}
  itinerary: {ja: 旅程, reading: りょてい, is: INFORMATION}
  travel plan: {ja: 旅行の予定, reading: りょこうのよてい, is: INFORMATION}
  listing: {ja: 一覧, reading: いちらん, is: INFORMATION}
  list: {ja: 一覧, reading: いちらん, is: INFORMATION, when: {of: FLIGHT|COST|AIRLINE|AIRPORT|AIRCRAFT|TRANSPORT|LODGING|CITY}}
  seat map: {ja: 座席表, reading: ざせきひょう, is: INFORMATION}
  departure board: {ja: 出発案内板, reading: しゅっぱつあんないばん, is: INFORMATION}
  availability: {ja: 空き状況, reading: あきじょうきょう, is: INFORMATION}
  seat availability: {ja: 空席状況, reading: くうせきじょうきょう, is: INFORMATION}

  # Fares
  airfare: {ja: 航空運賃, reading: こうくううんちん, is: COST, also: [air fare]}
  flight fare: {ja: 航空運賃, reading: こうくううんちん, is: COST}
  one way fare: {ja: 片道運賃, reading: かたみちうんちん, is: COST, also: [oneway fare]}
  round trip fare: {ja: 往復運賃, reading: おうふくうんちん, is: COST, also: [roundtrip fare, round trip airfare, fare round trip, airfare round trip, return fare]}
  coach fare: {ja: エコノミークラスの運賃, reading: エコノミークラスのうんちん, is: COST, also: [economy fare, coach class fare, economy class fare]}
  discount fare: {ja: 割引運賃, reading: わりびきうんちん, is: COST}
  full fare: {ja: 普通運賃, reading: ふつううんちん, is: COST}
  child fare: {ja: 小児運賃, reading: しょうにうんちん, is: COST}
  ticket price: {ja: チケットの値段, reading: チケットのねだん, is: COST}
  rate:
    - {ja: 料金, reading: りょうきん, is: COST, when: {modifier: cheap|low|good|expensive|TRANSPORT|CABIN|rental|TRIP_TYPE}}
    - {ja: 料金, reading: りょうきん, is: COST, when: {for: TRANSPORT|LODGING|ROOM}}
  surcharge: {ja: 追加料金, reading: ついかりょうきん, is: COST}
  fuel surcharge: {ja: 燃油サーチャージ, reading: ねんゆサーチャージ, is: COST}
  airport tax: {ja: 空港税, reading: くうこうぜい, is: COST}
  change fee: {ja: 変更手数料, reading: へんこうてすうりょう, is: COST}
  cancellation fee: {ja: キャンセル料, reading: キャンセルりょう, is: COST, also: [cancellation charge]}
  baggage fee: {ja: 手荷物料金, reading: てにもつりょうきん, is: COST, also: [bag fee]}
  excess baggage fee: {ja: 超過手荷物料金, reading: ちょうかてにもつりょうきん, is: COST, also: [excess baggage charge]}
  refund: {ja: 払い戻し, reading: はらいもどし, is: COST, when: {sentence: FLIGHT|TICKET|BOOKING|fare}}
  full refund: {ja: 全額の払い戻し, reading: ぜんがくのはらいもどし}

  # Cabins
  class:
    - {ja: クラス, is: CABIN, when: {modifier: fare|seat|seating|cabin|ticket|flight|travel|CODE}}
    - {ja: クラス, is: CABIN, when: {head: FLIGHT|COST|TICKET|fly}}
  first class: {ja: ファーストクラス, is: CABIN, also: [1st class]}
  business class: {ja: ビジネスクラス, is: CABIN}
  business:
    - {ja: ビジネスクラス, is: CABIN, when: {conjunct: economy|CABIN}}
    - {ja: ビジネスクラス, is: CABIN, when: {head: FLIGHT|TICKET|fare|fly}}
  economy class: {ja: エコノミークラス, is: CABIN}
  economy:
    - {ja: 経済, reading: けいざい, when: {owner: any}}
    - {ja: 経済, reading: けいざい, when: {modifier: the, role: nsubj|obj|nmod|obl, next: "!class|!flight|!flights|!fare|!fares"}}
    - {ja: 経済, reading: けいざい, when: {modifier: global|world|national|japanese|local|market|strong|weak|our|REGION}}
    - {ja: 経済, reading: けいざい, when: {head: grow|recover|improve|collapse|slow|boost|affect|stimulate}}
    - {ja: エコノミークラス, is: CABIN, when: {modifier: "!the|!an|!market|!new|!good|!bad", of: none}}
    - {ja: エコノミークラス, is: CABIN, when: {sentence: FLIGHT|TICKET|CABIN|AIRLINE|fare}}
  economy level: {ja: エコノミークラス, is: CABIN}
  premium economy: {ja: プレミアムエコノミー, is: CABIN, also: [premium economy class]}
  basic economy: {ja: ベーシックエコノミー, is: CABIN}
  coach class: {ja: エコノミークラス, is: CABIN, also: [coach economy, coach economy class]}
  coach:
    - {ja: エコノミークラス, is: CABIN, when: {head: CABIN|CITY|TRIP_TYPE}}
    - {ja: エコノミークラス, is: CABIN, when: {conjunct: CABIN}}
    - {ja: エコノミークラス, is: CABIN, when: {head: FLIGHT|COST|TICKET|fly|travel|class|service|book}}
  thrift: {ja: 格安クラス, reading: かくやすクラス, is: CABIN, also: [thrift class]}
  thrift economy: {ja: 格安エコノミー, reading: かくやすエコノミー, is: CABIN}
  booking class: {ja: 予約クラス, reading: よやくクラス, is: CABIN}
  fare class: {ja: 運賃クラス, reading: うんちんクラス, is: CABIN}
  seating class: {ja: 座席クラス, reading: ざせきクラス, is: CABIN, also: [seat class, cabin class]}
  class of service: {ja: 座席クラス, reading: ざせきクラス, is: CABIN, also: [service class]}

  # Tickets and seats
  ticket: {ja: 1枚, reading: いちまい, is: TICKET, when: {preposition: per}}
  plane ticket: {ja: 航空券, reading: こうくうけん, is: TICKET, counter: 枚, also: [airline ticket, air ticket, flight ticket, airplane ticket]}
  one way ticket: {ja: 片道チケット, reading: かたみちチケット, is: TICKET, counter: 枚, also: [oneway ticket, 1 way ticket]}
  round trip ticket: {ja: 往復チケット, reading: おうふくチケット, is: TICKET, counter: 枚, also: [roundtrip ticket]}
  return ticket: {ja: 帰りのチケット, reading: かえりのチケット, is: TICKET, counter: 枚}
  e ticket: {ja: eチケット, reading: イーチケット, is: TICKET, counter: 枚, also: [electronic ticket]}
  boarding pass: {ja: 搭乗券, reading: とうじょうけん, is: TICKET, counter: 枚, also: [boarding card]}
  voucher: {ja: クーポン, is: TICKET, counter: 枚}
  meal voucher: {ja: 食事券, reading: しょくじけん, is: TICKET, counter: 枚}
  seating: {ja: 座席, reading: ざせき, is: TICKET, counter: 席}
  window seat: {ja: 窓側の席, reading: まどがわのせき, is: TICKET, counter: 席}
  aisle seat: {ja: 通路側の席, reading: つうろがわのせき, is: TICKET, counter: 席}
  middle seat: {ja: 真ん中の席, reading: まんなかのせき, is: TICKET, counter: 席}
  exit row seat: {ja: 非常口座席, reading: ひじょうぐちざせき, is: TICKET, counter: 席}
  empty seat: {ja: 空席, reading: くうせき, is: TICKET, counter: 席}

  # Bookings
  flight reservation: {ja: フライトの予約, reading: フライトのよやく, is: BOOKING, counter: 件, also: [flight booking]}
  arrangement: {ja: 手配, reading: てはい, is: BOOKING, counter: 件, when: {modifier: FLIGHT|TRIP|TRANSPORT|TRIP_TYPE}}
  travel arrangement: {ja: 旅行の手配, reading: りょこうのてはい, is: BOOKING, counter: 件}
  seat assignment: {ja: 座席指定, reading: ざせきしてい, is: BOOKING, counter: 件, also: [seat selection]}
  waiting list: {ja: キャンセル待ち, reading: きゃんせるまち, is: BOOKING, counter: 件, when: {sentence: FLIGHT|TICKET|ROOM|BOOKING|put}}
  standby: {ja: 空席待ち, reading: くうせきまち, is: BOOKING, counter: 件}

  # Other words of an enquiry
  flight class: {ja: 座席クラス, reading: ざせきクラス, is: CABIN, counter: 種類}
  day time: {ja: 昼間, reading: ひるま, is: DAYPART}
  any day: {ja: いつでも, is: WHEN}
  fare difference: {ja: 運賃の差額, reading: うんちんのさがく, is: COST, also: [difference in fare, difference in price, price difference]}
  full amount: {ja: 全額, reading: ぜんがく}
  airline preference: {ja: ご希望の航空会社, reading: ごきぼうのこうくうがいしゃ, is: AIRLINE}
  cost|price: {ja: 料金, reading: りょうきん, is: COST, when: {of: TRANSPORT|TICKET}}
  type of aircraft used: {ja: 使用機種, reading: しようきしゅ, is: ATTRIBUTE, also: [kind of aircraft used, type of plane used]}
  economy ticket: {ja: エコノミークラスのチケット, is: TICKET, counter: 枚, also: [economy class ticket, coach ticket]}
  economy seat: {ja: エコノミークラスの席, reading: エコノミークラスのせき, is: TICKET, counter: 席, also: [economy class seat, coach seat]}
  premium economy ticket: {ja: プレミアムエコノミーのチケット, is: TICKET, counter: 枚, also: [premium economy class ticket]}
  premium economy seat: {ja: プレミアムエコノミーの席, reading: プレミアムエコノミーのせき, is: TICKET, counter: 席}
  business class ticket: {ja: ビジネスクラスのチケット, is: TICKET, counter: 枚}
  business class seat: {ja: ビジネスクラスの席, reading: ビジネスクラスのせき, is: TICKET, counter: 席}
  first class ticket: {ja: ファーストクラスのチケット, is: TICKET, counter: 枚}
  first class seat: {ja: ファーストクラスの席, reading: ファーストクラスのせき, is: TICKET, counter: 席}
  reverse: {ja: 逆, reading: ぎゃく}
  airline flight: {ja: 便, reading: びん, is: FLIGHT, counter: 便}
  departing flight: {ja: 行きの便, reading: いきのびん, is: FLIGHT, counter: 便}
  meal option: {ja: 食事の選択肢, reading: しょくじのせんたくし, is: [INFORMATION, MEAL]}
  economy or business class: {ja: エコノミークラスかビジネスクラス, is: CABIN, also: [economy class or business class]}
  business or economy class: {ja: ビジネスクラスかエコノミークラス, is: CABIN, also: [business class or economy class]}
  request: {ja: ご希望, reading: ごきぼう, when: {head: match|fit|meet|suit, owner: your}}
  travel location: {ja: 行き先, reading: いきさき, is: [ATTRIBUTE, PLACE]}
  number of flights: {ja: 便数, reading: びんすう, is: ATTRIBUTE}
  flight service: {ja: 便, reading: びん, is: FLIGHT, counter: 便}
  flight cost: {ja: 航空運賃, reading: こうくううんちん, is: COST, also: [flight price]}
  lowest cost fare: {ja: 一番安い運賃, reading: いちばんやすいうんちん, is: COST, also: [lowest price fare]}
  any day of the week: {ja: どの曜日でも, reading: どのようびでも, is: WHEN}
  minimum connection time: {ja: 最低乗り継ぎ時間, reading: さいていのりつぎじかん, is: ATTRIBUTE}
  scheduled stop: {ja: 経由, reading: けいゆ, is: STOP, counter: 回}

  # Both ways
  onward and return flight: {ja: 行きと帰りの便, reading: いきとかえりのびん, is: FLIGHT, counter: 便, also: [onward and returning flight, outbound and return flight, outbound and returning flight, outbound and inbound flight, departing and returning flight, outgoing and return flight]}
  return and onward flight: {ja: 帰りと行きの便, reading: かえりといきのびん, is: FLIGHT, counter: 便, also: [returning and onward flight, return and outbound flight, returning and outbound flight]}
  departure and return date: {ja: 出発日と帰りの日, reading: しゅっぱつびとかえりのひ, is: ATTRIBUTE}
  outbound time: {ja: 出発時刻, reading: しゅっぱつじこく, is: ATTRIBUTE, also: [outbound departure time, takeoff time]}
  arriving airport: {ja: 到着空港, reading: とうちゃくくうこう, is: [ATTRIBUTE, PLACE], also: [landing airport]}
  departing airport: {ja: 出発空港, reading: しゅっぱつくうこう, is: [ATTRIBUTE, PLACE], also: [leaving airport, starting airport]}
  place of departure: {ja: 出発地, reading: しゅっぱつち, is: [ATTRIBUTE, PLACE], also: [departing city, departure place, starting city]}

  # Other wordings of the same things
  layover stop: {ja: 乗り継ぎ, reading: のりつぎ, is: STOP, counter: 回}
  economy section: {ja: エコノミークラス, is: CABIN, also: [economy seating, economy seating section, economy cabin, economy seating class, economy class seating]}
  premium economy section: {ja: プレミアムエコノミー, is: CABIN, also: [premium economy seating]}
  one way flight ticket: {ja: 片道航空券, reading: かたみちこうくうけん, is: TICKET, counter: 枚, also: [oneway flight ticket]}
  round trip flight ticket: {ja: 往復航空券, reading: おうふくこうくうけん, is: TICKET, counter: 枚, also: [roundtrip flight ticket]}
  ticket fare: {ja: 運賃, reading: うんちん, is: COST}
  fair: {ja: 運賃, reading: うんちん, is: COST, when: {modifier: TRIP_TYPE|CABIN|FLIGHT|TICKET|往復|片道}}
  fligt|fligth|filght|flght: {ja: 便, reading: びん, is: FLIGHT, counter: 便}
  fight: {ja: 便, reading: びん, is: FLIGHT, counter: 便, when: {role: nsubj, head: arrive|depart|land|take off}}
  coming trip: {ja: 今度の旅行, reading: こんどのりょこう, is: TRIP}
  takeoffs and landings: {ja: 発着便, reading: はっちゃくびん, is: FLIGHT, counter: 便, also: [takeoff and landing, arrivals and departures, departures and arrivals, landings and takeoffs]}
  day: {ja: 1日, reading: いちにち, when: {head: FLIGHT, preposition: of|in, modifier: "the|!ADJ|!N", of: none}}
  me time: {ja: 時刻, reading: じこく, is: ATTRIBUTE, when: {plural: yes}}
  flying time: {ja: 飛行時間, reading: ひこうじかん, is: ATTRIBUTE}
  taxi fare: {ja: タクシー代, reading: タクシーだい, is: COST, also: [cab fare]}
  origin and destination airport: {ja: 出発空港と到着空港, reading: しゅっぱつくうこうととうちゃくくうこう, is: ATTRIBUTE, also: [departure and arrival airport, departure and destination airport]}
  travel detail: {ja: 旅行の詳細, reading: りょこうのしょうさい, is: INFORMATION}
  lowest cost: {ja: 一番 安い 料金, reading: いちばん やすい りょうきん, is: COST, when: {role: "!amod|!compound", next: "!fare|!flight|!flights|!fares|!ticket"}}
  economic class: {ja: エコノミークラス, is: CABIN}
  meal served|meals served|meal included|meals included: {ja: 食事, reading: しょくじ, is: MEAL, when: {preposition: with}}
  breakfast served|breakfast included: {ja: 朝食, reading: ちょうしょく, is: MEAL, when: {preposition: with}}
  lunch served|lunch included: {ja: 昼食, reading: ちゅうしょく, is: MEAL, when: {preposition: with}}
  dinner served|supper served|dinner included: {ja: 夕食, reading: ゆうしょく, is: MEAL, when: {preposition: with}}
  airport limousine: {ja: 空港リムジン, reading: くうこうリムジン, is: TRANSPORT}
  air restriction: {ja: 制限事項, reading: せいげんじこう, is: INFORMATION}
  am flight: {ja: 午前の 便, reading: ごぜんの びん, is: FLIGHT, counter: 便}
  waitlist|wait list: {ja: キャンセル待ち, reading: きゃんせるまち, is: BOOKING, counter: 件}
