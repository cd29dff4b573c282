# Facts about English words that are not translations.

# `ied>y` turns "tried" into "try"; `=ed` undoes a doubled letter, as in "stopped".
suffixes:
  s: [s>, ies>y, es>]
  past: [ed>e, ed>, ied>y, =ed>]
  ing: [ing>e, ing>, =ing>]
  er: [er>e, er>, ier>y, =er>]
  est: [est>e, est>, iest>y, =est>]

# Short and irregular forms of function words. irregular.yaml has those of other words.
irregular:
  am: be s
  is: be s
  are: be s
  was: be past
  were: be past
  been: be past
  being: be ing
  "'m": [am, be s]
  "'re": [are, be s]
  "'s": [is, be s, has]
  "'ve": have
  "'d": would
  "'ll": will
  "n't": not
  an: a
  has: have s
  had: have past
  does: do s
  did: do past
  done: do past
  more: more
  most: most
  less: less
  least: least
  singing: [sing ing]
  putting: [put ing]
  swinging: [swing ing]
  developed: [develop past]
  developing: [develop ing]
  englishmen: [englishman s]
  frenchmen: [frenchman s]
  dutchmen: [dutchman s]
  irishmen: [irishman s]
  scotsmen: [scotsman s]
  newspapermen: [newspaperman s]
  newsmen: [newsman s]
  goin: [go ing]
  drinkin: [drink ing]
  hath: [have s]
  hast: [have]
  doth: [do s]

# What function words can do. docs/lexicon.md explains each use.
uses:
  aged: age
  as: equality
  but: contrast
  by: [agent, deadline]
  fewer: lessening
  in: place
  less: lessening
  more: more
  neither: first denial
  "no": prohibition
  nor: second denial
  of: whole
  "on": day
  only: focus
  or: choice
  than: comparison
  that: result
  the: proportion
  to: goal
  whether: question

lists:
  negators: [not, "n't"]
  courtesies: [please, plz, pls]
  forms of be: [be, is, am, are, get]
  forms of have: [have, has]
  foretell a change: [will, going to, gon na]  # "will be late" is 遅れる, not 遅れている
  forms that keep a state: [seem, might, surely, expected, cannot be, not always]
  # Beside one of these, a comparative needs no もっと.
  compare by themselves: [much, far, lot, a lot, way, slightly, even]
  rank a superlative: [ORDINAL, second, third]
  not past: [would, should, might]
  not past in a question: [would, could, should, might]
  have no passive: [had, been, got, come, arrived, become, happened, died, lived, slept, fallen]
  count a part: [many, few, most, several]
  lead to a home: [at, to, from]  # "at my uncle's"
  invert a statement: [never, little, seldom, rarely, hardly, scarcely, nowhere, never again, under no circumstances,
    on no account]  # "never did I see"
  likelier past: [put, hit, cut, set, quit, shut, beat, split]
  in commands: [do, be, try to, try not to, continue to, go ahead and]
  never commands: [hope, need, want, like, guess, wish, appreciate, thank, love, prefer, check in, check out]
  same in the past: [put, hit, cut, let, set, read, quit, spread, hurt, shut, beat, burst, split, upset, bet, cast,
    thrust, broadcast, shed, cost]
  take the bare verb: [i, you, we, they, these, those, people, children, plural, who, which, that]
  end a short answer: [not, "n't", too]
  # Of two prepositions the inner one decides ("for after 5 pm"), unless the outer is one of these.
  outer prepositions: [except, excluding, other than, instead of, rather than, besides, until, till, than]
  prepositions mistaken for others: [near, nearby, around, called, named, starting, regarding, concerning]
  # As verbs these are the past of another word.
  likelier inflected: [found, saw, fell, lay, wound, ground, bore, felt]
  # They may stand between the words of a pattern.
  asides: [also, just, really, please, actually, still, now, then, so, possibly, kindly, only, exactly]
  # After a set phrase, these begin the next sentence even without punctuation.
  new starts: [i, we, that, thank, thanks, please, what, how, can, could, do, is, it, you, give, show, list, find]
  also first names: [bill, mark, pat, rose, jack, frank, bob, mike, ken, nick, grace, bush, smith, baker, jay, tom, ben]
  qualify an amount: [by, about, around, over]  # "fell by", "walked about": no part of the verb before an amount
  keep their word before an amount: [go up, come up, move up, shoot up, add up, round up, turn up, heat up, warm up,
    speed up, bring up,
    talk about, think about, worry about, ask about, complain about, care about, know about,
    hear about, forget about, argue about, hand over, turn over, take over]
  take a key: [press, push, dial, enter, select, choose, pick, call, hit]  # "press #2" is no kind of #2
  give a name: [name, call, rename, label, title]  # "name the file a.txt"
  link to a quality: [be, get, become, grow, feel]
  titles: [mr., mr, mrs., mrs, ms., ms, miss, dr., dr, prof.]
  name joiners: ["&", "-", "'s", /, by, de, du, la, le]
  name breaks: [in, at, on, for, from, to, with, is, ",", or]
  never in names: [i, monday, tuesday, wednesday, thursday, friday, saturday, sunday, january, february,
    march, april, may, june, july, august, september, october, november, december, today, tomorrow, yes,
    please, thanks, thank, ok, okay, wifi, wi-fi, am, pm]
  classes in names: [LODGING, AIRPORT, AIRLINE]
  glossary headers: [english, en, eng, source, src, term, word, phrase, original, from, 英語, 原文, 用語,
    japanese, ja, jp, jpn, target, tgt, translation, to, 日本語, 訳, 訳語, 和訳]
  glossary titles: [glossary, terms, terminology, list, report, export, 用語集, sep=]
