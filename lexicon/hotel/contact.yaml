# Phone numbers, addresses, prices and house rules: what is asked about a place.
patterns:
  # Reaching it
  ^ you can|may reach|call|contact|phone them|it at|on|through <X:PHONE>: <X>が 連絡先
  ^ you can|may reach|call|contact the hotel|house|property|place|reception reception? at|on|through <X:PHONE>:
    {say: <X>, lead: 電話番号は}
  ^ you can|may|will? visit|find them|it at <X:ADDRESS>: <X>が 所在地
  ^ they be at|on <X:ADDRESS>: {say: <X>, lead: 場所は}
  ^ the phone? number i have listed? for? them? be <X:PHONE>: {say: <X>, lead: 電話番号は}
  ^ they be number be <X:PHONE>: {say: <X>, lead: 電話番号は}
  ^ what be the phone|number there $: {say: そちらの 電話番号を 教えてください, plain: そこの 電話番号を 教えて}
  ^ at|on? what|which phone? number can|could|do|should? i can? use? to? reach|call|contact them at|on?:
    {say: 電話番号を 教えてください, plain: 電話番号を 教えて}
  ^ may|can|could i know <X:ATTRIBUTE|COST|INFORMATION>: {say: <X>を 教える, conj: ichidan, mood: favour, early: yes, tense: present}
  ^ what|how about the? <X:address|price|phone_number|cost|rating>: {say: <X>は どう なる, conj: godan, state: yes}

  # Prices
  ^ how much do|will|would? it|they will? be? cost|charge|be me|us? per|a|each night: {say: 1泊 いくらですか, plain: 1泊 いくら}
  ^ how much do|will|would <X:ROOM|LODGING> cost|be me|us? per|a|each night: {say: <X>は 1泊 いくら, tense: present}
  ^ how much be <X:ROOM|LODGING|COST> per|a|each night: <X>は 1泊 いくら
  ^ how much be the price|cost in total: {say: 合計で いくらですか, plain: 合計で いくら}
  ^ how much do|will|would it cost me|us? $: {say: いくら かかりますか, plain: いくら かかる}
  they charge <X:PRICE>: {say: <X>, lead: 料金は}

  # Pets and laundry
  ^ do|will they|it take|entertain pet $: {say: ペットは 同伴できますか, plain: ペットは 同伴できる}
  ^ how|what about pet $: {say: ペットは どうですか, plain: ペットは どう}
  ^ do they do the? laundry for? you|me? $: {say: ランドリーサービスは ありますか, plain: ランドリーサービスは ある}
  do my|our|your own? laundry: {say: 洗濯する, conj: suru}
  have a|my? pet with me|us: {say: ペットを 連れる, conj: ichidan, state: yes}

  # Prices and calls
  ^ how can|do i call|contact|reach them $: {say: 連絡先を 教えてください, plain: 連絡先を 教えて}
  ^ what be the cost|price|rate|charge for a|one night: {say: 1泊の 料金は いくらですか, plain: 1泊の 料金は いくら}
  ^ how much for a room per night: {say: 1部屋 1泊 いくらですか, plain: 1部屋 1泊 いくら}
  ^ what be the price|cost and the? address $: {say: 料金と 住所を 教えてください, plain: 料金と 住所を 教えて}
  ^ what be|do|will it cost me|us? per|a|each night|day: {say: 1泊 いくらですか, plain: 1泊 いくら}
  ^ how much will|do|should|must i|we have? to? pay for? it|that?: {say: いくらに なりますか, plain: いくらに なる}
  ^ what be the price|cost in total: {say: 合計で いくらですか, plain: 合計で いくら}
  ^ i forgot|meant to ask you? $: {say: 聞き忘れていました, plain: 聞き忘れてた}
  ^ please? note that <VERB>: {say: <VERB>, lead: なお、, mood: statement}
  ^ please? be aware|advised|informed that <VERB>: {say: <VERB>, lead: なお、, mood: statement}
  ^ how much would <X:ROOM|LODGING|stay|it|that> cost|be me|us?: {say: <X>は いくら, early: yes, tense: present}
  ^ please? may|can i know how much <VERB>: {say: <VERB><asking>か 教える, conj: ichidan, lead: いくら, mood: favour, tense: present}
  ^ you can|may get in touch with them at|on <X:PHONE>: {say: <X>が 連絡先}
  ^ what be it|they rated: {say: 評価は どのくらいですか, plain: 評価は どのくらい}
  ^ may|can i know what be <X:ATTRIBUTE|COST>: {say: <X>を 教える, conj: ichidan, mood: favour, early: yes, tense: present}
  ^ what the <X:COST>: {say: <X>は いくら, early: yes, mood: question}
  ^ i have the? phone? number listed as <X:PHONE>: {say: <X>, lead: 電話番号は}
