# Everyday verbs, in alphabetical order. The Japanese is model-written.
verbs:
  sack: {ja: 首に する, reading: くびに する, conj: suru}
  sacrifice: {ja: 犠牲に する, reading: ぎせいに する, conj: suru}
  sadden: {ja: 悲しませる, reading: かなしませる, conj: ichidan}
  saddle: {ja: 鞍を 置く, reading: くらを おく, conj: godan, particles: {obj: に}}
  sail:
    - {ja: 出航する, reading: しゅっこうする, conj: suru, particles: {for: に 向けて}, when: {for: PLACE}}
    - {ja: 出航する, reading: しゅっこうする, conj: suru, when: {at: CLOCK}}
    - {ja: 流れる, reading: ながれる, conj: ichidan, when: {nsubj: cloud}}
    - {ja: 航海する, reading: こうかいする, conj: suru}
  salt: {ja: 塩を 振る, reading: しおを ふる, conj: godan, particles: {obj: に}}
  salute: {ja: 敬礼する, reading: けいれいする, conj: suru, particles: {obj: に}}
  salvage: {ja: 回収する, reading: かいしゅうする, conj: suru}
  sample: {ja: 試す, reading: ためす, conj: godan}
  sass: {ja: 口答えする, reading: くちごたえする, conj: suru, particles: {obj: に}}
  satisfy:
    - {ja: 満たす, reading: みたす, conj: godan, when: {obj: need|condition|requirement|curiosity}}
    - {ja: 満足させる, reading: まんぞくさせる, conj: ichidan}
  save:
    - {ja: 保存する, reading: ほぞんする, conj: suru, when: {obj: work|change, sentence: press|click|tap|close}}
    - {ja: 保存する, reading: ほぞんする, conj: suru, when: {obj: none, sentence: press|click|file|close|NAMED|CODE, for: none, "on": none}}
    - {ja: 節約する, reading: せつやくする, conj: suru, particles: {obj: ""}, when: {obj: MEASURE}}
    - {ja: 省く, reading: はぶく, conj: godan, when: {obj: trouble|labor|effort|step|手間|bother}}
    - {ja: 貯金する, reading: ちょきんする, conj: suru, when: {obj: none, xcomp: none, passive: no, nsubj: none|PERSON, role: xcomp}}
    - {ja: 節約する, reading: せつやくする, conj: suru, particles: {on: を}, when: {on: any}}
    - {ja: 貯金する, reading: ちょきんする, conj: suru, particles: {for: のために}, when: {for: any, obj: none|enough}}
    - {ja: 節約する, reading: せつやくする, conj: suru, when: {obj: time|energy|water|electricity|fuel}}
    - {ja: 貯める, reading: ためる, conj: ichidan, when: {obj: money|PRICE}}
    - {ja: 保存する, reading: ほぞんする, conj: suru, when: {obj: file|data|document}}
    - {ja: 取っておく, reading: とっておく, conj: godan, when: {obj: seat|FOOD}}
    - {ja: 救う, reading: すくう, conj: godan}
  save face: {ja: 面目を 保つ, reading: めんぼくを たもつ, conj: godan}
  save for a rainy day: {ja: 万一に 備えて 蓄える, reading: まんいちに そなえて たくわえる, conj: ichidan}
  save room: {ja: お腹を 空けておく, reading: おなかを あけておく, conj: godan, particles: {for: の ために}, when: {for: dessert|cake}}
  save up:
    - {ja: 貯金する, reading: ちょきんする, conj: suru, when: {obj: none}}
    - {ja: 貯める, reading: ためる, conj: ichidan}
  say:
    - {ja: 書いてある, reading: かいてある, conj: aru, particles: {obj: と}, when: {obj: CODE, nsubj: "any|!PERSON"}}
    - {ja: 言う, reading: いう, conj: godan, particles: {obj: と}, when: {obj: CODE}}
    - {ja: 書いてある, reading: かいてある, conj: aru, when: {nsubj: sign|notice|label|note, ccomp: any, past: no}}
    - {ja: 書いてある, reading: かいてある, conj: godan, when: {nsubj: sign|letter|book|note|label}}
    - {ja: 言う, reading: いう, conj: godan}
  say a few words: {ja: 一言 述べる, reading: ひとこと のべる, conj: ichidan}
  say a word: {ja: 一言も 言う, reading: ひとことも いう, conj: godan, when: {negative: yes}}
  say good by: {ja: さよならを 言う, reading: さよならを いう, conj: godan, particles: {to: に}}
  say goodbye: {ja: 別れを 告げる, reading: わかれを つげる, conj: ichidan, also: [say good bye]}
  say hello: {ja: あいさつする, conj: suru}
  say no: {ja: 断る, reading: ことわる, conj: godan}
  say no more: {ja: これ以上 何も 言う, reading: これいじょう なにも いう, conj: godan, negative: yes}
  say sorry: {ja: 謝る, reading: あやまる, conj: godan}
  say to myself|say to yourself|say to himself|say to herself|say to ourselves|say to themselves|think to myself|think to yourself|think to himself|think to herself|think to ourselves|think to themselves: {ja: 心の 中で 思う, reading: こころの なかで おもう, conj: godan}
  say yes: {ja: 承諾する, reading: しょうだくする, conj: suru}
  say yes or no: {ja: イエスか ノーか 言う, reading: いえすか のーか いう, conj: godan}
  scale: {ja: よじ登る, reading: よじのぼる, conj: godan}
  scale back|scale down: {ja: 縮小する, reading: しゅくしょうする, conj: suru}
  scar: {ja: 傷跡を 残す, reading: きずあとを のこす, conj: godan, particles: {obj: に}}
  scare:
    - {ja: 追い払う, reading: おいはらう, conj: godan, when: {adverb: away, obj: PERSON|ANIMAL|them}}
    - {ja: びっくりさせる, conj: ichidan, when: {nsubj: you, obj: me|us}}
    - {ja: 怖がらせる, reading: こわがらせる, conj: ichidan}
  scare away|scare off: {ja: 追い払う, reading: おいはらう, conj: godan}
  scatter:
    - {ja: まく, conj: godan, when: {obj: seed|salt|sand|ash}}
    - {ja: 追い散らす, reading: おいちらす, conj: godan, when: {obj: bird|crowd|enemy|ANIMAL}}
    - {ja: まき散らす, reading: まきちらす, conj: godan, when: {obj: any}}
    - {ja: まき散らす, reading: まきちらす, conj: godan, when: {passive: yes}}
    - {ja: 散らばる, reading: ちらばる, conj: godan}
  schedule: {ja: 予定する, reading: よていする, conj: suru, particles: {for: に}}
  scheme: {ja: たくらむ, conj: godan, particles: {xcomp: <volitional>と}}
  scold: {ja: 叱る, reading: しかる, conj: godan, particles: {for: のことで}}
  score:
    - {ja: 取る, reading: とる, conj: godan, particles: {obj: 点を, "on": で}, when: {obj: NUMBER, "on": exam|test|quiz|examination}}
    - {ja: 取る, reading: とる, conj: godan, particles: {on: で, in: で}, when: {obj: point}}
    - {ja: 決める, reading: きめる, conj: ichidan, when: {obj: goal}}
    - {ja: 得点する, reading: とくてんする, conj: suru}
  scrape:
    - {ja: 擦りむく, reading: すりむく, conj: godan, when: {obj: knee|elbow}}
    - {ja: こする, conj: godan}
  scrape by: {ja: 何とか 暮らす, reading: なんとか くらす, conj: godan}
  scratch: {ja: ひっかく, conj: godan}
  scream: {ja: 叫ぶ, reading: さけぶ, conj: godan}
  scream at: {ja: 怒鳴る, reading: どなる, conj: godan, particles: {obj: に}}
  scream for help: {ja: 大声で 助けを 求める, reading: おおごえで たすけを もとめる, conj: ichidan}
  screech: {ja: 甲高い 音を 立てる, reading: かんだかい おとを たてる, conj: ichidan}
  screen:
    - {ja: 上映する, reading: じょうえいする, conj: suru, when: {obj: film|movie}}
    - {ja: 選別する, reading: せんべつする, conj: suru}
  screw: {ja: ねじで 留める, reading: ねじで とめる, conj: ichidan}
  screw up:
    - {ja: 台無しに する, reading: だいなしに する, conj: suru, when: {obj: any}}
    - {ja: しくじる, conj: godan}
  screw up his courage|screw up my courage|screw up her courage|screw up your courage: {ja: 勇気を 奮い起こす, reading: ゆうきを ふるいおこす, conj: godan}
  scribble:
    - {ja: 落書きする, reading: らくがきする, conj: suru, particles: {in: に, on: に}, when: {in: textbook|book}}
    - {ja: 落書きする, reading: らくがきする, conj: suru, particles: {on: に}, when: {on: wall|desk}}
  scurry: {ja: ちょこちょこ 走る, reading: ちょこちょこ はしる, conj: godan}
  seal:
    - {ja: 封を する, reading: ふうを する, conj: suru, particles: {obj: に}, when: {obj: envelope|letter}}
    - {ja: 密閉する, reading: みっぺいする, conj: suru}
  seal off: {ja: 封鎖する, reading: ふうさする, conj: suru}
  search: {ja: 探す, reading: さがす, conj: godan}
  search for: {ja: 探す, reading: さがす, conj: godan}
  search high and low: {ja: くまなく 探す, reading: くまなく さがす, conj: godan, particles: {for: を}}
  search through: {ja: くまなく 探す, reading: くまなく さがす, conj: godan}
  season: {ja: 味付けする, reading: あじつけする, conj: suru}
  seat:
    - {ja: 収容する, reading: しゅうようする, conj: suru, form: potential, when: {nsubj: hall|room|theater|stadium|restaurant|car|bus|auditorium}}
    - {ja: 席に 案内する, reading: せきに あんないする, conj: suru, when: {obj: you|us|me|them|him|her|guest|customer}}
    - {ja: 座らせる, reading: すわらせる, conj: ichidan, when: {obj: PERSON}}
  seat myself|seat yourself|seat himself|seat herself|seat ourselves|seat themselves: {ja: 座る, reading: すわる, conj: godan}
  secede: {ja: 脱退する, reading: だったいする, conj: suru}
  seclude: {ja: 隔離する, reading: かくりする, conj: suru}
  seduce: {ja: 誘惑する, reading: ゆうわくする, conj: suru}
  see:
    - {ja: 見いだす, reading: みいだす, conj: godan, when: {obj: advantage|merit}}
    - {ja: 分かる, reading: わかる, conj: godan, when: {next: what|why|how, ccomp: any}}
    - {ja: 確かめる, reading: たしかめる, conj: ichidan, when: {next: if|whether}}
    - {ja: 分かる, reading: わかる, conj: godan, particles: {obj: が}, when: {obj: joke|meaning|logic|need|problem, negative: yes}}
    - {ja: 目が 見える, reading: めが みえる, conj: ichidan, when: {aux: can|could, obj: none, ccomp: none, adverb: well|clearly, nsubj: PERSON}}
    - {ja: 見える, reading: みえる, conj: ichidan, particles: {obj: が}, when: {aux: can|could, obj: mountain|star|sea|ocean|island|light|tower|anything|nothing|house|building}}
    - {ja: 分かる, reading: わかる, conj: godan, particles: {obj: が}, when: {obj: point|reason|difference}}
    - {ja: 会う, reading: あう, conj: godan, particles: {obj: に}, when: {obj: PERSON|you|him|her|me}}
    - {ja: 見る, reading: みる, conj: ichidan}
  see a doctor|see the doctor|consult a doctor|consult the doctor: {ja: 医者に 診てもらう, reading: いしゃに みてもらう, conj: godan}
  see anything of|see much of: {ja: 会う, reading: あう, conj: godan, particles: {obj: に}, when: {negative: yes}}
  see each other|see one another: {ja: 会う, reading: あう, conj: godan}
  see eye to eye: {ja: 意見が 一致する, reading: いけんが いっちする, conj: suru}
  see in the dark: {ja: 暗闇で 物を 見る, reading: くらやみで ものを みる, conj: ichidan}
  see nothing of: {ja: 全然 会う, reading: ぜんぜん あう, conj: godan, particles: {obj: に}, negative: yes}
  see off: {ja: 見送る, reading: みおくる, conj: godan}
  see the light of day: {ja: 日の目を 見る, reading: ひのめを みる, conj: ichidan}
  see the sights: {ja: 観光する, reading: かんこうする, conj: suru, particles: {of: を}}
  see through:
    - {ja: 見抜く, reading: みぬく, conj: godan, when: {obj: lie|trick|plan|disguise}}
    - {ja: 見抜く, reading: みぬく, conj: godan}
  seed: {ja: 種を まく, reading: たねを まく, conj: godan, particles: {obj: に}}
  seek:
    - {ja: 努める, reading: つとめる, conj: ichidan, particles: {xcomp: <present>よう}, when: {xcomp: V, obj: none}}
    - {ja: 求める, reading: もとめる, conj: ichidan, particles: {for: を}, when: {for: any, obj: none}}
    - {ja: 求める, reading: もとめる, conj: ichidan}
  seek after: {ja: 追い求める, reading: おいもとめる, conj: ichidan}
  seek out: {ja: 探し出す, reading: さがしだす, conj: godan}
  seek shelter: {ja: 避難する, reading: ひなんする, conj: suru, particles: {from: から}}
  seem: {ja: 思える, reading: おもえる, conj: ichidan, particles: {like: のように, xcomp: ように}}
  seem well: {ja: 元気そう, reading: げんきそう, conj: na}
  seep: {ja: 染み込む, reading: しみこむ, conj: godan, particles: {into: に}, when: {into: any}}
  seep in: {ja: 染み込む, reading: しみこむ, conj: godan}
  seethe: {ja: 激怒する, reading: げきどする, conj: suru, when: {nsubj: PERSON}}
  seize:
    - {ja: 押収する, reading: おうしゅうする, conj: suru, when: {nsubj: police|customs|authority|officer, obj: "any|!PERSON"}}
    - {ja: 捕まえる, reading: つかまえる, conj: ichidan, when: {obj: PERSON, nsubj: PERSON|they, by: none}}
    - {ja: 奪う, reading: うばう, conj: godan, when: {obj: power|food|land|property|territory|control|throne|city}}
    - {ja: 襲う, reading: おそう, conj: godan, when: {nsubj: fear|panic|terror|pain}}
    - {ja: つかむ, conj: godan}
  select:
    - {ja: 選ぶ, reading: えらぶ, conj: godan, particles: {xcomp: <word>に}, when: {xcomp: PERSON, obj: PERSON|NAMED}}
    - {ja: 選ぶ, reading: えらぶ, conj: godan}
  sell:
    - {ja: 売る, reading: うる, conj: godan, when: {nsubj: i|we|PERSON, conjunct: any}}
    - {ja: 売れる, reading: うれる, conj: ichidan, particles: {obj: が}, when: {nsubj: novel|book|album|record|cd|game|magazine, obj: copy|部}}
    - {ja: 売る, reading: うる, conj: godan, when: {obj: any}}
    - {ja: 売れる, reading: うれる, conj: ichidan}
  sell like hotcakes|sell like hot cakes: {ja: 飛ぶように 売れる, reading: とぶように うれる, conj: ichidan}
  sell out: {ja: 売り切れる, reading: うりきれる, conj: ichidan}
  sell poorly|sell badly: {ja: 売れ行きが 悪い, reading: うれゆきが わるい, conj: i}
  sell short: {ja: 見くびる, reading: みくびる, conj: godan}
  sell well: {ja: よく 売れる, reading: よく うれる, conj: ichidan}
  send:
    - {ja: 追い払う, reading: おいはらう, conj: godan, when: {adverb: away, obj: PERSON|ANIMAL|them}}
    - {ja: 打つ, reading: うつ, conj: godan, when: {obj: telegram}}
    - {ja: 送る, reading: おくる, conj: godan}
  send back: {ja: 送り返す, reading: おくりかえす, conj: godan}
  send for: {ja: 呼ぶ, reading: よぶ, conj: godan}
  send off: {ja: 発送する, reading: はっそうする, conj: suru}
  send out:
    - {ja: 放つ, reading: はなつ, conj: godan, when: {obj: light|heat|smell|ray|amount|smoke}}
    - {ja: 発送する, reading: はっそうする, conj: suru}
  send to bed: {ja: 寝かせる, reading: ねかせる, conj: ichidan}
  send up: {ja: 打ち上げる, reading: うちあげる, conj: ichidan, when: {obj: rocket|satellite|balloon|firework|flare}}
  sentence: {ja: 言い渡す, reading: いいわたす, conj: godan, particles: {obj: に, to: を}}
  separate:
    - {ja: 引き離す, reading: ひきはなす, conj: godan, particles: {from: から}, when: {obj: PERSON}}
    - {ja: 隔てる, reading: へだてる, conj: ichidan, state: yes, particles: {from: と}, when: {nsubj: ocean|sea|river|wall|fence|channel|mountain|strait|大西洋, obj: any}}
    - {ja: 区別する, reading: くべつする, conj: suru, particles: {from: と}, when: {obj: fact|good|truth|work|right, from: any}}
    - {ja: 分ける, reading: わける, conj: ichidan, when: {obj: any}}
    - {ja: 別れる, reading: わかれる, conj: ichidan}
  separate from: {ja: 分離する, reading: ぶんりする, conj: suru, particles: {obj: から}, when: {nsubj: "any|!PERSON|!they|!she|!he|!i"}}
  sequence: {ja: 順に 並べる, reading: じゅんに ならべる, conj: ichidan}
  serve:
    - {ja: 仕える, reading: つかえる, conj: ichidan, particles: {obj: に}, when: {obj: family|household|emperor|mistress, iobj: none, with: none}}
    - {ja: 尽くす, reading: つくす, conj: godan, particles: {obj: に}, when: {obj: others|mankind|humanity}}
    - {ja: ある, conj: aru, particles: {obj: 分}, when: {nsubj: recipe|dish|cake|pie, obj: people|person}}
    - {ja: 勤める, reading: つとめる, conj: ichidan, state: yes, particles: {in: に}, when: {in: ministry|office|government|company|department|embassy, obj: none, as: none}}
    - {ja: 従軍する, reading: じゅうぐんする, conj: suru, particles: {in: で}, when: {in: war|army|navy|military, obj: none, as: none}}
    - {ja: 務める, reading: つとめる, conj: ichidan, when: {obj: term}}
    - {ja: 服役する, reading: ふくえきする, conj: suru, when: {obj: sentence|time|DURATION, in: prison|jail}}
    - {ja: 役に 立つ, reading: やくに たつ, conj: godan, particles: {obj: の}, when: {obj: you|purpose|company, nsubj: "!waiter|!waitress|!clerk", mood: statement, passive: no}}
    - {ja: 尽くす, reading: つくす, conj: godan, particles: {obj: に}, when: {obj: country|community|society|people|nation|public}}
    - {ja: 出す, reading: だす, conj: godan, when: {at: restaurant|cafe|party|bar|hotel}}
    - {ja: 出す, reading: だす, conj: godan, when: {obj: champagne|cocktail|dish|food|MEAL|sake}}
    - {ja: 出す, reading: だす, conj: godan, when: {obj: what, nsubj: you}}
    - {ja: 仕える, reading: つかえる, conj: ichidan, particles: {obj: に}, when: {obj: master|king|god|lord|queen}}
    - {ja: 出す, reading: だす, conj: godan, when: {obj: FOOD|coffee|tea|soup|beer|wine|milk|water|juice|drink}}
    - {ja: 応対する, reading: おうたいする, conj: suru, particles: {obj: に}, when: {obj: customer|guest}}
    - {ja: 務める, reading: つとめる, conj: ichidan, particles: {as: を}, when: {as: any}}
    - {ja: 提供する, reading: ていきょうする, conj: suru}
  serve me right|serve you right|serve him right|serve her right|serve us right|serve them right: {ja: 当然の 報い, reading: とうぜんの むくい, conj: no}
  serve the purpose: {ja: 目的に かなう, reading: もくてきに かなう, conj: godan}
  serve time: {ja: 服役する, reading: ふくえきする, conj: suru, particles: {for: で}}
  set:
    - {ja: 立てかける, reading: たてかける, conj: ichidan, particles: {against: に}, when: {obj: ladder|bicycle|bike|umbrella|board|stick|pole|ski|broom, against: any}}
    - {ja: 決める, reading: きめる, conj: ichidan, particles: {for: の}, when: {obj: time|day|日時|deadline|schedule|place|budget|agenda}}
    - {ja: 樹立する, reading: じゅりつする, conj: suru, when: {obj: record, modifier: new, in: any}}
    - {ja: 整える, reading: ととのえる, conj: ichidan, when: {obj: stage|hair|scene}}
    - {ja: 固まる, reading: かたまる, conj: godan, when: {nsubj: jelly|concrete|cement|glue|plaster|gelatin|pudding, obj: none}}
    - {ja: 用意する, reading: よういする, conj: suru, when: {obj: table}}
    - {ja: 置く, reading: おく, conj: godan, particles: {in: に}, when: {obj: "any|!alarm|!clock|!price|!goal|!limit|!trap|!date", in: any}}
    - {ja: 打ち立てる, reading: うちたてる, conj: ichidan, when: {obj: world record|new record}}
    - {ja: 立てる, reading: たてる, conj: ichidan, when: {obj: target}}
    - {ja: 整復する, reading: せいふくする, conj: suru, when: {obj: leg|bone|arm|fracture}}
    - {ja: 樹立する, reading: じゅりつする, conj: suru, when: {obj: record}}
    - {ja: 示す, reading: しめす, conj: godan, when: {obj: example}}
    - {ja: 仕掛ける, reading: しかける, conj: ichidan, when: {obj: trap}}
    - {ja: セットする, conj: suru, particles: {for: に}, when: {obj: alarm|clock|timer}}
    - {ja: 沈む, reading: しずむ, conj: godan, particles: {in: に}, when: {nsubj: sun|moon}}
    - {ja: 決める, reading: きめる, conj: ichidan, when: {obj: date|price|goal|rule|limit}}
    - {ja: 置く, reading: おく, conj: godan, particles: {on: に}, when: {on: any}}
    - {ja: 設定する, reading: せっていする, conj: suru}
  set a precedent: {ja: 前例を 作る, reading: ぜんれいを つくる, conj: godan}
  set a record: {ja: 記録を 樹立する, reading: きろくを じゅりつする, conj: suru}
  set about: {ja: 取りかかる, reading: とりかかる, conj: godan, particles: {obj: に}}
  set an example|set a good example: {ja: 手本を 示す, reading: てほんを しめす, conj: godan}
  set apart: {ja: 取っておく, reading: とっておく, conj: godan, particles: {for: のために}}
  set aside:
    - {ja: 取っておく, reading: とっておく, conj: godan, when: {obj: any}}
    - {ja: 取っておく, reading: とっておく, conj: godan}
  set back: {ja: 遅らせる, reading: おくらせる, conj: ichidan}
  set eyes upon: {ja: 目に する, reading: めに する, conj: suru}
  set fire to: {ja: 火を つける, reading: ひを つける, conj: ichidan, particles: {obj: に}}
  set foot: {ja: 足を 踏み入れる, reading: あしを ふみいれる, conj: ichidan}
  set forth: {ja: 述べる, reading: のべる, conj: ichidan}
  set free|set at liberty: {ja: 解放する, reading: かいほうする, conj: suru}
  set in: {ja: 始まる, reading: はじまる, conj: godan}
  set my heart on|set your heart on|set his heart on|set her heart on|set our heart on|set their heart on: {ja: 切望する, reading: せつぼうする, conj: suru}
  set my sights on|set your sights on|set his sights on|set her sights on|set our sights on|set their sights on: {ja: 目指す, reading: めざす, conj: godan}
  set off:
    - {ja: 出かける, reading: でかける, conj: ichidan, particles: {"on": に}, when: {"on": TRIP|journey|walk|hike}}
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, particles: {for: へ}}
  set out: {ja: 出発する, reading: しゅっぱつする, conj: suru, particles: {for: へ}}
  set sail: {ja: 出航する, reading: しゅっこうする, conj: suru}
  set store by: {ja: 重んじる, reading: おもんじる, conj: ichidan}
  set the record straight: {ja: 誤解を 正す, reading: ごかいを ただす, conj: godan}
  set the stage for|pave the way for: {ja: 道を 開く, reading: みちを ひらく, conj: godan, particles: {obj: への}}
  set the table: {ja: 食卓の 用意を する, reading: しょくたくの よういを する, conj: suru}
  set to work: {ja: 仕事に 取りかかる, reading: しごとに とりかかる, conj: godan}
  set up:
    - {ja: 建てる, reading: たてる, conj: ichidan, particles: {in: に}, when: {obj: monument|statue|tombstone|memorial|tower|hut|building|house}}
    - {ja: 設立する, reading: せつりつする, conj: suru, particles: {in: に}, when: {obj: campus|office|foundation|shop|store|firm|club|university|hospital|laboratory}}
    - {ja: 設置する, reading: せっちする, conj: suru, particles: {in: に}, when: {obj: camera|antenna|booth|stage|equipment|lighting|table|chair|screen|roadblock|barricade|stall}}
    - {ja: はめる, conj: ichidan, when: {obj: me|him|her|you|us|them, as: none, with: none, in: none}}
    - {ja: 手配する, reading: てはいする, conj: suru, when: {obj: appointment|interview|date|call|tour}}
    - {ja: 開業する, reading: かいぎょうする, conj: suru, when: {obj: none, as: any}}
    - {ja: 立ち上げる, reading: たちあげる, conj: ichidan, when: {obj: website|project|startup}}
    - {ja: 設立する, reading: せつりつする, conj: suru, when: {obj: factory|company|business|school|committee|organization|fund|branch}}
    - {ja: 立てる, reading: たてる, conj: ichidan, when: {obj: pole|sign|flag|plan}}
    - {ja: 張る, reading: はる, conj: godan, when: {obj: tent|camp}}
    - {ja: 設ける, reading: もうける, conj: ichidan, when: {obj: committee|meeting|system|fund|rule}}
    - {ja: 設立する, reading: せつりつする, conj: suru, when: {passive: yes, nsubj: ORGANISATION|committee}}
    - {ja: 設立する, reading: せつりつする, conj: suru, when: {obj: ORGANISATION|business}}
    - {ja: 設定する, reading: せっていする, conj: suru}
  settle:
    - {ja: 定住する, reading: ていじゅうする, conj: suru, particles: {in: に}, when: {nsubj: tribe|member|people|immigrant|ancestor|pioneer|family, obj: none}}
    - {ja: 定住する, reading: ていじゅうする, conj: suru, particles: {along: 沿いに, in: に}, when: {nsubj: tribe|member|settler|immigrant|people|family|pioneer}}
    - {ja: 解決する, reading: かいけつする, conj: suru, when: {obj: problem|matter|dispute|question|issue}}
    - {ja: 解決する, reading: かいけつする, conj: suru, when: {obj: any}}
    - {ja: 落ち着く, reading: おちつく, conj: godan, particles: {in: に}}
  settle down: {ja: 落ち着く, reading: おちつく, conj: godan}
  settle down to: {ja: 本腰を 入れる, reading: ほんごしを いれる, conj: ichidan, particles: {obj: に}, when: {obj: work|study|business|task|job}}
  settle for: {ja: 妥協する, reading: だきょうする, conj: suru, particles: {obj: で}}
  settle on: {ja: 決める, reading: きめる, conj: ichidan, particles: {obj: に}}
  sew: {ja: 縫う, reading: ぬう, conj: godan}
  shackle: {ja: 束縛する, reading: そくばくする, conj: suru}
  shade: {ja: 日陰に する, reading: ひかげに する, conj: suru}
  shake:
    - {ja: 動揺させる, reading: どうようさせる, conj: ichidan, when: {passive: yes, at: news|sight}}
    - {ja: 揺るがす, reading: ゆるがす, conj: godan, when: {passive: yes, nsubj: resolution|resolve|confidence|determination|belief|trust}}
    - {ja: 揺らす, reading: ゆらす, conj: godan, when: {nsubj: earthquake|explosion|wind|blast|quake|thunder, obj: any}}
    - {ja: 揺るがす, reading: ゆるがす, conj: godan, when: {obj: economy|world|nation|confidence|faith|belief|government|foundation|market|society}}
    - {ja: 震える, reading: ふるえる, conj: ichidan, particles: {with: で, from: で}, when: {obj: none, nsubj: PERSON|hand|voice|knee|leg|body|finger|lip|shoulder, mood: "!request"}}
    - {ja: 振る, reading: ふる, conj: godan, when: {obj: none, mood: request}}
    - {ja: 振る, reading: ふる, conj: godan, when: {obj: any}}
    - {ja: 揺れる, reading: ゆれる, conj: ichidan}
  shake hands: {ja: 握手する, reading: あくしゅする, conj: suru}
  shake hands with: {ja: 握手する, reading: あくしゅする, conj: suru, particles: {obj: と}}
  shake my head|shake your head|shake his head|shake her head|shake our head|shake their head: {ja: 首を 横に 振る, reading: くびを よこに ふる, conj: godan}
  shake off: {ja: 振り払う, reading: ふりはらう, conj: godan}
  shake up: {ja: 揺さぶる, reading: ゆさぶる, conj: godan}
  shape: {ja: 形作る, reading: かたちづくる, conj: godan}
  shape up: {ja: しっかりする, conj: suru}
  share:
    - {ja: 一緒に 入る, reading: いっしょに はいる, conj: godan, particles: {obj: に}, when: {obj: umbrella}}
    - {ja: 分け合う, reading: わけあう, conj: godan, particles: {with: と}, when: {obj: FOOD|profit|money}}
    - {ja: 共有する, reading: きょうゆうする, conj: suru}
  share in: {ja: 分かち合う, reading: わかちあう, conj: godan}
  share out: {ja: 分配する, reading: ぶんぱいする, conj: suru}
  sharpen:
    - {ja: 削る, reading: けずる, conj: godan, when: {obj: pencil}}
    - {ja: 研ぐ, reading: とぐ, conj: godan}
  shatter:
    - {ja: 粉々に する, reading: こなごなに する, conj: suru, when: {obj: any}}
    - {ja: 粉々に する, reading: こなごなに する, conj: suru, when: {passive: yes}}
    - {ja: 粉々に なる, reading: こなごなに なる, conj: godan}
  shave:
    - {ja: 剃る, reading: そる, conj: godan, when: {obj: any}}
    - {ja: ひげを そる, conj: godan}
  shave off: {ja: そり落とす, reading: そりおとす, conj: godan}
  sheathe:
    - {ja: 収める, reading: おさめる, conj: ichidan, particles: {in: に}, when: {in: any}}
    - {ja: さやに 収める, reading: さやに おさめる, conj: ichidan}
  shed tears: {ja: 涙を 流す, reading: なみだを ながす, conj: godan}
  shell:
    - {ja: 殻を むく, reading: からを むく, conj: godan, particles: {obj: の}, when: {obj: egg|nut|peanut|walnut|shrimp|oyster|crab}}
    - {ja: さやを むく, conj: godan, particles: {obj: の}, when: {obj: bean|pea}}
  shelter:
    - {ja: 守る, reading: まもる, conj: godan, particles: {from: から}, when: {from: any, obj: any}}
    - {ja: 守る, reading: まもる, conj: godan, particles: {from: から}, when: {passive: yes}}
    - {ja: かくまう, conj: godan}
  shield: {ja: 守る, reading: まもる, conj: godan, particles: {from: から}}
  shift:
    - {ja: 移す, reading: うつす, conj: godan, when: {obj: any}}
    - {ja: 移す, reading: うつす, conj: godan, when: {passive: yes}}
    - {ja: 移る, reading: うつる, conj: godan}
  shine:
    - {ja: 向ける, reading: むける, conj: ichidan, particles: {into: に, "on": に}, when: {obj: flashlight|light|torch|lamp}}
    - {ja: 磨く, reading: みがく, conj: godan, when: {obj: boot|silver}}
    - {ja: 磨く, reading: みがく, conj: godan, when: {obj: shoe}}
    - {ja: 輝く, reading: かがやく, conj: godan}
  ship: {ja: 発送する, reading: はっそうする, conj: suru}
  shiver: {ja: 震える, reading: ふるえる, conj: ichidan, particles: {with: で}}
  shock: {ja: ショックを 与える, reading: ショックを あたえる, conj: ichidan, particles: {obj: に}}
  shoot:
    - {ja: 撮影する, reading: さつえいする, conj: suru, when: {obj: film|movie|video|scene}}
    - {ja: 撮影する, reading: さつえいする, conj: suru, when: {obj: film|movie|video|photo}}
    - {ja: 撃つ, reading: うつ, conj: godan, particles: {at: を}}
  shoot down: {ja: 撃ち落とす, reading: うちおとす, conj: godan}
  shoot the breeze: {ja: おしゃべりする, conj: suru}
  shop: {ja: 買い物する, reading: かいものする, conj: suru}
  shop around: {ja: 見て 回る, reading: みて まわる, conj: godan}
  short change|shortchange: {ja: 釣り銭を ごまかす, reading: つりせんを ごまかす, conj: godan, particles: {obj: の}}
  shoulder: {ja: 背負う, reading: せおう, conj: godan}
  shout: {ja: 叫ぶ, reading: さけぶ, conj: godan, particles: {at: に}}
  shout at|yell at: {ja: 怒鳴る, reading: どなる, conj: godan, particles: {obj: に}}
  shout at the top of my voice|shout at the top of his voice|shout at the top of her voice|shout at the top of their voices|shout at the top of your voice: {ja: 声を 限りに 叫ぶ, reading: こえを かぎりに さけぶ, conj: godan}
  shout for help: {ja: 大声で 助けを 求める, reading: おおごえで たすけを もとめる, conj: ichidan}
  shout for joy: {ja: 歓声を 上げる, reading: かんせいを あげる, conj: ichidan}
  shout himself hoarse|shout herself hoarse|shout myself hoarse|shout themselves hoarse|shout ourselves hoarse: {ja: 声が かれるまで 叫ぶ, reading: こえが かれるまで さけぶ, conj: godan}
  shove: {ja: 押しのける, reading: おしのける, conj: ichidan}
  shovel:
    - {ja: シャベルで かく, conj: godan, when: {obj: none|any}}
    - {ja: シャベルで かく, conj: na}
  shovel snow: {ja: 雪かきを する, reading: ゆきかきを する, conj: suru}
  show:
    - {ja: 案内する, reading: あんないする, conj: suru, when: {obj: PERSON|him|her|me|us|them|you, into: any}}
    - {ja: 示す, reading: しめす, conj: godan, state: yes, when: {nsubj: result|data|study|research|figure|graph|table|survey|experiment|report|evidence|chart}}
    - {ja: 発揮する, reading: はっきする, conj: suru, when: {obj: skill|talent|ability|courage|leadership}}
    - {ja: 見せる, reading: みせる, conj: ichidan}
  show around: {ja: 案内する, reading: あんないする, conj: suru}
  show my true colors|show your true colors|show his true colors|show her true colors|show our true colors|show their true colors: {ja: 本性を 現す, reading: ほんしょうを あらわす, conj: godan}
  show off: {ja: 見せびらかす, reading: みせびらかす, conj: godan}
  show promise|show great promise: {ja: 将来性を 示す, reading: しょうらいせいを しめす, conj: godan}
  show taste: {ja: センスを 見せる, reading: センスを みせる, conj: ichidan}
  show up:
    - {ja: 映える, reading: はえる, conj: ichidan, particles: {against: に}, when: {against: any}}
    - {ja: 現れる, reading: あらわれる, conj: ichidan}
  shower:
    - {ja: 浴びせる, reading: あびせる, conj: ichidan, when: {obj: any}}
    - {ja: 浴びせる, reading: あびせる, conj: ichidan, when: {passive: yes}}
    - {ja: シャワーを 浴びる, reading: シャワーを あびる, conj: ichidan}
  shred: {ja: 細かく 切る, reading: こまかく きる, conj: godan}
  shriek: {ja: 悲鳴を 上げる, reading: ひめいを あげる, conj: ichidan}
  shrink from: {ja: しりごみする, conj: suru, particles: {obj: に}}
  shrug:
    - {ja: すくめる, conj: ichidan, when: {obj: any}}
    - {ja: すくめる, conj: ichidan, when: {passive: yes}}
    - {ja: 肩を すくめる, reading: かたを すくめる, conj: ichidan}
  shrug my shoulders|shrug your shoulders|shrug his shoulders|shrug her shoulders|shrug our shoulders|shrug their shoulders: {ja: 肩を すくめる, reading: かたを すくめる, conj: ichidan}
  shrug off: {ja: 受け流す, reading: うけながす, conj: godan}
  shuffle:
    - {ja: 切る, reading: きる, conj: godan, when: {obj: card}}
    - {ja: 足を 引きずって 歩く, reading: あしを ひきずって あるく, conj: godan}
  shun: {ja: 避ける, reading: さける, conj: ichidan}
  shut:
    - {ja: 閉じる, reading: とじる, conj: ichidan, when: {obj: eye|mouth|book}}
    - {ja: 閉める, reading: しめる, conj: ichidan, when: {obj: any}}
    - {ja: 閉まる, reading: しまる, conj: godan}
  shut down: {ja: 停止する, reading: ていしする, conj: suru}
  shut off: {ja: 止める, reading: とめる, conj: ichidan}
  shut out: {ja: 締め出す, reading: しめだす, conj: godan}
  shut up:
    - {ja: 閉める, reading: しめる, conj: ichidan, when: {obj: store|shop|house|window|door}}
    - {ja: しまい込む, reading: しまいこむ, conj: godan, particles: {in: に}, when: {obj: money|jewel|document, in: any}}
    - {ja: 黙らせる, reading: だまらせる, conj: ichidan, when: {obj: PERSON}}
    - {ja: 黙る, reading: だまる, conj: godan}
  shy away from: {ja: 避ける, reading: さける, conj: ichidan}
  sicken: {ja: 気分を 悪く させる, reading: きぶんを わるく させる, conj: ichidan, particles: {obj: の}}
  side: {ja: 味方する, reading: みかたする, conj: suru, particles: {with: に}}
  side with: {ja: 味方する, reading: みかたする, conj: suru, particles: {obj: に}}
  sidestep: {ja: かわす, conj: godan}
  sigh: {ja: ため息を つく, reading: ためいきを つく, conj: godan}
  sign: {ja: 署名する, reading: しょめいする, conj: suru, particles: {obj: に}}
  sign my name|sign your name|sign his name|sign her name: {ja: 署名する, reading: しょめいする, conj: suru, particles: {on: に}}
  sign up: {ja: 申し込む, reading: もうしこむ, conj: godan, particles: {for: に}}
  signify: {ja: 意味する, reading: いみする, conj: suru}
  silence: {ja: 黙らせる, reading: だまらせる, conj: ichidan}
  simmer down: {ja: 気を 静める, reading: きを しずめる, conj: ichidan}
  simplify: {ja: 簡単に する, reading: かんたんに する, conj: suru}
  sin: {ja: 罪を 犯す, reading: つみを おかす, conj: godan}
  sing:
    - {ja: 鳴く, reading: なく, conj: godan, when: {nsubj: bird}}
    - {ja: 歌う, reading: うたう, conj: godan}
  sing a song: {ja: 歌を 歌う, reading: うたを うたう, conj: godan}
  singe: {ja: 歌う, reading: うたう, conj: godan, when: {kind: VING}}
  single out: {ja: 選び出す, reading: えらびだす, conj: godan}
  sink: {ja: 沈む, reading: しずむ, conj: godan}
  sink in: {ja: 実感が 湧く, reading: じっかんが わく, conj: godan}
  sit:
    - {ja: 建つ, reading: たつ, conj: godan, state: yes, particles: {"on": に}, when: {nsubj: villa|house|castle|church|temple|cottage|building|hotel}}
    - {ja: 開かれる, reading: ひらかれる, conj: ichidan, when: {nsubj: court|parliament|congress|committee|diet}}
    - {ja: 座る, reading: すわる, conj: godan, state: yes, particles: {xcomp: <te>}, when: {xcomp: look|talk|wait|watch|stare|gaze|chat|read|listen|think|smoke|surround}}
    - {ja: 座る, reading: すわる, conj: godan, particles: {on: に, in: に, at: に}}
  sit around: {ja: ぶらぶらする, conj: suru, when: {obj: none}}
  sit back: {ja: くつろぐ, conj: godan}
  sit down: {ja: 座る, reading: すわる, conj: godan, particles: {on: に, in: に, at: に}}
  sit in on: {ja: 傍聴する, reading: ぼうちょうする, conj: suru}
  sit in zen meditation: {ja: 座禅を 組む, reading: ざぜんを くむ, conj: godan}
  sit on the fence: {ja: 日和見を する, reading: ひよりみを する, conj: suru}
  sit over: {ja: 囲む, reading: かこむ, conj: godan, when: {obj: fire}}
  sit reading: {ja: 座って 読書する, reading: すわって どくしょする, conj: suru}
  sit through: {ja: 最後まで 我慢する, reading: さいごまで がまんする, conj: suru}
  sit tight: {ja: じっと 待つ, reading: じっと まつ, conj: godan}
  sit up:
    - {ja: 起きている, reading: おきている, conj: ichidan, when: {till: any}}
    - {ja: 起きている, reading: おきている, conj: ichidan, when: {until: any}}
    - {ja: 起きる, reading: おきる, conj: ichidan, state: yes, particles: {xcomp: <te>}, when: {xcomp: VING}}
    - {ja: 起きている, reading: おきている, conj: ichidan, when: {adverb: late}}
    - {ja: 起き上がる, reading: おきあがる, conj: godan}
  sit up so late: {ja: 遅くまで 起きる, reading: おそくまで おきる, conj: ichidan, state: yes}
  sit waiting: {ja: 座って 待つ, reading: すわって まつ, conj: godan, state: yes, particles: {on: に}}
  size up: {ja: 見定める, reading: みさだめる, conj: ichidan}
  skate: {ja: スケートを する, conj: suru}
  skewer: {ja: 串に 刺す, reading: くしに さす, conj: godan}
  ski: {ja: スキーを する, conj: suru}
  skim:
    - {ja: すくい取る, reading: すくいとる, conj: godan, when: {obj: fat|cream|foam|scum}}
    - {ja: かすめる, conj: ichidan, when: {obj: water|surface|wave}}
    - {ja: ざっと 目を 通す, reading: ざっと めを とおす, conj: godan, particles: {obj: に}}
  skim through: {ja: ざっと 目を 通す, reading: ざっと めを とおす, conj: godan, particles: {obj: に}}
  skin: {ja: 皮を むく, reading: かわを むく, conj: godan, particles: {obj: の}}
  skip:
    - {ja: サボる, conj: godan, when: {obj: class|school|work|lecture|lesson}}
    - {ja: 抜く, reading: ぬく, conj: godan, when: {obj: MEAL}}
    - {ja: サボる, conj: godan, when: {obj: class|school|lesson|lecture|practice}}
    - {ja: 飛ばす, reading: とばす, conj: godan}
  skip class|cut class: {ja: 授業を さぼる, reading: じゅぎょうを さぼる, conj: godan}
  skip out on: {ja: すっぽかす, conj: godan}
  skirt: {ja: 避ける, reading: さける, conj: ichidan}
  skive|skive off: {ja: サボる, conj: godan}
  skyrocket:
    - {ja: 急騰する, reading: きゅうとうする, conj: suru, when: {nsubj: price|cost|stock|rent|COST}}
    - {ja: 急上昇する, reading: きゅうじょうしょうする, conj: suru}
  slag off: {ja: けなす, conj: godan}
  slam:
    - {ja: バタンと 閉める, reading: バタンと しめる, conj: ichidan, when: {obj: door|window}}
    - {ja: たたきつける, conj: ichidan, when: {obj: any}}
    - {ja: たたきつける, conj: ichidan, when: {passive: yes}}
    - {ja: バタンと 閉まる, reading: バタンと しまる, conj: godan}
  slash:
    - {ja: 大幅に 引き下げる, reading: おおはばに ひきさげる, conj: ichidan, when: {obj: rate|interest rate|price|tax|fare|COST}}
    - {ja: 大幅に 削減する, reading: おおはばに さくげんする, conj: suru, when: {obj: budget|spending|job|program|staff|workforce|funding|emission}}
    - {ja: 切りつける, reading: きりつける, conj: ichidan}
  slaughter:
    - {ja: 虐殺する, reading: ぎゃくさつする, conj: suru, when: {obj: PERSON}}
    - {ja: 食肉処理する, reading: しょくにくしょりする, conj: suru}
  sleep:
    - {ja: 眠る, reading: ねむる, conj: godan, when: {aux: can|could}}
    - {ja: 眠る, reading: ねむる, conj: godan, when: {adverb: soundly|peacefully|well|deeply}}
    - {ja: 寝る, reading: ねる, conj: ichidan}
  sleep a wink: {ja: 一睡も する, reading: いっすいも する, conj: suru, when: {negative: yes}}
  sleep late|sleep in: {ja: 朝寝坊する, reading: あさねぼうする, conj: suru}
  sleep over: {ja: 泊まる, reading: とまる, conj: godan}
  sleep well|sleep soundly: {ja: よく 眠る, reading: よく ねむる, conj: godan}
  slice: {ja: 薄く 切る, reading: うすく きる, conj: godan}
  slide: {ja: 滑る, reading: すべる, conj: godan}
  slim down: {ja: 痩せる, reading: やせる, conj: ichidan}
  slip: {ja: 滑る, reading: すべる, conj: godan}
  slip away: {ja: こっそり 去る, reading: こっそり さる, conj: godan}
  slip into:
    - {ja: すんなり 入る, reading: すんなり はいる, conj: godan, particles: {obj: に}, when: {obj: way|life|habit|routine|role|way of life}}
    - {ja: 忍び込む, reading: しのびこむ, conj: godan, particles: {obj: に}, when: {obj: room|house|building|bed}}
  slip my mind: {ja: うっかり 忘れる, reading: うっかり わすれる, conj: ichidan}
  slip on:
    - {ja: さっと 履く, reading: さっと はく, conj: godan, when: {obj: shoe|slipper|boot|sandal}}
    - {ja: 羽織る, reading: はおる, conj: godan, when: {obj: coat|jacket|robe|sweater|gown}}
  slip out: {ja: こっそり 抜け出す, reading: こっそり ぬけだす, conj: godan}
  slip out of: {ja: こっそり 抜け出す, reading: こっそり ぬけだす, conj: godan, particles: {obj: を}, when: {obj: PLACE|classroom|meeting|party|bed|class}}
  slip up: {ja: しくじる, conj: godan}
  slither: {ja: はって 進む, reading: はって すすむ, conj: godan}
  slouch: {ja: 前かがみに なる, reading: まえかがみに なる, conj: godan}
  slow:
    - {ja: 速度を 落とす, reading: そくどを おとす, conj: godan, when: {obj: none}}
    - {ja: 遅らせる, reading: おくらせる, conj: ichidan}
  slow down:
    - {ja: 鈍る, reading: にぶる, conj: godan, when: {nsubj: rate|growth|economy|inflation|business|sale|pace|production, obj: none}}
    - {ja: 速度を 落とす, reading: そくどを おとす, conj: godan}
  slumber: {ja: まどろむ, conj: godan}
  slump: {ja: 落ち込む, reading: おちこむ, conj: godan}
  smack: {ja: ぴしゃりと たたく, conj: godan}
  smack of:
    - {ja: 味が する, reading: あじが する, conj: suru, particles: {obj: の}, when: {nsubj: FOOD}}
    - {ja: 気味が ある, reading: きみが ある, conj: aru, particles: {obj: の}}
  smash:
    - {ja: たたき割る, reading: たたきわる, conj: godan, when: {obj: window|glass|plate|vase|bottle|mirror|dish}}
    - {ja: 激突する, reading: げきとつする, conj: suru, particles: {into: に}, when: {into: any}}
    - {ja: 破る, reading: やぶる, conj: godan, when: {obj: record}}
    - {ja: 打ち壊す, reading: うちこわす, conj: godan}
  smell:
    - {ja: 匂いが する, reading: においが する, conj: suru, particles: {xcomp: <present>}, when: {xcomp: sweet|sour|strange|funny|fresh|nice|lovely|wonderful|delicious|strong|weird|awful|terrible}}
    - {ja: 匂いが する, reading: においが する, conj: suru, when: {obj: none}}
    - {ja: 嗅ぐ, reading: かぐ, conj: godan, when: {obj: flower|rose}}
    - {ja: 匂いが する, reading: においが する, conj: suru, particles: {obj: の}}
  smell a rat: {ja: 怪しいと 思う, reading: あやしいと おもう, conj: godan}
  smell awful|smell terrible|smell horrible|smell foul: {ja: 嫌な 匂いが する, reading: いやな においが する, conj: suru}
  smell bad: {ja: 嫌な 匂いが する, reading: いやな においが する, conj: suru}
  smell delicious: {ja: おいしそうな 匂いが する, reading: おいしそうな においが する, conj: suru}
  smell funny|smell strange|smell odd: {ja: 変な 匂いが する, reading: へんな においが する, conj: suru}
  smell good|smell nice|smell sweet: {ja: いい 匂いが する, reading: いい においが する, conj: suru}
  smell like|smell of: {ja: 匂いが する, reading: においが する, conj: suru, particles: {obj: の}}
  smell something burning: {ja: 焦げ臭い 匂いが する, reading: こげくさい においが する, conj: suru}
  smile: {ja: 微笑む, reading: ほほえむ, conj: godan}
  smile at: {ja: 微笑みかける, reading: ほほえみかける, conj: ichidan, particles: {obj: に}}
  smile bitterly: {ja: 苦笑する, reading: くしょうする, conj: suru, particles: {at: に}}
  smoke:
    - {ja: タバコを 吸う, reading: タバコを すう, conj: godan, when: {obj: none}}
    - {ja: 吸う, reading: すう, conj: godan, when: {obj: any}}
    - {ja: たばこを 吸う, reading: たばこを すう, conj: godan}
  smoke too much: {ja: タバコを 吸いすぎる, reading: タバコを すいすぎる, conj: ichidan}
  smooth over: {ja: 丸く 収める, reading: まるく おさめる, conj: ichidan}
  snack: {ja: 間食する, reading: かんしょくする, conj: suru}
  snap:
    - {ja: 鳴らす, reading: ならす, conj: godan, when: {obj: finger}}
    - {ja: かみつく, conj: godan, particles: {at: に}, when: {at: any}}
    - {ja: ぽきっと 折る, reading: ぽきっと おる, conj: godan, when: {obj: any}}
    - {ja: ぽきっと 折る, reading: ぽきっと おる, conj: godan, when: {passive: yes}}
    - {ja: ぷつりと 切れる, reading: ぷつりと きれる, conj: ichidan}
  snap up: {ja: 買いあさる, reading: かいあさる, conj: godan}
  snarl:
    - {ja: うなる, conj: godan, particles: {at: に}, when: {nsubj: ANIMAL}}
    - {ja: 渋滞させる, reading: じゅうたいさせる, conj: ichidan, when: {obj: traffic}}
    - {ja: どなる, conj: godan, particles: {at: に}}
  sneak:
    - {ja: こっそり 入る, reading: こっそり はいる, conj: godan, particles: {into: に}, when: {into: any}}
    - {ja: こっそり 動く, reading: こっそり うごく, conj: godan}
  sneak in: {ja: 忍び込む, reading: しのびこむ, conj: godan, particles: {obj: に}}
  sneak into: {ja: 忍び込む, reading: しのびこむ, conj: godan, particles: {obj: に}}
  sneak out: {ja: こっそり 抜け出す, reading: こっそり ぬけだす, conj: godan, particles: {of: を}}
  sneak out of: {ja: こっそり 抜け出す, reading: こっそり ぬけだす, conj: godan, particles: {obj: を}, when: {obj: PLACE|classroom|meeting|party|bed|class}}
  sneer: {ja: あざ笑う, reading: あざわらう, conj: godan, particles: {at: を}}
  sneeze: {ja: くしゃみを する, conj: suru}
  snicker: {ja: くすくす 笑う, reading: くすくす わらう, conj: godan}
  sniff at: {ja: においを 嗅ぐ, reading: においを かぐ, conj: godan, particles: {obj: の}, when: {obj: FOOD|flower|shoe|hand|food}}
  sniffle: {ja: 鼻を すする, reading: はなを すする, conj: godan}
  snitch on: {ja: 告げ口する, reading: つげぐちする, conj: suru, particles: {obj: のことを}, when: {obj: me|him|her|us|them|you, nsubj: PERSON}}
  snoop: {ja: 嗅ぎ回る, reading: かぎまわる, conj: godan}
  snore: {ja: いびきを かく, conj: godan}
  snow: {ja: 雪が 降る, reading: ゆきが ふる, conj: godan}
  snowboard: {ja: スノーボードを する, conj: suru}
  soak up: {ja: 吸収する, reading: きゅうしゅうする, conj: suru}
  soar:
    - {ja: 急騰する, reading: きゅうとうする, conj: suru, when: {nsubj: price|cost|stock|share|rent|COST|yen|dollar}}
    - {ja: 急上昇する, reading: きゅうじょうしょうする, conj: suru, when: {nsubj: temperature|rate|sale|profit|popularity|demand|unemployment|number}}
  sob: {ja: すすり泣く, reading: すすりなく, conj: godan}
  sober up: {ja: 酔いが さめる, reading: よいが さめる, conj: ichidan}
  socialize: {ja: 付き合う, reading: つきあう, conj: godan, particles: {with: と}}
  solve:
    - {ja: 解読する, reading: かいどくする, conj: suru, when: {obj: password|cipher}}
    - {ja: 解く, reading: とく, conj: godan, when: {obj: equation|cubic equation|puzzle|riddle}}
    - {ja: 解く, reading: とく, conj: godan, when: {obj: puzzle|riddle|simultaneous equation|equation|mystery|question}}
    - {ja: 解決する, reading: かいけつする, conj: suru}
  sort: {ja: 分類する, reading: ぶんるいする, conj: suru}
  sort out: {ja: 整理する, reading: せいりする, conj: suru}
  sound:
    - {ja: 聞こえる, reading: きこえる, conj: ichidan, particles: {xcomp: <looks>}, when: {xcomp: crazy|tired|angry|excited|surprised|upset|worried|bored}}
    - {ja: 鳴る, reading: なる, conj: godan, when: {nsubj: alarm|bell|siren|whistle|buzzer|horn|trumpet, xcomp: none, like: none, obj: none}}
    - {ja: 鳴らす, reading: ならす, conj: godan, when: {obj: alarm|bell|siren|horn|whistle|trumpet|gong}}
    - {ja: 聞こえる, reading: きこえる, conj: ichidan, particles: {like: のように}}
  sound familiar: {ja: 聞き覚えが ある, reading: ききおぼえが ある, conj: aru}
  sound fun|sound like fun|look like fun: {ja: 楽しそう, reading: たのしそう, conj: na}
  sound interesting|look interesting: {ja: 面白そう, reading: おもしろそう, conj: na}
  sound true: {ja: 本当らしく 聞こえる, reading: ほんとうらしく きこえる, conj: ichidan}
  soundproof: {ja: 防音に する, reading: ぼうおんに する, conj: suru}
  sow: {ja: 種を まく, reading: しゅを まく, conj: godan, particles: {obj: に, with: の}, when: {obj: field|land|garden}}
  space out|zone out: {ja: ぼんやりする, conj: suru}
  spam: {ja: 迷惑メールを 送る, reading: めいわくめーるを おくる, conj: godan, particles: {obj: に}}
  span: {ja: またがる, conj: godan, particles: {obj: に}}
  spank: {ja: お尻を たたく, reading: おしりを たたく, conj: godan, particles: {obj: の}}
  spare:
    - {ja: 免れさせる, reading: まぬかれさせる, conj: ichidan, when: {obj: embarrassment|shame|pain|humiliation|suffering|grief, iobj: any}}
    - {ja: 貸す, reading: かす, conj: godan, when: {obj: PRICE|dollar|yen|change|dime, iobj: me}}
    - {ja: 省く, reading: はぶく, conj: godan, when: {obj: detail|trouble|explanation}}
    - {ja: 惜しむ, reading: おしむ, conj: godan, when: {obj: effort|expense|pain|pains|money, negative: yes}}
    - {ja: 助ける, reading: たすける, conj: ichidan, when: {obj: life}}
    - {ja: 割く, reading: さく, conj: godan}
  spare a minute|spare a moment|spare a few minutes: {ja: 少し 時間を 割く, reading: すこし じかんを さく, conj: godan}
  spare me: {ja: 勘弁する, reading: かんべんする, conj: suru, when: {mood: request}}
  spare my life|spare his life|spare her life|spare their lives: {ja: 命を 助ける, reading: いのちを たすける, conj: ichidan}
  spare no effort|spare no pains: {ja: 努力を 惜しむ, reading: どりょくを おしむ, conj: godan, negative: yes}
  spark: {ja: 引き起こす, reading: ひきおこす, conj: godan}
  spawn:
    - {ja: 生み出す, reading: うみだす, conj: godan, when: {obj: any}}
    - {ja: 生み出す, reading: うみだす, conj: godan, when: {passive: yes}}
    - {ja: 産卵する, reading: さんらんする, conj: suru}
  speak: {ja: 話す, reading: はなす, conj: godan, particles: {to: と, in: で}}
  speak badly of: {ja: 悪口を 言う, reading: わるぐちを いう, conj: godan, particles: {obj: の}}
  speak for: {ja: 代弁する, reading: だいべんする, conj: suru, when: {obj: PERSON|us|them|everyone}}
  speak for itself: {ja: 自明, reading: じめい, conj: no}
  speak highly of|speak too highly of: {ja: 褒める, reading: ほめる, conj: ichidan, particles: {obj: を}}
  speak ill of: {ja: 悪く 言う, reading: わるく いう, conj: godan}
  speak louder: {ja: もっと 大きな 声で 話す, reading: もっと おおきな こえで はなす, conj: godan}
  speak my mind|speak your mind|speak his mind|speak her mind|speak our mind|speak their mind: {ja: 本音を 言う, reading: ほんねを いう, conj: godan}
  speak out: {ja: はっきり 言う, reading: はっきり いう, conj: godan}
  speak to:
    - {ja: 話しかける, reading: はなしかける, conj: ichidan, when: {passive: yes}}
    - {ja: 話しかける, reading: はなしかける, conj: ichidan, particles: {obj: に}, when: {past: yes}}
    - {ja: 話す, reading: はなす, conj: godan, particles: {obj: と}}
  speak up: {ja: 大きな 声で 話す, reading: おおきな こえで はなす, conj: godan}
  speak volumes: {ja: 雄弁に 物語る, reading: ゆうべんに ものがたる, conj: godan}
  speak well of: {ja: 褒める, reading: ほめる, conj: ichidan}
  specialise: {ja: 専門に する, reading: せんもんに する, conj: suru, state: yes, particles: {in: を}}
  specialize: {ja: 専門に する, reading: せんもんに する, conj: suru, state: yes, particles: {in: を}}
  specialize in: {ja: 専門に する, reading: せんもんに する, conj: suru, state: yes}
  specify: {ja: 指定する, reading: していする, conj: suru}
  speculate:
    - {ja: 投機する, reading: とうきする, conj: suru, particles: {in: に}, when: {in: stock|land|share|currency|gold}}
    - {ja: 推測する, reading: すいそくする, conj: suru, particles: {on: について, about: について}}
  speculate about: {ja: 推測する, reading: すいそくする, conj: suru, particles: {obj: について}}
  speculate on: {ja: あれこれ 考える, reading: あれこれ かんがえる, conj: ichidan, particles: {obj: について}, when: {obj: future|meaning|cause|reason|origin|nature|possibility}}
  speed: {ja: スピードを 出しすぎる, reading: スピードを だしすぎる, conj: ichidan}
  speed by|speed past: {ja: 猛スピードで 通り過ぎる, reading: もうすぴーどで とおりすぎる, conj: ichidan}
  speed up:
    - {ja: 速める, reading: はやめる, conj: ichidan, when: {obj: any}}
    - {ja: 速度を 上げる, reading: そくどを あげる, conj: ichidan}
  spell: {ja: つづる, conj: godan}
  spell out: {ja: 詳しく 説明する, reading: くわしく せつめいする, conj: suru}
  spend:
    - {ja: かける, conj: ichidan, particles: {xcomp: <present>のに}, when: {obj: DURATION|time, xcomp: build|make|write|prepare|fix|repair|finish|paint|solve|clean|decide|choose}}
    - {ja: 過ごす, reading: すごす, conj: godan, when: {role: acl, head: day|time|year|night|summer|hour|week|holiday|vacation|evening|moment}}
    - {ja: 過ごす, reading: すごす, conj: godan, when: {obj: leisure time|free time|spare time}}
    - {ja: 過ごす, reading: すごす, conj: godan, when: {obj: WHEN|DURATION|TRIP|time|day|night|weekend|holiday|life}}
    - {ja: 使う, reading: つかう, conj: godan, particles: {on: に, for: に}}
  spend the whole afternoon: {ja: 午後 ずっと 過ごす, reading: ごご ずっと すごす, conj: godan, particles: {xcomp: <te>, acl: <te>, advcl: <te>}}
  spend the whole day: {ja: 丸一日 過ごす, reading: まるいちにち すごす, conj: godan, particles: {xcomp: <te>, acl: <te>, advcl: <te>}}
  spend the whole morning: {ja: 午前中 ずっと 過ごす, reading: ごぜんちゅう ずっと すごす, conj: godan, particles: {xcomp: <te>, acl: <te>, advcl: <te>}}
  spend the whole night: {ja: 一晩 過ごす, reading: ひとばん すごす, conj: godan, particles: {xcomp: <te>, acl: <te>, advcl: <te>}}
  spice: {ja: 香辛料を 加える, reading: こうしんりょうを くわえる, conj: ichidan, particles: {obj: に}}
  spill: {ja: こぼす, conj: godan, particles: {on: に}}
  spin:
    - {ja: くらくらする, conj: suru, when: {nsubj: head, obj: none}}
    - {ja: 張る, reading: はる, conj: godan, when: {obj: web}}
    - {ja: 紡ぐ, reading: つむぐ, conj: godan, when: {obj: thread|wool|cotton|yarn}}
    - {ja: 回る, reading: まわる, conj: godan}
  spit:
    - {ja: 吐き出す, reading: はきだす, conj: godan, when: {obj: any}}
    - {ja: 吐き出す, reading: はきだす, conj: godan, when: {passive: yes}}
    - {ja: 唾を 吐く, reading: つばを はく, conj: godan}
  splash:
    - {ja: はねかける, conj: ichidan, when: {obj: any}}
    - {ja: はねかける, conj: ichidan, when: {passive: yes}}
    - {ja: はねる, conj: ichidan}
  splash about|splash around: {ja: 水を はね散らす, reading: みずを はねちらす, conj: godan}
  splinter: {ja: 裂ける, reading: さける, conj: ichidan}
  split:
    - {ja: 割れそう, reading: われそう, conj: na, particles: {from: で, with: で}, when: {nsubj: head, obj: none, aux: progressive}}
    - {ja: 分ける, reading: わける, conj: ichidan}
  split hairs: {ja: 細かい ことに こだわる, reading: こまかい ことに こだわる, conj: godan}
  split my sides|split his sides|split her sides|split their sides|split our sides|hold their sides|hold his sides|hold my sides: {ja: 腹を 抱える, reading: はらを かかえる, conj: ichidan}
  split up:
    - {ja: 分かれる, reading: わかれる, conj: ichidan, particles: {into: に}, when: {into: any, obj: none, passive: no}}
    - {ja: 分ける, reading: わける, conj: ichidan, particles: {into: に}, when: {into: any}}
    - {ja: 別れる, reading: わかれる, conj: ichidan}
  spoil:
    - {ja: 台無しに する, reading: だいなしに する, conj: suru, particles: {by: で}, when: {obj: plan|party|day|holiday|vacation|trip|evening|picnic|view|fun|everything|picture|dinner}}
    - {ja: 台無しに する, reading: だいなしに する, conj: suru, when: {passive: yes, obj: game|party|picnic|holiday|plan|day|trip}}
    - {ja: 甘やかす, reading: あまやかす, conj: godan, when: {obj: PERSON}}
    - {ja: 台無しに する, reading: だいなしに する, conj: suru, when: {obj: any}}
    - {ja: 腐る, reading: くさる, conj: godan}
  sponge: {ja: スポンジで 拭く, reading: スポンジで ふく, conj: godan, when: {obj: any}}
  sponge off|sponge on: {ja: たかる, conj: godan, particles: {obj: に}}
  sponsor: {ja: 後援する, reading: こうえんする, conj: suru}
  spot: {ja: 見つける, reading: みつける, conj: ichidan}
  spray: {ja: 吹きかける, reading: ふきかける, conj: ichidan}
  spread:
    - {ja: 塗る, reading: ぬる, conj: godan, particles: {on: に, with: を, obj: に}, when: {obj: toast|bread}}
    - {ja: 塗る, reading: ぬる, conj: godan, particles: {on: に}, when: {obj: butter|jam|honey|paint}}
    - {ja: 広げる, reading: ひろげる, conj: ichidan, when: {obj: any}}
    - {ja: 広がる, reading: ひろがる, conj: godan}
  spread like wildfire: {ja: 瞬く間に 広まる, reading: またたくまに ひろまる, conj: godan}
  spread out: {ja: 広げる, reading: ひろげる, conj: ichidan}
  spread over: {ja: 広がる, reading: ひろがる, conj: godan, particles: {obj: に}, when: {nsubj: cloud|network|fire|smile|fog|smoke|news|rumor|disease|darkness|oil}}
  spring:
    - {ja: 生じる, reading: しょうじる, conj: ichidan, particles: {from: から}, when: {from: any}}
    - {ja: 飛び出す, reading: とびだす, conj: godan, when: {kind: V, role: "!compound"}}
  spring to life: {ja: 活気づく, reading: かっきづく, conj: godan}
  spring to mind: {ja: 思い浮かぶ, reading: おもいうかぶ, conj: godan}
  spring up: {ja: 次々と 現れる, reading: つぎつぎと あらわれる, conj: ichidan}
  sprinkle: {ja: 振りかける, reading: ふりかける, conj: ichidan, particles: {on: に}}
  sprint: {ja: 全力で 走る, reading: ぜんりょくで はしる, conj: godan}
  sprout: {ja: 芽を 出す, reading: めを だす, conj: godan}
  spurt: {ja: 噴き出す, reading: ふきだす, conj: godan}
  spy: {ja: ひそかに 見張る, reading: ひそかに みはる, conj: godan, particles: {on: を}}
  spy on: {ja: ひそかに 見張る, reading: ひそかに みはる, conj: godan}
  squeak:
    - {ja: チューチュー 鳴く, reading: チューチュー なく, conj: godan, when: {nsubj: mouse|rat}}
    - {ja: きしむ, conj: godan}
  squeal: {ja: 金切り声を 上げる, reading: かなきりごえを あげる, conj: ichidan}
  squeeze: {ja: 握りしめる, reading: にぎりしめる, conj: ichidan, when: {obj: hand|arm}}
  squint: {ja: 目を 細める, reading: めを ほそめる, conj: ichidan}
  squish: {ja: つぶす, conj: godan}
  stab in the back: {ja: 裏切る, reading: うらぎる, conj: godan}
  stabilize:
    - {ja: 安定させる, reading: あんていさせる, conj: ichidan, when: {obj: any}}
    - {ja: 安定させる, reading: あんていさせる, conj: ichidan, when: {passive: yes}}
    - {ja: 安定する, reading: あんていする, conj: suru}
  stage: {ja: 上演する, reading: じょうえんする, conj: suru}
  stagger:
    - {ja: ずらす, conj: godan, when: {obj: hour|time|shift|holiday|position|schedule|payment}}
    - {ja: 驚かせる, reading: おどろかせる, conj: ichidan, when: {obj: PERSON}}
  stain: {ja: 染める, reading: そめる, conj: ichidan, when: {xcomp: any}}
  stalk: {ja: つけ回す, reading: つけまわす, conj: godan}
  stall:
    - {ja: エンストさせる, conj: ichidan, when: {obj: engine|car}}
    - {ja: エンストする, conj: suru, when: {nsubj: engine|car}}
    - {ja: 行き詰まる, reading: いきづまる, conj: godan}
  stamp:
    - {ja: 踏み鳴らす, reading: ふみならす, conj: godan, when: {obj: foot}}
    - {ja: 判を 押す, reading: はんを おす, conj: godan, particles: {obj: に}}
  stand:
    - {ja: にじむ, conj: godan, particles: {"on": に}, when: {nsubj: sweat|tear|bead of sweat|beads of sweat}}
    - {ja: 立てかける, reading: たてかける, conj: ichidan, particles: {against: に}, when: {obj: ladder|bicycle|bike|umbrella|board|stick|pole|ski|broom, against: any}}
    - {ja: 耐える, reading: たえる, conj: ichidan, when: {aux: can|could, obj: none, role: advcl|acl|ccomp, adverb: none, in: none, "on": none}}
    - {ja: 立つ, reading: たつ, conj: godan, state: yes, particles: {obj: ""}, when: {obj: way|all the way|DURATION|hour, negative: no, aux: none|have to|must}}
    - {ja: 立つ, reading: たつ, conj: godan, state: yes, particles: {xcomp: <te>}, when: {adverb: side by side|face to face|still|alone|there|here, obj: none|side|face, xcomp: none|VING, past: yes, aux: none}}
    - {ja: 立つ, reading: たつ, conj: godan, state: yes, particles: {in front of: の前に}, when: {nsubj: pine|tree|statue|monument|pole|lighthouse|oak|cherry tree|sign|lamp, obj: none}}
    - {ja: もたれる, conj: ichidan, particles: {against: に}, when: {against: tree|wall|door|fence|post, obj: none}}
    - {ja: 耐える, reading: たえる, conj: ichidan, particles: {obj: に}, when: {obj: situation|strain|pressure|test|weight|shock|hardship, negative: no}}
    - {ja: 建つ, reading: たつ, conj: godan, state: yes, particles: {on: に, by: のそばに, in: に, at: に}, when: {nsubj: house|building|castle|church|school|hotel|temple|tower, obj: none}}
    - {ja: 我慢する, reading: がまんする, conj: suru, particles: {xcomp: <present>のは, ccomp: <present>のは, advcl: <present>のは}, when: {aux: can|could, negative: yes, xcomp: any}}
    - {ja: 味方で いる, reading: みかたで いる, conj: ichidan, particles: {by: の}, when: {by: you|him|her|me|us|them, aux: will|would|must|should, obj: none}}
    - {ja: 立つ, reading: たつ, conj: godan, state: yes, particles: {xcomp: <te>, on: に, in: に, at: に}, when: {xcomp: any, obj: none, negative: no, aux: "!can|!could"}}
    - {ja: 立つ, reading: たつ, conj: godan, state: yes, particles: {xcomp: <te>}, when: {xcomp: look|talk|wait|watch|stare|gaze|chat|read|hold|smile, obj: none}}
    - {ja: 我慢する, reading: がまんする, conj: suru, when: {obj: any, negative: yes}}
    - {ja: 我慢する, reading: がまんする, conj: suru, when: {obj: any}}
    - {ja: 立つ, reading: たつ, conj: godan, particles: {on: に, in: に, at: に}}
  stand a chance: {ja: 見込みが ある, reading: みこみが ある, conj: aru}
  stand aloof from|keep aloof from: {ja: 距離を 置く, reading: きょりを おく, conj: godan, particles: {obj: と}}
  stand at: {ja: 示す, reading: しめす, conj: godan, state: yes, when: {nsubj: thermometer|temperature|barometer}}
  stand back|step back: {ja: 後ろに 下がる, reading: うしろに さがる, conj: godan}
  stand behind: {ja: 支持する, reading: しじする, conj: suru, when: {aux: will, obj: you}}
  stand by:
    - {ja: 味方で いる, reading: みかたで いる, conj: ichidan, particles: {obj: の}, when: {obj: you|him|her|me|us|them|friend}}
    - {ja: 守る, reading: まもる, conj: godan, when: {obj: promise|word|principle|decision|agreement}}
    - {ja: 支える, reading: ささえる, conj: ichidan, when: {obj: PERSON|him|her|me|you, through: any}}
    - {ja: 支える, reading: ささえる, conj: ichidan, when: {obj: PERSON|me|you|him|her}}
    - {ja: 立つ, reading: たつ, conj: godan, particles: {obj: のそばに}, when: {obj: any}}
    - {ja: 待機する, reading: たいきする, conj: suru}
  stand face to face: {ja: 向かい合う, reading: むかいあう, conj: godan}
  stand firm: {ja: 断固として 譲る, reading: だんことして ゆずる, conj: godan, negative: yes}
  stand for: {ja: 表す, reading: あらわす, conj: godan}
  stand in a line: {ja: 一列に 並ぶ, reading: いちれつに ならぶ, conj: godan}
  stand in for|fill in for: {ja: 代わりを 務める, reading: かわりを つとめる, conj: ichidan, particles: {obj: の}}
  stand in line: {ja: 並ぶ, reading: ならぶ, conj: godan, also: [wait in line, line up]}
  stand in need of: {ja: 必要と する, reading: ひつようと する, conj: suru, state: yes}
  stand in silence: {ja: 黙って 立つ, reading: だまって たつ, conj: godan, state: yes}
  stand on ceremony: {ja: 堅苦しく する, reading: かたくるしく する, conj: suru}
  stand on end: {ja: 逆立つ, reading: さかだつ, conj: godan}
  stand on her head|stand on his head|stand on my head|stand on your head: {ja: 逆立ちを する, reading: さかだちを する, conj: suru}
  stand on my feet|stand on his feet|stand on her feet|stay on my feet|stay on their feet|stay on his feet|stay on her feet: {ja: 立っている, reading: たっている, conj: ichidan}
  stand on my own feet|stand on your own feet|stand on his own feet|stand on her own feet|stand on our own feet|stand on their own feet|stand on my own two feet|stand on your own two feet|stand on his own two feet|stand on her own two feet|stand on our own two feet|stand on their own two feet: {ja: 自立する, reading: じりつする, conj: suru}
  stand out: {ja: 目立つ, reading: めだつ, conj: godan}
  stand over: {ja: 見張る, reading: みはる, conj: godan, when: {obj: PERSON}}
  stand side by side: {ja: 並んで 立つ, reading: ならんで たつ, conj: godan, state: yes}
  stand the test of time: {ja: 時の 試練に 耐える, reading: ときの しれんに たえる, conj: ichidan}
  stand to reason: {ja: 理に かなう, reading: りに かなう, conj: godan, state: yes}
  stand trial: {ja: 裁判を 受ける, reading: さいばんを うける, conj: ichidan}
  stand up:
    - {ja: 立ち上がる, reading: たちあがる, conj: godan, particles: {xcomp: <present>ために}, when: {obj: none, next: to, xcomp: any}}
    - {ja: 立ち上がる, reading: たちあがる, conj: godan}
  stand up for: {ja: 擁護する, reading: ようごする, conj: suru}
  stand up to:
    - {ja: 立ち上がる, reading: たちあがる, conj: godan, particles: {xcomp: <present>ために}, when: {xcomp: any, obj: none}}
    - {ja: 立ち向かう, reading: たちむかう, conj: godan, particles: {obj: に}}
  standardize: {ja: 標準化する, reading: ひょうじゅんかする, conj: suru}
  star: {ja: 主演する, reading: しゅえんする, conj: suru, particles: {in: に}}
  starch: {ja: 糊付けする, reading: のりづけする, conj: suru, when: {obj: shirt|collar|sheet|clothes|thing}}
  stare:
    - {ja: のぞき込む, reading: のぞきこむ, conj: godan, particles: {into: を}, when: {into: any}}
    - {ja: 見つめる, reading: みつめる, conj: ichidan, particles: {at: を}}
  stare at|gaze at: {ja: じっと 見つめる, reading: じっと みつめる, conj: ichidan}
  stare back: {ja: 見つめ返す, reading: みつめかえす, conj: godan, particles: {at: を}}
  start:
    - {ja: 始める, reading: はじめる, conj: ichidan, particles: {with: から}, when: {nsubj: PERSON, obj: none, xcomp: none, with: any, to: none, for: none}}
    - {ja: 始める, reading: はじめる, conj: ichidan, when: {infinitive: yes, obj: none, xcomp: none, adverb: where, main verb: know}}
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, particles: {for: へ}, when: {nsubj: PERSON, obj: none, xcomp: none, for: PLACE|NAMED|home}}
    - {ja: 始める, reading: はじめる, conj: ichidan, when: {nsubj: i|we|you|he|she, obj: none, xcomp: none, ccomp: none, at: none, from: none, for: none, role: xcomp, infinitive: yes}}
    - {ja: 始まる, reading: はじまる, conj: godan, when: {nsubj: lecture|class|meeting|concert|game|movie|show|school|party|lesson|ceremony|war|play|match|program, obj: none, xcomp: none}}
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, when: {obj: none, xcomp: none, with: none, nsubj: PERSON|i|we|you|he|she|they, at: CLOCK}}
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, when: {obj: none, xcomp: none, with: none, nsubj: PERSON|i|we|you|he|she|they, adverb: early|earlier|at once|immediately|right away|tomorrow}}
    - {ja: 動き出す, reading: うごきだす, conj: godan, when: {nsubj: machine|motor, obj: none, xcomp: none}}
    - {ja: 動かす, reading: うごかす, conj: godan, when: {obj: machine}}
    - {ja: かける, conj: ichidan, when: {obj: engine}}
    - {ja: 出る, reading: でる, conj: ichidan, when: {nsubj: train|bus, obj: none, xcomp: none}}
    - {ja: 始める, reading: はじめる, conj: ichidan, when: {obj: any}}
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, particles: {for: へ}, when: {for: PLACE}}
    - {ja: 始める, reading: はじめる, conj: ichidan, when: {nsubj: PERSON|i|we|you|he|she|they}}
    - {ja: かかる, conj: godan, when: {nsubj: engine}}
    - {ja: 始まる, reading: はじまる, conj: godan}
  start for|set out for: {ja: 向けて 出発する, reading: むけて しゅっぱつする, conj: suru, particles: {obj: に}, when: {obj: NAMED|PLACE}}
  start off on the right foot|get off on the right foot: {ja: 好調な 出だしを 切る, reading: こうちょうな でだしを きる, conj: godan}
  start on: {ja: 出かける, reading: でかける, conj: ichidan, particles: {obj: に}, when: {obj: trip|journey|tour|voyage}}
  start on time|begin on time: {ja: 時間どおりに 始まる, reading: じかんどおりに はじまる, conj: godan, when: {nsubj: lecture|class|meeting|concert|game|movie|show|party|ceremony}}
  start over: {ja: やり直す, reading: やりなおす, conj: godan}
  start up:
    - {ja: かける, conj: ichidan, when: {obj: motor}}
    - {ja: 起動する, reading: きどうする, conj: suru, when: {obj: system}}
    - {ja: 起動する, reading: きどうする, conj: suru, when: {obj: computer|program|machine|app|pc|engine}}
  start with: {ja: 始める, reading: はじめる, conj: ichidan, particles: {obj: から}, when: {mood: request|invite}}
  startle: {ja: びっくりさせる, conj: ichidan}
  starve: {ja: 飢える, reading: うえる, conj: ichidan}
  starve to death: {ja: 餓死する, reading: がしする, conj: suru}
  stash: {ja: 隠す, reading: かくす, conj: godan}
  state: {ja: 述べる, reading: のべる, conj: ichidan}
  station: {ja: 配置する, reading: はいちする, conj: suru}
  stave off: {ja: 食い止める, reading: くいとめる, conj: ichidan}
  stay:
    - {ja: いる, conj: ichidan, when: {adverb: here|there}}
    - {ja: いる, conj: ichidan, particles: {at: に}, when: {at: home}}
    - {ja: 滞在する, reading: たいざいする, conj: suru, particles: {at: に, in: に}}
  stay alert: {ja: 警戒を 続ける, reading: けいかいを つづける, conj: ichidan}
  stay at home: {ja: 家に いる, reading: いえに いる, conj: ichidan}
  stay awake: {ja: 起きる, reading: おきる, conj: ichidan, state: yes}
  stay away: {ja: 離れる, reading: はなれる, conj: ichidan, state: yes}
  stay away from:
    - {ja: 休む, reading: やすむ, conj: godan, when: {obj: work|school|class|office}}
    - {ja: 近づく, reading: ちかづく, conj: godan, negative: yes, particles: {obj: に}}
  stay away from school: {ja: 学校を 休む, reading: がっこうを やすむ, conj: godan}
  stay behind: {ja: 後に 残る, reading: あとに のこる, conj: godan}
  stay calm: {ja: 冷静で いる, reading: れいせいで いる, conj: ichidan}
  stay close: {ja: そばに いる, conj: ichidan, when: {to: none}}
  stay close by: {ja: そばに いる, conj: ichidan, when: {to: none}}
  stay fit: {ja: 健康で いる, reading: けんこうで いる, conj: ichidan}
  stay healthy: {ja: 健康で いる, reading: けんこうで いる, conj: ichidan}
  stay home: {ja: 家に いる, reading: いえに いる, conj: ichidan}
  stay home from school: {ja: 学校を 休む, reading: がっこうを やすむ, conj: godan}
  stay home from work: {ja: 仕事を 休む, reading: しごとを やすむ, conj: godan}
  stay in: {ja: 家に いる, reading: いえに いる, conj: ichidan, when: {obj: none, next: and|tonight|today|.|all}}
  stay in bed:
    - {ja: 寝る, reading: ねる, conj: ichidan, state: yes, when: {obj: none|WHEN|DURATION}}
    - {ja: 寝る, reading: ねる, conj: ichidan, state: yes}
  stay in my head|stay in your head|stay in his head|stay in her head|stay in our head|stay in their head|stick in my head|stick in your head|stick in his head|stick in her head|stick in our head|stick in their head|stick in my mind|stick in your mind|stick in his mind|stick in her mind|stick in our mind|stick in their mind: {ja: 頭に 残る, reading: あたまに のこる, conj: godan}
  stay in shape:
    - {ja: 体調を 整えておく, reading: たいちょうを ととのえておく, conj: godan, when: {obj: none}}
    - {ja: 健康を 保つ, reading: けんこうを たもつ, conj: godan}
  stay nearby: {ja: そばに いる, conj: ichidan, when: {to: none}}
  stay open: {ja: 開く, reading: あく, conj: godan, state: yes, when: {obj: none|WHEN|DURATION}}
  stay out: {ja: 外に いる, reading: そとに いる, conj: ichidan}
  stay out of: {ja: 関わる, reading: かかわる, conj: godan, negative: yes, particles: {obj: に}, when: {obj: this|it|trouble|matter|business|affair|politics|fight}}
  stay put: {ja: じっと する, conj: suru, state: yes}
  stay seated: {ja: 座ったままで いる, reading: すわったままで いる, conj: ichidan}
  stay tuned: {ja: 続報を 待つ, reading: ぞくほうを まつ, conj: godan}
  stay up: {ja: 起きる, reading: おきる, conj: ichidan, state: yes}
  stay up all night|sit up all night: {ja: 徹夜する, reading: てつやする, conj: suru}
  stay up late: {ja: 夜更かしする, reading: よふかしする, conj: suru, also: [sit up late]}
  stay up so late: {ja: 遅くまで 起きる, reading: おそくまで おきる, conj: ichidan, state: yes}
  stay up too late: {ja: 遅くまで 起きる, reading: おそくまで おきる, conj: ichidan, state: yes}
  stay up very late: {ja: 遅くまで 起きる, reading: おそくまで おきる, conj: ichidan, state: yes}
  stay warm: {ja: 暖かく する, reading: あたたかく する, conj: suru, state: yes, when: {obj: none}}
  stay well: {ja: 健康で いる, reading: けんこうで いる, conj: ichidan}
  stay where i am: {ja: その場に いる, reading: そのばに いる, conj: ichidan}
  stay where we are: {ja: その場に いる, reading: そのばに いる, conj: ichidan}
  stay where you are: {ja: その場に いる, reading: そのばに いる, conj: ichidan}
  stay with:
    - {ja: 泊まる, reading: とまる, conj: godan, particles: {obj: の ところに}, when: {obj: uncle|aunt|friend|relative|us|them|grandparent|cousin|grandmother}}
    - {ja: 一緒に いる, reading: いっしょに いる, conj: ichidan, particles: {obj: と}, when: {obj: me|you|him|her}}
  stay young: {ja: 若さを 保つ, reading: わかさを たもつ, conj: godan}
  steal:
    - {ja: 盗塁する, reading: とうるいする, conj: suru, particles: {obj: に}, when: {obj: second base|third base}}
    - {ja: 盗む, reading: ぬすむ, conj: godan}
  steal out of: {ja: こっそり 抜け出す, reading: こっそり ぬけだす, conj: godan, particles: {obj: を}, when: {obj: PLACE|classroom|meeting|party|bed|class}}
  steal the show: {ja: 人気を さらう, reading: にんきを さらう, conj: godan}
  steam:
    - {ja: 蒸す, reading: むす, conj: godan, when: {obj: any}}
    - {ja: 蒸す, reading: むす, conj: godan, when: {passive: yes}}
    - {ja: 湯気を 立てる, reading: ゆげを たてる, conj: ichidan}
  steel myself|steel himself|steel herself|steel yourself|steel themselves|steel ourselves: {ja: 覚悟を 決める, reading: かくごを きめる, conj: ichidan, particles: {against: に 備えて, for: に 備えて, xcomp: <present>と}}
  steer: {ja: 導く, reading: みちびく, conj: godan, when: {obj: PERSON|team|effort|company|country|conversation|discussion|economy}}
  stem:
    - {ja: 生じる, reading: しょうじる, conj: ichidan, particles: {from: から}, when: {from: any}}
    - {ja: 食い止める, reading: くいとめる, conj: ichidan}
  step: {ja: 足を 踏み出す, reading: あしを ふみだす, conj: godan}
  step aside: {ja: 脇へ 寄る, reading: わきへ よる, conj: godan}
  step down: {ja: 辞任する, reading: じにんする, conj: suru}
  step forward: {ja: 前に 出る, reading: まえに でる, conj: ichidan}
  step inside: {ja: 中に 入る, reading: なかに はいる, conj: godan}
  step into: {ja: 足を 踏み入れる, reading: あしを ふみいれる, conj: ichidan, particles: {obj: に}}
  step off: {ja: 降りる, reading: おりる, conj: ichidan, particles: {obj: を}, when: {obj: TRANSPORT|platform|ladder|stage|curb}}
  step on: {ja: 踏む, reading: ふむ, conj: godan}
  step outside: {ja: 外に 出る, reading: そとに でる, conj: ichidan, when: {obj: none}}
  stick:
    - {ja: 挟む, reading: はさむ, conj: godan, when: {behind: ear}}
    - {ja: 貼る, reading: はる, conj: godan, particles: {on: に}, when: {obj: any}}
    - {ja: くっつく, conj: godan}
  stick around: {ja: その 辺に いる, reading: その へんに いる, conj: ichidan}
  stick out:
    - {ja: 突き出す, reading: つきだす, conj: godan, when: {obj: "any|!it"}}
    - {ja: 突き出す, reading: つきだす, conj: godan}
  stick to:
    - {ja: くっつく, conj: godan, particles: {obj: に}, when: {nsubj: "any|!PERSON|!they"}}
    - {ja: こだわる, conj: godan, particles: {obj: に}, when: {obj: opinion|idea|view|belief|way|habit|custom}}
    - {ja: 続ける, reading: つづける, conj: ichidan, when: {obj: job|it|work|task|diet|study|business}}
    - {ja: 守る, reading: まもる, conj: godan}
  stick to my guns|stick to your guns|stick to his guns|stick to her guns|stick to our guns|stick to their guns: {ja: 自説を 曲げる, reading: じせつを まげる, conj: ichidan, negative: yes}
  stick to the point: {ja: 要点から 外れないように する, reading: ようてんから はずれないように する, conj: suru}
  stick together:
    - {ja: くっつく, conj: godan, when: {obj: none, nsubj: "any|!PERSON|!they"}}
    - {ja: 団結する, reading: だんけつする, conj: suru, when: {obj: none}}
  stick up: {ja: 突き出る, reading: つきでる, conj: ichidan, when: {obj: none}}
  stick up for: {ja: かばう, conj: godan}
  stick with|stick at: {ja: 続ける, reading: つづける, conj: ichidan, when: {obj: job|it|work|task|diet|study|business}}
  stifle:
    - {ja: こらえる, conj: ichidan, when: {obj: yawn|laugh|laughter|sob|cry|sneeze|anger|tear}}
    - {ja: 抑えつける, reading: おさえつける, conj: ichidan}
  stimulate: {ja: 刺激する, reading: しげきする, conj: suru}
  stink: {ja: 臭う, reading: におう, conj: godan}
  stir: {ja: かき混ぜる, reading: かきまぜる, conj: ichidan}
  stir up: {ja: かき立てる, reading: かきたてる, conj: ichidan}
  stir up trouble: {ja: 騒ぎを 起こす, reading: さわぎを おこす, conj: godan}
  stock: {ja: 在庫を 置く, reading: ざいこを おく, conj: godan, particles: {obj: の}}
  stock up on: {ja: 買いだめする, reading: かいだめする, conj: suru}
  stop:
    - {ja: 止める, reading: とめる, conj: ichidan, when: {obj: advance|progress|growth|train|ball|rain|project|invasion|attack|cough|hiccup|water|music|fire|decline}}
    - {ja: 止まる, reading: とまる, conj: godan, particles: {at: で}, when: {nsubj: bus|train|taxi|car|truck|elevator, at: any, obj: none}}
    - {ja: 立ち止まる, reading: たちどまる, conj: godan, particles: {xcomp: <present>ために}, when: {nsubj: PERSON, xcomp: ask|look|talk|listen|rest|think|chat|watch|read|smoke|speak, next: to, obj: none}}
    - {ja: 止める, reading: とめる, conj: ichidan, when: {obj: bleeding|quarrel|fight|war|leak|flow|spread|noise|pain|tear}}
    - {ja: 止める, reading: とめる, conj: ichidan, when: {obj: spread|bleeding|war|flow|fight|leak|pain|clock}}
    - {ja: 止める, reading: とめる, conj: ichidan, when: {obj: TRANSPORT|PERSON|machine|engine|him|her|me|them}}
    - {ja: やめる, conj: ichidan, when: {obj: any}}
    - {ja: やめる, conj: ichidan, when: {xcomp: any}}
    - {ja: やむ, conj: godan, when: {nsubj: rain|snow|wind}}
    - {ja: 止まる, reading: とまる, conj: godan, particles: {at: に, in: に}}
  stop at nothing: {ja: 手段を 選ぶ, reading: しゅだんを えらぶ, conj: godan, negative: yes}
  stop by: {ja: 立ち寄る, reading: たちよる, conj: godan, particles: {obj: に}}
  stop dead: {ja: ぴたりと 止まる, reading: ぴたりと とまる, conj: godan}
  stop over: {ja: 経由する, reading: けいゆする, conj: suru, particles: {in: を, at: を}, also: [stopover]}
  stop raining: {ja: 雨が やむ, reading: あめが やむ, conj: godan}
  stop short: {ja: 急に 立ち止まる, reading: きゅうに たちどまる, conj: godan}
  stop snowing: {ja: 雪が やむ, reading: ゆきが やむ, conj: godan}
  stop working: {ja: 動かなく なる, reading: うごかなく なる, conj: godan, when: {nsubj: "any|!PERSON|!you|!i|!we|!they"}}
  store:
    - {ja: 蓄える, reading: たくわえる, conj: ichidan, particles: {in: に}, when: {obj: vegetable|nut|fat|energy|food|water|grain|heat|knowledge}}
    - {ja: 保存する, reading: ほぞんする, conj: suru, particles: {in: に, on: に}, when: {obj: data|cookie|file|information|photo|password|document}}
    - {ja: 保管する, reading: ほかんする, conj: suru, particles: {in: に}}
  storm: {ja: 襲撃する, reading: しゅうげきする, conj: suru}
  storm out: {ja: 怒って 飛び出す, reading: おこって とびだす, conj: godan}
  storm out of: {ja: 飛び出す, reading: とびだす, conj: godan, particles: {obj: から}, when: {obj: room|house|building|classroom|store|office|door|kitchen|shop}}
  straighten: {ja: まっすぐに する, conj: suru}
  straighten out: {ja: 正す, reading: ただす, conj: godan}
  straighten up: {ja: 片づける, reading: かたづける, conj: ichidan}
  strain:
    - {ja: ぴんと 張る, reading: ぴんと はる, conj: godan, when: {obj: rope|cable|wire|chain}}
    - {ja: 痛める, reading: いためる, conj: ichidan, when: {obj: back|muscle|eye}}
    - {ja: 酷使する, reading: こくしする, conj: suru}
  strap: {ja: ひもで 縛る, reading: ひもで しばる, conj: godan}
  stray: {ja: それる, conj: ichidan, particles: {from: から}}
  stress: {ja: 強調する, reading: きょうちょうする, conj: suru}
  stretch:
    - {ja: 伸ばす, reading: のばす, conj: godan, when: {obj: any}}
    - {ja: 伸びる, reading: のびる, conj: ichidan}
  stretch out: {ja: 伸ばす, reading: のばす, conj: godan}
  stride: {ja: 大股で 歩く, reading: おおまたで あるく, conj: godan}
  strike:
    - {ja: 食らわせる, reading: くらわせる, conj: ichidan, when: {obj: blow|punch, iobj: any}}
    - {ja: 思える, reading: おもえる, conj: ichidan, particles: {obj: には, as: <quoted>と}, when: {obj: me|us, as: any}}
    - {ja: 打つ, reading: うつ, conj: godan, when: {by: lightning}}
    - {ja: 打つ, reading: うつ, conj: godan, when: {nsubj: clock}}
    - {ja: 擦る, reading: する, conj: godan, when: {obj: match}}
    - {ja: 掘り当てる, reading: ほりあてる, conj: ichidan, when: {obj: oil|gold}}
    - {ja: 浮かぶ, reading: うかぶ, conj: godan, particles: {obj: の 頭に}, when: {nsubj: idea|thought}}
    - {ja: 殴る, reading: なぐる, conj: godan, when: {obj: PERSON, nsubj: PERSON}}
    - {ja: ぶつかる, conj: godan, particles: {obj: に}, when: {obj: rock|wall|iceberg|tree, nsubj: TRANSPORT|ship}}
    - {ja: ストライキを する, conj: suru, when: {obj: none, nsubj: worker|union|employee}}
    - {ja: 襲う, reading: おそう, conj: godan, when: {nsubj: typhoon|storm|earthquake|lightning}}
    - {ja: 打つ, reading: うつ, conj: godan}
  strike a balance: {ja: バランスを とる, conj: godan}
  strike a chord: {ja: 共感を 呼ぶ, reading: きょうかんを よぶ, conj: godan}
  strike it rich: {ja: 一山 当てる, reading: ひとやま あてる, conj: ichidan}
  strike off: {ja: 抹消する, reading: まっしょうする, conj: suru, particles: {obj: から}, when: {obj: list}}
  strike out:
    - {ja: 三振する, reading: さんしんする, conj: suru, when: {obj: none, nsubj: batter|hitter|player|he}}
    - {ja: 三振に 打ち取る, reading: さんしんに うちとる, conj: godan, when: {obj: PERSON}}
  strike up: {ja: 始める, reading: はじめる, conj: ichidan}
  strike up an acquaintance: {ja: 知り合いに なる, reading: しりあいに なる, conj: godan, particles: {with: と}}
  strip:
    - {ja: はぎ取る, reading: はぎとる, conj: godan, particles: {obj: から, of: を}, when: {obj: any, of: any}}
    - {ja: はぎ取る, reading: はぎとる, conj: godan, when: {obj: any}}
    - {ja: はぎ取る, reading: はぎとる, conj: godan, when: {passive: yes}}
    - {ja: 服を 脱ぐ, reading: ふくを ぬぐ, conj: godan}
  strive: {ja: 努力する, reading: どりょくする, conj: suru, particles: {xcomp: <present>よう, advcl: <present>よう}}
  strive for: {ja: 目指して 努力する, reading: めざして どりょくする, conj: suru}
  struggle:
    - {ja: もがく, conj: godan, particles: {xcomp: <volitional>と, advcl: <volitional>と}, when: {nsubj: ANIMAL, with: none}}
    - {ja: 奮闘する, reading: ふんとうする, conj: suru, particles: {for: の ために}, when: {for: any}}
    - {ja: 闘う, reading: たたかう, conj: godan, particles: {against: と}, when: {against: any}}
    - {ja: 苦労する, reading: くろうする, conj: suru, particles: {with: に, xcomp: のに}}
  struggle against: {ja: 闘う, reading: たたかう, conj: godan, particles: {obj: と}}
  struggle for words: {ja: 言葉に 詰まる, reading: ことばに つまる, conj: godan}
  struggle with: {ja: 苦労する, reading: くろうする, conj: suru, particles: {obj: に}}
  stub: {ja: ぶつける, conj: ichidan}
  study:
    - {ja: 調べる, reading: しらべる, conj: ichidan, when: {obj: map|menu|timetable|schedule|contract}}
    - {ja: 研究する, reading: けんきゅうする, conj: suru, when: {nsubj: science|scientist|researcher|scholar|archeology|biology}}
    - {ja: じっと 見る, reading: じっと みる, conj: ichidan, when: {obj: face|expression}}
    - {ja: 研究する, reading: けんきゅうする, conj: suru, when: {obj: effect|behavior|problem|cause}}
    - {ja: 勉強する, reading: べんきょうする, conj: suru}
  study abroad: {ja: 留学する, reading: りゅうがくする, conj: suru}
  study hard: {ja: 一生懸命 勉強する, reading: いっしょうけんめい べんきょうする, conj: suru}
  study medicine: {ja: 医学を 学ぶ, reading: いがくを まなぶ, conj: godan}
  stumble: {ja: つまずく, conj: godan, particles: {over: に, on: に}}
  stumble upon|stumble across|chance upon: {ja: 偶然 見つける, reading: ぐうぜん みつける, conj: ichidan}
  stump: {ja: 困らせる, reading: こまらせる, conj: ichidan}
  subject: {ja: さらす, conj: godan, particles: {to: に}}
  submit: {ja: 提出する, reading: ていしゅつする, conj: suru}
  submit to|succumb to|surrender to: {ja: 屈する, reading: くっする, conj: suru, particles: {obj: に}}
  subscribe: {ja: 購読する, reading: こうどくする, conj: suru, particles: {to: を}}
  subscribe to: {ja: 購読する, reading: こうどくする, conj: suru}
  substitute:
    - {ja: 代わりに 使う, reading: かわりに つかう, conj: godan, particles: {for: の}, when: {obj: any}}
    - {ja: 代わりに 使う, reading: かわりに つかう, conj: godan, particles: {for: の}, when: {passive: yes}}
    - {ja: 代わりを する, reading: かわりを する, conj: suru, particles: {for: の}}
  subtract: {ja: 引く, reading: ひく, conj: godan, particles: {from: から}}
  succeed:
    - {ja: 成功する, reading: せいこうする, conj: suru, particles: {in: に}, when: {next: at|without|as|because|.|if|by, to: none, obj: "!PERSON|!throne|!business"}}
    - {ja: 合格する, reading: ごうかくする, conj: suru, particles: {in: に}, when: {in: exam|examination|test|entrance examination|entrance exam}}
    - {ja: 継ぐ, reading: つぐ, conj: godan, particles: {to: を}, when: {to: throne|business|property|estate|title}}
    - {ja: 後を 継ぐ, reading: あとを つぐ, conj: godan, particles: {obj: の, as: として}, when: {obj: PERSON|NAMED|him|her|me|you}}
    - {ja: 成功する, reading: せいこうする, conj: suru, particles: {in: に}, when: {obj: none, to: none}}
    - {ja: 継ぐ, reading: つぐ, conj: godan, when: {obj: any}}
    - {ja: 成功する, reading: せいこうする, conj: suru, particles: {in: に}}
  succeed to: {ja: 継ぐ, reading: つぐ, conj: godan}
  succumb: {ja: 屈する, reading: くっする, conj: suru, particles: {to: に}}
  suck:
    - {ja: 最悪, reading: さいあく, conj: na, when: {obj: none, on: none, nsubj: it|this|that|life|job|weather|movie|school|work}}
    - {ja: しゃぶる, conj: godan, when: {obj: finger|thumb}}
    - {ja: なめる, conj: ichidan, when: {obj: candy|lollipop}}
    - {ja: 最低, reading: さいてい, conj: na, when: {obj: none, nsubj: it|that|this|you|movie|life|you guys|job, on: none}}
  suck at: {ja: 苦手, reading: にがて, conj: na, particles: {obj: が}}
  sue: {ja: 訴える, reading: うったえる, conj: ichidan}
  suffer:
    - {ja: 受ける, reading: うける, conj: ichidan, when: {obj: damage|loss|injury|defeat}}
    - {ja: 受ける, reading: うける, conj: ichidan, when: {obj: any}}
    - {ja: 苦しむ, reading: くるしむ, conj: godan, particles: {from: に}}
  suffer from: {ja: 苦しむ, reading: くるしむ, conj: godan, state: yes, particles: {obj: に}}
  suffer from a cold: {ja: 風邪を ひく, reading: かぜを ひく, conj: godan, state: yes}
  suffice: {ja: 足りる, reading: たりる, conj: ichidan}
  suggest:
    - {ja: 提案する, reading: ていあんする, conj: suru, particles: {ccomp: <volitional>と}, when: {ccomp: V, nsubj: "PERSON|!you"}}
    - {ja: 言う, reading: いう, conj: godan, particles: {ccomp: <quoted>と}, when: {aux: progressive, mood: question, nsubj: you}}
    - {ja: 示す, reading: しめす, conj: godan, particles: {ccomp: <attributive>ことを}, state: yes, when: {nsubj: study|evidence|result|data|research|fact|report|survey|figure}}
    - {ja: 提案する, reading: ていあんする, conj: suru}
  suit:
    - {ja: 似合う, reading: にあう, conj: godan, particles: {obj: に}, when: {nsubj: dress|hat|color|shirt|tie|coat|kimono|hair|glasses|style|red|blue|black|white|pink|green|uniform|suit|shoe|short hair|beard}}
    - {ja: 都合が いい, reading: つごうが いい, conj: ii, particles: {obj: の}, when: {nsubj: it|that, obj: you, adverb: whenever|when}}
    - {ja: 似合う, reading: にあう, conj: godan, particles: {obj: に}, when: {nsubj: necktie|ネクタイ|ドレス|帽子}}
    - {ja: 似合う, reading: にあう, conj: godan, particles: {obj: に}, when: {nsubj: tie|dress|hat|coat|shirt|color|hairstyle|jacket|skirt|sweater|red|blue|black}}
    - {ja: 都合が いい, reading: つごうが いい, conj: ii, particles: {obj: に}, when: {nsubj: WHEN|time|date|day}}
    - {ja: 合う, reading: あう, conj: godan, particles: {obj: に}}
  sum up: {ja: 要約する, reading: ようやくする, conj: suru}
  summarize: {ja: 要約する, reading: ようやくする, conj: suru}
  summon: {ja: 奮い起こす, reading: ふるいおこす, conj: godan, when: {obj: courage|strength|energy}}
  summon up: {ja: 奮い起こす, reading: ふるいおこす, conj: godan}
  supply:
    - {ja: 供給する, reading: きょうきゅうする, conj: suru, particles: {obj: に, with: を}, when: {with: milk|water|electricity|food|gas|oil|power|energy|fuel}}
    - {ja: 供給する, reading: きょうきゅうする, conj: suru, particles: {obj: に, with: を}, when: {with: electricity|water|gas|material|raw material|oil|power|energy|food}}
    - {ja: 提供する, reading: ていきょうする, conj: suru, particles: {obj: に, with: を}, when: {obj: PERSON, with: any}}
    - {ja: 供給する, reading: きょうきゅうする, conj: suru}
  support:
    - {ja: サポートする, conj: suru, when: {nsubj: CODE|file|folder|server|app|software|computer|laptop|install|download|error|database|network|browser|version|device|phone|printer}}
    - {ja: 援助する, reading: えんじょする, conj: suru, when: {adverb: financially|economically}}
    - {ja: 裏付ける, reading: うらづける, conj: ichidan, when: {nsubj: fact|evidence|data|result|finding|research}}
    - {ja: 養う, reading: やしなう, conj: godan, when: {obj: large family|household|kid|myself|himself|herself|yourself}}
    - {ja: 支える, reading: ささえる, conj: ichidan, when: {obj: building|economy|life|branch|floor|wall}}
    - {ja: 支える, reading: ささえる, conj: ichidan, when: {obj: roof|weight|bridge|ceiling|body}}
    - {ja: 裏づける, reading: うらづける, conj: ichidan, when: {obj: theory|claim|hypothesis|argument}}
    - {ja: 養う, reading: やしなう, conj: godan, when: {obj: wife|child|parent|mother}}
    - {ja: 応援する, reading: おうえんする, conj: suru, when: {obj: team|you}}
    - {ja: 養う, reading: やしなう, conj: godan, when: {obj: family}}
    - {ja: 支持する, reading: しじする, conj: suru}
  support myself|support yourself|support himself|support herself|support ourselves|support themselves: {ja: 自活する, reading: じかつする, conj: suru}
  suppose:
    - {ja: 思う, reading: おもう, conj: godan, particles: {obj: が, xcomp: <quoted>と}, when: {xcomp: ADJ|N|NAME, obj: any, passive: no}}
    - {ja: 思う, reading: おもう, conj: godan}
  suppress:
    - {ja: 鎮圧する, reading: ちんあつする, conj: suru, when: {obj: rebellion|riot|revolt}}
    - {ja: 抑える, reading: おさえる, conj: ichidan}
  surf:
    - {ja: 見て回る, reading: みてまわる, conj: godan, when: {obj: internet|web|net}}
    - {ja: サーフィンを する, conj: suru}
  surface: {ja: 浮上する, reading: ふじょうする, conj: suru}
  surge: {ja: 押し寄せる, reading: おしよせる, conj: ichidan, particles: {upon: に, on: に}, when: {nsubj: wave|crowd|water|sea}}
  surpass: {ja: 上回る, reading: うわまわる, conj: godan}
  surprise: {ja: 驚かせる, reading: おどろかせる, conj: ichidan}
  surrender: {ja: 降伏する, reading: こうふくする, conj: suru}
  surround: {ja: 囲む, reading: かこむ, conj: godan}
  survey:
    - {ja: 見渡す, reading: みわたす, conj: godan, when: {obj: landscape|scene|view|room|crowd|valley|scenery}}
    - {ja: 調査する, reading: ちょうさする, conj: suru}
  survive:
    - {ja: 生き延びる, reading: いきのびる, conj: ichidan, when: {obj: crash|war|accident|winter|storm|earthquake|disaster}}
    - {ja: 生き残る, reading: いきのこる, conj: godan}
  survive on: {ja: 生きていく, reading: いきていく, conj: iku, particles: {obj: で}}
  suspect:
    - {ja: 思う, reading: おもう, conj: godan, state: yes, particles: {ccomp: <asking>かもしれないと}, when: {ccomp: any}}
    - {ja: 疑う, reading: うたがう, conj: godan, state: yes}
  suspend:
    - {ja: つるす, conj: godan, when: {from: ceiling|roof|hook|rope|branch}}
    - {ja: 停学に する, reading: ていがくに する, conj: suru, when: {from: school|college}}
    - {ja: 一時停止する, reading: いちじていしする, conj: suru, when: {obj: account|service|traffic|license|operation|payment|flight|production}}
    - {ja: 停止する, reading: ていしする, conj: suru}
  sustain:
    - {ja: 負う, reading: おう, conj: godan, when: {obj: injury|wound}}
    - {ja: 維持する, reading: いじする, conj: suru}
  swallow: {ja: 飲み込む, reading: のみこむ, conj: godan}
  swallow my pride|swallow your pride|swallow his pride|swallow her pride|swallow our pride|swallow their pride: {ja: 恥を 忍ぶ, reading: はじを しのぶ, conj: godan}
  swap: {ja: 交換する, reading: こうかんする, conj: suru, particles: {for: と, with: と}}
  swarm: {ja: 群がる, reading: むらがる, conj: godan}
  swear:
    - {ja: 悪態を つく, reading: あくたいを つく, conj: godan, when: {obj: none, ccomp: none, xcomp: none, adverb: often|always|never|loudly}}
    - {ja: 約束する, reading: やくそくする, conj: suru, particles: {xcomp: <nonpast>と, obj: に}, when: {xcomp: any}}
    - {ja: 誓う, reading: ちかう, conj: godan}
  swear at: {ja: ののしる, conj: godan}
  sweat: {ja: 汗を かく, reading: あせを かく, conj: godan}
  sweep:
    - {ja: さらう, conj: godan, particles: {off: から}, when: {nsubj: wave|flood|current}}
    - {ja: 掃く, reading: はく, conj: godan}
  sweeten: {ja: 甘く する, reading: あまく する, conj: suru}
  swell:
    - {ja: 増える, reading: ふえる, conj: ichidan, when: {nsubj: membership|rank|enrollment, obj: none}}
    - {ja: 膨らませる, reading: ふくらませる, conj: ichidan, when: {obj: any}}
    - {ja: 高まる, reading: たかまる, conj: godan, when: {nsubj: cheer|sound|music|voice|anger}}
    - {ja: 増水する, reading: ぞうすいする, conj: suru, when: {nsubj: river|stream}}
    - {ja: 膨れ上がる, reading: ふくれあがる, conj: godan, when: {nsubj: population|crowd|number|debt|cost|budget}}
    - {ja: 膨らむ, reading: ふくらむ, conj: godan, when: {nsubj: bud|sail|debt|surplus|balloon|population|budget}}
  swell with pride: {ja: 誇らしさで 胸が いっぱいに なる, reading: ほこらしさで むねが いっぱいに なる, conj: godan}
  swim:
    - {ja: くらくらする, conj: suru, state: yes, when: {nsubj: head}}
    - {ja: 泳ぐ, reading: およぐ, conj: godan, particles: {across: を}}
  swim across: {ja: 泳いで 渡る, reading: およいで わたる, conj: godan}
  swim against the tide|go against the tide: {ja: 流れに 逆らう, reading: ながれに さからう, conj: godan}
  swindle|defraud: {ja: だまし取る, reading: だましとる, conj: godan, particles: {obj: から, of: を}, when: {obj: any, of: any, passive: no}}
  swing:
    - {ja: 振る, reading: ふる, conj: godan, when: {obj: any}}
    - {ja: 振る, reading: ふる, conj: godan, when: {passive: yes}}
    - {ja: 揺れる, reading: ゆれる, conj: ichidan}
  swipe:
    - {ja: スワイプする, conj: suru, when: {obj: screen|card}}
    - {ja: 盗む, reading: ぬすむ, conj: godan}
  switch: {ja: 切り替える, reading: きりかえる, conj: ichidan}
  switch off: {ja: 消す, reading: けす, conj: godan}
  switch on: {ja: つける, conj: ichidan}
  symbolise: {ja: 象徴する, reading: しょうちょうする, conj: suru}
  sympathise: {ja: 同情する, reading: どうじょうする, conj: suru, particles: {with: に}}
  sympathize: {ja: 同情する, reading: どうじょうする, conj: suru, particles: {with: に}}
  sympathize with: {ja: 同情する, reading: どうじょうする, conj: suru, particles: {obj: に}}
  synchronize: {ja: 同期させる, reading: どうきさせる, conj: ichidan}
