# Senses and phrases of everyday English. The Japanese is model-written.
verbs:
  beat:
    - {ja: 泡立てる, reading: あわだてる, conj: ichidan, when: {obj: egg|cream}}
    - {ja: 破る, reading: やぶる, conj: godan, when: {obj: record}}
    - {ja: 勝つ, reading: かつ, conj: godan, particles: {obj: に, at: で, in: で}, when: {obj: PERSON, aux: can|could}}
    - {ja: 負かす, reading: まかす, conj: godan, particles: {at: で}, when: {at: any, obj: PERSON}}
    - {ja: 負かす, reading: まかす, conj: godan, when: {passive: yes, by: NAMED|team|ORGANISATION}}
    - {ja: 殴る, reading: なぐる, conj: godan, when: {obj: PERSON, at: none, in: none}}
    - {ja: 打ちつける, reading: うちつける, conj: ichidan, particles: {against: に, on: に}, when: {nsubj: rain|wave}}
  wonder:
    - {ja: 不思議に 思う, reading: ふしぎに おもう, conj: godan, particles: {about: を, at: を}, when: {at: any}}
    - {ja: 気に なる, reading: きに なる, conj: godan, particles: {about: が}, when: {about: any}}
    - {ja: 思う, reading: おもう, conj: godan, particles: {ccomp: <asking>かなと, advcl: <asking>かなと}, when: {ccomp: any, past: yes}}
  strike:
    - {ja: 打つ, reading: うつ, conj: godan, when: {nsubj: clock}}
    - {ja: 擦る, reading: する, conj: godan, when: {obj: match}}
    - {ja: 掘り当てる, reading: ほりあてる, conj: ichidan, when: {obj: oil|gold}}
    - {ja: 浮かぶ, reading: うかぶ, conj: godan, particles: {obj: の 頭に}, when: {nsubj: idea|thought}}
    - {ja: 殴る, reading: なぐる, conj: godan, when: {obj: PERSON, nsubj: PERSON}}
    - {ja: ぶつかる, conj: godan, particles: {obj: に}, when: {obj: rock|wall|iceberg|tree, nsubj: TRANSPORT|ship}}
    - {ja: ストライキを する, conj: suru, when: {obj: none, nsubj: worker|union|employee}}
  appreciate:
    - {ja: 鑑賞する, reading: かんしょうする, conj: suru, when: {obj: music|art|poetry|poem|painting|literature}}
    - {ja: 理解する, reading: りかいする, conj: suru, when: {obj: value|importance|beauty|difficulty|culture|difference|situation|problem|significance}}
    - {ja: 評価する, reading: ひょうかする, conj: suru, when: {passive: yes, nsubj: work|talent|essence|novel|ability|art}}
  develop|develope:
    - {ja: 発展させる, reading: はってんさせる, conj: ichidan, when: {obj: economy|industry|country|theory|idea|relation|relationship}}
    - {ja: 鍛える, reading: きたえる, conj: ichidan, when: {obj: muscle|body}}
    - {ja: 伸ばす, reading: のばす, conj: godan, when: {obj: ability|talent|skill|potential}}
    - {ja: 身に つける, reading: みに つける, conj: ichidan, when: {obj: habit|taste}}
    - {ja: 発症する, reading: はっしょうする, conj: suru, when: {obj: cancer|disease|symptom|pneumonia|allergy}}
    - {ja: 現像する, reading: げんぞうする, conj: suru, when: {obj: film}}
    - {ja: 開発する, reading: かいはつする, conj: suru, when: {obj: any}}
    - {ja: 開発する, reading: かいはつする, conj: suru, when: {passive: yes}}
    - {ja: 発展する, reading: はってんする, conj: suru, particles: {into: に}}
  extend:
    - {ja: 広げる, reading: ひろげる, conj: ichidan, when: {obj: territory|business|market|power|influence|knowledge|wing}}
    - {ja: 伸ばす, reading: のばす, conj: godan, when: {obj: arm|hand|leg}}
    - {ja: 示す, reading: しめす, conj: godan, particles: {to: に}, when: {obj: kindness|sympathy|hospitality}}
    - {ja: 広がる, reading: ひろがる, conj: godan, state: yes, particles: {to: まで}, when: {obj: none, nsubj: forest|field|desert|plain|land|road|garden|farm|park|beach}}
  get along:
    - {ja: 暮らす, reading: くらす, conj: godan, particles: {on: で}, when: {on: any}}
    - {ja: やっていく, conj: iku, particles: {without: なしで}, when: {without: any}}
    - {ja: うまく やる, conj: godan, state: yes, when: {with: none, nsubj: he|she|you|father|mother|son|i}}
  get on with: {ja: 続ける, reading: つづける, conj: ichidan, when: {obj: work|job|study|homework|life|task|business}}
  swell:
    - {ja: 増水する, reading: ぞうすいする, conj: suru, when: {nsubj: river|stream}}
    - {ja: 膨らむ, reading: ふくらむ, conj: godan, when: {nsubj: bud|sail|debt|surplus|balloon|population|budget}}
  set up:
    - {ja: 立てる, reading: たてる, conj: ichidan, when: {obj: pole|sign|flag|plan}}
    - {ja: 張る, reading: はる, conj: godan, when: {obj: tent|camp}}
    - {ja: 設ける, reading: もうける, conj: ichidan, when: {obj: committee|meeting|system|fund|rule}}
    - {ja: 設立する, reading: せつりつする, conj: suru, when: {passive: yes, nsubj: ORGANISATION|committee}}
  run out of gas|run out of gasoline: {ja: ガス欠に なる, reading: ガスけつに なる, conj: godan}
  run out of: {ja: なくなる, conj: godan, particles: {obj: が}, when: {obj: time|money|idea|patience|food|water|fuel|energy}}
  ask for trouble: {ja: 災いを 招く, reading: わざわいを まねく, conj: godan}
  recommend:
    - {ja: 勧める, reading: すすめる, conj: ichidan, particles: {obj: に, xcomp: <present>ように}, when: {obj: PERSON, xcomp: any}}
    - {ja: 推薦する, reading: すいせんする, conj: suru, particles: {for: に}, when: {obj: him|her|you|me, for: post|job|position}}
  fold:
    - {ja: 組む, reading: くむ, conj: godan, when: {obj: arm|hand|leg}}
    - {ja: 折る, reading: おる, conj: godan, particles: {in: に, into: に}, when: {obj: paper|crane|page}}
  fade:
    - {ja: 色あせる, reading: いろあせる, conj: ichidan, when: {nsubj: color|colour|curtain|shirt|jeans|photo|picture|cloth|dress}}
    - {ja: しおれる, conj: ichidan, when: {nsubj: flower|rose}}
  fall into ruin|fall into decay: {ja: 荒れ果てる, reading: あれはてる, conj: ichidan}
  fall into:
    - {ja: 陥る, reading: おちいる, conj: godan, particles: {obj: に}, when: {obj: despair|difficulty|trouble|danger|confusion|coma|debt|crisis|panic|poverty|error}}
    - {ja: はまる, conj: godan, particles: {obj: に}, when: {obj: trap}}
    - {ja: つく, conj: godan, particles: {obj: が}, when: {obj: habit}}
    - {ja: 分かれる, reading: わかれる, conj: ichidan, particles: {obj: に}, when: {obj: category|group|class|type}}
  stay with:
    - {ja: 泊まる, reading: とまる, conj: godan, particles: {obj: の ところに}, when: {obj: uncle|aunt|friend|relative|us|them|grandparent|cousin|grandmother}}
    - {ja: 一緒に いる, reading: いっしょに いる, conj: ichidan, particles: {obj: と}, when: {obj: me|you|him|her}}
  bring home to: {ja: 痛感させる, reading: つうかんさせる, conj: ichidan, particles: {obj: に}}
  support:
    - {ja: 支える, reading: ささえる, conj: ichidan, when: {obj: roof|weight|bridge|ceiling|body}}
    - {ja: 裏づける, reading: うらづける, conj: ichidan, when: {obj: theory|claim|hypothesis|argument}}
    - {ja: 養う, reading: やしなう, conj: godan, when: {obj: wife|child|parent|mother}}
    - {ja: 応援する, reading: おうえんする, conj: suru, when: {obj: team|you}}
  move into:
    - {ja: 引っ越す, reading: ひっこす, conj: godan, particles: {obj: に}, when: {obj: LODGING|ROOM|PLACE|building|office}}
    - {ja: 進出する, reading: しんしゅつする, conj: suru, particles: {obj: に}, when: {obj: business|market|field}}
    - {ja: 引っ越す, reading: ひっこす, conj: godan, particles: {obj: に}, when: {obj: home|new home}}
  move: {ja: 回る, reading: まわる, conj: godan, particles: {around: の 周りを}, when: {around: sun|earth|star}}
  get any better: {ja: 少しでも よく なる, reading: すこしでも よく なる, conj: godan}
  get any worse: {ja: これ以上 悪く なる, reading: これいじょう わるく なる, conj: godan}
  run up against: {ja: ぶつかる, conj: godan, particles: {obj: に}}
  rest on:
    - {ja: かかる, conj: godan, state: yes, particles: {obj: に}, when: {nsubj: future|success|decision|responsibility|hope|fate}}
    - {ja: 基づく, reading: もとづく, conj: godan, state: yes, particles: {obj: に}, when: {nsubj: theory|argument|belief}}
    - {ja: 止まる, reading: とまる, conj: godan, particles: {obj: に}, when: {nsubj: eye|gaze}}
  rest with: {ja: かかる, conj: godan, state: yes, particles: {obj: に}, when: {nsubj: it|decision|choice|responsibility|fault}}
  rest: {ja: 休める, reading: やすめる, conj: ichidan, when: {obj: leg|eye|foot|body|head|brain}}
  twist:
    - {ja: 曲がりくねる, reading: まがりくねる, conj: godan, state: yes, when: {obj: none, nsubj: path|road|river|trail}}
    - {ja: 捻挫する, reading: ねんざする, conj: suru, when: {obj: ankle|wrist|knee}}
    - {ja: 曲解する, reading: きょっかいする, conj: suru, when: {obj: word|meaning}}
  leave behind: {ja: 置き忘れる, reading: おきわすれる, conj: ichidan, when: {obj: umbrella|bag|camera|key|wallet|paper|book|passport|hat}}
  leave off: {ja: やめる, conj: ichidan, when: {obj: work|none|smoking}}
  leave out: {ja: のけ者に する, reading: のけものに する, conj: suru, when: {passive: yes, nsubj: PERSON}}
  feel left out: {ja: 疎外感を 覚える, reading: そがいかんを おぼえる, conj: ichidan}
  leave it up to: {ja: 任せる, reading: まかせる, conj: ichidan, particles: {obj: に}}
  put on:
    - {ja: 増える, reading: ふえる, conj: ichidan, particles: {obj: が}, when: {obj: kilogram|kilo|pound}}
    - {ja: つける, conj: ichidan, when: {obj: lipstick|brake|cream|sunscreen|seat belt}}
    - {ja: 上演する, reading: じょうえんする, conj: suru, when: {obj: play|concert}}
    - {ja: 締める, reading: しめる, conj: ichidan, when: {obj: tie|belt|necktie}}
  put on an act: {ja: 芝居を する, reading: しばいを する, conj: suru}
  put aside:
    - {ja: 脇に 置く, reading: わきに おく, conj: godan, when: {obj: book|newspaper|work|pen|magazine|paper}}
    - {ja: 貯める, reading: ためる, conj: ichidan, when: {obj: money|PRICE}}
  put down: {ja: 敷く, reading: しく, conj: godan, when: {obj: rug|carpet|mat}}
  pass on: {ja: 亡くなる, reading: なくなる, conj: godan, when: {obj: none, passive: no, nsubj: husband|wife|father|mother|grandfather|grandmother}}
  cease:
    - {ja: やむ, conj: godan, when: {obj: none, xcomp: none, nsubj: rain|wind|storm|attack|noise|music|sound|fighting|snow}}
    - {ja: 打ち切る, reading: うちきる, conj: godan, when: {obj: support|production|publication|operation|aid}}
  click: {ja: カチッと 鳴る, reading: カチッと なる, conj: godan, when: {obj: none, nsubj: door|lock|camera}}
  flatter myself|flatter yourself|flatter himself|flatter herself|flatter themselves: {ja: うぬぼれる, conj: ichidan, state: yes}
  excuse myself|excuse himself|excuse herself|excuse themselves:
    - {ja: 言い訳を する, reading: いいわけを する, conj: suru, particles: {for: の}, when: {for: any}}
    - {ja: 辞退する, reading: じたいする, conj: suru, particles: {from: を}, when: {from: any}}
    - {ja: 席を 外す, reading: せきを はずす, conj: godan}
  go off: {ja: 進む, reading: すすむ, conj: godan, when: {nsubj: party|meeting|concert|ceremony|performance|interview}}
  squeak: {ja: チューチュー 鳴く, reading: チューチュー なく, conj: godan, when: {nsubj: mouse|rat}}
  lay out:
    - {ja: 設計する, reading: せっけいする, conj: suru, when: {obj: garden|park|town|city|street}}
    - {ja: 設計する, reading: せっけいする, conj: suru, when: {nsubj: garden|park|town|city|street|lot, passive: yes}}
  prescribe:
    - {ja: 処方する, reading: しょほうする, conj: suru, when: {obj: medicine|drug|pill|antibiotic|medication|something}}
    - {ja: 処方する, reading: しょほうする, conj: suru, when: {nsubj: doctor|medicine}}
    - {ja: 処方する, reading: しょほうする, conj: suru, when: {role: acl}}
  prevail on|prevail upon: {ja: 説得する, reading: せっとくする, conj: suru, particles: {obj: を, xcomp: <present>ように, advcl: <present>ように}}
  prevail:
    - {ja: 勝つ, reading: かつ, conj: godan, particles: {over: に, against: に}, when: {nsubj: justice|truth|good|right}}
    - {ja: 広く 行われる, reading: ひろく おこなわれる, conj: ichidan, state: yes, when: {nsubj: custom|practice|habit}}
  go crazy|go mad|go insane: {ja: 気が 変に なる, reading: きが へんに なる, conj: godan}
  make it through: {ja: 乗り切る, reading: のりきる, conj: godan}
  make it clear: {ja: はっきりさせる, conj: ichidan, particles: {ccomp: <attributive>ことを, advcl: <attributive>ことを}}
  make contact: {ja: 連絡を 取る, reading: れんらくを とる, conj: godan, particles: {with: と}}
  make progress|make great progress|make rapid progress|make much progress|make good progress|make remarkable progress:
    - {ja: 上達する, reading: じょうたつする, conj: suru, particles: {in: が}, when: {in: LANGUAGE|speak|study|piano|tennis}}
    - {ja: 進歩する, reading: しんぽする, conj: suru}
  make any sense: {ja: 意味を なす, reading: いみを なす, conj: godan}
  make trouble|make any trouble: {ja: 問題を 起こす, reading: もんだいを おこす, conj: godan}
  make a show of: {ja: 見せびらかす, reading: みせびらかす, conj: godan}
  make a nuisance of yourself|make a nuisance of himself|make a nuisance of myself|make a nuisance of herself: {ja: 人に 迷惑を かける, reading: ひとに めいわくを かける, conj: ichidan}
  make his appearance|make her appearance|make their appearance|make its appearance: {ja: 姿を 現す, reading: すがたを あらわす, conj: godan}
  make notes|make a note: {ja: メモを 取る, reading: メモを とる, conj: godan, particles: {of: の}}
  make:
    - {ja: する, conj: suru, when: {obj: careless mistake|big mistake|visit|resolution|contribution|comment|statement|purchase|arrangement|preparation|adjustment|correction|confession|sacrifice|wish|move|gesture|inquiry|announcement|deal|bet|start|donation|investment|observation|reply|contract|concession|survey|study|tour|voyage|journey|attack|experiment}}
    - {ja: する, conj: suru, particles: {into: に}, when: {into: any}}
  take any notice of: {ja: 気に する, reading: きに する, conj: suru}
  take no notice of: {ja: 気に する, reading: きに する, conj: suru, negative: yes}
  take charge: {ja: 指揮を 執る, reading: しきを とる, conj: godan, when: {of: none, obj: none}}
  take his side|take her side|take my side|take your side|take their side|take our side: {ja: 味方を する, reading: みかたを する, conj: suru}
  take:
    - {ja: 飲む, reading: のむ, conj: godan, when: {obj: medication|supplement|antibiotic|painkiller|sleeping pill|poison|dose}}
    - {ja: 摂取する, reading: せっしゅする, conj: suru, when: {obj: calorie|protein|salt|nourishment}}
    - {ja: かかる, conj: godan, when: {adverb: how long}}
    - {ja: 持つ, reading: もつ, conj: godan, particles: {in: に}, when: {obj: pride|interest}}
    - {ja: 払う, reading: はらう, conj: godan, when: {obj: pains|precaution}}
  take off:
    - {ja: 取る, reading: とる, conj: godan, when: {obj: tag|price tag|label|lid|cover|cap|bandage}}
    - {ja: 値引きする, reading: ねびきする, conj: suru, when: {obj: PRICE|percent}}
  knock down:
    - {ja: まける, conj: ichidan, when: {obj: price}}
    - {ja: はねる, conj: ichidan, particles: {by: に}, when: {by: TRANSPORT|truck}}
    - {ja: 取り壊す, reading: とりこわす, conj: godan, when: {obj: building|house|wall}}
  fix up:
    - {ja: 解決する, reading: かいけつする, conj: suru, when: {obj: quarrel|dispute|fight|matter}}
    - {ja: 手配する, reading: てはいする, conj: suru, when: {obj: meeting|date|appointment}}
  fix:
    - {ja: 固定する, reading: こていする, conj: suru, particles: {to: に, on: に}, when: {obj: any, to: any}}
    - {ja: 作る, reading: つくる, conj: godan, when: {obj: MEAL|FOOD|drink}}
    - {ja: 向ける, reading: むける, conj: ichidan, particles: {on: に}, when: {obj: eye|attention|gaze}}
  run:
    - {ja: 経営する, reading: けいえいする, conj: suru, when: {passive: yes, nsubj: hospital|company|school|shop|store|restaurant|hotel|business}}
    - {ja: 流れる, reading: ながれる, conj: ichidan, state: yes, particles: {by: の そばを, through: を}, when: {nsubj: stream|brook|blood|sweat}}
    - {ja: 出る, reading: でる, conj: ichidan, state: yes, when: {nsubj: nose}}
    - {ja: 冒す, reading: おかす, conj: godan, when: {obj: risk}}
  run down: {ja: 流れ落ちる, reading: ながれおちる, conj: ichidan, when: {nsubj: tear|sweat|water|blood|river|rain}}
  run through:
    - {ja: 使い果たす, reading: つかいはたす, conj: godan, when: {obj: money|fortune|savings}}
    - {ja: よぎる, conj: godan, when: {obj: mind|head}}
    - {ja: 流れる, reading: ながれる, conj: ichidan, state: yes, when: {nsubj: river|stream}}
  run over: {ja: ひく, conj: godan, particles: {by: に}, when: {passive: yes}}
  set to work: {ja: 仕事に 取りかかる, reading: しごとに とりかかる, conj: godan}
  set:
    - {ja: 樹立する, reading: じゅりつする, conj: suru, when: {obj: record}}
    - {ja: 示す, reading: しめす, conj: godan, when: {obj: example}}
    - {ja: 仕掛ける, reading: しかける, conj: ichidan, when: {obj: trap}}
  fail:
    - {ja: 衰える, reading: おとろえる, conj: ichidan, when: {nsubj: eyesight|sight|health|memory|hearing|strength}}
    - {ja: 利かなく なる, reading: きかなく なる, conj: godan, when: {nsubj: brake}}
    - {ja: 倒産する, reading: とうさんする, conj: suru, when: {nsubj: company|bank|firm}}
    - {ja: 不作に なる, reading: ふさくに なる, conj: godan, when: {nsubj: crop}}
  growl:
    - {ja: 鳴る, reading: なる, conj: godan, when: {nsubj: stomach}}
    - {ja: うなる, conj: godan, particles: {at: に}}
  belie: {ja: 矛盾する, reading: むじゅんする, conj: suru, state: yes, particles: {obj: と}}
  mourn: {ja: 嘆き悲しむ, reading: なげきかなしむ, conj: godan, particles: {over: を, for: を}, when: {obj: none}}
  surf:
    - {ja: 見て回る, reading: みてまわる, conj: godan, when: {obj: internet|web|net}}
    - {ja: サーフィンを する, conj: suru}
  think it over: {ja: よく 考える, reading: よく かんがえる, conj: ichidan}
  think things over: {ja: よく 考える, reading: よく かんがえる, conj: ichidan}
  fall flat on: {ja: ばったり 倒れる, reading: ばったり たおれる, conj: ichidan, particles: {obj: に}}
  change into: {ja: 着替える, reading: きがえる, conj: ichidan, particles: {obj: に}, when: {obj: clothes|work clothes|dress|pajamas|uniform|suit|swimsuit|kimono|jeans|shirt}}
  change jobs|change my job|change his job|change her job: {ja: 転職する, reading: てんしょくする, conj: suru}
  slip on:
    - {ja: さっと 履く, reading: さっと はく, conj: godan, when: {obj: shoe|slipper|boot|sandal}}
    - {ja: 羽織る, reading: はおる, conj: godan, when: {obj: coat|jacket|robe|sweater|gown}}
  work up:
    - {ja: 奮い起こす, reading: ふるいおこす, conj: godan, when: {obj: courage|desire|enthusiasm|energy|nerve}}
    - {ja: 築き上げる, reading: きずきあげる, conj: ichidan, when: {obj: reputation|business}}
  work out: {ja: 解く, reading: とく, conj: godan, when: {obj: problem|puzzle|equation|riddle}}
  affect: {ja: 感動させる, reading: かんどうさせる, conj: ichidan, when: {passive: yes, nsubj: PERSON, by: story|speech|music|word}}
  go inside: {ja: 中に 入る, reading: なかに はいる, conj: godan, when: {obj: none}}
  stop: {ja: 止める, reading: とめる, conj: ichidan, when: {obj: spread|bleeding|war|flow|fight|leak|pain|clock}}
  lose:
    - {ja: 失う, reading: うしなう, conj: godan, when: {obj: luster|power|health|color|value|faith|respect|trust|patience|appetite|everything|freedom|right|voice|meaning|reputation|popularity|courage|chance|opportunity|fortune|arm|leg|home|flavor|strength|eyesight|hearing}}
    - {ja: 亡くす, reading: なくす, conj: godan, when: {obj: child|brother|sister|baby|family}}
  lose my health|lose his health|lose her health|lose our health|lose your health: {ja: 健康を 損なう, reading: けんこうを そこなう, conj: godan}
  design: {ja: 設計する, reading: せっけいする, conj: suru, particles: {xcomp: <present>ように, advcl: <present>ように}, when: {passive: yes, xcomp: any}}
  report to: {ja: 出頭する, reading: しゅっとうする, conj: suru, particles: {obj: に}, when: {obj: police station|office|court}}
  dip:
    - {ja: 下り坂に なる, reading: くだりざかに なる, conj: godan, when: {nsubj: road|path}}
    - {ja: 下がる, reading: さがる, conj: godan, when: {obj: none, nsubj: price|temperature|sales|rate}}
  foresee: {ja: 予測する, reading: よそくする, conj: suru}
  cause a sensation|create a sensation|cause quite a sensation: {ja: 大評判に なる, reading: だいひょうばんに なる, conj: godan}
  cause:
    - {ja: かける, conj: ichidan, particles: {iobj: に}, when: {obj: trouble|inconvenience|anxiety|worry}}
    - {ja: 与える, reading: あたえる, conj: ichidan, particles: {iobj: に, to: に}, when: {obj: damage|pain|harm}}
  waver: {ja: 揺らぐ, reading: ゆらぐ, conj: godan, when: {nsubj: trust|faith|light|flame|belief|resolve|confidence}}
  get ahead of: {ja: 追い越す, reading: おいこす, conj: godan}
  go through hardships: {ja: 苦労を する, reading: くろうを する, conj: suru}
  act as:
    - {ja: 務める, reading: つとめる, conj: ichidan, when: {obj: guide|interpreter|chairman|host|leader|chairperson|mediator|captain|boss}}
    - {ja: 役割を 果たす, reading: やくわりを はたす, conj: godan, particles: {obj: の}}
  act like: {ja: 振る舞う, reading: ふるまう, conj: godan, particles: {obj: のように}}
  act the part of|play the part of|play the role of: {ja: 演じる, reading: えんじる, conj: ichidan, particles: {obj: の 役を}}
  communicate with: {ja: 連絡を 取る, reading: れんらくを とる, conj: godan, particles: {obj: と}}
  catch on to: {ja: 理解する, reading: りかいする, conj: suru}
  catch on: {ja: 分かってくる, reading: わかってくる, conj: kuru, when: {nsubj: PERSON}}
  tell on:
    - {ja: こたえる, conj: ichidan, particles: {obj: に}, when: {nsubj: age|strain|work|overwork|heat|stress|fatigue}}
    - {ja: 告げ口する, reading: つげぐちする, conj: suru, particles: {obj: の ことを}, when: {nsubj: PERSON, obj: PERSON}}
  wave good bye|wave goodbye: {ja: 手を 振って 別れを 告げる, reading: てを ふって わかれを つげる, conj: ichidan, particles: {to: に}}
  pull out: {ja: 発車する, reading: はっしゃする, conj: suru, when: {obj: none, nsubj: train|bus|car}}
  win:
    - {ja: つかむ, conj: godan, when: {obj: heart}}
    - {ja: 得る, reading: える, conj: ichidan, when: {obj: trust|respect|confidence|fame|support|reputation|popularity|love|praise|approval}}
    - {ja: 優勝する, reading: ゆうしょうする, conj: suru, particles: {obj: で}, when: {obj: championship|tournament|contest|competition}}
  escape:
    - {ja: 免れる, reading: まぬがれる, conj: ichidan, particles: {xcomp: <present>のを}, when: {xcomp: any}}
    - {ja: 免れる, reading: まぬがれる, conj: ichidan, when: {obj: death|punishment|injury|damage|disaster}}
  crack:
    - {ja: 割る, reading: わる, conj: godan, when: {obj: egg|nut|coconut|walnut}}
    - {ja: 解読する, reading: かいどくする, conj: suru, when: {obj: code}}
    - {ja: 飛ばす, reading: とばす, conj: godan, when: {obj: joke}}
  struggle:
    - {ja: 奮闘する, reading: ふんとうする, conj: suru, particles: {for: の ために}, when: {for: any}}
    - {ja: 闘う, reading: たたかう, conj: godan, particles: {against: と}, when: {against: any}}
  carry: {ja: 携帯する, reading: けいたいする, conj: suru, state: yes, when: {obj: gun|revolver|pistol|weapon|cash|knife}}
  charge: {ja: 告発する, reading: こくはつする, conj: suru, particles: {with: の 罪で}, when: {with: murder|theft|assault|fraud|robbery|bribery|speeding|treason}}
  recognize: {ja: 認める, reading: みとめる, conj: ichidan, particles: {as: として}, when: {as: any}}
  adapt: {ja: 脚色する, reading: きゃくしょくする, conj: suru, particles: {for: 用に}, when: {for: movie|film|television|stage|tv|screen}}
  damage: {ja: 傷める, reading: いためる, conj: ichidan, particles: {by: で}, when: {nsubj: plant|crop|flower, passive: yes}}
  spend: {ja: 過ごす, reading: すごす, conj: godan, when: {obj: leisure time|free time|spare time}}
  come on: {ja: つく, conj: godan, when: {nsubj: light|lamp|heater|power}}
  keep afloat: {ja: なんとか やっていく, conj: iku}
  give a shrug: {ja: 肩を すくめる, reading: かたを すくめる, conj: ichidan}
  pay a pretty penny: {ja: 大金を 払う, reading: たいきんを はらう, conj: godan, particles: {for: に}}
  pay: {ja: する, conj: suru, particles: {to: を}, when: {obj: visit}}
  get a boost: {ja: 弾みが つく, reading: はずみが つく, conj: godan}
  get in line: {ja: 列に 並ぶ, reading: れつに ならぶ, conj: godan}
  get seasick: {ja: 船に 酔う, reading: ふねに よう, conj: godan}
  get exercise|get more exercise|get some exercise|get enough exercise: {ja: 運動する, reading: うんどうする, conj: suru}
  get into the red: {ja: 赤字に なる, reading: あかじに なる, conj: godan}
  fling: {ja: 回す, reading: まわす, conj: godan, particles: {around: に}, when: {obj: arm}}
  rub out: {ja: 消える, reading: きえる, conj: ichidan, when: {obj: none, passive: no}}
  sweep: {ja: さらう, conj: godan, particles: {off: から}, when: {nsubj: wave|flood|current}}
  perform:
    - {ja: こなす, conj: godan, when: {obj: assignment|task|job|work}}
    - {ja: 果たす, reading: はたす, conj: godan, when: {obj: duty|function|promise}}
    - {ja: 行う, reading: おこなう, conj: godan, when: {obj: experiment|operation|ceremony|surgery|test|miracle}}
  pick:
    - {ja: 摘む, reading: つむ, conj: godan, when: {obj: tea|flower|strawberry|berry|grape|cotton|rose}}
    - {ja: ほじる, conj: godan, when: {obj: nose}}
  fight over: {ja: 取り合う, reading: とりあう, conj: godan}
  look back at: {ja: 振り返って 見る, reading: ふりかえって みる, conj: ichidan, when: {obj: PERSON}}
  stick: {ja: 挟む, reading: はさむ, conj: godan, when: {behind: ear}}
  dial the wrong number: {ja: 番号を 間違える, reading: ばんごうを まちがえる, conj: ichidan}
  dial: {ja: 電話する, reading: でんわする, conj: suru, particles: {obj: に}, when: {obj: NUMBER|PHONE|number}}
  equal: {ja: かなう, conj: godan, particles: {obj: に, in: で}, when: {obj: PERSON}}
  appeal to: {ja: 訴える, reading: うったえる, conj: ichidan, particles: {obj: に, xcomp: <present>よう, advcl: <present>よう}, when: {obj: PERSON, xcomp: any}}
  look blue: {ja: 憂鬱そう, reading: ゆううつそう, conj: na}
  look right and left|look both ways: {ja: 左右を 見る, reading: さゆうを みる, conj: ichidan}
  have an x ray: {ja: レントゲンを 撮る, reading: レントゲンを とる, conj: godan}
  have had enough of|have had enough: {ja: うんざり, conj: no, tense: present, lead: もう, particles: {obj: には}}
  go a long way: {ja: 大いに 役立つ, reading: おおいに やくだつ, conj: godan}
  skip:
    - {ja: サボる, conj: godan, when: {obj: class|school|work|lecture|lesson}}
    - {ja: 抜く, reading: ぬく, conj: godan, when: {obj: MEAL}}
  save: {ja: 貯金する, reading: ちょきんする, conj: suru, when: {obj: none, xcomp: none, passive: no, nsubj: none|PERSON, role: xcomp}}
  operate on: {ja: 手術する, reading: しゅじゅつする, conj: suru}
  produce: {ja: 提示する, reading: ていじする, conj: suru, when: {obj: permit|ticket|passport|evidence|license}}
  accompany: {ja: 伴う, reading: ともなう, conj: godan, when: {passive: no, nsubj: lightning|thunder|pain|fever|risk|wind}}
  plead with: {ja: 懇願する, reading: こんがんする, conj: suru, particles: {obj: に, xcomp: <present>よう, advcl: <present>よう}}
  cover:
    - {ja: 扱う, reading: あつかう, conj: godan, state: yes, when: {nsubj: study|book|report|course|lecture|research|article}}
    - {ja: 補償する, reading: ほしょうする, conj: suru, when: {nsubj: insurance|policy|warranty}}
    - {ja: まかなう, conj: godan, when: {obj: cost|expense}}
    - {ja: 進む, reading: すすむ, conj: godan, when: {obj: mile|kilometer|distance}}
  come along:
    - {ja: 登場する, reading: とうじょうする, conj: suru, when: {nsubj: chopstick|chance|opportunity|technology|invention}}
    - {ja: 進む, reading: すすむ, conj: godan, state: yes, when: {nsubj: work|project|plan|study}}
  live in comfort: {ja: 安楽に 暮らす, reading: あんらくに くらす, conj: godan, state: yes}
  live in poverty: {ja: 貧しく 暮らす, reading: まずしく くらす, conj: godan, state: yes}
  live in peace: {ja: 平和に 暮らす, reading: へいわに くらす, conj: godan, state: yes}
  live in luxury: {ja: ぜいたくに 暮らす, reading: ぜいたくに くらす, conj: godan, state: yes}
  fall fast asleep|fall sound asleep: {ja: ぐっすり 寝入る, reading: ぐっすり ねいる, conj: godan}
  go for nothing: {ja: 無駄に なる, reading: むだに なる, conj: godan}
  get sidetracked: {ja: 脱線する, reading: だっせんする, conj: suru}
  cut down: {ja: 切り倒す, reading: きりたおす, conj: godan, when: {nsubj: tree|forest, passive: yes}}
  keep: {ja: 保管する, reading: ほかんする, conj: suru, particles: {in: に}, when: {obj: valuables|document|jewel|receipt|passport, in: any}}
  fall on:
    - {ja: 当たる, reading: あたる, conj: godan, particles: {obj: に}, when: {nsubj: birthday|christmas|holiday|day}}
    - {ja: ある, conj: aru, particles: {obj: に}, when: {nsubj: accent|stress}}
  break: {ja: 明ける, reading: あける, conj: ichidan, when: {nsubj: dawn}}
  refer to: {ja: 呼ぶ, reading: よぶ, conj: godan, particles: {obj: を, as: と}, when: {as: any}}
  take a vote: {ja: 採決する, reading: さいけつする, conj: suru}
  call my attention to|call your attention to|call his attention to|call our attention to: {ja: 注意を 向けさせる, reading: ちゅういを むけさせる, conj: ichidan, particles: {obj: に}}
  make up my face|make up her face: {ja: 化粧を する, reading: けしょうを する, conj: suru}
  replace: {ja: 取り替える, reading: とりかえる, conj: ichidan, particles: {with: と, by: と}, when: {with: any}}
  murmur: {ja: さらさら 流れる, reading: さらさら ながれる, conj: ichidan, when: {nsubj: brook|stream|river}}
  deal a blow: {ja: 打撃を 与える, reading: だげきを あたえる, conj: ichidan, particles: {to: に}}
  deal: {ja: 与える, reading: あたえる, conj: ichidan, particles: {iobj: に}, when: {obj: blow}}
  clip: {ja: 刈る, reading: かる, conj: godan, when: {obj: sheep|hedge|hair|wool}}
  appear:
    - {ja: 出版される, reading: しゅっぱんされる, conj: ichidan, when: {nsubj: book|novel|edition}}
    - {ja: 載る, reading: のる, conj: godan, particles: {in: に}, when: {in: newspaper|paper|magazine}}
  estimate: {ja: 見積もる, reading: みつもる, conj: godan, particles: {at: と}, when: {at: any}}
  walk down: {ja: 歩いて 下る, reading: あるいて くだる, conj: godan, when: {obj: mountain|hill|slope|stair}}
  lay by: {ja: 蓄える, reading: たくわえる, conj: ichidan, when: {obj: money|PRICE}}
  come up to: {ja: 出てくる, reading: でてくる, conj: kuru, particles: {obj: に}, when: {obj: CITY}}
  bear ill will: {ja: 恨みを 抱く, reading: うらみを いだく, conj: godan, particles: {against: に, toward: に}}
  make believe: {ja: ふりを する, conj: suru, particles: {ccomp: <attributive>}}
  knit: {ja: 編み物を する, reading: あみものを する, conj: suru, when: {obj: none, passive: no, role: root}}
  go about: {ja: 取り組む, reading: とりくむ, conj: godan, particles: {obj: に}, when: {obj: business|work|task|job}}
  leave no room for: {ja: 余地が ない, reading: よちが ない, conj: i, particles: {obj: の}}
  leave room for: {ja: 余地が ある, reading: よちが ある, conj: aru, particles: {obj: の}}
  break into tears: {ja: わっと 泣き出す, reading: わっと なきだす, conj: godan}
  break into a run: {ja: 走り出す, reading: はしりだす, conj: godan}
  give away: {ja: 配る, reading: くばる, conj: godan, when: {obj: sample|ticket|copy|candy}}
  shut up: {ja: 黙らせる, reading: だまらせる, conj: ichidan, when: {obj: PERSON}}
  make sport of: {ja: からかう, conj: godan}
  make money hand over fist: {ja: 大もうけする, reading: おおもうけする, conj: suru}
  have no effect on: {ja: 効果が ない, reading: こうかが ない, conj: i, particles: {obj: に}}
  surge: {ja: 押し寄せる, reading: おしよせる, conj: ichidan, particles: {upon: に, on: に}, when: {nsubj: wave|crowd|water|sea}}
  suck: {ja: 最低, reading: さいてい, conj: na, when: {obj: none, nsubj: it|that|this|you|movie|life|you guys|job, on: none}}
  get smaller and smaller: {ja: どんどん 小さく なる, reading: どんどん ちいさく なる, conj: godan}
  get bigger and bigger|get larger and larger: {ja: どんどん 大きく なる, reading: どんどん おおきく なる, conj: godan}
  get worse and worse: {ja: どんどん 悪く なる, reading: どんどん わるく なる, conj: godan}
  get better and better: {ja: どんどん よく なる, conj: godan}
  get colder and colder: {ja: どんどん 寒く なる, reading: どんどん さむく なる, conj: godan}
  get warmer and warmer: {ja: どんどん 暖かく なる, reading: どんどん あたたかく なる, conj: godan}
  get darker and darker: {ja: どんどん 暗く なる, reading: どんどん くらく なる, conj: godan}
  undergo: {ja: 遂げる, reading: とげる, conj: ichidan, when: {obj: change|transformation|development}}
  raise:
    - {ja: 調達する, reading: ちょうたつする, conj: suru, when: {obj: fund|capital}}
    - {ja: 飼育する, reading: しいくする, conj: suru, state: yes, when: {obj: cattle|cow|sheep|pig|chicken|horse}}
    - {ja: 育てる, reading: そだてる, conj: ichidan, when: {obj: plant|tomato|vegetable|flower|crop}}
    - {ja: 提起する, reading: ていきする, conj: suru, when: {obj: idea|issue|objection}}
  solve: {ja: 解く, reading: とく, conj: godan, when: {obj: puzzle|riddle|simultaneous equation|equation|mystery|question}}
  expect: {ja: 覚悟する, reading: かくごする, conj: suru, state: yes, when: {obj: death|worst}}
  singe: {ja: 歌う, reading: うたう, conj: godan, when: {kind: VING}}
  chase after: {ja: 追いかける, reading: おいかける, conj: ichidan}
  meet with: {ja: 遭う, reading: あう, conj: godan, particles: {obj: に}, when: {obj: accident|misfortune|storm|disaster|opposition|difficulty|shower}}
  train: {ja: 訓練する, reading: くんれんする, conj: suru, particles: {xcomp: <present>ように, advcl: <present>ように}, when: {obj: ANIMAL}}
  suffer from a cold: {ja: 風邪を ひく, reading: かぜを ひく, conj: godan, state: yes}
  undo:
    - {ja: ほどく, conj: godan, when: {obj: package|knot|parcel|string|rope|shoelace}}
    - {ja: 外す, reading: はずす, conj: godan, when: {obj: button|belt}}
  reach:
    - {ja: 届く, reading: とどく, conj: godan, particles: {to: まで}, when: {nsubj: hair|water|branch|rope|ladder|hand|skirt|coat}}
    - {ja: 届く, reading: とどく, conj: godan, particles: {obj: に}, when: {nsubj: letter|news|book|parcel|package|voice|message|mail}}
    - {ja: 達する, reading: たっする, conj: suru, particles: {obj: に}, when: {obj: age|retirement age|peak|height|stage|climax}}
  drop over: {ja: 立ち寄る, reading: たちよる, conj: godan}
  turn down: {ja: 小さく する, reading: ちいさく する, conj: suru, when: {obj: radio|tv|television|volume|music|sound|stereo}}
  repeat a year: {ja: 留年する, reading: りゅうねんする, conj: suru}
  score: {ja: 取る, reading: とる, conj: godan, particles: {on: で, in: で}, when: {obj: point}}
  repair: {ja: 回復する, reading: かいふくする, conj: suru, when: {obj: prestige|reputation|relationship|health}}
  face: {ja: 立ち向かう, reading: たちむかう, conj: godan, particles: {obj: に}, when: {obj: fate|death|enemy|fear|challenge}}
  take to: {ja: 好きに なる, reading: すきに なる, conj: godan, particles: {obj: が}, when: {obj: PERSON, nsubj: PERSON, past: yes}}
  settle: {ja: 定住する, reading: ていじゅうする, conj: suru, particles: {along: 沿いに, in: に}, when: {nsubj: tribe|member|settler|immigrant|people|family|pioneer}}
  bring in: {ja: もたらす, conj: godan, when: {obj: money|profit|income|PRICE}}
  have great faith in: {ja: 信頼する, reading: しんらいする, conj: suru, state: yes}
  grow up: {ja: 育つ, reading: そだつ, conj: godan, particles: {in: で}, when: {in: any}}
  come down: {ja: 降る, reading: ふる, conj: godan, when: {nsubj: rain|snow}}
  preserve:
    - {ja: 保護する, reading: ほごする, conj: suru, when: {obj: rainforest|forest|nature|environment|wildlife}}
    - {ja: 保護する, reading: ほごする, conj: suru, when: {nsubj: rainforest|forest|nature|environment|wildlife}}
  hold:
    - {ja: 収容する, reading: しゅうようする, conj: suru, form: potential, when: {nsubj: hall|room|stadium|theater|elevator|bus, obj: person|people|passenger}}
    - {ja: 入る, reading: はいる, conj: godan, particles: {obj: が}, when: {nsubj: mug|bottle|cup|tank|box|bag|bucket|glass, obj: pint|liter|gallon|litre}}
  divide into halves|divide in half: {ja: 半分に 分ける, reading: はんぶんに わける, conj: ichidan}
  come out all right|turn out all right|turn out well: {ja: うまく いく, conj: iku}
  bring trouble on: {ja: 災いを 招く, reading: わざわいを まねく, conj: godan, particles: {obj: に}}
  act: {ja: 演じる, reading: えんじる, conj: ichidan, particles: {in: で}, when: {in: NAMED|drama}}
  reproach: {ja: 非難する, reading: ひなんする, conj: suru, particles: {for: の ことで}, when: {for: any}}
  interfere in: {ja: 口を 出す, reading: くちを だす, conj: godan, particles: {obj: に}, when: {obj: affair|business|life|matter}}
  fill: {ja: いっぱいに する, conj: suru, particles: {with: で}, when: {obj: bag|basket|box|pocket|room|bucket, with: any}}
  pass by: {ja: 通り過ぎる, reading: とおりすぎる, conj: ichidan, particles: {obj: の そばを}, when: {obj: PERSON}}
  see through: {ja: 見抜く, reading: みぬく, conj: godan, when: {obj: lie|trick|plan|disguise}}
  grow back: {ja: また 生える, reading: また はえる, conj: ichidan}
  draw on|draw upon: {ja: 生かす, reading: いかす, conj: godan, when: {obj: experience|knowledge|memory|resource|skill}}
  shut his ears to|shut her ears to|close his ears to|turn a deaf ear to: {ja: 耳を 貸す, reading: みみを かす, conj: godan, negative: yes, particles: {obj: に}}
  bound: {ja: 弾む, reading: はずむ, conj: godan, when: {nsubj: heart|ball}}
  recount: {ja: 語る, reading: かたる, conj: godan, when: {obj: experience|story|adventure|tale|event}}
  gainsay: {ja: 否定する, reading: ひていする, conj: suru}
  sit up: {ja: 起きている, reading: おきている, conj: ichidan, when: {adverb: late}}
  invade: {ja: 進出する, reading: しんしゅつする, conj: suru, particles: {obj: に}, when: {obj: field|market}}
  decide against: {ja: やめる ことに する, conj: suru}
  go out on a limb: {ja: 思い切った ことを する, reading: おもいきった ことを する, conj: suru}
  pick up:
    - {ja: 受け取る, reading: うけとる, conj: godan, when: {obj: laundry|ticket|package|parcel|baggage|luggage|prescription}}
    - {ja: 身に つける, reading: みに つける, conj: ichidan, when: {obj: LANGUAGE|habit|skill}}
  wear:
    - {ja: はめる, conj: ichidan, state: yes, when: {obj: wedding ring}}
    - {ja: 履く, reading: はく, conj: godan, state: yes, when: {obj: high heel|high heels|heel}}
  prepare: {ja: 調理する, reading: ちょうりする, conj: suru, when: {obj: pufferfish|fish|dish|meat}}
  let out:
    - {ja: つく, conj: godan, when: {obj: sigh}}
    - {ja: 上げる, reading: あげる, conj: ichidan, when: {obj: cry|scream|shout|yell|groan}}
  pronounce: {ja: 断言する, reading: だんげんする, conj: suru, when: {ccomp: any}}
  lie still: {ja: じっと 横に なる, reading: じっと よこに なる, conj: godan}
  turn on: {ja: 食ってかかる, reading: くってかかる, conj: godan, particles: {obj: に}, when: {obj: accuser|enemy|attacker|critic}}
  beg: {ja: ねだる, conj: godan, particles: {obj: に, for: を}, when: {obj: mother|father|parent|mom, for: any}}
  become: {ja: 似合う, reading: にあう, conj: godan, particles: {obj: に, xcomp: に}, when: {nsubj: hat|dress|tie|coat|suit|color|hairstyle, obj: PERSON}}
  suit: {ja: 似合う, reading: にあう, conj: godan, particles: {obj: に}, when: {nsubj: tie|dress|hat|coat|shirt|color|hairstyle|jacket|skirt|sweater|red|blue|black}}
  associate: {ja: 結びつける, reading: むすびつける, conj: ichidan, particles: {with: と}, when: {with: any, obj: any}}
  express: {ja: 表す, reading: あらわす, conj: godan, when: {obj: gratitude|thanks|sympathy|regret|respect}}
  plead the fifth: {ja: 黙秘権を 行使する, reading: もくひけんを こうしする, conj: suru}
  take a lot out of: {ja: へとへとに する, conj: suru}
  dissociate myself from|dissociate himself from|dissociate herself from: {ja: 距離を 置く, reading: きょりを おく, conj: godan, particles: {obj: と}}
  show taste: {ja: センスを 見せる, reading: センスを みせる, conj: ichidan}
  wear out: {ja: くたくた, conj: no, when: {passive: yes, nsubj: PERSON}}
  take a bribe|take the bribe|take bribes: {ja: 賄賂を 受け取る, reading: わいろを うけとる, conj: godan}
  wash myself|wash yourself|wash himself|wash herself: {ja: 体を 洗う, reading: からだを あらう, conj: godan}
  fly: {ja: 操縦する, reading: そうじゅうする, conj: suru, when: {obj: airplane|plane|helicopter|jet, nsubj: pilot|he|she}}
  make slow progress: {ja: なかなか 進む, reading: なかなか すすむ, conj: godan, negative: yes}
  grow wise: {ja: 賢く なる, reading: かしこく なる, conj: godan}
  pull into: {ja: 入る, reading: はいる, conj: godan, particles: {obj: に}, when: {obj: station|parking lot|garage|driveway}}
  put out: {ja: 消す, reading: けす, conj: godan, when: {obj: lamp|heater|candle|cigarette|light|fire}}
  get by: {ja: なんとか 切り抜ける, reading: なんとか きりぬける, conj: ichidan, particles: {on: を}, when: {on: test|exam|examination}}
  cure: {ja: 治す, reading: なおす, conj: godan, particles: {obj: の, of: を}, when: {obj: PERSON, of: any}}
  place value on|put value on: {ja: 重んじる, reading: おもんじる, conj: ichidan}
  take a big jump: {ja: 急に 上がる, reading: きゅうに あがる, conj: godan}
  take down: {ja: 書き留める, reading: かきとめる, conj: ichidan, when: {obj: everything|note|word|name|address|number|speech|lecture|what}}
  pull: {ja: 抜く, reading: ぬく, conj: godan, when: {obj: weed|tooth|plug|cork}}
  keep watch on: {ja: 見張る, reading: みはる, conj: godan}
  differ from person to person|vary from person to person: {ja: 人に よって 異なる, reading: ひとに よって ことなる, conj: godan}
  search high and low: {ja: くまなく 探す, reading: くまなく さがす, conj: godan, particles: {for: を}}
  fool with:
    - {ja: からかう, conj: godan, when: {obj: PERSON}}
    - {ja: いじる, conj: godan}
  run into: {ja: 注ぐ, reading: そそぐ~, conj: godan, particles: {obj: に}, when: {nsubj: river|stream}}
  hit: {ja: 襲う, reading: おそう, conj: godan, particles: {by: に}, when: {by: earthquake|typhoon|storm|hurricane|tsunami|flood}}
  accept: {ja: 入学を 許可する, reading: にゅうがくを きょかする, conj: suru, particles: {into: への}, when: {into: school|college|university|medical school}}
  leave it as it is: {ja: そのままに して おく, conj: godan}
  glow: {ja: 赤く 燃える, reading: あかく もえる, conj: ichidan, when: {nsubj: coal|ember|fire|charcoal}}
  descend from: {ja: 子孫, reading: しそん, conj: no, particles: {obj: の}, when: {passive: yes}}
  close to traffic: {ja: 通行止め, reading: つうこうどめ, conj: no, when: {passive: yes}}
  lose in: {ja: 夢中, reading: むちゅう, conj: no, particles: {obj: に}, when: {passive: yes, obj: story|book|music|game|work|reading}}
  remain: {ja: いる, conj: ichidan, particles: {at: に, in: に}, when: {nsubj: PERSON, at: home}}
  get: {ja: 得る, reading: える, conj: ichidan, when: {obj: support|benefit|knowledge|pleasure|satisfaction|experience|approval|consent}}
  give: {ja: 下す, reading: くだす, conj: godan, when: {obj: order|command|verdict|judgment, iobj: none}}
  hang tight: {ja: 踏ん張る, reading: ふんばる, conj: godan}
  help: {ja: 役立つ, reading: やくだつ, conj: godan, particles: {xcomp: <present>のに}, when: {xcomp: any, obj: none, nsubj: sport|exercise|medicine|music|sleep|vitamin|reading|it|this}}
  cheat:
    - {ja: カンニングを する, conj: suru, particles: {in: で, on: で}, when: {in: exam|examination|test}}
    - {ja: カンニングを する, conj: suru, particles: {on: で}, when: {on: exam|examination|test}}
  put in for: {ja: 申請する, reading: しんせいする, conj: suru}
  eat away|eat away at:
    - {ja: 食いつぶす, reading: くいつぶす, conj: godan, when: {obj: fortune|savings|profit|money}}
    - {ja: むしばむ, conj: godan}
  control: {ja: 抑える, reading: おさえる, conj: ichidan, when: {obj: anger|temper|emotion|feeling|passion|desire|tear}}
  get rid of:
    - {ja: 直す, reading: なおす, conj: godan, when: {obj: habit|bad habit}}
    - {ja: 治す, reading: なおす, conj: godan, when: {obj: cold|cough|headache}}
  start:
    - {ja: 動かす, reading: うごかす, conj: godan, when: {obj: machine}}
    - {ja: かける, conj: ichidan, when: {obj: engine}}
  have a fancy for: {ja: 好き, reading: すき, conj: na, particles: {obj: が}}
  take a fancy to: {ja: 気に 入る, reading: きに はいる, conj: godan, particles: {obj: が}}
  take that back: {ja: 撤回する, reading: てっかいする, conj: suru}
  command: {ja: 命じる, reading: めいじる, conj: ichidan, particles: {obj: に, xcomp: <present>よう}, when: {obj: PERSON, xcomp: any}}
  return to normal|get back to normal|go back to normal: {ja: 平常に 戻る, reading: へいじょうに もどる, conj: godan}
  live on: {ja: 常食と する, reading: じょうしょくと する, conj: suru, state: yes, when: {obj: FOOD|potato|rice|grass|insect}}
  come up with: {ja: 追いつく, reading: おいつく, conj: godan, particles: {obj: に}, when: {obj: you|him|her|them|me}}
  iron: {ja: アイロンを かける, conj: ichidan, particles: {obj: に}}
  torture: {ja: さいなむ, conj: godan, when: {by: guilt|doubt|remorse|anxiety|jealousy|fear}}
  put up: {ja: 挙げる, reading: あげる, conj: ichidan, when: {obj: hand}}
  board up: {ja: 板で ふさぐ, reading: いたで ふさぐ, conj: godan}
  adjourn: {ja: 休会する, reading: きゅうかいする, conj: suru, when: {obj: none, passive: no}}
  throw away: {ja: 逃す, reading: のがす, conj: godan, when: {obj: opportunity|chance}}
  lure: {ja: 魅了する, reading: みりょうする, conj: suru, when: {nsubj: music|beauty|voice|smell}}
  put on a show of: {ja: ふりを する, conj: suru, particles: {obj: の}}
  turn gray|turn grey: {ja: 白く なる, reading: しろく なる, conj: godan, when: {nsubj: hair|beard}}
  get cold: {ja: 冷める, reading: さめる, conj: ichidan, when: {nsubj: soup|coffee|tea|FOOD|dinner}}
  brand: {ja: 焼き印を 押す, reading: やきいんを おす, conj: godan, particles: {obj: に}, when: {obj: ANIMAL|calf|cattle}}
  jump all over: {ja: 厳しく 叱る, reading: きびしく しかる, conj: godan}
  kick myself|kick himself|kick herself|kick themselves|kick yourself: {ja: 悔やむ, reading: くやむ, conj: godan}
  face up to: {ja: 立ち向かう, reading: たちむかう, conj: godan, particles: {obj: に}}
  gather together: {ja: 集める, reading: あつめる, conj: ichidan, when: {obj: any}}
  rest a while: {ja: しばらく 休む, reading: しばらく やすむ, conj: godan}
  hammer down: {ja: 打つ, reading: うつ, conj: godan}
  stick up: {ja: 突き出る, reading: つきでる, conj: ichidan, when: {obj: none}}
