# Everyday nouns, in alphabetical order. The Japanese is model-written.
nouns:
  r&d: {ja: 研究開発, reading: けんきゅうかいはつ}
  rabbit: {ja: ウサギ, is: ANIMAL, counter: 匹}
  raccoon: {ja: アライグマ, is: ANIMAL}
  race:
    - {ja: レース, is: EVENT, when: {clause subject: horse|car|driver|boat}}
    - {ja: 人種, reading: じんしゅ, when: {conjunct: religion|sex|gender|color|creed|nationality|age}}
    - {ja: 人種, reading: じんしゅ, when: {modifier: white|black|different}}
    - {ja: 競争, reading: きょうそう, when: {modifier: arms|presidential}}
    - {ja: 競走, reading: きょうそう, is: EVENT, when: {clause: run|win}}
    - {ja: レース, is: EVENT}
  race against time: {ja: 時間との 戦い, reading: じかんとの たたかい}
  racial problem: {ja: 人種問題, reading: じんしゅもんだい}
  racing: {ja: レース}
  racket: {ja: ラケット, is: TOOL, counter: 本}
  radicals: {ja: 過激派, reading: かげきは, is: PERSON}
  radio: {ja: ラジオ, is: TOOL, counter: 台}
  rage: {ja: 激怒, reading: げきど}
  raid: {ja: 襲撃, reading: しゅうげき}
  rail:
    - {ja: 鉄道, reading: てつどう, is: TRANSPORT, when: {preposition: by}}
    - {ja: 手すり, reading: てすり, when: {head: hold|grab|grip|get hold of|hold on to|lean|hold on}}
    - {ja: 手すり, reading: てすり, when: {clause: hold on to|hold|grab}}
  rail line: {ja: 鉄道路線, reading: てつどうろせん}
  railroad: {ja: 鉄道, reading: てつどう, is: TRANSPORT}
  railway: {ja: 鉄道, reading: てつどう, is: TRANSPORT}
  railway accident: {ja: 鉄道事故, reading: てつどうじこ}
  railway line: {ja: 路線, reading: ろせん}
  rain: {ja: 雨, reading: あめ}
  rain check: {ja: また 今度の 機会, reading: また こんどの きかい}
  rain shower: {ja: にわか雨, reading: にわかあめ}
  rain water|rainwater: {ja: 雨水, reading: あまみず}
  rainbow: {ja: 虹, reading: にじ}
  raincoat: {ja: レインコート, counter: 着}
  rainfall: {ja: 降雨量, reading: こううりょう}
  rainforest: {ja: 熱帯雨林, reading: ねったいうりん, is: PLACE, also: [rain forest]}
  rainshower: {ja: にわか雨, reading: にわかあめ}
  rainstorm: {ja: 豪雨, reading: ごうう}
  rainy day: {ja: 雨の 日, reading: あめの ひ, is: DAY}
  rainy season: {ja: 梅雨, reading: つゆ, is: SEASON}
  raise:
    - {ja: 昇給, reading: しょうきゅう, when: {modifier: any}}
    - {ja: 昇給, reading: しょうきゅう, when: {head: get|ask for|want|give|ask|demand|deserve|receive}}
    - {ja: 昇給, reading: しょうきゅう, when: {head: get|ask for|put in for|give|want|demand|deserve}}
  ram: {ja: メモリ, when: {head: gig|gb|gigabyte|computer|laptop|upgrade|need}}
  ramen: {ja: ラーメン, is: FOOD}
  ramp: {ja: スロープ}
  range: {ja: 範囲, reading: はんい}
  range of vision|field of vision: {ja: 視界, reading: しかい}
  rank:
    - {ja: 階級, reading: かいきゅう, when: {of: colonel|captain|general|major|lieutenant|sergeant}}
    - {ja: 順位, reading: じゅんい, is: ATTRIBUTE}
  ranking: {ja: ランキング}
  rapids: {ja: 急流, reading: きゅうりゅう, is: PLACE}
  rare book: {ja: 希少本, reading: きしょうぼん}
  rash: {ja: 発疹, reading: ほっしん}
  rat: {ja: ネズミ, is: ANIMAL, counter: 匹}
  rate:
    - {ja: 速さ, reading: はやさ, is: ATTRIBUTE, when: {of: mile|kilometer|meter|knot|マイル|キロ}}
    - {ja: 率, reading: りつ, is: ATTRIBUTE, when: {of: inflation|increase|growth|production|unemployment|interest|crime|divorce|success|return|change|birth|death|infection}}
    - {ja: ペース, is: ATTRIBUTE, when: {preposition: at, modifier: alarming|rapid|steady|fast|slow|constant|tremendous|amazing}}
    - {ja: 率, reading: りつ, is: ATTRIBUTE, when: {modifier: birth|death|unemployment|crime|growth}}
    - {ja: 料金, reading: りょうきん, is: COST}
  rating: {ja: 評価, reading: ひょうか, is: ATTRIBUTE, also: [rtaing, ratimg]}
  ratio: {ja: 比率, reading: ひりつ}
  ration: {ja: 配給, reading: はいきゅう}
  rave review: {ja: 絶賛, reading: ぜっさん}
  raw fish: {ja: 生の 魚, reading: なまの さかな, is: FOOD}
  raw material: {ja: 原料, reading: げんりょう}
  raw vegetable: {ja: 生野菜, reading: なまやさい, is: FOOD}
  ray: {ja: 光線, reading: こうせん}
  ray of hope: {ja: 一筋の 希望, reading: ひとすじの きぼう}
  reach:
    - {ja: 手の 届く 範囲, reading: ての とどく はんい, when: {preposition: within|out of|beyond|of}}
    - {ja: 手の 届く 範囲, reading: ての とどく はんい, when: {of: any}}
  reaction: {ja: 反応, reading: はんのう, particles: {to: への}}
  reactor: {ja: 原子炉, reading: げんしろ}
  reader: {ja: 読者, reading: どくしゃ, is: PERSON}
  readiness:
    - {ja: 準備, reading: じゅんび, when: {for: any}}
    - {ja: 準備, reading: じゅんび, when: {modifier: psychological|military|combat|school}}
  reading: {ja: 読書, reading: どくしょ}
  reading glasses: {ja: 老眼鏡, reading: ろうがんきょう}
  reading list: {ja: 参考文献リスト, reading: さんこうぶんけんリスト}
  reading room: {ja: 閲覧室, reading: えつらんしつ, is: ROOM}
  real ability: {ja: 実力, reading: じつりょく}
  real bargain: {ja: 掘り出し物, reading: ほりだしもの}
  real estate: {ja: 不動産, reading: ふどうさん}
  real life: {ja: 実生活, reading: じっせいかつ}
  real mother: {ja: 実の 母, reading: じつの はは, is: PERSON}
  real story: {ja: 真相, reading: しんそう}
  real thing: {ja: 本物, reading: ほんもの}
  real world: {ja: 現実の 世界, reading: げんじつの せかい}
  reality: {ja: 現実, reading: げんじつ}
  reality show: {ja: リアリティー番組, reading: リアリティーばんぐみ}
  reality tv: {ja: リアリティー番組, reading: リアリティーばんぐみ}
  realm: {ja: 領域, reading: りょういき}
  realtor: {ja: 不動産業者, reading: ふどうさんぎょうしゃ, is: PERSON}
  rear: {ja: 後ろ, reading: うしろ, is: PLACE}
  rear view mirror: {ja: バックミラー}
  reason:
    - {ja: 理性, reading: りせい, when: {clause subject: animal|man, head: have|lose, acl: none, for: none, modifier: no}}
    - {ja: 理性, reading: りせい, when: {head: lose}}
    - {ja: 理性, reading: りせい, when: {modifier: human|pure}}
    - {ja: 理由, reading: りゆう, particles: {for: の}}
  reasoning: {ja: 推論, reading: すいろん}
  recall: {ja: リコール, when: {modifier: any}}
  receipt: {ja: 領収書, reading: りょうしゅうしょ, counter: 枚}
  receiver: {ja: 受取人, reading: うけとりにん, is: PERSON, when: {head: name|address|signature}}
  recent years: {ja: 近年, reading: きんねん}
  reception:
    - {ja: 電波, reading: でんぱ, when: {modifier: no|poor|bad|good|weak|cell|phone, head: "!give|!receive|!meet with", clause subject: "!PERSON"}}
    - {ja: 歓迎, reading: かんげい, when: {modifier: warm|cordial|enthusiastic|hearty|friendly}}
    - {ja: レセプション, is: EVENT, when: {head: hold|attend|invite|invitation|host|follow|present}}
    - {ja: 披露宴, reading: ひろうえん, when: {after: wedding}}
    - {ja: 受付, reading: うけつけ, is: PLACE}
  recession: {ja: 不況, reading: ふきょう}
  recipe: {ja: レシピ, is: INFORMATION}
  recommendation: {ja: おすすめ}
  record:
    - {ja: レコード, counter: 枚, when: {clause: give|play|listen|listen to|buy|lend|borrow|collect}}
    - {ja: 成績, reading: せいせき, when: {modifier: academic|school}}
    - {ja: レコード, counter: 枚, when: {head: listen|play|buy}}
    - {ja: 記録, reading: きろく, is: INFORMATION}
  record contract: {ja: レコード契約, reading: レコードけいやく}
  record low: {ja: 過去最低, reading: かこさいてい}
  recovery: {ja: 回復, reading: かいふく}
  recreation: {ja: 娯楽, reading: ごらく}
  recruit: {ja: 新人, reading: しんじん, is: PERSON}
  red: {ja: 赤, reading: あか}
  red flag: {ja: 危険信号, reading: きけんしんごう}
  red hair: {ja: 赤毛, reading: あかげ}
  red line: {ja: レッドライン, is: TRANSPORT, when: {head: take}}
  red wine: {ja: 赤ワイン, reading: あかワイン, is: FOOD, counter: 杯}
  redemption: {ja: 引き換え, reading: ひきかえ}
  reduction:
    - {ja: 値下げ, reading: ねさげ, when: {modifier: price|fare|airfare}}
    - {ja: 削減, reading: さくげん, when: {modifier: cost|tax|staff|emission|budget|debt|waste}}
    - {ja: 削減, reading: さくげん, when: {of: cost|emission|staff|spending|waste}}
  reduction of taxes|reduction in taxes: {ja: 減税, reading: げんぜい}
  reed: {ja: 葦, reading: あし}
  reelection: {ja: 再選, reading: さいせん}
  ref: {ja: 審判, reading: しんぱん, is: PERSON}
  refectory: {ja: 食堂, reading: しょくどう, is: PLACE}
  reference:
    - {ja: 言及, reading: げんきゅう, when: {to: any}}
    - {ja: 推薦状, reading: すいせんじょう, when: {head: give|provide|write|require|ask for}}
  reference material: {ja: 参考資料, reading: さんこうしりょう}
  referendum: {ja: 国民投票, reading: こくみんとうひょう}
  refill:
    - {ja: 詰め替え, reading: つめかえ, when: {modifier: ink|pen|shampoo|soap|detergent}}
    - {ja: 詰め替え, reading: つめかえ, when: {head: last|bottle|pack}}
    - {ja: 再処方, reading: さいしょほう, when: {on: prescription|medication}}
    - {ja: 再処方, reading: さいしょほう, when: {of: prescription|medication}}
  reflection:
    - {ja: 映った 姿, reading: うつった すがた, when: {head: look|look at|see|stare|stare at|admire|watch|catch}}
    - {ja: 映った 姿, reading: うつった すがた, when: {in: mirror|water|lake|window|glass|pond}}
    - {ja: 反射, reading: はんしゃ, when: {of: light|sound|sun|sunlight}}
    - {ja: 熟考, reading: じゅっこう, when: {preposition: on|upon|after}}
    - {ja: 熟考, reading: じゅっこう, when: {owner: DURATION|week|moment}}
  reflex: {ja: 反射神経, reading: はんしゃしんけい, when: {plural: yes}}
  reform: {ja: 改革, reading: かいかく}
  refreshment: {ja: 気分転換, reading: きぶんてんかん}
  refreshments: {ja: 軽食, reading: けいしょく, is: FOOD}
  refrigerator: {ja: 冷蔵庫, reading: れいぞうこ, counter: 台}
  refuge: {ja: 避難所, reading: ひなんじょ, is: PLACE}
  refugee: {ja: 難民, reading: なんみん, is: PERSON}
  refund: {ja: 返金, reading: へんきん, is: COST}
  refund policy: {ja: 返金規定, reading: へんきんきてい}
  refusal: {ja: 拒否, reading: きょひ}
  regard:
    - {ja: 点, reading: てん, when: {preposition: in, modifier: this|that}}
    - {ja: 配慮, reading: はいりょ, particles: {for: への}, when: {for: feeling|safety|others|other|life|law, modifier: "!high|!great"}}
    - {ja: 敬意, reading: けいい}
  regime: {ja: 政権, reading: せいけん}
  region: {ja: 地域, reading: ちいき, is: AREA}
  register:
    - {ja: 登録簿, reading: とうろくぼ, when: {modifier: the|a, head: sign|enter|keep}}
    - {ja: レジ, when: {modifier: the|a}}
    - {ja: 名簿, reading: めいぼ, when: {head: sign}}
  regret: {ja: 後悔, reading: こうかい}
  regular:
    - {ja: 常連, reading: じょうれん, is: PERSON, when: {modifier: a}}
    - {ja: 常連, reading: じょうれん, is: PERSON, when: {plural: yes}}
    - {ja: レギュラー, when: {role: obj|nmod}}
    - {ja: レギュラー, when: {preposition: with, head: fill|fill up}}
  regular employment: {ja: 定職, reading: ていしょく}
  regular intervals: {ja: 一定の 間隔, reading: いっていの かんかく}
  regular time: {ja: いつもの 時間, reading: いつもの じかん}
  regulation: {ja: 規制, reading: きせい}
  rehab: {ja: リハビリ}
  rehabilitation: {ja: リハビリ}
  reins: {ja: 手綱, reading: たづな}
  reject: {ja: 不良品, reading: ふりょうひん, when: {modifier: a|factory}}
  relation:
    - {ja: 親戚, reading: しんせき, when: {modifier: poor|blood}}
    - {ja: 関係, reading: かんけい, particles: {with: との}}
  relationship: {ja: 関係, reading: かんけい, particles: {with: との}}
  relative: {ja: 親戚, reading: しんせき, is: PERSON}
  relativity: {ja: 相対性, reading: そうたいせい}
  release:
    - {ja: 釈放, reading: しゃくほう, when: {owner: his|her|their, preposition: for, head: action|行動を 起こす|demand|call|campaign|negotiate|appeal|pray}}
    - {ja: 釈放, reading: しゃくほう, when: {of: prisoner|hostage|suspect}}
    - {ja: リリース}
  release date: {ja: 発売日, reading: はつばいび}
  relief: {ja: 安心, reading: あんしん}
  religion: {ja: 宗教, reading: しゅうきょう}
  reluctance: {ja: ためらい}
  remainder: {ja: 残り, reading: のこり}
  remains: {ja: 遺跡, reading: いせき}
  remark: {ja: 発言, reading: はつげん}
  remedy:
    - {ja: 対策, reading: たいさく, particles: {for: への}, when: {for: crime|unemployment|problem|inflation|situation|poverty|pollution}}
    - {ja: 薬, reading: くすり, particles: {for: の}, when: {for: cold|cough|headache|common cold|hangover|pain|fever}}
    - {ja: 治療法, reading: ちりょうほう, particles: {for: の}}
  reminder: {ja: リマインダー}
  remorse: {ja: 後悔, reading: こうかい}
  remote: {ja: リモコン, when: {role: obj|nsubj}}
  remote control: {ja: リモコン, is: TOOL, counter: 台}
  remote work: {ja: リモートワーク}
  removal: {ja: 除去, reading: じょきょ}
  rendering: {ja: レンダリング}
  renewable energy: {ja: 再生可能エネルギー, reading: さいせいかのうエネルギー}
  rent: {ja: 家賃, reading: やちん, is: COST}
  rep: {ja: 担当者, reading: たんとうしゃ, is: PERSON}
  repair: {ja: 修理, reading: しゅうり}
  repellent|repellant: {ja: 虫よけ, reading: むしよけ}
  replacement:
    - {ja: 交換品, reading: こうかんひん, when: {for: part|item|product|battery}}
    - {ja: 後任, reading: こうにん, is: PERSON, when: {for: PERSON}}
    - {ja: 交換, reading: こうかん, when: {of: any}}
    - {ja: 交換, reading: こうかん, when: {head: part|cost|battery}}
    - {ja: 交換品, reading: こうかんひん, when: {head: send|ship|order|get|want|like|receive|request}}
  reply: {ja: 返事, reading: へんじ, particles: {to: への}}
  report:
    - {ja: 報道, reading: ほうどう, when: {modifier: newspaper|press|media|tv}}
    - {ja: 報告, reading: ほうこく, when: {modifier: false|eyewitness}}
    - {ja: レポート, is: INFORMATION, when: {clause: write|finish|hand in|submit|turn in}}
    - {ja: 報告書, reading: ほうこくしょ, is: INFORMATION, particles: {on: についての}}
  report card: {ja: 成績表, reading: せいせきひょう}
  reporter: {ja: 記者, reading: きしゃ, is: PERSON}
  representative: {ja: 担当者, reading: たんとうしゃ, is: PERSON, when: {head: speak|talk|transfer|connect|contact|call}}
  reptile: {ja: 爬虫類, reading: はちゅうるい, is: ANIMAL}
  reputation: {ja: 評判, reading: ひょうばん}
  request:
    - {ja: 頼み, reading: たのみ, when: {head: refuse|decline|turn down|reject|grant|deny|ignore|listen to, owner: my|his|her|their}}
    - {ja: ご要望, reading: ごようぼう, when: {owner: your}}
    - {ja: お願い, reading: おねがい, when: {head: have}}
    - {ja: 要求, reading: ようきゅう, particles: {for: の}, when: {for: any}}
    - {ja: 依頼, reading: いらい}
  requirement: {ja: 条件, reading: じょうけん}
  rescue: {ja: 救助, reading: きゅうじょ}
  rescue team: {ja: 救助隊, reading: きゅうじょたい, is: ORGANISATION}
  research: {ja: 研究, reading: けんきゅう, particles: {on: の, into: の}}
  research and development: {ja: 研究開発, reading: けんきゅうかいはつ}
  research paper: {ja: 研究論文, reading: けんきゅうろんぶん}
  researcher: {ja: 研究者, reading: けんきゅうしゃ, is: PERSON}
  reservation: {ja: 予約, reading: よやく, is: BOOKING, counter: 件, particles: {for: の, at: の, on: の}, also: [reservaton, reservtion, resevation, reseravtion]}
  resident: {ja: 住民, reading: じゅうみん, is: PERSON}
  residential neighborhood|residential district|residential area: {ja: 住宅街, reading: じゅうたくがい, is: PLACE}
  resignation:
    - {ja: 辞表, reading: じひょう, when: {head: hand in|submit|send in|tender|accept}}
    - {ja: 辞任, reading: じにん}
  resolution:
    - {ja: 決議, reading: けつぎ, when: {clause: pass|adopt|reject|vote|approve|propose|veto|submit, modifier: "!new year's"}}
    - {ja: 決議, reading: けつぎ, when: {modifier: un|united nations|council|compromise|joint|draft}}
    - {ja: 解決, reading: かいけつ, particles: {to: の}, when: {to: problem|conflict|dispute|crisis|issue}}
    - {ja: 解決, reading: かいけつ, when: {of: problem|conflict|dispute|crisis|issue}}
    - {ja: 解像度, reading: かいぞうど, is: ATTRIBUTE, when: {clause: low|high}}
    - {ja: 解像度, reading: かいぞうど, is: ATTRIBUTE, when: {modifier: high|low|screen|image|display}}
    - {ja: 決意, reading: けつい}
  resource: {ja: 資源, reading: しげん}
  respect:
    - {ja: 点, reading: てん, when: {preposition: in, modifier: "any|!some"}}
    - {ja: 尊敬, reading: そんけい, when: {head: earn|win|gain|deserve|lose|command|gaze|look|worthy|receive|feeling}}
    - {ja: 敬意, reading: けいい, particles: {for: への}}
  respectful language: {ja: 敬語, reading: けいご}
  respondent: {ja: 回答者, reading: かいとうしゃ, is: PERSON}
  response:
    - {ja: 反応, reading: はんのう, particles: {to: への}, when: {modifier: quick|little|positive|negative|emotional|immune|favorable|mixed|enthusiastic|public}}
    - {ja: 対応, reading: たいおう, particles: {to: への}, when: {to: crisis|disaster|emergency|accident|earthquake|situation|problem}}
    - {ja: 返答, reading: へんとう, particles: {to: への}}
  responsibility: {ja: 責任, reading: せきにん, particles: {for: の}}
  rest:
    - {ja: 休憩, reading: きゅうけい, when: {modifier: short|brief|little, of: none}}
    - {ja: 残り, reading: のこり, when: {modifier: the, of: none, next: "!room|!area|!stop"}}
    - {ja: 休み, reading: やすみ, when: {head: take|need|get}}
    - {ja: ほかの 人たち, reading: ほかの ひとたち, when: {of: world|class|family}}
    - {ja: 残り, reading: のこり, when: {of: any}}
    - {ja: 休息, reading: きゅうそく}
  rest of the day: {ja: 今日の 残り, reading: きょうの のこり}
  rest of the team: {ja: ほかの メンバー, is: PERSON}
  rest room: {ja: トイレ, is: PLACE}
  restaurant: {ja: レストラン, is: PLACE, counter: 軒}
  restocking fee: {ja: 返品手数料, reading: へんぴんてすうりょう, is: COST}
  restriction: {ja: 制限, reading: せいげん, particles: {on: の}}
  restroom: {ja: トイレ, is: PLACE}
  result: {ja: 結果, reading: けっか}
  resurrection: {ja: 復活, reading: ふっかつ}
  retailer: {ja: 小売店, reading: こうりてん}
  retirement: {ja: 退職, reading: たいしょく}
  retirement age: {ja: 定年, reading: ていねん}
  retreat: {ja: 撤退, reading: てったい}
  return:
    - {ja: 返品, reading: へんぴん, when: {sentence: receipt|refund|exchange, plural: yes}}
    - {ja: 収益, reading: しゅうえき, when: {"on": investment|capital|asset|money}}
    - {ja: 帰還, reading: きかん, when: {of: astronaut|soldier|troop|spacecraft|hero}}
    - {ja: 申告書, reading: しんこくしょ, when: {modifier: tax}}
    - {ja: 収益, reading: しゅうえき, when: {modifier: high|annual}}
    - {ja: 帰り, reading: かえり}
  return label: {ja: 返品用ラベル, reading: へんぴんようラベル}
  return on investment: {ja: 投資対効果, reading: とうしたいこうか}
  return policy: {ja: 返品規定, reading: へんぴんきてい}
  reunion: {ja: 同窓会, reading: どうそうかい, is: EVENT, when: {modifier: school|class|college|alumni|university}}
  revenue shortfall: {ja: 歳入不足, reading: さいにゅうぶそく}
  review:
    - {ja: 評価, reading: ひょうか, when: {head: get|receive, modifier: great|good|bad|mixed|terrible|rave}}
    - {ja: レビュー, is: INFORMATION}
  revision:
    - {ja: 改正, reading: かいせい, when: {of: rule|law|constitution|treaty|regulation}}
    - {ja: 修正, reading: しゅうせい, when: {head: need|make|require}}
  revisionist: {ja: 修正主義者, reading: しゅうせいしゅぎしゃ, is: PERSON}
  revolution: {ja: 革命, reading: かくめい, is: EVENT}
  revolutionary: {ja: 革命家, reading: かくめいか, is: PERSON}
  reward: {ja: 報酬, reading: ほうしゅう}
  rewards card: {ja: ポイントカード}
  rhino|rhinoceros: {ja: サイ, is: ANIMAL}
  ribbon: {ja: リボン}
  rice:
    - {ja: 米, reading: こめ, when: {head: shortage|harvest|field|production|water|bag|sack|cultivate|plant}}
    - {ja: 米, reading: こめ, when: {head: buy|grow|harvest|import|export|produce|kilogram|price|sack|bag|crop}}
    - {ja: 米, reading: こめ, is: FOOD, when: {clause: grow|import|export|produce}}
    - {ja: 米, reading: こめ, is: FOOD, when: {head: grow|import|export|produce|buy|sell|crop|price}}
    - {ja: ご飯, reading: ごはん, is: FOOD}
  rice cooker: {ja: 炊飯器, reading: すいはんき}
  rice crop: {ja: 米の 作柄, reading: こめの さくがら}
  rice farming|rice growing: {ja: 稲作, reading: いなさく}
  rice field: {ja: 田んぼ, reading: たんぼ, is: PLACE}
  rich food: {ja: こってりした 料理, reading: こってりした りょうり, is: FOOD}
  rich man: {ja: 金持ち, reading: かねもち, is: PERSON}
  rich people: {ja: お金持ち, reading: おかねもち, is: PERSON}
  riddle: {ja: なぞなぞ}
  ride:
    - {ja: 乗り物, reading: のりもの, when: {plural: yes, preposition: "on"}}
    - {ja: 移動, reading: いどう, is: TRIP, when: {modifier: bus|train|taxi|car|boat, role: nsubj}}
    - {ja: 乗車, reading: じょうしゃ}
  rider: {ja: 乗り手, reading: のりて, is: PERSON}
  ridiculousness: {ja: ばかばかしさ}
  right:
    - {ja: 権利, reading: けんり, when: {plural: yes}}
    - {ja: 右, reading: みぎ, when: {preposition: on|to, acl: none}}
    - {ja: 右, reading: みぎ, is: PLACE, when: {head: turn|look|see|keep|go}}
    - {ja: 権利, reading: けんり}
  right and wrong:
    - {ja: 善悪, reading: ぜんあく, when: {role: obj|nmod|obl}}
    - {ja: 善悪, reading: ぜんあく}
  right ankle: {ja: 右足首, reading: みぎあしくび}
  right fielder: {ja: 右翼手, reading: うよくしゅ, is: PERSON}
  right hand: {ja: 右手, reading: みぎて}
  right hand man: {ja: 右腕, reading: みぎうで, is: PERSON}
  right lane: {ja: 右車線, reading: みぎしゃせん}
  right or wrong: {ja: 善悪, reading: ぜんあく, when: {role: obj|nmod|obl}}
  right side: {ja: 右側, reading: みぎがわ}
  ring:
    - {ja: リング, when: {modifier: boxing|wrestling}}
    - {ja: 輪, reading: わ, when: {modifier: smoke}}
    - {ja: 組織, reading: そしき, when: {modifier: spy|drug}}
    - {ja: 環, reading: わ, when: {of: saturn}}
    - {ja: 指輪, reading: ゆびわ}
  riot: {ja: 暴動, reading: ぼうどう, is: EVENT}
  rip off: {ja: ぼったくり, when: {predicate: yes}}
  ripoff: {ja: ぼったくり, when: {predicate: yes}}
  rise: {ja: 上昇, reading: じょうしょう, particles: {in: の}}
  rise and fall: {ja: 浮き沈み, reading: うきしずみ}
  risk: {ja: リスク}
  risotto: {ja: リゾット, is: FOOD}
  ritual: {ja: 儀式, reading: ぎしき, is: EVENT}
  rival: {ja: ライバル, is: PERSON}
  rival company: {ja: ライバル会社, reading: ライバルがいしゃ, is: ORGANISATION}
  river: {ja: 川, reading: かわ, is: PLACE, counter: 本}
  road: {ja: 道, reading: みち, is: PLACE, counter: 本}
  road map: {ja: ロードマップ}
  road trip: {ja: ドライブ旅行, reading: ドライブりょこう, is: TRIP}
  road work: {ja: 道路工事, reading: どうろこうじ}
  roadmap: {ja: ロードマップ}
  roadwork: {ja: 道路工事, reading: どうろこうじ}
  roar: {ja: 轟音, reading: ごうおん}
  robber: {ja: 強盗, reading: ごうとう, is: PERSON}
  robin: {ja: コマドリ, is: ANIMAL}
  robot: {ja: ロボット, is: TOOL, counter: 台}
  rock:
    - {ja: ロック, when: {role: nsubj, plural: no, clause: appeal|appeal to|popular}}
    - {ja: ロック, when: {head: listen|listen to|like|love|prefer|play|band|concert, plural: no}}
    - {ja: ロック, when: {clause: listen to|like|play}}
    - {ja: 岩, reading: いわ}
  rock band: {ja: ロックバンド}
  rock climbing: {ja: ロッククライミング}
  rock music: {ja: ロック}
  rock paper scissors: {ja: じゃんけん}
  rock singer: {ja: ロック歌手, reading: ロックかしゅ, is: PERSON}
  rocket: {ja: ロケット, is: TRANSPORT, counter: 機}
  rocket science: {ja: そんなに 難しい こと, reading: そんなに むずかしい こと}
  roi: {ja: 投資対効果, reading: とうしたいこうか}
  role: {ja: 役割, reading: やくわり}
  role model: {ja: お手本, reading: おてほん, is: PERSON}
  roll:
    - {ja: ロールパン, is: FOOD, when: {head: eat|bake|butter}}
    - {ja: ロールパン, is: FOOD, when: {modifier: bread|dinner|buttered}}
  roll of film: {ja: フィルム, counter: 本}
  rolling pin: {ja: 麺棒, reading: めんぼう, is: TOOL}
  rollout: {ja: 導入, reading: どうにゅう}
  rom com: {ja: ラブコメ}
  romans: {ja: ローマ人, reading: ろーまじん, is: PERSON}
  romantic comedy: {ja: ラブコメ}
  romcom: {ja: ラブコメ}
  roof: {ja: 屋根, reading: やね, is: PLACE}
  room:
    - {ja: 余地, reading: よち, particles: {for: の}, when: {for: doubt|improvement|argument|discussion|negotiation|compromise|error|choice}}
    - {ja: 余地, reading: よち, when: {for: doubt|improvement|argument|discussion|negotiation|error|compromise|debate}}
    - {ja: 場所, reading: ばしょ, when: {head: make}}
    - {ja: 余地, reading: よち, when: {modifier: little}}
    - {ja: 余裕, reading: よゆう, particles: {for: の, in: に}, when: {modifier: "none|no|enough|any|more|much", number: none, plural: no, owner: none, in: suitcase|bag|car|taxi|trunk|fridge|backpack|van|elevator}}
    - {ja: 部屋, reading: へや, is: ROOM, counter: 部屋}
  room for doubt: {ja: 疑いの 余地, reading: うたがいの よち}
  room for improvement: {ja: 改善の 余地, reading: かいぜんの よち}
  rooming house|boarding house: {ja: 下宿, reading: げしゅく, is: LODGING}
  roommate: {ja: ルームメート, is: PERSON}
  root: {ja: 根, reading: ね}
  root canal: {ja: 根管治療, reading: こんかんちりょう}
  root cause: {ja: 根本原因, reading: こんぽんげんいん}
  rope: {ja: ロープ, is: TOOL, counter: 本}
  rose: {ja: バラ, counter: 本}
  rosebush: {ja: バラの 木, reading: バラの き}
  rosemary: {ja: ローズマリー, is: FOOD}
  rough estimate: {ja: 概算, reading: がいさん}
  rough sea: {ja: 荒海, reading: あらうみ}
  round:
    - {ja: ラウンド, when: {modifier: first|second|third|final|next|last}}
    - {ja: 巡回, reading: じゅんかい, when: {plural: yes, owner: any}}
    - {ja: ラウンド, when: {number: any}}
  roundabout: {ja: ロータリー, when: {preposition: any}}
  route: {ja: ルート}
  routine: {ja: 日課, reading: にっか}
  row: {ja: 列, reading: れつ, is: PLACE, counter: 列}
  royal family: {ja: 王室, reading: おうしつ}
  royalty: {ja: 王族, reading: おうぞく}
  rubbish:
    - {ja: ばかな こと, when: {head: talk}}
    - {ja: ごみ}
  ruckus: {ja: 騒動, reading: そうどう}
  rudeness: {ja: 無礼, reading: ぶれい}
  rug: {ja: じゅうたん}
  rugby: {ja: ラグビー}
  ruin: {ja: 遺跡, reading: いせき, is: PLACE, when: {plural: yes}}
  ruins: {ja: 遺跡, reading: いせき, is: PLACE}
  rule:
    - {ja: 支配, reading: しはい, when: {modifier: british|foreign|colonial|military|roman}}
    - {ja: ルール, when: {of: game|soccer|baseball|chess|tennis}}
    - {ja: 規則, reading: きそく}
  rule of thumb: {ja: 目安, reading: めやす}
  ruler:
    - {ja: 定規, reading: じょうぎ, when: {modifier: plastic|wooden|straight}}
    - {ja: 定規, reading: じょうぎ, when: {head: use|borrow|lend}}
  ruling: {ja: 判決, reading: はんけつ}
  ruling party: {ja: 与党, reading: よとう, is: ORGANISATION}
  rumor: {ja: 噂, reading: うわさ}
  rumour: {ja: 噂, reading: うわさ}
  run:
    - {ja: 点, reading: てん, when: {number: any, head: score|allow|drive in}}
    - {ja: ランニング, when: {modifier: a|morning|daily, head: go|go for|take}}
  runaway: {ja: 家出人, reading: いえでにん, is: PERSON}
  runner: {ja: ランナー, is: PERSON}
  running: {ja: ランニング}
  running mate: {ja: 副大統領候補, reading: ふくだいとうりょうこうほ, is: PERSON}
  running shoes: {ja: ランニングシューズ}
  runny nose: {ja: 鼻水, reading: はなみず}
  rural life: {ja: 田舎暮らし, reading: いなかぐらし}
  rush hour: {ja: ラッシュアワー}
  rye: {ja: ライ麦, reading: ライむぎ}
