# Formulas of reservations and of the front desk. `plain` is for --style plain.
patterns:
  # Reserving
  ^ your|the? reservation|booking successful|succesful|done|made|complete|completed|confirmed|booked $:
    {say: 予約が 完了しました, plain: 予約が できた}
  your|the? reservation|booking be a success: {say: 予約が 完了しました, plain: 予約が できた}
  you be all? booked: {say: 予約が 完了しました, plain: 予約が できた}
  ^ please? make|do it|that for? me? $: {say: それで お願いします, plain: それで お願い}
  ^ i will take it|that $: {say: それに します, plain: それに する}
  ^ that|this be the one that? i? want|need|like? $: {say: それが いいです, plain: それが いい}
  ^ change of plan: {say: 予定が 変わりました, plain: 予定が 変わった}
  ^ be there? any other|others|more option|choice|one? available? $: {say: ほかの 候補は ありますか, plain: ほかの 候補は ある}
  ^ any other|others option|choice|one|suggestion? $: {say: ほかの 候補は ありますか, plain: ほかの 候補は ある}
  what else can|could you find|suggest|recommend|offer|show for? me?: {say: ほかに おすすめは ありますか, plain: ほかに おすすめは ある}
  what else be available: {say: ほかには 何が ありますか, plain: ほかには 何が ある}
  is? there? anything|something else available: {say: ほかに 候補は ありますか, plain: ほかに 候補は ある}
  ^ no wifi $: {say: Wi-Fiは ありません, plain: Wi-Fiは ない}
  ^ no laundry service? $: {say: ランドリーサービスは ありません, plain: ランドリーサービスは ない}
  ^ no pets allowed? $: {say: ペットは 同伴できません, plain: ペットは 同伴できない}
  ^ smoking or non smoking $: {say: 喫煙と 禁煙の どちらに なさいますか, plain: 喫煙と 禁煙の どっち}
  ^ smoking or non-smoking|nonsmoking $: {say: 喫煙と 禁煙の どちらに なさいますか, plain: 喫煙と 禁煙の どっち}

  # At the desk
  ^ here you are|go $: {say: どうぞ, plain: はい、 どうぞ}
  ^ here it is $: {say: こちらです, plain: これ}
  ^ right? this way ,? please? $: {say: こちらへ どうぞ, plain: こっち}
  ^ please? hold on|the line? ,? please? $: {say: 少々 お待ちください, plain: ちょっと 待って}
  ^ let me check|see that? for? you? $: {say: 確認いたします, plain: 確認するね}
  i will put you through: {say: おつなぎします, plain: つなぐね}
  i? am? so|very? sorry to keep|have kept? you waiting: {say: お待たせして 申し訳ありません, plain: 待たせて ごめん}
  thank|thanks you? for waiting: {say: お待たせいたしました, plain: お待たせ}
  i|we? be? so|very|terribly? sorry|apologize for the|any inconvenience|trouble:
    {say: ご迷惑を おかけして 申し訳ありません, plain: 迷惑を かけて ごめん}
  thank|thanks you? for staying with us: {say: ご宿泊 ありがとうございました, plain: 泊まってくれて ありがとう}
  thank|thanks you? for calling: {say: お電話 ありがとうございます, plain: 電話を ありがとう}
  we|i? look|hope forward? to see|welcome|serve you again|soon|back?: {say: お越しを お待ちしております, plain: 待ってるね}
  ^ welcome back: {say: おかえりなさいませ, plain: おかえり}
  ^ welcome to our|the hotel: {say: 当ホテルへ ようこそ, plain: ようこそ}
  how would|will you like? to? be? pay: {say: お支払いは どう なさいますか, plain: 支払いは どう する}
  how was your stay: {say: ご滞在は いかがでしたか, plain: 滞在は どうだった}
  did you enjoy your stay: {say: ご滞在は お楽しみいただけましたか, plain: 滞在は 楽しめた}
  i|we? hope? you? enjoy your stay there|here?: {say: よい ご滞在を, plain: 楽しんで}
  have a good|great|nice|wonderful|pleasant|lovely stay: {say: よい ご滞在を, plain: 楽しんで}
  can|could|may i have|get|ask your name ,? please?: {say: お名前を 伺えますか, plain: 名前を 教えて}
  how do you spell that|it: {say: つづりを 教えていただけますか, plain: つづりを 教えて}
  do|would|will that|this|it interest you: {say: いかがですか, plain: どう}
  ^ how many people do you have in your group|party: {say: 何名様ですか, plain: 何人}
  ^ how many people be with you: {say: 何名様ですか, plain: 何人}
  is? there? anything|something else i might|may|would|will be able to help|assist you? with?:
    {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  the room|house be all? yours: {say: ご予約を 承りました, plain: 予約できたよ}
  you have? got a|your reservation there?: {say: 予約が 取れました, plain: 予約が 取れた}
  i do not need any? more|further? help|assistance with? anything? else?: {say: ほかは 結構です, plain: ほかは いい}
  ^ you? be? all set and booked $: {say: 予約が 完了しました, plain: 予約が できた}
  you have had|made? a successful reservation|booking: {say: 予約が 完了しました, plain: 予約が できた}
  ^ please? book the|a|my|this|that reservation ,? please? $: {say: 予約を お願いします, plain: 予約を お願い}
  is? there? anything|something|anywhere else that|which? can? you can|could|would? find|suggest|recommend|offer|show|have for? me?:
    {say: ほかに おすすめは ありますか, plain: ほかに おすすめは ある}
  ^ do? be|you? there|have? anything|something|anywhere else that|which? i may|might|will|would|can like|enjoy|prefer|try:
    {say: ほかに おすすめは ありますか, plain: ほかに おすすめは ある}
  ^ can|will you give|show|offer|suggest|recommend me|us? anything|something else|different please? $:
    {say: ほかの 候補を 教えていただけますか, plain: ほかの 候補を 教えて}
  ^ what else do|have? you got|have|find|recommend|suggest for? me|us? $: {say: ほかには 何が ありますか, plain: ほかには 何が ある}
  ^ do|will you know|have|find anything|something else $: {say: ほかには ありますか, plain: ほかには ある}
  i do not need anything else|more|further right|for|at? the|this? now|today|moment|time?: {say: ほかは 結構です, plain: ほかは いい}
  ^ wait ,: {say: ちょっと 待ってください, plain: ちょっと 待って}
  ^ check|checking in ,? please $: {say: チェックインを お願いします, plain: チェックイン お願い}
  ^ check|checking out ,? please $: {say: チェックアウトを お願いします, plain: チェックアウト お願い}
  ^ will|be? that|it? be? cash or credit? card|credit $: {say: お支払いは 現金と カードの どちらに なさいますか, plain: 現金と カードの どっち}
  ^ can|will you spell your|that|the last|first|family? name for? me?: {say: お名前の つづりを 教えていただけますか, plain: 名前の つづりを 教えて}
  ^ what|whose name be it under $: {say: どなたの お名前で ご予約ですか, plain: 誰の 名前で 予約した}
