# Everyday nouns, in alphabetical order. The Japanese is model-written.
nouns:
  lab: {ja: 研究室, reading: けんきゅうしつ, is: PLACE}
  label: {ja: ラベル, counter: 枚}
  labor: {ja: 労働, reading: ろうどう}
  labor union: {ja: 労働組合, reading: ろうどうくみあい}
  laboratory: {ja: 研究所, reading: けんきゅうじょ, is: PLACE}
  labour: {ja: 労働, reading: ろうどう}
  lack: {ja: 不足, reading: ふそく}
  lack of exercise: {ja: 運動不足, reading: うんどうふそく}
  lack of experience: {ja: 経験不足, reading: けいけんぶそく}
  lack of food: {ja: 食料不足, reading: しょくりょうぶそく}
  lack of knowledge: {ja: 知識不足, reading: ちしきぶそく}
  lack of money|lack of funds: {ja: 資金不足, reading: しきんぶそく}
  lack of preparation: {ja: 準備不足, reading: じゅんびぶそく}
  lack of sleep: {ja: 睡眠不足, reading: すいみんふそく}
  lackey: {ja: 手下, reading: てした, is: PERSON}
  ladder: {ja: はしご, is: TOOL, counter: 本}
  ladle: {ja: おたま, is: TOOL}
  lady: {ja: 婦人, reading: ふじん, is: PERSON}
  lake: {ja: 湖, reading: みずうみ, is: PLACE}
  lamb:
    - {ja: 子羊, reading: こひつじ, is: ANIMAL, when: {role: nsubj, head: eat|like|have|try}}
    - {ja: ラム肉, reading: ラムにく, is: FOOD, when: {head: eat|cook|roast|order|serve|grill, role: obj}}
    - {ja: ラム肉, reading: ラムにく, is: FOOD, when: {modifier: roast|grilled}}
    - {ja: ラム肉, reading: らむにく, is: FOOD, when: {head: eat|have|order|cook|like|try|recommend}}
  lamp: {ja: ランプ}
  lamppost|lamp post: {ja: 街灯, reading: がいとう}
  land: {ja: 土地, reading: とち, is: PLACE}
  land value: {ja: 地価, reading: ちか}
  landlady: {ja: 大家さん, reading: おおやさん, is: PERSON}
  landlord: {ja: 大家さん, reading: おおやさん, is: PERSON}
  landscape: {ja: 風景, reading: ふうけい}
  lane: {ja: 車線, reading: しゃせん}
  language:
    - {ja: 言葉, reading: ことば, when: {modifier: such|bad|foul|strong|rude|abusive|plain|dirty}}
    - {ja: 言葉遣い, reading: ことばづかい, when: {modifier: bad|foul|polite|rude|abusive}}
    - {ja: 言語, reading: げんご, is: LANGUAGE}
  language acquisition: {ja: 言語習得, reading: げんごしゅうとく}
  language barrier: {ja: 言葉の 壁, reading: ことばの かべ}
  language difficulty: {ja: 言葉の 壁, reading: ことばの かべ}
  language learning: {ja: 語学学習, reading: ごがくがくしゅう}
  language school: {ja: 語学学校, reading: ごがくがっこう, is: PLACE}
  language skill|language ability: {ja: 語学力, reading: ごがくりょく}
  laptop: {ja: ノートパソコン, is: TOOL, counter: 台}
  large language model: {ja: 大規模言語モデル, reading: だいきぼげんごもでる}
  large sum: {ja: 大金, reading: たいきん, is: COST}
  large sum of money|large amount of money: {ja: 大金, reading: たいきん}
  lark: {ja: ヒバリ, is: ANIMAL}
  last couple of days: {ja: この 数日, reading: この すうじつ, is: DURATION}
  last couple of months: {ja: この 数か月, reading: この すうかげつ, is: DURATION}
  last couple of weeks: {ja: この 数週間, reading: この すうしゅうかん, is: DURATION}
  last couple of years: {ja: この 数年, reading: この すうねん, is: DURATION}
  last episode: {ja: 最終回, reading: さいしゅうかい}
  last few days: {ja: この 数日, reading: この すうじつ, is: DURATION}
  last few months: {ja: この 数か月, reading: この すうかげつ, is: DURATION}
  last few weeks: {ja: この 数週間, reading: この すうしゅうかん, is: DURATION}
  last few years: {ja: この 数年, reading: この すうねん, is: DURATION}
  last four digits: {ja: 下4桁, reading: しもよんけた, is: ATTRIBUTE}
  last name: {ja: 名字, reading: みょうじ, is: ATTRIBUTE}
  last quarter: {ja: 前四半期, reading: ぜんしはんき}
  last resort: {ja: 最後の 手段, reading: さいごの しゅだん}
  last season: {ja: 昨シーズン, reading: さくシーズン, is: RELATIVE_DAY}
  last train: {ja: 終電, reading: しゅうでん, is: TRANSPORT, counter: 本}
  late developer|late bloomer: {ja: 大器晩成型, reading: たいきばんせいがた}
  late father: {ja: 亡き 父, reading: なき ちち, is: PERSON}
  late fee: {ja: 延滞料金, reading: えんたいりょうきん, is: COST}
  late reply: {ja: 返信の 遅れ, reading: へんしんの おくれ}
  late response: {ja: 返信の 遅れ, reading: へんしんの おくれ}
  late riser: {ja: 朝寝坊, reading: あさねぼう, is: PERSON}
  later this month: {ja: 今月の 後半, reading: こんげつの こうはん, is: RELATIVE_DAY}
  later this week: {ja: 今週の 後半, reading: こんしゅうの こうはん, is: RELATIVE_DAY}
  later this year: {ja: 今年の 後半, reading: ことしの こうはん, is: RELATIVE_DAY}
  later tonight: {ja: 今夜 遅く, reading: こんや おそく, is: RELATIVE_DAY}
  latest work: {ja: 最新作, reading: さいしんさく}
  latte: {ja: ラテ, is: FOOD}
  laughter: {ja: 笑い, reading: わらい}
  launch: {ja: 発売, reading: はつばい, when: {modifier: official|new|successful}}
  launch date: {ja: 発売日, reading: はつばいび}
  launching: {ja: 設立, reading: せつりつ, when: {of: company|business}}
  laundry: {ja: 洗濯物, reading: せんたくもの}
  laundry basket: {ja: 洗濯かご, reading: せんたくかご}
  laundry detergent: {ja: 洗濯洗剤, reading: せんたくせんざい}
  lavender: {ja: ラベンダー}
  law:
    - {ja: 法則, reading: ほうそく, when: {of: nature|gravity|physics|motion|gravitation|thermodynamics}}
    - {ja: 法則, reading: ほうそく, when: {modifier: natural|physical}}
    - {ja: 法学, reading: ほうがく, when: {head: study}}
    - {ja: 法律, reading: ほうりつ}
  lawn: {ja: 芝生, reading: しばふ, is: PLACE}
  lawn mower|lawnmower: {ja: 芝刈り機, reading: しばかりき, is: TOOL}
  lawyer: {ja: 弁護士, reading: べんごし, is: PERSON}
  layoff: {ja: 一時解雇, reading: いちじかいこ}
  laziness: {ja: 怠惰, reading: たいだ}
  lead:
    - {ja: 鉛, reading: なまり, when: {preposition: as}}
    - {ja: 鉛, reading: なまり, when: {conjunct: chlorine|mercury|iron|copper|zinc|tin|gold|silver|arsenic}}
    - {ja: 手本, reading: てほん, when: {head: follow}}
    - {ja: 手がかり, reading: てがかり, when: {clause subject: police|detective|investigator}}
    - {ja: 鉛, reading: なまり, when: {clause: heavy|heavier|metal|bend|melt|contain|poisonous|toxic}}
    - {ja: 鉛, reading: なまり, when: {conjunct: gold|iron|copper|mercury|tin|zinc|silver}}
    - {ja: 鉛, reading: なまり, when: {head: poisoning|pipe|paint}}
    - {ja: 鉛, reading: なまり, when: {head: poisoning|pipe}}
    - {ja: 芯, reading: しん, when: {modifier: pencil}}
    - {ja: 主役, reading: しゅやく, when: {head: play}}
    - {ja: リード}
  lead singer: {ja: ボーカル, is: PERSON}
  lead time: {ja: リードタイム}
  leader: {ja: 指導者, reading: しどうしゃ, is: PERSON}
  leadership:
    - {ja: リーダーシップ, when: {head: take|show|exercise|need|lack|have}}
    - {ja: 指導, reading: しどう, when: {preposition: under}}
    - {ja: 指導者, reading: しどうしゃ, when: {head: change}}
    - {ja: 指導力, reading: しどうりょく}
  leading article: {ja: 社説, reading: しゃせつ}
  leaf: {ja: 葉, reading: は, counter: 枚}
  leaflet: {ja: チラシ}
  league: {ja: リーグ}
  league of nations: {ja: 国際連盟, reading: こくさいれんめい, is: ORGANISATION}
  leak: {ja: 漏れ, reading: もれ}
  leap in the dark: {ja: 一か八かの 賭け, reading: いちかばちかの かけ}
  learned man: {ja: 学者, reading: がくしゃ, is: PERSON}
  learning: {ja: 学習, reading: がくしゅう}
  learning curve: {ja: 学習曲線, reading: がくしゅうきょくせん}
  lease: {ja: 賃貸契約, reading: ちんたいけいやく}
  leash: {ja: リード}
  leather: {ja: 革, reading: かわ}
  leather goods: {ja: 革製品, reading: かわせいひん}
  leave:
    - {ja: 休暇, reading: きゅうか, when: {modifier: paid|unpaid|annual|sick|childcare}}
    - {ja: 許可, reading: きょか, when: {head: ask|ask for|beg|grant}}
  lecture: {ja: 講義, reading: こうぎ, is: EVENT}
  ledger: {ja: 台帳, reading: だいちょう}
  leek: {ja: ねぎ, is: FOOD}
  left: {ja: 左, reading: ひだり, is: PLACE}
  left ankle: {ja: 左足首, reading: ひだりあしくび}
  left arm: {ja: 左腕, reading: ひだりうで}
  left eye: {ja: 左目, reading: ひだりめ}
  left fielder: {ja: 左翼手, reading: さよくしゅ, is: PERSON}
  left foot: {ja: 左足, reading: ひだりあし}
  left hand: {ja: 左手, reading: ひだりて}
  left lane: {ja: 左車線, reading: ひだりしゃせん}
  left leg: {ja: 左脚, reading: ひだりあし}
  left side: {ja: 左側, reading: ひだりがわ}
  leftover: {ja: 残り物, reading: のこりもの, is: FOOD}
  leftovers: {ja: 残り物, reading: のこりもの, is: FOOD}
  leg:
    - {ja: 脚, reading: あし, when: {of: table|chair|desk}}
    - {ja: 足, reading: あし, counter: 本}
  leg cramp: {ja: こむら返り, reading: こむらがえり}
  leg press: {ja: レッグプレス}
  legal action: {ja: 法的措置, reading: ほうてきそち}
  legend: {ja: 伝説, reading: でんせつ}
  leggings: {ja: レギンス}
  legislation: {ja: 法律, reading: ほうりつ}
  legislator: {ja: 議員, reading: ぎいん, is: PERSON}
  leisure:
    - {ja: 暇, reading: ひま, when: {role: "!compound", head: have|do|enjoy|spend|find}}
    - {ja: 余暇, reading: よか}
  leisure time: {ja: 暇な 時間, reading: ひまな じかん}
  lemon: {ja: レモン, is: FOOD, counter: 個}
  lending: {ja: 貸し出し, reading: かしだし}
  length: {ja: 長さ, reading: ながさ, is: ATTRIBUTE}
  lentil: {ja: レンズ豆, reading: レンズまめ, is: FOOD}
  leopard: {ja: ヒョウ, is: ANIMAL}
  lesson:
    - {ja: 教訓, reading: きょうくん, is: EVENT, when: {clause: learn|teach}}
    - {ja: 授業, reading: じゅぎょう, is: EVENT, when: {modifier: "!piano|!tennis|!driving"}}
    - {ja: レッスン, is: EVENT}
  letter:
    - {ja: 文字, reading: もじ, when: {clause subject: alphabet|word}}
    - {ja: 文字, reading: もじ, when: {modifier: capital|small|large}}
    - {ja: 手紙, reading: てがみ, counter: 通}
  letter of thanks: {ja: 礼状, reading: れいじょう}
  lettuce: {ja: レタス, is: FOOD, counter: 個}
  level: {ja: レベル, is: ATTRIBUTE}
  leverage: {ja: 影響力, reading: えいきょうりょく}
  liar: {ja: 嘘つき, reading: うそつき, is: PERSON}
  liberals: {ja: 自由主義者, reading: じゆうしゅぎしゃ, is: PERSON}
  liberation: {ja: 解放, reading: かいほう}
  liberty: {ja: 自由, reading: じゆう}
  library: {ja: 図書館, reading: としょかん, is: PLACE}
  licence: {ja: 免許, reading: めんきょ}
  license: {ja: 免許, reading: めんきょ}
  lid: {ja: ふた}
  lie: {ja: 嘘, reading: うそ}
  life:
    - {ja: 生活, reading: せいかつ, when: {in: REGION|CITY|country|city|town|countryside}}
    - {ja: 生命, reading: せいめい, when: {on: mars|earth|planet|moon}}
    - {ja: 命, reading: いのち, when: {clause: hang in the balance|save|risk|lose|threaten|cost}}
    - {ja: 命, reading: いのち, when: {preposition: of, head: price|cost|loss|risk}}
    - {ja: 生命, reading: せいめい, when: {on: mars|planet|earth|moon, there: yes}}
    - {ja: 命, reading: いのち, when: {head: save|risk|lose|sacrifice}}
    - {ja: 生命体, reading: せいめいたい, when: {modifier: marine|intelligent|extraterrestrial}}
    - {ja: 寿命, reading: じゅみょう, when: {modifier: battery|average}}
    - {ja: 命, reading: いのち, when: {clause: save|lose|risk|owe|cost}}
    - {ja: 命, reading: いのち, when: {head: save|lose|risk|cost}}
    - {ja: 生活, reading: せいかつ, when: {modifier: daily|everyday|city|country|school|college|married|simple|quiet}}
    - {ja: 人生, reading: じんせい}
  life expectancy: {ja: 平均寿命, reading: へいきんじゅみょう}
  life insurance: {ja: 生命保険, reading: せいめいほけん}
  life of the party: {ja: 盛り上げ役, reading: もりあげやく, is: PERSON}
  life saver: {ja: 救いの 手, reading: すくいの て}
  life sentence: {ja: 終身刑, reading: しゅうしんけい}
  life style: {ja: 生活様式, reading: せいかつようしき}
  lifesaver: {ja: 命の 恩人, reading: いのちの おんじん}
  lifespan: {ja: 寿命, reading: じゅみょう}
  lifestyle: {ja: 生活様式, reading: せいかつようしき, also: [way of life]}
  lifetime: {ja: 一生, reading: いっしょう}
  light:
    - {ja: 信号, reading: しんごう, when: {preposition: at, head: turn|turn left|turn right|stop|go|make|take|left|right}}
    - {ja: 信号, reading: しんごう, when: {clause: turn|change, role: nsubj}}
    - {ja: 信号, reading: しんごう, when: {clause: red|green, role: nsubj}}
    - {ja: 電気, reading: でんき, when: {head: switch|turn on|turn off}}
    - {ja: 明かり, reading: あかり, when: {clause: turn off|turn on|put out|switch off|switch on|go out}}
    - {ja: 信号, reading: しんごう, when: {modifier: red|green}}
    - {ja: 電気, reading: でんき, when: {head: turn on|turn off|switch on|switch off|turn}}
    - {ja: 光, reading: ひかり}
  light bulb: {ja: 電球, reading: でんきゅう, counter: 個, also: [bulb]}
  light sleeper: {ja: 眠りの 浅い 人, reading: ねむりの あさい ひと, is: PERSON}
  light switch: {ja: 電気の スイッチ, reading: でんきの スイッチ}
  lightbulb: {ja: 電球, reading: でんきゅう}
  lighter: {ja: ライター, is: TOOL}
  lightning:
    - {ja: 雷, reading: かみなり, when: {preposition: by}}
    - {ja: 稲妻, reading: いなずま}
  lily: {ja: ユリ, counter: 本}
  limb: {ja: 手足, reading: てあし}
  limit:
    - {ja: 上限, reading: じょうげん, when: {modifier: monthly|daily|spending|data|withdrawal|weekly|upper}}
    - {ja: 限界, reading: げんかい}
  limitation: {ja: 限界, reading: げんかい}
  limited edition: {ja: 限定版, reading: げんていばん}
  limousine: {ja: リムジン, is: TRANSPORT, counter: 台}
  line:
    - {ja: 列, reading: れつ, when: {clause: long|short|move|huge}}
    - {ja: 一節, reading: いっせつ, when: {of: poetry|poem|verse|hamlet|song}}
    - {ja: 列, reading: れつ, when: {head: end|front|head|back|cut|form|get}}
    - {ja: 列, reading: れつ, when: {preposition: in, head: man|person|one|stand|wait|first|last}}
    - {ja: 路線, reading: ろせん, when: {modifier: railway|railroad|subway|bus}}
    - {ja: 行, reading: ぎょう, when: {head: read|skip}}
    - {ja: せりふ, when: {head: learn|memorize|forget}}
    - {ja: 行, reading: ぎょう, when: {modifier: first|last}}
    - {ja: 糸, reading: いと, when: {modifier: fishing}}
    - {ja: 列, reading: れつ, when: {of: people|car}}
    - {ja: 列, reading: れつ, when: {head: wait|stand|join}}
    - {ja: 線, reading: せん, counter: 本}
  line graph: {ja: 折れ線グラフ, reading: おれせんグラフ}
  line of business|line of work: {ja: 職種, reading: しょくしゅ}
  line of least resistance|path of least resistance: {ja: 一番 楽な 道, reading: いちばん らくな みち}
  lineup: {ja: ラインナップ}
  link:
    - {ja: つながり, when: {between: any}}
    - {ja: 関連, reading: かんれん, when: {modifier: direct|causal|close|strong|possible}}
    - {ja: 関連, reading: かんれん, when: {between: any}}
  lion: {ja: ライオン, is: ANIMAL, counter: 頭}
  lip: {ja: 唇, reading: くちびる}
  lip balm: {ja: リップクリーム}
  liquid: {ja: 液体, reading: えきたい}
  liquor: {ja: お酒, reading: おさけ, is: FOOD}
  liquor store: {ja: 酒屋, reading: さかや, is: PLACE}
  list: {ja: リスト, is: INFORMATION}
  list price: {ja: 定価, reading: ていか, is: COST}
  liter: {ja: リットル, is: AMOUNT, unit: yes, also: [litre]}
  literary criticism: {ja: 文芸批評, reading: ぶんげいひひょう}
  literary taste: {ja: 文学趣味, reading: ぶんがくしゅみ}
  literature: {ja: 文学, reading: ぶんがく}
  lithuanian: {ja: リトアニア語, reading: リトアニアご, is: LANGUAGE}
  litter: {ja: ごみ}
  little boy: {ja: 男の子, reading: おとこのこ, is: PERSON}
  little brother:
    - {ja: 弟, reading: おとうと, is: PERSON, when: {owner: my|our}}
    - {ja: 弟さん, reading: おとうとさん, is: PERSON}
  little girl: {ja: 少女, reading: しょうじょ, is: PERSON}
  live chat: {ja: チャット}
  live coal: {ja: 燃えている 炭, reading: もえている すみ}
  live music: {ja: 生演奏, reading: なまえんそう}
  live performance: {ja: 生演奏, reading: なまえんそう}
  live stream: {ja: ライブ配信, reading: ライブはいしん}
  livestream: {ja: ライブ配信, reading: ライブはいしん}
  living:
    - {ja: 生活, reading: せいかつ, when: {head: "!earn|!make|!get|!seek|!gain|!do|!work|!scrape"}}
    - {ja: 生計, reading: せいけい}
  living conditions: {ja: 生活環境, reading: せいかつかんきょう}
  living creature: {ja: 生き物, reading: いきもの}
  living expenses: {ja: 生活費, reading: せいかつひ}
  living room: {ja: 居間, reading: いま, is: ROOM}
  living standard: {ja: 生活水準, reading: せいかつすいじゅん}
  living thing: {ja: 生き物, reading: いきもの}
  load: {ja: 荷物, reading: にもつ}
  loading: {ja: 読み込み, reading: よみこみ}
  loaf of bread|loaves of bread: {ja: パン, is: FOOD, counter: 斤}
  loan: {ja: ローン}
  loan shark: {ja: 高利貸し, reading: こうりがし, is: PERSON}
  lobby: {ja: ロビー, is: PLACE}
  lobster: {ja: ロブスター, is: FOOD}
  local: {ja: 地元の 人, reading: じもとの ひと, is: PERSON, when: {plural: yes}}
  local brew: {ja: 地酒, reading: じざけ, is: FOOD}
  local customs: {ja: 地元の 習慣, reading: じもとの しゅうかん}
  local people: {ja: 地元の 人, reading: じもとの ひと, is: PERSON}
  location: {ja: 場所, reading: ばしょ, is: PLACE}
  lock: {ja: 錠, reading: じょう}
  locust: {ja: イナゴ, is: ANIMAL}
  log: {ja: 丸太, reading: まるた}
  logic: {ja: 論理, reading: ろんり}
  logs: {ja: ログ}
  loneliness: {ja: 孤独, reading: こどく}
  long and winding road: {ja: 長く 曲がりくねった 道, reading: ながく まがりくねった みち, is: PLACE}
  long day: {ja: 大変な 一日, reading: たいへんな いちにち, when: {predicate: yes}}
  long distance relationship: {ja: 遠距離恋愛, reading: えんきょりれんあい}
  long hair: {ja: 長い 髪, reading: ながい かみ}
  long jump: {ja: 走り幅跳び, reading: はしりはばとび}
  long life: {ja: 長生き, reading: ながいき}
  long shot: {ja: 望みの 薄い 話, reading: のぞみの うすい はなし, when: {predicate: yes}}
  long way:
    - {ja: 遠い, reading: とおい, conj: i, particles: {to: までは, from: から}, when: {role: root|ccomp|conj, predicate: yes, acl: none}}
    - {ja: 長い 道のり, reading: ながい みちのり}
  long weekend: {ja: 連休, reading: れんきゅう}
  longing: {ja: 憧れ, reading: あこがれ}
  loo: {ja: トイレ, is: PLACE}
  look:
    - {ja: 様子, reading: ようす, when: {of: sky|cloud|thing|it|weather|place|house}}
    - {ja: 見た目, reading: みため, when: {plural: yes, head: judge|tell|care about|worry|worry about|matter|deceive}}
    - {ja: 目つき, reading: めつき, when: {modifier: nasty|sharp|suspicious|threatening|fierce}}
    - {ja: 表情, reading: ひょうじょう, when: {on: face}}
    - {ja: 容姿, reading: ようし, when: {modifier: good}}
    - {ja: 外観, reading: がいかん, when: {modifier: new}}
    - {ja: 目つき, reading: めつき, when: {modifier: angry|dirty|cold|stern}}
    - {ja: 表情, reading: ひょうじょう}
  looks: {ja: 容姿, reading: ようし, when: {owner: any, preposition: regardless of|for|about|by|of|on}}
  loop: {ja: ループ}
  loose change|spare change: {ja: 小銭, reading: こぜに}
  loose ends: {ja: やり残し, reading: やりのこし}
  lord: {ja: 領主, reading: りょうしゅ, is: PERSON, when: {modifier: feudal}}
  loser: {ja: 敗者, reading: はいしゃ, is: PERSON}
  losing streak: {ja: 連敗, reading: れんぱい}
  loss:
    - {ja: 死, reading: し, when: {of: loved one|father|mother|wife|husband|son|daughter|friend|child}}
    - {ja: 喪失, reading: そうしつ, when: {of: memory|appetite|confidence}}
    - {ja: 敗北, reading: はいぼく, when: {modifier: first|straight|consecutive}}
    - {ja: 損失, reading: そんしつ}
  loss of memory|memory loss: {ja: 記憶喪失, reading: きおくそうしつ}
  lost dog: {ja: 迷い犬, reading: まよいいぬ, is: ANIMAL}
  lot:
    - {ja: くじ, when: {head: draw|cast}}
    - {ja: 区画, reading: くかく, is: PLACE, when: {modifier: building|corner}}
    - {ja: たくさんの こと, when: {modifier: a|whole, of: none, owner: none}}
    - {ja: 運命, reading: うんめい, when: {owner: any}}
  lottery: {ja: 宝くじ, reading: たからくじ}
  loud voice: {ja: 大声, reading: おおごえ}
  love: {ja: 愛, reading: あい, particles: {for: への}}
  love affair: {ja: 恋愛, reading: れんあい}
  love at first sight: {ja: 一目ぼれ, reading: ひとめぼれ}
  love letter: {ja: ラブレター}
  love life: {ja: 恋愛事情, reading: れんあいじじょう}
  love of learning: {ja: 向学心, reading: こうがくしん}
  loved one: {ja: 愛する 人, reading: あいする ひと, is: PERSON}
  lover: {ja: 恋人, reading: こいびと, is: PERSON}
  low blood pressure: {ja: 低血圧, reading: ていけつあつ}
  low hanging fruit: {ja: すぐに 成果が 出る もの, reading: すぐに せいかが でる もの}
  low spirits: {ja: 意気消沈, reading: いきしょうちん}
  low tide: {ja: 干潮, reading: かんちょう}
  lower back: {ja: 腰, reading: こし}
  lower back pain: {ja: 腰痛, reading: ようつう}
  loyalty card: {ja: ポイントカード}
  luck: {ja: 運, reading: うん}
  lucky number: {ja: ラッキーナンバー}
  luggage: {ja: 荷物, reading: にもつ, counter: 個, also: [baggage]}
  lump:
    - {ja: しこり, when: {in: breast|neck|armpit}}
    - {ja: こぶ, when: {on: head|forehead}}
    - {ja: しこり, when: {in: breast|throat|neck}}
  lump of sugar|lumps of sugar|sugar lump: {ja: 角砂糖, reading: かくざとう, is: FOOD, counter: 個}
  lunatic: {ja: 狂人, reading: きょうじん, is: PERSON}
  lunch: {ja: 昼食, reading: ちゅうしょく, is: MEAL}
  lunch box: {ja: 弁当箱, reading: べんとうばこ}
  lunch break: {ja: 昼休み, reading: ひるやすみ}
  lunch period: {ja: 昼休み, reading: ひるやすみ}
  lunch time: {ja: 昼休み, reading: ひるやすみ}
  lunchbox: {ja: 弁当箱, reading: べんとうばこ}
  luncheon: {ja: 昼食会, reading: ちゅうしょくかい, is: EVENT}
  lung: {ja: 肺, reading: はい}
  lung cancer: {ja: 肺がん, reading: はいがん}
  luxury:
    - {ja: ぜいたく品, reading: ぜいたくひん, when: {plural: yes}}
    - {ja: ぜいたく}
  luxury goods: {ja: 高級品, reading: こうきゅうひん}
  lyrics: {ja: 歌詞, reading: かし}
