# What the input holds besides English words: literals, markup, speaker labels, sounds and signs.

# A literal passes into the Japanese exactly as written. These regular expressions are tried on a whole
# word, without the punctuation around it. Each is said like a `count`, a `person`, a `name` or a `code`.
literals:
  count:
    placeholder: '%(\d+\$)?[-0]?\d*(\.\d+)?[dif]|\$?\{+(n|(?i:[a-z]*(count|num|amount|total|qty)[a-z]*))\}+'
  person:
    placeholder: '(?i)[$%{<]+(first|last|full|user|guest|customer)?_?(name|user|guest|customer)[%}>]*'
  name:
    placeholder: '\$?\{+[\w.:!#/-]*\}+|%(\d+\$|\(\w+\))?[-0]?\d*(\.\d+)?[sdif@]|%\w+%|<[^\W\d][\w-]*>|\$[A-Za-z_]\w+'
    handle: '@\w[\w.-]*(@[\w.-]+|/[\w.-]+)?'
  code:
    e-mail address: '[\w.+''-]+@[\w-]+(\.[\w-]+)*'
    web address: '(?i)([a-z][a-z\d+.-]*://|www\.|mailto:)\S+|[a-z][\w.-]*:\d{2,5}(/\S*)?(?<=\d{4}|/\S*)'
    network address: '\d{1,3}(\.\d{1,3}){3}[:/]\S+|(?i)([\da-f]{0,4}:){3,7}[\da-f]{1,4}|::1'
    file or domain: '[\w*~./-]*[\w*]\.([a-z][a-z\d]{0,11}|(?<=[A-Z\d_]{2}\.)[A-Z]{2,4}\d?)([/:?#]\S*)?'
    dotted name: '\.[A-Za-z][\w.-]*|[a-z]\w+(\.[A-Za-z]\w*){2,}|[a-z]{2,}\.[A-Z][a-z]+[A-Z]\w*|[a-z]+\.[a-z]+[A-Z]\w*'
    version: 'v?\d+(\.\d+){2,}[-+a-z][\w.+-]*|\d+(\.\d+)*\.\*'
    path: '(~|\.\.?)?/[^\W\d]\S*|(~|\.\.?)/\S*|[A-Za-z]:[\\/]\S*|\S*\\\S+|[\w.-]+(/[\w.-]+)+/'
    hashtag: '#(?=\w*[^\W\d])(\D\w*|\w{6,})'
    telephone keys: '[*#]*\*\d[\d*#]*|[*#]*\d[\d*#]*#'
    identifier: '\w*[^\W_]_[\w./-]*|_+[^\W_][\w.]*|[\w.]+(::|->)[\w:.>()-]+|[\w.]+\(\S*\)(?<!\(e?s\))|\w+\[\w*\]'
    option: '--[A-Za-z][\w-]*(=\S*)?|-[a-z]{1,3}|-[A-Z]|[^\W\d][\w.-]*=[^\s=]+'
    keys: '(?i)(ctrl|control|alt|shift|cmd|command|option|win|fn|⌘)([+-](ctrl|alt|shift|cmd|option))*(\+\S+|-\w)'
    signed letter: '[A-Z]{1,3}\+{1,2}|[A-Za-z]\+\+\d*|[A-G]#|(AB|[ABCDO])-'
    mixed with signs: '(?=\S*[^\W\d]{2})\w+([*^|#%$@=]+\w+)+\S*|(?=\S*\d)(?=\S*[^\W\d]{3})\w+([!?&+~]+\w+)+|[^\W\d]\w*\d[*#$%&@]+|[A-Za-z]\*{2,}\w*|\*+[\d-]+'
    jumble: '(?=\S*[a-z])(?=(\S*?(\d[A-Za-z]|[A-Za-z]\d)){3})(?!\S*\dx\d)(?!\d+[a-z]+[-/]?\d+[a-z]+$)[A-Za-z\d-]+'
    name with a version: '[A-Za-z]{2,}[\w-]*\d(\.\d+)+\w*'
    telephone word: '(1-)?8\d\d-[A-Z\d-]*[A-Z]{2}[A-Z\d-]*'
    symbols: '((?!°|\p{RI}|\p{Extended_Pictographic})\p{So})+|\p{Sc}{2,}|[|\\¶†‡∞√]+'
    coordinate: '\d+°\d+[''′]\S*'
    formula: '[A-Za-z][²³]|[A-Za-z]\^\w+'
