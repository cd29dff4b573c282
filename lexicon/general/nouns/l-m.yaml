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
  lady: {ja: 婦人, reading: ふじん, is: PERSON}
  lake: {ja: 湖, reading: みずうみ, is: PLACE}
  lamb: {ja: ラム肉, reading: らむにく, is: FOOD, when: {head: eat|have|order|cook|like|try|recommend}}
  lamp: {ja: ランプ}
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
  laundry detergent: {ja: 洗濯洗剤, reading: せんたくせんざい}
  lavender: {ja: ラベンダー}
  law:
    - {ja: 法則, reading: ほうそく, when: {of: nature|gravity|physics|motion|gravitation|thermodynamics}}
    - {ja: 法則, reading: ほうそく, when: {modifier: natural|physical}}
    - {ja: 法学, reading: ほうがく, when: {head: study}}
    - {ja: 法律, reading: ほうりつ}
  lawn: {ja: 芝生, reading: しばふ, is: PLACE}
  lawyer: {ja: 弁護士, reading: べんごし, is: PERSON}
  layoff: {ja: 一時解雇, reading: いちじかいこ}
  laziness: {ja: 怠惰, reading: たいだ}
  lead:
    - {ja: 鉛, reading: なまり, when: {head: poisoning|pipe}}
    - {ja: 芯, reading: しん, when: {modifier: pencil}}
    - {ja: 主役, reading: しゅやく, when: {head: play}}
    - {ja: リード}
  lead singer: {ja: ボーカル, is: PERSON}
  lead time: {ja: リードタイム}
  leader: {ja: 指導者, reading: しどうしゃ, is: PERSON}
  leadership: {ja: 指導力, reading: しどうりょく}
  leading article: {ja: 社説, reading: しゃせつ}
  leaf: {ja: 葉, reading: は, counter: 枚}
  leaflet: {ja: チラシ}
  league: {ja: リーグ}
  leak: {ja: 漏れ, reading: もれ}
  learned man: {ja: 学者, reading: がくしゃ, is: PERSON}
  learning: {ja: 学習, reading: がくしゅう}
  learning curve: {ja: 学習曲線, reading: がくしゅうきょくせん}
  lease: {ja: 賃貸契約, reading: ちんたいけいやく}
  leash: {ja: リード}
  leather: {ja: 革, reading: かわ}
  leather goods: {ja: 革製品, reading: かわせいひん}
  lecture: {ja: 講義, reading: こうぎ, is: EVENT}
  ledger: {ja: 台帳, reading: だいちょう}
  left: {ja: 左, reading: ひだり, is: PLACE}
  left ankle: {ja: 左足首, reading: ひだりあしくび}
  left arm: {ja: 左腕, reading: ひだりうで}
  left eye: {ja: 左目, reading: ひだりめ}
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
  leisure: {ja: 余暇, reading: よか}
  leisure time: {ja: 暇な 時間, reading: ひまな じかん}
  lemon: {ja: レモン, is: FOOD, counter: 個}
  length: {ja: 長さ, reading: ながさ, is: ATTRIBUTE}
  leopard: {ja: ヒョウ, is: ANIMAL}
  lesson:
    - {ja: 教訓, reading: きょうくん, is: EVENT, when: {clause: learn|teach}}
    - {ja: 授業, reading: じゅぎょう, is: EVENT, when: {modifier: "!piano|!tennis|!driving"}}
    - {ja: レッスン, is: EVENT}
  letter:
    - {ja: 文字, reading: もじ, when: {clause subject: alphabet|word}}
    - {ja: 文字, reading: もじ, when: {modifier: capital|small|large}}
    - {ja: 手紙, reading: てがみ, counter: 通}
  lettuce: {ja: レタス, is: FOOD, counter: 個}
  level: {ja: レベル, is: ATTRIBUTE}
  leverage: {ja: 影響力, reading: えいきょうりょく}
  liar: {ja: 嘘つき, reading: うそつき, is: PERSON}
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
  link: {ja: 関連, reading: かんれん, when: {between: any}}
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
  little girl: {ja: 少女, reading: しょうじょ, is: PERSON}
  live chat: {ja: チャット}
  live coal: {ja: 燃えている 炭, reading: もえている すみ}
  live music: {ja: 生演奏, reading: なまえんそう}
  live performance: {ja: 生演奏, reading: なまえんそう}
  live stream: {ja: ライブ配信, reading: ライブはいしん}
  livestream: {ja: ライブ配信, reading: ライブはいしん}
  living: {ja: 生計, reading: せいけい}
  living conditions: {ja: 生活環境, reading: せいかつかんきょう}
  living creature: {ja: 生き物, reading: いきもの}
  living expenses: {ja: 生活費, reading: せいかつひ}
  living room: {ja: 居間, reading: いま, is: ROOM}
  living standard: {ja: 生活水準, reading: せいかつすいじゅん}
  living thing: {ja: 生き物, reading: いきもの}
  load: {ja: 荷物, reading: にもつ}
  loading: {ja: 読み込み, reading: よみこみ}
  loan: {ja: ローン}
  loan shark: {ja: 高利貸し, reading: こうりがし, is: PERSON}
  lobby: {ja: ロビー, is: PLACE}
  lobster: {ja: ロブスター, is: FOOD}
  local: {ja: 地元の 人, reading: じもとの ひと, is: PERSON, when: {plural: yes}}
  local brew: {ja: 地酒, reading: じざけ, is: FOOD}
  local people: {ja: 地元の 人, reading: じもとの ひと, is: PERSON}
  location: {ja: 場所, reading: ばしょ, is: PLACE}
  lock: {ja: 錠, reading: じょう}
  locust: {ja: イナゴ, is: ANIMAL}
  log: {ja: 丸太, reading: まるた}
  logic: {ja: 論理, reading: ろんり}
  logs: {ja: ログ}
  loneliness: {ja: 孤独, reading: こどく}
  long day: {ja: 大変な 一日, reading: たいへんな いちにち, when: {predicate: yes}}
  long distance relationship: {ja: 遠距離恋愛, reading: えんきょりれんあい}
  long hair: {ja: 長い 髪, reading: ながい かみ}
  long life: {ja: 長生き, reading: ながいき}
  long shot: {ja: 望みの 薄い 話, reading: のぞみの うすい はなし, when: {predicate: yes}}
  long way: {ja: 長い 道のり, reading: ながい みちのり}
  long weekend: {ja: 連休, reading: れんきゅう}
  longing: {ja: 憧れ, reading: あこがれ}
  loo: {ja: トイレ, is: PLACE}
  look:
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
  lot: {ja: 運命, reading: うんめい, when: {owner: any}}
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
    - {ja: こぶ, when: {on: head|forehead}}
    - {ja: しこり, when: {in: breast|throat|neck}}
  lunch: {ja: 昼食, reading: ちゅうしょく, is: MEAL}
  lunch box: {ja: 弁当箱, reading: べんとうばこ}
  lunch break: {ja: 昼休み, reading: ひるやすみ}
  lunch time: {ja: 昼休み, reading: ひるやすみ}
  lung: {ja: 肺, reading: はい}
  lung cancer: {ja: 肺がん, reading: はいがん}
  luxury: {ja: ぜいたく}
  luxury goods: {ja: 高級品, reading: こうきゅうひん}
  lyrics: {ja: 歌詞, reading: かし}
  mac and cheese: {ja: マカロニチーズ, is: FOOD}
  machine: {ja: 機械, reading: きかい, is: TOOL, counter: 台}
  machine learning: {ja: 機械学習, reading: きかいがくしゅう}
  machine translation: {ja: 機械翻訳, reading: きかいほんやく}
  machinery: {ja: 機械, reading: きかい}
  madam|ma'am:
    - {ja: "", when: {opening: no, role: root|discourse|vocative|appos}}
    - {ja: すみません, conj: fixed, when: {opening: yes, next: ","}}
  magazine: {ja: 雑誌, reading: ざっし, counter: 冊}
  magic: {ja: 魔法, reading: まほう}
  magic trick: {ja: 手品, reading: てじな}
  magician: {ja: 手品師, reading: てじなし, is: PERSON}
  magnetic field: {ja: 磁場, reading: じば}
  maid: {ja: メイド, is: PERSON}
  mail: {ja: 郵便, reading: ゆうびん, is: TOOL}
  mailing address: {ja: 郵送先住所, reading: ゆうそうさきじゅうしょ, is: ATTRIBUTE}
  mailing list: {ja: メーリングリスト}
  main character: {ja: 主人公, reading: しゅじんこう, is: PERSON}
  main island: {ja: 本島, reading: ほんとう, is: PLACE}
  main point: {ja: 要点, reading: ようてん}
  main takeaway: {ja: 重要な ポイント, reading: じゅうような ポイント}
  mainland: {ja: 本土, reading: ほんど, is: PLACE}
  maintenance: {ja: メンテナンス}
  major: {ja: 専攻, reading: せんこう, when: {owner: any, role: nsubj|obj|root}}
  majority: {ja: 大多数, reading: だいたすう}
  makeup: {ja: 化粧, reading: けしょう}
  male: {ja: 男性, reading: だんせい, is: PERSON}
  mall: {ja: ショッピングモール, is: PLACE, counter: 軒, also: [shopping mall]}
  malware: {ja: マルウェア}
  mammal: {ja: 哺乳類, reading: ほにゅうるい, is: ANIMAL, counter: 匹}
  man:
    - {ja: "", when: {role: discourse}}
    - {ja: 人間, reading: にんげん, is: PERSON, when: {modifier: all, clause: equal|mortal|die|create|born}}
    - {ja: 人, reading: ひと, is: PERSON, when: {modifier: no|every|each|richest|right|very}}
    - {ja: 人, reading: ひと, is: PERSON, when: {acl: any, predicate: yes}}
    - {ja: 人, reading: ひと, when: {modifier: old|kind|rich|honest|good|wise|great|nice|poor|busy|brave|able}}
    - {ja: 人間, reading: にんげん, when: {modifier: none, plural: no, owner: none}}
    - {ja: 男, reading: おとこ, is: PERSON}
  man of ability: {ja: 有能な 人, reading: ゆうのうな ひと, is: PERSON}
  man of action: {ja: 行動力の ある 人, reading: こうどうりょくの ある ひと, is: PERSON}
  man of character: {ja: 人格者, reading: じんかくしゃ, is: PERSON}
  man of courage: {ja: 勇気の ある 人, reading: ゆうきの ある ひと, is: PERSON}
  man of few words: {ja: 口数の 少ない 人, reading: くちかずの すくない ひと, is: PERSON}
  man of genius: {ja: 天才, reading: てんさい, is: PERSON}
  man of his word: {ja: 約束を 守る 人, reading: やくそくを まもる ひと, is: PERSON}
  man of learning: {ja: 学識の ある 人, reading: がくしきの ある ひと, is: PERSON}
  man of letters: {ja: 文学者, reading: ぶんがくしゃ, is: PERSON}
  man of sense: {ja: 分別の ある 人, reading: ぶんべつの ある ひと, is: PERSON}
  man of the world: {ja: 世慣れた 人, reading: よなれた ひと, is: PERSON}
  man of wealth|man of means: {ja: 資産家, reading: しさんか, is: PERSON}
  man of wisdom: {ja: 賢い 人, reading: かしこい ひと, is: PERSON}
  management:
    - {ja: 経営陣, reading: けいえいじん, is: PERSON, when: {role: nsubj, modifier: the, of: none}}
    - {ja: 経営, reading: けいえい}
  manager:
    - {ja: 監督, reading: かんとく, is: PERSON, when: {of: team}}
    - {ja: マネージャー, is: PERSON}
  mandate: {ja: 義務, reading: ぎむ}
  manga: {ja: 漫画, reading: まんが}
  mankind: {ja: 人類, reading: じんるい, is: PERSON}
  manner:
    - {ja: やり方, reading: やりかた, when: {preposition: in, modifier: this|that|same|similar|following|usual}}
    - {ja: やり方, reading: やりかた, when: {modifier: same|this|similar|usual}}
    - {ja: 態度, reading: たいど}
  manner of speaking|way of speaking: {ja: 話し方, reading: はなしかた}
  manners: {ja: マナー}
  manual labor: {ja: 肉体労働, reading: にくたいろうどう}
  map: {ja: 地図, reading: ちず, counter: 枚}
  marathon: {ja: マラソン, is: EVENT}
  marathon race: {ja: マラソン}
  margin:
    - {ja: 余裕, reading: よゆう, when: {of: DURATION}}
    - {ja: 余白, reading: よはく}
  mark:
    - {ja: 点, reading: てん, when: {head: get|give|score|receive|obtain, modifier: good|bad|high|low|fair|poor|perfect|top|best|full|passing|better|highest}}
    - {ja: しるし, when: {of: respect|friendship}}
    - {ja: 跡, reading: あと, when: {head: leave}}
    - {ja: 的, reading: まと, when: {head: miss|hit}}
    - {ja: 点, reading: てん, when: {modifier: good|full|high|bad}}
    - {ja: 印, reading: しるし}
  market: {ja: 市場, reading: しじょう, is: PLACE, counter: 軒}
  market price: {ja: 相場, reading: そうば}
  market research: {ja: 市場調査, reading: しじょうちょうさ}
  marketing team: {ja: マーケティングチーム, is: ORGANISATION}
  marriage: {ja: 結婚, reading: けっこん}
  married couple: {ja: 夫婦, reading: ふうふ, is: PERSON, counter: 組}
  married life: {ja: 結婚生活, reading: けっこんせいかつ}
  martial art: {ja: 武道, reading: ぶどう}
  marvel: {ja: 驚異, reading: きょうい}
  mashed potatoes: {ja: マッシュポテト, is: FOOD}
  mask: {ja: マスク, counter: 枚}
  masked ball: {ja: 仮面舞踏会, reading: かめんぶとうかい}
  mass: {ja: 塊, reading: かたまり}
  mass media: {ja: マスコミ}
  master:
    - {ja: 主人, reading: しゅじん, is: PERSON, when: {modifier: bad|good|old|new, of: none}}
    - {ja: 主人, reading: しゅじん, is: PERSON, when: {owner: any}}
    - {ja: 名人, reading: めいじん, is: PERSON}
  master 's degree: {ja: 修士号, reading: しゅうしごう}
  master's degree: {ja: 修士号, reading: しゅうしごう}
  masterpiece: {ja: 傑作, reading: けっさく}
  mastery: {ja: 習得, reading: しゅうとく}
  mat: {ja: マット}
  match:
    - {ja: マッチ, is: TOOL, when: {plural: yes, clause: put|play|keep|buy|use|have}}
    - {ja: 組み合わせ, reading: くみあわせ, when: {modifier: perfect|good}}
    - {ja: マッチ, when: {head: strike|light}}
    - {ja: マッチ, is: TOOL, counter: 本, when: {head: strike|light}}
    - {ja: 試合, reading: しあい, is: EVENT}
  match made in heaven: {ja: お似合いの カップル, reading: おにあいの カップル}
  mate:
    - {ja: "", when: {role: discourse}}
    - {ja: 配偶者, reading: はいぐうしゃ, is: PERSON, when: {head: choose|find|seek}}
  material:
    - {ja: 資料, reading: しりょう, when: {plural: yes, head: gather|collect|read|prepare|distribute|hand out}}
    - {ja: 資料, reading: しりょう, when: {modifier: teaching|reading}}
    - {ja: 物質, reading: ぶっしつ, when: {modifier: radioactive|toxic}}
    - {ja: 生地, reading: きじ, when: {of: dress|coat|suit}}
    - {ja: 材料, reading: ざいりょう}
  math|maths: {ja: 数学, reading: すうがく}
  math teacher: {ja: 数学の 先生, reading: すうがくの せんせい, is: PERSON}
  mathematics: {ja: 数学, reading: すうがく}
  matter:
    - {ja: 物質, reading: ぶっしつ, when: {modifier: organic|solid|dark|inorganic}}
    - {ja: 物質, reading: ぶっしつ, when: {modifier: organic|solid|dark}}
    - {ja: こと, when: {modifier: private|personal|trivial|small}}
    - {ja: 件, reading: けん, when: {head: discuss|investigate|look into}}
    - {ja: 問題, reading: もんだい}
  matter of life and death|matter of life or death: {ja: 死活問題, reading: しかつもんだい}
  matter of taste: {ja: 好みの 問題, reading: このみの もんだい}
  maximum: {ja: 最大, reading: さいだい, is: ATTRIBUTE}
  mayo: {ja: マヨネーズ, is: FOOD}
  mayor: {ja: 市長, reading: しちょう, is: PERSON}
  me time: {ja: 自分の 時間, reading: じぶんの じかん}
  meal: {ja: 食事, reading: しょくじ, is: MEAL, counter: 食}
  meaning: {ja: 意味, reading: いみ}
  meanness: {ja: 意地悪さ, reading: いじわるさ}
  means:
    - {ja: 財力, reading: ざいりょく, when: {preposition: beyond|within}}
    - {ja: 手段, reading: しゅだん}
  measure:
    - {ja: 尺度, reading: しゃくど, when: {of: any, modifier: exact|good|true|accurate}}
    - {ja: 対策, reading: たいさく, when: {modifier: drastic|preventive|safety|emergency|security|strong}}
    - {ja: 尺度, reading: しゃくど, when: {of: success|intelligence}}
    - {ja: 対策, reading: たいさく}
  measurement: {ja: 測定, reading: そくてい}
  meat: {ja: 肉, reading: にく, is: FOOD}
  mechanic: {ja: 整備士, reading: せいびし, is: PERSON}
  mechanism: {ja: 仕組み, reading: しくみ}
  medal: {ja: メダル, counter: 個}
  media: {ja: メディア, is: ORGANISATION}
  media player: {ja: メディアプレーヤー, is: TOOL}
  median: {ja: 中央値, reading: ちゅうおうち}
  medical attention: {ja: 治療, reading: ちりょう}
  medical checkup|checkup|physical checkup: {ja: 健康診断, reading: けんこうしんだん, is: EVENT}
  medical doctor: {ja: 医師, reading: いし, is: PERSON}
  medical examination: {ja: 健康診断, reading: けんこうしんだん}
  medical history: {ja: 病歴, reading: びょうれき}
  medical insurance: {ja: 医療保険, reading: いりょうほけん}
  medical leave: {ja: 病気休暇, reading: びょうききゅうか}
  medical record: {ja: カルテ}
  medical research: {ja: 医学研究, reading: いがくけんきゅう}
  medical treatment: {ja: 治療, reading: ちりょう}
  medication: {ja: 薬, reading: くすり}
  medicine: {ja: 薬, reading: くすり}
  medium:
    - {ja: Mサイズ, when: {preposition: in}}
    - {ja: Mサイズ, when: {head: need|want|try|take|wear|have|like, role: obj, of: none}}
  meds: {ja: 薬, reading: くすり}
  meeting: {ja: 会議, reading: かいぎ, is: EVENT, particles: {with: との}}
  meeting invite: {ja: 会議の 招待, reading: かいぎの しょうたい}
  meeting minutes: {ja: 議事録, reading: ぎじろく}
  meeting notes: {ja: 議事録, reading: ぎじろく}
  meiji era|meiji period: {ja: 明治時代, reading: めいじじだい, is: WHEN}
  melody: {ja: メロディー}
  melon: {ja: メロン, is: FOOD, counter: 個}
  member:
    - {ja: 議員, reading: ぎいん, is: PERSON, when: {of: parliament|congress|diet}}
    - {ja: 一員, reading: いちいん, is: PERSON, when: {of: family|society}}
    - {ja: 委員, reading: いいん, is: PERSON, when: {of: committee}}
    - {ja: メンバー, is: PERSON}
  membership level: {ja: 会員ランク, reading: かいいんランク, is: ATTRIBUTE}
  memo: {ja: メモ}
  memory:
    - {ja: 思い出, reading: おもいで, when: {head: cherish|treasure|share|stir up}}
    - {ja: 思い出, reading: おもいで, when: {modifier: happy|fond|sweet|good|painful|pleasant|childhood}}
    - {ja: 記憶力, reading: きおくりょく, when: {modifier: good|bad|poor|excellent|photographic}}
    - {ja: メモリ, when: {modifier: computer}}
    - {ja: 思い出, reading: おもいで, when: {of: childhood|trip}}
    - {ja: 思い出, reading: おもいで, when: {modifier: happy|fond|childhood|pleasant|wonderful}}
    - {ja: 記憶, reading: きおく}
  men 's clothes|men 's clothing: {ja: 紳士服, reading: しんしふく}
  men 's wear: {ja: 紳士服, reading: しんしふく}
  menswear: {ja: 紳士服, reading: しんしふく}
  mental health: {ja: メンタルヘルス}
  mentality: {ja: 考え方, reading: かんがえかた}
  mentor: {ja: メンター, is: PERSON}
  menu: {ja: メニュー, is: INFORMATION}
  merchant: {ja: 商人, reading: しょうにん, is: PERSON}
  mercy:
    - {ja: なすがまま, conj: no, when: {preposition: at, of: any}}
    - {ja: 慈悲, reading: じひ}
  merit: {ja: 長所, reading: ちょうしょ}
  mess: {ja: 散らかった 状態, reading: ちらかった じょうたい}
  message:
    - {ja: 伝言, reading: でんごん, when: {head: relay|take|leave|pass on|give|convey, modifier: "!text"}}
    - {ja: 伝言, reading: でんごん, is: INFORMATION, when: {clause: leave|take|give}}
    - {ja: メッセージ, is: INFORMATION, counter: 件}
  metal: {ja: 金属, reading: きんぞく}
  meter: {ja: メートル, is: AMOUNT, unit: yes, also: [metre]}
  method: {ja: 方法, reading: ほうほう}
  metric: {ja: 指標, reading: しひょう}
  metropolitan area: {ja: 大都市圏, reading: だいとしけん, is: PLACE}
  mexican place: {ja: メキシコ料理店, reading: メキシコりょうりてん, is: PLACE}
  mic: {ja: マイク}
  microwave: {ja: 電子レンジ, reading: でんしレンジ, is: TOOL, counter: 台}
  microwave oven: {ja: 電子レンジ, reading: でんしレンジ, is: TOOL, counter: 台}
  middle: {ja: 真ん中, reading: まんなか, is: PLACE}
  middle age: {ja: 中年, reading: ちゅうねん}
  middle aged woman|middle aged women: {ja: 中年の 女性, reading: ちゅうねんの じょせい, is: PERSON}
  middle ages: {ja: 中世, reading: ちゅうせい}
  middle of nowhere: {ja: 何も ない 田舎, reading: なにも ない いなか, is: PLACE}
  middle school: {ja: 中学校, reading: ちゅうがっこう, is: PLACE, counter: 校}
  midnight sun: {ja: 白夜, reading: びゃくや}
  midst: {ja: 最中, reading: さなか}
  midterm: {ja: 中間試験, reading: ちゅうかんしけん, is: EVENT}
  midterm exam: {ja: 中間試験, reading: ちゅうかんしけん, is: EVENT}
  migrant: {ja: 移民, reading: いみん, is: PERSON}
  mile: {ja: マイル, is: AMOUNT, unit: yes}
  milestone: {ja: 節目, reading: ふしめ}
  military base: {ja: 軍事基地, reading: ぐんじきち, is: PLACE}
  military budget: {ja: 軍事予算, reading: ぐんじよさん}
  military service: {ja: 兵役, reading: へいえき}
  milk: {ja: 牛乳, reading: ぎゅうにゅう, is: FOOD, counter: 杯}
  millionaire: {ja: 大金持ち, reading: おおがねもち, is: PERSON}
  millions of people: {ja: 何百万もの 人々, reading: なんびゃくまんもの ひとびと, is: PERSON}
  min: {ja: 分, reading: ふん, is: DURATION, unit: yes, when: {number: any}}
  mind:
    - {ja: 頭脳, reading: ずのう, when: {modifier: sharp|keen|brilliant|quick|logical|clear}}
    - {ja: 頭, reading: あたま, when: {head: cross|enter}}
    - {ja: 正気, reading: しょうき, when: {head: lose}}
    - {ja: 本音, reading: ほんね, when: {head: speak}}
    - {ja: 心, reading: こころ}
  miner: {ja: 鉱山労働者, reading: こうざんろうどうしゃ, is: PERSON}
  mineral resources: {ja: 鉱物資源, reading: こうぶつしげん}
  mini skirt: {ja: ミニスカート}
  miniature: {ja: ミニチュア}
  minimum: {ja: 最小, reading: さいしょう, is: ATTRIBUTE}
  minimum wage: {ja: 最低賃金, reading: さいていちんぎん}
  minister: {ja: 大臣, reading: だいじん, is: PERSON}
  minor league: {ja: マイナーリーグ}
  minority: {ja: 少数派, reading: しょうすうは}
  minute hand: {ja: 分針, reading: ふんしん}
  miracle: {ja: 奇跡, reading: きせき, is: EVENT}
  mirror: {ja: 鏡, reading: かがみ, counter: 枚}
  misanthrope: {ja: 人間嫌い, reading: にんげんぎらい, is: PERSON}
  misconduct: {ja: 不正行為, reading: ふせいこうい}
  misery: {ja: 惨めさ, reading: みじめさ}
  misfortune: {ja: 不運, reading: ふうん}
  miso soup: {ja: 味噌汁, reading: みそしる, is: FOOD}
  missed call: {ja: 不在着信, reading: ふざいちゃくしん}
  missing child|lost child: {ja: 迷子, reading: まいご, is: PERSON}
  missing person: {ja: 行方不明者, reading: ゆくえふめいしゃ, is: PERSON}
  mission: {ja: 任務, reading: にんむ}
  mistake: {ja: 間違い, reading: まちがい}
  misunderstanding: {ja: 誤解, reading: ごかい}
  mix up: {ja: 手違い, reading: てちがい, when: {role: obl|obj|nsubj|nmod|root}}
  mixed feelings: {ja: 複雑な 気持ち, reading: ふくざつな きもち}
  mixture: {ja: 混合物, reading: こんごうぶつ}
  mixup: {ja: 手違い, reading: てちがい, when: {role: obl|obj|nsubj|nmod|root}}
  mob: {ja: 暴徒, reading: ぼうと}
  mobile phone: {ja: 携帯電話, reading: けいたいでんわ, is: TOOL, counter: 台}
  mobility: {ja: 移動性, reading: いどうせい}
  mock examination: {ja: 模擬試験, reading: もぎしけん}
  model: {ja: モデル}
  model airplane|model plane: {ja: 模型飛行機, reading: もけいひこうき}
  model car: {ja: 模型の 車, reading: もけいの くるま}
  model number: {ja: 型番, reading: かたばん, is: ATTRIBUTE}
  modeling: {ja: モデリング}
  modern art: {ja: 現代美術, reading: げんだいびじゅつ}
  mom:
    - {ja: ママ, is: PERSON, when: {owner: none}}
    - {ja: 母, reading: はは, is: PERSON, also: [mum, mommy, mama], when: {owner: my|our}}
    - {ja: お母さん, reading: おかあさん, is: PERSON, also: [mum, mommy, mama]}
  moment:
    - {ja: 少しの 間, reading: すこしの あいだ, is: DURATION, when: {modifier: a, preposition: none, role: obj|obl}}
    - {ja: 瞬間, reading: しゅんかん, is: WHEN}
  momentum: {ja: 勢い, reading: いきおい}
  money: {ja: お金, reading: おかね}
  monkey: {ja: 猿, reading: さる, is: ANIMAL, counter: 匹}
  monster: {ja: 怪物, reading: かいぶつ, is: PERSON}
  monthly allowance: {ja: 毎月の 小遣い, reading: まいつきの こづかい}
  monthly fee: {ja: 月額料金, reading: げつがくりょうきん, is: COST}
  monthly statement: {ja: 請求明細, reading: せいきゅうめいさい}
  monument: {ja: 記念碑, reading: きねんひ}
  mood:
    - {ja: 機嫌, reading: きげん, when: {modifier: bad|good}}
    - {ja: 気分, reading: きぶん}
  moon: {ja: 月, reading: つき, is: PLACE}
  moon viewing: {ja: 月見, reading: つきみ}
  moon viewing party: {ja: 月見の 会, reading: つきみの かい, is: EVENT}
  morality: {ja: 道徳, reading: どうとく}
  morals: {ja: 道徳, reading: どうとく}
  morning person: {ja: 朝型の 人, reading: あさがたの ひと, is: PERSON}
  morning routine: {ja: 朝の 習慣, reading: あさの しゅうかん}
  morning sun: {ja: 朝日, reading: あさひ}
  mortality: {ja: 死亡率, reading: しぼうりつ}
  mosque: {ja: モスク, is: PLACE}
  mosquito: {ja: 蚊, reading: か, is: ANIMAL, counter: 匹}
  mosquito bite: {ja: 蚊に 刺された 跡, reading: かに さされた あと}
  mother:
    - {ja: 母, reading: はは, is: PERSON, when: {of: invention|success|fortune|good fortune}}
    - {ja: 母, reading: はは, is: PERSON, when: {owner: my|our}}
    - {ja: お母さん, reading: おかあさん, is: PERSON}
  mother in law:
    - {ja: 義母, reading: ぎぼ, is: PERSON, when: {owner: my|our}}
    - {ja: 義理の お母さん, reading: ぎりの おかあさん, is: PERSON}
  mother tongue: {ja: 母語, reading: ぼご, is: LANGUAGE}
  motion: {ja: 動き, reading: うごき}
  motive: {ja: 動機, reading: どうき}
  motorbike: {ja: バイク, is: TRANSPORT}
  motorcycle: {ja: オートバイ, is: TRANSPORT, counter: 台}
  motto: {ja: モットー}
  mount: {ja: 山, reading: やま}
  mountain: {ja: 山, reading: やま, is: PLACE}
  mountain climbing: {ja: 登山, reading: とざん}
  mountain path: {ja: 山道, reading: やまみち, is: PLACE}
  mountain top|mountain peak: {ja: 山頂, reading: さんちょう, is: PLACE}
  mountaintop: {ja: 山頂, reading: さんちょう, is: PLACE}
  mouse:
    - {ja: マウス, when: {modifier: wireless|computer|optical}}
    - {ja: マウス, when: {head: click}}
    - {ja: ネズミ, is: ANIMAL, counter: 匹}
  mouth:
    - {ja: 入口, reading: いりぐち, when: {of: cave|tunnel}}
    - {ja: 口, reading: くち}
  move:
    - {ja: 動き, reading: うごき, when: {modifier: every}}
    - {ja: 手, reading: て, when: {modifier: next|smart|wise|bad}}
  movement:
    - {ja: 運動, reading: うんどう, when: {modifier: political|labor|social|peace|independence|student|feminist}}
    - {ja: 楽章, reading: がくしょう, when: {of: symphony|sonata}}
    - {ja: 動き, reading: うごき}
  movie: {ja: 映画, reading: えいが, counter: 本}
  movie star: {ja: 映画スター, reading: えいがスター, is: PERSON}
  movie theater: {ja: 映画館, reading: えいがかん, is: PLACE}
  movie trailer: {ja: 予告編, reading: よこくへん}
  moving company: {ja: 引っ越し業者, reading: ひっこしぎょうしゃ}
  mower: {ja: 芝刈り機, reading: しばかりき, is: TOOL}
  mri: {ja: MRI}
  mucus: {ja: 粘液, reading: ねんえき}
  mud: {ja: 泥, reading: どろ}
  mule: {ja: ラバ, is: ANIMAL}
  multiple choice: {ja: 選択式, reading: せんたくしき}
  murder: {ja: 殺人, reading: さつじん, counter: 件}
  murder mystery: {ja: 推理小説, reading: すいりしょうせつ}
  murder suspect: {ja: 殺人容疑者, reading: さつじんようぎしゃ, is: PERSON}
  murderer: {ja: 殺人犯, reading: さつじんはん, is: PERSON}
  muscle: {ja: 筋肉, reading: きんにく}
  muscle pain: {ja: 筋肉痛, reading: きんにくつう}
  museum: {ja: 博物館, reading: はくぶつかん, is: PLACE}
  mushroom: {ja: きのこ, is: FOOD, counter: 個}
  music: {ja: 音楽, reading: おんがく}
  music club: {ja: 音楽部, reading: おんがくぶ, is: ORGANISATION}
  music festival: {ja: 音楽フェス, reading: おんがくフェス, is: EVENT}
  music video: {ja: ミュージックビデオ}
  musical: {ja: ミュージカル}
  musical instrument: {ja: 楽器, reading: がっき}
  musician: {ja: 音楽家, reading: おんがくか, is: PERSON}
  must see: {ja: 必見, reading: ひっけん}
  mutual friend: {ja: 共通の 友人, reading: きょうつうの ゆうじん, is: PERSON}
  mutual understanding: {ja: 相互理解, reading: そうごりかい}
  mvp: {ja: MVP}
  mystery: {ja: 謎, reading: なぞ}
  mythology: {ja: 神話, reading: しんわ}
