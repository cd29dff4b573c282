lists:
  # These wait for the next word, since they often begin a longer name: "La Guardia".
  often go on: [la, america]
  # So do these after "between" or in a relative clause: "arriving in Dallas Fort Worth".
  often name more: [dallas, newark, washington]
  # So do these, if they have no article: "the price of flight 281".
  take a label: [flight, fare code, booking class, class, restriction]
  # Under these words a city's name often goes on ("Boston airport"), so it waits for the next word.
  about airports: [ground transportation, transportation, transport, distance, how far, limousine, limousine service,
    taxi, taxi service, rental car, car rental, get, travel, get to]
