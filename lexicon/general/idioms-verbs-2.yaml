# Verb idioms with a noun or a reflexive pronoun. The Japanese is model-written.
verbs:
  # Idioms with a noun
  feel ill at ease: {ja: 落ち着く, reading: おちつく, conj: godan, negative: yes}
  be taken aback: {ja: 面食らう, reading: めんくらう, conj: godan}
  give vent to: {ja: ぶちまける, conj: ichidan}
  give ear to: {ja: 耳を 傾ける, reading: みみを かたむける, conj: ichidan, particles: {obj: に}}
  give credit to: {ja: 評価する, reading: ひょうかする, conj: suru}
  give priority to: {ja: 優先する, reading: ゆうせんする, conj: suru}
  give thought to: {ja: よく 考える, reading: よく かんがえる, conj: ichidan, particles: {obj: について}}
  give offense to: {ja: 怒らせる, reading: おこらせる, conj: ichidan}
  give chase: {ja: 追跡する, reading: ついせきする, conj: suru}
  give ground: {ja: 譲歩する, reading: じょうほする, conj: suru}
  give a lecture: {ja: 講義する, reading: こうぎする, conj: suru}
  give an account of: {ja: 説明する, reading: せつめいする, conj: suru}
  give me a hard time|give you a hard time|give him a hard time|give her a hard time|give us a hard time|give them a hard time: {ja: 困らせる, reading: こまらせる, conj: ichidan}
  give me the creeps|give you the creeps|give him the creeps|give her the creeps|give us the creeps|give them the creeps: {ja: ぞっと させる, conj: ichidan}
  give me the cold shoulder|give you the cold shoulder|give him the cold shoulder|give her the cold shoulder|give us the cold shoulder|give them the cold shoulder: {ja: 冷たく あしらう, reading: つめたく あしらう, conj: godan}
  give my word|give your word|give his word|give her word|give our word|give their word: {ja: 約束する, reading: やくそくする, conj: suru}
  give my all|give your all|give his all|give her all|give our all|give their all: {ja: 全力を 尽くす, reading: ぜんりょくを つくす, conj: godan}
  give myself up|give yourself up|give himself up|give herself up|give ourselves up|give themselves up: {ja: 自首する, reading: じしゅする, conj: suru}
  give myself up to|give yourself up to|give himself up to|give herself up to|give ourselves up to|give themselves up to|abandon myself to|abandon yourself to|abandon himself to|abandon herself to|abandon ourselves to|abandon themselves to: {ja: ふける, conj: godan, particles: {obj: に}}
  give myself airs|give yourself airs|give himself airs|give herself airs|give ourselves airs|give themselves airs: {ja: 気取る, reading: きどる, conj: godan}
  give the game away: {ja: 秘密を 漏らす, reading: ひみつを もらす, conj: godan}
  give the green light: {ja: 許可を 出す, reading: きょかを だす, conj: godan}
  take aim at: {ja: 狙う, reading: ねらう, conj: godan}
  take exception to|take issue with: {ja: 異議を 唱える, reading: いぎを となえる, conj: ichidan, particles: {obj: に}}
  take heart: {ja: 元気を 出す, reading: げんきを だす, conj: godan}
  take heed of: {ja: 留意する, reading: りゅういする, conj: suru, particles: {obj: に}}
  take leave of: {ja: 別れを 告げる, reading: わかれを つげる, conj: ichidan, particles: {obj: に}}
  take liberties with: {ja: なれなれしく する, conj: suru, particles: {obj: に}}
  take possession of: {ja: 手に 入れる, reading: てに いれる, conj: ichidan}
  take precedence over|take priority over: {ja: 優先される, reading: ゆうせんされる, conj: ichidan, particles: {obj: より}}
  take refuge: {ja: 避難する, reading: ひなんする, conj: suru}
  take stock of: {ja: 見極める, reading: みきわめる, conj: ichidan}
  take to my heels|take to your heels|take to his heels|take to her heels|take to our heels|take to their heels: {ja: 逃げ出す, reading: にげだす, conj: godan}
  take to heart: {ja: 肝に 銘じる, reading: きもに めいじる, conj: ichidan}
  take a fancy to|take a liking to: {ja: 気に 入る, reading: きに いる, conj: godan, particles: {obj: が}}
  take a toll on|take its toll on: {ja: 打撃を 与える, reading: だげきを あたえる, conj: ichidan, particles: {obj: に}}
  take the initiative: {ja: 率先する, reading: そっせんする, conj: suru}
  take the plunge: {ja: 思い切って やる, reading: おもいきって やる, conj: godan}
  take the consequences: {ja: 報いを 受ける, reading: むくいを うける, conj: ichidan}
  take the bull by the horns: {ja: 困難に 立ち向かう, reading: こんなんに たちむかう, conj: godan}
  take precautions: {ja: 用心する, reading: ようじんする, conj: suru}
  take credit for: {ja: 自分の 手柄に する, reading: じぶんの てがらに する, conj: suru}
  take control of: {ja: 掌握する, reading: しょうあくする, conj: suru}
  take command of: {ja: 指揮する, reading: しきする, conj: suru}
  take comfort in: {ja: 慰めを 見いだす, reading: なぐさめを みいだす, conj: godan, particles: {obj: に}}
  take up arms: {ja: 武器を 取る, reading: ぶきを とる, conj: godan}
  take a hint: {ja: 察する, reading: さっする, conj: suru}
  take a joke: {ja: 冗談を 受け流す, reading: じょうだんを うけながす, conj: godan}
  take it personally: {ja: 個人攻撃と 受け取る, reading: こじんこうげきと うけとる, conj: godan}
  take it out on: {ja: 八つ当たりする, reading: やつあたりする, conj: suru, particles: {obj: に}}
  take my pulse|take your pulse|take his pulse|take her pulse|take our pulse|take their pulse: {ja: 脈を 測る, reading: みゃくを はかる, conj: godan}
  take my temperature|take your temperature|take his temperature|take her temperature|take our temperature|take their temperature: {ja: 体温を 測る, reading: たいおんを はかる, conj: godan}
  take a dim view of: {ja: 難色を 示す, reading: なんしょくを しめす, conj: godan, particles: {obj: に}}
  take sides: {ja: 一方の 肩を 持つ, reading: いっぽうの かたを もつ, conj: godan}
  take by surprise: {ja: 不意を つく, reading: ふいを つく, conj: godan}
  make a beeline for: {ja: 直行する, reading: ちょっこうする, conj: suru, particles: {obj: に}}
  make a clean breast of: {ja: 白状する, reading: はくじょうする, conj: suru}
  make a comeback: {ja: 復帰する, reading: ふっきする, conj: suru}
  make a contribution: {ja: 貢献する, reading: こうけんする, conj: suru}
  make a distinction: {ja: 区別する, reading: くべつする, conj: suru}
  make a habit of: {ja: 習慣に する, reading: しゅうかんに する, conj: suru}
  make a mess of: {ja: 台無しに する, reading: だいなしに する, conj: suru}
  make a name for myself|make a name for yourself|make a name for himself|make a name for herself|make a name for ourselves|make a name for themselves: {ja: 名を 上げる, reading: なを あげる, conj: ichidan}
  make a scene: {ja: 騒ぎ立てる, reading: さわぎたてる, conj: ichidan}
  make a fresh start: {ja: 再出発する, reading: さいしゅっぱつする, conj: suru}
  make a good start: {ja: 好調な 出だしを 切る, reading: こうちょうな でだしを きる, conj: godan}
  make amends: {ja: 償う, reading: つぐなう, conj: godan}
  make an appearance: {ja: 顔を 出す, reading: かおを だす, conj: godan}
  make an attempt: {ja: 試みる, reading: こころみる, conj: ichidan}
  make an apology: {ja: 謝罪する, reading: しゃざいする, conj: suru}
  make an exception: {ja: 例外を 認める, reading: れいがいを みとめる, conj: ichidan}
  make a bet: {ja: 賭けを する, reading: かけを する, conj: suru}
  make a discovery: {ja: 発見を する, reading: はっけんを する, conj: suru}
  make a profit: {ja: 利益を 上げる, reading: りえきを あげる, conj: ichidan}
  make headway: {ja: 前進する, reading: ぜんしんする, conj: suru}
  make history: {ja: 歴史に 名を 残す, reading: れきしに なを のこす, conj: godan}
  make headlines|hit the headlines: {ja: 大きく 報道される, reading: おおきく ほうどうされる, conj: ichidan}
  make nothing of: {ja: 苦に する, reading: くに する, conj: suru, negative: yes}
  make sense of: {ja: 理解する, reading: りかいする, conj: suru}
  make short work of: {ja: 手早く 片付ける, reading: てばやく かたづける, conj: ichidan}
  make the grade: {ja: 基準に 達する, reading: きじゅんに たっする, conj: suru}
  make waves: {ja: 波風を 立てる, reading: なみかぜを たてる, conj: ichidan}
  make my mark|make your mark|make his mark|make her mark|make our mark|make their mark: {ja: 名を 残す, reading: なを のこす, conj: godan}
  make my debut|make your debut|make his debut|make her debut|make our debut|make their debut: {ja: デビューする, conj: suru}
  make my mouth water|make your mouth water|make his mouth water|make her mouth water|make our mouth water|make their mouth water: {ja: 食欲を そそる, reading: しょくよくを そそる, conj: godan}
  make my blood boil|make your blood boil|make his blood boil|make her blood boil|make our blood boil|make their blood boil: {ja: 激怒させる, reading: げきどさせる, conj: ichidan}
  make my hair stand on end|make your hair stand on end|make his hair stand on end|make her hair stand on end|make our hair stand on end|make their hair stand on end: {ja: ぞっと させる, conj: ichidan}
  make a mountain out of a molehill: {ja: 大げさに 騒ぐ, reading: おおげさに さわぐ, conj: godan}
  make eye contact: {ja: 目を 合わせる, reading: めを あわせる, conj: ichidan}
  make small talk: {ja: 世間話を する, reading: せけんばなしを する, conj: suru}
  make off with: {ja: 持ち逃げする, reading: もちにげする, conj: suru}
  make a pass at: {ja: 言い寄る, reading: いいよる, conj: godan, particles: {obj: に}}
  make a fuss over|make a fuss about: {ja: 大騒ぎする, reading: おおさわぎする, conj: suru, particles: {obj: のことで}}
  make it big: {ja: 大成功する, reading: だいせいこうする, conj: suru}
  make both ends meet: {ja: 収支を 合わせる, reading: しゅうしを あわせる, conj: ichidan}
  make matters worse: {ja: 事態を 悪化させる, reading: じたいを あっかさせる, conj: ichidan}
  make sacrifices: {ja: 犠牲を 払う, reading: ぎせいを はらう, conj: godan}
  make war: {ja: 戦争を する, reading: せんそうを する, conj: suru}
  make myself useful|make yourself useful|make himself useful|make herself useful|make ourselves useful|make themselves useful: {ja: 役に 立つ, reading: やくに たつ, conj: godan}
  make myself clear|make yourself clear|make himself clear|make herself clear|make ourselves clear|make themselves clear: {ja: 考えを はっきり 伝える, reading: かんがえを はっきり つたえる, conj: ichidan}
  have a ball|have a blast: {ja: 大いに 楽しむ, reading: おおいに たのしむ, conj: godan}
  have a bearing on: {ja: 関係が ある, reading: かんけいが ある, conj: aru, particles: {obj: に}}
  have a hand in: {ja: 関与する, reading: かんよする, conj: suru, state: yes, particles: {obj: に}}
  have a say: {ja: 発言権が ある, reading: はつげんけんが ある, conj: aru}
  have a way with: {ja: 扱いが うまい, reading: あつかいが うまい, conj: i, particles: {obj: の}}
  have a weakness for|have a soft spot for: {ja: 目が ない, reading: めが ない, conj: i, particles: {obj: に}}
  have a taste for|have a liking for: {ja: 好む, reading: このむ, conj: godan}
  have an ear for: {ja: よく わかる, conj: godan, particles: {obj: が}}
  have a gift for|have a talent for: {ja: 才能が ある, reading: さいのうが ある, conj: aru, particles: {obj: の}}
  have a green thumb: {ja: 園芸が 得意, reading: えんげいが とくい, conj: na}
  have a narrow escape|have a close call: {ja: 九死に 一生を 得る, reading: きゅうしに いっしょうを える, conj: ichidan}
  have a high opinion of|have a good opinion of: {ja: 高く 評価する, reading: たかく ひょうかする, conj: suru, state: yes}
  have a low opinion of: {ja: 低く 評価する, reading: ひくく ひょうかする, conj: suru, state: yes}
  have a short temper|have a quick temper: {ja: 短気, reading: たんき, conj: na}
  have a change of heart: {ja: 心変わりする, reading: こころがわりする, conj: suru}
  have butterflies in my stomach|have butterflies in your stomach|have butterflies in his stomach|have butterflies in her stomach|have butterflies in our stomach|have butterflies in their stomach: {ja: どきどきする, conj: suru, state: yes}
  have cold feet|get cold feet: {ja: おじけづく, conj: godan}
  have my hands full|have your hands full|have his hands full|have her hands full|have our hands full|have their hands full: {ja: 手一杯, reading: ていっぱい, conj: no}
  have the upper hand|get the upper hand|gain the upper hand: {ja: 優位に 立つ, reading: ゆういに たつ, conj: godan}
  have mercy on|have pity on: {ja: 情けを かける, reading: なさけを かける, conj: ichidan, particles: {obj: に}}
  have recourse to: {ja: 頼る, reading: たよる, conj: godan, particles: {obj: に}}
  have words with: {ja: 口論する, reading: こうろんする, conj: suru, particles: {obj: と}}
  have an affair: {ja: 浮気する, reading: うわきする, conj: suru}
  have a nose for: {ja: 鼻が 利く, reading: はなが きく, conj: godan, particles: {obj: に}}
  have a grudge against|bear a grudge against|hold a grudge against: {ja: 恨みを 抱く, reading: うらみを いだく, conj: godan, state: yes, particles: {obj: に}}
  have the last laugh: {ja: 最後に 笑う, reading: さいごに わらう, conj: godan}
  have seen better days: {ja: 盛りを 過ぎる, reading: もりを すぎる, conj: ichidan, state: yes}
  have little to do with: {ja: ほとんど 関係が ない, reading: ほとんど かんけいが ない, conj: i, particles: {obj: とは}}
  come to grief: {ja: 失敗に 終わる, reading: しっぱいに おわる, conj: godan}
  come to grips with: {ja: 真剣に 取り組む, reading: しんけんに とりくむ, conj: godan, particles: {obj: に}}
  come to a head: {ja: 山場を 迎える, reading: やまばを むかえる, conj: ichidan}
  come to a standstill|grind to a halt: {ja: 停止する, reading: ていしする, conj: suru}
  come to blows: {ja: 殴り合いに なる, reading: なぐりあいに なる, conj: godan}
  come to pass: {ja: 起こる, reading: おこる, conj: godan}
  come to power|come into power: {ja: 政権を 握る, reading: せいけんを にぎる, conj: godan}
  come to my rescue|come to your rescue|come to his rescue|come to her rescue|come to our rescue|come to their rescue|come to my aid|come to your aid|come to his aid|come to her aid|come to our aid|come to their aid: {ja: 助けに 来る, reading: たすけに くる, conj: kuru}
  come to an agreement|come to an understanding: {ja: 合意する, reading: ごういする, conj: suru}
  come into contact with: {ja: 接触する, reading: せっしょくする, conj: suru, particles: {obj: と}}
  come into fashion: {ja: 流行する, reading: りゅうこうする, conj: suru}
  come into force: {ja: 施行される, reading: しこうされる, conj: ichidan}
  come into play: {ja: 作用する, reading: さようする, conj: suru}
  come into use: {ja: 使われ始める, reading: つかわれはじめる, conj: ichidan}
  come into bloom: {ja: 咲き始める, reading: さきはじめる, conj: ichidan}
  come under fire: {ja: 非難を 浴びる, reading: ひなんを あびる, conj: ichidan}
  come clean: {ja: 白状する, reading: はくじょうする, conj: suru}
  come alive: {ja: 活気づく, reading: かっきづく, conj: godan}
  come loose: {ja: ほどける, conj: ichidan}
  come as a surprise: {ja: 意外, reading: いがい, conj: na}
  come as no surprise: {ja: 意外, reading: いがい, conj: na, negative: yes}
  come a long way: {ja: 大きく 進歩する, reading: おおきく しんぽする, conj: suru}
  come forward: {ja: 名乗り出る, reading: なのりでる, conj: ichidan}
  come naturally: {ja: 自然に できる, reading: しぜんに できる, conj: ichidan}
  spring to mind: {ja: 思い浮かぶ, reading: おもいうかぶ, conj: godan}
  go to extremes: {ja: 極端に 走る, reading: きょくたんに はしる, conj: godan}
  go to the dogs: {ja: 落ちぶれる, reading: おちぶれる, conj: ichidan}
  go to great lengths: {ja: あらゆる 手を 尽くす, reading: あらゆる てを つくす, conj: godan}
  go to war: {ja: 戦争を 始める, reading: せんそうを はじめる, conj: ichidan}
  go to sea: {ja: 船乗りに なる, reading: ふなのりに なる, conj: godan}
  go into detail: {ja: 詳しく 述べる, reading: くわしく のべる, conj: ichidan}
  go into effect: {ja: 発効する, reading: はっこうする, conj: suru}
  go into debt|run into debt|get into debt: {ja: 借金を 作る, reading: しゃっきんを つくる, conj: godan}
  go out of fashion|go out of style: {ja: 廃れる, reading: すたれる, conj: ichidan}
  go out of print: {ja: 絶版に なる, reading: ぜっぱんに なる, conj: godan}
  go out of my mind|go out of your mind|go out of his mind|go out of her mind|go out of our mind|go out of their mind: {ja: 気が 変に なる, reading: きが へんに なる, conj: godan}
  go down in history: {ja: 歴史に 残る, reading: れきしに のこる, conj: godan}
  go down the drain: {ja: 水の 泡に なる, reading: みずの あわに なる, conj: godan}
  go up in flames: {ja: 炎上する, reading: えんじょうする, conj: suru}
  go up in smoke: {ja: 水泡に 帰す, reading: すいほうに かえす, conj: godan}
  go from bad to worse: {ja: ますます 悪化する, reading: ますます あっかする, conj: suru}
  go hand in hand: {ja: 密接に 関連する, reading: みっせつに かんれんする, conj: suru, state: yes}
  go hungry: {ja: 飢える, reading: うえる, conj: ichidan}
  go missing: {ja: 行方不明に なる, reading: ゆくえふめいに なる, conj: godan}
  go unnoticed: {ja: 気づかれずに 終わる, reading: きづかれずに おわる, conj: godan}
  go viral: {ja: ネットで 広まる, reading: ネットで ひろまる, conj: godan}
  go bananas: {ja: 熱狂する, reading: ねっきょうする, conj: suru}
  go blank: {ja: 真っ白に なる, reading: まっしろに なる, conj: godan}
  go easy on: {ja: 手加減する, reading: てかげんする, conj: suru, particles: {obj: に}}
  go overboard: {ja: やりすぎる, conj: ichidan}
  go with the flow: {ja: 流れに 身を 任せる, reading: ながれに みを まかせる, conj: ichidan}
  go the extra mile: {ja: 一層の 努力を する, reading: いっそうの どりょくを する, conj: suru}
  go all out: {ja: 全力を 出す, reading: ぜんりょくを だす, conj: godan}
  go extinct|become extinct: {ja: 絶滅する, reading: ぜつめつする, conj: suru}
  go halves: {ja: 折半する, reading: せっぱんする, conj: suru}
  go without saying: {ja: 言うまでも ない, reading: いうまでも ない, conj: i}
  go my own way|go your own way|go his own way|go her own way|go our own way|go their own way: {ja: 我が道を 行く, reading: わがみちを いく, conj: iku}
  get a grip: {ja: しっかりする, conj: suru}
  get a kick out of: {ja: 大いに 楽しむ, reading: おおいに たのしむ, conj: godan}
  get a move on: {ja: 急ぐ, reading: いそぐ, conj: godan}
  get the ball rolling: {ja: 口火を 切る, reading: くちびを きる, conj: godan}
  get to the bottom of: {ja: 真相を 突き止める, reading: しんそうを つきとめる, conj: ichidan, particles: {obj: の}}
  get my act together|get your act together|get his act together|get her act together|get our act together|get their act together: {ja: しっかりする, conj: suru}
  get my own way|get your own way|get his own way|get her own way|get our own way|get their own way: {ja: 我を 通す, reading: われを とおす, conj: godan}
  get my hopes up|get your hopes up|get his hopes up|get her hopes up|get our hopes up|get their hopes up: {ja: 期待する, reading: きたいする, conj: suru}
  get carried away: {ja: 調子に 乗る, reading: ちょうしに のる, conj: godan}
  get into shape|get in shape: {ja: 体を 鍛える, reading: からだを きたえる, conj: ichidan}
  get into a fight: {ja: けんかに なる, conj: godan}
  get back on my feet|get back on your feet|get back on his feet|get back on her feet|get back on our feet|get back on their feet: {ja: 立ち直る, reading: たちなおる, conj: godan}
  get goose bumps|get goosebumps: {ja: 鳥肌が 立つ, reading: とりはだが たつ, conj: godan}
  get acquainted with: {ja: 知り合う, reading: しりあう, conj: godan, particles: {obj: と}}
  get it over with: {ja: さっさと 済ませる, reading: さっさと すませる, conj: ichidan}
  get off the ground: {ja: 軌道に 乗る, reading: きどうに のる, conj: godan}
  keep abreast of: {ja: 遅れずに ついていく, reading: おくれずに ついていく, conj: iku, particles: {obj: に}}
  keep a low profile: {ja: 目立たないように する, reading: めだたないように する, conj: suru}
  keep a straight face: {ja: 真顔を 保つ, reading: まがおを たもつ, conj: godan}
  keep an open mind: {ja: 先入観を 持つ, reading: せんにゅうかんを もつ, conj: godan, negative: yes}
  keep tabs on: {ja: 監視する, reading: かんしする, conj: suru}
  keep my temper|keep your temper|keep his temper|keep her temper|keep our temper|keep their temper: {ja: 怒りを 抑える, reading: いかりを おさえる, conj: ichidan}
  keep my head|keep your head|keep his head|keep her head|keep our head|keep their head|keep my cool|keep your cool|keep his cool|keep her cool|keep our cool|keep their cool: {ja: 冷静さを 保つ, reading: れいせいさを たもつ, conj: godan}
  keep my distance|keep your distance|keep his distance|keep her distance|keep our distance|keep their distance: {ja: 距離を 置く, reading: きょりを おく, conj: godan}
  keep my chin up|keep your chin up|keep his chin up|keep her chin up|keep our chin up|keep their chin up: {ja: 元気を 出す, reading: げんきを だす, conj: godan}
  keep my balance|keep your balance|keep his balance|keep her balance|keep our balance|keep their balance: {ja: バランスを 保つ, reading: バランスを たもつ, conj: godan}
  keep to myself|keep to yourself|keep to himself|keep to herself|keep to ourselves|keep to themselves: {ja: 人付き合いを 避ける, reading: ひとづきあいを さける, conj: ichidan}
  keep watch: {ja: 見張る, reading: みはる, conj: godan}
  keep house: {ja: 家事を する, reading: かじを する, conj: suru}
  keep clear of|steer clear of|stay clear of: {ja: 避ける, reading: さける, conj: ichidan}
  keep up appearances: {ja: 体裁を 繕う, reading: ていさいを つくろう, conj: godan}
  keep my eyes peeled|keep your eyes peeled|keep his eyes peeled|keep her eyes peeled|keep our eyes peeled|keep their eyes peeled: {ja: 目を 光らせる, reading: めを ひからせる, conj: ichidan}
  keep a record of: {ja: 記録する, reading: きろくする, conj: suru}
  lose ground: {ja: 劣勢に なる, reading: れっせいに なる, conj: godan}
  lose count of: {ja: 数が わからなく なる, reading: かずが わからなく なる, conj: godan, particles: {obj: の}}
  lose control of: {ja: 制御できなく なる, reading: せいぎょできなく なる, conj: godan}
  lose hope: {ja: 希望を 失う, reading: きぼうを うしなう, conj: godan}
  lose interest in: {ja: 興味を 失う, reading: きょうみを うしなう, conj: godan, particles: {obj: への}}
  lose my nerve|lose your nerve|lose his nerve|lose her nerve|lose our nerve|lose their nerve: {ja: おじけづく, conj: godan}
  lose my cool|lose your cool|lose his cool|lose her cool|lose our cool|lose their cool: {ja: 冷静さを 失う, reading: れいせいさを うしなう, conj: godan}
  lose my touch|lose your touch|lose his touch|lose her touch|lose our touch|lose their touch: {ja: 腕が 鈍る, reading: うでが にぶる, conj: godan}
  lose my appetite|lose your appetite|lose his appetite|lose her appetite|lose our appetite|lose their appetite: {ja: 食欲を なくす, reading: しょくよくを なくす, conj: godan}
  lose my footing|lose your footing|lose his footing|lose her footing|lose our footing|lose their footing: {ja: 足を 踏み外す, reading: あしを ふみはずす, conj: godan}
  lose my voice|lose your voice|lose his voice|lose her voice|lose our voice|lose their voice: {ja: 声が 出なく なる, reading: こえが でなく なる, conj: godan}
  lose my sight|lose your sight|lose his sight|lose her sight|lose our sight|lose their sight: {ja: 失明する, reading: しつめいする, conj: suru}
  lose myself in|lose yourself in|lose himself in|lose herself in|lose ourselves in|lose themselves in: {ja: 没頭する, reading: ぼっとうする, conj: suru, particles: {obj: に}}
  lose sleep over: {ja: 気に 病む, reading: きに やむ, conj: godan}
  gain ground: {ja: 勢いを 増す, reading: いきおいを ます, conj: godan}
  gain momentum: {ja: 弾みが つく, reading: はずみが つく, conj: godan}
  save face: {ja: 面目を 保つ, reading: めんぼくを たもつ, conj: godan}
  save for a rainy day: {ja: 万一に 備えて 蓄える, reading: まんいちに そなえて たくわえる, conj: ichidan}
  put a strain on: {ja: 負担を かける, reading: ふたんを かける, conj: ichidan, particles: {obj: に}}
  put the blame on|lay the blame on: {ja: せいに する, conj: suru, particles: {obj: の}}
  put stress on|lay stress on|place emphasis on: {ja: 強調する, reading: きょうちょうする, conj: suru}
  put my foot down|put your foot down|put his foot down|put her foot down|put our foot down|put their foot down: {ja: 断固と した 態度を とる, reading: だんこと した たいどを とる, conj: godan}
  put my foot in my mouth|put your foot in your mouth|put his foot in his mouth|put her foot in her mouth|put our foot in our mouth|put their foot in their mouth: {ja: 失言する, reading: しつげんする, conj: suru}
  put my mind to|put your mind to|put his mind to|put her mind to|put our mind to|put their mind to: {ja: 専念する, reading: せんねんする, conj: suru, particles: {obj: に}}
  put my finger on|put your finger on|put his finger on|put her finger on|put our finger on|put their finger on: {ja: はっきり 指摘する, reading: はっきり してきする, conj: suru}
  put my heart into|put your heart into|put his heart into|put her heart into|put our heart into|put their heart into: {ja: 打ち込む, reading: うちこむ, conj: godan, particles: {obj: に}}
  put the cart before the horse: {ja: 本末を 転倒する, reading: ほんまつを てんとうする, conj: suru}
  put two and two together: {ja: 考え合わせて 察する, reading: かんがえあわせて さっする, conj: suru}
  put to use: {ja: 利用する, reading: りようする, conj: suru}
  put to death: {ja: 処刑する, reading: しょけいする, conj: suru}
  put to the test: {ja: 試す, reading: ためす, conj: godan}
  put into words: {ja: 言葉に する, reading: ことばに する, conj: suru}
  put into effect: {ja: 実施する, reading: じっしする, conj: suru}
  put up a fight: {ja: 抵抗する, reading: ていこうする, conj: suru}
  put in a good word for: {ja: 口添えする, reading: くちぞえする, conj: suru, particles: {obj: のために}}
  lay eyes on|set eyes on: {ja: 目に する, reading: めに する, conj: suru}
  lay claim to: {ja: 権利を 主張する, reading: けんりを しゅちょうする, conj: suru, particles: {obj: の}}
  lay the foundation: {ja: 基礎を 築く, reading: きそを きずく, conj: godan}
  lay waste to: {ja: 荒廃させる, reading: こうはいさせる, conj: ichidan}
  set a record: {ja: 記録を 樹立する, reading: きろくを じゅりつする, conj: suru}
  set a precedent: {ja: 前例を 作る, reading: ぜんれいを つくる, conj: godan}
  set store by: {ja: 重んじる, reading: おもんじる, conj: ichidan}
  set my heart on|set your heart on|set his heart on|set her heart on|set our heart on|set their heart on: {ja: 切望する, reading: せつぼうする, conj: suru}
  set my sights on|set your sights on|set his sights on|set her sights on|set our sights on|set their sights on: {ja: 目指す, reading: めざす, conj: godan}
  set the record straight: {ja: 誤解を 正す, reading: ごかいを ただす, conj: godan}
  set the stage for|pave the way for: {ja: 道を 開く, reading: みちを ひらく, conj: godan, particles: {obj: への}}
  set eyes upon: {ja: 目に する, reading: めに する, conj: suru}
  bear witness to: {ja: 証言する, reading: しょうげんする, conj: suru}
  bear the brunt of: {ja: 矢面に 立つ, reading: やおもてに たつ, conj: godan, particles: {obj: の}}
  bear a resemblance to: {ja: 似る, reading: にる, conj: ichidan, state: yes, particles: {obj: に}}
  bring to light: {ja: 明るみに 出す, reading: あかるみに だす, conj: godan}
  bring to mind|call to mind: {ja: 思い起こさせる, reading: おもいおこさせる, conj: ichidan}
  bring home the bacon: {ja: 生活費を 稼ぐ, reading: せいかつひを かせぐ, conj: godan}
  bring up the rear: {ja: しんがりを 務める, reading: しんがりを つとめる, conj: ichidan}
  call attention to|draw attention to: {ja: 注意を 促す, reading: ちゅういを うながす, conj: godan, particles: {obj: に}}
  call into question: {ja: 疑問視する, reading: ぎもんしする, conj: suru}
  call it quits: {ja: 終わりに する, reading: おわりに する, conj: suru}
  call the shots: {ja: 采配を 振る, reading: さいはいを ふる, conj: godan}
  call in sick: {ja: 病欠の 電話を する, reading: びょうけつの でんわを する, conj: suru}
  call a halt to: {ja: 中止させる, reading: ちゅうしさせる, conj: ichidan}
  cast doubt on: {ja: 疑問を 投げかける, reading: ぎもんを なげかける, conj: ichidan, particles: {obj: に}}
  cast a vote: {ja: 投票する, reading: とうひょうする, conj: suru}
  cast a spell on: {ja: 魔法を かける, reading: まほうを かける, conj: ichidan, particles: {obj: に}}
  cast light on|shed light on|throw light on: {ja: 解明する, reading: かいめいする, conj: suru}
  carry weight: {ja: 重みが ある, reading: おもみが ある, conj: aru}
  draw a conclusion: {ja: 結論を 出す, reading: けつろんを だす, conj: godan}
  draw to a close: {ja: 終わりに 近づく, reading: おわりに ちかづく, conj: godan}
  do justice to: {ja: 正当に 扱う, reading: せいとうに あつかう, conj: godan}
  do the trick: {ja: うまく いく, conj: iku}
  do wonders|work wonders: {ja: 驚くほど 効く, reading: おどろくほど きく, conj: godan}
  do my part|do your part|do his part|do her part|do our part|do their part: {ja: 自分の 役目を 果たす, reading: じぶんの やくめを はたす, conj: godan}
  do my utmost|do your utmost|do his utmost|do her utmost|do our utmost|do their utmost: {ja: 最善を 尽くす, reading: さいぜんを つくす, conj: godan}
  do more harm than good: {ja: かえって 害に なる, reading: かえって がいに なる, conj: godan}
  fall victim to|fall prey to: {ja: 犠牲に なる, reading: ぎせいに なる, conj: godan, particles: {obj: の}}
  fall flat: {ja: 失敗に 終わる, reading: しっぱいに おわる, conj: godan}
  fall on deaf ears: {ja: 聞き流される, reading: ききながされる, conj: ichidan}
  fall into place: {ja: つじつまが 合う, reading: つじつまが あう, conj: godan}
  fall into disuse: {ja: 廃れる, reading: すたれる, conj: ichidan}
  fall to pieces: {ja: 粉々に なる, reading: こなごなに なる, conj: godan}
  fall out with: {ja: 仲たがいする, reading: なかたがいする, conj: suru, particles: {obj: と}}
  find my way|find your way|find his way|find her way|find our way|find their way: {ja: たどり着く, reading: たどりつく, conj: godan}
  follow suit: {ja: 先例に ならう, reading: せんれいに ならう, conj: godan}
  follow in my footsteps|follow in your footsteps|follow in his footsteps|follow in her footsteps|follow in our footsteps|follow in their footsteps: {ja: 跡を 継ぐ, reading: あとを つぐ, conj: godan}
  hold my own|hold your own|hold his own|hold her own|hold our own|hold their own: {ja: 引けを 取る, reading: ひけを とる, conj: godan, negative: yes}
  hold my ground|hold your ground|hold his ground|hold her ground|hold our ground|hold their ground|stand my ground|stand your ground|stand his ground|stand her ground|stand our ground|stand their ground: {ja: 一歩も 引く, reading: いっぽも ひく, conj: godan, negative: yes}
  hold my horses|hold your horses|hold his horses|hold her horses|hold our horses|hold their horses: {ja: 落ち着く, reading: おちつく, conj: godan}
  hold sway: {ja: 支配する, reading: しはいする, conj: suru}
  pay tribute to|pay homage to: {ja: 敬意を 表する, reading: けいいを ひょうする, conj: suru, particles: {obj: に}}
  pay heed to: {ja: 注意を 払う, reading: ちゅういを はらう, conj: godan, particles: {obj: に}}
  pay lip service to: {ja: 口先だけで 賛成する, reading: くちさきだけで さんせいする, conj: suru, particles: {obj: に}}
  pay my respects|pay your respects|pay his respects|pay her respects|pay our respects|pay their respects: {ja: 挨拶を する, reading: あいさつを する, conj: suru}
  pay through the nose: {ja: 法外な 金を 払う, reading: ほうがいな かねを はらう, conj: godan}
  play it safe: {ja: 安全策を とる, reading: あんぜんさくを とる, conj: godan}
  play it by ear: {ja: 臨機応変に やる, reading: りんきおうへんに やる, conj: godan}
  play with fire: {ja: 危ない 橋を 渡る, reading: あぶない はしを わたる, conj: godan}
  play havoc with|wreak havoc on: {ja: めちゃくちゃに する, conj: suru}
  play fair: {ja: 正々堂々と 勝負する, reading: せいせいどうどうと しょうぶする, conj: suru}
  play dead: {ja: 死んだ ふりを する, reading: しんだ ふりを する, conj: suru}
  play favorites: {ja: えこひいきする, conj: suru}
  run wild: {ja: 野放しに なる, reading: のばなしに なる, conj: godan}
  run low: {ja: 残り少なく なる, reading: のこりすくなく なる, conj: godan}
  run in the family: {ja: 遺伝, reading: いでん, conj: no}
  run its course: {ja: 自然の 経過を たどる, reading: しぜんの けいかを たどる, conj: godan}
  run counter to: {ja: 反する, reading: はんする, conj: suru, particles: {obj: に}}
  run aground: {ja: 座礁する, reading: ざしょうする, conj: suru}
  run for my life|run for your life|run for his life|run for her life|run for our life|run for their life: {ja: 命からがら 逃げる, reading: いのちからがら にげる, conj: ichidan}
  stand to reason: {ja: 理に かなう, reading: りに かなう, conj: godan, state: yes}
  stand trial: {ja: 裁判を 受ける, reading: さいばんを うける, conj: ichidan}
  stand on my own feet|stand on your own feet|stand on his own feet|stand on her own feet|stand on our own feet|stand on their own feet|stand on my own two feet|stand on your own two feet|stand on his own two feet|stand on her own two feet|stand on our own two feet|stand on their own two feet: {ja: 自立する, reading: じりつする, conj: suru}
  stand on ceremony: {ja: 堅苦しく する, reading: かたくるしく する, conj: suru}
  stand the test of time: {ja: 時の 試練に 耐える, reading: ときの しれんに たえる, conj: ichidan}
  stand firm: {ja: 断固として 譲る, reading: だんことして ゆずる, conj: godan, negative: yes}
  turn over a new leaf: {ja: 心機一転する, reading: しんきいってんする, conj: suru}
  turn the tables: {ja: 形勢を 逆転する, reading: けいせいを ぎゃくてんする, conj: suru}
  turn a profit: {ja: 利益を 出す, reading: りえきを だす, conj: godan}
  turn up my nose at|turn up your nose at|turn up his nose at|turn up her nose at|turn up our nose at|turn up their nose at: {ja: 鼻で あしらう, reading: はなで あしらう, conj: godan}
  turn sour: {ja: うまく いかなく なる, conj: godan}
  # Figurative expressions
  add fuel to the fire: {ja: 火に 油を 注ぐ, reading: ひに あぶらを そそぐ, conj: godan}
  add insult to injury: {ja: 追い打ちを かける, reading: おいうちを かける, conj: ichidan}
  bark up the wrong tree: {ja: 見当違いを する, reading: けんとうちがいを する, conj: suru}
  bend over backwards: {ja: 精一杯 努力する, reading: せいいっぱい どりょくする, conj: suru}
  bide my time|bide your time|bide his time|bide her time|bide our time|bide their time: {ja: 好機を 待つ, reading: こうきを まつ, conj: godan}
  bite the bullet: {ja: 歯を 食いしばって 耐える, reading: はを くいしばって たえる, conj: ichidan}
  bite my tongue|bite your tongue|bite his tongue|bite her tongue|bite our tongue|bite their tongue: {ja: 言いたい ことを こらえる, reading: いいたい ことを こらえる, conj: ichidan}
  blow my top|blow your top|blow his top|blow her top|blow our top|blow their top: {ja: 激怒する, reading: げきどする, conj: suru}
  blow my own horn|blow your own horn|blow his own horn|blow her own horn|blow our own horn|blow their own horn: {ja: 自画自賛する, reading: じがじさんする, conj: suru}
  blow the whistle on: {ja: 告発する, reading: こくはつする, conj: suru}
  break new ground: {ja: 新境地を 開く, reading: しんきょうちを ひらく, conj: godan}
  break even: {ja: 収支が とんとんに なる, reading: しゅうしが とんとんに なる, conj: godan}
  break the silence: {ja: 沈黙を 破る, reading: ちんもくを やぶる, conj: godan}
  break the news: {ja: 知らせを 伝える, reading: しらせを つたえる, conj: ichidan}
  break loose|break free: {ja: 逃げ出す, reading: にげだす, conj: godan}
  breathe my last|breathe your last|breathe his last|breathe her last|breathe our last|breathe their last: {ja: 息を 引き取る, reading: いきを ひきとる, conj: godan}
  burn the midnight oil: {ja: 夜遅くまで 勉強する, reading: よるおそくまで べんきょうする, conj: suru}
  burn my bridges|burn your bridges|burn his bridges|burn her bridges|burn our bridges|burn their bridges: {ja: 退路を 断つ, reading: たいろを たつ, conj: godan}
  burst into flames: {ja: 燃え上がる, reading: もえあがる, conj: godan}
  bury the hatchet: {ja: 仲直りする, reading: なかなおりする, conj: suru}
  cost an arm and a leg|cost a fortune: {ja: 大金が かかる, reading: たいきんが かかる, conj: godan}
  cross my fingers|cross your fingers|cross his fingers|cross her fingers|cross our fingers|cross their fingers: {ja: 幸運を 祈る, reading: こううんを いのる, conj: godan}
  cry wolf: {ja: うそを ついて 騒ぐ, reading: うそを ついて さわぐ, conj: godan}
  cry my eyes out|cry your eyes out|cry his eyes out|cry her eyes out|cry our eyes out|cry their eyes out|cry my heart out|cry your heart out|cry his heart out|cry her heart out|cry our heart out|cry their heart out: {ja: 泣きじゃくる, reading: なきじゃくる, conj: godan}
  cut corners: {ja: 手を 抜く, reading: てを ぬく, conj: godan}
  cut to the chase: {ja: 本題に 入る, reading: ほんだいに はいる, conj: godan}
  drag my feet|drag your feet|drag his feet|drag her feet|drag our feet|drag their feet: {ja: ぐずぐずする, conj: suru}
  drop a hint: {ja: ほのめかす, conj: godan}
  drop dead: {ja: 急死する, reading: きゅうしする, conj: suru}
  drop me a line|drop you a line|drop him a line|drop her a line|drop us a line|drop them a line: {ja: 一筆 便りを する, reading: いっぴつ たよりを する, conj: suru}
  eat my words|eat your words|eat his words|eat her words|eat our words|eat their words: {ja: 前言を 撤回する, reading: ぜんげんを てっかいする, conj: suru}
  eat like a horse: {ja: 大食いする, reading: おおぐいする, conj: suru}
  eat like a bird: {ja: 少食, reading: しょうしょく, conj: no}
  drink like a fish: {ja: 大酒を 飲む, reading: おおざけを のむ, conj: godan}
  face the music: {ja: 報いを 受け止める, reading: むくいを うけとめる, conj: ichidan}
  feel the pinch: {ja: 金に 困る, reading: かねに こまる, conj: godan}
  fit the bill: {ja: 条件に かなう, reading: じょうけんに かなう, conj: godan}
  foot the bill: {ja: 費用を 負担する, reading: ひようを ふたんする, conj: suru}
  fly into a rage|fly off the handle: {ja: かっと なる, conj: godan}
  grit my teeth|grit your teeth|grit his teeth|grit her teeth|grit our teeth|grit their teeth: {ja: 歯を 食いしばる, reading: はを くいしばる, conj: godan}
  hit the books: {ja: 猛勉強する, reading: もうべんきょうする, conj: suru}
  hit the sack|hit the hay: {ja: 寝る, reading: ねる, conj: ichidan}
  hit the jackpot: {ja: 大当たりする, reading: おおあたりする, conj: suru}
  hit the nail on the head: {ja: 核心を つく, reading: かくしんを つく, conj: godan}
  hit the spot: {ja: 申し分 ない, reading: もうしぶん ない, conj: i}
  hit rock bottom: {ja: どん底に 落ちる, reading: どんぞこに おちる, conj: ichidan}
  jump the gun: {ja: 早まる, reading: はやまる, conj: godan}
  jump on the bandwagon: {ja: 時流に 乗る, reading: じりゅうに のる, conj: godan}
  jump for joy: {ja: 跳び上がって 喜ぶ, reading: とびあがって よろこぶ, conj: godan}
  kick the bucket: {ja: くたばる, conj: godan}
  kick the habit: {ja: 悪習を 断つ, reading: あくしゅうを たつ, conj: godan}
  know the ropes: {ja: こつを 心得る, reading: こつを こころえる, conj: ichidan, state: yes}
  learn the ropes: {ja: こつを 覚える, reading: こつを おぼえる, conj: ichidan}
  learn my lesson|learn your lesson|learn his lesson|learn her lesson|learn our lesson|learn their lesson: {ja: 懲りる, reading: こりる, conj: ichidan}
  leave no stone unturned: {ja: あらゆる 手を 尽くす, reading: あらゆる てを つくす, conj: godan}
  leave much to be desired|leave a lot to be desired: {ja: 不満な 点が 多い, reading: ふまんな てんが おおい, conj: i}
  leave nothing to be desired: {ja: 申し分 ない, reading: もうしぶん ない, conj: i}
  lend an ear: {ja: 耳を 貸す, reading: みみを かす, conj: godan}
  let off steam|blow off steam: {ja: うっぷんを 晴らす, reading: うっぷんを はらす, conj: godan}
  let the cat out of the bag|spill the beans: {ja: 秘密を 漏らす, reading: ひみつを もらす, conj: godan}
  let my hair down|let your hair down|let his hair down|let her hair down|let our hair down|let their hair down: {ja: 羽を 伸ばす, reading: はねを のばす, conj: godan}
  lift a finger: {ja: 指一本 動かす, reading: ゆびいっぽん うごかす, conj: godan}
  live from hand to mouth: {ja: その日暮らしを する, reading: そのひぐらしを する, conj: suru}
  live beyond my means|live beyond your means|live beyond his means|live beyond her means|live beyond our means|live beyond their means: {ja: 収入以上の 暮らしを する, reading: しゅうにゅういじょうの くらしを する, conj: suru}
  live within my means|live within your means|live within his means|live within her means|live within our means|live within their means: {ja: 収入に 見合った 暮らしを する, reading: しゅうにゅうに みあった くらしを する, conj: suru}
  look on the bright side: {ja: 明るい 面を 見る, reading: あかるい めんを みる, conj: ichidan}
  look the other way: {ja: 見て 見ぬ ふりを する, reading: みて みぬ ふりを する, conj: suru}
  meet my match|meet your match|meet his match|meet her match|meet our match|meet their match: {ja: 好敵手に 出会う, reading: こうてきしゅに であう, conj: godan}
  mend my ways|mend your ways|mend his ways|mend her ways|mend our ways|mend their ways: {ja: 行いを 改める, reading: おこないを あらためる, conj: ichidan}
  mince words: {ja: 遠回しに 言う, reading: とおまわしに いう, conj: godan}
  pass the buck: {ja: 責任を 転嫁する, reading: せきにんを てんかする, conj: suru}
  pass the time: {ja: 時間を つぶす, reading: じかんを つぶす, conj: godan}
  pop the question: {ja: プロポーズする, conj: suru}
  pull strings: {ja: 裏で 手を 回す, reading: うらで てを まわす, conj: godan}
  pull my weight|pull your weight|pull his weight|pull her weight|pull our weight|pull their weight: {ja: 自分の 役割を 果たす, reading: じぶんの やくわりを はたす, conj: godan}
  pull an all nighter: {ja: 徹夜する, reading: てつやする, conj: suru}
  push my luck|push your luck|push his luck|push her luck|push our luck|push their luck: {ja: 調子に 乗る, reading: ちょうしに のる, conj: godan}
  rack my brains|rack your brains|rack his brains|rack her brains|rack our brains|rack their brains|rack my brain|rack your brain|rack his brain|rack her brain|rack our brain|rack their brain: {ja: 知恵を 絞る, reading: ちえを しぼる, conj: godan}
  raise eyebrows: {ja: ひんしゅくを 買う, reading: ひんしゅくを かう, conj: godan}
  read my mind|read your mind|read his mind|read her mind|read our mind|read their mind: {ja: 心を 読む, reading: こころを よむ, conj: godan}
  ring true: {ja: 本当らしく 聞こえる, reading: ほんとうらしく きこえる, conj: ichidan}
  rise to the occasion: {ja: 難局に うまく 対処する, reading: なんきょくに うまく たいしょする, conj: suru}
  rock the boat: {ja: 波風を 立てる, reading: なみかぜを たてる, conj: ichidan}
  see the light of day: {ja: 日の目を 見る, reading: ひのめを みる, conj: ichidan}
  sell like hotcakes|sell like hot cakes: {ja: 飛ぶように 売れる, reading: とぶように うれる, conj: ichidan}
  serve me right|serve you right|serve him right|serve her right|serve us right|serve them right: {ja: 当然の 報い, reading: とうぜんの むくい, conj: no}
  serve the purpose: {ja: 目的に かなう, reading: もくてきに かなう, conj: godan}
  shoot the breeze: {ja: おしゃべりする, conj: suru}
  show my true colors|show your true colors|show his true colors|show her true colors|show our true colors|show their true colors: {ja: 本性を 現す, reading: ほんしょうを あらわす, conj: godan}
  sit on the fence: {ja: 日和見を する, reading: ひよりみを する, conj: suru}
  sit tight: {ja: じっと 待つ, reading: じっと まつ, conj: godan}
  smell a rat: {ja: 怪しいと 思う, reading: あやしいと おもう, conj: godan}
  speak volumes: {ja: 雄弁に 物語る, reading: ゆうべんに ものがたる, conj: godan}
  split hairs: {ja: 細かい ことに こだわる, reading: こまかい ことに こだわる, conj: godan}
  spread like wildfire: {ja: 瞬く間に 広まる, reading: またたくまに ひろまる, conj: godan}
  steal the show: {ja: 人気を さらう, reading: にんきを さらう, conj: godan}
  stick to my guns|stick to your guns|stick to his guns|stick to her guns|stick to our guns|stick to their guns: {ja: 自説を 曲げる, reading: じせつを まげる, conj: ichidan, negative: yes}
  stop at nothing: {ja: 手段を 選ぶ, reading: しゅだんを えらぶ, conj: godan, negative: yes}
  strike a balance: {ja: バランスを とる, conj: godan}
  strike a chord: {ja: 共感を 呼ぶ, reading: きょうかんを よぶ, conj: godan}
  strike it rich: {ja: 一山 当てる, reading: ひとやま あてる, conj: ichidan}
  swallow my pride|swallow your pride|swallow his pride|swallow her pride|swallow our pride|swallow their pride: {ja: 恥を 忍ぶ, reading: はじを しのぶ, conj: godan}
  talk shop: {ja: 仕事の 話を する, reading: しごとの はなしを する, conj: suru}
  talk big: {ja: ほらを 吹く, reading: ほらを ふく, conj: godan}
  throw in the towel: {ja: 降参する, reading: こうさんする, conj: suru}
  throw a party: {ja: パーティーを 開く, reading: パーティーを ひらく, conj: godan}
  throw a tantrum|throw a fit: {ja: かんしゃくを 起こす, reading: かんしゃくを おこす, conj: godan}
  throw cold water on: {ja: 水を 差す, reading: みずを さす, conj: godan, particles: {obj: に}}
  tie the knot: {ja: 結婚する, reading: けっこんする, conj: suru}
  tighten my belt|tighten your belt|tighten his belt|tighten her belt|tighten our belt|tighten their belt: {ja: 生活を 切り詰める, reading: せいかつを きりつめる, conj: ichidan}
  toss and turn: {ja: 寝返りを 繰り返す, reading: ねがえりを くりかえす, conj: godan}
  try my hand at|try your hand at|try his hand at|try her hand at|try our hand at|try their hand at: {ja: 挑戦する, reading: ちょうせんする, conj: suru, particles: {obj: に}}
  twist my arm|twist your arm|twist his arm|twist her arm|twist our arm|twist their arm: {ja: 無理強いする, reading: むりつよいする, conj: suru}
  wash my hands of|wash your hands of|wash his hands of|wash her hands of|wash our hands of|wash their hands of: {ja: 手を 引く, reading: てを ひく, conj: godan, particles: {obj: から}}
  waste my breath|waste your breath|waste his breath|waste her breath|waste our breath|waste their breath: {ja: 無駄な ことを 言う, reading: むだな ことを いう, conj: godan}
  weather the storm: {ja: 難局を 乗り切る, reading: なんきょくを のりきる, conj: godan}
  work like a charm: {ja: 見事に 効く, reading: みごとに きく, conj: godan}
  stay put: {ja: じっと する, conj: suru, state: yes}
  stay tuned: {ja: 続報を 待つ, reading: ぞくほうを まつ, conj: godan}
  rest assured: {ja: 安心する, reading: あんしんする, conj: suru}
  let slip: {ja: うっかり 漏らす, reading: うっかり もらす, conj: godan}
  # With a reflexive pronoun
  dedicate myself to|dedicate yourself to|dedicate himself to|dedicate herself to|dedicate ourselves to|dedicate themselves to: {ja: 専念する, reading: せんねんする, conj: suru, particles: {obj: に}}
  acquaint myself with|acquaint yourself with|acquaint himself with|acquaint herself with|acquaint ourselves with|acquaint themselves with|familiarize myself with|familiarize yourself with|familiarize himself with|familiarize herself with|familiarize ourselves with|familiarize themselves with: {ja: 精通する, reading: せいつうする, conj: suru, particles: {obj: に}}
  assert myself|assert yourself|assert himself|assert herself|assert ourselves|assert themselves: {ja: 自己主張する, reading: じこしゅちょうする, conj: suru}
  brace myself|brace yourself|brace himself|brace herself|brace ourselves|brace themselves: {ja: 覚悟する, reading: かくごする, conj: suru}
  commit myself to|commit yourself to|commit himself to|commit herself to|commit ourselves to|commit themselves to: {ja: 専心する, reading: せんしんする, conj: suru, particles: {obj: に}}
  compose myself|compose yourself|compose himself|compose herself|compose ourselves|compose themselves|collect myself|collect yourself|collect himself|collect herself|collect ourselves|collect themselves: {ja: 気を 落ち着ける, reading: きを おちつける, conj: ichidan}
  concern myself with|concern yourself with|concern himself with|concern herself with|concern ourselves with|concern themselves with: {ja: 関わる, reading: かかわる, conj: godan, particles: {obj: に}}
  conduct myself|conduct yourself|conduct himself|conduct herself|conduct ourselves|conduct themselves: {ja: 振る舞う, reading: ふるまう, conj: godan}
  confine myself to|confine yourself to|confine himself to|confine herself to|confine ourselves to|confine themselves to: {ja: とどめる, conj: ichidan, particles: {obj: に}}
  content myself with|content yourself with|content himself with|content herself with|content ourselves with|content themselves with: {ja: 満足する, reading: まんぞくする, conj: suru, particles: {obj: で}}
  defend myself|defend yourself|defend himself|defend herself|defend ourselves|defend themselves: {ja: 身を 守る, reading: みを まもる, conj: godan}
  distinguish myself|distinguish yourself|distinguish himself|distinguish herself|distinguish ourselves|distinguish themselves: {ja: 名を 上げる, reading: なを あげる, conj: ichidan}
  exert myself|exert yourself|exert himself|exert herself|exert ourselves|exert themselves: {ja: 努力する, reading: どりょくする, conj: suru}
  fend for myself|fend for yourself|fend for himself|fend for herself|fend for ourselves|fend for themselves: {ja: 自力で やっていく, reading: じりきで やっていく, conj: iku}
  indulge myself|indulge yourself|indulge himself|indulge herself|indulge ourselves|indulge themselves: {ja: 好きな ことに ふける, reading: すきな ことに ふける, conj: godan}
  occupy myself with|occupy yourself with|occupy himself with|occupy herself with|occupy ourselves with|occupy themselves with: {ja: 従事する, reading: じゅうじする, conj: suru, particles: {obj: に}}
  overwork myself|overwork yourself|overwork himself|overwork herself|overwork ourselves|overwork themselves: {ja: 働きすぎる, reading: はたらきすぎる, conj: ichidan}
  prove myself|prove yourself|prove himself|prove herself|prove ourselves|prove themselves: {ja: 実力を 示す, reading: じつりょくを しめす, conj: godan}
  repeat myself|repeat yourself|repeat himself|repeat herself|repeat ourselves|repeat themselves: {ja: 同じ ことを 繰り返す, reading: おなじ ことを くりかえす, conj: godan}
  resign myself to|resign yourself to|resign himself to|resign herself to|resign ourselves to|resign themselves to: {ja: あきらめて 受け入れる, reading: あきらめて うけいれる, conj: ichidan}
  restrain myself|restrain yourself|restrain himself|restrain herself|restrain ourselves|restrain themselves|contain myself|contain yourself|contain himself|contain herself|contain ourselves|contain themselves: {ja: 自制する, reading: じせいする, conj: suru}
  speak for itself: {ja: 自明, reading: じめい, conj: no}
  support myself|support yourself|support himself|support herself|support ourselves|support themselves: {ja: 自活する, reading: じかつする, conj: suru}
  think for myself|think for yourself|think for himself|think for herself|think for ourselves|think for themselves: {ja: 自分の 頭で 考える, reading: じぶんの あたまで かんがえる, conj: ichidan}
  throw myself into|throw yourself into|throw himself into|throw herself into|throw ourselves into|throw themselves into: {ja: 打ち込む, reading: うちこむ, conj: godan, particles: {obj: に}}
