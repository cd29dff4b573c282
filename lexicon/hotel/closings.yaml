# Thanks and farewells at the end of a booking.
patterns:
  # The guest
  that|this be all|everything that? i be looking for: {say: 必要なのは それだけです, plain: 必要なのは それだけ}
  that|this be all|everything that? i need help|assistance with for? now|today?: {say: 必要なのは それだけです, plain: 必要なのは それだけ}
  that|this be all the assistance|help|information that? i need|want for|right? now|today?:
    {say: 必要なのは それだけです, plain: 必要なのは それだけ}
  i need nothing else|more|further for|right? now|today?: {say: ほかは 結構です, plain: ほかは いい}
  thank|thanks you? so|very|a? much|lot? for your|the help though|anyway: {say: ご協力 ありがとうございます, plain: 手伝ってくれて ありがとう}
  thank|thanks you? so|very|a? much|lot? for you help: {say: ご協力 ありがとうございます, plain: 手伝ってくれて ありがとう}
  thank|thanks you? a lot though|anyway: {say: でも、 ありがとうございます, plain: でも、 ありがとう}
  ^ thanks , for that $: {say: ありがとうございます, plain: ありがとう}
  ^ you have been great|wonderful|amazing|awesome|fantastic $: {say: とても 助かりました, plain: とても 助かった}
  ^ i am very|so? thankful|grateful $: {say: 本当に 感謝しています, plain: 本当に 感謝してる}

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
  ^ was there anything|something else that? i can|could do for you: {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  ^ what else can|may|should|shall i help|assist you? with? $: {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  ^ what else would|do you like|need|want help with $: {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  ^ can|may i help|assist you again $: {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  ^ do you|u still? need|require any? more|further|my assistance|help at? this? time|moment|point? $:
    {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  ^ i? wish you a good|great|nice|wonderful|lovely|pleasant day ahead? $: {say: よい 一日を お過ごしください, plain: よい 一日を}
  ^ have a? most? good|great|nice|wonderful day sir|madam? $: {say: よい 一日を お過ごしください, plain: よい 一日を}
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
  ^ do you need anymore help|assistance $: {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  ^ any more|other help|assistance that? you need $: {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  ^ can|may i help|assist you? some? more $: {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  ^ what else do you need now? $: {say: ほかに ご用は ありますか, plain: ほかに 用は ある}
  ^ be there anything you need $: {say: 何か ご用は ありますか, plain: 何か 用は ある}
  ^ have a delightful|enjoyable|blessed day $: {say: よい 一日を お過ごしください, plain: よい 一日を}
  ^ have a enjoyable|delightful|fun|lovely trip|stay $: {say: どうぞ お楽しみください, plain: 楽しんで}
  ^ i will see you later $: {say: では また, plain: またね}
  ^ should|shall i help|assist you with anything|something else: {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  ^ can|may i help|assist you? with anything|something else now: {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  ^ do you need me for anything|something else: {say: ほかに ご用は ありますか, plain: ほかに 用は ある}
  ^ it be always a|my pleasure to help|assist|serve you? out? $: {say: お役に立てて うれしいです, plain: 役に立てて うれしい}
  ^ i enjoy helping|assisting you $: {say: お役に立てて うれしいです, plain: 役に立てて うれしい}
  ^ that be nice|good|great to hear: {say: よかったです, plain: よかった}
