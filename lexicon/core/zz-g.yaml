# Everyday constructions and senses of common words. The Japanese is model-written.
patterns:
  ^ what a? nerve $: {say: なんて ずうずうしいのでしょう, plain: なんて ずうずうしい}
  be too much of a <X:nuisance|bother|hassle|burden|risk|coincidence|effort|strain>: {say: <X>, lead: あまりにも}
  ^ it be too much trouble to <VERB>: {say: <VERB><present>のは 面倒, conj: na}
  ^ i|we will be with you right away $: {say: ただいま 参ります, plain: すぐ 行く}
  ^ i|we will be with you in a moment|minute|second $: {say: ただいま 参ります, plain: すぐ 行く}
  ^ try and <VERB>: {say: <VERB>, form: try out, mood: request}
  ^ please accept my|our humble|heartfelt|sincere|deepest? apologies|apology $: {say: 心より お詫び申し上げます}
  ^ please accept my|our heartfelt|sincere|deepest? sympathy|sympathies|condolences $: {say: 心より お悔やみ申し上げます}
  get <X> out of my|your|his|her mind|head: {say: <X>の ことを 忘れる, conj: ichidan}
  be not anything like <X>: {say: <X>に 全然 似る, conj: ichidan, state: yes, negative: yes}
  be a bit|little like <X>: {say: <X>に 少し 似る, conj: ichidan, state: yes}
  ^ i|we will let it go|pass this time $: {say: 今回は 大目に 見ましょう, plain: 今回は 大目に 見よう}
  leave <X> to chance: {say: <X>を 運に 任せる, conj: ichidan}
  mean everything to <X>: {say: <X>にとって すべて}
  mean little to <X>: {say: <X>には ほとんど 意味が ある, conj: aru, negative: yes}
  have little to <VERB>: {say: <VERB><present> ことが ほとんど ある, conj: aru, negative: yes, when: {VERB: say|fear|lose|add|learn|offer|tell}}
  ^ you have got? to be joking|kidding $: {say: ご冗談でしょう, plain: 冗談でしょ}
  ^ i be afraid i can not $: {say: 残念ですが できません, plain: 残念だけど できない}
  have taken to <VERB>: {say: <VERB>, form: come to, tense: past, when: {nsubj: PERSON|they, VERB: drink|paint|smoke|gamble|write|read|walk|wear|jog}}
  did well to <VERB>: {say: <VERB><te:none> 正解, tense: past}
  put <X:PERSON> up to it|this|that: {say: <X>を そそのかす, conj: godan, tense: past}
  ^ any <X> will do $:
    - {say: <X>なら 誰でも いい, conj: ii, when: {X: PERSON}}
    - {say: <X>なら 何でも いい, conj: ii, when: {X: "!WHEN|!time|!day|!PLACE"}}
  be every bit a|an|the <X:PERSON>: {say: <X>, lead: どこから 見ても}
  ^ my|your|his|her|their|its days be numbered $: {say: もう 先は 長く ありません, plain: もう 先は 長く ない}
  ^ what be it|this|that made from $: {say: 何で できていますか, plain: 何で できているの}
  ^ that|it could not be helped $: {say: 仕方が ありませんでした, plain: 仕方が なかった}
  ^ i|we could not be happier for? you? $: {say: これ以上 うれしい ことは ありません, plain: これ以上 うれしい ことは ない}
  have been there twice $: {say: そこに 2回 行く, conj: iku, form: experience}
  have been there a few|couple of? times: {say: そこに 何度か 行く, conj: iku, form: experience}
  ^ how many times do i have to tell you $: {say: 何回 言えば 分かるのですか, plain: 何回 言ったら 分かるの}
  ^ a penny for your thoughts $: {say: 何を 考えているのですか, plain: 何を 考えているの}
  ^ penny wise ,? and? pound foolish $: {say: 一文惜しみの 百知らず}
  ^ there be nothing to be done about it|that? $: {say: どうしようも ありません, plain: どうしようも ない}
  do something about <X>: {say: <X>を 何とか する, conj: suru}
  ^ i will be damned $: {say: これは 驚きました, plain: これは 驚いた}
  ^ excuse|forgive|pardon me for interrupting you? $: {say: お話し中 すみません, plain: 話の 途中で ごめん}
  ^ get over here $: {say: こちらへ 来てください, plain: こっちに 来て}
  be set on <VERB>: {say: <VERB><volitional>と 決める, conj: ichidan, state: yes, when: {nsubj: PERSON}}
  send you my|his|her|our|their best wishes|regards: {say: よろしくと 言う, conj: godan, state: yes}
  ^ it have? be such? a long time since <VERB>: {say: <VERB><te:none>から ずいぶん たつ, conj: godan, tense: present}
  ^ thank|thanks you? so|very? much? for the present $: {say: プレゼントを ありがとうございます, plain: プレゼントを ありがとう}
  ^ there be few ,? if any ,? <X>: {say: <X>は あるとしても ごく わずか, conj: na}
  ^ for here ,? please $: {say: ここで 食べます, plain: ここで 食べる}
  be to my|your|his|her|our|their advantage $: {say: 得に なる, conj: godan}
  ^ it would? be to my|your|his|her|our|their advantage to <VERB>: {say: <VERB><present>と 得, conj: na}
  turn <X> to my|your|his|her|our|their own? advantage: {say: <X>を 有利に 利用する, conj: suru}
  ^ be quick about? it? $: {say: 急いでください, plain: 急いで}
  ^ there be nothing for it but to <VERB>: {say: <VERB><present>しか ない, conj: i}
  ^ what be i|we to do now|next? $: {say: どうしたら いいでしょうか, plain: どうしたら いいの}
  take the liberty of <VERB>: {say: <VERB>, lead: 勝手ながら}
  ^ fancy meeting|seeing you here $: {say: こんな ところで お会いするとは 奇遇ですね, plain: こんな ところで 会うとはね}
  ^ it will be some time before <VERB>: {say: <VERB><present>まで しばらく かかる, conj: godan}
  have|get my|your|his|her pocket picked: {say: すりに 遭う, conj: godan}
  ^ that be all i have $: {say: 持っているのは それだけです, plain: 持っているのは それだけ}
  ^ that be all that? i|he|she|we|they said $: {say: 言ったのは それだけです, plain: 言ったのは それだけ}
  ^ that be all i know about <X>: {say: <X>について 知っているのは それだけ}
  ^ may you be happy $: {say: お幸せに}
  ^ may|can i be excused $: {say: 失礼しても よろしいですか, plain: 失礼しても いい}
  ^ i|we wish you every success $: {say: ご成功を お祈りします, plain: 成功を 祈っている}
  ^ i|we wish you every happiness $: {say: どうぞ お幸せに}
  be right after all $: {say: 結局 正しい, conj: i}
  let <X:ANIMAL> go|loose $: {say: <X>を 放す, conj: godan}
  get <X> out of the way: {say: <X>を どける, conj: ichidan}
  get <X> out of <Y:house|building|room|car|bed|here>: {say: <X>を <Y>から 出す, conj: godan}
  tell <X> apart: {say: <X>を 見分ける, conj: ichidan}
  ^ there be no going out: {say: 外出できる, conj: ichidan, negative: yes}
  put <X:PERSON> on the spot: {say: <X>を 困らせる, conj: ichidan}
  ^ let me relieve you of <X>: {say: <X>を 持つ, conj: godan, mood: offer}
  ^ go? easy on the <X:FOOD|mustard|ketchup|salt|sugar|ice|sauce|beer>: {say: <X>は 控えめに する, conj: suru, mood: request}
  ^ please? tell <X> that? i be not in $: {say: <X>に 留守だと 伝える, conj: ichidan, mood: request}
  have got over <X>: {say: <X>を 乗り越える, conj: ichidan, tense: past, when: {X: trouble|illness|difficulty|handicap|shock|cold|fear|loss|problem|shyness}}
  be both to blame: {say: どちらも 悪い, conj: i}
  stand for <X:election|parliament|office|presidency>: {say: <X>に 立候補する, conj: suru}
  stand for <X>: {say: <X>を 支持する, conj: suru, when: {nsubj: PERSON|they, X: freedom of speech|freedom|justice|peace|democracy|equality}}
  ^ it be a great pleasure for? me? to <VERB>: {say: <VERB><te:none> とても うれしい, conj: i, when: {VERB: meet|see|hear|know|welcome|work|talk|have|receive}}
  ^ business|things be looking up $: {say: 上向いてきています, plain: 上向いてきている}
  ^ do not try to <VERB>: {say: <VERB>, form: attempt, negative: yes, mood: request}
  ^ thank goodness that? <VERB>: {say: <VERB><te> よかった, conj: fixed}
  ^ the sky look angry|threatening|ominous $: {say: 空模様が 怪しいです, plain: 空模様が 怪しい}
  ^ do not wait|worry|hurry|bother on my account $: {say: 私の ことは 気に しないでください, plain: 私の ことは 気に しないで}
verbs:
  get: {ja: 呼ぶ, reading: よぶ, conj: godan, when: {iobj: me|us, obj: taxi|cab|ambulance|doctor|security}}
  stay: {ja: 入院する, reading: にゅういんする, conj: suru, when: {in: hospital}}
