# Everyday verbs, in alphabetical order. The Japanese is model-written.
verbs:
  pace: {ja: 行ったり 来たりする, reading: いったり きたりする, conj: suru}
  pace yourself|pace myself: {ja: ペースを 守る, reading: ペースを まもる, conj: godan}
  pack:
    - {ja: 荷造りする, reading: にづくりする, conj: suru, when: {obj: bag|suitcase|luggage|baggage, with: none, passive: yes}}
    - {ja: 詰める, reading: つめる, conj: ichidan, when: {obj: any}}
    - {ja: 荷造りする, reading: にづくりする, conj: suru}
  pack up: {ja: 荷造りする, reading: にづくりする, conj: suru}
  package: {ja: 包装する, reading: ほうそうする, conj: suru}
  page: {ja: 呼び出す, reading: よびだす, conj: godan}
  pain: {ja: 苦しめる, reading: くるしめる, conj: ichidan, when: {obj: any}}
  paint:
    - {ja: 描く, reading: かく, conj: godan, when: {obj: painting|picture|portrait|landscape|scene}}
    - {ja: 絵を 描く, reading: えを えがく, conj: godan, when: {obj: none}}
    - {ja: 塗る, reading: ぬる, conj: godan}
  pan out: {ja: うまく いく, conj: iku}
  panic: {ja: 慌てる, reading: あわてる, conj: ichidan}
  pant: {ja: 息を 切らす, reading: いきを きらす, conj: godan}
  parallel:
    - {ja: 並行する, reading: へいこうする, conj: suru, state: yes, particles: {obj: と}, when: {obj: river|road|coast|railway|track|line|highway}}
    - {ja: 似る, reading: にる, conj: ichidan, state: yes, particles: {obj: と}, when: {obj: any}}
  paralyze: {ja: 麻痺させる, reading: まひさせる, conj: ichidan}
  park: {ja: 駐車する, reading: ちゅうしゃする, conj: suru, particles: {in: に, on: に, at: に}}
  parody: {ja: パロディーに する, conj: suru}
  part with:
    - {ja: 別れる, reading: わかれる, conj: ichidan, particles: {obj: と}, when: {obj: PERSON}}
    - {ja: 手放す, reading: てばなす, conj: godan}
  partake: {ja: 加わる, reading: くわわる, conj: godan, particles: {in: に}}
  partake of: {ja: 口に する, reading: くちに する, conj: suru, particles: {obj: を}}
  participate: {ja: 参加する, reading: さんかする, conj: suru, particles: {in: に}}
  partner: {ja: 提携する, reading: ていけいする, conj: suru, particles: {with: と}}
  party: {ja: パーティーを する, conj: suru}
  pass:
    - {ja: 伝える, reading: つたえる, conj: ichidan, particles: {to: に}, when: {obj: news|message|information|word|knowledge|tradition|story}}
    - {ja: うつす, conj: godan, particles: {to: に}, when: {obj: disease|cold|virus|infection|flu}}
    - {ja: 取る, reading: とる, conj: godan, when: {obj: FOOD|salt|pepper|towel|bottle|plate|napkin|remote|newspaper|dish|jam, iobj: me|us}}
    - {ja: 可決する, reading: かけつする, conj: suru, when: {passive: yes, nsubj: resolution|bill|law|motion|budget|proposal|amendment|act|legislation}}
    - {ja: 可決する, reading: かけつする, conj: suru, when: {obj: resolution|motion|budget|amendment|legislation}}
    - {ja: 合格する, reading: ごうかくする, conj: suru, particles: {obj: に}, when: {obj: entrance exam|entrance examination|driving test|audition|inspection|course|bar exam|final exam}}
    - {ja: 過ぎる, reading: すぎる, conj: ichidan, when: {nsubj: deadline|danger|crisis|storm|typhoon|summer|winter|spring|autumn, obj: none}}
    - {ja: 取る, reading: とる, conj: godan, when: {obj: salt|pepper|sugar|butter|bread|soy sauce|ketchup|sauce, mood: request|favour}}
    - {ja: つぶす, conj: godan, when: {obj: time}}
    - {ja: 過ごす, reading: すごす, conj: godan, when: {obj: night|evening|winter|summer|holiday|vacation|day, nsubj: PERSON}}
    - {ja: 可決される, reading: かけつされる, conj: ichidan, when: {nsubj: bill|law|motion|resolution, obj: none, passive: no}}
    - {ja: 合格する, reading: ごうかくする, conj: suru, particles: {obj: に}, when: {obj: exam|examination|test|interview}}
    - {ja: 可決する, reading: かけつする, conj: suru, when: {obj: bill|law}}
    - {ja: 過ぎる, reading: すぎる, conj: ichidan, when: {nsubj: time|DURATION|year|day}}
    - {ja: 通り過ぎる, reading: とおりすぎる, conj: ichidan, when: {obj: PLACE}}
    - {ja: 追い越す, reading: おいこす, conj: godan, when: {obj: TRANSPORT}}
    - {ja: 渡す, reading: わたす, conj: godan, when: {obj: any}}
    - {ja: 通る, reading: とおる, conj: godan, particles: {through: を}}
  pass around: {ja: 回す, reading: まわす, conj: godan}
  pass away: {ja: 亡くなる, reading: なくなる, conj: godan}
  pass by:
    - {ja: 通り過ぎる, reading: とおりすぎる, conj: ichidan, particles: {obj: の そばを}, when: {obj: PERSON}}
    - {ja: 通り過ぎる, reading: とおりすぎる, conj: ichidan}
  pass for: {ja: 通る, reading: とおる, conj: godan, particles: {obj: で}}
  pass on:
    - {ja: 亡くなる, reading: なくなる, conj: godan, when: {obj: none, passive: no, nsubj: husband|wife|father|mother|grandfather|grandmother}}
    - {ja: 伝える, reading: つたえる, conj: ichidan}
  pass on down|pass down: {ja: 受け継ぐ, reading: うけつぐ, conj: godan, particles: {to: に}}
  pass out:
    - {ja: 配る, reading: くばる, conj: godan, when: {obj: any}}
    - {ja: 気を 失う, reading: きを うしなう, conj: godan}
  pass out of sight: {ja: 見えなく なる, reading: みえなく なる, conj: godan}
  pass over:
    - {ja: 回す, reading: まわす, conj: godan, when: {obj: salt|sugar|pepper|sauce|bread|plate}}
    - {ja: 見送る, reading: みおくる, conj: godan, when: {for: promotion}}
  pass the buck: {ja: 責任を 転嫁する, reading: せきにんを てんかする, conj: suru}
  pass the time: {ja: 時間を つぶす, reading: じかんを つぶす, conj: godan}
  paste: {ja: 貼る, reading: はる, conj: godan}
  patch: {ja: 継ぎを 当てる, reading: つぎを あてる, conj: ichidan, particles: {obj: に}}
  pause:
    - {ja: 一時停止する, reading: いちじていしする, conj: suru, when: {obj: any}}
    - {ja: 一時停止する, reading: いちじていしする, conj: suru, when: {passive: yes}}
    - {ja: 一息 つく, reading: ひといき つく, conj: godan}
  pay:
    - {ja: 言う, reading: いう, conj: godan, when: {obj: compliment}}
    - {ja: 報われる, reading: むくわれる, conj: ichidan, when: {nsubj: honesty|effort|kindness|hard work|patience|diligence, obj: none}}
    - {ja: 割に 合う, reading: わりに あう, conj: godan, when: {nsubj: crime|job|business|work|farming, obj: none, negative: yes, adverb: none}}
    - {ja: 代金を 払う, reading: だいきんを はらう, conj: godan, particles: {obj: に, for: の}, when: {obj: him|her|me|you|them, for: any}}
    - {ja: する, conj: suru, particles: {to: を}, when: {obj: visit}}
    - {ja: 払う, reading: はらう, conj: godan}
  pay a heavy price|pay a high price: {ja: 大きな 代償を 払う, reading: おおきな だいしょうを はらう, conj: godan}
  pay a pretty penny: {ja: 大金を 払う, reading: たいきんを はらう, conj: godan, particles: {for: に}}
  pay a visit: {ja: 訪問する, reading: ほうもんする, conj: suru, particles: {to: を}}
  pay attention: {ja: 注意を 払う, reading: ちゅういを はらう, conj: godan}
  pay attention to: {ja: 注意を 払う, reading: ちゅういを はらう, conj: godan, particles: {obj: に}}
  pay back: {ja: 返済する, reading: へんさいする, conj: suru}
  pay for: {ja: 支払う, reading: しはらう, conj: godan}
  pay heed to: {ja: 注意を 払う, reading: ちゅういを はらう, conj: godan, particles: {obj: に}}
  pay lip service to: {ja: 口先だけで 賛成する, reading: くちさきだけで さんせいする, conj: suru, particles: {obj: に}}
  pay my respects|pay your respects|pay his respects|pay her respects|pay our respects|pay their respects: {ja: 挨拶を する, reading: あいさつを する, conj: suru}
  pay my way|pay your way|pay his way|pay her way|pay our way|pay their way: {ja: 自活する, reading: じかつする, conj: suru}
  pay no attention to: {ja: 注意を 払う, reading: ちゅういを はらう, conj: godan, negative: yes, particles: {obj: に}}
  pay off:
    - {ja: 完済する, reading: かんさいする, conj: suru, when: {obj: any}}
    - {ja: 報われる, reading: むくわれる, conj: ichidan}
  pay regard to: {ja: 注意を 払う, reading: ちゅういを はらう, conj: godan, particles: {obj: に}}
  pay the bill: {ja: 勘定を 払う, reading: かんじょうを はらう, conj: godan}
  pay the piper: {ja: つけを 払う, reading: つけを はらう, conj: godan}
  pay through the nose: {ja: 法外な 金を 払う, reading: ほうがいな かねを はらう, conj: godan}
  pay tribute to|pay homage to: {ja: 敬意を 表する, reading: けいいを ひょうする, conj: suru, particles: {obj: に}}
  peck: {ja: つつく, conj: godan}
  pee: {ja: おしっこを する, conj: suru}
  peek: {ja: のぞく, conj: godan, particles: {at: を}}
  peep: {ja: のぞく, conj: godan, particles: {at: を, into: を}}
  peep into|peek into: {ja: のぞく, conj: godan}
  peer: {ja: じっと 見る, reading: じっと みる, conj: ichidan, particles: {at: を, into: を}}
  peer at: {ja: じっと 見る, reading: じっと みる, conj: ichidan}
  penetrate:
    - {ja: 染み込む, reading: しみこむ, conj: godan, particles: {obj: に}, when: {nsubj: rain|water|moisture|oil|cold|smell}}
    - {ja: 参入する, reading: さんにゅうする, conj: suru, particles: {obj: に}, when: {obj: market}}
  pep up|perk up: {ja: 元気に なる, reading: げんきに なる, conj: godan}
  perceive: {ja: 気づく, reading: きづく, conj: godan, particles: {obj: に}}
  perfect: {ja: 完成させる, reading: かんせいさせる, conj: ichidan, when: {obj: any}}
  perform:
    - {ja: 演奏する, reading: えんそうする, conj: suru, when: {obj: symphony|music|song|concerto|sonata|piece}}
    - {ja: 演奏する, reading: えんそうする, conj: suru, when: {nsubj: symphony|music|song|concerto|sonata|band|orchestra|pianist}}
    - {ja: 上演する, reading: じょうえんする, conj: suru, when: {nsubj: play|opera|musical|drama|ballet, passive: yes}}
    - {ja: 行う, reading: おこなう, conj: godan, when: {obj: maintenance|analysis|check|calculation|inspection|search|trick|magic|action|procedure}}
    - {ja: 行う, reading: おこなう, conj: godan, when: {nsubj: wedding ceremony|operation|surgery|experiment|test|analysis, passive: yes}}
    - {ja: 機能する, reading: きのうする, conj: suru, when: {obj: none, passive: no, nsubj: TRANSPORT|TOOL|machine|engine|system|model|software}}
    - {ja: 執り行う, reading: とりおこなう, conj: godan, when: {nsubj: ceremony|marriage ceremony|wedding|ritual|funeral, passive: yes}}
    - {ja: こなす, conj: godan, when: {obj: assignment|task|job|work}}
    - {ja: 果たす, reading: はたす, conj: godan, when: {obj: duty|function|promise}}
    - {ja: 行う, reading: おこなう, conj: godan, when: {obj: experiment|operation|ceremony|surgery|test|miracle}}
    - {ja: 行う, reading: おこなう, conj: godan, when: {obj: operation|experiment|task|duty}}
    - {ja: 演じる, reading: えんじる, conj: ichidan}
  perish:
    - {ja: 亡くなる, reading: なくなる, conj: godan, when: {nsubj: PERSON}}
    - {ja: 腐る, reading: くさる, conj: godan, when: {nsubj: FOOD|food}}
  permit: {ja: 許可する, reading: きょかする, conj: suru}
  perplex: {ja: 困惑させる, reading: こんわくさせる, conj: ichidan}
  persevere: {ja: やり抜く, reading: やりぬく, conj: godan}
  persevere in: {ja: やり抜く, reading: やりぬく, conj: godan}
  persist: {ja: 固執する, reading: こしつする, conj: suru, particles: {in: に}}
  persist in: {ja: 固執する, reading: こしつする, conj: suru, particles: {obj: に}}
  perspire: {ja: 汗を かく, reading: あせを かく, conj: godan}
  persuade: {ja: 説得する, reading: せっとくする, conj: suru, particles: {xcomp: ように}}
  pervade: {ja: 広がる, reading: ひろがる, conj: godan, particles: {obj: に}}
  pervert: {ja: ゆがめる, conj: ichidan}
  pester: {ja: 困らせる, reading: こまらせる, conj: ichidan}
  phase out: {ja: 段階的に 廃止する, reading: だんかいてきに はいしする, conj: suru}
  phone: {ja: 電話する, reading: でんわする, conj: suru, particles: {obj: に}}
  photograph: {ja: 撮影する, reading: さつえいする, conj: suru}
  phrase: {ja: 言い表す, reading: いいあらわす, conj: godan}
  pick:
    - {ja: ほじる, conj: godan, when: {obj: tooth|ear}}
    - {ja: こじ開ける, reading: こじあける, conj: ichidan, when: {obj: lock}}
    - {ja: 摘む, reading: つむ, conj: godan, when: {obj: daisy|tulip|violet|dandelion|mushroom|cherry|orange|peach|tomato|wildflower|lily|blueberry}}
    - {ja: 摘む, reading: つむ, conj: godan, when: {obj: plant|flower|strawberry|berry|grape|herb|cotton|tea}}
    - {ja: 摘む, reading: つむ, conj: godan, when: {obj: tea|flower|strawberry|berry|grape|cotton|rose}}
    - {ja: ほじる, conj: godan, when: {obj: nose}}
    - {ja: 摘む, reading: つむ, conj: godan, when: {obj: flower|fruit|apple|berry|strawberry}}
    - {ja: 選ぶ, reading: えらぶ, conj: godan}
  pick a fight|pick a quarrel: {ja: けんかを 売る, reading: けんかを うる, conj: godan, particles: {with: に}}
  pick my pocket|pick his pocket|pick her pocket|pick your pocket: {ja: 財布を する, reading: さいふを する, conj: godan}
  pick on: {ja: いじめる, conj: ichidan}
  pick out: {ja: 選び出す, reading: えらびだす, conj: godan}
  pick up:
    - {ja: 受け取る, reading: うけとる, conj: godan, when: {obj: medicine|order|mail|passport}}
    - {ja: 強まる, reading: つよまる, conj: godan, when: {nsubj: wind|rain|storm|breeze, obj: none}}
    - {ja: 上向く, reading: うわむく, conj: godan, when: {nsubj: economy|business|sale|trade|market|demand, obj: none}}
    - {ja: 買ってくる, reading: かってくる, conj: kuru, when: {obj: FOOD|grocery}}
    - {ja: 受け取る, reading: うけとる, conj: godan, when: {obj: laundry|ticket|package|parcel|baggage|luggage|prescription}}
    - {ja: 身に つける, reading: みに つける, conj: ichidan, when: {obj: LANGUAGE|habit|skill}}
    - {ja: 迎えに 行く, reading: むかえに いく, conj: iku, when: {obj: PERSON|me|you|him|her|us|them}}
    - {ja: 受け取る, reading: うけとる, conj: godan, when: {obj: TICKET|luggage|baggage|key|package|car}}
    - {ja: 取る, reading: とる, conj: godan, when: {obj: phone|receiver}}
    - {ja: 拾う, reading: ひろう, conj: godan}
  pick up speed: {ja: 速度を 増す, reading: そくどを ます, conj: godan}
  pick up the pace: {ja: ペースを 上げる, reading: ぺーすを あげる, conj: ichidan}
  pick up the tab: {ja: 勘定を 持つ, reading: かんじょうを もつ, conj: godan, particles: {for: の}}
  pickpocket: {ja: すりを 働く, reading: すりを はたらく, conj: godan, particles: {obj: に}, when: {kind: V|VEN}}
  picture: {ja: 思い描く, reading: おもいえがく, conj: godan}
  piece together: {ja: つなぎ合わせる, reading: つなぎあわせる, conj: ichidan}
  pig out: {ja: 大食いする, reading: おおぐいする, conj: suru}
  pile: {ja: 積み上げる, reading: つみあげる, conj: ichidan}
  pile up: {ja: 積み重なる, reading: つみかさなる, conj: godan}
  pin: {ja: ピンで 留める, reading: ピンで とめる, conj: ichidan}
  pin down:
    - {ja: 突き止める, reading: つきとめる, conj: ichidan, when: {obj: cause|source|reason|problem|origin|location}}
    - {ja: 問い詰める, reading: といつめる, conj: ichidan, when: {obj: PERSON, at: meeting}}
  pine: {ja: 恋い焦がれる, reading: こいこがれる, conj: ichidan, particles: {for: に}}
  pipe down: {ja: 黙る, reading: だまる, conj: godan}
  piss: {ja: 小便を する, reading: しょうべんを する, conj: suru}
  pitch:
    - {ja: 張る, reading: はる, conj: godan, when: {obj: tent}}
    - {ja: 投げる, reading: なげる, conj: ichidan}
  pitch in: {ja: 協力する, reading: きょうりょくする, conj: suru}
  pity: {ja: 気の毒に 思う, reading: きのどくに おもう, conj: godan}
  placate: {ja: なだめる, conj: ichidan}
  place:
    - {ja: 立てかける, reading: たてかける, conj: ichidan, particles: {against: に}, when: {obj: ladder|bicycle|bike|umbrella|board|stick|pole|ski|broom, against: any}}
    - {ja: する, conj: suru, when: {obj: order|call}}
    - {ja: 置く, reading: おく, conj: godan, particles: {on: に, in: に}}
  place value on|put value on: {ja: 重んじる, reading: おもんじる, conj: ichidan}
  plague: {ja: 悩ます, reading: なやます, conj: godan}
  plan:
    - {ja: 計画する, reading: けいかくする, conj: suru, state: yes, when: {obj: any}}
    - {ja: 予定する, reading: よていする, conj: suru, state: yes, particles: {on: を}}
  plant: {ja: 植える, reading: うえる, conj: ichidan, particles: {in: に}}
  play:
    - {ja: 演奏する, reading: えんそうする, conj: suru, when: {obj: bach|mozart|chopin|beethoven|jazz|symphony|violin concerto|scale}}
    - {ja: 演じる, reading: えんじる, conj: ichidan, when: {obj: hamlet|hero|heroine|villain|character|lead|king|queen|romeo|juliet|princess}}
    - {ja: 対戦する, reading: たいせんする, conj: suru, particles: {against: と}, when: {against: any, obj: none}}
    - {ja: 上映される, reading: じょうえいされる, conj: ichidan, state: yes, when: {nsubj: movie|film, obj: none}}
    - {ja: 遊ぶ, reading: あそぶ, conj: godan, when: {role: acl, head: friend|toy|child|nobody|someone|anyone|one|place|room|time|park, obj: friend|toy|child|nobody|someone|anyone|one|place|room|time|park}}
    - {ja: 弾く, reading: ひく, conj: godan, when: {role: xcomp|ccomp, obj: guitar|piano|violin}}
    - {ja: 遊ぶ, reading: あそぶ, conj: godan, when: {obj: day|WHEN|DURATION, with: none, against: none}}
    - {ja: 演奏する, reading: えんそうする, conj: suru, when: {nsubj: band|orchestra|musician|pianist, obj: none}}
    - {ja: 演奏する, reading: えんそうする, conj: suru, when: {obj: encore|tune|melody|piece|sonata|concerto|waltz|march}}
    - {ja: 再生する, reading: さいせいする, conj: suru, when: {obj: file|video|recording|dvd|clip}}
    - {ja: 行う, reading: おこなう, conj: godan, when: {passive: yes, obj: game|match|soccer game|final}}
    - {ja: 流れる, reading: ながれる, conj: ichidan, when: {nsubj: music|song, obj: none}}
    - {ja: 演奏する, reading: えんそうする, conj: suru, when: {obj: musical instrument}}
    - {ja: 弾く, reading: ひく, conj: godan, when: {obj: piano|guitar|violin|cello|organ|harp}}
    - {ja: 吹く, reading: ふく, conj: godan, when: {obj: flute|trumpet|saxophone|clarinet}}
    - {ja: たたく, conj: godan, when: {obj: drum}}
    - {ja: かける, conj: ichidan, when: {obj: record|cd|music|song}}
    - {ja: 演奏する, reading: えんそうする, conj: suru, when: {obj: instrument|tune|piece}}
    - {ja: 果たす, reading: はたす, conj: godan, when: {obj: role|part}}
    - {ja: 再生する, reading: さいせいする, conj: suru, when: {obj: video|movie|tape}}
    - {ja: する, conj: suru, when: {obj: any}}
    - {ja: 遊ぶ, reading: あそぶ, conj: godan}
  play a minor part|play a small part|play a minor role|play a small role: {ja: 小さな 役割を 果たす, reading: ちいさな やくわりを はたす, conj: godan, particles: {in: で}}
  play a part|play a role: {ja: 役割を 果たす, reading: やくわりを はたす, conj: godan, particles: {in: で}}
  play a trick on|play a joke on|play tricks on: {ja: いたずらを する, conj: suru, particles: {obj: に}}
  play along: {ja: 調子を 合わせる, reading: ちょうしを あわせる, conj: ichidan}
  play an important part|play an important role|play a major role|play a key role|play a big role: {ja: 重要な 役割を 果たす, reading: じゅうような やくわりを はたす, conj: godan, particles: {in: で}}
  play by ear: {ja: 楽譜なしで 弾く, reading: がくふなしで ひく, conj: godan}
  play cards: {ja: トランプを する, conj: suru}
  play catch: {ja: キャッチボールを する, conj: suru}
  play dead: {ja: 死んだ ふりを する, reading: しんだ ふりを する, conj: suru}
  play down: {ja: 軽く 扱う, reading: かるく あつかう, conj: godan}
  play dumb: {ja: とぼける, conj: ichidan}
  play fair: {ja: 正々堂々と 勝負する, reading: せいせいどうどうと しょうぶする, conj: suru}
  play favorites: {ja: えこひいきする, conj: suru}
  play havoc with|wreak havoc on: {ja: めちゃくちゃに する, conj: suru}
  play hide and seek: {ja: かくれんぼを する, conj: suru}
  play it by ear: {ja: 臨機応変に やる, reading: りんきおうへんに やる, conj: godan}
  play it safe: {ja: 安全策を とる, reading: あんぜんさくを とる, conj: godan}
  play my trump card|play your trump card|play his trump card|play her trump card|play their trump card: {ja: 切り札を 出す, reading: きりふだを だす, conj: godan}
  play square: {ja: 正々堂々と 勝負する, reading: せいせいどうどうと しょうぶする, conj: suru}
  play tag: {ja: 鬼ごっこを する, reading: おにごっこを する, conj: suru}
  play the part of|play the role of: {ja: 役を 演じる, reading: やくを えんじる, conj: ichidan, particles: {obj: の}}
  play truant|play hooky|skip school: {ja: 学校を さぼる, reading: がっこうを さぼる, conj: godan}
  play two roles: {ja: 二役を こなす, reading: ふたやくを こなす, conj: godan}
  play up to|suck up to: {ja: ごまを する, conj: godan, particles: {obj: に}}
  play with:
    - {ja: いじる, conj: godan, particles: {obj: を}, when: {obj: hat|hair|button|ring|pencil|pen|phone|food|switch|tie|knife|key}}
    - {ja: もてあそぶ, conj: godan, particles: {obj: を}, when: {obj: feeling|emotion|heart|affection}}
  play with fire: {ja: 危ない 橋を 渡る, reading: あぶない はしを わたる, conj: godan}
  plead: {ja: 懇願する, reading: こんがんする, conj: suru, particles: {with: に, for: を}}
  plead for: {ja: 請い求める, reading: こいもとめる, conj: ichidan}
  plead the fifth: {ja: 黙秘権を 行使する, reading: もくひけんを こうしする, conj: suru}
  plead with: {ja: 懇願する, reading: こんがんする, conj: suru, particles: {obj: に, xcomp: <present>よう, advcl: <present>よう}}
  please: {ja: 喜ばせる, reading: よろこばせる, conj: ichidan}
  plod: {ja: とぼとぼ 歩く, reading: とぼとぼ あるく, conj: godan}
  plot:
    - {ja: グラフに 示す, reading: グラフに しめす, conj: godan, when: {in: graph|figure|chart}}
    - {ja: グラフに 示す, reading: グラフに しめす, conj: godan, when: {obj: data|point|result|value|curve}}
  plug in: {ja: コンセントに つなぐ, conj: godan}
  plummet: {ja: 急落する, reading: きゅうらくする, conj: suru}
  plunge: {ja: 急落する, reading: きゅうらくする, conj: suru, when: {nsubj: price|stock price|stock|share|dow|market|dollar|yen|rate|sale|profit|temperature}}
  plunge into:
    - {ja: 墜落する, reading: ついらくする, conj: suru, particles: {obj: に}, when: {nsubj: AIRCRAFT|plane|helicopter}}
    - {ja: 陥る, reading: おちいる, conj: godan, particles: {obj: に}, when: {obj: chaos|crisis|war|recession|despair|debt}}
  pocket: {ja: ポケットに 入れる, reading: ポケットに いれる, conj: ichidan}
  point: {ja: 指す, reading: さす, conj: godan, particles: {at: を, to: を}}
  point at: {ja: 指さす, reading: ゆびさす, conj: godan}
  point my finger at|point your finger at|point his finger at|point her finger at: {ja: 指さす, reading: ゆびさす, conj: godan}
  point out: {ja: 指摘する, reading: してきする, conj: suru}
  point to:
    - {ja: 示す, reading: しめす, conj: godan, state: yes, when: {nsubj: everything|evidence|alibi|fact|sign|result|data|study|research|clue}}
    - {ja: 示す, reading: しめす, conj: godan, state: yes, when: {obj: guilt|innocence|conclusion|need|possibility}}
    - {ja: 指さす, reading: ゆびさす, conj: godan}
  poison: {ja: 毒を 盛る, reading: どくを もる, conj: godan, particles: {obj: に}}
  poke my nose|poke your nose|poke his nose|poke her nose|poke our nose|poke their nose|stick my nose|stick your nose|stick his nose|stick her nose|stick our nose|stick their nose: {ja: 首を 突っ込む, reading: くびを つっこむ, conj: godan, particles: {into: に, in: に}}
  polish: {ja: 磨く, reading: みがく, conj: godan}
  polish off: {ja: 平らげる, reading: たいらげる, conj: ichidan}
  poll: {ja: 世論調査を する, reading: よろんちょうさを する, conj: suru, particles: {obj: に}}
  pollute: {ja: 汚染する, reading: おせんする, conj: suru}
  ponder: {ja: 熟考する, reading: じゅっこうする, conj: suru}
  pop:
    - {ja: 出す, reading: だす, conj: godan, when: {obj: head}}
    - {ja: 割る, reading: わる, conj: godan, when: {obj: balloon}}
    - {ja: はじける, conj: ichidan}
  pop in: {ja: ちょっと 立ち寄る, reading: ちょっと たちよる, conj: godan}
  pop the question: {ja: プロポーズする, conj: suru}
  pop up:
    - {ja: 突然 現れる, reading: とつぜん あらわれる, conj: ichidan, when: {obj: none}}
    - {ja: 突然 現れる, reading: とつぜん あらわれる, conj: ichidan}
  pore over: {ja: 熟読する, reading: じゅくどくする, conj: suru}
  pose:
    - {ja: もたらす, conj: godan, when: {obj: threat|problem|risk|danger}}
    - {ja: 提起する, reading: ていきする, conj: suru, when: {obj: any}}
    - {ja: 提起する, reading: ていきする, conj: suru, when: {passive: yes}}
    - {ja: ポーズを とる, conj: godan}
  position: {ja: 配置する, reading: はいちする, conj: suru}
  possess: {ja: 持つ, reading: もつ, conj: godan, state: yes}
  post:
    - {ja: 掲示する, reading: けいじする, conj: suru, particles: {in: に}, when: {obj: announcement|notice|sign|schedule|warning, "on": none}}
    - {ja: 投函する, reading: とうかんする, conj: suru, when: {nsubj: letter|postcard, passive: yes}}
    - {ja: 貼り出す, reading: はりだす, conj: godan, particles: {on: に}, when: {on: bulletin board|board|wall|door}}
    - {ja: 投函する, reading: とうかんする, conj: suru, when: {obj: letter}}
    - {ja: 投稿する, reading: とうこうする, conj: suru}
  postpone: {ja: 延期する, reading: えんきする, conj: suru}
  pot: {ja: 鉢に 植える, reading: ばちに うえる, conj: ichidan}
  pound:
    - {ja: どきどきする, conj: suru, when: {nsubj: heart|chest, obj: none}}
    - {ja: がんがんする, conj: suru, when: {nsubj: head, obj: none}}
    - {ja: たたく, conj: godan, particles: {on: を}}
  pound on: {ja: どんどん たたく, conj: godan, particles: {obj: を}, when: {obj: door|wall|table|desk|window}}
  pour:
    - {ja: 注ぐ, reading: そそぐ, conj: godan, particles: {into: に}, when: {obj: any}}
    - {ja: 激しく 降る, reading: はげしく ふる, conj: godan}
  pour out:
    - {ja: つぐ, conj: godan, when: {obj: tea|coffee|wine|beer|drink|sake}}
    - {ja: 打ち明ける, reading: うちあける, conj: ichidan, when: {obj: heart|trouble|feeling|soul}}
    - {ja: 捨てる, reading: すてる, conj: ichidan, when: {obj: any}}
    - {ja: どっと 出る, reading: どっと でる, conj: ichidan, when: {nsubj: PERSON|crowd}}
  pour out of: {ja: どっと 出てくる, reading: どっと でてくる, conj: kuru, particles: {obj: から}, when: {nsubj: crowd|people|student|audience|fan|child|passenger}}
  power: {ja: 動力を 供給する, reading: どうりょくを きょうきゅうする, conj: suru, particles: {obj: に}}
  practice: {ja: 練習する, reading: れんしゅうする, conj: suru, also: [practise]}
  practice what you preach|practice what i preach|practice what we preach: {ja: 言った ことを 実行する, reading: いった ことを じっこうする, conj: suru}
  praise: {ja: 褒める, reading: ほめる, conj: ichidan}
  prank: {ja: いたずらする, conj: suru, particles: {obj: に}}
  pray: {ja: 祈る, reading: いのる, conj: godan, particles: {for: を}}
  pray for: {ja: 祈る, reading: いのる, conj: godan}
  preach:
    - {ja: 説く, reading: とく, conj: godan, particles: {about: を}, when: {about: any}}
    - {ja: 説く, reading: とく, conj: godan, when: {obj: any}}
  precede:
    - {ja: 先んじる, reading: さきんじる, conj: ichidan, particles: {obj: に}, when: {obj: PERSON|NAMED}}
    - {ja: 先立つ, reading: さきだつ, conj: godan, particles: {obj: に}}
  predict: {ja: 予測する, reading: よそくする, conj: suru}
  predispose: {ja: かかりやすく する, conj: suru, when: {to: disease|illness|cancer}}
  prefer: {ja: 好む, reading: このむ, conj: godan, particles: {to: より}}
  prepare:
    - {ja: 調理する, reading: ちょうりする, conj: suru, when: {obj: pufferfish|fish|dish|meat}}
    - {ja: 準備する, reading: じゅんびする, conj: suru, particles: {for: のために}}
  prepare for: {ja: 準備を する, reading: じゅんびを する, conj: suru, particles: {obj: の}}
  prescribe:
    - {ja: 処方する, reading: しょほうする, conj: suru, when: {obj: medicine|drug|pill|antibiotic|medication|painkiller}}
    - {ja: 処方する, reading: しょほうする, conj: suru, when: {nsubj: doctor|physician}}
    - {ja: 指示する, reading: しじする, conj: suru, when: {nsubj: PERSON}}
    - {ja: 処方する, reading: しょほうする, conj: suru, when: {obj: "any|!rule|!law|!penalty"}}
    - {ja: 処方する, reading: しょほうする, conj: suru, when: {obj: medicine|drug|pill|antibiotic|medication|something}}
    - {ja: 処方する, reading: しょほうする, conj: suru, when: {nsubj: doctor|medicine}}
    - {ja: 処方する, reading: しょほうする, conj: suru, when: {role: acl}}
  present:
    - {ja: 上演する, reading: じょうえんする, conj: suru, when: {obj: play|opera|musical|drama}}
    - {ja: 提出する, reading: ていしゅつする, conj: suru, particles: {to: に}, when: {obj: petition|bill|budget}}
    - {ja: 発表する, reading: はっぴょうする, conj: suru, when: {obj: paper|result|finding|research|study|work|report}}
    - {ja: 紹介する, reading: しょうかいする, conj: suru, particles: {to: に}, when: {obj: PERSON, to: PERSON, with: none}}
    - {ja: 贈る, reading: おくる, conj: godan, particles: {to: に}, when: {obj: award|prize|medal|gift|bouquet|flower|trophy}}
    - {ja: 贈る, reading: おくる, conj: godan, particles: {obj: に, with: を}, when: {with: any}}
    - {ja: 提示する, reading: ていじする, conj: suru}
  present itself|present themselves:
    - {ja: 浮かぶ, reading: うかぶ, conj: godan, when: {nsubj: idea|thought|solution|answer|plan}}
    - {ja: 現れる, reading: あらわれる, conj: ichidan}
  present yourself|present himself|present herself|present myself: {ja: 出頭する, reading: しゅっとうする, conj: suru, particles: {at: に}, when: {at: office|court|station|police station}}
  preserve:
    - {ja: 保護する, reading: ほごする, conj: suru, when: {obj: rainforest|forest|nature|environment|wildlife}}
    - {ja: 保護する, reading: ほごする, conj: suru, when: {nsubj: rainforest|forest|nature|environment|wildlife}}
    - {ja: 保存する, reading: ほぞんする, conj: suru}
  preside: {ja: 議長を 務める, reading: ぎちょうを つとめる, conj: ichidan, particles: {over: の, at: の}}
  preside over: {ja: 主宰する, reading: しゅさいする, conj: suru}
  press:
    - {ja: 押す, reading: おす, conj: godan, particles: {for: は}, when: {obj: NUMBER|CODE|button|key}}
    - {ja: 迫る, reading: せまる, conj: godan, particles: {obj: に, xcomp: <present>ように}, when: {obj: PERSON, xcomp: V}}
    - {ja: 迫る, reading: せまる, conj: godan, particles: {obj: に, for: を}, when: {obj: PERSON, for: any}}
    - {ja: 問い詰める, reading: といつめる, conj: ichidan, when: {obj: PERSON|him|her|me, xcomp: none, for: none, to: none}}
    - {ja: 迫る, reading: せまる, conj: godan, particles: {obj: に, for: を}, when: {for: any}}
    - {ja: 押す, reading: おす, conj: godan}
  pressure: {ja: 圧力を かける, reading: あつりょくを かける, conj: ichidan, particles: {obj: に, xcomp: ように}}
  presume: {ja: 推定する, reading: すいていする, conj: suru}
  pretend: {ja: ふりを する, conj: suru}
  prevail:
    - {ja: 流行する, reading: りゅうこうする, conj: suru, state: yes, when: {nsubj: flu|disease|cold|epidemic|influenza|form|fashion}}
    - {ja: 勝つ, reading: かつ, conj: godan, when: {nsubj: strength|reason|force|common sense|virtue|love|team}}
    - {ja: 優勢, reading: ゆうせい, conj: na, when: {nsubj: idea|view|opinion|pessimism|optimism|belief}}
    - {ja: 勝つ, reading: かつ, conj: godan, particles: {over: に, against: に}, when: {nsubj: justice|truth|good|right}}
    - {ja: 広く 行われる, reading: ひろく おこなわれる, conj: ichidan, state: yes, when: {nsubj: custom|practice|habit}}
    - {ja: 勝つ, reading: かつ, conj: godan, particles: {over: に}, when: {over: any}}
    - {ja: 広まる, reading: ひろまる, conj: godan}
  prevail on|prevail upon: {ja: 説得する, reading: せっとくする, conj: suru, particles: {obj: を, xcomp: <present>ように, advcl: <present>ように}}
  prevail over|triumph over: {ja: 打ち勝つ, reading: うちかつ, conj: godan, particles: {obj: に}}
  prevent: {ja: 防ぐ, reading: ふせぐ, conj: godan}
  preview: {ja: 下見する, reading: したみする, conj: suru}
  prey: {ja: 捕食する, reading: ほしょくする, conj: suru, particles: {on: を, upon: を}}
  prey on: {ja: 餌食に する, reading: えじきに する, conj: suru}
  prick: {ja: ちくりと 刺す, reading: ちくりと さす, conj: godan}
  pride myself of|pride yourself of|pride himself of|pride herself of|pride ourselves of|pride themselves of: {ja: 誇りに する, reading: ほこりに する, conj: suru, state: yes}
  pride myself on|pride yourself on|pride himself on|pride herself on|pride ourselves on|pride themselves on: {ja: 自慢する, reading: じまんする, conj: suru, state: yes}
  print: {ja: 印刷する, reading: いんさつする, conj: suru}
  print out: {ja: 印刷する, reading: いんさつする, conj: suru}
  proceed: {ja: 進む, reading: すすむ, conj: godan, particles: {with: を}}
  proclaim: {ja: 宣言する, reading: せんげんする, conj: suru}
  procure: {ja: 調達する, reading: ちょうたつする, conj: suru}
  produce:
    - {ja: 作り出す, reading: つくりだす, conj: godan, when: {obj: light|heat|energy|electricity|sound|oxygen|hormone|power}}
    - {ja: 生む, reading: うむ, conj: godan, when: {obj: profit|scientist|artist|writer|leader}}
    - {ja: 取り出す, reading: とりだす, conj: godan, when: {obj: ticket|passport|gun|knife|card|wallet|key, nsubj: he|she|man|woman}}
    - {ja: 作る, reading: つくる, conj: godan, particles: {by: によって}, when: {passive: yes, by: any}}
    - {ja: 生み出す, reading: うみだす, conj: godan, when: {obj: design|pattern|effect|result|idea|work|masterpiece|genius|PERSON}}
    - {ja: 提示する, reading: ていじする, conj: suru, when: {obj: permit|ticket|passport|evidence|license}}
    - {ja: 作る, reading: つくる, conj: godan, when: {obj: movie|film|wine}}
    - {ja: 生産する, reading: せいさんする, conj: suru}
  profit: {ja: 利益を 得る, reading: りえきを える, conj: ichidan, particles: {from: から, by: で}}
  program: {ja: プログラムする, conj: suru}
  progress:
    - {ja: 進む, reading: すすむ, conj: godan, when: {nsubj: plan|work|project|construction|talk|negotiation|thing|investigation|study|preparation}}
    - {ja: 進行する, reading: しんこうする, conj: suru, when: {nsubj: disease|cancer|illness}}
  prohibit:
    - {ja: 禁じる, reading: きんじる, conj: ichidan, particles: {from: を}, when: {from: any, passive: yes}}
    - {ja: 禁止する, reading: きんしする, conj: suru}
  project: {ja: 映し出す, reading: うつしだす, conj: godan}
  prolong: {ja: 長引かせる, reading: ながびかせる, conj: ichidan}
  promise:
    - {ja: 前触れと なる, reading: まえぶれと なる, conj: godan, particles: {obj: の}, when: {nsubj: "any|!PERSON|!they|!ORGANISATION|!NAMED", obj: weather|rain|harvest|crop|day}}
    - {ja: 約束する, reading: やくそくする, conj: suru, particles: {obj: を}, when: {obj: anything|nothing|something|help|support|reward|money}}
    - {ja: 約束する, reading: やくそくする, conj: suru, particles: {xcomp: <nonpast>と, obj: に}, when: {xcomp: any}}
    - {ja: 約束する, reading: やくそくする, conj: suru, particles: {obj: に, xcomp: と}}
  promote:
    - {ja: 昇進させる, reading: しょうしんさせる, conj: ichidan, when: {obj: PERSON|him|her|me}}
    - {ja: 促進する, reading: そくしんする, conj: suru}
  prompt: {ja: 促す, reading: うながす, conj: godan, particles: {obj: に, xcomp: ように}, when: {kind: V|VEN|VING}}
  pronounce:
    - {ja: 断言する, reading: だんげんする, conj: suru, when: {ccomp: any}}
    - {ja: 発音する, reading: はつおんする, conj: suru}
  proofread: {ja: 校正する, reading: こうせいする, conj: suru}
  prop: {ja: 立てかける, reading: たてかける, conj: ichidan, particles: {against: に}, when: {obj: ladder|bicycle|bike|umbrella|board|stick|pole|ski|broom, against: any}}
  prop up: {ja: 支える, reading: ささえる, conj: ichidan}
  propel: {ja: 推進する, reading: すいしんする, conj: suru}
  propose:
    - {ja: プロポーズする, conj: suru, particles: {to: に}, when: {to: PERSON, obj: none, ccomp: none, xcomp: none}}
    - {ja: プロポーズする, conj: suru, when: {to: her|him|me, obj: none}}
    - {ja: 提案する, reading: ていあんする, conj: suru}
  prospect: {ja: 探査する, reading: たんさする, conj: suru}
  protect: {ja: 守る, reading: まもる, conj: godan}
  protest: {ja: 抗議する, reading: こうぎする, conj: suru, particles: {obj: に, against: に}}
  protest against: {ja: 抗議する, reading: こうぎする, conj: suru, particles: {obj: に}}
  prove:
    - {ja: 分かる, reading: わかる, conj: godan, particles: {xcomp: <quoted>と}, when: {xcomp: ADJ, obj: none}}
    - {ja: 証明する, reading: しょうめいする, conj: suru}
  prove a failure: {ja: 失敗だと 分かる, reading: しっぱいだと わかる, conj: godan}
  prove a success: {ja: 成功だと 分かる, reading: せいこうだと わかる, conj: godan}
  prove myself|prove yourself|prove himself|prove herself|prove ourselves|prove themselves: {ja: 実力を 示す, reading: じつりょくを しめす, conj: godan}
  provide:
    - {ja: 与える, reading: あたえる, conj: ichidan, particles: {obj: に, with: を}, when: {nsubj: ANIMAL, with: any}}
    - {ja: 与える, reading: あたえる, conj: ichidan, particles: {obj: に, with: を}, when: {obj: PERSON, with: opportunity|chance|food|clothing|clothes|shelter|education|money|job|hope}}
    - {ja: 支給する, reading: しきゅうする, conj: suru, when: {obj: pension|allowance|uniform|benefit}}
    - {ja: 供給する, reading: きょうきゅうする, conj: suru, particles: {for: に}, when: {obj: milk|electricity|power|energy|water|oxygen|fuel|gas}}
    - {ja: 提供する, reading: ていきょうする, conj: suru, particles: {obj: に, with: を}, when: {obj: PERSON, with: any}}
    - {ja: 提供する, reading: ていきょうする, conj: suru}
  provide against: {ja: 備える, reading: そなえる, conj: ichidan, particles: {obj: に}}
  provide for:
    - {ja: 備える, reading: そなえる, conj: ichidan, particles: {obj: に}, when: {obj: event|day|rainy day|emergency|accident|winter|retirement|contingency|worst}}
    - {ja: 備える, reading: そなえる, conj: ichidan, particles: {obj: に}, when: {obj: future|emergency|age|old age|retirement|disaster}}
    - {ja: 養う, reading: やしなう, conj: godan}
  provoke:
    - {ja: 怒らせる, reading: おこらせる, conj: ichidan, when: {obj: ANIMAL|him|her|me|it|them}}
    - {ja: 挑発する, reading: ちょうはつする, conj: suru, when: {obj: PERSON|ANIMAL}}
    - {ja: 引き起こす, reading: ひきおこす, conj: godan}
  prune: {ja: 剪定する, reading: せんていする, conj: suru}
  pry: {ja: 詮索する, reading: せんさくする, conj: suru, particles: {into: を}}
  pry into: {ja: 詮索する, reading: せんさくする, conj: suru}
  publish: {ja: 出版する, reading: しゅっぱんする, conj: suru}
  pull:
    - {ja: 抜く, reading: ぬく, conj: godan, when: {obj: weed|tooth|plug|cork}}
    - {ja: 引っ張る, reading: ひっぱる, conj: godan, when: {obj: sleeve|hair|rope|ear|tail}}
    - {ja: 引く, reading: ひく, conj: godan}
  pull an all nighter: {ja: 徹夜する, reading: てつやする, conj: suru}
  pull down:
    - {ja: 下ろす, reading: おろす, conj: godan, when: {obj: blind|shade|curtain|shutter|pants|lever|zipper|flag}}
    - {ja: 取り壊す, reading: とりこわす, conj: godan}
  pull into: {ja: 入る, reading: はいる, conj: godan, particles: {obj: に}, when: {obj: station|parking lot|garage|driveway}}
  pull my leg|pull your leg|pull his leg|pull her leg|pull our leg|pull their leg: {ja: からかう, conj: godan}
  pull my weight|pull your weight|pull his weight|pull her weight|pull our weight|pull their weight: {ja: 自分の 役割を 果たす, reading: じぶんの やくわりを はたす, conj: godan}
  pull myself together|pull yourself together|pull himself together|pull herself together|pull ourselves together|pull themselves together: {ja: しっかりする, conj: suru}
  pull off: {ja: やってのける, conj: ichidan}
  pull on: {ja: 引っ張る, reading: ひっぱる, conj: godan, particles: {obj: を}, when: {obj: coat|sleeve|rope|string|hair|arm|handle|cord}}
  pull out:
    - {ja: 発車する, reading: はっしゃする, conj: suru, when: {obj: none, nsubj: train|bus|car}}
    - {ja: 引き抜く, reading: ひきぬく, conj: godan}
  pull over: {ja: 車を 寄せる, reading: くるまを よせる, conj: ichidan}
  pull strings|pull the strings: {ja: 裏で 糸を 引く, reading: うらで いとを ひく, conj: godan}
  pull through: {ja: 切り抜ける, reading: きりぬける, conj: ichidan}
  pull together: {ja: 力を 合わせる, reading: ちからを あわせる, conj: ichidan}
  pull up: {ja: 止まる, reading: とまる, conj: godan}
  pulse: {ja: 脈打つ, reading: みゃくうつ, conj: godan}
  pummel: {ja: 打ちのめす, reading: うちのめす, conj: godan}
  pump: {ja: くみ上げる, reading: くみあげる, conj: ichidan}
  pun: {ja: だじゃれを 言う, reading: だじゃれを いう, conj: godan}
  punch:
    - {ja: 打つ, reading: うつ, conj: godan, when: {obj: key|button|number}}
    - {ja: 開ける, reading: あける, conj: ichidan, when: {obj: hole}}
  punch in:
    - {ja: タイムカードを 押す, reading: タイムカードを おす, conj: godan, when: {obj: none}}
    - {ja: 入力する, reading: にゅうりょくする, conj: suru}
  puncture: {ja: 穴を 開ける, reading: あなを あける, conj: ichidan, particles: {obj: に}}
  punish: {ja: 罰する, reading: ばっする, conj: suru, particles: {for: で}}
  purchase: {ja: 購入する, reading: こうにゅうする, conj: suru}
  purge: {ja: 消去する, reading: しょうきょする, conj: suru, when: {obj: data|file|record|cache}}
  purr: {ja: 喉を 鳴らす, reading: のどを ならす, conj: godan}
  pursue:
    - {ja: 追跡する, reading: ついせきする, conj: suru, when: {obj: PERSON|ANIMAL|car|ship|enemy}}
    - {ja: 目指す, reading: めざす, conj: godan, when: {obj: career|degree}}
    - {ja: 追求する, reading: ついきゅうする, conj: suru}
  push:
    - {ja: 迫る, reading: せまる, conj: godan, particles: {obj: に, for: を}, when: {obj: PERSON, for: answer|decision|payment|reply|explanation}}
    - {ja: 推し進める, reading: おしすすめる, conj: ichidan, when: {obj: plan|project|reform|policy|idea}}
    - {ja: 押す, reading: おす, conj: godan}
  push around: {ja: こき使う, reading: こきつかう, conj: godan}
  push aside: {ja: 押しのける, reading: おしのける, conj: ichidan}
  push my luck|push your luck|push his luck|push her luck|push our luck|push their luck: {ja: 調子に 乗る, reading: ちょうしに のる, conj: godan}
  push my way|push his way|push her way|push their way|push our way: {ja: 押し分けて 進む, reading: おしわけて すすむ, conj: godan, particles: {through: を}}
  push open: {ja: 押し開ける, reading: おしあける, conj: ichidan}
  push the panic button|hit the panic button|press the panic button: {ja: 慌てふためく, reading: あわてふためく, conj: godan}
  push yourself|push myself|push himself|push herself|work yourself too hard: {ja: 無理を する, reading: むりを する, conj: suru, when: {obj: none}}
  put:
    - {ja: 立てかける, reading: たてかける, conj: ichidan, particles: {against: に}, when: {obj: ladder|bicycle|bike|umbrella|board|stick|pole|ski|broom, against: any}}
    - {ja: 書き留める, reading: かきとめる, conj: ichidan, particles: {on: に}, when: {obj: thought|idea|feeling, on: paper}}
    - {ja: つける, conj: ichidan, particles: {on: に}, when: {on: account|tab, obj: it|this|that|everything|drink|meal}}
    - {ja: かける, conj: ichidan, particles: {on: に}, when: {obj: hope, on: any}}
    - {ja: つぎ込む, reading: つぎこむ, conj: godan, particles: {in: に, into: に}, when: {obj: fortune|savings|saving}}
    - {ja: さらす, conj: godan, particles: {in: に}, when: {in: danger|jeopardy|peril}}
    - {ja: さらす, conj: godan, particles: {at: に}, when: {at: risk}}
    - {ja: 言う, reading: いう, conj: godan, when: {obj: it, adverb: simply|briefly|bluntly|mildly|plainly|differently|clearly|frankly|another way|how}}
    - {ja: 塗る, reading: ぬる, conj: godan, particles: {"on": に}, when: {obj: butter|jam|cream|ointment|lotion|sunscreen|paint|oil|medicine|lipstick|glue, "on": any}}
    - {ja: かける, conj: ichidan, particles: {"on": に}, when: {obj: pressure|blanket|cover|tax|spell|curse|strain|stress|cloth, "on": any}}
    - {ja: 回す, reading: まわす, conj: godan, particles: {around: に}, when: {obj: arm, around: any}}
    - {ja: する, conj: suru, when: {obj: question, to: any}}
    - {ja: 書く, reading: かく, conj: godan, particles: {"on": に}, when: {obj: name|address|signature|date, "on": any}}
    - {ja: つける, conj: ichidan, particles: {"on": に}, when: {obj: price|mark|collar|ribbon|tag|lock, "on": any}}
    - {ja: 当てる, reading: あてる, conj: ichidan, when: {obj: hand|ear|finger, to: any}}
    - {ja: 出す, reading: だす, conj: godan, particles: {out of: から}, when: {obj: hand|head|arm|face, out of: any}}
    - {ja: かける, conj: ichidan, particles: {"on": に}, when: {obj: foot, "on": brake|accelerator|pedal|step}}
    - {ja: 訳す, reading: やくす, conj: godan, particles: {into: に}, when: {into: LANGUAGE}}
    - {ja: 出す, reading: だす, conj: godan, particles: {in: に}, when: {obj: advertisement|ad}}
    - {ja: かける, conj: ichidan, particles: {on: に}, when: {obj: salt|pepper|sauce|sugar|ketchup, on: any}}
    - {ja: 注ぐ, reading: そそぐ, conj: godan, particles: {into: に}, when: {obj: effort|energy|time|heart, into: any}}
    - {ja: 貼る, reading: はる, conj: godan, particles: {on: に}, when: {obj: stamp|sticker|label|poster}}
    - {ja: 入れる, reading: いれる, conj: ichidan, particles: {in: に, into: に}, when: {in: any}}
    - {ja: 入れる, reading: いれる, conj: ichidan, particles: {into: に}, when: {into: any}}
    - {ja: 置く, reading: おく, conj: godan, particles: {on: に, in: に, at: に}}
  put a stop to: {ja: やめさせる, conj: ichidan}
  put a strain on: {ja: 負担を かける, reading: ふたんを かける, conj: ichidan, particles: {obj: に}}
  put across: {ja: うまく 伝える, reading: うまく つたえる, conj: ichidan}
  put an end to: {ja: 終わらせる, reading: おわらせる, conj: ichidan}
  put aside:
    - {ja: 貯める, reading: ためる, conj: ichidan, when: {obj: yen|dollar}}
    - {ja: 脇に 置く, reading: わきに おく, conj: godan, when: {obj: book|newspaper|work|pen|magazine|paper}}
    - {ja: 貯める, reading: ためる, conj: ichidan, when: {obj: money|PRICE}}
    - {ja: 取っておく, reading: とっておく, conj: godan, when: {obj: any}}
    - {ja: 取っておく, reading: とっておく, conj: godan}
  put away:
    - {ja: 貯める, reading: ためる, conj: ichidan, when: {obj: money|PRICE|deal}}
    - {ja: 片付ける, reading: かたづける, conj: ichidan}
  put back: {ja: 戻す, reading: もどす, conj: godan, particles: {in: に, "on": に, into: に}}
  put down:
    - {ja: 書き留める, reading: かきとめる, conj: ichidan, particles: {on: に}, when: {obj: thought|idea|feeling, on: paper}}
    - {ja: 下ろす, reading: おろす, conj: godan, when: {obj: burden|luggage|baggage|load|suitcase|box|baby|backpack|blind}}
    - {ja: 置く, reading: おく, conj: godan, particles: {on: に}, when: {on: table|desk|floor|ground|shelf}}
    - {ja: 着陸する, reading: ちゃくりくする, conj: suru, particles: {at: に}, when: {nsubj: plane|helicopter|airplane}}
    - {ja: 鎮圧する, reading: ちんあつする, conj: suru, when: {obj: riot|rebellion|revolt|uprising}}
    - {ja: 鎮圧する, reading: ちんあつする, conj: suru, when: {passive: yes, nsubj: riot|rebellion|revolt|uprising}}
    - {ja: 置く, reading: おく, conj: godan, when: {obj: pen|pencil|phone|receiver|book|gun|weapon|knife|fork|racket|cup|glass|bag|chopstick}}
    - {ja: けなす, conj: godan, when: {obj: PERSON, as: none, for: none, at: none}}
    - {ja: 敷く, reading: しく, conj: godan, when: {obj: rug|carpet|mat}}
    - {ja: 書き留める, reading: かきとめる, conj: ichidan, when: {obj: name|address|number}}
    - {ja: 下に 置く, reading: したに おく, conj: godan}
  put emphasis on|lay emphasis on: {ja: 重点を 置く, reading: じゅうてんを おく, conj: godan, particles: {obj: に}}
  put forth: {ja: 提示する, reading: ていじする, conj: suru}
  put forward:
    - {ja: 出す, reading: だす, conj: godan, when: {obj: proposal|suggestion|plan|idea|theory|argument|opinion}}
    - {ja: 提案する, reading: ていあんする, conj: suru}
  put great emphasis|lay great emphasis|place great emphasis: {ja: 大いに 重点を 置く, reading: おおいに じゅうてんを おく, conj: godan, particles: {on: に}}
  put in a good word for: {ja: 口添えする, reading: くちぞえする, conj: suru, particles: {obj: のために}}
  put in a word|put in a good word: {ja: 口添えする, reading: くちぞえする, conj: suru}
  put in for: {ja: 申請する, reading: しんせいする, conj: suru}
  put into action: {ja: 実行に 移す, reading: じっこうに うつす, conj: godan}
  put into effect: {ja: 実施する, reading: じっしする, conj: suru}
  put into practice: {ja: 実行に 移す, reading: じっこうに うつす, conj: godan}
  put into words: {ja: 言葉に する, reading: ことばに する, conj: suru}
  put it that way|put it like that: {ja: そういう 言い方を する, reading: そういう いいかたを する, conj: suru}
  put my arms around|put your arms around|put his arms around|put her arms around|put our arms around|put their arms around|put my arm around|put your arm around|put his arm around|put her arm around|put our arm around|put their arm around: {ja: 腕を 回す, reading: うでを まわす, conj: godan, particles: {obj: に}}
  put my back up|put your back up|put his back up|put her back up|put our back up|put their back up: {ja: 怒らせる, reading: おこらせる, conj: ichidan}
  put my finger on|put your finger on|put his finger on|put her finger on|put our finger on|put their finger on: {ja: はっきり 指摘する, reading: はっきり してきする, conj: suru}
  put my foot down|put your foot down|put his foot down|put her foot down|put our foot down|put their foot down: {ja: 断固と した 態度を とる, reading: だんこと した たいどを とる, conj: godan}
  put my foot in my mouth|put your foot in your mouth|put his foot in his mouth|put her foot in her mouth|put our foot in our mouth|put their foot in their mouth: {ja: 失言する, reading: しつげんする, conj: suru}
  put my heart into|put your heart into|put his heart into|put her heart into|put our heart into|put their heart into: {ja: 打ち込む, reading: うちこむ, conj: godan, particles: {obj: に}}
  put my mind to|put your mind to|put his mind to|put her mind to|put our mind to|put their mind to: {ja: 専念する, reading: せんねんする, conj: suru, particles: {obj: に}}
  put myself in your place: {ja: 私の 立場に なる, reading: わたしの たちばに なる, conj: godan, when: {mood: request}}
  put off:
    - {ja: 脱ぐ, reading: ぬぐ, conj: godan, when: {obj: coat|clothes|shoe|hat|jacket}}
    - {ja: 先延ばしに する, reading: さきのばしに する, conj: suru, particles: {xcomp: <present>のを, advcl: <present>のを}, when: {xcomp: VING}}
    - {ja: 延期する, reading: えんきする, conj: suru}
  put on:
    - {ja: つける, conj: ichidan, when: {obj: air conditioning|air conditioner|heating|fan|headlight}}
    - {ja: 増える, reading: ふえる, conj: ichidan, particles: {obj: が}, when: {obj: kilogram|kilo|pound}}
    - {ja: つける, conj: ichidan, when: {obj: lipstick|brake|cream|sunscreen|seat belt}}
    - {ja: 上演する, reading: じょうえんする, conj: suru, when: {obj: play|concert}}
    - {ja: 締める, reading: しめる, conj: ichidan, when: {obj: tie|belt|necktie}}
    - {ja: 履く, reading: はく, conj: godan, when: {obj: shoe|boot|sock|pants|trousers|jeans|skirt|slipper|sneaker|sandal}}
    - {ja: かぶる, conj: godan, when: {obj: hat|cap|helmet|wig}}
    - {ja: かける, conj: ichidan, when: {obj: glasses|glass|sunglasses|spectacles|music|record}}
    - {ja: つける, conj: ichidan, when: {obj: watch|ring|necklace|earring|mask|perfume|glove|badge|ribbon|light|lamp|tv|television|radio|heater|makeup}}
    - {ja: 着る, reading: きる, conj: ichidan}
  put on a lot of weight|gain a lot of weight: {ja: ずいぶん 太る, reading: ずいぶん ふとる, conj: godan}
  put on a show of: {ja: ふりを する, conj: suru, particles: {obj: の}}
  put on airs: {ja: 気取る, reading: きどる, conj: godan}
  put on an act: {ja: 芝居を する, reading: しばいを する, conj: suru}
  put on an air of: {ja: 装う, reading: よそおう, conj: godan}
  put on makeup: {ja: 化粧を する, reading: けしょうを する, conj: suru}
  put on weight: {ja: 太る, reading: ふとる, conj: godan, also: [gain weight]}
  put out:
    - {ja: 消す, reading: けす, conj: godan, when: {passive: yes, nsubj: fire|light|candle|flame|blaze}}
    - {ja: 出版する, reading: しゅっぱんする, conj: suru, when: {obj: magazine|book|edition|album}}
    - {ja: 消す, reading: けす, conj: godan, when: {obj: lamp|heater|candle|cigarette|light|fire}}
    - {ja: 出す, reading: だす, conj: godan}
  put pressure on: {ja: 圧力を かける, reading: あつりょくを かける, conj: ichidan, particles: {obj: に}}
  put stress on|lay stress on|place emphasis on: {ja: 強調する, reading: きょうちょうする, conj: suru}
  put the blame on|lay the blame on: {ja: せいに する, conj: suru, particles: {obj: の}}
  put the blame upon: {ja: 責任を 負わせる, reading: せきにんを おわせる, conj: ichidan, particles: {obj: に}}
  put the cart before the horse: {ja: 本末を 転倒する, reading: ほんまつを てんとうする, conj: suru}
  put through: {ja: つなぐ, conj: godan, particles: {to: に}}
  put to death: {ja: 処刑する, reading: しょけいする, conj: suru}
  put to good use: {ja: 有効に 使う, reading: ゆうこうに つかう, conj: godan}
  put to the test: {ja: 試す, reading: ためす, conj: godan}
  put to use: {ja: 利用する, reading: りようする, conj: suru}
  put together:
    - {ja: 組み立てる, reading: くみたてる, conj: ichidan, when: {obj: it|them|piece|bookcase|shelf|kit|engine|toy}}
    - {ja: まとめる, conj: ichidan, when: {obj: plan|report|idea|thought|proposal|list|team|document}}
    - {ja: 組み立てる, reading: くみたてる, conj: ichidan, when: {obj: puzzle|model|machine|furniture|part}}
    - {ja: 組み立てる, reading: くみたてる, conj: ichidan}
  put two and two together: {ja: 考え合わせて 察する, reading: かんがえあわせて さっする, conj: suru}
  put up:
    - {ja: 貼る, reading: はる, conj: godan, when: {obj: poster|notice|picture|wallpaper}}
    - {ja: 建てる, reading: たてる, conj: ichidan, when: {obj: building|house|statue|monument|wall|tower}}
    - {ja: 差す, reading: さす, conj: godan, when: {obj: umbrella}}
    - {ja: 設置する, reading: せっちする, conj: suru, when: {obj: light|spotlight|antenna|shelf|fence|sign}}
    - {ja: 挙げる, reading: あげる, conj: ichidan, when: {obj: hand}}
    - {ja: 泊める, reading: とめる, conj: ichidan, when: {obj: PERSON|me|you|him|her|us}}
    - {ja: 張る, reading: はる, conj: godan, when: {obj: tent}}
    - {ja: 掲げる, reading: かかげる, conj: ichidan, when: {obj: any}}
    - {ja: 泊まる, reading: とまる, conj: godan, particles: {at: に}}
  put up a fight: {ja: 抵抗する, reading: ていこうする, conj: suru}
  put up with: {ja: 我慢する, reading: がまんする, conj: suru, particles: {obj: に}}
  put your best foot forward|put my best foot forward|put his best foot forward|put her best foot forward|put our best foot forward: {ja: 全力を 尽くす, reading: ぜんりょくを つくす, conj: godan}
  put yourself in her place: {ja: 彼女の 立場に なる, reading: かのじょの たちばに なる, conj: godan}
  put yourself in her position: {ja: 彼女の 立場に なる, reading: かのじょの たちばに なる, conj: godan}
  put yourself in her shoes: {ja: 彼女の 立場に なる, reading: かのじょの たちばに なる, conj: godan}
  put yourself in his place: {ja: 彼の 立場に なる, reading: かれの たちばに なる, conj: godan}
  put yourself in his position: {ja: 彼の 立場に なる, reading: かれの たちばに なる, conj: godan}
  put yourself in his shoes: {ja: 彼の 立場に なる, reading: かれの たちばに なる, conj: godan}
  put yourself in my place: {ja: 私の 立場に なる, reading: わたしの たちばに なる, conj: godan, when: {mood: request}}
  put yourself in my position: {ja: 私の 立場に なる, reading: わたしの たちばに なる, conj: godan, when: {mood: request}}
  put yourself in my shoes: {ja: 私の 立場に なる, reading: わたしの たちばに なる, conj: godan, when: {mood: request}}
  puzzle: {ja: 困惑させる, reading: こんわくさせる, conj: ichidan}
  quarrel: {ja: 喧嘩する, reading: けんかする, conj: suru, particles: {with: と}}
  quell: {ja: 鎮める, reading: しずめる, conj: ichidan}
  quench:
    - {ja: 癒やす, reading: いやす, conj: godan, when: {obj: thirst}}
    - {ja: 消す, reading: けす, conj: godan}
  query: {ja: 問い合わせる, reading: といあわせる, conj: ichidan}
  quest: {ja: 探し求める, reading: さがしもとめる, conj: ichidan, particles: {for: を}}
  question:
    - {ja: 疑問に 思う, reading: ぎもんに おもう, conj: godan, when: {ccomp: any}}
    - {ja: 疑問視する, reading: ぎもんしする, conj: suru, when: {obj: ability|honesty|value|decision|motive|truth}}
    - {ja: 質問する, reading: しつもんする, conj: suru, particles: {obj: に}}
  queue: {ja: 列に 並ぶ, reading: れつに ならぶ, conj: godan}
  quibble: {ja: へりくつを 言う, reading: へりくつを いう, conj: godan}
  quicken:
    - {ja: 速まる, reading: はやまる, conj: godan, when: {obj: none, passive: no}}
    - {ja: 速める, reading: はやめる, conj: ichidan}
  quiet: {ja: 静める, reading: しずめる, conj: ichidan, when: {obj: any}}
  quiet down:
    - {ja: 静かに する, reading: しずかに する, conj: suru, when: {mood: request}}
    - {ja: 静かに なる, reading: しずかに なる, conj: godan}
  quieten: {ja: 静まる, reading: しずまる, conj: godan}
  quieten down: {ja: 静まる, reading: しずまる, conj: godan}
  quit:
    - {ja: やめる, conj: ichidan, when: {xcomp: any}}
    - {ja: 辞める, reading: やめる, conj: ichidan, when: {obj: job|school|company|club|work}}
    - {ja: やめる, conj: ichidan}
  quiz: {ja: 質問する, reading: しつもんする, conj: suru, particles: {obj: に}}
  quote: {ja: 引用する, reading: いんようする, conj: suru}
