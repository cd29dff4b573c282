# Everyday constructions, and narrow senses of function words. The Japanese is model-written.
pronouns:
  none of us|none of you: {ja: 誰, reading: だれ, particle: も, negative: yes}
  none:
    - {ja: 誰, reading: だれ, particle: も, negative: yes, when: {of: PERSON|us|you}}
    - {ja: 誰, reading: だれ, particle: も, negative: yes, when: {role: nsubj, of: none, aux: can|could}}
  the same: {ja: 同じ こと, reading: おなじ こと, when: {role: nsubj, clause: apply|go|true|happen|hold}}
  which of you: {ja: あなたたちの うち 誰, reading: あなたたちの うち だれ, asks: yes}
  all this: {ja: これ すべて, when: {role: obj|nsubj}}

determiners:
  none of the|none of these|none of those: {ja: どの, particle: も, negative: yes}
  none other than: {ja: ほかならぬ}
  most of the|most of these|most of those: {ja: 大部分の, reading: だいぶぶんの}
  much of the: {ja: 多くの, reading: おおくの}
  whichever: {ja: どれでも}
  a most: {ja: とても}
  each and every: {ja: すべての}
  a variety of|a great variety of: {ja: さまざまな}
  twice as many: {ja: 2倍の, reading: にばいの}
  three times as many: {ja: 3倍の, reading: さんばいの}
  an equal number of: {ja: 同じ 数の, reading: おなじ すうの}

auxiliaries:
  "'d better|would better|may as well|might as well|may just as well|might just as well": {form: should, tense: present}
  should:
    - {when: {main verb: strange|natural|surprising|odd|pity|lucky|regrettable|wonder|funny|curious|surprised, aux: "!perfect", role: "!root"}}
    - {tense: past, when: {main verb: strange|natural|surprising|odd|pity|lucky|regrettable|wonder|funny|curious|surprised, aux: perfect, role: "!root"}}
    - {when: {main verb: desirable|essential|necessary|important|preferable|advisable, aux: "!perfect", role: "!root"}}

prepositions:
  under the control of: {verb: の 支配下に, noun: の 支配下の, alone: の 支配下, firm: yes}
  toward the end of|towards the end of: {verb: の 終わりごろに, noun: の 終わりごろの, alone: の 終わりごろ, firm: yes}
  at the beginning of: {verb: の 初めに, noun: の 初めの, alone: の 初め, firm: yes}
  in advance of: {verb: より 先に, alone: より 先, firm: yes}
  as is usual with|as is often the case with: {verb: には よく ある ことだが、, firm: yes, rank: 1}
  through: {verb: を 通じて, when: {is: communication|experience|friend|book|education|internet|music|sport|reading|work|study|conversation|discussion|practice|exchange}}
  in the grip of: {verb: に とらわれて, alone: に とらわれた 状態, firm: yes}
  according to:
    - {verb: に 従って, firm: yes, when: {is: advice|instruction|rule|custom|plan|order|direction|wish|tradition|recipe|schedule, first: no}}
    - {verb: に 応じて, firm: yes, when: {is: ability|size|need|age|income|circumstance|season}}
  in the matter of: {verb: に 関しては, firm: yes, rank: 2}
  as part of: {verb: の 一環として, noun: の 一環としての, alone: の 一環, firm: yes, when: {is: crackdown|program|campaign|effort|plan|project|policy|training|study|education|research|strategy|reform}}
  at the head of: {verb: の 先頭に, noun: の 先頭の, alone: の 先頭, firm: yes, when: {is: runner|line|parade|procession|list|queue|class|column|army}}
  after the fashion of|in the manner of: {verb: 風に, firm: yes}

conjunctions:
  as: {verb: <present>につれて、, rank: 1, when: {is: grow|grow old|grow older|get older|get old|go by|pass|go on|increase|go up|rise|approach|progress|grow up}}
  in addition to: {verb: <plain>し、, rank: 1}
  on the grounds that|on the ground that: {verb: <quoted>という 理由で, alone: <quoted>という 理由}

