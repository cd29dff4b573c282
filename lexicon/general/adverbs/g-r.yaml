# Everyday adverbs, in alphabetical order. The Japanese is model-written.
adverbs:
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
  halfway: {ja: 途中まで, reading: とちゅうまで}
  hand in hand: {ja: 手を つないで, reading: てを つないで}
  hand over fist: {ja: どんどん}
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
  head over heels: {ja: 真っ逆さまに, reading: まっさかさまに, when: {head: fall|tumble|go}}
  heart and soul: {ja: 全身全霊で, reading: ぜんしんぜんれいで}
  heavily:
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
    - {ja: 高く, reading: たかく, when: {head: esteem|regard|value|praise|rate|evaluate|appreciate}}
    - {ja: 非常に, reading: ひじょうに}
  home: {ja: 家に, reading: いえに}
  honestly:
    - {ja: 正直に 言うと, reading: しょうじきに いうと, when: {opening: yes}}
    - {ja: 正直に, reading: しょうじきに}
  hopefully: {ja: うまく いけば}
  horribly: {ja: ひどく}
  hotly: {ja: 激しく, reading: はげしく}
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
  in a good sense: {ja: いい 意味で, reading: いい いみで}
  in a hurry: {ja: 急いで, reading: いそいで, also: [hurriedly, hastily]}
  in a little while: {ja: もう少し したら, reading: もうすこし したら}
  in a long time|in ages: {ja: 長い 間, reading: ながい あいだ, when: {negative: yes}}
  in a loud voice: {ja: 大声で, reading: おおごえで}
  in a low voice|in a whisper: {ja: 小声で, reading: こごえで}
  in a manner of speaking: {ja: ある 意味では, reading: ある いみでは}
  in a moment|in a minute|in a second: {ja: すぐに}
  in a nutshell: {ja: 要するに, reading: ようするに}
  in a queue|in a line|in line: {ja: 列に 並んで, reading: れつに ならんで, when: {head: wait}}
  in a row:
    - {ja: 一列に, reading: いちれつに, when: {head: line up|stand|sit|arrange|plant|line|place}}
    - {ja: 続けて, reading: つづけて}
  in a sec: {ja: もう すぐ}
  in a sense|in a way: {ja: ある 意味では, reading: ある いみでは}
  in a short time: {ja: 短期間で, reading: たんきかんで}
  in a timely manner: {ja: 期限内に, reading: きげんないに}
  in a word|in brief: {ja: 要するに, reading: ようするに}
  in a year or so: {ja: 1年かそこらで, reading: いちねんかそこらで}
  in abundance: {ja: 豊富に, reading: ほうふに}
  in advance: {ja: 前もって, reading: まえもって, also: [beforehand, ahead of time]}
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
  in broad daylight: {ja: 白昼堂々と, reading: はくちゅうどうどうと}
  in class: {ja: 授業中に, reading: じゅぎょうちゅうに, when: {head kind: "!N"}}
  in clouds: {ja: もうもうと}
  in cold blood: {ja: 冷酷に, reading: れいこくに}
  in comfort: {ja: 快適に, reading: かいてきに}
  in common: {ja: 共通して, reading: きょうつうして}
  in conclusion: {ja: 結論として, reading: けつろんとして}
  in confidence: {ja: 内密に, reading: ないみつに}
  in confusion: {ja: 混乱の うちに, reading: こんらんの うちに}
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
  in good faith: {ja: 誠意を もって, reading: せいいを もって}
  in good time: {ja: 早めに, reading: はやめに}
  in groups: {ja: 団体で, reading: だんたいで, when: {head: travel|go|tour}}
  in half|in two: {ja: 半分に, reading: はんぶんに}
  in haste: {ja: 急いで, reading: いそいで}
  in her absence|during her absence: {ja: 彼女の 留守中に, reading: かのじょの るすちゅうに}
  in her company: {ja: 彼女と 一緒に いると, reading: かのじょと いっしょに いると, when: {head: comfortable|feel|happy|relaxed|enjoy|at ease|uncomfortable}}
  in her opinion: {ja: 彼女の 意見では, reading: かのじょの いけんでは}
  in her place: {ja: 代わりに, reading: かわりに}
  in her presence: {ja: 彼女の 前で, reading: かのじょの まえで}
  in high spirits: {ja: 上機嫌で, reading: じょうきげんで, when: {predicate: no}}
  in his absence|during his absence: {ja: 彼の 留守中に, reading: かれの るすちゅうに}
  in his company: {ja: 彼と 一緒に いると, reading: かれと いっしょに いると, when: {head: comfortable|feel|happy|relaxed|enjoy|at ease|uncomfortable}}
  in his free time|in her free time|in our free time|in their free time|in his spare time|in her spare time|in our spare time|in their spare time: {ja: 暇な 時に, reading: ひまな ときに}
  in his leisure time|in her leisure time|in my leisure time|in your leisure time: {ja: 暇な ときに, reading: ひまな ときに}
  in his opinion: {ja: 彼の 意見では, reading: かれの いけんでは}
  in his place:
    - {ja: 彼の 代わりに, reading: かれの かわりに, when: {head: go|come|attend|work|do|speak|send}}
    - {ja: 代わりに, reading: かわりに}
  in his presence: {ja: 彼の 前で, reading: かれの まえで}
  in his younger days|in her younger days|in my younger days: {ja: 若い 頃は, reading: わかい ころは}
  in horror|in terror: {ja: ぞっとして}
  in hot weather: {ja: 暑いと, reading: あついと, when: {head: go bad|spoil|melt|rot|sweat}}
  in itself: {ja: それ自体は, reading: それじたいは}
  in jest: {ja: 冗談で, reading: じょうだんで}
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
  in my life|in your life|in his life|in her life|in our life|in their life: {ja: 人生で, reading: じんせいで}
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
  in pairs: {ja: ペアで}
  in part: {ja: 一部は, reading: いちぶは}
  in peace: {ja: 平和に, reading: へいわに}
  in person: {ja: 直接, reading: ちょくせつ}
  in plain english: {ja: わかりやすい 英語で, reading: わかりやすい えいごで}
  in point of fact: {ja: 実際の ところ, reading: じっさいの ところ}
  in principle: {ja: 原則として, reading: げんそくとして}
  in public: {ja: 人前で, reading: ひとまえで}
  in real life: {ja: 現実では, reading: げんじつでは}
  in real time: {ja: リアルタイムで}
  in reality|in practice: {ja: 実際には, reading: じっさいには}
  in rebellion: {ja: 反乱を 起こして, reading: はんらんを おこして}
  in recent years: {ja: 近年, reading: きんねん}
  in retrospect|in hindsight: {ja: 振り返ってみると, reading: ふりかえってみると}
  in return: {ja: お返しに, reading: おかえしに}
  in reverence: {ja: 敬って, reading: うやまって}
  in secret|in private: {ja: ひそかに}
  in self defense: {ja: 正当防衛で, reading: せいとうぼうえいで}
  in short: {ja: 要するに, reading: ようするに}
  in short order: {ja: すぐに}
  in silence: {ja: 黙って, reading: だまって}
  in single file: {ja: 一列に なって, reading: いちれつに なって}
  in some respects|in some ways: {ja: いくつかの 点で, reading: いくつかの てんで}
  in spirit: {ja: 気持ちの 上では, reading: きもちの うえでは}
  in spite of myself|in spite of yourself|in spite of himself|in spite of herself|in spite of ourselves|in spite of themselves: {ja: 思わず, reading: おもわず}
  in store: {ja: 店頭で, reading: てんとうで, when: {head: buy|pick up|return|available|shop|purchase|exchange}}
  in succession: {ja: 続けて, reading: つづけて}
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
  in the country|in the countryside: {ja: 田舎に, reading: いなかに}
  in the course of time: {ja: 時が たつうちに, reading: ときが たつうちに}
  in the crowd: {ja: 人混みの 中で, reading: ひとごみの なかで}
  in the dark: {ja: 暗闇で, reading: くらやみで}
  in the dead of night: {ja: 真夜中に, reading: まよなかに}
  in the distance: {ja: 遠くに, reading: とおくに}
  in the end: {ja: 結局, reading: けっきょく}
  in the face: {ja: 顔を, reading: かおを, when: {head: look|hit|slap|punch}}
  in the final analysis: {ja: 結局の ところ, reading: けっきょくの ところ}
  in the first place|to begin with|to start with: {ja: そもそも}
  in the flesh: {ja: じかに}
  in the future: {ja: 将来, reading: しょうらい}
  in the heat of the moment: {ja: かっと なって}
  in the japanese style: {ja: 和風に, reading: わふうに}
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
  in the near future: {ja: 近いうちに, reading: ちかいうちに}
  in the nick of time: {ja: 間一髪で, reading: かんいっぱつで}
  in the not so distant future|in the not too distant future: {ja: そう 遠くない 将来に, reading: そう とおくない しょうらいに}
  in the old days: {ja: 昔は, reading: むかしは}
  in the open: {ja: 屋外で, reading: おくがいで, when: {head: have|sleep|play|eat|hold|camp|cook|work}}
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
  in the world: {ja: 世界で, reading: せかいで}
  in their presence: {ja: 彼らの 前で, reading: かれらの まえで}
  in theory: {ja: 理論上は, reading: りろんじょうは}
  in these few years: {ja: この 数年で, reading: この すうねんで}
  in this case: {ja: この 場合は, reading: この ばあいは}
  in this regard: {ja: この 点では, reading: この てんでは}
  in this respect: {ja: この 点で, reading: この てんで}
  in this way: {ja: このように}
  in this weather: {ja: こんな 天気の 中, reading: こんな てんきの なか}
  in those days: {ja: 当時, reading: とうじ, also: [back then]}
  in time: {ja: 間に合うように, reading: まにあうように}
  in time of need|in times of need: {ja: 困った ときに, reading: こまった ときに}
  in times like this|at times like this|at a time like this|in times like these: {ja: こんな 時には, reading: こんな ときには}
  in turn: {ja: 順番に, reading: じゅんばんに}
  in unison|in chorus: {ja: 一斉に, reading: いっせいに}
  in vain: {ja: 無駄に, reading: むだに}
  in wartime: {ja: 戦時中に, reading: せんじちゅうに}
  in years to come: {ja: 今後 何年も, reading: こんご なんねんも}
  in your absence|during your absence: {ja: お留守の 間に, reading: おるすの あいだに}
  in your free time: {ja: 暇な ときに, reading: ひまな ときに}
  in your place:
    - {ja: あなたの 代わりに, reading: あなたの かわりに, when: {head: go|come|attend|work|do|speak|send}}
    - {ja: 代わりに, reading: かわりに}
  in your presence: {ja: あなたの 前で, reading: あなたの まえで}
  in your spare time: {ja: 暇な ときに, reading: ひまな ときに}
  incomparably: {ja: 比べものに ならないほど, reading: くらべものに ならないほど}
  increasingly: {ja: ますます, also: [more and more]}
  incredibly: {ja: 信じられないほど, reading: しんじられないほど}
  indeed: {ja: 本当に, reading: ほんとうに}
  indefinitely: {ja: 無期限に, reading: むきげんに}
  independently: {ja: 独立して, reading: どくりつして}
  indescribably: {ja: 言いようもなく, reading: いいようもなく}
  indiscriminately: {ja: 無差別に, reading: むさべつに}
  individually: {ja: 個別に, reading: こべつに}
  indoors:
    - {ja: 屋内で, reading: おくないで, when: {head: play|eat|work}}
    - {ja: 屋内に, reading: おくないに}
  inside: {ja: 中に, reading: なかに}
  inside out: {ja: 裏返しに, reading: うらがえしに}
  instantly: {ja: 即座に, reading: そくざに}
  instead: {ja: 代わりに, reading: かわりに}
  instinctively: {ja: 本能的に, reading: ほんのうてきに}
  intently: {ja: 熱心に, reading: ねっしんに}
  interestingly: {ja: 興味深い ことに, reading: きょうみぶかい ことに}
  internally: {ja: 社内で, reading: しゃないで, when: {head: discuss|handle|share|hire|review}}
  intimately: {ja: 親密に, reading: しんみつに}
  into small pieces|into tiny pieces: {ja: 細かく, reading: こまかく}
  inward: {ja: 内側へ, reading: うちがわへ}
  irl: {ja: 現実では, reading: げんじつでは}
  ironically: {ja: 皮肉にも, reading: ひにくにも}
  irresponsibly: {ja: 無責任に, reading: むせきにんに}
  jointly: {ja: 共同で, reading: きょうどうで}
  joking aside|joking apart|all joking aside: {ja: 冗談は さておき, reading: じょうだんは さておき}
  joyfully: {ja: うれしそうに}
  just:
    - {ja: ちょっと, when: {head: wait|look|want|try|check}}
    - {ja: ちょうど}
  just about: {ja: ほとんど, when: {next: anything|everything|everyone|everybody|every|all|anyone|anywhere|everywhere}}
  just as: {ja: 同じくらい, reading: おなじくらい, when: {head kind: ADJ, first: yes, head role: root|conj, clause subject: PERSON}}
  just fine: {ja: 問題なく, reading: もんだいなく}
  just in case: {ja: 念のため, reading: ねんのため}
  just in front of me|right in front of me: {ja: 私の すぐ 目の前で, reading: わたしの すぐ めのまえで}
  just in time: {ja: ぎりぎりで}
  just now: {ja: たった今, reading: たったいま}
  just out of curiosity: {ja: ちょっと 気に なったのですが、, reading: ちょっと きに なったのですが、, when: {opening: yes}}
  just so you know: {ja: ちなみに、}
  just then|at that moment: {ja: その 時, reading: その とき}
  justly: {ja: 公正に, reading: こうせいに}
  keenly: {ja: 痛切に, reading: つうせつに}
  kind of: {ja: ちょっと, also: [sort of]}
  kinda|sorta: {ja: ちょっと}
  kindly: {ja: 親切に, reading: しんせつに}
  largely: {ja: 主に, reading: おもに}
  last: {ja: 最後に, reading: さいごに}
  last but not least: {ja: 最後に なりますが、, reading: さいごに なりますが、}
  last evening|yesterday evening: {ja: 昨日の 夕方, reading: きのうの ゆうがた, is: RELATIVE_DAY}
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
  more: {ja: もっと}
  more often than not: {ja: たいてい}
  more or less:
    - {ja: 多かれ少なかれ, reading: おおかれすくなかれ, when: {clause subject: everyone|everybody|we|all|people}}
    - {ja: だいたい}
  more so|much more so: {ja: なおさら}
  more than anything|more than anything else: {ja: 何よりも, reading: なによりも}
  moreover: {ja: さらに, also: [furthermore, in addition]}
  most: {ja: 一番, reading: いちばん}
  most of all: {ja: 何よりも, reading: なによりも}
  most of the time: {ja: たいてい}
  mostly: {ja: ほとんど}
  much:
    - {ja: 大いに, reading: おおいに, when: {head: impress|impressed|surprised|pleased|moved|interested|delighted|disappointed|excited|annoyed|admire|appreciate|amused|influence}}
    - {ja: ずっと, when: {head kind: ADJ|ADV, first: yes, next: better|worse|more|less|bigger|larger|older|younger|taller|faster|easier|longer|higher|smaller|cheaper|earlier|later}}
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
  no longer: {ja: もう, negative: yes}
  no matter what:
    - {ja: 何が あっても, reading: なにが あっても, when: {next: ".|,|!"}}
    - {ja: 何が あっても, reading: なにが あっても, when: {next: none}}
  no sooner: {ja: "", when: {next: had}}
  noiselessly: {ja: 音も なく, reading: おとも なく}
  none the less: {ja: それでも}
  nonetheless: {ja: それでも}
  normally: {ja: 普段は, reading: ふだんは}
  north: {ja: 北に, reading: きたに}
  not a little: {ja: 少なからず, reading: すくなからず, when: {head kind: ADJ|VEN|V}}
  not even for a second|not even for a moment: {ja: 一瞬たりとも, reading: いっしゅんたりとも}
  not long ago: {ja: つい 最近, reading: つい さいきん}
  notably: {ja: 特に, reading: とくに}
  noticeably: {ja: 目に 見えて, reading: めに みえて}
  now: {ja: 今, reading: いま}
  now that i think of it|now that i think about it: {ja: そういえば}
  nowadays: {ja: 最近は, reading: さいきんは}
  nowhere: {ja: どこにも, negative: yes}
  obviously: {ja: 明らかに, reading: あきらかに}
  occasionally: {ja: たまに, also: [once in a while, now and then, every now and then]}
  oddly enough|curiously enough: {ja: 不思議な ことに, reading: ふしぎな ことに}
  of course: {ja: もちろん}
  of late:
    - {ja: 最近, reading: さいきん, when: {next: .}}
    - {ja: 最近, reading: さいきん}
  of my own accord|of your own accord|of his own accord|of her own accord|of our own accord|of their own accord|of my own free will|of your own free will|of his own free will|of her own free will|of our own free will|of their own free will: {ja: 自発的に, reading: じはつてきに}
  of their own will|of his own will|of her own will|of my own will|by their own will: {ja: 自分の 意志で, reading: じぶんの いしで}
  off campus: {ja: 学外に, reading: がくがいに}
  off the cuff: {ja: 即興で, reading: そっきょうで}
  off the record: {ja: オフレコで}
  off the top of my head|off the top of your head|off the top of his head|off the top of her head|off the top of our head|off the top of their head: {ja: 思いつきで, reading: おもいつきで}
  oft: {ja: しばしば}
  often:
    - {ja: あまり, when: {negative: yes}}
    - {ja: よく}
  on a daily basis: {ja: 日常的に, reading: にちじょうてきに}
  on a large scale: {ja: 大規模に, reading: だいきぼに}
  on a regular basis: {ja: 定期的に, reading: ていきてきに}
  on a scale from one to ten: {ja: 10段階で, reading: じゅうだんかいで}
  on a scale of 1 to 10: {ja: 10段階で, reading: じゅうだんかいで}
  on a scale of one to ten: {ja: 10段階で, reading: じゅうだんかいで}
  on a small scale: {ja: 小規模に, reading: しょうきぼに}
  on a whim|on impulse: {ja: 衝動的に, reading: しょうどうてきに}
  on all fours: {ja: 四つんばいで, reading: よつんばいで}
  on an average|on the average: {ja: 平均して, reading: へいきんして}
  on an empty stomach: {ja: 空腹時に, reading: くうふくじに}
  on and off|off and on: {ja: 断続的に, reading: だんぞくてきに}
  on and on: {ja: 延々と, reading: えんえんと}
  on arrival: {ja: 到着時に, reading: とうちゃくじに}
  on average: {ja: 平均して, reading: へいきんして}
  on business: {ja: 仕事で, reading: しごとで}
  on campus: {ja: 学内に, reading: がくないに, when: {head: live}}
  on deck: {ja: 甲板に, reading: かんぱんに}
  on earth:
    - {ja: この 世で, reading: この よで, when: {next: .}}
    - {ja: 世界で, reading: せかいで, when: {head: man|person|place|animal|thing|creature|woman, asks: no, mood: statement}}
  on end:
    - {ja: 続けて, reading: つづけて, when: {clause: work|rain|talk|sit|wait|snow|sleep|read|study|walk|play|watch}}
    - {ja: 続けて, reading: つづけて, when: {head: rain|snow|work|talk|sleep|wait|DURATION|day|hour|read|sit|study}}
  on equal terms: {ja: 対等に, reading: たいとうに}
  on foot: {ja: 歩いて, reading: あるいて}
  on my account: {ja: 私の ために, reading: わたしの ために, when: {head: take|worry|wait|stay|change|leave|hurry|bother|trouble|stop}}
  on my back|on your back|on his back|on her back|on our back|on their back:
    - {ja: 背負って, reading: せおって, when: {head: carry}}
    - {ja: 仰向けに, reading: あおむけに}
  on my end: {ja: こちらでは}
  on my knees|on your knees|on his knees|on her knees|on our knees|on their knees: {ja: ひざまずいて}
  on my stomach|on your stomach|on his stomach|on her stomach|on our stomach|on their stomach: {ja: うつぶせに}
  on my way|on your way|on his way|on her way|on our way|on their way: {ja: 途中で, reading: とちゅうで}
  on my way home|on your way home|on his way home|on her way home|on our way home|on their way home|on the way home: {ja: 家に 帰る 途中で, reading: いえに かえる とちゅうで}
  on my way to school|on your way to school|on his way to school|on her way to school|on our way to school|on their way to school|on the way to school: {ja: 学校へ 行く 途中で, reading: がっこうへ いく とちゅうで}
  on my way to work|on your way to work|on his way to work|on her way to work|on our way to work|on their way to work|on the way to work: {ja: 仕事に 行く 途中で, reading: しごとに いく とちゅうで}
  on no account|under no circumstances: {ja: 絶対に, reading: ぜったいに, negative: yes}
  on our end: {ja: こちらでは}
  on principle: {ja: 主義として, reading: しゅぎとして}
  on purpose: {ja: わざと, also: [deliberately, intentionally]}
  on reflection: {ja: よく 考えてみると, reading: よく かんがえてみると}
  on second thought: {ja: やっぱり}
  on short notice: {ja: 急に, reading: きゅうに}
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
  on this matter|in this matter: {ja: この 件に ついて, reading: この けんに ついて}
  on time: {ja: 時間どおりに, reading: じかんどおりに}
  on tiptoe: {ja: つま先で, reading: つまさきで}
  on top of that: {ja: その上, reading: そのうえ}
  on tv|on television: {ja: テレビで}
  on weekends: {ja: 週末に, reading: しゅうまつに}
  on what grounds: {ja: どういう 理由で, reading: どういう りゆうで, asks: yes}
  on your end: {ja: そちらでは}
  once:
    - {ja: かつて, when: {head kind: N, past: yes, first: yes}}
    - {ja: 一度, reading: いちど}
  once again: {ja: もう一度, reading: もういちど, also: [once more, one more time]}
  once in a blue moon: {ja: ごく まれに}
  once in a lifetime: {ja: 一生に 一度, reading: いっしょうに いちど}
  once upon a time: {ja: 昔々, reading: むかしむかし}
  one after another: {ja: 次々に, reading: つぎつぎに}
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
  only: {ja: ただ}
  only just: {ja: たった今, reading: たったいま, when: {head: arrive|come|notice|leave|finish|start|begin|hear|realize|meet|return}}
  only too: {ja: この上なく, reading: このうえなく}
  onstage: {ja: 舞台で, reading: ぶたいで}
  openly: {ja: 公然と, reading: こうぜんと}
  or something like that: {ja: か 何か そんな 感じ, reading: か なにか そんな かんじ}
  or whatever: {ja: とか}
  originally: {ja: もともと}
  other things being equal: {ja: 他の 条件が 同じなら, reading: ほかの じょうけんが おなじなら}
  otherwise:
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
  outdoors: {ja: 屋外で, reading: おくがいで}
  outright: {ja: きっぱりと}
  outside:
    - {ja: 外に, reading: そとに, when: {head: go|be|come|stay|step}}
    - {ja: 外で, reading: そとで}
  outstandingly: {ja: 際立って, reading: きわだって}
  outwardly: {ja: 表面上は, reading: ひょうめんじょうは}
  over here: {ja: こちらに}
  over the counter: {ja: 処方箋なしで, reading: しょほうせんなしで, when: {head: buy|get|available|sell}}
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
  patiently: {ja: 辛抱強く, reading: しんぼうづよく}
  per capita: {ja: 一人当たり, reading: ひとりあたり}
  perfectly: {ja: 完璧に, reading: かんぺきに}
  perhaps:
    - {ja: もしかすると, when: {aux: may|might|could}}
    - {ja: おそらく}
  permanently: {ja: 永久に, reading: えいきゅうに}
  personally:
    - {ja: 直接, reading: ちょくせつ, when: {head: sign|meet|know|speak|thank|deliver|hand}}
    - {ja: 個人的には, reading: こじんてきには}
  personally speaking: {ja: 個人的に 言えば, reading: こじんてきに いえば}
  physically: {ja: 身体的に, reading: しんたいてきに}
  plainly: {ja: はっきりと}
  playfully: {ja: ふざけて}
  plenty: {ja: かなり, when: {head kind: ADJ, first: yes}}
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
  profusely: {ja: 大量に, reading: たいりょうに}
  progressively: {ja: 次第に, reading: しだいに}
  promptly: {ja: 速やかに, reading: すみやかに}
  properly: {ja: ちゃんと}
  properly speaking: {ja: 正確に 言えば, reading: せいかくに いえば}
  publicly: {ja: 公の 場で, reading: おおやけの ばで}
  punctually: {ja: 時間どおりに, reading: じかんどおりに}
  purposely: {ja: わざと}
  quickly:
    - {ja: すぐに, when: {head: come|answer|reply|learn|decide}}
    - {ja: 早く, reading: はやく}
  quietly: {ja: 静かに, reading: しずかに}
  quite:
    - {ja: すっかり, when: {head: well|forget|recover|exhausted|finish|empty|dark, negative: no, head kind: "!ADV"}}
    - {ja: 全く, reading: まったく, when: {head: all right|alright|safe|useless|hopeless|ignorant|alone|unexpected|new|sure|certain, negative: no}}
    - {ja: 全く, reading: まったく, when: {head: right|different|wrong|impossible|true|agree|natural|satisfied}}
    - {ja: あまり, when: {negative: yes}}
    - {ja: かなり}
  quite a lot: {ja: かなり}
  rain or shine: {ja: 晴雨に かかわらず, reading: せいうに かかわらず}
  randomly: {ja: 無作為に, reading: むさくいに}
  rapidly: {ja: 急速に, reading: きゅうそくに}
  rarely: {ja: めったに, negative: yes}
  rather: {ja: かなり}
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
  regardless: {ja: それでも}
  regretfully: {ja: 残念そうに, reading: ざんねんそうに}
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
  not a bit|not in the least: {ja: 少しも, reading: すこしも, negative: yes}
