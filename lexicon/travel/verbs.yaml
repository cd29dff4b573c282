# Verbs of air travel. Domain senses of everyday words carry a `when`.
verbs:
  # Flying
  fly:
    - {ja: ある, conj: aru, early: yes, when: {nsubj: FLIGHT, asks: yes, role: root, next: from|to|between|into|out}}
    - {ja: 飛行機で 行く, reading: ひこうきで いく, conj: iku, particles: {through: で, via: で}, when: {nsubj: PERSON, through: AIRLINE}}
    - {ja: 飛行機で 行く, reading: ひこうきで いく, conj: iku, form: want, mood: statement, when: {mood: request, opening: yes, from: CITY|AIRPORT, to: CITY|AIRPORT}}
    - {ja: 乗り入れる, reading: のりいれる, conj: ichidan, state: yes, particles: {into: に}, when: {nsubj: AIRLINE, into: CITY|AIRPORT, from: none}}
    - {ja: 到着する, reading: とうちゃくする, conj: suru, particles: {into: に}, when: {nsubj: FLIGHT, into: CITY|AIRPORT, role: acl}}
    - {ja: 飛ぶ, reading: とぶ, conj: godan, particles: {into: に}, when: {nsubj: it|that|this, role: root}}
    - {ja: 乗る, reading: のる, conj: godan, particles: {"on": に}, when: {nsubj: PERSON, "on": AIRCRAFT, to: none, from: none}}
    - {ja: 運航する, reading: うんこうする, conj: suru, state: yes, when: {nsubj: AIRLINE, obj: AIRCRAFT|FLIGHT}}
    - {ja: 飛ぶ, reading: とぶ, conj: godan, state: yes, particles: {into: に, between: の間を}, when: {nsubj: company}}
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, when: {nsubj: you, asks: yes, from: any, to: none}}
    - {ja: 飛行機で 行く, reading: ひこうきで いく, conj: iku, early: yes, when: {nsubj: i|we, aux: want to|like to|need to|wish to, next: from|to|between}}
    - {ja: 利用する, reading: りようする, conj: suru, when: {obj: AIRLINE|CABIN}}
    - {ja: 飛ぶ, reading: とぶ, conj: godan, state: yes, particles: {into: に, out of: から, between: の間を, through: 経由で, via: 経由で}, when: {nsubj: FLIGHT|AIRLINE|AIRCRAFT|ANIMAL}}
    - {ja: 飛ばす, reading: とばす, conj: godan, when: {obj: kite|drone|flag|balloon}}
    - {ja: 飛行機で 行く, reading: ひこうきで いく, conj: iku, particles: {into: に, out of: から, via: 経由で, through: 経由で, with: で}, when: {nsubj: PERSON|i|we|you|he|she|they}}
    - {ja: 飛行機で 行く, reading: ひこうきで いく, conj: iku, particles: {via: 経由で, through: 経由で, with: で}, when: {to: CITY|AIRPORT|REGION}}
    - {ja: 飛行機で 行く, reading: ひこうきで いく, conj: iku, particles: {into: に, via: 経由で, through: 経由で, with: で}, when: {from: CITY|AIRPORT|REGION}}
  fly back: {ja: 飛行機で 戻る, reading: ひこうきで もどる, conj: godan}
  fly out: {ja: 出発する, reading: しゅっぱつする, conj: suru, particles: {of: から, from: から}}
  fly out of:
    - {ja: 飛ぶ, reading: とぶ, conj: godan, state: yes, particles: {obj: から}, when: {nsubj: AIRLINE}}
    - {ja: 出発する, reading: しゅっぱつする, conj: suru}
  get:
    - {ja: 行く, reading: いく, conj: iku, when: {head: way, role: acl, next: from}}
    - {ja: 行く, reading: いく, conj: iku, when: {head: way, from: CITY|AIRPORT}}
    - {ja: 買う, reading: かう, conj: godan, when: {role: acl, head: fare|airfare|TICKET, aux: can|could, nsubj: i|we}}
    - {ja: 乗る, reading: のる, conj: godan, when: {role: acl, head: FLIGHT, aux: can|could, nsubj: i|we}}
    - {ja: 行く, reading: いく, conj: iku, particles: {obj: まで}, when: {obj: downtown}}
    - {ja: 着く, reading: つく, conj: godan, particles: {into: に, to: に, in: に}, when: {nsubj: FLIGHT}}
    - {ja: 移動する, reading: いどうする, conj: suru, early: yes, when: {nsubj: i|we, aux: want to|like to|need to|wish to, next: from|between}}
  travel:
    - {ja: ある, conj: aru, early: yes, when: {nsubj: FLIGHT, asks: yes, role: root, next: from|to|between|into|out}}
    - {ja: 利用する, reading: りようする, conj: suru, when: {obj: CABIN}}
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, when: {from: where|city|airport, to: none, nsubj: you}}
    - {ja: 行く, reading: いく, conj: iku, when: {to: where|city, nsubj: you}}
    - {ja: 飛ぶ, reading: とぶ, conj: godan, when: {nsubj: FLIGHT|AIRLINE|AIRCRAFT}}
    - {ja: 利用する, reading: りようする, conj: suru, when: {obj: CABIN|AIRLINE}}
    - {ja: 行く, reading: いく, conj: iku, when: {to: CITY|AIRPORT|REGION}}
    - {ja: 行く, reading: いく, conj: iku, when: {from: CITY|AIRPORT|REGION}}
    - {ja: 移動する, reading: いどうする, conj: suru, early: yes, when: {nsubj: i|we, aux: want to|like to|need to|wish to, next: from|between}}
  go:
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, when: {nsubj: FLIGHT, from: AIRPORT, to: none, asks: no, role: root}}
    - {ja: 向かう, reading: むかう, conj: godan, when: {nsubj: FLIGHT, to: CITY|AIRPORT, from: none, role: acl}}
    - {ja: 飛ぶ, reading: とぶ, conj: godan, state: yes, particles: {between: の間を}, when: {nsubj: FLIGHT, role: acl, between: CITY|AIRPORT}}
    - {ja: 出る, reading: でる, conj: ichidan, state: yes, early: yes, particles: {from: から}, when: {nsubj: FLIGHT, asks: yes, role: root, next: from}}
    - {ja: ある, conj: aru, early: yes, when: {nsubj: FLIGHT, asks: yes, role: root, next: between|into|out}}
    - {ja: 出る, reading: でる, conj: ichidan, state: yes, early: yes, particles: {to: へ}, when: {nsubj: FLIGHT, asks: yes, role: root, next: to}}
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, when: {nsubj: it, from: AIRPORT, to: none}}
    - {ja: 到着する, reading: とうちゃくする, conj: suru, when: {nsubj: it, to: AIRPORT, from: none}}
    - {ja: 飛ぶ, reading: とぶ, conj: godan, state: yes, when: {nsubj: AIRLINE|AIRCRAFT, obj: none}}
    - {ja: 向かう, reading: むかう, conj: godan, when: {nsubj: FLIGHT, into: CITY|AIRPORT}}
    - {ja: 経由する, reading: けいゆする, conj: suru, particles: {through: を}, when: {nsubj: FLIGHT, through: CITY|AIRPORT}}
    - {ja: 移動する, reading: いどうする, conj: suru, early: yes, when: {nsubj: i|we, aux: want to|like to|need to|wish to, next: from|between}}
  head:
    - {ja: 向かう, reading: むかう, conj: godan, particles: {toward: に, towards: に}, when: {nsubj: FLIGHT}}
    - {ja: 向かう, reading: むかう, conj: godan, particles: {for: に, toward: に}, when: {to: PLACE}}
  run:
    - {ja: ある, conj: aru, early: yes, when: {nsubj: FLIGHT, asks: yes, role: root, next: from|to|between|into|out}}
    - {ja: 運航する, reading: うんこうする, conj: suru, state: yes, when: {nsubj: FLIGHT|AIRLINE}}
  operate:
    - {ja: ある, conj: aru, early: yes, when: {nsubj: FLIGHT, asks: yes, role: root, next: from|to|between|into|out}}
    - {ja: 運航する, reading: うんこうする, conj: suru, when: {nsubj: FLIGHT|AIRLINE}}
    - {ja: 運航する, reading: うんこうする, conj: suru, when: {obj: FLIGHT}}
  serve:
    - {ja: 出る, reading: でる, conj: ichidan, particles: {"on": で}, when: {nsubj: MEAL, passive: yes, "on": FLIGHT|AIRLINE|CODE}}
    - {ja: 付く, reading: つく, conj: godan, when: {nsubj: MEAL, role: acl, head: FLIGHT, passive: no}}
    - {ja: 出る, reading: でる, conj: ichidan, particles: {obj: が}, when: {nsubj: FLIGHT, obj: MEAL, passive: no}}
    - {ja: 就航する, reading: しゅうこうする, conj: suru, particles: {by: が}, when: {by: AIRLINE}}
    - {ja: 就航する, reading: しゅうこうする, conj: suru, state: yes, particles: {obj: に}, when: {obj: CITY|AIRPORT|REGION}}
    - {ja: 出す, reading: だす, conj: godan, when: {obj: MEAL|FOOD}}
    - {ja: 出す, reading: だす, conj: godan, when: {nsubj: MEAL|FOOD}}
    - {ja: 就航する, reading: しゅうこうする, conj: suru, state: yes, particles: {obj: に}, when: {nsubj: AIRLINE}}
  service:
    - {ja: 運航, reading: うんこう, conj: "no", particles: {by: の}, when: {by: AIRLINE, obj: FLIGHT}}
    - {ja: 就航する, reading: しゅうこうする, conj: suru, particles: {by: が}, when: {by: AIRLINE, obj: CITY|AIRPORT}}
    - {ja: 就航する, reading: しゅうこうする, conj: suru, state: yes, particles: {obj: に}, when: {obj: CITY|AIRPORT|REGION}}
    - {ja: 運航する, reading: うんこうする, conj: suru, when: {by: AIRLINE}}
    - {ja: 運航する, reading: うんこうする, conj: suru, when: {obj: FLIGHT}}
  offer:
    - {ja: 案内する, reading: あんないする, conj: suru, particles: {iobj: に}, when: {obj: TRANSPORT, nsubj: you}}
    - {ja: 提供する, reading: ていきょうする, conj: suru, state: yes, when: {nsubj: AIRLINE, obj: CABIN|service}}
    - {ja: 運航する, reading: うんこうする, conj: suru, state: yes, when: {nsubj: AIRLINE, obj: FLIGHT}}
    - {ja: 出す, reading: だす, conj: godan, when: {obj: MEAL}}
  provide:
    - {ja: 運航, reading: うんこう, conj: "no", particles: {by: の}, when: {by: AIRLINE, obj: FLIGHT|COST}}
    - {ja: 運航する, reading: うんこうする, conj: suru, state: yes, when: {nsubj: AIRLINE, obj: FLIGHT}}
  carry:
    - {ja: 乗せる, reading: のせる, conj: ichidan, when: {nsubj: TRANSPORT|AIRLINE}}
    - {ja: 乗せる, reading: のせる, conj: ichidan, when: {obj: passenger}}
  hold:
    - {ja: 乗せる, reading: のせる, conj: ichidan, when: {nsubj: AIRCRAFT|FLIGHT}}
    - {ja: 押さえる, reading: おさえる, conj: ichidan, when: {obj: TICKET|BOOKING|ROOM}}
  seat: {ja: 乗せる, reading: のせる, conj: ichidan, when: {nsubj: AIRCRAFT}}
  fit:
    - {ja: 乗れる, reading: のれる, conj: ichidan, particles: {on: に, in: に}, when: {nsubj: PERSON, on: AIRCRAFT|CODE}}
    - {ja: 乗る, reading: のる, conj: godan, particles: {on: に}, when: {on: AIRCRAFT}}

  # Leaving and arriving
  leave:
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, particles: {obj: を}, when: {nsubj: TICKET|fare, role: acl, passive: no, kind: V|VING}}
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, when: {obj: none, around: CLOCK|NUMBER}}
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, particles: {to: に 向けて, for: に 向けて}, when: {nsubj: FLIGHT, from: CITY|AIRPORT, obj: none}}
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, when: {obj: either}}
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, when: {obj: none, after: CLOCK}}
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, when: {obj: none, before: CLOCK}}
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, when: {nsubj: it|FLIGHT, obj: date|day|time}}
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, when: {nsubj: it, obj: none|WHEN}}
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, particles: {obj: を, for: に 向けて, to: に 向けて, toward: に 向けて}, when: {obj: CITY|AIRPORT|REGION}}
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, particles: {for: へ, to: へ}, when: {nsubj: TRANSPORT|AIRLINE}}
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, particles: {for: へ, to: へ}, when: {from: PLACE|where}}
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, particles: {for: へ}, when: {for: CITY|AIRPORT|REGION}}
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, when: {obj: none, on: DAY}}
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, when: {obj: none, at: CLOCK}}
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, when: {next: from}}
  depart:
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, particles: {to: に 向けて}, when: {nsubj: FLIGHT, from: CITY|AIRPORT, obj: none}}
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, particles: {obj: を, for: に 向けて, to: に 向けて, toward: に 向けて}, when: {obj: CITY|AIRPORT|REGION}}
  originate:
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, when: {from: CITY|AIRPORT}}
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, particles: {in: を, at: を}, when: {nsubj: FLIGHT|TRIP}}
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, particles: {in: を}, when: {in: CITY|AIRPORT}}
  start:
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, when: {from: where|place|city|airport, obj: none, nsubj: you}}
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, particles: {obj: に}, when: {obj: TRIP, nsubj: i|we|you}}
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, particles: {in: を}, when: {nsubj: FLIGHT}}
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, when: {from: CITY|AIRPORT}}
  begin: {ja: 出発する, reading: しゅっぱつする, conj: suru, particles: {in: を}, when: {nsubj: FLIGHT}}
  take off:
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, when: {nsubj: "AIRLINE|TRIP|return|!AIRCRAFT", at: CLOCK}}
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, when: {nsubj: AIRLINE|it|one, obj: none, at: CLOCK}}
    - {ja: 出発する, reading: しゅっぱつする, conj: suru, when: {nsubj: FLIGHT}}
    - {ja: 離陸する, reading: りりくする, conj: suru, when: {nsubj: FLIGHT|AIRCRAFT}}
    - {ja: 離陸する, reading: りりくする, conj: suru, when: {from: CITY|AIRPORT}}
  land:
    - {ja: 到着する, reading: とうちゃくする, conj: suru, particles: {in: に, at: に}, when: {nsubj: it, around: CLOCK}}
    - {ja: 到着する, reading: とうちゃくする, conj: suru, particles: {in: に, at: に}, when: {nsubj: it, mood: question}}
    - {ja: 到着する, reading: とうちゃくする, conj: suru, particles: {in: に, at: に}, when: {nsubj: FLIGHT}}
    - {ja: 着陸する, reading: ちゃくりくする, conj: suru, particles: {in: に, at: に}, when: {nsubj: AIRCRAFT}}
    - {ja: 到着する, reading: とうちゃくする, conj: suru, particles: {in: に, at: に}, when: {at: AIRPORT|CITY|CLOCK}}
    - {ja: 到着する, reading: とうちゃくする, conj: suru, particles: {in: に, at: に}, when: {in: AIRPORT|CITY}}
  touch down: {ja: 着陸する, reading: ちゃくりくする, conj: suru, particles: {in: に, at: に}}
  reach: {ja: 到着する, reading: とうちゃくする, conj: suru, particles: {obj: に}, when: {obj: CITY|AIRPORT|destination}}
  get in: {ja: 到着する, reading: とうちゃくする, conj: suru, when: {nsubj: FLIGHT}}
  return:
    - {ja: 戻る, reading: もどる, conj: godan, when: {nsubj: FLIGHT}}
    - {ja: 戻る, reading: もどる, conj: godan, when: {obj: none, on: DAY}}
    - {ja: 戻る, reading: もどる, conj: godan, when: {obj: none, to: CITY|AIRPORT|REGION}}
  continue: {ja: 向かう, reading: むかう, conj: godan, when: {to: CITY|AIRPORT}}
  taxi: {ja: 地上走行する, reading: ちじょうそうこうする, conj: suru}

  # Stopping and changing
  stop:
    - {ja: 経由する, reading: けいゆする, conj: suru, when: {nsubj: it|FLIGHT|AIRLINE, obj: time|times}}
    - {ja: 経由する, reading: けいゆする, conj: suru, particles: {advmod: を}, when: {nsubj: FLIGHT, adverb: where}}
    - {ja: 経由する, reading: けいゆする, conj: suru, particles: {in: を, at: を}, when: {nsubj: FLIGHT|AIRLINE|AIRCRAFT}}
    - {ja: 経由する, reading: けいゆする, conj: suru, particles: {in: を, at: を}, when: {in: CITY|AIRPORT}}
    - {ja: 経由する, reading: けいゆする, conj: suru, particles: {in: を, at: を}, when: {at: CITY|AIRPORT}}
  make a stop: {ja: 経由する, reading: けいゆする, conj: suru, particles: {in: を, at: を}, also: [make a stopover]}
  lay over: {ja: 乗り継ぐ, reading: のりつぐ, conj: godan}
  connect:
    - {ja: 結ぶ, reading: むすぶ, conj: godan, when: {obj: CITY|AIRPORT}}
    - {ja: 乗り継ぐ, reading: のりつぐ, conj: godan, when: {in: CITY|AIRPORT}}
    - {ja: 乗り継ぐ, reading: のりつぐ, conj: godan, when: {at: CITY|AIRPORT}}
    - {ja: 乗り継ぐ, reading: のりつぐ, conj: godan, particles: {through: で}, when: {through: CITY|AIRPORT}}
    - {ja: 接続する, reading: せつぞくする, conj: suru, when: {nsubj: FLIGHT}}
  change planes: {ja: 飛行機を 乗り換える, reading: ひこうきを のりかえる, conj: ichidan, also: [change plane]}
  transfer: {ja: 乗り継ぐ, reading: のりつぐ, conj: godan, when: {to: FLIGHT}}
  divert: {ja: 目的地を 変更する, reading: もくてきちを へんこうする, conj: suru, when: {nsubj: FLIGHT|AIRCRAFT}}
  reroute: {ja: 経路を 変更する, reading: けいろを へんこうする, conj: suru, particles: {obj: の}}

  # Boarding
  board:
    - {ja: 搭乗する, reading: とうじょうする, conj: suru, particles: {obj: に}, when: {obj: FLIGHT|AIRCRAFT}}
    - {ja: 乗る, reading: のる, conj: godan, particles: {obj: に}, when: {obj: TRANSPORT}}
    - {ja: 搭乗する, reading: とうじょうする, conj: suru, particles: {obj: に}, when: {obj: none}}
  embark: {ja: 出発する, reading: しゅっぱつする, conj: suru, particles: {on: に}}
  disembark: {ja: 降りる, reading: おりる, conj: ichidan, particles: {from: を}}
  deplane: {ja: 飛行機を 降りる, reading: ひこうきを おりる, conj: ichidan}
  take:
    - {ja: 乗る, reading: のる, conj: godan, early: yes, particles: {obj: に}, when: {nsubj: i|we, aux: want to|like to|need to, obj: FLIGHT}}
    - {ja: かかる, conj: godan, when: {nsubj: it, adverb: how long, obj: none|PERSON}}
    - {ja: 持ち込む, reading: もちこむ, conj: godan, when: {obj: any, adverb: on board|機内に}}
    - {ja: かかる, conj: godan, when: {nsubj: TRANSPORT|TRIP, asks: yes, obj: none|DURATION}}
    - {ja: かかる, conj: godan, when: {nsubj: TRANSPORT, obj: none|DURATION, adverb: how long}}
    - {ja: 乗る, reading: のる, conj: godan, particles: {obj: に}, when: {obj: TRANSPORT}}
    - {ja: 利用する, reading: りようする, conj: suru, when: {obj: AIRLINE|CABIN}}
  catch: {ja: 乗る, reading: のる, conj: godan, particles: {obj: に}, when: {obj: TRANSPORT}}
  miss: {ja: 乗り遅れる, reading: のりおくれる, conj: ichidan, particles: {obj: に}, when: {obj: TRANSPORT}}
  unfasten: {ja: 外す, reading: はずす, conj: godan}
  stow: {ja: 収納する, reading: しゅうのうする, conj: suru, particles: {in: に, under: の下に}}
  recline: {ja: 倒す, reading: たおす, conj: godan, when: {obj: seat|seat back}}
  check: {ja: 預ける, reading: あずける, conj: ichidan, particles: {to: まで}, when: {obj: bag|baggage|luggage|suitcase}}
  declare:
    - {ja: 申告する, reading: しんこくする, conj: suru, when: {at: customs}}
    - {ja: 申告する, reading: しんこくする, conj: suru, when: {obj: anything|nothing|something|goods|item}}
  go through:
    - {ja: 経由する, reading: けいゆする, conj: suru, when: {obj: CITY|AIRPORT, nsubj: FLIGHT|AIRLINE|it}}
    - {ja: 通過する, reading: つうかする, conj: suru, when: {obj: customs|security|immigration}}
  clear: {ja: 通過する, reading: つうかする, conj: suru, when: {obj: customs|security|immigration}}

  # Booking
  rebook: {ja: 予約し直す, reading: よやくしなおす, conj: godan}
  reschedule: {ja: 日程を 変更する, reading: にっていを へんこうする, conj: suru, particles: {obj: の}, when: {obj: any}}
  reconfirm: {ja: 再確認する, reading: さいかくにんする, conj: suru}
  confirm:
    - {ja: 確定する, reading: かくていする, conj: suru, when: {obj: TICKET|purchase, nsubj: i|we, aux: perfect|able to|unable to}}
    - {ja: 確定する, reading: かくていする, conj: suru, when: {obj: TICKET|purchase, nsubj: i|we, past: yes}}
    - {ja: 確定する, reading: かくていする, conj: suru, when: {obj: FLIGHT|purchase, passive: yes}}
    - {ja: 確定する, reading: かくていする, conj: suru, when: {obj: purchase, mood: question}}
  cancel: {ja: 欠航する, reading: けっこうする, conj: suru, when: {obj: FLIGHT, passive: yes}}
  refund:
    - {ja: 払い戻しできる, reading: はらいもどしできる, conj: ichidan, when: {passive: yes, aux: can|could}}
    - {ja: 払い戻す, reading: はらいもどす, conj: godan, when: {sentence: FLIGHT|TICKET|BOOKING|fare}}
  downgrade: {ja: ダウングレードする, conj: suru}
  overbook: {ja: オーバーブッキングする, conj: suru}
  issue: {ja: 発行する, reading: はっこうする, conj: suru, when: {obj: TICKET|visa|passport}}
  redeem: {ja: 交換する, reading: こうかんする, conj: suru, when: {obj: mile|point|voucher}}
  earn: {ja: ためる, conj: ichidan, when: {obj: mile|point}}
  arrange:
    - {ja: 手配する, reading: てはいする, conj: suru, early: yes, when: {nsubj: i|we, obj: FLIGHT}}
    - {ja: 手配する, reading: てはいする, conj: suru, when: {obj: TRANSPORT|TRIP|TICKET|LODGING|ROOM}}
  make:
    - {ja: 予約する, reading: よやくする, conj: suru, when: {obj: round trip|connection|one way trip, nsubj: i|we}}
    - {ja: 予約する, reading: よやくする, conj: suru, early: yes, when: {aux: want to|need to, obj: 片道の便|往復の便}}
    - {ja: 予約する, reading: よやくする, conj: suru, early: yes, when: {aux: like to|wish to, obj: FLIGHT}}
    - {ja: する, conj: suru, when: {obj: 片道の便|往復の便|乗り継ぎ便}}
    - {ja: 経由する, reading: けいゆする, conj: suru, when: {obj: 経由地}}
    - {ja: 間に合う, reading: まにあう, conj: godan, particles: {obj: に}, when: {obj: connection|FLIGHT}}
    - {ja: する, conj: suru, when: {obj: TRIP_TYPE|STOP}}
    - {ja: する, conj: suru, when: {obj: BOOKING|TRIP}}
  make a trip: {ja: 旅行する, reading: りょこうする, conj: suru, also: [take a trip]}
  rent:
    - {ja: 借りる, reading: かりる, conj: ichidan, when: {obj: TRANSPORT|LODGING|ROOM}}
  price: {ja: 値段を 付ける, reading: ねだんを つける, conj: ichidan, particles: {obj: に}}
  qualify: {ja: 該当する, reading: がいとうする, conj: suru, particles: {for: に}, when: {nsubj: FLIGHT|COST}}

  # Asking for information
  list:
    - {ja: 一覧で 見せる, reading: いちらんで みせる, conj: ichidan, early: yes, when: {nsubj: you, obj: plural}}
    - {ja: 教える, reading: おしえる, conj: ichidan, early: yes, when: {nsubj: you}}
  give:
    - {ja: 教える, reading: おしえる, conj: ichidan, early: yes, when: {nsubj: you, obj: time, mood: request|favour}}
    - {ja: 教える, reading: おしえる, conj: ichidan, early: yes, when: {nsubj: you, obj: FLIGHT|COST|INFORMATION|ATTRIBUTE|AIRLINE|AIRCRAFT|time|times}}
    - {ja: 教える, reading: おしえる, conj: ichidan, when: {obj: FLIGHT|COST|INFORMATION|ATTRIBUTE|AIRLINE|AIRCRAFT}}
  locate:
    - {ja: 見つかる, reading: みつかる, conj: godan, early: yes, particles: {obj: が}, when: {nsubj: i|we, aux: perfect, obj: FLIGHT|TICKET}}
    - {ja: 探す, reading: さがす, conj: godan, when: {obj: FLIGHT|TICKET|LODGING|ROOM}}
  stand for: {ja: 意味する, reading: いみする, conj: suru, when: {nsubj: "!PERSON", negative: no}}
  designate: {ja: 表す, reading: あらわす, conj: godan, when: {nsubj: CODE|code|abbreviation}}
  represent:
    - {ja: 載せる, reading: のせる, conj: ichidan, particles: {in: に}, when: {in: database}}
    - {ja: 表す, reading: あらわす, conj: godan, when: {nsubj: CODE|code|abbreviation|symbol}}
  define: {ja: 説明する, reading: せつめいする, conj: suru, particles: {obj: の 意味を}, when: {obj: CODE|code|abbreviation|restriction|airline|fare code}}
  describe: {ja: 教える, reading: おしえる, conj: ichidan, early: yes, particles: {obj: について}, when: {mood: request|favour, obj: TRANSPORT|AIRPORT|CODE|fare code|restriction}}
  determine: {ja: 調べる, reading: しらべる, conj: ichidan, when: {obj: FLIGHT|AIRCRAFT|COST|ATTRIBUTE}}

  # A question for a list of flights
  come:
    - {ja: 到着する, reading: とうちゃくする, conj: suru, when: {nsubj: FLIGHT, at: CLOCK}}
    - {ja: かかる, conj: godan, when: {nsubj: COST, around: PRICE}}
    - {ja: ある, conj: aru, early: yes, when: {nsubj: FLIGHT, asks: yes, role: root, next: from|to|between|into|out}}

  # Having and using
  have:
    - {ja: 出る, reading: でる, conj: ichidan, particles: {obj: が}, when: {nsubj: FLIGHT, obj: MEAL, role: acl}}
    - {ja: 使う, reading: つかう, conj: godan, state: yes, when: {nsubj: airline, obj: CODE|code|abbreviation|airline code}}
    - {ja: 扱う, reading: あつかう, conj: godan, state: yes, when: {role: acl, head: FLIGHT|fare|airfare, nsubj: you}}
    - {ja: 入れる, reading: いれる, conj: ichidan, when: {nsubj: i|we, obj: stopover|layover, aux: want to|like to}}
    - {ja: 付く, reading: つく, conj: godan, particles: {obj: が}, when: {nsubj: FLIGHT, obj: MEAL}}
    - {ja: ある, conj: aru, early: yes, particles: {obj: が}, when: {nsubj: AIRLINE, obj: FLIGHT, mood: statement, role: root}}
    - {ja: 運航する, reading: うんこうする, conj: suru, state: yes, early: yes, when: {nsubj: AIRLINE, obj: FLIGHT}}
    - {ja: 提供する, reading: ていきょうする, conj: suru, state: yes, early: yes, when: {nsubj: AIRLINE, obj: CABIN|service|COST|MEAL, role: root}}
    - {ja: 用意する, reading: よういする, conj: suru, when: {obj: TICKET|passport|photo id, mood: request}}
  use: {ja: 使う, reading: つかう, conj: godan, particles: {by: で, "on": で, for: で}, when: {obj: AIRCRAFT|aircraft type}}
  include: {ja: 付く, reading: つく, conj: godan, particles: {obj: が}, when: {nsubj: FLIGHT, obj: MEAL}}
  find:
    - {ja: 探す, reading: さがす, conj: godan, early: yes, when: {nsubj: i|we, aux: want to|like to|need to, obj: FLIGHT}}
  inform: {ja: 教える, reading: おしえる, conj: ichidan, early: yes, particles: {obj: を, of: を}, when: {nsubj: you, mood: request|favour}}
  mention|specify: {ja: 教える, reading: おしえる, conj: ichidan, when: {mood: request|favour, obj: ATTRIBUTE|AIRLINE|date|CITY}}
  change: {ja: 変更する, reading: へんこうする, conj: suru, when: {obj: gate|FLIGHT|TICKET|BOOKING|departure time}}
  return back: {ja: 戻る, reading: もどる, conj: godan}
  check through: {ja: 通しで 預ける, reading: とおしで あずける, conj: ichidan, particles: {to: まで}, when: {obj: bag|baggage|luggage|suitcase}}
  misspell: {ja: 誤記する, reading: ごきする, conj: suru}
  pay for: {ja: 負担する, reading: ふたんする, conj: suru, particles: {obj: の 料金を}, when: {nsubj: AIRLINE}}
  like:
    - {ja: 気に入る, reading: きにいる, conj: godan, tense: past, particles: {obj: が}, when: {nsubj: i|we, aux: none, obj: FLIGHT, next: this|that, xcomp: none, negative: no}}
    - {ja: 探す, reading: さがす, conj: godan, state: yes, early: yes, when: {nsubj: i|we, aux: would, obj: FLIGHT, xcomp: none, negative: no}}
  reverse: {ja: 逆に する, reading: ぎゃくに する, conj: suru}
  look for: {ja: 探す, reading: さがす, conj: godan, state: yes, early: yes, when: {role: root, kind: VING, obj: FLIGHT}}
  move|switch: {ja: 変更する, reading: へんこうする, conj: suru, particles: {to: に}, when: {obj: FLIGHT|BOOKING|TICKET}}
  put: {ja: 乗せる, reading: のせる, conj: ichidan, particles: {"on": に}, when: {obj: PERSON, "on": FLIGHT}}
  come up: {ja: 控える, reading: ひかえる, conj: ichidan, state: yes, when: {nsubj: TRIP}}
  remain: {ja: 残る, reading: のこる, conj: godan, state: yes, when: {nsubj: TICKET}}
  be: {ja: ある, conj: aru, early: yes, when: {nsubj: TRANSPORT, asks: yes, adverb: there}}
  initiate: {ja: 出発する, reading: しゅっぱつする, conj: suru, when: {nsubj: FLIGHT|TRIP}}
  want: {ja: 希望する, reading: きぼうする, conj: suru, early: yes, when: {nsubj: i|we, obj: AIRLINE|CABIN, xcomp: none, negative: no}}

  # Setting out and coming back
  head out: {ja: 出発する, reading: しゅっぱつする, conj: suru, particles: {of: から, from: から}}
  head out of: {ja: 出発する, reading: しゅっぱつする, conj: suru, particles: {obj: から}, when: {obj: CITY|AIRPORT}}
  head back|travel back|flight back: {ja: 戻る, reading: もどる, conj: godan, when: {nsubj: PERSON, obj: none|WHEN}}
  start traveling|start travelling: {ja: 出発する, reading: しゅっぱつする, conj: suru, when: {on: DAY}}
  come in: {ja: 到着する, reading: とうちゃくする, conj: suru, when: {nsubj: FLIGHT}}
  end up: {ja: 到着する, reading: とうちゃくする, conj: suru, particles: {in: に, at: に}, when: {nsubj: FLIGHT}}
  go into: {ja: 到着する, reading: とうちゃくする, conj: suru, particles: {obj: に}, when: {nsubj: FLIGHT, obj: CITY|AIRPORT}}
  time: {ja: 予定する, reading: よていする, conj: suru, when: {nsubj: FLIGHT, passive: yes, xcomp: none}}

  # Searching and buying
  bring up|pull up: {ja: 表示する, reading: ひょうじする, conj: suru, early: yes, when: {obj: FLIGHT|COST|itinerary}}
  look: {ja: 探す, reading: さがす, conj: godan, early: yes, when: {obj: FLIGHT|TICKET}}
  request:
    - {ja: お願いする, reading: おねがいする, conj: suru, early: yes, when: {role: root, kind: VING, nsubj: none, obj: FLIGHT|フライト情報|運賃情報}}
    - {ja: 希望する, reading: きぼうする, conj: suru, early: yes, when: {nsubj: i|we, obj: FLIGHT|flight information|運賃情報, past: no}}
  shortlist|short list: {ja: 候補に 選ぶ, reading: こうほに えらぶ, conj: godan}
  know:
    - {ja: 教える, reading: おしえる, conj: ichidan, mood: favour, when: {nsubj: i, aux: may, mood: question, ccomp: 出発する|到着する}}
    - {ja: 分かる, reading: わかる, conj: godan, when: {nsubj: you, mood: question, ccomp: 出発する|到着する|戻る}}
    - {ja: 分かる, reading: わかる, conj: godan, particles: {obj: は}, when: {nsubj: you, mood: question, obj: 到着時刻|出発時刻|到着空港|出発空港|便名|出発日|帰りの日}}
  originate in|originate at: {ja: 出発する, reading: しゅっぱつする, conj: suru, when: {obj: CITY|AIRPORT}}
  takeoff: {ja: 出発する, reading: しゅっぱつする, conj: suru, when: {from: CITY|AIRPORT}}
  show:
    - {ja: 教える, reading: おしえる, conj: ichidan, when: {nsubj: you, mood: request|favour, ccomp: 飛ぶ|運航する|出発する|到着する|就航する|乗り入れる}}
    - {ja: 教える, reading: おしえる, conj: ichidan, early: yes, when: {nsubj: you, mood: request|favour, obj: "地上の交通手段|交通手段|AIRLINE|airport|fare|airfare|one way fare|round trip fare|coach fare|!FLIGHT"}}
  need: {ja: 探す, reading: さがす, conj: godan, state: yes, early: yes, when: {nsubj: i|we, obj: 地上の交通手段|交通手段, xcomp: none, negative: no, past: no}}
  explain: {ja: 説明する, reading: せつめいする, conj: suru, early: yes, particles: {obj: について}, when: {obj: CODE|code|fare code|restriction|abbreviation|meal code}}
  plan: {ja: 手配する, reading: てはいする, conj: suru, early: yes, when: {nsubj: i|we, obj: FLIGHT}}
  belong: {ja: 該当する, reading: がいとうする, conj: suru, particles: {to: に}, when: {nsubj: fare code|code|CODE}}
  belong to: {ja: 該当する, reading: がいとうする, conj: suru, particles: {obj: に}, when: {nsubj: fare code|code|CODE}}
  arrive and depart|depart and arrive|arrive or depart|depart or arrive|leave and arrive|take off and land: {ja: 発着する, reading: はっちゃくする, conj: suru, particles: {from: を, at: を, in: を}, when: {nsubj: FLIGHT|AIRLINE}}
  give ground transportation|give ground transport: {ja: 地上の交通手段を 教える, reading: ちじょうのこうつうしゅだんを おしえる, conj: ichidan, early: yes}
  cost: {ja: 済む, reading: すむ, conj: godan, particles: {obj: で}, when: {role: acl, head: FLIGHT|fare|airfare|one way fare|round trip fare|coach fare, next: less|under}}
  schedule:
    - {ja: 予約する, reading: よやくする, conj: suru, when: {obj: FLIGHT, passive: no}}
    - {ja: 予定する, reading: よていする, conj: suru, when: {nsubj: FLIGHT, passive: yes, xcomp: none}}
  seek: {ja: 探す, reading: さがす, conj: godan, early: yes, when: {obj: FLIGHT|TICKET}}
  name: {ja: 教える, reading: おしえる, conj: ichidan, early: yes, when: {mood: request|favour, obj: FLIGHT|AIRLINE|AIRPORT|fare}}

