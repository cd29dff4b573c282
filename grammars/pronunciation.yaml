# How Japanese text is read aloud and written in romaji. The readings of words are in the lexicon.

# Readings that depend on their neighbours. Each key is a regular expression; these win over everything.
in context:
  (?<=月)1日: ついたち
  (?<=月の)1日: ついたち
  1日(?=に|から|まで): ついたち
  来(?=[まてた]): き
  来(?=[なよらさず]): こ
  何(?=[でのだとな]): なん
  (?<=の)後(?!ろ): あと
  (?<=[ただ])後(?!ろ): あと
  (?<=[ぁ-ん])間(?![にっ]?[合違]): あいだ
  (?<=の)中(?=[にでのへをはか]|$): なか
  (?<=の)方(?![法向面]): ほう
  (?<=つ)星: ぼし

digits: [ゼロ, いち, に, さん, よん, ご, ろく, なな, はち, きゅう]
point: てん
# One to nine tens, hundreds and thousands.
places:
  - [じゅう, にじゅう, さんじゅう, よんじゅう, ごじゅう, ろくじゅう, ななじゅう, はちじゅう, きゅうじゅう]
  - [ひゃく, にひゃく, さんびゃく, よんひゃく, ごひゃく, ろっぴゃく, ななひゃく, はっぴゃく, きゅうひゃく]
  - [せん, にせん, さんぜん, よんせん, ごせん, ろくせん, ななせん, はっせん, きゅうせん]
myriads: [まん, おく]
# Words that take a counter as a number does.
numerals: {何: なん}

# The ends of numbers that double the first sound of a counter, by that sound.
doubling:
  k: {いち: いっ, ろく: ろっ, はち: はっ, じゅう: じゅっ, ゃく: ゃっ}
  s: {いち: いっ, はち: はっ, じゅう: じゅっ}

# say: the counter's reading. doubles: a row of `doubling`. doubled: the reading then, if it differs.
# ends: other ends of numbers, with the counter included. whole: numbers with a reading of their own.
counters:
  時: {say: じ, ends: {よん: よじ, なな: しちじ, きゅう: くじ}, whole: {0: れいじ}}
  時間: {say: じかん, ends: {よん: よじかん, きゅう: くじかん}}
  分: {say: ふん, doubles: k, doubled: ぷん, ends: {ん: んぷん}}
  分間: {say: ふんかん, doubles: k, doubled: ぷんかん, ends: {ん: んぷんかん}}
  秒: {say: びょう}
  日:
    say: にち
    ends: {よん: よっか, なな: しちにち, きゅう: くにち}
    whole: {2: ふつか, 3: みっか, 5: いつか, 6: むいか, 7: なのか, 8: ようか, 9: ここのか, 10: とおか, 20: はつか}
  日間:
    say: にちかん
    ends: {よん: よっかかん, なな: しちにちかん, きゅう: くにちかん}
    whole: {2: ふつかかん, 3: みっかかん, 5: いつかかん, 6: むいかかん, 7: なのかかん, 8: ようかかん,
      9: ここのかかん, 10: とおかかん, 20: はつかかん}
  週間: {say: しゅうかん, doubles: s}
  月: {say: がつ, whole: {4: しがつ, 7: しちがつ, 9: くがつ}}
  か月: {say: かげつ, doubles: k}
  年: {say: ねん, ends: {よん: よねん}}
  年代: {say: ねんだい}
  世紀: {say: せいき, doubles: s}
  歳: {say: さい, doubles: s, whole: {20: はたち}}
  人: {say: にん, ends: {よん: よにん}, whole: {1: ひとり, 2: ふたり}}
  名: {say: めい}
  つ:
    say: ""
    whole: {1: ひとつ, 2: ふたつ, 3: みっつ, 4: よっつ, 5: いつつ, 6: むっつ, 7: ななつ, 8: やっつ, 9: ここのつ}
  円: {say: えん, ends: {よん: よえん}}
  万: {say: まん}
  億: {say: おく}
  泊: {say: はく, doubles: k, doubled: ぱく, ends: {ん: んぱく}}
  発: {say: はつ, doubles: k, doubled: ぱつ, ends: {ん: んぱつ}}
  歩: {say: ほ, doubles: k, doubled: ぽ, ends: {さん: さんぽ, なん: なんぽ}}
  本: {say: ほん, doubles: k, doubled: ぽん, ends: {よん: よんほん, ん: んぼん}}
  杯: {say: はい, doubles: k, doubled: ぱい, ends: {よん: よんはい, ん: んばい}}
  匹: {say: ひき, doubles: k, doubled: ぴき, ends: {よん: よんひき, ん: んびき}}
  票: {say: ひょう, doubles: k, doubled: ぴょう, ends: {よん: よんひょう, ん: んびょう}}
  階: {say: かい, doubles: k, ends: {さん: さんがい}}
  軒: {say: けん, doubles: k, ends: {さん: さんげん}}
  足: {say: そく, doubles: s, ends: {さん: さんぞく}}
  部屋: {say: へや, whole: {1: ひとへや, 2: ふたへや}}
  組: {say: くみ, doubles: k, whole: {1: ひとくみ, 2: ふたくみ}}
  回: {say: かい, doubles: k}
  個: {say: こ, doubles: k}
  件: {say: けん, doubles: k}
  機: {say: き, doubles: k}
  校: {say: こう, doubles: k}
  曲: {say: きょく, doubles: k}
  脚: {say: きゃく, doubles: k}
  か所: {say: かしょ, doubles: k}
  か国: {say: かこく, doubles: k}
  か国語: {say: かこくご, doubles: k}
  席: {say: せき, doubles: s}
  隻: {say: せき, doubles: s}
  冊: {say: さつ, doubles: s}
  社: {say: しゃ, doubles: s}
  章: {say: しょう, doubles: s}
  色: {say: しょく, doubles: s}
  食: {say: しょく, doubles: s}
  種類: {say: しゅるい, doubles: s}
  世帯: {say: せたい, doubles: s}
  点: {say: てん, doubles: s}
  通: {say: つう, doubles: s}
  頭: {say: とう, doubles: s}
  着: {say: ちゃく, doubles: s}
  丁: {say: ちょう, doubles: s}
  セント: {say: セント, doubles: s}
  便: {say: びん}
  枚: {say: まい}
  台: {say: だい}
  度: {say: ど}
  部: {say: ぶ}
  列: {say: れつ}
  羽: {say: わ}
  錠: {say: じょう}
  膳: {say: ぜん}
  番: {say: ばん}
  番目: {say: ばんめ}
  番線: {say: ばんせん}
  号室: {say: ごうしつ}
  "%": {say: パーセント}

