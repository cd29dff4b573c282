# Idioms and senses chosen by context. The Japanese is model-written.
patterns:
  not have too many <X>: {say: <X>は あまり 多い, conj: i, negative: yes}
  have too many <X>: {say: <X>が 多すぎる, conj: ichidan}
  ^ it be all over for|with us $: {say: 私たちは もう おしまいです, plain: 私たちは もう おしまいだ}
  ^ congratulation on <VERB>: {say: <VERB><te> おめでとうございます, conj: fixed, plain: おめでとう}
  ^ it be a shame the way <VERB>: {say: <VERB><attributive> 様子は 嘆かわしい, conj: i}
  give me|us|you a discount on <X>: {say: <X>を 値引きする, conj: suru}
  give me|us|you a discount $: {say: 値引きする, reading: ねびきする, conj: suru}
  be , in a word , <X>: {say: <X>, lead: 一言で 言えば, when: {nsubj: PERSON|he|she|it|they|this|that}}
  be aboard <X:ship|boat|TRANSPORT>: {say: <X>に 乗る, conj: godan, state: yes}
  ^ what ever be you doing here $: {say: いったい ここで 何を しているんですか, plain: いったい ここで 何を しているの？}
  ^ where the hell be you going $: {say: いったい どこへ 行くんですか, plain: いったい どこへ 行くの？}
  be no room for <X:excuse|doubt|improvement|argument|compromise|error|discussion|negotiation|debate>: {say: <X>の 余地は ある, conj: aru, negative: yes}
  ^ how much be the commission $: {say: 手数料は いくらですか, plain: 手数料は いくら？}
  fit <X> to <Y>: {say: <X>を <Y>に 合わせる, conj: ichidan, when: {nsubj: PERSON|he|she|i|we|they}}
  be under attack: {say: 攻撃を 受ける, reading: こうげきを うける, conj: ichidan, state: yes}
  ^ i be very|so? much obliged to you for <X>: {say: <X>に 大変 感謝する, conj: suru, state: yes}
  ^ can|may i buy you a drink $: {say: 一杯 おごりましょうか, plain: 一杯 おごろうか？}
  have a very|really hard|difficult time <VERB>: {say: <VERB><present>のに とても 苦労する, conj: suru}
  do <X:me|you|him|her|us> wrong: {say: <X>に 悪い ことを する, conj: suru}
  beat <X:me|you|him|her|us|them> to <Y:PLACE|tree|door|top|goal>: {say: <X>より先に <Y>に 着く, conj: godan}
  ^ there be something <ADJ> about <X>: {say: <X>には <ADJ><attributive> ところが ある, conj: aru}
  ^ be this your first visit here? $: {say: こちらは 初めてですか, plain: ここは 初めて？}
  ^ be this your first visit to <X>: {say: <X>は 初めて}
  ^ it be all one to me $: {say: 私には どちらでも 同じです, plain: 私には どちらでも 同じだ}
  ^ it be all up with <X>: {say: <X>は もう おしまい}
  ^ may|can|could i trouble you for <X>: {say: <X>を お願いできる, conj: ichidan, lead: お手数ですが、}
  ^ may|can|could i trouble you to <VERB>: {say: <VERB>, mood: favour, lead: お手数ですが、}
  ^ let me hear from you: {say: 連絡する, reading: れんらくする, conj: suru, mood: request}
  ^ i|we must be going now? $: {say: もう 行かなければ なりません, plain: もう 行かないと}
  ^ i be wondering if|whether <VERB>: {say: <VERB><asking>かと 思う, conj: godan, state: yes, when: {VERB: free|available|busy|interested}}
  give <X> a piece|bit|word of advice: {say: <X>に 一言 助言する, conj: suru}
  buy you|me|us a drink: {say: 一杯 おごる, reading: いっぱい おごる, conj: godan}
  buy him|her|them a drink: {say: 一杯 おごる, reading: いっぱい おごる, conj: godan}
  join me|us for a drink: {say: 一緒に 一杯 飲む, reading: いっしょに いっぱい のむ, conj: godan}
  feel like <X:drink|beer|coffee|tea|rest|break|snack>: {say: <X>が 欲しい, conj: i}
  would not mind <X:drink|FOOD|cup|glass|rest|break>: {say: <X>が 欲しい, conj: i, negative: no}
  ^ it feel like rain|snow $: {say: 降りそうです, plain: 降りそうだ}
  ^ it feel like <CLAUSE>: {say: <CLAUSE><attributive>ような 気が する, conj: suru}
  ^ all aboard $: {say: 皆さん お乗りください, plain: みんな 乗って}
  ^ word fail me|him|her|us: {say: 言葉が 出る, reading: ことばが でる, conj: ichidan, negative: yes}
  ^ the odds be against <X>: {say: <X>は 分が 悪い, conj: i}
  ^ the odds be in my|our favor|favour: {say: こちらに 分が ある, conj: aru}
  ^ it be not until then that <VERB>: {say: <VERB>, lead: その時 初めて}
  ^ congratulation on <X>: {say: <X>、 おめでとうございます, conj: fixed, plain: おめでとう}
  ^ do i make myself clear $: {say: 分かりましたか, plain: 分かった？}
  ^ am i making myself clear $: {say: 言っている ことが 分かりますか, plain: 言っている ことが 分かる？}
  ^ may|can|could i get by|through here? $: {say: 通していただけますか, plain: 通して もらえる？}
  ^ give it to me straight $: {say: はっきり 言ってください, plain: はっきり 言って}
  ^ how be you making out $: {say: 調子は どうですか, plain: 調子は どう？}
  ^ how have you been getting on|along $: {say: 最近 いかがですか, plain: 最近 どう？}
  ^ come right in $: {say: どうぞ お入りください, plain: どうぞ 入って}
  ^ what good will|would|do <X> do $: {say: <X>が 何の 役に 立つ, conj: godan}
  ^ i be not up for it|that $: {say: 気が 乗りません, plain: 気が 乗らない}
  ^ that be well said $: {say: うまい ことを 言いますね, plain: うまい ことを 言うね}
  ^ believe me , <CLAUSE>: {say: <CLAUSE>, lead: 本当に、}
  ^ how can you say that $: {say: よく そんな ことが 言えますね, plain: よく そんな ことが 言えるね}
  ^ it be i who be to blame $: {say: 悪いのは 私です, plain: 悪いのは 私だ}
  set|put your mind at ease|rest: {say: 安心する, reading: あんしんする, conj: suru}
  let <X:me|him|her|them|us> alone: {say: <X>を 放っておく, conj: godan}
  put <X> in mind of <Y>: {say: <X>に <Y>を 思い出させる, conj: ichidan}
  put <X> to shame: {say: <X>に 恥を かかせる, conj: ichidan}
  put <X> at risk: {say: <X>を 危険に さらす, conj: godan}
  put <X> in writing: {say: <X>を 書面に する, conj: suru}
  put <X> before <Y:PERSON|family|work|career|money|health|profit|pleasure|everything>: {say: <X>を <Y>より 優先する, conj: suru, when: {X: PERSON|career|work|family|duty|business|safety|health|money|profit|job}}
  do <X> no harm: {say: <X>の 害に なる, conj: godan, negative: yes}
  be in store for <X>: {say: <X>を 待ち受ける, conj: ichidan, state: yes}
  have a mind to <VERB>: {say: <VERB><present> 気が ある, conj: aru}
  be tempted to <VERB>: {say: <VERB><stem>たく なる, conj: godan}
  go to the trouble of <VERB>: {say: <VERB>, lead: わざわざ}
  think of nothing but <X>: {say: <X>の ことばかり 考える, conj: ichidan}
  think of nothing but <VERB>: {say: <VERB><present> ことばかり 考える, conj: ichidan}
  should|ought to? have known better than to <VERB>: {say: <VERB><present>べきでは ある, conj: aru, negative: yes, tense: past}
  know|see|tell at a glance that <VERB>: {say: <VERB><quoted>と 一目で 分かる, conj: godan}
  be no more <X> than <Y> be|are: {say: <Y>と同様 <X>, negative: yes}
  be no more <ADJ> than <Y> be|are: {say: <Y>と同様 <ADJ>, negative: yes}
  be no judge of <X>: {say: <X>の 良し悪しが 分かる, conj: godan, negative: yes}
  accept <X> as true: {say: <X>を 真実と 認める, conj: ichidan}
  be united into <X>: {say: <X>に 統合される, conj: ichidan}
  strike me|him|her|us as <ADJ>: {say: <ADJ><adverbial> 思える, conj: ichidan}
  keep <X:fire|candle|flame|light> from going out: {say: <X>が 消えないように する, conj: suru}
  ^ what the hell be you doing $: {say: いったい 何を しているんですか, plain: いったい 何を しているの？}
  ^ i would|should be very|most? grateful if you would|could|will? <VERB>: {say: <VERB><te> いただけると ありがたい, conj: i}
  not care what <X> say: {say: <X>が 何と 言おうと 構う, conj: godan, negative: yes}
  not care|mind what <X> do: {say: <X>が 何を しようと 構う, conj: godan, negative: yes}
  ^ do as|like <X> tell|say you? $: {say: <X>の 言うとおりに する, conj: suru, mood: request}
  ^ keep out of the? reach of children $: {say: 子供の 手の 届かない 所に 置いてください, plain: 子供の 手の 届かない 所に 置いて}
  be , so to speak , <X>: {say: <X>, lead: いわば}
  ^ if you care to ,? <VERB>: {say: <VERB>, lead: よければ、}
