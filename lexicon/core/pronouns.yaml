# Pronouns, determiners and question words. An empty `ja` is left unsaid, as Japanese leaves out
# whatever is obvious. `particle` takes the place of は, が or を; "-" stands for none.
pronouns:
  i:
    - {ja: 私, reading: わたし, is: PERSON, when: {role: obj}}
    - {ja: 私, reading: わたし, is: PERSON, when: {role: nsubj, clause adverb: too|either, clause object: none|it|that|this, aux: "!want to|!like to|!need to"}}
    - {ja: 私, reading: わたし, is: PERSON, when: {conjunct: PERSON|NAMED}}
    # Said in a statement about oneself, but not in a wish or at a travel desk.
    - {ja: 私, reading: わたし, is: PERSON, when: {role: nsubj, head role: root, mood: statement, head kind: "!VING", next: "!am|!'m|!are|!'re",
        aux: "!will|!shall|!would|!want to|!like to|!need to|!love to|!wish to|!prefer to|!hope to|!look to|!plan to|!intend to|!going to|!able to|!perfect",
        head: "!fly|!travel|!depart|!arrive|!stay|!book|!reserve|!rent|!check in|!check out|!予約する|!look for|!search|!find|!見つかる|!探す|!ある|!降る|\
        !need|!want|!prefer|!recommend|!suggest|!confirm|!offer|!request|!continue|!apologize|!thank|!appreciate|!hope|!guess|!気に入る|!お願いする|\
        !sorry|!afraid|!glad|!happy|!alright|!fine|!can|!LODGING|!FLIGHT|!NAMED|!WHEN"}}
    - {ja: 私, reading: わたし, is: PERSON, when: {role: nsubj, head role: root, mood: statement, head kind: ADJ|N, aux: none,
        head: "!sorry|!afraid|!glad|!happy|!pleased|!alright|!fine|!good|!okay|!sure|!interested|!able|!ready|!PLACE|!FLIGHT|!NAMED|!WHEN"}}
    - {ja: 私, reading: わたし, is: PERSON, when: {role: nsubj, head role: root, mood: statement, next: was|were, head: "!look for|!hope|!wonder|!find"}}
    - {ja: 私, reading: わたし, is: PERSON, when: {role: nsubj, head role: ccomp|advcl|acl, main subject: "PERSON|!i|!we|!you"}}
    - {ja: 私, reading: わたし, is: PERSON, when: {role: nsubj, head role: ccomp, head kind: ADJ|N, main subject: you}}
    - {ja: 私, reading: わたし, is: PERSON, when: {preposition: any}}
    - {ja: "", is: PERSON}
  me:
    - {ja: "", is: PERSON, when: {preposition: with, clause: take|bring|carry|have, clause subject: i, head: "!PERSON|!ANIMAL"}}
    - {ja: 私, reading: わたし, is: PERSON, when: {role: obj|iobj, clause subject: "PERSON|!you|!i|!we", mood: statement}}
    - {ja: 私, reading: わたし, is: PERSON, when: {conjunct: PERSON|NAMED}}
    - {ja: "", is: PERSON, when: {role: iobj|nsubj}}
    - {ja: "", is: PERSON, when: {role: obj, mood: request|favour}}
    - {ja: "", is: PERSON, when: {role: obj, head: show|tell|give|help|let|interest|suit|find|get|book}}
    - {ja: "", is: PERSON, when: {preposition: for|to, mood: request|favour}}
    - {ja: "", is: PERSON, when: {preposition: for, predicate: no}}
    - {ja: 私, reading: わたし, is: PERSON}
  we:
    - {ja: 私たち, reading: わたしたち, is: PERSON, when: {role: nsubj, head role: root, mood: statement, head kind: "!VING", next: "!am|!'m|!are|!'re",
        aux: "!will|!shall|!would|!want to|!like to|!need to|!love to|!wish to|!prefer to|!hope to|!look to|!plan to|!intend to|!going to|!able to|!perfect",
        head: "!fly|!travel|!depart|!arrive|!stay|!book|!reserve|!rent|!check in|!check out|!予約する|!look for|!search|!find|!見つかる|!探す|!ある|!降る|\
        !need|!want|!prefer|!recommend|!suggest|!confirm|!offer|!request|!continue|!apologize|!thank|!appreciate|!hope|!guess|!気に入る|!お願いする|\
        !sorry|!afraid|!glad|!happy|!alright|!fine|!can|!LODGING|!FLIGHT|!NAMED|!WHEN"}}
    - {ja: 私たち, reading: わたしたち, is: PERSON, when: {role: nsubj, head role: root, mood: statement, head kind: ADJ|N, aux: none,
        head: "!sorry|!afraid|!glad|!happy|!pleased|!alright|!fine|!good|!okay|!sure|!interested|!able|!ready|!PLACE|!FLIGHT|!NAMED|!WHEN"}}
    - {ja: 私たち, reading: わたしたち, is: PERSON, when: {role: nsubj, head role: root, mood: statement, next: was|were, head: "!look for|!hope|!wonder|!find"}}
    - {ja: "", is: PERSON, when: {role: nsubj}}
    - {ja: 私たち, reading: わたしたち, is: PERSON}
  us:
    - {ja: アメリカ, is: REGION, when: {modifier: the}}
    - {ja: "", is: PERSON, when: {role: iobj|nsubj}}
    - {ja: "", is: PERSON, when: {role: obj, mood: request|favour}}
    - {ja: "", is: PERSON, when: {preposition: for, predicate: no}}
    - {ja: 私たち, reading: わたしたち, is: PERSON}
  you|u:
    - {ja: あなた, is: PERSON, when: {preposition: to, head kind: ADJ}}
    - {ja: あなた, is: PERSON, when: {role: nsubj, head role: ccomp, main subject: i, main verb: think|believe|know|hear|assume, clause: "!like|!love|!book|!stay|!reserve|!want"}}
    - {ja: "", is: PERSON, when: {role: nsubj, next: "'re|are", head: ROOM}}
    - {ja: "", is: PERSON, when: {role: obj, head: do, mood: question}}
    - {ja: "", is: PERSON, when: {preposition: with, clause: take|bring|carry|have, clause subject: you}}
    - {ja: あなた, is: PERSON, when: {preposition: to, head: give|lend|belong|talk|speak|write|listen|happen}}
    - {ja: あなた, is: PERSON, when: {role: nsubj, head role: root, mood: statement, aux: "!would|!want to|!like to|!need to|!love to|!wish to|!prefer to|!can|!may|!might|!will",
        head: "!call|!leave|!return|!fly|!travel|!depart|!arrive|!stay|!book|!reserve|!rent|!check in|!check out|!make a reservation|!look for|!search|!find|!見つかる|!探す|!ある|!降る|!need|!want|!prefer|!recommend|!suggest|!confirm|!offer|!request|!sorry|!afraid|!apologize|!thank|!appreciate|!hope|!guess|!気に入る|!お願いする"}}
    - {ja: あなた, is: PERSON, when: {role: nsubj, head role: ccomp|acl, main subject: "PERSON|!you|!i|!we", clause: "!fly|!travel|!leave|!depart|!arrive|!return|!stay|!book|!reserve|!rent|!check in|!check out|!make a reservation|!have|!need|!want|!like|!show|!tell|!list|!offer|!give|!help|!find"}}
    - {ja: あなた, is: PERSON, when: {conjunct: PERSON|NAMED}}
    - {ja: "", is: PERSON, when: {role: nsubj|iobj}}
    - {ja: "", is: PERSON, when: {role: obj, head: help|assist|tell|book|cost|interest|suit|thank|serve|offer|get|show}}
    - {ja: "", is: PERSON, when: {preposition: for|to, head: "!prepare|!do", predicate: no}}
    - {ja: あなた, is: PERSON}
  # A pronoun that repeats the subject is left out.
  he:
    - {ja: "", is: PERSON, when: {role: nsubj, main subject: he}}
    - {ja: 彼, reading: かれ, is: PERSON}
  him:
    - {ja: "", when: {preposition: with, clause: take|bring|carry|have, clause subject: he}}
    - {ja: 彼, reading: かれ, is: PERSON}
  she:
    - {ja: "", is: PERSON, when: {role: nsubj, main subject: she}}
    - {ja: 彼女, reading: かのじょ, is: PERSON}
  her:
    - {ja: "", when: {preposition: with, clause: take|bring|carry|have, clause subject: she}}
    - {ja: "", when: {role: nmod:poss, next: own}}
    - {ja: 自分, reading: じぶん, is: PERSON, when: {role: nmod:poss, clause subject: she, head: room|car|house|name|work|idea|opinion|mistake|fault|plan|ability|success|failure|life|duty}}
    - {ja: "", when: {role: nmod:poss, clause subject: she|girl|woman|mother|sister|lady, head role: obj|obl|nmod|iobj}}
    - {ja: 彼女, reading: かのじょ, is: PERSON}
  they:
    - {ja: それら, when: {role: nsubj, head kind: N, head: FOOD|TOOL|ANIMAL|TRANSPORT|thing|book|flower|tree|shoe}}
    - {ja: "", when: {antecedent: "any|!PERSON|!ORGANISATION", role: nsubj}}
    - {ja: "", when: {role: nsubj, head: small|big|large|tight|heavy|new|fresh|ripe}}
    - {ja: "", when: {next: say}}
    - {ja: "", when: {role: nsubj, head role: ccomp|advcl, main subject: they}}
    - {ja: "", when: {role: nsubj, head: open|closed|sell|expensive|cheap|delicious}}
    - {ja: "", when: {role: nsubj, head: have|offer|allow|provide|accept|charge|locate|located|serve|cost|permit|rate}}
    - {ja: "", when: {role: nsubj, head: AMOUNT|PLACE|PHONE|ある|pet friendly}}
    - {ja: 彼ら, reading: かれら, is: PERSON}
  them:
    - {ja: "", when: {antecedent: "any|!PERSON|!ORGANISATION", role: obj}}
    - {ja: それら, when: {antecedent: "any|!PERSON|!ORGANISATION"}}
    - {ja: そちら, when: {head: call|contact|reach|ATTRIBUTE}}
    - {ja: それ, when: {head: book|reserve|buy|list|of|eat|use|read|sell|wash|put|keep|pull|pull out|throw away|wear|open|break|fix|cut}}
    - {ja: 彼ら, reading: かれら, is: PERSON}
  it:
    - {ja: それ, when: {role: nsubj, head role: root, mood: statement, head kind: N, head: "!WHEN|!AMOUNT|!PLACE|!NAMED|!COST|!TRANSPORT|!PERSON|!PHONE|!time|!pity|!shame|!pleasure|!weather|!use|!fun|!turn"}}
    - {ja: "", when: {role: nsubj}}
    - {ja: それ}
  this: これ
  that:
    - {ja: "", when: {role: nsubj, head role: acl}}
    - {ja: もの, when: {of: any, preposition: as|than|from|with|to|like}}
    - それ
  these: これら
  those:
    - {ja: もの, when: {of: any}}
    - {ja: 人々, reading: ひとびと, is: PERSON, when: {next: who}}
    - {ja: もの, when: {of: none, from: any}}
    - {ja: それら}
  my:
    - {ja: "", when: {clause: hurt|ache, head role: nsubj}}
    - {ja: "", when: {next: own|wife|husband}}
    - {ja: "", when: {head: BOOKING|TRIP|ATTRIBUTE|TICKET|FLIGHT|COST|ANIMAL|LODGING|ROOM, predicate: no}}
    - {ja: "", when: {clause subject: i}}
    - {ja: 私, reading: わたし, is: PERSON}
  your:
    - {ja: "", when: {next: own}}
    - {ja: "", when: {clause subject: you, head role: obj|obl|nmod}}
    - {ja: "", when: {head: BOOKING|TRIP|ATTRIBUTE|TICKET|FLIGHT|COST|LODGING|ROOM|INFORMATION|request|need|requirement|preference|criterion|help}}
    - {ja: あなた, is: PERSON}
  our:
    - {ja: "", when: {clause subject: we}}
    - {ja: 私たち, reading: わたしたち, is: PERSON}
  his:
    - {ja: "", when: {role: nmod:poss, next: own}}
    - {ja: 自分, reading: じぶん, is: PERSON, when: {role: nmod:poss, clause subject: he, head: room|car|house|name|work|idea|opinion|mistake|fault|plan|ability|success|failure|life|duty}}
    - {ja: "", when: {role: nmod:poss, clause subject: he|boy|man|father|brother, head role: obj|obl|nmod|iobj}}
    - {ja: "", when: {role: nmod:poss, head: "!PERSON", head role: obj|obl|nmod,
        clause subject: "PERSON|!i|!we|!you|!she|!they|!girl|!woman|!mother|!wife|!sister|!plural|!everyone|!everybody|!nobody|!no one|!who|!someone"}}
    - {ja: 彼, reading: かれ, is: PERSON, when: {role: nmod:poss}}
    - {ja: 彼のもの, reading: かれのもの}
  its: {ja: "", when: {role: nmod:poss}}
  their:
    - {ja: "", when: {clause subject: "they|plural", head role: obj|obl|nmod|iobj}}
    - {ja: "", when: {next: own}}
    - {ja: "", when: {head: ATTRIBUTE|COST|number|phone}}
    - {ja: 彼ら, reading: かれら, is: PERSON}
  mine:
    - {ja: 私, reading: わたし, is: PERSON, when: {preposition: of}}
    - {ja: 私のもの, reading: わたしのもの}
  yours:
    - {ja: あなた, is: PERSON, when: {preposition: of}}
    - {ja: あなたのもの}
  hers: {ja: 彼女のもの, reading: かのじょのもの}
  ours: {ja: 私たちのもの, reading: わたしたちのもの}
  theirs: {ja: 彼らのもの, reading: かれらのもの}
  myself|yourself|himself|herself|ourselves|themselves|yourselves|oneself:
    - {ja: 自分, reading: じぶん, is: PERSON, when: {role: obj|iobj}}
    - {ja: 自分, reading: じぶん, is: PERSON, when: {preposition: any}}
    - {ja: 自分で, reading: じぶんで, particle: "-"}
  itself: {ja: それ自体, reading: それじたい}
  each other|one another: {ja: お互い, reading: おたがい}
  one:
    - {ja: もの, when: {role: obj, next: with|that|which|near|without, modifier: none}}
    - {ja: 人, reading: ひと, is: PERSON, when: {predicate: yes, nsubj: PERSON, modifier: the, of: none}}
    - {ja: 人, reading: ひと, is: PERSON, when: {role: nsubj, modifier: none, of: none, aux: should|must}}
    - {ja: 一人, reading: ひとり, is: PERSON, when: {of: "PERSON|!them"}}
    - {ja: 人, reading: ひと, is: PERSON, when: {next: "should|must|cannot|can|who|'s"}}
    - {ja: "1", is: NUMBER, when: {preposition: for}}
    - {ja: もの, when: {modifier: any}}
    - {ja: 1つ, reading: ひとつ}
  ones: もの
  that one: それ
  this one: これ
  another one: {ja: 別のもの, reading: べつのもの}
  another: {ja: 別のもの, reading: べつのもの}
  others:
    - {ja: ほかの 人たち, reading: ほかの ひとたち, is: PERSON, when: {modifier: the, role: nsubj, head: go|safe|come|stay|leave|say|laugh|agree|wait|run|die|think|follow}}
    - {ja: ほかのもの, when: {head: show|list|find|have|see|ある}}
    - {ja: 他人, reading: たにん, is: PERSON, when: {modifier: none, there: no, mood: "!question"}}
    - {ja: ほかの人, reading: ほかのひと, is: PERSON, when: {head: ask|tell|help|wait|meet}}
    - {ja: ほかのもの}
  all:
    - {ja: みんな, is: PERSON, when: {preposition: by, head: love|like|respect|admire|know|look up to|praise|trust|hate|laugh at|welcome}}
    - {ja: こと, particle: は, when: {role: nsubj, predicate: no, of: none, acl: do|know|say|remember}}
    - {ja: もの, particle: は, when: {role: nsubj, predicate: no, of: none, acl: want|need}}
    - {ja: みんな, particle: "-", when: {clause subject: we|they|you, role: advmod|obl|nmod|det|appos, of: none}}
    - {ja: 全員, reading: ぜんいん, is: PERSON, when: {of: "PERSON|!them"}}
    - {ja: すべて}
  both: {ja: 両方, reading: りょうほう}
  most: ほとんど
  few: {ja: ほとんど, negative: yes}
  several:
    - {ja: 何人か, reading: なんにんか, is: PERSON, when: {of: PERSON}}
    - いくつか
  each: それぞれ
  either:
    - {ja: "", when: {negative: yes, head: go|come|know|swim|understand|think|care|sleep|work|drink|smoke, of: none}}
    - {ja: どちらか}
  neither: {ja: どちら, particle: も, negative: yes}
  some:
    - {ja: 何人か, reading: なんにんか, is: PERSON, particle: "-", when: {of: "PERSON|!them"}}
    - {ja: いくつか, particle: "-"}
  any:
    - {ja: 誰, reading: だれ, is: PERSON, when: {of: PERSON, preposition: than}}
    - {ja: どれか}
  whatever:
    - {ja: 何, reading: なに, when: {head role: advcl}}
    - {ja: ことは 何でも, reading: ことは なんでも, particle: "-", when: {acl: any}}
    - {ja: 何でも, reading: なんでも, particle: "-"}
  whoever:
    - {ja: 誰, reading: だれ, is: PERSON, when: {head role: advcl}}
    - {ja: 人は 誰でも, reading: ひとは だれでも, is: PERSON, particle: "-", when: {acl: any}}
    - {ja: 誰でも, reading: だれでも, is: PERSON, particle: "-"}
  whenever:
    - {ja: "", when: {head role: advcl}}
    - {ja: いつでも, particle: "-"}
  wherever: {ja: どこ, is: PLACE}
  none:
    - {ja: 誰, reading: だれ, particle: も, negative: yes, when: {of: PERSON|us|you}}
    - {ja: 誰, reading: だれ, particle: も, negative: yes, when: {role: nsubj, of: none, aux: can|could}}
    - {ja: どれ, particle: も, negative: yes}
  something:
    - {ja: もの, lead: 何か, when: {acl: eat|drink|read|wear, negative: no, mood: question}}
    - {ja: こと, when: {acl: talk|tell|ask|say|do|discuss|know|話す|need}}
    - {ja: もの, when: {acl: eat|drink|read|wear|write|give|show}}
    - {ja: こと, when: {acl: any}}
    - {ja: 何か, reading: なにか, particle: "-", when: {role: obj}}
    - {ja: 何か, reading: なにか}
  anything:
    - {ja: もの, lead: 何か, when: {acl: eat|drink|read|wear, negative: no, mood: question}}
    - {ja: ものなら 何でも, reading: ものなら なんでも, particle: "-", when: {role: nsubj, mood: statement, negative: no, beside: any, clause: fine|okay|ok|good|work|do|acceptable}}
    - {ja: 何, reading: なに, when: {preposition: than}}
    - {ja: 何でも, reading: なんでも, particle: "-", when: {negative: no, mood: statement, head role: root, aux: can|will|would|may}}
    - {ja: 何, reading: なに, particle: も, when: {negative: yes}}
    - {ja: 何か, reading: なにか, particle: "-"}
  something else|something different: {ja: ほかのもの}
  anything else:
    - {ja: ほかには 何, reading: ほかには なに, particle: も, when: {negative: yes}}
    - {ja: ほかに 何か, reading: ほかに なにか, particle: "-"}
  nothing:
    - {ja: ものは 何, reading: ものは なに, particle: も, negative: yes, when: {acl: eat|drink|read|wear|lose}}
    - {ja: ことは 何, reading: ことは なに, particle: も, negative: yes, when: {acl: any}}
    - {ja: 何, reading: なに, particle: も, negative: yes}
  nothing else|nothing more: {ja: ほかには 何, reading: ほかには なに, particle: も, negative: yes}
  everything: すべて
  someone|somebody:
    - {ja: 人, reading: ひと, is: PERSON, when: {acl: any}}
    - {ja: 誰か, reading: だれか, is: PERSON}
  anyone|anybody:
    - {ja: 人, reading: ひと, is: PERSON, when: {acl: any, mood: question}}
    - {ja: 人, reading: ひと, is: PERSON, particle: は 誰でも, when: {acl: any, role: nsubj, mood: statement, negative: no}}
    - {ja: 誰, reading: だれ, is: PERSON, when: {preposition: than}}
    - {ja: 誰でも, reading: だれでも, is: PERSON, particle: "-", when: {negative: no, mood: statement, head role: root, aux: can|will|would|may}}
    - {ja: 誰, reading: だれ, is: PERSON, particle: も, when: {negative: yes}}
    - {ja: 誰か, reading: だれか, is: PERSON, particle: "-"}
  nobody|no one: {ja: 誰, reading: だれ, is: PERSON, particle: も, negative: yes}
  everyone|everybody: {ja: みんな, is: PERSON}
  here:
    - {ja: ここに いる, conj: ichidan, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ここ, is: PLACE}
  there:
    - {ja: そこに いる, conj: ichidan, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: そこ, is: PLACE}
  somewhere|someplace: {ja: どこか, is: PLACE}
  somewhere else: {ja: ほかの場所, reading: ほかのばしょ, is: PLACE}
  anywhere:
    - {ja: どこ, is: PLACE, particle: も, when: {negative: yes}}
    - {ja: どこか, is: PLACE}
  nowhere: {ja: どこ, is: PLACE, particle: も, negative: yes}

  what:
    - {ja: もの, when: {acl: expect|want|need|look for|order|buy|wish, role: root, predicate: yes, nsubj: any, opening: no}}
    - {ja: こと, when: {acl: any, role: root, predicate: yes, nsubj: any, opening: no}}
    - {ja: もの, when: {acl: want|need|buy|eat|have|see|look for, role: "!root"}}
    - {ja: こと, when: {acl: any, role: "!root"}}
    - {ja: "", when: {head role: csubj}}
    - {ja: "", when: {head role: ccomp|advcl|obj|obl, main verb: "any|!know|!ask|!wonder|!tell|!show|!understand|!decide|!explain|!remember|!forget|!see|!guess|!sure|!idea|!find out|!check|!care|!think|!say|!imagine|!learn|!教える|!分かる|!知る"}}
    - {ja: "", when: {head role: ccomp, head: say|tell, next: i|you|he|she|we|they, role: obj}}
    - {ja: 何, reading: なに, asks: yes}
  what else: {ja: ほかに 何, reading: ほかに なに, asks: yes}
  which|which one|which ones:
    - {ja: どちら, asks: yes, when: {role: nsubj, clause: cheaper|faster|better|bigger|larger|smaller|closer|earlier|later|longer|shorter|older|taller|heavier|easier|safer|quicker}}
    - {ja: どれ, asks: yes}
  who|whom: {ja: 誰, reading: だれ, is: PERSON, asks: yes}
  whose:
    - {ja: 誰のもの, reading: だれのもの, asks: yes, when: {predicate: yes}}
    - {ja: 誰, reading: だれ, is: PERSON, asks: yes}
  where:
    - {ja: "", when: {head role: advcl}}
    - {ja: どこ, is: PLACE, asks: yes}
  when:
    - {ja: "", when: {head: none, next: i|you|he|she|we|they|it|the|my}}
    - {ja: "", when: {head role: root, first: no, next: i|you|he|she|we|they|it|the|my}}
    - {ja: "", when: {head role: advcl}}
    - {ja: いつ, is: RELATIVE_DAY, asks: yes}
  what time|what times|which time: {ja: 何時, reading: なんじ, is: CLOCK, asks: yes}
  what day|which day|what date|which date: {ja: 何日, reading: なんにち, is: DATE, asks: yes}
  what dates|which dates|what days|which days: {ja: いつ, is: RELATIVE_DAY, asks: yes}
  what day of the week|what days of the week: {ja: 何曜日, reading: なんようび, is: WEEKDAY, asks: yes}
  how much: {ja: いくら, is: PRICE, asks: yes, particle: "-"}
  how many:
    - {ja: 何名, reading: なんめい, asks: yes, when: {preposition: for|of}}
    - {ja: いくつ, asks: yes, particle: "-"}
  how long: {ja: どのくらい, is: DURATION, asks: yes, particle: "-"}
  how far: {ja: どのくらいの距離, reading: どのくらいのきょり, asks: yes, particle: "-"}
  how old: {ja: 何歳, reading: なんさい, asks: yes}
  how often: {ja: どのくらいの頻度で, reading: どのくらいのひんどで, asks: yes, particle: "-"}
  next to nothing: {ja: ほとんど 何, reading: ほとんど なに, particle: も, negative: yes}
  whomever: {ja: 誰でも, reading: だれでも, is: PERSON, particle: "-"}
  "'em": {ja: 彼ら, reading: かれら, is: PERSON}
  all this:
    - {ja: これ すべて, when: {role: obj|nsubj}}
    - {ja: こんな こと, when: {role: nsubj|obl}}
  anything particular|anything in particular: {ja: 特に 何か, reading: とくに なにか, particle: "-"}
  whichever: {ja: どれでも, particle: "-", when: {role: obj}}
  not a soul: {ja: 誰一人, reading: だれひとり, is: PERSON, particle: "-", negative: yes}
  the two of them: {ja: 二人, reading: ふたり, is: PERSON}
  the two of us: {ja: 私たち 二人, reading: わたしたち ふたり, is: PERSON}
  the two of you: {ja: あなたたち 二人, reading: あなたたち ふたり, is: PERSON}
  many:
    - {ja: 多くの 人, reading: おおくの ひと, is: PERSON, when: {preposition: by}}
    - {ja: 多く, reading: おおく}
  none of us|none of you: {ja: 誰, reading: だれ, particle: も, negative: yes}
  the same: {ja: 同じ こと, reading: おなじ こと, when: {role: nsubj, clause: apply|go|true|happen|hold}}
  which of you: {ja: あなたたちの うち 誰, reading: あなたたちの うち だれ, asks: yes}
  how many times: {ja: 何回, reading: なんかい, asks: yes, particle: "-"}
  you all|y'all: {ja: 皆さん, reading: みなさん, plain: みんな}
  this thing: {ja: これ}
  that thing: {ja: あれ}
  something like that: {ja: そんな 感じ, reading: そんな かんじ, when: {role: root}}
  what color|what colour: {ja: 何色, reading: なにいろ, asks: yes}
  thee|thou: {ja: 汝, reading: なんじ, is: PERSON}
  thyself: {ja: 汝自身, reading: なんじじしん, is: PERSON}

