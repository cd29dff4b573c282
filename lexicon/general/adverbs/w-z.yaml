# Everyday adverbs, in alphabetical order. The Japanese is model-written.
adverbs:
  warmly: {ja: 温かく, reading: あたたかく}
  way:
    - {ja: はるかに, when: {role: advmod, first: yes, modifier: none, next: below|above|ahead|behind|beyond|better|worse|more|less|too|bigger|easier|harder|faster|older}}
    - {ja: ずっと, when: {head kind: ADJ|ADV, first: yes, next: better|worse|more|less|bigger|smaller|easier|harder|faster|cheaper|longer|older|younger|higher|lower}}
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
  well then: {ja: それでは, plain: それじゃ, when: {opening: yes}}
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
  whichever way you go|whichever way you take|whichever way you may take: {ja: どちらの 道を 行っても, reading: どちらの みちを いっても}
  whichever you like|whichever one you like|whichever you want|whichever you prefer: {ja: どれでも 好きな ものを, reading: どれでも すきな ものを}
  wide: {ja: 大きく, reading: おおきく, when: {head: open}}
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
  with a snap: {ja: ぱちんと}
  with a soft voice|in a soft voice: {ja: 優しい 声で, reading: やさしい こえで}
  with a start: {ja: はっと して}
  with a thud: {ja: どさっと}
  with a vengeance: {ja: 猛烈に, reading: もうれつに}
  with abandon: {ja: 思いきり, reading: おもいきり}
  with all due respect: {ja: お言葉ですが, reading: おことばですが}
  with all my heart|with all your heart|with all his heart|with all her heart|with all our heart|with all their heart|from the bottom of my heart|from the bottom of your heart|from the bottom of his heart|from the bottom of her heart|from the bottom of our heart|from the bottom of their heart: {ja: 心から, reading: こころから}
  with all my might|with all your might|with all his might|with all her might|with all our might|with all their might: {ja: 全力で, reading: ぜんりょくで}
  with all our might and main|with might and main|with all his might and main: {ja: 全力で, reading: ぜんりょくで}
  with all speed: {ja: 大急ぎで, reading: おおいそぎで}
  with an important air: {ja: もったいぶって}
  with assurance: {ja: 自信を 持って, reading: じしんを もって}
  with bated breath: {ja: 息を ひそめて, reading: いきを ひそめて}
  with care: {ja: 注意して, reading: ちゅういして}
  with caution: {ja: 慎重に, reading: しんちょうに}
  with cordiality: {ja: 心を 込めて, reading: こころを こめて}
  with courtesy: {ja: 丁重に, reading: ていちょうに}
  with difficulty: {ja: やっとの ことで}
  with disgust: {ja: うんざりして}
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
  with one stroke|at one stroke|at a stroke:
    - {ja: 一撃で, reading: いちげきで, when: {head: kill|fell|cut|put an end to|knock}}
    - {ja: 一挙に, reading: いっきょに}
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
  within easy reach: {ja: すぐ 手の 届く ところに, reading: すぐ ての とどく ところに}
  without a break: {ja: 休まずに, reading: やすまずに}
  without a hitch: {ja: 滞りなく, reading: とどこおりなく}
  without a second thought: {ja: ためらわずに}
  without a trace: {ja: 跡形も なく, reading: あとかたも なく}
  without a word|without saying a word: {ja: 何も 言わずに, reading: なにも いわずに}
  without any reason: {ja: 理由も なく, reading: りゆうも なく}
  without batting an eyelash|without batting an eye|without batting an eyelid: {ja: 平然と, reading: へいぜんと}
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
  worldwide|world wide: {ja: 世界中で, reading: せかいじゅうで, when: {role: advmod}}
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
