# Everyday nouns, in alphabetical order. The Japanese is model-written.
nouns:
  sadness: {ja: 悲しみ, reading: かなしみ}
  safe: {ja: 金庫, reading: きんこ, is: AMENITY, also: [safety deposit box, safe deposit box]}
  safety: {ja: 安全, reading: あんぜん}
  safety procedure: {ja: 安全手順, reading: あんぜんてじゅん}
  sail: {ja: 帆, reading: ほ}
  sailing: {ja: セーリング}
  sailor: {ja: 船員, reading: せんいん, is: PERSON}
  saint: {ja: 聖人, reading: せいじん, is: PERSON}
  sake: {ja: 日本酒, reading: にほんしゅ, is: FOOD, when: {preposition: none}}
  salad: {ja: サラダ, is: FOOD}
  salary: {ja: 給料, reading: きゅうりょう, is: COST}
  sale:
    - {ja: 売却, reading: ばいきゃく, when: {of: plantation|house|land|property|estate|company|farm|stock}}
    - {ja: セール}
  sales:
    - {ja: 営業, reading: えいぎょう, when: {preposition: in, head: work|job|career|experience}}
    - {ja: 売り上げ, reading: うりあげ}
  sales figure: {ja: 売上高, reading: うりあげだか}
  sales manager: {ja: 営業部長, reading: えいぎょうぶちょう, is: PERSON}
  sales performance: {ja: 営業成績, reading: えいぎょうせいせき}
  sales pitch: {ja: 売り込み, reading: うりこみ}
  sales rep: {ja: 営業担当者, reading: えいぎょうたんとうしゃ, is: PERSON}
  sales tax: {ja: 消費税, reading: しょうひぜい}
  sales team: {ja: 営業チーム, reading: えいぎょうチーム, is: ORGANISATION}
  salesgirl: {ja: 女性店員, reading: じょせいてんいん, is: PERSON}
  salesman: {ja: セールスマン, is: PERSON}
  saleswoman: {ja: 女性店員, reading: じょせいてんいん, is: PERSON}
  salmon: {ja: サーモン, is: FOOD}
  salt: {ja: 塩, reading: しお, is: FOOD}
  salute: {ja: 礼砲, reading: れいほう, when: {head: fire}}
  same day delivery: {ja: 当日配送, reading: とうじつはいそう}
  same person: {ja: 同じ 人, reading: おなじ ひと, is: PERSON}
  same thing: {ja: 同じ こと, reading: おなじ こと}
  sample: {ja: サンプル}
  sample size: {ja: サンプル数, reading: サンプルすう}
  sanction: {ja: 制裁, reading: せいさい}
  sand: {ja: 砂, reading: すな}
  sandwich: {ja: サンドイッチ, is: FOOD}
  sapporo snow festival: {ja: さっぽろ雪まつり, reading: さっぽろゆきまつり, is: EVENT}
  satellite: {ja: 衛星, reading: えいせい}
  satisfaction: {ja: 満足, reading: まんぞく}
  sauce: {ja: ソース, is: FOOD}
  sausage: {ja: ソーセージ, is: FOOD}
  savage: {ja: 野蛮人, reading: やばんじん, is: PERSON}
  saving: {ja: 節約, reading: せつやく, when: {plural: no, role: "!compound"}}
  savings: {ja: 貯金, reading: ちょきん}
  savings account: {ja: 普通預金口座, reading: ふつうよきんこうざ}
  saw: {ja: のこぎり, is: TOOL, when: {modifier: a|the|electric|sharp|this}}
  scale:
    - {ja: はかり, when: {role: nsubj, clause: say|read|show, sentence: MEASURE}}
    - {ja: はかり, is: TOOL, when: {head: stand|step|weigh|put}}
    - {ja: うろこ, when: {head: fall|remove|scrape|cover}}
    - {ja: うろこ, when: {modifier: fish}}
    - {ja: 音階, reading: おんかい, when: {modifier: major|minor|musical}}
    - {ja: 縮尺, reading: しゅくしゃく, when: {of: map}}
    - {ja: 規模, reading: きぼ, when: {modifier: large|small|global|grand}}
    - {ja: はかり, when: {modifier: bathroom|kitchen}}
  scallop: {ja: ホタテ, is: FOOD}
  scandal: {ja: スキャンダル}
  scare: {ja: 恐怖, reading: きょうふ}
  scarf: {ja: スカーフ, counter: 枚}
  scene:
    - {ja: 現場, reading: げんば, is: PLACE, when: {preposition: at, of: none, clause: find|arrive|arrest|die|catch|leave}}
    - {ja: 現場, reading: げんば, when: {of: accident|crime|murder|fire}}
    - {ja: 光景, reading: こうけい, when: {modifier: beautiful|rural|peaceful|terrible}}
    - {ja: シーン, when: {modifier: love|last|final}}
    - {ja: 場面, reading: ばめん}
  scenery: {ja: 景色, reading: けしき}
  scenic beauty: {ja: 景色の 美しさ, reading: けしきの うつくしさ}
  schedule: {ja: 予定, reading: よてい, is: INFORMATION}
  scheduling conflict: {ja: 予定の 重複, reading: よていの ちょうふく}
  scheme: {ja: 計画, reading: けいかく}
  scholar: {ja: 学者, reading: がくしゃ, is: PERSON}
  scholarship: {ja: 奨学金, reading: しょうがくきん}
  school:
    - {ja: 群れ, reading: むれ, when: {of: fish}}
    - {ja: 流派, reading: りゅうは, when: {of: thought|painting}}
    - {ja: 学校, reading: がっこう, is: PLACE, counter: 校}
  school board: {ja: 教育委員会, reading: きょういくいいんかい, is: ORGANISATION}
  school building: {ja: 校舎, reading: こうしゃ, is: PLACE}
  school closing ceremony: {ja: 終業式, reading: しゅうぎょうしき}
  school days|student days: {ja: 学生時代, reading: がくせいじだい, is: WHEN}
  school education: {ja: 学校教育, reading: がっこうきょういく}
  school excursion: {ja: 修学旅行, reading: しゅうがくりょこう}
  school expenses: {ja: 学費, reading: がくひ}
  school girl: {ja: 女子生徒, reading: じょしせいと, is: PERSON}
  school life: {ja: 学校生活, reading: がっこうせいかつ}
  school rule|school regulation: {ja: 校則, reading: こうそく}
  school supplies: {ja: 学用品, reading: がくようひん}
  school system: {ja: 学校制度, reading: がっこうせいど}
  school trip: {ja: 修学旅行, reading: しゅうがくりょこう, is: TRIP}
  school uniform: {ja: 制服, reading: せいふく}
  school work: {ja: 学業, reading: がくぎょう}
  schoolgirl: {ja: 女子生徒, reading: じょしせいと, is: PERSON}
  schooling: {ja: 学校教育, reading: がっこうきょういく}
  schoolmaster: {ja: 教師, reading: きょうし, is: PERSON}
  schoolroom: {ja: 教室, reading: きょうしつ, is: ROOM}
  sci fi: {ja: SF}
  sci fi movie: {ja: SF映画, reading: エスエフえいが}
  science: {ja: 科学, reading: かがく}
  science class: {ja: 理科の 授業, reading: りかの じゅぎょう}
  science fiction: {ja: SF}
  science fiction movie: {ja: SF映画, reading: エスエフえいが}
  science fiction novel: {ja: SF小説, reading: エスエフしょうせつ}
  scientist: {ja: 科学者, reading: かがくしゃ, is: PERSON}
  scissors: {ja: はさみ, is: TOOL, counter: 本}
  scolding: {ja: お説教, reading: おせっきょう}
  score:
    - {ja: 得点, reading: とくてん, is: ATTRIBUTE, when: {of: game|match}}
    - {ja: 楽譜, reading: がくふ, when: {modifier: musical|piano|orchestral}}
    - {ja: 点数, reading: てんすう, is: ATTRIBUTE}
  scotch: {ja: スコッチ, is: FOOD}
  scotch and water|whiskey and water|whisky and water: {ja: 水割り, reading: みずわり, is: FOOD, counter: 杯}
  scrambled egg: {ja: スクランブルエッグ, is: FOOD}
  scrambled eggs: {ja: スクランブルエッグ, is: FOOD}
  scrap: {ja: 切れ端, reading: きれはし}
  scrap of paper|scraps of paper: {ja: 紙くず, reading: かみくず}
  scrape:
    - {ja: 窮地, reading: きゅうち, when: {head: get|get out of|get into|get out}}
    - {ja: 擦り傷, reading: すりきず}
  screen: {ja: 画面, reading: がめん}
  screen time: {ja: 画面を 見る 時間, reading: がめんを みる じかん}
  screening: {ja: 検査, reading: けんさ, when: {modifier: cancer|health|security}}
  screenshot: {ja: スクリーンショット}
  script: {ja: 台本, reading: だいほん}
  scripture: {ja: 聖典, reading: せいてん}
  scroll: {ja: スクロール}
  scruple: {ja: 良心の とがめ, reading: りょうしんの とがめ}
  scrutiny: {ja: 精査, reading: せいさ}
  scuba diving: {ja: スキューバダイビング}
  sea: {ja: 海, reading: うみ, is: PLACE}
  sea floor|sea bed|seabed: {ja: 海底, reading: かいてい, is: PLACE}
  sea gull: {ja: カモメ, is: ANIMAL}
  sea level: {ja: 海面, reading: かいめん}
  sea mail: {ja: 船便, reading: ふなびん, is: TOOL}
  sea urchin: {ja: ウニ, is: ANIMAL}
  seafood: {ja: シーフード, is: FOOD}
  seagull: {ja: カモメ, is: ANIMAL}
  seal:
    - {ja: 印鑑, reading: いんかん, when: {clause: use|stamp|put|affix|need|bring}}
    - {ja: 印鑑, reading: いんかん, when: {modifier: official|personal}}
    - {ja: 封, reading: ふう, when: {head: break}}
    - {ja: アザラシ, is: ANIMAL}
  search:
    - {ja: 捜索, reading: そうさく, when: {modifier: long|thorough|careful|police}}
    - {ja: 捜索, reading: そうさく, when: {head: party|abandon|call off}}
    - {ja: 検索, reading: けんさく}
  search bar: {ja: 検索バー, reading: けんさくバー}
  search engine: {ja: 検索エンジン, reading: けんさくえんじん}
  search party: {ja: 捜索隊, reading: そうさくたい, is: ORGANISATION}
  seaside: {ja: 海辺, reading: うみべ, is: PLACE}
  season:
    - {ja: シーズン, when: {modifier: new|first|second|third|last|final|latest|regular}}
    - {ja: シーズン, when: {of: show|series|drama|anime}}
    - {ja: シーズン, when: {clause: start|end|begin|premiere, modifier: the, role: nsubj}}
    - {ja: シーズン, when: {modifier: baseball|football|ski|hunting|tourist}}
    - {ja: 季節, reading: きせつ, is: SEASON}
  season finale: {ja: シーズン最終回, reading: シーズンさいしゅうかい}
  season ticket: {ja: シーズンチケット}
  seat: {ja: 席, reading: せき, is: TICKET, counter: 席}
  seat belt: {ja: シートベルト, also: [seatbelt]}
  seaweed: {ja: 海藻, reading: かいそう}
  sec:
    - {ja: 秒, reading: びょう, is: DURATION, unit: yes, when: {number: any}}
    - {ja: 時間, reading: じかん, when: {number: none, head: have|got|give|get}}
  second: {ja: 秒, reading: びょう, when: {modifier: a|per|every, role: "!amod|!root|!obj"}}
  second base: {ja: 二塁, reading: にるい, is: PLACE}
  second chance: {ja: やり直す 機会, reading: やりなおす きかい}
  second cousin: {ja: はとこ, is: PERSON}
  second daughter: {ja: 次女, reading: じじょ, is: PERSON}
  second grade: {ja: 2年生, reading: にねんせい}
  second half|latter half: {ja: 後半, reading: こうはん}
  second helping: {ja: おかわり, is: FOOD}
  second home: {ja: 第二の 故郷, reading: だいにの こきょう, is: PLACE, when: {clause subject: CITY|REGION}}
  second language: {ja: 第二言語, reading: だいにげんご}
  second nature: {ja: 第二の 天性, reading: だいにの てんせい}
  second opinion: {ja: セカンドオピニオン}
  second place: {ja: 2位, reading: にい}
  second quarter: {ja: 第2四半期, reading: だいにしはんき}
  second semester: {ja: 2学期, reading: にがっき}
  second son: {ja: 次男, reading: じなん, is: PERSON}
  second syllable: {ja: 第2音節, reading: だいにおんせつ}
  second year: {ja: 2年目, reading: にねんめ}
  second year student: {ja: 2年生, reading: にねんせい, is: PERSON}
  secondary source: {ja: 二次資料, reading: にじしりょう}
  secret:
    - {ja: 秘訣, reading: ひけつ, when: {of: success|happiness|health|longevity}}
    - {ja: 秘密, reading: ひみつ}
  secret door: {ja: 隠し扉, reading: かくしとびら}
  secretary:
    - {ja: 長官, reading: ちょうかん, is: PERSON, when: {of: defense|treasury}}
    - {ja: 秘書, reading: ひしょ, is: PERSON}
  secretary general: {ja: 事務総長, reading: じむそうちょう, is: PERSON}
  secretary of state: {ja: 国務長官, reading: こくむちょうかん, is: PERSON}
  section:
    - {ja: 課, reading: か, is: ORGANISATION, when: {owner: my|our|his|her|your}}
    - {ja: 課, reading: か, is: ORGANISATION, when: {head: chief|head|manager}}
    - {ja: 欄, reading: らん, when: {modifier: financial|sports|business|comment|classified}}
    - {ja: 部分, reading: ぶぶん, when: {of: any}}
    - {ja: 売り場, reading: うりば, is: PLACE, when: {modifier: food|frozen food|produce|meat|dairy|toy|electronics|clothing|shoe|bakery}}
    - {ja: 部門, reading: ぶもん, when: {modifier: sales|sale|personnel|accounting}}
    - {ja: セクション}
  sector: {ja: 部門, reading: ぶもん}
  security:
    - {ja: 安心, reading: あんしん, when: {head: want|feel|give}}
    - {ja: 安全保障, reading: あんぜんほしょう, when: {modifier: national|collective}}
    - {ja: 警備, reading: けいび}
  security question: {ja: 秘密の 質問, reading: ひみつの しつもん}
  security reason: {ja: セキュリティ上の 理由, reading: セキュリティじょうの りゆう}
  security system: {ja: 防犯システム, reading: ぼうはんシステム}
  sedative: {ja: 鎮静剤, reading: ちんせいざい}
  seed: {ja: 種, reading: たね}
  segment: {ja: セグメント}
  seizure: {ja: 発作, reading: ほっさ}
  self: {ja: 自分, reading: じぶん}
  self checkout: {ja: セルフレジ}
  self defense: {ja: 自己防衛, reading: じこぼうえい}
  self driving car: {ja: 自動運転車, reading: じどううんてんしゃ, is: TRANSPORT}
  self indulgence: {ja: わがまま}
  selfishness: {ja: わがまま}
  selling: {ja: 販売, reading: はんばい, when: {role: compound}}
  selling point: {ja: セールスポイント}
  semifinal: {ja: 準決勝, reading: じゅんけっしょう}
  senior: {ja: 先輩, reading: せんぱい, is: PERSON}
  senior citizen: {ja: 高齢者, reading: こうれいしゃ, is: PERSON}
  senior year: {ja: 最終学年, reading: さいしゅうがくねん}
  seniority: {ja: 年功, reading: ねんこう}
  sensation:
    - {ja: 大評判, reading: だいひょうばん, when: {head: cause|create|make}}
    - {ja: 感覚, reading: かんかく}
  sense:
    - {ja: 意味, reading: いみ, when: {preposition: in, of: none}}
    - {ja: 正気, reading: しょうき, when: {plural: yes, owner: any, head: lose|come to|bring|out}}
    - {ja: 意識, reading: いしき, when: {plural: yes, owner: any, head: regain|recover}}
    - {ja: 分別, reading: ふんべつ, when: {modifier: any, head: have, of: none}}
    - {ja: 意味, reading: いみ, when: {modifier: literal|broad|strict|narrow|figurative|true|certain}}
    - {ja: センス, when: {of: humor|fashion|style}}
    - {ja: 分別, reading: ふんべつ, when: {modifier: good}}
    - {ja: 感覚, reading: かんかく}
  sense of beauty: {ja: 美的感覚, reading: びてきかんかく}
  sense of direction: {ja: 方向感覚, reading: ほうこうかんかく}
  sense of duty: {ja: 義務感, reading: ぎむかん}
  sense of guilt: {ja: 罪悪感, reading: ざいあくかん}
  sense of hearing: {ja: 聴覚, reading: ちょうかく}
  sense of humor: {ja: ユーモアの センス}
  sense of isolation: {ja: 孤独感, reading: こどくかん}
  sense of justice: {ja: 正義感, reading: せいぎかん}
  sense of reality: {ja: 現実感, reading: げんじつかん}
  sense of responsibility: {ja: 責任感, reading: せきにんかん}
  sense of shame: {ja: 羞恥心, reading: しゅうちしん}
  sense of smell: {ja: 嗅覚, reading: きゅうかく}
  sense of taste: {ja: 味覚, reading: みかく}
  sense of the beautiful: {ja: 美的感覚, reading: びてきかんかく}
  sense of touch: {ja: 触覚, reading: しょっかく}
  sensitivity:
    - {ja: 感受性, reading: かんじゅせい, when: {to: none}}
    - {ja: 敏感さ, reading: びんかんさ}
  sentence:
    - {ja: 刑期, reading: けいき, when: {clause: pardon|serve|reduce|commute, owner: any}}
    - {ja: 刑, reading: けい, when: {modifier: death|life|prison|heavy|light|suspended}}
    - {ja: 判決, reading: はんけつ, when: {head: pass|pronounce}}
    - {ja: 文, reading: ぶん}
  seo: {ja: SEO}
  separate check: {ja: 別々の 会計, reading: べつべつの かいけい}
  separation:
    - {ja: 分離, reading: ぶんり, when: {of: any}}
    - {ja: 別居, reading: べっきょ, when: {modifier: legal|trial|marital}}
  sepulchre: {ja: 墓, reading: はか, is: PLACE}
  sequel: {ja: 続編, reading: ぞくへん}
  sequence:
    - {ja: 数列, reading: すうれつ, when: {modifier: convergent|infinite|arithmetic|geometric|fibonacci}}
    - {ja: 配列, reading: はいれつ, when: {modifier: dna|gene|genome}}
  serial:
    - {ja: 連続ドラマ, reading: れんぞくドラマ, when: {modifier: television|tv|radio}}
    - {ja: 連載, reading: れんさい, when: {role: nsubj|obj}}
  serial number: {ja: シリアル番号, reading: シリアルばんごう, is: ATTRIBUTE}
  series: {ja: シリーズ}
  seriousness: {ja: 深刻さ, reading: しんこくさ}
  servant: {ja: 使用人, reading: しようにん, is: PERSON}
  serve: {ja: サーブ, when: {modifier: fast|powerful|second|strong}}
  server:
    - {ja: 店員, reading: てんいん, is: PERSON, when: {predicate: yes, clause subject: i}}
    - {ja: サーバー}
  service:
    - {ja: 礼拝, reading: れいはい, when: {modifier: church|religious}}
    - {ja: 式, reading: しき, when: {modifier: funeral|memorial}}
    - {ja: サービス}
  service economy: {ja: サービス経済, reading: さーびすけいざい}
  service outage: {ja: サービス障害, reading: サービスしょうがい}
  service provider: {ja: プロバイダー}
  serving: {ja: 1人前, reading: いちにんまえ}
  session:
    - {ja: 会議, reading: かいぎ, when: {clause subject: committee|council}}
    - {ja: 会期, reading: かいき, when: {of: diet|congress|parliament}}
    - {ja: セッション, is: EVENT}
  set: {ja: セット, counter: セット}
  set menu: {ja: セットメニュー}
  setting: {ja: 設定, reading: せってい}
  settlement:
    - {ja: 入植地, reading: にゅうしょくち, is: AREA, when: {head: establish|found|build}}
    - {ja: 入植地, reading: にゅうしょくち, is: AREA, when: {modifier: french|english|british|dutch|spanish|jewish|colonial}}
    - {ja: 集落, reading: しゅうらく, is: AREA, when: {modifier: small|ancient|remote|human|rural}}
    - {ja: 和解, reading: わかい, when: {modifier: legal|court|divorce}}
  setup: {ja: 設定, reading: せってい}
  seven days a week: {ja: 週に 7日, reading: しゅうに なのか, is: RELATIVE_DAY}
  seventies:
    - {ja: 70代, reading: ななじゅうだい, when: {owner: any}}
    - {ja: 70年代, reading: ななじゅうねんだい}
  severe earthquake: {ja: 大地震, reading: おおじしん}
  sewing: {ja: 裁縫, reading: さいほう}
  sewing machine: {ja: ミシン, is: TOOL}
  sex: {ja: 性別, reading: せいべつ, is: ATTRIBUTE}
  sex life: {ja: 性生活, reading: せいせいかつ}
  sexuality: {ja: セクシュアリティ}
  shabu shabu: {ja: しゃぶしゃぶ, is: FOOD}
  shade:
    - {ja: 色合い, reading: いろあい, when: {of: green|red|blue|yellow|gray|brown|pink|purple|color|lipstick}}
    - {ja: 色合い, reading: いろあい, when: {modifier: light|lighter|dark|darker|different|pale|bright}}
    - {ja: 日よけ, reading: ひよけ, when: {head: pull|pull down|lower|raise|draw}}
    - {ja: 日陰, reading: ひかげ, is: PLACE}
  shadow:
    - {ja: 物陰, reading: ものかげ, is: PLACE, when: {preposition: in, head: hide|lurk|wait, of: none}}
    - {ja: 影, reading: かげ}
  shame: {ja: 恥, reading: はじ}
  shampoo: {ja: シャンプー}
  shape:
    - {ja: 調子, reading: ちょうし, when: {modifier: good|bad|great|poor}}
    - {ja: 形, reading: かたち, is: ATTRIBUTE}
  share:
    - {ja: シェア, when: {of: market}}
    - {ja: 分担, reading: ぶんたん, when: {of: work|expense|cost|bill|rent|housework|responsibility|burden}}
    - {ja: 株, reading: かぶ, unit: yes, when: {number: any, of: stock}}
    - {ja: 株, reading: かぶ, when: {plural: yes}}
    - {ja: 分け前, reading: わけまえ}
  shark: {ja: サメ, is: ANIMAL, counter: 匹}
  sharp tongue: {ja: 毒舌, reading: どくぜつ}
  sharp turn: {ja: 急カーブ, reading: きゅうカーブ}
  shave: {ja: ひげそり, when: {modifier: any}}
  sheep: {ja: 羊, reading: ひつじ, is: ANIMAL, counter: 頭}
  sheet: {ja: シーツ, counter: 枚}
  sheet of paper: {ja: 紙, reading: かみ, counter: 枚}
  shelf: {ja: 棚, reading: たな}
  shell:
    - {ja: 殻, reading: から, when: {modifier: coconut|egg|nut|peanut|walnut|crab|snail|hard}}
    - {ja: 殻, reading: から, when: {of: egg|nut|coconut|crab|snail}}
    - {ja: 殻, reading: から, when: {head: crack|break|peel|come out of}}
    - {ja: 甲羅, reading: こうら, when: {modifier: turtle|tortoise}}
    - {ja: 砲弾, reading: ほうだん, when: {head: explode|fire}}
    - {ja: 甲羅, reading: こうら, when: {owner: turtle|tortoise}}
  shelter: {ja: 避難所, reading: ひなんじょ, is: PLACE}
  shepherd: {ja: 羊飼い, reading: ひつじかい, is: PERSON}
  shine: {ja: つや, when: {modifier: any}}
  shinkansen: {ja: 新幹線, reading: しんかんせん, is: TRANSPORT}
  ship: {ja: 船, reading: ふね, is: TRANSPORT, counter: 隻}
  shipment: {ja: 荷物, reading: にもつ}
  shipping:
    - {ja: 送料, reading: そうりょう, is: COST, when: {clause: free|cost|include|pay|charge|extra|much|expensive|how much}}
    - {ja: 配送, reading: はいそう}
  shipping address: {ja: 配送先住所, reading: はいそうさきじゅうしょ, is: ATTRIBUTE}
  shipping charge: {ja: 送料, reading: そうりょう, is: COST}
  shipping cost: {ja: 送料, reading: そうりょう, is: COST}
  shipping fee: {ja: 送料, reading: そうりょう, is: COST}
  shipping label: {ja: 配送ラベル, reading: はいそうラベル}
  shirt: {ja: シャツ, counter: 枚}
  shit: {ja: くそ}
  shiver: {ja: 身震い, reading: みぶるい}
  shock: {ja: ショック}
  shockwave: {ja: 衝撃, reading: しょうげき}
  shoe: {ja: 靴, reading: くつ, counter: 足}
  shoe shine: {ja: 靴磨き, reading: くつみがき}
  shoebox: {ja: 靴箱, reading: くつばこ}
  shogi|shougi: {ja: 将棋, reading: しょうぎ}
  shoji|shouji: {ja: 障子, reading: しょうじ}
  shooting: {ja: 銃撃, reading: じゅうげき}
  shooting star: {ja: 流れ星, reading: ながれぼし}
  shop: {ja: 店, reading: みせ, is: PLACE, counter: 軒}
  shop window: {ja: ショーウィンドウ}
  shopping: {ja: 買い物, reading: かいもの}
  shopping area: {ja: 商店街, reading: しょうてんがい, is: PLACE}
  shopping cart: {ja: カート}
  shopping district: {ja: 商店街, reading: しょうてんがい, is: PLACE}
  shopping list: {ja: 買い物リスト, reading: かいものリスト}
  shore: {ja: 岸, reading: きし, is: PLACE}
  short cut: {ja: 近道, reading: ちかみち}
  short notice: {ja: 急な お知らせ, reading: きゅうな おしらせ}
  short sleeves: {ja: 半袖, reading: はんそで}
  short story: {ja: 短編小説, reading: たんぺんしょうせつ}
  short walk: {ja: 歩いて すぐ, reading: あるいて すぐ, when: {predicate: yes}}
  short while: {ja: 少しの 間, reading: すこしの あいだ}
  shortage: {ja: 不足, reading: ふそく}
  shortcut: {ja: 近道, reading: ちかみち, is: PLACE}
  shortfall: {ja: 不足, reading: ふそく}
  shortness of breath: {ja: 息切れ, reading: いきぎれ}
  shorts: {ja: 半ズボン, reading: はんずぼん}
  shot:
    - {ja: 予防接種, reading: よぼうせっしゅ, counter: 回, when: {modifier: dpt|measles|rabies|polio|vaccine}}
    - {ja: 弾, reading: たま, counter: 発, when: {head: fire, number: any}}
    - {ja: 注射, reading: ちゅうしゃ, when: {head: need|get, modifier: some}}
    - {ja: 写真, reading: しゃしん, when: {of: mountain|sunset|view|building|family|city}}
    - {ja: 注射, reading: ちゅうしゃ, when: {head: need|give|get, modifier: tetanus|allergy|booster}}
    - {ja: 注射, reading: ちゅうしゃ, when: {modifier: flu|tetanus}}
    - {ja: 銃声, reading: じゅうせい, when: {head: hear}}
    - {ja: ショット, when: {modifier: nice|good|great}}
    - {ja: 注射, reading: ちゅうしゃ, when: {head: give}}
    - {ja: 一発, reading: いっぱつ}
  shoulder: {ja: 肩, reading: かた}
  shout: {ja: 叫び声, reading: さけびごえ}
  show:
    - {ja: 番組, reading: ばんぐみ, when: {head: watch|binge|stream|binge watch}}
    - {ja: 番組, reading: ばんぐみ, when: {modifier: favorite|netflix|cooking|reality|comedy|game}}
    - {ja: 番組, reading: ばんぐみ, when: {head: season|episode}}
    - {ja: 番組, reading: ばんぐみ, when: {modifier: tv|television|radio|quiz|talk}}
    - {ja: ショー, is: EVENT}
  show business: {ja: 芸能界, reading: げいのうかい}
  show window: {ja: ショーウィンドウ}
  showa era|showa period: {ja: 昭和時代, reading: しょうわじだい, is: WHEN}
  shower:
    - {ja: にわか雨, reading: にわかあめ, when: {modifier: occasional|scattered|passing|sudden|isolated}}
    - {ja: にわか雨, reading: にわかあめ, when: {plural: yes, there: yes, aux: will}}
    - {ja: にわか雨, reading: にわかあめ, when: {head: catch|caught, preposition: in}}
    - {ja: にわか雨, reading: にわかあめ, when: {head: catch|caught|遭う}}
    - {ja: にわか雨, reading: にわかあめ, when: {modifier: sudden|heavy|passing|evening|scattered}}
    - {ja: にわか雨, reading: にわかあめ, when: {clause: catch}}
    - {ja: シャワー, is: AMENITY}
  showerhead|shower head: {ja: シャワーヘッド}
  shrimp: {ja: エビ, is: FOOD}
  shrine: {ja: 神社, reading: じんじゃ, is: PLACE}
  shrub: {ja: 低木, reading: ていぼく}
  shut eye: {ja: 睡眠, reading: すいみん}
  shyness: {ja: 内気, reading: うちき}
  sibling:
    - {ja: 兄弟, reading: きょうだい, is: PERSON, when: {owner: my|our}}
    - {ja: ご兄弟, reading: ごきょうだい, is: PERSON}
  sick: {ja: 病人, reading: びょうにん, is: PERSON, when: {modifier: the}}
  sick day: {ja: 病気休暇, reading: びょうききゅうか}
  sick leave: {ja: 病気休暇, reading: びょうききゅうか}
  sick man: {ja: 病人, reading: びょうにん, is: PERSON}
  sick people|sick person: {ja: 病人, reading: びょうにん, is: PERSON}
  sickness: {ja: 病気, reading: びょうき}
  side:
    - {ja: 脇腹, reading: わきばら, when: {owner: any, head: ache|hurt|pain|stitch}}
    - {ja: 辺, reading: へん, counter: つ, when: {clause subject: square|triangle|rectangle|polygon|pentagon|hexagon}}
    - {ja: 側, reading: がわ, when: {modifier: each|either|both|one|this|that|opposite|left|right, of: street|road|river|paper|coin|building|house}}
    - {ja: 斜面, reading: しゃめん, when: {of: hill|mountain}}
    - {ja: 面, reading: めん, when: {modifier: bright|dark|positive|negative|good|bad}}
    - {ja: 味方, reading: みかた, when: {head: take}}
    - {ja: 脇, reading: わき, when: {of: road|street}}
    - {ja: 辺, reading: へん, when: {of: triangle|square}}
    - {ja: 側面, reading: そくめん, when: {of: box|building}}
    - {ja: 側, reading: がわ, is: PLACE}
  side dish: {ja: 付け合わせ, reading: つけあわせ, is: FOOD}
  side effect: {ja: 副作用, reading: ふくさよう}
  side hustle: {ja: 副業, reading: ふくぎょう}
  side job: {ja: 副業, reading: ふくぎょう}
  sidewalk: {ja: 歩道, reading: ほどう, is: PLACE}
  sigh: {ja: ため息, reading: ためいき}
  sigh of relief: {ja: 安堵の ため息, reading: あんどの ためいき}
  sight:
    - {ja: 視覚, reading: しかく, when: {modifier: none, owner: none, role: nsubj, of: none}}
    - {ja: 姿, reading: すがた, when: {of: PERSON}}
    - {ja: 視力, reading: しりょく, when: {owner: any}}
    - {ja: 景色, reading: けしき, when: {modifier: beautiful|wonderful}}
    - {ja: 光景, reading: こうけい}
  sightseeing: {ja: 観光, reading: かんこう, is: TRIP}
  sign:
    - {ja: 印, reading: しるし, when: {modifier: sure|good|bad|clear|certain, of: none, role: root|ccomp}}
    - {ja: 表示, reading: ひょうじ, when: {clause: turn off|switch off|turn on|light|light up}}
    - {ja: 気配, reading: けはい, when: {modifier: no, of: any}}
    - {ja: 看板, reading: かんばん, when: {clause: put up|hang|paint}}
    - {ja: しるし, when: {of: agreement|love|affection|gratitude|maturity|approval|peace|consent|goodwill}}
    - {ja: 合図, reading: あいず, when: {clause: give|make}}
    - {ja: 合図, reading: あいず, when: {acl: any, of: none, preposition: as}}
    - {ja: 看板, reading: かんばん, when: {modifier: neon|shop|store}}
    - {ja: 記号, reading: きごう, when: {modifier: plus|minus|equal}}
    - {ja: 星座, reading: せいざ, when: {modifier: zodiac|astrological}}
    - {ja: 気配, reading: けはい, when: {of: life}}
    - {ja: しるし, when: {of: respect|friendship|weakness}}
    - {ja: 兆し, reading: きざし, when: {of: any}}
    - {ja: 標識, reading: ひょうしき}
  signal:
    - {ja: 電波, reading: でんぱ, when: {modifier: no|weak|bad|good|strong|poor|cell|phone|wifi}}
    - {ja: 電波, reading: でんぱ, when: {clause: weak|bad|poor|have|get|lose|terrible}}
    - {ja: 信号, reading: しんごう}
  signature: {ja: 署名, reading: しょめい}
  significance: {ja: 重要性, reading: じゅうようせい}
  significant other: {ja: パートナー, is: PERSON}
  silence: {ja: 沈黙, reading: ちんもく}
  silk: {ja: 絹, reading: きぬ}
  silver: {ja: 銀, reading: ぎん}
  sim card: {ja: SIMカード}
  simplicity: {ja: 単純さ, reading: たんじゅんさ}
  simultaneous equation: {ja: 連立方程式, reading: れんりつほうていしき}
  simultaneous interpreter: {ja: 同時通訳者, reading: どうじつうやくしゃ, is: PERSON}
  sin: {ja: 罪, reading: つみ}
  sincerity: {ja: 誠実さ, reading: せいじつさ}
  singer: {ja: 歌手, reading: かしゅ, is: PERSON}
  singing: {ja: 歌, reading: うた, when: {owner: any}}
  singing lesson: {ja: 歌の レッスン, reading: うたの レッスン}
  single:
    - {ja: シングル, is: ROOM, when: {head: PRICE, role: nsubj}}
    - {ja: シングル, when: {head: like|want|release|bar}}
    - {ja: シングル, when: {modifier: new|hit|debut|latest}}
  single mom: {ja: シングルマザー, is: PERSON}
  single mother: {ja: シングルマザー, is: PERSON}
  single parent family: {ja: ひとり親家庭, reading: ひとりおやかてい}
  sink: {ja: 流し, reading: ながし}
  sir:
    - {ja: "", when: {role: root|discourse, modifier: none, predicate: no, owner: none}}
    - {ja: "", when: {opening: no, role: root|discourse|vocative|appos}}
    - {ja: すみません, conj: fixed, when: {opening: yes, next: ","}}
  sister:
    - {ja: 姉, reading: あね, is: PERSON, when: {owner: his|her|their, plural: no}}
    - {ja: 姉妹, reading: しまい, is: PERSON, when: {owner: none, modifier: a|no|any}}
    - {ja: 姉妹, reading: しまい, is: PERSON, when: {plural: yes}}
    - {ja: 姉, reading: あね, is: PERSON, when: {owner: my|our}}
    - {ja: お姉さん, reading: おねえさん, is: PERSON}
  sister in law: {ja: 義理の 姉妹, reading: ぎりの しまい, is: PERSON}
  sitcom: {ja: コメディードラマ}
  site: {ja: サイト, is: PLACE}
  situation: {ja: 状況, reading: じょうきょう}
  six days a week: {ja: 週に 6日, reading: しゅうに むいか, is: RELATIVE_DAY}
  six pack: {ja: 6本パック, reading: ろっぽんパック}
  sixth grade: {ja: 6年生, reading: ろくねんせい}
  sixties:
    - {ja: 60代, reading: ろくじゅうだい, when: {owner: any}}
    - {ja: 60年代, reading: ろくじゅうねんだい}
  size:
    - {ja: 大きさ, reading: おおきさ, is: ATTRIBUTE, when: {of: head|earth|moon|sun|house|country|city|brain|universe|ANIMAL}}
    - {ja: サイズ, is: ATTRIBUTE}
  skating: {ja: スケート}
  ski: {ja: スキー}
  ski jumping: {ja: スキージャンプ}
  skies: {ja: 空, reading: そら, is: PLACE}
  skiing: {ja: スキー}
  skill: {ja: 技術, reading: ぎじゅつ}
  skill set: {ja: スキル}
  skin: {ja: 肌, reading: はだ}
  skin care: {ja: スキンケア}
  skincare: {ja: スキンケア}
  skirt: {ja: スカート, counter: 枚}
  sky: {ja: 空, reading: そら, is: PLACE}
  skyscraper: {ja: 超高層ビル, reading: ちょうこうそうビル, is: PLACE}
  slacks: {ja: スラックス}
  slave: {ja: 奴隷, reading: どれい, is: PERSON}
  slave driver: {ja: 人使いの 荒い 人, reading: ひとづかいの あらい ひと, is: PERSON}
  slavery: {ja: 奴隷制, reading: どれいせい}
  sleep: {ja: 睡眠, reading: すいみん}
  sleep schedule: {ja: 睡眠の リズム, reading: すいみんの リズム}
  sleeping bag: {ja: 寝袋, reading: ねぶくろ}
  sleeping pill: {ja: 睡眠薬, reading: すいみんやく}
  sleepover: {ja: お泊まり会, reading: おとまりかい}
  sleeve: {ja: 袖, reading: そで}
  sliced raw fish: {ja: 刺身, reading: さしみ, is: FOOD}
  slide: {ja: スライド}
  slide deck: {ja: スライド資料, reading: スライドしりょう}
  sliding door: {ja: 引き戸, reading: ひきど}
  slim figure: {ja: ほっそりした 体型, reading: ほっそりした たいけい}
  slip: {ja: 間違い, reading: まちがい}
  slipper: {ja: スリッパ, counter: 足}
  slope: {ja: 坂, reading: さか, is: PLACE}
  sloppiness: {ja: ずさんさ}
  slot: {ja: 枠, reading: わく}
  sloth: {ja: ナマケモノ, is: ANIMAL, when: {modifier: a|the}}
  slow learner: {ja: 物覚えの 悪い 人, reading: ものおぼえの わるい ひと, is: PERSON}
  slow walker: {ja: 歩くのが 遅い 人, reading: あるくのが おそい ひと, is: PERSON}
  slump:
    - {ja: 不況, reading: ふきょう, when: {modifier: economic|current|business|global}}
    - {ja: 低迷, reading: ていめい, when: {modifier: consumer|housing|market|sale}}
    - {ja: スランプ, when: {preposition: in|into|out of}}
  small bill|smaller bill: {ja: 小額紙幣, reading: しょうがくしへい}
  small business: {ja: 中小企業, reading: ちゅうしょうきぎょう}
  small change: {ja: 小銭, reading: こぜに}
  small country: {ja: 小さな 国, reading: ちいさな くに, is: REGION}
  small talk: {ja: 世間話, reading: せけんばなし}
  small town: {ja: 小さな 町, reading: ちいさな まち, is: AREA}
  smart aleck: {ja: 知ったかぶり, reading: しったかぶり, is: PERSON}
  smart watch: {ja: スマートウォッチ}
  smartphone: {ja: スマートフォン, is: TOOL, counter: 台}
  smartwatch: {ja: スマートウォッチ}
  smell: {ja: 匂い, reading: におい}
  smidge: {ja: ほんの 少し, reading: ほんの すこし}
  smile: {ja: 笑顔, reading: えがお}
  smoke: {ja: 煙, reading: けむり}
  smoke alarm: {ja: 火災報知器, reading: かさいほうちき}
  smoke detector: {ja: 火災報知器, reading: かさいほうちき}
  smoker: {ja: 喫煙者, reading: きつえんしゃ, is: PERSON}
  smoking: {ja: 喫煙, reading: きつえん}
  smoking and drinking: {ja: タバコと 酒, reading: たばこと さけ}
  smoking section: {ja: 喫煙席, reading: きつえんせき}
  smooth talker: {ja: 口の うまい 人, reading: くちの うまい ひと, is: PERSON}
  smoothie: {ja: スムージー, is: FOOD}
  snack:
    - {ja: おやつ, is: FOOD, when: {head: buy|get|eat|want|give|bring|make}}
    - {ja: 軽食, reading: けいしょく, is: MEAL}
  snake: {ja: ヘビ, is: ANIMAL, counter: 匹}
  snap decision: {ja: 即断, reading: そくだん}
  sneakers: {ja: スニーカー}
  snitch: {ja: 密告者, reading: みっこくしゃ, is: PERSON}
  snow: {ja: 雪, reading: ゆき}
  snowboarding: {ja: スノーボード}
  snowfall: {ja: 降雪, reading: こうせつ}
  snowman: {ja: 雪だるま, reading: ゆきだるま}
  snowshoe: {ja: かんじき}
  snowstorm: {ja: 吹雪, reading: ふぶき}
  snowy road: {ja: 雪道, reading: ゆきみち, is: PLACE}
  soap: {ja: 石けん, reading: せっけん}
  soap bubble: {ja: シャボン玉, reading: シャボンたま}
  soap opera: {ja: 連続ドラマ, reading: れんぞくどらま}
  soccer: {ja: サッカー}
  soccer player: {ja: サッカー選手, reading: サッカーせんしゅ, is: PERSON}
  soccer practice: {ja: サッカーの 練習, reading: サッカーの れんしゅう, is: EVENT}
  social butterfly: {ja: 社交家, reading: しゃこうか, is: PERSON}
  social customs: {ja: 社会の 慣習, reading: しゃかいの かんしゅう}
  social life: {ja: 人付き合い, reading: ひとづきあい}
  social media: {ja: SNS}
  social security number: {ja: 社会保障番号, reading: しゃかいほしょうばんごう, is: ATTRIBUTE}
  social status: {ja: 社会的地位, reading: しゃかいてきちい}
  social studies: {ja: 社会科, reading: しゃかいか}
  society:
    - {ja: 付き合い, reading: つきあい, when: {head: avoid|enjoy|seek|shun, owner: any}}
    - {ja: 協会, reading: きょうかい, when: {modifier: historical|royal|medical|literary}}
    - {ja: 社会, reading: しゃかい, is: ORGANISATION}
  society at large: {ja: 社会全体, reading: しゃかいぜんたい}
  sock: {ja: 靴下, reading: くつした, counter: 足}
  soda: {ja: ソーダ, is: FOOD}
  sofa: {ja: ソファー}
  soft drink: {ja: ソフトドリンク, is: FOOD}
  softener|fabric softener: {ja: 柔軟剤, reading: じゅうなんざい}
  software: {ja: ソフトウェア}
  software engineer: {ja: ソフトウェアエンジニア, is: PERSON}
  software update: {ja: ソフトウェアの 更新, reading: ソフトウェアの こうしん}
  soil: {ja: 土, reading: つち}
  solar cell: {ja: 太陽電池, reading: たいようでんち}
  solar energy: {ja: 太陽エネルギー, reading: たいようエネルギー}
  solar panel: {ja: 太陽光パネル, reading: たいようこうパネル}
  solar power: {ja: 太陽光発電, reading: たいようこうはつでん}
  solar system: {ja: 太陽系, reading: たいようけい}
  soldier: {ja: 兵士, reading: へいし, is: PERSON}
  sole:
    - {ja: 底, reading: そこ, when: {of: shoe|boot}}
    - {ja: 裏, reading: うら, when: {of: foot}}
  solo: {ja: ソロ}
  solution:
    - {ja: 溶液, reading: ようえき, when: {modifier: salt|saline|aqueous|acid}}
    - {ja: 解, reading: かい, when: {of: equation}}
    - {ja: 解決策, reading: かいけつさく, particles: {to: の}}
  solvent: {ja: 溶剤, reading: ようざい}
  something cold to drink: {ja: 冷たい 飲み物, reading: つめたい のみもの, is: FOOD}
  something hot to drink|something warm to drink: {ja: 温かい 飲み物, reading: あたたかい のみもの, is: FOOD}
  something like that|something like this|anything like that|a thing like that: {ja: そのような こと}
  something to live for: {ja: 生きがい, reading: いきがい}
  son:
    - {ja: 息子, reading: むすこ, is: PERSON, when: {owner: "any|!your"}}
    - {ja: 息子, reading: むすこ, is: PERSON, when: {owner: none, clause subject: "any|!you", addressed: no}}
    - {ja: 息子, reading: むすこ, is: PERSON, when: {owner: my|our}}
    - {ja: 息子さん, reading: むすこさん, is: PERSON}
  son in law: {ja: 義理の 息子, reading: ぎりの むすこ, is: PERSON}
  song: {ja: 歌, reading: うた, counter: 曲}
  sophomore: {ja: 2年生, reading: にねんせい, is: PERSON}
  sophomore year: {ja: 2年生, reading: にねんせい}
  sore throat: {ja: 喉の 痛み, reading: のどの いたみ}
  sorrow: {ja: 悲しみ, reading: かなしみ}
  sort: {ja: 種類, reading: しゅるい, counter: 種類}
  soul: {ja: 魂, reading: たましい}
  sound: {ja: 音, reading: おと}
  sound of thunder|clap of thunder: {ja: 雷鳴, reading: らいめい}
  sound quality: {ja: 音質, reading: おんしつ}
  sound sleep: {ja: 熟睡, reading: じゅくすい}
  soup: {ja: スープ, is: FOOD}
  soup of the day: {ja: 本日の スープ, reading: ほんじつの スープ, is: FOOD}
  sour face: {ja: しかめっ面, reading: しかめっつら}
  source: {ja: 源, reading: みなもと}
  source code: {ja: ソースコード}
  south: {ja: 南, reading: みなみ, is: PLACE}
  souvenir: {ja: お土産, reading: おみやげ}
  soy milk: {ja: 豆乳, reading: とうにゅう, is: FOOD}
  soy sauce: {ja: 醤油, reading: しょうゆ, is: FOOD}
  space:
    - {ja: 宇宙, reading: うちゅう, is: PLACE, when: {preposition: into|in|from|through, modifier: none|infinite|deep|vast, owner: none, number: none}}
    - {ja: 宇宙, reading: うちゅう, is: PLACE, when: {head: exploration|knowledge|mystery|conquest|development|science|research|program|age|flight|mission|probe|industry}}
    - {ja: 空間, reading: くうかん, is: PLACE, when: {conjunct: time}}
    - {ja: 空間, reading: くうかん, is: PLACE, when: {modifier: living|empty|closed|enclosed|confined|three dimensional}}
    - {ja: 宇宙, reading: うちゅう, when: {preposition: into|in|from|through, modifier: none, owner: none, head: fly|go|travel|launch|send|float|live|walk|return}}
    - {ja: 宇宙, reading: うちゅう, is: PLACE, when: {head: explore|travel|launch}}
    - {ja: スペース, is: PLACE}
  space exploration|exploration of space|exploration of the universe: {ja: 宇宙探査, reading: うちゅうたんさ}
  space technology: {ja: 宇宙技術, reading: うちゅうぎじゅつ}
  spacecraft: {ja: 宇宙船, reading: うちゅうせん}
  spacesuit: {ja: 宇宙服, reading: うちゅうふく}
  spaghetti: {ja: スパゲッティ, is: FOOD}
  spam folder: {ja: 迷惑メールフォルダ, reading: めいわくめーるフォルダ}
  span:
    - {ja: 全長, reading: ぜんちょう, when: {of: meter|foot|mile|kilometer}}
    - {ja: 期間, reading: きかん, when: {of: DURATION|time}}
  spare time: {ja: 暇な 時間, reading: ひまな じかん}
  spare tire: {ja: スペアタイヤ}
  sparkling water: {ja: 炭酸水, reading: たんさんすい, is: FOOD}
  sparrow: {ja: スズメ, is: ANIMAL}
  spats: {ja: スパッツ}
  spatula: {ja: へら, is: TOOL}
  speaker:
    - {ja: 話し手, reading: はなして, is: PERSON, when: {modifier: the|poor|good, of: none, role: obl|nmod}}
    - {ja: スピーカー, when: {modifier: bluetooth|smart|wireless|portable}}
    - {ja: 講演者, reading: こうえんしゃ, is: PERSON, when: {modifier: next|keynote|first|today}}
    - {ja: 講演者, reading: こうえんしゃ, is: PERSON, when: {clause: arouse|clear|speak|address|talk|introduce|begin|hear|say|applaud}}
    - {ja: 講演者, reading: こうえんしゃ, is: PERSON, when: {role: nsubj, modifier: the|next|guest, of: none}}
    - {ja: 講演者, reading: こうえんしゃ, is: PERSON, when: {modifier: guest|keynote}}
    - {ja: 議長, reading: ぎちょう, is: PERSON, when: {of: house}}
    - {ja: スピーカー, when: {modifier: stereo|portable}}
    - {ja: 話者, reading: わしゃ, is: PERSON}
  special: {ja: おすすめ料理, reading: おすすめりょうり, when: {owner: today|chef}}
  special effects: {ja: 特殊効果, reading: とくしゅこうか}
  specialist: {ja: 専門家, reading: せんもんか, is: PERSON}
  species: {ja: 種, reading: しゅ}
  specimen: {ja: 標本, reading: ひょうほん}
  spectacle frame: {ja: 眼鏡の フレーム, reading: めがねの フレーム}
  spectacles: {ja: 眼鏡, reading: めがね}
  spectator: {ja: 観客, reading: かんきゃく, is: PERSON}
  speculation:
    - {ja: 投機, reading: とうき, when: {clause: lose|invest|profit|earn|ruin, preposition: in|on|through|by}}
    - {ja: 投機, reading: とうき, when: {modifier: land|stock|currency|financial}}
    - {ja: 憶測, reading: おくそく}
  speech:
    - {ja: 言葉遣い, reading: ことばづかい, when: {preposition: in, modifier: none, owner: none, plural: no, head: rough|frank|careful|polite|rude|gentle|blunt|coarse}}
    - {ja: 話すこと, reading: はなすこと, when: {modifier: none, owner: none, plural: no, preposition: of, head: capable|power|faculty|gift|ability}}
    - {ja: 言論, reading: げんろん, when: {modifier: free}}
    - {ja: 言論, reading: げんろん, when: {head: freedom}}
    - {ja: 話法, reading: わほう, when: {modifier: direct|indirect}}
    - {ja: 言葉, reading: ことば, when: {modifier: everyday|human}}
    - {ja: 演説, reading: えんぜつ, is: EVENT, when: {owner: his|president}}
    - {ja: スピーチ, is: EVENT}
  speech recognition: {ja: 音声認識, reading: おんせいにんしき}
  speed: {ja: スピード, is: ATTRIBUTE}
  speed bump: {ja: 減速帯, reading: げんそくたい}
  speed limit: {ja: 制限速度, reading: せいげんそくど}
  speeding: {ja: スピード違反, reading: スピードいはん}
  speeding ticket: {ja: スピード違反の 切符, reading: スピードいはんの きっぷ}
  spell:
    - {ja: 期間, reading: きかん, when: {of: weather|rain|cold|heat|drought}}
    - {ja: 期間, reading: きかん, when: {modifier: cold|dry|hot}}
  spell of fine weather|spell of good weather: {ja: 晴天続き, reading: せいてんつづき}
  spell of rain|spell of rainy weather: {ja: 雨続き, reading: あめつづき}
  spelling: {ja: つづり}
  spelling error: {ja: スペルミス}
  spender: {ja: 浪費家, reading: ろうひか, is: PERSON}
  spending: {ja: 支出, reading: ししゅつ}
  sphinx: {ja: スフィンクス}
  spider: {ja: クモ, is: ANIMAL, counter: 匹}
  spinach: {ja: ほうれん草, reading: ほうれんそう, is: FOOD, counter: 個}
  spine: {ja: 背骨, reading: せぼね}
  spirit:
    - {ja: 霊, reading: れい, when: {modifier: evil|ancestral|departed}}
    - {ja: 霊, reading: れい, when: {of: dead|ancestor}}
    - {ja: 気分, reading: きぶん, when: {plural: yes}}
    - {ja: 精神, reading: せいしん}
  spirits: {ja: 蒸留酒, reading: じょうりゅうしゅ, when: {head: impose|impose on|tax|drink}}
  splinter: {ja: とげ}
  split end: {ja: 枝毛, reading: えだげ}
  splitting headache: {ja: ひどい 頭痛, reading: ひどい ずつう}
  spoken english: {ja: 英会話, reading: えいかいわ}
  spoken language: {ja: 話し言葉, reading: はなしことば}
  sponsorship: {ja: 協賛, reading: きょうさん}
  spoon: {ja: スプーン, is: TOOL, counter: 本}
  sport: {ja: スポーツ}
  sportscar: {ja: スポーツカー, is: TRANSPORT}
  spot:
    - {ja: 汚点, reading: おてん, when: {head: leave, beside: on reputation|on name|on record|on honor}}
    - {ja: 斑点, reading: はんてん, when: {modifier: red|black|white|brown}}
    - {ja: 点, reading: てん, when: {modifier: weak}}
    - {ja: しみ, when: {head: remove}}
    - {ja: 場所, reading: ばしょ, is: PLACE, counter: か所}
  spouse: {ja: 配偶者, reading: はいぐうしゃ, is: PERSON}
  sprained ankle: {ja: 足首の 捻挫, reading: あしくびの ねんざ}
  spread: {ja: 拡大, reading: かくだい, when: {of: virus|coronavirus|disease|infection|flu|fire|aids|epidemic|NAMED}}
  spreadsheet: {ja: スプレッドシート}
  spring:
    - {ja: 泉, reading: いずみ, when: {modifier: mountain|natural|mineral}}
    - {ja: ばね, when: {modifier: metal|steel|broken|coil}}
    - {ja: ぜんまい, when: {of: watch|clock}}
    - {ja: 春, reading: はる, is: SEASON}
  spring color: {ja: 春の 色, reading: はるの いろ}
  spring vacation|spring break: {ja: 春休み, reading: はるやすみ, is: TRIP}
  spy: {ja: スパイ, is: PERSON}
  square:
    - {ja: 正方形, reading: せいほうけい, when: {head: draw|cut|divide|fold}}
    - {ja: 正方形, reading: せいほうけい, when: {conjunct: circle|triangle|rectangle}}
    - {ja: 広場, reading: ひろば, is: PLACE}
  square shooter|straight shooter: {ja: 正直者, reading: しょうじきもの, is: PERSON}
  square table: {ja: 四角い テーブル, reading: しかくい てーぶる}
  squiggle: {ja: くねった 線, reading: くねった せん}
  squirrel: {ja: リス, is: ANIMAL, counter: 匹}
  stack:
    - {ja: 束, reading: たば, when: {of: bill|paper|letter|card|money|cash}}
    - {ja: 山, reading: やま, when: {of: any}}
  stadium: {ja: スタジアム, is: PLACE}
  staff: {ja: スタッフ, is: PERSON}
  staff meeting: {ja: スタッフ会議, reading: スタッフかいぎ, is: EVENT}
  staff member: {ja: スタッフ, is: PERSON}
  stage:
    - {ja: 段階, reading: だんかい, is: PLACE, when: {modifier: early|final|next|first}}
    - {ja: 舞台, reading: ぶたい, is: PLACE}
  stain: {ja: しみ}
  stained glass: {ja: ステンドグラス}
  stair: {ja: 階段, reading: かいだん, is: PLACE, also: [stairs, staircase]}
  stake: {ja: 杭, reading: くい}
  stakeholder: {ja: 関係者, reading: かんけいしゃ, is: PERSON}
  stall:
    - {ja: 屋台, reading: やたい, is: PLACE, when: {modifier: food|roadside|street|noodle|ramen}}
    - {ja: 個室, reading: こしつ, is: ROOM, when: {modifier: bathroom|toilet|shower}}
  stamp:
    - {ja: スタンプ, when: {modifier: rubber|date}}
    - {ja: 切手, reading: きって, counter: 枚}
  stand up comedy: {ja: スタンダップコメディー}
  standard: {ja: 基準, reading: きじゅん}
  standard of living: {ja: 生活水準, reading: せいかつすいじゅん}
  standard shipping: {ja: 通常配送, reading: つうじょうはいそう}
  standing: {ja: 地位, reading: ちい}
  standing room: {ja: 立ち見席, reading: たちみせき}
  standpoint: {ja: 観点, reading: かんてん, when: {preposition: from}}
  staple: {ja: 主食, reading: しゅしょく}
  star:
    - {ja: スター, when: {modifier: movie|film|pop|rock|big}}
    - {ja: 星, reading: ほし}
  star watching|stargazing: {ja: 星空観察, reading: ほしぞらかんさつ}
  stare: {ja: 視線, reading: しせん}
  start:
    - {ja: スタート, when: {modifier: good|bad|fresh|new|rocky|slow|great|false|fine}}
    - {ja: 出発, reading: しゅっぱつ, when: {modifier: early|late}}
    - {ja: 開始, reading: かいし, when: {of: game|match|meeting|race|class|show|work|war}}
    - {ja: 始まり, reading: はじまり}
  start up: {ja: スタートアップ, is: ORGANISATION}
  starter: {ja: 前菜, reading: ぜんさい, is: FOOD}
  starting point: {ja: 出発点, reading: しゅっぱつてん}
  startup: {ja: スタートアップ, is: ORGANISATION}
  starvation: {ja: 飢え, reading: うえ}
  state:
    - {ja: 状態, reading: じょうたい, when: {of: neglect|anarchy|stupor|confusion|chaos|panic|war|excitement|depression|disorder|tension|coma|decay|repair|thing|nature|economy|uncertainty|anxiety|crisis|collapse|flux}}
    - {ja: 国家, reading: こっか, when: {modifier: independent|sovereign|welfare|nation}}
    - {ja: 状態, reading: じょうたい, when: {modifier: mental|physical|emotional|bad|sad|critical|solid|liquid|natural}}
    - {ja: 状態, reading: じょうたい, when: {of: mind|health|affair|shock|emergency}}
    - {ja: 州, reading: しゅう, is: REGION}
  state of mind: {ja: 精神状態, reading: せいしんじょうたい}
  statement:
    - {ja: 言葉, reading: ことば, when: {modifier: this|that|such|following, clause: true|false|correct|wrong|agree}}
    - {ja: 明細, reading: めいさい, when: {preposition: on, owner: my|your}}
    - {ja: 明細書, reading: めいさいしょ, when: {modifier: bank}}
    - {ja: 供述, reading: きょうじゅつ, when: {modifier: sworn}}
    - {ja: 発言, reading: はつげん, when: {owner: your|his|her}}
    - {ja: 声明, reading: せいめい}
  statesman: {ja: 政治家, reading: せいじか, is: PERSON}
  station: {ja: 駅, reading: えき, is: PLACE}
  station in life: {ja: 身分, reading: みぶん}
  station platform: {ja: 駅の ホーム, reading: えきの ホーム, is: PLACE}
  stationer: {ja: 文房具店, reading: ぶんぼうぐてん, is: PLACE}
  statistics: {ja: 統計, reading: とうけい, is: INFORMATION}
  stats: {ja: 統計, reading: とうけい}
  statue: {ja: 像, reading: ぞう}
  status: {ja: 状況, reading: じょうきょう}
  status quo: {ja: 現状, reading: げんじょう}
  status update: {ja: 進捗報告, reading: しんちょくほうこく}
  statute: {ja: 法令, reading: ほうれい}
  statute of limitations: {ja: 時効, reading: じこう}
  stay: {ja: 滞在, reading: たいざい, is: TRIP, particles: {at: での, in: での}}
  stay at home dad: {ja: 専業主夫, reading: せんぎょうしゅふ, is: PERSON}
  stay at home mom: {ja: 専業主婦, reading: せんぎょうしゅふ, is: PERSON}
  steak: {ja: ステーキ, is: FOOD}
  steam: {ja: 蒸気, reading: じょうき}
  steam engine: {ja: 蒸気機関, reading: じょうききかん}
  steamroller: {ja: ロードローラー}
  steel: {ja: 鋼鉄, reading: こうてつ}
  steel industry: {ja: 鉄鋼業, reading: てっこうぎょう}
  steering wheel: {ja: ハンドル}
  stench: {ja: 悪臭, reading: あくしゅう}
  step:
    - {ja: 措置, reading: そち, when: {modifier: necessary|drastic|appropriate}}
    - {ja: 段階, reading: だんかい, when: {modifier: next}}
    - {ja: 足元, reading: あしもと, when: {head: watch|mind}}
    - {ja: ステップ, when: {modifier: dance}}
    - {ja: 階段, reading: かいだん, when: {plural: yes, preposition: on|up|down}}
    - {ja: 歩, reading: ほ, unit: yes, when: {number: any}}
    - {ja: 一歩, reading: いっぽ}
  stepdad: {ja: 義理の 父, reading: ぎりの ちち, is: PERSON}
  stepmom: {ja: 義理の 母, reading: ぎりの はは, is: PERSON}
  stereo set: {ja: ステレオ}
  stick: {ja: 棒, reading: ぼう, is: TOOL, counter: 本}
  still water: {ja: 炭酸なしの 水, reading: たんさんなしの みず, is: FOOD}
  stimulant: {ja: 興奮剤, reading: こうふんざい}
  sting: {ja: 刺し傷, reading: さしきず}
  stir: {ja: 騒ぎ, reading: さわぎ, when: {modifier: a}}
  stock:
    - {ja: 在庫, reading: ざいこ, when: {head: check|have|run out}}
    - {ja: だし, when: {modifier: chicken|beef|soup|fish}}
    - {ja: 在庫, reading: ざいこ, when: {preposition: in|out of}}
    - {ja: 株, reading: かぶ}
  stock investment: {ja: 株式投資, reading: かぶしきとうし}
  stock market: {ja: 株式市場, reading: かぶしきしじょう}
  stock price: {ja: 株価, reading: かぶか}
  stocking: {ja: ストッキング}
  stolen goods: {ja: 盗品, reading: とうひん}
  stomach:
    - {ja: お腹, reading: おなか, when: {head: hurt|ache}}
    - {ja: お腹, reading: おなか, when: {modifier: empty|full|big}}
    - {ja: 胃, reading: い}
  stomach bug: {ja: 胃腸炎, reading: いちょうえん}
  stomach flu: {ja: 胃腸炎, reading: いちょうえん}
  stomachache: {ja: 腹痛, reading: ふくつう}
  stone: {ja: 石, reading: いし, counter: 個}
  stone age: {ja: 石器時代, reading: せっきじだい}
  stone stairs: {ja: 石段, reading: いしだん}
  stone wall: {ja: 石垣, reading: いしがき}
  stool:
    - {ja: 便, reading: べん, when: {modifier: hard|soft|watery|loose|black|tarry, clause: have|pass}}
    - {ja: 便, reading: べん, when: {head: blood|sample|test}}
    - {ja: スツール}
  stop: {ja: 停留所, reading: ていりゅうじょ, is: PLACE}
  stop sign: {ja: 一時停止の 標識, reading: いちじていしの ひょうしき}
  stoplight: {ja: 信号, reading: しんごう}
  storage space: {ja: 空き容量, reading: あきようりょう}
  store: {ja: 店, reading: みせ, is: PLACE, counter: 軒}
  store credit: {ja: 店内クレジット, reading: てんないクレジット}
  store hours: {ja: 営業時間, reading: えいぎょうじかん}
  store manager: {ja: 店長, reading: てんちょう, is: PERSON}
  storm: {ja: 嵐, reading: あらし, is: EVENT}
  storm cloud: {ja: 嵐雲, reading: あらしぐも}
  stormy weather: {ja: 荒天, reading: こうてん}
  story:
    - {ja: 階, reading: かい, when: {modifier: upper|top|second|third}}
    - {ja: 記事, reading: きじ, when: {modifier: news|newspaper|cover}}
    - {ja: 物語, reading: ものがたり, when: {modifier: fairy|love}}
    - {ja: 話, reading: はなし, particles: {about: についての}}
  storyline: {ja: ストーリー}
  stove:
    - {ja: ストーブ, is: TOOL, counter: 台, when: {head: coal|ash|wood|log}}
    - {ja: ストーブ, is: TOOL, counter: 台, when: {clause: warm|warm up|sit|gather|huddle}}
    - {ja: ストーブ, is: TOOL, counter: 台, when: {modifier: oil|kerosene|wood|coal}}
    - {ja: コンロ, counter: 台}
  strain: {ja: 負担, reading: ふたん}
  strainer: {ja: こし器, reading: こしき, is: TOOL}
  strange customs|odd customs: {ja: 変わった 習慣, reading: かわった しゅうかん}
  stranger: {ja: 見知らぬ 人, reading: みしらぬ ひと, is: PERSON}
  strap:
    - {ja: つり革, reading: つりかわ, when: {head: hold|hang|hold on|grab}}
    - {ja: ストラップ}
  strategy: {ja: 戦略, reading: せんりゃく}
  straw:
    - {ja: ストロー, when: {head: have|get|need|want|bring|like|use}}
    - {ja: わら}
  straw mat: {ja: ござ}
  strawberry: {ja: いちご, is: FOOD, counter: 個}
  stray cat: {ja: 野良猫, reading: のらねこ, is: ANIMAL}
  stray dog: {ja: 野良犬, reading: のらいぬ, is: ANIMAL}
  streak: {ja: 連続記録, reading: れんぞくきろく}
  stream:
    - {ja: 流れ, reading: ながれ, when: {modifier: rapid|swift|steady|constant|endless|main}}
    - {ja: 流れ, reading: ながれ, when: {preposition: against|with}}
    - {ja: 流れ, reading: ながれ, when: {of: any}}
    - {ja: 小川, reading: おがわ, is: PLACE, counter: 本}
  streaming service: {ja: 動画配信サービス, reading: どうがはいしんさーびす}
  street: {ja: 通り, reading: とおり, is: PLACE, counter: 本}
  street corner: {ja: 街角, reading: まちかど, is: PLACE}
  street fighting: {ja: 市街戦, reading: しがいせん}
  street food: {ja: 屋台料理, reading: やたいりょうり, is: FOOD}
  street musician: {ja: 大道音楽家, reading: だいどうおんがくか, is: PERSON}
  streetlight: {ja: 街灯, reading: がいとう}
  strength:
    - {ja: 体力, reading: たいりょく, when: {head: regain|recover}}
    - {ja: 強度, reading: きょうど, when: {of: material|steel}}
    - {ja: 力, reading: ちから}
  stress:
    - {ja: アクセント, when: {head: place|put, in: word}}
    - {ja: ストレス}
  stretch: {ja: 広がり, reading: ひろがり}
  strike: {ja: ストライキ, is: EVENT}
  striker: {ja: ストライカー, is: PERSON}
  string:
    - {ja: 弦, reading: げん, when: {of: guitar|violin|harp|cello|piano|bow}}
    - {ja: 連続, reading: れんぞく, when: {of: disaster|failure|accident|victory|success|misfortune|event|murder|loss|scandal|incident}}
    - {ja: 文字列, reading: もじれつ, when: {modifier: empty|character|text|search}}
    - {ja: ひも, is: TOOL, counter: 本}
  strip: {ja: 細切り, reading: ほそぎり, when: {head: cut|slice, preposition: into|in}}
  stroke:
    - {ja: 筆遣い, reading: ふでづかい, when: {modifier: bold|light|broad|brush|delicate}}
    - {ja: 一撃, reading: いちげき, when: {preposition: with|at, number: none, modifier: single}}
  stroke of luck|stroke of good luck: {ja: 思いがけない 幸運, reading: おもいがけない こううん}
  strong and weak points: {ja: 長所と 短所, reading: ちょうしょと たんしょ}
  strong coffee: {ja: 濃い コーヒー, reading: こい コーヒー, is: FOOD}
  strong personality: {ja: 強い 個性, reading: つよい こせい}
  strong suit: {ja: 得意分野, reading: とくいぶんや}
  strong wind: {ja: 強風, reading: きょうふう}
  structure: {ja: 構造, reading: こうぞう}
  struggle:
    - {ja: 苦労, reading: くろう, when: {head: have, role: obj, modifier: none}}
    - {ja: 苦労, reading: くろう, when: {predicate: yes, modifier: none, for: none, against: none, between: none}}
    - {ja: 苦労, reading: くろう, when: {modifier: daily|real|financial|constant}}
  student:
    - {ja: 生徒, reading: せいと, is: PERSON, when: {clause subject: teacher}}
    - {ja: 学生, reading: がくせい, is: PERSON}
  student fare: {ja: 学生運賃, reading: がくせいうんちん, is: COST}
  student life: {ja: 学生生活, reading: がくせいせいかつ}
  student loan: {ja: 学生ローン, reading: がくせいローン}
  student visa: {ja: 学生ビザ, reading: がくせいビザ}
  study:
    - {ja: 勉強, reading: べんきょう, when: {plural: yes, owner: any, preposition: in, of: none, "on": none}}
    - {ja: 書斎, reading: しょさい, is: ROOM, when: {preposition: into, clause: show|go|walk|come|lead|usher}}
    - {ja: 研究, reading: けんきゅう, when: {head: engaged in|publish|show|suggest|conduct|carry out}}
    - {ja: 書斎, reading: しょさい, is: ROOM, when: {owner: any, preposition: in|into}}
    - {ja: 研究, reading: けんきゅう, particles: {of: の, on: についての}, when: {of: any}}
    - {ja: 研究, reading: けんきゅう, particles: {on: についての}, when: {on: any}}
    - {ja: 研究, reading: けんきゅう, when: {clause: cover|show|suggest|reveal|conduct|publish|indicate}}
    - {ja: 研究, reading: けんきゅう, when: {modifier: recent|scientific|new|comparative|detailed}}
    - {ja: 勉強, reading: べんきょう}
  study group: {ja: 勉強会, reading: べんきょうかい}
  stuff: {ja: もの}
  stuffed animal|stuffed toy: {ja: ぬいぐるみ}
  stuffy nose: {ja: 鼻づまり, reading: はなづまり}
  stunt: {ja: スタント}
  stupidity: {ja: 愚かさ, reading: おろかさ}
  stutterer: {ja: 吃音の 人, reading: きつおんの ひと, is: PERSON}
  style: {ja: スタイル}
  style of living: {ja: 生活様式, reading: せいかつようしき}
  subject:
    - {ja: 科目, reading: かもく, when: {clause subject: mathematics|math|english|history|physics|chemistry|biology|science|geography|music|economics|french, predicate: yes}}
    - {ja: 科目, reading: かもく, when: {modifier: easy|hard|compulsory|elective|academic|main|major}}
    - {ja: 主語, reading: しゅご, when: {conjunct: object|verb|predicate}}
    - {ja: 件名, reading: けんめい, when: {of: email|e-mail|mail|message}}
    - {ja: 話題, reading: わだい, when: {modifier: unpleasant|another|different|next|painful}}
    - {ja: 科目, reading: かもく, when: {clause: study|teach|learn|take|like|fail, modifier: none|many|what|which|other|all|any|several}}
    - {ja: 主語, reading: しゅご, when: {of: sentence|verb}}
    - {ja: 臣民, reading: しんみん, when: {modifier: british|loyal}}
    - {ja: 被験者, reading: ひけんしゃ, when: {of: experiment}}
    - {ja: 話題, reading: わだい, when: {modifier: delicate|sensitive|touchy}}
    - {ja: 科目, reading: かもく, when: {modifier: favorite|strong|strongest|weak|best|school|required|difficult}}
    - {ja: 話題, reading: わだい, when: {clause: change|drop|bring up|avoid|talk|discuss}}
    - {ja: 科目, reading: かもく, when: {modifier: favorite|favourite|school}}
    - {ja: テーマ}
  subject line: {ja: 件名, reading: けんめい}
  submission: {ja: 提出, reading: ていしゅつ}
  subordinate: {ja: 部下, reading: ぶか, is: PERSON}
  subscription: {ja: サブスクリプション}
  substance:
    - {ja: 要旨, reading: ようし, when: {of: speech|talk|lecture|report|argument|story}}
    - {ja: 中身, reading: なかみ, when: {modifier: little|no|real}}
    - {ja: 物質, reading: ぶっしつ}
  subtitle: {ja: 字幕, reading: じまく}
  subtlety: {ja: 微妙さ, reading: びみょうさ}
  suburb: {ja: 郊外, reading: こうがい, is: AREA}
  subway: {ja: 地下鉄, reading: ちかてつ, is: TRANSPORT, counter: 本}
  success: {ja: 成功, reading: せいこう}
  such a thing|such things: {ja: そんな こと}
  sucker: {ja: カモ}
  sufferer: {ja: 患者, reading: かんじゃ, is: PERSON}
  sugar: {ja: 砂糖, reading: さとう, is: FOOD}
  sugar pot|sugar bowl: {ja: 砂糖つぼ, reading: さとうつぼ}
  suggestion: {ja: 提案, reading: ていあん}
  suicide: {ja: 自殺, reading: じさつ}
  suit:
    - {ja: 訴訟, reading: そしょう, when: {head: file|bring|win|lose}}
    - {ja: 訴訟, reading: そしょう, when: {modifier: civil}}
    - {ja: スーツ, counter: 着}
  suitcase: {ja: スーツケース, counter: 個}
  sum:
    - {ja: 合計, reading: ごうけい, when: {of: part|number|angle|digit|square|word}}
    - {ja: 計算, reading: けいさん, when: {plural: yes, head: do|go over|check|good}}
    - {ja: 合計, reading: ごうけい, when: {of: NUMBER}}
    - {ja: 金額, reading: きんがく, is: COST}
  sum of money|amount of money: {ja: 金額, reading: きんがく}
  summary: {ja: 要約, reading: ようやく, is: INFORMATION}
  summer: {ja: 夏, reading: なつ, is: SEASON}
  summer break: {ja: 夏休み, reading: なつやすみ}
  summer festival: {ja: 夏祭り, reading: なつまつり}
  summer holidays: {ja: 夏休み, reading: なつやすみ, is: TRIP}
  summer homework: {ja: 夏休みの 宿題, reading: なつやすみの しゅくだい}
  summer vacation: {ja: 夏休み, reading: なつやすみ, is: TRIP}
  summertime: {ja: 夏, reading: なつ}
  summit:
    - {ja: 首脳会談, reading: しゅのうかいだん, when: {preposition: after|during|before}}
    - {ja: 首脳会談, reading: しゅのうかいだん, when: {head: attend|hold|host}}
    - {ja: 頂上, reading: ちょうじょう, is: PLACE}
  summit conference: {ja: 首脳会議, reading: しゅのうかいぎ}
  sumo: {ja: 相撲, reading: すもう}
  sumo wrestling: {ja: 相撲, reading: すもう}
  sun: {ja: 太陽, reading: たいよう}
  sunglasses: {ja: サングラス}
  sunlight: {ja: 日光, reading: にっこう}
  sunny day: {ja: 晴れた 日, reading: はれた ひ}
  sunrise: {ja: 日の出, reading: ひので}
  sunscreen: {ja: 日焼け止め, reading: ひやけどめ}
  sunset:
    - {ja: 日没, reading: にちぼつ, is: DAYPART, when: {preposition: by|before|after|until|till|at|toward}}
    - {ja: 夕焼け, reading: ゆうやけ, when: {modifier: beautiful|splendid|wonderful|red|gorgeous|glorious}}
    - {ja: 夕日, reading: ゆうひ}
  sunshine: {ja: 日差し, reading: ひざし}
  superintendent: {ja: 管理責任者, reading: かんりせきにんしゃ, is: PERSON}
  superior: {ja: 上司, reading: じょうし, is: PERSON}
  supermarket: {ja: スーパー, is: PLACE, counter: 軒}
  supervisor: {ja: 上司, reading: じょうし, is: PERSON}
  supper: {ja: 夕食, reading: ゆうしょく, is: MEAL}
  supply:
    - {ja: 物資, reading: ぶっし, when: {plural: yes, of: none}}
    - {ja: 供給, reading: きょうきゅう}
  supply and demand: {ja: 需要と 供給, reading: じゅようと きょうきゅう}
  support:
    - {ja: 支持, reading: しじ, when: {of: public|people|voter|majority|party|citizen}}
    - {ja: 支持, reading: しじ, when: {head: win|gain|lose|withdraw|express}}
    - {ja: 支持, reading: しじ, when: {modifier: public|popular|political|wide|overwhelming}}
    - {ja: サポート, when: {modifier: technical|customer|tech}}
    - {ja: 支え, reading: ささえ, when: {modifier: emotional|moral|spiritual}}
    - {ja: 支援, reading: しえん}
  support department: {ja: サポート部門, reading: サポートぶもん, is: ORGANISATION}
  support team: {ja: サポートチーム, is: ORGANISATION}
  surface: {ja: 表面, reading: ひょうめん, is: PLACE}
  surface area: {ja: 表面積, reading: ひょうめんせき}
  surface mail: {ja: 船便, reading: ふなびん, is: TOOL}
  surfing: {ja: サーフィン}
  surgeon: {ja: 外科医, reading: げかい, is: PERSON}
  surgery: {ja: 手術, reading: しゅじゅつ, is: EVENT}
  surname: {ja: 名字, reading: みょうじ}
  surplus: {ja: 余剰, reading: よじょう}
  surprise:
    - {ja: サプライズ, when: {head: party|gift|guest, role: compound}}
    - {ja: 驚き, reading: おどろき}
  surroundings: {ja: 周囲の 環境, reading: しゅういの かんきょう}
  survey: {ja: 調査, reading: ちょうさ}
  surveyor: {ja: 測量士, reading: そくりょうし, is: PERSON}
  survivor|survivors: {ja: 生存者, reading: せいぞんしゃ, is: PERSON}
  sushi: {ja: 寿司, reading: すし, is: FOOD}
  sushi place: {ja: 寿司屋, reading: すしや, is: PLACE}
  suspect: {ja: 容疑者, reading: ようぎしゃ, is: PERSON}
  suspension: {ja: 停止, reading: ていし}
  suspicion: {ja: 疑い, reading: うたがい}
  suv: {ja: SUV, is: TRANSPORT}
  swallow: {ja: ツバメ, is: ANIMAL}
  sweat: {ja: 汗, reading: あせ}
  sweater: {ja: セーター, counter: 枚}
  sweatpants: {ja: スウェットパンツ}
  sweet potato: {ja: サツマイモ, is: FOOD}
  sweet spot: {ja: ちょうど いい ところ}
  sweet tooth: {ja: 甘党, reading: あまとう}
  sweets: {ja: 甘い もの, reading: あまい もの, is: FOOD}
  swimmer: {ja: 泳ぎ手, reading: およぎて, is: PERSON}
  swimming: {ja: 水泳, reading: すいえい}
  swimming club: {ja: 水泳部, reading: すいえいぶ, is: ORGANISATION}
  swimming suit: {ja: 水着, reading: みずぎ}
  swimsuit: {ja: 水着, reading: みずぎ, counter: 着}
  swine: {ja: 豚, reading: ぶた, is: ANIMAL}
  swing: {ja: ブランコ}
  switch: {ja: スイッチ}
  sword: {ja: 剣, reading: けん, is: TOOL, counter: 本}
  syllable: {ja: 音節, reading: おんせつ}
  symbol:
    - {ja: 象徴, reading: しょうちょう, when: {of: any}}
    - {ja: 象徴, reading: しょうちょう}
  symmetry: {ja: 対称性, reading: たいしょうせい}
  sympathy:
    - {ja: お悔やみ, reading: おくやみ, when: {owner: my|our, head: accept|extend|offer}}
    - {ja: 同情, reading: どうじょう}
  symptom: {ja: 症状, reading: しょうじょう}
  synagogue: {ja: シナゴーグ, is: PLACE}
  sync: {ja: 同期, reading: どうき, when: {role: obj|nsubj|compound}}
  system:
    - {ja: 制度, reading: せいど, when: {modifier: political|educational|education|social|legal|tax|pension|feudal}}
    - {ja: システム}
  smaller size: {ja: もっと 小さい サイズ, reading: もっと ちいさい サイズ}
