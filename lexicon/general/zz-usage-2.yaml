# Word senses of everyday usage. The Japanese is model-written.
verbs:
  give:
    - {ja: いただく, conj: godan, plain: もらう, form: potential, mood: question, when: {iobj: me|us, mood: request, negative: no, role: root, obj: "any|!seat|!opinion|!reason|!account|!example|!INFORMATION|!ATTRIBUTE"}}
    - {ja: 挙げる, reading: あげる, conj: ichidan, when: {obj: example|illustration|instance}}
    - {ja: 贈る, reading: おくる, conj: godan, when: {obj: prize|award|medal|nobel prize, passive: no}}
    - {ja: 与える, reading: あたえる, conj: ichidan, when: {passive: yes, obj: "any|!INFORMATION|!speech|!lecture|!party|!concert"}}
    - {ja: する, conj: suru, when: {obj: testimony|lesson|advice|answer|order|warning|performance|report|demonstration|test|interview|injection, iobj: "none|!me|!us", to: "none|!me|!us"}}
    - {ja: 開く, reading: ひらく, conj: godan, when: {obj: birthday party|farewell party|dinner party|welcome party}}
  give back: {ja: 返す, reading: かえす, conj: godan, particles: {to: に}}
  give me back|give us back: {ja: 返す, reading: かえす, conj: godan}
  give out:
    - {ja: 故障する, reading: こしょうする, conj: suru, when: {obj: none, nsubj: engine|machine|motor|brake|battery|car}}
    - {ja: 尽きる, reading: つきる, conj: ichidan, when: {obj: none, nsubj: FOOD|food|supply|money|fuel|strength|patience|energy|luck}}
    - {ja: 発する, reading: はっする, conj: suru, when: {obj: light|heat|smell|sound|cry}}
  give away: {ja: 漏らす, reading: もらす, conj: godan, when: {obj: secret|plan|answer|ending}}
  give up on: {ja: あきらめる, conj: ichidan, particles: {obj: を, advcl: <present>のを, xcomp: <present>のを}, when: {obj: "none|!PERSON"}}
  give thought to|give heed to: {ja: 気に かける, reading: きに かける, conj: ichidan}
  give no thought to|give no heed to|take no notice of|pay no heed to: {ja: 全く 気に かける, reading: まったく きに かける, conj: ichidan, negative: yes}
  give an inch: {ja: 一歩も 譲る, reading: いっぽも ゆずる, conj: godan}
  give credit to: {ja: 認める, reading: みとめる, conj: ichidan}
  make up:
    - {ja: 仲直りする, reading: なかなおりする, conj: suru, particles: {with: と}, when: {obj: none|while, nsubj: PERSON|NAMED|they, passive: no}}
    - {ja: 作り上げる, reading: つくりあげる, conj: ichidan, when: {obj: dress|list|prescription|parcel|package}}
  make for:
    - {ja: 向かう, reading: むかう, conj: godan, particles: {obj: へ}, when: {nsubj: PERSON|they|TRANSPORT|ANIMAL, passive: no, obj: PLACE|door|exit|light|shore|home|land}}
    - {ja: 役立つ, reading: やくだつ, conj: godan, particles: {obj: に}, when: {nsubj: "any|!PERSON|!they", passive: no}}
  make: {ja: なる, conj: godan, particles: {obj: に}, when: {aux: will|would, obj: PERSON, xcomp: none, iobj: none, nsubj: PERSON}}
  make out of: {ja: 作る, reading: つくる, conj: godan, particles: {obj: で}}
  make the best use of|make the most use of|make full use of: {ja: 最大限に 活用する, reading: さいだいげんに かつようする, conj: suru}
  make good: {ja: 成功する, reading: せいこうする, conj: suru, when: {obj: none, next: in|as|.}}
  make good on: {ja: 果たす, reading: はたす, conj: godan}
  make no progress: {ja: 全く 進歩する, reading: まったく しんぽする, conj: suru, particles: {in: が}, negative: yes}
  make it up to: {ja: 埋め合わせを する, reading: うめあわせを する, conj: suru, particles: {obj: に}, when: {obj: PERSON}}
  make a clean break: {ja: きっぱり 縁を 切る, reading: きっぱり えんを きる, conj: godan, particles: {with: と}}
  make a suggestion: {ja: 提案する, reading: ていあんする, conj: suru}
  make a habit of|make a practice of:
    - {ja: 習慣に する, reading: しゅうかんに する, conj: suru, state: yes, particles: {advcl: <present>ことを, xcomp: <present>ことを, acl: <present>ことを}}
  call for:
    - {ja: 迎えに 行く, reading: むかえに いく, conj: iku, when: {obj: you|him|her|me|us|them, nsubj: PERSON}}
    - {ja: 必要と する, reading: ひつようと する, conj: suru, state: yes, when: {nsubj: situation|job|work|problem|task|recipe|matter|this|it|occasion|case|position}}
  call at:
    - {ja: 訪ねる, reading: たずねる, conj: ichidan, when: {obj: house|office|home|place|shop|store|apartment}}
    - {ja: 寄港する, reading: きこうする, conj: suru, particles: {obj: に}, when: {nsubj: ship|boat|liner|ferry}}
  call: {ja: 訪ねる, reading: たずねる, conj: ichidan, particles: {at: を}, when: {at: house|office, obj: none}}
  call him back|call her back|call them back: {ja: 折り返し 電話する, reading: おりかえし でんわする, conj: suru}
  go in for: {ja: 好む, reading: このむ, conj: godan, when: {obj: "any|!exam|!examination|!contest|!ROOM|!surgery|!operation"}}
  go in search of: {ja: 探しに 行く, reading: さがしに いく, conj: iku}
  go into: {ja: 詳しく 調べる, reading: くわしく しらべる, conj: ichidan, when: {obj: figure|matter|problem|question|cause|case}}
  go into recess: {ja: 休会に 入る, reading: きゅうかいに はいる, conj: godan}
  go wrong:
    - {ja: 故障する, reading: こしょうする, conj: suru, when: {nsubj: machine|engine|car|computer|watch|clock|radio|tv|word processor|camera|brake}}
    - {ja: うまく いく, conj: iku, negative: yes, when: {negative: no, nsubj: plan|experiment|everything|thing|business|project|marriage, aux: none}}
  go well together: {ja: よく 合う, reading: よく あう, conj: godan}
  go on: {ja: 起こる, reading: おこる, conj: godan, state: yes, when: {nsubj: what|something|nothing|anything, aux: progressive, xcomp: none, obj: none}}
  go through: {ja: よぎる, conj: godan, when: {obj: mind|head}}
  amount to: {ja: 等しい, reading: ひとしい, conj: i, particles: {obj: に}, when: {obj: "any|!AMOUNT|!how much|!kilogram|!sum|!total|!dollar|!yen"}}
  amount to nothing: {ja: 無駄に 終わる, reading: むだに おわる, conj: godan}
  count for little: {ja: ほとんど 役に 立つ, reading: ほとんど やくに たつ, conj: godan, negative: yes}
  count for nothing: {ja: 何の 役にも 立つ, reading: なんの やくにも たつ, conj: godan, negative: yes}
  count for much|count for a lot: {ja: とても 重要, reading: とても じゅうよう, conj: na}
  count on: {ja: 頼りに する, reading: たよりに する, conj: suru, particles: {for: を}, when: {for: none}}
  stick to:
    - {ja: くっつく, conj: godan, particles: {obj: に}, when: {nsubj: "any|!PERSON|!they"}}
    - {ja: こだわる, conj: godan, particles: {obj: に}, when: {obj: opinion|idea|view|belief|way|habit|custom}}
    - {ja: 続ける, reading: つづける, conj: ichidan, when: {obj: job|it|work|task|diet|study|business}}
  stick with|stick at: {ja: 続ける, reading: つづける, conj: ichidan, when: {obj: job|it|work|task|diet|study|business}}
  stick out: {ja: 突き出す, reading: つきだす, conj: godan, when: {obj: "any|!it"}}
  get stuck:
    - {ja: 引っかかる, reading: ひっかかる, conj: godan, particles: {in: に}, when: {in: throat|tooth|door|tree}}
    - {ja: 巻き込まれる, reading: まきこまれる, conj: ichidan, particles: {in: に}, when: {in: traffic|traffic jam|jam}}
    - {ja: くっつく, conj: godan, particles: {to: に}, when: {to: any}}
    - {ja: 行き詰まる, reading: いきづまる, conj: godan, particles: {on: で}, when: {on: any}}
  get down: {ja: 書き留める, reading: かきとめる, conj: ichidan, when: {obj: word|name|number|address|everything|detail}}
  get a hold of|get hold of|get ahold of: {ja: 連絡を 取る, reading: れんらくを とる, conj: godan, particles: {obj: と}, when: {obj: PERSON}}
  get on well|get on well together|get along well together: {ja: 仲良く やっていく, reading: なかよく やっていく, conj: iku, particles: {with: と}, when: {obj: none}}
  get good at: {ja: 上手に なる, reading: じょうずに なる, conj: godan, particles: {obj: が}}
  get through: {ja: 終える, reading: おえる, conj: ichidan, when: {obj: work|task|job|homework|book|business}}
  get a raise: {ja: 昇給する, reading: しょうきゅうする, conj: suru}
  get a good tan|get a suntan: {ja: 日焼けする, reading: ひやけする, conj: suru}
  get a cramp|have a cramp|get a leg cramp|have a leg cramp: {ja: 足が つる, reading: あしが つる, conj: godan}
  get a lump|get a bump: {ja: こぶが できる, conj: ichidan}
  get the job: {ja: その 仕事に 就く, reading: その しごとに つく, conj: godan}
  get back together: {ja: よりを 戻す, reading: よりを もどす, conj: godan, particles: {with: と}}
  get up to: {ja: やる, conj: godan, when: {obj: what|mischief|anything}}
  get by on: {ja: 何とか 暮らす, reading: なんとか くらす, conj: godan, particles: {obj: で}}
  break up:
    - {ja: 解散させる, reading: かいさんさせる, conj: ichidan, when: {obj: crowd|demonstration|meeting|party|gang|group}}
    - {ja: 止める, reading: とめる, conj: ichidan, when: {obj: fight|quarrel}}
    - {ja: 解散する, reading: かいさんする, conj: suru, when: {obj: none, nsubj: band|group|diet|crowd|team}}
    - {ja: 壊す, reading: こわす, conj: godan, when: {obj: marriage|family|home|friendship}}
  break in on: {ja: 割り込む, reading: わりこむ, conj: godan, particles: {obj: に}}
  break off:
    - {ja: 話を やめる, reading: はなしを やめる, conj: ichidan, when: {obj: none, nsubj: PERSON}}
    - {ja: 折る, reading: おる, conj: godan, when: {obj: branch|twig|piece}}
    - {ja: 解消する, reading: かいしょうする, conj: suru, when: {obj: engagement|relationship}}
    - {ja: 折れる, reading: おれる, conj: ichidan, when: {obj: none, nsubj: branch|handle|tooth|piece|tip}}
  break with:
    - {ja: 縁を 切る, reading: えんを きる, conj: godan, particles: {obj: と}, when: {nsubj: PERSON|they, passive: no, obj: PERSON|family|past|tradition|party}}
  meet with:
    - {ja: 遭う, reading: あう, conj: godan, particles: {obj: に}, when: {obj: accident|traffic accident|misfortune|difficulty|storm|disaster|shower|trouble|danger|failure}}
    - {ja: 受ける, reading: うける, conj: ichidan, when: {obj: opposition|approval|criticism|resistance|refusal|welcome|objection|applause|praise|kindness}}
  meet with success: {ja: 成功する, reading: せいこうする, conj: suru}
  stand by:
    - {ja: 味方で いる, reading: みかたで いる, conj: ichidan, particles: {obj: の}, when: {obj: you|him|her|me|us|them|friend}}
    - {ja: 守る, reading: まもる, conj: godan, when: {obj: promise|word|principle|decision|agreement}}
  stand in need of: {ja: 必要と する, reading: ひつようと する, conj: suru, state: yes}
  stand at: {ja: 示す, reading: しめす, conj: godan, state: yes, when: {nsubj: thermometer|temperature|barometer}}
  stand:
    - {ja: 我慢する, reading: がまんする, conj: suru, particles: {xcomp: <present>のは, ccomp: <present>のは, advcl: <present>のは}, when: {aux: can|could, negative: yes, xcomp: any}}
    - {ja: 味方で いる, reading: みかたで いる, conj: ichidan, particles: {by: の}, when: {by: you|him|her|me|us|them, aux: will|would|must|should, obj: none}}
  stop short: {ja: 急に 立ち止まる, reading: きゅうに たちどまる, conj: godan}
  stop: {ja: 止める, reading: とめる, conj: ichidan, when: {obj: bleeding|quarrel|fight|war|leak|flow|spread|noise|pain|tear}}
  take a glance at|throw a glance at|cast a glance at|give a glance at|shoot a glance at: {ja: ちらっと 見る, reading: ちらっと みる, conj: ichidan}
  take a short cut|take a shortcut: {ja: 近道を する, reading: ちかみちを する, conj: suru}
  take a good rest: {ja: ゆっくり 休む, reading: ゆっくり やすむ, conj: godan}
  take care of: {ja: 処理する, reading: しょりする, conj: suru, when: {obj: this|that|it|everything|matter|problem|rest|bill|business|detail|paperwork}}
  take forever: {ja: とても 時間が かかる, reading: とても じかんが かかる, conj: godan, particles: {advcl: <present>のに, xcomp: <present>のに, csubj: <present>のに}}
  take my eyes off|take your eyes off|take his eyes off|take her eyes off|take their eyes off:
    - {ja: 目を 離す, reading: めを はなす, conj: godan, particles: {obj: から}}
  look down upon: {ja: 見下す, reading: みくだす, conj: godan}
  look just like|look exactly like: {ja: そっくり, conj: na, particles: {obj: に}}
  look pretty: {ja: きれいに 見える, reading: きれいに みえる, conj: ichidan, particles: {in を: 着ると}, when: {next: in|today|tonight|.|no|with|when, xcomp: none}}
  look to: {ja: 頼る, reading: たよる, conj: godan, particles: {obj: に, for: を}, when: {obj: PERSON, for: any}}
  see each other|see one another: {ja: 会う, reading: あう, conj: godan}
  see:
    - {ja: 確かめる, reading: たしかめる, conj: ichidan, when: {next: if|whether}}
    - {ja: 分かる, reading: わかる, conj: godan, particles: {obj: が}, when: {obj: joke|meaning|logic|need|problem, negative: yes}}
    - {ja: 目が 見える, reading: めが みえる, conj: ichidan, when: {aux: can|could, obj: none, ccomp: none, adverb: well|clearly, nsubj: PERSON}}
  come out:
    - {ja: 明らかに なる, reading: あきらかに なる, conj: godan, when: {nsubj: truth|secret|fact|lie}}
    - {ja: 発売される, reading: はつばいされる, conj: ichidan, when: {nsubj: edition|album|model|version|issue|novel|cd|game|product}}
  come to a standstill: {ja: 止まる, reading: とまる, conj: godan}
  come to an abrupt halt|come to an abrupt stop|come to a sudden stop: {ja: 急に 止まる, reading: きゅうに とまる, conj: godan}
  turn out well|turn out fine|turn out all right|turn out okay|work out well|work out fine: {ja: うまく いく, conj: iku}
  turn out badly: {ja: 悪い 結果に なる, reading: わるい けっかに なる, conj: godan}
  turn for the better: {ja: 好転する, reading: こうてんする, conj: suru}
  turn for the worse: {ja: 悪化する, reading: あっかする, conj: suru}
  wind up:
    - {ja: 終える, reading: おえる, conj: ichidan, when: {obj: conversation|speech|meeting|business|discussion|talk|affair}}
    - {ja: なる, conj: godan, particles: {in: に}, when: {obj: none}}
  enter into:
    - {ja: 始める, reading: はじめる, conj: ichidan, when: {obj: conversation|negotiation|discussion|business|talk}}
    - {ja: 結ぶ, reading: むすぶ, conj: godan, when: {obj: contract|agreement|alliance|partnership|treaty}}
  bring in:
    - {ja: もたらす, conj: godan, when: {obj: income|profit|money|revenue}}
    - {ja: 導入する, reading: どうにゅうする, conj: suru, when: {obj: system|law|rule|machine|bulldozer|technology}}
  bring back: {ja: 返す, reading: かえす, conj: godan, when: {obj: tape|book|it|umbrella|video|key|cd}}
  bring back memories: {ja: 思い出を よみがえらせる, reading: おもいでを よみがえらせる, conj: ichidan}
  bring about: {ja: 引き起こす, reading: ひきおこす, conj: godan, particles: {by: によって}, when: {obj: accident|war|disaster|crisis|damage|failure}}
  bring under control: {ja: 鎮める, reading: しずめる, conj: ichidan}
  put together: {ja: 組み立てる, reading: くみたてる, conj: ichidan, when: {obj: puzzle|model|machine|furniture|part}}
  put:
    - {ja: 出す, reading: だす, conj: godan, particles: {in: に}, when: {obj: advertisement|ad}}
    - {ja: かける, conj: ichidan, particles: {on: に}, when: {obj: salt|pepper|sauce|sugar|ketchup, on: any}}
    - {ja: 注ぐ, reading: そそぐ, conj: godan, particles: {into: に}, when: {obj: effort|energy|time|heart, into: any}}
  put out: {ja: 出版する, reading: しゅっぱんする, conj: suru, when: {obj: magazine|book|edition|album}}
  pick up: {ja: 買ってくる, reading: かってくる, conj: kuru, when: {obj: FOOD|grocery}}
  pick my pocket|pick his pocket|pick her pocket|pick your pocket: {ja: 財布を する, reading: さいふを する, conj: godan}
  let off: {ja: 降ろす, reading: おろす, conj: godan, when: {obj: me|us}}
  roll down:
    - {ja: 開ける, reading: あける, conj: ichidan, when: {obj: window}}
    - {ja: 伝う, reading: つたう, conj: godan, when: {obj: cheek|face}}
    - {ja: 転がり落ちる, reading: ころがりおちる, conj: ichidan, when: {obj: hill|slope|stair|stairs|mountain}}
  roll up: {ja: 閉める, reading: しめる, conj: ichidan, when: {obj: window}}
  roll in: {ja: 押し寄せる, reading: おしよせる, conj: ichidan, when: {obj: none}}
  rise from:
    - {ja: 立ち上がる, reading: たちあがる, conj: godan, particles: {obj: から}, when: {obj: chair|seat|table|sofa|bench}}
    - {ja: 出世する, reading: しゅっせする, conj: suru, particles: {obj: から, to: に}, when: {obj: PERSON}}
  run for:
    - {ja: 立候補する, reading: りっこうほする, conj: suru, particles: {obj: に}, when: {obj: president|class president|mayor|governor|office|election|congress|parliament|chairman|senate}}
  run: {ja: 実行する, reading: じっこうする, conj: suru, when: {obj: program|game|software|application|script|test}}
  share in: {ja: 分かち合う, reading: わかちあう, conj: godan}
  deal with: {ja: 接する, reading: せっする, conj: suru, particles: {obj: に}, when: {obj: child|people|customer}}
  dwell on|dwell upon:
    - {ja: 長々と 話す, reading: ながながと はなす, conj: godan, particles: {obj: について}, when: {nsubj: lecturer|speaker|teacher|professor|author|writer}}
  aim at:
    - {ja: 目指す, reading: めざす, conj: godan, particles: {advcl: <present>ことを, xcomp: <present>ことを}, when: {obj: none|success|perfection|goal|peace|victory|prize}}
  impose on:
    - {ja: 課す, reading: かす, conj: godan, particles: {obj: に}, when: {nsubj: tax|indirect tax|income tax|fine|duty|penalty|restriction|ban|sanction|tariff}}
  apply for:
    - {ja: 応募する, reading: おうぼする, conj: suru, particles: {obj: に}, when: {obj: job|position|post}}
    - {ja: 申請する, reading: しんせいする, conj: suru, when: {obj: visa|passport|license|permit|patent|scholarship|permission}}
  apply: {ja: 申し込む, reading: もうしこむ, conj: godan, particles: {for: に, to: に}, when: {obj: none, nsubj: PERSON}}
  ask:
    - {ja: 求める, reading: もとめる, conj: ichidan, particles: {obj: に, for: を}, when: {for: help|advice|assistance|support|permission|opinion|money, obj: PERSON|NAMED}}
    - {ja: 聞く, reading: きく, conj: godan, when: {obj: something|it|anything, iobj: any}}
    - {ja: 聞く, reading: きく, conj: godan, particles: {iobj: に, obj: を}, when: {obj: that|this|everything, iobj: any}}
  accept: {ja: お受け取りに なる, reading: おうけとりに なる, conj: godan, when: {obj: condolence|sympathy|apology|congratulation|thanks, mood: request}}
  beat:
    - {ja: 勝つ, reading: かつ, conj: godan, particles: {obj: に, at: で}, when: {obj: PERSON|NAMED|ORGANISATION|school, at: any}}
    - {ja: 勝つ, reading: かつ, conj: godan, particles: {obj: に, at: で, in: で}, when: {obj: PERSON|NAMED, aux: can|could}}
    - {ja: 破る, reading: やぶる, conj: godan, when: {obj: record|champion|enemy|rival|giant|army}}
    - {ja: かき混ぜる, reading: かきまぜる, conj: ichidan, when: {obj: egg|cream}}
  believe:
    - {ja: 信じる, reading: しんじる, conj: ichidan, particles: {ccomp: <plain>なんて}, when: {aux: can|could, negative: yes, ccomp: any, next: "!what"}}
    - {ja: 信じる, reading: しんじる, conj: ichidan, particles: {ccomp: <attributive>ことを}, when: {next: what}}
  benefit:
    - {ja: ために なる, conj: godan, particles: {obj: の}, when: {obj: any}}
    - {ja: 恩恵を 受ける, reading: おんけいを うける, conj: ichidan, particles: {from: から, by: から}}
  bite:
    - {ja: 刺す, reading: さす, conj: godan, when: {by: mosquito|insect|bee|bug|flea}}
    - {ja: 刺す, reading: さす, conj: godan, when: {nsubj: mosquito|insect|flea}}
    - {ja: かむ, conj: godan, particles: {in: を, on: を, obj: の}, when: {in: leg|arm|hand|finger|foot|neck|face}}
  blow: {ja: 風が 吹く, reading: かぜが ふく, conj: godan, when: {nsubj: it, obj: none}}
  check:
    - {ja: 検査する, reading: けんさする, conj: suru, when: {obj: vision|eyesight|blood|hearing}}
    - {ja: 測る, reading: はかる, conj: godan, when: {obj: blood pressure|temperature|pulse}}
    - {ja: 点検する, reading: てんけんする, conj: suru, when: {obj: oil|tire|brake|engine}}
  choke: {ja: 声を 詰まらせる, reading: こえを つまらせる, conj: ichidan, particles: {with: で}, when: {with: tear|emotion, passive: no}}
  clear:
    - {ja: 晴らす, reading: はらす, conj: godan, when: {obj: suspicion|doubt|name}}
    - {ja: 取り除く, reading: とりのぞく, conj: godan, when: {obj: snow|obstacle|rubble}}
    - {ja: 跳び越える, reading: とびこえる, conj: ichidan, when: {obj: fence|bar|hurdle}}
    - {ja: 晴らす, reading: はらす, conj: godan, particles: {of: を}, when: {of: charge|suspicion|crime, passive: no}}
  conceive: {ja: 想像する, reading: そうぞうする, conj: suru, particles: {of: を, advcl: <present>ことを}, when: {negative: yes}}
  cover:
    - {ja: 扱う, reading: あつかう, conj: godan, when: {obj: question|topic|subject|point|field|chapter|material}}
    - {ja: 取材する, reading: しゅざいする, conj: suru, when: {nsubj: reporter|journalist}}
    - {ja: 進む, reading: すすむ, conj: godan, when: {obj: mile|kilometer|distance}}
  curse:
    - {ja: ののしる, conj: godan, when: {obj: PERSON|police}}
    - {ja: 悪態を つく, reading: あくたいを つく, conj: godan, when: {obj: none}}
  defy: {ja: 無視する, reading: むしする, conj: suru, when: {obj: law|order|rule|warning}}
  devote: {ja: 専念する, reading: せんねんする, conj: suru, state: yes, particles: {to: に}, when: {passive: yes, to: work|study|research|job|music|art}}
  drive: {ja: 狂わせる, reading: くるわせる, conj: ichidan, when: {xcomp: insane}}
  establish:
    - {ja: 確立する, reading: かくりつする, conj: suru, when: {obj: system|theory|relationship|reputation|method|rule|custom|workweek}}
    - {ja: 樹立する, reading: じゅりつする, conj: suru, when: {obj: record|government|relation}}
  fire: {ja: 発砲する, reading: はっぽうする, conj: suru, particles: {at: に}, when: {obj: none, passive: no}}
  fit in with: {ja: 合う, reading: あう, conj: godan, particles: {obj: と}}
  form:
    - {ja: 抱く, reading: いだく, conj: godan, when: {obj: opinion|impression|idea}}
    - {ja: 身に つける, reading: みに つける, conj: ichidan, when: {obj: habit}}
    - {ja: 結ぶ, reading: むすぶ, conj: godan, particles: {with: と}, when: {obj: alliance|friendship|partnership}}
  guess: {ja: 当てる, reading: あてる, conj: ichidan, particles: {ccomp: <asking>か}, when: {aux: can|could, next: what|who|how|where|which|why|when}}
  handle:
    - {ja: 対処する, reading: たいしょする, conj: suru, particles: {obj: に}, when: {obj: problem|situation|crisis|complaint|stress|pressure|matter|emergency}}
    - {ja: 使いこなす, reading: つかいこなす, conj: godan, when: {obj: LANGUAGE}}
  harass: {ja: 嫌がらせを する, reading: いやがらせを する, conj: suru, particles: {obj: に}, when: {passive: no}}
  hurt: {ja: 痛い, reading: いたい, conj: i, when: {nsubj: "any|!PERSON|!word", obj: lot|a lot|bit|little|a little|a bit|much}}
  hurt a lot|hurt badly|hurt so much|hurt very much|hurt terribly: {ja: とても 痛い, reading: とても いたい, conj: i, when: {obj: none}}
  improve:
    - {ja: 上達させる, reading: じょうたつさせる, conj: ichidan, when: {obj: LANGUAGE|skill|penmanship|handwriting|pronunciation|swimming|writing}}
    - {ja: よく する, conj: suru, when: {obj: flavor|taste|complexion|look|memory|health|mood|circulation|image}}
  indulge: {ja: ふける, conj: ichidan, particles: {obj: に, in: に}, when: {obj: addiction|passion|fantasy|hobby|taste}}
  interview: {ja: インタビューする, conj: suru, particles: {obj: に}, when: {nsubj: reporter|journalist}}
  keep:
    - {ja: もつ, conj: godan, when: {obj: none, xcomp: none, nsubj: FOOD|food}}
    - {ja: 持っている, reading: もっている, conj: ichidan, when: {aux: can|may, nsubj: you, obj: "any|!secret|!promise|!ANIMAL|!pet|!diary|!change", xcomp: none}}
  keep from: {ja: 我慢する, reading: がまんする, conj: suru, particles: {advcl: <present>のを, xcomp: <present>のを}, when: {obj: none}}
  keep out: {ja: 締め出す, reading: しめだす, conj: godan, when: {obj: any}}
  leave: {ja: 離れる, reading: はなれる, conj: ichidan, when: {obj: seat|position|post, xcomp: none}}
  lock myself|lock himself|lock herself|lock yourself|lock themselves: {ja: 閉じこもる, reading: とじこもる, conj: godan, particles: {in: に}, when: {in: any}}
  manage:
    - {ja: 運営する, reading: うんえいする, conj: suru, when: {obj: economy|organization|team|project|school}}
    - {ja: やり遂げる, reading: やりとげる, conj: ichidan, when: {obj: it|that|this}}
  merge: {ja: 溶け込む, reading: とけこむ, conj: godan, particles: {into: に}, when: {into: darkness|background|crowd|night}}
  mess up:
    - {ja: 散らかす, reading: ちらかす, conj: godan, when: {obj: ROOM|room|desk|house|kitchen}}
    - {ja: 狂わせる, reading: くるわせる, conj: ichidan, when: {obj: schedule|plan}}
  move:
    - {ja: 感動させる, reading: かんどうさせる, conj: ichidan, particles: {by: に, with: に}, when: {passive: yes, by: speech|story|word|movie|film|music|kindness|performance|letter|book|novel|song|sight}}
  oblige: {ja: 義務づける, reading: ぎむづける, conj: ichidan, particles: {obj: に, xcomp: <present>ことを}, when: {xcomp: any}}
  overturn:
    - {ja: 覆す, reading: くつがえす, conj: godan, when: {obj: decision|ruling|verdict|government|theory}}
    - {ja: ひっくり返る, reading: ひっくりかえる, conj: godan, when: {obj: none}}
  play the part of|play the role of: {ja: 役を 演じる, reading: やくを えんじる, conj: ichidan, particles: {obj: の}}
  play tag: {ja: 鬼ごっこを する, reading: おにごっこを する, conj: suru}
  play hide and seek: {ja: かくれんぼを する, conj: suru}
  play:
    - {ja: 行う, reading: おこなう, conj: godan, when: {passive: yes, obj: game|match|soccer game|final}}
    - {ja: 流れる, reading: ながれる, conj: ichidan, when: {nsubj: music|song, obj: none}}
    - {ja: 演奏する, reading: えんそうする, conj: suru, when: {obj: musical instrument}}
  pop: {ja: 出す, reading: だす, conj: godan, when: {obj: head}}
  produce: {ja: 生み出す, reading: うみだす, conj: godan, when: {obj: design|pattern|effect|result|idea|work|masterpiece|genius|PERSON}}
  prove: {ja: 分かる, reading: わかる, conj: godan, particles: {xcomp: <quoted>と}, when: {xcomp: ADJ, obj: none}}
  rally: {ja: 持ち直す, reading: もちなおす, conj: godan, when: {nsubj: market|stock|price|dollar|yen|exchange|patient|tokyo stock exchange}}
  reap: {ja: 得る, reading: える, conj: ichidan, when: {obj: benefit|profit|reward}}
  render: {ja: する, conj: suru, particles: {xcomp: <adverbial>}, when: {xcomp: any}}
  spare:
    - {ja: 省く, reading: はぶく, conj: godan, when: {obj: detail|trouble|explanation}}
    - {ja: 惜しむ, reading: おしむ, conj: godan, when: {obj: effort|expense|pain|pains|money, negative: yes}}
    - {ja: 助ける, reading: たすける, conj: ichidan, when: {obj: life}}
  spare no effort|spare no pains: {ja: 努力を 惜しむ, reading: どりょくを おしむ, conj: godan, negative: yes}
  speak ill of: {ja: 悪く 言う, reading: わるく いう, conj: godan}
  spoil: {ja: 台無しに する, reading: だいなしに する, conj: suru, when: {passive: yes, obj: game|party|picnic|holiday|plan|day|trip}}
  squeeze: {ja: 握りしめる, reading: にぎりしめる, conj: ichidan, when: {obj: hand|arm}}
  stall:
    - {ja: エンストさせる, conj: ichidan, when: {obj: engine|car}}
    - {ja: エンストする, conj: suru, when: {nsubj: engine|car}}
  start: {ja: 動き出す, reading: うごきだす, conj: godan, when: {nsubj: machine|motor, obj: none, xcomp: none}}
  strike: {ja: 打つ, reading: うつ, conj: godan, when: {by: lightning}}
  suggest:
    - {ja: 示す, reading: しめす, conj: godan, particles: {ccomp: <attributive>ことを}, state: yes, when: {nsubj: study|evidence|result|data|research|fact|report|survey|figure}}
  tie: {ja: 引き分ける, reading: ひきわける, conj: ichidan, particles: {obj: と, with: と}, when: {nsubj: team|school|NAMED, obj: team|NAMED|school}}
  tie with: {ja: 引き分ける, reading: ひきわける, conj: ichidan, particles: {obj: と}, when: {obj: team|PERSON|NAMED|school}}
  try: {ja: 審理する, reading: しんりする, conj: suru, when: {obj: case}}
  try in vain: {ja: 無駄な 努力を する, reading: むだな どりょくを する, conj: suru, particles: {xcomp: <volitional>と, advcl: <volitional>と}}
  win:
    - {ja: 射止める, reading: いとめる, conj: ichidan, when: {obj: heart}}
    - {ja: 当たる, reading: あたる, conj: godan, particles: {obj: に}, when: {obj: lottery}}
    - {ja: 取る, reading: とる, conj: godan, when: {obj: first prize|second prize|third prize|gold medal|scholarship|nobel prize}}
  win the championship: {ja: 優勝する, reading: ゆうしょうする, conj: suru}
  work:
    - {ja: 鍛える, reading: きたえる, conj: ichidan, when: {obj: muscle}}
    - {ja: つく, conj: godan, when: {nsubj: light|lamp, obj: none}}
  wreck: {ja: 台無しに する, reading: だいなしに する, conj: suru, when: {obj: career|life|plan|marriage|chance|health}}
  adjourn:
    - {ja: 休会する, reading: きゅうかいする, conj: suru, when: {obj: none, to: none}}
    - {ja: 場所を 移す, reading: ばしょを うつす, conj: godan, particles: {to: に}, when: {obj: none, to: PLACE|hall}}
  bump: {ja: ぶつける, conj: ichidan, particles: {against: に, on: に}, when: {obj: head|knee|elbow|toe|arm|leg}}
  jolt: {ja: がたがた 揺れる, reading: がたがた ゆれる, conj: ichidan, particles: {over: を}, when: {obj: none}}
  shiver: {ja: 震える, reading: ふるえる, conj: ichidan, particles: {with: で}}
  shovel snow: {ja: 雪かきを する, reading: ゆきかきを する, conj: suru}
  consider: {ja: 検討する, reading: けんとうする, conj: suru, particles: {xcomp: <present>ことを}, when: {xcomp: VING, obj: none}}
  yearn for|long for: {ja: 待ち望む, reading: まちのぞむ, conj: godan, particles: {obj: が, xcomp: <present>のを, advcl: <present>のを}, when: {xcomp: any}}
  sell poorly|sell badly: {ja: 売れ行きが 悪い, reading: うれゆきが わるい, conj: i}
  cut a figure|cut a fine figure|cut a good figure: {ja: 立派に 見える, reading: りっぱに みえる, conj: ichidan}
  graduate with honors: {ja: 優等で 卒業する, reading: ゆうとうで そつぎょうする, conj: suru}
  set apart: {ja: 取っておく, reading: とっておく, conj: godan, particles: {for: のために}}
  have the advantage: {ja: 有利, reading: ゆうり, conj: na, particles: {over: より}, when: {of: none}}
  have a good night's sleep|get a good night's sleep: {ja: ぐっすり 眠る, reading: ぐっすり ねむる, conj: godan}
  advise: {ja: 教える, reading: おしえる, conj: ichidan, when: {mood: request|favour, obj: me|us|none}}
  take on: {ja: 帯びる, reading: おびる, conj: ichidan, when: {obj: aspect|meaning|look|color|character|significance|appearance|quality}}
  put up: {ja: 設置する, reading: せっちする, conj: suru, when: {obj: light|spotlight|antenna|shelf|fence|sign}}
  watch the house: {ja: 留守番を する, reading: るすばんを する, conj: suru}
  put on an air of: {ja: 装う, reading: よそおう, conj: godan}
  guess at: {ja: 推測する, reading: すいそくする, conj: suru}
  take a shot at: {ja: 狙って 撃つ, reading: ねらって うつ, conj: godan}
  paint: {ja: 描く, reading: かく, conj: godan, when: {obj: painting|picture|portrait|landscape|scene}}
  stick together:
    - {ja: くっつく, conj: godan, when: {obj: none, nsubj: "any|!PERSON|!they"}}
    - {ja: 団結する, reading: だんけつする, conj: suru, when: {obj: none}}
  feel a bit tired|feel a little tired: {ja: 少し 疲れる, reading: すこし つかれる, conj: ichidan, state: yes}
  feel very tired|feel so tired: {ja: とても 疲れる, reading: とても つかれる, conj: ichidan, state: yes}
  hand in|turn in: {ja: 提出する, reading: ていしゅつする, conj: suru, when: {obj: it|paper|report|homework|essay|assignment|resignation}}
  assume: {ja: 思う, reading: おもう, conj: godan, when: {ccomp: any}}
  have got a point|have a point: {ja: 一理 ある, reading: いちり ある, conj: aru, tense: present, when: {of: none, next: .|there}}
  promise:
    - {ja: 前触れと なる, reading: まえぶれと なる, conj: godan, particles: {obj: の}, when: {nsubj: "any|!PERSON|!they|!ORGANISATION|!NAMED", obj: weather|rain|harvest|crop|day}}
    - {ja: 約束する, reading: やくそくする, conj: suru, particles: {obj: を}, when: {obj: anything|nothing|something|help|support|reward|money}}
  send up: {ja: 打ち上げる, reading: うちあげる, conj: ichidan, when: {obj: rocket|satellite|balloon|firework|flare}}
  tell off: {ja: 叱る, reading: しかる, conj: godan}
  take a heavy toll|take a toll|take its toll: {ja: 大きな 被害を 出す, reading: おおきな ひがいを だす, conj: godan, particles: {of: の, on: に}}
  act on|act upon: {ja: 作用する, reading: さようする, conj: suru, particles: {obj: に}, when: {nsubj: gravity|pill|force|acid|medicine|drug|alcohol|heat|poison}}
  develop:
    - {ja: 発達させる, reading: はったつさせる, conj: ichidan, when: {passive: yes, nsubj: farming|agriculture|industry|civilization|muscle|culture}}
    - {ja: 発展する, reading: はってんする, conj: suru, particles: {into: に}, when: {obj: none, into: any}}
  develop into: {ja: 発展する, reading: はってんする, conj: suru, particles: {obj: に}}
  combine:
    - {ja: 両立させる, reading: りょうりつさせる, conj: ichidan, particles: {with: と}, when: {obj: hobby|work|business|career|study|job, with: any}}
    - {ja: 組み合わせる, reading: くみあわせる, conj: ichidan, particles: {with: と}, when: {with: any}}
  pass: {ja: 可決される, reading: かけつされる, conj: ichidan, when: {nsubj: bill|law|motion|resolution, obj: none, passive: no}}
  fancy: {ja: 気に なる, reading: きに なる, conj: godan, particles: {xcomp: <present>}, when: {xcomp: VING}}
  give an address|deliver an address|make an address: {ja: 演説を する, reading: えんぜつを する, conj: suru}
  fall into: {ja: 陥る, reading: おちいる, conj: godan, particles: {obj: に}, when: {obj: slumber|coma|despair|difficulty|trap|error|crisis|panic|depression}}
  go on an excursion: {ja: 遠足に 行く, reading: えんそくに いく, conj: iku}
  struggle for words: {ja: 言葉に 詰まる, reading: ことばに つまる, conj: godan}
  fetch: {ja: 売れる, reading: うれる, conj: ichidan, particles: {obj: で}, when: {obj: PRICE|price|dollar, nsubj: "any|!PERSON|!ANIMAL"}}
  make too much of: {ja: 大げさに 考える, reading: おおげさに かんがえる, conj: ichidan}
  type in: {ja: 入力する, reading: にゅうりょくする, conj: suru}
  come along: {ja: 進む, reading: すすむ, conj: godan, particles: {with: が}, when: {adverb: nicely|well|fine|how}}
  make an entrance: {ja: 登場する, reading: とうじょうする, conj: suru}
  hang over: {ja: 立ち込める, reading: たちこめる, conj: ichidan, particles: {obj: に}, when: {nsubj: mist|fog|smoke|cloud|haze|smog}}
  rear: {ja: もたげる, conj: ichidan, when: {obj: head}}
  let out: {ja: 漏らす, reading: もらす, conj: godan, when: {obj: secret|sigh|cry|news}}
  add up to: {ja: 達する, reading: たっする, conj: suru, particles: {obj: に}}
  attend on|attend upon|wait upon: {ja: 仕える, reading: つかえる, conj: ichidan, particles: {obj: に}}
  rust away: {ja: 錆びて ぼろぼろに なる, reading: さびて ぼろぼろに なる, conj: godan}
  reach:
    - {ja: 到達する, reading: とうたつする, conj: suru, particles: {obj: に}, when: {obj: compromise|agreement|conclusion|decision|limit|level|peak|age|understanding|consensus}}
  lean: {ja: 傾く, reading: かたむく, conj: godan, particles: {to: に}, when: {nsubj: fence|tower|tree|wall|building|house|pole, against: none}}
  lend itself to: {ja: 向く, reading: むく, conj: godan, state: yes, particles: {obj: に}}
  run down: {ja: けなす, conj: godan, when: {obj: PERSON, nsubj: PERSON, passive: no}}
  answer: {ja: 出る, reading: でる, conj: ichidan, particles: {obj: に}, when: {obj: phone|telephone|door|call|bell}}
  accumulate: {ja: 築く, reading: きずく, conj: godan, when: {obj: fortune|wealth}}
  govern:
    - {ja: 管理する, reading: かんりする, conj: suru, when: {obj: park|school|university}}
    - {ja: 抑える, reading: おさえる, conj: ichidan, when: {obj: temper|passion|emotion|feeling}}
  put off:
    - {ja: 脱ぐ, reading: ぬぐ, conj: godan, when: {obj: coat|clothes|shoe|hat|jacket}}
    - {ja: 先延ばしに する, reading: さきのばしに する, conj: suru, particles: {xcomp: <present>のを, advcl: <present>のを}, when: {xcomp: VING}}
  walk up: {ja: 歩いて 上る, reading: あるいて のぼる, conj: godan, when: {obj: slope|hill|stair|stairs|step|mountain}}
  pot: {ja: 鉢に 植える, reading: ばちに うえる, conj: ichidan}
  choose|elect|select: {ja: 選ぶ, reading: えらぶ, conj: godan, particles: {xcomp: <word>に}, when: {xcomp: PERSON, obj: PERSON|NAMED}}
  beg: {ja: 頼む, reading: たのむ, conj: godan, particles: {obj: に, xcomp: <present>よう, advcl: <present>よう}, when: {obj: PERSON, for: none}}
  teach: {ja: 教える, reading: おしえる, conj: ichidan, particles: {obj: に, xcomp: <present>ことを}, when: {obj: PERSON|ANIMAL, xcomp: V}}
  interest:
    - {ja: 興味を 引く, reading: きょうみを ひく, conj: godan, particles: {obj: の}, when: {nsubj: "any|!PERSON", obj: PERSON, passive: no, in: none, past: yes}}
  wish: {ja: 思う, reading: おもう, conj: godan, particles: {ccomp: <if>いいのにと}, state: yes, when: {ccomp: any, nsubj: "PERSON|!i|!we|!you"}}
  grow: {ja: 栽培する, reading: さいばいする, conj: suru, when: {obj: crop}}
  remain steady: {ja: 安定する, reading: あんていする, conj: suru, state: yes}
  make enough money: {ja: 十分な お金を 稼ぐ, reading: じゅうぶんな おかねを かせぐ, conj: godan}
  make a motion: {ja: 動議を 出す, reading: どうぎを だす, conj: godan}
  mop: {ja: モップを かける, conj: ichidan, particles: {obj: に}, when: {obj: none|any}}
  vacuum: {ja: 掃除機を かける, reading: そうじきを かける, conj: ichidan, particles: {obj: に}, when: {obj: none|any}}
  iron: {ja: アイロンを かける, conj: ichidan, particles: {obj: に}, when: {obj: none|any}}
  shovel: {ja: シャベルで かく, conj: godan, when: {obj: none|any}}
  fool: {ja: だます, conj: godan, when: {obj: none|any}}
  send to bed: {ja: 寝かせる, reading: ねかせる, conj: ichidan}
  start up: {ja: 起動する, reading: きどうする, conj: suru, when: {obj: computer|program|machine|app|pc|engine}}
  accommodate: {ja: 融通する, reading: ゆうずうする, conj: suru, particles: {obj: に, with: を}, when: {with: loan|money}}
  accommodate myself to|accommodate yourself to|accommodate himself to|accommodate herself to:
    - {ja: 順応する, reading: じゅんのうする, conj: suru, particles: {obj: に}}
  go unheard: {ja: 聞き入れられない, reading: ききいれられない, conj: i}
  go unnoticed: {ja: 気づかれない, reading: きづかれない, conj: i}
  yield: {ja: もたらす, conj: godan, when: {obj: profit|result|benefit}}
  coop up: {ja: 閉じ込める, reading: とじこめる, conj: ichidan, particles: {in: に}}
  become popular: {ja: 人気が 出る, reading: にんきが でる, conj: ichidan, particles: {with: に, among: の間で}}
  become tired|become very tired|grow tired: {ja: 疲れる, reading: つかれる, conj: ichidan, when: {of: none}}
  become clear: {ja: 明らかに なる, reading: あきらかに なる, conj: godan}
  become seasick|get seasick: {ja: 船酔いする, reading: ふなよいする, conj: suru}
  become very ill|become seriously ill: {ja: 重い 病気に なる, reading: おもい びょうきに なる, conj: godan}
  become independent|grow independent|grow more independent: {ja: 自立する, reading: じりつする, conj: suru, particles: {of: から, from: から}}
  get stiff|become stiff: {ja: こわばる, conj: godan}
  keep dry: {ja: 濡れないように する, reading: ぬれないように する, conj: suru}
  feel envious of|feel jealous of: {ja: うらやむ, conj: godan}
  have my say|have your say|have his say|have her say|have their say: {ja: 言い分を 言う, reading: いいぶんを いう, conj: godan}
  live out of a suitcase: {ja: 旅暮らしを する, reading: たびぐらしを する, conj: suru}
  look to the side: {ja: 横を 見る, reading: よこを みる, conj: ichidan}
  break open: {ja: こじ開ける, reading: こじあける, conj: ichidan}
  give lessons|give a lesson: {ja: 教える, reading: おしえる, conj: ichidan}
  fight: {ja: 消す, reading: けす, conj: godan, when: {obj: fire|flame|blaze}}
  play a minor part|play a small part|play a minor role|play a small role: {ja: 小さな 役割を 果たす, reading: ちいさな やくわりを はたす, conj: godan, particles: {in: で}}
  play an important part|play an important role|play a major role|play a key role|play a big role:
    - {ja: 重要な 役割を 果たす, reading: じゅうような やくわりを はたす, conj: godan, particles: {in: で}}
  travel: {ja: 伝わる, reading: つたわる, conj: godan, when: {nsubj: light|sound|news|wave|heat|rumor}}
  take notes|take careful notes: {ja: メモを 取る, reading: メモを とる, conj: godan, particles: {on: の}}
  hold: {ja: 就く, reading: づく, conj: godan, state: yes, particles: {obj: に}, when: {obj: rank|post|office}}
  hit on: {ja: 言い寄る, reading: いいよる, conj: godan, particles: {obj: に}, when: {obj: you|me|her|him|girl|woman|PERSON}}
  go out: {ja: 消える, reading: きえる, conj: ichidan, when: {nsubj: light|fire|candle|lamp|flame}}
  go round|go around: {ja: 回る, reading: まわる, conj: godan, when: {obj: none}}
  dismiss:
    - {ja: 解散させる, reading: かいさんさせる, conj: ichidan, when: {obj: class|meeting|student|pupil}}
    - {ja: 退ける, reading: しりぞける, conj: ichidan, when: {obj: idea|suggestion|claim|possibility|proposal|appeal|case}}
  dictate:
    - {ja: 左右する, reading: さゆうする, conj: suru, when: {nsubj: "any|!PERSON|!they"}}
    - {ja: 左右する, reading: さゆうする, conj: suru, when: {obj: action|behavior|life|decision|choice}}
  betray: {ja: 売る, reading: うる, conj: godan, particles: {to: に}, when: {obj: country, to: any}}
  buckle under: {ja: 屈する, reading: くっする, conj: suru, particles: {obj: に}}
  horse around|fool around|mess around: {ja: ふざける, conj: ichidan, when: {with: none}}
  get down to brass tacks|get down to business: {ja: 本題に 入る, reading: ほんだいに はいる, conj: godan}
  get the ax|get the axe|get the sack: {ja: 首に なる, reading: くびに なる, conj: godan}
  stick to the point: {ja: 要点から 外れないように する, reading: ようてんから はずれないように する, conj: suru}
  gather: {ja: 思う, reading: おもう, conj: godan, particles: {ccomp: と}, when: {ccomp: any, obj: none}}
  do a trick|do tricks: {ja: 芸を する, reading: げいを する, conj: suru, when: {nsubj: ANIMAL|sea lion}}
  go off:
    - {ja: 暴発する, reading: ぼうはつする, conj: suru, when: {nsubj: gun|pistol|rifle}}
    - {ja: 爆発する, reading: ばくはつする, conj: suru, when: {nsubj: bomb|firework}}
    - {ja: 鳴る, reading: なる, conj: godan, when: {nsubj: alarm|alarm clock|siren|bell|buzzer}}
  go under: {ja: 倒産する, reading: とうさんする, conj: suru, when: {nsubj: company|business|firm|bank|store}}
  crash: {ja: 落ちて 割れる, reading: おちて われる, conj: ichidan, particles: {to: に}, when: {nsubj: dish|plate|glass|vase|cup}}
  point my finger at|point your finger at|point his finger at|point her finger at: {ja: 指さす, reading: ゆびさす, conj: godan}
  turn up:
    - {ja: 現れる, reading: あらわれる, conj: ichidan, when: {obj: none, nsubj: PERSON|NAMED|they, passive: no}}
    - {ja: 見つかる, reading: みつかる, conj: godan, when: {obj: none, nsubj: key|wallet|it|ring|watch|purse, passive: no}}
  share out: {ja: 分配する, reading: ぶんぱいする, conj: suru}
  address:
    - {ja: 提出する, reading: ていしゅつする, conj: suru, particles: {to: に}, when: {obj: petition|complaint}}
    - {ja: 取り組む, reading: とりくむ, conj: godan, particles: {obj: に}, when: {obj: problem|issue|question|challenge|concern}}
    - {ja: 宛てる, reading: あてる, conj: ichidan, particles: {to: に}, when: {obj: letter|envelope|parcel}}
  move up and down: {ja: 上下に 動く, reading: じょうげに うごく, conj: godan}
  ask for: {ja: 頼む, reading: たのむ, conj: godan, when: {obj: FOOD|beer|menu|check|bill}}
  study: {ja: 研究する, reading: けんきゅうする, conj: suru, when: {nsubj: science|scientist|researcher|scholar|archeology|biology}}
  repent: {ja: 後悔する, reading: こうかいする, conj: suru, particles: {xcomp: <plain:past>ことを, of: を}, when: {xcomp: any}}
  try my best|try our best|try his best|try her best|try your best|try their best:
    - {ja: 最善を 尽くす, reading: さいぜんを つくす, conj: godan, particles: {xcomp: <present>ために, advcl: <present>ために}, when: {xcomp: any}}
  constitute: {ja: 構成する, reading: こうせいする, conj: suru, state: yes, when: {nsubj: plural}}
  act suspicious|act suspiciously: {ja: 挙動が 怪しい, reading: きょどうが あやしい, conj: i}
  take the second street: {ja: 2番目の 通りを 曲がる, reading: 2ばんめの とおりを まがる, conj: godan}
  play by ear: {ja: 楽譜なしで 弾く, reading: がくふなしで ひく, conj: godan}
  honor: {ja: 受け付ける, reading: うけつける, conj: ichidan, when: {obj: card|credit card|check|coupon}}
  put the blame upon: {ja: 責任を 負わせる, reading: せきにんを おわせる, conj: ichidan, particles: {obj: に}}
  look in front of you: {ja: 前を 見る, reading: まえを みる, conj: ichidan}
  sign my name|sign your name|sign his name|sign her name: {ja: 署名する, reading: しょめいする, conj: suru, particles: {on: に}}
  let out a sigh: {ja: ため息を つく, reading: ためいきを つく, conj: godan}
  let out a sigh of relief|breathe a sigh of relief|heave a sigh of relief: {ja: ほっと ため息を つく, reading: ほっと ためいきを つく, conj: godan}
  fall: {ja: 倒れる, reading: たおれる, conj: ichidan, particles: {in: で}, when: {nsubj: tree|pole|tower|wall, from: none, obj: none}}
  flower: {ja: 才能を 開花させる, reading: さいのうを かいかさせる, conj: ichidan, when: {nsubj: PERSON}}
  remain: {ja: まま, conj: no, particles: {xcomp: <present>}, when: {xcomp: ADJ, obj: none}}
  enjoy: {ja: 得る, reading: える, conj: ichidan, state: yes, when: {obj: confidence|reputation|popularity|support|trust|respect}}
  enjoy good health: {ja: 健康に 恵まれる, reading: けんこうに めぐまれる, conj: ichidan, state: yes}
  change: {ja: 変わる, reading: かわる, conj: godan, particles: {from: から}, when: {obj: lot|a lot|little|bit|a little|much}}
  change a lot|change very much|change a great deal: {ja: 大きく 変わる, reading: おおきく かわる, conj: godan, when: {obj: none, of: none, next: "!of"}}
  sow: {ja: 種を まく, reading: しゅを まく, conj: godan, particles: {obj: に, with: の}, when: {obj: field|land|garden}}
  copy from: {ja: 写す, reading: うつす, conj: godan, particles: {obj: から}}
  serve: {ja: 仕える, reading: つかえる, conj: ichidan, particles: {obj: に}, when: {obj: master|king|god|lord|queen}}
  enter: {ja: 入る, reading: はいる, conj: godan, particles: {by: から}, when: {by: door|back door|window|gate|front door}}
  smack of:
    - {ja: 味が する, reading: あじが する, conj: suru, particles: {obj: の}, when: {nsubj: FOOD}}
    - {ja: 気味が ある, reading: きみが ある, conj: aru, particles: {obj: の}}
  bring back to life: {ja: 生き返らせる, reading: いきかえらせる, conj: ichidan}
  distract: {ja: 気を そらす, reading: きを そらす, conj: godan, particles: {obj: の, from: から}, when: {obj: any}}
  charge: {ja: かける, conj: ichidan, particles: {on: に}, when: {obj: tax|duty|interest, on: any}}
  harp on: {ja: くどくど 繰り返す, reading: くどくど くりかえす, conj: godan}
  bring up: {ja: 持ち出す, reading: もちだす, conj: godan, when: {obj: evidence|subject|topic|matter|question|issue|point|problem}}
  identify myself with|identify yourself with|identify himself with|identify herself with: {ja: 共感する, reading: きょうかんする, conj: suru, particles: {obj: に}}
  skip out on: {ja: すっぽかす, conj: godan}
  take over: {ja: 乗っ取る, reading: のっとる, conj: godan, when: {obj: government|country|city|plane}}
  room with: {ja: 相部屋に なる, reading: あいべやに なる, conj: godan, particles: {obj: と}}
  lay eggs|lay an egg: {ja: 卵を 産む, reading: たまごを うむ, conj: godan}
  want mending|need mending|want repairing|need repairing|need fixing: {ja: 修理が 必要, reading: しゅうりが ひつよう, conj: na}
  need washing|want washing: {ja: 洗う 必要が ある, reading: あらう ひつようが ある, conj: aru}
  need cleaning|want cleaning: {ja: 掃除が 必要, reading: そうじが ひつよう, conj: na}
  need cutting|want cutting: {ja: 切る 必要が ある, reading: きる ひつようが ある, conj: aru}
  need painting: {ja: 塗り直す 必要が ある, reading: ぬりなおす ひつようが ある, conj: aru}
  fan the flames of: {ja: あおる, conj: godan}
  think: {ja: 考える, reading: かんがえる, conj: ichidan, particles: {in: で}, when: {in: LANGUAGE}}
  break into: {ja: 割り込む, reading: わりこむ, conj: godan, particles: {obj: に}, when: {obj: conversation|line|middle|discussion}}
  bid good night|say good night: {ja: おやすみと 言う, reading: おやすみと いう, conj: godan, particles: {to: に}}
  say good by: {ja: さよならを 言う, reading: さよならを いう, conj: godan, particles: {to: に}}
  sit around: {ja: ぶらぶらする, conj: suru, when: {obj: none}}
  give myself away|give yourself away|give himself away|give herself away: {ja: 正体を 現す, reading: しょうたいを あらわす, conj: godan}
  appreciate:
    - {ja: よさが 分かる, reading: よさが わかる, conj: godan, particles: {obj: の}, when: {obj: music|jazz|modern jazz|art|poetry|literature|painting|beauty|wine}}
  raise: {ja: 育てる, reading: そだてる, conj: ichidan, particles: {in: で}, when: {nsubj: PERSON|they, obj: none|PERSON, in: PLACE|country|NAMED}}
  feel fit: {ja: 体調が いい, reading: たいちょうが いい, conj: ii}
  divide: {ja: 分ける, reading: わける, conj: ichidan, particles: {among: で, between: で}, when: {among: any}}
  adopt: {ja: 養子に する, reading: ようしに する, conj: suru, when: {obj: child|baby|orphan|boy|girl}}
  abound with|abound in: {ja: たくさん いる, conj: ichidan, particles: {obj: が}, when: {obj: ANIMAL}}
  boil dry: {ja: 煮詰まる, reading: につまる, conj: godan}
  give a good idea of: {ja: よく 分からせてくれる, reading: よく わからせてくれる, conj: ichidan}
  make good the promise: {ja: 約束を 果たす, reading: やくそくを はたす, conj: godan}
  get straight as: {ja: オールAを 取る, reading: オールエーを とる, conj: godan}
  spare me: {ja: 勘弁する, reading: かんべんする, conj: suru, when: {mood: request}}
  acquire:
    - {ja: 手に 入れる, reading: てに いれる, conj: ichidan, when: {obj: wealth|book|land|property|fortune|money|information|painting}}
    - {ja: 買収する, reading: ばいしゅうする, conj: suru, when: {obj: company|firm|business}}
  get motivated|get myself motivated: {ja: やる気が 出る, reading: やるきが でる, conj: ichidan}
  leave an impression: {ja: 印象を 残す, reading: いんしょうを のこす, conj: godan, particles: {on: に, in: に}}
  pop up: {ja: 突然 現れる, reading: とつぜん あらわれる, conj: ichidan, when: {obj: none}}
  bear: {ja: 耐える, reading: たえる, conj: ichidan, particles: {xcomp: <present>のは}, when: {aux: can|could, negative: yes, xcomp: VING}}
  supply:
    - {ja: 供給する, reading: きょうきゅうする, conj: suru, particles: {obj: に, with: を}, when: {with: electricity|water|gas|material|raw material|oil|power|energy|food}}
  go in: {ja: 行く, reading: いく, conj: iku, particles: {obj: で}, when: {obj: jeans|kimono|suit|uniform|clothes}}

