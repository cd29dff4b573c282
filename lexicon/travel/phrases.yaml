# Set phrases of airline desks, gates and cabins.
patterns:
  ^ here you are|go $: {say: はい、 どうぞ, plain: どうぞ}
  thank|thanks you? for your patience: {say: お待ちいただき ありがとうございます, plain: 待ってくれて ありがとう}
  thank|thanks you? for waiting|holding: {say: お待たせいたしました, plain: お待たせ}
  thank|thanks you? for your understanding: {say: ご理解 ありがとうございます, plain: 分かってくれて ありがとう}
  thank|thanks you? for flying with us today?: {say: ご搭乗 ありがとうございます, plain: 乗ってくれて ありがとう}
  we|i? am|are? very|so? sorry for the|any inconvenience: {say: ご迷惑を おかけして 申し訳ありません, plain: 迷惑を かけて ごめん}
  we|i apologize for the|any inconvenience: {say: ご迷惑を おかけして 申し訳ありません, plain: 迷惑を かけて ごめん}
  we|i? am|are? very|so? sorry for the delay|wait: {say: お待たせして 申し訳ありません, plain: 待たせて ごめん}
  we|i apologize for the delay|wait: {say: お待たせして 申し訳ありません, plain: 待たせて ごめん}
  welcome aboard: {say: ご搭乗 ありがとうございます, plain: ようこそ}
  enjoy your|the flight: {say: よい 空の旅を, plain: よい 旅を}
  safe travels: {say: よい ご旅行を, plain: よい 旅を}
  is this|that seat taken: {say: この席は どなたか お使いですか, plain: この席、 誰か 使ってる}
  i? think? you are sitting? in my seat: {say: そこは 私の席だと 思います, plain: そこ、 私の席だと 思う}
  window or aisle seat?: {say: 窓側と 通路側の どちらに なさいますか, plain: 窓側と 通路側、 どっち}
  would|do you like|prefer a? window seat? or an? aisle seat?: {say: 窓側と 通路側の どちらに なさいますか, plain: 窓側と 通路側、 どっち}
  would|do you like|prefer an? aisle seat? or a? window seat?: {say: 通路側と 窓側の どちらに なさいますか, plain: 通路側と 窓側、 どっち}
  that|this is what i need|want: {say: それが 希望どおりです, plain: それが 希望どおり}
  i think not $: {say: 結構です, plain: いいよ}

  # Closing a booking
  enjoy the day: {say: よい 一日を お過ごしください, plain: よい 一日を}
  ^ good to know $: {say: それは よかったです, plain: それは よかった}
  ^ yes ,? sir|ma'am|madam: はい
  that will|would be all for me|us today|now?: {say: 以上です, plain: それだけ}
  that is|was all i need|want to know: {say: 知りたいのは それだけです, plain: 知りたいのは それだけ}
  all of? that|this|it sound|look correct|right: {say: すべて 合っています, plain: 全部 合ってる}
  can|may i help|assist you with anything|something else at this time: {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  can|may i help|assist you again: {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  let 's|us|me see what other flights there? are there|available?: {say: ほかの便も 見せてください, plain: ほかの便も 見せて}
  ^ where will|are you be? traveling|travelling|flying|going to and from: {say: どこから どこまで 行きますか, plain: どこから どこまで 行く}
