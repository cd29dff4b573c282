# What the strategies may leave for later, and where late phrases belong.
lists:
  # A head is not said while a phrase with one of these prepositions is beginning.
  verbs wait for: [to, from, into, in, on, at, for, of, about, as, than, per, like, off, over, toward, towards,
    out of, under, onto, behind, across, along, against, through, inside, outside, until, till, during, since,
    around, before, after, by, between]
  nouns wait for: [of, than, per, as, like, out of]
  # Later modifiers of these nouns make good continuations, so the noun need not wait for them.
  open-ended: [TRANSPORT, COST, TICKET, CITY, AIRPORT, AIRLINE, WHEN]
  # Not said until both things have been heard.
  take a pair: [between]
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