adjectives:
  impatient:
    - {ja: 待ちきれない, reading: まちきれない, conj: i, particles: {xcomp: <present>のが, advcl: <present>のが, for: が}, when: {xcomp: any}}
    - {ja: 待ちきれない, reading: まちきれない, conj: i, particles: {for: が}, when: {for: any}}
    - {ja: いらいらする, conj: suru, state: yes, particles: {with: に, at: に}, when: {with: any}}
  subject to change: {ja: 変更されることが ある, reading: へんこうされることが ある, conj: aru}
  subject:
    - {ja: 支配下に ある, reading: しはいかに ある, conj: aru, particles: {to: の}, when: {to: empire|king|rule|REGION|government}}
    - {ja: かかりやすい, conj: i, particles: {to: に}, when: {to: cold|disease|illness|flu}}
    - {ja: 従う 必要が ある, reading: したがう ひつようが ある, conj: aru, particles: {to: に}, when: {to: law|regulation|rule}}
  good for nothing: {ja: 何の 役にも 立たない, reading: なんの やくにも たたない, conj: i}
  good:
    - {ja: 有効, reading: ゆうこう, conj: na, particles: {for: ""}, when: {head: ticket|coupon|pass|passport|license|visa|voucher, next: for|until|through|till}}
    - {ja: 扱いが うまい, reading: あつかいが うまい, conj: i, particles: {with: の}, when: {with: tool|child|kid|animal|number|computer|word|people|hand|money, head: PERSON}}
  fine:
    - {ja: 晴れ, reading: はれ, conj: no, when: {head: it, clause adverb: tomorrow|today, aux: will, clause role: ccomp}}
    - {ja: 立派, reading: りっぱ, conj: na, when: {head: library|house|crop|collection|man|gentleman|example|job|figure|piece|city|house|doctor|player, predicate: no}}
    - {ja: 細かい, reading: こまかい, conj: i, when: {head: sand|rain|powder|dust|print|particle|detail|line|thread, predicate: no}}
  tough:
    - {ja: たくましい, conj: i, when: {head: PERSON|i|he|she|you|guy, on: none, with: none}}
    - {ja: 厳しい, reading: きびしい, conj: i, particles: {on: に, with: に}, when: {on: any}}
    - {ja: 手ごわい, reading: てごわい, conj: i, when: {head: opponent|competitor|enemy|rival|team}}
    - {ja: 難しい, reading: むずかしい, conj: i, when: {head: question|problem|decision|choice|exam|test}}
  rough:
    - {ja: でこぼこ, conj: no, when: {head: road|ground|surface|path|track}}
    - {ja: 乱暴, reading: らんぼう, conj: na, when: {head: PERSON|he|she|language|manner|play|treatment|word}}
    - {ja: つらい, conj: i, when: {head: day|time|night|week|year|life}}
  great:
    - {ja: 大きい, reading: おおきい, conj: i, when: {head: desire|benefit|fall|risk|ambition|need|fear|distance|value|power|chance|cost|responsibility|burden|demand|possibility|impact|shock|weight|height}}
    - {ja: 多い, reading: おおい, conj: i, when: {head: population|number|amount|income}}
    - {ja: 偉大, reading: いだい, conj: na, when: {head: painter|critic|composer|philosopher|novelist|king|inventor|actor|teacher|thinker|hero|president}}
  minor:
    - {ja: 小さな, reading: ちいさな, conj: fixed, when: {head: part|role|change|accident|operation, predicate: no}}
    - {ja: 軽い, reading: かるい, conj: i, when: {head: injury|illness|wound|burn|cold|offense}}
  open:
    - {ja: 受けやすい, reading: うけやすい, conj: i, particles: {to: を}, when: {to: influence|attack|criticism}}
    - {ja: 開放される, reading: かいほうされる, conj: ichidan, state: yes, particles: {to: に}, when: {to: public|everyone|everybody|visitor}}
  clear:
    - {ja: ない, conj: i, particles: {of: が}, when: {of: traffic|snow|ice|debt|cloud|danger}}
    - {ja: はっきりした, conj: fixed, when: {head: memory|answer|idea|voice|picture|explanation|difference|image|goal|distinction|view, predicate: no}}
  devoted: {ja: 献身的, reading: けんしんてき, conj: na, particles: {to: に}}
  suspended:
    - {ja: 止まる, reading: とまる, conj: godan, state: yes, particles: {by: で}, when: {head: traffic|service|railway traffic|operation|work|production|game|flight}}
    - {ja: 停学に なる, reading: ていがくに なる, conj: godan, when: {from: school}}
  isolated:
    - {ja: 孤立する, reading: こりつする, conj: suru, state: yes, particles: {from: から}, when: {head: PERSON|he|she|i|village|country|house|they}}
    - {ja: 局地的, reading: きょくちてき, conj: na, when: {head: shower|rain shower|thunderstorm|storm}}
  lively: {ja: にぎやか, conj: na, when: {head: music|party|town|street|city|place|group|atmosphere|market|conversation}}
  casual:
    - {ja: くだけた, conj: fixed, when: {head: speech|conversation|expression|language|talk, predicate: no}}
    - {ja: ちょっとした, conj: fixed, when: {head: acquaintance|friend, predicate: no}}
    - {ja: 何気ない, reading: なにげない, conj: i, when: {head: remark|glance|comment|question}}
  uncertain:
    - {ja: 変わりやすい, reading: かわりやすい, conj: i, when: {head: weather}}
    - {ja: 確信が 持てない, reading: かくしんが もてない, conj: i, particles: {about: に, of: に}, when: {head: PERSON}}
  outstanding:
    - {ja: 優れた, reading: すぐれた, conj: fixed, when: {predicate: no, head: "!debt|!bill|!balance|!payment"}}
    - {ja: 未払い, reading: みはらい, conj: no, when: {head: debt|bill|balance|payment}}
  stiff: {ja: 厳しい, reading: きびしい, conj: i, when: {head: competition|penalty|fine|sentence|test}}
  proper: {ja: きちんとした, conj: fixed, when: {head: job|meal|education|answer|clothes, predicate: no}}
  poor: {ja: 乏しい, reading: とぼしい, conj: i, when: {head: market|resource|knowledge|experience|imagination, predicate: no}}
  slow: {ja: 弱い, reading: よわい, conj: i, particles: {at: に}, when: {at: figure|math|arithmetic|number}}
  quick: {ja: 強い, reading: つよい, conj: i, particles: {at: に}, when: {at: figure|math|arithmetic|number}}
  slightest: {ja: ほんの わずか, conj: na}
  insane: {ja: 頭が おかしい, reading: あたまが おかしい, conj: i, when: {head: PERSON|they}}
  european: {ja: ヨーロッパ, conj: no}
  next: {ja: 隣, reading: となり, conj: no, when: {head: room|town|house|table|seat|village|apartment|building|desk, predicate: no}}
  last:
    - {ja: この 前, reading: この まえ, conj: no, when: {head: election|storm|meeting|war|earthquake|typhoon|exam|test|lesson, predicate: no, next: any, clause: "!be", past: yes}}
  past: {ja: この, conj: fixed, when: {head: DURATION, predicate: no}}
  alternative: {ja: 別, reading: べつ, conj: no, when: {head: way|plan|method|route|possibility|solution, predicate: no}}
  full: {ja: 充実した, reading: じゅうじつした, conj: fixed, when: {head: life, predicate: no}}
  model: {ja: 模範的, reading: もはんてき, conj: na, when: {head: PERSON, predicate: no}}
  military: {ja: 軍, reading: ぐん, conj: no, when: {head: hospital|base|band|uniform|school|officer|academy}}
  japanese:
    - {ja: 日本, reading: にほん, conj: no, when: {head: industry|economy|company|government|society|market|product|car|politics|army|team|custom|history|house|garden|climate|firm|bank|city|school, predicate: no}}
    - {ja: 日本, reading: にほん, conj: no, when: {head: beef|rice|wine|beer|student|tourist|woman|man|child|girl|boy|family|worker|businessman|art|literature|movie|film|music|newspaper|name|custom|flag|island|currency|archipelago, predicate: no}}
  troubled: {ja: 困る, reading: こまる, conj: godan, state: yes, particles: {by: に, with: に, about: で}}
  obliged: {ja: 感謝する, reading: かんしゃする, conj: suru, state: yes, particles: {to: に, for: を}, when: {to: you|him|her}}
  short: {ja: 背が 低い, reading: せが ひくい, conj: i, when: {head: he|she|boy|girl, of: two|three|boy|girl}}
  conscious: {ja: 意識する, reading: いしきする, conj: suru, state: yes, particles: {of: を}, when: {of: any}}
  well paid: {ja: 給料が いい, reading: きゅうりょうが いい, conj: ii}
  poorly paid|badly paid|underpaid: {ja: 給料が 安い, reading: きゅうりょうが やすい, conj: i}
  well spoken of: {ja: 評判が いい, reading: ひょうばんが いい, conj: ii, particles: {by: に, among: の間で}}
  well deserved: {ja: 当然, reading: とうぜん, conj: no}
  in the right: {ja: 正しい, reading: ただしい, conj: i, when: {predicate: yes}}
  in the wrong: {ja: 間違う, reading: まちがう, conj: godan, state: yes, when: {predicate: yes}}
  up in the air: {ja: 未定, reading: みてい, conj: no}
  in good order: {ja: きちんと 片付く, reading: きちんと かたづく, conj: godan, state: yes}
  under control: {ja: 収まる, reading: おさまる, conj: godan, state: yes, when: {head: fire|situation|riot}}
  sexually harassed: {ja: セクハラを 受ける, reading: セクハラを うける, conj: ichidan}
  air conditioned: {ja: エアコン付き, reading: エアコンつき, conj: no}
  half paralysed|half paralyzed: {ja: 半身不随, reading: はんしんふずい, conj: no}
  professorial: {ja: 教授らしい, reading: きょうじゅらしい, conj: na}
  sundry: {ja: 雑多, reading: ざった, conj: na}
  unsaid: {ja: 言わないまま, reading: いわないまま, conj: no}
  even: {ja: 平ら, reading: たいら, conj: na, when: {head: surface|ground|road|floor}}
  missing: {ja: 欠ける, reading: かける, conj: ichidan, state: yes, when: {head: page|volume|piece|part|button|tooth|word}}
  okay: {ja: いい, conj: ii, particles: {nsubj: <te:none>も}, when: {nsubj: V, negative: no}}
  promising: {ja: 有望, reading: ゆうぼう, conj: na}
  alight: {ja: 輝く, reading: かがやく, conj: godan, state: yes, particles: {with: で}, when: {with: any}}
  gastric: {ja: 胃, reading: い, conj: no}
  centenary: {ja: 百周年, reading: ひゃくしゅうねん, conj: no}
  cultured:
    - {ja: 教養の ある, reading: きょうようの ある, conj: fixed, when: {predicate: no}}
    - {ja: 教養が ある, reading: きょうようが ある, conj: aru}
  ukrainian: {ja: ウクライナ, conj: no}
  shallow: {ja: 浅はか, reading: あさはか, conj: na, when: {head: PERSON|NAMED|idea|thinking|mind}}
  alarmed: {ja: 驚く, reading: おどろく, conj: godan, particles: {at: に, by: に}}
  dear: {ja: 高い, reading: たかい, conj: i, when: {head: book|price|car|it|this|hat|watch, predicate: yes, to: none}}
  bad: {ja: ひどい, conj: i, when: {head: stomachache|headache|toothache|cold|cough|pain|accident|storm|fever|burn|cut, predicate: no}}
  senior: {ja: 年上, reading: としうえ, conj: no, particles: {to: より, by: ""}, when: {to: PERSON}}
  junior: {ja: 年下, reading: としした, conj: no, particles: {to: より, by: ""}, when: {to: PERSON}}
  russian: {ja: ロシア, conj: no, when: {head: ballet|literature|government|people|army|food|ship|history|culture|music, predicate: no}}
  american: {ja: アメリカ, conj: no, when: {head: literature, predicate: no}}
  money hungry: {ja: お金に がめつい, reading: おかねに がめつい, conj: i}
  scrambled: {ja: かき混ぜた, reading: かきまぜた, conj: fixed}
  through: {ja: 終わる, reading: おわる, conj: godan, tense: past, when: {predicate: yes, nsubj: PERSON, with: none}}
  away: {ja: 留守, reading: るす, conj: no, when: {predicate: yes, nsubj: PERSON, from: none}}
  easier said than done: {ja: 言うは 易く 行うは 難し, reading: いうは やすく おこなうは かたし, conj: no}
  in difficulties|in difficulty: {ja: 困る, reading: こまる, conj: godan, state: yes, when: {predicate: yes}}
  in a slump:
    - {ja: 不調, reading: ふちょう, conj: no, when: {predicate: yes}}
    - {ja: スランプ, conj: no}
  mechanical: {ja: 機械, reading: きかい, conj: no, when: {head: age}}
  dead: {ja: 亡くなった, reading: なくなった, conj: fixed, when: {head: husband|wife|father|mother|son|daughter|friend|parent|brother|sister, predicate: no}}
  sincere: {ja: 心から, reading: こころから, conj: no, when: {head: apology|thanks|condolence|sympathy|gratitude|congratulation|wish|regret, predicate: no}}
  strong: {ja: 好調, reading: こうちょう, conj: na, when: {head: export|sale|demand|economy}}
  large: {ja: 莫大, reading: ばくだい, conj: na, when: {head: fortune|debt}}
  successive: {ja: 連続, reading: れんぞく, conj: no}
  adequate: {ja: 適任, reading: てきにん, conj: no, particles: {for: に}, when: {head: PERSON, for: any}}
  frightened: {ja: 怖がる, reading: こわがる, conj: godan, state: yes, particles: {of: を}, when: {predicate: yes}}
  feverish: {ja: ほてる, conj: godan, state: yes, particles: {with: で}, when: {with: any}}
  faraway: {ja: 遠く, reading: とおく, conj: no}
  israeli: {ja: イスラエル, conj: no}
  classical: {ja: 古典, reading: こてん, conj: no, when: {head: work|literature}}
  on medical leave|on sick leave: {ja: 病気休暇中, reading: びょうききゅうかちゅう, conj: no}
  on maternity leave: {ja: 産休中, reading: さんきゅうちゅう, conj: no}
  on the way to recovery|on the road to recovery: {ja: 回復に 向かう, reading: かいふくに むかう, conj: godan, state: yes}
  deaf: {ja: 耳を 貸さない, reading: みみを かさない, conj: i, particles: {to: に}, when: {to: any}}
  innocent: {ja: 無邪気, reading: むじゃき, conj: na, when: {head: child|newcomer|baby|smile|face|girl|kid|look|question}}
  tight: {ja: けち, conj: na, particles: {with: に}, when: {with: money}}
  friendly: {ja: 気さく, reading: きさく, conj: na, when: {head: person|man|guy|fellow, predicate: no}}
  capital: {ja: 最も 重要, reading: もっとも じゅうよう, conj: na, when: {head: virtue|importance}}
  ever lasting: {ja: 永遠, reading: えいえん, conj: no}
  in her element|in his element|in my element|in your element|in their element: {ja: 本領を 発揮する, reading: ほんりょうを はっきする, conj: suru}
  home alone: {ja: 家に 一人, reading: いえに ひとり, conj: no}
  out of town: {ja: 出張, reading: しゅっちょう, conj: no, when: {head: assignment|trip|job}}
  at home with: {ja: 精通する, reading: せいつうする, conj: suru, state: yes, particles: {obj: に}}
  renowned: {ja: 有名, reading: ゆうめい, conj: na, particles: {for: で}}
  self made: {ja: たたき上げ, reading: たたきあげ, conj: no}
  suitable: {ja: 向く, reading: むく, conj: godan, state: yes, particles: {for: に}, when: {for: reader|child|beginner|student|job|work}}
  acute:
    - {ja: 急性, reading: きゅうせい, conj: no, when: {head: leukemia|disease|illness|pneumonia|appendicitis|infection|hepatitis}}
    - {ja: 激しい, reading: はげしい, conj: i, when: {head: pain|grief}}
  on the warpath: {ja: けんか腰, reading: けんかごし, conj: no}
  triangle shaped: {ja: 三角形, reading: さんかっけい, conj: no}
  heart shaped: {ja: ハート形, reading: ハートがた, conj: no}
  dirty: {ja: 悪徳, reading: あくとく, conj: no, when: {head: cop|politician|lawyer}}
  appointed: {ja: 約束, reading: やくそく, conj: no, when: {head: time|day|place|hour}}
  runny: {ja: 水っぽい, reading: みずっぽい, conj: i}
  historical: {ja: 歴史上, reading: れきしじょう, conj: no, when: {head: character|figure|person}}
  up to something: {ja: 何か たくらむ, reading: なんか たくらむ, conj: godan, state: yes}
  good to eat: {ja: 食べられる, reading: たべられる, conj: ichidan, when: {negative: yes}}
  left over: {ja: 余る, reading: あまる, conj: godan, state: yes, particles: {from: で}}
  growing: {ja: 高まる, reading: たかまる, conj: godan, when: {head: tension|concern|interest|demand|fear|anxiety|awareness|pressure|popularity, predicate: no}}
  lost: {ja: なくした, conj: fixed, when: {head: ring|key|watch|wallet|purse|umbrella|bag|book|ticket|pen, predicate: no}}
  up to snuff: {ja: 本調子, reading: ほんちょうし, conj: no}
  enriching: {ja: 実り多い, reading: みのりおおい, conj: i}

