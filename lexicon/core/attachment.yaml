# Where later phrases belong.
lists:
  # Inside a prepositional phrase, only these nouns keep a day or a duration. From others it is passed up.
  have a time: [FLIGHT, COST, TICKET, BOOKING, LODGING, ROOM, EVENT, ATTRIBUTE, INFORMATION, WHEN, AMOUNT]
  # A bare name before these is where one starts, not part of a list: "Boston to Denver".
  after a starting point: [to]
  # "The voice of nobody" makes its clause negative; "a room with no view" does not.
  pass on a negation: [of]
