# Everyday abstract nouns: thought, feeling, character, circumstances, measures and time.
nouns:
  # Thought
  mind: {ja: 心, reading: こころ}
  soul: {ja: 魂, reading: たましい}
  spirit:
    - {ja: 気分, reading: きぶん, when: {plural: yes}}
    - {ja: 精神, reading: せいしん}
  idea: {ja: 考え, reading: かんがえ}
  thought: {ja: 考え, reading: かんがえ}
  notion: {ja: 考え, reading: かんがえ}
  concept: {ja: 概念, reading: がいねん}
  view:
    - {ja: 見解, reading: けんかい, when: {head: express|share|agree|support}}
    - {ja: 眺め, reading: ながめ}
  point of view: {ja: 観点, reading: かんてん, also: [viewpoint]}
  belief: {ja: 信念, reading: しんねん}
  faith: {ja: 信仰, reading: しんこう}
  principle:
    - {ja: 主義, reading: しゅぎ, when: {owner: any}}
    - {ja: 原則, reading: げんそく}
  ideal: {ja: 理想, reading: りそう}
  knowledge: {ja: 知識, reading: ちしき}
  wisdom: {ja: 知恵, reading: ちえ}
  intelligence: {ja: 知能, reading: ちのう}
  ignorance: {ja: 無知, reading: むち}
  understanding: {ja: 理解, reading: りかい}
  misunderstanding: {ja: 誤解, reading: ごかい}
  memory:
    - {ja: 思い出, reading: おもいで, when: {modifier: happy|fond|childhood|pleasant|wonderful}}
    - {ja: 記憶, reading: きおく}
  imagination: {ja: 想像力, reading: そうぞうりょく}
  image: {ja: イメージ}
  impression: {ja: 印象, reading: いんしょう}
  illusion: {ja: 錯覚, reading: さっかく}
  dream: {ja: 夢, reading: ゆめ}
  nightmare: {ja: 悪夢, reading: あくむ}
  vision:
    - {ja: 視力, reading: しりょく, when: {modifier: perfect|poor|good|bad}}
    - {ja: ビジョン}
  attention: {ja: 注意, reading: ちゅうい}
  care: {ja: 注意, reading: ちゅうい}
  consideration: {ja: 考慮, reading: こうりょ}
  judgment: {ja: 判断, reading: はんだん, also: [judgement]}
  decision: {ja: 決定, reading: けってい}
  determination: {ja: 決意, reading: けつい}
  resolution: {ja: 決意, reading: けつい}
  conclusion: {ja: 結論, reading: けつろん}
  choice: {ja: 選択, reading: せんたく}
  option: {ja: 選択肢, reading: せんたくし}
  alternative: {ja: 代わりの 手段, reading: かわりの しゅだん}
  preference: {ja: 好み, reading: このみ}
  favorite: {ja: お気に入り, reading: おきにいり, also: [favourite]}
  guess: {ja: 推測, reading: すいそく}
  doubt: {ja: 疑い, reading: うたがい}
  suspicion: {ja: 疑い, reading: うたがい}
  prejudice: {ja: 偏見, reading: へんけん}
  sense: {ja: 感覚, reading: かんかく}
  common sense: {ja: 常識, reading: じょうしき}
  sense of humor: {ja: ユーモアの センス}
  instinct: {ja: 本能, reading: ほんのう}
  conscience: {ja: 良心, reading: りょうしん}
  consciousness: {ja: 意識, reading: いしき}
  plan: {ja: 計画, reading: けいかく, particles: {for: の}}
  scheme: {ja: 計画, reading: けいかく}
  strategy: {ja: 戦略, reading: せんりゃく}
  preparation: {ja: 準備, reading: じゅんび, particles: {for: の}}
  arrangement: {ja: 手配, reading: てはい}
  purpose: {ja: 目的, reading: もくてき}
  aim: {ja: 目的, reading: もくてき}
  goal: {ja: 目標, reading: もくひょう}
  target: {ja: 目標, reading: もくひょう}
  intention: {ja: 意図, reading: いと}
  motive: {ja: 動機, reading: どうき}
  will: {ja: 意志, reading: いし}
  priority: {ja: 優先事項, reading: ゆうせんじこう}

  # Feeling
  feeling: {ja: 気持ち, reading: きもち}
  emotion: {ja: 感情, reading: かんじょう}
  mood:
    - {ja: 機嫌, reading: きげん, when: {modifier: bad|good}}
    - {ja: 気分, reading: きぶん}
  temper: {ja: 気性, reading: きしょう}
  love: {ja: 愛, reading: あい, particles: {for: への}}
  affection: {ja: 愛情, reading: あいじょう}
  friendship: {ja: 友情, reading: ゆうじょう}
  passion: {ja: 情熱, reading: じょうねつ}
  enthusiasm: {ja: 熱意, reading: ねつい}
  interest:
    - {ja: 利子, reading: りし, when: {clause: pay|charge|bear}}
    - {ja: 興味, reading: きょうみ, particles: {in: への}}
  curiosity: {ja: 好奇心, reading: こうきしん}
  hope: {ja: 希望, reading: きぼう}
  wish: {ja: 願い, reading: ねがい}
  desire: {ja: 欲望, reading: よくぼう}
  ambition: {ja: 野心, reading: やしん}
  expectation: {ja: 期待, reading: きたい}
  temptation: {ja: 誘惑, reading: ゆうわく}
  happiness: {ja: 幸福, reading: こうふく}
  joy: {ja: 喜び, reading: よろこび}
  delight: {ja: 喜び, reading: よろこび}
  pleasure: {ja: 楽しみ, reading: たのしみ}
  fun: {ja: 楽しみ, reading: たのしみ}
  satisfaction: {ja: 満足, reading: まんぞく}
  comfort: {ja: 快適さ, reading: かいてきさ}
  relief: {ja: 安心, reading: あんしん}
  excitement: {ja: 興奮, reading: こうふん}
  surprise: {ja: 驚き, reading: おどろき}
  shock: {ja: ショック}
  fear: {ja: 恐怖, reading: きょうふ}
  horror: {ja: 恐怖, reading: きょうふ}
  terror: {ja: 恐怖, reading: きょうふ}
  panic: {ja: パニック}
  anxiety: {ja: 不安, reading: ふあん}
  worry: {ja: 心配, reading: しんぱい}
  concern: {ja: 懸念, reading: けねん}
  anger: {ja: 怒り, reading: いかり}
  rage: {ja: 激怒, reading: げきど}
  hatred: {ja: 憎しみ, reading: にくしみ}
  jealousy: {ja: 嫉妬, reading: しっと}
  sorrow: {ja: 悲しみ, reading: かなしみ}
  grief: {ja: 悲しみ, reading: かなしみ}
  sadness: {ja: 悲しみ, reading: かなしみ}
  loneliness: {ja: 孤独, reading: こどく}
  despair: {ja: 絶望, reading: ぜつぼう}
  depression: {ja: うつ病, reading: うつびょう}
  disappointment: {ja: 失望, reading: しつぼう}
  regret: {ja: 後悔, reading: こうかい}
  guilt: {ja: 罪悪感, reading: ざいあくかん}
  shame: {ja: 恥, reading: はじ}
  pity: {ja: 残念, reading: ざんねん, conj: na}
  sympathy: {ja: 同情, reading: どうじょう}
  mercy: {ja: 慈悲, reading: じひ}
  gratitude: {ja: 感謝, reading: かんしゃ}
  respect: {ja: 敬意, reading: けいい, particles: {for: への}}
  admiration: {ja: 感嘆, reading: かんたん}
  trust: {ja: 信頼, reading: しんらい}
  confidence: {ja: 自信, reading: じしん}
  pride: {ja: 誇り, reading: ほこり}
  honor: {ja: 名誉, reading: めいよ, also: [honour]}
  dignity: {ja: 威厳, reading: いげん}

  # Character and conduct
  character:
    - {ja: 登場人物, reading: とうじょうじんぶつ, is: PERSON, when: {modifier: main|favorite}}
    - {ja: 性格, reading: せいかく}
  personality: {ja: 人柄, reading: ひとがら}
  attitude: {ja: 態度, reading: たいど}
  behavior: {ja: 行動, reading: こうどう, also: [behaviour]}
  conduct: {ja: 行い, reading: おこない}
  deed: {ja: 行い, reading: おこない}
  act: {ja: 行為, reading: こうい}
  action: {ja: 行動, reading: こうどう}
  reaction: {ja: 反応, reading: はんのう, particles: {to: への}}
  manner: {ja: 態度, reading: たいど}
  manners: {ja: マナー}
  habit: {ja: 習慣, reading: しゅうかん}
  ability: {ja: 能力, reading: のうりょく}
  talent: {ja: 才能, reading: さいのう, particles: {for: の}}
  skill: {ja: 技術, reading: ぎじゅつ}
  technique: {ja: 技術, reading: ぎじゅつ}
  experience: {ja: 経験, reading: けいけん}
  effort: {ja: 努力, reading: どりょく}
  attempt: {ja: 試み, reading: こころみ}
  try: {ja: 試み, reading: こころみ}
  challenge: {ja: 挑戦, reading: ちょうせん}
  courage: {ja: 勇気, reading: ゆうき}
  patience: {ja: 忍耐, reading: にんたい}
  diligence: {ja: 勤勉さ, reading: きんべんさ}
  honesty: {ja: 正直さ, reading: しょうじきさ}
  kindness: {ja: 親切, reading: しんせつ}
  hospitality: {ja: おもてなし}
  virtue: {ja: 美徳, reading: びとく}
  evil: {ja: 悪, reading: あく}
  innocence: {ja: 無実, reading: むじつ}
  carelessness: {ja: 不注意, reading: ふちゅうい}
  rudeness: {ja: 無礼, reading: ぶれい}
  humor: {ja: ユーモア, also: [humour]}
  wit: {ja: 機知, reading: きち}
  charm: {ja: 魅力, reading: みりょく}
  beauty: {ja: 美しさ, reading: うつくしさ}
  appearance: {ja: 外見, reading: がいけん}
  look: {ja: 表情, reading: ひょうじょう}
  glance: {ja: 一目, reading: ひとめ}
  sight:
    - {ja: 視力, reading: しりょく, when: {owner: any}}
    - {ja: 景色, reading: けしき, when: {modifier: beautiful|wonderful}}
    - {ja: 光景, reading: こうけい}
  strength: {ja: 力, reading: ちから}
  power:
    - {ja: 電気, reading: でんき, when: {clause: out|go out|off|fail}}
    - {ja: 力, reading: ちから}
  force: {ja: 力, reading: ちから}
  weakness: {ja: 弱点, reading: じゃくてん}
  reputation: {ja: 評判, reading: ひょうばん}
  profile: {ja: プロフィール}
  fame: {ja: 名声, reading: めいせい}
  popularity: {ja: 人気, reading: にんき}
  status: {ja: 地位, reading: ちい}
  privacy: {ja: プライバシー}
  help: {ja: 助け, reading: たすけ}
  assistance: {ja: 支援, reading: しえん}
  aid: {ja: 援助, reading: えんじょ}
  support: {ja: 支援, reading: しえん}
  cooperation: {ja: 協力, reading: きょうりょく}
  contribution: {ja: 貢献, reading: こうけん, particles: {to: への}}
  protection: {ja: 保護, reading: ほご}
  rescue: {ja: 救助, reading: きゅうじょ}
  search: {ja: 検索, reading: けんさく}
  control: {ja: 管理, reading: かんり}
  use: {ja: 使用, reading: しよう}
  access: {ja: アクセス, particles: {to: への}}
  attendance: {ja: 出席, reading: しゅっせき}
  absence: {ja: 不在, reading: ふざい}
  presence: {ja: 存在, reading: そんざい}
  admission: {ja: 入場, reading: にゅうじょう}

  # Circumstances
  problem: {ja: 問題, reading: もんだい, particles: {with: の}}
  matter:
    - {ja: 物質, reading: ぶっしつ, when: {modifier: organic|solid|dark}}
    - {ja: 問題, reading: もんだい}
  issue: {ja: 問題, reading: もんだい}
  trouble:
    - {ja: 悩み, reading: なやみ, when: {plural: yes, owner: any}}
    - {ja: 面倒, reading: めんどう}
  difficulty: {ja: 困難, reading: こんなん}
  hardship: {ja: 苦労, reading: くろう}
  obstacle: {ja: 障害, reading: しょうがい}
  burden: {ja: 負担, reading: ふたん}
  pressure: {ja: 圧力, reading: あつりょく}
  inconvenience: {ja: 不便, reading: ふべん}
  convenience: {ja: 都合, reading: つごう}
  confusion: {ja: 混乱, reading: こんらん}
  mess: {ja: 散らかった 状態, reading: ちらかった じょうたい}
  fuss: {ja: 大騒ぎ, reading: おおさわぎ}
  mistake: {ja: 間違い, reading: まちがい}
  error: {ja: 誤り, reading: あやまり}
  fault:
    - {ja: せい, when: {owner: my|your|our}}
    - {ja: 欠点, reading: けってん}
  solution: {ja: 解決策, reading: かいけつさく, particles: {to: の}}
  way:
    - {ja: やり方, reading: やりかた, when: {acl: any, clause: like|hate|love|dislike|criticize|change}}
    - {ja: 道, reading: みち, when: {clause: ask|show|tell|know|find|lose, acl: none, of: none}}
    - {ja: 道, reading: みち, is: PLACE, when: {head: lose|ask|show|tell|find|block}}
    - {ja: 方法, reading: ほうほう}
  method: {ja: 方法, reading: ほうほう}
  means:
    - {ja: 財力, reading: ざいりょく, when: {preposition: beyond|within}}
    - {ja: 手段, reading: しゅだん}
  measure: {ja: 対策, reading: たいさく}
  approach: {ja: アプローチ}
  step:
    - {ja: 階段, reading: かいだん, when: {plural: yes, preposition: on|up|down}}
    - {ja: 歩, reading: ほ, unit: yes, when: {number: any}}
    - {ja: 一歩, reading: いっぽ}
  process: {ja: 過程, reading: かてい}
  system: {ja: システム}
  structure: {ja: 構造, reading: こうぞう}
  function: {ja: 機能, reading: きのう}
  case:
    - {ja: 事件, reading: じけん, when: {clause: solve|investigate|try|close|handle}}
    - {ja: 箱, reading: ばこ, when: {clause: carry|open}}
    - {ja: 事件, reading: じけん, when: {head: investigate|solve}}
    - {ja: 事件, reading: じけん, when: {modifier: murder}}
    - {ja: 場合, reading: ばあい}
  situation: {ja: 状況, reading: じょうきょう}
  circumstance: {ja: 事情, reading: じじょう}
  condition:
    - {ja: 条件, reading: じょうけん, when: {head: accept|meet|agree}}
    - {ja: 状態, reading: じょうたい}
  requirement: {ja: 条件, reading: じょうけん}
  affair: {ja: 事件, reading: じけん}
  atmosphere: {ja: 雰囲気, reading: ふんいき}
  surroundings: {ja: 周囲の 環境, reading: しゅういの かんきょう}
  background: {ja: 背景, reading: はいけい}
  fact: {ja: 事実, reading: じじつ}
  truth: {ja: 真実, reading: しんじつ}
  reality: {ja: 現実, reading: げんじつ}
  existence: {ja: 存在, reading: そんざい}
  phenomenon: {ja: 現象, reading: げんしょう}
  mystery: {ja: 謎, reading: なぞ}
  reason: {ja: 理由, reading: りゆう, particles: {for: の}}
  cause: {ja: 原因, reading: げんいん}
  factor: {ja: 要因, reading: よういん}
  origin: {ja: 起源, reading: きげん}
  source: {ja: 源, reading: みなもと}
  basis: {ja: 基礎, reading: きそ}
  foundation: {ja: 土台, reading: どだい}
  result: {ja: 結果, reading: けっか}
  outcome: {ja: 結果, reading: けっか}
  consequence: {ja: 結果, reading: けっか}
  effect:
    - {ja: 影響, reading: えいきょう, when: {on: any}}
    - {ja: 効果, reading: こうか, particles: {on: への}}
  side effect: {ja: 副作用, reading: ふくさよう}
  influence: {ja: 影響, reading: えいきょう, particles: {on: への}}
  impact: {ja: 影響, reading: えいきょう, particles: {on: への}}
  success: {ja: 成功, reading: せいこう}
  failure: {ja: 失敗, reading: しっぱい}
  achievement: {ja: 業績, reading: ぎょうせき}
  chance:
    - {ja: 機会, reading: きかい, when: {acl: any}}
    - {ja: 可能性, reading: かのうせい, when: {of: any}}
    - {ja: チャンス}
  opportunity: {ja: 機会, reading: きかい}
  occasion: {ja: 機会, reading: きかい}
  possibility: {ja: 可能性, reading: かのうせい}
  luck: {ja: 運, reading: うん}
  misfortune: {ja: 不運, reading: ふうん}
  fate: {ja: 運命, reading: うんめい, also: [destiny]}
  coincidence: {ja: 偶然, reading: ぐうぜん}
  danger: {ja: 危険, reading: きけん}
  risk: {ja: リスク}
  safety: {ja: 安全, reading: あんぜん}
  damage: {ja: 被害, reading: ひがい}
  harm: {ja: 害, reading: がい}
  loss: {ja: 損失, reading: そんしつ}
  destruction: {ja: 破壊, reading: はかい}
  waste: {ja: 無駄, reading: むだ}
  waste of time: {ja: 時間の 無駄, reading: じかんの むだ}
  advantage: {ja: 利点, reading: りてん}
  disadvantage: {ja: 欠点, reading: けってん}
  benefit: {ja: 利益, reading: りえき}
  importance: {ja: 重要性, reading: じゅうようせい}
  necessity: {ja: 必要性, reading: ひつようせい}
  need: {ja: 必要, reading: ひつよう, particles: {for: の}}
  lack: {ja: 不足, reading: ふそく}
  shortage: {ja: 不足, reading: ふそく}
  change:
    - {ja: お釣り, reading: おつり, when: {head: keep|give|get}}
    - {ja: 変更, reading: へんこう, when: {head: make}}
    - {ja: 変化, reading: へんか, particles: {in: の}}
  exchange: {ja: 交換, reading: こうかん}
  progress: {ja: 進歩, reading: しんぽ}
  development: {ja: 発展, reading: はってん}
  growth: {ja: 成長, reading: せいちょう}
  evolution: {ja: 進化, reading: しんか}
  improvement: {ja: 改善, reading: かいぜん, particles: {in: の}}
  increase: {ja: 増加, reading: ぞうか, particles: {in: の}}
  rise: {ja: 上昇, reading: じょうしょう, particles: {in: の}}
  decrease: {ja: 減少, reading: げんしょう, particles: {in: の}}
  decline: {ja: 低下, reading: ていか, particles: {in: の}}
  movement: {ja: 動き, reading: うごき}
  motion: {ja: 動き, reading: うごき}
  tendency: {ja: 傾向, reading: けいこう}
  trend: {ja: 傾向, reading: けいこう}
  relation: {ja: 関係, reading: かんけい, particles: {with: との}}
  relationship: {ja: 関係, reading: かんけい, particles: {with: との}}
  connection: {ja: つながり, particles: {with: との}}
  difference: {ja: 違い, reading: ちがい, particles: {between: の, in: の}}
  comparison: {ja: 比較, reading: ひかく}
  emphasis: {ja: 重点, reading: じゅうてん}
  gap: {ja: 隔たり, reading: へだたり}
  balance: {ja: バランス}
  harmony: {ja: 調和, reading: ちょうわ}
  opposite: {ja: 反対, reading: はんたい}
  exception: {ja: 例外, reading: れいがい}
  example: {ja: 例, reading: れい}
  sign:
    - {ja: 兆し, reading: きざし, when: {of: any}}
    - {ja: 標識, reading: ひょうしき}
  mark:
    - {ja: 点, reading: てん, when: {modifier: good|full|high|bad}}
    - {ja: 印, reading: しるし}
  symbol: {ja: 象徴, reading: しょうちょう}
  trace: {ja: 痕跡, reading: こんせき}

  # Kinds and parts
  kind: {ja: 種類, reading: しゅるい, counter: 種類}
  sort: {ja: 種類, reading: しゅるい, counter: 種類}
  type: {ja: タイプ, counter: 種類}
  variety: {ja: 種類, reading: しゅるい}
  unit: {ja: 単位, reading: たんい}
  setting: {ja: 設定, reading: せってい}
  category: {ja: カテゴリー}
  style: {ja: スタイル}
  pattern: {ja: パターン}
  version: {ja: バージョン}
  form:
    - {ja: 用紙, reading: ようし, counter: 枚, when: {head: fill|fill out|fill in|sign|submit}}
    - {ja: 用紙, reading: ようし, counter: 枚, when: {modifier: application|registration}}
    - {ja: 形, reading: かたち}
  feature: {ja: 特徴, reading: とくちょう}
  characteristic: {ja: 特徴, reading: とくちょう}
  aspect: {ja: 側面, reading: そくめん}
  element: {ja: 要素, reading: ようそ}
  point: {ja: 点, reading: てん}
  part:
    - {ja: 役, reading: やく, when: {clause: play|act|rehearse|study|audition, of: none, owner: any}}
    - {ja: 役, reading: やく, when: {clause: play, of: PERSON|NAMED}}
    - {ja: 部分, reading: ぶぶん}
  section:
    - {ja: 部門, reading: ぶもん, when: {modifier: sales|sale|personnel|accounting}}
    - {ja: セクション}
  piece: {ja: かけら}
  whole: {ja: 全体, reading: ぜんたい}
  pair:
    - {ja: 組, reading: くみ, unit: yes, when: {number: any}}
    - {ja: ペア}
  set: {ja: セット, counter: セット}
  majority: {ja: 大多数, reading: だいたすう}
  minority: {ja: 少数派, reading: しょうすうは}
  line:
    - {ja: 列, reading: れつ, when: {head: wait|stand|join}}
    - {ja: 線, reading: せん, counter: 本}
  circle: {ja: 円, reading: えん}
  triangle: {ja: 三角形, reading: さんかくけい}
  turn: {ja: 番, reading: ばん}
  standard: {ja: 基準, reading: きじゅん}
  criterion: {ja: 基準, reading: きじゅん}
  limit: {ja: 限界, reading: げんかい}
  speed limit: {ja: 制限速度, reading: せいげんそくど}
  range: {ja: 範囲, reading: はんい}
  extent: {ja: 程度, reading: ていど}

  # Attributes
  name: {ja: 名前, reading: なまえ, is: ATTRIBUTE}
  first name: {ja: 下の 名前, reading: したの なまえ, is: ATTRIBUTE, also: [given name]}
  last name: {ja: 名字, reading: みょうじ, is: ATTRIBUTE, also: [family name, surname]}
  full name: {ja: フルネーム, is: ATTRIBUTE}
  nickname: {ja: あだ名, reading: あだな, is: ATTRIBUTE}
  title: {ja: タイトル, is: ATTRIBUTE}
  address: {ja: 住所, reading: じゅうしょ, is: ATTRIBUTE}
  email address: {ja: メールアドレス, is: ATTRIBUTE, also: [e mail address]}
  phone number: {ja: 電話番号, reading: でんわばんごう, is: ATTRIBUTE, also: [telephone number]}
  number:
    - {ja: 数, reading: かず, is: ATTRIBUTE, when: {of: any}}
    - {ja: 番号, reading: ばんごう, is: ATTRIBUTE}
  figure: {ja: 数字, reading: すうじ, is: ATTRIBUTE}
  age:
    - {ja: 時代, reading: じだい, is: WHEN, when: {modifier: ice|stone|modern|golden|computer}}
    - {ja: 年齢, reading: ねんれい, is: ATTRIBUTE}
  sex: {ja: 性別, reading: せいべつ, is: ATTRIBUTE, also: [gender]}
  nationality: {ja: 国籍, reading: こくせき, is: ATTRIBUTE}
  size: {ja: サイズ, is: ATTRIBUTE}
  shape: {ja: 形, reading: かたち, is: ATTRIBUTE}
  color: {ja: 色, reading: いろ, is: ATTRIBUTE, counter: 色, also: [colour]}
  length: {ja: 長さ, reading: ながさ, is: ATTRIBUTE}
  height: {ja: 高さ, reading: たかさ, is: ATTRIBUTE}
  width: {ja: 幅, reading: はば, is: ATTRIBUTE}
  depth: {ja: 深さ, reading: ふかさ, is: ATTRIBUTE}
  weight:
    - {ja: 体重, reading: たいじゅう, is: ATTRIBUTE, when: {owner: my|your|his|her}}
    - {ja: 体重, reading: たいじゅう, is: ATTRIBUTE, when: {head: lose|gain|put on}}
    - {ja: 重さ, reading: おもさ, is: ATTRIBUTE}
  distance: {ja: 距離, reading: きょり, is: ATTRIBUTE}
  direction: {ja: 方向, reading: ほうこう, is: ATTRIBUTE}
  speed: {ja: スピード, is: ATTRIBUTE}
  pace: {ja: ペース, is: ATTRIBUTE}
  temperature:
    - {ja: 熱, reading: ねつ, when: {owner: any}}
    - {ja: 体温, reading: たいおん, is: ATTRIBUTE, when: {owner: my|your|his|her}}
    - {ja: 気温, reading: きおん, is: ATTRIBUTE}
  volume: {ja: 音量, reading: おんりょう, is: ATTRIBUTE}
  quantity: {ja: 量, reading: りょう, is: ATTRIBUTE}
  quality: {ja: 質, reading: しつ, is: ATTRIBUTE}
  value: {ja: 価値, reading: かち, is: ATTRIBUTE}
  level: {ja: レベル, is: ATTRIBUTE}
  rank: {ja: 順位, reading: じゅんい, is: ATTRIBUTE}
  rating: {ja: 評価, reading: ひょうか, is: ATTRIBUTE}
  capacity: {ja: 定員, reading: ていいん, is: ATTRIBUTE}
  population: {ja: 人口, reading: じんこう, is: ATTRIBUTE}
  average: {ja: 平均, reading: へいきん, is: ATTRIBUTE}
  percentage: {ja: 割合, reading: わりあい, is: ATTRIBUTE}
  maximum: {ja: 最大, reading: さいだい, is: ATTRIBUTE}
  minimum: {ja: 最小, reading: さいしょう, is: ATTRIBUTE}

  # Colours
  red: {ja: 赤, reading: あか}
  blue: {ja: 青, reading: あお}
  green: {ja: 緑, reading: みどり}
  yellow: {ja: 黄色, reading: きいろ}
  white: {ja: 白, reading: しろ}
  black: {ja: 黒, reading: くろ}
  brown: {ja: 茶色, reading: ちゃいろ}
  pink: {ja: ピンク}
  purple: {ja: 紫, reading: むらさき}
  gray: {ja: 灰色, reading: はいいろ, also: [grey]}

  # Measures
  meter: {ja: メートル, is: AMOUNT, unit: yes, also: [metre]}
  kilometer: {ja: キロ, is: AMOUNT, unit: yes, also: [kilometre, km]}
  centimeter: {ja: センチ, is: AMOUNT, unit: yes, also: [centimetre, cm]}
  mile: {ja: マイル, is: AMOUNT, unit: yes}
  inch: {ja: インチ, is: AMOUNT, unit: yes}
  gram: {ja: グラム, is: AMOUNT, unit: yes}
  kilogram: {ja: キロ, is: AMOUNT, unit: yes, also: [kilo, kg]}
  ton: {ja: トン, is: AMOUNT, unit: yes}
  liter: {ja: リットル, is: AMOUNT, unit: yes, also: [litre]}
  gallon: {ja: ガロン, is: AMOUNT, unit: yes}
  percent: {ja: パーセント, is: AMOUNT, unit: yes, also: [per cent]}
  calorie: {ja: カロリー, is: AMOUNT, unit: yes}

  # Time in general
  time:
    - {ja: 回, reading: かい, unit: yes, when: {number: any}}
    - {ja: 時間, reading: じかん}
  free time: {ja: 暇な 時間, reading: ひまな じかん, also: [spare time]}
  moment:
    - {ja: 少しの 間, reading: すこしの あいだ, is: DURATION, when: {modifier: a, preposition: none, role: obj|obl}}
    - {ja: 瞬間, reading: しゅんかん, is: WHEN}
  instant: {ja: 瞬間, reading: しゅんかん, is: WHEN}
  period: {ja: 期間, reading: きかん}
  interval: {ja: 間隔, reading: かんかく}
  era: {ja: 時代, reading: じだい, is: WHEN}
  century: {ja: 世紀, reading: せいき, is: WHEN, counter: 世紀}
  date:
    - {ja: デート, is: EVENT, when: {with: any}}
    - {ja: 日付, reading: ひづけ, is: ATTRIBUTE}
  past: {ja: 過去, reading: かこ, is: WHEN}
  future: {ja: 将来, reading: しょうらい, is: WHEN}
  beginning: {ja: 初め, reading: はじめ}
  start: {ja: 始まり, reading: はじまり}
  end: {ja: 終わり, reading: おわり}
  ending: {ja: 結末, reading: けつまつ}