adverbs:
  by sight: {ja: 顔だけは, reading: かおだけは}
  for short: {ja: 略して, reading: りゃくして}
  in the main: {ja: 概して, reading: がいして, when: {next: .|right|satisfactory|true|correct}}
  in the least|in the slightest: {ja: 少しも, reading: すこしも, when: {negative: yes}}
  for the life of me: {ja: どうしても}
  of late: {ja: 最近, reading: さいきん, when: {next: .}}
  far into the night|late into the night|till late at night: {ja: 夜遅くまで, reading: よるおそくまで}
  in time of need|in times of need: {ja: 困った ときに, reading: こまった ときに}
  at full length: {ja: 詳しく, reading: くわしく}
  at the time:
    - {ja: 当時は, reading: とうじは, when: {opening: yes, next: "!of|!when|!that"}}
    - {ja: その時, reading: そのとき, when: {next: ., past: yes}}
  what's more: {ja: さらに}
  what is worse|what was worse|what's worse|to make things worse: {ja: さらに 悪いことに, reading: さらに わるいことに}
  as good luck would have it|as luck would have it: {ja: 運よく, reading: うんよく}
  as best he could|as best she could|as best i could|as best i can|as best you can|as best we can: {ja: 精一杯, reading: せいいっぱい}
  with honors: {ja: 優等で, reading: ゆうとうで}
  if i can help it: {ja: できれば}
  a good deal|a great deal: {ja: ずっと, when: {head kind: ADJ|ADV}}
  a little: {ja: 少し, reading: すこし, when: {head kind: ADJ}}
  during the day: {ja: 昼間は, reading: ひるまは}
  at this time of year|at this time of the year: {ja: この 時期は, reading: この じきは}
  during my absence|in my absence: {ja: 私の 留守中に, reading: わたしの るすちゅうに}
  during his absence|in his absence: {ja: 彼の 留守中に, reading: かれの るすちゅうに}
  during her absence|in her absence: {ja: 彼女の 留守中に, reading: かのじょの るすちゅうに}
  during your absence|in your absence: {ja: お留守の 間に, reading: おるすの あいだに}
  for a short period|for a short while: {ja: しばらく, when: {next: "!of"}}
  without notice: {ja: 予告なく, reading: よこくなく}
  by return mail: {ja: 折り返し, reading: おりかえし}
  for sure: {ja: はっきりとは, when: {negative: yes}}
  out of turn: {ja: 順番を 無視して, reading: じゅんばんを むしして}
  in desperation: {ja: やけに なって}
  with zeal: {ja: 熱心に, reading: ねっしんに}
  in confusion: {ja: 混乱の うちに, reading: こんらんの うちに}
  in comfort: {ja: 快適に, reading: かいてきに}
  in wartime: {ja: 戦時中に, reading: せんじちゅうに}
  by a minute: {ja: 1分の 差で, reading: いっぷんの さで}
  both ways: {ja: 両方とも, reading: りょうほうとも, when: {head: have}}
  fairly: {ja: 公平に, reading: こうへいに, when: {first: no, head kind: V|VEN|VING}}
  merrily: {ja: 楽しそうに, reading: たのしそうに}
  successfully: {ja: うまく, when: {head: manage|handle|run|deal with}}
  constantly: {ja: いつも, when: {aux: progressive}}
  poorly: {ja: 粗末に, reading: そまつに, when: {head: dress|dressed|build|make|treat}}
  quite:
    - {ja: すっかり, when: {head: well|forget|recover|exhausted|finish|empty|dark, negative: no, head kind: "!ADV"}}
    - {ja: 全く, reading: まったく, when: {head: all right|alright|safe|useless|hopeless|ignorant|alone|unexpected|new|sure|certain, negative: no}}
  very hard: {ja: とても 激しく, reading: とても はげしく, when: {head: rain|snow|blow}}
  all the worse: {ja: いっそう 悪く, reading: いっそう わるく}
  all the better: {ja: いっそう よく}
  all the harder: {ja: いっそう 熱心に, reading: いっそう ねっしんに}
  ten to one: {ja: 十中八九, reading: じっちゅうはっく, when: {opening: yes}}
  in his younger days|in her younger days|in my younger days: {ja: 若い 頃は, reading: わかい ころは}
  now that i think of it|now that i think about it: {ja: そういえば}
  in hot weather: {ja: 暑いと, reading: あついと, when: {head: go bad|spoil|melt|rot|sweat}}
  in this weather: {ja: こんな 天気の 中, reading: こんな てんきの なか}
  by sea: {ja: 船便で, reading: ふなびんで, when: {head: send|ship|mail}}
  that way: {ja: そんなふうに, when: {head: talk|speak|think|act|feel|behave|do|look at|treat|put|say|see}}
  whenever you want|whenever you like|whenever you wish|any time you like|any time you want:
    - {ja: いつでも 好きな ときに, reading: いつでも すきな ときに, when: {next: ".|?|!"}}
  as long as you wish|as long as you like|as long as you want: {ja: 好きなだけ, reading: すきなだけ, when: {next: ".|?|!"}}
  at auction: {ja: 競売で, reading: きょうばいで}
  one night: {ja: ある 夜, reading: ある よる, when: {opening: yes, clause subject: any, past: yes}}
  one day: {ja: いつか, when: {aux: will}}
  shortly after: {ja: すぐ 後に, reading: すぐ あとに, when: {next: .}}
  behind time: {ja: 遅れて, reading: おくれて}
  out on a date: {ja: デートに}
  by birth: {ja: 生まれは, reading: うまれは}
  on earth: {ja: この 世で, reading: この よで, when: {next: .}}
  to all appearances|to all appearance: {ja: どう 見ても, reading: どう みても}
  at large: {ja: 詳しく, reading: くわしく, when: {head: discuss|talk|explain|speak|write}}
  to the backbone|to the core: {ja: 骨の 髄まで, reading: ほねの ずいまで}
  remotely: {ja: 少しでも, reading: すこしでも, when: {head kind: ADJ}}
  just so you know: {ja: 言っておきますが, reading: いっておきますが, plain: 言っておくけど}
  all this week: {ja: 今週は ずっと, reading: こんしゅうは ずっと}
  all this month: {ja: 今月は ずっと, reading: こんげつは ずっと}
  all this morning: {ja: 今朝は ずっと, reading: けさは ずっと}
  as far as the eye could see|as far as the eye can see|as far as the eye can reach: {ja: 見渡す 限り, reading: みわたす かぎり}
  so far as i am concerned: {ja: 私としては, reading: わたしとしては}
  not a little: {ja: 少なからず, reading: すくなからず, when: {head kind: ADJ|VEN|V}}
  with a laugh: {ja: 笑って, reading: わらって}
  with a soft voice|in a soft voice: {ja: 優しい 声で, reading: やさしい こえで}
  in a different way: {ja: 違う やり方で, reading: ちがう やりかたで}
  climatically: {ja: 気候的に, reading: きこうてきに}
  worst of all: {ja: 何より 悪いことに, reading: なにより わるいことに, when: {opening: yes}}
  once: {ja: かつて, when: {head kind: N, past: yes, first: yes}}
  in these few years: {ja: この 数年で, reading: この すうねんで}

