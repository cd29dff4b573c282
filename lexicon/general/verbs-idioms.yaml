# Verbs with a fixed adjective, particle or preposition. The Japanese is model-written.
verbs:
  # With an adjective
  feel good|feel well|feel fine|feel great: {ja: 気分が いい, reading: きぶんが いい, conj: ii}
  feel bad: {ja: 申し訳なく 思う, reading: もうしわけなく おもう, conj: godan, particles: {for: を, about: を}}
  feel ill: {ja: 気分が 悪い, reading: きぶんが わるい, conj: i}
  feel tired: {ja: 疲れる, reading: つかれる, conj: ichidan, state: yes}
  feel sleepy: {ja: 眠い, reading: ねむい, conj: i}
  feel hungry: {ja: お腹が 空く, reading: おなかが すく, conj: godan, state: yes}
  feel cold: {ja: 寒い, reading: さむい, conj: i}
  feel chilly: {ja: 寒気が する, reading: さむけが する, conj: suru}
  feel dizzy: {ja: めまいが する, conj: suru}
  feel lonely: {ja: 寂しい, reading: さびしい, conj: i}
  feel sad: {ja: 悲しい, reading: かなしい, conj: i}
  feel happy: {ja: 幸せな 気分, reading: しあわせな きぶん, conj: no}
  feel nervous: {ja: 緊張する, reading: きんちょうする, conj: suru}
  feel uneasy: {ja: 心配に なる, reading: しんぱいに なる, conj: godan, particles: {about: が, for: が}}
  feel guilty: {ja: 気が とがめる, reading: きが とがめる, conj: ichidan}
  feel ashamed: {ja: 恥ずかしい, reading: はずかしい, conj: i}
  feel relieved: {ja: ほっと する, conj: suru}
  feel at ease|feel comfortable: {ja: 気が 楽, reading: きが らく, conj: na}
  feel down|feel blue|feel depressed: {ja: 落ち込む, reading: おちこむ, conj: godan, state: yes}
  feel sorry for: {ja: 気の毒に 思う, reading: きのどくに おもう, conj: godan}
  feel the same way|feel the same: {ja: 同じ 気持ち, reading: おなじ きもち, conj: no}
  look pale: {ja: 顔色が 悪い, reading: かおいろが わるい, conj: i}
  look tired: {ja: 疲れているよう, reading: つかれているよう, conj: na}
  look happy: {ja: 幸せそう, reading: しあわせそう, conj: na}
  look sad: {ja: 悲しそう, reading: かなしそう, conj: na}
  look sleepy: {ja: 眠そう, reading: ねむそう, conj: na}
  look busy: {ja: 忙しそう, reading: いそがしそう, conj: na}
  look well: {ja: 元気そう, reading: げんきそう, conj: na}
  look sick|look ill: {ja: 具合が 悪そう, reading: ぐあいが わるそう, conj: na}
  look delicious|look tasty: {ja: おいしそう, conj: na}
  look alike: {ja: 似る, reading: にる, conj: ichidan, state: yes}
  look familiar: {ja: 見覚えが ある, reading: みおぼえが ある, conj: aru}
  sound familiar: {ja: 聞き覚えが ある, reading: ききおぼえが ある, conj: aru}
  look good on|look nice on|look great on: {ja: よく 似合う, reading: よく にあう, conj: godan, particles: {obj: に}}
  sound interesting|look interesting: {ja: 面白そう, reading: おもしろそう, conj: na}
  sound fun|sound like fun|look like fun: {ja: 楽しそう, reading: たのしそう, conj: na}
  taste good|taste great|taste delicious: {ja: おいしい, conj: i}
  taste bad: {ja: まずい, conj: i}
  smell good|smell nice|smell sweet: {ja: いい 匂いが する, reading: いい においが する, conj: suru}
  smell bad: {ja: 嫌な 匂いが する, reading: いやな においが する, conj: suru}
  taste like: {ja: 味が する, reading: あじが する, conj: suru, particles: {obj: の}}
  smell like|smell of: {ja: 匂いが する, reading: においが する, conj: suru, particles: {obj: の}}
  sell well: {ja: よく 売れる, reading: よく うれる, conj: ichidan}
  become ill|become sick: {ja: 病気に なる, reading: びょうきに なる, conj: godan}
  fall silent: {ja: 黙り込む, reading: だまりこむ, conj: godan}
  fall short of: {ja: 及ぶ, reading: およぶ, conj: godan, negative: yes, particles: {obj: に}}
  fall in love with: {ja: 恋を する, reading: こいを する, conj: suru, particles: {obj: に}}
  run short of: {ja: 足りなく なる, reading: たりなく なる, conj: godan, particles: {obj: が}}
  run dry: {ja: 干上がる, reading: ひあがる, conj: godan}
  stay awake: {ja: 起きる, reading: おきる, conj: ichidan, state: yes}
  lie awake: {ja: 眠れずに いる, reading: ねむれずに いる, conj: ichidan}
  die young: {ja: 若くして 死ぬ, reading: わかくして しぬ, conj: godan}
  freeze to death: {ja: 凍死する, reading: とうしする, conj: suru}
  starve to death: {ja: 餓死する, reading: がしする, conj: suru}
  burn to death: {ja: 焼死する, reading: しょうしする, conj: suru}
  bleed to death: {ja: 出血多量で 死ぬ, reading: しゅっけつたりょうで しぬ, conj: godan}
  know better: {ja: もっと 分別が ある, reading: もっと ふんべつが ある, conj: aru}
  mean well: {ja: 悪気は ある, reading: わるぎは ある, conj: aru, negative: yes}

  # With a particle
  act on: {ja: 従って 行動する, reading: したがって こうどうする, conj: suru, particles: {obj: に}}
  add to: {ja: 増す, reading: ます, conj: godan}
  answer back: {ja: 口答えする, reading: くちごたえする, conj: suru}
  ask after: {ja: 安否を 尋ねる, reading: あんぴを たずねる, conj: ichidan, particles: {obj: の}}
  ask out: {ja: デートに 誘う, reading: デートに さそう, conj: godan}
  back up: {ja: 支援する, reading: しえんする, conj: suru}
  back off: {ja: 引き下がる, reading: ひきさがる, conj: godan}
  back out: {ja: 手を 引く, reading: てを ひく, conj: godan}
  bend over|bend down: {ja: かがむ, conj: godan}
  blow away|blow off: {ja: 吹き飛ばす, reading: ふきとばす, conj: godan}
  blow down: {ja: 吹き倒す, reading: ふきたおす, conj: godan}
  boil over: {ja: 吹きこぼれる, reading: ふきこぼれる, conj: ichidan}
  break in: {ja: 押し入る, reading: おしいる, conj: godan}
  break through: {ja: 突破する, reading: とっぱする, conj: suru}
  break up with: {ja: 別れる, reading: わかれる, conj: ichidan, particles: {obj: と}}
  bring down: {ja: 下げる, reading: さげる, conj: ichidan}
  bring along:
    - {ja: 連れてくる, reading: つれてくる, conj: kuru, when: {obj: PERSON|me|you|him|her|us|them}}
    - {ja: 持ってくる, reading: もってくる, conj: kuru}
  burn out: {ja: 燃え尽きる, reading: もえつきる, conj: ichidan}
  burn up: {ja: 燃やす, reading: もやす, conj: godan}
  burst into: {ja: 飛び込む, reading: とびこむ, conj: godan, particles: {obj: に}}
  carry off: {ja: 運び去る, reading: はこびさる, conj: godan}
  chop down: {ja: 切り倒す, reading: きりたおす, conj: godan}
  clean out: {ja: 片づける, reading: かたづける, conj: ichidan}
  clear away: {ja: 片づける, reading: かたづける, conj: ichidan}
  climb up: {ja: 登る, reading: のぼる, conj: godan, particles: {obj: に}}
  climb over: {ja: 乗り越える, reading: のりこえる, conj: ichidan}
  close down: {ja: 閉鎖する, reading: へいさする, conj: suru}
  cool down|cool off: {ja: 冷める, reading: さめる, conj: ichidan}
  cover up: {ja: 隠す, reading: かくす, conj: godan}
  cross out: {ja: 線を 引いて 消す, reading: せんを ひいて けす, conj: godan}
  cut back on|cut down on: {ja: 減らす, reading: へらす, conj: godan}
  cut in: {ja: 割り込む, reading: わりこむ, conj: godan}
  cut up: {ja: 切り刻む, reading: きりきざむ, conj: godan}
  date back to|date from: {ja: さかのぼる, conj: godan, particles: {obj: に}}
  deal out|pass around: {ja: 配る, reading: くばる, conj: godan}
  die out: {ja: 絶滅する, reading: ぜつめつする, conj: suru}
  die down|die away: {ja: 静まる, reading: しずまる, conj: godan}
  dig up: {ja: 掘り出す, reading: ほりだす, conj: godan}
  doze off|nod off: {ja: 居眠りする, reading: いねむりする, conj: suru}
  drag on: {ja: 長引く, reading: ながびく, conj: godan}
  draw up: {ja: 作成する, reading: さくせいする, conj: suru}
  drink up: {ja: 飲み干す, reading: のみほす, conj: godan}
  drive away:
    - {ja: 追い払う, reading: おいはらう, conj: godan, when: {obj: any}}
    - {ja: 走り去る, reading: はしりさる, conj: godan}
  drop in on|look in on: {ja: ちょっと 訪ねる, reading: ちょっと たずねる, conj: ichidan}
  drop in at: {ja: 立ち寄る, reading: たちよる, conj: godan, particles: {obj: に}}
  drop out of: {ja: 中退する, reading: ちゅうたいする, conj: suru}
  dry up: {ja: 干上がる, reading: ひあがる, conj: godan}
  face up to: {ja: 立ち向かう, reading: たちむかう, conj: godan, particles: {obj: に}}
  fade away: {ja: 消えていく, reading: きえていく, conj: iku}
  fall back on: {ja: 頼る, reading: たよる, conj: godan, particles: {obj: に}}
  fall for: {ja: だまされる, conj: ichidan, particles: {obj: に}}
  fall into: {ja: 落ちる, reading: おちる, conj: ichidan, particles: {obj: に}}
  fall over: {ja: 転ぶ, reading: ころぶ, conj: godan}
  fall through: {ja: 失敗に 終わる, reading: しっぱいに おわる, conj: godan}
  fight back: {ja: 反撃する, reading: はんげきする, conj: suru}
  finish up|finish off: {ja: 仕上げる, reading: しあげる, conj: ichidan}
  fit in: {ja: なじむ, conj: godan}
  fix up: {ja: 修理する, reading: しゅうりする, conj: suru}
  fly away: {ja: 飛び去る, reading: とびさる, conj: godan}
  fool around|mess around|goof off: {ja: ふざける, conj: ichidan}
  freak out: {ja: パニックに なる, conj: godan}
  hand down: {ja: 伝える, reading: つたえる, conj: ichidan}
  hang around: {ja: ぶらぶらする, conj: suru}
  hang out with: {ja: 遊ぶ, reading: あそぶ, conj: godan, particles: {obj: と}}
  hang in there: {ja: 頑張る, reading: がんばる, conj: godan}
  heat up: {ja: 温める, reading: あたためる, conj: ichidan}
  help out: {ja: 手伝う, reading: てつだう, conj: godan}
  hit on|hit upon: {ja: 思いつく, reading: おもいつく, conj: godan}
  hold off: {ja: 延期する, reading: えんきする, conj: suru}
  join in: {ja: 参加する, reading: さんかする, conj: suru, particles: {obj: に}}
  jump into: {ja: 飛び込む, reading: とびこむ, conj: godan, particles: {obj: に}}
  jump over: {ja: 飛び越える, reading: とびこえる, conj: ichidan}
  jump up: {ja: 飛び上がる, reading: とびあがる, conj: godan}
  jump out of: {ja: 飛び出す, reading: とびだす, conj: godan, particles: {obj: から}}
  jump at: {ja: 飛びつく, reading: とびつく, conj: godan, particles: {obj: に}}
  keep back: {ja: 隠す, reading: かくす, conj: godan}
  keep down: {ja: 抑える, reading: おさえる, conj: ichidan}
  kick out:
    - {ja: 追い出す, reading: おいだす, conj: godan, when: {obj: PERSON|me|you|him|her|us|them}}
    - {ja: 捨てる, reading: すてる, conj: ichidan}
  kneel down: {ja: ひざまずく, conj: godan}
  knock out: {ja: ノックアウトする, conj: suru}
  knock over: {ja: ひっくり返す, reading: ひっくりかえす, conj: godan}
  laugh off: {ja: 笑い飛ばす, reading: わらいとばす, conj: godan}
  lay off: {ja: 解雇する, reading: かいこする, conj: suru}
  lay down: {ja: 置く, reading: おく, conj: godan}
  lay aside: {ja: 取っておく, reading: とっておく, conj: godan}
  let out: {ja: 外に 出す, reading: そとに だす, conj: godan}
  let up: {ja: やむ, conj: godan}
  let go of: {ja: 放す, reading: はなす, conj: godan}
  lift up: {ja: 持ち上げる, reading: もちあげる, conj: ichidan}
  light up: {ja: 明るく する, reading: あかるく する, conj: suru}
  lock up: {ja: 鍵を かける, reading: かぎを かける, conj: ichidan, particles: {obj: に}}
  lock out: {ja: 締め出す, reading: しめだす, conj: godan}
  look away: {ja: 目を そらす, reading: めを そらす, conj: godan}
  look back on: {ja: 振り返る, reading: ふりかえる, conj: godan}
  look out for: {ja: 気を つける, reading: きを つける, conj: ichidan, particles: {obj: に}}
  look out of: {ja: 外を 見る, reading: そとを みる, conj: ichidan, particles: {obj: から}}
  look up at: {ja: 見上げる, reading: みあげる, conj: ichidan}
  look down at: {ja: 見下ろす, reading: みおろす, conj: godan}
  mess up|screw up:
    - {ja: 台無しに する, reading: だいなしに する, conj: suru, when: {obj: any}}
    - {ja: しくじる, conj: godan}
  miss out on: {ja: 逃す, reading: のがす, conj: godan}
  move away: {ja: 引っ越す, reading: ひっこす, conj: godan}
  move over: {ja: 席を 詰める, reading: せきを つめる, conj: ichidan}
  move forward: {ja: 前進する, reading: ぜんしんする, conj: suru}
  open up: {ja: 開ける, reading: あける, conj: ichidan}
  pack up: {ja: 荷造りする, reading: にづくりする, conj: suru}
  pick on: {ja: いじめる, conj: ichidan}
  pile up: {ja: 積み重なる, reading: つみかさなる, conj: godan}
  plug in: {ja: コンセントに つなぐ, conj: godan}
  print out: {ja: 印刷する, reading: いんさつする, conj: suru}
  pull down: {ja: 取り壊す, reading: とりこわす, conj: godan}
  pull off: {ja: やってのける, conj: ichidan}
  pull through: {ja: 切り抜ける, reading: きりぬける, conj: ichidan}
  pull up: {ja: 止まる, reading: とまる, conj: godan}
  push aside: {ja: 押しのける, reading: おしのける, conj: ichidan}
  put forward: {ja: 提案する, reading: ていあんする, conj: suru}
  reach for|reach out for: {ja: 手を 伸ばす, reading: てを のばす, conj: godan, particles: {obj: に}}
  read through|read over: {ja: 読み通す, reading: よみとおす, conj: godan}
  read aloud|read out: {ja: 声に 出して 読む, reading: こえに だして よむ, conj: godan}
  rip off: {ja: ぼったくる, conj: godan}
  roll over: {ja: 寝返りを 打つ, reading: ねがえりを うつ, conj: godan}
  roll up: {ja: 巻き上げる, reading: まきあげる, conj: ichidan}
  rule out: {ja: 除外する, reading: じょがいする, conj: suru}
  run off: {ja: 逃げ去る, reading: にげさる, conj: godan}
  run around: {ja: 走り回る, reading: はしりまわる, conj: godan}
  run up: {ja: 駆け上がる, reading: かけあがる, conj: godan}
  run away from: {ja: 逃げる, reading: にげる, conj: ichidan, particles: {obj: から}}
  rush into: {ja: 駆け込む, reading: かけこむ, conj: godan, particles: {obj: に}}
  rush out: {ja: 飛び出す, reading: とびだす, conj: godan}
  save up: {ja: 貯める, reading: ためる, conj: ichidan}
  scare away|frighten away|chase away: {ja: 追い払う, reading: おいはらう, conj: godan}
  see through: {ja: 見抜く, reading: みぬく, conj: godan}
  send out|send off: {ja: 発送する, reading: はっそうする, conj: suru}
  set about: {ja: 取りかかる, reading: とりかかる, conj: godan, particles: {obj: に}}
  set in: {ja: 始まる, reading: はじまる, conj: godan}
  shake off: {ja: 振り払う, reading: ふりはらう, conj: godan}
  shoot down: {ja: 撃ち落とす, reading: うちおとす, conj: godan}
  shut off: {ja: 止める, reading: とめる, conj: ichidan}
  shut out: {ja: 締め出す, reading: しめだす, conj: godan}
  sleep over: {ja: 泊まる, reading: とまる, conj: godan}
  slip out: {ja: こっそり 抜け出す, reading: こっそり ぬけだす, conj: godan}
  sort out: {ja: 整理する, reading: せいりする, conj: suru}
  speak out: {ja: はっきり 言う, reading: はっきり いう, conj: godan}
  split up: {ja: 別れる, reading: わかれる, conj: ichidan}
  spread out: {ja: 広げる, reading: ひろげる, conj: ichidan}
  stand back|step back: {ja: 後ろに 下がる, reading: うしろに さがる, conj: godan}
  stand up for: {ja: 擁護する, reading: ようごする, conj: suru}
  stand up to: {ja: 立ち向かう, reading: たちむかう, conj: godan, particles: {obj: に}}
  start over: {ja: やり直す, reading: やりなおす, conj: godan}
  stay out: {ja: 外に いる, reading: そとに いる, conj: ichidan}
  stay behind: {ja: 後に 残る, reading: あとに のこる, conj: godan}
  step aside: {ja: 脇へ 寄る, reading: わきへ よる, conj: godan}
  step down: {ja: 辞任する, reading: じにんする, conj: suru}
  step forward: {ja: 前に 出る, reading: まえに でる, conj: ichidan}
  stick out: {ja: 突き出す, reading: つきだす, conj: godan}
  stick around: {ja: その 辺に いる, reading: その へんに いる, conj: ichidan}
  stir up: {ja: かき立てる, reading: かきたてる, conj: ichidan}
  stretch out: {ja: 伸ばす, reading: のばす, conj: godan}
  tear off: {ja: はぎ取る, reading: はぎとる, conj: godan}
  tear apart: {ja: 引き裂く, reading: ひきさく, conj: godan}
  think up: {ja: 考え出す, reading: かんがえだす, conj: godan}
  think back: {ja: 思い返す, reading: おもいかえす, conj: godan}
  straighten up: {ja: 片づける, reading: かたづける, conj: ichidan}
  tie up: {ja: 縛る, reading: しばる, conj: godan}
  track down: {ja: 突き止める, reading: つきとめる, conj: ichidan}
  turn to: {ja: 頼る, reading: たよる, conj: godan, particles: {obj: に}, when: {obj: PERSON|me|you|him|her|us|them}}
  walk away: {ja: 立ち去る, reading: たちさる, conj: godan}
  walk out: {ja: 出ていく, reading: でていく, conj: iku}
  walk in: {ja: 入ってくる, reading: はいってくる, conj: kuru}
  wash away: {ja: 押し流す, reading: おしながす, conj: godan}
  wash off: {ja: 洗い落とす, reading: あらいおとす, conj: godan}
  watch out for: {ja: 気を つける, reading: きを つける, conj: ichidan, particles: {obj: に}}
  watch over: {ja: 見守る, reading: みまもる, conj: godan}
  wear off: {ja: 薄れる, reading: うすれる, conj: ichidan}
  wipe off|wipe up: {ja: 拭き取る, reading: ふきとる, conj: godan}
  wipe out: {ja: 全滅させる, reading: ぜんめつさせる, conj: ichidan}
  wrap up: {ja: 包む, reading: つつむ, conj: godan}
  write out: {ja: 書き出す, reading: かきだす, conj: godan}
  brush up on: {ja: 勉強し直す, reading: べんきょうしなおす, conj: godan}
  come on in: {ja: 中に 入る, reading: なかに はいる, conj: godan}
  chill out: {ja: 落ち着く, reading: おちつく, conj: godan}
  sober up: {ja: 酔いが さめる, reading: よいが さめる, conj: ichidan}

  # With a preposition
  agree with:
    - {ja: 賛成する, reading: さんせいする, conj: suru, particles: {obj: に}, when: {obj: plan|opinion|idea|proposal|view|suggestion}}
    - {ja: 同意見, reading: どういけん, conj: no, particles: {obj: と}, when: {obj: PERSON|me|you|him|her|us|them}}
  agree on: {ja: 合意する, reading: ごういする, conj: suru, particles: {obj: について}}
  approve of: {ja: 賛成する, reading: さんせいする, conj: suru, particles: {obj: に}}
  disapprove of|object to: {ja: 反対する, reading: はんたいする, conj: suru, particles: {obj: に}}
  aim at: {ja: ねらう, conj: godan}
  apologize for: {ja: 謝る, reading: あやまる, conj: godan}
  appeal to: {ja: 訴える, reading: うったえる, conj: ichidan, particles: {obj: に}}
  apply for: {ja: 申し込む, reading: もうしこむ, conj: godan, particles: {obj: に}}
  argue with|quarrel with: {ja: 口論する, reading: こうろんする, conj: suru, particles: {obj: と}}
  become of: {ja: なる, conj: godan, particles: {obj: は}}
  benefit from|profit from: {ja: 利益を 得る, reading: りえきを える, conj: ichidan, particles: {obj: から}}
  boast of|boast about|brag about: {ja: 自慢する, reading: じまんする, conj: suru}
  care about: {ja: 気に する, reading: きに する, conj: suru, state: yes}
  cheat on:
    - {ja: 浮気する, reading: うわきする, conj: suru, particles: {obj: に隠れて}, when: {obj: PERSON|me|you|him|her|us|them}}
    - {ja: カンニングを する, conj: suru, particles: {obj: で}}
  complain of|complain about: {ja: 不平を 言う, reading: ふへいを いう, conj: godan, particles: {obj: について}}
  comply with|conform to: {ja: 従う, reading: したがう, conj: godan, particles: {obj: に}}
  concentrate on|focus on: {ja: 集中する, reading: しゅうちゅうする, conj: suru, particles: {obj: に}}
  lie in:
    - {ja: ある, conj: aru, particles: {obj: に}, when: {is: consist in}}
    - {ja: ある, conj: aru, particles: {obj: に}, when: {nsubj: happiness|problem|difference|value|charm|success|difficulty}}
  consist in:
    - {ja: ある, conj: aru, particles: {obj: に}, when: {is: consist in}}
    - {ja: ある, conj: aru, particles: {obj: に}, when: {nsubj: happiness|problem|difference|value|charm|success|difficulty}}
  cope with: {ja: 対処する, reading: たいしょする, conj: suru, particles: {obj: に}}
  correspond with: {ja: 文通する, reading: ぶんつうする, conj: suru, particles: {obj: と}}
  crash into: {ja: 衝突する, reading: しょうとつする, conj: suru, particles: {obj: に}}
  decide on: {ja: 決める, reading: きめる, conj: ichidan, particles: {obj: に}}
  die of|die from: {ja: 死ぬ, reading: しぬ, conj: godan, particles: {obj: で}}
  dream of|dream about: {ja: 夢見る, reading: ゆめみる, conj: ichidan}
  dwell on: {ja: くよくよ 考える, reading: くよくよ かんがえる, conj: ichidan}
  engage in: {ja: 従事する, reading: じゅうじする, conj: suru, particles: {obj: に}}
  feed on: {ja: 餌に する, reading: えさに する, conj: suru, state: yes}
  glance at: {ja: ちらっと 見る, reading: ちらっと みる, conj: ichidan}
  stare at|gaze at: {ja: じっと 見つめる, reading: じっと みつめる, conj: ichidan}
  glare at: {ja: にらむ, conj: godan}
  hear of|hear about: {ja: 聞く, reading: きく, conj: godan, particles: {obj: のことを}}
  hope for|wish for: {ja: 望む, reading: のぞむ, conj: godan}
  insist on: {ja: 主張する, reading: しゅちょうする, conj: suru}
  interfere with: {ja: 邪魔を する, reading: じゃまを する, conj: suru, particles: {obj: の}}
  interfere in|meddle in: {ja: 干渉する, reading: かんしょうする, conj: suru, particles: {obj: に}}
  know of|know about: {ja: 知る, reading: しる, conj: godan, state: yes, particles: {obj: について}, when: {negative: no}}
  knock on|knock at: {ja: ノックする, conj: suru}
  laugh at: {ja: 笑う, reading: わらう, conj: godan}
  lean against|lean on: {ja: 寄りかかる, reading: よりかかる, conj: godan, particles: {obj: に}}
  lie to: {ja: 嘘を つく, reading: うそを つく, conj: godan, particles: {obj: に}}
  occur to: {ja: ふと 思い浮かぶ, reading: ふと おもいうかぶ, conj: godan, particles: {obj: に}}
  persist in: {ja: 固執する, reading: こしつする, conj: suru, particles: {obj: に}}
  point at|point to: {ja: 指さす, reading: ゆびさす, conj: godan}
  prepare for: {ja: 準備を する, reading: じゅんびを する, conj: suru, particles: {obj: の}}
  provide for: {ja: 養う, reading: やしなう, conj: godan}
  recover from: {ja: 回復する, reading: かいふくする, conj: suru, particles: {obj: から}}
  reflect on: {ja: よく 考える, reading: よく かんがえる, conj: ichidan}
  refrain from|abstain from: {ja: 控える, reading: ひかえる, conj: ichidan}
  resort to: {ja: 訴える, reading: うったえる, conj: ichidan, particles: {obj: に}}
  result from|stem from: {ja: 生じる, reading: しょうじる, conj: ichidan, particles: {obj: から}}
  shout at|yell at: {ja: 怒鳴る, reading: どなる, conj: godan, particles: {obj: に}}
  smile at: {ja: 微笑みかける, reading: ほほえみかける, conj: ichidan, particles: {obj: に}}
  speak to:
    - {ja: 話しかける, reading: はなしかける, conj: ichidan, particles: {obj: に}, when: {past: yes}}
    - {ja: 話す, reading: はなす, conj: godan, particles: {obj: と}}
  talk to|talk with|speak with: {ja: 話す, reading: はなす, conj: godan, particles: {obj: と}}
  succeed to: {ja: 継ぐ, reading: つぐ, conj: godan}
  suffer from: {ja: 苦しむ, reading: くるしむ, conj: godan, state: yes, particles: {obj: に}}
  sympathize with: {ja: 同情する, reading: どうじょうする, conj: suru, particles: {obj: に}}
  think about: {ja: 考える, reading: かんがえる, conj: ichidan, particles: {obj: について}}
  vote for: {ja: 投票する, reading: とうひょうする, conj: suru, particles: {obj: に}}
  vote against: {ja: 反対票を 投じる, reading: はんたいひょうを とうじる, conj: ichidan, particles: {obj: に}}
  worry about:
    - {ja: 心配する, reading: しんぱいする, conj: suru, particles: {obj: のことを}, when: {obj: PERSON|me|you|him|her|us|them}}
    - {ja: 心配する, reading: しんぱいする, conj: suru}
  write to: {ja: 手紙を 書く, reading: てがみを かく, conj: godan, particles: {obj: に}}
  yield to: {ja: 屈する, reading: くっする, conj: suru, particles: {obj: に}}
  belong to:
    - {ja: もの, conj: no, particles: {obj: の}, when: {obj: PERSON|me|you|him|her|us|them}}
    - {ja: 所属する, reading: しょぞくする, conj: suru, state: yes, particles: {obj: に}}

  # Senses of common verbs
  have:
    - {ja: 患う, reading: わずらう, conj: godan, state: yes, when: {obj: cancer|diabetes|asthma|disease|pneumonia|arthritis|illness, nsubj: PERSON}}
    - {ja: 飲む, reading: のむ, conj: godan, when: {obj: coffee|tea|beer|wine|juice|milk, past: yes}}
    - {ja: かかる, conj: godan, particles: {obj: に}, when: {obj: flu|measles|cancer|pneumonia}}
    - {ja: する, conj: suru, state: yes, when: {obj: eye|hair|face|nose|voice, modifier: any}}
    - {ja: 降る, reading: ふる, conj: godan, particles: {obj: が}, when: {obj: rain|snow}}
    - {ja: 飲む, reading: のむ, conj: godan, when: {obj: coffee|tea|beer|wine|drink|milk|juice, mood: request}}
    - {ja: 食べる, reading: たべる, conj: ichidan, when: {obj: FOOD, mood: request}}

  # More senses and idioms
  come to a decision|reach a decision: {ja: 結論を 出す, reading: けつろんを だす, conj: godan}
  work together: {ja: 協力する, reading: きょうりょくする, conj: suru}
  live together: {ja: 一緒に 暮らす, reading: いっしょに くらす, conj: godan}
  get warm|get warmer: {ja: 暖かく なる, reading: あたたかく なる, conj: godan}
  get cold|get colder: {ja: 寒く なる, reading: さむく なる, conj: godan}
  get hot|get hotter: {ja: 暑く なる, reading: あつく なる, conj: godan}
  get darker: {ja: 暗く なる, reading: くらく なる, conj: godan}
  get late: {ja: 遅く なる, reading: おそく なる, conj: godan}
  get bigger|grow bigger|grow larger: {ja: 大きく なる, reading: おおきく なる, conj: godan}
  get caught: {ja: 捕まる, reading: つかまる, conj: godan}
  get killed: {ja: 命を 落とす, reading: いのちを おとす, conj: godan}
  get confused: {ja: 混乱する, reading: こんらんする, conj: suru}
  get dirty: {ja: 汚れる, reading: よごれる, conj: ichidan}
  get rich: {ja: 金持ちに なる, reading: かねもちに なる, conj: godan}
  get busy: {ja: 忙しく なる, reading: いそがしく なる, conj: godan}
  get worried: {ja: 心配に なる, reading: しんぱいに なる, conj: godan, particles: {about: が, for: が}}
  taste funny|taste strange: {ja: 変な 味が する, reading: へんな あじが する, conj: suru}
  taste sweet: {ja: 甘い 味が する, reading: あまい あじが する, conj: suru}
  taste bitter: {ja: 苦い, reading: にがい, conj: i}
  taste sour: {ja: 酸っぱい, reading: すっぱい, conj: i}
  look young: {ja: 若く 見える, reading: わかく みえる, conj: ichidan}
  look angry: {ja: 怒っているよう, reading: おこっているよう, conj: na}
  look surprised: {ja: 驚いた 様子, reading: おどろいた ようす, conj: no}
  look worried: {ja: 心配そう, reading: しんぱいそう, conj: na}
  look bored: {ja: 退屈そう, reading: たいくつそう, conj: na}
  talk too much: {ja: しゃべりすぎる, conj: ichidan}
  eat too much: {ja: 食べすぎる, reading: たべすぎる, conj: ichidan}
  drink too much: {ja: 飲みすぎる, reading: のみすぎる, conj: ichidan}
  work too much|work too hard: {ja: 働きすぎる, reading: はたらきすぎる, conj: ichidan}
  smoke too much: {ja: タバコを 吸いすぎる, reading: タバコを すいすぎる, conj: ichidan}
  worry too much: {ja: 心配しすぎる, reading: しんぱいしすぎる, conj: ichidan}
  think too much: {ja: 考えすぎる, reading: かんがえすぎる, conj: ichidan}
  go to bed late: {ja: 遅く 寝る, reading: おそく ねる, conj: ichidan}
  get up late: {ja: 寝坊する, reading: ねぼうする, conj: suru}
  keep late hours: {ja: 夜更かしする, reading: よふかしする, conj: suru}
  come late|arrive late: {ja: 遅れて 来る, reading: おくれて くる, conj: kuru}
  swim across: {ja: 泳いで 渡る, reading: およいで わたる, conj: godan}
  walk across: {ja: 歩いて 渡る, reading: あるいて わたる, conj: godan}
  walk to school: {ja: 歩いて 学校に 行く, reading: あるいて がっこうに いく, conj: iku}
  walk to work: {ja: 歩いて 通勤する, reading: あるいて つうきんする, conj: suru}
  look out the window|look out of the window: {ja: 窓の 外を 見る, reading: まどの そとを みる, conj: ichidan}
  watch tv|watch television: {ja: テレビを 見る, reading: テレビを みる, conj: ichidan}
  listen carefully: {ja: よく 聞く, reading: よく きく, conj: godan}
  sing a song: {ja: 歌を 歌う, reading: うたを うたう, conj: godan}
  lead a happy life|live a happy life: {ja: 幸せな 生活を 送る, reading: しあわせな せいかつを おくる, conj: godan}
  speak louder: {ja: もっと 大きな 声で 話す, reading: もっと おおきな こえで はなす, conj: godan}
  turn out the light|put out the light: {ja: 明かりを 消す, reading: あかりを けす, conj: godan}
  grow into: {ja: 成長して なる, reading: せいちょうして なる, conj: godan, particles: {obj: に}}
  break in two: {ja: 二つに 割れる, reading: ふたつに われる, conj: ichidan}
  come from: {ja: 出身, reading: しゅっしん, conj: no, particles: {obj: の}, when: {nsubj: i|you|he|she, obj: REGION|CITY, past: no, aux: none|do}}
  cultivate: {ja: 耕す, reading: たがやす, conj: godan, when: {obj: soil|land|field}}
  hospitalize: {ja: 入院させる, reading: にゅういんさせる, conj: ichidan}
  put on a lot of weight|gain a lot of weight: {ja: ずいぶん 太る, reading: ずいぶん ふとる, conj: godan}
  make a killing: {ja: 大もうけする, reading: おおもうけする, conj: suru}
  feel my way|feel your way|feel his way|feel her way|feel our way|feel their way: {ja: 手探りで 進む, reading: てさぐりで すすむ, conj: godan}
  get scolded: {ja: 叱られる, reading: しかられる, conj: ichidan}
  weigh on: {ja: 重く のしかかる, reading: おもく のしかかる, conj: godan, particles: {obj: に}}
  get some rain|get rain: {ja: 雨が 降る, reading: あめが ふる, conj: godan}
  come on: {ja: つく, conj: godan, when: {nsubj: light}}
  grin: {ja: にっこり 笑う, reading: にっこり わらう, conj: godan, particles: {at: に}}
  rid: {ja: 取り除く, reading: とりのぞく, conj: godan}
  direct:
    - {ja: 向ける, reading: むける, conj: ichidan, particles: {at: に, to: に}, when: {obj: effort|attention}}
    - {ja: 監督する, reading: かんとくする, conj: suru, when: {obj: movie|film}}
