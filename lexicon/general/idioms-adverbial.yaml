# Adverbial idioms. The Japanese is model-written.
adverbs:
  # Time
  all morning: {ja: 午前中ずっと, reading: ごぜんちゅうずっと}
  all the year round: {ja: 一年中, reading: いちねんじゅう}
  all my life|all your life|all his life|all her life|all our life|all their life: {ja: 一生, reading: いっしょう}
  all along: {ja: 最初から, reading: さいしょから}
  every once in a while|on occasion: {ja: たまに}
  at all times: {ja: 常に, reading: つねに}
  at any moment|any minute: {ja: 今にも, reading: いまにも}
  at a time: {ja: 一度に, reading: いちどに}
  at one time: {ja: かつて}
  at the last minute|at the last moment: {ja: 土壇場で, reading: どたんばで}
  at first sight|at a glance: {ja: 一目で, reading: ひとめで}
  at long last: {ja: やっとの ことで}
  at length: {ja: 詳しく, reading: くわしく}
  as yet: {ja: 今の ところ, reading: いまの ところ}
  up until now: {ja: 今まで, reading: いままで}
  from then on: {ja: それ以来, reading: それいらい}
  in no time: {ja: あっという間に, reading: あっというまに}
  in a moment|in a minute|in a second: {ja: すぐに}
  in an instant|in a flash: {ja: 一瞬で, reading: いっしゅんで}
  in a little while: {ja: もう 少ししたら, reading: もう すこししたら}
  in the long run: {ja: 長い 目で 見れば, reading: ながい めで みれば}
  in the beginning: {ja: 初めは, reading: はじめは}
  in the first place|to begin with|to start with: {ja: そもそも}
  in the old days: {ja: 昔は, reading: むかしは}
  in my youth|in your youth|in his youth|in her youth|in our youth|in their youth: {ja: 若い 頃, reading: わかい ころ}
  in my childhood|in your childhood|in his childhood|in her childhood|in our childhood|in their childhood: {ja: 子供の 頃, reading: こどもの ころ}
  in my life|in your life|in his life|in her life|in our life|in their life: {ja: 人生で, reading: じんせいで}
  in my absence|in your absence|in his absence|in her absence|in our absence|in their absence: {ja: 留守中に, reading: るすちゅうに}
  in my free time|in your free time|in his free time|in her free time|in our free time|in their free time|in my spare time|in your spare time|in his spare time|in her spare time|in our spare time|in their spare time: {ja: 暇な 時に, reading: ひまな ときに}
  in recent years: {ja: 近年, reading: きんねん}
  in a row: {ja: 続けて, reading: つづけて}
  in the middle of the night: {ja: 真夜中に, reading: まよなかに}
  late at night: {ja: 夜遅く, reading: よるおそく}
  after a while: {ja: しばらくして}
  after school: {ja: 放課後, reading: ほうかご}
  after work: {ja: 仕事の 後で, reading: しごとの あとで}
  after dark: {ja: 暗く なってから, reading: くらく なってから}
  before dark: {ja: 暗く なる 前に, reading: くらく なる まえに}
  a while ago|a little while ago|a moment ago|a minute ago: {ja: さっき}
  not long ago: {ja: つい 最近, reading: つい さいきん}
  for ages: {ja: 長い間, reading: ながいあいだ}
  for years|for many years: {ja: 何年も, reading: なんねんも}
  for hours: {ja: 何時間も, reading: なんじかんも}
  for days: {ja: 何日も, reading: なんにちも}
  for quite a while: {ja: しばらく}
  for a second: {ja: ちょっと}
  for the present|for the moment: {ja: 当面は, reading: とうめんは}
  for the last time: {ja: 最後に, reading: さいごに}
  for the rest of my life|for the rest of your life|for the rest of his life|for the rest of her life|for the rest of our life|for the rest of their life: {ja: 一生, reading: いっしょう}
  for the first time in ages|for the first time in a long time: {ja: 久しぶりに, reading: ひさしぶりに}
  for the first time in my life|for the first time in your life|for the first time in his life|for the first time in her life|for the first time in our life|for the first time in their life: {ja: 生まれて 初めて, reading: うまれて はじめて}
  for once: {ja: 一度くらい, reading: いちどくらい}
  day after day: {ja: 来る日も 来る日も, reading: くるひも くるひも}
  day by day: {ja: 日ごとに, reading: ひごとに}
  day and night|night and day: {ja: 昼も 夜も, reading: ひるも よるも}
  year after year: {ja: 毎年, reading: まいとし}
  every other day: {ja: 一日おきに, reading: いちにちおきに}
  one of these days: {ja: 近いうちに, reading: ちかいうちに}
  some other time: {ja: また 今度, reading: また こんど}
  time and again|time after time: {ja: 何度も 何度も, reading: なんども なんども}
  many times: {ja: 何度も, reading: なんども}
  on and on: {ja: 延々と, reading: えんえんと}
  on and off|off and on: {ja: 断続的に, reading: だんぞくてきに}
  without delay: {ja: すぐに}
  on the spot: {ja: その場で, reading: そのばで}
  just in time: {ja: ぎりぎりで}
  most of the time: {ja: たいてい}
  as always|as ever: {ja: 相変わらず, reading: あいかわらず}
  around the clock: {ja: 24時間, reading: にじゅうよじかん}
  by and by: {ja: やがて}
  to this day: {ja: 今日まで, reading: きょうまで}

  # Manner
  by myself|by yourself|by himself|by herself|by ourselves|by themselves|on my own|on your own|on his own|on her own|on our own|on their own|all by myself|all by yourself|all by himself|all by herself|all by ourselves|all by themselves|all alone: {ja: 一人で, reading: ひとりで}
  for myself|for yourself|for himself|for herself|for ourselves|for themselves: {ja: 自分で, reading: じぶんで}
  in spite of myself|in spite of yourself|in spite of himself|in spite of herself|in spite of ourselves|in spite of themselves: {ja: 思わず, reading: おもわず}
  in itself: {ja: それ自体, reading: それじたい}
  by nature: {ja: 生まれつき, reading: うまれつき}
  by heart: {ja: そらで}
  by force: {ja: 力ずくで, reading: ちからずくで}
  by degrees|step by step|bit by bit: {ja: 少しずつ, reading: すこしずつ}
  by turns: {ja: 交代で, reading: こうたいで}
  by halves: {ja: 中途半端に, reading: ちゅうとはんぱに}
  face to face: {ja: 面と 向かって, reading: めんと むかって}
  hand in hand: {ja: 手を つないで, reading: てを つないで}
  arm in arm: {ja: 腕を 組んで, reading: うでを くんで}
  word for word: {ja: 一語一語, reading: いちごいちご}
  in a loud voice: {ja: 大声で, reading: おおごえで}
  in a low voice|in a whisper: {ja: 小声で, reading: こごえで}
  at the top of my voice|at the top of your voice|at the top of his voice|at the top of her voice|at the top of our voice|at the top of their voice: {ja: 声を 限りに, reading: こえを かぎりに}
  in silence: {ja: 黙って, reading: だまって}
  in secret|in private: {ja: ひそかに}
  in peace: {ja: 平和に, reading: へいわに}
  in haste: {ja: 急いで, reading: いそいで}
  in earnest: {ja: 本気で, reading: ほんきで}
  in surprise: {ja: 驚いて, reading: おどろいて}
  in anger: {ja: 怒って, reading: おこって}
  in despair: {ja: 絶望して, reading: ぜつぼうして}
  in return: {ja: お返しに, reading: おかえしに}
  in common: {ja: 共通して, reading: きょうつうして}
  in half|in two: {ja: 半分に, reading: はんぶんに}
  to pieces|into pieces: {ja: 粉々に, reading: こなごなに}
  in this way: {ja: このように}
  in that way: {ja: そのように}
  in the same way: {ja: 同じように, reading: おなじように}
  in my own way|in your own way|in his own way|in her own way|in our own way|in their own way: {ja: 自分なりに, reading: じぶんなりに}
  without difficulty: {ja: 簡単に, reading: かんたんに}
  with difficulty: {ja: やっとの ことで}
  with care: {ja: 注意して, reading: ちゅういして}
  with a smile: {ja: にっこり 笑って, reading: にっこり わらって}
  with all my heart|with all your heart|with all his heart|with all her heart|with all our heart|with all their heart|from the bottom of my heart|from the bottom of your heart|from the bottom of his heart|from the bottom of her heart|from the bottom of our heart|from the bottom of their heart: {ja: 心から, reading: こころから}
  with all my might|with all your might|with all his might|with all her might|with all our might|with all their might: {ja: 全力で, reading: ぜんりょくで}
  with my own eyes|with your own eyes|with his own eyes|with her own eyes|with our own eyes|with their own eyes: {ja: 自分の 目で, reading: じぶんの めで}
  with my eyes closed|with your eyes closed|with his eyes closed|with her eyes closed|with our eyes closed|with their eyes closed: {ja: 目を 閉じて, reading: めを とじて}
  with my arms folded|with your arms folded|with his arms folded|with her arms folded|with our arms folded|with their arms folded|with my arms crossed|with your arms crossed|with his arms crossed|with her arms crossed|with our arms crossed|with their arms crossed: {ja: 腕を 組んで, reading: うでを くんで}
  with my mouth full|with your mouth full|with his mouth full|with her mouth full|with our mouth full|with their mouth full: {ja: 口に 物を 入れたまま, reading: くちに ものを いれたまま}
  with each other|with one another: {ja: お互いに, reading: おたがいに}
  without a word|without saying a word: {ja: 何も 言わずに, reading: なにも いわずに}
  without saying goodbye: {ja: さよならも 言わずに, reading: さよならも いわずに}
  without permission: {ja: 無断で, reading: むだんで}
  without notice|without warning: {ja: 予告なしに, reading: よこくなしに}
  without hesitation: {ja: ためらわずに}
  without thinking: {ja: 何も 考えずに, reading: なにも かんがえずに}
  without exception: {ja: 例外なく, reading: れいがいなく}
  without a break: {ja: 休まずに, reading: やすまずに}
  at full speed: {ja: 全速力で, reading: ぜんそくりょくで}
  at random: {ja: 手当たり次第に, reading: てあたりしだいに}
  at will: {ja: 思いのままに, reading: おもいのままに}
  at heart: {ja: 根は, reading: ねは}
  at all costs|at any cost: {ja: 何としても, reading: なんとしても}
  against my will|against your will|against his will|against her will|against our will|against their will: {ja: 意に 反して, reading: いに はんして}
  behind my back|behind your back|behind his back|behind her back|behind our back|behind their back: {ja: 陰で, reading: かげで}
  to my face|to your face|to his face|to her face|to our face|to their face: {ja: 面と 向かって, reading: めんと むかって}
  to my heart 's content|to your heart 's content|to his heart 's content|to her heart 's content|to our heart 's content|to their heart 's content: {ja: 心ゆくまで, reading: こころゆくまで}
  to death: {ja: 死ぬほど, reading: しぬほど}
  for fun: {ja: 遊びで, reading: あそびで}
  for nothing: {ja: ただで}
  for a change: {ja: 気分転換に, reading: きぶんてんかんに}
  for no reason: {ja: 理由もなく, reading: りゆうもなく}
  for some reason: {ja: なぜか}
  on business: {ja: 仕事で, reading: しごとで}
  on my back|on your back|on his back|on her back|on our back|on their back: {ja: 仰向けに, reading: あおむけに}
  on my stomach|on your stomach|on his stomach|on her stomach|on our stomach|on their stomach: {ja: うつぶせに}
  on tiptoe: {ja: つま先で, reading: つまさきで}
  on the phone|over the phone|on the telephone: {ja: 電話で, reading: でんわで}
  on tv|on television: {ja: テレビで}
  on the radio: {ja: ラジオで}
  on the internet: {ja: インターネットで}
  out of curiosity: {ja: 好奇心から, reading: こうきしんから}
  from scratch: {ja: 一から, reading: いちから}
  like this: {ja: このように, when: {head kind: V|VING|VEN}}
  like that: {ja: そんなふうに, when: {head kind: V|VING|VEN}}
  like crazy: {ja: 必死に, reading: ひっしに}
  as fast as possible|as quickly as possible: {ja: できるだけ 速く, reading: できるだけ はやく}
  as you like|as you please|as you wish: {ja: 好きなように, reading: すきなように}
  very hard: {ja: 一生懸命, reading: いっしょうけんめい}
  so hard: {ja: とても 一生懸命, reading: とても いっしょうけんめい}
  too hard: {ja: あまりに 激しく, reading: あまりに はげしく}

  # Place
  on my way home|on your way home|on his way home|on her way home|on our way home|on their way home|on the way home: {ja: 家に 帰る 途中で, reading: いえに かえる とちゅうで}
  on my way|on your way|on his way|on her way|on our way|on their way: {ja: 途中で, reading: とちゅうで}
  on the way back|on my way back|on your way back|on his way back|on her way back|on our way back|on their way back: {ja: 帰りに, reading: かえりに}
  on my way to school|on your way to school|on his way to school|on her way to school|on our way to school|on their way to school|on the way to school: {ja: 学校へ 行く 途中で, reading: がっこうへ いく とちゅうで}
  on my way to work|on your way to work|on his way to work|on her way to work|on our way to work|on their way to work|on the way to work: {ja: 仕事に 行く 途中で, reading: しごとに いく とちゅうで}
  on the right|on your right: {ja: 右側に, reading: みぎがわに}
  on the left|on your left: {ja: 左側に, reading: ひだりがわに}
  to the right: {ja: 右へ, reading: みぎへ}
  to the left: {ja: 左へ, reading: ひだりへ}
  here and there: {ja: あちこちに}
  over there: {ja: あそこに}
  over here: {ja: こちらに}
  around here|near here: {ja: この 辺に, reading: この へんに}
  right here: {ja: ここに}
  all over the place: {ja: あちこちに}
  around the world|throughout the world: {ja: 世界中で, reading: せかいじゅうで}
  all over the country|throughout the country: {ja: 国中で, reading: くにじゅうで}
  in the world: {ja: 世界で, reading: せかいで}
  in the distance: {ja: 遠くに, reading: とおくに}
  from a distance|at a distance: {ja: 遠くから, reading: とおくから}
  close at hand: {ja: すぐ 近くに, reading: すぐ ちかくに}
  in the open air: {ja: 野外で, reading: やがいで}
  in the sun: {ja: 日なたで, reading: ひなたで}
  in the shade: {ja: 日陰で, reading: ひかげで}
  in the dark: {ja: 暗闇で, reading: くらやみで}
  in the rain: {ja: 雨の 中を, reading: あめの なかを}
  in the country|in the countryside: {ja: 田舎に, reading: いなかに}
  up and down: {ja: 上下に, reading: じょうげに}
  to and fro: {ja: あちこちに}
  from door to door: {ja: 一軒一軒, reading: いっけんいっけん}
  from head to foot|from head to toe: {ja: 頭から つま先まで, reading: あたまから つまさきまで}
  from beginning to end|from start to finish|from cover to cover: {ja: 最初から 最後まで, reading: さいしょから さいごまで}
  in all directions: {ja: 四方八方に, reading: しほうはっぽうに}
  from abroad: {ja: 海外から, reading: かいがいから}
  at school: {ja: 学校で, reading: がっこうで}
  at the table|at table: {ja: 食卓で, reading: しょくたくで}
  out of doors: {ja: 屋外で, reading: おくがいで}

  # Degree and comment
  less and less: {ja: だんだん 少なく, reading: だんだん すくなく}
  all the more: {ja: なおさら}
  a little more|a bit more: {ja: もう 少し, reading: もう すこし}
  a little longer: {ja: もう 少し 長く, reading: もう すこし ながく}
  to some extent|to some degree|to a certain extent: {ja: ある程度, reading: あるていど}
  for the most part: {ja: 大部分は, reading: だいぶぶんは}
  in part: {ja: 一部は, reading: いちぶは}
  in a sense|in a way: {ja: ある 意味では, reading: ある いみでは}
  in every way|in every respect: {ja: あらゆる 点で, reading: あらゆる てんで}
  in many ways: {ja: いろいろな 点で, reading: いろいろな てんで}
  in no way: {ja: 決して, reading: けっして, negative: yes}
  on no account|under no circumstances: {ja: 絶対に, reading: ぜったいに, negative: yes}
  generally speaking|by and large: {ja: 一般に, reading: いっぱんに}
  as a rule: {ja: 普通は, reading: ふつうは}
  as a whole: {ja: 全体として, reading: ぜんたいとして}
  what is more: {ja: さらに}
  in any event: {ja: とにかく}
  either way: {ja: どちらにしても}
  all the same: {ja: それでも}
  as a matter of course: {ja: 当然の こととして, reading: とうぜんの こととして}
  in reality|in practice: {ja: 実際には, reading: じっさいには}
  in theory: {ja: 理論上は, reading: りろんじょうは}
  in principle: {ja: 原則として, reading: げんそくとして}
  in a word|in brief: {ja: 要するに, reading: ようするに}
  in conclusion: {ja: 結論として, reading: けつろんとして}
  in my opinion|in my view|imo|imho: {ja: 私の 考えでは, reading: わたしの かんがえでは}
  in my experience: {ja: 私の 経験では, reading: わたしの けいけんでは}
  for one thing: {ja: 一つには, reading: ひとつには}
  for that reason|for this reason: {ja: その ため}
  for my part: {ja: 私としては, reading: わたしとしては}
  without doubt|without a doubt|beyond doubt: {ja: 間違いなく, reading: まちがいなく}
  so to speak|as it were: {ja: いわば}
  that is to say: {ja: つまり}
  strictly speaking: {ja: 厳密に 言えば, reading: げんみつに いえば}
  to be frank|to be frank with you|to be honest with you|honestly speaking|tbh: {ja: 正直に 言うと, reading: しょうじきに いうと}
  to tell you the truth: {ja: 実を 言うと, reading: じつを いうと}
  to say the least: {ja: 控えめに 言っても, reading: ひかえめに いっても}
  to make matters worse|what is worse: {ja: さらに 悪い ことに, reading: さらに わるい ことに}
  to make a long story short: {ja: 手短に 言えば, reading: てみじかに いえば}
  to sum up: {ja: 要約すると, reading: ようやくすると}
  to my surprise|to your surprise|to his surprise|to her surprise|to our surprise|to their surprise: {ja: 驚いた ことに, reading: おどろいた ことに}
  to my disappointment|to your disappointment|to his disappointment|to her disappointment|to our disappointment|to their disappointment: {ja: がっかりした ことに}
  to my relief|to your relief|to his relief|to her relief|to our relief|to their relief: {ja: ほっとした ことに}
  to my regret|to your regret|to his regret|to her regret|to our regret|to their regret: {ja: 残念な ことに, reading: ざんねんな ことに}
  to my joy|to your joy|to his joy|to her joy|to our joy|to their joy|to my delight|to your delight|to his delight|to her delight|to our delight|to their delight: {ja: うれしい ことに}
  strange to say|strangely enough: {ja: 不思議な ことに, reading: ふしぎな ことに}
  sure enough: {ja: 案の定, reading: あんのじょう}
  believe it or not: {ja: 信じられないかもしれないが, reading: しんじられないかもしれないが}
  come to think of it: {ja: そういえば}
  on second thought: {ja: 考え直してみると, reading: かんがえなおしてみると}
  all in all|all things considered: {ja: 全体的に 見て, reading: ぜんたいてきに みて}
  first and foremost: {ja: 何よりも まず, reading: なによりも まず}
  more than anything|more than anything else: {ja: 何よりも, reading: なによりも}
  if anything: {ja: どちらかと 言えば, reading: どちらかと いえば}
  if so: {ja: もし そうなら}
  no matter what: {ja: 何が あっても, reading: なにが あっても, when: {next: none}}
  at worst: {ja: 最悪でも, reading: さいあくでも}
  as expected: {ja: 予想通り, reading: よそうとおり}
  kinda|sorta: {ja: ちょっと}
  pretty much: {ja: だいたい}
  btw: {ja: ところで}
  fyi: {ja: 参考までに, reading: さんこうまでに}
  and so on|and so forth: {ja: など}
  vice versa: {ja: 逆も また 同じ, reading: ぎゃくも また おなじ}
  thanks to you: {ja: おかげさまで}
  between you and me|between ourselves: {ja: ここだけの 話だが, reading: ここだけの はなしだが}

  # Senses of common adverbs

  # More adverbials
  all afternoon: {ja: 午後ずっと, reading: ごごずっと}
  all evening: {ja: 一晩中, reading: ひとばんじゅう}
  all week: {ja: 一週間ずっと, reading: いっしゅうかんずっと}
  all summer: {ja: 夏中, reading: なつじゅう}
  all winter: {ja: 冬中, reading: ふゆじゅう}
  at this hour: {ja: こんな 時間に, reading: こんな じかんに}
  way too|much too|far too: {ja: あまりに}
  sometime soon: {ja: 近いうちに, reading: ちかいうちに}
  any day now: {ja: 今にも, reading: いまにも}
  right then: {ja: ちょうど その 時, reading: ちょうど その とき}
  just then|at that moment: {ja: その 時, reading: その とき}
  in the face: {ja: 顔を, reading: かおを, when: {head: look|hit|slap|punch}}
  in my point of view|from my point of view: {ja: 私から 見れば, reading: わたしから みれば}
  in that respect: {ja: その 点では, reading: その てんでは}
  in this respect: {ja: この 点で, reading: この てんで}
  for the better: {ja: いい 方向に, reading: いい ほうこうに}
  for my age|for your age|for his age|for her age|for our age|for their age: {ja: 年の 割に, reading: としの わりに}
  at a low price: {ja: 安く, reading: やすく}
  at a high price: {ja: 高値で, reading: たかねで}
  all over again: {ja: 最初から もう一度, reading: さいしょから もういちど}
  several times: {ja: 何度か, reading: なんどか}
  the whole time: {ja: その 間 ずっと, reading: その あいだ ずっと}
  the day before: {ja: 前日に, reading: ぜんじつに, when: {next: none}}
  in this regard: {ja: この 点では, reading: この てんでは}
  in this case: {ja: この 場合は, reading: この ばあいは}
