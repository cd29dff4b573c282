# Constructions around a clause or an infinitive. The Japanese is model-written.
patterns:
  # Reports
  be said|reported|rumored to <VERB>: {say: <VERB><quoted>と 言われる, conj: ichidan, state: yes}
  be believed|thought|considered to <VERB>: {say: <VERB><quoted>と 考えられる, conj: ichidan, state: yes}
  be known to <VERB>: {say: <VERB><attributive>ことで 知られる, conj: ichidan, state: yes}
  be found to <VERB>: {say: <VERB><quoted>と 分かる, conj: godan}
  be expected to <VERB>: {say: <VERB><quoted>と 見込まれる, conj: ichidan, state: yes}
  be allowed|permitted to <VERB>: {say: <VERB><present>ことを 許される, conj: ichidan, state: yes}
  be looked on|upon as <X>: {say: <X>と 見なされる, conj: ichidan, state: yes}
  ^ it be believed|thought that <VERB>: {say: <VERB><quoted>と 考えられる, conj: ichidan, state: yes}
  ^ it follow that <VERB>: {say: <VERB><quoted>ということに なる, conj: godan}
  ^ it be likely|probable that <VERB>: {say: <VERB><attributive> 可能性が 高い, conj: i}
  ^ it be not likely that <VERB>: {say: <VERB><attributive> 可能性は 低い, conj: i}
  ^ it be unlikely that <VERB>: {say: <VERB><attributive> 可能性は 低い, conj: i}
  ^ it be possible that <VERB>: {say: <VERB><attributive> 可能性が ある, conj: aru}

  # Verbs with an infinitive or a gerund
  happen to <VERB>: {say: <VERB>, lead: たまたま}
  do you happen to <VERB>: {say: <VERB>, lead: ひょっとして, mood: question}
  learn to <VERB>: {say: <VERB><present>ことを 覚える, conj: ichidan}
  dare to <VERB>: {say: <VERB>, lead: あえて}
  bother to <VERB>: {say: <VERB>, lead: わざわざ}
  cease to <VERB>: {say: <VERB><present>のを やめる, conj: ichidan}
  agree to <VERB>: {say: <VERB><present>ことに 同意する, conj: suru}
  deserve to <VERB>: {say: <VERB><te:none> 当然}
  have every|good reason to|for <VERB>: {say: <VERB><present>のも 当然}
  advise|warn <X> against <VERB>: {say: <X>に <VERB><plain:negative>よう 忠告する, conj: suru}
  intend <X> to <VERB>: {say: <X>に <VERB><asked>もらう つもり, conj: na}
  ^ it be kind|nice|good|sweet|thoughtful of you to <VERB>: {say: <VERB><asked>くれて 助かる, conj: godan, tense: past}
  ^ it be <ADJ> of <X:PERSON> to <VERB>: {say: <VERB><present>とは <X>も <ADJ>}
  ^ there be no accounting for taste|tastes $: {say: 好みは 人それぞれです, plain: 好みは 人それぞれだ}

  # Manner and concession
  the way <X> talk|speak $: {say: <X>の 話し方, conj: noun}
  the way <X> walk $: {say: <X>の 歩き方, conj: noun}
  the way <X> think $: {say: <X>の 考え方, conj: noun}
  the way <X> smile|laugh $: {say: <X>の 笑い方, conj: noun}
  the way <X> live $: {say: <X>の 生き方, conj: noun}
  no matter what <VERB>:
    - {say: <VERB>, lead: 何が, form: even so, when: {VERB: happen|come|occur}}
    - {say: <VERB>, lead: 何を, form: even so}
  no matter who <VERB>: {say: <VERB>, lead: 誰が, form: even so}
  no matter where <VERB>: {say: <VERB>, lead: どこに, form: even so}
  no matter when <VERB>: {say: <VERB>, lead: いつ, form: even so}
  no matter which <VERB>: {say: <VERB>, lead: どちらを, form: even so}
  no matter how hard? <VERB>: {say: <VERB>, lead: どんなに, form: even so}
  ^ the sooner ,? the better $: {say: 早ければ 早いほど いいです, plain: 早ければ 早いほど いい}

  # Contrast and judgement
  be not <X> but <Y>: {say: <X>ではなく <Y>}
  be not much of <X>: {say: <X>としては 大したことが ある, conj: aru, negative: yes}
  be in danger of <VERB>: {say: <VERB><present> 恐れが ある, conj: aru}
  be well worth <X>: {say: <X>の 価値が 十分 ある, conj: aru}
  be found guilty: {say: 有罪と される, conj: ichidan}
  be the same age as <X>: {say: <X>と 同い年}
  remember to <VERB>: {say: <VERB>, lead: 忘れずに}
  think it natural that <VERB>: {say: <VERB><present>のは 当然だと 思う, conj: godan}
  i dare say that? <VERB>: {say: <VERB>, lead: おそらく, form: probably}
  call me a doctor|physician: {say: 医者を 呼ぶ, conj: godan}

  ^ there be no need to <VERB>: {say: <VERB><present> 必要は ない, conj: i}
  ^ make sure that? you <VERB>: {say: <VERB>, lead: 必ず, mood: request}
  be afraid to <VERB>: {say: <VERB><present>のを 恐れる, conj: ichidan}
  suspect <X> of <VERB>: {say: <X>が <VERB><quoted>と 疑う, conj: godan}
  retire from <VERB>: {say: <VERB><present> 仕事を 引退する, conj: suru}
  require <X> to <VERB>: {say: <X>に <VERB><present>よう 求める, conj: ichidan, state: yes}
  have|get <X> delivered: {say: <X>を 配達する, conj: suru, form: have done}
  have|get <X> checked|examined: {say: <X>を 調べる, conj: ichidan, form: have done}
  have|get <X> painted: {say: <X>を 塗る, conj: godan, form: have done}
  have|get <X> pulled out?: {say: <X>を 抜く, conj: godan, form: have done}
  have|get <X:picture|photo|photograph> taken: {say: <X>を 撮る, conj: godan, form: have done}
  have|get <X> built: {say: <X>を 建てる, conj: ichidan, form: have done}

  # Clothes
  put <X:hat|cap|helmet> on $: {say: <X>を かぶる, conj: godan}
  put <X:coat|shirt|dress|sweater|jacket|suit|uniform|clothes|pajamas> on $: {say: <X>を 着る, conj: ichidan}
  put <X:shoe|shoes|boot|sock|pants|trousers|jeans|skirt|slipper> on $: {say: <X>を はく, conj: godan}
  put <X:glasses|sunglasses> on $: {say: <X>を かける, conj: ichidan}

  # Having
  have <X:hat|cap|helmet> on $: {say: <X>を かぶる, conj: godan, state: yes}
  have <X:coat|shirt|dress|sweater|jacket|suit|uniform|clothes|kimono|blouse|overcoat|pajamas> on $: {say: <X>を 着る, conj: ichidan, state: yes}
  have <X:shoe|shoes|boot|sock|pants|trousers|jeans|skirt|slipper> on $: {say: <X>を はく, conj: godan, state: yes}
  have <X:glasses|sunglasses> on $: {say: <X>を かける, conj: ichidan, state: yes}
  have <X:tie|glove|ring|watch|scarf|mask|makeup|tv|radio|light> on $: {say: <X>を つける, conj: ichidan, state: yes}
  have <X> to myself|yourself|himself|herself|ourselves|themselves: {say: <X>を 独り占めする, conj: suru}
