# Constructions of everyday English: causatives, perception, comparison, degree and tag questions.
patterns:
  make <X> <VERB>:
    - {say: <X>を <VERB>, form: causative, when: {VERB: go|come|laugh|cry|smile|wait|stay|work|run|stand|sit}}
    - {say: <X>に <VERB>, form: causative}
  let <X> <VERB>:
    - {say: <X>を <VERB>, form: causative, when: {VERB: go|come|pass|stay|sleep|rest|wait|die|live|play}}
    - {say: <X>に <VERB>, form: causative}
  make <X> <ADJ>: {say: <X>を <ADJ><adverbial> する, conj: suru}
  keep <X> <ADJ>: {say: <X>を <ADJ><adverbial> 保つ, conj: godan}
  find <X> <ADJ>: {say: <X>は <ADJ><quoted>と 思う, conj: godan}
  see|watch <X> <VERB>: {say: <X>が <VERB><present>のを 見る, conj: ichidan}
  hear <X> <VERB>: {say: <X>が <VERB><present>のを 聞く, conj: godan}
  as <ADJ> as <X>: <X>と同じくらい <ADJ>
  not as|so <ADJ> as <X>: {say: <X>ほど <ADJ>, negative: yes}
  less <ADJ> than <X>: {say: <X>ほど <ADJ>, negative: yes}
  not <VERB> as|so well as <X>: {say: <X>ほど <VERB>, lead: うまく, negative: yes}
  not so much <X> as <Y>: <X>というより <Y>
  like <X> better|more than <Y>: {say: <X>のほうが <Y>より 好き, conj: na}
  like <X> the? best|most: {say: <X>が 一番 好き, conj: na}
  twice as <ADJ> as <X>: <X>の2倍 <ADJ>
  as <ADJ> as possible: {say: <ADJ>, lead: できるだけ}
  as <ADJ> as i|you|he|she|we|they can|could: {say: <ADJ>, lead: できるだけ}
  more and more <ADJ>: {say: <ADJ>, lead: ますます}
  too <ADJ> to <VERB>: {say: <ADJ><too> <VERB>, form: potential, negative: yes}
  too <ADJ>: {say: <ADJ>, form: too much}
  i mean <X>: <X>の こと
  be|do|can|will|would|have|should not i|you|he|she|it|we|they|there ? $: {say: そうですよね, plain: そうだよね}
  ", be|do|can|will|would|have|should i|you|he|she|it|we|they|there ? $": {say: そうですよね, plain: そうだよね}
  not only <X> but also? <Y>: {say: <X>だけでなく <Y>}

  # Having things done
  have|get <X> cut: {say: <X>を 切る, conj: godan, form: have done}
  have|get <X> repaired|fixed|mended: {say: <X>を 修理する, conj: suru, form: have done}
  have|get <X> washed|cleaned: {say: <X>を きれいに する, conj: suru, form: have done}
  have <X> stolen: {say: <X>を 盗む, conj: godan, form: passive}
  get <X:PERSON> to <VERB>: {say: <X>に <VERB>, form: have done}

  # Adjectives and nouns with an infinitive
  easy to <VERB>: {say: <VERB>, form: easy to}
  hard|difficult to <VERB>: {say: <VERB><present>のは 難しい, conj: i}
  be sure|certain to <VERB>: {say: <VERB>, lead: きっと}
  be free to <VERB>: {say: <VERB>, form: may}
  be ready to <VERB>: {say: <VERB><present> 準備が できる, conj: ichidan, state: yes}
  be careful not to <VERB>: {say: <VERB><plain:negative>ように 気を つける, conj: ichidan}
  be old enough to <VERB>: {say: <VERB><te>も いい 年齢}
  know how to <VERB>: {say: <VERB><present> 方法を 知る, conj: godan, state: yes}
  learn how to <VERB>: {say: <VERB><present> 方法を 学ぶ, conj: godan}
  tell|show|teach me how to <VERB>: {say: <VERB><present> 方法を 教える, conj: ichidan}
  find|think it difficult|hard to <VERB>: {say: <VERB><present>のは 難しいと 思う, conj: godan}
  be worth <VERB>: {say: <VERB><present> 価値が ある, conj: aru}
  it be no use|good <VERB>: {say: <VERB><te>も 無駄, conj: na}
  it be high|about? time that? <VERB>: {say: <VERB><attributive:none> 時間, lead: もう}
  can not help <VERB>: {say: <VERB><without>は いられる, conj: ichidan, negative: yes}
  feel like <VERB>: {say: <VERB><stem>たい 気分}
  have no choice but to <VERB>: {say: <VERB><attributive:none>しか ない, conj: i}
  have nothing to do with <X>: {say: <X>とは 関係が ある, conj: aru, negative: yes}
  have something to do with <X>: {say: <X>と 関係が ある, conj: aru}

  # The speaker's attitude
  i wondered if|whether? <VERB>: {say: <VERB><asking>かなと 思う, conj: godan}
  i wonder if|whether? <VERB>: {say: <VERB>, mood: wonder}
  i wish that? <VERB>: {say: <VERB><if> いい, conj: ii, mood: longing}
  if only <VERB>: {say: <VERB><if> いい, conj: ii, mood: longing}
  ^ i hear that <VERB>: {say: <VERB><plain> そう, conj: na, tense: present}
  ^ they say that? <VERB>: {say: <VERB><quoted>と 言われる, conj: ichidan, state: yes}
  ^ it be said that <VERB>: {say: <VERB><quoted>と 言われる, conj: ichidan, state: yes}
  ^ i be sure that? <VERB>: {say: <VERB>, lead: きっと}
  ^ i be sorry to hear that $: {say: それは お気の毒です, plain: それは 残念だ}
  ^ why did not you <VERB>: {say: <VERB>, lead: どうして, negative: yes, tense: past, mood: question}
  ^ why do not you <VERB>: {say: <VERB><if> どう, conj: "no", mood: question}
  ^ why do not we <VERB>: {say: <VERB>, mood: invite}
  ^ do|would you mind if <VERB>: {say: <VERB><te>も いい, conj: ii, mood: question, tense: present}
  ^ what if <VERB>: {say: <VERB><if> どう する, conj: suru}
  ^ what be <X> like $: {say: <X>は どんな 感じ}
  ^ how be <X>: {say: <X>は いかが, plain: どう}
  ^ me too $: {say: 私もです, plain: 私も}
  ^ so do|be i $: {say: 私もです, plain: 私も}
  ^ i think so $: {say: そう 思います, plain: そう 思う}
  ^ be you sure that? <VERB>: {say: <VERB>, lead: 本当に, mood: question}
  it seem to me that? <VERB>: {say: <VERB><attributive>ように 思える, conj: ichidan}
  ^ it be not that <VERB>: {say: <VERB><attributive> わけ, negative: yes}
  it look|seem|sound like <VERB>: {say: <VERB><attributive> よう, conj: na}
  it look|seem|sound as if|though <VERB>: {say: <VERB><attributive> よう, conj: na}

  have never been there: {say: そこに 行く, conj: iku, form: experience, negative: yes, lead: 一度も}
  have been there before: {say: そこに 行く, conj: iku, form: experience, lead: 以前}
  ^ have you ever been there: {say: そこに 行く, conj: iku, form: experience, mood: question}
  ^ have you ever been in|at <X:PLACE>: {say: <X>に 行く, conj: iku, form: experience, mood: question}
  ^ have you ever been in|on <X:TRANSPORT>: {say: <X>に 乗る, conj: godan, form: experience, mood: question}
  let me|us see <X>: {say: <X>を 見せる, conj: ichidan}
  ^ lets <VERB>: {say: <VERB>, mood: invite}

  # Linking
  ^ it be not until <CLAUSE> that <VERB>: {say: <CLAUSE><te:none>初めて <VERB>}
  ^ it be not until <X> that <VERB>: {say: <X>になって初めて <VERB>}
  ^ it be not long before <VERB>: {say: <VERB>, lead: まもなく}
  ^ it be <X:PERSON> who|that <VERB>: {say: <VERB><attributive>のは <X>}
  be to be <X:PERSON>: {say: <X>に なる こと, when: {nsubj: dream|aim|goal|plan|wish|ambition}}
  be to <VERB>:
    - {say: <VERB><present>ことに なる, conj: godan, state: yes, when: {nsubj: PERSON|they}}
    - {say: <VERB><present> こと, when: {nsubj: dream|hobby|job|aim|goal|plan|purpose|duty|wish|thing|way|task}}
  prove|turn out? to be <ADJ>: {say: <ADJ><quoted>と 分かる, conj: godan}
  prove|turn out? to be <X>: {say: <X>だと 分かる, conj: godan}
  make <X:him|her|me|you> <Y:PERSON>: {say: <X>を <Y>に する, conj: suru}
  ^ the reason be that <VERB>: {say: <VERB><plain> から, lead: 理由は}
  ^ that|this be why <VERB>: {say: <VERB>, lead: だから}
  ^ that|this|it be because <VERB>: {say: <VERB><plain> から, lead: それは}
  ^ the fact|truth be that <VERB>: {say: <VERB>, lead: 実は}
  ^ all you have to do be to? <VERB>: {say: <VERB><present>だけで いい, conj: ii}
