# Further everyday words, nationalities and names. The Japanese is model-written.
nouns:
  acid: {ja: 酸, reading: さん}
  acuity: {ja: 鋭さ, reading: するどさ}
  after party: {ja: 二次会, reading: にじかい, is: EVENT}
  after sales service: {ja: アフターサービス}
  afterthought: {ja: 後からの 思いつき, reading: あとからの おもいつき}
  aged: {ja: お年寄り, reading: おとしより, is: PERSON, when: {modifier: the}}
  air current: {ja: 気流, reading: きりゅう}
  airliner: {ja: 旅客機, reading: りょかくき, is: AIRCRAFT}
  alto: {ja: アルト}
  aluminum foil: {ja: アルミホイル}
  amazake: {ja: 甘酒, reading: あまざけ, is: FOOD}
  anaesthetic|anesthetic: {ja: 麻酔, reading: ますい}
  ancients: {ja: 古代人, reading: こだいじん, is: PERSON}
  antecedent: {ja: 先行詞, reading: せんこうし}
  antivirus: {ja: ウイルス対策, reading: ウイルスたいさく}
  apple blossom: {ja: りんごの 花, reading: りんごの はな}
  arm wrestling: {ja: 腕相撲, reading: うでずもう}
  astrophysicist: {ja: 天体物理学者, reading: てんたいぶつりがくしゃ, is: PERSON}
  audio: {ja: 音声, reading: おんせい}
  auspices: {ja: 後援, reading: こうえん}
  automaker: {ja: 自動車メーカー, reading: じどうしゃメーカー, is: ORGANISATION}
  backhand: {ja: バックハンド}
  baking soda: {ja: 重曹, reading: じゅうそう, is: FOOD}
  banking: {ja: 銀行業, reading: ぎんこうぎょう}
  barbeque: {ja: バーベキュー, is: EVENT}
  baroque: {ja: バロック}
  bean sprout: {ja: もやし, is: FOOD}
  beat: {ja: ビート, when: {modifier: the|a}}
  beetle: {ja: カブトムシ, is: ANIMAL}
  beholder: {ja: 見る 人, reading: みる ひと, is: PERSON}
  being:
    - {ja: 存在, reading: そんざい, when: {plural: yes}}
    - {ja: 存在, reading: そんざい, when: {modifier: a|an|conscious|living|social|supreme|rational}}
  billions: {ja: 数十億, reading: すうじゅうおく}
  biome: {ja: バイオーム}
  blender: {ja: ミキサー, is: TOOL}
  blonde: {ja: 金髪の 女性, reading: きんぱつの じょせい, is: PERSON, when: {plural: yes}}
  bloom: {ja: 花, reading: はな, when: {modifier: any}}
  boar|wild boar: {ja: イノシシ, is: ANIMAL}
  boiling: {ja: 沸騰, reading: ふっとう}
  boobs: {ja: おっぱい}
  boxed lunch: {ja: 弁当, reading: べんとう, is: MEAL}
  boxing: {ja: ボクシング}
  breaking point: {ja: 限界, reading: げんかい}
  bricklayer: {ja: れんが職人, reading: れんがしょくにん, is: PERSON}
  broth: {ja: だし, is: FOOD}
  build: {ja: 体格, reading: たいかく, when: {modifier: any}}
  bum: {ja: 怠け者, reading: なまけもの, is: PERSON}
  bungee jumping: {ja: バンジージャンプ}
  burdock: {ja: ごぼう, is: FOOD}
  burn: {ja: やけど, when: {modifier: any}}
  burrito: {ja: ブリトー, is: FOOD}
  burst: {ja: 爆発, reading: ばくはつ, when: {modifier: a|the}}
  butt: {ja: お尻, reading: おしり}
  calling: {ja: 天職, reading: てんしょく, when: {owner: any}}
  capillary: {ja: 毛細血管, reading: もうさいけっかん}
  capital spending: {ja: 設備投資, reading: せつびとうし}
  cash register: {ja: レジ, is: TOOL}
  cashew: {ja: カシューナッツ, is: FOOD}
  cast iron: {ja: 鋳鉄, reading: ちゅうてつ}
  cellular phone: {ja: 携帯電話, reading: けいたいでんわ, is: TOOL}
  cheer: {ja: 歓声, reading: かんせい, when: {modifier: any}}
  cherry blossom viewing|blossom viewing: {ja: 花見, reading: はなみ, is: EVENT}
  child care leave: {ja: 育児休暇, reading: いくじきゅうか}
  child rearing: {ja: 子育て, reading: こそだて}
  chopping board: {ja: まな板, reading: まないた, is: TOOL}
  cigarette butt: {ja: 吸い殻, reading: すいがら}
  cleaner:
    - {ja: クリーニング店, reading: クリーニングてん, is: PLACE, when: {preposition: to|at|from}}
    - {ja: 清掃員, reading: せいそういん, is: PERSON, when: {modifier: a|the}}
  close: {ja: 終わり, reading: おわり, when: {modifier: a|the}}
  close shave: {ja: 危機一髪, reading: ききいっぱつ}
  clothespin: {ja: 洗濯ばさみ, reading: せんたくばさみ}
  clunker: {ja: おんぼろ車, reading: おんぼろぐるま, is: TRANSPORT}
  cockerel: {ja: おんどり, is: ANIMAL}
  colonizer: {ja: 入植者, reading: にゅうしょくしゃ, is: PERSON}
  coming of age ceremony: {ja: 成人式, reading: せいじんしき, is: EVENT}
  compound: {ja: 化合物, reading: かごうぶつ, when: {role: "!compound|!amod"}}
  conservatives: {ja: 保守派, reading: ほしゅは, is: PERSON}
  consonant: {ja: 子音, reading: しいん}
  contestant: {ja: 出場者, reading: しゅつじょうしゃ, is: PERSON}
  cosmetics: {ja: 化粧品, reading: けしょうひん}
  cosplay: {ja: コスプレ}
  cricket: {ja: コオロギ, is: ANIMAL, when: {plural: yes}}
  cub: {ja: 子, reading: こ, is: ANIMAL}
  cure all: {ja: 万能薬, reading: ばんのうやく}
  current:
    - {ja: 電流, reading: でんりゅう, when: {modifier: electric|electrical|alternating|direct}}
    - {ja: 流れ, reading: ながれ, when: {role: nsubj|obj|obl|nmod}}
  deadlift: {ja: デッドリフト}
  deathblow: {ja: 致命的な 打撃, reading: ちめいてきな だげき}
  deceased: {ja: 故人, reading: こじん, is: PERSON}
  descendant: {ja: 子孫, reading: しそん, is: PERSON}
  detergent: {ja: 洗剤, reading: せんざい}
  die: {ja: さいころ, when: {modifier: the|a}}
  dining car: {ja: 食堂車, reading: しょくどうしゃ, is: PLACE}
  dishcloth: {ja: ふきん}
  dissident: {ja: 反体制派, reading: はんたいせいは, is: PERSON}
  diving: {ja: ダイビング}
  dog days: {ja: 真夏, reading: まなつ}
  doings: {ja: 行い, reading: おこない}
  door lock: {ja: ドアの 鍵, reading: ドアの かぎ}
  doormat: {ja: 玄関マット, reading: げんかんマット}
  early rising: {ja: 早起き, reading: はやおき}
  earmuffs: {ja: 耳当て, reading: みみあて}
  earner: {ja: 稼ぎ手, reading: かせぎて, is: PERSON}
  edamame: {ja: 枝豆, reading: えだまめ, is: FOOD}
  eighties:
    - {ja: 80代, reading: はちじゅうだい, when: {owner: any}}
    - {ja: 80年代, reading: はちじゅうねんだい}
  enormity: {ja: 重大さ, reading: じゅうだいさ}
  escape: {ja: 逃亡, reading: とうぼう}
  ex wives: {ja: 元妻, reading: もとつま, is: PERSON}
  exec: {ja: 重役, reading: じゅうやく, is: PERSON}
  extreme: {ja: 極端, reading: きょくたん, when: {plural: yes}}
  extrovert: {ja: 外向的な 人, reading: がいこうてきな ひと, is: PERSON}
  fair:
    - {ja: 見本市, reading: みほんいち, is: EVENT, when: {modifier: trade|book|industrial}}
    - {ja: フェア, is: EVENT, when: {modifier: a|the|job|county|state|science}}
  falcon: {ja: ハヤブサ, is: ANIMAL}
  farming: {ja: 農業, reading: のうぎょう}
  farmyard: {ja: 農家の 庭, reading: のうかの にわ}
  fasting: {ja: 断食, reading: だんじき}
  feel: {ja: 感じ, reading: かんじ, when: {modifier: a|the}}
  femininity: {ja: 女らしさ, reading: おんならしさ}
  festivities: {ja: 祝賀行事, reading: しゅくがぎょうじ, is: EVENT}
  fifties: {ja: 50代, reading: ごじゅうだい, when: {owner: any}}
  fighting: {ja: 争い, reading: あらそい, when: {role: "!compound|!amod"}}
  fighting spirit|fighting instinct: {ja: 闘争心, reading: とうそうしん}
  find: {ja: 掘り出し物, reading: ほりだしもの, when: {modifier: a}}
  fishbone: {ja: 魚の 骨, reading: さかなの ほね}
  fit: {ja: 発作, reading: ほっさ, when: {of: any}}
  fix:
    - {ja: 苦境, reading: くきょう, when: {preposition: in}}
    - {ja: 解決策, reading: かいけつさく, when: {modifier: a|the|quick|easy}}
  float: {ja: 山車, reading: だし, when: {modifier: festival|parade}}
  floodwater: {ja: 洪水の 水, reading: こうずいの みず}
  floppy disk|floppies: {ja: フロッピーディスク}
  folk: {ja: 人々, reading: ひとびと, is: PERSON, when: {role: "!compound|!amod"}}
  folk singer: {ja: フォーク歌手, reading: フォークかしゅ, is: PERSON}
  following: {ja: 以下, reading: いか, when: {modifier: the}}
  forties: {ja: 40代, reading: よんじゅうだい, when: {owner: any}}
  four leaf clover: {ja: 四つ葉の クローバー, reading: よつばの クローバー}
  four letter word: {ja: 卑語, reading: ひご}
  free fall: {ja: 自由落下, reading: じゆうらっか}
  free for all: {ja: 乱闘, reading: らんとう, when: {modifier: a}}
  fund raising: {ja: 資金集め, reading: しきんあつめ}
  furries: {ja: ケモナー, is: PERSON}
  furry: {ja: ケモナー, is: PERSON, when: {modifier: a}}
  gaiety: {ja: 陽気さ, reading: ようきさ}
  gain: {ja: 利益, reading: りえき}
  gamma: {ja: ガンマ}
  geologist: {ja: 地質学者, reading: ちしつがくしゃ, is: PERSON}
  gift giving: {ja: 贈り物, reading: おくりもの}
  go getter: {ja: やり手, reading: やりて, is: PERSON}
  good for nothing: {ja: ろくでなし, is: PERSON, when: {role: "!amod|!compound", modifier: a|that|the}}
  goodbye: {ja: 別れ, reading: わかれ, when: {modifier: any}}
  goodbyes: {ja: 別れの 挨拶, reading: わかれの あいさつ}
  government spending: {ja: 政府支出, reading: せいふししゅつ}
  grass roots|grassroots: {ja: 草の根, reading: くさのね}
  great grandfather: {ja: 曽祖父, reading: そうそふ, is: PERSON}
  great grandmother: {ja: 曽祖母, reading: そうそぼ, is: PERSON}
  grownup: {ja: 大人, reading: おとな, is: PERSON}
  gruel: {ja: おかゆ, is: FOOD}
  hacking: {ja: ハッキング}
  hacking cough: {ja: 空咳, reading: からぜき}
  half price: {ja: 半額, reading: はんがく}
  hate: {ja: 憎しみ, reading: にくしみ, when: {role: nsubj|obj|conj|nmod|obl, obj: none}}
  hazelnut: {ja: ヘーゼルナッツ, is: FOOD}
  heartthrob: {ja: 憧れの 的, reading: あこがれの まと, is: PERSON}
  hemophilia: {ja: 血友病, reading: けつゆうびょう}
  herring: {ja: ニシン, is: FOOD}
  hi fi: {ja: ハイファイ}
  high schooler: {ja: 高校生, reading: こうこうせい, is: PERSON}
  hind leg: {ja: 後ろ足, reading: うしろあし}
  hippo: {ja: カバ, is: ANIMAL}
  hit:
    - {ja: ヒット曲, reading: ヒットきょく, when: {modifier: latest|greatest, plural: yes}}
    - {ja: ヒット, when: {modifier: any}}
  hit and run: {ja: ひき逃げ, reading: ひきにげ}
  hold: {ja: 影響力, reading: えいきょうりょく, when: {on: any, modifier: any}}
  hole in one: {ja: ホールインワン}
  hors d'oeuvre: {ja: オードブル, is: FOOD}
  horse racing: {ja: 競馬, reading: けいば}
  hummus: {ja: フムス, is: FOOD}
  hundred yen shop|hundred yen store: {ja: 100円ショップ, reading: ひゃくえんショップ, is: PLACE}
  hundreds: {ja: 数百, reading: すうひゃく}
  hungry: {ja: 飢えた 人々, reading: うえた ひとびと, is: PERSON, when: {modifier: the}}
  hutch: {ja: 小屋, reading: こや, is: PLACE}
  hyena: {ja: ハイエナ, is: ANIMAL}
  ice cap: {ja: 氷冠, reading: ひょうかん}
  ills: {ja: 弊害, reading: へいがい}
  inequity: {ja: 不公平, reading: ふこうへい}
  innocents: {ja: 無実の 人々, reading: むじつの ひとびと, is: PERSON}
  introvert: {ja: 内向的な 人, reading: ないこうてきな ひと, is: PERSON}
  jaywalker: {ja: 信号無視の 歩行者, reading: しんごうむしの ほこうしゃ, is: PERSON}
  kale: {ja: ケール, is: FOOD}
  keyhole: {ja: 鍵穴, reading: かぎあな}
  kindred spirit: {ja: 気の 合う 仲間, reading: きの あう なかま, is: PERSON}
  know how: {ja: ノウハウ, when: {modifier: any}}
  kudos: {ja: 称賛, reading: しょうさん}
  ladle: {ja: おたま, is: TOOL}
  lamppost|lamp post: {ja: 街灯, reading: がいとう}
  laundry basket: {ja: 洗濯かご, reading: せんたくかご}
  lawn mower|lawnmower: {ja: 芝刈り機, reading: しばかりき, is: TOOL}
  league of nations: {ja: 国際連盟, reading: こくさいれんめい, is: ORGANISATION}
  leave:
    - {ja: 休暇, reading: きゅうか, when: {modifier: paid|unpaid|annual|sick|childcare}}
    - {ja: 許可, reading: きょか, when: {head: ask|ask for|beg|grant}}
  leek: {ja: ねぎ, is: FOOD}
  lending: {ja: 貸し出し, reading: かしだし}
  lentil: {ja: レンズ豆, reading: レンズまめ, is: FOOD}
  letter of thanks: {ja: 礼状, reading: れいじょう}
  liberals: {ja: 自由主義者, reading: じゆうしゅぎしゃ, is: PERSON}
  life expectancy: {ja: 平均寿命, reading: へいきんじゅみょう}
  lunatic: {ja: 狂人, reading: きょうじん, is: PERSON}
  lunchbox: {ja: 弁当箱, reading: べんとうばこ}
  make up: {ja: 化粧, reading: けしょう, when: {role: nsubj|obj|obl|conj|nmod}}
  making: {ja: 製造, reading: せいぞう, when: {modifier: paper|steel|wine|cheese|glass|tool}}
  manhood: {ja: 男らしさ, reading: おとこらしさ}
  mashed potato: {ja: マッシュポテト, is: FOOD}
  megalomaniac: {ja: 誇大妄想家, reading: こだいもうそうか, is: PERSON}
  melting point: {ja: 融点, reading: ゆうてん}
  melting pot: {ja: るつぼ}
  mention: {ja: 言及, reading: げんきゅう}
  merry go round: {ja: メリーゴーラウンド}
  mid forties: {ja: 40代半ば, reading: よんじゅうだいなかば}
  mid thirties: {ja: 30代半ば, reading: さんじゅうだいなかば}
  mid twenties: {ja: 20代半ば, reading: にじゅうだいなかば}
  millions: {ja: 数百万, reading: すうひゃくまん}
  minor:
    - {ja: 未成年者, reading: みせいねんしゃ, is: PERSON, when: {plural: yes}}
    - {ja: 未成年者, reading: みせいねんしゃ, is: PERSON, when: {modifier: a, role: "!amod|!compound"}}
  mole: {ja: モグラ, is: ANIMAL, when: {head: dig|burrow|live|catch}}
  moose: {ja: ヘラジカ, is: ANIMAL}
  mozzarella: {ja: モッツァレラ, is: FOOD}
  mussel: {ja: ムール貝, reading: ムールがい, is: FOOD}
  nabemono: {ja: 鍋物, reading: なべもの, is: FOOD}
  nail clipper: {ja: 爪切り, reading: つめきり, is: TOOL}
  nattou: {ja: 納豆, reading: なっとう, is: FOOD}
  naughtiness: {ja: いたずら好き, reading: いたずらずき}
  near miss: {ja: ニアミス}
  newscast: {ja: ニュース番組, reading: ニュースばんぐみ}
  newspaperman|newsman: {ja: 新聞記者, reading: しんぶんきしゃ, is: PERSON}
  nightstand: {ja: ナイトテーブル}
  nineties:
    - {ja: 90代, reading: きゅうじゅうだい, when: {owner: any}}
    - {ja: 90年代, reading: きゅうじゅうねんだい}
  nod: {ja: うなずき}
  nutrient: {ja: 栄養素, reading: えいようそ}
  ocean current: {ja: 海流, reading: かいりゅう}
  olive: {ja: オリーブ, is: FOOD}
  oration: {ja: 演説, reading: えんぜつ}
  orca|killer whale: {ja: シャチ, is: ANIMAL}
  oregano: {ja: オレガノ, is: FOOD}
  original:
    - {ja: 原作, reading: げんさく, when: {modifier: the, head: read|film|movie|adapt|novel}}
    - {ja: 原文, reading: げんぶん, when: {clause subject: translation}}
    - {ja: オリジナル, when: {modifier: the|an}}
  otolaryngologist: {ja: 耳鼻科医, reading: じびかい, is: PERSON}
  overconfidence: {ja: 過信, reading: かしん}
  pak choi|bok choy: {ja: チンゲン菜, reading: チンゲンさい, is: FOOD}
  pang: {ja: 痛み, reading: いたみ}
  paperback: {ja: ペーパーバック}
  paprika: {ja: パプリカ, is: FOOD}
  parakeet: {ja: インコ, is: ANIMAL}
  part of speech|parts of speech: {ja: 品詞, reading: ひんし}
  partisanship: {ja: 党派心, reading: とうはしん}
  pass:
    - {ja: 峠, reading: とうげ, when: {modifier: mountain}}
    - {ja: パス, when: {modifier: any}}
  peasantry: {ja: 農民, reading: のうみん, is: PERSON}
  peeler: {ja: 皮むき器, reading: かわむきき, is: TOOL}
  people pleaser: {ja: 八方美人, reading: はっぽうびじん, is: PERSON}
  periodical: {ja: 定期刊行物, reading: ていきかんこうぶつ}
  perishables: {ja: 生鮮食品, reading: せいせんしょくひん, is: FOOD}
  permanent: {ja: パーマ, when: {modifier: a}}
  pettiness: {ja: 心の 狭さ, reading: こころの せまさ}
  pickle: {ja: ピクルス, is: FOOD}
  ping pong: {ja: 卓球, reading: たっきゅう}
  placemat: {ja: ランチョンマット}
  plain: {ja: 平野, reading: へいや, is: PLACE, when: {role: "!compound|!amod|!root|!xcomp"}}
  planning: {ja: 計画, reading: けいかく}
  plastic wrap: {ja: ラップ}
  pliers: {ja: ペンチ, is: TOOL}
  plunger: {ja: ラバーカップ, is: TOOL}
  podcaster: {ja: ポッドキャスター, is: PERSON}
  predilection: {ja: 好み, reading: このみ}
  price war: {ja: 価格競争, reading: かかくきょうそう}
  primate: {ja: 霊長類, reading: れいちょうるい, is: ANIMAL}
  prime: {ja: 素数, reading: そすう, when: {plural: yes}}
  print run: {ja: 発行部数, reading: はっこうぶすう}
  profusion: {ja: 豊富さ, reading: ほうふさ}
  projectionist: {ja: 映写技師, reading: えいしゃぎし, is: PERSON}
  proofreading: {ja: 校正, reading: こうせい}
  prostate: {ja: 前立腺, reading: ぜんりつせん}
  prune: {ja: プルーン, is: FOOD}
  puzzlement: {ja: 当惑, reading: とうわく}
  quinoa: {ja: キヌア, is: FOOD}
  raccoon: {ja: アライグマ, is: ANIMAL}
  racing: {ja: レース}
  radicals: {ja: 過激派, reading: かげきは, is: PERSON}
  rail line: {ja: 鉄道路線, reading: てつどうろせん}
  rain water|rainwater: {ja: 雨水, reading: あまみず}
  rainshower: {ja: にわか雨, reading: にわかあめ}
  raise: {ja: 昇給, reading: しょうきゅう, when: {modifier: any}}
  rapids: {ja: 急流, reading: きゅうりゅう, is: PLACE}
  reach: {ja: 手の 届く 範囲, reading: ての とどく はんい, when: {preposition: within|out of|beyond|of}}
  rear view mirror: {ja: バックミラー}
  reasoning: {ja: 推論, reading: すいろん}
  recall: {ja: リコール, when: {modifier: any}}
  register:
    - {ja: 登録簿, reading: とうろくぼ, when: {modifier: the|a, head: sign|enter|keep}}
    - {ja: レジ, when: {modifier: the|a}}
  regular:
    - {ja: 常連, reading: じょうれん, is: PERSON, when: {modifier: a}}
    - {ja: 常連, reading: じょうれん, is: PERSON, when: {plural: yes}}
    - {ja: レギュラー, when: {role: obj|nmod|conj}}
  repellent|repellant: {ja: 虫よけ, reading: むしよけ}
  retreat: {ja: 撤退, reading: てったい}
  revisionist: {ja: 修正主義者, reading: しゅうせいしゅぎしゃ, is: PERSON}
  rhino|rhinoceros: {ja: サイ, is: ANIMAL}
  ridiculousness: {ja: ばかばかしさ}
  right and wrong|right or wrong: {ja: 善悪, reading: ぜんあく, when: {role: obj|nmod|obl}}
  risotto: {ja: リゾット, is: FOOD}
  ritual: {ja: 儀式, reading: ぎしき, is: EVENT}
  rolling pin: {ja: 麺棒, reading: めんぼう, is: TOOL}
  rosebush: {ja: バラの 木, reading: バラの き}
  rosemary: {ja: ローズマリー, is: FOOD}
  round:
    - {ja: ラウンド, when: {modifier: first|second|third|final|next|last}}
    - {ja: 巡回, reading: じゅんかい, when: {plural: yes, owner: any}}
    - {ja: ラウンド, when: {number: any}}
  run:
    - {ja: 点, reading: てん, when: {number: any, head: score|allow|drive in}}
    - {ja: ランニング, when: {modifier: a|morning|daily, head: go|go for|take}}
  runaway: {ja: 家出人, reading: いえでにん, is: PERSON}
  salesgirl: {ja: 女性店員, reading: じょせいてんいん, is: PERSON}
  scallop: {ja: ホタテ, is: FOOD}
  schooling: {ja: 学校教育, reading: がっこうきょういく}
  sea urchin: {ja: ウニ, is: ANIMAL}
  seagull: {ja: カモメ, is: ANIMAL}
  second: {ja: 秒, reading: びょう, when: {modifier: a|per|every, role: "!amod|!root|!obj"}}
  self indulgence: {ja: わがまま}
  selling: {ja: 販売, reading: はんばい, when: {role: compound}}
  selling point: {ja: セールスポイント}
  sepulchre: {ja: 墓, reading: はか, is: PLACE}
  serial:
    - {ja: 連続ドラマ, reading: れんぞくドラマ, when: {modifier: television|tv|radio}}
    - {ja: 連載, reading: れんさい, when: {role: nsubj|obj}}
  seventies:
    - {ja: 70代, reading: ななじゅうだい, when: {owner: any}}
    - {ja: 70年代, reading: ななじゅうねんだい}
  shabu shabu: {ja: しゃぶしゃぶ, is: FOOD}
  shave: {ja: ひげそり, when: {modifier: any}}
  shine: {ja: つや, when: {modifier: any}}
  shoebox: {ja: 靴箱, reading: くつばこ}
  shogi|shougi: {ja: 将棋, reading: しょうぎ}
  shoji|shouji: {ja: 障子, reading: しょうじ}
  shortfall: {ja: 不足, reading: ふそく}
  showerhead|shower head: {ja: シャワーヘッド}
  shut eye: {ja: 睡眠, reading: すいみん}
  sick: {ja: 病人, reading: びょうにん, is: PERSON, when: {modifier: the}}
  sixties:
    - {ja: 60代, reading: ろくじゅうだい, when: {owner: any}}
    - {ja: 60年代, reading: ろくじゅうねんだい}
  sloth: {ja: ナマケモノ, is: ANIMAL, when: {modifier: a|the}}
  smart aleck: {ja: 知ったかぶり, reading: しったかぶり, is: PERSON}
  smidge: {ja: ほんの 少し, reading: ほんの すこし}
  snitch: {ja: 密告者, reading: みっこくしゃ, is: PERSON}
  snowshoe: {ja: かんじき}
  softener|fabric softener: {ja: 柔軟剤, reading: じゅうなんざい}
  solo: {ja: ソロ}
  solvent: {ja: 溶剤, reading: ようざい}
  spatula: {ja: へら, is: TOOL}
  speeding: {ja: スピード違反, reading: スピードいはん}
  spender: {ja: 浪費家, reading: ろうひか, is: PERSON}
  spending: {ja: 支出, reading: ししゅつ}
  squiggle: {ja: くねった 線, reading: くねった せん}
  star watching|stargazing: {ja: 星空観察, reading: ほしぞらかんさつ}
  stationer: {ja: 文房具店, reading: ぶんぼうぐてん, is: PLACE}
  steamroller: {ja: ロードローラー}
  steering wheel: {ja: ハンドル}
  stimulant: {ja: 興奮剤, reading: こうふんざい}
  stir: {ja: 騒ぎ, reading: さわぎ, when: {modifier: a}}
  stool: {ja: スツール}
  storm cloud: {ja: 嵐雲, reading: あらしぐも}
  strainer: {ja: こし器, reading: こしき, is: TOOL}
  synagogue: {ja: シナゴーグ, is: PLACE}
  talker: {ja: 話し手, reading: はなして, is: PERSON}
  temp: {ja: 派遣社員, reading: はけんしゃいん, is: PERSON}
  thanks: {ja: 感謝, reading: かんしゃ, when: {preposition: of}}
  third: {ja: 3分の1, reading: さんぶんのいち, when: {modifier: a, of: any}}
  thirties: {ja: 30代, reading: さんじゅうだい, when: {owner: any}}
  thousands: {ja: 数千, reading: すうせん}
  time out: {ja: タイムアウト, when: {modifier: a}}
  tipping: {ja: チップ}
  tiramisu: {ja: ティラミス, is: FOOD}
  tongs: {ja: トング, is: TOOL}
  tortilla: {ja: トルティーヤ, is: FOOD}
  tossup|toss up: {ja: 五分五分, reading: ごぶごぶ}
  trading: {ja: 取引, reading: とりひき}
  treat:
    - {ja: 楽しみ, reading: たのしみ, when: {modifier: real|great|rare|special}}
    - {ja: おごり, when: {owner: any}}
    - {ja: おやつ, is: FOOD, when: {modifier: any}}
  trek: {ja: 長旅, reading: ながたび, is: TRIP}
  trick or treating: {ja: トリック・オア・トリート}
  trillions: {ja: 数兆, reading: すうちょう}
  tug of war: {ja: 綱引き, reading: つなひき}
  twenties: {ja: 20代, reading: にじゅうだい, when: {owner: any}}
  ungulate: {ja: 有蹄類, reading: ゆうているい, is: ANIMAL}
  upstart: {ja: 成り上がり者, reading: なりあがりもの, is: PERSON}
  violist: {ja: ビオラ奏者, reading: ビオラそうしゃ, is: PERSON}
  voting: {ja: 投票, reading: とうひょう}
  wabisabi|wabi sabi: {ja: わびさび}
  want:
    - {ja: 不足, reading: ふそく, when: {of: any, preposition: from|for|by|through}}
    - {ja: 欲求, reading: よっきゅう, when: {plural: yes, modifier: any}}
  wastebasket: {ja: ごみ箱, reading: ごみばこ}
  watering can: {ja: じょうろ, is: TOOL}
  waterslide: {ja: ウォータースライダー}
  wear:
    - {ja: ウェア, when: {modifier: ski|casual|formal|sports|swim}}
    - {ja: 摩耗, reading: まもう, when: {head: show|sign|reduce}}
  wedlock: {ja: 婚姻, reading: こんいん}
  well being: {ja: 幸福, reading: こうふく}
  while: {ja: しばらく, when: {modifier: a|little|short|long}}
  whisk: {ja: 泡立て器, reading: あわだてき, is: TOOL}
  wineglass: {ja: ワイングラス}
  winnings: {ja: 賞金, reading: しょうきん}
  worth:
    - {ja: 価値, reading: かち, when: {modifier: the|true|real|great|little}}
    - {ja: 価値, reading: かち, when: {owner: any}}
  wrong:
    - {ja: 悪, reading: あく, when: {preposition: from}}
    - {ja: 不正, reading: ふせい, when: {plural: yes}}
  yachting: {ja: ヨット遊び, reading: ヨットあそび}
  yakitori: {ja: 焼き鳥, reading: やきとり, is: FOOD}
  yield:
    - {ja: 利回り, reading: りまわり, when: {on: any}}
    - {ja: 収穫, reading: しゅうかく, when: {modifier: high|low|good|poor|crop|average|annual}}
