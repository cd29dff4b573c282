# Constructions and function words of everyday usage. The Japanese is model-written.
irregular:
  singing: [sing ing]
  putting: [put ing]
  swinging: [swing ing]
  developed: [develop past]
  developing: [develop ing]

verbs:
  look up: {ja: 調べる, reading: しらべる, conj: ichidan, when: {obj: word|meaning|number|phone number|phrase|term|definition|spelling|it}}
  have:
    - {ja: 食べる, reading: たべる, conj: ichidan, when: {obj: "FOOD|!coffee|!tea|!beer|!wine|!juice|!milk|!water", mood: request, xcomp: none}}
    - {ja: 飲む, reading: のむ, conj: godan, when: {obj: coffee|tea|beer|wine|juice|milk|water, mood: request, xcomp: none}}
    - {ja: 飼う, reading: かう, conj: godan, when: {obj: ANIMAL|pet, aux: want to|like to, xcomp: none}}
    - {ja: 送る, reading: おくる, conj: godan, when: {obj: life, aux: want to|like to}}
    - {ja: 起こす, reading: おこす, conj: godan, when: {obj: heart attack|stroke|fit|seizure}}
    - {ja: 受ける, reading: うける, conj: ichidan, when: {obj: checkup|medical checkup|examination|physical|treatment}}
    - {ja: 受ける, reading: うける, conj: ichidan, when: {obj: operation|surgery, nsubj: "PERSON|!doctor"}}
    - {ja: 取る, reading: とる, conj: godan, when: {obj: attitude|break|coffee break|rest, nsubj: "PERSON|!you"}}
    - {ja: ある, conj: aru, particles: {obj: が}, when: {obj: luck|boldness|presumption|nerve|kindness|role|advantage|weakness|habit|high blood pressure|reputation|tendency|memory, nsubj: PERSON, aux: none}}
    - {ja: する, conj: suru, state: yes, when: {obj: leg|nose|neck|finger|skin|figure|tooth|ear, nsubj: PERSON|ANIMAL, aux: none, xcomp: none, negative: no, next: long|short|big|small|a|beautiful|fair|dark|white}}
  understand: {ja: 分かる, reading: わかる, conj: godan, particles: {ccomp: <attributive>ことが}, when: {ccomp: say|mean, next: what}}
  find:
    - {ja: 分かる, reading: わかる, conj: godan, particles: {ccomp: <attributive>ことが, obj: が}, when: {ccomp: any, next: that, aux: will|would}}
    - {ja: 見つかる, reading: みつかる, conj: godan, particles: {obj: は}, when: {aux: will|can|could, negative: yes, nsubj: you, mood: statement, obj: any, xcomp: none}}
  help:
    - {ja: 役に 立つ, reading: やくに たつ, conj: godan, particles: {obj: の}, when: {nsubj: that|this|it, xcomp: none, ccomp: none, obj: you|none|me, with: none}}
    - {ja: 役立つ, reading: やくだつ, conj: godan, particles: {obj: が, xcomp: <present>のに, ccomp: <present>のに}, when: {aux: "none|!can|!could", nsubj: "any|!PERSON|!they|!NAMED|!who|!ORGANISATION|!ANIMAL", xcomp: any}}
  tell: {ja: 分かる, reading: わかる, conj: godan, particles: {by: で, from: で}, when: {aux: can|could, by: any, mood: statement, iobj: none}}
  stay:
    - {ja: いる, conj: ichidan, particles: {at: に, in: に}, when: {until: none, mood: request, adverb: here|there, for: none}}
    - {ja: いる, conj: ichidan, particles: {in: に, at: に}, when: {adverb: inside|indoors|outside}}
  like: {ja: 好く, reading: すく, conj: godan, when: {is: like, passive: yes}}

