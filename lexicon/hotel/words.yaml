# Hotels and rented houses: reservations, rooms, amenities and the front desk.
# Hotel names and street addresses are not listed; they are kept as written.

nouns:
  # Places to stay
  hotel: {ja: ホテル, is: LODGING, counter: 軒, also: [hote, hotle]}
  house: {ja: 家, reading: いえ, is: LODGING, counter: 軒}
  rental house: {ja: 貸家, reading: かしや, is: LODGING, counter: 軒, also: [house rental, rental home]}
  vacation rental: {ja: 貸別荘, reading: かしべっそう, is: LODGING, counter: 軒, also: [vacation home, holiday home]}
  property: {ja: 物件, reading: ぶっけん, is: LODGING, counter: 件, when: {head: book|reserve|rent|find|rate|offer|allow|locate|stay}}
  establishment: {ja: 施設, reading: しせつ, is: LODGING, counter: 軒, when: {head: book|reserve|offer|allow|locate|stay}}
  accommodation: {ja: 宿泊先, reading: しゅくはくさき, is: LODGING, counter: 軒, also: [accomodation]}
  lodging: {ja: 宿泊先, reading: しゅくはくさき, is: LODGING, counter: 軒}
  place to stay: {ja: 泊まる所, reading: とまるところ, is: LODGING, counter: 軒}
  apartment: {ja: アパート, is: LODGING, counter: 軒}
  aparthotel: {ja: アパートメントホテル, is: LODGING, counter: 軒, also: [apartment hotel]}
  condo: {ja: コンドミニアム, is: LODGING, counter: 軒, also: [condominium]}
  hostel: {ja: ホステル, is: LODGING, counter: 軒}
  youth hostel: {ja: ユースホステル, is: LODGING, counter: 軒}
  motel: {ja: モーテル, is: LODGING, counter: 軒}
  inn: {ja: 宿, reading: やど, is: LODGING, counter: 軒}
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
  cottage: {ja: コテージ, is: LODGING, counter: 軒}
  bungalow: {ja: バンガロー, is: LODGING, counter: 軒}
  residence: {ja: 住宅, reading: じゅうたく, is: LODGING, counter: 軒}

  # Rooms
  room: {ja: 部屋, reading: へや, is: ROOM, counter: 部屋}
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
  single: {ja: シングル, is: ROOM, counter: 部屋, when: {head: book|reserve|prefer}}
  double: {ja: ダブル, is: ROOM, counter: 部屋, when: {head: book|reserve|prefer|like|want|need|have}}
  twin: {ja: ツイン, is: ROOM, counter: 部屋, when: {head: book|reserve|prefer}}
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
  bedroom: {ja: 寝室, reading: しんしつ, is: ROOM, counter: 部屋}
  meeting room: {ja: 会議室, reading: かいぎしつ, is: ROOM, counter: 部屋, also: [conference room]}
  banquet room: {ja: 宴会場, reading: えんかいじょう, is: ROOM, counter: 部屋, also: [banquet hall, ballroom]}

  # Reservations
  reservation: {ja: 予約, reading: よやく, is: BOOKING, counter: 件, particles: {for: の, at: の, on: の}, also: [reservtion, resevation, reseravtion]}
  hotel reservation: {ja: ホテルの予約, reading: ホテルのよやく, is: BOOKING, counter: 件, also: [hotel booking]}
  room reservation: {ja: 部屋の予約, reading: へやのよやく, is: BOOKING, counter: 件, also: [room booking]}
  group booking: {ja: 団体予約, reading: だんたいよやく, is: BOOKING, counter: 件, also: [group reservation]}
  double booking: {ja: 二重予約, reading: にじゅうよやく, is: BOOKING, counter: 件}

  # The stay
  stay: {ja: 滞在, reading: たいざい, is: TRIP, particles: {at: での, in: での}}
  overnight stay: {ja: 宿泊, reading: しゅくはく, is: TRIP}
  check in: {ja: チェックイン, is: EVENT, also: [checkin]}
  check out: {ja: チェックアウト, is: EVENT, also: [checkout]}
  early check in: {ja: アーリーチェックイン, is: EVENT, also: [early checkin]}
  late check out: {ja: レイトチェックアウト, is: EVENT, also: [late checkout]}
  express check out: {ja: エクスプレスチェックアウト, is: EVENT, also: [express checkout]}
  confirmation: {ja: 確認, reading: かくにん, is: EVENT}
  no show: {ja: 無断キャンセル, reading: むだんキャンセル, is: EVENT}
  extension: {ja: 延泊, reading: えんぱく, is: EVENT, when: {of: stay}}
  high season: {ja: 繁忙期, reading: はんぼうき, is: SEASON, also: [peak season]}
  low season: {ja: 閑散期, reading: かんさんき, is: SEASON, also: [off season]}

  # Details of a reservation
  number|phone|line|direct line:
    - {ja: 電話番号, reading: でんわばんごう, is: ATTRIBUTE, when: {owner: their|its|LODGING|NAMED, of: none}}
    - {ja: 電話番号, reading: でんわばんごう, is: ATTRIBUTE, when: {head: PHONE}}
    - {ja: 電話番号, reading: でんわばんごう, is: ATTRIBUTE, when: {conjunct: address|COST}}
  folks: {ja: 名, reading: めい, is: PERSON, unit: yes, when: {number: any}}
  check in date: {ja: チェックイン日, reading: チェックインび, is: ATTRIBUTE, also: [checkin date, check in day, checkin day, checking in date, date of check in, day of check in]}
  check out date: {ja: チェックアウト日, reading: チェックアウトび, is: ATTRIBUTE, also: [checkout date, check out day, checkout day, checking out date, date of check out, day of check out]}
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
  full name: {ja: フルネーム, is: ATTRIBUTE}
  phone number: {ja: 電話番号, reading: でんわばんごう, is: ATTRIBUTE, also: [telephone number, phone no]}
  contact number: {ja: 連絡先の電話番号, reading: れんらくさきのでんわばんごう, is: ATTRIBUTE, also: [contact phone number]}
  contact information: {ja: 連絡先, reading: れんらくさき, is: ATTRIBUTE, also: [contact info, contact detail]}
  address: {ja: 住所, reading: じゅうしょ, is: ATTRIBUTE, also: [adress, addres]}
  street address: {ja: 住所, reading: じゅうしょ, is: ATTRIBUTE}
  email address: {ja: メールアドレス, is: ATTRIBUTE, also: [e mail address]}
  zip code: {ja: 郵便番号, reading: ゆうびんばんごう, is: ATTRIBUTE, also: [postal code, postcode]}
  location: {ja: 場所, reading: ばしょ, is: [ATTRIBUTE, PLACE]}
  card number: {ja: カード番号, reading: カードばんごう, is: ATTRIBUTE, also: [credit card number]}
  security code: {ja: セキュリティコード, is: ATTRIBUTE}
  wifi password: {ja: Wi-Fiのパスワード, reading: ワイファイのパスワード, is: ATTRIBUTE, also: [wi fi password]}
  rating: {ja: 評価, reading: ひょうか, is: ATTRIBUTE, also: [rtaing]}
  star rating: {ja: 星の評価, reading: ほしのひょうか, is: ATTRIBUTE}
  average rating: {ja: 平均評価, reading: へいきんひょうか, is: ATTRIBUTE}
  user rating: {ja: 利用者の評価, reading: りようしゃのひょうか, is: ATTRIBUTE, also: [guest rating, customer rating]}
  review: {ja: 口コミ, reading: くちコミ, is: INFORMATION, counter: 件, when: {modifier: good|bad|great|excellent|positive|negative|guest|customer|online|LODGING}}
  star: {ja: つ星, reading: つぼし, is: STARS, unit: yes, when: {number: any}}

  # Searching
  option:
    - {ja: 候補, reading: こうほ, counter: 件, when: {number: any}}
    - {ja: 候補, reading: こうほ, counter: 件, when: {modifier: other|more|available|suitable|LODGING|FLIGHT}}
  choice:
    - {ja: 候補, reading: こうほ, counter: 件, when: {number: any}}
    - {ja: 候補, reading: こうほ, counter: 件, when: {modifier: other|more|available}}
  possibility: {ja: 候補, reading: こうほ, counter: 件, when: {number: any}}
  match: {ja: 条件に合うもの, reading: じょうけんにあうもの, counter: 件, when: {head: find}}
  alternative: {ja: 別の候補, reading: べつのこうほ, counter: 件, when: {head: find|search|look for|show|suggest}}
  search result: {ja: 検索結果, reading: けんさくけっか, is: INFORMATION, counter: 件}
  requirement: {ja: 条件, reading: じょうけん}
  specification: {ja: 条件, reading: じょうけん, when: {head: meet|match|fit|suit}}
  recommendation: {ja: おすすめ}
  suggestion: {ja: 提案, reading: ていあん}
  assistance: {ja: お手伝い, reading: おてつだい}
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
  total: {ja: 合計, reading: ごうけい, is: COST}
  budget: {ja: 予算, reading: よさん, is: COST}
  deposit: {ja: 保証金, reading: ほしょうきん, is: COST, when: {head: require|refund|pay|need|return|charge}}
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
  bill: {ja: 請求書, reading: せいきゅうしょ, is: COST, when: {modifier: LODGING|ROOM|final|itemized}}
  invoice: {ja: 請求書, reading: せいきゅうしょ, counter: 枚}
  receipt: {ja: 領収書, reading: りょうしゅうしょ, counter: 枚}
  payment method: {ja: 支払い方法, reading: しはらいほうほう, is: ATTRIBUTE, also: [method of payment]}
  credit card: {ja: クレジットカード, is: TOOL, counter: 枚}
  debit card: {ja: デビットカード, is: TOOL, counter: 枚}

  # People
  guest: {ja: 宿泊客, reading: しゅくはくきゃく, is: PERSON, when: {modifier: LODGING|ROOM|registered}}
  party:
    - {ja: グループ, when: {of: NUMBER|PERSON}}
    - {ja: グループ, when: {head: PERSON}}
  adult: {ja: 大人, reading: おとな, is: PERSON}
  receptionist: {ja: フロント係, reading: フロントがかり, is: PERSON, also: [desk clerk, front desk clerk]}
  concierge: {ja: コンシェルジュ, is: PERSON}
  bellhop: {ja: ベルボーイ, is: PERSON, also: [bellboy, bellman]}
  porter: {ja: ポーター, is: PERSON}
  doorman: {ja: ドアマン, is: PERSON}
  housekeeper: {ja: 客室係, reading: きゃくしつがかり, is: PERSON}
  hotel manager: {ja: 支配人, reading: しはいにん, is: PERSON}
  landlord: {ja: 大家, reading: おおや, is: PERSON}
  pet: {ja: ペット, is: ANIMAL, counter: 匹}
  service animal: {ja: 補助犬, reading: ほじょけん, is: ANIMAL, counter: 匹, also: [service dog]}

  # Services and amenities
  amenity: {ja: 設備, reading: せつび, is: AMENITY}
  facility: {ja: 設備, reading: せつび, is: AMENITY, when: {modifier: LODGING|AMENITY}}
  wifi: {ja: Wi-Fi, reading: ワイファイ, is: AMENITY, also: [wi fi]}
  wifi service: {ja: Wi-Fi, reading: ワイファイ, is: AMENITY, also: [wi fi service, wifi facility]}
  wifi connection: {ja: Wi-Fi接続, reading: ワイファイせつぞく, is: AMENITY, also: [wi fi connection, wifi access, wi fi access]}
  wireless internet: {ja: 無線インターネット, reading: むせんインターネット, is: AMENITY}
  internet access: {ja: インターネット接続, reading: インターネットせつぞく, is: AMENITY, also: [internet connection]}
  laundry service: {ja: ランドリーサービス, is: AMENITY}
  laundry facility: {ja: 洗濯設備, reading: せんたくせつび, is: AMENITY}
  laundry: {ja: ランドリー, is: AMENITY, when: {head: offer|provide|have|available|include|LODGING}}
  laundry room: {ja: ランドリールーム, is: AMENITY}
  coin laundry: {ja: コインランドリー, is: AMENITY, also: [laundromat]}
  dry cleaning: {ja: ドライクリーニング, is: AMENITY}
  washing machine: {ja: 洗濯機, reading: せんたくき, is: AMENITY, counter: 台, also: [washer]}
  dryer: {ja: 乾燥機, reading: かんそうき, is: AMENITY, counter: 台}
  room service: {ja: ルームサービス, is: AMENITY}
  housekeeping: {ja: 客室清掃, reading: きゃくしつせいそう, is: AMENITY}
  wake up call: {ja: モーニングコール, is: AMENITY, also: [wakeup call]}
  shuttle service: {ja: 送迎サービス, reading: そうげいサービス, is: AMENITY, also: [pickup service]}
  airport transfer: {ja: 空港送迎, reading: くうこうそうげい, is: AMENITY, also: [airport pickup]}
  luggage storage: {ja: 荷物預かり, reading: にもつあずかり, is: AMENITY, also: [baggage storage]}
  parking: {ja: 駐車場, reading: ちゅうしゃじょう, is: AMENITY}
  parking lot: {ja: 駐車場, reading: ちゅうしゃじょう, is: [AMENITY, PLACE], also: [parking garage, car park]}
  parking space: {ja: 駐車スペース, reading: ちゅうしゃスペース, is: AMENITY, also: [parking spot]}
  valet parking: {ja: バレーパーキング, is: AMENITY}
  swimming pool: {ja: プール, is: [AMENITY, PLACE], also: [pool]}
  indoor pool: {ja: 屋内プール, reading: おくないプール, is: [AMENITY, PLACE]}
  outdoor pool: {ja: 屋外プール, reading: おくがいプール, is: [AMENITY, PLACE]}
  gym: {ja: ジム, is: [AMENITY, PLACE]}
  fitness center: {ja: フィットネスセンター, is: [AMENITY, PLACE], also: [fitness centre, fitness room]}
  spa: {ja: スパ, is: [AMENITY, PLACE]}
  sauna: {ja: サウナ, is: [AMENITY, PLACE]}
  hot tub: {ja: ジャグジー, is: AMENITY, also: [jacuzzi]}
  hot spring: {ja: 温泉, reading: おんせん, is: [AMENITY, PLACE]}
  public bath: {ja: 大浴場, reading: だいよくじょう, is: [AMENITY, PLACE]}
  business center: {ja: ビジネスセンター, is: [AMENITY, PLACE], also: [business centre]}
  air conditioning: {ja: エアコン, is: AMENITY, also: [air conditioner]}
  heating: {ja: 暖房, reading: だんぼう, is: AMENITY}
  minibar: {ja: ミニバー, is: AMENITY, also: [mini bar]}
  safe: {ja: 金庫, reading: きんこ, is: AMENITY, also: [safety deposit box, safe deposit box]}
  kitchenette: {ja: 簡易キッチン, reading: かんいキッチン, is: AMENITY}
  coffee maker: {ja: コーヒーメーカー, is: AMENITY}
  electric kettle: {ja: 電気ケトル, reading: でんきケトル, is: AMENITY}
  hair dryer: {ja: ドライヤー, is: AMENITY, also: [hairdryer]}
  ironing board: {ja: アイロン台, reading: アイロンだい, is: AMENITY}
  vending machine: {ja: 自動販売機, reading: じどうはんばいき, is: AMENITY}
  ice machine: {ja: 製氷機, reading: せいひょうき, is: AMENITY}
  cable tv: {ja: ケーブルテレビ, is: AMENITY}
  power outlet: {ja: コンセント, is: AMENITY}
  balcony: {ja: バルコニー, is: AMENITY}
  terrace: {ja: テラス, is: AMENITY}
  private bathroom: {ja: 専用バスルーム, reading: せんようバスルーム, is: AMENITY, also: [private bath, en suite bathroom]}
  shared bathroom: {ja: 共用バスルーム, reading: きょうようバスルーム, is: AMENITY}
  bathtub: {ja: バスタブ, is: AMENITY}
  hot water: {ja: お湯, reading: おゆ, is: AMENITY}
  view: {ja: 眺め, reading: ながめ, is: AMENITY, when: {head: ROOM|LODGING}}
  ocean view: {ja: 海の眺め, reading: うみのながめ, is: AMENITY, also: [sea view]}
  city view: {ja: 街の眺め, reading: まちのながめ, is: AMENITY}
  mountain view: {ja: 山の眺め, reading: やまのながめ, is: AMENITY}
  garden view: {ja: 庭の眺め, reading: にわのながめ, is: AMENITY}
  wheelchair access: {ja: 車椅子対応, reading: くるまいすたいおう, is: AMENITY}

  # Beds and things in the room
  single bed: {ja: シングルベッド, counter: 台}
  double bed: {ja: ダブルベッド, counter: 台}
  twin bed: {ja: ツインベッド, counter: 台}
  queen bed: {ja: クイーンサイズのベッド, counter: 台, also: [queen size bed, queen sized bed]}
  king bed: {ja: キングサイズのベッド, counter: 台, also: [king size bed, king sized bed]}
  extra bed: {ja: エキストラベッド, counter: 台, also: [rollaway bed, rollaway]}
  sofa bed: {ja: ソファーベッド, counter: 台}
  bunk bed: {ja: 二段ベッド, reading: にだんベッド, counter: 台}
  crib: {ja: ベビーベッド, counter: 台, also: [baby cot]}
  bedding: {ja: 寝具, reading: しんぐ}
  linen: {ja: シーツ, counter: 枚, also: [bed linen, bed sheet]}
  pillow: {ja: 枕, reading: まくら}
  blanket: {ja: 毛布, reading: もうふ, counter: 枚}
  duvet: {ja: 掛け布団, reading: かけぶとん, counter: 枚, also: [comforter]}
  towel: {ja: タオル, counter: 枚}
  bath towel: {ja: バスタオル, counter: 枚}
  bathrobe: {ja: バスローブ, counter: 着}
  toiletry: {ja: 洗面用具, reading: せんめんようぐ}
  toilet paper: {ja: トイレットペーパー}
  room key: {ja: 部屋の鍵, reading: へやのかぎ, is: TOOL}
  key card: {ja: カードキー, is: TOOL, counter: 枚, also: [keycard]}
  registration form: {ja: 宿泊者カード, reading: しゅくはくしゃカード, counter: 枚, also: [registration card]}
  valuables: {ja: 貴重品, reading: きちょうひん}

  # Meals
  continental breakfast: {ja: コンチネンタルブレックファスト, is: MEAL}
  breakfast buffet: {ja: 朝食ビュッフェ, reading: ちょうしょくビュッフェ, is: MEAL, also: [buffet breakfast]}
  buffet: {ja: ビュッフェ, is: MEAL}
  half board: {ja: 2食付き, reading: にしょくつき, is: MEAL}
  full board: {ja: 3食付き, reading: さんしょくつき, is: MEAL}

  # In and around the hotel
  front desk: {ja: フロント, is: PLACE, also: [reception desk]}
  reception: {ja: フロント, is: PLACE, when: {head: call|ask|contact|leave|dial}}
  lobby: {ja: ロビー, is: PLACE}
  elevator: {ja: エレベーター, is: PLACE}
  ground floor: {ja: 1階, reading: いっかい, is: PLACE}
  top floor: {ja: 最上階, reading: さいじょうかい, is: PLACE}
  high floor: {ja: 高層階, reading: こうそうかい, is: PLACE, also: [upper floor]}
  low floor: {ja: 低層階, reading: ていそうかい, is: PLACE, also: [lower floor]}
  rooftop: {ja: 屋上, reading: おくじょう, is: PLACE}
  courtyard: {ja: 中庭, reading: なかにわ, is: PLACE}
  premises: {ja: 敷地内, reading: しきちない, is: PLACE}
  smoking area: {ja: 喫煙所, reading: きつえんじょ, is: PLACE}
  gift shop: {ja: 売店, reading: ばいてん, is: PLACE}
  convention center: {ja: コンベンションセンター, is: PLACE, also: [convention centre]}
  shopping mall: {ja: ショッピングモール, is: PLACE, also: [mall]}
  tourist attraction: {ja: 観光名所, reading: かんこうめいしょ, is: PLACE}
  walking distance: {ja: 徒歩圏内, reading: とほけんない, is: PLACE}
  area: {ja: 地域, reading: ちいき, is: AREA, when: {modifier: CITY|certain|particular|specific|preferred}}
  district: {ja: 地区, reading: ちく, is: AREA}

