# Thanks and farewells at the end of a booking.
patterns:
  # The guest
  that|this be all|everything that? i be looking for: {say: 必要なのは それだけです, plain: 必要なのは それだけ}
  that|this be all|everything that? i need help|assistance with for? now|today?: {say: 必要なのは それだけです, plain: 必要なのは それだけ}
  i need nothing else|more|further for|right? now|today?: {say: ほかは 結構です, plain: ほかは いい}
  thank|thanks you? so|very|a? much|lot? for your|the help though|anyway: {say: ご協力 ありがとうございます, plain: 手伝ってくれて ありがとう}
  thank|thanks you? so|very|a? much|lot? for you help: {say: ご協力 ありがとうございます, plain: 手伝ってくれて ありがとう}
  thank|thanks you? a lot though|anyway: {say: でも、 ありがとうございます, plain: でも、 ありがとう}
  ^ thanks , for that $: {say: ありがとうございます, plain: ありがとう}
  ^ you have been great|wonderful|amazing|awesome|fantastic $: {say: とても 助かりました, plain: とても 助かった}

  # The clerk
  thank|thanks you? for using us: {say: ご利用 ありがとうございます, plain: 使ってくれて ありがとう}
  thank|thanks you? for using our service: {say: ご利用 ありがとうございます, plain: 使ってくれて ありがとう}
  ^ it? be? our pleasure $: どういたしまして
  ^ i? be? pleased|good|nice|delighted to help|assist you? $: {say: お役に立てて うれしいです, plain: 役に立てて うれしい}
  ^ it|its have? be? a|an|my? real|great? honor|honour|pleasure|great|good|nice to be? able? to? help|assist|serve you $:
    {say: お役に立てて うれしいです, plain: 役に立てて うれしい}
  ^ a? pleasure being|to be? of assistance|help|service $: {say: お役に立てて うれしいです, plain: 役に立てて うれしい}
  ^ i? am? happy|glad to have helped|assisted you? $: {say: お役に立てて うれしいです, plain: 役に立てて うれしい}
  ^ good|glad|great to hear that|it? $: {say: よかったです, plain: よかった}
  ^ i can help you? with that $: {say: かしこまりました, plain: いいよ}
  ^ hold tight $: {say: 少々 お待ちください, plain: ちょっと 待って}
  ^ what else can|may|should|shall i help|assist you? with? $: {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  ^ what else would|do you like|need|want help with $: {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  ^ i? wish you a good|great|nice|wonderful|lovely|pleasant day ahead? $: {say: よい 一日を お過ごしください, plain: よい 一日を}
  ^ take care then|now $: {say: では、 お気をつけて, plain: じゃあ、 気をつけて}
  ^ farewell $: {say: さようなら, plain: じゃあね}
  ^ enjoy your visit|time|stay to|in|at <X:PLACE|NAMED>: {say: <X>での 滞在を 楽しむ, conj: godan, mood: request}

  # Either side
  ^ your are very|most? welcome $: どういたしまして
  that|this be all|everything|it for right now: {say: 今は 以上です, plain: 今は それだけ}
  ^ for now that|this be it|all $: {say: 今は 以上です, plain: 今は それだけ}
  ^ i think we be done here? $: {say: 以上です, plain: それだけ}
  ^ thank|thanks you? for the|your help with the|my booking|reservation:
    {say: 予約を 手伝っていただき ありがとうございます, plain: 予約を 手伝ってくれて ありがとう}
  ^ what else do you need now? $: {say: ほかに ご用は ありますか, plain: ほかに 用は ある}
  ^ be there anything you need $: {say: 何か ご用は ありますか, plain: 何か 用は ある}
  ^ i will see you later $: {say: では また, plain: またね}
  ^ do you need me for anything|something else: {say: ほかに ご用は ありますか, plain: ほかに 用は ある}
  ^ it be always a|my pleasure to help|assist|serve you? out? $: {say: お役に立てて うれしいです, plain: 役に立てて うれしい}
  ^ i enjoy helping|assisting you $: {say: お役に立てて うれしいです, plain: 役に立てて うれしい}
  ^ that be nice|good|great to hear: {say: よかったです, plain: よかった}

  # Is there anything else
  ^ can|may|shall|should|will i be? able? to? help|assist|aid|serve you|u? out? with|in|on|for? anything|something|any? some? else|more|further|other|again|anymore more|thing|matter|way? for? you? right? now|today|then?:
    {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  ^ can|may|shall|will i be of any? further|more|other|additional? help|service|assistance to? you? with? anything? else? today|now? $:
    {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  ^ how else can|may i help|assist|serve|be you|of? out|help|service|assistance? today? $:
    {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  ^ can|may|shall i do anything|something else|more|further for? you? right? now|today?:
    {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  ^ do|will? you|u still? be? need|require|want|like any|some? more|further|other|additional|anymore|my help|assistance|service any? more? at? this|the? time|moment|point? right? today|now? $:
    {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  ^ do|would you want|like|need me to help|assist|do you? with? anything|something? else|more|further for? you? today? $:
    {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  ^ will|would? be? there? be? anything|something else|more|further that|which? i can|may|shall further? help|assist|do you? out? with|for|to? you|help? with? at? this|the? time|moment|point? right? today|now?:
    {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  ^ will|would|do? be|you? there|have? be? anything|something else|more|further that|which? you would? want|like|need me to? help|assist|do for? you? with? today|now?:
    {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  ^ be? there? any|a more|other|further help|assistance that? do? you? need|want|require? from? me? $:
    {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  ^ will|would? be? there? be? anything|something else|more|further that? do? you will|would? need|require|want|needed help|assistance? with|from? me? at? this|the? time|moment|point? right? today|now? $:
    {say: ほかに ご用は ありますか, plain: ほかに 用は ある}
  ^ be? there? anything|something else|more needed|for|then|right|today|now you|now? today? $:
    {say: ほかに ご用は ありますか, plain: ほかに 用は ある}
  ^ do|will|would? you need|require|want anything|something else|more|further done|from? me? at? this|the? time|moment|point? right? today|now? $:
    {say: ほかに ご用は ありますか, plain: ほかに 用は ある}
  ^ please? let me|us know if there be anything|something else? you need|want: {say: 何か あれば お知らせください, plain: 何か あれば 言って}

  # Thanks and good wishes
  that|this will|would? be all the? assistance|help|information? that? i will|would? need|want|require from? you? for|right|at? this|the? now|today|time|moment|point?:
    {say: 必要なのは それだけです, plain: 必要なのは それだけ}
  ^ that|this|it will|would|should? be enough for now|today $: {say: 今は それで 十分です, plain: 今は それで 十分}
  ^ i need|require no more|further|other help|assistance: {say: ほかは 結構です, plain: ほかは いい}
  ^ i? really? appreciate|thank|thanks you? so|very? much? for? all? the|your kind|great|immense|wonderful|excellent? help|assistance|support|service|effort that? you? have? provided|gave|given|offered? to? me|us? today|though? $:
    {say: ご協力 ありがとうございます, plain: 手伝ってくれて ありがとう}
  ^ i am very|so? thankful|grateful for? all? the|your? help|assistance? you? have? provided|gave|given? to? me? $:
    {say: 本当に 感謝しています, plain: 本当に 感謝してる}
  ^ i? appreciate it|that a lot: {say: 本当に 感謝します, plain: 本当に 助かるよ}
  ^ no thanks for now $: {say: いいえ、 今は 結構です, plain: いや、 今は いい}
  ^ your help have? be great|wonderful|amazing|excellent $: {say: とても 助かりました, plain: とても 助かった}
  ^ i|we be always? happy|glad|pleased to help|assist you? $: {say: お役に立てて うれしいです, plain: 役に立てて うれしい}
  ^ it? have? be|'s been? a|my|our pleasure to? help|assist|serve you out? with? your|the? reservation|booking|search|request?:
    {say: お役に立てて うれしいです, plain: 役に立てて うれしい}
  ^ i? hope? you? have a? most|very? good|great|nice|wonderful|delightful|enjoyable|blessed|lovely|fine day sir|madam|then|now|too? $:
    {say: よい 一日を お過ごしください, plain: よい 一日を}
  ^ i? hope? you? have a good|great|nice|enjoyable|delightful|fun|lovely|pleasant|wonderful|fantastic|happy|safe ,|and? safe|pleasant|happy|fun? trip|vacation|holiday|journey|visit then? $:
    {say: よい ご旅行を, plain: よい 旅を}
  ^ i? hope? you? have a good|great|nice|wonderful|pleasant|lovely|fantastic stay|time|trip in|at|to <X:PLACE|NAMED>:
    {say: <X>での 滞在を 楽しむ, conj: godan, mood: request}
  ^ i|we? hope you enjoyed your stay with|here? us?: {say: ご滞在を お楽しみいただけたなら 幸いです, plain: 楽しめたなら よかった}
  ^ do|will? you|u still? be? need|require|want|like any|some? more|further|my? help|assistance with|in|on|for anything|something else|more|further today|now? $:
    {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  ^ be there anything|something else that? i can do for|about|on your <X:TRIP|BOOKING>:
    {say: <X>について ほかに お手伝いできることは ある, conj: aru}
  ^ it? have? be? a|my|our pleasure to? be? of service|help|assistance $: {say: お役に立てて うれしいです, plain: 役に立てて うれしい}
  ^ you be always welcome $: どういたしまして
  ^ it be nice|good|great speaking|talking to|with you $: {say: お話しできて よかったです, plain: 話せて よかった}
  ^ thank|thanks you? so|very? much? for all|everything you do|did $: {say: いろいろ ありがとうございます, plain: いろいろ ありがとう}
  ^ be there any other way i can|may help|assist|aid you $: {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  ^ that be all i need then $: {say: 必要なのは それだけです, plain: 必要なのは それだけ}
  ^ that should? be it for me|us $: {say: 以上です, plain: それだけ}
  ^ that should be it $: {say: 以上です, plain: それだけ}
  ^ you be very|so|really? helpful $: {say: とても 助かりました, plain: とても 助かった}
  ^ bye then: {say: では また, plain: またね}
  ^ i appreciate you $: {say: ありがとうございます, plain: ありがとう}
