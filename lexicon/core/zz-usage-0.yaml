# Senses and phrases of everyday English. The Japanese is model-written.
verbs:
  have|have got:
    - {ja: 入る, reading: はいる, conj: godan, particles: {obj: に}, when: {obj: bath}}
    - {ja: 飲む, reading: のむ, conj: godan, when: {obj: 杯|1杯|coffee|tea|beer|wine, aux: will|shall|like to, nsubj: you|we}}
    - {ja: 産む, reading: うむ, conj: godan, when: {obj: kitten|puppy, past: yes}}
    - {ja: 食べる, reading: たべる, conj: ichidan, particles: {for: に}, when: {for: MEAL, obj: what, past: yes}}
    - {ja: する, conj: suru, when: {obj: debate|discussion|argument|quarrel|chat|experience, past: yes}}
    - {ja: かかる, conj: godan, particles: {obj: に}, when: {obj: measles|mumps|flu|influenza|chicken pox|three day measles, past: yes}}
  find out: {ja: 分かる, reading: わかる, conj: godan, particles: {ccomp: <quoted>と}, when: {past: yes, ccomp: any, negative: no}}
  find:
    - {ja: 見つける, reading: みつける, conj: ichidan, when: {is: find, passive: yes}}
    - {ja: ある, conj: aru, particles: {obj: が}, when: {is: find, nsubj: you, aux: will, obj: PLACE|post office|bank|store|station|building, on: left|right}}
  know: {ja: 分かる, reading: わかる, conj: godan, particles: {obj: が}, when: {aux: will, obj: truth|answer|result|reason}}
  want: {ja: ほしい, conj: i, particles: {obj: に, xcomp: <te:none>, ccomp: <te:none>}, when: {negative: yes, xcomp: V|VING, obj: PERSON}}
  need: {ja: 必要, reading: ひつよう, conj: na, when: {passive: yes}}
  prefer: {ja: 好き, reading: すき, conj: na, particles: {obj: の ほうが, to: より}, when: {to: any, obj: any, aux: none}}
pronouns:
  next to nothing: {ja: ほとんど 何, reading: ほとんど なに, particle: も, negative: yes}
  whomever: {ja: 誰でも, reading: だれでも, is: PERSON, particle: "-"}
  "'em": {ja: 彼ら, reading: かれら, is: PERSON}
  all this: {ja: こんな こと, when: {role: nsubj|obl}}
  anything particular|anything in particular: {ja: 特に 何か, reading: とくに なにか, particle: "-"}
  whichever: {ja: どれでも, particle: "-", when: {role: obj}}
  not a soul: {ja: 誰一人, reading: だれひとり, is: PERSON, particle: "-", negative: yes}
determiners:
  any kind of|any sort of|any type of:
    - {ja: どんな, particle: も, when: {negative: yes}}
    - {ja: 何か, reading: なにか, when: {mood: question}}
    - {ja: どんな, particle: でも, when: {head role: obj}}
  only a few: {ja: ほんの 少しの, reading: ほんの すこしの}
  only a little: {ja: ほんの 少しの, reading: ほんの すこしの}
  many a: {ja: 多くの, reading: おおくの}
  another:
    - {ja: もう, when: {head: 1杯|1枚|1本}}
    - {ja: あと, when: {head: DURATION}}
  no more: {ja: これ以上の, reading: これいじょうの, negative: yes, particle: は}
  quite a lot of: {ja: かなり 多くの, reading: かなり おおくの}
  a small amount of: {ja: わずかな}
  many different: {ja: いろいろな}
  hundreds of: {ja: 何百もの, reading: なんびゃくもの}
  thousands of: {ja: 何千もの, reading: なんぜんもの}
  millions of: {ja: 何百万もの, reading: なんびゃくまんもの}
  dozens of: {ja: 何十もの, reading: なんじゅうもの}
  a host of: {ja: 多くの, reading: おおくの}
  a multitude of: {ja: 多くの, reading: おおくの}
  bits of: {ja: 断片的な, reading: だんぺんてきな}
  a little|a bit: {ja: 少し, reading: すこし, conj: fixed, when: {head kind: ADJ|ADV}}
