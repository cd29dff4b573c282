# Senses of frequent words. The Japanese is model-written.
verbs:
  find:
    - {ja: 見つける, reading: みつける, conj: ichidan, particles: {iobj: に}, when: {is: find, nsubj: i|we, past: yes, iobj: "any|!me|!us"}}
    - {ja: 見つける, reading: みつける, conj: ichidan, when: {is: find, nsubj: i|we, past: yes, ccomp: none, xcomp: none, negative: no, aux: none, obj: key|wallet|coin|money|hole|letter|book|ANIMAL|nest|purse|shell|ring|note|mistake|error|body|passage|picture|photo, adverb: "!finally|!at last"}}
  find out:
    - {ja: 分かる, reading: わかる, conj: godan, particles: {obj: が, ccomp: か}, when: {role: advcl, mood: statement, aux: none, infinitive: no, kind: V, main verb: let|tell|call|know|let me know}}
    - {ja: 突き止める, reading: つきとめる, conj: ichidan, when: {obj: cause|source|origin|truth|culprit|identity}}
  help: {ja: 助ける, reading: たすける, conj: ichidan, when: {obj: PERSON, out of: trouble|difficulty|danger|water|hole}}
  want|need: {ja: 必要, reading: ひつよう, conj: na, particles: {xcomp: <present>ことが}, when: {is: need, xcomp: VING, obj: none, nsubj: "any|!PERSON"}}
adverbs:
  even: {ja: さらに, when: {head kind: ADJ|ADV, next: taller|older|colder|hotter|smaller|longer|stronger|further|earlier|later|cheaper}}
  less: {ja: もっと 少なく, reading: もっと すくなく, when: {head: eat|drink|smoke|spend|talk|work|sleep|pay|use|drive, first: no, negative: no}}
  so: {ja: そんなに, when: {first: yes, head kind: ADJ|ADV, clause role: ccomp, main verb: understand|wonder|know|ask, clause adverb: why}}
patterns:
  ask <X> for a date: {say: <X>を デートに 誘う, conj: godan, when: {X: PERSON}}
  ask <X> out? on a date: {say: <X>を デートに 誘う, conj: godan}
  bring <X> to an end|close: {say: <X>を 終わらせる, conj: ichidan}
  bring <X> up to date: {say: <X>に 最新の 情報を 伝える, conj: ichidan, when: {X: PERSON}}
  turn <X> to good? account: {say: <X>を 活用する, conj: suru}
  can not hold a candle to <X>: {say: <X>の 足元にも 及ばない, conj: i}
  can lead to <X>: {say: <X>に つながる ことが ある, conj: aru, tense: present, when: {nsubj: "any|!PERSON"}}
  can cause <X>: {say: <X>を 引き起こす ことが ある, conj: aru, tense: present, when: {nsubj: "any|!PERSON"}}
  be in time $: {say: 間に合う, conj: godan}
  be in time for <X>: {say: <X>に 間に合う, conj: godan}
  be in trouble with <X>: {say: <X>と もめる, conj: ichidan, state: yes}
  hold <X> in high regard|esteem: {say: <X>を 高く 評価する, conj: suru, state: yes}
  be founded on|upon <X>: {say: <X>に 基づく, conj: godan, state: yes}
  be noted as <X>: {say: <X>として 知られる, conj: ichidan, state: yes}
  be entitled to <X>: {say: <X>を 受ける 権利が ある, conj: aru}
  be entitled to <VERB>: {say: <VERB><present> 権利が ある, conj: aru}
  be packed with <X>: {say: <X>で いっぱい}
  be set in <X:PLACE>: {say: <X>が 舞台, when: {nsubj: story|novel|film|movie|play|half|drama|book|scene}}
  grow to be <X>: {say: <X>に 成長する, conj: suru}
  keep <X> awake|up $: {say: <X>を 眠らせる, conj: ichidan, negative: yes, when: {X: PERSON|baby}}
  keep <X> alive: {say: <X>を 生かしておく, conj: godan}
  put <X> on hold: {say: <X>を 保留に する, conj: suru}
  put <X> to good? use: {say: <X>を 活用する, conj: suru}
  sentence|condemn <X> to death: {say: <X>に 死刑を 宣告する, conj: suru}
  not bother to? <VERB>: {say: <VERB>, lead: わざわざ, negative: yes}
  lead <X> to <VERB>: {say: <X>が <VERB><present> きっかけに なる, conj: godan, when: {nsubj: "any|!PERSON"}}
  act|behave as if|though <VERB>: {say: <VERB><attributive>かのように 振る舞う, conj: godan}
nouns:
  minute:
    - {ja: 議事録, reading: ぎじろく, when: {plural: yes, number: none, of: meeting|conference|session}}
    - {ja: 議事録, reading: ぎじろく, when: {plural: yes, number: none, modifier: the, head: take|read|approve|accept|keep|write}}
    - {ja: 1分, reading: いっぷん, is: DURATION, when: {number: none, modifier: a, head: lose|waste|spare, negative: yes}}