# They look like one of those, and are not.
not_literals: '(?i)[\d.,:-]*([ap]\.m|e\.g|i\.e|u\.[sk](\.a)?|d\.c|l\.a|n\.y|sq\.(ft|m)|fl\.oz|ph\.d)|[a-z]{1,3}\$[\d.,]+\w{0,2}|w/o?|/(night|day|hour|hr|week|month|mo|year|yr|person)|\d+[*^]\d+|(?:usd|eur|gbp|jpy|rs\.?|no\.)[\d.,]+|(?-i:\.(?!Net)[A-Z][a-z]*)|\w*\.(i|the|and|but|so|we|you|they|he|she|please|thanks)'
# The parser reads this word in place of a literal, and of the "aged" in "children aged 5".
stand_ins: {count: "5", person: Tom, name: Tom, thing: food, code: Excel, object of a command: this, limit: under}

# Markup. Any other word in angle brackets is a placeholder.
tags:
  inline: [a, abbr, b, big, c, cite, code, del, em, font, i, img, ins, kbd, lang, mark, q, rb, ruby, s, samp, small,
    span, strike, strong, sub, sup, tt, u, v, var, wbr, html, body, button, label, form, nav, main, speak, prosody, emphasis]
  space: [br, hr, break]
  block: [section, article, header, footer, caption, figcaption, p, div, li, ul, ol, h1, h2, h3, h4, h5, h6, td, th, tr, table, tbody, thead, blockquote, center, pre, dd, dt, dl]
  with their text: [rt, rp]  # the reading above a word
bullets: ["-", "*", "+", "•", "·", "●", "■", "▪", "◦", "►", "#", "##", "###", "####", ">>", ">>>"]

# "MARY:" and "Speaker 2:" name a speaker. So does any name that the lexicon knows as a person, or lacks.
speakers: [man, woman, boy, girl, narrator, speaker, host, guest, clerk, agent, customer, caller, operator, doctor,
  nurse, patient, teacher, student, interviewer, interviewee, moderator, chair, announcer, reporter, anchor, waiter,
  waitress, driver, officer, receptionist, passenger, pilot, captain, mom, mum, dad, mother, father, child, kid, voice,
  both, crowd, audience, staff, user, assistant, participant, presenter, professor, instructor, manager, judge,
  detective, sergeant, soldier, guard, cop, lady, male, female, q, a, mr., mrs., ms., dr., prof., mr, mrs, ms, dr]
speaker_qualifiers: [old, young, little, first, second, third, police, tv, radio, news, unknown, unidentified, "&", and]
# Before a colon in subtitles, these are no speaker even in capitals.
notices: [warning, caution, danger, note, notice, attention, important, tip, step, total, price, breaking, news, sale, rule,
  chapter, part, subject, question, answer, example, error, password, address, phone, date, time, pin, code, eta, ps]
after_a_hanging_hyphen: [and, or, to]  # "pre- and post-war"
# They are in no lexicon, and still no names.
headings: [ssid, wifi, wi-fi, iban, swift, bic, isbn, asap, todo, fyi, attn, rsvp, nb, ps, http, https, login, username,
  passcode, userid, email, e-mail, info, misc, mobile, update, error, debug, warn]

# In brackets or between asterisks, one of these describes a sound: [applause], (door closes), *laughs*.
sounds: [applause, laughter, music, silence, noise, static, inaudible, unintelligible, indistinct, crosstalk, pause,
  chatter, cheers, cheering, laughs, laugh, laughing, chuckles, chuckle, chuckling, giggles, giggling, sighs, sigh,
  sighing, coughs, cough, coughing, sneezes, sniffs, sniffles, sniffling, gasps, gasp, gasping, groans, groaning,
  grunts, grunting, moans, sobs, sobbing, cries, crying, screams, screaming, shouts, shouting, yells, yelling,
  whispers, whispering, mumbles, mumbling, mutters, murmuring, scoffs, yawns, pants, panting, exhales, inhales,
  breathing, throat, snores, snoring, hums, humming, sings, singing, whistles, whistling, claps, clapping, applauds,
  applauding, booing, rings, ringing, beeps, beep, beeping, buzzes, buzzing, chimes, dings, clicks, clicking, knocks,
  knock, knocking, slams, creaks, creaking, closes, opens, shuts, shatters, barks, barking, meows, chirping, honks,
  honking, blares, blaring, wailing, revs, revving, screech, screeching, rumbles, rumbling, rustling, thud, thunder,
  footsteps, gunshot, gunshots, gunfire, explosion, siren, sirens, smiles, nods, shrugs, winks, typing, vocalizing,
  blank_audio, vocalsound, stammers, stutters, snorts, whimpers, weeps]
sounds_in_mid_sentence: [laughs, laughter, laughing, chuckles, sighs, coughs, gasps, applause, inaudible, unintelligible,
  crosstalk, pause, clears throat, sobs, whispers, giggles]  # even in round brackets
