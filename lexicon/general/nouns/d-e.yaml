# Everyday nouns, in alphabetical order. The Japanese is model-written.
nouns:
  dad:
    - {ja: 父, reading: ちち, is: PERSON, also: [daddy, papa], when: {owner: my|our}}
    - {ja: お父さん, reading: おとうさん, is: PERSON, also: [daddy, papa]}
  daily bread: {ja: 日々の 糧, reading: ひびの かて}
  daily commodities|daily necessities: {ja: 日用品, reading: にちようひん}
  daily commodity: {ja: 日用品, reading: にちようひん}
  daily life|everyday life: {ja: 日常生活, reading: にちじょうせいかつ}
  daily newspaper|daily paper: {ja: 日刊紙, reading: にっかんし}
  daily report: {ja: 日報, reading: にっぽう}
  daily routine: {ja: 日課, reading: にっか}
  daily special: {ja: 日替わり料理, reading: ひがわりりょうり}
  dairy: {ja: 乳製品, reading: にゅうせいひん}
  dam: {ja: ダム, is: PLACE}
  damage: {ja: 被害, reading: ひがい}
  damages: {ja: 損害賠償, reading: そんがいばいしょう, when: {head: sue|claim|demand|pay|award|seek|liable|recover}}
  dance: {ja: ダンス}
  dancer: {ja: ダンサー, is: PERSON}
  dancing lesson|dance lesson: {ja: ダンスの レッスン}
  danger: {ja: 危険, reading: きけん}
  daredevil: {ja: 命知らず, reading: いのちしらず, is: PERSON}
  dark: {ja: 暗闇, reading: くらやみ}
  dark glasses: {ja: サングラス}
  dark hair: {ja: 黒髪, reading: くろかみ}
  darkness: {ja: 暗闇, reading: くらやみ}
  data: {ja: データ, is: INFORMATION, particles: {on: の}}
  data plan: {ja: データプラン}
  data scientist: {ja: データサイエンティスト, is: PERSON}
  data set: {ja: データセット}
  dataset: {ja: データセット}
  date:
    - {ja: デート, is: EVENT, when: {modifier: lunch|dinner|movie|double|romantic|hot}}
    - {ja: デート, is: EVENT, when: {owner: our|their, of: none, for: none, modifier: none, head: forget|remember|enjoy|go|cancel}}
    - {ja: 日取り, reading: ひどり, is: ATTRIBUTE, particles: {for: の}, when: {head: fix|set|determine|decide|settle, for: any}}
    - {ja: デート, is: EVENT, when: {head: ask for|ask|look forward to|enjoy|cancel|invite|ask out, of: none, modifier: "!the|!exact|!another|!different|!new|!what|!which", plural: no, clause subject: he|she|NAMED}}
    - {ja: デート, is: EVENT, when: {head: have, modifier: a|hot, plural: no, for: none, clause subject: i|he|she|NAMED}}
    - {ja: デート, is: EVENT, when: {head: go|go on|go out, preposition: on}}
    - {ja: デート, when: {modifier: blind|first}}
    - {ja: ナツメヤシ, when: {modifier: dried}}
    - {ja: デート, is: EVENT, when: {with: any}}
    - {ja: 日付, reading: ひづけ, is: ATTRIBUTE}
  date night: {ja: デートの 夜, reading: デートの よる}
  date of purchase: {ja: 購入日, reading: こうにゅうび}
  dating app: {ja: マッチングアプリ}
  daughter:
    - {ja: 娘, reading: むすめ, is: PERSON, when: {role: obj, head: have|have got|name|raise|bring up|lose|want|adopt|bear, clause subject: "any|!you", owner: none|his|her|their}}
    - {ja: 娘, reading: むすめ, is: PERSON, when: {role: obj|obl|iobj, owner: his|her|their, clause subject: he|she|they|father|mother|parent|king}}
    - {ja: 娘, reading: むすめ, is: PERSON, when: {owner: "any|!your"}}
    - {ja: 娘, reading: むすめ, is: PERSON, when: {owner: none, clause subject: "any|!you"}}
    - {ja: 娘, reading: むすめ, is: PERSON, when: {owner: my|our}}
    - {ja: 娘さん, reading: むすめさん, is: PERSON}
  daughter in law: {ja: 義理の 娘, reading: ぎりの むすめ, is: PERSON}
  day: {ja: 時代, reading: じだい, when: {modifier: school|college|student}}
  day care: {ja: 保育園, reading: ほいくえん, is: PLACE}
  day job: {ja: 本業, reading: ほんぎょう}
  day off: {ja: 休み, reading: やすみ}
  daycare: {ja: 保育園, reading: ほいくえん, is: PLACE}
  daylight: {ja: 日光, reading: にっこう}
  daze: {ja: 放心状態, reading: ほうしんじょうたい}
  dead body: {ja: 死体, reading: したい}
  dead man: {ja: 死人, reading: しにん, is: PERSON}
  deadlift: {ja: デッドリフト}
  deadline: {ja: 締め切り, reading: しめきり}
  deal: {ja: 取引, reading: とりひき, counter: 件, particles: {with: との}}
  deal breaker: {ja: 決定的な 問題, reading: けっていてきな もんだい}
  dealer:
    - {ja: 販売店, reading: はんばいてん, is: ORGANISATION, when: {head: sell|give|offer|go}}
    - {ja: ディーラー, is: PERSON, when: {modifier: bond|car|card|currency}}
    - {ja: 売人, reading: ばいにん, is: PERSON, when: {modifier: drug}}
  dealing: {ja: 取引, reading: とりひき}
  death: {ja: 死, reading: し}
  death penalty|capital punishment: {ja: 死刑, reading: しけい}
  death sentence: {ja: 死刑判決, reading: しけいはんけつ}
  deathblow: {ja: 致命的な 打撃, reading: ちめいてきな だげき}
  debate: {ja: 討論, reading: とうろん}
  debt: {ja: 借金, reading: しゃっきん, is: COST}
  decay: {ja: 腐敗, reading: ふはい}
  deceased: {ja: 故人, reading: こじん, is: PERSON}
  decency: {ja: 礼儀, reading: れいぎ}
  decimal system: {ja: 十進法, reading: じっしんほう}
  decision: {ja: 決定, reading: けってい}
  decision making: {ja: 意思決定, reading: いしけってい}
  declaration: {ja: 宣言, reading: せんげん}
  decline: {ja: 低下, reading: ていか, particles: {in: の}}
  decrease: {ja: 減少, reading: げんしょう, particles: {in: の}}
  dedication ceremony: {ja: 落成式, reading: らくせいしき, is: EVENT}
  deductible: {ja: 免責額, reading: めんせきがく, is: COST}
  deed: {ja: 行い, reading: おこない}
  deep breath: {ja: 深呼吸, reading: しんこきゅう}
  deep learning: {ja: 深層学習, reading: しんそうがくしゅう}
  deer: {ja: 鹿, reading: しか, is: ANIMAL, counter: 頭}
  default: {ja: デフォルト}
  defeat: {ja: 敗北, reading: はいぼく}
  defence: {ja: 防衛, reading: ぼうえい}
  defender: {ja: ディフェンダー, is: PERSON}
  defense:
    - {ja: 守備, reading: しゅび, when: {clause: good|great|weak|strong|terrible|solid|bad}}
    - {ja: 防衛, reading: ぼうえい}
  defensive driving: {ja: 防衛運転, reading: ぼうえいうんてん}
  defiance: {ja: 反抗, reading: はんこう}
  deficit: {ja: 赤字, reading: あかじ, is: COST}
  definite article: {ja: 定冠詞, reading: ていかんし}
  definition: {ja: 定義, reading: ていぎ}
  degree:
    - {ja: 学位, reading: がくい, when: {head: confer|earn|receive|award|obtain}}
    - {ja: 学位, reading: がくい, when: {modifier: master|doctor|bachelor|college|university|honorary|law|medical}}
    - {ja: 学位, reading: がくい, when: {modifier: college|university|academic|doctoral|law}}
    - {ja: 学位, reading: がくい, when: {owner: master|bachelor|doctor}}
    - {ja: 程度, reading: ていど, when: {modifier: certain|some}}
    - {ja: 度, reading: ど, is: AMOUNT, unit: yes, when: {number: any}}
    - {ja: 学位, reading: がくい, when: {head: get|earn|receive|have}}
    - {ja: 程度, reading: ていど}
  degrees celsius|degree celsius: {ja: 度, reading: ど, unit: yes}
  degrees centigrade|degree centigrade: {ja: 度, reading: ど, unit: yes}
  delay: {ja: 遅れ, reading: おくれ, is: EVENT}
  delegate: {ja: 代表, reading: だいひょう, is: PERSON}
  delight: {ja: 喜び, reading: よろこび}
  delivery:
    - {ja: 出産, reading: しゅっさん, when: {modifier: easy|difficult|normal|natural}}
    - {ja: 配達, reading: はいたつ}
  delivery address: {ja: 配送先住所, reading: はいそうさきじゅうしょ, is: ATTRIBUTE}
  delivery charge: {ja: 送料, reading: そうりょう, is: COST}
  delivery date: {ja: 配達日, reading: はいたつび}
  delivery fee: {ja: 送料, reading: そうりょう, is: COST}
  demand:
    - {ja: 要求, reading: ようきゅう, when: {head: give in|give in to|meet|accept|reject|refuse|yield|make|give way to}}
    - {ja: 要求, reading: ようきゅう, when: {modifier: unreasonable|excessive}}
    - {ja: 要求, reading: ようきゅう, when: {owner: my|your|his|her|their|our}}
    - {ja: 需要, reading: じゅよう, particles: {for: の}}
  democracy: {ja: 民主主義, reading: みんしゅしゅぎ}
  democrat: {ja: 民主党員, reading: みんしゅとういん, is: PERSON}
  democratic country: {ja: 民主主義国家, reading: みんしゅしゅぎこっか}
  democratic party: {ja: 民主党, reading: みんしゅとう, is: ORGANISATION}
  demon lord|demon king: {ja: 魔王, reading: まおう, is: PERSON}
  demonstration: {ja: 実演, reading: じつえん, when: {modifier: product|live|quick|short}}
  dense fog|thick fog: {ja: 濃霧, reading: のうむ}
  dental appointment: {ja: 歯医者の 予約, reading: はいしゃの よやく}
  dentist:
    - {ja: 歯医者, reading: はいしゃ, is: PLACE, when: {preposition: at}}
    - {ja: 歯医者, reading: はいしゃ, is: PERSON}
  dentist appointment: {ja: 歯医者の 予約, reading: はいしゃの よやく}
  department:
    - {ja: 売り場, reading: うりば, is: PLACE, when: {modifier: shoe|toy|furniture|clothing|food|cosmetics|jewelry|electronics|grocery|menswear}}
    - {ja: 学部, reading: がくぶ, is: ORGANISATION, when: {clause subject: university|college}}
    - {ja: 学科, reading: がっか, is: ORGANISATION, when: {modifier: english|history|physics|chemistry|math|mathematics|biology|philosophy|music}}
    - {ja: 部署, reading: ぶしょ, is: ORGANISATION, when: {head: change|head|transfer|work|belong to}}
    - {ja: 部門, reading: ぶもん, is: ORGANISATION}
  department head: {ja: 部長, reading: ぶちょう, is: PERSON}
  department store: {ja: デパート, is: PLACE, counter: 軒}
  departure: {ja: 出発, reading: しゅっぱつ, is: EVENT, particles: {from: からの, for: への}}
  dependent: {ja: 扶養家族, reading: ふようかぞく, is: PERSON}
  deployment: {ja: 導入, reading: どうにゅう}
  deposit:
    - {ja: デポジット, is: COST, when: {role: nsubj, sentence: total|refundable|booking}}
    - {ja: 保証金, reading: ほしょうきん, is: COST, when: {head: leave|like}}
    - {ja: 保証金, reading: ほしょうきん, is: COST, when: {modifier: security|refundable|damage}}
    - {ja: 鉱床, reading: こうしょう, when: {modifier: mineral|coal|gold|ore}}
    - {ja: デポジット, is: COST, when: {head: PRICE|require|pay|refund|need|charge|refundable}}
  depression:
    - {ja: 不況, reading: ふきょう, when: {clause subject: economy|country|business|price|company|industry|japan|world|market|trade}}
    - {ja: 不況, reading: ふきょう, when: {preposition: in spite of|despite|during|owing to|due to, owner: none, modifier: the}}
    - {ja: 不況, reading: ふきょう, when: {modifier: long|economic|great|business|severe|worldwide}}
    - {ja: うつ病, reading: うつびょう}
  depth: {ja: 深さ, reading: ふかさ, is: ATTRIBUTE}
  depth of misery|depths of misery: {ja: 不幸の どん底, reading: ふこうの どんぞこ}
  descendant: {ja: 子孫, reading: しそん, is: PERSON}
  descent:
    - {ja: 下山, reading: げざん, when: {from: peak|summit|mountain|top}}
    - {ja: 家系, reading: かけい, when: {preposition: of}}
  description:
    - {ja: 特徴, reading: とくちょう, when: {of: thief|man|suspect|robber|criminal}}
    - {ja: 説明, reading: せつめい, is: INFORMATION}
  desert: {ja: 砂漠, reading: さばく, is: PLACE}
  design: {ja: デザイン}
  designer: {ja: デザイナー, is: PERSON}
  desire:
    - {ja: 願望, reading: がんぼう, when: {acl: any, modifier: "!no|!any"}}
    - {ja: 望み, reading: のぞみ, when: {role: nsubj, owner: any, for: none}}
    - {ja: 望み, reading: のぞみ, when: {modifier: greatest|only|dearest}}
    - {ja: 欲求, reading: よっきゅう, particles: {for: への}, when: {for: any}}
    - {ja: 気, reading: き, when: {acl: any, modifier: no}}
    - {ja: 欲望, reading: よくぼう}
  desk: {ja: 机, reading: つくえ}
  desktop: {ja: デスクトップ}
  despair: {ja: 絶望, reading: ぜつぼう}
  desperation: {ja: 絶望, reading: ぜつぼう}
  dessert: {ja: デザート, is: MEAL}
  destination: {ja: 目的地, reading: もくてきち, is: [ATTRIBUTE, PLACE]}
  destiny: {ja: 運命, reading: うんめい}
  destruction: {ja: 破壊, reading: はかい}
  detail: {ja: 詳細, reading: しょうさい, is: INFORMATION, particles: {on: の, about: の}}
  detection: {ja: 検出, reading: けんしゅつ}
  detective: {ja: 探偵, reading: たんてい, is: PERSON}
  detective story|detective novel: {ja: 推理小説, reading: すいりしょうせつ}
  detergent: {ja: 洗剤, reading: せんざい}
  determination: {ja: 決意, reading: けつい}
  dev: {ja: 開発者, reading: かいはつしゃ, is: PERSON}
  developed country: {ja: 先進国, reading: せんしんこく, is: REGION}
  developed nation|advanced nation: {ja: 先進国, reading: せんしんこく, is: REGION}
  developing country: {ja: 発展途上国, reading: はってんとじょうこく, is: REGION}
  development:
    - {ja: 発育, reading: はついく, when: {clause subject: baby|infant|fetus}}
    - {ja: 進展, reading: しんてん, when: {of: case|situation|event|story}}
    - {ja: 発展, reading: はってん}
  device:
    - {ja: 端末, reading: たんまつ, when: {owner: my|your}}
    - {ja: 装置, reading: そうち, is: TOOL, counter: 台}
  devil: {ja: 悪魔, reading: あくま, is: PERSON}
  dialect: {ja: 方言, reading: ほうげん, is: LANGUAGE}
  diamond: {ja: ダイヤモンド}
  diary: {ja: 日記, reading: にっき, counter: 冊}
  dictionary: {ja: 辞書, reading: じしょ, counter: 冊}
  die: {ja: さいころ, when: {modifier: the|a}}
  diesel: {ja: ディーゼル}
  diet:
    - {ja: 国会, reading: こっかい, is: ORGANISATION, when: {modifier: the, preposition: in, head: seat|majority|legislator|friend|debate|bill|speech|command|party|deliberate}}
    - {ja: 国会, reading: こっかい, is: ORGANISATION, when: {modifier: the, preposition: in, clause: command a majority|seat|legislator|elect|debate|pass}}
    - {ja: 食生活, reading: しょくせいかつ, when: {owner: any, clause: full of variety|rich|varied|consist|consist of|lack}}
    - {ja: 食事, reading: しょくじ, when: {modifier: salt|protein|fat|vegan|meat|simple}}
    - {ja: 食事, reading: しょくじ, when: {modifier: balanced|healthy|vegetarian|poor}}
    - {ja: 国会, reading: こっかい, when: {modifier: national}}
    - {ja: 国会, reading: こっかい, when: {head: member|session|dissolve}}
    - {ja: 食生活, reading: しょくせいかつ, when: {modifier: any}}
    - {ja: ダイエット}
  dietary restriction: {ja: 食事制限, reading: しょくじせいげん}
  difference: {ja: 違い, reading: ちがい, particles: {between: の, in: の}}
  difficulty: {ja: 困難, reading: こんなん}
  dignity: {ja: 威厳, reading: いげん}
  dilemma: {ja: ジレンマ}
  diligence: {ja: 勤勉さ, reading: きんべんさ}
  dime: {ja: 10セント硬貨, reading: じゅっセントこうか, counter: 枚}
  dining car: {ja: 食堂車, reading: しょくどうしゃ, is: PLACE}
  dining room: {ja: 食堂, reading: しょくどう, is: ROOM}
  dining table: {ja: 食卓, reading: しょくたく}
  dinner: {ja: 夕食, reading: ゆうしょく, is: MEAL}
  dinner party: {ja: 夕食会, reading: ゆうしょくかい, is: EVENT}
  dinosaur: {ja: 恐竜, reading: きょうりゅう, is: ANIMAL, counter: 頭}
  diplomat: {ja: 外交官, reading: がいこうかん, is: PERSON}
  diplomatic relations: {ja: 外交関係, reading: がいこうかんけい}
  direct debit: {ja: 自動引き落とし, reading: じどうひきおとし}
  direct deposit: {ja: 口座振込, reading: こうざふりこみ}
  direction:
    - {ja: 指示, reading: しじ, when: {head: follow|read}}
    - {ja: 指揮, reading: しき, when: {preposition: under}}
    - {ja: 方向, reading: ほうこう, is: ATTRIBUTE}
  directions:
    - {ja: 指示, reading: しじ, is: INFORMATION, when: {head: follow|obey, to: none}}
    - {ja: 説明, reading: せつめい, is: INFORMATION, when: {head: read, to: none}}
    - {ja: 方向, reading: ほうこう, when: {preposition: in|from, modifier: all|different|opposite|both|various|many}}
    - {ja: 方向, reading: ほうこう, when: {number: any}}
    - {ja: 道順, reading: みちじゅん, is: INFORMATION, particles: {to: への}}
  director:
    - {ja: 頭取, reading: とうどり, is: PERSON, when: {modifier: bank}}
    - {ja: 監督, reading: かんとく, is: PERSON}
  dirt: {ja: 汚れ, reading: よごれ}
  dirty trick: {ja: 卑劣な まね, reading: ひれつな まね}
  disadvantage:
    - {ja: 不利, reading: ふり, when: {to: any}}
    - {ja: 欠点, reading: けってん}
  disagreement: {ja: 意見の 相違, reading: いけんの そうい}
  disappointment: {ja: 失望, reading: しつぼう}
  disapproval: {ja: 反対, reading: はんたい}
  disaster:
    - {ja: 大失敗, reading: だいしっぱい, when: {predicate: yes, clause subject: whole thing|date|party|meeting|presentation|interview|trip|dinner|launch}}
    - {ja: 惨禍, reading: さんか, when: {of: war}}
    - {ja: 災害, reading: さいがい, is: EVENT}
  disaster area: {ja: 被災地, reading: ひさいち, is: PLACE}
  discharge: {ja: 退院, reading: たいいん}
  discipline:
    - {ja: しつけ, when: {modifier: parental|home}}
    - {ja: 学問分野, reading: がくもんぶんや, when: {modifier: academic|scientific}}
    - {ja: しつけ, when: {clause subject: he|she|child|boy|dog}}
  disclosure: {ja: 開示, reading: かいじ}
  discord: {ja: 不和, reading: ふわ}
  discount: {ja: 割引, reading: わりびき, is: COST}
  discount code: {ja: クーポンコード}
  discovery: {ja: 発見, reading: はっけん}
  discretion: {ja: 裁量, reading: さいりょう}
  discussion: {ja: 議論, reading: ぎろん, particles: {about: についての}}
  disease: {ja: 病気, reading: びょうき}
  disgust: {ja: 嫌悪感, reading: けんおかん}
  dish:
    - {ja: 皿, reading: さら, when: {clause: crash|break|fall|drop|wash|dry|stack|wipe|clear}}
    - {ja: お皿, reading: おさら, counter: 枚, when: {head: wash|do|break|dry|clear}}
    - {ja: 料理, reading: りょうり, is: FOOD}
  dish soap: {ja: 食器用洗剤, reading: しょっきようせんざい}
  dishcloth: {ja: ふきん}
  disk|disc: {ja: ディスク}
  disorder: {ja: 障害, reading: しょうがい}
  display:
    - {ja: ディスプレイ, when: {modifier: computer|crystal|lcd|digital|screen|touch|color}}
    - {ja: 表れ, reading: あらわれ, when: {of: affection|emotion|anger|courage|strength}}
    - {ja: 実演, reading: じつえん, when: {of: magic|skill}}
  disposable chopsticks: {ja: 割り箸, reading: わりばし, is: TOOL}
  dispute: {ja: 紛争, reading: ふんそう}
  disregard: {ja: 無視, reading: むし}
  dissatisfaction: {ja: 不満, reading: ふまん}
  dissident: {ja: 反体制派, reading: はんたいせいは, is: PERSON}
  distance: {ja: 距離, reading: きょり, is: ATTRIBUTE}
  distant relative|distant relation: {ja: 遠い 親戚, reading: とおい しんせき, is: PERSON}
  distraction: {ja: 気晴らし, reading: きばらし}
  distribution:
    - {ja: 分配, reading: ぶんぱい, when: {of: wealth|income|profit|power|money|resource|land|control}}
    - {ja: 配布, reading: はいふ, when: {of: food|leaflet|copy|material|ticket|supply}}
    - {ja: 流通, reading: りゅうつう, when: {of: goods|product}}
    - {ja: 流通, reading: りゅうつう, when: {head: system|channel|network|cost}}
  district: {ja: 地区, reading: ちく, is: AREA}
  disturbance:
    - {ja: 騒動, reading: そうどう, when: {clause subject: police}}
    - {ja: 騒動, reading: そうどう, when: {head: cause|make|create}}
  diving: {ja: ダイビング}
  division: {ja: 部門, reading: ぶもん}
  divorce: {ja: 離婚, reading: りこん}
  diy: {ja: DIY}
  dm: {ja: DM}
  dna: {ja: DNA}
  doc: {ja: ドキュメント}
  doctor: {ja: 医者, reading: いしゃ, is: PERSON}
  doctor 's appointment: {ja: 診察の 予約, reading: しんさつの よやく}
  doctor 's degree: {ja: 博士号, reading: はくしごう}
  doctor 's note: {ja: 診断書, reading: しんだんしょ}
  doctor's appointment: {ja: 診察の 予約, reading: しんさつの よやく}
  doctor's note: {ja: 診断書, reading: しんだんしょ}
  document: {ja: 書類, reading: しょるい, counter: 通}
  doer: {ja: 実行する 人, reading: じっこうする ひと, is: PERSON}
  dog: {ja: 犬, reading: いぬ, is: ANIMAL, counter: 匹}
  dog days: {ja: 真夏, reading: まなつ}
  dog in the manger: {ja: 意地悪な 人, reading: いじわるな ひと, is: PERSON}
  dog person: {ja: 犬派, reading: いぬは}
  dog trainer: {ja: 犬の 訓練士, reading: いぬの くんれんし, is: PERSON}
  doggy bag: {ja: 持ち帰り用の 容器, reading: もちかえりようの ようき}
  doghouse: {ja: 犬小屋, reading: いぬごや}
  doings: {ja: 行い, reading: おこない}
  doldrums: {ja: 不振, reading: ふしん}
  doll: {ja: 人形, reading: にんぎょう}
  doll maker: {ja: 人形作家, reading: にんぎょうさっか, is: PERSON}
  dollar bill: {ja: ドル札, reading: ドルさつ}
  dolphin: {ja: イルカ, is: ANIMAL, counter: 頭}
  domestic affairs: {ja: 内政, reading: ないせい}
  donkey: {ja: ロバ, is: ANIMAL}
  donor:
    - {ja: 援助国, reading: えんじょこく, when: {of: oda|aid}}
    - {ja: 寄付者, reading: きふしゃ, is: PERSON, when: {modifier: anonymous|generous|wealthy|private}}
  doom: {ja: 破滅, reading: はめつ}
  door: {ja: ドア}
  door bell: {ja: 呼び鈴, reading: よびりん}
  door lock: {ja: ドアの 鍵, reading: ドアの かぎ}
  doorbell: {ja: 呼び鈴, reading: よびりん}
  doormat: {ja: 玄関マット, reading: げんかんマット}
  doorstep: {ja: 玄関先, reading: げんかんさき, is: PLACE}
  dorm: {ja: 寮, reading: りょう, is: PLACE}
  dormitory: {ja: 寮, reading: りょう, is: LODGING}
  dose: {ja: 服用量, reading: ふくようりょう}
  dose of medicine: {ja: 薬, reading: くすり, counter: 回分}
  double:
    - {ja: ダブル, is: ROOM, when: {modifier: a, for: any}}
    - {ja: ダブル, when: {role: root}}
  double date: {ja: ダブルデート}
  double whammy: {ja: 二重の 打撃, reading: にじゅうの だげき}
  doubles: {ja: ダブル, is: ROOM, when: {adverb: only}}
  doubles match: {ja: ダブルスの 試合, reading: ダブルスの しあい, is: EVENT}
  doubles tournament: {ja: ダブルスの 大会, reading: ダブルスの たいかい, is: EVENT}
  doubt: {ja: 疑い, reading: うたがい}
  down payment: {ja: 頭金, reading: あたまきん, is: COST}
  downfall:
    - {ja: 没落, reading: ぼつらく, when: {of: empire|dynasty|kingdom}}
    - {ja: 破滅, reading: はめつ}
  draft: {ja: 下書き, reading: したがき}
  dragonfly: {ja: トンボ, is: ANIMAL}
  drain:
    - {ja: 負担, reading: ふたん, when: {"on": energy|resource|budget|purse|finances|economy|strength|time}}
    - {ja: 排水口, reading: はいすいこう}
  drain pipe: {ja: 排水管, reading: はいすいかん}
  drainage: {ja: 排水, reading: はいすい}
  drama: {ja: ドラマ}
  drama series: {ja: 連続ドラマ, reading: れんぞくドラマ}
  drawer: {ja: 引き出し, reading: ひきだし}
  drawing: {ja: 絵, reading: え, counter: 枚}
  dream: {ja: 夢, reading: ゆめ}
  dress: {ja: ドレス, counter: 着}
  dressing room: {ja: 更衣室, reading: こういしつ, is: ROOM}
  drill:
    - {ja: 訓練, reading: くんれん, when: {modifier: evacuation|fire|emergency|disaster|earthquake}}
    - {ja: ドリル}
  drink: {ja: 飲み物, reading: のみもの, is: FOOD, counter: 杯, also: [beverage]}
  drinking and smoking: {ja: 酒と タバコ, reading: さけと たばこ}
  drinking habit: {ja: 飲酒の 習慣, reading: いんしゅの しゅうかん}
  drinking water: {ja: 飲み水, reading: のみみず}
  drive: {ja: ドライブ}
  drive through: {ja: ドライブスルー, when: {preposition: any}}
  drive thru: {ja: ドライブスルー, when: {preposition: any}}
  driver:
    - {ja: ドライバー, when: {sentence: install|reinstall|download|update|printer|version|memory}}
    - {ja: 運転手, reading: うんてんしゅ, is: PERSON}
  driver 's license: {ja: 運転免許証, reading: うんてんめんきょしょう}
  driveway: {ja: 私道, reading: しどう, is: PLACE}
  driving licence|driving license: {ja: 運転免許, reading: うんてんめんきょ}
  driving school: {ja: 自動車教習所, reading: じどうしゃきょうしゅうじょ, is: PLACE}
  driving test: {ja: 運転免許試験, reading: うんてんめんきょしけん}
  drop:
    - {ja: 滴, reading: てき, unit: yes, when: {number: any, of: any}}
    - {ja: 1滴, reading: いってき, when: {of: any, modifier: a|single}}
    - {ja: 低下, reading: ていか, when: {modifier: sharp|sudden}}
    - {ja: しずく}
  drop down menu: {ja: ドロップダウンメニュー}
  dropdown menu: {ja: ドロップダウンメニュー}
  drought: {ja: 干ばつ, reading: かんばつ, is: EVENT}
  drug:
    - {ja: 麻薬, reading: まやく, when: {head: rid|smuggle|sell|deal|traffic|abuse|addict|addicted|use, plural: yes}}
    - {ja: 麻薬, reading: まやく, when: {clause: addicted to|smuggle|sell|deal in}}
    - {ja: 薬, reading: くすり}
  drugstore: {ja: 薬局, reading: やっきょく, is: PLACE, counter: 軒}
  drum: {ja: ドラム}
  dry cell: {ja: 乾電池, reading: かんでんち}
  dry land: {ja: 陸, reading: りく}
  duck: {ja: アヒル, is: ANIMAL, counter: 羽}
  dude:
    - {ja: "", when: {role: root|discourse, modifier: none, predicate: no, owner: none}}
    - {ja: やつ, is: PERSON}
  due date:
    - {ja: 出産予定日, reading: しゅっさんよていび, when: {owner: her}}
    - {ja: 期日, reading: きじつ}
  dues: {ja: 会費, reading: かいひ}
  dull ache: {ja: 鈍い 痛み, reading: にぶい いたみ}
  dump: {ja: ごみ捨て場, reading: ごみすてば, is: PLACE}
  dust: {ja: ほこり}
  duty:
    - {ja: 職務, reading: しょくむ, when: {head: negligent|neglectful|neglect|discharge|relieve}}
    - {ja: 関税, reading: かんぜい, when: {modifier: customs|import}}
    - {ja: 職務, reading: しょくむ, when: {modifier: official|daily}}
    - {ja: 勤務, reading: きんむ, when: {modifier: night}}
    - {ja: 義務, reading: ぎむ}
  dvd: {ja: DVD, reading: ディーブイディー, counter: 枚}
  dye: {ja: 染料, reading: せんりょう}
  dynasty: {ja: 王朝, reading: おうちょう}
  e book: {ja: 電子書籍, reading: でんししょせき}
  e mail address|mail address: {ja: メールアドレス}
  eagerness: {ja: 熱意, reading: ねつい}
  eagle: {ja: ワシ, is: ANIMAL, counter: 羽}
  ear: {ja: 耳, reading: みみ}
  earbuds: {ja: イヤホン}
  earlier this month: {ja: 今月の 初め, reading: こんげつの はじめ, is: RELATIVE_DAY}
  earlier this week: {ja: 今週の 前半, reading: こんしゅうの ぜんはん, is: RELATIVE_DAY}
  earlier this year: {ja: 今年の 初め, reading: ことしの はじめ, is: RELATIVE_DAY}
  earlier today: {ja: 今日 先ほど, reading: きょう さきほど, is: RELATIVE_DAY}
  early days: {ja: 初期, reading: しょき}
  early man: {ja: 原始人, reading: げんしじん, is: PERSON}
  early next week: {ja: 来週の 初め, reading: らいしゅうの はじめ, is: RELATIVE_DAY}
  early next year: {ja: 来年の 初め, reading: らいねんの はじめ, is: RELATIVE_DAY}
  early riser: {ja: 早起き, reading: はやおき, is: PERSON}
  early rising: {ja: 早起き, reading: はやおき}
  early spring: {ja: 早春, reading: そうしゅん, is: SEASON}
  earmuffs: {ja: 耳当て, reading: みみあて}
  earner: {ja: 稼ぎ手, reading: かせぎて, is: PERSON}
  earnings: {ja: 収入, reading: しゅうにゅう, when: {owner: PERSON}}
  earphones: {ja: イヤホン}
  earpiece: {ja: イヤホン}
  earring: {ja: イヤリング}
  earth:
    - {ja: 地面, reading: じめん, when: {preposition: to, clause subject: leaf|apple|fruit|petal|snow|rain}}
    - {ja: 土, reading: つち, when: {modifier: soft|damp|wet|loose}}
    - {ja: 地球, reading: ちきゅう, is: PLACE}
  earthquake: {ja: 地震, reading: じしん, is: EVENT}
  earthquake victim: {ja: 地震の 被災者, reading: じしんの ひさいしゃ, is: PERSON}
  ease: {ja: 容易さ, reading: よういさ}
  east: {ja: 東, reading: ひがし, is: PLACE}
  easy mark: {ja: いい カモ, is: PERSON}
  eater: {ja: 食べる 人, reading: たべる ひと, is: PERSON}
  eating habit: {ja: 食習慣, reading: しょくしゅうかん}
  ebb: {ja: 引き潮, reading: ひきしお}
  ebook: {ja: 電子書籍, reading: でんししょせき}
  echo: {ja: エコー}
  eclipse: {ja: 日食, reading: にっしょく}
  economic boom: {ja: 好景気, reading: こうけいき}
  economic conditions: {ja: 経済状況, reading: けいざいじょうきょう}
  economic growth: {ja: 経済成長, reading: けいざいせいちょう}
  economic power: {ja: 経済大国, reading: けいざいたいこく}
  economic program: {ja: 経済計画, reading: けいざいけいかく}
  economic uncertainty: {ja: 経済不安, reading: けいざいふあん}
  economics: {ja: 経済学, reading: けいざいがく}
  economy: {ja: 経済, reading: けいざい}
  edamame: {ja: 枝豆, reading: えだまめ, is: FOOD}
  edge:
    - {ja: 刃, reading: は, when: {modifier: sharp|fine|keen|dull|blunt}}
    - {ja: 刃, reading: は, when: {of: knife|sword|blade}}
    - {ja: 優位, reading: ゆうい, when: {modifier: slight|competitive}}
    - {ja: 縁, reading: ふち, when: {of: cliff|table|cup}}
    - {ja: 端, reading: はし, is: PLACE}
  edition: {ja: 版, reading: はん}
  edo era|edo period: {ja: 江戸時代, reading: えどじだい, is: WHEN}
  education: {ja: 教育, reading: きょういく}
  education committee: {ja: 教育委員会, reading: きょういくいいんかい, is: ORGANISATION}
  educational background: {ja: 学歴, reading: がくれき}
  effect:
    - {ja: 影響, reading: えいきょう, when: {of: illness|disease|war|smoking|pollution|radiation|global warming|climate change|earthquake|storm|recession|inflation|stress|alcohol|accident}}
    - {ja: 影響, reading: えいきょう, when: {modifier: adverse|harmful|negative|bad}}
    - {ja: 所持品, reading: しょじひん, when: {modifier: personal}}
    - {ja: 影響, reading: えいきょう, when: {on: any}}
    - {ja: 効果, reading: こうか, particles: {on: への}}
  efficiency: {ja: 効率, reading: こうりつ}
  effort: {ja: 努力, reading: どりょく}
  egg: {ja: 卵, reading: たまご, is: FOOD, counter: 個}
  eighties:
    - {ja: 80代, reading: はちじゅうだい, when: {owner: any}}
    - {ja: 80年代, reading: はちじゅうねんだい}
  elbow: {ja: ひじ}
  elder: {ja: 年長者, reading: ねんちょうしゃ, is: PERSON}
  elder brother:
    - {ja: 兄, reading: あに, is: PERSON, when: {owner: my|our}}
    - {ja: お兄さん, reading: おにいさん, is: PERSON}
  elder sister:
    - {ja: 姉, reading: あね, is: PERSON, when: {owner: my|our}}
    - {ja: お姉さん, reading: おねえさん, is: PERSON}
  elderly people: {ja: お年寄り, reading: おとしより, is: PERSON}
  elderly woman: {ja: 年配の 女性, reading: ねんぱいの じょせい, is: PERSON}
  election: {ja: 選挙, reading: せんきょ, is: EVENT}
  election returns: {ja: 選挙結果, reading: せんきょけっか}
  electric bill: {ja: 電気代, reading: でんきだい}
  electric car: {ja: 電気自動車, reading: でんきじどうしゃ, is: TRANSPORT}
  electric charge: {ja: 電荷, reading: でんか}
  electric fan: {ja: 扇風機, reading: せんぷうき}
  electric power: {ja: 電力, reading: でんりょく}
  electric razor: {ja: 電気かみそり, reading: でんきかみそり, is: TOOL}
  electric shaver: {ja: 電気かみそり, reading: でんきかみそり, is: TOOL}
  electricity: {ja: 電気, reading: でんき}
  electricity bill: {ja: 電気代, reading: でんきだい}
  electronics: {ja: 電子機器, reading: でんしきき}
  elegance: {ja: 優雅さ, reading: ゆうがさ}
  element: {ja: 要素, reading: ようそ}
  elementary school: {ja: 小学校, reading: しょうがっこう, is: PLACE, counter: 校}
  elementary school days: {ja: 小学校時代, reading: しょうがっこうじだい}
  elementary school student: {ja: 小学生, reading: しょうがくせい, is: PERSON}
  elephant: {ja: 象, reading: ぞう, is: ANIMAL, counter: 頭}
  elephant in the room: {ja: 誰も 触れたがらない 問題, reading: だれも ふれたがらない もんだい}
  elevation: {ja: 標高, reading: ひょうこう}
  elevator: {ja: エレベーター, is: PLACE}
  eligibility: {ja: 資格, reading: しかく}
  elimination: {ja: 排除, reading: はいじょ}
  email: {ja: メール, is: TOOL, counter: 通, also: [e mail]}
  email address: {ja: メールアドレス, is: ATTRIBUTE, also: [e mail address]}
  embarrassment: {ja: 恥ずかしさ, reading: はずかしさ}
  embassy: {ja: 大使館, reading: たいしかん, is: PLACE}
  emergency:
    - {ja: 非常時, reading: ひじょうじ, when: {preposition: for|in|in case of, role: "!compound"}}
    - {ja: 緊急事態, reading: きんきゅうじたい, is: EVENT}
  emergency room: {ja: 救急外来, reading: きゅうきゅうがいらい, is: PLACE}
  emergency stairs|emergency staircase: {ja: 非常階段, reading: ひじょうかいだん, is: PLACE}
  emergency stairway: {ja: 非常階段, reading: ひじょうかいだん, is: PLACE}
  emigrant: {ja: 移民, reading: いみん, is: PERSON}
  emission: {ja: 排出, reading: はいしゅつ}
  emotion: {ja: 感情, reading: かんじょう}
  emperor:
    - {ja: 天皇, reading: てんのう, is: PERSON, when: {of: japan}}
    - {ja: 皇帝, reading: こうてい, is: PERSON}
  emphasis: {ja: 重点, reading: じゅうてん}
  employee: {ja: 従業員, reading: じゅうぎょういん, is: PERSON}
  employer: {ja: 雇い主, reading: やといぬし, is: PERSON}
  employment:
    - {ja: 職, reading: しょく, when: {preposition: without}}
    - {ja: 職, reading: しょく, when: {head: find|seek|look for|lose}}
    - {ja: 雇用, reading: こよう}
  encouragement: {ja: 励まし, reading: はげまし}
  end:
    - {ja: 突き当たり, reading: つきあたり, is: PLACE, when: {of: hallway|hall|corridor|street|road}}
    - {ja: 端, reading: はし, when: {of: rope|street|table|stick|line|string|bench|bridge|road|corridor|hall}}
    - {ja: 目的, reading: もくてき, when: {head: achieve|attain|justify|gain}}
    - {ja: 最後尾, reading: さいこうび, when: {of: line|queue}}
    - {ja: 終わり, reading: おわり}
  end of the world: {ja: この世の 終わり, reading: このよの おわり}
  ending: {ja: 結末, reading: けつまつ}
  endurance: {ja: 持久力, reading: じきゅうりょく}
  enemy: {ja: 敵, reading: てき, is: PERSON}
  enemy 's fire|enemy fire: {ja: 敵の 砲火, reading: てきの ほうか}
  energy:
    - {ja: 精力, reading: せいりょく, when: {head: devote}}
    - {ja: エネルギー}
  energy crisis: {ja: エネルギー危機, reading: エネルギーきき}
  energy drink: {ja: エナジードリンク, is: FOOD}
  energy source: {ja: エネルギー源, reading: エネルギーげん}
  engagement:
    - {ja: 約束, reading: やくそく, when: {clause: have|keep|cancel|make, modifier: any|previous|prior|another|other|no|a}}
    - {ja: 婚約, reading: こんやく}
  engine: {ja: エンジン}
  engineer: {ja: エンジニア, is: PERSON}
  english conversation: {ja: 英会話, reading: えいかいわ}
  english japanese dictionary: {ja: 英和辞典, reading: えいわじてん}
  english language: {ja: 英語, reading: えいご, is: LANGUAGE}
  english teacher: {ja: 英語の 先生, reading: えいごの せんせい, is: PERSON}
  englishman: {ja: イギリス人, reading: イギリスじん, is: PERSON}
  englishwoman: {ja: イギリス人女性, reading: イギリスじんじょせい, is: PERSON}
  enormity: {ja: 重大さ, reading: じゅうだいさ}
  enrollment: {ja: 登録, reading: とうろく}
  enterprise: {ja: 企業, reading: きぎょう, is: ORGANISATION, counter: 社}
  entertainment: {ja: 娯楽, reading: ごらく}
  entertainment world|entertainment industry: {ja: 芸能界, reading: げいのうかい}
  enthusiasm: {ja: 熱意, reading: ねつい}
  enthusiast: {ja: 愛好家, reading: あいこうか, is: PERSON}
  entire body|whole body: {ja: 全身, reading: ぜんしん}
  entire world: {ja: 全世界, reading: ぜんせかい, is: AREA}
  entrance: {ja: 入口, reading: いりぐち, is: PLACE}
  entrance ceremony: {ja: 入学式, reading: にゅうがくしき}
  entrance exam: {ja: 入学試験, reading: にゅうがくしけん}
  entrance examination: {ja: 入学試験, reading: にゅうがくしけん, is: EVENT}
  entree: {ja: メイン料理, reading: メインりょうり, is: FOOD}
  entrepreneur: {ja: 起業家, reading: きぎょうか, is: PERSON}
  entry:
    - {ja: エントリー, when: {sentence: CODE|file|folder|server|app|software|computer|laptop|install|download|error|database|network|browser|cache|log|table}}
    - {ja: 入場, reading: にゅうじょう}
  envelope: {ja: 封筒, reading: ふうとう, counter: 枚}
  environment: {ja: 環境, reading: かんきょう}
  envy: {ja: ねたみ, when: {of: none}}
  equal terms: {ja: 対等な 立場, reading: たいとうな たちば}
  equipment: {ja: 設備, reading: せつび}
  equity: {ja: 株式, reading: かぶしき}
  era: {ja: 時代, reading: じだい, is: WHEN}
  eraser: {ja: 消しゴム, reading: けしゴム, is: TOOL, counter: 個}
  erection:
    - {ja: 建設, reading: けんせつ, when: {of: any}}
    - {ja: 勃起, reading: ぼっき}
  errand: {ja: 用事, reading: ようじ}
  error:
    - {ja: エラー, when: {sentence: CODE|file|folder|server|app|software|computer|laptop|install|download|database|network|browser|NUMBER|log|page|screen}}
    - {ja: エラー, when: {head: get|show|throw|display}}
    - {ja: エラー, when: {there: yes, modifier: a}}
    - {ja: 誤り, reading: あやまり}
  error message: {ja: エラーメッセージ}
  escalator: {ja: エスカレーター, is: AMENITY}
  escape: {ja: 逃亡, reading: とうぼう}
  espresso: {ja: エスプレッソ, is: FOOD}
  essay:
    - {ja: 作文, reading: さくぶん, when: {owner: your|my|his|her}}
    - {ja: エッセイ}
  essentials: {ja: 必需品, reading: ひつじゅひん}
  estate:
    - {ja: 財産, reading: ざいさん, when: {head: inherit|succeed to|leave|divide|make over|bequeath|manage|go}}
    - {ja: 財産, reading: ざいさん, when: {predicate: yes}}
    - {ja: 地所, reading: じしょ}
  estate agent|real estate agent: {ja: 不動産業者, reading: ふどうさんぎょうしゃ, is: PERSON}
  estimated delivery date: {ja: 配達予定日, reading: はいたつよていび}
  eternal youth: {ja: 永遠の 若さ, reading: えいえんの わかさ}
  ethnic minority: {ja: 少数民族, reading: しょうすうみんぞく}
  etiquette:
    - {ja: 礼儀, reading: れいぎ, when: {preposition: against}}
    - {ja: 礼儀, reading: れいぎ, when: {predicate: yes}}
  european union: {ja: 欧州連合, reading: おうしゅうれんごう, is: ORGANISATION}
  europeans: {ja: ヨーロッパ人, reading: ヨーロッパじん, is: PERSON}
  evacuation drill: {ja: 避難訓練, reading: ひなんくんれん, is: EVENT}
  even number: {ja: 偶数, reading: ぐうすう}
  evening clothes: {ja: 夜会服, reading: やかいふく}
  evening glow: {ja: 夕焼け, reading: ゆうやけ}
  evening meal: {ja: 夕食, reading: ゆうしょく, is: MEAL}
  evening paper: {ja: 夕刊, reading: ゆうかん}
  event:
    - {ja: 出来事, reading: できごと, is: EVENT, when: {modifier: unforgettable|memorable|shocking|extraordinary|terrible|rare|dramatic|everyday|chief|major historical}}
    - {ja: 出来事, reading: できごと, is: EVENT, when: {head: recollection|record|news|picture|truth|cause|importance}}
    - {ja: 出来事, reading: できごと, is: EVENT, when: {clause: happen|occur|remember|forget|recall|describe|affect|change|witness|remain|fresh|record, modifier: "!sporting|!big"}}
    - {ja: 出来事, reading: できごと, is: EVENT, when: {head: chain|series|course|sequence|turn|explanation|account|memory}}
    - {ja: 種目, reading: しゅもく, when: {modifier: field|swimming|athletic|skiing}}
    - {ja: 出来事, reading: できごと, is: EVENT, when: {modifier: important|historical|historic|recent|strange|sad|happy|tragic|unexpected|current}}
    - {ja: 行事, reading: ぎょうじ, when: {modifier: annual|school}}
    - {ja: 種目, reading: しゅもく, when: {modifier: track|olympic}}
    - {ja: 出来事, reading: できごと, is: EVENT, when: {past: yes}}
    - {ja: イベント, is: EVENT}
  every man: {ja: 人は 誰, reading: ひとは だれ, particle: でも, is: PERSON}
  every walk of life|all walks of life: {ja: あらゆる 階層, reading: あらゆる かいそう}
  evidence: {ja: 証拠, reading: しょうこ}
  evil: {ja: 悪, reading: あく}
  evolution: {ja: 進化, reading: しんか}
  ex: {ja: 元恋人, reading: もとこいびと, is: PERSON, when: {owner: any}}
  ex boyfriend: {ja: 元彼, reading: もとかれ, is: PERSON}
  ex girlfriend: {ja: 元カノ, reading: もとカノ, is: PERSON}
  ex husband: {ja: 元夫, reading: もとおっと, is: PERSON}
  ex serviceman: {ja: 退役軍人, reading: たいえきぐんじん, is: PERSON}
  ex wife: {ja: 元妻, reading: もとつま, is: PERSON}
  ex wives: {ja: 元妻, reading: もとつま, is: PERSON}
  exaggeration: {ja: 誇張, reading: こちょう}
  exam: {ja: 試験, reading: しけん, is: EVENT}
  exam paper|examination paper: {ja: 答案, reading: とうあん}
  examination: {ja: 試験, reading: しけん, is: EVENT}
  examination room: {ja: 試験場, reading: しけんじょう, is: PLACE}
  example:
    - {ja: 手本, reading: てほん, when: {head: set|follow}}
    - {ja: 例, reading: れい}
  excellence: {ja: 優秀さ, reading: ゆうしゅうさ}
  exception: {ja: 例外, reading: れいがい}
  excess: {ja: 過剰, reading: かじょう}
  exchange: {ja: 交換, reading: こうかん}
  exchange rate: {ja: 為替レート, reading: かわせレート, is: COST}
  exchange student: {ja: 交換留学生, reading: こうかんりゅうがくせい, is: PERSON}
  excitement: {ja: 興奮, reading: こうふん}
  excuse: {ja: 言い訳, reading: いいわけ}
  exec: {ja: 重役, reading: じゅうやく, is: PERSON}
  execution: {ja: 実行, reading: じっこう}
  executive: {ja: 役員, reading: やくいん, is: PERSON}
  exercise:
    - {ja: 練習問題, reading: れんしゅうもんだい, when: {modifier: grammar|written|math}}
    - {ja: 演習, reading: えんしゅう, when: {modifier: military}}
    - {ja: 行使, reading: こうし, when: {of: power|right}}
    - {ja: 運動, reading: うんどう}
  exhaustion: {ja: 疲労, reading: ひろう}
  exhibit: {ja: 展示品, reading: てんじひん}
  exhibition: {ja: 展覧会, reading: てんらんかい, is: EVENT}
  existence: {ja: 存在, reading: そんざい}
  exit: {ja: 出口, reading: でぐち, is: PLACE}
  expectation: {ja: 期待, reading: きたい}
  expedited shipping: {ja: 速達便, reading: そくたつびん}
  expedition: {ja: 探検隊, reading: たんけんたい, when: {role: nmod:poss|nsubj}}
  expense: {ja: 費用, reading: ひよう, is: COST}
  expense account: {ja: 経費, reading: けいひ}
  expense report: {ja: 経費報告書, reading: けいひほうこくしょ}
  experience: {ja: 経験, reading: けいけん}
  experiment: {ja: 実験, reading: じっけん}
  expert: {ja: 専門家, reading: せんもんか, is: PERSON}
  expertise: {ja: 専門知識, reading: せんもんちしき}
  expiry: {ja: 有効期限, reading: ゆうこうきげん}
  explanation: {ja: 説明, reading: せつめい, is: INFORMATION, particles: {for: の}}
  exploit: {ja: 功績, reading: こうせき}
  explosion: {ja: 爆発, reading: ばくはつ, is: EVENT}
  exports: {ja: 輸出品, reading: ゆしゅつひん}
  exposure: {ja: 露出, reading: ろしゅつ}
  express shipping: {ja: 速達便, reading: そくたつびん}
  express train: {ja: 急行, reading: きゅうこう, is: TRANSPORT, counter: 本, also: [express]}
  expression:
    - {ja: 表情, reading: ひょうじょう, when: {preposition: with, clause: look|look at|stare|stare at|gaze|watch|nod|listen}}
    - {ja: 表情, reading: ひょうじょう, when: {on: face}}
    - {ja: 表現, reading: ひょうげん}
  extension:
    - {ja: 拡張子, reading: かくちょうし, when: {modifier: file|filename}}
    - {ja: 内線, reading: ないせん, when: {number: any}}
    - {ja: 内線, reading: ないせん, when: {head: number|dial|call}}
    - {ja: 増築部分, reading: ぞうちくぶぶん, when: {head: build}}
    - {ja: 内線番号, reading: ないせんばんごう, is: ATTRIBUTE, when: {owner: you|your|his|her|my|he|she|i}}
  extension cord: {ja: 延長コード, reading: えんちょうコード}
  extent: {ja: 程度, reading: ていど}
  extra cheese: {ja: チーズ増量, reading: チーズぞうりょう, is: FOOD}
  extra credit: {ja: 追加点, reading: ついかてん}
  extra time: {ja: 延長戦, reading: えんちょうせん, when: {preposition: in}}
  extreme: {ja: 極端, reading: きょくたん, when: {plural: yes}}
  extremity:
    - {ja: 手足, reading: てあし, when: {plural: yes}}
    - {ja: 窮地, reading: きゅうち, when: {modifier: last}}
  extrovert: {ja: 外向的な 人, reading: がいこうてきな ひと, is: PERSON}
  eye:
    - {ja: 穴, reading: あな, when: {of: needle}}
    - {ja: 見る目, reading: みるめ, when: {modifier: keen|critical}}
    - {ja: 目, reading: め}
  eye drops: {ja: 目薬, reading: めぐすり}
  eye opener: {ja: 目から うろこの 経験, reading: めから うろこの けいけん}
  eye shadow: {ja: アイシャドー}
  eyelash: {ja: まつげ}
  eyesight: {ja: 視力, reading: しりょく}
  eyewitness: {ja: 目撃者, reading: もくげきしゃ, is: PERSON}
