# Everyday verbs, in alphabetical order. The Japanese is model-written.
verbs:
  tackle: {ja: 取り組む, reading: とりくむ, conj: godan, particles: {obj: に}}
  tag: {ja: タグを 付ける, reading: タグを つける, conj: ichidan, particles: {obj: に}}
  tag along: {ja: ついていく, conj: iku}
  taint: {ja: 汚染する, reading: おせんする, conj: suru}
  take:
    - {ja: かかる, conj: godan, particles: {obj: ""}, when: {obj: DURATION, nsubj: "any|!PERSON"}}
    - {ja: 飲む, reading: のむ, conj: godan, particles: {obj: ""}, when: {obj: MEASURE, nsubj: PERSON|you}}
    - {ja: 離す, reading: はなす, conj: godan, particles: {off: から}, when: {obj: hand|eye, off: any}}
    - {ja: する, conj: suru, particles: {obj: に}, when: {nsubj: i|we, aux: will, obj: this|these|those|that one|this one, to: none, with: none}}
    - {ja: 下ろす, reading: おろす, conj: godan, particles: {out of: から}, when: {obj: money|cash|PRICE, out of: bank|account}}
    - {ja: 取り出す, reading: とりだす, conj: godan, particles: {out of: から}, when: {out of: pocket|bag|box|drawer|purse|wallet|refrigerator|fridge|oven|envelope|case}}
    - {ja: 受け取る, reading: うけとる, conj: godan, particles: {as: と}, when: {as: joke|compliment|insult|sign|threat|warning|criticism|refusal|yes}}
    - {ja: 間違える, reading: まちがえる, conj: ichidan, particles: {for: と}, when: {obj: PERSON, for: PERSON, to: none}}
    - {ja: 専攻する, reading: せんこうする, conj: suru, when: {obj: pharmacy|economics|physics|chemistry|law|biology|literature}}
    - {ja: 下げる, reading: さげる, conj: ichidan, when: {obj: dish|plate|tray, adverb: away}}
    - {ja: 連れ去る, reading: つれさる, conj: godan, when: {obj: PERSON, adverb: away}}
    - {ja: 持ち去る, reading: もちさる, conj: godan, when: {obj: any, adverb: away}}
    - {ja: 返す, reading: かえす, conj: godan, when: {obj: it|them|book|car, adverb: back}}
    - {ja: 受ける, reading: うける, conj: ichidan, when: {obj: final exam|midterm|midterm exam|entrance exam|driving test|pop quiz|online course|online class|training course|training session}}
    - {ja: 撮る, reading: とる, conj: godan, when: {obj: screenshot|pic|profile picture}}
    - {ja: 飲む, reading: のむ, conj: godan, when: {obj: meds|antibiotic|ibuprofen|cough syrup|cough medicine|cold medicine|pain reliever}}
    - {ja: 引き受ける, reading: ひきうける, conj: ichidan, when: {obj: job|task|case|role|assignment|work, to: none, iobj: none}}
    - {ja: 借りる, reading: かりる, conj: ichidan, when: {obj: book, from: library}}
    - {ja: 使う, reading: つかう, conj: godan, when: {obj: stair|stairs|staircase|escalator}}
    - {ja: 行く, reading: いく, conj: iku, when: {obj: road|route|path|shortcut|short cut|street|highway|detour, to: none, iobj: none}}
    - {ja: 受ける, reading: うける, conj: ichidan, when: {obj: order|call|bet|challenge|beating|blow|punishment|checkup|x ray|treatment|entrance exam|entrance examination|driving test|lecture, to: none}}
    - {ja: 受け入れる, reading: うけいれる, conj: ichidan, when: {obj: offer|suggestion|proposal|apology|refugee}}
    - {ja: 使える, reading: つかえる, conj: ichidan, particles: {obj: は}, when: {obj: "credit card|card|check|visa|coin|cash|traveler's check", nsubj: you|they|this|it|machine|store|shop, aux: none|do, past: no, mood: question|statement}}
    - {ja: 奪う, reading: うばう, conj: godan, when: {obj: life, nsubj: war|accident|earthquake|fire|disease|flood|typhoon|storm|cancer}}
    - {ja: 取る, reading: とる, conj: godan, state: yes, when: {obj: newspaper|paper, past: no, mood: question|statement, to: none, aux: none|do}}
    - {ja: 入れる, reading: いれる, conj: ichidan, particles: {in: に}, when: {obj: sugar|milk|cream, in: coffee|tea}}
    - {ja: する, conj: suru, particles: {obj: に}, when: {obj: this one|that one|one, aux: will, nsubj: i, to: none, with: none}}
    - {ja: かかる, conj: godan, particles: {obj: が}, when: {obj: year|month|week|hour|day|age|ages|forever|lifetime|minute|second|decade|century, nsubj: it|this|that|work|job|process|trip|journey}}
    - {ja: 座る, reading: すわる, conj: godan, particles: {obj: に}, when: {obj: seat|chair, mood: request, modifier: this|that|any, to: none}}
    - {ja: 握る, reading: にぎる, conj: godan, when: {obj: wheel}}
    - {ja: 進む, reading: すすむ, conj: godan, when: {obj: 歩}}
    - {ja: とる, conj: godan, when: {obj: meal}}
    - {ja: かかる, conj: godan, particles: {obj: ""}, when: {obj: DURATION, iobj: any}}
    - {ja: 持っていく, reading: もっていく, conj: iku, when: {obj: kit|first aid kit|coat|raincoat|map|lunch|sweater|towel|flashlight|jacket|passport, main verb: forget|remember}}
    - {ja: お預かりする, reading: おあずかりする, conj: suru, when: {obj: coat|hat|bag|jacket|luggage|baggage, nsubj: i, aux: may|shall, mood: question|offer, to: none}}
    - {ja: 取る, reading: とる, conj: godan, when: {obj: vacation|holiday|leave}}
    - {ja: 受け取る, reading: うけとる, conj: godan, when: {obj: word|remark|silence|criticism|comment, for: none}}
    - {ja: 飲む, reading: のむ, conj: godan, when: {obj: medication|supplement|antibiotic|painkiller|sleeping pill|poison|dose}}
    - {ja: 摂取する, reading: せっしゅする, conj: suru, when: {obj: calorie|protein|salt|nourishment}}
    - {ja: かかる, conj: godan, when: {adverb: how long}}
    - {ja: 持つ, reading: もつ, conj: godan, particles: {in: に}, when: {obj: pride|interest}}
    - {ja: 払う, reading: はらう, conj: godan, when: {obj: pains|precaution}}
    - {ja: 耐える, reading: たえる, conj: ichidan, particles: {obj: に}, when: {obj: heat|cold|pressure|stress|pain|noise}}
    - {ja: かかる, conj: godan, when: {adverb: long, obj: none}}
    - {ja: 食べる, reading: たべる, conj: ichidan, when: {obj: breakfast|lunch|dinner}}
    - {ja: かかる, conj: godan, particles: {obj: が}, when: {obj: DURATION|time|while}}
    - {ja: 乗る, reading: のる, conj: godan, particles: {obj: に}, when: {obj: TRANSPORT|elevator}}
    - {ja: 撮る, reading: とる, conj: godan, when: {obj: picture|photo|photograph|video|selfie}}
    - {ja: 飲む, reading: のむ, conj: godan, when: {obj: medicine|pill|drug|aspirin|tablet|vitamin}}
    - {ja: 受ける, reading: うける, conj: ichidan, when: {obj: exam|examination|test|lesson|class|course|interview}}
    - {ja: 入る, reading: はいる, conj: godan, particles: {obj: に}, when: {obj: bath}}
    - {ja: 浴びる, reading: あびる, conj: ichidan, when: {obj: shower}}
    - {ja: する, conj: suru, when: {obj: TRIP|walk|nap|break|action|stroll}}
    - {ja: 従う, reading: したがう, conj: godan, particles: {obj: に}, when: {obj: advice}}
    - {ja: 測る, reading: はかる, conj: godan, when: {obj: temperature|pulse}}
    - {ja: 必要, reading: ひつよう, conj: na, particles: {obj: が}, when: {obj: courage|effort|patience|money|skill, nsubj: "!PERSON"}}
    - {ja: 連れていく, reading: つれていく, conj: iku, when: {obj: PERSON|ANIMAL|me|you|him|her|us}}
    - {ja: 持っていく, reading: もっていく, conj: iku, when: {to: any}}
    - {ja: 持っていく, reading: もっていく, conj: iku, when: {obj: umbrella|camera|bag|luggage|baggage}}
    - {ja: する, conj: suru, particles: {obj: に}, when: {obj: ROOM|TICKET|CABIN}}
    - {ja: 取る, reading: とる, conj: godan}
  take a bath: {ja: お風呂に 入る, reading: おふろに はいる, conj: godan}
  take a big jump: {ja: 急に 上がる, reading: きゅうに あがる, conj: godan}
  take a break: {ja: 休憩する, reading: きゅうけいする, conj: suru}
  take a breath: {ja: 息を 吸う, reading: いきを すう, conj: godan}
  take a bribe|take the bribe|take bribes: {ja: 賄賂を 受け取る, reading: わいろを うけとる, conj: godan}
  take a chance|take a risk|run a risk|take risks: {ja: 危険を 冒す, reading: きけんを おかす, conj: godan}
  take a close look at: {ja: よく 見る, reading: よく みる, conj: ichidan}
  take a closer look at: {ja: よく 見る, reading: よく みる, conj: ichidan}
  take a day off: {ja: 一日 休む, reading: いちにち やすむ, conj: godan}
  take a deep breath: {ja: 深呼吸する, reading: しんこきゅうする, conj: suru}
  take a dim view of: {ja: 難色を 示す, reading: なんしょくを しめす, conj: godan, particles: {obj: に}}
  take a drive|go for a drive: {ja: ドライブに 行く, reading: ドライブに いく, conj: iku}
  take a fancy to: {ja: 気に 入る, reading: きに はいる, conj: godan, particles: {obj: が}}
  take a glance|take a casual glance|take a quick glance: {ja: ちらっと 見る, reading: ちらっと みる, conj: ichidan, particles: {at: を}}
  take a glance at|throw a glance at|cast a glance at|give a glance at|shoot a glance at: {ja: ちらっと 見る, reading: ちらっと みる, conj: ichidan}
  take a good look at: {ja: よく 見る, reading: よく みる, conj: ichidan}
  take a good rest: {ja: ゆっくり 休む, reading: ゆっくり やすむ, conj: godan}
  take a great fancy to: {ja: 気に 入る, reading: きに いる, conj: godan, particles: {obj: が}}
  take a great interest: {ja: 強い 興味を 持つ, reading: つよい きょうみを もつ, conj: godan, state: yes, particles: {in: に}}
  take a guess: {ja: 当ててみる, reading: あててみる, conj: ichidan}
  take a heavy toll|take a toll|take its toll: {ja: 大きな 被害を 出す, reading: おおきな ひがいを だす, conj: godan, particles: {of: の, on: に}}
  take a hint: {ja: 察する, reading: さっする, conj: suru}
  take a joke: {ja: 冗談を 受け流す, reading: じょうだんを うけながす, conj: godan}
  take a keen interest: {ja: 強い 興味を 持つ, reading: つよい きょうみを もつ, conj: godan, state: yes, particles: {in: に}}
  take a leak: {ja: 小便を する, reading: しょうべんを する, conj: suru}
  take a liking to: {ja: 気に 入る, reading: きに いる, conj: godan, particles: {obj: が}}
  take a little break: {ja: 少し 休む, reading: すこし やすむ, conj: godan}
  take a little rest: {ja: 少し 休む, reading: すこし やすむ, conj: godan}
  take a look: {ja: 見てみる, reading: みてみる, conj: ichidan, particles: {at: を}}
  take a look at|have a look at: {ja: 見てみる, reading: みてみる, conj: ichidan}
  take a lot of effort|take great effort: {ja: 大変な 労力が かかる, reading: たいへんな ろうりょくが かかる, conj: godan, particles: {xcomp: <present>のに, nsubj: <present>のに}}
  take a lot of room|take up a lot of room|take up a lot of space|take up much room: {ja: 場所を 取る, reading: ばしょを とる, conj: godan}
  take a lot out of: {ja: へとへとに する, conj: suru}
  take a message: {ja: 伝言を 預かる, reading: でんごんを あずかる, conj: godan}
  take a nap: {ja: 昼寝する, reading: ひるねする, conj: suru}
  take a picture|take a photo: {ja: 写真を 撮る, reading: しゃしんを とる, conj: godan, particles: {of: の}}
  take a rain check: {ja: また 今度に する, reading: また こんどに する, conj: suru, particles: {"on": は}}
  take a rest: {ja: 一休みする, reading: ひとやすみする, conj: suru}
  take a sample: {ja: サンプルを 採る, reading: サンプルを とる, conj: godan, particles: {of: の}}
  take a seat: {ja: 座る, reading: すわる, conj: godan}
  take a short break: {ja: 少し 休む, reading: すこし やすむ, conj: godan}
  take a short cut|take a shortcut: {ja: 近道を する, reading: ちかみちを する, conj: suru}
  take a short rest: {ja: 少し 休む, reading: すこし やすむ, conj: godan}
  take a short walk: {ja: 少し 散歩する, reading: すこし さんぽする, conj: suru}
  take a shot at: {ja: 狙って 撃つ, reading: ねらって うつ, conj: godan}
  take a shower: {ja: シャワーを 浴びる, reading: シャワーを あびる, conj: ichidan}
  take a sip: {ja: 一口 飲む, reading: ひとくち のむ, conj: godan}
  take a step: {ja: 一歩 踏み出す, reading: いっぽ ふみだす, conj: godan}
  take a toll on|take its toll on: {ja: 打撃を 与える, reading: だげきを あたえる, conj: ichidan, particles: {obj: に}}
  take a turn for the better: {ja: 好転する, reading: こうてんする, conj: suru}
  take a turn for the worse: {ja: 悪化する, reading: あっかする, conj: suru}
  take a vacation|take a holiday: {ja: 休暇を 取る, reading: きゅうかを とる, conj: godan}
  take a vote: {ja: 採決する, reading: さいけつする, conj: suru}
  take a walk: {ja: 散歩する, reading: さんぽする, conj: suru}
  take a while: {ja: しばらく かかる, conj: godan}
  take action: {ja: 行動を 起こす, reading: こうどうを おこす, conj: godan}
  take advantage of: {ja: 利用する, reading: りようする, conj: suru}
  take after: {ja: 似る, reading: にる, conj: ichidan, state: yes, particles: {obj: に}}
  take aim at: {ja: 狙う, reading: ねらう, conj: godan}
  take an interest in|take interest in: {ja: 興味を 持つ, reading: きょうみを もつ, conj: godan, particles: {obj: に}}
  take an oath|swear an oath: {ja: 誓う, reading: ちかう, conj: godan}
  take any notice of: {ja: 気に する, reading: きに する, conj: suru}
  take apart: {ja: 分解する, reading: ぶんかいする, conj: suru}
  take away:
    - {ja: 連れ去る, reading: つれさる, conj: godan, when: {passive: yes, nsubj: PERSON}}
    - {ja: 連れ去る, reading: つれさる, conj: godan, when: {passive: yes, role: acl, head: PERSON}}
    - {ja: 奪う, reading: うばう, conj: godan, when: {obj: appetite|will|life|freedom|right|hope|job|power|pleasure|son|daughter|child|confidence|joy|breath}}
    - {ja: 撤去する, reading: てっきょする, conj: suru, when: {obj: bicycle|car|sign|barrier}}
    - {ja: 下げる, reading: さげる, conj: ichidan, when: {obj: dish|plate|tray}}
    - {ja: 取り除く, reading: とりのぞく, conj: godan, when: {obj: pain|fear|worry|smell|stress|doubt}}
    - {ja: 持ち去る, reading: もちさる, conj: godan}
  take back:
    - {ja: 返す, reading: かえす, conj: godan, when: {to: library|store|shop}}
    - {ja: 撤回する, reading: てっかいする, conj: suru, when: {obj: order|word|what|remark|statement|promise|say|everything}}
    - {ja: 返す, reading: かえす, conj: godan, particles: {to: に}, when: {obj: book}}
    - {ja: 返す, reading: かえす, conj: godan}
  take better care of: {ja: もっと 大切に する, reading: もっと たいせつに する, conj: suru}
  take by surprise: {ja: 不意を つく, reading: ふいを つく, conj: godan}
  take care: {ja: 気を つける, reading: きを つける, conj: ichidan, particles: {xcomp: ように}}
  take care of:
    - {ja: 引き受ける, reading: ひきうける, conj: ichidan, when: {obj: reconfirmation|arrangement|bill|rest|detail|payment|paperwork}}
    - {ja: 処理する, reading: しょりする, conj: suru, when: {obj: this|that|it|everything|matter|problem|rest|bill|business|detail|paperwork}}
    - {ja: 世話を する, reading: せわを する, conj: suru, particles: {obj: の}, when: {obj: PERSON|me|you|him|her|us|them|ANIMAL|garden|flower}}
    - {ja: 大事に する, reading: だいじに する, conj: suru, when: {obj: yourself|health}}
    - {ja: 面倒を 見る, reading: めんどうを みる, conj: ichidan, particles: {obj: の}}
  take care of myself|take care of yourself|take care of himself|take care of herself|take care of ourselves|take good care of myself|take good care of yourself|take good care of himself|take good care of herself|take good care of ourselves|take good care of themselves: {ja: 体に 気を つける, reading: からだに きを つける, conj: ichidan}
  take care of themselves: {ja: 自分の ことは 自分で する, reading: じぶんの ことは じぶんで する, conj: suru}
  take caution|take the utmost caution: {ja: 十分 注意する, reading: じゅうぶん ちゅういする, conj: suru, particles: {against: に}}
  take charge: {ja: 指揮を 執る, reading: しきを とる, conj: godan, when: {of: none, obj: none}}
  take charge of: {ja: 担当する, reading: たんとうする, conj: suru}
  take comfort in: {ja: 慰めを 見いだす, reading: なぐさめを みいだす, conj: godan, particles: {obj: に}}
  take command of: {ja: 指揮する, reading: しきする, conj: suru}
  take control of: {ja: 掌握する, reading: しょうあくする, conj: suru}
  take credit for: {ja: 自分の 手柄に する, reading: じぶんの てがらに する, conj: suru}
  take delight in|take pleasure in: {ja: 楽しむ, reading: たのしむ, conj: godan}
  take down:
    - {ja: 書き留める, reading: かきとめる, conj: ichidan, when: {obj: testimony|number|name|address|note|word|speech|lecture|statement|message}}
    - {ja: 書き留める, reading: かきとめる, conj: ichidan, when: {obj: everything|note|word|name|address|number|speech|lecture|what}}
    - {ja: 下ろす, reading: おろす, conj: godan}
  take effect: {ja: 効き目が 現れる, reading: ききめが あらわれる, conj: ichidan}
  take exception to|take issue with: {ja: 異議を 唱える, reading: いぎを となえる, conj: ichidan, particles: {obj: に}}
  take first place|win first place: {ja: 1位に なる, reading: いちいに なる, conj: godan}
  take flight: {ja: 逃げ出す, reading: にげだす, conj: godan, when: {nsubj: PERSON}}
  take for granted: {ja: 当然だと 思う, reading: とうぜんだと おもう, conj: godan}
  take forever: {ja: とても 時間が かかる, reading: とても じかんが かかる, conj: godan, particles: {advcl: <present>のに, xcomp: <present>のに, nsubj: <present>のに}}
  take good care of: {ja: 大切に する, reading: たいせつに する, conj: suru}
  take great interest: {ja: 強い 興味を 持つ, reading: つよい きょうみを もつ, conj: godan, state: yes, particles: {in: に}}
  take great pains: {ja: 大変 苦労する, reading: たいへん くろうする, conj: suru, particles: {xcomp: <present>のに, advcl: <present>のに, in: に}}
  take great pride in: {ja: とても 誇りに する, reading: とても ほこりに する, conj: suru, state: yes}
  take greater care: {ja: もっと 気を つける, reading: もっと きを つける, conj: ichidan, when: {of: none}}
  take heart: {ja: 元気を 出す, reading: げんきを だす, conj: godan}
  take heed of: {ja: 留意する, reading: りゅういする, conj: suru, particles: {obj: に}}
  take her place:
    - {ja: 代わりを する, reading: かわりを する, conj: suru, when: {nsubj: PERSON, at: none, in: none}}
    - {ja: 席に 着く, reading: せきに つく, conj: godan, particles: {at: の}, when: {at: table|head|desk}}
  take his place:
    - {ja: 代わりを する, reading: かわりを する, conj: suru, when: {nsubj: PERSON, at: none, in: none}}
    - {ja: 席に 着く, reading: せきに つく, conj: godan, particles: {at: の}, when: {at: table|head|desk}}
  take his side|take her side|take my side|take your side|take their side|take our side: {ja: 味方を する, reading: みかたを する, conj: suru}
  take hold of|catch hold of: {ja: つかむ, conj: godan}
  take in:
    - {ja: 吸収する, reading: きゅうしゅうする, conj: suru, when: {obj: water|oxygen|nutrient|moisture|carbon dioxide|knowledge|culture}}
    - {ja: 見に 行く, reading: みに いく, conj: iku, when: {obj: movie|show|play|game|sight|concert}}
    - {ja: 理解する, reading: りかいする, conj: suru, when: {obj: meaning|situation|lecture|what|everything|information}}
    - {ja: 詰める, reading: つめる, conj: ichidan, when: {obj: waist|dress|skirt|pants|trousers}}
    - {ja: だます, conj: godan, particles: {with: で}, when: {obj: PERSON, with: smile|story|lie|trick|word|charm}}
    - {ja: だます, conj: godan, particles: {by: に}, when: {passive: yes, nsubj: PERSON|i|you|we|he|she|they}}
    - {ja: 引き取る, reading: ひきとる, conj: godan, when: {obj: ANIMAL|orphan}}
    - {ja: 受け入れる, reading: うけいれる, conj: ichidan, when: {obj: PERSON}}
    - {ja: 取り込む, reading: とりこむ, conj: godan}
  take into account: {ja: 考慮する, reading: こうりょする, conj: suru}
  take into consideration|take account of: {ja: 考慮に 入れる, reading: こうりょに いれる, conj: ichidan}
  take it easy: {ja: 気楽に する, reading: きらくに する, conj: suru}
  take it out on: {ja: 八つ当たりする, reading: やつあたりする, conj: suru, particles: {obj: に}}
  take it personally: {ja: 個人攻撃と 受け取る, reading: こじんこうげきと うけとる, conj: godan}
  take it so hard|take it too hard|take it hard: {ja: 深刻に 受け止める, reading: しんこくに うけとめる, conj: ichidan}
  take leave of: {ja: 別れを 告げる, reading: わかれを つげる, conj: ichidan, particles: {obj: に}}
  take liberties with: {ja: なれなれしく する, conj: suru, particles: {obj: に}}
  take measurements: {ja: 寸法を 測る, reading: すんぽうを はかる, conj: godan}
  take medical advice: {ja: 医者の 診察を 受ける, reading: いしゃの しんさつを うける, conj: ichidan}
  take more care: {ja: もっと 気を つける, reading: もっと きを つける, conj: ichidan, when: {of: none}}
  take more care of: {ja: もっと 大切に する, reading: もっと たいせつに する, conj: suru}
  take much pains: {ja: 大変 苦労する, reading: たいへん くろうする, conj: suru, particles: {xcomp: <present>のに, advcl: <present>のに, in: に}}
  take my eyes off|take your eyes off|take his eyes off|take her eyes off|take their eyes off: {ja: 目を 離す, reading: めを はなす, conj: godan, particles: {obj: から}}
  take my hat off to|take off my hat to|take our hats off to: {ja: 脱帽する, reading: だつぼうする, conj: suru, particles: {obj: に}}
  take my hint|take your hint|take his hint|take her hint|take our hint|take their hint|take the hint: {ja: 意図を 察する, reading: いとを さっする, conj: suru}
  take my leave|take his leave|take her leave|take their leave|take our leave: {ja: 別れを 告げる, reading: わかれを つげる, conj: ichidan}
  take my own life|take your own life|take his own life|take her own life|take our own life|take their own life|kill myself|kill yourself|kill himself|kill herself|kill ourselves|kill themselves: {ja: 自殺する, reading: じさつする, conj: suru}
  take my place:
    - {ja: 代わりを する, reading: かわりを する, conj: suru, when: {nsubj: PERSON, at: none, in: none}}
    - {ja: 席に 着く, reading: せきに つく, conj: godan, particles: {at: の}, when: {at: table|head|desk}}
    - {ja: 代わりを する, reading: かわりを する, conj: suru}
  take my pulse|take your pulse|take his pulse|take her pulse|take our pulse|take their pulse: {ja: 脈を 測る, reading: みゃくを はかる, conj: godan}
  take my revenge|take his revenge|take her revenge|take their revenge|get my revenge|get his revenge|get her revenge|get revenge: {ja: 復讐する, reading: ふくしゅうする, conj: suru, particles: {"on": に}}
  take my temperature|take your temperature|take his temperature|take her temperature|take our temperature|take their temperature: {ja: 体温を 測る, reading: たいおんを はかる, conj: godan}
  take my time: {ja: ゆっくりする, conj: suru, also: [take your time, take his time, take her time, take our time, take their time]}
  take my word for it|take your word for it|take his word for it|take her word for it|take our word for it|take their word for it: {ja: 言葉を 信じる, reading: ことばを しんじる, conj: ichidan}
  take no account of: {ja: 気に する, reading: きに する, conj: suru, negative: yes}
  take no notice: {ja: 気に 留める, reading: きに とめる, conj: ichidan, negative: yes}
  take no notice of|give no thought to|give no heed to|pay no heed to: {ja: 全く 気に かける, reading: まったく きに かける, conj: ichidan, negative: yes}
  take notes|take careful notes: {ja: メモを 取る, reading: メモを とる, conj: godan, particles: {on: の}}
  take notice of|take note of: {ja: 注意を 払う, reading: ちゅういを はらう, conj: godan, particles: {obj: に}}
  take off:
    - {ja: 取る, reading: とる, conj: godan, when: {obj: tag|price tag|label|lid|cover|cap|bandage}}
    - {ja: 値引きする, reading: ねびきする, conj: suru, when: {obj: PRICE|percent}}
    - {ja: 外す, reading: はずす, conj: godan, when: {obj: glasses|glass|sunglasses|spectacles|watch|ring|necklace|earring|mask|perfume|glove|badge|ribbon|tie}}
    - {ja: 休む, reading: やすむ, conj: godan, when: {obj: WHEN|DURATION|day}}
    - {ja: 脱ぐ, reading: ぬぐ, conj: godan, when: {obj: any}}
    - {ja: 離陸する, reading: りりくする, conj: suru}
  take offense|take offence: {ja: 腹を 立てる, reading: はらを たてる, conj: ichidan, particles: {at: に}}
  take office: {ja: 就任する, reading: しゅうにんする, conj: suru}
  take on:
    - {ja: 雇う, reading: やとう, conj: godan, when: {passive: yes, nsubj: PERSON}}
    - {ja: 雇う, reading: やとう, conj: godan, when: {obj: worker|employee|staff|clerk|assistant|hand|secretary}}
    - {ja: 乗せる, reading: のせる, conj: ichidan, when: {obj: passenger}}
    - {ja: はやる, conj: godan, when: {obj: none, passive: no, nsubj: game|song|fashion|idea|style}}
    - {ja: 帯びる, reading: おびる, conj: ichidan, when: {obj: aspect|meaning|look|color|character|significance|appearance|quality}}
    - {ja: 引き受ける, reading: ひきうける, conj: ichidan}
  take on bad ways|fall into bad ways: {ja: 悪に 染まる, reading: あくに そまる, conj: godan}
  take our eyes off: {ja: 目を 離す, reading: めを はなす, conj: godan, particles: {obj: から}}
  take our place: {ja: 席に 着く, reading: せきに つく, conj: godan, particles: {at: の}, when: {at: table|head|desk}}
  take out:
    - {ja: 連れ出す, reading: つれだす, conj: godan, particles: {for: に, to: に}, when: {obj: PERSON|dog}}
    - {ja: 出す, reading: だす, conj: godan, when: {obj: garbage|trash|rubbish}}
    - {ja: 組む, reading: くむ, conj: godan, when: {obj: loan|mortgage}}
    - {ja: 入る, reading: はいる, conj: godan, particles: {obj: に}, when: {obj: insurance|policy|life insurance}}
    - {ja: 抜く, reading: ぬく, conj: godan, when: {obj: tooth|stain|nail|cork}}
    - {ja: 下ろす, reading: おろす, conj: godan, when: {obj: money|PRICE|cash, of: none}}
    - {ja: 取り出す, reading: とりだす, conj: godan}
  take over:
    - {ja: 乗っ取る, reading: のっとる, conj: godan, when: {obj: government|country|city|plane}}
    - {ja: 引き継ぐ, reading: ひきつぐ, conj: godan}
  take pains: {ja: 苦労する, reading: くろうする, conj: suru}
  take part: {ja: 参加する, reading: さんかする, conj: suru, particles: {in: に}}
  take part in|participate in: {ja: 参加する, reading: さんかする, conj: suru, particles: {obj: に}}
  take particular care|take special care: {ja: 特に 気を つける, reading: とくに きを つける, conj: ichidan}
  take pity on: {ja: かわいそうに 思う, reading: かわいそうに おもう, conj: godan}
  take place:
    - {ja: 展開する, reading: てんかいする, conj: suru, when: {nsubj: action|plot}}
    - {ja: 起こる, reading: おこる, conj: godan, when: {nsubj: accident|car accident|traffic accident|revolution|industrial revolution|change|earthquake|incident|explosion|war|murder|fire|riot|crime}}
    - {ja: 行われる, reading: おこなわれる, conj: ichidan}
  take possession of: {ja: 手に 入れる, reading: てに いれる, conj: ichidan}
  take precautions: {ja: 用心する, reading: ようじんする, conj: suru}
  take precedence over|take priority over: {ja: 優先される, reading: ゆうせんされる, conj: ichidan, particles: {obj: より}}
  take pride in: {ja: 誇りに する, reading: ほこりに する, conj: suru, state: yes}
  take refuge: {ja: 避難する, reading: ひなんする, conj: suru}
  take responsibility: {ja: 責任を 取る, reading: せきにんを とる, conj: godan, particles: {for: の}}
  take revenge: {ja: 復讐する, reading: ふくしゅうする, conj: suru, particles: {on: に}}
  take root: {ja: 根づく, reading: ねづく, conj: godan}
  take second place|win second place: {ja: 2位に なる, reading: にいに なる, conj: godan}
  take shelter: {ja: 避難する, reading: ひなんする, conj: suru}
  take sides: {ja: 一方の 肩を 持つ, reading: いっぽうの かたを もつ, conj: godan}
  take sides with: {ja: 味方を する, reading: みかたを する, conj: suru, particles: {obj: の}}
  take so long: {ja: ずいぶん 時間が かかる, reading: ずいぶん じかんが かかる, conj: godan, when: {obj: none}}
  take some exercise: {ja: 運動する, reading: うんどうする, conj: suru}
  take steps|take measures: {ja: 対策を 取る, reading: たいさくを とる, conj: godan}
  take stock of: {ja: 見極める, reading: みきわめる, conj: ichidan}
  take such a risk: {ja: そんな 危険を 冒す, reading: そんな きけんを おかす, conj: godan}
  take that back: {ja: 撤回する, reading: てっかいする, conj: suru}
  take that long: {ja: ずいぶん 時間が かかる, reading: ずいぶん じかんが かかる, conj: godan, when: {obj: none}}
  take the blame: {ja: 責任を かぶる, reading: せきにんを かぶる, conj: godan}
  take the bull by the horns: {ja: 困難に 立ち向かう, reading: こんなんに たちむかう, conj: godan}
  take the consequences: {ja: 報いを 受ける, reading: むくいを うける, conj: ichidan}
  take the first turn: {ja: 最初の 角を 曲がる, reading: さいしょの かどを まがる, conj: godan}
  take the initiative: {ja: 率先する, reading: そっせんする, conj: suru}
  take the lead: {ja: 先頭に 立つ, reading: せんとうに たつ, conj: godan}
  take the leadership: {ja: 主導権を 握る, reading: しゅどうけんを にぎる, conj: godan, particles: {of: の}}
  take the place of: {ja: 代わりを する, reading: かわりを する, conj: suru, particles: {obj: の}}
  take the plunge: {ja: 思い切って やる, reading: おもいきって やる, conj: godan}
  take the rap: {ja: 責任を かぶる, reading: せきにんを かぶる, conj: godan}
  take the second street: {ja: 2番目の 通りを 曲がる, reading: 2ばんめの とおりを まがる, conj: godan}
  take the second turn: {ja: 二つ目の 角を 曲がる, reading: ふたつめの かどを まがる, conj: godan}
  take the trouble: {ja: わざわざ 手間を かける, reading: わざわざ てまを かける, conj: ichidan}
  take their place:
    - {ja: 代わりを する, reading: かわりを する, conj: suru, when: {nsubj: PERSON, at: none, in: none}}
    - {ja: 席に 着く, reading: せきに つく, conj: godan, particles: {at: の}, when: {at: table|head|desk}}
  take things as they are|take things as they come: {ja: 物事を あるがままに 受け入れる, reading: ものごとを あるがままに うけいれる, conj: ichidan}
  take things easy|take things too easy: {ja: のんきに 構える, reading: のんきに かまえる, conj: ichidan}
  take things seriously|take things too seriously: {ja: 物事を 深刻に 考える, reading: ものごとを しんこくに かんがえる, conj: ichidan}
  take third place|win third place: {ja: 3位に なる, reading: さんいに なる, conj: godan}
  take this long: {ja: ずいぶん 時間が かかる, reading: ずいぶん じかんが かかる, conj: godan, when: {obj: none}}
  take time out|take the time out|take time off from work: {ja: 時間を 取る, reading: じかんを とる, conj: godan}
  take to:
    - {ja: なつく, conj: godan, particles: {obj: に}, when: {nsubj: baby|dog|cat|child, obj: PERSON}}
    - {ja: 好きに なる, reading: すきに なる, conj: godan, particles: {obj: が}, when: {obj: PERSON, nsubj: PERSON, past: yes}}
  take to drinking|take to drink|hit the bottle: {ja: 酒に おぼれる, reading: さけに おぼれる, conj: ichidan}
  take to flight: {ja: 逃げ出す, reading: にげだす, conj: godan}
  take to heart: {ja: 肝に 銘じる, reading: きもに めいじる, conj: ichidan}
  take to my heels|take to your heels|take to his heels|take to her heels|take to our heels|take to their heels: {ja: 逃げ出す, reading: にげだす, conj: godan}
  take too long: {ja: ずいぶん 時間が かかる, reading: ずいぶん じかんが かかる, conj: godan, when: {obj: none}}
  take turns: {ja: 交代する, reading: こうたいする, conj: suru}
  take up:
    - {ja: 取り上げる, reading: とりあげる, conj: ichidan, when: {obj: problem|matter|subject|issue|question|topic|case|point}}
    - {ja: 手に 取る, reading: てに とる, conj: godan, when: {obj: pen|book|receiver|knife|sword|brush}}
    - {ja: 専攻する, reading: せんこうする, conj: suru, when: {obj: engineering|law|medicine|economics|chemistry|physics|literature}}
    - {ja: 取る, reading: とる, conj: godan, when: {obj: time|space|room}}
    - {ja: 始める, reading: はじめる, conj: ichidan}
  take up arms: {ja: 武器を 取る, reading: ぶきを とる, conj: godan}
  take up too much room|take up too much space: {ja: 場所を 取りすぎる, reading: ばしょを とりすぎる, conj: ichidan}
  take your place:
    - {ja: 代わりを する, reading: かわりを する, conj: suru, when: {nsubj: PERSON, at: none, in: none}}
    - {ja: 席に 着く, reading: せきに つく, conj: godan, particles: {at: の}, when: {at: table|head|desk}}
    - {ja: 代わりを する, reading: かわりを する, conj: suru}
  talk: {ja: 話す, reading: はなす, conj: godan, particles: {to: と}}
  talk back: {ja: 口答えする, reading: くちごたえする, conj: suru}
  talk big: {ja: ほらを 吹く, reading: ほらを ふく, conj: godan}
  talk down to: {ja: 見下して 話す, reading: みくだして はなす, conj: godan}
  talk myself hoarse|talk himself hoarse|talk herself hoarse: {ja: 声が かれるまで 話す, reading: こえが かれるまで はなす, conj: godan}
  talk nonsense: {ja: ばかな ことを 言う, reading: ばかな ことを いう, conj: godan}
  talk over: {ja: 話し合う, reading: はなしあう, conj: godan, particles: {obj: について}}
  talk rubbish: {ja: ばかな ことを 言う, reading: ばかな ことを いう, conj: godan}
  talk shop: {ja: 仕事の 話を する, reading: しごとの はなしを する, conj: suru}
  talk that way|speak that way|talk like that: {ja: そんな 話し方を する, reading: そんな はなしかたを する, conj: suru}
  talk things over: {ja: よく 話し合う, reading: よく はなしあう, conj: godan}
  talk through the nose|speak through the nose: {ja: 鼻声で 話す, reading: はなごえで はなす, conj: godan}
  talk to:
    - {ja: 話す, reading: はなす, conj: godan, particles: {obj: に}, when: {obj: audience|crowd|class|group}}
    - {ja: 話す, reading: はなす, conj: godan, particles: {obj: と}}
  talk to each other|talk with each other|speak to each other: {ja: 話を する, reading: はなしを する, conj: suru}
  talk to myself|talk to yourself|talk to himself|talk to herself|talk to ourselves|talk to themselves: {ja: 独り言を 言う, reading: ひとりごとを いう, conj: godan}
  talk too much: {ja: しゃべりすぎる, conj: ichidan}
  talk turkey: {ja: 率直に 話す, reading: そっちょくに はなす, conj: godan}
  talk with|speak with: {ja: 話す, reading: はなす, conj: godan, particles: {obj: と}}
  tally:
    - {ja: 一致する, reading: いっちする, conj: suru, particles: {with: と}, when: {with: any}}
    - {ja: 集計する, reading: しゅうけいする, conj: suru}
  tame: {ja: 飼いならす, reading: かいならす, conj: godan}
  tamper with: {ja: 勝手に いじる, reading: かってに いじる, conj: godan}
  tan: {ja: 日焼けする, reading: ひやけする, conj: suru}
  tap: {ja: 軽く たたく, reading: かるく たたく, conj: godan, particles: {on: を}}
  tape: {ja: テープで 留める, reading: テープで とめる, conj: ichidan}
  taper off: {ja: 次第に 減る, reading: しだいに へる, conj: godan}
  target: {ja: 狙う, reading: ねらう, conj: godan}
  taste:
    - {ja: 味わう, reading: あじわう, conj: godan, when: {obj: defeat|freedom|success|joy|victory|life|happiness|bitterness|hardship|sorrow|failure}}
    - {ja: 味見する, reading: あじみする, conj: suru, when: {obj: any}}
    - {ja: 味が する, reading: あじが する, conj: suru, particles: {of: の, like: の}}
  taste bad: {ja: まずい, conj: i}
  taste bitter: {ja: 苦い, reading: にがい, conj: i}
  taste funny|taste strange: {ja: 変な 味が する, reading: へんな あじが する, conj: suru}
  taste good|taste delicious: {ja: おいしい, conj: i}
  taste great|taste very nice|taste nice|taste very good: {ja: とても おいしい, conj: i}
  taste like: {ja: 味が する, reading: あじが する, conj: suru, particles: {obj: の}}
  taste sour: {ja: 酸っぱい, reading: すっぱい, conj: i}
  taste sweet: {ja: 甘い 味が する, reading: あまい あじが する, conj: suru}
  tattoo: {ja: 入れ墨を する, reading: いれずみを する, conj: suru, particles: {obj: に}}
  tax: {ja: 課税する, reading: かぜいする, conj: suru, particles: {obj: に}}
  teach:
    - {ja: 教える, reading: おしえる, conj: ichidan, particles: {obj: に, xcomp: <present>ことを}, when: {obj: PERSON|ANIMAL, xcomp: V}}
    - {ja: 教える, reading: おしえる, conj: ichidan, particles: {obj: に}, when: {obj: PERSON|me|you|him|her|us|them}}
    - {ja: 教える, reading: おしえる, conj: ichidan}
  teach myself|teach yourself|teach himself|teach herself|teach ourselves|teach themselves: {ja: 独学する, reading: どくがくする, conj: suru}
  team up with: {ja: 組む, reading: くむ, conj: godan, particles: {obj: と}}
  tear:
    - {ja: 引き裂く, reading: ひきさく, conj: godan, when: {by: sorrow|grief|war|civil war|conflict|guilt}}
    - {ja: かきむしる, conj: godan, when: {obj: hair}}
    - {ja: 裂く, reading: さく, conj: godan, when: {obj: cloth}}
    - {ja: 破る, reading: やぶる, conj: godan}
  tear apart: {ja: 引き裂く, reading: ひきさく, conj: godan}
  tear down: {ja: 取り壊す, reading: とりこわす, conj: godan}
  tear off: {ja: はぎ取る, reading: はぎとる, conj: godan}
  tear up: {ja: 引き裂く, reading: ひきさく, conj: godan}
  tease: {ja: からかう, conj: godan}
  teem with|swarm with: {ja: いっぱい, conj: no, particles: {obj: で}}
  telephone: {ja: 電話する, reading: でんわする, conj: suru, particles: {obj: に}}
  tell:
    - {ja: 言う, reading: いう, conj: godan, particles: {obj: に}, when: {ccomp: any, past: yes, negative: no, mood: statement, passive: no, nsubj: PERSON|they, xcomp: none}}
    - {ja: 言う, reading: いう, conj: godan, particles: {obj: に}, when: {obj: anyone|anybody|nobody|no one|anything|nothing, xcomp: none}}
    - {ja: 言う, reading: いう, conj: godan, particles: {obj: に}, when: {aux: can|could, negative: yes, nsubj: i|we, next: you, xcomp: none}}
    - {ja: 話す, reading: はなす, conj: godan, particles: {obj: に}, when: {about: any, nsubj: "PERSON|they|!you", xcomp: none, obj: "none|PERSON", passive: no}}
    - {ja: 話す, reading: はなす, conj: godan, form: for me, when: {obj: story|tale, iobj: me|us, nsubj: "PERSON|!you", mood: statement}}
    - {ja: する, conj: suru, particles: {iobj: に}, when: {obj: story, about: any}}
    - {ja: 分かる, reading: わかる, conj: godan, when: {aux: can|could, nsubj: i|we|one|nobody|no one, ccomp: any, obj: none, iobj: none}}
    - {ja: 話す, reading: はなす, conj: godan, when: {obj: story|truth}}
    - {ja: 教える, reading: おしえる, conj: ichidan, when: {obj: INFORMATION|ATTRIBUTE|COST|way|time|reason|secret}}
    - {ja: 言う, reading: いう, conj: godan, particles: {obj: に, xcomp: ように}, when: {xcomp: any}}
    - {ja: 伝える, reading: つたえる, conj: ichidan, particles: {obj: に}, when: {obj: PERSON|him|her|them}}
    - {ja: 教える, reading: おしえる, conj: ichidan, particles: {obj: に}, when: {obj: me|us|you}}
    - {ja: 伝える, reading: つたえる, conj: ichidan, particles: {xcomp: ように}}
  tell a funny story: {ja: 面白い 話を する, reading: おもしろい はなしを する, conj: suru}
  tell a joke|make a joke|crack a joke: {ja: 冗談を 言う, reading: じょうだんを いう, conj: godan}
  tell a lie|tell lies: {ja: 嘘を つく, reading: うそを つく, conj: godan}
  tell anyone|tell anybody: {ja: 誰にも 言う, reading: だれにも いう, conj: godan, when: {negative: yes}}
  tell apart: {ja: 見分ける, reading: みわける, conj: ichidan}
  tell good from evil|know good from evil|tell good from bad|distinguish good from evil|tell the good from the bad: {ja: 善悪を 見分ける, reading: ぜんあくを みわける, conj: ichidan}
  tell off: {ja: 叱る, reading: しかる, conj: godan}
  tell on:
    - {ja: 告げ口する, reading: つげぐちする, conj: suru, particles: {obj: のことを}, when: {obj: me|him|her|us|them|you, nsubj: PERSON}}
    - {ja: こたえる, conj: ichidan, particles: {obj: に}, when: {nsubj: "any|!PERSON|!you|!i|!we|!they"}}
    - {ja: 告げ口する, reading: つげぐちする, conj: suru, particles: {obj: のことを}, when: {nsubj: PERSON, obj: PERSON|you|me|him|her}}
    - {ja: こたえる, conj: ichidan, particles: {obj: に}, when: {nsubj: age|strain|work|overwork|heat|stress|fatigue}}
  tell right from wrong|know right from wrong: {ja: 善悪を 区別する, reading: ぜんあくを くべつする, conj: suru}
  tell tales out of school: {ja: 内輪の 話を 漏らす, reading: うちわの はなしを もらす, conj: godan}
  tell the difference: {ja: 違いが 分かる, reading: ちがいが わかる, conj: godan}
  tell the truth|speak the truth: {ja: 本当の ことを 言う, reading: ほんとうの ことを いう, conj: godan}
  temper: {ja: 和らげる, reading: やわらげる, conj: ichidan, when: {obj: any}}
  tempt:
    - {ja: 誘惑する, reading: ゆうわくする, conj: suru, particles: {xcomp: <present>よう}, when: {xcomp: any, passive: no}}
    - {ja: 誘惑する, reading: ゆうわくする, conj: suru}
  tend: {ja: 傾向が ある, reading: けいこうが ある, conj: aru}
  term: {ja: 呼ぶ, reading: よぶ, conj: godan}
  terrify: {ja: 怖がらせる, reading: こわがらせる, conj: ichidan}
  test: {ja: 試す, reading: ためす, conj: godan}
  testify: {ja: 証言する, reading: しょうげんする, conj: suru, particles: {to: を}}
  text: {ja: メッセージを 送る, reading: メッセージを おくる, conj: godan, particles: {obj: に}}
  thank: {ja: 感謝する, reading: かんしゃする, conj: suru, particles: {obj: に, for: について}}
  thaw:
    - {ja: 解凍する, reading: かいとうする, conj: suru, when: {obj: any}}
    - {ja: 解凍する, reading: かいとうする, conj: suru, when: {passive: yes}}
    - {ja: 解ける, reading: とける, conj: ichidan}
  think:
    - {ja: 考える, reading: かんがえる, conj: ichidan, when: {obj: none, ccomp: none, xcomp: none, aux: should|must, role: root, adverb: none|always|first, next: before}}
    - {ja: 思う, reading: おもう, conj: godan, particles: {obj: を, xcomp: <quoted>と}, when: {obj: PERSON|it, xcomp: ADJ|N|NAME, ccomp: none, passive: no}}
    - {ja: 考える, reading: かんがえる, conj: ichidan, when: {obj: none, ccomp: none, xcomp: none, in terms of: any}}
    - {ja: 考える, reading: かんがえる, conj: ichidan, when: {role: acl, head: time|ability|chance|way|power, ccomp: none, xcomp: none}}
    - {ja: 考える, reading: かんがえる, conj: ichidan, when: {obj: none, ccomp: none, xcomp: none, adverb: hard|carefully|deeply|again|logically|clearly|seriously|first|twice|positively|calmly|fast|alike}}
    - {ja: 考える, reading: かんがえる, conj: ichidan, particles: {in: で}, when: {in: LANGUAGE}}
    - {ja: 考える, reading: かんがえる, conj: ichidan, when: {about: any}}
    - {ja: 思う, reading: おもう, conj: godan}
  think about: {ja: 考える, reading: かんがえる, conj: ichidan, particles: {obj: について}}
  think ahead: {ja: 先の ことを 考える, reading: さきの ことを かんがえる, conj: ichidan}
  think back: {ja: 思い返す, reading: おもいかえす, conj: godan}
  think better of: {ja: 考え直す, reading: かんがえなおす, conj: godan}
  think for myself|think for yourself|think for himself|think for herself|think for ourselves|think for themselves: {ja: 自分の 頭で 考える, reading: じぶんの あたまで かんがえる, conj: ichidan}
  think highly of|think much of|think well of: {ja: 高く 評価する, reading: たかく ひょうかする, conj: suru, state: yes}
  think ill of|think badly of: {ja: 悪く 思う, reading: わるく おもう, conj: godan}
  think it over: {ja: よく 考える, reading: よく かんがえる, conj: ichidan}
  think little of: {ja: 軽んじる, reading: かろんじる, conj: ichidan}
  think no more about: {ja: もう 考える, reading: もう かんがえる, conj: ichidan, negative: yes, particles: {obj: のことは}}
  think no more of: {ja: もう 考える, reading: もう かんがえる, conj: ichidan, negative: yes, particles: {obj: のことは}}
  think nothing of:
    - {ja: 何とも 思う, reading: なにとも おもう, conj: godan, negative: yes, particles: {xcomp: <present>ことを, advcl: <present>ことを}, when: {xcomp: any}}
    - {ja: 何とも 思う, reading: なんとも おもう, conj: godan, negative: yes}
  think of:
    - {ja: 思い出す, reading: おもいだす, conj: godan, when: {obj: name, aux: can|could, negative: yes}}
    - {ja: 思いつく, reading: おもいつく, conj: godan, when: {obj: solution|idea|plan|way|excuse|answer|method|reason|name|word|example, aux: none|can|could|perfect}}
    - {ja: 考える, reading: かんがえる, conj: ichidan, particles: {obj: のことを}}
  think otherwise: {ja: そうは 思う, reading: そうは おもう, conj: godan, negative: yes}
  think out: {ja: 考え出す, reading: かんがえだす, conj: godan}
  think over: {ja: よく 考える, reading: よく かんがえる, conj: ichidan}
  think things over: {ja: よく 考える, reading: よく かんがえる, conj: ichidan}
  think through: {ja: じっくり 考える, reading: じっくり かんがえる, conj: ichidan}
  think too much: {ja: 考えすぎる, reading: かんがえすぎる, conj: ichidan}
  think twice: {ja: よく 考える, reading: よく かんがえる, conj: ichidan}
  think up: {ja: 考え出す, reading: かんがえだす, conj: godan}
  threaten:
    - {ja: 怪しい, reading: あやしい, conj: i, when: {nsubj: weather|sky, obj: none, xcomp: none}}
    - {ja: 脅かす, reading: おびやかす, conj: godan, particles: {by: に}, when: {obj: civilization|peace|life|health|existence|security|environment|safety|species|freedom|economy|future|world|democracy|survival}}
    - {ja: 脅す, reading: おどす, conj: godan, particles: {xcomp: <nonpast>と}, when: {xcomp: any}}
    - {ja: 脅す, reading: おどす, conj: godan, particles: {xcomp: と}}
  thrill: {ja: わくわくさせる, conj: ichidan}
  thrive:
    - {ja: よく 育つ, reading: よく そだつ, conj: godan, when: {nsubj: plant|weed|tree|flower|crop|child|baby|ANIMAL|rice}}
    - {ja: 繁盛する, reading: はんじょうする, conj: suru, when: {nsubj: business|shop|store|restaurant}}
  throng: {ja: 押し寄せる, reading: おしよせる, conj: ichidan}
  throw:
    - {ja: 開く, reading: ひらく, conj: godan, when: {obj: party}}
    - {ja: 投げる, reading: なげる, conj: ichidan, particles: {at: に, into: に}}
  throw a party: {ja: パーティーを 開く, reading: パーティーを ひらく, conj: godan}
  throw a tantrum|throw a fit: {ja: かんしゃくを 起こす, reading: かんしゃくを おこす, conj: godan}
  throw a wet blanket over|throw a wet blanket on: {ja: 水を 差す, reading: みずを さす, conj: godan, particles: {obj: に}}
  throw about: {ja: ばらまく, conj: godan, when: {obj: money}}
  throw around: {ja: ばらまく, conj: godan, when: {obj: money}}
  throw away:
    - {ja: 逃す, reading: のがす, conj: godan, when: {obj: opportunity|chance}}
    - {ja: 捨てる, reading: すてる, conj: ichidan}
  throw cold water on: {ja: 水を 差す, reading: みずを さす, conj: godan, particles: {obj: に}}
  throw in the towel: {ja: 降参する, reading: こうさんする, conj: suru}
  throw my arms around|throw your arms around|throw his arms around|throw her arms around|throw our arms around|throw their arms around: {ja: 抱きつく, reading: だきつく, conj: godan, particles: {obj: に}}
  throw myself into|throw yourself into|throw himself into|throw herself into|throw ourselves into|throw themselves into: {ja: 打ち込む, reading: うちこむ, conj: godan, particles: {obj: に}}
  throw out:
    - {ja: 追い出す, reading: おいだす, conj: godan, when: {obj: PERSON}}
    - {ja: 捨てる, reading: すてる, conj: ichidan}
  throw up:
    - {ja: 吐く, reading: はく, conj: godan, particles: {obj: ""}, when: {obj: times|AMOUNT}}
    - {ja: 巻き上げる, reading: まきあげる, conj: ichidan, when: {obj: cloud|dust|cloud of dust}}
    - {ja: 吐く, reading: はく, conj: godan}
  thrust: {ja: 押しのける, reading: おしのける, conj: ichidan, when: {adverb: aside|away}}
  thrust aside: {ja: 押しのける, reading: おしのける, conj: ichidan}
  thrust my way through|thrust his way through|thrust her way through: {ja: 押し分けて 進む, reading: おしわけて すすむ, conj: godan}
  thump:
    - {ja: ドキドキする, conj: suru, when: {nsubj: heart}}
    - {ja: たたく, conj: godan}
  tick: {ja: カチカチ 鳴る, reading: カチカチ なる, conj: godan}
  tie:
    - {ja: 並ぶ, reading: ならぶ, conj: godan, particles: {obj: に}, when: {obj: record|world record}}
    - {ja: 引き分ける, reading: ひきわける, conj: ichidan, particles: {obj: と, with: と}, when: {nsubj: team|school|NAMED, obj: team|NAMED|school}}
    - {ja: 結ぶ, reading: むすぶ, conj: godan}
  tie the knot: {ja: 結婚する, reading: けっこんする, conj: suru}
  tie up:
    - {ja: 手が 離せない, reading: てが はなせない, conj: i, particles: {with: で, in: で, at: で}, when: {passive: yes, nsubj: i|we, by: none}}
    - {ja: 縛る, reading: しばる, conj: godan}
  tie up loose ends: {ja: 最後まで 片づける, reading: さいごまで かたづける, conj: ichidan}
  tie with: {ja: 引き分ける, reading: ひきわける, conj: ichidan, particles: {obj: と}, when: {obj: team|PERSON|NAMED|school}}
  tighten:
    - {ja: ぴんと 張る, reading: ぴんと はる, conj: godan, when: {nsubj: sail|rope|line|string|skin, obj: none, passive: no}}
    - {ja: 固める, reading: かためる, conj: ichidan, when: {obj: defence|defense}}
    - {ja: 強化する, reading: きょうかする, conj: suru, when: {obj: security|control|regulation|rule|law|restriction|sanction}}
    - {ja: 締める, reading: しめる, conj: ichidan, when: {obj: screw|bolt|belt|nut|rope|knot|lid|strap}}
    - {ja: 力を 込める, reading: ちからを こめる, conj: ichidan, particles: {obj: に}, when: {obj: arm|grip|hand}}
  tighten my belt|tighten your belt|tighten his belt|tighten her belt|tighten our belt|tighten their belt: {ja: 生活を 切り詰める, reading: せいかつを きりつめる, conj: ichidan}
  tilt:
    - {ja: 傾ける, reading: かたむける, conj: ichidan, when: {obj: any}}
    - {ja: 傾ける, reading: かたむける, conj: ichidan, when: {passive: yes}}
    - {ja: 傾く, reading: かたむく, conj: godan}
  time: {ja: 時間を 計る, reading: じかんを はかる, conj: godan, particles: {obj: の}}
  tinge: {ja: 染める, reading: そめる, conj: ichidan, particles: {with: に}}
  tip:
    - {ja: チップを 渡す, reading: チップを わたす, conj: godan, particles: {obj: に}, when: {obj: PERSON}}
    - {ja: 傾ける, reading: かたむける, conj: ichidan}
  tip off: {ja: 密告する, reading: みっこくする, conj: suru, particles: {obj: に}}
  tip over: {ja: ひっくり返る, reading: ひっくりかえる, conj: godan}
  tiptoe:
    - {ja: 忍び足で 入る, reading: しのびあしで はいる, conj: godan, particles: {into: に}, when: {into: any}}
    - {ja: 忍び足で 歩く, reading: しのびあしで あるく, conj: godan}
  tire: {ja: 疲れさせる, reading: つかれさせる, conj: ichidan}
  tire out: {ja: 疲れさせる, reading: つかれさせる, conj: ichidan}
  toast:
    - {ja: 焼く, reading: やく, conj: godan, when: {obj: bread}}
    - {ja: 乾杯する, reading: かんぱいする, conj: suru, particles: {obj: に}}
  toil: {ja: 精を 出す, reading: せいを だす, conj: godan}
  tolerate: {ja: 我慢する, reading: がまんする, conj: suru}
  tone down: {ja: 和らげる, reading: やわらげる, conj: ichidan}
  top: {ja: 上回る, reading: うわまわる, conj: godan}
  topple:
    - {ja: 倒す, reading: たおす, conj: godan, when: {obj: any}}
    - {ja: 倒す, reading: たおす, conj: godan, when: {passive: yes}}
    - {ja: 倒れる, reading: たおれる, conj: ichidan}
  torment: {ja: 苦しめる, reading: くるしめる, conj: ichidan}
  torture:
    - {ja: さいなむ, conj: godan, when: {by: guilt|doubt|remorse|anxiety|jealousy|fear}}
    - {ja: 拷問する, reading: ごうもんする, conj: suru}
  toss: {ja: 揺れる, reading: ゆれる, conj: ichidan, particles: {on: で}, when: {nsubj: boat|ship, obj: none}}
  toss and turn: {ja: 寝返りを 繰り返す, reading: ねがえりを くりかえす, conj: godan}
  toss up for it: {ja: コインで 決める, reading: コインで きめる, conj: ichidan}
  total: {ja: 大破させる, reading: たいはさせる, conj: ichidan, when: {obj: car|truck|bike|motorcycle}}
  touch:
    - {ja: 口に する, reading: くちに する, conj: suru, particles: {obj: を}, when: {obj: alcohol|liquor|wine|beer|sake}}
    - {ja: 口に する, reading: くちに する, conj: suru, particles: {obj: を}, when: {obj: お酒|酒}}
    - {ja: 関わる, reading: かかわる, conj: godan, particles: {obj: に}, when: {nsubj: matter|issue|problem|question}}
    - {ja: 感動させる, reading: かんどうさせる, conj: ichidan, when: {obj: heart}}
    - {ja: 触る, reading: さわる, conj: godan, particles: {obj: に}}
  touch off: {ja: 誘発する, reading: ゆうはつする, conj: suru}
  touch on: {ja: 触れる, reading: ふれる, conj: ichidan, particles: {obj: に}}
  touch upon: {ja: 触れる, reading: ふれる, conj: ichidan, particles: {obj: に}}
  tour: {ja: 見て 回る, reading: みて まわる, conj: godan}
  tow: {ja: けん引する, reading: けんいんする, conj: suru}
  tower: {ja: そびえる, conj: ichidan, state: yes}
  toy: {ja: もてあそぶ, conj: godan, particles: {with: を}}
  toy with|trifle with: {ja: もてあそぶ, conj: godan}
  trace: {ja: たどる, conj: godan}
  track down: {ja: 突き止める, reading: つきとめる, conj: ichidan}
  trade:
    - {ja: 交換する, reading: こうかんする, conj: suru, particles: {for: と}, when: {obj: any, for: any}}
    - {ja: 交換する, reading: こうかんする, conj: suru, particles: {with: と}, when: {obj: seat|place|card|stamp}}
    - {ja: 貿易する, reading: ぼうえきする, conj: suru, particles: {with: と}, when: {with: REGION|country|nation}}
    - {ja: 取引する, reading: とりひきする, conj: suru}
  trade in: {ja: 下取りに 出す, reading: したどりに だす, conj: godan, when: {obj: car|phone|computer|camera|bike|model}}
  trail: {ja: 跡を 追う, reading: あとを おう, conj: godan, particles: {obj: の}}
  train:
    - {ja: 訓練する, reading: くんれんする, conj: suru, particles: {xcomp: <present>ように, advcl: <present>ように}, when: {obj: ANIMAL}}
    - {ja: 訓練する, reading: くんれんする, conj: suru}
  trample: {ja: 踏みつける, reading: ふみつける, conj: ichidan}
  trample on: {ja: 踏みにじる, reading: ふみにじる, conj: godan}
  transact: {ja: 取引する, reading: とりひきする, conj: suru}
  transcend: {ja: 超える, reading: こえる, conj: ichidan}
  transcribe: {ja: 書き起こす, reading: かきおこす, conj: godan}
  transfer:
    - {ja: 送金する, reading: そうきんする, conj: suru, when: {obj: money|PRICE}}
    - {ja: 移す, reading: うつす, conj: godan, when: {obj: any}}
    - {ja: 乗り換える, reading: のりかえる, conj: ichidan}
  transform:
    - {ja: 変える, reading: かえる, conj: ichidan, particles: {into: に}, when: {obj: any}}
    - {ja: 変える, reading: かえる, conj: ichidan, particles: {into: に}, when: {passive: yes}}
    - {ja: 変わる, reading: かわる, conj: godan, particles: {into: に}}
  transition: {ja: 移行する, reading: いこうする, conj: suru, particles: {to: に}}
  translate: {ja: 翻訳する, reading: ほんやくする, conj: suru, particles: {into: に}}
  trap: {ja: 閉じ込める, reading: とじこめる, conj: ichidan}
  travel:
    - {ja: 伝わる, reading: つたわる, conj: godan, when: {nsubj: light|sound|news|wave|heat|rumor}}
    - {ja: 旅行する, reading: りょこうする, conj: suru, particles: {in: を, around: を, through: を}}
  travel abroad: {ja: 海外旅行を する, reading: かいがいりょこうを する, conj: suru}
  travel around the world|travel round the world|go around the world: {ja: 世界一周する, reading: せかいいっしゅうする, conj: suru}
  travel throughout|travel all over: {ja: くまなく 旅する, reading: くまなく たびする, conj: suru}
  treasure: {ja: 大切に する, reading: たいせつに する, conj: suru}
  treat:
    - {ja: おごる, conj: godan, particles: {obj: に}, when: {nsubj: i, obj: you, like: none, as: none, with: none, for: none, adverb: none|today|tonight|next time|this time, past: no}}
    - {ja: 治療する, reading: ちりょうする, conj: suru, when: {obj: patient|disease|wound}}
    - {ja: おごる, conj: godan, particles: {obj: に, to: を}, when: {to: MEAL|FOOD|drink}}
    - {ja: 治療する, reading: ちりょうする, conj: suru, when: {obj: patient|disease|wound|injury}}
    - {ja: 扱う, reading: あつかう, conj: godan}
  treat as: {ja: 扱う, reading: あつかう, conj: godan, particles: {obj: として}}
  tremble: {ja: 震える, reading: ふるえる, conj: ichidan, particles: {with: で}}
  trespass: {ja: 侵入する, reading: しんにゅうする, conj: suru, particles: {on: に}}
  trickle: {ja: 滴る, reading: したたる, conj: godan}
  trifle: {ja: もてあそぶ, conj: godan, particles: {with: を}}
  trigger: {ja: 引き起こす, reading: ひきおこす, conj: godan}
  trim: {ja: 切りそろえる, reading: きりそろえる, conj: ichidan}
  trip: {ja: つまずく, conj: godan, particles: {over: に, on: に}}
  trip over: {ja: つまずく, conj: godan, particles: {obj: に}}
  triple|treble:
    - {ja: 3倍に する, reading: さんばいに する, conj: suru, when: {obj: any}}
    - {ja: 3倍に なる, reading: さんばいに なる, conj: godan, when: {kind: V|VEN}}
  trouble:
    - {ja: 迷惑を かける, reading: めいわくを かける, conj: ichidan, particles: {obj: に}, when: {obj: you, nsubj: i|we, for: none}}
    - {ja: 悩ませる, reading: なやませる, conj: ichidan, when: {nsubj: "any|!PERSON", passive: no}}
    - {ja: 困らせる, reading: こまらせる, conj: ichidan}
  trump: {ja: 勝る, reading: まさる, conj: godan, particles: {obj: に}}
  trust:
    - {ja: 預ける, reading: あずける, conj: ichidan, particles: {obj: に, with: を}, when: {obj: PERSON, with: money|key|car|child|secret|bag}}
    - {ja: 信じる, reading: しんじる, conj: ichidan, state: yes, when: {ccomp: any}}
    - {ja: 信頼する, reading: しんらいする, conj: suru, state: yes}
  trust each other: {ja: 信頼し合う, reading: しんらいしあう, conj: godan, state: yes}
  try:
    - {ja: 審理する, reading: しんりする, conj: suru, when: {obj: case}}
    - {ja: 食べてみる, reading: たべてみる, conj: ichidan, when: {obj: FOOD}}
    - {ja: 試す, reading: ためす, conj: godan, particles: {xcomp: ことを}, when: {obj: any}}
    - {ja: 試みる, reading: こころみる, conj: ichidan, particles: {xcomp: ことを}, when: {xcomp: any}}
    - {ja: やってみる, conj: ichidan, particles: {xcomp: ことを}}
  try hard: {ja: 懸命に 努力する, reading: けんめいに どりょくする, conj: suru}
  try her best:
    - {ja: 最善を 尽くす, reading: さいぜんを つくす, conj: godan, particles: {xcomp: <present>ために, advcl: <present>ために}, when: {xcomp: any}}
    - {ja: 最善を 尽くす, reading: さいぜんを つくす, conj: godan}
  try his best:
    - {ja: 最善を 尽くす, reading: さいぜんを つくす, conj: godan, particles: {xcomp: <present>ために, advcl: <present>ために}, when: {xcomp: any}}
    - {ja: 最善を 尽くす, reading: さいぜんを つくす, conj: godan}
  try in vain: {ja: 無駄な 努力を する, reading: むだな どりょくを する, conj: suru, particles: {xcomp: <volitional>と, advcl: <volitional>と}}
  try my best:
    - {ja: 最善を 尽くす, reading: さいぜんを つくす, conj: godan, particles: {xcomp: <present>ために, advcl: <present>ために}, when: {xcomp: any}}
    - {ja: 最善を 尽くす, reading: さいぜんを つくす, conj: godan}
  try my hand at|try your hand at|try his hand at|try her hand at|try our hand at|try their hand at: {ja: 挑戦する, reading: ちょうせんする, conj: suru, particles: {obj: に}}
  try my luck|try your luck|try his luck|try her luck|try our luck|try their luck: {ja: 運を 試す, reading: うんを ためす, conj: godan}
  try on: {ja: 試着する, reading: しちゃくする, conj: suru}
  try our best:
    - {ja: 最善を 尽くす, reading: さいぜんを つくす, conj: godan, particles: {xcomp: <present>ために, advcl: <present>ために}, when: {xcomp: any}}
    - {ja: 最善を 尽くす, reading: さいぜんを つくす, conj: godan}
  try out: {ja: 試す, reading: ためす, conj: godan}
  try their best:
    - {ja: 最善を 尽くす, reading: さいぜんを つくす, conj: godan, particles: {xcomp: <present>ために, advcl: <present>ために}, when: {xcomp: any}}
    - {ja: 最善を 尽くす, reading: さいぜんを つくす, conj: godan}
  try your best:
    - {ja: 最善を 尽くす, reading: さいぜんを つくす, conj: godan, particles: {xcomp: <present>ために, advcl: <present>ために}, when: {xcomp: any}}
    - {ja: 最善を 尽くす, reading: さいぜんを つくす, conj: godan}
  tuck:
    - {ja: 入れる, reading: いれる, conj: ichidan, particles: {in: に, into: に}, when: {into: any}}
    - {ja: しまう, conj: godan, particles: {in: に}, when: {in: pocket|bag|drawer|wallet}}
  tumble:
    - {ja: 暴落する, reading: ぼうらくする, conj: suru, when: {nsubj: market|price|stock|share|dollar|yen}}
    - {ja: 転ぶ, reading: ころぶ, conj: godan, when: {nsubj: PERSON, down: none}}
  tune: {ja: 調律する, reading: ちょうりつする, conj: suru}
  turn:
    - {ja: 向ける, reading: むける, conj: ichidan, particles: {toward: に, to: に}, when: {obj: thought|mind|head|camera|gun|light|telescope|anger}}
    - {ja: 変わる, reading: かわる, conj: godan, when: {nsubj: tide|wind|luck|weather|light|signal|traffic light, obj: none, xcomp: none, into: none}}
    - {ja: 回る, reading: まわる, conj: godan, when: {nsubj: wheel|earth|key|handle|propeller|windmill|knob|screw, obj: none, xcomp: none, into: none}}
    - {ja: する, conj: suru, when: {obj: PERSON|hair|leaf|sky|face|water|milk, xcomp: ADJ}}
    - {ja: 向ける, reading: むける, conj: ichidan, particles: {to: に}, when: {obj: face|eye|attention|gaze|back}}
    - {ja: 変える, reading: かえる, conj: ichidan, particles: {into: に}, when: {obj: any, into: any}}
    - {ja: なる, conj: godan, particles: {xcomp: <adverbial>}, when: {xcomp: yellow|green|blue|brown|black|gray|grey|purple|pink|warm|hot|cool|colder|warmer|darker|big|large|tall|strong|weak|loud|rich|serious|worse|better|long|short|bright, obj: none}}
    - {ja: なる, conj: godan, particles: {obj: に}, when: {obj: NUMBER}}
    - {ja: めくる, conj: godan, when: {obj: page}}
    - {ja: 曲がる, reading: まがる, conj: godan, when: {obj: corner}}
    - {ja: 回す, reading: まわす, conj: godan, when: {obj: any}}
    - {ja: 曲がる, reading: まがる, conj: godan, particles: {at: で}}
  turn a blind eye to: {ja: 見て 見ぬ ふりを する, reading: みて みぬ ふりを する, conj: suru}
  turn a deaf ear to|shut his ears to|shut her ears to|close his ears to: {ja: 耳を 貸す, reading: みみを かす, conj: godan, negative: yes, particles: {obj: に}}
  turn a profit: {ja: 利益を 出す, reading: りえきを だす, conj: godan}
  turn against: {ja: 敵対する, reading: てきたいする, conj: suru, particles: {obj: に}}
  turn around: {ja: 振り向く, reading: ふりむく, conj: godan}
  turn away:
    - {ja: 顔を 背ける, reading: かおを そむける, conj: ichidan, when: {obj: none, passive: no}}
    - {ja: 追い返す, reading: おいかえす, conj: godan, when: {obj: any}}
    - {ja: 顔を 背ける, reading: かおを そむける, conj: ichidan}
  turn back: {ja: 引き返す, reading: ひきかえす, conj: godan}
  turn down:
    - {ja: 弱める, reading: よわめる, conj: ichidan, when: {obj: flame|gas|fire|stove|air conditioner|air conditioning}}
    - {ja: 小さく する, reading: ちいさく する, conj: suru, when: {obj: radio|tv|television|volume|music|sound|stereo}}
    - {ja: 下げる, reading: さげる, conj: ichidan, when: {obj: volume|light|lamp|tv|television|radio|heater|music|heat}}
    - {ja: 断る, reading: ことわる, conj: godan}
  turn for the better: {ja: 好転する, reading: こうてんする, conj: suru}
  turn for the worse: {ja: 悪化する, reading: あっかする, conj: suru}
  turn gray|turn grey: {ja: 白く なる, reading: しろく なる, conj: godan, when: {nsubj: hair|beard}}
  turn green: {ja: 青に なる, reading: あおに なる, conj: godan, when: {nsubj: light|signal|traffic light}}
  turn in:
    - {ja: 寝る, reading: ねる, conj: ichidan, when: {obj: none, nsubj: i|we|he|she, passive: no}}
    - {ja: 提出する, reading: ていしゅつする, conj: suru, when: {obj: it|paper|report|homework|essay|assignment|resignation}}
    - {ja: 提出する, reading: ていしゅつする, conj: suru}
  turn in my favor|turn in our favor|turn in his favor|turn in her favor|turn in your favor|go in our favor|go in my favor: {ja: 有利に なる, reading: ゆうりに なる, conj: godan}
  turn into:
    - {ja: なる, conj: godan, particles: {obj: に}, when: {obj: PERSON|ANIMAL|steam|ice|water|fight|nightmare|disaster|habit}}
    - {ja: 入る, reading: はいる, conj: godan, particles: {obj: に}, when: {obj: street|road|lane|driveway|alley|avenue, nsubj: PERSON|you|car|bus|taxi}}
    - {ja: 変わる, reading: かわる, conj: godan, particles: {obj: に}}
  turn left: {ja: 左に 曲がる, reading: ひだりに まがる, conj: godan}
  turn my back on|turn your back on|turn his back on|turn her back on|turn our back on|turn their back on: {ja: 背を 向ける, reading: せを むける, conj: ichidan, particles: {obj: に}}
  turn off:
    - {ja: 切る, reading: きる, conj: godan, when: {obj: mobile phone|cell phone|phone|cellphone|power|switch|computer|alarm|smartphone|motor}}
    - {ja: 止める, reading: とめる, conj: ichidan, when: {obj: faucet|shower}}
    - {ja: 止める, reading: とめる, conj: ichidan, when: {obj: water|gas|engine|tap}}
    - {ja: 消す, reading: けす, conj: godan}
  turn on:
    - {ja: 食ってかかる, reading: くってかかる, conj: godan, particles: {obj: に}, when: {obj: accuser|enemy|attacker|critic}}
    - {ja: 出す, reading: だす, conj: godan, when: {obj: water|gas}}
    - {ja: つける, conj: ichidan}
  turn out:
    - {ja: 生産する, reading: せいさんする, conj: suru, when: {nsubj: factory|plant|company|machine, obj: any}}
    - {ja: 輩出する, reading: はいしゅつする, conj: suru, when: {nsubj: school|university|college, obj: any}}
    - {ja: 消す, reading: けす, conj: godan, when: {obj: light}}
    - {ja: 判明する, reading: はんめいする, conj: suru, particles: {xcomp: と}}
  turn out all right|turn out well|turn out fine|turn out okay|work out well|work out fine: {ja: うまく いく, conj: iku}
  turn out badly: {ja: 悪い 結果に なる, reading: わるい けっかに なる, conj: godan}
  turn out for the best|turn out all for the best|work out for the best: {ja: いい 結果に なる, reading: いい けっかに なる, conj: godan}
  turn out the light|put out the light: {ja: 明かりを 消す, reading: あかりを けす, conj: godan}
  turn over:
    - {ja: 寝返りを 打つ, reading: ねがえりを うつ, conj: godan, when: {obj: none, in: sleep|bed}}
    - {ja: ひっくり返る, reading: ひっくりかえる, conj: godan, when: {obj: none, nsubj: car|boat|truck|canoe|ship|bus|yacht}}
    - {ja: 考え巡らす, reading: かんがえめぐらす, conj: godan, when: {obj: matter|problem|idea|question|plan}}
    - {ja: めくる, conj: godan, when: {obj: page}}
    - {ja: ひっくり返す, reading: ひっくりかえす, conj: godan, when: {obj: any}}
    - {ja: ひっくり返る, reading: ひっくりかえる, conj: godan}
  turn over a new leaf: {ja: 心機一転する, reading: しんきいってんする, conj: suru}
  turn pale: {ja: 青ざめる, reading: あおざめる, conj: ichidan}
  turn red: {ja: 赤く なる, reading: あかく なる, conj: godan}
  turn right: {ja: 右に 曲がる, reading: みぎに まがる, conj: godan}
  turn sour: {ja: うまく いかなく なる, conj: godan}
  turn the tables: {ja: 形勢を 逆転する, reading: けいせいを ぎゃくてんする, conj: suru}
  turn to:
    - {ja: 頼る, reading: たよる, conj: godan, particles: {obj: に, for: を 求めて}, when: {for: advice|help|support|comfort|money}}
    - {ja: 頼る, reading: たよる, conj: godan, particles: {obj: に}, when: {obj: PERSON|me|you|him|her|us|them}}
  turn to the left: {ja: 左に 曲がる, reading: ひだりに まがる, conj: godan, particles: {at: で}, when: {obj: none}}
  turn to the right: {ja: 右に 曲がる, reading: みぎに まがる, conj: godan, particles: {at: で}, when: {obj: none}}
  turn traitor: {ja: 裏切る, reading: うらぎる, conj: godan}
  turn up:
    - {ja: 現れる, reading: あらわれる, conj: ichidan, when: {obj: none, nsubj: PERSON|NAMED|they, passive: no}}
    - {ja: 見つかる, reading: みつかる, conj: godan, when: {obj: none, nsubj: key|wallet|it|ring|watch|purse, passive: no}}
    - {ja: 音量を 上げる, reading: おんりょうを あげる, conj: ichidan, particles: {obj: の}, when: {obj: radio|tv|television|stereo|music}}
    - {ja: 上げる, reading: あげる, conj: ichidan, when: {obj: any}}
    - {ja: 現れる, reading: あらわれる, conj: ichidan}
  turn up my nose at|turn up your nose at|turn up his nose at|turn up her nose at|turn up our nose at|turn up their nose at: {ja: 鼻で あしらう, reading: はなで あしらう, conj: godan}
  tutor: {ja: 指導する, reading: しどうする, conj: suru}
  tweet: {ja: ツイートする, conj: suru}
  twist:
    - {ja: ねじ曲げる, reading: ねじまげる, conj: ichidan, when: {obj: word|fact|truth|meaning}}
    - {ja: 曲がりくねる, reading: まがりくねる, conj: godan, state: yes, when: {obj: none, nsubj: path|road|river|trail}}
    - {ja: 捻挫する, reading: ねんざする, conj: suru, when: {obj: ankle|wrist|knee}}
  twist my arm|twist your arm|twist his arm|twist her arm|twist our arm|twist their arm: {ja: 無理強いする, reading: むりつよいする, conj: suru}
  two time: {ja: 裏切る, reading: うらぎる, conj: godan, when: {obj: PERSON}}
  type:
    - {ja: タイプする, conj: suru, when: {obj: none, adverb: well|fast|quickly|slowly|better|faster}}
    - {ja: 入力する, reading: にゅうりょくする, conj: suru}
  type in: {ja: 入力する, reading: にゅうりょくする, conj: suru}