nouns:
  americans: {ja: アメリカ人, reading: アメリカじん, is: PERSON}
  europeans: {ja: ヨーロッパ人, reading: ヨーロッパじん, is: PERSON}
  englishwoman: {ja: イギリス人女性, reading: イギリスじんじょせい, is: PERSON}
  the economy:
    - {ja: 経済, reading: けいざい, when: {role: nsubj|obj|nmod, next: "!class|!fare|!fares|!ticket|!tickets|!flight|!flights|!seat|!seats|!cabin|!one|!option", clause: "!want|!prefer|!like|!take|!book|!COST", head: "!COST"}}
  subject: {ja: 科目, reading: かもく, when: {clause: study|teach|learn|take|like|fail, modifier: none|many|what|which|other|all|any|several}}
  hard work:
    - {ja: 大変な 仕事, reading: たいへんな しごと, when: {predicate: yes}}
    - {ja: 重労働, reading: じゅうろうどう, when: {head: tired|exhausted|used|accustomed}}
  view:
    - {ja: 意見, reading: いけん, when: {owner: PERSON, plural: yes}}
    - {ja: 意見, reading: いけん, when: {owner: PERSON, preposition: on|in|with|to}}
  track:
    - {ja: 足跡, reading: あしあと, when: {of: ANIMAL|PERSON}}
    - {ja: 足跡, reading: あしあと, when: {modifier: ANIMAL}}
  alternative: {ja: ほかの 方法, reading: ほかの ほうほう, when: {modifier: no|any|other}}
  agreement: {ja: 同意, reading: どうい, when: {head: sign|nod|token, preposition: of|in}}
  sign:
    - {ja: しるし, when: {of: agreement|love|affection|gratitude|maturity|approval|peace|consent|goodwill}}
    - {ja: 合図, reading: あいず, when: {clause: give|make}}
    - {ja: 合図, reading: あいず, when: {acl: any, of: none, preposition: as}}
  bounds: {ja: 限り, reading: かぎり}
  ruins: {ja: 遺跡, reading: いせき, is: PLACE}
  ruin: {ja: 遺跡, reading: いせき, is: PLACE, when: {plural: yes}}
  beauty: {ja: 美人, reading: びじん, is: PERSON, when: {predicate: yes, nsubj: PERSON}}
  drill: {ja: 訓練, reading: くんれん, when: {modifier: evacuation|fire|emergency|disaster|earthquake}}
  evacuation drill: {ja: 避難訓練, reading: ひなんくんれん, is: EVENT}
  seal: {ja: 印鑑, reading: いんかん, when: {clause: use|stamp|put|affix|need|bring}}
  position: {ja: 職, reading: しょく, when: {head: apply|apply for|candidate|offer|fill|qualified|get|resign|suitable|fit|accept|hold}}
  post: {ja: 柱, reading: はしら, when: {head: support|tie|lean|hit}}
  paper:
    - {ja: 新聞, reading: しんぶん, when: {preposition: in, clause: advertise|put|see|appear|say|report|find|article|advertisement|picture|name}}
    - {ja: 紙, reading: かみ, counter: 枚, when: {preposition: on, head: write|written|draw|print}}
    - {ja: 論文, reading: ろんぶん, when: {modifier: this, head: scope|purpose|aim|author}}
  study: {ja: 書斎, reading: しょさい, is: ROOM, when: {preposition: in, owner: PERSON, clause: ある|いる|be|read|sit|work|write|sleep}}
  match: {ja: マッチ, is: TOOL, when: {plural: yes, clause: put|play|keep|buy|use|have}}
  line of business|line of work: {ja: 職種, reading: しょくしゅ}
  line:
    - {ja: 一節, reading: いっせつ, when: {of: poetry|poem|verse|hamlet|song}}
    - {ja: 列, reading: れつ, when: {head: end|front|head|back|cut|form|get}}
  age:
    - {ja: 時代, reading: じだい, when: {of: power|nuclear power|technology|science|computer|information|discovery|reason|machine|automation|internet|dinosaur}}
    - {ja: 時代, reading: じだい, when: {modifier: mechanical|industrial|electronic|nuclear}}
  aging: {ja: 高齢化, reading: こうれいか, when: {of: population|society}}
  foundation:
    - {ja: 設立, reading: せつりつ, when: {of: college|school|company|university|hospital|ORGANISATION}}
    - {ja: 基礎, reading: きそ, when: {of: peace|world peace|success|society|democracy|science|knowledge|life|happiness|education}}
  connection: {ja: コネ, when: {plural: yes, owner: father|family|uncle|parent}}
  lightning: {ja: 雷, reading: かみなり, when: {preposition: by}}
  cold:
    - {ja: 寒さ, reading: さむさ, when: {preposition: with|from|against|in|to, modifier: none|the|bitter|severe|extreme, head: shiver|tremble|numb|shake|blue|freeze|protect|sensitive|wait|stand|stiff|die|suffer}}
  circle of friends: {ja: 仲間内, reading: なかまうち}
  article: {ja: 品物, reading: しなもの, when: {clause: sell|buy|deal in|display|steal|order|ship|lose|manufacture}}
  charge: {ja: 容疑, reading: ようぎ, when: {against: PERSON}}
  collar:
    - {ja: 首輪, reading: くびわ, when: {clause subject: ANIMAL}}
    - {ja: 首輪, reading: くびわ, when: {owner: ANIMAL}}
  cap: {ja: ふた, when: {clause: close|open|screw|tighten|twist|replace|unscrew}}
  air:
    - {ja: 雰囲気, reading: ふんいき, when: {clause: have, modifier: ADJ, clause subject: PLACE|PERSON}}
    - {ja: 雰囲気, reading: ふんいき, when: {modifier: european|foreign|exotic|sad|mysterious|friendly|confident}}
  air strike: {ja: 空爆, reading: くうばく}
  rain shower: {ja: にわか雨, reading: にわかあめ}
  rave review: {ja: 絶賛, reading: ぜっさん}
  election returns: {ja: 選挙結果, reading: せんきょけっか}
  answering machine: {ja: 留守番電話, reading: るすばんでんわ, is: TOOL}
  travelers ' check|traveler 's check|travelers check: {ja: トラベラーズチェック}
  pep talk: {ja: 激励の 言葉, reading: げきれいの ことば}
  tetanus shot: {ja: 破傷風の 注射, reading: はしょうふうの ちゅうしゃ}
  medical checkup|checkup|physical checkup: {ja: 健康診断, reading: けんこうしんだん, is: EVENT}
  medical leave: {ja: 病気休暇, reading: びょうききゅうか}
  workweek: {ja: 週の 労働日数, reading: しゅうの ろうどうにっすう}
  five day workweek: {ja: 週休二日制, reading: しゅうきゅうふつかせい}
  moon viewing: {ja: 月見, reading: つきみ}
  moon viewing party: {ja: 月見の 会, reading: つきみの かい, is: EVENT}
  honor student|honour student: {ja: 優等生, reading: ゆうとうせい, is: PERSON}
  trading partner: {ja: 貿易相手国, reading: ぼうえきあいてこく}
  income tax rate: {ja: 所得税率, reading: しょとくぜいりつ}
  tax rate: {ja: 税率, reading: ぜいりつ}
  office supplies: {ja: 事務用品, reading: じむようひん}
  piano lesson: {ja: ピアノの レッスン}
  schoolroom: {ja: 教室, reading: きょうしつ, is: ROOM}
  swine: {ja: 豚, reading: ぶた, is: ANIMAL}
  pearls before swine: {ja: 豚に 真珠, reading: ぶたに しんじゅ}
  turnaround: {ja: 好転, reading: こうてん}
  inca: {ja: インカ}
  push up|pushup: {ja: 腕立て伏せ, reading: うでたてふせ}
  raise: {ja: 昇給, reading: しょうきゅう, when: {head: get|ask for|want|give|ask|demand|deserve|receive}}
  quote: {ja: 見積もり, reading: みつもり, when: {head: receive|send|get|request|give, owner: your|our|none}}
  application: {ja: 応用, reading: おうよう, when: {of: theory|science|principle|technology|method|knowledge}}
  volume:
    - {ja: 巻, reading: かん, when: {modifier: ORDINAL|first|second|third|fourth|fifth|last}}
    - {ja: 量, reading: りょう, when: {of: call|traffic|trade|sale|work|water|business|mail|data}}
  issue:
    - {ja: 号, reading: ごう, when: {modifier: latest|current|back|next|last|MONTH|today|special}}
    - {ja: 号, reading: ごう, when: {of: magazine|newspaper|journal|time|NAMED}}
  finals: {ja: 期末試験, reading: きまつしけん, is: EVENT, when: {owner: PERSON}}
  order:
    - {ja: 命令, reading: めいれい, when: {owner: policeman|officer|king|captain|boss|general|commander|police}}
    - {ja: 命令, reading: めいれい, when: {head: obey|defy|disobey|ignore|carry out}}
  corner: {ja: 隅, reading: すみ, when: {preposition: in}}
  back: {ja: 奥, reading: おく, when: {preposition: in|at, of: restaurant|room|hall|shop|store|drawer|closet|classroom}}
  bottom: {ja: 一番下, reading: いちばんした, when: {preposition: at, head: sign|write}}
  beginning: {ja: 初め, reading: はじめ, is: WHEN, when: {of: MONTH|WHEN|class|term|century}}
  class: {ja: 授業, reading: じゅぎょう, is: EVENT, when: {head: beginning|end}}
  figure:
    - {ja: 姿, reading: すがた, when: {modifier: handsome|distinguished|lonely|tall|dark|shadowy}}
    - {ja: スタイル, when: {modifier: good|nice|slim|slender|perfect, clause subject: PERSON, clause: have|keep}}
  well: {ja: 井戸, reading: いど, is: PLACE, when: {modifier: the|a|this|that|deep|old|dry}}
  the well: {ja: 井戸, reading: いど, is: PLACE, when: {role: obl|nmod|nsubj|obj, next: "!-|!known"}}
  general: {ja: 将軍, reading: しょうぐん, is: PERSON, when: {role: nsubj}}
  the poor: {ja: 貧しい 人々, reading: まずしい ひとびと, is: PERSON, when: {role: obl|obj|nsubj|nmod|iobj}}
  the original: {ja: 原物, reading: げんぶつ, when: {role: obl|obj|nmod, head: compare}}
  good and evil|good or evil: {ja: 善悪, reading: ぜんあく}
  spirits: {ja: 蒸留酒, reading: じょうりゅうしゅ, when: {head: impose|impose on|tax|drink}}
  party:
    - {ja: 相手, reading: あいて, is: PERSON, when: {acl: call}}
    - {ja: 党, reading: とう, is: ORGANISATION, when: {head: representative|leader|member|policy|platform|chairman}}
    - {ja: 当事者, reading: とうじしゃ, when: {clause: settle|agree|negotiate|dispute, plural: yes}}
  way:
    - {ja: 方法, reading: ほうほう, when: {modifier: some, acl: any}}
    - {ja: 道, reading: みち, is: PLACE, when: {preposition: out of}}
  size: {ja: 大きさ, reading: おおきさ, is: ATTRIBUTE, when: {of: head|earth|moon|sun|house|country|city|brain|universe|ANIMAL}}
  idea: {ja: 考え, reading: かんがえ, when: {clause: occur|occur to|give up|abandon}}
  sight: {ja: 姿, reading: すがた, when: {of: PERSON}}
  company:
    - {ja: 客, reading: きゃく, is: PERSON, when: {head: see|receive|entertain}}
    - {ja: 一緒に いること, reading: いっしょに いること, when: {head: enjoy, owner: PERSON}}
  lump:
    - {ja: こぶ, when: {on: head|forehead}}
    - {ja: しこり, when: {in: breast|throat|neck}}
  bud: {ja: 芽, reading: め, when: {head: shoot|shoot out|put out|nip}}
  crawl|the crawl: {ja: クロール}
  parent: {ja: 両親, reading: りょうしん, is: PERSON, when: {plural: yes, owner: none|their}}
  husband: {ja: 夫, reading: おっと, is: PERSON, when: {owner: none, modifier: good|bad|ideal|perfect|a}}
  wife: {ja: 妻, reading: つま, is: PERSON, when: {owner: none, modifier: good|bad|ideal|perfect|a}}
  mercy: {ja: なすがまま, conj: no, when: {preposition: at, of: any}}
  favor|favour: {ja: 賛成, reading: さんせい, conj: no, particles: {of: に}, when: {preposition: in, of: any, predicate: yes}}
  reach: {ja: 手の 届く 範囲, reading: ての とどく はんい, when: {of: any}}
  sympathy: {ja: お悔やみ, reading: おくやみ, when: {owner: my|our, head: accept|extend|offer}}
  whistle: {ja: 汽笛, reading: きてき, when: {of: locomotive|steam locomotive|train|ship|boat}}
  tone: {ja: 音色, reading: ねいろ, when: {modifier: similar|sweet|clear|rich, clause: have}}
  portion: {ja: 量, reading: りょう, when: {modifier: small|large|big|generous}}
  commercial: {ja: コマーシャル}
  shot: {ja: 注射, reading: ちゅうしゃ, when: {modifier: flu|tetanus}}
  memory:
    - {ja: 思い出, reading: おもいで, when: {head: cherish|treasure|share|stir up}}
    - {ja: 思い出, reading: おもいで, when: {modifier: happy|fond|sweet|good|painful|pleasant|childhood}}
  wedding gift|wedding present: {ja: 結婚祝い, reading: けっこんいわい}
  notice: {ja: 掲示, reading: けいじ, when: {on: wall|board|door|bulletin board}}
  evening glow: {ja: 夕焼け, reading: ゆうやけ}
  department head: {ja: 部長, reading: ぶちょう, is: PERSON}
  rice farming|rice growing: {ja: 稲作, reading: いなさく}
  estate: {ja: 財産, reading: ざいさん, when: {predicate: yes}}
  ticket selling window|ticket window: {ja: 切符売り場, reading: きっぷうりば, is: PLACE}
  room: {ja: 余地, reading: よち, when: {for: doubt|improvement|argument|discussion|negotiation|error|compromise|debate}}
  entertainment world|entertainment industry: {ja: 芸能界, reading: げいのうかい}
  height: {ja: 高い 所, reading: たかい ところ, when: {plural: yes, head: afraid|scared|fear|frightened}}
  eating habit: {ja: 食習慣, reading: しょくしゅうかん}
  scrambled egg: {ja: スクランブルエッグ, is: FOOD}
  junior year: {ja: 3年生, reading: さんねんせい}
  senior year: {ja: 最終学年, reading: さいしゅうがくねん}
  sophomore year: {ja: 2年生, reading: にねんせい}
  freshman year: {ja: 1年生, reading: いちねんせい}
  cue: {ja: 合図, reading: あいず}
  progress: {ja: 進行, reading: しんこう, when: {of: game|match|meeting|disease|work|construction}}
  new year 's holiday|new year holiday: {ja: 正月休み, reading: しょうがつやすみ}
  shower: {ja: にわか雨, reading: にわかあめ, when: {plural: yes, there: yes, aux: will}}
  industry: {ja: 勤勉, reading: きんべん, when: {conjunct: honesty|diligence|thrift|patience}}
  murder suspect: {ja: 殺人容疑者, reading: さつじんようぎしゃ, is: PERSON}
  government funding: {ja: 政府の 資金, reading: せいふの しきん}
  funding: {ja: 資金, reading: しきん}
  practice problem: {ja: 練習問題, reading: れんしゅうもんだい}
  odd number: {ja: 奇数, reading: きすう}
  engagement: {ja: 約束, reading: やくそく, when: {clause: have|keep|cancel|make, modifier: any|previous|prior|another|other|no|a}}
  presumption: {ja: 厚かましさ, reading: あつかましさ, when: {acl: any}}
  language: {ja: 言葉, reading: ことば, when: {modifier: such|bad|foul|strong|rude|abusive|plain|dirty}}
  glasses: {ja: グラス, when: {modifier: empty|wine|clean|tall}}
  captain: {ja: 船長, reading: せんちょう, is: PERSON, when: {of: ship|boat|vessel}}
  salute: {ja: 礼砲, reading: れいほう, when: {head: fire}}
  the latter: {ja: 後者, reading: こうしゃ, when: {role: obj|nsubj|obl|nmod}}
  the former: {ja: 前者, reading: ぜんしゃ, when: {role: obj|nsubj|obl|nmod}}
  elementary school days: {ja: 小学校時代, reading: しょうがっこうじだい}
  threat: {ja: 恐れ, reading: おそれ, when: {of: rain|storm|war|flood|snow}}
  rank: {ja: 階級, reading: かいきゅう, when: {of: colonel|captain|general|major|lieutenant|sergeant}}
  college years: {ja: 大学時代, reading: だいがくじだい}
  urban renewal: {ja: 都市再開発, reading: としさいかいはつ}
  tin cup: {ja: ブリキの カップ}
  bass: {ja: バス, when: {head: catch|fish}}
  act: {ja: 芝居, reading: しばい, when: {predicate: yes, modifier: a, of: none, nsubj: it|that|this}}
  dish: {ja: 皿, reading: さら, when: {clause: crash|break|fall|drop|wash|dry|stack|wipe|clear}}
  closing ceremony: {ja: 閉会式, reading: へいかいしき}
  school closing ceremony: {ja: 終業式, reading: しゅうぎょうしき}
  american dish|american food: {ja: アメリカ料理, reading: アメリカりょうり, is: FOOD}
  japanese: {ja: 日本人, reading: にほんじん, is: PERSON, when: {modifier: some|many|most|few|all|young|every|several, role: nsubj}}
  missing person: {ja: 行方不明者, reading: ゆくえふめいしゃ, is: PERSON}
  glass: {ja: グラス, when: {modifier: empty|clean|tall, plural: yes}}
  record: {ja: レコード, counter: 枚, when: {clause: give|play|listen|listen to|buy|lend|borrow|collect}}
  rooming house|boarding house: {ja: 下宿, reading: げしゅく, is: LODGING}
  patronage: {ja: ご愛顧, reading: ごあいこ}
  second helping: {ja: おかわり, is: FOOD}
  union: {ja: 統合, reading: とうごう, when: {between: any}}
  first son|eldest son|oldest son: {ja: 長男, reading: ちょうなん, is: PERSON}
  big deal: {ja: 大ごと, reading: おおごと}
  confidence: {ja: 信頼, reading: しんらい, when: {of: PERSON|people|public}}
  the pacific: {ja: 太平洋, reading: たいへいよう, is: PLACE, when: {next: "!ocean|!war|!coast"}}
  the states: {ja: アメリカ, is: REGION, when: {preposition: from|to|in}}
  common interest: {ja: 共通の 利害, reading: きょうつうの りがい}
  stone wall: {ja: 石垣, reading: いしがき}
  desire: {ja: 気, reading: き, when: {acl: any, modifier: no}}
  parentage: {ja: 生まれ, reading: うまれ}
  nerve: {ja: ずうずうしさ, when: {owner: PERSON, plural: no, preposition: with|at}}
  interview: {ja: 会見, reading: かいけん, when: {with: prime minister|president|minister|king|queen}}
  event: {ja: 出来事, reading: できごと, is: EVENT, when: {modifier: important|historical|historic|recent|strange|sad|happy|tragic|unexpected|current}}
  brain fart: {ja: ど忘れ, reading: どわすれ}
  campaign promise: {ja: 選挙公約, reading: せんきょこうやく}
  food production: {ja: 食糧生産, reading: しょくりょうせいさん}
  faculty meeting: {ja: 教授会, reading: きょうじゅかい, is: EVENT}
  childcare leave: {ja: 育児休暇, reading: いくじきゅうか}
  good by: {ja: さよなら}
  forefather: {ja: 先祖, reading: せんぞ, is: PERSON}
  character: {ja: 人物, reading: じんぶつ, is: PERSON, when: {modifier: historical|famous|fictional}}
  lavender: {ja: ラベンダー}
  even number: {ja: 偶数, reading: ぐうすう}
  financial audit: {ja: 会計監査, reading: かいけいかんさ}
  passage: {ja: 通路, reading: つうろ, is: PLACE, when: {head: block|narrow|walk|lead|clear}}
  tear gas grenade|tear gas canister: {ja: 催涙弾, reading: さいるいだん}
  math teacher: {ja: 数学の 先生, reading: すうがくの せんせい, is: PERSON}
  runny nose: {ja: 鼻水, reading: はなみず}
  automobile company|car company: {ja: 自動車会社, reading: じどうしゃがいしゃ, is: ORGANISATION}
  the whole book: {ja: 本を 全部, reading: ほんを ぜんぶ, particle: "-", when: {role: obj}}
  field: {ja: 畑, reading: はたけ, is: PLACE, when: {clause: sow|plow|plough|cultivate|till|plant|water|harvest}}
  fault: {ja: 過ち, reading: あやまち, when: {head: admit|acknowledge|confess}}
  regular: {ja: レギュラー, when: {preposition: with, head: fill|fill up}}
  room for doubt: {ja: 疑いの 余地, reading: うたがいの よち}
  room for improvement: {ja: 改善の 余地, reading: かいぜんの よち}
  chicken feed: {ja: はした金, reading: はしたがね}
  continence: {ja: 節制, reading: せっせい}
  fall: {ja: 転落, reading: てんらく, when: {modifier: great}}
  fourth quarter: {ja: 第4四半期, reading: だいよんしはんき}
  first quarter: {ja: 第1四半期, reading: だいいちしはんき}
  second quarter: {ja: 第2四半期, reading: だいにしはんき}
  third quarter: {ja: 第3四半期, reading: だいさんしはんき}
  pop song: {ja: ポップス}
  search: {ja: 捜索, reading: そうさく, when: {modifier: long|thorough|careful|police}}
  negative: {ja: 拒否, reading: きょひ, when: {head: meet|meet with}}