patterns:
  want|need nothing but <X>: {say: <X>だけが 欲しい, conj: i}
  have nothing but <X>: {say: <X>しか ない, conj: i}
  eat nothing but <X>: {say: <X>しか 食べる, conj: ichidan, negative: yes}
  have <X:PERSON|them> <VERB>: {say: <X>に <VERB>, form: have done, when: {VERB: go|come|repair|fix|make|carry|call|do|wash|clean|help|check|bring|send|write|take|paint|cut|sign|type|look|pick up|mend|shine|post|mail|translate|correct|drive|examine|!VING}}
  it would? be better to <VERB>: {say: <VERB>, form: should, tense: present}
  it would be better if <VERB>: {say: <VERB>, form: should, tense: present}
  no less <ADJ> than <X>: {say: <X>に劣らず <ADJ>}
  not less <ADJ> than <X>: {say: <X>に劣らず <ADJ>}
  be nothing less than <X>: {say: <X>に ほかならない, conj: i}
  be nothing short of <X>: {say: <X> そのもの, conj: no}
  be no better than <X>: {say: <X>も 同然, conj: no}
  be something of <X>: {say: <X>と 言える, conj: ichidan, lead: ちょっとした}
  ^ nothing be more <ADJ> than <X>: {say: "<X>ほど <ADJ><attributive:none> ものは ない", conj: i}
  ^ nothing be as|so <ADJ> as <X>: {say: "<X>ほど <ADJ><attributive:none> ものは ない", conj: i}
  ^ nothing be as|so <ADJ> as <VERB>: {say: "<VERB><present>ほど <ADJ><attributive:none> ものは ない", conj: i}
  ^ nothing can? be better than <X>: {say: <X>に 勝る ものは ない, conj: i}
  three times as <ADJ> as <X>: {say: <X>の3倍 <ADJ>}
  about twice as <ADJ> as <X>: {say: <X>の約2倍 <ADJ>}
  about|almost|nearly as <ADJ> as <X>: {say: <X>とほぼ同じくらい <ADJ>}
  every bit as <ADJ> as <X>: {say: <X>とまったく同じくらい <ADJ>}
  live to be <X>: {say: <X>まで 生きる, conj: ichidan}
  can not be too careful: {say: いくら 注意しても しすぎる ことは ない, conj: i}
  can not be too careful in|when? <VERB>: {say: <VERB><present>ときは いくら 注意しても しすぎる ことは ない, conj: i}
  can not be too careful of|about|in|with <X>: {say: <X>には いくら 注意しても しすぎる ことは ない, conj: i}
  ^ be it ok|okay|alright if <VERB>: {say: <VERB><te>も いい, conj: ii, mood: question, tense: present}
  may|can|could i ask you to <VERB>: {say: <VERB>, mood: favour, tense: present}
  ^ be anything|something the matter with <X>: {say: <X>は どうか する, conj: suru, tense: past, mood: question}
  it be no use|good your|my|his|her <VERB>: {say: "<VERB><te:none>も 無駄", conj: na}
  have enough|the sense to <VERB>: {say: <VERB><present>だけの 分別が ある, conj: aru}
  ^ if i be in your|his|her place|shoes|position ,? <VERB>: {say: <VERB>, lead: その 立場だったら、}
  lead <X:PERSON> to <VERB>: {say: <X>に <VERB>, form: causative, when: {VERB: believe|think|conclude|suspect|expect|decide|change}}
  ^ this|that road|street|path will? lead|take you to <X>: {say: <X>に 出る, conj: ichidan, lead: この 道を 行くと}
  ^ would|will|could you be so kind|good as to <VERB>: {say: <VERB>, mood: favour}
  be the very? image|picture of <X:PERSON>: {say: <X>に そっくり, conj: na}
  discourage|dissuade <X> from <VERB>: {say: <X>に <VERB><present>のを 思いとどまらせる, conj: ichidan}
  it be useless|pointless|fruitless to <VERB>: {say: "<VERB><te:none>も 無駄", conj: na}
  be welcome to <VERB>: {say: <VERB>, form: may, lead: 自由に}
  be aching|itching|longing to <VERB>: {say: <VERB><stem>たくて たまらない, conj: i}
  put <X> to the? test: {say: <X>を 試す, conj: godan}
  ^ that|this|it be exactly|just|precisely what <VERB>: {say: <VERB><attributive> こと, lead: それが まさに}
  have an itch|urge to <VERB>: {say: <VERB><stem>たくて たまらない, conj: i}
  ^ it be preferable|desirable|advisable that <VERB>: {say: <VERB><present>のが 望ましい, conj: i}
  be not such a fool as to <VERB>: {say: <VERB><present>ほど ばか, conj: na, negative: yes}
  commit <X> to memory: {say: <X>を 暗記する, conj: suru}
  ^ it be all i|he|she|we can|could do to <VERB>: {say: <VERB><present>のが 精一杯, conj: no}
  would be happy|glad|delighted|pleased to <VERB>: {say: <VERB>, lead: 喜んで, tense: present}
  drive <X:PERSON> to <VERB>: {say: <X>を <VERB><present>まで 追い込む, conj: godan, when: {nsubj: despair|poverty|hunger|jealousy|anger|fear|failure|what|pressure}}
  be bent on <VERB>: {say: <VERB><volitional>と 決心する, conj: suru, state: yes}
  hear the front? doorbell|bell|phone|telephone ring: {say: ベルが 鳴るのが 聞こえる, conj: ichidan}
  it be never too late to <VERB>: {say: <VERB><present>のに 遅すぎる ことは ない, conj: i}
  it be too late to <VERB>: {say: <VERB><present>には もう 遅い, conj: i}
  be only too glad|happy|pleased|willing to <VERB>: {say: <VERB>, lead: 大喜びで}
  be on my|your|his|her|our|their way to <X>: {say: <X>へ 向かう 途中, conj: no}
  contrive to <VERB>: {say: <VERB>, lead: うまく}
  be here to <VERB>: {say: <VERB><present>ために 来る, conj: kuru, tense: past, when: {nsubj: i|we|he|she|they}}
  have half a mind to <VERB>: {say: <VERB><volitional>かと 思う, conj: godan, state: yes}
  fall to <VERB>: {say: <VERB>, form: begin}
  ^ may all? your <X> come true: {say: <X>が かないますように, conj: fixed}
  make <X:NAMED|PERSON> my|his|her|their|our <Y:wife|husband|secretary|assistant|partner|leader|captain|heir>: {say: <X>を <Y>に する, conj: suru}
  put|set <X:PERSON> at ease: {say: <X>を 安心させる, conj: ichidan}
  think|consider it <ADJ> to <VERB>: {say: <VERB><present>のは <ADJ><quoted>と 思う, conj: godan}
  know <X> by sight: {say: <X>の 顔は 知る, conj: godan, state: yes}
  know <X> by name: {say: <X>の 名前は 知る, conj: godan, state: yes}
  be really? into <X:soccer|music|sport|jazz|game|movie|anime|baseball|tennis|golf|yoga|rock|manga|art|fashion|car|photography>: {say: <X>に はまる, conj: godan, state: yes}
  choose|elect|appoint <X:PERSON> to be <Y>: {say: <X>を <Y>に 選ぶ, conj: godan}
  ten times as <ADJ> as <X>: {say: <X>の10倍 <ADJ>}
  four times as <ADJ> as <X>: {say: <X>の4倍 <ADJ>}
  five times as <ADJ> as <X>: {say: <X>の5倍 <ADJ>}
  half as <ADJ> as <X>: {say: <X>の半分くらい <ADJ>}
  try hard not to <VERB>: {say: "<VERB><plain:negative>ように 必死に 努める", conj: ichidan}
  let me have|take a look at <X>: {say: <X>を 見せる, conj: ichidan, mood: request}
  persist in <VERB>: {say: <VERB>, form: continue, lead: あくまで}
  ^ be my|your|the|our time up $: {say: 時間切れですか}
  be absorbed|engrossed in <VERB>: {say: <VERB><present>のに 夢中, conj: no}
  wound up <VERB>: {say: <VERB>, form: end up, lead: 結局, tense: past}
  no matter how much <VERB>: {say: <VERB>, lead: いくら, form: even so}
  keep from <VERB>: {say: <VERB><present>のを こらえる, conj: ichidan}
  it be almost|nearly time to <VERB>: {say: <VERB><present> 時間, conj: no, lead: そろそろ}
  be of great|much use|help to <X>: {say: <X>に とても 役に 立つ, conj: godan}
  be of no|little importance|consequence to <X>: {say: <X>には 重要, conj: na, negative: yes}
  be of great|vital|utmost importance to <X>: {say: <X>にとって 非常に 重要, conj: na}
  be at war with <X>: {say: <X>と 戦争を する, conj: suru, state: yes}
  be involved in <X:accident|trouble|scandal|fight|incident|war|crime>: {say: <X>に 巻き込まれる, conj: ichidan}
  treat <X> as such: {say: <X>を そのように 扱う, conj: godan}
  be treated as such: {say: そのように 扱われる, conj: ichidan}
  be taken aback at|by <X>: {say: <X>に 面食らう, conj: godan}
  ^ which do you like better|more ,? <X>: {say: <X>、 どちらが 好き, conj: na, mood: question}
  do not know who|whom to turn to: {say: 誰に 頼れば いいか 分かる, conj: godan, negative: yes}
  carry a|the|your|his|her practical? joke a? bit? too far: {say: 冗談の 度を 越す, conj: godan}
  be made clear in <X>: {say: <X>で 明らかに される, conj: ichidan}
  be within easy reach of <X>: {say: <X>の すぐ 近く, conj: no}
  ^ what do this|that|the sign|label|notice say $: {say: 何と 書いて ありますか}
  put you through to <X>: {say: <X>に おつなぎする, conj: suru}
  make bold to <VERB>: {say: <VERB>, lead: 思い切って}
  ^ it be one thing to <CLAUSE> and quite? another to <VERB>: {say: <CLAUSE><present>のと <VERB><present>のとは 別の こと, conj: no}
  awake|wake up? to find <CLAUSE>: {say: <CLAUSE>, lead: 目が 覚めると}
  ^ which way be <X>: {say: <X>は どちら, conj: no, mood: question}