auxiliaries:
  ought not to: {form: ought, negative: yes, tense: present}
  dare not|dared not: {form: potential, negative: yes}
  only have to|need only: {form: best to}
  be required to: {form: must}
  prefer not to: {form: want, negative: yes}
  must on no account|should on no account|should on no condition: {form: must not}
  may as well|might as well: {form: should, tense: present}
prepositions:
  when it comes to: {verb: と なると、, rank: 1}
  ahead of:
    - {when: {is: PERSON|TRANSPORT}, verb: の前を, noun: の前方の, alone: の前}
    - {verb: より先に, noun: の先の, alone: より先}
  across the street from|across the road from: {verb: の向かいに, noun: の向かいの, alone: の向かい}
  from behind: {verb: の後ろから, noun: の後ろからの, alone: の後ろから}
  from under: {verb: の下から, noun: の下からの, alone: の下から}
  at the price of:
    - {when: {is: life|health|freedom|happiness}, verb: を 犠牲にして}
    - {verb: の値段で, noun: の値段の, alone: の値段}
  on the way to|on my way to|on our way to|on his way to|on her way to|on their way to|on your way to: {verb: へ 行く 途中で, noun: へ 行く 途中の, alone: へ 行く 途中}
  in the capacity of: {verb: の資格で, alone: の資格}
  as far as: {when: {is: PLACE|NAMED}, verb: まで, noun: までの, alone: まで}
  from among: {verb: の中から, noun: の中からの, alone: の中から}
  due to lack of|due to a lack of|because of lack of|through lack of|from lack of: {verb: 不足で, noun: 不足による, alone: 不足の ため, rank: 2}
  all around: {when: {is: lake|pond|house|park|island|building|garden}, verb: の周りを, noun: の周りの}
  as is often the case with|as is usual with: {verb: には よく ある ことですが、, alone: には よく ある こと, rank: 1}
  according to: {when: {is: amount|ability|size|need|age|weight|season|circumstance|income|level}, verb: に 応じて, noun: に 応じた}
  inside of: {verb: の中に, noun: の中の, alone: の中}
conjunctions:
  when it comes to: {verb: <present>と なると、, rank: 1}
  just in case: {verb: <nonpast>と いけないから、, alone: <attributive>場合の ため, rank: 1}
  so as not to|in order not to: {verb: <plain:negative>ように, alone: <plain:negative>ため}
