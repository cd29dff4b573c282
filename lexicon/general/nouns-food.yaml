# Everyday nouns for meals, food, drink and tableware.
nouns:
  # Meals
  meal: {ja: 食事, reading: しょくじ, is: MEAL, counter: 食}
  breakfast: {ja: 朝食, reading: ちょうしょく, is: MEAL}
  lunch: {ja: 昼食, reading: ちゅうしょく, is: MEAL}
  dinner: {ja: 夕食, reading: ゆうしょく, is: MEAL}
  supper: {ja: 夕食, reading: ゆうしょく, is: MEAL}
  snack: {ja: 軽食, reading: けいしょく, is: MEAL}
  dessert: {ja: デザート, is: MEAL}
  box lunch: {ja: お弁当, reading: おべんとう, is: MEAL, also: [packed lunch, bento]}

  # Dishes and staples
  food:
    - {ja: 料理, reading: りょうり, is: FOOD, when: {modifier: japanese|chinese|french|italian|indian|thai|korean|mexican|local}}
    - {ja: 食べ物, reading: たべもの, is: FOOD}
  dish:
    - {ja: 皿, reading: さら, when: {clause: wash|break|dry|drop|clear|wipe}}
    - {ja: お皿, reading: おさら, counter: 枚, when: {head: wash|do|break|dry|clear}}
    - {ja: 料理, reading: りょうり, is: FOOD}
  cuisine: {ja: 料理, reading: りょうり, is: FOOD}
  fast food: {ja: ファストフード, is: FOOD}
  groceries: {ja: 食料品, reading: しょくりょうひん, is: FOOD}
  ingredient: {ja: 材料, reading: ざいりょう, is: FOOD}
  rice:
    - {ja: 米, reading: こめ, is: FOOD, when: {clause: grow|import|export|produce}}
    - {ja: 米, reading: こめ, is: FOOD, when: {head: grow|import|export|produce|buy|sell|crop|price}}
    - {ja: ご飯, reading: ごはん, is: FOOD}
  bread: {ja: パン, is: FOOD}
  toast: {ja: トースト, is: FOOD, counter: 枚}
  sandwich: {ja: サンドイッチ, is: FOOD}
  hamburger: {ja: ハンバーガー, is: FOOD, also: [burger]}
  hot dog: {ja: ホットドッグ, is: FOOD}
  pizza: {ja: ピザ, is: FOOD, counter: 枚}
  pasta: {ja: パスタ, is: FOOD}
  spaghetti: {ja: スパゲッティ, is: FOOD}
  noodle: {ja: 麺, reading: めん, is: FOOD}
  ramen: {ja: ラーメン, is: FOOD}
  sushi: {ja: 寿司, reading: すし, is: FOOD}
  tempura: {ja: 天ぷら, reading: てんぷら, is: FOOD}
  tofu: {ja: 豆腐, reading: とうふ, is: FOOD}
  natto: {ja: 納豆, reading: なっとう, is: FOOD}
  curry: {ja: カレー, is: FOOD}
  soup: {ja: スープ, is: FOOD}
  miso soup: {ja: 味噌汁, reading: みそしる, is: FOOD}
  salad: {ja: サラダ, is: FOOD}
  steak: {ja: ステーキ, is: FOOD}
  meat: {ja: 肉, reading: にく, is: FOOD}
  beef: {ja: 牛肉, reading: ぎゅうにく, is: FOOD}
  pork: {ja: 豚肉, reading: ぶたにく, is: FOOD}
  chicken:
    - {ja: 鶏, reading: にわとり, is: FOOD, when: {plural: yes}}
    - {ja: 鶏肉, reading: とりにく, is: FOOD}
  turkey: {ja: 七面鳥, reading: しちめんちょう, is: FOOD}
  ham: {ja: ハム, is: FOOD}
  bacon: {ja: ベーコン, is: FOOD}
  sausage: {ja: ソーセージ, is: FOOD}
  seafood: {ja: シーフード, is: FOOD}
  salmon: {ja: サーモン, is: FOOD}
  tuna: {ja: マグロ, is: FOOD}
  shrimp: {ja: エビ, is: FOOD}
  crab: {ja: カニ, is: FOOD}
  lobster: {ja: ロブスター, is: FOOD}
  egg: {ja: 卵, reading: たまご, is: FOOD, counter: 個}
  cheese: {ja: チーズ, is: FOOD}
  butter: {ja: バター, is: FOOD}
  cream: {ja: クリーム, is: FOOD}
  yogurt: {ja: ヨーグルト, is: FOOD}
  flour: {ja: 小麦粉, reading: こむぎこ, is: FOOD}
  salt: {ja: 塩, reading: しお, is: FOOD}
  pepper: {ja: こしょう, is: FOOD}
  sugar: {ja: 砂糖, reading: さとう, is: FOOD}
  honey: {ja: はちみつ, is: FOOD}
  jam: {ja: ジャム, is: FOOD}
  sauce: {ja: ソース, is: FOOD}
  soy sauce: {ja: 醤油, reading: しょうゆ, is: FOOD}
  cake: {ja: ケーキ, is: FOOD}
  pie: {ja: パイ, is: FOOD}
  cookie: {ja: クッキー, is: FOOD, counter: 枚}
  chocolate: {ja: チョコレート, is: FOOD}
  candy: {ja: お菓子, reading: おかし, is: FOOD}
  sweets: {ja: 甘い もの, reading: あまい もの, is: FOOD}
  ice cream: {ja: アイスクリーム, is: FOOD}
  gum: {ja: ガム, is: FOOD, also: [chewing gum]}

  # Fruit and vegetables
  fruit: {ja: 果物, reading: くだもの, is: FOOD, counter: 個}
  apple: {ja: リンゴ, is: FOOD, counter: 個}
  orange: {ja: オレンジ, is: FOOD, counter: 個}
  banana: {ja: バナナ, is: FOOD, counter: 本}
  grape: {ja: ぶどう, is: FOOD, counter: 個}
  strawberry: {ja: いちご, is: FOOD, counter: 個}
  cherry:
    - {ja: 桜, reading: さくら, is: FOOD, when: {head: tree|blossom}}
    - {ja: さくらんぼ, is: FOOD, counter: 個}
  peach: {ja: 桃, reading: もも, is: FOOD, counter: 個}
  pear: {ja: 梨, reading: なし, is: FOOD, counter: 個}
  lemon: {ja: レモン, is: FOOD, counter: 個}
  melon: {ja: メロン, is: FOOD, counter: 個}
  watermelon: {ja: スイカ, is: FOOD, counter: 個}
  nut: {ja: ナッツ, is: FOOD, counter: 個}
  peanut: {ja: ピーナッツ, is: FOOD, counter: 個}
  vegetable: {ja: 野菜, reading: やさい, is: FOOD, counter: 個}
  potato: {ja: じゃがいも, is: FOOD, counter: 個}
  tomato: {ja: トマト, is: FOOD, counter: 個}
  carrot: {ja: にんじん, is: FOOD, counter: 本}
  onion: {ja: 玉ねぎ, reading: たまねぎ, is: FOOD, counter: 個}
  cabbage: {ja: キャベツ, is: FOOD, counter: 個}
  lettuce: {ja: レタス, is: FOOD, counter: 個}
  cucumber: {ja: きゅうり, is: FOOD, counter: 本}
  spinach: {ja: ほうれん草, reading: ほうれんそう, is: FOOD, counter: 個}
  garlic: {ja: にんにく, is: FOOD, counter: 個}
  corn: {ja: とうもろこし, is: FOOD, counter: 個}
  bean: {ja: 豆, reading: まめ, is: FOOD, counter: 個}
  mushroom: {ja: きのこ, is: FOOD, counter: 個}

  # Drinks
  drink: {ja: 飲み物, reading: のみもの, is: FOOD, counter: 杯, also: [beverage]}
  water:
    - {ja: お湯, reading: おゆ, is: FOOD, when: {clause: boil}}
    - {ja: 水, reading: みず, is: FOOD, counter: 杯}
  hot water: {ja: お湯, reading: おゆ, is: FOOD, counter: 杯}
  coffee: {ja: コーヒー, is: FOOD, counter: 杯}
  tea:
    - {ja: 紅茶, reading: こうちゃ, is: FOOD, when: {conjunct: coffee}}
    - {ja: お茶, reading: おちゃ, is: FOOD, counter: 杯}
  green tea: {ja: 緑茶, reading: りょくちゃ, is: FOOD, counter: 杯}
  black tea: {ja: 紅茶, reading: こうちゃ, is: FOOD, counter: 杯}
  milk: {ja: 牛乳, reading: ぎゅうにゅう, is: FOOD, counter: 杯}
  juice: {ja: ジュース, is: FOOD, counter: 杯}
  orange juice: {ja: オレンジジュース, is: FOOD, counter: 杯}
  cola: {ja: コーラ, is: FOOD, counter: 杯, also: [coke]}
  beer: {ja: ビール, is: FOOD, counter: 杯}
  wine: {ja: ワイン, is: FOOD, counter: 杯}
  red wine: {ja: 赤ワイン, reading: あかワイン, is: FOOD, counter: 杯}
  white wine: {ja: 白ワイン, reading: しろワイン, is: FOOD, counter: 杯}
  whiskey: {ja: ウイスキー, is: FOOD, counter: 杯, also: [whisky]}
  alcohol: {ja: お酒, reading: おさけ, is: FOOD, counter: 杯, also: [liquor]}

  # At the table and in the kitchen
  menu: {ja: メニュー, is: INFORMATION}
  recipe: {ja: レシピ, is: INFORMATION}
  cooking: {ja: 料理, reading: りょうり}
  taste:
    - {ja: 好み, reading: このみ, when: {owner: PERSON}}
    - {ja: 好み, reading: このみ, when: {owner: my|your|his|her|our}}
    - {ja: 味, reading: あじ}
  flavor: {ja: 風味, reading: ふうみ, also: [flavour]}
  smell: {ja: 匂い, reading: におい}
  plate: {ja: お皿, reading: おさら, counter: 枚}
  bowl: {ja: ボウル}
  cup: {ja: カップ}
  glass:
    - {ja: ガラス, when: {modifier: none|broken, plural: no}}
    - {ja: ガラス, when: {modifier: broken}}
    - {ja: ガラス, when: {head: make|door|window}}
    - {ja: コップ}
  bottle: {ja: 瓶, reading: びん, counter: 本}
  can: {ja: 缶, reading: かん}
  jar: {ja: 瓶, reading: びん}
  pot: {ja: 鍋, reading: なべ}
  pan: {ja: フライパン, also: [frying pan]}
  kettle: {ja: やかん}
  lid: {ja: ふた}
  knife: {ja: ナイフ, is: TOOL, counter: 本}
  fork: {ja: フォーク, is: TOOL, counter: 本}
  spoon: {ja: スプーン, is: TOOL, counter: 本}
  chopstick: {ja: 箸, reading: はし, is: TOOL, counter: 膳}
  napkin: {ja: ナプキン, counter: 枚}
  refrigerator: {ja: 冷蔵庫, reading: れいぞうこ, counter: 台, also: [fridge]}
  oven: {ja: オーブン, is: TOOL, counter: 台}
  microwave: {ja: 電子レンジ, reading: でんしレンジ, is: TOOL, counter: 台, also: [microwave oven]}
  stove: {ja: コンロ, counter: 台}
  sink: {ja: 流し, reading: ながし}
