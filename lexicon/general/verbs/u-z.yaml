# Everyday verbs, in alphabetical order. The Japanese is model-written.
verbs:
  umpire: {ja: 審判を する, reading: しんぱんを する, conj: suru, particles: {obj: の}}
  unburden: {ja: 打ち明ける, reading: うちあける, conj: ichidan}
  unbutton: {ja: ボタンを 外す, reading: ボタンを はずす, conj: godan, particles: {obj: の}}
  underestimate: {ja: 見くびる, reading: みくびる, conj: godan, when: {obj: PERSON}}
  undergo:
    - {ja: 遂げる, reading: とげる, conj: ichidan, when: {obj: change|transformation|development}}
    - {ja: 受ける, reading: うける, conj: ichidan}
  underline: {ja: 下線を 引く, reading: かせんを ひく, conj: godan, particles: {obj: に}}
  undermine:
    - {ja: 損なう, reading: そこなう, conj: godan, when: {obj: confidence|trust|authority|credibility|reputation|health|effort|relationship|stability}}
    - {ja: 土台を 削る, reading: どだいを けずる, conj: godan, particles: {obj: の}, when: {obj: house|wall|building|bridge}}
  underscore: {ja: 強調する, reading: きょうちょうする, conj: suru}
  understand:
    - {ja: 理解する, reading: りかいする, conj: suru, when: {passive: yes}}
    - {ja: 理解できる, reading: りかいできる, conj: ichidan, particles: {obj: が}, when: {obj: behavior|theory|feeling|poem|idea|situation|reason}}
    - {ja: 分かる, reading: わかる, conj: godan, particles: {obj: が}}
  understand each other|understand one another: {ja: 理解し合う, reading: りかいしあう, conj: godan}
  undo:
    - {ja: ほどく, conj: godan, when: {obj: package|knot|parcel|string|rope|shoelace}}
    - {ja: 外す, reading: はずす, conj: godan, when: {obj: button|belt}}
    - {ja: 元に 戻す, reading: もとに もどす, conj: godan}
  undress:
    - {ja: 服を 脱がせる, reading: ふくを ぬがせる, conj: ichidan, particles: {obj: の}, when: {obj: any}}
    - {ja: 服を 脱がせる, reading: ふくを ぬがせる, conj: ichidan, particles: {obj: の}, when: {passive: yes}}
    - {ja: 服を 脱ぐ, reading: ふくを ぬぐ, conj: godan}
  unite: {ja: 団結する, reading: だんけつする, conj: suru}
  unlatch: {ja: 掛け金を 外す, reading: かけがねを はずす, conj: godan, particles: {obj: の}}
  unlock: {ja: 開ける, reading: あける, conj: ichidan}
  unpack:
    - {ja: 荷ほどきする, reading: にほどきする, conj: suru, when: {obj: none}}
    - {ja: 荷ほどきする, reading: にほどきする, conj: suru}
  untie: {ja: ほどく, conj: godan}
  update: {ja: 更新する, reading: こうしんする, conj: suru}
  upgrade: {ja: アップグレードする, conj: suru}
  uphold: {ja: 支持する, reading: しじする, conj: suru}
  upload: {ja: アップロードする, conj: suru}
  upset: {ja: 動揺させる, reading: どうようさせる, conj: ichidan}
  urge: {ja: 促す, reading: うながす, conj: godan, particles: {obj: に, xcomp: ように}}
  use:
    - {ja: 利用する, reading: りようする, conj: suru, when: {obj: AIRLINE|AMENITY|TRANSPORT|service}}
    - {ja: 使う, reading: つかう, conj: godan}
  use up: {ja: 使い切る, reading: つかいきる, conj: godan}
  usher: {ja: 案内する, reading: あんないする, conj: suru, particles: {to: に, into: に}}
  usher in: {ja: 到来を 告げる, reading: とうらいを つげる, conj: ichidan, particles: {obj: の}}
  utilize: {ja: 利用する, reading: りようする, conj: suru}
  vaccinate: {ja: 予防接種を する, reading: よぼうせっしゅを する, conj: suru, particles: {against: の}, when: {passive: no}}
  vacuum:
    - {ja: 掃除機を かける, reading: そうじきを かける, conj: ichidan, particles: {obj: に}, when: {obj: none|any}}
    - {ja: 掃除機を かける, reading: そうじきを かける, conj: ichidan, particles: {obj: に}}
  validate: {ja: 検証する, reading: けんしょうする, conj: suru}
  value: {ja: 大切に する, reading: たいせつに する, conj: suru, state: yes}
  vanish: {ja: 消える, reading: きえる, conj: ichidan}
  vanish into thin air|disappear into thin air: {ja: 跡形も なく 消える, reading: あとかたも なく きえる, conj: ichidan}
  vary:
    - {ja: 変わる, reading: かわる, conj: godan, when: {from: WHEN|day|week|year|season|time}}
    - {ja: 変える, reading: かえる, conj: ichidan, when: {obj: any}}
    - {ja: 変わる, reading: かわる, conj: godan, particles: {with: に よって}, when: {with: any}}
    - {ja: 異なる, reading: ことなる, conj: godan}
  venture: {ja: 思い切って 進む, reading: おもいきって すすむ, conj: godan}
  verge on: {ja: 近い, reading: ちかい, conj: i, particles: {obj: に}}
  verify: {ja: 確認する, reading: かくにんする, conj: suru}
  view:
    - {ja: みなす, conj: godan, particles: {as: だと}, when: {as: any}}
    - {ja: 見る, reading: みる, conj: ichidan}
  violate: {ja: 違反する, reading: いはんする, conj: suru, particles: {obj: に}}
  visit:
    - {ja: 見舞う, reading: みまう, conj: godan, when: {obj: PERSON, in: hospital}}
    - {ja: 訪ねる, reading: たずねる, conj: ichidan, when: {obj: PERSON|me|you|him|her|us|them}}
    - {ja: 訪れる, reading: おとずれる, conj: ichidan}
  visualize: {ja: 思い描く, reading: おもいえがく, conj: godan}
  voice: {ja: 表明する, reading: ひょうめいする, conj: suru}
  void: {ja: 無効に する, reading: むこうに する, conj: suru}
  volunteer:
    - {ja: ボランティアを する, conj: suru, when: {xcomp: none, obj: none, for: none}}
    - {ja: 買って 出る, reading: かって でる, conj: ichidan, when: {xcomp: any}}
  vote:
    - {ja: 決議する, reading: けつぎする, conj: suru, particles: {xcomp: <present>ことを}, when: {xcomp: any}}
    - {ja: 投票する, reading: とうひょうする, conj: suru, particles: {for: に}}
  vote against: {ja: 反対票を 投じる, reading: はんたいひょうを とうじる, conj: ichidan, particles: {obj: に}}
  vote for: {ja: 投票する, reading: とうひょうする, conj: suru, particles: {obj: に}}
  vouch: {ja: 保証する, reading: ほしょうする, conj: suru, particles: {for: を}}
  vouch for: {ja: 保証する, reading: ほしょうする, conj: suru}
  vow: {ja: 約束する, reading: やくそくする, conj: suru, particles: {xcomp: <nonpast>と, obj: に}, when: {xcomp: any}}
  waddle: {ja: よちよち 歩く, reading: よちよち あるく, conj: godan}
  wag: {ja: 振る, reading: ふる, conj: godan}
  wage: {ja: 行う, reading: おこなう, conj: godan}
  wait: {ja: 待つ, reading: まつ, conj: godan, particles: {for: を}}
  wait and see: {ja: 様子を 見る, reading: ようすを みる, conj: ichidan}
  wait around: {ja: 待つ, reading: まつ, conj: godan}
  wait for: {ja: 待つ, reading: まつ, conj: godan}
  wait for a while|wait a while: {ja: しばらく 待つ, reading: しばらく まつ, conj: godan}
  wait on:
    - {ja: 待つ, reading: まつ, conj: godan, particles: {obj: で}, when: {obj: stage|porch|platform|corner|bench|street|sidewalk|steps|bridge}}
    - {ja: 世話を する, reading: せわを する, conj: suru, particles: {obj: の}, when: {obj: husband|wife|father|mother|patient|master}}
    - {ja: 応対する, reading: おうたいする, conj: suru, particles: {obj: に}}
  wait up for: {ja: 寝ないで 待つ, reading: ねないで まつ, conj: godan}
  wake:
    - {ja: 起こす, reading: おこす, conj: godan, when: {obj: any}}
    - {ja: 目が 覚める, reading: めが さめる, conj: ichidan}
  wake up:
    - {ja: 起こす, reading: おこす, conj: godan, when: {obj: any}}
    - {ja: 目が 覚める, reading: めが さめる, conj: ichidan}
  wake up on the wrong side of the bed|get up on the wrong side of the bed: {ja: 朝から 機嫌が 悪い, reading: あさから きげんが わるい, conj: i}
  walk:
    - {ja: 敬遠する, reading: けいえんする, conj: suru, when: {obj: batter|hitter}}
    - {ja: 散歩させる, reading: さんぽさせる, conj: ichidan, when: {obj: puppy}}
    - {ja: 散歩させる, reading: さんぽさせる, conj: ichidan, when: {obj: dog}}
    - {ja: 歩く, reading: あるく, conj: godan, particles: {along: を, on: を, in: を, across: を, through: を}}
  walk about: {ja: 歩き回る, reading: あるきまわる, conj: godan}
  walk across: {ja: 歩いて 渡る, reading: あるいて わたる, conj: godan}
  walk around: {ja: 歩き回る, reading: あるきまわる, conj: godan}
  walk away: {ja: 立ち去る, reading: たちさる, conj: godan}
  walk down: {ja: 歩いて 下る, reading: あるいて くだる, conj: godan, when: {obj: mountain|hill|slope|stair}}
  walk home: {ja: 歩いて 帰る, reading: あるいて かえる, conj: godan}
  walk in: {ja: 入ってくる, reading: はいってくる, conj: kuru}
  walk into: {ja: 入る, reading: はいる, conj: godan, particles: {obj: に}, when: {obj: gym|room|store|house|office|building|bar|restaurant|classroom|shop|kitchen|bank}}
  walk out: {ja: 出ていく, reading: でていく, conj: iku}
  walk out of: {ja: 出ていく, reading: でていく, conj: iku, particles: {obj: から}}
  walk out on: {ja: 見捨てる, reading: みすてる, conj: ichidan}
  walk to school: {ja: 歩いて 学校に 行く, reading: あるいて がっこうに いく, conj: iku}
  walk to work: {ja: 歩いて 通勤する, reading: あるいて つうきんする, conj: suru}
  walk up: {ja: 歩いて 上る, reading: あるいて のぼる, conj: godan, when: {obj: slope|hill|stair|stairs|step|mountain}}
  walk up and down: {ja: 行ったり 来たりする, reading: いったり きたりする, conj: suru, particles: {in: を}}
  wander:
    - {ja: それる, conj: ichidan, when: {from: subject|point|course|topic|path|route}}
    - {ja: 脱線する, reading: だっせんする, conj: suru, when: {nsubj: story|talk|speech|conversation|discussion}}
    - {ja: さまよう, conj: godan}
  wander around|wander about: {ja: ぶらぶら 歩き回る, reading: ぶらぶら あるきまわる, conj: godan}
  wander off: {ja: はぐれる, conj: ichidan}
  wane: {ja: 衰える, reading: おとろえる, conj: ichidan}
  want for: {ja: 不自由する, reading: ふじゆうする, conj: suru, particles: {obj: に}, when: {negative: yes}}
  want for nothing|lack for nothing: {ja: 何不自由なく 暮らす, reading: なにふじゆうなく くらす, conj: godan}
  want mending|need mending|want repairing|need repairing|need fixing: {ja: 修理が 必要, reading: しゅうりが ひつよう, conj: na}
  warm: {ja: 温める, reading: あたためる, conj: ichidan}
  warm myself|warm yourself|warm himself|warm herself|warm ourselves|warm themselves: {ja: 暖まる, reading: あたたまる, conj: godan, particles: {at: で, by: のそばで}}
  warm up:
    - {ja: 暖まる, reading: あたたまる, conj: godan, when: {nsubj: room|classroom|weather|house|it, obj: none}}
    - {ja: 準備運動を する, reading: じゅんびうんどうを する, conj: suru, when: {nsubj: player|athlete|team|runner, obj: none}}
    - {ja: 温める, reading: あたためる, conj: ichidan, when: {obj: any}}
    - {ja: 温まる, reading: あたたまる, conj: godan}
  warn: {ja: 警告する, reading: けいこくする, conj: suru, particles: {obj: に, of: について, xcomp: ように}}
  wash: {ja: 洗う, reading: あらう, conj: godan}
  wash away: {ja: 押し流す, reading: おしながす, conj: godan}
  wash my face|wash your face|wash his face|wash her face|wash our face|wash their face: {ja: 顔を 洗う, reading: かおを あらう, conj: godan}
  wash my hair|wash your hair|wash his hair|wash her hair|wash our hair|wash their hair: {ja: 髪を 洗う, reading: かみを あらう, conj: godan}
  wash my hands|wash your hands|wash his hands|wash her hands|wash our hands|wash their hands: {ja: 手を 洗う, reading: てを あらう, conj: godan}
  wash my hands of|wash your hands of|wash his hands of|wash her hands of|wash our hands of|wash their hands of: {ja: 手を 引く, reading: てを ひく, conj: godan, particles: {obj: から}}
  wash myself|wash yourself|wash himself|wash herself: {ja: 体を 洗う, reading: からだを あらう, conj: godan}
  wash off: {ja: 洗い落とす, reading: あらいおとす, conj: godan}
  waste:
    - {ja: 浪費する, reading: ろうひする, conj: suru, particles: {"on": に}, when: {obj: money, "on": any}}
    - {ja: 無駄に する, reading: むだに する, conj: suru}
  waste my breath|waste your breath|waste his breath|waste her breath|waste our breath|waste their breath: {ja: 無駄な ことを 言う, reading: むだな ことを いう, conj: godan}
  waste my time|waste your time|waste his time|waste her time|waste our time|waste their time|waste time: {ja: 時間を 無駄に する, reading: じかんを むだに する, conj: suru}
  watch:
    - {ja: 気を つける, reading: きを つける, conj: ichidan, particles: {obj: に}, when: {obj: step|language|head|weight}}
    - {ja: 見る, reading: みる, conj: ichidan}
  watch my language|watch your language|watch his language|watch her language|watch our language|watch their language|watch my mouth|watch your mouth|watch his mouth|watch her mouth|watch our mouth|watch their mouth: {ja: 言葉に 気を つける, reading: ことばに きを つける, conj: ichidan}
  watch my step|watch your step|watch his step|watch her step|watch our step|watch their step: {ja: 足元に 気を つける, reading: あしもとに きを つける, conj: ichidan}
  watch out: {ja: 気を つける, reading: きを つける, conj: ichidan, particles: {for: に}}
  watch out for: {ja: 気を つける, reading: きを つける, conj: ichidan, particles: {obj: に}}
  watch over: {ja: 見守る, reading: みまもる, conj: godan}
  watch the house: {ja: 留守番を する, reading: るすばんを する, conj: suru}
  watch tv|watch television: {ja: テレビを 見る, reading: テレビを みる, conj: ichidan}
  water:
    - {ja: 水を やる, reading: みずを やる, conj: godan, particles: {obj: に}, when: {obj: any}}
    - {ja: 水を やる, reading: みずを やる, conj: godan, particles: {obj: に}}
  water down: {ja: 薄める, reading: うすめる, conj: ichidan}
  wave:
    - {ja: 振る, reading: ふる, conj: godan, when: {obj: any}}
    - {ja: 手を 振る, reading: てを ふる, conj: godan, particles: {at: に}}
  wave at: {ja: 手を 振る, reading: てを ふる, conj: godan, particles: {obj: に}}
  wave good bye|wave goodbye: {ja: 手を 振って 別れを 告げる, reading: てを ふって わかれを つげる, conj: ichidan, particles: {to: に}}
  wave my hand|wave your hand|wave his hand|wave her hand|wave our hand|wave their hand: {ja: 手を 振る, reading: てを ふる, conj: godan}
  waver: {ja: 揺らぐ, reading: ゆらぐ, conj: godan, when: {nsubj: trust|faith|light|flame|belief|resolve|confidence}}
  wax:
    - {ja: ワックスを かける, conj: ichidan, particles: {obj: に}, when: {obj: any}}
    - {ja: ワックスを かける, conj: ichidan, particles: {obj: に}, when: {passive: yes}}
    - {ja: 満ちる, reading: みちる, conj: ichidan}
  weaken: {ja: 弱らせる, reading: よわらせる, conj: ichidan, when: {obj: any}}
  wear:
    - {ja: 履く, reading: はく, conj: godan, state: yes, when: {obj: shorts|tights|stocking|legging}}
    - {ja: する, conj: suru, state: yes, when: {obj: heavy makeup|make up|lipstick|apron|bandage|braces|eye patch|contact lens|contact lenses|diaper}}
    - {ja: 生やす, reading: はやす, conj: godan, state: yes, when: {obj: beard|mustache|moustache}}
    - {ja: 浮かべる, reading: うかべる, conj: ichidan, state: yes, when: {obj: smile|expression|look|frown|grin}}
    - {ja: つける, conj: ichidan, state: yes, when: {obj: name tag|tag|armband|pin|brooch|bracelet|pendant|hearing aid|life jacket|cologne}}
    - {ja: はめる, conj: ichidan, state: yes, when: {obj: wedding ring}}
    - {ja: 履く, reading: はく, conj: godan, state: yes, when: {obj: high heel|high heels|heel}}
    - {ja: 履く, reading: はく, conj: godan, state: yes, when: {obj: shoe|boot|sock|pants|trousers|jeans|skirt|slipper|sneaker|sandal}}
    - {ja: かぶる, conj: godan, state: yes, when: {obj: hat|cap|helmet|wig}}
    - {ja: かける, conj: ichidan, state: yes, when: {obj: glasses|glass|sunglasses|spectacles}}
    - {ja: つける, conj: ichidan, state: yes, when: {obj: watch|ring|necklace|earring|mask|perfume|glove|badge|ribbon}}
    - {ja: する, conj: suru, state: yes, when: {obj: tie|necktie|scarf|belt|makeup|seatbelt|seat belt}}
    - {ja: 着る, reading: きる, conj: ichidan, state: yes}
  wear away: {ja: すり減る, reading: すりへる, conj: godan}
  wear down: {ja: すり減らす, reading: すりへらす, conj: godan}
  wear off: {ja: 薄れる, reading: うすれる, conj: ichidan}
  wear out:
    - {ja: くたくた, conj: no, when: {passive: yes, nsubj: PERSON}}
    - {ja: すり減らす, reading: すりへらす, conj: godan, when: {obj: any}}
    - {ja: すり減る, reading: すりへる, conj: godan}
  weary:
    - {ja: 疲れさせる, reading: つかれさせる, conj: ichidan, when: {obj: any}}
    - {ja: 疲れさせる, reading: つかれさせる, conj: ichidan, when: {passive: yes}}
    - {ja: 飽きる, reading: あきる, conj: ichidan, particles: {of: に}}
  weather the storm: {ja: 難局を 乗り切る, reading: なんきょくを のりきる, conj: godan}
  weave:
    - {ja: 張る, reading: はる, conj: godan, when: {obj: web}}
    - {ja: 編む, reading: あむ, conj: godan, when: {obj: basket|mat|hat|wreath}}
    - {ja: 縫って 進む, reading: ぬって すすむ, conj: godan, particles: {through: を}, when: {through: any}}
  wed: {ja: 結婚する, reading: けっこんする, conj: suru, particles: {obj: と}}
  weed: {ja: 草を 取る, reading: くさを とる, conj: godan, particles: {obj: の}}
  weed out: {ja: 取り除く, reading: とりのぞく, conj: godan}
  weep:
    - {ja: 嘆く, reading: なげく, conj: godan, particles: {over: を}, when: {over: any}}
    - {ja: 泣く, reading: なく, conj: godan}
  weigh:
    - {ja: 重さを 量る, reading: おもさを はかる, conj: godan, particles: {obj: の}, when: {obj: this|these|that, nsubj: you}}
    - {ja: ある, conj: aru, lead: 重さは, particles: {obj: ""}, when: {obj: AMOUNT, nsubj: it}}
    - {ja: 重さ, reading: おもさ, conj: no, particles: {obj: の}, when: {obj: AMOUNT}}
    - {ja: 重さを 量る, reading: おもさを はかる, conj: godan, particles: {obj: の}, when: {obj: it|parcel|package|baggage|letter|bag, nsubj: PERSON|NAMED|i|he|she}}
    - {ja: 量る, reading: はかる, conj: godan, when: {obj: bag|baggage|luggage|package|parcel}}
    - {ja: 重さが ある, reading: おもさが ある, conj: aru, particles: {obj: が}}
  weigh down: {ja: 重く のしかかる, reading: おもく のしかかる, conj: godan}
  weigh heavy|weigh heavily: {ja: 重く のしかかる, reading: おもく のしかかる, conj: godan, particles: {"on": に}, when: {"on": any}}
  weigh on: {ja: 重く のしかかる, reading: おもく のしかかる, conj: godan, particles: {obj: に}}
  welcome: {ja: 歓迎する, reading: かんげいする, conj: suru}
  wheel: {ja: 押して 運ぶ, reading: おして はこぶ, conj: godan}
  while away: {ja: のんびり 過ごす, reading: のんびり すごす, conj: godan}
  whine: {ja: 泣き言を 言う, reading: なきごとを いう, conj: godan}
  whinny: {ja: いななく, conj: godan}
  whip:
    - {ja: 泡立てる, reading: あわだてる, conj: ichidan, when: {obj: cream|egg}}
    - {ja: むちで 打つ, reading: むちで うつ, conj: godan}
  whip up: {ja: 手早く 作る, reading: てばやく つくる, conj: godan}
  whisper: {ja: ささやく, conj: godan}
  whisper in my ear|whisper in his ear|whisper in her ear: {ja: 耳元で ささやく, reading: みみもとで ささやく, conj: godan}
  whistle: {ja: 口笛を 吹く, reading: くちぶえを ふく, conj: godan}
  wholesale: {ja: 卸売りする, reading: おろしうりする, conj: suru}
  widen:
    - {ja: 広げる, reading: ひろげる, conj: ichidan, when: {obj: any}}
    - {ja: 広げる, reading: ひろげる, conj: ichidan, when: {passive: yes}}
    - {ja: 広がる, reading: ひろがる, conj: godan}
  win:
    - {ja: 得る, reading: うる, conj: ichidan, when: {obj: friendship|trust|respect|confidence|fame|support|love|heart|popularity|reputation|admiration|praise|approval|freedom|independence}}
    - {ja: 当たる, reading: あたる, conj: godan, particles: {obj: に}, when: {obj: lottery}}
    - {ja: 取る, reading: とる, conj: godan, when: {obj: first prize|second prize|third prize|gold medal|scholarship|nobel prize}}
    - {ja: 取る, reading: とる, conj: godan, when: {obj: medal|gold medal|scholarship|title|championship|trophy}}
    - {ja: 収める, reading: おさめる, conj: ichidan, when: {obj: victory|success}}
    - {ja: 優勝する, reading: ゆうしょうする, conj: suru, particles: {obj: で}, when: {obj: championship|tournament|contest|competition}}
    - {ja: 取る, reading: とる, conj: godan, when: {obj: prize|award|medal|scholarship}}
    - {ja: 勝つ, reading: かつ, conj: godan, particles: {obj: に, against: に}}
  win back: {ja: 取り戻す, reading: とりもどす, conj: godan}
  win the championship: {ja: 優勝する, reading: ゆうしょうする, conj: suru}
  wince: {ja: 顔を しかめる, reading: かおを しかめる, conj: ichidan}
  wind:
    - {ja: 巻く, reading: まく, conj: godan, when: {obj: any}}
    - {ja: 巻く, reading: まく, conj: godan, when: {passive: yes}}
    - {ja: 曲がりくねる, reading: まがりくねる, conj: godan}
  wind down: {ja: くつろぐ, conj: godan}
  wind up:
    - {ja: 切り上げる, reading: きりあげる, conj: ichidan, when: {obj: work|day}}
    - {ja: 終える, reading: おえる, conj: ichidan, when: {obj: conversation|speech|meeting|business|discussion|talk|affair}}
    - {ja: なる, conj: godan, particles: {in: に}, when: {obj: none}}
  wind up like this|end up like this: {ja: こんな ことに なる, conj: godan}
  wink: {ja: ウインクする, conj: suru, particles: {at: に}}
  wink at: {ja: ウインクする, conj: suru, particles: {obj: に}}
  wipe: {ja: 拭く, reading: ふく, conj: godan}
  wipe away: {ja: 拭い去る, reading: ぬぐいさる, conj: godan}
  wipe off|wipe up: {ja: 拭き取る, reading: ふきとる, conj: godan}
  wipe out: {ja: 全滅させる, reading: ぜんめつさせる, conj: ichidan}
  wipe the floor with: {ja: こてんぱんに する, conj: suru, particles: {obj: を}}
  wire:
    - {ja: 電報を 打つ, reading: でんぽうを うつ, conj: godan, particles: {obj: に}, when: {obj: PERSON|you|him|her|me}}
    - {ja: 送金する, reading: そうきんする, conj: suru, when: {obj: money|PRICE}}
    - {ja: 配線する, reading: はいせんする, conj: suru}
  wiretap: {ja: 盗聴する, reading: とうちょうする, conj: suru}
  wish:
    - {ja: 思う, reading: おもう, conj: godan, particles: {ccomp: <if>いいのにと}, state: yes, when: {ccomp: any, nsubj: "PERSON|!i|!we|!you"}}
    - {ja: 祈る, reading: いのる, conj: godan, state: yes, particles: {iobj: の}, when: {iobj: any, obj: any}}
    - {ja: 願う, reading: ねがう, conj: godan, particles: {for: を}}
  withdraw:
    - {ja: 引っ込める, reading: ひっこめる, conj: ichidan, when: {obj: hand|head|foot|arm|finger}}
    - {ja: 引き出す, reading: ひきだす, conj: godan, when: {obj: money|cash|PRICE}}
    - {ja: 撤回する, reading: てっかいする, conj: suru, when: {obj: any}}
    - {ja: 撤退する, reading: てったいする, conj: suru}
  withdraw from:
    - {ja: 脱退する, reading: だったいする, conj: suru, particles: {obj: を}, when: {obj: club|union|organization|association|treaty|party|alliance}}
    - {ja: 撤退する, reading: てったいする, conj: suru, particles: {obj: から}, when: {nsubj: troop|army|soldier|force}}
    - {ja: 棄権する, reading: きけんする, conj: suru, when: {obj: race|tournament|match|competition}}
    - {ja: 退学する, reading: たいがくする, conj: suru, when: {obj: school|college|university}}
  withhold:
    - {ja: 伏せる, reading: ふせる, conj: ichidan, when: {obj: evidence|information|name|truth|fact|detail}}
    - {ja: 源泉徴収する, reading: げんせんちょうしゅうする, conj: suru, when: {obj: tax}}
    - {ja: 保留する, reading: ほりゅうする, conj: suru}
  withstand: {ja: 耐える, reading: たえる, conj: ichidan, particles: {obj: に}}
  witness: {ja: 目撃する, reading: もくげきする, conj: suru}
  wonder:
    - {ja: 迷う, reading: まよう, conj: godan, when: {xcomp: V, next: which|what|where|whether|how|when}}
    - {ja: 不思議に 思う, reading: ふしぎに おもう, conj: godan, particles: {about: を, at: を}, when: {at: any}}
    - {ja: 気に なる, reading: きに なる, conj: godan, particles: {about: が}, when: {about: any}}
    - {ja: 思う, reading: おもう, conj: godan, particles: {ccomp: <asking>かなと, advcl: <asking>かなと}, when: {ccomp: any, past: yes}}
    - {ja: 疑問に 思う, reading: ぎもんに おもう, conj: godan}
  wonder at: {ja: 驚く, reading: おどろく, conj: godan, particles: {obj: に}}
  work:
    - {ja: 働く, reading: はたらく, conj: godan, particles: {under: の下で}, when: {under: PERSON|me|him|her|you|them|us}}
    - {ja: うまく いく, conj: iku, when: {nsubj: it|this|that, obj: none, for: none, aux: might|may|will, mood: statement, with: none, "on": none}}
    - {ja: 働く, reading: はたらく, conj: godan, state: yes, particles: {for: で, at: で, in: で}, when: {nsubj: PERSON, role: root, past: no, aux: none|do, beside: for ORGANISATION|for PLACE|at ORGANISATION|at PLACE|in PLACE|at NAMED|for NAMED}}
    - {ja: 動く, reading: うごく, conj: godan, when: {nsubj: phone|printer|camera|car|program|app|software|brake|heater|fan|air conditioner|system|motor|mouse|keyboard|device|pump|refrigerator|washing machine|battery|switch, obj: none}}
    - {ja: うまく いく, conj: iku, when: {nsubj: trick|strategy|approach|marriage|relationship|scheme|experiment|solution|theory, obj: none}}
    - {ja: 効く, reading: きく, conj: godan, when: {nsubj: remedy|treatment|vaccine|aspirin|painkiller|charm|spell|threat|excuse|flattery|anesthetic, obj: none}}
    - {ja: 働く, reading: はたらく, conj: godan, when: {role: acl|xcomp|advcl, infinitive: yes, nsubj: room|place|office|company, main verb: pleasant|good|comfortable|nice|room|place|office}}
    - {ja: 動く, reading: うごく, conj: godan, when: {adverb: how, nsubj: it|this|that}}
    - {ja: 鍛える, reading: きたえる, conj: ichidan, when: {obj: muscle}}
    - {ja: つく, conj: godan, when: {nsubj: light|lamp, obj: none}}
    - {ja: 動く, reading: うごく, conj: godan, when: {nsubj: TOOL|machine|computer|engine|elevator|clock|watch|tv|radio}}
    - {ja: 使える, reading: つかえる, conj: ichidan, when: {nsubj: AMENITY|key}}
    - {ja: 効く, reading: きく, conj: godan, when: {nsubj: medicine|drug|pill}}
    - {ja: うまく いく, conj: iku, when: {nsubj: plan|idea|method}}
    - {ja: 大丈夫, reading: だいじょうぶ, conj: na, particles: {for: は}, when: {nsubj: that|it|this|WHEN|FLIGHT|LODGING}}
    - {ja: 働く, reading: はたらく, conj: godan, particles: {for: で}}
  work hard: {ja: 一生懸命 働く, reading: いっしょうけんめい はたらく, conj: godan}
  work late: {ja: 遅くまで 働く, reading: おそくまで はたらく, conj: godan}
  work like a charm: {ja: 見事に 効く, reading: みごとに きく, conj: godan}
  work my way through|work your way through|work his way through|work her way through|work our way through|work their way through: {ja: 働きながら 卒業する, reading: はたらきながら そつぎょうする, conj: suru, when: {obj: college|school|university}}
  work my way up|work his way up|work her way up|work their way up|work your way up: {ja: 努力して 出世する, reading: どりょくして しゅっせする, conj: suru}
  work on:
    - {ja: 働く, reading: はたらく, conj: godan, particles: {obj: で}, when: {obj: farm|ranch|ship|boat}}
    - {ja: 働く, reading: はたらく, conj: godan, particles: {obj: に}, when: {obj: WHEN}}
    - {ja: 取り組む, reading: とりくむ, conj: godan, particles: {obj: に}}
  work out:
    - {ja: 解く, reading: とく, conj: godan, when: {obj: question|answer|calculation|code|mystery}}
    - {ja: 練る, reading: ねる, conj: godan, when: {obj: plan|detail|strategy|schedule|scheme|budget}}
    - {ja: 解く, reading: とく, conj: godan, when: {obj: problem|puzzle|equation|sum|riddle}}
    - {ja: 考え出す, reading: かんがえだす, conj: godan, when: {obj: any}}
    - {ja: 運動する, reading: うんどうする, conj: suru, when: {nsubj: PERSON|i|he|she|you|we}}
    - {ja: うまく いく, conj: iku}
  work overtime: {ja: 残業する, reading: ざんぎょうする, conj: suru}
  work part time: {ja: アルバイトを する, conj: suru}
  work the night shift: {ja: 夜勤を する, reading: やきんを する, conj: suru}
  work together: {ja: 協力する, reading: きょうりょくする, conj: suru}
  work too much|work too hard: {ja: 働きすぎる, reading: はたらきすぎる, conj: ichidan}
  work up:
    - {ja: 奮い起こす, reading: ふるいおこす, conj: godan, when: {obj: courage|desire|enthusiasm|energy|nerve}}
    - {ja: 築き上げる, reading: きずきあげる, conj: ichidan, when: {obj: reputation|business}}
  work yourself sick|work myself sick|work himself sick|work herself sick: {ja: 働きすぎて 体を 壊す, reading: はたらきすぎて からだを こわす, conj: godan}
  worry:
    - {ja: 心配させる, reading: しんぱいさせる, conj: ichidan, when: {obj: any}}
    - {ja: 心配する, reading: しんぱいする, conj: suru, particles: {about: を}}
  worry about:
    - {ja: 心配する, reading: しんぱいする, conj: suru, particles: {obj: のことを}, when: {obj: PERSON|me|you|him|her|us|them}}
    - {ja: 心配する, reading: しんぱいする, conj: suru}
  worry too much: {ja: 心配しすぎる, reading: しんぱいしすぎる, conj: ichidan}
  worsen:
    - {ja: 悪化させる, reading: あっかさせる, conj: ichidan, when: {obj: any}}
    - {ja: 悪化させる, reading: あっかさせる, conj: ichidan, when: {passive: yes}}
    - {ja: 悪化する, reading: あっかする, conj: suru}
  worship: {ja: 崇拝する, reading: すうはいする, conj: suru}
  would like a word|want a word: {ja: 話が ある, reading: はなしが ある, conj: aru, particles: {with: に}}
  wound: {ja: 負傷させる, reading: ふしょうさせる, conj: ichidan}
  wrap: {ja: 包む, reading: つつむ, conj: godan, particles: {in: で}}
  wrap up:
    - {ja: 切り上げる, reading: きりあげる, conj: ichidan, when: {obj: break|meeting|discussion|work|talk|session}}
    - {ja: 包む, reading: つつむ, conj: godan, when: {obj: them|it|present|gift|package|this|these}}
    - {ja: 包む, reading: つつむ, conj: godan}
  wreak: {ja: もたらす, conj: godan}
  wreck:
    - {ja: 難破させる, reading: なんぱさせる, conj: ichidan, when: {obj: ship|boat|vessel}}
    - {ja: 台無しに する, reading: だいなしに する, conj: suru, when: {obj: plan|life|career|marriage|chance|hope}}
    - {ja: 台無しに する, reading: だいなしに する, conj: suru, when: {obj: career|life|plan|marriage|chance|health}}
  wrestle: {ja: 格闘する, reading: かくとうする, conj: suru, particles: {with: と}}
  wriggle: {ja: 身を くねらせる, reading: みを くねらせる, conj: ichidan}
  write:
    - {ja: 書く, reading: かく, conj: godan, particles: {obj: に}, when: {obj: me|us|you|him|her|them}}
    - {ja: 手紙を 書く, reading: てがみを かく, conj: godan, particles: {to: に, iobj: に}, when: {obj: none, to: PERSON|me|you|him|her|us|them}}
    - {ja: 書く, reading: かく, conj: godan, particles: {on: に}}
  write a good hand|write a very good hand: {ja: きれいな 字を 書く, reading: きれいな じを かく, conj: godan}
  write away: {ja: 手紙で 請求する, reading: てがみで せいきゅうする, conj: suru, particles: {for: を}}
  write back: {ja: 返事を 書く, reading: へんじを かく, conj: godan, particles: {obj: に}}
  write down: {ja: 書き留める, reading: かきとめる, conj: ichidan}
  write home: {ja: 家に 手紙を 書く, reading: いえに てがみを かく, conj: godan}
  write off: {ja: 帳消しに する, reading: ちょうけしに する, conj: suru}
  write out: {ja: 書き出す, reading: かきだす, conj: godan}
  write to: {ja: 手紙を 書く, reading: てがみを かく, conj: godan, particles: {obj: に}}
  wrong: {ja: 不当に 扱う, reading: ふとうに あつかう, conj: godan, when: {obj: PERSON}}
  yap: {ja: キャンキャン 鳴く, reading: キャンキャン なく, conj: godan}
  yawn: {ja: あくびを する, conj: suru}
  yearn: {ja: 切望する, reading: せつぼうする, conj: suru, particles: {for: を}}
  yearn for:
    - {ja: 待ち望む, reading: まちのぞむ, conj: godan, particles: {obj: が, xcomp: <present>のを, advcl: <present>のを}, when: {xcomp: any}}
    - {ja: 切望する, reading: せつぼうする, conj: suru}
  yell:
    - {ja: 歓声を 上げる, reading: かんせいを あげる, conj: ichidan, particles: {with: で}, when: {with: delight|joy}}
    - {ja: 怒鳴る, reading: どなる, conj: godan, particles: {at: に}}
  yell for help: {ja: 大声で 助けを 求める, reading: おおごえで たすけを もとめる, conj: ichidan}
  yell out|cry out loud: {ja: 大声で 叫ぶ, reading: おおごえで さけぶ, conj: godan}
  yield:
    - {ja: 産出する, reading: さんしゅつする, conj: suru, when: {obj: wheat|corn|rice|crop|oil|gold|coal|fruit}}
    - {ja: もたらす, conj: godan, when: {obj: harvest|return|interest}}
    - {ja: 明け渡す, reading: あけわたす, conj: godan, particles: {to: に}, when: {obj: land|territory|town|castle|position|power, to: any}}
    - {ja: 従う, reading: したがう, conj: godan, when: {to: advice|wish|request|opinion}}
    - {ja: もたらす, conj: godan, when: {obj: profit|result|benefit}}
    - {ja: 生む, reading: うむ, conj: godan, when: {obj: any}}
    - {ja: 屈する, reading: くっする, conj: suru}
  yield to: {ja: 屈する, reading: くっする, conj: suru, particles: {obj: に}}
  zero in on: {ja: 的を 絞る, reading: まとを しぼる, conj: godan, particles: {obj: に}}
  zip: {ja: ファスナーを 閉める, reading: ファスナーを しめる, conj: ichidan, particles: {obj: の}}
  zoom: {ja: ズームする, conj: suru}
