# Conversation: small talk, service calls, shops and meetings. The Japanese is model-written.
patterns:
  ^ hi|hello|hey ,? everyone|everybody|guys|all|folks: {say: 皆さん、 こんにちは, plain: みんな、 こんにちは}
  ^ good morning ,? everyone|everybody|guys|all|folks: {say: 皆さん、 おはようございます, plain: みんな、 おはよう}
  ^ good afternoon ,? everyone|everybody|guys|all|folks: {say: 皆さん、 こんにちは, plain: みんな、 こんにちは}
  ^ good evening ,? everyone|everybody|guys|all|folks: {say: 皆さん、 こんばんは, plain: みんな、 こんばんは}
  ^ thank|thanks you? ,? everyone|everybody|guys|all|folks $: {say: 皆さん、 ありがとうございます, plain: みんな、 ありがとう}
  ^ hey|hi|yo ,? man|dude|buddy|bro|mate $: {say: こんにちは, plain: やあ}
  ^ hey ,? what is up|new $: {say: こんにちは。 最近 どうですか, plain: やあ、 最近 どう}
  ^ welcome back to <X>: {say: <X>へ ようこそ, conj: fixed}
  ^ see you in a bit|minute|sec|while $: {say: では また 後で, plain: また 後でね}
  ^ how|what about yourself $: {say: あなたは どうですか, plain: そっちは どう}
  ^ how be <X:PERSON> doing $: {say: <X>は 元気, conj: na}
  ^ how be <X> going $: {say: <X>の 調子は どう}
  ^ what do you do for fun $: {say: 趣味は 何ですか, plain: 趣味は 何}
  ^ what be it like to? <VERB>: {say: <VERB><present>のは どんな 感じ}
  ^ what kind|sort|type of <X> be you into: {say: <X>は どんなのが 好き, conj: na, mood: question}
  ^ i|he|she|we|they be so|totally|pretty? into <X>: {say: <X>に はまる, conj: godan, state: yes}
  ^ any <X> ?: {say: <X>は ある, conj: aru, mood: question}
  ^ any questions so far $: {say: ここまでで 質問は ありますか, plain: ここまでで 質問は ある}
  ^ that is pretty much it|all $: {say: だいたい 以上です, plain: だいたい そんな ところ}
  ^ that|this|it is so|pretty|super cool|awesome|great|amazing $: {say: すごく いいですね, plain: すごく いいね}
  ^ that is crazy|insane|wild|nuts $: {say: 信じられませんね, plain: 信じられない}
  ^ oh no $: {say: ああ、 大変, plain: うわあ}
  ^ i know ,? right $: {say: 本当に そうですよね, plain: だよね}
  ^ totally $: {say: 本当に そうです, plain: ほんと それ}
  ^ that? sounds like a good? plan $: {say: そう しましょう, plain: そう しよう}
  ^ that? sounds like fun $: {say: 楽しそうですね, plain: 楽しそう}
  ^ i am down|in $: {say: 私も 参加します, plain: 乗った}
  ^ there? is? no rush|hurry $: {say: 急がなくて 大丈夫です, plain: 急がなくて いいよ}
  ^ either one|way? is fine|okay|ok|good with|by|for? me? $: {say: どちらでも 構いません, plain: どっちでも いいよ}
  ^ does? that|this|it make sense ?: {say: お分かりいただけましたか, plain: 分かる}
  ^ fingers crossed $: {say: うまく いくと いいですね, plain: うまく いくと いいね}
  ^ i should|better get going now? $: {say: そろそろ 失礼します, plain: そろそろ 行くね}
  ^ i am not sure yet ,? though? $: {say: まだ 分かりません, plain: まだ 分からない}
  ^ thank|thanks you? so|very? much? for having|inviting me|us $: {say: お招き ありがとうございます, plain: 呼んでくれて ありがとう}
  ^ thank|thanks you? all? so|very? much? for your time today? $: {say: お時間を いただき ありがとうございます, plain: 時間を ありがとう}
  ^ thank|thanks you? for holding $: {say: お待たせしました, plain: お待たせ}
  ^ thank|thanks you? for calling|contacting|choosing <X>:
    - {say: <X>を ご利用いただき ありがとうございます, conj: fixed, when: {X: NAMED|ORGANISATION|customer service|customer support|tech support}}
  ^ so? sorry for|about <X>: {say: <X>の こと、 すみません, plain: ごめん, conj: fixed}
  ^ so? sorry for|about <VERB>: {say: <VERB><te> すみません, plain: ごめん, conj: fixed}
  ^ i? am? sorry for the late|delayed|slow reply|response $: {say: 返信が 遅れて すみません, plain: 返信が 遅れて ごめん}
  ^ i? am? sorry for|about the wait|delay $: {say: お待たせして すみません, plain: 待たせて ごめん}
  ^ please? bear with me|us for? a|one? moment|second|minute|sec? $: {say: 少々 お待ちください, plain: ちょっと 待ってね}
  ^ let me put|place you on a? brief? hold for? a? moment|second|minute|sec? $: {say: 少々 お待ちください, plain: ちょっと 待ってね}
  ^ let me check|look on|into? that|this|it for? you? $: {say: お調べします, plain: 調べてみるね}
  ^ this is <X:NAMED|PERSON> speaking|calling $: <X>
  ^ this is <X:NAMED|PERSON> from <Y>: <Y>の <X>
  ^ who|whom am i speaking|talking with|to $: {say: お名前を 伺えますか, plain: どちら様}
  ^ how do you spell <X>: {say: <X>の つづりを 教える, conj: ichidan, mood: favour}
  ^ what seems to be the problem|trouble|issue|matter today? $: {say: どう されましたか, plain: どうしたの}
  ^ what brings you here|in today? $: {say: 今日は どう されましたか, plain: 今日は どうしたの}
  ^ what can i get for? you today? $: {say: 何に なさいますか, plain: 何に する}
  ^ are you guys? ready to order $: {say: ご注文は お決まりですか, plain: 注文は 決まった}
  ^ anything|something to drink ?: {say: お飲み物は いかがですか, plain: 何か 飲む}
  ^ is? that|this|it? for here or to go $: {say: 店内で お召し上がりですか、 お持ち帰りですか, plain: ここで 食べる？ 持ち帰る}
  ^ i will have the same thing? $: {say: 同じ ものを お願いします, plain: 同じ ものを お願い}
  ^ i will have <X>: {say: <X>を お願いする, conj: suru, when: {X: "FOOD|!MEAL"}}
  ^ can|could we have|get the check|bill ,? please? $: {say: お会計を お願いします, plain: お会計 お願い}
  ^ what size are you $: {say: サイズは いくつですか, plain: サイズは いくつ}
  ^ is this thing on|working $: {say: これ、 動いていますか, plain: これ、 動いてる}
  ^ let 's|us touch base <X:WHEN>: {say: <X> また 連絡を 取る, conj: godan, mood: invite}
  ^ i saw <X>:
    - {say: <X>を 見かける, conj: ichidan, tense: past, when: {X: you}}
    - {say: <X>を 見る, conj: ichidan, tense: past, when: {X: "it|that|movie|film|show|game|video|post|email|message|one|guy|video|clip|ad|article|news|photo"}}
  ^ see you guys|all later|soon|tomorrow? $: {say: では 皆さん、 また, plain: みんな、 またね}
  ^ see you on|at? <X>: {say: <X>に 会う, conj: godan, mood: invite, when: {X: WEEKDAY|CLOCK|DATE}}
  ^ i|he|she|we|they be not that? into <X>: {say: <X>に 興味が ある, conj: aru, negative: yes}
  ^ what are you up to <X:WHEN>: {say: <X>は 何を する 予定, mood: question}
  ^ ladies and gentlemen: 皆様、
  in the mood for <X>: {say: <X>の 気分}
  ^ any luck ?: {say: うまく いきましたか, plain: うまく いった}
  ^ that is not the point $: {say: そういう 問題では ありません, plain: そういう 問題じゃない}
  ^ what is the point $: {say: 何の 意味が あるんですか, plain: 何の 意味が あるの}
  ^ what is the catch $: {say: 何か 裏が あるんですか, plain: 何か 裏が あるの}
  ^ i will be right there|over $: {say: すぐ 行きます, plain: すぐ 行く}
  ^ i will be right with you $: {say: すぐに 伺います, plain: すぐ 行くね}
  ^ please? keep me|us posted|updated|informed $: {say: 何か あれば 知らせてください, plain: 何か あったら 教えて}
  ^ i|we will keep you posted|updated|informed $: {say: 随時 お知らせします, plain: また 知らせるね}
  ^ i? hope you are doing? well $: {say: お元気で お過ごしでしょうか, plain: 元気に してる}
  ^ i? hope that|this helps $: {say: お役に 立てば 幸いです, plain: 役に 立つと いいな}
  ^ just? one more|last thing: {say: それと、 もう 一つ, plain: あと もう 一つ}
  ^ the thing is , <VERB>: {say: <VERB>, lead: 実は}
  ^ here is the deal|thing $: {say: こういう ことです, plain: こういう こと}
  ^ that is the thing $: {say: そこが 問題なんです, plain: そこなんだよ}
  ^ good|nice catch $: {say: よく 気づきましたね, plain: よく 気づいたね}
  ^ nice try $: {say: 惜しかったですね, plain: 惜しい}
  ^ nice work|job|one ,? everyone|guys|team? $: {say: お見事です, plain: やったね}
  ^ no pressure $: {say: 無理は しないでください, plain: 無理しないで}
  ^ no hard feelings $: {say: 悪く 思わないでください, plain: 悪く 思わないで}
  ^ you never know $: {say: 何が あるか 分かりませんよ, plain: 何が あるか 分からないよ}
  ^ you guys? are the best $: {say: 本当に 最高です, plain: ほんと 最高}
  ^ it is what it is $: {say: 仕方ありません, plain: 仕方ない}
  ^ i feel|hear you $: {say: 気持ちは 分かります, plain: 分かるよ}
  ^ i? can not complain $: {say: まあまあです, plain: まあまあだよ}
  ^ same old ,? same? old? $: {say: 相変わらずです, plain: 相変わらず}
  ^ not that i know of $: {say: 私の 知る 限りでは ありません, plain: 知る 限りでは ない}
  ^ i did not quite? catch that|it $: {say: 聞き取れませんでした, plain: 聞き取れなかった}
  ^ how do you say <X>: {say: <X>は 何と 言う, conj: godan, mood: question}
  ^ holy cow|moly|crap|smokes $: うわあ
  ^ uh-huh|mhm|mm-hmm $: {say: ええ, plain: うん}
  ^ going|moving forward , <VERB>: {say: <VERB>, lead: 今後は}
  ^ hopefully ,? <VERB>: {say: <VERB><nonpast>と いい, conj: ii, mood: hoping}
  ^ it be about a|an <X:PERSON>: {say: <X>の 話}
  ^ no <X> ,? please $: {say: <X>は なしで お願いする, conj: suru, mood: statement}
  be out of <X>: {say: <X>が 切れる, conj: ichidan, state: yes, when: {X: "FOOD|paper|ink|toner|gas|battery|toilet paper|soap|shampoo"}}
  ^ do it|this|that|they come with <X>: {say: <X>は 付く, conj: godan, state: yes, mood: question}
  ^ do it|this|that|they|these come in <X>: {say: <X>は ある, conj: aru, mood: question}
  ^ they|it? be? buy one ,? get one free $: {say: 1つ 買うと もう 1つ 無料です, plain: 1つ 買うと もう 1つ 無料}
  take a closer|close look at <X>: {say: <X>を よく 見る, conj: ichidan}
  ^ please? keep me|us in the loop $: {say: 今後も 情報を 共有してください, plain: 何か あったら 教えて}
  ^ oh|aw ,? man|boy|dear: ああ
  ^ here is a|an|the|another example $: {say: 例を 挙げます, plain: 例を 挙げるね}
  ^ let me give you <X>: {say: <X>を お伝えする, conj: suru, mood: statement, when: {X: INFORMATION|ATTRIBUTE|example|background|overview|update|idea|context|summary}}
  ^ here be <X>: {say: <X>, lead: こちらが, mood: statement, when: {X: "idea|plan|question|problem|answer|result|chart|graph|slide|link|card|key|menu|bill|check|passport|agenda|summary|report|picture|photo|change"}}
  ^ whatever works best? for you $: {say: ご都合に 合わせます, plain: そっちに 合わせるよ}
  ^ the funny|weird|strange thing is , <VERB>: {say: <VERB>, lead: おかしなことに、}
  ^ i? am? so|very? sorry for your loss $: お悔やみ 申し上げます
  ^ i? am? sorry for|about the|any confusion|mix-up|mixup $: {say: 混乱させて すみません, plain: 混乱させて ごめん}
  be on the phone with <X>: {say: <X>と 電話する, conj: suru, state: yes}
  ^ no biggie|prob|probs|sweat $: {say: 大丈夫です, plain: 大丈夫}
  ^ happy holidays $: {say: よい 休暇を お過ごしください, plain: よい 休暇を}
  ^ please? enjoy your meal|lunch|dinner $: {say: ごゆっくり お召し上がりください, plain: 召し上がれ}
  ^ drive|travel safe|safely $: {say: お気をつけて, plain: 気をつけてね}
