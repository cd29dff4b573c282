# Everyday verbs and adjectives: senses by subject and object, phrasal verbs and collocations.
verbs:
  absorb: {ja: 奪う, reading: うばう, conj: godan, when: {obj: energy|time|attention, nsubj: task|work|job|business|study}}
  accompany: {ja: 添える, reading: そえる, conj: ichidan, particles: {by: が}, when: {passive: yes, nsubj: FOOD}}
  accuse: {ja: 告発する, reading: こくはつする, conj: suru, particles: {of: の 罪で}, when: {of: murder|theft|crime|fraud|robbery|bribery|treason}}
  ache all over: {ja: 体中が 痛い, reading: たいちゅうが いたい, conj: i}
  achieve: {ja: 収める, reading: おさめる, conj: ichidan, when: {obj: success|great success|victory|result}}
  acknowledge:
    - {ja: 挨拶する, reading: あいさつする, conj: suru, particles: {obj: に}, when: {obj: PERSON, xcomp: none, as: none, passive: no}}
    - {ja: 知らせる, reading: しらせる, conj: ichidan, when: {obj: receipt}}
  acquire: {ja: 身に つける, reading: みに つける, conj: ichidan, when: {obj: bad habit|education}}
  act:
    - {ja: 振る舞う, reading: ふるまう, conj: godan, when: {xcomp: ADJ}}
    - {ja: 効く, reading: きく, conj: godan, particles: {"on": に}, when: {nsubj: medicine|drug|pill|poison}}
  address herself to: {ja: 話しかける, reading: はなしかける, conj: ichidan, particles: {obj: に}, when: {obj: PERSON}}
  address himself to: {ja: 話しかける, reading: はなしかける, conj: ichidan, particles: {obj: に}, when: {obj: PERSON}}
  address myself to: {ja: 話しかける, reading: はなしかける, conj: ichidan, particles: {obj: に}, when: {obj: PERSON}}
  adhere to: {ja: 支持する, reading: しじする, conj: suru, state: yes, particles: {obj: を}, when: {obj: party|democratic party|religion|faith|school}}
  admit: {ja: 認める, reading: みとめる, conj: ichidan, particles: {xcomp: "<plain:past>ことを"}, when: {xcomp: VING|VEN}}
  adopt:
    - {ja: 養子に する, reading: ようしに する, conj: suru, when: {obj: little girl|little boy|son|daughter|him|her}}
    - {ja: 引き取る, reading: ひきとる, conj: godan, when: {obj: ANIMAL}}
  adore: {ja: 慕う, reading: したう, conj: godan, particles: {by: に}, when: {passive: yes}}
  agree with:
    - {ja: 合う, reading: あう, conj: godan, particles: {obj: の 体に}, when: {nsubj: FOOD|food|climate|weather|milk|coffee|air|water|medicine, obj: PERSON}}
    - {ja: 一致する, reading: いっちする, conj: suru, particles: {obj: と}, when: {nsubj: story|account|statement|result|report|figure|fact|theory|word|verb|opinion|explanation, obj: "any|!PERSON"}}
  aid: {ja: 助ける, reading: たすける, conj: ichidan, when: {obj: recovery|digestion|growth|understanding|memory|sleep}}
  announce: {ja: 告げる, reading: つげる, conj: ichidan, when: {nsubj: cloud|bell|bird|clock|cuckoo|siren|wind}}
  appear:
    - {ja: 出演する, reading: しゅつえんする, conj: suru, particles: {"on": に}, when: {"on": tv|television|stage|show|program|radio, xcomp: none}}
    - {ja: 載る, reading: のる, conj: godan, particles: {in: に}, when: {in: newspaper|paper|magazine|list|dictionary, xcomp: none}}
  appear well: {ja: 元気そう, reading: げんきそう, conj: na}
  appreciate:
    - {ja: 味わう, reading: あじわう, conj: godan, when: {obj: food|good food|flavor|taste|FOOD}}
    - {ja: 理解する, reading: りかいする, conj: suru, when: {obj: danger|meaning|worth}}
  arrange:
    - {ja: 配置する, reading: はいちする, conj: suru, when: {obj: rock|stone|furniture|desk|table|seat}}
    - {ja: 並べる, reading: ならべる, conj: ichidan, when: {obj: card|name|word|bottle|dish|thing|shoe|file|number}}
  arrive: {ja: 到着する, reading: とうちゃくする, conj: suru, particles: {in: で}, when: {in: car|taxi|limousine|bus|ambulance, nsubj: PERSON, at: none}}
  ascribe: {ja: せいに する, conj: suru, particles: {to: の}, when: {obj: failure|accident|illness|mistake|poverty|defeat|delay|death|loss, to: any}}
  ask:
    - {ja: 頼む, reading: たのむ, conj: godan, when: {obj: favor|favour}}
    - {ja: 求める, reading: もとめる, conj: ichidan, when: {obj: permission|forgiveness|pardon|help|advice|consent, xcomp: none, ccomp: none}}
  attack:
    - {ja: 襲う, reading: おそう, conj: godan, particles: {by: に}, when: {by: fever|high fever|disease|illness|pain|ANIMAL|shark|bear|mosquito|fear|robber}}
    - {ja: 襲う, reading: おそう, conj: godan, when: {nsubj: ANIMAL|robber|thief|burglar|disease}}
  attend to:
    - {ja: 注意する, reading: ちゅういする, conj: suru, particles: {obj: に}, when: {obj: signal|traffic signal|what|teacher|lesson|word|warning|detail}}
    - {ja: 専念する, reading: せんねんする, conj: suru, particles: {obj: に}, when: {obj: business|work|study|duty}}
  attribute: {ja: せいに する, conj: suru, particles: {to: の}, when: {obj: failure|accident|illness|mistake|poverty|defeat|delay|death|loss, to: any}}
  bang on: {ja: どんどん たたく, conj: godan, particles: {obj: を}, when: {obj: door|wall|table|desk|window}}
  bark: {ja: 吠える, reading: ほえる, conj: ichidan, particles: {at: に}, when: {at: any}}
  be taken ill: {ja: 病気に なる, reading: びょうきに なる, conj: godan}
  be taken sick: {ja: 病気に なる, reading: びょうきに なる, conj: godan}
  bear:
    - {ja: 耐える, reading: たえる, conj: ichidan, particles: {xcomp: <present>のに}, when: {xcomp: any, aux: can|could}}
    - {ja: 支える, reading: ささえる, conj: ichidan, when: {obj: load|roof}}
    - {ja: 負担する, reading: ふたんする, conj: suru, when: {obj: cost|expense|burden}}
    - {ja: 抱く, reading: いだく, conj: godan, particles: {against: に}, when: {obj: grudge|malice|hatred|ill will}}
  beat: {ja: 鼓動する, reading: こどうする, conj: suru, when: {role: xcomp, main verb: feel|hear, obj: none}}
  beat on: {ja: どんどん たたく, conj: godan, particles: {obj: を}, when: {obj: door|wall|table|desk|window}}
  become: {ja: ふさわしい, conj: i, particles: {obj: に}, when: {nsubj: conduct|behavior|language|remark|attitude, obj: PERSON}}
  become accustomed to: {ja: 慣れる, reading: なれる, conj: ichidan, particles: {xcomp: <present>のに, obj: に, advcl: <present>のに}, when: {xcomp: any}}
  become acquainted: {ja: 知り合う, reading: しりあう, conj: godan, when: {with: none}}
  become aware of: {ja: 気づく, reading: きづく, conj: godan, particles: {obj: に}}
  become independent: {ja: 独立する, reading: どくりつする, conj: suru, particles: {of: から, from: から}, when: {nsubj: REGION|country|colony|nation|NAMED}}
  become used to: {ja: 慣れる, reading: なれる, conj: ichidan, particles: {xcomp: <present>のに, obj: に, advcl: <present>のに}, when: {xcomp: any}}
  beg of: {ja: 頼む, reading: たのむ, conj: godan, particles: {obj: に, xcomp: <present>ように}}
  begin on: {ja: 取りかかる, reading: とりかかる, conj: godan, particles: {obj: に}, when: {obj: project|work|task|job|book|homework|report}}
  behave well: {ja: 行儀よく する, reading: ぎょうぎよく する, conj: suru}
  believe: {ja: 信じる, reading: しんじる, conj: ichidan, state: yes, particles: {obj: が, xcomp: <quoted>と}, when: {xcomp: ADJ|N|NAME, obj: any, passive: no}}
  belong to: {ja: 属する, reading: ぞくする, conj: suru, state: yes, particles: {obj: に}, when: {obj: generation|class|category|family|species|group|type|past|race}}
  bend over backward: {ja: 懸命に 努力する, reading: けんめいに どりょくする, conj: suru}
  bend over backwards: {ja: 懸命に 努力する, reading: けんめいに どりょくする, conj: suru}
  break:
    - {ja: 遮る, reading: さえぎる, conj: godan, when: {obj: force|wind|fall}}
    - {ja: 傷つける, reading: きずつける, conj: ichidan, when: {obj: heart}}
    - {ja: 直す, reading: なおす, conj: godan, when: {obj: habit|bad habit}}
    - {ja: 解読する, reading: かいどくする, conj: suru, when: {obj: code|cipher}}
    - {ja: 破る, reading: やぶる, conj: godan, when: {obj: contract|agreement|treaty|tradition|world record|engagement|vow|oath|regulation|taboo|spell|curfew|appointment}}
    - {ja: 折る, reading: おる, conj: godan, when: {obj: rib|tooth|nose|toe|stick|pencil|chalk|jaw|hip|collarbone|twig}}
    - {ja: 折れる, reading: おれる, conj: ichidan, when: {nsubj: branch|bone|leg|arm|stick|pencil|mast|tooth|rib|nose, obj: none, passive: no}}
    - {ja: 砕ける, reading: くだける, conj: ichidan, when: {nsubj: wave, obj: none}}
    - {ja: 折る, reading: おる, conj: godan, when: {obj: right leg|left leg|right arm|left arm|右足|左足|右腕|左腕}}
  break down:
    - {ja: 損なわれる, reading: そこなわれる, conj: ichidan, when: {nsubj: health}}
    - {ja: 泣き崩れる, reading: なきくずれる, conj: ichidan, when: {nsubj: he|she|woman|girl|mother, obj: none, passive: no}}
    - {ja: 壊す, reading: こわす, conj: godan, when: {obj: door|wall|barrier|fence|gate}}
    - {ja: 分解する, reading: ぶんかいする, conj: suru, when: {obj: FOOD|protein|fat|sugar|alcohol|substance}}
  break through: {ja: のぞく, conj: godan, particles: {obj: の 間から}, when: {nsubj: sun|moon}}
  break up: {ja: 休みに 入る, reading: やすみに はいる, conj: godan, when: {nsubj: college|class}}
  bring:
    - {ja: もたらす, conj: godan, particles: {"on": に, upon: に}, when: {obj: joy|trouble|misfortune|disaster|prosperity|success|fame|wealth|benefit|profit|comfort|hope|relief|result|good luck|bad luck|death|victory|shame|sorrow|pleasure|rain|damage|misery|freedom}}
    - {ja: 起こす, reading: おこす, conj: godan, particles: {against: に対して}, when: {obj: suit|lawsuit|action|charge, against: any}}
    - {ja: もたらす, conj: godan, when: {nsubj: spring|summer|winter|autumn|war|money|wind|storm|typhoon|science|technology|change|future|year|wealth|success|education, obj: "any|!PERSON"}}
  bring back: {ja: 返す, reading: かえす, conj: godan, when: {obj: it|book|them|car|umbrella|dictionary|this|camera|tool, nsubj: i|you|we}}
  bring down:
    - {ja: 取り壊す, reading: とりこわす, conj: godan, when: {obj: wall|building|house}}
    - {ja: 倒す, reading: たおす, conj: godan, when: {obj: government|regime|dictator|enemy|tree|opponent}}
  bring in:
    - {ja: 中に 入れる, reading: なかに いれる, conj: ichidan, when: {obj: ANIMAL|PERSON}}
    - {ja: 取り込む, reading: とりこむ, conj: godan, when: {obj: laundry|washing}}
  bring off: {ja: やり遂げる, reading: やりとげる, conj: ichidan}
  build:
    - {ja: 建てる, reading: たてる, conj: ichidan, when: {obj: hut|cabin|hospital|shrine|library|museum|apartment}}
    - {ja: 架ける, reading: かける, conj: ichidan, particles: {over: に, across: に}, when: {obj: bridge}}
    - {ja: おこす, conj: godan, when: {obj: fire}}
  build up:
    - {ja: 増やす, reading: ふやす, conj: godan, when: {obj: vocabulary|savings|stock|collection}}
    - {ja: つける, conj: ichidan, when: {obj: stamina|confidence|resistance}}
  burn: {ja: 日焼けする, reading: ひやけする, conj: suru, when: {nsubj: skin, obj: none}}
  burn with fever: {ja: 高熱を 出す, reading: こうねつを だす, conj: godan, state: yes}
  burst out: {ja: 噴き出す, reading: ふきだす, conj: godan, when: {nsubj: water|hot water|steam|oil|blood|gas|lava}}
  call:
    - {ja: 招集する, reading: しょうしゅうする, conj: suru, when: {obj: meeting|conference|assembly}}
    - {ja: 取る, reading: とる, conj: godan, when: {obj: roll}}
  call back: {ja: 折り返し 電話する, reading: おりかえし でんわする, conj: suru, particles: {obj: に}}
  call for: {ja: 必要と する, reading: ひつようと する, conj: suru, when: {obj: patience|effort|courage|skill|care|attention|experience|practice|caution|time|money|knowledge|action}}
  call together: {ja: 呼び集める, reading: よびあつめる, conj: ichidan}
  carry:
    - {ja: 背負う, reading: せおう, conj: godan, particles: {"on": に}, when: {"on": back|shoulder}}
    - {ja: 置く, reading: おく, conj: godan, state: yes, when: {nsubj: store|shop|supermarket|bookstore, obj: any}}
    - {ja: 載せる, reading: のせる, conj: ichidan, when: {nsubj: newspaper|paper|magazine, obj: any}}
    - {ja: 通る, reading: とおる, conj: godan, when: {nsubj: voice|sound, obj: none}}
  carry off: {ja: さらう, conj: godan, when: {obj: prize|first prize|award|trophy|medal|child}}
  catch:
    - {ja: ひく, conj: godan, when: {obj: bad cold|slight cold|terrible cold|head cold}}
    - {ja: つかむ, conj: godan, when: {obj: drift|meaning|arm|hand|rope|sleeve|chance}}
    - {ja: 引く, reading: ひく, conj: godan, when: {obj: eye|attention|fancy|interest}}
    - {ja: 挟む, reading: はさむ, conj: godan, particles: {in: に}, when: {obj: finger|hand|foot|skirt|coat, in: door|drawer|machine}}
    - {ja: 目撃する, reading: もくげきする, conj: suru, particles: {obj: が, xcomp: "<te:none>いるところを"}, when: {obj: PERSON, xcomp: VING}}
  catch on: {ja: 受ける, reading: うける, conj: ichidan, particles: {with: に}, when: {with: any}}
  challenge:
    - {ja: 試す, reading: ためす, conj: godan, when: {obj: skill|ability|patience|strength|imagination}}
    - {ja: 異議を 唱える, reading: いぎを となえる, conj: ichidan, particles: {obj: に}, when: {obj: decision|statement|authority|view|theory|claim|idea|ruling}}
  check: {ja: 預ける, reading: あずける, conj: ichidan, when: {obj: valuable|valuables|hat}}
  chill: {ja: 凍えさせる, reading: こごえさせる, conj: ichidan, when: {obj: PERSON|body|bone}}
  clear up:
    - {ja: 治す, reading: なおす, conj: godan, when: {obj: cold|infection|rash|acne|cough}}
    - {ja: 解く, reading: とく, conj: godan, when: {obj: misunderstanding|mystery|doubt}}
  click with: {ja: 意気投合する, reading: いきとうごうする, conj: suru, particles: {obj: と}, when: {obj: PERSON}}
  cling to: {ja: まとわりつく, conj: godan, particles: {obj: に}, when: {nsubj: clothes|shirt|dress|wet clothes|hair|skirt|smell}}
  clock in: {ja: 出勤する, reading: しゅっきんする, conj: suru}
  clock out: {ja: 退勤する, reading: たいきんする, conj: suru}
  come:
    - {ja: 届く, reading: とどく, conj: godan, when: {nsubj: letter|package|parcel|mail|reply|telegram|postcard, obj: none, xcomp: none}}
    - {ja: 由来する, reading: ゆらいする, conj: suru, state: yes, particles: {from: に}, when: {nsubj: word|name|custom|expression|term|phrase|tradition, from: any}}
    - {ja: 生まれる, reading: うまれる, conj: ichidan, when: {nsubj: thought|idea|success|happiness|wisdom|strength|confidence|knowledge, from: any}}
    - {ja: 付く, reading: つく, conj: godan, state: yes, particles: {with: が}, when: {with: any, nsubj: "any|!you|!i|!we|!PERSON|!they|!ANIMAL|!it|!who|!someone|!anyone", past: no, mood: statement|question}}
    - {ja: 達する, reading: たっする, conj: suru, particles: {to: に}, when: {to: climax|conclusion|agreement|decision|understanding|peak}}
    - {ja: なる, conj: godan, particles: {to: に}, when: {to: PRICE}}
  come across:
    - {ja: 伝わる, reading: つたわる, conj: godan, when: {obj: none, nsubj: explanation|message|meaning|idea|point|joke|feeling}}
    - {ja: ばったり 会う, reading: ばったり あう, conj: godan, particles: {obj: に}, when: {obj: PERSON}}
    - {ja: 渡ってくる, reading: わたってくる, conj: kuru, particles: {obj: を}, when: {obj: street|road|bridge|river|room|field|sea}}
  come along:
    - {ja: やってくる, conj: kuru, when: {with: none, mood: statement, nsubj: PERSON|ANIMAL|bus|chance|opportunity|taxi|car|train, aux: none|perfect}}
    - {ja: 進む, reading: すすむ, conj: godan, when: {nsubj: report|book|thing|english|french|paper}}
  come before: {ja: 優先する, reading: ゆうせんする, conj: suru, particles: {obj: に}, when: {nsubj: duty|work|family|health|safety|business|money, obj: "any|!WHEN"}}
  come by: {ja: 手に 入れる, reading: てに いれる, conj: ichidan, when: {obj: this|that|ring}}
  come downstairs: {ja: 下に 降りてくる, reading: したに おりてくる, conj: kuru}
  come from: {ja: 出身, reading: しゅっしん, conj: "no", particles: {obj: の}, when: {obj: good family|family|良家}}
  come home to: {ja: しみじみと 伝わる, reading: しみじみと つたわる, conj: godan, particles: {obj: に}, when: {nsubj: "any|!PERSON|!i|!we|!you|!they|!ANIMAL"}}
  come on over: {ja: こちらに 来る, reading: こちらに くる, conj: kuru}
  come out:
    - {ja: 落ちる, reading: おちる, conj: ichidan, when: {nsubj: stain|dirt|ink|spot}}
    - {ja: 写る, reading: うつる, conj: godan, state: yes, when: {nsubj: picture|photo|photograph}}
    - {ja: 出る, reading: でる, conj: ichidan, when: {nsubj: sun|moon|star|result|rainbow}}
    - {ja: 載る, reading: のる, conj: godan, particles: {in: に}, when: {in: newspaper|paper|magazine}}
  come round: {ja: 立ち寄る, reading: たちよる, conj: godan, when: {nsubj: PERSON|you}}
  come this far: {ja: ここまで 来る, reading: ここまで くる, conj: kuru}
  come through:
    - {ja: 通り抜ける, reading: とおりぬける, conj: ichidan, when: {obj: street|door|gate|window|wood|forest|tunnel|crowd}}
    - {ja: 切り抜ける, reading: きりぬける, conj: ichidan, when: {obj: illness}}
  come to live: {ja: 住むように なる, reading: すむように なる, conj: godan, particles: {with: と, in: に}}
  come to terms with: {ja: 折り合いを つける, reading: おりあいを つける, conj: ichidan, particles: {obj: と}, when: {obj: PERSON}}
  compare: {ja: たとえる, conj: ichidan, particles: {to: に}, when: {obj: life|heart|brain|world|love|death|sleep, to: any}}
  compare to: {ja: かなう, conj: godan, particles: {obj: に}, when: {nsubj: nobody|no one|nothing|none|few, passive: no}}
  compare with: {ja: かなう, conj: godan, particles: {obj: に}, when: {nsubj: nobody|no one|nothing|none|few, passive: no}}
  confuse:
    - {ja: 混同する, reading: こんどうする, conj: suru, particles: {with: と}, when: {with: any}}
    - {ja: 混同する, reading: こんどうする, conj: suru, when: {obj: twin|name|word|two|term}}
  consent: {ja: 同意する, reading: どういする, conj: suru, particles: {xcomp: <present>ことに}, when: {xcomp: V}}
  consider: {ja: 考える, reading: かんがえる, conj: ichidan, state: yes, particles: {obj: を, xcomp: <quoted>と}, when: {xcomp: ADJ|N|NAME, obj: any, passive: no}}
  correct:
    - {ja: 正す, reading: ただす, conj: godan, when: {obj: situation|behavior|attitude|injustice|imbalance|fault|misunderstanding|habit|bad habit}}
    - {ja: 添削する, reading: てんさくする, conj: suru, when: {obj: essay|composition|paper|homework|writing}}
  correspond to: {ja: 一致する, reading: いっちする, conj: suru, state: yes, particles: {obj: と}, when: {nsubj: "any|!PERSON|!i|!we|!you|!they"}}
  correspond with: {ja: 一致する, reading: いっちする, conj: suru, state: yes, particles: {obj: と}, when: {nsubj: "any|!PERSON|!i|!we|!you|!they"}}
  count up: {ja: 数える, reading: かぞえる, conj: ichidan}
  cover up: {ja: 覆う, reading: おおう, conj: godan, particles: {with: で}, when: {with: blanket|sheet|cloth|coat|towel}}
  cry out: {ja: 抗議の 声を 上げる, reading: こうぎの こえを あげる, conj: ichidan, particles: {against: に}, when: {against: any}}
  cut herself: {ja: けがを する, conj: suru, particles: {"on": で, with: で}}
  cut himself: {ja: けがを する, conj: suru, particles: {"on": で, with: で}}
  cut myself: {ja: けがを する, conj: suru, particles: {"on": で, with: で}}
  cut out: {ja: やめる, conj: ichidan, when: {obj: nonsense|it|that|noise|smoking|drinking|sweets|joke|chatter|talking|comedy|flattery}}
  cut yourself: {ja: けがを する, conj: suru, particles: {"on": で, with: で}}
  damage:
    - {ja: 傷つける, reading: きずつける, conj: ichidan, when: {obj: reputation|fame|honor|image|pride|name|credit|relationship}}
    - {ja: 損なう, reading: そこなう, conj: godan, when: {obj: health|eyesight|environment|liver|brain|hearing}}
  dance: {ja: 踊る, reading: おどる, conj: godan, particles: {to: に 合わせて}, when: {to: music|song|tune|rhythm|beat}}
  dash out of: {ja: 飛び出す, reading: とびだす, conj: godan, particles: {obj: から}, when: {obj: room|house|building|classroom|store|office|door|kitchen|shop}}
  decline: {ja: 下落する, reading: げらくする, conj: suru, when: {nsubj: price|stock price|stock|value|dollar|yen|株価, obj: none}}
  deliver:
    - {ja: 配達する, reading: はいたつする, conj: suru, when: {obj: none|newspaper|mail|pizza|milk|package|parcel|letter|grocery|furniture|goods, nsubj: any}}
    - {ja: する, conj: suru, when: {obj: address|sermon}}
    - {ja: 産む, reading: うむ, conj: godan, when: {obj: child|baby|boy|girl|twin, nsubj: i|she|wife|woman|mother}}
  demand: {ja: 要求する, reading: ようきゅうする, conj: suru, particles: {ccomp: <present>ように}, when: {ccomp: any}}
  deny: {ja: 否定する, reading: ひていする, conj: suru, particles: {xcomp: "<plain:past>ことを"}, when: {xcomp: VING|VEN}}
  derive: {ja: 由来する, reading: ゆらいする, conj: suru, state: yes, particles: {from: に}, when: {from: any, nsubj: word|name|term|custom|expression, passive: no}}
  descend: {ja: 受け継がれる, reading: うけつがれる, conj: ichidan, when: {nsubj: land|property|estate|title|house|business|custom, from: any}}
  deter: {ja: 思いとどまらせる, reading: おもいとどまらせる, conj: ichidan, particles: {obj: に, from: を, advcl: <present>のを}}
  devote herself to: {ja: 尽くす, reading: つくす, conj: godan, particles: {obj: に}, when: {obj: PERSON}}
  devote himself to: {ja: 尽くす, reading: つくす, conj: godan, particles: {obj: に}, when: {obj: PERSON}}
  devote myself to: {ja: 尽くす, reading: つくす, conj: godan, particles: {obj: に}, when: {obj: PERSON}}
  devote themselves to: {ja: 尽くす, reading: つくす, conj: godan, particles: {obj: に}, when: {obj: PERSON}}
  die hard: {ja: なかなか なくなる, conj: godan, negative: yes}
  disguise herself: {ja: 変装する, reading: へんそうする, conj: suru, particles: {as: に}}
  disguise himself: {ja: 変装する, reading: へんそうする, conj: suru, particles: {as: に}}
  disguise myself: {ja: 変装する, reading: へんそうする, conj: suru, particles: {as: に}}
  disguise themselves: {ja: 変装する, reading: へんそうする, conj: suru, particles: {as: に}}
  disguise yourself: {ja: 変装する, reading: へんそうする, conj: suru, particles: {as: に}}
  distinguish between: {ja: 区別する, reading: くべつする, conj: suru}
  do my shopping: {ja: 買い物を する, reading: かいものを する, conj: suru}
  do shopping: {ja: 買い物を する, reading: かいものを する, conj: suru}
  do some shopping: {ja: 買い物を する, reading: かいものを する, conj: suru}
  do the shopping: {ja: 買い物を する, reading: かいものを する, conj: suru}
  do wrong: {ja: 悪い ことを する, reading: わるい ことを する, conj: suru, when: {obj: none}}
  donate blood: {ja: 献血する, reading: けんけつする, conj: suru}
  drink: {ja: とる, conj: godan, when: {obj: liquid|fluid}}
  drop: {ja: 倒れる, reading: たおれる, conj: ichidan, when: {nsubj: PERSON, obj: none, role: advcl, main verb: work|dance|shop|run|walk|drink}}
  drop in at: {ja: 立ち寄る, reading: たちよる, conj: godan, particles: {obj: に}}
  drop off:
    - {ja: 減る, reading: へる, conj: godan, when: {obj: none, nsubj: interest|sale|demand|number|attendance|business|production|traffic}}
    - {ja: うとうとする, conj: suru, when: {obj: none, nsubj: PERSON, at: none}}
  drown: {ja: 溺れる, reading: おぼれる, conj: ichidan, when: {obj: none, passive: no}}
  dwell on:
    - {ja: 詳しく 述べる, reading: くわしく のべる, conj: ichidan, particles: {obj: について}, when: {nsubj: minister|prime minister|speaker|teacher|president|author|professor}}
    - {ja: くよくよ 考える, reading: くよくよ かんがえる, conj: ichidan, particles: {obj: を}}
  dwell upon:
    - {ja: 詳しく 述べる, reading: くわしく のべる, conj: ichidan, particles: {obj: について}, when: {nsubj: minister|prime minister|speaker|teacher|president|author|professor}}
    - {ja: くよくよ 考える, reading: くよくよ かんがえる, conj: ichidan, particles: {obj: を}}
  engage: {ja: 交戦する, reading: こうせんする, conj: suru, particles: {with: と}, when: {with: enemy|army|troop}}
  enter: {ja: 入る, reading: はいる, conj: godan, particles: {obj: に}, when: {obj: room|house|building|store|classroom|kitchen|office|shop|cave|restaurant|hall}}
  escape: {ja: 免れる, reading: まぬがれる, conj: ichidan, particles: {xcomp: <present>のを}, when: {xcomp: any}}
  establish:
    - {ja: 樹立する, reading: じゅりつする, conj: suru, when: {obj: diplomatic relation|diplomatic relations}}
    - {ja: 樹立する, reading: じゅりつする, conj: suru, when: {passive: yes, nsubj: relation|diplomatic relation|diplomatic relations|record|government}}
    - {ja: 確立する, reading: かくりつする, conj: suru, when: {obj: fact|identity|position|order|peace|trust}}
  exchange:
    - {ja: 両替する, reading: りょうがえする, conj: suru, particles: {for: に}, when: {obj: yen|dollar|euro|money|pound, for: any}}
    - {ja: 交換する, reading: こうかんする, conj: suru, particles: {for: と}, when: {for: any}}
    - {ja: 交わす, reading: かわす, conj: godan, when: {obj: greeting|word|glance|look|letter|smile|promise|vow|kiss}}
  expect:
    - {ja: 予想する, reading: よそうする, conj: suru, state: yes, when: {obj: winter|summer|rain|snow|storm|trouble|delay|increase|recession|weather|earthquake|result|accident|failure|problem, xcomp: none, ccomp: none}}
    - {ja: 期待する, reading: きたいする, conj: suru, particles: {of: に}, when: {of: PERSON}}
  explode with laughter: {ja: どっと 笑う, reading: どっと わらう, conj: godan}
  fail:
    - {ja: 衰える, reading: おとろえる, conj: ichidan, when: {nsubj: eyesight|sight|health|memory|hearing|strength|eye, obj: none}}
    - {ja: 故障する, reading: こしょうする, conj: suru, when: {nsubj: engine|brake|machine|system|motor|computer|equipment, obj: none}}
    - {ja: 倒産する, reading: とうさんする, conj: suru, when: {nsubj: company|bank|firm, obj: none, xcomp: none, in: none}}
    - {ja: 決裂する, reading: けつれつする, conj: suru, when: {nsubj: talk|negotiation|peace talks, obj: none, xcomp: none}}
    - {ja: 不作に なる, reading: ふさくに なる, conj: godan, when: {nsubj: crop|harvest, obj: none}}
    - {ja: 落ちる, reading: おちる, conj: ichidan, particles: {in: に}, when: {in: exam|examination|test|entrance examination|entrance exam}}
    - {ja: 落ちる, reading: おちる, conj: ichidan, particles: {obj: に}, when: {obj: test|driving test|course|class|subject|interview|audition|entrance exam}}
  fall:
    - {ja: 留まる, reading: とまる, conj: godan, particles: {"on": に}, when: {nsubj: eye|gaze|glance, "on": any}}
    - {ja: 落ちる, reading: おちる, conj: ichidan, when: {nsubj: PERSON, from: any}}
    - {ja: 落ちる, reading: おちる, conj: ichidan, particles: {off: から}, when: {nsubj: PERSON, off: any}}
    - {ja: 訪れる, reading: おとずれる, conj: ichidan, when: {nsubj: night|darkness|silence|evening|dusk}}
    - {ja: 下がる, reading: さがる, conj: godan, when: {nsubj: stock|yen|dollar|rate|birthrate|value|fever|level|demand|production|sale|popularity|unemployment|blood pressure, obj: none}}
    - {ja: 陥落する, reading: かんらくする, conj: suru, when: {nsubj: castle|city|fortress|fort|capital}}
    - {ja: 下りる, reading: おりる, conj: ichidan, when: {nsubj: curtain}}
  fall down: {ja: 転ぶ, reading: ころぶ, conj: godan, particles: {"on": で}, when: {nsubj: PERSON, "on": ice|road|street|snow|floor|sidewalk|stairs}}
  fall out:
    - {ja: 抜ける, reading: ぬける, conj: ichidan, when: {nsubj: hair|tooth}}
    - {ja: 仲たがいする, reading: なかたがいする, conj: suru, particles: {with: と, over: のことで}, when: {with: PERSON|each other}}
  fall over: {ja: 落ちる, reading: おちる, conj: ichidan, particles: {obj: から}, when: {obj: cliff|edge}}
  fall wide of: {ja: 外れる, reading: はずれる, conj: ichidan}
  feed: {ja: 餌を やる, reading: えさを やる, conj: godan, particles: {obj: に}, when: {obj: ANIMAL|fish|bird|pet, iobj: none, "on": none, with: none, passive: no}}
  feel depressed: {ja: 気が 滅入る, reading: きが めいる, conj: godan, state: yes}
  feel down: {ja: 気が 滅入る, reading: きが めいる, conj: godan, state: yes}
  feel really sick: {ja: とても 気分が 悪い, reading: とても きぶんが わるい, conj: i}
  feel refreshed: {ja: さっぱりする, conj: suru}
  feel very ill: {ja: とても 気分が 悪い, reading: とても きぶんが わるい, conj: i}
  feel very sick: {ja: とても 気分が 悪い, reading: とても きぶんが わるい, conj: i}
  fight:
    - {ja: けんかする, conj: suru, particles: {with: と}, when: {with: you|him|her|me|brother|sister|wife|husband|friend|each other|girlfriend|boyfriend|parent|mother|father}}
    - {ja: 闘う, reading: たたかう, conj: godan, particles: {obj: と}, when: {obj: disease|cancer|illness|poverty|crime|inflation|corruption|discrimination}}
    - {ja: 闘う, reading: たたかう, conj: godan, particles: {against: と}, when: {against: disease|cancer|illness|poverty|crime|inflation|corruption|discrimination}}
  finish up: {ja: 締めくくる, reading: しめくくる, conj: godan, particles: {with: で}, when: {with: any}}
  fly:
    - {ja: 飛ぶ, reading: とぶ, conj: godan, when: {above: any, obj: none}}
    - {ja: 飛ぶ, reading: とぶ, conj: godan, state: yes, particles: {in: を}, when: {in: sky|air, aux: progressive, obj: none}}
  follow:
    - {ja: 従う, reading: したがう, conj: godan, particles: {obj: に}, when: {obj: directions|direction|instruction|suggestion|lead|policy|plan|tradition|convention|principle|conscience|heart|instinct|sign}}
    - {ja: 理解する, reading: りかいする, conj: suru, when: {obj: argument|explanation|logic|lecture|speech|reasoning|story|what|conversation}}
    - {ja: 追う, reading: おう, conj: godan, when: {obj: fashion|trend|dream|news|track|trail|footprint}}
  forget: {ja: 忘れる, reading: わすれる, conj: ichidan, particles: {xcomp: "<plain:past>ことを"}, when: {xcomp: VING}}
  form:
    - {ja: できる, conj: ichidan, when: {nsubj: cloud|ice|crowd|line|crystal|crack|fog|bubble|puddle|queue|frost, obj: none, passive: no}}
    - {ja: 身に つける, reading: みに つける, conj: ichidan, when: {obj: good habit}}
  furnish:
    - {ja: 提供する, reading: ていきょうする, conj: suru, when: {obj: food|information|evidence|proof|money|supply}}
    - {ja: 備え付ける, reading: そなえつける, conj: ichidan, particles: {obj: に, with: を}, when: {with: any}}
  get a cab: {ja: タクシーを 拾う, reading: タクシーを ひろう, conj: godan}
  get a taxi: {ja: タクシーを 拾う, reading: タクシーを ひろう, conj: godan}
  get accustomed to: {ja: 慣れる, reading: なれる, conj: ichidan, particles: {xcomp: <present>のに, obj: に, advcl: <present>のに}, when: {xcomp: any}}
  get acquainted: {ja: 知り合う, reading: しりあう, conj: godan, when: {with: none}}
  get along: {ja: 進む, reading: すすむ, conj: godan, when: {nsubj: work|study|project|plan|business|thing|research}}
  get any older: {ja: これ以上 年を 取る, reading: これいじょう ねんを とる, conj: godan}
  get around: {ja: 広まる, reading: ひろまる, conj: godan, when: {nsubj: rumor|news|word|story, obj: none}}
  get caught:
    - {ja: 引っかかる, reading: ひっかかる, conj: godan, particles: {in: に}, when: {in: tree|branch|net|wire|fence|wheel|zipper|trap|web}}
    - {ja: 挟まれる, reading: はさまれる, conj: ichidan, particles: {in: に}, when: {in: door|machine}}
  get close: {ja: 近づく, reading: ちかづく, conj: godan, particles: {to: に}}
  get cracking: {ja: 取りかかる, reading: とりかかる, conj: godan}
  get dead drunk: {ja: ひどく 酔う, reading: ひどく よう, conj: godan}
  get down: {ja: 落ち込ませる, reading: おちこませる, conj: ichidan, when: {obj: me|you|him|her|us, nsubj: it|this|that|weather|rain|thing}}
  get in: {ja: 入る, reading: はいる, conj: godan, particles: {obj: に}, when: {obj: "any|!TRANSPORT"}}
  get light: {ja: 明るく なる, reading: あかるく なる, conj: godan, when: {obj: none}}
  get mixed up with: {ja: 関わる, reading: かかわる, conj: godan, particles: {obj: と}}
  get on: {ja: 進む, reading: すすむ, conj: godan, when: {nsubj: work|study|project|plan|business|research, obj: none}}
  get on in life: {ja: 出世する, reading: しゅっせする, conj: suru}
  get on in the world: {ja: 出世する, reading: しゅっせする, conj: suru}
  get on very well: {ja: うまく やる, conj: godan, state: yes, particles: {with: と}, when: {obj: none}}
  get on well: {ja: うまく やる, conj: godan, state: yes, particles: {with: と}, when: {obj: none}}
  get out:
    - {ja: 取り出す, reading: とりだす, conj: godan, when: {obj: "any|!PERSON|!DURATION|!WHEN", of: none}}
    - {ja: 漏れる, reading: もれる, conj: ichidan, when: {nsubj: secret|news|word|story|information, obj: none}}
  get out of my way: {ja: どく, conj: godan}
  get out of the way: {ja: どく, conj: godan}
  get ready: {ja: 準備を する, reading: じゅんびを する, conj: suru, particles: {xcomp: <present>}, when: {xcomp: V}}
  get really drunk: {ja: ひどく 酔う, reading: ひどく よう, conj: godan}
  get rid of:
    - {ja: 捨て去る, reading: すてさる, conj: godan, when: {obj: past|idea|feeling|thought|anxiety|worry}}
    - {ja: 治す, reading: なおす, conj: godan, when: {obj: bad cold}}
    - {ja: 直す, reading: なおす, conj: godan, when: {obj: accent}}
  get set: {ja: 用意する, reading: よういする, conj: suru}
  get so drunk: {ja: ひどく 酔う, reading: ひどく よう, conj: godan}
  get through:
    - {ja: 乗り切る, reading: のりきる, conj: godan, when: {obj: winter|day|crisis|difficulty|night|week|time|year|hardship}}
    - {ja: 合格する, reading: ごうかくする, conj: suru, particles: {obj: に}, when: {obj: exam|examination|test}}
    - {ja: 通り抜ける, reading: とおりぬける, conj: ichidan, when: {obj: hedge|fence|gate|door|crowd|hole|tunnel|window|forest|gap|wall|customs}}
    - {ja: 終える, reading: おえる, conj: ichidan, particles: {in: で}, when: {obj: work|task|job|homework|book, in: DURATION}}
  get together: {ja: 集める, reading: あつめる, conj: ichidan, when: {obj: PERSON|them}}
  get upset over nothing: {ja: つまらない ことで 怒る, reading: つまらない ことで おこる, conj: godan}
  get used to: {ja: 慣れる, reading: なれる, conj: ichidan, particles: {xcomp: <present>のに, obj: に, advcl: <present>のに}, when: {xcomp: any}}
  get very drunk: {ja: ひどく 酔う, reading: ひどく よう, conj: godan}
  get worked up: {ja: 興奮する, reading: こうふんする, conj: suru, particles: {over: のことで, about: のことで}}
  give:
    - {ja: する, conj: suru, when: {obj: yawn|sigh|cough|nod|bow|wink|sneeze|shrug|demonstration|recital|interview|injection|shot|massage|test|examination|quiz, to: none|PERSON, iobj: "none|him|her|them|PERSON|!me|!us"}}
    - {ja: 上げる, reading: あげる, conj: ichidan, when: {obj: cry|shout|scream|groan|cheer|laugh|yell|shriek, iobj: none}}
    - {ja: 見せる, reading: みせる, conj: ichidan, form: for me, when: {obj: smile|grin, iobj: me|us, mood: statement}}
    - {ja: 食らわす, reading: くらわす, conj: godan, when: {obj: kick|punch|blow|slap|beating}}
    - {ja: 出す, reading: だす, conj: godan, when: {obj: homework|assignment|hint|signal|sign|permit, mood: statement}}
    - {ja: 与える, reading: あたえる, conj: ichidan, when: {obj: shock|damage|hope|courage|pleasure|joy|pain|confidence|strength|comfort|energy|power|right|freedom|influence|satisfaction|impact|authority|meaning|time, mood: statement, iobj: "none|!me|!us"}}
    - {ja: 与える, reading: あたえる, conj: ichidan, form: for me, when: {nsubj: "any|!you|!i|!we|!PERSON|!they|!who|!NAMED|!ORGANISATION|!someone|!it|!that", obj: hope|courage|pleasure|joy|confidence|strength|comfort|energy|light|heat|milk|satisfaction|shade, iobj: me|us, mood: statement}}
    - {ja: かける, conj: ichidan, when: {obj: trouble}}
    - {ja: うつす, conj: godan, when: {obj: cold|flu|disease|virus}}
    - {ja: 捧げる, reading: ささげる, conj: ichidan, particles: {for: に}, when: {obj: life|heart|soul}}
    - {ja: 飲ませる, reading: のませる, conj: ichidan, when: {obj: medicine|pill, to: patient|child|baby}}
    - {ja: 払う, reading: はらう, conj: godan, when: {obj: attention|consideration|heed}}
    - {ja: 開く, reading: ひらく, conj: godan, when: {obj: dinner|banquet|reception|luncheon|ball, iobj: none, to: none}}
    - {ja: 伝える, reading: つたえる, conj: ichidan, when: {obj: message|regards|news, iobj: "him|her|them|PERSON|!me|!us"}}
    - {ja: 出す, reading: だす, conj: godan, when: {obj: sound|noise|tone, iobj: none}}
    - {ja: 与える, reading: あたえる, conj: ichidan, when: {obj: fright|scare|shock|surprise, iobj: any}}
  give a damn: {ja: 気に する, reading: きに する, conj: suru, particles: {about: なんか}}
  give a hoot: {ja: 気に する, reading: きに する, conj: suru, particles: {about: なんか}}
  give a lecture: {ja: 講義を する, reading: こうぎを する, conj: suru, particles: {"on": について}, when: {"on": any}}
  give a shit: {ja: 気に する, reading: きに する, conj: suru, particles: {about: なんか}}
  give away:
    - {ja: 正体を ばらす, reading: しょうたいを ばらす, conj: godan, particles: {obj: の}, when: {obj: PERSON, nsubj: accent|voice|face|eye|expression|smile|look}}
    - {ja: 寄付する, reading: きふする, conj: suru, particles: {to: に}, when: {to: charity|poor|church|orphanage}}
  give blood: {ja: 献血する, reading: けんけつする, conj: suru}
  give her best: {ja: 全力を 尽くす, reading: ぜんりょくを つくす, conj: godan, when: {obj: none, to: none}}
  give his best: {ja: 全力を 尽くす, reading: ぜんりょくを つくす, conj: godan, when: {obj: none, to: none}}
  give it my best: {ja: 全力を 尽くす, reading: ぜんりょくを つくす, conj: godan, when: {obj: none, to: none}}
  give it your best: {ja: 全力を 尽くす, reading: ぜんりょくを つくす, conj: godan, when: {obj: none, to: none}}
  give me a little more time: {ja: 時間を いただく, reading: じかんを いただく, conj: godan, form: potential, mood: question, particles: {xcomp: <present>, advcl: <present>}, when: {mood: request, of: none}}
  give me a little time: {ja: 時間を いただく, reading: じかんを いただく, conj: godan, form: potential, mood: question, particles: {xcomp: <present>, advcl: <present>}, when: {mood: request, of: none}}
  give me more time: {ja: 時間を いただく, reading: じかんを いただく, conj: godan, form: potential, mood: question, particles: {xcomp: <present>, advcl: <present>}, when: {mood: request, of: none}}
  give me some more time: {ja: 時間を いただく, reading: じかんを いただく, conj: godan, form: potential, mood: question, particles: {xcomp: <present>, advcl: <present>}, when: {mood: request, of: none}}
  give me some time: {ja: 時間を いただく, reading: じかんを いただく, conj: godan, form: potential, mood: question, particles: {xcomp: <present>, advcl: <present>}, when: {mood: request, of: none}}
  give me time: {ja: 時間を いただく, reading: じかんを いただく, conj: godan, form: potential, mood: question, particles: {xcomp: <present>, advcl: <present>}, when: {mood: request, of: none}}
  give my all: {ja: 全力を 尽くす, reading: ぜんりょくを つくす, conj: godan, when: {obj: none, to: none}}
  give my best: {ja: 全力を 尽くす, reading: ぜんりょくを つくす, conj: godan, when: {obj: none, to: none}}
  give our best: {ja: 全力を 尽くす, reading: ぜんりょくを つくす, conj: godan, when: {obj: none, to: none}}
  give up on: {ja: あきらめる, conj: ichidan, when: {obj: dream|idea|plan|life|hope|love|goal}}
  give you my word: {ja: 約束する, reading: やくそくする, conj: suru}
  give your best: {ja: 全力を 尽くす, reading: ぜんりょくを つくす, conj: godan, when: {obj: none, to: none}}
  go:
    - {ja: 通じる, reading: つうじる, conj: ichidan, state: yes, when: {nsubj: road|path|street|door|stairs|trail, to: any, past: no}}
    - {ja: 進む, reading: すすむ, conj: godan, when: {nsubj: work|plan|project|business|meeting|interview|thing|everything|negotiation|preparation|study|operation, adverb: smoothly|slowly|how, xcomp: none}}
    - {ja: なくなる, conj: godan, when: {nsubj: pain|headache|fever|money|hope|smell|stain, to: none, xcomp: none, "on": none, for: none, adverb: none|all|already|completely, aux: perfect}}
  go about: {ja: 取りかかる, reading: とりかかる, conj: godan, particles: {xcomp: <present>のに}, when: {xcomp: VING}}
  go against:
    - {ja: 不利に なる, reading: ふりに なる, conj: godan, particles: {obj: に}, when: {nsubj: judgement|judgment|decision|verdict|case|vote|war|game|luck|everything}}
    - {ja: 反する, reading: はんする, conj: suru, particles: {obj: に}, when: {obj: rule|law|principle|nature|custom|conscience|tradition|belief|policy|wish|will|common sense}}
  go around:
    - {ja: はやる, conj: godan, when: {nsubj: cold|flu|virus|disease|influenza|bug, obj: none}}
    - {ja: 広まる, reading: ひろまる, conj: godan, when: {nsubj: rumor|story|news|word, obj: none}}
  go away:
    - {ja: 出かける, reading: でかける, conj: ichidan, when: {nsubj: PERSON, for: TRIP|DURATION|weekend|summer|holiday}}
    - {ja: なくなる, conj: godan, when: {nsubj: fear|itch|rash|noise|cold}}
  go by: {ja: 通り過ぎる, reading: とおりすぎる, conj: ichidan, particles: {obj: の そばを}, when: {obj: PERSON}}
  go by the name of: {ja: 通る, reading: とおる, conj: godan, state: yes, particles: {obj: という 名前で}}
  go down:
    - {ja: 引く, reading: ひく, conj: godan, when: {nsubj: swelling|tide|flood}}
    - {ja: 墜落する, reading: ついらくする, conj: suru, when: {nsubj: plane|airplane|helicopter}}
    - {ja: 降りる, reading: おりる, conj: ichidan, when: {nsubj: PERSON, obj: none}}
  go forward: {ja: 前に 進む, reading: まえに すすむ, conj: godan}
  go from strength to strength: {ja: ますます 力を つける, reading: ますます ちからを つける, conj: ichidan}
  go in person: {ja: 自分で 行く, reading: じぶんで いく, conj: iku}
  go near: {ja: 近づく, reading: ちかづく, conj: godan, particles: {obj: に}}
  go off: {ja: 腐る, reading: くさる, conj: godan, when: {nsubj: FOOD|milk, obj: none}}
  go on:
    - {ja: 続ける, reading: つづける, conj: ichidan, particles: {xcomp: <stem>}, when: {xcomp: VING, obj: none}}
    - {ja: つく, conj: godan, when: {nsubj: light|lamp|heater|tv, obj: none, xcomp: none}}
  go on crying: {ja: 泣き続ける, reading: なきつづける, conj: ichidan}
  go on living: {ja: 生き続ける, reading: いきつづける, conj: ichidan}
  go on reading: {ja: 読み続ける, reading: よみつづける, conj: ichidan}
  go on singing: {ja: 歌い続ける, reading: うたいつづける, conj: ichidan}
  go on talking: {ja: 話し続ける, reading: はなしつづける, conj: ichidan}
  go on to: {ja: 進む, reading: すすむ, conj: godan, particles: {obj: に}, when: {obj: graduate school|college|university|high school|school|lesson|question|page|topic|chapter|step|stage|item|problem|final}}
  go on walking: {ja: 歩き続ける, reading: あるきつづける, conj: ichidan}
  go on working: {ja: 働き続ける, reading: はたらきつづける, conj: ichidan}
  go out:
    - {ja: 付き合う, reading: つきあう, conj: godan, state: yes, particles: {with: と}, when: {with: him|her|girl|boy|guy|someone|anyone, aux: progressive, for: none, to: none}}
    - {ja: 引く, reading: ひく, conj: godan, when: {nsubj: tide}}
  go over:
    - {ja: 下見する, reading: したみする, conj: suru, when: {obj: house|building|apartment}}
    - {ja: 復習する, reading: ふくしゅうする, conj: suru, when: {obj: lesson|note|chapter}}
  go over big: {ja: 大受けする, reading: おおうけする, conj: suru, particles: {with: に}}
  go round: {ja: 回る, reading: まわる, conj: godan}
  go straight to bed: {ja: すぐに 寝る, reading: すぐに ねる, conj: ichidan}
  go through:
    - {ja: 調べる, reading: しらべる, conj: ichidan, when: {obj: pocket|bag|paper|document|file|drawer|list|mail|belongings|record|luggage|baggage}}
    - {ja: 通る, reading: とおる, conj: godan, when: {obj: tunnel|door|gate|customs|forest|wood|hole|window|wall}}
    - {ja: 通る, reading: とおる, conj: godan, when: {nsubj: bill|plan|proposal|deal|application, obj: none}}
    - {ja: 受ける, reading: うける, conj: ichidan, when: {obj: operation|surgery|training|test|examination|treatment}}
  go together:
    - {ja: 両立する, reading: りょうりつする, conj: suru, when: {nsubj: theory|practice|money|wealth|health|work|love}}
    - {ja: 合う, reading: あう, conj: godan, when: {nsubj: color|FOOD|wine|shirt|tie}}
  go under the name of: {ja: 通る, reading: とおる, conj: godan, state: yes, particles: {obj: という 名前で}}
  go up:
    - {ja: 上る, reading: のぼる, conj: godan, when: {obj: any}}
    - {ja: 上る, reading: のぼる, conj: godan, when: {nsubj: smoke|curtain|balloon}}
    - {ja: 建つ, reading: たつ, conj: godan, when: {nsubj: building|house|tower|hotel}}
  go up to: {ja: 近づく, reading: ちかづく, conj: godan, particles: {obj: に}, when: {obj: PERSON|door|front door|counter|window|desk|gate}}
  go wide of: {ja: 外れる, reading: はずれる, conj: ichidan}
  go with: {ja: 合う, reading: あう, conj: godan, particles: {obj: に}, when: {nsubj: tie|dress|hat|color|shirt|shoe|wine|green|red|blue|skirt|jacket|sweater|curtain|carpet|bag|sauce|FOOD}}
  go wrong: {ja: うまく いく, conj: iku, negative: yes, when: {nsubj: scheme|plan|experiment|marriage|operation|project|everything|thing|business, with: none, negative: no}}
  govern: {ja: 左右する, reading: さゆうする, conj: suru, when: {obj: decision|behavior|action|choice|life|price|conduct}}
  greet: {ja: 迎える, reading: むかえる, conj: ichidan, particles: {obj: を, with: で}, when: {with: applause|cheer|smile|laughter|silence|enthusiasm}}
  grow:
    - {ja: 伸びる, reading: のびる, conj: ichidan, when: {nsubj: hair|beard|nail|grass|fingernail, obj: none}}
    - {ja: 伸ばす, reading: のばす, conj: godan, when: {obj: hair|nail}}
  grow accustomed to: {ja: 慣れる, reading: なれる, conj: ichidan, particles: {xcomp: <present>のに, obj: に, advcl: <present>のに}, when: {xcomp: any}}
  hand down:
    - {ja: 下ろす, reading: おろす, conj: godan, when: {obj: book|box|bag|dish|suitcase}}
    - {ja: 下す, reading: くだす, conj: godan, when: {obj: verdict|decision|sentence|ruling|judgment}}
  hang about: {ja: ぶらぶらする, conj: suru}
  hang around: {ja: ぶらぶらする, conj: suru, particles: {obj: の あたりを}}
  hang over: {ja: 張り出す, reading: はりだす, conj: godan, state: yes, particles: {obj: の 上に}, when: {nsubj: cliff|branch|rock|balcony|roof}}
  have a close look at: {ja: よく 見る, reading: よく みる, conj: ichidan}
  have a good look at: {ja: よく 見る, reading: よく みる, conj: ichidan}
  have a little rest: {ja: 少し 休む, reading: すこし やすむ, conj: godan}
  have sex: {ja: セックスする, conj: suru}
  hear: {ja: 聞こえる, reading: きこえる, conj: ichidan, particles: {obj: の 声が}, when: {obj: me|you|him|her|us, negative: yes, xcomp: none, ccomp: none}}
  help across: {ja: 渡るのを 手伝う, reading: わたるのを てつだう, conj: godan, particles: {obj: が}}
  hit:
    - {ja: はねる, conj: ichidan, particles: {by: に}, when: {passive: yes, by: car|truck|bus|train|taxi|motorcycle|bicycle|van|vehicle}}
    - {ja: 打つ, reading: うつ, conj: godan, particles: {by: に}, when: {passive: yes, by: lightning}}
    - {ja: ぶつかる, conj: godan, particles: {obj: に}, when: {nsubj: car|truck|bus|ship|plane|bicycle|boat, obj: wall|tree|pole|fence|rock|iceberg|guardrail|car|truck|mountain|building}}
  hit on: {ja: 思いつく, reading: おもいつく, conj: godan, tense: past, when: {obj: idea|plan|solution|method|way, aux: none, mood: statement}}
  hit upon: {ja: 思いつく, reading: おもいつく, conj: godan, tense: past, when: {obj: idea|plan|solution|method|way, aux: none, mood: statement}}
  hold:
    - {ja: 開く, reading: ひらく, conj: godan, particles: {"on": に}, when: {passive: yes, nsubj: "any|!you|!i|!we|!PERSON|!it|!they|!seat|!room|!hand|!belief|!opinion|!view|!game|!match|!election|!exam|!examination|!funeral|!wedding"}}
    - {ja: 行う, reading: おこなう, conj: godan, when: {passive: yes, nsubj: game|match|election|exam|examination|funeral|wedding|race|contest}}
    - {ja: 開く, reading: ひらく, conj: godan, when: {obj: banquet|reception|feast|press conference|farewell party|workshop|seminar|rally}}
    - {ja: 保持する, reading: ほじする, conj: suru, state: yes, when: {obj: record|title|world record|championship}}
    - {ja: 押さえる, reading: おさえる, conj: ichidan, when: {obj: door|ladder|stomach|hat}}
    - {ja: 抱く, reading: だく, conj: godan, when: {obj: cat|dog|doll|puppy|kitten|him|her|me, xcomp: none, in: none|arm, by: none}}
  hold my head up: {ja: 胸を 張る, reading: むねを はる, conj: godan}
  hold on:
    - {ja: 待つ, reading: まつ, conj: godan, when: {passive: no, obj: none, to: none, mood: request}}
    - {ja: 開く, reading: ひらく, conj: godan, particles: {obj: に}, when: {passive: yes}}
  hold up her head: {ja: 胸を 張る, reading: むねを はる, conj: godan}
  hold up his head: {ja: 胸を 張る, reading: むねを はる, conj: godan}
  hold up my head: {ja: 胸を 張る, reading: むねを はる, conj: godan}
  improve:
    - {ja: 上達する, reading: じょうたつする, conj: suru, when: {nsubj: LANGUAGE|skill|pronunciation|tennis|swimming|writing|cooking|playing|handwriting|technique, obj: none}}
    - {ja: 回復する, reading: かいふくする, conj: suru, when: {nsubj: weather|health|economy|condition|business|patient|eyesight, obj: none}}
  inherit: {ja: 受け継ぐ, reading: うけつぐ, conj: godan, particles: {from: から}, when: {obj: eye|blue eyes|talent|look|character|hair|trait|temper|tradition|ability|beauty|gene|intelligence|spirit|nature|personality}}
  jump out of: {ja: 飛び出す, reading: とびだす, conj: godan, particles: {obj: から}, when: {obj: room|house|building|classroom|store|office|door|kitchen|shop}}
  keep:
    - {ja: 置いておく, reading: おいておく, conj: godan, particles: {at: に}, when: {obj: "any|!ANIMAL|!PERSON", at: hand}}
    - {ja: 入れておく, reading: いれておく, conj: godan, particles: {in: に}, when: {obj: "any|!ANIMAL|!PERSON|!promise|!diary|!secret|!eye", in: refrigerator|fridge|box|drawer|pocket|safe|bag|wallet|freezer|bottle|closet|purse, xcomp: none}}
    - {ja: 保つ, reading: たもつ, conj: godan, when: {obj: health|figure|shape|youth|calm|composure|pace|silence|dignity|cool|beauty|standard|speed|relationship|tension, xcomp: none}}
    - {ja: つける, conj: ichidan, when: {obj: account|book|score|log|household accounts, xcomp: none, nsubj: i|she|he|mother|wife, aux: none, mood: statement}}
    - {ja: 引き止める, reading: ひきとめる, conj: ichidan, when: {obj: you|him|her|me, xcomp: none, ccomp: none, from: none, in: none, at: none, adverb: none|long|any longer}}
    - {ja: 飼う, reading: かう, conj: godan, when: {obj: ANIMAL|pet, infinitive: yes, xcomp: none}}
    - {ja: つける, conj: ichidan, when: {obj: diary, infinitive: yes}}
    - {ja: 保管する, reading: ほかんする, conj: suru, particles: {in: に}, when: {obj: money|cash|valuable|jewelry|passport|key, in: place|safe|bank}}
  keep abreast of: {ja: 遅れずに ついていく, reading: おくれずに ついていく, conj: iku, particles: {obj: に}}
  keep bad company: {ja: 悪い 仲間と 付き合う, reading: わるい なかまと つきあう, conj: godan}
  keep good hours: {ja: 規則正しい 生活を する, reading: きそくただしい せいかつを する, conj: suru}
  keep her eyes on: {ja: 見つめる, reading: みつめる, conj: ichidan, state: yes, when: {past: yes}}
  keep his eyes on: {ja: 見つめる, reading: みつめる, conj: ichidan, state: yes, when: {past: yes}}
  keep in good condition: {ja: 体調を 整えておく, reading: たいちょうを ととのえておく, conj: godan, when: {obj: none}}
  keep in good shape: {ja: 体調を 整えておく, reading: たいちょうを ととのえておく, conj: godan, when: {obj: none}}
  keep in shape: {ja: 体調を 整えておく, reading: たいちょうを ととのえておく, conj: godan, when: {obj: none}}
  keep late hours: {ja: 夜更かしする, reading: よふかしする, conj: suru}
  keep me informed: {ja: 随時 知らせる, reading: ずいじ しらせる, conj: ichidan, when: {of: none, about: none}}
  keep me posted: {ja: 随時 知らせる, reading: ずいじ しらせる, conj: ichidan, when: {of: none, about: none}}
  keep my eyes on: {ja: 見つめる, reading: みつめる, conj: ichidan, state: yes, when: {past: yes}}
  keep regular hours: {ja: 規則正しい 生活を する, reading: きそくただしい せいかつを する, conj: suru}
  keep their eyes on: {ja: 見つめる, reading: みつめる, conj: ichidan, state: yes, when: {past: yes}}
  keep us informed: {ja: 随時 知らせる, reading: ずいじ しらせる, conj: ichidan, when: {of: none, about: none}}
  keep us posted: {ja: 随時 知らせる, reading: ずいじ しらせる, conj: ichidan, when: {of: none, about: none}}
  keep warm: {ja: 暖かく する, reading: あたたかく する, conj: suru, state: yes, when: {obj: none}}
  keep your eyes on: {ja: 見つめる, reading: みつめる, conj: ichidan, state: yes, when: {past: yes}}
  kill: {ja: ひき殺す, reading: ひきころす, conj: godan, particles: {by: に}, when: {passive: yes, by: car|truck|bus|train}}
  labor: {ja: 骨を 折る, reading: ほねを おる, conj: godan, particles: {xcomp: <present>ために}, when: {xcomp: V}}
  lay hands on: {ja: 手を 上げる, reading: てを あげる, conj: ichidan, particles: {obj: に}, when: {obj: PERSON}}
  leave:
    - {ja: 別れる, reading: わかれる, conj: ichidan, particles: {obj: と}, when: {obj: wife|husband|boyfriend|girlfriend|lover, xcomp: none, adverb: none, to: none, with: none, in: none, at: none, iobj: none, nsubj: he|she|i|PERSON}}
    - {ja: 去る, reading: さる, conj: godan, particles: {obj: の もとを}, when: {obj: me|him|her|you|us, xcomp: none, ccomp: none, adverb: none|never|ever, to: none, with: none, in: none, at: none, iobj: none}}
    - {ja: 任せる, reading: まかせる, conj: ichidan, when: {obj: any, to: judgement|judgment|chance|imagination|discretion|fate|luck|expert|nature}}
    - {ja: 置き忘れる, reading: おきわすれる, conj: ichidan, particles: {at: に, in: に, "on": に}, when: {obj: glasses|glass|bag|hat|glove|coat|book|notebook|watch|briefcase|cell phone|ticket|card|credit card|textbook|homework|jacket|something, xcomp: none, to: none, for: none, with: none, past: yes, iobj: none}}
    - {ja: 残す, reading: のこす, conj: godan, particles: {"on": に}, when: {obj: mark|trace|scar|impression|stain|footprint|fingerprint|will|debt|legacy|money|property|name|clue|evidence|space|memory, xcomp: none}}
    - {ja: 預ける, reading: あずける, conj: ichidan, particles: {with: に}, when: {obj: any, with: PERSON, xcomp: none}}
    - {ja: 立つ, reading: たつ, conj: godan, when: {obj: table, xcomp: none}}
    - {ja: 出る, reading: でる, conj: ichidan, when: {obj: town|city|village|country|island}}
    - {ja: 出かける, reading: でかける, conj: ichidan, particles: {for: に}, when: {for: work|school, obj: none}}
  leave behind: {ja: 置き忘れる, reading: おきわすれる, conj: ichidan, particles: {in: に, "on": に, at: に}, when: {obj: glasses|glass|bag|umbrella|hat|key|wallet|camera|phone|book|it|something|anything|passport}}
  leave early: {ja: 早退する, reading: そうたいする, conj: suru, when: {obj: school|work}}
  leave here: {ja: ここを 出る, reading: ここを でる, conj: ichidan, when: {obj: none|WHEN}}
  leave off: {ja: やめる, conj: ichidan}
  leave the hospital: {ja: 退院する, reading: たいいんする, conj: suru, when: {nsubj: PERSON, obj: none|WHEN}}
  leave there: {ja: そこを 出る, reading: そこを でる, conj: ichidan, when: {obj: none|WHEN, passive: no}}
  let off:
    - {ja: 許す, reading: ゆるす, conj: godan, when: {obj: PERSON, at: none, adverb: none|easy|lightly}}
    - {ja: 打ち上げる, reading: うちあげる, conj: ichidan, when: {obj: firework|rocket}}
  lie: {ja: 置いてある, reading: おいてある, conj: aru, when: {nsubj: "any|!you|!i|!we|!they|!PERSON|!ANIMAL|!PLACE", "on": table|desk|shelf|floor|chair|counter|bed}}
  lie asleep: {ja: 眠る, reading: ねむる, conj: godan, state: yes}
  lie awake: {ja: 眠れずに いる, reading: ねむれずに いる, conj: ichidan}
  lie flat: {ja: 横たわる, reading: よこたわる, conj: godan}
  listen to: {ja: 聞く, reading: きく, conj: godan, particles: {obj: の 話を}, when: {obj: me|him|her|us|you|them|teacher|parent|mother|father, xcomp: none, ccomp: none, acl: none}}
  live:
    - {ja: 生きる, reading: いきる, conj: ichidan, when: {in: none, at: none, with: none, adverb: long|longer|forever}}
    - {ja: 生きる, reading: いきる, conj: ichidan, state: yes, when: {adverb: still, in: none, at: none, with: none, near: none, "on": none, nsubj: PERSON|he|she, next: .|today}}
    - {ja: 生きる, reading: いきる, conj: ichidan, when: {role: acl, head: right|will|reason|desire|way|purpose|courage|time|long|month|year, infinitive: yes, in: none}}
    - {ja: 住む, reading: すむ, conj: godan, when: {role: acl, infinitive: yes, head: house|place|apartment|room|town|city|home}}
    - {ja: 生息する, reading: せいそくする, conj: suru, state: yes, particles: {in: に}, when: {nsubj: panda|animal|wild animal|fish|whale|bear|lion|tiger|species|insect|koala|kangaroo|penguin|elephant|giant panda|creature, in: any, aux: none|do}}
    - {ja: 生きる, reading: いきる, conj: ichidan, when: {role: xcomp|advcl|ccomp, main verb: worth}}
    - {ja: 暮らす, reading: くらす, conj: godan, when: {adverb: happily ever after|ever after|幸せに|いつまでも 幸せに}}
  live a long life: {ja: 長生きする, reading: ながいきする, conj: suru}
  live it up: {ja: 大いに 楽しむ, reading: おおいに たのしむ, conj: godan}
  live on: {ja: 食べて 生きる, reading: たべて いきる, conj: ichidan, state: yes, particles: {obj: を}, when: {obj: animal|insect|grass|meat|plant|leaf|fruit|plankton|nut|seed, nsubj: ANIMAL|they}}
  live within: {ja: 範囲内で 暮らす, reading: はんいないで くらす, conj: godan, particles: {obj: の}, when: {obj: income|budget|salary}}
  lock up:
    - {ja: しまい込む, reading: しまいこむ, conj: godan, particles: {in: に}, when: {in: safe|drawer|box|cabinet}}
    - {ja: 閉じ込める, reading: とじこめる, conj: ichidan, particles: {in: に}, when: {obj: PERSON|ANIMAL}}
  look about: {ja: 見回す, reading: みまわす, conj: godan, particles: {for: を 探して}, when: {obj: none}}
  look around:
    - {ja: 見回す, reading: みまわす, conj: godan, when: {obj: none|me|him|her|us, past: yes, for: none}}
    - {ja: 探し回る, reading: さがしまわる, conj: godan, particles: {for: を}, when: {for: any, obj: none}}
  look funny: {ja: おかしく 見える, reading: おかしく みえる, conj: ichidan}
  look like: {ja: 似る, reading: にる, conj: ichidan, state: yes, particles: {obj: に}, when: {obj: each other|one another}}
  look pretty: {ja: きれいに 見える, reading: きれいに みえる, conj: ichidan, when: {xcomp: none}}
  look similar: {ja: 似る, reading: にる, conj: ichidan, state: yes}
  look so well: {ja: 元気そう, reading: げんきそう, conj: na, when: {obj: none, xcomp: none}}
  look very well: {ja: 元気そう, reading: げんきそう, conj: na, when: {obj: none, xcomp: none}}
  look well: {ja: 元気そう, reading: げんきそう, conj: na, when: {obj: none, xcomp: none}}
  lose:
    - {ja: 亡くす, reading: なくす, conj: godan, when: {obj: only son|only child|best friend|friend|grandfather|grandmother|uncle|aunt|loved one, in: accident|traffic accident|car accident|war|fire|earthquake|crash|plane crash}}
    - {ja: 減る, reading: へる, conj: godan, particles: {obj: が}, when: {obj: weight|kilo|kilogram|pound|キロ|ポンド}}
    - {ja: 抜ける, reading: ぬける, conj: ichidan, particles: {obj: が}, when: {obj: hair|tooth}}
    - {ja: 無駄に する, reading: むだに する, conj: suru, when: {obj: time|minute|moment}}
    - {ja: 失う, reading: うしなう, conj: godan, when: {obj: chance|opportunity|everything|friend|freedom|memory|home|house|customer|courage|control|meaning|leg|arm|eye|blood|identity|popularity|will|ground|land|right|business|credit|dignity|flavor|charm|beauty, in: none|war|fire}}
    - {ja: 負ける, reading: まける, conj: ichidan, particles: {obj: に, by: 差で}, when: {obj: bet|argument|case|lawsuit|contest|tournament|final|competition|debate}}
    - {ja: 亡くす, reading: なくす, conj: godan, when: {obj: parents|両親|ご両親}}
  lose a lot: {ja: 多くを 失う, reading: おおくを うしなう, conj: godan, when: {obj: none, of: none}}
  lose her temper with: {ja: 腹を 立てる, reading: はらを たてる, conj: ichidan, particles: {obj: に}}
  lose his temper with: {ja: 腹を 立てる, reading: はらを たてる, conj: ichidan, particles: {obj: に}}
  lose my temper with: {ja: 腹を 立てる, reading: はらを たてる, conj: ichidan, particles: {obj: に}}
  lose your temper with: {ja: 腹を 立てる, reading: はらを たてる, conj: ichidan, particles: {obj: に}}
  make:
    - {ja: する, conj: suru, when: {obj: announcement|boarding announcement|request|offer|guess|purchase|donation|deal|bet|wish|excuse|statement|prediction|discovery|investment|correction|adjustment|preparation|arrangement|toast|report|calculation|observation|investigation|survey|tour|trip|journey|voyage|landing|emergency landing|sacrifice|concession|compromise|pledge|vow|joke|selection|payment, iobj: none, xcomp: none}}
    - {ja: 犯す, reading: おかす, conj: godan, when: {role: acl, head: error|mistake|blunder}}
    - {ja: 取る, reading: とる, conj: godan, when: {obj: copy|photocopy|note|backup, iobj: none, xcomp: none}}
    - {ja: 起こす, reading: おこす, conj: godan, when: {obj: trouble|fire|scene, iobj: none, xcomp: none}}
    - {ja: 結ぶ, reading: むすぶ, conj: godan, particles: {with: と}, when: {obj: contract|treaty|agreement|alliance|pact, xcomp: none}}
    - {ja: 遂げる, reading: とげる, conj: ichidan, when: {obj: recovery|advance|development|breakthrough|comeback|stride, xcomp: none}}
    - {ja: 加える, reading: くわえる, conj: ichidan, particles: {to: に, in: に}, when: {obj: change|improvement|alteration|modification|revision, xcomp: none}}
    - {ja: 上げる, reading: あげる, conj: ichidan, when: {obj: profit, of: any}}
    - {ja: する, conj: suru, when: {obj: face|quarrel, xcomp: none, iobj: none}}
    - {ja: する, conj: suru, when: {obj: sharp turn|u turn|right turn|left turn|急カーブ, iobj: none}}
    - {ja: 遂げる, reading: とげる, conj: ichidan, when: {obj: improvement, in: any, modifier: big|great|remarkable|rapid}}
    - {ja: 築く, reading: きずく, conj: godan, when: {obj: fortune|career, xcomp: none}}
    - {ja: する, conj: suru, when: {obj: sign|signal, xcomp: none, iobj: none}}
  make a fine job of: {ja: 見事に やり遂げる, reading: みごとに やりとげる, conj: ichidan}
  make a good impression: {ja: 好印象を 与える, reading: こういんしょうを あたえる, conj: ichidan, particles: {"on": に}}
  make a good job of: {ja: 見事に やり遂げる, reading: みごとに やりとげる, conj: ichidan}
  make certain: {ja: 確かめる, reading: たしかめる, conj: ichidan, particles: {ccomp: <attributive>ことを}}
  make change: {ja: 両替する, reading: りょうがえする, conj: suru, particles: {for: を}, when: {for: any}}
  make head nor tail of: {ja: 理解する, reading: りかいする, conj: suru}
  make head or tail of: {ja: 理解する, reading: りかいする, conj: suru}
  make heads or tails of: {ja: 理解する, reading: りかいする, conj: suru}
  make it:
    - {ja: 間に合う, reading: まにあう, conj: godan, when: {obj: none, xcomp: none, ccomp: none, adverb: in time|on time|just|barely}}
    - {ja: 間に合う, reading: まにあう, conj: godan, when: {obj: none, xcomp: none, ccomp: none, to: TRANSPORT|class|meeting|school|station|airport}}
  make out:
    - {ja: 書く, reading: かく, conj: godan, when: {obj: application|form|report|receipt|bill|invoice|prescription}}
    - {ja: 読み取る, reading: よみとる, conj: godan, when: {obj: writing|handwriting|sign|letter|word|inscription}}
  make up:
    - {ja: 埋め合わせる, reading: うめあわせる, conj: ichidan, particles: {with: で}, when: {obj: deficit|loss|difference|shortage|time|lost time}}
    - {ja: 占める, reading: しめる, conj: ichidan, when: {obj: percent|half|majority|part|third|quarter|パーセント}}
    - {ja: でっち上げる, reading: でっちあげる, conj: ichidan, when: {obj: it|that|lie|alibi|rumor|thing|everything|reason}}
  mark: {ja: 採点する, reading: さいてんする, conj: suru, when: {obj: exam|paper|test|examination|homework|essay}}
  marry: {ja: 嫁がせる, reading: とつがせる, conj: ichidan, particles: {to: に}, when: {obj: daughter, to: PERSON}}
  matter little: {ja: ほとんど 問題に なる, reading: ほとんど もんだいに なる, conj: godan, negative: yes}
  mean: {ja: 意味が ある, reading: いみが ある, conj: aru, particles: {to: にとって, obj: ""}, when: {obj: lot|a lot|much|nothing|something|anything|great deal, to: any}}
  meet:
    - {ja: 開かれる, reading: ひらかれる, conj: ichidan, when: {nsubj: committee|congress|parliament|council|board|class|club|assembly|diet, obj: none}}
    - {ja: 守る, reading: まもる, conj: godan, when: {obj: deadline}}
    - {ja: 応える, reading: こたえる, conj: ichidan, particles: {obj: に}, when: {obj: expectation|wish|request|challenge}}
    - {ja: 賄う, reading: まかなう, conj: godan, when: {obj: expense|cost}}
    - {ja: 合う, reading: あう, conj: godan, when: {nsubj: eye, obj: none}}
    - {ja: 合流する, reading: ごうりゅうする, conj: suru, when: {nsubj: river|road|stream, obj: none}}
    - {ja: 迎える, reading: むかえる, conj: ichidan, when: {obj: death|end|fate}}
  meet with: {ja: 受ける, reading: うける, conj: ichidan, when: {obj: reception|favorable reception|好評}}
  miss:
    - {ja: 聞き逃す, reading: ききのがす, conj: godan, when: {obj: word|announcement|what|point|name|news}}
    - {ja: 間違える, reading: まちがえる, conj: ichidan, when: {obj: turn|exit|way|question}}
    - {ja: 乗り過ごす, reading: のりすごす, conj: godan, when: {obj: stop|station}}
    - {ja: 休む, reading: やすむ, conj: godan, when: {obj: school|work|practice|day}}
    - {ja: 欠席する, reading: けっせきする, conj: suru, when: {obj: meeting|party|ceremony|wedding}}
    - {ja: 抜く, reading: ぬく, conj: godan, when: {obj: MEAL|meal}}
    - {ja: 外れる, reading: はずれる, conj: ichidan, when: {nsubj: arrow|bullet|shot|ball|stone}}
  motion: {ja: 合図する, reading: あいずする, conj: suru, particles: {obj: に, xcomp: <present>ように}, when: {xcomp: V}}
  mount:
    - {ja: 高まる, reading: たかまる, conj: godan, when: {nsubj: tension|pressure|anger|excitement|unrest|concern|fear|anxiety|criticism|sign, obj: none}}
    - {ja: かさむ, conj: godan, when: {nsubj: debt|cost|expense|loss|bill, obj: none}}
  move:
    - {ja: 引っ越す, reading: ひっこす, conj: godan, when: {nsubj: PERSON, obj: none, aux: progressive|going to|plan to|decide to, adverb: none|soon, toward: none, "on": none}}
    - {ja: 感動させる, reading: かんどうさせる, conj: ichidan, when: {passive: yes, nsubj: PERSON|audience|congregation|crowd|everyone, to: none|tear, by: "any|!PERSON"}}
  move about: {ja: 動き回る, reading: うごきまわる, conj: godan}
  move back: {ja: 戻る, reading: もどる, conj: godan, when: {to: PLACE|NAMED}}
  move out of my way: {ja: どく, conj: godan}
  move out of the way: {ja: どく, conj: godan}
  note down: {ja: 書き留める, reading: かきとめる, conj: ichidan}
  object to: {ja: 嫌がる, reading: いやがる, conj: godan, when: {obj: treat}}
  observe:
    - {ja: 述べる, reading: のべる, conj: ichidan, when: {ccomp: any, nsubj: PERSON}}
    - {ja: 守る, reading: まもる, conj: godan, when: {obj: regulation|speed limit|silence|tradition|sabbath|treaty}}
    - {ja: 守る, reading: まもる, conj: godan, when: {obj: traffic rule|traffic rules|交通規則|manner|etiquette|promise}}
  offer: {ja: 譲る, reading: ゆずる, conj: godan, when: {obj: seat}}
  open her eyes wide: {ja: 目を 見開く, reading: めを みひらく, conj: godan}
  open his eyes wide: {ja: 目を 見開く, reading: めを みひらく, conj: godan}
  open my eyes wide: {ja: 目を 見開く, reading: めを みひらく, conj: godan}
  open their eyes wide: {ja: 目を 見開く, reading: めを みひらく, conj: godan}
  open up:
    - {ja: 始める, reading: はじめる, conj: ichidan, when: {obj: battle|discussion|negotiation|business|conversation}}
    - {ja: 開く, reading: ひらく, conj: godan, when: {obj: possibility|way|market|opportunity|world|door}}
  overexert herself: {ja: 無理を する, reading: むりを する, conj: suru}
  overexert himself: {ja: 無理を する, reading: むりを する, conj: suru}
  overexert myself: {ja: 無理を する, reading: むりを する, conj: suru}
  overexert yourself: {ja: 無理を する, reading: むりを する, conj: suru}
  overlook: {ja: 見下ろす, reading: みおろす, conj: godan, state: yes, when: {nsubj: window|room|house|hotel|hill|castle|balcony|tower|building|terrace|restaurant}}
  pass:
    - {ja: 可決する, reading: かけつする, conj: suru, when: {passive: yes, nsubj: resolution|bill|law|motion|budget|proposal|amendment|act|legislation}}
    - {ja: 可決する, reading: かけつする, conj: suru, when: {obj: resolution|motion|budget|amendment|legislation}}
    - {ja: 合格する, reading: ごうかくする, conj: suru, particles: {obj: に}, when: {obj: entrance exam|entrance examination|driving test|audition|inspection|course|bar exam|final exam}}
    - {ja: 過ぎる, reading: すぎる, conj: ichidan, when: {nsubj: deadline|danger|crisis|storm|typhoon|summer|winter|spring|autumn, obj: none}}
    - {ja: 取る, reading: とる, conj: godan, when: {obj: salt|pepper|sugar|butter|bread|soy sauce|ketchup|sauce, mood: request|favour}}
    - {ja: つぶす, conj: godan, when: {obj: time}}
    - {ja: 過ごす, reading: すごす, conj: godan, when: {obj: night|evening|winter|summer|holiday|vacation|day, nsubj: PERSON}}
  pass around: {ja: 回す, reading: まわす, conj: godan}
  pay:
    - {ja: 報われる, reading: むくわれる, conj: ichidan, when: {nsubj: honesty|effort|kindness|hard work|patience|diligence, obj: none}}
    - {ja: 割に 合う, reading: わりに あう, conj: godan, when: {nsubj: crime|job|business|work|farming, obj: none, negative: yes, adverb: none}}
  pick: {ja: 摘む, reading: つむ, conj: godan, when: {obj: daisy|tulip|violet|dandelion|mushroom|cherry|orange|peach|tomato|wildflower|lily|blueberry}}
  play:
    - {ja: 演奏する, reading: えんそうする, conj: suru, when: {obj: bach|mozart|chopin|beethoven|jazz|symphony|violin concerto|scale}}
    - {ja: 演じる, reading: えんじる, conj: ichidan, when: {obj: hamlet|hero|heroine|villain|character|lead|king|queen|romeo|juliet|princess}}
    - {ja: 対戦する, reading: たいせんする, conj: suru, particles: {against: と}, when: {against: any, obj: none}}
    - {ja: 上映される, reading: じょうえいされる, conj: ichidan, state: yes, when: {nsubj: movie|film, obj: none}}
    - {ja: 遊ぶ, reading: あそぶ, conj: godan, when: {role: acl, head: friend|toy|child|nobody|someone|anyone|one|place|room|time|park, obj: friend|toy|child|nobody|someone|anyone|one|place|room|time|park}}
    - {ja: 弾く, reading: ひく, conj: godan, when: {role: xcomp|ccomp, obj: guitar|piano|violin}}
    - {ja: 遊ぶ, reading: あそぶ, conj: godan, when: {obj: day|WHEN|DURATION, with: none, against: none}}
  play fair: {ja: 正々堂々と 勝負する, reading: せいせいどうどうと しょうぶする, conj: suru}
  play square: {ja: 正々堂々と 勝負する, reading: せいせいどうどうと しょうぶする, conj: suru}
  play with:
    - {ja: いじる, conj: godan, particles: {obj: を}, when: {obj: hat|hair|button|ring|pencil|pen|phone|food|switch|tie|knife|key}}
    - {ja: もてあそぶ, conj: godan, particles: {obj: を}, when: {obj: feeling|emotion|heart|affection}}
  pound on: {ja: どんどん たたく, conj: godan, particles: {obj: を}, when: {obj: door|wall|table|desk|window}}
  pour out of: {ja: どっと 出てくる, reading: どっと でてくる, conj: kuru, particles: {obj: から}, when: {nsubj: crowd|people|student|audience|fan|child|passenger}}
  press:
    - {ja: 迫る, reading: せまる, conj: godan, particles: {obj: に, xcomp: <present>ように}, when: {obj: PERSON, xcomp: V}}
    - {ja: 迫る, reading: せまる, conj: godan, particles: {obj: に, for: を}, when: {obj: PERSON, for: any}}
  produce:
    - {ja: 作り出す, reading: つくりだす, conj: godan, when: {obj: light|heat|energy|electricity|sound|oxygen|hormone|power}}
    - {ja: 生む, reading: うむ, conj: godan, when: {obj: profit|scientist|artist|writer|leader}}
    - {ja: 取り出す, reading: とりだす, conj: godan, when: {obj: ticket|passport|gun|knife|card|wallet|key, nsubj: he|she|man|woman}}
  prohibit: {ja: 禁じる, reading: きんじる, conj: ichidan, particles: {from: を}, when: {from: any, passive: yes}}
  propose: {ja: プロポーズする, conj: suru, particles: {to: に}, when: {to: PERSON, obj: none, ccomp: none, xcomp: none}}
  pull down: {ja: 下ろす, reading: おろす, conj: godan, when: {obj: blind|shade|curtain|shutter|pants|lever|zipper|flag}}
  pull on: {ja: 引っ張る, reading: ひっぱる, conj: godan, particles: {obj: を}, when: {obj: coat|sleeve|rope|string|hair|arm|handle|cord}}
  push: {ja: 推し進める, reading: おしすすめる, conj: ichidan, when: {obj: plan|project|reform|policy|idea}}
  push open: {ja: 押し開ける, reading: おしあける, conj: ichidan}
  put:
    - {ja: さらす, conj: godan, particles: {in: に}, when: {in: danger|jeopardy|peril}}
    - {ja: さらす, conj: godan, particles: {at: に}, when: {at: risk}}
    - {ja: 言う, reading: いう, conj: godan, when: {obj: it, adverb: simply|briefly|bluntly|mildly|plainly|differently|clearly|frankly|another way|how}}
    - {ja: 塗る, reading: ぬる, conj: godan, particles: {"on": に}, when: {obj: butter|jam|cream|ointment|lotion|sunscreen|paint|oil|medicine|lipstick|glue, "on": any}}
    - {ja: かける, conj: ichidan, particles: {"on": に}, when: {obj: pressure|blanket|cover|tax|spell|curse|strain|stress|cloth, "on": any}}
    - {ja: 回す, reading: まわす, conj: godan, particles: {around: に}, when: {obj: arm, around: any}}
    - {ja: する, conj: suru, when: {obj: question, to: any}}
    - {ja: 書く, reading: かく, conj: godan, particles: {"on": に}, when: {obj: name|address|signature|date, "on": any}}
    - {ja: つける, conj: ichidan, particles: {"on": に}, when: {obj: price|mark|collar|ribbon|tag|lock, "on": any}}
    - {ja: 当てる, reading: あてる, conj: ichidan, when: {obj: hand|ear|finger, to: any}}
    - {ja: 出す, reading: だす, conj: godan, particles: {out of: から}, when: {obj: hand|head|arm|face, out of: any}}
    - {ja: かける, conj: ichidan, particles: {"on": に}, when: {obj: foot, "on": brake|accelerator|pedal|step}}
    - {ja: 訳す, reading: やくす, conj: godan, particles: {into: に}, when: {into: LANGUAGE}}
  put aside: {ja: 貯める, reading: ためる, conj: ichidan, when: {obj: yen|dollar}}
  put away: {ja: 貯める, reading: ためる, conj: ichidan, when: {obj: money|PRICE|deal}}
  put back: {ja: 戻す, reading: もどす, conj: godan, particles: {in: に, "on": に, into: に}}
  put down:
    - {ja: 鎮圧する, reading: ちんあつする, conj: suru, when: {obj: riot|rebellion|revolt|uprising}}
    - {ja: 鎮圧する, reading: ちんあつする, conj: suru, when: {passive: yes, nsubj: riot|rebellion|revolt|uprising}}
    - {ja: 置く, reading: おく, conj: godan, when: {obj: pen|pencil|phone|receiver|book|gun|weapon|knife|fork|racket|cup|glass|bag|chopstick}}
    - {ja: けなす, conj: godan, when: {obj: PERSON, as: none, for: none, at: none}}
  put forward: {ja: 出す, reading: だす, conj: godan, when: {obj: proposal|suggestion|plan|idea|theory|argument|opinion}}
  put into action: {ja: 実行に 移す, reading: じっこうに うつす, conj: godan}
  put myself in your place: {ja: 私の 立場に なる, reading: わたしの たちばに なる, conj: godan, when: {mood: request}}
  put out: {ja: 消す, reading: けす, conj: godan, when: {passive: yes, nsubj: fire|light|candle|flame|blaze}}
  put through: {ja: つなぐ, conj: godan, particles: {to: に}}
  put together:
    - {ja: 組み立てる, reading: くみたてる, conj: ichidan, when: {obj: it|them|piece|bookcase|shelf|kit|engine|toy}}
    - {ja: まとめる, conj: ichidan, when: {obj: plan|report|idea|thought|proposal|list|team|document}}
  put up:
    - {ja: 貼る, reading: はる, conj: godan, when: {obj: poster|notice|picture|wallpaper}}
    - {ja: 建てる, reading: たてる, conj: ichidan, when: {obj: building|house|statue|monument|wall|tower}}
    - {ja: 差す, reading: さす, conj: godan, when: {obj: umbrella}}
  put yourself in her place: {ja: 彼女の 立場に なる, reading: かのじょの たちばに なる, conj: godan}
  put yourself in her position: {ja: 彼女の 立場に なる, reading: かのじょの たちばに なる, conj: godan}
  put yourself in her shoes: {ja: 彼女の 立場に なる, reading: かのじょの たちばに なる, conj: godan}
  put yourself in his place: {ja: 彼の 立場に なる, reading: かれの たちばに なる, conj: godan}
  put yourself in his position: {ja: 彼の 立場に なる, reading: かれの たちばに なる, conj: godan}
  put yourself in his shoes: {ja: 彼の 立場に なる, reading: かれの たちばに なる, conj: godan}
  put yourself in my place: {ja: 私の 立場に なる, reading: わたしの たちばに なる, conj: godan, when: {mood: request}}
  put yourself in my position: {ja: 私の 立場に なる, reading: わたしの たちばに なる, conj: godan, when: {mood: request}}
  put yourself in my shoes: {ja: 私の 立場に なる, reading: わたしの たちばに なる, conj: godan, when: {mood: request}}
  rain cats and dogs: {ja: 土砂降りに なる, reading: どしゃぶりに なる, conj: godan}
  reflect: {ja: 反射する, reading: はんしゃする, conj: suru, when: {obj: light|heat|sunlight|sound|ray}}
  regard: {ja: 考える, reading: かんがえる, conj: ichidan, state: yes, particles: {as: <quoted>と}, when: {as: ADJ}}
  regret:
    - {ja: 悼む, reading: いたむ, conj: godan, when: {obj: death|sudden death|loss|passing}}
    - {ja: 後悔する, reading: こうかいする, conj: suru, state: yes, particles: {xcomp: "<plain:past>ことを"}, when: {xcomp: VING|VEN}}
    - {ja: 残念に 思う, reading: ざんねんに おもう, conj: godan, particles: {ccomp: <attributive>ことを}, when: {ccomp: any, nsubj: we, past: no}}
  remain calm: {ja: 冷静で いる, reading: れいせいで いる, conj: ichidan}
  remain open: {ja: 開く, reading: あく, conj: godan, state: yes, when: {obj: none|WHEN|DURATION}}
  remain seated: {ja: 座ったままで いる, reading: すわったままで いる, conj: ichidan}
  remark on: {ja: 意見を 言う, reading: いけんを いう, conj: godan, particles: {obj: について}}
  remember:
    - {ja: 覚える, reading: おぼえる, conj: ichidan, state: yes, particles: {xcomp: "<plain:past>のを"}, when: {xcomp: VING, aux: none|do}}
    - {ja: 覚えておく, reading: おぼえておく, conj: godan, particles: {ccomp: <attributive>ことを}, when: {mood: request, xcomp: none, negative: no, to: none}}
  rent: {ja: 貸す, reading: かす, conj: godan, particles: {to: に}, when: {to: PERSON, obj: any}}
  resist: {ja: 勝つ, reading: かつ, conj: godan, particles: {obj: に}, when: {obj: temptation|urge|impulse}}
  resolve: {ja: 決心する, reading: けっしんする, conj: suru, particles: {xcomp: <volitional>と}, when: {xcomp: V}}
  restore:
    - {ja: 回復する, reading: かいふくする, conj: suru, when: {obj: order|peace|health|confidence|trust|calm|honor|relation|balance|sight|strength|power}}
    - {ja: 復旧する, reading: ふっきゅうする, conj: suru, when: {obj: service|electricity|traffic|communication|line}}
  retire: {ja: 退く, reading: しりぞく, conj: godan, particles: {from: から}, when: {from: office|post|position|politics|public life|business}}
  return:
    - {ja: 下す, reading: くだす, conj: godan, when: {obj: verdict}}
    - {ja: 応える, reading: こたえる, conj: ichidan, particles: {obj: に}, when: {obj: love|affection|kindness|greeting|favor}}
  reveal: {ja: 明かす, reading: あかす, conj: godan, particles: {to: に}, when: {obj: secret|name|identity|truth|plan|feeling|source, nsubj: PERSON}}
  review: {ja: 復習する, reading: ふくしゅうする, conj: suru, when: {obj: lesson|english lesson|note|grammar|vocabulary|word|what}}
  ruin: {ja: 損なう, reading: そこなう, conj: godan, when: {obj: health|eyesight|eye|reputation}}
  run:
    - {ja: 経営する, reading: けいえいする, conj: suru, when: {obj: supermarket|corporation|bakery|cafe|coffee shop|bookstore|factory|school|hospital|clinic|bar|inn|agency|drugstore|grocery store|ranch|flower shop|salon}}
    - {ja: 運営する, reading: うんえいする, conj: suru, when: {obj: organization|website|site|club|campaign|government|system|blog}}
    - {ja: 立候補する, reading: りっこうほする, conj: suru, particles: {for: に}, when: {for: presidency|congress|parliament|senate|chairman|seat|post|council|reelection}}
    - {ja: 出す, reading: だす, conj: godan, state: yes, when: {obj: fever|temperature|high fever}}
    - {ja: 走る, reading: はしる, conj: godan, state: yes, when: {nsubj: road|path|railroad|highway|street|line|railway|mountain range, obj: none}}
    - {ja: 上演される, reading: じょうえんされる, conj: ichidan, when: {nsubj: play|show|musical, obj: none}}
    - {ja: 動かす, reading: うごかす, conj: godan, when: {obj: machine|engine|motor|generator|computer|train|air conditioner|fan|pump}}
    - {ja: 入れる, reading: いれる, conj: ichidan, particles: {into: に}, when: {obj: water|hot water|bath}}
  run about: {ja: 走り回る, reading: はしりまわる, conj: godan}
  run around: {ja: 走り回る, reading: はしりまわる, conj: godan, when: {obj: any|none}}
  run away with:
    - {ja: 持ち逃げする, reading: もちにげする, conj: suru, when: {obj: "any|!PERSON"}}
    - {ja: 駆け落ちする, reading: かけおちする, conj: suru, particles: {obj: と}, when: {obj: PERSON}}
  run into:
    - {ja: ばったり 会う, reading: ばったり あう, conj: godan, particles: {obj: に}, when: {obj: each other|one another|old friend}}
    - {ja: 直面する, reading: ちょくめんする, conj: suru, particles: {obj: に}, when: {obj: trouble|difficulty|problem|opposition|snag}}
  run off: {ja: 刷る, reading: する, conj: godan, when: {obj: copy|部}}
  run off with:
    - {ja: 持ち逃げする, reading: もちにげする, conj: suru, when: {obj: "any|!PERSON"}}
    - {ja: 駆け落ちする, reading: かけおちする, conj: suru, particles: {obj: と}, when: {obj: PERSON}}
  run out of:
    - {ja: 尽きる, reading: つきる, conj: ichidan, particles: {obj: が}, when: {obj: conversation|idea|patience|luck|topic|excuse|option|energy|thing}}
    - {ja: 飛び出す, reading: とびだす, conj: godan, particles: {obj: から}, when: {obj: room|house|building|classroom|store|office|door|kitchen|shop}}
  run out of breath: {ja: 息が 切れる, reading: いきが きれる, conj: ichidan}
  run over: {ja: 駆けつける, reading: かけつける, conj: ichidan, when: {adverb: there|here, obj: none}}
  run smoothly: {ja: 順調に いく, reading: じゅんちょうに いく, conj: iku}
  run through: {ja: 使い果たす, reading: つかいはたす, conj: godan, when: {obj: butter|supply|inheritance|FOOD}}
  rush out of: {ja: 飛び出す, reading: とびだす, conj: godan, particles: {obj: から}, when: {obj: room|house|building|classroom|store|office|door|kitchen|shop}}
  save: {ja: 省く, reading: はぶく, conj: godan, when: {obj: trouble|labor|effort|step|手間|bother}}
  save room: {ja: お腹を 空けておく, reading: おなかを あけておく, conj: godan, particles: {for: の ために}, when: {for: dessert|cake}}
  save up: {ja: 貯金する, reading: ちょきんする, conj: suru, when: {obj: none}}
  say no more: {ja: これ以上 何も 言う, reading: これいじょう なにも いう, conj: godan, negative: yes}
  scream for help: {ja: 大声で 助けを 求める, reading: おおごえで たすけを もとめる, conj: ichidan}
  see the light of day: {ja: 日の目を 見る, reading: ひのめを みる, conj: ichidan}
  see the sights: {ja: 観光する, reading: かんこうする, conj: suru, particles: {of: を}}
  seem well: {ja: 元気そう, reading: げんきそう, conj: na}
  sell: {ja: 売れる, reading: うれる, conj: ichidan, particles: {obj: が}, when: {nsubj: novel|book|album|record|cd|game|magazine, obj: copy|部}}
  send: {ja: 打つ, reading: うつ, conj: godan, when: {obj: telegram}}
  send out: {ja: 放つ, reading: はなつ, conj: godan, when: {obj: light|heat|smell|ray|amount|smoke}}
  set:
    - {ja: 用意する, reading: よういする, conj: suru, when: {obj: table}}
    - {ja: 置く, reading: おく, conj: godan, particles: {in: に}, when: {obj: "any|!alarm|!clock|!price|!goal|!limit|!trap|!date", in: any}}
    - {ja: 打ち立てる, reading: うちたてる, conj: ichidan, when: {obj: world record|new record}}
    - {ja: 立てる, reading: たてる, conj: ichidan, when: {obj: target}}
    - {ja: 整復する, reading: せいふくする, conj: suru, when: {obj: leg|bone|arm|fracture}}
  set off: {ja: 出かける, reading: でかける, conj: ichidan, particles: {"on": に}, when: {"on": TRIP|journey|walk|hike}}
  set up:
    - {ja: 開業する, reading: かいぎょうする, conj: suru, when: {obj: none, as: any}}
    - {ja: 立ち上げる, reading: たちあげる, conj: ichidan, when: {obj: website|project|startup}}
  shine:
    - {ja: 向ける, reading: むける, conj: ichidan, particles: {into: に, "on": に}, when: {obj: flashlight|light|torch|lamp}}
    - {ja: 磨く, reading: みがく, conj: godan, when: {obj: boot|silver}}
  shout for help: {ja: 大声で 助けを 求める, reading: おおごえで たすけを もとめる, conj: ichidan}
  sit: {ja: 開かれる, reading: ひらかれる, conj: ichidan, when: {nsubj: court|parliament|congress|committee|diet}}
  sit over: {ja: 囲む, reading: かこむ, conj: godan, when: {obj: fire}}
  sit up: {ja: 起きる, reading: おきる, conj: ichidan, state: yes, particles: {xcomp: <te>}, when: {xcomp: VING}}
  sit up so late: {ja: 遅くまで 起きる, reading: おそくまで おきる, conj: ichidan, state: yes}
  slip into:
    - {ja: すんなり 入る, reading: すんなり はいる, conj: godan, particles: {obj: に}, when: {obj: way|life|habit|routine|role|way of life}}
    - {ja: 忍び込む, reading: しのびこむ, conj: godan, particles: {obj: に}, when: {obj: room|house|building|bed}}
  slip out of: {ja: こっそり 抜け出す, reading: こっそり ぬけだす, conj: godan, particles: {obj: を}, when: {obj: PLACE|classroom|meeting|party|bed|class}}
  slow down: {ja: 鈍る, reading: にぶる, conj: godan, when: {nsubj: rate|growth|economy|inflation|business|sale|pace|production, obj: none}}
  smell: {ja: 匂いが する, reading: においが する, conj: suru, particles: {xcomp: <present>}, when: {xcomp: sweet|sour|strange|funny|fresh|nice|lovely|wonderful|delicious|strong|weird|awful|terrible}}
  sneak out of: {ja: こっそり 抜け出す, reading: こっそり ぬけだす, conj: godan, particles: {obj: を}, when: {obj: PLACE|classroom|meeting|party|bed|class}}
  sound true: {ja: 本当らしく 聞こえる, reading: ほんとうらしく きこえる, conj: ichidan}
  speak to: {ja: 話しかける, reading: はなしかける, conj: ichidan, when: {passive: yes}}
  spend:
    - {ja: かける, conj: ichidan, particles: {xcomp: <present>のに}, when: {obj: DURATION|time, xcomp: build|make|write|prepare|fix|repair|finish|paint|solve|clean|decide|choose}}
    - {ja: 過ごす, reading: すごす, conj: godan, when: {role: acl, head: day|time|year|night|summer|hour|week|holiday|vacation|evening|moment}}
  spoil: {ja: 台無しに する, reading: だいなしに する, conj: suru, particles: {by: で}, when: {obj: plan|party|day|holiday|vacation|trip|evening|picnic|view|fun|everything|picture|dinner}}
  stand:
    - {ja: 耐える, reading: たえる, conj: ichidan, when: {aux: can|could, obj: none, role: advcl|acl|ccomp, adverb: none, in: none, "on": none}}
    - {ja: 立つ, reading: たつ, conj: godan, state: yes, particles: {obj: ""}, when: {obj: way|all the way|DURATION|hour, negative: no, aux: none|have to|must}}
    - {ja: 立つ, reading: たつ, conj: godan, state: yes, particles: {xcomp: <te>}, when: {adverb: side by side|face to face|still|alone|there|here, obj: none|side|face, xcomp: none|VING, past: yes, aux: none}}
    - {ja: 立つ, reading: たつ, conj: godan, state: yes, particles: {in front of: の前に}, when: {nsubj: pine|tree|statue|monument|pole|lighthouse|oak|cherry tree|sign|lamp, obj: none}}
    - {ja: もたれる, conj: ichidan, particles: {against: に}, when: {against: tree|wall|door|fence|post, obj: none}}
    - {ja: 耐える, reading: たえる, conj: ichidan, particles: {obj: に}, when: {obj: situation|strain|pressure|test|weight|shock|hardship, negative: no}}
  stand face to face: {ja: 向かい合う, reading: むかいあう, conj: godan}
  stand in a line: {ja: 一列に 並ぶ, reading: いちれつに ならぶ, conj: godan}
  stand on end: {ja: 逆立つ, reading: さかだつ, conj: godan}
  stand side by side: {ja: 並んで 立つ, reading: ならんで たつ, conj: godan, state: yes}
  stand up: {ja: 立ち上がる, reading: たちあがる, conj: godan, particles: {xcomp: <present>ために}, when: {obj: none, next: to, xcomp: any}}
  stand up to: {ja: 立ち上がる, reading: たちあがる, conj: godan, particles: {xcomp: <present>ために}, when: {xcomp: any, obj: none}}
  start:
    - {ja: 始める, reading: はじめる, conj: ichidan, particles: {with: から}, when: {nsubj: PERSON, obj: none, xcomp: none, with: any, to: none, for: none}}
    - {ja: 始める, reading: はじめる, conj: ichidan, when: {infinitive: yes, obj: none, xcomp: none, adverb: where, main verb: know}}
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, particles: {for: へ}, when: {nsubj: PERSON, obj: none, xcomp: none, for: PLACE|NAMED|home}}
    - {ja: 始める, reading: はじめる, conj: ichidan, when: {nsubj: i|we|you|he|she, obj: none, xcomp: none, ccomp: none, at: none, from: none, for: none, role: xcomp, infinitive: yes}}
  start up:
    - {ja: かける, conj: ichidan, when: {obj: motor}}
    - {ja: 起動する, reading: きどうする, conj: suru, when: {obj: system}}
  starve to death: {ja: 餓死する, reading: がしする, conj: suru}
  stay calm: {ja: 冷静で いる, reading: れいせいで いる, conj: ichidan}
  stay close: {ja: そばに いる, conj: ichidan, when: {to: none}}
  stay close by: {ja: そばに いる, conj: ichidan, when: {to: none}}
  stay fit: {ja: 健康で いる, reading: けんこうで いる, conj: ichidan}
  stay healthy: {ja: 健康で いる, reading: けんこうで いる, conj: ichidan}
  stay in bed: {ja: 寝る, reading: ねる, conj: ichidan, state: yes, when: {obj: none|WHEN|DURATION}}
  stay in shape: {ja: 体調を 整えておく, reading: たいちょうを ととのえておく, conj: godan, when: {obj: none}}
  stay nearby: {ja: そばに いる, conj: ichidan, when: {to: none}}
  stay open: {ja: 開く, reading: あく, conj: godan, state: yes, when: {obj: none|WHEN|DURATION}}
  stay out of the rain: {ja: 雨を 避ける, reading: あめを さける, conj: ichidan}
  stay seated: {ja: 座ったままで いる, reading: すわったままで いる, conj: ichidan}
  stay up so late: {ja: 遅くまで 起きる, reading: おそくまで おきる, conj: ichidan, state: yes}
  stay up too late: {ja: 遅くまで 起きる, reading: おそくまで おきる, conj: ichidan, state: yes}
  stay up very late: {ja: 遅くまで 起きる, reading: おそくまで おきる, conj: ichidan, state: yes}
  stay warm: {ja: 暖かく する, reading: あたたかく する, conj: suru, state: yes, when: {obj: none}}
  stay well: {ja: 健康で いる, reading: けんこうで いる, conj: ichidan}
  stay where i am: {ja: その場に いる, reading: そのばに いる, conj: ichidan}
  stay where we are: {ja: その場に いる, reading: そのばに いる, conj: ichidan}
  stay where you are: {ja: その場に いる, reading: そのばに いる, conj: ichidan}
  stay young: {ja: 若さを 保つ, reading: わかさを たもつ, conj: godan}
  steal out of: {ja: こっそり 抜け出す, reading: こっそり ぬけだす, conj: godan, particles: {obj: を}, when: {obj: PLACE|classroom|meeting|party|bed|class}}
  stop:
    - {ja: 止める, reading: とめる, conj: ichidan, when: {obj: advance|progress|growth|train|ball|rain|project|invasion|attack|cough|hiccup|water|music|fire|decline}}
    - {ja: 止まる, reading: とまる, conj: godan, particles: {at: で}, when: {nsubj: bus|train|taxi|car|truck|elevator, at: any, obj: none}}
    - {ja: 立ち止まる, reading: たちどまる, conj: godan, particles: {xcomp: <present>ために}, when: {nsubj: PERSON, xcomp: ask|look|talk|listen|rest|think|chat|watch|read|smoke|speak, next: to, obj: none}}
  stop dead: {ja: ぴたりと 止まる, reading: ぴたりと とまる, conj: godan}
  stop working: {ja: 動かなく なる, reading: うごかなく なる, conj: godan, when: {nsubj: "any|!PERSON|!you|!i|!we|!they"}}
  storm out of: {ja: 飛び出す, reading: とびだす, conj: godan, particles: {obj: から}, when: {obj: room|house|building|classroom|store|office|door|kitchen|shop}}
  strike: {ja: 思える, reading: おもえる, conj: ichidan, particles: {obj: には, as: <quoted>と}, when: {obj: me|us, as: any}}
  study: {ja: 調べる, reading: しらべる, conj: ichidan, when: {obj: map|menu|timetable|schedule|contract}}
  succeed:
    - {ja: 合格する, reading: ごうかくする, conj: suru, particles: {in: に}, when: {in: exam|examination|test|entrance examination|entrance exam}}
    - {ja: 継ぐ, reading: つぐ, conj: godan, particles: {to: を}, when: {to: throne|business|property|estate|title}}
  suit:
    - {ja: 似合う, reading: にあう, conj: godan, particles: {obj: に}, when: {nsubj: dress|hat|color|shirt|tie|coat|kimono|hair|glasses|style|red|blue|black|white|pink|green|uniform|suit|shoe|short hair|beard}}
    - {ja: 都合が いい, reading: つごうが いい, conj: ii, particles: {obj: の}, when: {nsubj: it|that, obj: you, adverb: whenever|when}}
    - {ja: 似合う, reading: にあう, conj: godan, particles: {obj: に}, when: {nsubj: necktie|ネクタイ|ドレス|帽子}}
  supply: {ja: 供給する, reading: きょうきゅうする, conj: suru, particles: {obj: に, with: を}, when: {with: milk|water|electricity|food|gas|oil|power|energy|fuel}}
  support:
    - {ja: 養う, reading: やしなう, conj: godan, when: {obj: large family|household|kid|myself|himself|herself|yourself}}
    - {ja: 支える, reading: ささえる, conj: ichidan, when: {obj: building|economy|life|branch|floor|wall}}
  suppose: {ja: 思う, reading: おもう, conj: godan, particles: {obj: が, xcomp: <quoted>と}, when: {xcomp: ADJ|N|NAME, obj: any, passive: no}}
  survey: {ja: 見渡す, reading: みわたす, conj: godan, when: {obj: landscape|scene|view|room|crowd|valley|scenery}}
  take:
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
  take a close look at: {ja: よく 見る, reading: よく みる, conj: ichidan}
  take a closer look at: {ja: よく 見る, reading: よく みる, conj: ichidan}
  take a good look at: {ja: よく 見る, reading: よく みる, conj: ichidan}
  take a little break: {ja: 少し 休む, reading: すこし やすむ, conj: godan}
  take a little rest: {ja: 少し 休む, reading: すこし やすむ, conj: godan}
  take a short break: {ja: 少し 休む, reading: すこし やすむ, conj: godan}
  take a short rest: {ja: 少し 休む, reading: すこし やすむ, conj: godan}
  take away: {ja: 下げる, reading: さげる, conj: ichidan, when: {obj: dish|plate|tray}}
  take back: {ja: 返す, reading: かえす, conj: godan, when: {to: library|store|shop}}
  take better care of: {ja: もっと 大切に する, reading: もっと たいせつに する, conj: suru}
  take great pains: {ja: 大変 苦労する, reading: たいへん くろうする, conj: suru, particles: {xcomp: <present>のに, advcl: <present>のに, in: に}}
  take great pride in: {ja: とても 誇りに する, reading: とても ほこりに する, conj: suru, state: yes}
  take greater care: {ja: もっと 気を つける, reading: もっと きを つける, conj: ichidan, when: {of: none}}
  take in:
    - {ja: 理解する, reading: りかいする, conj: suru, when: {obj: meaning|situation|lecture|what|everything|information}}
    - {ja: 詰める, reading: つめる, conj: ichidan, when: {obj: waist|dress|skirt|pants|trousers}}
    - {ja: だます, conj: godan, particles: {with: で}, when: {obj: PERSON, with: smile|story|lie|trick|word|charm}}
  take more care: {ja: もっと 気を つける, reading: もっと きを つける, conj: ichidan, when: {of: none}}
  take more care of: {ja: もっと 大切に する, reading: もっと たいせつに する, conj: suru}
  take much pains: {ja: 大変 苦労する, reading: たいへん くろうする, conj: suru, particles: {xcomp: <present>のに, advcl: <present>のに, in: に}}
  take on:
    - {ja: 雇う, reading: やとう, conj: godan, when: {passive: yes, nsubj: PERSON}}
    - {ja: 雇う, reading: やとう, conj: godan, when: {obj: worker|employee|staff|clerk|assistant|hand|secretary}}
    - {ja: 乗せる, reading: のせる, conj: ichidan, when: {obj: passenger}}
    - {ja: はやる, conj: godan, when: {obj: none, passive: no, nsubj: game|song|fashion|idea|style}}
  take out:
    - {ja: 連れ出す, reading: つれだす, conj: godan, particles: {for: に, to: に}, when: {obj: PERSON|dog}}
    - {ja: 出す, reading: だす, conj: godan, when: {obj: garbage|trash|rubbish}}
    - {ja: 組む, reading: くむ, conj: godan, when: {obj: loan|mortgage}}
    - {ja: 入る, reading: はいる, conj: godan, particles: {obj: に}, when: {obj: insurance|policy|life insurance}}
    - {ja: 抜く, reading: ぬく, conj: godan, when: {obj: tooth|stain|nail|cork}}
    - {ja: 下ろす, reading: おろす, conj: godan, when: {obj: money|PRICE|cash, of: none}}
  take so long: {ja: ずいぶん 時間が かかる, reading: ずいぶん じかんが かかる, conj: godan, when: {obj: none}}
  take that long: {ja: ずいぶん 時間が かかる, reading: ずいぶん じかんが かかる, conj: godan, when: {obj: none}}
  take this long: {ja: ずいぶん 時間が かかる, reading: ずいぶん じかんが かかる, conj: godan, when: {obj: none}}
  take to: {ja: なつく, conj: godan, particles: {obj: に}, when: {nsubj: baby|dog|cat|child, obj: PERSON}}
  take too long: {ja: ずいぶん 時間が かかる, reading: ずいぶん じかんが かかる, conj: godan, when: {obj: none}}
  take up:
    - {ja: 取り上げる, reading: とりあげる, conj: ichidan, when: {obj: problem|matter|subject|issue|question|topic|case|point}}
    - {ja: 手に 取る, reading: てに とる, conj: godan, when: {obj: pen|book|receiver|knife|sword|brush}}
    - {ja: 専攻する, reading: せんこうする, conj: suru, when: {obj: engineering|law|medicine|economics|chemistry|physics|literature}}
  talk to: {ja: 話す, reading: はなす, conj: godan, particles: {obj: に}, when: {obj: audience|crowd|class|group}}
  tell: {ja: 話す, reading: はなす, conj: godan, form: for me, when: {obj: story|tale, iobj: me|us, nsubj: "PERSON|!you", mood: statement}}
  tell on: {ja: こたえる, conj: ichidan, particles: {obj: に}, when: {nsubj: "any|!PERSON|!you|!i|!we|!they"}}
  think:
    - {ja: 思う, reading: おもう, conj: godan, particles: {obj: を, xcomp: <quoted>と}, when: {obj: PERSON|it, xcomp: ADJ|N|NAME, ccomp: none, passive: no}}
    - {ja: 考える, reading: かんがえる, conj: ichidan, when: {obj: none, ccomp: none, xcomp: none, in terms of: any}}
    - {ja: 考える, reading: かんがえる, conj: ichidan, when: {role: acl, head: time|ability|chance|way|power, ccomp: none, xcomp: none}}
    - {ja: 考える, reading: かんがえる, conj: ichidan, when: {obj: none, ccomp: none, xcomp: none, adverb: hard|carefully|deeply|again|logically|clearly|seriously|first|twice|positively|calmly|fast|alike}}
  think better of: {ja: 考え直す, reading: かんがえなおす, conj: godan}
  think little of: {ja: 軽んじる, reading: かろんじる, conj: ichidan}
  think no more about: {ja: もう 考える, reading: もう かんがえる, conj: ichidan, negative: yes, particles: {obj: のことは}}
  think no more of: {ja: もう 考える, reading: もう かんがえる, conj: ichidan, negative: yes, particles: {obj: のことは}}
  think nothing of: {ja: 何とも 思う, reading: なにとも おもう, conj: godan, negative: yes, particles: {xcomp: <present>ことを, advcl: <present>ことを}, when: {xcomp: any}}
  think of: {ja: 思いつく, reading: おもいつく, conj: godan, when: {obj: solution|idea|plan|way|excuse|answer|method|reason|name|word|example, aux: none|can|could|perfect}}
  threaten: {ja: 脅かす, reading: おびやかす, conj: godan, particles: {by: に}, when: {obj: civilization|peace|life|health|existence|security|environment|safety|species|freedom|economy|future|world|democracy|survival}}
  throw about: {ja: ばらまく, conj: godan, when: {obj: money}}
  throw around: {ja: ばらまく, conj: godan, when: {obj: money}}
  throw out: {ja: 追い出す, reading: おいだす, conj: godan, when: {obj: PERSON}}
  throw up: {ja: 吐く, reading: はく, conj: godan, particles: {obj: ""}, when: {obj: times|AMOUNT}}
  trust:
    - {ja: 預ける, reading: あずける, conj: ichidan, particles: {obj: に, with: を}, when: {obj: PERSON, with: money|key|car|child|secret|bag}}
    - {ja: 信じる, reading: しんじる, conj: ichidan, state: yes, when: {ccomp: any}}
  turn:
    - {ja: 向ける, reading: むける, conj: ichidan, particles: {toward: に, to: に}, when: {obj: thought|mind|head|camera|gun|light|telescope|anger}}
    - {ja: 変わる, reading: かわる, conj: godan, when: {nsubj: tide|wind|luck|weather|light|signal|traffic light, obj: none, xcomp: none, into: none}}
    - {ja: 回る, reading: まわる, conj: godan, when: {nsubj: wheel|earth|key|handle|propeller|windmill|knob|screw, obj: none, xcomp: none, into: none}}
    - {ja: する, conj: suru, when: {obj: PERSON|hair|leaf|sky|face|water|milk, xcomp: ADJ}}
  turn away: {ja: 顔を 背ける, reading: かおを そむける, conj: ichidan, when: {obj: none, passive: no}}
  turn down: {ja: 弱める, reading: よわめる, conj: ichidan, when: {obj: flame|gas|fire|stove|air conditioner|air conditioning}}
  turn off:
    - {ja: 切る, reading: きる, conj: godan, when: {obj: mobile phone|cell phone|phone|cellphone|power|switch|computer|alarm|smartphone|motor}}
    - {ja: 止める, reading: とめる, conj: ichidan, when: {obj: faucet|shower}}
  turn over:
    - {ja: 寝返りを 打つ, reading: ねがえりを うつ, conj: godan, when: {obj: none, in: sleep|bed}}
    - {ja: ひっくり返る, reading: ひっくりかえる, conj: godan, when: {obj: none, nsubj: car|boat|truck|canoe|ship|bus|yacht}}
  turn to: {ja: 頼る, reading: たよる, conj: godan, particles: {obj: に, for: を 求めて}, when: {for: advice|help|support|comfort|money}}
  visit: {ja: 見舞う, reading: みまう, conj: godan, when: {obj: PERSON, in: hospital}}
  wait around: {ja: 待つ, reading: まつ, conj: godan}
  walk: {ja: 散歩させる, reading: さんぽさせる, conj: ichidan, when: {obj: puppy}}
  walk about: {ja: 歩き回る, reading: あるきまわる, conj: godan}
  walk into: {ja: 入る, reading: はいる, conj: godan, particles: {obj: に}, when: {obj: gym|room|store|house|office|building|bar|restaurant|classroom|shop|kitchen|bank}}
  walk out of: {ja: 出ていく, reading: でていく, conj: iku, particles: {obj: から}}
  waste: {ja: 浪費する, reading: ろうひする, conj: suru, particles: {"on": に}, when: {obj: money, "on": any}}
  watch out for: {ja: 気を つける, reading: きを つける, conj: ichidan, particles: {obj: に}}
  wear:
    - {ja: する, conj: suru, state: yes, when: {obj: heavy makeup|make up|lipstick|apron|bandage|braces|eye patch|contact lens|contact lenses|diaper}}
    - {ja: 生やす, reading: はやす, conj: godan, state: yes, when: {obj: beard|mustache|moustache}}
    - {ja: 浮かべる, reading: うかべる, conj: ichidan, state: yes, when: {obj: smile|expression|look|frown|grin}}
    - {ja: つける, conj: ichidan, state: yes, when: {obj: name tag|tag|armband|pin|brooch|bracelet|pendant|hearing aid|life jacket|cologne}}
  wind up: {ja: 切り上げる, reading: きりあげる, conj: ichidan, when: {obj: work|day}}
  wonder: {ja: 迷う, reading: まよう, conj: godan, when: {xcomp: V, next: which|what|where|whether|how|when}}
  work:
    - {ja: 動く, reading: うごく, conj: godan, when: {nsubj: phone|printer|camera|car|program|app|software|brake|heater|fan|air conditioner|system|motor|mouse|keyboard|device|pump|refrigerator|washing machine|battery|switch, obj: none}}
    - {ja: うまく いく, conj: iku, when: {nsubj: trick|strategy|approach|marriage|relationship|scheme|experiment|solution|theory, obj: none}}
    - {ja: 効く, reading: きく, conj: godan, when: {nsubj: remedy|treatment|vaccine|aspirin|painkiller|charm|spell|threat|excuse|flattery|anesthetic, obj: none}}
    - {ja: 働く, reading: はたらく, conj: godan, when: {role: acl|xcomp|advcl, infinitive: yes, nsubj: room|place|office|company, main verb: pleasant|good|comfortable|nice|room|place|office}}
  work late: {ja: 遅くまで 働く, reading: おそくまで はたらく, conj: godan}
  work on: {ja: 働く, reading: はたらく, conj: godan, particles: {obj: で}, when: {obj: farm|ranch|ship|boat}}
  work out:
    - {ja: 解く, reading: とく, conj: godan, when: {obj: question|answer|calculation|code|mystery}}
    - {ja: 練る, reading: ねる, conj: godan, when: {obj: plan|detail|strategy|schedule|scheme|budget}}
  wrap up: {ja: 包む, reading: つつむ, conj: godan, when: {obj: them|it|present|gift|package|this|these}}
  write back: {ja: 返事を 書く, reading: へんじを かく, conj: godan, particles: {obj: に}}
  write home: {ja: 家に 手紙を 書く, reading: いえに てがみを かく, conj: godan}
  yell for help: {ja: 大声で 助けを 求める, reading: おおごえで たすけを もとめる, conj: ichidan}
  yield: {ja: 従う, reading: したがう, conj: godan, when: {to: advice|wish|request|opinion}}
