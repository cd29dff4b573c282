# Everyday verbs, in alphabetical order. The Japanese is model-written.
verbs:
  mail:
    - {ja: 出す, reading: だす, conj: godan, when: {obj: letter|postcard|card, iobj: none, to: none}}
    - {ja: 郵送する, reading: ゆうそうする, conj: suru}
  maintain:
    - {ja: 主張する, reading: しゅちょうする, conj: suru, when: {ccomp: any}}
    - {ja: 保つ, reading: たもつ, conj: godan, particles: {with: と}, when: {obj: relation|relationship|contact|friendship}}
    - {ja: 維持する, reading: いじする, conj: suru}
  major in: {ja: 専攻する, reading: せんこうする, conj: suru, state: yes}
  major in medicine: {ja: 医学を 専攻する, reading: いがくを せんこうする, conj: suru, state: yes}
  make:
    - {ja: する, conj: suru, when: {obj: spelling mistake|transaction}}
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
    - {ja: なる, conj: godan, particles: {obj: に}, when: {aux: will|would, obj: PERSON, xcomp: none, iobj: none, nsubj: PERSON}}
    - {ja: する, conj: suru, when: {obj: jump|turn|leap|bow|gesture|move|allusion|inquiry|suggestion|proposal|offer|request|statement|announcement|comment|discovery|purchase|preparation|guess|joke|contribution|donation|visit}}
    - {ja: 間に合う, reading: まにあう, conj: godan, particles: {obj: に}, when: {obj: bus|train|deadline|last train, nsubj: i|we}}
    - {ja: する, conj: suru, when: {obj: careless mistake|big mistake|visit|resolution|contribution|comment|statement|purchase|arrangement|preparation|adjustment|correction|confession|sacrifice|wish|move|gesture|inquiry|announcement|deal|bet|start|donation|investment|observation|reply|contract|concession|survey|study|tour|voyage|journey|attack|experiment}}
    - {ja: する, conj: suru, particles: {into: に}, when: {into: any}}
    - {ja: する, conj: suru, when: {obj: noise|attempt|confession|apology|complaint|remark|comparison|investigation|report|offer|guess}}
    - {ja: する, conj: suru, when: {obj: BOOKING|mistake|error|effort|speech|promise|decision|choice|call|change|payment|suggestion|proposal|request|discovery|TRIP|appointment|excuse|arrangement|preparation|statement|comment|contribution|announcement|purchase}}
    - {ja: 立てる, reading: たてる, conj: ichidan, when: {obj: plan|noise|sound}}
    - {ja: 稼ぐ, reading: かせぐ, conj: godan, when: {obj: money|PRICE}}
    - {ja: いれる, conj: ichidan, when: {obj: coffee|tea}}
    - {ja: 整える, reading: ととのえる, conj: ichidan, when: {obj: bed}}
    - {ja: 与える, reading: あたえる, conj: ichidan, when: {obj: impression}}
    - {ja: 出す, reading: だす, conj: godan, when: {obj: profit}}
    - {ja: 作る, reading: つくる, conj: godan, particles: {from: で, of: で}}
  make a beeline for: {ja: 直行する, reading: ちょっこうする, conj: suru, particles: {obj: に}}
  make a bet: {ja: 賭けを する, reading: かけを する, conj: suru}
  make a big deal|make a big deal out of nothing|make a fuss about nothing: {ja: 大騒ぎする, reading: おおさわぎする, conj: suru}
  make a blunder: {ja: 大失敗を する, reading: だいしっぱいを する, conj: suru}
  make a call: {ja: 電話を かける, reading: でんわを かける, conj: ichidan}
  make a clean break: {ja: きっぱり 縁を 切る, reading: きっぱり えんを きる, conj: godan, particles: {with: と}}
  make a clean breast of: {ja: 白状する, reading: はくじょうする, conj: suru}
  make a comeback: {ja: 復帰する, reading: ふっきする, conj: suru}
  make a contribution: {ja: 貢献する, reading: こうけんする, conj: suru}
  make a copy: {ja: コピーを 取る, reading: コピーを とる, conj: godan}
  make a decision: {ja: 決断する, reading: けつだんする, conj: suru}
  make a deposit: {ja: 預金する, reading: よきんする, conj: suru, particles: {of: を}}
  make a difference: {ja: 違いを 生む, reading: ちがいを うむ, conj: godan}
  make a discovery: {ja: 発見を する, reading: はっけんを する, conj: suru}
  make a distinction: {ja: 区別する, reading: くべつする, conj: suru}
  make a face: {ja: 顔を しかめる, reading: かおを しかめる, conj: ichidan}
  make a fast buck|make a quick buck: {ja: 手っ取り早く もうける, reading: てっとりはやく もうける, conj: ichidan}
  make a few remarks: {ja: 少し 意見を 述べる, reading: すこし いけんを のべる, conj: ichidan, particles: {"on": について}}
  make a fine job of: {ja: 見事に やり遂げる, reading: みごとに やりとげる, conj: ichidan}
  make a fire: {ja: 火を おこす, reading: ひを おこす, conj: godan}
  make a fool of: {ja: ばかに する, conj: suru}
  make a fool of myself|make a fool of yourself|make a fool of himself|make a fool of herself|make a fool of ourselves|make a fool of themselves: {ja: 笑いものに なる, reading: わらいものに なる, conj: godan}
  make a fortune: {ja: 財産を 築く, reading: ざいさんを きずく, conj: godan}
  make a fresh start: {ja: 再出発する, reading: さいしゅっぱつする, conj: suru}
  make a fuss: {ja: 大騒ぎする, reading: おおさわぎする, conj: suru, particles: {about: で}}
  make a fuss over|make a fuss about: {ja: 大騒ぎする, reading: おおさわぎする, conj: suru, particles: {obj: のことで}}
  make a good impression: {ja: 好印象を 与える, reading: こういんしょうを あたえる, conj: ichidan, particles: {"on": に}}
  make a good job of: {ja: 見事に やり遂げる, reading: みごとに やりとげる, conj: ichidan}
  make a good living: {ja: いい 暮らしを する, reading: いい くらしを する, conj: suru, state: yes}
  make a good start: {ja: 好調な 出だしを 切る, reading: こうちょうな でだしを きる, conj: godan}
  make a great contribution|make a big contribution|make a significant contribution: {ja: 大きく 貢献する, reading: おおきく こうけんする, conj: suru, particles: {to: に}}
  make a great fuss about|make all the fuss about|make a big fuss about: {ja: 大騒ぎする, reading: おおさわぎする, conj: suru, particles: {obj: で}}
  make a habit of|make a practice of: {ja: 習慣に する, reading: しゅうかんに する, conj: suru, state: yes, particles: {advcl: <present>ことを, xcomp: <present>ことを, acl: <present>ことを}}
  make a journey|make a voyage: {ja: 旅を する, reading: たびを する, conj: suru}
  make a killing: {ja: 大もうけする, reading: おおもうけする, conj: suru}
  make a left turn|make a left: {ja: 左折する, reading: させつする, conj: suru}
  make a living: {ja: 生計を 立てる, reading: せいけいを たてる, conj: ichidan, also: [earn a living]}
  make a lot of sense|make good sense|make perfect sense: {ja: とても 理に かなう, reading: とても りに かなう, conj: godan, state: yes}
  make a mess: {ja: 散らかす, reading: ちらかす, conj: godan}
  make a mess of: {ja: 台無しに する, reading: だいなしに する, conj: suru}
  make a mistake: {ja: 間違える, reading: まちがえる, conj: ichidan, also: [make mistakes]}
  make a motion: {ja: 動議を 出す, reading: どうぎを だす, conj: godan}
  make a mountain out of a molehill: {ja: 大げさに 騒ぐ, reading: おおげさに さわぐ, conj: godan}
  make a name for myself|make a name for yourself|make a name for himself|make a name for herself|make a name for ourselves|make a name for themselves: {ja: 名を 上げる, reading: なを あげる, conj: ichidan}
  make a noise|make noise: {ja: 音を 立てる, reading: おとを たてる, conj: ichidan}
  make a nuisance of yourself|make a nuisance of himself|make a nuisance of myself|make a nuisance of herself: {ja: 人に 迷惑を かける, reading: ひとに めいわくを かける, conj: ichidan}
  make a pair: {ja: 対に なる, reading: ついに なる, conj: godan, state: yes}
  make a pass at: {ja: 言い寄る, reading: いいよる, conj: godan, particles: {obj: に}}
  make a person to person call: {ja: 指名通話を かける, reading: しめいつうわを かける, conj: ichidan}
  make a phone call: {ja: 電話を かける, reading: でんわを かける, conj: ichidan}
  make a profit: {ja: 利益を 上げる, reading: りえきを あげる, conj: ichidan}
  make a promise: {ja: 約束する, reading: やくそくする, conj: suru}
  make a request: {ja: 依頼する, reading: いらいする, conj: suru, particles: {xcomp: <present>よう}}
  make a right turn|make a right: {ja: 右折する, reading: うせつする, conj: suru}
  make a scene: {ja: 騒ぎ立てる, reading: さわぎたてる, conj: ichidan}
  make a show of: {ja: 見せびらかす, reading: みせびらかす, conj: godan}
  make a sketch|make a rough sketch: {ja: スケッチを 描く, reading: スケッチを かく, conj: godan, particles: {of: の}}
  make a speech|give a speech|deliver a speech: {ja: スピーチを する, conj: suru}
  make a stir|make a great stir|cause a stir|create a stir: {ja: 大評判に なる, reading: だいひょうばんに なる, conj: godan}
  make a strange noise|make a funny noise: {ja: 変な 音が する, reading: へんな おとが する, conj: suru}
  make a strong impression: {ja: 強い 印象を 残す, reading: つよい いんしょうを のこす, conj: godan, particles: {on: に}}
  make a suggestion: {ja: 提案する, reading: ていあんする, conj: suru}
  make a threat: {ja: 脅迫する, reading: きょうはくする, conj: suru, particles: {xcomp: <quoted>と}}
  make a toast: {ja: 乾杯する, reading: かんぱいする, conj: suru}
  make a wish: {ja: 願い事を する, reading: ねがいごとを する, conj: suru}
  make all the difference|make a big difference|make a great difference: {ja: 大きな 違いを 生む, reading: おおきな ちがいを うむ, conj: godan}
  make allowances for|make allowance for: {ja: 考慮に 入れる, reading: こうりょに いれる, conj: ichidan}
  make amends: {ja: 償う, reading: つぐなう, conj: godan}
  make an apology: {ja: 謝罪する, reading: しゃざいする, conj: suru}
  make an appearance: {ja: 顔を 出す, reading: かおを だす, conj: godan}
  make an appointment: {ja: 予約を する, reading: よやくを する, conj: suru, particles: {for: の}, when: {for: cleaning|shampoo|haircut|checkup|examination|perm|massage}}
  make an attempt: {ja: 試みる, reading: こころみる, conj: ichidan}
  make an effort: {ja: 努力する, reading: どりょくする, conj: suru, particles: {xcomp: ように}, also: [make efforts]}
  make an entrance: {ja: 登場する, reading: とうじょうする, conj: suru}
  make an exception: {ja: 例外を 認める, reading: れいがいを みとめる, conj: ichidan}
  make any sense: {ja: 意味を なす, reading: いみを なす, conj: godan}
  make believe: {ja: ふりを する, conj: suru, particles: {ccomp: <attributive>}}
  make both ends meet: {ja: 収支を 合わせる, reading: しゅうしを あわせる, conj: ichidan}
  make certain: {ja: 確かめる, reading: たしかめる, conj: ichidan, particles: {ccomp: <attributive>ことを}}
  make change: {ja: 両替する, reading: りょうがえする, conj: suru, particles: {for: を}, when: {for: any}}
  make contact: {ja: 連絡を 取る, reading: れんらくを とる, conj: godan, particles: {with: と}}
  make do with: {ja: 間に合わせる, reading: まにあわせる, conj: ichidan, particles: {obj: で}}
  make ends meet: {ja: やりくりする, conj: suru}
  make enough money: {ja: 十分な お金を 稼ぐ, reading: じゅうぶんな おかねを かせぐ, conj: godan}
  make every effort: {ja: あらゆる 努力を する, reading: あらゆる どりょくを する, conj: suru}
  make excuses|make an excuse: {ja: 言い訳を する, reading: いいわけを する, conj: suru}
  make eye contact: {ja: 目を 合わせる, reading: めを あわせる, conj: ichidan}
  make fools of ourselves|make fools of themselves: {ja: ばかな まねを する, conj: suru}
  make for:
    - {ja: 向かう, reading: むかう, conj: godan, particles: {obj: へ}, when: {obj: pond|door|exit|shore|PLACE|gate|forest|woods|hill, passive: no}}
    - {ja: 向かう, reading: むかう, conj: godan, particles: {obj: へ}, when: {nsubj: PERSON|they|TRANSPORT|ANIMAL, passive: no, obj: PLACE|door|exit|light|shore|home|land}}
    - {ja: 役立つ, reading: やくだつ, conj: godan, particles: {obj: に}, when: {nsubj: "any|!PERSON|!they", passive: no}}
  make friends: {ja: 友達に なる, reading: ともだちに なる, conj: godan}
  make friends with: {ja: 友達に なる, reading: ともだちに なる, conj: godan, particles: {obj: と}}
  make fun of: {ja: からかう, conj: godan}
  make good: {ja: 成功する, reading: せいこうする, conj: suru, when: {obj: none, next: in|as|.}}
  make good on: {ja: 果たす, reading: はたす, conj: godan}
  make good the promise: {ja: 約束を 果たす, reading: やくそくを はたす, conj: godan}
  make good use of|make much use of: {ja: 大いに 活用する, reading: おおいに かつようする, conj: suru}
  make haste: {ja: 急ぐ, reading: いそぐ, conj: godan}
  make head nor tail of: {ja: 理解する, reading: りかいする, conj: suru}
  make head or tail of: {ja: 理解する, reading: りかいする, conj: suru}
  make headlines|hit the headlines: {ja: 大きく 報道される, reading: おおきく ほうどうされる, conj: ichidan}
  make heads or tails of: {ja: 理解する, reading: りかいする, conj: suru}
  make headway: {ja: 前進する, reading: ぜんしんする, conj: suru}
  make himself ill|make herself ill|make myself ill|make yourself ill: {ja: 体を 壊す, reading: からだを こわす, conj: godan}
  make himself known|make herself known|make myself known|make yourself known: {ja: 名乗る, reading: なのる, conj: godan}
  make his appearance|make her appearance|make their appearance|make its appearance: {ja: 姿を 現す, reading: すがたを あらわす, conj: godan}
  make his point|make my point|make her point|make your point: {ja: 主張を 伝える, reading: しゅちょうを つたえる, conj: ichidan}
  make his way in life|make my way in life|make your way in life|make her way in life|make their way in life|make his way in the world: {ja: 出世する, reading: しゅっせする, conj: suru}
  make history: {ja: 歴史に 名を 残す, reading: れきしに なを のこす, conj: godan}
  make it:
    - {ja: 間に合う, reading: まにあう, conj: godan, when: {obj: none, xcomp: none, ccomp: none, adverb: in time|on time|just|barely}}
    - {ja: 間に合う, reading: まにあう, conj: godan, when: {obj: none, xcomp: none, ccomp: none, to: TRANSPORT|class|meeting|school|station|airport}}
  make it big: {ja: 大成功する, reading: だいせいこうする, conj: suru}
  make it clear: {ja: はっきりさせる, conj: ichidan, particles: {ccomp: <attributive>ことを, advcl: <attributive>ことを}}
  make it on time|make it in time: {ja: 間に合う, reading: まにあう, conj: godan}
  make it some other time|make it another time: {ja: また 今度に する, reading: また こんどに する, conj: suru}
  make it through: {ja: 乗り切る, reading: のりきる, conj: godan}
  make it up to: {ja: 埋め合わせを する, reading: うめあわせを する, conj: suru, particles: {obj: に}, when: {obj: PERSON}}
  make light of|make little of: {ja: 軽く 見る, reading: かるく みる, conj: ichidan}
  make little difference: {ja: 大した 違いは ある, reading: たいした ちがいは ある, conj: aru, negative: yes}
  make little progress: {ja: ほとんど 進展する, reading: ほとんど しんてんする, conj: suru, negative: yes}
  make love: {ja: 愛し合う, reading: あいしあう, conj: godan}
  make matters worse: {ja: 事態を 悪化させる, reading: じたいを あっかさせる, conj: ichidan}
  make money: {ja: お金を 稼ぐ, reading: おかねを かせぐ, conj: godan}
  make money hand over fist: {ja: 大もうけする, reading: おおもうけする, conj: suru}
  make much difference: {ja: 大きな 違いが ある, reading: おおきな ちがいが ある, conj: aru, particles: {ccomp: <asking>かで}}
  make much of: {ja: 重んじる, reading: おもんじる, conj: ichidan}
  make my blood boil|make your blood boil|make his blood boil|make her blood boil|make our blood boil|make their blood boil: {ja: 激怒させる, reading: げきどさせる, conj: ichidan}
  make my debut|make your debut|make his debut|make her debut|make our debut|make their debut: {ja: デビューする, conj: suru}
  make my hair stand on end|make your hair stand on end|make his hair stand on end|make her hair stand on end|make our hair stand on end|make their hair stand on end: {ja: ぞっと させる, conj: ichidan}
  make my mark|make your mark|make his mark|make her mark|make our mark|make their mark: {ja: 名を 残す, reading: なを のこす, conj: godan}
  make my mouth water|make your mouth water|make his mouth water|make her mouth water|make our mouth water|make their mouth water: {ja: 食欲を そそる, reading: しょくよくを そそる, conj: godan}
  make my way|make your way|make his way|make her way|make our way|make their way: {ja: 進む, reading: すすむ, conj: godan}
  make myself at home|make yourself at home|make himself at home|make herself at home|make ourselves at home|make themselves at home|make myself comfortable|make yourself comfortable|make himself comfortable|make herself comfortable|make ourselves comfortable|make themselves comfortable: {ja: 楽に する, reading: らくに する, conj: suru}
  make myself clear|make yourself clear|make himself clear|make herself clear|make ourselves clear|make themselves clear: {ja: 考えを はっきり 伝える, reading: かんがえを はっきり つたえる, conj: ichidan}
  make myself heard|make yourself heard|make himself heard|make herself heard|make ourselves heard|make themselves heard: {ja: 声を 届かせる, reading: こえを とどかせる, conj: ichidan}
  make myself understood|make yourself understood|make himself understood|make herself understood|make ourselves understood|make themselves understood: {ja: 話を 通じさせる, reading: はなしを つうじさせる, conj: ichidan}
  make myself useful|make yourself useful|make himself useful|make herself useful|make ourselves useful|make themselves useful: {ja: 役に 立つ, reading: やくに たつ, conj: godan}
  make no difference: {ja: どちらでも 同じ, reading: どちらでも おなじ, conj: no, particles: {to: には}}
  make no mention of: {ja: 触れる, reading: ふれる, conj: ichidan, particles: {obj: には}, negative: yes}
  make no progress: {ja: 全く 進歩する, reading: まったく しんぽする, conj: suru, particles: {in: が}, negative: yes}
  make no sense: {ja: 意味が 分かる, reading: いみが わかる, conj: godan, negative: yes}
  make notes|make a note: {ja: メモを 取る, reading: メモを とる, conj: godan, particles: {of: の}}
  make nothing of:
    - {ja: 理解できる, reading: りかいできる, conj: ichidan, negative: yes, particles: {obj: が}, when: {aux: can|could}}
    - {ja: 苦に する, reading: くに する, conj: suru, negative: yes}
  make off with: {ja: 持ち逃げする, reading: もちにげする, conj: suru}
  make out:
    - {ja: 書く, reading: かく, conj: godan, when: {obj: application|form|report|receipt|bill|invoice|prescription}}
    - {ja: 読み取る, reading: よみとる, conj: godan, when: {obj: writing|handwriting|sign|letter|word|inscription}}
    - {ja: 見分ける, reading: みわける, conj: ichidan, when: {obj: tower|figure|ship|shape|face|island|light|house|outline}}
    - {ja: 作成する, reading: さくせいする, conj: suru, when: {obj: list|check|will}}
    - {ja: 理解する, reading: りかいする, conj: suru}
  make out of: {ja: 作る, reading: つくる, conj: godan, particles: {obj: で}}
  make over: {ja: 譲る, reading: ゆずる, conj: godan, when: {obj: estate|property|business|land|fortune|farm|money, to: any}}
  make peace: {ja: 仲直りする, reading: なかなおりする, conj: suru}
  make progress|make great progress|make rapid progress|make much progress|make good progress|make remarkable progress:
    - {ja: 上達する, reading: じょうたつする, conj: suru, particles: {in: が}, when: {in: LANGUAGE|speak|study|piano|tennis}}
    - {ja: 進歩する, reading: しんぽする, conj: suru}
  make room: {ja: 場所を 空ける, reading: ばしょを あける, conj: ichidan}
  make sacrifices: {ja: 犠牲を 払う, reading: ぎせいを はらう, conj: godan}
  make sense:
    - {ja: 意味が 通じる, reading: いみが つうじる, conj: ichidan, when: {nsubj: sentence|message|word|phrase|translation|text|paragraph}}
    - {ja: 筋が 通る, reading: すじが とおる, conj: godan}
  make sense of: {ja: 理解する, reading: りかいする, conj: suru}
  make sense to: {ja: 納得が いく, reading: なっとくが いく, conj: iku, particles: {obj: には}, when: {obj: PERSON}}
  make short work of: {ja: 手早く 片付ける, reading: てばやく かたづける, conj: ichidan}
  make slow progress: {ja: なかなか 進む, reading: なかなか すすむ, conj: godan, negative: yes}
  make small talk: {ja: 世間話を する, reading: せけんばなしを する, conj: suru}
  make sport of: {ja: からかう, conj: godan}
  make such a judgement|make such a judgment: {ja: そんな 判断を する, reading: そんな はんだんを する, conj: suru}
  make sure: {ja: 確認する, reading: かくにんする, conj: suru, particles: {of: を, ccomp: ことを}}
  make the best of:
    - {ja: 何とか 乗り切る, reading: なんとか のりきる, conj: godan, when: {obj: situation|job|it|bargain|thing|lot}}
    - {ja: 最大限に 活用する, reading: さいだいげんに かつようする, conj: suru}
  make the best use of|make the most use of|make full use of: {ja: 最大限に 活用する, reading: さいだいげんに かつようする, conj: suru}
  make the grade: {ja: 基準に 達する, reading: きじゅんに たっする, conj: suru}
  make the most of: {ja: 最大限に 活用する, reading: さいだいげんに かつようする, conj: suru}
  make the point clear: {ja: 要点を はっきりさせる, reading: ようてんを はっきりさせる, conj: ichidan}
  make too much of: {ja: 大げさに 考える, reading: おおげさに かんがえる, conj: ichidan}
  make trouble|make any trouble: {ja: 問題を 起こす, reading: もんだいを おこす, conj: godan}
  make up:
    - {ja: 埋め合わせる, reading: うめあわせる, conj: ichidan, particles: {with: で}, when: {obj: deficit|loss|difference|shortage|time|lost time}}
    - {ja: 占める, reading: しめる, conj: ichidan, when: {obj: percent|half|majority|part|third|quarter|パーセント}}
    - {ja: でっち上げる, reading: でっちあげる, conj: ichidan, when: {obj: it|that|lie|alibi|rumor|thing|everything|reason}}
    - {ja: 仲直りする, reading: なかなおりする, conj: suru, particles: {with: と}, when: {obj: none|while, nsubj: PERSON|NAMED|they, passive: no}}
    - {ja: 作り上げる, reading: つくりあげる, conj: ichidan, when: {obj: dress|list|prescription|parcel|package}}
    - {ja: でっち上げる, reading: でっちあげる, conj: ichidan, when: {obj: story|excuse}}
    - {ja: 構成する, reading: こうせいする, conj: suru, when: {obj: any}}
    - {ja: 仲直りする, reading: なかなおりする, conj: suru}
  make up for: {ja: 埋め合わせる, reading: うめあわせる, conj: ichidan}
  make up my face|make up her face: {ja: 化粧を する, reading: けしょうを する, conj: suru}
  make up my mind: {ja: 決心する, reading: けっしんする, conj: suru, also: [make up your mind, make up his mind, make up her mind, make up our mind, make up their mind]}
  make up with: {ja: 仲直りする, reading: なかなおりする, conj: suru, particles: {obj: と}}
  make use of: {ja: 利用する, reading: りようする, conj: suru}
  make war: {ja: 戦争を する, reading: せんそうを する, conj: suru}
  make waves: {ja: 波風を 立てる, reading: なみかぜを たてる, conj: ichidan}
  make way: {ja: 道を 空ける, reading: みちを あける, conj: ichidan, particles: {for: に}, when: {obj: none}}
  make way for: {ja: 道を 譲る, reading: みちを ゆずる, conj: godan, particles: {obj: に}}
  make your acquaintance: {ja: お近づきに なる, reading: おちかづきに なる, conj: godan}
  make yourselves comfortable|make yourselves at home: {ja: くつろぐ, conj: godan}
  malfunction: {ja: 誤作動する, reading: ごさどうする, conj: suru}
  manage:
    - {ja: 運営する, reading: うんえいする, conj: suru, when: {obj: economy|organization|team|project|school}}
    - {ja: やり遂げる, reading: やりとげる, conj: ichidan, when: {obj: it|that|this}}
    - {ja: 経営する, reading: けいえいする, conj: suru, when: {obj: store|company|business|shop|hotel}}
    - {ja: 管理する, reading: かんりする, conj: suru, when: {obj: any}}
    - {ja: 何とか する, reading: なんとか する, conj: suru}
  manifest:
    - {ja: 現れる, reading: あらわれる, conj: ichidan, when: {obj: none}}
    - {ja: 示す, reading: しめす, conj: godan}
  manifest itself: {ja: 現れる, reading: あらわれる, conj: ichidan, particles: {on: に, in: に}}
  manufacture:
    - {ja: でっち上げる, reading: でっちあげる, conj: ichidan, when: {obj: excuse|story|evidence|alibi}}
    - {ja: 製造する, reading: せいぞうする, conj: suru}
  map: {ja: 地図に する, reading: ちずに する, conj: suru}
  map out: {ja: 綿密に 計画する, reading: めんみつに けいかくする, conj: suru}
  march: {ja: 行進する, reading: こうしんする, conj: suru}
  mark:
    - {ja: 示す, reading: しめす, conj: godan, when: {nsubj: line|sign|stone|flag|arrow|dot|monument, obj: any}}
    - {ja: 採点する, reading: さいてんする, conj: suru, when: {obj: exam|paper|test|examination|homework|essay}}
    - {ja: 記念する, reading: きねんする, conj: suru, when: {obj: occasion|anniversary|event}}
    - {ja: 印を つける, reading: しるしを つける, conj: ichidan, particles: {obj: に}}
  mark down: {ja: 値下げする, reading: ねさげする, conj: suru}
  market: {ja: 売り込む, reading: うりこむ, conj: godan}
  marry:
    - {ja: 嫁がせる, reading: とつがせる, conj: ichidan, particles: {to: に}, when: {obj: daughter, to: PERSON}}
    - {ja: 結婚する, reading: けっこんする, conj: suru, particles: {obj: と}}
  marvel: {ja: 驚く, reading: おどろく, conj: godan, particles: {at: に}}
  marvel at: {ja: 驚嘆する, reading: きょうたんする, conj: suru, particles: {obj: に}}
  mask: {ja: 隠す, reading: かくす, conj: godan}
  mass: {ja: 集まる, reading: あつまる, conj: godan}
  massage: {ja: マッサージする, conj: suru}
  master: {ja: 習得する, reading: しゅうとくする, conj: suru}
  masturbate: {ja: 自慰を する, reading: じいを する, conj: suru}
  match: {ja: 合う, reading: あう, conj: godan, particles: {obj: に}}
  mate: {ja: 交尾する, reading: こうびする, conj: suru, particles: {with: と}}
  matter:
    - {ja: 問題, reading: もんだい, conj: no, particles: {to: には, obj: は}, when: {negative: yes}}
    - {ja: 重要, reading: じゅうよう, conj: na}
  matter little: {ja: ほとんど 問題に なる, reading: ほとんど もんだいに なる, conj: godan, negative: yes}
  mature: {ja: 成熟する, reading: せいじゅくする, conj: suru}
  maul: {ja: 襲う, reading: おそう, conj: godan}
  max out: {ja: 限度まで 使う, reading: げんどまで つかう, conj: godan}
  mean:
    - {ja: 意味が ある, reading: いみが ある, conj: aru, particles: {to: にとって, obj: ""}, when: {obj: lot|a lot|much|nothing|something|anything|great deal, to: any}}
    - {ja: 意味する, reading: いみする, conj: suru}
  mean well: {ja: 悪気は ある, reading: わるぎは ある, conj: aru, negative: yes}
  measure: {ja: 測る, reading: はかる, conj: godan}
  measure up to: {ja: かなう, conj: godan, particles: {obj: に}}
  meddle: {ja: 干渉する, reading: かんしょうする, conj: suru, particles: {in: に, with: に}}
  meddle in: {ja: 干渉する, reading: かんしょうする, conj: suru, particles: {obj: に}}
  meddle with: {ja: 干渉する, reading: かんしょうする, conj: suru, particles: {obj: に}}
  meditate: {ja: 瞑想する, reading: めいそうする, conj: suru}
  meditate on: {ja: 熟考する, reading: じゅっこうする, conj: suru, particles: {obj: について}}
  meet:
    - {ja: 応える, reading: こたえる, conj: ichidan, particles: {obj: に}, when: {nsubj: i|we, obj: need|demand|request}}
    - {ja: 開かれる, reading: ひらかれる, conj: ichidan, when: {nsubj: committee|congress|parliament|council|board|class|club|assembly|diet, obj: none}}
    - {ja: 守る, reading: まもる, conj: godan, when: {obj: deadline}}
    - {ja: 応える, reading: こたえる, conj: ichidan, particles: {obj: に}, when: {obj: expectation|wish|request|challenge}}
    - {ja: 賄う, reading: まかなう, conj: godan, when: {obj: expense|cost}}
    - {ja: 合う, reading: あう, conj: godan, when: {nsubj: eye, obj: none}}
    - {ja: 合流する, reading: ごうりゅうする, conj: suru, when: {nsubj: river|road|stream, obj: none}}
    - {ja: 迎える, reading: むかえる, conj: ichidan, when: {obj: death|end|fate}}
    - {ja: 満たす, reading: みたす, conj: godan, when: {obj: need|requirement|demand|condition|standard}}
    - {ja: 会う, reading: あう, conj: godan, particles: {obj: に, with: と}}
  meet him halfway|meet her halfway|meet me halfway|meet you halfway|meet them halfway|meet us halfway: {ja: 歩み寄る, reading: あゆみよる, conj: godan}
  meet my match|meet your match|meet his match|meet her match|meet our match|meet their match: {ja: 好敵手に 出会う, reading: こうてきしゅに であう, conj: godan}
  meet together: {ja: 集まる, reading: あつまる, conj: godan}
  meet with:
    - {ja: 受ける, reading: うける, conj: ichidan, when: {obj: reception|favorable reception|好評}}
    - {ja: 遭う, reading: あう, conj: godan, particles: {obj: に}, when: {obj: accident|traffic accident|misfortune|difficulty|storm|disaster|shower|trouble|danger|failure}}
    - {ja: 受ける, reading: うける, conj: ichidan, when: {obj: opposition|approval|criticism|resistance|refusal|welcome|objection|applause|praise|kindness}}
    - {ja: 遭う, reading: あう, conj: godan, particles: {obj: に}, when: {obj: accident|misfortune|storm|disaster|opposition|difficulty|shower}}
  meet with success: {ja: 成功する, reading: せいこうする, conj: suru}
  melt:
    - {ja: 溶かす, reading: とかす, conj: godan, when: {obj: any}}
    - {ja: 溶ける, reading: とける, conj: ichidan}
  melt away:
    - {ja: 消えて なくなる, reading: きえて なくなる, conj: godan, when: {nsubj: money|savings|fear|anger|doubt|crowd|stress|worry}}
    - {ja: 溶けて なくなる, reading: とけて なくなる, conj: godan}
  memorize: {ja: 暗記する, reading: あんきする, conj: suru, also: [memorise]}
  mend:
    - {ja: 快方に 向かう, reading: かいほうに むかう, conj: godan, when: {obj: none, nsubj: he|she|i|patient, passive: no}}
    - {ja: 直す, reading: なおす, conj: godan}
  mend my ways|mend your ways|mend his ways|mend her ways|mend our ways|mend their ways: {ja: 行いを 改める, reading: おこないを あらためる, conj: ichidan}
  menstruate: {ja: 生理に なる, reading: せいりに なる, conj: godan}
  mention:
    - {ja: 言う, reading: いう, conj: godan, particles: {ccomp: <quoted>と}, when: {ccomp: any}}
    - {ja: 挙げる, reading: あげる, conj: ichidan, when: {obj: name|example|reason, to: none}}
    - {ja: 触れる, reading: ふれる, conj: ichidan, particles: {obj: に}, when: {to: none, obj: any}}
    - {ja: 話す, reading: はなす, conj: godan, particles: {to: に}, when: {to: PERSON|me|him|her|you|anyone|them}}
    - {ja: 言及する, reading: げんきゅうする, conj: suru, particles: {obj: に}}
  meow: {ja: ニャーと 鳴く, reading: ニャーと なく, conj: godan}
  merge:
    - {ja: 溶け込む, reading: とけこむ, conj: godan, particles: {into: に}, when: {into: darkness|background|crowd|night}}
    - {ja: 統合する, reading: とうごうする, conj: suru, when: {obj: any}}
    - {ja: 統合する, reading: とうごうする, conj: suru, when: {passive: yes}}
    - {ja: 合併する, reading: がっぺいする, conj: suru, particles: {with: と}}
  merit: {ja: 値する, reading: あたいする, conj: suru, particles: {obj: に}}
  mesh: {ja: かみ合う, reading: かみあう, conj: godan, particles: {with: と}}
  mess around:
    - {ja: ふざける, conj: ichidan, when: {with: none}}
    - {ja: ふざける, conj: ichidan}
  mess up:
    - {ja: 散らかす, reading: ちらかす, conj: godan, when: {obj: ROOM|room|desk|house|kitchen}}
    - {ja: 狂わせる, reading: くるわせる, conj: ichidan, when: {obj: schedule|plan}}
    - {ja: 台無しに する, reading: だいなしに する, conj: suru, when: {obj: any}}
    - {ja: しくじる, conj: godan}
  mess with: {ja: ちょっかいを 出す, reading: ちょっかいを だす, conj: godan, particles: {obj: に}}
  mew: {ja: ニャーと 鳴く, reading: ニャーと なく, conj: godan}
  migrate: {ja: 移住する, reading: いじゅうする, conj: suru, particles: {to: に}, when: {nsubj: PERSON}}
  milk: {ja: 乳を 搾る, reading: ちちを しぼる, conj: godan, particles: {obj: の}}
  mince words: {ja: 遠回しに 言う, reading: とおまわしに いう, conj: godan}
  mind: {ja: 気に する, reading: きに する, conj: suru}
  mingle: {ja: 交わる, reading: まじわる, conj: godan, particles: {with: と}}
  mingle with: {ja: 交わる, reading: まじわる, conj: godan, particles: {obj: と}}
  mint: {ja: 鋳造する, reading: ちゅうぞうする, conj: suru}
  mirror: {ja: 映す, reading: うつす, conj: godan}
  misbehave: {ja: 行儀悪く する, reading: ぎょうぎわるく する, conj: suru}
  mislead: {ja: 誤解させる, reading: ごかいさせる, conj: ichidan}
  misprint: {ja: 誤植する, reading: ごしょくする, conj: suru}
  miss:
    - {ja: 恋しい, reading: こいしい, conj: i, particles: {obj: が}, when: {obj: cooking|home cooking|home|food|family|hometown|cat|dog|life|days|smile|voice, aux: "!perfect"}}
    - {ja: 行方不明, reading: ゆくえふめい, conj: "no", when: {aux: progressive, obj: none, nsubj: ANIMAL|child|boy|girl|climber}}
    - {ja: なくなる, conj: godan, state: yes, when: {aux: progressive, obj: none, nsubj: "any|!PERSON|!ANIMAL"}}
    - {ja: 惜しむ, reading: おしむ, conj: godan, when: {passive: yes, nsubj: PERSON}}
    - {ja: 見落とす, reading: みおとす, conj: godan, when: {obj: something|anything|spot|error|mistake|detail|typo|clue}}
    - {ja: すっぽかす, conj: godan, when: {obj: appointment}}
    - {ja: 間に 合う, reading: まに あう, conj: godan, negative: yes, particles: {obj: に}, when: {obj: deadline, negative: no}}
    - {ja: 聞き逃す, reading: ききのがす, conj: godan, when: {obj: word|announcement|what|point|name|news}}
    - {ja: 間違える, reading: まちがえる, conj: ichidan, when: {obj: turn|exit|way|question}}
    - {ja: 乗り過ごす, reading: のりすごす, conj: godan, when: {obj: stop|station}}
    - {ja: 休む, reading: やすむ, conj: godan, when: {obj: school|work|practice|day}}
    - {ja: 欠席する, reading: けっせきする, conj: suru, when: {obj: meeting|party|ceremony|wedding}}
    - {ja: 抜く, reading: ぬく, conj: godan, when: {obj: MEAL|meal}}
    - {ja: 外れる, reading: はずれる, conj: ichidan, when: {nsubj: arrow|bullet|shot|ball|stone}}
    - {ja: 見逃す, reading: みのがす, conj: godan, when: {obj: movie|show|program|game|sign}}
    - {ja: 乗り遅れる, reading: のりおくれる, conj: ichidan, particles: {obj: に}, when: {obj: TRANSPORT|connection}}
    - {ja: 恋しい, reading: こいしい, conj: i, particles: {obj: が}, when: {obj: PERSON|PLACE|you|him|her|me|them|us}}
    - {ja: 休む, reading: やすむ, conj: godan, when: {obj: class|lesson|lecture}}
    - {ja: 外す, reading: はずす, conj: godan, when: {obj: target}}
    - {ja: 逃す, reading: のがす, conj: godan}
  miss out on: {ja: 逃す, reading: のがす, conj: godan}
  miss the point: {ja: 要点を 外す, reading: ようてんを はずす, conj: godan, state: yes}
  mist over: {ja: 曇る, reading: くもる, conj: godan}
  mistake: {ja: 間違える, reading: まちがえる, conj: ichidan, particles: {for: と}}
  misunderstand: {ja: 誤解する, reading: ごかいする, conj: suru}
  mix: {ja: 混ぜる, reading: まぜる, conj: ichidan}
  mix up:
    - {ja: 混同する, reading: こんどうする, conj: suru, particles: {with: と}, when: {with: any, passive: no}}
    - {ja: 巻き込む, reading: まきこむ, conj: godan, particles: {in: に}, when: {in: affair|trouble|crime|scandal|fight|quarrel|case}}
    - {ja: 取り違える, reading: とりちがえる, conj: ichidan}
  mix with: {ja: 付き合う, reading: つきあう, conj: godan, particles: {obj: と}, when: {nsubj: PERSON, obj: PERSON|crowd, passive: no}}
  mock: {ja: あざける, conj: godan}
  model: {ja: 手本に する, reading: てほんに する, conj: suru}
  modify: {ja: 修正する, reading: しゅうせいする, conj: suru}
  moisturise|moisturize: {ja: 保湿する, reading: ほしつする, conj: suru}
  monkey around with|monkey with: {ja: いじくり回す, reading: いじくりまわす, conj: godan}
  mop:
    - {ja: モップを かける, conj: ichidan, particles: {obj: に}, when: {obj: none|any}}
    - {ja: モップを かける, conj: ichidan, particles: {obj: に}}
  mortgage: {ja: 抵当に 入れる, reading: ていとうに いれる, conj: ichidan}
  motion:
    - {ja: 合図する, reading: あいずする, conj: suru, particles: {obj: に, xcomp: <present>ように}, when: {xcomp: V}}
    - {ja: 合図する, reading: あいずする, conj: suru, particles: {to: に}}
  motivate: {ja: やる気に させる, reading: やるきに させる, conj: ichidan}
  mount:
    - {ja: マウントする, conj: suru, when: {obj: drive|disk|volume|partition}}
    - {ja: 高まる, reading: たかまる, conj: godan, when: {nsubj: tension|pressure|anger|excitement|unrest|concern|fear|anxiety|criticism|sign, obj: none}}
    - {ja: かさむ, conj: godan, when: {nsubj: debt|cost|expense|loss|bill, obj: none}}
    - {ja: 高まる, reading: たかまる, conj: godan, when: {obj: none, nsubj: friction|tension|pressure|anger|excitement|criticism|cost|debt}}
  mourn:
    - {ja: 嘆き悲しむ, reading: なげきかなしむ, conj: godan, particles: {over: を, for: を}, when: {obj: none}}
    - {ja: 悼む, reading: いたむ, conj: godan, particles: {for: を}}
  move:
    - {ja: 変更になる, reading: へんこうになる, conj: godan, particles: {to: に}, when: {nsubj: meeting|appointment|flight|EVENT, obj: none, to: any}}
    - {ja: 提案する, reading: ていあんする, conj: suru, particles: {ccomp: <present>ことを}, when: {ccomp: any, next: that, nsubj: i}}
    - {ja: 変更する, reading: へんこうする, conj: suru, particles: {to: に}, when: {to: WHEN}}
    - {ja: 引っ越す, reading: ひっこす, conj: godan, when: {nsubj: PERSON, obj: none, aux: progressive|going to|plan to|decide to, adverb: none|soon, toward: none, "on": none}}
    - {ja: 感動させる, reading: かんどうさせる, conj: ichidan, when: {passive: yes, nsubj: PERSON|audience|congregation|crowd|everyone, to: none|tear, by: "any|!PERSON"}}
    - {ja: 引っ越す, reading: ひっこす, conj: godan, when: {obj: none, nsubj: they|we|family, adverb: often|recently}}
    - {ja: 感動させる, reading: かんどうさせる, conj: ichidan, particles: {by: に, with: に}, when: {passive: yes, by: speech|story|word|movie|film|music|kindness|performance|letter|book|novel|song|sight}}
    - {ja: 引っ越す, reading: ひっこす, conj: godan, particles: {to: に}, when: {nsubj: PERSON, obj: none, adverb: here|there|away}}
    - {ja: 回る, reading: まわる, conj: godan, particles: {around: の 周りを}, when: {around: sun|earth|star}}
    - {ja: 感動させる, reading: かんどうさせる, conj: ichidan, when: {obj: me|us|audience}}
    - {ja: 動かす, reading: うごかす, conj: godan, when: {obj: any}}
    - {ja: 引っ越す, reading: ひっこす, conj: godan, particles: {into: に}, when: {to: AREA|LODGING}}
    - {ja: 動く, reading: うごく, conj: godan}
  move about: {ja: 動き回る, reading: うごきまわる, conj: godan}
  move away: {ja: 引っ越す, reading: ひっこす, conj: godan}
  move back: {ja: 戻る, reading: もどる, conj: godan, when: {to: PLACE|NAMED}}
  move forward: {ja: 前進する, reading: ぜんしんする, conj: suru}
  move from place to place: {ja: あちこち 移動する, reading: あちこち いどうする, conj: suru}
  move house: {ja: 引っ越す, reading: ひっこす, conj: godan, particles: {obj: ""}}
  move in:
    - {ja: 引っ越してくる, reading: ひっこしてくる, conj: kuru, when: {nsubj: PERSON, obj: none}}
    - {ja: 入居する, reading: にゅうきょする, conj: suru}
  move into:
    - {ja: 引っ越す, reading: ひっこす, conj: godan, particles: {obj: に}, when: {obj: LODGING|ROOM|PLACE|building|office}}
    - {ja: 進出する, reading: しんしゅつする, conj: suru, particles: {obj: に}, when: {obj: business|market|field}}
    - {ja: 引っ越す, reading: ひっこす, conj: godan, particles: {obj: に}, when: {obj: home|new home}}
  move on: {ja: 先に 進む, reading: さきに すすむ, conj: godan}
  move out: {ja: 退去する, reading: たいきょする, conj: suru, particles: {of: から}}
  move out of my way: {ja: どく, conj: godan}
  move out of the way: {ja: どく, conj: godan}
  move over: {ja: 席を 詰める, reading: せきを つめる, conj: ichidan}
  move up:
    - {ja: 進む, reading: すすむ, conj: godan, when: {obj: none, to: front}}
    - {ja: 昇進する, reading: しょうしんする, conj: suru, when: {obj: none, to: manager|position|director}}
    - {ja: 上がる, reading: あがる, conj: godan, when: {obj: none, nsubj: price|rate|stock|share|temperature}}
  move up and down: {ja: 上下に 動く, reading: じょうげに うごく, conj: godan}
  mow: {ja: 刈る, reading: かる, conj: godan}
  muddle: {ja: 混乱させる, reading: こんらんさせる, conj: ichidan}
  mug: {ja: 襲う, reading: おそう, conj: godan}
  mull over: {ja: よく 考える, reading: よく かんがえる, conj: ichidan}
  mull things over: {ja: じっくり 考える, reading: じっくり かんがえる, conj: ichidan}
  multiply:
    - {ja: 掛ける, reading: かける, conj: ichidan, particles: {by: に}, when: {obj: any}}
    - {ja: 掛ける, reading: かける, conj: ichidan, particles: {by: に}, when: {passive: yes}}
    - {ja: 増える, reading: ふえる, conj: ichidan}
  mumble: {ja: つぶやく, conj: godan}
  munch: {ja: むしゃむしゃ 食べる, reading: むしゃむしゃ たべる, conj: ichidan}
  murder: {ja: 殺害する, reading: さつがいする, conj: suru}
  murmur: {ja: さらさら 流れる, reading: さらさら ながれる, conj: ichidan, when: {nsubj: brook|stream|river}}
  mute: {ja: 消音する, reading: しょうおんする, conj: suru}
  mutter to myself|mutter to himself|mutter to herself: {ja: ぶつぶつ 独り言を 言う, reading: ぶつぶつ ひとりごとを いう, conj: godan}
  nag: {ja: 小言を 言う, reading: こごとを いう, conj: godan, particles: {obj: に}}
  nail: {ja: 釘で 留める, reading: くぎで とめる, conj: ichidan}
  name:
    - {ja: 名前を 挙げる, reading: なまえを あげる, conj: ichidan, particles: {obj: の}, when: {mood: favour, xcomp: none, iobj: none, after: none, obj: tree|plant|anyone|flower|ANIMAL|country|someone}}
    - {ja: 名付ける, reading: なづける, conj: ichidan}
  nap: {ja: 昼寝する, reading: ひるねする, conj: suru}
  narrow:
    - {ja: 絞る, reading: しぼる, conj: godan, when: {obj: any}}
    - {ja: 絞る, reading: しぼる, conj: godan, when: {passive: yes}}
    - {ja: 狭まる, reading: せばまる, conj: godan}
  narrow down: {ja: 絞り込む, reading: しぼりこむ, conj: godan}
  near: {ja: 近づく, reading: ちかづく, conj: godan, particles: {obj: に}}
  necessitate: {ja: 必要に する, reading: ひつように する, conj: suru}
  need cleaning|want cleaning: {ja: 掃除が 必要, reading: そうじが ひつよう, conj: na}
  need cutting|want cutting: {ja: 切る 必要が ある, reading: きる ひつようが ある, conj: aru}
  need painting: {ja: 塗り直す 必要が ある, reading: ぬりなおす ひつようが ある, conj: aru}
  need washing|want washing: {ja: 洗う 必要が ある, reading: あらう ひつようが ある, conj: aru}
  neglect: {ja: 怠る, reading: おこたる, conj: godan}
  negotiate: {ja: 交渉する, reading: こうしょうする, conj: suru}
  nestle: {ja: 寄り添う, reading: よりそう, conj: godan}
  nick: {ja: 傷を 付ける, reading: きずを つける, conj: ichidan, particles: {obj: に}}
  nickname: {ja: あだ名を 付ける, reading: あだなを つける, conj: ichidan, particles: {obj: に}}
  nod: {ja: うなずく, conj: godan}
  nod my head|nod your head|nod his head|nod her head|nod our head|nod their head: {ja: うなずく, conj: godan}
  note:
    - {ja: 書き留める, reading: かきとめる, conj: ichidan, particles: {in: に}, when: {in: calendar|notebook|diary|margin|book}}
    - {ja: 気づく, reading: きづく, conj: godan, particles: {obj: に, ccomp: <attributive>ことに}, when: {past: yes, passive: no}}
    - {ja: 注意する, reading: ちゅういする, conj: suru, particles: {obj: に, ccomp: <attributive>ことに}, when: {mood: request}}
    - {ja: 留意する, reading: りゅういする, conj: suru, particles: {obj: に}}
  note down: {ja: 書き留める, reading: かきとめる, conj: ichidan}
  notice: {ja: 気づく, reading: きづく, conj: godan, particles: {obj: に, ccomp: ことに}}
  notify: {ja: 知らせる, reading: しらせる, conj: ichidan, particles: {obj: に, of: を}}
  nourish: {ja: 養う, reading: やしなう, conj: godan}
  number:
    - {ja: 数える, reading: かぞえる, conj: ichidan, particles: {among: の 一人に}, when: {passive: yes, among: any}}
    - {ja: 数える, reading: かぞえる, conj: ichidan, particles: {among: の一人に}, when: {obj: me|him|her|you, among: any}}
    - {ja: 番号を 付ける, reading: ばんごうを つける, conj: ichidan, particles: {obj: に}}
  nurse: {ja: 看病する, reading: かんびょうする, conj: suru}
  obey: {ja: 従う, reading: したがう, conj: godan, particles: {obj: に}}
  object: {ja: 反対する, reading: はんたいする, conj: suru}
  object to:
    - {ja: 嫌がる, reading: いやがる, conj: godan, when: {obj: treat}}
    - {ja: 反対する, reading: はんたいする, conj: suru, particles: {obj: に}}
  oblige:
    - {ja: 義務づける, reading: ぎむづける, conj: ichidan, particles: {obj: に, xcomp: <present>ことを}, when: {xcomp: any}}
    - {ja: 義務づける, reading: ぎむづける, conj: ichidan}
  obscure: {ja: 覆い隠す, reading: おおいかくす, conj: godan}
  observe:
    - {ja: 気づく, reading: きづく, conj: godan, particles: {ccomp: <attributive>ことに}, when: {nsubj: i|we, ccomp: any}}
    - {ja: 述べる, reading: のべる, conj: ichidan, when: {ccomp: any, nsubj: PERSON}}
    - {ja: 守る, reading: まもる, conj: godan, when: {obj: regulation|speed limit|silence|tradition|sabbath|treaty}}
    - {ja: 守る, reading: まもる, conj: godan, when: {obj: traffic rule|traffic rules|交通規則|manner|etiquette|promise}}
    - {ja: 守る, reading: まもる, conj: godan, when: {obj: rule|law|custom}}
    - {ja: 観察する, reading: かんさつする, conj: suru}
  obsess: {ja: こだわる, conj: godan, particles: {over: に, about: に}}
  obtain: {ja: 得る, reading: える, conj: ichidan}
  occupy:
    - {ja: 占領する, reading: せんりょうする, conj: suru, particles: {by: に}, when: {obj: city|country|town|island|territory|REGION|village}}
    - {ja: 占める, reading: しめる, conj: ichidan}
  occupy myself with|occupy yourself with|occupy himself with|occupy herself with|occupy ourselves with|occupy themselves with: {ja: 従事する, reading: じゅうじする, conj: suru, particles: {obj: に}}
  occur:
    - {ja: 思い浮かぶ, reading: おもいうかぶ, conj: godan, when: {to: me|him|her|you|us}}
    - {ja: 起こる, reading: おこる, conj: godan}
  occur to: {ja: ふと 思い浮かぶ, reading: ふと おもいうかぶ, conj: godan, particles: {obj: に}}
  offend: {ja: 怒らせる, reading: おこらせる, conj: ichidan}
  offend against: {ja: 背く, reading: そむく, conj: godan, particles: {obj: に}}
  offer:
    - {ja: 出す, reading: だす, conj: godan, when: {obj: tea|coffee|drink|cake|reward|prize}}
    - {ja: 提示する, reading: ていじする, conj: suru, when: {obj: PRICE|price|discount|salary|term|condition, nsubj: "!LODGING"}}
    - {ja: 申し出る, reading: もうしでる, conj: ichidan, when: {obj: help|assistance|support|aid}}
    - {ja: 述べる, reading: のべる, conj: ichidan, when: {obj: apology|opinion|congratulation|condolence|thanks|word|explanation}}
    - {ja: ささげる, conj: ichidan, when: {obj: prayer|sacrifice}}
    - {ja: 譲る, reading: ゆずる, conj: godan, when: {obj: seat}}
    - {ja: 申し出る, reading: もうしでる, conj: ichidan, particles: {xcomp: <nonpast>と}, when: {xcomp: any}}
    - {ja: 提供する, reading: ていきょうする, conj: suru}
  oil: {ja: 油を さす, reading: あぶらを さす, conj: godan, particles: {obj: に}}
  open:
    - {ja: 開く, reading: ひらく, conj: godan, when: {obj: CODE}}
    - {ja: 開く, reading: ひらく, conj: godan, when: {obj: heart|mind}}
    - {ja: 開く, reading: ひらく, conj: godan, when: {obj: magazine|book|textbook|newspaper|account|shop|store|restaurant|dictionary}}
    - {ja: 開店する, reading: かいてんする, conj: suru, when: {obj: none, nsubj: supermarket|bakery, past: yes, passive: no}}
    - {ja: 開く, reading: ひらく, conj: godan, when: {obj: book|account|shop|store|file|meeting}}
    - {ja: 開ける, reading: あける, conj: ichidan, when: {obj: any}}
    - {ja: 開く, reading: あく, conj: godan}
  open her eyes wide: {ja: 目を 見開く, reading: めを みひらく, conj: godan}
  open his eyes wide: {ja: 目を 見開く, reading: めを みひらく, conj: godan}
  open my eyes|open your eyes|open his eyes|open her eyes|open our eyes|open their eyes: {ja: 目を 開ける, reading: めを あける, conj: ichidan}
  open my eyes wide: {ja: 目を 見開く, reading: めを みひらく, conj: godan}
  open my mouth|open your mouth|open his mouth|open her mouth|open our mouth|open their mouth: {ja: 口を 開ける, reading: くちを あける, conj: ichidan}
  open their eyes wide: {ja: 目を 見開く, reading: めを みひらく, conj: godan}
  open up:
    - {ja: 始める, reading: はじめる, conj: ichidan, when: {obj: battle|discussion|negotiation|business|conversation}}
    - {ja: 開く, reading: ひらく, conj: godan, when: {obj: possibility|way|market|opportunity|world|door}}
    - {ja: 開ける, reading: あける, conj: ichidan}
  operate:
    - {ja: 操作する, reading: そうさする, conj: suru, when: {obj: any}}
    - {ja: 手術する, reading: しゅじゅつする, conj: suru, particles: {on: を}, when: {on: PERSON}}
    - {ja: 作動する, reading: さどうする, conj: suru}
  operate on: {ja: 手術する, reading: しゅじゅつする, conj: suru}
  oppose: {ja: 反対する, reading: はんたいする, conj: suru, particles: {obj: に}}
  opt for: {ja: 選ぶ, reading: えらぶ, conj: godan}
  opt out: {ja: 手を 引く, reading: てを ひく, conj: godan}
  ordain: {ja: 定める, reading: さだめる, conj: ichidan}
  order:
    - {ja: 命じる, reading: めいじる, conj: ichidan, particles: {ccomp: <present>ように}, when: {ccomp: any}}
    - {ja: 命じる, reading: めいじる, conj: ichidan, particles: {obj: に, xcomp: ように}, when: {xcomp: any}}
    - {ja: 注文する, reading: ちゅうもんする, conj: suru}
  order around|boss around: {ja: こき使う, reading: こきつかう, conj: godan}
  organize:
    - {ja: 結成する, reading: けっせいする, conj: suru, when: {obj: union|labor union|team|club|committee|group|band}}
    - {ja: 企画する, reading: きかくする, conj: suru, when: {obj: party|event|trip|tour|meeting|concert|festival|conference}}
    - {ja: 企画する, reading: きかくする, conj: suru, particles: {by: によって}, when: {nsubj: party|event|trip|tour|meeting|concert|festival|conference, passive: yes}}
    - {ja: 企画する, reading: きかくする, conj: suru, when: {obj: EVENT|party}}
    - {ja: 整理する, reading: せいりする, conj: suru}
  orient: {ja: 向ける, reading: むける, conj: ichidan}
  originate: {ja: 始まる, reading: はじまる, conj: godan}
  originate in: {ja: 起源が ある, reading: きげんが ある, conj: aru, particles: {obj: に}}
  outdo: {ja: 勝る, reading: まさる, conj: godan, particles: {obj: に}}
  outlast: {ja: 長持ちする, reading: ながもちする, conj: suru, particles: {obj: より}}
  outline: {ja: 概説する, reading: がいせつする, conj: suru}
  outlive: {ja: 長生きする, reading: ながいきする, conj: suru, particles: {obj: より}}
  outnumber: {ja: 数で 上回る, reading: かずで うわまわる, conj: godan}
  outweigh: {ja: 上回る, reading: うわまわる, conj: godan}
  overcome:
    - {ja: 打ち勝つ, reading: うちかつ, conj: godan, particles: {obj: に}, when: {obj: enemy|opponent|rival|foe|temptation|army}}
    - {ja: 克服する, reading: こくふくする, conj: suru}
  overcook: {ja: 火を 通しすぎる, reading: ひを とおしすぎる, conj: ichidan, particles: {obj: に}}
  overemphasize: {ja: 強調しすぎる, reading: きょうちょうしすぎる, conj: ichidan}
  overestimate: {ja: 過大評価する, reading: かだいひょうかする, conj: suru}
  overexert herself: {ja: 無理を する, reading: むりを する, conj: suru}
  overexert himself: {ja: 無理を する, reading: むりを する, conj: suru}
  overexert myself: {ja: 無理を する, reading: むりを する, conj: suru}
  overexert yourself: {ja: 無理を する, reading: むりを する, conj: suru}
  overhear: {ja: 偶然 耳に する, reading: ぐうぜん みみに する, conj: suru}
  overlap: {ja: 重なる, reading: かさなる, conj: godan, particles: {with: と}}
  overlook:
    - {ja: 見下ろす, reading: みおろす, conj: godan, when: {obj: harbor|harbour|sea|ocean|lake|bay|valley|river|town|city|park|garden}}
    - {ja: 見逃す, reading: みのがす, conj: godan, when: {obj: behavior|lateness|rudeness|fault|offense|conduct|misconduct}}
    - {ja: 大目に 見る, reading: おおめに みる, conj: ichidan, when: {nsubj: i|we, aux: will|can|could}}
    - {ja: 見下ろす, reading: みおろす, conj: godan, state: yes, when: {nsubj: window|room|house|hotel|hill|castle|balcony|tower|building|terrace|restaurant}}
    - {ja: 見落とす, reading: みおとす, conj: godan}
  overrun: {ja: はびこる, conj: godan, particles: {obj: に}}
  overshadow: {ja: 影を 落とす, reading: かげを おとす, conj: godan, particles: {obj: に}}
  oversleep: {ja: 寝坊する, reading: ねぼうする, conj: suru}
  overspend: {ja: お金を 使いすぎる, reading: おかねを つかいすぎる, conj: ichidan}
  overtake:
    - {ja: 襲う, reading: おそう, conj: godan, when: {nsubj: storm|disaster|misfortune|fear|darkness|sleep}}
    - {ja: 追いつく, reading: おいつく, conj: godan, particles: {obj: に}, when: {obj: him|her|them|me|us|you|he|she|they}}
  overturn:
    - {ja: 覆す, reading: くつがえす, conj: godan, when: {obj: decision|ruling|verdict|government|theory}}
    - {ja: ひっくり返る, reading: ひっくりかえる, conj: godan, when: {obj: none}}
    - {ja: ひっくり返す, reading: ひっくりかえす, conj: godan, when: {obj: any}}
    - {ja: ひっくり返す, reading: ひっくりかえす, conj: godan, when: {passive: yes}}
    - {ja: ひっくり返る, reading: ひっくりかえる, conj: godan}
  overwork: {ja: 酷使する, reading: こくしする, conj: suru, when: {obj: any, passive: no}}
  overwork myself|overwork yourself|overwork himself|overwork herself|overwork ourselves|overwork themselves: {ja: 働きすぎる, reading: はたらきすぎる, conj: ichidan}
  owe:
    - {ja: 借りが ある, reading: かりが ある, conj: aru, particles: {iobj: に, obj: の}, when: {obj: PRICE}}
    - {ja: 借りが ある, reading: かりが ある, conj: aru, particles: {obj: に}}
  owe much: {ja: 負う ところが 大きい, reading: おう ところが おおきい, conj: i, particles: {to: に}}
  own: {ja: 所有する, reading: しょゆうする, conj: suru, state: yes}
  own up to: {ja: 白状する, reading: はくじょうする, conj: suru}
