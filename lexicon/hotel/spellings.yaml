# Common misspellings, read as the word that was meant.
irregular:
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
