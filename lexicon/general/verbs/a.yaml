# Everyday verbs, in alphabetical order. The Japanese is model-written.
verbs:
  abandon: {ja: 捨てる, reading: すてる, conj: ichidan}
  abandon myself|abandon yourself|abandon himself|abandon herself|abandon ourselves|abandon themselves: {ja: ふける, conj: godan, particles: {to: に}}
  abhor: {ja: ひどく 嫌う, reading: ひどく きらう, conj: godan, state: yes}
  abide:
    - {ja: 守る, reading: まもる, conj: godan, particles: {by: を}, when: {by: any}}
    - {ja: 我慢する, reading: がまんする, conj: suru}
  abide by: {ja: 守る, reading: まもる, conj: godan}
  abolish: {ja: 廃止する, reading: はいしする, conj: suru}
  abound: {ja: 富む, reading: とむ, conj: godan, state: yes, particles: {in: に, with: に}}
  abound in:
    - {ja: たくさん いる, conj: ichidan, particles: {obj: が}, when: {obj: ANIMAL}}
    - {ja: 富む, reading: とむ, conj: godan, state: yes, particles: {obj: に}}
  abound with:
    - {ja: たくさん いる, conj: ichidan, particles: {obj: が}, when: {obj: ANIMAL}}
    - {ja: 富む, reading: とむ, conj: godan, state: yes, particles: {obj: に}}
  abridge:
    - {ja: 制限する, reading: せいげんする, conj: suru, when: {obj: power|right|freedom}}
    - {ja: 要約する, reading: ようやくする, conj: suru}
  absent myself from|absent yourself from|absent himself from|absent herself from|absent ourselves from|absent themselves from: {ja: 欠席する, reading: けっせきする, conj: suru}
  absolve: {ja: 免除する, reading: めんじょする, conj: suru}
  absorb:
    - {ja: 奪う, reading: うばう, conj: godan, when: {obj: energy|time|attention, nsubj: task|work|job|business|study}}
    - {ja: 吸収する, reading: きゅうしゅうする, conj: suru}
  abuse:
    - {ja: 虐待する, reading: ぎゃくたいする, conj: suru, when: {obj: PERSON|ANIMAL}}
    - {ja: 乱用する, reading: らんようする, conj: suru}
  accede to|assent to|consent to: {ja: 同意する, reading: どういする, conj: suru, particles: {obj: に}}
  accept:
    - {ja: 使える, reading: つかえる, conj: ichidan, particles: {obj: は}, when: {nsubj: you|we|they, obj: credit card|card|cash|debit card|check|dollar|euro|yen}}
    - {ja: お受け取りに なる, reading: おうけとりに なる, conj: godan, when: {obj: condolence|sympathy|apology|congratulation|thanks, mood: request}}
    - {ja: 入学を 許可する, reading: にゅうがくを きょかする, conj: suru, particles: {into: への}, when: {into: school|college|university|medical school}}
    - {ja: 受け取る, reading: うけとる, conj: godan, when: {obj: gift|present|money}}
    - {ja: 応じる, reading: おうじる, conj: ichidan, particles: {obj: に}, when: {obj: invitation|offer}}
    - {ja: 受け付ける, reading: うけつける, conj: ichidan, when: {obj: card|credit card|cash|check|BOOKING}}
    - {ja: 受け入れる, reading: うけいれる, conj: ichidan}
  accept defeat|admit defeat: {ja: 負けを 認める, reading: まけを みとめる, conj: ichidan}
  acclimate:
    - {ja: 慣らす, reading: ならす, conj: godan, particles: {to: に}, when: {obj: any}}
    - {ja: 慣らす, reading: ならす, conj: godan, particles: {to: に}, when: {passive: yes}}
    - {ja: 慣れる, reading: なれる, conj: ichidan, particles: {to: に}}
  accommodate:
    - {ja: 合わせる, reading: あわせる, conj: ichidan, particles: {to: に}, when: {obj: plan|schedule|oneself, to: any}}
    - {ja: 融通する, reading: ゆうずうする, conj: suru, particles: {obj: に, with: を}, when: {with: loan|money}}
    - {ja: 収容する, reading: しゅうようする, conj: suru}
  accommodate myself to|accommodate yourself to|accommodate himself to|accommodate herself to: {ja: 順応する, reading: じゅんのうする, conj: suru, particles: {obj: に}}
  accompany:
    - {ja: お供する, reading: おともする, conj: suru, particles: {to: まで, obj: に}, when: {nsubj: i|we, obj: you, to: PLACE}}
    - {ja: 伴奏を する, reading: ばんそうを する, conj: suru, particles: {obj: の, "on": で}, when: {"on": piano|guitar|violin|organ|flute}}
    - {ja: 添える, reading: そえる, conj: ichidan, particles: {by: が}, when: {passive: yes, nsubj: FOOD}}
    - {ja: 伴う, reading: ともなう, conj: godan, when: {passive: no, nsubj: lightning|thunder|pain|fever|risk|wind}}
    - {ja: 同行する, reading: どうこうする, conj: suru, particles: {obj: に}}
  accomplish: {ja: 成し遂げる, reading: なしとげる, conj: ichidan}
  accord: {ja: 一致する, reading: いっちする, conj: suru, particles: {with: と}}
  account for:
    - {ja: 原因と なる, reading: げんいんと なる, conj: godan, state: yes, particles: {obj: の}, when: {obj: death|accident|loss}}
    - {ja: 占める, reading: しめる, conj: ichidan, when: {obj: AMOUNT|percent|half}}
    - {ja: 説明する, reading: せつめいする, conj: suru}
  accrue: {ja: 生じる, reading: しょうじる, conj: ichidan}
  accumulate:
    - {ja: 築く, reading: きずく, conj: godan, when: {obj: fortune|wealth}}
    - {ja: ためる, conj: ichidan, when: {obj: any}}
    - {ja: ためる, conj: ichidan, when: {passive: yes}}
    - {ja: たまる, conj: godan}
  accuse:
    - {ja: 告発する, reading: こくはつする, conj: suru, particles: {of: の 罪で}, when: {of: murder|theft|crime|fraud|robbery|bribery|treason}}
    - {ja: 非難する, reading: ひなんする, conj: suru, particles: {of: で}}
  ache:
    - {ja: 恋しく 思う, reading: こいしく おもう, conj: godan, particles: {for: を}, when: {for: any}}
    - {ja: 痛む, reading: いたむ, conj: godan}
  ache all over: {ja: 体中が 痛い, reading: たいちゅうが いたい, conj: i}
  achieve:
    - {ja: 収める, reading: おさめる, conj: ichidan, when: {obj: success|great success|victory|result}}
    - {ja: 達成する, reading: たっせいする, conj: suru}
  acknowledge:
    - {ja: 挨拶する, reading: あいさつする, conj: suru, particles: {obj: に}, when: {obj: PERSON, xcomp: none, as: none, passive: no}}
    - {ja: 知らせる, reading: しらせる, conj: ichidan, when: {obj: receipt}}
    - {ja: 認める, reading: みとめる, conj: ichidan}
  acquaint: {ja: 知らせる, reading: しらせる, conj: ichidan, particles: {obj: に, with: を}}
  acquaint myself with|acquaint yourself with|acquaint himself with|acquaint herself with|acquaint ourselves with|acquaint themselves with|familiarize myself with|familiarize yourself with|familiarize himself with|familiarize herself with|familiarize ourselves with|familiarize themselves with: {ja: 精通する, reading: せいつうする, conj: suru, particles: {obj: に}}
  acquire:
    - {ja: 身に つける, reading: みに つける, conj: ichidan, when: {obj: bad habit|education}}
    - {ja: 持つように なる, reading: もつように なる, conj: godan, when: {obj: meaning|reputation|importance}}
    - {ja: 身に つける, reading: みに つける, conj: ichidan, when: {obj: habit|skill|knowledge|language|taste|ability|technique|english|manner}}
    - {ja: 手に 入れる, reading: てに いれる, conj: ichidan, when: {obj: wealth|book|land|property|fortune|money|information|painting}}
    - {ja: 買収する, reading: ばいしゅうする, conj: suru, when: {obj: company|firm|business}}
    - {ja: 身に つける, reading: みに つける, conj: ichidan, when: {obj: habit|knowledge|skill|LANGUAGE}}
    - {ja: 取得する, reading: しゅとくする, conj: suru}
  acquit: {ja: 無罪に する, reading: むざいに する, conj: suru}
  act:
    - {ja: 振る舞う, reading: ふるまう, conj: godan, when: {xcomp: ADJ}}
    - {ja: 効く, reading: きく, conj: godan, particles: {"on": に}, when: {nsubj: medicine|drug|pill|poison}}
    - {ja: 演じる, reading: えんじる, conj: ichidan, particles: {in: で}, when: {in: NAMED|drama}}
    - {ja: 出演する, reading: しゅつえんする, conj: suru, particles: {in: に}, when: {in: play|movie|film}}
    - {ja: 行動する, reading: こうどうする, conj: suru}
  act as:
    - {ja: 務める, reading: つとめる, conj: ichidan, particles: {obj: を}, when: {obj: PERSON}}
    - {ja: なる, conj: godan, particles: {obj: に}, when: {obj: encouragement|stimulus|incentive|deterrent|warning|barrier|brake|catalyst}}
    - {ja: 務める, reading: つとめる, conj: ichidan, when: {obj: guide|interpreter|chairman|host|leader|chairperson|mediator|captain|boss}}
    - {ja: 役割を 果たす, reading: やくわりを はたす, conj: godan, particles: {obj: の}}
  act like: {ja: 振る舞う, reading: ふるまう, conj: godan, particles: {obj: のように}}
  act like a man|behave like a man: {ja: 男らしく 振る舞う, reading: おとこらしく ふるまう, conj: godan}
  act on:
    - {ja: 作用する, reading: さようする, conj: suru, particles: {obj: に}, when: {nsubj: gravity|pill|force|acid|medicine|drug|alcohol|heat|poison}}
    - {ja: 従って 行動する, reading: したがって こうどうする, conj: suru, particles: {obj: に}}
  act out: {ja: 演じる, reading: えんじる, conj: ichidan}
  act suspicious|act suspiciously: {ja: 挙動が 怪しい, reading: きょどうが あやしい, conj: i}
  act the part of: {ja: 演じる, reading: えんじる, conj: ichidan, particles: {obj: の 役を}}
  act up: {ja: 調子が 悪く なる, reading: ちょうしが わるく なる, conj: godan}
  act upon: {ja: 作用する, reading: さようする, conj: suru, particles: {obj: に}, when: {nsubj: gravity|pill|force|acid|medicine|drug|alcohol|heat|poison}}
  ad lib: {ja: アドリブで 言う, reading: アドリブで いう, conj: godan}
  adapt:
    - {ja: 合わせる, reading: あわせる, conj: ichidan, particles: {to: に}, when: {obj: plan|way|conduct|behavior|method|speech|schedule|生活様式, to: any}}
    - {ja: 改造する, reading: かいぞうする, conj: suru, when: {obj: garage|room|house|car|building|kitchen|barn|machine}}
    - {ja: 書き直す, reading: かきなおす, conj: godan, particles: {for: 向けに}, when: {obj: story|book|novel|play|text, for: child|children|beginner|student}}
    - {ja: 脚色する, reading: きゃくしょくする, conj: suru, particles: {for: 用に}, when: {for: movie|film|television|stage|tv|screen}}
    - {ja: 適応する, reading: てきおうする, conj: suru}
  adapt myself to|adapt yourself to|adapt himself to|adapt herself to|adapt ourselves to|adapt themselves to|adjust myself to|adjust yourself to|adjust himself to|adjust herself to|adjust ourselves to|adjust themselves to|accustom myself to|accustom yourself to|accustom himself to|accustom herself to|accustom ourselves to|accustom themselves to: {ja: 順応する, reading: じゅんのうする, conj: suru, particles: {obj: に}}
  adapt to|adjust to: {ja: 適応する, reading: てきおうする, conj: suru, particles: {obj: に}}
  add: {ja: 加える, reading: くわえる, conj: ichidan}
  add fuel to the fire: {ja: 火に 油を 注ぐ, reading: ひに あぶらを そそぐ, conj: godan}
  add insult to injury: {ja: 追い打ちを かける, reading: おいうちを かける, conj: ichidan}
  add to:
    - {ja: 高める, reading: たかめる, conj: ichidan, when: {obj: reputation|value|beauty|charm|fame}}
    - {ja: 増す, reading: ます, conj: godan}
  add up:
    - {ja: つじつまが 合う, reading: つじつまが あう, conj: godan, when: {obj: none, negative: yes}}
    - {ja: 合計する, reading: ごうけいする, conj: suru}
  add up to: {ja: 達する, reading: たっする, conj: suru, particles: {obj: に}}
  addict: {ja: 中毒に させる, reading: ちゅうどくに させる, conj: ichidan}
  address:
    - {ja: 演説する, reading: えんぜつする, conj: suru, particles: {obj: に}, when: {obj: audience|crowd|nation|meeting|assembly|congress|conference|parliament}}
    - {ja: 呼ぶ, reading: よぶ, conj: godan, particles: {as: と}, when: {as: any}}
    - {ja: 提出する, reading: ていしゅつする, conj: suru, particles: {to: に}, when: {obj: petition|complaint}}
    - {ja: 取り組む, reading: とりくむ, conj: godan, particles: {obj: に}, when: {obj: problem|issue|question|challenge|concern}}
    - {ja: 宛てる, reading: あてる, conj: ichidan, particles: {to: に}, when: {obj: letter|envelope|parcel}}
    - {ja: 話しかける, reading: はなしかける, conj: ichidan, particles: {obj: に}}
  address herself to: {ja: 話しかける, reading: はなしかける, conj: ichidan, particles: {obj: に}, when: {obj: PERSON}}
  address himself to: {ja: 話しかける, reading: はなしかける, conj: ichidan, particles: {obj: に}, when: {obj: PERSON}}
  address myself to: {ja: 話しかける, reading: はなしかける, conj: ichidan, particles: {obj: に}, when: {obj: PERSON}}
  adhere:
    - {ja: 守る, reading: まもる, conj: godan, particles: {to: を}, when: {to: rule|plan|principle|law}}
    - {ja: くっつく, conj: godan, particles: {to: に}}
  adhere to:
    - {ja: 支持する, reading: しじする, conj: suru, state: yes, particles: {obj: を}, when: {obj: party|democratic party|religion|faith|school}}
    - {ja: くっつく, conj: godan, particles: {obj: に}, when: {nsubj: gum|mud|glue|paint|tape|dust}}
    - {ja: 固く 守る, reading: かたく まもる, conj: godan}
  adjoin: {ja: 隣接する, reading: りんせつする, conj: suru, state: yes, particles: {obj: に}}
  adjourn:
    - {ja: 休会する, reading: きゅうかいする, conj: suru, when: {obj: none, to: none}}
    - {ja: 場所を 移す, reading: ばしょを うつす, conj: godan, particles: {to: に}, when: {obj: none, to: PLACE|hall}}
    - {ja: 休会する, reading: きゅうかいする, conj: suru, when: {obj: none, passive: no}}
  adjudge: {ja: 判定する, reading: はんていする, conj: suru}
  adjust:
    - {ja: 調整する, reading: ちょうせいする, conj: suru, when: {obj: any}}
    - {ja: 慣れる, reading: なれる, conj: ichidan}
  administer:
    - {ja: 投与する, reading: とうよする, conj: suru, when: {obj: drug|medicine}}
    - {ja: 管理する, reading: かんりする, conj: suru}
  admire:
    - {ja: 尊敬する, reading: そんけいする, conj: suru, state: yes, when: {obj: "PERSON|!NAMED", for: none}}
    - {ja: 見とれる, reading: みとれる, conj: ichidan, particles: {obj: に}, when: {obj: view|scenery|sunset|garden|flower|moon|landscape|beauty}}
    - {ja: 憧れる, reading: あこがれる, conj: ichidan, state: yes, particles: {obj: に}, when: {obj: NAMED, for: none}}
    - {ja: 敬服する, reading: けいふくする, conj: suru, particles: {obj: に}, when: {obj: courage|patience|honesty}}
    - {ja: 感心する, reading: かんしんする, conj: suru, particles: {obj: に}}
  admit:
    - {ja: 認める, reading: みとめる, conj: ichidan, particles: {xcomp: "<plain:past>ことを"}, when: {xcomp: VING|VEN}}
    - {ja: 認める, reading: みとめる, conj: ichidan}
  admonish: {ja: 注意する, reading: ちゅういする, conj: suru, particles: {obj: に}}
  adopt:
    - {ja: 養子に する, reading: ようしに する, conj: suru, when: {obj: little girl|little boy|son|daughter|him|her}}
    - {ja: 引き取る, reading: ひきとる, conj: godan, when: {obj: ANIMAL}}
    - {ja: 養子に する, reading: ようしに する, conj: suru, when: {obj: child|baby|orphan|boy|girl}}
    - {ja: 採用する, reading: さいようする, conj: suru}
  adore:
    - {ja: 慕う, reading: したう, conj: godan, particles: {by: に}, when: {passive: yes}}
    - {ja: 大好き, reading: だいすき, conj: na, particles: {obj: が}}
  advance:
    - {ja: 前貸しする, reading: まえがしする, conj: suru, particles: {iobj: に}, when: {obj: wage|salary|money|pay|PRICE}}
    - {ja: 進む, reading: すすむ, conj: godan}
  advance in the world|rise in the world: {ja: 出世する, reading: しゅっせする, conj: suru}
  advance in years: {ja: 年を 取る, reading: としを とる, conj: godan}
  advertise: {ja: 宣伝する, reading: せんでんする, conj: suru}
  advise:
    - {ja: 勧める, reading: すすめる, conj: ichidan, when: {obj: caution|patience|rest|restraint|care|prudence|surgery}}
    - {ja: 教える, reading: おしえる, conj: ichidan, when: {mood: request|favour, obj: me|us|none}}
    - {ja: 忠告する, reading: ちゅうこくする, conj: suru, particles: {obj: に, xcomp: ように}}
  advocate: {ja: 提唱する, reading: ていしょうする, conj: suru}
  affect:
    - {ja: ふりを する, conj: suru, particles: {xcomp: <attributive>}, when: {xcomp: V, obj: none}}
    - {ja: 心を 動かす, reading: こころを うごかす, conj: godan, particles: {by: に}, when: {passive: yes, nsubj: PERSON, by: news|death|sight|letter|kindness|film|movie|scene}}
    - {ja: 装う, reading: よそおう, conj: godan, when: {obj: indifference|ignorance|surprise|innocence|calm}}
    - {ja: 影響する, reading: えいきょうする, conj: suru, particles: {obj: に}, when: {passive: no, adverb: none}}
    - {ja: 感動させる, reading: かんどうさせる, conj: ichidan, when: {passive: yes, nsubj: PERSON, by: story|speech|music|word}}
    - {ja: 影響を 与える, reading: えいきょうを あたえる, conj: ichidan, particles: {obj: に}}
  affiliate: {ja: 提携する, reading: ていけいする, conj: suru, particles: {with: と}}
  affirm: {ja: 支持する, reading: しじする, conj: suru, when: {obj: decision|judgment|ruling}}
  afford:
    - {ja: 払う 余裕が ある, reading: はらう よゆうが ある, conj: aru, when: {obj: COST|rent|tuition|fee|fare|plane fare}}
    - {ja: 買う 余裕が ある, reading: かう よゆうが ある, conj: aru, when: {obj: any}}
    - {ja: 賄える, reading: まかなえる, conj: ichidan}
  age: {ja: 年を 取る, reading: としを とる, conj: godan, when: {kind: V|VING}}
  aggravate: {ja: 悪化させる, reading: あっかさせる, conj: ichidan}
  aggrieve: {ja: 苦しめる, reading: くるしめる, conj: ichidan}
  agonize: {ja: 苦悩する, reading: くのうする, conj: suru, particles: {over: に}}
  agree: {ja: 賛成する, reading: さんせいする, conj: suru, particles: {to: に, with: に}}
  agree on:
    - {ja: 意見が 一致する, reading: いけんが いっちする, conj: suru, particles: {obj: で}, when: {obj: anything|everything|point|nothing|that|this}}
    - {ja: 合意する, reading: ごういする, conj: suru, particles: {obj: について}}
  agree with:
    - {ja: 一致する, reading: いっちする, conj: suru, particles: {obj: と}, when: {nsubj: copy|figure|result|statement|account|theory|translation|story|data, obj: any|!PERSON}}
    - {ja: 賛成する, reading: さんせいする, conj: suru, particles: {obj: に, "on": について}, when: {obj: PERSON, aux: can|could, nsubj: PERSON}}
    - {ja: 賛成する, reading: さんせいする, conj: suru, particles: {obj: に}, when: {obj: what|say|decision|policy|that|it|this, nsubj: PERSON}}
    - {ja: 合う, reading: あう, conj: godan, particles: {obj: の 体に}, when: {nsubj: FOOD|food|climate|weather|milk|coffee|air|water|medicine, obj: PERSON}}
    - {ja: 一致する, reading: いっちする, conj: suru, particles: {obj: と}, when: {nsubj: story|account|statement|result|report|figure|fact|theory|word|verb|opinion|explanation, obj: "any|!PERSON"}}
    - {ja: 賛成する, reading: さんせいする, conj: suru, particles: {obj: に}, when: {obj: plan|opinion|idea|proposal|view|suggestion}}
    - {ja: 同意見, reading: どういけん, conj: no, particles: {obj: と}, when: {obj: PERSON|me|you|him|her|us|them}}
  aid:
    - {ja: 助ける, reading: たすける, conj: ichidan, when: {obj: recovery|digestion|growth|understanding|memory|sleep}}
    - {ja: 援助する, reading: えんじょする, conj: suru}
  aim:
    - {ja: 向ける, reading: むける, conj: ichidan, particles: {at: に}, when: {obj: gun|pistol|rifle|camera|arrow|weapon}}
    - {ja: 向ける, reading: むける, conj: ichidan, particles: {at: に}, when: {obj: it, at: any}}
    - {ja: 目指す, reading: めざす, conj: godan, particles: {at: を, for: を}}
  aim at:
    - {ja: 目指す, reading: めざす, conj: godan, particles: {advcl: <present>ことを, xcomp: <present>ことを}, when: {obj: none|success|perfection|goal|peace|victory|prize}}
    - {ja: ねらう, conj: godan}
  air:
    - {ja: 放送する, reading: ほうそうする, conj: suru, when: {obj: program|show}}
    - {ja: 換気する, reading: かんきする, conj: suru}
  alarm: {ja: 不安に させる, reading: ふあんに させる, conj: ichidan}
  alert: {ja: 警告する, reading: けいこくする, conj: suru, particles: {obj: に, to: を}}
  alienate: {ja: 遠ざける, reading: とおざける, conj: ichidan, when: {passive: no}}
  alight: {ja: 降りる, reading: おりる, conj: ichidan}
  allege: {ja: 主張する, reading: しゅちょうする, conj: suru}
  allocate: {ja: 割り当てる, reading: わりあてる, conj: ichidan, particles: {to: に}}
  allow:
    - {ja: 認める, reading: みとめる, conj: ichidan, when: {obj: deduction|exception|claim|appeal|request|change|use, xcomp: none}}
    - {ja: 与える, reading: あたえる, conj: ichidan, particles: {iobj: に}, when: {iobj: any, xcomp: none}}
    - {ja: 許す, reading: ゆるす, conj: godan, particles: {xcomp: のを, obj: が}, when: {xcomp: any}}
    - {ja: 許可する, reading: きょかする, conj: suru}
  allow for: {ja: 考慮する, reading: こうりょする, conj: suru}
  allow of no|admit of no: {ja: 余地が ある, reading: よちが ある, conj: aru, particles: {obj: の}, negative: yes}
  allude: {ja: ほのめかす, conj: godan, particles: {to: を}}
  allude to: {ja: ほのめかす, conj: godan}
  allure: {ja: 魅惑する, reading: みわくする, conj: suru}
  ally: {ja: 同盟する, reading: どうめいする, conj: suru, particles: {with: と}}
  alter: {ja: 変える, reading: かえる, conj: ichidan}
  alternate: {ja: 交互に 来る, reading: こうごに くる, conj: kuru, particles: {with: と}}
  amass: {ja: 蓄える, reading: たくわえる, conj: ichidan}
  amaze: {ja: 驚かせる, reading: おどろかせる, conj: ichidan}
  ambush: {ja: 待ち伏せする, reading: まちぶせする, conj: suru}
  ameliorate: {ja: 改善する, reading: かいぜんする, conj: suru}
  amount: {ja: 達する, reading: たっする, conj: suru, particles: {to: に}}
  amount to:
    - {ja: 等しい, reading: ひとしい, conj: i, particles: {obj: に}, when: {obj: "any|!AMOUNT|!how much|!kilogram|!sum|!total|!dollar|!yen"}}
    - {ja: 等しい, reading: ひとしい, conj: i, particles: {obj: に}, when: {obj: "any|!AMOUNT|!dollar|!yen|!nothing|!much"}}
    - {ja: 達する, reading: たっする, conj: suru, particles: {obj: に}}
  amount to much|amount to anything: {ja: 大成する, reading: たいせいする, conj: suru, when: {nsubj: PERSON}}
  amount to nothing: {ja: 無駄に 終わる, reading: むだに おわる, conj: godan}
  amuse: {ja: 楽しませる, reading: たのしませる, conj: ichidan}
  amuse myself|amuse yourself|amuse himself|amuse herself|amuse ourselves|amuse themselves: {ja: 楽しむ, reading: たのしむ, conj: godan}
  analyze: {ja: 分析する, reading: ぶんせきする, conj: suru, also: [analyse]}
  anger: {ja: 怒らせる, reading: おこらせる, conj: ichidan}
  angle: {ja: 傾ける, reading: かたむける, conj: ichidan}
  angle for|fish for: {ja: それとなく 求める, reading: それとなく もとめる, conj: ichidan, when: {obj: invitation|compliment|praise|information}}
  animate: {ja: 活気づける, reading: かっきづける, conj: ichidan}
  announce:
    - {ja: 告げる, reading: つげる, conj: ichidan, when: {nsubj: cloud|bell|bird|clock|cuckoo|siren|wind}}
    - {ja: 発表する, reading: はっぴょうする, conj: suru}
  annoy: {ja: いらいらさせる, conj: ichidan}
  answer:
    - {ja: 出る, reading: でる, conj: ichidan, particles: {obj: に}, when: {obj: phone|telephone|door|call|bell}}
    - {ja: 返事する, reading: へんじする, conj: suru, particles: {obj: に}, when: {obj: letter|email|mail}}
    - {ja: 答える, reading: こたえる, conj: ichidan, particles: {obj: に}}
  answer back: {ja: 口答えする, reading: くちごたえする, conj: suru}
  answer for: {ja: 責任を 負う, reading: せきにんを おう, conj: godan, particles: {obj: の}}
  answer the phone: {ja: 電話に 出る, reading: でんわに でる, conj: ichidan}
  anticipate: {ja: 予想する, reading: よそうする, conj: suru}
  apologize: {ja: 謝る, reading: あやまる, conj: godan, particles: {for: を}, also: [apologise]}
  apologize for: {ja: 謝る, reading: あやまる, conj: godan}
  appeal:
    - {ja: 受けが いい, reading: うけが いい, conj: ii, particles: {to: に}, when: {to: any, for: none, nsubj: "!PERSON|!i|!we|!he|!she|!they|!you"}}
    - {ja: 求める, reading: もとめる, conj: ichidan, particles: {to: に, for: を}, when: {for: any}}
    - {ja: 訴える, reading: うったえる, conj: ichidan}
  appeal to:
    - {ja: 魅力的, reading: みりょくてき, conj: na, particles: {obj: には}, when: {nsubj: life|rural life|city life|country life|idea|song|music|novel|book|design|picture|painting|movie|film|plan|job|color}}
    - {ja: 訴える, reading: うったえる, conj: ichidan, particles: {obj: に, xcomp: <present>よう, advcl: <present>よう}, when: {obj: PERSON, xcomp: any}}
    - {ja: 訴える, reading: うったえる, conj: ichidan, particles: {obj: に}}
  appear:
    - {ja: 出演する, reading: しゅつえんする, conj: suru, particles: {"on": に}, when: {"on": tv|television|stage|show|program|radio, xcomp: none}}
    - {ja: 載る, reading: のる, conj: godan, particles: {in: に}, when: {in: newspaper|paper|magazine|list|dictionary, xcomp: none}}
    - {ja: 出版される, reading: しゅっぱんされる, conj: ichidan, when: {nsubj: book|novel|edition}}
    - {ja: 載る, reading: のる, conj: godan, particles: {in: に}, when: {in: newspaper|paper|magazine}}
    - {ja: 現れる, reading: あらわれる, conj: ichidan, when: {xcomp: none, ccomp: none}}
    - {ja: 現れる, reading: あらわれる, conj: ichidan, particles: {in: に, on: に}}
  appear well: {ja: 元気そう, reading: げんきそう, conj: na}
  appease: {ja: なだめる, conj: ichidan}
  applaud:
    - {ja: 称賛する, reading: しょうさんする, conj: suru, when: {obj: decision|effort|courage|idea|choice|action}}
    - {ja: 拍手する, reading: はくしゅする, conj: suru, particles: {obj: に}}
  apply:
    - {ja: 求める, reading: もとめる, conj: ichidan, particles: {to: に, for: を}, when: {to: PERSON, for: help|advice|aid|assistance}}
    - {ja: 適用される, reading: てきようされる, conj: ichidan, particles: {in: では, to: に}, when: {nsubj: law|rule|regulation|discount, obj: none}}
    - {ja: 当てはまる, reading: あてはまる, conj: godan, particles: {to: に}, when: {nsubj: the same|same}}
    - {ja: 出願する, reading: しゅつがんする, conj: suru, particles: {to: に}, when: {to: university|college|school}}
    - {ja: 申し込む, reading: もうしこむ, conj: godan, particles: {for: に, to: に}, when: {obj: none, nsubj: PERSON}}
    - {ja: 当てはまる, reading: あてはまる, conj: godan, particles: {to: に, obj: に}, when: {nsubj: that|this|it|rule|law|same|theory|principle}}
    - {ja: 塗る, reading: ぬる, conj: godan, when: {obj: cream|ointment|paint}}
    - {ja: 適用する, reading: てきようする, conj: suru, when: {obj: any}}
    - {ja: 申し込む, reading: もうしこむ, conj: godan, particles: {for: に}}
  apply for:
    - {ja: 応募する, reading: おうぼする, conj: suru, particles: {obj: に}, when: {obj: job|position|post}}
    - {ja: 申請する, reading: しんせいする, conj: suru, when: {obj: visa|passport|license|permit|patent|scholarship|permission}}
    - {ja: 申し込む, reading: もうしこむ, conj: godan, particles: {obj: に}}
  apply to: {ja: 当てはまる, reading: あてはまる, conj: godan, particles: {to: に, obj: に}, when: {nsubj: that|this|it|rule|law|same|theory|principle}}
  appoint:
    - {ja: 指定する, reading: していする, conj: suru, when: {obj: time|place|day|date|hour}}
    - {ja: 任命する, reading: にんめいする, conj: suru, particles: {obj: に}, when: {passive: yes, obj: any}}
    - {ja: 任命する, reading: にんめいする, conj: suru}
  appreciate:
    - {ja: 理解する, reading: りかいする, conj: suru, when: {obj: logic|reasoning|significance|problem|risk|need|seriousness|point|humor|position}}
    - {ja: 味わう, reading: あじわう, conj: godan, when: {obj: food|good food|flavor|taste|FOOD}}
    - {ja: 理解する, reading: りかいする, conj: suru, when: {obj: danger|meaning|worth}}
    - {ja: よさが 分かる, reading: よさが わかる, conj: godan, particles: {obj: の}, when: {obj: music|jazz|modern jazz|art|poetry|literature|painting|beauty|wine}}
    - {ja: 値上がりする, reading: ねあがりする, conj: suru, particles: {obj: ""}, when: {nsubj: yen|dollar|euro|currency|land|stock|pound}}
    - {ja: 鑑賞する, reading: かんしょうする, conj: suru, when: {obj: music|art|poetry|poem|painting|literature}}
    - {ja: 理解する, reading: りかいする, conj: suru, when: {obj: value|importance|beauty|difficulty|culture|difference|situation|problem|significance}}
    - {ja: 評価する, reading: ひょうかする, conj: suru, when: {passive: yes, nsubj: work|talent|essence|novel|ability|art}}
    - {ja: 感謝する, reading: かんしゃする, conj: suru, particles: {obj: に}}
  apprehend:
    - {ja: 懸念する, reading: けねんする, conj: suru, when: {ccomp: any}}
    - {ja: 理解する, reading: りかいする, conj: suru, when: {obj: meaning|truth|nature|idea|concept}}
    - {ja: 逮捕する, reading: たいほする, conj: suru}
  approach: {ja: 近づく, reading: ちかづく, conj: godan, particles: {obj: に}}
  appropriate: {ja: 充てる, reading: あてる, conj: ichidan}
  approve:
    - {ja: 賛成する, reading: さんせいする, conj: suru, particles: {of: に}, when: {of: any}}
    - {ja: 承認する, reading: しょうにんする, conj: suru, particles: {of: を}}
  approve of: {ja: 賛成する, reading: さんせいする, conj: suru, particles: {obj: に}}
  approximate: {ja: 近づく, reading: ちかづく, conj: godan, particles: {obj: に}}
  arch:
    - {ja: 丸める, reading: まるめる, conj: ichidan, when: {obj: back, nsubj: cat}}
    - {ja: 反らす, reading: そらす, conj: godan, when: {obj: back|neck}}
    - {ja: 上げる, reading: あげる, conj: ichidan, when: {obj: eyebrow}}
  argue:
    - {ja: 口論する, reading: こうろんする, conj: suru, when: {with: any}}
    - {ja: 主張する, reading: しゅちょうする, conj: suru, when: {ccomp: any}}
    - {ja: 議論する, reading: ぎろんする, conj: suru}
  argue against: {ja: 反論する, reading: はんろんする, conj: suru, particles: {obj: に}}
  argue for: {ja: 主張する, reading: しゅちょうする, conj: suru}
  argue with|quarrel with:
    - {ja: けんかする, conj: suru, particles: {obj: と}, when: {obj: wife|husband|parents|brother|sister|friend|each other|girlfriend|boyfriend|mother|father}}
    - {ja: 口論する, reading: こうろんする, conj: suru, particles: {obj: と}}
  arise: {ja: 生じる, reading: しょうじる, conj: ichidan}
  arise from: {ja: 生じる, reading: しょうじる, conj: ichidan, particles: {obj: から}}
  arm: {ja: 武装させる, reading: ぶそうさせる, conj: ichidan}
  arm wrestle: {ja: 腕相撲を する, reading: うでずもうを する, conj: suru}
  arouse: {ja: 起こす, reading: おこす, conj: godan, when: {obj: PERSON, from: any}}
  arrange:
    - {ja: 設定する, reading: せっていする, conj: suru, particles: {for: に}, when: {obj: meeting|interview|conference|press conference|appointment}}
    - {ja: 段取りを する, reading: だんどりを する, conj: suru, particles: {xcomp: <present>}, when: {xcomp: V, obj: none}}
    - {ja: 配置する, reading: はいちする, conj: suru, when: {obj: rock|stone|furniture|desk|table|seat}}
    - {ja: 並べる, reading: ならべる, conj: ichidan, when: {obj: card|name|word|bottle|dish|thing|shoe|file|number}}
    - {ja: 並べる, reading: ならべる, conj: ichidan, when: {obj: book|chair}}
    - {ja: 生ける, reading: いける, conj: ichidan, when: {obj: flower}}
    - {ja: 手配する, reading: てはいする, conj: suru, particles: {for: を}}
  arrest: {ja: 逮捕する, reading: たいほする, conj: suru, particles: {for: で}}
  arrive:
    - {ja: 到着する, reading: とうちゃくする, conj: suru, particles: {in: で}, when: {in: car|taxi|limousine|bus|ambulance, nsubj: PERSON, at: none}}
    - {ja: 届く, reading: とどく, conj: godan, when: {nsubj: food|letter|package|parcel|mail|goods|order|news|telegram}}
    - {ja: 着く, reading: つく, conj: godan, particles: {in: に, at: に}, when: {nsubj: he|she|they|PERSON, past: yes}}
    - {ja: 届く, reading: とどく, conj: godan, when: {nsubj: letter|package|parcel|mail|luggage|baggage}}
    - {ja: 到着する, reading: とうちゃくする, conj: suru, particles: {in: に, at: に, into: に, obj: に}}
  arrive at: {ja: 達する, reading: たっする, conj: suru, particles: {obj: に}, when: {obj: compromise|agreement|conclusion|decision|understanding|consensus}}
  arrive late:
    - {ja: 遅刻する, reading: ちこくする, conj: suru, particles: {for: に}, when: {for: school|class|work|meeting|lesson}}
    - {ja: 遅刻する, reading: ちこくする, conj: suru, particles: {to: に}, when: {to: school|class|work|meeting|lesson|office}}
    - {ja: 遅れて 着く, reading: おくれて つく, conj: godan, particles: {at: に, in: に}}
  articulate: {ja: はっきり 述べる, reading: はっきり のべる, conj: ichidan}
  ascribe:
    - {ja: せいに する, conj: suru, particles: {to: の}, when: {obj: failure|accident|illness|mistake|poverty|defeat|delay|death|loss, to: any}}
    - {ja: せいに する, conj: suru, particles: {to: の}, when: {obj: failure|accident|mistake|illness|defeat|death|poverty}}
    - {ja: おかげだと 考える, reading: おかげだと かんがえる, conj: ichidan, particles: {to: の}, when: {obj: success|victory|longevity|health}}
    - {ja: 結果だと 考える, reading: けっかだと かんがえる, conj: ichidan, particles: {to: の}}
  ask:
    - {ja: 頼む, reading: たのむ, conj: godan, when: {obj: favor|favour}}
    - {ja: 求める, reading: もとめる, conj: ichidan, when: {obj: permission|forgiveness|pardon|help|advice|consent, xcomp: none, ccomp: none}}
    - {ja: 求める, reading: もとめる, conj: ichidan, particles: {obj: に, for: を}, when: {for: help|advice|assistance|support|permission|opinion|money, obj: PERSON|NAMED}}
    - {ja: 聞く, reading: きく, conj: godan, when: {obj: something|it|anything, iobj: any}}
    - {ja: 聞く, reading: きく, conj: godan, particles: {iobj: に, obj: を}, when: {obj: that|this|everything, iobj: any}}
    - {ja: 聞く, reading: きく, conj: godan, particles: {obj: に}, when: {ccomp: any, xcomp: none}}
    - {ja: する, conj: suru, when: {obj: question}}
    - {ja: 聞く, reading: きく, conj: godan, when: {obj: ATTRIBUTE|COST|way|direction|opinion|reason}}
    - {ja: 頼む, reading: たのむ, conj: godan, particles: {obj: に, xcomp: ように}, when: {xcomp: any}}
    - {ja: 尋ねる, reading: たずねる, conj: ichidan, particles: {obj: に, xcomp: ように}}
  ask a favor|ask you a favor|ask a favor of you: {ja: お願いする, reading: おねがいする, conj: suru}
  ask after: {ja: 安否を 尋ねる, reading: あんぴを たずねる, conj: ichidan, particles: {obj: の}}
  ask for:
    - {ja: 頼む, reading: たのむ, conj: godan, when: {obj: FOOD|beer|menu|check|bill}}
    - {ja: 求める, reading: もとめる, conj: ichidan}
  ask for help|call for help|cry for help: {ja: 助けを 求める, reading: たすけを もとめる, conj: ichidan}
  ask for the moon|cry for the moon: {ja: ないものねだりを する, conj: suru}
  ask for trouble: {ja: 災いを 招く, reading: わざわいを まねく, conj: godan}
  ask myself|ask yourself|ask himself|ask herself|ask ourselves|ask themselves: {ja: 自問する, reading: じもんする, conj: suru}
  ask out: {ja: デートに 誘う, reading: デートに さそう, conj: godan}
  ask you something|ask you one thing: {ja: ちょっと 尋ねる, reading: ちょっと たずねる, conj: ichidan}
  aspire: {ja: 志す, reading: こころざす, conj: godan, particles: {to: を}}
  aspire to: {ja: 熱望する, reading: ねつぼうする, conj: suru}
  assault: {ja: 暴行する, reading: ぼうこうする, conj: suru, particles: {obj: に}}
  assemble:
    - {ja: 組み立てる, reading: くみたてる, conj: ichidan, when: {obj: any}}
    - {ja: 集まる, reading: あつまる, conj: godan}
  assert: {ja: 主張する, reading: しゅちょうする, conj: suru}
  assert myself|assert yourself|assert himself|assert herself|assert ourselves|assert themselves: {ja: 自己主張する, reading: じこしゅちょうする, conj: suru}
  assess: {ja: 評価する, reading: ひょうかする, conj: suru}
  assign: {ja: 割り当てる, reading: わりあてる, conj: ichidan}
  assist: {ja: 手伝う, reading: てつだう, conj: godan, particles: {with: を}}
  associate:
    - {ja: 結びつける, reading: むすびつける, conj: ichidan, particles: {with: と}, when: {obj: any, with: any}}
    - {ja: 結び付ける, reading: むすびつける, conj: ichidan, particles: {with: と}, when: {passive: yes}}
    - {ja: 結びつける, reading: むすびつける, conj: ichidan, when: {obj: any}}
    - {ja: 付き合う, reading: つきあう, conj: godan}
  associate with:
    - {ja: 結び付ける, reading: むすびつける, conj: ichidan, particles: {obj: と}, when: {passive: yes}}
    - {ja: 付き合う, reading: つきあう, conj: godan, particles: {obj: と}}
  assuage: {ja: 和らげる, reading: やわらげる, conj: ichidan}
  assume:
    - {ja: 帯びる, reading: おびる, conj: ichidan, when: {obj: character|importance|aspect|form|proportion}}
    - {ja: 引き受ける, reading: ひきうける, conj: ichidan, when: {obj: responsibility|role|duty|leadership|command|office}}
    - {ja: 思い込む, reading: おもいこむ, conj: godan, when: {ccomp: any, past: yes}}
    - {ja: 思う, reading: おもう, conj: godan, when: {ccomp: any}}
    - {ja: 想定する, reading: そうていする, conj: suru}
  assume an air: {ja: ふりを する, conj: suru, particles: {of: の}}
  assure:
    - {ja: 約束する, reading: やくそくする, conj: suru, particles: {obj: に, of: を}, when: {of: any}}
    - {ja: 保証する, reading: ほしょうする, conj: suru, particles: {obj: に}}
  astonish: {ja: 驚かせる, reading: おどろかせる, conj: ichidan}
  astound: {ja: 驚かす, reading: おどろかす, conj: godan}
  atone: {ja: 償う, reading: つぐなう, conj: godan, particles: {for: を}}
  atone for: {ja: 償う, reading: つぐなう, conj: godan}
  attach:
    - {ja: 添付する, reading: てんぷする, conj: suru, when: {nsubj: report|map|agenda|draft|file|document|copy|list|photo|invoice|schedule|resume, obj: none, to: none}}
    - {ja: 置く, reading: おく, conj: godan, particles: {to: に}, when: {obj: importance|weight|value}}
    - {ja: 添付する, reading: てんぷする, conj: suru, particles: {to: に}, when: {obj: certificate|receipt|invoice|resume|report|form|screenshot|pdf|list|instruction}}
    - {ja: 付ける, reading: つける, conj: ichidan, particles: {to: に}, when: {obj: name tag|sticker|stamp|condition|ribbon|string}}
    - {ja: 添える, reading: そえる, conj: ichidan, when: {obj: card|note|letter|label|tag}}
    - {ja: 添付する, reading: てんぷする, conj: suru, when: {obj: file|document|photo|picture|copy|image}}
    - {ja: 取り付ける, reading: とりつける, conj: ichidan}
  attack:
    - {ja: 襲う, reading: おそう, conj: godan, particles: {by: に}, when: {by: fever|high fever|disease|illness|pain|ANIMAL|shark|bear|mosquito|fear|robber}}
    - {ja: 襲う, reading: おそう, conj: godan, when: {nsubj: ANIMAL|robber|thief|burglar|disease}}
    - {ja: 攻撃する, reading: こうげきする, conj: suru}
  attain: {ja: 達成する, reading: たっせいする, conj: suru}
  attempt: {ja: 試みる, reading: こころみる, conj: ichidan}
  attend:
    - {ja: 通う, reading: かよう, conj: godan, particles: {obj: に}, when: {obj: school|college|university|church}}
    - {ja: 出席する, reading: しゅっせきする, conj: suru, particles: {obj: に}}
  attend on|attend upon|wait upon: {ja: 仕える, reading: つかえる, conj: ichidan, particles: {obj: に}}
  attend to:
    - {ja: 注意する, reading: ちゅういする, conj: suru, particles: {obj: に}, when: {obj: signal|traffic signal|what|teacher|lesson|word|warning|detail}}
    - {ja: 専念する, reading: せんねんする, conj: suru, particles: {obj: に}, when: {obj: business|work|study|duty}}
    - {ja: 対応する, reading: たいおうする, conj: suru, particles: {obj: に}}
  attest: {ja: 証明する, reading: しょうめいする, conj: suru, particles: {to: を}}
  attest to|testify to: {ja: 証明する, reading: しょうめいする, conj: suru}
  attract: {ja: 引きつける, reading: ひきつける, conj: ichidan}
  attribute:
    - {ja: せいに する, conj: suru, particles: {to: の}, when: {obj: failure|accident|illness|mistake|poverty|defeat|delay|death|loss, to: any}}
    - {ja: 作品だと する, reading: さくひんだと する, conj: suru, particles: {to: の}, when: {nsubj: painting|picture|poem|work, passive: yes}}
    - {ja: せいに する, conj: suru, particles: {to: の}, when: {obj: failure|accident|mistake|illness|defeat|death|poverty}}
    - {ja: おかげだと 考える, reading: おかげだと かんがえる, conj: ichidan, particles: {to: の}, when: {obj: success|victory|longevity|health}}
    - {ja: 結果だと 考える, reading: けっかだと かんがえる, conj: ichidan, particles: {to: の}}
  auction: {ja: 競売に かける, reading: きょうばいに かける, conj: ichidan}
  audit: {ja: 監査する, reading: かんさする, conj: suru}
  audition: {ja: オーディションを 受ける, reading: オーディションを うける, conj: ichidan}
  autograph: {ja: サインする, conj: suru, particles: {obj: に}}
  avail myself of|avail yourself of|avail himself of|avail herself of|avail ourselves of|avail themselves of: {ja: 利用する, reading: りようする, conj: suru}
  avenge: {ja: 仇を 討つ, reading: かたきを うつ, conj: godan, particles: {obj: の}}
  avert:
    - {ja: そらす, conj: godan, when: {obj: eye|gaze}}
    - {ja: 回避する, reading: かいひする, conj: suru}
  avoid: {ja: 避ける, reading: さける, conj: ichidan, particles: {xcomp: のを}}
  awake:
    - {ja: 起こす, reading: おこす, conj: godan, when: {obj: PERSON|ANIMAL|me|him|her}}
    - {ja: 目覚める, reading: めざめる, conj: ichidan}
  awaken:
    - {ja: 起こす, reading: おこす, conj: godan, when: {obj: PERSON|ANIMAL|me|him|her}}
    - {ja: 目覚めさせる, reading: めざめさせる, conj: ichidan, when: {obj: any}}
    - {ja: 目覚めさせる, reading: めざめさせる, conj: ichidan, when: {passive: yes}}
    - {ja: 目覚める, reading: めざめる, conj: ichidan}
  award: {ja: 授与する, reading: じゅよする, conj: suru}
  awe: {ja: 圧倒する, reading: あっとうする, conj: suru}
