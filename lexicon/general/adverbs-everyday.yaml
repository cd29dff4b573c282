# More everyday adverbs. The Japanese is model-written.
adverbs:
  earlier than usual: {ja: いつもより 早く, reading: いつもより はやく}
  later than usual: {ja: いつもより 遅く, reading: いつもより おそく}
  than usual: {ja: いつもより}
  than ever: {ja: これまで 以上に, reading: これまで いじょうに}
  than ever before: {ja: これまで 以上に, reading: これまで いじょうに}
  than expected: {ja: 思ったより, reading: おもったより}
  than i expected: {ja: 思ったより, reading: おもったより}
  than i thought: {ja: 思ったより, reading: おもったより}
  a couple of times: {ja: 2、3回, reading: に、さんかい}
  a few times: {ja: 何度か, reading: なんどか}
  for long: {ja: 長くは, reading: ながくは}
  about this time tomorrow: {ja: 明日の 今ごろ, reading: あしたの いまごろ}
  this time next year: {ja: 来年の 今ごろ, reading: らいねんの いまごろ}
  these past few years: {ja: ここ 数年, reading: ここ すうねん}
  in the past few years: {ja: ここ 数年, reading: ここ すうねん}
  in the last few years: {ja: ここ 数年, reading: ここ すうねん}
  these past few days: {ja: ここ 数日, reading: ここ すうじつ}
  for the past few days: {ja: ここ 数日, reading: ここ すうじつ}
  none the less: {ja: それでも}
  nonetheless: {ja: それでも}
  from side to side: {ja: 左右に, reading: さゆうに}
  for miles: {ja: 何マイルも, reading: なんマイルも}
  for miles on end: {ja: 何マイルも, reading: なんマイルも}
  before my eyes: {ja: 目の前で, reading: めのまえで}
  before my very eyes: {ja: 目の前で, reading: めのまえで}
  before our eyes: {ja: 目の前で, reading: めのまえで}
  before our very eyes: {ja: 目の前で, reading: めのまえで}
  for a rainy day: {ja: 万一に 備えて, reading: まんいちに そなえて}
  on arrival: {ja: 到着時に, reading: とうちゃくじに}
  early in the morning: {ja: 朝早く, reading: あさはやく}
  many a time: {ja: 何度も, reading: なんども}
  without reason: {ja: 理由も なく, reading: りゆうも なく}
  without any reason: {ja: 理由も なく, reading: りゆうも なく}
  in a day or two: {ja: 一両日中に, reading: いちりょうじつちゅうに}
  in his place: {ja: 代わりに, reading: かわりに}
  in her place: {ja: 代わりに, reading: かわりに}
  in my place: {ja: 代わりに, reading: かわりに}
  in your place: {ja: 代わりに, reading: かわりに}
  to my great joy: {ja: とても うれしいことに}
  to his great joy: {ja: とても うれしいことに}
  to her great joy: {ja: とても うれしいことに}
  to our great joy: {ja: とても うれしいことに}
  to my great surprise: {ja: とても 驚いたことに, reading: とても おどろいたことに}
  to his great surprise: {ja: とても 驚いたことに, reading: とても おどろいたことに}
  to her great surprise: {ja: とても 驚いたことに, reading: とても おどろいたことに}
  to our great surprise: {ja: とても 驚いたことに, reading: とても おどろいたことに}
  much: {ja: ずっと, when: {head kind: ADJ|ADV, first: yes, next: better|worse|more|less|bigger|larger|older|younger|taller|faster|easier|longer|higher|smaller|cheaper|earlier|later}}
  to speak frankly: {ja: 率直に 言うと, reading: そっちょくに ゆうと}
  to the minute: {ja: きっかりに}
  a whole day: {ja: 丸1日, reading: まるいちにち}
  the whole day: {ja: 丸1日, reading: まるいちにち}
  far in the past: {ja: 遠い 昔に, reading: とおい むかしに}
  if you please: {ja: よろしければ}
  accordingly: {ja: それ相応に, reading: それそうおうに, when: {first: no}}
  for another: {ja: また, when: {next: ","}}
  with abandon: {ja: 思いきり, reading: おもいきり}
  with total abandon: {ja: 思いきり, reading: おもいきり}
