# Everyday verbs, in alphabetical order. The Japanese is model-written.
verbs:
  gain:
    - {ja: 進む, reading: すすむ, conj: godan, when: {nsubj: watch|clock}}
    - {ja: 得る, reading: える, conj: ichidan}
  gain access: {ja: 近づく, reading: ちかづく, conj: godan, particles: {to: に}}
  gain ground: {ja: 勢いを 増す, reading: いきおいを ます, conj: godan}
  gain in weight: {ja: 体重が 増える, reading: たいじゅうが ふえる, conj: ichidan}
  gain momentum: {ja: 弾みが つく, reading: はずみが つく, conj: godan}
  gain on: {ja: 迫る, reading: せまる, conj: godan, particles: {obj: に}, when: {obj: PERSON|car|runner|leader|rival}}
  gain strength: {ja: 勢力を 強める, reading: せいりょくを つよめる, conj: ichidan, when: {nsubj: typhoon|storm|hurricane|movement|party}}
  gainsay: {ja: 否定する, reading: ひていする, conj: suru}
  gamble: {ja: 賭け事を する, reading: かけごとを する, conj: suru}
  gape: {ja: ぽかんと 見つめる, reading: ぽかんと みつめる, conj: ichidan, particles: {at: を}, when: {at: any}}
  gasp: {ja: 息を のむ, reading: いきを のむ, conj: godan, when: {obj: none}}
  gasp for breath|gasp for air: {ja: あえぐ, conj: godan}
  gather:
    - {ja: 思う, reading: おもう, conj: godan, particles: {ccomp: と}, when: {ccomp: any, obj: none}}
    - {ja: 集める, reading: あつめる, conj: ichidan, when: {obj: any}}
    - {ja: 集まる, reading: あつまる, conj: godan}
  gather speed: {ja: 速度を 増す, reading: そくどを ます, conj: godan}
  gather together: {ja: 集める, reading: あつめる, conj: ichidan, when: {obj: any}}
  gaze: {ja: 見つめる, reading: みつめる, conj: ichidan, particles: {at: を}}
  gear: {ja: 合わせる, reading: あわせる, conj: ichidan, particles: {to: に}}
  gear up: {ja: 準備を 整える, reading: じゅんびを ととのえる, conj: ichidan}
  generate: {ja: 生み出す, reading: うみだす, conj: godan}
  gesture: {ja: 身振りで 示す, reading: みぶりで しめす, conj: godan}
  get:
    - {ja: 捕まえる, reading: つかまえる, conj: ichidan, when: {obj: suspect|thief|criminal|robber|burglar|killer|murderer|culprit, xcomp: none}}
    - {ja: 取る, reading: とる, conj: godan, when: {obj: point|seat|newspaper|NUMBER|perfect score|100点, xcomp: none, iobj: none}}
    - {ja: 買う, reading: かう, conj: godan, when: {obj: one|camera|computer|phone|dress|shirt|hat|bicycle|bike|watch|tv|smartphone|souvenir|egg|stamp|grocery, xcomp: none, modifier: new|cheap|cheaper|bigger, from: "!PERSON"}}
    - {ja: もらう, conj: godan, when: {obj: candy|chocolate|tip|pocket money|wage|pay|flower|reward|credit|compensation|scholarship, xcomp: none, iobj: none, for: none}}
    - {ja: 受ける, reading: うける, conj: ichidan, when: {obj: test|pregnancy test|checkup|examination|treatment|operation|education|shock|blood test}}
    - {ja: 得る, reading: える, conj: ichidan, particles: {in: で}, when: {obj: position|post|experience|knowledge|support|approval|benefit|advantage|pleasure|satisfaction}}
    - {ja: 取る, reading: とる, conj: godan, when: {obj: visa|passport|degree|first prize|gold medal|medal|diploma|scholarship|vacation|day off}}
    - {ja: 受け取る, reading: うけとる, conj: godan, when: {obj: package|parcel|mail|postcard|notice|invitation|salary}}
    - {ja: できる, conj: ichidan, particles: {obj: が, on: に}, when: {obj: bruise|blister|pimple|cavity|rash|wrinkle|boyfriend|girlfriend}}
    - {ja: 受ける, reading: うける, conj: ichidan, when: {obj: impression|education|treatment|operation|checkup|injection|vaccine|training}}
    - {ja: 受ける, reading: うける, conj: ichidan, when: {obj: assistance|aid|attention}}
    - {ja: つかむ, conj: godan, when: {obj: knack|hang|gist}}
    - {ja: 得る, reading: える, conj: ichidan, when: {obj: support|benefit|knowledge|pleasure|satisfaction|experience|approval|consent}}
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
    - {ja: なる, conj: godan, when: {obj: none}}
    - {ja: 手に 入れる, reading: てに いれる, conj: ichidan}
  get a better look: {ja: もっと よく 見る, reading: もっと よく みる, conj: ichidan, particles: {at: を}}
  get a big raise|get a big pay raise: {ja: 大幅に 昇給する, reading: おおはばに しょうきゅうする, conj: suru}
  get a boost: {ja: 弾みが つく, reading: はずみが つく, conj: godan}
  get a cab: {ja: タクシーを 拾う, reading: タクシーを ひろう, conj: godan}
  get a cold: {ja: 風邪を ひく, reading: かぜを ひく, conj: godan}
  get a cramp|get a leg cramp|have a cramp|have a leg cramp: {ja: 足が つる, reading: あしが つる, conj: godan}
  get a divorce: {ja: 離婚する, reading: りこんする, conj: suru}
  get a good start|get off to a good start: {ja: いい スタートを 切る, reading: いい スタートを きる, conj: godan}
  get a good tan|get a suntan: {ja: 日焼けする, reading: ひやけする, conj: suru}
  get a grip: {ja: しっかりする, conj: suru}
  get a hold of|get ahold of: {ja: 連絡を 取る, reading: れんらくを とる, conj: godan, particles: {obj: と}, when: {obj: PERSON}}
  get a job: {ja: 就職する, reading: しゅうしょくする, conj: suru}
  get a kick from: {ja: 楽しむ, reading: たのしむ, conj: godan}
  get a kick out of: {ja: 大いに 楽しむ, reading: おおいに たのしむ, conj: godan}
  get a life: {ja: しっかりする, conj: suru}
  get a lump|get a bump: {ja: こぶが できる, conj: ichidan}
  get a move on: {ja: 急ぐ, reading: いそぐ, conj: godan}
  get a pay raise: {ja: 昇給する, reading: しょうきゅうする, conj: suru}
  get a raise: {ja: 昇給する, reading: しょうきゅうする, conj: suru}
  get a shock: {ja: ショックを 受ける, reading: ショックを うける, conj: ichidan}
  get a tan: {ja: 日焼けする, reading: ひやけする, conj: suru}
  get a taxi: {ja: タクシーを 拾う, reading: タクシーを ひろう, conj: godan}
  get a wink of sleep: {ja: 一睡も する, reading: いっすいも する, conj: suru, when: {negative: yes}}
  get aboard|go aboard|climb aboard|come aboard|step aboard: {ja: 乗り込む, reading: のりこむ, conj: godan, particles: {obj: に}}
  get acclimated to|become acclimated to: {ja: 慣れる, reading: なれる, conj: ichidan, particles: {obj: に}}
  get accustomed to:
    - {ja: 慣れる, reading: なれる, conj: ichidan, particles: {xcomp: <present>のに, obj: に, advcl: <present>のに}, when: {xcomp: any}}
    - {ja: 慣れる, reading: なれる, conj: ichidan, particles: {obj: に}}
  get acquainted:
    - {ja: 知り合う, reading: しりあう, conj: godan, when: {with: none}}
    - {ja: 知り合う, reading: しりあう, conj: godan, particles: {with: と}}
  get acquainted with: {ja: 知り合う, reading: しりあう, conj: godan, particles: {obj: と}}
  get across: {ja: 伝える, reading: つたえる, conj: ichidan}
  get ahead: {ja: 出世する, reading: しゅっせする, conj: suru}
  get ahead of: {ja: 追い越す, reading: おいこす, conj: godan}
  get along:
    - {ja: 進む, reading: すすむ, conj: godan, when: {nsubj: work|study|project|plan|business|thing|research}}
    - {ja: 暮らす, reading: くらす, conj: godan, particles: {on: で}, when: {on: any}}
    - {ja: やっていく, conj: iku, particles: {without: なしで}, when: {without: any}}
    - {ja: うまく やる, conj: godan, state: yes, when: {with: none, nsubj: he|she|you|father|mother|son|i}}
    - {ja: 仲良く する, reading: なかよく する, conj: suru}
  get along badly: {ja: うまく いく, conj: iku, state: yes, negative: yes, particles: {with: と}}
  get along with|get along well with|get on well with: {ja: うまく やっていく, conj: iku, particles: {obj: と}}
  get an upset stomach|upset my stomach|upset your stomach|upset his stomach|upset her stomach|upset our stomach|upset their stomach: {ja: お腹を 壊す, reading: おなかを こわす, conj: godan}
  get angry: {ja: 怒る, reading: おこる, conj: godan, particles: {with: に, at: に}, also: [get mad]}
  get annoyed: {ja: いらいらする, conj: suru, particles: {with: に, at: に, by: に}}
  get any better: {ja: 少しでも よく なる, reading: すこしでも よく なる, conj: godan}
  get any older: {ja: これ以上 年を 取る, reading: これいじょう ねんを とる, conj: godan}
  get any worse: {ja: これ以上 悪く なる, reading: これいじょう わるく なる, conj: godan}
  get anywhere: {ja: 成果を 上げる, reading: せいかを あげる, conj: ichidan, when: {negative: yes}}
  get around:
    - {ja: かいくぐる, conj: godan, when: {obj: rule|law|regulation|restriction|ban|tax}}
    - {ja: 広まる, reading: ひろまる, conj: godan, when: {nsubj: rumor|news|word|story, obj: none}}
    - {ja: 移動する, reading: いどうする, conj: suru}
  get arrested: {ja: 逮捕される, reading: たいほされる, conj: ichidan}
  get at: {ja: 言おうと する, reading: いおうと する, conj: suru}
  get away: {ja: 逃げる, reading: にげる, conj: ichidan}
  get away with:
    - {ja: 持ち逃げする, reading: もちにげする, conj: suru, when: {obj: jewel|money|loot|cash|bag|painting|jewelry|PRICE|purse|diamond}}
    - {ja: 済む, reading: すむ, conj: godan, particles: {obj: で}, when: {obj: bruise|bruising|injury|scratch|fine|warning|excuse|cut|apology}}
    - {ja: 罰を 逃れる, reading: ばつを のがれる, conj: ichidan, particles: {obj: の}}
  get back:
    - {ja: 取り戻す, reading: とりもどす, conj: godan, when: {obj: any}}
    - {ja: 戻る, reading: もどる, conj: godan}
  get back on my feet|get back on your feet|get back on his feet|get back on her feet|get back on our feet|get back on their feet: {ja: 立ち直る, reading: たちなおる, conj: godan}
  get back to:
    - {ja: 戻る, reading: もどる, conj: godan, particles: {obj: に}, when: {obj: nature|normal|basic|subject|point|topic|business|PLACE}}
    - {ja: 戻る, reading: もどる, conj: godan, particles: {obj: に}, when: {obj: PLACE|work}}
    - {ja: 折り返し 連絡する, reading: おりかえし れんらくする, conj: suru, particles: {obj: に}}
  get back together: {ja: よりを 戻す, reading: よりを もどす, conj: godan, particles: {with: と}}
  get better: {ja: よく なる, conj: godan}
  get better and better: {ja: どんどん よく なる, conj: godan}
  get bigger|grow bigger|grow larger: {ja: 大きく なる, reading: おおきく なる, conj: godan}
  get bigger and bigger|get larger and larger: {ja: どんどん 大きく なる, reading: どんどん おおきく なる, conj: godan}
  get bored: {ja: 飽きる, reading: あきる, conj: ichidan, particles: {with: に, of: に}}
  get burnt|get burned: {ja: やけどする, conj: suru, particles: {in: を, on: を}, when: {nsubj: PERSON}}
  get busy: {ja: 忙しく なる, reading: いそがしく なる, conj: godan}
  get by:
    - {ja: なんとか 切り抜ける, reading: なんとか きりぬける, conj: ichidan, particles: {on: を}, when: {on: test|exam|examination}}
    - {ja: 何とか やっていく, reading: なんとか やっていく, conj: iku}
  get by on: {ja: 何とか 暮らす, reading: なんとか くらす, conj: godan, particles: {obj: で}}
  get carried away: {ja: 調子に 乗る, reading: ちょうしに のる, conj: godan}
  get caught:
    - {ja: 引っかかる, reading: ひっかかる, conj: godan, particles: {in: に}, when: {in: tree|branch|net|wire|fence|wheel|zipper|trap|web}}
    - {ja: 挟まれる, reading: はさまれる, conj: ichidan, particles: {in: に}, when: {in: door|machine}}
    - {ja: 捕まる, reading: つかまる, conj: godan}
  get caught in: {ja: 遭う, reading: あう, conj: godan, particles: {obj: に}}
  get close: {ja: 近づく, reading: ちかづく, conj: godan, particles: {to: に}}
  get cold:
    - {ja: 冷める, reading: さめる, conj: ichidan, when: {nsubj: soup|coffee|tea|FOOD|dinner}}
    - {ja: 寒く なる, reading: さむく なる, conj: godan}
  get colder: {ja: 寒く なる, reading: さむく なる, conj: godan}
  get colder and colder: {ja: どんどん 寒く なる, reading: どんどん さむく なる, conj: godan}
  get confused: {ja: 混乱する, reading: こんらんする, conj: suru}
  get cracking: {ja: 取りかかる, reading: とりかかる, conj: godan}
  get dark|grow dark: {ja: 暗く なる, reading: くらく なる, conj: godan}
  get darker: {ja: 暗く なる, reading: くらく なる, conj: godan}
  get darker and darker: {ja: どんどん 暗く なる, reading: どんどん くらく なる, conj: godan}
  get dead drunk: {ja: ひどく 酔う, reading: ひどく よう, conj: godan}
  get dirty: {ja: 汚れる, reading: よごれる, conj: ichidan}
  get divorced: {ja: 離婚する, reading: りこんする, conj: suru}
  get down:
    - {ja: 落ち込ませる, reading: おちこませる, conj: ichidan, when: {obj: me|you|him|her|us, nsubj: it|this|that|weather|rain|thing}}
    - {ja: 書き留める, reading: かきとめる, conj: ichidan, when: {obj: word|name|number|address|everything|detail}}
    - {ja: 降りる, reading: おりる, conj: ichidan}
  get down to: {ja: 取りかかる, reading: とりかかる, conj: godan, particles: {obj: に}}
  get down to business|get down to brass tacks: {ja: 本題に 入る, reading: ほんだいに はいる, conj: godan}
  get dressed: {ja: 服を 着る, reading: ふくを きる, conj: ichidan}
  get drunk: {ja: 酔う, reading: よう, conj: godan}
  get engaged: {ja: 婚約する, reading: こんやくする, conj: suru, particles: {to: と}}
  get even with|get back at: {ja: 仕返しを する, reading: しかえしを する, conj: suru, particles: {obj: に}}
  get excited: {ja: 興奮する, reading: こうふんする, conj: suru, particles: {about: に}}
  get exercise|get more exercise|get some exercise|get enough exercise: {ja: 運動する, reading: うんどうする, conj: suru}
  get fat: {ja: 太る, reading: ふとる, conj: godan}
  get fired: {ja: 首に なる, reading: くびに なる, conj: godan}
  get frightened: {ja: 怖くなる, reading: こわくなる, conj: godan}
  get frustrated: {ja: いらいらする, conj: suru, particles: {with: に, at: に, by: に}}
  get going: {ja: 出かける, reading: でかける, conj: ichidan}
  get good at: {ja: 上手に なる, reading: じょうずに なる, conj: godan, particles: {obj: が}}
  get goose bumps|get goosebumps: {ja: 鳥肌が 立つ, reading: とりはだが たつ, conj: godan}
  get here: {ja: ここに 着く, reading: ここに つく, conj: godan}
  get hold of:
    - {ja: 連絡を 取る, reading: れんらくを とる, conj: godan, particles: {obj: と}, when: {obj: PERSON|him|her|you|me|them}}
    - {ja: 手に 入れる, reading: てに いれる, conj: ichidan, when: {obj: book|ticket|money|copy|information|it}}
    - {ja: つかむ, conj: godan}
  get home: {ja: 帰宅する, reading: きたくする, conj: suru}
  get hooked on: {ja: はまる, conj: godan, particles: {obj: に}}
  get hot|get hotter: {ja: 暑く なる, reading: あつく なる, conj: godan}
  get hungry: {ja: お腹が 空く, reading: おなかが すく, conj: godan}
  get hurt: {ja: けがを する, conj: suru}
  get impatient|become impatient|grow impatient: {ja: いらいらする, conj: suru, particles: {at: に, with: に}}
  get in:
    - {ja: 入る, reading: はいる, conj: godan, particles: {obj: に}, when: {obj: "any|!TRANSPORT"}}
    - {ja: 乗る, reading: のる, conj: godan, particles: {obj: に}, when: {obj: TRANSPORT}}
    - {ja: 到着する, reading: とうちゃくする, conj: suru, when: {nsubj: TRANSPORT}}
    - {ja: 入る, reading: はいる, conj: godan, particles: {obj: に}}
  get in line: {ja: 列に 並ぶ, reading: れつに ならぶ, conj: godan}
  get in on the act: {ja: 一口 乗る, reading: ひとくち のる, conj: godan}
  get in the way|get in my way|get in your way|get in his way|get in her way|get in our way|get in their way|stand in my way|stand in your way|stand in his way|stand in her way|stand in our way|stand in their way: {ja: 邪魔を する, reading: じゃまを する, conj: suru}
  get in touch: {ja: 連絡を 取る, reading: れんらくを とる, conj: godan}
  get in touch with: {ja: 連絡を 取る, reading: れんらくを とる, conj: godan, particles: {obj: と}}
  get injured: {ja: 怪我を する, reading: けがを する, conj: suru}
  get into:
    - {ja: 乗る, reading: のる, conj: godan, particles: {obj: に}, when: {obj: TRANSPORT}}
    - {ja: 巻き込まれる, reading: まきこまれる, conj: ichidan, particles: {obj: に}, when: {obj: trouble|fight|accident}}
    - {ja: 入る, reading: はいる, conj: godan, particles: {obj: に}}
  get into a fight: {ja: けんかに なる, conj: godan}
  get into shape|get in shape: {ja: 体を 鍛える, reading: からだを きたえる, conj: ichidan}
  get into the red: {ja: 赤字に なる, reading: あかじに なる, conj: godan}
  get into trouble|get in trouble: {ja: 面倒な ことに なる, reading: めんどうな ことに なる, conj: godan}
  get involved: {ja: 巻き込まれる, reading: まきこまれる, conj: ichidan, particles: {in: に, with: に}}
  get involved in: {ja: 巻き込まれる, reading: まきこまれる, conj: ichidan, particles: {obj: に}}
  get irritated: {ja: いらいらする, conj: suru, particles: {with: に, at: に, by: に}}
  get it over with: {ja: さっさと 済ませる, reading: さっさと すませる, conj: ichidan}
  get killed: {ja: 命を 落とす, reading: いのちを おとす, conj: godan}
  get late: {ja: 遅く なる, reading: おそく なる, conj: godan}
  get light: {ja: 明るく なる, reading: あかるく なる, conj: godan, when: {obj: none}}
  get lost: {ja: 道に 迷う, reading: みちに まよう, conj: godan}
  get married: {ja: 結婚する, reading: けっこんする, conj: suru, particles: {to: と}}
  get mixed up with: {ja: 関わる, reading: かかわる, conj: godan, particles: {obj: と}}
  get motivated|get myself motivated: {ja: やる気が 出る, reading: やるきが でる, conj: ichidan}
  get my act together|get your act together|get his act together|get her act together|get our act together|get their act together: {ja: しっかりする, conj: suru}
  get my back up|get your back up|get his back up|get her back up|get our back up|get their back up: {ja: 腹を 立てる, reading: はらを たてる, conj: ichidan}
  get my hopes up|get your hopes up|get his hopes up|get her hopes up|get our hopes up|get their hopes up: {ja: 期待する, reading: きたいする, conj: suru}
  get my own way|get your own way|get his own way|get her own way|get our own way|get their own way: {ja: 我を 通す, reading: われを とおす, conj: godan}
  get myself up|get yourself up|get himself up|get herself up|get ourselves up|get themselves up: {ja: 着飾る, reading: きかざる, conj: godan, particles: {in: で}, when: {in: dress|suit|clothes|kimono|costume}}
  get nervous: {ja: 緊張する, reading: きんちょうする, conj: suru}
  get nowhere: {ja: うまく いく, conj: iku, negative: yes}
  get off: {ja: 降りる, reading: おりる, conj: ichidan}
  get off the ground: {ja: 軌道に 乗る, reading: きどうに のる, conj: godan}
  get old: {ja: 年を 取る, reading: としを とる, conj: godan}
  get older: {ja: 年を 取る, reading: としを とる, conj: godan}
  get on:
    - {ja: 進む, reading: すすむ, conj: godan, when: {nsubj: work|study|project|plan|business|research, obj: none}}
    - {ja: 乗る, reading: のる, conj: godan, particles: {obj: に}}
  get on all right|get along all right|get on fine: {ja: うまく やる, conj: godan, state: yes, particles: {with: と}}
  get on in life: {ja: 出世する, reading: しゅっせする, conj: suru}
  get on in the world: {ja: 出世する, reading: しゅっせする, conj: suru}
  get on like a house on fire|get along like a house on fire: {ja: 意気投合する, reading: いきとうごうする, conj: suru}
  get on my nerves|get on your nerves|get on his nerves|get on her nerves|get on our nerves|get on their nerves: {ja: 神経に 障る, reading: しんけいに さわる, conj: godan}
  get on very well: {ja: うまく やる, conj: godan, state: yes, particles: {with: と}, when: {obj: none}}
  get on well: {ja: うまく やる, conj: godan, state: yes, particles: {with: と}, when: {obj: none}}
  get on well together|get along well together: {ja: 仲良く やっていく, reading: なかよく やっていく, conj: iku, particles: {with: と}, when: {obj: none}}
  get on with:
    - {ja: 続ける, reading: つづける, conj: ichidan, when: {obj: work|job|study|homework|life|task|business}}
    - {ja: うまく やっていく, conj: iku, particles: {obj: と}}
  get out:
    - {ja: 取り出す, reading: とりだす, conj: godan, when: {obj: "any|!PERSON|!DURATION|!WHEN", of: none}}
    - {ja: 漏れる, reading: もれる, conj: ichidan, when: {nsubj: secret|news|word|story|information, obj: none}}
    - {ja: 出る, reading: でる, conj: ichidan}
  get out of:
    - {ja: 降りる, reading: おりる, conj: ichidan, when: {obj: TRANSPORT}}
    - {ja: 出る, reading: でる, conj: ichidan, particles: {obj: から}}
  get out of bed: {ja: 起きる, reading: おきる, conj: ichidan}
  get out of control|go out of control: {ja: 制御が きかなく なる, reading: せいぎょが きかなく なる, conj: godan}
  get out of hand: {ja: 手に 負えなく なる, reading: てに おえなく なる, conj: godan}
  get out of my way: {ja: どく, conj: godan}
  get out of the way: {ja: どく, conj: godan}
  get over:
    - {ja: 立ち直る, reading: たちなおる, conj: godan, particles: {obj: から}, when: {obj: death|loss|shock|divorce|breakup|grief|disappointment|failure}}
    - {ja: 忘れる, reading: わすれる, conj: ichidan, when: {obj: PERSON}}
    - {ja: 回復する, reading: かいふくする, conj: suru, particles: {obj: から}, when: {obj: injury|malaria|pneumonia|operation|surgery|jet lag|infection}}
    - {ja: 治る, reading: なおる, conj: godan, particles: {obj: が}, when: {obj: cold|flu|illness|disease|cough|fever}}
    - {ja: 乗り越える, reading: のりこえる, conj: ichidan}
  get paid: {ja: 給料を もらう, reading: きゅうりょうを もらう, conj: godan}
  get paranoid: {ja: 被害妄想に なる, reading: ひがいもうそうに なる, conj: godan}
  get pregnant: {ja: 妊娠する, reading: にんしんする, conj: suru}
  get promoted: {ja: 昇進する, reading: しょうしんする, conj: suru}
  get ready:
    - {ja: 準備を する, reading: じゅんびを する, conj: suru, particles: {xcomp: <present>}, when: {xcomp: V}}
    - {ja: 準備する, reading: じゅんびする, conj: suru, particles: {for: のために}}
  get ready for: {ja: 準備を する, reading: じゅんびを する, conj: suru, particles: {obj: の}}
  get really drunk: {ja: ひどく 酔う, reading: ひどく よう, conj: godan}
  get rich: {ja: 金持ちに なる, reading: かねもちに なる, conj: godan}
  get rid of:
    - {ja: 捨て去る, reading: すてさる, conj: godan, when: {obj: past|idea|feeling|thought|anxiety|worry}}
    - {ja: 治す, reading: なおす, conj: godan, when: {obj: bad cold}}
    - {ja: 直す, reading: なおす, conj: godan, when: {obj: accent}}
    - {ja: なくす, conj: godan, when: {obj: pollution|doubt|habit|war|weapon|poverty|prejudice|fear|discrimination}}
    - {ja: 治す, reading: なおす, conj: godan, when: {obj: cold|headache|cough|pain|fever}}
    - {ja: 取り除く, reading: とりのぞく, conj: godan, when: {obj: weed|smell|stain|stress|dirt|dust}}
    - {ja: 直す, reading: なおす, conj: godan, when: {obj: habit|bad habit}}
    - {ja: 治す, reading: なおす, conj: godan, when: {obj: cold|cough|headache|flu|fever|pain|hiccup}}
    - {ja: 追い払う, reading: おいはらう, conj: godan, when: {obj: PERSON|ANIMAL}}
    - {ja: 処分する, reading: しょぶんする, conj: suru}
  get scared: {ja: 怖くなる, reading: こわくなる, conj: godan}
  get scolded: {ja: 叱られる, reading: しかられる, conj: ichidan}
  get seasick|become seasick: {ja: 船酔いする, reading: ふなよいする, conj: suru}
  get set: {ja: 用意する, reading: よういする, conj: suru}
  get sick: {ja: 病気に なる, reading: びょうきに なる, conj: godan}
  get sidetracked: {ja: 脱線する, reading: だっせんする, conj: suru}
  get sleepy: {ja: 眠く なる, reading: ねむく なる, conj: godan}
  get smaller and smaller: {ja: どんどん 小さく なる, reading: どんどん ちいさく なる, conj: godan}
  get so carried away: {ja: 調子に 乗る, reading: ちょうしに のる, conj: godan}
  get so drunk: {ja: ひどく 酔う, reading: ひどく よう, conj: godan}
  get soaked: {ja: ずぶ濡れに なる, reading: ずぶぬれに なる, conj: godan}
  get soaked to the skin: {ja: ずぶ濡れに なる, reading: ずぶぬれに なる, conj: godan}
  get some rain|get rain: {ja: 雨が 降る, reading: あめが ふる, conj: godan}
  get some rest: {ja: 少し 休む, reading: すこし やすむ, conj: godan}
  get some shut eye: {ja: 少し 眠る, reading: すこし ねむる, conj: godan}
  get some sleep: {ja: 少し 眠る, reading: すこし ねむる, conj: godan}
  get started: {ja: 始める, reading: はじめる, conj: ichidan}
  get stiff|become stiff: {ja: こわばる, conj: godan}
  get straight as: {ja: オールAを 取る, reading: オールエーを とる, conj: godan}
  get stuck:
    - {ja: 引っかかる, reading: ひっかかる, conj: godan, particles: {in: に}, when: {in: throat|tooth|door|tree}}
    - {ja: 巻き込まれる, reading: まきこまれる, conj: ichidan, particles: {in: に}, when: {in: traffic|traffic jam|jam}}
    - {ja: くっつく, conj: godan, particles: {to: に}, when: {to: any}}
    - {ja: 行き詰まる, reading: いきづまる, conj: godan, particles: {on: で}, when: {on: any}}
    - {ja: 動けなくなる, reading: うごけなくなる, conj: godan}
  get the ax|get the axe|get the sack: {ja: 首に なる, reading: くびに なる, conj: godan}
  get the ball rolling: {ja: 口火を 切る, reading: くちびを きる, conj: godan}
  get the better of: {ja: 打ち負かす, reading: うちまかす, conj: godan}
  get the hang of: {ja: こつを つかむ, conj: godan, particles: {obj: の}}
  get the job: {ja: その 仕事に 就く, reading: その しごとに つく, conj: godan}
  get the show on the road: {ja: さっそく 始める, reading: さっそく はじめる, conj: ichidan}
  get there: {ja: そこに 着く, reading: そこに つく, conj: godan}
  get thirsty: {ja: 喉が 渇く, reading: のどが かわく, conj: godan}
  get through:
    - {ja: 乗り切る, reading: のりきる, conj: godan, when: {obj: winter|day|crisis|difficulty|night|week|time|year|hardship}}
    - {ja: 合格する, reading: ごうかくする, conj: suru, particles: {obj: に}, when: {obj: exam|examination|test}}
    - {ja: 通り抜ける, reading: とおりぬける, conj: ichidan, when: {obj: hedge|fence|gate|door|crowd|hole|tunnel|window|forest|gap|wall|customs}}
    - {ja: 終える, reading: おえる, conj: ichidan, particles: {in: で}, when: {obj: work|task|job|homework|book, in: DURATION}}
    - {ja: 終える, reading: おえる, conj: ichidan, when: {obj: work|task|job|homework|book|business}}
    - {ja: やり終える, reading: やりおえる, conj: ichidan, when: {obj: any}}
    - {ja: 通じる, reading: つうじる, conj: ichidan}
  get through with: {ja: 終える, reading: おえる, conj: ichidan}
  get tired:
    - {ja: 飽きる, reading: あきる, conj: ichidan, particles: {of: に}, when: {of: any}}
    - {ja: 疲れる, reading: つかれる, conj: ichidan}
  get tired of|get sick of|grow tired of: {ja: 飽きる, reading: あきる, conj: ichidan, particles: {obj: に}}
  get to: {ja: 着く, reading: つく, conj: godan, particles: {obj: に}}
  get to know: {ja: 知り合う, reading: しりあう, conj: godan, particles: {obj: と}}
  get to my feet|get to your feet|get to his feet|get to her feet|get to our feet|get to their feet|rise to my feet|rise to your feet|rise to his feet|rise to her feet|rise to our feet|rise to their feet: {ja: 立ち上がる, reading: たちあがる, conj: godan}
  get to sleep: {ja: 寝つく, reading: ねつく, conj: godan}
  get to the bottom of: {ja: 真相を 突き止める, reading: しんそうを つきとめる, conj: ichidan, particles: {obj: の}}
  get to the point: {ja: 要点を 言う, reading: ようてんを いう, conj: godan}
  get to work|get down to work: {ja: 仕事に 取りかかる, reading: しごとに とりかかる, conj: godan}
  get together:
    - {ja: 集める, reading: あつめる, conj: ichidan, when: {obj: PERSON|them}}
    - {ja: 集める, reading: あつめる, conj: ichidan, when: {obj: any}}
    - {ja: 集まる, reading: あつまる, conj: godan}
  get too late: {ja: 手遅れに なる, reading: ておくれに なる, conj: godan}
  get up: {ja: 起きる, reading: おきる, conj: ichidan}
  get up early: {ja: 早く 起きる, reading: はやく おきる, conj: ichidan}
  get up late: {ja: 寝坊する, reading: ねぼうする, conj: suru}
  get up to: {ja: やる, conj: godan, when: {obj: what|mischief|anything}}
  get upset: {ja: 怒る, reading: おこる, conj: godan, particles: {at: に, with: に}}
  get upset over nothing: {ja: つまらない ことで 怒る, reading: つまらない ことで おこる, conj: godan}
  get used to:
    - {ja: 慣れる, reading: なれる, conj: ichidan, particles: {xcomp: <present>のに, obj: に, advcl: <present>のに}, when: {xcomp: any}}
    - {ja: 慣れる, reading: なれる, conj: ichidan, particles: {obj: に}}
  get very drunk: {ja: ひどく 酔う, reading: ひどく よう, conj: godan}
  get warm|get warmer: {ja: 暖かく なる, reading: あたたかく なる, conj: godan}
  get warmer and warmer: {ja: どんどん 暖かく なる, reading: どんどん あたたかく なる, conj: godan}
  get well: {ja: 元気に なる, reading: げんきに なる, conj: godan}
  get well soon: {ja: 早く よく なる, reading: はやく よく なる, conj: godan}
  get wet: {ja: ぬれる, conj: ichidan}
  get wet to the skin: {ja: ずぶ濡れに なる, reading: ずぶぬれに なる, conj: godan}
  get worked up: {ja: 興奮する, reading: こうふんする, conj: suru, particles: {over: のことで, about: のことで}}
  get worried: {ja: 心配に なる, reading: しんぱいに なる, conj: godan, particles: {about: が, for: が}}
  get worse: {ja: 悪化する, reading: あっかする, conj: suru}
  get worse and worse: {ja: どんどん 悪く なる, reading: どんどん わるく なる, conj: godan}
  get you nowhere|get us nowhere|get him nowhere|get me nowhere: {ja: 何の 役にも 立つ, reading: なんの やくにも たつ, conj: godan, negative: yes}
  give:
    - {ja: 示す, reading: しめす, conj: godan, when: {obj: example, to: child|other|student|pupil}}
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
    - {ja: くれる, conj: ichidan, when: {iobj: you, nsubj: who}}
    - {ja: 言い渡す, reading: いいわたす, conj: godan, when: {obj: life sentence|death sentence}}
    - {ja: いただく, conj: godan, plain: もらう, form: potential, mood: question, when: {iobj: me|us, mood: request, negative: no, role: root, obj: "any|!seat|!opinion|!reason|!account|!example|!INFORMATION|!ATTRIBUTE"}}
    - {ja: 挙げる, reading: あげる, conj: ichidan, when: {obj: example|illustration|instance}}
    - {ja: 贈る, reading: おくる, conj: godan, when: {obj: prize|award|medal|nobel prize, passive: no}}
    - {ja: 与える, reading: あたえる, conj: ichidan, when: {passive: yes, obj: "any|!INFORMATION|!speech|!lecture|!party|!concert"}}
    - {ja: する, conj: suru, when: {obj: testimony|lesson|advice|answer|order|warning|performance|report|demonstration|test|interview|injection, iobj: "none|!me|!us", to: "none|!me|!us"}}
    - {ja: 開く, reading: ひらく, conj: godan, when: {obj: birthday party|farewell party|dinner party|welcome party}}
    - {ja: する, conj: suru, when: {obj: answer|reply|response|kiss|warning|promise|performance|report|advice|sigh, iobj: "none|!me|!us"}}
    - {ja: する, conj: suru, particles: {iobj: に}, when: {obj: instruction|direction|order|warning, nsubj: "PERSON|!you", iobj: "none|!me|!us"}}
    - {ja: 下す, reading: くだす, conj: godan, when: {obj: order|command|verdict|judgment, iobj: none}}
    - {ja: 譲る, reading: ゆずる, conj: godan, particles: {to: に}, when: {obj: seat}}
    - {ja: 述べる, reading: のべる, conj: ichidan, when: {obj: account|opinion|reason|description|view}}
    - {ja: くれる, conj: ichidan, when: {iobj: me|us}}
    - {ja: くれる, conj: ichidan, when: {to: me|us}}
    - {ja: する, conj: suru, when: {obj: speech|lecture|talk|presentation|explanation}}
    - {ja: 開く, reading: ひらく, conj: godan, when: {obj: party|concert}}
    - {ja: 与える, reading: あたえる, conj: ichidan, when: {obj: chance|impression|permission|opportunity}}
    - {ja: あげる, conj: ichidan}
  give a blank stare|give me a blank stare: {ja: ぽかんと 見つめる, reading: ぽかんと みつめる, conj: ichidan}
  give a cry: {ja: 叫び声を 上げる, reading: さけびごえを あげる, conj: ichidan}
  give a damn: {ja: 気に する, reading: きに する, conj: suru, particles: {about: なんか}}
  give a description|give a brief description: {ja: 特徴を 説明する, reading: とくちょうを せつめいする, conj: suru, particles: {of: の}}
  give a good idea of: {ja: よく 分からせてくれる, reading: よく わからせてくれる, conj: ichidan}
  give a hoot: {ja: 気に する, reading: きに する, conj: suru, particles: {about: なんか}}
  give a lecture:
    - {ja: 講義を する, reading: こうぎを する, conj: suru, particles: {"on": について}, when: {"on": any}}
    - {ja: 講義する, reading: こうぎする, conj: suru}
  give a shit: {ja: 気に する, reading: きに する, conj: suru, particles: {about: なんか}}
  give a shrug: {ja: 肩を すくめる, reading: かたを すくめる, conj: ichidan}
  give a sigh: {ja: ため息を つく, reading: ためいきを つく, conj: godan}
  give an account of: {ja: 説明する, reading: せつめいする, conj: suru}
  give an address|deliver an address|make an address: {ja: 演説を する, reading: えんぜつを する, conj: suru}
  give an inch: {ja: 一歩も 譲る, reading: いっぽも ゆずる, conj: godan}
  give attention|give my attention|give your attention|give his attention|give her attention|give our attention|give their attention: {ja: 注意を 向ける, reading: ちゅういを むける, conj: ichidan, particles: {to: に}}
  give away:
    - {ja: あげる, conj: ichidan, particles: {to: に}, when: {obj: money|fortune|income|everything, to: "!charity|!poor|!church|!orphanage"}}
    - {ja: 漏らす, reading: もらす, conj: godan, when: {obj: intention|information|identity|plot|position}}
    - {ja: 正体を ばらす, reading: しょうたいを ばらす, conj: godan, particles: {obj: の}, when: {obj: PERSON, nsubj: accent|voice|face|eye|expression|smile|look}}
    - {ja: 寄付する, reading: きふする, conj: suru, particles: {to: に}, when: {to: charity|poor|church|orphanage}}
    - {ja: 漏らす, reading: もらす, conj: godan, when: {obj: secret|plan|answer|ending}}
    - {ja: 配る, reading: くばる, conj: godan, when: {obj: sample|ticket|copy|candy}}
    - {ja: 譲る, reading: ゆずる, conj: godan}
  give back: {ja: 返す, reading: かえす, conj: godan, particles: {to: に}}
  give birth: {ja: 出産する, reading: しゅっさんする, conj: suru, particles: {to: を}}
  give birth to: {ja: 産む, reading: うむ, conj: godan}
  give blood: {ja: 献血する, reading: けんけつする, conj: suru}
  give careful thought to: {ja: よく 検討する, reading: よく けんとうする, conj: suru}
  give chase: {ja: 追跡する, reading: ついせきする, conj: suru}
  give credit to: {ja: 認める, reading: みとめる, conj: ichidan}
  give ear to: {ja: 耳を 傾ける, reading: みみを かたむける, conj: ichidan, particles: {obj: に}}
  give ground: {ja: 譲歩する, reading: じょうほする, conj: suru}
  give her a call: {ja: 彼女に 電話する, reading: かのじょに でんわする, conj: suru}
  give her best: {ja: 全力を 尽くす, reading: ぜんりょくを つくす, conj: godan, when: {obj: none, to: none}}
  give him a call: {ja: 彼に 電話する, reading: かれに でんわする, conj: suru}
  give his best: {ja: 全力を 尽くす, reading: ぜんりょくを つくす, conj: godan, when: {obj: none, to: none}}
  give in:
    - {ja: 降参する, reading: こうさんする, conj: suru, when: {to: none, mood: request}}
    - {ja: 降伏する, reading: こうふくする, conj: suru, when: {to: none, nsubj: enemy|army|soldier|troop}}
    - {ja: 譲る, reading: ゆずる, conj: godan, when: {to: none, obj: none}}
    - {ja: 屈する, reading: くっする, conj: suru}
  give in to|give way to: {ja: 屈する, reading: くっする, conj: suru, particles: {obj: に}}
  give it a shot|give it a go: {ja: やってみる, conj: ichidan}
  give it a try: {ja: やってみる, conj: ichidan}
  give it another try|give it another go|give it another shot: {ja: もう一度 やってみる, reading: もういちど やってみる, conj: ichidan}
  give it my best: {ja: 全力を 尽くす, reading: ぜんりょくを つくす, conj: godan, when: {obj: none, to: none}}
  give it some thought: {ja: 少し 考える, reading: すこし かんがえる, conj: ichidan, form: try out}
  give it your best: {ja: 全力を 尽くす, reading: ぜんりょくを つくす, conj: godan, when: {obj: none, to: none}}
  give lessons|give a lesson: {ja: 教える, reading: おしえる, conj: ichidan}
  give me a call|give me a ring|give you a call|give you a ring: {ja: 電話する, reading: でんわする, conj: suru}
  give me a hand|lend me a hand: {ja: 手を 貸す, reading: てを かす, conj: godan}
  give me a hard time|give you a hard time|give him a hard time|give her a hard time|give us a hard time|give them a hard time: {ja: 困らせる, reading: こまらせる, conj: ichidan}
  give me a hug|give you a hug: {ja: 抱きしめる, reading: だきしめる, conj: ichidan}
  give me a little more time: {ja: 時間を いただく, reading: じかんを いただく, conj: godan, form: potential, mood: question, particles: {xcomp: <present>, advcl: <present>}, when: {mood: request, of: none}}
  give me a little time: {ja: 時間を いただく, reading: じかんを いただく, conj: godan, form: potential, mood: question, particles: {xcomp: <present>, advcl: <present>}, when: {mood: request, of: none}}
  give me a ride|give me a lift|give you a ride|give you a lift: {ja: 車で 送る, reading: くるまで おくる, conj: godan}
  give me back|give us back: {ja: 返す, reading: かえす, conj: godan}
  give me more time: {ja: 時間を いただく, reading: じかんを いただく, conj: godan, form: potential, mood: question, particles: {xcomp: <present>, advcl: <present>}, when: {mood: request, of: none}}
  give me some more time: {ja: 時間を いただく, reading: じかんを いただく, conj: godan, form: potential, mood: question, particles: {xcomp: <present>, advcl: <present>}, when: {mood: request, of: none}}
  give me some time: {ja: 時間を いただく, reading: じかんを いただく, conj: godan, form: potential, mood: question, particles: {xcomp: <present>, advcl: <present>}, when: {mood: request, of: none}}
  give me the cold shoulder|give you the cold shoulder|give him the cold shoulder|give her the cold shoulder|give us the cold shoulder|give them the cold shoulder: {ja: 冷たく あしらう, reading: つめたく あしらう, conj: godan}
  give me the creeps|give you the creeps|give him the creeps|give her the creeps|give us the creeps|give them the creeps: {ja: ぞっと させる, conj: ichidan}
  give me time: {ja: 時間を いただく, reading: じかんを いただく, conj: godan, form: potential, mood: question, particles: {xcomp: <present>, advcl: <present>}, when: {mood: request, of: none}}
  give my all:
    - {ja: 全力を 尽くす, reading: ぜんりょくを つくす, conj: godan, when: {obj: none, to: none}}
    - {ja: 全力を 尽くす, reading: ぜんりょくを つくす, conj: godan}
  give my answer|give your answer|give his answer|give her answer|give our answer|give their answer: {ja: 返事を する, reading: へんじを する, conj: suru}
  give my best: {ja: 全力を 尽くす, reading: ぜんりょくを つくす, conj: godan, when: {obj: none, to: none}}
  give my oath|give his oath|give her oath|give your oath: {ja: 誓う, reading: ちかう, conj: godan}
  give my regards to|give my best regards to|give my love to|say hello to|say hi to|remember me to: {ja: よろしく 伝える, reading: よろしく つたえる, conj: ichidan, particles: {obj: に}}
  give my word|give your word|give his word|give her word|give our word|give their word: {ja: 約束する, reading: やくそくする, conj: suru}
  give myself airs|give yourself airs|give himself airs|give herself airs|give ourselves airs|give themselves airs: {ja: 気取る, reading: きどる, conj: godan}
  give myself away|give yourself away|give himself away|give herself away: {ja: 正体を 現す, reading: しょうたいを あらわす, conj: godan}
  give myself up|give yourself up|give himself up|give herself up|give ourselves up|give themselves up: {ja: 自首する, reading: じしゅする, conj: suru}
  give myself up to|give yourself up to|give himself up to|give herself up to|give ourselves up to|give themselves up to|abandon myself to|abandon yourself to|abandon himself to|abandon herself to|abandon ourselves to|abandon themselves to: {ja: ふける, conj: godan, particles: {obj: に}}
  give myself up to the police|give yourself up to the police|give himself up to the police|give herself up to the police|give ourselves up to the police|give themselves up to the police: {ja: 警察に 自首する, reading: けいさつに じしゅする, conj: suru}
  give off: {ja: 放つ, reading: はなつ, conj: godan}
  give offense to: {ja: 怒らせる, reading: おこらせる, conj: ichidan}
  give our best: {ja: 全力を 尽くす, reading: ぜんりょくを つくす, conj: godan, when: {obj: none, to: none}}
  give out:
    - {ja: 出す, reading: だす, conj: godan, when: {obj: smoke|homework|assignment|steam}}
    - {ja: 漏らす, reading: もらす, conj: godan, when: {obj: sigh|information|personal information|password|address}}
    - {ja: 故障する, reading: こしょうする, conj: suru, when: {obj: none, nsubj: engine|machine|motor|brake|battery|car}}
    - {ja: 尽きる, reading: つきる, conj: ichidan, when: {obj: none, nsubj: FOOD|food|supply|money|fuel|strength|patience|energy|luck}}
    - {ja: 発する, reading: はっする, conj: suru, when: {obj: light|heat|smell|sound|cry}}
    - {ja: 尽きる, reading: つきる, conj: ichidan, when: {nsubj: supply|food|fuel|strength|money|patience|battery, obj: none}}
    - {ja: 配る, reading: くばる, conj: godan}
  give priority to: {ja: 優先する, reading: ゆうせんする, conj: suru}
  give rise to: {ja: 引き起こす, reading: ひきおこす, conj: godan}
  give the game away: {ja: 秘密を 漏らす, reading: ひみつを もらす, conj: godan}
  give the green light: {ja: 許可を 出す, reading: きょかを だす, conj: godan}
  give thought to|give heed to: {ja: 気に かける, reading: きに かける, conj: ichidan}
  give up:
    - {ja: 譲る, reading: ゆずる, conj: godan, particles: {to: に}, when: {obj: seat}}
    - {ja: やめる, conj: ichidan, when: {obj: smoking|drinking|alcohol}}
    - {ja: あきらめる, conj: ichidan}
  give up drinking|quit drinking|stop drinking: {ja: お酒を やめる, reading: おさけを やめる, conj: ichidan}
  give up on:
    - {ja: あきらめる, conj: ichidan, when: {obj: dream|idea|plan|life|hope|love|goal}}
    - {ja: あきらめる, conj: ichidan, particles: {obj: を, advcl: <present>のを, xcomp: <present>のを}, when: {obj: "none|!PERSON"}}
    - {ja: 見限る, reading: みかぎる, conj: godan}
  give up smoking|quit smoking|stop smoking: {ja: タバコを やめる, conj: ichidan}
  give up smoking and drinking|stop smoking and drinking|quit smoking and drinking: {ja: タバコと 酒を やめる, reading: たばこと さけを やめる, conj: ichidan}
  give vent to: {ja: ぶちまける, conj: ichidan}
  give way:
    - {ja: 崩れる, reading: くずれる, conj: ichidan, when: {nsubj: knee|leg|floor|bridge|roof|wall|bank|dam|ground|ceiling, to: none}}
    - {ja: 譲る, reading: ゆずる, conj: godan}
  give you a hand: {ja: 手伝う, reading: てつだう, conj: godan}
  give you my word: {ja: 約束する, reading: やくそくする, conj: suru}
  give your all|give his all|give her all|give our all|give their all: {ja: 全力を 尽くす, reading: ぜんりょくを つくす, conj: godan}
  give your best: {ja: 全力を 尽くす, reading: ぜんりょくを つくす, conj: godan, when: {obj: none, to: none}}
  give yourself such airs|give himself such airs|give herself such airs: {ja: そんなに 気取る, reading: そんなに きどる, conj: godan}
  glance: {ja: ちらっと 見る, reading: ちらっと みる, conj: ichidan, particles: {at: を}}
  glance at: {ja: ちらっと 見る, reading: ちらっと みる, conj: ichidan}
  glare: {ja: にらむ, conj: godan, particles: {at: を}}
  glare at: {ja: にらむ, conj: godan}
  glare down: {ja: ぎらぎら 照りつける, reading: ぎらぎら てりつける, conj: ichidan}
  gleam: {ja: きらめく, conj: godan}
  gloss over: {ja: ごまかす, conj: godan}
  glow:
    - {ja: 赤く 燃える, reading: あかく もえる, conj: ichidan, when: {nsubj: coal|ember|fire|charcoal}}
    - {ja: 輝く, reading: かがやく, conj: godan}
  glue: {ja: 貼る, reading: はる, conj: godan}
  glut: {ja: 供給過剰に する, reading: きょうきゅうかじょうに する, conj: suru, when: {obj: market}}
  go:
    - {ja: 通じる, reading: つうじる, conj: ichidan, state: yes, when: {nsubj: road|path|street|door|stairs|trail, to: any, past: no}}
    - {ja: 進む, reading: すすむ, conj: godan, when: {nsubj: work|plan|project|business|meeting|interview|thing|everything|negotiation|preparation|study|operation, adverb: smoothly|slowly|how, xcomp: none}}
    - {ja: なくなる, conj: godan, when: {nsubj: pain|headache|fever|money|hope|smell|stain, to: none, xcomp: none, "on": none, for: none, adverb: none|all|already|completely, aux: perfect}}
    - {ja: なる, conj: godan, particles: {to: に}, when: {to: PRICE|NUMBER, nsubj: "any|!PERSON|!TRANSPORT"}}
    - {ja: なる, conj: godan, particles: {xcomp: <adverbial>}, when: {xcomp: gray|grey|black|blue|green|yellow|brown|flat|numb|blank|soft|stale, obj: none}}
    - {ja: 行く, reading: いく, conj: iku, particles: {for: に}}
  go a long way: {ja: 大いに 役立つ, reading: おおいに やくだつ, conj: godan}
  go about:
    - {ja: 取りかかる, reading: とりかかる, conj: godan, particles: {xcomp: <present>のに}, when: {xcomp: VING}}
    - {ja: 取りかかる, reading: とりかかる, conj: godan, particles: {obj: に}, when: {obj: business|work|study|task|job}}
  go abroad: {ja: 海外に 行く, reading: かいがいに いく, conj: iku}
  go after:
    - {ja: 狙う, reading: ねらう, conj: godan, when: {obj: job|prize|title|record|medal|money|position}}
    - {ja: 追いかける, reading: おいかける, conj: ichidan}
  go against:
    - {ja: 不利に なる, reading: ふりに なる, conj: godan, particles: {obj: に}, when: {nsubj: judgement|judgment|decision|verdict|case|vote|war|game|luck|everything}}
    - {ja: 反する, reading: はんする, conj: suru, particles: {obj: に}, when: {obj: rule|law|principle|nature|custom|conscience|tradition|belief|policy|wish|will|common sense}}
    - {ja: 逆らう, reading: さからう, conj: godan, particles: {obj: に}}
  go ahead: {ja: 進める, reading: すすめる, conj: ichidan, particles: {with: を}}
  go all out: {ja: 全力を 出す, reading: ぜんりょくを だす, conj: godan}
  go along with: {ja: 賛成する, reading: さんせいする, conj: suru, particles: {obj: に}}
  go around:
    - {ja: はやる, conj: godan, when: {nsubj: cold|flu|virus|disease|influenza|bug, obj: none}}
    - {ja: 広まる, reading: ひろまる, conj: godan, when: {nsubj: rumor|story|news|word, obj: none}}
    - {ja: 回る, reading: まわる, conj: godan, when: {obj: none}}
    - {ja: 回る, reading: まわる, conj: godan}
  go astray: {ja: 道に 迷う, reading: みちに まよう, conj: godan}
  go away:
    - {ja: あっちへ 行く, reading: あっちへ いく, conj: iku, when: {mood: request, nsubj: you}}
    - {ja: 行ってしまう, reading: いってしまう, conj: godan, when: {nsubj: PERSON|ANIMAL, for: none, past: yes}}
    - {ja: 出かける, reading: でかける, conj: ichidan, when: {nsubj: PERSON, for: TRIP|DURATION|weekend|summer|holiday}}
    - {ja: なくなる, conj: godan, when: {nsubj: fear|itch|rash|noise|cold}}
    - {ja: 消える, reading: きえる, conj: ichidan, when: {nsubj: pain|headache|smell|problem|feeling|fever|symptom|cough|stain|swelling}}
    - {ja: 出かける, reading: でかける, conj: ichidan, particles: {for: に}, when: {for: holiday|vacation|weekend|summer|DURATION}}
    - {ja: 立ち去る, reading: たちさる, conj: godan}
  go back: {ja: 戻る, reading: もどる, conj: godan}
  go back and forth: {ja: 行ったり 来たりする, reading: いったり きたりする, conj: suru}
  go back on: {ja: 破る, reading: やぶる, conj: godan}
  go back to sleep: {ja: また 寝る, reading: また ねる, conj: ichidan}
  go bad: {ja: 腐る, reading: くさる, conj: godan}
  go bald: {ja: はげる, conj: ichidan}
  go bananas: {ja: 熱狂する, reading: ねっきょうする, conj: suru}
  go bankrupt: {ja: 倒産する, reading: とうさんする, conj: suru}
  go below the horizon|sink below the horizon: {ja: 地平線の 下に 沈む, reading: ちへいせんの したに しずむ, conj: godan}
  go berserk: {ja: 暴れ出す, reading: あばれだす, conj: godan}
  go blank: {ja: 真っ白に なる, reading: まっしろに なる, conj: godan}
  go blind: {ja: 失明する, reading: しつめいする, conj: suru}
  go bowling: {ja: ボウリングに 行く, reading: ボウリングに いく, conj: iku}
  go broke|go out of business: {ja: 破産する, reading: はさんする, conj: suru}
  go by:
    - {ja: 当てに する, reading: あてに する, conj: suru, when: {obj: what|appearance|look|rumor|hearsay, nsubj: PERSON|none}}
    - {ja: 通り過ぎる, reading: とおりすぎる, conj: ichidan, particles: {obj: の そばを}, when: {obj: PERSON}}
    - {ja: 通り過ぎる, reading: とおりすぎる, conj: ichidan, when: {nsubj: people|car|parade|procession|crowd, obj: none}}
    - {ja: 過ぎる, reading: すぎる, conj: ichidan, when: {nsubj: time|year|day|DURATION}}
  go by the name of: {ja: 通る, reading: とおる, conj: godan, state: yes, particles: {obj: という 名前で}}
  go camping: {ja: キャンプに 行く, reading: キャンプに いく, conj: iku}
  go crazy|go mad|go insane: {ja: 気が 変に なる, reading: きが へんに なる, conj: godan}
  go dancing: {ja: 踊りに 行く, reading: おどりに いく, conj: iku}
  go deaf: {ja: 耳が 聞こえなくなる, reading: みみが きこえなくなる, conj: godan}
  go down:
    - {ja: 下る, reading: くだる, conj: godan, when: {obj: river|stream|slope|hill|mountain}}
    - {ja: 進む, reading: すすむ, conj: godan, when: {obj: street|road|hall|corridor|hallway|avenue|path}}
    - {ja: 引く, reading: ひく, conj: godan, when: {nsubj: swelling|tide|flood}}
    - {ja: 墜落する, reading: ついらくする, conj: suru, when: {nsubj: plane|airplane|helicopter}}
    - {ja: 降りる, reading: おりる, conj: ichidan, when: {nsubj: PERSON, obj: none}}
    - {ja: 下りる, reading: おりる, conj: ichidan, when: {obj: any}}
    - {ja: 沈む, reading: しずむ, conj: godan, when: {nsubj: sun|ship}}
    - {ja: 下がる, reading: さがる, conj: godan}
  go down in history: {ja: 歴史に 残る, reading: れきしに のこる, conj: godan}
  go down the drain: {ja: 水の 泡に なる, reading: みずの あわに なる, conj: godan}
  go downstairs: {ja: 下へ 降りる, reading: したへ おりる, conj: ichidan}
  go dutch|split the bill: {ja: 割り勘に する, reading: わりかんに する, conj: suru}
  go easy on: {ja: 手加減する, reading: てかげんする, conj: suru, particles: {obj: に}}
  go extinct|become extinct: {ja: 絶滅する, reading: ぜつめつする, conj: suru}
  go fishing: {ja: 釣りに 行く, reading: つりに いく, conj: iku}
  go flat:
    - {ja: 気が 抜ける, reading: きが ぬける, conj: ichidan, when: {nsubj: cola|coke|beer|soda|champagne}}
    - {ja: パンクする, conj: suru, when: {nsubj: tire}}
  go for a drink|go drinking: {ja: 飲みに 行く, reading: のみに いく, conj: iku}
  go for a run|go jogging: {ja: 走りに 行く, reading: はしりに いく, conj: iku}
  go for a walk: {ja: 散歩に 行く, reading: さんぽに いく, conj: iku}
  go for nothing: {ja: 無駄に なる, reading: むだに なる, conj: godan}
  go for scrap: {ja: スクラップに なる, conj: godan}
  go forward: {ja: 前に 進む, reading: まえに すすむ, conj: godan}
  go from bad to worse: {ja: ますます 悪化する, reading: ますます あっかする, conj: suru}
  go from strength to strength: {ja: ますます 力を つける, reading: ますます ちからを つける, conj: ichidan}
  go get|go and get: {ja: 取ってくる, reading: とってくる, conj: kuru}
  go halves: {ja: 折半する, reading: せっぱんする, conj: suru}
  go hand in hand: {ja: 密接に 結びつく, reading: みっせつに むすびつく, conj: godan, state: yes, particles: {with: と}}
  go haywire: {ja: おかしく なる, conj: godan}
  go hiking: {ja: ハイキングに 行く, reading: ハイキングに いく, conj: iku}
  go home: {ja: 家に 帰る, reading: いえに かえる, conj: godan}
  go home on leave: {ja: 休暇で 帰省する, reading: きゅうかで きせいする, conj: suru}
  go hungry: {ja: 飢える, reading: うえる, conj: ichidan}
  go hunting: {ja: 狩りに 行く, reading: かりに いく, conj: iku}
  go in:
    - {ja: 行く, reading: いく, conj: iku, particles: {obj: で}, when: {obj: jeans|kimono|suit|uniform|clothes}}
    - {ja: 行く, reading: いく, conj: iku, particles: {obj: に}, when: {obj: WHEN}}
    - {ja: 入る, reading: はいる, conj: godan, particles: {obj: に}}
  go in for: {ja: 好む, reading: このむ, conj: godan, when: {obj: "any|!exam|!examination|!contest|!ROOM|!surgery|!operation"}}
  go in person: {ja: 自分で 行く, reading: じぶんで いく, conj: iku}
  go in search of: {ja: 探しに 行く, reading: さがしに いく, conj: iku}
  go inside: {ja: 中に 入る, reading: なかに はいる, conj: godan, when: {obj: none}}
  go into:
    - {ja: 詳しく 調べる, reading: くわしく しらべる, conj: ichidan, when: {obj: figure|matter|problem|question|cause|case}}
    - {ja: 詳しく 調べる, reading: くわしく しらべる, conj: ichidan, when: {obj: matter|problem|question|case|issue}}
    - {ja: 入る, reading: はいる, conj: godan, particles: {obj: に}}
  go into debt|run into debt|get into debt: {ja: 借金を 作る, reading: しゃっきんを つくる, conj: godan}
  go into detail: {ja: 詳しく 述べる, reading: くわしく のべる, conj: ichidan}
  go into effect: {ja: 発効する, reading: はっこうする, conj: suru}
  go into hibernation: {ja: 冬眠に 入る, reading: とうみんに はいる, conj: godan}
  go into recess: {ja: 休会に 入る, reading: きゅうかいに はいる, conj: godan}
  go missing: {ja: 行方不明に なる, reading: ゆくえふめいに なる, conj: godan}
  go my own way|go your own way|go his own way|go her own way|go your way: {ja: わが道を 行く, reading: わがみちを いく, conj: iku}
  go near: {ja: 近づく, reading: ちかづく, conj: godan, particles: {obj: に}}
  go nuts: {ja: 気が 狂う, reading: きが くるう, conj: godan}
  go off:
    - {ja: 出かける, reading: でかける, conj: ichidan, when: {nsubj: PERSON, by: any}}
    - {ja: 出かける, reading: でかける, conj: ichidan, when: {nsubj: PERSON, to: any}}
    - {ja: 腐る, reading: くさる, conj: godan, when: {nsubj: FOOD|milk, obj: none}}
    - {ja: 暴発する, reading: ぼうはつする, conj: suru, when: {nsubj: gun|pistol|rifle}}
    - {ja: 爆発する, reading: ばくはつする, conj: suru, when: {nsubj: bomb|firework}}
    - {ja: 鳴る, reading: なる, conj: godan, when: {nsubj: alarm|alarm clock|siren|bell|buzzer}}
    - {ja: 進む, reading: すすむ, conj: godan, when: {nsubj: party|meeting|concert|ceremony|performance|interview}}
    - {ja: 鳴る, reading: なる, conj: godan, when: {nsubj: alarm|clock|alarm clock}}
    - {ja: 消える, reading: きえる, conj: ichidan, when: {nsubj: light}}
    - {ja: 立ち去る, reading: たちさる, conj: godan}
  go off with: {ja: 持ち去る, reading: もちさる, conj: godan, when: {nsubj: PERSON|someone|thief, obj: "any|!PERSON"}}
  go ok|go okay|go all right|go fine: {ja: うまく いく, conj: iku}
  go on:
    - {ja: つく, conj: godan, when: {nsubj: light|lamp|heater|tv, obj: none, xcomp: none}}
    - {ja: 起こる, reading: おこる, conj: godan, state: yes, when: {nsubj: what|something|nothing|anything, aux: progressive, xcomp: none, obj: none}}
    - {ja: 経つ, reading: たつ, conj: godan, when: {nsubj: time|year|day, obj: none, xcomp: none}}
    - {ja: 行く, reading: いく, conj: iku, particles: {obj: に}, when: {obj: any}}
    - {ja: 続く, reading: つづく, conj: godan}
  go on a date: {ja: デートする, conj: suru, particles: {with: と}}
  go on a diet: {ja: ダイエットする, conj: suru}
  go on a journey: {ja: 旅行に 出かける, reading: りょこうに でかける, conj: ichidan}
  go on a picnic: {ja: ピクニックに 行く, reading: ピクニックに いく, conj: iku}
  go on a trip: {ja: 旅行に 出かける, reading: りょこうに でかける, conj: ichidan}
  go on an excursion: {ja: 遠足に 行く, reading: えんそくに いく, conj: iku}
  go on crying: {ja: 泣き続ける, reading: なきつづける, conj: ichidan}
  go on foot: {ja: 歩いて 行く, reading: あるいて いく, conj: iku}
  go on like this|carry on like this|keep on like this: {ja: この まま 続ける, reading: この まま つづける, conj: ichidan}
  go on living: {ja: 生き続ける, reading: いきつづける, conj: ichidan}
  go on reading: {ja: 読み続ける, reading: よみつづける, conj: ichidan}
  go on singing: {ja: 歌い続ける, reading: うたいつづける, conj: ichidan}
  go on strike: {ja: ストライキを する, conj: suru}
  go on talking: {ja: 話し続ける, reading: はなしつづける, conj: ichidan}
  go on the offensive|take the offensive: {ja: 攻勢に 出る, reading: こうせいに でる, conj: ichidan}
  go on to: {ja: 進む, reading: すすむ, conj: godan, particles: {obj: に}, when: {obj: graduate school|college|university|high school|school|lesson|question|page|topic|chapter|step|stage|item|problem|final}}
  go on walking: {ja: 歩き続ける, reading: あるきつづける, conj: ichidan}
  go on walkout|go on a strike: {ja: ストライキに 入る, reading: ストライキに はいる, conj: godan}
  go on with: {ja: 続ける, reading: つづける, conj: ichidan}
  go on working: {ja: 働き続ける, reading: はたらきつづける, conj: ichidan}
  go our own way|go their own way: {ja: 我が道を 行く, reading: わがみちを いく, conj: iku}
  go out:
    - {ja: 消える, reading: きえる, conj: ichidan, when: {nsubj: fire|candle|flame}}
    - {ja: 付き合う, reading: つきあう, conj: godan, state: yes, particles: {with: と}, when: {with: him|her|girl|boy|guy|someone|anyone, aux: progressive, for: none, to: none}}
    - {ja: 引く, reading: ひく, conj: godan, when: {nsubj: tide}}
    - {ja: 消える, reading: きえる, conj: ichidan, when: {nsubj: light|fire|candle|lamp|flame}}
    - {ja: 出かける, reading: でかける, conj: ichidan, particles: {for: に}}
  go out for a walk: {ja: 散歩に 出かける, reading: さんぽに でかける, conj: ichidan}
  go out of: {ja: 出る, reading: でる, conj: ichidan, particles: {obj: から}}
  go out of commission: {ja: 使えなく なる, reading: つかえなく なる, conj: godan}
  go out of fashion|go out of style: {ja: 廃れる, reading: すたれる, conj: ichidan}
  go out of itself|go out by itself: {ja: ひとりでに 消える, reading: ひとりでに きえる, conj: ichidan}
  go out of my mind|go out of your mind|go out of his mind|go out of her mind|go out of our mind|go out of their mind:
    - {ja: 頭から 消える, reading: あたまから きえる, conj: ichidan, when: {nsubj: name|it|word|idea|thought}}
    - {ja: 気が 変に なる, reading: きが へんに なる, conj: godan}
  go out of print: {ja: 絶版に なる, reading: ぜっぱんに なる, conj: godan}
  go out of sight|get out of sight: {ja: 見えなく なる, reading: みえなく なる, conj: godan}
  go out on a limb: {ja: 思い切った ことを する, reading: おもいきった ことを する, conj: suru}
  go out shopping: {ja: 買い物に 出かける, reading: かいものに でかける, conj: ichidan}
  go out to eat: {ja: 外食しに 行く, reading: がいしょくしに いく, conj: iku}
  go out to play: {ja: 遊びに 行く, reading: あそびに いく, conj: iku, when: {obj: none}}
  go out with: {ja: 付き合う, reading: つきあう, conj: godan, particles: {obj: と}}
  go outside: {ja: 外に 出る, reading: そとに でる, conj: ichidan}
  go over:
    - {ja: 目を 通す, reading: めを とおす, conj: godan, particles: {obj: に}, when: {obj: list|script|document|report|contract|section|paper|manuscript|agenda}}
    - {ja: 行く, reading: いく, conj: iku, particles: {to: の ところへ}, when: {obj: none, to: piano|window|table|door|desk|counter|PERSON}}
    - {ja: 渡る, reading: わたる, conj: godan, particles: {to: に}, when: {obj: none, to: REGION|CITY}}
    - {ja: 下見する, reading: したみする, conj: suru, when: {obj: house|building|apartment}}
    - {ja: 復習する, reading: ふくしゅうする, conj: suru, when: {obj: lesson|note|chapter}}
    - {ja: 越える, reading: こえる, conj: ichidan, when: {obj: cliff|wall|fence|mountain|hill|limit|budget}}
    - {ja: 見直す, reading: みなおす, conj: godan}
  go over big: {ja: 大受けする, reading: おおうけする, conj: suru, particles: {with: に}}
  go overboard: {ja: やりすぎる, conj: ichidan}
  go past: {ja: 通り過ぎる, reading: とおりすぎる, conj: ichidan}
  go round: {ja: 回る, reading: まわる, conj: godan}
  go running:
    - {ja: 走って いく, reading: はしって いく, conj: godan, particles: {into: に}, when: {into: any}}
    - {ja: 走りに 行く, reading: はしりに いく, conj: iku}
  go sailing: {ja: ヨットに 乗りに 行く, reading: ヨットに のりに いく, conj: iku}
  go shopping: {ja: 買い物に 行く, reading: かいものに いく, conj: iku}
  go sightseeing: {ja: 観光に 行く, reading: かんこうに いく, conj: iku}
  go skating: {ja: スケートに 行く, reading: スケートに いく, conj: iku}
  go skiing: {ja: スキーに 行く, reading: スキーに いく, conj: iku}
  go sour: {ja: 酸っぱく なる, reading: すっぱく なる, conj: godan}
  go steady: {ja: 付き合う, reading: つきあう, conj: godan, state: yes, particles: {with: と}}
  go straight: {ja: まっすぐ 行く, reading: まっすぐ いく, conj: iku}
  go straight to bed: {ja: すぐに 寝る, reading: すぐに ねる, conj: ichidan}
  go swimming: {ja: 泳ぎに 行く, reading: およぎに いく, conj: iku, also: [go for a swim]}
  go the extra mile: {ja: 一層の 努力を する, reading: いっそうの どりょくを する, conj: suru}
  go through:
    - {ja: 通り抜ける, reading: とおりぬける, conj: ichidan, when: {obj: gap|opening|fence|hedge|crack|slit|pipe|arch}}
    - {ja: 通り抜ける, reading: とおりぬける, conj: ichidan, when: {obj: crowd|park|town|village|field}}
    - {ja: 目を 通す, reading: めを とおす, conj: godan, particles: {obj: に}, when: {obj: contract|report|agenda|email|note|manual|slide|detail}}
    - {ja: 調べる, reading: しらべる, conj: ichidan, when: {obj: pocket|bag|paper|document|file|drawer|list|mail|belongings|record|luggage|baggage}}
    - {ja: 通る, reading: とおる, conj: godan, when: {obj: tunnel|door|gate|customs|forest|wood|hole|window|wall}}
    - {ja: 通る, reading: とおる, conj: godan, when: {nsubj: bill|plan|proposal|deal|application, obj: none}}
    - {ja: 受ける, reading: うける, conj: ichidan, when: {obj: operation|surgery|training|test|examination|treatment}}
    - {ja: よぎる, conj: godan, when: {obj: mind|head}}
    - {ja: 通る, reading: とおる, conj: godan, when: {obj: PLACE}}
    - {ja: 経験する, reading: けいけんする, conj: suru}
  go through hardships: {ja: 苦労を する, reading: くろうを する, conj: suru}
  go through with: {ja: やり遂げる, reading: やりとげる, conj: ichidan}
  go to bed: {ja: 寝る, reading: ねる, conj: ichidan}
  go to bed early: {ja: 早く 寝る, reading: はやく ねる, conj: ichidan}
  go to bed late: {ja: 遅く 寝る, reading: おそく ねる, conj: ichidan}
  go to church: {ja: 教会に 行く, reading: きょうかいに いく, conj: iku}
  go to college|go to university: {ja: 大学に 行く, reading: だいがくに いく, conj: iku}
  go to extremes: {ja: 極端に 走る, reading: きょくたんに はしる, conj: godan}
  go to great lengths: {ja: あらゆる 手を 尽くす, reading: あらゆる てを つくす, conj: godan}
  go to school: {ja: 学校に 行く, reading: がっこうに いく, conj: iku}
  go to sea: {ja: 船乗りに なる, reading: ふなのりに なる, conj: godan}
  go to see|go see|go and see:
    - {ja: 会いに 行く, reading: あいに いく, conj: iku, particles: {obj: に}, when: {obj: PERSON|me|you|him|her|us|them}}
    - {ja: 見に 行く, reading: みに いく, conj: iku}
  go to sleep: {ja: 眠る, reading: ねむる, conj: godan}
  go to the bathroom|go to the toilet: {ja: トイレに 行く, reading: トイレに いく, conj: iku}
  go to the doctor|go to see a doctor|go see a doctor: {ja: 医者に 行く, reading: いしゃに いく, conj: iku}
  go to the dogs: {ja: 落ちぶれる, reading: おちぶれる, conj: ichidan}
  go to the movies: {ja: 映画を 見に 行く, reading: えいがを みに いく, conj: iku}
  go to the trouble|go to any trouble|go to so much trouble|go to such trouble: {ja: 手間を かける, reading: てまを かける, conj: ichidan}
  go to war: {ja: 戦争を 始める, reading: せんそうを はじめる, conj: ichidan}
  go to waste: {ja: 無駄に なる, reading: むだに なる, conj: godan}
  go to work: {ja: 仕事に 行く, reading: しごとに いく, conj: iku}
  go together:
    - {ja: 両立する, reading: りょうりつする, conj: suru, when: {nsubj: theory|practice|money|wealth|health|work|love}}
    - {ja: 合う, reading: あう, conj: godan, when: {nsubj: color|FOOD|wine|shirt|tie}}
  go too far: {ja: やりすぎる, conj: ichidan}
  go too far afield: {ja: 遠くへ 行きすぎる, reading: とおくへ いきすぎる, conj: ichidan}
  go under: {ja: 倒産する, reading: とうさんする, conj: suru, when: {nsubj: company|business|firm|bank|store}}
  go under the name of: {ja: 通る, reading: とおる, conj: godan, state: yes, particles: {obj: という 名前で}}
  go unheard: {ja: 聞き入れられない, reading: ききいれられない, conj: i}
  go unnoticed: {ja: 気づかれない, reading: きづかれない, conj: i}
  go up:
    - {ja: 上る, reading: のぼる, conj: godan, when: {obj: any}}
    - {ja: 上る, reading: のぼる, conj: godan, when: {nsubj: smoke|curtain|balloon}}
    - {ja: 建つ, reading: たつ, conj: godan, when: {nsubj: building|house|tower|hotel}}
    - {ja: 上がる, reading: あがる, conj: godan}
  go up and down: {ja: 上り下りする, reading: のぼりおりする, conj: suru}
  go up in flames: {ja: 炎上する, reading: えんじょうする, conj: suru}
  go up in smoke: {ja: 水泡に 帰す, reading: すいほうに かえす, conj: godan}
  go up to: {ja: 近づく, reading: ちかづく, conj: godan, particles: {obj: に}, when: {obj: PERSON|door|front door|counter|window|desk|gate}}
  go upstairs: {ja: 2階へ 上がる, reading: 2かいへ あがる, conj: godan}
  go viral: {ja: ネットで 広まる, reading: ネットで ひろまる, conj: godan}
  go well: {ja: うまく いく, conj: iku}
  go well together: {ja: よく 合う, reading: よく あう, conj: godan}
  go well with:
    - {ja: うまく いく, conj: iku, particles: {obj: にとって}, when: {nsubj: everything|thing|all, obj: PERSON}}
    - {ja: よく 合う, reading: よく あう, conj: godan, particles: {obj: に}}
  go wide of: {ja: 外れる, reading: はずれる, conj: ichidan}
  go with: {ja: 合う, reading: あう, conj: godan, particles: {obj: に}, when: {nsubj: tie|dress|hat|color|shirt|shoe|wine|green|red|blue|skirt|jacket|sweater|curtain|carpet|bag|sauce|FOOD}}
  go with the flow: {ja: 流れに 身を 任せる, reading: ながれに みを まかせる, conj: ichidan}
  go without: {ja: 我慢する, reading: がまんする, conj: suru}
  go without saying: {ja: 言うまでも ない, reading: いうまでも ない, conj: i}
  go wrong:
    - {ja: うまく いく, conj: iku, negative: yes, when: {nsubj: scheme|plan|experiment|marriage|operation|project|everything|thing|business, with: none, negative: no}}
    - {ja: 故障する, reading: こしょうする, conj: suru, when: {nsubj: machine|engine|car|computer|watch|clock|radio|tv|word processor|camera|brake}}
    - {ja: うまく いく, conj: iku, negative: yes, when: {negative: no, nsubj: plan|experiment|everything|thing|business|project|marriage, aux: none}}
    - {ja: おかしく なる, conj: godan}
  gobble|gobble down: {ja: がつがつ 食べる, reading: がつがつ たべる, conj: ichidan}
  gobble up|wolf down: {ja: がつがつ 食べる, reading: がつがつ たべる, conj: ichidan}
  golf: {ja: ゴルフを する, conj: suru}
  goof: {ja: へまを する, conj: suru, particles: {on: で}}
  goof off: {ja: ふざける, conj: ichidan}
  google: {ja: ググる, conj: godan}
  gossip: {ja: うわさ話を する, reading: うわさばなしを する, conj: suru}
  govern:
    - {ja: 左右する, reading: さゆうする, conj: suru, when: {obj: decision|behavior|action|choice|life|price|conduct}}
    - {ja: 管理する, reading: かんりする, conj: suru, when: {obj: park|school|university}}
    - {ja: 抑える, reading: おさえる, conj: ichidan, when: {obj: temper|passion|emotion|feeling}}
    - {ja: 統治する, reading: とうちする, conj: suru}
  govern myself|govern yourself|govern himself|govern herself: {ja: 自制する, reading: じせいする, conj: suru}
  grab: {ja: つかむ, conj: godan}
  grab a drink: {ja: 一杯 やる, reading: いっぱい やる, conj: godan}
  grab at|strike at: {ja: 襲いかかる, reading: おそいかかる, conj: godan, particles: {obj: に}, when: {obj: me|him|her|us|them|you}}
  grace: {ja: 飾る, reading: かざる, conj: godan}
  grade: {ja: 採点する, reading: さいてんする, conj: suru}
  graduate:
    - {ja: 卒業させる, reading: そつぎょうさせる, conj: ichidan, when: {obj: student, nsubj: university|school|college}}
    - {ja: 卒業する, reading: そつぎょうする, conj: suru, particles: {from: を}}
  graduate with honors: {ja: 優等で 卒業する, reading: ゆうとうで そつぎょうする, conj: suru}
  grant:
    - {ja: 与える, reading: あたえる, conj: ichidan, particles: {iobj: に}, when: {obj: permission|privilege|right|license|visa|scholarship|pardon|asylum|independence|degree|access|loan|pension}}
    - {ja: かなえる, conj: ichidan, when: {obj: wish|request|prayer|desire}}
    - {ja: 認める, reading: みとめる, conj: ichidan}
  grapple: {ja: 取り組む, reading: とりくむ, conj: godan, particles: {with: に}}
  grasp: {ja: 把握する, reading: はあくする, conj: suru}
  gray: {ja: 白髪に なる, reading: はくはつに なる, conj: godan}
  graze:
    - {ja: 擦りむく, reading: すりむく, conj: godan, when: {obj: any}}
    - {ja: 擦りむく, reading: すりむく, conj: godan, when: {passive: yes}}
    - {ja: 草を 食べる, reading: くさを たべる, conj: ichidan}
  greet:
    - {ja: 迎える, reading: むかえる, conj: ichidan, particles: {obj: を, with: で}, when: {with: applause|cheer|smile|laughter|silence|enthusiasm}}
    - {ja: 挨拶する, reading: あいさつする, conj: suru, particles: {obj: に}}
  grieve over|grieve for|mourn for: {ja: 嘆き悲しむ, reading: なげきかなしむ, conj: godan}
  grin: {ja: にっこり 笑う, reading: にっこり わらう, conj: godan, particles: {at: に}}
  grind: {ja: ひく, conj: godan}
  grind to a halt: {ja: 停止する, reading: ていしする, conj: suru}
  grip: {ja: 握る, reading: にぎる, conj: godan, when: {obj: racket|hand|wheel|handle|bat|club|rope|sword|pen}}
  grit my teeth|grit your teeth|grit his teeth|grit her teeth|grit our teeth|grit their teeth: {ja: 歯を 食いしばる, reading: はを くいしばる, conj: godan}
  groan:
    - {ja: きしむ, conj: godan, particles: {under: で}, when: {nsubj: roof|floor|table|door|shelf|bridge}}
    - {ja: うめく, conj: godan}
  groom: {ja: 毛づくろいする, reading: けづくろいする, conj: suru, when: {nsubj: ANIMAL}}
  grope:
    - {ja: 体を 触る, reading: からだを さわる, conj: godan, particles: {obj: の}, when: {obj: PERSON}}
    - {ja: 模索する, reading: もさくする, conj: suru, particles: {for: を}, when: {for: answer|solution|way|word}}
    - {ja: 手探りで 探す, reading: てさぐりで さがす, conj: godan, particles: {for: を}, when: {for: any}}
    - {ja: 手探りする, reading: てさぐりする, conj: suru}
  ground: {ja: 外出禁止に する, reading: がいしゅつきんしに する, conj: suru, when: {obj: PERSON}}
  group: {ja: 分類する, reading: ぶんるいする, conj: suru}
  grouse about: {ja: 愚痴を 言う, reading: ぐちを いう, conj: godan, particles: {obj: について}}
  grow:
    - {ja: なる, conj: godan, particles: {on: に}, when: {nsubj: apple|fruit|orange|banana|grape|nut|coconut|money, on: tree|vine}}
    - {ja: 育つ, reading: そだつ, conj: godan, when: {nsubj: plant|tree|apple tree|flower|grass|child|kid|seed, obj: none, xcomp: none, on: none, in: none}}
    - {ja: なる, conj: godan, particles: {xcomp: <adverbial>}, when: {xcomp: poor|poorer|richer|shorter|longer|sleepy|dim|faint|scarce|lazy|wild, obj: none}}
    - {ja: 増える, reading: ふえる, conj: ichidan, when: {nsubj: use|sale|sales|population|number|demand|debt|export|import|traffic|income|profit|crime|membership|amount, obj: none, xcomp: none}}
    - {ja: 高まる, reading: たかまる, conj: godan, when: {nsubj: reputation|interest|tension|concern|popularity|anxiety|fear|pressure|awareness|excitement|importance|discontent, obj: none, xcomp: none}}
    - {ja: 生える, reading: はえる, conj: ichidan, particles: {on: に}, when: {nsubj: mustache|fur|moss|mold|mushroom|tooth|feather, obj: none, xcomp: none}}
    - {ja: 栽培する, reading: さいばいする, conj: suru, when: {obj: melon|orange|tomato|rice|wheat|vegetable|grape|fruit|corn|potato|cotton|coffee|tea|apple|grain|tobacco|strawberry|kind, nsubj: "!vegetable"}}
    - {ja: 大きく なる, reading: おおきく なる, conj: godan, when: {nsubj: tadpole|baby|puppy|kitten|tumor|crowd|hole|noise|fire, obj: none, xcomp: none}}
    - {ja: 伸びる, reading: のびる, conj: ichidan, when: {nsubj: hair|beard|nail|grass|fingernail, obj: none}}
    - {ja: 伸ばす, reading: のばす, conj: godan, when: {obj: hair|nail}}
    - {ja: 生える, reading: はえる, conj: ichidan, particles: {on: に}, when: {on: any, obj: none, nsubj: plant|moss|grass|weed|mushroom|tree|it}}
    - {ja: 背が 伸びる, reading: せが のびる, conj: ichidan, particles: {obj: ""}, when: {obj: centimeter|inch|cm}}
    - {ja: なる, conj: godan, particles: {xcomp: <adverbial>}, when: {xcomp: complex|old|older|tired|weary|angry|impatient|fat|thin|difficult|popular|louder|stronger|weaker|larger|bigger|smaller|taller|calm|restless|anxious|rapid|wise|wiser|heavy|light, obj: none}}
    - {ja: 栽培する, reading: さいばいする, conj: suru, when: {obj: crop}}
    - {ja: なる, conj: godan, particles: {xcomp: <adverbial>}, when: {xcomp: yellow|green|blue|brown|black|gray|grey|purple|pink|warm|hot|cool|colder|warmer|darker|big|large|tall|strong|weak|loud|rich|serious|worse|better|long|short|bright, obj: none}}
    - {ja: 生える, reading: はえる, conj: ichidan, particles: {in: に}, when: {nsubj: hair|grass|weed|bamboo|beard}}
    - {ja: 生やす, reading: はやす, conj: godan, when: {obj: beard|mustache}}
    - {ja: 育てる, reading: そだてる, conj: ichidan, when: {obj: any}}
    - {ja: 育つ, reading: そだつ, conj: godan, when: {nsubj: plant|tree|rice|flower|crop}}
    - {ja: 成長する, reading: せいちょうする, conj: suru}
  grow accustomed to: {ja: 慣れる, reading: なれる, conj: ichidan, particles: {xcomp: <present>のに, obj: に, advcl: <present>のに}, when: {xcomp: any}}
  grow back: {ja: また 生える, reading: また はえる, conj: ichidan}
  grow bored: {ja: 飽きる, reading: あきる, conj: ichidan, particles: {with: に, of: に}}
  grow independent|grow more independent: {ja: 自立する, reading: じりつする, conj: suru, particles: {of: から, from: から}}
  grow into: {ja: 成長して なる, reading: せいちょうして なる, conj: godan, particles: {obj: に}}
  grow old: {ja: 年を 取る, reading: としを とる, conj: godan}
  grow older: {ja: 年を 取る, reading: としを とる, conj: godan}
  grow out of:
    - {ja: 着られなく なる, reading: きられなく なる, conj: godan, particles: {obj: が}, when: {obj: clothes|suit|dress|shirt|coat|jacket|uniform|sweater}}
    - {ja: 卒業する, reading: そつぎょうする, conj: suru, particles: {obj: から}}
  grow out of the habit: {ja: 習慣が なくなる, reading: しゅうかんが なくなる, conj: godan}
  grow tired:
    - {ja: 疲れる, reading: つかれる, conj: ichidan, when: {of: none}}
    - {ja: 飽きる, reading: あきる, conj: ichidan, particles: {of: に}}
  grow up:
    - {ja: 育つ, reading: そだつ, conj: godan, particles: {in: で}, when: {in: any}}
    - {ja: 大人に なる, reading: おとなに なる, conj: godan}
  grow wild: {ja: 自生する, reading: じせいする, conj: suru, state: yes}
  grow wise: {ja: 賢く なる, reading: かしこく なる, conj: godan}
  growl:
    - {ja: 鳴る, reading: なる, conj: godan, when: {nsubj: stomach}}
    - {ja: うなる, conj: godan, particles: {at: に}}
  grumble: {ja: 不平を 言う, reading: ふへいを いう, conj: godan, particles: {about: について, at: に}}
  grumble about: {ja: 不平を 言う, reading: ふへいを いう, conj: godan, particles: {obj: について}}
  guarantee: {ja: 保証する, reading: ほしょうする, conj: suru}
  guard: {ja: 警備する, reading: けいびする, conj: suru, when: {obj: palace|building|gate|entrance|border|bank|museum|door|embassy}}
  guard against: {ja: 警戒する, reading: けいかいする, conj: suru}
  guess:
    - {ja: 当てる, reading: あてる, conj: ichidan, particles: {ccomp: <asking>か}, when: {aux: can|could, next: what|who|how|where|which|why|when}}
    - {ja: 当てる, reading: あてる, conj: ichidan, when: {obj: any}}
    - {ja: 思う, reading: おもう, conj: godan}
  guess at: {ja: 推測する, reading: すいそくする, conj: suru}
  guide: {ja: 案内する, reading: あんないする, conj: suru}
  gulp: {ja: ごくりと 飲む, reading: ごくりと のむ, conj: godan}
  gust: {ja: 吹きつける, reading: ふきつける, conj: ichidan}
  gut: {ja: 内臓を 取る, reading: ないぞうを とる, conj: godan, particles: {obj: の}}