adverbs:
  even:
    - {ja: "", when: {head kind: VING|VEN}}
    - {ja: "", when: {next: when|if|though|after|before|while|without}}
    - {ja: さらに, when: {next: more|better|worse|less|greater|bigger|larger|higher|harder|faster}}
  how: {ja: どのくらい, asks: yes, when: {next: soon, mood: question}}
  only: {ja: "", when: {aux: can|will|could, head kind: V}}
  much: {ja: 大いに, reading: おおいに, when: {head kind: VEN, first: yes, negative: no}}

determiners:
  hundreds of: {ja: 何百もの, reading: なんびゃくもの}
  thousands of: {ja: 何千もの, reading: なんぜんもの}
  tens of thousands of: {ja: 何万もの, reading: なんまんもの}
  hundreds of thousands of: {ja: 何十万もの, reading: なんじゅうまんもの}
  millions of: {ja: 何百万もの, reading: なんびゃくまんもの}
  dozens of|scores of: {ja: 何十もの, reading: なんじゅうもの}
  a good many|a great number of|a good number of: {ja: かなり 多くの, reading: かなり おおくの}
  various kinds of|many kinds of|different kinds of: {ja: いろいろな}
  a touch of|a pinch of|a dash of: {ja: 少しの, reading: すこしの}
  a bunch of: {ja: たくさんの, when: {next: "!flowers|!grapes|!roses|!bananas|!keys"}}
  a mass of: {ja: たくさんの}
  a drop of: {ja: 一滴の, reading: いってきの}
  fewer: {ja: より 少ない, reading: より すくない}
  what little: {ja: なけなしの}
  what make of: {ja: どの メーカーの, asks: yes}
  this style of: {ja: この 種の, reading: この しゅの}
  the same kind of|the same sort of|the same type of|the same style of: {ja: 同じ 種類の, reading: おなじ しゅるいの}
  many|much: {ja: "", particle: はあまり, when: {negative: yes, there: yes, head role: nsubj}}
  every other: {ja: 1つおきの, when: {head: line|page|house|seat|row}}
  some kind of|some sort of: {ja: 何かの, reading: なにかの}
  some kinds of: {ja: ある 種の, reading: ある しゅの}
  a series of: {ja: 一連の, reading: いちれんの}
  a new type of|a new kind of|a new form of: {ja: 新しい タイプの, reading: あたらしい タイプの}
  half the|half of the: {ja: 半分の, reading: はんぶんの}
  a box of: {ja: 1箱の, reading: ひとはこの}
  a bag of: {ja: 1袋の, reading: ひとふくろの}
  what we call|what is called|what you call|what they call: {ja: いわゆる}
  a cake of|a bar of: {ja: 1個の, reading: いっこの}
  a small number of: {ja: 少数の, reading: しょうすうの}
  a handful of|only a handful of: {ja: ほんの 一握りの, reading: ほんの ひとにぎりの}
  new kinds of|new types of: {ja: 新しい 種類の, reading: あたらしい しゅるいの}
  very few: {ja: "", particle: はほとんど, negative: yes, when: {head role: obj|nsubj}}
  many more: {ja: ずっと 多くの, reading: ずっと おおくの}

pronouns:
  others:
    - {ja: ほかの 人たち, reading: ほかの ひとたち, is: PERSON, when: {modifier: the, role: nsubj, head: go|safe|come|stay|leave|say|laugh|agree|wait|run|die|think|follow}}
  some: {ja: 何人か, reading: なんにんか, is: PERSON, particle: "-", when: {of: "PERSON|!them"}}
  any: {ja: 誰, reading: だれ, is: PERSON, when: {of: PERSON, preposition: than}}
  the two of them: {ja: 二人, reading: ふたり, is: PERSON}
  the two of us: {ja: 私たち 二人, reading: わたしたち ふたり, is: PERSON}
  the two of you: {ja: あなたたち 二人, reading: あなたたち ふたり, is: PERSON}
  what:
    - {ja: もの, when: {acl: expect|want|need|look for|order|buy|wish, role: root, predicate: yes, nsubj: any, opening: no}}
    - {ja: こと, when: {acl: any, role: root, predicate: yes, nsubj: any, opening: no}}
  all: {ja: みんな, is: PERSON, when: {preposition: by, head: love|like|respect|admire|know|look up to|praise|trust|hate|laugh at|welcome}}
  many: {ja: 多くの 人, reading: おおくの ひと, is: PERSON, when: {preposition: by}}

