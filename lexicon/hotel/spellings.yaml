# Common misspellings, read as the word that was meant.
irregular:
  oyu: you
  oyou: you
  yuo: you
  teh: the
  oom: room
  pe: per
  reervation: reservation
  resrvation: reservation
  reservaion: reservation
  reservatin: reservation
  reseration: reservation
  reserv: reserve
  resrve: reserve
  boook: book
  toom: room
  rom: room
  hotl: hotel
  hotles: hotel s
  hous: house
  numver: number
  nubmer: number
  numer: number
  numbr: number
  phon: phone
  addess: address
  adddress: address
  landry: laundry
  laundy: laundry
  chec: check
  chek: check
  cofirm: confirm
  comfirm: confirm
  confrim: confirm
  thnak: thank
  thnaks: thanks
  thaks: thanks
  thanx: thanks
  perferct: perfect
  perfct: perfect
  perfet: perfect
  corect: correct
  ahs: have s
  plannning: plan ing
  anyhting: anything
  anthing: anything
  somthing: something
  abouw: about
  whll: will
  visitng: visit ing
  cehck: check
  cehcking: check ing
  somethin: something
  prefered: preferred
  resserve: reserve
  arrrival: arrival
  ddress: address
  thad: that
  timr: time
  avaiable: available
  hosue: house
  hotesl: hotel s
  reserce: reserve
  reseve: reserve
  rreservation: reservation
  ratin: rating
  ratig: rating
  rting: rating
  eveything: everything
  anhthing: anything
  liek: like
  wich: which
  criteris: criteria
  critera: criteria
  lngth: length
  chack: check
  checck: check
  confim: confirm
  ariving: arrive ing
  appartment: apartment
  raing: rating
  cofnirm: confirm

lists:
  # A word that is not in the lexicon, and is one slip of the finger from one of these, is read as that.
  often mistyped: [about, address, airline, airlines, airport, allow, allowed, another, anything, appreciate, arrival,
    arrive, arriving, assistance, available, booked, booking, change, check, checking, confirm, confirmation,
    confirmed, confirming, contact, correct, could, departure, details, dollars, economy, else, everything, flight,
    flights, following, found, good, goodbye, great, have, hotel, hotels, house, houses, information, laundry,
    leave, leaving, like, located, location, looking, need, nice, night, nights, number, other, people, perfect,
    person, phone, please, pleasure, price, rated, rating, recommend, reservation, reservations, reserve, reserved,
    room, rooms, search, service, something, sounds, staying, successful, successfully, suggest, thank, thanks, that,
    there, they, this, ticket, tickets, today, tomorrow, total, travel, want, welcome, what, when, where, which, with,
    would, your]
