# Everyday adverbs, in alphabetical order. The Japanese is model-written.
adverbs:
  sad to say: {ja: 残念ながら, reading: ざんねんながら}
  sadly: {ja: 悲しそうに, reading: かなしそうに}
  safely:
    - {ja: 無事に, reading: ぶじに, when: {head: arrive|return|land|come|get}}
    - {ja: 安全に, reading: あんぜんに}
  satisfactorily: {ja: 申し分なく, reading: もうしぶんなく}
  scarcely: {ja: ほとんど, negative: yes}
  secondly: {ja: 第二に, reading: だいにに}
  secretly: {ja: ひそかに}
  securely: {ja: しっかりと}
  seemingly: {ja: 一見, reading: いっけん}
  seldom: {ja: めったに, negative: yes}
  separately: {ja: 別々に, reading: べつべつに}
  serenely: {ja: 穏やかに, reading: おだやかに}
  seriously:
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
  sincerely: {ja: 心から, reading: こころから}
  singly: {ja: 一つずつ, reading: ひとつずつ}
  singularly: {ja: ひどく}
  slightly: {ja: 少し, reading: すこし}
  slowly: {ja: ゆっくり}
  slowly but surely: {ja: ゆっくり 着実に, reading: ゆっくり ちゃくじつに}
  smoothly: {ja: 順調に, reading: じゅんちょうに}
  snugly: {ja: ぴったりと}
  so:
    - {ja: そんなに, when: {negative: yes}}
    - {ja: とても}
  so easily: {ja: そんなに 簡単に, reading: そんなに かんたんに}
  so far: {ja: 今のところ, reading: いまのところ}
  so far as i am concerned: {ja: 私としては, reading: わたしとしては}
  so hard: {ja: とても 一生懸命, reading: とても いっしょうけんめい}
  so many times: {ja: 何度も, reading: なんども}
  so much:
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
    - {ja: 何とか, reading: なんとか, when: {aux: manage to|can|must|will}}
    - {ja: 何とか, reading: なんとか, when: {aux: will|must|have to}}
    - {ja: どういうわけか}
  somehow or another|somehow or other: {ja: 何とかして, reading: なんとかして}
  sometime: {ja: いつか}
  sometime soon: {ja: 近いうちに, reading: ちかいうちに}
  sometimes: {ja: 時々, reading: ときどき, also: [at times, from time to time]}
  somewhat: {ja: いくらか}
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
  sparingly: {ja: 控えめに, reading: ひかえめに}
  speaking of which: {ja: そういえば、}
  specifically: {ja: 具体的に, reading: ぐたいてきに}
  steadily: {ja: 着実に, reading: ちゃくじつに}
  sternly: {ja: 厳しく, reading: きびしく}
  still: {ja: まだ}
  still more: {ja: なおいっそう}
  straight: {ja: まっすぐ, also: [straight ahead]}
  strange to say|strangely enough: {ja: 不思議な ことに, reading: ふしぎな ことに}
  strictly: {ja: 厳しく, reading: きびしく}
  strictly speaking: {ja: 厳密に 言えば, reading: げんみつに いえば}
  strongly: {ja: 強く, reading: つよく}
  subsequently: {ja: その後, reading: そのご}
  substantially: {ja: 大幅に, reading: おおはばに}
  successfully:
    - {ja: うまく, when: {head: manage|handle|run|deal with}}
    - {ja: うまく}
  suddenly: {ja: 突然, reading: とつぜん, also: [all of a sudden, all at once]}
  supposedly: {ja: 建前では, reading: たてまえでは}
  supremely: {ja: この上なく, reading: このうえなく}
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
  that way:
    - {ja: そんなふうに, when: {head: talk|speak|think|act|feel|behave|do|look at|treat|put|say|see}}
    - {ja: そんな ふうに, when: {head: look at|think|feel|talk|put|see|act|behave|speak|do|treat}}
  the day before: {ja: 前日に, reading: ぜんじつに, when: {next: none}}
  the other day: {ja: 先日, reading: せんじつ}
  the other night: {ja: 先日の 夜, reading: せんじつの よる}
  the whole afternoon: {ja: 午後 ずっと, reading: ごご ずっと, when: {head: "!spend"}}
  the whole day: {ja: 丸1日, reading: まるいちにち}
  the whole morning: {ja: 午前中 ずっと, reading: ごぜんちゅう ずっと, when: {head: "!spend"}}
  the whole night: {ja: 一晩中, reading: ひとばんじゅう, when: {head: "!spend"}}
  the whole time: {ja: その 間 ずっと, reading: その あいだ ずっと}
  the wrong way: {ja: 逆の 方向に, reading: ぎゃくの ほうこうに, when: {head: go|drive|walk|head|face}}
  then: {ja: それから}
  then again: {ja: とはいえ}
  then and there|there and then: {ja: その場で, reading: そのばで}
  therefore: {ja: したがって}
  these days: {ja: 最近, reading: さいきん}
  these past few days: {ja: ここ 数日, reading: ここ すうじつ}
  these past few years: {ja: ここ 数年, reading: ここ すうねん}
  this time: {ja: 今回は, reading: こんかいは}
  this time next year: {ja: 来年の 今ごろ, reading: らいねんの いまごろ}
  this way: {ja: こちらへ, when: {head: turn|come|look|step|walk|go|bring|face}}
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
  time and again|time after time: {ja: 何度も 何度も, reading: なんども なんども}
  time permitting: {ja: 時間が 許せば, reading: じかんが ゆるせば}
  timidly: {ja: おずおずと}
  to a certain degree|up to a point: {ja: ある 程度, reading: ある ていど}
  to a fault: {ja: 度が 過ぎるほど, reading: どが すぎるほど}
  to a great extent|to a large extent|in large measure: {ja: 大いに, reading: おおいに}
  to all appearances|to all appearance: {ja: どう 見ても, reading: どう みても}
  to and fro: {ja: あちこちに}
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
  to my regret|to your regret|to his regret|to her regret|to our regret|to their regret: {ja: 残念な ことに, reading: ざんねんな ことに}
  to my relief|to your relief|to his relief|to her relief|to our relief|to their relief: {ja: ほっとした ことに}
  to my sorrow|to your sorrow|to his sorrow|to her sorrow|to our sorrow|to their sorrow: {ja: 悲しい ことに, reading: かなしい ことに}
  to my surprise|to your surprise|to his surprise|to her surprise|to our surprise|to their surprise: {ja: 驚いた ことに, reading: おどろいた ことに}
  to myself|to himself|to herself: {ja: 心の 中で, reading: こころの なかで, when: {head: wonder|think}}
  to no avail|to no purpose: {ja: むなしく}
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
  to sum up: {ja: 要約すると, reading: ようやくすると}
  to summarize: {ja: まとめると、, when: {opening: yes}}
  to tell the truth: {ja: 実を 言うと, reading: じつを いうと}
  to tell you the truth: {ja: 実を 言うと, reading: じつを いうと}
  to the backbone|to the core: {ja: 骨の 髄まで, reading: ほねの ずいまで}
  to the best of my ability|to the best of your ability|to the best of his ability|to the best of her ability|to the best of our ability|to the best of their ability: {ja: 力の 及ぶ 限り, reading: ちからの およぶ かぎり}
  to the best of my knowledge|to the best of your knowledge|to the best of his knowledge|to the best of her knowledge|to the best of our knowledge|to the best of their knowledge: {ja: 知る 限りでは, reading: しる かぎりでは}
  to the bitter end: {ja: 最後の 最後まで, reading: さいごの さいごまで}
  to the brim: {ja: なみなみと}
  to the end: {ja: 最後まで, reading: さいごまで, when: {of: none}}
  to the full: {ja: 存分に, reading: ぞんぶんに}
  to the fullest: {ja: 存分に, reading: ぞんぶんに}
  to the left: {ja: 左へ, reading: ひだりへ}
  to the letter: {ja: 文字どおりに, reading: もじどおりに}
  to the minute: {ja: きっかりに}
  to the right: {ja: 右へ, reading: みぎへ}
  to the utmost: {ja: 極限まで, reading: きょくげんまで}
  to this day: {ja: 今日まで, reading: きょうまで}
  to top it off: {ja: 挙げ句の 果てに, reading: あげくの はてに}
  to wrap things up: {ja: まとめると、, when: {opening: yes}}
  to wrap up: {ja: まとめると、, when: {opening: yes}}
  together: {ja: 一緒に, reading: いっしょに}
  too: {ja: あまりに}
  too hard: {ja: あまりに 激しく, reading: あまりに はげしく}
  too much:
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
  twice: {ja: 二度, reading: にど}
  two abreast: {ja: "2列で", reading: 2れつで}
  ultimately: {ja: 最終的に, reading: さいしゅうてきに}
  unanimously: {ja: 満場一致で, reading: まんじょういっちで}
  unbearably: {ja: 耐えられないほど, reading: たえられないほど}
  unbelievably: {ja: 信じられないほど, reading: しんじられないほど}
  unconsciously: {ja: 無意識に, reading: むいしきに}
  undeniably: {ja: 紛れもなく, reading: まぎれもなく}
  under my breath|under your breath|under his breath|under her breath|under our breath|under their breath: {ja: 小声で, reading: こごえで}
  under my nose|under your nose|under his nose|under her nose|under our nose|under their nose: {ja: 目と 鼻の 先で, reading: めと はなの さきで}
  under the circumstances: {ja: こういう 状況では, reading: こういう じょうきょうでは}
  under the sun: {ja: "", when: {head: anything|everything}}
  unexpectedly:
    - {ja: 突然, reading: とつぜん, when: {head: die|pass away|visit|come|appear|arrive}}
    - {ja: 思いがけず, reading: おもいがけず}
  unfortunately:
    - {ja: あいにく, when: {past: yes}}
    - {ja: 残念ながら, reading: ざんねんながら}
  unintentionally: {ja: うっかり}
  unofficially: {ja: 非公式に, reading: ひこうしきに}
  unquestionably: {ja: 間違いなく, reading: まちがいなく}
  unreasonably: {ja: 不当に, reading: ふとうに}
  unsuccessfully: {ja: むなしく}
  until further notice|till further notice: {ja: 追って 通知が あるまで, reading: おって つうちが あるまで}
  until now: {ja: 今まで, reading: いままで, also: [till now, up to now]}
  until then: {ja: それまで, also: [till then]}
  unusually: {ja: いつになく}
  up: {ja: 上に, reading: うえに}
  up and down: {ja: 上下に, reading: じょうげに}
  up front: {ja: 前払いで, reading: まえばらいで, when: {head: pay}}
  up until now: {ja: 今まで, reading: いままで}
  upfront: {ja: 前払いで, reading: まえばらいで, when: {head: pay}}
  uphill: {ja: 坂の 上へ, reading: さかの うえへ}
  upside down: {ja: 逆さまに, reading: さかさまに}
  upstairs: {ja: 上の 階に, reading: うえの かいに}
  upward: {ja: 上へ, reading: うえへ}
  usually: {ja: 普段, reading: ふだん}
  utterly: {ja: まったく}
  vaguely: {ja: 漠然と, reading: ばくぜんと}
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
  warmly: {ja: 温かく, reading: あたたかく}
  way: {ja: ずっと, when: {head kind: ADJ|ADV, first: yes, next: better|worse|more|less|bigger|smaller|easier|harder|faster|cheaper|longer|older|younger|higher|lower}}
  way off in the distance|far off in the distance: {ja: はるか 遠くに, reading: はるか とおくに}
  way too|much too|far too: {ja: あまりに}
  weather permitting: {ja: 天気が よければ, reading: てんきが よければ}
  week by week: {ja: 週ごとに, reading: しゅうごとに}
  weekly:
    - {ja: 毎週, reading: まいしゅう, when: {head kind: V}}
    - {ja: 毎週, reading: まいしゅう}
  well:
    - {ja: 上手に, reading: じょうずに, when: {head: ride|skate|paint}}
    - {ja: 上手に, reading: じょうずに, when: {head: speak|sing|play|swim|cook|dance|drive|write|ski|draw}}
    - {ja: うまく, when: {head: go|work|do}}
    - {ja: よく}
  west: {ja: 西に, reading: にしに}
  westward: {ja: 西へ, reading: にしへ}
  what is better|what 's better: {ja: さらに いい ことに}
  what is more: {ja: さらに}
  what is worse|what was worse|what's worse|to make things worse: {ja: さらに 悪いことに, reading: さらに わるいことに}
  what's more: {ja: さらに}
  whatsoever: {ja: 全く, reading: まったく}
  when all is said and done: {ja: 結局の ところ, reading: けっきょくの ところ}
  when you get a chance: {ja: 手が 空いたら, reading: てが あいたら}
  when you get a minute: {ja: 手が 空いたら, reading: てが あいたら}
  when you have a chance: {ja: 手が 空いたら, reading: てが あいたら}
  when you have a moment: {ja: 手が 空いたら, reading: てが あいたら}
  when young: {ja: 若い 頃, reading: わかい ころ}
  whenever you 're ready: {ja: 準備が でき次第, reading: じゅんびが できしだい}
  whenever you are ready: {ja: 準備が でき次第, reading: じゅんびが できしだい}
  whenever you like: {ja: いつでも 好きな ときに, reading: いつでも すきな ときに}
  whenever you want: {ja: いつでも 好きな ときに, reading: いつでも すきな ときに}
  whenever you wish|any time you want: {ja: いつでも 好きな ときに, reading: いつでも すきな ときに, when: {next: ".|?|!"}}
  whenever you're ready: {ja: 準備が でき次第, reading: じゅんびが できしだい}
  wherever you like: {ja: どこでも 好きな ところに, reading: どこでも すきな ところに}
  wherever you want: {ja: どこでも 好きな ところに, reading: どこでも すきな ところに}
  which way: {ja: どちらへ, asks: yes, when: {head: go|turn|jump|run|blow|head|walk}}
  whichever you like|whichever one you like|whichever you want|whichever you prefer: {ja: どれでも 好きな ものを, reading: どれでも すきな ものを}
  widely: {ja: 広く, reading: ひろく}
  wildly: {ja: 激しく, reading: はげしく}
  wistfully: {ja: 物悲しそうに, reading: ものがなしそうに}
  with a bang: {ja: バタンと}
  with a clean slate: {ja: 白紙の 状態から, reading: はくしの じょうたいから}
  with a crash: {ja: ガシャンと, when: {head: fall|break|land|drop|hit}}
  with a grain of salt: {ja: 話半分に, reading: はなしはんぶんに}
  with a heavy heart: {ja: 重い 気持ちで, reading: おもい きもちで}
  with a laugh: {ja: 笑って, reading: わらって}
  with a smile: {ja: にっこり 笑って, reading: にっこり わらって}
  with a soft voice|in a soft voice: {ja: 優しい 声で, reading: やさしい こえで}
  with a thud: {ja: どさっと}
  with a vengeance: {ja: 猛烈に, reading: もうれつに}
  with abandon: {ja: 思いきり, reading: おもいきり}
  with all due respect: {ja: お言葉ですが, reading: おことばですが}
  with all my heart|with all your heart|with all his heart|with all her heart|with all our heart|with all their heart|from the bottom of my heart|from the bottom of your heart|from the bottom of his heart|from the bottom of her heart|from the bottom of our heart|from the bottom of their heart: {ja: 心から, reading: こころから}
  with all my might|with all your might|with all his might|with all her might|with all our might|with all their might: {ja: 全力で, reading: ぜんりょくで}
  with all speed: {ja: 大急ぎで, reading: おおいそぎで}
  with an important air: {ja: もったいぶって}
  with bated breath: {ja: 息を ひそめて, reading: いきを ひそめて}
  with care: {ja: 注意して, reading: ちゅういして}
  with difficulty: {ja: やっとの ことで}
  with each other|with one another: {ja: お互いに, reading: おたがいに}
  with ease: {ja: 簡単に, reading: かんたんに}
  with flying colors: {ja: 見事に, reading: みごとに}
  with folded arms: {ja: 腕を 組んで, reading: うでを くんで}
  with food: {ja: 食事と 一緒に, reading: しょくじと いっしょに, when: {head: take}}
  with good reason: {ja: もっともな 理由で, reading: もっともな りゆうで}
  with great care|with utmost care|with the utmost care: {ja: 細心の 注意を 払って, reading: さいしんの ちゅういを はらって}
  with great difficulty: {ja: やっとの ことで}
  with great ease: {ja: いとも 簡単に, reading: いとも かんたんに}
  with great enthusiasm: {ja: 熱心に, reading: ねっしんに}
  with great haste|in great haste: {ja: 大急ぎで, reading: おおいそぎで}
  with great interest: {ja: 大変 興味深く, reading: たいへん きょうみふかく}
  with great skill: {ja: 見事に, reading: みごとに}
  with great zeal: {ja: とても 熱心に, reading: とても ねっしんに}
  with honors: {ja: 優等で, reading: ゆうとうで}
  with impunity: {ja: 罰を 受けずに, reading: ばつを うけずに}
  with meals: {ja: 食事と 一緒に, reading: しょくじと いっしょに, when: {head: take}}
  with my arms folded|with your arms folded|with his arms folded|with her arms folded|with our arms folded|with their arms folded|with my arms crossed|with your arms crossed|with his arms crossed|with her arms crossed|with our arms crossed|with their arms crossed: {ja: 腕を 組んで, reading: うでを くんで}
  with my bare hands|with your bare hands|with his bare hands|with her bare hands|with our bare hands|with their bare hands: {ja: 素手で, reading: すでで}
  with my eyes closed|with your eyes closed|with his eyes closed|with her eyes closed|with our eyes closed|with their eyes closed: {ja: 目を 閉じて, reading: めを とじて}
  with my eyes shut|with your eyes shut|with his eyes shut|with her eyes shut|with our eyes shut|with their eyes shut: {ja: 目を 閉じて, reading: めを とじて}
  with my legs crossed|with your legs crossed|with his legs crossed|with her legs crossed|with our legs crossed|with their legs crossed: {ja: 脚を 組んで, reading: あしを くんで}
  with my mouth full|with your mouth full|with his mouth full|with her mouth full|with our mouth full|with their mouth full: {ja: 口に 物を 入れたまま, reading: くちに ものを いれたまま}
  with my own eyes|with your own eyes|with his own eyes|with her own eyes|with our own eyes|with their own eyes: {ja: 自分の 目で, reading: じぶんの めで}
  with my own two eyes: {ja: この 目で, reading: この めで}
  with one voice: {ja: 異口同音に, reading: いくどうおんに}
  with open arms: {ja: 心から 喜んで, reading: こころから よろこんで}
  with tears in her eyes: {ja: 目に 涙を 浮かべて, reading: めに なみだを うかべて}
  with tears in his eyes: {ja: 目に 涙を 浮かべて, reading: めに なみだを うかべて}
  with tears in my eyes: {ja: 目に 涙を 浮かべて, reading: めに なみだを うかべて}
  with tears in their eyes: {ja: 目に 涙を 浮かべて, reading: めに なみだを うかべて}
  with the door open: {ja: ドアを 開けたまま, reading: ドアを あけたまま}
  with the light on|with the lights on: {ja: 電気を つけたまま, reading: でんきを つけたまま}
  with the radio on: {ja: ラジオを つけた まま}
  with the tv on: {ja: テレビを つけた まま}
  with the window open|with the windows open: {ja: 窓を 開けたまま, reading: まどを あけたまま}
  with total abandon: {ja: 思いきり, reading: おもいきり}
  with zeal: {ja: 熱心に, reading: ねっしんに}
  without a break: {ja: 休まずに, reading: やすまずに}
  without a hitch: {ja: 滞りなく, reading: とどこおりなく}
  without a second thought: {ja: ためらわずに}
  without a trace: {ja: 跡形も なく, reading: あとかたも なく}
  without a word|without saying a word: {ja: 何も 言わずに, reading: なにも いわずに}
  without any reason: {ja: 理由も なく, reading: りゆうも なく}
  without being asked: {ja: 頼まれなくても, reading: たのまれなくても}
  without delay: {ja: すぐに}
  without difficulty: {ja: 簡単に, reading: かんたんに}
  without doubt|without a doubt|beyond doubt: {ja: 間違いなく, reading: まちがいなく}
  without exception: {ja: 例外なく, reading: れいがいなく}
  without fail: {ja: 必ず, reading: かならず}
  without further ado: {ja: 早速, reading: さっそく}
  without hesitation: {ja: ためらわずに}
  without incident: {ja: 無事に, reading: ぶじに}
  without leave: {ja: 無断で, reading: むだんで}
  without notice: {ja: 予告なく, reading: よこくなく}
  without permission: {ja: 無断で, reading: むだんで}
  without reason: {ja: 理由も なく, reading: りゆうも なく}
  without reserve: {ja: 遠慮なく, reading: えんりょなく}
  without saying goodbye: {ja: さよならも 言わずに, reading: さよならも いわずに}
  without sleep or rest: {ja: 不眠不休で, reading: ふみんふきゅうで}
  without thinking: {ja: 何も 考えずに, reading: なにも かんがえずに}
  without warning: {ja: 予告なしに, reading: よこくなしに}
  word for word: {ja: 一語一語, reading: いちごいちご}
  worst of all: {ja: 何より 悪いことに, reading: なにより わるいことに, when: {opening: yes}}
  wrong: {ja: 間違って, reading: まちがって, also: [wrongly, incorrectly]}
  year after year: {ja: 毎年, reading: まいとし}
  year by year: {ja: 年々, reading: ねんねん}
  year in and year out: {ja: 毎年毎年, reading: まいとしまいとし}
  year on year: {ja: 前年比で, reading: ぜんねんひで}
  year over year: {ja: 前年比で, reading: ぜんねんひで}
  year round: {ja: 一年中, reading: いちねんじゅう}
  yet:
    - {ja: まだ, when: {negative: yes}}
    - {ja: もう}
  zigzag: {ja: ジグザグに}
  twice as much: {ja: 2倍, reading: にばい}
