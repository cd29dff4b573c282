# Phrasal verbs built on the commonest verbs. The Japanese is model-written.
verbs:
  # Phrasal verbs: get, go, come
  get up: {ja: 起きる, reading: おきる, conj: ichidan}
  get back:
    - {ja: 取り戻す, reading: とりもどす, conj: godan, when: {obj: any}}
    - {ja: 戻る, reading: もどる, conj: godan}
  get back to:
    - {ja: 戻る, reading: もどる, conj: godan, particles: {obj: に}, when: {obj: PLACE|work}}
    - {ja: 折り返し 連絡する, reading: おりかえし れんらくする, conj: suru, particles: {obj: に}}
  get on: {ja: 乗る, reading: のる, conj: godan, particles: {obj: に}}
  get off: {ja: 降りる, reading: おりる, conj: ichidan}
  get in:
    - {ja: 乗る, reading: のる, conj: godan, particles: {obj: に}, when: {obj: TRANSPORT}}
    - {ja: 到着する, reading: とうちゃくする, conj: suru, when: {nsubj: TRANSPORT}}
    - {ja: 入る, reading: はいる, conj: godan, particles: {obj: に}}
  get into:
    - {ja: 乗る, reading: のる, conj: godan, particles: {obj: に}, when: {obj: TRANSPORT}}
    - {ja: 巻き込まれる, reading: まきこまれる, conj: ichidan, particles: {obj: に}, when: {obj: trouble|fight|accident}}
    - {ja: 入る, reading: はいる, conj: godan, particles: {obj: に}}
  get out: {ja: 出る, reading: でる, conj: ichidan}
  get out of:
    - {ja: 降りる, reading: おりる, conj: ichidan, when: {obj: TRANSPORT}}
    - {ja: 出る, reading: でる, conj: ichidan, particles: {obj: から}}
  get to: {ja: 着く, reading: つく, conj: godan, particles: {obj: に}}
  get home: {ja: 帰宅する, reading: きたくする, conj: suru}
  get along: {ja: 仲良く する, reading: なかよく する, conj: suru}
  get over:
    - {ja: 治る, reading: なおる, conj: godan, particles: {obj: が}, when: {obj: cold|flu|illness|disease|cough|fever}}
    - {ja: 乗り越える, reading: のりこえる, conj: ichidan}
  get through:
    - {ja: やり終える, reading: やりおえる, conj: ichidan, when: {obj: any}}
    - {ja: 通じる, reading: つうじる, conj: ichidan}
  get away: {ja: 逃げる, reading: にげる, conj: ichidan}
  get down: {ja: 降りる, reading: おりる, conj: ichidan}
  get around: {ja: 移動する, reading: いどうする, conj: suru}
  get by: {ja: 何とか やっていく, reading: なんとか やっていく, conj: iku}
  get together: {ja: 集まる, reading: あつまる, conj: godan}
  get rid of:
    - {ja: 治す, reading: なおす, conj: godan, when: {obj: cold|cough|headache|flu|fever|pain|hiccup}}
    - {ja: 直す, reading: なおす, conj: godan, when: {obj: habit}}
    - {ja: 追い払う, reading: おいはらう, conj: godan, when: {obj: PERSON|ANIMAL}}
    - {ja: 処分する, reading: しょぶんする, conj: suru}
  get used to: {ja: 慣れる, reading: なれる, conj: ichidan, particles: {obj: に}, also: [get accustomed to]}
  get in touch: {ja: 連絡を 取る, reading: れんらくを とる, conj: godan}
  get married: {ja: 結婚する, reading: けっこんする, conj: suru, particles: {to: と}}
  get angry: {ja: 怒る, reading: おこる, conj: godan, particles: {with: に, at: に}, also: [get mad]}
  get lost: {ja: 道に 迷う, reading: みちに まよう, conj: godan}
  get ready: {ja: 準備する, reading: じゅんびする, conj: suru, particles: {for: のために}}
  get dressed: {ja: 服を 着る, reading: ふくを きる, conj: ichidan}
  get tired:
    - {ja: 飽きる, reading: あきる, conj: ichidan, particles: {of: に}, when: {of: any}}
    - {ja: 疲れる, reading: つかれる, conj: ichidan}
  get sick: {ja: 病気に なる, reading: びょうきに なる, conj: godan}
  get well: {ja: 元気に なる, reading: げんきに なる, conj: godan}
  get better: {ja: よく なる, conj: godan}
  get worse: {ja: 悪化する, reading: あっかする, conj: suru}
  get wet: {ja: ぬれる, conj: ichidan}
  get hurt: {ja: けがを する, conj: suru}
  get drunk: {ja: 酔う, reading: よう, conj: godan}
  get old: {ja: 年を 取る, reading: としを とる, conj: godan, also: [grow old]}
  get to know: {ja: 知り合う, reading: しりあう, conj: godan, particles: {obj: と}}
  go out:
    - {ja: 消える, reading: きえる, conj: ichidan, when: {nsubj: light|fire|candle}}
    - {ja: 出かける, reading: でかける, conj: ichidan, particles: {for: に}}
  go out of: {ja: 出る, reading: でる, conj: ichidan, particles: {obj: から}}
  go back: {ja: 戻る, reading: もどる, conj: godan}
  go home: {ja: 家に 帰る, reading: いえに かえる, conj: godan}
  go on:
    - {ja: 行く, reading: いく, conj: iku, particles: {obj: に}, when: {obj: any}}
    - {ja: 続く, reading: つづく, conj: godan}
  go in:
    - {ja: 行く, reading: いく, conj: iku, particles: {obj: に}, when: {obj: WHEN}}
    - {ja: 入る, reading: はいる, conj: godan, particles: {obj: に}}
  go into: {ja: 入る, reading: はいる, conj: godan, particles: {obj: に}}
  go away: {ja: 立ち去る, reading: たちさる, conj: godan}
  go up: {ja: 上がる, reading: あがる, conj: godan}
  go down:
    - {ja: 下りる, reading: おりる, conj: ichidan, when: {obj: any}}
    - {ja: 沈む, reading: しずむ, conj: godan, when: {nsubj: sun|ship}}
    - {ja: 下がる, reading: さがる, conj: godan}
  go off:
    - {ja: 鳴る, reading: なる, conj: godan, when: {nsubj: alarm|clock|alarm clock}}
    - {ja: 爆発する, reading: ばくはつする, conj: suru, when: {nsubj: bomb}}
    - {ja: 消える, reading: きえる, conj: ichidan, when: {nsubj: light}}
    - {ja: 立ち去る, reading: たちさる, conj: godan}
  go through:
    - {ja: 通る, reading: とおる, conj: godan, when: {obj: PLACE}}
    - {ja: 経験する, reading: けいけんする, conj: suru}
  go over: {ja: 見直す, reading: みなおす, conj: godan}
  go around: {ja: 回る, reading: まわる, conj: godan}
  go ahead: {ja: 進める, reading: すすめる, conj: ichidan, particles: {with: を}}
  go along with: {ja: 賛成する, reading: さんせいする, conj: suru, particles: {obj: に}}
  go without: {ja: 我慢する, reading: がまんする, conj: suru}
  go wrong: {ja: おかしく なる, conj: godan}
  go bad: {ja: 腐る, reading: くさる, conj: godan}
  go well: {ja: うまく いく, conj: iku}
  go to bed: {ja: 寝る, reading: ねる, conj: ichidan}
  go to sleep: {ja: 眠る, reading: ねむる, conj: godan}
  go to work: {ja: 仕事に 行く, reading: しごとに いく, conj: iku}
  go shopping: {ja: 買い物に 行く, reading: かいものに いく, conj: iku}
  go swimming: {ja: 泳ぎに 行く, reading: およぎに いく, conj: iku, also: [go for a swim]}
  go fishing: {ja: 釣りに 行く, reading: つりに いく, conj: iku}
  go skiing: {ja: スキーに 行く, reading: スキーに いく, conj: iku}
  go camping: {ja: キャンプに 行く, reading: キャンプに いく, conj: iku}
  go hiking: {ja: ハイキングに 行く, reading: ハイキングに いく, conj: iku}
  go sightseeing: {ja: 観光に 行く, reading: かんこうに いく, conj: iku}
  go abroad: {ja: 海外に 行く, reading: かいがいに いく, conj: iku}
  go for a walk: {ja: 散歩に 行く, reading: さんぽに いく, conj: iku}
  go bankrupt: {ja: 倒産する, reading: とうさんする, conj: suru}
  come back: {ja: 戻ってくる, reading: もどってくる, conj: kuru}
  come home: {ja: 帰ってくる, reading: かえってくる, conj: kuru}
  come in:
    - {ja: 来る, reading: くる, conj: kuru, particles: {obj: に}, when: {obj: WHEN}}
    - {ja: 入る, reading: はいる, conj: godan, particles: {obj: に}}
  come into: {ja: 入ってくる, reading: はいってくる, conj: kuru, particles: {obj: に}}
  come out:
    - {ja: 出版される, reading: しゅっぱんされる, conj: ichidan, when: {nsubj: book|magazine}}
    - {ja: 咲く, reading: さく, conj: godan, when: {nsubj: flower|blossom}}
    - {ja: 出てくる, reading: でてくる, conj: kuru, particles: {of: から}}
  come up:
    - {ja: 持ち上がる, reading: もちあがる, conj: godan, when: {nsubj: problem|question|issue|something}}
    - {ja: 上がってくる, reading: あがってくる, conj: kuru}
  come up with: {ja: 思いつく, reading: おもいつく, conj: godan}
  come down: {ja: 降りてくる, reading: おりてくる, conj: kuru}
  come down with: {ja: かかる, conj: godan, particles: {obj: に}}
  come over: {ja: やってくる, conj: kuru}
  come by:
    - {ja: 来る, reading: くる, conj: kuru, particles: {obj: で}, when: {obj: TRANSPORT}}
    - {ja: 手に 入れる, reading: てに いれる, conj: ichidan, when: {obj: any}}
    - {ja: 立ち寄る, reading: たちよる, conj: godan}
  come across: {ja: 偶然 見つける, reading: ぐうぜん みつける, conj: ichidan}
  come along: {ja: 一緒に 来る, reading: いっしょに くる, conj: kuru}
  come about: {ja: 起こる, reading: おこる, conj: godan}
  come off: {ja: 取れる, reading: とれる, conj: ichidan}
  come true: {ja: 実現する, reading: じつげんする, conj: suru}
  come to an end: {ja: 終わる, reading: おわる, conj: godan}
  come to mind: {ja: 思い浮かぶ, reading: おもいうかぶ, conj: godan}

  # Phrasal verbs: take, make, give, put
  take off:
    - {ja: 外す, reading: はずす, conj: godan, when: {obj: glasses|glass|sunglasses|spectacles|watch|ring|necklace|earring|mask|perfume|glove|badge|ribbon|tie}}
    - {ja: 休む, reading: やすむ, conj: godan, when: {obj: WHEN|DURATION|day}}
    - {ja: 脱ぐ, reading: ぬぐ, conj: godan, when: {obj: any}}
    - {ja: 離陸する, reading: りりくする, conj: suru}
  take out: {ja: 取り出す, reading: とりだす, conj: godan}
  take away: {ja: 持ち去る, reading: もちさる, conj: godan}
  take back:
    - {ja: 取り消す, reading: とりけす, conj: godan, when: {obj: word}}
    - {ja: 返す, reading: かえす, conj: godan}
  take over: {ja: 引き継ぐ, reading: ひきつぐ, conj: godan}
  take up:
    - {ja: 取る, reading: とる, conj: godan, when: {obj: time|space|room}}
    - {ja: 始める, reading: はじめる, conj: ichidan}
  take on: {ja: 引き受ける, reading: ひきうける, conj: ichidan}
  take in:
    - {ja: 受け入れる, reading: うけいれる, conj: ichidan, when: {obj: PERSON}}
    - {ja: 取り込む, reading: とりこむ, conj: godan}
  take down:
    - {ja: 書き留める, reading: かきとめる, conj: ichidan, when: {obj: note|name|number|address}}
    - {ja: 下ろす, reading: おろす, conj: godan}
  take after: {ja: 似る, reading: にる, conj: ichidan, state: yes, particles: {obj: に}}
  take apart: {ja: 分解する, reading: ぶんかいする, conj: suru}
  take care: {ja: 気を つける, reading: きを つける, conj: ichidan, particles: {xcomp: ように}}
  take care of:
    - {ja: 世話を する, reading: せわを する, conj: suru, particles: {obj: の}, when: {obj: PERSON|me|you|him|her|us|them|ANIMAL|garden|flower}}
    - {ja: 世話する, reading: せわする, conj: suru, when: {obj: PERSON|ANIMAL|him|her|me}}
    - {ja: 大事に する, reading: だいじに する, conj: suru, when: {obj: yourself|health}}
    - {ja: 面倒を 見る, reading: めんどうを みる, conj: ichidan, particles: {obj: の}}
  take part: {ja: 参加する, reading: さんかする, conj: suru, particles: {in: に}}
  take place: {ja: 行われる, reading: おこなわれる, conj: ichidan}
  take advantage of: {ja: 利用する, reading: りようする, conj: suru}
  take into account: {ja: 考慮する, reading: こうりょする, conj: suru}
  take charge of: {ja: 担当する, reading: たんとうする, conj: suru}
  take a shower: {ja: シャワーを 浴びる, reading: シャワーを あびる, conj: ichidan}
  take a bath: {ja: お風呂に 入る, reading: おふろに はいる, conj: godan}
  take a walk: {ja: 散歩する, reading: さんぽする, conj: suru}
  take a break: {ja: 休憩する, reading: きゅうけいする, conj: suru}
  take a rest: {ja: 一休みする, reading: ひとやすみする, conj: suru}
  take a nap: {ja: 昼寝する, reading: ひるねする, conj: suru}
  take a look: {ja: 見てみる, reading: みてみる, conj: ichidan, particles: {at: を}}
  take a seat: {ja: 座る, reading: すわる, conj: godan}
  take a trip: {ja: 旅行する, reading: りょこうする, conj: suru}
  take a day off: {ja: 一日 休む, reading: いちにち やすむ, conj: godan}
  take a deep breath: {ja: 深呼吸する, reading: しんこきゅうする, conj: suru}
  take notes: {ja: メモを 取る, reading: メモを とる, conj: godan}
  take turns: {ja: 交代する, reading: こうたいする, conj: suru}
  take it easy: {ja: 気楽に する, reading: きらくに する, conj: suru}
  take my time: {ja: ゆっくりする, conj: suru, also: [take your time, take his time, take her time, take our time, take their time]}
  make up:
    - {ja: でっち上げる, reading: でっちあげる, conj: ichidan, when: {obj: story|excuse}}
    - {ja: 構成する, reading: こうせいする, conj: suru, when: {obj: any}}
    - {ja: 仲直りする, reading: なかなおりする, conj: suru}
  make up for: {ja: 埋め合わせる, reading: うめあわせる, conj: ichidan}
  make up my mind: {ja: 決心する, reading: けっしんする, conj: suru, also: [make up your mind, make up his mind, make up her mind, make up our mind, make up their mind]}
  make out:
    - {ja: 作成する, reading: さくせいする, conj: suru, when: {obj: list|check|will}}
    - {ja: 理解する, reading: りかいする, conj: suru}
  make sure: {ja: 確認する, reading: かくにんする, conj: suru, particles: {of: を, ccomp: ことを}}
  make sense: {ja: 筋が 通る, reading: すじが とおる, conj: godan}
  make fun of: {ja: からかう, conj: godan}
  make a fool of: {ja: ばかに する, conj: suru}
  make use of: {ja: 利用する, reading: りようする, conj: suru}
  make the most of: {ja: 最大限に 活用する, reading: さいだいげんに かつようする, conj: suru, also: [make the best of]}
  make friends: {ja: 友達に なる, reading: ともだちに なる, conj: godan}
  make a mistake: {ja: 間違える, reading: まちがえる, conj: ichidan, also: [make mistakes]}
  make a living: {ja: 生計を 立てる, reading: せいけいを たてる, conj: ichidan, also: [earn a living]}
  make progress: {ja: 進歩する, reading: しんぽする, conj: suru}
  make a difference: {ja: 違いを 生む, reading: ちがいを うむ, conj: godan}
  make an effort: {ja: 努力する, reading: どりょくする, conj: suru, particles: {xcomp: ように}, also: [make efforts]}
  make a phone call: {ja: 電話を かける, reading: でんわを かける, conj: ichidan}
  make ends meet: {ja: やりくりする, conj: suru}
  make room: {ja: 場所を 空ける, reading: ばしょを あける, conj: ichidan}
  give up:
    - {ja: 譲る, reading: ゆずる, conj: godan, particles: {to: に}, when: {obj: seat}}
    - {ja: やめる, conj: ichidan, when: {obj: smoking|drinking|alcohol}}
    - {ja: あきらめる, conj: ichidan}
  give in: {ja: 屈する, reading: くっする, conj: suru}
  give back: {ja: 返す, reading: かえす, conj: godan}
  give away: {ja: 譲る, reading: ゆずる, conj: godan}
  give out: {ja: 配る, reading: くばる, conj: godan}
  give off: {ja: 放つ, reading: はなつ, conj: godan}
  give way: {ja: 譲る, reading: ゆずる, conj: godan}
  give birth: {ja: 出産する, reading: しゅっさんする, conj: suru, particles: {to: を}}
  give rise to: {ja: 引き起こす, reading: ひきおこす, conj: godan}
  give it a try: {ja: やってみる, conj: ichidan}
  put on:
    - {ja: 履く, reading: はく, conj: godan, when: {obj: shoe|boot|sock|pants|trousers|jeans|skirt|slipper|sneaker|sandal}}
    - {ja: かぶる, conj: godan, when: {obj: hat|cap|helmet|wig}}
    - {ja: かける, conj: ichidan, when: {obj: glasses|glass|sunglasses|spectacles|music|record}}
    - {ja: つける, conj: ichidan, when: {obj: watch|ring|necklace|earring|mask|perfume|glove|badge|ribbon|light|lamp|tv|television|radio|heater|makeup}}
    - {ja: 着る, reading: きる, conj: ichidan}
  put on weight: {ja: 太る, reading: ふとる, conj: godan, also: [gain weight]}
  put off: {ja: 延期する, reading: えんきする, conj: suru}
  put out:
    - {ja: 消す, reading: けす, conj: godan, when: {obj: fire|light|cigarette|candle}}
    - {ja: 出す, reading: だす, conj: godan}
  put up:
    - {ja: 泊める, reading: とめる, conj: ichidan, when: {obj: PERSON|me|you|him|her|us}}
    - {ja: 張る, reading: はる, conj: godan, when: {obj: tent}}
    - {ja: 掲げる, reading: かかげる, conj: ichidan, when: {obj: any}}
    - {ja: 泊まる, reading: とまる, conj: godan, particles: {at: に}}
  put up with: {ja: 我慢する, reading: がまんする, conj: suru, particles: {obj: に}}
  put down:
    - {ja: 書き留める, reading: かきとめる, conj: ichidan, when: {obj: name|address|number}}
    - {ja: 下に 置く, reading: したに おく, conj: godan}
  put away: {ja: 片付ける, reading: かたづける, conj: ichidan}
  put back: {ja: 戻す, reading: もどす, conj: godan, particles: {in: に, on: に}}
  put aside: {ja: 取っておく, reading: とっておく, conj: godan}
  put together: {ja: 組み立てる, reading: くみたてる, conj: ichidan}
  put an end to: {ja: 終わらせる, reading: おわらせる, conj: ichidan}

  # Phrasal verbs: look, turn, run, keep, call
  look for: {ja: 探す, reading: さがす, conj: godan}
  look at: {ja: 見る, reading: みる, conj: ichidan}
  look after: {ja: 世話する, reading: せわする, conj: suru}
  look into:
    - {ja: のぞき込む, reading: のぞきこむ, conj: godan, when: {obj: eye|room|mirror|box}}
    - {ja: 調べる, reading: しらべる, conj: ichidan}
  look up:
    - {ja: 調べる, reading: しらべる, conj: ichidan, particles: {in: で}, when: {obj: any}}
    - {ja: 見上げる, reading: みあげる, conj: ichidan, particles: {at: を}}
  look up to: {ja: 尊敬する, reading: そんけいする, conj: suru, state: yes}
  look down: {ja: 見下ろす, reading: みおろす, conj: godan, particles: {at: を}}
  look down on: {ja: 見下す, reading: みくだす, conj: godan}
  look around: {ja: 見て 回る, reading: みて まわる, conj: godan}
  look back: {ja: 振り返る, reading: ふりかえる, conj: godan, particles: {on: を}}
  look out:
    - {ja: 外を 見る, reading: そとを みる, conj: ichidan, particles: {obj: から, of: から}, when: {obj: window}}
    - {ja: 気を つける, reading: きを つける, conj: ichidan, particles: {for: に}}
  look over: {ja: 目を 通す, reading: めを とおす, conj: godan, particles: {obj: に}}
  look through: {ja: 目を 通す, reading: めを とおす, conj: godan, particles: {obj: に}}
  look like:
    - {ja: 似る, reading: にる, conj: ichidan, state: yes, particles: {obj: に}, when: {obj: PERSON|him|her|me|you}}
    - {ja: 見える, reading: みえる, conj: ichidan, particles: {obj: のように, ccomp: ように}}
  look forward to: {ja: 楽しみに する, reading: たのしみに する, conj: suru, state: yes, particles: {xcomp: のを}}
  turn on:
    - {ja: 出す, reading: だす, conj: godan, when: {obj: water|gas}}
    - {ja: つける, conj: ichidan}
  turn off:
    - {ja: 止める, reading: とめる, conj: ichidan, when: {obj: water|gas|engine|tap}}
    - {ja: 消す, reading: けす, conj: godan}
  turn up:
    - {ja: 音量を 上げる, reading: おんりょうを あげる, conj: ichidan, particles: {obj: の}, when: {obj: radio|tv|television|stereo|music}}
    - {ja: 上げる, reading: あげる, conj: ichidan, when: {obj: any}}
    - {ja: 現れる, reading: あらわれる, conj: ichidan}
  turn down:
    - {ja: 音量を 下げる, reading: おんりょうを さげる, conj: ichidan, particles: {obj: の}, when: {obj: radio|tv|television|stereo|music}}
    - {ja: 下げる, reading: さげる, conj: ichidan, when: {obj: volume|light|lamp|tv|television|radio|heater|music|heat}}
    - {ja: 断る, reading: ことわる, conj: godan}
  turn out:
    - {ja: 消す, reading: けす, conj: godan, when: {obj: light}}
    - {ja: 判明する, reading: はんめいする, conj: suru, particles: {xcomp: と}}
  turn in: {ja: 提出する, reading: ていしゅつする, conj: suru}
  turn into: {ja: 変わる, reading: かわる, conj: godan, particles: {obj: に}}
  turn over:
    - {ja: めくる, conj: godan, when: {obj: page}}
    - {ja: ひっくり返す, reading: ひっくりかえす, conj: godan, when: {obj: any}}
    - {ja: ひっくり返る, reading: ひっくりかえる, conj: godan}
  turn around: {ja: 振り向く, reading: ふりむく, conj: godan}
  turn back: {ja: 引き返す, reading: ひきかえす, conj: godan}
  turn away:
    - {ja: 追い返す, reading: おいかえす, conj: godan, when: {obj: any}}
    - {ja: 顔を 背ける, reading: かおを そむける, conj: ichidan}
  turn left: {ja: 左に 曲がる, reading: ひだりに まがる, conj: godan}
  turn right: {ja: 右に 曲がる, reading: みぎに まがる, conj: godan}
  run away: {ja: 逃げる, reading: にげる, conj: ichidan}
  run into:
    - {ja: ばったり 会う, reading: ばったり あう, conj: godan, particles: {obj: に}, when: {obj: PERSON|him|her|you|them}}
    - {ja: ぶつかる, conj: godan, particles: {obj: に}}
  run across:
    - {ja: 偶然 出会う, reading: ぐうぜん であう, conj: godan, particles: {obj: に}, when: {obj: PERSON|him|her}}
    - {ja: 走って 渡る, reading: はしって わたる, conj: godan}
  run out: {ja: なくなる, conj: godan}
  run out of: {ja: 切らす, reading: きらす, conj: godan}
  run short: {ja: 不足する, reading: ふそくする, conj: suru, particles: {of: が}}
  run over: {ja: ひく, conj: godan}
  run after: {ja: 追いかける, reading: おいかける, conj: ichidan}
  run late: {ja: 遅れる, reading: おくれる, conj: ichidan}
  keep on: {ja: 続ける, reading: つづける, conj: ichidan}
  keep up: {ja: 続ける, reading: つづける, conj: ichidan}
  keep up with: {ja: ついていく, conj: iku, particles: {obj: に}}
  keep away:
    - {ja: 寄せつけない, reading: よせつけない, conj: i, when: {obj: ANIMAL|bug|insect|mosquito|fly}}
    - {ja: 遠ざける, reading: とおざける, conj: ichidan, when: {obj: any}}
    - {ja: 離れる, reading: はなれる, conj: ichidan, state: yes}
  keep in mind: {ja: 覚えておく, reading: おぼえておく, conj: godan, also: [bear in mind]}
  keep in touch: {ja: 連絡を 取り合う, reading: れんらくを とりあう, conj: godan, also: [stay in touch]}
  keep an eye on: {ja: 見張る, reading: みはる, conj: godan}
  keep quiet: {ja: 静かに する, reading: しずかに する, conj: suru}
  keep my word: {ja: 約束を 守る, reading: やくそくを まもる, conj: godan, also: [keep your word, keep his word, keep her word, keep our word, keep their word]}
  call back: {ja: かけ直す, reading: かけなおす, conj: godan, particles: {obj: に}}
  call up: {ja: 電話する, reading: でんわする, conj: suru, particles: {obj: に}}
  call off: {ja: 中止する, reading: ちゅうしする, conj: suru}
  call on:
    - {ja: 電話する, reading: でんわする, conj: suru, particles: {obj: に}, when: {obj: WHEN}}
    - {ja: 訪ねる, reading: たずねる, conj: ichidan}
  call for: {ja: 求める, reading: もとめる, conj: ichidan}
  call out: {ja: 大声で 呼ぶ, reading: おおごえで よぶ, conj: godan}