adjectives:
  active: {ja: 積極的, reading: せっきょくてき, conj: na, when: {head: person|part|role|interest|support|participation, predicate: no}}
  afraid:
    - {ja: 心配する, reading: しんぱいする, conj: suru, state: yes, particles: {ccomp: <asking>のではないかと}, when: {ccomp: any, head: "he|she|they|PERSON|!i|!we|!you"}}
    - {ja: 怖がる, reading: こわがる, conj: godan, particles: {xcomp: <present>のを}, when: {xcomp: V, head: "he|she|they|PERSON|!i|!we|!you"}}
  agreeable: {ja: 賛成, reading: さんせい, conj: "no", particles: {to: に}, when: {to: proposal|plan|idea|suggestion|offer}}
  alien: {ja: 無縁, reading: むえん, conj: "no", particles: {to: とは}, when: {to: nature|character}}
  alive: {ja: あふれる, conj: ichidan, state: yes, particles: {with: で}, when: {with: any}}
  all greek: {ja: ちんぷんかんぷん, conj: "no", particles: {to: には}}
  all the same: {ja: どちらでも 同じ, reading: どちらでも おなじ, conj: "no", particles: {to: には}, when: {to: PERSON}}
  amazed: {ja: 驚く, reading: おどろく, conj: godan, particles: {at: に, by: に, ccomp: ことに, xcomp: <te>}, when: {past: yes, predicate: yes, role: root}}
  angry: {ja: 怒った, reading: おこった, conj: fixed, when: {head: reply|voice|look|face|tone|letter|word|expression, predicate: no}}
  astonished: {ja: 驚く, reading: おどろく, conj: godan, particles: {at: に, by: に, ccomp: ことに, xcomp: <te>}, when: {past: yes, predicate: yes, role: root}}
  away on business: {ja: 出張中, reading: しゅっちょうちゅう, conj: "no"}
  away on holiday: {ja: 休暇中, reading: きゅうかちゅう, conj: "no"}
  away on vacation: {ja: 休暇中, reading: きゅうかちゅう, conj: "no"}
  backward: {ja: 消極的, reading: しょうきょくてき, conj: na, particles: {in: に}, when: {in: any, head: PERSON}}
  bad:
    - {ja: 苦手, reading: にがて, conj: na, particles: {at: が}, when: {at: any}}
    - {ja: ひどい, conj: i, when: {head: chill|disease|wound|bruise|sunburn|hangover|backache|cramp|mistake|shock|traffic jam|earthquake|flood, predicate: no}}
  beautiful beyond description: {ja: 言葉に できないほど 美しい, reading: ことばに できないほど うつくしい, conj: i}
  beautiful beyond words: {ja: 言葉に できないほど 美しい, reading: ことばに できないほど うつくしい, conj: i}
  big of you: {ja: 寛大, reading: かんだい, conj: na}
  blind in one eye: {ja: 片目が 見えない, reading: かためが みえない, conj: i}
  boiling: {ja: 沸騰した, reading: ふっとうした, conj: fixed, when: {head: water, predicate: no}}
  booked up: {ja: 予定が 詰まる, reading: よていが つまる, conj: godan, state: yes, when: {head: PERSON}}
  bound up with: {ja: 密接に 結びつく, reading: みっせつに むすびつく, conj: godan, state: yes, particles: {obj: と}}
  bright:
    - {ja: 明るい, reading: あかるい, conj: i, when: {head: everybody|everyone|smile|face|personality}}
    - {ja: 鮮やか, reading: あざやか, conj: na, when: {head: color|red|green|yellow|blue|pink|orange|dress}}
    - {ja: すばらしい, conj: i, when: {head: idea}}
  career minded: {ja: キャリア志向, reading: キャリアしこう, conj: "no"}
  careless: {ja: 無頓着, reading: むとんちゃく, conj: na, particles: {about: に}, when: {about: any}}
  chilled to the bone: {ja: 体の 芯まで 冷える, reading: からだの しんまで ひえる, conj: ichidan}
  clear:
    - {ja: 分かりやすい, reading: わかりやすい, conj: i, when: {head: explanation|instruction|writing|description, predicate: yes}}
    - {ja: はっきりする, conj: suru, state: yes, when: {head: meaning|voice|memory|answer|position|reason|picture|pronunciation|mind|head, predicate: yes}}
    - {ja: 透明, reading: とうめい, conj: na, when: {head: glass|liquid|plastic|ice|crystal}}
  close:
    - {ja: 固い, reading: かたい, conj: i, when: {head: friendship|bond}}
    - {ja: 親しい, reading: したしい, conj: i, when: {head: we|they, predicate: yes, to: none}}
    - {ja: 細心, reading: さいしん, conj: "no", when: {head: attention}}
    - {ja: 綿密, reading: めんみつ, conj: na, when: {head: examination|inspection|investigation|study|analysis|observation}}
  cold: {ja: 冷たい, reading: つめたい, conj: i, when: {head: soup|coffee|tea|dinner|food|meal|pizza|rice|water}}
  comfortable:
    - {ja: 履き心地が いい, reading: はきごこちが いい, conj: ii, when: {head: shoe|boot|sneaker}}
    - {ja: 座り心地が いい, reading: すわりごこちが いい, conj: ii, when: {head: chair|sofa|couch}}
  concrete: {ja: 具体的, reading: ぐたいてき, conj: na, when: {head: shape|form|plan|example|idea|proposal|evidence|measure|step|term|result|fact|suggestion|action|answer}}
  connected: {ja: 関係が ある, reading: かんけいが ある, conj: aru, particles: {with: と}, when: {with: any}}
  consecutive: {ja: 連続, reading: れんぞく, conj: "no"}
  contrary: {ja: 反する, reading: はんする, conj: suru, state: yes, particles: {to: に}, when: {to: any, predicate: yes}}
  convenient: {ja: 便利, reading: べんり, conj: na, particles: {for: に}, when: {for: "any|!PERSON|!WHEN"}}
  crazy: {ja: どうかする, conj: suru, state: yes, particles: {xcomp: <present>なんて}, when: {xcomp: V}}
  criminal: {ja: 犯罪, reading: はんざい, conj: "no", when: {head: activity|act|behavior|organization|record}}
  critical: {ja: 批判的, reading: ひはんてき, conj: na, particles: {of: に}, when: {of: any}}
  cross: {ja: 腹を 立てる, reading: はらを たてる, conj: ichidan, state: yes, particles: {with: に}, when: {with: PERSON}}
  dangerous: {ja: 危険, reading: きけん, conj: na, particles: {xcomp: <present>には}, when: {xcomp: V, head: "any|!it", predicate: yes}}
  dead tired: {ja: くたくた, conj: "no"}
  delicious looking: {ja: おいしそう, conj: na, when: {head: FOOD|food}}
  disappointed: {ja: がっかりする, conj: suru, particles: {at: に, by: に, with: に, in: に, ccomp: ことに, xcomp: <te>}, when: {past: yes, predicate: yes, role: root}}
  domestic: {ja: 家庭的, reading: かていてき, conj: na, when: {head: PERSON}}
  drastic: {ja: 急激, reading: きゅうげき, conj: na, when: {head: growth|change|increase|decrease|fall|rise|drop|decline|economic growth}}
  due: {ja: 十分, reading: じゅうぶん, conj: na, when: {head: consideration|care|respect|attention|regard, predicate: no}}
  eager: {ja: 思う, reading: おもう, conj: godan, state: yes, particles: {xcomp: <stem>たいと}, when: {xcomp: V, predicate: yes}}
  easy: {ja: 楽, reading: らく, conj: na, when: {head: life|living|job|work|chair|circumstances|circumstance|way|pace|money}}
  embarrassed: {ja: 恥ずかしい 思いを する, reading: はずかしい おもいを する, conj: suru, particles: {by: のせいで}, when: {by: any}}
  engaged: {ja: 従事する, reading: じゅうじする, conj: suru, state: yes, particles: {in: に}, when: {in: any}}
  engaged in: {ja: 従事する, reading: じゅうじする, conj: suru, state: yes, particles: {obj: に}}
  essential: {ja: 不可欠, reading: ふかけつ, conj: na, particles: {xcomp: <present>のに}, when: {xcomp: V, head: "any|!it", predicate: yes}}
  even: {ja: 一定, reading: いってい, conj: "no", when: {head: temperature|pace|speed|rhythm|rate, predicate: no}}
  excellent: {ja: とても 上手, reading: とても かみて, conj: na, particles: {at: が, advcl: <present>のが}, when: {at: any}}
  fair:
    - {ja: まずまず, conj: "no", when: {head: mark|grade|score|result|knowledge|success}}
    - {ja: かなり, conj: "no", when: {head: distance}}
    - {ja: 白い, reading: しろい, conj: i, when: {head: skin|complexion}}
  filthy rich: {ja: 大金持ち, reading: おおがねもち, conj: "no"}
  fine:
    - {ja: 細かい, reading: こまかい, conj: i, when: {head: sand|dust|rain|powder|print|particle|thread|line|detail|mesh|snow}}
    - {ja: すばらしい, conj: i, when: {head: sermon|speech|performance|work|job|example|idea|piece|collection|poem|voice|wine|picture|painting|book|player|actor|musician|teacher|meal|garden|record|achievement, predicate: no}}
    - {ja: 鋭い, reading: するどい, conj: i, when: {head: edge|point|blade}}
    - {ja: いい, conj: ii, when: {head: ventilation|climate|idea|reputation|memory|taste|smell|figure|time|quality}}
    - {ja: 晴れる, reading: はれる, conj: ichidan, state: yes, when: {head: it, predicate: yes, since: any}}
    - {ja: いい 天気, reading: いい てんき, conj: "no", when: {head: it, predicate: yes, next: today|tomorrow|yesterday}}
    - {ja: いい, conj: ii, when: {head: weather, predicate: no}}
  fluent in: {ja: 堪能, reading: たんのう, conj: "no", particles: {obj: に}}
  fortunate: {ja: 幸運, reading: こううん, conj: na, particles: {xcomp: <te>}, when: {xcomp: V}}
  free:
    - {ja: 無料, reading: むりょう, conj: "no", when: {head: advice|copy|software|service|parking|lesson|concert|education|pass|meal|trial|app|entry|shipping|call|medical care|consultation, of: none, from: none}}
    - {ja: 空く, reading: あく, conj: godan, state: yes, when: {head: seat|table|room|chair|line|hand, predicate: yes, of: none, from: none, nsubj: seat|table|chair|line|hand}}
    - {ja: 気前が いい, reading: きまえが いい, conj: ii, particles: {with: に}, when: {with: money}}
    - {ja: いない, conj: i, particles: {from: が}, when: {from: thief|mosquito|insect|enemy|criminal|burglar}}
  fresh: {ja: 鮮明, reading: せんめい, conj: na, particles: {in: に}, when: {in: memory|mind}}
  fresh from the oven: {ja: 焼きたて, reading: やきたて, conj: "no"}
  friendly: {ja: 親切, reading: しんせつ, conj: na, particles: {toward: に}, when: {toward: any}}
  frightened:
    - {ja: おびえる, conj: ichidan, particles: {by: に}, when: {past: yes, predicate: yes, by: any}}
    - {ja: ぎょっとする, conj: suru, particles: {xcomp: <te>}, when: {past: yes, xcomp: see|hear|find}}
  frozen to the bone: {ja: 体の 芯まで 冷える, reading: からだの しんまで ひえる, conj: ichidan}
  full:
    - {ja: 満月, reading: まんげつ, conj: "no", when: {head: moon, predicate: yes}}
    - {ja: だらけ, conj: "no", particles: {of: ""}, when: {of: mistake|error|hole|dust|mud|wrinkle|lie|weed|garbage|trash|bug|contradiction|typo|misprint}}
    - {ja: 満ちる, reading: みちる, conj: ichidan, state: yes, particles: {of: に}, when: {of: hope|energy|life|joy|love|confidence|vigor|curiosity|ambition|danger|surprise|happiness|mystery|hatred|adventure|wonder|vitality|enthusiasm|sorrow}}
    - {ja: 十分, reading: じゅうぶん, conj: na, when: {head: explanation|advantage|attention|knowledge|understanding|use, predicate: no}}
    - {ja: 全面的, reading: ぜんめんてき, conj: na, when: {head: support|cooperation|confidence|responsibility|agreement, predicate: no}}
  game: {ja: 乗り気, reading: のりき, conj: "no", when: {head: you|i|we, predicate: yes}}
  good:
    - {ja: 丈夫, reading: じょうぶ, conj: na, when: {head: constitution|stomach|tooth}}
    - {ja: 優秀, reading: ゆうしゅう, conj: na, when: {head: student|technician|engineer|pupil|scholar|lawyer}}
    - {ja: 十分, reading: じゅうぶん, conj: na, when: {head: reason|sleep|rest|supply, predicate: no, modifier: none, head role: obj}}
    - {ja: 適する, reading: てきする, conj: suru, state: yes, particles: {xcomp: <present>のに}, when: {xcomp: eat|drink, head: "any|!it|!something|!anything|!nothing"}}
    - {ja: おいしい, conj: i, when: {head: something|anything, clause: eat|drink|cook}}
    - {ja: 元気, reading: げんき, conj: na, when: {head: i, adverb: pretty|very|really|doing, predicate: yes, at: none, with: none, for: none, to: none, role: root}}
    - {ja: 上手, reading: じょうず, conj: na, when: {head: LANGUAGE, predicate: no, clause: speak|write}}
  great: {ja: 大きな, reading: おおきな, conj: fixed, when: {head: happiness|light|noise|number|crowd|fire|wave|shock|loss|earthquake|storm|mistake|progress|importance|role, predicate: no}}
  happy:
    - {ja: うれしい, conj: i, particles: {about: が, advcl: <te>}, when: {about: any, head: i|we}}
    - {ja: 喜ぶ, reading: よろこぶ, conj: godan, state: yes, particles: {about: を, advcl: <present>ことを}, when: {about: any}}
  hard up: {ja: 困る, reading: こまる, conj: godan, state: yes, particles: {for: に}, when: {for: any}}
  hasty:
    - {ja: 慌ただしい, reading: あわただしい, conj: i, when: {head: meal|breakfast|lunch|departure|visit|trip}}
    - {ja: 軽率, reading: けいそつ, conj: na, when: {head: decision|conclusion|judgment|judgement|marriage|word|remark}}
  healthy: {ja: 体に いい, reading: からだに いい, conj: ii, when: {head: food|that|this|meal|habit|lifestyle}}
  heavy:
    - {ja: 激しい, reading: はげしい, conj: i, when: {head: snowstorm|shower|downpour|blow|fire|competition|bombing|swell|sea|exercise|bleeding|thunderstorm|wind|gale}}
    - {ja: こってりした, conj: fixed, when: {head: meal|food|sauce|dinner|lunch|breakfast, predicate: no}}
    - {ja: 厚い, reading: あつい, conj: i, when: {head: cloud|coat|curtain|sweater|blanket|overcoat}}
    - {ja: きつい, conj: i, when: {head: schedule|work|accent|perfume|labor}}
    - {ja: 多額, reading: たがく, conj: "no", when: {head: debt|fine|investment|expense}}
    - {ja: きつい, conj: i, when: {head: program|course|workload|training|day}}
  high pitched: {ja: 甲高い, reading: かんだかい, conj: i}
  high quality: {ja: 高品質, reading: こうひんしつ, conj: "no"}
  hot:
    - {ja: 温かい, reading: あたたかい, conj: i, when: {head: lunch|meal|drink|milk|dinner|breakfast|food|dish|cocoa, predicate: no}}
    - {ja: 暑い, reading: あつい, conj: i, when: {head: air|season|afternoon|country|kitchen|outside}}
  hungry: {ja: 飢える, reading: うえる, conj: ichidan, state: yes, particles: {for: に}, when: {for: "any|!DURATION"}}
  hurt:
    - {ja: けがを する, conj: suru, particles: {in: で}, when: {past: yes, predicate: yes, in: accident|crash|fire|fight|game|traffic accident|car accident|explosion}}
    - {ja: 傷つく, reading: きずつく, conj: godan, particles: {by: のせいで}, when: {by: PERSON|word|remark|comment|criticism|attitude, past: yes}}
  ignorant: {ja: 疎い, reading: うとい, conj: i, particles: {of: に}, when: {of: world|way|politics|fashion|affair}}
  ill in bed: {ja: 病気で 寝る, reading: びょうきで ねる, conj: ichidan, state: yes}
  in favor with: {ja: 気に入られる, reading: きにいられる, conj: ichidan, state: yes, particles: {obj: に}}
  incapable: {ja: できる, conj: ichidan, negative: yes, particles: {of: が, advcl: <present>ことが}, when: {of: any, negative: no}}
  injured: {ja: けがを する, conj: suru, particles: {in: で}, when: {past: yes, predicate: yes, role: root, head: PERSON}}
  innocent: {ja: 無実, reading: むじつ, conj: "no", particles: {of: については}, when: {of: any}}
  keen:
    - {ja: 鋭い, reading: するどい, conj: i, when: {head: blade|knife|wit}}
    - {ja: 鋭い, reading: するどい, conj: i, when: {head: sense of hearing|聴覚|嗅覚}}
  kind: {ja: 優しい, reading: やさしい, conj: i, when: {head: expression|face|voice|look}}
  labor saving: {ja: 省力型, reading: しょうりょくがた, conj: "no"}
  large: {ja: 大勢, reading: おおぜい, conj: "no", when: {head: audience|crowd, predicate: no}}
  late:
    - {ja: 遅れる, reading: おくれる, conj: ichidan, particles: {for: に, to: に}, when: {past: yes, predicate: yes, role: root, head: i|we|you|he|she|they|PERSON|train|bus|plane}}
    - {ja: 遅れる, reading: おくれる, conj: ichidan, particles: {for: に, to: に}, when: {predicate: yes, infinitive: yes, head: i|we|you|he|she|they|PERSON}}
    - {ja: 遅れる, reading: おくれる, conj: ichidan, particles: {for: に, to: に}, when: {predicate: yes, aux: going to|will, head: i|we|you|he|she|they|PERSON}}
  low: {ja: 水位が 低い, reading: すいいが ひくい, conj: i, when: {head: river|lake|reservoir}}
  low lying: {ja: 低い, reading: ひくい, conj: i}
  low pitched: {ja: 低い, reading: ひくい, conj: i}
  missing: {ja: なくなった, conj: fixed, when: {predicate: no, head: "any|!PERSON|!ANIMAL"}}
  mistaken: {ja: 間違えられる, reading: まちがえられる, conj: ichidan, particles: {for: と}, when: {for: any}}
  much obliged: {ja: 大変 感謝する, reading: たいへん かんしゃする, conj: suru, state: yes, particles: {to: に, for: に}}
  near at hand: {ja: 間近, reading: まじか, conj: "no"}
  necessary: {ja: 必要, reading: ひつよう, conj: na, particles: {xcomp: <present>のに}, when: {xcomp: V, head: "any|!it", predicate: yes}}
  nervous: {ja: 不安, reading: ふあん, conj: na, particles: {about: が}, when: {about: any}}
  new: {ja: 初めて, reading: はじめて, conj: "no", particles: {to: には}, when: {to: me|us|him|her, head: "any|!PERSON"}}
  nice:
    - {ja: 親切, reading: しんせつ, conj: na, particles: {to: に}, when: {head: PERSON, to: PERSON}}
    - {ja: おいしい, conj: i, when: {head: apple|cake|soup|wine|coffee|tea|dinner|meal|lunch|steak|pie}}
  nice and clean: {ja: とても きれい, conj: na}
  nice and cool: {ja: 涼しくて 気持ちが いい, reading: すずしくて きもちが いい, conj: ii}
  nice and warm: {ja: ぽかぽかと 暖かい, reading: ぽかぽかと あたたかい, conj: i}
  no laughing matter: {ja: 笑い事では ない, reading: わらいごとでは ない, conj: i}
  ok: {ja: 大丈夫, reading: だいじょうぶ, conj: na, particles: {xcomp: "<te:none>も"}, when: {xcomp: V, head: PERSON|you}}
  okay: {ja: 大丈夫, reading: だいじょうぶ, conj: na, particles: {xcomp: "<te:none>も"}, when: {xcomp: V, head: PERSON|you}}
  old: {ja: 年を 取る, reading: としを とる, conj: godan, when: {head: NAMED|tom, predicate: yes, adverb: too}}
  on its last legs: {ja: 壊れかけ, reading: こわれかけ, conj: "no"}
  on top of the world: {ja: 最高の 気分, reading: さいこうの きぶん, conj: "no"}
  overcast: {ja: 曇る, reading: くもる, conj: godan, state: yes}
  perfect: {ja: 申し分ない, reading: もうしぶんない, conj: i, when: {head: weather|day|health|condition|husband|wife, predicate: no}}
  plain: {ja: 平易, reading: へいい, conj: na, when: {head: LANGUAGE}}
  pleasant: {ja: 快適, reading: かいてき, conj: na, particles: {xcomp: <present>のに}, when: {xcomp: work|live|stay|sit|sleep|ride|drive}}
  poor:
    - {ja: 弱い, reading: よわい, conj: i, when: {head: constitution|stomach|eye|hearing|signal}}
    - {ja: 悪い, reading: わるい, conj: i, when: {head: result|harvest|crop|performance|score|mark|record|posture|visibility|circulation|appetite|manner|weather|diet|sight|vision|reception|taste|pronunciation}}
    - {ja: 下手, reading: へた, conj: "no", when: {head: excuse|joke|actor|writer|dancer|skier|translation|handwriting|correspondent|shot|liar}}
    - {ja: お粗末, reading: おそまつ, conj: na, when: {head: speech|work|essay|report|acting|lecture|plan|argument|answer}}
  popular: {ja: 民衆, reading: みんしゅう, conj: "no", when: {head: resistance|support|uprising|movement|revolt|will|demand, predicate: no}}
  possessed of: {ja: 持つ, reading: もつ, conj: godan, state: yes, particles: {obj: を}}
  prepared for:
    - {ja: 覚悟する, reading: かくごする, conj: suru, state: yes, particles: {obj: を}, when: {obj: worst|death|failure|consequence|criticism}}
    - {ja: 準備が できる, reading: じゅんびが できる, conj: ichidan, state: yes, particles: {obj: の}}
  pretty: {ja: かわいい, conj: i, when: {head: dog|cat|baby|puppy|kitten|rabbit}}
  proficient in: {ja: 堪能, reading: たんのう, conj: "no", particles: {obj: に}, when: {obj: LANGUAGE}}
  qualified: {ja: 資格が ある, reading: しかくが ある, conj: aru, particles: {xcomp: <present>}, when: {xcomp: V}}
  quick:
    - {ja: 飲み込みが 早い, reading: のみこみが はやい, conj: i, particles: {at: の}, when: {head: PERSON, at: any}}
    - {ja: 早い, reading: はやい, conj: i, when: {xcomp: V, head: PERSON}}
  ready: {ja: 準備が できる, reading: じゅんびが できる, conj: ichidan, state: yes, particles: {xcomp: <present>}, when: {xcomp: V}}
  red with anger: {ja: 怒りで 真っ赤, reading: いかりで まっか, conj: na}
  safe: {ja: 安全, reading: あんぜん, conj: na, particles: {xcomp: "<te:none>も"}, when: {xcomp: V, head: "any|!it"}}
  scared: {ja: おびえる, conj: ichidan, particles: {by: に}, when: {past: yes, predicate: yes, by: any}}
  serious:
    - {ja: 重大, reading: じゅうだい, conj: na, when: {head: mistake|error|consequence|accident|decision|matter|offense|threat|blunder|defect}}
    - {ja: 真剣, reading: しんけん, conj: na, when: {head: face|look|expression|thought|consideration|effort|attempt|tone|relationship}}
    - {ja: 真剣, reading: しんけん, conj: na, particles: {about: に}, when: {about: any}}
  severe:
    - {ja: 激しい, reading: はげしい, conj: i, when: {head: pain|headache|toothache|storm|competition|earthquake|cough|stomachache|shock|attack|thunderstorm}}
    - {ja: 重い, reading: おもい, conj: i, when: {head: illness|injury|disease|wound|burn|disability|depression|case}}
  shocked: {ja: ショックを 受ける, reading: ショックを うける, conj: ichidan, particles: {at: に, by: に, ccomp: ことに, xcomp: <te>}, when: {past: yes, predicate: yes, role: root}}
  short:
    - {ja: 不足する, reading: ふそくする, conj: suru, state: yes, when: {head: money|water|food|time|supply|fund, predicate: yes, of: none}}
    - {ja: 短い, reading: みじかい, conj: i, when: {role: xcomp, main verb: cut|keep|wear|make|trim}}
    - {ja: 短い, reading: みじかい, conj: i, when: {head: hair}}
  sick for home: {ja: ホームシック, conj: "no"}
  sky high: {ja: 非常に 高い, reading: ひじょうに たかい, conj: i}
  sorry: {ja: 残念, reading: ざんねん, conj: na, particles: {xcomp: <te>}, when: {xcomp: hear|learn|see|miss|know, past: yes}}
  strong:
    - {ja: 丈夫, reading: じょうぶ, conj: na, when: {head: rope|box|cloth|bag|bridge|body|bone|tooth|thread|material|paper|string|shoe|stomach|constitution|fabric}}
    - {ja: 固い, reading: かたい, conj: i, when: {head: principle|belief|conviction|determination|bond|faith|resolution|friendship}}
  strong in: {ja: 得意, reading: とくい, conj: na, particles: {obj: が}, when: {obj: LANGUAGE|math|mathematics|science|history|grammar|physics|chemistry}}
  subject: {ja: かかりやすい, conj: i, particles: {to: に}, when: {to: cold|illness|disease|ill health|headache}}
  sure:
    - {ja: 分かる, reading: わかる, conj: godan, when: {negative: yes, head: i|we, xcomp: any, next: how|what|where|when|which|who|whether}}
    - {ja: 分かる, reading: わかる, conj: godan, when: {negative: yes, head: i|we, next: how|what|where|when|which|who|whether|if|why}}
  surprised: {ja: 驚く, reading: おどろく, conj: godan, particles: {at: に, by: に, ccomp: ことに, xcomp: <te>}, when: {past: yes, predicate: yes, role: root}}
  sweet:
    - {ja: かわいい, conj: i, when: {head: dog|cat|baby|girl|child|puppy|kitten|boy|face|smile}}
    - {ja: 優しい, reading: やさしい, conj: i, when: {head: man|woman|guy|person|lady|mother|wife}}
  sweet smelling: {ja: 香りの いい, reading: かおりの いい, conj: ii}
  thirsty: {ja: 飢える, reading: うえる, conj: ichidan, state: yes, particles: {for: に}, when: {for: knowledge|power|blood|revenge|information|fame|adventure}}
  time wasting: {ja: 時間つぶし, reading: じかんつぶし, conj: "no"}
  tired: {ja: 疲れる, reading: つかれる, conj: ichidan, state: yes, particles: {with: で}, when: {with: any}}
  true: {ja: 忠実, reading: ちゅうじつ, conj: na, particles: {to: に}, when: {to: PERSON|word|promise|principle|belief|tradition|original}}
  trying: {ja: つらい, conj: i, when: {head: situation|time|day|experience|circumstance|job|period|work}}
  typewritten: {ja: タイプされた, conj: fixed}
  uncertain: {ja: 分かる, reading: わかる, conj: godan, negative: yes, when: {ccomp: any, head: i|we, negative: no}}
  uncomfortable:
    - {ja: 履き心地が 悪い, reading: はきごこちが わるい, conj: i, when: {head: shoe|boot}}
    - {ja: 座り心地が 悪い, reading: すわりごこちが わるい, conj: i, when: {head: chair|sofa|couch|seat}}
  under review: {ja: 見直し中, reading: みなおしちゅう, conj: "no"}
  uneasy: {ja: 不安, reading: ふあん, conj: na, particles: {about: が}, when: {about: any}}
  unknown: {ja: 分からない, reading: わからない, conj: i, particles: {to: には}, when: {to: me|us}}
  weak:
    - {ja: 苦手, reading: にがて, conj: na, particles: {at: が}, when: {at: any}}
    - {ja: 薄い, reading: うすい, conj: i, when: {head: soup|beer|drink}}
  weak in: {ja: 苦手, reading: にがて, conj: na, particles: {obj: が}, when: {obj: LANGUAGE|math|mathematics|science|history|grammar|subject|physics|chemistry}}
  well acquainted: {ja: 精通する, reading: せいつうする, conj: suru, state: yes, particles: {with: に}, when: {with: "any|!PERSON"}}
  well read: {ja: 精通する, reading: せいつうする, conj: suru, state: yes, particles: {in: に}}
  wide: {ja: 幅広い, reading: はばひろい, conj: i, when: {head: choice|selection|range|variety|knowledge|experience|interest|support}}
  wide open: {ja: 大きく 開く, reading: おおきく ひらく, conj: godan, state: yes}
  wild:
    - {ja: 荒い, reading: あらい, conj: i, when: {head: wave|temper}}
    - {ja: 突飛, reading: とっぴ, conj: na, when: {head: scheme|plan}}
  worked up: {ja: 興奮する, reading: こうふんする, conj: suru, state: yes}
  worried about: {ja: 心配する, reading: しんぱいする, conj: suru, state: yes, particles: {obj: を, advcl: <present>ことを}}
  wrong:
    - {ja: 違う, reading: ちがう, conj: godan, when: {head: train|bus|way|direction|house|room|person|key|door|size|address|road|street|umbrella|place|platform|floor|book|page|station|day|side|hat|bag, predicate: no}}
    - {ja: まずい, conj: i, when: {head: time|moment|thing, predicate: no}}
  young: {ja: 幼い, reading: おさない, conj: i, when: {head: child|kid, predicate: no}}