determiners:
  a: ""
  # "The" is その before the nouns that mostly point back to something already mentioned.
  the:
    - {ja: その, when: {head kind: N, beside: "!of", next: "news|book|boy|girl|man|woman|lady|child|kid|dog|bird|problem|work|job|task|accident|incident|event|\
        matter|affair|plan|project|proposal|offer|idea|theory|question|story|rumor|secret|fact|result|word|sentence|letter|report|article|document|\
        novel|poem|song|movie|film|picture|painting|dictionary|magazine|company|factory|store|shop|town|village|island|mountain|building|castle|temple|\
        tower|tree|flower|ship|box|machine|medicine|experiment|scene|sight|noise|sound|joke|dress|student|singer|writer|thief|old|little|young"}}
    - {ja: ""}
  this|these: この
  that|those: その
  some: ""
  any:
    - {ja: "", when: {mood: question|favour}}
    - {ja: "", particle: は, when: {negative: yes}}
    - {ja: ""}
  no: {ja: "", negative: yes, particle: は}
  all|all of|all of the: すべての
  every: すべての
  each: それぞれの
  both: {ja: 両方の, reading: りょうほうの}
  either: どちらかの
  neither: {ja: どちらの, particle: も, negative: yes}
  some other|a different: {ja: 別の, reading: べつの}
  other|any other: ほかの
  a lot of|lots of|plenty of:
    - {ja: "", particle: はあまり, when: {negative: yes, head role: obj}}
    - {ja: 多くの, reading: おおくの, when: {is: many, head role: nsubj}}
    - {ja: たくさんの}
  many:
    - {ja: "", particle: はあまり, when: {negative: yes, there: yes, head role: nsubj}}
    - {ja: "", particle: はあまり, when: {negative: yes, head role: obj}}
    - {ja: 多くの, reading: おおくの, when: {is: many, head role: nsubj}}
    - {ja: たくさんの}
  several|a few|a couple of|a number of:
    - {ja: 何人かの, reading: なんにんかの, when: {head: PERSON}}
    - {ja: いくつかの}
  a bit of:
    - {ja: 小さな, reading: ちいさな, when: {is: a little, head: PERSON|ANIMAL|PLACE}}
    - {ja: 少しの, reading: すこしの}
  few: {ja: "", particle: はほとんど, negative: yes, when: {head role: obj|nsubj}}
  little: {ja: "", particle: はほとんど, negative: yes, when: {head: time|money|hope|water|rain|snow|interest|chance|knowledge|experience, head role: obj|nsubj}}
  more|some more|any more:
    - {ja: ほかの, when: {head: LODGING|FLIGHT|option|choice|result}}
    - {ja: もっと}
  most: ほとんどの
  so much|so many:
    - {ja: そんなに 多くの, reading: そんなに おおくの, when: {negative: yes}}
    - {ja: とても 多くの, reading: とても おおくの}
  such:
    - {ja: とても, when: {followed: yes}}
    - {ja: そんな}
  not a few|quite a few: {ja: かなりの}
  this kind of|this sort of|this type of|these kinds of: このような
  that kind of|that sort of|that type of|those kinds of: そのような
  every kind of: あらゆる
  all kinds of: あらゆる
  a kind of|a sort of: {ja: 一種の, reading: いっしゅの}
  a piece of|a pair of: ""
  a great deal of|a good deal of|a large number of|a great many: {ja: 多くの, reading: おおくの}
  a large amount of: {ja: 大量の, reading: たいりょうの}
  hardly any|scarcely any|almost no: {ja: "", particle: はほとんど, negative: yes}
  what:
    - {ja: なんて, when: {opening: yes, next: horrible|splendid|beautiful|lovely|wonderful|awful|terrible|fine|nonsense|luck|fun|pretty|delicious|nasty}}
    - {ja: なんて, when: {next: a|an}}
    - {ja: どんな, asks: yes, when: {head: FLIGHT|TRANSPORT|COST|MEAL|LODGING|restriction}}
    - {ja: どの, asks: yes}
  which: {ja: どの, asks: yes}
  what kind of|what kinds of|what type of|what types of|what sort of|which type of|which kind of: {ja: どんな, asks: yes}
  how many: {ja: 何, reading: なん, is: NUMBER, asks: yes}
  how much: {ja: どのくらいの, asks: yes}
  any kind of|any sort of|any type of:
    - {ja: どんな, particle: も, when: {negative: yes}}
    - {ja: 何か, reading: なにか, when: {mood: question}}
    - {ja: どんな, particle: でも, when: {head role: obj}}
  only a few: {ja: ほんの 少しの, reading: ほんの すこしの}
  only a little: {ja: ほんの 少しの, reading: ほんの すこしの}
  many a: {ja: 多くの, reading: おおくの}
  another:
    - {ja: もう, when: {head: 1杯|1枚|1本}}
    - {ja: あと, when: {head: DURATION}}
    - {ja: 別の, reading: べつの}
  no more: {ja: これ以上の, reading: これいじょうの, negative: yes, particle: は}
  quite a lot of: {ja: かなり 多くの, reading: かなり おおくの}
  a small amount of: {ja: わずかな}
  many different: {ja: いろいろな}
  hundreds of:
    - {ja: 何百もの, reading: なんびゃくもの}
  thousands of:
    - {ja: 何千もの, reading: なんぜんもの}
  millions of:
    - {ja: 何百万もの, reading: なんびゃくまんもの}
  dozens of: {ja: 何十もの, reading: なんじゅうもの}
  a host of:
    - {ja: 多くの, reading: おおくの}
  a multitude of: {ja: 多くの, reading: おおくの}
  bits of: {ja: 断片的な, reading: だんぺんてきな}
  a bit: {ja: 少し, reading: すこし, conj: fixed, when: {head kind: ADJ|ADV}}
  a series of:
    - {ja: 一連の, reading: いちれんの}
  a wide range of|a wide variety of: {ja: 幅広い, reading: はばひろい}
  a great amount of|a vast amount of: {ja: 大量の, reading: たいりょうの}
  a huge amount of: {ja: 大量の, reading: たいりょうの}
  a little more|a bit more: {ja: もう 少しの, reading: もう すこしの}
  a few more: {ja: もう 少しの, reading: もう すこしの, when: {head: "!DURATION"}}
  a bag of:
    - {ja: 1袋の, reading: ひとふくろの}
  a bucket of: {ja: バケツ 1杯の, reading: バケツ いっぱいの}
  a loaf of: {ja: 1斤の, reading: いっきんの}
  a grain of: {ja: ひとかけらの}
  a gust of: {ja: 一陣の, reading: いちじんの}
  a measure of: {ja: ある 程度の, reading: ある ていどの}
  a trace of: {ja: わずかな}
  a new pair of: {ja: 新しい, reading: あたらしい}
  a little:
    - {ja: 少し, reading: すこし, when: {head kind: ADJ|ADV|VEN}}
    - {ja: 小さな, reading: ちいさな, when: {is: a little, head: PERSON|ANIMAL|PLACE}}
    - {ja: 少しの, reading: すこしの}
  this pair of: {ja: この}
  tens of thousands of: {ja: 何万もの, reading: なんまんもの}
  hundreds of thousands of: {ja: 何十万もの, reading: なんじゅうまんもの}
  scores of: {ja: 何十もの, reading: なんじゅうもの}
  a good many|a great number of|a good number of: {ja: かなり 多くの, reading: かなり おおくの}
  various kinds of|many kinds of|different kinds of: {ja: いろいろな}
  a touch of|a pinch of|a dash of: {ja: 少しの, reading: すこしの}
  a bunch of: {ja: たくさんの, when: {next: "!flowers|!grapes|!roses|!bananas|!keys"}}
  a mass of: {ja: たくさんの}
  a drop of: {ja: 一滴の, reading: いってきの}
  fewer: {ja: より 少ない, reading: より すくない}
  what little: {ja: なけなしの}
  what make of: {ja: どの メーカーの, asks: yes}
  this style of: {ja: この 種の, reading: この しゅの}
  the same kind of|the same sort of|the same type of|the same style of: {ja: 同じ 種類の, reading: おなじ しゅるいの}
  much:
    - {ja: "", particle: はあまり, when: {negative: yes, there: yes, head role: nsubj}}
    - {ja: "", particle: はあまり, when: {negative: yes, head role: obj}}
    - {ja: 多くの, reading: おおくの, when: {is: many, head role: nsubj}}
    - {ja: たくさんの}
  every other: {ja: 1つおきの, when: {head: line|page|house|seat|row}}
  some kind of|some sort of: {ja: 何らかの, reading: なんらかの}
  some kinds of: {ja: ある 種の, reading: ある しゅの}
  a new type of|a new kind of|a new form of: {ja: 新しい タイプの, reading: あたらしい タイプの}
  half the|half of the: {ja: 半分の, reading: はんぶんの}
  a box of: {ja: 1箱の, reading: ひとはこの}
  what we call|what is called|what you call|what they call: {ja: いわゆる}
  a cake of|a bar of: {ja: 1個の, reading: いっこの}
  a small number of: {ja: 少数の, reading: しょうすうの}
  a handful of|only a handful of: {ja: ほんの 一握りの, reading: ほんの ひとにぎりの}
  new kinds of|new types of: {ja: 新しい 種類の, reading: あたらしい しゅるいの}
  very few: {ja: "", particle: はほとんど, negative: yes, when: {head role: obj|nsubj}}
  many more: {ja: ずっと 多くの, reading: ずっと おおくの}
  none of the|none of these|none of those: {ja: どの, particle: も, negative: yes}
  none other than: {ja: ほかならぬ}
  most of the|most of these|most of those: {ja: 大部分の, reading: だいぶぶんの}
  much of the: {ja: 多くの, reading: おおくの}
  whichever: {ja: どれでも}
  a most: {ja: とても}
  each and every: {ja: すべての}
  a variety of|a great variety of: {ja: さまざまな}
  twice as many: {ja: 2倍の, reading: にばいの}
  three times as many: {ja: 3倍の, reading: さんばいの}
  an equal number of: {ja: 同じ 数の, reading: おなじ すうの}
  huge amounts of|large amounts of: {ja: 大量の, reading: たいりょうの}
  a ton of|tons of|loads of|a load of|heaps of|a whole bunch of|a whole lot of: {ja: たくさんの}
  a little bit of: {ja: 少しの, reading: すこしの}
  all sorts of: あらゆる
  not many|not much: {ja: "", particle: はあまり, negative: yes, when: {head role: nsubj, opening: yes}}
  thy: {ja: 汝の, reading: なんじの}
  less: {ja: より 少ない, reading: より すくない, when: {head kind: N}}
  little or no: {ja: "", particle: はほとんど, negative: yes}