adjectives:
  nice:
    - {ja: いい, conj: ii, when: {head: seat|profit|view|job|place|room|fellow|time|work|try|voice|taste|way|weather, predicate: no}}
    - {ja: 親切, reading: しんせつ, conj: na, particles: {to: に}, when: {to: PERSON}}
  keen:
    - {ja: 鋭い, reading: するどい, conj: i, when: {head: eyesight|scent|ear|hearing|insight|observer|nose|edge|pain|sense of smell|intelligence}}
    - {ja: 激しい, reading: はげしい, conj: i, when: {head: competition}}
    - {ja: 強い, reading: つよい, conj: i, when: {head: interest|desire}}
  chief: {ja: 主な, reading: おもな, conj: fixed, when: {predicate: no}}
  haunted: {ja: 幽霊が 出る, reading: ゆうれいが でる, conj: ichidan}
  free of|free from: {ja: ない, conj: i, particles: {obj: が}, when: {predicate: yes}}
  free of charge: {ja: 無料, reading: むりょう, conj: no}
  free of duty|duty free: {ja: 免税, reading: めんぜい, conj: no}
  faded: {ja: 色あせた, reading: いろあせた, conj: fixed, when: {predicate: no}}
  reluctant: {ja: 気が 進まない, reading: きが すすまない, conj: i, when: {xcomp: none, predicate: yes}}
  solid:
    - {ja: しっかりした, conj: fixed, when: {head: foundation|base|evidence|education, predicate: no}}
    - {ja: 固体, reading: こたい, conj: no, when: {head: state|form|matter|body}}
  endless: {ja: 延々と 続く, reading: えんえんと つづく, conj: godan, when: {head: lecture|talk|speech|meeting|discussion|argument|war}}
  decent: {ja: 親切, reading: しんせつ, conj: na, when: {of: PERSON}}
  bare:
    - {ja: 葉が 落ちる, reading: はが おちる, conj: ichidan, state: yes, when: {head: tree|branch}}
    - {ja: がらんと する, conj: suru, state: yes, when: {head: room|shelf|wall}}
  extraordinary:
    - {ja: 臨時, reading: りんじ, conj: no, when: {head: session|meeting}}
    - {ja: 異常, reading: いじょう, conj: na, when: {predicate: yes}}
  distinct: {ja: 異なる, reading: ことなる, conj: godan, particles: {from: と}, when: {from: any, head: "!sound"}}
  hostile: {ja: 敵意に 満ちた, reading: てきいに みちた, conj: fixed, when: {predicate: no}}
  accessible: {ja: 行く ことが できる, reading: いく ことが できる, conj: ichidan, particles: {by: で}, when: {head: PLACE, by: any}}
  deliberate: {ja: 慎重, reading: しんちょう, conj: na, particles: {in: が}, when: {head: PERSON}}
  weary: {ja: 疲れた, reading: つかれた, conj: fixed, when: {predicate: no}}
  swift: {ja: 速い, reading: はやい, conj: i, when: {head: stream|current|river|pace|runner|horse}}
  partial: {ja: えこひいきする, conj: suru, particles: {to: を}, when: {head: teacher|judge|referee|umpire}}
  civilized:
    - {ja: 文明化した, reading: ぶんめいかした, conj: fixed, when: {predicate: no}}
    - {ja: 礼儀正しい, reading: れいぎただしい, conj: i, when: {head: PERSON}}
  dependent: {ja: 左右される, reading: さゆうされる, conj: ichidan, particles: {on: に}, when: {on: weather|luck|result|condition}}
  crazy: {ja: 夢中, reading: むちゅう, conj: no, particles: {about: に}, when: {about: any}}
  in a lot of trouble|in big trouble|in serious trouble|in deep trouble: {ja: 大変な ことに なる, reading: たいへんな ことに なる, conj: godan, state: yes}
  behind time: {ja: 遅れる, reading: おくれる, conj: ichidan, state: yes, when: {predicate: yes}}
  just in time: {ja: ぎりぎり 間に合う, reading: ぎりぎり まにあう, conj: godan, particles: {for: に}, when: {predicate: yes}}
  troubled with|troubled by: {ja: 悩む, reading: なやむ, conj: godan, state: yes, particles: {obj: に}}
  obsessed with: {ja: 取りつかれる, reading: とりつかれる, conj: ichidan, state: yes, particles: {obj: に}, when: {obj: fear|idea|thought}}
  asian: {ja: アジア, conj: no}
  european: {ja: ヨーロッパ, conj: no}
  african: {ja: アフリカ, conj: no}
  menopausal: {ja: 更年期, reading: こうねんき, conj: no}
  clean cut: {ja: さわやか, conj: na}
  right wing: {ja: 右翼, reading: うよく, conj: no}
  left wing: {ja: 左翼, reading: さよく, conj: no}
  well mannered: {ja: 行儀が いい, reading: ぎょうぎが いい, conj: ii}
  ill mannered: {ja: 行儀が 悪い, reading: ぎょうぎが わるい, conj: i}
  disenchanted: {ja: 幻滅する, reading: げんめつする, conj: suru, state: yes, particles: {with: に, by: に}}
  social: {ja: 社交的, reading: しゃこうてき, conj: na, when: {head: PERSON}}
  rich: {ja: 金持ち, reading: かねもち, conj: no, when: {head: man|woman|person|people|family|uncle}}
  great: {ja: 偉大, reading: いだい, conj: na, when: {head: civilization|writer|poet|artist|scientist|leader|scholar|statesman|musician|nation}}
  steady: {ja: 安定した, reading: あんていした, conj: fixed, when: {head: job|income|work, predicate: no}}
  active: {ja: 活発, reading: かっぱつ, conj: na, when: {head: market|discussion|trade|debate|child|trading}}
  hot: {ja: 人気, reading: にんき, conj: no, when: {head: topic|item|product}}
  small: {ja: 少ない, reading: すくない, conj: i, when: {head: amount|income|salary|number|population|sum}}
  large: {ja: 多い, reading: おおい, conj: i, when: {head: harvest|amount|income|population|number|sum, predicate: yes}}
  easy of access: {ja: 行きやすい, reading: いきやすい, conj: i}
  close with: {ja: けち, conj: na, particles: {obj: に}, when: {obj: money}}
  in your favor|in my favor|in our favor|in his favor|in her favor: {ja: 有利, reading: ゆうり, conj: na}
  second hand: {ja: 中古, reading: ちゅうこ, conj: no, when: {predicate: no, role: amod|compound}}
  timely: {ja: 時宜を 得た, reading: じぎを えた, conj: fixed, when: {predicate: no}}
  soaked: {ja: ずぶ濡れ, reading: ずぶぬれ, conj: no}
  any better: {ja: 少しは いい, reading: すこしは いい, conj: ii}
  any good: {ja: 役に 立つ, reading: やくに たつ, conj: godan, when: {role: root}}
  out of earshot: {ja: 聞こえない ところに いる, reading: きこえない ところに いる, conj: ichidan, when: {predicate: yes}}
  gutsy: {ja: 根性が ある, reading: こんじょうが ある, conj: aru}
  hard on: {ja: 厳しい, reading: きびしい, conj: i, particles: {obj: に}, when: {obj: PERSON}}
  adequate: {ja: 適任, reading: てきにん, conj: no, particles: {for: に}, when: {for: post|job|position|task}}
  nothing short of: {ja: ほかならない, conj: i, particles: {obj: に}}
  delicate in health: {ja: 体が 弱い, reading: からだが よわい, conj: i}
  about my age: {ja: 私と 同じ くらいの 年, reading: わたしと おなじ くらいの とし, conj: no}
  about your age: {ja: あなたと 同じ くらいの 年, reading: あなたと おなじ くらいの とし, conj: no}
  just around the corner: {ja: すぐ そこ, conj: no, when: {head: PLACE|city hall}}
  perfect: {ja: 全く, reading: まったく, conj: no, when: {head: stranger|fool|mystery|nonsense}}
  big: {ja: 熱烈, reading: ねつれつ, conj: na, when: {head: fan}}
  native: {ja: 生まれ故郷, reading: うまれこきょう, conj: no, when: {head: state|city|village|town|place}}
  automatic: {ja: 全自動, reading: ぜんじどう, conj: no, when: {head: washing machine}}
  ugly: {ja: 険悪, reading: けんあく, conj: na, when: {head: situation|mood|atmosphere}}
  cluttered: {ja: 散らかる, reading: ちらかる, conj: godan, state: yes}
  dismayed: {ja: うろたえる, conj: ichidan, state: yes, particles: {at: に, by: に}}
  imported: {ja: 輸入, reading: ゆにゅう, conj: no, when: {predicate: no}}
  original: {ja: 本物, reading: ほんもの, conj: no, when: {head: NAMED|painting}}
  worthy: {ja: 価値が ある, reading: かちが ある, conj: aru, particles: {of: の}, when: {of: visit|attention|consideration|note}}
  in the bloom of youth: {ja: 若さの 盛り, reading: わかさの さかり, conj: no}
  popular: {ja: 民衆, reading: みんしゅう, conj: no, when: {head: support|opinion|vote, predicate: no}}
  next: {ja: 隣, reading: となり, conj: no, when: {head: room|house|table|seat|door}}
  entranced: {ja: うっとりする, conj: suru, state: yes, particles: {by: に}}
  fallen: {ja: 倒れた, reading: たおれた, conj: fixed, when: {head: tree|pole, predicate: no}}
  stray: {ja: 迷子, reading: まいご, conj: no, when: {head: girl|boy|child}}
  growing: {ja: 増える, reading: ふえる, conj: ichidan, state: yes, when: {head: population|number|demand}}
  injurious: {ja: 有害, reading: ゆうがい, conj: na, particles: {to: に}}
  unhappy: {ja: 不満, reading: ふまん, conj: na, particles: {with: に, about: に}, when: {with: any}}
  vigorous: {ja: 元気, reading: げんき, conj: na, when: {head: PERSON}}
  unfavorable: {ja: 否定的, reading: ひていてき, conj: na, when: {head: reaction|opinion|comment|review|report}}
  young at heart: {ja: 気が 若い, reading: きが わかい, conj: i}
  of great help: {ja: とても 助けに なる, reading: とても たすけに なる, conj: godan}
  crowded: {ja: いっぱい, conj: no, particles: {with: で}, when: {with: furniture|book|thing|box|goods}}
  plain: {ja: 平易, reading: へいい, conj: na, when: {head: style|english|language|word|japanese}}
  fine: {ja: 立派, reading: りっぱ, conj: na, when: {head: car|house|man|gentleman|ship|school|collection, predicate: no}}
  ahead: {ja: 進む, reading: すすむ, conj: godan, state: yes, particles: {in: で}, when: {predicate: yes, in: any}}
  back: {ja: 戻る, reading: もどる, conj: godan, state: yes, when: {predicate: yes, nsubj: PERSON, adverb: yet|already|now}}
  in his hands|in her hands|in my hands|in our hands: {ja: 手中に ある, reading: しゅちゅうに ある, conj: aru, when: {predicate: yes}}
  japanese speaking: {ja: 日本語を 話す, reading: にほんごを はなす, conj: godan}
  english speaking: {ja: 英語を 話す, reading: えいごを はなす, conj: godan, when: {head: "!country"}}
  groggy: {ja: ふらふら, conj: no, particles: {from: で}}
  crooked: {ja: 曲がる, reading: まがる, conj: godan, state: yes}
  better left unsaid: {ja: 言わない ほうが いい, reading: いわない ほうが いい, conj: ii}
  brightly colored: {ja: 色鮮やか, reading: いろあざやか, conj: na}
  opportune: {ja: ちょうど いい, conj: ii}
  smart: {ja: 賢明, reading: けんめい, conj: na, when: {head: move|decision|choice|idea|investment}}
  unlikely: {ja: ありそうに ない, conj: i, when: {head: story|explanation|tale}}
  sovereign: {ja: 主権の ある, reading: しゅけんの ある, conj: aru, when: {head: nation|state|country}}
  common: {ja: 共通する, reading: きょうつうする, conj: suru, state: yes, particles: {to: に}, when: {to: any}}
  borrowed: {ja: 借りた, reading: かりた, conj: fixed, when: {predicate: no}}
  sliced: {ja: 薄切り, reading: うすぎり, conj: no, when: {predicate: no}}
  greek: {ja: ギリシャ, conj: no, when: {head: philosopher|myth|mythology|culture|history|god|island|civilization|art|temple|family}}
  at home in: {ja: 精通する, reading: せいつうする, conj: suru, state: yes, particles: {obj: に}, when: {obj: LANGUAGE|literature|history|subject|mathematics}}
  unbiased: {ja: 偏見が ない, reading: へんけんが ない, conj: i}
  bike friendly: {ja: 自転車に 優しい, reading: じてんしゃに やさしい, conj: i}
  large sized|large size: {ja: 大型, reading: おおがた, conj: no}
  small sized|small size: {ja: 小型, reading: こがた, conj: no}
  medium sized: {ja: 中型, reading: ちゅうがた, conj: no}
  delicate: {ja: 虚弱, reading: きょじゃく, conj: na, when: {head: constitution|health|child}}
  beloved: {ja: 愛される, reading: あいされる, conj: ichidan, state: yes, particles: {by: に}, when: {predicate: yes}}
  sick: {ja: 悪趣味, reading: あくしゅみ, conj: na, when: {head: humor|joke}}
  german: {ja: ドイツ, conj: no, when: {head: chancellor|government|army|economy|city|company|car|beer|history|culture|philosopher|composer}}
