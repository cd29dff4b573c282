# Everyday verbs, in alphabetical order. The Japanese is model-written.
verbs:
  dabble: {ja: かじる, conj: godan, particles: {in: を}}
  dabble in: {ja: かじる, conj: godan}
  dam: {ja: せき止める, reading: せきとめる, conj: ichidan}
  damage:
    - {ja: 傷つける, reading: きずつける, conj: ichidan, when: {obj: reputation|fame|honor|image|pride|name|credit|relationship}}
    - {ja: 損なう, reading: そこなう, conj: godan, when: {obj: health|eyesight|environment|liver|brain|hearing}}
    - {ja: 傷める, reading: いためる, conj: ichidan, particles: {by: で}, when: {nsubj: plant|crop|flower, passive: yes}}
    - {ja: 損害を 与える, reading: そんがいを あたえる, conj: ichidan, particles: {obj: に}}
  damn: {ja: ののしる, conj: godan}
  damp:
    - {ja: くじく, conj: godan, when: {obj: spirit|enthusiasm}}
    - {ja: 湿らせる, reading: しめらせる, conj: ichidan}
  dampen:
    - {ja: くじく, conj: godan, when: {obj: spirit|enthusiasm}}
    - {ja: 湿らせる, reading: しめらせる, conj: ichidan}
  dance:
    - {ja: 踊る, reading: おどる, conj: godan, particles: {to: に 合わせて}, when: {to: music|song|tune|rhythm|beat}}
    - {ja: 踊る, reading: おどる, conj: godan}
  darken:
    - {ja: 暗く する, reading: くらく する, conj: suru, when: {obj: any}}
    - {ja: 暗く する, reading: くらく する, conj: suru, when: {passive: yes}}
    - {ja: 暗く なる, reading: くらく なる, conj: godan}
  darn: {ja: 繕う, reading: つくろう, conj: godan}
  dart: {ja: 駆け出す, reading: かけだす, conj: godan}
  dash:
    - {ja: 打ち寄せる, reading: うちよせる, conj: ichidan, particles: {obj: に, against: に}, when: {nsubj: wave|sea}}
    - {ja: たたきつける, conj: ichidan, particles: {to: に, against: に, on: に}, when: {obj: glass|cup|plate|vase|bottle|book}}
    - {ja: 打ち砕く, reading: うちくだく, conj: godan, when: {obj: hope|dream|expectation}}
    - {ja: 急ぐ, reading: いそぐ, conj: godan, when: {obj: none, aux: must|have to}}
    - {ja: 駆け出す, reading: かけだす, conj: godan}
  dash off: {ja: 急いで 立ち去る, reading: いそいで たちさる, conj: godan}
  dash out of: {ja: 飛び出す, reading: とびだす, conj: godan, particles: {obj: から}, when: {obj: room|house|building|classroom|store|office|door|kitchen|shop}}
  date: {ja: 付き合う, reading: つきあう, conj: godan, particles: {obj: と}}
  date back to: {ja: さかのぼる, conj: godan, particles: {obj: に}}
  date from: {ja: さかのぼる, conj: godan, particles: {obj: に}}
  dawn: {ja: 明ける, reading: あける, conj: ichidan}
  dawn on: {ja: わかり始める, reading: わかりはじめる, conj: ichidan, particles: {obj: に}}
  dazzle:
    - {ja: 目を くらませる, reading: めを くらませる, conj: ichidan, particles: {obj: の}, when: {nsubj: light|sun|headlight|flash, passive: no}}
    - {ja: 圧倒する, reading: あっとうする, conj: suru}
  deal:
    - {ja: 配る, reading: くばる, conj: godan, when: {obj: hand}}
    - {ja: 与える, reading: あたえる, conj: ichidan, particles: {iobj: に}, when: {obj: blow}}
    - {ja: 配る, reading: くばる, conj: godan, when: {obj: card}}
    - {ja: 扱う, reading: あつかう, conj: godan, particles: {with: を, in: を}}
  deal a blow: {ja: 打撃を 与える, reading: だげきを あたえる, conj: ichidan, particles: {to: に}}
  deal in: {ja: 扱う, reading: あつかう, conj: godan, state: yes}
  deal out: {ja: 配る, reading: くばる, conj: godan}
  deal with:
    - {ja: 扱う, reading: あつかう, conj: godan, particles: {obj: を}, when: {obj: study|subject|theme|topic}}
    - {ja: 処理する, reading: しょりする, conj: suru, particles: {obj: を}, when: {obj: correspondence|invoice|application}}
    - {ja: 扱う, reading: あつかう, conj: godan, particles: {obj: を}, when: {nsubj: psychology|science|history|economics|physics|biology|sociology|course|study|program|movie|poem|play|section|subject}}
    - {ja: 扱う, reading: あつかう, conj: godan, particles: {obj: を}, when: {as: any}}
    - {ja: 相手に する, reading: あいてに する, conj: suru, particles: {obj: を}, when: {obj: him|her|girl|man|woman|person|guy|boy|them}}
    - {ja: 取引する, reading: とりひきする, conj: suru, particles: {obj: と}, when: {obj: company|firm|store|bank|supplier|shop}}
    - {ja: 処理する, reading: しょりする, conj: suru, particles: {obj: を}, when: {obj: complaint|paperwork|waste|mail|garbage|claim|order}}
    - {ja: 扱う, reading: あつかう, conj: godan, state: yes, particles: {obj: を}, when: {nsubj: book|article|chapter|paper|novel|film|story|report|lecture|essay}}
    - {ja: 接する, reading: せっする, conj: suru, particles: {obj: に}, when: {obj: child|people|customer}}
    - {ja: 対処する, reading: たいしょする, conj: suru, particles: {obj: に}}
  debar: {ja: 締め出す, reading: しめだす, conj: godan}
  debase: {ja: おとしめる, conj: ichidan}
  debate: {ja: 討論する, reading: とうろんする, conj: suru, particles: {obj: について}}
  deceive: {ja: だます, conj: godan}
  decide: {ja: 決める, reading: きめる, conj: ichidan, particles: {on: に, xcomp: ことに}}
  decide against: {ja: やめる ことに する, conj: suru}
  decide on: {ja: 決める, reading: きめる, conj: ichidan, particles: {obj: に}}
  declare:
    - {ja: 申告する, reading: しんこくする, conj: suru, when: {obj: any}}
    - {ja: 宣言する, reading: せんげんする, conj: suru}
  decline:
    - {ja: 衰える, reading: おとろえる, conj: ichidan, when: {nsubj: health|strength|empire|industry|power|influence|popularity|memory|eyesight|civilization|business, obj: none, xcomp: none}}
    - {ja: 低下する, reading: ていかする, conj: suru, when: {nsubj: standard|quality|level|morale|ability|productivity|temperature, obj: none, xcomp: none}}
    - {ja: 断る, reading: ことわる, conj: godan, when: {role: root, nsubj: PERSON, obj: none, xcomp: none}}
    - {ja: 下落する, reading: げらくする, conj: suru, when: {nsubj: price|stock price|stock|value|dollar|yen|株価, obj: none}}
    - {ja: 減少する, reading: げんしょうする, conj: suru, when: {obj: none, xcomp: none, nsubj: activity|trade|population|sale|number|rate|demand|production|export|birthrate}}
    - {ja: 拒む, reading: こばむ, conj: godan, particles: {xcomp: <present>のを}, when: {xcomp: any}}
    - {ja: 断る, reading: ことわる, conj: godan, when: {obj: invitation|offer|request|proposal}}
    - {ja: 断る, reading: ことわる, conj: godan, when: {obj: any}}
    - {ja: 減少する, reading: げんしょうする, conj: suru}
  declutter: {ja: 片付ける, reading: かたづける, conj: ichidan}
  deconstruct: {ja: 解体する, reading: かいたいする, conj: suru}
  decorate: {ja: 飾る, reading: かざる, conj: godan, particles: {with: で}}
  decrease:
    - {ja: 減らす, reading: へらす, conj: godan, when: {obj: any}}
    - {ja: 減る, reading: へる, conj: godan}
  decree:
    - {ja: 定める, reading: さだめる, conj: ichidan, when: {nsubj: god|law|fate}}
    - {ja: 命じる, reading: めいじる, conj: ichidan}
  dedicate: {ja: ささげる, conj: ichidan, particles: {to: に, advcl: <present>ことに, xcomp: <present>ことに}}
  dedicate myself to|dedicate yourself to|dedicate himself to|dedicate herself to|dedicate ourselves to|dedicate themselves to: {ja: 専念する, reading: せんねんする, conj: suru, particles: {obj: に}}
  deduce: {ja: 推論する, reading: すいろんする, conj: suru}
  defeat:
    - {ja: 否決する, reading: ひけつする, conj: suru, when: {obj: bill|motion|proposal|amendment}}
    - {ja: 破る, reading: やぶる, conj: godan, when: {obj: enemy|army|empire|team|champion|opponent|rival, passive: no}}
    - {ja: 負かす, reading: まかす, conj: godan}
  defend: {ja: 守る, reading: まもる, conj: godan, particles: {against: から}}
  defend myself|defend yourself|defend himself|defend herself|defend ourselves|defend themselves: {ja: 身を 守る, reading: みを まもる, conj: godan}
  defer:
    - {ja: 延期する, reading: えんきする, conj: suru, particles: {to: に}, when: {to: WHEN}}
    - {ja: 延期する, reading: えんきする, conj: suru}
  defer to: {ja: 従う, reading: したがう, conj: godan, particles: {obj: に}}
  define: {ja: 定義する, reading: ていぎする, conj: suru}
  defuse:
    - {ja: 信管を 外す, reading: しんかんを はずす, conj: godan, particles: {obj: の}, when: {obj: bomb|mine}}
    - {ja: 和らげる, reading: やわらげる, conj: ichidan}
  defy:
    - {ja: 無視する, reading: むしする, conj: suru, when: {obj: law|order|rule|warning}}
    - {ja: 逆らう, reading: さからう, conj: godan, particles: {obj: に}}
  degrade:
    - {ja: おとしめる, conj: ichidan, when: {obj: any}}
    - {ja: おとしめる, conj: ichidan, when: {passive: yes}}
    - {ja: 劣化する, reading: れっかする, conj: suru}
  dehydrate: {ja: 脱水する, reading: だっすいする, conj: suru}
  delay:
    - {ja: 足止めする, reading: あしどめする, conj: suru, particles: {by: で}, when: {obj: PERSON}}
    - {ja: 先延ばしに する, reading: さきのばしに する, conj: suru, particles: {xcomp: <present>のを}, when: {xcomp: any}}
    - {ja: 遅らせる, reading: おくらせる, conj: ichidan}
  delete: {ja: 削除する, reading: さくじょする, conj: suru}
  deliberate:
    - {ja: 協議する, reading: きょうぎする, conj: suru, particles: {on: について, over: について}, when: {nsubj: we|they|committee|jury|council}}
    - {ja: 熟考する, reading: じゅっこうする, conj: suru, particles: {on: について, over: について}}
  delight: {ja: 喜ばせる, reading: よろこばせる, conj: ichidan}
  delight in|revel in: {ja: 大いに 楽しむ, reading: おおいに たのしむ, conj: godan}
  deliver:
    - {ja: 配達する, reading: はいたつする, conj: suru, when: {obj: none|newspaper|mail|pizza|milk|package|parcel|letter|grocery|furniture|goods, nsubj: any}}
    - {ja: する, conj: suru, when: {obj: address|sermon}}
    - {ja: 産む, reading: うむ, conj: godan, when: {obj: child|baby|boy|girl|twin, nsubj: i|she|wife|woman|mother}}
    - {ja: する, conj: suru, when: {obj: speech|lecture}}
    - {ja: 届ける, reading: とどける, conj: ichidan}
  delve into: {ja: 掘り下げる, reading: ほりさげる, conj: ichidan}
  demand:
    - {ja: 要求する, reading: ようきゅうする, conj: suru, particles: {ccomp: <present>ように}, when: {ccomp: any}}
    - {ja: 要求する, reading: ようきゅうする, conj: suru}
  demonstrate:
    - {ja: デモを する, conj: suru, particles: {against: に 反対して}, when: {against: any}}
    - {ja: デモを する, conj: suru, when: {obj: none, ccomp: none, passive: no, nsubj: student|citizen|worker|people|crowd|protester|farmer}}
    - {ja: 実演する, reading: じつえんする, conj: suru, when: {obj: product|experiment|technique|machine|use|method|feature}}
    - {ja: 示す, reading: しめす, conj: godan, when: {obj: effect|ability|skill|courage|commitment|interest|importance|power|leadership}}
    - {ja: 実証する, reading: じっしょうする, conj: suru}
  demoralize: {ja: 士気を くじく, reading: しきを くじく, conj: godan, particles: {obj: の}}
  demote: {ja: 降格させる, reading: こうかくさせる, conj: ichidan}
  demur: {ja: 異議を 唱える, reading: いぎを となえる, conj: ichidan, particles: {at: に}}
  denounce:
    - {ja: 告発する, reading: こくはつする, conj: suru, when: {to: police|authority}}
    - {ja: 非難する, reading: ひなんする, conj: suru}
  dent: {ja: へこませる, conj: ichidan}
  deny:
    - {ja: 否定する, reading: ひていする, conj: suru, particles: {xcomp: "<plain:past>ことを"}, when: {xcomp: VING|VEN}}
    - {ja: 否定する, reading: ひていする, conj: suru}
  depart: {ja: 出発する, reading: しゅっぱつする, conj: suru, particles: {for: へ, to: へ}}
  depend:
    - {ja: よる, conj: godan, particles: {on: に, upon: に}, when: {nsubj: it|that|COST|success|everything}}
    - {ja: 頼る, reading: たよる, conj: godan, particles: {on: に, upon: に}}
  depend on:
    - {ja: かかる, conj: godan, state: yes, particles: {obj: に}, when: {nsubj: success|everything|future|life|outcome|victory|fate|survival|happiness, obj: "any|!weather"}}
    - {ja: 依存する, reading: いぞんする, conj: suru, state: yes, particles: {obj: に}, when: {nsubj: economy|industry|agriculture}}
    - {ja: 左右される, reading: さゆうされる, conj: ichidan, particles: {obj: に}, when: {nsubj: "any|!PERSON|!i|!we|!you|!they|!it|!that|!japan|!REGION|!country", obj: "any|!PERSON", passive: no}}
  depend upon: {ja: 左右される, reading: さゆうされる, conj: ichidan, particles: {obj: に}, when: {nsubj: "any|!PERSON|!i|!we|!you|!they|!it|!that|!japan|!REGION|!country", obj: "any|!PERSON", passive: no}}
  deposit: {ja: 預ける, reading: あずける, conj: ichidan, particles: {in: に}}
  depress: {ja: 落ち込ませる, reading: おちこませる, conj: ichidan}
  deprive: {ja: 奪う, reading: うばう, conj: godan, particles: {obj: から, of: を}}
  derive:
    - {ja: 由来する, reading: ゆらいする, conj: suru, state: yes, particles: {from: に}, when: {from: any, nsubj: word|name|term|custom|expression, passive: no}}
    - {ja: 受け継ぐ, reading: うけつぐ, conj: godan, particles: {from: から}, when: {from: mother|father|parent|ancestor}}
    - {ja: 得る, reading: える, conj: ichidan, when: {obj: any}}
    - {ja: 由来する, reading: ゆらいする, conj: suru, particles: {from: に}}
  derive from: {ja: 由来する, reading: ゆらいする, conj: suru, particles: {obj: に}}
  descend:
    - {ja: 受け継がれる, reading: うけつがれる, conj: ichidan, when: {nsubj: land|property|estate|title|house|business|custom, from: any}}
    - {ja: 降りる, reading: おりる, conj: ichidan}
  descend from: {ja: 子孫, reading: しそん, conj: no, particles: {obj: の}, when: {passive: yes}}
  describe: {ja: 描写する, reading: びょうしゃする, conj: suru, when: {obj: scene|beauty}}
  desert: {ja: 脱走する, reading: だっそうする, conj: suru, when: {nsubj: soldier, obj: none}}
  deserve: {ja: 値する, reading: あたいする, conj: suru, particles: {obj: に}}
  design:
    - {ja: デザインする, conj: suru, when: {obj: dress|costume|clothes|logo|poster|cover|jewelry|website|uniform|shirt|furniture|bag}}
    - {ja: 作る, reading: つくる, conj: godan, particles: {for: 向けに, xcomp: <present>ために}, when: {obj: textbook|book|slogan|course|program|test|game|law|policy|dictionary, passive: yes}}
    - {ja: 設計する, reading: せっけいする, conj: suru, particles: {xcomp: <present>ように, advcl: <present>ように}, when: {passive: yes, xcomp: any}}
    - {ja: 設計する, reading: せっけいする, conj: suru}
  desire: {ja: 望む, reading: のぞむ, conj: godan}
  despair: {ja: 絶望する, reading: ぜつぼうする, conj: suru, particles: {of: に}}
  despair of: {ja: 絶望する, reading: ぜつぼうする, conj: suru, particles: {obj: に}}
  despise: {ja: 軽蔑する, reading: けいべつする, conj: suru, state: yes}
  destroy: {ja: 破壊する, reading: はかいする, conj: suru}
  detail: {ja: 詳しく 述べる, reading: くわしく のべる, conj: ichidan}
  detect: {ja: 見つける, reading: みつける, conj: ichidan}
  deter: {ja: 思いとどまらせる, reading: おもいとどまらせる, conj: ichidan, particles: {obj: に, from: を, advcl: <present>のを}}
  deteriorate:
    - {ja: 衰える, reading: おとろえる, conj: ichidan, when: {nsubj: memory|eyesight|sight|hearing|strength|vision|ability}}
    - {ja: 劣化する, reading: れっかする, conj: suru, when: {nsubj: painting|building|material|battery|rubber|paper|road|quality}}
  determine: {ja: 決定する, reading: けっていする, conj: suru}
  detest: {ja: ひどく 嫌う, reading: ひどく きらう, conj: godan, state: yes}
  detonate:
    - {ja: 爆発させる, reading: ばくはつさせる, conj: ichidan, when: {obj: any}}
    - {ja: 爆発させる, reading: ばくはつさせる, conj: ichidan, when: {passive: yes}}
    - {ja: 爆発する, reading: ばくはつする, conj: suru}
  detract from: {ja: 損なう, reading: そこなう, conj: godan}
  devalue: {ja: 切り下げる, reading: きりさげる, conj: ichidan}
  develop:
    - {ja: 拡大する, reading: かくだいする, conj: suru, when: {obj: business}}
    - {ja: 発達させる, reading: はったつさせる, conj: ichidan, when: {passive: yes, nsubj: farming|agriculture|industry|civilization|muscle|culture}}
    - {ja: 発展する, reading: はってんする, conj: suru, particles: {into: に}, when: {obj: none, into: any}}
    - {ja: 発展させる, reading: はってんさせる, conj: ichidan, when: {obj: economy|industry|country|theory|idea|relation|relationship}}
    - {ja: 鍛える, reading: きたえる, conj: ichidan, when: {obj: muscle|body}}
    - {ja: 伸ばす, reading: のばす, conj: godan, when: {obj: ability|talent|skill|potential}}
    - {ja: 身に つける, reading: みに つける, conj: ichidan, when: {obj: habit|taste}}
    - {ja: 発症する, reading: はっしょうする, conj: suru, when: {obj: cancer|disease|symptom|pneumonia|allergy}}
    - {ja: 現像する, reading: げんぞうする, conj: suru, when: {obj: film}}
    - {ja: 開発する, reading: かいはつする, conj: suru, when: {obj: any}}
    - {ja: 開発する, reading: かいはつする, conj: suru, when: {passive: yes}}
    - {ja: 発展する, reading: はってんする, conj: suru, particles: {into: に}}
  develop into: {ja: 発展する, reading: はってんする, conj: suru, particles: {obj: に}}
  develope:
    - {ja: 発展させる, reading: はってんさせる, conj: ichidan, when: {obj: economy|industry|country|theory|idea|relation|relationship}}
    - {ja: 鍛える, reading: きたえる, conj: ichidan, when: {obj: muscle|body}}
    - {ja: 伸ばす, reading: のばす, conj: godan, when: {obj: ability|talent|skill|potential}}
    - {ja: 身に つける, reading: みに つける, conj: ichidan, when: {obj: habit|taste}}
    - {ja: 発症する, reading: はっしょうする, conj: suru, when: {obj: cancer|disease|symptom|pneumonia|allergy}}
    - {ja: 現像する, reading: げんぞうする, conj: suru, when: {obj: film}}
    - {ja: 開発する, reading: かいはつする, conj: suru, when: {obj: any}}
    - {ja: 開発する, reading: かいはつする, conj: suru, when: {passive: yes}}
    - {ja: 発展する, reading: はってんする, conj: suru, particles: {into: に}}
  deviate from: {ja: それる, conj: ichidan, particles: {obj: から}}
  devise: {ja: 考案する, reading: こうあんする, conj: suru}
  devote:
    - {ja: 専念する, reading: せんねんする, conj: suru, state: yes, particles: {to: に}, when: {passive: yes, to: work|study|research|job|music|art}}
    - {ja: ささげる, conj: ichidan, particles: {to: に, advcl: <present>ことに, xcomp: <present>ことに}}
  devote herself to:
    - {ja: 尽くす, reading: つくす, conj: godan, particles: {obj: に}, when: {obj: PERSON}}
    - {ja: 専念する, reading: せんねんする, conj: suru, particles: {obj: に}}
  devote himself to:
    - {ja: 尽くす, reading: つくす, conj: godan, particles: {obj: に}, when: {obj: PERSON}}
    - {ja: 専念する, reading: せんねんする, conj: suru, particles: {obj: に}}
  devote myself to:
    - {ja: 尽くす, reading: つくす, conj: godan, particles: {obj: に}, when: {obj: PERSON}}
    - {ja: 専念する, reading: せんねんする, conj: suru, particles: {obj: に}}
  devote themselves to:
    - {ja: 尽くす, reading: つくす, conj: godan, particles: {obj: に}, when: {obj: PERSON}}
    - {ja: 専念する, reading: せんねんする, conj: suru, particles: {obj: に}}
  devote yourself to|devote ourselves to|apply myself to|apply yourself to|apply himself to|apply herself to|apply ourselves to|apply themselves to: {ja: 専念する, reading: せんねんする, conj: suru, particles: {obj: に}}
  devour: {ja: むさぼり食う, reading: むさぼりくう, conj: godan}
  dial:
    - {ja: 電話する, reading: でんわする, conj: suru, particles: {obj: に}, when: {obj: NUMBER|number}}
    - {ja: 電話する, reading: でんわする, conj: suru, particles: {obj: に}, when: {obj: NUMBER|PHONE|number}}
  dial the wrong number: {ja: 番号を 間違える, reading: ばんごうを まちがえる, conj: ichidan}
  dice: {ja: さいの目に 切る, reading: さいのめに きる, conj: godan}
  dictate:
    - {ja: 左右する, reading: さゆうする, conj: suru, when: {nsubj: "any|!PERSON|!they"}}
    - {ja: 左右する, reading: さゆうする, conj: suru, when: {obj: action|behavior|life|decision|choice}}
  die:
    - {ja: 切れる, reading: きれる, conj: ichidan, when: {nsubj: battery|bulb}}
    - {ja: 止まる, reading: とまる, conj: godan, when: {nsubj: engine|motor|car}}
    - {ja: 死ぬ, reading: しぬ, conj: godan, particles: {of: で, from: で}}
  die a natural death: {ja: 自然死する, reading: しぜんしする, conj: suru}
  die a sudden death: {ja: 急死する, reading: きゅうしする, conj: suru}
  die down|die away: {ja: 静まる, reading: しずまる, conj: godan}
  die hard: {ja: なかなか なくなる, conj: godan, negative: yes}
  die of|die from: {ja: 死ぬ, reading: しぬ, conj: godan, particles: {obj: で}}
  die off: {ja: 次々に 死ぬ, reading: つぎつぎに しぬ, conj: godan}
  die out:
    - {ja: 廃れる, reading: すたれる, conj: ichidan, when: {nsubj: custom|customs|art|tradition|language|practice|fashion|skill}}
    - {ja: 絶滅する, reading: ぜつめつする, conj: suru}
  die so young: {ja: 若くして 死ぬ, reading: わかくして しぬ, conj: godan}
  die young: {ja: 若くして 死ぬ, reading: わかくして しぬ, conj: godan}
  differ: {ja: 異なる, reading: ことなる, conj: godan, particles: {from: と}}
  differ from: {ja: 異なる, reading: ことなる, conj: godan, particles: {obj: と}}
  differ from person to person|vary from person to person: {ja: 人に よって 異なる, reading: ひとに よって ことなる, conj: godan}
  dig: {ja: 掘る, reading: ほる, conj: godan}
  dig up: {ja: 掘り出す, reading: ほりだす, conj: godan}
  diminish:
    - {ja: 減らす, reading: へらす, conj: godan, when: {obj: any}}
    - {ja: 減らす, reading: へらす, conj: godan, when: {passive: yes}}
    - {ja: 減る, reading: へる, conj: godan}
  dine: {ja: 食事する, reading: しょくじする, conj: suru}
  dip:
    - {ja: つける, conj: ichidan, particles: {in: に, into: に}, when: {obj: any}}
    - {ja: 下がる, reading: さがる, conj: godan, when: {nsubj: price|temperature|rate|sale|stock}}
    - {ja: 下り坂に なる, reading: くだりざかに なる, conj: godan, when: {nsubj: road|path}}
    - {ja: 下がる, reading: さがる, conj: godan, when: {obj: none, nsubj: price|temperature|sales|rate}}
  dip into:
    - {ja: ざっと 目を 通す, reading: ざっと めを とおす, conj: godan, particles: {obj: に}, when: {obj: book|magazine|novel|report}}
    - {ja: 手を つける, reading: てを つける, conj: ichidan, particles: {obj: に}, when: {obj: savings|saving|fund|reserve}}
  direct:
    - {ja: 向ける, reading: むける, conj: ichidan, particles: {at: に, to: に, toward: に, against: に}, when: {obj: remark|energy|anger|criticism|question|word|gaze|comment}}
    - {ja: 向ける, reading: むける, conj: ichidan, particles: {at: に}, when: {passive: yes, at: any}}
    - {ja: 指導する, reading: しどうする, conj: suru, when: {obj: research|study|graduate work|thesis}}
    - {ja: 道を 教える, reading: みちを おしえる, conj: ichidan, particles: {obj: に, to: への}, when: {obj: me|us|him|her|them, to: any}}
    - {ja: 向ける, reading: むける, conj: ichidan, particles: {at: に, to: に}, when: {obj: effort|attention}}
    - {ja: 監督する, reading: かんとくする, conj: suru, when: {obj: movie|film}}
  disagree: {ja: 反対する, reading: はんたいする, conj: suru, particles: {with: に}}
  disagree with: {ja: 合う, reading: あう, conj: godan, negative: yes, particles: {obj: に}, when: {nsubj: FOOD|climate|food}}
  disappear: {ja: 消える, reading: きえる, conj: ichidan}
  disappoint: {ja: がっかりさせる, conj: ichidan}
  disapprove: {ja: 反対する, reading: はんたいする, conj: suru, particles: {of: に}}
  disapprove of: {ja: 反対する, reading: はんたいする, conj: suru, particles: {obj: に}}
  discern: {ja: 見分ける, reading: みわける, conj: ichidan}
  discharge:
    - {ja: 果たす, reading: はたす, conj: godan, when: {obj: duty|responsibility|obligation}}
    - {ja: 排出する, reading: はいしゅつする, conj: suru, when: {obj: water|waste|smoke|gas}}
    - {ja: 退院させる, reading: たいいんさせる, conj: ichidan, when: {obj: patient}}
    - {ja: 解雇する, reading: かいこする, conj: suru}
  disclose: {ja: 明らかに する, reading: あきらかに する, conj: suru}
  discourage: {ja: 落胆させる, reading: らくたんさせる, conj: ichidan}
  discover: {ja: 発見する, reading: はっけんする, conj: suru}
  discriminate: {ja: 差別する, reading: さべつする, conj: suru, particles: {against: を}}
  discriminate against: {ja: 差別する, reading: さべつする, conj: suru}
  discuss:
    - {ja: 話し合う, reading: はなしあう, conj: godan, particles: {obj: について}, when: {obj: problem|matter|issue|question}}
    - {ja: 話し合う, reading: はなしあう, conj: godan, particles: {obj: について}}
  disengage: {ja: 切り離す, reading: きりはなす, conj: godan}
  disgrace: {ja: 恥を かかせる, reading: はじを かかせる, conj: ichidan, particles: {obj: に}}
  disgrace myself|disgrace yourself|disgrace himself|disgrace herself|disgrace ourselves|disgrace themselves: {ja: 恥を かく, reading: はじを かく, conj: godan}
  disguise:
    - {ja: 変装する, reading: へんそうする, conj: suru, particles: {as: に}, when: {as: any}}
    - {ja: 隠す, reading: かくす, conj: godan}
  disguise herself: {ja: 変装する, reading: へんそうする, conj: suru, particles: {as: に}}
  disguise himself: {ja: 変装する, reading: へんそうする, conj: suru, particles: {as: に}}
  disguise myself: {ja: 変装する, reading: へんそうする, conj: suru, particles: {as: に}}
  disguise themselves: {ja: 変装する, reading: へんそうする, conj: suru, particles: {as: に}}
  disguise yourself: {ja: 変装する, reading: へんそうする, conj: suru, particles: {as: に}}
  disgust: {ja: うんざりさせる, conj: ichidan}
  dishonor: {ja: 名誉を 汚す, reading: めいよを けがす, conj: godan, particles: {obj: の}}
  dislike: {ja: 嫌い, reading: きらい, conj: na, particles: {obj: が, xcomp: のが}}
  dismantle: {ja: 解体する, reading: かいたいする, conj: suru}
  dismay: {ja: うろたえさせる, conj: ichidan}
  dismiss:
    - {ja: 解散させる, reading: かいさんさせる, conj: ichidan, when: {obj: class|meeting|student|pupil}}
    - {ja: 退ける, reading: しりぞける, conj: ichidan, when: {obj: idea|suggestion|claim|possibility|proposal|appeal|case}}
    - {ja: 解雇する, reading: かいこする, conj: suru}
  disobey: {ja: 逆らう, reading: さからう, conj: godan, particles: {obj: に}}
  dispel: {ja: 払いのける, reading: はらいのける, conj: ichidan}
  dispense:
    - {ja: 済ます, reading: すます, conj: godan, particles: {with: なしで}, when: {with: any}}
    - {ja: 配る, reading: くばる, conj: godan}
  dispense with:
    - {ja: 省く, reading: はぶく, conj: godan, when: {obj: labor|formality|ceremony|introduction|explanation|detail|greeting}}
    - {ja: 済ませる, reading: すませる, conj: ichidan, particles: {obj: なしで}}
  display: {ja: 表示する, reading: ひょうじする, conj: suru, early: yes}
  displease: {ja: 不快に する, reading: ふかいに する, conj: suru}
  dispose of: {ja: 処分する, reading: しょぶんする, conj: suru}
  dispute:
    - {ja: 異議を 唱える, reading: いぎを となえる, conj: ichidan, particles: {obj: に}, when: {obj: any}}
    - {ja: 異議を 唱える, reading: いぎを となえる, conj: ichidan, particles: {obj: に}, when: {passive: yes}}
    - {ja: 論争する, reading: ろんそうする, conj: suru}
  disrespect: {ja: 軽んじる, reading: かろんじる, conj: ichidan}
  disrupt: {ja: 混乱させる, reading: こんらんさせる, conj: ichidan}
  dissociate myself from|dissociate himself from|dissociate herself from: {ja: 距離を 置く, reading: きょりを おく, conj: godan, particles: {obj: と}}
  dissolve:
    - {ja: くじける, conj: ichidan, when: {nsubj: resolution|resolve|determination|courage}}
    - {ja: 解散する, reading: かいさんする, conj: suru, when: {obj: parliament|diet}}
    - {ja: 溶かす, reading: とかす, conj: godan, when: {obj: any}}
    - {ja: 溶かす, reading: とかす, conj: godan, when: {passive: yes}}
    - {ja: 溶ける, reading: とける, conj: ichidan, particles: {in: に}}
  dissuade: {ja: 思いとどまらせる, reading: おもいとどまらせる, conj: ichidan, particles: {from: を}}
  distinguish: {ja: 区別する, reading: くべつする, conj: suru, particles: {from: と}}
  distinguish between: {ja: 区別する, reading: くべつする, conj: suru}
  distinguish myself|distinguish yourself|distinguish himself|distinguish herself|distinguish ourselves|distinguish themselves: {ja: 名を 上げる, reading: なを あげる, conj: ichidan}
  distract:
    - {ja: 気を そらす, reading: きを そらす, conj: godan, particles: {obj: の, from: から}, when: {obj: any}}
    - {ja: 気を 散らす, reading: きを ちらす, conj: godan, particles: {obj: の}}
  distress: {ja: 苦しめる, reading: くるしめる, conj: ichidan}
  distribute: {ja: 配る, reading: くばる, conj: godan}
  disturb: {ja: 邪魔する, reading: じゃまする, conj: suru}
  ditch: {ja: 捨てる, reading: すてる, conj: ichidan}
  dither: {ja: ためらう, conj: godan}
  dive: {ja: 飛び込む, reading: とびこむ, conj: godan, particles: {into: に}}
  divert:
    - {ja: そらす, conj: godan, when: {obj: attention|suspicion|eye}}
    - {ja: 流れを 変える, reading: ながれを かえる, conj: ichidan, particles: {obj: の}, when: {obj: river|stream|water}}
  divide:
    - {ja: 割る, reading: わる, conj: godan, particles: {by: で}, when: {by: NUMBER}}
    - {ja: 分ける, reading: わける, conj: ichidan, particles: {among: で, between: で}, when: {among: any}}
    - {ja: 分ける, reading: わける, conj: ichidan, particles: {into: に}}
  divide into halves|divide in half: {ja: 半分に 分ける, reading: はんぶんに わける, conj: ichidan}
  divorce: {ja: 離婚する, reading: りこんする, conj: suru, particles: {obj: と}}
  do a good job|do a great job: {ja: よく やる, conj: godan}
  do a trick|do tricks: {ja: 芸を する, reading: げいを する, conj: suru, when: {nsubj: ANIMAL|sea lion}}
  do as i tell you|do as i say: {ja: 私の 言う とおりに する, reading: わたしの いう とおりに する, conj: suru}
  do as you are told|do as you 're told: {ja: 言われた とおりに する, reading: いわれた とおりに する, conj: suru}
  do away with: {ja: 廃止する, reading: はいしする, conj: suru}
  do business: {ja: 取引を する, reading: とりひきを する, conj: suru, particles: {with: と}}
  do good: {ja: ためになる, conj: godan}
  do harm|do damage: {ja: 害を 与える, reading: がいを あたえる, conj: ichidan, particles: {to: に}}
  do justice to: {ja: 正当に 扱う, reading: せいとうに あつかう, conj: godan}
  do me a favor|do me a favour: {ja: お願いを 聞く, reading: おねがいを きく, conj: godan}
  do more harm than good: {ja: かえって 害に なる, reading: かえって がいに なる, conj: godan}
  do much harm|do great harm|do a lot of harm|do a lot of damage|do great damage|do much damage: {ja: 大きな 被害を 与える, reading: おおきな ひがいを あたえる, conj: ichidan, particles: {to: に}}
  do my best|do your best|do his best|do her best|do our best|do their best: {ja: 最善を 尽くす, reading: さいぜんを つくす, conj: godan}
  do my duty|do your duty|do his duty|do her duty|do our duty|do their duty: {ja: 義務を 果たす, reading: ぎむを はたす, conj: godan}
  do my hair|do your hair|do his hair|do her hair|do our hair|do their hair: {ja: 髪を 整える, reading: かみを ととのえる, conj: ichidan}
  do my homework|do your homework|do his homework|do her homework|do our homework|do their homework: {ja: 宿題を する, reading: しゅくだいを する, conj: suru}
  do my part|do your part|do his part|do her part|do our part|do their part: {ja: 自分の 役目を 果たす, reading: じぶんの やくめを はたす, conj: godan}
  do my shopping: {ja: 買い物を する, reading: かいものを する, conj: suru}
  do my utmost|do your utmost|do his utmost|do her utmost|do our utmost|do their utmost: {ja: 最善を 尽くす, reading: さいぜんを つくす, conj: godan}
  do one's best: {ja: 最善を 尽くす, reading: さいぜんを つくす, conj: godan}
  do over: {ja: やり直す, reading: やりなおす, conj: godan}
  do shopping: {ja: 買い物を する, reading: かいものを する, conj: suru}
  do some shopping: {ja: 買い物を する, reading: かいものを する, conj: suru}
  do the cleaning: {ja: 掃除を する, reading: そうじを する, conj: suru}
  do the cooking: {ja: 料理を する, reading: りょうりを する, conj: suru}
  do the dishes|wash the dishes: {ja: 皿を 洗う, reading: さらを あらう, conj: godan}
  do the laundry|do the washing: {ja: 洗濯を する, reading: せんたくを する, conj: suru}
  do the shopping: {ja: 買い物を する, reading: かいものを する, conj: suru}
  do the trick: {ja: うまく いく, conj: iku}
  do time: {ja: 服役する, reading: ふくえきする, conj: suru, particles: {for: で}}
  do well: {ja: うまく やる, conj: godan}
  do well by: {ja: よく する, conj: suru, particles: {obj: に}, when: {obj: PERSON}}
  do wonders|work wonders: {ja: 驚くほど 効く, reading: おどろくほど きく, conj: godan}
  do wrong: {ja: 悪い ことを する, reading: わるい ことを する, conj: suru, when: {obj: none}}
  dock: {ja: 接岸する, reading: せつがんする, conj: suru}
  dole out: {ja: 分け与える, reading: わけあたえる, conj: ichidan}
  donate: {ja: 寄付する, reading: きふする, conj: suru}
  donate blood: {ja: 献血する, reading: けんけつする, conj: suru}
  doom: {ja: 運命づける, reading: うんめいづける, conj: ichidan}
  dote on: {ja: 溺愛する, reading: できあいする, conj: suru}
  double:
    - {ja: 倍に なる, reading: ばいに なる, conj: godan, when: {obj: none}}
    - {ja: 倍に する, reading: ばいに する, conj: suru, when: {obj: any}}
    - {ja: 倍に なる, reading: ばいに なる, conj: godan}
  double cross: {ja: 裏切る, reading: うらぎる, conj: godan}
  double over: {ja: 体を 折り曲げる, reading: からだを おりまげる, conj: ichidan}
  doubt:
    - {ja: 思う, reading: おもう, conj: godan, negative: yes, particles: {ccomp: <quoted>とは}, when: {ccomp: any, negative: no, mood: statement, next: "!if|!whether"}}
    - {ja: 疑う, reading: うたがう, conj: godan}
  download: {ja: ダウンロードする, conj: suru}
  downsize:
    - {ja: 規模を 縮小する, reading: きぼを しゅくしょうする, conj: suru, when: {obj: none, passive: no}}
    - {ja: リストラする, conj: suru, when: {obj: PERSON}}
    - {ja: 縮小する, reading: しゅくしょうする, conj: suru}
  doze off|nod off: {ja: 居眠りする, reading: いねむりする, conj: suru}
  draft: {ja: 起草する, reading: きそうする, conj: suru}
  drag: {ja: 引きずる, reading: ひきずる, conj: godan}
  drag my feet|drag your feet|drag his feet|drag her feet|drag our feet|drag their feet: {ja: ぐずぐずする, conj: suru}
  drag on: {ja: 長引く, reading: ながびく, conj: godan}
  drag out: {ja: 長引かせる, reading: ながびかせる, conj: ichidan}
  drain: {ja: 水を 抜く, reading: みずを ぬく, conj: godan, particles: {obj: の}}
  drain away: {ja: はける, conj: ichidan, when: {obj: none}}
  draw:
    - {ja: 引く, reading: ひく, conj: godan, when: {obj: lot|lots|straw}}
    - {ja: くむ, conj: godan, when: {obj: water}}
    - {ja: 生かす, reading: いかす, conj: godan, particles: {"on": を}, when: {obj: none, "on": experience|memory|knowledge|skill|resource}}
    - {ja: 近づく, reading: ちかづく, conj: godan, when: {adverb: near}}
    - {ja: 引く, reading: ひく, conj: godan, when: {obj: line|curtain|attention|card}}
    - {ja: 下ろす, reading: おろす, conj: godan, when: {obj: money}}
    - {ja: 出す, reading: だす, conj: godan, when: {obj: conclusion}}
    - {ja: 描く, reading: かく, conj: godan}
  draw a conclusion: {ja: 結論を 出す, reading: けつろんを だす, conj: godan}
  draw attention to myself|draw attention to yourself|draw attention to himself|draw attention to herself|draw attention to ourselves|draw attention to themselves: {ja: 人目を 引く, reading: ひとめを ひく, conj: godan}
  draw on|draw upon: {ja: 生かす, reading: いかす, conj: godan, when: {obj: experience|knowledge|memory|resource|skill}}
  draw to a close: {ja: 終わりに 近づく, reading: おわりに ちかづく, conj: godan}
  draw to an end: {ja: 終わりに 近づく, reading: おわりに ちかづく, conj: godan}
  draw to their close|draw to its close: {ja: 終わりに 近づく, reading: おわりに ちかづく, conj: godan}
  draw up: {ja: 作成する, reading: さくせいする, conj: suru}
  dread: {ja: 恐れる, reading: おそれる, conj: ichidan}
  dream:
    - {ja: 夢を 見る, reading: ゆめを みる, conj: ichidan, when: {obj: none, of: none, about: none, ccomp: none, xcomp: none}}
    - {ja: 見る, reading: みる, conj: ichidan, when: {obj: dream}}
    - {ja: 夢見る, reading: ゆめみる, conj: ichidan, particles: {of: を, about: を}}
  dream of|dream about: {ja: 夢見る, reading: ゆめみる, conj: ichidan}
  dream up: {ja: 思いつく, reading: おもいつく, conj: godan}
  drench: {ja: ずぶぬれに する, conj: suru}
  dress: {ja: 服を 着る, reading: ふくを きる, conj: ichidan}
  dress down: {ja: 普段着を 着る, reading: ふだんぎを きる, conj: ichidan}
  dress lightly: {ja: 薄着を する, reading: うすぎを する, conj: suru}
  dress myself|dress yourself|dress himself|dress herself|dress ourselves|dress themselves: {ja: 服を 着る, reading: ふくを きる, conj: ichidan}
  dress up: {ja: 着飾る, reading: きかざる, conj: godan}
  drift: {ja: 漂う, reading: ただよう, conj: godan}
  drift apart|grow apart: {ja: 疎遠に なる, reading: そえんに なる, conj: godan}
  drift off: {ja: うとうとする, conj: suru}
  drill: {ja: 穴を 開ける, reading: あなを あける, conj: ichidan, particles: {obj: に}}
  drink:
    - {ja: とる, conj: godan, when: {obj: liquid|fluid}}
    - {ja: 飲む, reading: のむ, conj: godan}
  drink a toast: {ja: 乾杯する, reading: かんぱいする, conj: suru}
  drink like a fish: {ja: 大酒を 飲む, reading: おおざけを のむ, conj: godan}
  drink to: {ja: 乾杯する, reading: かんぱいする, conj: suru, particles: {obj: に}, when: {obj: success|health|friend|future|victory|happiness|PERSON|marriage}}
  drink too much: {ja: 飲みすぎる, reading: のみすぎる, conj: ichidan}
  drink up: {ja: 飲み干す, reading: のみほす, conj: godan}
  drip: {ja: 滴る, reading: したたる, conj: godan, particles: {off: から}, when: {obj: none}}
  drip off|drip from: {ja: 滴り落ちる, reading: したたりおちる, conj: ichidan, particles: {obj: から}}
  drive:
    - {ja: 狂わせる, reading: くるわせる, conj: ichidan, when: {xcomp: insane}}
    - {ja: 追い払う, reading: おいはらう, conj: godan, when: {adverb: away, obj: any}}
    - {ja: 車で 送る, reading: くるまで おくる, conj: godan, when: {obj: PERSON|me|you|him|her|us}}
    - {ja: 車で 行く, reading: くるまで いく, conj: iku, when: {to: PLACE}}
    - {ja: 運転する, reading: うんてんする, conj: suru}
  drive a hard bargain: {ja: 強気の 交渉を する, reading: つよきの こうしょうを する, conj: suru}
  drive away:
    - {ja: 追い払う, reading: おいはらう, conj: godan, when: {obj: any}}
    - {ja: 走り去る, reading: はしりさる, conj: godan}
  drive me up the wall|drive him up the wall|drive her up the wall|drive us up the wall: {ja: いらいらさせる, conj: ichidan}
  drive too fast: {ja: スピードを 出しすぎる, reading: スピードを だしすぎる, conj: ichidan}
  drop:
    - {ja: 倒れる, reading: たおれる, conj: ichidan, when: {nsubj: PERSON, obj: none, role: advcl, main verb: work|dance|shop|run|walk|drink}}
    - {ja: 下がる, reading: さがる, conj: godan, when: {nsubj: price|temperature}}
    - {ja: 落とす, reading: おとす, conj: godan, when: {obj: any}}
    - {ja: 下がる, reading: さがる, conj: godan, when: {nsubj: COST|temperature}}
    - {ja: 落ちる, reading: おちる, conj: ichidan}
  drop a hint: {ja: ほのめかす, conj: godan}
  drop by: {ja: 立ち寄る, reading: たちよる, conj: godan, particles: {obj: に}}
  drop dead: {ja: 急死する, reading: きゅうしする, conj: suru}
  drop in: {ja: 立ち寄る, reading: たちよる, conj: godan, particles: {at: に, on: に}}
  drop in at: {ja: 立ち寄る, reading: たちよる, conj: godan, particles: {obj: に}}
  drop in on|look in on: {ja: ちょっと 訪ねる, reading: ちょっと たずねる, conj: ichidan}
  drop litter: {ja: ごみを 捨てる, reading: ごみを すてる, conj: ichidan}
  drop me a line|drop you a line|drop him a line|drop her a line|drop us a line|drop them a line: {ja: 一筆 便りを する, reading: いっぴつ たよりを する, conj: suru}
  drop off:
    - {ja: 減る, reading: へる, conj: godan, when: {obj: none, nsubj: interest|sale|demand|number|attendance|business|production|traffic}}
    - {ja: うとうとする, conj: suru, when: {obj: none, nsubj: PERSON, at: none}}
    - {ja: 降ろす, reading: おろす, conj: godan}
  drop out: {ja: 中退する, reading: ちゅうたいする, conj: suru, particles: {of: を}}
  drop out of:
    - {ja: 辞める, reading: やめる, conj: ichidan, when: {obj: club|team|group|society|race|competition}}
    - {ja: 中退する, reading: ちゅうたいする, conj: suru}
  drop over: {ja: 立ち寄る, reading: たちよる, conj: godan}
  drop the subject|drop the matter|drop the topic: {ja: その 話を やめる, reading: その はなしを やめる, conj: ichidan}
  drop you a few lines|drop me a few lines: {ja: 短い 手紙を 書く, reading: みじかい てがみを かく, conj: godan}
  drown:
    - {ja: 溺れる, reading: おぼれる, conj: ichidan, when: {obj: none, passive: no}}
    - {ja: 溺れる, reading: おぼれる, conj: ichidan}
  drum: {ja: たたく, conj: godan, when: {obj: any}}
  drum up: {ja: かき集める, reading: かきあつめる, conj: ichidan}
  dry:
    - {ja: 拭く, reading: ふく, conj: godan, particles: {on: で, with: で}, when: {obj: hand|face|eye|tear|dish|body}}
    - {ja: 乾かす, reading: かわかす, conj: godan, when: {obj: any}}
    - {ja: 乾く, reading: かわく, conj: godan}
  dry up:
    - {ja: 乾かす, reading: かわかす, conj: godan, when: {obj: any}}
    - {ja: 干上がる, reading: ひあがる, conj: godan}
  duck: {ja: 身を かがめる, reading: みを かがめる, conj: ichidan}
  duplicate: {ja: 複製する, reading: ふくせいする, conj: suru}
  dust: {ja: ほこりを 払う, reading: ほこりを はらう, conj: godan, particles: {obj: の}}
  dwell:
    - {ja: くよくよ 考える, reading: くよくよ かんがえる, conj: ichidan, particles: {on: を, upon: を}, when: {on: any}}
    - {ja: 住む, reading: すむ, conj: godan, state: yes, particles: {in: に}}
  dwell on:
    - {ja: 詳しく 述べる, reading: くわしく のべる, conj: ichidan, particles: {obj: について}, when: {nsubj: minister|prime minister|speaker|teacher|president|author|professor}}
    - {ja: くよくよ 考える, reading: くよくよ かんがえる, conj: ichidan, particles: {obj: を}}
  dwell upon:
    - {ja: 詳しく 述べる, reading: くわしく のべる, conj: ichidan, particles: {obj: について}, when: {nsubj: minister|prime minister|speaker|teacher|president|author|professor}}
    - {ja: くよくよ 考える, reading: くよくよ かんがえる, conj: ichidan, particles: {obj: を}}
