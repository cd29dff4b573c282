# What the strategies may leave for later, and where late phrases belong.
lists:
  # After these, `monotonic` has nothing new to say, so no time is spent on the sentence until the next word.
  release nothing: [a, an, the, me]
  # The same holds for these, unless an earlier phrase is still waiting.
  lead to the next word: [my, your, all, any, some, to, from, "on", in, at, for, of, with, between, after,
    before, and, or, i, we, you, what, which, how, is, are, do, does, can, could, will, would, "'d", "'m", "'s",
    like, want, need, show, give, tell, list, find, please, there, that, have, be, much, many, know, next,
    san, los, las, salt, st., kansas, new, fort, ground, round, leaving, arriving, twenty]
  # A verb is not said while a further phrase is beginning, unless that phrase makes a good continuation.
  verbs need not wait for: [because, because of]
  verbs of travel need not wait for: [with, via, by way of, through, because, because of, with a stop in,
    with a stopover in, stopping in, connecting in]
  verbs of travel: [go, fly, travel, leave, depart, arrive, return, stay, book, reserve, make a reservation, originate,
    check in, check out, confirm, rent]
  # An `early` verb closes its sentence early only if its object is, or has in it, one of these.
  asked for early: [TRANSPORT, COST, TICKET, LODGING, ROOM, BOOKING, INFORMATION, NAMED, ADDRESS, CITY, AIRPORT, AIRLINE,
    CABIN, TRIP_TYPE, TRIP, STOP, AMENITY, MEAL, ATTRIBUTE, CODE, RATING, STARS, one, ones, option, choice, result,
    match, alternative, place, anything, something, distance, restriction, type, service]
  nouns wait for: [of, than, per, as, like, out of]
  # Later modifiers of these nouns make good continuations, so the noun need not wait for them.
  open-ended: [TRANSPORT, fare, airfare, one way fare, round trip fare, TICKET, CITY, AIRPORT, AIRLINE, WHEN]
  # Other nouns wait for all their modifiers.
  take continuations: [TRANSPORT, COST, TICKET, LODGING, ROOM, BOOKING, INFORMATION, NAMED, ADDRESS, CITY, REGION,
    AIRPORT, AIRLINE, CABIN, TRIP_TYPE, WHEN, DURATION, RATING, STARS, flight number, flight time, distance,
    trip, round trip, itinerary, travel arrangement, schedule, connection]
  # Their particle depends on the verb, so at the start of a sentence they wait for it.
  vary with the verb: [in, at, on, to, for, with]
  # These wait for the next word, unless the sentence seems to end.
  often followed by a day: [CLOCK, DAYPART]
  # Side by side after one preposition, these are a list: "on Delta Northwest or United".
  listed without commas: [CITY, AIRLINE, WEEKDAY]
  # Not said until both things have been heard.
  take a pair: [between, not only]
  # A count may follow these (ホテルが 3軒), and も takes their place (誰も).
  replaceable particles: [は, が, を]

# Names, dates and times have few later modifiers: those listed, by preposition or `bare`.
# Any other is passed up to the next head.
attachment:
  CITY: {bare: REGION, in: REGION}
  REGION: {}
  AIRPORT: {in: AREA, at: AREA}
  AIRLINE: {bare: NUMBER|CODE|FLIGHT}
  CABIN: {}
  WHEN: {of: WHEN}
  PRICE: {per: any, bare: DURATION|PERSON}
  RATING: {}