adverbs:
  perhaps: {ja: もしかすると, when: {aux: may|might|could}}
  barely:
    - {ja: ほとんど, negative: yes, when: {head: know|hear|see|speak|eat|sleep|understand|walk|remember|recognize|move|notice|read|breathe}}
    - {ja: かろうじて}
  altogether:
    - {ja: 全部で, reading: ぜんぶで, when: {head: cost|come|PRICE|NUMBER|AMOUNT}}
    - {ja: 必ずしも, reading: かならずしも, when: {negative: yes}}
    - {ja: 全く, reading: まったく, when: {head kind: ADJ}}
  farther and farther|further and further: {ja: どんどん 先へ, reading: どんどん さきへ}
  any longer: {ja: これ以上, reading: これいじょう, when: {negative: no}}
  only just: {ja: たった今, reading: たったいま, when: {head: arrive|come|notice|leave|finish|start|begin|hear|realize|meet|return}}
  only too: {ja: この上なく, reading: このうえなく}
  more or less: {ja: 多かれ少なかれ, reading: おおかれすくなかれ, when: {clause subject: everyone|everybody|we|all|people}}
  in order: {ja: 順番に, reading: じゅんばんに, when: {first: no, next: ., head: answer|speak|stand|read|call|go|line up|arrange|come}}
  in short order: {ja: すぐに}
  behind time: {ja: 遅れて, reading: おくれて}
  right from the start|from the start|from the very start|from the very beginning: {ja: 最初から, reading: さいしょから}
  by the day: {ja: 日給で, reading: にっきゅうで, when: {head: pay}}
  by the hour:
    - {ja: 時間給で, reading: じかんきゅうで, when: {head: pay}}
    - {ja: 時間単位で, reading: じかんたんいで}
  by the week: {ja: 週給で, reading: しゅうきゅうで, when: {head: pay}}
  by appointment: {ja: 予約制で, reading: よやくせいで}
  by land: {ja: 陸路で, reading: りくろで}
  by this time: {ja: 今頃は, reading: いまごろは}
  to the letter: {ja: 文字どおりに, reading: もじどおりに}
  for next to nothing: {ja: ただ同然で, reading: ただどうぜんで}
  in point of fact: {ja: 実際の ところ, reading: じっさいの ところ}
  behind their backs|behind our backs: {ja: 陰で, reading: かげで}
  the other night: {ja: 先日の 夜, reading: せんじつの よる}
  very soon: {ja: もう すぐ}
  for some years: {ja: 数年間, reading: すうねんかん}
  as long as i live: {ja: 生きている 限り, reading: いきている かぎり}
  as long as i could: {ja: できるだけ 長く, reading: できるだけ ながく}
  as best i can|as best we can|as best as we can|as best as i can|as best you can|as best he could|as best i could: {ja: 精一杯, reading: せいいっぱい}
  any way i can: {ja: できる 限り, reading: できる かぎり}
  a trifle: {ja: 少し, reading: すこし, when: {first: yes, head kind: ADJ|ADV}}
  a little bit longer|a bit longer|a while longer: {ja: もう 少し, reading: もう すこし}
  countless times: {ja: 何度も, reading: なんども}
  in a timely manner: {ja: 期限内に, reading: きげんないに}
  across the board: {ja: 全面的に, reading: ぜんめんてきに}
  free of interest: {ja: 無利子で, reading: むりしで}
  in the very act|in the act: {ja: 現行犯で, reading: げんこうはんで, when: {of: none, next: .}}
  with folded arms: {ja: 腕を 組んで, reading: うでを くんで}
  at ease: {ja: くつろいで, when: {predicate: no, head: lie|sit|live|stand}}
  for an indefinite period: {ja: 無期限に, reading: むきげんに}
  on what grounds: {ja: どういう 理由で, reading: どういう りゆうで, asks: yes}
  beautifully:
    - {ja: 見事に, reading: みごとに, when: {head: go|work|go off|play|do|perform}}
    - {ja: 上手に, reading: じょうずに, when: {head: sing|dance|speak|write|cook}}
  thoroughly:
    - {ja: 存分に, reading: ぞんぶんに, when: {head: enjoy|enjoy myself|enjoy ourselves}}
    - {ja: すっかり, when: {head kind: ADJ}}
  absolutely: {ja: 全く, reading: まったく, when: {negative: yes}}
  personally: {ja: 直接, reading: ちょくせつ, when: {head: sign|meet|know|speak|thank|deliver|hand}}
  never to return: {ja: 二度と 戻らず, reading: にどと もどらず}
  in many ways: {ja: いろいろな 方法で, reading: いろいろな ほうほうで, when: {head: communicate|use|cook|solve|express|interpret}}
  in his leisure time|in her leisure time|in my leisure time|in your leisure time: {ja: 暇な ときに, reading: ひまな ときに}
  of their own will|of his own will|of her own will|of my own will|by their own will: {ja: 自分の 意志で, reading: じぶんの いしで}
  in the japanese style: {ja: 和風に, reading: わふうに}
  every six hours: {ja: 6時間ごとに, reading: ろくじかんごとに}
  every two hours: {ja: 2時間ごとに, reading: にじかんごとに}
  every three hours: {ja: 3時間ごとに, reading: さんじかんごとに}
  every four hours: {ja: 4時間ごとに, reading: よじかんごとに}
  every ten minutes: {ja: 10分ごとに, reading: じゅっぷんごとに}
  every fifteen minutes: {ja: 15分ごとに, reading: じゅうごふんごとに}
  every thirty minutes: {ja: 30分ごとに, reading: さんじゅっぷんごとに}
  every four years: {ja: 4年ごとに, reading: よねんごとに}
  every two months: {ja: 2か月ごとに, reading: にかげつごとに}
  one day: {ja: いつか, when: {aux: will|would|going to|may|want to|like to|hope to, head: know|come|become|understand|regret|meet|realize|die|learn|marry|succeed|see|find out|pay off|come true, preposition: none}}
  from within: {ja: 内側から, reading: うちがわから}
  even once: {ja: 一度も, reading: いちども, when: {negative: yes}}
  on end: {ja: 続けて, reading: つづけて, when: {head: rain|snow|work|talk|sleep|wait|DURATION|day|hour|read|sit|study}}
  with great ease: {ja: いとも 簡単に, reading: いとも かんたんに}
  with great difficulty: {ja: やっとの ことで}
  with great care: {ja: 細心の 注意を 払って, reading: さいしんの ちゅういを はらって}
  with great interest: {ja: 大変 興味深く, reading: たいへん きょうみふかく}
  in the abstract: {ja: 抽象的に, reading: ちゅうしょうてきに}
  by that time: {ja: その 時までに, reading: その ときまでに}
  below zero: {ja: 氷点下に, reading: ひょうてんかに}
  to say the least of it: {ja: 控えめに 言っても, reading: ひかえめに いっても}
  so to say: {ja: いわば}
  every summer: {ja: 毎年 夏に, reading: まいとし なつに}
  every winter: {ja: 毎年 冬に, reading: まいとし ふゆに}
  every spring: {ja: 毎年 春に, reading: まいとし はるに}
  every autumn|every fall: {ja: 毎年 秋に, reading: まいとし あきに}
  hundreds of years ago: {ja: 何百年も 前に, reading: なんびゃくねんも まえに}
  thousands of years ago: {ja: 何千年も 前に, reading: なんぜんねんも まえに}
  millions of years ago: {ja: 何百万年も 前に, reading: なんびゃくまんねんも まえに}
  quite a lot: {ja: かなり}
  freshly: {ja: 取れたてで, reading: とれたてで, when: {head: catch|pick}}
  in high spirits: {ja: 上機嫌で, reading: じょうきげんで, when: {predicate: no}}
  hand over fist: {ja: どんどん}
  for homework: {ja: 宿題として, reading: しゅくだいとして}
  in such cases|in such a case: {ja: そのような 場合に, reading: そのような ばあいに}
  when young: {ja: 若い 頃, reading: わかい ころ}
  without sleep or rest: {ja: 不眠不休で, reading: ふみんふきゅうで}
  singularly: {ja: ひどく}
  as a boy|as a girl: {ja: 子供の 頃, reading: こどもの ころ, when: {opening: yes}}
  a lot: {ja: ずっと, when: {first: yes, head kind: ADJ|ADV, next: harder|better|worse|more|easier|bigger|older|younger|faster|cheaper|smaller|taller|longer}}
  in earnest: {ja: 本格的に, reading: ほんかくてきに, when: {head: come down|rain|snow|begin|start}}
  first: {ja: 初めて, reading: はじめて, when: {past: yes, first: yes, opening: no, head: meet|come|see|visit|come over|hear|arrive|learn|go}}
  for a drink: {ja: 一杯 飲みに, reading: いっぱい のみに, when: {head: go|drop in|go out|come|stop}}
  with the window open: {ja: 窓を 開けた まま, reading: まどを あけた まま}
  with the door open: {ja: ドアを 開けた まま, reading: ドアを あけた まま}
  with the light on|with the lights on: {ja: 電気を つけた まま, reading: でんきを つけた まま}
  in groups: {ja: 団体で, reading: だんたいで, when: {head: travel|go|tour}}
  somewhere about here|somewhere around here: {ja: この 辺りの どこかに, reading: この あたりの どこかに}
  then again: {ja: とはいえ}
  toward midnight: {ja: 真夜中 近くに, reading: まよなか ちかくに}
  toward evening|towards evening: {ja: 夕方 近くに, reading: ゆうがた ちかくに}
  in an emergency: {ja: 緊急時には, reading: きんきゅうじには}
  if anything happens|if anything should happen|should anything happen: {ja: 何か あったら、, reading: なにか あったら、}
  if it is fine tomorrow|if it's fine tomorrow: {ja: 明日 晴れたら、, reading: あした はれたら、}
  if you like|if you wish: {ja: よろしければ, when: {next: ".|,|please"}}
  come hell or high water: {ja: 何が あっても, reading: なにが あっても}
  with the radio on: {ja: ラジオを つけた まま}
  with the tv on: {ja: テレビを つけた まま}
  any farther|any further: {ja: これ以上, reading: これいじょう, when: {negative: yes}}
  at the slightest provocation: {ja: ちょっとした ことで}
  on earth: {ja: 世界で, reading: せかいで, when: {head: man|person|place|animal|thing|creature|woman, asks: no, mood: statement}}
  in itself: {ja: それ自体は, reading: それじたいは}
  in the not so distant future|in the not too distant future: {ja: そう 遠くない 将来に, reading: そう とおくない しょうらいに}
  morally: {ja: 精神的に, reading: せいしんてきに, when: {head: help|support}}
  sooner: {ja: もっと 早く, reading: もっと はやく, when: {head: be|here|come|arrive|tell|leave|know|do|call|start|write|answer|reply}}
