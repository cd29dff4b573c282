# Conversational formulas, said whole when they stand as a sentence. The Japanese is model-written.
patterns:
  # Meeting and parting
  ^ what is up $: {say: どうしましたか, plain: どうしたの}
  ^ what is new $: {say: 最近 どうですか, plain: 最近 どう}
  ^ sup|wassup|yo|hiya|howdy $: {say: こんにちは, plain: やあ}
  ^ how is it going $: {say: 調子は どうですか, plain: 調子は どう}
  ^ how is everything|life|business $: {say: 調子は どうですか, plain: 調子は どう}
  ^ how are things going? $: {say: 調子は どうですか, plain: 調子は どう}
  ^ how have you been doing? $: {say: お元気でしたか, plain: 元気だった}
  ^ how do you do $: はじめまして
  ^ how do you feel now|today? $: {say: 気分は どうですか, plain: 気分は どう}
  ^ how are you feeling now|today? $: {say: 気分は どうですか, plain: 気分は どう}
  ^ how was your day $: {say: 今日は どうでしたか, plain: 今日は どうだった}
  ^ how did it go $: {say: どうでしたか, plain: どうだった}
  ^ how was it $: {say: どうでしたか, plain: どうだった}
  ^ long time no see $: {say: お久しぶりです, plain: 久しぶり}
  ^ it has|is been a long? time|while $: {say: お久しぶりです, plain: 久しぶりだね}
  ^ i have not seen you for|in ages $: {say: お久しぶりです, plain: 久しぶりだね}
  ^ i have not seen you for|in a long? time|while $: {say: お久しぶりです, plain: 久しぶりだね}
  ^ it|i? is|am? very? good|nice|glad|great|happy to see you again? $: {say: お会いできて うれしいです, plain: 会えて うれしいよ}
  ^ i? am? very? pleased|glad|happy to meet you $: {say: お会いできて うれしいです, plain: 会えて うれしいよ}
  ^ nice to meet you too $: {say: こちらこそ よろしく お願いします, plain: こちらこそ よろしく}
  ^ it? was? nice|good|great talking|chatting to|with you $: {say: お話しできて よかったです, plain: 話せて よかった}
  ^ i? will? see you tomorrow $: また 明日
  ^ i? will? see you next week $: また 来週
  ^ i? will? see you around|then $: {say: では また, plain: またね}
  ^ see ya|u later? $: {say: では また, plain: またね}
  ^ i? will? talk|speak to you later|soon $: {say: では また 後で, plain: また 後でね}
  ^ catch you later $: {say: では また, plain: またね}
  ^ so long $: {say: さようなら, plain: じゃあね}
  ^ i? have? got|have to go now? $: {say: もう 行かなければ なりません, plain: もう 行かなくちゃ}
  ^ i must be going|off|leaving now? $: {say: そろそろ 失礼します, plain: もう 行かなくちゃ}
  ^ i am off $: 行ってきます
  ^ i am home|back $: ただいま
  ^ welcome home|back $: {say: お帰りなさい, plain: おかえり}
  ^ sweet dreams $: {say: おやすみなさい, plain: おやすみ}
  ^ sleep well|tight $: {say: おやすみなさい, plain: おやすみ}
  ^ please? take good? care of yourself $: {say: お体に 気をつけてください, plain: 体に 気をつけてね}
  ^ i? hope? you? get well soon $: お大事に
  ^ bless you $: お大事に
  ^ have fun $: {say: 楽しんでください, plain: 楽しんでね}
  ^ please? come on? in $: {say: どうぞ お入りください, plain: どうぞ 入って}
  ^ please? have|take a seat $: {say: どうぞ お掛けください, plain: 座って}
  ^ please? make yourself at home $: {say: どうぞ 楽に してください, plain: 楽に してね}
  ^ please? help yourself $: ご自由に どうぞ
  ^ after you $: お先に どうぞ
  ^ here you are|go $: はい、 どうぞ
  ^ here it is $: はい、 どうぞ
  ^ be my guest $: {say: どうぞ ご遠慮なく, plain: どうぞ}
  ^ happy birthday to? you? $: {say: お誕生日 おめでとうございます, plain: 誕生日 おめでとう}
  ^ happy new year $: {say: 明けまして おめでとうございます, plain: 明けまして おめでとう}
  ^ merry christmas $: メリークリスマス
  ^ cheers $: 乾杯
  ^ all the best $: {say: お元気で, plain: 元気でね}
  ^ best wishes|regards $: {say: よろしく お願いします, plain: よろしく}
  ^ what is your name $: {say: お名前は 何ですか, plain: 名前は 何て いうの}
  ^ where are you from $: {say: ご出身は どちらですか, plain: 出身は どこ}
  ^ where do you come from $: {say: ご出身は どちらですか, plain: 出身は どこ}
  ^ what do you do for a living $: {say: お仕事は 何ですか, plain: 仕事は 何を してるの}
  ^ what time is it now? $: {say: 今 何時ですか, plain: 今 何時}
  ^ do you have the time $: {say: 今 何時ですか, plain: 今 何時}
  ^ what day is it? today $: {say: 今日は 何曜日ですか, plain: 今日は 何曜日}
  ^ what is the date today $: {say: 今日は 何日ですか, plain: 今日は 何日}
  ^ how is the weather there|today? $: {say: 天気は どうですか, plain: 天気は どう}

  # Thanks and apologies
  ^ do not mention it $: どういたしまして
  ^ not at all $: {say: 全然 そんな ことは ありません, plain: 全然}
  ^ that|it is very|so? kind|nice|sweet of you $: {say: ご親切に ありがとうございます, plain: 親切に ありがとう}
  ^ how kind|nice|sweet of you $: ご親切に どうも
  ^ i can not thank you enough $: {say: お礼の 申し上げようも ありません, plain: 本当に ありがとう}
  ^ thanks|thank you? in advance $: {say: よろしく お願いします, plain: よろしくね}
  ^ thanks|thank you? for waiting $: {say: お待たせしました, plain: お待たせ}
  ^ thanks|thank you? for asking $: {say: お気遣い ありがとうございます, plain: 聞いてくれて ありがとう}
  ^ thanks|thank you? all|just the same $: {say: でも、 ありがとうございます, plain: でも、 ありがとう}
  ^ i owe you one $: {say: 恩に 着ます, plain: 恩に 着るよ}
  ^ i? am? sorry to have? keep you waiting so? long? $: {say: お待たせして すみません, plain: 待たせて ごめん}
  ^ i? am? sorry i am late $: {say: 遅れて すみません, plain: 遅れて ごめん}
  ^ i? am? sorry for being late $: {say: 遅れて すみません, plain: 遅れて ごめん}
  ^ i? am? sorry to bother|trouble|disturb|interrupt you? $: {say: お邪魔して すみません, plain: 邪魔して ごめん}
  ^ i? am? so|very? sorry to hear that|it $: {say: それは お気の毒に, plain: それは 残念だね}
  ^ i? am? sorry about that $: {say: すみません, plain: ごめんね}
  ^ i? beg your pardon $: {say: もう一度 お願いします, plain: もう一度 言って}
  ^ pardon $: {say: もう一度 お願いします, plain: えっ、 何}
  ^ come again ? $: {say: もう一度 お願いします, plain: えっ、 何}
  ^ please? forgive me $: {say: 許してください, plain: 許して}
  ^ my bad|mistake|fault $: {say: すみません, plain: ごめん}
  ^ it is|was all? my fault $: {say: 私の せいです, plain: 私の せいだ}
  ^ it is|was not your fault $: {say: あなたの せいでは ありません, plain: あなたの せいじゃない}
  ^ no offense $: {say: 悪く 思わないでください, plain: 悪く 思わないで}
  ^ i did not mean it|to|that $: {say: そんな つもりでは ありませんでした, plain: そんな つもりじゃなかった}
  ^ do not worry about? it|that? $: {say: 心配しないでください, plain: 心配しないで}
  ^ forget about? it $: {say: 気に しないでください, plain: もう いいよ}
  ^ it|that? is? no|not a? big deal $: {say: 大した ことでは ありません, plain: 大した ことないよ}
  ^ do not bother $: お構いなく
  ^ it is on me $: {say: 私が おごります, plain: 私の おごりだ}
  ^ it is my treat $: {say: 私が おごります, plain: 私の おごりだ}
  ^ keep the change $: {say: お釣りは 結構です, plain: お釣りは 取っておいて}

  # Agreeing and doubting
  ^ me too $: {say: 私もです, plain: 私も}
  ^ me neither|either $: {say: 私もです, plain: 私も}
  ^ same here $: {say: 私もです, plain: 私も}
  ^ so|neither|nor do|am|did|have|can i $: {say: 私もです, plain: 私も}
  ^ the? same to you $: あなたも
  ^ you too $: あなたも
  ^ and you ? $: {say: あなたは どうですか, plain: あなたは}
  ^ i think so too $: {say: 私も そう 思います, plain: 私も そう 思う}
  ^ i think|believe so $: {say: そう 思います, plain: そう 思う}
  ^ i do not think so $: {say: そうは 思いません, plain: そうは 思わない}
  ^ i guess|suppose so? $: {say: たぶん そうでしょう, plain: たぶんね}
  ^ i guess|suppose not $: {say: たぶん 違うでしょう, plain: たぶん 違うね}
  ^ i hope so $: {say: そうだと いいですね, plain: そうだと いいね}
  ^ i hope not $: {say: そうでないと いいですね, plain: そうじゃないと いいね}
  ^ i am afraid so $: {say: 残念ながら そうです, plain: 残念ながら そうだ}
  ^ i am afraid not $: {say: 残念ながら 違います, plain: 残念だけど 違う}
  ^ i thought so $: {say: そうだと 思いました, plain: やっぱりね}
  ^ i knew it $: やっぱり
  ^ i told you so $: だから 言ったでしょう
  ^ i doubt it|that $: {say: それは どうでしょう, plain: それは どうかな}
  ^ i totally|completely|quite? agree with? you? $: {say: 同感です, plain: 同感だ}
  ^ i could not agree more $: {say: 全く 同感です, plain: 全く 同感だ}
  ^ you can say that again $: {say: 全く その 通りです, plain: 全く その 通りだ}
  ^ you bet $: {say: もちろんです, plain: もちろん}
  ^ of course not $: {say: もちろん 違います, plain: もちろん 違うよ}
  ^ absolutely|certainly|definitely not $: {say: とんでもありません, plain: とんでもない}
  ^ no way $: まさか
  ^ not a chance $: {say: あり得ません, plain: あり得ない}
  ^ why not $: {say: いいですとも, plain: いいじゃない}
  ^ fair enough $: なるほど
  ^ that? makes sense $: なるほど
  ^ that is? so|very? true $: {say: 確かに そうですね, plain: 確かに}
  ^ that is not true $: {say: それは 違います, plain: それは 違う}
  ^ that? is? a? good point $: {say: 確かに そうですね, plain: 確かにね}
  ^ that? is? a? good|great idea $: {say: いい 考えですね, plain: いい 考えだね}
  ^ that? is? a? good question $: {say: いい 質問ですね, plain: いい 質問だね}
  ^ it|that all? depends $: {say: 場合に よります, plain: 場合に よるね}
  ^ it|that is up to you $: {say: あなた次第です, plain: あなた次第だ}
  ^ suit yourself $: {say: お好きに どうぞ, plain: 勝手に すれば}
  ^ whatever $: {say: どうでも いいです, plain: どうでも いい}
  ^ who knows $: {say: 誰にも 分かりません, plain: さあね}
  ^ who cares $: {say: どうでも いいです, plain: どうでも いいよ}
  ^ i do not care $: {say: 構いません, plain: どうでも いい}
  ^ i do not mind $: {say: 構いません, plain: 構わないよ}
  ^ it|that does not matter $: {say: 構いません, plain: どうでも いいよ}
  ^ so what $: {say: だから 何ですか, plain: だから 何}
  ^ i have no idea $: {say: 全く 分かりません, plain: 全然 分からない}
  ^ no idea|clue $: {say: 分かりません, plain: 分からない}
  ^ beats me $: {say: さっぱり 分かりません, plain: さっぱり 分からない}
  ^ i? am? not sure $: {say: よく 分かりません, plain: よく 分からない}
  ^ i do not get it $: {say: 分かりません, plain: 分からないな}
  ^ i get it $: {say: 分かりました, plain: 分かった}
  ^ i see|know what you mean $: {say: おっしゃる ことは 分かります, plain: 言いたい ことは 分かるよ}
  ^ what do you mean $: {say: どういう 意味ですか, plain: どういう 意味}
  ^ what are you talking about $: {say: 何の 話ですか, plain: 何の 話}
  ^ are you sure $: {say: 本当ですか, plain: 本当に}
  ^ is that so|true $: {say: そうなんですか, plain: そうなの}
  ^ really ? $: {say: 本当ですか, plain: 本当}
  ^ seriously ? $: {say: 本当ですか, plain: マジで}
  ^ are you serious $: {say: 本気ですか, plain: 本気なの}
  ^ are you kidding|joking me? $: {say: 冗談でしょう, plain: 冗談でしょ}
  ^ you are kidding|joking me? $: {say: 冗談でしょう, plain: 冗談でしょ}
  ^ you must be kidding|joking $: {say: 冗談でしょう, plain: 冗談でしょ}
  ^ no kidding $: まさか
  ^ i? am|was? just|only kidding|joking $: {say: 冗談です, plain: 冗談だよ}
  ^ i mean it $: {say: 本気です, plain: 本気だよ}
  ^ i can not believe it|this|that $: {say: 信じられません, plain: 信じられない}
  ^ that|it can not be true? $: {say: そんな はずは ありません, plain: そんな はずは ない}
  ^ no wonder $: どうりで
  ^ how come $: {say: どうしてですか, plain: どうして}
  ^ what for $: {say: 何の ためですか, plain: 何の ために}
  ^ not yet $: {say: まだです, plain: まだだよ}
  ^ not bad $: {say: 悪くないですね, plain: 悪くないね}
  ^ not much $: 特に 何も
  ^ nothing much|special $: 特に 何も
  ^ so so $: {say: まあまあです, plain: まあまあ}
  ^ kind|sort of $: {say: まあ、 そんな ところです, plain: まあね}
  ^ so far ,? so good $: {say: 今の ところ 順調です, plain: 今の ところ 順調だ}
  ^ by all means $: ぜひ どうぞ
  ^ with pleasure $: 喜んで
  ^ count me in $: {say: 私も 参加します, plain: 私も 入れて}
  ^ i would rather not $: {say: 遠慮しておきます, plain: やめておくよ}
  ^ i will pass $: {say: 遠慮しておきます, plain: やめておくよ}
  ^ maybe next time $: また 今度
  ^ i will think about it $: {say: 考えておきます, plain: 考えておくよ}
  ^ we will see $: {say: 様子を 見ましょう, plain: 様子を 見よう}
  ^ leave it to me $: {say: 任せてください, plain: 任せて}
  ^ will do $: {say: 分かりました, plain: 了解}
  ^ gotcha|roger $: {say: 分かりました, plain: 了解}

  # Feelings and reactions
  ^ oh? ,? my god|gosh|goodness $: {say: なんて ことでしょう, plain: なんて ことだ}
  ^ good heavens|grief $: やれやれ
  ^ thank god|goodness|heavens $: よかった
  ^ what a relief $: {say: ほっと しました, plain: ほっと した}
  ^ what a pity|shame $: {say: 残念です, plain: 残念だ}
  ^ that? is? too bad $: {say: それは 残念です, plain: それは 残念だ}
  ^ that is a pity|shame $: {say: それは 残念です, plain: それは 残念だ}
  ^ what a surprise $: {say: 驚きました, plain: びっくりした}
  ^ what a coincidence $: {say: 偶然ですね, plain: 偶然だね}
  ^ what a mess $: {say: ひどい ありさまですね, plain: ひどい ありさまだ}
  ^ what a waste $: もったいない
  ^ what a pain|nuisance $: {say: 面倒ですね, plain: 面倒だな}
  ^ that|it|this sucks $: {say: ひどいですね, plain: 最悪だ}
  ^ i? am? glad|happy to hear that|it $: {say: それは よかったです, plain: それは よかった}
  ^ good for you $: {say: よかったですね, plain: よかったね}
  ^ well done $: {say: よく できました, plain: よく やった}
  ^ way to go $: {say: やりましたね, plain: やったね}
  ^ i|we did|made it $: {say: やりました, plain: やった}
  ^ lucky you $: {say: いいですね, plain: いいなあ}
  ^ poor thing|you $: かわいそうに
  ^ damn|darn|dammit it? $: {say: しまった, plain: くそっ}
  ^ ouch|ow $: 痛い
  ^ yay|hooray|hurray $: やった
  ^ yuck|ugh|eww $: うわっ
  ^ yum|yummy $: おいしい
  ^ phew|whew $: ふう
  ^ huh $: えっ
  ^ aha $: なるほど
  ^ lol|lmao|rofl|haha|hahaha|hehe $: あはは
  ^ omg $: うわあ
  ^ idk|dunno $: {say: 分かりません, plain: 分からない}
  ^ brb $: {say: すぐ 戻ります, plain: すぐ 戻るね}
  ^ np $: {say: 問題ありません, plain: 問題ないよ}
  ^ ty|thanx|tnx $: {say: ありがとうございます, plain: ありがとう}
  ^ ttyl|cya $: {say: では また, plain: またね}
  ^ nvm $: {say: 気に しないでください, plain: 気に しないで}
  ^ jk $: {say: 冗談です, plain: 冗談だよ}
  ^ it can not be helped $: {say: 仕方が ありません, plain: 仕方が ない}
  ^ i can not help it $: {say: どうしようも ありません, plain: どうしようも ない}
  ^ that is life $: {say: 人生とは そういう ものです, plain: 人生 そんな ものさ}
  ^ it|that? serves you right $: {say: 自業自得です, plain: 自業自得だ}
  ^ i have had enough|it $: {say: もう たくさんです, plain: もう たくさんだ}
  ^ that is enough $: {say: もう 十分です, plain: もう 十分だ}
  ^ i can not take|stand it anymore? $: {say: もう 我慢できません, plain: もう 我慢できない}
  ^ i can not wait $: {say: 待ちきれません, plain: 待ちきれない}
  ^ i am starving $: {say: お腹が ぺこぺこです, plain: お腹 ぺこぺこだ}
  ^ i am full|stuffed $: {say: お腹が いっぱいです, plain: お腹 いっぱいだ}
  ^ i miss you $: {say: あなたが いなくて 寂しいです, plain: 会えなくて 寂しい}
  ^ i love you $: {say: 愛しています, plain: 愛してる}
  ^ that was close $: {say: 危ない ところでした, plain: 危なかった}
  ^ better late than never $: {say: 遅くても しないより ましです, plain: 遅くても しないより ましだ}
  ^ easier said than done $: 言うは 易く 行うは 難し
  ^ time is up $: {say: 時間です, plain: 時間だ}

  # Asking and urging
  ^ what is wrong with? you? $: {say: どうしましたか, plain: どうしたの}
  ^ what is the matter with? you? $: {say: どうしましたか, plain: どうしたの}
  ^ what happened $: {say: 何が あったんですか, plain: 何が あったの}
  ^ what is going on here? $: {say: どうなっているんですか, plain: どうなってるの}
  ^ what are you up to $: {say: 何を しているんですか, plain: 何 してるの}
  ^ are you okay|ok|alright $: {say: 大丈夫ですか, plain: 大丈夫}
  ^ are you all right $: {say: 大丈夫ですか, plain: 大丈夫}
  ^ what should|shall|can i do $: {say: どうしたら いいでしょう, plain: どうしたら いい}
  ^ guess what $: {say: 聞いてください, plain: ねえ、 聞いて}
  ^ you know what $: {say: あのですね, plain: あのね}
  ^ you know|see $: ほら
  ^ i mean $: つまり
  ^ let me see|think $: {say: そうですね, plain: ええと}
  ^ let 's|us see $: {say: そうですね, plain: ええと}
  ^ do|have? you? have|got a minute|second|moment|sec $: {say: 少し よろしいですか, plain: ちょっと いい}
  ^ can|could|will|would you do me a favor $: {say: お願いが あるのですが, plain: お願いが あるんだけど}
  ^ may|can|could i ask you? a favor of? you? $: {say: お願いが あるのですが, plain: お願いが あるんだけど}
  ^ come on $: さあ
  ^ go for it $: {say: 頑張ってください, plain: 頑張れ}
  ^ hang in there $: {say: 頑張ってください, plain: 頑張れ}
  ^ cheer up $: {say: 元気を 出してください, plain: 元気 出して}
  ^ take it easy $: {say: 気楽に いきましょう, plain: 気楽に いこう}
  ^ take your time $: {say: ごゆっくり どうぞ, plain: ゆっくりで いいよ}
  ^ watch|look out $: 危ない
  ^ be careful $: {say: 気をつけてください, plain: 気をつけて}
  ^ stop it|that $: {say: やめてください, plain: やめて}
  ^ cut it out $: {say: やめてください, plain: やめろよ}
  ^ knock it off $: {say: やめてください, plain: やめろよ}
  ^ give me a break $: {say: 勘弁してください, plain: 勘弁してよ}
  ^ leave me alone $: {say: 放っておいてください, plain: ほっといて}
  ^ get lost $: {say: あっちへ 行ってください, plain: 消えろ}
  ^ mind your own business $: {say: 余計な お世話です, plain: 余計な お世話だ}
  ^ it|that? is? none of your business $: {say: あなたには 関係ありません, plain: あなたには 関係ない}
  ^ do not be silly|ridiculous|stupid $: {say: ばかな ことを 言わないでください, plain: ばかな ことを 言うな}
  ^ do not get me wrong $: {say: 誤解しないでください, plain: 誤解しないで}
  ^ shame on you $: {say: 恥を 知りなさい, plain: 恥を 知れ}
  ^ here we go $: {say: さあ、 いきますよ, plain: さあ、 いくよ}
  ^ here we are $: {say: さあ、 着きました, plain: さあ、 着いたよ}
  ^ i am coming $: {say: 今 行きます, plain: 今 行くよ}
  ^ i am on my way $: {say: 今 向かっています, plain: 今 向かってる}
  ^ i will be right back $: {say: すぐ 戻ります, plain: すぐ 戻るよ}
  ^ it is your turn $: {say: あなたの 番です, plain: あなたの 番だよ}
  ^ i am just looking $: {say: 見ているだけです, plain: 見てるだけ}
  ^ the? check|bill ,? please $: {say: お会計を お願いします, plain: お勘定 お願い}
  ^ this way ,? please $: こちらへ どうぞ

  # The telephone
  ^ please? hold|hang on a? minute|moment|second|sec? ,? please? $: {say: 少々 お待ちください, plain: ちょっと 待って}
  ^ please? hold the line ,? please? $: {say: そのまま お待ちください, plain: 切らずに 待って}
  ^ please? wait a minute|moment|second|sec|bit ,? please? $: {say: 少々 お待ちください, plain: ちょっと 待って}
  ^ who is calling|speaking ,? please? $: どちら様ですか
  ^ may|can i ask who is calling $: どちら様でしょうか
  ^ who is it|this|there $: {say: どなたですか, plain: 誰}
  ^ can you hear me $: {say: 聞こえますか, plain: 聞こえる}
  ^ i can not hear you very? well? $: {say: よく 聞こえません, plain: よく 聞こえない}
  ^ you are breaking up $: {say: 声が 途切れています, plain: 声が 途切れてる}
  ^ the line is busy $: {say: お話し中です, plain: 話し中だ}
  ^ can|may|could i take a message $: {say: ご伝言を 承りましょうか, plain: 伝言は ある}
  ^ can|may|could i leave a message $: {say: 伝言を お願いできますか, plain: 伝言を 頼める}
  ^ i will call you? back later? $: {say: 後で かけ直します, plain: 後で かけ直すね}
  ^ are you still? there $: {say: 聞こえていますか, plain: 聞こえてる}
  ^ can|could|would you please? say|repeat that|it again? ,? please? $: {say: もう一度 言っていただけますか, plain: もう一度 言ってくれる}

  # More formulas
  ^ it can not be helped now? $: {say: 仕方が ありません, plain: 仕方が ない}
  ^ i think so ,? too $: {say: 私も そう 思います, plain: 私も そう 思う}
  ^ you can not miss it $: {say: すぐに 分かりますよ, plain: すぐ 分かるよ}
  ^ i? am? fine ,? thank|thanks you? $: {say: 元気です、 ありがとう, plain: 元気だよ、 ありがとう}
  ^ time flies $: {say: 時が 経つのは 早いですね, plain: 時が 経つのは 早い}
  ^ practice makes perfect $: 習うより 慣れろ
  ^ time is money $: 時は 金なり
  ^ seeing is believing $: 百聞は 一見に しかず
  ^ it is no use crying over spilt|spilled milk $: 覆水 盆に 返らず
  ^ when in rome ,? do as the? romans do $: 郷に 入っては 郷に 従え
  ^ haste makes waste $: 急がば 回れ
  ^ first come ,? first served $: {say: 早い者勝ちです, plain: 早い者勝ちだ}
  ^ you? have? got a point there? $: {say: 一理 ありますね, plain: 一理 あるね}
  ^ you have a point there? $: {say: 一理 ありますね, plain: 一理 あるね}
  ^ you may|might be right $: {say: そうかも しれません, plain: そうかも しれない}
  ^ i just remembered $: {say: 思い出しました, plain: 思い出した}
  ^ look $: {say: 見てください, plain: 見て}
  ^ i do not want to $: {say: したくありません, plain: したくない}
  ^ let me try $: {say: やらせてください, plain: やらせて}
  ^ hurry up? $: {say: 急いでください, plain: 急いで}
  ^ help me? ! $: {say: 助けてください, plain: 助けて}
  ^ no entry $: {say: 立入禁止です, plain: 立入禁止だよ}
  ^ no parking $: {say: 駐車禁止です, plain: 駐車禁止だよ}
  ^ no smoking $: {say: 禁煙です, plain: 禁煙だよ}
  ^ thank you for listening $: {say: ご清聴 ありがとうございました, plain: 聞いてくれて ありがとう}
  ^ let me know what you think $: {say: ご意見を 聞かせてください, plain: 感想を 聞かせて}
  ^ hey ,: {say: あの、, plain: ねえ、}
