# Japanese inflection. Each class lists forms, and has those of the class that it is `like`.
# A class such as `godan く` is for the words of that class with that ending; <root> is the word without it.
#
# `finite polite past` is the variant of `finite` for those tags (polite, negative, past).
# <plain:past> takes a form with just the tags named. `<i>たい/i` makes a new word of class i.
# `presentの` is used instead of `present` where の follows it.
# The forms from `statement` to `confirm` are the moods in which a sentence can end.
conjugations:
  word:
    has to be: <te:none>なければならない/i
    statement: <finite>。
    question: <asking>？
    question polite: <finite>か。
    confirm: <finite>ね。
    offer: <question>
    favour: <question>
    invite: <statement>
    open: <te>、
    finite: <plain>
    asking: <plain>
    quoted: <plain>
    volitional: <plain>
    attributive: <plain>
    bare: <attributive>
    before: <attributive>こと
    nouns: こと の よう ため ほう とき もの ところ まで より など だけ 間 前
    の: <attributive>
    は: <attributive>のは
    が: <attributive>のが
    を: <attributive>のを
    if: <plain:past>ら
    if negative: <plain:negative+past>ら
    present: <attributive:none>
    present negative: <attributive:negative>
    て: <te>
    asked: <te>
    ても: <te>も
    even so: <te:none>も/concession
    と: <quoted>と
    か: <asking>か
    ので: <attributive>ので
    in proportion: <attributive>ほど
    のに: <attributive>のに
    のことで: <attributive>ことで
    のために: <attributive>ために
    not: <plain:negative>/i
    might: <asking>かもしれない/i
    probably: <asking>/guess
    expected: <attributive>はず/na
    seem: <attributive>よう/na
    seem to have: <plain:past>よう/na
    think: <quoted>と 思う/godan
    nominal: <plain>こと/no
    not always: <quoted>とは 限る/godan
    hope: <quoted>と いい/ii
    nonpast: <plain:none>
    nonpast negative: <plain:negative>
    surely: <asking>に 違いない/i
    surely did: <plain:past>に 違いない/i
    might have: <plain:past>かもしれない/i
    would have: <plain:past>/guess
    cannot be: <attributive>はずが ある/aru
    cannot have: <plain:past>はずが ある/aru
    looks: <attributive>ように
    wonder: <asking>かな。
    wonder polite: <asking>でしょうか。
    longing: <attributive>のに。
    longing polite: <attributive>のですが。
    hoping: <plain>な。
    hoping polite: <attributive>のですが。
    exclaim: <attributive>んだろう。
    exclaim polite: <attributive>のでしょう。

  verb:
    like: word
    nai: <a>な
    plain: <word>
    plain past: <ta>
    plain negative: <nai>い
    plain negative past: <nai>かった
    finite polite: <i>ます
    finite polite past: <i>ました
    finite polite negative: <i>ません
    finite polite negative past: <i>ませんでした
    te: <t>
    te negative: <nai>くて
    asked negative: <nai>いで
    adverbial: <te>
    request: <t>。
    request negative: <nai>いで。
    request polite: <t>ください。
    request polite negative: <nai>いでください。
    favour: <t>くれる？
    favour negative: <t>くれない？
    favour polite: <t>いただけますか。
    favour polite negative: <t>いただけませんか。
    volitional: <o>う
    volitional negative: <nai>いでおこう
    invite: <o>う。
    invite polite: <i>ましょう。
    invite negative: <nai>いでおこう。
    invite polite negative: <nai>いでおきましょう。
    offer: <o>うか？
    offer polite: <i>ましょうか。
    want: <i>たい/i
    want of others: <i>たがっている/ichidan
    wanted by you: <word>ということ/no
    enjoy: <word>のが 好き/na
    wish: <t>ほしい/i
    potential: <e>る/ichidan
    passive: <a>れる/ichidan
    causative: <a>せる/caused
    state: <t>いる/ichidan
    must: <nai>ければならない/i
    must be: <nai>ければならない/i
    need: <word> 必要が ある/aru
    should: <ta>ほうが いい/ii
    should not: <nai>いほうが いい/ii
    ought: <word>べき/na
    may: <t>も いい/ii
    need not: <nai>くても いい/ii
    must not: <t>はいけない/i
    intend: <word>つもり/na
    plan: <word> 予定/no
    about to: <word>ところ/no
    try out: <t>みる/ichidan
    intend not: <nai>いつもり/na
    best to: <ta>ら いい/ii
    try not: <nai>いように する/suru
    make an effort: <word>ように する/suru
    ought to be: <word>べき/na
    stem: <i>
    without: <nai>いで
    looks: <t>いるように
    question: <plain>の？
    tend: <i>がち/na
    easy to: <i>やすい/i
    hard to: <i>にくい/i
    come to: <word>ように なる/godan
    end up: <t>しまう/godan
    for me: <t>くれる/ichidan
    have done: <t>もらう/godan
    attempt: <o>うと する/suru
    experience: <ta>ことが ある/aru
    begin: <i>始める/ichidan
    continue: <i>続ける/ichidan
    finish: <i>終える/ichidan
    decide: <word>ことに する/suru
    too much: <i>すぎる/ichidan
    too: <i>すぎて

  godan う: {like: verb, a: <root>わ, i: <root>い, e: <root>え, o: <root>お, t: <root>って, ta: <root>った}
  godan く: {like: verb, a: <root>か, i: <root>き, e: <root>け, o: <root>こ, t: <root>いて, ta: <root>いた}
  godan ぐ: {like: verb, a: <root>が, i: <root>ぎ, e: <root>げ, o: <root>ご, t: <root>いで, ta: <root>いだ}
  godan す: {like: verb, a: <root>さ, i: <root>し, e: <root>せ, o: <root>そ, t: <root>して, ta: <root>した}
  godan つ: {like: verb, a: <root>た, i: <root>ち, e: <root>て, o: <root>と, t: <root>って, ta: <root>った}
  godan ぬ: {like: verb, a: <root>な, i: <root>に, e: <root>ね, o: <root>の, t: <root>んで, ta: <root>んだ}
  godan ぶ: {like: verb, a: <root>ば, i: <root>び, e: <root>べ, o: <root>ぼ, t: <root>んで, ta: <root>んだ}
  godan む: {like: verb, a: <root>ま, i: <root>み, e: <root>め, o: <root>も, t: <root>んで, ta: <root>んだ}
  godan る: {like: verb, a: <root>ら, i: <root>り, e: <root>れ, o: <root>ろ, t: <root>って, ta: <root>った}
  godan 分かる: {like: verb, a: <root>分から, i: <root>分かり, e: <root>分かれ, o: <root>分かろ, t: <root>分かって,
    ta: <root>分かった, potential: <word>}
  iku く: {like: godan く, t: <root>って, ta: <root>った}
  aru ある: {like: verb, a: <root>あら, nai: <root>な, i: <root>あり, e: <root>あれ, o: <root>あろ, t: <root>あって,
    ta: <root>あった, potential: <word>, passive: <word>, state: <word>, question: <plain>？}
  ichidan る: {like: verb, a: <root>, i: <root>, o: <root>よ, t: <root>て, ta: <root>た,
    potential: <root>られる/ichidan, passive: <root>られる/ichidan, causative: <root>させる/caused}
  ichidan できる: {like: verb, a: <root>でき, i: <root>でき, o: <root>できよ, t: <root>できて, ta: <root>できた,
    potential: <word>, passive: <word>}
  ichidan ている: {like: verb, a: <root>てい, i: <root>てい, o: <root>ていよ, t: <root>ていて, ta: <root>ていた,
    potential: <root>ていられる/ichidan, state: <word>, too: <root>ていて, looks: <word>ように}
  ichidan 知っている: {like: verb, a: <root>知ってい, nai: <root>知らな, i: <root>知ってい, o: <root>知っていよ, t: <root>知っていて,
    ta: <root>知っていた, finite polite negative: <root>知りません, finite polite negative past: <root>知りませんでした,
    state: <word>, looks: <word>ように}
  ichidan くれる: {like: verb, a: <root>くれ, i: <root>くれ, o: <root>くれよ, t: <root>くれて, ta: <root>くれた,
    potential: <root>もらえる/ichidan, passive: <word>, request: <root>ちょうだい。, request polite: <root>ください。,
    favour: <word>？, favour polite: <root>いただけますか。, favour polite negative: <root>いただけませんか。}
  ichidan でいる: {like: verb, a: <root>でい, i: <root>でい, o: <root>でいよ, t: <root>でいて, ta: <root>でいた,
    potential: <root>でいられる/ichidan, state: <word>, too: <root>でいて, looks: <word>ように}
  ichidan 聞こえる: {like: verb, a: <root>聞こえ, i: <root>聞こえ, o: <root>聞こえよ, t: <root>聞こえて, ta: <root>聞こえた,
    potential: <word>, passive: <word>}
  ichidan 見える: {like: verb, a: <root>見え, i: <root>見え, o: <root>見えよ, t: <root>見えて, ta: <root>見えた,
    potential: <word>, passive: <word>, causative: <root>見えさせる/caused}
  # To be 入院させた by nobody in particular is to 入院する.
  ichidan させる: {like: verb, a: <root>させ, i: <root>させ, o: <root>させよ, t: <root>させて, ta: <root>させた,
    potential: <root>させられる/ichidan, passive: <root>する/suru, causative: <word>}
  caused る: {like: ichidan る}
  ichidan される: {like: verb, a: <root>され, i: <root>され, o: <root>されよ, t: <root>されて, ta: <root>された,
    potential: <word>, passive: <word>}
  suru する: {like: verb, a: <root>し, i: <root>し, o: <root>しよ, t: <root>して, ta: <root>した,
    potential: <root>できる/ichidan, passive: <root>される/ichidan, causative: <root>させる/caused}
  kuru 来る: {like: verb, a: <root>来, i: <root>来, o: <root>来よ, t: <root>来て, ta: <root>来た,
    potential: <root>来られる/ichidan, passive: <root>来られる/ichidan, causative: <root>来させる/caused}
  kuru くる: {like: verb, a: <root>こ, i: <root>き, o: <root>こよ, t: <root>きて, ta: <root>きた,
    potential: <root>こられる/ichidan, passive: <root>こられる/ichidan, causative: <root>こさせる/caused}

  # Adjectives and nouns take a verb's auxiliaries through なる or する.
  describing:
    like: word
    request: <adverbial>して。
    request polite: <adverbial>してください。
    request negative: <adverbial>ならないで。
    request polite negative: <adverbial>ならないでください。
    favour: <adverbial>してくれる？
    favour polite: <adverbial>していただけますか。
    want: <adverbial>なりたい/i
    become: <adverbial>なる/godan
    causative: <adverbial>する/suru
    must: <asking>に 違いない/i
    ought: <present>はず/na
    ought to be: <te> あるべき/na
    must be: <adverbial>しなければならない/i
    must not: <te>はいけない/i
    need not: <te:negative>も いい/ii
    should not: <plain:negative>ほうが いい/ii
    try not: <adverbial>ならないように する/suru
    intend not: <adverbial>ならないつもり/na
    intend: <adverbial>なるつもり/na
    wish: <adverbial>なってほしい/i
    want of others: <adverbial>なりたがっている/ichidan
    make an effort: <adverbial>するように する/suru
    attempt: <adverbial>しようと する/suru
    begin: <adverbial>なり始める/ichidan
    tend: <adverbial>なりがち/na
    stem: <adverbial>
    without: <te:negative>
    need: <adverbial>する 必要が ある/aru
    should: <present>ほうが いい/ii
    may: <te>も いい/ii

  i い:
    like: describing
    k: <root>
    plain: <word>
    plain past: <k>かった
    plain negative: <k>くない
    plain negative past: <k>くなかった
    finite polite: <plain>です
    finite polite negative: <k>くありません
    finite polite negative past: <k>くありませんでした
    te: <k>くて
    te negative: <k>くなくて
    adverbial: <k>く
    looks: <k>そうに
    too much: <k>すぎる/ichidan
    too: <k>すぎて
  ii いい: {like: i い, k: <root>よ, looks: <root>よさそうに}
  ii 良い: {like: i い, k: <root>良, looks: <root>良さそうに}
  ii よい: {like: i い, k: <root>よ, looks: <root>よさそうに}
  i いけない: {like: i い, k: <root>いけな, finite polite: <root>いけません, finite polite past: <root>いけませんでした}
  i ならない: {like: i い, k: <root>ならな, finite polite: <root>なりません, finite polite past: <root>なりませんでした}
  i 違いない: {like: i い, k: <root>違いな, finite polite: <root>違いありません}
  i すぎない: {like: i い, k: <root>すぎな, finite polite: <root>すぎません, finite polite past: <root>すぎませんでした}
  i 限らない: {like: i い, k: <root>限らな, finite polite: <root>限りません}
  i しれない: {like: i い, k: <root>しれな, finite polite: <root>しれません, finite polite past: <root>しれませんでした}

  na:
    like: describing
    plain: <word>だ
    plain past: <word>だった
    plain negative: <word>ではない
    plain negative past: <word>ではなかった
    finite polite: <word>です
    finite polite past: <word>でした
    finite polite negative: <word>ではありません
    finite polite negative past: <word>ではありませんでした
    asking: <word>
    asking past: <plain>
    asking negative: <plain>
    attributive: <word>な
    attributive past: <plain>
    attributive negative: <plain>
    te: <word>で
    te negative: <word>ではなく
    need not: <word>でなくても いい/ii
    adverbial: <word>に
    looks: <word>そうに
    too much: <word>すぎる/ichidan
    too: <word>すぎて
  no:
    like: na
    attributive: <word>の
    attributiveの: <word>な
    in proportion: <word>なほど
    attributiveの past: <plain>
    attributiveの negative: <plain>
    presentの: <word>な
    presentの negative: <plain:negative>
    ので: <word>なので
    のに: <word>なのに
    looks: <word>のように
    exclaim: <word>だろう。
    exclaim polite: <word>でしょう。
  noun:
    like: no
    bare: <word>
    before: <word>
    の: <word>の
    のことで: <word>のことで
    のために: <word>のために
    は: <word>は
    が: <word>が
    を: <word>を
    と: <word>と
    is there any: <word>は ある？
    is there any polite: <word>は ありますか。
    is there: <word>が ある？
    is there polite: <word>が ありますか。
    request: <word>を お願い。
    request polite: <word>を お願いします。

  adverb: {like: noun, adverbial: <word>, request: <word> お願い。, request polite: <word> お願いします。}
  adverb で: {like: marked}
  adverb に: {like: marked}
  marked: {like: adverb, plain: <root>だ, plain past: <root>だった, finite polite: <root>です,
    finite polite past: <root>でした, asking: <root>, te: <root>で, attributive: <root>の, attributiveの: <root>な,
    presentの: <root>な}
  concession: {like: fixed, statement: <word>、, open: <word>、, te: <word>, finite: <word>, plain: <word>, finite polite: <word>}
  guess: {like: na, plain: <word>だろう, finite polite: <word>でしょう, asking: <plain>, attributive: <word>であろう,
    ので: <word>だろうから, te: <word>だろうし, wonder: <word>だろうか。, wonder polite: <word>でしょうか。}

  # Said as they stand: set phrases, この, 大きな. From `filler` on, they are what the generator itself supplies.
  fixed:
    like: noun
    statement: <word>。
    question: <word>。
    question polite: <word>。
    request: <word>。
    request polite: <word>。
    attributive: <word>
    adverbial: <word>
    filler: ええと、
    correction: いや、
    correction polite: 失礼、
    closer: 以上。
    closer polite: 以上です。
    closer of a wish: お願い。
    closer of a wish polite: お願いします。
    closer of a question: どう？
    closer of a question polite: どうでしょうか。
    which airport: 空港は
    bare endings: 発、 行き、  # a closer or a noun cannot follow these directly
    after a bare ending: その条件で
    before a noun: その
    of: の
    year: 年
    pause: 、
    stop: 。
    stops: 。？
    invertible: は が を に で と へ も の から まで より
  fixed ？: {like: fixed, statement: <word>, question: <word>, request: <word>}
  fixed 、: {like: fixed, statement: <word>, question: <word>, question polite: <word>, request: <word>, request polite: <word>}

