# Phrases that are said as a whole, when they stand as a sentence of their own. `plain` is for --style plain.
patterns:
  yes|yeah|yep|yup|yea|ya: {say: はい, plain: うん}
  no|nope|nah: {say: いいえ, plain: いや}
  ok|okay|alright|k: {say: 分かりました, plain: 分かった}
  all right: {say: 分かりました, plain: 分かった}
  sure|certainly|absolutely|definitely: {say: もちろんです, plain: もちろん}
  sure thing: {say: もちろんです, plain: もちろん}
  of course: {say: もちろんです, plain: もちろん}
  hi|hello|hey there?: こんにちは
  good morning: {say: おはようございます, plain: おはよう}
  good afternoon: こんにちは
  good evening: こんばんは
  good night: {say: おやすみなさい, plain: おやすみ}
  bye|goodbye|bye-bye|good-bye now?: {say: さようなら, plain: じゃあね}
  good bye: {say: さようなら, plain: じゃあね}
  see you later|soon|again?: {say: では また, plain: またね}
  oh|ah: ああ
  oops|whoops: あっ
  well: そうですね
  wow: すごい
  hmm|hm|um|umm|ummm: うーん
  yes ,? please do?: {say: はい、 お願いします, plain: うん、 お願い}
  please do so|that|it?: {say: お願いします, plain: お願い}
  please? go ahead: {say: お願いします, plain: どうぞ}
  thanks|thx a? so|very? much|lot|bunch|ton|again?: {say: ありがとうございます, plain: ありがとう}
  thank you so|very? very? much|again|kindly?: {say: ありがとうございます, plain: ありがとう}
  many thanks: {say: ありがとうございます, plain: ありがとう}
  thank|thanks you? so|very|a? much|lot? for all? of? your|the help|assistance|helping: {say: ご協力 ありがとうございます, plain: 手伝ってくれて ありがとう}
  thank|thanks you? so|very|a? much|lot? for helping|assisting me? out?: {say: 手伝ってくれて ありがとうございます, plain: 手伝ってくれて ありがとう}
  thank|thanks you? so|very|a? much|lot? for everything|that|all: {say: いろいろ ありがとうございます, plain: いろいろ ありがとう}
  thank|thanks you? anyway|though: {say: でも、 ありがとうございます, plain: でも、 ありがとう}
  ^ excuse me ,? but: すみませんが、
  ^ i am sorry ,? but: すみませんが、
  no ,? thanks: {say: いいえ、 結構です, plain: いや、 いいよ}
  no ,? thank you: {say: いいえ、 結構です, plain: いや、 いいよ}
  no ,? thank|thanks you? so|very much: {say: いいえ、 結構です。 ありがとうございます, plain: いや、 いいよ。 ありがとう}
  no ,? thanks a lot: {say: いいえ、 結構です。 ありがとうございます, plain: いや、 いいよ。 ありがとう}
  i? really? appreciate it|that|this: {say: 感謝します, plain: 助かるよ}
  i? really? appreciate all? your|the help|assistance: {say: ご協力に 感謝します, plain: 助かるよ}
  much appreciated: {say: 感謝します, plain: 助かるよ}
  you are very|most? welcome: どういたしまして
  your? welcome: どういたしまして
  it? is|was? my pleasure: どういたしまして
  no problem|worries: {say: 問題ありません, plain: 問題ないよ}
  not a problem: {say: 問題ありません, plain: 問題ないよ}
  i? am|was? glad|happy to help|assist you?: {say: お役に立てて うれしいです, plain: 役に立てて うれしい}
  i? am? glad|happy i could help|assist you?: {say: お役に立てて うれしいです, plain: 役に立てて うれしい}
  i? am? so|very|terribly? sorry: {say: すみません, plain: ごめん}
  i apologize: {say: 申し訳ありません, plain: ごめん}
  my? apologies: {say: 申し訳ありません, plain: ごめん}
  excuse|pardon me: {say: すみません, plain: ちょっと}
  i see|understand: {say: 分かりました, plain: なるほど}
  got it: {say: 分かりました, plain: 分かった}
  understood|noted: {say: 承知しました, plain: 了解}
  great|good|nice|cool|excellent|awesome|wonderful|fantastic|terrific|super|amazing|lovely|fine: {say: いいですね, plain: いいね}
  very good|well|nice: {say: いいですね, plain: いいね}
  perfect: {say: 完璧です, plain: 完璧}
  right|correct|exactly|indeed: {say: そのとおりです, plain: そのとおり}
  that is it: {say: それだけです, plain: それだけ}
  right|correct|okay|ok|yes ? $: {say: よろしいですか, plain: いい}
  anytime: どういたしまして
  that|this|it|everything is all? right|correct: {say: そのとおりです, plain: そのとおり}
  you are right|correct: {say: そのとおりです, plain: そのとおり}
  you got it right?: {say: そのとおりです, plain: そのとおり}
  that|this|it|everything? all|one? sound|look|seem very|really|pretty? good|great|nice|fine|perfect|wonderful|lovely|excellent|awesome|fantastic|okay|ok|ideal to|for? me?: {say: いいですね, plain: いいね}
  that|this|it|everything? all? sound|look|seem about? right|correct to? me?: {say: それで 合っています, plain: それで 合ってる}
  that|this|it is very|really? good|great|nice|perfect|wonderful|excellent|awesome|fantastic|ideal|cool for|with? me?: {say: いいですね, plain: いいね}
  that|this|it is fine|okay|ok|alright for|with|by? me?: {say: それで 結構です, plain: それで いい}
  that|this|it will|would|should be excellent|good|great|nice|perfect|fine|wonderful|okay|ideal for? me?: {say: それで お願いします, plain: それで お願い}
  that|this|it? will|would|should? work out? just? well|great|fine|perfectly? for? me|us?: {say: それで 大丈夫です, plain: それで 大丈夫}
  that|this|it suit me just|very? well|fine|perfectly?: {say: それで 大丈夫です, plain: それで 大丈夫}
  that|this will|would|should do it?: {say: それで 十分です, plain: それで 十分}
  that|this will|would|should? be all|everything for? now|today?: {say: 以上です, plain: それだけ}
  that|this will|would? be it for now|today: {say: 以上です, plain: それだけ}
  that|this will|would be it: {say: 以上です, plain: それだけ}
  that|this is all|everything that? i need|want for|right? now|today?: {say: 必要なのは それだけです, plain: 必要なのは それだけ}
  i am all? good|fine|set|okay|done for? now|today?: {say: 大丈夫です, plain: 大丈夫}
  not right|for? now|yet|today: {say: 今は 結構です, plain: 今は いい}
  not at the|this moment|time|point: {say: 今は 結構です, plain: 今は いい}
  nothing else|more? for|right? now|today?: {say: ほかには ありません, plain: ほかには ない}
  is? there? anything else: {say: ほかに 何か ありますか, plain: ほかに 何か ある}
  is? there? anything|something else? that? i can|may|could help|assist|do for? you? with? today|now?: {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  can|may|could i help|assist you? with anything|something else? today?: {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  what else can|may i help|assist|do for? you with? today?: {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  how? can|may i help|assist you? today?: {say: ご用件を お伺いします, plain: どうしたの}
  will|would|is that be? all|everything for? now|today?: {say: 以上で よろしいですか, plain: それで 全部}
  is that|this|everything all? correct|right|okay|ok|alright|fine: {say: これで よろしいですか, plain: これで いい}
  does that|this|everything all? sound|look right|correct|good|okay|ok to? you?: {say: これで よろしいですか, plain: これで いい}
  did i get that|it|everything right: {say: これで よろしいですか, plain: これで いい}
  does|will|would that|this|it work for? you?: {say: それで よろしいですか, plain: それで いい}
  how does that|this|it sound to? you?: {say: いかがですか, plain: どう}
  what do you think: {say: いかがですか, plain: どう思う}
  i? hope? you? have a very? good|great|nice|wonderful|lovely|pleasant|fantastic|beautiful|awesome day|one|afternoon|weekend: {say: よい 一日を お過ごしください, plain: よい 一日を}
  have a good|great|nice|wonderful|lovely|pleasant night|evening: {say: よい 夜を お過ごしください, plain: よい 夜を}
  have a good|great|nice|wonderful|pleasant|safe trip|flight|journey: {say: よい ご旅行を, plain: よい 旅を}
  have a good|great|nice|wonderful|pleasant stay|time: {say: どうぞ お楽しみください, plain: 楽しんで}
  enjoy your stay|trip|vacation|day|time: {say: どうぞ お楽しみください, plain: 楽しんで}
  take care: {say: お気をつけて, plain: 気をつけて}
  how are you doing? today?: {say: お元気ですか, plain: 元気}
  nice to meet you: はじめまして
  never mind: {say: 気にしないでください, plain: 気にしないで}
  just? a|one moment|minute|second ,? please?: {say: 少々 お待ちください, plain: ちょっと 待って}
  congratulations|congrats: {say: おめでとうございます, plain: おめでとう}
  good luck: {say: 頑張ってください, plain: 頑張って}
  it|they do|be $: {say: そうです, plain: そうだ}
  i would|do $: {say: お願いします, plain: お願い}
  i am good to go: {say: 大丈夫です, plain: 大丈夫}
  it is all $: {say: 以上です, plain: それだけ}
  can|could? you? please|kindly? confirm|review|check|verify the|these|this? following? detail|information|info for? me? $:
    {say: 次の 内容を ご確認ください, plain: 次の 内容を 確認して}
  can|could? you? please|kindly? confirm|review|check|verify the? following for? me? $:
    {say: 次の 内容を ご確認ください, plain: 次の 内容を 確認して}

  # Confirming
  ^ so? just? to confirm|verify|clarify|recap|summarize: {say: 確認させていただきます, plain: 確認するね}
  ^ so? just? to make|be sure|clear: {say: 確認させていただきます, plain: 確認するね}
  ^ let me|us confirm|verify|repeat|recap|review that|this|everything? $: {say: 確認させていただきます, plain: 確認するね}
  let me see|make sure? if|that? i get|have that|this|it|everything all? right|correct|correctly|straight:
    {say: 確認させていただきます, plain: 確認するね}
  please? review|confirm|check all the following? detail: {say: 次の 内容を ご確認ください, plain: 次の 内容を 確認して}
  ^ can|could? you? please|kindly? confirm|verify this|these|that? for? me? $: {say: ご確認ください, plain: 確認して}
  ^ do you confirm $: {say: これで よろしいですか, plain: これで いい}
  ^ is it all? correct|right|okay|ok|alright|fine $: {say: これで よろしいですか, plain: これで いい}
  ^ am i right|correct $: {say: これで よろしいですか, plain: これで いい}
  do i have that|this|it|everything right|correct: {say: これで よろしいですか, plain: これで いい}
  ^ i confirm|affirm|accept|approve it|that|this? $: {say: それで 間違いありません, plain: それで いい}
  that|this is not right|correct: {say: 違います, plain: 違う}

  # Short answers
  ^ i would like|love to $: {say: お願いします, plain: お願い}
  ^ i want to? $: {say: お願いします, plain: お願い}
  ^ yes ,? i|you|we can $: {say: はい、 できます, plain: うん、 できる}
  that|this one? will|would? work|suit me? better|best|good: {say: それで 大丈夫です, plain: それで 大丈夫}
  that is works for? me|us?: {say: それで 大丈夫です, plain: それで 大丈夫}
  that|this? is? not really|quite|exactly? what i|we want|need: {say: 希望とは 少し 違います, plain: 希望とは ちょっと 違う}
  ^ just|only me|myself $: {say: 私だけです, plain: 私だけ}
  ^ maybe|perhaps later $: {say: また 後に します, plain: また 後で}
  ^ that|this is confirmed $: {say: それで 間違いありません, plain: それで いい}
  ^ not really $: {say: 特には ありません, plain: 特には ない}
  ^ no ,? thank|thanks you? ,? not right? now: {say: いいえ、 今は 結構です, plain: いや、 今は いい}
  that|this|it will|would? not be necessary: {say: その 必要は ありません, plain: それは 要らない}
  that|this|it will|would be awesome|fantastic|lovely|amazing|terrific|super: {say: それで お願いします, plain: それで お願い}
  that|this|it is good|great|fine|perfect then: {say: いいですね, plain: いいね}
  ^ superb|fabulous|fab|brilliant|splendid|sweet: {say: いいですね, plain: いいね}
  ^ that? is? good|great news $: {say: よかったです, plain: よかった}
  i? will|would be happy|glad to help|assist you? $: {say: 喜んで お手伝いします, plain: 喜んで 手伝うよ}
  please? give me a|one moment|minute|second: {say: 少々 お待ちください, plain: ちょっと 待って}

  # Closing
  that|this|it will|would|should? be all|everything|it at the|this moment|time|point: {say: 今は 以上です, plain: 今は それだけ}
  it will|would? be all for now|today: {say: 以上です, plain: それだけ}
  that|this will|would? be all|everything the? help|information|info? that? i will|would? need|want|require for|right? now|today?:
    {say: 必要なのは それだけです, plain: 必要なのは それだけ}
  i|let will|us|'s leave it at that for? now?: {say: 以上です, plain: それだけ}
  nothing else|more? as of now: {say: ほかには ありません, plain: ほかには ない}
  i think|believe|guess that|this|it will|would? be all|it|everything for? now|today?: {say: 以上です, plain: それだけ}
  i think|believe that|this|it will|would be great|good|fine|perfect: {say: それで お願いします, plain: それで お願い}
  ^ anything more|further today? $: {say: ほかに 何か ありますか, plain: ほかに 何か ある}
  is? there? anything|something else that? i can|may|could help|assist|do for? you? with? right now:
    {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  for now we|i be good|fine: {say: 今は 大丈夫です, plain: 今は 大丈夫}
  we are all? good|fine|set|done for? now|today?: {say: 大丈夫です, plain: 大丈夫}
  is? there? anything|something else|more that? you need|want|require help|assistance? with? today|now?:
    {say: ほかに ご用は ありますか, plain: ほかに 用は ある}
  do|will|would you need|require|want|like anything|something else|more|further today|now?: {say: ほかに ご用は ありますか, plain: ほかに 用は ある}
  do|will|would you need|require|want|like any? more|further|other|additional help|assistance today|now?:
    {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  can|may i do anything|something else for? you? today?: {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  will there be anything else: {say: ほかに ご用は ありますか, plain: ほかに 用は ある}
  please? let me|us know if you need anything|something else|more?: {say: 何か あれば お知らせください, plain: 何か あれば 言って}
  thank|thanks you? a million|ton|lot|bunch: {say: ありがとうございます, plain: ありがとう}
  thank|thanks you? once again: {say: ありがとうございます, plain: ありがとう}
  thank|thanks you? again for all? your|the help|assistance: {say: ご協力 ありがとうございます, plain: 手伝ってくれて ありがとう}
  thank|thanks you? so|very|a? much|lot? for all? the|your|that|this information|info|detail:
    {say: 教えていただき ありがとうございます, plain: 教えてくれて ありがとう}
  i would? like|want to thank you for all? your|the help|assistance: {say: ご協力に 感謝します, plain: 助かるよ}
  i? appreciate it|that very|so much: {say: 本当に 感謝します, plain: 本当に 助かるよ}
  you have been very|so|a|most great|big? help|helpful: {say: とても 助かりました, plain: とても 助かった}
  it? is|was? my|a pleasure to? help|assist|serve you? today?: {say: お役に立てて うれしいです, plain: 役に立てて うれしい}
  it has? been|was a|my pleasure: {say: お役に立てて うれしいです, plain: 役に立てて うれしい}
  i? am? glad|happy i? could|to be of help|service|assistance: {say: お役に立てて うれしいです, plain: 役に立てて うれしい}
  have a|an good|great|nice|wonderful|amazing|excellent|terrific|fabulous|splendid|marvelous day ahead?: {say: よい 一日を お過ごしください, plain: よい 一日を}
  enjoy the rest of your|the day: {say: よい 一日を お過ごしください, plain: よい 一日を}
  have a good|great|nice|wonderful rest of your|the day: {say: よい 一日を お過ごしください, plain: よい 一日を}
  the pleasure be all? mine: どういたしまして
  i? am? glad|happy to help you? out: {say: お役に立てて うれしいです, plain: 役に立てて うれしい}
  it was great|nice|good to? help|assist you out?: {say: お役に立てて うれしいです, plain: 役に立てて うれしい}
  can|may i be of any? further|more help|service|assistance: {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  can|may i help|assist you any? further: {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  what else can i do $: {say: ほかに お手伝いできることは ありますか, plain: ほかに 手伝えることは ある}
  that|this be all that? i will be needing for? now|today?: {say: 必要なのは それだけです, plain: 必要なのは それだけ}
  ^ okay|ok|alright then $: {say: 分かりました, plain: 分かった}
  ^ good|great job|work $: {say: 助かりました, plain: 助かった}
  ^ good day $: {say: よい 一日を, plain: よい 一日を}
  bye|goodbye for now: {say: では また, plain: またね}
