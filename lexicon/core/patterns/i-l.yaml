# Constructions and set phrases, filed by the first word that is not optional.
patterns:
  i am afraid that? <VERB>: {say: <VERB>, lead: あいにく、}
  i am all? good|fine|set|okay|done for? now|today?: {say: 大丈夫です, plain: 大丈夫}
  ^ i am down|in $: {say: 私も 参加します, plain: 乗った}
  i am good to go: {say: 大丈夫です, plain: 大丈夫}
  ^ i am not sure yet ,? though? $: {say: まだ 分かりません, plain: まだ 分からない}
  ^ i am sorry ,? but: すみませんが、
  i apologize: {say: 申し訳ありません, plain: ごめん}
  ", i be afraid $": {say: 残念ですが, plain: 残念だけど}
  ^ i be afraid i can not $: {say: 残念ですが できません, plain: 残念だけど できない}
  ^ i be afraid to <VERB>: {say: <VERB><present>のが 怖い, conj: i}
  ^ i be always|entirely? at your service $: {say: "何なりと お申し付けください", plain: 何でも 言って}
  ^ i be pretty|quite|fairly sure that? <VERB>: {say: <VERB>, lead: きっと}
  ^ i be sorry to hear that $: {say: それは お気の毒です, plain: それは 残念だ}
  ^ i be sorry to hear that? <VERB>: {say: <VERB><plain>とは 残念, conj: na}
  ^ i be sorry to say that? <VERB>: {say: <VERB>, lead: 残念ながら}
  ^ i be so|very|really? happy for you $: {say: "本当に よかったですね", plain: 本当に よかったね}
  ^ i be sure that? <VERB>: {say: <VERB>, lead: きっと}
  ^ i be very|so? much obliged to you for <X>: {say: <X>に 大変 感謝する, conj: suru, state: yes}
  ^ i be wondering if|whether <VERB>: {say: <VERB><asking>かと 思う, conj: godan, state: yes, when: {VERB: free|available|busy|interested}}
  i be wondering if|whether you could|would <VERB>: {say: <VERB>, mood: favour, tense: present}
  i be wondering whether|if to <VERB>: {say: <VERB><present>かどうか 迷う, conj: godan, state: yes}
  ^ i bet my bottom dollar that? <VERB>: {say: "<VERB>", lead: 間違いなく}
  ^ i confirm|affirm|accept|approve it|that|this? $: {say: それで 間違いありません, plain: それで いい}
  ^ i could not agree more $: {say: 全く 同感です, plain: 全く 同感だ}
  ^ i did not quite? catch that|it $: {say: 聞き取れませんでした, plain: 聞き取れなかった}
  ^ i do hope that? <VERB>: {say: <VERB><present>ことを 心から 願う, conj: godan, state: yes}
  ^ i do not doubt but that? <VERB>: {say: "<VERB>", lead: きっと}
  ^ i feel|hear you $: {say: 気持ちは 分かります, plain: 分かるよ}
  ^ i hear that <VERB>: {say: <VERB><plain> そう, conj: na, tense: present}
  ^ i hear you <VERB>: {say: <VERB><plain> そう, conj: na, tense: present}
  i hope that? <VERB>: {say: <VERB><nonpast>と いい, conj: ii, mood: hoping}
  i hope that? you <VERB>: {say: <VERB><present>ことを 願う, conj: godan, state: yes}
  ^ i know ,? right $: {say: 本当に そうですよね, plain: だよね}
  ^ i know how you feel $: {say: お気持ちは 分かります, conj: fixed}
  i mean <X>: <X>の こと
  ^ i owe what i be today? to <X>: {say: <X>の おかげ, conj: no, lead: 今の 私が あるのは}
  i see|understand: {say: 分かりました, plain: なるほど}
  ^ i should think that? <VERB>: {say: "<VERB><quoted>と 思う", conj: godan}
  ^ i should|better get going now? $: {say: そろそろ 失礼します, plain: そろそろ 行くね}
  ^ i think so $: {say: そう 思います, plain: そう 思う}
  i think|believe that|this|it will|would be great|good|fine|perfect: {say: それで お願いします, plain: それで お願い}
  i think|believe|guess that|this|it will|would? be all|it|everything for? now|today?: {say: 以上です, plain: それだけ}
  ^ i want to? $: {say: お願いします, plain: お願い}
  ^ i will be damned $: {say: これは 驚きました, plain: これは 驚いた}
  ^ i will be right there|over $: {say: すぐ 行きます, plain: すぐ 行く}
  ^ i will be right with you $: {say: すぐに 伺います, plain: すぐ 行くね}
  ^ i will have the same thing? $: {say: 同じ ものを お願いします, plain: 同じ ものを お願い}
  ^ i will have <X>: {say: <X>を お願いする, conj: suru, when: {X: "FOOD|!MEAL"}}
  ^ i will tell you what $: {say: では こう しましょう, plain: じゃあ こう しよう}
  ^ i will|would be glad|happy|delighted to $: 喜んで
  i wish that? <VERB>: {say: <VERB><if> いい, conj: ii, mood: longing}
  ^ i wish you a happy new year $: {say: よい お年を お迎えください, conj: fixed}
  i wonder if|whether? <VERB>: {say: <VERB>, mood: wonder}
  i wondered if|whether? <VERB>: {say: <VERB><asking>かなと 思う, conj: godan}
  ^ i would like|love to $: {say: お願いします, plain: お願い}
  i would? like|want to thank you for all? your|the help|assistance: {say: ご協力に 感謝します, plain: 助かるよ}
  i would? want|like|need you to <VERB>: {say: <VERB>, form: wish}
  i would|do $: {say: お願いします, plain: お願い}
  ^ i would|should be very|most? grateful if you would|could|will? <VERB>: {say: <VERB><te> いただけると ありがたい, conj: i}
  ^ i|he|she|we|they be not that? into <X>: {say: <X>に 興味が ある, conj: aru, negative: yes}
  ^ i|he|she|we|they be so|totally|pretty? into <X>: {say: <X>に はまる, conj: godan, state: yes}
  i|let will|us|'s leave it at that for? now?: {say: 以上です, plain: それだけ}
  ^ i|we be honored|honoured to <VERB>: {say: "<VERB><present>ことを 光栄に 思う", conj: godan}
  ^ i|we could not be happier for? you? $: {say: これ以上 うれしい ことは ありません, plain: これ以上 うれしい ことは ない}
  ^ i|we must be going now? $: {say: もう 行かなければ なりません, plain: もう 行かないと}
  ^ i|we owe my|our success to <X>: {say: <X>の おかげ, conj: no, lead: 成功したのは, tense: present}
  ^ i|we regret to say that? <VERB>: {say: "<VERB>", lead: 残念ながら}
  ^ i|we regret to tell|inform you that <VERB>: {say: "<VERB>", lead: 残念ながら}
  ^ i|we will be with you in a moment|minute|second $: {say: ただいま 参ります, plain: すぐ 行く}
  ^ i|we will be with you right away $: {say: ただいま 参ります, plain: すぐ 行く}
  ^ i|we will keep you posted|updated|informed $: {say: 随時 お知らせします, plain: また 知らせるね}
  ^ i|we wish you every happiness $: {say: どうぞ お幸せに}
  ^ i|we wish you every success $: {say: ご成功を お祈りします, plain: 成功を 祈っている}
  i would love it? if you can|could|would <VERB>: {say: <VERB>, mood: favour}
  i would appreciate it? if you can|could|would <VERB>: {say: <VERB>, mood: favour}
  ^ i see that <VERB>: {say: <VERB>, form: seem}
  ^ if i be in your|his|her place|shoes|position ,? <VERB>: {say: <VERB>, lead: その 立場だったら、}
  if only <VERB>: {say: <VERB><if> いい, conj: ii, mood: longing}
  ^ if you care to ,? <VERB>: {say: <VERB>, lead: よければ、}
  in the mood for <X>: {say: <X>の 気分}
  interested in <VERB>:
    - {say: <VERB>, form: want, when: {nsubj: i|we, VERB: fly|travel|go|leave|book|reserve|stay|rent|find|get|make|take|see|know|buy|check in}}
    - {say: <VERB>, when: {VERB: fly|travel|go|leave|book|reserve|stay|rent|find|get|make|take|see|know|buy|check in}}
    - {say: <VERB><present>ことに 興味が ある, conj: aru}
  interested in <X>:
    - {say: <X>を 探す, conj: godan, state: yes, early: yes, when: {X: FLIGHT|COST|TICKET, nsubj: i|we}}
    - {say: <X>に 興味が ある, conj: aru, early: yes}
  ^ is it all? correct|right|okay|ok|alright|fine $: {say: これで よろしいですか, plain: これで いい}
  is that|this|everything all? correct|right|okay|ok|alright|fine: {say: これで よろしいですか, plain: これで いい}
  ^ is this thing on|working $: {say: これ、 動いていますか, plain: これ、 動いてる}
  ^ it all depend on whether <VERB>: {say: "<VERB><asking>かどうかに すべてが かかる", conj: godan, state: yes}
  ^ it all depend on <X>: {say: "<X>に すべてが かかる", conj: godan, state: yes}
  ^ it appear to me that? <VERB>: {say: <VERB><attributive>ように 思える, conj: ichidan}
  ^ it be a great pleasure for? me? to <VERB>: {say: <VERB><te:none> とても うれしい, conj: i, when: {VERB: meet|see|hear|know|welcome|work|talk|have|receive}}
  ^ it be a shame the way <VERB>: {say: <VERB><attributive> 様子は 嘆かわしい, conj: i}
  ^ it be about a|an <X:PERSON>: {say: <X>の 話}
  ^ it be <ADJ> that <X> should <VERB>: {say: <X>が <VERB><present>のは <ADJ>}
  ^ it be all i|he|she|we can|could do to <VERB>: {say: <VERB><present>のが 精一杯, conj: no}
  ^ it be all up with <X>: {say: <X>は もう おしまい}
  it be almost|nearly time to <VERB>: {say: <VERB><present> 時間, conj: no, lead: そろそろ}
  ^ it be anybody|anyone 's guess <VERB>: {say: <VERB><asking>かは 誰にも 分かる, conj: godan, negative: yes}
  ^ it be characteristic|typical of <X:PERSON> to <VERB>: {say: <VERB><present>とは <X> らしい, conj: i}
  ^ it be easy to <VERB>: {say: <VERB><present>のは 簡単, conj: na}
  it be high|about? time that? <VERB>: {say: <VERB><attributive:none> 時間, lead: もう}
  ^ it be hoped that <VERB>: {say: <VERB><present>ことが 望まれる, conj: ichidan, state: yes}
  ^ it be my turn to <VERB>: {say: <VERB><present> 番, lead: 私が}
  it be never too late to <VERB>: {say: <VERB><present>のに 遅すぎる ことは ない, conj: i}
  ^ it be nice to meet you too? $: {say: お会いできて うれしいです, plain: 会えて うれしい}
  it be no use|good <VERB>: {say: <VERB><te>も 無駄, conj: na}
  it be no use|good your|my|his|her <VERB>: {say: "<VERB><te>も 無駄", conj: na}
  ^ it be not as if|though <VERB>: {say: "<VERB><attributive> わけ", negative: yes}
  ^ it be not easy to <VERB>: {say: <VERB><present>のは 簡単, conj: na, negative: yes}
  ^ it be not long before <VERB>: {say: <VERB>, lead: まもなく}
  ^ it be not ok|okay|alright to <VERB>: {say: <VERB>, form: must not}
  ^ it be not that <VERB>: {say: <VERB><attributive> わけ, negative: yes}
  ^ it be not too much to say that <VERB>: {say: <VERB><quoted>と 言っても 過言, negative: yes}
  ^ it be not until <CLAUSE> that <VERB>: {say: <CLAUSE><te:none>初めて <VERB>}
  ^ it be not until then that <VERB>: {say: <VERB>, lead: その時 初めて}
  ^ it be not until <X> that <VERB>: {say: <X>になって初めて <VERB>}
  ^ it be ok|okay not to <VERB>: {say: <VERB>, form: need not}
  ^ it be ok|okay|alright to <VERB>: {say: <VERB>, form: may}
  ^ it be one thing to <CLAUSE> and quite? another to <VERB>: {say: <CLAUSE><present>のと <VERB><present>のとは 別の こと, conj: no}
  ^ it be preferable|desirable|advisable that <VERB>: {say: <VERB><present>のが 望ましい, conj: i}
  ^ it be said that <VERB>: {say: <VERB><quoted>と 言われる, conj: ichidan, state: yes}
  ^ it be to your|my|his|her|our|their advantage to <VERB>: {say: <VERB><present> ほうが 得, conj: na}
  it be too late to <VERB>: {say: <VERB><present>には もう 遅い, conj: i}
  ^ it be too much trouble to <VERB>: {say: <VERB><present>のは 面倒, conj: na}
  ^ it be true that? <VERB>: {say: <VERB>, lead: 確かに}
  ^ it be up to <X> to <VERB>: {say: <VERB><present>のは <X>の 役目}
  it be useless|pointless|fruitless to <VERB>: {say: "<VERB><te>も 無駄", conj: na}
  ^ it be very? nice seeing|meeting you again? $: {say: お会いできて うれしかったです, plain: 会えて うれしかった}
  ^ it be very|so|really kind|nice|good|sweet|thoughtful of you to <VERB>: {say: "<VERB><asked>くださって ありがたい", conj: i, tense: present}
  ^ it be worthwhile to? <VERB>: {say: <VERB><present> 価値が ある, conj: aru}
  ^ it be <X> that count $: {say: "<X>こそ 大切", conj: na}
  ^ it be <X:PERSON> who|that <VERB>: {say: <VERB><attributive>のは <X>}
  ^ it be your turn to <VERB>: {say: <VERB><present> 番, lead: あなたが}
  ^ it do not pay to <VERB>: {say: <VERB><te>も 割に 合う, conj: godan, negative: yes}
  ^ it feel like <CLAUSE>: {say: <CLAUSE><attributive>ような 気が する, conj: suru}
  ^ it feel like rain|snow $: {say: 降りそうです, plain: 降りそうだ}
  ^ it follow from <X> that <VERB>: {say: <X>からすると <VERB><quoted>ということに なる, conj: godan}
  it has? been|was a|my pleasure: {say: お役に立てて うれしいです, plain: 役に立てて うれしい}
  ^ it have? be such? a long time since <VERB>: {say: <VERB><te:none>から ずいぶん たつ, conj: godan, tense: present}
  ^ it have been <X:DURATION> since <VERB>: {say: "<VERB><te:none>から <X>に なる", conj: godan, tense: present}
  it is all $: {say: 以上です, plain: それだけ}
  ^ it is what it is $: {say: 仕方ありません, plain: 仕方ない}
  ^ it look like rain $: {say: 雨が 降りそう, conj: na}
  ^ it look like snow $: {say: 雪が 降りそう, conj: na}
  it look|seem|sound as if|though <VERB>: {say: <VERB><attributive> よう, conj: na}
  it look|seem|sound like <VERB>: {say: <VERB><attributive> よう, conj: na}
  ^ it never pay to <VERB>: {say: "<VERB><present>と 損を する", conj: suru}
  ^ it often happen that <VERB>: {say: <VERB><present>ことが よく ある, conj: aru}
  it seem to me that? <VERB>: {say: <VERB><attributive>ように 思える, conj: ichidan}
  ^ it so? happened that <VERB>: {say: <VERB>, lead: たまたま}
  ^ it take two to <VERB>: {say: "<VERB><present>には 相手が 要る", conj: godan}
  it was great|nice|good to? help|assist you out?: {say: お役に立てて うれしいです, plain: 役に立てて うれしい}
  ^ it will be a long time before <VERB>: {say: <VERB><present>までには 時間が かかる, conj: godan}
  ^ it will be some time before <VERB>: {say: <VERB><present>まで しばらく かかる, conj: godan}
  ^ it will not be a long time before <VERB>: {say: <VERB>, lead: まもなく}
  it will|would? be all for now|today: {say: 以上です, plain: それだけ}
  it would be better if <VERB>: {say: <VERB>, form: should, tense: present}
  it would? be better to <VERB>: {say: <VERB>, form: should, tense: present}
  ^ it would be nice|great if <VERB>: {say: <VERB><if> いい, conj: ii, mood: longing}
  ^ it would? be to my|your|his|her|our|their advantage to <VERB>: {say: <VERB><present>と 得, conj: na}
  ^ it|that be quite all? right|alright $: {say: 全く かまいません, plain: 全然 かまわない}
  it|they do|be $: {say: そうです, plain: そうだ}
  ^ it be good|nice to <VERB>: {say: <VERB><present>のは いい, conj: ii}
  jeez|geez|sheesh: まったく
  join me|us for a drink: {say: 一緒に 一杯 飲む, reading: いっしょに いっぱい のむ, conj: godan}
  ^ just my luck $: {say: ついていません, plain: ついてない}
  ^ just|only me|myself $: {say: 私だけです, plain: 私だけ}
  keep from <VERB>: {say: <VERB><present>のを こらえる, conj: ichidan}
  ^ please? keep me|us in the loop $: {say: 今後も 情報を 共有してください, plain: 何か あったら 教えて}
  ^ please? keep me|us posted|updated|informed $: {say: 何か あれば 知らせてください, plain: 何か あったら 教えて}
  keep my|your|his|her|our|their eyes open: {say: 目を 開けておく, conj: godan}
  ^ keep out of the? reach of children $: {say: 子供の 手の 届かない 所に 置いてください, plain: 子供の 手の 届かない 所に 置いて}
  keep <X> <ADJ>: {say: <X>を <ADJ><adverbial> 保つ, conj: godan}
  keep <X> alive: {say: <X>を 生かしておく, conj: godan}
  keep <X> at bay: {say: <X>を 寄せつける, conj: ichidan, negative: yes}
  keep <X> awake|up $: {say: <X>を 眠らせる, conj: ichidan, negative: yes, when: {X: PERSON|baby}}
  keep <X> away from <Y>: {say: <X>を <Y>に 近づける, conj: ichidan, form: try not}
  keep <X> in good? order: {say: <X>を きちんと 整頓しておく, conj: godan}
  keep <X> in the dark: {say: <X>に 隠しておく, conj: godan}
  keep <X> informed of|about <Y>: {say: <X>に <Y>を 随時 知らせる, conj: ichidan}
  keep <X> out of the? reach of children: {say: <X>を 子供の 手の 届かない ところに 置く, conj: godan}
  keep <X> under your|my|his|her hat: {say: <X>を 秘密に しておく, conj: godan}
  keep <X:door|window|gate> closed|shut: {say: <X>を 閉めておく, conj: godan}
  keep <X:door|window|mouth|gate> open: {say: <X>を 開けておく, conj: godan}
  keep <X:fire> burning: {say: <X>を 燃やし続ける, conj: ichidan}
  keep <X:fire|candle|flame|light> from going out: {say: <X>が 消えないように する, conj: suru}
  keep <X:PERSON> awake: {say: <X>を 眠れなく する, conj: suru}
  keep <X:PERSON> waiting for a? long time?: {say: <X>を 長い間 待たせる, conj: ichidan}
  know how to <VERB>: {say: <VERB><present> 方法を 知る, conj: godan, state: yes}
  know quite? a lot about <X>: {say: <X>に 詳しい, conj: i}
  know what to do with <X>: {say: <X>を どうしたら いいか 分かる, conj: godan}
  know <X> by name: {say: <X>の 名前は 知る, conj: godan, state: yes}
  know <X> by sight: {say: <X>の 顔は 知る, conj: godan, state: yes}
  know <X:PERSON> by sight: {say: <X>の 顔は 知る, conj: godan, state: yes}
  know|see|tell at a glance that <VERB>: {say: <VERB><quoted>と 一目で 分かる, conj: godan}
  ^ ladies and gentlemen: 皆様、
  lead <X> to <VERB>: {say: <X>が <VERB><present> きっかけに なる, conj: godan, when: {nsubj: "any|!PERSON"}}
  lead <X:PERSON> to <VERB>: {say: <X>に <VERB>, form: causative, when: {VERB: believe|think|conclude|suspect|expect|decide|change}}
  learn how to <VERB>: {say: <VERB><present> 方法を 学ぶ, conj: godan}
  leave it to <X:PERSON> to <VERB>: {say: <VERB><present>のを <X>に 任せる, conj: ichidan}
  leave <X> as it|they be: {say: <X>を そのままに しておく, conj: godan}
  leave <X> blank: {say: <X>を 空白の ままに する, conj: suru}
  leave <X> half done|finished: {say: <X>を やりかけの ままに する, conj: suru}
  leave <X> speechless: {say: <X>を 絶句させる, conj: ichidan}
  leave <X> to chance: {say: <X>を 運に 任せる, conj: ichidan}
  leave <X> unfinished|undone: {say: <X>を やりかけの ままに する, conj: suru}
  leave <X> unsaid: {say: <X>を 言わずに おく, conj: godan}
  leave <X:it|that|this|everything|decision|choice|rest|matter> up to <Y>: {say: <X>は <Y>に 任せる, conj: ichidan}
  less <ADJ> than <X>: {say: <X>ほど <ADJ>, negative: yes}
  ^ let me check|look on|into? that|this|it for? you? $: {say: お調べします, plain: 調べてみるね}
  ^ let me confirm that? <VERB>: {say: <VERB>, lead: 確認します。, mood: confirm}
  ^ let me give you <X>: {say: <X>を お伝えする, conj: suru, mood: statement, when: {X: INFORMATION|ATTRIBUTE|example|background|overview|update|idea|context|summary}}
  let me have|take a look at <X>: {say: <X>を 見せる, conj: ichidan, mood: request}
  let me know about <X>: {say: <X>について 教える, conj: ichidan, early: yes}
  let me know if|whether? <VERB>: {say: <VERB><asking>か 教える, conj: ichidan}
  ^ please? let me know when you <VERB>: {say: <VERB><if> 知らせる, conj: ichidan, mood: request, when: {VERB: get|arrive|come|finish|ready|done|return|decide|find|reach}}
  let me know <X>: {say: <X>を 教える, conj: ichidan, early: yes}
  ^ let me put|place you on a? brief? hold for? a? moment|second|minute|sec? $: {say: 少々 お待ちください, plain: ちょっと 待ってね}
  ^ let me relieve you of <X>: {say: <X>を 持つ, conj: godan, mood: offer}
  let me see|make sure? if|that? i get|have that|this|it|everything all? right|correct|correctly|straight:
    {say: 確認させていただきます, plain: 確認するね}
  let me <VERB>: {say: <VERB>, form: causative, mood: request, when: {nsubj: none}}
  ^ let me|us confirm|verify|repeat|recap|review that|this|everything? $: {say: 確認させていただきます, plain: 確認するね}
  please? let me|us know if you need anything|something else|more?: {say: 何か あれば お知らせください, plain: 何か あれば 言って}
  let me|us see <X>: {say: <X>を 見せる, conj: ichidan}
  ^ let 's|us touch base <X:WHEN>: {say: <X> また 連絡を 取る, conj: godan, mood: invite}
  let 's|us <VERB>: {say: <VERB>, mood: invite}
  ^ please? let us know $: {say: お知らせください, plain: 知らせて}
  let <X> <VERB>:
    - {say: <X>を <VERB>, form: causative, when: {VERB: go|come|pass|stay|sleep|rest|wait|die|live|play}}
    - {say: <X>に <VERB>, form: causative}
  let <X:ANIMAL> go|loose $: {say: <X>を 放す, conj: godan}
  let <X:ANIMAL|air|light|sunshine|sun|water|wind|breeze|it|them> in $: {say: "<X>を 中に 入れる", conj: ichidan}
  let <X:FOOD> get cold: {say: <X>を 冷ます, conj: godan}
  let <X:me|him|her|them|us> alone: {say: <X>を 放っておく, conj: godan}
  let <X:PERSON|ANIMAL|air|smoke|water|steam|heat|it|them> out $: {say: "<X>を 外に 出す", conj: godan}
  ^ lets <VERB>: {say: <VERB>, mood: invite}
  like neither of them: {say: どちらも 好き, conj: na, negative: yes}
  ^ like to <VERB>: {say: <VERB>, form: want, mood: statement}
  like <X> better $: {say: <X>のほうが 好き, conj: na}
  like <X> better|more than <Y>: {say: <X>のほうが <Y>より 好き, conj: na}
  like <X> the? best|most: {say: <X>が 一番 好き, conj: na}
  ^ live and let live $: 持ちつ 持たれつ
  live next door to <X>: {say: <X>の 隣に 住む, conj: godan, state: yes}
  lock myself|yourself|himself|herself|ourselves|themselves out of <X>: {say: <X>から 締め出される, conj: ichidan}
  live to be <X>: {say: <X>まで 生きる, conj: ichidan}
  ^ long time ,? no see $: {say: お久しぶりです, conj: fixed, plain: 久しぶり}
  long to be <X:PERSON>: {say: <X>に なりたいと 切望する, conj: suru}
  look for all the world like <X>: {say: "<X>に そっくり", conj: na}
  look nothing like <X>: {say: <X>に 全然 似る, conj: ichidan, state: yes, negative: yes}
  look on|upon <X> as <ADJ>: {say: <X>を <ADJ><quoted>と みなす, conj: godan}
  look <X:PERSON> straight|right in the face|eye: {say: <X>の 顔を まともに 見る, conj: ichidan}
