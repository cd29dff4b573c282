# Everyday nouns, in alphabetical order. The Japanese is model-written.
nouns:
  wabisabi|wabi sabi: {ja: わびさび}
  wad: {ja: 束, reading: たば}
  wage: {ja: 賃金, reading: ちんぎん, is: COST}
  wagon: {ja: ワゴン}
  waist: {ja: 腰, reading: こし}
  wait: {ja: 待ち時間, reading: まちじかん, when: {role: nsubj}}
  wait time: {ja: 待ち時間, reading: まちじかん}
  waiter: {ja: ウェイター, is: PERSON}
  waiting list: {ja: 順番待ちの リスト, reading: じゅんばんまちの リスト}
  waiting room: {ja: 待合室, reading: まちあいしつ, is: ROOM}
  waiting time: {ja: 待ち時間, reading: まちじかん}
  waitress: {ja: ウェイトレス, is: PERSON}
  walk: {ja: 散歩, reading: さんぽ}
  walk in: {ja: 予約なしの 客, reading: よやくなしの きゃく, is: PERSON, when: {plural: yes}}
  walking dictionary: {ja: 生き字引, reading: いきじびき, is: PERSON}
  walking stick: {ja: 杖, reading: つえ, is: TOOL}
  walkout: {ja: ストライキ}
  wall: {ja: 壁, reading: かべ, is: PLACE}
  wallet: {ja: 財布, reading: さいふ}
  want:
    - {ja: 不足, reading: ふそく, when: {of: any, preposition: from|for|by|through}}
    - {ja: 欲求, reading: よっきゅう, when: {plural: yes, modifier: any}}
  war: {ja: 戦争, reading: せんそう, is: EVENT}
  ware: {ja: 製品, reading: せいひん}
  warfare: {ja: 戦争, reading: せんそう}
  warm up: {ja: ウォーミングアップ, when: {role: obj|nsubj|compound, modifier: any}}
  warning: {ja: 警告, reading: けいこく}
  washing machine: {ja: 洗濯機, reading: せんたくき, is: AMENITY, counter: 台, also: [washer]}
  waste:
    - {ja: 廃棄物, reading: はいきぶつ, when: {modifier: factory|chemical|medical|plastic|electronic}}
    - {ja: 廃棄物, reading: はいきぶつ, when: {clause: pollute|dump|dispose of|recycle|burn|collect|bury, of: none}}
    - {ja: ごみ, when: {head: problem|disposal|collection|treatment|management}}
    - {ja: 廃棄物, reading: はいきぶつ, when: {modifier: nuclear|industrial|toxic|radioactive|hazardous}}
    - {ja: ごみ, when: {modifier: kitchen|household}}
    - {ja: 無駄, reading: むだ}
  waste ground|waste land: {ja: 荒れ地, reading: あれち, is: PLACE}
  waste of money: {ja: お金の 無駄, reading: おかねの むだ}
  waste of time: {ja: 時間の 無駄, reading: じかんの むだ}
  waste of time and money: {ja: 時間と お金の 無駄, reading: じかんと おかねの むだ}
  wastebasket: {ja: ごみ箱, reading: ごみばこ}
  watch:
    - {ja: 見張り, reading: みはり, when: {modifier: close|night}}
    - {ja: 時計, reading: とけい}
  water:
    - {ja: 水域, reading: すいいき, when: {modifier: territorial|international|coastal}}
    - {ja: お湯, reading: おゆ, is: FOOD, when: {clause: boil}}
    - {ja: 水, reading: みず, is: FOOD, counter: 杯}
  water bill: {ja: 水道代, reading: すいどうだい}
  water bottle: {ja: 水筒, reading: すいとう}
  water color|water colour: {ja: 水彩絵の具, reading: すいさいえのぐ}
  water heater: {ja: 給湯器, reading: きゅうとうき}
  water mill: {ja: 水車小屋, reading: すいしゃごや}
  water purifier: {ja: 浄水器, reading: じょうすいき, is: TOOL}
  water supply: {ja: 給水, reading: きゅうすい}
  waterfall: {ja: 滝, reading: たき, is: PLACE}
  watering can: {ja: じょうろ, is: TOOL}
  watermelon: {ja: スイカ, is: FOOD, counter: 個}
  waterslide: {ja: ウォータースライダー}
  wave: {ja: 波, reading: なみ}
  wax:
    - {ja: 耳あか, reading: みみあか, when: {out of: ear}}
    - {ja: 耳あか, reading: みみあか, when: {in: ear}}
    - {ja: ろう, when: {modifier: candle|melted|hot}}
  wax figure|wax doll: {ja: ろう人形, reading: ろうにんぎょう}
  way:
    - {ja: 道, reading: みち, when: {modifier: which, head: take}}
    - {ja: 道, reading: みち, is: PLACE, when: {modifier: right|wrong, to: NAMED}}
    - {ja: 道, reading: みち, is: PLACE, when: {modifier: either, role: nsubj, head: lead}}
    - {ja: 道, reading: みち, is: PLACE, when: {head: bar|clear|point|pave|miss|light|guide|lead|obstruct, acl: none, of: none}}
    - {ja: 道, reading: みち, is: PLACE, when: {to: PLACE, acl: none}}
    - {ja: やり方, reading: やりかた, when: {owner: any, modifier: own, preposition: in}}
    - {ja: やり方, reading: やりかた, when: {modifier: old|usual|traditional|strange|different|same|childish|american|japanese, acl: none, of: none}}
    - {ja: 様子, reading: ようす, when: {acl: look|smile|stare|behave|act|move|dance|cry}}
    - {ja: やり方, reading: やりかた, when: {acl: treat|handle|do|work|teach|run|play|drive|shop, modifier: "!best|!only|!a|!good|!no|!easy|!another|!any|!right|!better|!easiest"}}
    - {ja: 方法, reading: ほうほう, when: {modifier: some, acl: any}}
    - {ja: 道, reading: みち, is: PLACE, when: {preposition: out of}}
    - {ja: 道, reading: みち, when: {head: lose|ask|show|block}}
    - {ja: 方向, reading: ほうこう, when: {modifier: wrong|opposite}}
    - {ja: 点, reading: てん, when: {modifier: many|some|several|various}}
    - {ja: やり方, reading: やりかた, when: {acl: any, clause: like|hate|love|dislike|criticize|change}}
    - {ja: 道, reading: みち, when: {clause: ask|show|tell|know|find|lose, acl: none, of: none}}
    - {ja: 道, reading: みち, is: PLACE, when: {head: lose|ask|show|tell|find|block}}
    - {ja: 方法, reading: ほうほう}
  way of living: {ja: 暮らし方, reading: くらしかた}
  way of talking: {ja: 話し方, reading: はなしかた}
  way of thinking: {ja: 考え方, reading: かんがえかた}
  weak spot: {ja: 弱点, reading: じゃくてん}
  weakest link: {ja: 一番 弱い 部分, reading: いちばん よわい ぶぶん}
  weakness: {ja: 弱点, reading: じゃくてん}
  wealth: {ja: 富, reading: とみ}
  weapon: {ja: 武器, reading: ぶき, is: TOOL}
  wear:
    - {ja: ウェア, when: {modifier: ski|casual|formal|sports|swim}}
    - {ja: 摩耗, reading: まもう, when: {head: show|sign|reduce}}
  weather: {ja: 天気, reading: てんき}
  weather bulletin: {ja: 天気予報, reading: てんきよほう, is: INFORMATION}
  weather bureau: {ja: 気象局, reading: きしょうきょく, is: ORGANISATION}
  weather forecast: {ja: 天気予報, reading: てんきよほう, is: INFORMATION}
  weather report: {ja: 天気予報, reading: てんきよほう, is: INFORMATION}
  weatherman: {ja: 気象予報士, reading: きしょうよほうし, is: PERSON}
  web:
    - {ja: 巣, reading: す, when: {clause subject: spider}}
    - {ja: ウェブ, is: TOOL}
  web site: {ja: ウェブサイト}
  webinar: {ja: ウェビナー}
  website: {ja: ウェブサイト}
  wedding: {ja: 結婚式, reading: けっこんしき, is: EVENT}
  wedding anniversary: {ja: 結婚記念日, reading: けっこんきねんび}
  wedding ceremony: {ja: 結婚式, reading: けっこんしき, is: EVENT}
  wedding feast: {ja: 結婚披露宴, reading: けっこんひろうえん, is: EVENT}
  wedding gift|wedding present: {ja: 結婚祝い, reading: けっこんいわい}
  wedding reception: {ja: 披露宴, reading: ひろうえん}
  wedding ring: {ja: 結婚指輪, reading: けっこんゆびわ}
  wedlock: {ja: 婚姻, reading: こんいん}
  weed: {ja: 雑草, reading: ざっそう}
  weed killer: {ja: 除草剤, reading: じょそうざい}
  weekend plan: {ja: 週末の 予定, reading: しゅうまつの よてい}
  weight:
    - {ja: 重み, reading: おもみ, when: {head: bear|support|hold|collapse}}
    - {ja: 体重, reading: たいじゅう, is: ATTRIBUTE, when: {owner: my|your|his|her}}
    - {ja: 体重, reading: たいじゅう, is: ATTRIBUTE, when: {head: lose|gain|put on}}
    - {ja: 重さ, reading: おもさ, is: ATTRIBUTE}
  weight loss: {ja: 減量, reading: げんりょう}
  weight training: {ja: 筋トレ, reading: きんとれ}
  weightlifting: {ja: 筋トレ, reading: きんとれ}
  welcome party: {ja: 歓迎会, reading: かんげいかい, is: EVENT}
  welfare: {ja: 福祉, reading: ふくし}
  well: {ja: 井戸, reading: いど, is: PLACE, when: {modifier: the|a|this|that|deep|old|dry}}
  well being: {ja: 幸福, reading: こうふく}
  well water: {ja: 井戸水, reading: いどみず}
  west: {ja: 西, reading: にし, is: PLACE}
  west side: {ja: 西側, reading: にしがわ, is: PLACE}
  western countries: {ja: 西洋諸国, reading: せいようしょこく, is: PLACE}
  western people: {ja: 西洋人, reading: せいようじん, is: PERSON}
  western world: {ja: 西洋, reading: せいよう, is: REGION}
  westerner: {ja: 西洋人, reading: せいようじん, is: PERSON}
  wet clothes: {ja: 濡れた 服, reading: ぬれた ふく}
  wet paint: {ja: 塗りたての ペンキ, reading: ぬりたての ペンキ}
  whale: {ja: クジラ, is: ANIMAL, counter: 頭}
  wheat: {ja: 小麦, reading: こむぎ}
  wheel:
    - {ja: ハンドル, when: {preposition: behind|at}}
    - {ja: ハンドル, when: {head: take}}
    - {ja: 車輪, reading: しゃりん}
  wheelchair: {ja: 車椅子, reading: くるまいす, counter: 台}
  while: {ja: しばらく, when: {modifier: a|little|short|long}}
  whipped cream: {ja: ホイップクリーム, is: FOOD}
  whisk: {ja: 泡立て器, reading: あわだてき, is: TOOL}
  whiskey: {ja: ウイスキー, is: FOOD, counter: 杯}
  whisky: {ja: ウイスキー, is: FOOD}
  whisper: {ja: ささやき}
  whistle:
    - {ja: 汽笛, reading: きてき, when: {of: locomotive|steam locomotive|train|ship|boat}}
    - {ja: 笛, reading: ふえ}
  white:
    - {ja: 白身, reading: しろみ, when: {of: egg}}
    - {ja: 白, reading: しろ}
  white balance: {ja: ホワイトバランス}
  white collar worker: {ja: ホワイトカラー, is: PERSON}
  white elephant: {ja: 無用の 長物, reading: むようの ちょうぶつ}
  white lie: {ja: 罪のない 嘘, reading: つみのない うそ}
  white wine: {ja: 白ワイン, reading: しろワイン, is: FOOD, counter: 杯}
  whiteboard: {ja: ホワイトボード}
  whole: {ja: 全体, reading: ぜんたい}
  whole building|entire building: {ja: 建物全体, reading: たてものぜんたい, is: PLACE}
  whole city|entire city|whole town|entire town: {ja: 町全体, reading: まちぜんたい, is: AREA}
  whole class|entire class: {ja: クラス全員, reading: くらすぜんいん, is: PERSON}
  whole country|entire country: {ja: 国全体, reading: くにぜんたい, is: AREA}
  whole family: {ja: 家族全員, reading: かぞくぜんいん, is: PERSON}
  whole fortune|entire fortune: {ja: 全財産, reading: ぜんざいさん}
  whole life|entire life: {ja: 一生, reading: いっしょう}
  whole nation|entire nation: {ja: 全国民, reading: ぜんこくみん, is: PERSON}
  whole neighborhood|entire neighborhood: {ja: 近所中, reading: きんじょじゅう, is: AREA}
  whole school|entire school: {ja: 学校全体, reading: がっこうぜんたい, is: ORGANISATION}
  whole story|entire story: {ja: 一部始終, reading: いちぶしじゅう}
  whole team|entire team: {ja: チーム全員, reading: ちーむぜんいん, is: PERSON}
  whole thing|entire thing: {ja: 全部, reading: ぜんぶ}
  whole village|entire village: {ja: 村全体, reading: むらぜんたい, is: AREA}
  whole world: {ja: 全世界, reading: ぜんせかい}
  wide range: {ja: 幅広い 範囲, reading: はばひろい はんい}
  widow: {ja: 未亡人, reading: みぼうじん, is: PERSON}
  width: {ja: 幅, reading: はば, is: ATTRIBUTE}
  wife:
    - {ja: 妻, reading: つま, is: PERSON, when: {owner: none, modifier: good|bad|ideal|perfect|a}}
    - {ja: 妻, reading: つま, is: PERSON, when: {owner: my|our}}
    - {ja: 奥さん, reading: おくさん, is: PERSON}
  wild animal: {ja: 野生動物, reading: やせいどうぶつ, is: ANIMAL}
  wild flower: {ja: 野の 花, reading: のの はな}
  wild goose: {ja: 雁, reading: がん, is: ANIMAL}
  wild goose chase: {ja: 無駄足, reading: むだあし}
  wild rabbit: {ja: 野ウサギ, reading: のウサギ, is: ANIMAL}
  will:
    - {ja: 遺言, reading: ゆいごん, when: {head: write|draw up|leave|contest}}
    - {ja: 遺言, reading: ゆいごん, when: {modifier: last}}
    - {ja: 意志, reading: いし}
  willingness: {ja: 意欲, reading: いよく}
  win: {ja: 勝利, reading: しょうり, when: {modifier: big|great|first|easy|huge}}
  win win: {ja: 双方に 得な 状況, reading: そうほうに とくな じょうきょう}
  win win situation: {ja: 双方に 得な 状況, reading: そうほうに とくな じょうきょう}
  wind: {ja: 風, reading: かぜ}
  wind chill: {ja: 体感温度, reading: たいかんおんど}
  wind chime|wind chimes: {ja: 風鈴, reading: ふうりん}
  wind power: {ja: 風力, reading: ふうりょく}
  winding road: {ja: 曲がりくねった 道, reading: まがりくねった みち, is: PLACE}
  window: {ja: 窓, reading: まど}
  window dressing: {ja: 見せかけ, reading: みせかけ}
  window table: {ja: 窓際の 席, reading: まどぎわの せき}
  wine: {ja: ワイン, is: FOOD, counter: 杯}
  wine glass: {ja: ワイングラス}
  wine list: {ja: ワインリスト}
  wineglass: {ja: ワイングラス}
  wing: {ja: 翼, reading: つばさ}
  winner: {ja: 勝者, reading: しょうしゃ, is: PERSON}
  winning streak: {ja: 連勝, reading: れんしょう}
  winnings: {ja: 賞金, reading: しょうきん}
  winter: {ja: 冬, reading: ふゆ, is: SEASON}
  winter break: {ja: 冬休み, reading: ふゆやすみ}
  winter sport: {ja: ウィンタースポーツ}
  winter vacation: {ja: 冬休み, reading: ふゆやすみ, is: TRIP}
  wire: {ja: 針金, reading: はりがね, is: TOOL, counter: 本}
  wire transfer: {ja: 銀行振込, reading: ぎんこうふりこみ}
  wisdom: {ja: 知恵, reading: ちえ}
  wisdom tooth: {ja: 親知らず, reading: おやしらず}
  wise man: {ja: 賢者, reading: けんじゃ, is: PERSON}
  wise person: {ja: 賢い 人, reading: かしこい ひと, is: PERSON}
  wish: {ja: 願い, reading: ねがい}
  wish list: {ja: 欲しいものリスト, reading: ほしいものリスト}
  wit: {ja: 機知, reading: きち}
  withdrawal: {ja: 引き出し, reading: ひきだし, when: {of: none}}
  witness: {ja: 目撃者, reading: もくげきしゃ, is: PERSON}
  woe: {ja: 災い, reading: わざわい}
  wolf: {ja: オオカミ, is: ANIMAL, counter: 匹}
  wolverine: {ja: クズリ, is: ANIMAL}
  woman: {ja: 女性, reading: じょせい, is: PERSON}
  women 's clothes|women 's clothing: {ja: 婦人服, reading: ふじんふく}
  women's rights|women 's rights: {ja: 女性の 権利, reading: じょせいの けんり}
  wonder: {ja: 不思議, reading: ふしぎ}
  wood:
    - {ja: 森, reading: もり, when: {plural: yes}}
    - {ja: 木, reading: き}
  woods: {ja: 森, reading: もり, is: PLACE}
  wool: {ja: ウール}
  word:
    - {ja: 約束, reading: やくそく, when: {head: keep|break}}
    - {ja: 知らせ, reading: しらせ, when: {head: send|receive}}
    - {ja: 歌詞, reading: かし, when: {of: song}}
    - {ja: 単語, reading: たんご, when: {modifier: english|french|this|new}}
    - {ja: 単語, reading: たんご, when: {head: spell|pronounce|memorize|look up|mean|meaning}}
    - {ja: 言葉, reading: ことば}
  word processor: {ja: ワープロ, is: TOOL}
  work:
    - {ja: 作品, reading: さくひん, when: {of: art|literature|fiction|shakespeare|picasso}}
    - {ja: 作品, reading: さくひん, when: {modifier: literary|complete|famous}}
    - {ja: 仕事, reading: しごと}
  work and play: {ja: 仕事と 遊び, reading: しごとと あそび}
  work clothes: {ja: 作業着, reading: さぎょうぎ}
  work experience: {ja: 職務経験, reading: しょくむけいけん}
  work life balance: {ja: ワークライフバランス}
  work of art: {ja: 芸術作品, reading: げいじゅつさくひん}
  workaholic: {ja: 仕事人間, reading: しごとにんげん, is: PERSON}
  workaround: {ja: 回避策, reading: かいひさく}
  workday: {ja: 勤務日, reading: きんむび}
  worker: {ja: 労働者, reading: ろうどうしゃ, is: PERSON}
  workforce: {ja: 労働力, reading: ろうどうりょく}
  working conditions: {ja: 労働条件, reading: ろうどうじょうけん}
  working day: {ja: 営業日, reading: えいぎょうび, is: DURATION, unit: yes}
  working hours: {ja: 勤務時間, reading: きんむじかん}
  working man: {ja: 労働者, reading: ろうどうしゃ, is: PERSON}
  workings: {ja: 仕組み, reading: しくみ}
  workload: {ja: 仕事量, reading: しごとりょう}
  workout: {ja: トレーニング}
  workshop: {ja: ワークショップ}
  workweek: {ja: 週の 労働日数, reading: しゅうの ろうどうにっすう}
  world: {ja: 世界, reading: せかい, is: AREA}
  world championship: {ja: 世界選手権, reading: せかいせんしゅけん}
  world cruise: {ja: 世界一周クルーズ, reading: せかいいっしゅうクルーズ, is: TRIP}
  world peace: {ja: 世界平和, reading: せかいへいわ}
  world record: {ja: 世界記録, reading: せかいきろく}
  world war: {ja: 世界大戦, reading: せかいたいせん, is: EVENT}
  world war i|first world war: {ja: 第一次世界大戦, reading: だいいちじせかいたいせん, is: EVENT}
  world war ii|second world war: {ja: 第二次世界大戦, reading: だいにじせかいたいせん, is: EVENT}
  worldly passions: {ja: 煩悩, reading: ぼんのう}
  worldly success: {ja: 出世, reading: しゅっせ}
  worry: {ja: 心配, reading: しんぱい}
  worst case scenario: {ja: 最悪の 事態, reading: さいあくの じたい}
  worst part: {ja: 一番 嫌な ところ, reading: いちばん いやな ところ}
  worth:
    - {ja: 価値, reading: かち, when: {modifier: the|true|real|great|little}}
    - {ja: 価値, reading: かち, when: {owner: any}}
  wound: {ja: 傷, reading: きず}
  wounded soldier: {ja: 負傷兵, reading: ふしょうへい, is: PERSON}
  wrapper: {ja: 包み紙, reading: つつみがみ}
  wrapping paper: {ja: 包装紙, reading: ほうそうし}
  wrist: {ja: 手首, reading: てくび}
  writer: {ja: 作家, reading: さっか, is: PERSON}
  writing:
    - {ja: 著作, reading: ちょさく, when: {plural: yes}}
    - {ja: 字, reading: じ, when: {clause: read|illegible|legible|neat|messy, owner: any}}
    - {ja: 執筆, reading: しっぴつ, when: {of: novel|book|poetry|paper|report|article|essay}}
    - {ja: 文章, reading: ぶんしょう}
  writing paper: {ja: 便箋, reading: びんせん}
  writing style: {ja: 文体, reading: ぶんたい}
  writing system: {ja: 文字体系, reading: もじたいけい}
  written language: {ja: 書き言葉, reading: かきことば}
  wrong:
    - {ja: 悪, reading: あく, when: {preposition: from}}
    - {ja: 不正, reading: ふせい, when: {plural: yes}}
  wrong crowd: {ja: 悪い 仲間, reading: わるい なかま, is: PERSON}
  wrong doer: {ja: 悪事を 働く 人, reading: あくじを はたらく ひと, is: PERSON}
  wrong number: {ja: 間違い電話, reading: まちがいでんわ}
  x axis: {ja: 横軸, reading: よこじく}
  x ray: {ja: レントゲン}
  y axis: {ja: 縦軸, reading: たてじく}
  yacht: {ja: ヨット, is: TRANSPORT, counter: 隻}
  yachting: {ja: ヨット遊び, reading: ヨットあそび}
  yakitori: {ja: 焼き鳥, reading: やきとり, is: FOOD}
  yard:
    - {ja: 1ヤール, when: {of: cloth|fabric|silk|ribbon|material|lace, number: none}}
    - {ja: ヤード, unit: yes, is: AMOUNT, when: {number: any, plural: yes, head: "!have"}}
    - {ja: 庭, reading: にわ, is: PLACE}
  yarn: {ja: 毛糸, reading: けいと}
  year end: {ja: 年末, reading: ねんまつ}
  yellow: {ja: 黄色, reading: きいろ}
  yellow pages: {ja: 職業別電話帳, reading: しょくぎょうべつでんわちょう}
  yes man: {ja: イエスマン, is: PERSON}
  yield:
    - {ja: 利回り, reading: りまわり, when: {on: any}}
    - {ja: 収穫, reading: しゅうかく, when: {modifier: high|low|good|poor|crop|average|annual}}
  yoga: {ja: ヨガ}
  yogurt: {ja: ヨーグルト, is: FOOD}
  young lady|young woman: {ja: 若い 女性, reading: わかい じょせい, is: PERSON}
  young man: {ja: 若者, reading: わかもの, is: PERSON}
  young people: {ja: 若者, reading: わかもの, is: PERSON}
  younger brother:
    - {ja: 弟, reading: おとうと, is: PERSON, when: {owner: "any|!your"}}
    - {ja: 弟, reading: おとうと, is: PERSON, when: {owner: my|our}}
    - {ja: 弟さん, reading: おとうとさん, is: PERSON}
  younger days: {ja: 若い 頃, reading: わかい ころ}
  younger people: {ja: 若い 人, reading: わかい ひと, is: PERSON}
  younger sister:
    - {ja: 妹, reading: いもうと, is: PERSON, also: [little sister], when: {owner: my|our}}
    - {ja: 妹さん, reading: いもうとさん, is: PERSON, also: [little sister]}
  youngest brother: {ja: 末の 弟, reading: すえの おとうと, is: PERSON}
  youngest sister: {ja: 末の 妹, reading: すえの いもうと, is: PERSON}
  youngster: {ja: 若者, reading: わかもの, is: PERSON}
  youth:
    - {ja: 若さ, reading: わかさ, when: {head: take|envy|keep|lose|allow for|make allowance for|consider, owner: any}}
    - {ja: 若者, reading: わかもの, is: PERSON, when: {plural: yes}}
    - {ja: 若者, reading: わかもの, is: PERSON, when: {modifier: a}}
    - {ja: 若者, reading: わかもの, when: {modifier: japanese|american|promising|modern}}
    - {ja: 若い 頃, reading: わかい ころ, when: {owner: any}}
    - {ja: 若さ, reading: わかさ}
  zen meditation: {ja: 座禅, reading: ざぜん}
  zipper: {ja: ファスナー}
  zoo: {ja: 動物園, reading: どうぶつえん, is: PLACE}