adverbs:
  a lot: {ja: ずいぶん, when: {head: change|improve|grow|変わる|上達する}}
  a second time: {ja: もう一度, reading: もういちど, when: {head: do|try|read|ask|look|check|say|go|visit|call}}
  about: {ja: だいたい, when: {head: ready|done|finished|right|same|over|full}}
  absent mindedly: {ja: ぼんやりして}
  abundantly: {ja: 極めて, reading: きわめて, when: {head: clear}}
  after a fashion: {ja: 一応, reading: いちおう}
  all morning: {ja: 午前中 ずっと, reading: ごぜんちゅう ずっと}
  all together: {ja: 一斉に, reading: いっせいに, when: {head: read|sing|shout|begin|start|stand up|say|speak|laugh}}
  all too soon: {ja: あっという間に, reading: あっというまに}
  any time you like: {ja: いつでも 好きな ときに, reading: いつでも すきな ときに}
  anytime you like: {ja: いつでも 好きな ときに, reading: いつでも すきな ときに}
  anytime you want: {ja: いつでも 好きな ときに, reading: いつでも すきな ときに}
  anywhere you like: {ja: どこでも 好きな ところに, reading: どこでも すきな ところに}
  anywhere you want: {ja: どこでも 好きな ところに, reading: どこでも すきな ところに}
  as directed: {ja: 指示どおりに, reading: しじどおりに}
  as instructed: {ja: 指示どおりに, reading: しじどおりに}
  as it is: {ja: ありのままに, when: {head: see|accept|take|describe|show|tell}}
  as promised: {ja: 約束どおり, reading: やくそくどおり}
  as they are: {ja: ありのままに, when: {head: see|accept|take|describe|show|tell}}
  as time goes by: {ja: 時が 経つにつれて, reading: ときが たつにつれて}
  as time passed: {ja: 時が 経つにつれて, reading: ときが たつにつれて}
  as time went by: {ja: 時が 経つにつれて, reading: ときが たつにつれて}
  as time went on: {ja: 時が 経つにつれて, reading: ときが たつにつれて}
  at any moment: {ja: 今にも, reading: いまにも}
  at hand: {ja: 手元に, reading: てもとに, when: {head: keep|have}}
  at one time: {ja: 一度に, reading: いちどに, when: {head: talk|speak|do|eat|carry|take|read|learn|hold|borrow}}
  better: {ja: もっと, when: {head: like|love}}
  by day: {ja: 昼間, reading: ひるま, when: {head: see|fly}}
  by name: {ja: 名前で, reading: なまえで, when: {head: call}}
  by night: {ja: 夜は, reading: よるは, when: {head: rest}}
  closely: {ja: よく, when: {head: resemble|look at|似る}}
  for hours and hours: {ja: 何時間も, reading: なんじかんも}
  from country to country: {ja: 国によって, reading: くにによって}
  from person to person: {ja: 人によって, reading: ひとによって}
  happily ever after: {ja: いつまでも 幸せに, reading: いつまでも しあわせに}
  hard: {ja: 必死に, reading: ひっしに, when: {head: think|look|listen|fight|practice|train}}
  head over heels: {ja: 真っ逆さまに, reading: まっさかさまに, when: {head: fall|tumble|go}}
  in a big way: {ja: 大々的に, reading: だいだいてきに}
  in a little while: {ja: もう少し したら, reading: もうすこし したら}
  in a row: {ja: 一列に, reading: いちれつに, when: {head: line up|stand|sit|arrange|plant|line|place}}
  in her company: {ja: 彼女と 一緒に いると, reading: かのじょと いっしょに いると, when: {head: comfortable|feel|happy|relaxed|enjoy|at ease|uncomfortable}}
  in his company: {ja: 彼と 一緒に いると, reading: かれと いっしょに いると, when: {head: comfortable|feel|happy|relaxed|enjoy|at ease|uncomfortable}}
  in his place: {ja: 彼の 代わりに, reading: かれの かわりに, when: {head: go|come|attend|work|do|speak|send}}
  in my place: {ja: 私の 代わりに, reading: わたしの かわりに, when: {head: go|come|attend|work|do|speak|send}}
  in the act: {ja: 現行犯で, reading: げんこうはんで, when: {head: catch|arrest}}
  in the open: {ja: 屋外で, reading: おくがいで, when: {head: have|sleep|play|eat|hold|camp|cook|work}}
  in your place: {ja: あなたの 代わりに, reading: あなたの かわりに, when: {head: go|come|attend|work|do|speak|send}}
  like anything: {ja: 猛烈に, reading: もうれつに, when: {head: weep|laugh|hurt}}
  month by month: {ja: 月ごとに, reading: つきごとに}
  much: {ja: 大いに, reading: おおいに, when: {head: impress|impressed|surprised|pleased|moved|interested|delighted|disappointed|excited|annoyed|admire|appreciate|amused|influence}}
  on my account: {ja: 私の ために, reading: わたしの ために, when: {head: take|worry|wait|stay|change|leave|hurry|bother|trouble|stop}}
  sharply: {ja: 厳しく, reading: きびしく, when: {head: critical|criticize|scold|speak|rebuke}}
  sooner: {ja: もっと 早く, reading: もっと はやく, when: {head: get|finish|say|ask|go|return|realize|notice}}
  to the full: {ja: 存分に, reading: ぞんぶんに}
  to the fullest: {ja: 存分に, reading: ぞんぶんに}
  two abreast: {ja: "2列で", reading: 2れつで}
  unsuccessfully: {ja: むなしく}
  week by week: {ja: 週ごとに, reading: しゅうごとに}
  well: {ja: 上手に, reading: じょうずに, when: {head: ride|skate|paint}}
  whenever you like: {ja: いつでも 好きな ときに, reading: いつでも すきな ときに}
  whenever you want: {ja: いつでも 好きな ときに, reading: いつでも すきな ときに}
  wherever you like: {ja: どこでも 好きな ところに, reading: どこでも すきな ところに}
  wherever you want: {ja: どこでも 好きな ところに, reading: どこでも すきな ところに}
  with a crash: {ja: ガシャンと, when: {head: fall|break|land|drop|hit}}
  with all speed: {ja: 大急ぎで, reading: おおいそぎで}
  with my own two eyes: {ja: この 目で, reading: この めで}
  with tears in her eyes: {ja: 目に 涙を 浮かべて, reading: めに なみだを うかべて}
  with tears in his eyes: {ja: 目に 涙を 浮かべて, reading: めに なみだを うかべて}
  with tears in my eyes: {ja: 目に 涙を 浮かべて, reading: めに なみだを うかべて}
  with tears in their eyes: {ja: 目に 涙を 浮かべて, reading: めに なみだを うかべて}
