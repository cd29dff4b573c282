# Verbs that the derived table lacks or renders badly. The Japanese is model-written.
verbs:
  abide:
    - {ja: 守る, reading: まもる, conj: godan, particles: {by: を}, when: {by: any}}
    - {ja: 我慢する, reading: がまんする, conj: suru}
  abound: {ja: 富む, reading: とむ, conj: godan, state: yes, particles: {in: に, with: に}}
  absolve: {ja: 免除する, reading: めんじょする, conj: suru}
  abuse:
    - {ja: 虐待する, reading: ぎゃくたいする, conj: suru, when: {obj: PERSON|ANIMAL}}
    - {ja: 乱用する, reading: らんようする, conj: suru}
  accord: {ja: 一致する, reading: いっちする, conj: suru, particles: {with: と}}
  accrue: {ja: 生じる, reading: しょうじる, conj: ichidan}
  accumulate:
    - {ja: ためる, conj: ichidan, when: {obj: any}}
    - {ja: ためる, conj: ichidan, when: {passive: yes}}
    - {ja: たまる, conj: godan}
  acquaint: {ja: 知らせる, reading: しらせる, conj: ichidan, particles: {obj: に, with: を}}
  acquit: {ja: 無罪に する, reading: むざいに する, conj: suru}
  addict: {ja: 中毒に させる, reading: ちゅうどくに させる, conj: ichidan}
  adhere:
    - {ja: 守る, reading: まもる, conj: godan, particles: {to: を}, when: {to: rule|plan|principle|law}}
    - {ja: くっつく, conj: godan, particles: {to: に}}
  adjoin: {ja: 隣接する, reading: りんせつする, conj: suru, state: yes, particles: {obj: に}}
  administer:
    - {ja: 投与する, reading: とうよする, conj: suru, when: {obj: drug|medicine}}
    - {ja: 管理する, reading: かんりする, conj: suru}
  adore: {ja: 大好き, reading: だいすき, conj: na, particles: {obj: が}}
  advocate: {ja: 提唱する, reading: ていしょうする, conj: suru}
  affiliate: {ja: 提携する, reading: ていけいする, conj: suru, particles: {with: と}}
  aggravate: {ja: 悪化させる, reading: あっかさせる, conj: ichidan}
  aid: {ja: 援助する, reading: えんじょする, conj: suru}
  air:
    - {ja: 放送する, reading: ほうそうする, conj: suru, when: {obj: program|show}}
    - {ja: 換気する, reading: かんきする, conj: suru}
  alarm: {ja: 不安に させる, reading: ふあんに させる, conj: ichidan}
  alert: {ja: 警告する, reading: けいこくする, conj: suru, particles: {obj: に, to: を}}
  alight: {ja: 降りる, reading: おりる, conj: ichidan}
  allege: {ja: 主張する, reading: しゅちょうする, conj: suru}
  allocate: {ja: 割り当てる, reading: わりあてる, conj: ichidan, particles: {to: に}}
  allude: {ja: ほのめかす, conj: godan, particles: {to: を}}
  allure: {ja: 魅惑する, reading: みわくする, conj: suru}
  ally: {ja: 同盟する, reading: どうめいする, conj: suru, particles: {with: と}}
  alternate: {ja: 交互に 来る, reading: こうごに くる, conj: kuru, particles: {with: と}}
  amass: {ja: 蓄える, reading: たくわえる, conj: ichidan}
  ambush: {ja: 待ち伏せする, reading: まちぶせする, conj: suru}
  ameliorate: {ja: 改善する, reading: かいぜんする, conj: suru}
  amount: {ja: 達する, reading: たっする, conj: suru, particles: {to: に}}
  anger: {ja: 怒らせる, reading: おこらせる, conj: ichidan}
  angle: {ja: 傾ける, reading: かたむける, conj: ichidan}
  appease: {ja: なだめる, conj: ichidan}
  apprehend: {ja: 逮捕する, reading: たいほする, conj: suru}
  appropriate: {ja: 充てる, reading: あてる, conj: ichidan}
  approximate: {ja: 近づく, reading: ちかづく, conj: godan, particles: {obj: に}}
  arm: {ja: 武装させる, reading: ぶそうさせる, conj: ichidan}
  articulate: {ja: はっきり 述べる, reading: はっきり のべる, conj: ichidan}
  ascribe: {ja: 帰する, reading: きする, conj: suru, particles: {to: に}}
  aspire: {ja: 志す, reading: こころざす, conj: godan, particles: {to: を}}
  assault: {ja: 暴行する, reading: ぼうこうする, conj: suru, particles: {obj: に}}
  assert: {ja: 主張する, reading: しゅちょうする, conj: suru}
  assess: {ja: 評価する, reading: ひょうかする, conj: suru}
  atone: {ja: 償う, reading: つぐなう, conj: godan, particles: {for: を}}
  attest: {ja: 証明する, reading: しょうめいする, conj: suru, particles: {to: を}}
  auction: {ja: 競売に かける, reading: きょうばいに かける, conj: ichidan}
  audit: {ja: 監査する, reading: かんさする, conj: suru}
  audition: {ja: オーディションを 受ける, reading: オーディションを うける, conj: ichidan}
  autograph: {ja: サインする, conj: suru, particles: {obj: に}}
  avenge: {ja: 仇を 討つ, reading: かたきを うつ, conj: godan, particles: {obj: の}}
  avert:
    - {ja: そらす, conj: godan, when: {obj: eye|gaze}}
    - {ja: 回避する, reading: かいひする, conj: suru}
  awaken:
    - {ja: 目覚めさせる, reading: めざめさせる, conj: ichidan, when: {obj: any}}
    - {ja: 目覚めさせる, reading: めざめさせる, conj: ichidan, when: {passive: yes}}
    - {ja: 目覚める, reading: めざめる, conj: ichidan}
  award: {ja: 授与する, reading: じゅよする, conj: suru}
  babble: {ja: ぺちゃくちゃ しゃべる, conj: godan}
  badger: {ja: せがむ, conj: godan, particles: {obj: に}}
  baffle: {ja: 困惑させる, reading: こんわくさせる, conj: ichidan}
  bait: {ja: 餌を 付ける, reading: えさを つける, conj: ichidan, particles: {obj: に}}
  balance:
    - {ja: 両立させる, reading: りょうりつさせる, conj: ichidan, when: {with: any}}
    - {ja: バランスを とる, conj: godan, particles: {obj: の}}
  ballot: {ja: 投票する, reading: とうひょうする, conj: suru}
  bang: {ja: 強く たたく, reading: つよく たたく, conj: godan, particles: {on: を}}
  baptize: {ja: 洗礼を 授ける, reading: せんれいを さずける, conj: ichidan, particles: {obj: に}}
  bar: {ja: 禁じる, reading: きんじる, conj: ichidan}
  barbecue: {ja: バーベキューに する, conj: suru}
  bargain: {ja: 交渉する, reading: こうしょうする, conj: suru, particles: {with: と}}
  barricade: {ja: 封鎖する, reading: ふうさする, conj: suru}
  barter: {ja: 物々交換する, reading: ぶつぶつこうかんする, conj: suru}
  battle: {ja: 戦う, reading: たたかう, conj: godan, particles: {obj: と, with: と, against: と}}
  beam: {ja: ほほえむ, conj: godan, particles: {at: に}}
  befit: {ja: ふさわしい, conj: i, particles: {obj: に}}
  befriend: {ja: 友達に なる, reading: ともだちに なる, conj: godan, particles: {obj: と}}
  beguile: {ja: 惑わす, reading: まどわす, conj: godan}
  belch: {ja: げっぷを する, conj: suru}
  belittle: {ja: けなす, conj: godan}
  beseech: {ja: 懇願する, reading: こんがんする, conj: suru, particles: {obj: に}}
  bestow: {ja: 授ける, reading: さずける, conj: ichidan, particles: {on: に}}
  bewitch: {ja: 魔法を かける, reading: まほうを かける, conj: ichidan, particles: {obj: に}}
  bias: {ja: 偏らせる, reading: かたよらせる, conj: ichidan}
  bicker: {ja: 口げんかする, reading: くちげんかする, conj: suru}
  bike: {ja: 自転車で 行く, reading: じてんしゃで いく, conj: iku}
  bill: {ja: 請求する, reading: せいきゅうする, conj: suru, particles: {obj: に}}
  binge: {ja: 度を 過ごす, reading: どを すごす, conj: godan}
  blink: {ja: まばたきする, conj: suru}
  blog: {ja: ブログを 書く, reading: ブログを かく, conj: godan}
  blot: {ja: 吸い取る, reading: すいとる, conj: godan}
  bluff: {ja: はったりを かける, conj: ichidan}
  blunt: {ja: 鈍らせる, reading: にぶらせる, conj: ichidan}
  bolt:
    - {ja: かんぬきを かける, conj: ichidan, particles: {obj: に}, when: {obj: any}}
    - {ja: かんぬきを かける, conj: ichidan, particles: {obj: に}, when: {passive: yes}}
    - {ja: 駆け出す, reading: かけだす, conj: godan}
  bond: {ja: 絆を 深める, reading: きずなを ふかめる, conj: ichidan, particles: {with: と}}
  boom: {ja: 急成長する, reading: きゅうせいちょうする, conj: suru}
  bottle: {ja: 瓶に 詰める, reading: びんに つめる, conj: ichidan}
  boycott: {ja: ボイコットする, conj: suru}
  brace: {ja: 備える, reading: そなえる, conj: ichidan, particles: {for: に}}
  brag: {ja: 自慢する, reading: じまんする, conj: suru, particles: {about: を, of: を}}
  brainstorm: {ja: アイデアを 出し合う, reading: アイデアを だしあう, conj: godan}
  brake: {ja: ブレーキを かける, conj: ichidan}
  branch: {ja: 枝分かれする, reading: えだわかれする, conj: suru}
  breach: {ja: 違反する, reading: いはんする, conj: suru, particles: {obj: に}}
  breed:
    - {ja: 繁殖させる, reading: はんしょくさせる, conj: ichidan, when: {obj: any}}
    - {ja: 繁殖させる, reading: はんしょくさせる, conj: ichidan, when: {passive: yes}}
    - {ja: 繁殖する, reading: はんしょくする, conj: suru}
  brew:
    - {ja: 入れる, reading: いれる, conj: ichidan, when: {obj: coffee|tea}}
    - {ja: 醸造する, reading: じょうぞうする, conj: suru}
  brief: {ja: 概要を 伝える, reading: がいようを つたえる, conj: ichidan, particles: {obj: に}}
  brighten:
    - {ja: 明るく する, reading: あかるく する, conj: suru, when: {obj: any}}
    - {ja: 明るく する, reading: あかるく する, conj: suru, when: {passive: yes}}
    - {ja: 明るく なる, reading: あかるく なる, conj: godan}
  broach: {ja: 切り出す, reading: きりだす, conj: godan}
  broadcast: {ja: 放送する, reading: ほうそうする, conj: suru}
  browse: {ja: 見て 回る, reading: みて まわる, conj: godan}
  bruise: {ja: あざを 作る, reading: あざを つくる, conj: godan, particles: {obj: に}}
  buckle: {ja: 締める, reading: しめる, conj: ichidan}
  bud: {ja: 芽を 出す, reading: めを だす, conj: godan}
  budge: {ja: 動く, reading: うごく, conj: godan}
  bulge: {ja: 膨らむ, reading: ふくらむ, conj: godan}
  bulk: {ja: かさばる, conj: godan}
  bum: {ja: ねだる, conj: godan}
  burden: {ja: 負担を かける, reading: ふたんを かける, conj: ichidan, particles: {obj: に}}
  bustle: {ja: せわしなく 動く, reading: せわしなく うごく, conj: godan}
  butcher: {ja: 解体する, reading: かいたいする, conj: suru}
  butt: {ja: 口を 挟む, reading: くちを はさむ, conj: godan}
  buzz: {ja: ブンブン いう, conj: godan}
  bypass: {ja: 迂回する, reading: うかいする, conj: suru}
  calm:
    - {ja: 落ち着かせる, reading: おちつかせる, conj: ichidan, when: {obj: any}}
    - {ja: 落ち着かせる, reading: おちつかせる, conj: ichidan, when: {passive: yes}}
    - {ja: 落ち着く, reading: おちつく, conj: godan}
  captivate: {ja: 魅了する, reading: みりょうする, conj: suru}
  carp: {ja: 難癖を つける, reading: なんくせを つける, conj: ichidan}
  cash: {ja: 現金に 換える, reading: げんきんに かえる, conj: ichidan}
  catalog: {ja: 目録に 載せる, reading: もくろくに のせる, conj: ichidan}
  catalogue: {ja: 目録に 載せる, reading: もくろくに のせる, conj: ichidan}
  cater: {ja: 応じる, reading: おうじる, conj: ichidan, particles: {to: に, for: に}}
  censor: {ja: 検閲する, reading: けんえつする, conj: suru}
  center: {ja: 集中する, reading: しゅうちゅうする, conj: suru, particles: {on: に}}
  chain: {ja: 鎖で つなぐ, reading: くさりで つなぐ, conj: godan}
  chair: {ja: 議長を 務める, reading: ぎちょうを つとめる, conj: ichidan, particles: {obj: の}}
  chime: {ja: 鳴る, reading: なる, conj: godan}
  chip: {ja: 欠ける, reading: かける, conj: ichidan}
  choke:
    - {ja: 首を 絞める, reading: くびを しめる, conj: ichidan, particles: {obj: の}, when: {obj: any}}
    - {ja: 首を 絞める, reading: くびを しめる, conj: ichidan, particles: {obj: の}, when: {passive: yes}}
    - {ja: 喉を 詰まらせる, reading: のどを つまらせる, conj: ichidan, particles: {on: で}}
  chop:
    - {ja: 刻む, reading: きざむ, conj: godan, when: {obj: FOOD}}
    - {ja: たたき切る, reading: たたききる, conj: godan}
  chuck: {ja: 放る, reading: ほうる, conj: godan}
  chuckle: {ja: くすくす 笑う, reading: くすくす わらう, conj: godan}
  chug: {ja: 一気飲みする, reading: いっきのみする, conj: suru}
  clap:
    - {ja: たたく, conj: godan, when: {obj: hand}}
    - {ja: 拍手する, reading: はくしゅする, conj: suru}
  clash: {ja: 衝突する, reading: しょうとつする, conj: suru, particles: {with: と}}
  clench:
    - {ja: 食いしばる, reading: くいしばる, conj: godan, when: {obj: tooth}}
    - {ja: 握りしめる, reading: にぎりしめる, conj: ichidan}
  clip: {ja: 切り取る, reading: きりとる, conj: godan}
  clothe: {ja: 服を 着せる, reading: ふくを きせる, conj: ichidan, particles: {obj: に}}
  cloud:
    - {ja: 曇らせる, reading: くもらせる, conj: ichidan, when: {obj: any}}
    - {ja: 曇らせる, reading: くもらせる, conj: ichidan, when: {passive: yes}}
    - {ja: 曇る, reading: くもる, conj: godan}
  clutter: {ja: 散らかす, reading: ちらかす, conj: godan}
  coat: {ja: 覆う, reading: おおう, conj: godan}
  coin: {ja: 作り出す, reading: つくりだす, conj: godan}
  coincide: {ja: 一致する, reading: いっちする, conj: suru, particles: {with: と}}
  collide: {ja: 衝突する, reading: しょうとつする, conj: suru, particles: {with: と}}
  colonize: {ja: 植民地に する, reading: しょくみんちに する, conj: suru}
  color: {ja: 色を 塗る, reading: いろを ぬる, conj: godan, particles: {obj: に}}
  colour: {ja: 色を 塗る, reading: いろを ぬる, conj: godan, particles: {obj: に}}
  combat: {ja: 闘う, reading: たたかう, conj: godan, particles: {obj: と}}
  commence:
    - {ja: 始める, reading: はじめる, conj: ichidan, when: {obj: any}}
    - {ja: 始める, reading: はじめる, conj: ichidan, when: {passive: yes}}
    - {ja: 始まる, reading: はじまる, conj: godan}
  comment: {ja: コメントする, conj: suru, particles: {on: について}}
  compensate:
    - {ja: 補う, reading: おぎなう, conj: godan, particles: {for: を}, when: {obj: none}}
    - {ja: 補償する, reading: ほしょうする, conj: suru, particles: {obj: に, for: を}}
  compile:
    - {ja: コンパイルする, conj: suru, when: {obj: code|program}}
    - {ja: 編集する, reading: へんしゅうする, conj: suru}
  complicate: {ja: 複雑に する, reading: ふくざつに する, conj: suru}
  comprehend: {ja: 理解する, reading: りかいする, conj: suru}
  comprise: {ja: 成る, reading: なる, conj: godan, state: yes, particles: {obj: から}}
  compute: {ja: 計算する, reading: けいさんする, conj: suru}
  con: {ja: だます, conj: godan}
  concede: {ja: 認める, reading: みとめる, conj: ichidan}
  conceive: {ja: 思いつく, reading: おもいつく, conj: godan, particles: {of: を}}
  condemn:
    - {ja: 宣告する, reading: せんこくする, conj: suru, particles: {obj: に, to: を}, when: {to: any}}
    - {ja: 非難する, reading: ひなんする, conj: suru}
  confer:
    - {ja: 協議する, reading: きょうぎする, conj: suru, particles: {with: と}, when: {with: any}}
    - {ja: 授ける, reading: さずける, conj: ichidan, particles: {on: に}}
  confide: {ja: 打ち明ける, reading: うちあける, conj: ichidan, particles: {in: に, to: に}}
  confine: {ja: 閉じ込める, reading: とじこめる, conj: ichidan, particles: {to: に, in: に}}
  conflict: {ja: 対立する, reading: たいりつする, conj: suru, particles: {with: と}}
  conform: {ja: 従う, reading: したがう, conj: godan, particles: {to: に, with: に}}
  confound: {ja: 困惑させる, reading: こんわくさせる, conj: ichidan}
  conserve:
    - {ja: 節約する, reading: せつやくする, conj: suru, when: {obj: energy|water|electricity}}
    - {ja: 保護する, reading: ほごする, conj: suru}
  constitute: {ja: 構成する, reading: こうせいする, conj: suru}
  contemplate: {ja: 熟考する, reading: じゅっこうする, conj: suru}
  contend:
    - {ja: 争う, reading: あらそう, conj: godan, particles: {with: と}, when: {with: any}}
    - {ja: 主張する, reading: しゅちょうする, conj: suru}
  contract:
    - {ja: かかる, conj: godan, particles: {obj: に}, when: {obj: disease|illness|malaria|cancer|pneumonia}}
    - {ja: 契約する, reading: けいやくする, conj: suru, when: {with: any}}
    - {ja: 収縮する, reading: しゅうしゅくする, conj: suru}
  contradict:
    - {ja: 反論する, reading: はんろんする, conj: suru, particles: {obj: に}, when: {obj: PERSON}}
    - {ja: 矛盾する, reading: むじゅんする, conj: suru, particles: {obj: と}}
  contrast:
    - {ja: 対比する, reading: たいひする, conj: suru, particles: {with: と}, when: {obj: any}}
    - {ja: 対比する, reading: たいひする, conj: suru, particles: {with: と}, when: {passive: yes}}
    - {ja: 対照を なす, reading: たいしょうを なす, conj: godan, particles: {with: と}}
  converse: {ja: 会話する, reading: かいわする, conj: suru, particles: {with: と}}
  convert:
    - {ja: 変換する, reading: へんかんする, conj: suru, particles: {to: に, into: に}, when: {obj: any}}
    - {ja: 変換する, reading: へんかんする, conj: suru, particles: {to: に, into: に}, when: {passive: yes}}
    - {ja: 改宗する, reading: かいしゅうする, conj: suru, particles: {to: に}}
  convict: {ja: 有罪と する, reading: ゆうざいと する, conj: suru}
  corroborate: {ja: 裏付ける, reading: うらづける, conj: ichidan}
  corrupt: {ja: 堕落させる, reading: だらくさせる, conj: ichidan}
  counsel: {ja: 助言する, reading: じょげんする, conj: suru, particles: {obj: に}}
  counter: {ja: 対抗する, reading: たいこうする, conj: suru, particles: {obj: に}}
  covet: {ja: 欲しがる, reading: ほしがる, conj: godan}
  craft: {ja: 作り上げる, reading: つくりあげる, conj: ichidan}
  cram: {ja: 詰め込む, reading: つめこむ, conj: godan, particles: {into: に}}
  crave: {ja: 切望する, reading: せつぼうする, conj: suru, particles: {for: を}}
  cringe: {ja: 身を すくめる, reading: みを すくめる, conj: ichidan}
  cripple: {ja: 機能不全に する, reading: きのうふぜんに する, conj: suru}
  critique: {ja: 批評する, reading: ひひょうする, conj: suru}
  crouch: {ja: しゃがむ, conj: godan}
  crowd: {ja: 押し寄せる, reading: おしよせる, conj: ichidan, particles: {into: に, around: に}}
  crown: {ja: 王位に 就ける, reading: おういに つける, conj: ichidan}
  curve: {ja: 曲がる, reading: まがる, conj: godan}
  cycle: {ja: 自転車で 行く, reading: じてんしゃで いく, conj: iku}
  dabble: {ja: かじる, conj: godan, particles: {in: を}}
  dam: {ja: せき止める, reading: せきとめる, conj: ichidan}
  damn: {ja: ののしる, conj: godan}
  damp: {ja: 湿らせる, reading: しめらせる, conj: ichidan}
  dampen: {ja: 湿らせる, reading: しめらせる, conj: ichidan}
  darken:
    - {ja: 暗く する, reading: くらく する, conj: suru, when: {obj: any}}
    - {ja: 暗く する, reading: くらく する, conj: suru, when: {passive: yes}}
    - {ja: 暗く なる, reading: くらく なる, conj: godan}
  darn: {ja: 繕う, reading: つくろう, conj: godan}
  dart: {ja: 駆け出す, reading: かけだす, conj: godan}
  dawn: {ja: 明ける, reading: あける, conj: ichidan}
  deal:
    - {ja: 配る, reading: くばる, conj: godan, when: {obj: card}}
    - {ja: 扱う, reading: あつかう, conj: godan, particles: {with: を, in: を}}
  debase: {ja: おとしめる, conj: ichidan}
  deduce: {ja: 推論する, reading: すいろんする, conj: suru}
  defer: {ja: 延期する, reading: えんきする, conj: suru}
  defy: {ja: 逆らう, reading: さからう, conj: godan, particles: {obj: に}}
  degrade:
    - {ja: おとしめる, conj: ichidan, when: {obj: any}}
    - {ja: おとしめる, conj: ichidan, when: {passive: yes}}
    - {ja: 劣化する, reading: れっかする, conj: suru}
  dehydrate: {ja: 脱水する, reading: だっすいする, conj: suru}
  demoralize: {ja: 士気を くじく, reading: しきを くじく, conj: godan, particles: {obj: の}}
  demote: {ja: 降格させる, reading: こうかくさせる, conj: ichidan}
  dent: {ja: へこませる, conj: ichidan}
  depress: {ja: 落ち込ませる, reading: おちこませる, conj: ichidan}
  despair: {ja: 絶望する, reading: ぜつぼうする, conj: suru, particles: {of: に}}
  detail: {ja: 詳しく 述べる, reading: くわしく のべる, conj: ichidan}
  detect: {ja: 見つける, reading: みつける, conj: ichidan}
  detest: {ja: ひどく 嫌う, reading: ひどく きらう, conj: godan, state: yes}
  detonate:
    - {ja: 爆発させる, reading: ばくはつさせる, conj: ichidan, when: {obj: any}}
    - {ja: 爆発させる, reading: ばくはつさせる, conj: ichidan, when: {passive: yes}}
    - {ja: 爆発する, reading: ばくはつする, conj: suru}
  devise: {ja: 考案する, reading: こうあんする, conj: suru}
  devour: {ja: むさぼり食う, reading: むさぼりくう, conj: godan}
  dice: {ja: さいの目に 切る, reading: さいのめに きる, conj: godan}
  diminish:
    - {ja: 減らす, reading: へらす, conj: godan, when: {obj: any}}
    - {ja: 減らす, reading: へらす, conj: godan, when: {passive: yes}}
    - {ja: 減る, reading: へる, conj: godan}
  disapprove: {ja: 反対する, reading: はんたいする, conj: suru, particles: {of: に}}
  discern: {ja: 見分ける, reading: みわける, conj: ichidan}
  discharge:
    - {ja: 退院させる, reading: たいいんさせる, conj: ichidan, when: {obj: patient}}
    - {ja: 排出する, reading: はいしゅつする, conj: suru, when: {obj: water|waste|gas}}
    - {ja: 解雇する, reading: かいこする, conj: suru}
  disclose: {ja: 明らかに する, reading: あきらかに する, conj: suru}
  discriminate: {ja: 差別する, reading: さべつする, conj: suru, particles: {against: を}}
  disgrace: {ja: 恥を かかせる, reading: はじを かかせる, conj: ichidan, particles: {obj: に}}
  disguise:
    - {ja: 変装する, reading: へんそうする, conj: suru, particles: {as: に}, when: {as: any}}
    - {ja: 隠す, reading: かくす, conj: godan}
  disgust: {ja: うんざりさせる, conj: ichidan}
  dishonor: {ja: 名誉を 汚す, reading: めいよを けがす, conj: godan, particles: {obj: の}}
  dismantle: {ja: 解体する, reading: かいたいする, conj: suru}
  dismay: {ja: うろたえさせる, conj: ichidan}
  disobey: {ja: 逆らう, reading: さからう, conj: godan, particles: {obj: に}}
  dispel: {ja: 払いのける, reading: はらいのける, conj: ichidan}
  dispense:
    - {ja: 済ます, reading: すます, conj: godan, particles: {with: なしで}, when: {with: any}}
    - {ja: 配る, reading: くばる, conj: godan}
  displease: {ja: 不快に する, reading: ふかいに する, conj: suru}
  dispute:
    - {ja: 異議を 唱える, reading: いぎを となえる, conj: ichidan, particles: {obj: に}, when: {obj: any}}
    - {ja: 異議を 唱える, reading: いぎを となえる, conj: ichidan, particles: {obj: に}, when: {passive: yes}}
    - {ja: 論争する, reading: ろんそうする, conj: suru}
  disrespect: {ja: 軽んじる, reading: かろんじる, conj: ichidan}
  disrupt: {ja: 混乱させる, reading: こんらんさせる, conj: ichidan}
  dissolve:
    - {ja: 解散する, reading: かいさんする, conj: suru, when: {obj: parliament|diet}}
    - {ja: 溶かす, reading: とかす, conj: godan, when: {obj: any}}
    - {ja: 溶かす, reading: とかす, conj: godan, when: {passive: yes}}
    - {ja: 溶ける, reading: とける, conj: ichidan, particles: {in: に}}
  dissuade: {ja: 思いとどまらせる, reading: おもいとどまらせる, conj: ichidan, particles: {from: を}}
  distract: {ja: 気を 散らす, reading: きを ちらす, conj: godan, particles: {obj: の}}
  distress: {ja: 苦しめる, reading: くるしめる, conj: ichidan}
  ditch: {ja: 捨てる, reading: すてる, conj: ichidan}
  dither: {ja: ためらう, conj: godan}
  dock: {ja: 接岸する, reading: せつがんする, conj: suru}
  doom: {ja: 運命づける, reading: うんめいづける, conj: ichidan}
  draft: {ja: 起草する, reading: きそうする, conj: suru}
  drain: {ja: 水を 抜く, reading: みずを ぬく, conj: godan, particles: {obj: の}}
  dread: {ja: 恐れる, reading: おそれる, conj: ichidan}
  drench: {ja: ずぶぬれに する, conj: suru}
  drill: {ja: 穴を 開ける, reading: あなを あける, conj: ichidan, particles: {obj: に}}
  duck: {ja: 身を かがめる, reading: みを かがめる, conj: ichidan}
  duplicate: {ja: 複製する, reading: ふくせいする, conj: suru}
  dwell:
    - {ja: くよくよ 考える, reading: くよくよ かんがえる, conj: ichidan, particles: {on: を, upon: を}, when: {on: any}}
    - {ja: 住む, reading: すむ, conj: godan, state: yes, particles: {in: に}}
  ease:
    - {ja: 和らげる, reading: やわらげる, conj: ichidan, when: {obj: any}}
    - {ja: 和らげる, reading: やわらげる, conj: ichidan, when: {passive: yes}}
    - {ja: 和らぐ, reading: やわらぐ, conj: godan}
  eavesdrop: {ja: 盗み聞きする, reading: ぬすみぎきする, conj: suru, particles: {on: を}}
  ebb: {ja: 引く, reading: ひく, conj: godan}
  economize: {ja: 節約する, reading: せつやくする, conj: suru, particles: {on: を}}
  efface: {ja: 消し去る, reading: けしさる, conj: godan}
  elaborate: {ja: 詳しく 述べる, reading: くわしく のべる, conj: ichidan, particles: {on: について}}
  elevate: {ja: 高める, reading: たかめる, conj: ichidan}
  eliminate: {ja: 取り除く, reading: とりのぞく, conj: godan}
  embody: {ja: 体現する, reading: たいげんする, conj: suru}
  emigrate: {ja: 移住する, reading: いじゅうする, conj: suru, particles: {to: に}}
  emulate: {ja: 見習う, reading: みならう, conj: godan}
  encompass: {ja: 含む, reading: ふくむ, conj: godan}
  encounter: {ja: 出くわす, reading: でくわす, conj: godan, particles: {obj: に}}
  endow: {ja: 授ける, reading: さずける, conj: ichidan, particles: {obj: に, with: を}}
  enlarge: {ja: 拡大する, reading: かくだいする, conj: suru}
  enliven: {ja: 活気づける, reading: かっきづける, conj: ichidan}
  enrage: {ja: 激怒させる, reading: げきどさせる, conj: ichidan}
  enrich: {ja: 豊かに する, reading: ゆたかに する, conj: suru}
  enroll: {ja: 入学する, reading: にゅうがくする, conj: suru, particles: {in: に, at: に}}
  entitle: {ja: 権利を 与える, reading: けんりを あたえる, conj: ichidan, particles: {obj: に}}
  entrance: {ja: うっとりさせる, conj: ichidan}
  entreat: {ja: 懇願する, reading: こんがんする, conj: suru, particles: {obj: に, xcomp: ように}}
  entrust:
    - {ja: 任せる, reading: まかせる, conj: ichidan, particles: {obj: に, with: を}, when: {with: any}}
    - {ja: 任せる, reading: まかせる, conj: ichidan, particles: {to: に}}
  envisage: {ja: 思い描く, reading: おもいえがく, conj: godan}
  equal: {ja: 等しい, reading: ひとしい, conj: i, particles: {obj: に}}
  equalize: {ja: 等しく する, reading: ひとしく する, conj: suru}
  equate: {ja: 同一視する, reading: どういつしする, conj: suru, particles: {with: と}}
  eradicate: {ja: 根絶する, reading: こんぜつする, conj: suru}
  err: {ja: 間違える, reading: まちがえる, conj: ichidan}
  evacuate:
    - {ja: 避難させる, reading: ひなんさせる, conj: ichidan, when: {obj: any}}
    - {ja: 避難させる, reading: ひなんさせる, conj: ichidan, when: {passive: yes}}
    - {ja: 避難する, reading: ひなんする, conj: suru}
  evolve: {ja: 進化する, reading: しんかする, conj: suru, particles: {into: に}}
  excel: {ja: 優れる, reading: すぐれる, conj: ichidan, state: yes, particles: {in: に, at: に}}
  execute:
    - {ja: 処刑する, reading: しょけいする, conj: suru, when: {obj: PERSON}}
    - {ja: 実行する, reading: じっこうする, conj: suru}
  exert:
    - {ja: 及ぼす, reading: およぼす, conj: godan, when: {obj: influence}}
    - {ja: 発揮する, reading: はっきする, conj: suru}
  exhale:
    - {ja: 吐き出す, reading: はきだす, conj: godan, when: {obj: any}}
    - {ja: 吐き出す, reading: はきだす, conj: godan, when: {passive: yes}}
    - {ja: 息を 吐く, reading: いきを はく, conj: godan}
  experiment: {ja: 実験する, reading: じっけんする, conj: suru, particles: {with: で}}
  facilitate: {ja: 容易に する, reading: よういに する, conj: suru}
  fake:
    - {ja: ふりを する, conj: suru, particles: {obj: の}, when: {obj: illness|injury}}
    - {ja: 偽造する, reading: ぎぞうする, conj: suru}
  familiarize: {ja: 慣れさせる, reading: なれさせる, conj: ichidan, particles: {with: に}}
  fan: {ja: あおぐ, conj: godan}
  fancy: {ja: 気に 入る, reading: きに いる, conj: godan, state: yes}
  farm: {ja: 耕作する, reading: こうさくする, conj: suru}
  fart: {ja: おならを する, conj: suru}
  fashion: {ja: 作り上げる, reading: つくりあげる, conj: ichidan}
  fatigue: {ja: 疲れさせる, reading: つかれさせる, conj: ichidan}
  fatten: {ja: 太らせる, reading: ふとらせる, conj: ichidan}
  favor: {ja: 好む, reading: このむ, conj: godan}
  favour: {ja: 好む, reading: このむ, conj: godan}
  feast: {ja: ごちそうを 食べる, reading: ごちそうを たべる, conj: ichidan}
  feud: {ja: 反目する, reading: はんもくする, conj: suru, particles: {with: と}}
  fiddle: {ja: いじる, conj: godan, particles: {with: を}}
  fidget: {ja: そわそわする, conj: suru}
  file:
    - {ja: 起こす, reading: おこす, conj: godan, when: {obj: suit|lawsuit}}
    - {ja: 提出する, reading: ていしゅつする, conj: suru}
  filter: {ja: ろ過する, reading: ろかする, conj: suru}
  flare: {ja: 燃え上がる, reading: もえあがる, conj: godan}
  flash: {ja: 光る, reading: ひかる, conj: godan}
  flatten: {ja: 平らに する, reading: たいらに する, conj: suru}
  flavor: {ja: 風味を 付ける, reading: ふうみを つける, conj: ichidan, particles: {obj: に}}
  flex: {ja: 曲げる, reading: まげる, conj: ichidan}
  flock: {ja: 群がる, reading: むらがる, conj: godan, particles: {to: に}}
  flood:
    - {ja: 水浸しに する, reading: みずびたしに する, conj: suru, when: {obj: any}}
    - {ja: 水浸しに する, reading: みずびたしに する, conj: suru, when: {passive: yes}}
    - {ja: 氾濫する, reading: はんらんする, conj: suru}
  flounder: {ja: もがく, conj: godan}
  flunk: {ja: 落第する, reading: らくだいする, conj: suru, particles: {obj: に}}
  flush:
    - {ja: 流す, reading: ながす, conj: godan, when: {obj: any}}
    - {ja: 流す, reading: ながす, conj: godan, when: {passive: yes}}
    - {ja: 赤く なる, reading: あかく なる, conj: godan}
  flutter: {ja: はためく, conj: godan}
  foil: {ja: 阻止する, reading: そしする, conj: suru}
  forage: {ja: 食料を 探す, reading: しょくりょうを さがす, conj: godan}
  forbear: {ja: 控える, reading: ひかえる, conj: ichidan, particles: {from: を}}
  forfeit: {ja: 失う, reading: うしなう, conj: godan}
  format: {ja: フォーマットする, conj: suru}
  foster: {ja: 育てる, reading: そだてる, conj: ichidan}
  found: {ja: 設立する, reading: せつりつする, conj: suru}
  frame:
    - {ja: 額に 入れる, reading: がくに いれる, conj: ichidan, when: {obj: picture|photo|painting}}
    - {ja: 陥れる, reading: おとしいれる, conj: ichidan, when: {obj: PERSON}}
    - {ja: 組み立てる, reading: くみたてる, conj: ichidan}
  frequent: {ja: よく 行く, reading: よく いく, conj: iku, particles: {obj: に}}
  fret: {ja: 思い悩む, reading: おもいなやむ, conj: godan, particles: {about: で}}
  frisk: {ja: 身体検査を する, reading: しんたいけんさを する, conj: suru, particles: {obj: の}}
  frost: {ja: 霜で 覆う, reading: しもで おおう, conj: godan}
  frown: {ja: 顔を しかめる, reading: かおを しかめる, conj: ichidan, particles: {at: に, on: に}}
  frustrate: {ja: いらいらさせる, conj: ichidan}
  fuck: {ja: セックスする, conj: suru, particles: {obj: と}}
  fuel: {ja: あおる, conj: godan}
  fuse: {ja: 融合する, reading: ゆうごうする, conj: suru}
  fuss: {ja: 騒ぎ立てる, reading: さわぎたてる, conj: ichidan}
  gear: {ja: 合わせる, reading: あわせる, conj: ichidan, particles: {to: に}}
  generate: {ja: 生み出す, reading: うみだす, conj: godan}
  gesture: {ja: 身振りで 示す, reading: みぶりで しめす, conj: godan}
  glare: {ja: にらむ, conj: godan, particles: {at: を}}
  gleam: {ja: きらめく, conj: godan}
  glow: {ja: 輝く, reading: かがやく, conj: godan}
  golf: {ja: ゴルフを する, conj: suru}
  gossip: {ja: うわさ話を する, reading: うわさばなしを する, conj: suru}
  grace: {ja: 飾る, reading: かざる, conj: godan}
  grade: {ja: 採点する, reading: さいてんする, conj: suru}
  grapple: {ja: 取り組む, reading: とりくむ, conj: godan, particles: {with: に}}
  gray: {ja: 白髪に なる, reading: はくはつに なる, conj: godan}
  graze:
    - {ja: 擦りむく, reading: すりむく, conj: godan, when: {obj: any}}
    - {ja: 擦りむく, reading: すりむく, conj: godan, when: {passive: yes}}
    - {ja: 草を 食べる, reading: くさを たべる, conj: ichidan}
  grind: {ja: ひく, conj: godan}
  groan: {ja: うめく, conj: godan}
  group: {ja: 分類する, reading: ぶんるいする, conj: suru}
  grumble: {ja: 不平を 言う, reading: ふへいを いう, conj: godan, particles: {about: について, at: に}}
  gulp: {ja: ごくりと 飲む, reading: ごくりと のむ, conj: godan}
  gust: {ja: 吹きつける, reading: ふきつける, conj: ichidan}
  gut: {ja: 内臓を 取る, reading: ないぞうを とる, conj: godan, particles: {obj: の}}
  hail:
    - {ja: 呼び止める, reading: よびとめる, conj: ichidan, when: {obj: taxi|cab}}
    - {ja: 称賛する, reading: しょうさんする, conj: suru, when: {obj: any}}
    - {ja: 称賛する, reading: しょうさんする, conj: suru, when: {passive: yes}}
    - {ja: ひょうが 降る, reading: ひょうが ふる, conj: godan}
  halve: {ja: 半分に する, reading: はんぶんに する, conj: suru}
  handcuff: {ja: 手錠を かける, reading: てじょうを かける, conj: ichidan, particles: {obj: に}}
  handicap: {ja: 不利に する, reading: ふりに する, conj: suru}
  harbor:
    - {ja: 抱く, reading: いだく, conj: godan, when: {obj: grudge|doubt|feeling}}
    - {ja: かくまう, conj: godan}
  harden:
    - {ja: 固める, reading: かためる, conj: ichidan, when: {obj: any}}
    - {ja: 固める, reading: かためる, conj: ichidan, when: {passive: yes}}
    - {ja: 固まる, reading: かたまる, conj: godan}
  harm: {ja: 害を 与える, reading: がいを あたえる, conj: ichidan, particles: {obj: に}}
  harmonize: {ja: 調和する, reading: ちょうわする, conj: suru, particles: {with: と}}
  harness: {ja: 利用する, reading: りようする, conj: suru}
  hatch:
    - {ja: かえす, conj: godan, when: {obj: any}}
    - {ja: かえす, conj: godan, when: {passive: yes}}
    - {ja: かえる, conj: godan}
  haunt: {ja: 付きまとう, reading: つきまとう, conj: godan, particles: {obj: に}}
  hazard: {ja: 危険に さらす, reading: きけんに さらす, conj: godan}
  heap: {ja: 積み上げる, reading: つみあげる, conj: ichidan}
  hedge: {ja: 言葉を 濁す, reading: ことばを にごす, conj: godan}
  heed: {ja: 耳を 傾ける, reading: みみを かたむける, conj: ichidan, particles: {obj: に}}
  herald: {ja: 告げる, reading: つげる, conj: ichidan}
  hiss: {ja: シューッと いう, conj: godan}
  hoard: {ja: ため込む, reading: ためこむ, conj: godan}
  hoax: {ja: だます, conj: godan}
  hollow: {ja: くりぬく, conj: godan}
  honor:
    - {ja: 守る, reading: まもる, conj: godan, when: {obj: promise|contract}}
    - {ja: たたえる, conj: ichidan}
  honour: {ja: たたえる, conj: ichidan}
  hound: {ja: 追い回す, reading: おいまわす, conj: godan}
  howl: {ja: 遠ぼえする, reading: とおぼえする, conj: suru}
  hum: {ja: 鼻歌を 歌う, reading: はなうたを うたう, conj: godan}
  hush:
    - {ja: 黙らせる, reading: だまらせる, conj: ichidan, when: {obj: any}}
    - {ja: 黙らせる, reading: だまらせる, conj: ichidan, when: {passive: yes}}
    - {ja: 静かに なる, reading: しずかに なる, conj: godan}
  illustrate: {ja: 説明する, reading: せつめいする, conj: suru}
  impart: {ja: 伝える, reading: つたえる, conj: ichidan}
  implant: {ja: 埋め込む, reading: うめこむ, conj: godan}
  inconvenience: {ja: 迷惑を かける, reading: めいわくを かける, conj: ichidan, particles: {obj: に}}
  incur:
    - {ja: 負う, reading: おう, conj: godan, when: {obj: debt|cost|loss}}
    - {ja: 招く, reading: まねく, conj: godan}
  index: {ja: 索引を 付ける, reading: さくいんを つける, conj: ichidan, particles: {obj: に}}
  indict: {ja: 起訴する, reading: きそする, conj: suru}
  induce:
    - {ja: 仕向ける, reading: しむける, conj: ichidan, particles: {xcomp: ように}, when: {xcomp: any}}
    - {ja: 引き起こす, reading: ひきおこす, conj: godan}
  indulge:
    - {ja: 甘やかす, reading: あまやかす, conj: godan, when: {obj: child}}
    - {ja: ふける, conj: godan, particles: {in: に}}
  infect: {ja: 感染させる, reading: かんせんさせる, conj: ichidan}
  inflict: {ja: 与える, reading: あたえる, conj: ichidan, particles: {on: に}}
  inhabit: {ja: 住む, reading: すむ, conj: godan, state: yes, particles: {obj: に}}
  inhale: {ja: 吸い込む, reading: すいこむ, conj: godan}
  inspire: {ja: 奮い立たせる, reading: ふるいたたせる, conj: ichidan}
  instal: {ja: 設置する, reading: せっちする, conj: suru}
  instill: {ja: 植え付ける, reading: うえつける, conj: ichidan, particles: {in: に}}
  interact: {ja: 交流する, reading: こうりゅうする, conj: suru, particles: {with: と}}
  intervene: {ja: 介入する, reading: かいにゅうする, conj: suru, particles: {in: に}}
  intrigue: {ja: 興味を そそる, reading: きょうみを そそる, conj: godan, particles: {obj: の}}
  intrude: {ja: 立ち入る, reading: たちいる, conj: godan, particles: {on: に, into: に}}
  irrigate: {ja: かんがいする, conj: suru}
  isolate: {ja: 隔離する, reading: かくりする, conj: suru}
  itch: {ja: かゆい, conj: i}
  itemize: {ja: 箇条書きに する, reading: かじょうがきに する, conj: suru}
  jam:
    - {ja: 詰め込む, reading: つめこむ, conj: godan, when: {obj: any}}
    - {ja: 詰め込む, reading: つめこむ, conj: godan, when: {passive: yes}}
    - {ja: 詰まる, reading: つまる, conj: godan}
  jerk: {ja: ぐいと 引く, reading: ぐいと ひく, conj: godan}
  juggle:
    - {ja: やりくりする, conj: suru, when: {obj: any}}
    - {ja: やりくりする, conj: suru, when: {passive: yes}}
    - {ja: ジャグリングを する, conj: suru}
  kindle: {ja: 燃え立たせる, reading: もえたたせる, conj: ichidan}
  knot: {ja: 結ぶ, reading: むすぶ, conj: godan}
  lace: {ja: ひもを 結ぶ, reading: ひもを むすぶ, conj: godan, particles: {obj: の}}
  lag: {ja: 遅れる, reading: おくれる, conj: ichidan, particles: {behind: に}}
  lavish: {ja: 惜しみなく 与える, reading: おしみなく あたえる, conj: ichidan, particles: {on: に}}
  laze: {ja: のんびりする, conj: suru}
  leap: {ja: 跳ぶ, reading: とぶ, conj: godan}
  lessen:
    - {ja: 減らす, reading: へらす, conj: godan, when: {obj: any}}
    - {ja: 減らす, reading: へらす, conj: godan, when: {passive: yes}}
    - {ja: 減る, reading: へる, conj: godan}
  level: {ja: 平らに する, reading: たいらに する, conj: suru}
  lighten: {ja: 軽く する, reading: かるく する, conj: suru}
  limp: {ja: 足を 引きずる, reading: あしを ひきずる, conj: godan}
  line: {ja: 並ぶ, reading: ならぶ, conj: godan, particles: {obj: に}}
  link: {ja: 結び付ける, reading: むすびつける, conj: ichidan, particles: {to: に, with: と}}
  liquidate: {ja: 清算する, reading: せいさんする, conj: suru}
