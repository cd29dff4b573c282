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
  well: そうですね
  wow: すごい
  hmm|hm: うーん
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
  no ,? thanks: {say: いいえ、 結構です, plain: いや、 いいよ}
  no ,? thank you: {say: いいえ、 結構です, plain: いや、 いいよ}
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
  congratulations: {say: おめでとうございます, plain: おめでとう}
  good luck: {say: 頑張ってください, plain: 頑張って}
  it|they do|be $: {say: そうです, plain: そうだ}
  i would|do $: {say: お願いします, plain: お願い}
  i am good to go: {say: 大丈夫です, plain: 大丈夫}
  it is all $: {say: 以上です, plain: それだけ}
  can|could? you? please? confirm|review|check|verify the|these|this? following? detail|information|info? for? me? $:
    {say: 次の 内容を ご確認ください, plain: 次の 内容を 確認して}
