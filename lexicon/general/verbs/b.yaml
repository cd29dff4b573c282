# Everyday verbs, in alphabetical order. The Japanese is model-written.
verbs:
  babble: {ja: ぺちゃくちゃ しゃべる, conj: godan}
  babysit: {ja: 子守を する, reading: こもりを する, conj: suru, particles: {obj: の}}
  back:
    - {ja: 支持する, reading: しじする, conj: suru, when: {obj: plan|proposal|idea|candidate|bill|policy|project|decision|claim|campaign|motion}}
    - {ja: バックさせる, conj: ichidan, when: {obj: car|truck|van|bus}}
    - {ja: バックする, conj: suru, particles: {into: に}, when: {obj: none}}
  back away: {ja: 後ずさりする, reading: あとずさりする, conj: suru}
  back down: {ja: 引き下がる, reading: ひきさがる, conj: godan}
  back off: {ja: 引き下がる, reading: ひきさがる, conj: godan}
  back out: {ja: 手を 引く, reading: てを ひく, conj: godan}
  back up: {ja: 支援する, reading: しえんする, conj: suru}
  backslide: {ja: 後戻りする, reading: あともどりする, conj: suru}
  bad mouth|badmouth: {ja: 悪く 言う, reading: わるく いう, conj: godan}
  badger: {ja: せがむ, conj: godan, particles: {obj: に}}
  baffle: {ja: 困惑させる, reading: こんわくさせる, conj: ichidan}
  bail out: {ja: 救済する, reading: きゅうさいする, conj: suru}
  bait: {ja: 餌を 付ける, reading: えさを つける, conj: ichidan, particles: {obj: に}}
  bake: {ja: 焼く, reading: やく, conj: godan}
  balance:
    - {ja: 両立させる, reading: りょうりつさせる, conj: ichidan, when: {with: any}}
    - {ja: バランスを とる, conj: godan, particles: {obj: の}}
  ballot: {ja: 投票する, reading: とうひょうする, conj: suru}
  ban: {ja: 禁止する, reading: きんしする, conj: suru}
  band together: {ja: 団結する, reading: だんけつする, conj: suru}
  bandage: {ja: 包帯を 巻く, reading: ほうたいを まく, conj: godan, particles: {obj: に}}
  bang: {ja: 強く たたく, reading: つよく たたく, conj: godan, particles: {on: を}}
  bang my fist|bang your fist|bang his fist|bang her fist|bang our fist|bang their fist: {ja: こぶしで たたく, conj: godan, particles: {on: を}}
  bang on: {ja: どんどん たたく, conj: godan, particles: {obj: を}, when: {obj: door|wall|table|desk|window}}
  bank on: {ja: 当てに する, reading: あてに する, conj: suru}
  baptize:
    - {ja: 洗礼を 授ける, reading: せんれいを さずける, conj: ichidan, particles: {obj: に}, when: {passive: no}}
    - {ja: 洗礼を 授ける, reading: せんれいを さずける, conj: ichidan, particles: {obj: に}}
  bar: {ja: 禁じる, reading: きんじる, conj: ichidan}
  barbecue: {ja: バーベキューに する, conj: suru}
  bare his heart|bare her heart|bare my heart: {ja: 胸の 内を 明かす, reading: むねの うちを あかす, conj: godan}
  bargain: {ja: 交渉する, reading: こうしょうする, conj: suru, particles: {with: と}}
  barge in: {ja: 押しかける, reading: おしかける, conj: ichidan}
  bark:
    - {ja: 吠える, reading: ほえる, conj: ichidan, particles: {at: に}, when: {at: any}}
    - {ja: 吠える, reading: ほえる, conj: ichidan, particles: {at: に}}
  bark at: {ja: ほえる, conj: ichidan, particles: {obj: に}}
  bark up the wrong tree: {ja: 見当違いを する, reading: けんとうちがいを する, conj: suru}
  barricade: {ja: 封鎖する, reading: ふうさする, conj: suru}
  barricade myself|barricade yourself|barricade himself|barricade herself|barricade ourselves|barricade themselves: {ja: 立てこもる, reading: たてこもる, conj: godan, particles: {in: に}}
  barter: {ja: 物々交換する, reading: ぶつぶつこうかんする, conj: suru}
  bat: {ja: 打つ, reading: うつ, conj: godan}
  bat cleanup: {ja: 4番を 打つ, reading: よばんを うつ, conj: godan}
  bathe:
    - {ja: 泳ぐ, reading: およぐ, conj: godan, particles: {in: で}, when: {in: sea|river|lake|ocean, obj: none}}
    - {ja: 浴びる, reading: あびる, conj: ichidan, particles: {in: を}, when: {in: sun|sunlight|sunshine|light|moonlight, obj: none, passive: no}}
    - {ja: お風呂に 入れる, reading: おふろに いれる, conj: ichidan, when: {obj: PERSON|ANIMAL}}
    - {ja: 入浴する, reading: にゅうよくする, conj: suru}
  battle: {ja: 戦う, reading: たたかう, conj: godan, particles: {obj: と, with: と, against: と}}
  be back in a wink: {ja: すぐ 戻る, reading: すぐ もどる, conj: godan}
  be born premature|be born prematurely: {ja: 未熟児で 生まれる, reading: みじゅくじで うまれる, conj: ichidan}
  be deserted: {ja: 人けが ない, reading: ひとけが ない, conj: i, when: {nsubj: PLACE|island|street|town|beach|road|village|park}}
  be glutted with: {ja: あふれる, conj: ichidan, state: yes, particles: {obj: で}}
  be hooked on: {ja: はまる, conj: godan, state: yes, particles: {obj: に}}
  be off: {ja: 出かける, reading: でかける, conj: ichidan, when: {mood: invite}}
  be on a par with: {ja: 同程度, reading: どうていど, conj: no, particles: {obj: と}}
  be stuffed full of: {ja: いっぱい, conj: no, particles: {obj: で}}
  be suspended: {ja: 停止される, reading: ていしされる, conj: ichidan, state: yes, when: {nsubj: account|license|membership|card}}
  be suspended from: {ja: つり下がる, reading: つりさがる, conj: godan, state: yes, particles: {obj: から}, when: {obj: ceiling|roof|hook|rope|branch|beam}}
  be taken aback: {ja: 面食らう, reading: めんくらう, conj: godan}
  be taken ill: {ja: 病気に なる, reading: びょうきに なる, conj: godan}
  be taken sick: {ja: 病気に なる, reading: びょうきに なる, conj: godan}
  beam: {ja: ほほえむ, conj: godan, particles: {at: に}}
  bear:
    - {ja: 担う, reading: になう, conj: godan, particles: {"on": に}, when: {"on": shoulder, obj: future|responsibility|burden|fate|hope}}
    - {ja: 耐える, reading: たえる, conj: ichidan, particles: {xcomp: <present>のに}, when: {xcomp: any, aux: can|could}}
    - {ja: 支える, reading: ささえる, conj: ichidan, when: {obj: load|roof}}
    - {ja: 負担する, reading: ふたんする, conj: suru, when: {obj: cost|expense|burden}}
    - {ja: 抱く, reading: いだく, conj: godan, particles: {against: に}, when: {obj: grudge|malice|hatred|ill will}}
    - {ja: 抱く, reading: いだく, conj: godan, state: yes, particles: {against: に}, when: {obj: grudge|malice|ill will|resentment}}
    - {ja: 産む, reading: うむ, conj: godan, when: {obj: child|baby}}
    - {ja: 耐える, reading: たえる, conj: ichidan, particles: {obj: に}}
  bear a resemblance to: {ja: 似る, reading: にる, conj: ichidan, state: yes, particles: {obj: に}}
  bear heavily on|sit heavily on|weigh heavily on|lie heavily on: {ja: 重く のしかかる, reading: おもく のしかかる, conj: godan, particles: {obj: に}}
  bear himself|bear herself|bear myself|bear yourself|bear themselves|acquit himself|acquit herself|acquit myself|acquit yourself|acquit themselves: {ja: 振る舞う, reading: ふるまう, conj: godan}
  bear ill will: {ja: 恨みを 抱く, reading: うらみを いだく, conj: godan, particles: {against: に, toward: に}}
  bear out: {ja: 裏付ける, reading: うらづける, conj: ichidan}
  bear the brunt of: {ja: 矢面に 立つ, reading: やおもてに たつ, conj: godan, particles: {obj: の}}
  bear up: {ja: 持ちこたえる, reading: もちこたえる, conj: ichidan}
  bear witness to: {ja: 証言する, reading: しょうげんする, conj: suru}
  beat:
    - {ja: 負かす, reading: まかす, conj: godan, when: {passive: yes, at: tennis|chess|game|golf|ping pong|card|shogi}}
    - {ja: 負かす, reading: まかす, conj: godan, when: {passive: yes, in: tennis|chess|game|golf|ping pong|match|race|election|final}}
    - {ja: 勝つ, reading: かつ, conj: godan, particles: {obj: に}, when: {aux: can|could, obj: this|that|it|one|price|hotel|taste, negative: yes}}
    - {ja: 負かす, reading: まかす, conj: godan, particles: {in: で}, when: {obj: PERSON, in: debate|game|match|race|election|argument|contest|final|fight, aux: "!can|!could"}}
    - {ja: 打つ, reading: うつ, conj: godan, when: {with: whip|stick|cane|rod}}
    - {ja: ドキドキする, conj: suru, when: {nsubj: heart, obj: none, adverb: fast|quickly|violently|wildly|hard|faster}}
    - {ja: 鼓動する, reading: こどうする, conj: suru, when: {role: xcomp, main verb: feel|hear, obj: none}}
    - {ja: 勝つ, reading: かつ, conj: godan, particles: {obj: に, at: で}, when: {obj: PERSON|NAMED|ORGANISATION|school, at: any}}
    - {ja: 勝つ, reading: かつ, conj: godan, particles: {obj: に, at: で, in: で}, when: {obj: PERSON|NAMED, aux: can|could}}
    - {ja: 破る, reading: やぶる, conj: godan, when: {obj: record|champion|enemy|rival|giant|army}}
    - {ja: かき混ぜる, reading: かきまぜる, conj: ichidan, when: {obj: egg|cream}}
    - {ja: 鼓動する, reading: こどうする, conj: suru, when: {nsubj: heart, obj: none}}
    - {ja: 倒す, reading: たおす, conj: godan, when: {obj: enemy|boss|rival|opponent}}
    - {ja: 負かす, reading: まかす, conj: godan, when: {passive: yes, by: NAMED|team|ORGANISATION}}
    - {ja: 殴る, reading: なぐる, conj: godan, when: {obj: PERSON, at: none, in: none}}
    - {ja: 打ちつける, reading: うちつける, conj: ichidan, particles: {against: に, on: に}, when: {nsubj: rain|wave}}
    - {ja: 鼓動する, reading: こどうする, conj: suru, when: {nsubj: heart}}
    - {ja: 負かす, reading: まかす, conj: godan, when: {obj: team|opponent}}
    - {ja: たたく, conj: godan}
  beat around the bush|beat about the bush: {ja: 遠回しに 言う, reading: とおまわしに いう, conj: godan}
  beat down:
    - {ja: なぎ倒す, reading: なぎたおす, conj: godan, when: {passive: yes, by: rain|wind|storm|hail}}
    - {ja: 照りつける, reading: てりつける, conj: ichidan, particles: {on: に}, when: {nsubj: sun}}
  beat it: {ja: ずらかる, conj: godan, when: {mood: request|invite}}
  beat on: {ja: どんどん たたく, conj: godan, particles: {obj: を}, when: {obj: door|wall|table|desk|window}}
  beat to a pulp: {ja: たたきのめす, conj: godan}
  beckon: {ja: 招き入れる, reading: まねきいれる, conj: ichidan, when: {obj: any, into: any}}
  become:
    - {ja: ふさわしい, conj: i, particles: {obj: に}, when: {nsubj: conduct|behavior|language|remark|attitude, obj: PERSON}}
    - {ja: 似合う, reading: にあう, conj: godan, particles: {obj: に, xcomp: に}, when: {nsubj: hat|dress|tie|coat|suit|color|hairstyle, obj: PERSON}}
    - {ja: なる, conj: godan, particles: {obj: に}}
  become accustomed to: {ja: 慣れる, reading: なれる, conj: ichidan, particles: {xcomp: <present>のに, obj: に, advcl: <present>のに}, when: {xcomp: any}}
  become acquainted: {ja: 知り合う, reading: しりあう, conj: godan, when: {with: none}}
  become aware of: {ja: 気づく, reading: きづく, conj: godan, particles: {obj: に}}
  become clear: {ja: 明らかに なる, reading: あきらかに なる, conj: godan}
  become cloudy|get cloudy: {ja: 曇る, reading: くもる, conj: godan}
  become enlightened: {ja: 悟りを 開く, reading: さとりを ひらく, conj: godan}
  become ill|become sick: {ja: 病気に なる, reading: びょうきに なる, conj: godan}
  become independent:
    - {ja: 独立する, reading: どくりつする, conj: suru, particles: {of: から, from: から}, when: {nsubj: REGION|country|colony|nation|NAMED}}
    - {ja: 自立する, reading: じりつする, conj: suru, particles: {of: から, from: から}}
  become involved in:
    - {ja: 巻き込まれる, reading: まきこまれる, conj: ichidan, particles: {obj: に}, when: {obj: trouble|accident|fight|war|quarrel|scandal|dispute|conflict|argument}}
    - {ja: 関わる, reading: かかわる, conj: godan, particles: {obj: に}}
  become of: {ja: なる, conj: godan, particles: {obj: は}}
  become popular: {ja: 人気が 出る, reading: にんきが でる, conj: ichidan, particles: {with: に, among: の間で}}
  become tired|become very tired: {ja: 疲れる, reading: つかれる, conj: ichidan, when: {of: none}}
  become used to: {ja: 慣れる, reading: なれる, conj: ichidan, particles: {xcomp: <present>のに, obj: に, advcl: <present>のに}, when: {xcomp: any}}
  become very ill|become seriously ill: {ja: 重い 病気に なる, reading: おもい びょうきに なる, conj: godan}
  bed down: {ja: 寝る, reading: ねる, conj: ichidan}
  beef up: {ja: 強化する, reading: きょうかする, conj: suru}
  befall: {ja: 降りかかる, reading: ふりかかる, conj: godan, particles: {obj: に}}
  befit: {ja: ふさわしい, conj: i, particles: {obj: に}}
  befriend: {ja: 友達に なる, reading: ともだちに なる, conj: godan, particles: {obj: と}}
  beg:
    - {ja: 頼む, reading: たのむ, conj: godan, particles: {obj: に, xcomp: <present>よう, advcl: <present>よう}, when: {obj: PERSON, for: none}}
    - {ja: せがむ, conj: godan, particles: {for: を, obj: に}, when: {for: any}}
    - {ja: 物乞いを する, reading: ものごいを する, conj: suru, when: {obj: none, for: none, nsubj: beggar}}
    - {ja: 頼む, reading: たのむ, conj: godan, particles: {obj: に, xcomp: ように}}
  beg for:
    - {ja: ねだる, conj: godan, when: {obj: FOOD|toy|candy|something|money}}
    - {ja: 求める, reading: もとめる, conj: ichidan, when: {obj: help|mercy|forgiveness|time|permission}}
    - {ja: 請い求める, reading: こいもとめる, conj: ichidan}
  beg of: {ja: 頼む, reading: たのむ, conj: godan, particles: {obj: に, xcomp: <present>ように}}
  beg to differ: {ja: 賛成しかねる, reading: さんせいしかねる, conj: ichidan, particles: {with: に}}
  begin:
    - {ja: 始める, reading: はじめる, conj: ichidan, when: {obj: any}}
    - {ja: 始める, reading: はじめる, conj: ichidan, particles: {with: から}, when: {nsubj: PERSON|i|we|you|he|she|they}}
    - {ja: 始まる, reading: はじまる, conj: godan}
  begin on: {ja: 取りかかる, reading: とりかかる, conj: godan, particles: {obj: に}, when: {obj: project|work|task|job|book|homework|report}}
  begin to cry|start to cry|start crying|burst out crying: {ja: 泣き出す, reading: なきだす, conj: godan}
  begin to laugh|start laughing: {ja: 笑い出す, reading: わらいだす, conj: godan}
  begin to rain|start to rain|start raining|begin raining: {ja: 雨が 降り出す, reading: あめが ふりだす, conj: godan}
  beguile:
    - {ja: だまし取る, reading: だましとる, conj: godan, particles: {obj: から, of: を}, when: {obj: any, of: any, passive: no}}
    - {ja: 惑わす, reading: まどわす, conj: godan}
  behave:
    - {ja: 行儀よく する, reading: ぎょうぎよく する, conj: suru, when: {adverb: none, like: none, as: none, obj: none}}
    - {ja: 振る舞う, reading: ふるまう, conj: godan}
  behave badly: {ja: ひどい 態度を 取る, reading: ひどい たいどを とる, conj: godan, particles: {to: に, toward: に}}
  behave myself|behave yourself|behave himself|behave herself|behave ourselves|behave themselves: {ja: 行儀よく する, reading: ぎょうぎよく する, conj: suru}
  behave well: {ja: 行儀よく する, reading: ぎょうぎよく する, conj: suru}
  behold: {ja: 見る, reading: みる, conj: ichidan}
  belch: {ja: げっぷを する, conj: suru}
  belch out: {ja: 噴き出す, reading: ふきだす, conj: godan}
  belie: {ja: 矛盾する, reading: むじゅんする, conj: suru, state: yes, particles: {obj: と}}
  believe:
    - {ja: 信じる, reading: しんじる, conj: ichidan, state: yes, particles: {obj: が, xcomp: <quoted>と}, when: {xcomp: ADJ|N|NAME, obj: any, passive: no}}
    - {ja: 信じる, reading: しんじる, conj: ichidan, particles: {ccomp: <plain>なんて}, when: {aux: can|could, negative: yes, ccomp: any, next: "!what"}}
    - {ja: 信じる, reading: しんじる, conj: ichidan, particles: {ccomp: <attributive>ことを}, when: {next: what}}
    - {ja: 信じる, reading: しんじる, conj: ichidan, state: yes, when: {passive: yes}}
    - {ja: 思う, reading: おもう, conj: godan, when: {ccomp: any}}
    - {ja: 信じる, reading: しんじる, conj: ichidan, state: yes}
  believe in: {ja: 信じる, reading: しんじる, conj: ichidan, state: yes}
  believe my ears|believe your ears|believe his ears|believe her ears|believe our ears|believe their ears: {ja: 自分の 耳を 信じる, reading: じぶんの みみを しんじる, conj: ichidan}
  believe my eyes|believe your eyes|believe his eyes|believe her eyes|believe our eyes|believe their eyes: {ja: 自分の 目を 信じる, reading: じぶんの めを しんじる, conj: ichidan}
  belittle: {ja: けなす, conj: godan}
  bell the cat: {ja: 猫の 首に 鈴を つける, reading: ねこの くびに すずを つける, conj: ichidan}
  belong:
    - {ja: 属する, reading: ぞくする, conj: suru, state: yes, particles: {to: に}, when: {to: REGION|species|category|class|family}}
    - {ja: 所属する, reading: しょぞくする, conj: suru, state: yes, when: {to: ORGANISATION|club|team}}
    - {ja: 属する, reading: ぞくする, conj: suru, state: yes}
  belong to:
    - {ja: 属する, reading: ぞくする, conj: suru, state: yes, particles: {obj: に}, when: {obj: generation|class|category|family|species|group|type|past|race}}
    - {ja: もの, conj: no, particles: {obj: の}, when: {obj: PERSON|me|you|him|her|us|them}}
    - {ja: 所属する, reading: しょぞくする, conj: suru, state: yes, particles: {obj: に}}
  bend:
    - {ja: 曲げる, reading: まげる, conj: ichidan, when: {obj: any}}
    - {ja: 曲がる, reading: まがる, conj: godan}
  bend her head|bend his head|bend my head: {ja: うつむく, conj: godan}
  bend over|bend down: {ja: かがむ, conj: godan}
  bend over backward: {ja: 懸命に 努力する, reading: けんめいに どりょくする, conj: suru}
  bend over backwards: {ja: 懸命に 努力する, reading: けんめいに どりょくする, conj: suru}
  benefit:
    - {ja: ために なる, conj: godan, particles: {obj: の}, when: {obj: any}}
    - {ja: 恩恵を 受ける, reading: おんけいを うける, conj: ichidan, particles: {from: から, by: から}}
  benefit from|profit from: {ja: 利益を 得る, reading: りえきを える, conj: ichidan, particles: {obj: から}}
  bereave: {ja: 奪う, reading: うばう, conj: godan, particles: {obj: から, of: を}, when: {passive: no}}
  beseech: {ja: 懇願する, reading: こんがんする, conj: suru, particles: {obj: に}}
  bestow: {ja: 授ける, reading: さずける, conj: ichidan, particles: {on: に}}
  bet: {ja: 賭ける, reading: かける, conj: ichidan, particles: {on: に}}
  bet on: {ja: 賭ける, reading: かける, conj: ichidan, particles: {obj: に}}
  betray:
    - {ja: 売る, reading: うる, conj: godan, particles: {to: に}, when: {obj: country, to: any}}
    - {ja: 売る, reading: うる, conj: godan, particles: {to: に}, when: {obj: country|secret, to: any}}
    - {ja: 裏切る, reading: うらぎる, conj: godan}
  better: {ja: 更新する, reading: こうしんする, conj: suru, when: {obj: record|time|score}}
  beware: {ja: 注意する, reading: ちゅういする, conj: suru, particles: {of: に}}
  bewitch: {ja: 魔法を かける, reading: まほうを かける, conj: ichidan, particles: {obj: に}}
  bias: {ja: 偏らせる, reading: かたよらせる, conj: ichidan}
  bicker: {ja: 口げんかする, reading: くちげんかする, conj: suru}
  bicycle: {ja: 自転車で 行く, reading: じてんしゃで いく, conj: iku, when: {kind: VING}}
  bid: {ja: 命じる, reading: めいじる, conj: ichidan, particles: {obj: に, xcomp: <present>ように}, when: {xcomp: any}}
  bid farewell|bid goodbye|bade farewell: {ja: 別れを 告げる, reading: わかれを つげる, conj: ichidan, particles: {to: に}}
  bid good night|say good night: {ja: おやすみと 言う, reading: おやすみと いう, conj: godan, particles: {to: に}}
  bide my time|bide your time|bide his time|bide her time|bide our time|bide their time: {ja: 好機を 待つ, reading: こうきを まつ, conj: godan}
  bike: {ja: 自転車で 行く, reading: じてんしゃで いく, conj: iku}
  bill: {ja: 請求する, reading: せいきゅうする, conj: suru, particles: {obj: に}}
  bind:
    - {ja: 固める, reading: かためる, conj: ichidan, when: {with: cement|egg|glue}}
    - {ja: 縛る, reading: しばる, conj: godan}
  binge: {ja: 度を 過ごす, reading: どを すごす, conj: godan}
  bite:
    - {ja: 刺す, reading: さす, conj: godan, when: {by: mosquito|insect|bee|bug|flea}}
    - {ja: 刺す, reading: さす, conj: godan, when: {nsubj: mosquito|insect|flea}}
    - {ja: かむ, conj: godan, particles: {in: を, on: を, obj: の}, when: {in: leg|arm|hand|finger|foot|neck|face}}
    - {ja: かむ, conj: godan}
  bite my nails|bite your nails|bite his nails|bite her nails|bite our nails|bite their nails: {ja: 爪を かむ, reading: つめを かむ, conj: godan}
  bite my tongue|bite your tongue|bite his tongue|bite her tongue|bite our tongue|bite their tongue: {ja: 言いたい ことを こらえる, reading: いいたい ことを こらえる, conj: ichidan}
  bite off more than i can chew|bite off more than he could chew|bite off more than you can chew|bite off more than he can chew: {ja: 手に 余る ことを する, reading: てに あまる ことを する, conj: suru}
  bite the bullet: {ja: 歯を 食いしばって 耐える, reading: はを くいしばって たえる, conj: ichidan}
  blame:
    - {ja: せいに する, conj: suru, particles: {on: の}, when: {on: any, obj: any, passive: no}}
    - {ja: 責める, reading: せめる, conj: ichidan, particles: {for: のことで}}
  blame myself|blame yourself|blame himself|blame herself|blame ourselves|blame themselves: {ja: 自分を 責める, reading: じぶんを せめる, conj: ichidan}
  blanket: {ja: 覆う, reading: おおう, conj: godan, particles: {with: で}}
  blast:
    - {ja: 爆破する, reading: ばくはする, conj: suru, when: {obj: rock|wall|building|tunnel|bridge}}
    - {ja: 飛び出す, reading: とびだす, conj: godan, when: {nsubj: rocket|shuttle}}
    - {ja: 大音量で 鳴らす, reading: だいおんりょうで ならす, conj: godan, when: {obj: music|radio|horn}}
    - {ja: 酷評する, reading: こくひょうする, conj: suru, when: {obj: PERSON|decision|plan|policy}}
    - {ja: 爆破する, reading: ばくはする, conj: suru}
  blaze:
    - {ja: 照りつける, reading: てりつける, conj: ichidan, when: {nsubj: sun}}
    - {ja: 燃え上がる, reading: もえあがる, conj: godan, when: {nsubj: anger|temper|passion}}
  bleed: {ja: 出血する, reading: しゅっけつする, conj: suru}
  bleed to death: {ja: 出血多量で 死ぬ, reading: しゅっけつたりょうで しぬ, conj: godan}
  blemish: {ja: 損なう, reading: そこなう, conj: godan}
  blend in: {ja: 溶け込む, reading: とけこむ, conj: godan}
  bless: {ja: 祝福する, reading: しゅくふくする, conj: suru}
  blind: {ja: 盲目に する, reading: もうもくに する, conj: suru, when: {obj: any}}
  blink: {ja: まばたきする, conj: suru}
  block:
    - {ja: 遮る, reading: さえぎる, conj: godan, when: {obj: view|light|sun|sunlight|wind|sound|air}}
    - {ja: 妨げる, reading: さまたげる, conj: ichidan, when: {obj: negotiation|progress|plan|effort|attempt|reform|development|bill|traffic|flow}}
    - {ja: ブロックする, conj: suru, when: {obj: PERSON|account|number|site|website|ad|user}}
    - {ja: ふさぐ, conj: godan}
  block off: {ja: 封鎖する, reading: ふうさする, conj: suru}
  block out: {ja: 遮る, reading: さえぎる, conj: godan}
  blog: {ja: ブログを 書く, reading: ブログを かく, conj: godan}
  bloom: {ja: 咲く, reading: さく, conj: godan}
  blossom: {ja: 発展する, reading: はってんする, conj: suru, particles: {into: に}, when: {into: any, nsubj: relationship|friendship|romance|idea}}
  blot:
    - {ja: 汚す, reading: けがす, conj: godan, when: {obj: reputation|name|record}}
    - {ja: 吸い取る, reading: すいとる, conj: godan}
  blot out: {ja: 覆い隠す, reading: おおいかくす, conj: godan}
  blow:
    - {ja: 舞う, reading: まう, conj: godan, particles: {in: に}, when: {nsubj: dust|leaf|snow|sand|paper, obj: none}}
    - {ja: 風が 吹く, reading: かぜが ふく, conj: godan, when: {nsubj: it, obj: none}}
    - {ja: 吹き荒れる, reading: ふきあれる, conj: ichidan, when: {nsubj: storm|typhoon|gale, obj: none}}
    - {ja: 台無しに する, reading: だいなしに する, conj: suru, when: {obj: chance|party|opportunity|interview|exam}}
    - {ja: 鳴る, reading: なる, conj: godan, when: {nsubj: siren|whistle|horn}}
    - {ja: 吹く, reading: ふく, conj: godan, when: {nsubj: wind}}
    - {ja: かむ, conj: godan, when: {obj: nose}}
    - {ja: 吹く, reading: ふく, conj: godan}
  blow away|blow off: {ja: 吹き飛ばす, reading: ふきとばす, conj: godan}
  blow down: {ja: 吹き倒す, reading: ふきたおす, conj: godan}
  blow in: {ja: 吹き込む, reading: ふきこむ, conj: godan, when: {nsubj: wind|snow|rain}}
  blow it: {ja: しくじる, conj: godan}
  blow my nose|blow your nose|blow his nose|blow her nose|blow our nose|blow their nose: {ja: 鼻を かむ, reading: はなを かむ, conj: godan}
  blow my own horn|blow your own horn|blow his own horn|blow her own horn|blow our own horn|blow their own horn: {ja: 自画自賛する, reading: じがじさんする, conj: suru}
  blow my top|blow your top|blow his top|blow her top|blow our top|blow their top: {ja: 激怒する, reading: げきどする, conj: suru}
  blow off some steam|let off some steam: {ja: ストレスを 発散する, reading: すとれすを はっさんする, conj: suru}
  blow on: {ja: 息を 吹きかける, reading: いきを ふきかける, conj: ichidan, particles: {obj: に}, when: {nsubj: PERSON}}
  blow out: {ja: 吹き消す, reading: ふきけす, conj: godan}
  blow over: {ja: 収まる, reading: おさまる, conj: godan}
  blow the whistle on: {ja: 告発する, reading: こくはつする, conj: suru}
  blow up:
    - {ja: 爆破する, reading: ばくはする, conj: suru, when: {obj: any}}
    - {ja: 爆発する, reading: ばくはつする, conj: suru}
  bluff: {ja: はったりを かける, conj: ichidan}
  blunt: {ja: 鈍らせる, reading: にぶらせる, conj: ichidan}
  blush: {ja: 顔を 赤らめる, reading: かおを あからめる, conj: ichidan, particles: {at: に, with: で}}
  board: {ja: 乗る, reading: のる, conj: godan, particles: {obj: に}}
  board up: {ja: 板で ふさぐ, reading: いたで ふさぐ, conj: godan}
  boast: {ja: 自慢する, reading: じまんする, conj: suru, particles: {of: を, about: を}}
  boast of|boast about|brag about: {ja: 自慢する, reading: じまんする, conj: suru}
  bog down: {ja: 行き詰まらせる, reading: いきづまらせる, conj: ichidan}
  boil:
    - {ja: 沸かす, reading: わかす, conj: godan, when: {obj: water}}
    - {ja: ゆでる, conj: ichidan, when: {obj: any}}
    - {ja: 沸く, reading: わく, conj: godan}
  boil away: {ja: 煮詰まる, reading: につまる, conj: godan}
  boil down to: {ja: 帰着する, reading: きちゃくする, conj: suru, particles: {obj: に}}
  boil dry: {ja: 煮詰まる, reading: につまる, conj: godan}
  boil over: {ja: 吹きこぼれる, reading: ふきこぼれる, conj: ichidan}
  bolt:
    - {ja: かんぬきを かける, conj: ichidan, particles: {obj: に}, when: {obj: any}}
    - {ja: かんぬきを かける, conj: ichidan, particles: {obj: に}, when: {passive: yes}}
    - {ja: 駆け出す, reading: かけだす, conj: godan}
  bond: {ja: 絆を 深める, reading: きずなを ふかめる, conj: ichidan, particles: {with: と}}
  book: {ja: 予約する, reading: よやくする, conj: suru}
  boom: {ja: 急成長する, reading: きゅうせいちょうする, conj: suru}
  boomerang: {ja: 裏目に 出る, reading: うらめに でる, conj: ichidan, when: {kind: V}}
  boost: {ja: 高める, reading: たかめる, conj: ichidan, when: {obj: confidence|morale}}
  boot:
    - {ja: 追い出す, reading: おいだす, conj: godan, when: {obj: PERSON}}
    - {ja: 起動する, reading: きどうする, conj: suru, when: {obj: computer|pc|system|machine|laptop}}
  bore: {ja: 退屈させる, reading: たいくつさせる, conj: ichidan}
  borrow: {ja: 借りる, reading: かりる, conj: ichidan}
  bother:
    - {ja: 邪魔を する, reading: じゃまを する, conj: suru, particles: {obj: の}, when: {obj: PERSON, nsubj: PERSON, passive: no, xcomp: none, with: none}}
    - {ja: 気に なる, reading: きに なる, conj: godan, particles: {obj: には}, when: {obj: me|you, nsubj: "any|!PERSON|!you|!they", mood: statement|question, passive: no}}
    - {ja: 気に する, reading: きに する, conj: suru, particles: {about: を, with: を}, when: {obj: none, about: any}}
    - {ja: 邪魔する, reading: じゃまする, conj: suru, when: {obj: you}}
    - {ja: 困らせる, reading: こまらせる, conj: ichidan, when: {obj: me|us, mood: request}}
    - {ja: 困らせる, reading: こまらせる, conj: ichidan, when: {obj: NAMED|PERSON, main verb: stop|quit}}
    - {ja: 悩ませる, reading: なやませる, conj: ichidan}
  bother about|bother with: {ja: 気に する, reading: きに する, conj: suru}
  bother yourself|trouble yourself|trouble yourselves|trouble himself|trouble herself|trouble myself: {ja: 気に する, reading: きに する, conj: suru, particles: {about: を, with: を}}
  bottle: {ja: 瓶に 詰める, reading: びんに つめる, conj: ichidan}
  bottle feed: {ja: ミルクで 育てる, reading: ミルクで そだてる, conj: ichidan}
  bottle up: {ja: 抑え込む, reading: おさえこむ, conj: godan}
  bounce back: {ja: 立ち直る, reading: たちなおる, conj: godan}
  bound:
    - {ja: 弾む, reading: はずむ, conj: godan, when: {obj: none, nsubj: ball|heart}}
    - {ja: 弾む, reading: はずむ, conj: godan, when: {nsubj: heart|ball}}
  bow: {ja: お辞儀する, reading: おじぎする, conj: suru}
  bow out: {ja: 身を 引く, reading: みを ひく, conj: godan, particles: {of: から}}
  bow to: {ja: 頭を 下げる, reading: あたまを さげる, conj: ichidan, particles: {obj: に}}
  boycott: {ja: ボイコットする, conj: suru}
  brace: {ja: 備える, reading: そなえる, conj: ichidan, particles: {for: に}}
  brace myself|brace yourself|brace himself|brace herself|brace ourselves|brace themselves: {ja: 覚悟する, reading: かくごする, conj: suru}
  brag: {ja: 自慢する, reading: じまんする, conj: suru, particles: {about: を, of: を}}
  brainstorm: {ja: アイデアを 出し合う, reading: アイデアを だしあう, conj: godan}
  brake: {ja: ブレーキを かける, conj: ichidan}
  branch: {ja: 枝分かれする, reading: えだわかれする, conj: suru}
  branch out: {ja: 手を 広げる, reading: てを ひろげる, conj: ichidan}
  brand: {ja: 焼き印を 押す, reading: やきいんを おす, conj: godan, particles: {obj: に}, when: {obj: ANIMAL|calf|cattle}}
  breach: {ja: 違反する, reading: いはんする, conj: suru, particles: {obj: に}}
  break:
    - {ja: 傷つく, reading: きずつく, conj: godan, when: {nsubj: heart, obj: none, passive: no}}
    - {ja: 起こる, reading: おこる, conj: godan, when: {nsubj: storm|thunderstorm|scandal, obj: none}}
    - {ja: 休憩する, reading: きゅうけいする, conj: suru, particles: {for: の ために}, when: {for: tea|lunch|coffee|dinner, obj: none}}
    - {ja: 明ける, reading: あける, conj: ichidan, when: {nsubj: day, obj: none}}
    - {ja: 遮る, reading: さえぎる, conj: godan, when: {obj: force|wind|fall}}
    - {ja: 傷つける, reading: きずつける, conj: ichidan, when: {obj: heart}}
    - {ja: 直す, reading: なおす, conj: godan, when: {obj: habit|bad habit}}
    - {ja: 解読する, reading: かいどくする, conj: suru, when: {obj: code|cipher}}
    - {ja: 破る, reading: やぶる, conj: godan, when: {obj: contract|agreement|treaty|tradition|world record|engagement|vow|oath|regulation|taboo|spell|curfew|appointment}}
    - {ja: 折る, reading: おる, conj: godan, when: {obj: rib|tooth|nose|toe|stick|pencil|chalk|jaw|hip|collarbone|twig}}
    - {ja: 折れる, reading: おれる, conj: ichidan, when: {nsubj: branch|bone|leg|arm|stick|pencil|mast|tooth|rib|nose, obj: none, passive: no}}
    - {ja: 砕ける, reading: くだける, conj: ichidan, when: {nsubj: wave, obj: none}}
    - {ja: 折る, reading: おる, conj: godan, when: {obj: right leg|left leg|right arm|left arm|右足|左足|右腕|左腕}}
    - {ja: 崩す, reading: くずす, conj: godan, when: {obj: bill|thousand-yen bill|ten-thousand-yen bill|note|PRICE}}
    - {ja: 切れる, reading: きれる, conj: ichidan, when: {nsubj: cloud|rope|string|thread, obj: none}}
    - {ja: 発覚する, reading: はっかくする, conj: suru, when: {nsubj: scandal}}
    - {ja: 報じられる, reading: ほうじられる, conj: ichidan, when: {nsubj: news|story, obj: none}}
    - {ja: 明ける, reading: あける, conj: ichidan, when: {nsubj: dawn}}
    - {ja: 破る, reading: やぶる, conj: godan, when: {obj: promise|rule|law|record|silence|word}}
    - {ja: 折る, reading: おる, conj: godan, when: {obj: leg|arm|bone|branch|finger|neck}}
    - {ja: 骨折する, reading: こっせつする, conj: suru, when: {obj: wrist|ankle}}
    - {ja: 割る, reading: わる, conj: godan, when: {obj: window|glass|vase|cup|dish|plate|egg|mirror}}
    - {ja: 壊す, reading: こわす, conj: godan, when: {obj: any}}
    - {ja: 割れる, reading: われる, conj: ichidan, when: {nsubj: window|glass|vase|cup|dish|plate}}
    - {ja: 壊れる, reading: こわれる, conj: ichidan}
  break away:
    - {ja: 取れる, reading: とれる, conj: ichidan, when: {nsubj: antenna|piece|part|branch|handle|rock}}
    - {ja: 離脱する, reading: りだつする, conj: suru, when: {from: party|union|group|country|church}}
    - {ja: 取り壊す, reading: とりこわす, conj: godan, when: {obj: any}}
    - {ja: 逃げ出す, reading: にげだす, conj: godan}
  break down:
    - {ja: 損なわれる, reading: そこなわれる, conj: ichidan, when: {nsubj: health}}
    - {ja: 泣き崩れる, reading: なきくずれる, conj: ichidan, when: {nsubj: he|she|woman|girl|mother, obj: none, passive: no}}
    - {ja: 壊す, reading: こわす, conj: godan, when: {obj: door|wall|barrier|fence|gate}}
    - {ja: 分解する, reading: ぶんかいする, conj: suru, when: {obj: FOOD|protein|fat|sugar|alcohol|substance}}
    - {ja: 途絶える, reading: とだえる, conj: ichidan, when: {nsubj: communication}}
    - {ja: 決裂する, reading: けつれつする, conj: suru, when: {nsubj: negotiation|talk}}
    - {ja: 故障する, reading: こしょうする, conj: suru}
  break even: {ja: 収支が とんとんに なる, reading: しゅうしが とんとんに なる, conj: godan}
  break in: {ja: 押し入る, reading: おしいる, conj: godan}
  break in on: {ja: 割り込む, reading: わりこむ, conj: godan, particles: {obj: に}}
  break in two: {ja: 二つに 割れる, reading: ふたつに われる, conj: ichidan}
  break into:
    - {ja: 割り込む, reading: わりこむ, conj: godan, particles: {obj: に}, when: {obj: conversation|line|middle|discussion}}
    - {ja: 押し入る, reading: おしいる, conj: godan, particles: {obj: に}}
  break into a run: {ja: 走り出す, reading: はしりだす, conj: godan}
  break into fragments|break into tiny fragments: {ja: 粉々に なる, reading: こなごなに なる, conj: godan}
  break into laughter: {ja: どっと 笑う, reading: どっと わらう, conj: godan}
  break into pieces:
    - {ja: 粉々に 砕く, reading: こなごなに くだく, conj: godan, when: {passive: yes}}
    - {ja: 粉々に なる, reading: こなごなに なる, conj: godan}
  break into tears: {ja: わっと 泣き出す, reading: わっと なきだす, conj: godan}
  break loose|break free: {ja: 逃げ出す, reading: にげだす, conj: godan}
  break my heart: {ja: 心を 傷つける, reading: こころを きずつける, conj: ichidan}
  break my promise|break your promise|break his promise|break her promise|break our promise|break their promise|break my word|break your word|break his word|break her word|break our word|break their word: {ja: 約束を 破る, reading: やくそくを やぶる, conj: godan}
  break new ground: {ja: 新境地を 開く, reading: しんきょうちを ひらく, conj: godan}
  break off:
    - {ja: 話を やめる, reading: はなしを やめる, conj: ichidan, when: {obj: none, nsubj: PERSON}}
    - {ja: 折る, reading: おる, conj: godan, when: {obj: branch|twig|piece}}
    - {ja: 解消する, reading: かいしょうする, conj: suru, when: {obj: engagement|relationship}}
    - {ja: 折れる, reading: おれる, conj: ichidan, when: {obj: none, nsubj: branch|handle|tooth|piece|tip}}
    - {ja: 打ち切る, reading: うちきる, conj: godan}
  break open: {ja: こじ開ける, reading: こじあける, conj: ichidan}
  break out:
    - {ja: 脱走する, reading: だっそうする, conj: suru, when: {nsubj: we|i|prisoner|they|he, in: none, into: none}}
    - {ja: 起こる, reading: おこる, conj: godan}
  break out in laughter: {ja: どっと 笑う, reading: どっと わらう, conj: godan}
  break the ice: {ja: 場を 和ませる, reading: ばを なごませる, conj: ichidan}
  break the law: {ja: 法律を 破る, reading: ほうりつを やぶる, conj: godan}
  break the news: {ja: 知らせを 伝える, reading: しらせを つたえる, conj: ichidan}
  break the silence: {ja: 沈黙を 破る, reading: ちんもくを やぶる, conj: godan}
  break through:
    - {ja: のぞく, conj: godan, particles: {obj: の 間から}, when: {nsubj: sun|moon}}
    - {ja: 突破する, reading: とっぱする, conj: suru}
  break to pieces:
    - {ja: 粉々に 砕く, reading: こなごなに くだく, conj: godan, when: {passive: yes}}
    - {ja: 粉々に なる, reading: こなごなに なる, conj: godan}
  break up:
    - {ja: 壊す, reading: こわす, conj: godan, when: {obj: chair|table|furniture|box|crate|ship|boat|car}}
    - {ja: 休みに 入る, reading: やすみに はいる, conj: godan, when: {nsubj: college|class}}
    - {ja: 砕く, reading: くだく, conj: godan, when: {obj: ground|surface|rock|ice|soil|stone}}
    - {ja: 解散させる, reading: かいさんさせる, conj: ichidan, when: {obj: crowd|demonstration|meeting|party|gang|group}}
    - {ja: 止める, reading: とめる, conj: ichidan, when: {obj: fight|quarrel}}
    - {ja: 解散する, reading: かいさんする, conj: suru, when: {obj: none, nsubj: band|group|diet|crowd|team}}
    - {ja: 壊す, reading: こわす, conj: godan, when: {obj: marriage|family|home|friendship}}
    - {ja: 終わる, reading: おわる, conj: godan, when: {nsubj: meeting|party|conference|school}}
    - {ja: 別れる, reading: わかれる, conj: ichidan}
  break up with: {ja: 別れる, reading: わかれる, conj: ichidan, particles: {obj: と}}
  break with: {ja: 縁を 切る, reading: えんを きる, conj: godan, particles: {obj: と}, when: {nsubj: PERSON|they, passive: no, obj: PERSON|family|past|tradition|party}}
  breastfeed: {ja: 授乳する, reading: じゅにゅうする, conj: suru}
  breathe:
    - {ja: 息を する, reading: いきを する, conj: suru, when: {obj: none}}
    - {ja: 吸う, reading: すう, conj: godan, when: {obj: any}}
    - {ja: 呼吸する, reading: こきゅうする, conj: suru}
  breathe his last breath|breathe her last breath|draw his last breath|draw her last breath: {ja: 息を 引き取る, reading: いきを ひきとる, conj: godan}
  breathe my last|breathe your last|breathe his last|breathe her last|breathe our last|breathe their last: {ja: 息を 引き取る, reading: いきを ひきとる, conj: godan}
  breed:
    - {ja: 繁殖させる, reading: はんしょくさせる, conj: ichidan, when: {obj: any}}
    - {ja: 繁殖させる, reading: はんしょくさせる, conj: ichidan, when: {passive: yes}}
    - {ja: 繁殖する, reading: はんしょくする, conj: suru}
  brew:
    - {ja: 入れる, reading: いれる, conj: ichidan, when: {obj: coffee|tea}}
    - {ja: 醸造する, reading: じょうぞうする, conj: suru}
  bribe: {ja: 買収する, reading: ばいしゅうする, conj: suru}
  brief: {ja: 概要を 伝える, reading: がいようを つたえる, conj: ichidan, particles: {obj: に}}
  brighten:
    - {ja: 明るく する, reading: あかるく する, conj: suru, when: {obj: any}}
    - {ja: 明るく する, reading: あかるく する, conj: suru, when: {passive: yes}}
    - {ja: 明るく なる, reading: あかるく なる, conj: godan}
  brighten up: {ja: 明るく なる, reading: あかるく なる, conj: godan}
  brim: {ja: あふれる, conj: ichidan, particles: {with: で}}
  bring:
    - {ja: もたらす, conj: godan, particles: {"on": に, upon: に}, when: {obj: joy|trouble|misfortune|disaster|prosperity|success|fame|wealth|benefit|profit|comfort|hope|relief|result|good luck|bad luck|death|victory|shame|sorrow|pleasure|rain|damage|misery|freedom}}
    - {ja: 起こす, reading: おこす, conj: godan, particles: {against: に対して}, when: {obj: suit|lawsuit|action|charge, against: any}}
    - {ja: もたらす, conj: godan, when: {nsubj: spring|summer|winter|autumn|war|money|wind|storm|typhoon|science|technology|change|future|year|wealth|success|education, obj: "any|!PERSON"}}
    - {ja: 連れてくる, reading: つれてくる, conj: kuru, when: {obj: PERSON|me|you|him|her|us|them|ANIMAL}}
    - {ja: もたらす, conj: godan, when: {obj: happiness|peace|luck|change}}
    - {ja: 持ってくる, reading: もってくる, conj: kuru}
  bring about:
    - {ja: 引き起こす, reading: ひきおこす, conj: godan, particles: {by: によって}, when: {obj: accident|war|disaster|crisis|damage|failure}}
    - {ja: もたらす, conj: godan}
  bring along:
    - {ja: 連れてくる, reading: つれてくる, conj: kuru, when: {obj: PERSON|me|you|him|her|us|them}}
    - {ja: 持ってくる, reading: もってくる, conj: kuru}
  bring back:
    - {ja: 返す, reading: かえす, conj: godan, when: {obj: it|book|them|car|umbrella|dictionary|this|camera|tool, nsubj: i|you|we}}
    - {ja: 返す, reading: かえす, conj: godan, when: {obj: tape|book|it|umbrella|video|key|cd}}
    - {ja: よみがえらせる, conj: ichidan, when: {obj: memory}}
    - {ja: 持ち帰る, reading: もちかえる, conj: godan}
  bring back memories: {ja: 思い出を よみがえらせる, reading: おもいでを よみがえらせる, conj: ichidan}
  bring back to life: {ja: 生き返らせる, reading: いきかえらせる, conj: ichidan}
  bring disgrace|bring shame: {ja: 恥を かかせる, reading: はじを かかせる, conj: ichidan, particles: {on: に, upon: に, to: に}}
  bring down:
    - {ja: 取り壊す, reading: とりこわす, conj: godan, when: {obj: wall|building|house}}
    - {ja: 倒す, reading: たおす, conj: godan, when: {obj: government|regime|dictator|enemy|tree|opponent}}
    - {ja: 下げる, reading: さげる, conj: ichidan}
  bring forth: {ja: 生み出す, reading: うみだす, conj: godan}
  bring home the bacon: {ja: 生活費を 稼ぐ, reading: せいかつひを かせぐ, conj: godan}
  bring home to: {ja: 痛感させる, reading: つうかんさせる, conj: ichidan, particles: {obj: に}}
  bring in:
    - {ja: 中に 入れる, reading: なかに いれる, conj: ichidan, when: {obj: ANIMAL|PERSON}}
    - {ja: 取り込む, reading: とりこむ, conj: godan, when: {obj: laundry|washing}}
    - {ja: もたらす, conj: godan, when: {obj: income|profit|money|revenue}}
    - {ja: 導入する, reading: どうにゅうする, conj: suru, when: {obj: system|law|rule|machine|bulldozer|technology}}
    - {ja: もたらす, conj: godan, when: {obj: money|profit|income|PRICE}}
    - {ja: 持ち込む, reading: もちこむ, conj: godan}
  bring off: {ja: やり遂げる, reading: やりとげる, conj: ichidan}
  bring out:
    - {ja: 出版する, reading: しゅっぱんする, conj: suru, when: {obj: book|magazine|novel|edition|dictionary}}
    - {ja: 発売する, reading: はつばいする, conj: suru, when: {obj: car|product|model|album|kind|version|record|line}}
    - {ja: 明らかに する, reading: あきらかに する, conj: suru, when: {obj: truth|fact|meaning|secret}}
    - {ja: 持ち出す, reading: もちだす, conj: godan, when: {obj: chair|table|box|bottle|bill|gun|photo}}
    - {ja: 引き出す, reading: ひきだす, conj: godan}
  bring to light: {ja: 明るみに 出す, reading: あかるみに だす, conj: godan}
  bring to mind|call to mind: {ja: 思い起こさせる, reading: おもいおこさせる, conj: ichidan}
  bring trouble on: {ja: 災いを 招く, reading: わざわいを まねく, conj: godan, particles: {obj: に}}
  bring under control: {ja: 鎮める, reading: しずめる, conj: ichidan}
  bring up:
    - {ja: 持ち出す, reading: もちだす, conj: godan, when: {obj: evidence|subject|topic|matter|question|issue|point|problem}}
    - {ja: 育てる, reading: そだてる, conj: ichidan}
  bring up the rear: {ja: しんがりを 務める, reading: しんがりを つとめる, conj: ichidan}
  broach: {ja: 切り出す, reading: きりだす, conj: godan}
  broadcast: {ja: 放送する, reading: ほうそうする, conj: suru}
  bronze: {ja: 日焼けさせる, reading: ひやけさせる, conj: ichidan, when: {obj: skin|face|body}}
  brood:
    - {ja: 抱く, reading: だく, conj: godan, when: {obj: egg}}
    - {ja: くよくよ 考える, reading: くよくよ かんがえる, conj: ichidan, particles: {on: について, over: について}}
  brood over:
    - {ja: 垂れ込める, reading: たれこめる, conj: ichidan, particles: {obj: に}, when: {obj: valley|town|city|mountain|hill|sea|lake|village}}
    - {ja: くよくよ 考える, reading: くよくよ かんがえる, conj: ichidan}
  brown bag it: {ja: 弁当を 持参する, reading: べんとうを じさんする, conj: suru}
  browse: {ja: 見て 回る, reading: みて まわる, conj: godan}
  bruise: {ja: あざを 作る, reading: あざを つくる, conj: godan, particles: {obj: に}}
  brush:
    - {ja: とかす, conj: godan, when: {obj: hair}}
    - {ja: 磨く, reading: みがく, conj: godan}
  brush aside|brush off: {ja: はねつける, conj: ichidan}
  brush my teeth|brush your teeth|brush his teeth|brush her teeth|brush our teeth|brush their teeth: {ja: 歯を 磨く, reading: はを みがく, conj: godan}
  brush up: {ja: 磨き直す, reading: みがきなおす, conj: godan, particles: {on: を}}
  brush up on: {ja: 勉強し直す, reading: べんきょうしなおす, conj: godan}
  bubble over|bubble over with: {ja: あふれる, conj: ichidan, state: yes, particles: {obj: に, with: に}}
  buckle: {ja: 締める, reading: しめる, conj: ichidan}
  buckle down: {ja: 本腰を 入れる, reading: ほんごしを いれる, conj: ichidan}
  buckle under: {ja: 屈する, reading: くっする, conj: suru, particles: {obj: に}}
  bud: {ja: 芽を 出す, reading: めを だす, conj: godan}
  budge: {ja: 動く, reading: うごく, conj: godan}
  buffet: {ja: 打ちつける, reading: うちつける, conj: ichidan, when: {kind: V|VEN, past: yes}}
  bug: {ja: 困らせる, reading: こまらせる, conj: ichidan}
  build:
    - {ja: 建てる, reading: たてる, conj: ichidan, when: {obj: hut|cabin|hospital|shrine|library|museum|apartment}}
    - {ja: 架ける, reading: かける, conj: ichidan, particles: {over: に, across: に}, when: {obj: bridge}}
    - {ja: おこす, conj: godan, when: {obj: fire}}
    - {ja: 造る, reading: つくる, conj: godan, particles: {of: で, on: の上に}, when: {of: any}}
    - {ja: 建てる, reading: たてる, conj: ichidan, when: {obj: building|house|school|church|temple|hotel|factory|home}}
    - {ja: 建てる, reading: たてる, conj: ichidan, when: {obj: LODGING|building|school|church|temple|factory|tower}}
    - {ja: 作る, reading: つくる, conj: godan}
  build an extension: {ja: 増築する, reading: ぞうちくする, conj: suru, particles: {to: を}}
  build up:
    - {ja: 増強する, reading: ぞうきょうする, conj: suru, when: {obj: army|force|military|navy|defense}}
    - {ja: 高まる, reading: たかまる, conj: godan, when: {obj: none, nsubj: tension|pressure|excitement|anger}}
    - {ja: たまる, conj: godan, when: {obj: none, nsubj: stress|dust|fat|snow|work|debt|gas|fatigue}}
    - {ja: 増やす, reading: ふやす, conj: godan, when: {obj: vocabulary|savings|stock|collection}}
    - {ja: つける, conj: ichidan, when: {obj: stamina|confidence|resistance}}
    - {ja: 鍛える, reading: きたえる, conj: ichidan, when: {obj: body|muscle|strength}}
    - {ja: 築き上げる, reading: きずきあげる, conj: ichidan}
  bulge: {ja: 膨らむ, reading: ふくらむ, conj: godan}
  bulk: {ja: かさばる, conj: godan}
  bully: {ja: いじめる, conj: ichidan}
  bum: {ja: ねだる, conj: godan}
  bump: {ja: ぶつける, conj: ichidan, particles: {against: に, on: に}, when: {obj: head|knee|elbow|toe|arm|leg}}
  bump into:
    - {ja: ばったり 会う, reading: ばったり あう, conj: godan, particles: {obj: に}, when: {obj: PERSON|him|her|you}}
    - {ja: ぶつかる, conj: godan, particles: {obj: に}}
  bump off: {ja: 殺す, reading: ころす, conj: godan}
  bundle:
    - {ja: 詰め込む, reading: つめこむ, conj: godan, particles: {into: に}, when: {into: any}}
    - {ja: 束ねる, reading: たばねる, conj: ichidan, when: {obj: newspaper|paper|stick|letter|wire}}
  bundle up: {ja: 厚着する, reading: あつぎする, conj: suru}
  burden: {ja: 負担を かける, reading: ふたんを かける, conj: ichidan, particles: {obj: に}}
  burn:
    - {ja: 焦がす, reading: こがす, conj: godan, when: {obj: toast|FOOD|pan|pot|rice|shirt|dinner}}
    - {ja: 焼く, reading: やく, conj: godan, when: {passive: yes, nsubj: house|building|hotel|town|city|village|temple|forest, to: none}}
    - {ja: 焼き付ける, reading: やきつける, conj: ichidan, particles: {into: に}, when: {into: memory|mind|brain|heart}}
    - {ja: 日焼けする, reading: ひやけする, conj: suru, when: {nsubj: skin, obj: none}}
    - {ja: やけどする, conj: suru, when: {obj: hand|finger|tongue}}
    - {ja: 燃やす, reading: もやす, conj: godan, when: {obj: any}}
    - {ja: 燃える, reading: もえる, conj: ichidan}
  burn down: {ja: 全焼する, reading: ぜんしょうする, conj: suru}
  burn my bridges|burn your bridges|burn his bridges|burn her bridges|burn our bridges|burn their bridges: {ja: 退路を 断つ, reading: たいろを たつ, conj: godan}
  burn myself|burn yourself|burn himself|burn herself|burn ourselves|burn themselves: {ja: やけどする, conj: suru}
  burn out: {ja: 燃え尽きる, reading: もえつきる, conj: ichidan}
  burn the candle at both ends: {ja: 朝から 晩まで 無理を する, reading: あさから ばんまで むりを する, conj: suru}
  burn the midnight oil: {ja: 夜遅くまで 勉強する, reading: よるおそくまで べんきょうする, conj: suru}
  burn to death: {ja: 焼死する, reading: しょうしする, conj: suru}
  burn up: {ja: 燃やす, reading: もやす, conj: godan}
  burn with fever: {ja: 高熱を 出す, reading: こうねつを だす, conj: godan, state: yes}
  burp: {ja: げっぷを する, conj: suru}
  burst: {ja: 破裂する, reading: はれつする, conj: suru}
  burst forth: {ja: あふれ出る, reading: あふれでる, conj: ichidan}
  burst into: {ja: 飛び込む, reading: とびこむ, conj: godan, particles: {obj: に}}
  burst into flames|burst into flame: {ja: 燃え上がる, reading: もえあがる, conj: godan}
  burst into tears: {ja: 泣き出す, reading: なきだす, conj: godan}
  burst out: {ja: 噴き出す, reading: ふきだす, conj: godan, when: {nsubj: water|hot water|steam|oil|blood|gas|lava}}
  burst out laughing: {ja: 吹き出す, reading: ふきだす, conj: godan, also: [burst into laughter]}
  bury:
    - {ja: 埋葬する, reading: まいそうする, conj: suru, particles: {in: に}, when: {in: grave|graveyard|cemetery|tomb|churchyard}}
    - {ja: 埋葬する, reading: まいそうする, conj: suru, particles: {in: に}, when: {obj: dead|body|corpse|father|mother|husband|wife}}
    - {ja: うずめる, conj: ichidan, particles: {in: に}, when: {obj: face|head}}
    - {ja: 埋める, reading: うめる, conj: ichidan, particles: {in: に}}
  bury the hatchet: {ja: 仲直りする, reading: なかなおりする, conj: suru}
  bustle: {ja: せわしなく 動く, reading: せわしなく うごく, conj: godan}
  butcher: {ja: 解体する, reading: かいたいする, conj: suru}
  butt: {ja: 口を 挟む, reading: くちを はさむ, conj: godan}
  butt in: {ja: 口を 挟む, reading: くちを はさむ, conj: godan}
  butter: {ja: バターを 塗る, reading: バターを ぬる, conj: godan, particles: {obj: に}}
  button: {ja: ボタンを 留める, reading: ボタンを とめる, conj: ichidan, particles: {obj: の}}
  buy: {ja: 買う, reading: かう, conj: godan}
  buy and sell: {ja: 売買する, reading: ばいばいする, conj: suru}
  buy off: {ja: 買収する, reading: ばいしゅうする, conj: suru}
  buy up: {ja: 買い占める, reading: かいしめる, conj: ichidan}
  buzz: {ja: ブンブン いう, conj: godan}
  bypass: {ja: 迂回する, reading: うかいする, conj: suru}