names:
  aborigine: {ja: アボリジニ, is: PERSON}
  adidas: {ja: アディダス, is: ORGANISATION}
  adriatic|adriatic sea: {ja: アドリア海, reading: アドリアかい, is: AREA}
  aegean|aegean sea: {ja: エーゲ海, reading: エーゲかい, is: AREA}
  african: {ja: アフリカ人, reading: アフリカじん, is: PERSON, when: {role: "!compound|!amod"}}
  aiko: {ja: アイコ, is: PERSON}
  algerian: {ja: アルジェリア人, reading: アルジェリアじん, is: PERSON, when: {role: "!compound|!amod"}}
  allah: {ja: アッラー}
  antarctic: {ja: 南極, reading: なんきょく, is: AREA}
  arab: {ja: アラブ人, reading: アラブじん, is: PERSON, when: {role: "!compound|!amod"}}
  arctic: {ja: 北極, reading: ほっきょく, is: AREA}
  argentinian: {ja: アルゼンチン人, reading: アルゼンチンじん, is: PERSON, when: {role: "!compound|!amod"}}
  asian: {ja: アジア人, reading: アジアじん, is: PERSON, when: {role: "!compound|!amod"}}
  atlantic: {ja: 大西洋, reading: たいせいよう, is: AREA}
  atsushi: {ja: アツシ, is: PERSON}
  australian: {ja: オーストラリア人, reading: オーストラリアじん, is: PERSON, when: {role: "!compound|!amod"}}
  austrian: {ja: オーストリア人, reading: オーストリアじん, is: PERSON, when: {role: "!compound|!amod"}}
  ayaka: {ja: アヤカ, is: PERSON}
  aztec: {ja: アステカ人, reading: アステカじん, is: PERSON}
  baltic|baltic sea: {ja: バルト海, reading: バルトかい, is: AREA}
  bank of japan: {ja: 日本銀行, reading: にっぽんぎんこう, is: ORGANISATION}
  belgian: {ja: ベルギー人, reading: ベルギーじん, is: PERSON, when: {role: "!compound|!amod"}}
  berber: {ja: ベルベル人, reading: ベルベルじん, is: PERSON}
  bering sea: {ja: ベーリング海, reading: ベーリングかい, is: AREA}
  brazilian: {ja: ブラジル人, reading: ブラジルじん, is: PERSON, when: {role: "!compound|!amod"}}
  british: {ja: イギリス人, reading: イギリスじん, is: PERSON, when: {role: "!compound|!amod"}}
  brit|briton: {ja: イギリス人, reading: イギリスじん, is: PERSON}
  buddhist: {ja: 仏教徒, reading: ぶっきょうと, is: PERSON, when: {role: "!compound|!amod"}}
  bulgarian:
    - {ja: ブルガリア人, reading: ブルガリアじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ブルガリア人, reading: ブルガリアじん, is: PERSON, when: {plural: yes}}
    - {ja: ブルガリア人, reading: ブルガリアじん, is: PERSON, when: {modifier: a|an, role: "!compound|!amod"}}
    - {ja: ブルガリア語, reading: ブルガリアご, is: LANGUAGE}
  burger king: {ja: バーガーキング, is: ORGANISATION}
  cambodian: {ja: カンボジア人, reading: カンボジアじん, is: PERSON, when: {role: "!compound|!amod"}}
  catholic: {ja: カトリック教徒, reading: カトリックきょうと, is: PERSON, when: {role: "!compound|!amod"}}
  catholicism: {ja: カトリック}
  celt: {ja: ケルト人, reading: ケルトじん, is: PERSON}
  chie: {ja: チエ, is: PERSON}
  chihiro: {ja: チヒロ, is: PERSON}
  chika: {ja: チカ, is: PERSON}
  chilean: {ja: チリ人, reading: チリじん, is: PERSON, when: {role: "!compound|!amod"}}
  coca cola: {ja: コカ・コーラ, is: FOOD}
  colombian: {ja: コロンビア人, reading: コロンビアじん, is: PERSON, when: {role: "!compound|!amod"}}
  confucianism: {ja: 儒教, reading: じゅきょう}
  croatian:
    - {ja: クロアチア人, reading: クロアチアじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: クロアチア人, reading: クロアチアじん, is: PERSON, when: {plural: yes}}
    - {ja: クロアチア人, reading: クロアチアじん, is: PERSON, when: {modifier: a|an, role: "!compound|!amod"}}
    - {ja: クロアチア語, reading: クロアチアご, is: LANGUAGE}
  cuban: {ja: キューバ人, reading: キューバじん, is: PERSON, when: {role: "!compound|!amod"}}
  czech:
    - {ja: チェコ人, reading: チェコじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: チェコ人, reading: チェコじん, is: PERSON, when: {plural: yes}}
    - {ja: チェコ人, reading: チェコじん, is: PERSON, when: {modifier: a|an, role: "!compound|!amod"}}
    - {ja: チェコ語, reading: チェコご, is: LANGUAGE}
  daiki: {ja: ダイキ, is: PERSON}
  daisuke: {ja: ダイスケ, is: PERSON}
  dane: {ja: デンマーク人, reading: デンマークじん, is: PERSON}
  danish:
    - {ja: デンマーク人, reading: デンマークじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: デンマーク語, reading: デンマークご, is: LANGUAGE}
  danube: {ja: ドナウ川, reading: ドナウがわ, is: PLACE}
  dutch:
    - {ja: オランダ人, reading: オランダじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: オランダ人, reading: オランダじん, is: PERSON, when: {plural: yes}}
  dutchman: {ja: オランダ人, reading: オランダじん, is: PERSON}
  east china sea: {ja: 東シナ海, reading: ひがしシナかい, is: AREA}
  egyptian: {ja: エジプト人, reading: エジプトじん, is: PERSON, when: {role: "!compound|!amod"}}
  eskimo: {ja: エスキモー, is: PERSON}
  european: {ja: ヨーロッパ人, reading: ヨーロッパじん, is: PERSON, when: {role: "!compound|!amod"}}
  familymart: {ja: ファミリーマート, is: ORGANISATION}
  finnish:
    - {ja: フィンランド人, reading: フィンランドじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: フィンランド人, reading: フィンランドじん, is: PERSON, when: {plural: yes}}
  finns: {ja: フィンランド人, reading: フィンランドじん, is: PERSON}
  fujitsu: {ja: 富士通, reading: ふじつう, is: ORGANISATION}
  fumiko: {ja: フミコ, is: PERSON}
  ganges: {ja: ガンジス川, reading: ガンジスがわ, is: PLACE}
  goro: {ja: ゴロウ, is: PERSON}
  greek:
    - {ja: ギリシャ人, reading: ギリシャじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ギリシャ人, reading: ギリシャじん, is: PERSON, when: {plural: yes}}
  gucci: {ja: グッチ, is: ORGANISATION}
  hanukkah: {ja: ハヌカ, is: EVENT}
  haruko: {ja: ハルコ, is: PERSON}
  haruto: {ja: ハルト, is: PERSON}
  hawaiian: {ja: ハワイ人, reading: ハワイじん, is: PERSON, when: {role: "!compound|!amod"}}
  hideki: {ja: ヒデキ, is: PERSON}
  hideo: {ja: ヒデオ, is: PERSON}
  hikaru: {ja: ヒカル, is: PERSON}
  himalayas: {ja: ヒマラヤ山脈, reading: ヒマラヤさんみゃく, is: AREA}
  hindu: {ja: ヒンドゥー教徒, reading: ヒンドゥーきょうと, is: PERSON, when: {role: "!compound|!amod"}}
  hinduism: {ja: ヒンドゥー教, reading: ヒンドゥーきょう}
  hiro: {ja: ヒロ, is: PERSON}
  hiroyuki: {ja: ヒロユキ, is: PERSON}
  hungarian:
    - {ja: ハンガリー人, reading: ハンガリーじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ハンガリー人, reading: ハンガリーじん, is: PERSON, when: {plural: yes}}
  icelandic:
    - {ja: アイスランド人, reading: アイスランドじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: アイスランド語, reading: アイスランドご, is: LANGUAGE}
  ikea: {ja: イケア, is: ORGANISATION}
  indian: {ja: インド人, reading: インドじん, is: PERSON, when: {role: "!compound|!amod"}}
  indonesian:
    - {ja: インドネシア人, reading: インドネシアじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: インドネシア人, reading: インドネシアじん, is: PERSON, when: {plural: yes}}
  inuit: {ja: イヌイット, is: PERSON}
  ipod: {ja: iPod, is: TOOL}
  iranian: {ja: イラン人, reading: イランじん, is: PERSON, when: {role: "!compound|!amod"}}
  iraqi: {ja: イラク人, reading: イラクじん, is: PERSON, when: {role: "!compound|!amod"}}
  irish: {ja: アイルランド人, reading: アイルランドじん, is: PERSON, when: {role: "!compound|!amod"}}
  irishman: {ja: アイルランド人, reading: アイルランドじん, is: PERSON}
  isamu: {ja: イサム, is: PERSON}
  israeli: {ja: イスラエル人, reading: イスラエルじん, is: PERSON, when: {role: "!compound|!amod"}}
  kaoru: {ja: カオル, is: PERSON}
  kayo: {ja: カヨ, is: PERSON}
  kazuya: {ja: カズヤ, is: PERSON}
  kenichi: {ja: ケンイチ, is: PERSON}
  kenta: {ja: ケンタ, is: PERSON}
  kentaro: {ja: ケンタロウ, is: PERSON}
  kenyan: {ja: ケニア人, reading: ケニアじん, is: PERSON, when: {role: "!compound|!amod"}}
  kfc: {ja: ケンタッキー, is: ORGANISATION}
  kindle: {ja: キンドル, is: TOOL}
  kiyoshi: {ja: キヨシ, is: PERSON}
  koichi: {ja: コウイチ, is: PERSON}
  koji: {ja: コウジ, is: PERSON}
  kurd: {ja: クルド人, reading: クルドじん, is: PERSON}
  kyoko: {ja: キョウコ, is: PERSON}
  lexus: {ja: レクサス, is: ORGANISATION}
  louis vuitton: {ja: ルイ・ヴィトン, is: ORGANISATION}
  macbook: {ja: MacBook, is: TOOL}
  machiko: {ja: マチコ, is: PERSON}
  makoto: {ja: マコト, is: PERSON}
  malaysian: {ja: マレーシア人, reading: マレーシアじん, is: PERSON, when: {role: "!compound|!amod"}}
  maltese:
    - {ja: マルタ人, reading: マルタじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: マルタ語, reading: マルタご, is: LANGUAGE}
  mami: {ja: マミ, is: PERSON}
  manabu: {ja: マナブ, is: PERSON}
  maori: {ja: マオリ, is: PERSON}
  martian: {ja: 火星人, reading: かせいじん, is: PERSON}
  mcdonalds: {ja: マクドナルド, is: ORGANISATION}
  mediterranean: {ja: 地中海, reading: ちちゅうかい, is: AREA}
  mexican: {ja: メキシコ人, reading: メキシコじん, is: PERSON, when: {role: "!compound|!amod"}}
  michiko: {ja: ミチコ, is: PERSON}
  midori: {ja: ミドリ, is: PERSON}
  minoru: {ja: ミノル, is: PERSON}
  misaki: {ja: ミサキ, is: PERSON}
  mississippi river: {ja: ミシシッピ川, reading: ミシシッピがわ, is: PLACE}
  mitsubishi: {ja: 三菱, reading: みつびし, is: ORGANISATION}
  mitsuko: {ja: ミツコ, is: PERSON}
  mongolian:
    - {ja: モンゴル人, reading: モンゴルじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: モンゴル人, reading: モンゴルじん, is: PERSON, when: {plural: yes}}
    - {ja: モンゴル人, reading: モンゴルじん, is: PERSON, when: {modifier: a|an, role: "!compound|!amod"}}
    - {ja: モンゴル語, reading: モンゴルご, is: LANGUAGE}
  mormon: {ja: モルモン教徒, reading: モルモンきょうと, is: PERSON, when: {role: "!compound|!amod"}}
  moroccan: {ja: モロッコ人, reading: モロッコじん, is: PERSON, when: {role: "!compound|!amod"}}
  muji: {ja: 無印良品, reading: むじるしりょうひん, is: ORGANISATION}
  muslim: {ja: イスラム教徒, reading: イスラムきょうと, is: PERSON, when: {role: "!compound|!amod"}}
  nanako: {ja: ナナコ, is: PERSON}
  native american: {ja: アメリカ先住民, reading: アメリカせんじゅうみん, is: PERSON}
  natsumi: {ja: ナツミ, is: PERSON}
  nepali:
    - {ja: ネパール人, reading: ネパールじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ネパール語, reading: ネパールご, is: LANGUAGE}
  new yorker: {ja: ニューヨーカー, is: PERSON}
  new zealander: {ja: ニュージーランド人, reading: ニュージーランドじん, is: PERSON}
  nhk: {ja: NHK, is: ORGANISATION}
  nigerian: {ja: ナイジェリア人, reading: ナイジェリアじん, is: PERSON, when: {role: "!compound|!amod"}}
  nile|nile river: {ja: ナイル川, reading: ナイルがわ, is: PLACE}
  nintendo: {ja: 任天堂, reading: にんてんどう, is: ORGANISATION}
  noboru: {ja: ノボル, is: PERSON}
  north sea: {ja: 北海, reading: ほっかい, is: AREA}
  norwegian:
    - {ja: ノルウェー人, reading: ノルウェーじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ノルウェー人, reading: ノルウェーじん, is: PERSON, when: {plural: yes}}
    - {ja: ノルウェー人, reading: ノルウェーじん, is: PERSON, when: {modifier: a|an, role: "!compound|!amod"}}
    - {ja: ノルウェー語, reading: ノルウェーご, is: LANGUAGE}
  osamu: {ja: オサム, is: PERSON}
  pacific: {ja: 太平洋, reading: たいへいよう, is: AREA}
  pakistani: {ja: パキスタン人, reading: パキスタンじん, is: PERSON, when: {role: "!compound|!amod"}}
  palestinian: {ja: パレスチナ人, reading: パレスチナじん, is: PERSON, when: {role: "!compound|!amod"}}
  panama canal: {ja: パナマ運河, reading: パナマうんが, is: PLACE}
  panasonic: {ja: パナソニック, is: ORGANISATION}
  persian:
    - {ja: ペルシャ人, reading: ペルシャじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ペルシャ人, reading: ペルシャじん, is: PERSON, when: {plural: yes}}
    - {ja: ペルシャ人, reading: ペルシャじん, is: PERSON, when: {modifier: a|an, role: "!compound|!amod"}}
    - {ja: ペルシャ語, reading: ペルシャご, is: LANGUAGE}
  persian gulf: {ja: ペルシャ湾, reading: ペルシャわん, is: AREA}
  peruvian: {ja: ペルー人, reading: ペルーじん, is: PERSON, when: {role: "!compound|!amod"}}
  polish:
    - {ja: ポーランド人, reading: ポーランドじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ポーランド語, reading: ポーランドご, is: LANGUAGE}
  portuguese:
    - {ja: ポルトガル人, reading: ポルトガルじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ポルトガル人, reading: ポルトガルじん, is: PERSON, when: {plural: yes}}
  prada: {ja: プラダ, is: ORGANISATION}
  protestant: {ja: プロテスタント, is: PERSON, when: {role: "!compound|!amod"}}
  protestantism: {ja: プロテスタント}
  rakuten: {ja: 楽天, reading: らくてん, is: ORGANISATION}
  roman: {ja: ローマ人, reading: ローマじん, is: PERSON, when: {role: "!compound|!amod"}}
  romanian:
    - {ja: ルーマニア人, reading: ルーマニアじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ルーマニア人, reading: ルーマニアじん, is: PERSON, when: {plural: yes}}
    - {ja: ルーマニア人, reading: ルーマニアじん, is: PERSON, when: {modifier: a|an, role: "!compound|!amod"}}
    - {ja: ルーマニア語, reading: ルーマニアご, is: LANGUAGE}
  ryo: {ja: リョウ, is: PERSON}
  ryoko: {ja: リョウコ, is: PERSON}
  ryota: {ja: リョウタ, is: PERSON}
  saburo: {ja: サブロウ, is: PERSON}
  saki: {ja: サキ, is: PERSON}
  sakura: {ja: サクラ, is: PERSON}
  satoko: {ja: サトコ, is: PERSON}
  satomi: {ja: サトミ, is: PERSON}
  sayaka: {ja: サヤカ, is: PERSON}
  sayuri: {ja: サユリ, is: PERSON}
  scotsman: {ja: スコットランド人, reading: スコットランドじん, is: PERSON}
  scottish: {ja: スコットランド人, reading: スコットランドじん, is: PERSON, when: {role: "!compound|!amod"}}
  sea of japan|japan sea: {ja: 日本海, reading: にほんかい, is: AREA}
  sea of okhotsk: {ja: オホーツク海, reading: オホーツクかい, is: AREA}
  seine: {ja: セーヌ川, reading: セーヌがわ, is: PLACE}
  serbian:
    - {ja: セルビア人, reading: セルビアじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: セルビア人, reading: セルビアじん, is: PERSON, when: {plural: yes}}
    - {ja: セルビア人, reading: セルビアじん, is: PERSON, when: {modifier: a|an, role: "!compound|!amod"}}
    - {ja: セルビア語, reading: セルビアご, is: LANGUAGE}
  setsuko: {ja: セツコ, is: PERSON}
  seven eleven: {ja: セブンイレブン, is: ORGANISATION}
  shigeru: {ja: シゲル, is: PERSON}
  shinichi: {ja: シンイチ, is: PERSON}
  shinji: {ja: シンジ, is: PERSON}
  shiro: {ja: シロウ, is: PERSON}
  sho: {ja: ショウ, is: PERSON}
  shota: {ja: ショウタ, is: PERSON}
  sikh: {ja: シク教徒, reading: シクきょうと, is: PERSON, when: {role: "!compound|!amod"}}
  singaporean: {ja: シンガポール人, reading: シンガポールじん, is: PERSON, when: {role: "!compound|!amod"}}
  softbank: {ja: ソフトバンク, is: ORGANISATION}
  sota: {ja: ソウタ, is: PERSON}
  south china sea: {ja: 南シナ海, reading: みなみシナかい, is: AREA}
  spaniard: {ja: スペイン人, reading: スペインじん, is: PERSON}
  subaru: {ja: スバル, is: ORGANISATION}
  susumu: {ja: ススム, is: PERSON}
  swede: {ja: スウェーデン人, reading: スウェーデンじん, is: PERSON}
  swedish:
    - {ja: スウェーデン人, reading: スウェーデンじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: スウェーデン人, reading: スウェーデンじん, is: PERSON, when: {plural: yes}}
  swiss: {ja: スイス人, reading: スイスじん, is: PERSON, when: {role: "!compound|!amod"}}
  syrian: {ja: シリア人, reading: シリアじん, is: PERSON, when: {role: "!compound|!amod"}}
  tadashi: {ja: タダシ, is: PERSON}
  taiwanese: {ja: 台湾人, reading: たいわんじん, is: PERSON, when: {role: "!compound|!amod"}}
  takahiro: {ja: タカヒロ, is: PERSON}
  takako: {ja: タカコ, is: PERSON}
  takao: {ja: タカオ, is: PERSON}
  takumi: {ja: タクミ, is: PERSON}
  takuya: {ja: タクヤ, is: PERSON}
  taoism: {ja: 道教, reading: どうきょう}
  tetsuya: {ja: テツヤ, is: PERSON}
  thai:
    - {ja: タイ人, reading: タイじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: タイ人, reading: タイじん, is: PERSON, when: {plural: yes}}
  thames: {ja: テムズ川, reading: テムズがわ, is: PLACE}
  tibetan: {ja: チベット人, reading: チベットじん, is: PERSON, when: {role: "!compound|!amod"}}
  tokyo bay: {ja: 東京湾, reading: とうきょうわん, is: AREA}
  tomomi: {ja: トモミ, is: PERSON}
  toru: {ja: トオル, is: PERSON}
  toshiba: {ja: 東芝, reading: とうしば, is: ORGANISATION}
  tsubasa: {ja: ツバサ, is: PERSON}
  tsutomu: {ja: ツトム, is: PERSON}
  turk: {ja: トルコ人, reading: トルコじん, is: PERSON}
  turkish:
    - {ja: トルコ人, reading: トルコじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: トルコ人, reading: トルコじん, is: PERSON, when: {plural: yes}}
  ukrainian:
    - {ja: ウクライナ人, reading: ウクライナじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ウクライナ人, reading: ウクライナじん, is: PERSON, when: {plural: yes}}
    - {ja: ウクライナ人, reading: ウクライナじん, is: PERSON, when: {modifier: a|an, role: "!compound|!amod"}}
    - {ja: ウクライナ語, reading: ウクライナご, is: LANGUAGE}
  uniqlo: {ja: ユニクロ, is: ORGANISATION}
  vietnamese:
    - {ja: ベトナム人, reading: ベトナムじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ベトナム人, reading: ベトナムじん, is: PERSON, when: {plural: yes}}
  volkswagen: {ja: フォルクスワーゲン, is: ORGANISATION}
  walkman: {ja: ウォークマン, is: TOOL}
  welsh:
    - {ja: ウェールズ人, reading: ウェールズじん, is: PERSON, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ウェールズ語, reading: ウェールズご, is: LANGUAGE}
  yamaha: {ja: ヤマハ, is: ORGANISATION}
  yasuko: {ja: ヤスコ, is: PERSON}
  yasuo: {ja: ヤスオ, is: PERSON}
  yoshio: {ja: ヨシオ, is: PERSON}
  yui: {ja: ユイ, is: PERSON}
  yuji: {ja: ユウジ, is: PERSON}
  yukari: {ja: ユカリ, is: PERSON}
  yukio: {ja: ユキオ, is: PERSON}
  yuko: {ja: ユウコ, is: PERSON}
  yuri: {ja: ユリ, is: PERSON}
  yusuke: {ja: ユウスケ, is: PERSON}
  yuta: {ja: ユウタ, is: PERSON}
  yutaka: {ja: ユタカ, is: PERSON}
  yuto: {ja: ユウト, is: PERSON}