verbs:
  # Reserving
  make|place|set|set up|do|book|finish|process|finalize: {ja: 完了する, reading: かんりょうする, conj: suru, when: {nsubj: BOOKING, passive: yes}}
  set up|book|place|do: {ja: する, conj: suru, when: {obj: BOOKING, passive: no}}
  go through: {ja: 完了する, reading: かんりょうする, conj: suru, when: {nsubj: BOOKING|it|payment, obj: none}}
  reach: {ja: 連絡する, reading: れんらくする, conj: suru, particles: {obj: に, at: で, on: で}, when: {obj: PERSON|them|LODGING|us}}
  work: {ja: 条件に 合う, reading: じょうけんに あう, conj: godan, when: {nsubj: LODGING|ROOM|FLIGHT|option|WHEN|NAMED}}
  come up: {ja: 見つかる, reading: みつかる, conj: godan, when: {nsubj: LODGING|option|result}}
  make a reservation: {ja: 予約する, reading: よやくする, conj: suru, particles: {at: を}, also: [make reservation, make the reservation, make a booking, make booking, make the booking]}
  place a reservation: {ja: 予約する, reading: よやくする, conj: suru, particles: {at: を}, also: [place the reservation]}
  book: {ja: 予約する, reading: よやくする, conj: suru}
  reserve: {ja: 予約する, reading: よやくする, conj: suru}
  confirm: {ja: 確定する, reading: かくていする, conj: suru, when: {nsubj: BOOKING|TICKET}}
  verify: {ja: 確認する, reading: かくにんする, conj: suru}
  double check: {ja: 再確認する, reading: さいかくにんする, conj: suru}
  review: {ja: 確認する, reading: かくにんする, conj: suru, when: {obj: BOOKING|detail|information}}
  modify: {ja: 変更する, reading: へんこうする, conj: suru, when: {obj: BOOKING|date}}
  complete: {ja: 完了する, reading: かんりょうする, conj: suru, when: {obj: BOOKING}}
  proceed: {ja: 進める, reading: すすめる, conj: ichidan, particles: {with: を}, when: {with: BOOKING|purchase|payment}}
  go ahead: {ja: 進める, reading: すすめる, conj: ichidan, particles: {with: を}, when: {with: BOOKING|purchase|payment}}
  guarantee: {ja: 保証する, reading: ほしょうする, conj: suru}
  prepay: {ja: 前払いする, reading: まえばらいする, conj: suru}
  charge:
    - {ja: 請求する, reading: せいきゅうする, conj: suru, when: {obj: PRICE|COST}}
    - {ja: 付ける, reading: つける, conj: ichidan, when: {to: ROOM}}
  settle: {ja: 精算する, reading: せいさんする, conj: suru, when: {obj: bill|account}}
  waive: {ja: 免除する, reading: めんじょする, conj: suru}

  # Staying
  check in:
    - {ja: 預ける, reading: あずける, conj: ichidan, when: {obj: bag|baggage|luggage|suitcase}, also: [checkin]}
    - {ja: チェックインする, conj: suru, particles: {at: に, to: に, into: に, obj: に}, also: [checkin]}
  check into: {ja: チェックインする, conj: suru, particles: {obj: に}, when: {obj: LODGING|ROOM|PLACE}}
  check out:
    - {ja: 見てみる, reading: みてみる, conj: ichidan, when: {obj: INFORMATION|FLIGHT|option|website|menu|video|review}, also: [checkout]}
    - {ja: チェックアウトする, conj: suru, particles: {of: を, from: を}, also: [checkout]}
  check out of: {ja: チェックアウトする, conj: suru}
  stay:
    - {ja: 泊まる, reading: とまる, conj: godan, particles: {at: に, in: に}, when: {at: LODGING|ROOM}}
    - {ja: 泊まる, reading: とまる, conj: godan, particles: {at: に, in: に}, when: {in: LODGING|ROOM}}
    - {ja: 滞在する, reading: たいざいする, conj: suru, particles: {at: に, in: に}, when: {in: CITY|REGION|AREA}}
    - {ja: 滞在する, reading: たいざいする, conj: suru, particles: {at: に, in: に}, when: {for: DURATION}}
    - {ja: 滞在する, reading: たいざいする, conj: suru, particles: {at: に, in: に}, when: {until: DAY}}
  stay overnight: {ja: 一泊する, reading: いっぱくする, conj: suru, particles: {at: に, in: に}}
  lodge: {ja: 宿泊する, reading: しゅくはくする, conj: suru, particles: {at: に, in: に}, when: {obj: none}}
  extend: {ja: 延長する, reading: えんちょうする, conj: suru, when: {obj: TRIP|BOOKING}}
  shorten: {ja: 短縮する, reading: たんしゅくする, conj: suru, when: {obj: TRIP|BOOKING}}
  vacate: {ja: 明け渡す, reading: あけわたす, conj: godan}
  accommodate:
    - {ja: 収容する, reading: しゅうようする, conj: suru, when: {nsubj: LODGING|ROOM}}
    - {ja: 対応する, reading: たいおうする, conj: suru, particles: {obj: に}}
  store: {ja: 預かる, reading: あずかる, conj: godan, when: {obj: bag|baggage|luggage|suitcase|valuables}}
  leave: {ja: 預ける, reading: あずける, conj: ichidan, particles: {at: に}, when: {obj: bag|baggage|luggage|suitcase|key, at: front desk|reception}}
  make up: {ja: 掃除する, reading: そうじする, conj: suru, when: {obj: ROOM}}

  # What a place offers
  allow: {ja: 受け入れる, reading: うけいれる, conj: ichidan, state: yes, when: {obj: ANIMAL}}
  accept: {ja: 受け入れる, reading: うけいれる, conj: ichidan, state: yes, when: {obj: ANIMAL}}
  permit: {ja: 受け入れる, reading: うけいれる, conj: ichidan, state: yes, when: {obj: ANIMAL}}
  welcome: {ja: 受け入れる, reading: うけいれる, conj: ichidan, state: yes, when: {obj: ANIMAL}}
  bring: {ja: 連れて行く, reading: つれていく, conj: iku, when: {obj: ANIMAL}}
  offer: {ja: ある, conj: aru, particles: {obj: が}, when: {obj: AMENITY}}
  provide: {ja: ある, conj: aru, particles: {obj: が}, when: {obj: AMENITY}}
  come with: {ja: 付く, reading: つく, conj: godan, state: yes, particles: {obj: が}, when: {nsubj: ROOM|LODGING}}
  overlook: {ja: 面する, reading: めんする, conj: suru, state: yes, particles: {obj: に}, when: {nsubj: ROOM|LODGING}}
  face: {ja: 面する, reading: めんする, conj: suru, state: yes, particles: {obj: に}, when: {nsubj: ROOM|LODGING}}
  rate: {ja: 評価する, reading: ひょうかする, conj: suru}
  renovate: {ja: 改装する, reading: かいそうする, conj: suru}

  # Finding the right one
  recommend: {ja: おすすめする, conj: suru}
  match: {ja: 合う, reading: あう, conj: godan, particles: {obj: に}, when: {obj: requirement|criterion|criteria|preference|need|request|search|specification}}
  meet: {ja: 合う, reading: あう, conj: godan, particles: {obj: に}, when: {obj: requirement|criterion|criteria|preference|need|specification}}
  fit: {ja: 合う, reading: あう, conj: godan, particles: {obj: に}, when: {obj: requirement|criterion|criteria|preference|need|budget|schedule}}
  suit: {ja: 合う, reading: あう, conj: godan, particles: {obj: に}}
  assist: {ja: 手伝う, reading: てつだう, conj: godan, particles: {with: を}}
  pull up: {ja: 表示する, reading: ひょうじする, conj: suru, when: {obj: BOOKING|INFORMATION|LODGING|FLIGHT}}

