# Everyday verbs, in alphabetical order. The Japanese is model-written.
verbs:
  keel over: {ja: 卒倒する, reading: そっとうする, conj: suru}
  keep:
    - {ja: 隠す, reading: かくす, conj: godan, particles: {from: に}, when: {adverb: back, from: PERSON, obj: any}}
    - {ja: 雇う, reading: やとう, conj: godan, when: {obj: servant|maid|cook|driver|gardener|secretary, xcomp: none}}
    - {ja: 守る, reading: まもる, conj: godan, when: {passive: yes, nsubj: promise|secret|rule|law|none|word, xcomp: none}}
    - {ja: 置いておく, reading: おいておく, conj: godan, particles: {in: に, at: に}, when: {obj: car|bicycle|bike|tractor|boat|umbrella|tool|furniture, xcomp: none, aux: "!can|!may"}}
    - {ja: しまう, conj: godan, state: yes, particles: {in: に}, when: {obj: medicine|towel|knife|spoon|dish|glass|sugar|salt|scissors|key|hammer|plate, xcomp: none, mood: question, aux: "!can|!may|!should"}}
    - {ja: 続ける, reading: つづける, conj: ichidan, when: {obj: job|work|business|habit|subscription, xcomp: none}}
    - {ja: 保つ, reading: たもつ, conj: godan, particles: {in: に}, when: {obj: any, in: condition|shape|order|repair}}
    - {ja: 秘める, reading: ひめる, conj: ichidan, particles: {in: に}, when: {obj: any, in: bosom|heart}}
    - {ja: 保存する, reading: ほぞんする, conj: suru, when: {obj: building|temple|castle|forest|data|file|FOOD, xcomp: none, as: any}}
    - {ja: 置いておく, reading: おいておく, conj: godan, particles: {at: に}, when: {obj: "any|!ANIMAL|!PERSON", at: hand}}
    - {ja: 入れておく, reading: いれておく, conj: godan, particles: {in: に}, when: {obj: "any|!ANIMAL|!PERSON|!promise|!diary|!secret|!eye", in: refrigerator|fridge|box|drawer|pocket|safe|bag|wallet|freezer|bottle|closet|purse, xcomp: none}}
    - {ja: 保つ, reading: たもつ, conj: godan, when: {obj: health|figure|shape|youth|calm|composure|pace|silence|dignity|cool|beauty|standard|speed|relationship|tension, xcomp: none}}
    - {ja: つける, conj: ichidan, when: {obj: account|book|score|log|household accounts, xcomp: none, nsubj: i|she|he|mother|wife, aux: none, mood: statement}}
    - {ja: 引き止める, reading: ひきとめる, conj: ichidan, when: {obj: you|him|her|me, xcomp: none, ccomp: none, from: none, in: none, at: none, adverb: none|long|any longer}}
    - {ja: 飼う, reading: かう, conj: godan, when: {obj: ANIMAL|pet, infinitive: yes, xcomp: none}}
    - {ja: つける, conj: ichidan, when: {obj: diary, infinitive: yes}}
    - {ja: 保管する, reading: ほかんする, conj: suru, particles: {in: に}, when: {obj: money|cash|valuable|jewelry|passport|key, in: place|safe|bank}}
    - {ja: 飼う, reading: かう, conj: godan, state: yes, when: {obj: sheep|cow|bee|chicken|pig|horse|goat}}
    - {ja: もつ, conj: godan, when: {obj: none, xcomp: none, nsubj: FOOD|food}}
    - {ja: 持っている, reading: もっている, conj: ichidan, when: {aux: can|may, nsubj: you, obj: "any|!secret|!promise|!ANIMAL|!pet|!diary|!change", xcomp: none}}
    - {ja: 守る, reading: まもる, conj: godan, when: {obj: law|appointment|deadline|tradition|custom|commandment}}
    - {ja: 保管する, reading: ほかんする, conj: suru, particles: {in: に}, when: {obj: valuables|document|jewel|receipt|passport, in: any}}
    - {ja: 保管する, reading: ほかんする, conj: suru, when: {obj: document|receipt}}
    - {ja: 守る, reading: まもる, conj: godan, when: {obj: promise|secret|word|rule}}
    - {ja: つける, conj: ichidan, state: yes, when: {obj: diary|record|journal}}
    - {ja: 飼う, reading: かう, conj: godan, state: yes, when: {obj: ANIMAL|pet}}
    - {ja: 保つ, reading: たもつ, conj: godan, when: {obj: balance|distance|temperature|peace|order}}
    - {ja: 取っておく, reading: とっておく, conj: godan, particles: {in: に}, when: {obj: any}}
    - {ja: 続ける, reading: つづける, conj: ichidan}
  keep a diary: {ja: 日記を つける, reading: にっきを つける, conj: ichidan, state: yes}
  keep a dream diary: {ja: 夢日記を つける, reading: ゆめにっきを つける, conj: ichidan, state: yes}
  keep a lookout|keep a sharp lookout: {ja: 警戒する, reading: けいかいする, conj: suru, particles: {for: を}}
  keep a low profile: {ja: 目立たないように する, reading: めだたないように する, conj: suru}
  keep a record of: {ja: 記録する, reading: きろくする, conj: suru}
  keep a secret: {ja: 秘密を 守る, reading: ひみつを まもる, conj: godan}
  keep a straight face: {ja: 真顔を 保つ, reading: まがおを たもつ, conj: godan}
  keep a tight rein on: {ja: しっかり 管理する, reading: しっかり かんりする, conj: suru}
  keep abreast of: {ja: 遅れずに ついていく, reading: おくれずに ついていく, conj: iku, particles: {obj: に}}
  keep afloat: {ja: なんとか やっていく, conj: iku}
  keep an eye on:
    - {ja: 見ておく, reading: みておく, conj: godan, when: {obj: baby|child|kid|bag|suitcase|luggage|baggage|stuff|thing|pot|dog}}
    - {ja: 見張る, reading: みはる, conj: godan}
  keep an open mind: {ja: 先入観を 持つ, reading: せんにゅうかんを もつ, conj: godan, negative: yes}
  keep away:
    - {ja: 寄せつけない, reading: よせつけない, conj: i, when: {obj: ANIMAL|bug|insect|mosquito|fly}}
    - {ja: 遠ざける, reading: とおざける, conj: ichidan, when: {obj: any}}
    - {ja: 離れる, reading: はなれる, conj: ichidan, state: yes}
  keep away from: {ja: 近づく, reading: ちかづく, conj: godan, negative: yes, particles: {obj: に}}
  keep back:
    - {ja: せき止める, reading: せきとめる, conj: ichidan, when: {obj: water|flood|river}}
    - {ja: こらえる, conj: ichidan, when: {obj: tear|anger|laughter}}
    - {ja: 隠す, reading: かくす, conj: godan}
  keep bad company: {ja: 悪い 仲間と 付き合う, reading: わるい なかまと つきあう, conj: godan}
  keep body and soul together: {ja: 何とか 生きていく, reading: なんとか いきていく, conj: iku}
  keep calm|keep cool: {ja: 落ち着く, reading: おちつく, conj: godan, state: yes}
  keep clear of|steer clear of|stay clear of: {ja: 避ける, reading: さける, conj: ichidan}
  keep company with: {ja: 付き合う, reading: つきあう, conj: godan, particles: {obj: と}}
  keep down: {ja: 抑える, reading: おさえる, conj: ichidan}
  keep dry: {ja: 濡れないように する, reading: ぬれないように する, conj: suru}
  keep early hours: {ja: 早寝早起きを する, reading: はやねはやおきを する, conj: suru}
  keep faith with: {ja: 信義を 守る, reading: しんぎを まもる, conj: godan, particles: {obj: への}}
  keep fit: {ja: 健康を 保つ, reading: けんこうを たもつ, conj: godan}
  keep from: {ja: 我慢する, reading: がまんする, conj: suru, particles: {advcl: <present>のを, xcomp: <present>のを}, when: {obj: none}}
  keep going: {ja: 進み続ける, reading: すすみつづける, conj: ichidan}
  keep good hours: {ja: 規則正しい 生活を する, reading: きそくただしい せいかつを する, conj: suru}
  keep good time: {ja: 時間が 正確, reading: じかんが せいかく, conj: na}
  keep her eyes on: {ja: 見つめる, reading: みつめる, conj: ichidan, state: yes, when: {past: yes}}
  keep his eyes on: {ja: 見つめる, reading: みつめる, conj: ichidan, state: yes, when: {past: yes}}
  keep house: {ja: 家事を する, reading: かじを する, conj: suru}
  keep in contact|stay in contact: {ja: 連絡を 取り合う, reading: れんらくを とりあう, conj: godan, state: yes, particles: {with: と}}
  keep in good condition: {ja: 体調を 整えておく, reading: たいちょうを ととのえておく, conj: godan, when: {obj: none}}
  keep in good shape: {ja: 体調を 整えておく, reading: たいちょうを ととのえておく, conj: godan, when: {obj: none}}
  keep in mind: {ja: 覚えておく, reading: おぼえておく, conj: godan, also: [bear in mind]}
  keep in shape: {ja: 体調を 整えておく, reading: たいちょうを ととのえておく, conj: godan, when: {obj: none}}
  keep in touch: {ja: 連絡を 取り合う, reading: れんらくを とりあう, conj: godan, also: [stay in touch]}
  keep in touch with|stay in touch with: {ja: 連絡を 取り合う, reading: れんらくを とりあう, conj: godan, particles: {obj: と}}
  keep it up|keep up the good work: {ja: その 調子で 頑張る, reading: その ちょうしで がんばる, conj: godan}
  keep late hours: {ja: 夜更かしする, reading: よふかしする, conj: suru}
  keep me informed: {ja: 随時 知らせる, reading: ずいじ しらせる, conj: ichidan, when: {of: none, about: none}}
  keep me posted: {ja: 随時 知らせる, reading: ずいじ しらせる, conj: ichidan, when: {of: none, about: none}}
  keep my balance|keep your balance|keep his balance|keep her balance|keep our balance|keep their balance: {ja: バランスを 保つ, reading: バランスを たもつ, conj: godan}
  keep my chin up|keep your chin up|keep his chin up|keep her chin up|keep our chin up|keep their chin up: {ja: 元気を 出す, reading: げんきを だす, conj: godan}
  keep my distance|keep your distance|keep his distance|keep her distance|keep our distance|keep their distance: {ja: 距離を 置く, reading: きょりを おく, conj: godan}
  keep my eyes on: {ja: 見つめる, reading: みつめる, conj: ichidan, state: yes, when: {past: yes}}
  keep my eyes peeled|keep your eyes peeled|keep his eyes peeled|keep her eyes peeled|keep our eyes peeled|keep their eyes peeled: {ja: 目を 光らせる, reading: めを ひからせる, conj: ichidan}
  keep my fingers crossed|keep your fingers crossed|keep his fingers crossed|keep her fingers crossed|keep our fingers crossed|keep their fingers crossed: {ja: 幸運を 祈る, reading: こううんを いのる, conj: godan}
  keep my head|keep your head|keep his head|keep her head|keep our head|keep their head|keep my cool|keep your cool|keep his cool|keep her cool|keep our cool|keep their cool: {ja: 冷静さを 保つ, reading: れいせいさを たもつ, conj: godan}
  keep my head above water|keep your head above water|keep his head above water|keep her head above water|keep our head above water|keep their head above water: {ja: 何とか やっていく, reading: なんとか やっていく, conj: iku}
  keep my head down|keep your head down|keep his head down|keep her head down|keep our head down|keep their head down: {ja: 目立たないように する, reading: めだたないように する, conj: suru}
  keep my promise|keep your promise|keep his promise|keep her promise|keep our promise|keep their promise: {ja: 約束を 守る, reading: やくそくを まもる, conj: godan}
  keep my temper|keep your temper|keep his temper|keep her temper|keep our temper|keep their temper: {ja: 怒りを 抑える, reading: いかりを おさえる, conj: ichidan}
  keep my word: {ja: 約束を 守る, reading: やくそくを まもる, conj: godan, also: [keep your word, keep his word, keep her word, keep our word, keep their word]}
  keep myself awake|keep yourself awake|keep himself awake|keep herself awake|keep ourselves awake|keep themselves awake: {ja: 眠らないように する, reading: ねむらないように する, conj: suru}
  keep myself warm|keep yourself warm|keep himself warm|keep herself warm|keep ourselves warm|keep themselves warm: {ja: 暖かく する, reading: あたたかく する, conj: suru}
  keep off:
    - {ja: 寄せつけない, reading: よせつけない, conj: i, when: {obj: ANIMAL|bug|insect|mosquito|fly}}
    - {ja: 入る, reading: はいる, conj: godan, negative: yes, particles: {obj: に}}
  keep on: {ja: 続ける, reading: つづける, conj: ichidan}
  keep on going: {ja: そのまま 進む, reading: そのまま すすむ, conj: godan}
  keep on the watch: {ja: 用心する, reading: ようじんする, conj: suru, particles: {for: に}}
  keep out:
    - {ja: 立ち入る, reading: たちいる, conj: godan, negative: yes, when: {obj: none}}
    - {ja: 締め出す, reading: しめだす, conj: godan, when: {obj: any}}
  keep out of:
    - {ja: 関わる, reading: かかわる, conj: godan, negative: yes, particles: {obj: に}, when: {obj: this|it|trouble|matter|business|affair|politics|fight}}
    - {ja: 入る, reading: はいる, conj: godan, negative: yes, particles: {obj: に}}
  keep out of the way|stay out of the way|keep out of my way|stay out of my way: {ja: 道を 空けておく, reading: みちを あけておく, conj: godan}
  keep pace with: {ja: ついていく, conj: iku, particles: {obj: に}}
  keep pace with the times: {ja: 時勢に ついていく, reading: じせいに ついていく, conj: iku}
  keep perfect time: {ja: 時間が 正確, reading: じかんが せいかく, conj: na}
  keep quiet: {ja: 静かに する, reading: しずかに する, conj: suru}
  keep regular hours: {ja: 規則正しい 生活を する, reading: きそくただしい せいかつを する, conj: suru}
  keep right: {ja: 右側を 通行する, reading: みぎがわを つうこうする, conj: suru}
  keep silence: {ja: 黙る, reading: だまる, conj: godan, state: yes}
  keep silent: {ja: 黙る, reading: だまる, conj: godan, state: yes}
  keep standing: {ja: 立ち続ける, reading: たちつづける, conj: ichidan}
  keep still|stay still|hold still|sit still|stand still: {ja: じっと する, conj: suru, state: yes}
  keep tabs on: {ja: 監視する, reading: かんしする, conj: suru}
  keep the ball rolling: {ja: 話を 続ける, reading: はなしを つづける, conj: ichidan}
  keep their eyes on: {ja: 見つめる, reading: みつめる, conj: ichidan, state: yes, when: {past: yes}}
  keep to:
    - {ja: 守る, reading: まもる, conj: godan, when: {obj: rule|plan|instruction|schedule|law|promise|agreement|diet|budget|limit|speed limit|principle}}
    - {ja: 守る, reading: まもる, conj: godan, when: {obj: regulation|rule|schedule|plan|promise|diet|law|budget|limit}}
  keep to myself|keep to yourself|keep to himself|keep to herself|keep to ourselves|keep to themselves: {ja: 人付き合いを 避ける, reading: ひとづきあいを さける, conj: ichidan}
  keep to the left|keep left: {ja: 左側を 通る, reading: ひだりがわを とおる, conj: godan}
  keep to the right: {ja: 右側を 通る, reading: みぎがわを とおる, conj: godan}
  keep track of: {ja: 把握する, reading: はあくする, conj: suru, state: yes}
  keep up:
    - {ja: 維持する, reading: いじする, conj: suru, when: {obj: house|relation|relationship|standard|garden|price|reputation|speed|pace|strength|quality|car}}
    - {ja: 保つ, reading: たもつ, conj: godan, when: {obj: spirit|spirits|morale|courage|health}}
    - {ja: 続く, reading: つづく, conj: godan, when: {obj: none, nsubj: weather|rain|snow|heat|storm|wind|noise|this}}
    - {ja: ついていく, conj: iku, when: {obj: none, nsubj: PERSON}}
    - {ja: 続ける, reading: つづける, conj: ichidan}
  keep up appearances: {ja: 体裁を 繕う, reading: ていさいを つくろう, conj: godan}
  keep up their spirits|keep up his spirits|keep up my spirits|keep up your spirits|keep up her spirits: {ja: 元気を 保つ, reading: げんきを たもつ, conj: godan}
  keep up with: {ja: ついていく, conj: iku, particles: {obj: に}}
  keep up with the times: {ja: 時代に ついていく, reading: じだいに ついていく, conj: iku}
  keep us informed: {ja: 随時 知らせる, reading: ずいじ しらせる, conj: ichidan, when: {of: none, about: none}}
  keep us posted: {ja: 随時 知らせる, reading: ずいじ しらせる, conj: ichidan, when: {of: none, about: none}}
  keep warm:
    - {ja: 暖かく する, reading: あたたかく する, conj: suru, state: yes, when: {obj: none}}
    - {ja: 暖かく する, reading: あたたかく する, conj: suru}
  keep watch|keep guard|stand guard: {ja: 見張る, reading: みはる, conj: godan, particles: {over: を}}
  keep watch on: {ja: 見張る, reading: みはる, conj: godan}
  keep you waiting|keep me waiting: {ja: 待たせる, reading: またせる, conj: ichidan}
  keep your eyes on: {ja: 見つめる, reading: みつめる, conj: ichidan, state: yes, when: {past: yes}}
  kick: {ja: 蹴る, reading: ける, conj: godan}
  kick in: {ja: 効き始める, reading: ききはじめる, conj: ichidan}
  kick myself|kick himself|kick herself|kick themselves|kick yourself: {ja: 悔やむ, reading: くやむ, conj: godan}
  kick out:
    - {ja: 追い出す, reading: おいだす, conj: godan, when: {obj: PERSON|me|you|him|her|us|them}}
    - {ja: 捨てる, reading: すてる, conj: ichidan}
  kick out of|throw out of: {ja: 追い出す, reading: おいだす, conj: godan, particles: {obj: から}, when: {passive: yes}}
  kick the bucket: {ja: くたばる, conj: godan}
  kick the habit: {ja: 悪習を 断つ, reading: あくしゅうを たつ, conj: godan}
  kid: {ja: からかう, conj: godan}
  kill:
    - {ja: ひき殺す, reading: ひきころす, conj: godan, particles: {by: に}, when: {passive: yes, by: car|truck|bus|train}}
    - {ja: つぶす, conj: godan, when: {obj: time}}
    - {ja: 殺す, reading: ころす, conj: godan}
  kill off: {ja: 全滅させる, reading: ぜんめつさせる, conj: ichidan}
  kill time: {ja: 時間を つぶす, reading: じかんを つぶす, conj: godan}
  kill two birds with one stone: {ja: 一石二鳥, reading: いちこくにちょう, conj: no}
  kindle: {ja: 燃え立たせる, reading: もえたたせる, conj: ichidan}
  kiss: {ja: キスする, conj: suru, particles: {obj: に}}
  kneel down: {ja: ひざまずく, conj: godan}
  knit:
    - {ja: 編み物を する, reading: あみものを する, conj: suru, when: {obj: none, passive: no, role: root}}
    - {ja: 編む, reading: あむ, conj: godan}
  knock: {ja: ノックする, conj: suru, particles: {on: を, at: を}}
  knock down:
    - {ja: まける, conj: ichidan, when: {obj: price}}
    - {ja: はねる, conj: ichidan, particles: {by: に}, when: {by: TRANSPORT|truck}}
    - {ja: 取り壊す, reading: とりこわす, conj: godan, when: {obj: building|house|wall}}
    - {ja: 倒す, reading: たおす, conj: godan}
  knock off: {ja: 仕事を 切り上げる, reading: しごとを きりあげる, conj: ichidan, when: {obj: none}}
  knock on|knock at: {ja: ノックする, conj: suru}
  knock out: {ja: ノックアウトする, conj: suru}
  knock over: {ja: ひっくり返す, reading: ひっくりかえす, conj: godan}
  knot: {ja: 結ぶ, reading: むすぶ, conj: godan}
  know: {ja: 知る, reading: しる, conj: godan, state: yes, particles: {of: を}}
  know a lot|know a great deal: {ja: よく 知る, reading: よく しる, conj: godan, state: yes, particles: {about: について}, when: {about: any}}
  know better: {ja: もっと 分別が ある, reading: もっと ふんべつが ある, conj: aru}
  know little: {ja: ほとんど 知る, reading: ほとんど しる, conj: godan, negative: yes, particles: {of: について, about: について}}
  know no bounds: {ja: 限りが ない, reading: かぎりが ない, conj: i}
  know of|know about: {ja: 知る, reading: しる, conj: godan, state: yes, particles: {obj: について}, when: {negative: no}}
  know the ropes: {ja: こつを 心得る, reading: こつを こころえる, conj: ichidan, state: yes}
  know very little: {ja: ほとんど 何も 知る, reading: ほとんど なにも しる, conj: godan, negative: yes, particles: {of: について, about: について}}
  label: {ja: ラベルを 貼る, reading: ラベルを はる, conj: godan, particles: {obj: に}}
  labor: {ja: 骨を 折る, reading: ほねを おる, conj: godan, particles: {xcomp: <present>ために}, when: {xcomp: V}}
  lace: {ja: ひもを 結ぶ, reading: ひもを むすぶ, conj: godan, particles: {obj: の}}
  lack: {ja: 欠ける, reading: かける, conj: ichidan, state: yes, particles: {obj: に, in: に}}
  lag: {ja: 遅れる, reading: おくれる, conj: ichidan, particles: {behind: に}}
  lag behind: {ja: 後れを 取る, reading: おくれを とる, conj: godan, particles: {obj: に}}
  lain: {ja: 横たわる, reading: よこたわる, conj: godan, state: yes}
  land:
    - {ja: 食らわせる, reading: くらわせる, conj: ichidan, when: {obj: blow|punch, iobj: any}}
    - {ja: 釣り上げる, reading: つりあげる, conj: ichidan, when: {obj: trout|fish|salmon|bass|tuna}}
    - {ja: 獲得する, reading: かくとくする, conj: suru, when: {obj: job|contract|role|deal}}
    - {ja: 着陸する, reading: ちゃくりくする, conj: suru, particles: {at: に, in: に, on: に}}
  lapse into: {ja: 陥る, reading: おちいる, conj: godan, particles: {obj: に}}
  lash out at: {ja: 激しく 非難する, reading: はげしく ひなんする, conj: suru}
  last:
    - {ja: 長続きする, reading: ながつづきする, conj: suru, when: {nsubj: it|marriage|friendship|relationship|happiness|love|peace, obj: none, for: none, aux: can|could|will|would, negative: yes}}
    - {ja: 続く, reading: つづく, conj: godan}
  laugh: {ja: 笑う, reading: わらう, conj: godan, particles: {at: を}}
  laugh at: {ja: 笑う, reading: わらう, conj: godan}
  laugh off: {ja: 笑い飛ばす, reading: わらいとばす, conj: godan}
  launch:
    - {ja: 立ち上げる, reading: たちあげる, conj: ichidan, when: {obj: business|company}}
    - {ja: 打ち上げる, reading: うちあげる, conj: ichidan, when: {obj: rocket|satellite}}
    - {ja: 開始する, reading: かいしする, conj: suru}
  lavish: {ja: 惜しみなく 与える, reading: おしみなく あたえる, conj: ichidan, particles: {on: に}}
  lay:
    - {ja: 産む, reading: うむ, conj: godan, when: {obj: egg|golden egg}}
    - {ja: 横たえる, reading: よこたえる, conj: ichidan, particles: {on: に}, when: {obj: herself|himself|myself|body|head}}
    - {ja: 寝かせる, reading: ねかせる, conj: ichidan, particles: {on: に, in: に}, when: {obj: baby|child|patient|him|her}}
    - {ja: 敷く, reading: しく, conj: godan, particles: {on: に}, when: {obj: carpet|rug|mat|futon|pipe|track|tile|cable|railroad}}
    - {ja: 築く, reading: きずく, conj: godan, when: {obj: foundation|groundwork}}
    - {ja: 仕掛ける, reading: しかける, conj: ichidan, when: {obj: trap|mine}}
    - {ja: 置く, reading: おく, conj: godan, particles: {on: に}}
  lay aside: {ja: 取っておく, reading: とっておく, conj: godan}
  lay by: {ja: 蓄える, reading: たくわえる, conj: ichidan, when: {obj: money|PRICE}}
  lay claim to: {ja: 権利を 主張する, reading: けんりを しゅちょうする, conj: suru, particles: {obj: の}}
  lay down:
    - {ja: 横に なる, reading: よこに なる, conj: godan, tense: past, particles: {on: に}, when: {obj: none, passive: no}}
    - {ja: 置く, reading: おく, conj: godan}
  lay eggs|lay an egg: {ja: 卵を 産む, reading: たまごを うむ, conj: godan}
  lay eyes on|set eyes on: {ja: 目に する, reading: めに する, conj: suru}
  lay hands on: {ja: 手を 上げる, reading: てを あげる, conj: ichidan, particles: {obj: に}, when: {obj: PERSON}}
  lay off: {ja: 解雇する, reading: かいこする, conj: suru}
  lay out:
    - {ja: 設計する, reading: せっけいする, conj: suru, when: {obj: garden|park|town|city|street}}
    - {ja: 設計する, reading: せっけいする, conj: suru, when: {nsubj: garden|park|town|city|street|lot, passive: yes}}
    - {ja: 並べる, reading: ならべる, conj: ichidan}
  lay the foundation: {ja: 基礎を 築く, reading: きそを きずく, conj: godan}
  lay the table: {ja: 食卓の 用意を する, reading: しょくたくの よういを する, conj: suru}
  lay waste to: {ja: 荒廃させる, reading: こうはいさせる, conj: ichidan}
  laze: {ja: のんびりする, conj: suru}
  lead:
    - {ja: 送る, reading: おくる, conj: godan, when: {obj: life of ease|life of leisure|life of comfort|life of luxury|life of poverty}}
    - {ja: 指揮する, reading: しきする, conj: suru, when: {obj: chorus|choir|orchestra}}
    - {ja: 送る, reading: おくる, conj: godan, when: {obj: existence|暮らし方|way of life|lifestyle}}
    - {ja: 連れていく, reading: つれていく, conj: iku, particles: {into: に}, when: {obj: PERSON|ANIMAL, into: any}}
    - {ja: 通じる, reading: つうじる, conj: ichidan, state: yes, particles: {to: に}, when: {nsubj: road|path|street|door|stair|stairs|way|passage|trail|gate|corridor|tunnel, obj: none}}
    - {ja: 先導する, reading: せんどうする, conj: suru, when: {obj: parade|procession|march}}
    - {ja: リードする, conj: suru, state: yes, when: {obj: none, to: none, nsubj: team|PERSON, by: any}}
    - {ja: 導く, reading: みちびく, conj: godan, particles: {to: に}, when: {obj: PERSON|you|me|him|her|us|them, to: success|victory|ruin|conclusion|failure|discovery}}
    - {ja: 送る, reading: おくる, conj: godan, when: {obj: life}}
    - {ja: 案内する, reading: あんないする, conj: suru, when: {obj: any, to: PLACE}}
    - {ja: 率いる, reading: ひきいる, conj: ichidan, when: {obj: any}}
    - {ja: つながる, conj: godan}
  lead a happy life|live a happy life: {ja: 幸せな 生活を 送る, reading: しあわせな せいかつを おくる, conj: godan}
  lead the way: {ja: 先に 行く, reading: さきに いく, conj: iku}
  leak: {ja: 漏れる, reading: もれる, conj: ichidan}
  lean:
    - {ja: 傾く, reading: かたむく, conj: godan, particles: {to: に}, when: {nsubj: fence|tower|tree|wall|building|house|pole, against: none}}
    - {ja: もたれる, conj: ichidan, particles: {on: に, against: に}}
  lean against: {ja: 寄りかかる, reading: よりかかる, conj: godan, particles: {obj: に}}
  lean on:
    - {ja: 頼る, reading: たよる, conj: godan, particles: {obj: に, for: を 求めて}, when: {obj: friend|parent|other|others|family}}
    - {ja: 寄りかかる, reading: よりかかる, conj: godan, particles: {obj: に}}
  leap: {ja: 跳ぶ, reading: とぶ, conj: godan}
  leap over: {ja: 飛び越える, reading: とびこえる, conj: ichidan}
  learn:
    - {ja: 知る, reading: しる, conj: godan, when: {obj: news|fact|truth|secret|result|name}}
    - {ja: 知る, reading: しる, conj: godan, when: {ccomp: any}}
    - {ja: 習う, reading: ならう, conj: godan, when: {obj: piano|dance|swimming|violin|guitar}}
    - {ja: 学ぶ, reading: まなぶ, conj: godan}
  learn by heart: {ja: 暗記する, reading: あんきする, conj: suru}
  learn my lesson|learn your lesson|learn his lesson|learn her lesson|learn our lesson|learn their lesson: {ja: 懲りる, reading: こりる, conj: ichidan}
  learn the ropes: {ja: こつを 覚える, reading: こつを おぼえる, conj: ichidan}
  leave:
    - {ja: 残す, reading: のこす, conj: godan, particles: {"on": に}, when: {obj: spot|stain|blot, "on": reputation|name|record|honor}}
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, when: {next: at|on, obj: once|at once|spot|on the spot}}
    - {ja: 残す, reading: のこす, conj: godan, when: {obj: room, modifier: little|no|some|much}}
    - {ja: 別れる, reading: わかれる, conj: ichidan, particles: {obj: と}, when: {obj: wife|husband|boyfriend|girlfriend|lover, xcomp: none, adverb: none, to: none, with: none, in: none, at: none, iobj: none, nsubj: he|she|i|PERSON}}
    - {ja: 去る, reading: さる, conj: godan, particles: {obj: の もとを}, when: {obj: me|him|her|you|us, xcomp: none, ccomp: none, adverb: none|never|ever, to: none, with: none, in: none, at: none, iobj: none}}
    - {ja: 任せる, reading: まかせる, conj: ichidan, when: {obj: any, to: judgement|judgment|chance|imagination|discretion|fate|luck|expert|nature}}
    - {ja: 置き忘れる, reading: おきわすれる, conj: ichidan, particles: {at: に, in: に, "on": に}, when: {obj: glasses|glass|bag|hat|glove|coat|book|notebook|watch|briefcase|cell phone|ticket|card|credit card|textbook|homework|jacket|something, xcomp: none, to: none, for: none, with: none, past: yes, iobj: none}}
    - {ja: 残す, reading: のこす, conj: godan, particles: {"on": に}, when: {obj: mark|trace|scar|impression|stain|footprint|fingerprint|will|debt|legacy|money|property|name|clue|evidence|space|memory, xcomp: none}}
    - {ja: 預ける, reading: あずける, conj: ichidan, particles: {with: に}, when: {obj: any, with: PERSON, xcomp: none}}
    - {ja: 立つ, reading: たつ, conj: godan, when: {obj: table, xcomp: none}}
    - {ja: 出る, reading: でる, conj: ichidan, when: {obj: town|city|village|country|island}}
    - {ja: 出かける, reading: でかける, conj: ichidan, particles: {for: に}, when: {for: work|school, obj: none}}
    - {ja: 離れる, reading: はなれる, conj: ichidan, when: {obj: seat|position|post, xcomp: none}}
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, particles: {for: へ, obj: ""}, when: {obj: earlier than usual|later than usual}}
    - {ja: 残す, reading: のこす, conj: godan, particles: {iobj: に}, when: {iobj: any}}
    - {ja: 卒業する, reading: そつぎょうする, conj: suru, when: {obj: college|university}}
    - {ja: 出る, reading: でる, conj: ichidan, particles: {for: へ}, when: {obj: PLACE|home|school|office}}
    - {ja: 残す, reading: のこす, conj: godan, when: {obj: message|note|FOOD|fortune|tip}}
    - {ja: 辞める, reading: やめる, conj: ichidan, when: {obj: job|company}}
    - {ja: 任せる, reading: まかせる, conj: ichidan, when: {obj: any, to: PERSON|me|you|him|her|us}}
    - {ja: 置き忘れる, reading: おきわすれる, conj: ichidan, particles: {in: に, on: に, at: に}, when: {mood: "!request", obj: umbrella|wallet|key|passport|phone|purse|camera}}
    - {ja: 預ける, reading: あずける, conj: ichidan, particles: {with: に, at: に}, when: {obj: luggage|baggage}}
    - {ja: 置いていく, reading: おいていく, conj: iku, particles: {in: に, on: に, at: に}, when: {obj: any}}
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, particles: {for: へ}}
  leave alone:
    - {ja: 一人に する, reading: ひとりに する, conj: suru, when: {passive: yes, aux: "!want to|!like to"}}
    - {ja: そっとしておく, conj: godan}
  leave an impression: {ja: 印象を 残す, reading: いんしょうを のこす, conj: godan, particles: {on: に, in: に}}
  leave at once|leave right now: {ja: すぐに 出発する, reading: すぐに しゅっぱつする, conj: suru, when: {obj: none}}
  leave behind:
    - {ja: 置き忘れる, reading: おきわすれる, conj: ichidan, particles: {in: に, "on": に, at: に}, when: {mood: "!request", obj: glasses|glass|bag|umbrella|hat|key|wallet|camera|phone|book|it|something|anything|passport}}
    - {ja: 置き忘れる, reading: おきわすれる, conj: ichidan, when: {mood: "!request", obj: umbrella|bag|camera|key|wallet|paper|book|passport|hat}}
    - {ja: 置いていく, reading: おいていく, conj: iku}
  leave early: {ja: 早退する, reading: そうたいする, conj: suru, when: {obj: school|work}}
  leave here: {ja: ここを 出る, reading: ここを でる, conj: ichidan, when: {obj: none|WHEN}}
  leave home: {ja: 家を 出る, reading: いえを でる, conj: ichidan}
  leave it as it is: {ja: そのままに して おく, conj: godan}
  leave it up to: {ja: 任せる, reading: まかせる, conj: ichidan, particles: {obj: に}}
  leave much to be desired|leave a lot to be desired|leave something to be desired: {ja: 物足りない, reading: ものたりない, conj: i}
  leave no room: {ja: 余地が ない, reading: よちが ない, conj: i, particles: {for: の}}
  leave no room for: {ja: 余地が ない, reading: よちが ない, conj: i, particles: {obj: の}}
  leave no stone unturned: {ja: あらゆる 手を 尽くす, reading: あらゆる てを つくす, conj: godan}
  leave nothing to be desired: {ja: 申し分ない, reading: もうしぶんない, conj: i}
  leave off: {ja: やめる, conj: ichidan}
  leave out:
    - {ja: のけ者に する, reading: のけものに する, conj: suru, when: {passive: yes, nsubj: PERSON}}
    - {ja: 省く, reading: はぶく, conj: godan}
  leave room for: {ja: 余地が ある, reading: よちが ある, conj: aru, particles: {obj: の}}
  leave school:
    - {ja: 下校する, reading: げこうする, conj: suru, when: {by: CLOCK|NUMBER}}
    - {ja: 下校する, reading: げこうする, conj: suru, when: {at: CLOCK}}
    - {ja: 学校を 出る, reading: がっこうを でる, conj: ichidan, when: {role: advcl}}
    - {ja: 学校を やめる, reading: がっこうを やめる, conj: ichidan}
  leave school early: {ja: 早退する, reading: そうたいする, conj: suru}
  leave the engine running: {ja: エンジンを かけっぱなしに する, conj: suru}
  leave the hospital: {ja: 退院する, reading: たいいんする, conj: suru, when: {nsubj: PERSON, obj: none|WHEN}}
  leave the water running: {ja: 水を 出しっぱなしに する, reading: みずを だしっぱなしに する, conj: suru}
  leave there: {ja: そこを 出る, reading: そこを でる, conj: ichidan, when: {obj: none|WHEN, passive: no}}
  leave town: {ja: 町を 出る, reading: まちを でる, conj: ichidan}
  lecture: {ja: 講義する, reading: こうぎする, conj: suru, particles: {obj: に, on: について}}
  lend: {ja: 貸す, reading: かす, conj: godan}
  lend a hand: {ja: 手を 貸す, reading: てを かす, conj: godan, also: [give a hand]}
  lend an ear: {ja: 耳を 貸す, reading: みみを かす, conj: godan}
  lend itself to: {ja: 向く, reading: むく, conj: godan, state: yes, particles: {obj: に}}
  lessen:
    - {ja: 減らす, reading: へらす, conj: godan, when: {obj: any}}
    - {ja: 減らす, reading: へらす, conj: godan, when: {passive: yes}}
    - {ja: 減る, reading: へる, conj: godan}
  let:
    - {ja: 貸す, reading: かす, conj: godan, when: {obj: house|room|apartment|flat|cottage|land, xcomp: none, ccomp: none}}
    - {ja: そう させる, conj: ichidan, particles: {obj: に}, when: {obj: PERSON, xcomp: none, ccomp: none, adverb: none, into: none, next: him|her|them}}
    - {ja: 入れる, reading: いれる, conj: ichidan, particles: {into: に}, when: {into: any}}
    - {ja: 許す, reading: ゆるす, conj: godan}
  let down: {ja: がっかりさせる, conj: ichidan}
  let go: {ja: 放す, reading: はなす, conj: godan, particles: {of: を}}
  let go of: {ja: 放す, reading: はなす, conj: godan}
  let in: {ja: 中に 入れる, reading: なかに いれる, conj: ichidan}
  let know: {ja: 知らせる, reading: しらせる, conj: ichidan, particles: {obj: に}}
  let my guard down|let your guard down|let his guard down|let her guard down|let down your guard: {ja: 油断する, reading: ゆだんする, conj: suru}
  let my hair down|let your hair down|let his hair down|let her hair down|let our hair down|let their hair down: {ja: 羽を 伸ばす, reading: はねを のばす, conj: godan}
  let off:
    - {ja: 許す, reading: ゆるす, conj: godan, when: {obj: PERSON, at: none, adverb: none|easy|lightly}}
    - {ja: 打ち上げる, reading: うちあげる, conj: ichidan, when: {obj: firework|rocket}}
    - {ja: 降ろす, reading: おろす, conj: godan, when: {obj: me|us}}
  let off steam|blow off steam: {ja: うっぷんを 晴らす, reading: うっぷんを はらす, conj: godan}
  let on: {ja: 漏らす, reading: もらす, conj: godan, particles: {to: に}}
  let out:
    - {ja: 漏らす, reading: もらす, conj: godan, when: {obj: secret|sigh|cry|news}}
    - {ja: 上げる, reading: あげる, conj: ichidan, when: {obj: cry|scream|yell|shout|groan|roar}}
    - {ja: 外に 出す, reading: そとに だす, conj: godan}
  let out a sigh: {ja: ため息を つく, reading: ためいきを つく, conj: godan}
  let out a sigh of relief|breathe a sigh of relief|heave a sigh of relief: {ja: ほっと ため息を つく, reading: ほっと ためいきを つく, conj: godan}
  let slip: {ja: うっかり 漏らす, reading: うっかり もらす, conj: godan}
  let the cat out of the bag|spill the beans: {ja: 秘密を 漏らす, reading: ひみつを もらす, conj: godan}
  let the matter drop: {ja: その 件を 不問に する, reading: その けんを ふもんに する, conj: suru}
  let up: {ja: やむ, conj: godan}
  level: {ja: 平らに する, reading: たいらに する, conj: suru}
  level off: {ja: 横ばいに なる, reading: よこばいに なる, conj: godan}
  lie:
    - {ja: 待つ, reading: まつ, conj: godan, state: yes, particles: {before: を}, when: {nsubj: future|difficulty|danger|task|challenge|trouble|journey}}
    - {ja: かかる, conj: godan, state: yes, particles: {"on": に}, when: {nsubj: responsibility|burden|duty|future, "on": any}}
    - {ja: 置いてある, reading: おいてある, conj: aru, when: {nsubj: "any|!you|!i|!we|!they|!PERSON|!ANIMAL|!PLACE", "on": table|desk|shelf|floor|chair|counter|bed}}
    - {ja: 横に なる, reading: よこに なる, conj: godan, state: yes, particles: {xcomp: <te>}, when: {xcomp: any}}
    - {ja: 横に なる, reading: よこに なる, conj: godan, particles: {on: に, in: に}, when: {on: any}}
    - {ja: ある, conj: aru, particles: {in: に}, when: {in: any}}
    - {ja: うそを つく, conj: godan}
  lie ahead: {ja: 待ち受ける, reading: まちうける, conj: ichidan, state: yes}
  lie asleep: {ja: 眠る, reading: ねむる, conj: godan, state: yes}
  lie at full length: {ja: 大の字に 寝そべる, reading: だいのじに ねそべる, conj: godan, particles: {on: に}}
  lie awake: {ja: 眠れずに いる, reading: ねむれずに いる, conj: ichidan}
  lie down: {ja: 横に なる, reading: よこに なる, conj: godan, particles: {on: に}}
  lie flat: {ja: 横たわる, reading: よこたわる, conj: godan}
  lie his way out of it|lie her way out of it|lie your way out of it|lie my way out of it: {ja: うそで 切り抜ける, reading: うそで きりぬける, conj: ichidan}
  lie in:
    - {ja: ある, conj: aru, particles: {obj: に}, when: {is: consist in}}
    - {ja: ある, conj: aru, particles: {obj: に}, when: {nsubj: happiness|problem|difference|value|charm|success|difficulty}}
  lie low: {ja: おとなしく する, conj: suru}
  lie on my back|lie on your back|lie on his back|lie on her back|lie on our back|lie on their back: {ja: 仰向けに 寝る, reading: あおむけに ねる, conj: ichidan}
  lie on my stomach|lie on your stomach|lie on his stomach|lie on her stomach|lie on our stomach|lie on their stomach|lie on my face|lie on your face|lie on his face|lie on her face|lie on our face|lie on their face: {ja: うつ伏せに 寝る, reading: うつぶせに ねる, conj: ichidan}
  lie still: {ja: じっと 横に なる, reading: じっと よこに なる, conj: godan}
  lie to: {ja: 嘘を つく, reading: うそを つく, conj: godan, particles: {obj: に}}
  lift: {ja: 持ち上げる, reading: もちあげる, conj: ichidan}
  lift a finger: {ja: 指一本 動かす, reading: ゆびいっぽん うごかす, conj: godan}
  lift up: {ja: 持ち上げる, reading: もちあげる, conj: ichidan}
  light:
    - {ja: つける, conj: ichidan, when: {obj: fire}}
    - {ja: 火を つける, reading: ひを つける, conj: ichidan, particles: {obj: に}}
  light up: {ja: 明るく する, reading: あかるく する, conj: suru}
  lighten: {ja: 軽く する, reading: かるく する, conj: suru}
  lighten up: {ja: 気楽に なる, reading: きらくに なる, conj: godan}
  like: {ja: 好き, reading: すき, conj: na, particles: {obj: が, xcomp: のが}}
  limit: {ja: 制限する, reading: せいげんする, conj: suru}
  limp: {ja: 足を 引きずる, reading: あしを ひきずる, conj: godan}
  line: {ja: 並ぶ, reading: ならぶ, conj: godan, particles: {obj: に}}
  link: {ja: 結び付ける, reading: むすびつける, conj: ichidan, particles: {to: に, with: と}}
  liquidate: {ja: 清算する, reading: せいさんする, conj: suru}
  list: {ja: 挙げる, reading: あげる, conj: ichidan}
  listen:
    - {ja: 待ち受ける, reading: まちうける, conj: ichidan, particles: {"on": で}, when: {"on": port}}
    - {ja: 聞く, reading: きく, conj: godan, particles: {to: を}}
  listen carefully: {ja: よく 聞く, reading: よく きく, conj: godan}
  listen to:
    - {ja: 聞く, reading: きく, conj: godan, particles: {obj: の 話を}, when: {obj: me|him|her|us|you|them|teacher|parent|mother|father, xcomp: none, ccomp: none, acl: none}}
    - {ja: 聞く, reading: きく, conj: godan}
  litter: {ja: 散らかす, reading: ちらかす, conj: godan}
  live:
    - {ja: 送る, reading: おくる, conj: godan, when: {obj: life of ease|life of leisure|life of comfort|life of luxury|life of poverty}}
    - {ja: 生きる, reading: いきる, conj: ichidan, when: {in: none, at: none, with: none, adverb: long|longer|forever}}
    - {ja: 生きる, reading: いきる, conj: ichidan, state: yes, when: {adverb: still, in: none, at: none, with: none, near: none, "on": none, nsubj: PERSON|he|she, next: .|today}}
    - {ja: 生きる, reading: いきる, conj: ichidan, when: {role: acl, head: right|will|reason|desire|way|purpose|courage|time|long|month|year, infinitive: yes, in: none}}
    - {ja: 住む, reading: すむ, conj: godan, when: {role: acl, infinitive: yes, head: house|place|apartment|room|town|city|home}}
    - {ja: 生息する, reading: せいそくする, conj: suru, state: yes, particles: {in: に}, when: {nsubj: panda|animal|wild animal|fish|whale|bear|lion|tiger|species|insect|koala|kangaroo|penguin|elephant|giant panda|creature, in: any, aux: none|do}}
    - {ja: 生きる, reading: いきる, conj: ichidan, when: {role: xcomp|advcl|ccomp, main verb: worth}}
    - {ja: 暮らす, reading: くらす, conj: godan, when: {adverb: happily ever after|ever after|幸せに|いつまでも 幸せに}}
    - {ja: 生きる, reading: いきる, conj: ichidan, particles: {xcomp: <present>ために, advcl: <present>ために}, when: {xcomp: any, in: none, with: none}}
    - {ja: 生きる, reading: いきる, conj: ichidan, particles: {for: のために}, when: {for: "!DURATION|any", in: none, with: none, adverb: none, at: none}}
    - {ja: 主食に する, reading: しゅしょくに する, conj: suru, state: yes, particles: {on: を}, when: {on: rice|bread|potato|fish}}
    - {ja: 暮らす, reading: くらす, conj: godan, particles: {on: で}, when: {on: pension|salary|income|money|welfare|PRICE|saving|FOOD}}
    - {ja: 住む, reading: すむ, conj: godan, when: {near: any, aux: can|could}}
    - {ja: 生きる, reading: いきる, conj: ichidan, particles: {without: なしで}, when: {without: any}}
    - {ja: 生きる, reading: いきる, conj: ichidan, when: {aux: can|could, in: none, with: none}}
    - {ja: 暮らす, reading: くらす, conj: godan, when: {adverb: happily|alone|comfortably|peacefully|quietly}}
    - {ja: 暮らす, reading: くらす, conj: godan, state: yes, particles: {with: と}, when: {with: any}}
    - {ja: 送る, reading: おくる, conj: godan, when: {obj: life}}
    - {ja: 住む, reading: すむ, conj: godan, state: yes, particles: {in: に, at: に, on: に}, when: {in: any}}
    - {ja: 住む, reading: すむ, conj: godan, state: yes, particles: {at: に}, when: {at: any}}
    - {ja: 住む, reading: すむ, conj: godan, state: yes, particles: {in: に}}
  live a long life: {ja: 長生きする, reading: ながいきする, conj: suru}
  live above my means|live above his means|live above her means|live above your means|live above their means|live above our means: {ja: 収入以上の 暮らしを する, reading: しゅうにゅういじょうの くらしを する, conj: suru, state: yes}
  live alone|live by myself|live by yourself|live by himself|live by herself|live by ourselves|live by themselves: {ja: 一人暮らしを する, reading: ひとりぐらしを する, conj: suru, state: yes}
  live as long as possible: {ja: できるだけ 長生きする, reading: できるだけ ながいきする, conj: suru}
  live beyond my means|live beyond your means|live beyond his means|live beyond her means|live beyond our means|live beyond their means: {ja: 収入以上の 暮らしを する, reading: しゅうにゅういじょうの くらしを する, conj: suru}
  live forever|live for ever: {ja: 永遠に 生きる, reading: えいえんに いきる, conj: ichidan}
  live from hand to mouth: {ja: その日暮らしを する, reading: そのひぐらしを する, conj: suru}
  live in comfort: {ja: 安楽に 暮らす, reading: あんらくに くらす, conj: godan, state: yes}
  live in harmony: {ja: 仲良く 暮らす, reading: なかよく くらす, conj: godan, particles: {with: と}}
  live in luxury: {ja: ぜいたくに 暮らす, reading: ぜいたくに くらす, conj: godan, state: yes}
  live in peace: {ja: 平和に 暮らす, reading: へいわに くらす, conj: godan, state: yes}
  live in poverty: {ja: 貧しく 暮らす, reading: まずしく くらす, conj: godan, state: yes}
  live it up: {ja: 大いに 楽しむ, reading: おおいに たのしむ, conj: godan}
  live long: {ja: 長生きする, reading: ながいきする, conj: suru}
  live on:
    - {ja: 食べて 生きる, reading: たべて いきる, conj: ichidan, state: yes, particles: {obj: を}, when: {obj: animal|insect|grass|meat|plant|leaf|fruit|plankton|nut|seed, nsubj: ANIMAL|they}}
    - {ja: 常食と する, reading: じょうしょくと する, conj: suru, state: yes, when: {obj: FOOD|potato|rice|grass|insect}}
    - {ja: 暮らす, reading: くらす, conj: godan, particles: {obj: で}, when: {obj: pension|salary|income|wage|PRICE}}
  live out of a suitcase: {ja: 旅暮らしを する, reading: たびぐらしを する, conj: suru}
  live through: {ja: 生き抜く, reading: いきぬく, conj: godan}
  live together: {ja: 一緒に 暮らす, reading: いっしょに くらす, conj: godan}
  live up to:
    - {ja: 従って 生きる, reading: したがって いきる, conj: ichidan, particles: {obj: に}, when: {obj: conviction|principle|belief|ideal|faith}}
    - {ja: 応える, reading: こたえる, conj: ichidan, particles: {obj: に}}
  live within: {ja: 範囲内で 暮らす, reading: はんいないで くらす, conj: godan, particles: {obj: の}, when: {obj: income|budget|salary}}
  live within my means|live within your means|live within his means|live within her means|live within our means|live within their means: {ja: 収入に 見合った 暮らしを する, reading: しゅうにゅうに みあった くらしを する, conj: suru}
  liven up: {ja: 盛り上げる, reading: もりあげる, conj: ichidan}
  load: {ja: 積む, reading: つむ, conj: godan}
  loaf: {ja: ぶらぶらする, conj: suru}
  locate: {ja: 見つける, reading: みつける, conj: ichidan}
  lock: {ja: 鍵を かける, reading: かぎを かける, conj: ichidan, particles: {obj: に}}
  lock myself|lock himself|lock herself|lock yourself|lock themselves: {ja: 閉じこもる, reading: とじこもる, conj: godan, particles: {in: に}, when: {in: any}}
  lock out: {ja: 締め出す, reading: しめだす, conj: godan}
  lock the door: {ja: ドアに 鍵を かける, reading: ドアに かぎを かける, conj: ichidan}
  lock up:
    - {ja: しまい込む, reading: しまいこむ, conj: godan, particles: {in: に}, when: {in: safe|drawer|box|cabinet}}
    - {ja: 閉じ込める, reading: とじこめる, conj: ichidan, particles: {in: に}, when: {obj: PERSON|ANIMAL}}
    - {ja: 鍵を かける, reading: かぎを かける, conj: ichidan, particles: {obj: に}}
  log: {ja: 記録する, reading: きろくする, conj: suru}
  log in: {ja: ログインする, conj: suru, also: [log on]}
  log out: {ja: ログアウトする, conj: suru}
  loll: {ja: だらりと する, conj: suru}
  long:
    - {ja: 憧れる, reading: あこがれる, conj: ichidan, state: yes, particles: {for: に}, when: {for: any}}
    - {ja: 切望する, reading: せつぼうする, conj: suru, particles: {xcomp: <present>ことを}, when: {xcomp: any}}
  long for:
    - {ja: 待ち望む, reading: まちのぞむ, conj: godan, state: yes, when: {obj: holiday|vacation|summer vacation|spring|summer|weekend|return|arrival|rain}}
    - {ja: 憧れる, reading: あこがれる, conj: ichidan, state: yes, particles: {obj: に}, when: {obj: life|city life|freedom|adventure|fame}}
    - {ja: 待ち望む, reading: まちのぞむ, conj: godan, particles: {obj: が, xcomp: <present>のを, advcl: <present>のを}, when: {xcomp: any}}
    - {ja: 切望する, reading: せつぼうする, conj: suru}
  look:
    - {ja: 見る, reading: みる, conj: ichidan, particles: {at: を}, when: {at: any}}
    - {ja: 見える, reading: みえる, conj: ichidan, particles: {like: のように}}
  look about: {ja: 見回す, reading: みまわす, conj: godan, particles: {for: を 探して}, when: {obj: none}}
  look after: {ja: 世話する, reading: せわする, conj: suru}
  look ahead: {ja: 先を 見越す, reading: さきを みこす, conj: godan}
  look alike: {ja: 似る, reading: にる, conj: ichidan, state: yes}
  look angry: {ja: 怒っているよう, reading: おこっているよう, conj: na}
  look around:
    - {ja: 見回す, reading: みまわす, conj: godan, when: {obj: none|me|him|her|us, past: yes, for: none}}
    - {ja: 探し回る, reading: さがしまわる, conj: godan, particles: {for: を}, when: {for: any, obj: none}}
    - {ja: 見て 回る, reading: みて まわる, conj: godan}
  look at: {ja: 見る, reading: みる, conj: ichidan}
  look at each other: {ja: 顔を 見合わせる, reading: かおを みあわせる, conj: ichidan}
  look away: {ja: 目を そらす, reading: めを そらす, conj: godan}
  look back: {ja: 振り返る, reading: ふりかえる, conj: godan, particles: {on: を}}
  look back at: {ja: 振り返って 見る, reading: ふりかえって みる, conj: ichidan, when: {obj: PERSON}}
  look back on: {ja: 振り返る, reading: ふりかえる, conj: godan}
  look blue: {ja: 憂鬱そう, reading: ゆううつそう, conj: na}
  look bored: {ja: 退屈そう, reading: たいくつそう, conj: na}
  look both ways: {ja: 左右を 見る, reading: さゆうを みる, conj: ichidan}
  look busy: {ja: 忙しそう, reading: いそがしそう, conj: na}
  look delicious|look tasty: {ja: おいしそう, conj: na}
  look depressed: {ja: 元気が なさそう, reading: げんきが なさそう, conj: na}
  look down: {ja: 見下ろす, reading: みおろす, conj: godan, particles: {at: を}}
  look down at: {ja: 見下ろす, reading: みおろす, conj: godan}
  look down on: {ja: 見下す, reading: みくだす, conj: godan}
  look down upon: {ja: 見下す, reading: みくだす, conj: godan}
  look familiar: {ja: 見覚えが ある, reading: みおぼえが ある, conj: aru}
  look for: {ja: 探す, reading: さがす, conj: godan}
  look forward to: {ja: 楽しみに する, reading: たのしみに する, conj: suru, state: yes, particles: {xcomp: のを}}
  look funny: {ja: おかしく 見える, reading: おかしく みえる, conj: ichidan}
  look good in|look nice in|look great in: {ja: 似合う, reading: にあう, conj: godan, particles: {obj: が}, when: {nsubj: PERSON, obj: "any|!PLACE|!picture|!photo"}}
  look good on|look nice on|look great on: {ja: よく 似合う, reading: よく にあう, conj: godan, particles: {obj: に}}
  look happy: {ja: 幸せそう, reading: しあわせそう, conj: na}
  look in front of you: {ja: 前を 見る, reading: まえを みる, conj: ichidan}
  look into:
    - {ja: のぞき込む, reading: のぞきこむ, conj: godan, when: {obj: eye|room|mirror|box}}
    - {ja: 調べる, reading: しらべる, conj: ichidan}
  look just like|look exactly like: {ja: そっくり, conj: na, particles: {obj: に}}
  look like:
    - {ja: 似る, reading: にる, conj: ichidan, state: yes, particles: {obj: に}, when: {obj: each other|one another}}
    - {ja: 似る, reading: にる, conj: ichidan, state: yes, particles: {obj: に}, when: {obj: PERSON|him|her|me|you}}
    - {ja: 見える, reading: みえる, conj: ichidan, particles: {obj: のように, ccomp: ように}}
  look like rain: {ja: 雨が 降りそう, reading: あめが ふりそう, conj: na}
  look on the bright side: {ja: 明るい 面を 見る, reading: あかるい めんを みる, conj: ichidan}
  look out:
    - {ja: 外を 見る, reading: そとを みる, conj: ichidan, particles: {obj: から, of: から}, when: {obj: window}}
    - {ja: 気を つける, reading: きを つける, conj: ichidan, particles: {for: に}}
  look out for: {ja: 気を つける, reading: きを つける, conj: ichidan, particles: {obj: に}}
  look out of: {ja: 外を 見る, reading: そとを みる, conj: ichidan, particles: {obj: から}}
  look out the window|look out of the window: {ja: 窓の 外を 見る, reading: まどの そとを みる, conj: ichidan}
  look out through: {ja: 外を のぞく, reading: そとを のぞく, conj: godan, particles: {obj: から}}
  look over:
    - {ja: じろじろ 見る, reading: じろじろ みる, conj: ichidan, when: {obj: me|him|her|us|you}}
    - {ja: 目を 通す, reading: めを とおす, conj: godan, particles: {obj: に}}
  look pale: {ja: 顔色が 悪い, reading: かおいろが わるい, conj: i}
  look pretty: {ja: きれいに 見える, reading: きれいに みえる, conj: ichidan, when: {xcomp: none}}
  look right and left: {ja: 左右を 見る, reading: さゆうを みる, conj: ichidan}
  look sad: {ja: 悲しそう, reading: かなしそう, conj: na}
  look sick|look ill: {ja: 具合が 悪そう, reading: ぐあいが わるそう, conj: na}
  look similar: {ja: 似る, reading: にる, conj: ichidan, state: yes}
  look sleepy: {ja: 眠そう, reading: ねむそう, conj: na}
  look so well: {ja: 元気そう, reading: げんきそう, conj: na, when: {obj: none, xcomp: none}}
  look surprised: {ja: 驚いた 様子, reading: おどろいた ようす, conj: no}
  look the other way: {ja: 見て 見ぬ ふりを する, reading: みて みぬ ふりを する, conj: suru}
  look through: {ja: 目を 通す, reading: めを とおす, conj: godan, particles: {obj: に}}
  look tired: {ja: 疲れているよう, reading: つかれているよう, conj: na}
  look to: {ja: 頼る, reading: たよる, conj: godan, particles: {obj: に, for: を}, when: {obj: PERSON, for: any}}
  look to the side: {ja: 横を 見る, reading: よこを みる, conj: ichidan}
  look up:
    - {ja: 上向く, reading: うわむく, conj: godan, when: {nsubj: business|thing|economy|situation, obj: none}}
    - {ja: 調べる, reading: しらべる, conj: ichidan, particles: {in: で}, when: {obj: any}}
    - {ja: 見上げる, reading: みあげる, conj: ichidan, particles: {at: を}}
  look up at|look up into: {ja: 見上げる, reading: みあげる, conj: ichidan, particles: {obj: を}}
  look up to: {ja: 尊敬する, reading: そんけいする, conj: suru, state: yes}
  look very well: {ja: 元気そう, reading: げんきそう, conj: na, when: {obj: none, xcomp: none}}
  look well:
    - {ja: 元気そう, reading: げんきそう, conj: na, when: {obj: none, xcomp: none}}
    - {ja: 元気そう, reading: げんきそう, conj: na}
  look worried: {ja: 心配そう, reading: しんぱいそう, conj: na}
  look young: {ja: 若く 見える, reading: わかく みえる, conj: ichidan}
  loosen up: {ja: くつろぐ, conj: godan}
  lose:
    - {ja: 失う, reading: うしなう, conj: godan, when: {obj: PRICE}}
    - {ja: 減る, reading: へる, conj: godan, particles: {obj: ""}, when: {obj: MEASURE}}
    - {ja: 見失う, reading: みうしなう, conj: godan, when: {obj: him|her|you|them, among: any}}
    - {ja: 見失う, reading: みうしなう, conj: godan, when: {obj: him|her|you|them, in: crowd|fog|dark|darkness}}
    - {ja: 亡くす, reading: なくす, conj: godan, when: {obj: only son|only child|best friend|friend|grandfather|grandmother|uncle|aunt|loved one, in: accident|traffic accident|car accident|war|fire|earthquake|crash|plane crash}}
    - {ja: 減る, reading: へる, conj: godan, particles: {obj: が}, when: {obj: weight|kilo|kilogram|pound|キロ|ポンド}}
    - {ja: 抜ける, reading: ぬける, conj: ichidan, particles: {obj: が}, when: {obj: hair|tooth}}
    - {ja: 無駄に する, reading: むだに する, conj: suru, when: {obj: time|minute|moment}}
    - {ja: 失う, reading: うしなう, conj: godan, when: {obj: chance|opportunity|everything|friend|freedom|memory|home|house|customer|courage|control|meaning|leg|arm|eye|blood|identity|popularity|will|ground|land|right|business|credit|dignity|flavor|charm|beauty, in: none|war|fire}}
    - {ja: 負ける, reading: まける, conj: ichidan, particles: {obj: に, by: 差で}, when: {obj: bet|argument|case|lawsuit|contest|tournament|final|competition|debate}}
    - {ja: 亡くす, reading: なくす, conj: godan, when: {obj: parents|両親|ご両親}}
    - {ja: 失う, reading: うしなう, conj: godan, when: {obj: position|faith|fortune|trust|power|reputation|support}}
    - {ja: 失う, reading: うしなう, conj: godan, when: {obj: luster|power|health|color|value|faith|respect|trust|patience|appetite|everything|freedom|right|voice|meaning|reputation|popularity|courage|chance|opportunity|fortune|arm|leg|home|flavor|strength|eyesight|hearing}}
    - {ja: 亡くす, reading: なくす, conj: godan, when: {obj: child|brother|sister|baby|family}}
    - {ja: 遅れる, reading: おくれる, conj: ichidan, when: {nsubj: watch|clock}}
    - {ja: 負ける, reading: まける, conj: ichidan, particles: {obj: に}, when: {obj: game|match|race|war|battle|election|fight}}
    - {ja: 亡くす, reading: なくす, conj: godan, when: {obj: father|mother|son|daughter|wife|husband|parent}}
    - {ja: 失う, reading: うしなう, conj: godan, when: {obj: job|hope|interest|consciousness|confidence|life|sight|balance|memory|friend|control}}
    - {ja: なくす, conj: godan, when: {obj: any}}
    - {ja: 負ける, reading: まける, conj: ichidan}
  lose a lot: {ja: 多くを 失う, reading: おおくを うしなう, conj: godan, when: {obj: none, of: none}}
  lose consciousness: {ja: 意識を 失う, reading: いしきを うしなう, conj: godan}
  lose control of: {ja: 制御できなく なる, reading: せいぎょできなく なる, conj: godan}
  lose count of: {ja: 数が わからなく なる, reading: かずが わからなく なる, conj: godan, particles: {obj: の}}
  lose face: {ja: 面目を 失う, reading: めんぼくを うしなう, conj: godan}
  lose faith in: {ja: 信頼を 失う, reading: しんらいを うしなう, conj: godan, particles: {obj: への}}
  lose ground: {ja: 劣勢に なる, reading: れっせいに なる, conj: godan}
  lose heart: {ja: がっかりする, conj: suru}
  lose her temper with: {ja: 腹を 立てる, reading: はらを たてる, conj: ichidan, particles: {obj: に}}
  lose his heart to|lose her heart to|lose my heart to: {ja: 心を 奪われる, reading: こころを うばわれる, conj: ichidan, particles: {obj: に}}
  lose his temper with: {ja: 腹を 立てる, reading: はらを たてる, conj: ichidan, particles: {obj: に}}
  lose hope: {ja: 希望を 失う, reading: きぼうを うしなう, conj: godan}
  lose in: {ja: 夢中, reading: むちゅう, conj: no, particles: {obj: に}, when: {passive: yes, obj: story|book|music|game|work|reading}}
  lose interest in: {ja: 興味を 失う, reading: きょうみを うしなう, conj: godan, particles: {obj: への}}
  lose money: {ja: 損を する, reading: そんを する, conj: suru}
  lose my appetite|lose your appetite|lose his appetite|lose her appetite|lose our appetite|lose their appetite: {ja: 食欲を なくす, reading: しょくよくを なくす, conj: godan}
  lose my balance|lose your balance|lose his balance|lose her balance|lose our balance|lose their balance: {ja: バランスを 崩す, reading: バランスを くずす, conj: godan}
  lose my cool|lose your cool|lose his cool|lose her cool|lose our cool|lose their cool: {ja: 冷静さを 失う, reading: れいせいさを うしなう, conj: godan}
  lose my footing|lose your footing|lose his footing|lose her footing|lose our footing|lose their footing: {ja: 足を 踏み外す, reading: あしを ふみはずす, conj: godan}
  lose my head|lose your head|lose his head|lose her head|lose our head|lose their head: {ja: 慌てる, reading: あわてる, conj: ichidan}
  lose my health|lose his health|lose her health|lose our health|lose your health: {ja: 健康を 損なう, reading: けんこうを そこなう, conj: godan}
  lose my job|lose your job|lose his job|lose her job|lose our job|lose their job: {ja: 失業する, reading: しつぎょうする, conj: suru}
  lose my life|lose your life|lose his life|lose her life|lose our life|lose their life: {ja: 命を 落とす, reading: いのちを おとす, conj: godan}
  lose my mind|lose your mind|lose his mind|lose her mind|lose our mind|lose their mind: {ja: 気が 狂う, reading: きが くるう, conj: godan}
  lose my nerve|lose your nerve|lose his nerve|lose her nerve|lose our nerve|lose their nerve: {ja: おじけづく, conj: godan}
  lose my patience|lose your patience|lose his patience|lose her patience|lose our patience|lose their patience|lose patience: {ja: 我慢できなく なる, reading: がまんできなく なる, conj: godan}
  lose my sense|lose your sense|lose his sense|lose her sense|lose our sense|lose their sense|lose my senses|lose your senses|lose his senses|lose her senses|lose our senses|lose their senses: {ja: 正気を 失う, reading: せいきを うしなう, conj: godan}
  lose my sight|lose your sight|lose his sight|lose her sight|lose our sight|lose their sight: {ja: 失明する, reading: しつめいする, conj: suru}
  lose my temper: {ja: かっとなる, conj: godan, also: [lose your temper, lose his temper, lose her temper, lose our temper, lose their temper]}
  lose my temper with: {ja: 腹を 立てる, reading: はらを たてる, conj: ichidan, particles: {obj: に}}
  lose my touch|lose your touch|lose his touch|lose her touch|lose our touch|lose their touch: {ja: 腕が 鈍る, reading: うでが にぶる, conj: godan}
  lose my voice|lose your voice|lose his voice|lose her voice|lose our voice|lose their voice: {ja: 声が 出なく なる, reading: こえが でなく なる, conj: godan}
  lose my way: {ja: 道に 迷う, reading: みちに まよう, conj: godan, also: [lose your way, lose his way, lose her way, lose our way, lose their way]}
  lose myself in|lose yourself in|lose himself in|lose herself in|lose ourselves in|lose themselves in: {ja: 没頭する, reading: ぼっとうする, conj: suru, particles: {obj: に}}
  lose sight of: {ja: 見失う, reading: みうしなう, conj: godan}
  lose sleep over: {ja: 気に 病む, reading: きに やむ, conj: godan}
  lose some weight: {ja: 少し 痩せる, reading: すこし やせる, conj: ichidan}
  lose the thread: {ja: 筋が 分からなく なる, reading: すじが わからなく なる, conj: godan, particles: {of: の}}
  lose the will to live|lose his will to live|lose her will to live|lose my will to live: {ja: 生きる 意欲を 失う, reading: いきる いよくを うしなう, conj: godan}
  lose touch with: {ja: 連絡が 途絶える, reading: れんらくが とだえる, conj: ichidan, particles: {obj: と}}
  lose track of: {ja: 見失う, reading: みうしなう, conj: godan}
  lose weight: {ja: 痩せる, reading: やせる, conj: ichidan}
  lose your marbles|lose his marbles|lose her marbles|lose my marbles: {ja: 正気を 失う, reading: しょうきを うしなう, conj: godan}
  lose your temper with: {ja: 腹を 立てる, reading: はらを たてる, conj: ichidan, particles: {obj: に}}
  lounge: {ja: くつろぐ, conj: godan}
  lounge around|lounge about: {ja: だらだらする, conj: suru}
  love:
    - {ja: 愛する, reading: あいする, conj: suru, when: {passive: yes}}
    - {ja: 愛す, reading: あいす, conj: godan, state: yes, when: {obj: PERSON|you|him|her|me}}
    - {ja: 大好き, reading: だいすき, conj: na, particles: {obj: が, xcomp: のが}}
  love each other|love one another: {ja: 愛し合う, reading: あいしあう, conj: godan, state: yes}
  lower: {ja: 下げる, reading: さげる, conj: ichidan}
  lower my voice|lower your voice|lower his voice|lower her voice|lower our voice|lower their voice: {ja: 声を 落とす, reading: こえを おとす, conj: godan}
  lug: {ja: 引きずって 運ぶ, reading: ひきずって はこぶ, conj: godan}
  lull: {ja: 寝かしつける, reading: ねかしつける, conj: ichidan}
  lumber: {ja: のしのし 歩く, reading: のしのし あるく, conj: godan}
  lure:
    - {ja: 魅了する, reading: みりょうする, conj: suru, when: {nsubj: music|beauty|voice|smell}}
    - {ja: おびき寄せる, reading: おびきよせる, conj: ichidan}
  lust: {ja: 渇望する, reading: かつぼうする, conj: suru, particles: {for: を, after: を}}
