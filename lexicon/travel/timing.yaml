lists:
  # These wait for the next word, since they often begin a longer name: "Dallas Fort Worth", "La Guardia".
  often go on: [dallas, la, america]
  # Under these words a city's name often goes on ("Boston airport"), so it waits for the next word.
  about airports: [ground transportation, transportation, transport, distance, how far, limousine, limousine service,
    taxi, taxi service, rental car, car rental, get, travel, get to]
