# What a hotel offers, and what is in and around it.
nouns:
  # Services and amenities
  amenity: {ja: 設備, reading: せつび, is: AMENITY}
  facility: {ja: 設備, reading: せつび, is: AMENITY, when: {modifier: LODGING|AMENITY}}
  wifi: {ja: Wi-Fi, reading: ワイファイ, is: AMENITY, also: [wi fi]}
  wifi service: {ja: Wi-Fi, reading: ワイファイ, is: AMENITY, also: [wi fi service, wifi facility]}
  wifi connection: {ja: Wi-Fi接続, reading: ワイファイせつぞく, is: AMENITY, also: [wi fi connection, wifi access, wi fi access]}
  wireless internet: {ja: 無線インターネット, reading: むせんインターネット, is: AMENITY}
  internet access: {ja: インターネット接続, reading: インターネットせつぞく, is: AMENITY, also: [internet connection]}
  laundry service: {ja: ランドリーサービス, is: AMENITY, also: [laundy service]}
  laundry facility: {ja: 洗濯設備, reading: せんたくせつび, is: AMENITY}
  laundry:
    - {ja: ランドリー, is: AMENITY, when: {head: has|there|ある, modifier: none, owner: none}}
    - {ja: ランドリー, is: AMENITY, when: {head: offer|provide|have|available|include|LODGING}}
  laundry room: {ja: ランドリールーム, is: AMENITY}
  coin laundry: {ja: コインランドリー, is: AMENITY, also: [laundromat]}
  dry cleaning: {ja: ドライクリーニング, is: AMENITY}
  dryer: {ja: 乾燥機, reading: かんそうき, is: AMENITY, counter: 台}
  room service: {ja: ルームサービス, is: AMENITY}
  housekeeping: {ja: 客室清掃, reading: きゃくしつせいそう, is: AMENITY}
  wake up call: {ja: モーニングコール, is: AMENITY, also: [wakeup call]}
  shuttle service: {ja: 送迎サービス, reading: そうげいサービス, is: AMENITY, also: [pickup service]}
  airport transfer: {ja: 空港送迎, reading: くうこうそうげい, is: AMENITY, also: [airport pickup]}
  luggage storage: {ja: 荷物預かり, reading: にもつあずかり, is: AMENITY, also: [baggage storage]}
  parking space: {ja: 駐車スペース, reading: ちゅうしゃスペース, is: AMENITY, also: [parking spot]}
  valet parking: {ja: バレーパーキング, is: AMENITY}
  swimming pool: {ja: プール, is: [AMENITY, PLACE], also: [pool]}
  indoor pool: {ja: 屋内プール, reading: おくないプール, is: [AMENITY, PLACE]}
  outdoor pool: {ja: 屋外プール, reading: おくがいプール, is: [AMENITY, PLACE]}
  fitness center: {ja: フィットネスセンター, is: [AMENITY, PLACE], also: [fitness centre, fitness room]}
  spa: {ja: スパ, is: [AMENITY, PLACE]}
  sauna: {ja: サウナ, is: [AMENITY, PLACE]}
  hot tub: {ja: ジャグジー, is: AMENITY, also: [jacuzzi]}
  public bath: {ja: 大浴場, reading: だいよくじょう, is: [AMENITY, PLACE]}
  business center: {ja: ビジネスセンター, is: [AMENITY, PLACE], also: [business centre]}
  air conditioning: {ja: エアコン, is: AMENITY, also: [air conditioner, a/c unit]}
  heating: {ja: 暖房, reading: だんぼう, is: AMENITY}
  minibar: {ja: ミニバー, is: AMENITY, also: [mini bar]}
  kitchenette: {ja: 簡易キッチン, reading: かんいキッチン, is: AMENITY}
  coffee maker: {ja: コーヒーメーカー, is: AMENITY}
  electric kettle: {ja: 電気ケトル, reading: でんきケトル, is: AMENITY}
  hair dryer: {ja: ドライヤー, is: AMENITY, also: [hairdryer]}
  ironing board: {ja: アイロン台, reading: アイロンだい, is: AMENITY}
  ice machine: {ja: 製氷機, reading: せいひょうき, is: AMENITY}
  cable tv: {ja: ケーブルテレビ, is: AMENITY}
  power outlet: {ja: コンセント, is: AMENITY}
  terrace: {ja: テラス, is: AMENITY}
  private bathroom: {ja: 専用バスルーム, reading: せんようバスルーム, is: AMENITY, also: [private bath, en suite bathroom]}
  shared bathroom: {ja: 共用バスルーム, reading: きょうようバスルーム, is: AMENITY}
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
  duvet: {ja: 掛け布団, reading: かけぶとん, counter: 枚, also: [comforter]}
  bath towel: {ja: バスタオル, counter: 枚}
  bathrobe: {ja: バスローブ, counter: 着}
  toiletry: {ja: 洗面用具, reading: せんめんようぐ}
  room key: {ja: 部屋の鍵, reading: へやのかぎ, is: TOOL}
  key card: {ja: カードキー, is: TOOL, counter: 枚, also: [keycard]}
  registration form: {ja: 宿泊者カード, reading: しゅくはくしゃカード, counter: 枚, also: [registration card]}

  # Meals
  continental breakfast: {ja: コンチネンタルブレックファスト, is: MEAL}
  breakfast buffet: {ja: 朝食ビュッフェ, reading: ちょうしょくビュッフェ, is: MEAL, also: [buffet breakfast]}
  buffet: {ja: ビュッフェ, is: MEAL}
  half board: {ja: 2食付き, reading: にしょくつき, is: MEAL}
  full board: {ja: 3食付き, reading: さんしょくつき, is: MEAL}

  # In and around the hotel
  front desk: {ja: フロント, is: PLACE, also: [reception desk]}
  reception: {ja: フロント, is: PLACE, when: {head: call|ask|contact|leave|dial}}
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

  # Everyday words as a hotel uses them
  iron: {ja: アイロン, counter: 台, when: {modifier: a|an|the, head: borrow|need|have|bring|use|get|be|lend}}
  light: {ja: 電気, reading: でんき, when: {role: nsubj, head: out|work|broken|flicker}}
  hall: {ja: 廊下, reading: ろうか, is: PLACE, when: {preposition: down|across|along}}
  bag: {ja: 荷物, reading: にもつ, when: {head: keep|store|hold|bring|leave|carry, plural: yes}}
  ac: {ja: エアコン, is: AMENITY, when: {kind: N}}
  lockbox: {ja: キーボックス, also: [lock box]}
  heat: {ja: 暖房, reading: だんぼう, is: AMENITY, when: {head: turn up|turn down|turn on|turn off}}
