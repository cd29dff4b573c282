# Verbs with a fixed object: light verbs and other collocations. The Japanese is model-written.
verbs:
  # Have
  have a headache: {ja: 頭が 痛い, reading: あたまが いたい, conj: i}
  have a bad headache|have a terrible headache: {ja: ひどい 頭痛が する, reading: ひどい ずつうが する, conj: suru}
  have a toothache: {ja: 歯が 痛い, reading: はが いたい, conj: i}
  have a stomachache|have a stomach ache: {ja: お腹が 痛い, reading: おなかが いたい, conj: i}
  have a backache: {ja: 腰が 痛い, reading: こしが いたい, conj: i}
  have a sore throat: {ja: 喉が 痛い, reading: のどが いたい, conj: i}
  have a runny nose: {ja: 鼻水が 出る, reading: はなみずが でる, conj: ichidan}
  have a cough: {ja: 咳が 出る, reading: せきが でる, conj: ichidan}
  have a fever|have a temperature: {ja: 熱が ある, reading: ねつが ある, conj: aru}
  have a slight fever: {ja: 少し 熱が ある, reading: すこし ねつが ある, conj: aru}
  have a high fever: {ja: 高い 熱が ある, reading: たかい ねつが ある, conj: aru}
  have a cold: {ja: 風邪を ひく, reading: かぜを ひく, conj: godan, state: yes}
  have a bad cold: {ja: ひどい 風邪を ひく, reading: ひどい かぜを ひく, conj: godan, state: yes}
  have a slight cold: {ja: 風邪気味, reading: かぜぎみ, conj: no}
  have a pain: {ja: 痛い, reading: いたい, conj: i, particles: {in: が}}
  have a hangover: {ja: 二日酔い, reading: ふつかよい, conj: no}
  have a good time|have a great time|have a nice time|have a wonderful time|have a very good time: {ja: 楽しい 時を 過ごす, reading: たのしい ときを すごす, conj: godan}
  have fun: {ja: 楽しむ, reading: たのしむ, conj: godan}
  have a lot of fun: {ja: とても 楽しい, reading: とても たのしい, conj: i}
  have a hard time|have a difficult time|have difficulty|have trouble|have a lot of trouble: {ja: 苦労する, reading: くろうする, conj: suru, particles: {xcomp: のに, in: のに, with: に, advcl: のに}}
  have no difficulty|have no trouble: {ja: 苦労する, reading: くろうする, conj: suru, negative: yes, particles: {xcomp: のに, in: のに, advcl: のに}}
  have breakfast: {ja: 朝食を 食べる, reading: ちょうしょくを たべる, conj: ichidan}
  have lunch: {ja: 昼食を 食べる, reading: ちゅうしょくを たべる, conj: ichidan}
  have dinner|have supper: {ja: 夕食を 食べる, reading: ゆうしょくを たべる, conj: ichidan}
  have a meal: {ja: 食事を する, reading: しょくじを する, conj: suru}
  have a drink: {ja: 一杯 飲む, reading: いっぱい のむ, conj: godan}
  have a bite: {ja: 一口 食べる, reading: ひとくち たべる, conj: ichidan}
  have a look: {ja: 見てみる, reading: みてみる, conj: ichidan, particles: {at: を}}
  have a seat: {ja: 座る, reading: すわる, conj: godan}
  have a rest|have a break: {ja: ひと休みする, reading: ひとやすみする, conj: suru}
  have a bath: {ja: お風呂に 入る, reading: おふろに はいる, conj: godan}
  have a shower: {ja: シャワーを 浴びる, reading: シャワーを あびる, conj: ichidan}
  have a nap: {ja: 昼寝を する, reading: ひるねを する, conj: suru}
  have a try|have a go: {ja: やってみる, conj: ichidan}
  have a chat: {ja: おしゃべりする, conj: suru, particles: {with: と}}
  have a word|have a talk: {ja: 話を する, reading: はなしを する, conj: suru, particles: {with: と}}
  have a baby: {ja: 赤ちゃんを 産む, reading: あかちゃんを うむ, conj: godan}
  have a dream: {ja: 夢を 見る, reading: ゆめを みる, conj: ichidan}
  have a nightmare|have a bad dream: {ja: 悪い 夢を 見る, reading: わるい ゆめを みる, conj: ichidan}
  have an accident: {ja: 事故に 遭う, reading: じこに あう, conj: godan}
  have an argument|have a quarrel|have a fight: {ja: 喧嘩を する, reading: けんかを する, conj: suru, particles: {with: と}}
  have a date: {ja: デートを する, conj: suru, particles: {with: と}}
  have a haircut|get a haircut|have my hair cut|have your hair cut|have his hair cut|have her hair cut|have our hair cut|have their hair cut|get my hair cut|get your hair cut|get his hair cut|get her hair cut|get our hair cut|get their hair cut: {ja: 髪を 切ってもらう, reading: かみを きってもらう, conj: godan}
  have a flat tire: {ja: パンクする, conj: suru}
  have no idea|have no clue: {ja: 全く 分かる, reading: まったく わかる, conj: godan, negative: yes}
  have nothing to do with: {ja: 何の 関係も ある, reading: なんの かんけいも ある, conj: aru, negative: yes, particles: {obj: とは}}
  have something to do with|have anything to do with: {ja: 関係が ある, reading: かんけいが ある, conj: aru, particles: {obj: と}}
  have much to do with|have a lot to do with: {ja: 大いに 関係が ある, reading: おおいに かんけいが ある, conj: aru, particles: {obj: と}}
  have an effect|have an influence|have an impact: {ja: 影響を 与える, reading: えいきょうを あたえる, conj: ichidan, particles: {on: に}}
  have a good memory: {ja: 記憶力が いい, reading: きおくりょくが いい, conj: ii}
  have a bad memory|have a poor memory: {ja: 記憶力が 悪い, reading: きおくりょくが わるい, conj: i}
  have a good command of: {ja: 自由に 使いこなす, reading: じゆうに つかいこなす, conj: godan}
  have an eye for: {ja: 見る 目が ある, reading: みる めが ある, conj: aru}
  have a crush on: {ja: 片思いする, reading: かたおもいする, conj: suru, state: yes, particles: {obj: に}}
  have my own way|have your own way|have his own way|have her own way|have our own way|have their own way|have my way|have your way|have his way|have her way|have our way|have their way|get my way|get your way|get his way|get her way|get our way|get their way: {ja: 思い通りに する, reading: おもいとおりに する, conj: suru}
  have a point: {ja: 一理 ある, reading: いちり ある, conj: aru}
  have a sweet tooth: {ja: 甘い ものが 好き, reading: あまい ものが すき, conj: na}
  have access to: {ja: 利用できる, reading: りようできる, conj: ichidan}
  have faith in|have confidence in: {ja: 信頼する, reading: しんらいする, conj: suru, state: yes}
  have a big mouth: {ja: 口が 軽い, reading: くちが かるい, conj: i}
  have a good appetite: {ja: 食欲が ある, reading: しょくよくが ある, conj: aru}
  have no choice: {ja: 仕方が ある, reading: しかたが ある, conj: aru, negative: yes}
  have the wrong number: {ja: 番号を 間違える, reading: ばんごうを まちがえる, conj: ichidan, state: yes}
  have a good sleep: {ja: ぐっすり 眠る, reading: ぐっすり ねむる, conj: godan}
  have second thoughts: {ja: 考え直す, reading: かんがえなおす, conj: godan}

  # Take
  take a picture|take a photo: {ja: 写真を 撮る, reading: しゃしんを とる, conj: godan, particles: {of: の}}
  take a chance|take a risk|run a risk|take risks: {ja: 危険を 冒す, reading: きけんを おかす, conj: godan}
  take a message: {ja: 伝言を 預かる, reading: でんごんを あずかる, conj: godan}
  take a vacation|take a holiday: {ja: 休暇を 取る, reading: きゅうかを とる, conj: godan}
  take a step: {ja: 一歩 踏み出す, reading: いっぽ ふみだす, conj: godan}
  take steps|take measures: {ja: 対策を 取る, reading: たいさくを とる, conj: godan}
  take action: {ja: 行動を 起こす, reading: こうどうを おこす, conj: godan}
  take pride in: {ja: 誇りに する, reading: ほこりに する, conj: suru, state: yes}
  take pity on: {ja: かわいそうに 思う, reading: かわいそうに おもう, conj: godan}
  take notice of|take note of: {ja: 注意を 払う, reading: ちゅういを はらう, conj: godan, particles: {obj: に}}
  take pains: {ja: 苦労する, reading: くろうする, conj: suru}
  take effect: {ja: 効き目が 現れる, reading: ききめが あらわれる, conj: ichidan}
  take offense: {ja: 腹を 立てる, reading: はらを たてる, conj: ichidan, particles: {at: に}}
  take responsibility: {ja: 責任を 取る, reading: せきにんを とる, conj: godan, particles: {for: の}}
  take sides with: {ja: 味方を する, reading: みかたを する, conj: suru, particles: {obj: の}}
  take hold of|catch hold of|get hold of: {ja: つかむ, conj: godan}
  take the place of: {ja: 代わりを する, reading: かわりを する, conj: suru, particles: {obj: の}}
  take the trouble: {ja: わざわざ 手間を かける, reading: わざわざ てまを かける, conj: ichidan}
  take an interest in|take interest in: {ja: 興味を 持つ, reading: きょうみを もつ, conj: godan, particles: {obj: に}}
  take delight in|take pleasure in: {ja: 楽しむ, reading: たのしむ, conj: godan}
  take care of myself|take care of yourself|take care of himself|take care of herself|take care of ourselves|take care of themselves|take good care of myself|take good care of yourself|take good care of himself|take good care of herself|take good care of ourselves|take good care of themselves: {ja: 体に 気を つける, reading: からだに きを つける, conj: ichidan}
  take good care of: {ja: 大切に する, reading: たいせつに する, conj: suru}
  take into consideration|take account of: {ja: 考慮に 入れる, reading: こうりょに いれる, conj: ichidan}
  take for granted: {ja: 当然だと 思う, reading: とうぜんだと おもう, conj: godan}
  take a guess: {ja: 当ててみる, reading: あててみる, conj: ichidan}
  take the lead: {ja: 先頭に 立つ, reading: せんとうに たつ, conj: godan}
  take shelter: {ja: 避難する, reading: ひなんする, conj: suru}
  take a turn for the better: {ja: 好転する, reading: こうてんする, conj: suru}
  take a turn for the worse: {ja: 悪化する, reading: あっかする, conj: suru}
  take revenge: {ja: 復讐する, reading: ふくしゅうする, conj: suru, particles: {on: に}}
  take my own life|take your own life|take his own life|take her own life|take our own life|take their own life|kill myself|kill yourself|kill himself|kill herself|kill ourselves|kill themselves: {ja: 自殺する, reading: じさつする, conj: suru}
  take my word for it|take your word for it|take his word for it|take her word for it|take our word for it|take their word for it: {ja: 言葉を 信じる, reading: ことばを しんじる, conj: ichidan}
  take a sip: {ja: 一口 飲む, reading: ひとくち のむ, conj: godan}
  take a drive|go for a drive: {ja: ドライブに 行く, reading: ドライブに いく, conj: iku}
  take part in|participate in: {ja: 参加する, reading: さんかする, conj: suru, particles: {obj: に}}
  take a look at|have a look at: {ja: 見てみる, reading: みてみる, conj: ichidan}
  take root: {ja: 根づく, reading: ねづく, conj: godan}
  take office: {ja: 就任する, reading: しゅうにんする, conj: suru}
  take the blame: {ja: 責任を かぶる, reading: せきにんを かぶる, conj: godan}

  # Make
  make money: {ja: お金を 稼ぐ, reading: おかねを かせぐ, conj: godan}
  make a fortune: {ja: 財産を 築く, reading: ざいさんを きずく, conj: godan}
  make a noise|make noise: {ja: 音を 立てる, reading: おとを たてる, conj: ichidan}
  make a fuss: {ja: 大騒ぎする, reading: おおさわぎする, conj: suru, particles: {about: で}}
  make a face: {ja: 顔を しかめる, reading: かおを しかめる, conj: ichidan}
  make a fire: {ja: 火を おこす, reading: ひを おこす, conj: godan}
  make a mess: {ja: 散らかす, reading: ちらかす, conj: godan}
  make a wish: {ja: 願い事を する, reading: ねがいごとを する, conj: suru}
  make a decision: {ja: 決断する, reading: けつだんする, conj: suru}
  make a speech|give a speech|deliver a speech: {ja: スピーチを する, conj: suru}
  make a promise: {ja: 約束する, reading: やくそくする, conj: suru}
  make excuses|make an excuse: {ja: 言い訳を する, reading: いいわけを する, conj: suru}
  make haste: {ja: 急ぐ, reading: いそぐ, conj: godan}
  make way for: {ja: 道を 譲る, reading: みちを ゆずる, conj: godan, particles: {obj: に}}
  make my way|make your way|make his way|make her way|make our way|make their way: {ja: 進む, reading: すすむ, conj: godan}
  make believe: {ja: ふりを する, conj: suru}
  make do with: {ja: 間に合わせる, reading: まにあわせる, conj: ichidan, particles: {obj: で}}
  make light of|make little of: {ja: 軽く 見る, reading: かるく みる, conj: ichidan}
  make much of: {ja: 重んじる, reading: おもんじる, conj: ichidan}
  make good use of: {ja: うまく 利用する, reading: うまく りようする, conj: suru}
  make a fool of myself|make a fool of yourself|make a fool of himself|make a fool of herself|make a fool of ourselves|make a fool of themselves: {ja: 笑いものに なる, reading: わらいものに なる, conj: godan}
  make myself at home|make yourself at home|make himself at home|make herself at home|make ourselves at home|make themselves at home|make myself comfortable|make yourself comfortable|make himself comfortable|make herself comfortable|make ourselves comfortable|make themselves comfortable: {ja: 楽に する, reading: らくに する, conj: suru}
  make myself understood|make yourself understood|make himself understood|make herself understood|make ourselves understood|make themselves understood: {ja: 話を 通じさせる, reading: はなしを つうじさせる, conj: ichidan}
  make myself heard|make yourself heard|make himself heard|make herself heard|make ourselves heard|make themselves heard: {ja: 声を 届かせる, reading: こえを とどかせる, conj: ichidan}
  make no difference: {ja: どちらでも 同じ, reading: どちらでも おなじ, conj: no, particles: {to: には}}
  make no sense: {ja: 意味が 分かる, reading: いみが わかる, conj: godan, negative: yes}
  make friends with: {ja: 友達に なる, reading: ともだちに なる, conj: godan, particles: {obj: と}}
  make peace: {ja: 仲直りする, reading: なかなおりする, conj: suru}
  make up with: {ja: 仲直りする, reading: なかなおりする, conj: suru, particles: {obj: と}}
  make allowances for|make allowance for: {ja: 考慮に 入れる, reading: こうりょに いれる, conj: ichidan}
  make every effort: {ja: あらゆる 努力を する, reading: あらゆる どりょくを する, conj: suru}
  make a call: {ja: 電話を かける, reading: でんわを かける, conj: ichidan}
  make a copy: {ja: コピーを 取る, reading: コピーを とる, conj: godan}
  make a toast: {ja: 乾杯する, reading: かんぱいする, conj: suru}
  make love: {ja: 愛し合う, reading: あいしあう, conj: godan}
  make a good impression: {ja: いい 印象を 与える, reading: いい いんしょうを あたえる, conj: ichidan, particles: {on: に}}
  make it on time|make it in time: {ja: 間に合う, reading: まにあう, conj: godan}

  # Do, give and get
  do my best|do your best|do his best|do her best|do our best|do their best: {ja: 最善を 尽くす, reading: さいぜんを つくす, conj: godan}
  do my homework|do your homework|do his homework|do her homework|do our homework|do their homework: {ja: 宿題を する, reading: しゅくだいを する, conj: suru}
  do my duty|do your duty|do his duty|do her duty|do our duty|do their duty: {ja: 義務を 果たす, reading: ぎむを はたす, conj: godan}
  do the dishes|wash the dishes: {ja: 皿を 洗う, reading: さらを あらう, conj: godan}
  do the laundry|do the washing: {ja: 洗濯を する, reading: せんたくを する, conj: suru}
  do the shopping|do some shopping: {ja: 買い物を する, reading: かいものを する, conj: suru}
  do the cooking: {ja: 料理を する, reading: りょうりを する, conj: suru}
  do the cleaning: {ja: 掃除を する, reading: そうじを する, conj: suru}
  do business: {ja: 取引を する, reading: とりひきを する, conj: suru, particles: {with: と}}
  do harm|do damage: {ja: 害を 与える, reading: がいを あたえる, conj: ichidan, particles: {to: に}}
  do good: {ja: ためになる, conj: godan}
  do well: {ja: うまく やる, conj: godan}
  do a good job|do a great job: {ja: よく やる, conj: godan}
  do away with: {ja: 廃止する, reading: はいしする, conj: suru}
  do over: {ja: やり直す, reading: やりなおす, conj: godan}
  do my hair|do your hair|do his hair|do her hair|do our hair|do their hair: {ja: 髪を 整える, reading: かみを ととのえる, conj: ichidan}
  give me a hand|lend me a hand: {ja: 手を 貸す, reading: てを かす, conj: godan}
  give you a hand: {ja: 手伝う, reading: てつだう, conj: godan}
  give me a call|give me a ring|give you a call|give you a ring: {ja: 電話する, reading: でんわする, conj: suru}
  give him a call: {ja: 彼に 電話する, reading: かれに でんわする, conj: suru}
  give her a call: {ja: 彼女に 電話する, reading: かのじょに でんわする, conj: suru}
  give me a ride|give me a lift|give you a ride|give you a lift: {ja: 車で 送る, reading: くるまで おくる, conj: godan}
  give me a hug|give you a hug: {ja: 抱きしめる, reading: だきしめる, conj: ichidan}
  give it a shot|give it a go: {ja: やってみる, conj: ichidan}
  give birth to: {ja: 産む, reading: うむ, conj: godan}
  give in to|give way to: {ja: 屈する, reading: くっする, conj: suru, particles: {obj: に}}
  give up on: {ja: 見限る, reading: みかぎる, conj: godan}
  give up smoking|quit smoking|stop smoking: {ja: タバコを やめる, conj: ichidan}
  give up drinking|quit drinking|stop drinking: {ja: お酒を やめる, reading: おさけを やめる, conj: ichidan}
  give my regards to|give my best regards to|give my love to|say hello to|say hi to|remember me to: {ja: よろしく 伝える, reading: よろしく つたえる, conj: ichidan, particles: {obj: に}}
  give a sigh: {ja: ため息を つく, reading: ためいきを つく, conj: godan}
  give a cry: {ja: 叫び声を 上げる, reading: さけびごえを あげる, conj: ichidan}
  get going: {ja: 出かける, reading: でかける, conj: ichidan}
  get started: {ja: 始める, reading: はじめる, conj: ichidan}
  get up early: {ja: 早く 起きる, reading: はやく おきる, conj: ichidan}
  get some sleep: {ja: 少し 眠る, reading: すこし ねむる, conj: godan}
  get some rest: {ja: 少し 休む, reading: すこし やすむ, conj: godan}
  get to sleep: {ja: 寝つく, reading: ねつく, conj: godan}
  get to work|get down to work|get down to business: {ja: 仕事に 取りかかる, reading: しごとに とりかかる, conj: godan}
  get to the point|come to the point: {ja: 要点を 言う, reading: ようてんを いう, conj: godan}
  get in touch with: {ja: 連絡を 取る, reading: れんらくを とる, conj: godan, particles: {obj: と}}
  get along with|get along well with|get on with|get on well with: {ja: うまく やっていく, conj: iku, particles: {obj: と}}
  get away with: {ja: 罰を 逃れる, reading: ばつを のがれる, conj: ichidan, particles: {obj: の}}
  get through with: {ja: 終える, reading: おえる, conj: ichidan}
  get into trouble|get in trouble: {ja: 面倒な ことに なる, reading: めんどうな ことに なる, conj: godan}
  get in the way|get in my way|get in your way|get in his way|get in her way|get in our way|get in their way|stand in my way|stand in your way|stand in his way|stand in her way|stand in our way|stand in their way: {ja: 邪魔を する, reading: じゃまを する, conj: suru}
  get on my nerves|get on your nerves|get on his nerves|get on her nerves|get on our nerves|get on their nerves: {ja: 神経に 障る, reading: しんけいに さわる, conj: godan}
  get the better of: {ja: 打ち負かす, reading: うちまかす, conj: godan}
  get even with|get back at: {ja: 仕返しを する, reading: しかえしを する, conj: suru, particles: {obj: に}}
  get the hang of: {ja: こつを つかむ, conj: godan, particles: {obj: の}}
  get a job: {ja: 就職する, reading: しゅうしょくする, conj: suru}
  get a divorce: {ja: 離婚する, reading: りこんする, conj: suru}
  get divorced: {ja: 離婚する, reading: りこんする, conj: suru}
  get engaged: {ja: 婚約する, reading: こんやくする, conj: suru, particles: {to: と}}
  get pregnant: {ja: 妊娠する, reading: にんしんする, conj: suru}
  get fat: {ja: 太る, reading: ふとる, conj: godan}
  get dark|grow dark: {ja: 暗く なる, reading: くらく なる, conj: godan}
  get hungry: {ja: お腹が 空く, reading: おなかが すく, conj: godan}
  get thirsty: {ja: 喉が 渇く, reading: のどが かわく, conj: godan}
  get sleepy: {ja: 眠く なる, reading: ねむく なる, conj: godan}
  get bored: {ja: 飽きる, reading: あきる, conj: ichidan, particles: {with: に, of: に}}
  get excited: {ja: 興奮する, reading: こうふんする, conj: suru, particles: {about: に}}
  get nervous: {ja: 緊張する, reading: きんちょうする, conj: suru}
  get upset: {ja: 怒る, reading: おこる, conj: godan, particles: {at: に, with: に}}
  get scared: {ja: 怖くなる, reading: こわくなる, conj: godan}
  get tired of|get sick of|grow tired of: {ja: 飽きる, reading: あきる, conj: ichidan, particles: {obj: に}}
  get involved in: {ja: 巻き込まれる, reading: まきこまれる, conj: ichidan, particles: {obj: に}}
  get caught in: {ja: 遭う, reading: あう, conj: godan, particles: {obj: に}}
  get stuck: {ja: 動けなくなる, reading: うごけなくなる, conj: godan}
  get fired: {ja: 首に なる, reading: くびに なる, conj: godan}
  get paid: {ja: 給料を もらう, reading: きゅうりょうを もらう, conj: godan}
  get injured: {ja: 怪我を する, reading: けがを する, conj: suru}
  get soaked: {ja: ずぶ濡れに なる, reading: ずぶぬれに なる, conj: godan}
  get a cold: {ja: 風邪を ひく, reading: かぜを ひく, conj: godan}
  get a tan: {ja: 日焼けする, reading: ひやけする, conj: suru}
  get a life: {ja: しっかりする, conj: suru}
  get ahead: {ja: 出世する, reading: しゅっせする, conj: suru}
  get across: {ja: 伝える, reading: つたえる, conj: ichidan}
  get at: {ja: 言おうと する, reading: いおうと する, conj: suru}
  get out of bed: {ja: 起きる, reading: おきる, conj: ichidan}
  get out of hand|get out of control: {ja: 手に 負えなく なる, reading: てに おえなく なる, conj: godan}
  get out of the way: {ja: どく, conj: godan}
  get to my feet|get to your feet|get to his feet|get to her feet|get to our feet|get to their feet|rise to my feet|rise to your feet|rise to his feet|rise to her feet|rise to our feet|rise to their feet: {ja: 立ち上がる, reading: たちあがる, conj: godan}
  get there: {ja: そこに 着く, reading: そこに つく, conj: godan}
  get here: {ja: ここに 着く, reading: ここに つく, conj: godan}
  get nowhere: {ja: うまく いく, conj: iku, negative: yes}
  get well soon: {ja: 早く よく なる, reading: はやく よく なる, conj: godan}
  get ready for: {ja: 準備を する, reading: じゅんびを する, conj: suru, particles: {obj: の}}
  grow older: {ja: 年を 取る, reading: としを とる, conj: godan}
  get older: {ja: 年を 取る, reading: としを とる, conj: godan}

  # Go and come
  go to school: {ja: 学校に 行く, reading: がっこうに いく, conj: iku}
  go to church: {ja: 教会に 行く, reading: きょうかいに いく, conj: iku}
  go to college|go to university: {ja: 大学に 行く, reading: だいがくに いく, conj: iku}
  go to the movies: {ja: 映画を 見に 行く, reading: えいがを みに いく, conj: iku}
  go to the bathroom|go to the toilet: {ja: トイレに 行く, reading: トイレに いく, conj: iku}
  go to bed early: {ja: 早く 寝る, reading: はやく ねる, conj: ichidan}
  go to see|go see|go and see:
    - {ja: 会いに 行く, reading: あいに いく, conj: iku, particles: {obj: に}, when: {obj: PERSON|me|you|him|her|us|them}}
    - {ja: 見に 行く, reading: みに いく, conj: iku}
  come to see|come see|come and see:
    - {ja: 会いに 来る, reading: あいに くる, conj: kuru, particles: {obj: に}, when: {obj: PERSON|me|you|him|her|us|them}}
    - {ja: 見に 来る, reading: みに くる, conj: kuru}
  go get|go and get: {ja: 取ってくる, reading: とってくる, conj: kuru}
  go out for a walk: {ja: 散歩に 出かける, reading: さんぽに でかける, conj: ichidan}
  go for a run|go jogging|go running: {ja: 走りに 行く, reading: はしりに いく, conj: iku}
  go for a drink|go drinking: {ja: 飲みに 行く, reading: のみに いく, conj: iku}
  go skating: {ja: スケートに 行く, reading: スケートに いく, conj: iku}
  go dancing: {ja: 踊りに 行く, reading: おどりに いく, conj: iku}
  go hunting: {ja: 狩りに 行く, reading: かりに いく, conj: iku}
  go bowling: {ja: ボウリングに 行く, reading: ボウリングに いく, conj: iku}
  go on a picnic: {ja: ピクニックに 行く, reading: ピクニックに いく, conj: iku}
  go on a journey: {ja: 旅行に 出かける, reading: りょこうに でかける, conj: ichidan}
  go on a trip: {ja: 旅行に 出かける, reading: りょこうに でかける, conj: ichidan}
  go on a diet: {ja: ダイエットする, conj: suru}
  go on a date: {ja: デートする, conj: suru, particles: {with: と}}
  go on strike: {ja: ストライキを する, conj: suru}
  go on with: {ja: 続ける, reading: つづける, conj: ichidan}
  go out with: {ja: 付き合う, reading: つきあう, conj: godan, particles: {obj: と}}
  go crazy|go mad|go nuts: {ja: 気が 狂う, reading: きが くるう, conj: godan}
  go blind: {ja: 失明する, reading: しつめいする, conj: suru}
  go broke|go out of business: {ja: 破産する, reading: はさんする, conj: suru}
  go too far: {ja: やりすぎる, conj: ichidan}
  go straight: {ja: まっすぐ 行く, reading: まっすぐ いく, conj: iku}
  go outside: {ja: 外に 出る, reading: そとに でる, conj: ichidan}
  go upstairs: {ja: 2階へ 上がる, reading: 2かいへ あがる, conj: godan}
  go downstairs: {ja: 下へ 降りる, reading: したへ おりる, conj: ichidan}
  go against: {ja: 逆らう, reading: さからう, conj: godan, particles: {obj: に}}
  go after: {ja: 追いかける, reading: おいかける, conj: ichidan}
  go well with: {ja: よく 合う, reading: よく あう, conj: godan, particles: {obj: に}}
  go back on: {ja: 破る, reading: やぶる, conj: godan}
  go back to sleep: {ja: また 寝る, reading: また ねる, conj: ichidan}
  go dutch|split the bill: {ja: 割り勘に する, reading: わりかんに する, conj: suru}
  go to waste: {ja: 無駄に なる, reading: むだに なる, conj: godan}
  go sour: {ja: 酸っぱく なる, reading: すっぱく なる, conj: godan}
  go astray: {ja: 道に 迷う, reading: みちに まよう, conj: godan}
  go by: {ja: 過ぎる, reading: すぎる, conj: ichidan, when: {nsubj: time|year|day|DURATION}}
  come to terms with: {ja: 受け入れる, reading: うけいれる, conj: ichidan}
  come to light: {ja: 明るみに 出る, reading: あかるみに でる, conj: ichidan}
  come to life: {ja: 生き返る, reading: いきかえる, conj: godan}
  come to my senses|come to your senses|come to his senses|come to her senses|come to our senses|come to their senses: {ja: 正気に 戻る, reading: せいきに もどる, conj: godan}
  come to a conclusion: {ja: 結論に 達する, reading: けつろんに たっする, conj: suru}
  come to a stop|come to a halt: {ja: 止まる, reading: とまる, conj: godan}
  come into being|come into existence: {ja: 生まれる, reading: うまれる, conj: ichidan}
  come into effect: {ja: 施行される, reading: しこうされる, conj: ichidan}
  come into view|come into sight: {ja: 見えてくる, reading: みえてくる, conj: kuru}
  come in handy: {ja: 役に 立つ, reading: やくに たつ, conj: godan}
  come of age: {ja: 成人する, reading: せいじんする, conj: suru}
  come apart|fall apart: {ja: ばらばらに なる, conj: godan}
  come upon: {ja: 出くわす, reading: でくわす, conj: godan, particles: {obj: に}}
  come back home: {ja: 家に 帰ってくる, reading: いえに かえってくる, conj: kuru}
  come close|come closer|come near: {ja: 近づく, reading: ちかづく, conj: godan, particles: {to: に}}
  come first: {ja: 最優先, reading: さいゆうせん, conj: no}
  come to know: {ja: 知るように なる, reading: しるように なる, conj: godan}
  come to nothing: {ja: 無駄に なる, reading: むだに なる, conj: godan}
  come up to: {ja: 近づいてくる, reading: ちかづいてくる, conj: kuru, particles: {obj: に}}
  come out of: {ja: 出てくる, reading: でてくる, conj: kuru, particles: {obj: から}}

  # Keep, lose, put and others
  keep my promise|keep your promise|keep his promise|keep her promise|keep our promise|keep their promise: {ja: 約束を 守る, reading: やくそくを まもる, conj: godan}
  break my promise|break your promise|break his promise|break her promise|break our promise|break their promise|break my word|break your word|break his word|break her word|break our word|break their word: {ja: 約束を 破る, reading: やくそくを やぶる, conj: godan}
  keep a secret: {ja: 秘密を 守る, reading: ひみつを まもる, conj: godan}
  keep a diary: {ja: 日記を つける, reading: にっきを つける, conj: ichidan, state: yes}
  remain silent|keep my mouth shut|keep your mouth shut|keep his mouth shut|keep her mouth shut|keep our mouth shut|keep their mouth shut|hold my tongue|hold your tongue|hold his tongue|hold her tongue|hold our tongue|hold their tongue: {ja: 黙る, reading: だまる, conj: godan, state: yes}
  keep silent: {ja: 黙る, reading: だまる, conj: godan, state: yes}
  keep calm|stay calm|remain calm|keep cool: {ja: 落ち着く, reading: おちつく, conj: godan, state: yes}
  keep still|stay still|hold still|sit still|stand still: {ja: じっと する, conj: suru, state: yes}
  keep pace with: {ja: ついていく, conj: iku, particles: {obj: に}}
  keep track of: {ja: 把握する, reading: はあくする, conj: suru, state: yes}
  keep in touch with|stay in touch with: {ja: 連絡を 取り合う, reading: れんらくを とりあう, conj: godan, particles: {obj: と}}
  keep company with|associate with: {ja: 付き合う, reading: つきあう, conj: godan, particles: {obj: と}}
  keep out of: {ja: 入る, reading: はいる, conj: godan, negative: yes, particles: {obj: に}}
  keep off:
    - {ja: 寄せつけない, reading: よせつけない, conj: i, when: {obj: ANIMAL|bug|insect|mosquito|fly}}
    - {ja: 入る, reading: はいる, conj: godan, negative: yes, particles: {obj: に}}
  keep away from|stay away from: {ja: 近づく, reading: ちかづく, conj: godan, negative: yes, particles: {obj: に}}
  keep early hours: {ja: 早寝早起きを する, reading: はやねはやおきを する, conj: suru}
  keep good time: {ja: 時間が 正確, reading: じかんが せいかく, conj: na}
  keep fit|stay in shape|stay healthy: {ja: 健康を 保つ, reading: けんこうを たもつ, conj: godan}
  keep it up|keep up the good work: {ja: その 調子で 頑張る, reading: その ちょうしで がんばる, conj: godan}
  keep going: {ja: 進み続ける, reading: すすみつづける, conj: ichidan}
  keep you waiting|keep me waiting: {ja: 待たせる, reading: またせる, conj: ichidan}
  keep my fingers crossed|keep your fingers crossed|keep his fingers crossed|keep her fingers crossed|keep our fingers crossed|keep their fingers crossed: {ja: 幸運を 祈る, reading: こううんを いのる, conj: godan}
  lose heart: {ja: がっかりする, conj: suru}
  lose face: {ja: 面目を 失う, reading: めんぼくを うしなう, conj: godan}
  lose my mind|lose your mind|lose his mind|lose her mind|lose our mind|lose their mind: {ja: 気が 狂う, reading: きが くるう, conj: godan}
  lose my head|lose your head|lose his head|lose her head|lose our head|lose their head: {ja: 慌てる, reading: あわてる, conj: ichidan}
  lose my life|lose your life|lose his life|lose her life|lose our life|lose their life: {ja: 命を 落とす, reading: いのちを おとす, conj: godan}
  lose my job|lose your job|lose his job|lose her job|lose our job|lose their job: {ja: 失業する, reading: しつぎょうする, conj: suru}
  lose my balance|lose your balance|lose his balance|lose her balance|lose our balance|lose their balance: {ja: バランスを 崩す, reading: バランスを くずす, conj: godan}
  lose my patience|lose your patience|lose his patience|lose her patience|lose our patience|lose their patience|lose patience: {ja: 我慢できなく なる, reading: がまんできなく なる, conj: godan}
  lose consciousness: {ja: 意識を 失う, reading: いしきを うしなう, conj: godan}
  lose touch with: {ja: 連絡が 途絶える, reading: れんらくが とだえる, conj: ichidan, particles: {obj: と}}
  lose track of: {ja: 見失う, reading: みうしなう, conj: godan}
  lose money: {ja: 損を する, reading: そんを する, conj: suru}
  put into practice: {ja: 実行に 移す, reading: じっこうに うつす, conj: godan}
  put emphasis on|lay emphasis on: {ja: 重点を 置く, reading: じゅうてんを おく, conj: godan, particles: {obj: に}}
  put a stop to: {ja: やめさせる, conj: ichidan}
  put pressure on: {ja: 圧力を かける, reading: あつりょくを かける, conj: ichidan, particles: {obj: に}}
  put on airs: {ja: 気取る, reading: きどる, conj: godan}
  put on makeup: {ja: 化粧を する, reading: けしょうを する, conj: suru}
  catch up with: {ja: 追いつく, reading: おいつく, conj: godan, particles: {obj: に}}
  catch a glimpse of: {ja: ちらっと 見る, reading: ちらっと みる, conj: ichidan}
  catch my breath|catch your breath|catch his breath|catch her breath|catch our breath|catch their breath: {ja: 一息 つく, reading: ひといき つく, conj: godan}
  catch my eye: {ja: 目に 留まる, reading: めに とまる, conj: godan}
  catch on: {ja: はやる, conj: godan}
  hold my breath|hold your breath|hold his breath|hold her breath|hold our breath|hold their breath: {ja: 息を 止める, reading: いきを とめる, conj: ichidan}
  hold hands: {ja: 手を つなぐ, reading: てを つなぐ, conj: godan, particles: {with: と}}
  hold the line: {ja: 電話を 切らずに 待つ, reading: でんわを きらずに まつ, conj: godan}
  hold good|hold true: {ja: 当てはまる, reading: あてはまる, conj: godan}
  hold on to|hold onto: {ja: つかまる, conj: godan, particles: {obj: に}}
  shake hands with: {ja: 握手する, reading: あくしゅする, conj: suru, particles: {obj: と}}
  shake my head|shake your head|shake his head|shake her head|shake our head|shake their head: {ja: 首を 横に 振る, reading: くびを よこに ふる, conj: godan}
  nod my head|nod your head|nod his head|nod her head|nod our head|nod their head: {ja: うなずく, conj: godan}
  shrug my shoulders|shrug your shoulders|shrug his shoulders|shrug her shoulders|shrug our shoulders|shrug their shoulders: {ja: 肩を すくめる, reading: かたを すくめる, conj: ichidan}
  blow my nose|blow your nose|blow his nose|blow her nose|blow our nose|blow their nose: {ja: 鼻を かむ, reading: はなを かむ, conj: godan}
  brush my teeth|brush your teeth|brush his teeth|brush her teeth|brush our teeth|brush their teeth: {ja: 歯を 磨く, reading: はを みがく, conj: godan}
  wash my hands|wash your hands|wash his hands|wash her hands|wash our hands|wash their hands: {ja: 手を 洗う, reading: てを あらう, conj: godan}
  wash my face|wash your face|wash his face|wash her face|wash our face|wash their face: {ja: 顔を 洗う, reading: かおを あらう, conj: godan}
  wash my hair|wash your hair|wash his hair|wash her hair|wash our hair|wash their hair: {ja: 髪を 洗う, reading: かみを あらう, conj: godan}
  comb my hair|comb your hair|comb his hair|comb her hair|comb our hair|comb their hair|brush my hair|brush your hair|brush his hair|brush her hair|brush our hair|brush their hair: {ja: 髪を とかす, reading: かみを とかす, conj: godan}
  close my eyes|close your eyes|close his eyes|close her eyes|close our eyes|close their eyes|shut my eyes|shut your eyes|shut his eyes|shut her eyes|shut our eyes|shut their eyes: {ja: 目を 閉じる, reading: めを とじる, conj: ichidan}
  open my eyes|open your eyes|open his eyes|open her eyes|open our eyes|open their eyes: {ja: 目を 開ける, reading: めを あける, conj: ichidan}
  open my mouth|open your mouth|open his mouth|open her mouth|open our mouth|open their mouth: {ja: 口を 開ける, reading: くちを あける, conj: ichidan}
  raise my hand|raise your hand|raise his hand|raise her hand|raise our hand|raise their hand: {ja: 手を 挙げる, reading: てを あげる, conj: ichidan}
  raise my voice|raise your voice|raise his voice|raise her voice|raise our voice|raise their voice: {ja: 声を 張り上げる, reading: こえを はりあげる, conj: ichidan}
  lower my voice|lower your voice|lower his voice|lower her voice|lower our voice|lower their voice: {ja: 声を 落とす, reading: こえを おとす, conj: godan}
  clear my throat|clear your throat|clear his throat|clear her throat|clear our throat|clear their throat: {ja: 咳払いを する, reading: せきばらいを する, conj: suru}
  fold my arms|fold your arms|fold his arms|fold her arms|fold our arms|fold their arms: {ja: 腕を 組む, reading: うでを くむ, conj: godan}
  cross my legs|cross your legs|cross his legs|cross her legs|cross our legs|cross their legs: {ja: 足を 組む, reading: あしを くむ, conj: godan}
  clap my hands|clap your hands|clap his hands|clap her hands|clap our hands|clap their hands: {ja: 手を たたく, reading: てを たたく, conj: godan}
  wave my hand|wave your hand|wave his hand|wave her hand|wave our hand|wave their hand: {ja: 手を 振る, reading: てを ふる, conj: godan}
  bite my nails|bite your nails|bite his nails|bite her nails|bite our nails|bite their nails: {ja: 爪を かむ, reading: つめを かむ, conj: godan}
  watch my step|watch your step|watch his step|watch her step|watch our step|watch their step: {ja: 足元に 気を つける, reading: あしもとに きを つける, conj: ichidan}
  watch my language|watch your language|watch his language|watch her language|watch our language|watch their language|watch my mouth|watch your mouth|watch his mouth|watch her mouth|watch our mouth|watch their mouth: {ja: 言葉に 気を つける, reading: ことばに きを つける, conj: ichidan}
  pull my leg|pull your leg|pull his leg|pull her leg|pull our leg|pull their leg: {ja: からかう, conj: godan}
  break my heart: {ja: 心を 傷つける, reading: こころを きずつける, conj: ichidan}
  hurt my feelings|hurt your feelings|hurt his feelings|hurt her feelings|hurt our feelings|hurt their feelings: {ja: 気持ちを 傷つける, reading: きもちを きずつける, conj: ichidan}
  cross my mind: {ja: 頭を よぎる, reading: あたまを よぎる, conj: godan}
  slip my mind: {ja: うっかり 忘れる, reading: うっかり わすれる, conj: ichidan}
  speak my mind|speak your mind|speak his mind|speak her mind|speak our mind|speak their mind: {ja: 本音を 言う, reading: ほんねを いう, conj: godan}
  change my clothes|change your clothes|change his clothes|change her clothes|change our clothes|change their clothes: {ja: 着替える, reading: きがえる, conj: ichidan}
  earn my living|earn your living|earn his living|earn her living|earn our living|earn their living|make my living|make your living|make his living|make her living|make our living|make their living: {ja: 生計を 立てる, reading: せいけいを たてる, conj: ichidan}
  waste my time|waste your time|waste his time|waste her time|waste our time|waste their time|waste time: {ja: 時間を 無駄に する, reading: じかんを むだに する, conj: suru}
  kill time: {ja: 時間を つぶす, reading: じかんを つぶす, conj: godan}
  risk my life|risk your life|risk his life|risk her life|risk our life|risk their life: {ja: 命を かける, reading: いのちを かける, conj: ichidan}
  try my luck|try your luck|try his luck|try her luck|try our luck|try their luck: {ja: 運を 試す, reading: うんを ためす, conj: godan}
  believe my eyes|believe your eyes|believe his eyes|believe her eyes|believe our eyes|believe their eyes: {ja: 自分の 目を 信じる, reading: じぶんの めを しんじる, conj: ichidan}
  believe my ears|believe your ears|believe his ears|believe her ears|believe our ears|believe their ears: {ja: 自分の 耳を 信じる, reading: じぶんの みみを しんじる, conj: ichidan}
  turn my back on|turn your back on|turn his back on|turn her back on|turn our back on|turn their back on: {ja: 背を 向ける, reading: せを むける, conj: ichidan, particles: {obj: に}}
  help myself to|help yourself to|help himself to|help herself to|help ourselves to|help themselves to: {ja: 自由に 取って 食べる, reading: じゆうに とって たべる, conj: ichidan}
  behave myself|behave yourself|behave himself|behave herself|behave ourselves|behave themselves: {ja: 行儀よく する, reading: ぎょうぎよく する, conj: suru}
  hurt myself|hurt yourself|hurt himself|hurt herself|hurt ourselves|hurt themselves|injure myself|injure yourself|injure himself|injure herself|injure ourselves|injure themselves: {ja: 怪我を する, reading: けがを する, conj: suru}
  introduce myself|introduce yourself|introduce himself|introduce herself|introduce ourselves|introduce themselves: {ja: 自己紹介する, reading: じこしょうかいする, conj: suru}
  express myself|express yourself|express himself|express herself|express ourselves|express themselves: {ja: 自分の 考えを 表現する, reading: じぶんの かんがえを ひょうげんする, conj: suru}
  devote myself to|devote yourself to|devote himself to|devote herself to|devote ourselves to|devote themselves to|apply myself to|apply yourself to|apply himself to|apply herself to|apply ourselves to|apply themselves to: {ja: 専念する, reading: せんねんする, conj: suru, particles: {obj: に}}
  pride myself on|pride yourself on|pride himself on|pride herself on|pride ourselves on|pride themselves on: {ja: 自慢する, reading: じまんする, conj: suru, state: yes}
  adapt myself to|adapt yourself to|adapt himself to|adapt herself to|adapt ourselves to|adapt themselves to|adjust myself to|adjust yourself to|adjust himself to|adjust herself to|adjust ourselves to|adjust themselves to|accustom myself to|accustom yourself to|accustom himself to|accustom herself to|accustom ourselves to|accustom themselves to: {ja: 順応する, reading: じゅんのうする, conj: suru, particles: {obj: に}}
  avail myself of|avail yourself of|avail himself of|avail herself of|avail ourselves of|avail themselves of: {ja: 利用する, reading: りようする, conj: suru}
  absent myself from|absent yourself from|absent himself from|absent herself from|absent ourselves from|absent themselves from: {ja: 欠席する, reading: けっせきする, conj: suru}
  seat myself|seat yourself|seat himself|seat herself|seat ourselves|seat themselves: {ja: 座る, reading: すわる, conj: godan}
  hide myself|hide yourself|hide himself|hide herself|hide ourselves|hide themselves: {ja: 隠れる, reading: かくれる, conj: ichidan}
  control myself|control yourself|control himself|control herself|control ourselves|control themselves: {ja: 自分を 抑える, reading: じぶんを おさえる, conj: ichidan}
  blame myself|blame yourself|blame himself|blame herself|blame ourselves|blame themselves: {ja: 自分を 責める, reading: じぶんを せめる, conj: ichidan}
  pull myself together|pull yourself together|pull himself together|pull herself together|pull ourselves together|pull themselves together: {ja: しっかりする, conj: suru}
  say to myself|say to yourself|say to himself|say to herself|say to ourselves|say to themselves|think to myself|think to yourself|think to himself|think to herself|think to ourselves|think to themselves: {ja: 心の 中で 思う, reading: こころの なかで おもう, conj: godan}
  talk to myself|talk to yourself|talk to himself|talk to herself|talk to ourselves|talk to themselves: {ja: 独り言を 言う, reading: ひとりごとを いう, conj: godan}
  come to myself|come to yourself|come to himself|come to herself|come to ourselves|come to themselves: {ja: 意識を 取り戻す, reading: いしきを とりもどす, conj: godan}
  burn myself|burn yourself|burn himself|burn herself|burn ourselves|burn themselves: {ja: やけどする, conj: suru}
  teach myself|teach yourself|teach himself|teach herself|teach ourselves|teach themselves: {ja: 独学する, reading: どくがくする, conj: suru}
  ask myself|ask yourself|ask himself|ask herself|ask ourselves|ask themselves: {ja: 自問する, reading: じもんする, conj: suru}
  dress myself|dress yourself|dress himself|dress herself|dress ourselves|dress themselves: {ja: 服を 着る, reading: ふくを きる, conj: ichidan}
  amuse myself|amuse yourself|amuse himself|amuse herself|amuse ourselves|amuse themselves: {ja: 楽しむ, reading: たのしむ, conj: godan}
  commit a crime: {ja: 罪を 犯す, reading: つみを おかす, conj: godan}
  tell a lie|tell lies: {ja: 嘘を つく, reading: うそを つく, conj: godan}
  tell the truth|speak the truth: {ja: 本当の ことを 言う, reading: ほんとうの ことを いう, conj: godan}
  tell a joke|make a joke|crack a joke: {ja: 冗談を 言う, reading: じょうだんを いう, conj: godan}
  tell the difference: {ja: 違いが 分かる, reading: ちがいが わかる, conj: godan}
  speak ill of|speak badly of: {ja: 悪口を 言う, reading: わるぐちを いう, conj: godan, particles: {obj: の}}
  speak well of|speak highly of: {ja: 褒める, reading: ほめる, conj: ichidan}
  think highly of|think much of|think well of: {ja: 高く 評価する, reading: たかく ひょうかする, conj: suru, state: yes}
  think little of|think nothing of: {ja: 何とも 思う, reading: なんとも おもう, conj: godan, negative: yes}
  think twice: {ja: よく 考える, reading: よく かんがえる, conj: ichidan}
  talk nonsense: {ja: ばかな ことを 言う, reading: ばかな ことを いう, conj: godan}
  talk back: {ja: 口答えする, reading: くちごたえする, conj: suru}
  say a word: {ja: 一言も 言う, reading: ひとことも いう, conj: godan, when: {negative: yes}}
  say no: {ja: 断る, reading: ことわる, conj: godan}
  say yes: {ja: 承諾する, reading: しょうだくする, conj: suru}
  say sorry: {ja: 謝る, reading: あやまる, conj: godan}
  ask a favor|ask you a favor|ask a favor of you: {ja: お願いする, reading: おねがいする, conj: suru}
  ask for help|call for help|cry for help: {ja: 助けを 求める, reading: たすけを もとめる, conj: ichidan}
  see a doctor|see the doctor|consult a doctor|consult the doctor: {ja: 医者に 診てもらう, reading: いしゃに みてもらう, conj: godan}
  go to the doctor|go to see a doctor|go see a doctor: {ja: 医者に 行く, reading: いしゃに いく, conj: iku}
  see the sights: {ja: 見物する, reading: けんぶつする, conj: suru, particles: {of: を}}
  see eye to eye: {ja: 意見が 一致する, reading: いけんが いっちする, conj: suru}
  pay attention to: {ja: 注意を 払う, reading: ちゅういを はらう, conj: godan, particles: {obj: に}}
  pay no attention to: {ja: 注意を 払う, reading: ちゅういを はらう, conj: godan, negative: yes, particles: {obj: に}}
  pay the bill: {ja: 勘定を 払う, reading: かんじょうを はらう, conj: godan}
  play a trick on|play a joke on|play tricks on: {ja: いたずらを する, conj: suru, particles: {obj: に}}
  play a part|play a role: {ja: 役割を 果たす, reading: やくわりを はたす, conj: godan, particles: {in: で}}
  play cards: {ja: トランプを する, conj: suru}
  play catch: {ja: キャッチボールを する, conj: suru}
  play dumb: {ja: とぼける, conj: ichidan}
  play truant|play hooky|skip school: {ja: 学校を さぼる, reading: がっこうを さぼる, conj: godan}
  skip class|cut class: {ja: 授業を さぼる, reading: じゅぎょうを さぼる, conj: godan}
  set an example|set a good example: {ja: 手本を 示す, reading: てほんを しめす, conj: godan}
  set the table: {ja: 食卓の 用意を する, reading: しょくたくの よういを する, conj: suru}
  clear the table: {ja: 食卓を 片づける, reading: しょくたくを かたづける, conj: ichidan}
  set foot: {ja: 足を 踏み入れる, reading: あしを ふみいれる, conj: ichidan}
  set sail: {ja: 出航する, reading: しゅっこうする, conj: suru}
  shed tears: {ja: 涙を 流す, reading: なみだを ながす, conj: godan}
  run a fever: {ja: 熱を 出す, reading: ねつを だす, conj: godan}
  run errands|run an errand: {ja: お使いに 行く, reading: おつかいに いく, conj: iku}
  run the risk of: {ja: 危険を 冒す, reading: きけんを おかす, conj: godan, particles: {obj: の}}
  ring a bell: {ja: 聞き覚えが ある, reading: ききおぼえが ある, conj: aru}
  break the ice: {ja: 場を 和ませる, reading: ばを なごませる, conj: ichidan}
  break the law: {ja: 法律を 破る, reading: ほうりつを やぶる, conj: godan}
  beat around the bush|beat about the bush: {ja: 遠回しに 言う, reading: とおまわしに いう, conj: godan}
  call it a day: {ja: 今日は 終わりに する, reading: きょうは おわりに する, conj: suru}
  call the roll: {ja: 出席を 取る, reading: しゅっせきを とる, conj: godan}
  hit the road: {ja: 出発する, reading: しゅっぱつする, conj: suru}
  hit it off: {ja: 意気投合する, reading: いきとうごうする, conj: suru}
  jump to conclusions: {ja: 早合点する, reading: はやがてんする, conj: suru}
  miss the point: {ja: 要点を 外す, reading: ようてんを はずす, conj: godan, state: yes}
  stand a chance: {ja: 見込みが ある, reading: みこみが ある, conj: aru}
  turn a deaf ear to: {ja: 耳を 貸す, reading: みみを かす, conj: godan, negative: yes, particles: {obj: に}}
  turn a blind eye to: {ja: 見て 見ぬ ふりを する, reading: みて みぬ ふりを する, conj: suru}
  turn pale: {ja: 青ざめる, reading: あおざめる, conj: ichidan}
  turn red: {ja: 赤く なる, reading: あかく なる, conj: godan}
  do me a favor|do me a favour: {ja: お願いを 聞く, reading: おねがいを きく, conj: godan}
  work hard: {ja: 一生懸命 働く, reading: いっしょうけんめい はたらく, conj: godan}
  study hard: {ja: 一生懸命 勉強する, reading: いっしょうけんめい べんきょうする, conj: suru}
  try hard: {ja: 懸命に 努力する, reading: けんめいに どりょくする, conj: suru}
  work overtime: {ja: 残業する, reading: ざんぎょうする, conj: suru}
  work part time: {ja: アルバイトを する, conj: suru}
  study abroad: {ja: 留学する, reading: りゅうがくする, conj: suru}
  travel abroad: {ja: 海外旅行を する, reading: かいがいりょこうを する, conj: suru}
  live alone|live by myself|live by yourself|live by himself|live by herself|live by ourselves|live by themselves: {ja: 一人暮らしを する, reading: ひとりぐらしを する, conj: suru, state: yes}
  live long: {ja: 長生きする, reading: ながいきする, conj: suru}
  sleep well|sleep soundly: {ja: よく 眠る, reading: よく ねむる, conj: godan}
  sleep late|sleep in: {ja: 朝寝坊する, reading: あさねぼうする, conj: suru}
  stay up all night|sit up all night: {ja: 徹夜する, reading: てつやする, conj: suru}
  stay at home: {ja: 家に いる, reading: いえに いる, conj: ichidan}
  stay in bed: {ja: 寝る, reading: ねる, conj: ichidan, state: yes}
  leave home: {ja: 家を 出る, reading: いえを でる, conj: ichidan}
  leave school: {ja: 学校を やめる, reading: がっこうを やめる, conj: ichidan}
  return home|arrive home: {ja: 帰宅する, reading: きたくする, conj: suru}
  walk home: {ja: 歩いて 帰る, reading: あるいて かえる, conj: godan}
  rain hard|rain heavily|rain cats and dogs: {ja: 雨が 激しく 降る, reading: あめが はげしく ふる, conj: godan}
  stop raining: {ja: 雨が やむ, reading: あめが やむ, conj: godan}
  stop snowing: {ja: 雪が やむ, reading: ゆきが やむ, conj: godan}
  begin to rain|start to rain|start raining|begin raining: {ja: 雨が 降り出す, reading: あめが ふりだす, conj: godan}
  look like rain: {ja: 雨が 降りそう, reading: あめが ふりそう, conj: na}
  begin to cry|start to cry|start crying|burst out crying: {ja: 泣き出す, reading: なきだす, conj: godan}
  begin to laugh|start laughing: {ja: 笑い出す, reading: わらいだす, conj: godan}
  wait and see: {ja: 様子を 見る, reading: ようすを みる, conj: ichidan}
  cut in line: {ja: 列に 割り込む, reading: れつに わりこむ, conj: godan}
  change the subject: {ja: 話題を 変える, reading: わだいを かえる, conj: ichidan}
  answer the phone: {ja: 電話に 出る, reading: でんわに でる, conj: ichidan}
  lock the door: {ja: ドアに 鍵を かける, reading: ドアに かぎを かける, conj: ichidan}