# Kana that romaji sets off by a space, when they end a run of hiragana.
separate: [が, に, で, と, の, も, や, か, から, まで, より, など, だけ, なら, ので, もの, こと, ため, について,
  です, でした, でしょう, ください, あります, ありません, ありませんでした, いけません,
  なりません, ございます, ございました, いただけます, いたします, いたしました, おります, できます, できません]
# The same, but only after these kana: 探して います, but 会います.
separate after: {います: [て, で], いません: [て, で], いました: [て, で], いる: [て, で]}
# Particles that are not said as they are written.
particles: {は: wa, へ: e, を: o}
# Ends of words that only look like those.
unbroken: [この, その, あの, どの, んで, いで, とても, いつも, どうも, っと, んと, ほか, いつか, どこか, ええと]
# Where hiragana begins a word although it follows another: する and できる after a noun.
new word: (?<=[一-鿿ァ-ー]{2})(?=[しさ]|する|でき)
# Words with a romaji of their own.
spelled: {こんにちは: konnichiwa, こんばんは: konbanwa}

# Hepburn, where jaconv spells otherwise.
syllables: {ぢゃ: ja, ぢゅ: ju, ぢょ: jo, ぢ: ji, づ: zu, しぇ: she, じぇ: je, ちぇ: che, てぃ: ti, でぃ: di, とぅ: tu,
  どぅ: du, てゅ: tyu, でゅ: dyu, ふゅ: fyu, うぃ: wi, うぇ: we, うぉ: wo, いぇ: ye, つぁ: tsa, つぃ: tsi, つぇ: tse,
  つぉ: tso, くぁ: kwa, くぃ: kwi, くぇ: kwe, くぉ: kwo, ぐぁ: gwa, ふぁ: fa, ふぃ: fi, ふぇ: fe, ふぉ: fo, ゔぁ: va,
  ゔぃ: vi, ゔぇ: ve, ゔぉ: vo, ゔゅ: vyu, ゔ: vu, ぁ: a, ぃ: i, ぅ: u, ぇ: e, ぉ: o}
# Regular expressions, applied in order: the first before jaconv, the second after it.
before: {"ん(?=[あいうえおやゆよ])": "n'", "っ(?=ち)": t}
after: {"(?:xtsu|っ)([a-z])": '\1\1', "xtsu|っ": "", "aー": ā, "iー": ī, "uー|uu": ū, "eー": ē, "oー|ou|oo": ō, "ー": ""}
punctuation: {。: ".", 、: ",", ？: "?", ！: "!", ・: "", 「: '"', 」: '"', （: (, ）: ), 〜: "-"}
