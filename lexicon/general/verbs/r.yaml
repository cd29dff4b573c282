# Everyday verbs, in alphabetical order. The Japanese is model-written.
verbs:
  race: {ja: 疾走する, reading: しっそうする, conj: suru, when: {through: any}}
  rack: {ja: 苦しめる, reading: くるしめる, conj: ichidan}
  rack my brains|rack your brains|rack his brains|rack her brains|rack our brains|rack their brains|rack my brain|rack your brain|rack his brain|rack her brain|rack our brain|rack their brain: {ja: 知恵を 絞る, reading: ちえを しぼる, conj: godan}
  rage:
    - {ja: 猛威を 振るう, reading: もういを ふるう, conj: godan, when: {nsubj: storm|fire|war|wind}}
    - {ja: 激怒する, reading: げきどする, conj: suru}
  raid: {ja: 襲撃する, reading: しゅうげきする, conj: suru}
  rain: {ja: 雨が 降る, reading: あめが ふる, conj: godan}
  rain cats and dogs: {ja: 土砂降りに なる, reading: どしゃぶりに なる, conj: godan}
  rain hard|rain heavily: {ja: 雨が 激しく 降る, reading: あめが はげしく ふる, conj: godan}
  raise:
    - {ja: 集める, reading: あつめる, conj: ichidan, when: {obj: PRICE}}
    - {ja: 育てる, reading: そだてる, conj: ichidan, particles: {in: で}, when: {nsubj: PERSON|they, obj: none|PERSON, in: PLACE|country|NAMED}}
    - {ja: 持ち出す, reading: もちだす, conj: godan, when: {obj: topic|subject|issue|question|point|matter}}
    - {ja: 調達する, reading: ちょうたつする, conj: suru, when: {obj: fund|capital}}
    - {ja: 飼育する, reading: しいくする, conj: suru, state: yes, when: {obj: cattle|cow|sheep|pig|chicken|horse}}
    - {ja: 育てる, reading: そだてる, conj: ichidan, when: {obj: plant|tomato|vegetable|flower|crop}}
    - {ja: 提起する, reading: ていきする, conj: suru, when: {obj: idea|issue|objection}}
    - {ja: 育てる, reading: そだてる, conj: ichidan, when: {obj: PERSON|ANIMAL|family}}
    - {ja: 集める, reading: あつめる, conj: ichidan, when: {obj: money|fund}}
    - {ja: 上げる, reading: あげる, conj: ichidan}
  raise eyebrows: {ja: ひんしゅくを 買う, reading: ひんしゅくを かう, conj: godan}
  raise my hand|raise your hand|raise his hand|raise her hand|raise our hand|raise their hand: {ja: 手を 挙げる, reading: てを あげる, conj: ichidan}
  raise my voice|raise your voice|raise his voice|raise her voice|raise our voice|raise their voice: {ja: 声を 張り上げる, reading: こえを はりあげる, conj: ichidan}
  rake in: {ja: 荒稼ぎする, reading: あらかせぎする, conj: suru}
  rake it in: {ja: 大もうけする, reading: おおもうけする, conj: suru}
  rally:
    - {ja: 持ち直す, reading: もちなおす, conj: godan, when: {nsubj: market|stock|price|dollar|yen|exchange|patient|tokyo stock exchange}}
    - {ja: 結集する, reading: けっしゅうする, conj: suru}
  ram: {ja: 突っ込む, reading: つっこむ, conj: godan, particles: {obj: に}}
  range: {ja: 及ぶ, reading: およぶ, conj: godan, particles: {to: に}}
  rank:
    - {ja: 位置づける, reading: いちづける, conj: ichidan, when: {obj: any}}
    - {ja: 位置づける, reading: いちづける, conj: ichidan, when: {passive: yes}}
    - {ja: 位置する, reading: いちする, conj: suru, particles: {among: に}}
  rank among: {ja: 数えられる, reading: かぞえられる, conj: ichidan, particles: {obj: の ひとつに}}
  ransom: {ja: 身代金を 払う, reading: みのしろきんを はらう, conj: godan, particles: {obj: の}}
  rape: {ja: 強姦する, reading: ごうかんする, conj: suru}
  rate: {ja: 評価する, reading: ひょうかする, conj: suru}
  rave:
    - {ja: 絶賛する, reading: ぜっさんする, conj: suru, particles: {about: を}, when: {about: any}}
    - {ja: わめく, conj: godan}
  reach:
    - {ja: 達する, reading: たっする, conj: suru, particles: {obj: に}, when: {obj: compromise|agreement|conclusion|limit|level|peak|age|understanding|consensus}}
    - {ja: 到達する, reading: とうたつする, conj: suru, particles: {obj: に}, when: {obj: compromise|agreement|conclusion|decision|limit|level|peak|age|understanding|consensus}}
    - {ja: 届く, reading: とどく, conj: godan, particles: {to: まで}, when: {nsubj: hair|water|branch|rope|ladder|hand|skirt|coat}}
    - {ja: 届く, reading: とどく, conj: godan, particles: {obj: に}, when: {nsubj: letter|news|book|parcel|package|voice|message|mail}}
    - {ja: 達する, reading: たっする, conj: suru, particles: {obj: に}, when: {obj: age|retirement age|peak|height|stage|climax}}
    - {ja: 達する, reading: たっする, conj: suru, particles: {obj: に}, when: {obj: conclusion|agreement|goal|AMOUNT|limit|level}}
    - {ja: 連絡する, reading: れんらくする, conj: suru, particles: {obj: に}, when: {obj: PERSON|me|you|him|her|us}}
    - {ja: 着く, reading: つく, conj: godan, particles: {obj: に}}
  reach consensus|reach a consensus: {ja: 合意に 達する, reading: ごういに たっする, conj: suru, particles: {on: について}}
  reach for|reach out for: {ja: 手を 伸ばす, reading: てを のばす, conj: godan, particles: {obj: に}}
  reach out to: {ja: 手を 差し伸べる, reading: てを さしのべる, conj: ichidan, particles: {obj: に}}
  react: {ja: 反応する, reading: はんのうする, conj: suru, particles: {to: に}}
  react to: {ja: 反応する, reading: はんのうする, conj: suru, particles: {obj: に}}
  read: {ja: 読む, reading: よむ, conj: godan}
  read aloud|read out: {ja: 声に 出して 読む, reading: こえに だして よむ, conj: godan}
  read between the lines: {ja: 行間を 読む, reading: ぎょうかんを よむ, conj: godan}
  read my mind|read your mind|read his mind|read her mind|read our mind|read their mind: {ja: 心を 読む, reading: こころを よむ, conj: godan}
  read through|read over: {ja: 読み通す, reading: よみとおす, conj: godan}
  read up on: {ja: よく 調べる, reading: よく しらべる, conj: ichidan, particles: {obj: について}}
  realise:
    - {ja: 実現する, reading: じつげんする, conj: suru, when: {obj: dream|plan}}
    - {ja: 気づく, reading: きづく, conj: godan, particles: {obj: に}}
  realize:
    - {ja: 分かる, reading: わかる, conj: godan, particles: {obj: が}, when: {obj: importance|value|meaning|difficulty|significance|seriousness}}
    - {ja: 分かる, reading: わかる, conj: godan, when: {ccomp: important|precious|valuable}}
    - {ja: 得る, reading: える, conj: ichidan, when: {obj: sum|profit|gain}}
    - {ja: 実現する, reading: じつげんする, conj: suru, when: {obj: dream|ambition}}
    - {ja: 実現する, reading: じつげんする, conj: suru, when: {obj: dream|plan|ambition}}
    - {ja: 気づく, reading: きづく, conj: godan, particles: {obj: に, ccomp: ことに}}
  reap: {ja: 得る, reading: える, conj: ichidan, when: {obj: benefit|profit|reward}}
  rear: {ja: もたげる, conj: ichidan, when: {obj: head}}
  reason: {ja: 論じる, reading: ろんじる, conj: ichidan}
  reason with: {ja: 説得する, reading: せっとくする, conj: suru}
  reassure: {ja: 安心させる, reading: あんしんさせる, conj: ichidan, particles: {obj: を, ccomp: <quoted>と言って}}
  rebel: {ja: 反抗する, reading: はんこうする, conj: suru, particles: {against: に}}
  rebel against|revolt against: {ja: 反抗する, reading: はんこうする, conj: suru, particles: {obj: に}}
  rebuke: {ja: 叱責する, reading: しっせきする, conj: suru}
  recall: {ja: 思い出す, reading: おもいだす, conj: godan}
  recede: {ja: 後退する, reading: こうたいする, conj: suru}
  receive:
    - {ja: 迎える, reading: むかえる, conj: ichidan, when: {obj: him|her|guest|visitor|me|us}}
    - {ja: 受ける, reading: うける, conj: ichidan, when: {obj: review|mixed review|mixed reviews}}
    - {ja: 迎える, reading: むかえる, conj: ichidan, particles: {with: で}, when: {with: applause|cheer|enthusiasm}}
    - {ja: もらう, conj: godan, when: {obj: prize|present|gift|award}}
    - {ja: 受ける, reading: うける, conj: ichidan, when: {obj: education|treatment|welcome|training}}
    - {ja: 受け取る, reading: うけとる, conj: godan}
  reciprocate: {ja: 報いる, reading: むくいる, conj: ichidan, particles: {obj: に}}
  reckon: {ja: 思う, reading: おもう, conj: godan}
  reckon with: {ja: 考慮に 入れる, reading: こうりょに いれる, conj: ichidan}
  reclaim: {ja: 取り戻す, reading: とりもどす, conj: godan}
  recognise: {ja: 分かる, reading: わかる, conj: godan, particles: {obj: が}}
  recognize:
    - {ja: 認める, reading: みとめる, conj: ichidan, particles: {as: として}, when: {as: any}}
    - {ja: 認める, reading: みとめる, conj: ichidan, when: {ccomp: any}}
    - {ja: 分かる, reading: わかる, conj: godan, particles: {obj: が}}
  recommend:
    - {ja: 勧める, reading: すすめる, conj: ichidan, particles: {to: に}, when: {past: yes, nsubj: "PERSON|!i|!we", for: none, xcomp: none}}
    - {ja: 勧める, reading: すすめる, conj: ichidan, particles: {obj: に, xcomp: <present>ように}, when: {obj: PERSON, xcomp: any}}
    - {ja: 推薦する, reading: すいせんする, conj: suru, particles: {for: に}, when: {obj: him|her|you|me, for: post|job|position}}
    - {ja: おすすめする, conj: suru, also: [reccomend, recomend]}
  reconcile:
    - {ja: 和解させる, reading: わかいさせる, conj: ichidan, when: {obj: any}}
    - {ja: 和解させる, reading: わかいさせる, conj: ichidan, when: {passive: yes}}
    - {ja: 和解する, reading: わかいする, conj: suru, particles: {with: と}}
  reconcile myself|reconcile yourself|reconcile himself|reconcile herself|reconcile ourselves|reconcile themselves: {ja: 甘んじる, reading: あまんじる, conj: ichidan, particles: {to: に}}
  reconstruct: {ja: 再建する, reading: さいけんする, conj: suru}
  record:
    - {ja: 録音する, reading: ろくおんする, conj: suru, when: {obj: song|music|voice|conversation}}
    - {ja: 記録する, reading: きろくする, conj: suru}
  recount: {ja: 語る, reading: かたる, conj: godan, when: {obj: experience|story|adventure|tale|event}}
  recover:
    - {ja: 回収する, reading: かいしゅうする, conj: suru, when: {nsubj: body|wreckage|debris|weapon, passive: yes}}
    - {ja: 復元する, reading: ふくげんする, conj: suru, when: {obj: file|data|password}}
    - {ja: 取り戻す, reading: とりもどす, conj: godan, when: {obj: any}}
    - {ja: 回復する, reading: かいふくする, conj: suru}
  recover from: {ja: 回復する, reading: かいふくする, conj: suru, particles: {obj: から}}
  recur:
    - {ja: 再発する, reading: さいはつする, conj: suru, when: {nsubj: incident|accident|problem|cancer|disease|symptom|pain|error}}
    - {ja: 繰り返し 起こる, reading: くりかえし おこる, conj: godan}
  redecorate: {ja: 模様替えする, reading: もようがえする, conj: suru}
  redistribute: {ja: 再分配する, reading: さいぶんぱいする, conj: suru}
  redraw: {ja: 描き直す, reading: かきなおす, conj: godan}
  reduce:
    - {ja: 下げる, reading: さげる, conj: ichidan, when: {obj: price|rent|fare|rate|temperature|fever|speed|blood pressure|volume}}
    - {ja: 減らす, reading: へらす, conj: godan}
  reel: {ja: よろめく, conj: godan}
  reelect: {ja: 再選する, reading: さいせんする, conj: suru}
  reexamine: {ja: 再検討する, reading: さいけんとうする, conj: suru}
  refer:
    - {ja: 紹介する, reading: しょうかいする, conj: suru, particles: {to: に}, when: {obj: PERSON, to: PERSON|hospital|clinic}}
    - {ja: 言及する, reading: げんきゅうする, conj: suru}
  refer to:
    - {ja: 指す, reading: さす, conj: godan, when: {nsubj: word|term|phrase|expression|pronoun|number|symbol, passive: no}}
    - {ja: 参照する, reading: さんしょうする, conj: suru, when: {obj: dictionary|page|table|chart|figure|document|guide}}
    - {ja: 見る, reading: みる, conj: ichidan, when: {obj: note|map|memo|manual}}
    - {ja: 呼ぶ, reading: よぶ, conj: godan, particles: {obj: を, as: と}, when: {as: any}}
  reference: {ja: 参照する, reading: さんしょうする, conj: suru}
  reflect:
    - {ja: 反射する, reading: はんしゃする, conj: suru, when: {obj: light|heat|sunlight|sound|ray}}
    - {ja: 反映する, reading: はんえいする, conj: suru, when: {obj: any}}
    - {ja: よく 考える, reading: よく かんがえる, conj: ichidan, particles: {on: について}}
  reflect on: {ja: よく 考える, reading: よく かんがえる, conj: ichidan}
  reform:
    - {ja: 改正する, reading: かいせいする, conj: suru, when: {obj: law|tax law|constitution}}
    - {ja: 更生させる, reading: こうせいさせる, conj: ichidan, when: {obj: criminal|prisoner|offender}}
  reform myself|reform yourself|reform himself|reform herself: {ja: 改心する, reading: かいしんする, conj: suru}
  refrain: {ja: 控える, reading: ひかえる, conj: ichidan, particles: {from: を}}
  refrain from|abstain from: {ja: 控える, reading: ひかえる, conj: ichidan}
  refresh:
    - {ja: 更新する, reading: こうしんする, conj: suru, when: {obj: none, sentence: press|click|tap|key|button|browser}}
    - {ja: 呼び起こす, reading: よびおこす, conj: godan, when: {obj: memory}}
    - {ja: 更新する, reading: こうしんする, conj: suru, when: {obj: page|screen}}
    - {ja: 元気づける, reading: げんきづける, conj: ichidan}
  refresh yourself|refresh myself|refresh himself|refresh herself: {ja: 気分を すっきりさせる, reading: きぶんを すっきりさせる, conj: ichidan}
  refrigerate: {ja: 冷蔵する, reading: れいぞうする, conj: suru}
  refund: {ja: 返金する, reading: へんきんする, conj: suru}
  refurbish: {ja: 改装する, reading: かいそうする, conj: suru}
  refuse:
    - {ja: 拒む, reading: こばむ, conj: godan, particles: {xcomp: <present>のを}, when: {xcomp: any}}
    - {ja: 断る, reading: ことわる, conj: godan}
  refute: {ja: 論破する, reading: ろんぱする, conj: suru}
  regard:
    - {ja: 見つめる, reading: みつめる, conj: ichidan, when: {obj: PERSON, as: none, adverb: suspiciously|curiously|coldly|intently|thoughtfully|closely}}
    - {ja: 考える, reading: かんがえる, conj: ichidan, state: yes, particles: {as: <quoted>と}, when: {as: ADJ}}
    - {ja: みなす, conj: godan, particles: {as: と}}
  register: {ja: 登録する, reading: とうろくする, conj: suru, particles: {for: に}}
  regret:
    - {ja: 悼む, reading: いたむ, conj: godan, when: {obj: death|sudden death|loss|passing}}
    - {ja: 後悔する, reading: こうかいする, conj: suru, state: yes, particles: {xcomp: "<plain:past>ことを"}, when: {xcomp: VING|VEN}}
    - {ja: 残念に 思う, reading: ざんねんに おもう, conj: godan, particles: {ccomp: <attributive>ことを}, when: {ccomp: any, nsubj: we, past: no}}
    - {ja: 後悔する, reading: こうかいする, conj: suru, state: yes}
  regroup: {ja: 再編成する, reading: さいへんせいする, conj: suru}
  rehearse: {ja: リハーサルを する, conj: suru, particles: {obj: の}}
  rein in: {ja: 抑制する, reading: よくせいする, conj: suru}
  reject:
    - {ja: 断る, reading: ことわる, conj: godan, when: {obj: offer|proposal|request|invitation}}
    - {ja: 拒否する, reading: きょひする, conj: suru}
  rejoice: {ja: 喜ぶ, reading: よろこぶ, conj: godan, particles: {at: を, in: を, over: を}}
  rejoice at: {ja: 喜ぶ, reading: よろこぶ, conj: godan}
  relate: {ja: 関係する, reading: かんけいする, conj: suru}
  relax:
    - {ja: 緩める, reading: ゆるめる, conj: ichidan, when: {obj: grip|muscle|rule|regulation|restriction|control|attention|hold|effort}}
    - {ja: リラックスさせる, conj: ichidan, when: {obj: PERSON|mind|body}}
    - {ja: リラックスする, conj: suru, when: {at: none, in: none, on: none}}
    - {ja: くつろぐ, conj: godan}
  relay: {ja: 伝える, reading: つたえる, conj: ichidan, when: {obj: message|information|news}}
  release:
    - {ja: 釈放する, reading: しゃくほうする, conj: suru, when: {obj: prisoner|suspect|criminal|convict}}
    - {ja: 釈放する, reading: しゃくほうする, conj: suru, when: {from: prison|jail|custody}}
    - {ja: 発売する, reading: はつばいする, conj: suru, when: {passive: yes, nsubj: book|autobiography|album|product|cd|game|model|novel|single|phone}}
    - {ja: 公開する, reading: こうかいする, conj: suru, when: {passive: yes, nsubj: movie|film|video|report|document|data|version|update}}
    - {ja: 公開する, reading: こうかいする, conj: suru, when: {obj: movie|film|video|report|document|data|version|update|photo|information}}
    - {ja: 放出する, reading: ほうしゅつする, conj: suru, when: {obj: gas|energy|heat|seed|carbon dioxide|radiation|chemical|oxygen|hormone}}
    - {ja: 放す, reading: はなす, conj: godan, when: {obj: ANIMAL|hand|button|brake|rope|grip}}
    - {ja: 発売する, reading: はつばいする, conj: suru, when: {obj: album|product|record}}
    - {ja: 解放する, reading: かいほうする, conj: suru}
  relieve:
    - {ja: 解任する, reading: かいにんする, conj: suru, particles: {of: から}, when: {obj: PERSON, of: post|duty|command|position|office}}
    - {ja: 和らげる, reading: やわらげる, conj: ichidan, particles: {obj: を}, when: {obj: sorrow|pain|stress|tension|anxiety|suffering|headache}}
    - {ja: 和らげる, reading: やわらげる, conj: ichidan}
  relocate: {ja: 引っ越す, reading: ひっこす, conj: godan, when: {nsubj: PERSON|i|we|you|they, obj: none}}
  rely: {ja: 頼る, reading: たよる, conj: godan, particles: {on: に, upon: に}}
  remain:
    - {ja: まま, conj: no, particles: {xcomp: <present>}, when: {xcomp: ADJ, obj: none}}
    - {ja: いる, conj: ichidan, particles: {at: に, in: に}, when: {nsubj: PERSON, at: home}}
    - {ja: 残る, reading: のこる, conj: godan, particles: {in: に, at: に}}
  remain at large: {ja: 逃走を 続ける, reading: とうそうを つづける, conj: ichidan}
  remain calm: {ja: 冷静で いる, reading: れいせいで いる, conj: ichidan}
  remain open: {ja: 開く, reading: あく, conj: godan, state: yes, when: {obj: none|WHEN|DURATION}}
  remain seated: {ja: 座ったままで いる, reading: すわったままで いる, conj: ichidan}
  remain silent|keep my mouth shut|keep your mouth shut|keep his mouth shut|keep her mouth shut|keep our mouth shut|keep their mouth shut|hold my tongue|hold your tongue|hold his tongue|hold her tongue|hold our tongue|hold their tongue: {ja: 黙る, reading: だまる, conj: godan, state: yes}
  remain single|stay single: {ja: 独身で 通す, reading: どくしんで とおす, conj: godan}
  remain standing: {ja: 立ち続ける, reading: たちつづける, conj: ichidan}
  remain steady: {ja: 安定する, reading: あんていする, conj: suru, state: yes}
  remake: {ja: 作り直す, reading: つくりなおす, conj: godan}
  remark: {ja: 述べる, reading: のべる, conj: ichidan}
  remark on: {ja: 意見を 言う, reading: いけんを いう, conj: godan, particles: {obj: について}}
  remarry: {ja: 再婚する, reading: さいこんする, conj: suru, particles: {obj: と}}
  remedy: {ja: 改善する, reading: かいぜんする, conj: suru}
  remember:
    - {ja: 覚える, reading: おぼえる, conj: ichidan, state: yes, particles: {xcomp: "<plain:past>のを"}, when: {xcomp: VING, aux: none|do}}
    - {ja: 覚えておく, reading: おぼえておく, conj: godan, particles: {ccomp: <attributive>ことを}, when: {mood: request, xcomp: none, negative: no, to: none}}
    - {ja: 思い出す, reading: おもいだす, conj: godan, when: {aux: can|could}}
    - {ja: 覚える, reading: おぼえる, conj: ichidan, state: yes}
  remind:
    - {ja: 思い出させる, reading: おもいださせる, conj: ichidan, particles: {obj: に, of: を}, when: {of: any}}
    - {ja: 念を 押す, reading: ねんを おす, conj: godan, particles: {obj: に, xcomp: ように}}
  reminisce: {ja: 思い出を 語る, reading: おもいでを かたる, conj: godan}
  remit: {ja: 送金する, reading: そうきんする, conj: suru}
  remove:
    - {ja: 下げる, reading: さげる, conj: ichidan, when: {obj: dish|plate|tray, from: table}}
    - {ja: 外す, reading: はずす, conj: godan, when: {obj: cover|lid|cap|casing|screw|battery|glasses|ring|mask|bandage|cast|tire|belt|watch|label}}
    - {ja: 削除する, reading: さくじょする, conj: suru, when: {obj: file|sentence|comment|link|account|app|word|post|tag|line}}
    - {ja: 解く, reading: とく, conj: godan, when: {obj: misunderstanding}}
    - {ja: 落とす, reading: おとす, conj: godan, when: {obj: stain|makeup|dirt|paint|rust}}
    - {ja: 脱ぐ, reading: ぬぐ, conj: godan, when: {obj: shoe|hat|coat|clothes}}
    - {ja: 取り除く, reading: とりのぞく, conj: godan}
  render:
    - {ja: する, conj: suru, particles: {xcomp: <adverbial>}, when: {xcomp: any}}
    - {ja: 与える, reading: あたえる, conj: ichidan}
  renounce: {ja: 放棄する, reading: ほうきする, conj: suru}
  rent:
    - {ja: 貸す, reading: かす, conj: godan, when: {conjunct: sell|share|lend}}
    - {ja: 貸す, reading: かす, conj: godan, particles: {to: に}, when: {to: PERSON, obj: any}}
    - {ja: 借りる, reading: かりる, conj: ichidan}
  repair:
    - {ja: 回復する, reading: かいふくする, conj: suru, when: {obj: prestige|reputation|relationship|health}}
    - {ja: 修理する, reading: しゅうりする, conj: suru}
  repay:
    - {ja: 報いる, reading: むくいる, conj: ichidan, particles: {obj: に}, when: {obj: kindness|favor|hospitality|effort|love|trust|loyalty}}
    - {ja: 恩返しする, reading: おんがえしする, conj: suru, particles: {obj: に}, when: {obj: PERSON}}
    - {ja: 返す, reading: かえす, conj: godan, when: {obj: money|it}}
  repeat: {ja: 繰り返す, reading: くりかえす, conj: godan}
  repeat a year: {ja: 留年する, reading: りゅうねんする, conj: suru}
  repeat myself|repeat yourself|repeat himself|repeat herself|repeat ourselves|repeat themselves: {ja: 同じ ことを 繰り返す, reading: おなじ ことを くりかえす, conj: godan}
  repent:
    - {ja: 後悔する, reading: こうかいする, conj: suru, particles: {xcomp: <plain:past>ことを, of: を}, when: {xcomp: any}}
    - {ja: 悔いる, reading: くいる, conj: ichidan, particles: {of: を}}
  repent of: {ja: 悔いる, reading: くいる, conj: ichidan}
  replace:
    - {ja: 取り替える, reading: とりかえる, conj: ichidan, particles: {with: と, by: と}, when: {with: any}}
    - {ja: 取り替える, reading: とりかえる, conj: ichidan}
  reply: {ja: 返事する, reading: へんじする, conj: suru}
  report: {ja: 報告する, reading: ほうこくする, conj: suru}
  report to: {ja: 出頭する, reading: しゅっとうする, conj: suru, particles: {obj: に}, when: {obj: police station|office|court}}
  repose: {ja: 休む, reading: やすむ, conj: godan}
  repossess: {ja: 差し押さえる, reading: さしおさえる, conj: ichidan}
  represent:
    - {ja: 代表する, reading: だいひょうする, conj: suru, when: {obj: ORGANISATION|REGION}}
    - {ja: 表す, reading: あらわす, conj: godan}
  reprint: {ja: 増刷する, reading: ぞうさつする, conj: suru}
  reproach: {ja: 非難する, reading: ひなんする, conj: suru, particles: {for: の ことで}, when: {for: any}}
  reproduce:
    - {ja: 再現する, reading: さいげんする, conj: suru, when: {obj: any}}
    - {ja: 再現する, reading: さいげんする, conj: suru, when: {passive: yes}}
    - {ja: 繁殖する, reading: はんしょくする, conj: suru}
  request:
    - {ja: 求める, reading: もとめる, conj: ichidan, particles: {xcomp: <present>よう}, when: {passive: yes, xcomp: any}}
    - {ja: 頼む, reading: たのむ, conj: godan, particles: {obj: に, xcomp: <present>ように}, when: {obj: PERSON, xcomp: any}}
    - {ja: 依頼する, reading: いらいする, conj: suru, particles: {xcomp: ように}}
  require: {ja: 必要, reading: ひつよう, conj: na, particles: {obj: が}}
  rerun: {ja: 再実行する, reading: さいじっこうする, conj: suru}
  reschedule: {ja: 変更する, reading: へんこうする, conj: suru, particles: {for: に}}
  rescind:
    - {ja: 撤回する, reading: てっかいする, conj: suru, when: {obj: offer|order|decision|invitation|statement}}
    - {ja: 撤廃する, reading: てっぱいする, conj: suru, when: {obj: rule|law|regulation|ban}}
  rescue: {ja: 救助する, reading: きゅうじょする, conj: suru}
  research: {ja: 研究する, reading: けんきゅうする, conj: suru}
  resemble: {ja: 似る, reading: にる, conj: ichidan, state: yes, particles: {obj: に}}
  resend: {ja: 再送する, reading: さいそうする, conj: suru}
  resent: {ja: 腹を 立てる, reading: はらを たてる, conj: ichidan, particles: {obj: に}}
  reserve:
    - {ja: 蓄える, reading: たくわえる, conj: ichidan, particles: {for: に 備えて}, when: {for: emergency|winter|future}}
    - {ja: 予約する, reading: よやくする, conj: suru}
  reset: {ja: リセットする, conj: suru}
  resign:
    - {ja: 辞める, reading: やめる, conj: ichidan, when: {obj: job|post|position|office}}
    - {ja: 辞職する, reading: じしょくする, conj: suru, when: {obj: none, as: none, nsubj: i|you|he|she|we|they|NAMED}}
    - {ja: 辞任する, reading: じにんする, conj: suru}
  resign from: {ja: 辞任する, reading: じにんする, conj: suru}
  resign myself to|resign yourself to|resign himself to|resign herself to|resign ourselves to|resign themselves to: {ja: あきらめて 受け入れる, reading: あきらめて うけいれる, conj: ichidan}
  resist:
    - {ja: 勝つ, reading: かつ, conj: godan, particles: {obj: に}, when: {obj: temptation|urge|impulse}}
    - {ja: 抵抗する, reading: ていこうする, conj: suru, particles: {obj: に}}
  resolve:
    - {ja: 決心する, reading: けっしんする, conj: suru, particles: {xcomp: <volitional>と}, when: {xcomp: V}}
    - {ja: 解決する, reading: かいけつする, conj: suru, when: {obj: any}}
    - {ja: 決心する, reading: けっしんする, conj: suru, particles: {xcomp: ことを}}
  resort: {ja: 訴える, reading: うったえる, conj: ichidan, particles: {to: に}}
  resort to: {ja: 訴える, reading: うったえる, conj: ichidan, particles: {obj: に}}
  respect:
    - {ja: 尊重する, reading: そんちょうする, conj: suru, when: {obj: opinion|right|privacy|decision|wish}}
    - {ja: 尊敬する, reading: そんけいする, conj: suru, state: yes}
  respond:
    - {ja: 返事を する, reading: へんじを する, conj: suru, particles: {to: に}, when: {to: letter|email|e-mail|mail|message|invitation|call|text|PERSON}}
    - {ja: 答える, reading: こたえる, conj: ichidan, particles: {to: に}, when: {to: question|questionnaire|survey|inquiry}}
    - {ja: 応える, reading: こたえる, conj: ichidan, particles: {to: に}, when: {to: need|expectation|demand|request|wish}}
    - {ja: 対応する, reading: たいおうする, conj: suru, particles: {to: に}, when: {nsubj: government|company|police|authority|staff}}
    - {ja: 反応する, reading: はんのうする, conj: suru, particles: {to: に}}
  rest:
    - {ja: 置かれる, reading: おかれる, conj: ichidan, state: yes, particles: {"on": に}, when: {nsubj: hand|arm|elbow|chin, obj: none, "on": any}}
    - {ja: のせる, conj: ichidan, particles: {on: に}, when: {obj: chin|head|hand|elbow|arm|foot, on: any}}
    - {ja: 立てかける, reading: たてかける, conj: ichidan, particles: {against: に}, when: {obj: ladder|bicycle|bike|umbrella|board|stick|pole|ski|broom, against: any}}
    - {ja: 休める, reading: やすめる, conj: ichidan, when: {obj: leg|eye|foot|body|head|brain}}
    - {ja: 休む, reading: やすむ, conj: godan}
  rest a while: {ja: しばらく 休む, reading: しばらく やすむ, conj: godan}
  rest assured: {ja: 安心する, reading: あんしんする, conj: suru}
  rest on:
    - {ja: かかる, conj: godan, state: yes, particles: {obj: に}, when: {nsubj: future|success|decision|responsibility|hope|fate}}
    - {ja: 基づく, reading: もとづく, conj: godan, state: yes, particles: {obj: に}, when: {nsubj: theory|argument|belief}}
    - {ja: 止まる, reading: とまる, conj: godan, particles: {obj: に}, when: {nsubj: eye|gaze}}
    - {ja: 基づく, reading: もとづく, conj: godan, state: yes, particles: {obj: に}, when: {nsubj: "any|!PERSON|!ANIMAL|!hand|!head"}}
  rest upon: {ja: 基づく, reading: もとづく, conj: godan, state: yes, particles: {obj: に}, when: {nsubj: "any|!PERSON|!ANIMAL|!hand|!head"}}
  rest with: {ja: かかる, conj: godan, state: yes, particles: {obj: に}, when: {nsubj: it|decision|choice|responsibility|fault}}
  restart: {ja: 再開する, reading: さいかいする, conj: suru, when: {obj: talk|negotiation|work|production|project|operation|service|business}}
  restore:
    - {ja: 回復する, reading: かいふくする, conj: suru, when: {obj: order|peace|health|confidence|trust|calm|honor|relation|balance|sight|strength|power}}
    - {ja: 復旧する, reading: ふっきゅうする, conj: suru, when: {obj: service|electricity|traffic|communication|line}}
    - {ja: 修復する, reading: しゅうふくする, conj: suru}
  restrain: {ja: 制止する, reading: せいしする, conj: suru, when: {obj: PERSON}}
  restrain myself|restrain yourself|restrain himself|restrain herself|restrain ourselves|restrain themselves|contain myself|contain yourself|contain himself|contain herself|contain ourselves|contain themselves: {ja: 自制する, reading: じせいする, conj: suru}
  restrict: {ja: 制限する, reading: せいげんする, conj: suru}
  result: {ja: 生じる, reading: しょうじる, conj: ichidan}
  result from|stem from: {ja: 生じる, reading: しょうじる, conj: ichidan, particles: {obj: から}}
  result in: {ja: つながる, conj: godan, particles: {obj: に}}
  result in failure|end in failure: {ja: 失敗に 終わる, reading: しっぱいに おわる, conj: godan}
  resume: {ja: 再開する, reading: さいかいする, conj: suru}
  retail: {ja: 小売りする, reading: こうりする, conj: suru}
  retaliate: {ja: 報復する, reading: ほうふくする, conj: suru, particles: {against: に}}
  retard: {ja: 遅らせる, reading: おくらせる, conj: ichidan}
  retire:
    - {ja: 引き上げる, reading: ひきあげる, conj: ichidan, particles: {to: に}, when: {to: room|bedroom|study|bed}}
    - {ja: 退職する, reading: たいしょくする, conj: suru, when: {nsubj: "!player|!athlete|!singer|!actor|!actress|!wrestler|!champion|!boxer|!politician|!pitcher", from: none|company|job|work|firm}}
    - {ja: 退く, reading: しりぞく, conj: godan, particles: {from: から}, when: {from: office|post|position|politics|public life|business}}
    - {ja: 引退する, reading: いんたいする, conj: suru}
  retort: {ja: 言い返す, reading: いいかえす, conj: godan}
  retreat: {ja: 撤退する, reading: てったいする, conj: suru}
  retrieve: {ja: 取り戻す, reading: とりもどす, conj: godan}
  return:
    - {ja: 下す, reading: くだす, conj: godan, when: {obj: verdict}}
    - {ja: 応える, reading: こたえる, conj: ichidan, particles: {obj: に}, when: {obj: love|affection|kindness|greeting|favor}}
    - {ja: 帰る, reading: かえる, conj: godan, particles: {from: から}, when: {obj: none, from: TRIP|abroad|school|work}}
    - {ja: 返す, reading: かえす, conj: godan, when: {obj: any}}
    - {ja: 戻る, reading: もどる, conj: godan}
  return from abroad: {ja: 帰国する, reading: きこくする, conj: suru}
  return home|arrive home: {ja: 帰宅する, reading: きたくする, conj: suru}
  return to normal|get back to normal|go back to normal: {ja: 平常に 戻る, reading: へいじょうに もどる, conj: godan}
  reveal:
    - {ja: 明かす, reading: あかす, conj: godan, particles: {to: に}, when: {obj: secret|name|identity|truth|plan|feeling|source, nsubj: PERSON}}
    - {ja: 明らかに する, reading: あきらかに する, conj: suru}
  review:
    - {ja: 復習する, reading: ふくしゅうする, conj: suru, when: {obj: lesson|english lesson|note|grammar|vocabulary|word|what}}
    - {ja: 見直す, reading: みなおす, conj: godan}
  revise:
    - {ja: 復習する, reading: ふくしゅうする, conj: suru, when: {for: exam|test|examination}}
    - {ja: 改正する, reading: かいせいする, conj: suru, when: {obj: law|constitution|rule|treaty|regulation}}
    - {ja: 改訂する, reading: かいていする, conj: suru, when: {obj: book|dictionary|textbook|edition|manual}}
  revive:
    - {ja: 意識を 取り戻す, reading: いしきを とりもどす, conj: godan, when: {obj: none, nsubj: PERSON|he|she|i}}
    - {ja: 生き返らせる, reading: いきかえらせる, conj: ichidan, when: {obj: any}}
    - {ja: 生き返らせる, reading: いきかえらせる, conj: ichidan, when: {passive: yes}}
    - {ja: 生き返る, reading: いきかえる, conj: godan}
  revolt: {ja: 反乱を 起こす, reading: はんらんを おこす, conj: godan, particles: {against: に}}
  revolve: {ja: 回る, reading: まわる, conj: godan, particles: {around: の周りを}}
  revolve around: {ja: 中心に 回る, reading: ちゅうしんに まわる, conj: godan, particles: {obj: を}}
  revolve on its axis|rotate on its axis|turn on its axis|spin on its axis: {ja: 自転する, reading: じてんする, conj: suru}
  reward: {ja: 報いる, reading: むくいる, conj: ichidan, particles: {obj: に}}
  rhyme: {ja: 韻を 踏む, reading: いんを ふむ, conj: godan, particles: {with: と}}
  rid:
    - {ja: なくす, conj: godan, particles: {obj: から, of: を}, when: {of: any, obj: country|world|house|city|town|society}}
    - {ja: 取り除く, reading: とりのぞく, conj: godan}
  ride:
    - {ja: 走る, reading: はしる, conj: godan, particles: {obj: ""}, when: {obj: mile|kilometer}}
    - {ja: 乗る, reading: のる, conj: godan, particles: {obj: に, on: に, in: に}}
  ridicule: {ja: あざ笑う, reading: あざわらう, conj: godan}
  ring:
    - {ja: 電話する, reading: でんわする, conj: suru, particles: {obj: に}, when: {nsubj: PERSON|i|you|he|she|we|they, obj: PERSON|me|you|him|her|us|them|none}}
    - {ja: 鳴る, reading: なる, conj: godan, when: {obj: none}}
    - {ja: 電話する, reading: でんわする, conj: suru, particles: {obj: に}, when: {obj: PERSON|me|you|him|her}}
    - {ja: 鳴らす, reading: ならす, conj: godan, when: {obj: any}}
    - {ja: 鳴る, reading: なる, conj: godan}
  ring a bell: {ja: 聞き覚えが ある, reading: ききおぼえが ある, conj: aru}
  ring out: {ja: 鳴り響く, reading: なりひびく, conj: godan}
  ring true: {ja: 本当らしく 聞こえる, reading: ほんとうらしく きこえる, conj: ichidan}
  riot: {ja: 暴動を 起こす, reading: ぼうどうを おこす, conj: godan}
  rip:
    - {ja: 開ける, reading: あける, conj: ichidan, particles: {in: に}, when: {obj: hole}}
    - {ja: 引きちぎる, reading: ひきちぎる, conj: godan, when: {from: any}}
  rip off: {ja: ぼったくる, conj: godan}
  ripen: {ja: 熟す, reading: じゅくす, conj: godan}
  rise:
    - {ja: 立ち上がる, reading: たちあがる, conj: godan, when: {against: any, nsubj: PERSON|they|people|masses|nation}}
    - {ja: 満ちる, reading: みちる, conj: ichidan, when: {nsubj: tide}}
    - {ja: 起きる, reading: おきる, conj: ichidan, when: {nsubj: PERSON|i|we|he|she|you|they, at: sunrise|dawn|CLOCK}}
    - {ja: そびえる, conj: ichidan, state: yes, when: {nsubj: peak|mountain|tower|cliff}}
    - {ja: 昇る, reading: のぼる, conj: godan, when: {nsubj: sun|moon}}
    - {ja: 上がる, reading: あがる, conj: godan}
  rise early: {ja: 早起きする, reading: はやおきする, conj: suru}
  rise from:
    - {ja: 立ち上がる, reading: たちあがる, conj: godan, particles: {obj: から}, when: {obj: chair|seat|table|sofa|bench}}
    - {ja: 出世する, reading: しゅっせする, conj: suru, particles: {obj: から, to: に}, when: {obj: PERSON}}
  rise to the occasion: {ja: 難局に うまく 対処する, reading: なんきょくに うまく たいしょする, conj: suru}
  rise up: {ja: 立ち上がる, reading: たちあがる, conj: godan}
  risk:
    - {ja: 恐れが ある, reading: おそれが ある, conj: aru, particles: {xcomp: <present>}, when: {xcomp: any}}
    - {ja: 危険に さらす, reading: きけんに さらす, conj: godan}
  risk my life|risk your life|risk his life|risk her life|risk our life|risk their life: {ja: 命を かける, reading: いのちを かける, conj: ichidan}
  rival: {ja: 匹敵する, reading: ひってきする, conj: suru, particles: {obj: に}}
  roam: {ja: 歩き回る, reading: あるきまわる, conj: godan, particles: {about: を, around: を, through: を, in: を}}
  roar:
    - {ja: 轟音を 立てる, reading: ごうおんを たてる, conj: ichidan, when: {nsubj: TRANSPORT|engine|wind|wave|fire|machine|bullet train}}
    - {ja: どなる, conj: godan, when: {nsubj: PERSON}}
  roar with laughter|erupt in laughter|erupt into laughter: {ja: 爆笑する, reading: ばくしょうする, conj: suru}
  rob:
    - {ja: 襲う, reading: おそう, conj: godan, when: {obj: bank|store}}
    - {ja: 奪う, reading: うばう, conj: godan, particles: {obj: から, of: を}}
  rock:
    - {ja: 揺らす, reading: ゆらす, conj: godan, when: {obj: any}}
    - {ja: 揺らす, reading: ゆらす, conj: godan, when: {passive: yes}}
    - {ja: 揺れる, reading: ゆれる, conj: ichidan}
  rock the boat: {ja: 波風を 立てる, reading: なみかぜを たてる, conj: ichidan}
  roll:
    - {ja: 転がす, reading: ころがす, conj: godan, when: {obj: any}}
    - {ja: 転がる, reading: ころがる, conj: godan}
  roll down:
    - {ja: 開ける, reading: あける, conj: ichidan, when: {obj: window}}
    - {ja: 伝う, reading: つたう, conj: godan, when: {obj: cheek|face}}
    - {ja: 転がり落ちる, reading: ころがりおちる, conj: ichidan, when: {obj: hill|slope|stair|stairs|mountain}}
  roll in: {ja: 押し寄せる, reading: おしよせる, conj: ichidan, when: {obj: none}}
  roll in dough|roll in money: {ja: 大金を 持つ, reading: たいきんを もつ, conj: godan, state: yes}
  roll over: {ja: 寝返りを 打つ, reading: ねがえりを うつ, conj: godan}
  roll up:
    - {ja: 閉める, reading: しめる, conj: ichidan, when: {obj: window}}
    - {ja: 巻き上げる, reading: まきあげる, conj: ichidan}
  roll up my sleeve|roll up your sleeve|roll up his sleeve|roll up her sleeve|roll up our sleeve|roll up their sleeve|roll up my sleeves|roll up your sleeves|roll up his sleeves|roll up her sleeves|roll up our sleeves|roll up their sleeves: {ja: 袖を まくる, reading: そでを まくる, conj: godan}
  room with: {ja: 相部屋に なる, reading: あいべやに なる, conj: godan, particles: {obj: と}}
  root:
    - {ja: 応援する, reading: おうえんする, conj: suru, particles: {for: を}, when: {for: any}}
    - {ja: 根づく, reading: ねづく, conj: godan}
  root for: {ja: 応援する, reading: おうえんする, conj: suru}
  root out: {ja: 根絶する, reading: こんぜつする, conj: suru}
  rope off: {ja: ロープで 囲う, reading: ロープで かこう, conj: godan}
  rotate:
    - {ja: 自転する, reading: じてんする, conj: suru, when: {nsubj: earth|planet|moon}}
    - {ja: 交代する, reading: こうたいする, conj: suru, when: {nsubj: PERSON, obj: none}}
    - {ja: 回転させる, reading: かいてんさせる, conj: ichidan, when: {obj: any}}
  round: {ja: 四捨五入する, reading: ししゃごにゅうする, conj: suru, when: {to: thousand|hundred|number|ten|place|decimal}}
  round off: {ja: 締めくくる, reading: しめくくる, conj: godan}
  round up: {ja: 駆り集める, reading: かりあつめる, conj: ichidan}
  rouse: {ja: 目覚めさせる, reading: めざめさせる, conj: ichidan}
  rub:
    - {ja: さする, conj: godan, when: {obj: back|shoulder|stomach|leg|knee}}
    - {ja: こする, conj: godan}
  rub it in: {ja: しつこく 言う, reading: しつこく いう, conj: godan}
  rub off on: {ja: うつる, conj: godan, particles: {obj: に}}
  rub out:
    - {ja: 消える, reading: きえる, conj: ichidan, when: {obj: none, passive: no}}
    - {ja: こすって 消す, reading: こすって けす, conj: godan}
  rub shoulders with|rub elbows with: {ja: 付き合う, reading: つきあう, conj: godan, particles: {obj: と}}
  ruin:
    - {ja: 損なう, reading: そこなう, conj: godan, when: {obj: health|eyesight|eye|reputation}}
    - {ja: 台無しに する, reading: だいなしに する, conj: suru}
  rule: {ja: 支配する, reading: しはいする, conj: suru}
  rule out: {ja: 除外する, reading: じょがいする, conj: suru}
  rule over|reign over: {ja: 支配する, reading: しはいする, conj: suru}
  ruminate: {ja: じっくり 考える, reading: じっくり かんがえる, conj: ichidan, particles: {over: について, on: について}}
  rummage: {ja: かき回して 探す, reading: かきまわして さがす, conj: godan}
  run:
    - {ja: 実行する, reading: じっこうする, conj: suru, when: {obj: CODE}}
    - {ja: 巡る, reading: めぐる, conj: godan, state: yes, particles: {around: の 周りを}, when: {nsubj: fence|wall|hedge|moat|path, around: any}}
    - {ja: 維持する, reading: いじする, conj: suru, when: {obj: car}}
    - {ja: 経営する, reading: けいえいする, conj: suru, when: {obj: supermarket|corporation|bakery|cafe|coffee shop|bookstore|factory|school|hospital|clinic|bar|inn|agency|drugstore|grocery store|ranch|flower shop|salon}}
    - {ja: 運営する, reading: うんえいする, conj: suru, when: {obj: organization|website|site|club|campaign|government|system|blog}}
    - {ja: 立候補する, reading: りっこうほする, conj: suru, particles: {for: に}, when: {for: presidency|congress|parliament|senate|chairman|seat|post|council|reelection}}
    - {ja: 出す, reading: だす, conj: godan, state: yes, when: {obj: fever|temperature|high fever}}
    - {ja: 走る, reading: はしる, conj: godan, state: yes, when: {nsubj: road|path|railroad|highway|street|line|railway|mountain range, obj: none}}
    - {ja: 上演される, reading: じょうえんされる, conj: ichidan, when: {nsubj: play|show|musical, obj: none}}
    - {ja: 動かす, reading: うごかす, conj: godan, when: {obj: machine|engine|motor|generator|computer|train|air conditioner|fan|pump}}
    - {ja: 入れる, reading: いれる, conj: ichidan, particles: {into: に}, when: {obj: water|hot water|bath}}
    - {ja: 動く, reading: うごく, conj: godan, particles: {on: で}, when: {on: electricity|gas|gasoline|battery|diesel|power|oil|energy}}
    - {ja: 実行する, reading: じっこうする, conj: suru, when: {obj: program|game|software|application|script|test}}
    - {ja: 切り盛りする, reading: きりもりする, conj: suru, when: {obj: family|household|house|home}}
    - {ja: 治める, reading: おさめる, conj: ichidan, when: {obj: country|nation}}
    - {ja: 経営する, reading: けいえいする, conj: suru, when: {passive: yes, nsubj: hospital|company|school|shop|store|restaurant|hotel|business}}
    - {ja: 流れる, reading: ながれる, conj: ichidan, state: yes, particles: {by: の そばを, through: を}, when: {nsubj: stream|brook|blood|sweat}}
    - {ja: 出る, reading: でる, conj: ichidan, state: yes, when: {nsubj: nose}}
    - {ja: 冒す, reading: おかす, conj: godan, when: {obj: risk}}
    - {ja: 経営する, reading: けいえいする, conj: suru, state: yes, when: {obj: company|business|shop|store|restaurant|hotel|firm|farm}}
    - {ja: 実行する, reading: じっこうする, conj: suru, when: {obj: program|test|command}}
    - {ja: 運行する, reading: うんこうする, conj: suru, state: yes, when: {nsubj: bus|train|shuttle|FLIGHT}}
    - {ja: 流れる, reading: ながれる, conj: ichidan, state: yes, when: {nsubj: river|water|tear}}
    - {ja: 動く, reading: うごく, conj: godan, when: {nsubj: machine|engine|computer|motor}}
    - {ja: 立候補する, reading: りっこうほする, conj: suru, particles: {for: に}, when: {for: president|mayor|office|election|governor}}
    - {ja: 走る, reading: はしる, conj: godan, particles: {along: を, through: を, across: を}}
  run a fever: {ja: 熱を 出す, reading: ねつを だす, conj: godan}
  run a pension: {ja: ペンションを 経営する, reading: ペンションを けいえいする, conj: suru}
  run a probe into: {ja: 調査する, reading: ちょうさする, conj: suru}
  run about: {ja: 走り回る, reading: はしりまわる, conj: godan}
  run across:
    - {ja: 偶然 出会う, reading: ぐうぜん であう, conj: godan, particles: {obj: に}, when: {obj: PERSON|him|her}}
    - {ja: 走って 渡る, reading: はしって わたる, conj: godan}
  run after: {ja: 追いかける, reading: おいかける, conj: ichidan}
  run aground: {ja: 座礁する, reading: ざしょうする, conj: suru}
  run around:
    - {ja: 走り回る, reading: はしりまわる, conj: godan, when: {obj: any|none}}
    - {ja: 走り回る, reading: はしりまわる, conj: godan}
  run as follows|read as follows: {ja: 次のように 書いて ある, reading: つぎのように かいて ある, conj: aru}
  run away: {ja: 逃げる, reading: にげる, conj: ichidan}
  run away from: {ja: 逃げる, reading: にげる, conj: ichidan, particles: {obj: から}}
  run away with:
    - {ja: 持ち逃げする, reading: もちにげする, conj: suru, when: {obj: "any|!PERSON"}}
    - {ja: 駆け落ちする, reading: かけおちする, conj: suru, particles: {obj: と}, when: {obj: PERSON}}
  run counter to: {ja: 反する, reading: はんする, conj: suru, particles: {obj: に}}
  run down:
    - {ja: 伝う, reading: つたう, conj: godan, when: {nsubj: tear|blood|sweat|trickle|water|rain|drop}}
    - {ja: 伝う, reading: つたう, conj: godan, when: {obj: cheek|face|neck|back|chin}}
    - {ja: 切れる, reading: きれる, conj: ichidan, when: {nsubj: battery}}
    - {ja: ひとっ走りする, reading: ひとっぱしりする, conj: suru, particles: {to: まで}, when: {to: any, obj: none}}
    - {ja: はねる, conj: ichidan, when: {nsubj: car|truck|bus, obj: PERSON|ANIMAL}}
    - {ja: 切れる, reading: きれる, conj: ichidan, when: {nsubj: battery|clock|watch}}
    - {ja: けなす, conj: godan, when: {obj: PERSON, nsubj: PERSON, passive: no}}
    - {ja: 流れ落ちる, reading: ながれおちる, conj: ichidan, when: {nsubj: tear|sweat|water|blood|river|rain}}
  run down my spine|run down his spine|run down her spine|run down your spine: {ja: 背筋を 走る, reading: せすじを はしる, conj: godan}
  run dry: {ja: 干上がる, reading: ひあがる, conj: godan}
  run errands|run an errand: {ja: お使いに 行く, reading: おつかいに いく, conj: iku}
  run for: {ja: 立候補する, reading: りっこうほする, conj: suru, particles: {obj: に}, when: {obj: president|class president|mayor|governor|office|election|congress|parliament|chairman|senate}}
  run for my life|run for your life|run for his life|run for her life|run for our life|run for their life: {ja: 命からがら 逃げる, reading: いのちからがら にげる, conj: ichidan}
  run in the family: {ja: 遺伝, reading: いでん, conj: no}
  run into:
    - {ja: 駆け込む, reading: かけこむ, conj: godan, particles: {obj: に}, when: {nsubj: PERSON|audience|ANIMAL, obj: room|house|hall|building|store|kitchen|classroom|station|bathroom|wood|forest|concert hall}}
    - {ja: 達する, reading: たっする, conj: suru, particles: {obj: に}, when: {nsubj: cost|damage|loss|bill|debt|number|expense}}
    - {ja: ばったり 会う, reading: ばったり あう, conj: godan, particles: {obj: に}, when: {obj: who|whom}}
    - {ja: ばったり 会う, reading: ばったり あう, conj: godan, particles: {obj: に}, when: {obj: each other|one another|old friend}}
    - {ja: 直面する, reading: ちょくめんする, conj: suru, particles: {obj: に}, when: {obj: trouble|difficulty|problem|opposition|snag}}
    - {ja: 注ぐ, reading: そそぐ~, conj: godan, particles: {obj: に}, when: {nsubj: river|stream}}
    - {ja: ばったり 会う, reading: ばったり あう, conj: godan, particles: {obj: に}, when: {obj: PERSON|him|her|you|them}}
    - {ja: ぶつかる, conj: godan, particles: {obj: に}}
  run its course: {ja: 自然の 経過を たどる, reading: しぜんの けいかを たどる, conj: godan}
  run late: {ja: 遅れる, reading: おくれる, conj: ichidan}
  run low: {ja: 残り少なく なる, reading: のこりすくなく なる, conj: godan}
  run off:
    - {ja: 刷る, reading: する, conj: godan, when: {obj: copy|部}}
    - {ja: 逃げ去る, reading: にげさる, conj: godan}
  run off with:
    - {ja: 持ち逃げする, reading: もちにげする, conj: suru, when: {obj: "any|!PERSON"}}
    - {ja: 駆け落ちする, reading: かけおちする, conj: suru, particles: {obj: と}, when: {obj: PERSON}}
  run out:
    - {ja: 残り少なく なる, reading: のこりすくなく なる, conj: godan, when: {aux: progressive, obj: none, of: none}}
    - {ja: なくなる, conj: godan}
  run out of:
    - {ja: 切れる, reading: きれる, conj: ichidan, particles: {obj: が}, when: {obj: ink|battery|gas|gasoline|paper|toner|stock}}
    - {ja: なくなる, conj: godan, particles: {obj: が}, when: {obj: oil|tear|expense|cash|fund|space|room|resource|supply|breath|ammunition}}
    - {ja: 飛び出す, reading: とびだす, conj: godan, particles: {obj: から}, when: {obj: PLACE|castle}}
    - {ja: 尽きる, reading: つきる, conj: ichidan, particles: {obj: が}, when: {obj: conversation|idea|patience|luck|topic|excuse|option|energy|thing}}
    - {ja: 飛び出す, reading: とびだす, conj: godan, particles: {obj: から}, when: {obj: room|house|building|classroom|store|office|door|kitchen|shop}}
    - {ja: なくなる, conj: godan, particles: {obj: が}, when: {obj: time|money|idea|patience|food|water|fuel|energy}}
    - {ja: 切らす, reading: きらす, conj: godan}
  run out of breath: {ja: 息が 切れる, reading: いきが きれる, conj: ichidan}
  run out of gas|run out of gasoline: {ja: ガス欠に なる, reading: ガスけつに なる, conj: godan}
  run over:
    - {ja: あふれる, conj: ichidan, when: {nsubj: tub|bathtub|bath|cup|glass|sink|water|river, obj: none}}
    - {ja: さらう, conj: godan, when: {obj: line|script|note|speech|lesson, nsubj: PERSON}}
    - {ja: 駆けつける, reading: かけつける, conj: ichidan, when: {adverb: there|here, obj: none}}
    - {ja: ひく, conj: godan, particles: {by: に}, when: {passive: yes}}
    - {ja: ひく, conj: godan}
  run short: {ja: 不足する, reading: ふそくする, conj: suru, particles: {of: が}}
  run short of: {ja: 足りなく なる, reading: たりなく なる, conj: godan, particles: {obj: が}}
  run smoothly: {ja: 順調に いく, reading: じゅんちょうに いく, conj: iku}
  run the risk of: {ja: 危険を 冒す, reading: きけんを おかす, conj: godan, particles: {obj: の}}
  run through:
    - {ja: ざっと 目を 通す, reading: ざっと めを とおす, conj: godan, particles: {obj: に}, when: {obj: paper|list|note|report|document|script|newspaper|agenda}}
    - {ja: 流れる, reading: ながれる, conj: ichidan, state: yes, when: {nsubj: river|stream|canal}}
    - {ja: 使い果たす, reading: つかいはたす, conj: godan, when: {obj: money|fortune|savings}}
    - {ja: よぎる, conj: godan, when: {obj: mind|head}}
    - {ja: 使い果たす, reading: つかいはたす, conj: godan, when: {obj: butter|supply|inheritance|FOOD}}
  run up: {ja: 駆け上がる, reading: かけあがる, conj: godan}
  run up against: {ja: ぶつかる, conj: godan, particles: {obj: に}}
  run wild: {ja: 野放しに なる, reading: のばなしに なる, conj: godan}
  rush: {ja: 急ぐ, reading: いそぐ, conj: godan}
  rush into: {ja: 駆け込む, reading: かけこむ, conj: godan, particles: {obj: に}}
  rush out: {ja: 飛び出す, reading: とびだす, conj: godan}
  rush out of: {ja: 飛び出す, reading: とびだす, conj: godan, particles: {obj: から}, when: {obj: room|house|building|classroom|store|office|door|kitchen|shop}}
  rust away: {ja: 錆びて ぼろぼろに なる, reading: さびて ぼろぼろに なる, conj: godan}