prepositions:
  far from: {when: {is: PLACE|NAMED|here|there|home}, verb: から 遠く, noun: から 遠い, alone: から 遠く}
  not far from: {verb: の近くに, noun: の近くの, alone: の近く}
  as far as: {when: {is: PLACE|NAMED}, verb: まで, noun: までの, alone: まで, firm: yes}
  in search of: {verb: を 探して, noun: を 探す, alone: を 探して, firm: yes}
  at the news of: {verb: の 知らせに, alone: の 知らせに, firm: yes}
  out of reach of|out of the reach of|beyond the reach of: {verb: の 手の 届かない ところに, noun: の 手の 届かない, alone: の 手の 届かない ところ, firm: yes}
  within reach of|within the reach of: {verb: の 手の 届く ところに, noun: の 手の 届く, alone: の 手の 届く ところ, firm: yes}
  "on":
    - {when: {is: beach|playground|shore|seashore|farm|campus|ice|lawn|grass, head: spend|play|walk|run|swim|work|sunbathe|meet|eat|relax|enjoy|skate|slip|dance|find}, verb: で, firm: yes}
    - {when: {is: subject|matter|topic|point|issue|question|problem, head: "!depend|!rely|!count|!base|!based|!decide|!agree|!spend|!focus|!concentrate|!work|!insist|!touch|!dwell", preposition: "on"}, verb: について, noun: についての, alone: について, firm: yes}
    - {when: {is: wall|door|board, head: notice|picture|poster|clock|map|sign|painting|calendar|note}, noun: の}
  over:
    - {when: {head: quarrel|argue|fight|dispute|argument|disagree|have a quarrel|have a fight|have an argument, is: "!WHEN|!AMOUNT|!PLACE"}, verb: のことで, noun: をめぐる, alone: のことで}
  like: {when: {is: this, head kind: N, head role: "!root"}, noun: のような}
  for:
    - {when: {head: praise|blame|scold|criticize|punish|admire|reward|forgive|respect, is: "!WHEN|!AMOUNT"}, verb: のことで}
    - {when: {head: candidate|qualified|adequate|suitable|fit, is: position|post|job}, verb: に, noun: の}
  by:
    - {when: {is: telegram|fax|airmail|letter|post|radio|cable}, verb: で, noun: での}
    - {when: {is: seaside|seashore|roadside|fireplace|pond|stream}, verb: で, noun: のそばの}
    - {when: {is: DURATION, head: senior|junior|old|young|miss|late|early|delay|extend|shorten}, verb: "", firm: yes}
  according to:
    - {when: {is: instruction|plan|rule|schedule|order|law|custom|direction|wish, head: do|act|go|proceed|make|work|play|build|live|carry out|behave}, verb: に 従って, alone: に 従って}
    - {when: {is: size|age|ability|need|weight|height|income|season|color|circumstance|situation}, verb: に 応じて, alone: 次第}
  if not for: {verb: が なければ、, rank: 1}
  on the outskirts of: {verb: の 郊外に, noun: の 郊外の, alone: の 郊外, firm: yes}
  than that of|than those of: {verb: より, noun: より, alone: より, rank: 4}
  all but: {when: {is: NUMBER|one|PERSON}, verb: 以外は みんな, firm: yes}
  beyond the scope of: {verb: の 範囲外で, noun: の 範囲外の, alone: の 範囲外, firm: yes}
  in the care of: {verb: に 預けられて, noun: に 預けられた, alone: の 管理下}

