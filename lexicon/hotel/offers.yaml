# Searching for a place to stay, and offering what was found.
patterns:
  # What the search found
  i|we be able to locate|find <X:LODGING|ROOM|option|result|match|NUMBER|NAMED>:
    {say: <X>が 見つかる, conj: godan, tense: past, early: yes}
  i|we? have? searched|looked|checked and have? found <X:LODGING|ROOM|option|result|match>:
    {say: <X>が 見つかる, conj: godan, tense: past, early: yes, lead: お調べしたところ、}
  i can|could? see|show <X:LODGING|option|result>:
    {say: <X>が ある, conj: aru, early: yes, tense: present}
  i have|got <X:LODGING|option|result> found: {say: <X>が 見つかる, conj: godan, tense: past}
  ^ first up be <X:LODGING|NAMED|ADDRESS>: {say: <X>, lead: まずは}
  it be got <X:RATING|STARS>: <X>
  it have got <X:RATING|STARS>: <X>
  ^ it have|be got <X:AMENITY>: {say: <X>が ある, conj: aru, tense: present}
  match|meet|fit|suit with|to? what you have? need|want|request|ask for?: {say: ご希望に 合う, conj: godan}
  match|meet|fit|suit what you be looking for: {say: ご希望に 合う, conj: godan}
  ^ how would you consider <X:LODGING|NAMED>: {say: <X>は いかが, plain: どう, early: yes, tense: present}
  ^ what about your opinion $: {say: いかがですか, plain: どう}
  ^ any interest $: {say: いかがですか, plain: どう}
  ^ do you want to take it $: {say: そちらに なさいますか, plain: それに する}

  # Asking for more
  ^ do? you? have? got|have anything|something else|more $: {say: ほかには ありますか, plain: ほかには ある}
  ^ what else $: {say: ほかには ありますか, plain: ほかには ある}
  ^ any thing|other else please? $: {say: ほかに 何か ありますか, plain: ほかに 何か ある}
  ^ do you have any other thing $: {say: ほかには ありますか, plain: ほかには ある}
  ^ what be the|my? other choice|option $: {say: ほかに どんな 候補が ありますか, plain: ほかに どんな 候補が ある}
  ^ be? there? any other|others that|which? i may|might|would like $: {say: ほかに おすすめは ありますか, plain: ほかに おすすめは ある}
  ^ do you know of? any <X:LODGING>: {say: <X>を ご存じ, early: yes}
  i like to search|find|look for? <X:LODGING|ROOM>: {say: <X>を 探す, conj: godan, form: want, early: yes}
  i would appreciate your? help finding <X:LODGING|ROOM>: {say: <X>を 探す, conj: godan, mood: favour, early: yes, tense: present}
  ^ be you particular with|about any <X:PLACE>: {say: <X>の ご希望は ある, conj: aru}
  ^ do you know what|which <X:LODGING|city|area> you want|would like? to stay at|in?: {say: <X>は お決まり, lead: ご希望の, tense: present}
  ^ what|which <X:city|area|location|date|day|hotel> be you|we looking at|in $: {say: <X>を ご希望, lead: どの}
  ^ what|which hotel do you like $: {say: どの ホテルが よろしいですか, plain: どの ホテルが いい}
  ^ what date be you|we looking at: {say: 日程は いつを ご希望ですか, plain: 日程は いつが いい}
  ^ which|what place|city|area|location do? you prefer|want|wish to search in?: {say: どちらで お探ししましょうか, plain: どこで 探そうか}

  # Accepting
  ^ i will go with that|this|it one? $: {say: それに します, plain: それに する}
  that|this|it one? will|would|should? do just? fine|nicely: {say: それで 大丈夫です, plain: それで 大丈夫}
  that|this one will|would|should do $: {say: それで 大丈夫です, plain: それで 大丈夫}
  that|this|it will|would suit me|us very? well|fine|perfectly?: {say: それで 大丈夫です, plain: それで 大丈夫}
  ^ that|this one? can|will work for? me|us? $: {say: それで 大丈夫です, plain: それで 大丈夫}
  i like the sound of that|this|it one?: {say: よさそうですね, plain: よさそうだね}
  seem|sound|look as|like just|exactly? what i|we want|need: {say: 希望に ぴったり, conj: "no"}
  sound|seem|look like? a nice|good|great|fine|perfect|lovely hotel|house|place|option|choice|fit to|for? me|us?:
    {say: よさそう, conj: na}
  ^ that|this one? sound|seem|look good|great|perfect|nice|fine ,? actually $: {say: いいですね, plain: いいね}
  ^ absolutely|exactly|totally|just|simply perfect $: {say: 完璧です, plain: 完璧}
  ^ good|great|fine|okay|ok with|by|for me $: {say: それで 結構です, plain: それで いい}
  ^ that|this is amazing|fabulous|superb|brilliant $: {say: すばらしいですね, plain: すばらしいね}
  ^ let 's|us set it|that up $: {say: それで お願いします, plain: それで お願い}

  # Other ways to offer and to ask
  ^ how do you like <X:LODGING|NAMED>: {say: <X>は いかが, plain: どう, early: yes}
  ^ do that sound like something you would like $: {say: いかがですか, plain: どう}
  ^ any other hotel|house $: {say: ほかの 候補は ありますか, plain: ほかの 候補は ある}
  ^ be there anywhere else that? i might|may|could|can like? to? stay: {say: ほかに よさそうな 宿は ありますか, plain: ほかに よさそうな 宿は ある}
  ^ what be the area|city|location that? you would? like|want to search in?: {say: どちらで お探ししましょうか, plain: どこで 探そうか}
  ^ what|which <X:area|city|location> do you want me to search in|for? you? $:
    {say: <X>で 探す, conj: godan, mood: offer, lead: どの}
  match|meet|fit|suit what you be searching for: {say: ご希望に 合う, conj: godan}
  find|have|got a total of <X:LODGING|place|option|result>: {say: <X>が 見つかる, conj: godan, tense: past, early: yes}
  will work just? fine|great|well: {say: 大丈夫, conj: na, when: {nsubj: LODGING|ROOM}}
  continue looking|searching $: {say: 引き続き 探す, conj: godan}
  make it|that <X:LODGING>: {say: <X>に する, conj: suru}
  ^ next up be <X:LODGING|NAMED|ADDRESS>: {say: <X>, lead: 次は}
  ^ what else can|could you pull up: {say: ほかに 候補は ありますか, plain: ほかに 候補は ある}
  ^ that? sound like a winner $: {say: よさそうですね, plain: よさそうだね}
  look|seem|sound like it will|would work $: {say: よさそう, conj: na}
  i|we be fine|okay|ok with <X:LODGING|ROOM|STARS>: {say: <X>で 構う, conj: godan, negative: yes}
  ^ that|this|it? one? sound|look|seem just|quite fine|good|great|perfect|okay|ok|alright to|for? me|us? $:
    {say: よさそうです, plain: よさそう}
  ^ that|this|it be exactly|just|precisely what i|we be? need|want|looking for? $: {say: まさに 希望どおりです, plain: まさに 希望どおり}
  ^ that|this|it will|would be fine|okay|ok|good|great with|by me|us: {say: それで 結構です, plain: それで いい}
  ^ i|we be fine|okay|ok|good|happy with this|that|it one? $: {say: それで 結構です, plain: それで いい}
  ^ even better $: {say: なお いいですね, plain: なお いいね}
  ^ be you interested to <VERB>: {say: <VERB>, mood: question}
  ^ make sure that? <VERB>:
    {say: <VERB><attributive>ところに する, conj: suru, mood: request, when: {VERB: RATING|STARS|NUMBER|pet friendly|allow|allowed|offer|provide}}
  ^ what do? you? think of|about <X:LODGING|NAMED|ADDRESS>: {say: <X>は いかが, plain: どう, early: yes}
  ^ what do you think of|about it|that $: {say: いかがですか, plain: どう}
  ^ here be one you may|might|will like $: {say: おすすめが あります, plain: おすすめが ある}
  ^ i do not like how that|this|it one? sound $: {say: あまり 気に入りません, plain: あまり 気に入らない}
  ^ that|this be the? perfect|right one $: {say: それが いいです, plain: それが いい}
  ^ what|how about your opinion|suggestion|thought on|of|about <X>: {say: <X>は いかが, plain: どう, early: yes}