names:
  mayuko: {ja: マユコ, is: PERSON}
  koko: {ja: ココ, is: PERSON}
  ichiro: {ja: イチロー, is: PERSON}
  saito: {ja: 斎藤, reading: さいとう, is: PERSON}
  keio: {ja: 慶応, reading: けいおう, is: ORGANISATION}
  mother teresa: {ja: マザー・テレサ, is: PERSON}
  asahi shimbun: {ja: 朝日新聞, reading: あさひしんぶん}
  hanshin tigers: {ja: 阪神タイガース, reading: はんしんたいがーす, is: ORGANISATION}
  incas: {ja: インカ人, reading: インカじん, is: PERSON}
  jim waller: {ja: ジム・ウォーラー, is: PERSON}
  bill: {ja: ビル, is: PERSON, when: {kind: NAME, modifier: none, owner: none}}
  frank: {ja: フランク, is: PERSON, when: {kind: NAME}}
  tanimoto: {ja: 谷本, reading: たにもと, is: PERSON}
  president bush: {ja: ブッシュ大統領, reading: ブッシュだいとうりょう, is: PERSON}
  sue: {ja: スー, is: PERSON, when: {kind: NAME}}
  keisuke: {ja: ケイスケ, is: PERSON}
  pokemon go: {ja: ポケモンGO}
