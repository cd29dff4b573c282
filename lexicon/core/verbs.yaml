# The verbs whose Japanese depends on who asks whom. `early`: the sentence may be closed as soon as the
# object is heard, and what follows describes that object.
verbs:
  be:
    - {ja: こと, conj: "no", particles: {xcomp: <present>, ccomp: <plain>という}, when: {ccomp: any, there: no, nsubj: "any|!PERSON|!it"}}
    - {ja: こと, conj: "no", particles: {xcomp: <present>}, when: {xcomp: V|VING|BE, there: no, nsubj: "any|!PERSON|!it"}}
    - {ja: そう, conj: "no", when: {nsubj: PERSON, there: no, beside: none, adverb: none|too, xcomp: none, obj: none}}
    - {ja: いる, conj: ichidan, when: {nsubj: PERSON|ANIMAL}}
    - {ja: ある, conj: aru, early: yes, when: {there: yes}}
    - {ja: ある, conj: aru, when: {nsubj: any, in: PLACE}}
    - {ja: ある, conj: aru, when: {adverb: there|here}}
    - {ja: そう, conj: "no"}
  have got:
    - {ja: 入る, reading: はいる, conj: godan, particles: {obj: に}, when: {obj: bath}}
    - {ja: 飲む, reading: のむ, conj: godan, when: {obj: 杯|1杯|coffee|tea|beer|wine, aux: will|shall|like to, nsubj: you|we}}
    - {ja: 産む, reading: うむ, conj: godan, when: {obj: kitten|puppy, past: yes}}
    - {ja: 食べる, reading: たべる, conj: ichidan, particles: {for: に}, when: {for: MEAL, obj: what, past: yes}}
    - {ja: する, conj: suru, when: {obj: debate|discussion|argument|quarrel|chat|experience, past: yes}}
    - {ja: かかる, conj: godan, particles: {obj: に}, when: {obj: measles|mumps|flu|influenza|chicken pox|three day measles, past: yes}}
    - {ja: する, conj: suru, state: yes, when: {kind: AUX, obj: none}}
    - {ja: 知る, reading: しる, conj: godan, early: yes, when: {aux: want to|like to|need to, obj: INFORMATION|ATTRIBUTE|COST|AIRLINE}}
    - {ja: 取る, reading: とる, conj: godan, early: yes, when: {aux: want to|like to|need to, obj: FLIGHT|TICKET|ROOM|LODGING|BOOKING}}
    - {ja: 持つ, reading: もつ, conj: godan, when: {aux: want to, obj: "any|!FOOD|!PLACE|!TRANSPORT|!AMENITY|!BOOKING|!STOP|!party|!talk|!time", xcomp: none}}
    - {ja: 過ごす, reading: すごす, conj: godan, when: {obj: time|day|weekend|holiday|vacation, mood: request}}
    - {ja: 飲む, reading: のむ, conj: godan, when: {obj: coffee|tea|beer|wine|juice|milk|drink, nsubj: PERSON, past: yes}}
    - {ja: 食べる, reading: たべる, conj: ichidan, when: {obj: FOOD, nsubj: PERSON, past: yes}}
    - {ja: いる, conj: ichidan, particles: {obj: が}, when: {obj: PERSON}}
    - {ja: 患う, reading: わずらう, conj: godan, state: yes, when: {obj: cancer|diabetes|asthma|disease|pneumonia|arthritis|illness, nsubj: PERSON}}
    - {ja: 見る, reading: みる, conj: ichidan, when: {obj: dream|nightmare, past: yes}}
    - {ja: 降る, reading: ふる, conj: godan, particles: {obj: が}, when: {obj: rain|snow}}
    - {ja: ひく, conj: godan, state: yes, when: {obj: cold}}
    - {ja: する, conj: suru, when: {obj: headache|chill}, particles: {obj: が}}
    - {ja: する, conj: suru, state: yes, when: {obj: eye|hair|face|voice, nsubj: PERSON}}
    - {ja: 遭う, reading: あう, conj: godan, particles: {obj: に}, when: {obj: accident}}
    - {ja: 飲む, reading: のむ, conj: godan, when: {obj: coffee|tea|beer|wine|drink|杯|1杯, nsubj: "PERSON|!you"}}
    - {ja: 食べる, reading: たべる, conj: ichidan, when: {obj: MEAL, nsubj: "PERSON|!you|!they"}}
    - {ja: 食べる, reading: たべる, conj: ichidan, when: {obj: MEAL, aux: perfect}}
    - {ja: 飼う, reading: かう, conj: godan, state: yes, when: {obj: ANIMAL}}
    - {ja: する, conj: suru, when: {obj: party|talk|conversation|meeting|walk|fight|operation}}
    - {ja: 持つ, reading: もつ, conj: godan, state: yes, when: {nsubj: "PERSON|!i|!we|!you|!they", obj: "any|!EVENT|!time|!idea|!problem|!trouble|!reason|!fever|!talent|!experience|!right|!chance|!sense|!sense of direction|!sense of humor|!interest|!confidence|!appetite|!habit|!income|!ability|!courage|!nothing|!こと"}}
    - {ja: 持つ, reading: もつ, conj: godan, state: yes, when: {nsubj: PERSON, obj: money|book|camera|pen|computer|bicycle|watch|umbrella|dictionary|guitar|license|phone}}
    - {ja: ある, conj: aru, early: yes, particles: {obj: は}, when: {mood: question, asks: no}}
    - {ja: ある, conj: aru, particles: {obj: は}, when: {negative: yes}}
    - {ja: ある, conj: aru, early: yes, particles: {obj: が}}
  # An auxiliary whose verb is understood: "but I can't".
  can: {ja: できる, conj: ichidan, when: {kind: AUX}}
  could: {ja: できる, conj: ichidan, tense: past, when: {kind: AUX}}
  will|would|shall: {ja: そう する, conj: suru, tense: present, when: {kind: AUX}}
  should: {ja: そう する, conj: suru, form: ought, tense: present, when: {kind: AUX}}
  must: {ja: そう する, conj: suru, form: must, when: {kind: AUX}}
  may|might: {ja: そう, conj: "no", form: might, tense: present, when: {kind: AUX}}
  do:
    - {ja: する, conj: suru, when: {kind: V, passive: yes, by: any}}
    - {ja: そう, conj: "no", when: {obj: none, mood: statement, nsubj: it|they|i|we, role: root, aux: none}}
    - {ja: する, conj: suru}
  require|love:
    - {ja: 必要, reading: ひつよう, conj: na, early: yes, particles: {obj: は}, when: {is: need|require, negative: yes}}
    - {ja: 気に入っていただけそう, reading: きにいっていただけそう, conj: na, particles: {obj: は}, when: {is: like|love, nsubj: you, aux: might|may}}
    - {ja: 必要, reading: ひつよう, conj: na, early: yes, mood: confirm, particles: {obj: が}, when: {is: need, nsubj: you, mood: statement, role: root, negative: no}}
    - {ja: ご希望, reading: ごきぼう, conj: "no", early: yes, mood: confirm, when: {is: want, nsubj: you, mood: statement, role: root, negative: no}}
    - {ja: 気に入る, reading: きにいる, conj: godan, tense: past, particles: {obj: が}, when: {is: like|love, nsubj: i|we, aux: none, obj: it|this|that|this one|that one|LODGING, negative: no}}
    - {ja: 要る, reading: いる, conj: godan, particles: {obj: は}, when: {is: want, negative: yes}}
    - {ja: ほしい, conj: i, particles: {obj: に, xcomp: て, ccomp: て}, when: {is: want|need, xcomp: any}}
    - {ja: ほしい, conj: i, particles: {ccomp: <asked>}, when: {is: want, ccomp: any}}
    - {ja: ほしい, conj: i, particles: {obj: に, xcomp: て, ccomp: て}, when: {aux: would, is: like, xcomp: any}}
    - {ja: 必要, reading: ひつよう, conj: na, early: yes, particles: {obj: は}, when: {is: need|require, nsubj: you, mood: question, asks: no}}
    - {ja: ご希望, reading: ごきぼう, conj: "no", early: yes, when: {nsubj: you, is: want|prefer, role: root, obj: "none|what|which|it|one|that|this|PLACE|TRANSPORT|TICKET|BOOKING|CABIN|AIRLINE|TRIP_TYPE|WHEN|AMOUNT|NAMED|INFORMATION"}}
    - {ja: ご希望, reading: ごきぼう, conj: "no", early: yes, when: {nsubj: you, aux: would}}
    - {ja: 知る, reading: しる, conj: godan, form: want, early: yes, when: {nsubj: i|we, is: want|need, obj: INFORMATION|ATTRIBUTE|COST}}
    - {ja: 知る, reading: しる, conj: godan, form: want, early: yes, when: {nsubj: i|we, aux: would, obj: INFORMATION|ATTRIBUTE|COST}}
    - {ja: 探す, reading: さがす, conj: godan, state: yes, early: yes, when: {nsubj: i|we, is: want|need, obj: FLIGHT|LODGING}}
    - {ja: お願いする, reading: おねがいする, conj: suru, early: yes, when: {nsubj: i|we, aux: would, is: like|love}}
    - {ja: いい, conj: ii, early: yes, particles: {obj: が, xcomp: ほうが}, when: {is: prefer}}
    - {ja: 必要, reading: ひつよう, conj: na, early: yes, particles: {obj: が}, when: {is: need|require}}
    - {ja: 欲しがる, reading: ほしがる, conj: godan, state: yes, when: {is: want, nsubj: "PERSON|!i|!we|!you", role: root}}
    - {ja: 欲しい, reading: ほしい, conj: i, early: yes, particles: {obj: が}, when: {is: want}}
  show:
    - {ja: 教える, reading: おしえる, conj: ichidan, when: {obj: way|road|shortcut, xcomp: none}}
    - {ja: 示す, reading: しめす, conj: godan, when: {obj: interest|sign|respect|concern|sympathy|courage|talent|ability|understanding|increase|improvement|tendency|attitude|reaction|appreciation|gratitude|willingness|enthusiasm, iobj: none, nsubj: "any|!you"}}
    - {ja: 示す, reading: しめす, conj: godan, when: {obj: reluctance|promise|mercy|emotion|anger|affection|love|kindness|resistance, iobj: none, nsubj: "any|!you"}}
    - {ja: 見せる, reading: みせる, conj: ichidan, form: for me,
        when: {iobj: me|us, nsubj: "PERSON|they|!i|!we|!you", mood: statement}}
    - {ja: 見せる, reading: みせる, conj: ichidan, early: yes, when: {nsubj: you}}
  see:
    - {ja: 見える, reading: みえる, conj: ichidan, particles: {obj: が}, when: {obj: nothing|light|castle|tower|island|smoke|land, past: yes, xcomp: none, acl: none, nsubj: i|we, passive: no}}
    - {ja: 見える, reading: みえる, conj: ichidan, particles: {obj: が}, when: {aux: can|could, obj: mt. fuji|mount fuji|富士山|moon|lake|castle|church|building|sign|screen|blackboard|river|house|roof|bridge|ship|city|town|nothing|something|sun|sky|horizon|bottom, xcomp: none, passive: no, nsubj: i|we|you, mood: statement}}
    - {ja: 見かける, reading: みかける, conj: ichidan, when: {obj: policeman|foreigner|stranger|tourist|man|woman|boy|girl|people, nsubj: i|we|you, xcomp: none, ccomp: none, infinitive: no, role: root, aux: none|do, acl: none, passive: no, adverb: often|more and more|sometimes|there|here|over there|rarely|seldom}}
    - {ja: 診てもらう, reading: みてもらう, conj: godan, particles: {obj: に}, when: {obj: dentist|specialist|eye doctor|vet|surgeon|physician|psychiatrist, nsubj: PERSON, xcomp: none}}
    - {ja: 取り計らう, reading: とりはからう, conj: godan, particles: {ccomp: <present>ように}, when: {next: that, mood: request|favour, ccomp: any}}
    - {ja: 見える, reading: みえる, conj: ichidan, particles: {obj: が}, when: {aux: can|could, mood: question|favour, nsubj: you, obj: "any|!PERSON|!LODGING|!FLIGHT|!COST|!INFORMATION|!TRANSPORT|!AIRLINE|!ROOM|!TICKET|!BOOKING|!NAMED", xcomp: none, ccomp: none, asks: no, next: that|the|anything|those|any}}
    - {ja: 診る, reading: みる, conj: ichidan, when: {nsubj: doctor|dentist, obj: me|you|him|her|patient, xcomp: none}}
    - {ja: 見る, reading: みる, conj: ichidan, when: {obj: ghost|dream|ufo}}
    - {ja: 見る, reading: みる, conj: ichidan, early: yes, when: {obj: FLIGHT|COST|INFORMATION|TRANSPORT|AIRLINE}}
    - {ja: ある, conj: aru, early: yes, particles: {obj: が}, when: {nsubj: i, obj: LODGING|NAMED|option, aux: none, past: no}}
  tell:
    - {ja: 分かる, reading: わかる, conj: godan, particles: {obj: が}, when: {aux: can|could, obj: difference, iobj: none, mood: "!favour"}}
    - {ja: 区別する, reading: くべつする, conj: suru, particles: {obj: と, from: を}, when: {aux: can|could, obj: right|good|truth|fact|red|green|blue, from: wrong|bad|evil|lie|fiction|red|green|blue, iobj: none, ccomp: none}}
    - {ja: 話す, reading: はなす, conj: godan, when: {obj: everything|detail|all|secret|news|story|experience|plan|reason|problem|dream|feeling, nsubj: "i|he|she|we|they|PERSON|!you", mood: statement, xcomp: none, ccomp: none, passive: no}}
    - {ja: 言う, reading: いう, conj: godan, particles: {by: に, ccomp: <quoted>と}, when: {passive: yes, ccomp: any, nsubj: i|we}}
    - {ja: つく, conj: godan, when: {obj: lie}}
    - {ja: 言う, reading: いう, conj: godan, when: {obj: joke}}
    - {ja: 分かる, reading: わかる, conj: godan, particles: {by: で, from: で}, when: {aux: can|could, by: any, mood: statement, iobj: none}}
    - {ja: 分かる, reading: わかる, conj: godan, when: {aux: can|could, obj: none, iobj: none, ccomp: none, xcomp: none, nsubj: you, asks: yes}}
    - {ja: 教える, reading: おしえる, conj: ichidan, early: yes, when: {nsubj: you, xcomp: none}}
  know:
    - {ja: 知る, reading: しる, conj: godan, when: {infinitive: yes, role: acl, head: right|way|need|chance|desire}}
    - {ja: 分かる, reading: わかる, conj: godan, when: {adverb: how, past: yes, mood: question, nsubj: you, role: root}}
    - {ja: 知る, reading: しる, conj: godan, state: yes, when: {aux: seem to|appear to, negative: no}}
    - {ja: 分かる, reading: わかる, conj: godan, particles: {obj: が}, when: {aux: will, obj: truth|answer|result|reason}}
    - {ja: 分かる, reading: わかる, conj: godan, particles: {obj: が}, when: {ccomp: any, past: yes, negative: no, nsubj: i}, state: yes}
    - {ja: 知る, reading: しる, conj: godan, early: yes, when: {aux: want to|like to|need to}}
    - {ja: 分かる, reading: わかる, conj: godan, particles: {obj: は}, when: {negative: yes, ccomp: any}}
    - {ja: 知る, reading: しる, conj: godan, when: {negative: yes}}
  look for|search for|search|locate:
    - {ja: 見つかる, reading: みつかる, conj: godan, early: yes, particles: {obj: が}, when: {is: find, nsubj: i|we, past: yes, ccomp: none, xcomp: none}}
    - {ja: 見つかる, reading: みつかる, conj: godan, early: yes, particles: {obj: が}, when: {is: find, nsubj: i|we, aux: perfect, ccomp: none, xcomp: none}}
    - {ja: 探す, reading: さがす, conj: godan, early: yes, when: {is: find, nsubj: you, past: no, aux: "!perfect"}}
    - {ja: 探す, reading: さがす, conj: godan, early: yes, when: {is: find, aux: want to|like to|need to|try to}}
    - {ja: 探す, reading: さがす, conj: godan, early: yes, when: {is: find, role: xcomp|ccomp|advcl, past: no}}
    - {ja: 探す, reading: さがす, conj: godan, early: yes, when: {is: "!find"}}
  find out:
    - {ja: 分かる, reading: わかる, conj: godan, particles: {obj: が, ccomp: か}, when: {role: advcl, mood: statement, aux: none, infinitive: no, kind: V, main verb: let|tell|call|know|let me know}}
    - {ja: 突き止める, reading: つきとめる, conj: ichidan, when: {obj: cause|source|origin|truth|culprit|identity}}
    - {ja: 知る, reading: しる, conj: godan, when: {past: yes, obj: truth|secret|fact|name|it|that|everything, negative: no, nsubj: PERSON}}
    - {ja: 突き止める, reading: つきとめる, conj: ichidan, when: {past: yes, obj: cause|reason|address|answer|identity|whereabouts}}
    - {ja: 分かる, reading: わかる, conj: godan, particles: {ccomp: <quoted>と}, when: {past: yes, ccomp: any, negative: no}}
    - {ja: 調べる, reading: しらべる, conj: ichidan, early: yes}
  assist:
    - {ja: お手伝いする, reading: おてつだいする, conj: suru, particles: {with: を, xcomp: のを, ccomp: のを}, when: {nsubj: i|we, obj: you|none, past: no}}
    - {ja: 手伝う, reading: てつだう, conj: godan, particles: {with: を, in: のを, xcomp: のを, ccomp: のを, advcl: のを}, when: {nsubj: you}}
  get:
    - {ja: 呼ぶ, reading: よぶ, conj: godan, when: {iobj: me|us, obj: taxi|cab|ambulance|doctor|security}}
    - {ja: 食べる, reading: たべる, conj: ichidan, when: {obj: bite|bite to eat|lunch|snack, nsubj: i|we|you|none, iobj: none, xcomp: none, for: none}}
    - {ja: なる, conj: godan, particles: {obj: に}, when: {obj: toothache|headache|stomachache|backache|cramp|hangover|sunburn|fever|diarrhea|depression|diabetes|pneumonia, xcomp: none}}
    - {ja: 当たる, reading: あたる, conj: godan, particles: {obj: が}, when: {obj: sunshine|sunlight|sun}}
    - {ja: 降る, reading: ふる, conj: godan, particles: {obj: が}, when: {obj: snow|rain, nsubj: we|they|you|PLACE}}
    - {ja: 分かる, reading: わかる, conj: godan, particles: {obj: が}, when: {obj: joke|point|meaning|picture|what, negative: yes, nsubj: i, aux: do|none}}
    - {ja: 出る, reading: でる, conj: ichidan, particles: {obj: に}, when: {obj: phone|door|telephone, aux: will, nsubj: i, iobj: none}}
    - {ja: 取ってくる, reading: とってくる, conj: kuru, when: {obj: towel|coat|chair|blanket|glass|pen|water|jacket|umbrella|bag|knife|broom|ladder, aux: will, nsubj: i, xcomp: none}}
    - {ja: 持ってくる, reading: もってくる, conj: kuru, when: {iobj: me|us, obj: towel|coat|chair|blanket|glass|1杯|pen|water|spoon|fork|knife|coffee|drink|beer|paper|pillow|menu, mood: request|favour}}
    - {ja: する, conj: suru, when: {obj: exercise|divorce|haircut|suntan|tan|abortion, xcomp: none, iobj: none}}
    - {ja: もらう, conj: godan, when: {obj: raise|bonus|allowance|pension|advice|autograph|signature|medicine|prescription|email|e-mail|card|phone call|compliment|discount, xcomp: none, iobj: none, nsubj: "i|he|she|they|PERSON|!you"}}
    - {ja: 取り戻す, reading: とりもどす, conj: godan, when: {adverb: back, obj: "any|!WHEN|!DURATION|!home"}}
    - {ja: 見つける, reading: みつける, conj: ichidan, when: {obj: part time job|part-time job|work, xcomp: none, iobj: none, nsubj: i|we|you|he|she|they|PERSON}}
    - {ja: 稼ぐ, reading: かせぐ, conj: godan, when: {obj: money, role: advcl|xcomp, main verb: work, from: none}}
    - {ja: もらう, conj: godan, when: {from: PERSON, obj: "any|!cold|!flu|!idea|!INFORMATION|!COST|!ATTRIBUTE|!FLIGHT|!TICKET|!disease", xcomp: none, adverb: none, past: yes}}
    - {ja: ある, conj: aru, particles: {obj: が}, when: {obj: chance|opportunity, adverb: whenever|ever|never|seldom|rarely}}
    - {ja: 分かる, reading: わかる, conj: godan, particles: {obj: が}, when: {obj: point|gist|message|drift, aux: can|could}}
    - {ja: 立つ, reading: たつ, conj: godan, particles: {obj: が}, when: {obj: reputation|bad reputation}}
    - {ja: もらう, conj: godan, particles: {obj: に, xcomp: <te:none>, advcl: <asked>}, when: {obj: PERSON, xcomp: "any|!book|!booked|!reserve|!reserved"}}
    - {ja: 着く, reading: つく, conj: godan, when: {adverb: there|here, obj: none}}
    - {ja: 行く, reading: いく, conj: iku, when: {to: PLACE, obj: none}}
    - {ja: 行く, reading: いく, conj: iku, when: {from: PLACE, obj: none}}
    - {ja: 教える, reading: おしえる, conj: ichidan, early: yes, when: {nsubj: you, obj: INFORMATION|ATTRIBUTE|COST|number, mood: request|favour}}
    - {ja: 探す, reading: さがす, conj: godan, early: yes, when: {nsubj: you, obj: FLIGHT|LODGING}}
    - {ja: 知る, reading: しる, conj: godan, early: yes, when: {aux: want to|like to|need to, obj: INFORMATION|ATTRIBUTE|COST}}
    - {ja: ある, conj: aru, early: yes, particles: {obj: が}, tense: present, when: {is: got, obj: LODGING|NAMED|option|result}}
    - {ja: 取る, reading: とる, conj: godan, early: yes, when: {obj: FLIGHT|TICKET|ROOM|BOOKING}}
  get to: {ja: 行く, reading: いく, conj: iku, particles: {obj: まで}, when: {obj: PLACE, past: no, nsubj: i|we|you}}
  provide:
    - {ja: 教える, reading: おしえる, conj: ichidan, early: yes, particles: {with: を}, when: {nsubj: you, obj: TRANSPORT|COST|INFORMATION|ATTRIBUTE|AIRLINE|LODGING|number|option}}
    - {ja: 教える, reading: おしえる, conj: ichidan, early: yes, particles: {with: を}, when: {nsubj: you, with: any}}
    - {ja: 出す, reading: だす, conj: godan, when: {nsubj: you, iobj: me|us, obj: medicine|prescription, mood: favour|request}}
  explain|describe: {ja: 説明する, reading: せつめいする, conj: suru, early: yes}
  confirm: {ja: 確認する, reading: かくにんする, conj: suru}
  stay:
    - {ja: 入院する, reading: にゅういんする, conj: suru, when: {in: hospital}}
    - {ja: いる, conj: ichidan, particles: {at: に, in: に}, when: {until: none, mood: request, adverb: here|there, for: none}}
    - {ja: いる, conj: ichidan, particles: {in: に, at: に}, when: {adverb: inside|indoors|outside}}
    - {ja: 滞在する, reading: たいざいする, conj: suru, particles: {obj: に, in: に, at: に}, when: {xcomp: none, adverb: "!home"}}

  # Verbs that link a subject to a description, or that qualify another verb.
  look:
    - {ja: 見る, reading: みる, conj: ichidan, particles: {through: で}, when: {through: microscope|telescope|binoculars|keyhole|lens|hole}}
    - {ja: 見る, reading: みる, conj: ichidan, when: {xcomp: none, ccomp: none, like: none, obj: none, nsubj: i|we, at: none, adverb: none|again|everywhere|carefully|closely|up|down, past: yes, next: but|and|again|everywhere|carefully|closely}}
    - {ja: 見える, reading: みえる, conj: ichidan, particles: {xcomp: <looks>}, when: {xcomp: "any|!good|!great|!young|!old|!nice|!beautiful|!pretty|!pale"}}
  appear:
    - {ja: よう, conj: na, particles: {ccomp: <attributive>}, when: {nsubj: it, ccomp: any, negative: no, xcomp: none}}
    - {ja: よう, conj: na, negative: no, particles: {xcomp: <plain:negative>}, when: {xcomp: any, negative: yes}}
    - {ja: よう, conj: na, particles: {xcomp: <present>, ccomp: <attributive>}, when: {xcomp: any}}
  finish: {ja: 終える, reading: おえる, conj: ichidan, particles: {xcomp: <stem>}, when: {xcomp: any}}
  keep|keep on|go on: {ja: 続ける, reading: つづける, conj: ichidan, particles: {xcomp: <stem>}, when: {xcomp: VING, obj: none}}
  continue: {ja: 続ける, reading: つづける, conj: ichidan, particles: {xcomp: <stem>}, when: {xcomp: any}}
  start|begin: {ja: 始める, reading: はじめる, conj: ichidan, particles: {xcomp: <stem>}, when: {xcomp: any}}

  go|turn|grow: {ja: なる, conj: godan, particles: {xcomp: <adverbial>}, when: {xcomp: red|pale|white|dark|cold|quiet|silent|sour, obj: none}}
  bear: {ja: 生まれる, reading: うまれる, conj: ichidan, when: {passive: yes}}

  # What others do for the speaker takes くれる.
  teach: {ja: 教える, reading: おしえる, conj: ichidan, form: for me,
    when: {iobj: me|us, nsubj: "PERSON|they|!i|!we|!you", mood: statement}}
  lend: {ja: 貸す, reading: かす, conj: godan, form: for me,
    when: {iobj: me|us, nsubj: "PERSON|they|!i|!we|!you", mood: statement}}
  buy: {ja: 買う, reading: かう, conj: godan, form: for me,
    when: {iobj: me|us, nsubj: "PERSON|they|!i|!we|!you", mood: statement}}
  send: {ja: 送る, reading: おくる, conj: godan, form: for me,
    when: {iobj: me|us, nsubj: "PERSON|they|!i|!we|!you", mood: statement}}
  bring: {ja: 持ってくる, reading: もってくる, conj: kuru, form: for me,
    when: {iobj: me|us, nsubj: "PERSON|they|!i|!we|!you", mood: statement}}
  make|cook: {ja: 作る, reading: つくる, conj: godan, form: for me,
    when: {iobj: me|us, nsubj: "PERSON|they|!i|!we|!you", mood: statement}}
  help:
    - {ja: 助ける, reading: たすける, conj: ichidan, when: {obj: PERSON, out of: trouble|difficulty|danger|water|hole}}
    - {ja: 助ける, reading: たすける, conj: ichidan, when: {obj: people|others|poor|poor people|needy|victim|refugee|patient|animal|sick|country|each other|one another, xcomp: none, ccomp: none, with: none}}
    - {ja: 役に 立つ, reading: やくに たつ, conj: godan, particles: {obj: の}, when: {nsubj: that|this|it, xcomp: none, ccomp: none, obj: you|none|me, with: none}}
    - {ja: 役立つ, reading: やくだつ, conj: godan, particles: {obj: が, xcomp: <present>のに, ccomp: <present>のに}, when: {aux: "none|!can|!could", nsubj: "any|!PERSON|!they|!NAMED|!who|!ORGANISATION|!ANIMAL", xcomp: any}}
    - {ja: 手伝う, reading: てつだう, conj: godan, form: for me, particles: {obj: が, xcomp: <present>のを}, when: {obj: me|us, xcomp: any, nsubj: "PERSON|they|!i|!we|!you", mood: statement}}
    - {ja: 手伝う, reading: てつだう, conj: godan, form: for me, particles: {with: を, xcomp: のを}, when: {obj: me|us, nsubj: "PERSON|they|!i|!we|!you", mood: statement}}
    - {ja: お手伝いする, reading: おてつだいする, conj: suru, particles: {with: を, xcomp: のを, ccomp: のを}, when: {nsubj: i|we, obj: you|none, past: no}}
    - {ja: 手伝う, reading: てつだう, conj: godan, particles: {with: を, in: のを, xcomp: のを, ccomp: のを, advcl: のを}, when: {nsubj: you}}
  invite: {ja: 招待する, reading: しょうたいする, conj: suru, form: for me,
    when: {obj: me|us, nsubj: "PERSON|they|!i|!we|!you", mood: statement}}
  find:
    - {ja: 気づく, reading: きづく, conj: godan, particles: {ccomp: <attributive>ことに}, when: {ccomp: leave|lose|forget|drop|miss, past: yes, nsubj: PERSON, obj: none}}
    - {ja: 見つける, reading: みつける, conj: ichidan, particles: {iobj: に}, when: {is: find, nsubj: i|we, past: yes, iobj: "any|!me|!us"}}
    - {ja: 見つける, reading: みつける, conj: ichidan, when: {is: find, nsubj: i|we, past: yes, ccomp: none, xcomp: none, negative: no, aux: none, obj: key|wallet|coin|money|hole|letter|book|ANIMAL|nest|purse|shell|ring|note|mistake|error|body|passage|picture|photo, adverb: "!finally|!at last"}}
    - {ja: 分かる, reading: わかる, conj: godan, particles: {ccomp: <quoted>と}, when: {next: that, obj: none|that, ccomp: any}}
    - {ja: 見つかる, reading: みつかる, conj: godan, particles: {obj: は, in: で}, when: {nsubj: you, aux: will, obj: book|key|it|them|information|answer|towel|letter, in: any, xcomp: none, mood: statement}}
    - {ja: 見つける, reading: みつける, conj: ichidan, when: {role: xcomp|advcl, main verb: lucky|glad|happy|surprised|able|manage|fortunate|relieved, xcomp: none, ccomp: none}}
    - {ja: 見つける, reading: みつける, conj: ichidan, when: {aux: manage to|able to, xcomp: none, ccomp: none, nsubj: PERSON, obj: "any|!FLIGHT|!LODGING|!ROOM"}}
    - {ja: 見つける, reading: みつける, conj: ichidan, particles: {iobj: に}, when: {iobj: "him|her|them|you|PERSON|!me|!us", past: yes}}
    - {ja: 分かる, reading: わかる, conj: godan, particles: {ccomp: <attributive>ことが, obj: が}, when: {ccomp: any, next: that, aux: will|would}}
    - {ja: 見つかる, reading: みつかる, conj: godan, particles: {obj: は}, when: {aux: will|can|could, negative: yes, nsubj: you, mood: statement, obj: any, xcomp: none}}
    - {ja: 見つける, reading: みつける, conj: ichidan, when: {is: find, passive: yes}}
    - {ja: ある, conj: aru, particles: {obj: が}, when: {is: find, nsubj: you, aux: will, obj: PLACE|post office|bank|store|station|building, on: left|right}}
    - {ja: 見つかる, reading: みつかる, conj: godan, early: yes, particles: {obj: が}, when: {is: find, nsubj: i|we, past: yes, ccomp: none, xcomp: none}}
    - {ja: 見つかる, reading: みつかる, conj: godan, early: yes, particles: {obj: が}, when: {is: find, nsubj: i|we, aux: perfect, ccomp: none, xcomp: none}}
    - {ja: 探す, reading: さがす, conj: godan, early: yes, when: {is: find, nsubj: you, past: no, aux: "!perfect"}}
    - {ja: 探す, reading: さがす, conj: godan, early: yes, when: {is: find, aux: want to|like to|need to|try to}}
    - {ja: 探す, reading: さがす, conj: godan, early: yes, when: {is: find, role: xcomp|ccomp|advcl, past: no}}
    - {ja: 探す, reading: さがす, conj: godan, early: yes, when: {is: "!find"}}
  want:
    - {ja: 必要, reading: ひつよう, conj: na, particles: {xcomp: <present>ことが}, when: {is: need, xcomp: VING, obj: none, nsubj: "any|!PERSON"}}
    - {ja: 望む, reading: のぞむ, conj: godan, when: {negative: yes, obj: trouble|war|peace|change|fame|sympathy|pity|conflict|publicity|divorce, xcomp: none}}
    - {ja: 欲しい, reading: ほしい, conj: i, particles: {obj: は}, when: {negative: yes, obj: girlfriend|boyfriend|child|kid|baby|friend|pet|dog|cat, xcomp: none, ccomp: none}}
    - {ja: ほしい, conj: i, particles: {obj: に, xcomp: <asked>, ccomp: <asked>}, when: {negative: yes, xcomp: V|VING, obj: PERSON}}
    - {ja: 必要, reading: ひつよう, conj: na, early: yes, particles: {obj: は}, when: {is: need|require, negative: yes}}
    - {ja: 気に入っていただけそう, reading: きにいっていただけそう, conj: na, particles: {obj: は}, when: {is: like|love, nsubj: you, aux: might|may}}
    - {ja: 必要, reading: ひつよう, conj: na, early: yes, mood: confirm, particles: {obj: が}, when: {is: need, nsubj: you, mood: statement, role: root, negative: no}}
    - {ja: ご希望, reading: ごきぼう, conj: "no", early: yes, mood: confirm, when: {is: want, nsubj: you, mood: statement, role: root, negative: no}}
    - {ja: 気に入る, reading: きにいる, conj: godan, tense: past, particles: {obj: が}, when: {is: like|love, nsubj: i|we, aux: none, obj: it|this|that|this one|that one|LODGING, negative: no}}
    - {ja: 要る, reading: いる, conj: godan, particles: {obj: は}, when: {is: want, negative: yes}}
    - {ja: ほしい, conj: i, particles: {obj: に, xcomp: て, ccomp: て}, when: {is: want|need, xcomp: any}}
    - {ja: ほしい, conj: i, particles: {ccomp: <asked>}, when: {is: want, ccomp: any}}
    - {ja: ほしい, conj: i, particles: {obj: に, xcomp: て, ccomp: て}, when: {aux: would, is: like, xcomp: any}}
    - {ja: 必要, reading: ひつよう, conj: na, early: yes, particles: {obj: は}, when: {is: need|require, nsubj: you, mood: question, asks: no}}
    - {ja: ご希望, reading: ごきぼう, conj: "no", early: yes, when: {nsubj: you, is: want|prefer, role: root, obj: "none|what|which|it|one|that|this|PLACE|TRANSPORT|TICKET|BOOKING|CABIN|AIRLINE|TRIP_TYPE|WHEN|AMOUNT|NAMED|INFORMATION"}}
    - {ja: ご希望, reading: ごきぼう, conj: "no", early: yes, when: {nsubj: you, aux: would}}
    - {ja: 知る, reading: しる, conj: godan, form: want, early: yes, when: {nsubj: i|we, is: want|need, obj: INFORMATION|ATTRIBUTE|COST}}
    - {ja: 知る, reading: しる, conj: godan, form: want, early: yes, when: {nsubj: i|we, aux: would, obj: INFORMATION|ATTRIBUTE|COST}}
    - {ja: 探す, reading: さがす, conj: godan, state: yes, early: yes, when: {nsubj: i|we, is: want|need, obj: FLIGHT|LODGING}}
    - {ja: お願いする, reading: おねがいする, conj: suru, early: yes, when: {nsubj: i|we, aux: would, is: like|love}}
    - {ja: いい, conj: ii, early: yes, particles: {obj: が, xcomp: ほうが}, when: {is: prefer}}
    - {ja: 必要, reading: ひつよう, conj: na, early: yes, particles: {obj: が}, when: {is: need|require}}
    - {ja: 欲しがる, reading: ほしがる, conj: godan, state: yes, when: {is: want, nsubj: "PERSON|!i|!we|!you", role: root}}
    - {ja: 欲しい, reading: ほしい, conj: i, early: yes, particles: {obj: が}, when: {is: want}}
  need:
    - {ja: 必要, reading: ひつよう, conj: na, particles: {xcomp: <present>ことが}, when: {is: need, xcomp: VING, obj: none, nsubj: "any|!PERSON"}}
    - {ja: 必要, reading: ひつよう, conj: na, when: {passive: yes}}
    - {ja: 必要, reading: ひつよう, conj: na, early: yes, particles: {obj: は}, when: {is: need|require, negative: yes}}
    - {ja: 気に入っていただけそう, reading: きにいっていただけそう, conj: na, particles: {obj: は}, when: {is: like|love, nsubj: you, aux: might|may}}
    - {ja: 必要, reading: ひつよう, conj: na, early: yes, mood: confirm, particles: {obj: が}, when: {is: need, nsubj: you, mood: statement, role: root, negative: no}}
    - {ja: ご希望, reading: ごきぼう, conj: "no", early: yes, mood: confirm, when: {is: want, nsubj: you, mood: statement, role: root, negative: no}}
    - {ja: 気に入る, reading: きにいる, conj: godan, tense: past, particles: {obj: が}, when: {is: like|love, nsubj: i|we, aux: none, obj: it|this|that|this one|that one|LODGING, negative: no}}
    - {ja: 要る, reading: いる, conj: godan, particles: {obj: は}, when: {is: want, negative: yes}}
    - {ja: ほしい, conj: i, particles: {obj: に, xcomp: て, ccomp: て}, when: {is: want|need, xcomp: any}}
    - {ja: ほしい, conj: i, particles: {ccomp: <asked>}, when: {is: want, ccomp: any}}
    - {ja: ほしい, conj: i, particles: {obj: に, xcomp: て, ccomp: て}, when: {aux: would, is: like, xcomp: any}}
    - {ja: 必要, reading: ひつよう, conj: na, early: yes, particles: {obj: は}, when: {is: need|require, nsubj: you, mood: question, asks: no}}
    - {ja: ご希望, reading: ごきぼう, conj: "no", early: yes, when: {nsubj: you, is: want|prefer, role: root, obj: "none|what|which|it|one|that|this|PLACE|TRANSPORT|TICKET|BOOKING|CABIN|AIRLINE|TRIP_TYPE|WHEN|AMOUNT|NAMED|INFORMATION"}}
    - {ja: ご希望, reading: ごきぼう, conj: "no", early: yes, when: {nsubj: you, aux: would}}
    - {ja: 知る, reading: しる, conj: godan, form: want, early: yes, when: {nsubj: i|we, is: want|need, obj: INFORMATION|ATTRIBUTE|COST}}
    - {ja: 知る, reading: しる, conj: godan, form: want, early: yes, when: {nsubj: i|we, aux: would, obj: INFORMATION|ATTRIBUTE|COST}}
    - {ja: 探す, reading: さがす, conj: godan, state: yes, early: yes, when: {nsubj: i|we, is: want|need, obj: FLIGHT|LODGING}}
    - {ja: お願いする, reading: おねがいする, conj: suru, early: yes, when: {nsubj: i|we, aux: would, is: like|love}}
    - {ja: いい, conj: ii, early: yes, particles: {obj: が, xcomp: ほうが}, when: {is: prefer}}
    - {ja: 必要, reading: ひつよう, conj: na, early: yes, particles: {obj: が}, when: {is: need|require}}
    - {ja: 欲しがる, reading: ほしがる, conj: godan, state: yes, when: {is: want, nsubj: "PERSON|!i|!we|!you", role: root}}
    - {ja: 欲しい, reading: ほしい, conj: i, early: yes, particles: {obj: が}, when: {is: want}}
  prefer:
    - {ja: 好き, reading: すき, conj: na, particles: {obj: の ほうが, to: より}, when: {to: any, obj: any, aux: none}}
    - {ja: 必要, reading: ひつよう, conj: na, early: yes, particles: {obj: は}, when: {is: need|require, negative: yes}}
    - {ja: 気に入っていただけそう, reading: きにいっていただけそう, conj: na, particles: {obj: は}, when: {is: like|love, nsubj: you, aux: might|may}}
    - {ja: 必要, reading: ひつよう, conj: na, early: yes, mood: confirm, particles: {obj: が}, when: {is: need, nsubj: you, mood: statement, role: root, negative: no}}
    - {ja: ご希望, reading: ごきぼう, conj: "no", early: yes, mood: confirm, when: {is: want, nsubj: you, mood: statement, role: root, negative: no}}
    - {ja: 気に入る, reading: きにいる, conj: godan, tense: past, particles: {obj: が}, when: {is: like|love, nsubj: i|we, aux: none, obj: it|this|that|this one|that one|LODGING, negative: no}}
    - {ja: 要る, reading: いる, conj: godan, particles: {obj: は}, when: {is: want, negative: yes}}
    - {ja: ほしい, conj: i, particles: {obj: に, xcomp: て, ccomp: て}, when: {is: want|need, xcomp: any}}
    - {ja: ほしい, conj: i, particles: {ccomp: <asked>}, when: {is: want, ccomp: any}}
    - {ja: ほしい, conj: i, particles: {obj: に, xcomp: て, ccomp: て}, when: {aux: would, is: like, xcomp: any}}
    - {ja: 必要, reading: ひつよう, conj: na, early: yes, particles: {obj: は}, when: {is: need|require, nsubj: you, mood: question, asks: no}}
    - {ja: ご希望, reading: ごきぼう, conj: "no", early: yes, when: {nsubj: you, is: want|prefer, role: root, obj: "none|what|which|it|one|that|this|PLACE|TRANSPORT|TICKET|BOOKING|CABIN|AIRLINE|TRIP_TYPE|WHEN|AMOUNT|NAMED|INFORMATION"}}
    - {ja: ご希望, reading: ごきぼう, conj: "no", early: yes, when: {nsubj: you, aux: would}}
    - {ja: 知る, reading: しる, conj: godan, form: want, early: yes, when: {nsubj: i|we, is: want|need, obj: INFORMATION|ATTRIBUTE|COST}}
    - {ja: 知る, reading: しる, conj: godan, form: want, early: yes, when: {nsubj: i|we, aux: would, obj: INFORMATION|ATTRIBUTE|COST}}
    - {ja: 探す, reading: さがす, conj: godan, state: yes, early: yes, when: {nsubj: i|we, is: want|need, obj: FLIGHT|LODGING}}
    - {ja: お願いする, reading: おねがいする, conj: suru, early: yes, when: {nsubj: i|we, aux: would, is: like|love}}
    - {ja: いい, conj: ii, early: yes, particles: {obj: が, xcomp: ほうが}, when: {is: prefer}}
    - {ja: 必要, reading: ひつよう, conj: na, early: yes, particles: {obj: が}, when: {is: need|require}}
    - {ja: 欲しがる, reading: ほしがる, conj: godan, state: yes, when: {is: want, nsubj: "PERSON|!i|!we|!you", role: root}}
    - {ja: 欲しい, reading: ほしい, conj: i, early: yes, particles: {obj: が}, when: {is: want}}
  look up:
    - {ja: 調べる, reading: しらべる, conj: ichidan, when: {obj: word|meaning|number|phone number|phrase|term|definition|spelling|it}}
    - {ja: 調べる, reading: しらべる, conj: ichidan, particles: {in: で}, when: {obj: word|meaning|number|phrase|train|term|it, in: any}}
    - {ja: 見つかる, reading: みつかる, conj: godan, early: yes, particles: {obj: が}, when: {is: find, nsubj: i|we, past: yes, ccomp: none, xcomp: none}}
    - {ja: 見つかる, reading: みつかる, conj: godan, early: yes, particles: {obj: が}, when: {is: find, nsubj: i|we, aux: perfect, ccomp: none, xcomp: none}}
    - {ja: 探す, reading: さがす, conj: godan, early: yes, when: {is: find, nsubj: you, past: no, aux: "!perfect"}}
    - {ja: 探す, reading: さがす, conj: godan, early: yes, when: {is: find, aux: want to|like to|need to|try to}}
    - {ja: 探す, reading: さがす, conj: godan, early: yes, when: {is: find, role: xcomp|ccomp|advcl, past: no}}
    - {ja: 探す, reading: さがす, conj: godan, early: yes, when: {is: "!find"}}
  have:
    - {ja: 過ごす, reading: すごす, conj: godan, when: {obj: childhood|youth|boyhood|girlhood, xcomp: none}}
    - {ja: 過ごす, reading: すごす, conj: godan, when: {obj: summer vacation|winter vacation|spring break|evening|afternoon|summer|christmas, mood: request}}
    - {ja: ある, conj: aru, particles: {obj: が}, when: {obj: secret|message|connection|appointment|plan|question|excuse|complaint|choice|business|gift|sense|habit|duty|responsibility|allergy|appetite|pain|scar|fault|defect|charm|courage|patience|taste|hope|doubt|objection|influence|effect|debt|homework|work|job|class|lesson|exam|test|date|future|knowledge|ability|confidence|interest|sense of humor, nsubj: "PERSON|!i|!we|!you", xcomp: none, mood: statement, negative: no, aux: none}}
    - {ja: かかる, conj: godan, state: yes, particles: {obj: に}, when: {obj: "infection|malaria|tuberculosis|depression|alzheimer's|leukemia|flu|influenza|measles", nsubj: PERSON, past: no, xcomp: none}}
    - {ja: ひく, conj: godan, state: yes, when: {obj: bad cold|slight cold|terrible cold|head cold}}
    - {ja: する, conj: suru, state: yes, when: {obj: long hair|short hair|black hair|blond hair|blonde hair|curly hair|gray hair|red hair|blue eyes, nsubj: PERSON, xcomp: none}}
    - {ja: 開く, reading: ひらく, conj: godan, when: {obj: tea party|birthday party|farewell party|welcome party|dinner party|barbecue|reunion|festival|ceremony|exhibition, nsubj: i|we|they|he|she, xcomp: none}}
    - {ja: する, conj: suru, when: {obj: chat|look|try|swim|drive|picnic|nap|quarrel|argument|discussion|race|game|match|contest|wash|shave, mood: invite|request, xcomp: none}}
    - {ja: 浴びる, reading: あびる, conj: ichidan, when: {obj: shower, nsubj: i|he|she, xcomp: none}}
    - {ja: 生やす, reading: はやす, conj: godan, state: yes, when: {obj: beard|mustache|moustache, xcomp: none}}
    - {ja: なる, conj: godan, particles: {obj: に}, when: {obj: mild winter|hot summer|cold winter|white christmas, aux: will}}
    - {ja: 見る, reading: みる, conj: ichidan, when: {obj: dream|nightmare|bad dream, adverb: often|sometimes|always|ever|never}}
    - {ja: 出る, reading: でる, conj: ichidan, particles: {obj: が}, when: {obj: cough|runny nose|rash|nosebleed|diarrhea, nsubj: PERSON, xcomp: none}}
    - {ja: 飲む, reading: のむ, conj: godan, when: {obj: 杯|1杯|glass|cup|drink|sip, mood: request, xcomp: none}}
    - {ja: 持つ, reading: もつ, conj: godan, when: {obj: courage|confidence|faith|patience|pride|hope|respect|ambition|dream, mood: request, xcomp: none}}
    - {ja: 生まれる, reading: うまれる, conj: ichidan, particles: {obj: が}, when: {obj: baby, aux: going to|will, xcomp: none}}
    - {ja: 降る, reading: ふる, conj: godan, particles: {obj: が}, when: {obj: heavy rain|heavy snow|light rain|shower|heavy snowfall|thunderstorm|snowfall|rainfall|hail|frost, nsubj: we|they}}
    - {ja: 送る, reading: おくる, conj: godan, when: {obj: life, nsubj: PERSON|they, modifier: hard|happy|wonderful|good|long|quiet|easy|miserable|full|busy|difficult|comfortable|peaceful, xcomp: none}}
    - {ja: 付く, reading: つく, conj: godan, state: yes, particles: {obj: が}, when: {nsubj: ROOM|room|apartment|house, obj: bath|shower|bathtub, xcomp: none}}
    - {ja: する, conj: suru, state: yes, when: {obj: lip|foot|hand|eyelash|eyebrow|cheek|shoulder|body|waist|arm|chin|forehead, modifier: beautiful|small|big|long|large|thick|thin|broad|pretty|soft|slender|lovely|red|rosy|strong, nsubj: PERSON, xcomp: none}}
    - {ja: 間違える, reading: まちがえる, conj: ichidan, state: yes, when: {obj: wrong number}}
    - {ja: ある, conj: aru, particles: {obj: が}, when: {obj: ability|reason|something|nothing|anything|lot|thing|work|job|business|right|duty, nsubj: PERSON, next: something|nothing, xcomp: none, negative: no, past: yes}}
    - {ja: ある, conj: aru, particles: {obj: が}, when: {obj: food|bread|water|milk|rice|sugar|salt, negative: yes, past: yes, next: no, for: none}}
    - {ja: ある, conj: aru, particles: {obj: が}, when: {obj: problem|trouble, in: VING}}
    - {ja: なる, conj: godan, particles: {obj: に}, when: {obj: summer|winter|spring|autumn, modifier: hot|cold|mild|cool|dry|wet|rainy|severe|warm|long, nsubj: we, past: yes}}
    - {ja: 取る, reading: とる, conj: godan, when: {obj: holiday|vacation|day off, aux: can|could|may|want to|like to, nsubj: i|we}}
    - {ja: 食べる, reading: たべる, conj: ichidan, when: {obj: cake|cookie|candy|fruit|pie|bread|apple|sandwich|ice cream, mood: question|favour, aux: will, nsubj: you, xcomp: none}}
    - {ja: 抱く, reading: いだく, conj: godan, state: yes, particles: {for: に, toward: に, against: に}, when: {obj: affection|hatred|grudge|suspicion|resentment|ambition|admiration, nsubj: PERSON, mood: statement, negative: no}}
    - {ja: 遭う, reading: あう, conj: godan, particles: {obj: に}, when: {obj: traffic accident|car accident|accident, aux: perfect, xcomp: none}}
    - {ja: する, conj: suru, when: {obj: part time job|part-time job, xcomp: none}}
    - {ja: 過ごす, reading: すごす, conj: godan, when: {obj: time, next: a, past: yes, nsubj: PERSON|they, adverb: together, xcomp: none}}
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
    - {ja: 食べる, reading: たべる, conj: ichidan, when: {obj: "FOOD|!coffee|!tea|!beer|!wine|!drink|!water", mood: invite}}
    - {ja: 飲む, reading: のむ, conj: godan, when: {obj: coffee|tea|beer|wine|drink|1杯, mood: invite}}
    - {ja: 過ごす, reading: すごす, conj: godan, when: {obj: year|day|weekend|holiday|vacation|evening|summer, mood: invite}}
    - {ja: 開く, reading: ひらく, conj: godan, when: {obj: party|meeting|conference|discussion, mood: invite}}
    - {ja: 受ける, reading: うける, conj: ichidan, when: {obj: education|training|surgery|treatment|checkup, nsubj: PERSON}}
    - {ja: する, conj: suru, state: yes, when: {obj: nose|mouth|skin|complexion|figure|countenance|expression, nsubj: PERSON, modifier: "any|!no"}}
    - {ja: 入る, reading: はいる, conj: godan, particles: {obj: に}, when: {obj: bath}}
    - {ja: 飲む, reading: のむ, conj: godan, when: {obj: 杯|1杯|coffee|tea|beer|wine, aux: will|shall|like to, nsubj: you|we}}
    - {ja: 産む, reading: うむ, conj: godan, when: {obj: kitten|puppy, past: yes}}
    - {ja: 食べる, reading: たべる, conj: ichidan, particles: {for: に}, when: {for: MEAL, obj: what, past: yes}}
    - {ja: する, conj: suru, when: {obj: debate|discussion|argument|quarrel|chat|experience, past: yes}}
    - {ja: かかる, conj: godan, particles: {obj: に}, when: {obj: measles|mumps|flu|influenza|chicken pox|three day measles, past: yes}}
    - {ja: する, conj: suru, state: yes, when: {kind: AUX, obj: none}}
    - {ja: 知る, reading: しる, conj: godan, early: yes, when: {aux: want to|like to|need to, obj: INFORMATION|ATTRIBUTE|COST|AIRLINE}}
    - {ja: 取る, reading: とる, conj: godan, early: yes, when: {aux: want to|like to|need to, obj: FLIGHT|TICKET|ROOM|LODGING|BOOKING}}
    - {ja: 持つ, reading: もつ, conj: godan, when: {aux: want to, obj: "any|!FOOD|!PLACE|!TRANSPORT|!AMENITY|!BOOKING|!STOP|!party|!talk|!time", xcomp: none}}
    - {ja: 過ごす, reading: すごす, conj: godan, when: {obj: time|day|weekend|holiday|vacation, mood: request}}
    - {ja: 飲む, reading: のむ, conj: godan, when: {obj: coffee|tea|beer|wine|juice|milk|drink, nsubj: PERSON, past: yes}}
    - {ja: 食べる, reading: たべる, conj: ichidan, when: {obj: FOOD, nsubj: PERSON, past: yes}}
    - {ja: いる, conj: ichidan, particles: {obj: が}, when: {obj: PERSON}}
    - {ja: 患う, reading: わずらう, conj: godan, state: yes, when: {obj: cancer|diabetes|asthma|disease|pneumonia|arthritis|illness, nsubj: PERSON}}
    - {ja: 見る, reading: みる, conj: ichidan, when: {obj: dream|nightmare, past: yes}}
    - {ja: 降る, reading: ふる, conj: godan, particles: {obj: が}, when: {obj: rain|snow}}
    - {ja: ひく, conj: godan, state: yes, when: {obj: cold}}
    - {ja: する, conj: suru, when: {obj: headache|chill}, particles: {obj: が}}
    - {ja: する, conj: suru, state: yes, when: {obj: eye|hair|face|voice, nsubj: PERSON}}
    - {ja: 遭う, reading: あう, conj: godan, particles: {obj: に}, when: {obj: accident}}
    - {ja: 飲む, reading: のむ, conj: godan, when: {obj: coffee|tea|beer|wine|drink|杯|1杯, nsubj: "PERSON|!you"}}
    - {ja: 食べる, reading: たべる, conj: ichidan, when: {obj: MEAL, nsubj: "PERSON|!you|!they"}}
    - {ja: 食べる, reading: たべる, conj: ichidan, when: {obj: MEAL, aux: perfect}}
    - {ja: 飼う, reading: かう, conj: godan, state: yes, when: {obj: ANIMAL}}
    - {ja: する, conj: suru, when: {obj: party|talk|conversation|meeting|walk|fight|operation}}
    - {ja: 持つ, reading: もつ, conj: godan, state: yes, when: {nsubj: "PERSON|!i|!we|!you|!they", obj: "any|!EVENT|!time|!idea|!problem|!trouble|!reason|!fever|!talent|!experience|!right|!chance|!sense|!sense of direction|!sense of humor|!interest|!confidence|!appetite|!habit|!income|!ability|!courage|!nothing|!こと"}}
    - {ja: 持つ, reading: もつ, conj: godan, state: yes, when: {nsubj: PERSON, obj: money|book|camera|pen|computer|bicycle|watch|umbrella|dictionary|guitar|license|phone}}
    - {ja: ある, conj: aru, early: yes, particles: {obj: は}, when: {mood: question, asks: no}}
    - {ja: ある, conj: aru, particles: {obj: は}, when: {negative: yes}}
    - {ja: ある, conj: aru, early: yes, particles: {obj: が}}
  understand: {ja: 分かる, reading: わかる, conj: godan, particles: {ccomp: <attributive>ことが}, when: {ccomp: say|mean, next: what}}
  like:
    - {ja: 欲しい, reading: ほしい, conj: i, form: seem, particles: {obj: が}, when: {aux: would, nsubj: "he|she|they|NAMED|PERSON|!i|!we|!you", obj: "any|!PERSON|!it|!that|!this", xcomp: none, ccomp: none, mood: statement, role: root}}
    - {ja: 気に入る, reading: きにいる, conj: godan, particles: {obj: は}, when: {past: yes, mood: question, nsubj: you, obj: gift|present|it|movie|book|idea|film|show|concert, xcomp: none, adverb: none}}
    - {ja: 気に入る, reading: きにいる, conj: godan, form: for me, particles: {obj: を}, when: {role: ccomp|advcl, main verb: glad|happy|hope|pleased, nsubj: you, obj: "any|!PERSON", xcomp: none, aux: none|will}}
    - {ja: 好く, reading: すく, conj: godan, when: {is: like, passive: yes}}
    - {ja: 必要, reading: ひつよう, conj: na, early: yes, particles: {obj: は}, when: {is: need|require, negative: yes}}
    - {ja: 気に入っていただけそう, reading: きにいっていただけそう, conj: na, particles: {obj: は}, when: {is: like|love, nsubj: you, aux: might|may}}
    - {ja: 必要, reading: ひつよう, conj: na, early: yes, mood: confirm, particles: {obj: が}, when: {is: need, nsubj: you, mood: statement, role: root, negative: no}}
    - {ja: ご希望, reading: ごきぼう, conj: "no", early: yes, mood: confirm, when: {is: want, nsubj: you, mood: statement, role: root, negative: no}}
    - {ja: 気に入る, reading: きにいる, conj: godan, tense: past, particles: {obj: が}, when: {is: like|love, nsubj: i|we, aux: none, obj: it|this|that|this one|that one|LODGING, negative: no}}
    - {ja: 要る, reading: いる, conj: godan, particles: {obj: は}, when: {is: want, negative: yes}}
    - {ja: ほしい, conj: i, particles: {obj: に, xcomp: て, ccomp: て}, when: {is: want|need, xcomp: any}}
    - {ja: ほしい, conj: i, particles: {ccomp: <asked>}, when: {is: want, ccomp: any}}
    - {ja: ほしい, conj: i, particles: {obj: に, xcomp: て, ccomp: て}, when: {aux: would, is: like, xcomp: any}}
    - {ja: 必要, reading: ひつよう, conj: na, early: yes, particles: {obj: は}, when: {is: need|require, nsubj: you, mood: question, asks: no}}
    - {ja: ご希望, reading: ごきぼう, conj: "no", early: yes, when: {nsubj: you, is: want|prefer, role: root, obj: "none|what|which|it|one|that|this|PLACE|TRANSPORT|TICKET|BOOKING|CABIN|AIRLINE|TRIP_TYPE|WHEN|AMOUNT|NAMED|INFORMATION"}}
    - {ja: ご希望, reading: ごきぼう, conj: "no", early: yes, when: {nsubj: you, aux: would}}
    - {ja: 知る, reading: しる, conj: godan, form: want, early: yes, when: {nsubj: i|we, is: want|need, obj: INFORMATION|ATTRIBUTE|COST}}
    - {ja: 知る, reading: しる, conj: godan, form: want, early: yes, when: {nsubj: i|we, aux: would, obj: INFORMATION|ATTRIBUTE|COST}}
    - {ja: 探す, reading: さがす, conj: godan, state: yes, early: yes, when: {nsubj: i|we, is: want|need, obj: FLIGHT|LODGING}}
    - {ja: お願いする, reading: おねがいする, conj: suru, early: yes, when: {nsubj: i|we, aux: would, is: like|love}}
    - {ja: いい, conj: ii, early: yes, particles: {obj: が, xcomp: ほうが}, when: {is: prefer}}
    - {ja: 必要, reading: ひつよう, conj: na, early: yes, particles: {obj: が}, when: {is: need|require}}
    - {ja: 欲しがる, reading: ほしがる, conj: godan, state: yes, when: {is: want, nsubj: "PERSON|!i|!we|!you", role: root}}
    - {ja: 欲しい, reading: ほしい, conj: i, early: yes, particles: {obj: が}, when: {is: want}}
  give:
    - {ja: 返す, reading: かえす, conj: godan, when: {adverb: back, obj: any}}
    - {ja: 持ってくる, reading: もってくる, conj: kuru, when: {iobj: me|us, nsubj: you, aux: can|could|will|would, mood: "!statement", role: root, obj: FOOD|glass|cup|bottle|towel|blanket|pillow}}
    - {ja: 渡す, reading: わたす, conj: godan, when: {iobj: me|us, nsubj: you, aux: can|could|will|would, mood: "!statement", role: root, obj: pen|paper|receipt|key|map}}
    - {ja: 教える, reading: おしえる, conj: ichidan, form: for me, when: {iobj: me|us, obj: information, past: yes, nsubj: "PERSON|they|!you|!i|!we", mood: statement}}
    - {ja: 出す, reading: だす, conj: godan, when: {obj: problem|difficult problem|question|quiz|riddle|難問, nsubj: teacher|he|she|professor}}
    - {ja: 教える, reading: おしえる, conj: ichidan, early: yes, particles: {with: を}, when: {nsubj: you, obj: TRANSPORT|COST|INFORMATION|ATTRIBUTE|AIRLINE|LODGING|number|option}}
    - {ja: 教える, reading: おしえる, conj: ichidan, early: yes, particles: {with: を}, when: {nsubj: you, with: any}}
    - {ja: 出す, reading: だす, conj: godan, when: {nsubj: you, iobj: me|us, obj: medicine|prescription, mood: favour|request}}
  seem:
    - {ja: よう, conj: na, particles: {ccomp: <attributive>}, when: {nsubj: it, ccomp: any, negative: no, xcomp: none}}
    - {ja: よう, conj: na, negative: no, particles: {xcomp: <plain:negative>}, when: {xcomp: any, negative: yes}}
    - {ja: よう, conj: na, particles: {xcomp: <present>, ccomp: <attributive>}, when: {xcomp: any}}
  work: {ja: 都合が いい, reading: つごうが いい, conj: ii, when: {nsubj: that one|this one|one, adverb: better|best}}

