# Everyday nouns, in alphabetical order. The Japanese is model-written.
nouns:
  t shirt: {ja: Tシャツ, reading: ティーシャツ, counter: 枚}
  tab: {ja: タブ}
  table:
    - {ja: 表, reading: ひょう, when: {modifier: following}}
    - {ja: 表, reading: ひょう, when: {of: figure|statistics}}
    - {ja: 食卓, reading: しょくたく, when: {head: set|clear}}
    - {ja: テーブル}
  table manners: {ja: テーブルマナー}
  table tennis: {ja: 卓球, reading: たっきゅう}
  tablet:
    - {ja: 錠剤, reading: じょうざい, counter: 錠, when: {sentence: pulse|rash|doctor|dose|pain|fever|symptom}}
    - {ja: 錠剤, reading: じょうざい, when: {head: take|swallow}}
    - {ja: 錠剤, reading: じょうざい, when: {modifier: sleeping|vitamin|aspirin}}
    - {ja: タブレット, is: TOOL}
  tack: {ja: 画鋲, reading: がびょう}
  tackle: {ja: タックル}
  tactic: {ja: 戦術, reading: せんじゅつ}
  tadpole: {ja: オタマジャクシ, is: ANIMAL}
  tag: {ja: タグ}
  tail: {ja: しっぽ}
  take: {ja: 見解, reading: けんかい, when: {owner: any, on: any}}
  tale: {ja: 物語, reading: ものがたり}
  talent: {ja: 才能, reading: さいのう, particles: {for: の}}
  talk:
    - {ja: 会談, reading: かいだん, when: {modifier: peace|summit|trade}}
    - {ja: 講演, reading: こうえん, when: {head: give}}
    - {ja: 話, reading: はなし}
  talk of the town|talk of town: {ja: 町中の うわさ, reading: まちじゅうの うわさ}
  talker: {ja: 話し手, reading: はなして, is: PERSON}
  tangerine: {ja: タンジェリン, is: FOOD}
  tank:
    - {ja: 戦車, reading: せんしゃ, is: TRANSPORT, when: {head: battle|division|attack|destroy|fire|advance}}
    - {ja: 戦車, reading: せんしゃ, is: TRANSPORT, when: {modifier: enemy|army|military}}
    - {ja: 水槽, reading: すいそう, when: {modifier: fish}}
  tank top: {ja: タンクトップ}
  tantrum: {ja: かんしゃく}
  tape: {ja: テープ, is: TOOL, counter: 本}
  target:
    - {ja: 的, reading: まと, when: {head: hit|miss|aim|shoot|glance|center|aim at|fire, modifier: "!sales"}}
    - {ja: 的, reading: まと, when: {of: jealousy|criticism|ridicule|envy|attack|gossip|joke}}
    - {ja: 標的, reading: ひょうてき, when: {modifier: prime|easy|military|moving|next}}
    - {ja: 対象, reading: たいしょう, when: {of: any}}
    - {ja: 目標, reading: もくひょう}
  target audience: {ja: ターゲット層, reading: ターゲットそう}
  task: {ja: 仕事, reading: しごと}
  taste:
    - {ja: センス, when: {modifier: excellent|good|bad|poor|great, in: any}}
    - {ja: 好み, reading: このみ, when: {owner: PERSON}}
    - {ja: 好み, reading: このみ, when: {owner: my|your|his|her|our}}
    - {ja: 味, reading: あじ}
  tatami|tatami mat: {ja: 畳, reading: たたみ}
  tattoo: {ja: タトゥー}
  tax: {ja: 税金, reading: ぜいきん, is: COST}
  tax cut: {ja: 減税, reading: げんぜい}
  tax hike: {ja: 増税, reading: ぞうぜい}
  tax law: {ja: 税法, reading: ぜいほう}
  tax rate: {ja: 税率, reading: ぜいりつ}
  tax refund: {ja: 税金の 還付, reading: ぜいきんの かんぷ}
  tax return: {ja: 確定申告, reading: かくていしんこく}
  taxi: {ja: タクシー, is: TRANSPORT, counter: 台, also: [cab]}
  taxi driver: {ja: タクシーの 運転手, reading: タクシーの うんてんしゅ, is: PERSON}
  tea:
    - {ja: 紅茶, reading: こうちゃ, is: FOOD, when: {conjunct: coffee}}
    - {ja: お茶, reading: おちゃ, is: FOOD, counter: 杯}
  teacher:
    - {ja: 教師, reading: きょうし, is: PERSON, when: {clause: become}}
    - {ja: 先生, reading: せんせい, is: PERSON}
  teaching: {ja: 教えること, reading: おしえること}
  teaching career: {ja: 教職歴, reading: きょうしょくれき}
  teaching method: {ja: 教え方, reading: おしえかた}
  team: {ja: チーム, is: ORGANISATION, counter: チーム}
  team building: {ja: チームづくり}
  team lead: {ja: チームリーダー, is: PERSON}
  team leader: {ja: チームリーダー, is: PERSON}
  team member: {ja: チームメンバー, is: PERSON}
  team player: {ja: 協調性の ある 人, reading: きょうちょうせいの ある ひと, is: PERSON}
  tear: {ja: 涙, reading: なみだ}
  tear gas grenade|tear gas canister: {ja: 催涙弾, reading: さいるいだん}
  tech:
    - {ja: IT業界, reading: アイティーぎょうかい, when: {preposition: in, head: work|job|career}}
    - {ja: テクノロジー}
  tech company: {ja: IT企業, reading: アイティーきぎょう, is: ORGANISATION}
  tech support: {ja: テクニカルサポート}
  technical school: {ja: 専門学校, reading: せんもんがっこう, is: PLACE}
  technical support: {ja: テクニカルサポート}
  technical term: {ja: 専門用語, reading: せんもんようご}
  technique: {ja: 技術, reading: ぎじゅつ}
  technology: {ja: 技術, reading: ぎじゅつ}
  teddy bear: {ja: テディベア}
  tee: {ja: Tシャツ}
  teen: {ja: 十代の 若者, reading: じゅうだいの わかもの, is: PERSON}
  teenager: {ja: ティーンエイジャー, is: PERSON}
  telegram: {ja: 電報, reading: でんぽう, counter: 通}
  telephone: {ja: 電話, reading: でんわ, is: TOOL, counter: 台}
  telephone call: {ja: 電話, reading: でんわ}
  telescope: {ja: 望遠鏡, reading: ぼうえんきょう, is: TOOL, counter: 台}
  television: {ja: テレビ, is: TOOL, counter: 台}
  teller: {ja: 窓口係, reading: まどぐちがかり, is: PERSON}
  telly: {ja: テレビ}
  temp: {ja: 派遣社員, reading: はけんしゃいん, is: PERSON}
  temper:
    - {ja: 短気, reading: たんき, when: {clause: get the better of}}
    - {ja: 怒り, reading: いかり, when: {head: control|keep}}
    - {ja: 気性, reading: きしょう}
  temperature:
    - {ja: 熱, reading: ねつ, when: {head: have|run, clause subject: i|he|she|PERSON}}
    - {ja: 熱, reading: ねつ, when: {conjunct: cold|cough|headache}}
    - {ja: 温度, reading: おんど, is: ATTRIBUTE, when: {clause: boil|melt|freeze|bake|burn|heat|store, preposition: at}}
    - {ja: 体温, reading: たいおん, when: {owner: my|your|his|her}}
    - {ja: 熱, reading: ねつ, when: {owner: any}}
    - {ja: 気温, reading: きおん, is: ATTRIBUTE}
  temple: {ja: お寺, reading: おてら, is: PLACE}
  temptation: {ja: 誘惑, reading: ゆうわく}
  tempura: {ja: 天ぷら, reading: てんぷら, is: FOOD}
  ten thousand yen bill: {ja: 一万円札, reading: いちまんえんさつ}
  tenacity: {ja: 粘り強さ, reading: ねばりづよさ}
  tenant: {ja: 入居者, reading: にゅうきょしゃ, is: PERSON}
  tendency: {ja: 傾向, reading: けいこう}
  tenderness: {ja: 優しさ, reading: やさしさ}
  tennis: {ja: テニス}
  tennis court: {ja: テニスコート, is: PLACE}
  tennis player: {ja: テニス選手, reading: テニスせんしゅ, is: PERSON}
  tent: {ja: テント, is: PLACE}
  term:
    - {ja: 条件, reading: じょうけん, when: {plural: yes, head: fix|set|negotiate|offer|dictate|reject}}
    - {ja: 学期, reading: がっき, when: {modifier: this|last|next, clause: get|take|study|fail|begin|start|end|teach|pass}}
    - {ja: 条件, reading: じょうけん, when: {of: payment|sale|employment|surrender|use|service|trade}}
    - {ja: 言葉, reading: ことば, when: {plural: yes, preposition: in, modifier: simple|plain|strong|general|clear|such|vague}}
    - {ja: 任期, reading: にんき, when: {head: serve|complete|run for|seek}}
    - {ja: 用語, reading: ようご, when: {modifier: technical|medical|legal|scientific}}
    - {ja: 学期, reading: がっき, when: {modifier: first|second|third|next|last|new|spring|fall|school}}
    - {ja: 任期, reading: にんき, when: {of: office}}
    - {ja: 条件, reading: じょうけん, when: {of: contract|agreement|treaty|loan|deal}}
    - {ja: 条件, reading: じょうけん, when: {plural: yes, clause: agree on|agree|accept}}
    - {ja: 用語, reading: ようご}
  term exam|term examination|final examination: {ja: 期末試験, reading: きまつしけん}
  term paper: {ja: 期末レポート, reading: きまつレポート}
  terms:
    - {ja: 間柄, reading: あいだがら, when: {modifier: good|bad|friendly|speaking|intimate}}
    - {ja: 用語, reading: ようご, when: {modifier: technical|medical|legal}}
    - {ja: 言葉, reading: ことば, when: {modifier: simple|plain}}
    - {ja: 条件, reading: じょうけん, when: {of: contract|agreement|treaty|loan|deal}}
  terms and conditions: {ja: 利用規約, reading: りようきやく}
  terror: {ja: 恐怖, reading: きょうふ}
  terrorist attack: {ja: テロ攻撃, reading: テロこうげき}
  test:
    - {ja: 検査, reading: けんさ, when: {modifier: blood|medical|eye|urine|dna}}
    - {ja: 実験, reading: じっけん, when: {modifier: nuclear}}
    - {ja: 試験, reading: しけん, when: {head: pass|fail}}
    - {ja: テスト, is: EVENT}
  test drive: {ja: 試乗, reading: しじょう}
  test of strength: {ja: 力比べ, reading: ちからくらべ}
  test result: {ja: 検査結果, reading: けんさけっか}
  test score: {ja: テストの 点, reading: テストの てん}
  tetanus shot: {ja: 破傷風の 注射, reading: はしょうふうの ちゅうしゃ}
  text:
    - {ja: メッセージ, counter: 通, when: {number: any}}
    - {ja: メッセージ, when: {head: send|get|receive|answer|shoot}}
    - {ja: 文章, reading: ぶんしょう}
  text message: {ja: メッセージ, counter: 通}
  textbook: {ja: 教科書, reading: きょうかしょ, counter: 冊}
  textile industry: {ja: 繊維産業, reading: せんいさんぎょう}
  texture: {ja: 手触り, reading: てざわり}
  thai place: {ja: タイ料理店, reading: タイりょうりてん, is: PLACE}
  thai restaurant: {ja: タイ料理店, reading: タイりょうりてん, is: PLACE}
  thank you letter|thank you note: {ja: 礼状, reading: れいじょう}
  thanks: {ja: 感謝, reading: かんしゃ, when: {preposition: of}}
  the economy: {ja: 経済, reading: けいざい, when: {role: nsubj|obj|nmod, next: "!class|!fare|!fares|!ticket|!tickets|!flight|!flights|!seat|!seats|!cabin|!one|!option", clause: "!want|!prefer|!like|!take|!book|!COST", head: "!COST"}}
  the former: {ja: 前者, reading: ぜんしゃ, when: {role: obj|nsubj|obl|nmod}}
  the homeless: {ja: ホームレスの 人々, reading: ホームレスの ひとびと, is: PERSON}
  the latter: {ja: 後者, reading: こうしゃ, when: {role: obj|nsubj|obl|nmod}}
  the original: {ja: 原物, reading: げんぶつ, when: {role: obl|obj|nmod, head: compare}}
  the other night: {ja: この前の 夜, reading: このまえの よる, is: RELATIVE_DAY}
  the pacific: {ja: 太平洋, reading: たいへいよう, is: PLACE, when: {next: "!ocean|!war|!coast"}}
  the poor: {ja: 貧しい 人々, reading: まずしい ひとびと, is: PERSON, when: {role: obl|obj|nsubj|nmod|iobj}}
  the rest: {ja: 残り, reading: のこり, when: {head: keep|eat|leave|do|take|give|spend|pay|finish, of: none}}
  the rich: {ja: 金持ち, reading: かねもち, is: PERSON, when: {role: nsubj, next: are|have|get|do}}
  the states: {ja: アメリカ, is: REGION, when: {preposition: from|to|in}}
  the well: {ja: 井戸, reading: いど, is: PLACE, when: {role: obl|nmod|nsubj|obj, next: "!-|!known"}}
  the whole book: {ja: 本を 全部, reading: ほんを ぜんぶ, particle: "-", when: {role: obj}}
  theater:
    - {ja: 演劇, reading: えんげき, when: {head: like|love|study, modifier: the}}
    - {ja: 劇場, reading: げきじょう, is: PLACE}
  theatre:
    - {ja: 演劇, reading: えんげき, when: {head: like|love|study, modifier: the}}
    - {ja: 劇場, reading: げきじょう, is: PLACE}
  theft: {ja: 盗難, reading: とうなん, counter: 件}
  theme: {ja: テーマ}
  theme park: {ja: テーマパーク, is: PLACE}
  theory: {ja: 理論, reading: りろん}
  therapy: {ja: 治療, reading: ちりょう}
  thermometer: {ja: 温度計, reading: おんどけい, is: TOOL, counter: 本}
  thermos: {ja: 魔法瓶, reading: まほうびん}
  thermos flask: {ja: 魔法瓶, reading: まほうびん}
  thesis: {ja: 論文, reading: ろんぶん}
  thief: {ja: 泥棒, reading: どろぼう, is: PERSON}
  thigh: {ja: 太もも, reading: ふともも}
  thing:
    - {ja: 荷物, reading: にもつ, when: {plural: yes, owner: any, head: pack|unpack|gather|collect|carry}}
    - {ja: 持ち物, reading: もちもの, when: {plural: yes, owner: my|your|his|her|our|their, acl: none, modifier: none}}
    - {ja: 物価, reading: ぶっか, when: {plural: yes, role: nsubj, clause: cheap|expensive, modifier: none, owner: none, acl: none}}
    - {ja: もの, when: {modifier: close|distant|near|nearby|round|shiny|expensive}}
    - {ja: もの, when: {head: buy|eat|sell|carry|bring|put|pack|steal|use}}
    - {ja: こと}
  thinking: {ja: 考え方, reading: かんがえかた, when: {owner: any}}
  third: {ja: 3分の1, reading: さんぶんのいち, when: {modifier: a, of: any}}
  third base: {ja: 三塁, reading: さんるい, is: PLACE}
  third grade: {ja: 3年生, reading: さんねんせい}
  third party: {ja: 第三者, reading: だいさんしゃ, is: PERSON}
  third person: {ja: 三人称, reading: さんにんしょう, when: {preposition: in}}
  third quarter: {ja: 第3四半期, reading: だいさんしはんき}
  third world war: {ja: 第三次世界大戦, reading: だいさんじせかいたいせん, is: EVENT}
  thirst: {ja: 喉の 渇き, reading: のどの かわき}
  thirties:
    - {ja: 30代, reading: さんじゅうだい, when: {owner: any}}
    - {ja: 30代, reading: さんじゅうだい}
  this quarter: {ja: 今四半期, reading: いましはんき, is: RELATIVE_DAY}
  this season: {ja: 今シーズン, reading: こんシーズン, is: RELATIVE_DAY}
  those present: {ja: 出席者, reading: しゅっせきしゃ, is: PERSON}
  thought: {ja: 考え, reading: かんがえ}
  thousand yen bill: {ja: 千円札, reading: せんえんさつ}
  thousands: {ja: 数千, reading: すうせん}
  thousands of people: {ja: 何千もの 人々, reading: なんぜんもの ひとびと, is: PERSON}
  thread: {ja: 糸, reading: いと, is: TOOL, counter: 本}
  threat:
    - {ja: 恐れ, reading: おそれ, when: {of: rain|storm|war|flood|snow}}
    - {ja: 脅し, reading: おどし}
  three day measles|german measles: {ja: 風疹, reading: ふうしん}
  three day weekend: {ja: 三連休, reading: さんれんきゅう}
  three days a week: {ja: 週に 3日, reading: しゅうに みっか, is: RELATIVE_DAY}
  threshold: {ja: しきい値, reading: しきいち}
  thrift shop: {ja: リサイクルショップ, is: PLACE}
  thrift store: {ja: リサイクルショップ, is: PLACE}
  throat: {ja: 喉, reading: のど}
  throne: {ja: 王位, reading: おうい}
  thrust: {ja: 推進力, reading: すいしんりょく}
  thud: {ja: ドスンという 音, reading: ドスンという おと}
  thug: {ja: 暴漢, reading: ぼうかん, is: PERSON}
  thumb: {ja: 親指, reading: おやゆび}
  thumb drive: {ja: USBメモリ}
  thunder: {ja: 雷, reading: かみなり}
  ticket:
    - {ja: 切符, reading: きっぷ, is: TICKET, when: {modifier: train|bus}}
    - {ja: チケット, is: TICKET, counter: 枚}
  ticket gate: {ja: 改札口, reading: かいさつぐち, is: PLACE}
  ticket office: {ja: 切符売り場, reading: きっぷうりば, is: PLACE}
  ticket selling window|ticket window: {ja: 切符売り場, reading: きっぷうりば, is: PLACE}
  ticking: {ja: カチカチという 音, reading: カチカチという おと}
  tide: {ja: 潮, reading: しお}
  tie:
    - {ja: 絆, reading: きずな, when: {modifier: family|close|strong}}
    - {ja: 関係, reading: かんけい, when: {modifier: diplomatic|economic}}
    - {ja: ネクタイ, counter: 本}
  tier: {ja: ランク}
  tiger: {ja: 虎, reading: とら, is: ANIMAL, counter: 頭}
  tight schedule: {ja: 過密な 予定, reading: かみつな よてい}
  tight spot: {ja: 窮地, reading: きゅうち}
  time:
    - {ja: 時代, reading: じだい, when: {modifier: ancient|modern|prehistoric}}
    - {ja: 時期, reading: じき, when: {modifier: difficult|tough}}
    - {ja: 回, reading: かい, unit: yes, when: {number: any}}
    - {ja: 時間, reading: じかん}
  time and date|date and time: {ja: 日時, reading: にちじ, is: ATTRIBUTE}
  time constraint: {ja: 時間の 制約, reading: じかんの せいやく}
  time frame: {ja: 期間, reading: きかん}
  time magazine: {ja: タイム誌, reading: たいむし}
  time management: {ja: 時間管理, reading: じかんかんり}
  time off: {ja: 休み, reading: やすみ}
  time out: {ja: タイムアウト, when: {modifier: a}}
  time period: {ja: 期間, reading: きかん}
  time slot: {ja: 時間枠, reading: じかんわく}
  timeframe: {ja: 期間, reading: きかん}
  timeline: {ja: スケジュール}
  times: {ja: 時代, reading: じだい, when: {modifier: the, preposition: with|behind|of, number: none}}
  timetable: {ja: 時刻表, reading: じこくひょう, is: INFORMATION}
  tin:
    - {ja: スズ, when: {head: coat|plate|copper}}
    - {ja: ブリキ}
  tin cup: {ja: ブリキの カップ}
  tip: {ja: チップ, is: COST}
  tipping: {ja: チップ}
  tiramisu: {ja: ティラミス, is: FOOD}
  tire: {ja: タイヤ, counter: 本, also: [tyre]}
  tire pressure|tyre pressure: {ja: タイヤの 空気圧, reading: タイヤの くうきあつ}
  tissue: {ja: ティッシュ, counter: 枚}
  title:
    - {ja: タイトル, when: {head: win|defend}}
    - {ja: 肩書き, reading: かたがき, when: {modifier: job|official}}
    - {ja: タイトル, is: ATTRIBUTE}
  to do list: {ja: やることリスト}
  to go box: {ja: 持ち帰り用の 容器, reading: もちかえりようの ようき}
  toad: {ja: ヒキガエル, is: ANIMAL}
  toast: {ja: トースト, is: FOOD, counter: 枚}
  tobacco: {ja: たばこ}
  toe: {ja: つま先, reading: つまさき}
  tofu: {ja: 豆腐, reading: とうふ, is: FOOD}
  toilet: {ja: トイレ, is: PLACE}
  toilet paper: {ja: トイレットペーパー}
  token: {ja: トークン}
  tolerance:
    - {ja: 耐性, reading: たいせい, when: {to: drug|alcohol|pain|heat|cold}}
    - {ja: 耐性, reading: たいせい, when: {for: drug|alcohol|pain|frustration|stress}}
  toll: {ja: 通行料, reading: つうこうりょう}
  toll road: {ja: 有料道路, reading: ゆうりょうどうろ}
  tomato: {ja: トマト, is: FOOD, counter: 個}
  tomato plant: {ja: トマトの 苗, reading: トマトの なえ}
  ton: {ja: トン, is: AMOUNT, unit: yes}
  tone:
    - {ja: 論調, reading: ろんちょう, when: {owner: article|editorial|newspaper|report|book}}
    - {ja: 色合い, reading: いろあい, when: {clause subject: skin|picture|painting|color|wall}}
    - {ja: 音色, reading: ねいろ, when: {of: piano|violin|bell|flute|guitar|instrument}}
    - {ja: 音色, reading: ねいろ, when: {modifier: similar|sweet|clear|rich, clause: have}}
    - {ja: 口調, reading: くちょう}
  tone of voice: {ja: 口調, reading: くちょう}
  tongs: {ja: トング, is: TOOL}
  tongue:
    - {ja: 言語, reading: げんご, when: {modifier: foreign|native}}
    - {ja: 舌, reading: した}
  tool: {ja: 道具, reading: どうぐ, is: TOOL}
  tools of the trade: {ja: 商売道具, reading: しょうばいどうぐ}
  tooth: {ja: 歯, reading: は, counter: 本}
  toothache: {ja: 歯痛, reading: しつう}
  toothbrush: {ja: 歯ブラシ, reading: はブラシ, is: TOOL, counter: 本}
  toothpaste: {ja: 歯磨き粉, reading: はみがきこ}
  top:
    - {ja: 上, reading: うえ, is: PLACE, when: {preposition: on, modifier: none, of: "any|!mountain|!hill|!tree|!tower|!building|!class"}}
    - {ja: 頂上, reading: ちょうじょう, is: PLACE, when: {of: none, modifier: the, head: climb|ascend}}
    - {ja: 頂上, reading: ちょうじょう, is: PLACE, when: {of: none, modifier: the, role: nsubj, clause: cover|covered}}
    - {ja: 頂上, reading: ちょうじょう, is: PLACE, when: {of: 富士山|fuji|peak|volcano|mount|mt}}
    - {ja: 屋上, reading: おくじょう, is: PLACE, when: {of: building|skyscraper}}
    - {ja: 上, reading: うえ, is: PLACE, when: {of: box|desk|table|shelf|closet|cliff|wall|refrigerator|fridge|cupboard|bed|car|cake|roof|piano|cabinet|stair|stairs|ladder|slope}}
    - {ja: トップ, when: {of: list|league|profession|company|ranking|chart|field}}
    - {ja: トップ, when: {of: class}}
    - {ja: ふた, when: {of: bottle|jar}}
    - {ja: てっぺん, when: {of: tree|tower}}
    - {ja: こま, when: {head: spin}}
    - {ja: 頂上, reading: ちょうじょう, is: PLACE, when: {of: mountain|hill}}
    - {ja: 一番上, reading: いちばんうえ, is: PLACE}
  top floor: {ja: 最上階, reading: さいじょうかい, is: PLACE}
  top left|upper left: {ja: 左上, reading: ひだりうえ}
  top priority: {ja: 最優先事項, reading: さいゆうせんじこう}
  top right|upper right: {ja: 右上, reading: みぎうえ}
  top scorer: {ja: 得点王, reading: とくてんおう, is: PERSON}
  top shelf: {ja: 一番上の 棚, reading: いちばんうえの たな}
  topic: {ja: 話題, reading: わだい}
  torch: {ja: 懐中電灯, reading: かいちゅうでんとう, is: TOOL}
  torment: {ja: 苦悩, reading: くのう}
  tortilla: {ja: トルティーヤ, is: FOOD}
  tossup|toss up: {ja: 五分五分, reading: ごぶごぶ}
  total: {ja: 合計, reading: ごうけい, is: COST}
  total population: {ja: 総人口, reading: そうじんこう}
  touch:
    - {ja: 連絡, reading: れんらく, when: {preposition: in}}
    - {ja: 感触, reading: かんしょく}
  touch screen: {ja: タッチパネル}
  touchscreen: {ja: タッチパネル}
  tough customer: {ja: 手ごわい 相手, reading: てごわい あいて, is: PERSON}
  tough guy: {ja: タフガイ, is: PERSON}
  tour: {ja: ツアー, is: TRIP}
  tour de force: {ja: 力作, reading: りきさく}
  tourist: {ja: 観光客, reading: かんこうきゃく, is: PERSON}
  tourist spot: {ja: 観光地, reading: かんこうち, is: PLACE}
  tourist trap: {ja: 観光客向けの 割高な 場所, reading: かんこうきゃくむけの わりだかな ばしょ}
  tournament: {ja: トーナメント, is: EVENT}
  tow truck: {ja: レッカー車, reading: れっかーしゃ}
  towel: {ja: タオル, counter: 枚}
  tower: {ja: 塔, reading: とう, is: PLACE}
  town: {ja: 町, reading: まち, is: CITY}
  town hall: {ja: 町役場, reading: まちやくば, is: PLACE}
  townsfolk: {ja: 町の 人々, reading: まちの ひとびと, is: PERSON}
  toy: {ja: おもちゃ}
  trace: {ja: 痕跡, reading: こんせき}
  track:
    - {ja: 足跡, reading: あしあと, when: {owner: ANIMAL}}
    - {ja: 跡, reading: あと, when: {plural: yes, head: follow|leave|cover|find}}
    - {ja: 小道, reading: こみち, is: PLACE, when: {modifier: muddy|narrow|dirt|mountain|rough}}
    - {ja: 曲, reading: きょく, when: {modifier: favorite|title|bonus}}
    - {ja: 足跡, reading: あしあと, when: {of: ANIMAL|PERSON}}
    - {ja: 足跡, reading: あしあと, when: {modifier: ANIMAL}}
    - {ja: 番線, reading: ばんせん, when: {modifier: what|which}}
    - {ja: 線路, reading: せんろ, is: PLACE}
  track meet: {ja: 陸上競技会, reading: りくじょうきょうぎかい, is: EVENT}
  track record: {ja: 実績, reading: じっせき}
  tracking info: {ja: 追跡情報, reading: ついせきじょうほう}
  tracking information: {ja: 追跡情報, reading: ついせきじょうほう}
  tracking number: {ja: 追跡番号, reading: ついせきばんごう, is: ATTRIBUTE}
  trade: {ja: 貿易, reading: ぼうえき, particles: {with: との}}
  trade imbalance: {ja: 貿易不均衡, reading: ぼうえきふきんこう}
  trade negotiation: {ja: 貿易交渉, reading: ぼうえきこうしょう}
  trade off: {ja: トレードオフ}
  trade show: {ja: 展示会, reading: てんじかい, is: EVENT}
  tradeoff: {ja: トレードオフ}
  trading: {ja: 取引, reading: とりひき}
  trading company: {ja: 商社, reading: しょうしゃ, is: ORGANISATION}
  trading partner: {ja: 貿易相手国, reading: ぼうえきあいてこく}
  tradition: {ja: 伝統, reading: でんとう}
  traffic: {ja: 交通, reading: こうつう}
  traffic accident: {ja: 交通事故, reading: こうつうじこ, is: EVENT, counter: 件}
  traffic jam: {ja: 渋滞, reading: じゅうたい}
  traffic light: {ja: 信号, reading: しんごう, is: PLACE}
  traffic rules: {ja: 交通規則, reading: こうつうきそく}
  trafficking: {ja: 密売, reading: みつばい}
  tragedy: {ja: 悲劇, reading: ひげき, is: EVENT}
  trail: {ja: 小道, reading: こみち, is: PLACE}
  trailer: {ja: 予告編, reading: よこくへん, when: {head: watch|see|look|release|come out}}
  train: {ja: 電車, reading: でんしゃ, is: TRANSPORT, counter: 本}
  train station: {ja: 駅, reading: えき, is: PLACE, also: [railway station, railroad station]}
  trainee: {ja: 研修生, reading: けんしゅうせい, is: PERSON}
  training: {ja: 訓練, reading: くんれん}
  training course: {ja: 研修, reading: けんしゅう}
  training session: {ja: 研修, reading: けんしゅう}
  trance: {ja: 催眠状態, reading: さいみんじょうたい}
  transaction: {ja: 取引, reading: とりひき}
  transfusion: {ja: 輸血, reading: ゆけつ}
  transistor: {ja: トランジスタ}
  translation: {ja: 翻訳, reading: ほんやく}
  translator: {ja: 翻訳者, reading: ほんやくしゃ, is: PERSON}
  transmission: {ja: 伝送, reading: でんそう}
  transparency: {ja: 透明性, reading: とうめいせい}
  transportation system: {ja: 交通機関, reading: こうつうきかん}
  trap: {ja: わな, is: TOOL}
  trash: {ja: ごみ}
  trash bag: {ja: ごみ袋, reading: ごみぶくろ}
  trash can: {ja: ごみ箱, reading: ごみばこ, also: [garbage can]}
  trauma: {ja: トラウマ}
  travel: {ja: 旅行, reading: りょこう, is: TRIP, particles: {to: への}}
  travel agency: {ja: 旅行代理店, reading: りょこうだいりてん, is: ORGANISATION}
  travel expenses: {ja: 旅費, reading: りょひ}
  traveler: {ja: 旅行者, reading: りょこうしゃ, is: PERSON, also: [traveller]}
  traveler 's check|travelers ' check|travelers check: {ja: トラベラーズチェック}
  traveler's check|travelers' check: {ja: トラベラーズチェック}
  traveling expenses: {ja: 旅費, reading: りょひ}
  travelling expenses: {ja: 旅費, reading: りょひ}
  tray: {ja: トレー}
  treadmill: {ja: ランニングマシン}
  treasure: {ja: 宝物, reading: たからもの}
  treasure chest: {ja: 宝箱, reading: たからばこ}
  treat:
    - {ja: 楽しみ, reading: たのしみ, when: {modifier: real|great|rare|special}}
    - {ja: おごり, when: {owner: any}}
    - {ja: おやつ, is: FOOD, when: {modifier: any}}
  treatment: {ja: 治療, reading: ちりょう}
  treaty: {ja: 条約, reading: じょうやく}
  tree: {ja: 木, reading: き, counter: 本}
  trek: {ja: 長旅, reading: ながたび, is: TRIP}
  trend: {ja: 傾向, reading: けいこう}
  trial: {ja: 裁判, reading: さいばん, is: EVENT}
  trial and error: {ja: 試行錯誤, reading: しこうさくご}
  trial period: {ja: お試し期間, reading: おためしきかん}
  triangle: {ja: 三角形, reading: さんかくけい}
  tribe: {ja: 部族, reading: ぶぞく, is: ORGANISATION}
  tribute: {ja: 賛辞, reading: さんじ}
  trick:
    - {ja: 手品, reading: てじな, when: {head: perform|show|do|see, clause subject: "!dog|!ANIMAL"}}
    - {ja: 手品, reading: てじな, when: {owner: magician}}
    - {ja: こつ, when: {to: any}}
    - {ja: 策略, reading: さくりゃく, when: {head: aware|see through|fall for|use|resort to}}
    - {ja: 策略, reading: さくりゃく, when: {acl: get|make|deceive}}
    - {ja: 手品, reading: てじな, when: {modifier: magic|card}}
    - {ja: 手口, reading: てぐち, when: {modifier: dirty|cheap}}
    - {ja: 芸, reading: げい, when: {head: teach|learn}}
    - {ja: いたずら}
  trick or treating: {ja: トリック・オア・トリート}
  tricycle: {ja: 三輪車, reading: さんりんしゃ, is: TRANSPORT}
  trifle: {ja: 些細な こと, reading: ささいな こと}
  trillions: {ja: 数兆, reading: すうちょう}
  trip: {ja: 旅行, reading: りょこう, is: TRIP, particles: {to: への}}
  troop:
    - {ja: 群れ, reading: むれ, when: {of: ANIMAL}}
    - {ja: 部隊, reading: ぶたい, is: ORGANISATION}
  trouble:
    - {ja: もめごと, when: {preposition: in, clause: involve|involved|mix up|caught}}
    - {ja: 問題, reading: もんだい, when: {role: nsubj, plural: no, modifier: "!engine|!heart|!stomach"}}
    - {ja: トラブル, when: {head: avoid|prevent|beginning|cause|source|give rise to|case|invite|start|sign, role: "!obj", plural: no}}
    - {ja: トラブル, when: {head: avoid|prevent|give rise to|invite|start|expect}}
    - {ja: 苦労, reading: くろう, when: {head: go through|full|worth|go to|take}}
    - {ja: 迷惑, reading: めいわく, when: {head: sorry|apologize}}
    - {ja: 悩み, reading: なやみ, when: {clause subject: heart|mind}}
    - {ja: 苦労, reading: くろう, when: {head: have, acl: any}}
    - {ja: 問題, reading: もんだい, when: {role: nsubj, with: any}}
    - {ja: 迷惑, reading: めいわく, when: {head: give|make}}
    - {ja: 迷惑, reading: めいわく, when: {to: PERSON}}
    - {ja: 問題, reading: もんだい, when: {head: have}}
    - {ja: 悩み, reading: なやみ, when: {plural: yes}}
    - {ja: 故障, reading: こしょう, when: {modifier: engine|mechanical|car}}
    - {ja: 病気, reading: びょうき, when: {modifier: heart|stomach|liver|kidney}}
    - {ja: 迷惑, reading: めいわく, when: {head: cause}}
    - {ja: 手間, reading: てま, when: {head: save|spare}}
    - {ja: 問題, reading: もんだい, when: {modifier: financial|serious}}
    - {ja: 面倒, reading: めんどう}
  trousers: {ja: ズボン}
  trout: {ja: マス, is: ANIMAL}
  truck: {ja: トラック, is: TRANSPORT, counter: 台}
  true colors: {ja: 本性, reading: ほんしょう}
  true crime: {ja: 犯罪ドキュメンタリー, reading: はんざいドキュメンタリー}
  true feelings|real feelings: {ja: 本心, reading: ほんしん}
  true intention: {ja: 真意, reading: しんい}
  trunk:
    - {ja: 鼻, reading: はな, when: {owner: elephant}}
    - {ja: 幹, reading: みき, when: {of: tree}}
    - {ja: 幹, reading: みき, when: {modifier: tree}}
  trust: {ja: 信頼, reading: しんらい}
  truth: {ja: 真実, reading: しんじつ}
  try: {ja: 試み, reading: こころみ}
  tub: {ja: 浴槽, reading: よくそう}
  tug of war: {ja: 綱引き, reading: つなひき}
  tulip: {ja: チューリップ, counter: 本}
  tummy: {ja: おなか}
  tuna: {ja: マグロ, is: FOOD}
  tune: {ja: 曲, reading: きょく, counter: 曲}
  tunnel: {ja: トンネル, is: PLACE}
  turkey: {ja: 七面鳥, reading: しちめんちょう, is: FOOD}
  turn:
    - {ja: 曲がり角, reading: まがりかど, when: {modifier: left|right|wrong}}
    - {ja: 変わり目, reading: かわりめ, when: {of: century}}
    - {ja: 展開, reading: てんかい, when: {modifier: unexpected|sudden}}
    - {ja: 番, reading: ばん}
  turn of events: {ja: 成り行き, reading: なりゆき}
  turn of mind: {ja: 気質, reading: きしつ}
  turnaround: {ja: 好転, reading: こうてん}
  turnaround time: {ja: 所要時間, reading: しょようじかん}
  turning point: {ja: 転機, reading: てんき}
  turnover: {ja: 離職率, reading: りしょくりつ, when: {modifier: staff|employee|high}}
  turtle: {ja: カメ, is: ANIMAL, counter: 匹}
  tutor: {ja: 家庭教師, reading: かていきょうし, is: PERSON}
  tutorial: {ja: チュートリアル}
  tv: {ja: テレビ, is: TOOL, counter: 台}
  tv drama: {ja: テレビドラマ}
  tv game: {ja: テレビゲーム}
  tv picture|television picture: {ja: テレビの 画像, reading: てれびの がぞう}
  tv program|tv show|television program: {ja: テレビ番組, reading: テレビばんぐみ}
  tv remote control|tv remote: {ja: テレビの リモコン}
  tv series: {ja: テレビドラマ}
  tv set|television set: {ja: テレビ, is: TOOL}
  tv star|tv personality: {ja: テレビタレント, is: PERSON}
  tv station: {ja: テレビ局, reading: テレビきょく, is: ORGANISATION}
  twenties:
    - {ja: 20代, reading: にじゅうだい, when: {owner: any}}
    - {ja: 20代, reading: にじゅうだい}
  twin: {ja: 双子, reading: ふたご, is: PERSON}
  twin brother: {ja: 双子の 兄弟, reading: ふたごの きょうだい, is: PERSON}
  twin sister: {ja: 双子の 姉妹, reading: ふたごの しまい, is: PERSON}
  twinkle: {ja: きらめき}
  twist: {ja: ひねり}
  two days a week: {ja: 週に 2日, reading: しゅうに ふつか, is: RELATIVE_DAY}
  two factor authentication: {ja: 二段階認証, reading: にだんかいにんしょう}
  two way street: {ja: 対面通行の 道, reading: たいめんつうこうの みち}
  tycoon: {ja: 大物, reading: おおもの, is: PERSON}
  type:
    - {ja: 種類, reading: しゅるい, counter: 種類, when: {of: creature|ANIMAL|plant|FOOD|flower|tree, plural: yes}}
    - {ja: 一種, reading: いっしゅ, when: {modifier: a, of: any, predicate: yes}}
    - {ja: タイプ, counter: 種類}
  type 2 diabetes: {ja: 2型糖尿病, reading: にがたとうにょうびょう}
  type two diabetes: {ja: 2型糖尿病, reading: にがたとうにょうびょう}
  typewriter: {ja: タイプライター, is: TOOL, counter: 台}
  typhoon: {ja: 台風, reading: たいふう, is: EVENT}
  typing: {ja: タイピング}
  u turn: {ja: Uターン}
  ufo: {ja: UFO, reading: ユーフォー}
  ui: {ja: UI}
  umbrella: {ja: 傘, reading: かさ, counter: 本}
  unavoidable circumstances: {ja: やむを 得ない 事情, reading: やむを えない じじょう}
  uncertainty: {ja: 不確かさ, reading: ふたしかさ}
  uncle:
    - {ja: おじ, is: PERSON, when: {owner: my|our}}
    - {ja: おじさん, is: PERSON}
  underdog: {ja: 格下, reading: かくした}
  undergrad: {ja: 学部生, reading: がくぶせい, is: PERSON}
  undergraduate: {ja: 学部生, reading: がくぶせい, is: PERSON}
  undershirt: {ja: 肌着, reading: はだぎ}
  understanding: {ja: 理解, reading: りかい}
  undertaking: {ja: 事業, reading: じぎょう}
  underwear: {ja: 下着, reading: したぎ, counter: 枚}
  unease: {ja: 不安, reading: ふあん}
  unemployment: {ja: 失業, reading: しつぎょう}
  unemployment rate: {ja: 失業率, reading: しつぎょうりつ}
  ungulate: {ja: 有蹄類, reading: ゆうているい, is: ANIMAL}
  uni: {ja: 大学, reading: だいがく, is: PLACE}
  uniform: {ja: 制服, reading: せいふく, counter: 着}
  union:
    - {ja: 統合, reading: とうごう, when: {between: any}}
    - {ja: 連合, reading: れんごう, when: {modifier: european}}
    - {ja: 組合, reading: くみあい, is: ORGANISATION}
  unit:
    - {ja: 個, reading: こ, is: AMOUNT, unit: yes, when: {number: any, clause: sell|ship|order|produce|buy}}
    - {ja: 単位, reading: たんい, is: AMOUNT, unit: yes, when: {number: any, sentence: inject|insulin|dose|blood}}
    - {ja: 単位, reading: たんい}
  united nations: {ja: 国連, reading: こくれん, is: ORGANISATION}
  unity: {ja: 団結, reading: だんけつ}
  universal language: {ja: 世界共通語, reading: せかいきょうつうご}
  universe: {ja: 宇宙, reading: うちゅう, is: PLACE}
  university: {ja: 大学, reading: だいがく, is: PLACE}
  university entrance exam: {ja: 大学入試, reading: だいがくにゅうし}
  university professor: {ja: 大学教授, reading: だいがくきょうじゅ, is: PERSON}
  university student: {ja: 大学生, reading: だいがくせい, is: PERSON}
  unreserved section: {ja: 自由席, reading: じゆうせき}
  unrest: {ja: 不穏, reading: ふおん}
  upbringing: {ja: しつけ}
  ups and downs: {ja: 浮き沈み, reading: うきしずみ}
  upset stomach: {ja: 胃の 不調, reading: いの ふちょう}
  upstart: {ja: 成り上がり者, reading: なりあがりもの, is: PERSON}
  urban population: {ja: 都市人口, reading: としじんこう}
  urban renewal: {ja: 都市再開発, reading: としさいかいはつ}
  urgent care: {ja: 急患診療所, reading: きゅうかんしんりょうじょ, is: PLACE}
  url: {ja: URL}
  us government: {ja: アメリカ政府, reading: あめりかせいふ, is: ORGANISATION, when: {modifier: the}}
  us history: {ja: アメリカ史, reading: アメリカし}
  usage: {ja: 使い方, reading: つかいかた}
  usb: {ja: USB}
  usb drive: {ja: USBメモリ}
  usb stick: {ja: USBメモリ}
  use:
    - {ja: 使い道, reading: つかいみち, when: {head: have|find, plural: no, modifier: no|any|a|some|little}}
    - {ja: 用途, reading: ようと, when: {plural: yes}}
    - {ja: 利用, reading: りよう, when: {of: energy|atomic energy|nuclear energy|land|resource|library|internet|facility|time|space}}
    - {ja: 用途, reading: ようと, when: {modifier: practical|many|various}}
    - {ja: 使い方, reading: つかいかた, when: {modifier: proper|correct}}
    - {ja: 使用, reading: しよう}
  use case: {ja: ユースケース}
  used car: {ja: 中古車, reading: ちゅうこしゃ, is: TRANSPORT}
  user: {ja: ユーザー, is: PERSON}
  user experience: {ja: ユーザー体験, reading: ユーザーたいけん}
  user id: {ja: ユーザーID, is: ATTRIBUTE}
  user interface: {ja: ユーザーインターフェース}
  user's manual|user manual: {ja: 取扱説明書, reading: とりあつかいせつめいしょ}
  utilities: {ja: 光熱費, reading: こうねつひ}
  utility bill: {ja: 光熱費, reading: こうねつひ}
  utter stranger|total stranger: {ja: 赤の 他人, reading: あかの たにん, is: PERSON}
  vacant lot: {ja: 空き地, reading: あきち, is: PLACE}
  vacation: {ja: 休暇, reading: きゅうか, is: TRIP}
  vacuum:
    - {ja: 空白, reading: くうはく, when: {head: leave|fill|create}}
    - {ja: 空白, reading: くうはく, when: {modifier: power|political}}
    - {ja: 真空, reading: しんくう, when: {preposition: in|through}}
    - {ja: 真空, reading: しんくう, when: {modifier: perfect|partial}}
    - {ja: 真空, reading: しんくう, when: {head: abhor|tube|state|pump}}
  vacuum cleaner: {ja: 掃除機, reading: そうじき, is: TOOL, counter: 台}
  valley: {ja: 谷, reading: たに, is: PLACE}
  valuables: {ja: 貴重品, reading: きちょうひん}
  value:
    - {ja: 値, reading: あたい, when: {sentence: CODE|file|folder|server|app|software|computer|laptop|install|download|error|database|network|browser|sensor|set|enter|default|field|between}}
    - {ja: 価値観, reading: かちかん, when: {modifier: traditional|moral|family|social}}
    - {ja: 値, reading: あたい, when: {modifier: absolute|average|maximum|minimum}}
    - {ja: 価値, reading: かち, is: ATTRIBUTE}
  variable: {ja: 変数, reading: へんすう}
  variant: {ja: 変異型, reading: へんいがた}
  variation: {ja: 変化, reading: へんか}
  variety:
    - {ja: 変化, reading: へんか, when: {head: full|lack|rich, of: none}}
    - {ja: 品種, reading: ひんしゅ, when: {modifier: new}}
    - {ja: 種類, reading: しゅるい}
  vase: {ja: 花瓶, reading: かびん}
  vast majority: {ja: 大多数, reading: だいたすう}
  vcr: {ja: ビデオデッキ}
  vector: {ja: ベクトル}
  vegetable: {ja: 野菜, reading: やさい, is: FOOD, counter: 個}
  vegetable soup: {ja: 野菜スープ, reading: やさいスープ, is: FOOD}
  vegetarian: {ja: ベジタリアン, is: PERSON}
  veggie: {ja: 野菜, reading: やさい, is: FOOD}
  vehicle:
    - {ja: 車, reading: くるま, is: TRANSPORT, counter: 台, when: {modifier: "!emergency|!military|!armored"}}
    - {ja: 車両, reading: しゃりょう, is: TRANSPORT, counter: 台}
  vein:
    - {ja: 血管, reading: けっかん, when: {plural: yes}}
    - {ja: 鉱脈, reading: こうみゃく, when: {of: gold|silver|ore|coal}}
  vendetta: {ja: 復讐, reading: ふくしゅう}
  vending machine: {ja: 自動販売機, reading: じどうはんばいき, is: AMENITY}
  vengeance: {ja: 復讐, reading: ふくしゅう}
  vent: {ja: 通気口, reading: つうきこう}
  venus de milo: {ja: ミロのビーナス}
  verb: {ja: 動詞, reading: どうし}
  verge: {ja: 瀬戸際, reading: せとぎわ}
  verification code: {ja: 認証コード, reading: にんしょうコード}
  verse: {ja: 詩, reading: し}
  version: {ja: バージョン}
  vessel: {ja: 器, reading: うつわ, when: {modifier: empty|earthen|glass|clay|ceramic|drinking}}
  vet: {ja: 獣医, reading: じゅうい, is: PERSON}
  vibe: {ja: 雰囲気, reading: ふんいき}
  vice president:
    - {ja: 副社長, reading: ふくしゃちょう, is: PERSON, when: {of: ORGANISATION|company|sale|marketing|firm|bank}}
    - {ja: 副社長, reading: ふくしゃちょう, is: PERSON, when: {modifier: executive|senior|company}}
    - {ja: 副社長, reading: ふくしゃちょう, is: PERSON, when: {owner: company|our|firm}}
  victim:
    - {ja: 被害者, reading: ひがいしゃ, is: PERSON, when: {of: crime|fraud|robbery|bullying}}
    - {ja: 被災者, reading: ひさいしゃ, is: PERSON, when: {modifier: flood|disaster}}
    - {ja: 犠牲者, reading: ぎせいしゃ, is: PERSON}
  victory: {ja: 勝利, reading: しょうり}
  video:
    - {ja: 動画, reading: どうが, when: {head: watch|upload|post|share|stream|edit|send|make}}
    - {ja: ビデオ, counter: 本}
  video call: {ja: ビデオ通話, reading: ビデオつうわ}
  video conference: {ja: ビデオ会議, reading: びでおかいぎ}
  video game: {ja: テレビゲーム}
  video quality: {ja: 画質, reading: がしつ}
  videogame: {ja: テレビゲーム}
  videotape: {ja: ビデオテープ}
  view:
    - {ja: 意見, reading: いけん, when: {plural: yes, owner: my|his|her|your|our|their, head: give|express|state|share|change|sound out|ask|interesting|differ}}
    - {ja: 見解, reading: けんかい, when: {owner: my|your|his|her|our|their, of: none, from: none, preposition: "!from|!on|!into|!out of", head: "!block|!obstruct|!spoil|!hide|!ruin|!enjoy", role: nsubj|nmod, plural: no}}
    - {ja: 視界, reading: しかい, when: {preposition: from, head: disappear|hide|vanish|fade|hidden, of: none}}
    - {ja: 見方, reading: みかた, when: {of: thing|life|world|matter|situation|problem|history|future|education|marriage|society}}
    - {ja: 意見, reading: いけん, when: {owner: my|your|his|her|our|their, clause: different|same|similar|right|wrong|change|opposite|contrary|accept|state|explain|understand}}
    - {ja: 見方, reading: みかた, when: {modifier: broad|narrow|objective|conservative|negative|positive|dim|gloomy|hopeless|same|extreme}}
    - {ja: 景色, reading: けしき, when: {from: any}}
    - {ja: 見解, reading: けんかい, when: {preposition: among}}
    - {ja: 意見, reading: いけん, when: {owner: PERSON, plural: yes}}
    - {ja: 意見, reading: いけん, when: {owner: PERSON, preposition: on|in|with|to}}
    - {ja: 見解, reading: けんかい, when: {clause: differ|agree|express|share|support|hold|oppose}}
    - {ja: 見方, reading: みかた, when: {modifier: political|religious|personal|optimistic|pessimistic|opposite|different}}
    - {ja: 視界, reading: しかい, when: {head: block|obstruct}}
    - {ja: 見解, reading: けんかい, when: {head: express|share|agree|support}}
    - {ja: 眺め, reading: ながめ}
  viewpoint: {ja: 観点, reading: かんてん}
  vigor|vigour: {ja: 活力, reading: かつりょく}
  village: {ja: 村, reading: むら, is: AREA}
  village people: {ja: 村人, reading: むらびと, is: PERSON}
  villager: {ja: 村人, reading: むらびと, is: PERSON}
  villain: {ja: 悪役, reading: あくやく}
  vine: {ja: つる}
  violence: {ja: 暴力, reading: ぼうりょく}
  violent crime: {ja: 凶悪犯罪, reading: きょうあくはんざい}
  violin: {ja: バイオリン}
  violist: {ja: ビオラ奏者, reading: ビオラそうしゃ, is: PERSON}
  vip: {ja: VIP}
  virgin: {ja: 処女, reading: しょじょ, is: PERSON}
  virtual reality: {ja: バーチャルリアリティー}
  virtue: {ja: 美徳, reading: びとく}
  virus: {ja: ウイルス}
  visa: {ja: ビザ}
  visa card: {ja: VISAカード, is: TOOL, reading: ビザカード}
  vision:
    - {ja: 視力, reading: しりょく, when: {owner: my|your|his|her, of: none, for: none, clause: get|worse|weak|fail|damage|have|blurry|recover|deteriorate}}
    - {ja: 視力, reading: しりょく, when: {owner: any, clause: correct|lose|improve|blur|poor|good|bad|check|test}}
    - {ja: 視力, reading: しりょく, when: {modifier: perfect|poor|good|bad}}
    - {ja: ビジョン}
  visit: {ja: 訪問, reading: ほうもん, is: TRIP, particles: {to: への}}
  visiting hours: {ja: 面会時間, reading: めんかいじかん, is: ATTRIBUTE}
  visitor:
    - {ja: 観光客, reading: かんこうきゃく, is: PERSON, when: {to: CITY|REGION|country|island|town|city}}
    - {ja: 観光客, reading: かんこうきゃく, is: PERSON, when: {modifier: foreign|overseas}}
    - {ja: お客さん, reading: おきゃくさん, is: PERSON, when: {owner: any}}
    - {ja: 来場者, reading: らいじょうしゃ, is: PERSON, when: {to: museum|exhibition|park|zoo|fair}}
    - {ja: 来客, reading: らいきゃく, is: PERSON, when: {head: have|expect|receive|go away}}
    - {ja: 訪問者, reading: ほうもんしゃ, is: PERSON}
  vital organ: {ja: 臓器, reading: ぞうき}
  vitamin: {ja: ビタミン}
  vitamin a: {ja: ビタミンA, reading: ビタミンエー}
  vitamin c: {ja: ビタミンC, reading: ビタミンシー}
  vlog: {ja: 動画ブログ, reading: どうがブログ}
  vocabulary: {ja: 語彙, reading: ごい}
  voice: {ja: 声, reading: こえ}
  voice actor: {ja: 声優, reading: せいゆう, is: PERSON}
  voice mail: {ja: 留守番電話, reading: るすばんでんわ}
  voicemail: {ja: 留守番電話, reading: るすばんでんわ}
  void: {ja: 空白, reading: くうはく}
  volcano: {ja: 火山, reading: かざん, is: PLACE}
  volleyball: {ja: バレーボール}
  volleyball player: {ja: バレーボール選手, reading: バレーボールせんしゅ, is: PERSON}
  volume:
    - {ja: 巻, reading: かん, unit: yes, when: {number: any}}
    - {ja: 体積, reading: たいせき, is: ATTRIBUTE, when: {head: calculate|measure|compute}}
    - {ja: 量, reading: りょう, when: {of: "any|!tv|!television|!radio|!music|!sound|!voice|!stereo|!speaker|!phone|!cube|!sphere|!gas|!book|!poem|!poetry|!encyclopedia|!series"}}
    - {ja: 巻, reading: かん, when: {modifier: ORDINAL|first|second|third|fourth|fifth|last}}
    - {ja: 量, reading: りょう, when: {of: call|traffic|trade|sale|work|water|business|mail|data}}
    - {ja: 音量, reading: おんりょう, when: {head: turn up|turn down|lower}}
    - {ja: 体積, reading: たいせき, when: {of: cube|sphere|gas}}
    - {ja: 音量, reading: おんりょう, is: ATTRIBUTE}
  volunteer: {ja: ボランティア, is: PERSON}
  volunteer work|volunteer activity: {ja: ボランティア活動, reading: ボランティアかつどう}
  vote: {ja: 票, reading: ひょう, counter: 票}
  voting: {ja: 投票, reading: とうひょう}
  voyage: {ja: 航海, reading: こうかい, is: TRIP}
  vpn: {ja: VPN}
  vulgarity: {ja: 下品さ, reading: げひんさ}
