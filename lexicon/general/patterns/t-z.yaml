# Everyday formulas and idioms, filed by the first word that is not optional.
patterns:
  ^ please? take good? care of yourself $: {say: お体に 気をつけてください, plain: 体に 気をつけてね}
  ^ take it easy $: {say: 気楽に いきましょう, plain: 気楽に いこう}
  take it for granted that? <VERB>: {say: <VERB><attributive>のは 当然だと 思う, conj: godan}
  take the trouble to <VERB>: {say: <VERB>, lead: わざわざ}
  take turns <VERB>: {say: <VERB>, lead: 交代で}
  take <X> by surprise: {say: <X>を 驚かせる, conj: ichidan}
  take <X> for a walk: {say: <X>を 散歩に 連れていく, conj: iku}
  take <X> for granted: {say: <X>を 当然だと 思う, conj: godan}
  take <X> into account|consideration: {say: <X>を 考慮に 入れる, conj: ichidan}
  take <X> seriously: {say: <X>を 真剣に 受け止める, conj: ichidan}
  ^ take your time $: {say: ごゆっくり どうぞ, plain: ゆっくりで いいよ}
  take|catch|hold|seize|grab <X> by the <Y:hand|arm|collar|neck|sleeve|wrist>: {say: <X>の <Y>を つかむ, conj: godan}
  talk <X> into <VERB>: {say: <X>に <VERB><present>ように 説得する, conj: suru}
  talk <X> out of <VERB>: {say: <X>に <VERB><present>のを やめさせる, conj: ichidan}
  ^ i? will? talk|speak to you later|soon $: {say: では また 後で, plain: また 後でね}
  tell|distinguish <X> from <Y>: {say: <X>と <Y>を 区別する, conj: suru, when: {Y: "!PLACE|!WHEN", X: "!me|!INFORMATION|!COST|!TRANSPORT"}}
  ^ thank god|goodness|heavens $: よかった
  ^ thank you for listening $: {say: ご清聴 ありがとうございました, plain: 聞いてくれて ありがとう}
  ^ thanks|thank you? all|just the same $: {say: でも、 ありがとうございます, plain: でも、 ありがとう}
  ^ thanks|thank you? for asking $: {say: お気遣い ありがとうございます, plain: 聞いてくれて ありがとう}
  ^ thanks|thank you? for waiting $: {say: お待たせしました, plain: お待たせ}
  ^ thanks|thank you? in advance $: {say: よろしく お願いします, plain: よろしくね}
  ^ that is a pity|shame $: {say: それは 残念です, plain: それは 残念だ}
  ^ that is enough $: {say: もう 十分です, plain: もう 十分だ}
  ^ that is life $: {say: 人生とは そういう ものです, plain: 人生 そんな ものさ}
  ^ that is not true $: {say: それは 違います, plain: それは 違う}
  ^ that is? so|very? true $: {say: 確かに そうですね, plain: 確かに}
  ^ that was close $: {say: 危ない ところでした, plain: 危なかった}
  ^ that|it can not be true? $: {say: そんな はずは ありません, plain: そんな はずは ない}
  ^ that|it is very|so? kind|nice|sweet of you $: {say: ご親切に ありがとうございます, plain: 親切に ありがとう}
  ^ that|it|this sucks $: {say: ひどいですね, plain: 最悪だ}
  ^ the fact|truth is that <VERB>: {say: <VERB>, lead: 実は}
  ^ the line is busy $: {say: お話し中です, plain: 話し中だ}
  ^ the sooner ,? the better $: {say: 早ければ 早いほど いいです, plain: 早ければ 早いほど いい}
  ^ the trouble|problem is that <VERB>: {say: <VERB>, lead: 困ったことに、}
  the way <X> live $: {say: <X>の 生き方, conj: noun}
  the way <X> smile|laugh $: {say: <X>の 笑い方, conj: noun}
  the way <X> talk|speak $: {say: <X>の 話し方, conj: noun}
  the way <X> think $: {say: <X>の 考え方, conj: noun}
  the way <X> walk $: {say: <X>の 歩き方, conj: noun}
  ^ there be no accounting for taste|tastes $: {say: 好みは 人それぞれです, plain: 好みは 人それぞれだ}
  ^ there be no need to <VERB>: {say: <VERB><present> 必要は ない, conj: i}
  ^ there is no doubt that <VERB>: {say: <VERB><attributive>ことは 間違いない, conj: i}
  ^ there is no point|use|sense in? <VERB>: {say: <VERB><te>も 意味が ない, conj: i}
  ^ there is no telling|knowing <VERB>: {say: <VERB><asking>か 分かる, conj: godan, negative: yes}
  ^ there is nothing like <X>: {say: <X>ほど いい ものは ある, conj: aru, negative: yes}
  ^ there is nothing wrong with <X>: {say: <X>に 問題は ある, conj: aru, negative: yes}
  ^ there is something wrong with <X>: {say: <X>の 調子が おかしい, conj: i}
  think it natural that <VERB>: {say: <VERB><present>のは 当然だと 思う, conj: godan}
  think of <X> as <Y>: {say: <X>を <Y>だと 思う, conj: godan, state: yes}
  think of|about <VERB>: {say: <VERB><present>ことを 考える, conj: ichidan}
  ^ this way ,? please $: こちらへ どうぞ
  ^ time flies $: {say: 時が 経つのは 早いですね, plain: 時が 経つのは 早い}
  ^ time is money $: 時は 金なり
  ^ time is up $: {say: 時間です, plain: 時間だ}
  ^ to do him|her justice ,? <VERB>: {say: <VERB>, lead: 公平に言えば、}
  ^ to tell you? the truth ,? <VERB>: {say: <VERB>, lead: 実を言うと、}
  ^ that? is? too bad $: {say: それは 残念です, plain: それは 残念だ}
  ^ ttyl|cya $: {say: では また, plain: またね}
  turn out to be <ADJ>: {say: <ADJ><quoted>と 分かる, conj: godan}
  turn out to be <X>: {say: <X>だと 分かる, conj: godan}
  ^ ty|thanx|tnx $: {say: ありがとうございます, plain: ありがとう}
  ^ please? wait a minute|moment|second|sec|bit ,? please? $: {say: 少々 お待ちください, plain: ちょっと 待って}
  wait for <X> to <VERB>: {say: <X>が <VERB><present>のを 待つ, conj: godan}
  ^ watch|look out $: 危ない
  ^ way to go $: {say: やりましたね, plain: やったね}
  ^ we will see $: {say: 様子を 見ましょう, plain: 様子を 見よう}
  ^ weather permitting ,? <VERB>: {say: <VERB>, lead: 天気がよければ、}
  ^ welcome home|back $: {say: お帰りなさい, plain: おかえり}
  ^ well done $: {say: よく できました, plain: よく やった}
  ^ what a coincidence $: {say: 偶然ですね, plain: 偶然だね}
  ^ what a mess $: {say: ひどい ありさまですね, plain: ひどい ありさまだ}
  ^ what a pain|nuisance $: {say: 面倒ですね, plain: 面倒だな}
  ^ what a pity|shame $: {say: 残念です, plain: 残念だ}
  ^ what a relief $: {say: ほっと しました, plain: ほっと した}
  ^ what a surprise $: {say: 驚きました, plain: びっくりした}
  ^ what a waste $: もったいない
  ^ what are you talking about $: {say: 何の 話ですか, plain: 何の 話}
  ^ what are you up to $: {say: 何を しているんですか, plain: 何 してるの}
  ^ what day is it? today $: {say: 今日は 何曜日ですか, plain: 今日は 何曜日}
  ^ what do <X> look like $: {say: <X>は どんな 見た目}
  ^ what do you do for a living $: {say: お仕事は 何ですか, plain: 仕事は 何を してるの}
  ^ what do you mean $: {say: どういう 意味ですか, plain: どういう 意味}
  ^ what do you mean by <X>: {say: <X>とは どういう 意味}
  ^ what do you say to <VERB>: {say: <VERB><present>のは どう}
  ^ what for $: {say: 何の ためですか, plain: 何の ために}
  ^ what happened $: {say: 何が あったんですか, plain: 何が あったの}
  ^ what has? become|happen of|to <X>: {say: <X>は どう なる, conj: godan}
  ^ what is going on here? $: {say: どうなっているんですか, plain: どうなってるの}
  ^ what is new $: {say: 最近 どうですか, plain: 最近 どう}
  ^ what is the date today $: {say: 今日は 何日ですか, plain: 今日は 何日}
  ^ what is the difference between <X>: {say: <X>の 違いは 何}
  ^ what is the matter with <X>: {say: <X>は どうする, conj: suru, tense: past}
  ^ what is the matter with? you? $: {say: どうしましたか, plain: どうしたの}
  ^ what is the use|point of <VERB>: {say: <VERB><te> 何に なる, conj: godan}
  ^ what is up $: {say: どうしましたか, plain: どうしたの}
  ^ what is wrong with <X>: {say: <X>は どうする, conj: suru, tense: past}
  ^ what is wrong with? you? $: {say: どうしましたか, plain: どうしたの}
  ^ what is your name $: {say: お名前は 何ですか, plain: 名前は 何て いうの}
  ^ what should|shall|can i do $: {say: どうしたら いいでしょう, plain: どうしたら いい}
  ^ what time is it now? $: {say: 今 何時ですか, plain: 今 何時}
  ^ what will you have for <X>: {say: <X>は 何に する, conj: suru}
  ^ whatever $: {say: どうでも いいです, plain: どうでも いい}
  ^ when in rome ,? do as the? romans do $: 郷に 入っては 郷に 従え
  ^ where are you from $: {say: ご出身は どちらですか, plain: 出身は どこ}
  ^ where do you come from $: {say: ご出身は どちらですか, plain: 出身は どこ}
  ^ who cares $: {say: どうでも いいです, plain: どうでも いいよ}
  ^ who is calling|speaking ,? please? $: どちら様ですか
  ^ who is it|this|there $: {say: どなたですか, plain: 誰}
  ^ who knows $: {say: 誰にも 分かりません, plain: さあね}
  ^ why not $: {say: いいですとも, plain: いいじゃない}
  ^ will do $: {say: 分かりました, plain: 了解}
  wish <X> good? luck: {say: <X>の 幸運を 祈る, conj: godan, state: yes}
  ^ with pleasure $: 喜んで
  ^ yay|hooray|hurray $: やった
  ^ you are breaking up $: {say: 声が 途切れています, plain: 声が 途切れてる}
  ^ you are kidding|joking me? $: {say: 冗談でしょう, plain: 冗談でしょ}
  ^ you bet $: {say: もちろんです, plain: もちろん}
  ^ you can not miss it $: {say: すぐに 分かりますよ, plain: すぐ 分かるよ}
  ^ you can say that again $: {say: 全く その 通りです, plain: 全く その 通りだ}
  ^ you have a point there? $: {say: 一理 ありますね, plain: 一理 あるね}
  ^ you know what $: {say: あのですね, plain: あのね}
  ^ you know|see $: ほら
  ^ you may|might be right $: {say: そうかも しれません, plain: そうかも しれない}
  ^ you must be kidding|joking $: {say: 冗談でしょう, plain: 冗談でしょ}
  ^ you too $: あなたも
  ^ yuck|ugh|eww $: うわっ
  ^ yum|yummy $: おいしい