adverbs:
  how:
    - {ja: どのくらい, asks: yes, when: {next: soon, mood: question}}
    - {ja: なんて, when: {head kind: ADJ, head role: root, head: beautiful|lovely|nice|wonderful|cute|pretty|kind|stupid|strange|lucky|happy|sad|boring|exciting|foolish|awful|rude}}
    - {ja: なんて, when: {head kind: ADJ|ADV, exclaims: yes}}
    - {ja: どんなに, when: {head kind: ADJ|ADV, head role: ccomp|advcl}}
    - {ja: どのくらい, asks: yes, when: {head role: root|advmod|amod, head: big|large|tall|high|deep|fast|expensive|soon|early|late|good|close|heavy|wide}}
    - {ja: どうやって, asks: yes, when: {head: get to|get|go|come|make|find|reach|contact|open|use|know|do|travel|pay|book}}
    - {ja: どう, asks: yes}
  please:
    - {ja: よろしく お願いします, reading: よろしく おねがいします, plain: よろしく, conj: fixed, when: {opening: yes, next: none}}
    - {ja: お願いします, reading: おねがいします, plain: お願い, conj: fixed}
  as early as possible|as soon as possible|asap: {ja: できるだけ 早く, reading: できるだけ はやく}
  as late as possible: {ja: できるだけ 遅く, reading: できるだけ おそく}
  why|how come: {ja: どうして, asks: yes}
  never:
    - {ja: 一度も, reading: いちども, negative: yes, when: {aux: perfect}}
    - {ja: 全く, reading: まったく, negative: yes, when: {past: yes, head: notice|know|think|expect|imagine|dream|realize}}
    - {ja: 決して, reading: けっして, negative: yes}
  no longer: {ja: もう, negative: yes}
  ever:
    - {ja: "", when: {mood: question, aux: none|do, past: no}}
    - {ja: "", when: {mood: question, head kind: ADJ, aux: none}}
    - {ja: "", when: {clause role: advcl, past: no, aux: none|can}}
    - {ja: これまで, when: {clause role: acl, past: yes, aux: none}}
    - {ja: "", when: {clause role: ccomp|advcl, aux: would|will}}
    - {ja: "", when: {mood: request}}
    - {ja: "", when: {negative: yes}}
    - {ja: 今までに, reading: いままでに}
  much:
    - {ja: 大いに, reading: おおいに, when: {head kind: VEN, first: yes, negative: no}}
    - {ja: ずっと, when: {next: better|worse|more|less|longer|faster|earlier|later, first: yes}}
    - {ja: "", when: {head kind: N|NAME, role: advmod}}
    - {ja: ずっと, when: {head kind: ADJ|ADV, first: yes}}
    - {ja: あまり, when: {negative: yes, role: advmod|obj|obl}}
    - {ja: たくさん, when: {role: advmod|obj|obl}}
  less:
    - {ja: もっと 少なく, reading: もっと すくなく, when: {head: eat|drink|smoke|spend|talk|work|sleep|pay|use|drive, first: no, negative: no}}
    - {ja: あまり, negative: yes, when: {head kind: ADJ, head role: root|xcomp|ccomp, beside: "!than", negative: no}}
    - あまり
  most: {ja: 一番, reading: いちばん}
  least: {ja: 最も, reading: もっとも}
  more:
    - {ja: "", when: {beside: than}}
    - {ja: もっと}
  just:
    - {ja: "", particle: だけ, when: {head: THING|one}}
    - {ja: ちょうど, when: {is: just, aux: perfect}}
    - {ja: ただ, when: {is: only}}
    - {ja: ""}
  also:
    - {ja: "", particle: も, when: {head kind: N|NAME|PRON, head role: obj|nsubj|obl}}
    - {ja: "", when: {clause object: THING}}
    - {ja: "", when: {head role: root, head kind: ADJ, opening: no}}
    - {ja: また}
  even:
    - {ja: さらに, when: {head kind: ADJ|ADV, next: taller|older|colder|hotter|smaller|longer|stronger|further|earlier|later|cheaper}}
    - {ja: "", when: {head kind: VING|VEN}}
    - {ja: "", when: {next: when|if|though|after|before|while|without}}
    - {ja: さらに, when: {next: more|better|worse|less|greater|bigger|larger|higher|harder|faster}}
    - {ja: "", particle: でさえ, when: {head kind: N|NAME|PRON, head role: nsubj}}
    - {ja: "", particle: さえ, when: {head kind: N|NAME|PRON}}
    - {ja: "", when: {head kind: V}}
  too:
    - {ja: あまりに, when: {first: yes, head kind: ADV}}
    - {ja: "", form: too much, when: {first: yes}}
    - {ja: "", particle: も, when: {head kind: N|NAME|PRON, head role: obj|nsubj|obl}}
    - {ja: "", when: {clause object: any}}
    - {ja: "", when: {clause subject: any, mood: statement, aux: "!want to|!like to|!need to"}}
    - {ja: あわせて, when: {mood: request|favour}}
    - {ja: あわせて, when: {head: want|need|お願いする|book|reserve}}
    - {ja: また}
  as well: {ja: あわせて}
  else: ほかに
  at home: {ja: 家に いる, reading: いえに いる, conj: ichidan, when: {predicate: yes, nsubj: PERSON|they}}
  all: {ja: みんな, when: {clause subject: we|they, head role: root, head: "!set|!done|!booked|!good", next: "!of", first: yes}}
  ago: {ja: 前に, reading: まえに}
  no matter how: どんなに
  however: {ja: どんなに, when: {first: yes, head kind: ADJ|ADV, head role: advcl|advmod}}
  or not|not: ""
  not only: ""
  then:
    - {ja: その時, reading: そのとき, when: {past: yes, aux: progressive, opening: no, next: "!and"}}
    - {ja: その時, reading: そのとき, when: {first: no, past: yes}}
    - {ja: "", when: {first: yes, beside: none, head kind: ADJ}}
    - {ja: それから}
  so:
    - {ja: だから、, when: {first: yes, opening: no, head kind: "!ADJ|!ADV", mood: request|favour}}
    - {ja: だから、, when: {first: yes, opening: no, head kind: "!ADJ|!ADV", mood: statement, clause subject: you, aux: can|may|need to}}
    - {ja: そんなに, when: {first: yes, head kind: ADJ|ADV, clause role: ccomp, main verb: understand|wonder|know|ask, clause adverb: why}}
    - {ja: そんなに, when: {first: yes, head kind: ADJ|ADV, negative: yes}}
    - {ja: そんなに, when: {first: yes, head kind: ADJ|ADV, mood: question}}
    - {ja: とても, when: {first: yes, head kind: ADJ|ADV}}
    - {ja: だから、, when: {first: yes, opening: no, mood: statement|request|invite, clause subject: "none|any|!you"}}
    - {ja: だから、, when: {first: yes, mood: statement, aux: "!would|!like to|!want to", clause subject: i|we, past: yes}}
    - {ja: だから、, when: {first: yes, mood: statement, clause subject: "any|!i|!we|!you"}}
    - {ja: だから、, when: {first: yes, mood: statement, aux: should|must|had better|have to}}
    - {ja: では、, when: {first: yes}}
    - {ja: そう}
  now:
    - {ja: では、, when: {first: yes, mood: request}}
    - {ja: では、, when: {first: yes, aux: like to|want to|need to|would}}
    - {ja: 今, reading: いま}
  either:
    - {ja: "", when: {negative: yes, first: no, next: ".|,|!|none"}}
    - {ja: "", when: {negative: yes, first: no, head kind: ADJ}}
  hardly|scarcely: {ja: "", when: {opening: yes, next: had}}
  only:
    - {ja: "", when: {next: during|in|on|at|after|before, head kind: V}}
    - {ja: "", when: {aux: can|will|could, head kind: V}}
    - {ja: "", particle: だけ, when: {head: THING|one}}
    - {ja: ちょうど, when: {is: just, aux: perfect}}
    - {ja: ただ, when: {is: only}}
    - {ja: ""}
  always: {ja: いつも, form: not always, when: {negative: yes, clause: "!never", clause adverb: "!never"}}
  over: {ja: "", when: {next: on|at|in}}
  kindly: {ja: "", when: {opening: yes}}
  little: {ja: ほとんど, negative: yes, when: {role: advmod, head: know|think|dream|realize|change|vary|matter|care|sleep|speak|eat|differ|expect|imagine|suspect, modifier: none}}
  never again: {ja: 二度と, reading: にどと, negative: yes}
