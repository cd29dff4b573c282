# Where later phrases belong.
lists:
  # Inside a prepositional phrase, only these nouns keep a day or a duration. From others it is passed up.
  have a time: [FLIGHT, COST, TICKET, BOOKING, LODGING, ROOM, EVENT, ATTRIBUTE, INFORMATION, WHEN, AMOUNT]
  # "Reno to Tulsa" is a route.
  ends of a route: [CITY, AIRPORT]
  # "The Reno to Tulsa flight".
  mark a route: [from, to, between]
  # In a relative clause, these leave a route and a day to their noun: "flights serving dinner from Reno to Tulsa".
  keep no route: [serve, have, offer, cost, provide, include, use, MEAL]
  open a route: [the, a]
  follow a route: [FLIGHT, COST, TICKET, TRIP, route]
  # "When I arrive" belongs to the verb, unless it follows one of these nouns.
  open time clauses: [when, whenever]
  take time clauses: [WHEN, time, moment, case, occasion, age, period, era, days]
  take relative adverbs: [reason, place, time, day, year, season, way, house, town, village, city, room, country, spot]
  # After these verbs, "when he comes" is a question.
  take questions: [ask, know, wonder, tell, remember, forget, decide, sure, find out, idea, matter, care, understand]
  # Before a noun, their last word is a preposition, unless the noun is a time that needs none.
  take no object: [walk in, sleep in, barge in, blend in, butt in, cave in, chip in, pitch in, pop in, sink in, break in,
    cut in, fit in, set in, drop in, move in, give in, catch on, drag on, move on, hang on, go on, stand by, come by,
    get by, scrape by, stay behind, play along, tag along, come along, get along, sleep over, fall over, bend over,
    roll over, move over, come over, blow over, turn around, come around, lean over, fall through, fall down, run off,
    look down, slip off, move around, run around, hang around, stick around, come about, come off, go off, get through]
  begin a bare time: [next, last, this, every, today, tomorrow, yesterday, tonight]
  # "So tired that he slept".
  announce a result: [so, such]
  have a cause: [glad, happy, sorry, pleased, sure, grateful, thankful, afraid, proud, lucky, relieved, certain]
  open a condition: [should, had, were]
  stand for a verb: [do, does, did, am, is, are, was, were, can, could, have, has]
  follow an interval: [before, after]
  # After these, "but" means "except": "any airline but Delta".
  include everything: [any, all, every, anything, everything, everyone, everybody, anyone, anybody, anywhere]