nouns:
  bent: {ja: 才能, reading: さいのう, when: {modifier: natural}}
  blade: {ja: 刃, reading: は, when: {of: none}}
  capital: {ja: 資本金, reading: しほんきん, when: {of: PRICE}}
  change: {ja: 小銭, reading: こぜに, when: {head: have|need|keep|carry, of: none, in: none, modifier: small|loose|spare}}
  demand: {ja: 要求, reading: ようきゅう, when: {head: give in|give in to|meet|accept|reject|refuse|yield|make|give way to}}
  edge: {ja: 刃, reading: は, when: {modifier: sharp|fine|keen|dull|blunt}}
  fan: {ja: ファン, is: PERSON, when: {modifier: teenage|young|loyal|big|huge|devoted|baseball|soccer|football|enthusiastic|female|avid|great}}
  find: {ja: 掘り出し物, reading: ほりだしもの, when: {modifier: great|real|good|lucky|rare}}
  full employment: {ja: 完全雇用, reading: かんぜんこよう}
  margin: {ja: 余裕, reading: よゆう, when: {of: DURATION}}
  mark: {ja: 点, reading: てん, when: {head: get|give|score|receive|obtain, modifier: good|bad|high|low|fair|poor|perfect|top|best|full|passing|better|highest}}
  nail: {ja: 釘, reading: くぎ, when: {head: drive|hammer|hit|pull|pull out|step|stick}}
  object: {ja: 目的, reading: もくてき, when: {owner: any, role: nsubj, clause: be|こと}}
  perfect pitch: {ja: 絶対音感, reading: ぜったいおんかん}
  present: {ja: プレゼント, when: {modifier: nice|wonderful|lovely|beautiful|expensive|small|little}}
  statute of limitations: {ja: 時効, reading: じこう}