pronouns:
  you all|y'all: {ja: 皆さん, reading: みなさん, plain: みんな}
  this thing: {ja: これ}
  that thing: {ja: あれ}
  something like that: {ja: そんな 感じ, reading: そんな かんじ, when: {role: root}}
determiners:
  huge amounts of|a huge amount of|large amounts of|a large amount of: {ja: 大量の, reading: たいりょうの}
  a ton of|tons of|loads of|a load of|heaps of|a whole bunch of|a whole lot of: {ja: たくさんの}
  a little bit of: {ja: 少しの, reading: すこしの}
  all kinds of|all sorts of: {ja: いろいろな}
  some kind of|some sort of: {ja: 何らかの, reading: なんらかの}
prepositions:
  like: {when: {is: PRICE|DURATION, head: cost|take|pay|wait|spend}, verb: くらい, firm: yes}
  back in: {when: {is: YEAR|MONTH}, verb: に, noun: の, firm: yes, rank: 3}
  for: {when: {is: block|mile|kilometer|meter, number: any, head: go|go straight|walk|drive|continue|run|follow}, verb: "", firm: yes}
  "on": {when: {is: social media|netflix|instagram|youtube|facebook|twitter|tiktok|spotify|zoom|amazon|website|app|laptop|computer, head: 見る|see|watch|find|buy|read|follow|meet|listen|talk|order|check|play|do}, verb: で, firm: yes}
  outside the scope of: {verb: の 範囲外で, noun: の 範囲外の, alone: の 範囲外, firm: yes}