nouns:
  # Measures: "two cups of tea" is お茶 2杯.
  cup|glass|bowl:
    - {ja: 杯, reading: はい, unit: yes, when: {of: any, number: any}}
    - {ja: 1杯, reading: いっぱい, when: {of: any, modifier: a|another}}
  bottle:
    - {ja: 本, reading: ほん, unit: yes, when: {of: any, number: any}}
    - {ja: 1本, reading: いっぽん, when: {of: any, modifier: a|another}}
  glasses: {ja: 杯, reading: はい, unit: yes, when: {of: any, number: any}}
  sheet|slice:
    - {ja: 枚, reading: まい, unit: yes, when: {of: any, number: any}}
    - {ja: 1枚, reading: いちまい, when: {of: any, modifier: a|another}}
  night:
    - {ja: 1泊, reading: いっぱく, is: DURATION, when: {modifier: a, preposition: none, head: PRICE|cost|charge}}
    - {ja: 泊, reading: はく, is: DURATION, unit: yes, when: {number: any}}
    - {ja: 1泊, reading: いっぱく, is: DURATION, when: {preposition: per}}
    - {ja: 夜, reading: よる, is: DAYPART}
  day:
    - {ja: 日, reading: にち, is: DURATION, unit: yes, when: {number: any, preposition: in|after|before|within}}
    - {ja: 日間, reading: にちかん, is: DURATION, unit: yes, when: {number: "!1|!何", plural: yes}}
    - {ja: 日, reading: にち, is: DURATION, unit: yes, when: {number: any}}
    - {ja: 1日, reading: いちにち, is: DURATION, when: {preposition: per}}
    - {ja: 1日, reading: いちにち, is: DURATION, when: {preposition: for, modifier: a}}
    - {ja: 日, reading: ひ, is: DAY}
  week:
    - {ja: 週間, reading: しゅうかん, is: DURATION, unit: yes, when: {number: any}}
    - {ja: 1週間, reading: いっしゅうかん, is: DURATION, when: {modifier: a}}
    - {ja: 週, reading: しゅう, is: DAY}
  month:
    - {ja: か月, reading: かげつ, is: DURATION, unit: yes, when: {number: any}}
    - {ja: 1か月, reading: いっかげつ, is: DURATION, when: {modifier: a}}
    - {ja: 月, reading: つき, is: MONTH}
  year:
    - {ja: 歳, reading: さい, is: AMOUNT, unit: yes, when: {number: any, next: older|younger}}
    - {ja: 年, reading: ねん, is: DURATION, unit: yes, when: {number: any}}
    - {ja: 1年, reading: いちねん, is: DURATION, when: {modifier: a}}
    - {ja: 年, reading: とし, is: YEAR}
  hour:
    - {ja: 時間, reading: じかん, is: DURATION, unit: yes, when: {number: any}}
    - {ja: 1時間, reading: いちじかん, is: DURATION, when: {modifier: a}}
    - {ja: 時間, reading: じかん}
  minute:
    - {ja: 議事録, reading: ぎじろく, when: {plural: yes, number: none, of: meeting|conference|session}}
    - {ja: 議事録, reading: ぎじろく, when: {plural: yes, number: none, modifier: the, head: take|read|approve|accept|keep|write}}
    - {ja: 1分, reading: いっぷん, is: DURATION, when: {number: none, modifier: a, head: lose|waste|spare, negative: yes}}
    - {ja: 分, reading: ふん, is: DURATION, unit: yes, when: {number: any}}
    - {ja: 少し, reading: すこし, is: DURATION}
  second: {ja: 秒, reading: びょう, is: DURATION, unit: yes, when: {number: any}}
  times:
    - {ja: 倍, reading: ばい, is: AMOUNT, unit: yes, when: {number: any, head kind: ADJ, first: yes}}
    - {ja: 回, reading: かい, is: AMOUNT, unit: yes, when: {number: any}}
  person|people:
    - {ja: 人, reading: にん, is: PERSON, unit: yes, when: {number: any, clause: there|be, beside: in family|in class|in team|in town|in village|in city|in country|in world|in office|in company}}
    - {ja: 人, reading: にん, is: PERSON, unit: yes, when: {number: any, role: nmod|obl, preposition: of|before|than|by|among}}
    - {ja: 人, reading: にん, is: PERSON, unit: yes, when: {number: any, there: yes, past: yes}}
    - {ja: 人, reading: にん, is: PERSON, unit: yes, when: {number: any, role: nsubj, there: no, head: "!stay|!travel|!fly|!check in"}}
    - {ja: 人, reading: にん, is: PERSON, unit: yes, when: {number: any, role: obj, clause subject: "any|!i|!we|!you|!LODGING|!ROOM|!TRANSPORT"}}
    - {ja: 人, reading: にん, is: PERSON, unit: yes, when: {number: any, role: obj, head: kill|injure|employ|invite|meet|know|interview}}
    - {ja: 名, reading: めい, is: PERSON, unit: yes, when: {number: any}}
    - {ja: 1名, reading: いちめい, is: PERSON, when: {preposition: per}}
  morning:
    - {ja: 午前中, reading: ごぜんちゅう, is: DAYPART, when: {preposition: in}}
    - {ja: 朝, reading: あさ, is: DAYPART}
  afternoon: {ja: 午後, reading: ごご, is: DAYPART}
  evening: {ja: 夕方, reading: ゆうがた, is: DAYPART}
  daytime: {ja: 昼間, reading: ひるま, is: DAYPART}
  am|a.m.: {ja: 午前, reading: ごぜん, is: DAYPART}
  pm|p.m.: {ja: 午後, reading: ごご, is: DAYPART}
  weekend: {ja: 週末, reading: しゅうまつ, is: DAY}
  weekday: {ja: 平日, reading: へいじつ, is: DAY}
  dollar: {ja: ドル, is: PRICE, unit: yes}
  yen: {ja: 円, reading: えん, is: PRICE, unit: yes}
