# Nouns that the derived table lacks or gives in an unusual sense. The Japanese is model-written.
nouns:
  abundance: {ja: 豊富さ, reading: ほうふさ}
  abuse: {ja: 虐待, reading: ぎゃくたい}
  acceptance: {ja: 受け入れ, reading: うけいれ}
  accessory|accessories: {ja: アクセサリー}
  accomplishment: {ja: 業績, reading: ぎょうせき}
  accord: {ja: 合意, reading: ごうい}
  accuracy: {ja: 正確さ, reading: せいかくさ}
  accusation: {ja: 非難, reading: ひなん}
  acknowledgement|acknowledgment: {ja: 承認, reading: しょうにん}
  ad: {ja: 広告, reading: こうこく}
  adaptation: {ja: 適応, reading: てきおう}
  addiction: {ja: 依存症, reading: いぞんしょう}
  addressee: {ja: 受取人, reading: うけとりにん, is: PERSON}
  administration: {ja: 政権, reading: せいけん, is: ORGANISATION}
  admittance: {ja: 入場, reading: にゅうじょう}
  adolescent: {ja: 若者, reading: わかもの, is: PERSON}
  adultery: {ja: 不倫, reading: ふりん}
  adulthood: {ja: 成人期, reading: せいじんき}
  advocate: {ja: 支持者, reading: しじしゃ, is: PERSON}
  affinity: {ja: 親近感, reading: しんきんかん}
  aide: {ja: 側近, reading: そっきん, is: PERSON}
  airspace: {ja: 領空, reading: りょうくう}
  alert: {ja: 警報, reading: けいほう}
  allusion: {ja: ほのめかし}
  alpinist: {ja: 登山家, reading: とざんか, is: PERSON}
  ancestry: {ja: 祖先, reading: そせん}
  anime: {ja: アニメ}
  anthem: {ja: 国歌, reading: こっか}
  anticipation: {ja: 期待, reading: きたい}
  antique: {ja: 骨董品, reading: こっとうひん}
  ape: {ja: 類人猿, reading: るいじんえん, is: ANIMAL}
  appeal: {ja: 訴え, reading: うったえ}
  appliance: {ja: 電化製品, reading: でんかせいひん}
  appreciation: {ja: 感謝, reading: かんしゃ}
  aristocracy: {ja: 貴族階級, reading: きぞくかいきゅう}
  armchair: {ja: 肘掛け椅子, reading: ひじかけいす}
  arrogance: {ja: 傲慢さ, reading: ごうまんさ}
  artwork: {ja: 芸術作品, reading: げいじゅつさくひん}
  ass: {ja: 尻, reading: しり}
  asset: {ja: 資産, reading: しさん}
  asylum: {ja: 亡命, reading: ぼうめい}
  atlas: {ja: 地図帳, reading: ちずちょう}
  atrocity: {ja: 残虐行為, reading: ざんぎゃくこうい}
  attachment: {ja: 添付ファイル, reading: てんぷファイル}
  attendant: {ja: 係員, reading: かかりいん, is: PERSON}
  attendee|attendees: {ja: 出席者, reading: しゅっせきしゃ, is: PERSON}
  austerity: {ja: 緊縮, reading: きんしゅく}
  authenticity: {ja: 信憑性, reading: しんぴょうせい}
  authorization: {ja: 許可, reading: きょか}
  ax: {ja: 斧, reading: おの, is: TOOL}
  bachelor: {ja: 独身男性, reading: どくしんだんせい, is: PERSON}
  backache: {ja: 腰痛, reading: ようつう}
  backbone: {ja: 背骨, reading: せぼね}
  backing: {ja: 支援, reading: しえん}
  backstreet: {ja: 裏通り, reading: うらどおり, is: PLACE}
  backyard: {ja: 裏庭, reading: うらにわ, is: PLACE}
  bacteria: {ja: 細菌, reading: さいきん}
  ballpark: {ja: 野球場, reading: やきゅうじょう, is: PLACE}
  barrel: {ja: 樽, reading: たる}
  bartender: {ja: バーテンダー, is: PERSON}
  barter: {ja: 物々交換, reading: ぶつぶつこうかん}
  basin: {ja: 洗面器, reading: せんめんき}
  bead: {ja: ビーズ}
  behaviour: {ja: 行動, reading: こうどう}
  beloved: {ja: 最愛の 人, reading: さいあいの ひと, is: PERSON}
  bereavement: {ja: 死別, reading: しべつ}
  berry: {ja: ベリー, is: FOOD}
  birthrate: {ja: 出生率, reading: しゅっしょうりつ}
  bit: {ja: 少し, reading: すこし}
  bitterness: {ja: 苦さ, reading: にがさ}
  bladder: {ja: 膀胱, reading: ぼうこう}
  blame: {ja: 責任, reading: せきにん}
  blank: {ja: 空欄, reading: くうらん}
  blast: {ja: 爆発, reading: ばくはつ}
  blaze: {ja: 炎, reading: ほのお}
  blinds: {ja: ブラインド}
  bliss: {ja: 至福, reading: しふく}
  boldness: {ja: 大胆さ, reading: だいたんさ}
  bond: {ja: 絆, reading: きずな}
  bookcase: {ja: 本棚, reading: ほんだな}
  bookseller: {ja: 本屋, reading: ほんや, is: PERSON}
  booth: {ja: ブース}
  boyhood: {ja: 少年時代, reading: しょうねんじだい}
  braces: {ja: 歯列矯正器, reading: しれつきょうせいき}
  breakdown: {ja: 故障, reading: こしょう}
  broadcasting: {ja: 放送, reading: ほうそう}
  broccoli: {ja: ブロッコリー, is: FOOD}
  bubble: {ja: 泡, reading: あわ}
  buckle: {ja: バックル}
  buddy: {ja: 相棒, reading: あいぼう, is: PERSON}
  bulk: {ja: 大部分, reading: だいぶぶん}
  bull: {ja: 雄牛, reading: おうし, is: ANIMAL}
  bullying: {ja: いじめ}
  bun: {ja: 丸パン, reading: まるパン, is: FOOD}
  bunch: {ja: 束, reading: たば}
  bunny: {ja: ウサギ, is: ANIMAL}
  burglar: {ja: 泥棒, reading: どろぼう, is: PERSON}
  burial: {ja: 埋葬, reading: まいそう}
  cab: {ja: タクシー, is: TRANSPORT}
  café: {ja: カフェ, is: PLACE}
  caller: {ja: 電話の 相手, reading: でんわの あいて, is: PERSON}
  candor: {ja: 率直さ, reading: そっちょくさ}
  cannibal: {ja: 人食い, reading: ひとくい, is: PERSON}
  canyon: {ja: 峡谷, reading: きょうこく, is: PLACE}
  capability: {ja: 能力, reading: のうりょく}
  cardboard: {ja: 段ボール, reading: だんボール}
  cargo: {ja: 貨物, reading: かもつ}
  carp: {ja: コイ, is: ANIMAL}
  cart: {ja: カート}
  carton: {ja: パック}
  casualty: {ja: 死傷者, reading: ししょうしゃ, is: PERSON}
  cellphone: {ja: 携帯電話, reading: けいたいでんわ, is: TOOL}
  chairperson: {ja: 議長, reading: ぎちょう, is: PERSON}
  chatter: {ja: おしゃべり}
  cheesecake: {ja: チーズケーキ, is: FOOD}
  chemist: {ja: 化学者, reading: かがくしゃ, is: PERSON}
  chop: {ja: チョップ}
  chore: {ja: 雑用, reading: ざつよう}
  chunk: {ja: 塊, reading: かたまり}
  cinch: {ja: 朝飯前, reading: あさめしまえ}
  cinema: {ja: 映画館, reading: えいがかん, is: PLACE}
  civilian: {ja: 民間人, reading: みんかんじん, is: PERSON}
  clam: {ja: ハマグリ, is: FOOD}
  clan: {ja: 一族, reading: いちぞく}
  clarity: {ja: 明瞭さ, reading: めいりょうさ}
  classic: {ja: 名作, reading: めいさく}
  cleanliness: {ja: 清潔さ, reading: せいけつさ}
  cleverness: {ja: 賢さ, reading: かしこさ}
  climber: {ja: 登山者, reading: とざんしゃ, is: PERSON}
  cock: {ja: おんどり, is: ANIMAL}
  coke: {ja: コーラ, is: FOOD}
  colour: {ja: 色, reading: いろ}
  comma: {ja: コンマ}
  commission: {ja: 委員会, reading: いいんかい, is: ORGANISATION}
  commitment: {ja: 約束, reading: やくそく}
  commotion: {ja: 騒ぎ, reading: さわぎ}
  compass: {ja: コンパス, is: TOOL}
  compassion: {ja: 思いやり, reading: おもいやり}
  compatibility: {ja: 互換性, reading: ごかんせい}
  competence: {ja: 能力, reading: のうりょく}
  competitor: {ja: 競争相手, reading: きょうそうあいて, is: PERSON}
  complex: {ja: コンプレックス}
  component: {ja: 部品, reading: ぶひん}
  condolence: {ja: お悔やみ, reading: おくやみ}
  condominium: {ja: マンション, is: PLACE}
  confidant: {ja: 親友, reading: しんゆう, is: PERSON}
  configuration: {ja: 設定, reading: せってい}
  contraction: {ja: 収縮, reading: しゅうしゅく}
  contractor: {ja: 請負業者, reading: うけおいぎょうしゃ, is: PERSON}
  controller: {ja: コントローラー, is: TOOL}
  conviction: {ja: 確信, reading: かくしん}
  cooker: {ja: 調理器, reading: ちょうりき}
  cooky: {ja: クッキー, is: FOOD}
  coop: {ja: 鶏小屋, reading: とりごや}
  cop: {ja: 警官, reading: けいかん, is: PERSON}
  copper: {ja: 銅, reading: どう}
  core: {ja: 核心, reading: かくしん}
  corpse: {ja: 死体, reading: したい}
  correspondent: {ja: 特派員, reading: とくはいん, is: PERSON}
  corridor: {ja: 廊下, reading: ろうか, is: PLACE}
  couch: {ja: ソファー}
  council: {ja: 議会, reading: ぎかい, is: ORGANISATION}
  councillor: {ja: 議員, reading: ぎいん, is: PERSON}
  counselling|counseling: {ja: カウンセリング}
  count: {ja: 数, reading: かず}
  covering: {ja: 覆い, reading: おおい}
  covid: {ja: 新型コロナ, reading: しんがたコロナ}
  cowardice: {ja: 臆病, reading: おくびょう}
  coworker: {ja: 同僚, reading: どうりょう, is: PERSON}
  crackdown: {ja: 取り締まり, reading: とりしまり}
  craving: {ja: 渇望, reading: かつぼう}
  creek: {ja: 小川, reading: おがわ}
  creep: {ja: 嫌な やつ, reading: いやな やつ, is: PERSON}
  crisps: {ja: ポテトチップス, is: FOOD}
  crossing: {ja: 交差点, reading: こうさてん, is: PLACE}
  crossroad|crossroads: {ja: 十字路, reading: じゅうじろ, is: PLACE}
  crowbar: {ja: バール, is: TOOL}
  cruelty: {ja: 残酷さ, reading: ざんこくさ}
  crumb: {ja: パンくず}
  crunch: {ja: 危機, reading: きき}
  crush: {ja: 片思い, reading: かたおもい}
  cube: {ja: 立方体, reading: りっぽうたい}
  cuckoo: {ja: カッコウ, is: ANIMAL}
  cuff: {ja: 袖口, reading: そでぐち}
  curb: {ja: 縁石, reading: えんせき}
  custody: {ja: 親権, reading: しんけん}
  cut: {ja: 切り傷, reading: きりきず}
  dairy: {ja: 乳製品, reading: にゅうせいひん}
  dam: {ja: ダム, is: PLACE}
  daredevil: {ja: 命知らず, reading: いのちしらず, is: PERSON}
  daylight: {ja: 日光, reading: にっこう}
  daze: {ja: 放心状態, reading: ほうしんじょうたい}
  dealing: {ja: 取引, reading: とりひき}
  decay: {ja: 腐敗, reading: ふはい}
  decency: {ja: 礼儀, reading: れいぎ}
  declaration: {ja: 宣言, reading: せんげん}
  defiance: {ja: 反抗, reading: はんこう}
  delegate: {ja: 代表, reading: だいひょう, is: PERSON}
  democrat: {ja: 民主党員, reading: みんしゅとういん, is: PERSON}
  desperation: {ja: 絶望, reading: ぜつぼう}
  destiny: {ja: 運命, reading: うんめい}
  dilemma: {ja: ジレンマ}
  disagreement: {ja: 意見の 相違, reading: いけんの そうい}
  disapproval: {ja: 反対, reading: はんたい}
  discord: {ja: 不和, reading: ふわ}
  disk|disc: {ja: ディスク}
  disregard: {ja: 無視, reading: むし}
  dissatisfaction: {ja: 不満, reading: ふまん}
  distraction: {ja: 気晴らし, reading: きばらし}
  division: {ja: 部門, reading: ぶもん}
  doghouse: {ja: 犬小屋, reading: いぬごや}
  doom: {ja: 破滅, reading: はめつ}
  doorstep: {ja: 玄関先, reading: げんかんさき, is: PLACE}
  dorm: {ja: 寮, reading: りょう, is: PLACE}
  dose: {ja: 服用量, reading: ふくようりょう}
  draft: {ja: 下書き, reading: したがき}
  dragonfly: {ja: トンボ, is: ANIMAL}
  drain: {ja: 排水口, reading: はいすいこう}
  drill: {ja: ドリル}
  driveway: {ja: 私道, reading: しどう, is: PLACE}
  drop: {ja: しずく}
  dues: {ja: 会費, reading: かいひ}
  dump: {ja: ごみ捨て場, reading: ごみすてば, is: PLACE}
  dye: {ja: 染料, reading: せんりょう}
  eagerness: {ja: 熱意, reading: ねつい}
  earpiece: {ja: イヤホン}
  ease: {ja: 容易さ, reading: よういさ}
  ebb: {ja: 引き潮, reading: ひきしお}
  echo: {ja: こだま}
  eclipse: {ja: 日食, reading: にっしょく}
  efficiency: {ja: 効率, reading: こうりつ}
  elder: {ja: 年長者, reading: ねんちょうしゃ, is: PERSON}
  electronics: {ja: 電子機器, reading: でんしきき}
  elegance: {ja: 優雅さ, reading: ゆうがさ}
  embarrassment: {ja: 恥ずかしさ, reading: はずかしさ}
  emigrant: {ja: 移民, reading: いみん, is: PERSON}
  emission: {ja: 排出, reading: はいしゅつ}
  englishman: {ja: イギリス人, reading: イギリスじん, is: PERSON}
  enthusiast: {ja: 愛好家, reading: あいこうか, is: PERSON}
  entrepreneur: {ja: 起業家, reading: きぎょうか, is: PERSON}
  entry: {ja: 入場, reading: にゅうじょう}
  essentials: {ja: 必需品, reading: ひつじゅひん}
  estate: {ja: 地所, reading: じしょ}
  exaggeration: {ja: 誇張, reading: こちょう}
  excellence: {ja: 優秀さ, reading: ゆうしゅうさ}
  excess: {ja: 過剰, reading: かじょう}
  exhaustion: {ja: 疲労, reading: ひろう}
  exhibit: {ja: 展示品, reading: てんじひん}
  expertise: {ja: 専門知識, reading: せんもんちしき}
  exports: {ja: 輸出品, reading: ゆしゅつひん}
  eyelash: {ja: まつげ}
  eyewitness: {ja: 目撃者, reading: もくげきしゃ, is: PERSON}
  fabric: {ja: 生地, reading: きじ}
  fake: {ja: 偽物, reading: にせもの}
  fiancée: {ja: 婚約者, reading: こんやくしゃ, is: PERSON}
  fifties: {ja: 50代, reading: ごじゅうだい}
  fighter: {ja: 戦士, reading: せんし, is: PERSON}
  filling: {ja: 詰め物, reading: つめもの}
  finals: {ja: 決勝, reading: けっしょう}
  fingernail: {ja: 爪, reading: つめ}
  firearm: {ja: 銃器, reading: じゅうき}
  firefighter: {ja: 消防士, reading: しょうぼうし, is: PERSON}
  firewood: {ja: 薪, reading: まき}
  fluency: {ja: 流暢さ, reading: りゅうちょうさ}
  fluid: {ja: 液体, reading: えきたい}
  follower: {ja: フォロワー, is: PERSON}
  folly: {ja: 愚かさ, reading: おろかさ}
  fondness: {ja: 愛着, reading: あいちゃく}
  foolishness: {ja: 愚かさ, reading: おろかさ}
  footprint: {ja: 足跡, reading: あしあと}
  footstep: {ja: 足音, reading: あしおと}
  foresight: {ja: 先見の 明, reading: せんけんの めい}
  forties: {ja: 40代, reading: よんじゅうだい}
  framework: {ja: 枠組み, reading: わくぐみ}
  freckle: {ja: そばかす}
  freezer: {ja: 冷凍庫, reading: れいとうこ}
  fridge: {ja: 冷蔵庫, reading: れいぞうこ}
  friendliness: {ja: 親しみやすさ, reading: したしみやすさ}
  fries: {ja: フライドポテト, is: FOOD}
  fright: {ja: 恐怖, reading: きょうふ}
  frustration: {ja: 欲求不満, reading: よっきゅうふまん}
  fundamentals: {ja: 基礎, reading: きそ}
  fury: {ja: 激怒, reading: げきど}
  gallery: {ja: 画廊, reading: がろう, is: PLACE}
  gang: {ja: ギャング}
  gardening: {ja: ガーデニング}
  garment: {ja: 衣服, reading: いふく}
  gear: {ja: ギア}
  gender: {ja: 性別, reading: せいべつ}
  generosity: {ja: 寛大さ, reading: かんだいさ}
  gill: {ja: えら}
  giraffe: {ja: キリン, is: ANIMAL}
  glare: {ja: まぶしい 光, reading: まぶしい ひかり}
  glimpse: {ja: 一目, reading: ひとめ}
  globe: {ja: 地球, reading: ちきゅう}
  glow: {ja: 輝き, reading: かがやき}
  glut: {ja: 供給過剰, reading: きょうきゅうかじょう}
  grace: {ja: 優雅さ, reading: ゆうがさ}
  grandma: {ja: おばあちゃん, is: PERSON}
  grandpa: {ja: おじいちゃん, is: PERSON}
  grant: {ja: 助成金, reading: じょせいきん}
  grasp: {ja: 理解, reading: りかい}
  grip: {ja: 握り, reading: にぎり}
  grocery: {ja: 食料品, reading: しょくりょうひん}
  groom: {ja: 新郎, reading: しんろう, is: PERSON}
  gulf: {ja: 湾, reading: わん}
  gut: {ja: 腸, reading: ちょう}
  guts: {ja: 根性, reading: こんじょう}
  handicap: {ja: ハンディキャップ}
  handling: {ja: 取り扱い, reading: とりあつかい}
  hardware: {ja: ハードウェア}
  hawk: {ja: タカ, is: ANIMAL}
  hearing: {ja: 聴力, reading: ちょうりょく}
  hesitation: {ja: ためらい}
  hike: {ja: ハイキング}
  hilltop: {ja: 丘の 上, reading: おかの うえ, is: PLACE}
  hip: {ja: 腰, reading: こし}
  hoax: {ja: でっち上げ, reading: でっちあげ}
  holder: {ja: 保持者, reading: ほじしゃ, is: PERSON}
  homeland: {ja: 祖国, reading: そこく, is: PLACE}
  honour: {ja: 名誉, reading: めいよ}
  hood: {ja: フード}
  hoodlum|hoodlums: {ja: ちんぴら, is: PERSON}
  hook: {ja: フック}
  hornet: {ja: スズメバチ, is: ANIMAL}
  hostess: {ja: 女主人, reading: おんなしゅじん, is: PERSON}
  howl: {ja: 遠吠え, reading: とおぼえ}
  hum: {ja: 鼻歌, reading: はなうた}
  humanity: {ja: 人類, reading: じんるい}
  humility: {ja: 謙虚さ, reading: けんきょさ}
  humour: {ja: ユーモア}
  hump: {ja: こぶ}
  hydrangea: {ja: アジサイ}
  identification: {ja: 身分証明書, reading: みぶんしょうめいしょ}
  identity: {ja: 身元, reading: みもと}
  idiom: {ja: 慣用句, reading: かんようく}
  idiot: {ja: ばか, is: PERSON}
  idleness: {ja: 怠惰, reading: たいだ}
  illustration: {ja: イラスト}
  imports: {ja: 輸入品, reading: ゆにゅうひん}
  inability: {ja: できないこと}
  incentive: {ja: 動機, reading: どうき}
  inclination: {ja: 傾向, reading: けいこう}
  indifference: {ja: 無関心, reading: むかんしん}
  inequality: {ja: 不平等, reading: ふびょうどう}
  inexperience: {ja: 経験不足, reading: けいけんぶそく}
  inferiority: {ja: 劣等, reading: れっとう}
  infinitive: {ja: 不定詞, reading: ふていし}
  infirmary: {ja: 医務室, reading: いむしつ, is: PLACE}
  influenza: {ja: インフルエンザ}
  inhabitant: {ja: 住民, reading: じゅうみん, is: PERSON}
  inmate: {ja: 受刑者, reading: じゅけいしゃ, is: PERSON}
  input: {ja: 入力, reading: にゅうりょく}
  inspector: {ja: 検査官, reading: けんさかん, is: PERSON}
  inspiration: {ja: ひらめき}
  installment: {ja: 分割払い, reading: ぶんかつばらい}
  institute: {ja: 研究所, reading: けんきゅうじょ, is: ORGANISATION}
  institution: {ja: 機関, reading: きかん, is: ORGANISATION}
  integrity: {ja: 誠実さ, reading: せいじつさ}
  intellect: {ja: 知性, reading: ちせい}
  intensity: {ja: 激しさ, reading: はげしさ}
  intent: {ja: 意図, reading: いと}
  invalid: {ja: 病人, reading: びょうにん, is: PERSON}
  involvement: {ja: 関与, reading: かんよ}
  irritation: {ja: いらだち}
  isolation: {ja: 孤立, reading: こりつ}
  jackpot: {ja: 大当たり, reading: おおあたり}
