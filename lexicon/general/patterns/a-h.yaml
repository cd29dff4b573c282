# Everyday formulas and idioms, filed by the first word that is not optional.
patterns:
  a matter of <X>: {say: <X>の 問題, conj: noun}
  a waste of <X>: {say: <X>の 無駄, conj: noun}
  ^ absolutely|certainly|definitely not $: {say: とんでもありません, plain: とんでもない}
  accuse <X> of <VERB>: {say: <X>を <VERB><attributive>と 責める, conj: ichidan}
  accuse <X> of <Y>: {say: <X>を <Y>で 責める, conj: ichidan}
  advise|warn <X> against <VERB>: {say: <X>に <VERB><plain:negative>よう 忠告する, conj: suru}
  ^ after you $: お先に どうぞ
  agree to <VERB>: {say: <VERB><present>ことに 同意する, conj: suru}
  ^ aha $: なるほど
  ^ all the best $: {say: お元気で, plain: 元気でね}
  ^ and you ? $: {say: あなたは どうですか, plain: あなたは}
  ^ are you all right $: {say: 大丈夫ですか, plain: 大丈夫}
  ^ are you kidding|joking me? $: {say: 冗談でしょう, plain: 冗談でしょ}
  ^ are you okay|ok|alright $: {say: 大丈夫ですか, plain: 大丈夫}
  ^ are you serious $: {say: 本気ですか, plain: 本気なの}
  ^ are you still? there $: {say: 聞こえていますか, plain: 聞こえてる}
  ^ are you sure $: {say: 本当ですか, plain: 本当に}
  ^ as far as i am concerned ,? <VERB>: {say: <VERB>, lead: 私に関する限り、}
  ^ as you know ,? <VERB>: {say: <VERB>, lead: ご存じのように、}
  be a stranger here: {say: この 辺は 不案内, conj: na}
  be absorbed in <X>: {say: <X>に 夢中}
  be afraid of <VERB>: {say: <VERB><present>のを 恐れる, conj: ichidan, state: yes}
  be afraid to <VERB>: {say: <VERB><present>のを 恐れる, conj: ichidan}
  be allowed|permitted to <VERB>: {say: <VERB><present>ことを 許される, conj: ichidan, state: yes}
  be anxious|eager|dying to <VERB>: {say: <VERB>, form: want}
  be anything but <ADJ>: {say: <ADJ>, negative: yes, lead: 決して}
  be anything but <X>: {say: <X>などでは ある, conj: aru, negative: yes}
  be apt|liable|inclined to <VERB>: {say: <VERB>, form: tend}
  be at a loss for words: {say: 言葉に 詰まる, conj: godan}
  be at a loss <VERB>: {say: <VERB><asking>か 途方に 暮れる, conj: ichidan, state: yes}
  be bad for <X>: {say: <X>に 悪い, conj: i}
  be believed|thought|considered to <VERB>: {say: <VERB><quoted>と 考えられる, conj: ichidan, state: yes}
  be blessed with <X>: {say: <X>に 恵まれる, conj: ichidan, state: yes}
  be blind to <X>: {say: <X>が 分かる, conj: godan, negative: yes}
  be born in <X>:
    - {say: <X>に 生まれる, conj: ichidan, when: {X: WHEN|NUMBER}}
    - {say: <X>で 生まれる, conj: ichidan}
  be busy <VERB>: {say: <VERB><present>のに 忙しい, conj: i}
  be capable of <VERB>: {say: <VERB>, form: potential}
  ^ be careful $: {say: 気をつけてください, plain: 気をつけて}
  be caught in <X>: {say: <X>に 遭う, conj: godan}
  be covered with|in <X>: {say: <X>で 覆われる, conj: ichidan, state: yes}
  be dressed in <X>: {say: <X>を 着る, conj: ichidan, state: yes}
  be equal to <X:task|job|work>: {say: <X>を こなす, conj: godan, form: potential}
  be expected to <VERB>: {say: <VERB><quoted>と 見込まれる, conj: ichidan, state: yes}
  be far from <ADJ>: {say: <ADJ>, negative: yes, lead: 決して}
  be filled with <X>: {say: <X>で いっぱい}
  be fond of <VERB>: {say: <VERB><present>のが 好き, conj: na}
  be forced|obliged|compelled to <VERB>: {say: <VERB>, form: must}
  be found guilty: {say: 有罪と される, conj: ichidan}
  be found to <VERB>: {say: <VERB><quoted>と 分かる, conj: godan}
  be good at <VERB>: {say: <VERB><present>のが 上手, conj: na}
  be good for <X:health|you|body|eye|skin>: {say: <X>に いい, conj: ii}
  be in charge of <X>: {say: <X>を 担当する, conj: suru, state: yes}
  be in danger of <VERB>: {say: <VERB><present> 恐れが ある, conj: aru}
  be in favor of <X>: {say: <X>に 賛成}
  be in need of <X>: {say: <X>を 必要と する, conj: suru, state: yes}
  be in the habit of <VERB>: {say: <VERB><present> 習慣が ある, conj: aru}
  be killed in <X>: {say: <X>で 死ぬ, conj: godan}
  be kind enough to <VERB>: {say: <VERB>, form: for me, lead: 親切にも}
  be known to <VERB>: {say: <VERB><attributive>ことで 知られる, conj: ichidan, state: yes}
  be known to <X>: {say: <X>に 知られる, conj: ichidan, state: yes}
  be looked on|upon as <X>: {say: <X>と 見なされる, conj: ichidan, state: yes}
  be made from <X>: {say: <X>から 作られる, conj: ichidan}
  be made of <X>: {say: <X>で できる, conj: ichidan, state: yes}
  be made up of <X>: {say: <X>から 成り立つ, conj: godan, state: yes}
  be married to <X>: {say: <X>と 結婚する, conj: suru, state: yes}
  ^ be my guest $: {say: どうぞ ご遠慮なく, plain: どうぞ}
  be not much of <X>: {say: <X>としては 大したことが ある, conj: aru, negative: yes}
  be not <X> but <Y>: {say: <X>ではなく <Y>}
  be nothing but <X>: {say: <X>に すぎない, conj: i}
  be nothing more than <X>: {say: <X>に すぎない, conj: i}
  be on the point|verge of <VERB>: {say: <VERB>, form: about to}
  be poor|bad at <VERB>: {say: <VERB><present>のが 苦手, conj: na}
  be reluctant|unwilling to <VERB>: {say: <VERB><present>のを 嫌がる, conj: godan, state: yes}
  be run over by <X>: {say: <X>に ひかれる, conj: ichidan}
  be said|reported|rumored to <VERB>: {say: <VERB><quoted>と 言われる, conj: ichidan, state: yes}
  be surrounded by|with <X>: {say: <X>に 囲まれる, conj: ichidan, state: yes}
  be the first to <VERB>: {say: <VERB>, lead: 最初に}
  be the same age as <X>: {say: <X>と 同い年}
  be tired|sick of <VERB>: {say: <VERB><present>のに うんざりする, conj: suru, state: yes}
  be used|accustomed to <VERB>: {say: <VERB><present>のに 慣れる, conj: ichidan, state: yes}
  be used|accustomed to <X>: {say: <X>に 慣れる, conj: ichidan, state: yes}
  be wanted on the phone: {say: 電話}
  be well known to <X>: {say: <X>に よく 知られる, conj: ichidan, state: yes}
  be well worth <X>: {say: <X>の 価値が 十分 ある, conj: aru}
  be willing to <VERB>: {say: <VERB>, lead: 喜んで}
  be wrong with <X>: {say: <X>の 調子が おかしい, conj: i, when: {nsubj: something}}
  ^ beats me $: {say: さっぱり 分かりません, plain: さっぱり 分からない}
  ^ i? beg your pardon $: {say: もう一度 お願いします, plain: もう一度 言って}
  ^ best wishes|regards $: {say: よろしく お願いします, plain: よろしく}
  ^ better late than never $: {say: 遅くても しないより ましです, plain: 遅くても しないより ましだ}
  blame <X> for <Y>: {say: <Y>を <X>の せいに する, conj: suru}
  ^ bless you $: お大事に
  bother to <VERB>: {say: <VERB>, lead: わざわざ}
  ^ brb $: {say: すぐ 戻ります, plain: すぐ 戻るね}
  ^ by all means $: ぜひ どうぞ
  call me a doctor|physician: {say: 医者を 呼ぶ, conj: godan}
  call <X> names: {say: <X>の 悪口を 言う, conj: godan}
  call <X:me|him|her> <Y:NAMED|PERSON>: {say: <X>を <Y>と 呼ぶ, conj: godan}
  ^ can you hear me $: {say: 聞こえますか, plain: 聞こえる}
  can|could afford to <VERB>: {say: <VERB><present> 余裕が ある, conj: aru}
  can|could not afford to <VERB>: {say: <VERB><present> 余裕が ある, conj: aru, negative: yes}
  can|could not help but <VERB>: {say: <VERB><plain:negative>では いられない, conj: i}
  can|could not help <VERB>: {say: <VERB><plain:negative>では いられない, conj: i}
  can|could not wait to <VERB>: {say: <VERB><present>のが 待ち遠しい, conj: i}
  ^ can|could|will|would you do me a favor $: {say: お願いが あるのですが, plain: お願いが あるんだけど}
  ^ can|could|would you please? say|repeat that|it again? ,? please? $: {say: もう一度 言っていただけますか, plain: もう一度 言ってくれる}
  ^ can|may|could i leave a message $: {say: 伝言を お願いできますか, plain: 伝言を 頼める}
  ^ can|may|could i take a message $: {say: ご伝言を 承りましょうか, plain: 伝言は ある}
  ^ catch you later $: {say: では また, plain: またね}
  cause <X> to <VERB>: {say: <X>を <VERB>, form: causative}
  cease to <VERB>: {say: <VERB><present>のを やめる, conj: ichidan}
  ^ chances are that? <VERB>: {say: <VERB>, form: probably, lead: たぶん}
  ^ the? check|bill ,? please $: {say: お会計を お願いします, plain: お勘定 お願い}
  ^ cheer up $: {say: 元気を 出してください, plain: 元気 出して}
  ^ cheers $: 乾杯
  ^ come again ? $: {say: もう一度 お願いします, plain: えっ、 何}
  ^ come on $: さあ
  ^ please? come on? in $: {say: どうぞ お入りください, plain: どうぞ 入って}
  congratulate <X> on <Y>: {say: <Y>を <X>に お祝いする, conj: suru}
  ^ count me in $: {say: 私も 参加します, plain: 私も 入れて}
  ^ cut it out $: {say: やめてください, plain: やめろよ}
  ^ damn|darn|dammit it? $: {say: しまった, plain: くそっ}
  dare to <VERB>: {say: <VERB>, lead: あえて}
  deserve to <VERB>: {say: <VERB><te:none> 当然}
  do more harm than good: {say: 害の ほうが 大きい, conj: i}
  ^ do not be silly|ridiculous|stupid $: {say: ばかな ことを 言わないでください, plain: ばかな ことを 言うな}
  ^ do not bother $: お構いなく
  ^ do not get me wrong $: {say: 誤解しないでください, plain: 誤解しないで}
  ^ do not mention it $: どういたしまして
  ^ do not worry about? it|that? $: {say: 心配しないでください, plain: 心配しないで}
  do nothing but <VERB>: {say: <VERB><te>ばかり いる, conj: ichidan}
  do without <X>: {say: <X>なしで 済ます, conj: godan}
  do you happen to <VERB>: {say: <VERB>, lead: ひょっとして, mood: question}
  ^ do you have the time $: {say: 今 何時ですか, plain: 今 何時}
  dream of <VERB>: {say: <VERB><present>ことを 夢見る, conj: ichidan}
  dream that <VERB>: {say: <VERB><attributive> 夢を 見る, conj: ichidan}
  drive <X> crazy|mad|nuts: {say: <X>を いらいらさせる, conj: ichidan}
  drive <X> to <Y:despair|suicide|madness>: {say: <X>を <Y>に 追いやる, conj: godan}
  drive|walk|see|take <X> home: {say: <X>を 家まで 送る, conj: godan, when: {X: PERSON|me|you|him|her|us|them}}
  drop <X> a line: {say: <X>に 便りを する, conj: suru}
  ^ easier said than done $: 言うは 易く 行うは 難し
  enable <X> to <VERB>: {say: <X>が <VERB><present>ことを 可能に する, conj: suru}
  end up <VERB>: {say: <VERB>, form: end up, lead: 結局}
  expect <X> to <VERB>: {say: <X>が <VERB><present>と 思う, conj: godan, state: yes}
  ^ fair enough $: なるほど
  feel free to <VERB>: {say: <VERB>, lead: 遠慮なく}
  ^ i? am? fine ,? thank|thanks you? $: {say: 元気です、 ありがとう, plain: 元気だよ、 ありがとう}
  ^ first come ,? first served $: {say: 早い者勝ちです, plain: 早い者勝ちだ}
  force|compel <X> to <VERB>: {say: <X>に <VERB>, form: causative}
  ^ forget about? it $: {say: 気に しないでください, plain: もう いいよ}
  ^ please? forgive me $: {say: 許してください, plain: 許して}
  ^ frankly|honestly speaking ,? <VERB>: {say: <VERB>, lead: 率直に言って、}
  get in touch with <X>: {say: <X>に 連絡を 取る, conj: godan}
  ^ get lost $: {say: あっちへ 行ってください, plain: 消えろ}
  ^ i? hope? you? get well soon $: お大事に
  get <X> done: {say: <X>を 済ませる, conj: ichidan}
  get <X> ready: {say: <X>を 準備する, conj: suru}
  get <X> wrong: {say: <X>を 誤解する, conj: suru}
  ^ give me a break $: {say: 勘弁してください, plain: 勘弁してよ}
  give <X> a call|ring: {say: <X>に 電話する, conj: suru}
  give <X> a hand: {say: <X>に 手を 貸す, conj: godan}
  give <X> a hard time: {say: <X>を 困らせる, conj: ichidan}
  give <X> a hug: {say: <X>を 抱きしめる, conj: ichidan}
  give <X> a kiss: {say: <X>に キスする, conj: suru}
  give <X> a ride|lift home?: {say: <X>を 車で 送る, conj: godan}
  give <X> a try: {say: <X>を 試してみる, conj: ichidan}
  ^ i? am? glad|happy to hear that|it $: {say: それは よかったです, plain: それは よかった}
  ^ go for it $: {say: 頑張ってください, plain: 頑張れ}
  go out of my|your|his|her|our|their way to <VERB>: {say: <VERB>, lead: わざわざ}
  ^ good for you $: {say: よかったですね, plain: よかったね}
  ^ good heavens|grief $: やれやれ
  ^ that? is? a? good point $: {say: 確かに そうですね, plain: 確かにね}
  ^ that? is? a? good question $: {say: いい 質問ですね, plain: いい 質問だね}
  ^ that? is? a? good|great idea $: {say: いい 考えですね, plain: いい 考えだね}
  ^ it|i? is|am? very? good|nice|glad|great|happy to see you again? $: {say: お会いできて うれしいです, plain: 会えて うれしいよ}
  ^ you? have? got a point there? $: {say: 一理 ありますね, plain: 一理 あるね}
  ^ i? have? got|have to go now? $: {say: もう 行かなければ なりません, plain: もう 行かなくちゃ}
  ^ gotcha|roger $: {say: 分かりました, plain: 了解}
  grow up to be <X>: {say: <X>に 成長する, conj: suru}
  ^ guess what $: {say: 聞いてください, plain: ねえ、 聞いて}
  ^ hang in there $: {say: 頑張ってください, plain: 頑張れ}
  happen to <VERB>: {say: <VERB>, lead: たまたま}
  ^ happy birthday to? you? $: {say: お誕生日 おめでとうございます, plain: 誕生日 おめでとう}
  ^ happy new year $: {say: 明けまして おめでとうございます, plain: 明けまして おめでとう}
  ^ haste makes waste $: 急がば 回れ
  have a feeling that? <VERB>: {say: <VERB><attributive>ような 気が する, conj: suru}
  have a? hard|difficult time <VERB>: {say: <VERB><present>のに 苦労する, conj: suru}
  have a lot in common: {say: 共通点が 多い, conj: i}
  have difficulty|trouble in? <VERB>: {say: <VERB><present>のに 苦労する, conj: suru}
  have every|good reason to|for <VERB>: {say: <VERB><present>のも 当然}
  ^ have fun $: {say: 楽しんでください, plain: 楽しんでね}
  have no idea that <VERB>: {say: <VERB><quoted>とは 知る, conj: godan, negative: yes}
  have no idea <VERB>: {say: <VERB><asking>か 全く 分かる, conj: godan, negative: yes}
  have no intention of <VERB>: {say: <VERB><present>つもりは ある, conj: aru, negative: yes}
  have no right to <VERB>: {say: <VERB><present> 権利は ある, conj: aru, negative: yes}
  have no time to <VERB>: {say: <VERB><present> 時間が ある, conj: aru, negative: yes}
  have nothing in common: {say: 共通点が ある, conj: aru, negative: yes}
  have only to <VERB>: {say: <VERB><if> いい, conj: ii}
  have the courage|nerve to <VERB>: {say: <VERB><present> 勇気が ある, conj: aru}
  have the? right to <VERB>: {say: <VERB><present> 権利が ある, conj: aru}
  have <X> in common: {say: <X>が 共通する, conj: suru, state: yes}
  have <X> to myself|yourself|himself|herself|ourselves|themselves: {say: <X>を 独り占めする, conj: suru}
  have <X:coat|shirt|dress|sweater|jacket|suit|uniform|clothes|kimono|blouse|overcoat|pajamas> on $: {say: <X>を 着る, conj: ichidan, state: yes}
  have <X:glasses|sunglasses> on $: {say: <X>を かける, conj: ichidan, state: yes}
  have <X:hat|cap|helmet> on $: {say: <X>を かぶる, conj: godan, state: yes}
  have <X:shoe|shoes|boot|sock|pants|trousers|jeans|skirt|slipper> on $: {say: <X>を はく, conj: godan, state: yes}
  have <X:tie|glove|ring|watch|scarf|mask|makeup|tv|radio|light> on $: {say: <X>を つける, conj: ichidan, state: yes}
  ^ do|have? you? have|got a minute|second|moment|sec $: {say: 少し よろしいですか, plain: ちょっと いい}
  have|get <X> built: {say: <X>を 建てる, conj: ichidan, form: have done}
  have|get <X> checked|examined: {say: <X>を 調べる, conj: ichidan, form: have done}
  have|get <X> delivered: {say: <X>を 配達する, conj: suru, form: have done}
  have|get <X> painted: {say: <X>を 塗る, conj: godan, form: have done}
  have|get <X> pulled out?: {say: <X>を 抜く, conj: godan, form: have done}
  have|get <X> stolen: {say: <X>を 盗まれる, conj: ichidan}
  have|get <X:picture|photo|photograph> taken: {say: <X>を 撮る, conj: godan, form: have done}
  ^ please? have|take a seat $: {say: どうぞ お掛けください, plain: 座って}
  ^ help me? ! $: {say: 助けてください, plain: 助けて}
  ^ please? help yourself $: ご自由に どうぞ
  ^ here come <X>: {say: <X>が 来る, conj: kuru, tense: past}
  ^ here we are $: {say: さあ、 着きました, plain: さあ、 着いたよ}
  ^ here we go $: {say: さあ、 いきますよ, plain: さあ、 いくよ}
  ^ hey ,: {say: あの、, plain: ねえ、}
  ^ please? hold the line ,? please? $: {say: そのまま お待ちください, plain: 切らずに 待って}
  ^ please? hold|hang on a? minute|moment|second|sec? ,? please? $: {say: 少々 お待ちください, plain: ちょっと 待って}
  ^ how are things going? $: {say: 調子は どうですか, plain: 調子は どう}
  ^ how are you feeling now|today? $: {say: 気分は どうですか, plain: 気分は どう}
  ^ how come $: {say: どうしてですか, plain: どうして}
  ^ how come <VERB>: {say: <VERB><attributive>のは どうして}
  ^ how did it go $: {say: どうでしたか, plain: どうだった}
  ^ how did you like <X>: {say: <X>は どう, tense: past}
  ^ how do you do $: はじめまして
  ^ how do you feel now|today? $: {say: 気分は どうですか, plain: 気分は どう}
  ^ how have you been doing? $: {say: お元気でしたか, plain: 元気だった}
  ^ how is everything|life|business $: {say: 調子は どうですか, plain: 調子は どう}
  ^ how is it going $: {say: 調子は どうですか, plain: 調子は どう}
  ^ how is the weather there|today? $: {say: 天気は どうですか, plain: 天気は どう}
  ^ how kind|nice|sweet of you $: ご親切に どうも
  ^ how was it $: {say: どうでしたか, plain: どうだった}
  ^ how was your day $: {say: 今日は どうでしたか, plain: 今日は どうだった}
  ^ huh $: えっ
  ^ hurry up? $: {say: 急いでください, plain: 急いで}