conjunctions:
  so far as: {verb: <attributive>限りでは、, alone: <attributive>限り, rank: 1}
  even when: {verb: <attributive>ときでも、, alone: <attributive>ときでも, rank: 1}
  provided that|providing that: {verb: <if>、, alone: <attributive>場合, rank: 1}
  far from: {when: {first: yes}, verb: <present>どころか、, rank: 1}
  as:
    - {when: {is: get older|grow older|grow up|go by|go on|pass|grow|progress|increase|rise|get old|grow old|approach, past: no}, verb: <present>につれて、, alone: <present>につれて, rank: 1}
  soon after|shortly after|right after|immediately after: {verb: "<te:none> すぐに、", alone: "<te:none> すぐ", rank: 1}
  besides: {verb: <attributive>だけでなく、, alone: <attributive>だけではない, rank: 1}

auxiliaries:
  would sooner|would just as soon: {form: want}

patterns:
  have you ever been to <X>: {say: <X>に 行く, conj: iku, form: experience, mood: question}
  have no alternative|option but to <VERB>: {say: "<VERB><attributive:none>しか ない", conj: i}
  bring myself|yourself|himself|herself|ourselves|themselves to <VERB>: {say: <VERB><present> 気に なる, conj: godan}
  be far from being? <ADJ>: {say: <ADJ>, negative: yes, lead: 決して}
  be far from being <X>: {say: <X>には ほど遠い, conj: i}
  be far from <VERB>: {say: <VERB><present>つもりは 全く ある, conj: aru, negative: yes}
  be very|really|pretty|quite|so good at <VERB>: {say: <VERB><present>のが とても 上手, conj: na}
  ^ it be very|so|really kind|nice|good|sweet|thoughtful of you to <VERB>: {say: "<VERB><te:none>くださって ありがたい", conj: i, tense: present}
  do <X:PERSON> good: {say: <X>の ために なる, conj: godan}
  be the last person|man|woman|one to <VERB>: {say: <VERB><present>ような 人では 決して ある, conj: aru, negative: yes}
  ^ when be the last time <VERB>: {say: <VERB><attributive>のは いつ, lead: 最後に, tense: present}
  ^ this be the last time <VERB>: {say: <VERB><present>のは これが 最後}
  ^ what do you say to <X>: {say: <X>は どう}
  ^ what do you make of <X>: {say: <X>を どう 思う, conj: godan}
  ^ what have|do you do with <X>: {say: <X>を どう する, conj: suru, tense: past}
  ^ have you got <X>: {say: <X>は ある, conj: aru, tense: present, mood: question}
  ^ will you have some? more? <X:FOOD>: {say: <X>は いかが, mood: question}
  ^ would you like another piece|slice|cup|glass|helping of <X>: {say: <X>の おかわりは いかが, mood: question}
  ^ can|shall|may i get you <X>: {say: <X>を お持ちする, conj: suru, mood: offer}
  ^ thank|thanks you? for your hard work $: {say: お疲れさまでした, plain: お疲れさま}
  ^ it|that be quite all? right|alright $: {say: 全く かまいません, plain: 全然 かまわない}
  be made to <VERB>: {say: <VERB>, form: [causative, passive], when: {nsubj: PERSON|they}}
  be impatient|itching to <VERB>: {say: <VERB><stem>たくて うずうずする, conj: suru, state: yes}
  be very|so|really anxious|eager to <VERB>: {say: <VERB>, form: want, lead: ぜひ}
  be yet to come: {say: まだ これから}
  ^ please be sure to <VERB>: {say: <VERB>, lead: 必ず, mood: request}
  ^ it appear to me that? <VERB>: {say: <VERB><attributive>ように 思える, conj: ichidan}
  ^ it often happen that <VERB>: {say: <VERB><present>ことが よく ある, conj: aru}
  ^ it so? happened that <VERB>: {say: <VERB>, lead: たまたま}
  ^ it be true that? <VERB>: {say: <VERB>, lead: 確かに}
  ^ it be up to <X> to <VERB>: {say: <VERB><present>のは <X>の 役目}
  ^ i be pretty|quite|fairly sure that? <VERB>: {say: <VERB>, lead: きっと}
  be of the opinion that <VERB>: {say: <VERB><quoted>という 意見}
  ^ what in the world|earth <VERB>: {say: <VERB>, lead: いったい 何を, mood: question}
  what it be like to <VERB>: {say: <VERB><present>のが どんな こと, asks: yes}
  make it a practice to <VERB>: {say: <VERB><present>ことに する, conj: suru, state: yes}
  find|think it necessary to <VERB>: {say: <VERB><present> 必要が あると 思う, conj: godan}
  find|think it possible to <VERB>: {say: <VERB><present>ことは 可能だと 思う, conj: godan}
  take <X> apart: {say: <X>を 分解する, conj: suru}
  keep <X> in good? order: {say: <X>を きちんと 整頓しておく, conj: godan}
  keep <X> under your|my|his|her hat: {say: <X>を 秘密に しておく, conj: godan}
  put <X> back: {say: <X>を 戻す, conj: godan}
  have <X:leg|arm|finger|nose|bone|tooth> broken: {say: <X>を 折る, conj: godan}
  have|get <X> carried|brought: {say: <X>を 運ぶ, conj: godan, form: have done}
  know <X> by sight: {say: <X>の 顔は 知る, conj: godan, state: yes}
  congratulate <X> on <VERB>: {say: <X>が <VERB><plain:past>ことを 祝う, conj: godan}
  hinder|discourage|prohibit <X> from <VERB>: {say: <X>が <VERB><present>のを 妨げる, conj: ichidan}
  be on the way to <VERB>: {say: <VERB><stem>つつ ある, conj: aru}
  ^ it have been <X:DURATION> since <VERB>: {say: "<VERB><te:none>から <X>に なる", conj: godan, tense: present}
  ^ the truth|fact be , <VERB>: {say: <VERB>, lead: 実は}
  ^ the? weather forecast|report say that? <VERB>: {say: <VERB><plain> そう, conj: na, lead: 天気予報では, tense: present}
  ^ it be hoped that <VERB>: {say: <VERB><present>ことが 望まれる, conj: ichidan, state: yes}
  ^ this|that be how <VERB>: {say: <VERB>, lead: こうして}
  ^ it be not ok|okay|alright to <VERB>: {say: <VERB>, form: must not}
  ^ it be ok|okay|alright to <VERB>: {say: <VERB>, form: may}
  ^ be sure to <VERB>: {say: <VERB>, lead: 必ず, mood: request}
  have a favor to ask of? you: {say: お願いが ある, conj: aru}
  have nowhere|noplace to <VERB>: {say: <VERB><present> ところが ある, conj: aru, negative: yes}
  do <X:PERSON> more harm than good: {say: <X>には かえって 害に なる, conj: godan}
  throw <X> away: {say: <X>を 捨てる, conj: ichidan}
  be a|an complete|total|utter|perfect? stranger to <X:PERSON>: {say: <X>には 全く 知らない 人}
  ^ time will tell <VERB>: {say: <VERB><asking>かは いずれ 分かる, conj: godan}
  be on the verge|brink of <X>: {say: <X>の 瀬戸際に ある, conj: aru}
  send <X:PERSON> to bed: {say: <X>を 寝かせる, conj: ichidan}
  ^ it be worthwhile to? <VERB>: {say: <VERB><present> 価値が ある, conj: aru}
  ^ what be i|we supposed to do $: {say: どうすれば いいのですか, plain: どうすれば いいの}
  ^ please? let us know $: {say: お知らせください, plain: 知らせて}
  ^ thank|thanks you? for your business $: {say: 毎度 ありがとうございます, plain: 毎度 ありがとう}
  can|could not stop <VERB>: {say: <VERB><present>のが 止まる, conj: godan, negative: yes, when: {VERB: cough|sneeze|laugh|cry|shake|yawn|hiccup|shiver}}
  find <X:PERSON> guilty: {say: <X>を 有罪と する, conj: suru}
  like neither of them: {say: どちらも 好き, conj: na, negative: yes}
  not as|so <ADJ> as it|he|she|they|you look|seem: {say: <ADJ>, lead: 見かけほど, negative: yes}
  not as|so <ADJ> as it|he|she|they|you|i|we used to be?: {say: <ADJ>, lead: 以前ほど, negative: yes}
  ^ do|would you need|want|like a lift|ride $: {say: 車で 送りましょうか, plain: 車で 送ろうか}
  ^ there be nothing so|as <ADJ> as <X>: {say: <X>ほど <ADJ><attributive> ものは ない, conj: i}
  take <X:PERSON> for a|an <Y:PERSON|englishman|englishwoman|native>: {say: <X>を <Y>だと 思い込む, conj: godan}
  make <X:PERSON> angry|mad: {say: <X>を 怒らせる, conj: ichidan}
  make <X:PERSON> thirsty: {say: <X>の 喉を 渇かす, conj: godan}
  make <X:PERSON> sick: {say: <X>の 気分を 悪くする, conj: suru}
  have the luck|fortune to <VERB>: {say: <VERB>, lead: 運よく}
  bring <X> back to life: {say: <X>を 生き返らせる, conj: ichidan}
  ^ it be good|nice to be home|back $: {say: 帰ってこられて うれしいです, plain: 帰ってこられて うれしい}
  ^ can|do you remember the first time <VERB>: {say: <VERB><attributive> ときを 覚える, conj: ichidan, state: yes, lead: 初めて, mood: question}
  ^ there be very? little <X>: {say: <X>は ほとんど ある, conj: aru, negative: yes, when: {X: "!PERSON|!ANIMAL|!plural"}}
  have very little <X>: {say: <X>は ほとんど ある, conj: aru, negative: yes, when: {X: "!PERSON|!ANIMAL|!plural"}}
  ^ what would|will you do if <VERB>: {say: <VERB><if> どう する, conj: suru, mood: question, tense: present}
  ^ what would you do in <X>: {say: <X>なら どう する, conj: suru, mood: question, tense: present}
  ^ what be wrong with <VERB>: {say: <VERB><present>ことの 何が 悪い, conj: i, mood: question}
  ^ there be nothing <ADJ> about <X>: {say: <X>に <ADJ><attributive> ところは ない, conj: i}
  be on the track|trail of <X>: {say: <X>を 追う, conj: godan, state: yes}
  be in want of <X>: {say: <X>を 必要と する, conj: suru, state: yes}
  describe <X> as <Y>: {say: <X>を <Y>だと 評する, conj: suru, when: {X: "PERSON|himself|herself|myself|themselves"}}
  feel like having <X:FOOD>: {say: <X>が 食べたい 気分, when: {X: "!coffee|!tea|!beer|!wine|!juice"}}

relations:
  advcl:
    - {when: {kind: VING, first: no, head: good at|bad at|poor at|fond of|incapable of}, verb: <present>のが, alone: "-"}
    - {when: {kind: VING, first: no, head: tired of|sick of|weary of|adept at|skilled at|skilled in|bent on|intent on|committed to|dedicated to|devoted to|engrossed in|absorbed in|accustomed to|opposed to|keen on|get used to|get tired of|get sick of|grow tired of|object to|approve of|disapprove of|concentrate on|focus on|consist in|lie in|engage in|indulge in|resort to|result in|contribute to|excel at|devote myself to|take part in|work on|decide on|persist in}, verb: <present>ことに, alone: "-"}
    - {when: {kind: VING, first: no, head: conscious of|in charge of|averse to|take pride in|take pleasure in|take delight in|delight in|confess to|own up to|repent of|boast of|boast about|brag about|care about|dream about|worry about|abstain from|believe in|count on|specialize in|think nothing of|cut down on}, verb: <present>ことを, alone: "-"}
