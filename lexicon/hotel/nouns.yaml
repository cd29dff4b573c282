# Hotels and rented houses: reservations, rooms, amenities and the front desk.
# Hotel names and street addresses are not listed; they are kept as written.
nouns:
  # Places to stay
  rental house: {ja: 貸家, reading: かしや, is: LODGING, counter: 軒, also: [house rental, rental home]}
  vacation rental: {ja: 貸別荘, reading: かしべっそう, is: LODGING, counter: 軒, also: [vacation home, holiday home]}
  property:
    - {ja: 物件, reading: ぶっけん, is: LODGING, when: {modifier: this|that|another|other|nice|the, preposition: at|in|for}}
    - {ja: 物件, reading: ぶっけん, is: LODGING, counter: 件, when: {predicate: yes, modifier: beautiful|lovely|great|nice, nsubj: it|NAMED|ADDRESS}}
    - {ja: 物件, reading: ぶっけん, is: LODGING, counter: 件, when: {next: rated|located}}
    - {ja: 物件, reading: ぶっけん, is: LODGING, counter: 件, when: {modifier: RATING|STARS|nice|another|other|suitable|available}}
    - {ja: 物件, reading: ぶっけん, is: LODGING, counter: 件, when: {modifier: a|this|that, head: want|need|like|have|be|look for|recommend|COST|RATING|STARS|ADDRESS, of: none}}
    - {ja: 物件, reading: ぶっけん, is: LODGING, counter: 件, when: {number: any, of: none}}
    - {ja: 物件, reading: ぶっけん, is: LODGING, counter: 件, when: {head: ATTRIBUTE, modifier: the|this|that}}
    - {ja: 敷地, reading: しきち, is: PLACE, when: {preposition: "on", modifier: the}}
    - {ja: 物件, reading: ぶっけん, is: LODGING, counter: 件, when: {head: book|reserve|rent|find|rate|offer|allow|locate|stay}}
  establishment:
    - {ja: 施設, reading: しせつ, is: LODGING, when: {modifier: the|this|that, of: none, sentence: ATTRIBUTE|AMENITY|COST|ROOM}}
    - {ja: 施設, reading: しせつ, is: LODGING, counter: 軒, when: {head: book|reserve|offer|allow|locate|stay}}
  accommodation: {ja: 宿泊先, reading: しゅくはくさき, is: LODGING, counter: 軒, also: [accomodation]}
  lodging: {ja: 宿泊先, reading: しゅくはくさき, is: LODGING, counter: 軒}
  place to stay: {ja: 泊まる所, reading: とまるところ, is: LODGING, counter: 軒}
  apartment: {ja: アパート, is: LODGING, counter: 軒}
  aparthotel: {ja: アパートメントホテル, is: LODGING, counter: 軒, also: [apartment hotel]}
  condo: {ja: コンドミニアム, is: LODGING, counter: 軒}
  hostel: {ja: ホステル, is: LODGING, counter: 軒}
  youth hostel: {ja: ユースホステル, is: LODGING, counter: 軒}
  motel: {ja: モーテル, is: LODGING, counter: 軒}
  inn: {ja: 宿, reading: やど, is: LODGING, counter: 軒, when: {modifier: "!japanese"}}
  ryokan: {ja: 旅館, reading: りょかん, is: LODGING, counter: 軒, also: [japanese inn]}
  lodge: {ja: ロッジ, is: LODGING, counter: 軒}
  resort: {ja: リゾート, is: LODGING, counter: 軒}
  resort hotel: {ja: リゾートホテル, is: LODGING, counter: 軒}
  business hotel: {ja: ビジネスホテル, is: LODGING, counter: 軒}
  budget hotel: {ja: 格安ホテル, reading: かくやすホテル, is: LODGING, counter: 軒}
  luxury hotel: {ja: 高級ホテル, reading: こうきゅうホテル, is: LODGING, counter: 軒}
  boutique hotel: {ja: ブティックホテル, is: LODGING, counter: 軒}
  capsule hotel: {ja: カプセルホテル, is: LODGING, counter: 軒}
  guesthouse: {ja: ゲストハウス, is: LODGING, counter: 軒, also: [guest house]}
  bed and breakfast: {ja: 朝食付きの宿, reading: ちょうしょくつきのやど, is: LODGING, counter: 軒}
  villa: {ja: ヴィラ, is: LODGING, counter: 軒}
  bungalow: {ja: バンガロー, is: LODGING, counter: 軒}
  residence: {ja: 住宅, reading: じゅうたく, is: LODGING, counter: 軒}

  # Rooms
  hotel room: {ja: ホテルの部屋, reading: ホテルのへや, is: ROOM, counter: 部屋}
  guest room: {ja: 客室, reading: きゃくしつ, is: ROOM, counter: 部屋}
  single room: {ja: シングルルーム, is: ROOM, counter: 部屋}
  double room: {ja: ダブルルーム, is: ROOM, counter: 部屋}
  twin room: {ja: ツインルーム, is: ROOM, counter: 部屋}
  triple room: {ja: トリプルルーム, is: ROOM, counter: 部屋}
  family room: {ja: ファミリールーム, is: ROOM, counter: 部屋}
  standard room: {ja: スタンダードルーム, is: ROOM, counter: 部屋}
  superior room: {ja: スーペリアルーム, is: ROOM, counter: 部屋}
  deluxe room: {ja: デラックスルーム, is: ROOM, counter: 部屋}
  king room: {ja: キングルーム, is: ROOM, counter: 部屋}
  queen room: {ja: クイーンルーム, is: ROOM, counter: 部屋}
  single:
    - {ja: シングル, is: ROOM, counter: 部屋, when: {conjunct: double|twin}}
    - {ja: シングル, is: ROOM, counter: 部屋, when: {head: book|reserve|prefer}}
  double:
    - {ja: ダブル, is: ROOM, counter: 部屋, when: {modifier: a, preposition: for, head: COST}}
    - {ja: ダブル, is: ROOM, counter: 部屋, when: {modifier: a, nsubj: this|it|ROOM, predicate: yes}}
    - {ja: ダブル, is: ROOM, counter: 部屋, when: {head: book|reserve|prefer|like|want|need|have}}
  twin:
    - {ja: ツイン, is: ROOM, counter: 部屋, when: {head: booked|reserved|予約する|ask for|request, plural: no}}
    - {ja: ツイン, is: ROOM, counter: 部屋, when: {head: book|reserve|prefer}}
  suite: {ja: スイートルーム, is: ROOM, counter: 部屋}
  junior suite: {ja: ジュニアスイート, is: ROOM, counter: 部屋}
  penthouse: {ja: ペントハウス, is: ROOM, counter: 部屋}
  dormitory room: {ja: 相部屋, reading: あいべや, is: ROOM, counter: 部屋, also: [dorm room, shared room]}
  private room: {ja: 個室, reading: こしつ, is: ROOM, counter: 部屋}
  connecting room: {ja: コネクティングルーム, is: ROOM, counter: 部屋}
  adjoining room: {ja: 隣同士の部屋, reading: となりどうしのへや, is: ROOM, counter: 部屋, also: [adjacent room]}
  corner room: {ja: 角部屋, reading: かどべや, is: ROOM, counter: 部屋}
  smoking room: {ja: 喫煙ルーム, reading: きつえんルーム, is: ROOM, counter: 部屋}
  non smoking room: {ja: 禁煙ルーム, reading: きんえんルーム, is: ROOM, counter: 部屋, also: [nonsmoking room, no smoking room]}
  accessible room: {ja: バリアフリールーム, is: ROOM, counter: 部屋}
  japanese style room: {ja: 和室, reading: わしつ, is: ROOM, counter: 部屋, also: [tatami room]}
  western style room: {ja: 洋室, reading: ようしつ, is: ROOM, counter: 部屋}
  vacancy: {ja: 空室, reading: くうしつ, is: ROOM, counter: 部屋, also: [vacant room]}
  meeting room: {ja: 会議室, reading: かいぎしつ, is: ROOM, counter: 部屋, also: [conference room]}
  banquet room: {ja: 宴会場, reading: えんかいじょう, is: ROOM, counter: 部屋, also: [banquet hall, ballroom]}

  # Reservations
  hotel reservation: {ja: ホテルの予約, reading: ホテルのよやく, is: BOOKING, counter: 件, also: [hotel booking]}
  room reservation: {ja: 部屋の予約, reading: へやのよやく, is: BOOKING, counter: 件, also: [room booking]}
  group booking: {ja: 団体予約, reading: だんたいよやく, is: BOOKING, counter: 件, also: [group reservation]}
  double booking: {ja: 二重予約, reading: にじゅうよやく, is: BOOKING, counter: 件}

  # The stay
  overnight stay: {ja: 宿泊, reading: しゅくはく, is: TRIP}
  check in: {ja: チェックイン, is: EVENT, also: [checkin]}
  check out: {ja: チェックアウト, is: EVENT, also: [checkout]}
  early check in: {ja: アーリーチェックイン, is: EVENT, also: [early checkin]}
  late check out: {ja: レイトチェックアウト, is: EVENT, also: [late checkout]}
  express check out: {ja: エクスプレスチェックアウト, is: EVENT, also: [express checkout]}
  no show: {ja: 無断キャンセル, reading: むだんキャンセル, is: EVENT}
  extension: {ja: 延泊, reading: えんぱく, is: EVENT, when: {of: stay}}
  high season: {ja: 繁忙期, reading: はんぼうき, is: SEASON, also: [peak season]}
  low season: {ja: 閑散期, reading: かんさんき, is: SEASON, also: [off season]}

  # Details of a reservation
  telephone|line|direct line:
    - {ja: 電話番号, reading: でんわばんごう, is: ATTRIBUTE, when: {for: LODGING|NAMED}}
    - {ja: 電話番号, reading: でんわばんごう, is: ATTRIBUTE, when: {clause: PHONE}}
    - {ja: 電話番号, reading: でんわばんごう, is: ATTRIBUTE, when: {owner: their|its|LODGING|NAMED, of: none}}
    - {ja: 電話番号, reading: でんわばんごう, is: ATTRIBUTE, when: {head: PHONE}}
    - {ja: 電話番号, reading: でんわばんごう, is: ATTRIBUTE, when: {conjunct: address|COST}}
  folks: {ja: 名, reading: めい, is: PERSON, unit: yes, when: {number: any}}
  check in date: {ja: チェックイン日, reading: チェックインび, is: ATTRIBUTE, when: {next: "!after"}, also: [checkin date, check in day, checkin day, checking in date, date of check in, day of check in]}
  check out date: {ja: チェックアウト日, reading: チェックアウトび, is: ATTRIBUTE, when: {next: "!after"}, also: [checkout date, check out day, checkout day, checking out date, date of check out, day of check out]}
  check in time: {ja: チェックイン時刻, reading: チェックインじこく, is: ATTRIBUTE, also: [checkin time]}
  check out time: {ja: チェックアウト時刻, reading: チェックアウトじこく, is: ATTRIBUTE, also: [checkout time]}
  start date: {ja: 開始日, reading: かいしび, is: ATTRIBUTE, also: [starting date]}
  end date: {ja: 終了日, reading: しゅうりょうび, is: ATTRIBUTE, also: [ending date]}
  length of stay: {ja: 滞在期間, reading: たいざいきかん, is: ATTRIBUTE, also: [duration of stay]}
  duration: {ja: 期間, reading: きかん, is: ATTRIBUTE}
  number of nights: {ja: 宿泊日数, reading: しゅくはくにっすう, is: ATTRIBUTE}
  number of days: {ja: 日数, reading: にっすう, is: ATTRIBUTE}
  number of rooms: {ja: 部屋数, reading: へやすう, is: ATTRIBUTE}
  number of people: {ja: 人数, reading: にんずう, is: ATTRIBUTE, also: [number of guests, number of persons]}
  number of adults: {ja: 大人の人数, reading: おとなのにんずう, is: ATTRIBUTE}
  occupancy: {ja: 宿泊人数, reading: しゅくはくにんずう, is: ATTRIBUTE}
  maximum occupancy: {ja: 定員, reading: ていいん, is: ATTRIBUTE}
  room number: {ja: 部屋番号, reading: へやばんごう, is: ATTRIBUTE}
  room type: {ja: 部屋のタイプ, reading: へやのタイプ, is: ATTRIBUTE, also: [type of room]}
  hotel name: {ja: ホテル名, reading: ホテルめい, is: ATTRIBUTE}
  contact number: {ja: 連絡先の電話番号, reading: れんらくさきのでんわばんごう, is: ATTRIBUTE, also: [contact phone number]}
  contact information: {ja: 連絡先, reading: れんらくさき, is: ATTRIBUTE, also: [contact info, contact detail]}
  street address: {ja: 住所, reading: じゅうしょ, is: ATTRIBUTE}
  zip code: {ja: 郵便番号, reading: ゆうびんばんごう, is: ATTRIBUTE, also: [postal code, postcode]}
  location:
    - {ja: 物件, reading: ぶっけん, is: LODGING, counter: 件, when: {head: book|reserve, role: obj}}
    - {ja: 物件, reading: ぶっけん, is: LODGING, counter: 件, when: {role: nsubj, clause object: AMENITY|pet}}
    - {ja: 物件, reading: ぶっけん, is: LODGING, counter: 件, when: {modifier: STARS|RATING}}
    - {ja: 物件, reading: ぶっけん, is: LODGING, counter: 件, when: {modifier: a, there: yes, next: with|at|located}}
    - {ja: 物件, reading: ぶっけん, is: LODGING, counter: 件, when: {modifier: a, there: yes, with: RATING|STARS}}
  card number: {ja: カード番号, reading: カードばんごう, is: ATTRIBUTE, also: [credit card number]}
  security code: {ja: セキュリティコード, is: ATTRIBUTE}
  wifi password: {ja: Wi-Fiのパスワード, reading: ワイファイのパスワード, is: ATTRIBUTE, also: [wi fi password]}
  star rating: {ja: 星の評価, reading: ほしのひょうか, is: ATTRIBUTE}
  average rating: {ja: 平均評価, reading: へいきんひょうか, is: ATTRIBUTE}
  user rating: {ja: 利用者の評価, reading: りようしゃのひょうか, is: ATTRIBUTE, also: [guest rating, customer rating]}
  review: {ja: 口コミ, reading: くちコミ, is: INFORMATION, counter: 件, when: {modifier: good|bad|great|excellent|positive|negative|guest|customer|online|LODGING}}
  star: {ja: つ星, reading: つぼし, is: STARS, unit: yes, when: {number: any}}

  # Searching
  option:
    - {ja: 候補, reading: こうほ, counter: 件, when: {modifier: next|first|different}}
    - {ja: 候補, reading: こうほ, counter: 件, when: {for: ROOM}}
    - {ja: 候補, reading: こうほ, counter: 件, when: {modifier: some other|any other}}
    - {ja: 候補, reading: こうほ, counter: 件, when: {modifier: good|great|nice|another|excellent}}
    - {ja: 候補, reading: こうほ, counter: 件, when: {number: any}}
    - {ja: 候補, reading: こうほ, counter: 件, when: {modifier: other|what other|more|available|suitable|LODGING|FLIGHT}}
  choice:
    - {ja: 候補, reading: こうほ, counter: 件, when: {modifier: any other}}
    - {ja: 候補, reading: こうほ, counter: 件, when: {modifier: good|great|nice|another, there: yes}}
    - {ja: 候補, reading: こうほ, counter: 件, when: {clause subject: LODGING|NAMED|ADDRESS, predicate: yes}}
    - {ja: 候補, reading: こうほ, counter: 件, when: {number: any}}
    - {ja: 候補, reading: こうほ, counter: 件, when: {modifier: other|what other|different|more|available}}
  possibility:
    - {ja: 候補, reading: こうほ, counter: 件, when: {modifier: other|any other|another}}
    - {ja: 候補, reading: こうほ, counter: 件, when: {modifier: nice|good|great, head: ADDRESS|NAMED|LODGING}}
    - {ja: 候補, reading: こうほ, counter: 件, when: {number: any}}
  match:
    - {ja: 条件に合うもの, reading: じょうけんにあうもの, counter: 件, when: {number: any, head: see|have, clause subject: i}}
    - {ja: 条件に合うもの, reading: じょうけんにあうもの, counter: 件, when: {number: any, there: yes}}
    - {ja: 条件に合うもの, reading: じょうけんにあうもの, counter: 件, when: {head: find}}
  alternative:
    - {ja: ほかの 候補, reading: ほかの こうほ, when: {head: have|find|suggest|show, modifier: none|any|some}}
    - {ja: 別の候補, reading: べつのこうほ, counter: 件, when: {head: find|search|look for|show|suggest}}
  search result: {ja: 検索結果, reading: けんさくけっか, is: INFORMATION, counter: 件}
  specification: {ja: 条件, reading: じょうけん, when: {head: meet|match|fit|suit}}
  suggestion:
    - {ja: おすすめ, when: {modifier: other|any other|another, head: have}}
    - {ja: おすすめ, counter: 件, when: {number: any}}
  assistance: {ja: お手伝い, reading: おてつだい, when: {head: need|require|like|want|offer|provide|be}}
  query: {ja: 問い合わせ, reading: といあわせ, counter: 件}
  confirmation email: {ja: 確認メール, reading: かくにんメール, counter: 通}
  cancellation policy: {ja: キャンセル規定, reading: キャンセルきてい, is: INFORMATION}
  pet policy: {ja: ペットに関する規定, reading: ペットにかんするきてい, is: INFORMATION}
  house rule: {ja: 利用規則, reading: りようきそく, is: INFORMATION}

  # Charges
  room rate: {ja: 部屋の料金, reading: へやのりょうきん, is: COST, also: [room price, room charge, price of the room]}
  nightly rate: {ja: 1泊の料金, reading: いっぱくのりょうきん, is: COST, also: [nightly price, nightly cost, daily rate]}
  price per night: {ja: 1泊あたりの料金, reading: いっぱくあたりのりょうきん, is: COST, also: [cost per night, rate per night]}
  rate:
    - {ja: 料金, reading: りょうきん, is: COST, when: {modifier: LODGING|ROOM|weekly|weekend|special|corporate|group|standard}}
    - {ja: 料金, reading: りょうきん, is: COST, when: {per: night|room|person}}
  total price: {ja: 合計金額, reading: ごうけいきんがく, is: COST, also: [total cost, total amount, total charge]}
  deposit:
    - {ja: 保証金, reading: ほしょうきん, is: COST, when: {preposition: for|as}}
    - {ja: 保証金, reading: ほしょうきん, is: COST, when: {head: require|refund|pay|need|return|charge}}
  security deposit: {ja: 保証金, reading: ほしょうきん, is: COST, also: [damage deposit]}
  service charge: {ja: サービス料, reading: サービスりょう, is: COST, also: [service fee]}
  cleaning fee: {ja: 清掃料金, reading: せいそうりょうきん, is: COST}
  resort fee: {ja: リゾート料金, reading: リゾートりょうきん, is: COST}
  pet fee: {ja: ペット料金, reading: ペットりょうきん, is: COST}
  parking fee: {ja: 駐車料金, reading: ちゅうしゃりょうきん, is: COST}
  extra charge: {ja: 追加料金, reading: ついかりょうきん, is: COST, also: [additional charge, extra fee, additional fee]}
  hotel tax: {ja: 宿泊税, reading: しゅくはくぜい, is: COST, also: [occupancy tax, accommodation tax]}
  prepayment: {ja: 前払い, reading: まえばらい, is: COST, also: [advance payment]}
  incidentals: {ja: 雑費, reading: ざっぴ, is: COST}
  bill:
    - {ja: 料金, reading: りょうきん, is: COST, when: {role: nsubj, head: PRICE}}
    - {ja: 請求書, reading: せいきゅうしょ, is: COST, when: {modifier: LODGING|ROOM|final|itemized}}
  invoice: {ja: 請求書, reading: せいきゅうしょ, counter: 枚}
  payment method: {ja: 支払い方法, reading: しはらいほうほう, is: ATTRIBUTE, also: [method of payment]}
  debit card: {ja: デビットカード, is: TOOL, counter: 枚}

  # People
  guest:
    - {ja: 名, reading: めい, is: PERSON, unit: yes, when: {number: any, preposition: for}}
    - {ja: 宿泊客, reading: しゅくはくきゃく, is: PERSON, when: {modifier: LODGING|ROOM|registered}}
  party:
    - {ja: ご一行, reading: ごいっこう, when: {head: 何名様}}
    - {ja: グループ, when: {preposition: in, owner: my|your|our}}
    - {ja: グループ, when: {of: NUMBER|PERSON}}
    - {ja: グループ, when: {head: PERSON}}
  adult: {ja: 大人, reading: おとな, is: PERSON, counter: 名}
  receptionist: {ja: フロント係, reading: フロントがかり, is: PERSON, also: [desk clerk, front desk clerk]}
  concierge: {ja: コンシェルジュ, is: PERSON}
  bellhop: {ja: ベルボーイ, is: PERSON, also: [bellboy, bellman]}
  porter: {ja: ポーター, is: PERSON}
  doorman: {ja: ドアマン, is: PERSON}
  housekeeper: {ja: 客室係, reading: きゃくしつがかり, is: PERSON}
  hotel manager: {ja: 支配人, reading: しはいにん, is: PERSON}
  service animal: {ja: 補助犬, reading: ほじょけん, is: ANIMAL, counter: 匹, also: [service dog]}

  # Everyday words as a booking uses them
  result:
    - {ja: 候補, reading: こうほ, counter: 件, when: {modifier: other|any other|more}}
    - {ja: 候補, reading: こうほ, counter: 件, when: {number: any, head: reveal|show|see}}
    - {ja: 候補, reading: こうほ, counter: 件, when: {number: any, head: find|have|get|yield|return|be}}
  place:
    - {ja: 宿, reading: やど, is: LODGING, counter: 軒, when: {modifier: the, sentence: AMENITY|RATING|STARS|pet}}
    - {ja: 宿, reading: やど, is: LODGING, counter: 軒, when: {head: need|want, in: CITY, modifier: a, clause subject: i|we}}
    - {ja: 宿, reading: やど, is: LODGING, counter: 軒, when: {modifier: this|that, preposition: for}}
    - {ja: 宿, reading: やど, is: LODGING, counter: 軒, when: {number: any, head: find, clause subject: i}}
    - {ja: 宿, reading: やど, is: LODGING, counter: 軒, when: {acl: allow|accept|offer|rated}}
    - {ja: 宿, reading: やど, is: LODGING, counter: 軒, when: {modifier: this|that|the, head: phone number|contact number|address|ADDRESS}}
    - {ja: 宿, reading: やど, is: LODGING, counter: 軒, when: {role: nsubj, clause object: AMENITY|pet}}
    - {ja: 宿, reading: やど, is: LODGING, counter: 軒, when: {modifier: nice|good|great, next: with|located|rated}}
    - {ja: 宿, reading: やど, is: LODGING, counter: 軒, when: {with: RATING|STARS|AMENITY}}
    - {ja: 宿, reading: やど, is: LODGING, counter: 軒, when: {at: ADDRESS}}
    - {ja: 宿, reading: やど, is: LODGING, counter: 軒, when: {modifier: STARS|RATING|pet friendly}}
    - {ja: 宿, reading: やど, is: LODGING, counter: 軒, when: {head: book|reserve|allow|offer|accept}}
    - {ja: 宿, reading: やど, is: LODGING, counter: 軒, when: {modifier: this|that, head: have|ATTRIBUTE|COST|pet friendly}}
  need:
    - {ja: ご要望, reading: ごようぼう, when: {owner: your, head: relevant to|合う}}
    - {ja: 希望, reading: きぼう, when: {owner: my|our, head: suit|meet|fit|match|satisfy}}
    - {ja: ご要望, reading: ごようぼう, when: {owner: your, head: suit|meet|fit|match|relevant|satisfy}}
  preference: {ja: ご希望, reading: ごきぼう, when: {clause subject: you}}
  check in and check out date: {ja: チェックイン日とチェックアウト日, reading: チェックインびとチェックアウトび, is: ATTRIBUTE,
    also: [checkin and checkout date, check in and checkout date, check in and out date, check in and check out day]}
  contact address: {ja: 住所, reading: じゅうしょ, is: ATTRIBUTE}
  final price: {ja: 合計金額, reading: ごうけいきんがく, is: COST, also: [final cost, final amount]}
  daily cost: {ja: 1日の料金, reading: いちにちのりょうきん, is: COST, also: [daily price]}
  total stay: {ja: 滞在期間, reading: たいざいきかん, is: ATTRIBUTE}
  hotel stay: {ja: ホテルの宿泊, reading: ホテルのしゅくはく, is: BOOKING}
  house reservation: {ja: 家の予約, reading: いえのよやく, is: BOOKING, counter: 件, also: [house booking]}
  customer review: {ja: 口コミ, reading: くちコミ, is: INFORMATION, counter: 件}
  venue: {ja: 会場, reading: かいじょう, is: PLACE}
  fiancee|fiance: {ja: 婚約者, reading: こんやくしゃ, is: PERSON}
  excursion: {ja: 小旅行, reading: しょうりょこう, is: TRIP}
  pin: {ja: 暗証番号, reading: あんしょうばんごう, is: ATTRIBUTE, when: {head: enter|type|forget|input}}
  pin number|pin code: {ja: 暗証番号, reading: あんしょうばんごう, is: ATTRIBUTE}
  listing:
    - {ja: 物件, reading: ぶっけん, is: LODGING, counter: 件, when: {head: find}}
    - {ja: 物件, reading: ぶっけん, is: LODGING, counter: 件, when: {number: any}}
  price tag:
    - {ja: 値段, reading: ねだん, is: COST, when: {head: 何|いくら}}
    - {ja: 値段, reading: ねだん, is: COST, when: {head: what}}
  day before: {ja: 前日, reading: ぜんじつ, is: DAY, when: {preposition: until|by}}
  liking: {ja: お好み, reading: おこのみ, when: {owner: your}}
  selection: {ja: 条件, reading: じょうけん, when: {head: match|fit|meet}}
  area:
    - {ja: エリア, is: PLACE, when: {modifier: separate|designated}}
    - {ja: 地域, reading: ちいき, is: AREA, when: {modifier: CITY|certain|particular|specific|preferred}}
  difference: {ja: 差額, reading: さがく, is: COST, when: {head: refund|pay|charge}}
  overall cost: {ja: 合計金額, reading: ごうけいきんがく, is: COST, also: [overall price]}
  description: {ja: 条件, reading: じょうけん, when: {head: match|fit|meet}}
  travel destination: {ja: 旅行先, reading: りょこうさき, is: ATTRIBUTE}
  business purpose: {ja: 仕事, reading: しごと}
  contact: {ja: 連絡先, reading: れんらくさき, is: ATTRIBUTE, when: {head: what|give|get|provide|tell}}

  # Words of a search
  rental:
    {ja: 貸し物件, reading: かしぶっけん, is: LODGING, counter: 件, when: {head: find|locate|book|reserve|have|be, role: obj|nsubj, modifier: "a|another|nice|!car"}}
  candidate: {ja: 候補, reading: こうほ, counter: 件, when: {number: any, head: find}}
  proposal: {ja: おすすめ, when: {modifier: any other}}
  package:
    - {ja: プラン, when: {preposition: in, head: include|included}}
    - {ja: プラン, when: {head: include, clause subject: AMENITY|MEAL}}
  cost: {ja: 料金, reading: りょうきん, is: COST, when: {of: ROOM|LODGING|stay}}
  total bill: {ja: 合計金額, reading: ごうけいきんがく, is: COST}
  amount: {ja: 金額, reading: きんがく, is: COST, when: {acl: pay|owe|charge}}
  reservation detail: {ja: 予約内容, reading: よやくないよう, is: INFORMATION, also: [booking detail]}
  dog lover: {ja: 犬好き, reading: いぬずき, is: PERSON}
  tele: {ja: 電話番号, reading: でんわばんごう, is: ATTRIBUTE, when: {owner: any}}
  number:
    - {ja: 電話番号, reading: でんわばんごう, is: ATTRIBUTE, when: {acl: listed|list}}
    - {ja: 電話番号, reading: でんわばんごう, is: ATTRIBUTE, when: {modifier: the, role: nsubj, next: is, of: none, head: "!NUMBER|!even|!odd|!small|!large|!big"}}
    - {ja: 電話番号, reading: でんわばんごう, is: ATTRIBUTE, when: {for: LODGING|NAMED}}
    - {ja: 電話番号, reading: でんわばんごう, is: ATTRIBUTE, when: {clause: PHONE}}
    - {ja: 電話番号, reading: でんわばんごう, is: ATTRIBUTE, when: {owner: their|its|LODGING|NAMED, of: none}}
    - {ja: 電話番号, reading: でんわばんごう, is: ATTRIBUTE, when: {head: PHONE}}
    - {ja: 電話番号, reading: でんわばんごう, is: ATTRIBUTE, when: {conjunct: address|COST}}
  stay duration: {ja: 滞在期間, reading: たいざいきかん, is: ATTRIBUTE}
  price detail: {ja: 料金の詳細, reading: りょうきんのしょうさい, is: INFORMATION}
  search area: {ja: 検索エリア, reading: けんさくエリア, is: ATTRIBUTE}
  email confirmation: {ja: 確認メール, reading: かくにんメール, counter: 通}
  confirmation detail: {ja: 確認事項, reading: かくにんじこう, is: INFORMATION}
  king: {ja: キングサイズのベッド, counter: 台, when: {head: book|reserve|prefer|like|want, modifier: a}}
  queen:
    - {ja: クイーンサイズのベッド, counter: 台, when: {head: book|reserve|prefer|like|want, number: any}}
    - {ja: クイーンサイズのベッド, counter: 台, when: {head: book|reserve|prefer|like|want, modifier: a}}
  floor: {ja: 階, reading: かい, is: PLACE, when: {modifier: high|low|higher|lower|same|different|another|which|what}}
  higher floor: {ja: 上の階, reading: うえのかい, is: PLACE}
  first night: {ja: 1泊目, reading: いっぱくめ, when: {head: charge|pay|bill|COST}}
  digit: {ja: 電話番号, reading: でんわばんごう, is: ATTRIBUTE, when: {plural: yes, head: give|get|have, number: none}}
  honeymoon trip: {ja: 新婚旅行, reading: しんこんりょこう, is: TRIP}
  taste: {ja: お好み, reading: おこのみ, when: {owner: your, head: match|suit|fit|LODGING|available}}
  good fit: {ja: ぴったり, when: {predicate: yes, nsubj: LODGING|NAMED|ADDRESS}}
  phone:
    - {ja: 電話番号, reading: でんわばんごう, is: ATTRIBUTE, when: {head: what, modifier: none|the}}
    - {ja: 電話番号, reading: でんわばんごう, is: ATTRIBUTE, when: {for: LODGING|NAMED}}
    - {ja: 電話番号, reading: でんわばんごう, is: ATTRIBUTE, when: {clause: PHONE}}
    - {ja: 電話番号, reading: でんわばんごう, is: ATTRIBUTE, when: {owner: their|its|LODGING|NAMED, of: none}}
    - {ja: 電話番号, reading: でんわばんごう, is: ATTRIBUTE, when: {head: PHONE}}
    - {ja: 電話番号, reading: でんわばんごう, is: ATTRIBUTE, when: {conjunct: address|COST}}
  same:
    - {ja: そちら, when: {modifier: the, preposition: of, head: ATTRIBUTE|COST}}
    - {ja: それ, when: {modifier: the, role: obj, head: book|reserve|confirm|check, as: none}}
  balance:
    {ja: 残額, reading: ざんがく, is: COST, when: {head: PRICE|due|pay|settle, modifier: "the|remaining|outstanding|!account|!bank"}}
  one of the nights: {ja: 1泊分, reading: いっぱくぶん, when: {head: cancel|change|refund}}
  american express|amex: {ja: アメックス, is: TOOL}
  interest: {ja: ご希望, reading: ごきぼう, when: {owner: your, head: relevant to|match|suit|fit}}
  house detail|hotel detail: {ja: 物件情報, reading: ぶっけんじょうほう, is: INFORMATION, counter: 件, when: {number: any}}
  bedbug: {ja: トコジラミ, also: [bed bug]}
  address detail: {ja: 住所, reading: じゅうしょ, is: ATTRIBUTE}
  hotel choice: {ja: ホテル, is: LODGING, counter: 軒}
  attraction: {ja: 観光名所, reading: かんこうめいしょ, is: PLACE, when: {plural: yes, sentence: LODGING|close to|near}}
  housing: {ja: 宿, reading: やど, is: LODGING, when: {modifier: alternative|other|any other}}