after_a_sound: [playing, plays, continues, stops, fades, ends, starts, swells, softly, loudly, quietly, nervously,
  heavily, deeply, again, outside, offscreen, in, the, distance, background, "on", at, door]
never_in_a_sound: ["no", not, never, without, with, i, you, we, it, he, she, they, is, are, please, before, after, when, if,
  for, or, which, that, a]

# Words in quotation marks are a label, and stay as they are, where the words around them say so.
quotes:
  after: [click, clicks, clicked, tap, press, pressed, hit, select, selected, choose, type, typed, enter, search, called,
    named, titled, entitled, marked, labeled, labelled, word, words, phrase, term, expression, spell, spelled, spelt,
    pronounce, pronounced, translate, mean, means, does, reads, shows, displays, button, menu, tab, option, folder,
    file, field, message, error, subject, password, code, command, write, text, reply, set, rename]
  after_two: [you say, to say, we say, it says, it said, sign says, sign said, screen says, screen said, label says,
    message says, button says, notice says, note says, tag says, ticket says, error says, page says, box says, that says, display says, meaning of, what is, what 's]
  before: [button, key, tab, menu, option, link, icon, field, box, folder, file, page, screen, sign, mode, command, section,
    mean, means, stands, column, setting, message, error, label, line]
  speech: [say, says, said, saying, ask, asks, asked, told, tell, tells, replied, answered, shouted, yelled, whispered,
    cried, added, thought, like, goes, ",", ":"]

# After one of these and "is" or a colon, a word is a secret and is never translated.
secrets: [password, passcode, passphrase, username, login, ssid, pin, code, id, key, handle, coupon, voucher, token]
secret_links: [is, was, "'s", ":", be, to]
# Only after these can an ordinary noun be one: "the password is sunshine".
open_secrets: [password, passphrase, username, ssid]

# Beside one of these, words with a slash between them are a path: "the docs/images folder".
beside_a_path: [folder, directory, path, file, branch, repository, repo, package, module, cd]

# After these, a lone * or # is a key of the telephone.
before_a_key: [marked, an, a, press, pressing, dial, hit, enter, type, then, by, the, with, or]

# A smiley or a heart is said after its sentence, unless it stands where a noun must.
emoji:
  emoticons: [":)", ":-)", ":(", ":-(", ";)", ";-)", ":D", ":-D", ":P", ":p", ":/", ":'(", "<3", "^^", "^_^", "XD", "xD"]
  moods: [FACE, HEART, HAND, THUMBS, SPARKL, PARTY, SMILING, HUNDRED, FLEXED, FIRE, CHECK MARK, WARNING, BOWING]  # in Unicode's name
  before_a_noun: [a, an, the, my, your, his, her, our, their, some, any, "no", of, to, for, with, without, in, "on", at, by,
    from, and, or, is, are]
  before_an_object: [like, love, want, need, have, drink, take, order, buy, get, hate, visit, use, play, miss, press]
  as_verb: {❤️: love, ❤: love, ♥: love, ♥️: love}
  subjects: [i, we]

# What a sign is read as. The first that applies wins.
signs:
  between_numbers: {"~": "-", "〜": "-", "→": to, "->": to, "=>": to}
  before_a_number: {"<": less than, ">": more than, "≤": at most, "≦": at most, "<=": at most, "≥": at least,
    "≧": at least, ">=": at least, "~": about, "≈": about, "∼": about, "№": number, "#": number, "no.": number, "nos.": numbers,
    "approx.": approximately, approx: approximately, "ca.": about, "@": at, "§": section, "≠": not, "max.": at most, "min.": at least}
  after_a_number: {"'": feet, "′": feet, '"': inches, "″": inches, "′′": inches}
  elsewhere: {"→": to, "->": to, "w/": with, "w/o": without, "+": and, "=": equals, "<": less than, ">": more than, "%": percent,
    "≠": is not, "€": euros, "$": dollars, "£": pounds, "¥": yen}
# After a number, the full stop of these ends no sentence unless a capital follows.
dotted_units: [lb, lbs, oz, fl, sq, in, yd, yds, mi, min, mins, sec, secs, hr, hrs, yr, yrs, mo, mos, wk, wks, tsp, tbsp, gal, qt,
  kg, km, cm, mm, ml, mg, deg, pcs]
# After these, "no." is the answer and not "number".
answers_follow: [answer, say, says, said, or, "yes", oh, well, ",", him, her, them, me, us, you, answered, voted]
# Signs that mean nothing to a listener.
silent_signs: "™®©♪♫♬"
