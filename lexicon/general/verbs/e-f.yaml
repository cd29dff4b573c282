# Everyday verbs, in alphabetical order. The Japanese is model-written.
verbs:
  earmark: {ja: 充てる, reading: あてる, conj: ichidan, particles: {for: に}}
  earn:
    - {ja: 取る, reading: とる, conj: godan, when: {obj: grade|degree|credit|mark|point}}
    - {ja: 得る, reading: える, conj: ichidan, when: {obj: respect|reputation|trust|praise|right}}
    - {ja: 稼ぐ, reading: かせぐ, conj: godan}
  earn my bread|earn his bread|earn her bread|earn your bread|earn their bread|earn our bread: {ja: 生計を 立てる, reading: せいけいを たてる, conj: ichidan}
  earn my living|earn your living|earn his living|earn her living|earn our living|earn their living|make my living|make your living|make his living|make her living|make our living|make their living: {ja: 生計を 立てる, reading: せいけいを たてる, conj: ichidan}
  ease:
    - {ja: 和らげる, reading: やわらげる, conj: ichidan, when: {obj: any}}
    - {ja: 和らげる, reading: やわらげる, conj: ichidan, when: {passive: yes}}
    - {ja: 和らぐ, reading: やわらぐ, conj: godan}
  ease off|ease up: {ja: 和らぐ, reading: やわらぐ, conj: godan}
  eat:
    - {ja: 飲む, reading: のむ, conj: godan, when: {obj: soup}}
    - {ja: 食べる, reading: たべる, conj: ichidan}
  eat away at|eat away:
    - {ja: 食いつぶす, reading: くいつぶす, conj: godan, when: {obj: fortune|savings|profit|money}}
    - {ja: むしばむ, conj: godan}
  eat crow|eat humble pie: {ja: 非を 認める, reading: ひを みとめる, conj: ichidan}
  eat into:
    - {ja: 侵食する, reading: しんしょくする, conj: suru, when: {nsubj: rust|acid|sea|wave|water|river}}
    - {ja: 食い込む, reading: くいこむ, conj: godan, particles: {obj: に}}
  eat like a bird: {ja: 少食, reading: しょうしょく, conj: no}
  eat like a horse: {ja: 大食いする, reading: おおぐいする, conj: suru}
  eat my words|eat your words|eat his words|eat her words|eat those words: {ja: 前言を 撤回する, reading: ぜんげんを てっかいする, conj: suru}
  eat our words|eat their words: {ja: 前言を 撤回する, reading: ぜんげんを てっかいする, conj: suru}
  eat out: {ja: 外食する, reading: がいしょくする, conj: suru}
  eat too much: {ja: 食べすぎる, reading: たべすぎる, conj: ichidan}
  eat up: {ja: 平らげる, reading: たいらげる, conj: ichidan}
  eavesdrop: {ja: 盗み聞きする, reading: ぬすみぎきする, conj: suru, particles: {on: を}}
  eavesdrop on: {ja: 盗み聞きする, reading: ぬすみぎきする, conj: suru}
  ebb: {ja: 引く, reading: ひく, conj: godan}
  economize: {ja: 節約する, reading: せつやくする, conj: suru, particles: {on: を}}
  edge: {ja: 少しずつ 進む, reading: すこしずつ すすむ, conj: godan, when: {obj: none, kind: V}}
  educate: {ja: 教育する, reading: きょういくする, conj: suru}
  efface: {ja: 消し去る, reading: けしさる, conj: godan}
  egg on: {ja: けしかける, conj: ichidan}
  eke out: {ja: やりくりする, conj: suru}
  elaborate: {ja: 詳しく 述べる, reading: くわしく のべる, conj: ichidan, particles: {on: について}}
  elaborate on: {ja: 詳しく 述べる, reading: くわしく のべる, conj: ichidan}
  elbow: {ja: 肘で 突く, reading: ひじで つく, conj: godan}
  elect:
    - {ja: 選ぶ, reading: えらぶ, conj: godan, particles: {xcomp: <word>に}, when: {xcomp: PERSON, obj: PERSON|NAMED}}
    - {ja: 選ぶ, reading: えらぶ, conj: godan, particles: {as: に}}
  elevate: {ja: 高める, reading: たかめる, conj: ichidan}
  eliminate: {ja: 取り除く, reading: とりのぞく, conj: godan}
  elude: {ja: 思い出せない, reading: おもいだせない, conj: i, particles: {obj: には}, when: {nsubj: name|word}}
  email: {ja: メールする, conj: suru, particles: {obj: に}}
  embark upon: {ja: 乗り出す, reading: のりだす, conj: godan, particles: {obj: に}}
  embarrass: {ja: 恥を かかせる, reading: はじを かかせる, conj: ichidan, particles: {obj: に}}
  embody: {ja: 体現する, reading: たいげんする, conj: suru}
  emerge: {ja: 現れる, reading: あらわれる, conj: ichidan}
  emigrate: {ja: 移住する, reading: いじゅうする, conj: suru, particles: {to: に}}
  emphasize: {ja: 強調する, reading: きょうちょうする, conj: suru, also: [emphasise]}
  employ:
    - {ja: 雇う, reading: やとう, conj: godan, particles: {in: に, at: に}, when: {passive: yes, in: bank|company|firm|factory|office}}
    - {ja: 雇う, reading: やとう, conj: godan, state: yes, when: {past: no, aux: none, obj: PERSON}}
    - {ja: 雇う, reading: やとう, conj: godan}
  empty:
    - {ja: 空に なる, reading: からに なる, conj: godan, when: {obj: none, passive: no, nsubj: street|room|hall|theater|train|stadium|tank|restaurant, past: yes}}
    - {ja: 空に する, reading: からに する, conj: suru, when: {kind: V|VING, obj: any}}
  emulate: {ja: 見習う, reading: みならう, conj: godan}
  enable: {ja: 可能に する, reading: かのうに する, conj: suru}
  encompass: {ja: 含む, reading: ふくむ, conj: godan}
  encounter: {ja: 出くわす, reading: でくわす, conj: godan, particles: {obj: に}}
  encourage:
    - {ja: 促す, reading: うながす, conj: godan, when: {obj: "any|!PERSON|!them|!ORGANISATION|!ANIMAL|!each other|!one another", xcomp: none}}
    - {ja: 勧める, reading: すすめる, conj: ichidan, particles: {obj: に, xcomp: ように}, when: {xcomp: any}}
    - {ja: 励ます, reading: はげます, conj: godan}
  encroach on|infringe on: {ja: 侵害する, reading: しんがいする, conj: suru}
  end:
    - {ja: 終わらせる, reading: おわらせる, conj: ichidan, when: {obj: any}}
    - {ja: 終わる, reading: おわる, conj: godan, particles: {in: に}}
  end up:
    - {ja: なる, conj: godan, particles: {like: のように}, when: {like: any}}
    - {ja: 入る ことに なる, reading: はいる ことに なる, conj: godan, particles: {in: に}, when: {in: hospital|jail|prison}}
    - {ja: 行き着く, reading: いきつく, conj: godan, particles: {in: に}}
  end up with nothing: {ja: 何も 得られずに 終わる, reading: なにも えられずに おわる, conj: godan}
  endeavor: {ja: 努力する, reading: どりょくする, conj: suru, particles: {xcomp: <present>よう, advcl: <present>よう}}
  endeavour: {ja: 努力する, reading: どりょくする, conj: suru, particles: {xcomp: <present>よう, advcl: <present>よう}}
  endorse:
    - {ja: 裏書きする, reading: うらがきする, conj: suru, when: {obj: check|cheque|bill|note}}
    - {ja: 推奨する, reading: すいしょうする, conj: suru, when: {obj: product|brand}}
  endow: {ja: 授ける, reading: さずける, conj: ichidan, particles: {obj: に, with: を}}
  endure: {ja: 耐える, reading: たえる, conj: ichidan, particles: {obj: に}}
  enforce: {ja: 強いる, reading: しいる, conj: ichidan, particles: {upon: に, on: に}, when: {obj: obedience|silence|discipline|will}}
  engage:
    - {ja: 交戦する, reading: こうせんする, conj: suru, particles: {with: と}, when: {with: enemy|army|troop}}
    - {ja: 従事する, reading: じゅうじする, conj: suru, particles: {in: に}}
  engage in: {ja: 従事する, reading: じゅうじする, conj: suru, particles: {obj: に}}
  enjoy:
    - {ja: 送る, reading: おくる, conj: godan, when: {obj: life of ease|life of leisure|life of comfort|life of luxury|life of poverty}}
    - {ja: 得る, reading: える, conj: ichidan, state: yes, when: {obj: confidence|reputation|popularity|support|trust|respect}}
    - {ja: 楽しむ, reading: たのしむ, conj: godan, particles: {xcomp: のを}}
  enjoy good health: {ja: 健康に 恵まれる, reading: けんこうに めぐまれる, conj: ichidan, state: yes}
  enjoy myself: {ja: 楽しむ, reading: たのしむ, conj: godan, also: [enjoy yourself, enjoy himself, enjoy herself, enjoy ourselves, enjoy themselves, enjoy yourselves]}
  enlarge: {ja: 拡大する, reading: かくだいする, conj: suru}
  enliven: {ja: 活気づける, reading: かっきづける, conj: ichidan}
  enrage: {ja: 激怒させる, reading: げきどさせる, conj: ichidan}
  enrapture: {ja: うっとりさせる, conj: ichidan}
  enrich: {ja: 豊かに する, reading: ゆたかに する, conj: suru}
  enroll: {ja: 入学する, reading: にゅうがくする, conj: suru, particles: {in: に, at: に}}
  ensue: {ja: 続いて 起こる, reading: つづいて おこる, conj: godan}
  ensure: {ja: 確実に する, reading: かくじつに する, conj: suru}
  entail: {ja: 伴う, reading: ともなう, conj: godan}
  enter:
    - {ja: 入力する, reading: にゅうりょくする, conj: suru, when: {obj: CODE}}
    - {ja: 入る, reading: はいる, conj: godan, particles: {obj: に}, when: {obj: room|house|building|store|classroom|kitchen|office|shop|cave|restaurant|hall}}
    - {ja: 入る, reading: はいる, conj: godan, particles: {by: から}, when: {by: door|back door|window|gate|front door}}
    - {ja: 入学する, reading: にゅうがくする, conj: suru, particles: {obj: に}, when: {obj: university|college|school}}
    - {ja: 入力する, reading: にゅうりょくする, conj: suru, when: {obj: password|number|data|name|code}}
    - {ja: 入る, reading: はいる, conj: godan, particles: {obj: に}}
  enter into:
    - {ja: 始める, reading: はじめる, conj: ichidan, when: {obj: conversation|negotiation|discussion|business|talk}}
    - {ja: 結ぶ, reading: むすぶ, conj: godan, when: {obj: contract|agreement|alliance|partnership|treaty}}
  entertain:
    - {ja: 聞き入れる, reading: ききいれる, conj: ichidan, when: {obj: request|proposal|offer|suggestion}}
    - {ja: 抱く, reading: いだく, conj: godan, state: yes, when: {obj: hope|doubt|idea|suspicion|thought|ambition|notion}}
    - {ja: 楽しませる, reading: たのしませる, conj: ichidan, when: {obj: spectator|audience|child|children|crowd|reader|kid|grown up}}
    - {ja: 楽しませる, reading: たのしませる, conj: ichidan, when: {nsubj: "any|!PERSON|!family|!they", passive: no}}
    - {ja: 楽しませる, reading: たのしませる, conj: ichidan, when: {with: episode|anecdote|magic|tale|dance}}
    - {ja: 楽しませる, reading: たのしませる, conj: ichidan, when: {with: music|story|song|joke|trick}}
    - {ja: もてなす, conj: godan}
  enthrall: {ja: 魅了する, reading: みりょうする, conj: suru, particles: {with: に}}
  entitle:
    - {ja: 題する, reading: だいする, conj: suru, particles: {xcomp: と, obj: と}, when: {nsubj: book|poem|article|essay|song|film|paper|lecture, passive: yes}}
    - {ja: 権利を 与える, reading: けんりを あたえる, conj: ichidan, particles: {obj: に}}
  entrance: {ja: うっとりさせる, conj: ichidan}
  entreat: {ja: 懇願する, reading: こんがんする, conj: suru, particles: {obj: に, xcomp: ように}}
  entrust:
    - {ja: 任せる, reading: まかせる, conj: ichidan, particles: {obj: に, with: を}, when: {with: any}}
    - {ja: 任せる, reading: まかせる, conj: ichidan, particles: {to: に}}
  envisage: {ja: 思い描く, reading: おもいえがく, conj: godan}
  envy: {ja: うらやむ, conj: godan}
  equal:
    - {ja: かなう, conj: godan, particles: {obj: に, in: で}, when: {obj: PERSON}}
    - {ja: 等しい, reading: ひとしい, conj: i, particles: {obj: に}}
  equalize: {ja: 等しく する, reading: ひとしく する, conj: suru}
  equate: {ja: 同一視する, reading: どういつしする, conj: suru, particles: {with: と}}
  equip: {ja: 備える, reading: そなえる, conj: ichidan, particles: {with: を}}
  eradicate: {ja: 根絶する, reading: こんぜつする, conj: suru}
  erase: {ja: 消す, reading: けす, conj: godan}
  erect: {ja: 建てる, reading: たてる, conj: ichidan, when: {obj: statue|monument|building|house|tower|church|temple|wall|memorial}}
  erode:
    - {ja: 損なう, reading: そこなう, conj: godan, when: {obj: confidence|trust|edge|power|value|support|profit|right|freedom}}
    - {ja: 減る, reading: へる, conj: godan, when: {nsubj: number|support|profit|value, obj: none}}
  err: {ja: 間違える, reading: まちがえる, conj: ichidan}
  erupt:
    - {ja: 勃発する, reading: ぼっぱつする, conj: suru, when: {nsubj: war|violence|riot|fight|conflict|fighting}}
    - {ja: 沸く, reading: わく, conj: godan, when: {nsubj: crowd|audience|stadium}}
  escape:
    - {ja: 逃げる, reading: にげる, conj: ichidan, when: {role: xcomp|ccomp, main verb: let, next: .|this|again|from}}
    - {ja: 免れる, reading: まぬがれる, conj: ichidan, when: {obj: detection|accident|arrest|notice|blame|destruction|capture|criticism}}
    - {ja: 免れる, reading: まぬがれる, conj: ichidan, particles: {xcomp: <present>のを}, when: {xcomp: any}}
    - {ja: 免れる, reading: まぬがれる, conj: ichidan, when: {obj: death|punishment|injury|damage|disaster}}
    - {ja: 逃れる, reading: のがれる, conj: ichidan, when: {obj: any}}
    - {ja: 逃げる, reading: にげる, conj: ichidan}
  escape drowning: {ja: 溺れずに 済む, reading: おぼれずに すむ, conj: godan}
  establish:
    - {ja: 築く, reading: きずく, conj: godan, particles: {with: と}, when: {obj: relation|relationship, modifier: friendly|good|close}}
    - {ja: 確立する, reading: かくりつする, conj: suru, when: {obj: formula|principle|procedure|technique|technology|standard|style|democracy|connection|authority}}
    - {ja: 立証する, reading: りっしょうする, conj: suru, when: {obj: innocence|guilt|alibi|truth|cause}}
    - {ja: 樹立する, reading: じゅりつする, conj: suru, when: {obj: diplomatic relation|diplomatic relations}}
    - {ja: 樹立する, reading: じゅりつする, conj: suru, when: {passive: yes, nsubj: relation|diplomatic relation|diplomatic relations|record|government}}
    - {ja: 確立する, reading: かくりつする, conj: suru, when: {obj: fact|identity|position|order|peace|trust}}
    - {ja: 確立する, reading: かくりつする, conj: suru, when: {obj: system|theory|relationship|reputation|method|rule|custom|workweek}}
    - {ja: 樹立する, reading: じゅりつする, conj: suru, when: {obj: record|government|relation}}
    - {ja: 設立する, reading: せつりつする, conj: suru}
  estimate:
    - {ja: 見積もる, reading: みつもる, conj: godan, particles: {at: と}, when: {at: any}}
    - {ja: 見積もる, reading: みつもる, conj: godan}
  etch: {ja: 刻み込む, reading: きざみこむ, conj: godan, particles: {in: に, on: に}}
  evacuate:
    - {ja: 避難させる, reading: ひなんさせる, conj: ichidan, when: {obj: any}}
    - {ja: 避難させる, reading: ひなんさせる, conj: ichidan, when: {passive: yes}}
    - {ja: 避難する, reading: ひなんする, conj: suru}
  evade tax|evade taxes: {ja: 脱税する, reading: だつぜいする, conj: suru}
  even out: {ja: 均等に なる, reading: きんとうに なる, conj: godan}
  evict:
    - {ja: 追い出す, reading: おいだす, conj: godan, when: {passive: yes}}
    - {ja: 立ち退かせる, reading: たちのかせる, conj: ichidan}
  evolve: {ja: 進化する, reading: しんかする, conj: suru, particles: {into: に}}
  exact: {ja: 取り立てる, reading: とりたてる, conj: ichidan, when: {obj: tax|payment|tribute|price|toll}}
  exaggerate: {ja: 誇張する, reading: こちょうする, conj: suru}
  examine:
    - {ja: 診察する, reading: しんさつする, conj: suru, when: {obj: patient}}
    - {ja: 調べる, reading: しらべる, conj: ichidan}
  exceed: {ja: 超える, reading: こえる, conj: ichidan}
  excel: {ja: 優れる, reading: すぐれる, conj: ichidan, state: yes, particles: {in: に, at: に}}
  excel in|excel at: {ja: 秀でる, reading: ひいでる, conj: ichidan, state: yes, particles: {obj: に}}
  exchange:
    - {ja: 両替する, reading: りょうがえする, conj: suru, particles: {for: に}, when: {obj: yen|dollar|euro|money|pound, for: any}}
    - {ja: 交換する, reading: こうかんする, conj: suru, particles: {for: と}, when: {for: any}}
    - {ja: 交わす, reading: かわす, conj: godan, when: {obj: greeting|word|glance|look|letter|smile|promise|vow|kiss}}
    - {ja: 両替する, reading: りょうがえする, conj: suru, particles: {for: に}, when: {obj: money|PRICE|dollar|yen|currency}}
    - {ja: 交換する, reading: こうかんする, conj: suru, particles: {for: と}}
  excite: {ja: 興奮させる, reading: こうふんさせる, conj: ichidan}
  exclude: {ja: 除く, reading: のぞく, conj: godan}
  excuse: {ja: 許す, reading: ゆるす, conj: godan}
  excuse herself:
    - {ja: 辞退する, reading: じたいする, conj: suru, particles: {from: を}, when: {from: any}}
    - {ja: 言い訳を する, reading: いいわけを する, conj: suru, particles: {for: の}, when: {for: any}}
    - {ja: 席を 外す, reading: せきを はずす, conj: godan}
  excuse himself:
    - {ja: 辞退する, reading: じたいする, conj: suru, particles: {from: を}, when: {from: any}}
    - {ja: 言い訳を する, reading: いいわけを する, conj: suru, particles: {for: の}, when: {for: any}}
    - {ja: 席を 外す, reading: せきを はずす, conj: godan}
  excuse myself:
    - {ja: 辞退する, reading: じたいする, conj: suru, particles: {from: を}, when: {from: any}}
    - {ja: 言い訳を する, reading: いいわけを する, conj: suru, particles: {for: の}, when: {for: any}}
    - {ja: 席を 外す, reading: せきを はずす, conj: godan}
  excuse myself from the table|excuse himself from the table|excuse herself from the table: {ja: 席を 立つ, reading: せきを たつ, conj: godan}
  excuse themselves:
    - {ja: 辞退する, reading: じたいする, conj: suru, particles: {from: を}, when: {from: any}}
    - {ja: 言い訳を する, reading: いいわけを する, conj: suru, particles: {for: の}, when: {for: any}}
    - {ja: 席を 外す, reading: せきを はずす, conj: godan}
  excuse yourself|excuse ourselves: {ja: 辞退する, reading: じたいする, conj: suru, particles: {from: を}, when: {from: any}}
  execute:
    - {ja: 処刑する, reading: しょけいする, conj: suru, when: {obj: PERSON}}
    - {ja: 実行する, reading: じっこうする, conj: suru}
  exercise: {ja: 運動する, reading: うんどうする, conj: suru}
  exert:
    - {ja: 及ぼす, reading: およぼす, conj: godan, when: {obj: influence}}
    - {ja: 発揮する, reading: はっきする, conj: suru}
  exert myself|exert yourself|exert himself|exert herself|exert ourselves|exert themselves: {ja: 努力する, reading: どりょくする, conj: suru}
  exhale:
    - {ja: 吐き出す, reading: はきだす, conj: godan, when: {obj: any}}
    - {ja: 吐き出す, reading: はきだす, conj: godan, when: {passive: yes}}
    - {ja: 息を 吐く, reading: いきを はく, conj: godan}
  exhaust:
    - {ja: 使い果たす, reading: つかいはたす, conj: godan, when: {obj: fund|money|resource|supply|energy|saving|savings|strength|stock|patience|fuel|possibility}}
    - {ja: 疲れさせる, reading: つかれさせる, conj: ichidan}
  exhibit: {ja: 示す, reading: しめす, conj: godan, when: {obj: remorse|sign|interest|symptom|emotion|courage|fear|talent}}
  exist: {ja: 存在する, reading: そんざいする, conj: suru, particles: {in: に, on: に}}
  exit: {ja: 出る, reading: でる, conj: ichidan}
  expand: {ja: 拡大する, reading: かくだいする, conj: suru}
  expect:
    - {ja: 待つ, reading: まつ, conj: godan, state: yes, when: {obj: customer|client|delivery|package, aux: progressive, xcomp: none}}
    - {ja: 予想する, reading: よそうする, conj: suru, state: yes, when: {obj: winter|summer|rain|snow|storm|trouble|delay|increase|recession|weather|earthquake|result|accident|failure|problem, xcomp: none, ccomp: none}}
    - {ja: 期待する, reading: きたいする, conj: suru, particles: {of: に}, when: {of: PERSON}}
    - {ja: 待つ, reading: まつ, conj: godan, state: yes, when: {obj: me|you|him|her|guest|visitor|company|call, xcomp: none, ccomp: none, aux: progressive}}
    - {ja: 覚悟する, reading: かくごする, conj: suru, state: yes, when: {obj: death|worst}}
    - {ja: 思う, reading: おもう, conj: godan, when: {ccomp: any}}
    - {ja: 期待する, reading: きたいする, conj: suru, state: yes}
  expedite: {ja: 早める, reading: はやめる, conj: ichidan}
  expel:
    - {ja: 退学に する, reading: たいがくに する, conj: suru, particles: {from: を}, when: {from: school|college|university}}
    - {ja: 追放する, reading: ついほうする, conj: suru, when: {from: REGION|country|party}}
  experience: {ja: 経験する, reading: けいけんする, conj: suru}
  experiment: {ja: 実験する, reading: じっけんする, conj: suru, particles: {with: で}}
  experiment with: {ja: 試す, reading: ためす, conj: godan}
  expire: {ja: 期限が 切れる, reading: きげんが きれる, conj: ichidan}
  explain away: {ja: 言い逃れる, reading: いいのがれる, conj: ichidan}
  explode: {ja: 爆発する, reading: ばくはつする, conj: suru}
  explode with laughter: {ja: どっと 笑う, reading: どっと わらう, conj: godan}
  explore: {ja: 探検する, reading: たんけんする, conj: suru}
  export: {ja: 輸出する, reading: ゆしゅつする, conj: suru}
  expose: {ja: さらす, conj: godan}
  expose myself|expose yourself|expose himself|expose herself|expose ourselves|expose themselves: {ja: 身を さらす, reading: みを さらす, conj: godan, particles: {to: に}}
  express:
    - {ja: 表明する, reading: ひょうめいする, conj: suru, when: {obj: belief|confidence|support|opposition}}
    - {ja: 表す, reading: あらわす, conj: godan, particles: {to: に}, when: {obj: gratitude|thanks|appreciation|sympathy|respect|regret}}
    - {ja: 表現する, reading: ひょうげんする, conj: suru}
  express myself|express yourself|express himself|express herself|express ourselves|express themselves: {ja: 自分の 考えを 表現する, reading: じぶんの かんがえを ひょうげんする, conj: suru}
  extend:
    - {ja: 及ぶ, reading: およぶ, conj: godan, state: yes, particles: {to: に, over: に}, when: {obj: none, nsubj: influence|power|damage|effect|knowledge|rule}}
    - {ja: 張る, reading: はる, conj: godan, when: {obj: wire|rope|line|cable}}
    - {ja: 述べる, reading: のべる, conj: ichidan, particles: {to: に}, when: {obj: thanks|congratulation|congratulations|greeting|condolence|apology|gratitude|welcome}}
    - {ja: 差し伸べる, reading: さしのべる, conj: ichidan, particles: {to: に}, when: {obj: hand}}
    - {ja: 広げる, reading: ひろげる, conj: ichidan, when: {obj: territory|business|market|power|influence|knowledge|wing}}
    - {ja: 伸ばす, reading: のばす, conj: godan, when: {obj: arm|hand|leg}}
    - {ja: 示す, reading: しめす, conj: godan, particles: {to: に}, when: {obj: kindness|sympathy|hospitality}}
    - {ja: 広がる, reading: ひろがる, conj: godan, state: yes, particles: {to: まで}, when: {obj: none, nsubj: forest|field|desert|plain|land|road|garden|farm|park|beach}}
    - {ja: 延長する, reading: えんちょうする, conj: suru}
  extract:
    - {ja: 抜く, reading: ぬく, conj: godan, when: {obj: tooth|nail|cork|bullet}}
    - {ja: 採掘する, reading: さいくつする, conj: suru, when: {obj: coal|ore|mineral|gas}}
    - {ja: 聞き出す, reading: ききだす, conj: godan, when: {obj: confession|secret}}
    - {ja: 解凍する, reading: かいとうする, conj: suru, when: {obj: archive|zip}}
  exult: {ja: 大喜びする, reading: おおよろこびする, conj: suru, particles: {at: に, over: に, in: に}}
  eye: {ja: じっと 見る, reading: じっと みる, conj: ichidan, when: {obj: any}}
  face:
    - {ja: 面する, reading: めんする, conj: suru, state: yes, particles: {obj: に}, when: {nsubj: office|building|house|window|shop|store|balcony, obj: "PLACE|NAMED"}}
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
    - {ja: 出てくる, reading: でてくる, conj: kuru, negative: yes, when: {nsubj: word, obj: none}}
    - {ja: 見捨てる, reading: みすてる, conj: ichidan, when: {obj: me|us|you, nsubj: "PERSON|!teacher|!professor"}}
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
    - {ja: 転ぶ, reading: ころぶ, conj: godan, when: {nsubj: baby|child|toddler|kid|boy|girl, obj: none}}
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
    - {ja: 染まる, reading: そまる, conj: godan, particles: {obj: に}, when: {obj: bad habit|bad habits}}
    - {ja: 陥る, reading: おちいる, conj: godan, particles: {obj: に}, when: {obj: slumber|coma|despair|difficulty|trap|error|crisis|panic|depression}}
    - {ja: 陥る, reading: おちいる, conj: godan, particles: {obj: に}, when: {obj: despair|difficulty|trouble|danger|confusion|coma|debt|crisis|panic|poverty|error}}
    - {ja: つく, conj: godan, particles: {obj: が}, when: {obj: habit}}
    - {ja: 分かれる, reading: わかれる, conj: ichidan, particles: {obj: に}, when: {obj: category|group|class|type}}
    - {ja: 落ちる, reading: おちる, conj: ichidan, particles: {obj: に}}
  fall into a deep sleep: {ja: 深い 眠りに 落ちる, reading: ふかい ねむりに おちる, conj: ichidan}
  fall into a rage|get into a rage|go into a rage: {ja: かっと なる, conj: godan}
  fall into bad company|get into bad company: {ja: 悪い 仲間に 入る, reading: わるい なかまに はいる, conj: godan}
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
  fall out of use|go out of use: {ja: 使われなく なる, reading: つかわれなく なる, conj: godan}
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
  feel below par|feel under par: {ja: 調子が 悪い, reading: ちょうしが わるい, conj: i}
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
  feel humiliated: {ja: 屈辱を 感じる, reading: くつじょくを かんじる, conj: ichidan}
  feel hungry: {ja: お腹が 空く, reading: おなかが すく, conj: godan, state: yes}
  feel ill: {ja: 気分が 悪い, reading: きぶんが わるい, conj: i}
  feel ill at ease: {ja: 落ち着く, reading: おちつく, conj: godan, negative: yes}
  feel left out: {ja: 疎外感を 覚える, reading: そがいかんを おぼえる, conj: ichidan}
  feel like a new man|feel like a new woman|feel like a new person|feel like a brand new person: {ja: 生まれ変わった 気分が する, reading: うまれかわった きぶんが する, conj: suru}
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
  feel up to par|feel quite up to par: {ja: 調子が いい, reading: ちょうしが いい, conj: ii}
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
    - {ja: 戦う, reading: たたかう, conj: godan, particles: {obj: と, against: と}}
  fight a fierce battle: {ja: 激しく 戦う, reading: はげしく たたかう, conj: godan}
  fight against: {ja: 戦う, reading: たたかう, conj: godan, particles: {obj: と}}
  fight back: {ja: 反撃する, reading: はんげきする, conj: suru}
  fight for: {ja: 戦う, reading: たたかう, conj: godan, particles: {obj: のために}}
  fight his way out of|battle his way out of|fight my way out of|fight their way out of: {ja: 必死で 抜け出す, reading: ひっしで ぬけだす, conj: godan, particles: {obj: から}}
  fight off: {ja: 撃退する, reading: げきたいする, conj: suru}
  fight over: {ja: 取り合う, reading: とりあう, conj: godan}
  fight their way up|fight his way up|fight our way up|fight my way up: {ja: 苦労して 登る, reading: くろうして のぼる, conj: godan}
  fight to the last|fight to the last breath|fight to the end|fight to the bitter end: {ja: 最後まで 戦う, reading: さいごまで たたかう, conj: godan}
  figure: {ja: 思う, reading: おもう, conj: godan, particles: {ccomp: と}, when: {ccomp: any}}
  figure on: {ja: 見込む, reading: みこむ, conj: godan}
  figure out:
    - {ja: 解読する, reading: かいどくする, conj: suru, when: {obj: password|cipher}}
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
    - {ja: いっぱいに する, conj: suru, particles: {obj: の 心を, with: で}, when: {obj: PERSON, with: astonishment|anger|sorrow|joy|fear|hope|pride|grief|horror|shame|sadness|delight}}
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
    - {ja: 見いだす, reading: みいだす, conj: godan, particles: {in: に}, when: {obj: pleasure|enjoyment|joy|happiness|comfort|meaning|satisfaction|consolation, in: any}}
    - {ja: 分かる, reading: わかる, conj: godan, when: {ccomp: any}}
    - {ja: 見つける, reading: みつける, conj: ichidan}
  find fault: {ja: あら探しを する, reading: あらさがしを する, conj: suru, particles: {with: の}}
  find fault with:
    - {ja: あら探しを する, reading: あらさがしを する, conj: suru, particles: {obj: の}, when: {obj: PERSON|others}}
    - {ja: けちを つける, conj: ichidan, particles: {obj: に}}
  find guilty: {ja: 有罪と する, reading: ゆうざいと する, conj: suru}
  find his way out of|find my way out of|find her way out of|find your way out of|find our way out of|find their way out of: {ja: 抜け出す, reading: ぬけだす, conj: godan, particles: {obj: から}}
  find my way|find your way|find his way|find her way|find our way|find their way: {ja: たどり着く, reading: たどりつく, conj: godan}
  find my way back|find his way back|find her way back|find our way back|find your way back|find their way back: {ja: 帰り道が 分かる, reading: かえりみちが わかる, conj: godan}
  find out: {ja: 突き止める, reading: つきとめる, conj: ichidan, when: {obj: truth|cause|reason}}
  fine:
    - {ja: 罰金を 科す, reading: ばっきんを かす, conj: godan, particles: {obj: の, for: のことで}, when: {passive: yes, obj: PRICE|dollar|yen}}
    - {ja: 罰金を 科す, reading: ばっきんを かす, conj: godan, particles: {obj: に}}
  finish:
    - {ja: 読み終える, reading: よみおえる, conj: ichidan, when: {obj: book|novel}}
    - {ja: 終える, reading: おえる, conj: ichidan, when: {obj: any}}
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
  fish or cut bait: {ja: 態度を 決める, reading: たいどを きめる, conj: ichidan}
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
  fling:
    - {ja: 投入する, reading: とうにゅうする, conj: suru, when: {obj: troop|troops|soldier|army|force}}
    - {ja: 回す, reading: まわす, conj: godan, particles: {around: に}, when: {obj: arm}}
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
  flow:
    - {ja: あふれる, conj: ichidan, when: {with: gratitude|joy|love|emotion|pity}}
    - {ja: 流れる, reading: ながれる, conj: ichidan, particles: {through: を}}
  flow over: {ja: 越えて あふれる, reading: こえて あふれる, conj: ichidan, when: {obj: bank|levee|dam|edge|rim}}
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
    - {ja: 飛ぶ, reading: とぶ, conj: godan, particles: {into: に}}
  fly away: {ja: 飛び去る, reading: とびさる, conj: godan}
  fly by: {ja: あっという間に 過ぎる, reading: あっというまに すぎる, conj: ichidan, when: {nsubj: time|month|week|year|day|summer|vacation|hour}}
  fly into a rage|fly off the handle: {ja: かっと なる, conj: godan}
  fly out of|fly out: {ja: 飛び出す, reading: とびだす, conj: godan, particles: {obj: から}, when: {nsubj: bee|bird|ANIMAL|ball|insect}}
  fly out of sight: {ja: 飛び去る, reading: とびさる, conj: godan}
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
  fuse: {ja: 融合する, reading: ゆうごうする, conj: suru}
  fuss: {ja: 騒ぎ立てる, reading: さわぎたてる, conj: ichidan}
