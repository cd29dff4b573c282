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
  gonna: going to
  wanna: want to
  gotta: got to

# Their full stop is part of the word and does not end a sentence.
abbreviations: [mr., mrs., ms., dr., prof., st., ft., mt., jr., sr., vs., etc., e.g., i.e., approx.,
  a.m., p.m., u.s., u.k., d.c., l.a., n.y., ave., blvd., rd., ctr., inc., ltd., co., apt., intl.,
  jan., feb., aug., sept., oct., nov., dec.]

# Abbreviations that do end a sentence when a capitalised word follows, unless it is one of `not_openers`.
closing_abbreviations: [a.m., p.m., etc., d.c., l.a., ave., blvd., rd., ctr., inc., ltd.]
not_openers: [monday, tuesday, wednesday, thursday, friday, saturday, sunday, january, february, march,
  april, june, july, august, september, october, november, december, eastern, pacific, central]

# Split off when they follow digits: "5pm" is "5" and "pm".
number_suffixes: [am, pm, a.m., p.m.]

sentence_ends: [".", "?", "!", ":", ";", "。"]
