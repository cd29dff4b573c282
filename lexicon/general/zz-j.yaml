# Senses and idioms of everyday English. The Japanese is model-written.
nouns:
  skies: {ja: 空, reading: そら, is: PLACE}
  study: {ja: 勉強, reading: べんきょう, when: {plural: yes, owner: any, preposition: in, of: none, "on": none}}
  position:
    - {ja: 職, reading: しょく, when: {preposition: for, head: fitness|suit|suited|candidate|applicant|right|qualification|interview}}
    - {ja: 職, reading: しょく, when: {preposition: for, there: yes}}
  figure:
    - {ja: 計算, reading: けいさん, when: {plural: yes, preposition: at|with, head: quick|expert|accurate|good|bad|poor|slow|clever}}
    - {ja: スタイル, when: {owner: her|my|your, plural: no, head: show off|flatter}}
  offence|offense: {ja: 犯罪, reading: はんざい, when: {modifier: criminal|serious|capital|punishable|first}}
  career:
    - {ja: 職業, reading: しょくぎょう, when: {preposition: as}}
    - {ja: 職業, reading: しょくぎょう, when: {head: choose|decide|decide on|pick}}
  interest: {ja: 利子, reading: りし, when: {modifier: heavy|high|low, clause subject: loan|debt|bond|deposit|account|mortgage}}
  agreement: {ja: 契約, reading: けいやく, when: {head: binding|bind|hold good|expire|cancel|terminate|renew|valid}}
  party:
    - {ja: 党, reading: とう, is: ORGANISATION, when: {head: leadership|主導権を 握る}}
    - {ja: 当事者, reading: とうじしゃ, is: PERSON, when: {head: binding|bind}}
  loan: {ja: 融資, reading: ゆうし, when: {head: ask|ask for|look for|accommodate|grant|refuse|obtain}}
  stove: {ja: ストーブ, is: TOOL, counter: 台, when: {head: coal|ash|wood|log}}
  speech: {ja: 言葉遣い, reading: ことばづかい, when: {preposition: in, modifier: none, owner: none, plural: no, head: rough|frank|careful|polite|rude|gentle|blunt|coarse}}
  stool:
    - {ja: 便, reading: べん, when: {modifier: hard|soft|watery|loose|black|tarry, clause: have|pass}}
    - {ja: 便, reading: べん, when: {head: blood|sample|test}}
  feeling: {ja: 感覚, reading: かんかく, when: {in: finger|toe|leg|arm|hand|foot, modifier: no|none|any|little}}
  side: {ja: 脇腹, reading: わきばら, when: {owner: any, head: ache|hurt|pain|stitch}}
  stroke: {ja: 筆遣い, reading: ふでづかい, when: {modifier: bold|light|broad|brush|delicate}}
  period: {ja: 生理, reading: せいり, when: {owner: my|her|your, head: regular|irregular|heavy|light|painful}}
  measurement:
    - {ja: 寸法, reading: すんぽう, when: {of: shelf|room|box|desk|table|window|bed|door|suit|curtain|furniture}}
    - {ja: 寸法, reading: すんぽう, when: {plural: yes, owner: PERSON}}
  yard: {ja: 1ヤール, when: {of: cloth|fabric|silk|ribbon|material|lace, number: none}}
  necessity: {ja: 必需品, reading: ひつじゅひん, when: {plural: yes}}
  necessities of life: {ja: 生活必需品, reading: せいかつひつじゅひん}
  passage: {ja: 通路, reading: つうろ, is: PLACE, when: {head: obstruct}}
  addition: {ja: 足し算, reading: たしざん, when: {head: do|quick|good|learn|teach|practice, to: none, preposition: none|at}}
  benefit: {ja: 恩恵, reading: おんけい, when: {of: nature|civilization|science|technology|education|peace}}
  boy: {ja: 息子, reading: むすこ, is: PERSON, when: {owner: my|his|her|our|their|your, plural: no, addressed: no}}
  bat:
    - {ja: コウモリ, is: ANIMAL, when: {acl: fly|hang}}
    - {ja: コウモリ, is: ANIMAL, when: {role: nsubj, head: fly|hang|live|sleep|hunt}}
  glass: {ja: グラス, when: {head: empty|drain|raise|fill|refill|lift, owner: any, plural: no}}
  abuse: {ja: ののしり, when: {head: word|storm|torrent|stream|hurl|shout|term}}
  release:
    - {ja: 釈放, reading: しゃくほう, when: {owner: his|her|their, preposition: for, head: action|行動を 起こす|demand|call|campaign|negotiate|appeal|pray}}
    - {ja: 釈放, reading: しゃくほう, when: {of: prisoner|hostage|suspect}}
  view: {ja: 意見, reading: いけん, when: {plural: yes, owner: my|his|her|your|our|their, head: give|express|state|share|change|sound out|ask|interesting|differ}}
  spot: {ja: 汚点, reading: おてん, when: {head: leave, beside: on reputation|on name|on record|on honor}}
  drain: {ja: 負担, reading: ふたん, when: {"on": energy|resource|budget|purse|finances|economy|strength|time}}
  match: {ja: 競争相手, reading: きょうそうあいて, when: {modifier: good, for: PERSON, in: tennis|chess|skating|golf|swimming|running|judo|shogi}}
  fortune: {ja: 運, reading: うん, when: {role: nsubj, head: 有利に なる|smile|favor, modifier: none}}
  childhood: {ja: 子供時代, reading: こどもじだい, when: {modifier: happy|unhappy|lonely|difficult|miserable|hard|normal}}
  membership: {ja: 会員数, reading: かいいんすう, when: {role: nsubj, head: swell|grow|increase|decline|fall|double|drop}}
  tire pressure|tyre pressure: {ja: タイヤの 空気圧, reading: タイヤの くうきあつ}
  first cousin: {ja: いとこ, is: PERSON}
  driving license|driving licence: {ja: 運転免許, reading: うんてんめんきょ}
  just deserts: {ja: 当然の 報い, reading: とうぜんの むくい}
  business cycle: {ja: 景気循環, reading: けいきじゅんかん}
  money box: {ja: 貯金箱, reading: ちょきんばこ}
  oil painting: {ja: 油絵, reading: あぶらえ}
  water color|water colour: {ja: 水彩絵の具, reading: すいさいえのぐ}
  brush stroke: {ja: 筆遣い, reading: ふでづかい}
  drain pipe: {ja: 排水管, reading: はいすいかん}
  major league: {ja: 大リーグ, reading: だいリーグ}
  boy scout: {ja: ボーイスカウト, is: PERSON}
  between meal snack: {ja: 間食, reading: かんしょく}
  head honcho: {ja: 責任者, reading: せきにんしゃ, is: PERSON}
  feeling of superiority|sense of superiority: {ja: 優越感, reading: ゆうえつかん}
  teaching career: {ja: 教職歴, reading: きょうしょくれき}
  hundred meter dash|hundred meter race|one hundred meter race|one hundred meter dash: {ja: 100メートル走, reading: ひゃくメートルそう, is: EVENT}
  work and play: {ja: 仕事と 遊び, reading: しごとと あそび}
  good and evil: {ja: 善悪, reading: ぜんあく}
  money down the drain: {ja: お金の 無駄, reading: おかねの むだ}
  business as usual: {ja: 平常どおり, reading: へいじょうどおり}
  defensive driving: {ja: 防衛運転, reading: ぼうえいうんてん}
  baby milk: {ja: 粉ミルク, reading: こなミルク}
  brain surgery: {ja: 脳外科手術, reading: のうげかしゅじゅつ}
