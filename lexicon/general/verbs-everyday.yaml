# More everyday verbs. The Japanese is model-written.
verbs:
  get annoyed: {ja: いらいらする, conj: suru, particles: {with: に, at: に, by: に}}
  get irritated: {ja: いらいらする, conj: suru, particles: {with: に, at: に, by: に}}
  get frustrated: {ja: いらいらする, conj: suru, particles: {with: に, at: に, by: に}}
  grow bored: {ja: 飽きる, reading: あきる, conj: ichidan, particles: {with: に, of: に}}
  get frightened: {ja: 怖くなる, reading: こわくなる, conj: godan}
  feel anxious: {ja: 心配に なる, reading: しんぱいに なる, conj: godan, particles: {about: が, for: が}}
  get involved: {ja: 巻き込まれる, reading: まきこまれる, conj: ichidan, particles: {in: に, with: に}}
  get promoted: {ja: 昇進する, reading: しょうしんする, conj: suru}
  get arrested: {ja: 逮捕される, reading: たいほされる, conj: ichidan}
  get acquainted: {ja: 知り合う, reading: しりあう, conj: godan, particles: {with: と}}
  get wet to the skin: {ja: ずぶ濡れに なる, reading: ずぶぬれに なる, conj: godan}
  get soaked to the skin: {ja: ずぶ濡れに なる, reading: ずぶぬれに なる, conj: godan}
  grow old: {ja: 年を 取る, reading: としを とる, conj: godan}
  grow tired: {ja: 飽きる, reading: あきる, conj: ichidan, particles: {of: に}}
  go deaf: {ja: 耳が 聞こえなくなる, reading: みみが きこえなくなる, conj: godan}
  go bald: {ja: はげる, conj: ichidan}
  endeavor: {ja: 努力する, reading: どりょくする, conj: suru, particles: {xcomp: <present>よう, advcl: <present>よう}}
  endeavour: {ja: 努力する, reading: どりょくする, conj: suru, particles: {xcomp: <present>よう, advcl: <present>よう}}
  strive: {ja: 努力する, reading: どりょくする, conj: suru, particles: {xcomp: <present>よう, advcl: <present>よう}}
  vow: {ja: 約束する, reading: やくそくする, conj: suru, particles: {xcomp: <nonpast>と, obj: に}, when: {xcomp: any}}
  indulge in: {ja: ふける, conj: godan, particles: {obj: に}}
  suspend: {ja: 停止する, reading: ていしする, conj: suru}
  touch on: {ja: 触れる, reading: ふれる, conj: ichidan, particles: {obj: に}}
  touch upon: {ja: 触れる, reading: ふれる, conj: ichidan, particles: {obj: に}}
  rest on: {ja: 基づく, reading: もとづく, conj: godan, state: yes, particles: {obj: に}, when: {nsubj: "any|!PERSON|!ANIMAL|!hand|!head"}}
  rest upon: {ja: 基づく, reading: もとづく, conj: godan, state: yes, particles: {obj: に}, when: {nsubj: "any|!PERSON|!ANIMAL|!hand|!head"}}
  command: {ja: 見渡せる, reading: みわたせる, conj: ichidan, particles: {obj: が}, when: {obj: view}}
  furnish: {ja: 提供する, reading: ていきょうする, conj: suru, particles: {obj: に, with: を}, when: {obj: PERSON, with: any}}
  pass for: {ja: 通る, reading: とおる, conj: godan, particles: {obj: で}}
  read between the lines: {ja: 行間を 読む, reading: ぎょうかんを よむ, conj: godan}
  milk: {ja: 乳を 搾る, reading: ちちを しぼる, conj: godan, particles: {obj: の}}
  bug: {ja: 困らせる, reading: こまらせる, conj: ichidan}
  pester: {ja: 困らせる, reading: こまらせる, conj: ichidan}
  telephone: {ja: 電話する, reading: でんわする, conj: suru, particles: {obj: に}}
  text: {ja: メッセージを 送る, reading: メッセージを おくる, conj: godan, particles: {obj: に}}
  speed: {ja: スピードを 出しすぎる, reading: スピードを だしすぎる, conj: ichidan}
  dust: {ja: ほこりを 払う, reading: ほこりを はらう, conj: godan, particles: {obj: の}}
  mop: {ja: モップを かける, conj: na, particles: {obj: に}}
  vacuum: {ja: 掃除機を かける, reading: そうじきを かける, conj: na, particles: {obj: に}}
  weed: {ja: 草を 取る, reading: くさを とる, conj: godan, particles: {obj: の}}
  butter: {ja: バターを 塗る, reading: バターを ぬる, conj: godan, particles: {obj: に}}
  salt: {ja: 塩を 振る, reading: しおを ふる, conj: godan, particles: {obj: に}}
  oil: {ja: 油を さす, reading: あぶらを さす, conj: godan, particles: {obj: に}}
  nail: {ja: 釘で 留める, reading: くぎで とめる, conj: ichidan}
  glue: {ja: 貼る, reading: はる, conj: godan}
  paste: {ja: 貼る, reading: はる, conj: godan}
  tape: {ja: テープで 留める, reading: テープで とめる, conj: ichidan}
  bandage: {ja: 包帯を 巻く, reading: ほうたいを まく, conj: godan, particles: {obj: に}}
  button: {ja: ボタンを 留める, reading: ボタンを とめる, conj: ichidan, particles: {obj: の}}
  shovel: {ja: シャベルで かく, conj: na}
  nurse: {ja: 看病する, reading: かんびょうする, conj: suru}
  babysit: {ja: 子守を する, reading: こもりを する, conj: suru, particles: {obj: の}}
  coach: {ja: 指導する, reading: しどうする, conj: suru}
  tutor: {ja: 指導する, reading: しどうする, conj: suru}
  host: {ja: 主催する, reading: しゅさいする, conj: suru}
  bribe: {ja: 買収する, reading: ばいしゅうする, conj: suru}
  ground: {ja: 外出禁止に する, reading: がいしゅつきんしに する, conj: suru, when: {obj: PERSON}}
  fine: {ja: 罰金を 科す, reading: ばっきんを かす, conj: godan, particles: {obj: に}}
  tax: {ja: 課税する, reading: かぜいする, conj: suru, particles: {obj: に}}
  fund: {ja: 資金を 出す, reading: しきんを だす, conj: godan, particles: {obj: に}}
  finance: {ja: 資金を 出す, reading: しきんを だす, conj: godan, particles: {obj: に}}
  market: {ja: 売り込む, reading: うりこむ, conj: godan}
  label: {ja: ラベルを 貼る, reading: ラベルを はる, conj: godan, particles: {obj: に}}
  photograph: {ja: 撮影する, reading: さつえいする, conj: suru}
  film: {ja: 撮影する, reading: さつえいする, conj: suru}
  picture: {ja: 思い描く, reading: おもいえがく, conj: godan}
  mirror: {ja: 映す, reading: うつす, conj: godan}
  shelter: {ja: かくまう, conj: godan}
  house: {ja: 収容する, reading: しゅうようする, conj: suru}
  witness: {ja: 目撃する, reading: もくげきする, conj: suru}
  interview: {ja: 面接する, reading: めんせつする, conj: suru, particles: {for: の}, when: {for: job|position}}
  google: {ja: ググる, conj: godan}
  tweet: {ja: ツイートする, conj: suru}
  wink: {ja: ウインクする, conj: suru, particles: {at: に}}
  conjure: {ja: 呼び出す, reading: よびだす, conj: godan}
  elude: {ja: 思い出せない, reading: おもいだせない, conj: i, particles: {obj: には}, when: {nsubj: name|word}}
  race: {ja: 疾走する, reading: しっそうする, conj: suru, when: {through: any}}
  gather speed: {ja: 速度を 増す, reading: そくどを ます, conj: godan}
  pick up speed: {ja: 速度を 増す, reading: そくどを ます, conj: godan}
  orient: {ja: 向ける, reading: むける, conj: ichidan}
  apply to: {ja: 当てはまる, reading: あてはまる, conj: godan, particles: {to: に, obj: に}, when: {nsubj: that|this|it|rule|law|same|theory|principle}}
  have a swim: {ja: 泳ぐ, reading: およぐ, conj: godan}
  feel much better: {ja: ずっと 気分が いい, reading: ずっと きぶんが いい, conj: ii}
  feel a lot better: {ja: ずっと 気分が いい, reading: ずっと きぶんが いい, conj: ii}
  take a great interest: {ja: 強い 興味を 持つ, reading: つよい きょうみを もつ, conj: godan, state: yes, particles: {in: に}}
  take great interest: {ja: 強い 興味を 持つ, reading: つよい きょうみを もつ, conj: godan, state: yes, particles: {in: に}}
  take a keen interest: {ja: 強い 興味を 持つ, reading: つよい きょうみを もつ, conj: godan, state: yes, particles: {in: に}}
  find guilty: {ja: 有罪と する, reading: ゆうざいと する, conj: suru}
  keep silence: {ja: 黙る, reading: だまる, conj: godan, state: yes}
  kill two birds with one stone: {ja: 一石二鳥, reading: いちこくにちょう, conj: no}
  do time: {ja: 服役する, reading: ふくえきする, conj: suru, particles: {for: で}}
  serve time: {ja: 服役する, reading: ふくえきする, conj: suru, particles: {for: で}}
  break into pieces:
    - {ja: 粉々に 砕く, reading: こなごなに くだく, conj: godan, when: {passive: yes}}
    - {ja: 粉々に なる, reading: こなごなに なる, conj: godan}
  break to pieces:
    - {ja: 粉々に 砕く, reading: こなごなに くだく, conj: godan, when: {passive: yes}}
    - {ja: 粉々に なる, reading: こなごなに なる, conj: godan}
  break out in laughter: {ja: どっと 笑う, reading: どっと わらう, conj: godan}
  break into laughter: {ja: どっと 笑う, reading: どっと わらう, conj: godan}
  marvel: {ja: 驚く, reading: おどろく, conj: godan, particles: {at: に}}
  lecture: {ja: 講義する, reading: こうぎする, conj: suru, particles: {obj: に, on: について}}
  live on: {ja: 暮らす, reading: くらす, conj: godan, particles: {obj: で}, when: {obj: pension|salary|income|wage|PRICE}}
  chew over: {ja: よく 考える, reading: よく かんがえる, conj: ichidan}
  mull over: {ja: よく 考える, reading: よく かんがえる, conj: ichidan}
  go on foot: {ja: 歩いて 行く, reading: あるいて いく, conj: iku}
  come on foot: {ja: 歩いて 来る, reading: あるいて くる, conj: kuru}
  weaken: {ja: 弱らせる, reading: よわらせる, conj: ichidan, when: {obj: any}}
  go through with: {ja: やり遂げる, reading: やりとげる, conj: ichidan}
  come up against: {ja: 直面する, reading: ちょくめんする, conj: suru, particles: {obj: に}}
  hang onto: {ja: 手放さずに いる, reading: てばなさずに いる, conj: ichidan}
  hang on to: {ja: 手放さずに いる, reading: てばなさずに いる, conj: ichidan}
  stir up trouble: {ja: 騒ぎを 起こす, reading: さわぎを おこす, conj: godan}
  sneak out: {ja: こっそり 抜け出す, reading: こっそり ぬけだす, conj: godan, particles: {of: を}}
  sneak in: {ja: 忍び込む, reading: しのびこむ, conj: godan, particles: {obj: に}}
  sneak into: {ja: 忍び込む, reading: しのびこむ, conj: godan, particles: {obj: に}}
  tie up loose ends: {ja: 最後まで 片づける, reading: さいごまで かたづける, conj: ichidan}
  have much in common: {ja: 共通点が 多い, reading: きょうつうてんが おおい, conj: i, particles: {with: と}}
  have many things in common: {ja: 共通点が 多い, reading: きょうつうてんが おおい, conj: i, particles: {with: と}}
  gain access: {ja: 近づく, reading: ちかづく, conj: godan, particles: {to: に}}
  animate: {ja: 活気づける, reading: かっきづける, conj: ichidan}
  cry down: {ja: けなす, conj: godan}
