# Everyday adverbs, in alphabetical order. The Japanese is model-written.
adverbs:
  24/7: {ja: 年中無休で, reading: ねんじゅうむきゅうで}
  a bit:
    - {ja: 少しも, reading: すこしも, when: {negative: yes, head kind: ADJ}}
    - {ja: 少し, reading: すこし}
  a cappella: {ja: アカペラで}
  a couple of times: {ja: 2、3回, reading: に、さんかい}
  a few more days: {ja: あと 数日, reading: あと すうじつ, when: {head: wait|stay|rest|take|need|give}}
  a few more minutes: {ja: あと 数分, reading: あと すうふん, when: {head: wait|stay|rest|take|need|give|sleep}}
  a few times: {ja: 何度か, reading: なんどか}
  a good deal:
    - {ja: 大いに, reading: おおいに, when: {head kind: V|VING|VEN, next: "!of"}}
    - {ja: ずっと, when: {head kind: ADJ|ADV}}
    - {ja: 大いに, reading: おおいに, when: {of: none, head: read|talk|learn|know|eat|drink|travel|suffer|change|help|smoke|rain|think}}
  a great deal:
    - {ja: 大いに, reading: おおいに, when: {head kind: V|VING|VEN, next: "!of"}}
    - {ja: ずっと, when: {head kind: ADJ|ADV}}
    - {ja: 大いに, reading: おおいに, when: {of: none, head: read|talk|learn|know|eat|drink|travel|suffer|change|help|smoke|rain|think}}
    - {ja: 大いに, reading: おおいに}
  a la carte: {ja: アラカルトで}
  a la mode: {ja: アイスクリーム添えで, reading: アイスクリームぞえで}
  a little:
    - {ja: 少し, reading: すこし, when: {head kind: ADJ}}
    - {ja: 少し, reading: すこし}
  a little bit: {ja: 少し, reading: すこし}
  a little bit longer|a bit longer|a while longer: {ja: もう 少し, reading: もう すこし}
  a little longer: {ja: もう 少し 長く, reading: もう すこし ながく}
  a little more|a bit more: {ja: もう 少し, reading: もう すこし}
  a long while|for a long while: {ja: 長い 間, reading: ながい あいだ}
  a lot:
    - {ja: とても, when: {head: like|love|enjoy|miss|appreciate|help|hurt|mean|thank, negative: no}}
    - {ja: よく, when: {head: travel|go|come|happen|cook|read|rain|talk|use|hear|play|watch|work out|drive|cry, negative: no}}
    - {ja: 大きく, reading: おおきく, when: {head: improve|change|grow|increase|drop|vary|differ, negative: no}}
    - {ja: ずいぶん, when: {head: change|improve|grow|変わる|上達する}}
    - {ja: ずっと, when: {first: yes, head kind: ADJ|ADV, next: harder|better|worse|more|easier|bigger|older|younger|faster|cheaper|smaller|taller|longer}}
    - {ja: あまり, when: {negative: yes}}
    - {ja: たくさん}
  a second time: {ja: もう一度, reading: もういちど, when: {head: do|try|read|ask|look|check|say|go|visit|call}}
  a tad: {ja: 少し, reading: すこし}
  a tiny bit: {ja: 少し, reading: すこし}
  a trifle: {ja: 少し, reading: すこし, when: {head kind: ADJ|ADV|VEN}}
  a while ago|a little while ago|a moment ago|a minute ago: {ja: さっき}
  a whole day: {ja: 丸1日, reading: まるいちにち}
  a whole lot:
    - {ja: あまり, when: {negative: yes}}
    - {ja: たくさん}
  ably: {ja: 巧みに, reading: たくみに}
  abnormally: {ja: 異常に, reading: いじょうに}
  about:
    - {ja: だいたい, when: {head: ready|done|finished|right|same|over|full}}
    - {ja: ほぼ, when: {next: the, head: same|height|age|size|weight|length}}
    - {ja: 約, reading: やく}
  about how long: {ja: だいたい どのくらい, asks: yes}
  about how much: {ja: だいたい いくら, asks: yes}
  about this time tomorrow: {ja: 明日の 今ごろ, reading: あしたの いまごろ}
  above: {ja: 上に, reading: うえに}
  above all: {ja: 何よりも, reading: なによりも}
  above all things|above all else|before anything else: {ja: 何よりも, reading: なによりも}
  abroad:
    - {ja: 外国へ, reading: がいこくへ, when: {head: go|travel|send}}
    - {ja: 海外で, reading: かいがいで, when: {head: study|work|live}, also: [overseas]}
    - {ja: 海外に, reading: かいがいに, also: [overseas]}
  abruptly: {ja: 突然, reading: とつぜん}
  absent mindedly: {ja: ぼんやりして}
  absolutely:
    - {ja: 全く, reading: まったく, when: {negative: yes}}
    - {ja: 絶対に, reading: ぜったいに}
  absurdly: {ja: ばかばかしいほど, when: {head kind: ADJ}}
  abundantly: {ja: 極めて, reading: きわめて, when: {head: clear}}
  academically: {ja: 学問的に, reading: がくもんてきに}
  accidentally:
    - {ja: うっかり, when: {head: delete|drop|break|send|do|press|click|hit|order|spill|leave|take|cancel|erase|lock}}
    - {ja: うっかり}
  according to my experience|from my experience: {ja: 私の 経験では, reading: わたしの けいけんでは}
  accordingly:
    - {ja: したがって, when: {first: yes}}
    - {ja: それ相応に, reading: それそうおうに, when: {first: no}}
  accurately: {ja: 正確に, reading: せいかくに}
  across the board: {ja: 全面的に, reading: ぜんめんてきに}
  across the sea|across the ocean: {ja: 海の 向こうに, reading: うみの むこうに, when: {head: lie|live|look|go|send}}
  actually: {ja: 実は, reading: じつは}
  adamantly: {ja: 断固として, reading: だんことして}
  additionally: {ja: さらに}
  admittedly: {ja: 確かに, reading: たしかに}
  adversely: {ja: 不利に, reading: ふりに}
  after a fashion: {ja: 一応, reading: いちおう}
  after a long absence: {ja: 久しぶりに, reading: ひさしぶりに}
  after a while: {ja: しばらくして}
  after all: {ja: 結局, reading: けっきょく}
  after careful thought|after some careful thought: {ja: よく 考えた 末に, reading: よく かんがえた すえに}
  after dark: {ja: 暗く なってから, reading: くらく なってから}
  after school: {ja: 放課後, reading: ほうかご}
  after work: {ja: 仕事の 後で, reading: しごとの あとで}
  afterwards: {ja: そのあと, also: [afterward]}
  again:
    - {ja: 二度と, reading: にどと, when: {negative: yes}}
    - {ja: もう一度, reading: もういちど, when: {head: say|try|check|read|explain|repeat|search}}
    - {ja: また}
  again and again: {ja: 何度も, reading: なんども, also: [over and over, over and over again]}
  against all odds: {ja: 困難を ものともせず, reading: こんなんを ものともせず}
  against my own wishes|against your own wishes|against his own wishes|against her own wishes|against our own wishes|against their own wishes|against my wishes|against your wishes|against his wishes|against her wishes|against our wishes|against their wishes: {ja: 意に 反して, reading: いに はんして}
  against my will|against your will|against his will|against her will|against our will|against their will: {ja: 意に 反して, reading: いに はんして}
  agilely: {ja: 機敏に, reading: きびんに}
  ahead: {ja: 先に, reading: さきに}
  aimlessly: {ja: あてもなく}
  alike: {ja: 同じように, reading: おなじように, when: {head: treat|think|dress|behave|act}}
  all afternoon: {ja: 午後ずっと, reading: ごごずっと}
  all along: {ja: 最初から, reading: さいしょから}
  all around: {ja: あたり 一面に, reading: あたり いちめんに, when: {first: no}}
  all around the world: {ja: 世界中で, reading: せかいじゅうで, when: {head kind: V|VING|ADJ|VEN}}
  all day: {ja: 一日中, reading: いちにちじゅう}
  all day long: {ja: 一日中, reading: いちにちじゅう}
  all evening: {ja: 一晩中, reading: ひとばんじゅう}
  all in all|all things considered: {ja: 全体的に 見て, reading: ぜんたいてきに みて}
  all morning: {ja: 午前中 ずっと, reading: ごぜんちゅう ずっと}
  all my life|all your life|all his life|all her life|all our life|all their life: {ja: 一生, reading: いっしょう}
  all night: {ja: 一晩中, reading: ひとばんじゅう}
  all night long|all through the night: {ja: 一晩中, reading: ひとばんじゅう}
  all over again: {ja: 最初から もう一度, reading: さいしょから もういちど}
  all over the country|throughout the country: {ja: 国中で, reading: くにじゅうで}
  all over the place: {ja: あちこちに}
  all over the world:
    - {ja: 世界中で, reading: せかいじゅうで, when: {head kind: V|VING|ADJ|VEN}}
    - {ja: 世界中で, reading: せかいじゅうで}
  all summer: {ja: 夏中, reading: なつじゅう}
  all the better: {ja: いっそう よく}
  all the harder: {ja: いっそう 熱心に, reading: いっそう ねっしんに}
  all the more: {ja: なおさら}
  all the same: {ja: それでも}
  all the time: {ja: いつも}
  all the way:
    - {ja: ずっと, when: {head: stand|talk|keep|run|walk|sleep|keep standing|cry, to: none, from: none}}
    - {ja: はるばる}
  all the worse: {ja: いっそう 悪く, reading: いっそう わるく}
  all the year around|all year around: {ja: 一年中, reading: いちねんじゅう}
  all the year round: {ja: 一年中, reading: いちねんじゅう}
  all this month: {ja: 今月は ずっと, reading: こんげつは ずっと}
  all this morning: {ja: 今朝は ずっと, reading: けさは ずっと}
  all this way|all that way: {ja: はるばる}
  all this week: {ja: 今週は ずっと, reading: こんしゅうは ずっと}
  all this while|all the while: {ja: その間 ずっと, reading: そのあいだ ずっと}
  all through the year|all year long: {ja: 一年中, reading: いちねんじゅう}
  all together: {ja: 一斉に, reading: いっせいに, when: {head: read|sing|shout|begin|start|stand up|say|speak|laugh}}
  all too soon: {ja: あっという間に, reading: あっというまに}
  all week: {ja: 一週間ずっと, reading: いっしゅうかんずっと}
  all week long: {ja: 一週間ずっと, reading: いっしゅうかんずっと}
  all weekend: {ja: 週末ずっと, reading: しゅうまつずっと}
  all weekend long: {ja: 週末ずっと, reading: しゅうまつずっと}
  all winter: {ja: 冬中, reading: ふゆじゅう}
  all year round: {ja: 一年中, reading: いちねんじゅう}
  allegedly: {ja: 伝えられる ところでは, reading: つたえられる ところでは}
  almost:
    - {ja: もう 少しで, reading: もう すこしで, form: about to, when: {past: yes, head: drown|die|fall|forget|miss|hit|run over|cry|faint|lose|kill|drop|leave}}
    - {ja: ほぼ, when: {head: AMOUNT|month|year|hour|week|day, next: "!every"}}
    - {ja: ほとんど}
  aloft: {ja: 空高く, reading: そらたかく}
  alone: {ja: 一人で, reading: ひとりで}
  alot: {ja: たくさん}
  aloud: {ja: 声に 出して, reading: こえに だして, also: [out loud]}
  alphabetically: {ja: アルファベット順に, reading: あるふぁべっとじゅんに}
  already: {ja: もう}
  alternately: {ja: 交互に, reading: こうごに}
  alternatively: {ja: あるいは}
  altogether:
    - {ja: 全部で, reading: ぜんぶで, when: {mood: question}}
    - {ja: 全部で, reading: ぜんぶで, when: {head: cost|come|PRICE|NUMBER|AMOUNT}}
    - {ja: 必ずしも, reading: かならずしも, when: {negative: yes}}
    - {ja: 全く, reading: まったく, when: {head kind: ADJ}}
    - {ja: すっかり}
  always: {ja: いつも}
  amazingly: {ja: 驚くほど, reading: おどろくほど}
  amicably: {ja: 円満に, reading: えんまんに}
  among other things: {ja: とりわけ}
  and so on|and so forth: {ja: など}
  angrily: {ja: 怒って, reading: おこって}
  annually: {ja: 毎年, reading: まいとし, also: [yearly]}
  another time: {ja: また 今度, reading: また こんど, when: {head: play|do|come|talk|try|meet|go|discuss|finish}}
  anxiously: {ja: 心配そうに, reading: しんぱいそうに}
  any day now: {ja: 今にも, reading: いまにも}
  any farther|any further: {ja: これ以上, reading: これいじょう}
  any longer:
    - {ja: これ以上, reading: これいじょう, when: {negative: no}}
    - {ja: もう}
  any minute: {ja: 今にも, reading: いまにも}
  any minute now: {ja: 今にも, reading: いまにも}
  any moment: {ja: 今にも, reading: いまにも}
  any more: {ja: もう}
  any time soon: {ja: すぐには}
  any time you like: {ja: いつでも 好きな ときに, reading: いつでも すきな ときに}
  any time you wish|any time you please: {ja: いつでも 好きな ときに, reading: いつでも すきな ときに}
  any way i can: {ja: できる 限り, reading: できる かぎり}
  anymore: {ja: もう}
  anyplace: {ja: どこでも}
  anytime: {ja: いつでも, also: [any time, at any time]}
  anytime soon: {ja: すぐには}
  anytime you like: {ja: いつでも 好きな ときに, reading: いつでも すきな ときに}
  anytime you want: {ja: いつでも 好きな ときに, reading: いつでも すきな ときに}
  anyway: {ja: とにかく, also: [anyhow, in any case, at any rate]}
  anywhere:
    - {ja: どこにも, when: {negative: yes}}
    - {ja: どこでも}
  anywhere you like: {ja: どこでも 好きな ところに, reading: どこでも すきな ところに}
  anywhere you want: {ja: どこでも 好きな ところに, reading: どこでも すきな ところに}
  apace: {ja: 急速に, reading: きゅうそくに}
  apart: {ja: 離れて, reading: はなれて}
  apparently: {ja: どうやら}
  approximately: {ja: およそ}
  arguably: {ja: おそらく}
  arm in arm: {ja: 腕を 組んで, reading: うでを くんで}
  around:
    - {ja: そばに, when: {head: stay|keep|have|stick}}
    - {ja: あたりに}
  around here|near here: {ja: この 辺に, reading: この へんに}
  around the clock: {ja: 24時間, reading: にじゅうよじかん}
  around the world|throughout the world: {ja: 世界中で, reading: せかいじゅうで}
  as a boy|as a girl: {ja: 子供の 頃, reading: こどもの ころ, when: {opening: yes}}
  as a consequence|in consequence: {ja: その 結果, reading: その けっか}
  as a last resort: {ja: 最後の 手段として, reading: さいごの しゅだんとして}
  as a matter of course: {ja: 当然の こととして, reading: とうぜんの こととして}
  as a result: {ja: その結果, reading: そのけっか, also: [consequently]}
  as a rule: {ja: 普通は, reading: ふつうは}
  as a whole: {ja: 全体として, reading: ぜんたいとして}
  as always|as ever: {ja: 相変わらず, reading: あいかわらず}
  as best as we can|as best as i can: {ja: 精一杯, reading: せいいっぱい}
  as best i can|as best we can|as best you can|as best he could|as best i could|as best she could: {ja: 精一杯, reading: せいいっぱい}
  as directed: {ja: 指示どおりに, reading: しじどおりに}
  as discussed: {ja: お話しした とおり、, reading: おはなしした とおり、}
  as expected: {ja: 予想通り, reading: よそうとおり}
  as far as i am aware|as far as i'm aware: {ja: 私の 知る 限り, reading: わたしの しる かぎり}
  as far as i can|as far as you can|as far as we can: {ja: できる 限り, reading: できる かぎり}
  as far as i remember|as far as i can remember: {ja: 私の 覚えている 限りでは, reading: わたしの おぼえている かぎりでは}
  as far as the eye could see|as far as the eye can see|as far as the eye can reach: {ja: 見渡す 限り, reading: みわたす かぎり}
  as fast as possible|as quickly as possible: {ja: できるだけ 速く, reading: できるだけ はやく}
  as follows: {ja: 次の ように, reading: つぎの ように}
  as i mentioned: {ja: 先ほど 言った とおり、, reading: さきほど いった とおり、}
  as i mentioned earlier: {ja: 先ほど 言った とおり、, reading: さきほど いった とおり、}
  as i said before: {ja: 先ほど 言った とおり、, reading: さきほど いった とおり、}
  as i told you|as i said: {ja: 言ったように, reading: いったように, when: {opening: yes}}
  as i told you before|as i mentioned before: {ja: 前にも 言ったように, reading: まえにも いったように}
  as instructed: {ja: 指示どおりに, reading: しじどおりに}
  as it happens: {ja: あいにく}
  as it is: {ja: ありのままに, when: {head: see|accept|take|describe|show|tell}}
  as it turned out: {ja: 結果的には, reading: けっかてきには}
  as long as i could: {ja: できるだけ 長く, reading: できるだけ ながく}
  as long as i live: {ja: 生きている 限り, reading: いきている かぎり}
  as long as you wish|as long as you like|as long as you want: {ja: 好きなだけ, reading: すきなだけ, when: {next: ".|?|!"}}
  as luck would have it|as good luck would have it: {ja: 運よく, reading: うんよく}
  as many as you like|as much as you like|as much as you want|as many as you want: {ja: 好きなだけ, reading: すきなだけ}
  as much as possible: {ja: できるだけ}
  as much as you can|as much as i can|as much as we can: {ja: できるだけ}
  as needed: {ja: 必要に 応じて, reading: ひつように おうじて}
  as often as not: {ja: しばしば}
  as one: {ja: 一斉に, reading: いっせいに, when: {head: shudder|rise|stand|move|act|speak|cheer|laugh}}
  as one man: {ja: 一斉に, reading: いっせいに}
  as promised: {ja: 約束どおり, reading: やくそくどおり}
  as soon as he can|as soon as she can|as soon as i could|as soon as he could|as soon as she could: {ja: できるだけ 早く, reading: できるだけ はやく}
  as soon as i can|as soon as you can|as soon as we can: {ja: できるだけ 早く, reading: できるだけ はやく}
  as they are: {ja: ありのままに, when: {head: see|accept|take|describe|show|tell}}
  as things stand: {ja: 現状では, reading: げんじょうでは}
  as time goes by:
    - {ja: 時が たつにつれて, reading: ときが たつにつれて, when: {head: understand|forget|change|learn|fade|grow|get|become|know|see}}
    - {ja: 時が 経つにつれて, reading: ときが たつにつれて}
  as time passed: {ja: 時が 経つにつれて, reading: ときが たつにつれて}
  as time passes: {ja: 時が たつにつれて, reading: ときが たつにつれて, when: {head: understand|forget|change|learn|fade|grow|get|become|know|see}}
  as time went by: {ja: 時が 経つにつれて, reading: ときが たつにつれて}
  as time went on: {ja: 時が 経つにつれて, reading: ときが たつにつれて}
  as usual: {ja: いつものように}
  as we discussed: {ja: お話しした とおり、, reading: おはなしした とおり、}
  as yet: {ja: 今の ところ, reading: いまの ところ}
  as you advise|as you suggest: {ja: あなたの 助言どおりに, reading: あなたの じょげんどおりに}
  as you can see: {ja: ご覧の とおり、, reading: ごらんの とおり、}
  as you like|as you please|as you wish: {ja: 好きなように, reading: すきなように}
  ashore: {ja: 岸に, reading: きしに}
  aside: {ja: 脇に, reading: わきに}
  aside from that|apart from that|other than that: {ja: それ以外に, reading: それいがいに, when: {opening: yes}}
  askance: {ja: 横目で, reading: よこめで}
  at a high price: {ja: 高値で, reading: たかねで}
  at a low price: {ja: 安く, reading: やすく}
  at a moment's notice: {ja: すぐに}
  at a snail 's pace: {ja: のろのろと}
  at a stretch: {ja: 一気に, reading: いっきに}
  at a time: {ja: 一度に, reading: いちどに}
  at about noon|around noon: {ja: 正午ごろに, reading: しょうごごろに}
  at all:
    - {ja: 全然, reading: ぜんぜん, when: {negative: yes}}
    - {ja: 少しでも, reading: すこしでも, when: {clause role: advcl}}
    - {ja: そもそも}
  at all costs|at any cost: {ja: 何としても, reading: なんとしても}
  at all times: {ja: 常に, reading: つねに}
  at any moment:
    - {ja: いつ 何時, reading: いつ なんどき, when: {clause subject: earthquake|accident|disaster|war}}
    - {ja: 今にも, reading: いまにも}
  at any second: {ja: 今にも, reading: いまにも}
  at auction: {ja: 競売で, reading: きょうばいで}
  at best: {ja: せいぜい}
  at close range: {ja: 至近距離で, reading: しきんきょりで}
  at ease: {ja: くつろいで, when: {predicate: no, head: lie|sit|live|stand}}
  at face value: {ja: 額面どおりに, reading: がくめんどおりに}
  at first: {ja: 最初は, reading: さいしょは}
  at first hand|first hand|firsthand: {ja: 直接, reading: ちょくせつ}
  at first sight|at a glance: {ja: 一目で, reading: ひとめで}
  at full capacity: {ja: フル稼働で, reading: ふるかどうで}
  at full length: {ja: 詳しく, reading: くわしく}
  at full speed: {ja: 全速力で, reading: ぜんそくりょくで}
  at great expense: {ja: 多額の 費用を かけて, reading: たがくの ひようを かけて}
  at gunpoint: {ja: 銃を 突きつけて, reading: じゅうを つきつけて}
  at hand: {ja: 手元に, reading: てもとに, when: {head: keep|have}}
  at heart: {ja: 根は, reading: ねは}
  at his age|at her age: {ja: その 年で, reading: その としで}
  at home:
    - {ja: 家に, reading: いえに, when: {head: be|stay}}
    - {ja: 家で, reading: いえで}
  at large: {ja: 詳しく, reading: くわしく, when: {head: discuss|talk|explain|speak|write}}
  at last: {ja: やっと}
  at least: {ja: 少なくとも, reading: すくなくとも}
  at least once: {ja: 少なくとも 一度は, reading: すくなくとも いちどは}
  at least once a day: {ja: 少なくとも 1日に 1回, reading: すくなくとも いちにちに いっかい}
  at least once a month: {ja: 少なくとも 月に 1回, reading: すくなくとも つきに いっかい}
  at least once a week: {ja: 少なくとも 週に 1回, reading: すくなくとも しゅうに いっかい}
  at least once a year: {ja: 少なくとも 年に 1回, reading: すくなくとも ねんに いっかい}
  at length:
    - {ja: ついに, when: {opening: yes}}
    - {ja: 詳しく, reading: くわしく}
  at long last: {ja: やっとの ことで}
  at most: {ja: 多くても, reading: おおくても}
  at my age|at our age: {ja: この 年で, reading: この としで}
  at my disposal|at your disposal|at his disposal|at her disposal|at our disposal|at their disposal: {ja: 自由に 使える 状態で, reading: じゆうに つかえる じょうたいで}
  at my leisure|at your leisure|at his leisure|at her leisure|at our leisure|at their leisure: {ja: 暇な ときに, reading: ひまな ときに}
  at my own expense|at your own expense|at his own expense|at her own expense|at our own expense|at their own expense: {ja: 自費で, reading: じひで}
  at my own pace|at your own pace|at his own pace|at her own pace|at our own pace|at their own pace: {ja: 自分の ペースで, reading: じぶんの ペースで}
  at my own risk|at your own risk|at his own risk|at her own risk|at our own risk|at their own risk: {ja: 自己責任で, reading: じこせきにんで}
  at no charge: {ja: 無料で, reading: むりょうで, when: {predicate: no}}
  at no cost: {ja: 無料で, reading: むりょうで, when: {predicate: no}}
  at no extra charge: {ja: 無料で, reading: むりょうで, when: {predicate: no}}
  at no extra cost: {ja: 無料で, reading: むりょうで, when: {predicate: no}}
  at odd times|at odd moments: {ja: 暇な 時に, reading: ひまな ときに}
  at once:
    - {ja: 同時に, reading: どうじに, when: {head: do, aux: can, negative: yes}}
    - {ja: すぐに}
  at one time:
    - {ja: 一度に, reading: いちどに, when: {head: talk|speak|do|eat|carry|take|read|learn|hold|borrow}}
    - {ja: かつて}
  at play: {ja: 遊んで いる ところを, reading: あそんで いる ところを, when: {head: watch|see}}
  at present: {ja: 現在, reading: げんざい}
  at random: {ja: 手当たり次第に, reading: てあたりしだいに}
  at regular times: {ja: 定期的に, reading: ていきてきに}
  at school: {ja: 学校で, reading: がっこうで}
  at second hand: {ja: 間接的に, reading: かんせつてきに}
  at short notice: {ja: 急に, reading: きゅうに}
  at sunrise: {ja: 日の出と ともに, reading: ひのでと ともに}
  at table: {ja: 食卓で, reading: しょくたくで}
  at that time: {ja: その時, reading: そのとき}
  at the crack of dawn: {ja: 夜明けとともに, reading: よあけとともに}
  at the drop of a hat: {ja: すぐさま}
  at the eleventh hour: {ja: 土壇場で, reading: どたんばで}
  at the end of the day: {ja: 結局の ところ、, reading: けっきょくの ところ、, when: {opening: yes}}
  at the last minute|at the last moment: {ja: 土壇場で, reading: どたんばで}
  at the latest: {ja: 遅くとも, reading: おそくとも}
  at the lowest estimate: {ja: どんなに 安く 見積もっても, reading: どんなに やすく みつもっても}
  at the moment: {ja: 今は, reading: いまは}
  at the outset: {ja: 最初に, reading: さいしょに}
  at the proper time: {ja: 適切な ときに, reading: てきせつな ときに}
  at the risk of life: {ja: 命がけで, reading: いのちがけで}
  at the same time: {ja: 同時に, reading: どうじに, also: [simultaneously]}
  at the slightest provocation: {ja: ちょっとした ことで}
  at the table:
    - {ja: テーブルに, when: {head: sit|sit down|seat|take}}
    - {ja: 食卓で, reading: しょくたくで}
  at the time:
    - {ja: その 時, reading: その とき, when: {next: "!of"}}
    - {ja: その時, reading: そのとき, when: {next: ., past: yes}}
  at the top of my lungs|at the top of his lungs|at the top of her lungs|at the top of my voice|at the top of your voice|at the top of his voice|at the top of her voice|at the top of their voices: {ja: 声を 限りに, reading: こえを かぎりに}
  at the top of our voice|at the top of their voice: {ja: 声を 限りに, reading: こえを かぎりに}
  at the top of your lungs|at the top of our lungs|at the top of their lungs: {ja: 声を 限りに, reading: こえを かぎりに}
  at the very least: {ja: 最低でも, reading: さいていでも}
  at this hour: {ja: こんな 時間に, reading: こんな じかんに}
  at this rate: {ja: このままでは}
  at this stage: {ja: この 段階では, reading: この だんかいでは}
  at this time of year|at this time of the year: {ja: この 時期は, reading: この じきは}
  at will: {ja: 思いのままに, reading: おもいのままに}
  at worst: {ja: 最悪でも, reading: さいあくでも}
  at your age: {ja: その 年で, reading: その としで}
  at your earliest convenience: {ja: ご都合が つき次第, reading: ごつごうが つきしだい}
  automatically: {ja: 自動的に, reading: じどうてきに}
  away:
    - {ja: 先, reading: さき, when: {measure: any}}
    - {ja: "", when: {head: scare|frighten|send|chase|take|追い払う}}
    - {ja: 留守, reading: るす, conj: no, when: {predicate: yes, nsubj: PERSON|i|we|they|he|she|you|family, from: none, next: .|on|for|now|today|until|this|next}}
    - {ja: 離れて, reading: はなれて}
  awfully: {ja: ひどく}
  back:
    - {ja: "", when: {head: arrive|return|返す|隠す}}
    - {ja: 後ろに, reading: うしろに, when: {head: look|step|move|lean}}
    - {ja: 元に, reading: もとに}
  back and forth: {ja: 行ったり 来たり, reading: いったり きたり}
  back home: {ja: 地元では, reading: じもとでは, when: {first: yes}}
  back in college: {ja: 大学時代に, reading: だいがくじだいに}
  back in high school: {ja: 高校時代に, reading: こうこうじだいに}
  back in the day: {ja: 昔は, reading: むかしは}
  backward: {ja: 後ろに, reading: うしろに, also: [backwards]}
  badly:
    - {ja: どうしても, when: {head: want|need}}
    - {ja: ひどく}
  bang on time: {ja: 時間ぴったりに, reading: じかんぴったりに}
  bareback: {ja: 鞍なしで, reading: くらなしで}
  barely:
    - {ja: やっと, when: {head: enough|sufficient}}
    - {ja: ほとんど, negative: yes, when: {head: have, clause object: time|money|energy|strength|room}}
    - {ja: ほとんど, negative: yes, when: {head: know|hear|see|speak|eat|sleep|understand|walk|remember|recognize|move|notice|read|breathe}}
    - {ja: かろうじて}
  basically: {ja: 基本的に, reading: きほんてきに}
  be that as it may: {ja: それは ともかく}
  beautifully:
    - {ja: 見事に, reading: みごとに, when: {head: go|work|go off|play|do|perform}}
    - {ja: 上手に, reading: じょうずに, when: {head: sing|dance|speak|write|cook}}
    - {ja: 美しく, reading: うつくしく}
  before: {ja: 以前, reading: いぜん}
  before dark: {ja: 暗く なる 前に, reading: くらく なる まえに}
  before long: {ja: まもなく}
  before my eyes: {ja: 目の前で, reading: めのまえで}
  before my very eyes: {ja: 目の前で, reading: めのまえで}
  before our eyes: {ja: 目の前で, reading: めのまえで}
  before our very eyes: {ja: 目の前で, reading: めのまえで}
  before the end of the month|before the end of this month: {ja: 今月中に, reading: こんげつちゅうに}
  before the end of the week|before the end of this week: {ja: 今週中に, reading: こんしゅうちゅうに}
  before the end of the year|before the end of this year: {ja: 年内に, reading: ねんないに}
  before you know it: {ja: あっという間に, reading: あっというまに}
  behind:
    - {ja: "", when: {head: leave|stay|remain}}
    - {ja: 遅れて, reading: おくれて, when: {head: fall|lag|run|get}}
    - {ja: 後ろに, reading: うしろに}
  behind closed doors: {ja: 非公開で, reading: ひこうかいで}
  behind my back|behind your back|behind his back|behind her back|behind our back|behind their back: {ja: 陰で, reading: かげで}
  behind the scenes: {ja: 舞台裏で, reading: ぶたいうらで}
  behind their backs|behind our backs: {ja: 陰で, reading: かげで}
  behind time: {ja: 遅れて, reading: おくれて}
  believe it or not: {ja: 信じられないかもしれないが, reading: しんじられないかもしれないが}
  below: {ja: 下に, reading: したに}
  below zero: {ja: 氷点下に, reading: ひょうてんかに}
  besides: {ja: それに}
  best: {ja: 一番, reading: いちばん}
  better:
    - {ja: もっと, when: {head: like|love}}
    - {ja: もっと 上手に, reading: もっと じょうずに, when: {head: speak|sing|play|swim|cook|dance}}
    - {ja: もっと よく}
  better yet|better still: {ja: さらに よい ことに}
  between meals: {ja: 食間に, reading: しょっかんに}
  between you and me|between ourselves: {ja: ここだけの 話だが, reading: ここだけの はなしだが}
  beyond all recognition: {ja: 見分けが つかないほど, reading: みわけが つかないほど}
  beyond comparison: {ja: 比べものに ならない ほど, reading: くらべものに ならない ほど}
  beyond measure: {ja: 計り知れないほど, reading: はかりしれないほど}
  beyond question|beyond a doubt|without question: {ja: 疑いなく, reading: うたがいなく}
  beyond recognition: {ja: 見分けが つかないほど, reading: みわけが つかないほど}
  big time: {ja: ひどく, when: {next: ".|!"}}
  bitterly: {ja: ひどく}
  black and blue: {ja: あざだらけに なるまで, when: {head: beat}}
  bluntly: {ja: ぶっきらぼうに}
  both ways: {ja: 両方とも, reading: りょうほうとも, when: {head: have}}
  bravely: {ja: 勇敢に, reading: ゆうかんに}
  breathtakingly: {ja: 息を のむほど, reading: いきを のむほど}
  briefly: {ja: 手短に, reading: てみじかに}
  bright and early: {ja: 朝早く, reading: あさはやく}
  brightly: {ja: 明るく, reading: あかるく}
  brilliantly: {ja: 見事に, reading: みごとに}
  briskly:
    - {ja: ごしごし, when: {head: rub|scrub|brush}}
    - {ja: 足早に, reading: あしばやに, when: {head: walk}}
  broadly speaking|roughly speaking: {ja: 大まかに 言えば, reading: おおまかに いえば}
  btw: {ja: ところで}
  bumper to bumper: {ja: 数珠つなぎに, reading: じゅずつなぎに}
  by a long chalk|by a long way: {ja: 断然, reading: だんぜん}
  by a minute: {ja: 1分の 差で, reading: いっぷんの さで}
  by a narrow margin: {ja: 僅差で, reading: きんさで}
  by accident:
    - {ja: うっかり, when: {head: delete|drop|break|send|do|press|click|hit|order|spill|leave|take|cancel|erase|lock}}
    - {ja: 偶然, reading: ぐうぜん}
  by all accounts: {ja: 誰に 聞いても, reading: だれに きいても}
  by all means: {ja: ぜひ}
  by all odds: {ja: 間違いなく, reading: まちがいなく}
  by and by: {ja: やがて}
  by any chance: {ja: ひょっとして}
  by appointment:
    - {ja: 予約して, reading: よやくして, when: {head: visit}}
    - {ja: 予約制で, reading: よやくせいで}
  by birth: {ja: 生まれは, reading: うまれは}
  by chance: {ja: 偶然, reading: ぐうぜん}
  by choice: {ja: 自ら 望んで, reading: みずから のぞんで}
  by coincidence: {ja: 偶然, reading: ぐうぜん}
  by contrast|in contrast: {ja: 対照的に, reading: たいしょうてきに}
  by day:
    - {ja: 昼間, reading: ひるま, when: {head: see|fly}}
    - {ja: 昼は, reading: ひるは, when: {head: sleep|work|hunt|travel|hide}}
  by degrees|step by step|bit by bit: {ja: 少しずつ, reading: すこしずつ}
  by end of day: {ja: 今日中に, reading: きょうじゅうに}
  by eod: {ja: 今日中に, reading: きょうじゅうに}
  by experience|from experience: {ja: 経験から, reading: けいけんから}
  by facsimile: {ja: ファックスで}
  by far: {ja: 断然, reading: だんぜん}
  by fits and starts|in fits and starts: {ja: 断続的に, reading: だんぞくてきに}
  by force: {ja: 力ずくで, reading: ちからずくで}
  by halves: {ja: 中途半端に, reading: ちゅうとはんぱに}
  by hand: {ja: 手で, reading: てで}
  by heart: {ja: そらで}
  by hook or by crook: {ja: 何としてでも, reading: なんとしてでも}
  by instinct: {ja: 本能的に, reading: ほんのうてきに}
  by land: {ja: 陸路で, reading: りくろで}
  by leaps and bounds: {ja: 飛躍的に, reading: ひやくてきに}
  by mistake: {ja: 間違えて, reading: まちがえて}
  by myself|by yourself|by himself|by herself|by ourselves|by themselves|on my own|on your own|on his own|on her own|on our own|on their own|all by myself|all by yourself|all by himself|all by herself|all by ourselves|all by themselves|all alone: {ja: 一人で, reading: ひとりで}
  by name: {ja: 名前で, reading: なまえで, when: {head: call}}
  by nature: {ja: 生まれつき, reading: うまれつき}
  by night:
    - {ja: 夜は, reading: よるは, when: {head: rest}}
    - {ja: 夜は, reading: よるは, when: {head: sleep|work|hunt|travel|hide|study}}
  by no means: {ja: 決して, reading: けっして, negative: yes}
  by now: {ja: もう}
  by profession: {ja: 職業は, reading: しょくぎょうは}
  by rail: {ja: 鉄道で, reading: てつどうで}
  by return mail: {ja: 折り返し, reading: おりかえし}
  by rote: {ja: 丸暗記で, reading: まるあんきで}
  by sea: {ja: 船便で, reading: ふなびんで, when: {head: send|ship|mail}}
  by sight: {ja: 顔だけは, reading: かおだけは}
  by that time: {ja: その 時までに, reading: その ときまでに}
  by the day: {ja: 日給で, reading: にっきゅうで, when: {head: pay}}
  by the dozen: {ja: ダース単位で, reading: ダースたんいで}
  by the end of the day: {ja: 今日中に, reading: きょうじゅうに}
  by the end of the month: {ja: 今月中に, reading: こんげつちゅうに}
  by the end of the week: {ja: 今週中に, reading: こんしゅうちゅうに}
  by the end of the year: {ja: 年内に, reading: ねんないに}
  by the end of this month: {ja: 今月中に, reading: こんげつちゅうに}
  by the end of this week: {ja: 今週中に, reading: こんしゅうちゅうに}
  by the end of this year: {ja: 年内に, reading: ねんないに}
  by the handful: {ja: 手に いっぱい, reading: てに いっぱい}
  by the hour:
    - {ja: 時給で, reading: じきゅうで, when: {head: pay}}
    - {ja: 時間単位で, reading: じかんたんいで}
  by the minute|minute by minute: {ja: 刻々と, reading: こっこくと}
  by the pound: {ja: ポンド単位で, reading: ポンドたんいで}
  by the same token: {ja: 同様に, reading: どうように}
  by the skin of my teeth|by the skin of your teeth|by the skin of his teeth|by the skin of her teeth|by the skin of our teeth|by the skin of their teeth: {ja: 間一髪で, reading: かんいっぱつで}
  by the way: {ja: ところで, also: [incidentally]}
  by the week: {ja: 週給で, reading: しゅうきゅうで, when: {head: pay}}
  by then: {ja: それまでに}
  by this time: {ja: 今頃は, reading: いまごろは}
  by trial and error: {ja: 試行錯誤で, reading: しこうさくごで}
  by turns: {ja: 交代で, reading: こうたいで}
  by twos and threes: {ja: 三々五々, reading: さんさんごご}
  by way of apology: {ja: お詫びに, reading: おわびに}
  by way of caution: {ja: 念の ため, reading: ねんの ため}
  by word of mouth: {ja: 口コミで, reading: くちこみで}
  calmly: {ja: 落ち着いて, reading: おちついて}
  carefully:
    - {ja: 慎重に, reading: しんちょうに, when: {head: choose|drive|carry out|handle|plan|consider|select|proceed}}
    - {ja: 注意深く, reading: ちゅういぶかく}
  carelessly:
    - {ja: うっかり, when: {head: drop|leave|forget|break|lose|delete|say, first: yes}}
    - {ja: 不注意に, reading: ふちゅういに}
  categorically: {ja: きっぱりと}
  certainly: {ja: 確かに, reading: たしかに}
  cheaply: {ja: 安く, reading: やすく}
  cheerfully:
    - {ja: 楽しく, reading: たのしく, when: {head: talk|discuss|chat|sing|play|work}}
    - {ja: 明るく, reading: あかるく, when: {head: say|greet|smile|answer|reply|speak}}
  childishly: {ja: 子供っぽく, reading: こどもっぽく}
  cleanly: {ja: きれいに}
  clearly:
    - {ja: 明らかに, reading: あきらかに, when: {opening: yes}}
    - {ja: はっきり}
  climatically: {ja: 気候的に, reading: きこうてきに}
  close: {ja: 近くに, reading: ちかくに}
  close at hand: {ja: すぐ 近くに, reading: すぐ ちかくに}
  closely:
    - {ja: よく, when: {head: resemble|look at|似る}}
    - {ja: よく, when: {head: look|watch|listen|examine}}
    - {ja: 密接に, reading: みっせつに}
  closer and closer: {ja: どんどん 近くに, reading: どんどん ちかくに}
  cognitively: {ja: 認知的に, reading: にんちてきに}
  coherently: {ja: 理路整然と, reading: りろせいぜんと}
  coincidentally enough: {ja: 偶然にも, reading: ぐうぜんにも}
  coldly: {ja: 冷酷に, reading: れいこくに, when: {head: kill|murder|shoot}}
  colloquially: {ja: 口語で, reading: こうごで}
  come hell or high water: {ja: 何が あっても, reading: なにが あっても}
  come to think of it: {ja: そういえば、}
  come what may|whatever happens|whatever may happen: {ja: 何が 起こっても, reading: なにが おこっても}
  comfortably: {ja: 快適に, reading: かいてきに}
  comically: {ja: 滑稽に, reading: こっけいに}
  completely:
    - {ja: すっかり, when: {head: forget}}
    - {ja: 完全に, reading: かんぜんに}
  confidently: {ja: 自信を 持って, reading: じしんを もって}
  conscientiously: {ja: 誠実に, reading: せいじつに}
  considerably: {ja: かなり}
  consistently: {ja: 一貫して, reading: いっかんして}
  constantly:
    - {ja: いつも, when: {aux: progressive}}
    - {ja: 絶えず, reading: たえず}
  continually: {ja: 絶えず, reading: たえず}
  continuously: {ja: 絶え間なく, reading: たえまなく}
  contrastingly: {ja: 対照的に, reading: たいしょうてきに}
  convincingly: {ja: 説得力を 持って, reading: せっとくりょくを もって}
  coolly: {ja: 冷静に, reading: れいせいに}
  cordially: {ja: 心から, reading: こころから}
  correctly: {ja: 正しく, reading: ただしく}
  countless times|innumerable times: {ja: 数え切れないほど, reading: かぞえきれないほど}
  crisply: {ja: きびきびと}
  critically:
    - {ja: ひどく, when: {head: wound|wounded|injure|injured|ill|damage}}
    - {ja: 極めて, reading: きわめて, when: {head: important|low|endangered}}
  curiously: {ja: 不思議な ことに, reading: ふしぎな ことに, when: {opening: yes}}
  currently: {ja: 現在, reading: げんざい}
  daily: {ja: 毎日, reading: まいにち}
  damn: {ja: ひどく, when: {role: advmod}}
  dangerously: {ja: 危険なほど, reading: きけんなほど}
  day after day: {ja: 来る日も 来る日も, reading: くるひも くるひも}
  day and night|night and day: {ja: 昼も 夜も, reading: ひるも よるも}
  day by day: {ja: 日ごとに, reading: ひごとに}
  day in and day out|day in day out: {ja: 来る 日も 来る 日も, reading: くる ひも くる ひも}
  deadly: {ja: ひどく}
  dearly: {ja: 心から, reading: こころから}
  decidedly: {ja: 明らかに, reading: あきらかに}
  deep down: {ja: 心の 底では, reading: こころの そこでは, when: {in: none, next: "!in|!under|!inside|!into"}}
  deeply: {ja: 深く, reading: ふかく}
  definitely:
    - {ja: 間違いなく, reading: まちがいなく, when: {negative: no, mood: statement, aux: "!will|!want to|!must|!should"}}
    - {ja: 絶対に, reading: ぜったいに}
  delicately: {ja: 繊細に, reading: せんさいに}
  deliciously: {ja: おいしく}
  desperately: {ja: 必死に, reading: ひっしに}
  differently: {ja: 違うように, reading: ちがうように}
  directly: {ja: 直接, reading: ちょくせつ}
  domestically: {ja: 国内で, reading: こくないで}
  door to door: {ja: 一軒一軒, reading: いっけんいっけん, when: {role: advmod|obl}}
  double: {ja: 2倍, reading: にばい, when: {role: advmod, head: pay|cost|charge}}
  down: {ja: 下に, reading: したに}
  down the line: {ja: 将来的に, reading: しょうらいてきに, when: {head: need|change|help|happen|problem|cause}}
  down the road: {ja: 将来的に, reading: しょうらいてきに, when: {head: need|change|help|happen|problem|cause}}
  downstairs: {ja: 下の 階に, reading: したの かいに}
  drastically: {ja: 大幅に, reading: おおはばに}
  during the day: {ja: 昼間は, reading: ひるまは}
  during transport|during shipping: {ja: 輸送中に, reading: ゆそうちゅうに}
  each month: {ja: 毎月, reading: まいつき}
  each morning: {ja: 毎朝, reading: まいあさ}
  each night|each evening: {ja: 毎晩, reading: まいばん}
  each week: {ja: 毎週, reading: まいしゅう}
  each year: {ja: 毎年, reading: まいとし}
  eagerly: {ja: 熱心に, reading: ねっしんに}
  earlier than usual: {ja: いつもより 早く, reading: いつもより はやく}
  early: {ja: 早く, reading: はやく}
  early in the morning: {ja: 朝早く, reading: あさはやく}
  easily:
    - {ja: すぐに, when: {head: tired|angry|get tired|get angry|lose his temper|lose her temper|cry|catch cold|catch a cold|break|bore|かっとなる|疲れる|怒る|風邪を ひく|tire|blush|forget, negative: no}}
    - {ja: すぐに, when: {head: tired|angry|cry|break|catch a cold}}
    - {ja: 簡単に, reading: かんたんに}
  east: {ja: 東に, reading: ひがしに}
  eastward: {ja: 東へ, reading: ひがしへ}
  effectively: {ja: 効果的に, reading: こうかてきに}
  effortlessly: {ja: 楽々と, reading: らくらくと}
  either: {ja: どちらも}
  either way: {ja: どちらにしても}
  eloquently: {ja: 雄弁に, reading: ゆうべんに}
  elsewhere: {ja: 他の 場所に, reading: ほかの ばしょに, also: [somewhere else]}
  emphatically: {ja: きっぱりと}
  empty handed: {ja: 手ぶらで, reading: てぶらで}
  endlessly: {ja: 果てしなく, reading: はてしなく}
  enormously: {ja: 非常に, reading: ひじょうに}
  enough: {ja: 十分に, reading: じゅうぶんに}
  entirely: {ja: 全く, reading: まったく}
  enviously: {ja: うらやましそうに}
  equally:
    - {ja: 平等に, reading: びょうどうに, when: {head: divide|share|treat|distribute|split}}
    - {ja: 同じように, reading: おなじように}
  especially: {ja: 特に, reading: とくに}
  essentially: {ja: 要するに, reading: ようするに, when: {opening: yes}}
  eternally: {ja: 永遠に, reading: えいえんに}
  even: {ja: さらに}
  even for a moment: {ja: 片時も, reading: かたときも, when: {negative: yes}}
  even more: {ja: さらに}
  even more so: {ja: さらに いっそう}
  even now: {ja: 今でも, reading: いまでも}
  even once: {ja: 一度も, reading: いちども, when: {negative: yes}}
  even so: {ja: それでも}
  evenly: {ja: 均等に, reading: きんとうに}
  eventually: {ja: 結局, reading: けっきょく}
  every autumn|every fall: {ja: 毎年 秋に, reading: まいとし あきに}
  every bit: {ja: どこから 見ても, reading: どこから みても, when: {next: a|an}}
  every eight hours: {ja: 8時間ごとに}
  every few days: {ja: 数日ごとに, reading: すうじつごとに}
  every few hours: {ja: 数時間ごとに, reading: すうじかんごとに}
  every few minutes: {ja: 数分ごとに, reading: すうふんごとに}
  every few years: {ja: 数年おきに, reading: すうねんおきに}
  every fifteen minutes: {ja: 15分ごとに, reading: じゅうごふんごとに}
  every four hours: {ja: 4時間ごとに, reading: よじかんごとに}
  every four years: {ja: 4年ごとに, reading: よねんごとに}
  every minute:
    - {ja: 毎分, reading: まいふん, when: {head: come|run|leave|check|update|arrive}}
    - {ja: 刻々と, reading: こっこくと, when: {head: change|grow|increase|worsen|get}}
  every once in a while|on occasion: {ja: たまに}
  every other day: {ja: 一日おきに, reading: いちにちおきに}
  every single day: {ja: 毎日 欠かさず, reading: まいにち かかさず}
  every six hours: {ja: 6時間ごとに, reading: ろくじかんごとに}
  every six months: {ja: 半年ごとに, reading: はんとしごとに}
  every so often: {ja: 時折, reading: ときおり}
  every spring: {ja: 毎年 春に, reading: まいとし はるに}
  every summer: {ja: 毎年 夏に, reading: まいとし なつに}
  every ten minutes: {ja: 10分ごとに, reading: じゅっぷんごとに}
  every thirty minutes: {ja: 30分ごとに, reading: さんじゅっぷんごとに}
  every three hours: {ja: 3時間ごとに, reading: さんじかんごとに}
  every two hours: {ja: 2時間ごとに, reading: にじかんごとに}
  every two months: {ja: 2か月ごとに, reading: にかげつごとに}
  every two weeks: {ja: 2週間ごとに}
  every winter: {ja: 毎年 冬に, reading: まいとし ふゆに}
  everywhere:
    - {ja: どこへでも, when: {head: go|follow|take|carry|travel, negative: no}}
    - {ja: あちこち, when: {head: look|search|hunt|look for|scatter}}
    - {ja: どこでも, when: {head: praise|find|buy|use|see|sell|speak|welcome|know|popular}}
    - {ja: どこにでも}
  evidently: {ja: どうやら}
  exactly:
    - {ja: ちょうど, when: {next: at}}
    - {ja: 正確には, reading: せいかくには, when: {negative: yes}}
    - {ja: 正確に, reading: せいかくに}
  exceptionally: {ja: 並外れて, reading: なみはずれて}
  excitedly: {ja: 興奮して, reading: こうふんして}
  explicitly: {ja: 明示的に, reading: めいじてきに}
  extremely: {ja: 非常に, reading: ひじょうに}
