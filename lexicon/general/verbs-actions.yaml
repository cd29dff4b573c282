# Verbs of daily life and of handling things. The Japanese is model-written.
verbs:
  # The body and daily life
  live:
    - {ja: 生きる, reading: いきる, conj: ichidan, particles: {without: なしで}, when: {without: any}}
    - {ja: 生きる, reading: いきる, conj: ichidan, when: {aux: can|could, in: none, with: none}}
    - {ja: 暮らす, reading: くらす, conj: godan, when: {adverb: happily|alone|comfortably|peacefully|quietly}}
    - {ja: 暮らす, reading: くらす, conj: godan, state: yes, particles: {with: と}, when: {with: any}}
    - {ja: 送る, reading: おくる, conj: godan, when: {obj: life}}
    - {ja: 住む, reading: すむ, conj: godan, state: yes, particles: {in: に, at: に, on: に}, when: {in: any}}
    - {ja: 住む, reading: すむ, conj: godan, state: yes, particles: {at: に}, when: {at: any}}
    - {ja: 暮らす, reading: くらす, conj: godan, state: yes, when: {with: any}}
    - {ja: 住む, reading: すむ, conj: godan, state: yes, particles: {in: に}}
  die: {ja: 死ぬ, reading: しぬ, conj: godan, particles: {of: で, from: で}}
  survive: {ja: 生き残る, reading: いきのこる, conj: godan}
  eat:
    - {ja: 飲む, reading: のむ, conj: godan, when: {obj: soup}}
    - {ja: 食べる, reading: たべる, conj: ichidan}
  drink: {ja: 飲む, reading: のむ, conj: godan}
  dine: {ja: 食事する, reading: しょくじする, conj: suru}
  cook:
    - {ja: 作る, reading: つくる, conj: godan, when: {obj: MEAL}}
    - {ja: 料理する, reading: りょうりする, conj: suru}
  bake: {ja: 焼く, reading: やく, conj: godan}
  boil:
    - {ja: 沸かす, reading: わかす, conj: godan, when: {obj: water}}
    - {ja: ゆでる, conj: ichidan, when: {obj: any}}
    - {ja: 沸く, reading: わく, conj: godan}
  fry: {ja: 揚げる, reading: あげる, conj: ichidan}
  feed:
    - {ja: 餌を やる, reading: えさを やる, conj: godan, particles: {obj: に}, when: {obj: ANIMAL}}
    - {ja: 食べさせる, reading: たべさせる, conj: ichidan, particles: {obj: に}}
  bite: {ja: かむ, conj: godan}
  chew: {ja: かむ, conj: godan}
  swallow: {ja: 飲み込む, reading: のみこむ, conj: godan}
  starve: {ja: 飢える, reading: うえる, conj: ichidan}
  sleep:
    - {ja: 眠る, reading: ねむる, conj: godan, when: {aux: can|could}}
    - {ja: 眠る, reading: ねむる, conj: godan, when: {adverb: soundly|peacefully|well|deeply}}
    - {ja: 寝る, reading: ねる, conj: ichidan}
  oversleep: {ja: 寝坊する, reading: ねぼうする, conj: suru}
  wake:
    - {ja: 起こす, reading: おこす, conj: godan, when: {obj: any}}
    - {ja: 目が 覚める, reading: めが さめる, conj: ichidan}
  awake: {ja: 目覚める, reading: めざめる, conj: ichidan}
  rest: {ja: 休む, reading: やすむ, conj: godan}
  sit:
    - {ja: 座る, reading: すわる, conj: godan, state: yes, particles: {xcomp: <te>}, when: {xcomp: look|talk|wait|watch|stare|gaze|chat|read|listen|think|smoke|surround}}
    - {ja: 座る, reading: すわる, conj: godan, particles: {on: に, in: に, at: に}}
  stand:
    - {ja: 立つ, reading: たつ, conj: godan, state: yes, particles: {xcomp: <te>, on: に, in: に, at: に}, when: {xcomp: any, obj: none, negative: no, aux: "!can|!could"}}
    - {ja: 立つ, reading: たつ, conj: godan, state: yes, particles: {xcomp: <te>}, when: {xcomp: look|talk|wait|watch|stare|gaze|chat|read|hold|smile, obj: none}}
    - {ja: 我慢する, reading: がまんする, conj: suru, when: {obj: any, negative: yes}}
    - {ja: 我慢する, reading: がまんする, conj: suru, when: {obj: any}}
    - {ja: 立つ, reading: たつ, conj: godan, particles: {on: に, in: に, at: に}}
  lie:
    - {ja: 横に なる, reading: よこに なる, conj: godan, state: yes, particles: {xcomp: <te>}, when: {xcomp: any}}
    - {ja: 横に なる, reading: よこに なる, conj: godan, particles: {on: に, in: に}, when: {on: any}}
    - {ja: ある, conj: aru, particles: {in: に}, when: {in: any}}
    - {ja: うそを つく, conj: godan}
  lean: {ja: もたれる, conj: ichidan, particles: {on: に, against: に}}
  bow: {ja: お辞儀する, reading: おじぎする, conj: suru}
  nod: {ja: うなずく, conj: godan}
  wave:
    - {ja: 振る, reading: ふる, conj: godan, when: {obj: any}}
    - {ja: 手を 振る, reading: てを ふる, conj: godan, particles: {at: に}}
  breathe:
    - {ja: 息を する, reading: いきを する, conj: suru, when: {obj: none}}
    - {ja: 吸う, reading: すう, conj: godan, when: {obj: any}}
    - {ja: 呼吸する, reading: こきゅうする, conj: suru}
  cough: {ja: せきを する, conj: suru}
  sneeze: {ja: くしゃみを する, conj: suru}
  yawn: {ja: あくびを する, conj: suru}
  snore: {ja: いびきを かく, conj: godan}
  sweat: {ja: 汗を かく, reading: あせを かく, conj: godan}
  bleed: {ja: 出血する, reading: しゅっけつする, conj: suru}
  tremble: {ja: 震える, reading: ふるえる, conj: ichidan, particles: {with: で}}
  faint: {ja: 気を 失う, reading: きを うしなう, conj: godan}
  ache: {ja: 痛む, reading: いたむ, conj: godan}
  hurt:
    - {ja: 痛い, reading: いたい, conj: i, when: {obj: none, nsubj: head|leg|foot|back|tooth|stomach|eye|throat|knee|arm|it}}
    - {ja: 痛める, reading: いためる, conj: ichidan, when: {obj: head|tooth|leg|arm|back|stomach|foot|eye|throat|knee|shoulder|ear|finger|neck|hand}}
    - {ja: 傷つける, reading: きずつける, conj: ichidan, when: {obj: any}}
    - {ja: 痛い, reading: いたい, conj: i}
  injure: {ja: けがを させる, conj: ichidan, particles: {obj: に}}
  wound: {ja: 負傷させる, reading: ふしょうさせる, conj: ichidan}
  cure: {ja: 治す, reading: なおす, conj: godan}
  heal:
    - {ja: 治す, reading: なおす, conj: godan, when: {obj: any}}
    - {ja: 治る, reading: なおる, conj: godan}
  treat:
    - {ja: 治療する, reading: ちりょうする, conj: suru, when: {obj: patient|disease|wound}}
    - {ja: おごる, conj: godan, particles: {obj: に, to: を}, when: {to: MEAL|FOOD|drink}}
    - {ja: 治療する, reading: ちりょうする, conj: suru, when: {obj: patient|disease|wound|injury}}
    - {ja: おごる, conj: godan, particles: {obj: に, to: を}, when: {to: FOOD}}
    - {ja: 扱う, reading: あつかう, conj: godan}
  recover:
    - {ja: 取り戻す, reading: とりもどす, conj: godan, when: {obj: any}}
    - {ja: 回復する, reading: かいふくする, conj: suru}
  smoke:
    - {ja: タバコを 吸う, reading: タバコを すう, conj: godan, when: {obj: none}}
    - {ja: 吸う, reading: すう, conj: godan, when: {obj: any}}
    - {ja: たばこを 吸う, reading: たばこを すう, conj: godan}
  wash: {ja: 洗う, reading: あらう, conj: godan}
  bathe: {ja: 入浴する, reading: にゅうよくする, conj: suru}
  shave:
    - {ja: 剃る, reading: そる, conj: godan, when: {obj: any}}
    - {ja: そる, conj: godan, when: {obj: any}}
    - {ja: ひげを そる, conj: godan}
  brush:
    - {ja: とかす, conj: godan, when: {obj: hair}}
    - {ja: 磨く, reading: みがく, conj: godan}
  comb: {ja: とかす, conj: godan}
  dress: {ja: 服を 着る, reading: ふくを きる, conj: ichidan}
  clean: {ja: 掃除する, reading: そうじする, conj: suru}
  sweep: {ja: 掃く, reading: はく, conj: godan}
  wipe: {ja: 拭く, reading: ふく, conj: godan}
  polish: {ja: 磨く, reading: みがく, conj: godan}
  iron: {ja: アイロンを かける, conj: na, particles: {obj: に}}
  dry:
    - {ja: 乾かす, reading: かわかす, conj: godan, when: {obj: any}}
    - {ja: 乾く, reading: かわく, conj: godan}
  sew: {ja: 縫う, reading: ぬう, conj: godan}
  knit: {ja: 編む, reading: あむ, conj: godan}
  pack:
    - {ja: 詰める, reading: つめる, conj: ichidan, when: {obj: any}}
    - {ja: 荷造りする, reading: にづくりする, conj: suru}
  marry: {ja: 結婚する, reading: けっこんする, conj: suru, particles: {obj: と}}
  divorce: {ja: 離婚する, reading: りこんする, conj: suru, particles: {obj: と}}
  date: {ja: 付き合う, reading: つきあう, conj: godan, particles: {obj: と}}
  kiss: {ja: キスする, conj: suru, particles: {obj: に}}
  hug: {ja: 抱きしめる, reading: だきしめる, conj: ichidan}
  celebrate: {ja: 祝う, reading: いわう, conj: godan}
  sing:
    - {ja: 鳴く, reading: なく, conj: godan, when: {nsubj: bird}}
    - {ja: 歌う, reading: うたう, conj: godan}
  dance: {ja: 踊る, reading: おどる, conj: godan}
  paint:
    - {ja: 描く, reading: えがく, conj: godan, when: {obj: picture|portrait|landscape}}
    - {ja: 絵を 描く, reading: えを えがく, conj: godan, when: {obj: none}}
    - {ja: 描く, reading: かく, conj: godan, when: {obj: picture|portrait|landscape}}
    - {ja: 塗る, reading: ぬる, conj: godan}
  perform:
    - {ja: 行う, reading: おこなう, conj: godan, when: {obj: operation|experiment|ceremony}}
    - {ja: 果たす, reading: はたす, conj: godan, when: {obj: duty}}
    - {ja: 行う, reading: おこなう, conj: godan, when: {obj: operation|experiment|task|duty}}
    - {ja: 演じる, reading: えんじる, conj: ichidan}
  compose:
    - {ja: 作曲する, reading: さっきょくする, conj: suru, when: {obj: music|song}}
    - {ja: 構成する, reading: こうせいする, conj: suru}
  ski: {ja: スキーを する, conj: suru}
  skate: {ja: スケートを する, conj: suru}
  jog: {ja: ジョギングする, conj: suru}
  hike: {ja: ハイキングする, conj: suru}
  camp: {ja: キャンプする, conj: suru}
  fish: {ja: 釣りを する, reading: つりを する, conj: suru}
  hunt:
    - {ja: 狩る, reading: かる, conj: godan, when: {obj: any}}
    - {ja: 狩りを する, reading: かりを する, conj: suru}
  exercise: {ja: 運動する, reading: うんどうする, conj: suru}
  whistle: {ja: 口笛を 吹く, reading: くちぶえを ふく, conj: godan}
  bark: {ja: 吠える, reading: ほえる, conj: ichidan, particles: {at: に}}
  drown: {ja: 溺れる, reading: おぼれる, conj: ichidan}

  # Handling things
  use:
    - {ja: 利用する, reading: りようする, conj: suru, when: {obj: AIRLINE|AMENITY|TRANSPORT|service}}
    - {ja: 使う, reading: つかう, conj: godan}
  bring:
    - {ja: 連れてくる, reading: つれてくる, conj: kuru, when: {obj: PERSON|me|you|him|her|us|them|ANIMAL}}
    - {ja: 連れてくる, reading: つれてくる, conj: kuru, when: {obj: PERSON|ANIMAL|him|her}}
    - {ja: もたらす, conj: godan, when: {obj: happiness|peace|luck|change}}
    - {ja: 持ってくる, reading: もってくる, conj: kuru}
  carry:
    - {ja: 持ち歩く, reading: もちあるく, conj: godan, when: {obj: money|umbrella|cash|gun|passport|camera}}
    - {ja: 運ぶ, reading: はこぶ, conj: godan}
  fetch: {ja: 取ってくる, reading: とってくる, conj: kuru}
  hand: {ja: 手渡す, reading: てわたす, conj: godan}
  place:
    - {ja: する, conj: suru, when: {obj: order|call}}
    - {ja: 置く, reading: おく, conj: godan, particles: {on: に, in: に}}
  lay:
    - {ja: 産む, reading: うむ, conj: godan, when: {obj: egg}}
    - {ja: 置く, reading: おく, conj: godan, particles: {on: に}}
  hang:
    - {ja: 掛ける, reading: かける, conj: ichidan, particles: {on: に, in: に}, when: {obj: any}}
    - {ja: 掛かる, reading: かかる, conj: godan, state: yes, particles: {on: に, in: に}}
  lift: {ja: 持ち上げる, reading: もちあげる, conj: ichidan}
  lower: {ja: 下げる, reading: さげる, conj: ichidan}
  push: {ja: 押す, reading: おす, conj: godan}
  press: {ja: 押す, reading: おす, conj: godan}
  pull:
    - {ja: 引っ張る, reading: ひっぱる, conj: godan, when: {obj: sleeve|hair|rope|ear|tail}}
    - {ja: 引く, reading: ひく, conj: godan}
  drag: {ja: 引きずる, reading: ひきずる, conj: godan}
  throw:
    - {ja: 開く, reading: ひらく, conj: godan, when: {obj: party}}
    - {ja: 投げる, reading: なげる, conj: ichidan, particles: {at: に, into: に}}
  kick: {ja: 蹴る, reading: ける, conj: godan}
  hit:
    - {ja: 襲う, reading: おそう, conj: godan, when: {nsubj: typhoon|storm|earthquake|hurricane}}
    - {ja: はねる, conj: ichidan, when: {nsubj: car|truck, passive: yes}}
    - {ja: 殴る, reading: なぐる, conj: godan, when: {obj: PERSON|me|you|him|her|us|them}}
    - {ja: 襲う, reading: おそう, conj: godan, when: {nsubj: typhoon|storm|earthquake}}
    - {ja: はねる, conj: ichidan, when: {nsubj: car|truck|bus}}
    - {ja: 打つ, reading: うつ, conj: godan, when: {obj: ball|head|home run}}
    - {ja: たたく, conj: godan}
  strike:
    - {ja: 襲う, reading: おそう, conj: godan, when: {nsubj: typhoon|storm|earthquake|lightning}}
    - {ja: 襲う, reading: おそう, conj: godan, when: {nsubj: typhoon|storm|earthquake}}
    - {ja: 打つ, reading: うつ, conj: godan}
  beat:
    - {ja: 鼓動する, reading: こどうする, conj: suru, when: {nsubj: heart}}
    - {ja: 負かす, reading: まかす, conj: godan, when: {obj: team|opponent}}
    - {ja: たたく, conj: godan}
  knock: {ja: ノックする, conj: suru, particles: {on: を, at: を}}
  touch:
    - {ja: 感動させる, reading: かんどうさせる, conj: ichidan, when: {obj: heart}}
    - {ja: 触る, reading: さわる, conj: godan, particles: {obj: に}}
  grab: {ja: つかむ, conj: godan}
  seize: {ja: つかむ, conj: godan}
  shake:
    - {ja: 振る, reading: ふる, conj: godan, when: {obj: any}}
    - {ja: 揺れる, reading: ゆれる, conj: ichidan}
  rub: {ja: こする, conj: suru}
  scratch: {ja: ひっかく, conj: godan}
  cut:
    - {ja: サボる, conj: godan, when: {obj: class|school|lesson|lecture|practice}}
    - {ja: 削減する, reading: さくげんする, conj: suru, when: {obj: cost|budget|spending}}
    - {ja: 切る, reading: きる, conj: godan}
  tear:
    - {ja: 裂く, reading: さく, conj: godan, when: {obj: cloth}}
    - {ja: 破る, reading: やぶる, conj: godan}
  split: {ja: 分ける, reading: わける, conj: ichidan}
  divide: {ja: 分ける, reading: わける, conj: ichidan, particles: {into: に}}
  separate:
    - {ja: 分ける, reading: わける, conj: ichidan, when: {obj: any}}
    - {ja: 別れる, reading: わかれる, conj: ichidan}
  carve: {ja: 彫る, reading: ほる, conj: godan}
  bend:
    - {ja: 曲げる, reading: まげる, conj: ichidan, when: {obj: any}}
    - {ja: 曲がる, reading: まがる, conj: godan}
  fold: {ja: たたむ, conj: godan}
  stretch:
    - {ja: 伸ばす, reading: のばす, conj: godan, when: {obj: any}}
    - {ja: 伸びる, reading: のびる, conj: ichidan}
  tie: {ja: 結ぶ, reading: むすぶ, conj: godan}
  bind: {ja: 縛る, reading: しばる, conj: godan}
  fasten: {ja: 締める, reading: しめる, conj: ichidan}
  attach:
    - {ja: 添付する, reading: てんぷする, conj: suru, when: {obj: file|document|photo}}
    - {ja: 取り付ける, reading: とりつける, conj: ichidan}
  stick:
    - {ja: 貼る, reading: はる, conj: godan, particles: {on: に}, when: {obj: any}}
    - {ja: くっつく, conj: godan}
  wrap: {ja: 包む, reading: つつむ, conj: godan, particles: {in: で}}
  cover:
    - {ja: 覆う, reading: おおう, conj: godan, particles: {with: で}, when: {with: any}}
    - {ja: 賄う, reading: まかなう, conj: godan, when: {obj: COST|expense}}
    - {ja: 覆う, reading: おおう, conj: godan, particles: {with: で}}
  fill: {ja: 満たす, reading: みたす, conj: godan, particles: {with: で}}
  pour:
    - {ja: 注ぐ, reading: そそぐ, conj: godan, particles: {into: に}, when: {obj: any}}
    - {ja: 激しく 降る, reading: はげしく ふる, conj: godan}
  spill: {ja: こぼす, conj: godan, particles: {on: に}}
  mix: {ja: 混ぜる, reading: まぜる, conj: ichidan}
  stir: {ja: かき混ぜる, reading: かきまぜる, conj: ichidan}
  add: {ja: 加える, reading: くわえる, conj: ichidan}
  remove:
    - {ja: 脱ぐ, reading: ぬぐ, conj: godan, when: {obj: shoe|hat|coat|clothes}}
    - {ja: 取り除く, reading: とりのぞく, conj: godan}
  delete: {ja: 削除する, reading: さくじょする, conj: suru}
  erase: {ja: 消す, reading: けす, conj: godan}
  replace: {ja: 取り替える, reading: とりかえる, conj: ichidan}
  switch: {ja: 切り替える, reading: きりかえる, conj: ichidan}
  shut:
    - {ja: 閉じる, reading: とじる, conj: ichidan, when: {obj: eye|mouth|book}}
    - {ja: 閉める, reading: しめる, conj: ichidan, when: {obj: any}}
    - {ja: 閉まる, reading: しまる, conj: godan}
  lock: {ja: 鍵を かける, reading: かぎを かける, conj: ichidan, particles: {obj: に}}
  unlock: {ja: 開ける, reading: あける, conj: ichidan}
  hide:
    - {ja: 隠す, reading: かくす, conj: godan, particles: {in: に}, when: {obj: any}}
    - {ja: 隠れる, reading: かくれる, conj: ichidan, particles: {in: に}}
  conceal: {ja: 隠す, reading: かくす, conj: godan}
  bury: {ja: 埋める, reading: うめる, conj: ichidan, particles: {in: に}}
  dig: {ja: 掘る, reading: ほる, conj: godan}
  plant: {ja: 植える, reading: うえる, conj: ichidan, particles: {in: に}}
  water:
    - {ja: 水を やる, reading: みずを やる, conj: godan, particles: {obj: に}, when: {obj: any}}
    - {ja: 水を やる, reading: みずを やる, conj: godan, particles: {obj: に}}
  light:
    - {ja: つける, conj: ichidan, when: {obj: fire}}
    - {ja: 火を つける, reading: ひを つける, conj: ichidan, particles: {obj: に}}
  burn:
    - {ja: やけどする, conj: suru, when: {obj: hand|finger|tongue}}
    - {ja: 燃やす, reading: もやす, conj: godan, when: {obj: any}}
    - {ja: 燃える, reading: もえる, conj: ichidan}
  heat: {ja: 温める, reading: あたためる, conj: ichidan}
  warm: {ja: 温める, reading: あたためる, conj: ichidan}
  cool:
    - {ja: 冷やす, reading: ひやす, conj: godan, when: {obj: any}}
    - {ja: 冷める, reading: さめる, conj: ichidan}
  load: {ja: 積む, reading: つむ, conj: godan}
  store: {ja: 保管する, reading: ほかんする, conj: suru, particles: {in: に}}
  collect: {ja: 集める, reading: あつめる, conj: ichidan}
  gather:
    - {ja: 集める, reading: あつめる, conj: ichidan, when: {obj: any}}
    - {ja: 集まる, reading: あつまる, conj: godan}
  assemble:
    - {ja: 組み立てる, reading: くみたてる, conj: ichidan, when: {obj: any}}
    - {ja: 集まる, reading: あつまる, conj: godan}
  combine: {ja: 組み合わせる, reading: くみあわせる, conj: ichidan}
  build:
    - {ja: 建てる, reading: たてる, conj: ichidan, when: {obj: building|house|school|church|temple|hotel|factory|home}}
    - {ja: 建てる, reading: たてる, conj: ichidan, when: {obj: LODGING|building|school|church|temple|factory|tower}}
    - {ja: 作る, reading: つくる, conj: godan}
  construct: {ja: 建設する, reading: けんせつする, conj: suru}
  create: {ja: 生み出す, reading: うみだす, conj: godan}
  produce:
    - {ja: 作る, reading: つくる, conj: godan, when: {obj: movie|film|wine}}
    - {ja: 生産する, reading: せいさんする, conj: suru}
  manufacture: {ja: 製造する, reading: せいぞうする, conj: suru}
  invent: {ja: 発明する, reading: はつめいする, conj: suru}
  design: {ja: 設計する, reading: せっけいする, conj: suru}
  form: {ja: 形成する, reading: けいせいする, conj: suru}
  decorate: {ja: 飾る, reading: かざる, conj: godan, particles: {with: で}}
  fix:
    - {ja: 直す, reading: なおす, conj: godan, when: {nsubj: bug|problem|error|car|computer|roof|machine, passive: yes}}
    - {ja: 修理する, reading: しゅうりする, conj: suru, when: {obj: car|bicycle|watch|machine|computer|tv|radio|roof|clock}}
    - {ja: 決める, reading: きめる, conj: ichidan, when: {obj: date|time|price}}
    - {ja: 直す, reading: なおす, conj: godan}
  repair: {ja: 修理する, reading: しゅうりする, conj: suru}
  mend: {ja: 直す, reading: なおす, conj: godan}
  adjust:
    - {ja: 調整する, reading: ちょうせいする, conj: suru, when: {obj: any}}
    - {ja: 慣れる, reading: なれる, conj: ichidan}
  install:
    - {ja: インストールする, conj: suru, when: {obj: software|app|program}}
    - {ja: 設置する, reading: せっちする, conj: suru}
  download: {ja: ダウンロードする, conj: suru}
  click: {ja: クリックする, conj: suru, particles: {on: を}}
  update: {ja: 更新する, reading: こうしんする, conj: suru}
  equip: {ja: 備える, reading: そなえる, conj: ichidan, particles: {with: を}}
  handle: {ja: 扱う, reading: あつかう, conj: godan}
  mark: {ja: 印を つける, reading: しるしを つける, conj: ichidan, particles: {obj: に}}
  point: {ja: 指す, reading: さす, conj: godan, particles: {at: を, to: を}}
  block: {ja: ふさぐ, conj: godan}
  clear:
    - {ja: 片付ける, reading: かたづける, conj: ichidan, when: {obj: any}}
    - {ja: 晴れる, reading: はれる, conj: ichidan}
  damage: {ja: 損害を 与える, reading: そんがいを あたえる, conj: ichidan, particles: {obj: に}}
  destroy: {ja: 破壊する, reading: はかいする, conj: suru}
  ruin: {ja: 台無しに する, reading: だいなしに する, conj: suru}
  spoil:
    - {ja: 甘やかす, reading: あまやかす, conj: godan, when: {obj: PERSON}}
    - {ja: 台無しに する, reading: だいなしに する, conj: suru, when: {obj: any}}
    - {ja: 腐る, reading: くさる, conj: godan}
  pollute: {ja: 汚染する, reading: おせんする, conj: suru}
  absorb: {ja: 吸収する, reading: きゅうしゅうする, conj: suru}
  consume: {ja: 消費する, reading: しょうひする, conj: suru}
