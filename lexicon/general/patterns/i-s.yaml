# Everyday formulas and idioms, filed by the first word that is not optional.
patterns:
  ^ i am afraid not $: {say: 残念ながら 違います, plain: 残念だけど 違う}
  ^ i am afraid so $: {say: 残念ながら そうです, plain: 残念ながら そうだ}
  ^ i am coming $: {say: 今 行きます, plain: 今 行くよ}
  ^ i am full|stuffed $: {say: お腹が いっぱいです, plain: お腹 いっぱいだ}
  ^ i am home|back $: ただいま
  ^ i am just looking $: {say: 見ているだけです, plain: 見てるだけ}
  ^ i am off $: 行ってきます
  ^ i am on my way $: {say: 今 向かっています, plain: 今 向かってる}
  ^ i am starving $: {say: お腹が ぺこぺこです, plain: お腹 ぺこぺこだ}
  ^ i bet <VERB>: {say: <VERB>, lead: きっと}
  ^ i can not believe it|this|that $: {say: 信じられません, plain: 信じられない}
  ^ i can not hear you very? well? $: {say: よく 聞こえません, plain: よく 聞こえない}
  ^ i can not help it $: {say: どうしようも ありません, plain: どうしようも ない}
  ^ i can not take|stand it anymore? $: {say: もう 我慢できません, plain: もう 我慢できない}
  ^ i can not thank you enough $: {say: お礼の 申し上げようも ありません, plain: 本当に ありがとう}
  ^ i can not wait $: {say: 待ちきれません, plain: 待ちきれない}
  i dare say that? <VERB>: {say: <VERB>, lead: おそらく, form: probably}
  ^ i did not mean it|to|that $: {say: そんな つもりでは ありませんでした, plain: そんな つもりじゃなかった}
  ^ i do not care $: {say: 構いません, plain: どうでも いい}
  ^ i do not get it $: {say: 分かりません, plain: 分からないな}
  ^ i do not mind $: {say: 構いません, plain: 構わないよ}
  ^ i do not think so $: {say: そうは 思いません, plain: そうは 思わない}
  ^ i do not want to $: {say: したくありません, plain: したくない}
  ^ i doubt it|that $: {say: それは どうでしょう, plain: それは どうかな}
  ^ i get it $: {say: 分かりました, plain: 分かった}
  ^ i guess|suppose not $: {say: たぶん 違うでしょう, plain: たぶん 違うね}
  ^ i guess|suppose so? $: {say: たぶん そうでしょう, plain: たぶんね}
  ^ i have had enough|it $: {say: もう たくさんです, plain: もう たくさんだ}
  ^ i have no idea $: {say: 全く 分かりません, plain: 全然 分からない}
  ^ i have not seen you for|in a long? time|while $: {say: お久しぶりです, plain: 久しぶりだね}
  ^ i have not seen you for|in ages $: {say: お久しぶりです, plain: 久しぶりだね}
  ^ i hope not $: {say: そうでないと いいですね, plain: そうじゃないと いいね}
  ^ i hope so $: {say: そうだと いいですね, plain: そうだと いいね}
  ^ i just remembered $: {say: 思い出しました, plain: 思い出した}
  ^ i knew it $: やっぱり
  ^ i love you $: {say: 愛しています, plain: 愛してる}
  ^ i mean $: つまり
  ^ i mean it $: {say: 本気です, plain: 本気だよ}
  ^ i miss you $: {say: あなたが いなくて 寂しいです, plain: 会えなくて 寂しい}
  ^ i must be going|off|leaving now? $: {say: そろそろ 失礼します, plain: もう 行かなくちゃ}
  ^ i owe you one $: {say: 恩に 着ます, plain: 恩に 着るよ}
  ^ i see|know what you mean $: {say: おっしゃる ことは 分かります, plain: 言いたい ことは 分かるよ}
  ^ i think so ,? too $: {say: 私も そう 思います, plain: 私も そう 思う}
  ^ i think so too $: {say: 私も そう 思います, plain: 私も そう 思う}
  ^ i think|believe so $: {say: そう 思います, plain: そう 思う}
  ^ i thought so $: {say: そうだと 思いました, plain: やっぱりね}
  ^ i told you so $: だから 言ったでしょう
  ^ i totally|completely|quite? agree with? you? $: {say: 同感です, plain: 同感だ}
  ^ i will be right back $: {say: すぐ 戻ります, plain: すぐ 戻るよ}
  ^ i will call you? back later? $: {say: 後で かけ直します, plain: 後で かけ直すね}
  ^ i will pass $: {say: 遠慮しておきます, plain: やめておくよ}
  ^ i will think about it $: {say: 考えておきます, plain: 考えておくよ}
  ^ i would rather not $: {say: 遠慮しておきます, plain: やめておくよ}
  ^ i|we did|made it $: {say: やりました, plain: やった}
  ^ idk|dunno $: {say: 分かりません, plain: 分からない}
  ^ if i were you ,? <VERB>: {say: <VERB>, lead: 私なら、}
  ^ if you ask me ,? <VERB>: {say: <VERB>, lead: 私に言わせれば、}
  insist on <VERB>: {say: <VERB><present>と 言い張る, conj: godan}
  intend <X> to <VERB>: {say: <X>に <VERB><asked>もらう つもり, conj: na}
  ^ is that so|true $: {say: そうなんですか, plain: そうなの}
  ^ it be a pity|shame that? <VERB>: {say: <VERB><attributive>のは 残念, conj: na}
  ^ it be <ADJ> of <X:PERSON> to <VERB>: {say: <VERB><present>とは <X>も <ADJ>}
  ^ it be believed|thought that <VERB>: {say: <VERB><quoted>と 考えられる, conj: ichidan, state: yes}
  ^ it be kind|nice|good|sweet|thoughtful of you to <VERB>: {say: <VERB><asked>くれて 助かる, conj: godan, tense: past}
  ^ it be likely|probable that <VERB>: {say: <VERB><attributive> 可能性が 高い, conj: i}
  ^ it be not likely that <VERB>: {say: <VERB><attributive> 可能性は 低い, conj: i}
  ^ it be possible that <VERB>: {say: <VERB><attributive> 可能性が ある, conj: aru}
  ^ it be unlikely that <VERB>: {say: <VERB><attributive> 可能性は 低い, conj: i}
  ^ it can not be helped $: {say: 仕方が ありません, plain: 仕方が ない}
  ^ it can not be helped now? $: {say: 仕方が ありません, plain: 仕方が ない}
  ^ it follow that <VERB>: {say: <VERB><quoted>ということに なる, conj: godan}
  ^ it goes without saying that <VERB>: {say: <VERB><attributive>ことは 言うまでも ない, conj: i}
  ^ it has|is been a long? time|while $: {say: お久しぶりです, plain: 久しぶりだね}
  ^ it is about|high time <VERB>: {say: <VERB><present> 頃, lead: そろそろ, tense: present}
  ^ it is my treat $: {say: 私が おごります, plain: 私の おごりだ}
  ^ it is no use crying over spilt|spilled milk $: 覆水 盆に 返らず
  ^ it is no use|good <VERB>: {say: <VERB><te>も 無駄, conj: na}
  ^ it is on me $: {say: 私が おごります, plain: 私の おごりだ}
  ^ it is too bad that? <VERB>: {say: <VERB><attributive>のは 残念, conj: na}
  ^ it is your turn $: {say: あなたの 番です, plain: あなたの 番だよ}
  ^ it is|was all? my fault $: {say: 私の せいです, plain: 私の せいだ}
  ^ it is|was not your fault $: {say: あなたの せいでは ありません, plain: あなたの せいじゃない}
  ^ it occur to me that <VERB>: {say: <VERB><quoted>と ふと 思う, conj: godan}
  ^ it turn out that <VERB>: {say: <VERB><attributive>ことが 分かる, conj: godan}
  ^ it will not be long before <VERB>: {say: <VERB>, lead: まもなく}
  ^ it|that all? depends $: {say: 場合に よります, plain: 場合に よるね}
  ^ it|that does not matter $: {say: 構いません, plain: どうでも いいよ}
  ^ it|that is up to you $: {say: あなた次第です, plain: あなた次第だ}
  ^ jk $: {say: 冗談です, plain: 冗談だよ}
  ^ i? am|was? just|only kidding|joking $: {say: 冗談です, plain: 冗談だよ}
  ^ keep the change $: {say: お釣りは 結構です, plain: お釣りは 取っておいて}
  keep <X> a? secret: {say: <X>を 秘密に しておく, conj: godan}
  keep <X> company: {say: <X>に 付き合う, conj: godan}
  keep <X> to myself|yourself|himself|herself|ourselves|themselves: {say: <X>を 内緒に しておく, conj: godan}
  keep <X> waiting: {say: <X>を 待たせる, conj: ichidan}
  keep|bear <X> in mind: {say: <X>を 心に 留めておく, conj: godan}
  ^ kind|sort of $: {say: まあ、 そんな ところです, plain: まあね}
  ^ knock it off $: {say: やめてください, plain: やめろよ}
  know better than to <VERB>: {say: <VERB><present>ほど ばかではない, conj: i}
  learn to <VERB>: {say: <VERB><present>ことを 覚える, conj: ichidan}
  learn|know <X> by heart: {say: <X>を 暗記する, conj: suru}
  ^ leave it to me $: {say: 任せてください, plain: 任せて}
  ^ leave me alone $: {say: 放っておいてください, plain: ほっといて}
  leave <X> alone: {say: <X>を 放っておく, conj: godan}
  leave <X> on $: {say: <X>を つけっ放しに する, conj: suru}
  leave <X> open: {say: <X>を 開けっ放しに する, conj: suru}
  leave <X> unlocked: {say: <X>に 鍵を かけないでおく, conj: godan}
  ^ let me know what you think $: {say: ご意見を 聞かせてください, plain: 感想を 聞かせて}
  ^ let me see|think $: {say: そうですね, plain: ええと}
  ^ let me try $: {say: やらせてください, plain: やらせて}
  ^ let 's|us see $: {say: そうですね, plain: ええと}
  ^ lol|haha|lmao ,? <VERB>: {say: <VERB>, lead: あはは、}
  ^ lol|lmao|rofl|haha|hahaha|hehe $: あはは
  ^ long time no see $: {say: お久しぶりです, plain: 久しぶり}
  ^ look $: {say: 見てください, plain: 見て}
  look forward to hearing from you: {say: お返事を お待ちする, conj: suru, state: yes}
  look on|upon <X> as <Y>: {say: <X>を <Y>と みなす, conj: godan}
  look <X> in the <Y:eye|face>: {say: <X>の <Y>を じっと 見る, conj: ichidan}
  lose no time in <VERB>: {say: <VERB>, lead: すぐに}
  ^ lucky you $: {say: いいですね, plain: いいなあ}
  make a point of <VERB>: {say: <VERB><present>ことに する, conj: suru, state: yes}
  make an|every effort to <VERB>: {say: <VERB><present>ように 努力する, conj: suru}
  make it a rule|habit to <VERB>: {say: <VERB><present>ことに する, conj: suru, state: yes}
  ^ make sure that? you <VERB>: {say: <VERB>, lead: 必ず, mood: request}
  make up my|your|his|her|our|their mind to <VERB>: {say: <VERB><present>ことを 決心する, conj: suru}
  ^ please? make yourself at home $: {say: どうぞ 楽に してください, plain: 楽に してね}
  ^ that? makes sense $: なるほど
  may well <VERB>: {say: <VERB><present>のも もっとも, conj: na}
  ^ may|can i ask who is calling $: どちら様でしょうか
  ^ may|can|could i ask you? a favor of? you? $: {say: お願いが あるのですが, plain: お願いが あるんだけど}
  ^ maybe next time $: また 今度
  ^ me neither|either $: {say: 私もです, plain: 私も}
  ^ merry christmas $: メリークリスマス
  ^ mind your own business $: {say: 余計な お世話です, plain: 余計な お世話だ}
  mistake <X> for <Y>: {say: <X>を <Y>と 間違える, conj: ichidan}
  mistake|take <X> for <Y:PERSON>: {say: <X>を <Y>と 間違える, conj: ichidan, when: {X: him|her|you|me}}
  ^ my bad|mistake|fault $: {say: すみません, plain: ごめん}
  ^ oh? ,? my god|gosh|goodness $: {say: なんて ことでしょう, plain: なんて ことだ}
  name <X> after <Y>: {say: <X>を <Y>に ちなんで 名付ける, conj: ichidan}
  never fail to <VERB>: {say: <VERB>, lead: 必ず}
  ^ nice to meet you too $: {say: こちらこそ よろしく お願いします, plain: こちらこそ よろしく}
  ^ it? was? nice|good|great talking|chatting to|with you $: {say: お話しできて よかったです, plain: 話せて よかった}
  ^ no entry $: {say: 立入禁止です, plain: 立入禁止だよ}
  ^ no idea|clue $: {say: 分かりません, plain: 分からない}
  ^ no kidding $: まさか
  no matter how hard? <VERB>: {say: <VERB>, lead: どんなに, form: even so}
  no matter what <VERB>:
    - {say: <VERB>, lead: 何が, form: even so, when: {VERB: happen|come|occur}}
    - {say: <VERB>, lead: 何を, form: even so}
  no matter when <VERB>: {say: <VERB>, lead: いつ, form: even so}
  no matter where <VERB>: {say: <VERB>, lead: どこに, form: even so}
  no matter which <VERB>: {say: <VERB>, lead: どちらを, form: even so}
  no matter who <VERB>: {say: <VERB>, lead: 誰が, form: even so}
  ^ no offense $: {say: 悪く 思わないでください, plain: 悪く 思わないで}
  ^ no parking $: {say: 駐車禁止です, plain: 駐車禁止だよ}
  ^ no <X> be? allowed|permitted $: {say: <X>は 禁止, conj: no}
  ^ no smoking $: {say: 禁煙です, plain: 禁煙だよ}
  ^ no way $: まさか
  ^ no wonder $: どうりで
  ^ it? is? no wonder that? <VERB>: {say: <VERB><attributive>のも 当然}
  ^ it|that? is? no|not a? big deal $: {say: 大した ことでは ありません, plain: 大した ことないよ}
  ^ it|that? is? none of your business $: {say: あなたには 関係ありません, plain: あなたには 関係ない}
  ^ not a chance $: {say: あり得ません, plain: あり得ない}
  ^ not at all $: {say: 全然 そんな ことは ありません, plain: 全然}
  ^ not bad $: {say: 悪くないですね, plain: 悪くないね}
  not hesitate to <VERB>: {say: <VERB>, lead: 遠慮なく}
  ^ not much $: 特に 何も
  ^ i? am? not sure $: {say: よく 分かりません, plain: よく 分からない}
  ^ not quite|just? yet $: {say: まだです, plain: まだだよ}
  ^ nothing much|special $: 特に 何も
  ^ np $: {say: 問題ありません, plain: 問題ないよ}
  ^ nvm $: {say: 気に しないでください, plain: 気に しないで}
  ^ of course not $: {say: もちろん 違います, plain: もちろん 違うよ}
  ^ omg $: うわあ
  ^ ouch|ow $: 痛い
  owe <X> to <Y>: {say: <X>を <Y>に 負う, conj: godan, state: yes}
  ^ pardon $: {say: もう一度 お願いします, plain: えっ、 何}
  pat|tap|hit|strike <X> on the <Y:head|shoulder|back|cheek>: {say: <X>の <Y>を たたく, conj: godan}
  pay <X> a visit: {say: <X>を 訪ねる, conj: ichidan}
  ^ phew|whew $: ふう
  ^ i? am? very? pleased|glad|happy to meet you $: {say: お会いできて うれしいです, plain: 会えて うれしいよ}
  ^ poor thing|you $: かわいそうに
  ^ practice makes perfect $: 習うより 慣れろ
  pretend that <VERB>: {say: <VERB><attributive> ふりを する, conj: suru}
  pretend to <VERB>: {say: <VERB><present> ふりを する, conj: suru}
  prevent|keep|stop <X> from <VERB>: {say: <X>が <VERB><present>のを 妨げる, conj: ichidan}
  ^ probably|maybe|perhaps not $: {say: たぶん 違います, plain: たぶん 違う}
  put <X> away: {say: <X>を 片づける, conj: ichidan}
  put <X> in order: {say: <X>を 整理する, conj: suru}
  put <X> into practice: {say: <X>を 実行に 移す, conj: godan}
  put <X> into words: {say: <X>を 言葉に する, conj: suru}
  put <X> to bed|sleep: {say: <X>を 寝かせる, conj: ichidan}
  put <X:coat|shirt|dress|sweater|jacket|suit|uniform|clothes|pajamas> on $: {say: <X>を 着る, conj: ichidan}
  put <X:glasses|sunglasses> on $: {say: <X>を かける, conj: ichidan}
  put <X:hat|cap|helmet> on $: {say: <X>を かぶる, conj: godan}
  put <X:shoe|shoes|boot|sock|pants|trousers|jeans|skirt|slipper> on $: {say: <X>を はく, conj: godan}
  ^ really ? $: {say: 本当ですか, plain: 本当}
  refrain from <VERB>: {say: <VERB><present>のを 控える, conj: ichidan}
  rely|count|depend on <X> to <VERB>: {say: <X>が <VERB><present>のを 当てに する, conj: suru, state: yes}
  remember to <VERB>: {say: <VERB>, lead: 忘れずに}
  remind <X> of <Y>: {say: <X>に <Y>を 思い出させる, conj: ichidan}
  require <X> to <VERB>: {say: <X>に <VERB><present>よう 求める, conj: ichidan, state: yes}
  retire from <VERB>: {say: <VERB><present> 仕事を 引退する, conj: suru}
  rob|deprive <X> of <Y>: {say: <X>から <Y>を 奪う, conj: godan}
  ^ rumor has it that <VERB>: {say: <VERB><quoted>という 噂}
  ^ same here $: {say: 私もです, plain: 私も}
  ^ the? same to you $: あなたも
  save <X> from <VERB>: {say: <X>が <VERB><present>ところを 救う, conj: godan}
  say hello|hi to <X> for me: {say: <X>に よろしく 伝える, conj: ichidan}
  see to it that <VERB>: {say: <VERB><present>ように 取り計らう, conj: godan}
  see <X> off: {say: <X>を 見送る, conj: godan}
  ^ see ya|u later? $: {say: では また, plain: またね}
  ^ i? will? see you around|then $: {say: では また, plain: またね}
  ^ i? will? see you next week $: また 来週
  ^ i? will? see you tomorrow $: また 明日
  ^ seeing is believing $: 百聞は 一見に しかず
  ^ seriously ? $: {say: 本当ですか, plain: マジで}
  ^ it|that? serves you right $: {say: 自業自得です, plain: 自業自得だ}
  set <X> free: {say: <X>を 自由に する, conj: suru}
  set <X> on fire: {say: <X>に 火を つける, conj: ichidan}
  ^ shame on you $: {say: 恥を 知りなさい, plain: 恥を 知れ}
  show <X> around <Y>: {say: <X>に <Y>を 案内する, conj: suru}
  ^ sleep well|tight $: {say: おやすみなさい, plain: おやすみ}
  ^ so far ,? so good $: {say: 今の ところ 順調です, plain: 今の ところ 順調だ}
  ^ so long $: {say: さようなら, plain: じゃあね}
  ^ so so $: {say: まあまあです, plain: まあまあ}
  ^ so what $: {say: だから 何ですか, plain: だから 何}
  ^ so|neither|nor do|am|did|have|can i $: {say: 私もです, plain: 私も}
  ^ something is wrong with <X>: {say: <X>の 調子が おかしい, conj: i}
  ^ i? am? sorry about that $: {say: すみません, plain: ごめんね}
  ^ i? am? sorry for being late $: {say: 遅れて すみません, plain: 遅れて ごめん}
  ^ i? am? sorry i am late $: {say: 遅れて すみません, plain: 遅れて ごめん}
  ^ i? am? sorry to bother|trouble|disturb|interrupt you? $: {say: お邪魔して すみません, plain: 邪魔して ごめん}
  ^ i? am? sorry to have? keep you waiting so? long? $: {say: お待たせして すみません, plain: 待たせて ごめん}
  ^ i? am? so|very? sorry to hear that|it $: {say: それは お気の毒に, plain: それは 残念だね}
  spend <X> <VERB>: {say: <VERB><te> <X>を 過ごす, conj: godan, when: {X: DURATION|time|day|night|afternoon|evening|morning}}
  stand in the way of <X>: {say: <X>の 妨げに なる, conj: godan}
  ^ stop it|that $: {say: やめてください, plain: やめて}
  ^ strictly speaking ,? <VERB>: {say: <VERB>, lead: 厳密に言えば、}
  succeed in <VERB>: {say: <VERB><present>ことに 成功する, conj: suru}
  ^ suit yourself $: {say: お好きに どうぞ, plain: 勝手に すれば}
  ^ sup|wassup|yo|hiya|howdy $: {say: こんにちは, plain: やあ}
  sure|certain|bound to <VERB>: {say: <VERB>, lead: きっと, when: {nsubj: any}}
  suspect <X> of <VERB>: {say: <X>が <VERB><quoted>と 疑う, conj: godan}
  ^ sweet dreams $: {say: おやすみなさい, plain: おやすみ}
