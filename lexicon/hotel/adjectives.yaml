# What rooms, reservations and prices are like.
adjectives:
  # Vacancies
  final|set|done: {ja: 確定する, reading: かくていする, conj: suru, tense: past, when: {nsubj: BOOKING, predicate: yes}}
  complete:
    - {ja: 詳しい, reading: くわしい, conj: i, when: {head: address|detail|information}}
    - {ja: 確定する, reading: かくていする, conj: suru, tense: past, when: {nsubj: BOOKING, predicate: yes}}
  good:
    - {ja: "", conj: fixed, when: {head: RATING, predicate: no}}
    - {ja: 確定する, reading: かくていする, conj: suru, tense: past, when: {nsubj: BOOKING, predicate: yes}}
  booked:
    - {ja: 予約する, reading: よやくする, conj: suru, when: {obj: ROOM|LODGING, nsubj: PERSON, aux: perfect}}
    - {ja: 予約できる, reading: よやくできる, conj: ichidan, tense: past, when: {nsubj: ROOM|LODGING, predicate: yes, aux: perfect, role: "!ccomp"}}
    - {ja: 予約する, reading: よやくする, conj: suru, particles: {nsubj: を}, when: {predicate: yes, aux: will}}
    - {ja: 確定する, reading: かくていする, conj: suru, tense: past, when: {nsubj: BOOKING, predicate: yes}}
  expected|planned|preferred|desired: {ja: ご希望, reading: ごきぼう, conj: no, when: {head: ATTRIBUTE|date|city|LODGING}}
  possible: {ja: "", conj: fixed, when: {head: LODGING, predicate: no}}
  available:
    - {ja: "", conj: fixed, when: {head: NUMBER, there: yes, predicate: no}}
    - {ja: 空く, reading: あく, conj: godan, state: yes, when: {head: place, there: yes, predicate: no}}
    - {ja: "", conj: fixed, when: {head: AMENITY, there: yes, predicate: no}}
    - {ja: "", conj: fixed, when: {head: option|choice, predicate: no}}
    - {ja: 利用できる, reading: りようできる, conj: ichidan, when: {nsubj: AMENITY}, also: [avaliable, availble]}
    - {ja: 利用できる, reading: りようできる, conj: ichidan, when: {head: AMENITY}, also: [avaliable, availble]}
    - {ja: 空く, reading: あく, conj: godan, state: yes, when: {nsubj: LODGING|ROOM}, also: [avaliable, availble]}
    - {ja: 空く, reading: あく, conj: godan, state: yes, when: {head: LODGING|ROOM}, also: [avaliable, availble]}
  unavailable: {ja: 利用できない, reading: りようできない, conj: i, when: {nsubj: AMENITY|LODGING|ROOM|FLIGHT|TICKET}}
  occupied: {ja: 使用中, reading: しようちゅう, conj: no, when: {nsubj: ROOM|seat|lavatory}}
  full: {ja: 満室, reading: まんしつ, conj: no, when: {nsubj: LODGING}}
  sold out: {ja: 満室, reading: まんしつ, conj: no, when: {nsubj: LODGING|ROOM}}
  fully booked:
    - {ja: 満室, reading: まんしつ, conj: no, when: {nsubj: LODGING|ROOM}}
    - {ja: 満席, reading: まんせき, conj: no, when: {nsubj: FLIGHT}}
    - {ja: 予約でいっぱい, reading: よやくでいっぱい, conj: no}
  successful: {ja: 完了する, reading: かんりょうする, conj: suru, tense: past, also: [successfull, succesful, sucessful], when: {nsubj: BOOKING}}

  # Rooms and houses
  single:
    - {ja: シングル, conj: noun, when: {modifier: a, head: like|want|prefer|need|book|reserve}}
    - {ja: シングル, conj: no, when: {head: ROOM|bed}}
  double:
    - {ja: ダブル, conj: noun, when: {modifier: a, head: like|want|prefer|need|book|reserve}}
    - {ja: ダブル, conj: no, when: {head: ROOM|bed}}
  twin: {ja: ツイン, conj: no, when: {head: ROOM|bed}}
  king size: {ja: キングサイズ, conj: no, also: [king sized]}
  queen size: {ja: クイーンサイズ, conj: no, also: [queen sized]}
  deluxe: {ja: デラックス, conj: na}
  luxurious: {ja: 豪華, reading: ごうか, conj: na}
  spacious: {ja: 広い, reading: ひろい, conj: i}
  cozy: {ja: 居心地が いい, reading: いごこちが いい, conj: ii, also: [cosy]}
  furnished: {ja: 家具付き, reading: かぐつき, conj: no}
  soundproof: {ja: 防音, reading: ぼうおん, conj: no}
  non smoking: {ja: 禁煙, reading: きんえん, conj: no, also: [nonsmoking, smoke free]}
  pet friendly: {ja: ペット可, reading: ペットか, conj: no}
  dog friendly: {ja: 犬同伴可, reading: いぬどうはんか, conj: no}
  family friendly: {ja: 家族向け, reading: かぞくむけ, conj: no, also: [kid friendly, child friendly]}
  wheelchair accessible: {ja: 車椅子対応, reading: くるまいすたいおう, conj: no}
  oceanfront: {ja: 海沿い, reading: うみぞい, conj: no, also: [beachfront]}
  adjoining: {ja: 隣り合わせ, reading: となりあわせ, conj: no}
  located: {ja: ある, conj: aru, particles: {at: に, in: に, on: に, near: の近くに}}
  situated: {ja: ある, conj: aru, particles: {at: に, in: に, on: に, near: の近くに}}
  highly rated: {ja: 評価が 高い, reading: ひょうかが たかい, conj: i, also: [well rated]}
  top rated: {ja: 評価が 一番高い, reading: ひょうかが いちばんたかい, conj: i, also: [best rated, highest rated]}
  lovely: {ja: すてき, conj: na, when: {head: LODGING|ROOM}}

  # Prices
  free:
    - {ja: 無料, reading: むりょう, conj: no, when: {head: AMENITY|MEAL|cancellation|shuttle|upgrade}}
    - {ja: 無料, reading: むりょう, conj: no, when: {nsubj: AMENITY|MEAL|cancellation|shuttle|upgrade}}
  complimentary: {ja: 無料, reading: むりょう, conj: no}
  all inclusive: {ja: オールインクルーシブ, conj: no}
  prepaid: {ja: 前払い, reading: まえばらい, conj: no}
  affordable: {ja: 手頃, reading: てごろ, conj: na}
  reasonable:
    - {ja: 手頃, reading: てごろ, conj: na, when: {head: COST|LODGING|ROOM}}
    - {ja: 手頃, reading: てごろ, conj: na, when: {nsubj: COST}}
  nightly: {ja: 1泊あたり, reading: いっぱくあたり, conj: no, when: {head: COST}}
  total:
    - {ja: 総合, reading: そうごう, conj: no, when: {head: RATING|rating}}
    - {ja: 合計, reading: ごうけい, conj: no, when: {head: COST}}

  # Booked
  reserved|confirmed:
    - {ja: 予約する, reading: よやくする, conj: suru, when: {obj: ROOM|LODGING, nsubj: PERSON, aux: perfect}}
    - {ja: 予約できる, reading: よやくできる, conj: ichidan, tense: past, when: {nsubj: ROOM|LODGING, predicate: yes, aux: perfect, role: "!ccomp"}}
    - {ja: 予約する, reading: よやくする, conj: suru, particles: {nsubj: を}, when: {predicate: yes, aux: will}}
  anticipated: {ja: ご予定, reading: ごよてい, conj: no, when: {head: ATTRIBUTE|date}}
  potential: {ja: "", conj: fixed, when: {head: LODGING|option, predicate: no}}
  quality: {ja: いい, conj: ii, when: {head: LODGING, predicate: no}}
  decent:
    - {ja: "", conj: fixed, when: {head: RATING, predicate: no}}
    - {ja: いい, conj: ii, when: {head: LODGING, predicate: no}}
  particular|certain|specific: {ja: 特定, reading: とくてい, conj: no, when: {head: LODGING|area|city|location, predicate: no}}
  exceptional|fabulous|superb: {ja: すばらしい, conj: i}

  # Complaints
  clogged: {ja: 詰まる, reading: つまる, conj: godan, state: yes}
  blocked: {ja: 詰まる, reading: つまる, conj: godan, state: yes, when: {nsubj: toilet|sink|drain}}
  out: {ja: 切れる, reading: きれる, conj: ichidan, state: yes, when: {nsubj: light|bulb}}
  dirty: {ja: 汚れる, reading: よごれる, conj: ichidan, state: yes, when: {nsubj: sheet|towel|ROOM|bathroom}}
  booked and confirmed: {ja: 予約が 確定する, reading: よやくが かくていする, conj: suru, tense: past}
  safe: {ja: 金庫, reading: きんこ, conj: noun, is: AMENITY, when: {modifier: a, role: nsubj|obj}}
  solid|strong|great|nice: {ja: "", conj: fixed, when: {head: RATING, predicate: no}}

  # Offers
  requested: {ja: ご依頼, reading: ごいらい, conj: no, when: {head: BOOKING|ROOM, predicate: no}}
  entire|whole:
    {ja: 一棟貸し, reading: いっとうがし, conj: no, when: {head: house|home|villa, modifier: none, clause: book|reserve|rent}}
  suitable: {ja: 条件に 合う, reading: じょうけんに あう, conj: godan, when: {head: one|place|option|LODGING}}
  different: {ja: 別, reading: べつ, conj: no, when: {head: LODGING|ROOM, predicate: no}}
  minimum: {ja: 最低, reading: さいてい, conj: no, when: {head: RATING|rating}}
  open: {ja: 空く, reading: あく, conj: godan, state: yes, when: {head: house|ROOM, there: yes, predicate: no}}
  additional: {ja: ほか, conj: no, when: {head: LODGING|option, predicate: no}}

  # Recommending
  right|perfect|ideal:
    {ja: ぴったり, conj: no, when: {head: choice|one|option, clause subject: LODGING|NAMED|ADDRESS, predicate: no}}
  fine:
    - {ja: いい, conj: ii, when: {head: option|choice, predicate: no}}
    - {ja: いい, conj: ii, when: {head: LODGING, predicate: no}}
  high:
    - {ja: 上, reading: うえ, conj: no, when: {head: floor, predicate: no}}
    - {ja: "", conj: fixed, when: {head: RATING, predicate: no}}
  intended: {ja: ご予定, reading: ごよてい, conj: no, when: {head: stay|ATTRIBUTE|date}}
  relevant to:
    - {ja: 合う, reading: あう, conj: godan, particles: {obj: に}, when: {obj: interest, head: LODGING}}
    - {ja: 合う, reading: あう, conj: godan, particles: {obj: に}, when: {obj: need|requirement|search|request|criterion|preference}}
  extra: {ja: 別料金, reading: べつりょうきん, conj: no, when: {predicate: yes, nsubj: MEAL|AMENITY|tax}}
  due:
    {ja: 必要, reading: ひつよう, conj: na, particles: {at: の 際に, "on": の 際に}, when: {nsubj: payment|balance|deposit, at: check in|check out|arrival}}
  interested|interested in:
    {ja: 気に入っていただけそう, reading: きにいっていただけそう, conj: na, when: {nsubj: you, aux: might|may|would, main verb: LODGING|option}}
  listed: {ja: 掲載の, reading: けいさいの, conj: fixed, when: {head: ATTRIBUTE|COST|number}}
  going: {ja: 現在の, reading: げんざいの, conj: fixed, when: {head: COST}}