nouns:
  trouble:
    - {ja: 苦労, reading: くろう, when: {head: have, acl: any}}
    - {ja: 問題, reading: もんだい, when: {role: nsubj, with: any}}
    - {ja: 迷惑, reading: めいわく, when: {head: give|make}}
    - {ja: 迷惑, reading: めいわく, when: {to: PERSON}}
    - {ja: 問題, reading: もんだい, when: {head: have}}
    - {ja: 悩み, reading: なやみ, when: {plural: yes}}
  chief: {ja: 酋長, reading: しゅうちょう, is: PERSON, when: {of: tribe}}
  chief engineer: {ja: 主任技師, reading: しゅにんぎし, is: PERSON}
  chief concern: {ja: 最大の 関心事, reading: さいだいの かんしんじ}
  man of few words: {ja: 口数の 少ない 人, reading: くちかずの すくない ひと, is: PERSON}
  man of action: {ja: 行動力の ある 人, reading: こうどうりょくの ある ひと, is: PERSON}
  man of ability: {ja: 有能な 人, reading: ゆうのうな ひと, is: PERSON}
  man of character: {ja: 人格者, reading: じんかくしゃ, is: PERSON}
  man of letters: {ja: 文学者, reading: ぶんがくしゃ, is: PERSON}
  man of wealth|man of means: {ja: 資産家, reading: しさんか, is: PERSON}
  man of learning: {ja: 学識の ある 人, reading: がくしきの ある ひと, is: PERSON}
  man of courage: {ja: 勇気の ある 人, reading: ゆうきの ある ひと, is: PERSON}
  man of sense: {ja: 分別の ある 人, reading: ぶんべつの ある ひと, is: PERSON}
  man of the world: {ja: 世慣れた 人, reading: よなれた ひと, is: PERSON}
  man of genius: {ja: 天才, reading: てんさい, is: PERSON}
  man:
    - {ja: 人, reading: ひと, is: PERSON, when: {modifier: no|every|each|richest|right|very}}
    - {ja: 人, reading: ひと, is: PERSON, when: {acl: any, predicate: yes}}
  bug spray: {ja: 虫よけスプレー, reading: むしよけスプレー}
  sigh of relief: {ja: 安堵の ため息, reading: あんどの ためいき}
  navigation system|car navigation system: {ja: カーナビ}
  user's manual|user manual: {ja: 取扱説明書, reading: とりあつかいせつめいしょ}
  developed nation|advanced nation: {ja: 先進国, reading: せんしんこく, is: REGION}
  thinking: {ja: 考え方, reading: かんがえかた, when: {owner: any}}
  aging:
    - {ja: 高齢化, reading: こうれいか, when: {of: society|population}}
    - {ja: 老化, reading: ろうか}
  new year's resolution: {ja: 新年の 抱負, reading: しんねんの ほうふ}
  clean record: {ja: 無傷の 経歴, reading: むきずの けいれき}
  social butterfly: {ja: 社交家, reading: しゃこうか, is: PERSON}
  security:
    - {ja: 安心, reading: あんしん, when: {head: want|feel|give}}
    - {ja: 安全保障, reading: あんぜんほしょう, when: {modifier: national|collective}}
  good bye: {ja: 別れの 挨拶, reading: わかれの あいさつ}
  finances:
    - {ja: 家計, reading: かけい, when: {modifier: family|household}}
    - {ja: 財政状態, reading: ざいせいじょうたい}
  household expense|household expenses: {ja: 家計費, reading: かけいひ}
  session:
    - {ja: 会議, reading: かいぎ, when: {clause subject: committee|council}}
    - {ja: 会期, reading: かいき, when: {of: diet|congress|parliament}}
  nonsense: {ja: ばかげた こと}
  sense of smell: {ja: 嗅覚, reading: きゅうかく}
  sense of hearing: {ja: 聴覚, reading: ちょうかく}
  sense of taste: {ja: 味覚, reading: みかく}
  sense of touch: {ja: 触覚, reading: しょっかく}
  japanese record: {ja: 日本記録, reading: にほんきろく}
  bottom: {ja: お尻, reading: おしり, when: {owner: baby}}
  avenue:
    - {ja: 並木道, reading: なみきみち, is: PLACE, when: {of: any}}
    - {ja: 大通り, reading: おおどおり, is: PLACE, when: {modifier: a|the|this|wide}}
  bearing:
    - {ja: 態度, reading: たいど, when: {owner: PERSON}}
    - {ja: 関係, reading: かんけい, when: {on: any}}
  odds: {ja: 勝ち目, reading: かちめ, when: {role: nsubj, against: any}}
  illusion: {ja: 幻想, reading: げんそう, when: {modifier: "!optical"}}
  case in point: {ja: 好例, reading: こうれい}
  change of air: {ja: 転地療養, reading: てんちりょうよう}
  assault and battery: {ja: 暴行, reading: ぼうこう}
  cloud of dust: {ja: 砂ぼこり, reading: すなぼこり}
  board: {ja: 食事, reading: しょくじ, when: {conjunct: room}}
  game of tennis: {ja: テニス}
  game of chess: {ja: チェス}
  game of cards: {ja: トランプ}
  paper:
    - {ja: 新聞, reading: しんぶん, when: {preposition: according to}}
    - {ja: 新聞, reading: しんぶん, when: {owner: today|yesterday}}
    - {ja: 新聞, reading: しんぶん, when: {modifier: evening|sunday|today}}
    - {ja: 書類, reading: しょるい, when: {plural: yes, head: sign|pile|file|look over|look through}}
  order:
    - {ja: 命令, reading: めいれい, when: {head: carry out|receive|issue|await|ignore}}
    - {ja: 命令, reading: めいれい, when: {owner: captain|boss|king|commander|officer|general}}
    - {ja: 命令, reading: めいれい, when: {acl: any, plural: yes}}
  practice:
    - {ja: 慣習, reading: かんしゅう, when: {clause: prevail|abolish}}
    - {ja: 実践, reading: じっせん, when: {conjunct: theory}}
  capacity:
    - {ja: 資格, reading: しかく, when: {preposition: in, of: PERSON}}
    - {ja: 容量, reading: ようりょう, when: {of: computer|disk|memory|tank|battery}}
    - {ja: 能力, reading: のうりょく, when: {for: any}}
  centigrade|celsius: {ja: 摂氏, reading: せっし}
  degrees centigrade|degrees celsius|degree centigrade: {ja: 度, reading: ど, unit: yes}
  x ray: {ja: レントゲン}
  chalkboard: {ja: 黒板, reading: こくばん}
  no hitter: {ja: ノーヒットノーラン}
  buckwheat noodles|buckwheat noodle: {ja: そば, is: FOOD}
  loved one: {ja: 愛する 人, reading: あいする ひと, is: PERSON}
  loss: {ja: 死, reading: し, when: {of: loved one|father|mother|wife|husband|son|daughter|friend|child}}
  flight: {ja: 飛ぶ こと, reading: とぶ こと, when: {clause: incapable|capable}}
  work clothes: {ja: 作業着, reading: さぎょうぎ}
  language difficulty: {ja: 言葉の 壁, reading: ことばの かべ}
  cruelty to animals: {ja: 動物虐待, reading: どうぶつぎゃくたい}
  mate: {ja: 配偶者, reading: はいぐうしゃ, is: PERSON, when: {head: choose|find|seek}}
  accessory: {ja: 付属品, reading: ふぞくひん, when: {owner: its}}
  career:
    - {ja: 仕事, reading: しごと, when: {modifier: present|new|current}}
    - {ja: 生涯, reading: しょうがい, when: {of: man|PERSON}}
  simultaneous equation: {ja: 連立方程式, reading: れんりつほうていしき}
  medical doctor: {ja: 医師, reading: いし, is: PERSON}
  tools of the trade: {ja: 商売道具, reading: しょうばいどうぐ}
  city planning: {ja: 都市計画, reading: としけいかく}
  area of expertise: {ja: 専門分野, reading: せんもんぶんや}
  area: {ja: 分野, reading: ぶんや, when: {of: study|research|science|planning|city planning|economics|physics|education}}
  spread: {ja: 拡大, reading: かくだい, when: {of: virus|coronavirus|disease|infection|flu|fire|aids|epidemic|NAMED}}
  health authorities: {ja: 保健当局, reading: ほけんとうきょく}
  arms: {ja: 武器, reading: ぶき, when: {head: bear|carry|sell|supply|export|lay down|take up|stow|smuggle}}
  sensation: {ja: 大評判, reading: だいひょうばん, when: {head: cause|create|make}}
  employment:
    - {ja: 職, reading: しょく, when: {preposition: without}}
    - {ja: 職, reading: しょく, when: {head: find|seek|look for|lose}}
  working man: {ja: 労働者, reading: ろうどうしゃ, is: PERSON}
  fixed star: {ja: 恒星, reading: こうせい}
  automatic transmission: {ja: オートマチック}
  coconut milk: {ja: ココナッツミルク, is: FOOD}
  third person: {ja: 三人称, reading: さんにんしょう, when: {preposition: in}}
  first person: {ja: 一人称, reading: いちにんしょう, when: {preposition: in}}
  land value: {ja: 地価, reading: ちか}
  vacant lot: {ja: 空き地, reading: あきち, is: PLACE}
  trading company: {ja: 商社, reading: しょうしゃ, is: ORGANISATION}
  youth:
    - {ja: 若者, reading: わかもの, is: PERSON, when: {plural: yes}}
    - {ja: 若者, reading: わかもの, is: PERSON, when: {modifier: a}}
  fire: {ja: 火事, reading: かじ, when: {there: yes}}
  presence: {ja: 前, reading: まえ, when: {preposition: in, owner: PERSON}}
  fashion: {ja: やり方, reading: やりかた, when: {preposition: in, modifier: strange|this|that|similar|orderly|same|odd|own}}
  manner: {ja: やり方, reading: やりかた, when: {preposition: in, modifier: this|that|same|similar|following|usual}}
  market price: {ja: 相場, reading: そうば}
  olympic flame: {ja: 聖火, reading: せいか}
  handwriting: {ja: 字, reading: じ}
  fault: {ja: 欠点, reading: けってん, when: {plural: yes}}
  life:
    - {ja: 命, reading: いのち, when: {preposition: of, head: price|cost|loss|risk}}
    - {ja: 生命, reading: せいめい, when: {on: mars|planet|earth|moon, there: yes}}
  look: {ja: 表情, reading: ひょうじょう, when: {on: face}}
  study: {ja: 研究, reading: けんきゅう, when: {clause: cover|show|suggest|reveal|conduct|publish|indicate}}
  disturbance:
    - {ja: 騒動, reading: そうどう, when: {clause subject: police}}
    - {ja: 騒動, reading: そうどう, when: {head: cause|make|create}}
  pains: {ja: 苦労, reading: くろう, when: {owner: any, role: nsubj, clause: go for nothing}}
  field:
    - {ja: 分野, reading: ぶんや, when: {clause subject: scientist|expert|scholar|researcher}}
    - {ja: 分野, reading: ぶんや, when: {modifier: specific|special|particular|academic|medical|scientific|chosen}}
  hunt: {ja: 捜索, reading: そうさく, when: {for: criminal|murderer|killer|suspect}}
  accent: {ja: アクセント, when: {clause: fall|fall on|put|place}}
  syllable: {ja: 音節, reading: おんせつ}
  second syllable: {ja: 第2音節, reading: だいにおんせつ}
  first syllable: {ja: 第1音節, reading: だいいちおんせつ}
  perfect stranger|complete stranger: {ja: 赤の 他人, reading: あかの たにん, is: PERSON}
  soap bubble: {ja: シャボン玉, reading: シャボンたま}
  dependent: {ja: 扶養家族, reading: ふようかぞく, is: PERSON}
  spectacles: {ja: 眼鏡, reading: めがね, when: {head: wear|put on|take off}}
  imported goods: {ja: 輸入品, reading: ゆにゅうひん}
  variable: {ja: 変数, reading: へんすう}
  party: {ja: 一行, reading: いっこう, is: PERSON, when: {role: nsubj, head: walk|climb|arrive|reach|set out|walk down|march|leave|return|cross}}
  note: {ja: 紙幣, reading: しへい, when: {modifier: PRICE|pound|dollar|yen}}
  haircut: {ja: 髪型, reading: かみがた, when: {modifier: new|nice|short}}
  resignation: {ja: 辞表, reading: じひょう, when: {head: hand in|submit|send in|tender|accept}}
  disaster: {ja: 惨禍, reading: さんか, when: {of: war}}
  folk wisdom: {ja: 生活の 知恵, reading: せいかつの ちえ}
  man of wisdom: {ja: 賢い 人, reading: かしこい ひと, is: PERSON}
  theater|theatre: {ja: 演劇, reading: えんげき, when: {head: like|love|study, modifier: the}}
  outlook: {ja: 見通し, reading: みとおし, particles: {for: の}}
  instinct: {ja: 本能, reading: ほんのう, particles: {for: の}}
  remedy: {ja: 治療法, reading: ちりょうほう, particles: {for: の}}
  need: {ja: 必要性, reading: ひつようせい, particles: {for: の}, when: {for: any}}
  energy source: {ja: エネルギー源, reading: エネルギーげん}
  scolding: {ja: お説教, reading: おせっきょう}
  overthinker: {ja: 考えすぎる 人, reading: かんがえすぎる ひと, is: PERSON}
  car licence|car license: {ja: 運転免許, reading: うんてんめんきょ}
  paid holiday|paid vacation|paid leave: {ja: 有給休暇, reading: ゆうきゅうきゅうか}
  singing: {ja: 歌, reading: うた, when: {owner: any}}
  agreement: {ja: 意見の 一致, reading: いけんの いっち, when: {there: yes, modifier: little|general|no}}
  match made in heaven: {ja: お似合いの カップル, reading: おにあいの カップル}
  white: {ja: 白身, reading: しろみ, when: {of: egg}}
  pill bug: {ja: ダンゴムシ, is: ANIMAL}
  sportscar: {ja: スポーツカー, is: TRANSPORT}
  discipline: {ja: しつけ, when: {clause subject: he|she|child|boy|dog}}
  view: {ja: 見解, reading: けんかい, when: {clause: differ|agree|express|share|support|hold|oppose}}
  point: {ja: 点, reading: てん, unit: yes, when: {number: any, head: score|get|win|lose|gain|lead}}
  saving: {ja: 節約, reading: せつやく, when: {plural: no, role: "!compound"}}
  question: {ja: 問題, reading: もんだい, when: {predicate: yes, modifier: the, acl: none}}
  affairs: {ja: こと, when: {owner: PERSON, head: interfere|interfere in|meddle|mind|meddle in}}
  space technology: {ja: 宇宙技術, reading: うちゅうぎじゅつ}
  faith: {ja: 信頼, reading: しんらい, when: {in: PERSON}}
  food clothing and shelter: {ja: 衣食住, reading: いしょくじゅう}
  rice: {ja: 米, reading: こめ, when: {head: buy|grow|harvest|import|export|produce|kilogram|price|sack|bag|crop}}
  good loser: {ja: 負けっぷりの いい 人, reading: まけっぷりの いい ひと, is: PERSON}
  bad loser|poor loser|sore loser: {ja: 往生際の 悪い 人, reading: おうじょうぎわの わるい ひと, is: PERSON}
  reason: {ja: 理性, reading: りせい, when: {clause subject: animal|man, head: have|lose, acl: none, for: none, modifier: no}}
  property: {ja: 性質, reading: せいしつ, when: {modifier: chemical|physical|magnetic}}
  matter: {ja: 物質, reading: ぶっしつ, when: {modifier: organic|solid|dark|inorganic}}
  part: {ja: 一部, reading: いちぶ, when: {predicate: yes, modifier: none|a, of: any}}
  original:
    - {ja: 原作, reading: げんさく, when: {preposition: from, modifier: the}}
    - {ja: 原文, reading: げんぶん, when: {preposition: in, modifier: the}}
  business deal: {ja: 商取引, reading: しょうとりひき}
  leading article: {ja: 社説, reading: しゃせつ}
  concern: {ja: お気遣い, reading: おきづかい, when: {head: thank|thanks|appreciate|ありがとうございます}}
  taste: {ja: センス, when: {modifier: excellent|good|bad|poor|great, in: any}}
  spell: {ja: 期間, reading: きかん, when: {of: weather|rain|cold|heat|drought}}
  summit:
    - {ja: 首脳会談, reading: しゅのうかいだん, when: {preposition: after|during|before}}
    - {ja: 首脳会談, reading: しゅのうかいだん, when: {head: attend|hold|host}}
  substance: {ja: 中身, reading: なかみ, when: {modifier: little|no|real}}
  stress: {ja: アクセント, when: {head: place|put, in: word}}
  share: {ja: 株, reading: かぶ, unit: yes, when: {number: any, of: stock}}
  running mate: {ja: 副大統領候補, reading: ふくだいとうりょうこうほ, is: PERSON}
  junior year: {ja: 3年生, reading: さんねんせい}
  senior year: {ja: 最終学年, reading: さいしゅうがくねん}
  freshman year: {ja: 1年生, reading: いちねんせい}
  sophomore year: {ja: 2年生, reading: にねんせい}
  pufferfish|blowfish: {ja: フグ, is: FOOD}
  account: {ja: 口座, reading: こうざ, when: {head: money|deposit|open|close|transfer}}
  shower:
    - {ja: にわか雨, reading: にわかあめ, when: {head: catch|caught|遭う}}
    - {ja: にわか雨, reading: にわかあめ, when: {modifier: sudden|heavy|passing|evening|scattered}}
  back: {ja: 後ろの 席, reading: うしろの せき, when: {preposition: in, head: sit|ride}}
  graduation: {ja: 卒業式, reading: そつぎょうしき, when: {preposition: to|at}}
  new year's card: {ja: 年賀状, reading: ねんがじょう, counter: 枚}
  three day measles|german measles: {ja: 風疹, reading: ふうしん}
  midnight sun: {ja: 白夜, reading: びゃくや}
  small bill|smaller bill: {ja: 小額紙幣, reading: しょうがくしへい}
  record contract: {ja: レコード契約, reading: レコードけいやく}
  test of strength: {ja: 力比べ, reading: ちからくらべ}
  tv remote control|tv remote: {ja: テレビの リモコン}
  life saver|lifesaver: {ja: 救いの 手, reading: すくいの て}
  gum:
    - {ja: 歯茎, reading: はぐき, when: {head: infection|disease|bleed}}
    - {ja: 歯茎, reading: はぐき, when: {plural: yes}}
  sliced raw fish: {ja: 刺身, reading: さしみ, is: FOOD}
  interest: {ja: ご関心, reading: ごかんしん, when: {head: thank|thanks|ありがとうございます}}
  degree:
    - {ja: 学位, reading: がくい, when: {head: confer|earn|receive|award|obtain}}
    - {ja: 学位, reading: がくい, when: {modifier: master|doctor|bachelor|college|university|honorary|law|medical}}
  article: {ja: 品物, reading: しなもの, when: {clause: for sale|sell|buy|cheap|expensive|manufacture}}
  schoolmaster: {ja: 教師, reading: きょうし, is: PERSON}
  woe: {ja: 災い, reading: わざわい}
  alcoholic: {ja: アルコール依存症の 人, reading: アルコールいぞんしょうの ひと, is: PERSON, when: {modifier: a}}
  bag: {ja: 袋, reading: ふくろ, when: {of: potato chips|chip|rice|flour|candy|sugar|popcorn|peanut|potato|cement}}
  left ankle: {ja: 左足首, reading: ひだりあしくび}
  left leg: {ja: 左脚, reading: ひだりあし}
  left arm: {ja: 左腕, reading: ひだりうで}
  left eye: {ja: 左目, reading: ひだりめ}
  left foot: {ja: 左足, reading: ひだりあし}
  right ankle: {ja: 右足首, reading: みぎあしくび}
  gum infection: {ja: 歯茎の 炎症, reading: はぐきの えんしょう}
  the rich: {ja: 金持ち, reading: かねもち, is: PERSON, when: {role: nsubj, next: are|have|get|do}}
  indelible ink: {ja: 消えない インク, reading: きえない インク}
  furniture business: {ja: 家具業界, reading: かぐぎょうかい}
  figure skater: {ja: フィギュアスケート選手, reading: フィギュアスケートせんしゅ, is: PERSON}
  royal family: {ja: 王室, reading: おうしつ}
  object: {ja: 目的, reading: もくてき, when: {of: life|visit|study|trip|exercise|journey|game}}
  case: {ja: 事件, reading: じけん, when: {clause subject: judge|police|detective|lawyer|court, head role: obj|obl, preposition: "!in"}}
  times: {ja: 時代, reading: じだい, when: {modifier: the, preposition: with|behind|of, number: none}}
  golden handshake: {ja: 割増退職金, reading: わりましたいしょくきん}
  minor league: {ja: マイナーリーグ}
  bundle of nerves: {ja: 神経質な 人, reading: しんけいしつな ひと, is: PERSON}
  brother and sister: {ja: きょうだい, is: PERSON, when: {predicate: yes}}
  constitution: {ja: 体質, reading: たいしつ, when: {modifier: delicate|strong|weak|robust|healthy|good|poor}}
  past tense: {ja: 過去形, reading: かこけい}
  present tense: {ja: 現在形, reading: げんざいかたち}
  future tense: {ja: 未来形, reading: みらいけい}
  tomato plant: {ja: トマトの 苗, reading: トマトの なえ}
  stock price: {ja: 株価, reading: かぶか}
  college graduate: {ja: 大卒者, reading: だいそつしゃ, is: PERSON}
  strap: {ja: つり革, reading: つりかわ, when: {head: hold|hang|hold on|grab}}
  fiber: {ja: 食物繊維, reading: しょくもつせんい, when: {head: eat|contain|rich}}
  shoe shine: {ja: 靴磨き, reading: くつみがき}
  good walker: {ja: 健脚の 人, reading: けんきゃくの ひと, is: PERSON}
  raise: {ja: 昇給, reading: しょうきゅう, when: {head: get|ask for|put in for|give|want|demand|deserve}}
  overseas country: {ja: 外国, reading: がいこく, is: REGION}