verbs:
  ad lib: {ja: アドリブで 言う, reading: アドリブで いう, conj: godan}
  adjudge: {ja: 判定する, reading: はんていする, conj: suru}
  age: {ja: 年を 取る, reading: としを とる, conj: godan, when: {kind: V|VING}}
  aggrieve: {ja: 苦しめる, reading: くるしめる, conj: ichidan}
  agonize: {ja: 苦悩する, reading: くのうする, conj: suru, particles: {over: に}}
  assuage: {ja: 和らげる, reading: やわらげる, conj: ichidan}
  awe: {ja: 圧倒する, reading: あっとうする, conj: suru}
  backslide: {ja: 後戻りする, reading: あともどりする, conj: suru}
  bad mouth|badmouth: {ja: 悪く 言う, reading: わるく いう, conj: godan}
  bat: {ja: 打つ, reading: うつ, conj: godan}
  behold: {ja: 見る, reading: みる, conj: ichidan}
  better: {ja: 更新する, reading: こうしんする, conj: suru, when: {obj: record|time|score}}
  bicycle: {ja: 自転車で 行く, reading: じてんしゃで いく, conj: iku, when: {kind: VING}}
  blanket: {ja: 覆う, reading: おおう, conj: godan, particles: {with: で}}
  blemish: {ja: 損なう, reading: そこなう, conj: godan}
  blind: {ja: 盲目に する, reading: もうもくに する, conj: suru, when: {obj: any}}
  bog down: {ja: 行き詰まらせる, reading: いきづまらせる, conj: ichidan}
  boomerang: {ja: 裏目に 出る, reading: うらめに でる, conj: ichidan, when: {kind: V}}
  boot:
    - {ja: 追い出す, reading: おいだす, conj: godan, when: {obj: PERSON}}
    - {ja: 起動する, reading: きどうする, conj: suru, when: {obj: computer|pc|system|machine|laptop}}
  bottle feed: {ja: ミルクで 育てる, reading: ミルクで そだてる, conj: ichidan}
  buffet: {ja: 打ちつける, reading: うちつける, conj: ichidan, when: {kind: V|VEN, past: yes}}
  burp: {ja: げっぷを する, conj: suru}
  characterise: {ja: 特徴づける, reading: とくちょうづける, conj: ichidan}
  circumscribe: {ja: 制限する, reading: せいげんする, conj: suru}
  class: {ja: 分類する, reading: ぶんるいする, conj: suru, when: {as: any}}
  cluster: {ja: 群がる, reading: むらがる, conj: godan}
  come to a close: {ja: 終わる, reading: おわる, conj: godan}
  compound: {ja: 悪化させる, reading: あっかさせる, conj: ichidan, when: {kind: V|VEN}}
  constrain: {ja: 制約する, reading: せいやくする, conj: suru}
  cosplay: {ja: コスプレする, conj: suru}
  crane: {ja: 伸ばす, reading: のばす, conj: godan, when: {obj: neck}}
  crank out: {ja: 量産する, reading: りょうさんする, conj: suru}
  credit:
    - {ja: 入金する, reading: にゅうきんする, conj: suru, particles: {obj: に}, when: {obj: account|card}}
    - {ja: 評価する, reading: ひょうかする, conj: suru, particles: {with: で}, when: {with: any}}
  crucify: {ja: はりつけに する, conj: suru}
  debar: {ja: 締め出す, reading: しめだす, conj: godan}
  declutter: {ja: 片付ける, reading: かたづける, conj: ichidan}
  deconstruct: {ja: 解体する, reading: かいたいする, conj: suru}
  defuse:
    - {ja: 信管を 外す, reading: しんかんを はずす, conj: godan, particles: {obj: の}, when: {obj: bomb|mine}}
    - {ja: 和らげる, reading: やわらげる, conj: ichidan}
  demur: {ja: 異議を 唱える, reading: いぎを となえる, conj: ichidan, particles: {at: に}}
  devalue: {ja: 切り下げる, reading: きりさげる, conj: ichidan}
  disengage: {ja: 切り離す, reading: きりはなす, conj: godan}
  do one's best: {ja: 最善を 尽くす, reading: さいぜんを つくす, conj: godan}
  dole out: {ja: 分け与える, reading: わけあたえる, conj: ichidan}
  double cross: {ja: 裏切る, reading: うらぎる, conj: godan}
  drum: {ja: たたく, conj: godan, when: {obj: any}}
  earmark: {ja: 充てる, reading: あてる, conj: ichidan, particles: {for: に}}
  edge: {ja: 少しずつ 進む, reading: すこしずつ すすむ, conj: godan, when: {obj: none, kind: V}}
  elbow: {ja: 肘で 突く, reading: ひじで つく, conj: godan}
  empty: {ja: 空に する, reading: からに する, conj: suru, when: {kind: V|VING, obj: any}}
  enrapture: {ja: うっとりさせる, conj: ichidan}
  entail: {ja: 伴う, reading: ともなう, conj: godan}
  exact: {ja: 取り立てる, reading: とりたてる, conj: ichidan, when: {obj: tax|payment|tribute|price|toll}}
  eye: {ja: じっと 見る, reading: じっと みる, conj: ichidan, when: {obj: any}}
  fare well: {ja: うまく いく, conj: iku}
  fast: {ja: 断食する, reading: だんじきする, conj: suru, when: {kind: V|VING}}
  field: {ja: さばく, conj: godan, when: {obj: question|call|ball}}
  figure: {ja: 思う, reading: おもう, conj: godan, particles: {ccomp: と}, when: {ccomp: any}}
  filibuster: {ja: 議事を 妨害する, reading: ぎじを ぼうがいする, conj: suru}
  flame up: {ja: 燃え上がる, reading: もえあがる, conj: godan}
  floor: {ja: 仰天させる, reading: ぎょうてんさせる, conj: ichidan, when: {obj: PERSON}}
  fog: {ja: 曇らせる, reading: くもらせる, conj: ichidan, when: {obj: any}}
  fog up: {ja: 曇る, reading: くもる, conj: godan}
  foretell: {ja: 予言する, reading: よげんする, conj: suru}
  get a kick from: {ja: 楽しむ, reading: たのしむ, conj: godan}
  get paranoid: {ja: 被害妄想に なる, reading: ひがいもうそうに なる, conj: godan}
  go berserk: {ja: 暴れ出す, reading: あばれだす, conj: godan}
  go flat:
    - {ja: 気が 抜ける, reading: きが ぬける, conj: ichidan, when: {nsubj: cola|coke|beer|soda|champagne}}
    - {ja: パンクする, conj: suru, when: {nsubj: tire}}
  gobble|gobble down: {ja: がつがつ 食べる, reading: がつがつ たべる, conj: ichidan}
  harry: {ja: 悩ます, reading: なやます, conj: godan, when: {kind: VEN}}
  homeschool: {ja: 自宅で 教育する, reading: じたくで きょういくする, conj: suru}
  hypothesize: {ja: 仮定する, reading: かていする, conj: suru}
  ill treat: {ja: 虐待する, reading: ぎゃくたいする, conj: suru}
  impede: {ja: 妨げる, reading: さまたげる, conj: ichidan}
  impinge: {ja: 影響する, reading: えいきょうする, conj: suru, particles: {on: に}}
  incapacitate: {ja: 無力に する, reading: むりょくに する, conj: suru}
  jut|jut out: {ja: 突き出る, reading: つきでる, conj: ichidan, state: yes}
  lain: {ja: 横たわる, reading: よこたわる, conj: godan, state: yes}
  lie low: {ja: おとなしく する, conj: suru}
  loll: {ja: だらりと する, conj: suru}
  lug: {ja: 引きずって 運ぶ, reading: ひきずって はこぶ, conj: godan}
  maul: {ja: 襲う, reading: おそう, conj: godan}
  max out: {ja: 限度まで 使う, reading: げんどまで つかう, conj: godan}
  menstruate: {ja: 生理に なる, reading: せいりに なる, conj: godan}
  mew: {ja: ニャーと 鳴く, reading: ニャーと なく, conj: godan}
  misbehave: {ja: 行儀悪く する, reading: ぎょうぎわるく する, conj: suru}
  mist over: {ja: 曇る, reading: くもる, conj: godan}
  moisturise|moisturize: {ja: 保湿する, reading: ほしつする, conj: suru}
  necessitate: {ja: 必要に する, reading: ひつように する, conj: suru}
  ordain: {ja: 定める, reading: さだめる, conj: ichidan}
  outlast: {ja: 長持ちする, reading: ながもちする, conj: suru, particles: {obj: より}}
  outnumber: {ja: 数で 上回る, reading: かずで うわまわる, conj: godan}
  overspend: {ja: お金を 使いすぎる, reading: おかねを つかいすぎる, conj: ichidan}
  pace yourself|pace myself: {ja: ペースを 守る, reading: ペースを まもる, conj: godan}
  pain: {ja: 苦しめる, reading: くるしめる, conj: ichidan, when: {obj: any}}
  perfect: {ja: 完成させる, reading: かんせいさせる, conj: ichidan, when: {obj: any}}
  pickpocket: {ja: すりを 働く, reading: すりを はたらく, conj: godan, particles: {obj: に}, when: {kind: V|VEN}}
  plod: {ja: とぼとぼ 歩く, reading: とぼとぼ あるく, conj: godan}
  prank: {ja: いたずらする, conj: suru, particles: {obj: に}}
  predispose: {ja: かかりやすく する, conj: suru, when: {to: disease|illness|cancer}}
  prompt: {ja: 促す, reading: うながす, conj: godan, particles: {obj: に, xcomp: ように}, when: {kind: V|VEN|VING}}
  proofread: {ja: 校正する, reading: こうせいする, conj: suru}
  pummel: {ja: 打ちのめす, reading: うちのめす, conj: godan}
  quiet: {ja: 静める, reading: しずめる, conj: ichidan, when: {obj: any}}
  quieten: {ja: 静まる, reading: しずまる, conj: godan}
  quieten down: {ja: 静まる, reading: しずまる, conj: godan}
  reelect: {ja: 再選する, reading: さいせんする, conj: suru}
  repossess: {ja: 差し押さえる, reading: さしおさえる, conj: ichidan}
  rope off: {ja: ロープで 囲う, reading: ロープで かこう, conj: godan}
  round: {ja: 四捨五入する, reading: ししゃごにゅうする, conj: suru, when: {to: thousand|hundred|number|ten|place|decimal}}
  sass: {ja: 口答えする, reading: くちごたえする, conj: suru, particles: {obj: に}}
  scurry: {ja: ちょこちょこ 走る, reading: ちょこちょこ はしる, conj: godan}
  seat:
    - {ja: 収容する, reading: しゅうようする, conj: suru, form: potential, when: {nsubj: hall|room|theater|stadium|restaurant|car|bus|auditorium}}
    - {ja: 席に 案内する, reading: せきに あんないする, conj: suru, when: {obj: you|us|me|them|him|her|guest|customer}}
    - {ja: 座らせる, reading: すわらせる, conj: ichidan, when: {obj: PERSON}}
  secede: {ja: 脱退する, reading: だったいする, conj: suru}
  short change|shortchange: {ja: 釣り銭を ごまかす, reading: つりせんを ごまかす, conj: godan, particles: {obj: の}}
  sicken: {ja: 気分を 悪く させる, reading: きぶんを わるく させる, conj: ichidan, particles: {obj: の}}
  skive|skive off: {ja: サボる, conj: godan}
  slag off: {ja: けなす, conj: godan}
  slim down: {ja: 痩せる, reading: やせる, conj: ichidan}
  soundproof: {ja: 防音に する, reading: ぼうおんに する, conj: suru}
  spring:
    - {ja: 生じる, reading: しょうじる, conj: ichidan, particles: {from: から}, when: {from: any}}
    - {ja: 飛び出す, reading: とびだす, conj: godan, when: {kind: V, role: "!compound"}}
  spring to life: {ja: 活気づく, reading: かっきづく, conj: godan}
  spring up: {ja: 次々と 現れる, reading: つぎつぎと あらわれる, conj: ichidan}
  starch: {ja: 糊付けする, reading: のりづけする, conj: suru, when: {obj: shirt|collar|sheet|clothes|thing}}
  stash: {ja: 隠す, reading: かくす, conj: godan}
  take a while: {ja: しばらく かかる, conj: godan}
  tell right from wrong|know right from wrong: {ja: 善悪を 区別する, reading: ぜんあくを くべつする, conj: suru}
  temper: {ja: 和らげる, reading: やわらげる, conj: ichidan, when: {obj: any}}
  treasure: {ja: 大切に する, reading: たいせつに する, conj: suru}
  triple|treble:
    - {ja: 3倍に する, reading: さんばいに する, conj: suru, when: {obj: any}}
    - {ja: 3倍に なる, reading: さんばいに なる, conj: godan, when: {kind: V|VEN}}
  two time: {ja: 裏切る, reading: うらぎる, conj: godan, when: {obj: PERSON}}
  unburden: {ja: 打ち明ける, reading: うちあける, conj: ichidan}
  unlatch: {ja: 掛け金を 外す, reading: かけがねを はずす, conj: godan, particles: {obj: の}}
  whinny: {ja: いななく, conj: godan}
  wrong: {ja: 不当に 扱う, reading: ふとうに あつかう, conj: godan, when: {obj: PERSON}}
  yap: {ja: キャンキャン 鳴く, reading: キャンキャン なく, conj: godan}
