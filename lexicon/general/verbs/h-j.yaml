# Everyday verbs, in alphabetical order. The Japanese is model-written.
verbs:
  hack:
    - {ja: ハッキングする, conj: suru, when: {obj: computer|system|account|phone|website|server|network|email|site}}
    - {ja: 切り開く, reading: きりひらく, conj: godan, when: {obj: path|way|trail}}
  hack into: {ja: 不正侵入する, reading: ふせいしんにゅうする, conj: suru, particles: {obj: に}}
  hail:
    - {ja: 呼び止める, reading: よびとめる, conj: ichidan, when: {obj: taxi|cab}}
    - {ja: 称賛する, reading: しょうさんする, conj: suru, when: {obj: any}}
    - {ja: 称賛する, reading: しょうさんする, conj: suru, when: {passive: yes}}
    - {ja: ひょうが 降る, reading: ひょうが ふる, conj: godan}
  halve: {ja: 半分に する, reading: はんぶんに する, conj: suru}
  hammer:
    - {ja: ドキドキする, conj: suru, when: {nsubj: heart}}
    - {ja: どんどん たたく, conj: godan, particles: {at: を, on: を}, when: {at: door|window|gate}}
    - {ja: どんどん たたく, conj: godan, particles: {on: を}, when: {on: door|window|table}}
  hammer down: {ja: 打つ, reading: うつ, conj: godan}
  hammer out: {ja: まとめ上げる, reading: まとめあげる, conj: ichidan}
  hand:
    - {ja: 返す, reading: かえす, conj: godan, when: {adverb: back}}
    - {ja: 手渡す, reading: てわたす, conj: godan}
  hand down:
    - {ja: 下ろす, reading: おろす, conj: godan, when: {obj: book|box|bag|dish|suitcase}}
    - {ja: 下す, reading: くだす, conj: godan, when: {obj: verdict|decision|sentence|ruling|judgment}}
    - {ja: 伝える, reading: つたえる, conj: ichidan}
  hand in:
    - {ja: 提出する, reading: ていしゅつする, conj: suru, when: {obj: it|paper|report|homework|essay|assignment|resignation}}
    - {ja: 提出する, reading: ていしゅつする, conj: suru}
  hand out: {ja: 配る, reading: くばる, conj: godan}
  hand over: {ja: 引き渡す, reading: ひきわたす, conj: godan}
  handcuff: {ja: 手錠を かける, reading: てじょうを かける, conj: ichidan, particles: {obj: に}}
  handicap: {ja: 不利に する, reading: ふりに する, conj: suru}
  handle:
    - {ja: 対処する, reading: たいしょする, conj: suru, particles: {obj: に}, when: {obj: this|that, with: none}}
    - {ja: 対処する, reading: たいしょする, conj: suru, particles: {obj: に}, when: {obj: it|this|that, aux: can|could, with: none}}
    - {ja: 対処する, reading: たいしょする, conj: suru, particles: {obj: に}, when: {obj: problem|situation|crisis|complaint|stress|pressure|matter|emergency}}
    - {ja: 使いこなす, reading: つかいこなす, conj: godan, when: {obj: LANGUAGE}}
    - {ja: 扱う, reading: あつかう, conj: godan, when: {obj: knife|tool|machine}}
    - {ja: 扱う, reading: あつかう, conj: godan}
  hang:
    - {ja: 絞首刑に する, reading: こうしゅけいに する, conj: suru, particles: {for: の 罪で}, when: {for: murder|crime|treason}}
    - {ja: つるす, conj: godan, particles: {from: から}, when: {obj: any, from: any, passive: no}}
    - {ja: 掛ける, reading: かける, conj: ichidan, particles: {on: に, in: に}, when: {obj: any}}
    - {ja: 掛かる, reading: かかる, conj: godan, state: yes, particles: {on: に, in: に}}
  hang about: {ja: ぶらぶらする, conj: suru}
  hang around: {ja: ぶらぶらする, conj: suru, particles: {obj: の あたりを}}
  hang around with|hang about with: {ja: つるむ, conj: godan, particles: {obj: と}}
  hang back: {ja: ためらう, conj: godan}
  hang from: {ja: ぶら下がる, reading: ぶらさがる, conj: godan, state: yes, particles: {obj: から}}
  hang his head|hang her head|hang my head|hang your head|hang their heads|hang our heads: {ja: うなだれる, conj: ichidan}
  hang in the balance: {ja: どう なるか 分からない, reading: どう なるか わからない, conj: i}
  hang in there: {ja: 頑張る, reading: がんばる, conj: godan}
  hang on:
    - {ja: 頑張り抜く, reading: がんばりぬく, conj: godan, when: {past: yes, obj: none, nsubj: PERSON}}
    - {ja: 待つ, reading: まつ, conj: godan}
  hang on to:
    - {ja: つかまる, conj: godan, particles: {obj: に}, when: {obj: strap|rope|rail|handrail|railing|branch}}
    - {ja: 手放さずに いる, reading: てばなさずに いる, conj: ichidan}
  hang onto:
    - {ja: つかまる, conj: godan, particles: {obj: に}, when: {obj: strap|rope|rail|handrail|railing|branch}}
    - {ja: 手放さずに いる, reading: てばなさずに いる, conj: ichidan}
  hang out:
    - {ja: 干す, reading: ほす, conj: godan, when: {obj: laundry|washing}}
    - {ja: 遊ぶ, reading: あそぶ, conj: godan}
  hang out with: {ja: 遊ぶ, reading: あそぶ, conj: godan, particles: {obj: と}}
  hang over:
    - {ja: 張り出す, reading: はりだす, conj: godan, state: yes, particles: {obj: の 上に}, when: {nsubj: cliff|branch|rock|balcony|roof}}
    - {ja: 立ち込める, reading: たちこめる, conj: ichidan, particles: {obj: に}, when: {nsubj: mist|fog|smoke|cloud|haze|smog}}
    - {ja: 上に 掛かる, reading: うえに かかる, conj: godan, state: yes, particles: {obj: の}, when: {obj: table|bed|door|fireplace|desk|sofa}}
  hang tight: {ja: 踏ん張る, reading: ふんばる, conj: godan}
  hang up:
    - {ja: 掛ける, reading: かける, conj: ichidan, when: {obj: shirt|coat|jacket|clothes|hat|picture|suit|dress|towel}}
    - {ja: 切る, reading: きる, conj: godan, when: {obj: any}}
    - {ja: 電話を 切る, reading: でんわを きる, conj: godan}
  happen: {ja: 起こる, reading: おこる, conj: godan}
  harass: {ja: 嫌がらせを する, reading: いやがらせを する, conj: suru, particles: {obj: に}}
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
  harp on: {ja: くどくど 繰り返す, reading: くどくど くりかえす, conj: godan}
  harry: {ja: 悩ます, reading: なやます, conj: godan, when: {kind: VEN}}
  hash out|hash it out|hash it all out: {ja: とことん 話し合う, reading: とことん はなしあう, conj: godan}
  hatch:
    - {ja: かえす, conj: godan, when: {obj: any}}
    - {ja: かえす, conj: godan, when: {passive: yes}}
    - {ja: かえる, conj: godan}
  hate: {ja: 大嫌い, reading: だいきらい, conj: na, particles: {obj: が, xcomp: のが}}
  hate each other: {ja: 憎み合う, reading: にくみあう, conj: godan, state: yes}
  haul in: {ja: 連行する, reading: れんこうする, conj: suru, when: {obj: suspect|PERSON}}
  haunt: {ja: 付きまとう, reading: つきまとう, conj: godan, particles: {obj: に}}
  have:
    - {ja: 飲む, reading: のむ, conj: godan, when: {obj: coffee|tea|beer|wine|juice|milk, past: yes}}
    - {ja: かかる, conj: godan, particles: {obj: に}, when: {obj: flu|measles|cancer|pneumonia}}
    - {ja: する, conj: suru, state: yes, when: {obj: eye|hair|face|nose|voice, modifier: any}}
    - {ja: 飲む, reading: のむ, conj: godan, when: {obj: coffee|tea|beer|wine|drink|milk|juice, mood: request}}
    - {ja: 食べる, reading: たべる, conj: ichidan, when: {obj: FOOD, mood: request}}
  have a baby: {ja: 赤ちゃんを 産む, reading: あかちゃんを うむ, conj: godan}
  have a backache: {ja: 腰が 痛い, reading: こしが いたい, conj: i}
  have a bad cold: {ja: ひどい 風邪を ひく, reading: ひどい かぜを ひく, conj: godan, state: yes}
  have a bad headache|have a terrible headache: {ja: ひどい 頭痛が する, reading: ひどい ずつうが する, conj: suru}
  have a bad memory|have a poor memory: {ja: 記憶力が 悪い, reading: きおくりょくが わるい, conj: i}
  have a bald spot: {ja: はげた ところが ある, conj: aru}
  have a ball|have a blast: {ja: 大いに 楽しむ, reading: おおいに たのしむ, conj: godan}
  have a bath: {ja: お風呂に 入る, reading: おふろに はいる, conj: godan}
  have a bearing on: {ja: 関係が ある, reading: かんけいが ある, conj: aru, particles: {obj: に}}
  have a big mouth: {ja: 口が 軽い, reading: くちが かるい, conj: i}
  have a bite: {ja: 一口 食べる, reading: ひとくち たべる, conj: ichidan}
  have a card up my sleeve|have a card up your sleeve|have a card up his sleeve|have a card up her sleeve|have a card up our sleeve|have a card up their sleeve|have an ace up my sleeve|have an ace up your sleeve|have an ace up his sleeve|have an ace up her sleeve|have an ace up our sleeve|have an ace up their sleeve|have something up my sleeve|have something up your sleeve|have something up his sleeve|have something up her sleeve|have something up our sleeve|have something up their sleeve: {ja: 奥の手が ある, reading: おくのてが ある, conj: aru}
  have a catch: {ja: 落とし穴が ある, reading: おとしあなが ある, conj: aru, when: {nsubj: test|offer|deal|plan|it|this|contract}}
  have a change of heart: {ja: 心変わりする, reading: こころがわりする, conj: suru}
  have a chat: {ja: おしゃべりする, conj: suru, particles: {with: と}}
  have a close look at: {ja: よく 見る, reading: よく みる, conj: ichidan}
  have a cold: {ja: 風邪を ひく, reading: かぜを ひく, conj: godan, state: yes}
  have a cough: {ja: 咳が 出る, reading: せきが でる, conj: ichidan}
  have a crush on: {ja: 片思いする, reading: かたおもいする, conj: suru, state: yes, particles: {obj: に}}
  have a date: {ja: デートを する, conj: suru, particles: {with: と}}
  have a dispute|have a hot dispute: {ja: 言い争う, reading: いいあらそう, conj: godan, particles: {on: について, over: について, with: と}}
  have a dream: {ja: 夢を 見る, reading: ゆめを みる, conj: ichidan}
  have a drink: {ja: 一杯 飲む, reading: いっぱい のむ, conj: godan}
  have a fancy for: {ja: 好き, reading: すき, conj: na, particles: {obj: が}}
  have a fever|have a temperature: {ja: 熱が ある, reading: ねつが ある, conj: aru}
  have a few words with: {ja: 少し 話す, reading: すこし はなす, conj: godan, particles: {obj: と}}
  have a firm belief in: {ja: 固く 信じる, reading: かたく しんじる, conj: ichidan, state: yes, particles: {obj: を}}
  have a flat tire: {ja: パンクする, conj: suru}
  have a gift for|have a talent for: {ja: 才能が ある, reading: さいのうが ある, conj: aru, particles: {obj: の}}
  have a glimpse of|get a glimpse of: {ja: ちらっと 見る, reading: ちらっと みる, conj: ichidan}
  have a glorious time: {ja: すばらしい ときを 過ごす, reading: すばらしい ときを すごす, conj: godan}
  have a good appetite: {ja: 食欲が ある, reading: しょくよくが ある, conj: aru}
  have a good command of: {ja: 自由に 使いこなす, reading: じゆうに つかいこなす, conj: godan}
  have a good head on his shoulders|have a good head on your shoulders|have a good head on her shoulders|have a head on his shoulders|have a head on her shoulders: {ja: 頭が 切れる, reading: あたまが きれる, conj: ichidan}
  have a good look at: {ja: よく 見る, reading: よく みる, conj: ichidan}
  have a good memory: {ja: 記憶力が いい, reading: きおくりょくが いい, conj: ii}
  have a good night's sleep|get a good night's sleep: {ja: ぐっすり 眠る, reading: ぐっすり ねむる, conj: godan}
  have a good sleep: {ja: ぐっすり 眠る, reading: ぐっすり ねむる, conj: godan}
  have a good time|have a great time|have a nice time|have a wonderful time|have a very good time: {ja: 楽しい 時を 過ごす, reading: たのしい ときを すごす, conj: godan}
  have a great deal to do|have a lot to do|have much to do: {ja: 大いに 関係が ある, reading: おおいに かんけいが ある, conj: aru, particles: {with: と}, when: {with: any}}
  have a great esteem for|have great esteem for: {ja: 深く 尊敬する, reading: ふかく そんけいする, conj: suru, state: yes}
  have a green thumb: {ja: 園芸が 得意, reading: えんげいが とくい, conj: na}
  have a grudge against|bear a grudge against|hold a grudge against: {ja: 恨みを 抱く, reading: うらみを いだく, conj: godan, state: yes, particles: {obj: に}}
  have a haircut|get a haircut|have my hair cut|have your hair cut|have his hair cut|have her hair cut|have our hair cut|have their hair cut|get my hair cut|get your hair cut|get his hair cut|get her hair cut|get our hair cut|get their hair cut: {ja: 髪を 切ってもらう, reading: かみを きってもらう, conj: godan}
  have a hand in: {ja: 関与する, reading: かんよする, conj: suru, state: yes, particles: {obj: に}}
  have a hangover: {ja: 二日酔い, reading: ふつかよい, conj: no}
  have a hard time|have a difficult time|have difficulty|have trouble|have a lot of trouble: {ja: 苦労する, reading: くろうする, conj: suru, particles: {xcomp: のに, in: のに, with: に, advcl: のに}}
  have a headache: {ja: 頭が 痛い, reading: あたまが いたい, conj: i}
  have a high fever: {ja: 高い 熱が ある, reading: たかい ねつが ある, conj: aru}
  have a high opinion of|have a good opinion of: {ja: 高く 評価する, reading: たかく ひょうかする, conj: suru, state: yes}
  have a high regard for|have great respect for: {ja: 尊敬する, reading: そんけいする, conj: suru, state: yes}
  have a hot temper|have a bad temper: {ja: 短気, reading: たんき, conj: na}
  have a little rest: {ja: 少し 休む, reading: すこし やすむ, conj: godan}
  have a long talk: {ja: 長く 話し合う, reading: ながく はなしあう, conj: godan, particles: {with: と}}
  have a look: {ja: 見てみる, reading: みてみる, conj: ichidan, particles: {at: を}}
  have a loose tongue: {ja: 口が 軽い, reading: くちが かるい, conj: i}
  have a lot of fun: {ja: とても 楽しい, reading: とても たのしい, conj: i}
  have a low opinion of: {ja: 低く 評価する, reading: ひくく ひょうかする, conj: suru, state: yes}
  have a meal: {ja: 食事を する, reading: しょくじを する, conj: suru}
  have a nap: {ja: 昼寝を する, reading: ひるねを する, conj: suru}
  have a narrow escape|have a close call: {ja: 九死に 一生を 得る, reading: きゅうしに いっしょうを える, conj: ichidan}
  have a nightmare|have a bad dream: {ja: 悪い 夢を 見る, reading: わるい ゆめを みる, conj: ichidan}
  have a nose for: {ja: 鼻が 利く, reading: はなが きく, conj: godan, particles: {obj: に}}
  have a pain: {ja: 痛い, reading: いたい, conj: i, particles: {in: が}}
  have a peek|take a peek: {ja: ちょっと のぞく, conj: godan, particles: {at: を}}
  have a point:
    - {ja: 一理 ある, reading: いちり ある, conj: aru, tense: present, when: {of: none, next: .|there}}
    - {ja: 一理 ある, reading: いちり ある, conj: aru}
  have a remarkable memory|have an excellent memory: {ja: 記憶力が いい, reading: きおくりょくが いい, conj: ii}
  have a rest|have a break: {ja: ひと休みする, reading: ひとやすみする, conj: suru}
  have a runny nose: {ja: 鼻水が 出る, reading: はなみずが でる, conj: ichidan}
  have a say: {ja: 発言権が ある, reading: はつげんけんが ある, conj: aru}
  have a seat: {ja: 座る, reading: すわる, conj: godan}
  have a sharp tongue: {ja: 口が 悪い, reading: くちが わるい, conj: i}
  have a short temper|have a quick temper: {ja: 短気, reading: たんき, conj: na}
  have a shower:
    - {ja: にわか雨が 降る, reading: にわかあめが ふる, conj: godan, when: {aux: may|might, nsubj: we}}
    - {ja: シャワーを 浴びる, reading: シャワーを あびる, conj: ichidan}
  have a slight cold: {ja: 風邪気味, reading: かぜぎみ, conj: no}
  have a slight fever: {ja: 少し 熱が ある, reading: すこし ねつが ある, conj: aru}
  have a smooth tongue: {ja: 口が うまい, reading: くちが うまい, conj: i}
  have a sore throat: {ja: 喉が 痛い, reading: のどが いたい, conj: i}
  have a sound sleep: {ja: ぐっすり 眠る, reading: ぐっすり ねむる, conj: godan}
  have a stomachache|have a stomach ache: {ja: お腹が 痛い, reading: おなかが いたい, conj: i}
  have a sweet tooth: {ja: 甘い ものが 好き, reading: あまい ものが すき, conj: na}
  have a swim: {ja: 泳ぐ, reading: およぐ, conj: godan}
  have a taste for|have a liking for: {ja: 好む, reading: このむ, conj: godan}
  have a tendency: {ja: 傾向が ある, reading: けいこうが ある, conj: aru, particles: {xcomp: <present>, acl: <present>}, when: {xcomp: any}}
  have a terrible toothache|have a bad toothache: {ja: ひどく 歯が 痛む, reading: ひどく はが いたむ, conj: godan}
  have a thorough examination: {ja: 精密検査を 受ける, reading: せいみつけんさを うける, conj: ichidan}
  have a tooth extracted|have my tooth extracted|have his tooth extracted|have her tooth extracted: {ja: 歯を 抜いてもらう, reading: はを ぬいてもらう, conj: godan}
  have a toothache: {ja: 歯が 痛い, reading: はが いたい, conj: i}
  have a try|have a go: {ja: やってみる, conj: ichidan}
  have a very hard time: {ja: とても 苦労する, reading: とても くろうする, conj: suru, particles: {xcomp: <present>のに}}
  have a warm heart|have a kind heart|have a good heart: {ja: 心が 優しい, reading: こころが やさしい, conj: i}
  have a way with: {ja: 扱いが うまい, reading: あつかいが うまい, conj: i, particles: {obj: の}}
  have a weakness for|have a soft spot for: {ja: 目が ない, reading: めが ない, conj: i, particles: {obj: に}}
  have a whale of a time: {ja: とても 楽しく 過ごす, reading: とても たのしく すごす, conj: godan}
  have a word|have a talk: {ja: 話を する, reading: はなしを する, conj: suru, particles: {with: と}}
  have access to: {ja: 利用できる, reading: りようできる, conj: ichidan}
  have an accident: {ja: 事故に 遭う, reading: じこに あう, conj: godan}
  have an acquaintance with: {ja: 面識が ある, reading: めんしきが ある, conj: aru, particles: {obj: と}, when: {obj: PERSON}}
  have an affair: {ja: 浮気する, reading: うわきする, conj: suru}
  have an argument|have a quarrel|have a fight: {ja: 喧嘩を する, reading: けんかを する, conj: suru, particles: {with: と}}
  have an axe to grind|have some axe to grind: {ja: 下心が ある, reading: したごころが ある, conj: aru}
  have an ear for: {ja: よく わかる, conj: godan, particles: {obj: が}}
  have an effect|have an influence|have an impact: {ja: 影響を 与える, reading: えいきょうを あたえる, conj: ichidan, particles: {on: に}}
  have an eye for: {ja: 見る 目が ある, reading: みる めが ある, conj: aru}
  have an operation|have a little operation: {ja: 手術を 受ける, reading: しゅじゅつを うける, conj: ichidan, particles: {on: の}}
  have an ultrasound: {ja: 超音波検査を 受ける, reading: ちょうおんぱけんさを うける, conj: ichidan}
  have an x ray: {ja: レントゲンを 撮る, reading: レントゲンを とる, conj: godan}
  have breakfast: {ja: 朝食を 食べる, reading: ちょうしょくを たべる, conj: ichidan}
  have butterflies in my stomach|have butterflies in your stomach|have butterflies in his stomach|have butterflies in her stomach|have butterflies in our stomach|have butterflies in their stomach: {ja: どきどきする, conj: suru, state: yes}
  have cold feet|get cold feet: {ja: おじけづく, conj: godan}
  have confidence: {ja: 自信を 持つ, reading: じしんを もつ, conj: godan, when: {mood: request}}
  have confidence in: {ja: 信頼する, reading: しんらいする, conj: suru, state: yes}
  have control|have good control|have complete control: {ja: 掌握する, reading: しょうあくする, conj: suru, state: yes, particles: {over: を, of: を}}
  have dinner|have supper: {ja: 夕食を 食べる, reading: ゆうしょくを たべる, conj: ichidan}
  have done with: {ja: 縁を 切る, reading: えんを きる, conj: godan, tense: past, particles: {obj: と}, when: {obj: PERSON|him|her}}
  have everything his own way|have everything her own way|have everything my own way|have everything your own way|have everything their own way: {ja: 何でも 思い通りに する, reading: なんでも おもいどおりに する, conj: suru}
  have faith in:
    - {ja: 信頼する, reading: しんらいする, conj: suru, state: yes, when: {obj: "!god"}}
    - {ja: 信頼する, reading: しんらいする, conj: suru, state: yes}
  have freckles: {ja: そばかすが ある, conj: aru}
  have fun: {ja: 楽しむ, reading: たのしむ, conj: godan}
  have good eyesight|have good eyes: {ja: 目が いい, reading: めが いい, conj: ii}
  have got a point: {ja: 一理 ある, reading: いちり ある, conj: aru, tense: present, when: {of: none, next: .|there}}
  have great admiration for: {ja: とても 感心する, reading: とても かんしんする, conj: suru, particles: {obj: に}}
  have great belief|have great faith|have faith: {ja: 深く 信頼する, reading: ふかく しんらいする, conj: suru, state: yes, particles: {in: を}}
  have great confidence: {ja: とても 自信が ある, reading: とても じしんが ある, conj: aru, particles: {in: に}}
  have great faith in: {ja: 信頼する, reading: しんらいする, conj: suru, state: yes}
  have great fun: {ja: 大いに 楽しむ, reading: おおいに たのしむ, conj: godan}
  have had enough of|have had enough: {ja: うんざり, conj: no, tense: present, lead: もう, particles: {obj: には}}
  have had it with: {ja: もう うんざりする, conj: suru, state: yes, particles: {obj: には}}
  have little to do with: {ja: ほとんど 関係が ない, reading: ほとんど かんけいが ない, conj: i, particles: {obj: とは}}
  have lunch: {ja: 昼食を 食べる, reading: ちゅうしょくを たべる, conj: ichidan}
  have many things in common: {ja: 共通点が 多い, reading: きょうつうてんが おおい, conj: i, particles: {with: と}}
  have mercy on|have pity on: {ja: 情けを かける, reading: なさけを かける, conj: ichidan, particles: {obj: に}}
  have money to burn: {ja: お金が 有り余る, reading: おかねが ありあまる, conj: godan, state: yes}
  have much in common: {ja: 共通点が 多い, reading: きょうつうてんが おおい, conj: i, particles: {with: と}}
  have much to do with|have a lot to do with: {ja: 大いに 関係が ある, reading: おおいに かんけいが ある, conj: aru, particles: {obj: と}}
  have much trouble: {ja: あまり 苦労する, reading: あまり くろうする, conj: suru, particles: {xcomp: <present>のに, with: に}, when: {negative: yes}}
  have my hair done|have your hair done|have his hair done|have her hair done|have our hair done|have their hair done: {ja: 髪を セットしてもらう, reading: かみを セットしてもらう, conj: godan}
  have my hands full|have your hands full|have his hands full|have her hands full|have our hands full|have their hands full: {ja: 手一杯, reading: ていっぱい, conj: no}
  have my own way|have your own way|have his own way|have her own way|have our own way|have their own way|have my way|have your way|have his way|have her way|have our way|have their way|get my way|get your way|get his way|get her way|get our way|get their way: {ja: 思い通りに する, reading: おもいとおりに する, conj: suru}
  have my say|have your say|have his say|have her say|have their say: {ja: 言い分を 言う, reading: いいぶんを いう, conj: godan}
  have no choice: {ja: 仕方が ある, reading: しかたが ある, conj: aru, negative: yes}
  have no control: {ja: どうする ことも できない, conj: i, particles: {over: を, of: を}}
  have no difficulty|have no trouble: {ja: 苦労する, reading: くろうする, conj: suru, negative: yes, particles: {xcomp: のに, in: のに, advcl: のに}}
  have no effect on: {ja: 効果が ない, reading: こうかが ない, conj: i, particles: {obj: に}}
  have no faith in: {ja: 信用する, reading: しんようする, conj: suru, state: yes, negative: yes}
  have no idea|have no clue: {ja: 全く 分かる, reading: まったく わかる, conj: godan, negative: yes}
  have no objection: {ja: 異存は ある, reading: いぞんは ある, conj: aru, negative: yes, particles: {to: に}}
  have no tolerance of|have no tolerance for: {ja: 我慢する, reading: がまんする, conj: suru, particles: {obj: に}, form: potential, negative: yes}
  have nothing to do with: {ja: 何の 関係も ある, reading: なんの かんけいも ある, conj: aru, negative: yes, particles: {obj: とは}}
  have occasion: {ja: 機会が ある, reading: きかいが ある, conj: aru, particles: {xcomp: <present>, acl: <present>, advcl: <present>}}
  have one foot in the grave: {ja: 棺桶に 片足を 突っ込む, reading: かんおけに かたあしを つっこむ, conj: godan, state: yes}
  have patience with: {ja: 我慢する, reading: がまんする, conj: suru, particles: {obj: に}}
  have poor eyesight|have bad eyesight|have poor eyes|have bad eyes: {ja: 目が 悪い, reading: めが わるい, conj: i}
  have recourse to: {ja: 頼る, reading: たよる, conj: godan, particles: {obj: に}}
  have second thoughts: {ja: 考え直す, reading: かんがえなおす, conj: godan}
  have seen better days: {ja: 盛りを 過ぎる, reading: もりを すぎる, conj: ichidan, state: yes}
  have sex: {ja: セックスする, conj: suru}
  have something to do with|have anything to do with: {ja: 関係が ある, reading: かんけいが ある, conj: aru, particles: {obj: と}}
  have strong legs: {ja: 足が 丈夫, reading: あしが じょうぶ, conj: na}
  have sympathy|have some sympathy|feel sympathy: {ja: 同情する, reading: どうじょうする, conj: suru, particles: {for: に, with: に}}
  have talks: {ja: 話し合う, reading: はなしあう, conj: godan, particles: {with: と}}
  have the advantage: {ja: 有利, reading: ゆうり, conj: na, particles: {over: より}, when: {of: none}}
  have the gift of gab|have the gift of the gab: {ja: 口が 達者, reading: くちが たっしゃ, conj: na}
  have the last laugh: {ja: 最後に 笑う, reading: さいごに わらう, conj: godan}
  have the lead: {ja: リードする, conj: suru, state: yes}
  have the upper hand|get the upper hand|gain the upper hand: {ja: 優位に 立つ, reading: ゆういに たつ, conj: godan}
  have the wrong number: {ja: 番号を 間違える, reading: ばんごうを まちがえる, conj: ichidan, state: yes}
  have too much to drink: {ja: 飲みすぎる, reading: のみすぎる, conj: ichidan}
  have what it takes: {ja: 素質が ある, reading: そしつが ある, conj: aru, particles: {advcl: <present>, xcomp: <present>}}
  have words with: {ja: 口論する, reading: こうろんする, conj: suru, particles: {obj: と}}
  hazard: {ja: 危険に さらす, reading: きけんに さらす, conj: godan}
  head: {ja: 向かう, reading: むかう, conj: godan, particles: {for: に}}
  heal:
    - {ja: 治す, reading: なおす, conj: godan, when: {obj: any}}
    - {ja: 治る, reading: なおる, conj: godan}
  heap: {ja: 積み上げる, reading: つみあげる, conj: ichidan}
  hear:
    - {ja: 聞こえる, reading: きこえる, conj: ichidan, particles: {obj: の 声が}, when: {obj: me|you|him|her|us, negative: yes, xcomp: none, ccomp: none}}
    - {ja: 聞こえる, reading: きこえる, conj: ichidan, particles: {obj: が}, when: {obj: bell|whistle|music|thunder|siren|knock, xcomp: none, ccomp: none, mood: statement, aux: "!want to|!like to"}}
    - {ja: 聞こえる, reading: きこえる, conj: ichidan, particles: {obj: が}, when: {aux: can|could, ccomp: none, xcomp: none}}
    - {ja: 聞こえる, reading: きこえる, conj: ichidan, particles: {obj: が}, when: {obj: noise|sound|voice|scream|cry|footstep}}
    - {ja: 聞く, reading: きく, conj: godan, particles: {of: について}}
  hear a lot|hear quite a lot|hear so much: {ja: いろいろ 聞く, reading: いろいろ きく, conj: godan, state: yes, particles: {about: のことは}, when: {about: any}}
  hear a pin drop: {ja: 針の 落ちる 音も 聞こえる, reading: はりの おちる おとも きこえる, conj: ichidan}
  hear from: {ja: 連絡を もらう, reading: れんらくを もらう, conj: godan, particles: {obj: から}}
  hear of|hear about: {ja: 聞く, reading: きく, conj: godan, particles: {obj: のことを}}
  hear out: {ja: 最後まで 聞く, reading: さいごまで きく, conj: godan}
  heat: {ja: 温める, reading: あたためる, conj: ichidan}
  heat up: {ja: 温める, reading: あたためる, conj: ichidan}
  hedge: {ja: 言葉を 濁す, reading: ことばを にごす, conj: godan}
  heed: {ja: 耳を 傾ける, reading: みみを かたむける, conj: ichidan, particles: {obj: に}}
  help:
    - {ja: 助ける, reading: たすける, conj: ichidan, when: {obj: PERSON, in: time|need|trouble|crisis|emergency, xcomp: none}}
    - {ja: 助ける, reading: たすける, conj: ichidan, when: {obj: PERSON, out of: any}}
    - {ja: 役立つ, reading: やくだつ, conj: godan, particles: {xcomp: <present>のに}, when: {xcomp: any, obj: none, nsubj: sport|exercise|medicine|music|sleep|vitamin|reading|it|this}}
    - {ja: 役に 立つ, reading: やくに たつ, conj: godan, when: {obj: none, nsubj: advice|medicine|information|book|map|dictionary|nothing}}
    - {ja: 手伝う, reading: てつだう, conj: godan, particles: {obj: が, xcomp: <present>のを, ccomp: <present>のを}, when: {obj: "PERSON|!me|!us|!you|!i|!we", xcomp: any}}
    - {ja: 手伝う, reading: てつだう, conj: godan, particles: {with: を, xcomp: のを}, when: {obj: any}}
    - {ja: 役に 立つ, reading: やくに たつ, conj: godan, when: {nsubj: it|that|this}}
    - {ja: 手伝う, reading: てつだう, conj: godan, particles: {with: を, xcomp: のを}}
  help across: {ja: 渡るのを 手伝う, reading: わたるのを てつだう, conj: godan, particles: {obj: が}}
  help each other|help one another: {ja: 助け合う, reading: たすけあう, conj: godan}
  help much: {ja: あまり 役に 立つ, reading: あまり やくに たつ, conj: godan, when: {negative: yes, obj: none}}
  help myself to|help yourself to|help himself to|help herself to|help ourselves to|help themselves to: {ja: 自由に 取って 食べる, reading: じゆうに とって たべる, conj: ichidan}
  help out: {ja: 手伝う, reading: てつだう, conj: godan}
  herald: {ja: 告げる, reading: つげる, conj: ichidan}
  hesitate: {ja: ためらう, conj: godan, particles: {xcomp: のを}}
  hide:
    - {ja: 隠す, reading: かくす, conj: godan, particles: {in: に}, when: {obj: any}}
    - {ja: 隠れる, reading: かくれる, conj: ichidan, particles: {in: に}}
  hide myself|hide yourself|hide himself|hide herself|hide ourselves|hide themselves: {ja: 隠れる, reading: かくれる, conj: ichidan}
  hike: {ja: ハイキングする, conj: suru}
  hinder: {ja: 邪魔を する, reading: じゃまを する, conj: suru, particles: {obj: の}, when: {obj: PERSON}}
  hinge on: {ja: かかる, conj: godan, state: yes, particles: {obj: に}}
  hire:
    - {ja: 借りる, reading: かりる, conj: ichidan, when: {obj: TRANSPORT}}
    - {ja: 雇う, reading: やとう, conj: godan}
  hiss: {ja: シューッと いう, conj: godan}
  hit:
    - {ja: 踏む, reading: ふむ, conj: godan, when: {obj: brake|brakes|gas|accelerator|pedal}}
    - {ja: 当たる, reading: あたる, conj: godan, particles: {obj: に}, when: {obj: target|mark|center|bull's eye, nsubj: "!PERSON"}}
    - {ja: 当てる, reading: あてる, conj: ichidan, particles: {obj: に}, when: {obj: target|mark|center|bull's eye}}
    - {ja: 打つ, reading: うつ, conj: godan, when: {obj: triple|double|single|fly|homer|grounder|shot|serve|nail|note}}
    - {ja: 押す, reading: おす, conj: godan, when: {obj: button|key|switch|enter|send|snooze}}
    - {ja: ぶつける, conj: ichidan, particles: {against: に, on: に}, when: {obj: face|knee|elbow|toe|shin|arm|forehead|leg|foot}}
    - {ja: 襲う, reading: おそう, conj: godan, particles: {by: に}, when: {by: weather|cold|wave|heat|snow|famine|crisis|depression|blizzard|tornado}}
    - {ja: 打撃を 与える, reading: だげきを あたえる, conj: ichidan, particles: {obj: に}, when: {nsubj: slump|recession|crisis|depression|inflation|tax|strike|pandemic, passive: no}}
    - {ja: 達する, reading: たっする, conj: suru, particles: {obj: に}, when: {obj: high|peak|record|level|low|PRICE|NUMBER, nsubj: "!PERSON"}}
    - {ja: ぶつかる, conj: godan, particles: {obj: に}, when: {obj: wall|tree|pole|fence|rock|car|door|ground|floor|ceiling|bottom|snag, passive: no, with: none}}
    - {ja: はねる, conj: ichidan, particles: {by: に}, when: {passive: yes, by: car|truck|bus|train|taxi|motorcycle|bicycle|van|vehicle}}
    - {ja: 打つ, reading: うつ, conj: godan, particles: {by: に}, when: {passive: yes, by: lightning}}
    - {ja: ぶつかる, conj: godan, particles: {obj: に}, when: {nsubj: car|truck|bus|ship|plane|bicycle|boat, obj: wall|tree|pole|fence|rock|iceberg|guardrail|car|truck|mountain|building}}
    - {ja: 当たる, reading: あたる, conj: godan, particles: {obj: に}, when: {nsubj: ball|golf ball|bullet|stone|arrow|rock}}
    - {ja: 襲う, reading: おそう, conj: godan, particles: {by: に}, when: {by: drought|typhoon|earthquake|storm|hurricane|flood|tsunami|disaster|recession}}
    - {ja: 襲う, reading: おそう, conj: godan, when: {nsubj: drought|typhoon|earthquake|storm|hurricane|flood|tsunami|disaster}}
    - {ja: はねる, conj: ichidan, when: {obj: deer|pedestrian}}
    - {ja: はねる, conj: ichidan, when: {nsubj: car|truck, passive: yes}}
    - {ja: 殴る, reading: なぐる, conj: godan, when: {obj: PERSON|me|you|him|her|us|them}}
    - {ja: はねる, conj: ichidan, when: {nsubj: car|truck|bus}}
    - {ja: 打つ, reading: うつ, conj: godan, when: {obj: ball|head|home run}}
    - {ja: たたく, conj: godan}
  hit back: {ja: 反撃する, reading: はんげきする, conj: suru}
  hit below the belt: {ja: 卑怯な 攻撃を する, reading: ひきょうな こうげきを する, conj: suru}
  hit home: {ja: 胸に こたえる, reading: むねに こたえる, conj: ichidan}
  hit it off: {ja: 意気投合する, reading: いきとうごうする, conj: suru}
  hit it off badly: {ja: そりが 合わない, reading: そりが あわない, conj: i, particles: {with: と}}
  hit my head|hit your head|hit his head|hit her head|hit our head|hit their head|bump my head|bump your head|bump his head|bump her head|bump our head|bump their head: {ja: 頭を ぶつける, reading: あたまを ぶつける, conj: ichidan, particles: {against: に, on: に}}
  hit on:
    - {ja: 思いつく, reading: おもいつく, conj: godan, tense: past, when: {obj: idea|plan|solution|method|way, aux: none, mood: statement}}
    - {ja: 言い寄る, reading: いいよる, conj: godan, particles: {obj: に}, when: {obj: you|me|her|him|girl|woman|PERSON}}
    - {ja: 思いつく, reading: おもいつく, conj: godan}
  hit rock bottom: {ja: どん底に 落ちる, reading: どんぞこに おちる, conj: ichidan}
  hit the books: {ja: 猛勉強する, reading: もうべんきょうする, conj: suru}
  hit the jackpot: {ja: 大当たりする, reading: おおあたりする, conj: suru}
  hit the nail on the head: {ja: 核心を つく, reading: かくしんを つく, conj: godan}
  hit the road: {ja: 出発する, reading: しゅっぱつする, conj: suru}
  hit the sack|hit the hay: {ja: 寝る, reading: ねる, conj: ichidan}
  hit the shower|hit the showers: {ja: シャワーを 浴びる, reading: しゃわーを あびる, conj: ichidan}
  hit the spot: {ja: 申し分 ない, reading: もうしぶん ない, conj: i}
  hit upon:
    - {ja: 思いつく, reading: おもいつく, conj: godan, tense: past, when: {obj: idea|plan|solution|method|way, aux: none, mood: statement}}
    - {ja: 思いつく, reading: おもいつく, conj: godan}
  hoard: {ja: ため込む, reading: ためこむ, conj: godan}
  hoax: {ja: だます, conj: godan}
  hold:
    - {ja: 長押しする, reading: ながおしする, conj: suru, when: {obj: button}}
    - {ja: 入る, reading: はいる, conj: godan, particles: {obj: ""}, when: {obj: MEASURE}}
    - {ja: 隠す, reading: かくす, conj: godan, particles: {from: に}, when: {adverb: back, from: PERSON, obj: any}}
    - {ja: 抱える, reading: かかえる, conj: ichidan, particles: {in: に}, when: {obj: box|bag|package|bundle|book|parcel|head|knee, in: arm}}
    - {ja: 開く, reading: ひらく, conj: godan, when: {obj: athletic meet|meet|tournament|competition|sale|auction|class|court|dance|summit|funeral|event|運動会}}
    - {ja: 交わす, reading: かわす, conj: godan, when: {obj: conversation|talk}}
    - {ja: 行う, reading: おこなう, conj: godan, when: {obj: discussion|negotiation|trial|inquiry|investigation|interview|vote|referendum|examination|exam|service}}
    - {ja: 入る, reading: はいる, conj: godan, particles: {obj: が}, when: {nsubj: bottle|cup|tank|box|bag|bucket|glass|barrel|pot|suitcase|jar, obj: any, passive: no}}
    - {ja: 考える, reading: かんがえる, conj: ichidan, state: yes, particles: {ccomp: <quoted>と}, when: {ccomp: any, nsubj: PERSON, obj: none, passive: no}}
    - {ja: 持つ, reading: もつ, conj: godan, state: yes, when: {infinitive: no, obj: principle|license|share|stock|degree|passport|power|key|patent|right}}
    - {ja: 保管する, reading: ほかんする, conj: suru, when: {obj: mail|letter|package|parcel|goods, passive: yes}}
    - {ja: 引き止める, reading: ひきとめる, conj: ichidan, particles: {advmod: ""}, when: {obj: PERSON, adverb: back}}
    - {ja: 開く, reading: ひらく, conj: godan, particles: {"on": に}, when: {passive: yes, nsubj: "any|!you|!i|!we|!PERSON|!it|!they|!seat|!room|!hand|!belief|!opinion|!view|!game|!match|!election|!exam|!examination|!funeral|!wedding"}}
    - {ja: 行う, reading: おこなう, conj: godan, when: {passive: yes, nsubj: game|match|election|exam|examination|funeral|wedding|race|contest}}
    - {ja: 開く, reading: ひらく, conj: godan, when: {obj: banquet|reception|feast|press conference|farewell party|workshop|seminar|rally}}
    - {ja: 保持する, reading: ほじする, conj: suru, state: yes, when: {obj: record|title|world record|championship}}
    - {ja: 押さえる, reading: おさえる, conj: ichidan, when: {obj: door|ladder|stomach|hat}}
    - {ja: 抱く, reading: だく, conj: godan, when: {obj: cat|dog|doll|puppy|kitten|him|her|me, xcomp: none, in: none|arm, by: none}}
    - {ja: 持つ, reading: もつ, conj: godan, state: yes, when: {obj: opinion|view|belief}}
    - {ja: もつ, conj: no, when: {nsubj: rope|weather|ice|luck|bridge, obj: none, passive: no}}
    - {ja: 就く, reading: づく, conj: godan, state: yes, particles: {obj: に}, when: {obj: rank|post|office}}
    - {ja: 開く, reading: ひらく, conj: godan, particles: {on: について}, when: {obj: debate|market|election|exhibition|festival|ceremony|hearing|session|contest|fair|funeral|wedding}}
    - {ja: 抱きしめる, reading: だきしめる, conj: ichidan, when: {obj: PERSON|me|her|him|you, adverb: tight|tightly|close}}
    - {ja: 収容する, reading: しゅうようする, conj: suru, form: potential, when: {nsubj: hall|room|stadium|theater|elevator|bus, obj: person|people|passenger}}
    - {ja: 入る, reading: はいる, conj: godan, particles: {obj: が}, when: {nsubj: mug|bottle|cup|tank|box|bag|bucket|glass, obj: pint|liter|gallon|litre}}
    - {ja: 開く, reading: ひらく, conj: godan, when: {obj: EVENT|meeting|party|conference|concert}}
    - {ja: 収容する, reading: しゅうようする, conj: suru, when: {obj: people|passenger}}
    - {ja: 止める, reading: とめる, conj: ichidan, when: {obj: breath}}
    - {ja: 握る, reading: にぎる, conj: godan, when: {obj: hand}}
    - {ja: 抱く, reading: だく, conj: godan, when: {obj: baby|child}}
    - {ja: 持つ, reading: もつ, conj: godan}
  hold a grudge|bear a grudge: {ja: 根に 持つ, reading: ねに もつ, conj: godan, particles: {against: のことを}}
  hold back:
    - {ja: 隠す, reading: かくす, conj: godan, when: {obj: anything|information|truth|fact|secret|nothing}}
    - {ja: こらえる, conj: ichidan, when: {obj: tear|laughter|anger|sob}}
    - {ja: 抑える, reading: おさえる, conj: ichidan}
  hold good|hold true: {ja: 当てはまる, reading: あてはまる, conj: godan}
  hold hands: {ja: 手を つなぐ, reading: てを つなぐ, conj: godan, particles: {with: と}}
  hold in high regard|hold in high esteem|hold in respect: {ja: 高く 評価する, reading: たかく ひょうかする, conj: suru}
  hold my breath|hold your breath|hold his breath|hold her breath|hold our breath|hold their breath: {ja: 息を 止める, reading: いきを とめる, conj: ichidan}
  hold my ground|hold your ground|hold his ground|hold her ground|hold our ground|hold their ground|stand my ground|stand your ground|stand his ground|stand her ground|stand our ground|stand their ground: {ja: 一歩も 引く, reading: いっぽも ひく, conj: godan, negative: yes}
  hold my head up: {ja: 胸を 張る, reading: むねを はる, conj: godan}
  hold my horses|hold your horses|hold his horses|hold her horses|hold our horses|hold their horses: {ja: 落ち着く, reading: おちつく, conj: godan}
  hold my own|hold your own|hold his own|hold her own|hold our own|hold their own: {ja: 引けを 取る, reading: ひけを とる, conj: godan, negative: yes}
  hold off: {ja: 延期する, reading: えんきする, conj: suru}
  hold on:
    - {ja: 待つ, reading: まつ, conj: godan, when: {passive: no, obj: none, to: none, mood: request}}
    - {ja: 開く, reading: ひらく, conj: godan, particles: {obj: に}, when: {passive: yes}}
    - {ja: 持ちこたえる, reading: もちこたえる, conj: ichidan, when: {aux: can|could, to: none, nsubj: PERSON|i|we|he|she|they}}
    - {ja: つかまる, conj: godan, when: {to: any}}
    - {ja: 待つ, reading: まつ, conj: godan}
  hold on tight: {ja: しっかり つかまる, conj: godan, particles: {to: に}}
  hold on to:
    - {ja: 手放さずに いる, reading: てばなさずに いる, conj: ichidan, when: {obj: job|money|share|land|position|lead}}
    - {ja: つかまる, conj: godan, particles: {obj: に}}
  hold onto: {ja: つかまる, conj: godan, particles: {obj: に}}
  hold out:
    - {ja: もつ, conj: godan, when: {obj: none, nsubj: supply|food|water|money|fuel|battery|luck|weather|strength|provision}}
    - {ja: 持ちこたえる, reading: もちこたえる, conj: ichidan, when: {obj: none}}
    - {ja: 差し出す, reading: さしだす, conj: godan, when: {obj: any}}
    - {ja: 持ちこたえる, reading: もちこたえる, conj: ichidan}
  hold out no expectation of|hold out no hope of: {ja: 期待する, reading: きたいする, conj: suru, state: yes, negative: yes}
  hold sway: {ja: 支配する, reading: しはいする, conj: suru}
  hold the line: {ja: 電話を 切らずに 待つ, reading: でんわを きらずに まつ, conj: godan}
  hold together: {ja: まとまる, conj: godan}
  hold up:
    - {ja: 足止めする, reading: あしどめする, conj: suru, when: {passive: yes, nsubj: PERSON}}
    - {ja: 待つ, reading: まつ, conj: godan, when: {obj: none, mood: request}}
    - {ja: 持ちこたえる, reading: もちこたえる, conj: ichidan, when: {obj: none, passive: no}}
    - {ja: 遅らせる, reading: おくらせる, conj: ichidan, when: {obj: plan|work|traffic|project|construction|train|progress|delivery}}
    - {ja: 襲う, reading: おそう, conj: godan, when: {obj: bank|passenger|store|shop}}
    - {ja: 挙げる, reading: あげる, conj: ichidan, when: {obj: hand}}
    - {ja: 遅らせる, reading: おくらせる, conj: ichidan, when: {obj: TRANSPORT|traffic}}
    - {ja: 持ち上げる, reading: もちあげる, conj: ichidan}
  hold up her head: {ja: 胸を 張る, reading: むねを はる, conj: godan}
  hold up his head: {ja: 胸を 張る, reading: むねを はる, conj: godan}
  hold up my head: {ja: 胸を 張る, reading: むねを はる, conj: godan}
  hold water: {ja: 筋が 通る, reading: すじが とおる, conj: godan, when: {nsubj: it|that|argument|theory|explanation|excuse|story|alibi|logic|claim}}
  hollow: {ja: くりぬく, conj: godan}
  homeschool: {ja: 自宅で 教育する, reading: じたくで きょういくする, conj: suru}
  honor:
    - {ja: 受け付ける, reading: うけつける, conj: ichidan, when: {obj: card|credit card|check|coupon}}
    - {ja: 守る, reading: まもる, conj: godan, when: {obj: promise|contract}}
    - {ja: たたえる, conj: ichidan}
  honour: {ja: たたえる, conj: ichidan}
  hop in: {ja: 乗る, reading: のる, conj: godan}
  hope: {ja: 願う, reading: ねがう, conj: godan, state: yes, particles: {for: を}}
  hope for|wish for: {ja: 望む, reading: のぞむ, conj: godan}
  hope for the best: {ja: うまく いくことを 祈る, reading: うまく いくことを いのる, conj: godan}
  horse around: {ja: ふざける, conj: ichidan, when: {with: none}}
  hospitalize: {ja: 入院させる, reading: にゅういんさせる, conj: ichidan}
  host: {ja: 主催する, reading: しゅさいする, conj: suru}
  hound: {ja: 追い回す, reading: おいまわす, conj: godan}
  house: {ja: 収容する, reading: しゅうようする, conj: suru}
  hover:
    - {ja: さまよう, conj: godan, when: {between: any}}
    - {ja: 推移する, reading: すいいする, conj: suru, when: {nsubj: price|rate|temperature|dollar|yen|unemployment}}
  howl: {ja: 遠ぼえする, reading: とおぼえする, conj: suru}
  huddle: {ja: 身を 寄せ合う, reading: みを よせあう, conj: godan}
  hug: {ja: 抱きしめる, reading: だきしめる, conj: ichidan}
  hum:
    - {ja: 口ずさむ, reading: くちずさむ, conj: godan, when: {obj: tune|song|melody}}
    - {ja: 鼻歌を 歌う, reading: はなうたを うたう, conj: godan}
  humiliate:
    - {ja: 侮辱する, reading: ぶじょくする, conj: suru, when: {passive: yes}}
    - {ja: 恥を かかせる, reading: はじを かかせる, conj: ichidan, particles: {obj: に}}
  hunger for|thirst for: {ja: 切望する, reading: せつぼうする, conj: suru}
  hunt:
    - {ja: 狩る, reading: かる, conj: godan, when: {obj: any}}
    - {ja: 狩りを する, reading: かりを する, conj: suru}
  hurry: {ja: 急ぐ, reading: いそぐ, conj: godan}
  hurry up: {ja: 急ぐ, reading: いそぐ, conj: godan}
  hurt:
    - {ja: 痛い, reading: いたい, conj: i, when: {nsubj: "any|!PERSON|!word", obj: lot|a lot|bit|little|a little|a bit|much}}
    - {ja: 痛い, reading: いたい, conj: i, particles: {nsubj: が}, when: {obj: none, nsubj: head|leg|foot|back|tooth|stomach|eye|throat|knee|arm|ear|chest|neck|shoulder|hand|finger|ankle|it}}
    - {ja: 痛める, reading: いためる, conj: ichidan, when: {obj: head|tooth|leg|arm|back|stomach|foot|eye|throat|knee|shoulder|ear|finger|neck|hand}}
    - {ja: 傷つける, reading: きずつける, conj: ichidan, when: {obj: any}}
    - {ja: 痛い, reading: いたい, conj: i}
  hurt a lot|hurt badly|hurt so much|hurt very much|hurt terribly: {ja: とても 痛い, reading: とても いたい, conj: i, when: {obj: none}}
  hurt my feelings|hurt your feelings|hurt his feelings|hurt her feelings|hurt our feelings|hurt their feelings: {ja: 気持ちを 傷つける, reading: きもちを きずつける, conj: ichidan}
  hurt myself|hurt yourself|hurt himself|hurt herself|hurt ourselves|hurt themselves|injure myself|injure yourself|injure himself|injure herself|injure ourselves|injure themselves: {ja: 怪我を する, reading: けがを する, conj: suru}
  hush:
    - {ja: 黙らせる, reading: だまらせる, conj: ichidan, when: {obj: any}}
    - {ja: 黙らせる, reading: だまらせる, conj: ichidan, when: {passive: yes}}
    - {ja: 静かに なる, reading: しずかに なる, conj: godan}
  hush up: {ja: もみ消す, reading: もみけす, conj: godan}
  hustle: {ja: 押し込む, reading: おしこむ, conj: godan, when: {obj: any, into: any}}
  hypothesize: {ja: 仮定する, reading: かていする, conj: suru}
  identify:
    - {ja: 確認する, reading: かくにんする, conj: suru, when: {obj: body|corpse|victim|remains}}
    - {ja: 同一視する, reading: どういつしする, conj: suru, particles: {with: と}, when: {obj: any, with: any}}
    - {ja: 見分ける, reading: みわける, conj: ichidan, when: {obj: PERSON|ANIMAL, aux: can|could, mood: statement}}
    - {ja: 特定する, reading: とくていする, conj: suru}
  identify myself with|identify yourself with|identify himself with|identify herself with: {ja: 共感する, reading: きょうかんする, conj: suru, particles: {obj: に}}
  identify with: {ja: 共感する, reading: きょうかんする, conj: suru, particles: {obj: に}}
  idle away: {ja: 無駄に 過ごす, reading: むだに すごす, conj: godan}
  ignore: {ja: 無視する, reading: むしする, conj: suru}
  ill treat: {ja: 虐待する, reading: ぎゃくたいする, conj: suru}
  illustrate: {ja: 説明する, reading: せつめいする, conj: suru}
  imagine: {ja: 想像する, reading: そうぞうする, conj: suru}
  imitate: {ja: まねる, conj: ichidan}
  impart: {ja: 伝える, reading: つたえる, conj: ichidan}
  impede: {ja: 妨げる, reading: さまたげる, conj: ichidan}
  impinge: {ja: 影響する, reading: えいきょうする, conj: suru, particles: {on: に}}
  implant: {ja: 埋め込む, reading: うめこむ, conj: godan}
  implore: {ja: 懇願する, reading: こんがんする, conj: suru, particles: {for: を}}
  imply: {ja: 意味する, reading: いみする, conj: suru, when: {nsubj: silence|this|that|it|word|result|fact|name|freedom|data}}
  import: {ja: 輸入する, reading: ゆにゅうする, conj: suru}
  impose:
    - {ja: 課す, reading: かす, conj: godan, particles: {on: に}, when: {obj: tax|fine|duty|tariff|penalty|restriction|sanction|ban}}
    - {ja: 課す, reading: かす, conj: godan, particles: {on: に}}
  impose on:
    - {ja: 課す, reading: かす, conj: godan, particles: {obj: に}, when: {nsubj: tax|indirect tax|income tax|fine|duty|penalty|restriction|ban|sanction|tariff}}
    - {ja: 迷惑を かける, reading: めいわくを かける, conj: ichidan, particles: {obj: に}}
  impress: {ja: 感心させる, reading: かんしんさせる, conj: ichidan}
  improve:
    - {ja: 上達する, reading: じょうたつする, conj: suru, when: {nsubj: LANGUAGE|skill|pronunciation|tennis|swimming|writing|cooking|playing|handwriting|technique, obj: none}}
    - {ja: 回復する, reading: かいふくする, conj: suru, when: {nsubj: weather|health|economy|condition|business|patient|eyesight, obj: none}}
    - {ja: 上達させる, reading: じょうたつさせる, conj: ichidan, when: {obj: LANGUAGE|skill|penmanship|handwriting|pronunciation|swimming|writing}}
    - {ja: よく する, conj: suru, when: {obj: flavor|taste|complexion|look|memory|health|mood|circulation|image}}
    - {ja: 上達する, reading: じょうたつする, conj: suru, when: {nsubj: LANGUAGE|skill}}
    - {ja: 改善する, reading: かいぜんする, conj: suru, when: {obj: any}}
    - {ja: よく なる, conj: godan}
  improve on: {ja: 改良する, reading: かいりょうする, conj: suru}
  incapacitate: {ja: 無力に する, reading: むりょくに する, conj: suru}
  incline: {ja: 傾く, reading: かたむく, conj: godan, when: {obj: none, passive: no}}
  incline to the left: {ja: 左に 傾く, reading: ひだりに かたむく, conj: godan}
  incline to the right: {ja: 右に 傾く, reading: みぎに かたむく, conj: godan}
  include: {ja: 含む, reading: ふくむ, conj: godan, state: yes}
  inconvenience: {ja: 迷惑を かける, reading: めいわくを かける, conj: ichidan, particles: {obj: に}}
  increase:
    - {ja: 高める, reading: たかめる, conj: ichidan, when: {obj: risk|chance|efficiency|productivity|value|awareness|possibility|likelihood|ability|quality|pressure}}
    - {ja: 上げる, reading: あげる, conj: ichidan, when: {obj: wage|salary|price|speed|tax|rent|pay|rate|temperature|volume|fee}}
    - {ja: 拡大する, reading: かくだいする, conj: suru, when: {obj: share|market share|influence}}
    - {ja: 広げる, reading: ひろげる, conj: ichidan, when: {obj: territory|vocabulary|circle}}
    - {ja: 増やす, reading: ふやす, conj: godan, when: {obj: any}}
    - {ja: 増える, reading: ふえる, conj: ichidan}
  incur:
    - {ja: 負う, reading: おう, conj: godan, when: {obj: debt|cost|loss}}
    - {ja: 招く, reading: まねく, conj: godan}
  index: {ja: 索引を 付ける, reading: さくいんを つける, conj: ichidan, particles: {obj: に}}
  indicate: {ja: 示す, reading: しめす, conj: godan}
  indict: {ja: 起訴する, reading: きそする, conj: suru}
  induce:
    - {ja: 仕向ける, reading: しむける, conj: ichidan, particles: {xcomp: ように}, when: {xcomp: any}}
    - {ja: 引き起こす, reading: ひきおこす, conj: godan}
  indulge:
    - {ja: ふける, conj: godan, particles: {obj: に, in: に}, when: {obj: addiction|passion|fantasy|hobby|taste}}
    - {ja: 甘やかす, reading: あまやかす, conj: godan, when: {obj: child}}
    - {ja: ふける, conj: godan, particles: {in: に}}
  indulge in: {ja: ふける, conj: godan, particles: {obj: に}}
  indulge myself|indulge yourself|indulge himself|indulge herself|indulge ourselves|indulge themselves:
    - {ja: ふける, conj: godan, particles: {in: に}, when: {in: any}}
    - {ja: 好きな ことに ふける, reading: すきな ことに ふける, conj: godan}
  infect: {ja: 感染させる, reading: かんせんさせる, conj: ichidan}
  infer: {ja: 推測する, reading: すいそくする, conj: suru}
  inflate:
    - {ja: つり上げる, reading: つりあげる, conj: ichidan, when: {obj: price|rent|cost}}
    - {ja: 水増しする, reading: みずましする, conj: suru, when: {obj: figure|number|bill|expense}}
    - {ja: 膨らませる, reading: ふくらませる, conj: ichidan}
  inflict: {ja: 与える, reading: あたえる, conj: ichidan, particles: {on: に}}
  influence: {ja: 影響を 与える, reading: えいきょうを あたえる, conj: ichidan, particles: {obj: に}}
  inform: {ja: 知らせる, reading: しらせる, conj: ichidan, particles: {obj: に, of: を}}
  inhabit: {ja: 住む, reading: すむ, conj: godan, state: yes, particles: {obj: に}}
  inhale: {ja: 吸い込む, reading: すいこむ, conj: godan}
  inherit:
    - {ja: 受け継ぐ, reading: うけつぐ, conj: godan, particles: {from: から}, when: {obj: eye|blue eyes|talent|look|character|hair|trait|temper|tradition|ability|beauty|gene|intelligence|spirit|nature|personality}}
    - {ja: 相続する, reading: そうぞくする, conj: suru}
  injure:
    - {ja: 損なう, reading: そこなう, conj: godan, when: {obj: health}}
    - {ja: 傷つける, reading: きずつける, conj: ichidan, when: {obj: pride|feeling|reputation|honor}}
    - {ja: けがを させる, conj: ichidan, particles: {obj: に}}
  inquire: {ja: 問い合わせる, reading: といあわせる, conj: ichidan}
  inquire after: {ja: 安否を 尋ねる, reading: あんぴを たずねる, conj: ichidan, particles: {obj: の}}
  inquire into: {ja: 調査する, reading: ちょうさする, conj: suru}
  insert: {ja: 入れる, reading: いれる, conj: ichidan, particles: {in: に, into: に}, when: {obj: letter|coin|card|key}}
  insist:
    - {ja: どうしてもと 言う, reading: どうしてもと いう, conj: godan, when: {nsubj: you, role: advcl, ccomp: none, "on": none, obj: none}}
    - {ja: 主張する, reading: しゅちょうする, conj: suru, particles: {on: を}}
  insist on: {ja: 主張する, reading: しゅちょうする, conj: suru}
  inspect: {ja: 検査する, reading: けんさする, conj: suru}
  inspire:
    - {ja: 与える, reading: あたえる, conj: ichidan, particles: {obj: に, with: を}, when: {obj: PERSON, with: confidence|courage|hope|awe|fear|respect}}
    - {ja: 奮い立たせる, reading: ふるいたたせる, conj: ichidan, particles: {xcomp: <present>よう}, when: {xcomp: any}}
    - {ja: 奮い立たせる, reading: ふるいたたせる, conj: ichidan}
  instal: {ja: 設置する, reading: せっちする, conj: suru}
  install:
    - {ja: 任命する, reading: にんめいする, conj: suru, particles: {as: に}, when: {obj: PERSON, as: any}}
    - {ja: インストールする, conj: suru, particles: {on: に}, when: {obj: linux|windows|driver|update|application|game|package|plugin|browser|version|system|python}}
    - {ja: 取り付ける, reading: とりつける, conj: ichidan, particles: {in: に}, when: {obj: telephone|antenna|air conditioner|lock|alarm|light|shelf|fan|heater}}
    - {ja: インストールする, conj: suru, when: {obj: software|app|program}}
    - {ja: 設置する, reading: せっちする, conj: suru}
  instill: {ja: 植え付ける, reading: うえつける, conj: ichidan, particles: {in: に}}
  insult: {ja: 侮辱する, reading: ぶじょくする, conj: suru}
  intend: {ja: 意図する, reading: いとする, conj: suru, state: yes}
  interact: {ja: 交流する, reading: こうりゅうする, conj: suru, particles: {with: と}}
  interact with: {ja: 交流する, reading: こうりゅうする, conj: suru, particles: {obj: と}}
  interest:
    - {ja: 興味を 引く, reading: きょうみを ひく, conj: godan, particles: {obj: の}, when: {nsubj: "any|!PERSON", obj: PERSON, passive: no, in: none, past: yes}}
    - {ja: 興味を 持たせる, reading: きょうみを もたせる, conj: ichidan, particles: {obj: に}}
  interfere: {ja: 干渉する, reading: かんしょうする, conj: suru, particles: {in: に, with: に}}
  interfere in:
    - {ja: 口を 出す, reading: くちを だす, conj: godan, particles: {obj: に}, when: {obj: affair|business|life|matter}}
    - {ja: 干渉する, reading: かんしょうする, conj: suru, particles: {obj: に}}
  interfere with: {ja: 邪魔を する, reading: じゃまを する, conj: suru, particles: {obj: の}}
  interpret:
    - {ja: 解釈する, reading: かいしゃくする, conj: suru, when: {obj: any}}
    - {ja: 通訳する, reading: つうやくする, conj: suru}
  interrupt:
    - {ja: 中断する, reading: ちゅうだんする, conj: suru, when: {obj: meeting|work|traffic|game|service|broadcast|program|study|trip|conversation}}
    - {ja: 邪魔する, reading: じゃまする, conj: suru, particles: {obj: の}, when: {obj: PERSON|me|you|him|her|us|them}}
    - {ja: 遮る, reading: さえぎる, conj: godan}
  intervene: {ja: 介入する, reading: かいにゅうする, conj: suru, particles: {in: に}}
  intervene in: {ja: 介入する, reading: かいにゅうする, conj: suru, particles: {obj: に}}
  interview:
    - {ja: 面接する, reading: めんせつする, conj: suru, when: {for: job|position}}
    - {ja: 面接する, reading: めんせつする, conj: suru, when: {obj: applicant|candidate}}
    - {ja: 事情聴取する, reading: じじょうちょうしゅする, conj: suru, when: {obj: suspect|witness}}
    - {ja: インタビューする, conj: suru, particles: {obj: に}}
  intrigue: {ja: 興味を そそる, reading: きょうみを そそる, conj: godan, particles: {obj: の}}
  introduce:
    - {ja: 導入する, reading: どうにゅうする, conj: suru, when: {obj: system|technology|method}}
    - {ja: 紹介する, reading: しょうかいする, conj: suru}
  introduce myself|introduce yourself|introduce himself|introduce herself|introduce ourselves|introduce themselves: {ja: 自己紹介する, reading: じこしょうかいする, conj: suru}
  intrude: {ja: 立ち入る, reading: たちいる, conj: godan, particles: {on: に, into: に}}
  intrude on: {ja: 邪魔する, reading: じゃまする, conj: suru}
  invade:
    - {ja: 進出する, reading: しんしゅつする, conj: suru, particles: {obj: に}, when: {obj: field|market}}
    - {ja: 侵略する, reading: しんりゃくする, conj: suru}
  invent: {ja: 発明する, reading: はつめいする, conj: suru}
  invert: {ja: 逆さまに する, reading: さかさまに する, conj: suru}
  invest: {ja: 投資する, reading: とうしする, conj: suru, particles: {in: に}}
  invest in: {ja: 投資する, reading: とうしする, conj: suru, particles: {obj: に}}
  investigate: {ja: 調査する, reading: ちょうさする, conj: suru}
  invigorate:
    - {ja: 活発に する, reading: かっぱつに する, conj: suru, when: {obj: circulation|blood circulation|economy|market|discussion}}
    - {ja: 元気づける, reading: げんきづける, conj: ichidan}
  invite: {ja: 招待する, reading: しょうたいする, conj: suru}
  involve: {ja: 伴う, reading: ともなう, conj: godan}
  iron:
    - {ja: アイロンを かける, conj: ichidan, particles: {obj: に}, when: {obj: none|any}}
    - {ja: アイロンを かける, conj: ichidan, particles: {obj: に}}
  iron out: {ja: 解決する, reading: かいけつする, conj: suru}
  irrigate: {ja: かんがいする, conj: suru}
  irritate: {ja: いらいらさせる, conj: ichidan}
  isolate: {ja: 隔離する, reading: かくりする, conj: suru}
  issue:
    - {ja: 出す, reading: だす, conj: godan, when: {obj: statement|warning|order|alert|apology|instruction|advisory}}
    - {ja: 出る, reading: でる, conj: ichidan, when: {from: any, obj: none, passive: no}}
  itch: {ja: かゆい, conj: i}
  itemize: {ja: 箇条書きに する, reading: かじょうがきに する, conj: suru}
  jam:
    - {ja: 詰め込む, reading: つめこむ, conj: godan, when: {obj: any}}
    - {ja: 詰め込む, reading: つめこむ, conj: godan, when: {passive: yes}}
    - {ja: 詰まる, reading: つまる, conj: godan}
  jeer at|sneer at|scoff at: {ja: あざ笑う, reading: あざわらう, conj: godan}
  jerk: {ja: ぐいと 引く, reading: ぐいと ひく, conj: godan}
  jog: {ja: ジョギングする, conj: suru}
  join:
    - {ja: つなぐ, conj: godan, particles: {obj: を, to: に}, when: {obj: end|wire|pipe|piece|point|part|cord|rope|island}}
    - {ja: 合流する, reading: ごうりゅうする, conj: suru, when: {nsubj: road|river|stream|path, obj: none}}
    - {ja: ご一緒する, reading: ごいっしょする, conj: suru, particles: {obj: と}, when: {obj: you, nsubj: i|we, mood: question|offer, for: none}}
    - {ja: 加わる, reading: くわわる, conj: godan, particles: {obj: に}, when: {obj: us|them, for: none, at: none, in: none}}
    - {ja: 一緒に する, reading: いっしょに する, conj: suru, particles: {obj: と, for: を}, when: {for: dinner|lunch|swim|drink|walk|breakfast|game|tea|coffee}}
    - {ja: 入る, reading: はいる, conj: godan, particles: {obj: に}, when: {obj: club|team|army|company|baseball club|tennis club|navy|band|union|firm}}
    - {ja: 参加する, reading: さんかする, conj: suru, particles: {obj: に}, when: {obj: party|game|discussion|tour|event}}
    - {ja: 合流する, reading: ごうりゅうする, conj: suru, particles: {obj: に}, when: {obj: me|us|you|them|him|her}}
    - {ja: 入る, reading: はいる, conj: godan, particles: {obj: に}, when: {obj: ORGANISATION|club|team|army}}
    - {ja: 参加する, reading: さんかする, conj: suru, particles: {obj: に, in: に}}
  join in:
    - {ja: 加わる, reading: くわわる, conj: godan, particles: {obj: に}, when: {obj: chorus|song|conversation|game|discussion|fun}}
    - {ja: 参加する, reading: さんかする, conj: suru, particles: {obj: に}}
  joke: {ja: 冗談を 言う, reading: じょうだんを いう, conj: godan}
  jolt: {ja: がたがた 揺れる, reading: がたがた ゆれる, conj: ichidan, particles: {over: を}, when: {obj: none}}
  judge: {ja: 判断する, reading: はんだんする, conj: suru, particles: {by: で, from: から}}
  juggle:
    - {ja: やりくりする, conj: suru, when: {obj: any}}
    - {ja: やりくりする, conj: suru, when: {passive: yes}}
    - {ja: ジャグリングを する, conj: suru}
  jump:
    - {ja: 飛び乗る, reading: とびのる, conj: godan, particles: {onto: に}, when: {onto: any}}
    - {ja: 飛び移る, reading: とびうつる, conj: godan, when: {from: any, to: tree|branch|roof|rock|boat}}
    - {ja: 飛び降りる, reading: とびおりる, conj: ichidan, when: {from: bridge|roof|window|building|cliff|train|plane|tower}}
    - {ja: 急騰する, reading: きゅうとうする, conj: suru, when: {nsubj: price|stock|rate|cost|share}}
    - {ja: ジャンプする, conj: suru, when: {nsubj: PERSON, obj: none, over: none, into: none, across: none, at: none, to: none, out of: none, for: none, with: none, on: none, off: none}}
    - {ja: 飛び込む, reading: とびこむ, conj: godan, particles: {into: に}, when: {into: any}}
    - {ja: 跳ぶ, reading: とぶ, conj: godan}
  jump all over: {ja: 厳しく 叱る, reading: きびしく しかる, conj: godan}
  jump at: {ja: 飛びつく, reading: とびつく, conj: godan, particles: {obj: に}}
  jump for joy: {ja: 跳び上がって 喜ぶ, reading: とびあがって よろこぶ, conj: godan}
  jump into: {ja: 飛び込む, reading: とびこむ, conj: godan, particles: {obj: に}}
  jump on the bandwagon: {ja: 時流に 乗る, reading: じりゅうに のる, conj: godan}
  jump out of:
    - {ja: 飛び出す, reading: とびだす, conj: godan, particles: {obj: から}, when: {obj: room|house|building|classroom|store|office|door|kitchen|shop}}
    - {ja: 飛び出す, reading: とびだす, conj: godan, particles: {obj: から}}
  jump over: {ja: 飛び越える, reading: とびこえる, conj: ichidan}
  jump the gun: {ja: 早まる, reading: はやまる, conj: godan}
  jump to conclusions: {ja: 早合点する, reading: はやがてんする, conj: suru}
  jump up: {ja: 飛び上がる, reading: とびあがる, conj: godan}
  jut|jut out: {ja: 突き出る, reading: つきでる, conj: ichidan, state: yes}
