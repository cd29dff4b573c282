# Everyday verbs, in alphabetical order. The Japanese is model-written.
verbs:
  cable: {ja: 電報で 知らせる, reading: でんぽうで しらせる, conj: ichidan, particles: {obj: に}, when: {ccomp: any}}
  calculate: {ja: 計算する, reading: けいさんする, conj: suru}
  call:
    - {ja: 招集する, reading: しょうしゅうする, conj: suru, when: {obj: meeting|conference|assembly}}
    - {ja: 取る, reading: とる, conj: godan, when: {obj: roll}}
    - {ja: 訪ねる, reading: たずねる, conj: ichidan, particles: {at: を}, when: {at: house|office, obj: none}}
    - {ja: 呼ぶ, reading: よぶ, conj: godan, particles: {obj: と, xcomp: と}, when: {passive: yes, obj: any}}
    - {ja: 呼ぶ, reading: よぶ, conj: godan, particles: {xcomp: と}, when: {xcomp: PERSON|ANIMAL|NAMED}}
    - {ja: 呼ぶ, reading: よぶ, conj: godan, when: {obj: taxi|cab|ambulance|doctor|police|name}}
    - {ja: 中止する, reading: ちゅうしする, conj: suru, when: {obj: game|match}}
    - {ja: 電話する, reading: でんわする, conj: suru, particles: {obj: に}}
  call a halt to: {ja: 中止させる, reading: ちゅうしさせる, conj: ichidan}
  call a spade a spade: {ja: ありのままに 言う, reading: ありのままに いう, conj: godan}
  call at:
    - {ja: 訪ねる, reading: たずねる, conj: ichidan, when: {obj: house|office|home|place|shop|store|apartment}}
    - {ja: 寄港する, reading: きこうする, conj: suru, particles: {obj: に}, when: {nsubj: ship|boat|liner|ferry}}
  call attention to|draw attention to: {ja: 注意を 促す, reading: ちゅういを うながす, conj: godan, particles: {obj: に}}
  call away: {ja: 呼び出す, reading: よびだす, conj: godan}
  call back: {ja: 折り返し 電話する, reading: おりかえし でんわする, conj: suru, particles: {obj: に}}
  call for:
    - {ja: 必要と する, reading: ひつようと する, conj: suru, when: {obj: patience|effort|courage|skill|care|attention|experience|practice|caution|time|money|knowledge|action}}
    - {ja: 迎えに 行く, reading: むかえに いく, conj: iku, when: {obj: you|him|her|me|us|them, nsubj: PERSON}}
    - {ja: 必要と する, reading: ひつようと する, conj: suru, state: yes, when: {nsubj: situation|job|work|problem|task|recipe|matter|this|it|occasion|case|position}}
    - {ja: 求める, reading: もとめる, conj: ichidan}
  call forth: {ja: 呼び起こす, reading: よびおこす, conj: godan}
  call him back|call her back|call them back: {ja: 折り返し 電話する, reading: おりかえし でんわする, conj: suru}
  call in:
    - {ja: 呼ぶ, reading: よぶ, conj: godan, when: {obj: doctor|police|expert|specialist|plumber|army|lawyer}}
    - {ja: 求める, reading: もとめる, conj: ichidan, when: {obj: assistance|help|aid}}
  call in sick: {ja: 病欠の 電話を する, reading: びょうけつの でんわを する, conj: suru}
  call into question: {ja: 疑問視する, reading: ぎもんしする, conj: suru}
  call it a day: {ja: 今日は 終わりに する, reading: きょうは おわりに する, conj: suru}
  call it quits: {ja: 終わりに する, reading: おわりに する, conj: suru}
  call my attention to|call your attention to|call his attention to|call our attention to: {ja: 注意を 向けさせる, reading: ちゅういを むけさせる, conj: ichidan, particles: {obj: に}}
  call off:
    - {ja: 引き離す, reading: ひきはなす, conj: godan, when: {obj: dog}}
    - {ja: 中止する, reading: ちゅうしする, conj: suru}
  call on:
    - {ja: 電話する, reading: でんわする, conj: suru, particles: {obj: に}, when: {obj: WHEN}}
    - {ja: 訪ねる, reading: たずねる, conj: ichidan}
  call out: {ja: 大声で 呼ぶ, reading: おおごえで よぶ, conj: godan}
  call the roll: {ja: 出席を 取る, reading: しゅっせきを とる, conj: godan}
  call the shots: {ja: 采配を 振る, reading: さいはいを ふる, conj: godan}
  call together: {ja: 呼び集める, reading: よびあつめる, conj: ichidan}
  call up: {ja: 電話する, reading: でんわする, conj: suru, particles: {obj: に}}
  call upon: {ja: 求める, reading: もとめる, conj: ichidan, particles: {obj: に}}
  calm:
    - {ja: 落ち着かせる, reading: おちつかせる, conj: ichidan, when: {obj: any}}
    - {ja: 落ち着かせる, reading: おちつかせる, conj: ichidan, when: {passive: yes}}
    - {ja: 落ち着く, reading: おちつく, conj: godan}
  calm down:
    - {ja: 収まる, reading: おさまる, conj: godan, when: {nsubj: wind|storm|sea|wave|typhoon|pain|fever}}
    - {ja: 落ち着く, reading: おちつく, conj: godan}
  camp: {ja: キャンプする, conj: suru}
  cancel:
    - {ja: 中止する, reading: ちゅうしする, conj: suru, when: {obj: game|match|meeting|concert|event}}
    - {ja: キャンセルする, conj: suru}
  capitalize on: {ja: 利用する, reading: りようする, conj: suru}
  capsize: {ja: 転覆する, reading: てんぷくする, conj: suru}
  captivate: {ja: 魅了する, reading: みりょうする, conj: suru}
  capture: {ja: 捕らえる, reading: とらえる, conj: ichidan}
  care: {ja: 気に する, reading: きに する, conj: suru, particles: {about: を}}
  care a lot about: {ja: とても 気に する, reading: とても きに する, conj: suru}
  care about:
    - {ja: 気に する, reading: きに する, conj: suru, when: {obj: appearance|look|money|fashion|detail}}
    - {ja: 気に する, reading: きに する, conj: suru, state: yes}
  care for:
    - {ja: 手入れする, reading: ていれする, conj: suru, particles: {obj: を}, when: {obj: tooth|teeth|skin|hair|garden|lawn}}
    - {ja: 好き, reading: すき, conj: na, particles: {obj: が}, when: {negative: yes, obj: novel|music|movie|FOOD|sport|color}}
    - {ja: 世話を する, reading: せわを する, conj: suru, particles: {obj: の}, when: {passive: yes}}
    - {ja: 世話する, reading: せわする, conj: suru, when: {obj: PERSON|ANIMAL}}
    - {ja: 好む, reading: このむ, conj: godan}
  carp: {ja: 難癖を つける, reading: なんくせを つける, conj: ichidan}
  carry:
    - {ja: 付く, reading: つく, conj: godan, particles: {obj: が}, when: {obj: interest, nsubj: loan|debt|bond|deposit|account}}
    - {ja: 背負う, reading: せおう, conj: godan, particles: {"on": に}, when: {"on": back|shoulder}}
    - {ja: 置く, reading: おく, conj: godan, state: yes, when: {nsubj: store|shop|supermarket|bookstore, obj: any}}
    - {ja: 載せる, reading: のせる, conj: ichidan, when: {nsubj: newspaper|paper|magazine, obj: any}}
    - {ja: 通る, reading: とおる, conj: godan, when: {nsubj: voice|sound, obj: none}}
    - {ja: 携帯する, reading: けいたいする, conj: suru, state: yes, when: {obj: gun|revolver|pistol|weapon|cash|knife}}
    - {ja: 持ち歩く, reading: もちあるく, conj: godan, when: {obj: money|umbrella|cash|gun|passport|camera}}
    - {ja: 運ぶ, reading: はこぶ, conj: godan}
  carry a torch for: {ja: 片思いする, reading: かたおもいする, conj: suru, state: yes, particles: {obj: に}}
  carry away: {ja: 運び去る, reading: はこびさる, conj: godan}
  carry my head high|carry your head high|carry his head high|carry her head high|carry our head high|carry their head high|hold my head high|hold your head high|hold his head high|hold her head high|hold our head high|hold their head high: {ja: 胸を 張る, reading: むねを はる, conj: godan}
  carry off:
    - {ja: さらう, conj: godan, when: {obj: prize|first prize|award|trophy|medal|child}}
    - {ja: 運び去る, reading: はこびさる, conj: godan}
  carry on: {ja: 続ける, reading: つづける, conj: ichidan, particles: {with: を}}
  carry out: {ja: 実行する, reading: じっこうする, conj: suru}
  carry through: {ja: 支える, reading: ささえる, conj: ichidan, when: {obj: PERSON}}
  carry weight: {ja: 重みが ある, reading: おもみが ある, conj: aru}
  carve: {ja: 彫る, reading: ほる, conj: godan, particles: {into: に}}
  cash: {ja: 現金に 換える, reading: げんきんに かえる, conj: ichidan}
  cash in on: {ja: つけ込む, reading: つけこむ, conj: godan, particles: {obj: に}}
  cast:
    - {ja: 出港する, reading: しゅっこうする, conj: suru, when: {nsubj: ship|boat|tanker|ferry, next: off}}
    - {ja: 鋳造する, reading: ちゅうぞうする, conj: suru, when: {in: mold|bronze|iron}}
    - {ja: 落とす, reading: おとす, conj: godan, particles: {on: に, over: に}, when: {obj: shadow}}
    - {ja: 投げかける, reading: なげかける, conj: ichidan, particles: {on: に}, when: {obj: doubt|light|suspicion}}
    - {ja: かける, conj: ichidan, particles: {on: に}, when: {obj: spell}}
    - {ja: 向ける, reading: むける, conj: ichidan, particles: {at: に}, when: {obj: glance|eye|look}}
  cast a spell on: {ja: 魔法を かける, reading: まほうを かける, conj: ichidan, particles: {obj: に}}
  cast a vote: {ja: 投票する, reading: とうひょうする, conj: suru}
  cast anchor|drop anchor: {ja: 錨を 下ろす, reading: いかりを おろす, conj: godan}
  cast aside: {ja: 捨て去る, reading: すてさる, conj: godan}
  cast doubt on: {ja: 疑問を 投げかける, reading: ぎもんを なげかける, conj: ichidan, particles: {obj: に}}
  cast light on|shed light on|throw light on: {ja: 解明する, reading: かいめいする, conj: suru}
  cast off:
    - {ja: 出港する, reading: しゅっこうする, conj: suru, when: {nsubj: ship|boat|tanker|ferry|liner}}
    - {ja: 脱ぎ捨てる, reading: ぬぎすてる, conj: ichidan, when: {obj: clothes|coat|skin}}
    - {ja: 捨て去る, reading: すてさる, conj: godan}
  catalog: {ja: 目録に 載せる, reading: もくろくに のせる, conj: ichidan}
  catalogue: {ja: 目録に 載せる, reading: もくろくに のせる, conj: ichidan}
  catch:
    - {ja: ひく, conj: godan, when: {obj: bad cold|slight cold|terrible cold|head cold}}
    - {ja: つかむ, conj: godan, when: {obj: drift|meaning|arm|hand|rope|sleeve|chance}}
    - {ja: 引く, reading: ひく, conj: godan, when: {obj: eye|attention|fancy|interest}}
    - {ja: 挟む, reading: はさむ, conj: godan, particles: {in: に}, when: {obj: finger|hand|foot|skirt|coat, in: door|drawer|machine}}
    - {ja: 目撃する, reading: もくげきする, conj: suru, particles: {obj: が, xcomp: "<te:none>いるところを"}, when: {obj: PERSON, xcomp: VING}}
    - {ja: うつる, conj: godan, particles: {obj: が}, when: {obj: measles|virus|infection|mumps}}
    - {ja: ひく, conj: godan, when: {obj: cold}}
    - {ja: かかる, conj: godan, particles: {obj: に}, when: {obj: flu|disease}}
    - {ja: 釣る, reading: つる, conj: godan, when: {obj: fish|trout}}
    - {ja: 受け止める, reading: うけとめる, conj: ichidan, when: {obj: ball}}
    - {ja: 聞き取る, reading: ききとる, conj: godan, when: {obj: name|word}}
    - {ja: 捕まえる, reading: つかまえる, conj: ichidan}
  catch a cold: {ja: 風邪を ひく, reading: かぜを ひく, conj: godan, also: [catch cold]}
  catch a glimpse of: {ja: ちらっと 見る, reading: ちらっと みる, conj: ichidan}
  catch at: {ja: 飛びつく, reading: とびつく, conj: godan, particles: {obj: に}, when: {obj: offer|chance|opportunity|idea|proposal}}
  catch fire: {ja: 火が つく, reading: ひが つく, conj: godan}
  catch my breath|catch your breath|catch his breath|catch her breath|catch our breath|catch their breath: {ja: 一息 つく, reading: ひといき つく, conj: godan}
  catch my eye: {ja: 目に 留まる, reading: めに とまる, conj: godan}
  catch on:
    - {ja: 受ける, reading: うける, conj: ichidan, particles: {with: に}, when: {with: any}}
    - {ja: 分かってくる, reading: わかってくる, conj: kuru, when: {nsubj: PERSON}}
    - {ja: はやる, conj: godan}
  catch on to: {ja: 理解する, reading: りかいする, conj: suru}
  catch sight of: {ja: 見かける, reading: みかける, conj: ichidan}
  catch up: {ja: 追いつく, reading: おいつく, conj: godan, particles: {with: に}}
  catch up with: {ja: 追いつく, reading: おいつく, conj: godan, particles: {obj: に}}
  cater: {ja: 応じる, reading: おうじる, conj: ichidan, particles: {to: に, for: に}}
  cater to: {ja: 応える, reading: こたえる, conj: ichidan, particles: {obj: に}}
  cause:
    - {ja: 起こす, reading: おこす, conj: godan, when: {obj: accident|fire|panic|riot|cancer, passive: no, nsubj: PERSON}}
    - {ja: 引き起こす, reading: ひきおこす, conj: godan, particles: {by: によって}, when: {passive: yes}}
    - {ja: 与える, reading: あたえる, conj: ichidan, particles: {to: に}, when: {obj: damage|harm|pain|injury}}
    - {ja: かける, conj: ichidan, particles: {iobj: に}, when: {obj: trouble|inconvenience|anxiety|worry}}
    - {ja: 引き起こす, reading: ひきおこす, conj: godan}
  cause a sensation|create a sensation|cause quite a sensation: {ja: 大評判に なる, reading: だいひょうばんに なる, conj: godan}
  cave in: {ja: 崩れ落ちる, reading: くずれおちる, conj: ichidan}
  cease:
    - {ja: やむ, conj: godan, when: {obj: none, xcomp: none, nsubj: rain|wind|storm|attack|noise|music|sound|fighting|snow}}
    - {ja: 打ち切る, reading: うちきる, conj: godan, when: {obj: support|production|publication|operation|aid}}
    - {ja: やめる, conj: ichidan}
  cease to work|cease to function|cease to operate: {ja: 機能しなく なる, reading: きのうしなく なる, conj: godan}
  celebrate: {ja: 祝う, reading: いわう, conj: godan}
  censor: {ja: 検閲する, reading: けんえつする, conj: suru}
  center: {ja: 集中する, reading: しゅうちゅうする, conj: suru, particles: {on: に}}
  chain: {ja: 鎖で つなぐ, reading: くさりで つなぐ, conj: godan}
  chair: {ja: 議長を 務める, reading: ぎちょうを つとめる, conj: ichidan, particles: {obj: の}}
  chalk up:
    - {ja: 稼ぐ, reading: かせぐ, conj: godan, when: {obj: point|brownie point}}
    - {ja: 記録する, reading: きろくする, conj: suru, when: {obj: victory|win|profit}}
  challenge:
    - {ja: 挑む, reading: いどむ, conj: godan, particles: {obj: に, to: を}, when: {obj: PERSON, to: game|match|duel|race|fight|debate|contest}}
    - {ja: 試す, reading: ためす, conj: godan, when: {obj: skill|ability|patience|strength|imagination}}
    - {ja: 異議を 唱える, reading: いぎを となえる, conj: ichidan, particles: {obj: に}, when: {obj: decision|statement|authority|view|theory|claim|idea|ruling}}
    - {ja: 挑戦する, reading: ちょうせんする, conj: suru, particles: {obj: に}}
  change:
    - {ja: 変わる, reading: かわる, conj: godan, particles: {from: から}, when: {obj: lot|a lot|little|bit|a little|much}}
    - {ja: 乗り換える, reading: のりかえる, conj: ichidan, when: {obj: TRANSPORT, at: PLACE}}
    - {ja: 乗り換える, reading: のりかえる, conj: ichidan, when: {obj: train|bus|plane}}
    - {ja: 両替する, reading: りょうがえする, conj: suru, particles: {into: に}, when: {obj: money|PRICE|dollar|yen}}
    - {ja: 変更する, reading: へんこうする, conj: suru, when: {obj: BOOKING|FLIGHT|TICKET|WHEN|date|schedule|plan}}
    - {ja: 替える, reading: かえる, conj: ichidan, when: {obj: clothes|sheet|towel|tire|battery|bulb}}
    - {ja: 変える, reading: かえる, conj: ichidan, particles: {into: に}, when: {obj: any}}
    - {ja: 変わる, reading: かわる, conj: godan, particles: {into: に}}
  change a lot|change very much|change a great deal: {ja: 大きく 変わる, reading: おおきく かわる, conj: godan, when: {obj: none, of: none, next: "!of"}}
  change clothes: {ja: 着替える, reading: きがえる, conj: ichidan}
  change into: {ja: 着替える, reading: きがえる, conj: ichidan, particles: {obj: に}, when: {obj: clothes|work clothes|dress|pajamas|uniform|suit|swimsuit|kimono|jeans|shirt}}
  change jobs|change my job|change his job|change her job: {ja: 転職する, reading: てんしょくする, conj: suru}
  change my clothes|change your clothes|change his clothes|change her clothes|change our clothes|change their clothes: {ja: 着替える, reading: きがえる, conj: ichidan}
  change my mind: {ja: 気が 変わる, reading: きが かわる, conj: godan, also: [change your mind, change his mind, change her mind, change our mind, change their mind]}
  change my tune|change your tune|change his tune|change her tune|change our tune|change their tune: {ja: 態度を 変える, reading: たいどを かえる, conj: ichidan}
  change the subject: {ja: 話題を 変える, reading: わだいを かえる, conj: ichidan}
  characterise: {ja: 特徴づける, reading: とくちょうづける, conj: ichidan}
  charge:
    - {ja: つける, conj: ichidan, when: {to: account|tab|bill}}
    - {ja: 充電する, reading: じゅうでんする, conj: suru, when: {obj: mobile phone|cell phone|cellphone|smartphone|laptop|tablet|device|iphone|camera|mobile}}
    - {ja: 突入する, reading: とつにゅうする, conj: suru, particles: {into: に}, when: {into: any, obj: none}}
    - {ja: 任せる, reading: まかせる, conj: ichidan, particles: {obj: に, with: を}, when: {with: task|duty|mission|responsibility|job|care}}
    - {ja: 起訴する, reading: きそする, conj: suru, particles: {with: の 罪で}, when: {with: murder|kill|steal|robbery|manslaughter|fraud, passive: yes}}
    - {ja: かける, conj: ichidan, particles: {on: に}, when: {obj: tax|duty|interest, on: any}}
    - {ja: 告発する, reading: こくはつする, conj: suru, particles: {with: の 罪で}, when: {with: murder|theft|assault|fraud|robbery|bribery|speeding|treason}}
    - {ja: 充電する, reading: じゅうでんする, conj: suru, when: {obj: battery|phone}}
    - {ja: 告発する, reading: こくはつする, conj: suru, particles: {with: で}, when: {with: murder|crime|theft}}
    - {ja: 請求する, reading: せいきゅうする, conj: suru}
  chase:
    - {ja: 追い払う, reading: おいはらう, conj: godan, when: {adverb: away, obj: PERSON|ANIMAL|them}}
    - {ja: 追いかける, reading: おいかける, conj: ichidan}
  chase after: {ja: 追いかける, reading: おいかける, conj: ichidan}
  chat: {ja: おしゃべりする, conj: suru}
  chatter:
    - {ja: ガチガチ 鳴る, reading: ガチガチ なる, conj: godan, when: {nsubj: tooth}}
    - {ja: さえずる, conj: godan, when: {nsubj: bird|sparrow}}
  cheat:
    - {ja: だまし取る, reading: だましとる, conj: godan, particles: {obj: から, of: を}, when: {obj: any, of: any, passive: no}}
    - {ja: カンニングを する, conj: suru, particles: {in: で, on: で}, when: {in: exam|examination|test}}
    - {ja: カンニングを する, conj: suru, particles: {on: で}, when: {on: exam|examination|test}}
    - {ja: だます, conj: godan, when: {obj: any}}
    - {ja: 浮気する, reading: うわきする, conj: suru, when: {on: any}}
    - {ja: 不正を する, reading: ふせいを する, conj: suru}
  cheat on:
    - {ja: 浮気する, reading: うわきする, conj: suru, particles: {obj: に隠れて}, when: {obj: PERSON|me|you|him|her|us|them}}
    - {ja: カンニングを する, conj: suru, particles: {obj: で}}
  check:
    - {ja: 食い止める, reading: くいとめる, conj: ichidan, when: {obj: spread|advance|inflation|epidemic}}
    - {ja: 預ける, reading: あずける, conj: ichidan, particles: {in: に}, when: {in: cloakroom}}
    - {ja: 調べる, reading: しらべる, conj: ichidan, particles: {into: を}, when: {into: matter|problem|case|cause|rumor|possibility}}
    - {ja: 預ける, reading: あずける, conj: ichidan, when: {obj: valuable|valuables|hat}}
    - {ja: 検査する, reading: けんさする, conj: suru, when: {obj: vision|eyesight|blood|hearing}}
    - {ja: 測る, reading: はかる, conj: godan, when: {obj: blood pressure|temperature|pulse}}
    - {ja: 点検する, reading: てんけんする, conj: suru, when: {obj: oil|tire|brake|engine}}
    - {ja: 預ける, reading: あずける, conj: ichidan, when: {obj: bag|baggage|luggage|suitcase|coat}}
    - {ja: 確認する, reading: かくにんする, conj: suru}
  check in: {ja: チェックインする, conj: suru, particles: {at: に, to: に, into: に, obj: に}, also: [checkin, chec in]}
  check into: {ja: チェックインする, conj: suru, particles: {obj: に}}
  check out:
    - {ja: 見てみる, reading: みてみる, conj: ichidan, when: {obj: any}}
    - {ja: チェックアウトする, conj: suru, particles: {of: を, from: を}, also: [checkout, chec out]}
  check up on: {ja: 調べる, reading: しらべる, conj: ichidan}
  cheer: {ja: 応援する, reading: おうえんする, conj: suru}
  cheer for: {ja: 応援する, reading: おうえんする, conj: suru}
  cheer up:
    - {ja: 元気づける, reading: げんきづける, conj: ichidan, when: {obj: any}}
    - {ja: 元気を 出す, reading: げんきを だす, conj: godan}
  cherish: {ja: 大切に する, reading: たいせつに する, conj: suru}
  chew: {ja: かむ, conj: godan}
  chew out: {ja: しかりつける, conj: ichidan}
  chew over: {ja: よく 考える, reading: よく かんがえる, conj: ichidan}
  chicken out: {ja: おじけづく, conj: godan}
  chill: {ja: 凍えさせる, reading: こごえさせる, conj: ichidan, when: {obj: PERSON|body|bone}}
  chill out: {ja: 落ち着く, reading: おちつく, conj: godan}
  chime: {ja: 鳴る, reading: なる, conj: godan}
  chip: {ja: 欠ける, reading: かける, conj: ichidan}
  chip in: {ja: 金を 出し合う, reading: かねを だしあう, conj: godan}
  choke:
    - {ja: 声を 詰まらせる, reading: こえを つまらせる, conj: ichidan, particles: {with: で}, when: {with: tear|emotion, passive: no}}
    - {ja: 首を 絞める, reading: くびを しめる, conj: ichidan, particles: {obj: の}, when: {obj: any}}
    - {ja: 首を 絞める, reading: くびを しめる, conj: ichidan, particles: {obj: の}, when: {passive: yes}}
    - {ja: 喉を 詰まらせる, reading: のどを つまらせる, conj: ichidan, particles: {on: で}}
  choke to death: {ja: 窒息死する, reading: ちっそくしする, conj: suru}
  choose:
    - {ja: 選ぶ, reading: えらぶ, conj: godan, particles: {xcomp: <word>に}, when: {xcomp: PERSON, obj: PERSON|NAMED}}
    - {ja: 選ぶ, reading: えらぶ, conj: godan, particles: {xcomp: ことを}}
  chop:
    - {ja: 刻む, reading: きざむ, conj: godan, when: {obj: FOOD}}
    - {ja: たたき切る, reading: たたききる, conj: godan}
  chop down: {ja: 切り倒す, reading: きりたおす, conj: godan}
  chuck: {ja: 放る, reading: ほうる, conj: godan}
  chuckle: {ja: くすくす 笑う, reading: くすくす わらう, conj: godan}
  chug: {ja: 一気飲みする, reading: いっきのみする, conj: suru}
  churn out: {ja: 量産する, reading: りょうさんする, conj: suru}
  circle:
    - {ja: 旋回する, reading: せんかいする, conj: suru, particles: {over: の 上空を, above: の 上空を}, when: {over: any}}
    - {ja: 丸で 囲む, reading: まるで かこむ, conj: godan, when: {obj: answer|word|number|letter|date|name|item|option}}
    - {ja: 回る, reading: まわる, conj: godan, when: {obj: any}}
  circulate:
    - {ja: 広まる, reading: ひろまる, conj: godan, when: {nsubj: rumor|story|news|report}}
    - {ja: 出回る, reading: でまわる, conj: godan, when: {nsubj: magazine|newspaper|money|bill|coin|photo|video}}
    - {ja: 回覧する, reading: かいらんする, conj: suru, when: {obj: memo|document|letter|report|draft}}
    - {ja: 歩き回る, reading: あるきまわる, conj: godan, when: {nsubj: PERSON, obj: none}}
  circumscribe: {ja: 制限する, reading: せいげんする, conj: suru}
  claim: {ja: 主張する, reading: しゅちょうする, conj: suru}
  clam up: {ja: 黙り込む, reading: だまりこむ, conj: godan}
  clamp down on|crack down on: {ja: 取り締まる, reading: とりしまる, conj: godan}
  clap:
    - {ja: たたく, conj: godan, when: {obj: hand}}
    - {ja: 拍手する, reading: はくしゅする, conj: suru}
  clap my hands|clap your hands|clap his hands|clap her hands|clap our hands|clap their hands: {ja: 手を たたく, reading: てを たたく, conj: godan}
  clash: {ja: 衝突する, reading: しょうとつする, conj: suru, particles: {with: と}}
  clash with:
    - {ja: 対立する, reading: たいりつする, conj: suru, particles: {obj: と}, when: {nsubj: interest}}
    - {ja: 衝突する, reading: しょうとつする, conj: suru, particles: {obj: と}}
  clasp: {ja: 抱きしめる, reading: だきしめる, conj: ichidan, when: {obj: PERSON|baby}}
  class: {ja: 分類する, reading: ぶんるいする, conj: suru, when: {as: any}}
  clean: {ja: 掃除する, reading: そうじする, conj: suru}
  clean out: {ja: 片づける, reading: かたづける, conj: ichidan}
  clean up: {ja: 片付ける, reading: かたづける, conj: ichidan, also: [tidy up]}
  cleanse: {ja: 清める, reading: きよめる, conj: ichidan, when: {obj: PERSON|soul|mind|spirit|body|sin|heart}}
  clear:
    - {ja: すっきりさせる, conj: ichidan, when: {obj: head|mind}}
    - {ja: 切り開く, reading: きりひらく, conj: godan, when: {obj: path|land|forest|way|trail}}
    - {ja: 晴らす, reading: はらす, conj: godan, when: {obj: suspicion|doubt|name}}
    - {ja: 取り除く, reading: とりのぞく, conj: godan, when: {obj: snow|obstacle|rubble}}
    - {ja: 跳び越える, reading: とびこえる, conj: ichidan, when: {obj: fence|bar|hurdle}}
    - {ja: 晴らす, reading: はらす, conj: godan, particles: {of: を}, when: {of: charge|suspicion|crime, passive: no}}
    - {ja: 片付ける, reading: かたづける, conj: ichidan, when: {obj: any}}
    - {ja: 晴れる, reading: はれる, conj: ichidan}
  clear away: {ja: 片づける, reading: かたづける, conj: ichidan}
  clear my throat|clear your throat|clear his throat|clear her throat|clear our throat|clear their throat: {ja: 咳払いを する, reading: せきばらいを する, conj: suru}
  clear the table: {ja: 食卓を 片づける, reading: しょくたくを かたづける, conj: ichidan}
  clear up:
    - {ja: 治す, reading: なおす, conj: godan, when: {obj: cold|infection|rash|acne|cough}}
    - {ja: 解く, reading: とく, conj: godan, when: {obj: misunderstanding|mystery|doubt}}
    - {ja: 解決する, reading: かいけつする, conj: suru, when: {obj: any}}
    - {ja: 晴れる, reading: はれる, conj: ichidan}
  clench:
    - {ja: 食いしばる, reading: くいしばる, conj: godan, when: {obj: tooth}}
    - {ja: 握りしめる, reading: にぎりしめる, conj: ichidan}
  click:
    - {ja: カチッと 鳴る, reading: カチッと なる, conj: godan, when: {obj: none, nsubj: door|lock|camera}}
    - {ja: クリックする, conj: suru, particles: {on: を}}
  click with: {ja: 意気投合する, reading: いきとうごうする, conj: suru, particles: {obj: と}, when: {obj: PERSON}}
  climb: {ja: 登る, reading: のぼる, conj: godan, particles: {obj: に}}
  climb on the bandwagon: {ja: 時流に 乗る, reading: じりゅうに のる, conj: godan}
  climb over: {ja: 乗り越える, reading: のりこえる, conj: ichidan}
  climb up: {ja: 登る, reading: のぼる, conj: godan, particles: {obj: に}}
  clinch:
    - {ja: まとめる, conj: ichidan, when: {obj: deal|contract|agreement|sale}}
    - {ja: 勝ち取る, reading: かちとる, conj: godan, when: {obj: election|title|victory|championship|nomination}}
  cling:
    - {ja: 抱き合う, reading: だきあう, conj: godan, when: {adverb: together}}
    - {ja: まとわりつく, conj: godan, particles: {to: に}, when: {nsubj: skirt|clothes|shirt|dress|smell|hair|wet clothes}}
    - {ja: 固執する, reading: こしつする, conj: suru, particles: {to: に}, when: {to: idea|belief|tradition|past|power|custom}}
  cling to:
    - {ja: まとわりつく, conj: godan, particles: {obj: に}, when: {nsubj: clothes|shirt|dress|wet clothes|hair|skirt|smell}}
    - {ja: しがみつく, conj: godan, particles: {obj: に}}
  clip:
    - {ja: 毛を 刈る, reading: けを かる, conj: godan, particles: {obj: の}, when: {obj: sheep|dog|poodle}}
    - {ja: 切る, reading: きる, conj: godan, when: {obj: nail|fingernail|toenail}}
    - {ja: 刈る, reading: かる, conj: godan, when: {obj: sheep|hedge|hair|wool}}
    - {ja: 切り取る, reading: きりとる, conj: godan}
  clock in: {ja: 出勤する, reading: しゅっきんする, conj: suru}
  clock out: {ja: 退勤する, reading: たいきんする, conj: suru}
  close:
    - {ja: 終える, reading: おえる, conj: ichidan, when: {obj: meeting|discussion|debate|speech|session}}
    - {ja: 解約する, reading: かいやくする, conj: suru, when: {obj: account}}
    - {ja: 閉じる, reading: とじる, conj: ichidan, when: {obj: eye|book|mouth|file}}
    - {ja: 閉める, reading: しめる, conj: ichidan, when: {obj: any}}
    - {ja: 閉まる, reading: しまる, conj: godan}
  close down: {ja: 閉鎖する, reading: へいさする, conj: suru}
  close in on: {ja: 迫る, reading: せまる, conj: godan, particles: {obj: に}}
  close my eyes|close your eyes|close his eyes|close her eyes|close our eyes|close their eyes|shut my eyes|shut your eyes|shut his eyes|shut her eyes|shut our eyes|shut their eyes: {ja: 目を 閉じる, reading: めを とじる, conj: ichidan}
  close ranks: {ja: 団結する, reading: だんけつする, conj: suru}
  close to traffic: {ja: 通行止め, reading: つうこうどめ, conj: no, when: {passive: yes}}
  clothe: {ja: 服を 着せる, reading: ふくを きせる, conj: ichidan, particles: {obj: に}}
  cloud:
    - {ja: 曇らせる, reading: くもらせる, conj: ichidan, when: {obj: any}}
    - {ja: 曇らせる, reading: くもらせる, conj: ichidan, when: {passive: yes}}
    - {ja: 曇る, reading: くもる, conj: godan}
  cluster: {ja: 群がる, reading: むらがる, conj: godan}
  clutter: {ja: 散らかす, reading: ちらかす, conj: godan}
  coach: {ja: 指導する, reading: しどうする, conj: suru}
  coat: {ja: 覆う, reading: おおう, conj: godan}
  coax:
    - {ja: うまく 引き出す, reading: うまく ひきだす, conj: godan, when: {obj: smile|secret|answer|information|confession}}
    - {ja: なだめすかす, conj: godan, when: {obj: PERSON}}
  coin: {ja: 作り出す, reading: つくりだす, conj: godan}
  coincide: {ja: 一致する, reading: いっちする, conj: suru, particles: {with: と}}
  coincide with: {ja: 一致する, reading: いっちする, conj: suru, particles: {obj: と}}
  collaborate with|cooperate with: {ja: 協力する, reading: きょうりょくする, conj: suru, particles: {obj: と}}
  collapse:
    - {ja: 倒れる, reading: たおれる, conj: ichidan, when: {nsubj: PERSON|he|she|i}}
    - {ja: 崩壊する, reading: ほうかいする, conj: suru}
  collect: {ja: 集める, reading: あつめる, conj: ichidan}
  collide: {ja: 衝突する, reading: しょうとつする, conj: suru, particles: {with: と}}
  collide with: {ja: 衝突する, reading: しょうとつする, conj: suru, particles: {obj: と}}
  colonize: {ja: 植民地に する, reading: しょくみんちに する, conj: suru}
  color: {ja: 色を 塗る, reading: いろを ぬる, conj: godan, particles: {obj: に}}
  colour: {ja: 色を 塗る, reading: いろを ぬる, conj: godan, particles: {obj: に}}
  comb: {ja: とかす, conj: godan}
  comb my hair|comb your hair|comb his hair|comb her hair|comb our hair|comb their hair|brush my hair|brush your hair|brush his hair|brush her hair|brush our hair|brush their hair: {ja: 髪を とかす, reading: かみを とかす, conj: godan}
  combat: {ja: 闘う, reading: たたかう, conj: godan, particles: {obj: と}}
  combine:
    - {ja: 両立させる, reading: りょうりつさせる, conj: ichidan, particles: {with: と}, when: {obj: hobby|work|business|career|study|job, with: any}}
    - {ja: 組み合わせる, reading: くみあわせる, conj: ichidan, particles: {with: と}, when: {with: any}}
    - {ja: 組み合わせる, reading: くみあわせる, conj: ichidan}
  come:
    - {ja: 浮かぶ, reading: うかぶ, conj: godan, particles: {to: の 頭に}, when: {nsubj: idea|thought|solution|inspiration, to: me|him|her|us|you|them}}
    - {ja: 届く, reading: とどく, conj: godan, particles: {to: まで}, when: {to: knee|shoulder|waist|ankle|chin|chest, nsubj: "any|!PERSON"}}
    - {ja: 届く, reading: とどく, conj: godan, when: {nsubj: letter|package|parcel|mail|reply|telegram|postcard, obj: none, xcomp: none}}
    - {ja: 由来する, reading: ゆらいする, conj: suru, state: yes, particles: {from: に}, when: {nsubj: word|name|custom|expression|term|phrase|tradition, from: any}}
    - {ja: 生まれる, reading: うまれる, conj: ichidan, when: {nsubj: thought|idea|success|happiness|wisdom|strength|confidence|knowledge, from: any}}
    - {ja: 付く, reading: つく, conj: godan, state: yes, particles: {with: が}, when: {with: any, nsubj: "any|!you|!i|!we|!PERSON|!they|!ANIMAL|!it|!who|!someone|!anyone", past: no, mood: statement|question}}
    - {ja: 達する, reading: たっする, conj: suru, particles: {to: に}, when: {to: climax|conclusion|agreement|decision|understanding|peak}}
    - {ja: なる, conj: godan, particles: {to: に}, when: {to: PRICE}}
    - {ja: 来る, reading: くる, conj: kuru}
  come a long way: {ja: 大きく 進歩する, reading: おおきく しんぽする, conj: suru}
  come about: {ja: 起こる, reading: おこる, conj: godan}
  come across:
    - {ja: 浮かぶ, reading: うかぶ, conj: godan, particles: {obj: に}, when: {obj: mind}}
    - {ja: 渡ってくる, reading: わたってくる, conj: kuru, particles: {obj: を}, when: {obj: atlantic|pacific|ocean|border|channel|lake|desert|大西洋|太平洋}}
    - {ja: 伝わる, reading: つたわる, conj: godan, when: {obj: none, nsubj: explanation|message|meaning|idea|point|joke|feeling}}
    - {ja: ばったり 会う, reading: ばったり あう, conj: godan, particles: {obj: に}, when: {obj: PERSON}}
    - {ja: 渡ってくる, reading: わたってくる, conj: kuru, particles: {obj: を}, when: {obj: street|road|bridge|river|room|field|sea}}
    - {ja: 渡ってくる, reading: わたってくる, conj: kuru, when: {obj: none, as: none, role: advcl}}
    - {ja: 偶然 見つける, reading: ぐうぜん みつける, conj: ichidan}
  come alive: {ja: 活気づく, reading: かっきづく, conj: godan}
  come along:
    - {ja: やってくる, conj: kuru, when: {with: none, mood: statement, nsubj: PERSON|ANIMAL|bus|chance|opportunity|taxi|car|train, aux: none|perfect}}
    - {ja: 進む, reading: すすむ, conj: godan, when: {nsubj: report|book|thing|english|french|paper}}
    - {ja: 進む, reading: すすむ, conj: godan, particles: {with: が}, when: {adverb: nicely|well|fine|how}}
    - {ja: 登場する, reading: とうじょうする, conj: suru, when: {nsubj: chopstick|chance|opportunity|technology|invention}}
    - {ja: 進む, reading: すすむ, conj: godan, state: yes, when: {nsubj: work|project|plan|study}}
    - {ja: 一緒に 来る, reading: いっしょに くる, conj: kuru}
  come apart|fall apart: {ja: ばらばらに なる, conj: godan}
  come around:
    - {ja: 意識を 取り戻す, reading: いしきを とりもどす, conj: godan, when: {after: operation|surgery|accident}}
    - {ja: 同調する, reading: どうちょうする, conj: suru, particles: {to: に}, when: {to: view|opinion|idea|way}}
  come as a surprise: {ja: 意外, reading: いがい, conj: na}
  come as no surprise: {ja: 意外, reading: いがい, conj: na, negative: yes}
  come back: {ja: 戻ってくる, reading: もどってくる, conj: kuru}
  come back home: {ja: 家に 帰ってくる, reading: いえに かえってくる, conj: kuru}
  come back to life: {ja: 生き返る, reading: いきかえる, conj: godan}
  come back to my memory|come back to your memory|come back to his memory|come back to her memory|come back to our memory|come back to their memory|come back to my mind|come back to your mind|come back to his mind|come back to her mind|come back to our mind|come back to their mind: {ja: 記憶に よみがえる, reading: きおくに よみがえる, conj: godan}
  come before: {ja: 優先する, reading: ゆうせんする, conj: suru, particles: {obj: に}, when: {nsubj: duty|work|family|health|safety|business|money, obj: "any|!WHEN"}}
  come by:
    - {ja: 手に 入れる, reading: てに いれる, conj: ichidan, when: {obj: this|that|ring}}
    - {ja: 手に 入れる, reading: てに いれる, conj: ichidan, when: {obj: job|money|ticket|book|painting|information|it|watch|picture}}
    - {ja: 来る, reading: くる, conj: kuru, particles: {obj: で}, when: {obj: TRANSPORT}}
    - {ja: 手に 入れる, reading: てに いれる, conj: ichidan, when: {obj: any}}
    - {ja: 立ち寄る, reading: たちよる, conj: godan}
  come clean: {ja: 白状する, reading: はくじょうする, conj: suru}
  come close|come closer|come near: {ja: 近づく, reading: ちかづく, conj: godan, particles: {to: に}}
  come directly home|come straight home|go straight home|go directly home: {ja: まっすぐ 家に 帰る, reading: まっすぐ いえに かえる, conj: godan}
  come down:
    - {ja: 下がる, reading: さがる, conj: godan, when: {nsubj: price|temperature|fever|cost|rate|rent}}
    - {ja: 降る, reading: ふる, conj: godan, when: {nsubj: rain|snow}}
    - {ja: 降りてくる, reading: おりてくる, conj: kuru}
  come down hard on: {ja: 厳しく 非難する, reading: きびしく ひなんする, conj: suru}
  come down with: {ja: かかる, conj: godan, particles: {obj: に}}
  come downstairs: {ja: 下に 降りてくる, reading: したに おりてくる, conj: kuru}
  come first:
    - {ja: 先に 来る, reading: さきに くる, conj: kuru, when: {nsubj: who|whoever|which|what|he|she|they|NAMED}}
    - {ja: 最優先, reading: さいゆうせん, conj: no}
  come for: {ja: 迎えに 来る, reading: むかえに くる, conj: kuru, when: {obj: you|me|him|her|us, nsubj: PERSON|they|taxi|car}}
  come forward: {ja: 名乗り出る, reading: なのりでる, conj: ichidan}
  come from:
    - {ja: 出身, reading: しゅっしん, conj: "no", particles: {obj: の}, when: {obj: good family|family|良家}}
    - {ja: 出身, reading: しゅっしん, conj: no, particles: {obj: の}, tense: present, when: {nsubj: PERSON, obj: middle class|working class|class|family|town|village|background}}
    - {ja: 出身, reading: しゅっしん, conj: no, particles: {obj: の}, when: {nsubj: i|you|he|she, obj: REGION|CITY, past: no, aux: none|do}}
  come home: {ja: 帰ってくる, reading: かえってくる, conj: kuru}
  come home to: {ja: しみじみと 伝わる, reading: しみじみと つたわる, conj: godan, particles: {obj: に}, when: {nsubj: "any|!PERSON|!i|!we|!you|!they|!ANIMAL"}}
  come home to roost: {ja: 自分に 返ってくる, reading: じぶんに かえってくる, conj: kuru}
  come in:
    - {ja: 満ちてくる, reading: みちてくる, conj: kuru, when: {nsubj: tide}}
    - {ja: 到着する, reading: とうちゃくする, conj: suru, particles: {at: に}, when: {nsubj: train|bus|ship|boat}}
    - {ja: 生えてくる, reading: はえてくる, conj: kuru, when: {nsubj: tooth|wisdom tooth|wisdom teeth|teeth}}
    - {ja: 来る, reading: くる, conj: kuru, particles: {obj: に}, when: {obj: WHEN}}
    - {ja: 入る, reading: はいる, conj: godan, particles: {obj: に}}
  come in handy: {ja: 役に 立つ, reading: やくに たつ, conj: godan}
  come in sight: {ja: 見えてくる, reading: みえてくる, conj: kuru, particles: {of: が}}
  come in time: {ja: 間に合う, reading: まにあう, conj: godan, particles: {for: に}}
  come in view of: {ja: 見える ところに 来る, reading: みえる ところに くる, conj: kuru, particles: {obj: が}}
  come into:
    - {ja: 浮かぶ, reading: うかぶ, conj: godan, particles: {obj: に}, when: {obj: head|mind}}
    - {ja: 相続する, reading: そうぞくする, conj: suru, when: {obj: fortune|money|property|inheritance|estate|legacy}}
    - {ja: 入る, reading: はいる, conj: godan, particles: {obj: に}, when: {mood: request}}
    - {ja: 入ってくる, reading: はいってくる, conj: kuru, particles: {obj: に}}
  come into being|come into existence: {ja: 生まれる, reading: うまれる, conj: ichidan}
  come into bloom: {ja: 咲き始める, reading: さきはじめる, conj: ichidan}
  come into conflict: {ja: 対立する, reading: たいりつする, conj: suru, particles: {with: と}}
  come into contact with|come in contact with: {ja: 接触する, reading: せっしょくする, conj: suru, particles: {obj: と}}
  come into effect: {ja: 施行される, reading: しこうされる, conj: ichidan}
  come into fashion: {ja: 流行する, reading: りゅうこうする, conj: suru}
  come into force: {ja: 施行される, reading: しこうされる, conj: ichidan}
  come into leaf: {ja: 葉を 出す, reading: はを だす, conj: godan}
  come into play: {ja: 作用する, reading: さようする, conj: suru}
  come into use: {ja: 使われ始める, reading: つかわれはじめる, conj: ichidan}
  come into view|come into sight: {ja: 見えてくる, reading: みえてくる, conj: kuru}
  come late:
    - {ja: 遅刻する, reading: ちこくする, conj: suru, particles: {for: に}, when: {for: school|class|work|meeting|lesson}}
    - {ja: 遅刻する, reading: ちこくする, conj: suru, particles: {to: に}, when: {to: school|class|work|meeting|lesson|office}}
    - {ja: 遅れて 来る, reading: おくれて くる, conj: kuru}
  come loose: {ja: ほどける, conj: ichidan}
  come naturally: {ja: 自然に できる, reading: しぜんに できる, conj: ichidan}
  come of age: {ja: 成人する, reading: せいじんする, conj: suru}
  come off:
    - {ja: 行われる, reading: おこなわれる, conj: ichidan, when: {nsubj: match|game|party|wedding|meeting|event|ceremony}}
    - {ja: うまく いく, conj: iku, when: {nsubj: project|plan|attempt|experiment|trick}}
    - {ja: 取れる, reading: とれる, conj: ichidan}
  come on: {ja: つく, conj: godan, when: {nsubj: light|lamp|heater|power}}
  come on foot: {ja: 歩いて 来る, reading: あるいて くる, conj: kuru}
  come on in: {ja: 中に 入る, reading: なかに はいる, conj: godan}
  come on over: {ja: こちらに 来る, reading: こちらに くる, conj: kuru}
  come out:
    - {ja: 咲く, reading: さく, conj: godan, when: {nsubj: tulip|rose|cherry blossom|daffodil|lily|cherry|plum}}
    - {ja: 抜ける, reading: ぬける, conj: ichidan, when: {nsubj: air|tooth|hair|nail|cork}}
    - {ja: 公開される, reading: こうかいされる, conj: ichidan, when: {nsubj: movie|film}}
    - {ja: 落ちる, reading: おちる, conj: ichidan, when: {nsubj: stain|dirt|ink|spot}}
    - {ja: 写る, reading: うつる, conj: godan, state: yes, when: {nsubj: picture|photo|photograph}}
    - {ja: 出る, reading: でる, conj: ichidan, when: {nsubj: sun|moon|star|result|rainbow}}
    - {ja: 載る, reading: のる, conj: godan, particles: {in: に}, when: {in: newspaper|paper|magazine}}
    - {ja: 明らかに なる, reading: あきらかに なる, conj: godan, when: {nsubj: truth|secret|fact|lie}}
    - {ja: 発売される, reading: はつばいされる, conj: ichidan, when: {nsubj: edition|album|model|version|issue|novel|cd|game|product}}
    - {ja: 出版される, reading: しゅっぱんされる, conj: ichidan, when: {nsubj: book|magazine}}
    - {ja: 咲く, reading: さく, conj: godan, when: {nsubj: flower|blossom}}
    - {ja: 出てくる, reading: でてくる, conj: kuru, particles: {of: から}}
  come out all right: {ja: うまく いく, conj: iku}
  come out of:
    - {ja: 出る, reading: でる, conj: ichidan, particles: {obj: から}, when: {nsubj: pus|blood|water|smoke|steam|tear|sound|word}}
    - {ja: 上がる, reading: あがる, conj: godan, particles: {obj: から}, when: {obj: bath|bathtub|pool|water}}
    - {ja: 出てくる, reading: でてくる, conj: kuru, particles: {obj: から}}
  come out of the woodwork: {ja: ぞろぞろ 出てくる, reading: ぞろぞろ でてくる, conj: kuru}
  come over:
    - {ja: 遊びに 来る, reading: あそびに くる, conj: kuru, when: {mood: request|favour, with: PERSON}}
    - {ja: やってくる, conj: kuru}
  come over here: {ja: こちらに 来る, reading: こちらに くる, conj: kuru}
  come round: {ja: 立ち寄る, reading: たちよる, conj: godan, when: {nsubj: PERSON|you}}
  come running: {ja: 走って 来る, reading: はしって くる, conj: kuru, particles: {into: に}}
  come this far: {ja: ここまで 来る, reading: ここまで くる, conj: kuru}
  come this way: {ja: こちらへ 来る, reading: こちらへ くる, conj: kuru}
  come through:
    - {ja: 通り抜ける, reading: とおりぬける, conj: ichidan, when: {obj: street|door|gate|window|wood|forest|tunnel|crowd}}
    - {ja: 切り抜ける, reading: きりぬける, conj: ichidan, when: {obj: illness}}
    - {ja: 切り抜ける, reading: きりぬける, conj: ichidan, when: {obj: situation|crisis|difficulty|war|operation|ordeal|hardship}}
  come to a close: {ja: 終わる, reading: おわる, conj: godan}
  come to a conclusion: {ja: 結論に 達する, reading: けつろんに たっする, conj: suru}
  come to a decision|reach a decision: {ja: 結論を 出す, reading: けつろんを だす, conj: godan}
  come to a head: {ja: 山場を 迎える, reading: やまばを むかえる, conj: ichidan}
  come to a standstill: {ja: 止まる, reading: とまる, conj: godan}
  come to a stop|come to a halt: {ja: 止まる, reading: とまる, conj: godan}
  come to an abrupt halt|come to an abrupt stop|come to a sudden stop: {ja: 急に 止まる, reading: きゅうに とまる, conj: godan}
  come to an agreement|come to an understanding: {ja: 合意する, reading: ごういする, conj: suru}
  come to an end: {ja: 終わる, reading: おわる, conj: godan}
  come to blows: {ja: 殴り合いに なる, reading: なぐりあいに なる, conj: godan}
  come to grief: {ja: 失敗に 終わる, reading: しっぱいに おわる, conj: godan}
  come to grips with: {ja: 真剣に 取り組む, reading: しんけんに とりくむ, conj: godan, particles: {obj: に}}
  come to know: {ja: 知るように なる, reading: しるように なる, conj: godan}
  come to life: {ja: 生き返る, reading: いきかえる, conj: godan}
  come to light: {ja: 明るみに 出る, reading: あかるみに でる, conj: ichidan}
  come to live: {ja: 住むように なる, reading: すむように なる, conj: godan, particles: {with: と, in: に}}
  come to mind: {ja: 思い浮かぶ, reading: おもいうかぶ, conj: godan}
  come to my mind|come to his mind|come to her mind|come to your mind|come to my remembrance: {ja: 頭に 浮かぶ, reading: あたまに うかぶ, conj: godan}
  come to my rescue|come to your rescue|come to his rescue|come to her rescue|come to our rescue|come to their rescue|come to my aid|come to your aid|come to his aid|come to her aid|come to our aid|come to their aid: {ja: 助けに 来る, reading: たすけに くる, conj: kuru}
  come to my senses|come to your senses|come to his senses|come to her senses|come to our senses|come to their senses: {ja: 正気に 戻る, reading: せいきに もどる, conj: godan}
  come to myself|come to yourself|come to himself|come to herself|come to ourselves|come to themselves: {ja: 意識を 取り戻す, reading: いしきを とりもどす, conj: godan}
  come to nothing: {ja: 無駄に なる, reading: むだに なる, conj: godan}
  come to pass: {ja: 起こる, reading: おこる, conj: godan}
  come to power|come into power: {ja: 政権を 握る, reading: せいけんを にぎる, conj: godan}
  come to see|come see|come and see:
    - {ja: 会いに 来る, reading: あいに くる, conj: kuru, particles: {obj: に}, when: {obj: PERSON|me|you|him|her|us|them}}
    - {ja: 見に 来る, reading: みに くる, conj: kuru}
  come to terms with:
    - {ja: 折り合いを つける, reading: おりあいを つける, conj: ichidan, particles: {obj: と}, when: {obj: PERSON}}
    - {ja: 受け入れる, reading: うけいれる, conj: ichidan}
  come to the point|come straight to the point|get straight to the point: {ja: 本題に 入る, reading: ほんだいに はいる, conj: godan}
  come true: {ja: 実現する, reading: じつげんする, conj: suru}
  come under fire: {ja: 非難を 浴びる, reading: ひなんを あびる, conj: ichidan}
  come under pressure: {ja: 圧力を 受ける, reading: あつりょくを うける, conj: ichidan}
  come up:
    - {ja: 昇る, reading: のぼる, conj: godan, when: {nsubj: sun|moon}}
    - {ja: 近づく, reading: ちかづく, conj: godan, when: {nsubj: exam|test|election|birthday|holiday|deadline|christmas|anniversary|wedding}}
    - {ja: 起こる, reading: おこる, conj: godan, when: {nsubj: anything}}
    - {ja: 近づいてくる, reading: ちかづいてくる, conj: kuru, when: {nsubj: stranger|man|woman|boy|girl|policeman|dog}}
    - {ja: 話題に 上る, reading: わだいに のぼる, conj: godan, when: {nsubj: subject|topic|question|name|issue|matter}}
    - {ja: 持ち上がる, reading: もちあがる, conj: godan, when: {nsubj: problem|question|issue|something}}
    - {ja: 上がってくる, reading: あがってくる, conj: kuru}
  come up against: {ja: 直面する, reading: ちょくめんする, conj: suru, particles: {obj: に}}
  come up behind: {ja: 近づく, reading: ちかづく, conj: godan, particles: {obj: の後ろに}}
  come up in the world: {ja: 出世する, reading: しゅっせする, conj: suru}
  come up to:
    - {ja: 応える, reading: こたえる, conj: ichidan, particles: {obj: に}, when: {obj: expectation}}
    - {ja: 達する, reading: たっする, conj: suru, particles: {obj: に}, when: {obj: standard|level|waist|knee|shoulder}}
    - {ja: 出てくる, reading: でてくる, conj: kuru, particles: {obj: に}, when: {obj: CITY}}
    - {ja: 近づいてくる, reading: ちかづいてくる, conj: kuru, particles: {obj: に}}
  come up with:
    - {ja: 用意する, reading: よういする, conj: suru, when: {obj: money|cash|amount|fund|rent|deposit|PRICE}}
    - {ja: 追いつく, reading: おいつく, conj: godan, particles: {obj: に}, when: {obj: you|him|her|them|me}}
    - {ja: 思いつく, reading: おもいつく, conj: godan}
  come upon: {ja: 出くわす, reading: でくわす, conj: godan, particles: {obj: に}}
  comfort: {ja: 慰める, reading: なぐさめる, conj: ichidan}
  command:
    - {ja: 見渡せる, reading: みわたせる, conj: ichidan, when: {obj: sea|valley|bay|lake|town|city, nsubj: "any|!PERSON"}}
    - {ja: 見渡せる, reading: みわたせる, conj: ichidan, particles: {obj: が}, when: {obj: panorama|view}}
    - {ja: 命じる, reading: めいじる, conj: ichidan, particles: {obj: に, xcomp: <present>よう}, when: {obj: PERSON, xcomp: any}}
  command a majority: {ja: 過半数を 占める, reading: かはんすうを しめる, conj: ichidan}
  commence:
    - {ja: 始める, reading: はじめる, conj: ichidan, when: {obj: any}}
    - {ja: 始める, reading: はじめる, conj: ichidan, when: {passive: yes}}
    - {ja: 始まる, reading: はじまる, conj: godan}
  comment: {ja: コメントする, conj: suru, particles: {on: について}}
  comment on: {ja: 意見を 述べる, reading: いけんを のべる, conj: ichidan, particles: {obj: について}}
  commit:
    - {ja: コミットする, conj: suru, when: {obj: file|change|code|CODE|NAMED}}
    - {ja: 委ねる, reading: ゆだねる, conj: ichidan, particles: {to: に}, when: {obj: baby|child|son|daughter|matter, to: PERSON|care}}
    - {ja: 犯す, reading: おかす, conj: godan}
  commit a crime: {ja: 罪を 犯す, reading: つみを おかす, conj: godan}
  commit myself to|commit yourself to|commit himself to|commit herself to|commit ourselves to|commit themselves to: {ja: 専心する, reading: せんしんする, conj: suru, particles: {obj: に}}
  commit suicide: {ja: 自殺する, reading: じさつする, conj: suru}
  communicate:
    - {ja: 伝える, reading: つたえる, conj: ichidan, when: {obj: any}}
    - {ja: 連絡を 取る, reading: れんらくを とる, conj: godan, particles: {with: と}, when: {by: any}}
    - {ja: 意思疎通する, reading: いしそつうする, conj: suru}
  communicate with:
    - {ja: 意思を 伝え合う, reading: いしを つたえあう, conj: godan, particles: {obj: と}, when: {obj: each other|one another|others|people|ANIMAL}}
    - {ja: 連絡を 取る, reading: れんらくを とる, conj: godan, particles: {obj: と}}
  commute: {ja: 通勤する, reading: つうきんする, conj: suru}
  compare:
    - {ja: たとえる, conj: ichidan, particles: {to: に}, when: {obj: life|heart|brain|world|love|death|sleep, to: any}}
    - {ja: 比べる, reading: くらべる, conj: ichidan, particles: {to: と, with: と}}
  compare to: {ja: かなう, conj: godan, particles: {obj: に}, when: {nsubj: nobody|no one|nothing|none|few, passive: no}}
  compare with: {ja: かなう, conj: godan, particles: {obj: に}, when: {nsubj: nobody|no one|nothing|none|few, passive: no}}
  compel: {ja: 強いる, reading: しいる, conj: ichidan, particles: {obj: に}}
  compensate:
    - {ja: 補う, reading: おぎなう, conj: godan, particles: {for: を}, when: {obj: none}}
    - {ja: 補償する, reading: ほしょうする, conj: suru, particles: {obj: に, for: を}}
  compensate for: {ja: 埋め合わせる, reading: うめあわせる, conj: ichidan}
  compete:
    - {ja: 競う, reading: きそう, conj: godan, particles: {for: をめぐって, with: と}, when: {for: any}}
    - {ja: 競争する, reading: きょうそうする, conj: suru}
  compete for: {ja: 争う, reading: あらそう, conj: godan}
  compete with|compete against: {ja: 競争する, reading: きょうそうする, conj: suru, particles: {obj: と}}
  compile:
    - {ja: コンパイルする, conj: suru, when: {obj: code|program}}
    - {ja: 編集する, reading: へんしゅうする, conj: suru}
  complain: {ja: 文句を 言う, reading: もんくを いう, conj: godan, particles: {of: について}}
  complain of|complain about: {ja: 不平を 言う, reading: ふへいを いう, conj: godan, particles: {obj: について}}
  complete:
    - {ja: 修了する, reading: しゅうりょうする, conj: suru, when: {obj: course|curriculum|training|program|degree|education}}
    - {ja: 仕上げる, reading: しあげる, conj: ichidan, when: {obj: manuscript|assignment|homework|essay|thesis|draft|job}}
    - {ja: 完成させる, reading: かんせいさせる, conj: ichidan, when: {obj: railway|road|tunnel|station|tower|dam, passive: no}}
    - {ja: 記入する, reading: きにゅうする, conj: suru, particles: {obj: に}, when: {obj: form|questionnaire|application|survey}}
    - {ja: 終える, reading: おえる, conj: ichidan, when: {obj: work|task|job|course|homework|assignment|training|mission|study, passive: no}}
    - {ja: 完成させる, reading: かんせいさせる, conj: ichidan, when: {obj: picture|painting|paper|novel|work|building|report|book|puzzle|sentence}}
    - {ja: 完成させる, reading: かんせいさせる, conj: ichidan, when: {obj: building|bridge|house|novel|painting, passive: no}}
    - {ja: 完了する, reading: かんりょうする, conj: suru}
  complicate: {ja: 複雑に する, reading: ふくざつに する, conj: suru}
  comply with|conform to: {ja: 従う, reading: したがう, conj: godan, particles: {obj: に}}
  compose:
    - {ja: 作曲する, reading: さっきょくする, conj: suru, when: {obj: music|song}}
    - {ja: 構成する, reading: こうせいする, conj: suru}
  compose myself|compose yourself|compose himself|compose herself|compose ourselves|compose themselves|collect myself|collect yourself|collect himself|collect herself|collect ourselves|collect themselves: {ja: 気を 落ち着ける, reading: きを おちつける, conj: ichidan}
  compound: {ja: 悪化させる, reading: あっかさせる, conj: ichidan, when: {kind: V|VEN}}
  comprehend: {ja: 理解する, reading: りかいする, conj: suru}
  comprise: {ja: 成る, reading: なる, conj: godan, state: yes, particles: {obj: から}}
  compute: {ja: 計算する, reading: けいさんする, conj: suru}
  con: {ja: だます, conj: godan}
  conceal: {ja: 隠す, reading: かくす, conj: godan}
  concede: {ja: 認める, reading: みとめる, conj: ichidan}
  conceive:
    - {ja: 抱く, reading: いだく, conj: godan, particles: {for: に}, when: {obj: hatred|dislike|love|affection|passion|desire|suspicion}}
    - {ja: 想像する, reading: そうぞうする, conj: suru, particles: {of: を, advcl: <present>ことを}, when: {negative: yes}}
    - {ja: 思いつく, reading: おもいつく, conj: godan, particles: {of: を}}
  concentrate:
    - {ja: 集中させる, reading: しゅうちゅうさせる, conj: ichidan, particles: {on: に}, when: {obj: attention|effort|energy|mind}}
    - {ja: 集中する, reading: しゅうちゅうする, conj: suru, particles: {on: に}}
  concentrate on: {ja: 集中する, reading: しゅうちゅうする, conj: suru, particles: {obj: に}}
  concern: {ja: 関係する, reading: かんけいする, conj: suru, particles: {obj: に}}
  concern myself with|concern yourself with|concern himself with|concern herself with|concern ourselves with|concern themselves with: {ja: 関わる, reading: かかわる, conj: godan, particles: {obj: に}}
  conclude:
    - {ja: 終わる, reading: おわる, conj: godan, particles: {with: で}, when: {obj: none, ccomp: none, nsubj: play|concert|talk|meeting|ceremony|story|party|show|conference|film|book|speech|program|negotiation}}
    - {ja: 締結する, reading: ていけつする, conj: suru, particles: {with: と}, when: {obj: treaty|agreement|contract|deal|alliance|pact}}
    - {ja: 締めくくる, reading: しめくくる, conj: godan, particles: {with: で}, when: {obj: speech|talk|lecture|letter|meeting|remark|essay}}
    - {ja: 結論づける, reading: けつろんづける, conj: ichidan}
  condemn:
    - {ja: 宣告する, reading: せんこくする, conj: suru, particles: {obj: に, to: を}, when: {to: any}}
    - {ja: 非難する, reading: ひなんする, conj: suru}
  conduct:
    - {ja: 案内する, reading: あんないする, conj: suru, when: {obj: me|us|him|her|them|you|visitor|guest|tourist}}
    - {ja: 行う, reading: おこなう, conj: godan}
  conduct myself|conduct yourself|conduct himself|conduct herself|conduct ourselves|conduct themselves: {ja: 振る舞う, reading: ふるまう, conj: godan}
  confer:
    - {ja: 協議する, reading: きょうぎする, conj: suru, particles: {with: と}, when: {with: any}}
    - {ja: 授ける, reading: さずける, conj: ichidan, particles: {on: に}}
  confess: {ja: 告白する, reading: こくはくする, conj: suru}
  confess to: {ja: 白状する, reading: はくじょうする, conj: suru}
  confide: {ja: 打ち明ける, reading: うちあける, conj: ichidan, particles: {in: に, to: に}}
  confide in: {ja: 秘密を 打ち明ける, reading: ひみつを うちあける, conj: ichidan, particles: {obj: に}}
  confine:
    - {ja: 限る, reading: かぎる, conj: godan, particles: {to: に}, when: {obj: discussion|remark|attention|study|talk|comment|research|activity}}
    - {ja: 限る, reading: かぎる, conj: godan, particles: {to: に}, when: {passive: yes, to: "any|!PLACE|!bed|!wheelchair|!cage"}}
    - {ja: 閉じ込める, reading: とじこめる, conj: ichidan, particles: {to: に, in: に}}
  confine myself to|confine yourself to|confine himself to|confine herself to|confine ourselves to|confine themselves to: {ja: とどめる, conj: ichidan, particles: {obj: に}}
  conflict: {ja: 対立する, reading: たいりつする, conj: suru, particles: {with: と}}
  conflict with:
    - {ja: 対立する, reading: たいりつする, conj: suru, particles: {obj: と}, when: {nsubj: interest}}
    - {ja: 矛盾する, reading: むじゅんする, conj: suru, particles: {obj: と}}
  conform: {ja: 従う, reading: したがう, conj: godan, particles: {to: に, with: に}}
  confound: {ja: 困惑させる, reading: こんわくさせる, conj: ichidan}
  confront:
    - {ja: 立ちはだかる, reading: たちはだかる, conj: godan, particles: {obj: の前に}, when: {nsubj: problem|difficulty, passive: no}}
    - {ja: 立ち向かう, reading: たちむかう, conj: godan, particles: {obj: に}}
  confuse:
    - {ja: 混同する, reading: こんどうする, conj: suru, when: {obj: NAMED, nsubj: i|we|people, adverb: often|always|sometimes}}
    - {ja: 混同する, reading: こんどうする, conj: suru, particles: {with: と}, when: {with: any}}
    - {ja: 混同する, reading: こんどうする, conj: suru, when: {obj: twin|name|word|two|term}}
    - {ja: 混乱させる, reading: こんらんさせる, conj: ichidan}
  congratulate: {ja: 祝福する, reading: しゅくふくする, conj: suru}
  conjure: {ja: 呼び出す, reading: よびだす, conj: godan}
  conjure up: {ja: 思い起こさせる, reading: おもいおこさせる, conj: ichidan}
  connect:
    - {ja: つなぐ, conj: godan, when: {obj: any}}
    - {ja: 接続する, reading: せつぞくする, conj: suru}
  conquer: {ja: 征服する, reading: せいふくする, conj: suru}
  consent:
    - {ja: 同意する, reading: どういする, conj: suru, particles: {xcomp: <present>ことに}, when: {xcomp: V}}
    - {ja: 同意する, reading: どういする, conj: suru, particles: {xcomp: <present>ことに}, when: {xcomp: any}}
    - {ja: 同意する, reading: どういする, conj: suru}
  conserve:
    - {ja: 節約する, reading: せつやくする, conj: suru, when: {obj: energy|water|electricity}}
    - {ja: 保護する, reading: ほごする, conj: suru}
  consider:
    - {ja: 考える, reading: かんがえる, conj: ichidan, state: yes, particles: {obj: を, xcomp: <quoted>と}, when: {xcomp: ADJ|N|NAME, obj: any, passive: no}}
    - {ja: 考える, reading: かんがえる, conj: ichidan, particles: {xcomp: <quoted>と}, when: {obj: any, xcomp: unfit|fit|honest|important|necessary|dangerous|rude|lucky|guilty|innocent|impossible|wise|useless|safe}}
    - {ja: 検討する, reading: けんとうする, conj: suru, particles: {xcomp: <present>ことを}, when: {xcomp: VING, obj: none}}
    - {ja: 考える, reading: かんがえる, conj: ichidan}
  consist: {ja: 成る, reading: なる, conj: godan, state: yes, particles: {of: から}}
  consist in:
    - {ja: ある, conj: aru, particles: {obj: に}, when: {is: consist in}}
    - {ja: ある, conj: aru, particles: {obj: に}, when: {nsubj: happiness|problem|difference|value|charm|success|difficulty}}
  constitute:
    - {ja: 構成する, reading: こうせいする, conj: suru, state: yes, when: {nsubj: plural}}
    - {ja: 構成する, reading: こうせいする, conj: suru}
  constrain: {ja: 制約する, reading: せいやくする, conj: suru}
  construct: {ja: 建設する, reading: けんせつする, conj: suru}
  consult:
    - {ja: 調べる, reading: しらべる, conj: ichidan, particles: {obj: で}, when: {obj: dictionary|map}}
    - {ja: 相談する, reading: そうだんする, conj: suru, particles: {obj: に, with: に}}
  consume: {ja: 消費する, reading: しょうひする, conj: suru}
  contact: {ja: 連絡する, reading: れんらくする, conj: suru, particles: {obj: に}}
  contain: {ja: 含む, reading: ふくむ, conj: godan, state: yes}
  contemplate: {ja: 熟考する, reading: じゅっこうする, conj: suru}
  contend:
    - {ja: 争う, reading: あらそう, conj: godan, particles: {with: と}, when: {with: any}}
    - {ja: 主張する, reading: しゅちょうする, conj: suru}
  contend with: {ja: 闘う, reading: たたかう, conj: godan, particles: {obj: と}}
  content myself with|content yourself with|content himself with|content herself with|content ourselves with|content themselves with: {ja: 満足する, reading: まんぞくする, conj: suru, particles: {obj: で}}
  continue:
    - {ja: 続ける, reading: つづける, conj: ichidan, when: {obj: any}}
    - {ja: 続ける, reading: つづける, conj: ichidan, particles: {with: を}, when: {nsubj: PERSON|i|we|you|he|she|they}}
    - {ja: 続く, reading: つづく, conj: godan}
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
  contribute:
    - {ja: 寄付する, reading: きふする, conj: suru, particles: {to: に}, when: {obj: money|PRICE|sum|fund|yen|dollar|clothes|food}}
    - {ja: 寄稿する, reading: きこうする, conj: suru, particles: {to: に}, when: {obj: article|essay|poem|story}}
    - {ja: 提供する, reading: ていきょうする, conj: suru, particles: {to: に}, when: {obj: sentence|idea|code|data|time}}
    - {ja: 貢献する, reading: こうけんする, conj: suru}
  contribute to: {ja: 貢献する, reading: こうけんする, conj: suru, particles: {obj: に}}
  control:
    - {ja: 指揮する, reading: しきする, conj: suru, when: {obj: ship|crew|man|army|troop|team, nsubj: PERSON}}
    - {ja: 操る, reading: あやつる, conj: godan, when: {obj: PERSON|puppet|mind}}
    - {ja: 支配する, reading: しはいする, conj: suru, when: {obj: REGION|world|market|territory|area}}
    - {ja: 管理する, reading: かんりする, conj: suru, when: {obj: cost|budget|quality|weight|spending|access}}
    - {ja: 抑える, reading: おさえる, conj: ichidan, when: {obj: anger|temper|emotion|feeling|passion|desire|urge|tear|inflation}}
    - {ja: 制御する, reading: せいぎょする, conj: suru}
  control myself|control yourself|control himself|control herself|control ourselves|control themselves: {ja: 自分を 抑える, reading: じぶんを おさえる, conj: ichidan}
  converse: {ja: 会話する, reading: かいわする, conj: suru, particles: {with: と}}
  convert:
    - {ja: 変換する, reading: へんかんする, conj: suru, particles: {to: に, into: に}, when: {obj: any}}
    - {ja: 変換する, reading: へんかんする, conj: suru, particles: {to: に, into: に}, when: {passive: yes}}
    - {ja: 改宗する, reading: かいしゅうする, conj: suru, particles: {to: に}}
  convey: {ja: 伝える, reading: つたえる, conj: ichidan}
  convict: {ja: 有罪と する, reading: ゆうざいと する, conj: suru}
  convince: {ja: 納得させる, reading: なっとくさせる, conj: ichidan}
  cook:
    - {ja: 作る, reading: つくる, conj: godan, when: {obj: MEAL}}
    - {ja: 料理する, reading: りょうりする, conj: suru}
  cook up: {ja: でっち上げる, reading: でっちあげる, conj: ichidan}
  cool:
    - {ja: 冷やす, reading: ひやす, conj: godan, when: {obj: any}}
    - {ja: 冷める, reading: さめる, conj: ichidan}
  cool down|cool off: {ja: 冷める, reading: さめる, conj: ichidan}
  coop up: {ja: 閉じ込める, reading: とじこめる, conj: ichidan, particles: {in: に}}
  cooperate: {ja: 協力する, reading: きょうりょくする, conj: suru}
  cope: {ja: 対処する, reading: たいしょする, conj: suru, particles: {with: に}}
  cope with: {ja: 対処する, reading: たいしょする, conj: suru, particles: {obj: に}}
  copy: {ja: コピーする, conj: suru}
  copy from: {ja: 写す, reading: うつす, conj: godan, particles: {obj: から}}
  correct:
    - {ja: 正す, reading: ただす, conj: godan, when: {obj: situation|behavior|attitude|injustice|imbalance|fault|misunderstanding|habit|bad habit}}
    - {ja: 添削する, reading: てんさくする, conj: suru, when: {obj: essay|composition|paper|homework|writing}}
    - {ja: 矯正する, reading: きょうせいする, conj: suru, when: {obj: vision|eyesight|posture|tooth}}
    - {ja: 訂正する, reading: ていせいする, conj: suru}
  correspond:
    - {ja: 文通する, reading: ぶんつうする, conj: suru, when: {with: PERSON|him|her}}
    - {ja: 一致する, reading: いっちする, conj: suru}
  correspond to:
    - {ja: 一致する, reading: いっちする, conj: suru, state: yes, particles: {obj: と}, when: {nsubj: "any|!PERSON|!i|!we|!you|!they"}}
    - {ja: 相当する, reading: そうとうする, conj: suru, particles: {obj: に}}
  correspond with:
    - {ja: 一致する, reading: いっちする, conj: suru, state: yes, particles: {obj: と}, when: {nsubj: "any|!PERSON|!i|!we|!you|!they"}}
    - {ja: 文通する, reading: ぶんつうする, conj: suru, particles: {obj: と}}
  corroborate: {ja: 裏付ける, reading: うらづける, conj: ichidan}
  corrupt: {ja: 堕落させる, reading: だらくさせる, conj: ichidan}
  cosplay: {ja: コスプレする, conj: suru}
  cost:
    - {ja: かかる, conj: godan, particles: {iobj: には, obj: ""}, when: {iobj: any, obj: PRICE}}
    - {ja: かかる, conj: godan, particles: {obj: が}}
  cost an arm and a leg|cost a fortune: {ja: 大金が かかる, reading: たいきんが かかる, conj: godan}
  cough: {ja: せきを する, conj: suru}
  cough up: {ja: しぶしぶ 出す, reading: しぶしぶ だす, conj: godan}
  counsel: {ja: 助言する, reading: じょげんする, conj: suru, particles: {obj: に}}
  count:
    - {ja: 大切, reading: たいせつ, conj: na, when: {obj: none, role: acl, head: "any|!PERSON", passive: no, to: none, as: none, infinitive: no}}
    - {ja: 大切, reading: たいせつ, conj: na, when: {obj: none, nsubj: what|experience|quality|effort|result|thought|appearance, passive: no, as: none}}
    - {ja: 数える, reading: かぞえる, conj: ichidan, particles: {among: の一人に}, when: {obj: me|him|her|you, among: any}}
    - {ja: 数える, reading: かぞえる, conj: ichidan}
  count down: {ja: 秒読みを する, reading: びょうよみを する, conj: suru}
  count for little: {ja: ほとんど 役に 立つ, reading: ほとんど やくに たつ, conj: godan, negative: yes}
  count for much|count for a lot: {ja: とても 重要, reading: とても じゅうよう, conj: na}
  count for nothing: {ja: 何の 役にも 立つ, reading: なんの やくにも たつ, conj: godan, negative: yes}
  count me in: {ja: 私も 仲間に 入れる, reading: わたしも なかまに いれる, conj: ichidan}
  count me out: {ja: 私を 外す, reading: わたしを はずす, conj: godan}
  count on:
    - {ja: 頼りに する, reading: たよりに する, conj: suru, particles: {for: を}, when: {for: none}}
    - {ja: 頼りに する, reading: たよりに する, conj: suru}
  count to: {ja: 数える, reading: かぞえる, conj: ichidan, particles: {obj: まで}}
  count up: {ja: 数える, reading: かぞえる, conj: ichidan}
  count up to: {ja: 数える, reading: かぞえる, conj: ichidan, particles: {obj: まで}}
  countenance: {ja: 容認する, reading: ようにんする, conj: suru}
  counter: {ja: 対抗する, reading: たいこうする, conj: suru, particles: {obj: に}}
  cover:
    - {ja: 隠す, reading: かくす, conj: godan, when: {obj: fear|mistake|embarrassment|confusion|shame|nervousness|disappointment|anxiety|track|error}}
    - {ja: 担当する, reading: たんとうする, conj: suru, when: {obj: area|district|region}}
    - {ja: 扱う, reading: あつかう, conj: godan, when: {obj: topic|subject|field|range|chapter|material|point|issue}}
    - {ja: 進む, reading: すすむ, conj: godan, when: {obj: mile|kilometer|distance}}
    - {ja: 取材する, reading: しゅざいする, conj: suru, when: {obj: story|event|trial|war|election}}
    - {ja: 扱う, reading: あつかう, conj: godan, when: {obj: question|topic|subject|point|field|chapter|material}}
    - {ja: 取材する, reading: しゅざいする, conj: suru, when: {nsubj: reporter|journalist}}
    - {ja: 占める, reading: しめる, conj: ichidan, when: {obj: percent|%|half|third}}
    - {ja: 扱う, reading: あつかう, conj: godan, state: yes, when: {nsubj: curriculum|book|course|report|lecture|chapter|study|textbook|article|exam|test}}
    - {ja: 賄う, reading: まかなう, conj: godan, when: {obj: cost|expense|fee|loss, nsubj: "!it"}}
    - {ja: 扱う, reading: あつかう, conj: godan, state: yes, when: {nsubj: study|book|report|course|lecture|research|article}}
    - {ja: 補償する, reading: ほしょうする, conj: suru, when: {nsubj: insurance|policy|warranty}}
    - {ja: まかなう, conj: godan, when: {obj: cost|expense}}
    - {ja: 覆う, reading: おおう, conj: godan, particles: {with: で}, when: {with: any}}
    - {ja: 賄う, reading: まかなう, conj: godan, when: {obj: COST|expense}}
    - {ja: 覆う, reading: おおう, conj: godan, particles: {with: で}}
  cover up:
    - {ja: 覆う, reading: おおう, conj: godan, particles: {with: で}, when: {with: blanket|sheet|cloth|coat|towel}}
    - {ja: 隠す, reading: かくす, conj: godan}
  covet: {ja: 欲しがる, reading: ほしがる, conj: godan}
  crack:
    - {ja: 割る, reading: わる, conj: godan, when: {obj: window|glass|cup|plate|mirror|vase|screen|ice|pane}}
    - {ja: 割る, reading: わる, conj: godan, when: {obj: egg|nut|coconut|walnut}}
    - {ja: 解読する, reading: かいどくする, conj: suru, when: {obj: code}}
    - {ja: 飛ばす, reading: とばす, conj: godan, when: {obj: joke}}
    - {ja: ひびが 入る, reading: ひびが はいる, conj: godan}
  crack up: {ja: 大笑いする, reading: おおわらいする, conj: suru}
  craft: {ja: 作り上げる, reading: つくりあげる, conj: ichidan}
  cram: {ja: 詰め込む, reading: つめこむ, conj: godan, particles: {into: に}}
  crane: {ja: 伸ばす, reading: のばす, conj: godan, when: {obj: neck}}
  crank out: {ja: 量産する, reading: りょうさんする, conj: suru}
  crash:
    - {ja: クラッシュする, conj: suru, particles: {obj: ""}, when: {nsubj: app|application|program|server|computer|browser}}
    - {ja: 崩れ落ちる, reading: くずれおちる, conj: ichidan, when: {nsubj: building|bridge|roof|wall|ceiling|tower, obj: none}}
    - {ja: 押しかける, reading: おしかける, conj: ichidan, particles: {obj: に}, when: {obj: party|wedding}}
    - {ja: 暴落する, reading: ぼうらくする, conj: suru, when: {nsubj: market|stock|price|stock market, obj: none}}
    - {ja: 落ちて 割れる, reading: おちて われる, conj: ichidan, particles: {to: に}, when: {nsubj: dish|plate|glass|vase|cup}}
    - {ja: ぶつける, conj: ichidan, particles: {into: に}, when: {obj: car|bike|bicycle|motorcycle|truck}}
    - {ja: 墜落する, reading: ついらくする, conj: suru, when: {nsubj: AIRCRAFT}}
    - {ja: 衝突する, reading: しょうとつする, conj: suru, particles: {into: に}}
  crash into: {ja: 衝突する, reading: しょうとつする, conj: suru, particles: {obj: に}}
  crash to the ground: {ja: 地面に 倒れる, reading: じめんに たおれる, conj: ichidan}
  crave: {ja: 切望する, reading: せつぼうする, conj: suru, particles: {for: を}}
  crawl: {ja: はう, conj: godan}
  create:
    - {ja: 作る, reading: つくる, conj: godan, when: {obj: section|account|file|list|website|program|system|environment|atmosphere|rule|law|group|app|page|folder|table|organization|society|password|game|plan|sentence}}
    - {ja: 創造する, reading: そうぞうする, conj: suru, when: {nsubj: god}}
    - {ja: 創造する, reading: そうぞうする, conj: suru, when: {obj: world|universe|heaven|earth|man}}
    - {ja: 引き起こす, reading: ひきおこす, conj: godan, when: {obj: problem|trouble|confusion|panic|sensation|pollution|tension|crisis|conflict|chaos}}
    - {ja: 生み出す, reading: うみだす, conj: godan}
  credit:
    - {ja: 入金する, reading: にゅうきんする, conj: suru, particles: {obj: に}, when: {obj: account|card}}
    - {ja: 評価する, reading: ひょうかする, conj: suru, particles: {with: で}, when: {with: any}}
  creep:
    - {ja: はって 進む, reading: はって すすむ, conj: godan, when: {adverb: forward|along}}
    - {ja: 忍び込む, reading: しのびこむ, conj: godan, particles: {into: に}, when: {into: any}}
    - {ja: はう, conj: godan, when: {nsubj: ANIMAL|ivy|vine|baby}}
  creep up on|sneak up on: {ja: 忍び寄る, reading: しのびよる, conj: godan, particles: {obj: に}}
  cringe: {ja: 身を すくめる, reading: みを すくめる, conj: ichidan}
  cripple: {ja: 機能不全に する, reading: きのうふぜんに する, conj: suru}
  criticize: {ja: 批判する, reading: ひはんする, conj: suru, also: [criticise]}
  critique: {ja: 批評する, reading: ひひょうする, conj: suru}
  crop up: {ja: 持ち上がる, reading: もちあがる, conj: godan}
  cross:
    - {ja: 逆らう, reading: さからう, conj: godan, particles: {obj: に}, when: {obj: him|her|me|boss}}
    - {ja: 横切る, reading: よこぎる, conj: godan, when: {obj: field|park|room}}
    - {ja: 組む, reading: くむ, conj: godan, when: {obj: leg|arm}}
    - {ja: 渡る, reading: わたる, conj: godan}
  cross my fingers|cross your fingers|cross his fingers|cross her fingers|cross our fingers|cross their fingers: {ja: 幸運を 祈る, reading: こううんを いのる, conj: godan}
  cross my legs|cross your legs|cross his legs|cross her legs|cross our legs|cross their legs: {ja: 足を 組む, reading: あしを くむ, conj: godan}
  cross my mind: {ja: 頭を よぎる, reading: あたまを よぎる, conj: godan}
  cross out: {ja: 線を 引いて 消す, reading: せんを ひいて けす, conj: godan}
  crouch: {ja: しゃがむ, conj: godan}
  crowd: {ja: 押し寄せる, reading: おしよせる, conj: ichidan, particles: {into: に, around: に}}
  crown: {ja: 王位に 就ける, reading: おういに つける, conj: ichidan}
  crucify: {ja: はりつけに する, conj: suru}
  crunch:
    - {ja: 踏みしめる, reading: ふみしめる, conj: ichidan, particles: {through: を}, when: {through: gravel|snow|leaf}}
    - {ja: ボリボリ 食べる, reading: ボリボリ たべる, conj: ichidan, particles: {on: を}, when: {on: any}}
  crush:
    - {ja: 押し込む, reading: おしこむ, conj: godan, particles: {into: に}, when: {into: TRANSPORT|room|elevator}}
    - {ja: 打ち砕く, reading: うちくだく, conj: godan, when: {obj: dream|hope|spirit|ambition}}
    - {ja: 鎮圧する, reading: ちんあつする, conj: suru, when: {obj: rebellion|revolt|uprising}}
  cry:
    - {ja: 泣く, reading: なく, conj: godan, particles: {for: を 欲しがって}, when: {for: milk|mother|food|toy}}
    - {ja: 叫ぶ, reading: さけぶ, conj: godan, when: {ccomp: any}}
    - {ja: 泣く, reading: なく, conj: godan}
  cry down: {ja: けなす, conj: godan}
  cry for joy|weep for joy: {ja: うれし泣きする, reading: うれしなきする, conj: suru}
  cry itself to sleep|cry herself to sleep|cry himself to sleep|cry myself to sleep: {ja: 泣き疲れて 眠る, reading: なきつかれて ねむる, conj: godan}
  cry my eyes out|cry your eyes out|cry his eyes out|cry her eyes out|cry our eyes out|cry their eyes out|cry my heart out|cry your heart out|cry his heart out|cry her heart out|cry our heart out|cry their heart out: {ja: 泣きじゃくる, reading: なきじゃくる, conj: godan}
  cry out:
    - {ja: 抗議の 声を 上げる, reading: こうぎの こえを あげる, conj: ichidan, particles: {against: に}, when: {against: any}}
    - {ja: 叫ぶ, reading: さけぶ, conj: godan}
  cry out for: {ja: 切実に 必要と する, reading: せつじつに ひつようと する, conj: suru}
  cry wolf: {ja: うそを ついて 騒ぐ, reading: うそを ついて さわぐ, conj: godan}
  culminate:
    - {ja: 終わる, reading: おわる, conj: godan, particles: {in: に}, when: {in: failure|disaster|tragedy|defeat}}
    - {ja: ついに 至る, reading: ついに いたる, conj: godan, particles: {in: に}}
  cultivate:
    - {ja: 養う, reading: やしなう, conj: godan, when: {obj: interest|mind|taste|habit|skill|talent|sense|ability|character|patience|imagination}}
    - {ja: 育む, reading: はぐくむ, conj: godan, when: {obj: friendship|relationship|relation}}
    - {ja: 耕す, reading: たがやす, conj: godan, when: {obj: land|field|soil|farm|ground}}
  cure:
    - {ja: 治す, reading: なおす, conj: godan, particles: {obj: の, of: を}, when: {obj: PERSON, of: any}}
    - {ja: 治す, reading: なおす, conj: godan}
  curl:
    - {ja: ゆがめる, conj: ichidan, when: {obj: lip}}
    - {ja: 丸める, reading: まるめる, conj: ichidan, when: {obj: tail|body|toe|finger}}
  curry favor: {ja: 機嫌を 取る, reading: きげんを とる, conj: godan, particles: {with: の}}
  curse:
    - {ja: ののしる, conj: godan, when: {obj: PERSON|police}}
    - {ja: 悪態を つく, reading: あくたいを つく, conj: godan, when: {obj: none}}
  curve: {ja: 曲がる, reading: まがる, conj: godan}
  cut:
    - {ja: 傷つける, reading: きずつける, conj: ichidan, when: {obj: me|him|her, nsubj: statement|word|remark|criticism|comment}}
    - {ja: サボる, conj: godan, when: {obj: class|school|lesson|lecture|practice}}
    - {ja: 削減する, reading: さくげんする, conj: suru, when: {obj: cost|budget|spending}}
    - {ja: 切る, reading: きる, conj: godan}
  cut a figure|cut a good figure: {ja: 立派に 見える, reading: りっぱに みえる, conj: ichidan}
  cut a fine figure|cut a brilliant figure|cut a handsome figure: {ja: 立派に 見える, reading: りっぱに みえる, conj: ichidan}
  cut a poor figure|cut a sorry figure: {ja: みすぼらしく 見える, reading: みすぼらしく みえる, conj: ichidan}
  cut back on|cut down on: {ja: 減らす, reading: へらす, conj: godan}
  cut both ways: {ja: 諸刃の 剣, reading: もろはの つるぎ, conj: no}
  cut corners: {ja: 手を 抜く, reading: てを ぬく, conj: godan}
  cut down:
    - {ja: 切り倒す, reading: きりたおす, conj: godan, when: {nsubj: tree|forest, passive: yes}}
    - {ja: 切り倒す, reading: きりたおす, conj: godan, when: {obj: tree}}
    - {ja: 減らす, reading: へらす, conj: godan, particles: {on: を}}
  cut herself: {ja: けがを する, conj: suru, particles: {"on": で, with: で}}
  cut himself: {ja: けがを する, conj: suru, particles: {"on": で, with: で}}
  cut in: {ja: 割り込む, reading: わりこむ, conj: godan}
  cut in line: {ja: 列に 割り込む, reading: れつに わりこむ, conj: godan}
  cut loose:
    - {ja: 縁を 切る, reading: えんを きる, conj: godan, particles: {from: と}, when: {from: any}}
    - {ja: 羽目を 外す, reading: はめを はずす, conj: godan}
  cut myself: {ja: けがを する, conj: suru, particles: {"on": で, with: で}}
  cut off:
    - {ja: 電話を 切る, reading: でんわを きる, conj: godan, when: {passive: yes, nsubj: we, from: none, by: none, in: none}}
    - {ja: 切る, reading: きる, conj: godan, when: {obj: branch|hair|finger|head|piece|end|tail|slice|top|power|electricity|connection|call|internet connection}}
    - {ja: 止める, reading: とめる, conj: ichidan, when: {obj: gas|water|supply|aid|funding|allowance}}
    - {ja: 断つ, reading: たつ, conj: godan, when: {obj: communication|contact|relation|tie|retreat|escape}}
    - {ja: 切る, reading: きる, conj: godan, when: {passive: yes, nsubj: power|electricity|connection|call|line|phone|internet connection}}
    - {ja: 断つ, reading: たつ, conj: godan, when: {passive: yes, nsubj: communication|contact|supply}}
    - {ja: 切り離す, reading: きりはなす, conj: godan}
  cut out:
    - {ja: やめる, conj: ichidan, when: {obj: nonsense|it|that|noise|smoking|drinking|sweets|joke|chatter|talking|comedy|flattery}}
    - {ja: 切り抜く, reading: きりぬく, conj: godan}
  cut the lawn: {ja: 芝を 刈る, reading: しばを かる, conj: godan}
  cut to the chase: {ja: 本題に 入る, reading: ほんだいに はいる, conj: godan}
  cut up: {ja: 切り刻む, reading: きりきざむ, conj: godan}
  cut yourself: {ja: けがを する, conj: suru, particles: {"on": で, with: で}}
  cycle: {ja: 自転車で 行く, reading: じてんしゃで いく, conj: iku}
