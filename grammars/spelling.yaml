# How written words are cut into tokens, and where sentences end.

# Endings that are words of their own: "I'd" is "I" and "'d".
clitics: ["n't", "'s", "'d", "'m", "'re", "'ve", "'ll"]

# Words written as one, with their parts.
fused:
  cannot: can not
  "can't": can n't
  "won't": will n't
  "shan't": shall n't
  cant: can n't
  wont: will n't
  dont: do n't
  doesnt: does n't
  didnt: did n't
  isnt: is n't
  arent: are n't
  wasnt: was n't
  couldnt: could n't
  wouldnt: would n't
  im: i 'm
  ive: i 've
  thats: that 's
  whats: what 's
  theres: there 's
  youre: you 're
  and/or: or
  gonna: going to
  wanna: want to
  gotta: got to
  gimme: give me
  lemme: let me
  dunno: do n't know
  kinda: kind of
  sorta: sort of
  outta: out of
  gotcha: got it
  whatcha: what are you
  "c'mon": come on
  "y'all": you all
  werent: were n't
  havent: have n't
  hasnt: has n't
  shouldnt: should n't
  theyre: they 're
  youve: you 've
  youll: you 'll
  hes: he 's
  shes: she 's
  wheres: where 's

# Their full stop is part of the word and does not end a sentence.
abbreviations: [mr., mrs., ms., dr., prof., st., ft., mt., jr., sr., vs., etc., e.g., i.e., approx.,
  a.m., p.m., u.s., u.k., d.c., l.a., n.y., ave., blvd., rd., ctr., inc., ltd., co., apt., intl., ext., exp., tel., vol., fig., ph.d., rs.,
  jan., feb., aug., sept., oct., nov., dec.]

# Abbreviations that do end a sentence when a capitalised word follows, unless it is one of `not_openers`.
closing_abbreviations: [a.m., p.m., etc., d.c., l.a., ave., blvd., rd., ctr., inc., ltd.]
not_openers: [monday, tuesday, wednesday, thursday, friday, saturday, sunday, january, february, march,
  april, june, july, august, september, october, november, december, eastern, pacific, central]

# Split off when they follow digits: "5pm" is "5" and "pm".
number_suffixes: [am, pm, a.m., p.m.]

# Split off when digits follow: "EUR45".
currency_codes: [USD, EUR, GBP, JPY, AUD, CAD, CHF, CNY, RMB, HKD, SGD, NZD, KRW, INR, THB, Rs, Rp]

sentence_ends: [".", "?", "!", ":", ";", "。"]

# Disfluencies. Hesitations are dropped, and so is a word said twice, unless it is one of `may_repeat`.
hesitations: [uh, uhh, um, umm, uhm, er, erm, err, eh, mm, hmm, hmmm]
units_like_hesitations: [mm]  # after a digit
may_repeat: [very, had, that, no, bye, so, really, many, much, long, far, ha, oh, o, well, yes, do, a, walla, bora]

# What a speaker says before correcting a word. After a `sure` one the next words always correct;
# after an `unsure` one, only if they echo or resemble what was just said.
repairs:
  sure: [no i mean, sorry i mean, no sorry i mean, no i meant, sorry i meant, no wait, wait no, or rather,
    no sorry, no make that, sorry make that, no actually, scratch that, correction]
  unsure: [no, sorry, i mean, i meant, make that, excuse me, oops]

# Words that can stand in for each other in a repair. Digits count as numbers.
alike:
  day: [monday, tuesday, wednesday, thursday, friday, saturday, sunday, today, tomorrow, yesterday]
  month: [january, february, march, april, may, june, july, august, september, october, november, december]
  part of day: [morning, afternoon, evening, night]
  half of day: [am, pm, a.m., p.m.]
  number: [one, two, three, four, five, six, seven, eight, nine, ten, eleven, twelve, thirteen, fourteen, fifteen,
    sixteen, seventeen, eighteen, nineteen, twenty, thirty, forty, fifty, sixty, seventy, eighty, ninety, hundred,
    first, second, third, fourth, fifth, sixth, seventh, eighth, ninth, tenth, eleventh, twelfth, thirteenth,
    fourteenth, fifteenth, sixteenth, seventeenth, eighteenth, nineteenth, twentieth, thirtieth]
  direction: [from, to]
  limit: [before, after]
  article: [a, an, the]
  size: [single, double, twin]
# "no" before these is a determiner, never a repair.
not_after_no: [one, two]
# After these, "no", "sorry" and "I mean" have their ordinary sense.
no_repair_after: [is, are, am, was, were, be, "'m", "'s", "'re", with, have, has, had, say, said, so, very, feel, felt,
  and, but, what, of, for, really, you]

# Where a sentence that has gone on too long is best cut: before one of these.
breaks: [and, but, or, so, because, which, who, that, when, where, while, if, then, i, we, you, with, from, for,
  in, on, at]

# Before the first item of a long list, these hold for all of it.
cover_a_list: ["no", any, neither]

# After a number, these begin no sentence: "nine oh one".
inside_numbers: [oh, o, point, hundred, thousand]

# With a capital in mid-line, these may begin a sentence although no full stop came before.
openers: [what, which, who, where, when, why, how, is, are, do, does, did, can, could, would, will, please, show, it,
  he, she, we, you, they, that, this, there, my, thanks, thank, yes, no, give, list, tell, find, let]
