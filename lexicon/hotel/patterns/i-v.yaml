# Patterns of hotel desks and bookings, filed by the first word that is not optional.
patterns:
  ^ i am very|so? thankful|grateful for? all? the|your? help|assistance? you? have? provided|gave|given? to? me? $:
    {say: 本当に 感謝しています, plain: 本当に 感謝してる}
  ^ i appreciate you $: {say: ありがとうございます, plain: ありがとう}
  ^ i be afraid that? we be fully|all booked|full: {say: あいにく 満室です, plain: あいにく 満室}
  i be glad|happy|pleased to tell|inform|confirm|report you? that? <VERB>: <VERB>
  i be interested in <X:LODGING|ROOM>:
    - {say: <X>が 気になる, conj: godan, state: yes, early: yes, when: {X: NAMED}}
    - {say: <X>を 希望する, conj: suru, state: yes, early: yes}
  i can confirm that? <VERB>: <VERB>
  ^ i can confirm you? that $: {say: それで 間違いありません, plain: それで いい}
  ^ i can help you? with that $: {say: かしこまりました, plain: いいよ}
  i can|could? see|show <X:LODGING|option|result>:
    {say: <X>が ある, conj: aru, early: yes, tense: present}
  i can|would? also? recommend|suggest <X>: {say: <X>が おすすめ, early: yes, tense: present}
  ^ i certainly|sure|definitely am|do|would $: {say: はい、 もちろんです, plain: うん、 もちろん}
  ^ i do not like how that|this|it one? sound $: {say: あまり 気に入りません, plain: あまり 気に入らない}
  i do not need any? more|further? help|assistance with? anything? else?: {say: ほかは 結構です, plain: ほかは いい}
  i do not need anything else|more|further right|for|at? the|this? now|today|moment|time?: {say: ほかは 結構です, plain: ほかは いい}
  ^ i do not need to at the moment $: {say: 今は 結構です, plain: 今は いい}
  ^ i do not need you to $: {say: その 必要は ありません, plain: それは 要らない}
  ^ i do not want to right? now $: {say: 今は 結構です, plain: 今は いい}
  ^ i enjoy helping|assisting you $: {say: お役に立てて うれしいです, plain: 役に立てて うれしい}
  i forgot to mention|say|tell you? that? <VERB>: {say: <VERB>, lead: 言い忘れていましたが、, tense: present}
  ^ i forgot|meant to ask you? $: {say: 聞き忘れていました, plain: 聞き忘れてた}
  i have? located <X:LODGING|ROOM|option|result|match>: {say: <X>が 見つかる, conj: godan, tense: past, early: yes}
  ^ i have the? phone? number listed as <X:PHONE>: {say: <X>, lead: 電話番号は}
  i have you checking|staying|arriving in|into|at? <X:LODGING|NAMED>: {say: <X>に ご宿泊, mood: confirm, early: yes}
  i have|got <X:LODGING|option|result> found: {say: <X>が 見つかる, conj: godan, tense: past}
  i have|got you all? booked|reserved|confirmed in? $: {say: ご予約を 承りました, plain: 予約できたよ}
  i like the sound of that|this|it one?: {say: よさそうですね, plain: よさそうだね}
  i like to book|reserve <X:ROOM|LODGING>: {say: <X>を 予約する, conj: suru, form: want, early: yes}
  i like to search|find|look for? <X:LODGING|ROOM>: {say: <X>を 探す, conj: godan, form: want, early: yes}
  i need nothing else|more|further for|right? now|today?: {say: ほかは 結構です, plain: ほかは いい}
  ^ i need|require no more|further|other help|assistance: {say: ほかは 結構です, plain: ほかは いい}
  ^ i think we be done here? $: {say: 以上です, plain: それだけ}
  i want|need it for <X:DURATION|WHEN|PERSON>: {say: <X>で お願いする, conj: suru, early: yes}
  i want|need it to be in <X:AREA>: {say: <X>が いい, conj: ii, lead: 場所は}
  ^ i will go with that|this|it one? $: {say: それに します, plain: それに する}
  ^ i will go with <X:one|this|that|it|this_one|that_one|LODGING|NAMED|ROOM|FLIGHT|AIRLINE|option>: {say: <X>に する, conj: suru}
  i will put you through: {say: おつなぎします, plain: つなぐね}
  ^ i will see you later $: {say: では また, plain: またね}
  ^ i will take it|that $: {say: それに します, plain: それに する}
  i would appreciate your? help finding <X:LODGING|ROOM>: {say: <X>を 探す, conj: godan, mood: favour, early: yes, tense: present}
  i would like it for <X:DURATION|WHEN|PERSON>: {say: <X>で お願いする, conj: suru, early: yes, tense: present}
  i would like to confirm the following detail? $: {say: 次の 内容を 確認させていただきます, plain: 次の 内容を 確認するね}
  ^ i would like to confirm the following information $: {say: 次の 内容を 確認させていただきます, plain: 次の 内容を 確認するね}
  i would like to recommend|suggest <X>: {say: <X>が おすすめ, early: yes, tense: present}
  i would? like|want to make|be sure that? <VERB>:
    {say: <VERB>, lead: 確認ですが、, mood: confirm, tense: present, when: {VERB: want|like|make a reservation|book|reserve|check in}}
  ^ i would not $: {say: 結構です, plain: いいよ}
  i|we am|are|'m|'re? sorry|apologize for|about <X>: {say: <X>について お詫びする, conj: suru, when: {X: "!PERSON"}}
  i|we be able to locate|find <X:LODGING|ROOM|option|result|match|NUMBER|NAMED>:
    {say: <X>が 見つかる, conj: godan, tense: past, early: yes}
  ^ i|we be always? happy|glad|pleased to help|assist you? $: {say: お役に立てて うれしいです, plain: 役に立てて うれしい}
  i|we be fine|okay|ok with <X:LODGING|ROOM|STARS>: {say: <X>で 構う, conj: godan, negative: yes}
  ^ i|we be fine|okay|ok|good|happy with this|that|it one? $: {say: それで 結構です, plain: それで いい}
  i|we be looking at <VERB>: {say: <VERB>, form: want, when: {VERB: check in|check out|stay|book|reserve|arrive|leave|rent}}
  i|we be? sorry|afraid|regret to inform|tell|report you? that? <VERB>: {say: <VERB>, lead: 申し訳ありませんが、}
  i|we do not need my|our|the room cleaned today?: {say: 部屋の 掃除は 結構です, plain: 部屋の 掃除は 要らない}
  i|we have you down|booked for <X>: {say: <X>で 承る, conj: godan, state: yes, early: yes}
  i|we was|were thinking|hoping of|about|to <VERB>:
    {say: <VERB>, form: want, tense: present, when: {VERB: stay|book|reserve|check in|check out|rent}}
  i|we was|were|am|are? wondering if|whether <VERB>:
    {say: <VERB>, mood: wonder, tense: present, when: {VERB: have|allow|offer|provide|accept|available|pet friendly|allowed}}
  i|we will? be there for? <X:DURATION>: {say: <X> 滞在する, conj: suru}
  i|we will? want|need it|that on|from? <X:DAY>: {say: <X>で お願いする, conj: suru, early: yes}
  i|we will? want|need it|that until|till|through <X:DAY>: {say: <X>まで お願いする, conj: suru, early: yes}
  ^ i|we|you will? have <X:PERSON> in my|our|your|the group|party: {say: <X>, lead: 人数は}
  ^ is okay|ok for|with you $: {say: これで よろしいですか, plain: これで いい}
  it appear|seem that <VERB>: {say: <VERB>, form: seem}
  ^ it be always a|my pleasure to help|assist|serve you? out? $: {say: お役に立てて うれしいです, plain: 役に立てて うれしい}
  it be got <X:RATING|STARS>: <X>
  ^ it be nice|good|great speaking|talking to|with you $: {say: お話しできて よかったです, plain: 話せて よかった}
  ^ it be|will be? just|only me|myself: {say: 私 1人です, plain: 私 1人}
  ^ it do not go thru|through $: {say: 手続きが 通りませんでした, plain: 通らなかった}
  it have got <X:RATING|STARS>: <X>
  ^ it have|be got <X:AMENITY>: {say: <X>が ある, conj: aru, tense: present}
  ^ it|its have? be? a|an|my? real|great? honor|honour|pleasure|great|good|nice to be? able? to? help|assist|serve you $:
    {say: お役に立てて うれしいです, plain: 役に立てて うれしい}
  ^ keep going $: {say: 続けてください, plain: 続けて}
  keep looking|searching: {say: 引き続き 探す, conj: godan}
  ^ kindly|please confirm to <VERB>: {say: <VERB>, lead: 確認を お願いします。, mood: confirm}
  ^ kindly|please confirm|ensure|verify that ,? <VERB>: {say: <VERB>, lead: 確認を お願いします。, mood: confirm}
  ^ let me check|see that? for? you? $: {say: 確認いたします, plain: 確認するね}
  ^ let me get|have|know <X:ATTRIBUTE|COST>: {say: <X>を 教える, conj: ichidan, mood: request, early: yes}
  ^ please? let me know if i get|have that|this|it|everything right|correct|correctly:
    {say: 合っているか ご確認ください, plain: 合ってるか 確認して}
  ^ let me review|check|repeat to make sure that? i have? get|have it|this|that|everything all? right|correct:
    {say: 確認させていただきます, plain: 確認するね}
  let me see|check|know if i get|have that|this|it|everything down right|correct|correctly:
    {say: 確認させていただきます, plain: 確認するね}
  let me see|check|know if i get|have that|this|it|everything down? right|correct|correctly this time:
    {say: もう一度 確認させていただきます, plain: もう一度 確認するね}
  let me see|check|know|confirm if|whether|that this|that|everything be all? right|correct:
    {say: 確認させていただきます, plain: 確認するね}
  ^ please? let me|us know if there be anything|something else? you need|want: {say: 何か あれば お知らせください, plain: 何か あれば 言って}
  let me|us know if <VERB>: {say: <VERB><if> 知らせる, conj: ichidan, when: {VERB: need|want|have|require|change}}
  ^ let 's|us go with <X>: {say: <X>に する, conj: suru, mood: invite}
  ^ let 's|us set it|that up $: {say: それで お願いします, plain: それで お願い}
  let 's|us start with <X:LODGING|NAMED|ADDRESS>: {say: <X>, lead: まずは, mood: statement}
  lock myself|ourselves out: {say: 部屋から 締め出される, conj: ichidan}
  look forward to <VERB>: {say: <VERB><present>のを 楽しみに する, conj: suru, state: yes}
  we|i? look|hope forward? to see|welcome|serve you again|soon|back?: {say: お越しを お待ちしております, plain: 待ってるね}
  look|seem|sound like it will|would work $: {say: よさそう, conj: na}
  make it for <X:check_in|check_out>: {say: <X>に する, conj: suru}
  make it until <X:DAY>: {say: <X>までに する, conj: suru}
  make it|that <X:LODGING>: {say: <X>に する, conj: suru}
  ^ please? make sure that? this|everything be right|correct: {say: 合っているか ご確認ください, plain: 合ってるか 確認して}
  ^ make sure that? <VERB>:
    {say: <VERB><attributive>ところに する, conj: suru, mood: request, when: {VERB: RATING|STARS|NUMBER|pet friendly|allow|allowed|offer|provide}}
  make the|my? check in|check-in|checkin date? on|for|as|be? <X:DAY>: {say: <X>に する, conj: suru, lead: チェックインは}
  make the|my? check out|check-out|checkout date? on|for|as|be? <X:DAY>: {say: <X>に する, conj: suru, lead: チェックアウトは}
  ^ please? make|do it|that for? me? $: {say: それで お願いします, plain: それで お願い}
  make the? check in on|for? <X:DAY>: {say: <X>に する, conj: suru, lead: チェックインは}
  make the? check out on|for? <X:DAY>: {say: <X>に する, conj: suru, lead: チェックアウトは}
  match|meet|fit|suit what you be looking for: {say: ご希望に 合う, conj: godan}
  match|meet|fit|suit what you be searching for: {say: ご希望に 合う, conj: godan}
  match|meet|fit|suit with|to? what you have? need|want|request|ask for?: {say: ご希望に 合う, conj: godan}
  ^ please? may|can i know how much <VERB>: {say: <VERB><asking>か 教える, conj: ichidan, lead: いくら, mood: favour, tense: present}
  ^ may|can i know what be <X:ATTRIBUTE|COST>: {say: <X>を 教える, conj: ichidan, mood: favour, early: yes, tense: present}
  ^ may|can|could i know <X:ATTRIBUTE|COST|INFORMATION>: {say: <X>を 教える, conj: ichidan, mood: favour, early: yes, tense: present}
  ^ i? need your final? confirmation to <VERB>: {say: <VERB>, lead: 確認を お願いします。, mood: confirm}
  need|want|like any|some? help|assistance with <X>: {say: <X>の お手伝いが 必要, conj: na}
  need|want|like any|some? help|assistance with|in? <VERB>: {say: <VERB><present> お手伝いが 必要, conj: na}
  ^ next up be <X:LODGING|NAMED|ADDRESS>: {say: <X>, lead: 次は}
  ^ no laundry service? $: {say: ランドリーサービスは ありません, plain: ランドリーサービスは ない}
  ^ no pets allowed? $: {say: ペットは 同伴できません, plain: ペットは 同伴できない}
  ^ no thanks for now $: {say: いいえ、 今は 結構です, plain: いや、 今は いい}
  ^ no wifi $: {say: Wi-Fiは ありません, plain: Wi-Fiは ない}
  ^ none|nothing at this|the moment|time|point $: {say: 今は ありません, plain: 今は ない}
  ^ not quite $: {say: 少し 違います, plain: ちょっと 違う}
  ^ please? note that <VERB>: {say: <VERB>, lead: なお、, mood: statement}
  ^ but? just? one correction|change $: {say: 1つ 訂正が あります, plain: 1つ 訂正が ある}
  ^ it? be? our pleasure $: どういたしまして
  ^ any? particular|specific <X> in mind: {say: <X>の ご希望は ある, conj: aru, mood: question}
  ^ please be|make sure $: {say: ご確認ください, plain: 確認して}
  ^ can|could? you? please confirm to? me that <VERB>: {say: <VERB>, lead: 確認を お願いします。, mood: confirm, tense: present}
  ^ please|kindly confirm|verify <X:ROOM|NAMED|CITY|名|hotel|house>: {say: <X>, lead: 確認を お願いします。, mood: confirm, early: yes}
  ^ i? be? pleased|good|nice|delighted to help|assist you? $: {say: お役に立てて うれしいです, plain: 役に立てて うれしい}
  ^ a? pleasure being|to be? of assistance|help|service $: {say: お役に立てて うれしいです, plain: 役に立てて うれしい}
  put|place a hold of|for <X:PRICE>: {say: <X>の 仮押さえを する, conj: suru}
  ^ your|the? reservation|booking successful|succesful|done|made|complete|completed|confirmed|booked $:
    {say: 予約が 完了しました, plain: 予約が できた}
  i|we? have? searched|looked|checked and have? found <X:LODGING|ROOM|option|result|match>:
    {say: <X>が 見つかる, conj: godan, tense: past, early: yes, lead: お調べしたところ、}
  seem|sound|look as|like just|exactly? what i|we want|need: {say: 希望に ぴったり, conj: "no"}
  send someone|somebody up|over: {say: 係の者を 向かわせる, conj: ichidan}
  send someone|somebody up|over? to <VERB>: {say: <VERB><present>ために 係の者を 寄こす, conj: godan}
  set me|you back at? <X:PRICE>: {say: <X> かかる, conj: godan}
  ^ smoking or non smoking $: {say: 喫煙と 禁煙の どちらに なさいますか, plain: 喫煙と 禁煙の どっち}
  ^ smoking or non-smoking|nonsmoking $: {say: 喫煙と 禁煙の どちらに なさいますか, plain: 喫煙と 禁煙の どっち}
  ^ sorry to inform|tell|report you? that? <VERB>: {say: <VERB>, lead: 申し訳ありませんが、}
  i? am? so|very? sorry to keep|have kept? you waiting: {say: お待たせして 申し訳ありません, plain: 待たせて ごめん}
  i|we? be? so|very|terribly? sorry|apologize for the|any inconvenience|trouble:
    {say: ご迷惑を おかけして 申し訳ありません, plain: 迷惑を かけて ごめん}
  ^ that? sound like a winner $: {say: よさそうですね, plain: よさそうだね}
  ^ that|this|it? one? sound|look|seem just|quite fine|good|great|perfect|okay|ok|alright to|for? me|us? $:
    {say: よさそうです, plain: よさそう}
  sound|look|seem very|really|pretty? good|great|nice|fine|perfect|wonderful|lovely to|for me|us: {say: よさそう, conj: na}
  sound|look|seem very|really|pretty? promising|lovely|fantastic|awesome|amazing|okay|ok|alright: {say: よさそう, conj: na}
  sound|seem|look like? a nice|good|great|fine|perfect|lovely hotel|house|place|option|choice|fit to|for? me|us?:
    {say: よさそう, conj: na}
  split the bill: {say: 別々に 支払う, conj: godan}
  stay another night: {say: もう 1泊する, conj: suru}
  stay for? one|1|a more|extra|additional night: {say: もう 1泊する, conj: suru}
  ^ sure do $: {say: はい, plain: うん}
  ^ take care then|now $: {say: では、 お気をつけて, plain: じゃあ、 気をつけて}
  thank|thanks you? a lot though|anyway: {say: でも、 ありがとうございます, plain: でも、 ありがとう}
  thank|thanks you? for calling: {say: お電話 ありがとうございます, plain: 電話を ありがとう}
  thank|thanks you? for staying with us: {say: ご宿泊 ありがとうございました, plain: 泊まってくれて ありがとう}
  ^ thank|thanks you? for the|your help with the|my booking|reservation:
    {say: 予約を 手伝っていただき ありがとうございます, plain: 予約を 手伝ってくれて ありがとう}
  thank|thanks you? for using our service: {say: ご利用 ありがとうございます, plain: 使ってくれて ありがとう}
  thank|thanks you? for using us: {say: ご利用 ありがとうございます, plain: 使ってくれて ありがとう}
  thank|thanks you? for waiting: {say: お待たせいたしました, plain: お待たせ}
  ^ thank|thanks you? so|very? much? for all|everything you do|did $: {say: いろいろ ありがとうございます, plain: いろいろ ありがとう}
  thank|thanks you? so|very|a? much|lot? for you help: {say: ご協力 ありがとうございます, plain: 手伝ってくれて ありがとう}
  thank|thanks you? so|very|a? much|lot? for your|the help though|anyway: {say: ご協力 ありがとうございます, plain: 手伝ってくれて ありがとう}
  ^ thanks , for that $: {say: ありがとうございます, plain: ありがとう}
  ^ that be all i need then $: {say: 必要なのは それだけです, plain: 必要なのは それだけ}
  ^ that be nice|good|great to hear: {say: よかったです, plain: よかった}
  ^ that do not seem|sound|look right|correct $: {say: 少し 違うようです, plain: ちょっと 違うみたい}
  ^ that mean you will be <VERB>: {say: <VERB>, lead: つまり、, mood: confirm}
  ^ that should be it $: {say: 以上です, plain: それだけ}
  ^ that should? be it for me|us $: {say: 以上です, plain: それだけ}
  that|this be all|everything that? i be looking for: {say: 必要なのは それだけです, plain: 必要なのは それだけ}
  that|this be all|everything that? i need help|assistance with for? now|today?: {say: 必要なのは それだけです, plain: 必要なのは それだけ}
  that|this be all|everything|it for right now: {say: 今は 以上です, plain: 今は それだけ}
  ^ that|this be the? perfect|right one $: {say: それが いいです, plain: それが いい}
  that|this is all|everything that? i need|want at the|this moment|time|point:
    {say: 必要なのは それだけです, plain: 必要なのは それだけ}
  ^ that|this is amazing|fabulous|superb|brilliant $: {say: すばらしいですね, plain: すばらしいね}
  ^ that|this one? can|will work for? me|us? $: {say: それで 大丈夫です, plain: それで 大丈夫}
  ^ that|this one? sound|seem|look good|great|perfect|nice|fine ,? actually $: {say: いいですね, plain: いいね}
  that|this one will|would|should do $: {say: それで 大丈夫です, plain: それで 大丈夫}
  that|this will|would? be all the? assistance|help|information? that? i will|would? need|want|require from? you? for|right|at? this|the? now|today|time|moment|point?:
    {say: 必要なのは それだけです, plain: 必要なのは それだけ}
  ^ that|this|it be exactly|just|precisely what i|we be? need|want|looking for? $: {say: まさに 希望どおりです, plain: まさに 希望どおり}
  that|this|it one? will|would|should? do just? fine|nicely: {say: それで 大丈夫です, plain: それで 大丈夫}
  ^ that|this|it will|would be fine|okay|ok|good|great with|by me|us: {say: それで 結構です, plain: それで いい}
  that|this|it will|would? not be necessary right? now: {say: 今は 結構です, plain: 今は いい}
  that|this|it will|would suit me|us very? well|fine|perfectly?: {say: それで 大丈夫です, plain: それで 大丈夫}
  ^ that|this|it will|would|should? be enough for now|today $: {say: 今は それで 十分です, plain: 今は それで 十分}
  ^ the phone? number i have listed? for? them? be <X:PHONE>: {say: <X>, lead: 電話番号は}
  the room|house be all? yours: {say: ご予約を 承りました, plain: 予約できたよ}
  ^ the|my|our|your group|party be made|composed up? of <X:PERSON>: {say: <X>, lead: 人数は}
  ^ the|my|our|your group|party consist of <X:PERSON>: {say: <X>, lead: 人数は}
  ^ their be <X>: {say: <X>が ある, conj: aru, early: yes}
  ^ there be just|only? <X:HEADCOUNT>: {say: <X>, lead: 人数は}
  ^ there be only|just? <X:名|1名> staying|traveling|travelling|going|coming there?: {say: <X>, lead: 人数は}
  there be only|just? <X:PERSON|NUMBER> in my|our|your|the group|party: {say: <X>, lead: 人数は}
  there have|be been a change of|in plan: {say: 予定が 変わりました, plain: 予定が 変わった}
  ^ there need|have to be <X:AMENITY>: {say: <X>が 必要, conj: na}
  ^ there will|would be only|just? <X:名|1名|HEADCOUNT>:
    {say: <X>, lead: 人数は, tense: present}
  ^ there will|would be only|just? <X:PERSON|NUMBER> in my|our|your|the group|party: {say: <X>, lead: 人数は, tense: present}
  ^ there will|would? be <X:名|HEADCOUNT> in? total|all|altogether: {say: <X>, lead: 全部で, tense: present}
  ^ there will|would be <X:PERSON> staying|traveling|travelling|going|coming there?: {say: <X>, lead: 人数は, tense: present}
  there be <X:PERSON|NUMBER> total|altogether: {say: <X>, lead: 合計}
  ^ they be at|on <X:ADDRESS>: {say: <X>, lead: 場所は}
  ^ they be not $: {say: そうでは ありません, plain: そうじゃ ない}
  ^ they be number be <X:PHONE>: {say: <X>, lead: 電話番号は}
  they charge <X:PRICE>: {say: <X>, lead: 料金は}
  ^ they do not $: {say: そうでは ありません, plain: そうじゃ ない}
  ^ right? this way ,? please? $: {say: こちらへ どうぞ, plain: こっち}
  those|these|the|all detail be all? correct|right $: {say: その 内容で 合っています, plain: それで 合ってる}
  ^ so? just? to confirm|verify|clarify then: {say: 確認させていただきます, plain: 確認するね}
  ^ so? just? to confirm|verify|clarify then that? <VERB>: {say: <VERB>, lead: 確認ですが、, mood: confirm}
  ^ so? just? to confirm|verify|clarify|recap that? <VERB>: {say: <VERB>, lead: 確認ですが、, mood: confirm}
  ^ so? just? to confirm|verify|review|recap the|your? detail|everything|information|reservation|booking $:
    {say: 確認させていただきます, plain: 確認するね}
  ^ just? to make|be sure that? everything|this be right|correct: {say: 念のため 確認させていただきます, plain: 念のため 確認するね}
  ^ so? just? to make|be sure that? <VERB>: {say: <VERB>, lead: 確認ですが、, mood: confirm}
  try again to <VERB>: {say: <VERB>, lead: もう一度}
  try calling|contacting|reaching them|it? at|on <X:PHONE>: {say: <X>が 連絡先}
