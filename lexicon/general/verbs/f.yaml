# Everyday verbs, in alphabetical order. The Japanese is model-written.
verbs:
  face:
    - {ja: 直視する, reading: ちょくしする, conj: suru, when: {obj: reality|fact|truth}}
    - {ja: 向く, reading: むく, conj: godan, particles: {obj: を, toward: の ほうを, towards: の ほうを}, when: {nsubj: PERSON, obj: none|front|wall|camera|audience}}
    - {ja: 立ち向かう, reading: たちむかう, conj: godan, particles: {obj: に}, when: {obj: fate|death|enemy|fear|challenge}}
    - {ja: 面する, reading: めんする, conj: suru, state: yes, particles: {obj: に}, when: {obj: sea|ocean|street|south|north|east|west|park|lake}}
    - {ja: 直面する, reading: ちょくめんする, conj: suru, particles: {obj: に}}
  face the music: {ja: 報いを 受け止める, reading: むくいを うけとめる, conj: ichidan}
  face up to: {ja: 立ち向かう, reading: たちむかう, conj: godan, particles: {obj: に}}
  facilitate: {ja: 容易に する, reading: よういに する, conj: suru}
  fade:
    - {ja: 色あせる, reading: いろあせる, conj: ichidan, when: {nsubj: color|colour|curtain|shirt|jeans|photo|picture|cloth|dress}}
    - {ja: しおれる, conj: ichidan, when: {nsubj: flower|rose}}
    - {ja: 薄れる, reading: うすれる, conj: ichidan}
  fade away: {ja: 消えていく, reading: きえていく, conj: iku}
  fail:
    - {ja: 衰える, reading: おとろえる, conj: ichidan, when: {nsubj: eyesight|sight|health|memory|hearing|strength|eye, obj: none}}
    - {ja: 故障する, reading: こしょうする, conj: suru, when: {nsubj: engine|brake|machine|system|motor|computer|equipment, obj: none}}
    - {ja: 倒産する, reading: とうさんする, conj: suru, when: {nsubj: company|bank|firm, obj: none, xcomp: none, in: none}}
    - {ja: 決裂する, reading: けつれつする, conj: suru, when: {nsubj: talk|negotiation|peace talks, obj: none, xcomp: none}}
    - {ja: 不作に なる, reading: ふさくに なる, conj: godan, when: {nsubj: crop|harvest, obj: none}}
    - {ja: 落ちる, reading: おちる, conj: ichidan, particles: {in: に}, when: {in: exam|examination|test|entrance examination|entrance exam}}
    - {ja: 落ちる, reading: おちる, conj: ichidan, particles: {obj: に}, when: {obj: test|driving test|course|class|subject|interview|audition|entrance exam}}
    - {ja: 衰える, reading: おとろえる, conj: ichidan, when: {nsubj: eyesight|sight|health|memory|hearing|strength}}
    - {ja: 利かなく なる, reading: きかなく なる, conj: godan, when: {nsubj: brake}}
    - {ja: 倒産する, reading: とうさんする, conj: suru, when: {nsubj: company|bank|firm}}
    - {ja: 不作に なる, reading: ふさくに なる, conj: godan, when: {nsubj: crop}}
    - {ja: 落ちる, reading: おちる, conj: ichidan, particles: {obj: に}, when: {obj: exam|test|examination}}
    - {ja: 落ちる, reading: おちる, conj: ichidan, particles: {obj: に}, when: {obj: exam|examination|test}}
    - {ja: 失敗する, reading: しっぱいする, conj: suru, particles: {in: に, xcomp: ことに}}
  faint: {ja: 気を 失う, reading: きを うしなう, conj: godan}
  fake:
    - {ja: ふりを する, conj: suru, particles: {obj: の}, when: {obj: illness|injury}}
    - {ja: 偽造する, reading: ぎぞうする, conj: suru}
  fall:
    - {ja: 留まる, reading: とまる, conj: godan, particles: {"on": に}, when: {nsubj: eye|gaze|glance, "on": any}}
    - {ja: 落ちる, reading: おちる, conj: ichidan, when: {nsubj: PERSON, from: any}}
    - {ja: 落ちる, reading: おちる, conj: ichidan, particles: {off: から}, when: {nsubj: PERSON, off: any}}
    - {ja: 訪れる, reading: おとずれる, conj: ichidan, when: {nsubj: night|darkness|silence|evening|dusk}}
    - {ja: 下がる, reading: さがる, conj: godan, when: {nsubj: stock|yen|dollar|rate|birthrate|value|fever|level|demand|production|sale|popularity|unemployment|blood pressure, obj: none}}
    - {ja: 陥落する, reading: かんらくする, conj: suru, when: {nsubj: castle|city|fortress|fort|capital}}
    - {ja: 下りる, reading: おりる, conj: ichidan, when: {nsubj: curtain}}
    - {ja: 倒れる, reading: たおれる, conj: ichidan, particles: {in: で, to: に}, when: {nsubj: tree|pole|tower|fence, obj: none}}
    - {ja: 倒れる, reading: たおれる, conj: ichidan, when: {nsubj: government|cabinet|regime|empire}}
    - {ja: 倒れる, reading: たおれる, conj: ichidan, particles: {in: で}, when: {nsubj: tree|pole|tower|wall, from: none, obj: none}}
    - {ja: 降る, reading: ふる, conj: godan, when: {nsubj: snow|rain}}
    - {ja: 散る, reading: ちる, conj: godan, when: {nsubj: leaf|blossom}}
    - {ja: 降る, reading: ふる, conj: godan, when: {nsubj: rain|snow}}
    - {ja: 下がる, reading: さがる, conj: godan, when: {nsubj: COST|temperature}}
    - {ja: 転ぶ, reading: ころぶ, conj: godan, when: {nsubj: PERSON|i|he|she|you}}
    - {ja: 落ちる, reading: おちる, conj: ichidan, particles: {on: に, into: に, in: に}}
  fall a prey to|fall a victim to: {ja: 餌食に なる, reading: えじきに なる, conj: godan, particles: {obj: の}}
  fall asleep:
    - {ja: 眠ってしまう, reading: ねむってしまう, conj: godan, when: {past: yes, negative: no, aux: none}}
    - {ja: 眠る, reading: ねむる, conj: godan}
  fall back on: {ja: 頼る, reading: たよる, conj: godan, particles: {obj: に}}
  fall behind: {ja: 遅れる, reading: おくれる, conj: ichidan, particles: {obj: に}}
  fall down:
    - {ja: 転ぶ, reading: ころぶ, conj: godan, particles: {"on": で}, when: {nsubj: PERSON, "on": ice|road|street|snow|floor|sidewalk|stairs}}
    - {ja: 倒れる, reading: たおれる, conj: ichidan}
  fall fast asleep|fall sound asleep: {ja: ぐっすり 寝入る, reading: ぐっすり ねいる, conj: godan}
  fall flat: {ja: 失敗に 終わる, reading: しっぱいに おわる, conj: godan}
  fall flat on: {ja: ばったり 倒れる, reading: ばったり たおれる, conj: ichidan, particles: {obj: に}}
  fall for:
    - {ja: 好きに なる, reading: すきに なる, conj: godan, when: {obj: girl|boy|woman|man|guy|her|him|you|joker}}
    - {ja: だまされる, conj: ichidan, particles: {obj: に}}
  fall ill: {ja: 病気に なる, reading: びょうきに なる, conj: godan, also: [fall sick]}
  fall in love: {ja: 恋に 落ちる, reading: こいに おちる, conj: ichidan}
  fall in love with: {ja: 恋を する, reading: こいを する, conj: suru, particles: {obj: に}}
  fall in love with each other: {ja: 恋に 落ちる, reading: こいに おちる, conj: ichidan}
  fall into:
    - {ja: 陥る, reading: おちいる, conj: godan, particles: {obj: に}, when: {obj: slumber|coma|despair|difficulty|trap|error|crisis|panic|depression}}
    - {ja: 陥る, reading: おちいる, conj: godan, particles: {obj: に}, when: {obj: despair|difficulty|trouble|danger|confusion|coma|debt|crisis|panic|poverty|error}}
    - {ja: はまる, conj: godan, particles: {obj: に}, when: {obj: trap}}
    - {ja: つく, conj: godan, particles: {obj: が}, when: {obj: habit}}
    - {ja: 分かれる, reading: わかれる, conj: ichidan, particles: {obj: に}, when: {obj: category|group|class|type}}
    - {ja: 落ちる, reading: おちる, conj: ichidan, particles: {obj: に}}
  fall into disuse: {ja: 廃れる, reading: すたれる, conj: ichidan}
  fall into place: {ja: つじつまが 合う, reading: つじつまが あう, conj: godan}
  fall into ruin|fall into decay: {ja: 荒れ果てる, reading: あれはてる, conj: ichidan}
  fall off: {ja: 落ちる, reading: おちる, conj: ichidan, particles: {obj: から}}
  fall on:
    - {ja: 当たる, reading: あたる, conj: godan, particles: {obj: に}, when: {nsubj: birthday|christmas|holiday|day}}
    - {ja: ある, conj: aru, particles: {obj: に}, when: {nsubj: accent|stress}}
  fall on deaf ears: {ja: 聞き流される, reading: ききながされる, conj: ichidan}
  fall out:
    - {ja: 仲たがいする, reading: なかたがいする, conj: suru, particles: {with: と}, when: {with: PERSON}}
    - {ja: 抜ける, reading: ぬける, conj: ichidan, when: {nsubj: hair|tooth|feather}}
    - {ja: 落ちる, reading: おちる, conj: ichidan}
  fall out with: {ja: 仲たがいする, reading: なかたがいする, conj: suru, particles: {obj: と}}
  fall over:
    - {ja: 落ちる, reading: おちる, conj: ichidan, particles: {obj: から}, when: {obj: cliff|edge}}
    - {ja: 転ぶ, reading: ころぶ, conj: godan}
  fall short of: {ja: 及ぶ, reading: およぶ, conj: godan, negative: yes, particles: {obj: に}}
  fall silent: {ja: 黙り込む, reading: だまりこむ, conj: godan}
  fall through: {ja: 失敗に 終わる, reading: しっぱいに おわる, conj: godan}
  fall to pieces: {ja: 粉々に なる, reading: こなごなに なる, conj: godan}
  fall to the floor: {ja: 床に 倒れる, reading: ゆかに たおれる, conj: ichidan, when: {nsubj: PERSON|he|she|i}}
  fall to the ground: {ja: 地面に 倒れる, reading: じめんに たおれる, conj: ichidan, when: {nsubj: PERSON|he|she|i}}
  fall victim to|fall prey to: {ja: 犠牲に なる, reading: ぎせいに なる, conj: godan, particles: {obj: の}}
  fall wide of: {ja: 外れる, reading: はずれる, conj: ichidan}
  familiarize: {ja: 慣れさせる, reading: なれさせる, conj: ichidan, particles: {with: に}}
  fan: {ja: あおぐ, conj: godan}
  fan the flames of: {ja: あおる, conj: godan}
  fancy:
    - {ja: 思う, reading: おもう, conj: godan, when: {ccomp: any}}
    - {ja: 気に なる, reading: きに なる, conj: godan, particles: {xcomp: <present>}, when: {xcomp: VING}}
    - {ja: 気に 入る, reading: きに いる, conj: godan, state: yes}
  fare well: {ja: うまく いく, conj: iku}
  farm: {ja: 耕作する, reading: こうさくする, conj: suru}
  fart: {ja: おならを する, conj: suru}
  fascinate: {ja: 魅了する, reading: みりょうする, conj: suru}
  fashion: {ja: 作り上げる, reading: つくりあげる, conj: ichidan}
  fast: {ja: 断食する, reading: だんじきする, conj: suru, when: {kind: V|VING}}
  fasten: {ja: 締める, reading: しめる, conj: ichidan}
  fatigue: {ja: 疲れさせる, reading: つかれさせる, conj: ichidan}
  fatten: {ja: 太らせる, reading: ふとらせる, conj: ichidan}
  favor: {ja: 好む, reading: このむ, conj: godan}
  favour: {ja: 好む, reading: このむ, conj: godan}
  fear: {ja: 恐れる, reading: おそれる, conj: ichidan, state: yes}
  feast: {ja: ごちそうを 食べる, reading: ごちそうを たべる, conj: ichidan}
  feed:
    - {ja: 入力する, reading: にゅうりょくする, conj: suru, particles: {into: に}, when: {into: computer|system|database|machine|model|program}}
    - {ja: 養う, reading: やしなう, conj: godan, when: {obj: family|population}}
    - {ja: ミルクを あげる, conj: ichidan, particles: {obj: に}, when: {obj: baby, with: none, iobj: none}}
    - {ja: 餌を やる, reading: えさを やる, conj: godan, particles: {obj: に}, when: {obj: ANIMAL|fish|bird|pet, iobj: none, "on": none, with: none, passive: no}}
    - {ja: 餌を やる, reading: えさを やる, conj: godan, particles: {obj: に}, when: {obj: ANIMAL}}
    - {ja: 食べさせる, reading: たべさせる, conj: ichidan, particles: {obj: に}}
  feed on: {ja: 餌に する, reading: えさに する, conj: suru, state: yes}
  feel:
    - {ja: 抱く, reading: いだく, conj: godan, particles: {for: に, toward: に}, when: {obj: sympathy|affection|love|hatred|pity|respect}}
    - {ja: 感じる, reading: かんじる, conj: ichidan}
  feel a bit hungry|feel a little hungry: {ja: 少し お腹が 空く, reading: すこし おなかが あく, conj: godan, state: yes}
  feel a bit tired|feel a little tired: {ja: 少し 疲れる, reading: すこし つかれる, conj: ichidan, state: yes}
  feel a lot better: {ja: ずっと 気分が いい, reading: ずっと きぶんが いい, conj: ii}
  feel anxious: {ja: 心配に なる, reading: しんぱいに なる, conj: godan, particles: {about: が, for: が}}
  feel ashamed: {ja: 恥ずかしい, reading: はずかしい, conj: i}
  feel at ease|feel comfortable: {ja: 気が 楽, reading: きが らく, conj: na}
  feel at home: {ja: くつろぐ, conj: godan}
  feel bad: {ja: 申し訳なく 思う, reading: もうしわけなく おもう, conj: godan, particles: {for: を, about: を}}
  feel better: {ja: 気分が よく なる, reading: きぶんが よく なる, conj: godan}
  feel blue: {ja: 落ち込む, reading: おちこむ, conj: godan, state: yes}
  feel chilly: {ja: 寒気が する, reading: さむけが する, conj: suru}
  feel cold: {ja: 寒い, reading: さむい, conj: i}
  feel depressed: {ja: 気が 滅入る, reading: きが めいる, conj: godan, state: yes}
  feel dizzy: {ja: めまいが する, conj: suru}
  feel down: {ja: 気が 滅入る, reading: きが めいる, conj: godan, state: yes}
  feel envious of|feel jealous of: {ja: うらやむ, conj: godan}
  feel faint: {ja: 気が 遠く なる, reading: きが とおく なる, conj: godan}
  feel fit: {ja: 体調が いい, reading: たいちょうが いい, conj: ii}
  feel for:
    - {ja: 同情する, reading: どうじょうする, conj: suru, particles: {obj: に}, when: {obj: PERSON|you|him|her|them}}
    - {ja: 手探りで 探す, reading: てさぐりで さがす, conj: godan, when: {obj: switch|key|wallet|light|door|handle}}
  feel good|feel well|feel fine|feel great: {ja: 気分が いい, reading: きぶんが いい, conj: ii}
  feel guilty: {ja: 気が とがめる, reading: きが とがめる, conj: ichidan}
  feel happy: {ja: 幸せな 気分, reading: しあわせな きぶん, conj: no}
  feel hungry: {ja: お腹が 空く, reading: おなかが すく, conj: godan, state: yes}
  feel ill: {ja: 気分が 悪い, reading: きぶんが わるい, conj: i}
  feel ill at ease: {ja: 落ち着く, reading: おちつく, conj: godan, negative: yes}
  feel left out: {ja: 疎外感を 覚える, reading: そがいかんを おぼえる, conj: ichidan}
  feel lonely: {ja: 寂しい, reading: さびしい, conj: i}
  feel much better: {ja: ずっと 気分が いい, reading: ずっと きぶんが いい, conj: ii}
  feel my way|feel your way|feel his way|feel her way|feel our way|feel their way: {ja: 手探りで 進む, reading: てさぐりで すすむ, conj: godan}
  feel nervous: {ja: 緊張する, reading: きんちょうする, conj: suru}
  feel really sick: {ja: とても 気分が 悪い, reading: とても きぶんが わるい, conj: i}
  feel refreshed: {ja: さっぱりする, conj: suru}
  feel relaxed: {ja: くつろぐ, conj: godan}
  feel relieved: {ja: ほっと する, conj: suru}
  feel rough: {ja: ざらざらする, conj: suru, state: yes}
  feel sad: {ja: 悲しい, reading: かなしい, conj: i}
  feel sick: {ja: 気分が 悪い, reading: きぶんが わるい, conj: i}
  feel sleepy: {ja: 眠い, reading: ねむい, conj: i}
  feel smooth: {ja: 手触りが 滑らか, reading: てざわりが なめらか, conj: na}
  feel soft: {ja: 手触りが 柔らかい, reading: てざわりが やわらかい, conj: i}
  feel sorry: {ja: 気の毒に 思う, reading: きのどくに おもう, conj: godan, particles: {for: を}}
  feel sorry for: {ja: 気の毒に 思う, reading: きのどくに おもう, conj: godan}
  feel that way: {ja: そう 感じる, reading: そう かんじる, conj: ichidan}
  feel the pinch: {ja: 金に 困る, reading: かねに こまる, conj: godan}
  feel the same way|feel the same: {ja: 同じ 気持ち, reading: おなじ きもち, conj: no}
  feel tired: {ja: 疲れる, reading: つかれる, conj: ichidan, state: yes}
  feel uneasy: {ja: 心配に なる, reading: しんぱいに なる, conj: godan, particles: {about: が, for: が}}
  feel very ill: {ja: とても 気分が 悪い, reading: とても きぶんが わるい, conj: i}
  feel very sick: {ja: とても 気分が 悪い, reading: とても きぶんが わるい, conj: i}
  feel very tired|feel so tired: {ja: とても 疲れる, reading: とても つかれる, conj: ichidan, state: yes}
  fend for myself|fend for yourself|fend for himself|fend for herself|fend for ourselves|fend for themselves: {ja: 自力で やっていく, reading: じりきで やっていく, conj: iku}
  fend off|ward off: {ja: かわす, conj: godan}
  fetch:
    - {ja: 売れる, reading: うれる, conj: ichidan, particles: {obj: で}, when: {obj: PRICE|price|dollar, nsubj: "any|!PERSON|!ANIMAL"}}
    - {ja: 取ってくる, reading: とってくる, conj: kuru}
  feud: {ja: 反目する, reading: はんもくする, conj: suru, particles: {with: と}}
  fiddle: {ja: いじる, conj: godan, particles: {with: を}}
  fidget: {ja: そわそわする, conj: suru}
  field: {ja: さばく, conj: godan, when: {obj: question|call|ball}}
  fight:
    - {ja: けんかする, conj: suru, particles: {with: と}, when: {with: you|him|her|me|brother|sister|wife|husband|friend|each other|girlfriend|boyfriend|parent|mother|father}}
    - {ja: 闘う, reading: たたかう, conj: godan, particles: {obj: と}, when: {obj: disease|cancer|illness|poverty|crime|inflation|corruption|discrimination}}
    - {ja: 闘う, reading: たたかう, conj: godan, particles: {against: と}, when: {against: disease|cancer|illness|poverty|crime|inflation|corruption|discrimination}}
    - {ja: 消す, reading: けす, conj: godan, when: {obj: fire|flame|blaze}}
    - {ja: 喧嘩する, reading: けんかする, conj: suru, particles: {with: と}, when: {with: brother|sister|friend|wife|husband|each other}}
    - {ja: 戦う, reading: たたかう, conj: godan, particles: {obj: と, against: と}}
  fight a fierce battle: {ja: 激しく 戦う, reading: はげしく たたかう, conj: godan}
  fight against: {ja: 戦う, reading: たたかう, conj: godan, particles: {obj: と}}
  fight back: {ja: 反撃する, reading: はんげきする, conj: suru}
  fight for: {ja: 戦う, reading: たたかう, conj: godan, particles: {obj: のために}}
  fight off: {ja: 撃退する, reading: げきたいする, conj: suru}
  fight over: {ja: 取り合う, reading: とりあう, conj: godan}
  figure: {ja: 思う, reading: おもう, conj: godan, particles: {ccomp: と}, when: {ccomp: any}}
  figure on: {ja: 見込む, reading: みこむ, conj: godan}
  figure out:
    - {ja: 解く, reading: とく, conj: godan, when: {obj: problem|puzzle|riddle|mystery|equation}}
    - {ja: 計算する, reading: けいさんする, conj: suru, when: {obj: COST|tax|total|amount}}
    - {ja: 分かる, reading: わかる, conj: godan, particles: {obj: が}, when: {aux: can|could}}
    - {ja: 考える, reading: かんがえる, conj: ichidan, when: {obj: way|plan|solution}}
    - {ja: 理解する, reading: りかいする, conj: suru}
  file:
    - {ja: 起こす, reading: おこす, conj: godan, when: {obj: suit|lawsuit}}
    - {ja: 提出する, reading: ていしゅつする, conj: suru}
  filibuster: {ja: 議事を 妨害する, reading: ぎじを ぼうがいする, conj: suru}
  fill:
    - {ja: 埋める, reading: うめる, conj: ichidan, particles: {with: で}, when: {obj: vacancy|gap|vacuum|hole|blank|position|post|void|seat|space}}
    - {ja: 埋め尽くす, reading: うめつくす, conj: godan, when: {nsubj: audience|crowd|people|fan|spectator|tourist, obj: any}}
    - {ja: 応じる, reading: おうじる, conj: ichidan, particles: {obj: に}, when: {obj: order}}
    - {ja: いっぱいに する, conj: suru, particles: {with: で}, when: {obj: bag|basket|box|pocket|room|bucket, with: any}}
    - {ja: 満たす, reading: みたす, conj: godan, particles: {with: で}}
  fill in:
    - {ja: 記入する, reading: きにゅうする, conj: suru, particles: {obj: を, on: に}, when: {obj: name|address|answer|date}}
    - {ja: 記入する, reading: きにゅうする, conj: suru, particles: {obj: に}}
  fill out: {ja: 記入する, reading: きにゅうする, conj: suru, particles: {obj: に}}
  fill up: {ja: いっぱいに する, conj: suru}
  film: {ja: 撮影する, reading: さつえいする, conj: suru}
  filter: {ja: ろ過する, reading: ろかする, conj: suru}
  finance: {ja: 資金を 出す, reading: しきんを だす, conj: godan, particles: {obj: に}}
  find:
    - {ja: 分かる, reading: わかる, conj: godan, when: {ccomp: any}}
    - {ja: 見つける, reading: みつける, conj: ichidan}
  find fault: {ja: あら探しを する, reading: あらさがしを する, conj: suru, particles: {with: の}}
  find fault with:
    - {ja: あら探しを する, reading: あらさがしを する, conj: suru, particles: {obj: の}, when: {obj: PERSON|others}}
    - {ja: けちを つける, conj: ichidan, particles: {obj: に}}
  find guilty: {ja: 有罪と する, reading: ゆうざいと する, conj: suru}
  find my way|find your way|find his way|find her way|find our way|find their way: {ja: たどり着く, reading: たどりつく, conj: godan}
  find my way back|find his way back|find her way back|find our way back|find your way back|find their way back: {ja: 帰り道が 分かる, reading: かえりみちが わかる, conj: godan}
  find out:
    - {ja: 突き止める, reading: つきとめる, conj: ichidan, when: {obj: truth|cause|reason}}
    - {ja: 調べる, reading: しらべる, conj: ichidan, particles: {ccomp: か}}
  fine:
    - {ja: 罰金を 科す, reading: ばっきんを かす, conj: godan, particles: {obj: の, for: のことで}, when: {passive: yes, obj: PRICE|dollar|yen}}
    - {ja: 罰金を 科す, reading: ばっきんを かす, conj: godan, particles: {obj: に}}
  finish:
    - {ja: 読み終える, reading: よみおえる, conj: ichidan, when: {obj: book|novel}}
    - {ja: 終える, reading: おえる, conj: ichidan, when: {obj: any}}
    - {ja: 終える, reading: おえる, conj: ichidan, when: {xcomp: any}}
    - {ja: 終わる, reading: おわる, conj: godan}
  finish off: {ja: 仕上げる, reading: しあげる, conj: ichidan}
  finish up:
    - {ja: 締めくくる, reading: しめくくる, conj: godan, particles: {with: で}, when: {with: any}}
    - {ja: 仕上げる, reading: しあげる, conj: ichidan}
  fire:
    - {ja: 発砲する, reading: はっぽうする, conj: suru, particles: {at: に}, when: {obj: none, passive: no}}
    - {ja: 撃つ, reading: うつ, conj: godan, when: {obj: gun|shot}}
    - {ja: 解雇する, reading: かいこする, conj: suru}
  fish: {ja: 釣りを する, reading: つりを する, conj: suru}
  fit: {ja: 合う, reading: あう, conj: godan, particles: {obj: に}}
  fit in: {ja: なじむ, conj: godan}
  fit in with: {ja: 合う, reading: あう, conj: godan, particles: {obj: と}}
  fit the bill: {ja: 条件に かなう, reading: じょうけんに かなう, conj: godan}
  fix:
    - {ja: 固定する, reading: こていする, conj: suru, particles: {to: に, on: に}, when: {obj: any, to: any}}
    - {ja: 作る, reading: つくる, conj: godan, when: {obj: MEAL|FOOD|drink}}
    - {ja: 向ける, reading: むける, conj: ichidan, particles: {on: に}, when: {obj: eye|attention|gaze}}
    - {ja: 直す, reading: なおす, conj: godan, when: {nsubj: bug|problem|error|car|computer|roof|machine, passive: yes}}
    - {ja: 修理する, reading: しゅうりする, conj: suru, when: {obj: car|bicycle|watch|machine|computer|tv|radio|roof|clock}}
    - {ja: 決める, reading: きめる, conj: ichidan, when: {obj: date|time|price}}
    - {ja: 直す, reading: なおす, conj: godan}
  fix it up: {ja: 話を つける, reading: はなしを つける, conj: ichidan, particles: {with: と}, when: {with: any}}
  fix up:
    - {ja: 泊める, reading: とめる, conj: ichidan, when: {obj: you|me|him|her|us, for: night}}
    - {ja: 解決する, reading: かいけつする, conj: suru, when: {obj: quarrel|dispute|fight|matter}}
    - {ja: 手配する, reading: てはいする, conj: suru, when: {obj: meeting|date|appointment}}
    - {ja: 修理する, reading: しゅうりする, conj: suru}
  fizzle out: {ja: 尻すぼみに なる, reading: しりすぼみに なる, conj: godan}
  flame up: {ja: 燃え上がる, reading: もえあがる, conj: godan}
  flap:
    - {ja: はためく, conj: godan, when: {nsubj: flag|sail|curtain|banner}}
    - {ja: たたく, conj: godan, particles: {at: を}, when: {at: any}}
    - {ja: 払う, reading: はらう, conj: godan, when: {obj: fly|mosquito}}
    - {ja: ばたつかせる, conj: ichidan, when: {obj: wing|arm}}
  flare: {ja: 燃え上がる, reading: もえあがる, conj: godan}
  flash: {ja: 光る, reading: ひかる, conj: godan}
  flatten: {ja: 平らに する, reading: たいらに する, conj: suru}
  flatter: {ja: お世辞を 言う, reading: おせじを いう, conj: godan, particles: {obj: に}}
  flatter myself|flatter yourself|flatter himself|flatter herself|flatter themselves: {ja: うぬぼれる, conj: ichidan, state: yes}
  flavor: {ja: 風味を 付ける, reading: ふうみを つける, conj: ichidan, particles: {obj: に}}
  flee: {ja: 逃げる, reading: にげる, conj: ichidan, particles: {obj: から}}
  flex: {ja: 曲げる, reading: まげる, conj: ichidan}
  fling: {ja: 回す, reading: まわす, conj: godan, particles: {around: に}, when: {obj: arm}}
  fling myself|fling yourself|fling himself|fling herself|fling ourselves|fling themselves|throw myself|throw yourself|throw himself|throw herself|throw ourselves|throw themselves: {ja: 身を 投げ出す, reading: みを なげだす, conj: godan, particles: {upon: に, on: に, into: に}}
  flip:
    - {ja: 切り替える, reading: きりかえる, conj: ichidan, when: {obj: switch}}
    - {ja: 投げる, reading: なげる, conj: ichidan, when: {obj: coin}}
    - {ja: ひっくり返す, reading: ひっくりかえす, conj: godan, when: {obj: pancake|burger|egg|table|steak|card}}
    - {ja: めくる, conj: kuru, when: {obj: page}}
  flip through|leaf through|thumb through: {ja: ぱらぱら めくる, conj: godan}
  flirt with: {ja: いちゃつく, conj: godan, particles: {obj: と}}
  float: {ja: 浮かぶ, reading: うかぶ, conj: godan, particles: {on: に, in: に}}
  flock: {ja: 群がる, reading: むらがる, conj: godan, particles: {to: に}}
  flood:
    - {ja: 水浸しに する, reading: みずびたしに する, conj: suru, when: {obj: any}}
    - {ja: 水浸しに する, reading: みずびたしに する, conj: suru, when: {passive: yes}}
    - {ja: 氾濫する, reading: はんらんする, conj: suru}
  floor: {ja: 仰天させる, reading: ぎょうてんさせる, conj: ichidan, when: {obj: PERSON}}
  flounder: {ja: もがく, conj: godan}
  flow: {ja: 流れる, reading: ながれる, conj: ichidan, particles: {through: を}}
  flow through: {ja: 流れる, reading: ながれる, conj: ichidan}
  flower: {ja: 才能を 開花させる, reading: さいのうを かいかさせる, conj: ichidan, when: {nsubj: PERSON}}
  fluctuate: {ja: 揺れ動く, reading: ゆれうごく, conj: godan, when: {between: hope|opinion|despair|joy|fear|feeling}}
  flunk: {ja: 落第する, reading: らくだいする, conj: suru, particles: {obj: に}}
  flush:
    - {ja: 流れる, reading: ながれる, conj: ichidan, when: {obj: none, nsubj: toilet|water}}
    - {ja: 流す, reading: ながす, conj: godan, when: {obj: any}}
    - {ja: 流す, reading: ながす, conj: godan, when: {passive: yes}}
    - {ja: 赤く なる, reading: あかく なる, conj: godan}
  flutter: {ja: はためく, conj: godan}
  fly:
    - {ja: 飛ぶ, reading: とぶ, conj: godan, when: {above: any, obj: none}}
    - {ja: 飛ぶ, reading: とぶ, conj: godan, state: yes, particles: {in: を}, when: {in: sky|air, aux: progressive, obj: none}}
    - {ja: 操縦する, reading: そうじゅうする, conj: suru, when: {obj: airplane|plane|helicopter|jet, nsubj: pilot|he|she}}
    - {ja: 操縦する, reading: そうじゅうする, conj: suru, when: {obj: AIRCRAFT}}
    - {ja: 揚げる, reading: あげる, conj: ichidan, when: {obj: kite|flag}}
    - {ja: 利用する, reading: りようする, conj: suru, when: {obj: AIRLINE|CABIN}}
    - {ja: 飛ぶ, reading: とぶ, conj: godan, particles: {into: に, on: で, with: で}}
  fly away: {ja: 飛び去る, reading: とびさる, conj: godan}
  fly by: {ja: あっという間に 過ぎる, reading: あっというまに すぎる, conj: ichidan, when: {nsubj: time|month|week|year|day|summer|vacation|hour}}
  fly into a rage|fly off the handle: {ja: かっと なる, conj: godan}
  fly out of|fly out: {ja: 飛び出す, reading: とびだす, conj: godan, particles: {obj: から}, when: {nsubj: bee|bird|ANIMAL|ball|insect}}
  focus: {ja: 集中する, reading: しゅうちゅうする, conj: suru, particles: {on: に}}
  focus on:
    - {ja: 焦点を 当てる, reading: しょうてんを あてる, conj: ichidan, particles: {obj: に}, when: {nsubj: book|chapter|article|report|paper|essay|study|lecture|discussion|research}}
    - {ja: 集中する, reading: しゅうちゅうする, conj: suru, particles: {obj: に}}
  fog: {ja: 曇らせる, reading: くもらせる, conj: ichidan, when: {obj: any}}
  fog up: {ja: 曇る, reading: くもる, conj: godan}
  foil: {ja: 阻止する, reading: そしする, conj: suru}
  fold:
    - {ja: 組む, reading: くむ, conj: godan, when: {obj: arm|hand|leg}}
    - {ja: 折る, reading: おる, conj: godan, particles: {in: に, into: に}, when: {obj: paper|crane|page}}
    - {ja: たたむ, conj: godan}
  fold my arms|fold your arms|fold his arms|fold her arms|fold our arms|fold their arms: {ja: 腕を 組む, reading: うでを くむ, conj: godan}
  follow:
    - {ja: たどる, conj: godan, when: {obj: river|coast|route|link|arrow|line|sign|map}}
    - {ja: 追う, reading: おう, conj: godan, when: {obj: car|taxi|truck|star|suspect|thief}}
    - {ja: 続く, reading: つづく, conj: godan, particles: {obj: の 後に}, when: {nsubj: EVENT|WHEN|silence|applause|fatigue|thunder, obj: "any|!PERSON", passive: no}}
    - {ja: 従う, reading: したがう, conj: godan, particles: {obj: に}, when: {obj: method|pattern|manual|leader|dictator|teaching|doctrine|standard}}
    - {ja: フォローする, conj: suru, particles: {"on": で}, when: {"on": twitter|instagram|facebook|social media}}
    - {ja: 後に 来る, reading: あとに くる, conj: kuru, particles: {obj: の}, when: {nsubj: WHEN, obj: WHEN}}
    - {ja: 分かる, reading: わかる, conj: godan, when: {obj: none|you, nsubj: i, negative: yes, aux: do|can}}
    - {ja: 従う, reading: したがう, conj: godan, particles: {obj: に}, when: {obj: directions|direction|instruction|suggestion|lead|policy|plan|tradition|convention|principle|conscience|heart|instinct|sign}}
    - {ja: 理解する, reading: りかいする, conj: suru, when: {obj: argument|explanation|logic|lecture|speech|reasoning|story|what|conversation}}
    - {ja: 追う, reading: おう, conj: godan, when: {obj: fashion|trend|dream|news|track|trail|footprint}}
    - {ja: 従う, reading: したがう, conj: godan, particles: {obj: に}, when: {obj: procedure|guideline|regulation|recipe}}
    - {ja: ついてくる, conj: kuru, particles: {obj: に}, when: {obj: me|us}}
    - {ja: 従う, reading: したがう, conj: godan, particles: {obj: に}, when: {obj: advice|rule|instruction|order|law|example|direction|custom}}
    - {ja: 進む, reading: すすむ, conj: godan, when: {obj: road|street|path}}
    - {ja: ついていく, conj: iku, particles: {obj: に}, when: {obj: any}}
    - {ja: 続く, reading: つづく, conj: godan}
  follow in my footsteps|follow in your footsteps|follow in his footsteps|follow in her footsteps|follow in our footsteps|follow in their footsteps: {ja: 跡を 継ぐ, reading: あとを つぐ, conj: godan}
  follow suit: {ja: 先例に ならう, reading: せんれいに ならう, conj: godan}
  follow through: {ja: 最後まで やり抜く, reading: さいごまで やりぬく, conj: godan}
  fool:
    - {ja: だます, conj: godan, when: {obj: none|any}}
    - {ja: だます, conj: na}
  fool around:
    - {ja: ふざける, conj: ichidan, when: {with: none}}
    - {ja: ふざける, conj: ichidan}
  fool with:
    - {ja: からかう, conj: godan, when: {obj: PERSON}}
    - {ja: いじる, conj: godan}
  foot the bill: {ja: 費用を 負担する, reading: ひようを ふたんする, conj: suru}
  forage: {ja: 食料を 探す, reading: しょくりょうを さがす, conj: godan}
  forbear: {ja: 控える, reading: ひかえる, conj: ichidan, particles: {from: を}}
  forbid: {ja: 禁じる, reading: きんじる, conj: ichidan}
  force:
    - {ja: 強要する, reading: きょうようする, conj: suru, particles: {from: に}, when: {obj: confession|apology|resignation}}
    - {ja: 追い込む, reading: おいこむ, conj: godan, particles: {into: に}, when: {into: unemployment|bankruptcy|retirement|poverty|corner|debt|exile}}
    - {ja: 強いる, reading: しいる, conj: ichidan, particles: {obj: に}}
  force an entrance|force my way|force your way|force his way|force her way|force our way|force their way: {ja: 押し入る, reading: おしいる, conj: godan, particles: {into: に}}
  foresee: {ja: 予測する, reading: よそくする, conj: suru}
  foretell: {ja: 予言する, reading: よげんする, conj: suru}
  forfeit: {ja: 失う, reading: うしなう, conj: godan}
  forge:
    - {ja: 築く, reading: きずく, conj: godan, when: {obj: relationship|alliance|bond|tie|friendship|partnership}}
    - {ja: 鍛える, reading: きたえる, conj: ichidan, when: {obj: iron|steel|sword|metal|blade}}
    - {ja: 偽造する, reading: ぎぞうする, conj: suru}
  forget:
    - {ja: 忘れる, reading: わすれる, conj: ichidan, particles: {xcomp: "<plain:past>ことを"}, when: {xcomp: VING}}
    - {ja: 忘れる, reading: わすれる, conj: ichidan, state: yes, when: {nsubj: i, past: no, aux: none, negative: no, obj: name|number|address}}
    - {ja: 忘れる, reading: わすれる, conj: ichidan, particles: {about: のことを, xcomp: のを}}
  forgive: {ja: 許す, reading: ゆるす, conj: godan}
  fork out|shell out: {ja: しぶしぶ 支払う, reading: しぶしぶ しはらう, conj: godan}
  form:
    - {ja: 作る, reading: つくる, conj: godan, when: {obj: circle|line|couple|pair|queue|ring|sentence|family|triangle|plural}}
    - {ja: 立てる, reading: たてる, conj: ichidan, when: {obj: plan|project|theory|hypothesis}}
    - {ja: 成す, reading: なす, conj: godan, when: {obj: basis|part|core|foundation|backbone}}
    - {ja: 組織する, reading: そしきする, conj: suru, when: {obj: cabinet|government}}
    - {ja: できる, conj: ichidan, when: {nsubj: cloud|ice|crowd|line|crystal|crack|fog|bubble|puddle|queue|frost, obj: none, passive: no}}
    - {ja: 身に つける, reading: みに つける, conj: ichidan, when: {obj: good habit}}
    - {ja: 結成する, reading: けっせいする, conj: suru, when: {obj: party|political party|group|band|team|union|club|committee|alliance}}
    - {ja: 抱く, reading: いだく, conj: godan, when: {obj: opinion|impression|idea}}
    - {ja: 身に つける, reading: みに つける, conj: ichidan, when: {obj: habit}}
    - {ja: 結ぶ, reading: むすぶ, conj: godan, particles: {with: と}, when: {obj: alliance|friendship|partnership}}
    - {ja: つける, conj: ichidan, when: {obj: habit}}
    - {ja: 形成する, reading: けいせいする, conj: suru}
  form a scab|form scabs: {ja: かさぶたに なる, conj: godan}
  format: {ja: フォーマットする, conj: suru}
  forward: {ja: 転送する, reading: てんそうする, conj: suru, particles: {to: に}}
  foster: {ja: 育てる, reading: そだてる, conj: ichidan}
  foul: {ja: 汚す, reading: よごす, conj: godan, when: {obj: water|air|nest|river|sea|street|environment}}
  found: {ja: 設立する, reading: せつりつする, conj: suru}
  frame:
    - {ja: 額に 入れる, reading: がくに いれる, conj: ichidan, when: {obj: picture|photo|painting}}
    - {ja: 陥れる, reading: おとしいれる, conj: ichidan, when: {obj: PERSON}}
    - {ja: 組み立てる, reading: くみたてる, conj: ichidan}
  freak out: {ja: パニックに なる, conj: godan}
  free: {ja: 解放する, reading: かいほうする, conj: suru}
  freeze:
    - {ja: 冷凍する, reading: れいとうする, conj: suru, when: {obj: any}}
    - {ja: 凍る, reading: こおる, conj: godan}
  freeze to death: {ja: 凍死する, reading: とうしする, conj: suru}
  frequent: {ja: よく 行く, reading: よく いく, conj: iku, particles: {obj: に}}
  freshen up: {ja: さっぱりする, conj: suru}
  fret: {ja: 思い悩む, reading: おもいなやむ, conj: godan, particles: {about: で}}
  frighten:
    - {ja: 追い払う, reading: おいはらう, conj: godan, when: {adverb: away, obj: PERSON|ANIMAL|them}}
    - {ja: 怖がらせる, reading: こわがらせる, conj: ichidan}
  frighten away|chase away: {ja: 追い払う, reading: おいはらう, conj: godan}
  frisk: {ja: 身体検査を する, reading: しんたいけんさを する, conj: suru, particles: {obj: の}}
  frost: {ja: 霜で 覆う, reading: しもで おおう, conj: godan}
  frown: {ja: 顔を しかめる, reading: かおを しかめる, conj: ichidan, particles: {at: に, on: に}}
  frown on|frown upon: {ja: 難色を 示す, reading: なんしょくを しめす, conj: godan, particles: {obj: に}}
  frustrate: {ja: いらいらさせる, conj: ichidan}
  fry: {ja: 揚げる, reading: あげる, conj: ichidan}
  fuck: {ja: セックスする, conj: suru, particles: {obj: と}}
  fuel: {ja: あおる, conj: godan}
  fulfill: {ja: 果たす, reading: はたす, conj: godan, also: [fulfil]}
  fumble:
    - {ja: 不器用に いじる, reading: ぶきように いじる, conj: godan, particles: {with: を}, when: {with: any}}
    - {ja: 手探りで 探す, reading: てさぐりで さがす, conj: godan, particles: {for: を}, when: {for: any}}
  fund: {ja: 資金を 出す, reading: しきんを だす, conj: godan, particles: {obj: に}}
  furnish:
    - {ja: 供給する, reading: きょうきゅうする, conj: suru, particles: {to: に}, when: {obj: power|electric power|electricity|water|food|energy}}
    - {ja: 提供する, reading: ていきょうする, conj: suru, when: {obj: information|proof|evidence|detail}}
    - {ja: 家具を 入れる, reading: かぐを いれる, conj: ichidan, particles: {obj: に}, when: {obj: house|room|apartment|office|home}}
    - {ja: 提供する, reading: ていきょうする, conj: suru, when: {obj: food|information|evidence|proof|money|supply}}
    - {ja: 備え付ける, reading: そなえつける, conj: ichidan, particles: {obj: に, with: を}, when: {with: any}}
    - {ja: 提供する, reading: ていきょうする, conj: suru, particles: {obj: に, with: を}, when: {obj: PERSON, with: any}}
  fuse: {ja: 融合する, reading: ゆうごうする, conj: suru}
  fuss: {ja: 騒ぎ立てる, reading: さわぎたてる, conj: ichidan}