auxiliaries:
  passive:
    - {when: {is: 出る, nsubj: MEAL}}
    - {when: {nsubj: FLIGHT|purchase, is: 確定する, negative: no, aux: "!will"}, tense: past}
    - {when: {is: book|reserve|confirm|purchase|refund, aux: could, by: none}}
    - {when: {is: 欠航する}}
    - {when: {is: 向かう}}
    - {when: {is: 遅れる, nsubj: TRANSPORT}, form: state}
  perfect: {when: {is: 遅れる, nsubj: TRANSPORT}}
  will:
    - {when: {nsubj: i|we, mood: question, is: 出発する|搭乗する, aux: "!shall", from: any}}
    - {when: {nsubj: i|we, mood: question, aux: need to|have to}}
    - {when: {nsubj: i|we, mood: question, is: arrive|land|到着する|着陸する}}
  progressive: {when: {is: come back|head back|travel back|fly back|fly out|head out|take off|land|利用する, past: no, role: root|ccomp}}
  must: {when: {is: AIRLINE|CABIN|TRIP_TYPE|FLIGHT|直行|片道|往復, kind: N|NAME|ADJ, negative: no, there: no}, form: has to be}
  should:
    - {when: {nsubj: FLIGHT, mood: statement, negative: no, role: root, is: 到着する, at: CLOCK, modifier: none}, form: plan}
    - {when: {nsubj: i, mood: question, asks: no, is: buy|purchase|get, obj: TICKET, next: the|these|those|your|tickets}, mood: offer}
    - {when: {nsubj: i, mood: question, asks: no, is: buy|purchase|get, obj: TICKET, for: you}, mood: offer}
    - {when: {nsubj: FLIGHT|TICKET, mood: statement, negative: no, is: good|fine|ok|okay|great|perfect|work}, form: think}
  like to|love to:
    - {when: {nsubj: i|we, mood: statement, negative: no, is: fly|travel, in: CABIN}, form: want}
    - {when: {nsubj: i|we, mood: statement, negative: no, is: 出発する|戻る, on: DATE|RELATIVE_DAY}, form: want}
  be from:
    - {when: {nsubj: it|FLIGHT, is: AIRLINE}, ja: の便, conj: "no"}
    - {when: {nsubj: FLIGHT, is: CITY|AIRPORT}, ja: 発, conj: "no"}
  be on: {when: {is: CABIN}, ja: の席, conj: "no"}
  be between: {when: {nsubj: FLIGHT|AIRLINE, is: CITY|AIRPORT}, ja: を 結んでいる, conj: ichidan}
  can: {when: {nsubj: i, mood: question, asks: no, is: book|reserve, for: you}, mood: offer}
  may: {when: {nsubj: i, is: know, ccomp: 出発する|到着する}}
  want to: {when: {nsubj: you, mood: question, is: 利用する, asks: no}, tense: present}
