# Everyday nouns, in alphabetical order. The Japanese is model-written.
nouns:
  12th century|twelfth century: {ja: 12世紀, reading: じゅうにせいき, is: WHEN}
  13th century|thirteenth century: {ja: 13世紀, reading: じゅうさんせいき, is: WHEN}
  14th century|fourteenth century: {ja: 14世紀, reading: じゅうよんせいき, is: WHEN}
  15th century|fifteenth century: {ja: 15世紀, reading: じゅうごせいき, is: WHEN}
  16th century|sixteenth century: {ja: 16世紀, reading: じゅうろくせいき, is: WHEN}
  17th century|seventeenth century: {ja: 17世紀, reading: じゅうななせいき, is: WHEN}
  18th century|eighteenth century: {ja: 18世紀, reading: じゅうはっせいき, is: WHEN}
  19th century|nineteenth century: {ja: 19世紀, reading: じゅうきゅうせいき, is: WHEN}
  20th century|twentieth century: {ja: 20世紀, reading: にじゅっせいき, is: WHEN}
  21st century|twenty first century: {ja: 21世紀, reading: にじゅういっせいき, is: WHEN}
  a couple days: {ja: 2、3日, reading: にさんにち, is: DURATION}
  a couple days ago: {ja: 2、3日前, reading: にさんにちまえ, is: YEAR}
  a couple hours: {ja: 2、3時間, reading: にさんじかん, is: DURATION}
  a couple hours ago: {ja: 2、3時間前, reading: にさんじかんまえ, is: YEAR}
  a couple minutes: {ja: 2、3分, reading: にさんぷん, is: DURATION}
  a couple minutes ago: {ja: 2、3分前, reading: にさんぷんまえ, is: YEAR}
  a couple months: {ja: 2、3か月, reading: にさんかげつ, is: DURATION}
  a couple months ago: {ja: 2、3か月前, reading: にさんかげつまえ, is: YEAR}
  a couple of days: {ja: 2、3日, reading: にさんにち, is: DURATION}
  a couple of days ago: {ja: 2、3日前, reading: にさんにちまえ, is: YEAR}
  a couple of days back: {ja: 2、3日前, reading: にさんにちまえ, is: YEAR}
  a couple of hours: {ja: 2、3時間, reading: にさんじかん, is: DURATION}
  a couple of hours ago: {ja: 2、3時間前, reading: にさんじかんまえ, is: YEAR}
  a couple of hours back: {ja: 2、3時間前, reading: にさんじかんまえ, is: YEAR}
  a couple of minutes: {ja: 2、3分, reading: にさんぷん, is: DURATION}
  a couple of minutes ago: {ja: 2、3分前, reading: にさんぷんまえ, is: YEAR}
  a couple of minutes back: {ja: 2、3分前, reading: にさんぷんまえ, is: YEAR}
  a couple of months: {ja: 2、3か月, reading: にさんかげつ, is: DURATION}
  a couple of months ago: {ja: 2、3か月前, reading: にさんかげつまえ, is: YEAR}
  a couple of months back: {ja: 2、3か月前, reading: にさんかげつまえ, is: YEAR}
  a couple of seconds: {ja: 数秒, reading: すうびょう, is: DURATION}
  a couple of seconds ago: {ja: 数秒前, reading: すうびょうまえ, is: YEAR}
  a couple of seconds back: {ja: 数秒前, reading: すうびょうまえ, is: YEAR}
  a couple of times: {ja: 2、3回, reading: にさんかい, is: AMOUNT}
  a couple of weeks: {ja: 2、3週間, reading: にさんしゅうかん, is: DURATION}
  a couple of weeks ago: {ja: 2、3週間前, reading: にさんしゅうかんまえ, is: YEAR}
  a couple of weeks back: {ja: 2、3週間前, reading: にさんしゅうかんまえ, is: YEAR}
  a couple of years: {ja: 2、3年, reading: にさんねん, is: DURATION}
  a couple of years ago: {ja: 2、3年前, reading: にさんねんまえ, is: YEAR}
  a couple of years back: {ja: 2、3年前, reading: にさんねんまえ, is: YEAR}
  a couple seconds: {ja: 数秒, reading: すうびょう, is: DURATION}
  a couple seconds ago: {ja: 数秒前, reading: すうびょうまえ, is: YEAR}
  a couple times: {ja: 2、3回, reading: にさんかい, is: AMOUNT}
  a couple weeks: {ja: 2、3週間, reading: にさんしゅうかん, is: DURATION}
  a couple weeks ago: {ja: 2、3週間前, reading: にさんしゅうかんまえ, is: YEAR}
  a couple years: {ja: 2、3年, reading: にさんねん, is: DURATION}
  a couple years ago: {ja: 2、3年前, reading: にさんねんまえ, is: YEAR}
  a crowd of people|crowds of people|flocks of people: {ja: 大勢の 人, reading: おおぜいの ひと, is: PERSON}
  a lot to eat: {ja: たくさんの 食べ物, reading: たくさんの たべもの}
  a lot to learn: {ja: 学ぶべき 多くの こと, reading: まなぶべき おおくの こと}
  a month and a half: {ja: 1か月半, reading: いっかげつはん, is: DURATION}
  a pretty penny: {ja: かなりの 大金, reading: かなりの たいきん}
  a week and a half: {ja: 10日ほど, reading: とおかほど, is: DURATION}
  a year and a half: {ja: 1年半, reading: いちねんはん, is: DURATION}
  a/c: {ja: エアコン}
  ability: {ja: 能力, reading: のうりょく}
  abridged edition|abridged version: {ja: 簡約版, reading: かんやくばん}
  abs: {ja: 腹筋, reading: ふっきん}
  absence:
    - {ja: 欠席, reading: けっせき, when: {from: school|class|meeting|lesson|lecture}}
    - {ja: 欠勤, reading: けっきん, when: {from: work|office}}
    - {ja: 留守, reading: るす, when: {preposition: in|during, owner: any}}
    - {ja: 欠如, reading: けつじょ, when: {of: "any|!PERSON"}}
    - {ja: 不在, reading: ふざい}
  absolute pitch: {ja: 絶対音感, reading: ぜったいおんかん}
  abstract painting: {ja: 抽象画, reading: ちゅうしょうが}
  abundance: {ja: 豊富さ, reading: ほうふさ}
  abuse:
    - {ja: ののしり, when: {head: word|storm|torrent|stream|hurl|shout|term}}
    - {ja: 虐待, reading: ぎゃくたい}
  ac: {ja: エアコン}
  accent:
    - {ja: アクセント, when: {clause: fall|fall on|put|place}}
    - {ja: なまり}
  acceptance: {ja: 受け入れ, reading: うけいれ}
  access:
    - {ja: 道, reading: みち, particles: {to: への}, when: {modifier: only|sole, to: PLACE|border}}
    - {ja: アクセス, particles: {to: への}}
  accession:
    - {ja: 即位, reading: そくい, when: {to: throne}}
    - {ja: 加入, reading: かにゅう}
  accession to the throne: {ja: 即位, reading: そくい, is: EVENT}
  accessories: {ja: アクセサリー}
  accessory:
    - {ja: 付属品, reading: ふぞくひん, when: {owner: its}}
    - {ja: アクセサリー}
  accident: {ja: 事故, reading: じこ, is: EVENT, counter: 件}
  accompaniment:
    - {ja: 付け合わせ, reading: つけあわせ, when: {for: FOOD|sake}}
    - {ja: 付け合わせ, reading: つけあわせ, when: {to: FOOD}}
    - {ja: 付き物, reading: つきもの, when: {of: success|age|fame|war}}
  accomplishment:
    - {ja: 達成, reading: たっせい, when: {of: task|goal|purpose|mission|work}}
    - {ja: たしなみ, when: {modifier: elegant|polite|social}}
    - {ja: 業績, reading: ぎょうせき}
  accord: {ja: 合意, reading: ごうい}
  account:
    - {ja: 勘定, reading: かんじょう, when: {head: put, preposition: on, clause object: it|this|that|everything|drink|meal}}
    - {ja: 勘定, reading: かんじょう, when: {head: charge|put down, preposition: to}}
    - {ja: 口座, reading: こうざ, when: {clause: draw|withdraw|deposit|transfer|pay, preposition: from|into|to, owner: any}}
    - {ja: 口座, reading: こうざ, particles: {with: の}, when: {with: bank}}
    - {ja: 口座, reading: こうざ, when: {beside: with bank|at bank}}
    - {ja: 説明, reading: せつめい, when: {head: give, owner: "!my|!your"}}
    - {ja: 記事, reading: きじ, when: {head: write|read|publish, of: any}}
    - {ja: 話, reading: はなし, when: {of: "any|!PRICE", modifier: "!bank|!savings", head: "!open|!close|!delete|!create"}}
    - {ja: 勘定, reading: かんじょう, when: {head: pay|square|balance}}
    - {ja: 口座, reading: こうざ, when: {head: withdraw|credit|overdraw|freeze|pay into|remit|balance|put}}
    - {ja: 帳簿, reading: ちょうぼ, when: {plural: yes, head: keep|audit|check|short|do}}
    - {ja: 話, reading: はなし, when: {modifier: humorous|vivid|detailed|brief|full|true|interesting|accurate, of: any}}
    - {ja: 口座, reading: こうざ, when: {head: money|deposit|open|close|transfer}}
    - {ja: 口座, reading: こうざ, when: {modifier: bank|checking|current}}
    - {ja: 勘定, reading: かんじょう, when: {head: settle}}
    - {ja: 説明, reading: せつめい, when: {of: accident|event|incident|trip|experience|life|battle}}
    - {ja: アカウント}
  account id: {ja: アカウントID, is: ATTRIBUTE}
  account number: {ja: 口座番号, reading: こうざばんごう, is: ATTRIBUTE}
  accountant: {ja: 会計士, reading: かいけいし, is: PERSON}
  accuracy: {ja: 正確さ, reading: せいかくさ}
  accusation: {ja: 非難, reading: ひなん}
  ace: {ja: エース}
  achievement: {ja: 業績, reading: ぎょうせき}
  acid: {ja: 酸, reading: さん}
  acknowledgement|acknowledgment: {ja: 承認, reading: しょうにん}
  acquaintance: {ja: 知り合い, reading: しりあい, is: PERSON}
  acquisition:
    - {ja: 習得, reading: しゅうとく, when: {of: LANGUAGE|language|knowledge|skill}}
    - {ja: 習得, reading: しゅうとく, when: {modifier: language}}
    - {ja: 戦力, reading: せんりょく, when: {predicate: yes, modifier: valuable|powerful|great}}
    - {ja: 取得, reading: しゅとく, when: {of: land|property|data|right}}
  act:
    - {ja: 芝居, reading: しばい, when: {predicate: yes, modifier: a, of: none, nsubj: it|that|this}}
    - {ja: 幕, reading: まく, when: {modifier: first|second|third|final}}
    - {ja: 行為, reading: こうい}
  acting: {ja: 演技, reading: えんぎ}
  action:
    - {ja: 筋, reading: すじ, when: {of: play|story|novel|drama|film|movie}}
    - {ja: 訴訟, reading: そしょう, when: {modifier: legal}}
    - {ja: 措置, reading: そち, when: {modifier: drastic|prompt|immediate|disciplinary|appropriate}}
    - {ja: 作用, reading: さよう, when: {of: drug|acid|medicine}}
    - {ja: 行動, reading: こうどう}
  action item: {ja: 対応事項, reading: たいおうじこう}
  action plan: {ja: 行動計画, reading: こうどうけいかく}
  activation: {ja: 有効化, reading: ゆうこうか}
  active fault: {ja: 活断層, reading: かつだんそう}
  active voice: {ja: 能動態, reading: のうどうたい}
  activity: {ja: 活動, reading: かつどう}
  actor: {ja: 俳優, reading: はいゆう, is: PERSON}
  actress: {ja: 女優, reading: じょゆう, is: PERSON}
  acuity: {ja: 鋭さ, reading: するどさ}
  ad: {ja: 広告, reading: こうこく}
  ad campaign: {ja: 広告キャンペーン, reading: こうこくキャンペーン}
  adaptation: {ja: 適応, reading: てきおう}
  addiction: {ja: 依存症, reading: いぞんしょう}
  addition:
    - {ja: 足し算, reading: たしざん, when: {head: do|quick|good|learn|teach|practice, to: none, preposition: none|at}}
    - {ja: 足し算, reading: たしざん, when: {conjunct: subtraction|multiplication}}
    - {ja: 新しい 一員, reading: あたらしい いちいん, when: {to: family|team|staff}}
  address:
    - {ja: 演説, reading: えんぜつ, when: {modifier: inaugural|opening|keynote}}
    - {ja: 演説, reading: えんぜつ, when: {head: deliver}}
    - {ja: アドレス, when: {modifier: web|ip}}
    - {ja: 住所, reading: じゅうしょ, is: ATTRIBUTE, also: [adress, addres]}
  address book: {ja: 住所録, reading: じゅうしょろく}
  addressee: {ja: 受取人, reading: うけとりにん, is: PERSON}
  admin: {ja: 管理者, reading: かんりしゃ, is: PERSON}
  administration: {ja: 政権, reading: せいけん, is: ORGANISATION}
  administration building: {ja: 管理棟, reading: かんりむね, is: PLACE}
  administrator: {ja: 管理者, reading: かんりしゃ, is: PERSON}
  admiration: {ja: 感嘆, reading: かんたん}
  admission:
    - {ja: 入学, reading: にゅうがく, when: {of: student}}
    - {ja: 入場, reading: にゅうじょう}
  admission of guilt: {ja: 罪を 認める こと, reading: つみを みとめる こと}
  admittance: {ja: 入場, reading: にゅうじょう}
  adolescent: {ja: 若者, reading: わかもの, is: PERSON}
  adult: {ja: 大人, reading: おとな, is: PERSON, counter: 名, also: [grown up]}
  adultery: {ja: 不倫, reading: ふりん}
  adulthood: {ja: 成人期, reading: せいじんき}
  advance notice: {ja: 予告, reading: よこく}
  advance review: {ja: 前評判, reading: まえひょうばん}
  advantage: {ja: 利点, reading: りてん}
  adventure: {ja: 冒険, reading: ぼうけん}
  adventure story: {ja: 冒険物語, reading: ぼうけんものがたり}
  advertisement: {ja: 広告, reading: こうこく}
  advertising campaign: {ja: 広告キャンペーン, reading: こうこくキャンペーン}
  advice:
    - {ja: 忠告, reading: ちゅうこく, when: {clause: follow|take|listen to|ignore}}
    - {ja: 助言, reading: じょげん, when: {clause: give|ask|ask for}}
    - {ja: アドバイス, particles: {on: についての}}
  advocate: {ja: 支持者, reading: しじしゃ, is: PERSON}
  aerospace: {ja: 航空宇宙, reading: こうくううちゅう}
  aesthetic salon: {ja: エステサロン, is: PLACE}
  affair:
    - {ja: こと, when: {modifier: own|private|personal}}
    - {ja: 情勢, reading: じょうせい, when: {modifier: international|domestic|world}}
    - {ja: 浮気, reading: うわき, when: {head: have}}
    - {ja: 事件, reading: じけん}
  affairs: {ja: こと, when: {owner: PERSON, head: interfere|interfere in|meddle|mind|meddle in}}
  affairs of state: {ja: 国務, reading: こくむ}
  affection: {ja: 愛情, reading: あいじょう}
  affinity: {ja: 親近感, reading: しんきんかん}
  african elephant: {ja: アフリカゾウ, is: ANIMAL}
  after party: {ja: 二次会, reading: にじかい, is: EVENT}
  after sales service: {ja: アフターサービス}
  afternoon nap: {ja: 昼寝, reading: ひるね}
  afternoon snack: {ja: おやつ, is: FOOD}
  afterthought: {ja: 後からの 思いつき, reading: あとからの おもいつき}
  age:
    - {ja: 時代, reading: じだい, when: {of: power|nuclear power|technology|science|computer|information|discovery|reason|machine|automation|internet|dinosaur}}
    - {ja: 時代, reading: じだい, when: {modifier: mechanical|industrial|electronic|nuclear}}
    - {ja: 時代, reading: じだい, when: {clause: shift|change|come|begin|end, role: nsubj, owner: none}}
    - {ja: 時代, reading: じだい, when: {modifier: golden|stone|ice|modern|atomic|space|information|digital|new}}
    - {ja: 時代, reading: じだい, is: WHEN, when: {modifier: ice|stone|modern|golden|computer}}
    - {ja: 年齢, reading: ねんれい, is: ATTRIBUTE}
  aged: {ja: お年寄り, reading: おとしより, is: PERSON, when: {modifier: the}}
  agency: {ja: 代理店, reading: だいりてん, is: ORGANISATION}
  agenda item: {ja: 議題, reading: ぎだい}
  agent:
    - {ja: 代理店, reading: だいりてん, is: ORGANISATION, when: {modifier: sole|exclusive|shipping|advertising}}
    - {ja: 薬剤, reading: やくざい, when: {modifier: chemical|cleaning|bleaching}}
    - {ja: 工作員, reading: こうさくいん, is: PERSON, when: {modifier: secret|enemy|foreign|undercover}}
    - {ja: 担当者, reading: たんとうしゃ, is: PERSON}
  aggression:
    - {ja: 攻撃性, reading: こうげきせい, when: {in: ANIMAL|PERSON}}
    - {ja: 攻撃性, reading: こうげきせい, when: {head: show|cause|prone|display|control|reduce}}
    - {ja: 攻撃性, reading: こうげきせい, when: {in: any}}
  aging:
    - {ja: 高齢化, reading: こうれいか, when: {of: population|society}}
    - {ja: 老化, reading: ろうか}
  agreement:
    - {ja: 契約, reading: けいやく, when: {head: binding|bind|hold good|expire|cancel|terminate|renew|valid}}
    - {ja: 同意, reading: どうい, when: {head: sign|nod|token, preposition: of|in}}
    - {ja: 意見の 一致, reading: いけんの いっち, when: {there: yes, modifier: little|general|no}}
    - {ja: 協定, reading: きょうてい, when: {modifier: trade|international|peace}}
    - {ja: 契約, reading: けいやく, when: {head: sign}}
    - {ja: 合意, reading: ごうい, particles: {with: との}}
  agriculture: {ja: 農業, reading: のうぎょう}
  ai: {ja: AI}
  aid: {ja: 援助, reading: えんじょ}
  aide: {ja: 側近, reading: そっきん, is: PERSON}
  aids: {ja: エイズ, when: {modifier: none, head: "!hear|!use|!wear"}}
  aim: {ja: 目的, reading: もくてき}
  air:
    - {ja: 雰囲気, reading: ふんいき, when: {of: any}}
    - {ja: 雰囲気, reading: ふんいき, when: {clause: have, modifier: ADJ, clause subject: PLACE|PERSON}}
    - {ja: 雰囲気, reading: ふんいき, when: {modifier: european|foreign|exotic|sad|mysterious|friendly|confident}}
    - {ja: 空気, reading: くうき}
  air current: {ja: 気流, reading: きりゅう}
  air pollution: {ja: 大気汚染, reading: たいきおせん}
  air strike: {ja: 空爆, reading: くうばく}
  aircon: {ja: エアコン}
  aircraft: {ja: 航空機, reading: こうくうき, is: AIRCRAFT, counter: 機}
  airline: {ja: 航空会社, reading: こうくうがいしゃ, is: AIRLINE, counter: 社, also: [air line, airline company]}
  airliner: {ja: 旅客機, reading: りょかくき, is: AIRCRAFT}
  airplane accident|plane accident: {ja: 飛行機事故, reading: ひこうきじこ}
  airport: {ja: 空港, reading: くうこう, is: AIRPORT}
  airspace: {ja: 領空, reading: りょうくう}
  alarm:
    - {ja: 目覚まし, reading: めざまし, when: {clause: set|wake|wake up|oversleep, modifier: "!fire"}}
    - {ja: 不安, reading: ふあん, when: {head: cause|feel|express}}
    - {ja: 警報, reading: けいほう, when: {head: sound|raise|give|trigger|set off, role: obj}}
    - {ja: アラーム}
  alarm clock: {ja: 目覚まし時計, reading: めざましどけい}
  album: {ja: アルバム, counter: 枚}
  alcohol: {ja: お酒, reading: おさけ, is: FOOD, counter: 杯}
  alcoholic: {ja: アルコール依存症の 人, reading: アルコールいぞんしょうの ひと, is: PERSON, when: {modifier: a}}
  alcoholic drink|alcoholic beverage: {ja: お酒, reading: おさけ, is: FOOD}
  alert: {ja: 警報, reading: けいほう}
  alien: {ja: 宇宙人, reading: うちゅうじん, is: PERSON}
  alignment: {ja: 調整, reading: ちょうせい}
  all time favorite: {ja: 一番の お気に入り, reading: いちばんの おきにいり}
  all you can eat: {ja: 食べ放題, reading: たべほうだい}
  allergic reaction: {ja: アレルギー反応, reading: アレルギーはんのう}
  allergic rhinitis: {ja: アレルギー性鼻炎, reading: あれるぎーせいびえん}
  allergy: {ja: アレルギー, particles: {to: への}}
  allocation: {ja: 割り当て, reading: わりあて}
  allowance: {ja: お小遣い, reading: おこづかい, is: COST}
  allusion: {ja: ほのめかし}
  alma mater: {ja: 母校, reading: ぼこう}
  alphabet: {ja: アルファベット}
  alphabetical order: {ja: アルファベット順, reading: アルファベットじゅん}
  alpinist: {ja: 登山家, reading: とざんか, is: PERSON}
  alternative:
    - {ja: ほかの 方法, reading: ほかの ほうほう, when: {modifier: no|any|other}}
    - {ja: 代わりの 手段, reading: かわりの しゅだん}
  alto: {ja: アルト}
  aluminum foil: {ja: アルミホイル}
  amazake: {ja: 甘酒, reading: あまざけ, is: FOOD}
  ambassador: {ja: 大使, reading: たいし, is: PERSON}
  ambition:
    - {ja: 夢, reading: ゆめ, when: {clause: be}}
    - {ja: 野心, reading: やしん}
  ambulance: {ja: 救急車, reading: きゅうきゅうしゃ, is: TRANSPORT, counter: 台}
  american dish|american food: {ja: アメリカ料理, reading: アメリカりょうり, is: FOOD}
  american economy|us economy: {ja: アメリカ経済, reading: あめりかけいざい}
  american english: {ja: アメリカ英語, reading: あめりかえいご, is: LANGUAGE}
  american football: {ja: アメリカンフットボール}
  american guidance: {ja: アメリカの 指導, reading: アメリカの しどう}
  american industry: {ja: アメリカの 産業界, reading: アメリカの さんぎょうかい}
  americans: {ja: アメリカ人, reading: アメリカじん, is: PERSON}
  amount:
    - {ja: 金額, reading: きんがく, is: COST, when: {sentence: PRICE|pay|refund|invoice, of: none}}
    - {ja: 額, reading: がく, when: {of: bill|debt|loan|damage}}
    - {ja: 量, reading: りょう, is: ATTRIBUTE}
  ample room|enough room|plenty of room: {ja: 十分な スペース, reading: じゅうぶんな スペース, particles: {for: の}}
  amusement park: {ja: 遊園地, reading: ゆうえんち, is: PLACE}
  anaesthetic|anesthetic: {ja: 麻酔, reading: ますい}
  analogy: {ja: 例え, reading: たとえ}
  analysis: {ja: 分析, reading: ぶんせき}
  analytics: {ja: 分析, reading: ぶんせき}
  ancestor: {ja: 先祖, reading: せんぞ, is: PERSON}
  ancestry: {ja: 祖先, reading: そせん}
  ancient times: {ja: 古代, reading: こだい}
  ancients: {ja: 古代人, reading: こだいじん, is: PERSON}
  angel: {ja: 天使, reading: てんし, is: PERSON}
  anger: {ja: 怒り, reading: いかり}
  animal: {ja: 動物, reading: どうぶつ, is: ANIMAL, counter: 匹}
  anime: {ja: アニメ}
  ankle: {ja: 足首, reading: あしくび}
  anniversary: {ja: 記念日, reading: きねんび, is: DAY}
  announcement: {ja: 発表, reading: はっぴょう, is: INFORMATION}
  annual fee: {ja: 年会費, reading: ねんかいひ, is: COST}
  another round: {ja: もう 一杯ずつ, reading: もう いっぱいずつ, is: FOOD}
  answer:
    - {ja: 返事, reading: へんじ, when: {head: give, owner: your|my|our, to: none}}
    - {ja: 答え, reading: こたえ, particles: {to: の}}
  answering machine: {ja: 留守番電話, reading: るすばんでんわ, is: TOOL}
  ant: {ja: アリ, is: ANIMAL, counter: 匹}
  antecedent: {ja: 先行詞, reading: せんこうし}
  anthem: {ja: 国歌, reading: こっか}
  antibiotic: {ja: 抗生物質, reading: こうせいぶっしつ}
  anticipation: {ja: 期待, reading: きたい}
  antique: {ja: 骨董品, reading: こっとうひん}
  antivirus: {ja: ウイルス対策, reading: ウイルスたいさく}
  anxiety: {ja: 不安, reading: ふあん}
  apartment: {ja: アパート, is: LODGING, also: [flat]}
  apartment house: {ja: アパート, is: LODGING}
  apathy: {ja: 無関心, reading: むかんしん}
  ape: {ja: 類人猿, reading: るいじんえん, is: ANIMAL}
  api: {ja: API}
  apology: {ja: 謝罪, reading: しゃざい}
  app: {ja: アプリ, is: TOOL}
  app store: {ja: アプリストア}
  appeal: {ja: 訴え, reading: うったえ}
  appearance:
    - {ja: 出現, reading: しゅつげん, when: {modifier: sudden}}
    - {ja: 出演, reading: しゅつえん, when: {modifier: tv|television|guest}}
    - {ja: 登場, reading: とうじょう, when: {modifier: first}}
    - {ja: 外見, reading: がいけん}
  appetite: {ja: 食欲, reading: しょくよく}
  appetizer: {ja: 前菜, reading: ぜんさい, is: FOOD}
  applause: {ja: 拍手, reading: はくしゅ}
  apple: {ja: リンゴ, is: FOOD, counter: 個}
  apple blossom: {ja: りんごの 花, reading: りんごの はな}
  apple core: {ja: リンゴの 芯, reading: リンゴの しん}
  apple juice: {ja: リンゴジュース, is: FOOD}
  apple pie: {ja: アップルパイ, is: FOOD}
  apple tree: {ja: りんごの 木, reading: りんごの き, counter: 本}
  appliance: {ja: 電化製品, reading: でんかせいひん}
  applicant: {ja: 応募者, reading: おうぼしゃ, is: PERSON}
  application:
    - {ja: 応用, reading: おうよう, when: {of: theory|science|principle|technology|method|knowledge}}
    - {ja: 応用, reading: おうよう, when: {modifier: practical}}
    - {ja: アプリ, when: {modifier: software|web|mobile}}
    - {ja: アプリ, when: {head: install}}
    - {ja: 応募, reading: おうぼ, when: {modifier: job}}
    - {ja: 申し込み, reading: もうしこみ, counter: 件}
  appointment:
    - {ja: 予約, reading: よやく, when: {owner: your, sentence: CLOCK|DATE}}
    - {ja: 任命, reading: にんめい, when: {as: any}}
    - {ja: 予約, reading: よやく, when: {modifier: dental|doctor|dentist}}
    - {ja: 予約, reading: よやく, when: {owner: doctor|dentist}}
    - {ja: 約束, reading: やくそく, counter: 件, particles: {with: との}}
  appreciation: {ja: 感謝, reading: かんしゃ}
  approach:
    - {ja: 方法, reading: ほうほう, particles: {to: への}, when: {modifier: another|different|new|correct|right|wrong|best|same}}
    - {ja: 道, reading: みち, particles: {to: への}, when: {to: city|town|village|castle|house|harbor}}
    - {ja: 取り組み方, reading: とりくみほう, particles: {to: への}, when: {to: study|problem|learning|subject}}
    - {ja: 訪れ, reading: おとずれ, when: {of: SEASON|christmas|weather|night|winter|spring|death|age}}
    - {ja: アプローチ}
  approval: {ja: 承認, reading: しょうにん}
  aquarium: {ja: 水族館, reading: すいぞくかん, is: PLACE}
  architect: {ja: 建築家, reading: けんちくか, is: PERSON}
  area:
    - {ja: 分野, reading: ぶんや, when: {of: study|research|science|planning|city planning|economics|physics|education}}
    - {ja: 分野, reading: ぶんや, when: {of: study|research|expertise|interest}}
    - {ja: 面積, reading: めんせき, when: {of: triangle|circle|square|rectangle}}
    - {ja: 面積, reading: めんせき, when: {modifier: total|surface}}
    - {ja: 地域, reading: ちいき, is: AREA}
  area code: {ja: 市外局番, reading: しがいきょくばん}
  area of expertise: {ja: 専門分野, reading: せんもんぶんや}
  argument:
    - {ja: 主張, reading: しゅちょう, when: {modifier: convincing|strong|logical|weak|persuasive}}
    - {ja: 口論, reading: こうろん, when: {modifier: heated|silly|big}}
    - {ja: 議論, reading: ぎろん}
  aristocracy: {ja: 貴族階級, reading: きぞくかいきゅう}
  arm:
    - {ja: 武器, reading: ぶき, when: {plural: yes, clause subject: troop|soldier|army|rebel|country|nation}}
    - {ja: 兵器, reading: へいき, when: {modifier: nuclear}}
    - {ja: 武器, reading: ぶき, when: {head: bear|lay down}}
    - {ja: 肘掛け, reading: ひじかけ, when: {of: chair}}
    - {ja: 腕, reading: うで, counter: 本}
  arm wrestling: {ja: 腕相撲, reading: うでずもう}
  armchair: {ja: 肘掛け椅子, reading: ひじかけいす}
  armed forces: {ja: 軍隊, reading: ぐんたい, is: ORGANISATION}
  arms: {ja: 武器, reading: ぶき, when: {head: bear|carry|sell|supply|export|lay down|take up|stow|smuggle}}
  arms reduction: {ja: 軍縮, reading: ぐんしゅく}
  army: {ja: 軍隊, reading: ぐんたい, is: ORGANISATION}
  arrangement:
    - {ja: 配置, reading: はいち, when: {of: furniture|room|desk|chair|seat|table|key|part}}
    - {ja: 編曲, reading: へんきょく, when: {of: song|music|melody|tune}}
    - {ja: 手配, reading: てはい}
  array: {ja: 配列, reading: はいれつ}
  arrival: {ja: 到着, reading: とうちゃく, is: EVENT, particles: {in: への, at: への}}
  arrogance: {ja: 傲慢さ, reading: ごうまんさ}
  arrow: {ja: 矢, reading: や, is: TOOL, counter: 本}
  art:
    - {ja: 技術, reading: ぎじゅつ, when: {acl: any}}
    - {ja: 技術, reading: ぎじゅつ, when: {of: conversation|persuasion|cooking|writing|war}}
    - {ja: 美術, reading: びじゅつ, when: {head: teacher|class|school}}
    - {ja: 芸術, reading: げいじゅつ}
  art gallery: {ja: 美術館, reading: びじゅつかん, is: PLACE}
  art museum: {ja: 美術館, reading: びじゅつかん, is: PLACE}
  art of flower arrangement: {ja: 華道, reading: かどう}
  article:
    - {ja: 品物, reading: しなもの, when: {clause: sell|buy|deal in|display|steal|order|ship|lose|manufacture}}
    - {ja: 品物, reading: しなもの, when: {clause: for sale|sell|buy|cheap|expensive|manufacture}}
    - {ja: 冠詞, reading: かんし, when: {modifier: definite|indefinite}}
    - {ja: 条項, reading: じょうこう, when: {of: constitution|treaty}}
    - {ja: 用品, reading: ようひん, when: {modifier: household|toilet}}
    - {ja: 記事, reading: きじ, counter: 本}
  artificial insemination: {ja: 人工授精, reading: じんこうじゅせい}
  artificial intelligence: {ja: 人工知能, reading: じんこうちのう}
  artist: {ja: 芸術家, reading: げいじゅつか, is: PERSON}
  artwork: {ja: 芸術作品, reading: げいじゅつさくひん}
  ashtray: {ja: 灰皿, reading: はいざら}
  asian elephant: {ja: アジアゾウ, is: ANIMAL}
  aspect: {ja: 側面, reading: そくめん}
  ass: {ja: 尻, reading: しり}
  assault and battery: {ja: 暴行, reading: ぼうこう}
  assembly line: {ja: 組み立てライン, reading: くみたてライン}
  asset: {ja: 資産, reading: しさん}
  asshole: {ja: 嫌な やつ, reading: いやな やつ, is: PERSON}
  assignment: {ja: 課題, reading: かだい}
  assistance: {ja: 援助, reading: えんじょ}
  assistant: {ja: アシスタント, is: PERSON}
  association: {ja: 協会, reading: きょうかい, is: ORGANISATION}
  assurance:
    - {ja: 自信, reading: じしん, when: {preposition: with}}
    - {ja: 自信, reading: じしん, when: {modifier: self|calm|quiet}}
  astronaut: {ja: 宇宙飛行士, reading: うちゅうひこうし, is: PERSON}
  astronomy: {ja: 天文学, reading: てんもんがく}
  astrophysicist: {ja: 天体物理学者, reading: てんたいぶつりがくしゃ, is: PERSON}
  asylum: {ja: 亡命, reading: ぼうめい}
  athlete: {ja: スポーツ選手, reading: スポーツせんしゅ, is: PERSON}
  athlete's foot|athlete 's foot: {ja: 水虫, reading: みずむし}
  athletic meeting: {ja: 運動会, reading: うんどうかい}
  atlas: {ja: 地図帳, reading: ちずちょう}
  atm: {ja: ATM, reading: エーティーエム, is: TOOL, counter: 台}
  atmosphere: {ja: 雰囲気, reading: ふんいき}
  atomic bomb: {ja: 原子爆弾, reading: げんしばくだん, is: TOOL, counter: 発}
  atrocity: {ja: 残虐行為, reading: ざんぎゃくこうい}
  attachment: {ja: 添付ファイル, reading: てんぷファイル}
  attack: {ja: 攻撃, reading: こうげき, particles: {on: への}}
  attacker: {ja: 襲撃者, reading: しゅうげきしゃ, is: PERSON}
  attempt: {ja: 試み, reading: こころみ}
  attendance: {ja: 出席, reading: しゅっせき}
  attendant: {ja: 係員, reading: かかりいん, is: PERSON}
  attendee|attendees: {ja: 出席者, reading: しゅっせきしゃ, is: PERSON}
  attention:
    - {ja: 注目, reading: ちゅうもく, when: {head: attract|draw}}
    - {ja: 注意, reading: ちゅうい}
  attention span: {ja: 集中力, reading: しゅうちゅうりょく}
  attitude: {ja: 態度, reading: たいど}
  attraction: {ja: 観光名所, reading: かんこうめいしょ, when: {modifier: tourist|main|popular|local}}
  auction: {ja: オークション}
  audience:
    - {ja: 視聴者, reading: しちょうしゃ, when: {modifier: tv|television}}
    - {ja: 観客, reading: かんきゃく, when: {modifier: movie|theater}}
    - {ja: 聴衆, reading: ちょうしゅう, is: PERSON}
  audio: {ja: 音声, reading: おんせい}
  audio quality: {ja: 音質, reading: おんしつ}
  audiobook: {ja: オーディオブック}
  aunt:
    - {ja: おば, is: PERSON, when: {owner: my|our}}
    - {ja: 叔母, reading: おば, is: PERSON}
  auspices: {ja: 後援, reading: こうえん}
  austerity: {ja: 緊縮, reading: きんしゅく}
  australians: {ja: オーストラリア人, reading: おーすとらりあじん, is: PERSON}
  authenticity: {ja: 信憑性, reading: しんぴょうせい}
  author:
    - {ja: 作家, reading: さっか, is: PERSON, when: {modifier: favorite|famous|great|popular|young|japanese|american, of: none}}
    - {ja: 著者, reading: ちょしゃ, is: PERSON}
  authority:
    - {ja: 当局, reading: とうきょく, when: {plural: yes}}
    - {ja: 当局, reading: とうきょく, when: {modifier: local|school|military|health}}
    - {ja: 権限, reading: けんげん, when: {head: have|exceed|abuse|delegate}}
    - {ja: 権威, reading: けんい}
  authorization: {ja: 許可, reading: きょか}
  automaker: {ja: 自動車メーカー, reading: じどうしゃメーカー, is: ORGANISATION}
  automatic transmission: {ja: オートマチック}
  automation: {ja: 自動化, reading: じどうか}
  automobile: {ja: 自動車, reading: じどうしゃ, is: TRANSPORT, counter: 台}
  automobile company|car company: {ja: 自動車会社, reading: じどうしゃがいしゃ, is: ORGANISATION}
  autopay: {ja: 自動引き落とし, reading: じどうひきおとし}
  autumn: {ja: 秋, reading: あき, is: SEASON}
  autumn leaves: {ja: 紅葉, reading: こうよう}
  avenue:
    - {ja: 並木道, reading: なみきみち, is: PLACE, when: {of: any}}
    - {ja: 大通り, reading: おおどおり, is: PLACE, when: {modifier: a|the|this|wide}}
  average: {ja: 平均, reading: へいきん, is: ATTRIBUTE}
  award: {ja: 賞, reading: しょう}
  away team: {ja: アウェーチーム, is: ORGANISATION}
  ax: {ja: 斧, reading: おの, is: TOOL}
