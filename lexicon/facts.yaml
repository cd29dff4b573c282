# How a number, a negation or a question is recognised in English and in Japanese, whoever wrote the Japanese.
# This file is no layer of the lexicon: it checks the result of all of them.

english:
  negators: [not, "n't", "no", never, none, nothing, nobody, neither, nor, nowhere, without]
  share_a_negation: [or, nor]  # "do not eat or drink"
  in_full: {"n't": not, "'s": is, "'m": am, "'re": are, "'ve": have}  # "it's not, it isn't" is said twice
  # A negator inside one of these need not be a negative in Japanese. Regular expressions over the tokens.
  idioms:
    - no (problem|problems|worries|worry|doubt|wonder|matter|way|kidding|thanks|thank you|rush|sooner|sweat|longer than|time)
    - no (more|less|fewer|later|earlier|higher|lower) than
    - (not|n't) (\w+ )?(only|just|to mention|at all|bad|too bad|yet|until|till|more than|less than|later than|but)
    - (why|or|if|but) not(?! \w)|why not|or not|whether .* not|believe it or not|last but not
    - why do n't|do n't (worry|mind|mention it|hesitate|forget)|(would|wo|will) n't mind|can (n't|not) (wait|help)
    - nothing (but|else|more|less)|none other|second to none|never mind|without (a doubt|fail|delay|further)
    - (is|are|was|were|do|does|did|will|would|can|could|should|has|have|had|ai) n't (it|you|we|they|he|she|there|that|i)( \W|$)
    - (^|, |but |so |and )(is|are|was|were|does|did|would|could|should|has|have|wo|will|can) n't (it|you|we|they|he|she|there|that|i)\b
    - (^|, |but |so |and )do n't (you|we|they)\b
    - (^|\W |oh |well |yeah |or |so |but |and |say |said |is )no( no)*(?= [^\w⟨$#]|$| (i|it|that|we|you|he|she|they|the|this|but|there|not|just|thank|nothing|no|because)\b)
  # Words that Japanese often says with a negative. So may any word with one of the `negative_affixes`.
  # Each lets any negation into its sentence, so a common word belongs here only in a phrase.
  may_negate: [only, few, fewer, little, hardly, barely, scarcely, rarely, seldom, unless, until, till, yet, except,
    instead, rather, stop, stopped, stops, quit, avoid, avoiding, prevent, refuse, refused, deny, denying, denied, fail,
    fails, failed, failing, failure, lack, lacks, lacked, lacking, miss, missed, missing, lose, lost, losing, gone, zero,
    hard, difficult, wrong, bad, badly, poor, poorly, doubt, forget, forgot, ignore, against, nope, nah, empty, same,
    remain, remains, stay, stuck, trouble, short, whether, regardless, despite, otherwise, less, fine, careful, hate,
    broken, beyond, limited, struggle, struggling, tough, vague, cannot, ai, non, no-one, eliminate, remove, rid, skip,
    blind, deaf, waste, blank, "null", absence, absent, forbidden, prohibited, banned, dont, doesnt, didnt, cant, wont,
    isnt, wasnt]
  may_negate_in:
    - (run|runs|ran|running|leave|left|sold|locked|keep|stay|is|are|was|were|'s|'re|'m|went) (\w+ )?(out|off|away|down|low)
    - out of|far from|free (of|from)|keep \w+ (\w+ )?from|keep (quiet|still)|(anything|all|everything|anyone) but
    - too (?!\W)\w+|(more|other|better|less) than|all (i|you|we|they|he|she)|or else|before (it|you|i|we|they)
    - (is|'s|are|'re|'m|be) (ok|okay|alright|all right)|(do|would) you mind|make sure|still (have|has|need|needs) to
  negative_affixes: '(un(?!der|i[tvqof])|non|mis(?!s|ter))-?\w{3,}|(in|im|ir|il)(?!ter|flam)\w{3,}[ai]bl[ey]|\w+(less|lessly|-free)|in(ac[ct]|adeq|approp|compl|cons[it]s|conven|corr|depend|direc|effi|effe|exp[e][nr]|formal|freq|secur|signif|suff|valid|volun)\w*|im(matur|patien|perf|polit|prop|prac)\w*|ir(reg|relev|rat)\w*|il(leg|lit|log)\w*|dis(abl|agr|allow|app|conn|contin|hon|lik|obey|reg|sat|trust)\w*'
  # A number that is one of these alone is often no count: "this one", "first of all", "a second".
  loose_numbers: [one, first, second, zero, once, twice, a dozen, dozen, a hundred, a thousand, a million, the two, half]
  # Words that Japanese may say with these numbers.
  may_count: {both: 2, couple: 2 3, pair: 2, twice: 2, double: 2, doubled: 2, twin: 2, twins: 2, dual: 2, second: 2,
    secondly: 2, secondary: 2, half: 2 0.5 30 6, halves: 2, another: 2, again: 2, other: 2, few: 2 3, triple: 3,
    tripled: 3, thirdly: 3, quarter: 4 15 3 45, quarters: 4, quarterly: 4, decade: 10, decades: 10, tens: 10, century: 100,
    fortnight: 2, dozen: 12, dozens: 10, noon: 12, midday: 12, midnight: 0 12, hundred: 100, hundreds: 100,
    thousand: 1000, thousands: 1000, million: 1000000, millions: 1000000 100 10000, billion: 1000000000,
    billions: 1000000000 10 100000000, teens: 10, teenager: 10, teenagers: 10, twenties: 20, thirties: 30, forties: 40,
    fifties: 50, sixties: 60, seventies: 70, eighties: 80, nineties: 90, january: 1, february: 2, march: 3, april: 4,
    may: 5, june: 6, july: 7, august: 8, september: 9, october: 10, november: 11, december: 12, none: 0, nil: 0, oh: 0,
    binary: 2, two: 2, three: 3, four: 4, five: 5, six: 6, seven: 7, eight: 8, nine: 9, ten: 10, eleven: 11, twelve: 12,
    third: 3, fourth: 4, fifth: 5, zero: 0, zeros: 0}
  # The unit that a number must keep when one of these follows it.
  units: {second|seconds: 秒, minute|minutes: 分, hour|hours: 時間, day|days: 日, night|nights: 泊, week|weeks: 週,
    month|months: か月, year|years: 年}
  joiners: [",", ;, and, or, then, plus, versus, vs, vs.]  # between two amounts that share a verb
  limits: [over, under, above, below]  # beside an amount
  differences: [more than, less than, fewer than, ahead of, short of]  # after an amount
  need_no_verb: [",", please, thanks]
  # With one of these, "for 4" is for four people.
  take_a_party: [table, tables, room, rooms, book, booking, booked, reserve, reserved, reservation, reservations, ticket,
    tickets, seat, seats, flight, flights, fare, fares, hotel, house, place, dinner, lunch, breakfast, enough, space, stay, it,
    taxi, cab, car, tour, party, meal, check, check-in, apartment, suite, bed, beds]

japanese:
  # Counters that are supplied where the English names none.
  head_count: 名
  general_counters: 個つ
  object_particle: を
  day_alone: '[0-9]+日'
  no_role: 'への|を通|の[前後]|のため'  # after a bare number, a preposition that was taken word for word
  same_scale: {分: 時}  # 9時 and 10時30分 are amounts of one kind
  no_limit: 'の[上下]|(?<!以)[上下]に|終わ'  # "over" or "under" as a place or a state
  digits: {〇: 0, 零: 0, 一: 1, 二: 2, 三: 3, 四: 4, 五: 5, 六: 6, 七: 7, 八: 8, 九: 9}
  multipliers: {十: 10, 百: 100, 千: 1000}
  groups: {万: 10000, 億: 100000000, 兆: 1000000000000, 京: 10000000000000000}
  # Other ways to say a number.
  number_words: {ひと: 1, ふた: 2, 両: 2, みっつ: 3, ゼロ: 0, なし: 0, 半: 0.5 30 1 2 6 50, 正午: 12, 真夜中: 0 12, 深夜: 0 12, 最初: 1, 初: 1, 元日: 1,
    ダース: 12, ダブル: 2, 倍: 2, 四半期: 4, ツー: 2, スリー: 3, フォー: 4, 翌: 1, おととい: 2, あさって: 2}
  # What else a number (#) is, between these regular expressions: plus, times, or the remainder by.
  conversions: {'午後|夜の?|夕方の?#時': +12, '#時間': '*60', '#(時間|年|か月|日|つ|杯|倍)半': +0.5, '#割': '*10', '#年代?': '%100',
    '#ダース': '*12', '#セント': '*0.01'}
  price_in_parts: '([0-9]+)(?:ドル|ユーロ|ポンド)([0-9]{1,2})(?:セント|ペンス)'
  # A number in kanji is only taken for one before these: 三人, but not 三菱.
  counters: 人 名 個 つ 回 度 円 ドル 年 か月 ヶ月 月 週 日 時 秒 泊 枚 本 台 件 歳 階 倍 割 パーセント %
  not_numbers: '[何数幾][十百千万億]+|四半期|十分|万一|万が一|万人|二度と|三日月|四六時中|八百屋|千万|[東北上]京'
  # Where a quantity's Japanese has one of a row, any other Japanese must have one of the same row.
  same:
    - '% パーセント 割 ポイント ％'
    - ドル $ USD
    - 円 ¥ JPY
    - ユーロ € EUR
    - ポンド £ GBP lb
    - キロ km kg
    - センチ cm
    - ミリリットル ml mL cc ミリ
    - ミリグラム mg ミリ
    - ギガバイト ギガ GB
    - メガバイト メガ MB
    - テラバイト テラ TB
    - 華氏 °F
    - 時間 分 時
    - 泊 晩 夜 日
    - か月 ヶ月 カ月 ヵ月 箇月 月 半年
    - 年 歳 才 周年
    - 秒
    - 週
    - 未満 以下 以内 まで より 下回 足らず 切 最大 最高 最長 上限 弱 満た < ≤ 多くて
    - 以上 超 より 上回 最低 少なくとも 余り あまり 強 > ≥ + 以降
    - 月曜
    - 火曜
    - 水曜
    - 木曜
    - 金曜
    - 土曜
    - 日曜
  signs: {'%': パーセント 割, +: プラス 足 と 以上, =: は イコール, ×: 倍 かけ 掛け, $: ドル, €: ユーロ, £: ポンド, ¥: 円, °: 度, ±: プラスマイナス}
  other_names: {アメリカ: 米, イギリス: 英, オーストラリア: 豪, ヨーロッパ: 欧, フランス: 仏, ドイツ: 独}
  name_endings: さん 州 人 語 市 空港 航空
  minus: ['-', −, マイナス, 氷点下, 零下, ▲]
  # If a quantity's Japanese has one of a pair, other Japanese must not have only the other.
  opposites: [午前 午後, 明日 昨日, 来週 先週, 来月 先月, 来年 去年, 来年 昨年, 以上 以下]

  negation: 'な(い|く|かっ|けれ|きゃ|し|さ[そす])|ません|[かがさたなばまらわえけげせてねべめれきじちみりい]ず|[らわえ]ぬ|無[いくしか]|[るうく]な[。、とよ]'
  # These show that a negation was kept, though they are no sign that one was added.
  negative_words: '[不無未非否]|いいえ|いえ|いや|ううん|違|以外|以内|以下|除|抜き|禁止|禁煙|だめ|ダメ|駄目|結構|けっこう|遠慮|控え|やめ|難し|にく|づら|苦手|ゼロ|ノー|嫌|大丈夫|初めて|まだ|だけ|欠|かね|まい|まさか|どういたしまして|とんでも|別に|かどうか|切れ|切ら|満室|満席|避け|忘れ|構いません|かまいません'
  # They look negative and are not.
  not_negation: 'す[みい]ません|申し訳(ありません|ございません|な[いくか])|かも(しれ|知れ)(ません|な[いくか])|(なければ|なくては|なくちゃ|ないと|なきゃ|ねば)(なりません|いけません|ならず|ならな[いくか]|いけな[いくか]|だめ)|に(違い|ちがい|すぎ|過ぎ)(ありません|ない|ません)|間違い(なく|ありません|ない)|ざるを(得|え)(な[いくか]|ません)|ずには(いられ)(な[いくか]|ません)|(仕方|しかた|しよう|しょう)[がも]?(な[いくか]|ありません)|申し分(な[いく]|ありません)|難なく|かね(ない|ません)|(だけ|のみ|ばかり)(で|では|じゃ)な[くい]|[少危切]な[いくか]|もったいな[いく]|とんでもない|(?<![飲読住休進込含望済])まず|わずか|.ず[っつられ]|はず|必ず|見な[しす]|忘れ(ない|ず)|まもなく|間もなく|なんとなく|何となく|相変わらず|とりあえず|思わず|にもかかわらず|いずれ|(かま|構)いません|つまらな[いく]|くだらな[いく]|亡くな|行ない|みなし|はなし|こなし|おとなし|つない|物足り'
  # A question or an invitation in the negative asks no more than the positive.
  rhetorical: '(ません|ない)(でした|の|ん)?(でしょう|です)?か(?!も)|(では|じゃ)ない|しか[^。、]*'
  question: 'か[。、？?」]|か$|[？?]|かな|かどうか|でしょう|ですね|よね|っけ|ください|お願い|教えて|の[。]'
