# Everyday adverbs, in alphabetical order. The Japanese is model-written.
adverbs:
  obviously: {ja: 明らかに, reading: あきらかに}
  occasionally: {ja: たまに, also: [once in a while, now and then, every now and then]}
  oddly enough|curiously enough: {ja: 不思議な ことに, reading: ふしぎな ことに}
  of course: {ja: もちろん}
  of its own accord: {ja: ひとりでに}
  of late:
    - {ja: 最近, reading: さいきん, when: {next: .}}
    - {ja: 最近, reading: さいきん}
  of my own accord|of your own accord|of his own accord|of her own accord|of their own accord: {ja: 自分から, reading: じぶんから}
  of our own accord|of my own free will|of your own free will|of his own free will|of her own free will|of our own free will|of their own free will: {ja: 自発的に, reading: じはつてきに}
  of their own will|of his own will|of her own will|of my own will|by their own will: {ja: 自分の 意志で, reading: じぶんの いしで}
  off campus: {ja: 学外に, reading: がくがいに}
  off the cuff: {ja: 即興で, reading: そっきょうで}
  off the record: {ja: オフレコで}
  off the top of my head|off the top of your head|off the top of his head|off the top of her head|off the top of our head|off the top of their head: {ja: 思いつきで, reading: おもいつきで}
  offhand:
    - {ja: すぐには, when: {negative: yes}}
    - {ja: 即座に, reading: そくざに, when: {role: advmod}}
  oft: {ja: しばしば}
  often:
    - {ja: あまり, when: {negative: yes}}
    - {ja: よく}
  on a case by case basis: {ja: 個別に, reading: こべつに}
  on a daily basis: {ja: 日常的に, reading: にちじょうてきに}
  on a large scale: {ja: 大規模に, reading: だいきぼに}
  on a regular basis: {ja: 定期的に, reading: ていきてきに}
  on a scale from one to ten: {ja: 10段階で, reading: じゅうだんかいで}
  on a scale of 1 to 10: {ja: 10段階で, reading: じゅうだんかいで}
  on a scale of one to ten: {ja: 10段階で, reading: じゅうだんかいで}
  on a shoestring: {ja: わずかな 資金で, reading: わずかな しきんで}
  on a small scale: {ja: 小規模に, reading: しょうきぼに}
  on a whim|on impulse: {ja: 衝動的に, reading: しょうどうてきに}
  on all fours: {ja: 四つんばいで, reading: よつんばいで}
  on all fronts: {ja: あらゆる 面で, reading: あらゆる めんで}
  on an average|on the average: {ja: 平均して, reading: へいきんして}
  on an empty stomach: {ja: 空腹時に, reading: くうふくじに}
  on and off|off and on: {ja: 断続的に, reading: だんぞくてきに}
  on and on: {ja: 延々と, reading: えんえんと}
  on any account: {ja: どんな 理由が あっても, reading: どんな りゆうが あっても}
  on arrival: {ja: 到着時に, reading: とうちゃくじに}
  on average: {ja: 平均して, reading: へいきんして}
  on business: {ja: 仕事で, reading: しごとで}
  on campus: {ja: 学内に, reading: がくないに, when: {head: live}}
  on commission: {ja: 歩合制で, reading: ぶあいせいで}
  on credit: {ja: つけで}
  on deck: {ja: 甲板に, reading: かんぱんに}
  on earth:
    - {ja: この 世で, reading: この よで, when: {next: .}}
    - {ja: 世界で, reading: せかいで, when: {head: man|person|place|animal|thing|creature|woman, asks: no, mood: statement}}
  on end:
    - {ja: 続けて, reading: つづけて, when: {clause: work|rain|talk|sit|wait|snow|sleep|read|study|walk|play|watch}}
    - {ja: 続けて, reading: つづけて, when: {head: rain|snow|work|talk|sleep|wait|DURATION|day|hour|read|sit|study}}
  on equal terms: {ja: 対等に, reading: たいとうに}
  on foot: {ja: 歩いて, reading: あるいて}
  on her behalf: {ja: 彼女の 代わりに, reading: かのじょの かわりに}
  on his behalf: {ja: 彼の 代わりに, reading: かれの かわりに}
  on his part: {ja: 彼の 側に, reading: かれの がわに, when: {there: yes}}
  on my account:
    - {ja: 私のために, reading: わたしのために, when: {head: wait|worry|hurry|bother|stay}}
    - {ja: 私の ために, reading: わたしの ために, when: {clause: wait|stay|stop|leave|change|worry|hurry|go|delay}}
    - {ja: 私の ために, reading: わたしの ために, when: {head: take|worry|wait|stay|change|leave|hurry|bother|trouble|stop}}
  on my back|on your back|on his back|on her back|on our back|on their back:
    - {ja: 背負って, reading: せおって, when: {head: carry}}
    - {ja: 仰向けに, reading: あおむけに}
  on my behalf|in my behalf: {ja: 私の 代わりに, reading: わたしの かわりに}
  on my end: {ja: こちらでは}
  on my knees|on your knees|on his knees|on her knees|on our knees|on their knees: {ja: ひざまずいて}
  on my part: {ja: 私としては, reading: わたしとしては}
  on my stomach|on your stomach|on his stomach|on her stomach|on our stomach|on their stomach: {ja: うつぶせに}
  on my way|on your way|on his way|on her way|on our way|on their way: {ja: 途中で, reading: とちゅうで}
  on my way home|on your way home|on his way home|on her way home|on our way home|on their way home|on the way home: {ja: 家に 帰る 途中で, reading: いえに かえる とちゅうで}
  on my way to school|on your way to school|on his way to school|on her way to school|on our way to school|on their way to school|on the way to school: {ja: 学校へ 行く 途中で, reading: がっこうへ いく とちゅうで}
  on my way to work|on your way to work|on his way to work|on her way to work|on our way to work|on their way to work|on the way to work: {ja: 仕事に 行く 途中で, reading: しごとに いく とちゅうで}
  on no account: {ja: 決して, reading: けっして, negative: yes}
  on our behalf: {ja: 私たちの 代わりに, reading: わたしたちの かわりに}
  on our end: {ja: こちらでは}
  on principle: {ja: 主義として, reading: しゅぎとして}
  on purpose: {ja: わざと, also: [deliberately, intentionally]}
  on reflection: {ja: よく 考えてみると, reading: よく かんがえてみると}
  on request|upon request: {ja: ご要望に 応じて, reading: ごようぼうに おうじて}
  on second thought: {ja: やっぱり}
  on short notice: {ja: 急に, reading: きゅうに}
  on some pretext or other|on one pretext or another: {ja: 何かと 口実を つけて, reading: なにかと こうじつを つけて}
  on the contrary: {ja: それどころか}
  on the dot: {ja: きっかりに}
  on the face of it: {ja: 見た ところ, reading: みた ところ}
  on the go: {ja: 外出先で, reading: がいしゅつさきで}
  on the inside: {ja: 内側から, reading: うちがわから, when: {head: bolt|lock}}
  on the internet: {ja: インターネットで}
  on the left|on your left: {ja: 左側に, reading: ひだりがわに}
  on the one hand: {ja: 一方では, reading: いっぽうでは}
  on the other hand: {ja: 一方, reading: いっぽう}
  on the phone|over the phone|on the telephone: {ja: 電話で, reading: でんわで}
  on the radio: {ja: ラジオで}
  on the right|on your right: {ja: 右側に, reading: みぎがわに}
  on the sly: {ja: こっそり}
  on the spot: {ja: その場で, reading: そのばで}
  on the spur of the moment: {ja: とっさに}
  on the way: {ja: 途中で, reading: とちゅうで}
  on the way back|on my way back|on your way back|on his way back|on her way back|on our way back|on their way back: {ja: 帰りに, reading: かえりに}
  on the way out|on my way out|on your way out|on his way out|on her way out|on our way out|on their way out: {ja: 出る ときに, reading: でる ときに}
  on the weekends: {ja: 週末に, reading: しゅうまつに}
  on the whole: {ja: 全体的に, reading: ぜんたいてきに, also: [overall]}
  on their behalf: {ja: 彼らの 代わりに, reading: かれらの かわりに}
  on this matter|in this matter: {ja: この 件に ついて, reading: この けんに ついて}
  on time: {ja: 時間どおりに, reading: じかんどおりに}
  on tiptoe: {ja: つま先で, reading: つまさきで}
  on top of that: {ja: その上, reading: そのうえ}
  on tv|on television: {ja: テレビで}
  on weekends: {ja: 週末に, reading: しゅうまつに}
  on what grounds: {ja: どういう 理由で, reading: どういう りゆうで, asks: yes}
  on your behalf: {ja: あなたの 代わりに, reading: あなたの かわりに}
  on your end: {ja: そちらでは}
  once:
    - {ja: かつて, when: {head kind: N, past: yes, first: yes}}
    - {ja: 一度, reading: いちど}
  once again: {ja: もう一度, reading: もういちど, also: [once more, one more time]}
  once in a blue moon: {ja: ごく まれに}
  once in a lifetime: {ja: 一生に 一度, reading: いっしょうに いちど}
  once upon a time: {ja: 昔々, reading: むかしむかし}
  one after another: {ja: 次々に, reading: つぎつぎに}
  one after the other: {ja: 次々に, reading: つぎつぎに}
  one afternoon: {ja: ある 日の 午後, reading: ある ひの ごご, when: {past: yes}}
  one by one: {ja: 一つずつ, reading: ひとつずつ}
  one day:
    - {ja: いつか, when: {aux: will}}
    - {ja: いつか, when: {aux: will|would|going to|may|want to|like to|hope to, head: know|come|become|understand|regret|meet|realize|die|learn|marry|succeed|see|find out|pay off|come true, preposition: none}}
  one evening: {ja: ある 晩, reading: ある ばん, when: {past: yes}}
  one morning: {ja: ある 朝, reading: ある あさ, when: {past: yes}}
  one night: {ja: ある 夜, reading: ある よる, when: {opening: yes, clause subject: any, past: yes}}
  one of these days: {ja: 近いうちに, reading: ちかいうちに}
  online: {ja: オンラインで}
  only by appointment|by appointment only: {ja: 予約制でのみ, reading: よやくせいでのみ}
  only just: {ja: たった今, reading: たったいま, when: {head: arrive|come|notice|leave|finish|start|begin|hear|realize|meet|return}}
  only too: {ja: この上なく, reading: このうえなく}
  onstage: {ja: 舞台で, reading: ぶたいで}
  openly: {ja: 公然と, reading: こうぜんと}
  or something like that: {ja: か 何か そんな 感じ, reading: か なにか そんな かんじ}
  or whatever: {ja: とか}
  orally: {ja: 口頭で, reading: こうとうで}
  originally: {ja: もともと}
  other things being equal: {ja: 他の 条件が 同じなら, reading: ほかの じょうけんが おなじなら}
  otherwise:
    - {ja: そうでなければ, when: {aux: would|could|might, predicate: no}}
    - {ja: 違うふうに, reading: ちがうふうに, when: {first: no, head: think|do|act|believe|say|decide}}
    - {ja: そうでは ない, conj: i, when: {predicate: yes}}
    - {ja: さもないと}
  out:
    - {ja: 外出中, reading: がいしゅつちゅう, conj: no, when: {predicate: yes, nsubj: PERSON|i|we|they|he|she|you, of: none, next: .|now|right|at|today}}
    - {ja: 外に, reading: そとに}
  out of curiosity:
    - {ja: ちょっと 気に なったのですが、, reading: ちょっと きに なったのですが、, when: {opening: yes}}
    - {ja: 好奇心から, reading: こうきしんから}
  out of doors: {ja: 屋外で, reading: おくがいで}
  out of habit: {ja: 習慣で, reading: しゅうかんで}
  out of kindness: {ja: 親切心から, reading: しんせつしんから}
  out of necessity: {ja: 必要に 迫られて, reading: ひつように せまられて}
  out of nothing: {ja: 無から, reading: なから}
  out of nowhere: {ja: どこからともなく}
  out of pity: {ja: 同情から, reading: どうじょうから}
  out of spite: {ja: 腹いせに, reading: はらいせに}
  out of the blue: {ja: 出し抜けに, reading: だしぬけに}
  out of turn: {ja: 順番を 無視して, reading: じゅんばんを むしして}
  out on a date: {ja: デートに}
  outdoors:
    - {ja: 外で, reading: そとで, when: {head kind: "!ADJ", head: "!go|!come|!step|!run"}}
    - {ja: 外に, reading: そとに, when: {head: go|come|step|run}}
    - {ja: 屋外で, reading: おくがいで}
  outright: {ja: きっぱりと}
  outside:
    - {ja: 外に, reading: そとに, when: {head: go|be|come|stay|step}}
    - {ja: 外で, reading: そとで}
  outstandingly: {ja: 際立って, reading: きわだって}
  outwardly: {ja: 表面上は, reading: ひょうめんじょうは}
  over a low heat|over low heat: {ja: 弱火で, reading: よわびで}
  over here: {ja: こちらに}
  over the counter: {ja: 処方箋なしで, reading: しょほうせんなしで, when: {head: buy|get|available|sell}}
  over the radio: {ja: ラジオで}
  over the telephone: {ja: 電話で, reading: でんわで}
  over the weekend: {ja: 週末に, reading: しゅうまつに}
  over there:
    - {ja: あそこ, is: PLACE, when: {head: man|building|house|table|girl|boy|woman|person|store|tree|car|tower|read|stand}}
    - {ja: あそこに}
  overboard: {ja: 船外へ, reading: せんがいへ}
  overland: {ja: 陸路で, reading: りくろで}
  overly: {ja: 過度に, reading: かどに}
  overnight: {ja: 一晩, reading: ひとばん}
  painfully: {ja: 痛いほど, reading: いたいほど}
  particularly: {ja: 特に, reading: とくに, also: [in particular]}
  partly: {ja: 部分的に, reading: ぶぶんてきに, also: [partially]}
  passionately: {ja: 情熱的に, reading: じょうねつてきに}
  past: {ja: 通り過ぎて, reading: とおりすぎて, when: {role: advmod, head: fly|come|go|walk|run|drive|rush|roar|march, first: no}}
  patiently: {ja: 辛抱強く, reading: しんぼうづよく}
  peacefully:
    - {ja: 平和的に, reading: へいわてきに, when: {head: settle|resolve|solve|protest|demonstrate|end|coexist}}
    - {ja: 穏やかに, reading: おだやかに, when: {head: live|spend}}
  per capita: {ja: 一人当たり, reading: ひとりあたり}
  per minute: {ja: 1分間に, reading: いっぷんかんに}
  perfectly:
    - {ja: 全く, reading: まったく, when: {head kind: ADJ, head: legal|correct|right|normal|natural|safe|true|fine|healthy|clear|reasonable|happy|satisfied|useless|harmless|acceptable}}
    - {ja: ぴったり, when: {head: fit|suit|match|describe}}
    - {ja: 完璧に, reading: かんぺきに}
  perhaps:
    - {ja: もしかすると, when: {aux: may|might|could}}
    - {ja: おそらく}
  permanently: {ja: 永久に, reading: えいきゅうに}
  personally:
    - {ja: 直接, reading: ちょくせつ, when: {head: sign|meet|know|speak|thank|deliver|hand}}
    - {ja: 個人的には, reading: こじんてきには}
  personally speaking: {ja: 個人的に 言えば, reading: こじんてきに いえば}
  physically: {ja: 身体的に, reading: しんたいてきに}
  piecemeal: {ja: 少しずつ, reading: すこしずつ}
  plainly: {ja: はっきりと}
  playfully: {ja: ふざけて}
  plenty: {ja: かなり, when: {head kind: ADJ}}
  politely: {ja: 丁寧に, reading: ていねいに}
  poorly:
    - {ja: 粗末に, reading: そまつに, when: {head: dress|dressed|build|make|treat}}
    - {ja: 下手に, reading: へたに}
  possibly:
    - {ja: どうしても, when: {negative: yes}}
    - {ja: もしかすると}
  potentially: {ja: 場合に よっては, reading: ばあいに よっては}
  practically: {ja: ほとんど, also: [virtually]}
  precisely:
    - {ja: ちょうどに, when: {head: come|arrive|start|begin|leave, opening: no}}
    - {ja: 正確に, reading: せいかくに}
  predominantly: {ja: 主に, reading: おもに}
  preferably: {ja: できれば}
  presently: {ja: まもなく}
  presumably: {ja: おそらく}
  pretty: {ja: かなり}
  pretty much: {ja: だいたい}
  previously: {ja: 以前, reading: いぜん}
  privately: {ja: 内密に, reading: ないみつに}
  probably: {ja: 多分, reading: たぶん}
  productively: {ja: 生産的に, reading: せいさんてきに}
  professionally: {ja: プロとして}
  profoundly: {ja: 深く, reading: ふかく}
  profusely:
    - {ja: 何度も, reading: なんども, when: {head: apologize|thank}}
    - {ja: 大量に, reading: たいりょうに}
  progressively: {ja: 次第に, reading: しだいに}
  promptly: {ja: 速やかに, reading: すみやかに}
  properly: {ja: ちゃんと}
  properly speaking: {ja: 正確に 言えば, reading: せいかくに いえば}
  publicly: {ja: 公の 場で, reading: おおやけの ばで}
  punctually: {ja: 時間どおりに, reading: じかんどおりに}
  purely:
    - {ja: まったく, when: {head: accidental|coincidental|imaginary}}
    - {ja: ただ, when: {next: in|for|out|by}}
  purposely: {ja: わざと}
  quick: {ja: 早く, reading: はやく, when: {role: advmod}}
  quickly:
    - {ja: すぐに, when: {head: come|answer|reply|learn|decide}}
    - {ja: 早く, reading: はやく}
  quietly: {ja: 静かに, reading: しずかに}
  quite:
    - {ja: 完全には, reading: かんぜんには, when: {negative: yes, head: satisfied|convinced|happy|agree|true|right|clear}}
    - {ja: 完全には, reading: かんぜんには, when: {negative: yes, head: ripe|ready|finish|finished|recover|dry|eradicate|over|dead|complete|cure|done}}
    - {ja: よく, when: {negative: yes, head: understand|follow|catch|know|remember|see|get|sure|hear}}
    - {ja: すっかり, when: {head: well|forget|recover|exhausted|finish|empty|dark, negative: no, head kind: "!ADV"}}
    - {ja: 全く, reading: まったく, when: {head: all right|alright|safe|useless|hopeless|ignorant|alone|unexpected|new|sure|certain, negative: no}}
    - {ja: 全く, reading: まったく, when: {head: right|different|wrong|impossible|true|agree|natural|satisfied}}
    - {ja: あまり, when: {negative: yes}}
    - {ja: かなり}
  quite a lot: {ja: かなり}
  quite recently: {ja: ごく 最近, reading: ごく さいきん}
  rain or shine: {ja: 晴雨に かかわらず, reading: せいうに かかわらず}
  randomly: {ja: 無作為に, reading: むさくいに}
  rapidly: {ja: 急速に, reading: きゅうそくに}
  rarely: {ja: めったに, negative: yes}
  rather: {ja: かなり}
  real: {ja: とても, when: {role: advmod, first: yes}}
  real quick: {ja: ちょっと, when: {predicate: no}}
  really:
    - {ja: あまり, when: {negative: yes, next: care|like|know|want|understand|matter|need|watch|drink|feel|remember|think|sure|hungry|interested|eat, head: care|like|know|want|understand|matter|need|watch|drink|feel|remember|think|sure|hungry|interested|have|eat}}
    - {ja: 本当に, reading: ほんとうに, when: {negative: yes, next: do|does|did|can|ca}}
    - {ja: あまり, when: {negative: yes}}
    - {ja: 本当に, reading: ほんとうに}
  really quick: {ja: ちょっと, when: {predicate: no}}
  reasonably: {ja: かなり}
  recently: {ja: 最近, reading: さいきん}
  recklessly: {ja: 無謀に, reading: むぼうに}
  red handed: {ja: 現行犯で, reading: げんこうはんで}
  regardless: {ja: それでも}
  regretfully:
    - {ja: 残念ながら, reading: ざんねんながら, when: {opening: yes}}
    - {ja: 残念そうに, reading: ざんねんそうに}
  regrettably: {ja: 残念ながら, reading: ざんねんながら}
  regularly: {ja: 定期的に, reading: ていきてきに}
  relatively: {ja: 比較的, reading: ひかくてき, also: [comparatively]}
  reluctantly: {ja: しぶしぶ}
  remarkably: {ja: 著しく, reading: いちじるしく}
  remotely:
    - {ja: リモートで, when: {head: work|join|attend|access|connect}}
    - {ja: 少しでも, reading: すこしでも, when: {head kind: ADJ}}
    - {ja: 遠隔で, reading: えんかくで}
  repeatedly: {ja: 繰り返し, reading: くりかえし}
  reportedly: {ja: 報道に よると, reading: ほうどうに よると}
  respectfully: {ja: 丁重に, reading: ていちょうに}
  richly: {ja: 豊かに, reading: ゆたかに}
  ridiculously: {ja: ばかばかしいほど}
  right:
    - {ja: "", when: {next: in|into|out|through|at|on|over|under|up|down|from|to, head kind: V|VING|VEN, head: "!turn|!go|!look|!do|!bear|!keep"}}
    - {ja: すぐ, when: {next: after|behind|next|back|before|away}}
    - {ja: 右に, reading: みぎに, when: {head: turn|go|look}}
    - {ja: 正しく, reading: ただしく, when: {head: do|guess|remember|answer}}
    - {ja: ちょうど}
  right away: {ja: すぐに, also: [straight away]}
  right from the start|from the start|from the very start|from the very beginning: {ja: 最初から, reading: さいしょから}
  right here: {ja: ここに}
  right now:
    - {ja: 今すぐ, reading: いますぐ, when: {head: come|go|leave|stop|start|call|need}}
    - {ja: 今, reading: いま}
  right off the bat: {ja: いきなり}
  right then: {ja: ちょうど その 時, reading: ちょうど その とき}
  roughly:
    - {ja: 乱暴に, reading: らんぼうに, when: {head: treat|handle|speak|push|play|pull}}
    - {ja: ほぼ, when: {next: the, head: same|height|age|size|weight|length}}
    - {ja: およそ}
  rudely: {ja: 無作法に, reading: ぶさほうに}
  sad to say: {ja: 残念ながら, reading: ざんねんながら}
  sadly: {ja: 悲しそうに, reading: かなしそうに}
  safely:
    - {ja: 無事に, reading: ぶじに, when: {head: arrive|return|land|come|get}}
    - {ja: 安全に, reading: あんぜんに}
  satisfactorily: {ja: 申し分なく, reading: もうしぶんなく}
  scarcely: {ja: ほとんど, negative: yes}
  scot free: {ja: 罰を 受けずに, reading: ばつを うけずに}
  second: {ja: 第二に, reading: だいにに, when: {opening: yes, next: ","}}
  secondly:
    - {ja: 第二に, reading: だいにに, when: {opening: yes, next: ","}}
    - {ja: 第二に, reading: だいにに}
  secretly: {ja: ひそかに}
  securely: {ja: しっかりと}
  seemingly: {ja: 一見, reading: いっけん}
  seen at a distance|seen from a distance|viewed from a distance: {ja: 遠くから 見ると, reading: とおくから みると}
  seldom: {ja: めったに, negative: yes}
  selfishly: {ja: 自分勝手に, reading: じぶんかってに}
  separately: {ja: 別々に, reading: べつべつに}
  serenely: {ja: 穏やかに, reading: おだやかに}
  seriously:
    - {ja: 本気で, reading: ほんきで, when: {head: like|love|believe|mean|want|expect|intend}}
    - {ja: 本気で, reading: ほんきで, when: {mood: question, head: think|think about|consider|go}}
    - {ja: ひどく, when: {head: damage|injure|hurt|wound|affect|damaged|injured}}
    - {ja: ひどく, when: {head: injured|hurt|wounded|ill|injure|damage}}
    - {ja: ひどく, when: {head: injure|hurt|damage|wound|ill|injured}}
    - {ja: 真剣に, reading: しんけんに}
  several times: {ja: 何度か, reading: なんどか}
  severely: {ja: ひどく}
  sexually: {ja: 性的に, reading: せいてきに}
  sharply:
    - {ja: 厳しく, reading: きびしく, when: {head: critical|criticize|scold|speak|rebuke}}
    - {ja: 急激に, reading: きゅうげきに}
  sheepishly: {ja: きまり悪そうに, reading: きまりわるそうに}
  shortly: {ja: まもなく}
  shortly after:
    - {ja: すぐ 後に, reading: すぐ あとに, when: {next: .}}
    - {ja: その 直後に, reading: その ちょくごに}
  shortly afterward|shortly afterwards: {ja: その 直後に, reading: その ちょくごに}
  shoulder to shoulder: {ja: 肩を 並べて, reading: かたを ならべて}
  side by side: {ja: 並んで, reading: ならんで}
  significantly: {ja: 著しく, reading: いちじるしく}
  silently: {ja: 黙って, reading: だまって}
  simply: {ja: ただ}
  since then: {ja: それ以来, reading: それいらい, also: [ever since]}
  since we were children|since we were kids|ever since we were children|ever since we were kids: {ja: 子供の 頃から, reading: こどもの ころから}
  sincerely: {ja: 心から, reading: こころから}
  singly: {ja: 一つずつ, reading: ひとつずつ}
  singularly: {ja: ひどく}
  slightly: {ja: 少し, reading: すこし}
  slowly: {ja: ゆっくり}
  slowly but surely: {ja: ゆっくり 着実に, reading: ゆっくり ちゃくじつに}
  slyly: {ja: ずる賢く, reading: ずるがしこく}
  smoothly: {ja: 順調に, reading: じゅんちょうに}
  snugly: {ja: ぴったりと}
  so: {ja: そんなに, when: {negative: yes}}
  so easily: {ja: そんなに 簡単に, reading: そんなに かんたんに}
  so far:
    - {ja: これまでに, when: {aux: perfect, clause object: any}}
    - {ja: そんなに 遠くまで, reading: そんなに とおくまで, when: {head: go|walk|come|swim|run|travel|throw, clause subject: PERSON, first: no, clause adverb: "!well"}}
    - {ja: 今のところ, reading: いまのところ}
  so far as i am concerned: {ja: 私としては, reading: わたしとしては}
  so far away: {ja: そんなに 遠くに, reading: そんなに とおくに}
  so hard:
    - {ja: とても 激しく, reading: とても はげしく, when: {head: rain|snow|blow|pound|beat|cry|laugh|hit|shake|cough}}
    - {ja: そんなに 一生懸命, reading: そんなに いっしょうけんめい, when: {negative: yes}}
    - {ja: とても 一生懸命, reading: とても いっしょうけんめい}
  so many times: {ja: 何度も, reading: なんども}
  so much:
    - {ja: そんなに, when: {mood: question}}
    - {ja: たくさん, when: {head: eat|drink|pay|spend|smoke|buy|learn, negative: no}}
    - {ja: そんなに, when: {negative: yes}}
    - {ja: とても}
  so to say: {ja: いわば}
  so to speak|as it were: {ja: いわば}
  softly: {ja: そっと}
  some day or other|someday or other|sometime or other|some time or other: {ja: いつか}
  some distance away: {ja: 少し 離れた ところ, reading: すこし はなれた ところ}
  some other time: {ja: また 今度, reading: また こんど}
  someday: {ja: いつか, also: [some day]}
  somehow:
    - {ja: 何とか, reading: なんとか, when: {head: get|manage|pass|finish|survive|escape|raise|solve}}
    - {ja: 何となく, reading: なんとなく, when: {head: feel|seem|sound|look|give|like}}
    - {ja: 何とか, reading: なんとか, when: {aux: manage to|can|must|will}}
    - {ja: 何とか, reading: なんとか, when: {aux: will|must|have to}}
    - {ja: どういうわけか}
  somehow or another|somehow or other: {ja: 何とかして, reading: なんとかして}
  sometime: {ja: いつか}
  sometime soon: {ja: 近いうちに, reading: ちかいうちに}
  sometimes: {ja: 時々, reading: ときどき, also: [at times, from time to time]}
  somewhat: {ja: 少し, reading: すこし}
  somewhere: {ja: どこかに, also: [someplace]}
  somewhere about here|somewhere around here: {ja: この 辺りの どこかに, reading: この あたりの どこかに}
  soo: {ja: すごく}
  soon: {ja: すぐに}
  sooner:
    - {ja: もっと 早く, reading: もっと はやく, when: {head: get|finish|say|ask|go|return|realize|notice}}
    - {ja: "", when: {next: had}}
    - {ja: もっと 早く, reading: もっと はやく, when: {head: be|here|come|arrive|tell|leave|know|do|call|start|write|answer|reply}}
  sooner or later: {ja: 遅かれ早かれ, reading: おそかれはやかれ}
  sooner rather than later: {ja: 早めに, reading: はやめに}
  sooo: {ja: すごく}
  sorely: {ja: ひどく}
  soundly: {ja: ぐっすり}
  south: {ja: 南に, reading: みなみに}
  southward: {ja: 南へ, reading: みなみへ}
  sparingly: {ja: 控えめに, reading: ひかえめに}
  speaking of which: {ja: そういえば、}
  specifically: {ja: 具体的に, reading: ぐたいてきに}
  steadily: {ja: 着実に, reading: ちゃくじつに}
  sternly: {ja: 厳しく, reading: きびしく}
  still: {ja: まだ}
  still more: {ja: なおいっそう}
  straight:
    - {ja: 直接, reading: ちょくせつ, when: {next: from}}
    - {ja: まっすぐ}
  straight ahead: {ja: まっすぐ}
  strange to say|strangely enough: {ja: 不思議な ことに, reading: ふしぎな ことに}
  strangely: {ja: 不思議な ことに, reading: ふしぎな ことに, when: {opening: yes}}
  strictly: {ja: 厳しく, reading: きびしく}
  strictly speaking: {ja: 厳密に 言えば, reading: げんみつに いえば}
  strongly: {ja: 強く, reading: つよく}
  subsequently: {ja: その後, reading: そのご}
  substantially: {ja: 大幅に, reading: おおはばに}
  successfully:
    - {ja: うまく, when: {head: manage|handle|run|deal with}}
    - {ja: 無事に, reading: ぶじに, also: [succesfully, sucessfully, successfuly]}
  such being the case|that being the case|this being the case: {ja: そういう わけで}
  suddenly: {ja: 突然, reading: とつぜん, also: [all of a sudden, all at once]}
  summarily: {ja: 即座に, reading: そくざに}
  super: {ja: すごく}
  supposedly: {ja: 建前では, reading: たてまえでは}
  supremely: {ja: この上なく, reading: このうえなく}
  sure: {ja: 本当に, reading: ほんとうに, when: {role: advmod, first: yes, opening: no}}
  sure enough: {ja: 案の定, reading: あんのじょう}
  surely: {ja: きっと}
  surprisingly: {ja: 驚くほど, reading: おどろくほど}
  suspiciously: {ja: 疑わしげに, reading: うたがわしげに}
  sweetly: {ja: 優しく, reading: やさしく}
  technically: {ja: 厳密には, reading: げんみつには}
  temporarily: {ja: 一時的に, reading: いちじてきに}
  ten to one: {ja: 十中八九, reading: じっちゅうはっく, when: {opening: yes}}
  tentatively: {ja: 暫定的に, reading: ざんていてきに}
  terribly: {ja: ひどく}
  than ever: {ja: これまで 以上に, reading: これまで いじょうに}
  than ever before: {ja: これまで 以上に, reading: これまで いじょうに}
  than expected: {ja: 思ったより, reading: おもったより}
  than i expected: {ja: 思ったより, reading: おもったより}
  than i thought: {ja: 思ったより, reading: おもったより}
  than usual: {ja: いつもより}
  thankfully: {ja: ありがたい ことに}
  thanks to you: {ja: おかげさまで}
  that being said|having said that: {ja: とはいえ}
  that is to say: {ja: つまり}
  that way: {ja: そんなふうに, when: {head: talk|speak|think|act|feel|behave|do|look at|treat|put|say|see}}
  the day before: {ja: 前日に, reading: ぜんじつに, when: {next: none}}
  the entire day: {ja: 一日中, reading: いちにちじゅう}
  the hell|the heck: {ja: 一体, reading: いったい, when: {mood: question}}
  the other day: {ja: 先日, reading: せんじつ}
  the other night: {ja: 先日の 夜, reading: せんじつの よる}
  the whole afternoon: {ja: 午後 ずっと, reading: ごご ずっと, when: {head: "!spend"}}
  the whole day: {ja: 丸1日, reading: まるいちにち}
  the whole morning|the entire morning: {ja: 午前中 ずっと, reading: ごぜんちゅう ずっと}
  the whole night: {ja: 一晩中, reading: ひとばんじゅう, when: {head: "!spend"}}
  the whole time|the entire time: {ja: ずっと}
  the whole way: {ja: ずっと}
  the whole weekend|the entire weekend: {ja: 週末 ずっと, reading: しゅうまつ ずっと}
  the wrong way: {ja: 逆の 方向に, reading: ぎゃくの ほうこうに, when: {head: go|drive|walk|head|face}}
  then again: {ja: とはいえ}
  then and there|there and then: {ja: その場で, reading: そのばで}
  thereabout|thereabouts: {ja: その あたり}
  therefore: {ja: したがって}
  therein: {ja: そこに}
  these days: {ja: 最近, reading: さいきん}
  these past few days: {ja: ここ 数日, reading: ここ すうじつ}
  these past few years: {ja: ここ 数年, reading: ここ すうねん}
  third|thirdly: {ja: 第三に, reading: だいさんに, when: {opening: yes, next: ","}}
  this time: {ja: 今回は, reading: こんかいは}
  this time next year: {ja: 来年の 今ごろ, reading: らいねんの いまごろ}
  this way:
    - {ja: こう やって, when: {head: do|hold|fold|write, first: no}}
    - {ja: こちらへ, when: {head: turn|come|look|step|walk|go|bring|face}}
  tho: {ja: でも}
  thoroughly:
    - {ja: 存分に, reading: ぞんぶんに, when: {head: enjoy|enjoy myself|enjoy ourselves}}
    - {ja: すっかり, when: {head kind: ADJ}}
    - {ja: 徹底的に, reading: てっていてきに}
  though: {ja: でも}
  thoughtfully: {ja: 考え深げに, reading: かんがえぶかげに}
  thousands of years ago: {ja: 何千年も 前に, reading: なんぜんねんも まえに}
  through and through: {ja: 徹底的に, reading: てっていてきに}
  through thick and thin: {ja: どんな ときも}
  thus: {ja: こうして}
  tightly: {ja: しっかり, also: [tight]}
  till sunset|until sunset: {ja: 日没まで, reading: にちぼつまで}
  time after time: {ja: 何度も, reading: なんども}
  time and again: {ja: 何度も 何度も, reading: なんども なんども}
  time permitting: {ja: 時間が 許せば, reading: じかんが ゆるせば}
  timidly: {ja: おずおずと}
  to a certain degree|up to a point: {ja: ある 程度, reading: ある ていど}
  to a fault: {ja: 度が 過ぎるほど, reading: どが すぎるほど}
  to a great extent|to a large extent|in large measure: {ja: 大いに, reading: おおいに}
  to all appearances|to all appearance: {ja: どう 見ても, reading: どう みても}
  to and fro: {ja: あちこちに}
  to be blunt: {ja: はっきり 言うと, reading: はっきり いうと}
  to be frank|to be frank with you|to be honest with you|honestly speaking|tbh: {ja: 正直に 言うと, reading: しょうじきに いうと}
  to be honest: {ja: 正直に 言うと, reading: しょうじきに いうと}
  to be precise|to be exact: {ja: 正確に 言うと, reading: せいかくに いうと}
  to cut a long story short: {ja: 手短に 言うと、, reading: てみじかに ゆうと、}
  to death: {ja: 死ぬほど, reading: しぬほど}
  to her great joy: {ja: とても うれしいことに}
  to her great surprise: {ja: とても 驚いたことに, reading: とても おどろいたことに}
  to his disadvantage: {ja: 彼に 不利に, reading: かれに ふりに}
  to his great joy: {ja: とても うれしいことに}
  to his great surprise: {ja: とても 驚いたことに, reading: とても おどろいたことに}
  to make a long story short: {ja: 手短に 言うと、, reading: てみじかに ゆうと、}
  to make matters worse: {ja: さらに 悪い ことに, reading: さらに わるい ことに}
  to my amazement|to your amazement|to his amazement|to her amazement|to our amazement|to their amazement|to my astonishment|to your astonishment|to his astonishment|to her astonishment|to our astonishment|to their astonishment: {ja: 驚いた ことに, reading: おどろいた ことに}
  to my disadvantage: {ja: 私に 不利に, reading: わたしに ふりに}
  to my disappointment|to your disappointment|to his disappointment|to her disappointment|to our disappointment|to their disappointment: {ja: がっかりした ことに}
  to my dismay|to your dismay|to his dismay|to her dismay|to our dismay|to their dismay: {ja: がっかりした ことに}
  to my embarrassment|to your embarrassment|to his embarrassment|to her embarrassment|to our embarrassment|to their embarrassment: {ja: 恥ずかしい ことに, reading: はずかしい ことに}
  to my face|to your face|to his face|to her face|to our face|to their face: {ja: 面と 向かって, reading: めんと むかって}
  to my great joy: {ja: とても うれしいことに}
  to my great surprise: {ja: とても 驚いたことに, reading: とても おどろいたことに}
  to my heart 's content|to your heart 's content|to his heart 's content|to her heart 's content|to our heart 's content|to their heart 's content: {ja: 心ゆくまで, reading: こころゆくまで}
  to my horror|to your horror|to his horror|to her horror|to our horror|to their horror: {ja: ぞっと した ことに}
  to my joy|to your joy|to his joy|to her joy|to our joy|to their joy|to my delight|to your delight|to his delight|to her delight|to our delight|to their delight: {ja: うれしい ことに}
  to my mind: {ja: 私の 考えでは, reading: わたしの かんがえでは, when: {opening: yes}}
  to my regret|to your regret|to his regret|to her regret|to our regret|to their regret: {ja: 残念な ことに, reading: ざんねんな ことに}
  to my relief|to your relief|to his relief|to her relief|to our relief|to their relief: {ja: ほっとした ことに}
  to my sorrow|to your sorrow|to his sorrow|to her sorrow|to our sorrow|to their sorrow: {ja: 悲しい ことに, reading: かなしい ことに}
  to my surprise|to your surprise|to his surprise|to her surprise|to our surprise|to their surprise: {ja: 驚いた ことに, reading: おどろいた ことに}
  to myself|to himself|to herself: {ja: 心の 中で, reading: こころの なかで, when: {head: wonder|think}}
  to no avail|to no purpose: {ja: むなしく}
  to one side: {ja: 片側に, reading: かたがわに}
  to our great joy: {ja: とても うれしいことに}
  to our great surprise: {ja: とても 驚いたことに, reading: とても おどろいたことに}
  to perfection: {ja: 完璧に, reading: かんぺきに}
  to pieces|into pieces: {ja: 粉々に, reading: こなごなに}
  to put it another way: {ja: 言い換えれば, reading: いいかえれば}
  to put it bluntly: {ja: はっきり 言えば, reading: はっきり いえば}
  to put it briefly|to put it shortly: {ja: 手短に 言えば、, reading: てみじかに いえば、}
  to put it mildly: {ja: 控えめに 言っても, reading: ひかえめに いっても}
  to put it simply|simply put: {ja: 簡単に 言えば, reading: かんたんに いえば}
  to say the least: {ja: 控えめに 言っても, reading: ひかえめに いっても}
  to say the least of it: {ja: 控えめに 言っても, reading: ひかえめに いっても}
  to some extent|to some degree|to a certain extent: {ja: ある程度, reading: あるていど}
  to speak frankly: {ja: 率直に 言うと, reading: そっちょくに ゆうと}
  to summarize: {ja: まとめると、, when: {opening: yes}}
  to tell the truth: {ja: 実を 言うと, reading: じつを いうと}
  to tell you the truth: {ja: 実を 言うと, reading: じつを いうと}
  to the backbone|to the core: {ja: 骨の 髄まで, reading: ほねの ずいまで}
  to the best of my ability|to the best of your ability|to the best of his ability|to the best of her ability|to the best of our ability|to the best of their ability: {ja: 力の 及ぶ 限り, reading: ちからの およぶ かぎり}
  to the best of my knowledge|to the best of your knowledge|to the best of his knowledge|to the best of her knowledge|to the best of our knowledge|to the best of their knowledge: {ja: 知る 限りでは, reading: しる かぎりでは}
  to the bitter end: {ja: 最後の 最後まで, reading: さいごの さいごまで}
  to the bone: {ja: 骨の 髄まで, reading: ほねの ずいまで, when: {head: idle|lazy|rotten|corrupt|chill|freeze}}
  to the brim: {ja: なみなみと}
  to the end: {ja: 最後まで, reading: さいごまで, when: {of: none}}
  to the full: {ja: 存分に, reading: ぞんぶんに}
  to the fullest: {ja: 存分に, reading: ぞんぶんに}
  to the left: {ja: 左へ, reading: ひだりへ}
  to the letter: {ja: 文字どおりに, reading: もじどおりに}
  to the minute: {ja: きっかりに}
  to the right: {ja: 右へ, reading: みぎへ}
  to the touch: {ja: 手触りが, reading: てざわりが}
  to the utmost: {ja: 極限まで, reading: きょくげんまで}
  to this day: {ja: 今日まで, reading: きょうまで}
  to top it off: {ja: 挙げ句の 果てに, reading: あげくの はてに}
  to wrap things up: {ja: まとめると、, when: {opening: yes}}
  to wrap up: {ja: まとめると、, when: {opening: yes}}
  together: {ja: 一緒に, reading: いっしょに}
  tongue in cheek: {ja: 冗談半分に, reading: じょうだんはんぶんに}
  too hard:
    - {ja: 無理に, reading: むりに, when: {head: push|try}}
    - {ja: あまりに 激しく, reading: あまりに はげしく}
  too much:
    - {ja: 過度に, reading: かどに, when: {negative: no, head: lean|depend|rely|expect|worry|praise|trust|emphasize|interfere}}
    - {ja: あまり, when: {negative: yes}}
    - {ja: あまりに 多く, reading: あまりに おおく}
  tooth and nail: {ja: 必死に, reading: ひっしに}
  totally:
    - {ja: すっかり, when: {head: forget}}
    - {ja: 完全に, reading: かんぜんに, when: {negative: no}}
    - {ja: まったく}
  toward evening|towards evening: {ja: 夕方 近くに, reading: ゆうがた ちかくに}
  toward midnight: {ja: 真夜中 近くに, reading: まよなか ちかくに}
  tremendously: {ja: ものすごく}
  triumphantly: {ja: 勝ち誇って, reading: かちほこって}
  truly: {ja: 本当に, reading: ほんとうに}
  truth be told: {ja: 実を 言うと, reading: じつを いうと}
  truthfully: {ja: 正直に, reading: しょうじきに}
  twice:
    - {ja: 2倍, reading: にばい, when: {next: as}}
    - {ja: 二度, reading: にど}
  twice as much: {ja: 2倍, reading: にばい}
  two abreast: {ja: "2列で", reading: 2れつで}
  two or three times a day: {ja: 1日に 2、3回, reading: いちにちに にさんかい}
  two or three times a month: {ja: 月に 2、3回, reading: つきに にさんかい}
  two or three times a week: {ja: 週に 2、3回, reading: しゅうに にさんかい}
  two or three times a year: {ja: 年に 2、3回, reading: ねんに にさんかい}
  ultimately: {ja: 最終的に, reading: さいしゅうてきに}
  unanimously: {ja: 満場一致で, reading: まんじょういっちで}
  unbearably: {ja: 耐えられないほど, reading: たえられないほど}
  unbelievably: {ja: 信じられないほど, reading: しんじられないほど}
  unconsciously: {ja: 無意識に, reading: むいしきに}
  undeniably: {ja: 紛れもなく, reading: まぎれもなく}
  under my breath|under your breath|under his breath|under her breath|under our breath|under their breath: {ja: 小声で, reading: こごえで}
  under my nose|under your nose|under his nose|under her nose|under our nose|under their nose: {ja: 目と 鼻の 先で, reading: めと はなの さきで}
  under no circumstances: {ja: 絶対に, reading: ぜったいに, negative: yes}
  under oath: {ja: 宣誓した うえで, reading: せんせいした うえで}
  under the circumstances: {ja: こういう 状況では, reading: こういう じょうきょうでは}
  under the sun: {ja: "", when: {head: anything|everything}}
  unexpectedly:
    - {ja: 突然, reading: とつぜん, when: {head: die|pass away|visit|come|appear|arrive}}
    - {ja: 思いがけず, reading: おもいがけず}
  unfortunately:
    - {ja: あいにく, when: {past: yes}}
    - {ja: 残念ながら, reading: ざんねんながら}
  unintentionally: {ja: うっかり}
  uniquely: {ja: 独自に, reading: どくじに}
  unofficially: {ja: 非公式に, reading: ひこうしきに}
  unquestionably: {ja: 間違いなく, reading: まちがいなく}
  unreasonably: {ja: 不当に, reading: ふとうに}
  unrelentingly: {ja: 容赦なく, reading: ようしゃなく}
  unsuccessfully: {ja: むなしく}
  unthinkingly: {ja: 何も 考えずに, reading: なにも かんがえずに}
  untidily: {ja: だらしなく}
  until further notice|till further notice: {ja: 追って 通知が あるまで, reading: おって つうちが あるまで}
  until now: {ja: 今まで, reading: いままで, also: [till now, up to now]}
  until then: {ja: それまで, also: [till then]}
  unusually: {ja: いつになく}
  up: {ja: 上に, reading: うえに}
  up and down: {ja: 上下に, reading: じょうげに}
  up front: {ja: 前払いで, reading: まえばらいで, when: {head: pay}}
  up there: {ja: あそこに}
  up until now: {ja: 今まで, reading: いままで}
  upfront: {ja: 前払いで, reading: まえばらいで, when: {head: pay}}
  uphill: {ja: 坂の 上へ, reading: さかの うえへ}
  upside down: {ja: 逆さまに, reading: さかさまに}
  upstairs: {ja: 上の 階に, reading: うえの かいに}
  upward: {ja: 上へ, reading: うえへ}
  upwards: {ja: 上へ, reading: うえへ}
  usually: {ja: 普段, reading: ふだん}
  utterly: {ja: まったく}
  vaguely: {ja: 漠然と, reading: ばくぜんと}
  valiantly: {ja: 勇敢に, reading: ゆうかんに}
  vastly: {ja: 大いに, reading: おおいに}
  very:
    - {ja: あまり, when: {negative: yes}}
    - {ja: とても}
  very hard:
    - {ja: とても 激しく, reading: とても はげしく, when: {head: rain|snow|blow}}
    - {ja: 一生懸命, reading: いっしょうけんめい}
  very much:
    - {ja: あまり, when: {negative: yes}}
    - {ja: とても}
  very soon: {ja: もう すぐ}
  very well:
    - {ja: とても 上手に, reading: とても じょうずに, when: {head: speak|sing|play|swim|cook|dance|drive|write|ski|draw}}
    - {ja: よく}
  vice versa: {ja: その 逆も 同様, reading: その ぎゃくも どうよう}
  vigorously: {ja: 力強く, reading: ちからづよく}
  violently: {ja: 激しく, reading: はげしく}
  visually: {ja: 視覚的に, reading: しかくてきに}
  vividly: {ja: 鮮明に, reading: せんめいに}
