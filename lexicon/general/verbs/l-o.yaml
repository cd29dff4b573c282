# Everyday verbs, in alphabetical order. The Japanese is model-written.
verbs:
  label: {ja: ラベルを 貼る, reading: ラベルを はる, conj: godan, particles: {obj: に}}
  lace: {ja: ひもを 結ぶ, reading: ひもを むすぶ, conj: godan, particles: {obj: の}}
  lack: {ja: 欠ける, reading: かける, conj: ichidan, state: yes, particles: {obj: に, in: に}}
  lag: {ja: 遅れる, reading: おくれる, conj: ichidan, particles: {behind: に}}
  lag behind: {ja: 後れを 取る, reading: おくれを とる, conj: godan, particles: {obj: に}}
  land:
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
    - {ja: 打ち上げる, reading: うちあげる, conj: ichidan, when: {obj: rocket|satellite}}
    - {ja: 開始する, reading: かいしする, conj: suru}
  lavish: {ja: 惜しみなく 与える, reading: おしみなく あたえる, conj: ichidan, particles: {on: に}}
  lay:
    - {ja: 産む, reading: うむ, conj: godan, when: {obj: egg}}
    - {ja: 置く, reading: おく, conj: godan, particles: {on: に}}
  lay aside: {ja: 取っておく, reading: とっておく, conj: godan}
  lay by: {ja: 蓄える, reading: たくわえる, conj: ichidan, when: {obj: money|PRICE}}
  lay claim to: {ja: 権利を 主張する, reading: けんりを しゅちょうする, conj: suru, particles: {obj: の}}
  lay down:
    - {ja: 横に なる, reading: よこに なる, conj: godan, tense: past, particles: {on: に}, when: {obj: none, passive: no}}
    - {ja: 置く, reading: おく, conj: godan}
  lay eggs|lay an egg: {ja: 卵を 産む, reading: たまごを うむ, conj: godan}
  lay eyes on|set eyes on: {ja: 目に する, reading: めに する, conj: suru}
  lay off: {ja: 解雇する, reading: かいこする, conj: suru}
  lay out:
    - {ja: 設計する, reading: せっけいする, conj: suru, when: {obj: garden|park|town|city|street}}
    - {ja: 設計する, reading: せっけいする, conj: suru, when: {nsubj: garden|park|town|city|street|lot, passive: yes}}
    - {ja: 並べる, reading: ならべる, conj: ichidan}
  lay the foundation: {ja: 基礎を 築く, reading: きそを きずく, conj: godan}
  lay waste to: {ja: 荒廃させる, reading: こうはいさせる, conj: ichidan}
  laze: {ja: のんびりする, conj: suru}
  lead:
    - {ja: 導く, reading: みちびく, conj: godan, particles: {to: に}, when: {obj: PERSON|you|me|him|her|us|them, to: success|victory|ruin|conclusion|failure|discovery}}
    - {ja: 送る, reading: おくる, conj: godan, when: {obj: life}}
    - {ja: 案内する, reading: あんないする, conj: suru, when: {obj: any, to: PLACE}}
    - {ja: 率いる, reading: ひきいる, conj: ichidan, when: {obj: any}}
    - {ja: つながる, conj: godan}
  lead a happy life|live a happy life: {ja: 幸せな 生活を 送る, reading: しあわせな せいかつを おくる, conj: godan}
  leak: {ja: 漏れる, reading: もれる, conj: ichidan}
  lean:
    - {ja: 傾く, reading: かたむく, conj: godan, particles: {to: に}, when: {nsubj: fence|tower|tree|wall|building|house|pole, against: none}}
    - {ja: もたれる, conj: ichidan, particles: {on: に, against: に}}
  lean against: {ja: 寄りかかる, reading: よりかかる, conj: godan, particles: {obj: に}}
  lean on:
    - {ja: 頼る, reading: たよる, conj: godan, particles: {obj: に, for: を 求めて}, when: {obj: friend|parent|other|others|family}}
    - {ja: 寄りかかる, reading: よりかかる, conj: godan, particles: {obj: に}}
  leap: {ja: 跳ぶ, reading: とぶ, conj: godan}
  learn:
    - {ja: 知る, reading: しる, conj: godan, when: {obj: news|fact|truth|secret|result|name}}
    - {ja: 知る, reading: しる, conj: godan, when: {ccomp: any}}
    - {ja: 習う, reading: ならう, conj: godan, when: {obj: piano|dance|swimming|violin|guitar}}
    - {ja: 学ぶ, reading: まなぶ, conj: godan}
  learn by heart: {ja: 暗記する, reading: あんきする, conj: suru}
  learn my lesson|learn your lesson|learn his lesson|learn her lesson|learn our lesson|learn their lesson: {ja: 懲りる, reading: こりる, conj: ichidan}
  learn the ropes: {ja: こつを 覚える, reading: こつを おぼえる, conj: ichidan}
  leave:
    - {ja: 離れる, reading: はなれる, conj: ichidan, when: {obj: seat|position|post, xcomp: none}}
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
  leave alone: {ja: そっとしておく, conj: godan}
  leave an impression: {ja: 印象を 残す, reading: いんしょうを のこす, conj: godan, particles: {on: に, in: に}}
  leave behind:
    - {ja: 置き忘れる, reading: おきわすれる, conj: ichidan, when: {obj: umbrella|bag|camera|key|wallet|paper|book|passport|hat}}
    - {ja: 置いていく, reading: おいていく, conj: iku}
  leave home: {ja: 家を 出る, reading: いえを でる, conj: ichidan}
  leave it as it is: {ja: そのままに して おく, conj: godan}
  leave it up to: {ja: 任せる, reading: まかせる, conj: ichidan, particles: {obj: に}}
  leave much to be desired|leave a lot to be desired: {ja: 不満な 点が 多い, reading: ふまんな てんが おおい, conj: i}
  leave no room: {ja: 余地が ない, reading: よちが ない, conj: i, particles: {for: の}}
  leave no room for: {ja: 余地が ない, reading: よちが ない, conj: i, particles: {obj: の}}
  leave no stone unturned: {ja: あらゆる 手を 尽くす, reading: あらゆる てを つくす, conj: godan}
  leave nothing to be desired: {ja: 申し分 ない, reading: もうしぶん ない, conj: i}
  leave off: {ja: やめる, conj: ichidan, when: {obj: work|none|smoking}}
  leave out:
    - {ja: のけ者に する, reading: のけものに する, conj: suru, when: {passive: yes, nsubj: PERSON}}
    - {ja: 省く, reading: はぶく, conj: godan}
  leave room for: {ja: 余地が ある, reading: よちが ある, conj: aru, particles: {obj: の}}
  leave school: {ja: 学校を やめる, reading: がっこうを やめる, conj: ichidan}
  leave the engine running: {ja: エンジンを かけっぱなしに する, conj: suru}
  leave the water running: {ja: 水を 出しっぱなしに する, reading: みずを だしっぱなしに する, conj: suru}
  lecture: {ja: 講義する, reading: こうぎする, conj: suru, particles: {obj: に, on: について}}
  lend: {ja: 貸す, reading: かす, conj: godan}
  lend a hand: {ja: 手を 貸す, reading: てを かす, conj: godan, also: [give a hand]}
  lend an ear: {ja: 耳を 貸す, reading: みみを かす, conj: godan}
  lend itself to: {ja: 向く, reading: むく, conj: godan, state: yes, particles: {obj: に}}
  lessen:
    - {ja: 減らす, reading: へらす, conj: godan, when: {obj: any}}
    - {ja: 減らす, reading: へらす, conj: godan, when: {passive: yes}}
    - {ja: 減る, reading: へる, conj: godan}
  let: {ja: 許す, reading: ゆるす, conj: godan}
  let down: {ja: がっかりさせる, conj: ichidan}
  let go: {ja: 放す, reading: はなす, conj: godan, particles: {of: を}}
  let go of: {ja: 放す, reading: はなす, conj: godan}
  let in: {ja: 中に 入れる, reading: なかに いれる, conj: ichidan}
  let know: {ja: 知らせる, reading: しらせる, conj: ichidan, particles: {obj: に}}
  let my hair down|let your hair down|let his hair down|let her hair down|let our hair down|let their hair down: {ja: 羽を 伸ばす, reading: はねを のばす, conj: godan}
  let off: {ja: 降ろす, reading: おろす, conj: godan, when: {obj: me|us}}
  let off steam|blow off steam: {ja: うっぷんを 晴らす, reading: うっぷんを はらす, conj: godan}
  let on: {ja: 漏らす, reading: もらす, conj: godan, particles: {to: に}}
  let out:
    - {ja: 漏らす, reading: もらす, conj: godan, when: {obj: secret|sigh|cry|news}}
    - {ja: つく, conj: godan, when: {obj: sigh}}
    - {ja: 上げる, reading: あげる, conj: ichidan, when: {obj: cry|scream|yell|shout|groan|roar}}
    - {ja: 上げる, reading: あげる, conj: ichidan, when: {obj: cry|scream|shout|yell|groan}}
    - {ja: 外に 出す, reading: そとに だす, conj: godan}
  let out a sigh: {ja: ため息を つく, reading: ためいきを つく, conj: godan}
  let out a sigh of relief|breathe a sigh of relief|heave a sigh of relief: {ja: ほっと ため息を つく, reading: ほっと ためいきを つく, conj: godan}
  let slip: {ja: うっかり 漏らす, reading: うっかり もらす, conj: godan}
  let the cat out of the bag|spill the beans: {ja: 秘密を 漏らす, reading: ひみつを もらす, conj: godan}
  let up: {ja: やむ, conj: godan}
  level: {ja: 平らに する, reading: たいらに する, conj: suru}
  level off: {ja: 横ばいに なる, reading: よこばいに なる, conj: godan}
  lie:
    - {ja: 横に なる, reading: よこに なる, conj: godan, state: yes, particles: {xcomp: <te>}, when: {xcomp: any}}
    - {ja: 横に なる, reading: よこに なる, conj: godan, particles: {on: に, in: に}, when: {on: any}}
    - {ja: ある, conj: aru, particles: {in: に}, when: {in: any}}
    - {ja: うそを つく, conj: godan}
  lie ahead: {ja: 待ち受ける, reading: まちうける, conj: ichidan, state: yes}
  lie at full length: {ja: 大の字に 寝そべる, reading: だいのじに ねそべる, conj: godan, particles: {on: に}}
  lie awake: {ja: 眠れずに いる, reading: ねむれずに いる, conj: ichidan}
  lie down: {ja: 横に なる, reading: よこに なる, conj: godan, particles: {on: に}}
  lie in:
    - {ja: ある, conj: aru, particles: {obj: に}, when: {is: consist in}}
    - {ja: ある, conj: aru, particles: {obj: に}, when: {nsubj: happiness|problem|difference|value|charm|success|difficulty}}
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
  listen: {ja: 聞く, reading: きく, conj: godan, particles: {to: を}}
  listen carefully: {ja: よく 聞く, reading: よく きく, conj: godan}
  listen to: {ja: 聞く, reading: きく, conj: godan}
  litter: {ja: 散らかす, reading: ちらかす, conj: godan}
  live:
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
    - {ja: 暮らす, reading: くらす, conj: godan, state: yes, when: {with: any}}
    - {ja: 住む, reading: すむ, conj: godan, state: yes, particles: {in: に}}
  live alone|live by myself|live by yourself|live by himself|live by herself|live by ourselves|live by themselves: {ja: 一人暮らしを する, reading: ひとりぐらしを する, conj: suru, state: yes}
  live beyond my means|live beyond your means|live beyond his means|live beyond her means|live beyond our means|live beyond their means: {ja: 収入以上の 暮らしを する, reading: しゅうにゅういじょうの くらしを する, conj: suru}
  live forever|live for ever: {ja: 永遠に 生きる, reading: えいえんに いきる, conj: ichidan}
  live from hand to mouth: {ja: その日暮らしを する, reading: そのひぐらしを する, conj: suru}
  live in comfort: {ja: 安楽に 暮らす, reading: あんらくに くらす, conj: godan, state: yes}
  live in harmony: {ja: 仲良く 暮らす, reading: なかよく くらす, conj: godan, particles: {with: と}}
  live in luxury: {ja: ぜいたくに 暮らす, reading: ぜいたくに くらす, conj: godan, state: yes}
  live in peace: {ja: 平和に 暮らす, reading: へいわに くらす, conj: godan, state: yes}
  live in poverty: {ja: 貧しく 暮らす, reading: まずしく くらす, conj: godan, state: yes}
  live long: {ja: 長生きする, reading: ながいきする, conj: suru}
  live on:
    - {ja: 常食と する, reading: じょうしょくと する, conj: suru, state: yes, when: {obj: FOOD|potato|rice|grass|insect}}
    - {ja: 暮らす, reading: くらす, conj: godan, particles: {obj: で}, when: {obj: pension|salary|income|wage|PRICE}}
  live out of a suitcase: {ja: 旅暮らしを する, reading: たびぐらしを する, conj: suru}
  live through: {ja: 生き抜く, reading: いきぬく, conj: godan}
  live together: {ja: 一緒に 暮らす, reading: いっしょに くらす, conj: godan}
  live up to:
    - {ja: 従って 生きる, reading: したがって いきる, conj: ichidan, particles: {obj: に}, when: {obj: conviction|principle|belief|ideal|faith}}
    - {ja: 応える, reading: こたえる, conj: ichidan, particles: {obj: に}}
  live within my means|live within your means|live within his means|live within her means|live within our means|live within their means: {ja: 収入に 見合った 暮らしを する, reading: しゅうにゅうに みあった くらしを する, conj: suru}
  liven up: {ja: 盛り上げる, reading: もりあげる, conj: ichidan}
  load: {ja: 積む, reading: つむ, conj: godan}
  loaf: {ja: ぶらぶらする, conj: suru}
  locate: {ja: 見つける, reading: みつける, conj: ichidan}
  lock: {ja: 鍵を かける, reading: かぎを かける, conj: ichidan, particles: {obj: に}}
  lock myself|lock himself|lock herself|lock yourself|lock themselves: {ja: 閉じこもる, reading: とじこもる, conj: godan, particles: {in: に}, when: {in: any}}
  lock out: {ja: 締め出す, reading: しめだす, conj: godan}
  lock the door: {ja: ドアに 鍵を かける, reading: ドアに かぎを かける, conj: ichidan}
  lock up: {ja: 鍵を かける, reading: かぎを かける, conj: ichidan, particles: {obj: に}}
  log: {ja: 記録する, reading: きろくする, conj: suru}
  log in: {ja: ログインする, conj: suru, also: [log on]}
  log out: {ja: ログアウトする, conj: suru}
  long:
    - {ja: 憧れる, reading: あこがれる, conj: ichidan, state: yes, particles: {for: に}, when: {for: any}}
    - {ja: 切望する, reading: せつぼうする, conj: suru, particles: {xcomp: <present>ことを}, when: {xcomp: any}}
  long for:
    - {ja: 待ち望む, reading: まちのぞむ, conj: godan, particles: {obj: が, xcomp: <present>のを, advcl: <present>のを}, when: {xcomp: any}}
    - {ja: 切望する, reading: せつぼうする, conj: suru}
  look:
    - {ja: 見る, reading: みる, conj: ichidan, particles: {at: を}, when: {at: any}}
    - {ja: 見える, reading: みえる, conj: ichidan, particles: {like: のように}}
  look after: {ja: 世話する, reading: せわする, conj: suru}
  look ahead: {ja: 先を 見越す, reading: さきを みこす, conj: godan}
  look alike: {ja: 似る, reading: にる, conj: ichidan, state: yes}
  look angry: {ja: 怒っているよう, reading: おこっているよう, conj: na}
  look around: {ja: 見て 回る, reading: みて まわる, conj: godan}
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
  look good in|look nice in|look great in: {ja: 似合う, reading: にあう, conj: godan, particles: {obj: が}, when: {nsubj: PERSON, obj: "any|!PLACE|!picture|!photo"}}
  look good on|look nice on|look great on: {ja: よく 似合う, reading: よく にあう, conj: godan, particles: {obj: に}}
  look happy: {ja: 幸せそう, reading: しあわせそう, conj: na}
  look in front of you: {ja: 前を 見る, reading: まえを みる, conj: ichidan}
  look into:
    - {ja: のぞき込む, reading: のぞきこむ, conj: godan, when: {obj: eye|room|mirror|box}}
    - {ja: 調べる, reading: しらべる, conj: ichidan}
  look just like|look exactly like: {ja: そっくり, conj: na, particles: {obj: に}}
  look like:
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
  look over: {ja: 目を 通す, reading: めを とおす, conj: godan, particles: {obj: に}}
  look pale: {ja: 顔色が 悪い, reading: かおいろが わるい, conj: i}
  look pretty: {ja: きれいに 見える, reading: きれいに みえる, conj: ichidan, particles: {in を: 着ると}, when: {next: in|today|tonight|.|no|with|when, xcomp: none}}
  look right and left: {ja: 左右を 見る, reading: さゆうを みる, conj: ichidan}
  look sad: {ja: 悲しそう, reading: かなしそう, conj: na}
  look sick|look ill: {ja: 具合が 悪そう, reading: ぐあいが わるそう, conj: na}
  look sleepy: {ja: 眠そう, reading: ねむそう, conj: na}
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
  look up at: {ja: 見上げる, reading: みあげる, conj: ichidan}
  look up to: {ja: 尊敬する, reading: そんけいする, conj: suru, state: yes}
  look well: {ja: 元気そう, reading: げんきそう, conj: na}
  look worried: {ja: 心配そう, reading: しんぱいそう, conj: na}
  look young: {ja: 若く 見える, reading: わかく みえる, conj: ichidan}
  loosen up: {ja: くつろぐ, conj: godan}
  lose:
    - {ja: 失う, reading: うしなう, conj: godan, when: {obj: position|faith|fortune|trust|power|reputation|support}}
    - {ja: 失う, reading: うしなう, conj: godan, when: {obj: luster|power|health|color|value|faith|respect|trust|patience|appetite|everything|freedom|right|voice|meaning|reputation|popularity|courage|chance|opportunity|fortune|arm|leg|home|flavor|strength|eyesight|hearing}}
    - {ja: 亡くす, reading: なくす, conj: godan, when: {obj: child|brother|sister|baby|family}}
    - {ja: 遅れる, reading: おくれる, conj: ichidan, when: {nsubj: watch|clock}}
    - {ja: 負ける, reading: まける, conj: ichidan, particles: {obj: に}, when: {obj: game|match|race|war|battle|election|fight}}
    - {ja: 亡くす, reading: なくす, conj: godan, when: {obj: father|mother|son|daughter|wife|husband|parent}}
    - {ja: 失う, reading: うしなう, conj: godan, when: {obj: job|hope|interest|consciousness|confidence|life|sight|balance|memory|friend|control}}
    - {ja: なくす, conj: godan, when: {obj: any}}
    - {ja: 負ける, reading: まける, conj: ichidan}
  lose consciousness: {ja: 意識を 失う, reading: いしきを うしなう, conj: godan}
  lose control of: {ja: 制御できなく なる, reading: せいぎょできなく なる, conj: godan}
  lose count of: {ja: 数が わからなく なる, reading: かずが わからなく なる, conj: godan, particles: {obj: の}}
  lose face: {ja: 面目を 失う, reading: めんぼくを うしなう, conj: godan}
  lose ground: {ja: 劣勢に なる, reading: れっせいに なる, conj: godan}
  lose heart: {ja: がっかりする, conj: suru}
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
  lose my touch|lose your touch|lose his touch|lose her touch|lose our touch|lose their touch: {ja: 腕が 鈍る, reading: うでが にぶる, conj: godan}
  lose my voice|lose your voice|lose his voice|lose her voice|lose our voice|lose their voice: {ja: 声が 出なく なる, reading: こえが でなく なる, conj: godan}
  lose my way: {ja: 道に 迷う, reading: みちに まよう, conj: godan, also: [lose your way, lose his way, lose her way, lose our way, lose their way]}
  lose myself in|lose yourself in|lose himself in|lose herself in|lose ourselves in|lose themselves in: {ja: 没頭する, reading: ぼっとうする, conj: suru, particles: {obj: に}}
  lose sight of: {ja: 見失う, reading: みうしなう, conj: godan}
  lose sleep over: {ja: 気に 病む, reading: きに やむ, conj: godan}
  lose the thread: {ja: 筋が 分からなく なる, reading: すじが わからなく なる, conj: godan, particles: {of: の}}
  lose touch with: {ja: 連絡が 途絶える, reading: れんらくが とだえる, conj: ichidan, particles: {obj: と}}
  lose track of: {ja: 見失う, reading: みうしなう, conj: godan}
  lose weight: {ja: 痩せる, reading: やせる, conj: ichidan}
  lounge: {ja: くつろぐ, conj: godan}
  love:
    - {ja: 愛する, reading: あいする, conj: suru, when: {passive: yes}}
    - {ja: 愛す, reading: あいす, conj: godan, state: yes, when: {obj: PERSON|you|him|her|me}}
    - {ja: 大好き, reading: だいすき, conj: na, particles: {obj: が, xcomp: のが}}
  love each other|love one another: {ja: 愛し合う, reading: あいしあう, conj: godan, state: yes}
  lower: {ja: 下げる, reading: さげる, conj: ichidan}
  lower my voice|lower your voice|lower his voice|lower her voice|lower our voice|lower their voice: {ja: 声を 落とす, reading: こえを おとす, conj: godan}
  lull: {ja: 寝かしつける, reading: ねかしつける, conj: ichidan}
  lumber: {ja: のしのし 歩く, reading: のしのし あるく, conj: godan}
  lure:
    - {ja: 魅了する, reading: みりょうする, conj: suru, when: {nsubj: music|beauty|voice|smell}}
    - {ja: おびき寄せる, reading: おびきよせる, conj: ichidan}
  lust: {ja: 渇望する, reading: かつぼうする, conj: suru, particles: {for: を, after: を}}
  mail: {ja: 郵送する, reading: ゆうそうする, conj: suru}
  maintain:
    - {ja: 主張する, reading: しゅちょうする, conj: suru, when: {ccomp: any}}
    - {ja: 保つ, reading: たもつ, conj: godan, particles: {with: と}, when: {obj: relation|relationship|contact|friendship}}
    - {ja: 維持する, reading: いじする, conj: suru}
  major in: {ja: 専攻する, reading: せんこうする, conj: suru, state: yes}
  major in medicine: {ja: 医学を 専攻する, reading: いがくを せんこうする, conj: suru, state: yes}
  make:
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
  make a call: {ja: 電話を かける, reading: でんわを かける, conj: ichidan}
  make a clean break: {ja: きっぱり 縁を 切る, reading: きっぱり えんを きる, conj: godan, particles: {with: と}}
  make a clean breast of: {ja: 白状する, reading: はくじょうする, conj: suru}
  make a comeback: {ja: 復帰する, reading: ふっきする, conj: suru}
  make a contribution: {ja: 貢献する, reading: こうけんする, conj: suru}
  make a copy: {ja: コピーを 取る, reading: コピーを とる, conj: godan}
  make a decision: {ja: 決断する, reading: けつだんする, conj: suru}
  make a difference: {ja: 違いを 生む, reading: ちがいを うむ, conj: godan}
  make a discovery: {ja: 発見を する, reading: はっけんを する, conj: suru}
  make a distinction: {ja: 区別する, reading: くべつする, conj: suru}
  make a face: {ja: 顔を しかめる, reading: かおを しかめる, conj: ichidan}
  make a fire: {ja: 火を おこす, reading: ひを おこす, conj: godan}
  make a fool of: {ja: ばかに する, conj: suru}
  make a fool of myself|make a fool of yourself|make a fool of himself|make a fool of herself|make a fool of ourselves|make a fool of themselves: {ja: 笑いものに なる, reading: わらいものに なる, conj: godan}
  make a fortune: {ja: 財産を 築く, reading: ざいさんを きずく, conj: godan}
  make a fresh start: {ja: 再出発する, reading: さいしゅっぱつする, conj: suru}
  make a fuss: {ja: 大騒ぎする, reading: おおさわぎする, conj: suru, particles: {about: で}}
  make a fuss over|make a fuss about: {ja: 大騒ぎする, reading: おおさわぎする, conj: suru, particles: {obj: のことで}}
  make a good impression: {ja: いい 印象を 与える, reading: いい いんしょうを あたえる, conj: ichidan, particles: {on: に}}
  make a good start: {ja: 好調な 出だしを 切る, reading: こうちょうな でだしを きる, conj: godan}
  make a great contribution|make a big contribution|make a significant contribution: {ja: 大きく 貢献する, reading: おおきく こうけんする, conj: suru, particles: {to: に}}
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
  make contact: {ja: 連絡を 取る, reading: れんらくを とる, conj: godan, particles: {with: と}}
  make do with: {ja: 間に合わせる, reading: まにあわせる, conj: ichidan, particles: {obj: で}}
  make ends meet: {ja: やりくりする, conj: suru}
  make enough money: {ja: 十分な お金を 稼ぐ, reading: じゅうぶんな おかねを かせぐ, conj: godan}
  make every effort: {ja: あらゆる 努力を する, reading: あらゆる どりょくを する, conj: suru}
  make excuses|make an excuse: {ja: 言い訳を する, reading: いいわけを する, conj: suru}
  make eye contact: {ja: 目を 合わせる, reading: めを あわせる, conj: ichidan}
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
  make headlines|hit the headlines: {ja: 大きく 報道される, reading: おおきく ほうどうされる, conj: ichidan}
  make headway: {ja: 前進する, reading: ぜんしんする, conj: suru}
  make his appearance|make her appearance|make their appearance|make its appearance: {ja: 姿を 現す, reading: すがたを あらわす, conj: godan}
  make history: {ja: 歴史に 名を 残す, reading: れきしに なを のこす, conj: godan}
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
  make no progress: {ja: 全く 進歩する, reading: まったく しんぽする, conj: suru, particles: {in: が}, negative: yes}
  make no sense: {ja: 意味が 分かる, reading: いみが わかる, conj: godan, negative: yes}
  make notes|make a note: {ja: メモを 取る, reading: メモを とる, conj: godan, particles: {of: の}}
  make nothing of:
    - {ja: 理解できる, reading: りかいできる, conj: ichidan, negative: yes, particles: {obj: が}, when: {aux: can|could}}
    - {ja: 苦に する, reading: くに する, conj: suru, negative: yes}
  make off with: {ja: 持ち逃げする, reading: もちにげする, conj: suru}
  make out:
    - {ja: 見分ける, reading: みわける, conj: ichidan, when: {obj: tower|figure|ship|shape|face|island|light|house|outline}}
    - {ja: 作成する, reading: さくせいする, conj: suru, when: {obj: list|check|will}}
    - {ja: 理解する, reading: りかいする, conj: suru}
  make out of: {ja: 作る, reading: つくる, conj: godan, particles: {obj: で}}
  make peace: {ja: 仲直りする, reading: なかなおりする, conj: suru}
  make progress|make great progress|make rapid progress|make much progress|make good progress|make remarkable progress:
    - {ja: 上達する, reading: じょうたつする, conj: suru, particles: {in: が}, when: {in: LANGUAGE|speak|study|piano|tennis}}
    - {ja: 進歩する, reading: しんぽする, conj: suru}
  make room: {ja: 場所を 空ける, reading: ばしょを あける, conj: ichidan}
  make sacrifices: {ja: 犠牲を 払う, reading: ぎせいを はらう, conj: godan}
  make sense: {ja: 筋が 通る, reading: すじが とおる, conj: godan}
  make sense of: {ja: 理解する, reading: りかいする, conj: suru}
  make short work of: {ja: 手早く 片付ける, reading: てばやく かたづける, conj: ichidan}
  make slow progress: {ja: なかなか 進む, reading: なかなか すすむ, conj: godan, negative: yes}
  make small talk: {ja: 世間話を する, reading: せけんばなしを する, conj: suru}
  make sport of: {ja: からかう, conj: godan}
  make such a judgement|make such a judgment: {ja: そんな 判断を する, reading: そんな はんだんを する, conj: suru}
  make sure: {ja: 確認する, reading: かくにんする, conj: suru, particles: {of: を, ccomp: ことを}}
  make the best use of|make the most use of|make full use of: {ja: 最大限に 活用する, reading: さいだいげんに かつようする, conj: suru}
  make the grade: {ja: 基準に 達する, reading: きじゅんに たっする, conj: suru}
  make the most of: {ja: 最大限に 活用する, reading: さいだいげんに かつようする, conj: suru, also: [make the best of]}
  make the point clear: {ja: 要点を はっきりさせる, reading: ようてんを はっきりさせる, conj: ichidan}
  make too much of: {ja: 大げさに 考える, reading: おおげさに かんがえる, conj: ichidan}
  make trouble|make any trouble: {ja: 問題を 起こす, reading: もんだいを おこす, conj: godan}
  make up:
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
  make way for: {ja: 道を 譲る, reading: みちを ゆずる, conj: godan, particles: {obj: に}}
  malfunction: {ja: 誤作動する, reading: ごさどうする, conj: suru}
  manage:
    - {ja: 運営する, reading: うんえいする, conj: suru, when: {obj: economy|organization|team|project|school}}
    - {ja: やり遂げる, reading: やりとげる, conj: ichidan, when: {obj: it|that|this}}
    - {ja: 経営する, reading: けいえいする, conj: suru, when: {obj: store|company|business|shop|hotel}}
    - {ja: 経営する, reading: けいえいする, conj: suru, when: {obj: company|business|store|hotel}}
    - {ja: 管理する, reading: かんりする, conj: suru, when: {obj: any}}
    - {ja: 何とか する, reading: なんとか する, conj: suru}
  manifest itself: {ja: 現れる, reading: あらわれる, conj: ichidan, particles: {on: に, in: に}}
  manufacture:
    - {ja: でっち上げる, reading: でっちあげる, conj: ichidan, when: {obj: excuse|story|evidence|alibi}}
    - {ja: 製造する, reading: せいぞうする, conj: suru}
  map: {ja: 地図に する, reading: ちずに する, conj: suru}
  map out: {ja: 綿密に 計画する, reading: めんみつに けいかくする, conj: suru}
  march: {ja: 行進する, reading: こうしんする, conj: suru}
  mark:
    - {ja: 記念する, reading: きねんする, conj: suru, when: {obj: occasion|anniversary|event}}
    - {ja: 印を つける, reading: しるしを つける, conj: ichidan, particles: {obj: に}}
  mark down: {ja: 値下げする, reading: ねさげする, conj: suru}
  market: {ja: 売り込む, reading: うりこむ, conj: godan}
  marry: {ja: 結婚する, reading: けっこんする, conj: suru, particles: {obj: と}}
  marvel: {ja: 驚く, reading: おどろく, conj: godan, particles: {at: に}}
  marvel at: {ja: 驚嘆する, reading: きょうたんする, conj: suru, particles: {obj: に}}
  mask: {ja: 隠す, reading: かくす, conj: godan}
  mass: {ja: 集まる, reading: あつまる, conj: godan}
  massage: {ja: マッサージする, conj: suru}
  master: {ja: 習得する, reading: しゅうとくする, conj: suru}
  masturbate: {ja: 自慰を する, reading: じいを する, conj: suru}
  match: {ja: 合う, reading: あう, conj: godan, particles: {obj: に}}
  mate: {ja: 交尾する, reading: こうびする, conj: suru, particles: {with: と}}
  matter: {ja: 重要, reading: じゅうよう, conj: na}
  mature: {ja: 成熟する, reading: せいじゅくする, conj: suru}
  mean: {ja: 意味する, reading: いみする, conj: suru}
  mean well: {ja: 悪気は ある, reading: わるぎは ある, conj: aru, negative: yes}
  measure: {ja: 測る, reading: はかる, conj: godan}
  measure up to: {ja: かなう, conj: godan, particles: {obj: に}}
  meddle: {ja: 干渉する, reading: かんしょうする, conj: suru, particles: {in: に, with: に}}
  meddle in: {ja: 干渉する, reading: かんしょうする, conj: suru, particles: {obj: に}}
  meddle with: {ja: 干渉する, reading: かんしょうする, conj: suru, particles: {obj: に}}
  meditate: {ja: 瞑想する, reading: めいそうする, conj: suru}
  meditate on: {ja: 熟考する, reading: じゅっこうする, conj: suru, particles: {obj: について}}
  meet:
    - {ja: 満たす, reading: みたす, conj: godan, when: {obj: need|requirement|demand|condition|standard}}
    - {ja: 会う, reading: あう, conj: godan, particles: {obj: に, with: と}}
  meet my match|meet your match|meet his match|meet her match|meet our match|meet their match: {ja: 好敵手に 出会う, reading: こうてきしゅに であう, conj: godan}
  meet with:
    - {ja: 遭う, reading: あう, conj: godan, particles: {obj: に}, when: {obj: accident|traffic accident|misfortune|difficulty|storm|disaster|shower|trouble|danger|failure}}
    - {ja: 受ける, reading: うける, conj: ichidan, when: {obj: opposition|approval|criticism|resistance|refusal|welcome|objection|applause|praise|kindness}}
    - {ja: 遭う, reading: あう, conj: godan, particles: {obj: に}, when: {obj: accident|misfortune|storm|disaster|opposition|difficulty|shower}}
  meet with success: {ja: 成功する, reading: せいこうする, conj: suru}
  melt:
    - {ja: 溶かす, reading: とかす, conj: godan, when: {obj: any}}
    - {ja: 溶ける, reading: とける, conj: ichidan}
  memorize: {ja: 暗記する, reading: あんきする, conj: suru, also: [memorise]}
  mend:
    - {ja: 快方に 向かう, reading: かいほうに むかう, conj: godan, when: {obj: none, nsubj: he|she|i|patient, passive: no}}
    - {ja: 直す, reading: なおす, conj: godan}
  mend my ways|mend your ways|mend his ways|mend her ways|mend our ways|mend their ways: {ja: 行いを 改める, reading: おこないを あらためる, conj: ichidan}
  mention:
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
  migrate: {ja: 移住する, reading: いじゅうする, conj: suru, particles: {to: に}, when: {nsubj: PERSON}}
  milk: {ja: 乳を 搾る, reading: ちちを しぼる, conj: godan, particles: {obj: の}}
  mince words: {ja: 遠回しに 言う, reading: とおまわしに いう, conj: godan}
  mind: {ja: 気に する, reading: きに する, conj: suru}
  mingle: {ja: 交わる, reading: まじわる, conj: godan, particles: {with: と}}
  mingle with: {ja: 交わる, reading: まじわる, conj: godan, particles: {obj: と}}
  mint: {ja: 鋳造する, reading: ちゅうぞうする, conj: suru}
  mirror: {ja: 映す, reading: うつす, conj: godan}
  mislead: {ja: 誤解させる, reading: ごかいさせる, conj: ichidan}
  misprint: {ja: 誤植する, reading: ごしょくする, conj: suru}
  miss:
    - {ja: 見逃す, reading: みのがす, conj: godan, when: {obj: movie|show|program|game|sign}}
    - {ja: 乗り遅れる, reading: のりおくれる, conj: ichidan, particles: {obj: に}, when: {obj: TRANSPORT|connection}}
    - {ja: 恋しい, reading: こいしい, conj: i, particles: {obj: が}, when: {obj: PERSON|PLACE|you|him|her|me|them|us}}
    - {ja: 休む, reading: やすむ, conj: godan, when: {obj: class|lesson|lecture}}
    - {ja: 外す, reading: はずす, conj: godan, when: {obj: target}}
    - {ja: 逃す, reading: のがす, conj: godan}
  miss out on: {ja: 逃す, reading: のがす, conj: godan}
  miss the point: {ja: 要点を 外す, reading: ようてんを はずす, conj: godan, state: yes}
  mistake: {ja: 間違える, reading: まちがえる, conj: ichidan, particles: {for: と}}
  misunderstand: {ja: 誤解する, reading: ごかいする, conj: suru}
  mix: {ja: 混ぜる, reading: まぜる, conj: ichidan}
  mix up: {ja: 取り違える, reading: とりちがえる, conj: ichidan}
  mix with: {ja: 付き合う, reading: つきあう, conj: godan, particles: {obj: と}, when: {nsubj: PERSON, obj: PERSON|crowd, passive: no}}
  mock: {ja: あざける, conj: godan}
  model: {ja: 手本に する, reading: てほんに する, conj: suru}
  modify: {ja: 修正する, reading: しゅうせいする, conj: suru}
  mop:
    - {ja: モップを かける, conj: ichidan, particles: {obj: に}, when: {obj: none|any}}
    - {ja: モップを かける, conj: na, particles: {obj: に}}
  mortgage: {ja: 抵当に 入れる, reading: ていとうに いれる, conj: ichidan}
  motion: {ja: 合図する, reading: あいずする, conj: suru, particles: {to: に}}
  motivate: {ja: やる気に させる, reading: やるきに させる, conj: ichidan}
  mount: {ja: 高まる, reading: たかまる, conj: godan, when: {obj: none, nsubj: friction|tension|pressure|anger|excitement|criticism|cost|debt}}
  mourn:
    - {ja: 嘆き悲しむ, reading: なげきかなしむ, conj: godan, particles: {over: を, for: を}, when: {obj: none}}
    - {ja: 悼む, reading: いたむ, conj: godan, particles: {for: を}}
  move:
    - {ja: 引っ越す, reading: ひっこす, conj: godan, when: {obj: none, nsubj: they|we|family, adverb: often|recently}}
    - {ja: 感動させる, reading: かんどうさせる, conj: ichidan, particles: {by: に, with: に}, when: {passive: yes, by: speech|story|word|movie|film|music|kindness|performance|letter|book|novel|song|sight}}
    - {ja: 引っ越す, reading: ひっこす, conj: godan, particles: {to: に}, when: {nsubj: PERSON, obj: none, adverb: here|there|away}}
    - {ja: 回る, reading: まわる, conj: godan, particles: {around: の 周りを}, when: {around: sun|earth|star}}
    - {ja: 感動させる, reading: かんどうさせる, conj: ichidan, when: {obj: me|us|audience}}
    - {ja: 動かす, reading: うごかす, conj: godan, when: {obj: any}}
    - {ja: 引っ越す, reading: ひっこす, conj: godan, particles: {into: に}, when: {to: AREA|LODGING}}
    - {ja: 動く, reading: うごく, conj: godan}
  move away: {ja: 引っ越す, reading: ひっこす, conj: godan}
  move forward: {ja: 前進する, reading: ぜんしんする, conj: suru}
  move from place to place: {ja: あちこち 移動する, reading: あちこち いどうする, conj: suru}
  move house: {ja: 引っ越す, reading: ひっこす, conj: godan, particles: {obj: ""}}
  move in: {ja: 入居する, reading: にゅうきょする, conj: suru}
  move into:
    - {ja: 引っ越す, reading: ひっこす, conj: godan, particles: {obj: に}, when: {obj: LODGING|ROOM|PLACE|building|office}}
    - {ja: 進出する, reading: しんしゅつする, conj: suru, particles: {obj: に}, when: {obj: business|market|field}}
    - {ja: 引っ越す, reading: ひっこす, conj: godan, particles: {obj: に}, when: {obj: home|new home}}
  move on: {ja: 先に 進む, reading: さきに すすむ, conj: godan}
  move out: {ja: 退去する, reading: たいきょする, conj: suru, particles: {of: から}}
  move over: {ja: 席を 詰める, reading: せきを つめる, conj: ichidan}
  move up and down: {ja: 上下に 動く, reading: じょうげに うごく, conj: godan}
  mow: {ja: 刈る, reading: かる, conj: godan}
  muddle: {ja: 混乱させる, reading: こんらんさせる, conj: ichidan}
  mug: {ja: 襲う, reading: おそう, conj: godan}
  mull over: {ja: よく 考える, reading: よく かんがえる, conj: ichidan}
  multiply:
    - {ja: 掛ける, reading: かける, conj: ichidan, particles: {by: に}, when: {obj: any}}
    - {ja: 掛ける, reading: かける, conj: ichidan, particles: {by: に}, when: {passive: yes}}
    - {ja: 増える, reading: ふえる, conj: ichidan}
  mumble: {ja: つぶやく, conj: godan}
  munch: {ja: むしゃむしゃ 食べる, reading: むしゃむしゃ たべる, conj: ichidan}
  murder: {ja: 殺害する, reading: さつがいする, conj: suru}
  murmur: {ja: さらさら 流れる, reading: さらさら ながれる, conj: ichidan, when: {nsubj: brook|stream|river}}
  mute: {ja: 消音する, reading: しょうおんする, conj: suru}
  nag: {ja: 小言を 言う, reading: こごとを いう, conj: godan, particles: {obj: に}}
  nail: {ja: 釘で 留める, reading: くぎで とめる, conj: ichidan}
  name: {ja: 名付ける, reading: なづける, conj: ichidan}
  nap: {ja: 昼寝する, reading: ひるねする, conj: suru}
  narrow:
    - {ja: 絞る, reading: しぼる, conj: godan, when: {obj: any}}
    - {ja: 絞る, reading: しぼる, conj: godan, when: {passive: yes}}
    - {ja: 狭まる, reading: せばまる, conj: godan}
  narrow down: {ja: 絞り込む, reading: しぼりこむ, conj: godan}
  near: {ja: 近づく, reading: ちかづく, conj: godan, particles: {obj: に}}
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
  note: {ja: 留意する, reading: りゅういする, conj: suru, particles: {obj: に}}
  notice: {ja: 気づく, reading: きづく, conj: godan, particles: {obj: に, ccomp: ことに}}
  notify: {ja: 知らせる, reading: しらせる, conj: ichidan, particles: {obj: に, of: を}}
  nourish: {ja: 養う, reading: やしなう, conj: godan}
  number: {ja: 番号を 付ける, reading: ばんごうを つける, conj: ichidan, particles: {obj: に}}
  nurse: {ja: 看病する, reading: かんびょうする, conj: suru}
  obey: {ja: 従う, reading: したがう, conj: godan, particles: {obj: に}}
  object: {ja: 反対する, reading: はんたいする, conj: suru}
  oblige:
    - {ja: 義務づける, reading: ぎむづける, conj: ichidan, particles: {obj: に, xcomp: <present>ことを}, when: {xcomp: any}}
    - {ja: 義務づける, reading: ぎむづける, conj: ichidan}
  obscure: {ja: 覆い隠す, reading: おおいかくす, conj: godan}
  observe:
    - {ja: 守る, reading: まもる, conj: godan, when: {obj: rule|law|custom}}
    - {ja: 守る, reading: まもる, conj: godan, when: {obj: rule|law}}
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
  offer:
    - {ja: 申し出る, reading: もうしでる, conj: ichidan, particles: {xcomp: <nonpast>と}, when: {xcomp: any}}
    - {ja: 申し出る, reading: もうしでる, conj: ichidan, when: {xcomp: any}}
    - {ja: 提供する, reading: ていきょうする, conj: suru}
  oil: {ja: 油を さす, reading: あぶらを さす, conj: godan, particles: {obj: に}}
  open:
    - {ja: 開く, reading: ひらく, conj: godan, when: {obj: magazine|book|textbook|newspaper|account|shop|store|restaurant|dictionary}}
    - {ja: 開店する, reading: かいてんする, conj: suru, when: {obj: none, nsubj: supermarket|bakery, past: yes, passive: no}}
    - {ja: 開く, reading: ひらく, conj: godan, when: {obj: book|account|shop|store|file|meeting}}
    - {ja: 開ける, reading: あける, conj: ichidan, when: {obj: any}}
    - {ja: 開く, reading: あく, conj: godan}
  open my eyes|open your eyes|open his eyes|open her eyes|open our eyes|open their eyes: {ja: 目を 開ける, reading: めを あける, conj: ichidan}
  open my mouth|open your mouth|open his mouth|open her mouth|open our mouth|open their mouth: {ja: 口を 開ける, reading: くちを あける, conj: ichidan}
  open up: {ja: 開ける, reading: あける, conj: ichidan}
  operate:
    - {ja: 操作する, reading: そうさする, conj: suru, when: {obj: any}}
    - {ja: 運航する, reading: うんこうする, conj: suru, state: yes, when: {nsubj: AIRLINE|FLIGHT}}
    - {ja: 手術する, reading: しゅじゅつする, conj: suru, particles: {on: を}, when: {on: PERSON}}
    - {ja: 作動する, reading: さどうする, conj: suru}
  operate on: {ja: 手術する, reading: しゅじゅつする, conj: suru}
  oppose: {ja: 反対する, reading: はんたいする, conj: suru, particles: {obj: に}}
  opt for: {ja: 選ぶ, reading: えらぶ, conj: godan}
  opt out: {ja: 手を 引く, reading: てを ひく, conj: godan}
  order:
    - {ja: 命じる, reading: めいじる, conj: ichidan, particles: {obj: に, xcomp: ように}, when: {xcomp: any}}
    - {ja: 注文する, reading: ちゅうもんする, conj: suru}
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
  outline: {ja: 概説する, reading: がいせつする, conj: suru}
  outlive: {ja: 長生きする, reading: ながいきする, conj: suru, particles: {obj: より}}
  outweigh: {ja: 上回る, reading: うわまわる, conj: godan}
  overcome: {ja: 克服する, reading: こくふくする, conj: suru}
  overcook: {ja: 火を 通しすぎる, reading: ひを とおしすぎる, conj: ichidan, particles: {obj: に}}
  overemphasize: {ja: 強調しすぎる, reading: きょうちょうしすぎる, conj: ichidan}
  overestimate: {ja: 過大評価する, reading: かだいひょうかする, conj: suru}
  overhear: {ja: 偶然 耳に する, reading: ぐうぜん みみに する, conj: suru}
  overlap: {ja: 重なる, reading: かさなる, conj: godan, particles: {with: と}}
  overlook: {ja: 見落とす, reading: みおとす, conj: godan}
  overrun: {ja: はびこる, conj: godan, particles: {obj: に}}
  overshadow: {ja: 影を 落とす, reading: かげを おとす, conj: godan, particles: {obj: に}}
  oversleep: {ja: 寝坊する, reading: ねぼうする, conj: suru}
  overturn:
    - {ja: 覆す, reading: くつがえす, conj: godan, when: {obj: decision|ruling|verdict|government|theory}}
    - {ja: ひっくり返る, reading: ひっくりかえる, conj: godan, when: {obj: none}}
    - {ja: ひっくり返す, reading: ひっくりかえす, conj: godan, when: {obj: any}}
    - {ja: ひっくり返す, reading: ひっくりかえす, conj: godan, when: {passive: yes}}
    - {ja: ひっくり返る, reading: ひっくりかえる, conj: godan}
  overwork myself|overwork yourself|overwork himself|overwork herself|overwork ourselves|overwork themselves: {ja: 働きすぎる, reading: はたらきすぎる, conj: ichidan}
  owe: {ja: 借りが ある, reading: かりが ある, conj: aru, particles: {obj: に}}
  owe much: {ja: 負う ところが 大きい, reading: おう ところが おおきい, conj: i, particles: {to: に}}
  own: {ja: 所有する, reading: しょゆうする, conj: suru, state: yes}
  own up to: {ja: 白状する, reading: はくじょうする, conj: suru}
