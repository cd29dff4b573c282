# The commonest verbs, and verbs of motion. The Japanese is model-written.
verbs:
  # Verbs whose sense depends most on their arguments
  take:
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
    - {ja: 必要, reading: ひつよう, conj: na, particles: {obj: が}, when: {obj: courage|effort|patience|money|skill}}
    - {ja: 連れていく, reading: つれていく, conj: iku, when: {obj: PERSON|ANIMAL|me|you|him|her|us}}
    - {ja: 持っていく, reading: もっていく, conj: iku, when: {to: any}}
    - {ja: 持っていく, reading: もっていく, conj: iku, when: {obj: umbrella|camera|bag|luggage|baggage}}
    - {ja: する, conj: suru, particles: {obj: に}, when: {obj: ROOM|TICKET|CABIN}}
    - {ja: 取る, reading: とる, conj: godan}
  get:
    - {ja: なる, conj: godan, particles: {xcomp: <adverbial>}, when: {xcomp: yellow|green|blue|brown|black|gray|grey|purple|pink|warm|hot|cool|colder|warmer|darker|big|large|tall|strong|weak|loud|rich|serious|worse|better|long|short|bright, obj: none}}
    - {ja: かかる, conj: godan, particles: {obj: に}, when: {obj: lung cancer|measles|illness|infection}}
    - {ja: 買う, reading: かう, conj: godan, when: {obj: bread|milk|car|shoe|clothes}}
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
    - {ja: する, conj: suru, when: {obj: noise|attempt|confession|apology|complaint|remark|comparison|investigation|report|offer|guess}}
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
    - {ja: 貼る, reading: はる, conj: godan, particles: {on: に}, when: {obj: stamp|sticker|label|poster}}
    - {ja: かける, conj: na, particles: {on: に}, when: {obj: salt|pepper|sauce|sugar|ketchup, on: any}}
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
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, particles: {for: へ, obj: ""}, when: {obj: earlier than usual|later than usual}}
    - {ja: 残す, reading: のこす, conj: godan, particles: {iobj: に}, when: {iobj: any}}
    - {ja: 卒業する, reading: そつぎょうする, conj: suru, when: {obj: college|university}}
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
    - {ja: 呼ぶ, reading: よぶ, conj: godan, particles: {obj: と, xcomp: と}, when: {passive: yes, obj: any}}
    - {ja: 呼ぶ, reading: よぶ, conj: godan, particles: {xcomp: と}, when: {xcomp: PERSON|ANIMAL|NAMED}}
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
    - {ja: 譲る, reading: ゆずる, conj: godan, particles: {to: に}, when: {obj: seat}}
    - {ja: 述べる, reading: のべる, conj: ichidan, when: {obj: account|opinion|reason|description|view}}
    - {ja: くれる, conj: ichidan, when: {iobj: me|us}}
    - {ja: くれる, conj: ichidan, when: {to: me|us}}
    - {ja: する, conj: suru, when: {obj: speech|lecture|talk|presentation|explanation}}
    - {ja: 開く, reading: ひらく, conj: godan, when: {obj: party|concert}}
    - {ja: 挙げる, reading: あげる, conj: ichidan, when: {obj: example}}
    - {ja: 与える, reading: あたえる, conj: ichidan, when: {obj: chance|impression|permission|opportunity}}
    - {ja: 教える, reading: おしえる, conj: ichidan, when: {obj: INFORMATION|ATTRIBUTE|COST}}
    - {ja: あげる, conj: ichidan}
  keep:
    - {ja: 保管する, reading: ほかんする, conj: suru, when: {obj: document|receipt}}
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
    - {ja: うつる, conj: godan, particles: {obj: が}, when: {obj: measles|virus|infection|mumps}}
    - {ja: ひく, conj: godan, when: {obj: cold}}
    - {ja: かかる, conj: godan, particles: {obj: に}, when: {obj: flu|disease}}
    - {ja: 乗る, reading: のる, conj: godan, particles: {obj: に}, when: {obj: TRANSPORT}}
    - {ja: 釣る, reading: つる, conj: godan, when: {obj: fish|trout}}
    - {ja: 受け止める, reading: うけとめる, conj: ichidan, when: {obj: ball}}
    - {ja: 聞き取る, reading: ききとる, conj: godan, when: {obj: name|word}}
    - {ja: 捕まえる, reading: つかまえる, conj: ichidan}
  miss:
    - {ja: 見逃す, reading: みのがす, conj: godan, when: {obj: movie|show|program|game|sign}}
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
    - {ja: なる, conj: godan, particles: {xcomp: <adverbial>}, when: {xcomp: yellow|green|blue|brown|black|gray|grey|purple|pink|warm|hot|cool|colder|warmer|darker|big|large|tall|strong|weak|loud|rich|serious|worse|better|long|short|bright, obj: none}}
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
    - {ja: 見える, reading: みえる, conj: ichidan, particles: {obj: が}, when: {aux: can|could, obj: mountain|star|sea|ocean|island|light|tower|anything|nothing|house|building}}
    - {ja: 分かる, reading: わかる, conj: godan, particles: {obj: が}, when: {obj: point|reason|difference}}
    - {ja: 会う, reading: あう, conj: godan, particles: {obj: に}, when: {obj: PERSON|you|him|her|me}}
    - {ja: 見る, reading: みる, conj: ichidan}
  look:
    - {ja: 見る, reading: みる, conj: ichidan, particles: {at: を}, when: {at: any}}
    - {ja: 見える, reading: みえる, conj: ichidan, particles: {like: のように}}
  ask:
    - {ja: 聞く, reading: きく, conj: godan, particles: {obj: に}, when: {ccomp: any, xcomp: none}}
    - {ja: する, conj: suru, when: {obj: question}}
    - {ja: 聞く, reading: きく, conj: godan, when: {obj: ATTRIBUTE|COST|way|direction|opinion|reason}}
    - {ja: 頼む, reading: たのむ, conj: godan, particles: {obj: に, xcomp: ように}, when: {xcomp: any}}
    - {ja: 尋ねる, reading: たずねる, conj: ichidan, particles: {obj: に, xcomp: ように}}
  tell:
    - {ja: 話す, reading: はなす, conj: godan, particles: {obj: に}, when: {obj: NAMED|PERSON, xcomp: none, ccomp: none, iobj: none, nsubj: you, aux: going to|be going to}}
    - {ja: 分かる, reading: わかる, conj: godan, when: {aux: can|could, nsubj: i|we|one|nobody|no one, ccomp: any, obj: none, iobj: none}}
    - {ja: つく, conj: godan, when: {obj: lie}}
    - {ja: 話す, reading: はなす, conj: godan, when: {obj: story|truth}}
    - {ja: 教える, reading: おしえる, conj: ichidan, when: {obj: INFORMATION|ATTRIBUTE|COST|way|time|reason|secret}}
    - {ja: 言う, reading: いう, conj: godan, particles: {obj: に, xcomp: ように}, when: {xcomp: any}}
    - {ja: 伝える, reading: つたえる, conj: ichidan, particles: {obj: に}, when: {obj: PERSON|him|her|them}}
    - {ja: 教える, reading: おしえる, conj: ichidan, particles: {obj: に}, when: {obj: me|us|you}}
    - {ja: 伝える, reading: つたえる, conj: ichidan, particles: {xcomp: ように}}
  lose:
    - {ja: 遅れる, reading: おくれる, conj: ichidan, when: {nsubj: watch|clock}}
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
    - {ja: 出る, reading: でる, conj: ichidan, when: {nsubj: train|bus, obj: none, xcomp: none}}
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
    - {ja: なる, conj: godan, particles: {xcomp: <adverbial>}, when: {xcomp: yellow|green|blue|brown|black|gray|grey|purple|pink|warm|hot|cool|colder|warmer|darker|big|large|tall|strong|weak|loud|rich|serious|worse|better|long|short|bright, obj: none}}
    - {ja: 生える, reading: はえる, conj: ichidan, particles: {in: に}, when: {nsubj: hair|grass|weed|bamboo|beard}}
    - {ja: 生やす, reading: はやす, conj: godan, when: {obj: beard|mustache}}
    - {ja: 育てる, reading: そだてる, conj: ichidan, when: {obj: any}}
    - {ja: 育つ, reading: そだつ, conj: godan, when: {nsubj: plant|tree|rice|flower|crop}}
    - {ja: 成長する, reading: せいちょうする, conj: suru}
  save:
    - {ja: 節約する, reading: せつやくする, conj: suru, particles: {on: を}, when: {on: any}}
    - {ja: 貯金する, reading: ちょきんする, conj: suru, particles: {for: のために}, when: {for: any, obj: none|enough}}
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
    - {ja: 近づく, reading: ちかづく, conj: godan, when: {adverb: near}}
    - {ja: 引く, reading: ひく, conj: godan, when: {obj: line|curtain|attention|card}}
    - {ja: 下ろす, reading: おろす, conj: godan, when: {obj: money}}
    - {ja: 出す, reading: だす, conj: godan, when: {obj: conclusion}}
    - {ja: 描く, reading: かく, conj: godan}
  pick:
    - {ja: 摘む, reading: つむ, conj: godan, when: {obj: grape}}
    - {ja: 摘む, reading: つむ, conj: godan, when: {obj: flower|fruit|apple|berry|strawberry}}
    - {ja: 選ぶ, reading: えらぶ, conj: godan}
  serve:
    - {ja: 出す, reading: だす, conj: godan, when: {obj: FOOD|coffee|tea|soup|beer|wine|milk|water|juice|drink}}
    - {ja: 就航する, reading: しゅうこうする, conj: suru, state: yes, particles: {obj: に}, when: {nsubj: AIRLINE}}
    - {ja: 応対する, reading: おうたいする, conj: suru, particles: {obj: に}, when: {obj: customer|guest}}
    - {ja: 務める, reading: つとめる, conj: ichidan, particles: {as: を}, when: {as: any}}
    - {ja: 提供する, reading: ていきょうする, conj: suru}
  follow:
    - {ja: ついてくる, conj: kuru, particles: {obj: に}, when: {obj: me|us}}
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
  go:
    - {ja: なる, conj: godan, particles: {xcomp: <adverbial>}, when: {xcomp: gray|grey|black|blue|green|yellow|brown|flat|numb|blank|soft|stale, obj: none}}
    - {ja: 行く, reading: いく, conj: iku, particles: {for: に}}
  come: {ja: 来る, reading: くる, conj: kuru}

  # Motion and travel
  arrive:
    - {ja: 着く, reading: つく, conj: godan, particles: {in: に, at: に}, when: {nsubj: he|she|they|PERSON, past: yes}}
    - {ja: 届く, reading: とどく, conj: godan, when: {nsubj: letter|package|parcel|mail|luggage|baggage}}
    - {ja: 到着する, reading: とうちゃくする, conj: suru, particles: {in: に, at: に, into: に}}
  depart: {ja: 出発する, reading: しゅっぱつする, conj: suru, particles: {for: へ}}
  return:
    - {ja: 帰る, reading: かえる, conj: godan, particles: {from: から}, when: {obj: none, from: TRIP|abroad|school|work}}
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
    - {ja: いる, conj: ichidan, when: {adverb: here|there}}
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
    - {ja: 横切る, reading: よこぎる, conj: godan, when: {obj: field|park|room}}
    - {ja: 組む, reading: くむ, conj: godan, when: {obj: leg|arm}}
    - {ja: 渡る, reading: わたる, conj: godan}
  climb: {ja: 登る, reading: のぼる, conj: godan, particles: {obj: に}}
  swim: {ja: 泳ぐ, reading: およぐ, conj: godan, particles: {across: を}}
  jump:
    - {ja: 飛び込む, reading: とびこむ, conj: godan, particles: {into: に}, when: {into: any}}
    - {ja: 跳ぶ, reading: とぶ, conj: godan}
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
    - {ja: 降る, reading: ふる, conj: godan, when: {nsubj: snow|rain}}
    - {ja: 散る, reading: ちる, conj: godan, when: {nsubj: leaf|blossom}}
    - {ja: 降る, reading: ふる, conj: godan, when: {nsubj: rain|snow}}
    - {ja: 下がる, reading: さがる, conj: godan, when: {nsubj: COST|temperature}}
    - {ja: 転ぶ, reading: ころぶ, conj: godan, when: {nsubj: PERSON|i|he|she|you}}
    - {ja: 落ちる, reading: おちる, conj: ichidan, particles: {on: に, into: に, in: に}}
  drop:
    - {ja: 下がる, reading: さがる, conj: godan, when: {nsubj: price|temperature}}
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
