# Noun classes, each with the wider class that it belongs to. Entries name theirs with `is`,
# and a rule for a class holds for every class under it.
classes:
  PLACE: THING
  AREA: PLACE          # neighbourhood, downtown, continent
  CITY: AREA
  REGION: AREA         # state, province, country
  AIRPORT: PLACE
  ADDRESS: PLACE
  LODGING: PLACE       # hotel, house, apartment
  ROOM: PLACE
  PERSON: THING
  ORGANISATION: THING
  AIRLINE: ORGANISATION
  ANIMAL: THING
  TRANSPORT: THING     # what one travels by: taxi, train, car
  FLIGHT: TRANSPORT
  AIRCRAFT: TRANSPORT  # plane, Boeing 747
  STOP: EVENT          # stopover, layover, connection
  TRIP: EVENT          # trip, vacation, stay
  TRIP_TYPE: THING     # one way, round trip, nonstop
  CABIN: THING         # first class, economy
  TICKET: THING        # ticket, seat
  BOOKING: THING
  COST: THING          # what has an amount of money as its value: fare, price, total
  ATTRIBUTE: THING     # what has some other value: address, rating, name, capacity
  INFORMATION: THING   # information, list, details, schedule
  AMENITY: THING       # wifi, laundry, pool, parking
  FOOD: THING
  MEAL: FOOD
  LANGUAGE: THING
  TOOL: THING          # what one does something with: pen, card, telephone
  EVENT: THING
  WHEN: THING
  CLOCK: WHEN          # 5:30 pm, noon
  DAYPART: WHEN        # morning, night
  DAY: WHEN
  DATE: DAY            # July 7th
  WEEKDAY: DAY
  RELATIVE_DAY: DAY    # today, next week: said without に
  MONTH: WHEN
  SEASON: WHEN
  YEAR: WHEN
  AMOUNT: THING
  NUMBER: AMOUNT
  ORDINAL: AMOUNT
  PRICE: AMOUNT        # 350 dollars
  MEASURE: AMOUNT      # 5 kg, 15%
  DISCOUNT: MEASURE    # 15% off
  SCORE: AMOUNT        # won 3-1
  DURATION: AMOUNT     # three nights, two hours
  STARS: AMOUNT        # four-star
  PHONE: THING         # a telephone number
  CODE: THING          # QX, AB7731
  RATING: AMOUNT       # rated 4.3
  RANGE: THING         # between 8 and 10; a range also has the class of its ends
  NAMED: THING         # a name that is kept as written