adjectives:
  # Vacancies
  final|complete|set|done|booked|good: {ja: 確定する, reading: かくていする, conj: suru, tense: past, when: {nsubj: BOOKING, predicate: yes}}
  expected|planned|preferred|desired: {ja: ご希望, reading: ごきぼう, conj: no, when: {head: ATTRIBUTE|date|city|LODGING}}
  possible: {ja: "", conj: fixed, when: {head: LODGING, predicate: no}}
  welcome: {ja: 歓迎, reading: かんげい, conj: no}
  available:
    - {ja: 利用できる, reading: りようできる, conj: ichidan, when: {nsubj: AMENITY}, also: [avaliable, availble]}
    - {ja: 利用できる, reading: りようできる, conj: ichidan, when: {head: AMENITY}, also: [avaliable, availble]}
    - {ja: 空く, reading: あく, conj: godan, state: yes, when: {nsubj: LODGING|ROOM}, also: [avaliable, availble]}
    - {ja: 空く, reading: あく, conj: godan, state: yes, when: {head: LODGING|ROOM}, also: [avaliable, availble]}
  unavailable: {ja: 利用できない, reading: りようできない, conj: i, when: {nsubj: AMENITY|LODGING|ROOM|FLIGHT|TICKET}}
  vacant: {ja: 空く, reading: あく, conj: godan, state: yes}
  occupied: {ja: 使用中, reading: しようちゅう, conj: no, when: {nsubj: ROOM|seat|lavatory}}
  full: {ja: 満室, reading: まんしつ, conj: no, when: {nsubj: LODGING}}
  sold out: {ja: 満室, reading: まんしつ, conj: no, when: {nsubj: LODGING|ROOM}}
  fully booked:
    - {ja: 満室, reading: まんしつ, conj: no, when: {nsubj: LODGING|ROOM}}
    - {ja: 満席, reading: まんせき, conj: no, when: {nsubj: FLIGHT}}
    - {ja: 予約でいっぱい, reading: よやくでいっぱい, conj: no}
  successful: {ja: 完了する, reading: かんりょうする, conj: suru, tense: past, when: {nsubj: BOOKING}}

  # Rooms and houses
  single: {ja: シングル, conj: no, when: {head: ROOM|bed}}
  double: {ja: ダブル, conj: no, when: {head: ROOM|bed}}
  twin: {ja: ツイン, conj: no, when: {head: ROOM|bed}}
  king size: {ja: キングサイズ, conj: no, also: [king sized]}
  queen size: {ja: クイーンサイズ, conj: no, also: [queen sized]}
  deluxe: {ja: デラックス, conj: na}
  luxurious: {ja: 豪華, reading: ごうか, conj: na}
  spacious: {ja: 広い, reading: ひろい, conj: i}
  cozy: {ja: 居心地が いい, reading: いごこちが いい, conj: ii, also: [cosy]}
  furnished: {ja: 家具付き, reading: かぐつき, conj: no}
  air conditioned: {ja: エアコン付き, reading: エアコンつき, conj: no}
  soundproof: {ja: 防音, reading: ぼうおん, conj: no}
  non smoking: {ja: 禁煙, reading: きんえん, conj: no, also: [nonsmoking, smoke free]}
  pet friendly: {ja: ペット可, reading: ペットか, conj: no}
  dog friendly: {ja: 犬同伴可, reading: いぬどうはんか, conj: no}
  family friendly: {ja: 家族向け, reading: かぞくむけ, conj: no, also: [kid friendly, child friendly]}
  wheelchair accessible: {ja: 車椅子対応, reading: くるまいすたいおう, conj: no}
  oceanfront: {ja: 海沿い, reading: うみぞい, conj: no, also: [beachfront]}
  adjoining: {ja: 隣り合わせ, reading: となりあわせ, conj: no}
  located: {ja: ある, conj: aru, particles: {at: に, in: に, on: に, near: の近くに}}
  situated: {ja: ある, conj: aru, particles: {at: に, in: に, on: に, near: の近くに}}
  nearby: {ja: 近く, reading: ちかく, conj: no}
  highly rated: {ja: 評価が 高い, reading: ひょうかが たかい, conj: i, also: [well rated]}
  top rated: {ja: 評価が 一番高い, reading: ひょうかが いちばんたかい, conj: i, also: [best rated, highest rated]}
  lovely: {ja: すてき, conj: na, when: {head: LODGING|ROOM}}

  # Prices
  free:
    - {ja: 無料, reading: むりょう, conj: no, when: {head: AMENITY|MEAL|cancellation|shuttle|upgrade}}
    - {ja: 無料, reading: むりょう, conj: no, when: {nsubj: AMENITY|MEAL|cancellation|shuttle|upgrade}}
  complimentary: {ja: 無料, reading: むりょう, conj: no}
  all inclusive: {ja: オールインクルーシブ, conj: no}
  prepaid: {ja: 前払い, reading: まえばらい, conj: no}
  affordable: {ja: 手頃, reading: てごろ, conj: na}
  reasonable:
    - {ja: 手頃, reading: てごろ, conj: na, when: {head: COST|LODGING|ROOM}}
    - {ja: 手頃, reading: てごろ, conj: na, when: {nsubj: COST}}
  nightly: {ja: 1泊あたり, reading: いっぱくあたり, conj: no, when: {head: COST}}
  total: {ja: 合計, reading: ごうけい, conj: no, when: {head: COST}}

adverbs:
  # Terms of a stay
  per night: {ja: 1泊あたり, reading: いっぱくあたり}
  nightly: {ja: 1泊あたり, reading: いっぱくあたり, when: {head: cost|charge|pay|PRICE}}
  per person: {ja: 1人あたり, reading: ひとりあたり}
  per room: {ja: 1部屋あたり, reading: ひとへやあたり}
  in total: {ja: 合計で, reading: ごうけいで}
  altogether: {ja: 全部で, reading: ぜんぶで, when: {head: cost|pay|PRICE}}
  in advance: {ja: 事前に, reading: じぜんに}
  free of charge: {ja: 無料で, reading: むりょうで}
  on site: {ja: 敷地内に, reading: しきちないに, also: [onsite]}
  nearby: {ja: 近くに, reading: ちかくに}
  within walking distance: {ja: 徒歩圏内に, reading: とほけんないに}
  successfully: {ja: 無事に, reading: ぶじに}
