# Everyday nouns, in alphabetical order. The Japanese is model-written.
nouns:
  baby:
    - {ja: 赤ん坊, reading: あかんぼう, is: PERSON, when: {past: yes}}
    - {ja: 赤ちゃん, reading: あかちゃん, is: PERSON}
  baby food: {ja: 離乳食, reading: りにゅうしょく, is: FOOD}
  baby milk: {ja: 粉ミルク, reading: こなミルク}
  baby shower: {ja: 出産前の お祝い, reading: しゅっさんまえの おいわい}
  bachelor: {ja: 独身男性, reading: どくしんだんせい, is: PERSON}
  bachelor party: {ja: 独身最後の パーティー, reading: どくしんさいごの パーティー, is: EVENT}
  bachelor's degree: {ja: 学士号, reading: がくしごう}
  back:
    - {ja: 奥, reading: おく, when: {preposition: in|at, of: restaurant|room|hall|shop|store|drawer|closet|classroom}}
    - {ja: 後ろの 席, reading: うしろの せき, when: {preposition: in, head: sit|ride}}
    - {ja: 奥, reading: おく, when: {of: room|store|shop|drawer}}
    - {ja: 後ろ, reading: うしろ, when: {of: car|bus|train|line}}
    - {ja: 背もたれ, reading: せもたれ, when: {of: chair}}
    - {ja: 腰, reading: こし, when: {head: hurt|injure|strain}}
    - {ja: 裏, reading: うら, when: {of: any}}
    - {ja: 背中, reading: せなか}
  back door: {ja: 裏口, reading: うらぐち}
  back pain: {ja: 腰痛, reading: ようつう}
  backache: {ja: 腰痛, reading: ようつう}
  backbone: {ja: 背骨, reading: せぼね}
  background: {ja: 背景, reading: はいけい}
  backhand: {ja: バックハンド}
  backing: {ja: 支援, reading: しえん}
  backpack: {ja: リュック}
  backstreet: {ja: 裏通り, reading: うらどおり, is: PLACE}
  backyard: {ja: 裏庭, reading: うらにわ, is: PLACE}
  bacon: {ja: ベーコン, is: FOOD}
  bacteria: {ja: 細菌, reading: さいきん}
  bad blood: {ja: わだかまり}
  bad cold: {ja: ひどい 風邪, reading: ひどい かぜ}
  bad dream: {ja: 悪夢, reading: あくむ}
  bad habit: {ja: 悪い 癖, reading: わるい くせ}
  bad influence: {ja: 悪影響, reading: あくえいきょう}
  bad loser|poor loser|sore loser: {ja: 往生際の 悪い 人, reading: おうじょうぎわの わるい ひと, is: PERSON}
  bad luck: {ja: 不運, reading: ふうん}
  bad manners: {ja: 無作法, reading: ぶさほう}
  bad name: {ja: 悪評, reading: あくひょう}
  bad news: {ja: 悪い 知らせ, reading: わるい しらせ}
  bad smell|foul smell: {ja: 悪臭, reading: あくしゅう}
  bad taste: {ja: 悪趣味, reading: あくしゅみ}
  bad temper|short temper: {ja: 短気, reading: たんき}
  bad tooth: {ja: 虫歯, reading: むしば}
  bad weather: {ja: 悪天候, reading: あくてんこう, is: EVENT}
  bag:
    - {ja: 袋, reading: ふくろ, when: {of: potato chips|chip|rice|flour|candy|sugar|popcorn|peanut|potato|cement}}
    - {ja: バッグ}
  bakery: {ja: パン屋, reading: パンや, is: PLACE, counter: 軒}
  baking: {ja: お菓子作り, reading: おかしつくり}
  baking soda: {ja: 重曹, reading: じゅうそう, is: FOOD}
  balance:
    - {ja: 残高, reading: ざんだか, is: COST, when: {of: PRICE}}
    - {ja: 残高, reading: ざんだか, is: COST, when: {head: PRICE}}
    - {ja: 残高, reading: ざんだか, is: COST, when: {of: account|card|loan|deposit}}
    - {ja: 残高, reading: ざんだか, is: COST, when: {head: check|pay|transfer}}
    - {ja: 残高, reading: ざんだか, is: COST, when: {modifier: account|current|remaining|outstanding|card|available}}
    - {ja: 残高, reading: ざんだか, when: {modifier: bank|account|remaining}}
    - {ja: 均衡, reading: きんこう, when: {of: power|nature}}
    - {ja: バランス}
  balance sheet: {ja: 貸借対照表, reading: たいしゃくたいしょうひょう}
  balcony: {ja: バルコニー, is: AMENITY}
  bald spot: {ja: はげ}
  ball:
    - {ja: 舞踏会, reading: ぶとうかい, when: {modifier: masked|fancy}}
    - {ja: 玉, reading: たま, when: {of: wool|yarn|string}}
    - {ja: ボール, counter: 個}
  ball point pen: {ja: ボールペン, is: TOOL}
  ballet: {ja: バレエ}
  balloon: {ja: 風船, reading: ふうせん}
  ballpark: {ja: 野球場, reading: やきゅうじょう, is: PLACE}
  ballpark figure: {ja: 概算, reading: がいさん}
  ballpoint pen|ballpoint: {ja: ボールペン, is: TOOL}
  bamboo: {ja: 竹, reading: たけ, counter: 本}
  banana: {ja: バナナ, is: FOOD, counter: 本}
  band: {ja: バンド, is: ORGANISATION}
  band name: {ja: バンド名, reading: バンドめい}
  bandwidth: {ja: 余裕, reading: よゆう, when: {head: have}}
  bang:
    - {ja: 前髪, reading: まえがみ, when: {plural: yes, head: cut|trim|grow}}
    - {ja: 前髪, reading: まえがみ, when: {plural: yes, modifier: straight|long|short}}
    - {ja: バンという 音, reading: バンという おと, when: {head: hear}}
    - {ja: バンという 音, reading: バンという おと, when: {modifier: loud}}
  bank:
    - {ja: 土手, reading: どて, is: PLACE, when: {clause subject: river|stream|water|flood}}
    - {ja: 堤防, reading: ていぼう, when: {clause: build|break|burst|collapse, modifier: a}}
    - {ja: 岸, reading: きし, is: PLACE, when: {of: river}}
    - {ja: 銀行, reading: ぎんこう, is: PLACE}
  bank account: {ja: 銀行口座, reading: ぎんこうこうざ}
  bank statement: {ja: 銀行の 明細, reading: ぎんこうの めいさい}
  bank transfer: {ja: 銀行振込, reading: ぎんこうふりこみ}
  banking: {ja: 銀行業, reading: ぎんこうぎょう}
  bar:
    - {ja: 棒, reading: ぼう, when: {modifier: iron|steel|metal}}
    - {ja: バー, is: PLACE, counter: 軒}
  bar chart: {ja: 棒グラフ, reading: ぼうグラフ}
  bar graph: {ja: 棒グラフ, reading: ぼうグラフ}
  barbecue: {ja: バーベキュー, is: EVENT}
  barbeque: {ja: バーベキュー, is: EVENT}
  barber: {ja: 床屋, reading: とこや, is: PERSON}
  bargain: {ja: お買い得品, reading: おかいどくひん}
  bargain sale: {ja: バーゲンセール}
  bark:
    - {ja: 樹皮, reading: じゅひ, when: {clause: strip|peel|peel off}}
    - {ja: 樹皮, reading: じゅひ, when: {of: tree|oak|birch|pine}}
  baroque: {ja: バロック}
  barrel: {ja: 樽, reading: たる}
  bartender: {ja: バーテンダー, is: PERSON}
  barter: {ja: 物々交換, reading: ぶつぶつこうかん}
  base:
    - {ja: 土台, reading: どだい, when: {of: statue|pillar|column|tower|building|wall|monument}}
    - {ja: ふもと, is: PLACE, when: {of: mountain|hill|cliff}}
    - {ja: 付け根, reading: つけね, when: {of: neck|finger|thumb|spine|skull|tail}}
    - {ja: ベース, when: {modifier: FOOD|rum|gin|vodka|soup}}
    - {ja: 基盤, reading: きばん, when: {modifier: customer|economic|industrial|power|tax|support}}
  baseball: {ja: 野球, reading: やきゅう}
  baseball field: {ja: 野球場, reading: やきゅうじょう, is: PLACE}
  baseball game: {ja: 野球の 試合, reading: やきゅうの しあい, is: EVENT}
  baseball player: {ja: 野球選手, reading: やきゅうせんしゅ, is: PERSON}
  basement: {ja: 地下室, reading: ちかしつ, is: PLACE}
  basin: {ja: 洗面器, reading: せんめんき}
  basis:
    - {ja: 根拠, reading: こんきょ, when: {modifier: what|no|scientific|legal|factual}}
    - {ja: 基礎, reading: きそ}
  basket: {ja: かご}
  basketball: {ja: バスケットボール}
  basketball game: {ja: バスケットボールの 試合, reading: バスケットボールの しあい, is: EVENT}
  bass: {ja: バス, when: {head: catch|fish}}
  bastard: {ja: 嫌な やつ, reading: いやな やつ, is: PERSON}
  bat:
    - {ja: コウモリ, is: ANIMAL, when: {acl: fly|hang}}
    - {ja: コウモリ, is: ANIMAL, when: {role: nsubj, head: fly|hang|live|sleep|hunt}}
    - {ja: バット, when: {modifier: baseball|metal|wooden}}
    - {ja: バット, when: {head: swing}}
    - {ja: コウモリ, when: {modifier: vampire|fruit}}
    - {ja: バット, is: TOOL, counter: 本}
  bath: {ja: お風呂, reading: おふろ, is: AMENITY}
  bathing suit: {ja: 水着, reading: みずぎ, counter: 着}
  bathroom:
    - {ja: トイレ, is: PLACE, when: {head: どこ|use|go, modifier: the}}
    - {ja: トイレ, is: ROOM, when: {head: go|use}}
    - {ja: バスルーム, is: ROOM}
  bathroom scale: {ja: 体重計, reading: たいじゅうけい, is: TOOL}
  bathtub: {ja: バスタブ, is: AMENITY}
  battery:
    - {ja: バッテリー, when: {clause: die|dead|low|charge|last|drain|run out}}
    - {ja: 電池, reading: でんち, is: TOOL, counter: 個}
  battery life: {ja: バッテリーの 持ち, reading: バッテリーの もち}
  batting average: {ja: 打率, reading: だりつ}
  battle: {ja: 戦い, reading: たたかい, is: EVENT}
  bay: {ja: 湾, reading: わん, is: PLACE}
  bbq: {ja: バーベキュー}
  bday: {ja: 誕生日, reading: たんじょうび}
  beach:
    - {ja: 浜辺, reading: はまべ, is: PLACE, when: {past: yes}}
    - {ja: ビーチ, is: PLACE}
  bead: {ja: ビーズ}
  bead of sweat|beads of sweat: {ja: 玉の 汗, reading: たまの あせ}
  bean: {ja: 豆, reading: まめ, is: FOOD, counter: 個}
  bean sprout: {ja: もやし, is: FOOD}
  bear: {ja: 熊, reading: くま, is: ANIMAL, counter: 頭}
  beard: {ja: ひげ}
  bearing:
    - {ja: 態度, reading: たいど, when: {owner: PERSON}}
    - {ja: 関係, reading: かんけい, when: {on: any}}
    - {ja: ベアリング, when: {modifier: ball|wheel|roller}}
  beast: {ja: 獣, reading: けもの, is: ANIMAL, counter: 頭}
  beat: {ja: ビート, when: {modifier: the|a}}
  beauty:
    - {ja: 美人, reading: びじん, is: PERSON, when: {predicate: yes, nsubj: PERSON}}
    - {ja: 美人, reading: びじん, when: {modifier: real|great|famous}}
    - {ja: 美しさ, reading: うつくしさ}
  beauty contest: {ja: 美人コンテスト, reading: びじんコンテスト}
  beauty shop: {ja: 美容院, reading: びよういん, is: PLACE}
  bed: {ja: ベッド, counter: 台}
  bed rest: {ja: 安静, reading: あんせい}
  bedroom: {ja: 寝室, reading: しんしつ, is: ROOM, counter: 部屋}
  bee: {ja: 蜂, reading: はち, is: ANIMAL, counter: 匹}
  beef: {ja: 牛肉, reading: ぎゅうにく, is: FOOD}
  beer: {ja: ビール, is: FOOD, counter: 杯}
  beetle: {ja: カブトムシ, is: ANIMAL}
  beggar: {ja: 物乞い, reading: ものごい, is: PERSON}
  beginner: {ja: 初心者, reading: しょしんしゃ, is: PERSON}
  beginning:
    - {ja: 初め, reading: はじめ, is: WHEN, when: {of: MONTH|WHEN|class|term|century}}
    - {ja: 初め, reading: はじめ}
  behavior: {ja: 行動, reading: こうどう}
  behaviour: {ja: 行動, reading: こうどう}
  beholder: {ja: 見る 人, reading: みる ひと, is: PERSON}
  being:
    - {ja: 存在, reading: そんざい, when: {plural: yes}}
    - {ja: 存在, reading: そんざい, when: {modifier: a|an|conscious|living|social|supreme|rational}}
  belief: {ja: 信念, reading: しんねん}
  bell: {ja: ベル}
  bell pepper: {ja: ピーマン, is: FOOD}
  belongings: {ja: 持ち物, reading: もちもの}
  beloved: {ja: 最愛の 人, reading: さいあいの ひと, is: PERSON}
  belt: {ja: ベルト, counter: 本}
  bench: {ja: ベンチ}
  benefit:
    - {ja: 恩恵, reading: おんけい, when: {of: nature|civilization|science|technology|education|peace}}
    - {ja: 利益, reading: りえき}
  bent: {ja: 才能, reading: さいのう, when: {modifier: natural}}
  bereavement: {ja: 死別, reading: しべつ}
  berry: {ja: ベリー, is: FOOD}
  best case scenario: {ja: 最良の 場合, reading: さいりょうの ばあい}
  best friend: {ja: 親友, reading: しんゆう, is: PERSON}
  best part: {ja: 一番 いい ところ, reading: いちばん いい ところ}
  best practice: {ja: ベストプラクティス}
  best seller: {ja: ベストセラー}
  bestie: {ja: 親友, reading: しんゆう, is: PERSON}
  bestseller: {ja: ベストセラー}
  between meal snack: {ja: 間食, reading: かんしょく}
  bff: {ja: 親友, reading: しんゆう, is: PERSON}
  bicycle: {ja: 自転車, reading: じてんしゃ, is: TRANSPORT, counter: 台}
  big brother:
    - {ja: 兄, reading: あに, is: PERSON, when: {owner: my|our}}
    - {ja: お兄さん, reading: おにいさん, is: PERSON}
  big business: {ja: 大企業, reading: だいきぎょう, is: ORGANISATION}
  big city: {ja: 大都市, reading: だいとし, is: AREA}
  big deal: {ja: 大ごと, reading: おおごと}
  big hit|smash hit: {ja: 大ヒット, reading: だいひっと}
  big meal|large meal: {ja: たっぷりの 食事, reading: たっぷりの しょくじ, is: MEAL}
  big mistake: {ja: 大きな 間違い, reading: おおきな まちがい}
  big picture|whole picture: {ja: 全体像, reading: ぜんたいぞう}
  big sister:
    - {ja: 姉, reading: あね, is: PERSON, when: {owner: my|our}}
    - {ja: お姉さん, reading: おねえさん, is: PERSON}
  biggie: {ja: 大した こと, reading: たいした こと}
  bike: {ja: 自転車, reading: じてんしゃ, is: TRANSPORT, counter: 台}
  bike lane: {ja: 自転車レーン, reading: じてんしゃレーン}
  biker: {ja: バイク乗り, reading: バイクのり, is: PERSON}
  biking: {ja: サイクリング}
  bill:
    - {ja: 法案, reading: ほうあん, when: {modifier: tax|reform|budget|spending|immigration|education|security, head: push|push through|pass|introduce|submit|debate|reject|support|draft|kill|defeat}}
    - {ja: 法案, reading: ほうあん, when: {head: enact|amend|defeat|vote|vote for|vote against|draft|debate|sponsor|railroad}}
    - {ja: 法案, reading: ほうあん, when: {modifier: reform|bipartisan}}
    - {ja: お札, reading: おさつ, when: {head: change|break|fold|counterfeit|forge, number: none, modifier: this|that|a|the}}
    - {ja: 料金, reading: りょうきん, is: COST, when: {modifier: energy|utility|heating|internet|cable}}
    - {ja: 代金, reading: だいきん, is: COST, when: {modifier: grocery|repair}}
    - {ja: 勘定, reading: かんじょう, is: COST, when: {head: amount to|add up to|come to|foot|settle}}
    - {ja: 法案, reading: ほうあん, when: {preposition: against}}
    - {ja: 料金, reading: りょうきん, when: {head: pay, clause: "!split", modifier: water|gas|phone}}
    - {ja: 札, reading: さつ, when: {modifier: dollar|yen|euro}}
    - {ja: 料金, reading: りょうきん, when: {modifier: gas|electricity|electric|water|phone|telephone}}
    - {ja: くちばし, when: {owner: bird|duck}}
    - {ja: 法案, reading: ほうあん, when: {head: veto|approve|reject|oppose}}
    - {ja: 勘定, reading: かんじょう, when: {clause: pay|split}}
    - {ja: 法案, reading: ほうあん, when: {clause: pass|approve|oppose}}
    - {ja: 法案, reading: ほうあん, when: {head: pass|oppose|approve|veto}}
    - {ja: 請求書, reading: せいきゅうしょ}
  billing: {ja: 請求, reading: せいきゅう}
  billing address: {ja: 請求先住所, reading: せいきゅうさきじゅうしょ, is: ATTRIBUTE}
  billing cycle: {ja: 請求期間, reading: せいきゅうきかん}
  billing department: {ja: 請求担当部署, reading: せいきゅうたんとうぶしょ, is: ORGANISATION}
  billing statement: {ja: 請求明細, reading: せいきゅうめいさい}
  billions: {ja: 数十億, reading: すうじゅうおく}
  bin: {ja: ごみ箱, reading: ごみばこ}
  binary: {ja: 二進法, reading: にしんほう}
  bio: {ja: プロフィール}
  biology: {ja: 生物学, reading: せいぶつがく}
  biome: {ja: バイオーム}
  bird: {ja: 鳥, reading: とり, is: ANIMAL, counter: 羽}
  birth: {ja: 誕生, reading: たんじょう}
  birth control: {ja: 避妊, reading: ひにん}
  birth rate: {ja: 出生率, reading: しゅっしょうりつ}
  birthday: {ja: 誕生日, reading: たんじょうび, is: DAY}
  birthday party: {ja: 誕生日パーティー, reading: たんじょうびパーティー, is: EVENT}
  birthday present|birthday gift: {ja: 誕生日プレゼント, reading: たんじょうびプレゼント}
  birthrate: {ja: 出生率, reading: しゅっしょうりつ}
  bit: {ja: 少し, reading: すこし}
  bit part: {ja: 端役, reading: はやく}
  bitch: {ja: 嫌な 女, reading: いやな おんな, is: PERSON}
  bitcoin: {ja: ビットコイン}
  bitter cold: {ja: 厳しい 寒さ, reading: きびしい さむさ}
  bitterness: {ja: 苦さ, reading: にがさ}
  black: {ja: 黒, reading: くろ}
  black hair: {ja: 黒い 髪, reading: くろい かみ}
  black mark: {ja: 汚点, reading: おてん}
  black people: {ja: 黒人, reading: こくじん, is: PERSON}
  black president: {ja: 黒人の 大統領, reading: こくじんの だいとうりょう, is: PERSON}
  black sheep: {ja: 厄介者, reading: やっかいもの, is: PERSON}
  black tea: {ja: 紅茶, reading: こうちゃ, is: FOOD, counter: 杯}
  blackboard: {ja: 黒板, reading: こくばん}
  bladder: {ja: 膀胱, reading: ぼうこう}
  blade: {ja: 刃, reading: は}
  blame: {ja: 責任, reading: せきにん}
  blank: {ja: 空欄, reading: くうらん}
  blank stare: {ja: うつろな 目, reading: うつろな め}
  blanket: {ja: 毛布, reading: もうふ, counter: 枚}
  blast:
    - {ja: 最高に 楽しい 時間, reading: さいこうに たのしい じかん, when: {head: have}}
    - {ja: 爆発, reading: ばくはつ}
  blast of wind: {ja: 突風, reading: とっぷう}
  blaze: {ja: 炎, reading: ほのお}
  blender: {ja: ミキサー, is: TOOL}
  blind date: {ja: お見合いデート, reading: おみあいデート}
  blinds: {ja: ブラインド}
  bliss: {ja: 至福, reading: しふく}
  block:
    - {ja: ブロック, is: PLACE, unit: yes, when: {number: any}}
    - {ja: ブロック, is: PLACE}
  blockbuster: {ja: 大ヒット作, reading: だいひっとさく}
  blog: {ja: ブログ}
  blonde: {ja: 金髪の 女性, reading: きんぱつの じょせい, is: PERSON, when: {plural: yes}}
  blood: {ja: 血, reading: ち}
  blood circulation: {ja: 血行, reading: けっこう}
  blood pressure: {ja: 血圧, reading: けつあつ}
  blood pressure monitor: {ja: 血圧計, reading: けつあつけい, is: TOOL}
  blood sugar: {ja: 血糖値, reading: けっとうち}
  blood type: {ja: 血液型, reading: けつえきがた}
  bloom: {ja: 花, reading: はな, when: {modifier: any}}
  blossom: {ja: 花, reading: はな}
  blot: {ja: 汚点, reading: おてん, when: {on: reputation|record|landscape|name|history|career|character}}
  blouse: {ja: ブラウス, counter: 枚}
  blow:
    - {ja: 一撃, reading: いちげき, when: {head: catch|knock|kill|fell|dodge}}
    - {ja: 一撃, reading: いちげき, when: {modifier: single|one}}
  blue: {ja: 青, reading: あお}
  blue jeans: {ja: ジーンズ}
  blue sky: {ja: 青空, reading: あおぞら}
  bluetooth: {ja: Bluetooth}
  blunder: {ja: 大失敗, reading: だいしっぱい}
  boar|wild boar: {ja: イノシシ, is: ANIMAL}
  board:
    - {ja: 掲示板, reading: けいじばん, when: {preposition: "on", clause object: notice|poster|note|message}}
    - {ja: 食事, reading: しょくじ, when: {conjunct: room}}
    - {ja: 委員会, reading: いいんかい, when: {modifier: school|advisory}}
    - {ja: 役員会, reading: やくいんかい, when: {head: meeting|member}}
    - {ja: 盤, reading: ばん, when: {modifier: chess}}
    - {ja: 板, reading: いた, counter: 枚}
  board and lodging|room and board: {ja: 食費と 部屋代, reading: しょくひと へやだい, is: COST}
  board meeting: {ja: 取締役会, reading: とりしまりやくかい, is: EVENT}
  boat: {ja: ボート, is: TRANSPORT, counter: 隻}
  body:
    - {ja: 遺体, reading: いたい, when: {modifier: dead}}
    - {ja: 遺体, reading: いたい, when: {head: bury|identify|discover}}
    - {ja: 機関, reading: きかん, when: {modifier: governing|public|international}}
    - {ja: 本文, reading: ほんぶん, when: {of: letter|email|text}}
    - {ja: 車体, reading: しゃたい, when: {of: car}}
    - {ja: 体, reading: からだ}
  body heat: {ja: 体温, reading: たいおん}
  boiled egg: {ja: ゆで卵, reading: ゆでたまご, is: FOOD}
  boiling: {ja: 沸騰, reading: ふっとう}
  boiling point: {ja: 沸点, reading: ふってん}
  boldness: {ja: 大胆さ, reading: だいたんさ}
  bolt from the blue|bolt out of the blue: {ja: 青天の 霹靂, reading: せいてんの へきれき}
  bolt of lightning: {ja: 稲妻, reading: いなずま}
  bomb: {ja: 爆弾, reading: ばくだん, is: TOOL, counter: 発}
  bond:
    - {ja: 束縛, reading: そくばく, when: {of: passion|slavery|worldly passion}}
    - {ja: 債券, reading: さいけん, when: {modifier: government|corporate}}
    - {ja: 結合, reading: けつごう, when: {modifier: chemical|hydrogen}}
    - {ja: 絆, reading: きずな}
  bone: {ja: 骨, reading: ほね, counter: 本}
  bonus: {ja: ボーナス, is: COST}
  boobs: {ja: おっぱい}
  book: {ja: 本, reading: ほん, counter: 冊}
  book club: {ja: 読書会, reading: どくしょかい}
  book store: {ja: 本屋, reading: ほんや, is: PLACE}
  bookcase: {ja: 本棚, reading: ほんだな}
  booking: {ja: 予約, reading: よやく, is: BOOKING, counter: 件, particles: {for: の, at: の, on: の}}
  bookseller: {ja: 本屋, reading: ほんや, is: PERSON}
  bookshelf: {ja: 本棚, reading: ほんだな}
  bookstore: {ja: 本屋, reading: ほんや, is: PLACE, counter: 軒, also: [bookshop]}
  boot: {ja: ブーツ, counter: 足}
  booth: {ja: ブース}
  border: {ja: 国境, reading: こっきょう, is: PLACE}
  boss: {ja: 上司, reading: じょうし, is: PERSON}
  bot: {ja: ボット}
  both ends: {ja: 両端, reading: りょうたん}
  both hands: {ja: 両手, reading: りょうて}
  both sides:
    - {ja: 双方, reading: そうほう, when: {of: none, preposition: "!on|!from|!at"}}
    - {ja: 両側, reading: りょうがわ}
  bother: {ja: 面倒, reading: めんどう}
  bottle: {ja: 瓶, reading: びん, counter: 本}
  bottle opener: {ja: 栓抜き, reading: せんぬき, is: TOOL}
  bottleneck: {ja: ボトルネック}
  bottom:
    - {ja: 一番下, reading: いちばんした, when: {preposition: at, head: sign|write}}
    - {ja: お尻, reading: おしり, when: {owner: baby}}
    - {ja: 一番下, reading: いちばんした, when: {of: page|list|stair}}
    - {ja: びり, when: {of: class}}
    - {ja: ふもと, when: {of: hill|mountain}}
    - {ja: 底, reading: そこ, is: PLACE}
  bottom left|lower left: {ja: 左下, reading: ひだりした}
  bottom line: {ja: 肝心な 点, reading: かんじんな てん}
  bottom right|lower right: {ja: 右下, reading: みぎした}
  bottom shelf: {ja: 一番下の 棚, reading: いちばんしたの たな}
  bounds: {ja: 限り, reading: かぎり}
  bout:
    - {ja: 発作, reading: ほっさ, when: {of: cough|coughing|asthma|fever|depression|flu|illness}}
    - {ja: 試合, reading: しあい, is: EVENT}
  bow:
    - {ja: お辞儀, reading: おじぎ, when: {head: return|acknowledge}}
    - {ja: お辞儀, reading: おじぎ, when: {modifier: polite|deep}}
    - {ja: 船首, reading: せんしゅ, when: {of: ship|boat}}
  bowels: {ja: 腸, reading: ちょう}
  bowl: {ja: ボウル}
  bowling: {ja: ボウリング}
  box: {ja: 箱, reading: はこ}
  box lunch: {ja: お弁当, reading: おべんとう, is: MEAL, also: [packed lunch, bento]}
  box office: {ja: 興行成績, reading: こうぎょうせいせき, when: {clause: flop|succeed|do|hit|bomb}}
  boxed lunch: {ja: 弁当, reading: べんとう, is: MEAL}
  boxing: {ja: ボクシング}
  boy:
    - {ja: 息子, reading: むすこ, is: PERSON, when: {owner: my|his|her|our|their|your, plural: no, addressed: no}}
    - {ja: 少年, reading: しょうねん, is: PERSON}
  boy scout: {ja: ボーイスカウト, is: PERSON}
  boyfriend: {ja: 彼氏, reading: かれし, is: PERSON}
  boyhood: {ja: 少年時代, reading: しょうねんじだい}
  boys' festival|boys ' festival: {ja: 端午の 節句, reading: たんごの せっく}
  braces: {ja: 歯列矯正器, reading: しれつきょうせいき}
  brain: {ja: 脳, reading: のう}
  brain fart: {ja: ど忘れ, reading: どわすれ}
  brain surgery: {ja: 脳外科手術, reading: のうげかしゅじゅつ}
  brainstorming: {ja: ブレインストーミング}
  brainstorming session: {ja: ブレインストーミング}
  brake: {ja: ブレーキ}
  branch:
    - {ja: 支店, reading: してん, is: PLACE, when: {sentence: bank|account|office|close|open|nearest|CLOCK}}
    - {ja: ブランチ, when: {sentence: commit|merge|git|push|repository}}
    - {ja: 分野, reading: ぶんや, when: {of: science|mathematics|knowledge|medicine|physics}}
    - {ja: 支流, reading: しりゅう, when: {of: river}}
    - {ja: 支店, reading: してん, is: PLACE, when: {of: bank|company}}
    - {ja: 枝, reading: えだ, counter: 本}
  branch manager: {ja: 支店長, reading: してんちょう, is: PERSON}
  branch office: {ja: 支店, reading: してん, is: PLACE}
  brand: {ja: ブランド}
  brand awareness: {ja: ブランド認知度, reading: ブランドにんちど}
  brat: {ja: ガキ, is: PERSON}
  bread: {ja: パン, is: FOOD}
  bread and butter:
    - {ja: 飯の 種, reading: めしの たね, when: {owner: any, clause subject: job|work|business|writing|tourism|music}}
    - {ja: バター付きの パン, reading: バターつきの パン, is: FOOD}
  break:
    - {ja: チャンス, when: {modifier: lucky|big}}
    - {ja: 休み, reading: やすみ, when: {modifier: summer|winter|spring}}
    - {ja: 休憩, reading: きゅうけい}
  breakage: {ja: 破損, reading: はそん}
  breakdown:
    - {ja: 内訳, reading: うちわけ, when: {of: cost|price|charge|expense|budget|figure|number|sales|sale|fee}}
    - {ja: 故障, reading: こしょう}
  breakfast: {ja: 朝食, reading: ちょうしょく, is: MEAL}
  breaking point: {ja: 限界, reading: げんかい}
  breakthrough: {ja: 大きな 進展, reading: おおきな しんてん}
  breakup: {ja: 別れ, reading: わかれ}
  breast: {ja: 胸, reading: むね}
  breast milk: {ja: 母乳, reading: ぼにゅう}
  breath: {ja: 息, reading: いき}
  breeze: {ja: そよ風, reading: そよかぜ}
  bribe: {ja: 賄賂, reading: わいろ}
  brick: {ja: れんが}
  bricklayer: {ja: れんが職人, reading: れんがしょくにん, is: PERSON}
  bride: {ja: 花嫁, reading: はなよめ, is: PERSON}
  bridge: {ja: 橋, reading: はし, is: PLACE, counter: 本}
  briefcase: {ja: 書類かばん, reading: しょるいかばん}
  briefing: {ja: 説明会, reading: せつめいかい}
  bright idea|brilliant idea|splendid idea: {ja: 名案, reading: めいあん}
  british empire: {ja: 大英帝国, reading: だいえいていこく}
  british english: {ja: イギリス英語, reading: いぎりすえいご, is: LANGUAGE}
  british museum: {ja: 大英博物館, reading: だいえいはくぶつかん, is: PLACE}
  british people: {ja: イギリス人, reading: イギリスじん, is: PERSON}
  bro: {ja: "", when: {role: root|discourse, modifier: none, predicate: no, owner: none}}
  broadcasting: {ja: 放送, reading: ほうそう}
  broccoli: {ja: ブロッコリー, is: FOOD}
  brochure: {ja: パンフレット, counter: 部}
  broth: {ja: だし, is: FOOD}
  brother:
    - {ja: 兄, reading: あに, is: PERSON, when: {owner: his|her|their, plural: no}}
    - {ja: 兄弟, reading: きょうだい, is: PERSON, when: {owner: none, modifier: a|one|no|any}}
    - {ja: 兄弟, reading: きょうだい, is: PERSON, when: {plural: yes}}
    - {ja: 兄, reading: あに, is: PERSON, when: {owner: my|our}}
    - {ja: お兄さん, reading: おにいさん, is: PERSON}
  brother and sister: {ja: きょうだい, is: PERSON, when: {predicate: yes}}
  brother in law: {ja: 義理の 兄弟, reading: ぎりの きょうだい, is: PERSON}
  brothers and sisters: {ja: 兄弟, reading: きょうだい, is: PERSON, also: [brothers or sisters]}
  brown: {ja: 茶色, reading: ちゃいろ}
  brownie point: {ja: 点数, reading: てんすう}
  brush: {ja: ブラシ, is: TOOL, counter: 本}
  brush stroke: {ja: 筆遣い, reading: ふでづかい}
  bubble: {ja: 泡, reading: あわ}
  bubble tea: {ja: タピオカティー, is: FOOD}
  buck: {ja: ドル, is: PRICE, unit: yes}
  bucket: {ja: バケツ}
  bucket list: {ja: やりたいことリスト}
  buckle: {ja: バックル}
  buckwheat noodles|buckwheat noodle: {ja: そば, is: FOOD}
  bud: {ja: 芽, reading: め, when: {head: shoot|shoot out|put out|nip}}
  buddy:
    - {ja: "", when: {role: discourse}}
    - {ja: 相棒, reading: あいぼう, is: PERSON}
  budget: {ja: 予算, reading: よさん, is: COST}
  bug:
    - {ja: バグ, when: {head: fix|report|reproduce}}
    - {ja: バグ, when: {in: code|app|software|system|program}}
    - {ja: バグ, when: {clause: fix|report|debug|reproduce}}
    - {ja: 虫, reading: むし, is: ANIMAL, counter: 匹}
  bug spray: {ja: 虫よけスプレー, reading: むしよけスプレー}
  build: {ja: 体格, reading: たいかく, when: {modifier: any}}
  building: {ja: 建物, reading: たてもの, is: PLACE}
  bulk: {ja: 大部分, reading: だいぶぶん}
  bull: {ja: 雄牛, reading: おうし, is: ANIMAL}
  bullet: {ja: 弾丸, reading: だんがん, is: TOOL, counter: 発}
  bullet point: {ja: 箇条書き, reading: かじょうがき}
  bullet train: {ja: 新幹線, reading: しんかんせん, is: TRANSPORT, counter: 本}
  bulletin: {ja: 会報, reading: かいほう, is: INFORMATION, when: {head: print|publish|issue|read}}
  bullshit: {ja: でたらめ}
  bullying: {ja: いじめ}
  bum: {ja: 怠け者, reading: なまけもの, is: PERSON}
  bummer: {ja: 残念な こと, reading: ざんねんな こと}
  bun: {ja: 丸パン, reading: まるパン, is: FOOD}
  bunch: {ja: 束, reading: たば}
  bundle of joy: {ja: 赤ちゃん, reading: あかちゃん, is: PERSON}
  bundle of nerves: {ja: 神経質な 人, reading: しんけいしつな ひと, is: PERSON}
  bungee jumping: {ja: バンジージャンプ}
  bunny: {ja: ウサギ, is: ANIMAL}
  burden: {ja: 負担, reading: ふたん}
  burdock: {ja: ごぼう, is: FOOD}
  bureau chief: {ja: 局長, reading: きょくちょう, is: PERSON}
  burger: {ja: ハンバーガー, is: FOOD}
  burglar: {ja: 泥棒, reading: どろぼう, is: PERSON}
  burial: {ja: 埋葬, reading: まいそう}
  burn: {ja: やけど, when: {modifier: any}}
  burnout: {ja: 燃え尽き症候群, reading: もえつきしょうこうぐん}
  burrito: {ja: ブリトー, is: FOOD}
  burst: {ja: 爆発, reading: ばくはつ, when: {modifier: a|the}}
  bus: {ja: バス, is: TRANSPORT, counter: 台}
  bus driver: {ja: バスの 運転手, reading: バスの うんてんしゅ, is: PERSON}
  bus pass: {ja: バスの 定期券, reading: バスの ていきけん}
  bus route: {ja: バス路線, reading: バスろせん}
  bus stop: {ja: バス停, reading: バスてい, is: PLACE}
  bush: {ja: 茂み, reading: しげみ}
  business:
    - {ja: 事業, reading: じぎょう, when: {head: launch|develop, owner: any}}
    - {ja: 景気, reading: けいき, when: {role: nsubj, owner: none, modifier: none, clause: slow|improve|look up|pick up|good|bad|dull|slack|recover}}
    - {ja: 商売, reading: しょうばい, when: {role: nsubj, clause: slow|thrive|prosper|boom|flourish|brisk|fail|red|in the red|pay|come to a standstill|go from bad to worse}}
    - {ja: 事業, reading: じぎょう, when: {head: start|run|expand|own}}
    - {ja: 用事, reading: ようじ, when: {modifier: urgent|important|private|personal}}
    - {ja: 仕事, reading: しごと, when: {head: come|go|travel|trip}}
    - {ja: 仕事, reading: しごと}
  business acumen: {ja: 商才, reading: しょうさい}
  business as usual: {ja: 平常どおり, reading: へいじょうどおり}
  business associate: {ja: 仕事仲間, reading: しごとなかま, is: PERSON}
  business card: {ja: 名刺, reading: めいし, counter: 枚}
  business cycle: {ja: 景気循環, reading: けいきじゅんかん}
  business day: {ja: 営業日, reading: えいぎょうび, is: DURATION, unit: yes}
  business deal: {ja: 商取引, reading: しょうとりひき}
  business hours: {ja: 営業時間, reading: えいぎょうじかん}
  business man: {ja: ビジネスマン, is: PERSON}
  business model: {ja: ビジネスモデル}
  business perspective: {ja: ビジネスの 観点, reading: ビジネスの かんてん}
  business plan: {ja: 事業計画, reading: じぎょうけいかく}
  business transaction: {ja: 商取引, reading: しょうとりひき}
  business trip: {ja: 出張, reading: しゅっちょう, is: TRIP, particles: {to: への}}
  businessman: {ja: ビジネスマン, is: PERSON}
  busy street: {ja: にぎやかな 通り, reading: にぎやかな とおり, is: PLACE}
  butt: {ja: お尻, reading: おしり}
  butter: {ja: バター, is: FOOD}
  butterfly: {ja: チョウ, is: ANIMAL, counter: 匹}
  button: {ja: ボタン}
