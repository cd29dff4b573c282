# Everyday nouns, in alphabetical order. The Japanese is model-written.
nouns:
  gaiety: {ja: 陽気さ, reading: ようきさ}
  gain: {ja: 利益, reading: りえき}
  gallery: {ja: 画廊, reading: がろう, is: PLACE}
  gallon: {ja: ガロン, is: AMOUNT, unit: yes}
  game:
    - {ja: 試合, reading: しあい, is: EVENT, when: {head: catch|miss|go|ticket|score|start}}
    - {ja: 試合, reading: しあい, is: EVENT, when: {modifier: close|big|home|away|playoff|championship|hockey}}
    - {ja: 試合, reading: しあい, when: {clause: win|lose|watch|cancel|postpone|call off|put off}}
    - {ja: 試合, reading: しあい, when: {head: win|lose|watch}}
    - {ja: 試合, reading: しあい, is: EVENT, when: {clause: win|lose|hurt|injure|cancel|call off|postpone|put off|watch}}
    - {ja: 試合, reading: しあい, is: EVENT, when: {clause: win|lose|watch|cancel|call off|put off|postpone|exciting}}
    - {ja: 試合, reading: しあい, is: EVENT, when: {head: win|lose|watch|cancel|call off|postpone|see}}
    - {ja: 試合, reading: しあい, is: EVENT, when: {modifier: baseball|soccer|football|basketball|tennis}}
    - {ja: ゲーム, is: EVENT}
  game changer: {ja: 画期的な もの, reading: かっきてきな もの}
  game of cards: {ja: トランプ}
  game of chess: {ja: チェス}
  game of tennis: {ja: テニス}
  gameplay: {ja: ゲームプレイ}
  gamer: {ja: ゲーマー, is: PERSON}
  gaming: {ja: ゲーム}
  gamma: {ja: ガンマ}
  gang: {ja: ギャング}
  gap:
    - {ja: 格差, reading: かくさ, when: {between: rich|poor|wealthy}}
    - {ja: 格差, reading: かくさ, when: {modifier: income|wage|gender|economic|wealth}}
    - {ja: 隙間, reading: すきま, when: {in: curtain|wall|fence|door|hedge|cloud|tooth|floor}}
    - {ja: 隙間, reading: すきま, when: {between: train|platform|tooth|building|house|board|wall}}
    - {ja: 穴, reading: あな, when: {head: fill}}
    - {ja: すき間, reading: すきま, when: {clause subject: tooth|teeth|wall|fence|door|curtain}}
    - {ja: 隔たり, reading: へだたり}
  gap year: {ja: ギャップイヤー}
  garage: {ja: ガレージ, is: PLACE}
  garbage: {ja: ごみ}
  garbage bag: {ja: ごみ袋, reading: ごみぶくろ}
  garden: {ja: 庭, reading: にわ, is: PLACE}
  gardening: {ja: ガーデニング}
  garlic: {ja: にんにく, is: FOOD, counter: 個}
  garlic bread: {ja: ガーリックトースト, is: FOOD}
  garment: {ja: 衣服, reading: いふく}
  gas:
    - {ja: ガソリン, when: {head: run out|run out of|get|need|fill|price|low|out of}}
    - {ja: ガソリン, when: {clause: cheap|expensive|run out of|run out}}
    - {ja: ガソリン, when: {head: run out of|run out|station|tank|price}}
    - {ja: ガス}
  gas mileage: {ja: 燃費, reading: ねんぴ}
  gas price: {ja: ガソリン価格, reading: ガソリンかかく}
  gas station: {ja: ガソリンスタンド, is: PLACE, counter: 軒}
  gasoline: {ja: ガソリン}
  gate: {ja: 門, reading: もん, is: PLACE}
  gateway: {ja: 玄関口, reading: げんかんぐち}
  gb: {ja: ギガバイト, unit: yes, when: {number: any}}
  gdp: {ja: GDP}
  gear: {ja: ギア}
  geezer: {ja: じいさん, is: PERSON}
  gender: {ja: 性別, reading: せいべつ}
  general:
    - {ja: 将軍, reading: しょうぐん, is: PERSON, when: {modifier: the, role: obj|nsubj|iobj}}
    - {ja: 将軍, reading: しょうぐん, is: PERSON, when: {role: nsubj}}
    - {ja: 将軍, reading: しょうぐん, is: PERSON, when: {modifier: the|a|great|famous, of: none, kind: N}}
  general election: {ja: 総選挙, reading: そうせんきょ}
  general meeting: {ja: 総会, reading: そうかい}
  general opinion: {ja: 世論, reading: せろん}
  generation: {ja: 世代, reading: せだい}
  generator: {ja: 発電機, reading: はつでんき}
  generosity: {ja: 寛大さ, reading: かんだいさ}
  genius: {ja: 天才, reading: てんさい, is: PERSON}
  gentle wind: {ja: そよ風, reading: そよかぜ}
  gentleman: {ja: 紳士, reading: しんし, is: PERSON}
  geography: {ja: 地理, reading: ちり}
  geologist: {ja: 地質学者, reading: ちしつがくしゃ, is: PERSON}
  german: {ja: ドイツ人, reading: ドイツじん, is: PERSON, when: {is: germans}}
  germans: {ja: ドイツ人, reading: どいつじん, is: PERSON}
  gesture:
    - {ja: しぐさ, when: {owner: any}}
    - {ja: 意思表示, reading: いしひょうじ, when: {modifier: friendly|symbolic|token}}
  get together: {ja: 集まり, reading: あつまり, when: {modifier: family|little|small}}
  ghost: {ja: 幽霊, reading: ゆうれい, is: PERSON}
  gif: {ja: GIF}
  gift:
    - {ja: 才能, reading: さいのう, when: {modifier: natural|rare|musical}}
    - {ja: 贈り物, reading: おくりもの}
  gift giving: {ja: 贈り物, reading: おくりもの}
  gift receipt: {ja: ギフトレシート}
  gift wrap: {ja: ギフト包装, reading: ギフトほうそう}
  gift wrapping: {ja: ギフト包装, reading: ギフトほうそう}
  gig:
    - {ja: ギガバイト, unit: yes, when: {number: any}}
    - {ja: ライブ}
  gigabyte: {ja: ギガバイト, unit: yes, when: {number: any}}
  gill: {ja: えら}
  giraffe: {ja: キリン, is: ANIMAL}
  girl:
    - {ja: 少女, reading: しょうじょ, is: PERSON, when: {past: yes}}
    - {ja: 女の子, reading: おんなのこ, is: PERSON}
  girl student|female student: {ja: 女子学生, reading: じょしがくせい, is: PERSON}
  girlfriend: {ja: 彼女, reading: かのじょ, is: PERSON}
  glance: {ja: 一目, reading: ひとめ}
  glare: {ja: まぶしい 光, reading: まぶしい ひかり}
  glass:
    - {ja: グラス, when: {head: empty|drain|raise|fill|refill|lift, owner: any, plural: no}}
    - {ja: グラス, when: {owner: PERSON, plural: no}}
    - {ja: グラス, when: {head: fill|fill up|raise|empty|refill|drain, plural: no}}
    - {ja: グラス, when: {modifier: empty|clean|tall, plural: yes}}
    - {ja: ガラス, when: {modifier: broken|stained|colored}}
    - {ja: グラス, when: {modifier: wine}}
    - {ja: ガラス, when: {modifier: none|broken, plural: no}}
    - {ja: ガラス, when: {head: make|door|window}}
    - {ja: コップ}
  glasses:
    - {ja: グラス, when: {modifier: empty|wine|clean|tall}}
    - {ja: 眼鏡, reading: めがね}
  glimpse: {ja: 一目, reading: ひとめ}
  glitch: {ja: 不具合, reading: ふぐあい}
  global warming: {ja: 地球温暖化, reading: ちきゅうおんだんか}
  globe: {ja: 地球, reading: ちきゅう}
  glory days: {ja: 全盛期, reading: ぜんせいき}
  glove: {ja: 手袋, reading: てぶくろ}
  glow: {ja: 輝き, reading: かがやき}
  glut: {ja: 供給過剰, reading: きょうきゅうかじょう}
  go getter: {ja: やり手, reading: やりて, is: PERSON}
  goal:
    - {ja: ゴール, when: {head: score}}
    - {ja: ゴール, when: {modifier: winning}}
    - {ja: 目標, reading: もくひょう}
  goat: {ja: ヤギ, is: ANIMAL, counter: 頭}
  god: {ja: 神, reading: かみ, is: PERSON}
  gold: {ja: 金, reading: きん}
  gold bar: {ja: 金の 延べ棒, reading: きんの のべぼう}
  gold medal: {ja: 金メダル, reading: きんメダル}
  golden age: {ja: 黄金時代, reading: おうごんじだい}
  golden hair: {ja: 金髪, reading: きんぱつ}
  golden handshake: {ja: 割増退職金, reading: わりましたいしょくきん}
  golden retriever: {ja: ゴールデンレトリバー, is: ANIMAL}
  goldfish: {ja: 金魚, reading: きんぎょ, is: ANIMAL, counter: 匹}
  golf: {ja: ゴルフ}
  good and evil: {ja: 善悪, reading: ぜんあく}
  good by: {ja: さよなら}
  good bye: {ja: 別れの 挨拶, reading: わかれの あいさつ}
  good cook: {ja: 料理上手, reading: りょうりじょうず, is: PERSON}
  good deal: {ja: お買い得, reading: おかいどく, when: {predicate: yes, of: none}}
  good for nothing: {ja: ろくでなし, is: PERSON, when: {role: "!amod|!compound", modifier: a|that|the}}
  good fortune: {ja: 幸運, reading: こううん}
  good friend: {ja: 親友, reading: しんゆう, is: PERSON, when: {owner: my|his|her}}
  good health: {ja: 健康, reading: けんこう}
  good intentions|good intention: {ja: 善意, reading: ぜんい}
  good looks: {ja: 美貌, reading: びぼう}
  good loser: {ja: 負けっぷりの いい 人, reading: まけっぷりの いい ひと, is: PERSON}
  good luck: {ja: 幸運, reading: こううん}
  good manners: {ja: 礼儀, reading: れいぎ}
  good news: {ja: いい 知らせ, reading: いい しらせ}
  good old days: {ja: 古き よき 時代, reading: ふるき よき じだい}
  good or evil: {ja: 善悪, reading: ぜんあく}
  good shot: {ja: 射撃の 名手, reading: しゃげきの めいしゅ, is: PERSON}
  good swimmer: {ja: 泳ぎが 上手な 人, reading: およぎが じょうずな ひと, is: PERSON}
  good walker: {ja: 健脚の 人, reading: けんきゃくの ひと, is: PERSON}
  goodbye: {ja: 別れ, reading: わかれ, when: {modifier: any}}
  goodbye kiss: {ja: 別れの キス, reading: わかれの キス}
  goodbyes: {ja: 別れの 挨拶, reading: わかれの あいさつ}
  goods: {ja: 商品, reading: しょうひん}
  goose: {ja: ガチョウ, is: ANIMAL, counter: 羽}
  gossip: {ja: うわさ話, reading: うわさばなし}
  governance: {ja: ガバナンス}
  government: {ja: 政府, reading: せいふ, is: ORGANISATION}
  government bond: {ja: 国債, reading: こくさい}
  government funding: {ja: 政府の 資金, reading: せいふの しきん}
  government spending: {ja: 政府支出, reading: せいふししゅつ}
  governor: {ja: 知事, reading: ちじ, is: PERSON}
  gp: {ja: かかりつけ医, reading: かかりつけい, is: PERSON}
  gps: {ja: GPS}
  gpu: {ja: GPU}
  grace: {ja: 優雅さ, reading: ゆうがさ}
  grace period: {ja: 猶予期間, reading: ゆうよきかん}
  grad school: {ja: 大学院, reading: だいがくいん}
  grad student: {ja: 大学院生, reading: だいがくいんせい, is: PERSON}
  grade: {ja: 成績, reading: せいせき}
  graduate school: {ja: 大学院, reading: だいがくいん, is: PLACE}
  graduate work|graduate study: {ja: 大学院での 研究, reading: だいがくいんでの けんきゅう}
  graduation:
    - {ja: 卒業式, reading: そつぎょうしき, when: {preposition: to|at}}
    - {ja: 卒業, reading: そつぎょう}
  grain: {ja: 穀物, reading: こくもつ}
  gram: {ja: グラム, is: AMOUNT, unit: yes}
  grammar: {ja: 文法, reading: ぶんぽう}
  grammatical error: {ja: 文法の 間違い, reading: ぶんぽうの まちがい}
  grand prize: {ja: 大賞, reading: たいしょう}
  grandchild:
    - {ja: 孫, reading: まご, is: PERSON, also: [grandchildren], when: {owner: my|our}}
    - {ja: お孫さん, reading: おまごさん, is: PERSON, also: [grandchildren]}
  granddaughter:
    - {ja: 孫娘, reading: まごむすめ, is: PERSON, when: {owner: my|our}}
    - {ja: お孫さん, reading: おまごさん, is: PERSON}
  grandfather:
    - {ja: 祖父, reading: そふ, is: PERSON, when: {owner: my|our}}
    - {ja: おじいさん, is: PERSON}
  grandkid: {ja: 孫, reading: まご, is: PERSON}
  grandma: {ja: おばあちゃん, is: PERSON}
  grandmother:
    - {ja: 祖母, reading: そぼ, is: PERSON, when: {owner: my|our}}
    - {ja: おばあさん, is: PERSON}
  grandpa: {ja: おじいちゃん, is: PERSON}
  grandparent: {ja: 祖父母, reading: そふぼ, is: PERSON}
  grandson:
    - {ja: 孫, reading: まご, is: PERSON, when: {owner: my|our}}
    - {ja: お孫さん, reading: おまごさん, is: PERSON}
  grant: {ja: 助成金, reading: じょせいきん}
  grape: {ja: ぶどう, is: FOOD, counter: 個}
  graphic designer: {ja: グラフィックデザイナー, is: PERSON}
  graphic novel: {ja: グラフィックノベル}
  grasp: {ja: 理解, reading: りかい}
  grass:
    - {ja: 芝生, reading: しばふ, when: {preposition: on|off}}
    - {ja: 草, reading: くさ}
  grass roots|grassroots: {ja: 草の根, reading: くさのね}
  gratitude: {ja: 感謝, reading: かんしゃ}
  grave: {ja: 墓, reading: はか, is: PLACE}
  graveyard shift: {ja: 深夜勤務, reading: しんやきんむ}
  gray: {ja: 灰色, reading: はいいろ, also: [grey]}
  gray area: {ja: グレーゾーン}
  gray hair: {ja: 白髪, reading: はくはつ}
  great deal: {ja: お買い得, reading: おかいどく, when: {predicate: yes, of: none}}
  great expense: {ja: 多額の 費用, reading: たがくの ひよう}
  great grandfather: {ja: 曽祖父, reading: そうそふ, is: PERSON}
  great grandmother: {ja: 曽祖母, reading: そうそぼ, is: PERSON}
  great honor: {ja: 大変な 光栄, reading: たいへんな こうえい}
  great success: {ja: 大成功, reading: だいせいこう}
  great talker|big talker: {ja: 話好き, reading: はなしずき, is: PERSON}
  green: {ja: 緑, reading: みどり}
  green color: {ja: 緑色, reading: みどりいろ}
  green onion: {ja: ねぎ, is: FOOD}
  green tea: {ja: 緑茶, reading: りょくちゃ, is: FOOD, counter: 杯}
  greenhouse gas: {ja: 温室効果ガス, reading: おんしつこうかガス}
  greeting: {ja: あいさつ}
  grey area: {ja: グレーゾーン}
  grief: {ja: 悲しみ, reading: かなしみ}
  grip: {ja: 握り, reading: にぎり}
  groceries: {ja: 食料品, reading: しょくりょうひん, is: FOOD}
  grocery: {ja: 食料品, reading: しょくりょうひん}
  grocery list: {ja: 買い物リスト, reading: かいものリスト}
  grocery shopping: {ja: 食料品の 買い物, reading: しょくりょうひんの かいもの}
  grocery store: {ja: 食料品店, reading: しょくりょうひんてん, is: PLACE, counter: 軒}
  groom: {ja: 新郎, reading: しんろう, is: PERSON}
  gross national product: {ja: 国民総生産, reading: こくみんそうせいさん}
  ground:
    - {ja: 根拠, reading: こんきょ, when: {modifier: legal|sufficient|reasonable|moral}}
    - {ja: グラウンド, when: {modifier: school|baseball|football}}
    - {ja: 地面, reading: じめん, is: PLACE}
  ground beef: {ja: 牛ひき肉, reading: うしひきにく, is: FOOD}
  ground floor: {ja: 1階, reading: いっかい, is: PLACE}
  group: {ja: グループ, is: PERSON}
  group chat: {ja: グループチャット}
  group project: {ja: グループ課題, reading: グループかだい}
  group tour: {ja: 団体旅行, reading: だんたいりょこう, is: TRIP}
  grownup: {ja: 大人, reading: おとな, is: PERSON}
  growth: {ja: 成長, reading: せいちょう}
  growth rate: {ja: 成長率, reading: せいちょうりつ}
  gruel: {ja: おかゆ, is: FOOD}
  guard:
    - {ja: 護衛, reading: ごえい, is: PERSON, when: {owner: president|king|queen|emperor|minister}}
    - {ja: 看守, reading: かんしゅ, is: PERSON, when: {modifier: prison}}
    - {ja: 警備員, reading: けいびいん, is: PERSON}
  guard rail: {ja: ガードレール}
  guess: {ja: 推測, reading: すいそく}
  guest:
    - {ja: 客, reading: きゃく, is: PERSON, counter: 人, when: {clause subject: he|she|they, owner: "!our"}}
    - {ja: お客様, reading: おきゃくさま, is: PERSON, counter: 名}
  guest of honor|guest of honour: {ja: 主賓, reading: しゅひん, is: PERSON}
  guest speaker: {ja: ゲスト講演者, reading: ゲストこうえんしゃ, is: PERSON}
  guide: {ja: ガイド, is: PERSON}
  guidebook: {ja: ガイドブック, counter: 冊}
  guilt:
    - {ja: 有罪, reading: ゆうざい, when: {owner: any, head: point to|point|evidence|proof|attest|convinced|establish|doubt|believe}}
    - {ja: 罪, reading: つみ, when: {head: admit|confess|prove|deny|admission}}
    - {ja: 罪悪感, reading: ざいあくかん}
  guilty pleasure: {ja: ひそかな 楽しみ, reading: ひそかな たのしみ}
  guitar: {ja: ギター, counter: 本}
  gulf: {ja: 湾, reading: わん}
  gulf war: {ja: 湾岸戦争, reading: わんがんせんそう}
  gum:
    - {ja: 歯茎, reading: はぐき, when: {head: infection|disease|bleed}}
    - {ja: 歯茎, reading: はぐき, when: {plural: yes}}
    - {ja: ガム, is: FOOD}
  gum infection: {ja: 歯茎の 炎症, reading: はぐきの えんしょう}
  gun: {ja: 銃, reading: じゅう, is: TOOL, counter: 丁}
  guru: {ja: 第一人者, reading: だいいちにんしゃ, is: PERSON}
  gut: {ja: 腸, reading: ちょう}
  gut feeling: {ja: 直感, reading: ちょっかん}
  guts: {ja: 根性, reading: こんじょう}
  guy:
    - {ja: やつ, is: PERSON, when: {modifier: wise|tough|strange|weird|bad|stupid|lucky|funny}}
    - {ja: "", when: {head: you, role: appos|nmod|compound}}
    - {ja: "", when: {role: discourse}}
    - {ja: 男, reading: おとこ, is: PERSON, when: {modifier: that|the}}
    - {ja: 人, reading: ひと, is: PERSON}
  gym: {ja: ジム, is: [AMENITY, PLACE]}
  gym membership: {ja: ジムの 会員権, reading: ジムの かいいんけん}
  gym shorts: {ja: 短パン, reading: たんぱん}
  habit: {ja: 習慣, reading: しゅうかん}
  hack: {ja: 裏技, reading: うらわざ}
  hacking: {ja: ハッキング}
  hacking cough: {ja: 空咳, reading: からぜき}
  hair:
    - {ja: 髪の毛, reading: かみのけ, when: {modifier: a}}
    - {ja: 毛, reading: け, when: {clause: cover, owner: none}}
    - {ja: 毛, reading: け, when: {owner: ANIMAL}}
    - {ja: 髪, reading: かみ}
  hair of the dog: {ja: 迎え酒, reading: むかえざけ}
  hair salon: {ja: 美容院, reading: びよういん, is: PLACE}
  hair style: {ja: 髪型, reading: かみがた}
  haircut:
    - {ja: 髪型, reading: かみがた, when: {modifier: new|nice|short}}
    - {ja: 散髪, reading: さんぱつ}
  hairdresser: {ja: 美容院, reading: びよういん, is: PLACE, when: {preposition: to|at, head: go|be|appointment}}
  half: {ja: 半分, reading: はんぶん}
  half dozen: {ja: 半ダース, reading: はんダース}
  half hour: {ja: 30分, reading: さんじゅっぷん, is: DURATION}
  half price: {ja: 半額, reading: はんがく}
  halfway mark|halfway point: {ja: 中間地点, reading: ちゅうかんちてん, is: PLACE}
  hall: {ja: ホール, is: PLACE}
  hallway: {ja: 廊下, reading: ろうか, is: PLACE}
  ham: {ja: ハム, is: FOOD}
  hamburger: {ja: ハンバーガー, is: FOOD}
  hammer: {ja: 金づち, reading: かなづち, is: TOOL, counter: 本}
  hand:
    - {ja: 針, reading: はり, when: {of: clock|watch}}
    - {ja: 針, reading: はり, when: {modifier: minute|hour}}
    - {ja: 手, reading: て}
  hand sanitizer: {ja: 消毒液, reading: しょうどくえき}
  handbag: {ja: ハンドバッグ}
  handicap: {ja: ハンディキャップ}
  handkerchief: {ja: ハンカチ, counter: 枚}
  handle: {ja: 取っ手, reading: とって}
  handling: {ja: 取り扱い, reading: とりあつかい}
  handwriting: {ja: 字, reading: じ}
  happiness: {ja: 幸福, reading: こうふく}
  happy days: {ja: 幸せな 日々, reading: しあわせな ひび}
  happy ending: {ja: ハッピーエンド}
  happy hour: {ja: ハッピーアワー}
  happy medium: {ja: 中庸, reading: ちゅうよう}
  harassment: {ja: ハラスメント}
  harbor: {ja: 港, reading: みなと, is: PLACE, also: [harbour]}
  hard bargain: {ja: 厳しい 取引, reading: きびしい とりひき}
  hard drive: {ja: ハードディスク}
  hard labor: {ja: 重労働, reading: じゅうろうどう}
  hard times: {ja: 不景気, reading: ふけいき}
  hard work:
    - {ja: 大変な 仕事, reading: たいへんな しごと, when: {predicate: yes}}
    - {ja: 重労働, reading: じゅうろうどう, when: {head: tired|exhausted|used|accustomed}}
    - {ja: 努力, reading: どりょく}
  hardest part: {ja: 一番 難しい ところ, reading: いちばん むずかしい ところ}
  hardship:
    - {ja: 苦難, reading: くなん, when: {head: endure|overcome|get over|bear|face|suffer}}
    - {ja: 苦労, reading: くろう}
  hardware: {ja: ハードウェア}
  hardware store: {ja: ホームセンター, is: PLACE}
  hare: {ja: 野ウサギ, reading: のウサギ, is: ANIMAL}
  harm: {ja: 害, reading: がい}
  harmony: {ja: 調和, reading: ちょうわ}
  harvest: {ja: 収穫, reading: しゅうかく}
  hashtag: {ja: ハッシュタグ}
  hassle: {ja: 面倒な こと, reading: めんどうな こと}
  hat: {ja: 帽子, reading: ぼうし}
  hatchet job: {ja: 酷評, reading: こくひょう}
  hatchet man: {ja: 汚れ役, reading: よごれやく, is: PERSON}
  hate: {ja: 憎しみ, reading: にくしみ, when: {role: nsubj|obj|nmod|obl, obj: none}}
  hatred: {ja: 憎しみ, reading: にくしみ}
  hawk: {ja: タカ, is: ANIMAL}
  hay fever: {ja: 花粉症, reading: かふんしょう}
  hazelnut: {ja: ヘーゼルナッツ, is: FOOD}
  head:
    - {ja: 先頭, reading: せんとう, when: {of: line|queue|procession|parade}}
    - {ja: 一番上, reading: いちばんうえ, when: {of: page|stair}}
    - {ja: 長, reading: ちょう, when: {of: department|company|family}}
    - {ja: 頭, reading: あたま}
  head count: {ja: 人数, reading: にんずう}
  head honcho: {ja: 責任者, reading: せきにんしゃ, is: PERSON}
  head of the table: {ja: 上座, reading: かみざ}
  head office|main office: {ja: 本社, reading: ほんしゃ, is: PLACE}
  head teacher: {ja: 校長, reading: こうちょう, is: PERSON}
  headache: {ja: 頭痛, reading: ずつう}
  headache pill: {ja: 頭痛薬, reading: ずつうやく}
  headcount: {ja: 人数, reading: にんずう}
  headphones: {ja: ヘッドホン}
  headquarters: {ja: 本社, reading: ほんしゃ, is: PLACE}
  heads or tails: {ja: 表か 裏, reading: おもてか うら}
  heads up: {ja: 事前の お知らせ, reading: じぜんの おしらせ, when: {head: thank|thanks|give|appreciate}}
  health: {ja: 健康, reading: けんこう}
  health authorities: {ja: 保健当局, reading: ほけんとうきょく}
  health care: {ja: 医療, reading: いりょう}
  health insurance card|health insurance certificate: {ja: 保険証, reading: ほけんしょう}
  health reasons: {ja: 健康上の 理由, reading: けんこうじょうの りゆう}
  healthcare: {ja: 医療, reading: いりょう}
  hearing: {ja: 聴力, reading: ちょうりょく}
  hearing aid: {ja: 補聴器, reading: ほちょうき}
  heart:
    - {ja: 心臓, reading: しんぞう, when: {clause: beat|pound|stop|race|throb|transplant}}
    - {ja: 中心, reading: ちゅうしん, when: {of: city|town|PLACE}}
    - {ja: 核心, reading: かくしん, when: {of: matter|problem}}
    - {ja: 心臓, reading: しんぞう, when: {head: beat|stop|transplant}}
    - {ja: 心臓, reading: しんぞう, when: {clause: beat|stop|pound|weak}}
    - {ja: 心臓, reading: しんぞう, when: {modifier: weak|artificial}}
    - {ja: 心, reading: こころ}
  heart attack: {ja: 心臓発作, reading: しんぞうほっさ}
  heart disease: {ja: 心臓病, reading: しんぞうびょう}
  heart rate: {ja: 心拍数, reading: しんぱくすう}
  heart to heart talk: {ja: 腹を 割った 話, reading: はらを わった はなし}
  heartthrob: {ja: 憧れの 的, reading: あこがれの まと, is: PERSON}
  heat:
    - {ja: 熱, reading: ねつ, when: {modifier: body|solar}}
    - {ja: 熱, reading: ねつ, when: {head: conduct|generate|absorb|produce}}
    - {ja: 火, reading: ひ, when: {modifier: low|medium}}
    - {ja: 暑さ, reading: あつさ}
  heat stroke|heatstroke: {ja: 熱中症, reading: ねっちゅうしょう}
  heater: {ja: ヒーター, is: TOOL, counter: 台}
  heaven: {ja: 天国, reading: てんごく, is: PLACE}
  heavens: {ja: 空, reading: そら}
  heavy blow: {ja: 大打撃, reading: だいだげき}
  heavy rain: {ja: 大雨, reading: おおあめ}
  heavy rainfall: {ja: 豪雨, reading: ごうう}
  heavy responsibility: {ja: 重い 責任, reading: おもい せきにん}
  heavy smoker: {ja: ヘビースモーカー, is: PERSON}
  heavy snow: {ja: 大雪, reading: おおゆき}
  heavy snowfall: {ja: 大雪, reading: おおゆき}
  heavy tax: {ja: 重税, reading: じゅうぜい}
  heavy traffic: {ja: 交通渋滞, reading: こうつうじゅうたい}
  heck:
    - {ja: 一体, reading: いったい, particle: "-", when: {head: what|who|where|why|how, role: nsubj}}
    - {ja: "", when: {head: what|who|where|why|how}}
  hedge: {ja: 生け垣, reading: いけがき}
  heel: {ja: かかと}
  height:
    - {ja: 高い 所, reading: たかい ところ, when: {plural: yes, head: afraid|scared|fear|frightened}}
    - {ja: 盛り, reading: さかり, when: {of: summer|season|storm}}
    - {ja: 絶頂, reading: ぜっちょう, when: {of: career|fame|popularity}}
    - {ja: 身長, reading: しんちょう, when: {owner: my|your|his|her}}
    - {ja: 高さ, reading: たかさ, is: ATTRIBUTE}
  heir:
    - {ja: 継承者, reading: けいしょうしゃ, is: PERSON, when: {to: throne|tradition}}
    - {ja: 継承者, reading: けいしょうしゃ, is: PERSON, when: {of: liberty|tradition|culture}}
  helicopter: {ja: ヘリコプター, is: AIRCRAFT, counter: 機}
  hell:
    - {ja: 一体, reading: いったい, particle: "-", when: {head: what|who|where|why|how, role: nsubj}}
    - {ja: "", when: {head: what|who|where|why|how}}
    - {ja: 地獄, reading: じごく, is: PLACE}
  hell on earth: {ja: この世の 地獄, reading: このよの じごく}
  helmet: {ja: ヘルメット}
  help: {ja: 助け, reading: たすけ}
  help desk: {ja: ヘルプデスク}
  hemophilia: {ja: 血友病, reading: けつゆうびょう}
  hen: {ja: めんどり, is: ANIMAL, counter: 羽}
  hero: {ja: 英雄, reading: えいゆう, is: PERSON}
  herring: {ja: ニシン, is: FOOD}
  hesitation: {ja: ためらい}
  heyday of youth: {ja: 青春の 真っ盛り, reading: せいしゅんの まっさかり}
  hi fi: {ja: ハイファイ}
  hidden gem: {ja: 穴場, reading: あなば}
  hierarchy: {ja: 階層, reading: かいそう}
  high blood pressure: {ja: 高血圧, reading: こうけつあつ}
  high chair: {ja: 子供用の 椅子, reading: こどもようの いす}
  high fever: {ja: 高熱, reading: こうねつ}
  high heels: {ja: ハイヒール}
  high jump: {ja: 走り高跳び, reading: はしりたかとび}
  high rise building: {ja: 高層ビル, reading: こうそうびる, is: PLACE}
  high school: {ja: 高校, reading: こうこう, is: PLACE, counter: 校}
  high school days: {ja: 高校時代, reading: こうこうじだい, is: WHEN}
  high school reunion: {ja: 高校の 同窓会, reading: こうこうの どうそうかい, is: EVENT}
  high school student: {ja: 高校生, reading: こうこうせい, is: PERSON}
  high schooler: {ja: 高校生, reading: こうこうせい, is: PERSON}
  high speed film: {ja: 高感度フィルム, reading: こうかんどフィルム}
  high spirits: {ja: 上機嫌, reading: じょうきげん}
  high tide: {ja: 満潮, reading: まんちょう}
  high treason: {ja: 大逆罪, reading: たいぎゃくざい}
  higher mammal: {ja: 高等哺乳類, reading: こうとうほにゅうるい, is: ANIMAL}
  highlight: {ja: ハイライト}
  highway: {ja: 高速道路, reading: こうそくどうろ}
  hijacker: {ja: ハイジャック犯, reading: ハイジャックはん, is: PERSON}
  hike: {ja: ハイキング}
  hiking: {ja: ハイキング}
  hiking trail: {ja: ハイキングコース}
  hill: {ja: 丘, reading: おか, is: PLACE}
  hilltop: {ja: 丘の 上, reading: おかの うえ, is: PLACE}
  hind leg: {ja: 後ろ足, reading: うしろあし}
  hint: {ja: ヒント}
  hip: {ja: 腰, reading: こし}
  hip hop: {ja: ヒップホップ}
  hippo: {ja: カバ, is: ANIMAL}
  history:
    - {ja: 経歴, reading: けいれき, when: {modifier: personal|work}}
    - {ja: 歴史, reading: れきし}
  hit:
    - {ja: ヒット曲, reading: ヒットきょく, when: {modifier: latest|greatest, plural: yes}}
    - {ja: ヒット, when: {modifier: any}}
  hit and run: {ja: ひき逃げ, reading: ひきにげ}
  hitter: {ja: 打者, reading: だしゃ, is: PERSON}
  hiv: {ja: HIV}
  hoax: {ja: でっち上げ, reading: でっちあげ}
  hobby: {ja: 趣味, reading: しゅみ}
  hog: {ja: 豚, reading: ぶた, is: ANIMAL}
  hold: {ja: 影響力, reading: えいきょうりょく, when: {on: any, modifier: any}}
  holder: {ja: 保持者, reading: ほじしゃ, is: PERSON}
  holdings: {ja: 所有財産, reading: しょゆうざいさん}
  hole: {ja: 穴, reading: あな}
  hole in one: {ja: ホールインワン}
  holiday:
    - {ja: 休日, reading: きゅうじつ, when: {plural: no, owner: none}}
    - {ja: 休暇, reading: きゅうか}
  holiday cottage|summer cottage: {ja: 別荘, reading: べっそう, is: PLACE}
  home: {ja: 家, reading: いえ, is: LODGING, counter: 軒}
  home address: {ja: 自宅の 住所, reading: じたくの じゅうしょ, is: ATTRIBUTE}
  home cooking: {ja: 家庭料理, reading: かていりょうり}
  home country|native country|native land: {ja: 母国, reading: ぼこく, is: PLACE}
  home economics: {ja: 家庭科, reading: かていか}
  home screen: {ja: ホーム画面, reading: ホームがめん}
  home team: {ja: ホームチーム, is: ORGANISATION}
  home town: {ja: 故郷, reading: こきょう, is: AREA}
  homeland: {ja: 祖国, reading: そこく, is: PLACE}
  homeless: {ja: ホームレス, is: PERSON}
  homeless people: {ja: ホームレス, is: PERSON}
  hometown: {ja: 故郷, reading: こきょう, is: AREA}
  homework: {ja: 宿題, reading: しゅくだい}
  homework assignment: {ja: 宿題, reading: しゅくだい}
  honest person: {ja: 正直な 人, reading: しょうじきな ひと, is: PERSON}
  honesty: {ja: 正直さ, reading: しょうじきさ}
  honey: {ja: はちみつ, is: FOOD}
  honeymoon: {ja: 新婚旅行, reading: しんこんりょこう, is: TRIP}
  honor:
    - {ja: 光栄, reading: こうえい, when: {modifier: great}}
    - {ja: 名誉, reading: めいよ}
  honor student|honour student: {ja: 優等生, reading: ゆうとうせい, is: PERSON}
  honour: {ja: 名誉, reading: めいよ}
  hood:
    - {ja: ボンネット, when: {head: open|close|lift|check|pop}}
    - {ja: フード}
  hoodlum|hoodlums: {ja: ちんぴら, is: PERSON}
  hook:
    - {ja: 釣り針, reading: つりばり, when: {clause object: bait|worm|live bait}}
    - {ja: フック}
  hope: {ja: 希望, reading: きぼう}
  horizon: {ja: 地平線, reading: ちへいせん, is: PLACE}
  horn:
    - {ja: クラクション, when: {head: honk|sound|blow}}
    - {ja: クラクション, when: {modifier: car}}
  hornet: {ja: スズメバチ, is: ANIMAL}
  horror: {ja: 恐怖, reading: きょうふ}
  horror movie: {ja: ホラー映画, reading: ホラーえいが}
  hors d'oeuvre: {ja: オードブル, is: FOOD}
  horse: {ja: 馬, reading: うま, is: ANIMAL, counter: 頭}
  horse carriage: {ja: 馬車, reading: ばしゃ, is: TRANSPORT}
  horse meat: {ja: 馬肉, reading: ばにく, is: FOOD}
  horse race: {ja: 競馬, reading: けいば}
  horse racing: {ja: 競馬, reading: けいば}
  horse riding|horseback riding: {ja: 乗馬, reading: じょうば}
  hospital: {ja: 病院, reading: びょういん, is: PLACE}
  hospitality: {ja: おもてなし}
  host: {ja: ホスト, is: PERSON}
  host country|host nation: {ja: 開催国, reading: かいさいこく}
  hostess: {ja: 女主人, reading: おんなしゅじん, is: PERSON}
  hot air balloon: {ja: 熱気球, reading: ねつききゅう}
  hot chocolate: {ja: ココア, is: FOOD}
  hot dog: {ja: ホットドッグ, is: FOOD}
  hot sauce: {ja: ホットソース, is: FOOD}
  hot spring: {ja: 温泉, reading: おんせん, is: [AMENITY, PLACE]}
  hot water: {ja: お湯, reading: おゆ, is: AMENITY}
  hotdog: {ja: ホットドッグ, is: FOOD}
  hotel: {ja: ホテル, is: LODGING, counter: 軒, also: [hote, hotle, hotal, hotell]}
  hotspot: {ja: ホットスポット}
  hour hand: {ja: 時針, reading: じしん}
  hourly rate: {ja: 時給, reading: じきゅう}
  hourly wage: {ja: 時給, reading: じきゅう}
  house: {ja: 家, reading: いえ, is: LODGING, counter: 軒}
  house red: {ja: ハウスワインの 赤, reading: ハウスワインの あか, is: FOOD}
  house white: {ja: ハウスワインの 白, reading: ハウスワインの しろ, is: FOOD}
  household:
    - {ja: 家庭, reading: かてい, when: {number: none, role: "!compound"}}
    - {ja: 世帯, reading: せたい, is: ORGANISATION, counter: 世帯}
  household accounts: {ja: 家計簿, reading: かけいぼ}
  household chore: {ja: 家事, reading: かじ}
  household equipment|household goods|household items: {ja: 家庭用品, reading: かていようひん}
  household expense|household expenses: {ja: 家計費, reading: かけいひ}
  household name: {ja: 誰もが 知る 名前, reading: だれもが しる なまえ}
  household work: {ja: 家事, reading: かじ}
  housewife: {ja: 主婦, reading: しゅふ, is: PERSON}
  housework: {ja: 家事, reading: かじ}
  housing project: {ja: 住宅計画, reading: じゅうたくけいかく}
  howl: {ja: 遠吠え, reading: とおぼえ}
  hq: {ja: 本社, reading: ほんしゃ, is: PLACE}
  hr: {ja: 人事部, reading: じんじぶ, is: ORGANISATION}
  hr department: {ja: 人事部, reading: じんじぶ, is: ORGANISATION}
  hubby: {ja: 夫, reading: おっと, is: PERSON}
  huge fan: {ja: 大ファン, reading: だいファン, is: PERSON}
  hum: {ja: 鼻歌, reading: はなうた}
  human: {ja: 人間, reading: にんげん, is: PERSON, also: [human being]}
  human figure: {ja: 人の 姿, reading: ひとの すがた}
  human nature: {ja: 人間の 本性, reading: にんげんの ほんしょう}
  human race: {ja: 人類, reading: じんるい, is: PERSON}
  human relationship|human relations|personal relationship: {ja: 人間関係, reading: にんげんかんけい}
  human resources: {ja: 人事部, reading: じんじぶ, is: ORGANISATION}
  human rights: {ja: 人権, reading: じんけん}
  human trafficking: {ja: 人身売買, reading: じんしんばいばい}
  humanity: {ja: 人類, reading: じんるい}
  humidity: {ja: 湿度, reading: しつど}
  humility: {ja: 謙虚さ, reading: けんきょさ}
  hummus: {ja: フムス, is: FOOD}
  humor:
    - {ja: 機嫌, reading: きげん, when: {modifier: bad|ill}}
    - {ja: ユーモア}
  humour: {ja: ユーモア}
  hump: {ja: こぶ}
  hundred meter dash|hundred meter race|one hundred meter race|one hundred meter dash: {ja: 100メートル走, reading: ひゃくメートルそう, is: EVENT}
  hundred yen shop|hundred yen store: {ja: 100円ショップ, reading: ひゃくえんショップ, is: PLACE}
  hundreds: {ja: 数百, reading: すうひゃく}
  hundreds of people: {ja: 何百もの 人々, reading: なんびゃくもの ひとびと, is: PERSON}
  hunger: {ja: 空腹, reading: くうふく}
  hungry: {ja: 飢えた 人々, reading: うえた ひとびと, is: PERSON, when: {modifier: the}}
  hunt: {ja: 捜索, reading: そうさく, when: {for: criminal|murderer|killer|suspect}}
  hunter: {ja: 猟師, reading: りょうし, is: PERSON}
  hurricane: {ja: ハリケーン, is: EVENT}
  husband:
    - {ja: 夫, reading: おっと, is: PERSON, when: {owner: "any|!your"}}
    - {ja: 夫, reading: おっと, is: PERSON, when: {owner: none, clause subject: "any|!you"}}
    - {ja: 夫, reading: おっと, is: PERSON, when: {owner: none, modifier: good|bad|ideal|perfect|a}}
    - {ja: 夫, reading: おっと, is: PERSON, when: {owner: my|our}}
    - {ja: ご主人, reading: ごしゅじん, is: PERSON}
  husband and wife|man and wife: {ja: 夫婦, reading: ふうふ, is: PERSON}
  hut: {ja: 小屋, reading: こや, is: LODGING, counter: 軒}
  hutch: {ja: 小屋, reading: こや, is: PLACE}
  hydrangea: {ja: アジサイ}
  hyena: {ja: ハイエナ, is: ANIMAL}
