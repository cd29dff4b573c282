# Everyday adverbs, in alphabetical order. The Japanese is model-written.
adverbs:
  face to face:
    - {ja: 対面で, reading: たいめんで, when: {head: meet|talk|discuss}}
    - {ja: 面と 向かって, reading: めんと むかって}
  fair and square: {ja: 正々堂々と, reading: せいせいどうどうと}
  fairly:
    - {ja: 公平に, reading: こうへいに, when: {first: no, head kind: V|VEN|VING}}
    - {ja: 公平に, reading: こうへいに, when: {head: deal|deal with|treat|judge|play|divide|share|distribute|act}}
    - {ja: かなり}
  falsely: {ja: 偽って, reading: いつわって}
  far:
    - {ja: ずっと, when: {head kind: ADJ|ADV, first: yes, next: better|worse|more|less|bigger|larger|older|younger|taller|faster|easier|longer|higher|smaller|cheaper|earlier|later}}
    - {ja: 遠くに, reading: とおくに, when: {head: go|live|be|walk|swim|travel}}
    - {ja: ずっと}
  far across the sea|far away across the sea: {ja: 海の はるか 向こうに, reading: うみの はるか むこうに}
  far and away: {ja: 断然, reading: だんぜん}
  far and wide: {ja: 至る 所に, reading: いたる ところに}
  far away: {ja: 遠くに, reading: とおくに}
  far in the distance: {ja: はるか 遠くに, reading: はるか とおくに}
  far in the past: {ja: 遠い 昔に, reading: とおい むかしに}
  far into the night|late into the night|till late at night: {ja: 夜遅くまで, reading: よるおそくまで}
  farther and farther|further and further: {ja: どんどん 先へ, reading: どんどん さきへ}
  fashionably: {ja: おしゃれに}
  fast: {ja: 速く, reading: はやく}
  favorably: {ja: 好意的に, reading: こういてきに}
  feebly: {ja: 弱々しく, reading: よわよわしく}
  fiercely: {ja: 激しく, reading: はげしく}
  finally: {ja: ついに}
  financially: {ja: 経済的に, reading: けいざいてきに, also: [economically]}
  fine: {ja: うまく, when: {head: do|work|get along|go|run|manage, role: advmod}}
  firmly: {ja: しっかり}
  first:
    - {ja: 初めて, reading: はじめて, when: {head: come over|come|meet|see|visit|hear, past: yes, first: yes}}
    - {ja: 初めて, reading: はじめて, when: {past: yes, first: yes, opening: no, head: meet|come|see|visit|come over|hear|arrive|learn|go}}
    - {ja: 初めて, reading: はじめて, when: {head: meet|see|visit|hear, past: yes}}
    - {ja: まず}
  first and foremost: {ja: 何よりも まず, reading: なによりも まず}
  first of all: {ja: まず}
  first off: {ja: まず}
  first thing in the morning: {ja: 朝一番に, reading: あさいちばんに}
  first thing tomorrow|first thing tomorrow morning: {ja: 明日の 朝一番に, reading: あしたの あさいちばんに}
  first things first: {ja: まず}
  flawlessly: {ja: 完璧に, reading: かんぺきに}
  fluently: {ja: 流暢に, reading: りゅうちょうに}
  fondly: {ja: 愛情を 込めて, reading: あいじょうを こめて}
  for a bit: {ja: ちょっと}
  for a change: {ja: 気分転換に, reading: きぶんてんかんに}
  for a drink: {ja: 一杯 飲みに, reading: いっぱい のみに, when: {head: go|drop in|go out|come|stop}}
  for a few moments: {ja: しばらく}
  for a little while|a little while|for a short time: {ja: 少しの 間, reading: すこしの あいだ}
  for a long time: {ja: 長い間, reading: ながいあいだ}
  for a minute: {ja: 少しの間, reading: すこしのあいだ}
  for a moment:
    - {ja: 一瞬, reading: いっしゅん, when: {past: yes, head: see|think|hesitate|forget|stop|pause|believe|wonder|freeze|silent|look}}
    - {ja: ちょっと, when: {mood: request|favour|question}}
    - {ja: 少しの間, reading: すこしのあいだ}
  for a rainy day: {ja: 万一に 備えて, reading: まんいちに そなえて}
  for a sec: {ja: ちょっと}
  for a second: {ja: ちょっと}
  for a short period: {ja: しばらく, when: {next: "!of"}}
  for a short while:
    - {ja: しばらく, when: {next: "!of"}}
    - {ja: 少しの 間, reading: すこしの あいだ}
  for a while: {ja: しばらく, also: [awhile, for some time]}
  for a whole day: {ja: 丸1日, reading: まるいちにち}
  for a whole month: {ja: 丸1か月, reading: まるいっかげつ}
  for a whole week: {ja: 丸1週間, reading: まるいっしゅうかん}
  for a whole year: {ja: 丸1年, reading: まるいちねん}
  for ages: {ja: ずいぶん 長い 間, reading: ずいぶん ながい あいだ}
  for all i know: {ja: もしかすると}
  for all practical purposes|to all intents and purposes: {ja: 事実上, reading: じじつじょう}
  for all the world: {ja: どうしても}
  for an indefinite period: {ja: 無期限に, reading: むきげんに}
  for another: {ja: また, when: {next: ","}}
  for better or worse|for better or for worse: {ja: 良くも 悪くも, reading: よくも わるくも}
  for certain:
    - {ja: はっきりとは, when: {negative: yes}}
    - {ja: 確実に, reading: かくじつに}
  for days: {ja: 何日も, reading: なんにちも}
  for days on end: {ja: 何日も 続けて, reading: なんにちも つづけて}
  for dear life: {ja: 必死に, reading: ひっしに}
  for effect: {ja: わざと}
  for example: {ja: 例えば, reading: たとえば, also: [for instance]}
  for free: {ja: 無料で, reading: むりょうで}
  for fun:
    - {ja: 趣味で, reading: しゅみで, when: {head: do|play|read|write|cook|paint|run}}
    - {ja: 遊びで, reading: あそびで}
  for good: {ja: 永久に, reading: えいきゅうに}
  for good and all|once and for all: {ja: きっぱりと}
  for his whole life|his whole life long|for my whole life|for her whole life: {ja: 一生, reading: いっしょう}
  for homework: {ja: 宿題として, reading: しゅくだいとして}
  for hours: {ja: 何時間も, reading: なんじかんも}
  for hours and hours: {ja: 何時間も, reading: なんじかんも}
  for hours on end: {ja: 何時間も 続けて, reading: なんじかんも つづけて}
  for long: {ja: 長くは, reading: ながくは}
  for love or money: {ja: どうしても}
  for miles: {ja: 何マイルも, reading: なんマイルも}
  for miles on end: {ja: 何マイルも, reading: なんマイルも}
  for my age|for your age|for his age|for her age|for our age|for their age: {ja: 年の 割に, reading: としの わりに}
  for my liking: {ja: 私の 好みからすると, reading: わたしの このみからすると}
  for my own good|for your own good|for his own good|for her own good|for our own good|for their own good: {ja: 本人の ために, reading: ほんにんの ために}
  for my part: {ja: 私としては, reading: わたしとしては}
  for myself|for yourself|for himself|for herself|for ourselves|for themselves: {ja: 自分で, reading: じぶんで}
  for next to nothing: {ja: ただ同然で, reading: ただどうぜんで}
  for no reason|for no apparent reason|for no particular reason: {ja: これといった 理由も なく, reading: これといった りゆうも なく}
  for nothing: {ja: ただで}
  for now: {ja: 今のところ, reading: いまのところ}
  for old times sake: {ja: 昔の よしみで, reading: むかしの よしみで}
  for once: {ja: 一度くらい, reading: いちどくらい}
  for one thing: {ja: 一つには, reading: ひとつには}
  for quite a while: {ja: しばらく}
  for real: {ja: 本当に, reading: ほんとうに}
  for safety's sake: {ja: 安全の ために, reading: あんぜんの ために}
  for security purposes: {ja: 安全の ため、, reading: あんぜんの ため、}
  for security reasons: {ja: 安全の ため、, reading: あんぜんの ため、}
  for short: {ja: 略して, reading: りゃくして}
  for some reason: {ja: なぜか}
  for some years: {ja: 数年間, reading: すうねんかん}
  for sure:
    - {ja: 確実に, reading: かくじつに, when: {negative: no}}
    - {ja: はっきりとは, when: {negative: yes}}
    - {ja: 確実に, reading: かくじつに}
  for that matter: {ja: さらに 言えば, reading: さらに いえば}
  for that reason|for this reason: {ja: その ため}
  for the better: {ja: いい 方向に, reading: いい ほうこうに}
  for the first time: {ja: 初めて, reading: はじめて}
  for the first time in ages|for the first time in a long time: {ja: 久しぶりに, reading: ひさしぶりに}
  for the first time in my life|for the first time in your life|for the first time in his life|for the first time in her life|for the first time in our life|for the first time in their life: {ja: 生まれて 初めて, reading: うまれて はじめて}
  for the foreseeable future: {ja: 当分の 間, reading: とうぶんの あいだ}
  for the last time: {ja: 最後に, reading: さいごに}
  for the life of me: {ja: どうしても}
  for the love of heaven|for the love of god: {ja: お願いだから, reading: おねがいだから}
  for the most part: {ja: 大部分は, reading: だいぶぶんは}
  for the past few days: {ja: ここ 数日, reading: ここ すうじつ}
  for the present|for the moment: {ja: 当面は, reading: とうめんは}
  for the rest of my days: {ja: 死ぬまで, reading: しぬまで}
  for the rest of my life|for the rest of your life|for the rest of his life|for the rest of her life|for the rest of our life|for the rest of their life: {ja: 一生, reading: いっしょう}
  for the sake of argument: {ja: 議論の ために 仮に, reading: ぎろんの ために かりに}
  for the time being: {ja: 当分の間, reading: とうぶんのあいだ}
  for weeks: {ja: 何週間も, reading: なんしゅうかんも}
  for what it 's worth: {ja: 参考までに 言うと、, reading: さんこうまでに ゆうと、}
  for what it is worth: {ja: 参考までに 言うと、, reading: さんこうまでに ゆうと、}
  for what it's worth: {ja: 参考までに 言うと、, reading: さんこうまでに ゆうと、}
  for years|for many years: {ja: 何年も, reading: なんねんも}
  for your information: {ja: ちなみに、}
  forever: {ja: 永遠に, reading: えいえんに}
  formally: {ja: 正式に, reading: せいしきに}
  formerly: {ja: 以前は, reading: いぜんは}
  forth: {ja: 前へ, reading: まえへ}
  fortunately: {ja: 幸い, reading: さいわい}
  forward: {ja: 前に, reading: まえに, also: [forwards]}
  frankly: {ja: 率直に, reading: そっちょくに}
  frankly speaking: {ja: 率直に 言って, reading: そっちょくに いって}
  free: {ja: 無料で, reading: むりょうで, when: {head: eat|ride|fly|travel|enter|get in|ship|deliver}}
  free for the asking: {ja: 頼めば 無料で, reading: たのめば むりょうで}
  free of interest: {ja: 無利子で, reading: むりしで}
  freely: {ja: 自由に, reading: じゆうに}
  frequently:
    - {ja: よく, when: {head kind: V, mood: statement}}
    - {ja: 頻繁に, reading: ひんぱんに}
  freshly:
    - {ja: 取れたてで, reading: とれたてで, when: {head: catch|pick}}
    - {ja: 新たに, reading: あらたに}
  from a distance|at a distance: {ja: 遠くから, reading: とおくから}
  from above: {ja: 上から, reading: うえから}
  from abroad: {ja: 海外から, reading: かいがいから}
  from beginning to end|from start to finish|from cover to cover: {ja: 最初から 最後まで, reading: さいしょから さいごまで}
  from country to country: {ja: 国によって, reading: くにによって}
  from cradle to grave|from the cradle to the grave: {ja: 揺りかごから 墓場まで, reading: ゆりかごから はかばまで}
  from dawn to dusk|from morning till night: {ja: 朝から 晩まで, reading: あさから ばんまで}
  from day one: {ja: 初日から, reading: しょにちから}
  from door to door: {ja: 一軒一軒, reading: いっけんいっけん}
  from generation to generation: {ja: 代々, reading: だいだい}
  from head to foot|from head to toe: {ja: 頭から つま先まで, reading: あたまから つまさきまで}
  from home: {ja: 在宅で, reading: ざいたくで, when: {head: work}}
  from memory: {ja: 記憶を 頼りに, reading: きおくを たよりに}
  from now on: {ja: これからは}
  from person to person: {ja: 人によって, reading: ひとによって}
  from place to place: {ja: あちこちへ}
  from scratch: {ja: 一から, reading: いちから}
  from side to side: {ja: 左右に, reading: さゆうに}
  from that moment on: {ja: その 瞬間から, reading: その しゅんかんから}
  from the outset: {ja: 最初から, reading: さいしょから}
  from then on: {ja: それ以来, reading: それいらい}
  from time immemorial: {ja: 太古の 昔から, reading: たいこの むかしから}
  from top to bottom: {ja: 隅から 隅まで, reading: すみから すみまで}
  from within: {ja: 内側から, reading: うちがわから}
  fully: {ja: 十分に, reading: じゅうぶんに}
  fundamentally: {ja: 根本的に, reading: こんぽんてきに}
  further:
    - {ja: さらに, when: {head kind: V|VING}}
    - {ja: これ以上, reading: これいじょう, when: {negative: yes}}
    - {ja: さらに}
  fyi: {ja: ちなみに、}
  gee: {ja: いやあ、}
  generally: {ja: 一般に, reading: いっぱんに, also: [in general]}
  generally speaking|by and large: {ja: 一般に, reading: いっぱんに}
  gently:
    - {ja: なだらかに, when: {head: ascend|slope|rise|descend|curve}}
    - {ja: そっと, when: {head: lay down|put|close|shut|touch|knock|lay|place|tap|open|push}}
    - {ja: 優しく, reading: やさしく}
  genuinely: {ja: 心から, reading: こころから}
  gladly: {ja: 喜んで, reading: よろこんで, also: [with pleasure]}
  gracefully: {ja: 優雅に, reading: ゆうがに}
  graciously: {ja: 快く, reading: こころよく}
  gradually: {ja: 徐々に, reading: じょじょに}
  gravely: {ja: 深刻に, reading: しんこくに}
  greatly: {ja: 大いに, reading: おおいに}
  habitually: {ja: 習慣的に, reading: しゅうかんてきに}
  halfway:
    - {ja: 途中で, reading: とちゅうで, when: {head: turn back|break down|stop|give up|quit|choke|fall|leave|return|drop out}}
    - {ja: 途中まで, reading: とちゅうまで}
  halfway through: {ja: 途中で, reading: とちゅうで, when: {next: .}}
  hand in hand: {ja: 手を つないで, reading: てを つないで}
  hand over fist: {ja: どんどん}
  hands down: {ja: 楽々と, reading: らくらくと, when: {head: win|beat|defeat|elect}}
  happily: {ja: 幸せに, reading: しあわせに}
  happily ever after: {ja: いつまでも 幸せに, reading: いつまでも しあわせに}
  hard:
    - {ja: 必死に, reading: ひっしに, when: {head: think|look|listen|fight|practice|train}}
    - {ja: 大いに, reading: おおいに, when: {head: laugh}}
    - {ja: 激しく, reading: はげしく, when: {head: cry|cough|breathe|beat}}
    - {ja: 強く, reading: つよく, when: {head: 頭を ぶつける}}
    - {ja: 激しく, reading: はげしく, when: {head: fall|fall down|hit|kick|cough|shake|strike}}
    - {ja: 激しく, reading: はげしく, when: {head: rain|snow|blow}}
    - {ja: 強く, reading: つよく, when: {head: hit|push|pull|press}}
    - {ja: 一生懸命, reading: いっしょうけんめい}
  hardly: {ja: ほとんど, negative: yes}
  hardly ever: {ja: めったに, negative: yes}
  harshly: {ja: 厳しく, reading: きびしく}
  hat in hand|cap in hand: {ja: 低姿勢で, reading: ていしせいで}
  head on: {ja: 正面から, reading: しょうめんから, when: {head: collide|crash|hit|meet|face|tackle|confront}}
  head over heels: {ja: 真っ逆さまに, reading: まっさかさまに, when: {head: fall|tumble|go}}
  heart and soul: {ja: 全身全霊で, reading: ぜんしんぜんれいで}
  heartlessly: {ja: 無情にも, reading: むじょうにも}
  heavily:
    - {ja: 大量に, reading: たいりょうに, when: {head: smoke|drink|bleed|sweat|invest}}
    - {ja: 激しく, reading: はげしく, when: {head: rock|breathe|fall|shake|pour}}
    - {ja: 大きく, reading: おおきく, when: {head: dependent|depend|rely|influence|affect}}
    - {ja: 激しく, reading: はげしく, when: {head: rain|snow}}
    - {ja: ひどく}
  helplessly: {ja: なすすべもなく}
  hence: {ja: したがって}
  henceforth: {ja: 今後, reading: こんご}
  here and now: {ja: 今 この 場で, reading: いま この ばで}
  here and there: {ja: あちこちに}
  hereby: {ja: ここに}
  high: {ja: 高く, reading: たかく}
  high in the air|high into the air: {ja: 空高く, reading: そらたかく}
  highly:
    - {ja: 高度に, reading: こうどに, when: {head: develop|developed|educate|educated|advanced|skilled|trained|civilized|specialized|industrialized}}
    - {ja: 強く, reading: つよく, when: {head: recommend|recommended}}
    - {ja: 高く, reading: たかく, when: {head: esteem|regard|value|praise|rate|evaluate|appreciate}}
    - {ja: 非常に, reading: ひじょうに}
  home: {ja: 家に, reading: いえに}
  homeward: {ja: 家へ, reading: いえへ}
  honestly:
    - {ja: 正直に 言うと, reading: しょうじきに いうと, when: {opening: yes}}
    - {ja: 正直に, reading: しょうじきに}
  hopefully: {ja: うまく いけば}
  horribly: {ja: ひどく}
  hotly: {ja: 激しく, reading: はげしく}
  how many times a day: {ja: 1日に 何回, reading: いちにちに なんかい, asks: yes}
  how many times a month: {ja: 月に 何回, reading: つきに なんかい, asks: yes}
  how many times a week: {ja: 週に 何回, reading: しゅうに なんかい, asks: yes}
  how many times a year: {ja: 年に 何回, reading: ねんに なんかい, asks: yes}
  however: {ja: しかし}
  hugely: {ja: 非常に, reading: ひじょうに}
  humbly: {ja: 謙虚に, reading: けんきょに}
  hundreds of years ago: {ja: 何百年も 前に, reading: なんびゃくねんも まえに}
  if anything: {ja: どちらかと 言えば, reading: どちらかと いえば}
  if anything happens|if anything should happen|should anything happen: {ja: 何か あったら、, reading: なにか あったら、}
  if at all: {ja: あるとしても}
  if i can help it: {ja: できれば}
  if it is fine tomorrow|if it's fine tomorrow: {ja: 明日 晴れたら、, reading: あした はれたら、}
  if necessary: {ja: 必要なら, reading: ひつようなら}
  if need be: {ja: 必要なら, reading: ひつようなら}
  if possible: {ja: できれば}
  if so: {ja: もし そうなら}
  if this is the case|if that is the case|if that 's the case: {ja: もし そうなら、}
  if worst comes to worst: {ja: 最悪の 場合には, reading: さいあくの ばあいには}
  if you ask me: {ja: 私に 言わせれば、, reading: わたしに いわせれば、}
  if you like|if you wish: {ja: よろしければ, when: {next: ".|,|please"}}
  if you please: {ja: よろしければ}
  imho: {ja: 私の 意見では, reading: わたしの いけんでは}
  immediately: {ja: すぐに}
  immensely: {ja: 非常に, reading: ひじょうに}
  imo: {ja: 私の 意見では, reading: わたしの いけんでは}
  impartially: {ja: 公平に, reading: こうへいに}
  impatiently: {ja: いらいらして}
  importantly: {ja: 重要な ことに, reading: じゅうような ことに}
  improperly: {ja: 不適切に, reading: ふてきせつに}
  in a bad sense: {ja: 悪い 意味で, reading: わるい いみで}
  in a big way: {ja: 大々的に, reading: だいだいてきに}
  in a bit: {ja: もう すぐ}
  in a bundle: {ja: 束に して, reading: たばに して}
  in a day: {ja: 一日で, reading: いちにちで, when: {head: melt away|melt|build|finish|read|do|learn|complete}}
  in a day or two: {ja: 一両日中に, reading: いちりょうじつちゅうに}
  in a different way: {ja: 違う やり方で, reading: ちがう やりかたで}
  in a fit of anger|in a fit of temper|in a fit of rage: {ja: かっと なって}
  in a good sense: {ja: いい 意味で, reading: いい いみで}
  in a hurry: {ja: 急いで, reading: いそいで, also: [hurriedly, hastily]}
  in a jiffy: {ja: すぐに}
  in a little while: {ja: もう少し したら, reading: もうすこし したら}
  in a long time|in ages: {ja: 長い 間, reading: ながい あいだ, when: {negative: yes}}
  in a loud voice: {ja: 大声で, reading: おおごえで}
  in a low voice|in a whisper: {ja: 小声で, reading: こごえで}
  in a mad rush: {ja: 大慌てで, reading: おおあわてで}
  in a manner of speaking: {ja: ある 意味では, reading: ある いみでは}
  in a moment|in a minute|in a second: {ja: すぐに}
  in a nutshell: {ja: 要するに, reading: ようするに}
  in a queue|in a line|in line: {ja: 列に 並んで, reading: れつに ならんで, when: {head: wait}}
  in a rage: {ja: かっと なって}
  in a row:
    - {ja: 一列に, reading: いちれつに, when: {head: line up|stand|sit|arrange|plant|line|place}}
    - {ja: 続けて, reading: つづけて}
  in a rush: {ja: 急いで, reading: いそいで}
  in a sec: {ja: もう すぐ}
  in a sense|in a way: {ja: ある 意味では, reading: ある いみでは}
  in a short time: {ja: 短期間で, reading: たんきかんで}
  in a timely manner: {ja: 期限内に, reading: きげんないに}
  in a wink: {ja: あっという間に, reading: あっというまに}
  in a word|in brief: {ja: 要するに, reading: ようするに}
  in a year or so: {ja: 1年かそこらで, reading: いちねんかそこらで}
  in a year or two: {ja: 1、2年で, reading: いちにねんで}
  in abundance: {ja: 豊富に, reading: ほうふに}
  in advance: {ja: 前もって, reading: まえもって, also: [beforehand, ahead of time]}
  in agony: {ja: 苦しんで, reading: くるしんで}
  in alarm: {ja: 驚いて, reading: おどろいて}
  in all directions: {ja: 四方八方に, reading: しほうはっぽうに}
  in all fairness|to be fair: {ja: 公平に 言えば, reading: こうへいに いえば}
  in all honesty: {ja: 正直な ところ, reading: しょうじきな ところ}
  in all likelihood|in all probability: {ja: 十中八九, reading: じっちゅうはっく}
  in all respects: {ja: あらゆる 点で, reading: あらゆる てんで}
  in amazement|in astonishment: {ja: 驚いて, reading: おどろいて}
  in an emergency: {ja: 緊急時には, reading: きんきゅうじには}
  in an instant|in a flash: {ja: 一瞬で, reading: いっしゅんで}
  in anger: {ja: 怒って, reading: おこって}
  in any event: {ja: とにかく}
  in as many days: {ja: 同じ 日数で, reading: おなじ にっすうで}
  in as many lines: {ja: 同じ 数の 行で, reading: おなじ かずの ぎょうで}
  in as many pages: {ja: 同じ 数の ページで, reading: おなじ かずの ぺーじで}
  in as many years: {ja: 同じ 年数で, reading: おなじ ねんすうで}
  in broad daylight: {ja: 白昼堂々と, reading: はくちゅうどうどうと}
  in class: {ja: 授業中に, reading: じゅぎょうちゅうに, when: {head kind: "!N"}}
  in clouds: {ja: もうもうと}
  in cold blood: {ja: 冷酷に, reading: れいこくに}
  in comfort: {ja: 快適に, reading: かいてきに}
  in common: {ja: 共通して, reading: きょうつうして}
  in comparative ease|in comparative comfort: {ja: 比較的 楽に, reading: ひかくてき らくに}
  in conclusion: {ja: 結論として, reading: けつろんとして}
  in confidence: {ja: 内密に, reading: ないみつに}
  in confusion: {ja: 混乱の うちに, reading: こんらんの うちに}
  in days gone by: {ja: 昔は, reading: むかしは}
  in despair: {ja: 絶望して, reading: ぜつぼうして}
  in desperation: {ja: やけに なって}
  in detail: {ja: 詳しく, reading: くわしく}
  in disbelief: {ja: 信じられない 様子で, reading: しんじられない ようすで}
  in disgrace: {ja: 恥を さらして, reading: はじを さらして}
  in disgust: {ja: うんざりして}
  in due course|in due time: {ja: やがて}
  in earnest:
    - {ja: 本格的に, reading: ほんかくてきに, when: {head: come down|rain|snow|begin|start}}
    - {ja: 本気で, reading: ほんきで}
  in essence: {ja: 本質的に, reading: ほんしつてきに}
  in every way|in every respect: {ja: あらゆる 点で, reading: あらゆる てんで}
  in everything: {ja: 何事にも, reading: なにごとにも}
  in excess|to excess: {ja: 過度に, reading: かどに}
  in fact: {ja: 実際, reading: じっさい, also: [as a matter of fact]}
  in frantic haste: {ja: 大慌てで, reading: おおあわてで}
  in good faith: {ja: 誠意を もって, reading: せいいを もって}
  in good time: {ja: 早めに, reading: はやめに}
  in groups: {ja: 団体で, reading: だんたいで, when: {head: travel|go|tour}}
  in half|in two: {ja: 半分に, reading: はんぶんに}
  in haste: {ja: 急いで, reading: いそいで}
  in her absence|during her absence: {ja: 彼女の 留守中に, reading: かのじょの るすちゅうに}
  in her company:
    - {ja: 彼女と 一緒だと, reading: かのじょと いっしょだと, when: {head: feel at home|feel at ease|at ease|comfortable|happy|relax|uneasy|uncomfortable}}
    - {ja: 彼女と 一緒に いると, reading: かのじょと いっしょに いると, when: {head: comfortable|feel|happy|relaxed|enjoy|at ease|uncomfortable}}
  in her life:
    - {ja: これまで, when: {negative: yes, aux: perfect}}
    - {ja: 人生で, reading: じんせいで}
  in her opinion: {ja: 彼女の 意見では, reading: かのじょの いけんでは}
  in her place: {ja: 代わりに, reading: かわりに}
  in her presence: {ja: 彼女の 前で, reading: かのじょの まえで}
  in high spirits: {ja: 上機嫌で, reading: じょうきげんで, when: {predicate: no}}
  in his absence|during his absence: {ja: 彼の 留守中に, reading: かれの るすちゅうに}
  in his company:
    - {ja: 彼と 一緒だと, reading: かれと いっしょだと, when: {head: feel at home|feel at ease|at ease|comfortable|happy|relax|uneasy|uncomfortable}}
    - {ja: 彼と 一緒に いると, reading: かれと いっしょに いると, when: {head: comfortable|feel|happy|relaxed|enjoy|at ease|uncomfortable}}
  in his free time|in her free time|in our free time|in their free time|in his spare time|in her spare time|in our spare time|in their spare time: {ja: 暇な 時に, reading: ひまな ときに}
  in his leisure time|in her leisure time|in my leisure time|in your leisure time: {ja: 暇な ときに, reading: ひまな ときに}
  in his life:
    - {ja: これまで, when: {negative: yes, aux: perfect}}
    - {ja: 人生で, reading: じんせいで}
  in his opinion: {ja: 彼の 意見では, reading: かれの いけんでは}
  in his place:
    - {ja: 彼の 代わりに, reading: かれの かわりに, when: {head: go|come|attend|work|do|speak|send}}
    - {ja: 代わりに, reading: かわりに}
  in his presence: {ja: 彼の 前で, reading: かれの まえで}
  in his younger days|in her younger days|in my younger days: {ja: 若い 頃は, reading: わかい ころは}
  in horror|in terror: {ja: ぞっとして}
  in hot weather: {ja: 暑いと, reading: あついと, when: {head: go bad|spoil|melt|rot|sweat}}
  in its entirety|in their entirety: {ja: 全体として, reading: ぜんたいとして}
  in itself: {ja: それ自体は, reading: それじたいは}
  in jest: {ja: 冗談で, reading: じょうだんで}
  in leaps and bounds: {ja: 飛躍的に, reading: ひやくてきに}
  in less than a minute: {ja: 1分足らずで, reading: いっぷんたらずで}
  in less than a month: {ja: 1か月足らずで, reading: いっかげつたらずで}
  in less than a week: {ja: 1週間足らずで, reading: いっしゅうかんたらずで}
  in less than a year: {ja: 1年足らずで, reading: いちねんたらずで}
  in less than an hour: {ja: 1時間足らずで, reading: いちじかんたらずで}
  in less than no time: {ja: あっという間に, reading: あっというまに}
  in longhand: {ja: 手書きで, reading: てがきで}
  in many ways:
    - {ja: いろいろな 方法で, reading: いろいろな ほうほうで, when: {head: communicate|use|cook|solve|express|interpret}}
    - {ja: いろいろな 点で, reading: いろいろな てんで}
  in moderation: {ja: ほどほどに}
  in my absence|during my absence: {ja: 私の 留守中に, reading: わたしの るすちゅうに}
  in my childhood|in your childhood|in his childhood|in her childhood|in our childhood|in their childhood: {ja: 子供の 頃, reading: こどもの ころ}
  in my direction: {ja: 私の 方へ, reading: わたしの ほうへ}
  in my estimation: {ja: 私の 見る ところでは, reading: わたしの みる ところでは}
  in my experience: {ja: 私の 経験では, reading: わたしの けいけんでは}
  in my favor|in your favor|in his favor|in her favor|in our favor|in their favor: {ja: 有利に, reading: ゆうりに}
  in my free time: {ja: 暇な ときに, reading: ひまな ときに}
  in my haste|in his haste|in her haste|in their haste: {ja: 慌てて, reading: あわてて}
  in my life:
    - {ja: これまで, when: {negative: yes, aux: perfect}}
    - {ja: 人生で, reading: じんせいで}
  in my lifetime|in your lifetime|in his lifetime|in her lifetime|in our lifetime|in their lifetime: {ja: 生きている うちに, reading: いきている うちに}
  in my opinion|in my view: {ja: 私の 考えでは, reading: わたしの かんがえでは}
  in my own right|in your own right|in his own right|in her own right|in our own right|in their own right: {ja: 独自に, reading: どくじに}
  in my own way|in your own way|in his own way|in her own way|in our own way|in their own way: {ja: 自分なりに, reading: じぶんなりに}
  in my own words|in your own words|in his own words|in her own words|in our own words|in their own words: {ja: 自分の 言葉で, reading: じぶんの ことばで}
  in my place:
    - {ja: 私の 代わりに, reading: わたしの かわりに, when: {head: go|come|attend|work|do|speak|send}}
    - {ja: 代わりに, reading: かわりに}
  in my point of view|from my point of view: {ja: 私から 見れば, reading: わたしから みれば}
  in my presence: {ja: 私の 前で, reading: わたしの まえで}
  in my sleep|in your sleep|in his sleep|in her sleep|in our sleep|in their sleep: {ja: 眠っている 間に, reading: ねむっている あいだに}
  in my spare time: {ja: 暇な ときに, reading: ひまな ときに}
  in my youth|in your youth|in his youth|in her youth|in our youth|in their youth: {ja: 若い 頃, reading: わかい ころ}
  in nine cases out of ten|nine cases out of ten: {ja: 十中八九, reading: じっちゅうはっく}
  in no small measure: {ja: 少なからず, reading: すくなからず}
  in no time: {ja: あっという間に, reading: あっというまに}
  in no uncertain terms: {ja: きっぱりと}
  in no way: {ja: 決して, reading: けっして, negative: yes}
  in olden times|in old times|in former times: {ja: 昔は, reading: むかしは}
  in order: {ja: 順番に, reading: じゅんばんに, when: {first: no, next: ., head: answer|speak|stand|read|call|go|line up|arrange|come}}
  in other words: {ja: つまり}
  in our absence|in their absence: {ja: 留守中に, reading: るすちゅうに}
  in our life|in our lives: {ja: 私たちの 生活で, reading: わたしたちの せいかつで}
  in pairs:
    - {ja: 2つ 一組で, reading: ふたつ ひとくみで, when: {head: sell|buy}}
    - {ja: ペアで}
  in part: {ja: 一部は, reading: いちぶは}
  in peace: {ja: 平和に, reading: へいわに}
  in person: {ja: 直接, reading: ちょくせつ}
  in plain english: {ja: わかりやすい 英語で, reading: わかりやすい えいごで}
  in point of fact: {ja: 実際の ところ, reading: じっさいの ところ}
  in principle: {ja: 原則として, reading: げんそくとして}
  in private:
    - {ja: 二人だけで, reading: ふたりだけで, when: {head: talk|speak|discuss|meet|see}}
    - {ja: ひそかに}
  in public: {ja: 人前で, reading: ひとまえで}
  in real life: {ja: 現実では, reading: げんじつでは}
  in real time: {ja: リアルタイムで}
  in reality|in practice: {ja: 実際には, reading: じっさいには}
  in rebellion: {ja: 反乱を 起こして, reading: はんらんを おこして}
  in recent years: {ja: 近年, reading: きんねん}
  in retrospect|in hindsight: {ja: 振り返ってみると, reading: ふりかえってみると}
  in return: {ja: お返しに, reading: おかえしに}
  in reverence: {ja: 敬って, reading: うやまって}
  in secret: {ja: ひそかに}
  in self defense: {ja: 正当防衛で, reading: せいとうぼうえいで}
  in sequence: {ja: 順番に, reading: じゅんばんに}
  in shame: {ja: 恥ずかしくて, reading: はずかしくて}
  in short: {ja: 要するに, reading: ようするに}
  in short order: {ja: すぐに}
  in silence: {ja: 黙って, reading: だまって}
  in silent astonishment: {ja: あっけに 取られて, reading: あっけに とられて}
  in single file: {ja: 一列に なって, reading: いちれつに なって}
  in solitude: {ja: 一人で, reading: ひとりで}
  in some respects|in some respect: {ja: いくつかの 点で, reading: いくつかの てんで}
  in some ways: {ja: いくつかの 点で, reading: いくつかの てんで}
  in spirit: {ja: 気持ちの 上では, reading: きもちの うえでは}
  in spite of myself|in spite of yourself|in spite of himself|in spite of herself|in spite of ourselves|in spite of themselves: {ja: 思わず, reading: おもわず}
  in store: {ja: 店頭で, reading: てんとうで, when: {head: buy|pick up|return|available|shop|purchase|exchange}}
  in succession: {ja: 続けて, reading: つづけて}
  in such a hurry: {ja: そんなに 急いで, reading: そんなに いそいで}
  in such cases|in such a case: {ja: そのような 場合に, reading: そのような ばあいに}
  in surprise: {ja: 驚いて, reading: おどろいて}
  in that case: {ja: それなら}
  in that order: {ja: その 順番で, reading: その じゅんばんで}
  in that respect: {ja: その 点では, reading: その てんでは}
  in that way: {ja: そのように}
  in the abstract: {ja: 抽象的に, reading: ちゅうしょうてきに}
  in the act:
    - {ja: 現行犯で, reading: げんこうはんで, when: {head: catch|arrest}}
    - {ja: 現行犯で, reading: げんこうはんで, when: {of: none, next: .}}
  in the beginning: {ja: 初めは, reading: はじめは}
  in the blink of an eye|in the twinkling of an eye: {ja: あっという間に, reading: あっというまに}
  in the company of others: {ja: 人前で, reading: ひとまえで}
  in the country|in the countryside: {ja: 田舎に, reading: いなかに}
  in the course of time: {ja: 時が たつうちに, reading: ときが たつうちに}
  in the crowd: {ja: 人混みの 中で, reading: ひとごみの なかで}
  in the dark: {ja: 暗闇で, reading: くらやみで}
  in the dead of night: {ja: 真夜中に, reading: まよなかに}
  in the distance: {ja: 遠くに, reading: とおくに}
  in the end: {ja: 結局, reading: けっきょく}
  in the face: {ja: 顔を, reading: かおを, when: {head: look|hit|slap|punch}}
  in the final analysis: {ja: 結局の ところ, reading: けっきょくの ところ}
  in the first place|to begin with|to start with:
    - {ja: まず 第一に, reading: まず だいいちに, when: {first: yes}}
    - {ja: そもそも}
  in the flesh: {ja: じかに}
  in the future: {ja: 将来, reading: しょうらい}
  in the heat of the moment: {ja: かっと なって}
  in the japanese style: {ja: 和風に, reading: わふうに}
  in the lap of luxury|high on the hog: {ja: ぜいたくに}
  in the last few years: {ja: ここ 数年, reading: ここ すうねん}
  in the least:
    - {ja: 少しも, reading: すこしも, when: {negative: yes}}
    - {ja: 少しも, reading: すこしも}
  in the long run: {ja: 長い 目で 見れば, reading: ながい めで みれば}
  in the long term: {ja: 長期的には, reading: ちょうきてきには}
  in the mail: {ja: 郵便で, reading: ゆうびんで, when: {head: get|receive|come|arrive|send}}
  in the main: {ja: 概して, reading: がいして, when: {next: .|right|satisfactory|true|correct}}
  in the meantime: {ja: その間に, reading: そのあいだに}
  in the middle of nowhere: {ja: 何も ない 田舎で, reading: なにも ない いなかで, when: {predicate: no}}
  in the middle of the night: {ja: 真夜中に, reading: まよなかに}
  in the name of mercy|for mercy's sake: {ja: 後生だから, reading: ごしょうだから}
  in the near future: {ja: 近いうちに, reading: ちかいうちに}
  in the negative: {ja: 否定的に, reading: ひていてきに}
  in the nick of time: {ja: 間一髪で, reading: かんいっぱつで}
  in the not so distant future|in the not too distant future: {ja: そう 遠くない 将来に, reading: そう とおくない しょうらいに}
  in the old days: {ja: 昔は, reading: むかしは}
  in the open:
    - {ja: 野外で, reading: やがいで, when: {role: obl|advmod}}
    - {ja: 屋外で, reading: おくがいで, when: {head: have|sleep|play|eat|hold|camp|cook|work}}
  in the open air: {ja: 野外で, reading: やがいで}
  in the past: {ja: 昔は, reading: むかしは}
  in the past few years: {ja: ここ 数年, reading: ここ すうねん}
  in the rain: {ja: 雨の 中を, reading: あめの なかを}
  in the right direction: {ja: 正しい 方向へ, reading: ただしい ほうこうへ}
  in the same vein: {ja: 同じように, reading: おなじように}
  in the same way: {ja: 同じように, reading: おなじように}
  in the shade: {ja: 日陰で, reading: ひかげで}
  in the short run|in the short term: {ja: 短期的には, reading: たんきてきには}
  in the slightest:
    - {ja: 少しも, reading: すこしも, when: {negative: yes}}
    - {ja: 少しも, reading: すこしも}
  in the sun: {ja: 日なたで, reading: ひなたで}
  in the very act: {ja: 現行犯で, reading: げんこうはんで, when: {of: none, next: .}}
  in the whole world: {ja: 世界中で, reading: せかいじゅうで}
  in the world: {ja: 世界で, reading: せかいで}
  in their life: {ja: 人生で, reading: じんせいで}
  in their presence: {ja: 彼らの 前で, reading: かれらの まえで}
  in theory: {ja: 理論上は, reading: りろんじょうは}
  in these few years: {ja: この 数年で, reading: この すうねんで}
  in this case: {ja: この 場合は, reading: この ばあいは}
  in this regard: {ja: この 点では, reading: この てんでは}
  in this respect: {ja: この 点で, reading: この てんで}
  in this way: {ja: このように}
  in this weather: {ja: こんな 天気の 中, reading: こんな てんきの なか}
  in those days: {ja: 当時, reading: とうじ, also: [back then]}
  in time:
    - {ja: 時間内に, reading: じかんないに, when: {head: get|arrive|finish|reach|complete|submit, for: none}}
    - {ja: やがて, when: {opening: yes}}
    - {ja: 間に合うように, reading: まにあうように}
  in time of need: {ja: 困った ときに, reading: こまった ときに}
  in times like this|at times like this|at a time like this|in times like these: {ja: こんな 時には, reading: こんな ときには}
  in times of need|in times of difficulty|in times of trouble: {ja: 困った ときに, reading: こまった ときに}
  in torrents: {ja: 滝のように, reading: たきのように}
  in total silence|in complete silence: {ja: 黙りこくって, reading: だまりこくって}
  in turn: {ja: 順番に, reading: じゅんばんに}
  in unison|in chorus: {ja: 一斉に, reading: いっせいに}
  in vain: {ja: 無駄に, reading: むだに}
  in wartime: {ja: 戦時中に, reading: せんじちゅうに}
  in years to come: {ja: 今後 何年も, reading: こんご なんねんも}
  in your absence|during your absence: {ja: お留守の 間に, reading: おるすの あいだに}
  in your free time: {ja: 暇な ときに, reading: ひまな ときに}
  in your life:
    - {ja: これまで, when: {negative: yes, aux: perfect}}
    - {ja: 人生で, reading: じんせいで}
  in your place:
    - {ja: あなたの 代わりに, reading: あなたの かわりに, when: {head: go|come|attend|work|do|speak|send}}
    - {ja: 代わりに, reading: かわりに}
  in your presence: {ja: あなたの 前で, reading: あなたの まえで}
  in your spare time: {ja: 暇な ときに, reading: ひまな ときに}
  incomparably: {ja: 比べものに ならないほど, reading: くらべものに ならないほど}
  increasingly: {ja: ますます, also: [more and more]}
  incredibly: {ja: 信じられないほど, reading: しんじられないほど}
  indeed:
    - {ja: 確かに, reading: たしかに, when: {opening: yes}}
    - {ja: 本当に, reading: ほんとうに}
  indefinitely: {ja: 無期限に, reading: むきげんに}
  independently: {ja: 独立して, reading: どくりつして}
  indescribably: {ja: 言いようもなく, reading: いいようもなく}
  indiscriminately: {ja: 無差別に, reading: むさべつに}
  individually: {ja: 個別に, reading: こべつに}
  indoors:
    - {ja: 屋内で, reading: おくないで, when: {head: play|eat|work}}
    - {ja: 屋内に, reading: おくないに}
  insatiably: {ja: 飽くことなく, reading: あくことなく}
  inside: {ja: 中に, reading: なかに}
  inside out: {ja: 裏返しに, reading: うらがえしに}
  instantly: {ja: 即座に, reading: そくざに}
  instead: {ja: 代わりに, reading: かわりに}
  instinctively: {ja: 本能的に, reading: ほんのうてきに}
  institutionally: {ja: 制度的に, reading: せいどてきに}
  intently: {ja: 熱心に, reading: ねっしんに}
  interestingly: {ja: 興味深い ことに, reading: きょうみぶかい ことに}
  internally: {ja: 社内で, reading: しゃないで, when: {head: discuss|handle|share|hire|review}}
  intimately: {ja: 親密に, reading: しんみつに}
  into small pieces|into tiny pieces: {ja: 細かく, reading: こまかく}
  inversely: {ja: 逆に, reading: ぎゃくに}
  involuntarily: {ja: 無意識に, reading: むいしきに, when: {head: urinate|twitch|move|jerk}}
  inward: {ja: 内側へ, reading: うちがわへ}
  irl: {ja: 現実では, reading: げんじつでは}
  ironically: {ja: 皮肉にも, reading: ひにくにも}
  irresponsibly: {ja: 無責任に, reading: むせきにんに}
  jointly: {ja: 共同で, reading: きょうどうで}
  joking aside|joking apart|all joking aside: {ja: 冗談は さておき, reading: じょうだんは さておき}
  joyfully: {ja: うれしそうに}
  just: {ja: ちょっと, when: {head: wait|look|want|try|check}}
  just about: {ja: ほとんど, when: {next: anything|everything|everyone|everybody|every|all|anyone|anywhere|everywhere}}
  just as: {ja: 同じくらい, reading: おなじくらい, when: {head kind: ADJ, first: yes, head role: root, clause subject: PERSON}}
  just fine: {ja: 問題なく, reading: もんだいなく}
  just in case: {ja: 念のため, reading: ねんのため}
  just in front of me|right in front of me: {ja: 私の すぐ 目の前で, reading: わたしの すぐ めのまえで}
  just in time: {ja: ぎりぎりで}
  just now: {ja: たった今, reading: たったいま}
  just out of curiosity: {ja: ちょっと 気に なったのですが、, reading: ちょっと きに なったのですが、, when: {opening: yes}}
  just so you know: {ja: ちなみに、}
  just then|at that moment: {ja: その 時, reading: その とき}
  just this once|just for this once|for this once: {ja: 今回だけは, reading: こんかいだけは}
  justly: {ja: 公正に, reading: こうせいに}
  keenly: {ja: 痛切に, reading: つうせつに}
  kind of: {ja: ちょっと, also: [sort of]}
  kinda|sorta: {ja: ちょっと}
  kindly: {ja: 親切に, reading: しんせつに}
  largely: {ja: 主に, reading: おもに}
  last: {ja: 最後に, reading: さいごに}
  last but not least: {ja: 最後に なりますが、, reading: さいごに なりますが、}
  last evening|yesterday evening: {ja: 昨日の 夕方, reading: きのうの ゆうがた, is: RELATIVE_DAY}
  last summer: {ja: 去年の 夏, reading: きょねんの なつ, is: RELATIVE_DAY}
  last time: {ja: 前回, reading: ぜんかい}
  late:
    - {ja: 遅れて, reading: おくれて, when: {head: arrive|come}}
    - {ja: 遅く, reading: おそく}
  late at night: {ja: 夜遅く, reading: よるおそく}
  lately: {ja: 最近, reading: さいきん}
  later: {ja: 後で, reading: あとで, also: [later on]}
  later than usual: {ja: いつもより 遅く, reading: いつもより おそく}
  left: {ja: 左に, reading: ひだりに}
  less and less: {ja: だんだん 少なく, reading: だんだん すくなく}
  lightly: {ja: 軽く, reading: かるく}
  like a bolt from the blue: {ja: 青天の へきれきのように, reading: せいてんの へきれきのように}
  like anything:
    - {ja: 猛烈に, reading: もうれつに, when: {head: weep|laugh|hurt}}
    - {ja: 猛烈に, reading: もうれつに, when: {head: study|work|run|rain|cry}}
  like clockwork: {ja: 規則正しく, reading: きそくただしく}
  like crazy: {ja: ものすごく}
  like i said: {ja: 先ほど 言った とおり、, reading: さきほど いった とおり、}
  like i said before: {ja: 先ほど 言った とおり、, reading: さきほど いった とおり、}
  like it or not: {ja: 好むと 好まざるとに かかわらず, reading: このむと このまざるとに かかわらず}
  like mad: {ja: 猛烈に, reading: もうれつに}
  like that: {ja: そんなふうに, when: {head kind: V|VING|VEN}}
  like this: {ja: このように, when: {head kind: V|VING|VEN}}
  likely: {ja: おそらく, also: [most likely]}
  likewise: {ja: 同様に, reading: どうように}
  literally:
    - {ja: 本当に, reading: ほんとうに, when: {head: worst|best|die|day|just|nothing|everything|everywhere}}
    - {ja: 文字どおり, reading: もじどおり}
  little by little: {ja: 少しずつ, reading: すこしずつ}
  locally: {ja: 地元で, reading: じもとで}
  long: {ja: 長く, reading: ながく}
  long ago: {ja: ずっと 前に, reading: ずっと まえに, also: [a long time ago]}
  long long ago: {ja: 昔々, reading: むかしむかし}
  long story short: {ja: 手短に 言うと、, reading: てみじかに ゆうと、}
  loud: {ja: 大声で, reading: おおごえで}
  loud and clear: {ja: はっきりと}
  loudly:
    - {ja: 大きな 音で, reading: おおきな おとで, when: {head: beat|play|knock|ring|bang|snore|slam|tick}}
    - {ja: 大声で, reading: おおごえで}
  luckily: {ja: 運よく, reading: うんよく}
  madly: {ja: 猛烈に, reading: もうれつに}
  mainly: {ja: 主に, reading: おもに, also: [chiefly]}
  many a time: {ja: 何度も, reading: なんども}
  many times: {ja: 何度も, reading: なんども}
  marvellously: {ja: 見事に, reading: みごとに}
  maybe: {ja: たぶん}
  meantime: {ja: その間に, reading: そのあいだに}
  meanwhile: {ja: その間に, reading: そのあいだに}
  mechanically: {ja: 機械的に, reading: きかいてきに}
  mentally: {ja: 精神的に, reading: せいしんてきに}
  merely: {ja: 単に, reading: たんに}
  merrily: {ja: 楽しそうに, reading: たのしそうに}
  metaphorically: {ja: 比喩的に, reading: ひゆてきに}
  mildly: {ja: 穏やかに, reading: おだやかに}
  millions of years ago: {ja: 何百万年も 前に, reading: なんびゃくまんねんも まえに}
  miraculously: {ja: 奇跡的に, reading: きせきてきに}
  miserably: {ja: 惨めに, reading: みじめに}
  mistakenly: {ja: 誤って, reading: あやまって}
  momentarily: {ja: 一瞬, reading: いっしゅん}
  monotonously: {ja: 単調に, reading: たんちょうに}
  month by month: {ja: 月ごとに, reading: つきごとに}
  monthly:
    - {ja: 毎月, reading: まいつき, when: {head kind: V}}
    - {ja: 毎月, reading: まいつき}
  morally: {ja: 精神的に, reading: せいしんてきに, when: {head: help|support}}
  more often than not: {ja: たいてい}
  more or less:
    - {ja: 多かれ少なかれ, reading: おおかれすくなかれ, when: {clause subject: everyone|everybody|we|all|people}}
    - {ja: だいたい}
  more so|much more so: {ja: なおさら}
  more than anything|more than anything else: {ja: 何よりも, reading: なによりも}
  moreover: {ja: さらに, also: [furthermore, in addition]}
  most of all: {ja: 何よりも, reading: なによりも}
  most of the time: {ja: たいてい}
  mostly: {ja: ほとんど}
  much: {ja: 大いに, reading: おおいに, when: {head: impress|impressed|surprised|pleased|moved|interested|delighted|disappointed|excited|annoyed|admire|appreciate|amused|influence}}
  much less|still less: {ja: まして}
  much to my surprise: {ja: とても 驚いた ことに, reading: とても おどろいた ことに}
  mysteriously: {ja: 不思議な ことに, reading: ふしぎな ことに}
  nationally: {ja: 全国的に, reading: ぜんこくてきに}
  naturally:
    - {ja: 自然に, reading: しぜんに, when: {head: pick up|come|learn|happen|grow|act|speak|behave|heal|occur}}
    - {ja: 当然, reading: とうぜん}
  near: {ja: 近くに, reading: ちかくに}
  nearby: {ja: 近くに, reading: ちかくに, also: [close by]}
  nearly:
    - {ja: もう 少しで, reading: もう すこしで, when: {head kind: V|VEN, past: yes}}
    - {ja: ほぼ}
  neatly: {ja: きちんと}
  necessarily:
    - {ja: 必ずしも, reading: かならずしも, when: {negative: yes}}
    - {ja: 必ずしも, reading: かならずしも}
  needless to say: {ja: 言うまでもなく, reading: いうまでもなく}
  nervously: {ja: 不安そうに, reading: ふあんそうに}
  never to return: {ja: 二度と 戻らず, reading: にどと もどらず}
  nevertheless: {ja: それでも}
  next: {ja: 次に, reading: つぎに}
  next door: {ja: 隣に, reading: となりに}
  next time: {ja: 今度, reading: こんど}
  nicely: {ja: うまく}
  night after night: {ja: 毎晩のように, reading: まいばんのように}
  nine times out of ten: {ja: 十中八九, reading: じっちゅうはっく}
  no doubt: {ja: 間違いなく, reading: まちがいなく, also: [undoubtedly]}
  no matter how long it takes: {ja: どんなに 時間が かかっても, reading: どんなに じかんが かかっても}
  no matter what:
    - {ja: 何が あっても, reading: なにが あっても, when: {next: ".|,|!"}}
    - {ja: 何が あっても, reading: なにが あっても, when: {next: none}}
  no sooner: {ja: "", when: {next: had}}
  noiselessly: {ja: 音も なく, reading: おとも なく}
  none the less: {ja: それでも}
  nonetheless: {ja: それでも}
  nonverbally: {ja: 言葉を 使わずに, reading: ことばを つかわずに}
  normally: {ja: 普段は, reading: ふだんは}
  north: {ja: 北に, reading: きたに}
  northward: {ja: 北へ, reading: きたへ}
  not a bit|not in the least: {ja: 少しも, reading: すこしも, negative: yes}
  not a little: {ja: 少なからず, reading: すくなからず, when: {head kind: ADJ|VEN|V}}
  not even for a second|not even for a moment: {ja: 一瞬たりとも, reading: いっしゅんたりとも, negative: yes}
  not long ago: {ja: つい 最近, reading: つい さいきん}
  notably: {ja: 特に, reading: とくに}
  noticeably: {ja: 目に 見えて, reading: めに みえて}
  notwithstanding: {ja: それにもかかわらず}
  now and again|every now and again: {ja: 時々, reading: ときどき}
  now that i think of it|now that i think about it: {ja: そういえば}
  nowadays: {ja: 最近は, reading: さいきんは}
  nowhere: {ja: どこにも, negative: yes}
