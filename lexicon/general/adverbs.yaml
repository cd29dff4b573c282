# Common English adverbs and set phrases, chosen by corpus frequency. The Japanese is model-written.
adverbs:
  # Degree
  very:
    - {ja: あまり, when: {negative: yes}}
    - {ja: とても}
  so:
    - {ja: そんなに, when: {negative: yes}}
    - {ja: とても}
  too: {ja: あまりに}
  really:
    - {ja: あまり, when: {negative: yes}}
    - {ja: 本当に, reading: ほんとうに}
  quite:
    - {ja: 全く, reading: まったく, when: {head: right|different|wrong|impossible|true|agree|natural|satisfied}}
    - {ja: あまり, when: {negative: yes}}
    - {ja: かなり}
  pretty: {ja: かなり}
  rather: {ja: かなり}
  fairly:
    - {ja: 公正に, reading: こうせいに, when: {head: act|treat|play|judge}}
    - {ja: かなり}
  extremely: {ja: 非常に, reading: ひじょうに}
  highly: {ja: 非常に, reading: ひじょうに}
  greatly: {ja: 大いに, reading: おおいに}
  terribly: {ja: ひどく}
  awfully: {ja: ひどく}
  incredibly: {ja: 信じられないほど, reading: しんじられないほど}
  surprisingly: {ja: 驚くほど, reading: おどろくほど}
  considerably: {ja: かなり}
  relatively: {ja: 比較的, reading: ひかくてき, also: [comparatively]}
  somewhat: {ja: いくらか}
  slightly: {ja: 少し, reading: すこし}
  a little: {ja: 少し, reading: すこし, also: [a bit, a little bit]}
  a lot:
    - {ja: あまり, when: {negative: yes}}
    - {ja: たくさん}
  a great deal: {ja: 大いに, reading: おおいに}
  very much:
    - {ja: あまり, when: {negative: yes}}
    - {ja: とても}
  so much:
    - {ja: そんなに, when: {negative: yes}}
    - {ja: とても}
  too much:
    - {ja: あまり, when: {negative: yes}}
    - {ja: あまりに 多く, reading: あまりに おおく}
  kind of: {ja: ちょっと, also: [sort of]}
  more: {ja: もっと}
  most: {ja: 一番, reading: いちばん}
  enough: {ja: 十分に, reading: じゅうぶんに}
  even: {ja: さらに}
  almost: {ja: ほとんど}
  nearly:
    - {ja: もう 少しで, reading: もう すこしで, when: {head kind: V|VEN, past: yes}}
    - {ja: ほぼ}
  practically: {ja: ほとんど, also: [virtually]}
  about:
    - {ja: ほぼ, when: {next: the, head: same|height|age|size|weight|length}}
    - {ja: 約, reading: やく}
  approximately: {ja: およそ}
  roughly:
    - {ja: ほぼ, when: {next: the, head: same|height|age|size|weight|length}}
    - {ja: およそ}
  more or less: {ja: だいたい}
  mostly: {ja: ほとんど}
  mainly: {ja: 主に, reading: おもに, also: [chiefly]}
  largely: {ja: 主に, reading: おもに}
  partly: {ja: 部分的に, reading: ぶぶんてきに, also: [partially]}
  completely: {ja: 完全に, reading: かんぜんに}
  entirely: {ja: 全く, reading: まったく}
  totally: {ja: まったく}
  utterly: {ja: まったく}
  absolutely: {ja: 絶対に, reading: ぜったいに}
  perfectly: {ja: 完璧に, reading: かんぺきに}
  fully: {ja: 十分に, reading: じゅうぶんに}
  thoroughly: {ja: 徹底的に, reading: てっていてきに}
  altogether: {ja: すっかり}
  at all:
    - {ja: 全然, reading: ぜんぜん, when: {negative: yes}}
    - {ja: 少しでも, reading: すこしでも, when: {clause role: advcl}}
    - {ja: まったく, when: {negative: yes}}
    - {ja: そもそも}
  in the least:
    - {ja: 少しも, reading: すこしも, when: {negative: yes}}
    - {ja: 少しも, reading: すこしも}
  by no means: {ja: 決して, reading: けっして, negative: yes}
  hardly: {ja: ほとんど, negative: yes}
  scarcely: {ja: ほとんど, negative: yes}
  barely:
    - {ja: やっと, when: {past: yes}}
    - {ja: かろうじて}
  only: {ja: ただ}
  just:
    - {ja: ちょっと, when: {head: wait|look|want|try|check}}
    - {ja: ちょうど}
  merely: {ja: 単に, reading: たんに}
  simply: {ja: ただ}
  exactly:
    - {ja: 正確には, reading: せいかくには, when: {negative: yes}}
    - {ja: 正確に, reading: せいかくに}
  precisely: {ja: 正確に, reading: せいかくに}
  especially: {ja: 特に, reading: とくに}
  particularly: {ja: 特に, reading: とくに, also: [in particular]}
  specifically: {ja: 具体的に, reading: ぐたいてきに}
  at least: {ja: 少なくとも, reading: すくなくとも}
  at most: {ja: 多くても, reading: おおくても}
  at best: {ja: せいぜい}
  by far: {ja: 断然, reading: だんぜん}
  equally: {ja: 同じように, reading: おなじように}
  increasingly: {ja: ますます, also: [more and more]}
  even more: {ja: さらに}
  above all: {ja: 何よりも, reading: なによりも}

  # Time
  now: {ja: 今, reading: いま}
  right now:
    - {ja: 今すぐ, reading: いますぐ, when: {head: come|go|leave|stop|start|call|need}}
    - {ja: 今, reading: いま}
  just now: {ja: たった今, reading: たったいま}
  for now: {ja: 今のところ, reading: いまのところ}
  by now: {ja: もう}
  from now on: {ja: これからは}
  until now: {ja: 今まで, reading: いままで, also: [till now, up to now]}
  so far: {ja: 今のところ, reading: いまのところ}
  at the moment: {ja: 今は, reading: いまは}
  at present: {ja: 現在, reading: げんざい}
  currently: {ja: 現在, reading: げんざい}
  for the time being: {ja: 当分の間, reading: とうぶんのあいだ}
  nowadays: {ja: 最近は, reading: さいきんは}
  these days: {ja: 最近, reading: さいきん}
  recently: {ja: 最近, reading: さいきん}
  lately: {ja: 最近, reading: さいきん}
  then: {ja: それから}
  at that time: {ja: その時, reading: そのとき}
  in those days: {ja: 当時, reading: とうじ, also: [back then]}
  since then: {ja: それ以来, reading: それいらい, also: [ever since]}
  by then: {ja: それまでに}
  until then: {ja: それまで, also: [till then]}
  the other day: {ja: 先日, reading: せんじつ}
  long ago: {ja: ずっと 前に, reading: ずっと まえに, also: [a long time ago]}
  once upon a time: {ja: 昔々, reading: むかしむかし}
  before: {ja: 以前, reading: いぜん}
  previously: {ja: 以前, reading: いぜん}
  formerly: {ja: 以前は, reading: いぜんは}
  originally: {ja: もともと}
  in the past: {ja: 昔は, reading: むかしは}
  in the future: {ja: 将来, reading: しょうらい}
  in the near future: {ja: 近いうちに, reading: ちかいうちに}
  already: {ja: もう}
  yet:
    - {ja: まだ, when: {negative: yes}}
    - {ja: もう}
  still: {ja: まだ}
  anymore: {ja: もう, also: [any longer, any more]}
  no longer: {ja: もう, negative: yes}
  ever: {ja: 今までに, reading: いままでに}
  forever: {ja: 永遠に, reading: えいえんに}
  for good: {ja: 永久に, reading: えいきゅうに}
  permanently: {ja: 永久に, reading: えいきゅうに}
  temporarily: {ja: 一時的に, reading: いちじてきに}
  soon: {ja: すぐに}
  shortly: {ja: まもなく}
  before long: {ja: まもなく}
  at once: {ja: すぐに}
  immediately: {ja: すぐに}
  right away: {ja: すぐに, also: [straight away]}
  instantly: {ja: 即座に, reading: そくざに}
  promptly: {ja: 速やかに, reading: すみやかに}
  as soon as possible: {ja: できるだけ 早く, reading: できるだけ はやく, also: [asap]}
  sooner or later: {ja: 遅かれ早かれ, reading: おそかれはやかれ}
  later: {ja: 後で, reading: あとで, also: [later on]}
  afterwards: {ja: その後, reading: そのあと, also: [afterward]}
  someday: {ja: いつか, also: [some day]}
  sometime: {ja: いつか}
  anytime: {ja: いつでも, also: [any time, at any time]}
  next: {ja: 次に, reading: つぎに}
  next time: {ja: 今度, reading: こんど}
  last time: {ja: 前回, reading: ぜんかい}
  this time: {ja: 今回は, reading: こんかいは}
  early: {ja: 早く, reading: はやく}
  late:
    - {ja: 遅れて, reading: おくれて, when: {head: arrive|come}}
    - {ja: 遅く, reading: おそく}
  on time: {ja: 時間どおりに, reading: じかんどおりに}
  in time: {ja: 間に合うように, reading: まにあうように}
  in advance: {ja: 前もって, reading: まえもって, also: [beforehand, ahead of time]}
  first:
    - {ja: 初めて, reading: はじめて, when: {head: meet|see|visit|hear, past: yes}}
    - {ja: まず}
  first of all: {ja: まず}
  at first: {ja: 最初は, reading: さいしょは}
  for the first time: {ja: 初めて, reading: はじめて}
  last: {ja: 最後に, reading: さいごに}
  finally: {ja: ついに}
  at last: {ja: やっと}
  eventually: {ja: 結局, reading: けっきょく}
  in the end: {ja: 結局, reading: けっきょく}
  at the latest: {ja: 遅くとも, reading: おそくとも}
  suddenly: {ja: 突然, reading: とつぜん, also: [all of a sudden, all at once]}
  gradually: {ja: 徐々に, reading: じょじょに}
  little by little: {ja: 少しずつ, reading: すこしずつ}
  meanwhile: {ja: その間に, reading: そのあいだに, also: [in the meantime]}
  at the same time: {ja: 同時に, reading: どうじに, also: [simultaneously]}
  long: {ja: 長く, reading: ながく}
  for a long time: {ja: 長い間, reading: ながいあいだ}
  for a while: {ja: しばらく, also: [awhile, for some time]}
  for a moment: {ja: 少しの間, reading: すこしのあいだ, also: [for a minute]}
  briefly: {ja: 手短に, reading: てみじかに}
  all day: {ja: 一日中, reading: いちにちじゅう, also: [all day long]}
  all night: {ja: 一晩中, reading: ひとばんじゅう, also: [all night long]}
  overnight: {ja: 一晩, reading: ひとばん}
  all year round: {ja: 一年中, reading: いちねんじゅう}

  # Frequency
  always: {ja: いつも}
  all the time: {ja: いつも}
  usually: {ja: 普段, reading: ふだん}
  normally: {ja: 普段は, reading: ふだんは}
  generally: {ja: 一般に, reading: いっぱんに, also: [in general]}
  as usual: {ja: いつものように}
  often:
    - {ja: あまり, when: {negative: yes}}
    - {ja: よく}
  frequently: {ja: 頻繁に, reading: ひんぱんに}
  regularly: {ja: 定期的に, reading: ていきてきに}
  constantly: {ja: 絶えず, reading: たえず}
  sometimes: {ja: 時々, reading: ときどき, also: [at times, from time to time]}
  occasionally: {ja: たまに, also: [once in a while, now and then, every now and then]}
  rarely: {ja: めったに, negative: yes}
  seldom: {ja: めったに, negative: yes}
  hardly ever: {ja: めったに, negative: yes}
  again:
    - {ja: 二度と, reading: にどと, when: {negative: yes}}
    - {ja: もう一度, reading: もういちど, when: {head: say|try|check|read|explain|repeat|search}}
    - {ja: また}
  once again: {ja: もう一度, reading: もういちど, also: [once more, one more time]}
  again and again: {ja: 何度も, reading: なんども, also: [over and over, over and over again]}
  repeatedly: {ja: 繰り返し, reading: くりかえし}
  once: {ja: 一度, reading: いちど}
  twice: {ja: 二度, reading: にど}
  daily: {ja: 毎日, reading: まいにち}
  weekly: {ja: 毎週, reading: まいしゅう}
  monthly: {ja: 毎月, reading: まいつき}
  annually: {ja: 毎年, reading: まいとし, also: [yearly]}

  # Place and direction
  home: {ja: 家に, reading: いえに}
  at home:
    - {ja: 家に, reading: いえに, when: {head: be|stay}}
    - {ja: 家で, reading: いえで}
  abroad:
    - {ja: 外国へ, reading: がいこくへ, when: {head: go|travel|send}}
    - {ja: 海外で, reading: かいがいで, when: {head: study|work|live}, also: [overseas]}
    - {ja: 海外に, reading: かいがいに, also: [overseas]}
  outside:
    - {ja: 外に, reading: そとに, when: {head: go|be|come|stay|step}}
    - {ja: 外で, reading: そとで}
  inside: {ja: 中に, reading: なかに}
  outdoors: {ja: 屋外で, reading: おくがいで}
  indoors:
    - {ja: 屋内で, reading: おくないで, when: {head: play|eat|work}}
    - {ja: 屋内に, reading: おくないに}
  out: {ja: 外に, reading: そとに}
  upstairs: {ja: 上の 階に, reading: うえの かいに}
  downstairs: {ja: 下の 階に, reading: したの かいに}
  up: {ja: 上に, reading: うえに}
  down: {ja: 下に, reading: したに}
  above: {ja: 上に, reading: うえに}
  below: {ja: 下に, reading: したに}
  back:
    - {ja: 後ろに, reading: うしろに, when: {head: look|step|move|lean}}
    - {ja: 元に, reading: もとに}
  forward: {ja: 前に, reading: まえに, also: [forwards]}
  backward: {ja: 後ろに, reading: うしろに, also: [backwards]}
  ahead: {ja: 先に, reading: さきに}
  behind: {ja: 後ろに, reading: うしろに}
  aside: {ja: 脇に, reading: わきに}
  away: {ja: 離れて, reading: はなれて}
  apart: {ja: 離れて, reading: はなれて}
  around: {ja: あたりに}
  far:
    - {ja: ずっと, when: {head kind: ADJ|ADV, first: yes, next: better|worse|more|less|bigger|larger|older|younger|taller|faster|easier|longer|higher|smaller|cheaper|earlier|later}}
    - {ja: 遠くに, reading: とおくに, when: {head: go|live|be|walk|swim|travel}}
    - {ja: ずっと}
  far away: {ja: 遠くに, reading: とおくに}
  further:
    - {ja: これ以上, reading: これいじょう, when: {negative: yes}}
    - {ja: さらに}
  near: {ja: 近くに, reading: ちかくに}
  nearby: {ja: 近くに, reading: ちかくに, also: [close by]}
  close: {ja: 近くに, reading: ちかくに}
  next door: {ja: 隣に, reading: となりに}
  left: {ja: 左に, reading: ひだりに}
  right:
    - {ja: すぐ, when: {next: after|behind|next|back|before|away}}
    - {ja: 右に, reading: みぎに, when: {head: turn|go|look}}
    - {ja: 正しく, reading: ただしく, when: {head: do|guess|remember|answer}}
    - {ja: ちょうど}
  straight: {ja: まっすぐ, also: [straight ahead]}
  north: {ja: 北に, reading: きたに}
  south: {ja: 南に, reading: みなみに}
  east: {ja: 東に, reading: ひがしに}
  west: {ja: 西に, reading: にしに}
  everywhere: {ja: どこにでも}
  somewhere: {ja: どこかに, also: [someplace]}
  anywhere:
    - {ja: どこにも, when: {negative: yes}}
    - {ja: どこでも}
  nowhere: {ja: どこにも, negative: yes}
  elsewhere: {ja: 他の 場所に, reading: ほかの ばしょに, also: [somewhere else]}
  all over the world: {ja: 世界中で, reading: せかいじゅうで}
  halfway: {ja: 途中まで, reading: とちゅうまで}
  on the way: {ja: 途中で, reading: とちゅうで}
  all the way: {ja: はるばる}
  upside down: {ja: 逆さまに, reading: さかさまに}
  inside out: {ja: 裏返しに, reading: うらがえしに}
  side by side: {ja: 並んで, reading: ならんで}
  back and forth: {ja: 行ったり 来たり, reading: いったり きたり}
  online: {ja: オンラインで}

  # Manner
  well:
    - {ja: 上手に, reading: じょうずに, when: {head: speak|sing|play|swim|cook|dance|drive|write|ski|draw}}
    - {ja: うまく, when: {head: go|work|do}}
    - {ja: よく}
  very well:
    - {ja: とても 上手に, reading: とても じょうずに, when: {head: speak|sing|play|swim|cook|dance|drive|write|ski|draw}}
    - {ja: よく}
  better:
    - {ja: もっと 上手に, reading: もっと じょうずに, when: {head: speak|sing|play|swim|cook|dance}}
    - {ja: もっと よく}
  best: {ja: 一番, reading: いちばん}
  badly:
    - {ja: どうしても, when: {head: want|need}}
    - {ja: ひどく}
  poorly: {ja: 下手に, reading: へたに}
  hard:
    - {ja: 激しく, reading: はげしく, when: {head: rain|snow|blow}}
    - {ja: 強く, reading: つよく, when: {head: hit|push|pull|press}}
    - {ja: 一生懸命, reading: いっしょうけんめい}
  fast: {ja: 速く, reading: はやく}
  quickly:
    - {ja: すぐに, when: {head: come|answer|reply|learn|decide}}
    - {ja: 早く, reading: はやく}
  rapidly: {ja: 急速に, reading: きゅうそくに}
  slowly: {ja: ゆっくり}
  in a hurry: {ja: 急いで, reading: いそいで, also: [hurriedly, hastily]}
  steadily: {ja: 着実に, reading: ちゃくじつに}
  easily:
    - {ja: すぐに, when: {head: tired|angry|cry|break|catch a cold}}
    - {ja: 簡単に, reading: かんたんに, also: [with ease]}
  carefully: {ja: 注意深く, reading: ちゅういぶかく}
  carelessly: {ja: 不注意に, reading: ふちゅういに}
  clearly: {ja: はっきり}
  correctly: {ja: 正しく, reading: ただしく}
  properly: {ja: ちゃんと}
  accurately: {ja: 正確に, reading: せいかくに}
  wrong: {ja: 間違って, reading: まちがって, also: [wrongly, incorrectly]}
  safely:
    - {ja: 無事に, reading: ぶじに, when: {head: arrive|return|land|come|get}}
    - {ja: 安全に, reading: あんぜんに}
  successfully: {ja: うまく}
  smoothly: {ja: 順調に, reading: じゅんちょうに}
  fluently: {ja: 流暢に, reading: りゅうちょうに}
  in detail: {ja: 詳しく, reading: くわしく}
  closely:
    - {ja: よく, when: {head: look|watch|listen|examine}}
    - {ja: 密接に, reading: みっせつに}
  directly: {ja: 直接, reading: ちょくせつ}
  automatically: {ja: 自動的に, reading: じどうてきに}
  effectively: {ja: 効果的に, reading: こうかてきに}
  freely: {ja: 自由に, reading: じゆうに}
  differently: {ja: 違うように, reading: ちがうように}
  separately: {ja: 別々に, reading: べつべつに}
  cheaply: {ja: 安く, reading: やすく}
  for free: {ja: 無料で, reading: むりょうで}
  comfortably: {ja: 快適に, reading: かいてきに}
  neatly: {ja: きちんと}
  beautifully: {ja: 美しく, reading: うつくしく}
  quietly: {ja: 静かに, reading: しずかに}
  silently: {ja: 黙って, reading: だまって}
  loudly: {ja: 大声で, reading: おおごえで, also: [loud]}
  aloud: {ja: 声に 出して, reading: こえに だして, also: [out loud]}
  softly: {ja: そっと}
  gently: {ja: 優しく, reading: やさしく}
  lightly: {ja: 軽く, reading: かるく}
  heavily:
    - {ja: 激しく, reading: はげしく, when: {head: rain|snow}}
    - {ja: ひどく}
  deeply: {ja: 深く, reading: ふかく}
  strongly: {ja: 強く, reading: つよく}
  firmly: {ja: しっかり}
  tightly: {ja: しっかり, also: [tight]}
  soundly: {ja: ぐっすり}
  high: {ja: 高く, reading: たかく}
  widely: {ja: 広く, reading: ひろく}
  brightly: {ja: 明るく, reading: あかるく}
  sharply: {ja: 急激に, reading: きゅうげきに}
  violently: {ja: 激しく, reading: はげしく}
  severely: {ja: ひどく}
  strictly: {ja: 厳しく, reading: きびしく}
  seriously:
    - {ja: ひどく, when: {head: injured|hurt|wounded|ill|injure|damage}}
    - {ja: ひどく, when: {head: injure|hurt|damage|wound|ill|injured}}
    - {ja: 真剣に, reading: しんけんに}
  happily: {ja: 幸せに, reading: しあわせに}
  gladly: {ja: 喜んで, reading: よろこんで, also: [with pleasure]}
  sadly: {ja: 悲しそうに, reading: かなしそうに}
  angrily: {ja: 怒って, reading: おこって}
  kindly: {ja: 親切に, reading: しんせつに}
  politely: {ja: 丁寧に, reading: ていねいに}
  warmly: {ja: 温かく, reading: あたたかく}
  calmly: {ja: 落ち着いて, reading: おちついて}
  patiently: {ja: 辛抱強く, reading: しんぼうづよく}
  eagerly: {ja: 熱心に, reading: ねっしんに}
  bravely: {ja: 勇敢に, reading: ゆうかんに}
  reluctantly: {ja: しぶしぶ}
  sincerely: {ja: 心から, reading: こころから}
  secretly: {ja: ひそかに}
  on purpose: {ja: わざと, also: [deliberately, intentionally]}
  accidentally: {ja: うっかり}
  by mistake: {ja: 間違えて, reading: まちがえて}
  by chance: {ja: 偶然, reading: ぐうぜん, also: [by accident]}
  unexpectedly: {ja: 思いがけず, reading: おもいがけず}
  in vain: {ja: 無駄に, reading: むだに}
  without fail: {ja: 必ず, reading: かならず}
  together: {ja: 一緒に, reading: いっしょに}
  alone: {ja: 一人で, reading: ひとりで}
  in person: {ja: 直接, reading: ちょくせつ}
  by hand: {ja: 手で, reading: てで}
  on foot: {ja: 歩いて, reading: あるいて}
  one by one: {ja: 一つずつ, reading: ひとつずつ}
  one after another: {ja: 次々に, reading: つぎつぎに}
  in turn: {ja: 順番に, reading: じゅんばんに}
  in public: {ja: 人前で, reading: ひとまえで}
  somehow:
    - {ja: 何とか, reading: なんとか, when: {aux: will|must|have to}}
    - {ja: どういうわけか}
  as much as possible: {ja: できるだけ}
  physically: {ja: 身体的に, reading: しんたいてきに}
  mentally: {ja: 精神的に, reading: せいしんてきに}
  financially: {ja: 経済的に, reading: けいざいてきに, also: [economically]}

  # The speaker's view and links between sentences
  of course: {ja: もちろん}
  certainly: {ja: 確かに, reading: たしかに}
  surely: {ja: きっと}
  definitely: {ja: 絶対に, reading: ぜったいに}
  for sure: {ja: 確実に, reading: かくじつに, also: [for certain]}
  no doubt: {ja: 間違いなく, reading: まちがいなく, also: [undoubtedly]}
  indeed: {ja: 本当に, reading: ほんとうに}
  truly: {ja: 本当に, reading: ほんとうに}
  naturally: {ja: 当然, reading: とうぜん}
  obviously: {ja: 明らかに, reading: あきらかに}
  apparently: {ja: どうやら}
  probably: {ja: 多分, reading: たぶん}
  maybe: {ja: たぶん}
  perhaps: {ja: おそらく}
  possibly:
    - {ja: どうしても, when: {negative: yes}}
    - {ja: もしかすると}
  likely: {ja: おそらく, also: [most likely]}
  necessarily:
    - {ja: 必ずしも, reading: かならずしも, when: {negative: yes}}
    - {ja: 必ずしも, reading: かならずしも}
  hopefully: {ja: うまく いけば}
  if possible: {ja: できれば}
  preferably: {ja: できれば}
  if necessary: {ja: 必要なら, reading: ひつようなら}
  just in case: {ja: 念のため, reading: ねんのため}
  by all means: {ja: ぜひ}
  by any chance: {ja: ひょっとして}
  actually: {ja: 実は, reading: じつは}
  in fact: {ja: 実際, reading: じっさい, also: [as a matter of fact]}
  to tell the truth: {ja: 実を 言うと, reading: じつを いうと}
  honestly: {ja: 正直に, reading: しょうじきに}
  frankly: {ja: 率直に, reading: そっちょくに}
  frankly speaking: {ja: 率直に 言って, reading: そっちょくに いって}
  to be honest: {ja: 正直に 言うと, reading: しょうじきに いうと}
  personally: {ja: 個人的には, reading: こじんてきには}
  basically: {ja: 基本的に, reading: きほんてきに}
  literally: {ja: 文字どおり, reading: もじどおり}
  fortunately: {ja: 幸い, reading: さいわい}
  luckily: {ja: 運よく, reading: うんよく}
  unfortunately:
    - {ja: あいにく, when: {past: yes}}
    - {ja: 残念ながら, reading: ざんねんながら}
  needless to say: {ja: 言うまでもなく, reading: いうまでもなく}
  also: {ja: また}
  as well: {ja: 同様に, reading: どうように}
  either: {ja: どちらも}
  else: {ja: 他に, reading: ほかに}
  besides: {ja: それに}
  moreover: {ja: さらに, also: [furthermore, in addition]}
  however: {ja: しかし}
  though: {ja: でも}
  nevertheless: {ja: それでも, also: [nonetheless, even so]}
  therefore: {ja: したがって}
  thus: {ja: こうして}
  as a result: {ja: その結果, reading: そのけっか, also: [consequently]}
  otherwise: {ja: さもないと}
  instead: {ja: 代わりに, reading: かわりに}
  anyway: {ja: とにかく, also: [anyhow, in any case, at any rate]}
  after all: {ja: 結局, reading: けっきょく}
  by the way: {ja: ところで, also: [incidentally]}
  for example: {ja: 例えば, reading: たとえば, also: [for instance]}
  in other words: {ja: つまり}
  in short: {ja: 要するに, reading: ようするに}
  on the other hand: {ja: 一方, reading: いっぽう}
  on the contrary: {ja: それどころか}
  on the whole: {ja: 全体的に, reading: ぜんたいてきに, also: [overall]}
  on average: {ja: 平均して, reading: へいきんして}
  in that case: {ja: それなら}