# For a verb or an adjective that is given without `conj`, as in a glossary: its class by its ending.
guesses:
  verbs: {"": suru +する, する: suru, 来る: kuru, 行く: iku, ある: aru, う: godan, く: godan, ぐ: godan, す: godan,
    つ: godan, ぬ: godan, ぶ: godan, む: godan, る: godan, いる: ichidan, える: ichidan, きる: ichidan, ける: ichidan,
    げる: ichidan, じる: ichidan, せる: ichidan, ちる: ichidan, てる: ichidan, でる: ichidan, ねる: ichidan,
    びる: ichidan, べる: ichidan, みる: ichidan, める: ichidan, りる: ichidan, れる: ichidan, 見る: ichidan,
    寝る: ichidan, 出る: ichidan, 着る: ichidan}
  adjectives: {"": no, い: i, いい: ii, な: fixed, の: fixed}
  adverbs: {"": adverb}

# Japanese words that the transfer supplies.
words:
  er: もっと
  est: 一番
  title: さん
  name dot: ・
  other than: 以外
  so: そう
  and: と
  nor: も
  of: の
  owned thing: のもの
  owned place: のところ
  question particle: か
  question mark: ？
  how many: いくつ
  small counter: つ
  counter: 個
  counter PERSON: 人
  counter ANIMAL: 匹
  counter PLACE: か所