names:
  americans: {ja: アメリカ人, reading: アメリカじん, is: PERSON}
  tokyo university|university of tokyo: {ja: 東京大学, reading: とうきょうだいがく, is: ORGANISATION}
  kyoto university: {ja: 京都大学, reading: きょうとだいがく, is: ORGANISATION}
  harvard university: {ja: ハーバード大学, reading: ハーバードだいがく, is: ORGANISATION}
  white house: {ja: ホワイトハウス, is: PLACE, when: {modifier: the}}
  buckingham palace: {ja: バッキンガム宮殿, reading: バッキンガムきゅうでん, is: PLACE}
  ancient greece: {ja: 古代ギリシャ, reading: こだいギリシャ, is: REGION}
  ancient rome: {ja: 古代ローマ, reading: こだいローマ, is: REGION}
  king lear: {ja: リア王, reading: リアおう}
  keio: {ja: 慶応, reading: けいおう}
  waseda: {ja: 早稲田, reading: わせだ}
  muiriel: {ja: ミュリエル, is: PERSON}
  willie: {ja: ウィリー, is: PERSON}
  shizuko: {ja: シズコ, is: PERSON}
  takuboku: {ja: 啄木, reading: たくぼく, is: PERSON}
  venus: {ja: 金星, reading: きんせい}
  covid 19: {ja: 新型コロナウイルス, reading: しんがたコロナウイルス}
  naoki: {ja: ナオキ, is: PERSON}
  mennad: {ja: メナド, is: PERSON}
  sapporo station: {ja: 札幌駅, reading: さっぽろえき, is: PLACE}
  osaka station: {ja: 大阪駅, reading: おおさかえき, is: PLACE}
  ueno station: {ja: 上野駅, reading: うえのえき, is: PLACE}
  shinjuku station: {ja: 新宿駅, reading: しんじゅくえき, is: PLACE}
  canadian: {ja: カナダ人, reading: カナダじん, is: PERSON, when: {modifier: a, role: "!compound|!amod"}}
  trump: {ja: トランプ, is: PERSON, when: {role: nsubj}}
  english channel: {ja: イギリス海峡, reading: イギリスかいきょう, is: PLACE}
  lake ontario: {ja: オンタリオ湖, reading: オンタリオこ, is: PLACE}
