# Verbs of reserving, staying and the front desk.
verbs:
  # Reserving
  finish|process|finalize: {ja: 完了する, reading: かんりょうする, conj: suru, when: {nsubj: BOOKING, passive: yes}}
  do:
    - {ja: する, conj: suru, when: {obj: BOOKING, passive: no}}
    - {ja: 完了する, reading: かんりょうする, conj: suru, when: {nsubj: BOOKING, passive: yes}}
  set:
    - {ja: 設定する, reading: せっていする, conj: suru, particles: {as: に, to: に, for: に}, when: {obj: check in date|check out date}}
    - {ja: 完了する, reading: かんりょうする, conj: suru, when: {nsubj: BOOKING, passive: yes}}
  place:
    - {ja: する, conj: suru, when: {obj: BOOKING, passive: no}}
    - {ja: 完了する, reading: かんりょうする, conj: suru, when: {nsubj: BOOKING, passive: yes}}
  book:
    - {ja: 予約する, reading: よやくする, conj: suru, when: {obj: stay|hotel stay}}
    - {ja: 予約する, reading: よやくする, conj: suru, early: yes, when: {obj: ROOM|LODGING|NAMED|FLIGHT|TICKET, passive: no, role: root}}
    - {ja: する, conj: suru, when: {obj: BOOKING, passive: no}}
    - {ja: 完了する, reading: かんりょうする, conj: suru, when: {nsubj: BOOKING, passive: yes}}
  go through: {ja: 完了する, reading: かんりょうする, conj: suru, when: {nsubj: BOOKING|it|payment, obj: none}}
  reach:
    - {ja: 連絡する, reading: れんらくする, conj: suru, particles: {obj: に, at: で, on: で}, when: {at: PHONE}}
    - {ja: 連絡する, reading: れんらくする, conj: suru, particles: {obj: に, at: で, on: で}, when: {obj: PERSON|them|LODGING|us}}
  work:
    - {ja: 使える, reading: つかえる, conj: ichidan, when: {nsubj: remote|remote control|hair dryer|safe}}
    - {ja: 効く, reading: きく, conj: godan, when: {nsubj: air conditioning|heating|ac}}
    - {ja: 使える, reading: つかえる, conj: ichidan, when: {nsubj: key card|room key|wifi}}
    - {ja: 条件に 合う, reading: じょうけんに あう, conj: godan, when: {nsubj: NUMBER, role: acl, aux: might|may|would|could}}
    - {ja: 都合が いい, reading: つごうが いい, conj: ii, when: {nsubj: date}}
    - {ja: 条件に 合う, reading: じょうけんに あう, conj: godan, when: {nsubj: "LODGING|ROOM|FLIGHT|option|WHEN|NAMED|!PERSON"}}
  come up: {ja: 見つかる, reading: みつかる, conj: godan, when: {nsubj: LODGING|option|result}}
  make a reservation: {ja: 予約する, reading: よやくする, conj: suru, particles: {at: を}, also: [make reservation, make the reservation, make a booking, make booking, make the booking]}
  place a reservation: {ja: 予約する, reading: よやくする, conj: suru, particles: {at: を}, also: [place the reservation]}
  reserve: {ja: 予約する, reading: よやくする, conj: suru, early: yes, when: {obj: ROOM|LODGING|NAMED|FLIGHT|TICKET, passive: no, role: root}}
  confirm:
    - {ja: 確定する, reading: かくていする, conj: suru, when: {obj: BOOKING|ROOM, nsubj: i|we|ROOM, aux: perfect}}
    - {ja: 確定する, reading: かくていする, conj: suru, when: {nsubj: BOOKING|TICKET}}
  double check: {ja: 再確認する, reading: さいかくにんする, conj: suru}
  review: {ja: 確認する, reading: かくにんする, conj: suru, when: {obj: BOOKING|detail|information}}
  modify: {ja: 変更する, reading: へんこうする, conj: suru, when: {obj: BOOKING|date}}
  complete: {ja: 完了する, reading: かんりょうする, conj: suru, when: {obj: BOOKING}}
  proceed:
    - {ja: 進める, reading: すすめる, conj: ichidan, when: {mood: request|offer, to: none, obj: none}}
    - {ja: 進める, reading: すすめる, conj: ichidan, particles: {with: を}, when: {with: BOOKING|purchase|payment}}
  go ahead: {ja: 進める, reading: すすめる, conj: ichidan, particles: {with: を}, when: {with: BOOKING|purchase|payment}}
  prepay: {ja: 前払いする, reading: まえばらいする, conj: suru}
  charge:
    - {ja: 請求する, reading: せいきゅうする, conj: suru, when: {obj: PRICE|COST}}
    - {ja: 付ける, reading: つける, conj: ichidan, when: {to: ROOM}}
  settle: {ja: 精算する, reading: せいさんする, conj: suru, when: {obj: bill|account}}
  waive: {ja: 免除する, reading: めんじょする, conj: suru}

  # Staying
  check in: {ja: 預ける, reading: あずける, conj: ichidan, when: {obj: bag|baggage|luggage|suitcase}, also: [checkin]}
  check into: {ja: チェックインする, conj: suru, particles: {obj: に}, when: {obj: LODGING|ROOM|PLACE}}
  check out:
    - {ja: 確認する, reading: かくにんする, conj: suru, mood: request, when: {next: whether|if}}
    - {ja: 見てみる, reading: みてみる, conj: ichidan, when: {obj: INFORMATION|FLIGHT|option|website|menu|video|review}, also: [checkout]}
  check out of: {ja: チェックアウトする, conj: suru}
  stay:
    - {ja: 泊まる, reading: とまる, conj: godan, particles: {at: に, in: に}, when: {at: NAMED}}
    - {ja: 滞在する, reading: たいざいする, conj: suru, particles: {in: に, obj: に}, when: {in: city|area|location}}
    - {ja: 泊まる, reading: とまる, conj: godan, particles: {at: に, in: に}, when: {adverb: free}}
    - {ja: 泊まる, reading: とまる, conj: godan, particles: {at: に, in: に}, when: {at: LODGING|ROOM}}
    - {ja: 泊まる, reading: とまる, conj: godan, particles: {at: に, in: に}, when: {in: LODGING|ROOM}}
    - {ja: 滞在する, reading: たいざいする, conj: suru, particles: {at: に, in: に}, when: {in: CITY|REGION|AREA}}
    - {ja: 滞在する, reading: たいざいする, conj: suru, particles: {at: に, in: に}, when: {for: DURATION}}
    - {ja: 滞在する, reading: たいざいする, conj: suru, particles: {at: に, in: に}, when: {until: DAY}}
  stay overnight: {ja: 一泊する, reading: いっぱくする, conj: suru, particles: {at: に, in: に}}
  lodge: {ja: 宿泊する, reading: しゅくはくする, conj: suru, particles: {at: に, in: に}, when: {obj: none}}
  extend: {ja: 延長する, reading: えんちょうする, conj: suru, when: {obj: TRIP|BOOKING}}
  shorten: {ja: 短縮する, reading: たんしゅくする, conj: suru, when: {obj: TRIP|BOOKING}}
  vacate: {ja: 明け渡す, reading: あけわたす, conj: godan}
  accommodate:
    - {ja: 収容する, reading: しゅうようする, conj: suru, when: {nsubj: LODGING|ROOM}}
    - {ja: 対応する, reading: たいおうする, conj: suru, particles: {obj: に}, when: {obj: "any|!PERSON"}}
  store: {ja: 預かる, reading: あずかる, conj: godan, when: {obj: bag|baggage|luggage|suitcase|valuables}}
  leave:
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, when: {role: acl, head: day|date}}
    - {ja: 預ける, reading: あずける, conj: ichidan, when: {obj: bag|baggage|luggage|suitcase, adverb: here, past: no, negative: no}}
    - {ja: 預ける, reading: あずける, conj: ichidan, particles: {at: に}, when: {obj: bag|baggage|luggage|suitcase|key, at: front desk|reception}}
  make up: {ja: 掃除する, reading: そうじする, conj: suru, when: {obj: ROOM}}

  # What a place offers
  allow:
    - {ja: 同伴できる, reading: どうはんできる, conj: ichidan, when: {nsubj: pet, passive: yes}}
    - {ja: 受け入れる, reading: うけいれる, conj: ichidan, state: yes, when: {obj: ANIMAL}}
  accept:
    - {ja: 使える, reading: つかえる, conj: ichidan, particles: {obj: は}, when: {obj: american express|amex|visa|mastercard, nsubj: you|we|they|LODGING, past: no, mood: "!request"}}
    - {ja: 受け入れる, reading: うけいれる, conj: ichidan, state: yes, when: {obj: ANIMAL}}
  permit: {ja: 受け入れる, reading: うけいれる, conj: ichidan, state: yes, when: {obj: ANIMAL}}
  welcome: {ja: 受け入れる, reading: うけいれる, conj: ichidan, state: yes, when: {obj: ANIMAL}}
  bring:
    - {ja: 連れて行く, reading: つれていく, conj: iku, when: {obj: NAMED, mood: question, nsubj: i, aux: can, to: none, for: none}}
    - {ja: 連れて行く, reading: つれていく, conj: iku, when: {obj: ANIMAL}}
  offer: {ja: ある, conj: aru, particles: {obj: が}, when: {obj: AMENITY}}
  provide: {ja: ある, conj: aru, particles: {obj: が}, when: {obj: AMENITY}}
  come with: {ja: 付く, reading: つく, conj: godan, state: yes, particles: {obj: が}, when: {nsubj: ROOM|LODGING}}
  overlook: {ja: 面する, reading: めんする, conj: suru, state: yes, particles: {obj: に}, when: {nsubj: ROOM|LODGING}}
  face: {ja: 面する, reading: めんする, conj: suru, state: yes, particles: {obj: に}, when: {nsubj: ROOM|LODGING}}
  renovate: {ja: 改装する, reading: かいそうする, conj: suru}

  # Finding the right one
  recommend: {ja: 教える, reading: おしえる, conj: ichidan, early: yes, when: {nsubj: you, mood: question|favour, role: root, aux: can|could, asks: no}}
  match:
    - {ja: 合う, reading: あう, conj: godan, particles: {to: に}, when: {nsubj: LODGING|ROOM, to: any}}
    - {ja: 条件に 合う, reading: じょうけんに あう, conj: godan, when: {nsubj: LODGING|option|result, obj: none}}
    - {ja: 合う, reading: あう, conj: godan, particles: {obj: に}, when: {obj: requirement|criterion|criteria|preference|need|request|search|specification}}
  meet: {ja: 合う, reading: あう, conj: godan, particles: {obj: に}, when: {obj: requirement|criterion|criteria|preference|need|specification}}
  fit:
    - {ja: 泊まれる, reading: とまれる, conj: ichidan, particles: {obj: が}, when: {nsubj: LODGING|ROOM, obj: PERSON}}
    - {ja: 合う, reading: あう, conj: godan, particles: {obj: に}, when: {obj: requirement|criterion|criteria|preference|need|budget|schedule}}
  assist: {ja: 手伝う, reading: てつだう, conj: godan, particles: {xcomp: のを, in: を}, when: {xcomp: any}}
  pull up: {ja: 表示する, reading: ひょうじする, conj: suru, when: {obj: BOOKING|INFORMATION|LODGING|FLIGHT}}

  # Everyday verbs as a hotel uses them
  watch: {ja: 預かる, reading: あずかる, conj: godan, when: {obj: bag|baggage|luggage|suitcase|valuables, nsubj: you|we, mood: "!request"}}
  hold:
    - {ja: 泊まれる, reading: とまれる, conj: ichidan, particles: {obj: が}, when: {nsubj: LODGING|ROOM, obj: PERSON}}
    - {ja: 預かる, reading: あずかる, conj: godan, when: {obj: bag|baggage|luggage|suitcase|valuables, nsubj: you|we, mood: "!request"}}
  keep:
    - {ja: 設定する, reading: せっていする, conj: suru, particles: {as: に, to: に, for: に}, when: {obj: check in date|check out date}}
    - {ja: 預かる, reading: あずかる, conj: godan, when: {obj: bag|baggage|luggage|suitcase|valuables, nsubj: you|we, mood: "!request"}}
  take:
    - {ja: 使える, reading: つかえる, conj: ichidan, particles: {obj: は}, when: {obj: american express|amex|visa|mastercard, nsubj: you|we|they|LODGING, past: no, mood: "!request"}}
    - {ja: 利用する, reading: りようする, conj: suru, when: {nsubj: you|i|we, obj: anything|something, from: minibar}}
    - {ja: 受け入れる, reading: うけいれる, conj: ichidan, state: yes, when: {obj: pet, nsubj: it|they|LODGING}}
    - {ja: 差し引く, reading: さしひく, conj: godan, when: {off: bill|COST}}
    - {ja: する, conj: suru, particles: {obj: に}, when: {nsubj: i|we, aux: will, obj: that one|this one|hotel|house, to: none}}
    - {ja: 使える, reading: つかえる, conj: ichidan, particles: {obj: は}, when: {obj: credit card|debit card|cash, nsubj: you|we|they|LODGING, past: no, mood: "!request"}}
  enter: {ja: 入力する, reading: にゅうりょくする, conj: suru, when: {obj: pin|ATTRIBUTE|password|code|number}}
  dial: {ja: ダイヤルする, conj: suru}
  sign: {ja: 署名する, reading: しょめいする, conj: suru, particles: {advmod: に}, when: {adverb: here}}
  forward: {ja: 送る, reading: おくる, conj: godan, when: {obj: ATTRIBUTE|INFORMATION}}
  yield|return|turn up|reveal: {ja: 見つかる, reading: みつかる, conj: godan, early: yes, particles: {nsubj: で, obj: が}, when: {nsubj: search, obj: any}}
  got:
    - {ja: ある, conj: aru, particles: {obj: は}, tense: present, when: {nsubj: they|it, mood: question, obj: AMENITY}}
    - {ja: ある, conj: aru, early: yes, particles: {obj: が}, tense: present, when: {nsubj: i|we, past: yes, obj: LODGING}}
  see: {ja: 見つかる, reading: みつかる, conj: godan, early: yes, particles: {obj: は}, when: {nsubj: you, mood: question, obj: LODGING|option, past: no}}
  know:
    - {ja: 分かる, reading: わかる, conj: godan, when: {nsubj: you, mood: question, ccomp: has|allows|offers|provides|ある}}
    - {ja: お決まり, reading: おきまり, conj: "no", when: {nsubj: you, mood: question, ccomp: stay|check in|check out, aux: do}}
    - {ja: 分かる, reading: わかる, conj: godan, particles: {obj: は}, when: {nsubj: you, mood: question, obj: check in date|check out date|phone number|address}}
    - {ja: 分かる, reading: わかる, conj: godan, when: {nsubj: you, mood: question, ccomp: have|allow|offer|provide|accept|pet friendly}}
    - {ja: 知る, reading: しる, conj: godan, state: yes, early: yes, when: {obj: LODGING, negative: no, aux: "!want to|!like to|!need to"}}
  want:
    - {ja: お願いする, reading: おねがいする, conj: suru, early: yes, when: {nsubj: i|we, obj: BOOKING, xcomp: none, negative: no, past: no}}
    - {ja: ご希望, reading: ごきぼう, conj: "no", when: {nsubj: you, obj: me, xcomp: none}}
    - {ja: 希望する, reading: きぼうする, conj: suru, early: yes, when: {nsubj: i|we, obj: ROOM|CITY|NAMED|DURATION, xcomp: none, negative: no, past: no}}
  need:
    - {ja: 必要, reading: ひつよう, conj: na, early: yes, particles: {obj: が}, when: {nsubj: i|we, obj: ROOM, xcomp: none, negative: no}}
    - {ja: 探す, reading: さがす, conj: godan, state: yes, early: yes, when: {nsubj: i|we, obj: place to stay, negative: no}}
  look:
    - {ja: 探す, reading: さがす, conj: godan, when: {mood: question|offer, aux: should|shall, nsubj: i|we, xcomp: none, obj: none, at: none, for: none, asks: yes, adverb: "!how"}}
    - {ja: 探す, reading: さがす, conj: godan, when: {asks: yes, xcomp: none, at: none, adverb: where}}
    - {ja: 探す, reading: さがす, conj: godan, when: {role: xcomp|root, next: "in|?", xcomp: none, obj: none, nsubj: "none|me", asks: yes}}
    - {ja: 探す, reading: さがす, conj: godan, particles: {for: を}, when: {for: option|alternative|RATING|STARS}}
    - {ja: 探す, reading: さがす, conj: godan, when: {for: LODGING}}
    - {ja: 探す, reading: さがす, conj: godan, when: {in: CITY|city|area|location, at: none}}
  look at: {ja: 検討する, reading: けんとうする, conj: suru, when: {obj: LODGING, nsubj: you, mood: question}}
  reside: {ja: 滞在する, reading: たいざいする, conj: suru, particles: {at: に, in: に}}
  let: {ja: 入れる, reading: いれる, conj: ichidan, when: {obj: pet, xcomp: none, ccomp: none}}
  vacation: {ja: 旅行する, reading: りょこうする, conj: suru}
  find:
    - {ja: 見つかる, reading: みつかる, conj: godan, early: yes, particles: {obj: が}, when: {nsubj: i|we, aux: able to, past: yes}}
    - {ja: 見つかる, reading: みつかる, conj: godan, early: yes, tense: past, particles: {obj: が}, when: {nsubj: i, obj: LODGING|option|result, aux: none, role: root, infinitive: no}}
    - {ja: ある, conj: aru, early: yes, particles: {obj: が}, when: {nsubj: you, mood: statement, aux: will|can, obj: hotel|house|property, modifier: none, role: root}}
    - {ja: 調べる, reading: しらべる, conj: ichidan, early: yes, when: {nsubj: you, obj: ATTRIBUTE, owner: none, past: no}}
    - {ja: 見つかる, reading: みつかる, conj: godan, early: yes, particles: {nsubj: で, obj: が}, when: {nsubj: search, obj: any}}
  check:
    - {ja: 確認する, reading: かくにんする, conj: suru, when: {obj: availability}}
    - {ja: チェックインする, conj: suru, when: {"on": DAY, obj: none, ccomp: none, conjunct: check out}}
    - {ja: 探す, reading: さがす, conj: godan, particles: {for: を}, when: {for: LODGING}}
    - {ja: チェックインする, conj: suru, when: {"on": DAY, obj: none, ccomp: none, for: PERSON}}
    - {ja: チェックインする, conj: suru, particles: {into: に}, when: {into: LODGING|ROOM|NAMED}}
  locate:
    - {ja: 見つかる, reading: みつかる, conj: godan, early: yes, particles: {obj: が}, when: {nsubj: i|we, obj: LODGING|rental, passive: no}}
    - {ja: 見つかる, reading: みつかる, conj: godan, early: yes, particles: {obj: が}, when: {nsubj: i|we, aux: able to, past: yes}}
  affirm: {ja: 確認する, reading: かくにんする, conj: suru, when: {obj: detail|BOOKING|INFORMATION}}
  look for:
    - {ja: 探す, reading: さがす, conj: godan, when: {asks: yes, obj: none|LODGING|city|area}}
    - {ja: 確認する, reading: かくにんする, conj: suru, when: {obj: availability}}
  move:
    - {ja: 移す, reading: うつす, conj: godan, particles: {to: に}, when: {obj: me|us, to: ROOM|floor}}
    - {ja: 案内する, reading: あんないする, conj: suru, when: {obj: you, to: ROOM}}
  disconnect: {ja: 切れる, reading: きれる, conj: ichidan, when: {obj: none}}
  support|sleep: {ja: 泊まれる, reading: とまれる, conj: ichidan, particles: {obj: が}, when: {nsubj: LODGING|ROOM, obj: PERSON}}
  like:
    - {ja: 気に入る, reading: きにいる, conj: godan, when: {role: acl, aux: might|may, nsubj: i}}
    - {ja: 気に入っていただける, reading: きにいっていただける, conj: ichidan, particles: {obj: を}, when: {nsubj: you, mood: statement, aux: will, obj: LODGING|NAMED|ADDRESS}}
    - {ja: 気に入っていただけそう, reading: きにいっていただけそう, conj: na, when: {nsubj: you, role: acl, head: LODGING|NAMED|option, aux: will|would|might|may}}
    - {ja: よさそう, conj: na, when: {nsubj: i, role: acl, head: LODGING|option, aux: might|may|would}}
    - {ja: ご希望, reading: ごきぼう, conj: "no", early: yes, mood: confirm, when: {nsubj: you, aux: would, mood: statement, role: root, obj: ROOM|LODGING|BOOKING}}
  grab|fetch: {ja: 教える, reading: おしえる, conj: ichidan, early: yes, when: {nsubj: you, obj: ATTRIBUTE|COST|INFORMATION}}

  # Searching and correcting
  consider:
    {ja: ご検討いただける, reading: ごけんとういただける, conj: ichidan, when: {nsubj: you, role: acl, head: LODGING|option|ADDRESS|NAMED}}
  enjoy|love:
    - {ja: 気に入っていただける, reading: きにいっていただける, conj: ichidan, particles: {obj: を}, when: {nsubj: you, mood: statement, aux: will, obj: LODGING|NAMED|ADDRESS}}
    - {ja: 気に入っていただけそう, reading: きにいっていただけそう, conj: na, when: {nsubj: you, role: acl, head: LODGING|NAMED|option, aux: will|would|might|may}}
  amend: {ja: 変更する, reading: へんこうする, conj: suru, when: {obj: BOOKING|ATTRIBUTE|date}}
  entertain: {ja: 受け入れる, reading: うけいれる, conj: ichidan, state: yes, when: {obj: pet, nsubj: it|they|LODGING}}
  get:
    - {ja: 教える, reading: おしえる, conj: ichidan, early: yes, when: {nsubj: you, iobj: me|us, obj: ATTRIBUTE|COST}}
    - {ja: 取る, reading: とる, conj: godan, early: yes, when: {nsubj: i|we, obj: hotel, past: no}}
    - {ja: ある, conj: aru, particles: {obj: は}, tense: present, when: {nsubj: they|it, mood: question, obj: AMENITY}}
    - {ja: ある, conj: aru, early: yes, particles: {obj: が}, tense: present, when: {nsubj: i|we, past: yes, obj: LODGING}}
  have:
    - {ja: 設定する, reading: せっていする, conj: suru, particles: {as: に, to: に, for: に}, when: {obj: check in date|check out date}}
    - {ja: 利用する, reading: りようする, conj: suru, when: {nsubj: you|i|we, obj: anything|something, from: minibar}}
    - {ja: 取る, reading: とる, conj: godan, early: yes, when: {nsubj: i|we, aux: wish to, obj: ROOM|LODGING|BOOKING}}
  go: {ja: 行く, reading: いく, conj: iku, particles: {at: に}, when: {at: LODGING}}
  select: {ja: 選ぶ, reading: えらぶ, conj: godan, early: yes, when: {obj: LODGING}}
  help:
    {ja: 手伝う, reading: てつだう, conj: godan, particles: {with: を, xcomp: のを, ccomp: のを}, when: {nsubj: you, xcomp: make|book|reserve|find|予約する}}
  possess: {ja: ある, conj: aru, particles: {obj: が}, when: {obj: AMENITY}}
  suggest: {ja: 紹介する, reading: しょうかいする, conj: suru, early: yes, when: {nsubj: you, obj: LODGING}}
  state: {ja: 書いてある, reading: かいてある, conj: aru, when: {nsubj: it, mood: question, ccomp: offer|have|allow|available}}
  say:
    - {ja: 出る, reading: でる, conj: ichidan, state: yes, particles: {nsubj: では, ccomp: <quoted>と}, when: {nsubj: search|search result, ccomp: any}}
    - {ja: 書いてある, reading: かいてある, conj: aru, when: {nsubj: it, mood: question, ccomp: offer|have|allow|available}}

  # At the desk and in the room
  lose: {ja: なくす, conj: godan, when: {obj: room key|key card}}
  flush: {ja: 流れる, reading: ながれる, conj: ichidan, when: {nsubj: toilet}}
  drain: {ja: 水が 流れる, reading: みずが ながれる, conj: ichidan, when: {nsubj: sink|bathtub|shower|tub|bath, obj: none}}
  turn on|switch on|come on: {ja: つく, conj: godan, when: {nsubj: tv|television|light|lamp|heater|AMENITY, obj: none}}
  turn off|switch off: {ja: 消える, reading: きえる, conj: ichidan, when: {nsubj: tv|television|light|lamp|heater|AMENITY, obj: none}}
  drop: {ja: 切れる, reading: きれる, conj: ichidan, when: {nsubj: wifi|internet|connection|signal, obj: none}}
  decline: {ja: 拒否する, reading: きょひする, conj: suru, when: {obj: card|credit card|debit card|payment}}
  switch: {ja: 移す, reading: うつす, conj: godan, particles: {to: に}, when: {obj: me|us, to: ROOM|floor}}
  ask for: {ja: お願いする, reading: おねがいする, conj: suru, when: {nsubj: i|we, obj: ROOM|AMENITY}}
  set up:
    - {ja: 手配する, reading: てはいする, conj: suru, when: {obj: ROOM}}
    - {ja: 手配する, reading: てはいする, conj: suru, when: {obj: that|it, for: me|you}}
    - {ja: する, conj: suru, when: {obj: BOOKING, passive: no}}
    - {ja: 完了する, reading: かんりょうする, conj: suru, when: {nsubj: BOOKING, passive: yes}}
  search: {ja: 探す, reading: さがす, conj: godan, when: {asks: yes, obj: none|LODGING|city|area}}
  search for: {ja: 探す, reading: さがす, conj: godan, when: {asks: yes, obj: none|LODGING|city|area}}
  give:
    {ja: 紹介する, reading: しょうかいする, conj: suru, when: {nsubj: you, obj: something else|option|alternative|LODGING, iobj: me|us, past: no}}
  carry: {ja: 連れて行く, reading: つれていく, conj: iku, when: {obj: pet}}
  list:
    - {ja: 載る, reading: のる, conj: godan, state: yes, when: {role: acl, head: LODGING|option}}
    - {ja: 登録する, reading: とうろくする, conj: suru, when: {role: acl, head: phone number|number|address|contact number}}
  show|indicate: {ja: 出る, reading: でる, conj: ichidan, state: yes, particles: {nsubj: では, ccomp: <quoted>と}, when: {nsubj: search|search result, ccomp: any}}
  make out: {ja: 作成する, reading: さくせいする, conj: suru, particles: {to: 宛てに}, when: {obj: receipt|invoice|bill}}
  schedule: {ja: 予約する, reading: よやくする, conj: suru, when: {obj: it|ROOM|LODGING, for: DAY, nsubj: you}}
  stay at: {ja: 泊まる, reading: とまる, conj: godan, particles: {obj: に}, when: {main verb: LODGING}}
  put: {ja: 設定する, reading: せっていする, conj: suru, particles: {as: に, to: に, for: に}, when: {obj: check in date|check out date}}
  make:
    - {ja: 予約する, reading: よやくする, conj: suru, when: {obj: it, from: DAY}}
    - {ja: 予約する, reading: よやくする, conj: suru, when: {obj: ROOM, for: DURATION|DAY}}
    - {ja: 予約する, reading: よやくする, conj: suru, when: {obj: it, for: stay|BOOKING}}
    - {ja: 完了する, reading: かんりょうする, conj: suru, when: {nsubj: BOOKING, passive: yes}}
  receive:
    {ja: 届く, reading: とどく, conj: godan, particles: {obj: が}, when: {nsubj: you, obj: email confirmation|confirmation email|confirmation, mood: statement}}
  restrict|prohibit|ban|forbid: {ja: 禁止する, reading: きんしする, conj: suru, state: yes, when: {obj: pet}}
  lock: {ja: 鍵が かかる, reading: かぎが かかる, conj: godan, when: {nsubj: door|window|safe, obj: none, passive: no}}
  take up|bring up: {ja: 部屋まで 運ぶ, reading: へやまで はこぶ, conj: godan, when: {obj: bag|baggage|luggage|suitcase, to: none}}
  drop off: {ja: 返す, reading: かえす, conj: godan, when: {obj: key|room key|key card}}
  write down:
    {ja: 記入する, reading: きにゅうする, conj: suru, when: {nsubj: you, obj: ATTRIBUTE|license plate number, mood: question|favour}}
  stay in:
    - {ja: 滞在する, reading: たいざいする, conj: suru, particles: {obj: に}, when: {asks: yes, nsubj: you}}
    - {ja: 泊まる, reading: とまる, conj: godan, particles: {obj: に}, when: {main verb: LODGING}}
  interest: {ja: 気に入っていただけそう, reading: きにいっていただけそう, conj: na, when: {role: acl, head: LODGING|option, obj: you}}
  think|think of|think about:
    {ja: 考える, reading: かんがえる, conj: ichidan, particles: {obj: を}, when: {asks: yes, nsubj: you, aux: progressive, obj: city|area|location|LODGING|date}}
  include: {ja: いる, conj: ichidan, particles: {obj: ""}, when: {nsubj: group|party, obj: PERSON}}
  check in and out: {ja: チェックインと チェックアウトを する, conj: suru}
  short list|short listed: {ja: 候補に 選ぶ, reading: こうほに えらぶ, conj: godan, when: {obj: LODGING|option}}
  try: {ja: 探す, reading: さがす, conj: godan, when: {obj: something else|another one, mood: request}}
