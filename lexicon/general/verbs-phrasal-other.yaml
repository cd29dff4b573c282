# Other phrasal verbs, and verbs with a fixed preposition or object. The Japanese is model-written.
verbs:
  # Other phrasal verbs
  check in: {ja: チェックインする, conj: suru, particles: {at: に, to: に}}
  check into: {ja: チェックインする, conj: suru, particles: {obj: に}}
  check out:
    - {ja: 見てみる, reading: みてみる, conj: ichidan, when: {obj: any}}
    - {ja: チェックアウトする, conj: suru, particles: {of: を, from: を}}
  pick up:
    - {ja: 迎えに 行く, reading: むかえに いく, conj: iku, when: {obj: PERSON|me|you|him|her|us|them}}
    - {ja: 受け取る, reading: うけとる, conj: godan, when: {obj: TICKET|luggage|baggage|key|package|car}}
    - {ja: 取る, reading: とる, conj: godan, when: {obj: phone|receiver}}
    - {ja: 拾う, reading: ひろう, conj: godan}
  pick out: {ja: 選び出す, reading: えらびだす, conj: godan}
  drop off: {ja: 降ろす, reading: おろす, conj: godan}
  drop in: {ja: 立ち寄る, reading: たちよる, conj: godan, particles: {at: に, on: に}}
  drop by: {ja: 立ち寄る, reading: たちよる, conj: godan, particles: {obj: に}}
  drop out: {ja: 中退する, reading: ちゅうたいする, conj: suru, particles: {of: を}}
  stop by: {ja: 立ち寄る, reading: たちよる, conj: godan, particles: {obj: に}}
  stop over: {ja: 立ち寄る, reading: たちよる, conj: godan, particles: {in: に, at: に}}
  see off: {ja: 見送る, reading: みおくる, conj: godan}
  set off: {ja: 出発する, reading: しゅっぱつする, conj: suru, particles: {for: へ}}
  set out: {ja: 出発する, reading: しゅっぱつする, conj: suru, particles: {for: へ}}
  set up:
    - {ja: 設立する, reading: せつりつする, conj: suru, when: {obj: ORGANISATION|business}}
    - {ja: 設定する, reading: せっていする, conj: suru}
  set aside: {ja: 取っておく, reading: とっておく, conj: godan}
  set free: {ja: 解放する, reading: かいほうする, conj: suru}
  set fire to: {ja: 火を つける, reading: ひを つける, conj: ichidan, particles: {obj: に}}
  carry out: {ja: 実行する, reading: じっこうする, conj: suru}
  carry on: {ja: 続ける, reading: つづける, conj: ichidan, particles: {with: を}}
  carry away: {ja: 運び去る, reading: はこびさる, conj: godan}
  bring up:
    - {ja: 持ち出す, reading: もちだす, conj: godan, when: {obj: subject|topic|matter|issue|question}}
    - {ja: 育てる, reading: そだてる, conj: ichidan}
  bring about: {ja: もたらす, conj: godan}
  bring back:
    - {ja: よみがえらせる, conj: ichidan, when: {obj: memory}}
    - {ja: 持ち帰る, reading: もちかえる, conj: godan}
  bring in: {ja: 持ち込む, reading: もちこむ, conj: godan}
  bring out: {ja: 引き出す, reading: ひきだす, conj: godan}
  break down: {ja: 故障する, reading: こしょうする, conj: suru}
  break up:
    - {ja: 終わる, reading: おわる, conj: godan, when: {nsubj: meeting|party|conference|school}}
    - {ja: 別れる, reading: わかれる, conj: ichidan}
  break out: {ja: 起こる, reading: おこる, conj: godan}
  break into: {ja: 押し入る, reading: おしいる, conj: godan, particles: {obj: に}}
  break off: {ja: 打ち切る, reading: うちきる, conj: godan}
  grow up:
    - {ja: 育つ, reading: そだつ, conj: godan, when: {in: PLACE}}
    - {ja: 大人に なる, reading: おとなに なる, conj: godan}
  wake up:
    - {ja: 起こす, reading: おこす, conj: godan, when: {obj: any}}
    - {ja: 目が 覚める, reading: めが さめる, conj: ichidan}
  stay up: {ja: 起きる, reading: おきる, conj: ichidan, state: yes}
  stay up late: {ja: 夜更かしする, reading: よふかしする, conj: suru, also: [sit up late]}
  stay home: {ja: 家に いる, reading: いえに いる, conj: ichidan}
  stay away: {ja: 離れる, reading: はなれる, conj: ichidan, state: yes}
  sit down: {ja: 座る, reading: すわる, conj: godan, particles: {on: に, in: に, at: に}}
  sit up: {ja: 起き上がる, reading: おきあがる, conj: godan}
  stand up: {ja: 立ち上がる, reading: たちあがる, conj: godan}
  stand out: {ja: 目立つ, reading: めだつ, conj: godan}
  stand for: {ja: 表す, reading: あらわす, conj: godan}
  stand by:
    - {ja: 支える, reading: ささえる, conj: ichidan, when: {obj: PERSON|me|you|him|her}}
    - {ja: 立つ, reading: たつ, conj: godan, particles: {obj: のそばに}, when: {obj: any}}
    - {ja: 待機する, reading: たいきする, conj: suru}
  stand in line: {ja: 並ぶ, reading: ならぶ, conj: godan, also: [wait in line, line up]}
  lie down: {ja: 横に なる, reading: よこに なる, conj: godan, particles: {on: に}}
  fall down: {ja: 倒れる, reading: たおれる, conj: ichidan}
  fall off: {ja: 落ちる, reading: おちる, conj: ichidan, particles: {obj: から}}
  fall behind: {ja: 遅れる, reading: おくれる, conj: ichidan, particles: {obj: に}}
  fall asleep: {ja: 寝入る, reading: ねいる, conj: godan}
  fall in love: {ja: 恋に 落ちる, reading: こいに おちる, conj: ichidan}
  fall ill: {ja: 病気に なる, reading: びょうきに なる, conj: godan, also: [fall sick]}
  find out:
    - {ja: 突き止める, reading: つきとめる, conj: ichidan, when: {obj: truth|cause|reason}}
    - {ja: 調べる, reading: しらべる, conj: ichidan, particles: {ccomp: か}}
  figure out: {ja: 理解する, reading: りかいする, conj: suru}
  work out:
    - {ja: 考え出す, reading: かんがえだす, conj: godan, when: {obj: any}}
    - {ja: 運動する, reading: うんどうする, conj: suru, when: {nsubj: PERSON|i|he|she|you|we}}
    - {ja: うまく いく, conj: iku}
  work on:
    - {ja: 働く, reading: はたらく, conj: godan, particles: {obj: に}, when: {obj: WHEN}}
    - {ja: 取り組む, reading: とりくむ, conj: godan, particles: {obj: に}}
  point out: {ja: 指摘する, reading: してきする, conj: suru}
  show up: {ja: 現れる, reading: あらわれる, conj: ichidan}
  show off: {ja: 見せびらかす, reading: みせびらかす, conj: godan}
  show around: {ja: 案内する, reading: あんないする, conj: suru}
  catch up: {ja: 追いつく, reading: おいつく, conj: godan, particles: {with: に}}
  hold on:
    - {ja: つかまる, conj: godan, when: {to: any}}
    - {ja: 待つ, reading: まつ, conj: godan}
  hold up:
    - {ja: 遅らせる, reading: おくらせる, conj: ichidan, when: {obj: TRANSPORT|traffic}}
    - {ja: 持ち上げる, reading: もちあげる, conj: ichidan}
  hold back: {ja: 抑える, reading: おさえる, conj: ichidan}
  hold out:
    - {ja: 持ちこたえる, reading: もちこたえる, conj: ichidan, when: {obj: none}}
    - {ja: 差し出す, reading: さしだす, conj: godan, when: {obj: any}}
    - {ja: 持ちこたえる, reading: もちこたえる, conj: ichidan}
  hang up:
    - {ja: 掛ける, reading: かける, conj: ichidan, when: {obj: coat|hat|clothes|jacket}}
    - {ja: 切る, reading: きる, conj: godan, when: {obj: any}}
    - {ja: 電話を 切る, reading: でんわを きる, conj: godan}
  hang on: {ja: 待つ, reading: まつ, conj: godan}
  hang out:
    - {ja: 干す, reading: ほす, conj: godan, when: {obj: laundry|washing}}
    - {ja: 遊ぶ, reading: あそぶ, conj: godan}
  hand in: {ja: 提出する, reading: ていしゅつする, conj: suru}
  hand out: {ja: 配る, reading: くばる, conj: godan}
  hand over: {ja: 引き渡す, reading: ひきわたす, conj: godan}
  fill out: {ja: 記入する, reading: きにゅうする, conj: suru, particles: {obj: に}}
  fill in:
    - {ja: 記入する, reading: きにゅうする, conj: suru, particles: {obj: を, on: に}, when: {obj: name|address|answer|date}}
    - {ja: 記入する, reading: きにゅうする, conj: suru, particles: {obj: に}}
  fill up: {ja: いっぱいに する, conj: suru}
  write down: {ja: 書き留める, reading: かきとめる, conj: ichidan}
  write back: {ja: 返事を 書く, reading: へんじを かく, conj: godan}
  throw away: {ja: 捨てる, reading: すてる, conj: ichidan, also: [throw out]}
  throw up: {ja: 吐く, reading: はく, conj: godan}
  try on: {ja: 試着する, reading: しちゃくする, conj: suru}
  try out: {ja: 試す, reading: ためす, conj: godan}
  eat out: {ja: 外食する, reading: がいしょくする, conj: suru}
  eat up: {ja: 平らげる, reading: たいらげる, conj: ichidan}
  use up: {ja: 使い切る, reading: つかいきる, conj: godan}
  wear out:
    - {ja: すり減らす, reading: すりへらす, conj: godan, when: {obj: any}}
    - {ja: すり減る, reading: すりへる, conj: godan}
  sell out: {ja: 売り切れる, reading: うりきれる, conj: ichidan}
  pay back: {ja: 返済する, reading: へんさいする, conj: suru}
  pay off:
    - {ja: 完済する, reading: かんさいする, conj: suru, when: {obj: any}}
    - {ja: 報われる, reading: むくわれる, conj: ichidan}
  send back: {ja: 送り返す, reading: おくりかえす, conj: godan}
  send for: {ja: 呼ぶ, reading: よぶ, conj: godan}
  pass away: {ja: 亡くなる, reading: なくなる, conj: godan}
  pass by: {ja: 通り過ぎる, reading: とおりすぎる, conj: ichidan}
  pass out:
    - {ja: 配る, reading: くばる, conj: godan, when: {obj: any}}
    - {ja: 気を 失う, reading: きを うしなう, conj: godan}
  pass on: {ja: 伝える, reading: つたえる, conj: ichidan}
  cut down:
    - {ja: 切り倒す, reading: きりたおす, conj: godan, when: {obj: tree}}
    - {ja: 減らす, reading: へらす, conj: godan, particles: {on: を}}
  cut off: {ja: 切り離す, reading: きりはなす, conj: godan}
  cut out: {ja: 切り抜く, reading: きりぬく, conj: godan}
  clean up: {ja: 片付ける, reading: かたづける, conj: ichidan, also: [tidy up]}
  clear up:
    - {ja: 解決する, reading: かいけつする, conj: suru, when: {obj: any}}
    - {ja: 晴れる, reading: はれる, conj: ichidan}
  calm down: {ja: 落ち着く, reading: おちつく, conj: godan}
  settle down: {ja: 落ち着く, reading: おちつく, conj: godan}
  slow down: {ja: 速度を 落とす, reading: そくどを おとす, conj: godan}
  speed up:
    - {ja: 速める, reading: はやめる, conj: ichidan, when: {obj: any}}
    - {ja: 速度を 上げる, reading: そくどを あげる, conj: ichidan}
  hurry up: {ja: 急ぐ, reading: いそぐ, conj: godan}
  cheer up:
    - {ja: 元気づける, reading: げんきづける, conj: ichidan, when: {obj: any}}
    - {ja: 元気を 出す, reading: げんきを だす, conj: godan}
  shut up: {ja: 黙る, reading: だまる, conj: godan}
  shut down: {ja: 停止する, reading: ていしする, conj: suru}
  speak up: {ja: 大きな 声で 話す, reading: おおきな こえで はなす, conj: godan}
  talk over: {ja: 話し合う, reading: はなしあう, conj: godan, particles: {obj: について}}
  think over: {ja: よく 考える, reading: よく かんがえる, conj: ichidan}
  burn down: {ja: 全焼する, reading: ぜんしょうする, conj: suru}
  blow up:
    - {ja: 爆破する, reading: ばくはする, conj: suru, when: {obj: any}}
    - {ja: 爆発する, reading: ばくはつする, conj: suru}
  blow out: {ja: 吹き消す, reading: ふきけす, conj: godan}
  build up: {ja: 築き上げる, reading: きずきあげる, conj: ichidan}
  add up: {ja: 合計する, reading: ごうけいする, conj: suru}
  sum up: {ja: 要約する, reading: ようやくする, conj: suru}
  end up: {ja: 行き着く, reading: いきつく, conj: godan, particles: {in: に}}
  pull out: {ja: 引き抜く, reading: ひきぬく, conj: godan}
  pull over: {ja: 車を 寄せる, reading: くるまを よせる, conj: ichidan}
  knock down: {ja: 倒す, reading: たおす, conj: godan}
  tear down: {ja: 取り壊す, reading: とりこわす, conj: godan}
  tear up: {ja: 引き裂く, reading: ひきさく, conj: godan}
  leave out: {ja: 省く, reading: はぶく, conj: godan}
  leave behind: {ja: 置いていく, reading: おいていく, conj: iku}
  leave alone: {ja: そっとしておく, conj: godan}
  let in: {ja: 中に 入れる, reading: なかに いれる, conj: ichidan}
  let down: {ja: がっかりさせる, conj: ichidan}
  let go: {ja: 放す, reading: はなす, conj: godan, particles: {of: を}}
  let know: {ja: 知らせる, reading: しらせる, conj: ichidan, particles: {obj: に}}
  move in: {ja: 入居する, reading: にゅうきょする, conj: suru}
  move out: {ja: 退去する, reading: たいきょする, conj: suru, particles: {of: から}}
  move on: {ja: 先に 進む, reading: さきに すすむ, conj: godan}
  sign up: {ja: 申し込む, reading: もうしこむ, conj: godan, particles: {for: に}}
  log in: {ja: ログインする, conj: suru, also: [log on]}
  log out: {ja: ログアウトする, conj: suru}
  switch on: {ja: つける, conj: ichidan}
  switch off: {ja: 消す, reading: けす, conj: godan}
  watch out: {ja: 気を つける, reading: きを つける, conj: ichidan, particles: {for: に}}
  walk around: {ja: 歩き回る, reading: あるきまわる, conj: godan}
  cry out: {ja: 叫ぶ, reading: さけぶ, conj: godan}
  warm up:
    - {ja: 温める, reading: あたためる, conj: ichidan, when: {obj: any}}
    - {ja: 温まる, reading: あたたまる, conj: godan}
  dress up: {ja: 着飾る, reading: きかざる, conj: godan}
  mix up: {ja: 取り違える, reading: とりちがえる, conj: ichidan}
  brush up: {ja: 磨き直す, reading: みがきなおす, conj: godan, particles: {on: を}}

  # Verbs completed by a preposition
  wait for: {ja: 待つ, reading: まつ, conj: godan}
  search for: {ja: 探す, reading: さがす, conj: godan}
  ask for: {ja: 求める, reading: もとめる, conj: ichidan}
  listen to: {ja: 聞く, reading: きく, conj: godan}
  pay for: {ja: 支払う, reading: しはらう, conj: godan}
  think of: {ja: 考える, reading: かんがえる, conj: ichidan, particles: {obj: のことを}}
  believe in: {ja: 信じる, reading: しんじる, conj: ichidan, state: yes}
  hear from: {ja: 連絡を もらう, reading: れんらくを もらう, conj: godan, particles: {obj: から}}
  deal with: {ja: 対処する, reading: たいしょする, conj: suru, particles: {obj: に}}
  deal in: {ja: 扱う, reading: あつかう, conj: godan, state: yes}
  care for:
    - {ja: 世話する, reading: せわする, conj: suru, when: {obj: PERSON|ANIMAL}}
    - {ja: 好む, reading: このむ, conj: godan}
  count on: {ja: 頼りに する, reading: たよりに する, conj: suru}
  account for:
    - {ja: 占める, reading: しめる, conj: ichidan, when: {obj: AMOUNT|percent|half}}
    - {ja: 説明する, reading: せつめいする, conj: suru}
  allow for: {ja: 考慮する, reading: こうりょする, conj: suru}
  amount to: {ja: 達する, reading: たっする, conj: suru, particles: {obj: に}}
  attend to: {ja: 対応する, reading: たいおうする, conj: suru, particles: {obj: に}}
  result in: {ja: つながる, conj: godan, particles: {obj: に}}
  major in: {ja: 専攻する, reading: せんこうする, conj: suru, state: yes}
  specialize in: {ja: 専門に する, reading: せんもんに する, conj: suru, state: yes}
  long for: {ja: 切望する, reading: せつぼうする, conj: suru}
  part with: {ja: 手放す, reading: てばなす, conj: godan}
  dispose of: {ja: 処分する, reading: しょぶんする, conj: suru}
  stick to: {ja: 守る, reading: まもる, conj: godan}
  cling to: {ja: しがみつく, conj: godan, particles: {obj: に}}
  abide by: {ja: 守る, reading: まもる, conj: godan}
  live up to: {ja: 応える, reading: こたえる, conj: ichidan, particles: {obj: に}}
  step on: {ja: 踏む, reading: ふむ, conj: godan}
  bump into:
    - {ja: ばったり 会う, reading: ばったり あう, conj: godan, particles: {obj: に}, when: {obj: PERSON|him|her|you}}
    - {ja: ぶつかる, conj: godan, particles: {obj: に}}
  wait on: {ja: 応対する, reading: おうたいする, conj: suru, particles: {obj: に}}

  # Verb and object idioms
  catch a cold: {ja: 風邪を ひく, reading: かぜを ひく, conj: godan, also: [catch cold]}
  catch fire: {ja: 火が つく, reading: ひが つく, conj: godan}
  catch sight of: {ja: 見かける, reading: みかける, conj: ichidan}
  lose sight of: {ja: 見失う, reading: みうしなう, conj: godan}
  lose weight: {ja: 痩せる, reading: やせる, conj: ichidan}
  lose my way: {ja: 道に 迷う, reading: みちに まよう, conj: godan, also: [lose your way, lose his way, lose her way, lose our way, lose their way]}
  lose my temper: {ja: かっとなる, conj: godan, also: [lose your temper, lose his temper, lose her temper, lose our temper, lose their temper]}
  change my mind: {ja: 気が 変わる, reading: きが かわる, conj: godan, also: [change your mind, change his mind, change her mind, change our mind, change their mind]}
  change clothes: {ja: 着替える, reading: きがえる, conj: ichidan}
  try my best: {ja: 最善を 尽くす, reading: さいぜんを つくす, conj: godan, also: [try your best, try his best, try her best, try our best, try their best]}
  shake hands: {ja: 握手する, reading: あくしゅする, conj: suru}
  pay attention: {ja: 注意を 払う, reading: ちゅういを はらう, conj: godan}
  pay a visit: {ja: 訪問する, reading: ほうもんする, conj: suru, particles: {to: を}}
  say hello: {ja: あいさつする, conj: suru}
  say goodbye: {ja: 別れを 告げる, reading: わかれを つげる, conj: ichidan, also: [say good bye]}
  lend a hand: {ja: 手を 貸す, reading: てを かす, conj: godan, also: [give a hand]}
  learn by heart: {ja: 暗記する, reading: あんきする, conj: suru}
  find fault with: {ja: けちを つける, conj: ichidan, particles: {obj: に}}
  commit suicide: {ja: 自殺する, reading: じさつする, conj: suru}
  burst into tears: {ja: 泣き出す, reading: なきだす, conj: godan}
  burst out laughing: {ja: 吹き出す, reading: ふきだす, conj: godan, also: [burst into laughter]}
  feel sick: {ja: 気分が 悪い, reading: きぶんが わるい, conj: i}
  feel better: {ja: 気分が よく なる, reading: きぶんが よく なる, conj: godan}
  feel sorry: {ja: 気の毒に 思う, reading: きのどくに おもう, conj: godan, particles: {for: を}}
  feel at home: {ja: くつろぐ, conj: godan}
  enjoy myself: {ja: 楽しむ, reading: たのしむ, conj: godan, also: [enjoy yourself, enjoy himself, enjoy herself, enjoy ourselves, enjoy themselves, enjoy yourselves]}