patterns:
  ^ hey , <VERB>: {say: <VERB>, lead: あの、}
  have some|much|any|great|little? trouble|difficulty in? <VERB>: {say: <VERB><present>のに 苦労する, conj: suru}
  have no trouble|difficulty in? <VERB>: {say: <VERB>, lead: 難なく}
  i be wondering if|whether you could|would <VERB>: {say: <VERB>, mood: favour, tense: present}
  remain to be <VERB>: {say: <VERB>, form: [passive, state], negative: yes, lead: まだ, tense: present}
  a|the|any chance|opportunity to <VERB>: {say: <VERB><present> 機会, conj: noun}
  ask <X:PERSON> for <Y>: {say: <X>に <Y>を 求める, conj: ichidan, when: {Y: "help|advice|money|permission|opinion|support|assistance|explanation|forgiveness|loan|raise|autograph"}}
  find myself|himself|herself|ourselves|themselves|yourself <VERB>: {say: <VERB>, lead: 気がつくと, form: state}
  ^ it would be nice|great if <VERB>: {say: <VERB><if> いい, conj: ii, mood: longing}
  find|think it impossible to <VERB>: {say: <VERB><present>のは 不可能だと 思う, conj: godan}
  find|think it easy to <VERB>: {say: <VERB><present>のは 簡単だと 思う, conj: godan}
  find|think it necessary to <VERB>: {say: <VERB><present> 必要が あると 思う, conj: godan}
  ^ it will be a long time before <VERB>: {say: <VERB><present>までには 時間が かかる, conj: godan}
  ^ it will not be a long time before <VERB>: {say: <VERB>, lead: まもなく}
  must be crazy|mad to <VERB>: {say: <VERB><present>なんて どうかする, conj: suru, state: yes}
  be more than happy|glad|willing to <VERB>: {say: <VERB>, lead: 喜んで}
  be only too happy|glad|pleased|willing to <VERB>: {say: <VERB>, lead: 喜んで}
  ^ the trouble|problem with <X> be that <VERB>: {say: <X>の問題は <VERB><attributive> こと}
  ^ you never know <VERB>: {say: <VERB><asking>かは 分かる, conj: godan, negative: yes}
  leave <X:it|that|this|everything|decision|choice|rest|matter> up to <Y>: {say: <X>は <Y>に 任せる, conj: ichidan}
  carry|take <X:me|us|him|her> back to <Y:childhood|day|youth|past|time>: {say: <X>に <Y>を 思い出させる, conj: ichidan}
  have a good mind to <VERB>: {say: <VERB><te:none>やりたい くらい}
  have no chance of <VERB>: {say: <VERB><present> 見込みは ない, conj: i}
  ^ what did you have for <X:MEAL>: {say: <X>に 何を 食べる, conj: ichidan, tense: past}
  ^ it be very? nice seeing|meeting you again? $: {say: お会いできて うれしかったです, plain: 会えて うれしかった}
  ^ it be nice to meet you too? $: {say: お会いできて うれしいです, plain: 会えて うれしい}
  ^ no wonder <VERB>: {say: <VERB><attributive>のも 当然, mood: statement}
  be followed by <X>: {say: <X>が 後に 続く, conj: godan, when: {nsubj: "!PERSON"}}
  set|put things in order: {say: 整理整頓を する, conj: suru}
  ^ it be <ADJ> that <X> should <VERB>: {say: <X>が <VERB><present>のは <ADJ>}
  ^ what did you do with <X>: {say: <X>を どう する, conj: suru, tense: past}
  ^ the problem|question be how to <VERB>: {say: <VERB><asking>かが 問題, lead: どうやって}
  take things as they are|come: {say: 物事を あるがままに 受け入れる, conj: ichidan}
  go so|as far as to <VERB>: {say: <VERB><present>ことまで する, conj: suru}
  try in vain to <VERB>: {say: <VERB><volitional>と したが 無駄, conj: na}
  be prone to <VERB>: {say: <VERB>, form: tend}
  attempt to <VERB>: {say: <VERB>, form: attempt}
  be given to <VERB>: {say: <VERB><present> 癖が ある, conj: aru}
  ^ that be the spirit $: {say: その 調子です, plain: その 調子だ}
  ^ do you have any idea <VERB>: {say: <VERB><asking>か 分かる, conj: godan, mood: question}
  give <X> a strange|funny|odd look: {say: <X>を 変な 目で 見る, conj: ichidan}
  ^ with all <X:wealth|money|fault|effort|knowledge|learning|riches> , <VERB>: {say: <X>にもかかわらず、 <VERB>}
  i be wondering whether|if to <VERB>: {say: <VERB><present>かどうか 迷う, conj: godan, state: yes}
  have <X> blown off|away: {say: <X>を 吹き飛ばす, conj: godan, form: passive}
  ^ this|that be how <VERB>: {say: <VERB>, lead: こうして}
  leave it to <X:PERSON> to <VERB>: {say: <VERB><present>のを <X>に 任せる, conj: ichidan}
  know <X:PERSON> by sight: {say: <X>の 顔は 知る, conj: godan, state: yes}
  be to blame: {say: 悪い, conj: i}
  three times as <ADJ> as <X>: {say: <X>の3倍 <ADJ>}
  four times as <ADJ> as <X>: {say: <X>の4倍 <ADJ>}
  ten times as <ADJ> as <X>: {say: <X>の10倍 <ADJ>}
  half as <ADJ> as <X>: {say: <X>の半分ほど <ADJ>}
  no matter how much <VERB>: {say: <VERB>, lead: いくら, form: even so}
  ^ not all <X> <VERB>: {say: <X>が <VERB><attributive>とは 限らない, conj: i, lead: すべての, mood: statement}
  be in a position to <VERB>: {say: <VERB><present> 立場に ある, conj: aru}
  reduce <X> to ruins|ashes|rubble: {say: <X>を 廃墟に する, conj: suru}
  ^ i could not agree more $: {say: 全く 同感です, plain: 全く 同感だ}
  ^ what matters be whether <VERB>: {say: <VERB><asking>かどうかが 大切, conj: na}
  ^ it be ok|okay not to <VERB>: {say: <VERB>, form: need not}
  no less <ADJ> than <X>: {say: <X>に劣らず <ADJ>}
  ^ it be not too much to say that <VERB>: {say: <VERB><quoted>と 言っても 過言, negative: yes}
  be alleged to <VERB>: {say: <VERB><quoted>と される, conj: ichidan, state: yes}
  ^ what if <X> should <VERB>: {say: <X>が <VERB><if> どう する, conj: suru}
  give <X:PERSON> a buzz: {say: <X>に 電話する, conj: suru}
  have no <X> left: {say: <X>が 残る, conj: godan, state: yes, negative: yes}
  keep <X:PERSON> awake: {say: <X>を 眠れなく する, conj: suru}
  be stupid|foolish|silly to <VERB>: {say: <VERB><present>なんて ばか, conj: na}
  ^ the more you have , the more you want $: {say: 持てば 持つほど 欲しく なります, plain: 持てば 持つほど 欲しく なる}
  be admitted to <X:hospital>: {say: <X>に 入院する, conj: suru}
  be admitted to <X:college|school|university>: {say: <X>への 入学を 許可される, conj: ichidan}
  be accompanied by <X>:
    - {say: <X>を 連れる, conj: ichidan, state: yes, when: {X: PERSON|ANIMAL}}
    - {say: <X>を 伴う, conj: godan}
  be affected by <X>: {say: <X>の 影響を 受ける, conj: ichidan}
  come to the conclusion that <VERB>: {say: <VERB><plain>という 結論に 達する, conj: suru}
  be so kind|good as to <VERB>: {say: <VERB>, lead: 親切にも, form: for me}
  can not be too careful: {say: いくら 注意しても しすぎる ことは ない, conj: i}
  be rich enough to <VERB>: {say: <VERB><present> だけの お金が ある, conj: aru}
  be not back yet: {say: まだ 戻る, conj: godan, state: yes, negative: yes}
  get|have a|the|any chance|opportunity to <VERB>: {say: <VERB><present> 機会が ある, conj: aru}
  be gifted with <X>: {say: <X>に 恵まれる, conj: ichidan, state: yes}
  be within easy? reach|access of <X>: {say: <X>の すぐ 近く}
  ^ no more ,? thanks $: {say: もう 結構です, plain: もう いいよ}
  be at odds with <X>: {say: <X>と 対立する, conj: suru, state: yes}
  be on friendly|good terms with <X>: {say: <X>と 親しい, conj: i}
  be of great|much use|help to <X>: {say: <X>に とても 役に 立つ, conj: godan}
  be deep in <X:thought|study|conversation|work>: {say: <X>に 没頭する, conj: suru, state: yes}
  ^ it be my turn to <VERB>: {say: <VERB><present> 番, lead: 私が}
  ^ it be your turn to <VERB>: {say: <VERB><present> 番, lead: あなたが}
  know quite? a lot about <X>: {say: <X>に 詳しい, conj: i}
  be of the opinion that <VERB>: {say: <VERB><plain>という 意見}
  be absorbed in <VERB>: {say: <VERB><present>のに 夢中, conj: "no"}
  leave <X> blank: {say: <X>を 空白の ままに する, conj: suru}
  give <X:PERSON> the boot|sack: {say: <X>を 首に する, conj: suru}
  awake|wake up? to find myself|himself|herself <VERB>: {say: <VERB>, lead: 目が覚めると, form: state}
  be at a loss what to do|say: {say: どうしたら いいか 途方に 暮れる, conj: ichidan, state: yes}
