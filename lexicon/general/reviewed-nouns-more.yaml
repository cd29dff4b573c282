# Nouns that the derived table lacks or gives in an unusual sense. The Japanese is model-written.
nouns:
  jail: {ja: 刑務所, reading: けいむしょ, is: PLACE}
  jerk: {ja: 嫌な やつ, reading: いやな やつ, is: PERSON}
  jeweler: {ja: 宝石商, reading: ほうせきしょう, is: PERSON}
  jews: {ja: ユダヤ人, reading: ユダヤじん, is: PERSON}
  judgement: {ja: 判断, reading: はんだん}
  junior: {ja: 後輩, reading: こうはい, is: PERSON}
  jury: {ja: 陪審員, reading: ばいしんいん, is: PERSON}
  keeper: {ja: 番人, reading: ばんにん, is: PERSON}
  knack: {ja: コツ}
  knitting: {ja: 編み物, reading: あみもの}
  lab: {ja: 研究室, reading: けんきゅうしつ, is: PLACE}
  labour: {ja: 労働, reading: ろうどう}
  lackey: {ja: 手下, reading: てした, is: PERSON}
  landlady: {ja: 大家さん, reading: おおやさん, is: PERSON}
  lark: {ja: ヒバリ, is: ANIMAL}
  layoff: {ja: 一時解雇, reading: いちじかいこ}
  laziness: {ja: 怠惰, reading: たいだ}
  lead: {ja: リード}
  leaflet: {ja: チラシ}
  leak: {ja: 漏れ, reading: もれ}
  leash: {ja: リード}
  ledger: {ja: 台帳, reading: だいちょう}
  leftover: {ja: 残り物, reading: のこりもの, is: FOOD}
  legislation: {ja: 法律, reading: ほうりつ}
  legislator: {ja: 議員, reading: ぎいん, is: PERSON}
  leopard: {ja: ヒョウ, is: ANIMAL}
  licence: {ja: 免許, reading: めんきょ}
  lifespan: {ja: 寿命, reading: じゅみょう}
  lightbulb: {ja: 電球, reading: でんきゅう}
  limb: {ja: 手足, reading: てあし}
  limitation: {ja: 限界, reading: げんかい}
  liquor: {ja: お酒, reading: おさけ, is: FOOD}
  load: {ja: 荷物, reading: にもつ}
  locust: {ja: イナゴ, is: ANIMAL}
  log: {ja: 丸太, reading: まるた}
  longing: {ja: 憧れ, reading: あこがれ}
  loser: {ja: 敗者, reading: はいしゃ, is: PERSON}
  lyrics: {ja: 歌詞, reading: かし}
  machinery: {ja: 機械, reading: きかい}
  mainland: {ja: 本土, reading: ほんど, is: PLACE}
  manga: {ja: 漫画, reading: まんが}
  margin: {ja: 余白, reading: よはく}
  marvel: {ja: 驚異, reading: きょうい}
  mass: {ja: 塊, reading: かたまり}
  mastery: {ja: 習得, reading: しゅうとく}
  math|maths: {ja: 数学, reading: すうがく}
  meanness: {ja: 意地悪さ, reading: いじわるさ}
  mechanism: {ja: 仕組み, reading: しくみ}
  medication: {ja: 薬, reading: くすり}
  merit: {ja: 長所, reading: ちょうしょ}
  midst: {ja: 最中, reading: さなか}
  millionaire: {ja: 大金持ち, reading: おおがねもち, is: PERSON}
  miner: {ja: 鉱山労働者, reading: こうざんろうどうしゃ, is: PERSON}
  miniature: {ja: ミニチュア}
  misanthrope: {ja: 人間嫌い, reading: にんげんぎらい, is: PERSON}
  misconduct: {ja: 不正行為, reading: ふせいこうい}
  misery: {ja: 惨めさ, reading: みじめさ}
  mixture: {ja: 混合物, reading: こんごうぶつ}
  mob: {ja: 暴徒, reading: ぼうと}
  monument: {ja: 記念碑, reading: きねんひ}
  morality: {ja: 道徳, reading: どうとく}
  morals: {ja: 道徳, reading: どうとく}
  motorbike: {ja: バイク, is: TRANSPORT}
  motto: {ja: モットー}
  mount: {ja: 山, reading: やま}
  mountaintop: {ja: 山頂, reading: さんちょう, is: PLACE}
  mower: {ja: 芝刈り機, reading: しばかりき, is: TOOL}
  mucus: {ja: 粘液, reading: ねんえき}
  mule: {ja: ラバ, is: ANIMAL}
  mythology: {ja: 神話, reading: しんわ}
  narcissist: {ja: ナルシスト, is: PERSON}
  narrative: {ja: 物語, reading: ものがたり}
  native: {ja: 地元の 人, reading: じもとの ひと, is: PERSON}
  necktie: {ja: ネクタイ}
  neighbour: {ja: 隣人, reading: りんじん, is: PERSON}
  neighbourhood: {ja: 近所, reading: きんじょ, is: PLACE}
  newbie: {ja: 初心者, reading: しょしんしゃ, is: PERSON}
  nightfall: {ja: 日暮れ, reading: ひぐれ}
  nobility: {ja: 貴族, reading: きぞく}
  novelty: {ja: 目新しさ, reading: めあたらしさ}
  obscurity: {ja: 無名, reading: むめい}
  occurrence: {ja: 出来事, reading: できごと}
  octopus: {ja: タコ, is: ANIMAL}
  oddball: {ja: 変わり者, reading: かわりもの, is: PERSON}
  odds: {ja: 可能性, reading: かのうせい}
  offence: {ja: 違反, reading: いはん}
  ointment: {ja: 軟膏, reading: なんこう}
  opening: {ja: 開始, reading: かいし}
  orchard: {ja: 果樹園, reading: かじゅえん, is: PLACE}
  orientation: {ja: オリエンテーション}
  originality: {ja: 独創性, reading: どくそうせい}
  outage: {ja: 停電, reading: ていでん}
  outfit: {ja: 服装, reading: ふくそう}
  outing: {ja: 外出, reading: がいしゅつ}
  outlet: {ja: コンセント}
  output: {ja: 生産高, reading: せいさんだか}
  outskirts: {ja: 郊外, reading: こうがい, is: PLACE}
  overcoat: {ja: オーバー}
  ox: {ja: 雄牛, reading: おうし, is: ANIMAL}
  oyster: {ja: カキ, is: FOOD}
  pack: {ja: パック}
  packaging: {ja: 包装, reading: ほうそう}
  paddle: {ja: パドル}
  pamphlet: {ja: パンフレット}
  parentheses: {ja: 括弧, reading: かっこ}
  passing: {ja: 通過, reading: つうか}
  paste: {ja: ペースト}
  pastime: {ja: 娯楽, reading: ごらく}
  pastry: {ja: 焼き菓子, reading: やきがし, is: FOOD}
  pause: {ja: 間, reading: ま}
  pavement: {ja: 歩道, reading: ほどう, is: PLACE}
  payroll: {ja: 給与, reading: きゅうよ}
  peacock: {ja: クジャク, is: ANIMAL}
  pee: {ja: おしっこ}
  peer: {ja: 仲間, reading: なかま, is: PERSON}
  perfection: {ja: 完璧, reading: かんぺき}
  performer: {ja: 出演者, reading: しゅつえんしゃ, is: PERSON}
  permit: {ja: 許可証, reading: きょかしょう}
  persimmon: {ja: 柿, reading: かき, is: FOOD}
  perspective: {ja: 視点, reading: してん}
  petrol: {ja: ガソリン}
  pharmacy: {ja: 薬局, reading: やっきょく, is: PLACE}
  pheasant: {ja: キジ, is: ANIMAL}
  photograph: {ja: 写真, reading: しゃしん}
  photography: {ja: 写真, reading: しゃしん}
  physician: {ja: 医師, reading: いし, is: PERSON}
  pilgrim: {ja: 巡礼者, reading: じゅんれいしゃ, is: PERSON}
  pinch: {ja: ピンチ}
  pine: {ja: 松, reading: まつ}
  pit: {ja: 穴, reading: あな}
  plains: {ja: 平野, reading: へいや, is: PLACE}
  plaster: {ja: 漆喰, reading: しっくい}
  plateau: {ja: 高原, reading: こうげん, is: PLACE}
  playground: {ja: 遊び場, reading: あそびば, is: PLACE}
  playwright: {ja: 劇作家, reading: げきさっか, is: PERSON}
  plea: {ja: 嘆願, reading: たんがん}
  pledge: {ja: 誓約, reading: せいやく}
  pod: {ja: さや}
  policewoman: {ja: 女性警官, reading: じょせいけいかん, is: PERSON}
  poll: {ja: 世論調査, reading: よろんちょうさ}
  possession: {ja: 所有物, reading: しょゆうぶつ}
  posting: {ja: 投稿, reading: とうこう}
  postman|mailman: {ja: 郵便配達員, reading: ゆうびんはいたついん, is: PERSON}
  potential: {ja: 可能性, reading: かのうせい}
  powder: {ja: 粉, reading: こな}
  prank: {ja: いたずら}
  prediction: {ja: 予測, reading: よそく}
  presidency: {ja: 大統領職, reading: だいとうりょうしょく}
  pro: {ja: プロ, is: PERSON}
  prodigy: {ja: 神童, reading: しんどう, is: PERSON}
  proportion: {ja: 割合, reading: わりあい}
  prosecutor: {ja: 検察官, reading: けんさつかん, is: PERSON}
  prospect: {ja: 見込み, reading: みこみ}
  protester: {ja: 抗議者, reading: こうぎしゃ, is: PERSON}
  provision: {ja: 規定, reading: きてい}
  prudence: {ja: 慎重さ, reading: しんちょうさ}
  punctuality: {ja: 時間厳守, reading: じかんげんしゅ}
  punctuation: {ja: 句読点, reading: くとうてん}
  pursuit: {ja: 追求, reading: ついきゅう}
  pushover: {ja: 楽勝, reading: らくしょう}
  quake: {ja: 地震, reading: じしん}
  qualification: {ja: 資格, reading: しかく}
  questionnaire: {ja: アンケート}
  quiz: {ja: 小テスト, reading: しょうテスト}
  quote: {ja: 引用, reading: いんよう}
  raid: {ja: 襲撃, reading: しゅうげき}
  railroad: {ja: 鉄道, reading: てつどう, is: TRANSPORT}
  rainfall: {ja: 降雨量, reading: こううりょう}
  rainstorm: {ja: 豪雨, reading: ごうう}
  ramp: {ja: スロープ}
  ranking: {ja: ランキング}
  rash: {ja: 発疹, reading: ほっしん}
  ration: {ja: 配給, reading: はいきゅう}
  ray: {ja: 光線, reading: こうせん}
  reactor: {ja: 原子炉, reading: げんしろ}
  recruit: {ja: 新人, reading: しんじん, is: PERSON}
  reed: {ja: 葦, reading: あし}
  referendum: {ja: 国民投票, reading: こくみんとうひょう}
  refuge: {ja: 避難所, reading: ひなんじょ, is: PLACE}
  refusal: {ja: 拒否, reading: きょひ}
  regard: {ja: 敬意, reading: けいい}
  regime: {ja: 政権, reading: せいけん}
  reins: {ja: 手綱, reading: たづな}
  relativity: {ja: 相対性, reading: そうたいせい}
  remainder: {ja: 残り, reading: のこり}
  remains: {ja: 遺跡, reading: いせき}
  remedy: {ja: 治療法, reading: ちりょうほう}
  reminder: {ja: リマインダー}
  remorse: {ja: 後悔, reading: こうかい}
  removal: {ja: 除去, reading: じょきょ}
  reptile: {ja: 爬虫類, reading: はちゅうるい, is: ANIMAL}
  restroom: {ja: トイレ, is: PLACE}
  roar: {ja: 轟音, reading: ごうおん}
  robin: {ja: コマドリ, is: ANIMAL}
  routine: {ja: 日課, reading: にっか}
  royalty: {ja: 王族, reading: おうぞく}
  rug: {ja: じゅうたん}
  ruling: {ja: 判決, reading: はんけつ}
  rumour: {ja: 噂, reading: うわさ}
  running: {ja: ランニング}
  rye: {ja: ライ麦, reading: ライむぎ}
  sail: {ja: 帆, reading: ほ}
  sailing: {ja: セーリング}
  saint: {ja: 聖人, reading: せいじん, is: PERSON}
  saleswoman: {ja: 女性店員, reading: じょせいてんいん, is: PERSON}
  sanction: {ja: 制裁, reading: せいさい}
  savage: {ja: 野蛮人, reading: やばんじん, is: PERSON}
  scare: {ja: 恐怖, reading: きょうふ}
  schoolgirl: {ja: 女子生徒, reading: じょしせいと, is: PERSON}
  scrap: {ja: 切れ端, reading: きれはし}
  scrape: {ja: 擦り傷, reading: すりきず}
  scripture: {ja: 聖典, reading: せいてん}
  scruple: {ja: 良心の とがめ, reading: りょうしんの とがめ}
  seal: {ja: アザラシ, is: ANIMAL}
  seatbelt: {ja: シートベルト}
  seaweed: {ja: 海藻, reading: かいそう}
  sector: {ja: 部門, reading: ぶもん}
  self: {ja: 自分, reading: じぶん}
  semifinal: {ja: 準決勝, reading: じゅんけっしょう}
  senior: {ja: 先輩, reading: せんぱい, is: PERSON}
  seniority: {ja: 年功, reading: ねんこう}
  sensation: {ja: 感覚, reading: かんかく}
  seriousness: {ja: 深刻さ, reading: しんこくさ}
  sewing: {ja: 裁縫, reading: さいほう}
  shelter: {ja: 避難所, reading: ひなんじょ, is: PLACE}
  shepherd: {ja: 羊飼い, reading: ひつじかい, is: PERSON}
  shinkansen: {ja: 新幹線, reading: しんかんせん, is: TRANSPORT}
  shit: {ja: くそ}
  shiver: {ja: 身震い, reading: みぶるい}
  shooting: {ja: 銃撃, reading: じゅうげき}
  shot: {ja: 一発, reading: いっぱつ}
  shrub: {ja: 低木, reading: ていぼく}
  shyness: {ja: 内気, reading: うちき}
  sickness: {ja: 病気, reading: びょうき}
  significance: {ja: 重要性, reading: じゅうようせい}
  simplicity: {ja: 単純さ, reading: たんじゅんさ}
  skyscraper: {ja: 超高層ビル, reading: ちょうこうそうビル, is: PLACE}
  slavery: {ja: 奴隷制, reading: どれいせい}
  slide: {ja: スライド}
  slip: {ja: 間違い, reading: まちがい}
  snowfall: {ja: 降雪, reading: こうせつ}
  snowstorm: {ja: 吹雪, reading: ふぶき}
  soda: {ja: ソーダ, is: FOOD}
  sparrow: {ja: スズメ, is: ANIMAL}
  specialist: {ja: 専門家, reading: せんもんか, is: PERSON}
  speculation: {ja: 憶測, reading: おくそく}
  sphinx: {ja: スフィンクス}
  spine: {ja: 背骨, reading: せぼね}
  splinter: {ja: とげ}
  stake: {ja: 杭, reading: くい}
  standing: {ja: 地位, reading: ちい}
  staple: {ja: 主食, reading: しゅしょく}
  starvation: {ja: 飢え, reading: うえ}
  statesman: {ja: 政治家, reading: せいじか, is: PERSON}
  stench: {ja: 悪臭, reading: あくしゅう}
  sting: {ja: 刺し傷, reading: さしきず}
  stocking: {ja: ストッキング}
  stoplight: {ja: 信号, reading: しんごう}
  strain: {ja: 負担, reading: ふたん}
  strap: {ja: ストラップ}
  streetlight: {ja: 街灯, reading: がいとう}
  stretch: {ja: 広がり, reading: ひろがり}
  stupidity: {ja: 愚かさ, reading: おろかさ}
  subordinate: {ja: 部下, reading: ぶか, is: PERSON}
  subtitle: {ja: 字幕, reading: じまく}
  subtlety: {ja: 微妙さ, reading: びみょうさ}
  sucker: {ja: カモ}
  sufferer: {ja: 患者, reading: かんじゃ, is: PERSON}
  summertime: {ja: 夏, reading: なつ}
  superior: {ja: 上司, reading: じょうし, is: PERSON}
  supervisor: {ja: 上司, reading: じょうし, is: PERSON}
  surname: {ja: 名字, reading: みょうじ}
  surplus: {ja: 余剰, reading: よじょう}
  survivor|survivors: {ja: 生存者, reading: せいぞんしゃ, is: PERSON}
  suspension: {ja: 停止, reading: ていし}
  swallow: {ja: ツバメ, is: ANIMAL}
  swing: {ja: ブランコ}
  symmetry: {ja: 対称性, reading: たいしょうせい}
  tablet: {ja: タブレット, is: TOOL}
  tack: {ja: 画鋲, reading: がびょう}
  tackle: {ja: タックル}
  tactic: {ja: 戦術, reading: せんじゅつ}
  tadpole: {ja: オタマジャクシ, is: ANIMAL}
  tag: {ja: タグ}
  tantrum: {ja: かんしゃく}
  tattoo: {ja: タトゥー}
  teaching: {ja: 教えること, reading: おしえること}
  teen: {ja: 十代の 若者, reading: じゅうだいの わかもの, is: PERSON}
  teller: {ja: 窓口係, reading: まどぐちがかり, is: PERSON}
  tenacity: {ja: 粘り強さ, reading: ねばりづよさ}
  tenant: {ja: 入居者, reading: にゅうきょしゃ, is: PERSON}
  tenderness: {ja: 優しさ, reading: やさしさ}
  texture: {ja: 手触り, reading: てざわり}
  theatre: {ja: 劇場, reading: げきじょう, is: PLACE}
  therapy: {ja: 治療, reading: ちりょう}
  thermos: {ja: 魔法瓶, reading: まほうびん}
  thigh: {ja: 太もも, reading: ふともも}
  thirst: {ja: 喉の 渇き, reading: のどの かわき}
  thirties: {ja: 30代, reading: さんじゅうだい}
  throne: {ja: 王位, reading: おうい}
  thrust: {ja: 推進力, reading: すいしんりょく}
  thud: {ja: ドスンという 音, reading: ドスンという おと}
  thug: {ja: 暴漢, reading: ぼうかん, is: PERSON}
  toad: {ja: ヒキガエル, is: ANIMAL}
  toll: {ja: 通行料, reading: つうこうりょう}
  tone: {ja: 口調, reading: くちょう}
  torch: {ja: 懐中電灯, reading: かいちゅうでんとう, is: TOOL}
  torment: {ja: 苦悩, reading: くのう}
  touch: {ja: 感触, reading: かんしょく}
  townsfolk: {ja: 町の 人々, reading: まちの ひとびと, is: PERSON}
  trail: {ja: 小道, reading: こみち, is: PLACE}
  trainee: {ja: 研修生, reading: けんしゅうせい, is: PERSON}
  trance: {ja: 催眠状態, reading: さいみんじょうたい}
  transaction: {ja: 取引, reading: とりひき}
  transfusion: {ja: 輸血, reading: ゆけつ}
  transistor: {ja: トランジスタ}
  trash|rubbish: {ja: ごみ}
  tribute: {ja: 賛辞, reading: さんじ}
  tricycle: {ja: 三輪車, reading: さんりんしゃ, is: TRANSPORT}
  trifle: {ja: 些細な こと, reading: ささいな こと}
  trousers: {ja: ズボン}
  trout: {ja: マス, is: ANIMAL}
  tub: {ja: 浴槽, reading: よくそう}
  tutor: {ja: 家庭教師, reading: かていきょうし, is: PERSON}
  tutorial: {ja: チュートリアル}
  twenties: {ja: 20代, reading: にじゅうだい}
  twinkle: {ja: きらめき}
  twist: {ja: ひねり}
  tycoon: {ja: 大物, reading: おおもの, is: PERSON}
  typing: {ja: タイピング}
  ufo: {ja: UFO, reading: ユーフォー}
  uncertainty: {ja: 不確かさ, reading: ふたしかさ}
  undershirt: {ja: 肌着, reading: はだぎ}
  undertaking: {ja: 事業, reading: じぎょう}
  unease: {ja: 不安, reading: ふあん}
  unity: {ja: 団結, reading: だんけつ}
  unrest: {ja: 不穏, reading: ふおん}
  upbringing: {ja: しつけ}
  usage: {ja: 使い方, reading: つかいかた}
  variation: {ja: 変化, reading: へんか}
  vcr: {ja: ビデオデッキ}
  vengeance: {ja: 復讐, reading: ふくしゅう}
  verge: {ja: 瀬戸際, reading: せとぎわ}
  verse: {ja: 詩, reading: し}
  videogame: {ja: テレビゲーム}
  videotape: {ja: ビデオテープ}
  viewpoint: {ja: 観点, reading: かんてん}
  vigor|vigour: {ja: 活力, reading: かつりょく}
  vine: {ja: つる}
  virgin: {ja: 処女, reading: しょじょ, is: PERSON}
  void: {ja: 空白, reading: くうはく}
  wad: {ja: 束, reading: たば}
  walkout: {ja: ストライキ}
  ware: {ja: 製品, reading: せいひん}
  weatherman: {ja: 気象予報士, reading: きしょうよほうし, is: PERSON}
  westerner: {ja: 西洋人, reading: せいようじん, is: PERSON}
  whisky: {ja: ウイスキー, is: FOOD}
  whisper: {ja: ささやき}
  willingness: {ja: 意欲, reading: いよく}
  wolverine: {ja: クズリ, is: ANIMAL}
  wonder: {ja: 不思議, reading: ふしぎ}
  workday: {ja: 勤務日, reading: きんむび}
  workforce: {ja: 労働力, reading: ろうどうりょく}
  workshop: {ja: ワークショップ}
  wrapper: {ja: 包み紙, reading: つつみがみ}
  yarn: {ja: 毛糸, reading: けいと}
  youngster: {ja: 若者, reading: わかもの, is: PERSON}
