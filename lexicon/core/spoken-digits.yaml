# What "four fifty" and "08/27" are depends on the words before them. quantities.yaml explains the rules.
quantities:
  parts:
    of_time:
      - time|clock|watch|now|already|almost|nearly|late|early|morning|afternoon|evening|tonight|today|tomorrow|alarm
      - meeting|appointment|check-in|check-out|checkout|checkin|departure|arrival|deadline|curfew|kickoff|boarding|pickup
      - start|starts|begin|begins|end|ends|open|opens|close|closes|leave|leaves|leaving|depart|departs|arrive|arrives
      - reservation|show|sunset|sunrise|call|when|schedule|scheduled|monday|tuesday|wednesday|thursday|friday|saturday|sunday
    of_price:
      - cost|costs|price|prices|priced|fare|fee|total|bill|charge|charged|charges|pay|paid|owe|owes|change|tip|rate|spent
      - cheap|expensive|worth|comes|balance|rent|admission|discount|refund|sell|sells|sold
    of_label:
      - room|rooms|suite|apartment|flat|cabin|office|locker|extension|ext|number|code|pin|passcode|combination|route|highway
      - flight|bus|gate|seat|table|unit|address|channel|model|zip|page|order|dial
    names_a_number: [number|code|pin|passcode|combination|extension|ext|zip|dial]
    copula: ["is|are|was|were|'s|'re|be"]
    pairs:
      <spelled:1-99> <spelled2:10-99>: <spelled><spelled2>
      <spelled:1-99>-<spelled2:10-99>: <spelled><spelled2>
      <with_oh>: <with_oh>
    with_oh:
      <spelled:1-99> <oh> <digit>: <spelled>0<digit>
      <spelled:1-99>-<oh>-<digit>: <spelled>0<digit>
    with_point:
      <spelled:1-999> <spelled2:10-99>: <spelled>.<spelled2>
      <spelled:1-99>-<spelled2:10-99>: <spelled>.<spelled2>
      <spelled:1-99> <oh> <digit>: <spelled>.0<digit>
    card: [card|cards|mastercard|amex|credit|debit]
    expiry: [expire|expires|expired|expiring|expiry|expiration|exp|valid|thru|good]
    padded_month: {0<one_digit:1-9>: <one_digit>, <integer:1-12>: <integer>, <oh> <digit:1-9>: <digit>}

  rules:
    DATE:
      (<card> <expiry> ...) <padded_month>/<two_digits>: 20<two_digits>年<padded_month>月
      (<card> <expiry> ...) <padded_month> <spelled:20-50> !<unit>: 20<spelled>年<padded_month>月
      (<expiry> ...) <padded_month>/<two_digits>: <written> ?? it may be a month and a year, or a month and a day
      (<expiry> ...) <oh> <digit:1-9> <spelled:20-50> !<unit>: 20<spelled>年<digit>月 ?? read as a month and a year
      <padded_month>/<year>: <year><padded_month>月
    CODE:
      (<names_a_number> ... !<before_time>) <pairs> !<unit>: <pairs>
      (<of_label> !<of_time> !<of_price> ... !<before_time>) <with_oh> !<unit>: <with_oh>
      (<of_label> !<of_time> !<of_price> ... !<before_time>) <pairs> !<unit>: <pairs> ?? read as a number; it may be a time or a price
      (in) !<year> <pairs> !<unit>: <pairs>
      (seat|seats|gate|row|apartment|flat ...) <spelled> <seat_letter>: <spelled><seat_letter>
      (seat|seats|gate|row|apartment|flat ... <copula>) <spelled> a !<small_word>: <spelled>A
    PRICE:
      (<of_price> ... !<before_time>) <with_point> !<unit>: <with_point> ?? read as a price with a decimal point
      (!<of_time> !it ... <copula>) !<year> <with_point> !<unit>: <with_point> ?? read as a price; it may be a time or a number
      '!<spoken_time> !<year> <with_point> !<unit>': <with_point> ?? read as a price; it may be a number
    YEAR:
      (!at) twenty !thirty|forty|fifty <spelled:10-29> !<unit> !<period>: 20<spelled>年
      (!<of_time> !flight|flights ... before|after|by|until|from) <year:2030-2060> !<unit>: <year>
      (!<before_time>) nineteen <spelled:60-99> !<unit>: 19<spelled>年
    CLOCK:
      (<of_time> ...) <spoken_time> !<unit>: <spoken_time>
      (!<score> <before_time>) <spoken_time> !<unit>: <spoken_time>
      <spoken_time> !<unit>: <spoken_time> ?? read as a time; it may be a price or a number