adjectives:
  abroad: {ja: 海外に いる, reading: かいがいに いる, conj: ichidan, when: {predicate: yes, nsubj: PERSON}}
  aflame: {ja: 燃え上がる, reading: もえあがる, conj: godan, state: yes}
  african: {ja: アフリカ人, reading: アフリカじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
  airsick: {ja: 飛行機に 酔う, reading: ひこうきに よう, conj: godan}
  algerian:
    - {ja: アルジェリア人, reading: アルジェリアじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: アルジェリア, conj: no}
  all out: {ja: 全面的, reading: ぜんめんてき, conj: na, when: {role: amod}}
  all round: {ja: 万能, reading: ばんのう, conj: no, when: {role: amod}}
  anatomical: {ja: 解剖学的, reading: かいぼうがくてき, conj: na}
  anorexic: {ja: 拒食症, reading: きょしょくしょう, conj: no}
  answerable: {ja: 責任が ある, reading: せきにんが ある, conj: aru, particles: {for: に}}
  anti smoking: {ja: 禁煙, reading: きんえん, conj: no}
  appreciable: {ja: かなり, conj: no}
  arab:
    - {ja: アラブ人, reading: アラブじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: アラブ, conj: no}
  argentinian:
    - {ja: アルゼンチン人, reading: アルゼンチンじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: アルゼンチン, conj: no}
  arguable: {ja: 議論の 余地が ある, reading: ぎろんの よちが ある, conj: aru}
  asian: {ja: アジア人, reading: アジアじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
  australian: {ja: オーストラリア人, reading: オーストラリアじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
  austrian:
    - {ja: オーストリア人, reading: オーストリアじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: オーストリア, conj: no}
  autistic: {ja: 自閉症, reading: じへいしょう, conj: no}
  avian: {ja: 鳥, reading: とり, conj: no}
  avowed: {ja: 公然, reading: こうぜん, conj: no}
  backstage: {ja: 舞台裏, reading: ぶたいうら, conj: no}
  bearable: {ja: 耐えられる, reading: たえられる, conj: ichidan}
  belgian:
    - {ja: ベルギー人, reading: ベルギーじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ベルギー, conj: no}
  berserk: {ja: 凶暴, reading: きょうぼう, conj: na}
  best selling: {ja: ベストセラー, conj: no}
  blue eyed: {ja: 青い 目, reading: あおい め, conj: no}
  brazilian:
    - {ja: ブラジル人, reading: ブラジルじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ブラジル, conj: no}
  breakneck: {ja: 猛烈, reading: もうれつ, conj: na}
  british: {ja: イギリス人, reading: イギリスじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
  broken down: {ja: 壊れた, reading: こわれた, conj: fixed, when: {role: amod}}
  buddhist: {ja: 仏教徒, reading: ぶっきょうと, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
  bulgarian:
    - {ja: ブルガリア人, reading: ブルガリアじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ブルガリア, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  californian: {ja: カリフォルニア, conj: no}
  calloused: {ja: たこが できる, conj: ichidan, state: yes}
  cambodian:
    - {ja: カンボジア人, reading: カンボジアじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: カンボジア, conj: no}
  canadian: {ja: カナダ人, reading: カナダじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
  carcinogenic: {ja: 発がん性, reading: はつがんせい, conj: no}
  catholic:
    - {ja: カトリック教徒, reading: カトリックきょうと, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: カトリック, conj: no}
  causative: {ja: 使役, reading: しえき, conj: no}
  cautionary: {ja: 教訓的, reading: きょうくんてき, conj: na}
  celestial: {ja: 天体, reading: てんたい, conj: no}
  cellular: {ja: 細胞, reading: さいぼう, conj: no}
  chagrined: {ja: 悔しい, reading: くやしい, conj: i}
  chapped: {ja: 荒れる, reading: あれる, conj: ichidan, state: yes}
  chemical: {ja: 化学, reading: かがく, conj: no, when: {role: amod}}
  chilean:
    - {ja: チリ人, reading: チリじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: チリ, conj: no}
  chinese: {ja: 中国, reading: ちゅうごく, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  chivalrous: {ja: 紳士的, reading: しんしてき, conj: na}
  choppy: {ja: 波が 荒い, reading: なみが あらい, conj: i}
  claustrophobic: {ja: 閉所恐怖症, reading: へいしょきょうふしょう, conj: no}
  climatic: {ja: 気候, reading: きこう, conj: no}
  cold blooded:
    - {ja: 変温, reading: へんおん, conj: no, when: {head: animal|creature}}
    - {ja: 冷血, reading: れいけつ, conj: na}
  colombian:
    - {ja: コロンビア人, reading: コロンビアじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: コロンビア, conj: no}
  compatible:
    - {ja: 相性が いい, reading: あいしょうが いい, conj: ii, particles: {with: と}, when: {head: PERSON|they|we}}
    - {ja: 互換性が ある, reading: ごかんせいが ある, conj: aru, particles: {with: と}}
  computer literate: {ja: コンピューターが 使える, reading: コンピューターが つかえる, conj: ichidan}
  concerted: {ja: 一致団結した, reading: いっちだんけつした, conj: fixed}
  contingent: {ja: 左右される, reading: さゆうされる, conj: ichidan, particles: {on: に, upon: に}}
  cosmic: {ja: 宇宙, reading: うちゅう, conj: no}
  crap: {ja: 下手, reading: へた, conj: na, particles: {at: が}, when: {at: any}}
  croatian:
    - {ja: クロアチア人, reading: クロアチアじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: クロアチア, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  cuban:
    - {ja: キューバ人, reading: キューバじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: キューバ, conj: no}
  czech:
    - {ja: チェコ人, reading: チェコじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: チェコ, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  damning: {ja: 決定的, reading: けっていてき, conj: na}
  danish:
    - {ja: デンマーク人, reading: デンマークじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: デンマーク, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  dazed: {ja: ぼうっと する, conj: suru, state: yes}
  decaffeinated|decaf: {ja: カフェイン抜き, reading: カフェインぬき, conj: no}
  delusional: {ja: 妄想的, reading: もうそうてき, conj: na}
  densely populated: {ja: 人口密度が 高い, reading: じんこうみつどが たかい, conj: i}
  disheveled: {ja: 乱れる, reading: みだれる, conj: ichidan, state: yes}
  disrespectful: {ja: 失礼, reading: しつれい, conj: na}
  disruptive: {ja: 破壊的, reading: はかいてき, conj: na}
  divisible: {ja: 割り切れる, reading: わりきれる, conj: ichidan, particles: {by: で}}
  door to door: {ja: 戸別, reading: こべつ, conj: no}
  dotted: {ja: 点在する, reading: てんざいする, conj: suru, state: yes, particles: {with: が}, when: {with: any}}
  downcast: {ja: うなだれる, conj: ichidan, state: yes}
  dutch: {ja: オランダ, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  dutiable: {ja: 課税対象, reading: かぜいたいしょう, conj: no}
  earth shattering: {ja: 驚天動地, reading: きょうてんどうち, conj: no}
  egyptian:
    - {ja: エジプト人, reading: エジプトじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: エジプト, conj: no}
  eleventh: {ja: 11番目, reading: じゅういちばんめ, conj: no}
  enamored: {ja: 夢中, reading: むちゅう, conj: na, particles: {of: に, with: に}}
  energy efficient: {ja: 省エネ, reading: しょうエネ, conj: no}
  english japanese: {ja: 英和, reading: えいわ, conj: no}
  entrenched: {ja: 定着する, reading: ていちゃくする, conj: suru, state: yes}
  european: {ja: ヨーロッパ人, reading: ヨーロッパじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
  evolutionary: {ja: 進化, reading: しんか, conj: no}
  executive: {ja: 経営, reading: けいえい, conj: no, when: {head: ability|decision|committee|board|skill|position|team}}
  extrasensory: {ja: 超感覚的, reading: ちょうかんかくてき, conj: na}
  factional: {ja: 派閥, reading: はばつ, conj: no}
  failing: {ja: 衰える, reading: おとろえる, conj: ichidan, state: yes, when: {head: memory|health|eyesight|sight|strength|hearing}}
  fair minded: {ja: 公正, reading: こうせい, conj: na}
  famed: {ja: 有名, reading: ゆうめい, conj: na}
  feathered: {ja: 羽が ある, reading: はねが ある, conj: aru}
  fellow: {ja: 仲間, reading: なかま, conj: no, when: {role: amod}}
  fifty fifty: {ja: 五分五分, reading: ごぶごぶ, conj: no}
  finnish: {ja: フィンランド, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  first year: {ja: 1年目, reading: いちねんめ, conj: no, when: {role: amod, head: student|employee|teacher}}
  fly by night: {ja: いいかげん, conj: na}
  forgivable: {ja: 許せる, reading: ゆるせる, conj: ichidan}
  forthcoming:
    - {ja: 今度, reading: こんど, conj: no, when: {role: amod}}
    - {ja: 得られる, reading: えられる, conj: ichidan, when: {head: "!PERSON"}}
  freckled: {ja: そばかすが ある, conj: aru}
  french: {ja: フランス, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  french speaking: {ja: フランス語を 話す, reading: フランスごを はなす, conj: fixed}
  frenzied: {ja: 熱狂的, reading: ねっきょうてき, conj: na}
  friendless: {ja: 友達が いない, reading: ともだちが いない, conj: i}
  frostbitten: {ja: 凍傷に かかる, reading: とうしょうに かかる, conj: godan, state: yes}
  future oriented: {ja: 未来志向, reading: みらいしこう, conj: no}
  german: {ja: ドイツ, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  ghostly: {ja: 不気味, reading: ぶきみ, conj: na}
  good humoured|good humored: {ja: 陽気, reading: ようき, conj: na}
  grave: {ja: 重大, reading: じゅうだい, conj: na}
  greek: {ja: ギリシャ, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  half asleep: {ja: 寝ぼける, reading: ねぼける, conj: ichidan, state: yes}
  half baked: {ja: 中途半端, reading: ちゅうとはんぱ, conj: na}
  half finished: {ja: やりかけ, conj: no}
  half forgotten: {ja: 半ば 忘れられる, reading: なかば わすれられる, conj: ichidan, state: yes}
  half price: {ja: 半額, reading: はんがく, conj: no}
  half width: {ja: 半角, reading: はんかく, conj: no}
  hand to mouth: {ja: その日暮らし, reading: そのひぐらし, conj: no}
  hard boiled: {ja: 固ゆで, reading: かたゆで, conj: no, when: {head: egg}}
  hard line: {ja: 強硬, reading: きょうこう, conj: na}
  hawaiian:
    - {ja: ハワイ人, reading: ハワイじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ハワイ, conj: no}
  headquartered: {ja: 本社を 置く, reading: ほんしゃを おく, conj: godan, state: yes, particles: {in: に}}
  henpecked|hen pecked: {ja: 尻に 敷かれる, reading: しりに しかれる, conj: ichidan, state: yes}
  hierarchical: {ja: 階層的, reading: かいそうてき, conj: na}
  high class: {ja: 高級, reading: こうきゅう, conj: na}
  high end: {ja: 高級, reading: こうきゅう, conj: na}
  high pressure: {ja: 高圧, reading: こうあつ, conj: no, when: {role: amod}}
  high protein: {ja: 高タンパク, reading: こうタンパク, conj: no}
  high ranking: {ja: 高位, reading: こうい, conj: no}
  high return: {ja: ハイリターン, conj: no}
  high risk: {ja: ハイリスク, conj: no}
  hindu:
    - {ja: ヒンドゥー教徒, reading: ヒンドゥーきょうと, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ヒンドゥー教, reading: ヒンドゥーきょう, conj: no}
  home cooked: {ja: 手作り, reading: てづくり, conj: no}
  honeyed: {ja: 甘い, reading: あまい, conj: i}
  honorific: {ja: 敬語, reading: けいご, conj: no}
  hooded: {ja: フード付き, reading: フードつき, conj: no}
  horrifying: {ja: 恐ろしい, reading: おそろしい, conj: i}
  hot blooded: {ja: 血の気が 多い, reading: ちのけが おおい, conj: i}
  hungarian: {ja: ハンガリー, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  ice cold: {ja: よく 冷える, reading: よく ひえる, conj: ichidan, state: yes}
  icelandic:
    - {ja: アイスランド人, reading: アイスランドじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: アイスランド, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  ill founded: {ja: 根拠が ない, reading: こんきょが ない, conj: i}
  ill gotten: {ja: 不正に 得た, reading: ふせいに えた, conj: fixed}
  ill suited: {ja: 不向き, reading: ふむき, conj: na, particles: {for: に, to: に}}
  imitative: {ja: 模倣的, reading: もほうてき, conj: na}
  impotent: {ja: 無力, reading: むりょく, conj: na}
  impracticable: {ja: 実行不可能, reading: じっこうふかのう, conj: na}
  in depth: {ja: 詳細, reading: しょうさい, conj: na, when: {role: amod}}
  incensed: {ja: 激怒する, reading: げきどする, conj: suru, state: yes}
  indian: {ja: インド人, reading: インドじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
  indonesian: {ja: インドネシア, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  inflation adjusted: {ja: インフレ調整後, reading: インフレちょうせいご, conj: no}
  inflationary: {ja: インフレ, conj: no}
  insidious: {ja: 陰湿, reading: いんしつ, conj: na}
  interest free: {ja: 無利子, reading: むりし, conj: no}
  iranian:
    - {ja: イラン人, reading: イランじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: イラン, conj: no}
  iraqi:
    - {ja: イラク人, reading: イラクじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: イラク, conj: no}
  irish: {ja: アイルランド人, reading: アイルランドじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
  irreconcilable: {ja: 相いれない, reading: あいいれない, conj: i}
  irreligious: {ja: 無宗教, reading: むしゅうきょう, conj: no}
  islamic: {ja: イスラム, conj: no}
  israeli: {ja: イスラエル人, reading: イスラエルじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
  italian: {ja: イタリア, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  jam packed: {ja: ぎゅうぎゅう詰め, reading: ぎゅうぎゅうづめ, conj: no}
  japanese: {ja: 日本, reading: にほん, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  japanese english: {ja: 和英, reading: わえい, conj: no}
  kenyan:
    - {ja: ケニア人, reading: ケニアじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ケニア, conj: no}
  key:
    - {ja: 主要, reading: しゅよう, conj: na, when: {role: amod}}
    - {ja: 重要, reading: じゅうよう, conj: na, when: {predicate: yes, modifier: none}}
  korean: {ja: 韓国, reading: かんこく, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  last ditch: {ja: 土壇場, reading: どたんば, conj: no}
  leafy: {ja: 葉が 茂る, reading: はが しげる, conj: godan, state: yes}
  least: {ja: 最も 少ない, reading: もっとも すくない, conj: i, when: {role: amod}}
  light headed: {ja: ふらふらする, conj: suru}
  long awaited: {ja: 待望, reading: たいぼう, conj: no}
  long haired: {ja: 長髪, reading: ちょうはつ, conj: no}
  long sleeved: {ja: 長袖, reading: ながそで, conj: no}
  lush: {ja: 青々と する, reading: あおあおと する, conj: suru, state: yes}
  malaysian:
    - {ja: マレーシア人, reading: マレーシアじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: マレーシア, conj: no}
  maltese:
    - {ja: マルタ人, reading: マルタじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: マルタ, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  mammoth: {ja: 巨大, reading: きょだい, conj: na, when: {role: amod}}
  man eating: {ja: 人食い, reading: ひとくい, conj: no}
  man made: {ja: 人工, reading: じんこう, conj: no}
  marginal: {ja: わずか, conj: na}
  marital: {ja: 夫婦, reading: ふうふ, conj: no}
  marketable: {ja: 市場性が ある, reading: しじょうせいが ある, conj: aru}
  martian: {ja: 火星, reading: かせい, conj: no}
  masterly: {ja: 見事, reading: みごと, conj: na}
  measurable: {ja: 測定可能, reading: そくていかのう, conj: na}
  mexican: {ja: メキシコ人, reading: メキシコじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
  misaligned: {ja: ずれる, conj: ichidan, state: yes}
  molten: {ja: 溶けた, reading: とけた, conj: fixed}
  money losing: {ja: 赤字, reading: あかじ, conj: no}
  mongolian:
    - {ja: モンゴル人, reading: モンゴルじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: モンゴル, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  mormon:
    - {ja: モルモン教徒, reading: モルモンきょうと, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: モルモン教, reading: モルモンきょう, conj: no}
  moroccan:
    - {ja: モロッコ人, reading: モロッコじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: モロッコ, conj: no}
  much loved: {ja: とても 愛される, reading: とても あいされる, conj: ichidan, state: yes}
  multi core: {ja: マルチコア, conj: no}
  multi talented: {ja: 多才, reading: たさい, conj: na}
  muslim: {ja: イスラム教徒, reading: イスラムきょうと, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
  natural sounding: {ja: 自然, reading: しぜん, conj: na}
  naval: {ja: 海軍, reading: かいぐん, conj: no}
  nepali:
    - {ja: ネパール人, reading: ネパールじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ネパール, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  neurotic: {ja: 神経症, reading: しんけいしょう, conj: no}
  newly built: {ja: 新築, reading: しんちく, conj: no}
  newtonian: {ja: ニュートン, conj: no}
  nigerian:
    - {ja: ナイジェリア人, reading: ナイジェリアじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ナイジェリア, conj: no}
  nine to five: {ja: 9時から 5時まで, reading: くじから ごじまで, conj: no}
  no smoking: {ja: 禁煙, reading: きんえん, conj: no, when: {role: amod}}
  nominative: {ja: 主格, reading: しゅかく, conj: no}
  non military: {ja: 非軍事的, reading: ひぐんじてき, conj: na}
  non native: {ja: ネイティブでない, conj: i}
  norwegian:
    - {ja: ノルウェー人, reading: ノルウェーじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ノルウェー, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  noxious: {ja: 有害, reading: ゆうがい, conj: na}
  nuts: {ja: どうか する, conj: suru, state: yes, when: {nsubj: PERSON, predicate: yes}}
  objective: {ja: 客観的, reading: きゃっかんてき, conj: na, when: {modifier: none, owner: none}}
  obsequious: {ja: こびへつらう, conj: godan}
  obsessive: {ja: 強迫的, reading: きょうはくてき, conj: na}
  obtrusive: {ja: 目障り, reading: めざわり, conj: na}
  off target: {ja: 的外れ, reading: まとはずれ, conj: na}
  off topic: {ja: 話題から 外れる, reading: わだいから はずれる, conj: ichidan, state: yes}
  oncoming: {ja: 対向, reading: たいこう, conj: no}
  one parent: {ja: ひとり親, reading: ひとりおや, conj: no, when: {head: family|household}}
  one sided: {ja: 一方的, reading: いっぽうてき, conj: na}
  one to one: {ja: 1対1, reading: いったいいち, conj: no}
  out of the way: {ja: 辺鄙, reading: へんぴ, conj: na, when: {role: amod}}
  outright: {ja: 完全, reading: かんぜん, conj: na, when: {role: amod}}
  outside: {ja: 外に いる, reading: そとに いる, conj: ichidan, when: {predicate: yes, nsubj: PERSON|ANIMAL, modifier: none}}
  overcautious: {ja: 慎重すぎる, reading: しんちょうすぎる, conj: ichidan}
  overpriced: {ja: 高すぎる, reading: たかすぎる, conj: ichidan}
  painkilling: {ja: 痛み止め, reading: いたみどめ, conj: no}
  pakistani:
    - {ja: パキスタン人, reading: パキスタンじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: パキスタン, conj: no}
  palestinian:
    - {ja: パレスチナ人, reading: パレスチナじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: パレスチナ, conj: no}
  panicky: {ja: うろたえる, conj: ichidan, state: yes}
  paranoid: {ja: 被害妄想的, reading: ひがいもうそうてき, conj: na}
  peace loving: {ja: 平和を 愛する, reading: へいわを あいする, conj: fixed}
  persian:
    - {ja: ペルシャ人, reading: ペルシャじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ペルシャ, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  peruvian:
    - {ja: ペルー人, reading: ペルーじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ペルー, conj: no}
  phonetic: {ja: 音声, reading: おんせい, conj: no}
  photographic: {ja: 写真, reading: しゃしん, conj: no}
  polish:
    - {ja: ポーランド人, reading: ポーランドじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ポーランド, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  portuguese: {ja: ポルトガル, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  power hungry: {ja: 権力欲が 強い, reading: けんりょくよくが つよい, conj: i}
  prenatal: {ja: 出生前, reading: しゅっせいまえ, conj: no}
  presentable: {ja: 人前に 出せる, reading: ひとまえに だせる, conj: ichidan}
  progressive: {ja: 進歩的, reading: しんぽてき, conj: na}
  protestant:
    - {ja: プロテスタント, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: プロテスタント, conj: no}
  psychic: {ja: 超能力が ある, reading: ちょうのうりょくが ある, conj: aru}
  punishable: {ja: 処罰の 対象, reading: しょばつの たいしょう, conj: no}
  rapt: {ja: 夢中, reading: むちゅう, conj: na}
  reachable: {ja: 到達可能, reading: とうたつかのう, conj: na}
  ready to use: {ja: すぐに 使える, reading: すぐに つかえる, conj: ichidan, when: {role: amod}}
  record breaking: {ja: 記録的, reading: きろくてき, conj: na}
  reliant: {ja: 依存する, reading: いぞんする, conj: suru, state: yes, particles: {on: に}}
  repeatable: {ja: 再現可能, reading: さいげんかのう, conj: na}
  reputed: {ja: 評判, reading: ひょうばん, conj: no}
  riddled: {ja: いっぱい, conj: no, particles: {with: で}}
  roman: {ja: ローマ人, reading: ローマじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
  romanian:
    - {ja: ルーマニア人, reading: ルーマニアじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ルーマニア, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  round the world: {ja: 世界一周, reading: せかいいっしゅう, conj: no, when: {role: amod}}
  rumored: {ja: 噂される, reading: うわさされる, conj: ichidan, state: yes}
  russian: {ja: ロシア, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  salaried: {ja: 給与制, reading: きゅうよせい, conj: no}
  scant: {ja: 乏しい, reading: とぼしい, conj: i}
  scented: {ja: 香りが する, reading: かおりが する, conj: suru, particles: {with: の}}
  scottish:
    - {ja: スコットランド人, reading: スコットランドじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: スコットランド, conj: no}
  scratchy: {ja: ちくちくする, conj: suru}
  second rate: {ja: 二流, reading: にりゅう, conj: no}
  secretarial: {ja: 秘書, reading: ひしょ, conj: no}
  self assertive: {ja: 自己主張が 強い, reading: じこしゅちょうが つよい, conj: i}
  self contradictory: {ja: 自己矛盾する, reading: じこむじゅんする, conj: suru, state: yes}
  self educated|self taught: {ja: 独学, reading: どくがく, conj: no}
  self employed: {ja: 自営業, reading: じえいぎょう, conj: no}
  self inflicted: {ja: 自ら 招いた, reading: みずから まねいた, conj: fixed}
  self possessed: {ja: 冷静, reading: れいせい, conj: na}
  seniority based: {ja: 年功序列, reading: ねんこうじょれつ, conj: no}
  serbian:
    - {ja: セルビア人, reading: セルビアじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: セルビア, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  short lived: {ja: 短命, reading: たんめい, conj: na}
  short sleeved: {ja: 半袖, reading: はんそで, conj: no}
  siberian: {ja: シベリア, conj: no}
  sikh:
    - {ja: シク教徒, reading: シクきょうと, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: シク教, reading: シクきょう, conj: no}
  singaporean:
    - {ja: シンガポール人, reading: シンガポールじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: シンガポール, conj: no}
  skeptical|sceptical: {ja: 懐疑的, reading: かいぎてき, conj: na, particles: {about: に, of: に}}
  sleazy: {ja: いかがわしい, conj: i}
  snobbish: {ja: お高く とまる, reading: おたかく とまる, conj: godan, state: yes}
  sociological: {ja: 社会学的, reading: しゃかいがくてき, conj: na}
  socratic: {ja: ソクラテス, conj: no}
  sound: {ja: 健全, reading: けんぜん, conj: na, when: {modifier: none, role: "!compound|!nsubj|!obj"}}
  spanish: {ja: スペイン, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  sparsely populated: {ja: 人口が 少ない, reading: じんこうが すくない, conj: i}
  spellbound: {ja: 魅了される, reading: みりょうされる, conj: ichidan, state: yes}
  squeamish: {ja: 神経質, reading: しんけいしつ, conj: na}
  stain resistant: {ja: 汚れに 強い, reading: よごれに つよい, conj: i}
  stuffed up: {ja: 詰まる, reading: つまる, conj: godan, state: yes, when: {head: nose}}
  suburban: {ja: 郊外, reading: こうがい, conj: no}
  sunburnt: {ja: 日焼けする, reading: ひやけする, conj: suru, state: yes}
  sunken: {ja: 沈んだ, reading: しずんだ, conj: fixed}
  swamped: {ja: 忙殺される, reading: ぼうさつされる, conj: ichidan, state: yes, particles: {with: に}}
  swedish: {ja: スウェーデン, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  swiss: {ja: スイス人, reading: スイスじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
  syrian:
    - {ja: シリア人, reading: シリアじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: シリア, conj: no}
  taiwanese: {ja: 台湾人, reading: たいわんじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
  tenuous: {ja: 希薄, reading: きはく, conj: na}
  thai: {ja: タイ, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  third year: {ja: 3年目, reading: さんねんめ, conj: no, when: {role: amod}}
  thirteenth: {ja: 13番目, reading: じゅうさんばんめ, conj: no}
  three story: {ja: 3階建て, reading: さんがいだて, conj: no}
  tibetan:
    - {ja: チベット人, reading: チベットじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: チベット, conj: no}
  tight lipped: {ja: 口が 堅い, reading: くちが かたい, conj: i}
  tightly knit|close knit: {ja: 結束が 固い, reading: けっそくが かたい, conj: i}
  time limited: {ja: 期間限定, reading: きかんげんてい, conj: no}
  tinned: {ja: 缶詰, reading: かんづめ, conj: no}
  toasty: {ja: ぽかぽか, conj: no}
  toothless: {ja: 歯が ない, reading: はが ない, conj: i}
  topsy turvy: {ja: めちゃくちゃ, conj: na}
  turkish: {ja: トルコ, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  twelfth: {ja: 12番目, reading: じゅうにばんめ, conj: no}
  two story: {ja: 2階建て, reading: にかいだて, conj: no}
  tyrannical: {ja: 横暴, reading: おうぼう, conj: na}
  ukrainian:
    - {ja: ウクライナ人, reading: ウクライナじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ウクライナ, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  unafraid: {ja: 恐れない, reading: おそれない, conj: i, particles: {of: を}}
  unalike: {ja: 似ていない, reading: にていない, conj: i}
  unattached: {ja: 独り身, reading: ひとりみ, conj: no}
  uncreative: {ja: 創造性が ない, reading: そうぞうせいが ない, conj: i}
  uneaten: {ja: 手つかず, reading: てつかず, conj: no}
  unheard of: {ja: 前代未聞, reading: ぜんだいみもん, conj: no}
  unintelligent: {ja: 愚か, reading: おろか, conj: na}
  unmoved: {ja: 平然と する, reading: へいぜんと する, conj: suru, state: yes}
  unpronounceable: {ja: 発音できない, reading: はつおんできない, conj: i}
  unsettling: {ja: 不安に させる, reading: ふあんに させる, conj: ichidan}
  unshaken: {ja: 揺るぎない, reading: ゆるぎない, conj: i}
  up:
    - {ja: 終わる, reading: おわる, conj: godan, tense: past, when: {predicate: yes, nsubj: time}}
    - {ja: 起きる, reading: おきる, conj: ichidan, state: yes, when: {predicate: yes, nsubj: PERSON, for: none, to: none, against: none, in: none, on: none}}
  up and coming: {ja: 新進気鋭, reading: しんしんきえい, conj: no}
  up for grabs: {ja: 誰でも 手に 入れられる, reading: だれでも てに いれられる, conj: ichidan}
  up front: {ja: 率直, reading: そっちょく, conj: na, when: {predicate: yes, nsubj: PERSON}}
  vaginal: {ja: 膣, reading: ちつ, conj: no}
  victorian: {ja: ビクトリア朝, reading: ビクトリアちょう, conj: no}
  vietnamese: {ja: ベトナム, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  warring: {ja: 敵対する, reading: てきたいする, conj: suru, state: yes}
  well built: {ja: がっしりする, conj: suru, state: yes}
  well designed: {ja: よく 設計される, reading: よく せっけいされる, conj: ichidan, state: yes}
  well informed: {ja: 詳しい, reading: くわしい, conj: i, particles: {about: に, on: に}}
  well managed: {ja: 経営が いい, reading: けいえいが いい, conj: ii}
  well organized: {ja: よく まとまる, conj: godan, state: yes}
  well prepared: {ja: 準備万端, reading: じゅんびばんたん, conj: no}
  well ventilated: {ja: 風通しが いい, reading: かぜとおしが いい, conj: ii}
  welsh:
    - {ja: ウェールズ人, reading: ウェールズじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ウェールズ, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  whiny: {ja: 愚痴っぽい, reading: ぐちっぽい, conj: i}
  woollen: {ja: ウール, conj: no}
  wooly|woolly: {ja: 毛むくじゃら, reading: けむくじゃら, conj: no}
  world class: {ja: 世界一流, reading: せかいいちりゅう, conj: no}
  zoological: {ja: 動物学, reading: どうぶつがく, conj: no}
adverbs:
  a cappella: {ja: アカペラで}
  a la carte: {ja: アラカルトで}
  a long while|for a long while: {ja: 長い 間, reading: ながい あいだ}
  agilely: {ja: 機敏に, reading: きびんに}
  alike: {ja: 同じように, reading: おなじように, when: {head: treat|think|dress|behave|act}}
  all this while|all the while: {ja: その間 ずっと, reading: そのあいだ ずっと}
  apace: {ja: 急速に, reading: きゅうそくに}
  askance: {ja: 横目で, reading: よこめで}
  bareback: {ja: 鞍なしで, reading: くらなしで}
  cognitively: {ja: 認知的に, reading: にんちてきに}
  colloquially: {ja: 口語で, reading: こうごで}
  contrastingly: {ja: 対照的に, reading: たいしょうてきに}
  damn: {ja: ひどく, when: {role: advmod}}
  door to door: {ja: 一軒一軒, reading: いっけんいっけん, when: {role: advmod|obl}}
  double: {ja: 2倍, reading: にばい, when: {role: advmod, head: pay|cost|charge}}
  eastward: {ja: 東へ, reading: ひがしへ}
  fine: {ja: うまく, when: {head: do|work|get along|go|run|manage, role: advmod}}
  halfway through: {ja: 途中で, reading: とちゅうで, when: {next: .}}
  head on: {ja: 正面から, reading: しょうめんから, when: {head: collide|crash|hit|meet|face|tackle|confront}}
  homeward: {ja: 家へ, reading: いえへ}
  in a jiffy: {ja: すぐに}
  in the open: {ja: 野外で, reading: やがいで, when: {role: obl|advmod}}
  insatiably: {ja: 飽くことなく, reading: あくことなく}
  institutionally: {ja: 制度的に, reading: せいどてきに}
  inversely: {ja: 逆に, reading: ぎゃくに}
  marvellously: {ja: 見事に, reading: みごとに}
  nonverbally: {ja: 言葉を 使わずに, reading: ことばを つかわずに}
  northward: {ja: 北へ, reading: きたへ}
  notwithstanding: {ja: それにもかかわらず}
  offhand:
    - {ja: すぐには, when: {negative: yes}}
    - {ja: 即座に, reading: そくざに, when: {role: advmod}}
  on a shoestring: {ja: わずかな 資金で, reading: わずかな しきんで}
  on her behalf: {ja: 彼女の 代わりに, reading: かのじょの かわりに}
  on his behalf: {ja: 彼の 代わりに, reading: かれの かわりに}
  on my behalf|in my behalf: {ja: 私の 代わりに, reading: わたしの かわりに}
  on our behalf: {ja: 私たちの 代わりに, reading: わたしたちの かわりに}
  on their behalf: {ja: 彼らの 代わりに, reading: かれらの かわりに}
  on your behalf: {ja: あなたの 代わりに, reading: あなたの かわりに}
  orally: {ja: 口頭で, reading: こうとうで}
  past: {ja: 通り過ぎて, reading: とおりすぎて, when: {role: advmod, head: fly|come|go|walk|run|drive|rush|roar|march, first: no}}
  piecemeal: {ja: 少しずつ, reading: すこしずつ}
  quick: {ja: 早く, reading: はやく, when: {role: advmod}}
  real: {ja: とても, when: {role: advmod, first: yes}}
  red handed: {ja: 現行犯で, reading: げんこうはんで}
  scot free: {ja: 罰を 受けずに, reading: ばつを うけずに}
  sheepishly: {ja: きまり悪そうに, reading: きまりわるそうに}
  slyly: {ja: ずる賢く, reading: ずるがしこく}
  southward: {ja: 南へ, reading: みなみへ}
  summarily: {ja: 即座に, reading: そくざに}
  sure: {ja: 本当に, reading: ほんとうに, when: {role: advmod, first: yes, opening: no}}
  thereabout|thereabouts: {ja: その あたり}
  therein: {ja: そこに}
  uniquely: {ja: 独自に, reading: どくじに}
  unrelentingly: {ja: 容赦なく, reading: ようしゃなく}
  unthinkingly: {ja: 何も 考えずに, reading: なにも かんがえずに}
  untidily: {ja: だらしなく}
  upwards: {ja: 上へ, reading: うえへ}
  way: {ja: はるかに, when: {role: advmod, first: yes, modifier: none, next: below|above|ahead|behind|beyond|better|worse|more|less|too|bigger|easier|harder|faster|older}}
  wide: {ja: 大きく, reading: おおきく, when: {head: open}}
  within easy reach: {ja: すぐ 手の 届く ところに, reading: すぐ ての とどく ところに}
  worldwide|world wide: {ja: 世界中で, reading: せかいじゅうで, when: {role: advmod}}