names:
  fifth avenue: {ja: 五番街, reading: ごばんがい, is: PLACE}
  ussr: {ja: ソ連, reading: ソれん, is: REGION}
  n.y.: {ja: ニューヨーク, is: CITY}
verbs:
  seek:
    - {ja: 努める, reading: つとめる, conj: ichidan, particles: {xcomp: <present>よう}, when: {xcomp: V, obj: none}}
    - {ja: 求める, reading: もとめる, conj: ichidan, particles: {for: を}, when: {for: any, obj: none}}
  count:
    - {ja: 大切, reading: たいせつ, conj: na, when: {obj: none, role: acl, head: "any|!PERSON", passive: no, to: none, as: none, infinitive: no}}
    - {ja: 大切, reading: たいせつ, conj: na, when: {obj: none, nsubj: what|experience|quality|effort|result|thought|appearance, passive: no, as: none}}
  take offence|take offense: {ja: 腹を 立てる, reading: はらを たてる, conj: ichidan, particles: {at: に}}
  inspire: {ja: 与える, reading: あたえる, conj: ichidan, particles: {obj: に, with: を}, when: {obj: PERSON, with: confidence|courage|hope|awe|fear|respect}}
  fill: {ja: いっぱいに する, conj: suru, particles: {obj: の 心を, with: で}, when: {obj: PERSON, with: astonishment|anger|sorrow|joy|fear|hope|pride|grief|horror|shame|sadness|delight}}
  apply: {ja: 求める, reading: もとめる, conj: ichidan, particles: {to: に, for: を}, when: {to: PERSON, for: help|advice|aid|assistance}}
  cry: {ja: 泣く, reading: なく, conj: godan, particles: {for: を 欲しがって}, when: {for: milk|mother|food|toy}}
  drain away: {ja: はける, conj: ichidan, when: {obj: none}}
  empty: {ja: 空に なる, reading: からに なる, conj: godan, when: {obj: none, passive: no, nsubj: street|room|hall|theater|train|stadium|tank|restaurant, past: yes}}
  threaten: {ja: 怪しい, reading: あやしい, conj: i, when: {nsubj: weather|sky, obj: none, xcomp: none}}
  swell: {ja: 増える, reading: ふえる, conj: ichidan, when: {nsubj: membership|rank|enrollment, obj: none}}
  wander off: {ja: はぐれる, conj: ichidan}
  calm down: {ja: 収まる, reading: おさまる, conj: godan, when: {nsubj: wind|storm|sea|wave|typhoon|pain|fever}}
  reduce: {ja: 下げる, reading: さげる, conj: ichidan, when: {obj: price|rent|fare|rate|temperature|fever|speed|blood pressure|volume}}
  check: {ja: 食い止める, reading: くいとめる, conj: ichidan, when: {obj: spread|advance|inflation|epidemic}}
  put on: {ja: つける, conj: ichidan, when: {obj: air conditioning|air conditioner|heating|fan|headlight}}
  take away:
    - {ja: 連れ去る, reading: つれさる, conj: godan, when: {passive: yes, nsubj: PERSON}}
    - {ja: 連れ去る, reading: つれさる, conj: godan, when: {passive: yes, role: acl, head: PERSON}}
  draw:
    - {ja: 引く, reading: ひく, conj: godan, when: {obj: lot|lots|straw}}
    - {ja: くむ, conj: godan, when: {obj: water}}
    - {ja: 生かす, reading: いかす, conj: godan, particles: {"on": を}, when: {obj: none, "on": experience|memory|knowledge|skill|resource}}
  attach: {ja: 添付する, reading: てんぷする, conj: suru, when: {nsubj: report|map|agenda|draft|file|document|copy|list|photo|invoice|schedule|resume, obj: none, to: none}}
  share: {ja: 一緒に 入る, reading: いっしょに はいる, conj: godan, particles: {obj: に}, when: {obj: umbrella}}
  handle: {ja: 対処する, reading: たいしょする, conj: suru, particles: {obj: に}, when: {obj: this|that, with: none}}
  serve:
    - {ja: 仕える, reading: つかえる, conj: ichidan, particles: {obj: に}, when: {obj: family|household|emperor|mistress, iobj: none, with: none}}
    - {ja: 尽くす, reading: つくす, conj: godan, particles: {obj: に}, when: {obj: others|mankind|humanity}}
  refer: {ja: 紹介する, reading: しょうかいする, conj: suru, particles: {to: に}, when: {obj: PERSON, to: PERSON|hospital|clinic}}
  parallel:
    - {ja: 並行する, reading: へいこうする, conj: suru, state: yes, particles: {obj: と}, when: {obj: river|road|coast|railway|track|line|highway}}
    - {ja: 似る, reading: にる, conj: ichidan, state: yes, particles: {obj: と}, when: {obj: any}}
  swim: {ja: くらくらする, conj: suru, state: yes, when: {nsubj: head}}
  spin: {ja: くらくらする, conj: suru, when: {nsubj: head, obj: none}}
  split: {ja: 割れそう, reading: われそう, conj: na, particles: {from: で, with: で}, when: {nsubj: head, obj: none, aux: progressive}}
  rest: {ja: 置かれる, reading: おかれる, conj: ichidan, state: yes, particles: {"on": に}, when: {nsubj: hand|arm|elbow|chin, obj: none, "on": any}}
  lie: {ja: 待つ, reading: まつ, conj: godan, state: yes, particles: {before: を}, when: {nsubj: future|difficulty|danger|task|challenge|trouble|journey}}
  sit: {ja: 建つ, reading: たつ, conj: godan, state: yes, particles: {"on": に}, when: {nsubj: villa|house|castle|church|temple|cottage|building|hotel}}
  command: {ja: 見渡せる, reading: みわたせる, conj: ichidan, when: {obj: sea|valley|bay|lake|town|city, nsubj: "any|!PERSON"}}
  face: {ja: 面する, reading: めんする, conj: suru, state: yes, particles: {obj: に}, when: {nsubj: office|building|house|window|shop|store|balcony, obj: "PLACE|NAMED"}}
  step inside: {ja: 中に 入る, reading: なかに はいる, conj: godan}
  leave: {ja: 残す, reading: のこす, conj: godan, particles: {"on": に}, when: {obj: spot|stain|blot, "on": reputation|name|record|honor}}
  feel humiliated: {ja: 屈辱を 感じる, reading: くつじょくを かんじる, conj: ichidan}
  carry: {ja: 付く, reading: つく, conj: godan, particles: {obj: が}, when: {obj: interest, nsubj: loan|debt|bond|deposit|account}}
  break: {ja: 傷つく, reading: きずつく, conj: godan, when: {nsubj: heart, obj: none, passive: no}}
  view: {ja: みなす, conj: godan, particles: {as: だと}, when: {as: any}}
  challenge: {ja: 挑む, reading: いどむ, conj: godan, particles: {obj: に, to: を}, when: {obj: PERSON, to: game|match|duel|race|fight|debate|contest}}
  hang his head|hang her head|hang my head|hang your head|hang their heads|hang our heads: {ja: うなだれる, conj: ichidan}
  bend her head|bend his head|bend my head: {ja: うつむく, conj: godan}
  come: {ja: 浮かぶ, reading: うかぶ, conj: godan, particles: {to: の 頭に}, when: {nsubj: idea|thought|solution|inspiration, to: me|him|her|us|you|them}}
  wonder at: {ja: 驚く, reading: おどろく, conj: godan, particles: {obj: に}}
  move: {ja: 提案する, reading: ていあんする, conj: suru, particles: {ccomp: <present>ことを}, when: {ccomp: any, next: that, nsubj: i}}
  leap over: {ja: 飛び越える, reading: とびこえる, conj: ichidan}
  chew out: {ja: しかりつける, conj: ichidan}
  rake in: {ja: 荒稼ぎする, reading: あらかせぎする, conj: suru}
  tie: {ja: 並ぶ, reading: ならぶ, conj: godan, particles: {obj: に}, when: {obj: record|world record}}
  score: {ja: 取る, reading: とる, conj: godan, particles: {obj: 点を, "on": で}, when: {obj: NUMBER, "on": exam|test|quiz|examination}}
  hold on to: {ja: 手放さずに いる, reading: てばなさずに いる, conj: ichidan, when: {obj: job|money|share|land|position|lead}}
  come up with: {ja: 用意する, reading: よういする, conj: suru, when: {obj: money|cash|amount|fund|rent|deposit|PRICE}}
  open: {ja: 開く, reading: ひらく, conj: godan, when: {obj: heart|mind}}
  close: {ja: 終える, reading: おえる, conj: ichidan, when: {obj: meeting|discussion|debate|speech|session}}
  expect: {ja: 待つ, reading: まつ, conj: godan, state: yes, when: {obj: customer|client|delivery|package, aux: progressive, xcomp: none}}
  run down my spine|run down his spine|run down her spine|run down your spine: {ja: 背筋を 走る, reading: せすじを はしる, conj: godan}
  split my sides|split his sides|split her sides|split their sides|split our sides|hold their sides|hold his sides|hold my sides: {ja: 腹を 抱える, reading: はらを かかえる, conj: ichidan}
  lose your marbles|lose his marbles|lose her marbles|lose my marbles: {ja: 正気を 失う, reading: しょうきを うしなう, conj: godan}
  screw up his courage|screw up my courage|screw up her courage|screw up your courage: {ja: 勇気を 奮い起こす, reading: ゆうきを ふるいおこす, conj: godan}
  cry itself to sleep|cry herself to sleep|cry himself to sleep|cry myself to sleep: {ja: 泣き疲れて 眠る, reading: なきつかれて ねむる, conj: godan}
  put it that way|put it like that: {ja: そういう 言い方を する, reading: そういう いいかたを する, conj: suru}
  take care of themselves: {ja: 自分の ことは 自分で する, reading: じぶんの ことは じぶんで する, conj: suru}
  get on like a house on fire|get along like a house on fire: {ja: 意気投合する, reading: いきとうごうする, conj: suru}
  go on like this|carry on like this|keep on like this: {ja: この まま 続ける, reading: この まま つづける, conj: ichidan}
  pay the piper: {ja: つけを 払う, reading: つけを はらう, conj: godan}
  eat those words|eat my words|eat your words|eat his words|eat her words: {ja: 前言を 撤回する, reading: ぜんげんを てっかいする, conj: suru}
  weigh heavy|weigh heavily: {ja: 重く のしかかる, reading: おもく のしかかる, conj: godan, particles: {"on": に}, when: {"on": any}}
  fly out of sight: {ja: 飛び去る, reading: とびさる, conj: godan}
  fight to the last|fight to the last breath|fight to the end|fight to the bitter end: {ja: 最後まで 戦う, reading: さいごまで たたかう, conj: godan}
  give it another try|give it another go|give it another shot: {ja: もう一度 やってみる, reading: もういちど やってみる, conj: ichidan}
  come up in the world: {ja: 出世する, reading: しゅっせする, conj: suru}
  take things easy|take things too easy: {ja: のんきに 構える, reading: のんきに かまえる, conj: ichidan}
  take things seriously|take things too seriously: {ja: 物事を 深刻に 考える, reading: ものごとを しんこくに かんがえる, conj: ichidan}
  take measurements: {ja: 寸法を 測る, reading: すんぽうを はかる, conj: godan}
  take the leadership: {ja: 主導権を 握る, reading: しゅどうけんを にぎる, conj: godan, particles: {of: の}}
  turn in my favor|turn in our favor|turn in his favor|turn in her favor|turn in your favor|go in our favor|go in my favor: {ja: 有利に なる, reading: ゆうりに なる, conj: godan}
  talk through the nose|speak through the nose: {ja: 鼻声で 話す, reading: はなごえで はなす, conj: godan}
  find his way out of|find my way out of|find her way out of|find your way out of|find our way out of|find their way out of: {ja: 抜け出す, reading: ぬけだす, conj: godan, particles: {obj: から}}
  fight his way out of|battle his way out of|fight my way out of|fight their way out of: {ja: 必死で 抜け出す, reading: ひっしで ぬけだす, conj: godan, particles: {obj: から}}
  lie his way out of it|lie her way out of it|lie your way out of it|lie my way out of it: {ja: うそで 切り抜ける, reading: うそで きりぬける, conj: ichidan}
  tell good from evil|know good from evil|tell good from bad|distinguish good from evil|tell the good from the bad: {ja: 善悪を 見分ける, reading: ぜんあくを みわける, conj: ichidan}
