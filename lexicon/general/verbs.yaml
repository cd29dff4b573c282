# Common English verbs, phrasal verbs and verb idioms, chosen by corpus frequency. The Japanese is model-written.
verbs:
  # Verbs whose sense depends most on their arguments
  take:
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
    - {ja: 必要, reading: ひつよう, conj: na, particles: {obj: が}, when: {obj: courage|effort|patience|money|skill}}
    - {ja: 連れていく, reading: つれていく, conj: iku, when: {obj: PERSON|ANIMAL|me|you|him|her|us}}
    - {ja: 持っていく, reading: もっていく, conj: iku, when: {to: any}}
    - {ja: 持っていく, reading: もっていく, conj: iku, when: {obj: umbrella|camera|bag|luggage|baggage}}
    - {ja: する, conj: suru, particles: {obj: に}, when: {obj: ROOM|TICKET|CABIN}}
    - {ja: 取る, reading: とる, conj: godan}
  get:
    - {ja: もらう, conj: godan, when: {obj: present|gift|letter|permission|prize|receipt|answer|reply|call|message|email|refund|discount|advice}}
    - {ja: 取る, reading: とる, conj: godan, when: {obj: TICKET|BOOKING|ROOM|FLIGHT|license|grade|mark|score|sleep|rest}}
    - {ja: 乗る, reading: のる, conj: godan, particles: {obj: に}, when: {obj: TRANSPORT}}
    - {ja: ひく, conj: godan, when: {obj: cold}}
    - {ja: かかる, conj: godan, particles: {obj: に}, when: {obj: flu|cancer|disease}}
    - {ja: 見つける, reading: みつける, conj: ichidan, when: {obj: job}}
    - {ja: 得る, reading: える, conj: ichidan, when: {obj: INFORMATION|chance|result|idea}}
    - {ja: 呼ぶ, reading: よぶ, conj: godan, when: {obj: doctor|police|help}}
    - {ja: 着く, reading: つく, conj: godan, when: {to: PLACE, obj: none}}
    - {ja: なる, conj: godan, when: {obj: none}}
    - {ja: 手に 入れる, reading: てに いれる, conj: ichidan}
  make:
    - {ja: する, conj: suru, when: {obj: BOOKING|mistake|error|effort|speech|promise|decision|choice|call|change|payment|suggestion|proposal|request|discovery|TRIP|appointment|excuse|arrangement|preparation|statement|comment|contribution|announcement|purchase}}
    - {ja: 立てる, reading: たてる, conj: ichidan, when: {obj: plan|noise|sound}}
    - {ja: 稼ぐ, reading: かせぐ, conj: godan, when: {obj: money|PRICE}}
    - {ja: いれる, conj: ichidan, when: {obj: coffee|tea}}
    - {ja: 整える, reading: ととのえる, conj: ichidan, when: {obj: bed}}
    - {ja: 与える, reading: あたえる, conj: ichidan, when: {obj: impression}}
    - {ja: 出す, reading: だす, conj: godan, when: {obj: profit}}
    - {ja: 作る, reading: つくる, conj: godan, particles: {from: で, of: で}}
  play:
    - {ja: 弾く, reading: ひく, conj: godan, when: {obj: piano|guitar|violin|cello|organ|harp}}
    - {ja: 吹く, reading: ふく, conj: godan, when: {obj: flute|trumpet|saxophone|clarinet}}
    - {ja: たたく, conj: godan, when: {obj: drum}}
    - {ja: かける, conj: ichidan, when: {obj: record|cd|music|song}}
    - {ja: 演奏する, reading: えんそうする, conj: suru, when: {obj: instrument|tune|piece}}
    - {ja: 果たす, reading: はたす, conj: godan, when: {obj: role|part}}
    - {ja: 再生する, reading: さいせいする, conj: suru, when: {obj: video|movie|tape}}
    - {ja: する, conj: suru, when: {obj: any}}
    - {ja: 遊ぶ, reading: あそぶ, conj: godan}
  put:
    - {ja: 入れる, reading: いれる, conj: ichidan, particles: {in: に, into: に}, when: {in: any}}
    - {ja: 入れる, reading: いれる, conj: ichidan, particles: {into: に}, when: {into: any}}
    - {ja: 置く, reading: おく, conj: godan, particles: {on: に, in: に, at: に}}
  run:
    - {ja: 経営する, reading: けいえいする, conj: suru, state: yes, when: {obj: company|business|shop|store|restaurant|hotel|firm|farm}}
    - {ja: 実行する, reading: じっこうする, conj: suru, when: {obj: program|test|command}}
    - {ja: 運行する, reading: うんこうする, conj: suru, state: yes, when: {nsubj: bus|train|shuttle|FLIGHT}}
    - {ja: 流れる, reading: ながれる, conj: ichidan, state: yes, when: {nsubj: river|water|tear}}
    - {ja: 動く, reading: うごく, conj: godan, when: {nsubj: machine|engine|computer|motor}}
    - {ja: 立候補する, reading: りっこうほする, conj: suru, particles: {for: に}, when: {for: president|mayor|office|election|governor}}
    - {ja: 走る, reading: はしる, conj: godan, particles: {along: を, through: を, across: を}}
  leave:
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, particles: {for: へ}, when: {obj: CITY|REGION|AIRPORT}}
    - {ja: 出る, reading: でる, conj: ichidan, particles: {for: へ}, when: {obj: PLACE|home|school|office}}
    - {ja: 残す, reading: のこす, conj: godan, when: {obj: message|note|FOOD|fortune|tip}}
    - {ja: 辞める, reading: やめる, conj: ichidan, when: {obj: job|company}}
    - {ja: 任せる, reading: まかせる, conj: ichidan, when: {obj: any, to: PERSON|me|you|him|her|us}}
    - {ja: 置き忘れる, reading: おきわすれる, conj: ichidan, particles: {in: に, on: に, at: に}, when: {obj: umbrella|wallet|key|passport|phone|purse|camera}}
    - {ja: 預ける, reading: あずける, conj: ichidan, particles: {with: に, at: に}, when: {obj: luggage|baggage}}
    - {ja: 置いていく, reading: おいていく, conj: iku, particles: {in: に, on: に, at: に}, when: {obj: any}}
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, particles: {for: へ}}
  call:
    - {ja: 呼ぶ, reading: よぶ, conj: godan, when: {obj: taxi|cab|ambulance|doctor|police|name}}
    - {ja: 中止する, reading: ちゅうしする, conj: suru, when: {obj: game|match}}
    - {ja: 電話する, reading: でんわする, conj: suru, particles: {obj: に}}
  wear:
    - {ja: 履く, reading: はく, conj: godan, state: yes, when: {obj: shoe|boot|sock|pants|trousers|jeans|skirt|slipper|sneaker|sandal}}
    - {ja: かぶる, conj: godan, state: yes, when: {obj: hat|cap|helmet|wig}}
    - {ja: かける, conj: ichidan, state: yes, when: {obj: glasses|glass|sunglasses|spectacles}}
    - {ja: つける, conj: ichidan, state: yes, when: {obj: watch|ring|necklace|earring|mask|perfume|glove|badge|ribbon}}
    - {ja: する, conj: suru, state: yes, when: {obj: tie|necktie|scarf|belt|makeup|seatbelt|seat belt}}
    - {ja: 着る, reading: きる, conj: ichidan, state: yes}
  give:
    - {ja: くれる, conj: ichidan, when: {iobj: me|us}}
    - {ja: くれる, conj: ichidan, when: {to: me|us}}
    - {ja: する, conj: suru, when: {obj: speech|lecture|talk|presentation|explanation}}
    - {ja: 開く, reading: ひらく, conj: godan, when: {obj: party|concert}}
    - {ja: 挙げる, reading: あげる, conj: ichidan, when: {obj: example}}
    - {ja: 与える, reading: あたえる, conj: ichidan, when: {obj: chance|impression|permission|opportunity}}
    - {ja: 教える, reading: おしえる, conj: ichidan, when: {obj: INFORMATION|ATTRIBUTE|COST}}
    - {ja: あげる, conj: ichidan}
  keep:
    - {ja: 守る, reading: まもる, conj: godan, when: {obj: promise|secret|word|rule}}
    - {ja: つける, conj: ichidan, state: yes, when: {obj: diary|record|journal}}
    - {ja: 飼う, reading: かう, conj: godan, state: yes, when: {obj: ANIMAL|pet}}
    - {ja: 保つ, reading: たもつ, conj: godan, when: {obj: balance|distance|temperature|peace|order}}
    - {ja: 取っておく, reading: とっておく, conj: godan, particles: {in: に}, when: {obj: any}}
    - {ja: 続ける, reading: つづける, conj: ichidan}
  break:
    - {ja: 破る, reading: やぶる, conj: godan, when: {obj: promise|rule|law|record|silence|word}}
    - {ja: 折る, reading: おる, conj: godan, when: {obj: leg|arm|bone|branch|finger|neck}}
    - {ja: 骨折する, reading: こっせつする, conj: suru, when: {obj: wrist|ankle}}
    - {ja: 割る, reading: わる, conj: godan, when: {obj: window|glass|vase|cup|dish|plate|egg|mirror}}
    - {ja: 崩す, reading: くずす, conj: godan, when: {obj: bill}}
    - {ja: 壊す, reading: こわす, conj: godan, when: {obj: any}}
    - {ja: 割れる, reading: われる, conj: ichidan, when: {nsubj: window|glass|vase|cup|dish|plate}}
    - {ja: 壊れる, reading: こわれる, conj: ichidan}
  catch:
    - {ja: ひく, conj: godan, when: {obj: cold}}
    - {ja: かかる, conj: godan, particles: {obj: に}, when: {obj: flu|disease}}
    - {ja: 乗る, reading: のる, conj: godan, particles: {obj: に}, when: {obj: TRANSPORT}}
    - {ja: 釣る, reading: つる, conj: godan, when: {obj: fish|trout}}
    - {ja: 受け止める, reading: うけとめる, conj: ichidan, when: {obj: ball}}
    - {ja: 聞き取る, reading: ききとる, conj: godan, when: {obj: name|word}}
    - {ja: 捕まえる, reading: つかまえる, conj: ichidan}
  miss:
    - {ja: 乗り遅れる, reading: のりおくれる, conj: ichidan, particles: {obj: に}, when: {obj: TRANSPORT|connection}}
    - {ja: 恋しい, reading: こいしい, conj: i, particles: {obj: が}, when: {obj: PERSON|PLACE|you|him|her|me|them|us}}
    - {ja: 休む, reading: やすむ, conj: godan, when: {obj: class|lesson|lecture}}
    - {ja: 外す, reading: はずす, conj: godan, when: {obj: target}}
    - {ja: 逃す, reading: のがす, conj: godan}
  hold:
    - {ja: 開く, reading: ひらく, conj: godan, when: {obj: EVENT|meeting|party|conference|concert}}
    - {ja: 収容する, reading: しゅうようする, conj: suru, when: {obj: people|passenger}}
    - {ja: 止める, reading: とめる, conj: ichidan, when: {obj: breath}}
    - {ja: 握る, reading: にぎる, conj: godan, when: {obj: hand}}
    - {ja: 抱く, reading: だく, conj: godan, when: {obj: baby|child}}
    - {ja: 持つ, reading: もつ, conj: godan}
  set:
    - {ja: セットする, conj: suru, particles: {for: に}, when: {obj: alarm|clock|timer}}
    - {ja: 沈む, reading: しずむ, conj: godan, particles: {in: に}, when: {nsubj: sun|moon}}
    - {ja: 決める, reading: きめる, conj: ichidan, when: {obj: date|price|goal|rule|limit}}
    - {ja: 置く, reading: おく, conj: godan, particles: {on: に}, when: {on: any}}
    - {ja: 設定する, reading: せっていする, conj: suru}
  turn:
    - {ja: なる, conj: godan, particles: {obj: に}, when: {obj: NUMBER}}
    - {ja: めくる, conj: godan, when: {obj: page}}
    - {ja: 曲がる, reading: まがる, conj: godan, when: {obj: corner}}
    - {ja: 回す, reading: まわす, conj: godan, when: {obj: any}}
    - {ja: 曲がる, reading: まがる, conj: godan, particles: {at: で}}
  pass:
    - {ja: 合格する, reading: ごうかくする, conj: suru, particles: {obj: に}, when: {obj: exam|examination|test|interview}}
    - {ja: 可決する, reading: かけつする, conj: suru, when: {obj: bill|law}}
    - {ja: 過ぎる, reading: すぎる, conj: ichidan, when: {nsubj: time|DURATION|year|day}}
    - {ja: 通り過ぎる, reading: とおりすぎる, conj: ichidan, when: {obj: PLACE}}
    - {ja: 追い越す, reading: おいこす, conj: godan, when: {obj: TRANSPORT}}
    - {ja: 渡す, reading: わたす, conj: godan, when: {obj: any}}
    - {ja: 通る, reading: とおる, conj: godan, particles: {through: を}}
  work:
    - {ja: 動く, reading: うごく, conj: godan, when: {nsubj: TOOL|machine|computer|engine|elevator|clock|watch|tv|radio}}
    - {ja: 使える, reading: つかえる, conj: ichidan, when: {nsubj: AMENITY|key}}
    - {ja: 効く, reading: きく, conj: godan, when: {nsubj: medicine|drug|pill}}
    - {ja: うまく いく, conj: iku, when: {nsubj: plan|idea|method}}
    - {ja: 大丈夫, reading: だいじょうぶ, conj: na, particles: {for: は}, when: {nsubj: that|it|this|WHEN|FLIGHT|LODGING}}
    - {ja: 働く, reading: はたらく, conj: godan, particles: {for: で}}
  see:
    - {ja: 分かる, reading: わかる, conj: godan, particles: {obj: が}, when: {obj: point|reason|difference}}
    - {ja: 会う, reading: あう, conj: godan, particles: {obj: に}, when: {obj: PERSON|you|him|her|me}}
    - {ja: 見る, reading: みる, conj: ichidan}
  look:
    - {ja: 見る, reading: みる, conj: ichidan, particles: {at: を}, when: {at: any}}
    - {ja: 見える, reading: みえる, conj: ichidan, particles: {like: のように}}
  ask:
    - {ja: する, conj: suru, when: {obj: question}}
    - {ja: 聞く, reading: きく, conj: godan, when: {obj: ATTRIBUTE|COST|way|direction|opinion|reason}}
    - {ja: 頼む, reading: たのむ, conj: godan, particles: {obj: に, xcomp: ように}, when: {xcomp: any}}
    - {ja: 尋ねる, reading: たずねる, conj: ichidan, particles: {obj: に, xcomp: ように}}
  tell:
    - {ja: つく, conj: godan, when: {obj: lie}}
    - {ja: 話す, reading: はなす, conj: godan, when: {obj: story|truth}}
    - {ja: 教える, reading: おしえる, conj: ichidan, when: {obj: INFORMATION|ATTRIBUTE|COST|way|time|reason|secret}}
    - {ja: 言う, reading: いう, conj: godan, particles: {obj: に, xcomp: ように}, when: {xcomp: any}}
    - {ja: 伝える, reading: つたえる, conj: ichidan, particles: {obj: に}, when: {obj: PERSON|him|her|them}}
    - {ja: 教える, reading: おしえる, conj: ichidan, particles: {obj: に}, when: {obj: me|us|you}}
    - {ja: 伝える, reading: つたえる, conj: ichidan, particles: {xcomp: ように}}
  lose:
    - {ja: 負ける, reading: まける, conj: ichidan, particles: {obj: に}, when: {obj: game|match|race|war|battle|election|fight}}
    - {ja: 亡くす, reading: なくす, conj: godan, when: {obj: father|mother|son|daughter|wife|husband|parent}}
    - {ja: 失う, reading: うしなう, conj: godan, when: {obj: job|hope|interest|consciousness|confidence|life|sight|balance|memory|friend|control}}
    - {ja: なくす, conj: godan, when: {obj: any}}
    - {ja: 負ける, reading: まける, conj: ichidan}
  win:
    - {ja: 取る, reading: とる, conj: godan, when: {obj: prize|award|medal|scholarship}}
    - {ja: 得る, reading: える, conj: ichidan, when: {obj: trust|support|respect|fame}}
    - {ja: 勝つ, reading: かつ, conj: godan, particles: {obj: に, against: に}}
  open:
    - {ja: 開く, reading: ひらく, conj: godan, when: {obj: book|account|shop|store|file|meeting}}
    - {ja: 開ける, reading: あける, conj: ichidan, when: {obj: any}}
    - {ja: 開く, reading: あく, conj: godan}
  close:
    - {ja: 閉じる, reading: とじる, conj: ichidan, when: {obj: eye|book|mouth|file}}
    - {ja: 閉める, reading: しめる, conj: ichidan, when: {obj: any}}
    - {ja: 閉まる, reading: しまる, conj: godan}
  start:
    - {ja: 始める, reading: はじめる, conj: ichidan, when: {obj: any}}
    - {ja: 始める, reading: はじめる, conj: ichidan, when: {xcomp: any}}
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, particles: {for: へ}, when: {for: PLACE}}
    - {ja: 始める, reading: はじめる, conj: ichidan, when: {nsubj: PERSON|i|we|you|he|she|they}}
    - {ja: かかる, conj: godan, when: {nsubj: engine}}
    - {ja: 始まる, reading: はじまる, conj: godan}
  begin:
    - {ja: 始める, reading: はじめる, conj: ichidan, when: {obj: any}}
    - {ja: 始める, reading: はじめる, conj: ichidan, when: {xcomp: any}}
    - {ja: 始める, reading: はじめる, conj: ichidan, particles: {with: から}, when: {nsubj: PERSON|i|we|you|he|she|they}}
    - {ja: 始まる, reading: はじまる, conj: godan}
  stop:
    - {ja: 止める, reading: とめる, conj: ichidan, when: {obj: TRANSPORT|PERSON|machine|engine|him|her|me|them}}
    - {ja: やめる, conj: ichidan, when: {obj: any}}
    - {ja: やめる, conj: ichidan, when: {xcomp: any}}
    - {ja: やむ, conj: godan, when: {nsubj: rain|snow|wind}}
    - {ja: 止まる, reading: とまる, conj: godan, particles: {at: に, in: に}}
  change:
    - {ja: 乗り換える, reading: のりかえる, conj: ichidan, when: {obj: TRANSPORT, at: PLACE}}
    - {ja: 乗り換える, reading: のりかえる, conj: ichidan, when: {obj: train|bus|plane}}
    - {ja: 両替する, reading: りょうがえする, conj: suru, particles: {into: に}, when: {obj: money|PRICE|dollar|yen}}
    - {ja: 変更する, reading: へんこうする, conj: suru, when: {obj: BOOKING|FLIGHT|TICKET|WHEN|date|schedule|plan}}
    - {ja: 替える, reading: かえる, conj: ichidan, when: {obj: clothes|sheet|towel|tire|battery|bulb}}
    - {ja: 変える, reading: かえる, conj: ichidan, particles: {into: に}, when: {obj: any}}
    - {ja: 変わる, reading: かわる, conj: godan, particles: {into: に}}
  move:
    - {ja: 感動させる, reading: かんどうさせる, conj: ichidan, when: {obj: me|us|audience}}
    - {ja: 動かす, reading: うごかす, conj: godan, when: {obj: any}}
    - {ja: 引っ越す, reading: ひっこす, conj: godan, particles: {into: に}, when: {to: AREA|LODGING}}
    - {ja: 動く, reading: うごく, conj: godan}
  grow:
    - {ja: 生やす, reading: はやす, conj: godan, when: {obj: beard|mustache}}
    - {ja: 育てる, reading: そだてる, conj: ichidan, when: {obj: any}}
    - {ja: 育つ, reading: そだつ, conj: godan, when: {nsubj: plant|tree|rice|flower|crop}}
    - {ja: 成長する, reading: せいちょうする, conj: suru}
  save:
    - {ja: 節約する, reading: せつやくする, conj: suru, when: {obj: time|energy|water|electricity|fuel}}
    - {ja: 貯める, reading: ためる, conj: ichidan, when: {obj: money|PRICE}}
    - {ja: 保存する, reading: ほぞんする, conj: suru, when: {obj: file|data|document}}
    - {ja: 取っておく, reading: とっておく, conj: godan, when: {obj: seat|FOOD}}
    - {ja: 救う, reading: すくう, conj: godan}
  spend:
    - {ja: 過ごす, reading: すごす, conj: godan, when: {obj: WHEN|DURATION|TRIP|time|day|night|weekend|holiday|life}}
    - {ja: 使う, reading: つかう, conj: godan, particles: {on: に, for: に}}
  raise:
    - {ja: 育てる, reading: そだてる, conj: ichidan, when: {obj: PERSON|ANIMAL|family}}
    - {ja: 集める, reading: あつめる, conj: ichidan, when: {obj: money|fund}}
    - {ja: 提起する, reading: ていきする, conj: suru, when: {obj: question|issue}}
    - {ja: 上げる, reading: あげる, conj: ichidan}
  draw:
    - {ja: 引く, reading: ひく, conj: godan, when: {obj: line|curtain|attention|card}}
    - {ja: 下ろす, reading: おろす, conj: godan, when: {obj: money}}
    - {ja: 出す, reading: だす, conj: godan, when: {obj: conclusion}}
    - {ja: 描く, reading: かく, conj: godan}
  pick:
    - {ja: 摘む, reading: つむ, conj: godan, when: {obj: flower|fruit|apple|berry|strawberry}}
    - {ja: 選ぶ, reading: えらぶ, conj: godan}
  serve:
    - {ja: 出す, reading: だす, conj: godan, when: {obj: FOOD|coffee|tea|soup|beer|wine|milk|water|juice|drink}}
    - {ja: 就航する, reading: しゅうこうする, conj: suru, state: yes, particles: {obj: に}, when: {nsubj: AIRLINE}}
    - {ja: 応対する, reading: おうたいする, conj: suru, particles: {obj: に}, when: {obj: customer|guest}}
    - {ja: 務める, reading: つとめる, conj: ichidan, particles: {as: を}, when: {as: any}}
    - {ja: 提供する, reading: ていきょうする, conj: suru}
  follow:
    - {ja: 従う, reading: したがう, conj: godan, particles: {obj: に}, when: {obj: advice|rule|instruction|order|law|example|direction|custom}}
    - {ja: 進む, reading: すすむ, conj: godan, when: {obj: road|street|path}}
    - {ja: ついていく, conj: iku, particles: {obj: に}, when: {obj: any}}
    - {ja: 続く, reading: つづく, conj: godan}
  answer:
    - {ja: 出る, reading: でる, conj: ichidan, particles: {obj: に}, when: {obj: phone|telephone|call|door}}
    - {ja: 返事する, reading: へんじする, conj: suru, particles: {obj: に}, when: {obj: letter|email|mail}}
    - {ja: 答える, reading: こたえる, conj: ichidan, particles: {obj: に}}
  meet:
    - {ja: 満たす, reading: みたす, conj: godan, when: {obj: need|requirement|demand|condition|standard}}
    - {ja: 会う, reading: あう, conj: godan, particles: {obj: に, with: と}}
  show: {ja: 見せる, reading: みせる, conj: ichidan}
  prepare: {ja: 準備する, reading: じゅんびする, conj: suru, particles: {for: のために}}
  go: {ja: 行く, reading: いく, conj: iku, particles: {for: に}}
  come: {ja: 来る, reading: くる, conj: kuru}

  # Motion and travel
  arrive:
    - {ja: 届く, reading: とどく, conj: godan, when: {nsubj: letter|package|parcel|mail|luggage|baggage}}
    - {ja: 到着する, reading: とうちゃくする, conj: suru, particles: {in: に, at: に, into: に}}
  depart: {ja: 出発する, reading: しゅっぱつする, conj: suru, particles: {for: へ}}
  return:
    - {ja: 返す, reading: かえす, conj: godan, when: {obj: any}}
    - {ja: 戻る, reading: もどる, conj: godan}
  travel: {ja: 旅行する, reading: りょこうする, conj: suru, particles: {in: を, around: を, through: を}}
  fly:
    - {ja: 操縦する, reading: そうじゅうする, conj: suru, when: {obj: AIRCRAFT}}
    - {ja: 揚げる, reading: あげる, conj: ichidan, when: {obj: kite|flag}}
    - {ja: 利用する, reading: りようする, conj: suru, when: {obj: AIRLINE|CABIN}}
    - {ja: 飛ぶ, reading: とぶ, conj: godan, particles: {into: に, on: で, with: で}}
  walk:
    - {ja: 散歩させる, reading: さんぽさせる, conj: ichidan, when: {obj: dog}}
    - {ja: 歩く, reading: あるく, conj: godan, particles: {along: を, on: を, in: を, across: を, through: を}}
  drive:
    - {ja: 車で 送る, reading: くるまで おくる, conj: godan, when: {obj: PERSON|me|you|him|her|us}}
    - {ja: 車で 行く, reading: くるまで いく, conj: iku, when: {to: PLACE}}
    - {ja: 運転する, reading: うんてんする, conj: suru}
  ride: {ja: 乗る, reading: のる, conj: godan, particles: {obj: に, on: に, in: に}}
  visit:
    - {ja: 訪ねる, reading: たずねる, conj: ichidan, when: {obj: PERSON|me|you|him|her|us|them}}
    - {ja: 訪れる, reading: おとずれる, conj: ichidan}
  stay:
    - {ja: 泊まる, reading: とまる, conj: godan, particles: {at: に, in: に}, when: {at: LODGING}}
    - {ja: 泊まる, reading: とまる, conj: godan, particles: {at: に, in: に}, when: {in: LODGING|ROOM}}
    - {ja: いる, conj: ichidan, particles: {at: に}, when: {at: home}}
    - {ja: 滞在する, reading: たいざいする, conj: suru, particles: {at: に, in: に}}
  reach:
    - {ja: 達する, reading: たっする, conj: suru, particles: {obj: に}, when: {obj: conclusion|agreement|goal|AMOUNT|limit|level}}
    - {ja: 連絡する, reading: れんらくする, conj: suru, particles: {obj: に}, when: {obj: PERSON|me|you|him|her|us}}
    - {ja: 着く, reading: つく, conj: godan, particles: {obj: に}}
  enter:
    - {ja: 入学する, reading: にゅうがくする, conj: suru, particles: {obj: に}, when: {obj: university|college|school}}
    - {ja: 入力する, reading: にゅうりょくする, conj: suru, when: {obj: password|number|data|name|code}}
    - {ja: 入る, reading: はいる, conj: godan, particles: {obj: に}}
  exit: {ja: 出る, reading: でる, conj: ichidan}
  cross:
    - {ja: 組む, reading: くむ, conj: godan, when: {obj: leg|arm}}
    - {ja: 渡る, reading: わたる, conj: godan}
  climb: {ja: 登る, reading: のぼる, conj: godan, particles: {obj: に}}
  swim: {ja: 泳ぐ, reading: およぐ, conj: godan, particles: {across: を}}
  jump: {ja: 跳ぶ, reading: とぶ, conj: godan}
  hurry: {ja: 急ぐ, reading: いそぐ, conj: godan}
  rush: {ja: 急ぐ, reading: いそぐ, conj: godan}
  dash: {ja: 駆け出す, reading: かけだす, conj: godan}
  escape:
    - {ja: 逃れる, reading: のがれる, conj: ichidan, when: {obj: any}}
    - {ja: 逃げる, reading: にげる, conj: ichidan}
  flee: {ja: 逃げる, reading: にげる, conj: ichidan, particles: {obj: から}}
  approach: {ja: 近づく, reading: ちかづく, conj: godan, particles: {obj: に}}
  head: {ja: 向かう, reading: むかう, conj: godan, particles: {for: に}}
  proceed: {ja: 進む, reading: すすむ, conj: godan, particles: {with: を}}
  advance: {ja: 進む, reading: すすむ, conj: godan}
  land: {ja: 着陸する, reading: ちゃくりくする, conj: suru, particles: {at: に, in: に, on: に}}
  board:
    - {ja: 搭乗する, reading: とうじょうする, conj: suru, particles: {obj: に}, when: {obj: FLIGHT|AIRCRAFT}}
    - {ja: 乗る, reading: のる, conj: godan, particles: {obj: に}}
  sail: {ja: 航海する, reading: こうかいする, conj: suru}
  transfer:
    - {ja: 送金する, reading: そうきんする, conj: suru, when: {obj: money|PRICE}}
    - {ja: 移す, reading: うつす, conj: godan, when: {obj: any}}
    - {ja: 乗り換える, reading: のりかえる, conj: ichidan}
  connect:
    - {ja: つなぐ, conj: godan, when: {obj: any}}
    - {ja: 接続する, reading: せつぞくする, conj: suru}
  commute: {ja: 通勤する, reading: つうきんする, conj: suru}
  park: {ja: 駐車する, reading: ちゅうしゃする, conj: suru, particles: {in: に, on: に, at: に}}
  wander: {ja: さまよう, conj: godan}
  crawl: {ja: はう, conj: godan}
  slip: {ja: 滑る, reading: すべる, conj: godan}
  slide: {ja: 滑る, reading: すべる, conj: godan}
  roll:
    - {ja: 転がす, reading: ころがす, conj: godan, when: {obj: any}}
    - {ja: 転がる, reading: ころがる, conj: godan}
  float: {ja: 浮かぶ, reading: うかぶ, conj: godan, particles: {on: に, in: に}}
  drift: {ja: 漂う, reading: ただよう, conj: godan}
  sink: {ja: 沈む, reading: しずむ, conj: godan}
  dive: {ja: 飛び込む, reading: とびこむ, conj: godan, particles: {into: に}}
  descend: {ja: 降りる, reading: おりる, conj: ichidan}
  rise:
    - {ja: 昇る, reading: のぼる, conj: godan, when: {nsubj: sun|moon}}
    - {ja: 上がる, reading: あがる, conj: godan}
  fall:
    - {ja: 降る, reading: ふる, conj: godan, when: {nsubj: rain|snow}}
    - {ja: 下がる, reading: さがる, conj: godan, when: {nsubj: COST|temperature}}
    - {ja: 転ぶ, reading: ころぶ, conj: godan, when: {nsubj: PERSON|i|he|she|you}}
    - {ja: 落ちる, reading: おちる, conj: ichidan, particles: {on: に, into: に, in: に}}
  drop:
    - {ja: 落とす, reading: おとす, conj: godan, when: {obj: any}}
    - {ja: 下がる, reading: さがる, conj: godan, when: {nsubj: COST|temperature}}
    - {ja: 落ちる, reading: おちる, conj: ichidan}
  step: {ja: 足を 踏み出す, reading: あしを ふみだす, conj: godan}
  march: {ja: 行進する, reading: こうしんする, conj: suru}
  chase: {ja: 追いかける, reading: おいかける, conj: ichidan}
  pursue: {ja: 追求する, reading: ついきゅうする, conj: suru}
  accompany: {ja: 同行する, reading: どうこうする, conj: suru, particles: {obj: に}}
  lead:
    - {ja: 送る, reading: おくる, conj: godan, when: {obj: life}}
    - {ja: 案内する, reading: あんないする, conj: suru, when: {obj: any, to: PLACE}}
    - {ja: 率いる, reading: ひきいる, conj: ichidan, when: {obj: any}}
    - {ja: つながる, conj: godan}
  guide: {ja: 案内する, reading: あんないする, conj: suru}
  explore: {ja: 探検する, reading: たんけんする, conj: suru}
  flow: {ja: 流れる, reading: ながれる, conj: ichidan, particles: {through: を}}
  spin: {ja: 回る, reading: まわる, conj: godan}
  originate: {ja: 始まる, reading: はじまる, conj: godan}

  # Bookings, money and business
  book: {ja: 予約する, reading: よやくする, conj: suru}
  reserve: {ja: 予約する, reading: よやくする, conj: suru}
  confirm: {ja: 確認する, reading: かくにんする, conj: suru}
  verify: {ja: 確かめる, reading: たしかめる, conj: ichidan}
  check:
    - {ja: 預ける, reading: あずける, conj: ichidan, when: {obj: bag|baggage|luggage|suitcase|coat}}
    - {ja: 確認する, reading: かくにんする, conj: suru}
  cancel:
    - {ja: 中止する, reading: ちゅうしする, conj: suru, when: {obj: game|match|meeting|concert|event}}
    - {ja: キャンセルする, conj: suru}
  buy: {ja: 買う, reading: かう, conj: godan}
  purchase: {ja: 購入する, reading: こうにゅうする, conj: suru}
  sell:
    - {ja: 売る, reading: うる, conj: godan, when: {obj: any}}
    - {ja: 売れる, reading: うれる, conj: ichidan}
  pay: {ja: 払う, reading: はらう, conj: godan}
  cost: {ja: かかる, conj: godan, particles: {obj: が}}
  charge:
    - {ja: 充電する, reading: じゅうでんする, conj: suru, when: {obj: battery|phone}}
    - {ja: 告発する, reading: こくはつする, conj: suru, particles: {with: で}, when: {with: murder|crime|theft}}
    - {ja: 請求する, reading: せいきゅうする, conj: suru}
  order:
    - {ja: 命じる, reading: めいじる, conj: ichidan, particles: {obj: に, xcomp: ように}, when: {xcomp: any}}
    - {ja: 注文する, reading: ちゅうもんする, conj: suru}
  rent: {ja: 借りる, reading: かりる, conj: ichidan}
  borrow: {ja: 借りる, reading: かりる, conj: ichidan}
  lend: {ja: 貸す, reading: かす, conj: godan}
  owe: {ja: 借りが ある, reading: かりが ある, conj: aru, particles: {obj: に}}
  afford: {ja: 賄える, reading: まかなえる, conj: ichidan}
  earn: {ja: 稼ぐ, reading: かせぐ, conj: godan}
  spare: {ja: 割く, reading: さく, conj: godan}
  waste: {ja: 無駄に する, reading: むだに する, conj: suru}
  shop: {ja: 買い物する, reading: かいものする, conj: suru}
  refund: {ja: 返金する, reading: へんきんする, conj: suru}
  exchange:
    - {ja: 両替する, reading: りょうがえする, conj: suru, particles: {for: に}, when: {obj: money|PRICE|dollar|yen|currency}}
    - {ja: 交換する, reading: こうかんする, conj: suru, particles: {for: と}}
  trade: {ja: 取引する, reading: とりひきする, conj: suru}
  deposit: {ja: 預ける, reading: あずける, conj: ichidan, particles: {in: に}}
  withdraw:
    - {ja: 引き出す, reading: ひきだす, conj: godan, when: {obj: money|cash|PRICE}}
    - {ja: 撤回する, reading: てっかいする, conj: suru, when: {obj: any}}
    - {ja: 撤退する, reading: てったいする, conj: suru}
  invest: {ja: 投資する, reading: とうしする, conj: suru, particles: {in: に}}
  bet: {ja: 賭ける, reading: かける, conj: ichidan, particles: {on: に}}
  gamble: {ja: 賭け事を する, reading: かけごとを する, conj: suru}
  rate: {ja: 評価する, reading: ひょうかする, conj: suru}
  estimate: {ja: 見積もる, reading: みつもる, conj: godan}
  calculate: {ja: 計算する, reading: けいさんする, conj: suru}
  count: {ja: 数える, reading: かぞえる, conj: ichidan}
  offer:
    - {ja: 申し出る, reading: もうしでる, conj: ichidan, when: {xcomp: any}}
    - {ja: 提供する, reading: ていきょうする, conj: suru}
  provide: {ja: 提供する, reading: ていきょうする, conj: suru}
  supply: {ja: 供給する, reading: きょうきゅうする, conj: suru}
  deliver:
    - {ja: する, conj: suru, when: {obj: speech|lecture}}
    - {ja: 届ける, reading: とどける, conj: ichidan}
  import: {ja: 輸入する, reading: ゆにゅうする, conj: suru}
  export: {ja: 輸出する, reading: ゆしゅつする, conj: suru}
  advertise: {ja: 宣伝する, reading: せんでんする, conj: suru}
  hire:
    - {ja: 借りる, reading: かりる, conj: ichidan, when: {obj: TRANSPORT}}
    - {ja: 雇う, reading: やとう, conj: godan}
  employ: {ja: 雇う, reading: やとう, conj: godan}
  fire:
    - {ja: 撃つ, reading: うつ, conj: godan, when: {obj: gun|shot}}
    - {ja: 解雇する, reading: かいこする, conj: suru}
  dismiss: {ja: 解雇する, reading: かいこする, conj: suru}
  resign: {ja: 辞任する, reading: じにんする, conj: suru}
  retire: {ja: 引退する, reading: いんたいする, conj: suru}
  quit: {ja: やめる, conj: ichidan}
  promote:
    - {ja: 昇進させる, reading: しょうしんさせる, conj: ichidan, when: {obj: PERSON|him|her|me}}
    - {ja: 促進する, reading: そくしんする, conj: suru}
  appoint: {ja: 任命する, reading: にんめいする, conj: suru}
  assign: {ja: 割り当てる, reading: わりあてる, conj: ichidan}
  manage:
    - {ja: 経営する, reading: けいえいする, conj: suru, when: {obj: company|business|store|hotel}}
    - {ja: 管理する, reading: かんりする, conj: suru, when: {obj: any}}
    - {ja: 何とか する, reading: なんとか する, conj: suru}
  operate:
    - {ja: 操作する, reading: そうさする, conj: suru, when: {obj: any}}
    - {ja: 運航する, reading: うんこうする, conj: suru, state: yes, when: {nsubj: AIRLINE|FLIGHT}}
    - {ja: 手術する, reading: しゅじゅつする, conj: suru, particles: {on: を}, when: {on: PERSON}}
    - {ja: 作動する, reading: さどうする, conj: suru}
  arrange:
    - {ja: 並べる, reading: ならべる, conj: ichidan, when: {obj: book|chair}}
    - {ja: 生ける, reading: いける, conj: ichidan, when: {obj: flower}}
    - {ja: 手配する, reading: てはいする, conj: suru, particles: {for: を}}
  schedule: {ja: 予定する, reading: よていする, conj: suru, particles: {for: に}}
  reschedule: {ja: 変更する, reading: へんこうする, conj: suru, particles: {for: に}}
  postpone: {ja: 延期する, reading: えんきする, conj: suru}
  delay: {ja: 遅らせる, reading: おくらせる, conj: ichidan}
  extend: {ja: 延長する, reading: えんちょうする, conj: suru}
  apply:
    - {ja: 塗る, reading: ぬる, conj: godan, when: {obj: cream|ointment|paint}}
    - {ja: 適用する, reading: てきようする, conj: suru, when: {obj: any}}
    - {ja: 申し込む, reading: もうしこむ, conj: godan, particles: {for: に}}
  register: {ja: 登録する, reading: とうろくする, conj: suru, particles: {for: に}}
  sign: {ja: 署名する, reading: しょめいする, conj: suru, particles: {obj: に}}
  submit: {ja: 提出する, reading: ていしゅつする, conj: suru}
  subscribe: {ja: 購読する, reading: こうどくする, conj: suru, particles: {to: を}}
  accommodate: {ja: 収容する, reading: しゅうようする, conj: suru}
  guarantee: {ja: 保証する, reading: ほしょうする, conj: suru}
  own: {ja: 所有する, reading: しょゆうする, conj: suru, state: yes}
  possess: {ja: 持つ, reading: もつ, conj: godan, state: yes}
  obtain: {ja: 入手する, reading: にゅうしゅする, conj: suru}
  acquire:
    - {ja: 身に つける, reading: みに つける, conj: ichidan, when: {obj: LANGUAGE|skill|knowledge|habit}}
    - {ja: 取得する, reading: しゅとくする, conj: suru}
  gain: {ja: 得る, reading: える, conj: ichidan}
  receive:
    - {ja: 受ける, reading: うける, conj: ichidan, when: {obj: education|treatment|welcome|training}}
    - {ja: 受け取る, reading: うけとる, conj: godan}
  accept:
    - {ja: 受け付ける, reading: うけつける, conj: ichidan, when: {obj: card|credit card|cash|check|BOOKING}}
    - {ja: 受け取る, reading: うけとる, conj: godan, when: {obj: gift|present|money}}
    - {ja: 受け入れる, reading: うけいれる, conj: ichidan}
  inherit: {ja: 相続する, reading: そうぞくする, conj: suru}
  share: {ja: 共有する, reading: きょうゆうする, conj: suru}
  distribute: {ja: 配る, reading: くばる, conj: godan}
  donate: {ja: 寄付する, reading: きふする, conj: suru}
  contribute: {ja: 貢献する, reading: こうけんする, conj: suru}
  negotiate: {ja: 交渉する, reading: こうしょうする, conj: suru}
  compete: {ja: 競争する, reading: きょうそうする, conj: suru}
  cooperate: {ja: 協力する, reading: きょうりょくする, conj: suru}
  upgrade: {ja: アップグレードする, conj: suru}

  # Speaking and writing
  say:
    - {ja: 書いてある, reading: かいてある, conj: godan, when: {nsubj: sign|letter|book|note|label}}
    - {ja: 言う, reading: いう, conj: godan}
  speak: {ja: 話す, reading: はなす, conj: godan, particles: {to: と, in: で}}
  talk: {ja: 話す, reading: はなす, conj: godan, particles: {to: と}}
  chat: {ja: おしゃべりする, conj: suru}
  discuss: {ja: 話し合う, reading: はなしあう, conj: godan, particles: {obj: について}}
  debate: {ja: 討論する, reading: とうろんする, conj: suru, particles: {obj: について}}
  argue:
    - {ja: 口論する, reading: こうろんする, conj: suru, when: {with: any}}
    - {ja: 主張する, reading: しゅちょうする, conj: suru, when: {ccomp: any}}
    - {ja: 議論する, reading: ぎろんする, conj: suru}
  quarrel: {ja: けんかする, conj: suru}
  explain: {ja: 説明する, reading: せつめいする, conj: suru}
  describe: {ja: 説明する, reading: せつめいする, conj: suru}
  mention: {ja: 言及する, reading: げんきゅうする, conj: suru, particles: {obj: に}}
  state: {ja: 述べる, reading: のべる, conj: ichidan}
  express: {ja: 表現する, reading: ひょうげんする, conj: suru}
  announce: {ja: 発表する, reading: はっぴょうする, conj: suru}
  declare:
    - {ja: 申告する, reading: しんこくする, conj: suru, when: {obj: any}}
    - {ja: 宣言する, reading: せんげんする, conj: suru}
  report: {ja: 報告する, reading: ほうこくする, conj: suru}
  inform: {ja: 知らせる, reading: しらせる, conj: ichidan, particles: {obj: に, of: を}}
  notify: {ja: 知らせる, reading: しらせる, conj: ichidan, particles: {obj: に, of: を}}
  remind:
    - {ja: 思い出させる, reading: おもいださせる, conj: ichidan, particles: {obj: に, of: を}, when: {of: any}}
    - {ja: 念を 押す, reading: ねんを おす, conj: godan, particles: {obj: に, xcomp: ように}}
  warn: {ja: 警告する, reading: けいこくする, conj: suru, particles: {obj: に, of: について, xcomp: ように}}
  advise: {ja: 助言する, reading: じょげんする, conj: suru, particles: {obj: に, xcomp: ように}}
  suggest: {ja: 提案する, reading: ていあんする, conj: suru}
  propose:
    - {ja: プロポーズする, conj: suru, when: {to: her|him|me, obj: none}}
    - {ja: 提案する, reading: ていあんする, conj: suru}
  recommend: {ja: お勧めする, reading: おすすめする, conj: suru}
  request: {ja: 依頼する, reading: いらいする, conj: suru, particles: {xcomp: ように}}
  demand: {ja: 要求する, reading: ようきゅうする, conj: suru}
  beg: {ja: 頼む, reading: たのむ, conj: godan, particles: {obj: に, xcomp: ように}}
  urge: {ja: 促す, reading: うながす, conj: godan, particles: {obj: に, xcomp: ように}}
  persuade: {ja: 説得する, reading: せっとくする, conj: suru, particles: {xcomp: ように}}
  convince: {ja: 納得させる, reading: なっとくさせる, conj: ichidan}
  insist: {ja: 主張する, reading: しゅちょうする, conj: suru, particles: {on: を}}
  claim: {ja: 主張する, reading: しゅちょうする, conj: suru}
  promise: {ja: 約束する, reading: やくそくする, conj: suru, particles: {obj: に, xcomp: と}}
  swear: {ja: 誓う, reading: ちかう, conj: godan}
  assure: {ja: 保証する, reading: ほしょうする, conj: suru, particles: {obj: に}}
  admit: {ja: 認める, reading: みとめる, conj: ichidan}
  acknowledge: {ja: 認める, reading: みとめる, conj: ichidan}
  confess: {ja: 告白する, reading: こくはくする, conj: suru}
  deny: {ja: 否定する, reading: ひていする, conj: suru}
  refuse: {ja: 断る, reading: ことわる, conj: godan}
  reject: {ja: 拒否する, reading: きょひする, conj: suru}
  decline:
    - {ja: 断る, reading: ことわる, conj: godan, when: {obj: any}}
    - {ja: 減少する, reading: げんしょうする, conj: suru}
  agree: {ja: 同意する, reading: どういする, conj: suru, particles: {with: に, on: に, xcomp: ことに}}
  disagree: {ja: 反対する, reading: はんたいする, conj: suru, particles: {with: に}}
  object: {ja: 反対する, reading: はんたいする, conj: suru}
  oppose: {ja: 反対する, reading: はんたいする, conj: suru, particles: {obj: に}}
  protest: {ja: 抗議する, reading: こうぎする, conj: suru, particles: {obj: に, against: に}}
  approve: {ja: 承認する, reading: しょうにんする, conj: suru, particles: {of: を}}
  consent: {ja: 同意する, reading: どういする, conj: suru}
  reply: {ja: 返事する, reading: へんじする, conj: suru}
  respond: {ja: 応じる, reading: おうじる, conj: ichidan}
  inquire: {ja: 問い合わせる, reading: といあわせる, conj: ichidan}
  consult:
    - {ja: 調べる, reading: しらべる, conj: ichidan, particles: {obj: で}, when: {obj: dictionary|map}}
    - {ja: 相談する, reading: そうだんする, conj: suru, particles: {obj: に, with: に}}
  contact: {ja: 連絡する, reading: れんらくする, conj: suru, particles: {obj: に}}
  phone: {ja: 電話する, reading: でんわする, conj: suru, particles: {obj: に}, also: [telephone]}
  email: {ja: メールする, conj: suru, particles: {obj: に}}
  mail: {ja: 郵送する, reading: ゆうそうする, conj: suru}
  post:
    - {ja: 投函する, reading: とうかんする, conj: suru, when: {obj: letter}}
    - {ja: 投稿する, reading: とうこうする, conj: suru}
  send: {ja: 送る, reading: おくる, conj: godan}
  communicate: {ja: 意思疎通する, reading: いしそつうする, conj: suru}
  correspond:
    - {ja: 文通する, reading: ぶんつうする, conj: suru, when: {with: PERSON|him|her}}
    - {ja: 一致する, reading: いっちする, conj: suru}
  convey: {ja: 伝える, reading: つたえる, conj: ichidan}
  introduce:
    - {ja: 導入する, reading: どうにゅうする, conj: suru, when: {obj: system|technology|method}}
    - {ja: 紹介する, reading: しょうかいする, conj: suru}
  greet: {ja: あいさつする, conj: suru, particles: {obj: に}}
  welcome: {ja: 歓迎する, reading: かんげいする, conj: suru}
  invite: {ja: 招待する, reading: しょうたいする, conj: suru}
  thank: {ja: 感謝する, reading: かんしゃする, conj: suru, particles: {obj: に, for: について}}
  apologize: {ja: 謝る, reading: あやまる, conj: godan, particles: {for: を}, also: [apologise]}
  congratulate: {ja: 祝福する, reading: しゅくふくする, conj: suru}
  praise: {ja: 褒める, reading: ほめる, conj: ichidan}
  flatter: {ja: お世辞を 言う, reading: おせじを いう, conj: godan, particles: {obj: に}}
  boast: {ja: 自慢する, reading: じまんする, conj: suru, particles: {of: を, about: を}}
  complain: {ja: 文句を 言う, reading: もんくを いう, conj: godan, particles: {of: について}}
  criticize: {ja: 批判する, reading: ひはんする, conj: suru, also: [criticise]}
  blame: {ja: 責める, reading: せめる, conj: ichidan, particles: {for: のことで}}
  accuse: {ja: 非難する, reading: ひなんする, conj: suru, particles: {of: で}}
  scold: {ja: 叱る, reading: しかる, conj: godan, particles: {for: のことで}}
  insult: {ja: 侮辱する, reading: ぶじょくする, conj: suru}
  tease: {ja: からかう, conj: godan}
  joke: {ja: 冗談を 言う, reading: じょうだんを いう, conj: godan}
  kid: {ja: からかう, conj: godan}
  threaten: {ja: 脅す, reading: おどす, conj: godan, particles: {xcomp: と}}
  shout: {ja: 叫ぶ, reading: さけぶ, conj: godan, particles: {at: に}}
  scream: {ja: 悲鳴を 上げる, reading: ひめいを あげる, conj: ichidan}
  yell: {ja: 怒鳴る, reading: どなる, conj: godan, particles: {at: に}}
  whisper: {ja: ささやく, conj: godan}
  repeat: {ja: 繰り返す, reading: くりかえす, conj: godan}
  interrupt: {ja: 遮る, reading: さえぎる, conj: godan}
  pronounce: {ja: 発音する, reading: はつおんする, conj: suru}
  spell: {ja: つづる, conj: godan}
  translate: {ja: 翻訳する, reading: ほんやくする, conj: suru, particles: {into: に}}
  interpret:
    - {ja: 解釈する, reading: かいしゃくする, conj: suru, when: {obj: any}}
    - {ja: 通訳する, reading: つうやくする, conj: suru}
  read: {ja: 読む, reading: よむ, conj: godan}
  write: {ja: 書く, reading: かく, conj: godan, particles: {on: に}}
  type: {ja: 入力する, reading: にゅうりょくする, conj: suru}
  print: {ja: 印刷する, reading: いんさつする, conj: suru}
  copy: {ja: コピーする, conj: suru}
  publish: {ja: 出版する, reading: しゅっぱんする, conj: suru}
  quote: {ja: 引用する, reading: いんようする, conj: suru}
  list: {ja: 挙げる, reading: あげる, conj: ichidan}
  name: {ja: 名付ける, reading: なづける, conj: ichidan}
  define: {ja: 定義する, reading: ていぎする, conj: suru}
  emphasize: {ja: 強調する, reading: きょうちょうする, conj: suru, also: [emphasise]}
  stress: {ja: 強調する, reading: きょうちょうする, conj: suru}
  exaggerate: {ja: 誇張する, reading: こちょうする, conj: suru}
  reveal: {ja: 明らかに する, reading: あきらかに する, conj: suru}
  indicate: {ja: 示す, reading: しめす, conj: godan}
  demonstrate: {ja: 実証する, reading: じっしょうする, conj: suru}
  display: {ja: 表示する, reading: ひょうじする, conj: suru}
  present:
    - {ja: 贈る, reading: おくる, conj: godan, when: {with: any}}
    - {ja: 提示する, reading: ていじする, conj: suru}
  refer: {ja: 言及する, reading: げんきゅうする, conj: suru}
  address:
    - {ja: 対処する, reading: たいしょする, conj: suru, particles: {obj: に}, when: {obj: problem|issue}}
    - {ja: 話しかける, reading: はなしかける, conj: ichidan, particles: {obj: に}}
  appeal: {ja: 訴える, reading: うったえる, conj: ichidan}
  record:
    - {ja: 録音する, reading: ろくおんする, conj: suru, when: {obj: song|music|voice|conversation}}
    - {ja: 記録する, reading: きろくする, conj: suru}
  note: {ja: 留意する, reading: りゅういする, conj: suru, particles: {obj: に}}
  pray: {ja: 祈る, reading: いのる, conj: godan, particles: {for: を}}
  bless: {ja: 祝福する, reading: しゅくふくする, conj: suru}
  specify: {ja: 指定する, reading: していする, conj: suru}

  # Thinking and perceiving
  know: {ja: 知る, reading: しる, conj: godan, state: yes, particles: {of: を}}
  think:
    - {ja: 考える, reading: かんがえる, conj: ichidan, when: {about: any}}
    - {ja: 思う, reading: おもう, conj: godan}
  believe:
    - {ja: 思う, reading: おもう, conj: godan, when: {ccomp: any}}
    - {ja: 信じる, reading: しんじる, conj: ichidan, state: yes}
  understand: {ja: 分かる, reading: わかる, conj: godan, particles: {obj: が}}
  misunderstand: {ja: 誤解する, reading: ごかいする, conj: suru}
  remember: {ja: 覚える, reading: おぼえる, conj: ichidan, state: yes}
  recall: {ja: 思い出す, reading: おもいだす, conj: godan}
  forget: {ja: 忘れる, reading: わすれる, conj: ichidan, particles: {about: のことを, xcomp: のを}}
  memorize: {ja: 暗記する, reading: あんきする, conj: suru, also: [memorise]}
  learn:
    - {ja: 知る, reading: しる, conj: godan, when: {ccomp: any}}
    - {ja: 学ぶ, reading: まなぶ, conj: godan}
  study: {ja: 勉強する, reading: べんきょうする, conj: suru}
  teach:
    - {ja: 教える, reading: おしえる, conj: ichidan, particles: {obj: に}, when: {obj: PERSON|me|you|him|her|us|them}}
    - {ja: 教える, reading: おしえる, conj: ichidan}
  educate: {ja: 教育する, reading: きょういくする, conj: suru}
  train: {ja: 訓練する, reading: くんれんする, conj: suru}
  practice: {ja: 練習する, reading: れんしゅうする, conj: suru, also: [practise]}
  master: {ja: 習得する, reading: しゅうとくする, conj: suru}
  graduate: {ja: 卒業する, reading: そつぎょうする, conj: suru, particles: {from: を}}
  review: {ja: 見直す, reading: みなおす, conj: godan}
  find:
    - {ja: 分かる, reading: わかる, conj: godan, when: {ccomp: any}}
    - {ja: 見つける, reading: みつける, conj: ichidan}
  search: {ja: 探す, reading: さがす, conj: godan}
  seek: {ja: 求める, reading: もとめる, conj: ichidan}
  discover: {ja: 発見する, reading: はっけんする, conj: suru}
  locate: {ja: 見つける, reading: みつける, conj: ichidan}
  notice: {ja: 気づく, reading: きづく, conj: godan, particles: {obj: に, ccomp: ことに}}
  realize:
    - {ja: 実現する, reading: じつげんする, conj: suru, when: {obj: dream|plan|ambition}}
    - {ja: 気づく, reading: きづく, conj: godan, particles: {obj: に, ccomp: ことに}}
  recognize: {ja: 分かる, reading: わかる, conj: godan, particles: {obj: が}, also: [recognise]}
  identify: {ja: 特定する, reading: とくていする, conj: suru}
  distinguish: {ja: 区別する, reading: くべつする, conj: suru, particles: {from: と}}
  compare: {ja: 比べる, reading: くらべる, conj: ichidan, particles: {to: と, with: と}}
  consider: {ja: 検討する, reading: けんとうする, conj: suru}
  regard: {ja: みなす, conj: godan, particles: {as: と}}
  suppose: {ja: 思う, reading: おもう, conj: godan}
  guess:
    - {ja: 当てる, reading: あてる, conj: ichidan, when: {obj: any}}
    - {ja: 思う, reading: おもう, conj: godan}
  assume: {ja: 想定する, reading: そうていする, conj: suru}
  imagine: {ja: 想像する, reading: そうぞうする, conj: suru}
  expect:
    - {ja: 思う, reading: おもう, conj: godan, when: {ccomp: any}}
    - {ja: 期待する, reading: きたいする, conj: suru, state: yes}
  anticipate: {ja: 予想する, reading: よそうする, conj: suru}
  predict: {ja: 予測する, reading: よそくする, conj: suru}
  wonder: {ja: 疑問に 思う, reading: ぎもんに おもう, conj: godan}
  doubt: {ja: 疑う, reading: うたがう, conj: godan}
  suspect: {ja: 疑う, reading: うたがう, conj: godan, state: yes}
  judge: {ja: 判断する, reading: はんだんする, conj: suru}
  conclude: {ja: 結論づける, reading: けつろんづける, conj: ichidan}
  decide: {ja: 決める, reading: きめる, conj: ichidan, particles: {on: に, xcomp: ことに}}
  determine: {ja: 決定する, reading: けっていする, conj: suru}
  resolve:
    - {ja: 解決する, reading: かいけつする, conj: suru, when: {obj: any}}
    - {ja: 決心する, reading: けっしんする, conj: suru, particles: {xcomp: ことを}}
  choose: {ja: 選ぶ, reading: えらぶ, conj: godan, particles: {xcomp: ことを}}
  select: {ja: 選ぶ, reading: えらぶ, conj: godan}
  plan:
    - {ja: 計画する, reading: けいかくする, conj: suru, state: yes, when: {obj: any}}
    - {ja: 予定する, reading: よていする, conj: suru, state: yes, particles: {on: を}}
  intend: {ja: 意図する, reading: いとする, conj: suru, state: yes}
  mean: {ja: 意味する, reading: いみする, conj: suru}
  aim: {ja: 目指す, reading: めざす, conj: godan, particles: {at: を, for: を}}
  solve:
    - {ja: 解く, reading: とく, conj: godan, when: {obj: puzzle|equation|riddle|mystery}}
    - {ja: 解決する, reading: かいけつする, conj: suru}
  prove: {ja: 証明する, reading: しょうめいする, conj: suru}
  examine:
    - {ja: 診察する, reading: しんさつする, conj: suru, when: {obj: patient}}
    - {ja: 調べる, reading: しらべる, conj: ichidan}
  investigate: {ja: 調査する, reading: ちょうさする, conj: suru}
  inspect: {ja: 検査する, reading: けんさする, conj: suru}
  analyze: {ja: 分析する, reading: ぶんせきする, conj: suru, also: [analyse]}
  test: {ja: 試す, reading: ためす, conj: godan}
  measure: {ja: 測る, reading: はかる, conj: godan}
  weigh:
    - {ja: 量る, reading: はかる, conj: godan, when: {obj: bag|baggage|luggage|package|parcel}}
    - {ja: 重さが ある, reading: おもさが ある, conj: aru, particles: {obj: が}}
  observe:
    - {ja: 守る, reading: まもる, conj: godan, when: {obj: rule|law}}
    - {ja: 観察する, reading: かんさつする, conj: suru}
  watch:
    - {ja: 気を つける, reading: きを つける, conj: ichidan, particles: {obj: に}, when: {obj: step|language|head|weight}}
    - {ja: 見る, reading: みる, conj: ichidan}
  view: {ja: 見る, reading: みる, conj: ichidan}
  stare: {ja: じっと 見る, reading: じっと みる, conj: ichidan, particles: {at: を}}
  gaze: {ja: 見つめる, reading: みつめる, conj: ichidan, particles: {at: を}}
  glance: {ja: ちらっと 見る, reading: ちらっと みる, conj: ichidan, particles: {at: を}}
  overlook: {ja: 見落とす, reading: みおとす, conj: godan}
  ignore: {ja: 無視する, reading: むしする, conj: suru}
  neglect: {ja: 怠る, reading: おこたる, conj: godan}
  hear: {ja: 聞く, reading: きく, conj: godan, particles: {of: について}}
  listen: {ja: 聞く, reading: きく, conj: godan, particles: {to: を}}
  feel: {ja: 感じる, reading: かんじる, conj: ichidan}
  smell:
    - {ja: 嗅ぐ, reading: かぐ, conj: godan, when: {obj: flower|rose}}
    - {ja: においが する, conj: suru, particles: {of: の, like: の}}
  taste:
    - {ja: 味見する, reading: あじみする, conj: suru, when: {obj: any}}
    - {ja: 味が する, reading: あじが する, conj: suru, particles: {of: の, like: の}}
  sound: {ja: 聞こえる, reading: きこえる, conj: ichidan, particles: {like: のように}}
  seem: {ja: 思える, reading: おもえる, conj: ichidan, particles: {like: のように, xcomp: ように}}
  appear:
    - {ja: 見える, reading: みえる, conj: ichidan, particles: {xcomp: ように}, when: {xcomp: any}}
    - {ja: 現れる, reading: あらわれる, conj: ichidan, particles: {in: に, on: に}}
  concentrate: {ja: 集中する, reading: しゅうちゅうする, conj: suru, particles: {on: に}}
  focus: {ja: 集中する, reading: しゅうちゅうする, conj: suru, particles: {on: に}}
  reflect:
    - {ja: 反映する, reading: はんえいする, conj: suru, when: {obj: any}}
    - {ja: よく 考える, reading: よく かんがえる, conj: ichidan, particles: {on: について}}
  dream: {ja: 夢見る, reading: ゆめみる, conj: ichidan, particles: {of: を, about: を}}
  mistake: {ja: 間違える, reading: まちがえる, conj: ichidan, particles: {for: と}}
  confuse:
    - {ja: 混同する, reading: こんどうする, conj: suru, when: {with: any}}
    - {ja: 混乱させる, reading: こんらんさせる, conj: ichidan}
  experience: {ja: 経験する, reading: けいけんする, conj: suru}
  associate:
    - {ja: 結びつける, reading: むすびつける, conj: ichidan, when: {obj: any}}
    - {ja: 付き合う, reading: つきあう, conj: godan}
  grasp: {ja: 把握する, reading: はあくする, conj: suru}

  # Feelings
  like: {ja: 好き, reading: すき, conj: na, particles: {obj: が, xcomp: のが}}
  love:
    - {ja: 愛す, reading: あいす, conj: godan, state: yes, when: {obj: PERSON|you|him|her|me}}
    - {ja: 大好き, reading: だいすき, conj: na, particles: {obj: が, xcomp: のが}}
  prefer: {ja: 好む, reading: このむ, conj: godan, particles: {to: より}}
  dislike: {ja: 嫌い, reading: きらい, conj: na, particles: {obj: が, xcomp: のが}}
  hate: {ja: 大嫌い, reading: だいきらい, conj: na, particles: {obj: が, xcomp: のが}}
  enjoy: {ja: 楽しむ, reading: たのしむ, conj: godan, particles: {xcomp: のを}}
  hope: {ja: 願う, reading: ねがう, conj: godan, state: yes, particles: {for: を}}
  wish: {ja: 願う, reading: ねがう, conj: godan, particles: {for: を}}
  desire: {ja: 望む, reading: のぞむ, conj: godan}
  appreciate: {ja: 感謝する, reading: かんしゃする, conj: suru, particles: {obj: に}}
  admire: {ja: 感心する, reading: かんしんする, conj: suru, particles: {obj: に}}
  respect:
    - {ja: 尊重する, reading: そんちょうする, conj: suru, when: {obj: opinion|right|privacy|decision|wish}}
    - {ja: 尊敬する, reading: そんけいする, conj: suru, state: yes}
  trust: {ja: 信頼する, reading: しんらいする, conj: suru, state: yes}
  value: {ja: 大切に する, reading: たいせつに する, conj: suru, state: yes}
  cherish: {ja: 大切に する, reading: たいせつに する, conj: suru}
  envy: {ja: うらやむ, conj: godan}
  despise: {ja: 軽蔑する, reading: けいべつする, conj: suru, state: yes}
  fear: {ja: 恐れる, reading: おそれる, conj: ichidan, state: yes}
  worry:
    - {ja: 心配させる, reading: しんぱいさせる, conj: ichidan, when: {obj: any}}
    - {ja: 心配する, reading: しんぱいする, conj: suru, particles: {about: を}}
  care: {ja: 気に する, reading: きに する, conj: suru, particles: {about: を}}
  mind: {ja: 気に する, reading: きに する, conj: suru}
  regret: {ja: 後悔する, reading: こうかいする, conj: suru, state: yes}
  hesitate: {ja: ためらう, conj: godan, particles: {xcomp: のを}}
  suffer:
    - {ja: 受ける, reading: うける, conj: ichidan, when: {obj: any}}
    - {ja: 苦しむ, reading: くるしむ, conj: godan, particles: {from: に}}
  bear:
    - {ja: 産む, reading: うむ, conj: godan, when: {obj: child|baby}}
    - {ja: 耐える, reading: たえる, conj: ichidan, particles: {obj: に}}
  endure: {ja: 耐える, reading: たえる, conj: ichidan, particles: {obj: に}}
  forgive: {ja: 許す, reading: ゆるす, conj: godan}
  excuse: {ja: 許す, reading: ゆるす, conj: godan}
  laugh: {ja: 笑う, reading: わらう, conj: godan, particles: {at: を}}
  smile: {ja: ほほえむ, conj: godan, particles: {at: に}}
  cry: {ja: 泣く, reading: なく, conj: godan}
  weep: {ja: 泣く, reading: なく, conj: godan}
  sigh: {ja: ため息を つく, reading: ためいきを つく, conj: godan}
  blush: {ja: 赤面する, reading: せきめんする, conj: suru}
  relax: {ja: くつろぐ, conj: godan}
  panic: {ja: 慌てる, reading: あわてる, conj: ichidan}
  please: {ja: 喜ばせる, reading: よろこばせる, conj: ichidan}
  delight: {ja: 喜ばせる, reading: よろこばせる, conj: ichidan}
  satisfy:
    - {ja: 満たす, reading: みたす, conj: godan, when: {obj: need|condition|requirement|curiosity}}
    - {ja: 満足させる, reading: まんぞくさせる, conj: ichidan}
  surprise: {ja: 驚かせる, reading: おどろかせる, conj: ichidan}
  amaze: {ja: 驚かせる, reading: おどろかせる, conj: ichidan}
  astonish: {ja: 驚かせる, reading: おどろかせる, conj: ichidan}
  shock: {ja: ショックを 与える, reading: ショックを あたえる, conj: ichidan, particles: {obj: に}}
  excite: {ja: 興奮させる, reading: こうふんさせる, conj: ichidan}
  interest: {ja: 興味を 持たせる, reading: きょうみを もたせる, conj: ichidan, particles: {obj: に}}
  impress: {ja: 感心させる, reading: かんしんさせる, conj: ichidan}
  attract: {ja: 引きつける, reading: ひきつける, conj: ichidan}
  fascinate: {ja: 魅了する, reading: みりょうする, conj: suru}
  amuse: {ja: 楽しませる, reading: たのしませる, conj: ichidan}
  entertain: {ja: もてなす, conj: godan}
  encourage:
    - {ja: 勧める, reading: すすめる, conj: ichidan, particles: {obj: に, xcomp: ように}, when: {xcomp: any}}
    - {ja: 励ます, reading: はげます, conj: godan}
  discourage: {ja: 落胆させる, reading: らくたんさせる, conj: ichidan}
  comfort: {ja: 慰める, reading: なぐさめる, conj: ichidan}
  relieve: {ja: 和らげる, reading: やわらげる, conj: ichidan}
  disappoint: {ja: がっかりさせる, conj: ichidan}
  bore: {ja: 退屈させる, reading: たいくつさせる, conj: ichidan}
  tire: {ja: 疲れさせる, reading: つかれさせる, conj: ichidan}
  exhaust: {ja: 疲れさせる, reading: つかれさせる, conj: ichidan}
  annoy: {ja: いらいらさせる, conj: ichidan}
  irritate: {ja: いらいらさせる, conj: ichidan}
  bother: {ja: 悩ませる, reading: なやませる, conj: ichidan}
  trouble: {ja: 困らせる, reading: こまらせる, conj: ichidan}
  disturb: {ja: 邪魔する, reading: じゃまする, conj: suru}
  embarrass: {ja: 恥を かかせる, reading: はじを かかせる, conj: ichidan, particles: {obj: に}}
  offend: {ja: 怒らせる, reading: おこらせる, conj: ichidan}
  upset: {ja: 動揺させる, reading: どうようさせる, conj: ichidan}
  scare: {ja: 怖がらせる, reading: こわがらせる, conj: ichidan}
  frighten: {ja: 怖がらせる, reading: こわがらせる, conj: ichidan}
  tempt: {ja: 誘惑する, reading: ゆうわくする, conj: suru}
  cheer: {ja: 応援する, reading: おうえんする, conj: suru}

  # The body and daily life
  live:
    - {ja: 送る, reading: おくる, conj: godan, when: {obj: life}}
    - {ja: 住む, reading: すむ, conj: godan, state: yes, particles: {in: に, at: に, on: に}, when: {in: any}}
    - {ja: 住む, reading: すむ, conj: godan, state: yes, particles: {at: に}, when: {at: any}}
    - {ja: 暮らす, reading: くらす, conj: godan, state: yes, when: {with: any}}
    - {ja: 住む, reading: すむ, conj: godan, state: yes, particles: {in: に}}
  die: {ja: 死ぬ, reading: しぬ, conj: godan, particles: {of: で, from: で}}
  survive: {ja: 生き残る, reading: いきのこる, conj: godan}
  eat:
    - {ja: 飲む, reading: のむ, conj: godan, when: {obj: soup}}
    - {ja: 食べる, reading: たべる, conj: ichidan}
  drink: {ja: 飲む, reading: のむ, conj: godan}
  dine: {ja: 食事する, reading: しょくじする, conj: suru}
  cook:
    - {ja: 作る, reading: つくる, conj: godan, when: {obj: MEAL}}
    - {ja: 料理する, reading: りょうりする, conj: suru}
  bake: {ja: 焼く, reading: やく, conj: godan}
  boil:
    - {ja: 沸かす, reading: わかす, conj: godan, when: {obj: water}}
    - {ja: ゆでる, conj: ichidan, when: {obj: any}}
    - {ja: 沸く, reading: わく, conj: godan}
  fry: {ja: 揚げる, reading: あげる, conj: ichidan}
  feed:
    - {ja: 餌を やる, reading: えさを やる, conj: godan, particles: {obj: に}, when: {obj: ANIMAL}}
    - {ja: 食べさせる, reading: たべさせる, conj: ichidan, particles: {obj: に}}
  bite: {ja: かむ, conj: godan}
  chew: {ja: かむ, conj: godan}
  swallow: {ja: 飲み込む, reading: のみこむ, conj: godan}
  starve: {ja: 飢える, reading: うえる, conj: ichidan}
  sleep: {ja: 寝る, reading: ねる, conj: ichidan}
  oversleep: {ja: 寝坊する, reading: ねぼうする, conj: suru}
  wake:
    - {ja: 起こす, reading: おこす, conj: godan, when: {obj: any}}
    - {ja: 目が 覚める, reading: めが さめる, conj: ichidan}
  awake: {ja: 目覚める, reading: めざめる, conj: ichidan}
  rest: {ja: 休む, reading: やすむ, conj: godan}
  sit: {ja: 座る, reading: すわる, conj: godan, particles: {on: に, in: に, at: に}}
  stand:
    - {ja: 我慢する, reading: がまんする, conj: suru, when: {obj: any}}
    - {ja: 立つ, reading: たつ, conj: godan, particles: {on: に, in: に, at: に}}
  lie:
    - {ja: 横に なる, reading: よこに なる, conj: godan, particles: {on: に, in: に}, when: {on: any}}
    - {ja: ある, conj: aru, particles: {in: に}, when: {in: any}}
    - {ja: うそを つく, conj: godan}
  lean: {ja: もたれる, conj: ichidan, particles: {on: に, against: に}}
  bow: {ja: お辞儀する, reading: おじぎする, conj: suru}
  nod: {ja: うなずく, conj: godan}
  wave:
    - {ja: 振る, reading: ふる, conj: godan, when: {obj: any}}
    - {ja: 手を 振る, reading: てを ふる, conj: godan, particles: {at: に}}
  breathe:
    - {ja: 吸う, reading: すう, conj: godan, when: {obj: any}}
    - {ja: 呼吸する, reading: こきゅうする, conj: suru}
  cough: {ja: せきを する, conj: suru}
  sneeze: {ja: くしゃみを する, conj: suru}
  yawn: {ja: あくびを する, conj: suru}
  snore: {ja: いびきを かく, conj: godan}
  sweat: {ja: 汗を かく, reading: あせを かく, conj: godan}
  bleed: {ja: 出血する, reading: しゅっけつする, conj: suru}
  tremble: {ja: 震える, reading: ふるえる, conj: ichidan, particles: {with: で}}
  faint: {ja: 気絶する, reading: きぜつする, conj: suru}
  ache: {ja: 痛む, reading: いたむ, conj: godan}
  hurt:
    - {ja: 痛める, reading: いためる, conj: ichidan, when: {obj: head|tooth|leg|arm|back|stomach|foot|eye|throat|knee|shoulder|ear|finger|neck|hand}}
    - {ja: 傷つける, reading: きずつける, conj: ichidan, when: {obj: any}}
    - {ja: 痛い, reading: いたい, conj: i}
  injure: {ja: けがを させる, conj: ichidan, particles: {obj: に}}
  wound: {ja: 負傷させる, reading: ふしょうさせる, conj: ichidan}
  cure: {ja: 治す, reading: なおす, conj: godan}
  heal:
    - {ja: 治す, reading: なおす, conj: godan, when: {obj: any}}
    - {ja: 治る, reading: なおる, conj: godan}
  treat:
    - {ja: 治療する, reading: ちりょうする, conj: suru, when: {obj: patient|disease|wound|injury}}
    - {ja: おごる, conj: godan, particles: {obj: に, to: を}, when: {to: FOOD}}
    - {ja: 扱う, reading: あつかう, conj: godan}
  recover:
    - {ja: 取り戻す, reading: とりもどす, conj: godan, when: {obj: any}}
    - {ja: 回復する, reading: かいふくする, conj: suru}
  smoke:
    - {ja: 吸う, reading: すう, conj: godan, when: {obj: any}}
    - {ja: たばこを 吸う, reading: たばこを すう, conj: godan}
  wash: {ja: 洗う, reading: あらう, conj: godan}
  bathe: {ja: 入浴する, reading: にゅうよくする, conj: suru}
  shave:
    - {ja: そる, conj: godan, when: {obj: any}}
    - {ja: ひげを そる, conj: godan}
  brush:
    - {ja: とかす, conj: godan, when: {obj: hair}}
    - {ja: 磨く, reading: みがく, conj: godan}
  comb: {ja: とかす, conj: godan}
  dress: {ja: 服を 着る, reading: ふくを きる, conj: ichidan}
  clean: {ja: 掃除する, reading: そうじする, conj: suru}
  sweep: {ja: 掃く, reading: はく, conj: godan}
  wipe: {ja: 拭く, reading: ふく, conj: godan}
  polish: {ja: 磨く, reading: みがく, conj: godan}
  iron: {ja: アイロンを かける, conj: ichidan, particles: {obj: に}}
  dry:
    - {ja: 乾かす, reading: かわかす, conj: godan, when: {obj: any}}
    - {ja: 乾く, reading: かわく, conj: godan}
  sew: {ja: 縫う, reading: ぬう, conj: godan}
  knit: {ja: 編む, reading: あむ, conj: godan}
  pack:
    - {ja: 詰める, reading: つめる, conj: ichidan, when: {obj: any}}
    - {ja: 荷造りする, reading: にづくりする, conj: suru}
  marry: {ja: 結婚する, reading: けっこんする, conj: suru, particles: {obj: と}}
  divorce: {ja: 離婚する, reading: りこんする, conj: suru, particles: {obj: と}}
  date: {ja: 付き合う, reading: つきあう, conj: godan, particles: {obj: と}}
  kiss: {ja: キスする, conj: suru, particles: {obj: に}}
  hug: {ja: 抱きしめる, reading: だきしめる, conj: ichidan}
  celebrate: {ja: 祝う, reading: いわう, conj: godan}
  sing:
    - {ja: 鳴く, reading: なく, conj: godan, when: {nsubj: bird}}
    - {ja: 歌う, reading: うたう, conj: godan}
  dance: {ja: 踊る, reading: おどる, conj: godan}
  paint:
    - {ja: 描く, reading: かく, conj: godan, when: {obj: picture|portrait|landscape}}
    - {ja: 塗る, reading: ぬる, conj: godan}
  perform:
    - {ja: 行う, reading: おこなう, conj: godan, when: {obj: operation|experiment|task|duty}}
    - {ja: 演じる, reading: えんじる, conj: ichidan}
  compose:
    - {ja: 作曲する, reading: さっきょくする, conj: suru, when: {obj: music|song}}
    - {ja: 構成する, reading: こうせいする, conj: suru}
  ski: {ja: スキーを する, conj: suru}
  skate: {ja: スケートを する, conj: suru}
  jog: {ja: ジョギングする, conj: suru}
  hike: {ja: ハイキングする, conj: suru}
  camp: {ja: キャンプする, conj: suru}
  fish: {ja: 釣りを する, reading: つりを する, conj: suru}
  hunt:
    - {ja: 狩る, reading: かる, conj: godan, when: {obj: any}}
    - {ja: 狩りを する, reading: かりを する, conj: suru}
  exercise: {ja: 運動する, reading: うんどうする, conj: suru}
  whistle: {ja: 口笛を 吹く, reading: くちぶえを ふく, conj: godan}
  bark: {ja: ほえる, conj: ichidan, particles: {at: に}}
  drown: {ja: 溺れる, reading: おぼれる, conj: ichidan}

  # Handling things
  use:
    - {ja: 利用する, reading: りようする, conj: suru, when: {obj: AIRLINE|AMENITY|TRANSPORT|service}}
    - {ja: 使う, reading: つかう, conj: godan}
  bring:
    - {ja: 連れてくる, reading: つれてくる, conj: kuru, when: {obj: PERSON|ANIMAL|him|her}}
    - {ja: もたらす, conj: godan, when: {obj: happiness|peace|luck|change}}
    - {ja: 持ってくる, reading: もってくる, conj: kuru}
  carry: {ja: 運ぶ, reading: はこぶ, conj: godan}
  fetch: {ja: 取ってくる, reading: とってくる, conj: kuru}
  hand: {ja: 手渡す, reading: てわたす, conj: godan}
  place:
    - {ja: する, conj: suru, when: {obj: order|call}}
    - {ja: 置く, reading: おく, conj: godan, particles: {on: に, in: に}}
  lay:
    - {ja: 産む, reading: うむ, conj: godan, when: {obj: egg}}
    - {ja: 置く, reading: おく, conj: godan, particles: {on: に}}
  hang:
    - {ja: 掛ける, reading: かける, conj: ichidan, particles: {on: に, in: に}, when: {obj: any}}
    - {ja: 掛かる, reading: かかる, conj: godan, state: yes, particles: {on: に, in: に}}
  lift: {ja: 持ち上げる, reading: もちあげる, conj: ichidan}
  lower: {ja: 下げる, reading: さげる, conj: ichidan}
  push: {ja: 押す, reading: おす, conj: godan}
  press: {ja: 押す, reading: おす, conj: godan}
  pull: {ja: 引く, reading: ひく, conj: godan}
  drag: {ja: 引きずる, reading: ひきずる, conj: godan}
  throw:
    - {ja: 開く, reading: ひらく, conj: godan, when: {obj: party}}
    - {ja: 投げる, reading: なげる, conj: ichidan, particles: {at: に, into: に}}
  kick: {ja: 蹴る, reading: ける, conj: godan}
  hit:
    - {ja: 襲う, reading: おそう, conj: godan, when: {nsubj: typhoon|storm|earthquake}}
    - {ja: はねる, conj: ichidan, when: {nsubj: car|truck|bus}}
    - {ja: 打つ, reading: うつ, conj: godan, when: {obj: ball|head|home run}}
    - {ja: たたく, conj: godan}
  strike:
    - {ja: 襲う, reading: おそう, conj: godan, when: {nsubj: typhoon|storm|earthquake}}
    - {ja: 打つ, reading: うつ, conj: godan}
  beat:
    - {ja: 負かす, reading: まかす, conj: godan, when: {obj: team|opponent}}
    - {ja: たたく, conj: godan}
  knock: {ja: ノックする, conj: suru, particles: {on: を, at: を}}
  touch: {ja: 触る, reading: さわる, conj: godan, particles: {obj: に}}
  grab: {ja: つかむ, conj: godan}
  seize: {ja: つかむ, conj: godan}
  shake:
    - {ja: 振る, reading: ふる, conj: godan, when: {obj: any}}
    - {ja: 揺れる, reading: ゆれる, conj: ichidan}
  rub: {ja: こする, conj: suru}
  scratch: {ja: ひっかく, conj: godan}
  cut:
    - {ja: 削減する, reading: さくげんする, conj: suru, when: {obj: cost|budget|spending}}
    - {ja: 切る, reading: きる, conj: godan}
  tear: {ja: 破る, reading: やぶる, conj: godan}
  split: {ja: 分ける, reading: わける, conj: ichidan}
  divide: {ja: 分ける, reading: わける, conj: ichidan, particles: {into: に}}
  separate:
    - {ja: 分ける, reading: わける, conj: ichidan, when: {obj: any}}
    - {ja: 別れる, reading: わかれる, conj: ichidan}
  carve: {ja: 彫る, reading: ほる, conj: godan}
  bend:
    - {ja: 曲げる, reading: まげる, conj: ichidan, when: {obj: any}}
    - {ja: 曲がる, reading: まがる, conj: godan}
  fold: {ja: たたむ, conj: godan}
  stretch:
    - {ja: 伸ばす, reading: のばす, conj: godan, when: {obj: any}}
    - {ja: 伸びる, reading: のびる, conj: ichidan}
  tie: {ja: 結ぶ, reading: むすぶ, conj: godan}
  bind: {ja: 縛る, reading: しばる, conj: godan}
  fasten: {ja: 締める, reading: しめる, conj: ichidan}
  attach:
    - {ja: 添付する, reading: てんぷする, conj: suru, when: {obj: file|document|photo}}
    - {ja: 取り付ける, reading: とりつける, conj: ichidan}
  stick:
    - {ja: 貼る, reading: はる, conj: godan, particles: {on: に}, when: {obj: any}}
    - {ja: くっつく, conj: godan}
  wrap: {ja: 包む, reading: つつむ, conj: godan, particles: {in: で}}
  cover:
    - {ja: 賄う, reading: まかなう, conj: godan, when: {obj: COST|expense}}
    - {ja: 覆う, reading: おおう, conj: godan, particles: {with: で}}
  fill: {ja: 満たす, reading: みたす, conj: godan, particles: {with: で}}
  pour:
    - {ja: 注ぐ, reading: そそぐ, conj: godan, particles: {into: に}, when: {obj: any}}
    - {ja: 激しく 降る, reading: はげしく ふる, conj: godan}
  spill: {ja: こぼす, conj: godan, particles: {on: に}}
  mix: {ja: 混ぜる, reading: まぜる, conj: ichidan}
  stir: {ja: かき混ぜる, reading: かきまぜる, conj: ichidan}
  add: {ja: 加える, reading: くわえる, conj: ichidan}
  remove:
    - {ja: 脱ぐ, reading: ぬぐ, conj: godan, when: {obj: shoe|hat|coat|clothes}}
    - {ja: 取り除く, reading: とりのぞく, conj: godan}
  delete: {ja: 削除する, reading: さくじょする, conj: suru}
  erase: {ja: 消す, reading: けす, conj: godan}
  replace: {ja: 取り替える, reading: とりかえる, conj: ichidan}
  switch: {ja: 切り替える, reading: きりかえる, conj: ichidan}
  shut:
    - {ja: 閉じる, reading: とじる, conj: ichidan, when: {obj: eye|mouth|book}}
    - {ja: 閉める, reading: しめる, conj: ichidan, when: {obj: any}}
    - {ja: 閉まる, reading: しまる, conj: godan}
  lock: {ja: 鍵を かける, reading: かぎを かける, conj: ichidan, particles: {obj: に}}
  unlock: {ja: 開ける, reading: あける, conj: ichidan}
  hide:
    - {ja: 隠す, reading: かくす, conj: godan, particles: {in: に}, when: {obj: any}}
    - {ja: 隠れる, reading: かくれる, conj: ichidan, particles: {in: に}}
  conceal: {ja: 隠す, reading: かくす, conj: godan}
  bury: {ja: 埋める, reading: うめる, conj: ichidan, particles: {in: に}}
  dig: {ja: 掘る, reading: ほる, conj: godan}
  plant: {ja: 植える, reading: うえる, conj: ichidan, particles: {in: に}}
  water: {ja: 水を やる, reading: みずを やる, conj: godan, particles: {obj: に}}
  light:
    - {ja: つける, conj: ichidan, when: {obj: fire}}
    - {ja: 火を つける, reading: ひを つける, conj: ichidan, particles: {obj: に}}
  burn:
    - {ja: やけどする, conj: suru, when: {obj: hand|finger|tongue}}
    - {ja: 燃やす, reading: もやす, conj: godan, when: {obj: any}}
    - {ja: 燃える, reading: もえる, conj: ichidan}
  heat: {ja: 温める, reading: あたためる, conj: ichidan}
  warm: {ja: 温める, reading: あたためる, conj: ichidan}
  cool:
    - {ja: 冷やす, reading: ひやす, conj: godan, when: {obj: any}}
    - {ja: 冷める, reading: さめる, conj: ichidan}
  load: {ja: 積む, reading: つむ, conj: godan}
  store: {ja: 保管する, reading: ほかんする, conj: suru, particles: {in: に}}
  collect: {ja: 集める, reading: あつめる, conj: ichidan}
  gather:
    - {ja: 集める, reading: あつめる, conj: ichidan, when: {obj: any}}
    - {ja: 集まる, reading: あつまる, conj: godan}
  assemble:
    - {ja: 組み立てる, reading: くみたてる, conj: ichidan, when: {obj: any}}
    - {ja: 集まる, reading: あつまる, conj: godan}
  combine: {ja: 組み合わせる, reading: くみあわせる, conj: ichidan}
  build:
    - {ja: 建てる, reading: たてる, conj: ichidan, when: {obj: LODGING|building|school|church|temple|factory|tower}}
    - {ja: 作る, reading: つくる, conj: godan}
  construct: {ja: 建設する, reading: けんせつする, conj: suru}
  create: {ja: 作り出す, reading: つくりだす, conj: godan}
  produce: {ja: 生産する, reading: せいさんする, conj: suru}
  manufacture: {ja: 製造する, reading: せいぞうする, conj: suru}
  invent: {ja: 発明する, reading: はつめいする, conj: suru}
  design: {ja: 設計する, reading: せっけいする, conj: suru}
  form: {ja: 形成する, reading: けいせいする, conj: suru}
  decorate: {ja: 飾る, reading: かざる, conj: godan, particles: {with: で}}
  fix:
    - {ja: 決める, reading: きめる, conj: ichidan, when: {obj: date|time|price}}
    - {ja: 直す, reading: なおす, conj: godan}
  repair: {ja: 修理する, reading: しゅうりする, conj: suru}
  mend: {ja: 直す, reading: なおす, conj: godan}
  adjust:
    - {ja: 調整する, reading: ちょうせいする, conj: suru, when: {obj: any}}
    - {ja: 慣れる, reading: なれる, conj: ichidan}
  install:
    - {ja: インストールする, conj: suru, when: {obj: software|app|program}}
    - {ja: 設置する, reading: せっちする, conj: suru}
  download: {ja: ダウンロードする, conj: suru}
  click: {ja: クリックする, conj: suru, particles: {on: を}}
  update: {ja: 更新する, reading: こうしんする, conj: suru}
  equip: {ja: 備える, reading: そなえる, conj: ichidan, particles: {with: を}}
  handle: {ja: 扱う, reading: あつかう, conj: godan}
  mark: {ja: 印を つける, reading: しるしを つける, conj: ichidan, particles: {obj: に}}
  point: {ja: 指す, reading: さす, conj: godan, particles: {at: を, to: を}}
  block: {ja: ふさぐ, conj: godan}
  clear:
    - {ja: 片付ける, reading: かたづける, conj: ichidan, when: {obj: any}}
    - {ja: 晴れる, reading: はれる, conj: ichidan}
  damage: {ja: 損害を 与える, reading: そんがいを あたえる, conj: ichidan, particles: {obj: に}}
  destroy: {ja: 破壊する, reading: はかいする, conj: suru}
  ruin: {ja: 台無しに する, reading: だいなしに する, conj: suru}
  spoil:
    - {ja: 甘やかす, reading: あまやかす, conj: godan, when: {obj: PERSON}}
    - {ja: 台無しに する, reading: だいなしに する, conj: suru, when: {obj: any}}
    - {ja: 腐る, reading: くさる, conj: godan}
  pollute: {ja: 汚染する, reading: おせんする, conj: suru}
  absorb: {ja: 吸収する, reading: きゅうしゅうする, conj: suru}
  consume: {ja: 消費する, reading: しょうひする, conj: suru}

  # Acting and dealing with people
  help:
    - {ja: 手伝う, reading: てつだう, conj: godan, particles: {with: を, xcomp: のを}, when: {obj: any}}
    - {ja: 役に 立つ, reading: やくに たつ, conj: godan, when: {nsubj: it|that|this}}
    - {ja: 手伝う, reading: てつだう, conj: godan, particles: {with: を, xcomp: のを}}
  assist: {ja: 手伝う, reading: てつだう, conj: godan, particles: {with: を}}
  support:
    - {ja: 養う, reading: やしなう, conj: godan, when: {obj: family}}
    - {ja: 支持する, reading: しじする, conj: suru}
  rescue: {ja: 救助する, reading: きゅうじょする, conj: suru}
  protect: {ja: 守る, reading: まもる, conj: godan}
  defend: {ja: 守る, reading: まもる, conj: godan, particles: {against: から}}
  wait: {ja: 待つ, reading: まつ, conj: godan, particles: {for: を}}
  try:
    - {ja: 食べてみる, reading: たべてみる, conj: ichidan, when: {obj: FOOD}}
    - {ja: 試す, reading: ためす, conj: godan, particles: {xcomp: ことを}, when: {obj: any}}
    - {ja: 試みる, reading: こころみる, conj: ichidan, particles: {xcomp: ことを}, when: {xcomp: any}}
    - {ja: やってみる, conj: ichidan, particles: {xcomp: ことを}}
  attempt: {ja: 試みる, reading: こころみる, conj: ichidan}
  succeed:
    - {ja: 継ぐ, reading: つぐ, conj: godan, when: {obj: any}}
    - {ja: 成功する, reading: せいこうする, conj: suru, particles: {in: に}}
  fail:
    - {ja: 落ちる, reading: おちる, conj: ichidan, particles: {obj: に}, when: {obj: exam|examination|test}}
    - {ja: 失敗する, reading: しっぱいする, conj: suru, particles: {in: に, xcomp: ことに}}
  achieve: {ja: 達成する, reading: たっせいする, conj: suru}
  accomplish: {ja: 成し遂げる, reading: なしとげる, conj: ichidan}
  attain: {ja: 達成する, reading: たっせいする, conj: suru}
  fulfill: {ja: 果たす, reading: はたす, conj: godan, also: [fulfil]}
  complete: {ja: 完了する, reading: かんりょうする, conj: suru}
  finish:
    - {ja: 終える, reading: おえる, conj: ichidan, when: {obj: any}}
    - {ja: 終える, reading: おえる, conj: ichidan, when: {xcomp: any}}
    - {ja: 終わる, reading: おわる, conj: godan}
  continue:
    - {ja: 続ける, reading: つづける, conj: ichidan, when: {obj: any}}
    - {ja: 続ける, reading: つづける, conj: ichidan, particles: {with: を}, when: {nsubj: PERSON|i|we|you|he|she|they}}
    - {ja: 続く, reading: つづく, conj: godan}
  resume: {ja: 再開する, reading: さいかいする, conj: suru}
  cease: {ja: やめる, conj: ichidan}
  abandon: {ja: 捨てる, reading: すてる, conj: ichidan}
  act: {ja: 行動する, reading: こうどうする, conj: suru}
  behave: {ja: 振る舞う, reading: ふるまう, conj: godan}
  pretend: {ja: ふりを する, conj: suru}
  imitate: {ja: まねる, conj: ichidan}
  conduct: {ja: 行う, reading: おこなう, conj: godan}
  organize:
    - {ja: 企画する, reading: きかくする, conj: suru, when: {obj: EVENT|party}}
    - {ja: 整理する, reading: せいりする, conj: suru}
  establish: {ja: 設立する, reading: せつりつする, conj: suru}
  launch:
    - {ja: 打ち上げる, reading: うちあげる, conj: ichidan, when: {obj: rocket|satellite}}
    - {ja: 開始する, reading: かいしする, conj: suru}
  attend:
    - {ja: 通う, reading: かよう, conj: godan, particles: {obj: に}, when: {obj: school|college|university|church}}
    - {ja: 出席する, reading: しゅっせきする, conj: suru, particles: {obj: に}}
  join:
    - {ja: 合流する, reading: ごうりゅうする, conj: suru, particles: {obj: に}, when: {obj: me|us|you|them|him|her}}
    - {ja: 入る, reading: はいる, conj: godan, particles: {obj: に}, when: {obj: ORGANISATION|club|team|army}}
    - {ja: 参加する, reading: さんかする, conj: suru, particles: {obj: に, in: に}}
  participate: {ja: 参加する, reading: さんかする, conj: suru, particles: {in: に}}
  engage: {ja: 従事する, reading: じゅうじする, conj: suru, particles: {in: に}}
  skip:
    - {ja: 抜く, reading: ぬく, conj: godan, when: {obj: MEAL}}
    - {ja: サボる, conj: godan, when: {obj: class|school}}
    - {ja: 飛ばす, reading: とばす, conj: godan}
  avoid: {ja: 避ける, reading: さける, conj: ichidan, particles: {xcomp: のを}}
  prevent: {ja: 防ぐ, reading: ふせぐ, conj: godan}
  let: {ja: 許す, reading: ゆるす, conj: godan}
  allow: {ja: 許可する, reading: きょかする, conj: suru}
  permit: {ja: 許可する, reading: きょかする, conj: suru}
  grant: {ja: 認める, reading: みとめる, conj: ichidan}
  forbid: {ja: 禁じる, reading: きんじる, conj: ichidan}
  prohibit: {ja: 禁止する, reading: きんしする, conj: suru}
  ban: {ja: 禁止する, reading: きんしする, conj: suru}
  abolish: {ja: 廃止する, reading: はいしする, conj: suru}
  limit: {ja: 制限する, reading: せいげんする, conj: suru}
  restrict: {ja: 制限する, reading: せいげんする, conj: suru}
  control: {ja: 制御する, reading: せいぎょする, conj: suru}
  force: {ja: 強いる, reading: しいる, conj: ichidan, particles: {obj: に}}
  compel: {ja: 強いる, reading: しいる, conj: ichidan, particles: {obj: に}}
  impose: {ja: 課す, reading: かす, conj: godan, particles: {on: に}}
  enable: {ja: 可能に する, reading: かのうに する, conj: suru}
  ensure: {ja: 確実に する, reading: かくじつに する, conj: suru}
  obey: {ja: 従う, reading: したがう, conj: godan, particles: {obj: に}}
  resist: {ja: 抵抗する, reading: ていこうする, conj: suru, particles: {obj: に}}
  struggle: {ja: 苦労する, reading: くろうする, conj: suru, particles: {with: に, xcomp: のに}}
  overcome: {ja: 克服する, reading: こくふくする, conj: suru}
  cope: {ja: 対処する, reading: たいしょする, conj: suru, particles: {with: に}}
  face:
    - {ja: 面する, reading: めんする, conj: suru, state: yes, particles: {obj: に}, when: {obj: sea|ocean|street|south|north|east|west|park|lake}}
    - {ja: 直面する, reading: ちょくめんする, conj: suru, particles: {obj: に}}
  confront: {ja: 立ち向かう, reading: たちむかう, conj: godan, particles: {obj: に}}
  challenge: {ja: 挑戦する, reading: ちょうせんする, conj: suru, particles: {obj: に}}
  risk: {ja: 危険に さらす, reading: きけんに さらす, conj: godan}
  expose: {ja: さらす, conj: godan}
  adopt:
    - {ja: 養子に する, reading: ようしに する, conj: suru, when: {obj: child|baby|orphan}}
    - {ja: 採用する, reading: さいようする, conj: suru}
  adapt: {ja: 適応する, reading: てきおうする, conj: suru}
  devote: {ja: ささげる, conj: ichidan}
  dedicate: {ja: ささげる, conj: ichidan}
  settle:
    - {ja: 解決する, reading: かいけつする, conj: suru, when: {obj: any}}
    - {ja: 落ち着く, reading: おちつく, conj: godan, particles: {in: に}}
  correct: {ja: 訂正する, reading: ていせいする, conj: suru}
  modify: {ja: 修正する, reading: しゅうせいする, conj: suru}
  alter: {ja: 変える, reading: かえる, conj: ichidan}
  maintain: {ja: 維持する, reading: いじする, conj: suru}
  preserve: {ja: 保存する, reading: ほぞんする, conj: suru}
  restore: {ja: 修復する, reading: しゅうふくする, conj: suru}
  undergo: {ja: 受ける, reading: うける, conj: ichidan}
  depend:
    - {ja: よる, conj: godan, particles: {on: に, upon: に}, when: {nsubj: it|that|COST|success|everything}}
    - {ja: 頼る, reading: たよる, conj: godan, particles: {on: に, upon: に}}
  rely: {ja: 頼る, reading: たよる, conj: godan, particles: {on: に, upon: に}}
  interfere: {ja: 干渉する, reading: かんしょうする, conj: suru, particles: {in: に, with: に}}
  refrain: {ja: 控える, reading: ひかえる, conj: ichidan, particles: {from: を}}
  beware: {ja: 注意する, reading: ちゅういする, conj: suru, particles: {of: に}}
  persist: {ja: 固執する, reading: こしつする, conj: suru, particles: {in: に}}
  yield:
    - {ja: 生む, reading: うむ, conj: godan, when: {obj: any}}
    - {ja: 屈する, reading: くっする, conj: suru}
  unite: {ja: 団結する, reading: だんけつする, conj: suru}
  represent:
    - {ja: 代表する, reading: だいひょうする, conj: suru, when: {obj: ORGANISATION|REGION}}
    - {ja: 表す, reading: あらわす, conj: godan}
  elect: {ja: 選出する, reading: せんしゅつする, conj: suru}
  vote: {ja: 投票する, reading: とうひょうする, conj: suru, particles: {for: に}}
  govern: {ja: 統治する, reading: とうちする, conj: suru}
  rule: {ja: 支配する, reading: しはいする, conj: suru}
  fight: {ja: 戦う, reading: たたかう, conj: godan, particles: {obj: と, against: と}}
  attack: {ja: 攻撃する, reading: こうげきする, conj: suru}
  defeat: {ja: 破る, reading: やぶる, conj: godan}
  conquer: {ja: 征服する, reading: せいふくする, conj: suru}
  invade: {ja: 侵略する, reading: しんりゃくする, conj: suru}
  occupy: {ja: 占める, reading: しめる, conj: ichidan}
  surrender: {ja: 降伏する, reading: こうふくする, conj: suru}
  shoot:
    - {ja: 撮影する, reading: さつえいする, conj: suru, when: {obj: film|movie|video|photo}}
    - {ja: 撃つ, reading: うつ, conj: godan, particles: {at: を}}
  kill:
    - {ja: つぶす, conj: godan, when: {obj: time}}
    - {ja: 殺す, reading: ころす, conj: godan}
  murder: {ja: 殺害する, reading: さつがいする, conj: suru}
  steal: {ja: 盗む, reading: ぬすむ, conj: godan}
  rob:
    - {ja: 襲う, reading: おそう, conj: godan, when: {obj: bank|store}}
    - {ja: 奪う, reading: うばう, conj: godan, particles: {obj: から, of: を}}
  deprive: {ja: 奪う, reading: うばう, conj: godan, particles: {obj: から, of: を}}
  cheat:
    - {ja: だます, conj: godan, when: {obj: any}}
    - {ja: カンニングする, conj: suru, particles: {on: で, in: で}, when: {on: test|exam}}
    - {ja: 浮気する, reading: うわきする, conj: suru, when: {on: any}}
    - {ja: 不正を する, reading: ふせいを する, conj: suru}
  deceive: {ja: だます, conj: godan}
  fool: {ja: だます, conj: godan}
  betray: {ja: 裏切る, reading: うらぎる, conj: godan}
  bully: {ja: いじめる, conj: ichidan}
  commit: {ja: 犯す, reading: おかす, conj: godan}
  violate: {ja: 違反する, reading: いはんする, conj: suru, particles: {obj: に}}
  arrest: {ja: 逮捕する, reading: たいほする, conj: suru, particles: {for: で}}
  capture: {ja: 捕らえる, reading: とらえる, conj: ichidan}
  sue: {ja: 訴える, reading: うったえる, conj: ichidan}
  punish: {ja: 処罰する, reading: しょばつする, conj: suru, particles: {for: で}}
  release:
    - {ja: 発売する, reading: はつばいする, conj: suru, when: {obj: album|product|record}}
    - {ja: 解放する, reading: かいほうする, conj: suru}
  free: {ja: 解放する, reading: かいほうする, conj: suru}

  # States, changes and events
  become: {ja: なる, conj: godan, particles: {obj: に}}
  remain: {ja: 残る, reading: のこる, conj: godan, particles: {in: に, at: に}}
  exist: {ja: 存在する, reading: そんざいする, conj: suru, particles: {in: に, on: に}}
  happen: {ja: 起こる, reading: おこる, conj: godan}
  occur:
    - {ja: 思い浮かぶ, reading: おもいうかぶ, conj: godan, when: {to: me|him|her|you|us}}
    - {ja: 起こる, reading: おこる, conj: godan}
  arise: {ja: 生じる, reading: しょうじる, conj: ichidan}
  emerge: {ja: 現れる, reading: あらわれる, conj: ichidan}
  disappear: {ja: 消える, reading: きえる, conj: ichidan}
  vanish: {ja: 消える, reading: きえる, conj: ichidan}
  fade: {ja: 薄れる, reading: うすれる, conj: ichidan}
  end:
    - {ja: 終わらせる, reading: おわらせる, conj: ichidan, when: {obj: any}}
    - {ja: 終わる, reading: おわる, conj: godan, particles: {in: に}}
  last: {ja: 続く, reading: つづく, conj: godan}
  expire: {ja: 期限が 切れる, reading: きげんが きれる, conj: ichidan}
  cause: {ja: 引き起こす, reading: ひきおこす, conj: godan}
  result: {ja: 生じる, reading: しょうじる, conj: ichidan}
  affect: {ja: 影響する, reading: えいきょうする, conj: suru, particles: {obj: に}}
  influence: {ja: 影響を 与える, reading: えいきょうを あたえる, conj: ichidan, particles: {obj: に}}
  involve: {ja: 伴う, reading: ともなう, conj: godan}
  concern: {ja: 関係する, reading: かんけいする, conj: suru, particles: {obj: に}}
  relate: {ja: 関係する, reading: かんけいする, conj: suru}
  include: {ja: 含む, reading: ふくむ, conj: godan, state: yes}
  exclude: {ja: 除く, reading: のぞく, conj: godan}
  contain: {ja: 含む, reading: ふくむ, conj: godan, state: yes}
  consist: {ja: 成る, reading: なる, conj: godan, state: yes, particles: {of: から}}
  belong:
    - {ja: 所属する, reading: しょぞくする, conj: suru, state: yes, when: {to: ORGANISATION|club|team}}
    - {ja: 属する, reading: ぞくする, conj: suru, state: yes}
  require: {ja: 必要, reading: ひつよう, conj: na, particles: {obj: が}}
  lack: {ja: 欠ける, reading: かける, conj: ichidan, state: yes, particles: {obj: に, in: に}}
  deserve: {ja: 値する, reading: あたいする, conj: suru, particles: {obj: に}}
  matter: {ja: 重要, reading: じゅうよう, conj: na}
  differ: {ja: 異なる, reading: ことなる, conj: godan, particles: {from: と}}
  vary: {ja: 異なる, reading: ことなる, conj: godan}
  resemble: {ja: 似る, reading: にる, conj: ichidan, state: yes, particles: {obj: に}}
  match: {ja: 合う, reading: あう, conj: godan, particles: {obj: に}}
  fit: {ja: 合う, reading: あう, conj: godan, particles: {obj: に}}
  suit:
    - {ja: 都合が いい, reading: つごうが いい, conj: ii, particles: {obj: に}, when: {nsubj: WHEN|time|date|day}}
    - {ja: 似合う, reading: にあう, conj: godan, particles: {obj: に}, when: {nsubj: dress|hat|color|shirt|tie|coat}}
    - {ja: 合う, reading: あう, conj: godan, particles: {obj: に}}
  tend: {ja: 傾向が ある, reading: けいこうが ある, conj: aru}
  exceed: {ja: 超える, reading: こえる, conj: ichidan}
  surround: {ja: 囲む, reading: かこむ, conj: godan}
  increase:
    - {ja: 増やす, reading: ふやす, conj: godan, when: {obj: any}}
    - {ja: 増える, reading: ふえる, conj: ichidan}
  decrease:
    - {ja: 減らす, reading: へらす, conj: godan, when: {obj: any}}
    - {ja: 減る, reading: へる, conj: godan}
  reduce: {ja: 減らす, reading: へらす, conj: godan}
  double:
    - {ja: 倍に する, reading: ばいに する, conj: suru, when: {obj: any}}
    - {ja: 倍に なる, reading: ばいに なる, conj: godan}
  expand: {ja: 拡大する, reading: かくだいする, conj: suru}
  spread:
    - {ja: 塗る, reading: ぬる, conj: godan, particles: {on: に}, when: {obj: butter|jam}}
    - {ja: 広げる, reading: ひろげる, conj: ichidan, when: {obj: any}}
    - {ja: 広がる, reading: ひろがる, conj: godan}
  improve:
    - {ja: 改善する, reading: かいぜんする, conj: suru, when: {obj: any}}
    - {ja: よく なる, conj: godan}
  develop:
    - {ja: 現像する, reading: げんぞうする, conj: suru, when: {obj: film}}
    - {ja: 開発する, reading: かいはつする, conj: suru, when: {obj: any}}
    - {ja: 発展する, reading: はってんする, conj: suru}
  benefit: {ja: 利益を 得る, reading: りえきを える, conj: ichidan}
  derive:
    - {ja: 得る, reading: える, conj: ichidan, when: {obj: any}}
    - {ja: 由来する, reading: ゆらいする, conj: suru, particles: {from: に}}
  rain: {ja: 雨が 降る, reading: あめが ふる, conj: godan}
  snow: {ja: 雪が 降る, reading: ゆきが ふる, conj: godan}
  blow:
    - {ja: かむ, conj: godan, when: {obj: nose}}
    - {ja: 吹く, reading: ふく, conj: godan}
  shine:
    - {ja: 磨く, reading: みがく, conj: godan, when: {obj: shoe}}
    - {ja: 輝く, reading: かがやく, conj: godan}
  freeze:
    - {ja: 冷凍する, reading: れいとうする, conj: suru, when: {obj: any}}
    - {ja: 凍る, reading: こおる, conj: godan}
  melt:
    - {ja: 溶かす, reading: とかす, conj: godan, when: {obj: any}}
    - {ja: 溶ける, reading: とける, conj: ichidan}
  bloom: {ja: 咲く, reading: さく, conj: godan}
  ring:
    - {ja: 電話する, reading: でんわする, conj: suru, particles: {obj: に}, when: {obj: PERSON|me|you|him|her}}
    - {ja: 鳴らす, reading: ならす, conj: godan, when: {obj: any}}
    - {ja: 鳴る, reading: なる, conj: godan}
  leak: {ja: 漏れる, reading: もれる, conj: ichidan}
  burst: {ja: 破裂する, reading: はれつする, conj: suru}
  explode: {ja: 爆発する, reading: ばくはつする, conj: suru}
  crash:
    - {ja: 墜落する, reading: ついらくする, conj: suru, when: {nsubj: AIRCRAFT}}
    - {ja: クラッシュする, conj: suru, when: {nsubj: computer|program}}
    - {ja: 衝突する, reading: しょうとつする, conj: suru, particles: {into: に}}
  collapse:
    - {ja: 倒れる, reading: たおれる, conj: ichidan, when: {nsubj: PERSON|he|she|i}}
    - {ja: 崩壊する, reading: ほうかいする, conj: suru}
  crack: {ja: ひびが 入る, reading: ひびが はいる, conj: godan}

  # Phrasal verbs: get, go, come
  get up: {ja: 起きる, reading: おきる, conj: ichidan}
  get back:
    - {ja: 取り戻す, reading: とりもどす, conj: godan, when: {obj: any}}
    - {ja: 戻る, reading: もどる, conj: godan}
  get back to:
    - {ja: 戻る, reading: もどる, conj: godan, particles: {obj: に}, when: {obj: PLACE|work}}
    - {ja: 折り返し 連絡する, reading: おりかえし れんらくする, conj: suru, particles: {obj: に}}
  get on: {ja: 乗る, reading: のる, conj: godan, particles: {obj: に}}
  get off: {ja: 降りる, reading: おりる, conj: ichidan}
  get in:
    - {ja: 乗る, reading: のる, conj: godan, particles: {obj: に}, when: {obj: TRANSPORT}}
    - {ja: 到着する, reading: とうちゃくする, conj: suru, when: {nsubj: TRANSPORT}}
    - {ja: 入る, reading: はいる, conj: godan, particles: {obj: に}}
  get into:
    - {ja: 乗る, reading: のる, conj: godan, particles: {obj: に}, when: {obj: TRANSPORT}}
    - {ja: 巻き込まれる, reading: まきこまれる, conj: ichidan, particles: {obj: に}, when: {obj: trouble|fight|accident}}
    - {ja: 入る, reading: はいる, conj: godan, particles: {obj: に}}
  get out: {ja: 出る, reading: でる, conj: ichidan}
  get out of:
    - {ja: 降りる, reading: おりる, conj: ichidan, when: {obj: TRANSPORT}}
    - {ja: 出る, reading: でる, conj: ichidan, particles: {obj: から}}
  get to: {ja: 着く, reading: つく, conj: godan, particles: {obj: に}}
  get home: {ja: 帰宅する, reading: きたくする, conj: suru}
  get along: {ja: 仲良く する, reading: なかよく する, conj: suru}
  get over: {ja: 乗り越える, reading: のりこえる, conj: ichidan}
  get through:
    - {ja: やり終える, reading: やりおえる, conj: ichidan, when: {obj: any}}
    - {ja: 通じる, reading: つうじる, conj: ichidan}
  get away: {ja: 逃げる, reading: にげる, conj: ichidan}
  get down: {ja: 降りる, reading: おりる, conj: ichidan}
  get around: {ja: 移動する, reading: いどうする, conj: suru}
  get by: {ja: 何とか やっていく, reading: なんとか やっていく, conj: iku}
  get together: {ja: 集まる, reading: あつまる, conj: godan}
  get rid of: {ja: 処分する, reading: しょぶんする, conj: suru}
  get used to: {ja: 慣れる, reading: なれる, conj: ichidan, particles: {obj: に}, also: [get accustomed to]}
  get in touch: {ja: 連絡を 取る, reading: れんらくを とる, conj: godan}
  get married: {ja: 結婚する, reading: けっこんする, conj: suru, particles: {to: と}}
  get angry: {ja: 怒る, reading: おこる, conj: godan, particles: {with: に, at: に}, also: [get mad]}
  get lost: {ja: 道に 迷う, reading: みちに まよう, conj: godan}
  get ready: {ja: 準備する, reading: じゅんびする, conj: suru, particles: {for: のために}}
  get dressed: {ja: 服を 着る, reading: ふくを きる, conj: ichidan}
  get tired:
    - {ja: 飽きる, reading: あきる, conj: ichidan, particles: {of: に}, when: {of: any}}
    - {ja: 疲れる, reading: つかれる, conj: ichidan}
  get sick: {ja: 病気に なる, reading: びょうきに なる, conj: godan}
  get well: {ja: 元気に なる, reading: げんきに なる, conj: godan}
  get better: {ja: よく なる, conj: godan}
  get worse: {ja: 悪化する, reading: あっかする, conj: suru}
  get wet: {ja: ぬれる, conj: ichidan}
  get hurt: {ja: けがを する, conj: suru}
  get drunk: {ja: 酔う, reading: よう, conj: godan}
  get old: {ja: 年を 取る, reading: としを とる, conj: godan, also: [grow old]}
  get to know: {ja: 知り合う, reading: しりあう, conj: godan, particles: {obj: と}}
  go out:
    - {ja: 消える, reading: きえる, conj: ichidan, when: {nsubj: light|fire|candle}}
    - {ja: 出かける, reading: でかける, conj: ichidan, particles: {for: に}}
  go out of: {ja: 出る, reading: でる, conj: ichidan, particles: {obj: から}}
  go back: {ja: 戻る, reading: もどる, conj: godan}
  go home: {ja: 家に 帰る, reading: いえに かえる, conj: godan}
  go on:
    - {ja: 行く, reading: いく, conj: iku, particles: {obj: に}, when: {obj: any}}
    - {ja: 続く, reading: つづく, conj: godan}
  go in:
    - {ja: 行く, reading: いく, conj: iku, particles: {obj: に}, when: {obj: WHEN}}
    - {ja: 入る, reading: はいる, conj: godan, particles: {obj: に}}
  go into: {ja: 入る, reading: はいる, conj: godan, particles: {obj: に}}
  go away: {ja: 立ち去る, reading: たちさる, conj: godan}
  go up: {ja: 上がる, reading: あがる, conj: godan}
  go down:
    - {ja: 下りる, reading: おりる, conj: ichidan, when: {obj: any}}
    - {ja: 沈む, reading: しずむ, conj: godan, when: {nsubj: sun|ship}}
    - {ja: 下がる, reading: さがる, conj: godan}
  go off:
    - {ja: 鳴る, reading: なる, conj: godan, when: {nsubj: alarm|clock|alarm clock}}
    - {ja: 爆発する, reading: ばくはつする, conj: suru, when: {nsubj: bomb}}
    - {ja: 消える, reading: きえる, conj: ichidan, when: {nsubj: light}}
    - {ja: 立ち去る, reading: たちさる, conj: godan}
  go through:
    - {ja: 通る, reading: とおる, conj: godan, when: {obj: PLACE}}
    - {ja: 経験する, reading: けいけんする, conj: suru}
  go over: {ja: 見直す, reading: みなおす, conj: godan}
  go around: {ja: 回る, reading: まわる, conj: godan}
  go ahead: {ja: 進める, reading: すすめる, conj: ichidan, particles: {with: を}}
  go along with: {ja: 賛成する, reading: さんせいする, conj: suru, particles: {obj: に}}
  go without: {ja: 我慢する, reading: がまんする, conj: suru}
  go wrong: {ja: おかしく なる, conj: godan}
  go bad: {ja: 腐る, reading: くさる, conj: godan}
  go well: {ja: うまく いく, conj: iku}
  go to bed: {ja: 寝る, reading: ねる, conj: ichidan}
  go to sleep: {ja: 眠る, reading: ねむる, conj: godan}
  go to work: {ja: 仕事に 行く, reading: しごとに いく, conj: iku}
  go shopping: {ja: 買い物に 行く, reading: かいものに いく, conj: iku}
  go swimming: {ja: 泳ぎに 行く, reading: およぎに いく, conj: iku, also: [go for a swim]}
  go fishing: {ja: 釣りに 行く, reading: つりに いく, conj: iku}
  go skiing: {ja: スキーに 行く, reading: スキーに いく, conj: iku}
  go camping: {ja: キャンプに 行く, reading: キャンプに いく, conj: iku}
  go hiking: {ja: ハイキングに 行く, reading: ハイキングに いく, conj: iku}
  go sightseeing: {ja: 観光に 行く, reading: かんこうに いく, conj: iku}
  go abroad: {ja: 海外に 行く, reading: かいがいに いく, conj: iku}
  go for a walk: {ja: 散歩に 行く, reading: さんぽに いく, conj: iku}
  go bankrupt: {ja: 倒産する, reading: とうさんする, conj: suru}
  come back: {ja: 戻ってくる, reading: もどってくる, conj: kuru}
  come home: {ja: 帰ってくる, reading: かえってくる, conj: kuru}
  come in:
    - {ja: 来る, reading: くる, conj: kuru, particles: {obj: に}, when: {obj: WHEN}}
    - {ja: 入る, reading: はいる, conj: godan, particles: {obj: に}}
  come into: {ja: 入ってくる, reading: はいってくる, conj: kuru, particles: {obj: に}}
  come out:
    - {ja: 出版される, reading: しゅっぱんされる, conj: ichidan, when: {nsubj: book|magazine}}
    - {ja: 咲く, reading: さく, conj: godan, when: {nsubj: flower|blossom}}
    - {ja: 出てくる, reading: でてくる, conj: kuru, particles: {of: から}}
  come up:
    - {ja: 持ち上がる, reading: もちあがる, conj: godan, when: {nsubj: problem|question|issue|something}}
    - {ja: 上がってくる, reading: あがってくる, conj: kuru}
  come up with: {ja: 思いつく, reading: おもいつく, conj: godan}
  come down: {ja: 降りてくる, reading: おりてくる, conj: kuru}
  come down with: {ja: かかる, conj: godan, particles: {obj: に}}
  come over: {ja: やってくる, conj: kuru}
  come by:
    - {ja: 来る, reading: くる, conj: kuru, particles: {obj: で}, when: {obj: TRANSPORT}}
    - {ja: 手に 入れる, reading: てに いれる, conj: ichidan, when: {obj: any}}
    - {ja: 立ち寄る, reading: たちよる, conj: godan}
  come across: {ja: 偶然 見つける, reading: ぐうぜん みつける, conj: ichidan}
  come along: {ja: 一緒に 来る, reading: いっしょに くる, conj: kuru}
  come about: {ja: 起こる, reading: おこる, conj: godan}
  come off: {ja: 取れる, reading: とれる, conj: ichidan}
  come true: {ja: 実現する, reading: じつげんする, conj: suru}
  come to an end: {ja: 終わる, reading: おわる, conj: godan}
  come to mind: {ja: 思い浮かぶ, reading: おもいうかぶ, conj: godan}

  # Phrasal verbs: take, make, give, put
  take off:
    - {ja: 外す, reading: はずす, conj: godan, when: {obj: glasses|glass|sunglasses|spectacles|watch|ring|necklace|earring|mask|perfume|glove|badge|ribbon|tie}}
    - {ja: 休む, reading: やすむ, conj: godan, when: {obj: WHEN|DURATION|day}}
    - {ja: 脱ぐ, reading: ぬぐ, conj: godan, when: {obj: any}}
    - {ja: 離陸する, reading: りりくする, conj: suru}
  take out: {ja: 取り出す, reading: とりだす, conj: godan}
  take away: {ja: 持ち去る, reading: もちさる, conj: godan}
  take back:
    - {ja: 取り消す, reading: とりけす, conj: godan, when: {obj: word}}
    - {ja: 返す, reading: かえす, conj: godan}
  take over: {ja: 引き継ぐ, reading: ひきつぐ, conj: godan}
  take up:
    - {ja: 取る, reading: とる, conj: godan, when: {obj: time|space|room}}
    - {ja: 始める, reading: はじめる, conj: ichidan}
  take on: {ja: 引き受ける, reading: ひきうける, conj: ichidan}
  take in: {ja: 取り込む, reading: とりこむ, conj: godan}
  take down:
    - {ja: 書き留める, reading: かきとめる, conj: ichidan, when: {obj: note|name|number|address}}
    - {ja: 下ろす, reading: おろす, conj: godan}
  take after: {ja: 似る, reading: にる, conj: ichidan, state: yes, particles: {obj: に}}
  take apart: {ja: 分解する, reading: ぶんかいする, conj: suru}
  take care: {ja: 気を つける, reading: きを つける, conj: ichidan, particles: {xcomp: ように}}
  take care of:
    - {ja: 世話する, reading: せわする, conj: suru, when: {obj: PERSON|ANIMAL|him|her|me}}
    - {ja: 大事に する, reading: だいじに する, conj: suru, when: {obj: yourself|health}}
    - {ja: 対応する, reading: たいおうする, conj: suru, particles: {obj: に}}
  take part: {ja: 参加する, reading: さんかする, conj: suru, particles: {in: に}}
  take place: {ja: 行われる, reading: おこなわれる, conj: ichidan}
  take advantage of: {ja: 利用する, reading: りようする, conj: suru}
  take into account: {ja: 考慮する, reading: こうりょする, conj: suru}
  take charge of: {ja: 担当する, reading: たんとうする, conj: suru}
  take a shower: {ja: シャワーを 浴びる, reading: シャワーを あびる, conj: ichidan}
  take a bath: {ja: お風呂に 入る, reading: おふろに はいる, conj: godan}
  take a walk: {ja: 散歩する, reading: さんぽする, conj: suru}
  take a break: {ja: 休憩する, reading: きゅうけいする, conj: suru}
  take a rest: {ja: 一休みする, reading: ひとやすみする, conj: suru}
  take a nap: {ja: 昼寝する, reading: ひるねする, conj: suru}
  take a look: {ja: 見てみる, reading: みてみる, conj: ichidan, particles: {at: を}}
  take a seat: {ja: 座る, reading: すわる, conj: godan}
  take a trip: {ja: 旅行する, reading: りょこうする, conj: suru}
  take a day off: {ja: 一日 休む, reading: いちにち やすむ, conj: godan}
  take a deep breath: {ja: 深呼吸する, reading: しんこきゅうする, conj: suru}
  take notes: {ja: メモを 取る, reading: メモを とる, conj: godan}
  take turns: {ja: 交代する, reading: こうたいする, conj: suru}
  take it easy: {ja: 気楽に する, reading: きらくに する, conj: suru}
  take my time: {ja: ゆっくりする, conj: suru, also: [take your time, take his time, take her time, take our time, take their time]}
  make up:
    - {ja: でっち上げる, reading: でっちあげる, conj: ichidan, when: {obj: story|excuse}}
    - {ja: 構成する, reading: こうせいする, conj: suru, when: {obj: any}}
    - {ja: 仲直りする, reading: なかなおりする, conj: suru}
  make up for: {ja: 埋め合わせる, reading: うめあわせる, conj: ichidan}
  make up my mind: {ja: 決心する, reading: けっしんする, conj: suru, particles: {xcomp: ことを}, also: [make up your mind, make up his mind, make up her mind, make up our mind, make up their mind]}
  make out:
    - {ja: 作成する, reading: さくせいする, conj: suru, when: {obj: list|check|will}}
    - {ja: 理解する, reading: りかいする, conj: suru}
  make sure: {ja: 確認する, reading: かくにんする, conj: suru, particles: {of: を, ccomp: ことを}}
  make sense: {ja: 筋が 通る, reading: すじが とおる, conj: godan}
  make fun of: {ja: からかう, conj: godan}
  make a fool of: {ja: ばかに する, conj: suru}
  make use of: {ja: 利用する, reading: りようする, conj: suru}
  make the most of: {ja: 最大限に 活用する, reading: さいだいげんに かつようする, conj: suru, also: [make the best of]}
  make friends: {ja: 友達に なる, reading: ともだちに なる, conj: godan}
  make a mistake: {ja: 間違える, reading: まちがえる, conj: ichidan, also: [make mistakes]}
  make a living: {ja: 生計を 立てる, reading: せいけいを たてる, conj: ichidan, also: [earn a living]}
  make progress: {ja: 進歩する, reading: しんぽする, conj: suru}
  make a difference: {ja: 違いを 生む, reading: ちがいを うむ, conj: godan}
  make an effort: {ja: 努力する, reading: どりょくする, conj: suru, particles: {xcomp: ように}, also: [make efforts]}
  make a phone call: {ja: 電話を かける, reading: でんわを かける, conj: ichidan}
  make ends meet: {ja: やりくりする, conj: suru}
  make room: {ja: 場所を 空ける, reading: ばしょを あける, conj: ichidan}
  give up:
    - {ja: やめる, conj: ichidan, when: {obj: smoking|drinking|alcohol}}
    - {ja: あきらめる, conj: ichidan}
  give in: {ja: 屈する, reading: くっする, conj: suru}
  give back: {ja: 返す, reading: かえす, conj: godan}
  give away: {ja: 譲る, reading: ゆずる, conj: godan}
  give out: {ja: 配る, reading: くばる, conj: godan}
  give off: {ja: 放つ, reading: はなつ, conj: godan}
  give way: {ja: 譲る, reading: ゆずる, conj: godan}
  give birth: {ja: 出産する, reading: しゅっさんする, conj: suru, particles: {to: を}}
  give rise to: {ja: 引き起こす, reading: ひきおこす, conj: godan}
  give it a try: {ja: やってみる, conj: ichidan}
  put on:
    - {ja: 履く, reading: はく, conj: godan, when: {obj: shoe|boot|sock|pants|trousers|jeans|skirt|slipper|sneaker|sandal}}
    - {ja: かぶる, conj: godan, when: {obj: hat|cap|helmet|wig}}
    - {ja: かける, conj: ichidan, when: {obj: glasses|glass|sunglasses|spectacles|music|record}}
    - {ja: つける, conj: ichidan, when: {obj: watch|ring|necklace|earring|mask|perfume|glove|badge|ribbon|light|lamp|tv|television|radio|heater|makeup}}
    - {ja: 着る, reading: きる, conj: ichidan}
  put on weight: {ja: 太る, reading: ふとる, conj: godan, also: [gain weight]}
  put off: {ja: 延期する, reading: えんきする, conj: suru}
  put out:
    - {ja: 消す, reading: けす, conj: godan, when: {obj: fire|light|cigarette|candle}}
    - {ja: 出す, reading: だす, conj: godan}
  put up:
    - {ja: 泊める, reading: とめる, conj: ichidan, when: {obj: PERSON|me|you|him|her|us}}
    - {ja: 張る, reading: はる, conj: godan, when: {obj: tent}}
    - {ja: 掲げる, reading: かかげる, conj: ichidan, when: {obj: any}}
    - {ja: 泊まる, reading: とまる, conj: godan, particles: {at: に}}
  put up with: {ja: 我慢する, reading: がまんする, conj: suru}
  put down:
    - {ja: 書き留める, reading: かきとめる, conj: ichidan, when: {obj: name|address|number}}
    - {ja: 下に 置く, reading: したに おく, conj: godan}
  put away: {ja: 片付ける, reading: かたづける, conj: ichidan}
  put back: {ja: 戻す, reading: もどす, conj: godan, particles: {in: に, on: に}}
  put aside: {ja: 取っておく, reading: とっておく, conj: godan}
  put together: {ja: 組み立てる, reading: くみたてる, conj: ichidan}
  put an end to: {ja: 終わらせる, reading: おわらせる, conj: ichidan}

  # Phrasal verbs: look, turn, run, keep, call
  look for: {ja: 探す, reading: さがす, conj: godan}
  look at: {ja: 見る, reading: みる, conj: ichidan}
  look after: {ja: 世話する, reading: せわする, conj: suru}
  look into:
    - {ja: のぞき込む, reading: のぞきこむ, conj: godan, when: {obj: eye|room|mirror|box}}
    - {ja: 調べる, reading: しらべる, conj: ichidan}
  look up:
    - {ja: 調べる, reading: しらべる, conj: ichidan, particles: {in: で}, when: {obj: any}}
    - {ja: 見上げる, reading: みあげる, conj: ichidan, particles: {at: を}}
  look up to: {ja: 尊敬する, reading: そんけいする, conj: suru, state: yes}
  look down: {ja: 見下ろす, reading: みおろす, conj: godan, particles: {at: を}}
  look down on: {ja: 見下す, reading: みくだす, conj: godan}
  look around: {ja: 見て 回る, reading: みて まわる, conj: godan}
  look back: {ja: 振り返る, reading: ふりかえる, conj: godan, particles: {on: を}}
  look out:
    - {ja: 外を 見る, reading: そとを みる, conj: ichidan, particles: {obj: から, of: から}, when: {obj: window}}
    - {ja: 気を つける, reading: きを つける, conj: ichidan, particles: {for: に}}
  look over: {ja: 目を 通す, reading: めを とおす, conj: godan, particles: {obj: に}}
  look through: {ja: 目を 通す, reading: めを とおす, conj: godan, particles: {obj: に}}
  look like:
    - {ja: 似る, reading: にる, conj: ichidan, state: yes, particles: {obj: に}, when: {obj: PERSON|him|her|me|you}}
    - {ja: 見える, reading: みえる, conj: ichidan, particles: {obj: のように, ccomp: ように}}
  look forward to: {ja: 楽しみに する, reading: たのしみに する, conj: suru, state: yes, particles: {xcomp: のを}}
  turn on:
    - {ja: 出す, reading: だす, conj: godan, when: {obj: water|gas}}
    - {ja: つける, conj: ichidan}
  turn off:
    - {ja: 止める, reading: とめる, conj: ichidan, when: {obj: water|gas|engine|tap}}
    - {ja: 消す, reading: けす, conj: godan}
  turn up:
    - {ja: 上げる, reading: あげる, conj: ichidan, when: {obj: any}}
    - {ja: 現れる, reading: あらわれる, conj: ichidan}
  turn down:
    - {ja: 下げる, reading: さげる, conj: ichidan, when: {obj: volume|light|lamp|tv|television|radio|heater|music|heat}}
    - {ja: 断る, reading: ことわる, conj: godan}
  turn out:
    - {ja: 消す, reading: けす, conj: godan, when: {obj: light}}
    - {ja: 判明する, reading: はんめいする, conj: suru, particles: {xcomp: と}}
  turn in: {ja: 提出する, reading: ていしゅつする, conj: suru}
  turn into: {ja: 変わる, reading: かわる, conj: godan, particles: {obj: に}}
  turn over:
    - {ja: めくる, conj: godan, when: {obj: page}}
    - {ja: ひっくり返す, reading: ひっくりかえす, conj: godan, when: {obj: any}}
    - {ja: ひっくり返る, reading: ひっくりかえる, conj: godan}
  turn around: {ja: 振り向く, reading: ふりむく, conj: godan}
  turn back: {ja: 引き返す, reading: ひきかえす, conj: godan}
  turn away:
    - {ja: 追い返す, reading: おいかえす, conj: godan, when: {obj: any}}
    - {ja: 顔を 背ける, reading: かおを そむける, conj: ichidan}
  turn left: {ja: 左に 曲がる, reading: ひだりに まがる, conj: godan}
  turn right: {ja: 右に 曲がる, reading: みぎに まがる, conj: godan}
  run away: {ja: 逃げる, reading: にげる, conj: ichidan}
  run into:
    - {ja: ばったり 会う, reading: ばったり あう, conj: godan, particles: {obj: に}, when: {obj: PERSON|him|her|you|them}}
    - {ja: ぶつかる, conj: godan, particles: {obj: に}}
  run across:
    - {ja: 偶然 出会う, reading: ぐうぜん であう, conj: godan, particles: {obj: に}, when: {obj: PERSON|him|her}}
    - {ja: 走って 渡る, reading: はしって わたる, conj: godan}
  run out: {ja: なくなる, conj: godan}
  run out of: {ja: 切らす, reading: きらす, conj: godan}
  run short: {ja: 不足する, reading: ふそくする, conj: suru, particles: {of: が}}
  run over: {ja: ひく, conj: godan}
  run after: {ja: 追いかける, reading: おいかける, conj: ichidan}
  run late: {ja: 遅れる, reading: おくれる, conj: ichidan}
  keep on: {ja: 続ける, reading: つづける, conj: ichidan}
  keep up: {ja: 続ける, reading: つづける, conj: ichidan}
  keep up with: {ja: ついていく, conj: iku, particles: {obj: に}}
  keep away:
    - {ja: 遠ざける, reading: とおざける, conj: ichidan, when: {obj: any}}
    - {ja: 離れる, reading: はなれる, conj: ichidan, state: yes}
  keep in mind: {ja: 覚えておく, reading: おぼえておく, conj: godan, also: [bear in mind]}
  keep in touch: {ja: 連絡を 取り合う, reading: れんらくを とりあう, conj: godan, also: [stay in touch]}
  keep an eye on: {ja: 見張る, reading: みはる, conj: godan}
  keep quiet: {ja: 静かに する, reading: しずかに する, conj: suru}
  keep my word: {ja: 約束を 守る, reading: やくそくを まもる, conj: godan, also: [keep your word, keep his word, keep her word, keep our word, keep their word]}
  call back: {ja: かけ直す, reading: かけなおす, conj: godan, particles: {obj: に}}
  call up: {ja: 電話する, reading: でんわする, conj: suru, particles: {obj: に}}
  call off: {ja: 中止する, reading: ちゅうしする, conj: suru}
  call on:
    - {ja: 電話する, reading: でんわする, conj: suru, particles: {obj: に}, when: {obj: WHEN}}
    - {ja: 訪ねる, reading: たずねる, conj: ichidan}
  call for: {ja: 求める, reading: もとめる, conj: ichidan}
  call out: {ja: 大声で 呼ぶ, reading: おおごえで よぶ, conj: godan}

  # Other phrasal verbs
  check in: {ja: チェックインする, conj: suru, particles: {at: に, to: に}}
  check into: {ja: チェックインする, conj: suru, particles: {obj: に}}
  check out:
    - {ja: 見てみる, reading: みてみる, conj: ichidan, when: {obj: any}}
    - {ja: チェックアウトする, conj: suru, particles: {of: を, from: を}}
  pick up:
    - {ja: 迎えに 行く, reading: むかえに いく, conj: iku, when: {obj: PERSON|me|you|him|her|us|them}}
    - {ja: 受け取る, reading: うけとる, conj: godan, when: {obj: TICKET|luggage|baggage|key|package|car}}
    - {ja: 取る, reading: とる, conj: godan, when: {obj: phone|receiver}}
    - {ja: 拾う, reading: ひろう, conj: godan}
  pick out: {ja: 選び出す, reading: えらびだす, conj: godan}
  drop off: {ja: 降ろす, reading: おろす, conj: godan}
  drop in: {ja: 立ち寄る, reading: たちよる, conj: godan, particles: {at: に, on: に}}
  drop by: {ja: 立ち寄る, reading: たちよる, conj: godan, particles: {obj: に}}
  drop out: {ja: 中退する, reading: ちゅうたいする, conj: suru, particles: {of: を}}
  stop by: {ja: 立ち寄る, reading: たちよる, conj: godan, particles: {obj: に}}
  stop over: {ja: 立ち寄る, reading: たちよる, conj: godan, particles: {in: に, at: に}}
  see off: {ja: 見送る, reading: みおくる, conj: godan}
  set off: {ja: 出発する, reading: しゅっぱつする, conj: suru, particles: {for: へ}}
  set out: {ja: 出発する, reading: しゅっぱつする, conj: suru, particles: {for: へ}}
  set up:
    - {ja: 設立する, reading: せつりつする, conj: suru, when: {obj: ORGANISATION|business}}
    - {ja: 設定する, reading: せっていする, conj: suru}
  set aside: {ja: 取っておく, reading: とっておく, conj: godan}
  set free: {ja: 解放する, reading: かいほうする, conj: suru}
  set fire to: {ja: 火を つける, reading: ひを つける, conj: ichidan, particles: {obj: に}}
  carry out: {ja: 実行する, reading: じっこうする, conj: suru}
  carry on: {ja: 続ける, reading: つづける, conj: ichidan, particles: {with: を}}
  carry away: {ja: 運び去る, reading: はこびさる, conj: godan}
  bring up:
    - {ja: 持ち出す, reading: もちだす, conj: godan, when: {obj: subject|topic|matter|issue|question}}
    - {ja: 育てる, reading: そだてる, conj: ichidan}
  bring about: {ja: もたらす, conj: godan}
  bring back:
    - {ja: よみがえらせる, conj: ichidan, when: {obj: memory}}
    - {ja: 持ち帰る, reading: もちかえる, conj: godan}
  bring in: {ja: 持ち込む, reading: もちこむ, conj: godan}
  bring out: {ja: 引き出す, reading: ひきだす, conj: godan}
  break down: {ja: 故障する, reading: こしょうする, conj: suru}
  break up: {ja: 別れる, reading: わかれる, conj: ichidan}
  break out: {ja: 起こる, reading: おこる, conj: godan}
  break into: {ja: 押し入る, reading: おしいる, conj: godan, particles: {obj: に}}
  break off: {ja: 打ち切る, reading: うちきる, conj: godan}
  grow up:
    - {ja: 育つ, reading: そだつ, conj: godan, when: {in: PLACE}}
    - {ja: 大人に なる, reading: おとなに なる, conj: godan}
  wake up:
    - {ja: 起こす, reading: おこす, conj: godan, when: {obj: any}}
    - {ja: 目が 覚める, reading: めが さめる, conj: ichidan}
  stay up: {ja: 起きる, reading: おきる, conj: ichidan, state: yes}
  stay up late: {ja: 夜更かしする, reading: よふかしする, conj: suru, also: [sit up late]}
  stay home: {ja: 家に いる, reading: いえに いる, conj: ichidan}
  stay away: {ja: 離れる, reading: はなれる, conj: ichidan, state: yes}
  sit down: {ja: 座る, reading: すわる, conj: godan, particles: {on: に, in: に, at: に}}
  sit up: {ja: 起き上がる, reading: おきあがる, conj: godan}
  stand up: {ja: 立ち上がる, reading: たちあがる, conj: godan}
  stand out: {ja: 目立つ, reading: めだつ, conj: godan}
  stand for: {ja: 表す, reading: あらわす, conj: godan}
  stand by:
    - {ja: 支える, reading: ささえる, conj: ichidan, when: {obj: PERSON|me|you|him|her}}
    - {ja: 立つ, reading: たつ, conj: godan, particles: {obj: のそばに}, when: {obj: any}}
    - {ja: 待機する, reading: たいきする, conj: suru}
  stand in line: {ja: 並ぶ, reading: ならぶ, conj: godan, also: [wait in line, line up]}
  lie down: {ja: 横に なる, reading: よこに なる, conj: godan, particles: {on: に}}
  fall down: {ja: 倒れる, reading: たおれる, conj: ichidan}
  fall off: {ja: 落ちる, reading: おちる, conj: ichidan, particles: {obj: から}}
  fall behind: {ja: 遅れる, reading: おくれる, conj: ichidan, particles: {obj: に}}
  fall asleep: {ja: 寝入る, reading: ねいる, conj: godan}
  fall in love: {ja: 恋に 落ちる, reading: こいに おちる, conj: ichidan}
  fall ill: {ja: 病気に なる, reading: びょうきに なる, conj: godan, also: [fall sick]}
  find out:
    - {ja: 突き止める, reading: つきとめる, conj: ichidan, when: {obj: truth|cause|reason}}
    - {ja: 調べる, reading: しらべる, conj: ichidan, particles: {ccomp: か}}
  figure out: {ja: 理解する, reading: りかいする, conj: suru}
  work out:
    - {ja: 考え出す, reading: かんがえだす, conj: godan, when: {obj: any}}
    - {ja: 運動する, reading: うんどうする, conj: suru, when: {nsubj: PERSON|i|he|she|you|we}}
    - {ja: うまく いく, conj: iku}
  work on:
    - {ja: 働く, reading: はたらく, conj: godan, particles: {obj: に}, when: {obj: WHEN}}
    - {ja: 取り組む, reading: とりくむ, conj: godan, particles: {obj: に}}
  point out: {ja: 指摘する, reading: してきする, conj: suru}
  show up: {ja: 現れる, reading: あらわれる, conj: ichidan}
  show off: {ja: 見せびらかす, reading: みせびらかす, conj: godan}
  show around: {ja: 案内する, reading: あんないする, conj: suru}
  catch up: {ja: 追いつく, reading: おいつく, conj: godan, particles: {with: に}}
  hold on:
    - {ja: つかまる, conj: godan, when: {to: any}}
    - {ja: 待つ, reading: まつ, conj: godan}
  hold up:
    - {ja: 遅らせる, reading: おくらせる, conj: ichidan, when: {obj: TRANSPORT|traffic}}
    - {ja: 持ち上げる, reading: もちあげる, conj: ichidan}
  hold back: {ja: 抑える, reading: おさえる, conj: ichidan}
  hold out:
    - {ja: 差し出す, reading: さしだす, conj: godan, when: {obj: any}}
    - {ja: 持ちこたえる, reading: もちこたえる, conj: ichidan}
  hang up:
    - {ja: 掛ける, reading: かける, conj: ichidan, when: {obj: coat|hat|clothes|jacket}}
    - {ja: 切る, reading: きる, conj: godan, when: {obj: any}}
    - {ja: 電話を 切る, reading: でんわを きる, conj: godan}
  hang on: {ja: 待つ, reading: まつ, conj: godan}
  hang out:
    - {ja: 干す, reading: ほす, conj: godan, when: {obj: laundry|washing}}
    - {ja: 遊ぶ, reading: あそぶ, conj: godan}
  hand in: {ja: 提出する, reading: ていしゅつする, conj: suru}
  hand out: {ja: 配る, reading: くばる, conj: godan}
  hand over: {ja: 引き渡す, reading: ひきわたす, conj: godan}
  fill out: {ja: 記入する, reading: きにゅうする, conj: suru, particles: {obj: に}}
  fill in: {ja: 記入する, reading: きにゅうする, conj: suru, particles: {obj: に}}
  fill up: {ja: いっぱいに する, conj: suru}
  write down: {ja: 書き留める, reading: かきとめる, conj: ichidan}
  write back: {ja: 返事を 書く, reading: へんじを かく, conj: godan}
  throw away: {ja: 捨てる, reading: すてる, conj: ichidan, also: [throw out]}
  throw up: {ja: 吐く, reading: はく, conj: godan}
  try on: {ja: 試着する, reading: しちゃくする, conj: suru}
  try out: {ja: 試す, reading: ためす, conj: godan}
  eat out: {ja: 外食する, reading: がいしょくする, conj: suru}
  eat up: {ja: 平らげる, reading: たいらげる, conj: ichidan}
  use up: {ja: 使い切る, reading: つかいきる, conj: godan}
  wear out:
    - {ja: すり減らす, reading: すりへらす, conj: godan, when: {obj: any}}
    - {ja: すり減る, reading: すりへる, conj: godan}
  sell out: {ja: 売り切れる, reading: うりきれる, conj: ichidan}
  pay back: {ja: 返済する, reading: へんさいする, conj: suru}
  pay off:
    - {ja: 完済する, reading: かんさいする, conj: suru, when: {obj: any}}
    - {ja: 報われる, reading: むくわれる, conj: ichidan}
  send back: {ja: 送り返す, reading: おくりかえす, conj: godan}
  send for: {ja: 呼ぶ, reading: よぶ, conj: godan}
  pass away: {ja: 亡くなる, reading: なくなる, conj: godan}
  pass by: {ja: 通り過ぎる, reading: とおりすぎる, conj: ichidan}
  pass out:
    - {ja: 配る, reading: くばる, conj: godan, when: {obj: any}}
    - {ja: 気を 失う, reading: きを うしなう, conj: godan}
  pass on: {ja: 伝える, reading: つたえる, conj: ichidan}
  cut down:
    - {ja: 切り倒す, reading: きりたおす, conj: godan, when: {obj: tree}}
    - {ja: 減らす, reading: へらす, conj: godan, particles: {on: を}}
  cut off: {ja: 切り離す, reading: きりはなす, conj: godan}
  cut out: {ja: 切り抜く, reading: きりぬく, conj: godan}
  clean up: {ja: 片付ける, reading: かたづける, conj: ichidan, also: [tidy up]}
  clear up:
    - {ja: 解決する, reading: かいけつする, conj: suru, when: {obj: any}}
    - {ja: 晴れる, reading: はれる, conj: ichidan}
  calm down: {ja: 落ち着く, reading: おちつく, conj: godan}
  settle down: {ja: 落ち着く, reading: おちつく, conj: godan}
  slow down: {ja: 速度を 落とす, reading: そくどを おとす, conj: godan}
  speed up:
    - {ja: 速める, reading: はやめる, conj: ichidan, when: {obj: any}}
    - {ja: 速度を 上げる, reading: そくどを あげる, conj: ichidan}
  hurry up: {ja: 急ぐ, reading: いそぐ, conj: godan}
  cheer up:
    - {ja: 元気づける, reading: げんきづける, conj: ichidan, when: {obj: any}}
    - {ja: 元気を 出す, reading: げんきを だす, conj: godan}
  shut up: {ja: 黙る, reading: だまる, conj: godan}
  shut down: {ja: 停止する, reading: ていしする, conj: suru}
  speak up: {ja: 大きな 声で 話す, reading: おおきな こえで はなす, conj: godan}
  talk over: {ja: 話し合う, reading: はなしあう, conj: godan, particles: {obj: について}}
  think over: {ja: よく 考える, reading: よく かんがえる, conj: ichidan}
  burn down: {ja: 全焼する, reading: ぜんしょうする, conj: suru}
  blow up:
    - {ja: 爆破する, reading: ばくはする, conj: suru, when: {obj: any}}
    - {ja: 爆発する, reading: ばくはつする, conj: suru}
  blow out: {ja: 吹き消す, reading: ふきけす, conj: godan}
  build up: {ja: 築き上げる, reading: きずきあげる, conj: ichidan}
  add up: {ja: 合計する, reading: ごうけいする, conj: suru}
  sum up: {ja: 要約する, reading: ようやくする, conj: suru}
  end up: {ja: 行き着く, reading: いきつく, conj: godan, particles: {in: に}}
  pull out: {ja: 引き抜く, reading: ひきぬく, conj: godan}
  pull over: {ja: 車を 寄せる, reading: くるまを よせる, conj: ichidan}
  knock down: {ja: 倒す, reading: たおす, conj: godan}
  tear down: {ja: 取り壊す, reading: とりこわす, conj: godan}
  tear up: {ja: 引き裂く, reading: ひきさく, conj: godan}
  leave out: {ja: 省く, reading: はぶく, conj: godan}
  leave behind: {ja: 置いていく, reading: おいていく, conj: iku}
  leave alone: {ja: そっとしておく, conj: godan}
  let in: {ja: 中に 入れる, reading: なかに いれる, conj: ichidan}
  let down: {ja: がっかりさせる, conj: ichidan}
  let go: {ja: 放す, reading: はなす, conj: godan, particles: {of: を}}
  let know: {ja: 知らせる, reading: しらせる, conj: ichidan, particles: {obj: に}}
  move in: {ja: 入居する, reading: にゅうきょする, conj: suru}
  move out: {ja: 退去する, reading: たいきょする, conj: suru, particles: {of: から}}
  move on: {ja: 先に 進む, reading: さきに すすむ, conj: godan}
  sign up: {ja: 申し込む, reading: もうしこむ, conj: godan, particles: {for: に}}
  log in: {ja: ログインする, conj: suru, also: [log on]}
  log out: {ja: ログアウトする, conj: suru}
  switch on: {ja: つける, conj: ichidan}
  switch off: {ja: 消す, reading: けす, conj: godan}
  watch out: {ja: 気を つける, reading: きを つける, conj: ichidan, particles: {for: に}}
  walk around: {ja: 歩き回る, reading: あるきまわる, conj: godan}
  cry out: {ja: 叫ぶ, reading: さけぶ, conj: godan}
  warm up:
    - {ja: 温める, reading: あたためる, conj: ichidan, when: {obj: any}}
    - {ja: 温まる, reading: あたたまる, conj: godan}
  dress up: {ja: 着飾る, reading: きかざる, conj: godan}
  mix up: {ja: 取り違える, reading: とりちがえる, conj: ichidan}
  brush up: {ja: 磨き直す, reading: みがきなおす, conj: godan, particles: {on: を}}

  # Verbs completed by a preposition
  wait for: {ja: 待つ, reading: まつ, conj: godan}
  search for: {ja: 探す, reading: さがす, conj: godan}
  ask for: {ja: 求める, reading: もとめる, conj: ichidan}
  listen to: {ja: 聞く, reading: きく, conj: godan}
  pay for: {ja: 支払う, reading: しはらう, conj: godan}
  think of: {ja: 考える, reading: かんがえる, conj: ichidan, particles: {obj: のことを}}
  believe in: {ja: 信じる, reading: しんじる, conj: ichidan, state: yes}
  hear from: {ja: 連絡を もらう, reading: れんらくを もらう, conj: godan, particles: {obj: から}}
  deal with: {ja: 対処する, reading: たいしょする, conj: suru, particles: {obj: に}}
  deal in: {ja: 扱う, reading: あつかう, conj: godan, state: yes}
  care for:
    - {ja: 世話する, reading: せわする, conj: suru, when: {obj: PERSON|ANIMAL}}
    - {ja: 好む, reading: このむ, conj: godan}
  count on: {ja: 頼りに する, reading: たよりに する, conj: suru}
  account for:
    - {ja: 占める, reading: しめる, conj: ichidan, when: {obj: AMOUNT|percent|half}}
    - {ja: 説明する, reading: せつめいする, conj: suru}
  allow for: {ja: 考慮する, reading: こうりょする, conj: suru}
  amount to: {ja: 達する, reading: たっする, conj: suru, particles: {obj: に}}
  attend to: {ja: 対応する, reading: たいおうする, conj: suru, particles: {obj: に}}
  result in: {ja: つながる, conj: godan, particles: {obj: に}}
  major in: {ja: 専攻する, reading: せんこうする, conj: suru, state: yes}
  specialize in: {ja: 専門に する, reading: せんもんに する, conj: suru, state: yes}
  long for: {ja: 切望する, reading: せつぼうする, conj: suru}
  part with: {ja: 手放す, reading: てばなす, conj: godan}
  dispose of: {ja: 処分する, reading: しょぶんする, conj: suru}
  stick to: {ja: 守る, reading: まもる, conj: godan}
  cling to: {ja: しがみつく, conj: godan, particles: {obj: に}}
  abide by: {ja: 守る, reading: まもる, conj: godan}
  live up to: {ja: 応える, reading: こたえる, conj: ichidan, particles: {obj: に}}
  step on: {ja: 踏む, reading: ふむ, conj: godan}
  bump into:
    - {ja: ばったり 会う, reading: ばったり あう, conj: godan, particles: {obj: に}, when: {obj: PERSON|him|her|you}}
    - {ja: ぶつかる, conj: godan, particles: {obj: に}}
  wait on: {ja: 応対する, reading: おうたいする, conj: suru, particles: {obj: に}}

  # Verb and object idioms
  catch a cold: {ja: 風邪を ひく, reading: かぜを ひく, conj: godan, also: [catch cold]}
  catch fire: {ja: 火が つく, reading: ひが つく, conj: godan}
  catch sight of: {ja: 見かける, reading: みかける, conj: ichidan}
  lose sight of: {ja: 見失う, reading: みうしなう, conj: godan}
  lose weight: {ja: 痩せる, reading: やせる, conj: ichidan}
  lose my way: {ja: 道に 迷う, reading: みちに まよう, conj: godan, also: [lose your way, lose his way, lose her way, lose our way, lose their way]}
  lose my temper: {ja: かっとなる, conj: godan, also: [lose your temper, lose his temper, lose her temper, lose our temper, lose their temper]}
  change my mind: {ja: 考えを 変える, reading: かんがえを かえる, conj: ichidan, also: [change your mind, change his mind, change her mind, change our mind, change their mind]}
  change clothes: {ja: 着替える, reading: きがえる, conj: ichidan}
  try my best: {ja: 最善を 尽くす, reading: さいぜんを つくす, conj: godan, also: [try your best, try his best, try her best, try our best, try their best]}
  shake hands: {ja: 握手する, reading: あくしゅする, conj: suru}
  pay attention: {ja: 注意を 払う, reading: ちゅういを はらう, conj: godan}
  pay a visit: {ja: 訪問する, reading: ほうもんする, conj: suru, particles: {to: を}}
  say hello: {ja: あいさつする, conj: suru}
  say goodbye: {ja: 別れを 告げる, reading: わかれを つげる, conj: ichidan, also: [say good bye]}
  lend a hand: {ja: 手を 貸す, reading: てを かす, conj: godan, also: [give a hand]}
  learn by heart: {ja: 暗記する, reading: あんきする, conj: suru}
  find fault with: {ja: けちを つける, conj: ichidan, particles: {obj: に}}
  commit suicide: {ja: 自殺する, reading: じさつする, conj: suru}
  burst into tears: {ja: 泣き出す, reading: なきだす, conj: godan}
  burst out laughing: {ja: 吹き出す, reading: ふきだす, conj: godan, also: [burst into laughter]}
  feel sick: {ja: 気分が 悪い, reading: きぶんが わるい, conj: i}
  feel better: {ja: 気分が よく なる, reading: きぶんが よく なる, conj: godan}
  feel sorry: {ja: 気の毒に 思う, reading: きのどくに おもう, conj: godan, particles: {for: を}}
  feel at home: {ja: くつろぐ, conj: godan}
  enjoy myself: {ja: 楽しむ, reading: たのしむ, conj: godan, also: [enjoy yourself, enjoy himself, enjoy herself, enjoy ourselves, enjoy themselves, enjoy yourselves]}