adjectives:
  brilliant: {ja: 輝かしい, reading: かがやかしい, conj: i, when: {head: future|career|achievement|victory|success|record|history}}
  loose:
    - {ja: ゆったりする, conj: suru, state: yes, when: {head: jacket|coat|dress|sweater|shirt|clothes|clothing}}
    - {ja: だらしない, conj: i, when: {head: life|moral|conduct|living}}
  dumb: {ja: 口が きけない, reading: くちが きけない, conj: i, particles: {with: で}, when: {with: fear|astonishment|surprise|shock|horror|grief|amazement}}
  sore: {ja: 腹を 立てる, reading: はらを たてる, conj: ichidan, state: yes, particles: {at: に}, when: {at: PERSON}}
  cross: {ja: 腹を 立てる, reading: はらを たてる, conj: ichidan, state: yes, particles: {at: に, with: に}, when: {predicate: yes, head: PERSON}}
  binding: {ja: 拘束力が ある, reading: こうそくりょくが ある, conj: aru, particles: {"on": に 対して}}
  sober: {ja: まじめ, conj: na, when: {head: life|person|judgment|attitude, predicate: no}}
  fat:
    - {ja: 分厚い, reading: ぶあつい, conj: i, when: {head: purse|wallet|book|envelope|volume|file}}
    - {ja: 脂っこい, reading: あぶらっこい, conj: i, when: {head: diet|food|meat}}
  great:
    - {ja: ひどい, conj: i, when: {head: heat|cold|hardship|poverty, predicate: no}}
    - {ja: 強い, reading: つよい, conj: i, when: {head: strength}}
  hard:
    - {ja: 固い, reading: かたい, conj: i, when: {head: stool}}
    - {ja: 強烈, reading: きょうれつ, conj: na, when: {head: punch|blow|kick|slap}}
  heavy: {ja: 高い, reading: たかい, conj: i, when: {head: interest}}
  good: {ja: 優しい, reading: やさしい, conj: i, particles: {to: に}, when: {predicate: yes, head: he|she|PERSON, to: PERSON}}
  clear: {ja: 晴れる, reading: はれる, conj: ichidan, state: yes, when: {head: skies}}
  diligent: {ja: 熱心, reading: ねっしん, conj: na, particles: {in: に}, when: {in: study|work|duty}}
  quick: {ja: 速い, reading: はやい, conj: i, particles: {at: が}, when: {at: figure|addition|calculation|arithmetic|sum}}
  suited: {ja: 向く, reading: むく, conj: godan, state: yes, particles: {for: に}, when: {for: position|job|post|work|role}}
  mad: {ja: 正気で ない, reading: しょうきで ない, conj: i, when: {head: man|woman|scientist|idea|scheme, predicate: no}}
  crude: {ja: 粗野, reading: そや, conj: na, when: {head: manner|manners|behavior|language|joke|remark}}
  weak willed: {ja: 意志が 弱い, reading: いしが よわい, conj: i}
  short and to the point|brief and to the point|concise and to the point: {ja: 簡潔で 要領を 得る, reading: かんけつで ようりょうを える, conj: ichidan, state: yes}
  in chains: {ja: 鎖に つながれる, reading: くさりに つながれる, conj: ichidan, state: yes, when: {predicate: yes}}
  in a bad temper: {ja: 機嫌が 悪い, reading: きげんが わるい, conj: i}
  in great trouble|in deep trouble|in big trouble: {ja: ひどく 困る, reading: ひどく こまる, conj: godan, state: yes}
  in great want: {ja: 生活に 困る, reading: せいかつに こまる, conj: godan, state: yes}
  out of my reach|out of his reach|out of her reach|out of our reach|out of your reach: {ja: 手の 届かない 所に, reading: ての とどかない ところに, conj: adverb}
  no spring chicken: {ja: もう 若くない, reading: もう わかくない, conj: i}
  not much to look at: {ja: 見栄えが しない, reading: みばえが しない, conj: i}
adverbs:
  one after the other: {ja: 次々に, reading: つぎつぎに}
  for the love of heaven|for the love of god: {ja: お願いだから, reading: おねがいだから}
  for all the world: {ja: どうしても}
  for love or money: {ja: どうしても}
  in shame: {ja: 恥ずかしくて, reading: はずかしくて}
  time after time: {ja: 何度も, reading: なんども}
  in the company of others: {ja: 人前で, reading: ひとまえで}
  in times of difficulty|in times of trouble|in times of need: {ja: 困った ときに, reading: こまった ときに}
  on my part: {ja: 私としては, reading: わたしとしては}
  empty handed: {ja: 手ぶらで, reading: てぶらで}
  tongue in cheek: {ja: 冗談半分に, reading: じょうだんはんぶんに}
  hat in hand|cap in hand: {ja: 低姿勢で, reading: ていしせいで}
  regretfully: {ja: 残念ながら, reading: ざんねんながら, when: {opening: yes}}
  in a mad rush: {ja: 大慌てで, reading: おおあわてで}
  at the risk of life: {ja: 命がけで, reading: いのちがけで}
  at the proper time: {ja: 適切な ときに, reading: てきせつな ときに}
  fiercely: {ja: 激しく, reading: はげしく}
