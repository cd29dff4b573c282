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
  a crowd of people|crowds of people|flocks of people: {ja: 大勢の 人, reading: おおぜいの ひと, is: PERSON}
  a lot to eat: {ja: たくさんの 食べ物, reading: たくさんの たべもの}
  a lot to learn: {ja: 学ぶべき 多くの こと, reading: まなぶべき おおくの こと}
  a pretty penny: {ja: かなりの 大金, reading: かなりの たいきん}
  ability: {ja: 能力, reading: のうりょく}
  absence: {ja: 不在, reading: ふざい}
  abstract painting: {ja: 抽象画, reading: ちゅうしょうが}
  abundance: {ja: 豊富さ, reading: ほうふさ}
  abuse: {ja: 虐待, reading: ぎゃくたい}
  accent:
    - {ja: アクセント, when: {clause: fall|fall on|put|place}}
    - {ja: なまり}
  acceptance: {ja: 受け入れ, reading: うけいれ}
  access: {ja: アクセス, particles: {to: への}}
  accessories: {ja: アクセサリー}
  accessory:
    - {ja: 付属品, reading: ふぞくひん, when: {owner: its}}
    - {ja: アクセサリー}
  accident: {ja: 事故, reading: じこ, is: EVENT, counter: 件}
  accomplishment:
    - {ja: 達成, reading: たっせい, when: {of: task|goal|purpose|mission|work}}
    - {ja: たしなみ, when: {modifier: elegant|polite|social}}
    - {ja: 業績, reading: ぎょうせき}
  accord: {ja: 合意, reading: ごうい}
  account:
    - {ja: 話, reading: はなし, when: {modifier: humorous|vivid|detailed|brief|full|true|interesting|accurate, of: any}}
    - {ja: 口座, reading: こうざ, when: {head: money|deposit|open|close|transfer}}
    - {ja: 口座, reading: こうざ, when: {modifier: bank|checking|current}}
    - {ja: 口座, reading: こうざ, when: {head: open|close}}
    - {ja: 勘定, reading: かんじょう, when: {head: settle}}
    - {ja: 説明, reading: せつめい, when: {of: accident|event|incident|trip|experience|life|battle}}
    - {ja: アカウント}
  accountant: {ja: 会計士, reading: かいけいし, is: PERSON}
  accuracy: {ja: 正確さ, reading: せいかくさ}
  accusation: {ja: 非難, reading: ひなん}
  achievement: {ja: 業績, reading: ぎょうせき}
  acknowledgement|acknowledgment: {ja: 承認, reading: しょうにん}
  acquaintance: {ja: 知り合い, reading: しりあい, is: PERSON}
  acquisition: {ja: 習得, reading: しゅうとく, when: {of: language|knowledge|skill}}
  act:
    - {ja: 芝居, reading: しばい, when: {predicate: yes, modifier: a, of: none, nsubj: it|that|this}}
    - {ja: 幕, reading: まく, when: {modifier: first|second|third|final}}
    - {ja: 行為, reading: こうい}
  action:
    - {ja: 訴訟, reading: そしょう, when: {modifier: legal}}
    - {ja: 措置, reading: そち, when: {modifier: drastic|prompt|immediate|disciplinary|appropriate}}
    - {ja: 作用, reading: さよう, when: {of: drug|acid|medicine}}
    - {ja: 行動, reading: こうどう}
  active fault: {ja: 活断層, reading: かつだんそう}
  active voice: {ja: 能動態, reading: のうどうたい}
  activity: {ja: 活動, reading: かつどう}
  actor: {ja: 俳優, reading: はいゆう, is: PERSON}
  actress: {ja: 女優, reading: じょゆう, is: PERSON}
  ad: {ja: 広告, reading: こうこく}
  adaptation: {ja: 適応, reading: てきおう}
  addiction: {ja: 依存症, reading: いぞんしょう}
  address:
    - {ja: 演説, reading: えんぜつ, when: {modifier: inaugural|opening|keynote}}
    - {ja: 演説, reading: えんぜつ, when: {head: deliver}}
    - {ja: アドレス, when: {modifier: web|ip}}
    - {ja: 住所, reading: じゅうしょ, is: ATTRIBUTE}
  address book: {ja: 住所録, reading: じゅうしょろく}
  addressee: {ja: 受取人, reading: うけとりにん, is: PERSON}
  administration: {ja: 政権, reading: せいけん, is: ORGANISATION}
  administration building: {ja: 管理棟, reading: かんりむね, is: PLACE}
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
  advantage: {ja: 利点, reading: りてん}
  adventure: {ja: 冒険, reading: ぼうけん}
  adventure story: {ja: 冒険物語, reading: ぼうけんものがたり}
  advertisement: {ja: 広告, reading: こうこく}
  advice:
    - {ja: 忠告, reading: ちゅうこく, when: {clause: follow|take|listen to|ignore}}
    - {ja: 助言, reading: じょげん, when: {clause: give|ask|ask for}}
    - {ja: アドバイス, particles: {on: についての}}
  advocate: {ja: 支持者, reading: しじしゃ, is: PERSON}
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
  afternoon nap: {ja: 昼寝, reading: ひるね}
  afternoon snack: {ja: おやつ, is: FOOD}
  age:
    - {ja: 時代, reading: じだい, when: {of: power|nuclear power|technology|science|computer|information|discovery|reason|machine|automation|internet|dinosaur}}
    - {ja: 時代, reading: じだい, when: {modifier: mechanical|industrial|electronic|nuclear}}
    - {ja: 時代, reading: じだい, when: {clause: shift|change|come|begin|end, role: nsubj, owner: none}}
    - {ja: 時代, reading: じだい, when: {modifier: golden|stone|ice|modern|atomic|space|information|digital|new}}
    - {ja: 時代, reading: じだい, is: WHEN, when: {modifier: ice|stone|modern|golden|computer}}
    - {ja: 年齢, reading: ねんれい, is: ATTRIBUTE}
  agency: {ja: 代理店, reading: だいりてん, is: ORGANISATION}
  agenda item: {ja: 議題, reading: ぎだい}
  agent: {ja: 担当者, reading: たんとうしゃ, is: PERSON}
  aggression: {ja: 攻撃性, reading: こうげきせい, when: {in: any}}
  aging:
    - {ja: 高齢化, reading: こうれいか, when: {of: population|society}}
    - {ja: 高齢化, reading: こうれいか, when: {of: society|population}}
    - {ja: 老化, reading: ろうか}
  agreement:
    - {ja: 同意, reading: どうい, when: {head: sign|nod|token, preposition: of|in}}
    - {ja: 意見の 一致, reading: いけんの いっち, when: {there: yes, modifier: little|general|no}}
    - {ja: 協定, reading: きょうてい, when: {modifier: trade|international|peace}}
    - {ja: 契約, reading: けいやく, when: {head: sign}}
    - {ja: 合意, reading: ごうい, particles: {with: との}}
  agriculture: {ja: 農業, reading: のうぎょう}
  aid: {ja: 援助, reading: えんじょ}
  aide: {ja: 側近, reading: そっきん, is: PERSON}
  aids: {ja: エイズ, when: {modifier: none, head: "!hear|!use|!wear"}}
  aim: {ja: 目的, reading: もくてき}
  air:
    - {ja: 雰囲気, reading: ふんいき, when: {of: any}}
    - {ja: 雰囲気, reading: ふんいき, when: {clause: have, modifier: ADJ, clause subject: PLACE|PERSON}}
    - {ja: 雰囲気, reading: ふんいき, when: {modifier: european|foreign|exotic|sad|mysterious|friendly|confident}}
    - {ja: 雰囲気, reading: ふんいき, when: {of: confidence|mystery|importance|authority}}
    - {ja: 空気, reading: くうき}
  air conditioner: {ja: エアコン, is: TOOL, counter: 台}
  air pollution: {ja: 大気汚染, reading: たいきおせん}
  air strike: {ja: 空爆, reading: くうばく}
  aircraft: {ja: 航空機, reading: こうくうき, is: AIRCRAFT, counter: 機}
  airline: {ja: 航空会社, reading: こうくうがいしゃ, is: AIRLINE, counter: 社}
  airplane accident|plane accident: {ja: 飛行機事故, reading: ひこうきじこ}
  airport: {ja: 空港, reading: くうこう, is: AIRPORT}
  airspace: {ja: 領空, reading: りょうくう}
  alarm: {ja: アラーム}
  alarm clock: {ja: 目覚まし時計, reading: めざましどけい}
  album: {ja: アルバム, counter: 枚}
  alcohol: {ja: お酒, reading: おさけ, is: FOOD, counter: 杯}
  alcoholic: {ja: アルコール依存症の 人, reading: アルコールいぞんしょうの ひと, is: PERSON, when: {modifier: a}}
  alcoholic drink|alcoholic beverage: {ja: お酒, reading: おさけ, is: FOOD}
  alert: {ja: 警報, reading: けいほう}
  alien: {ja: 宇宙人, reading: うちゅうじん, is: PERSON}
  allergic rhinitis: {ja: アレルギー性鼻炎, reading: あれるぎーせいびえん}
  allergy: {ja: アレルギー, particles: {to: への}}
  allowance: {ja: お小遣い, reading: おこづかい, is: COST}
  allusion: {ja: ほのめかし}
  alma mater: {ja: 母校, reading: ぼこう}
  alphabet: {ja: アルファベット}
  alphabetical order: {ja: アルファベット順, reading: アルファベットじゅん}
  alpinist: {ja: 登山家, reading: とざんか, is: PERSON}
  alternative:
    - {ja: ほかの 方法, reading: ほかの ほうほう, when: {modifier: no|any|other}}
    - {ja: 代わりの 手段, reading: かわりの しゅだん}
  ambassador: {ja: 大使, reading: たいし, is: PERSON}
  ambition:
    - {ja: 夢, reading: ゆめ, when: {clause: be}}
    - {ja: 野心, reading: やしん}
  ambulance: {ja: 救急車, reading: きゅうきゅうしゃ, is: TRANSPORT, counter: 台}
  american dish|american food: {ja: アメリカ料理, reading: アメリカりょうり, is: FOOD}
  american guidance: {ja: アメリカの 指導, reading: アメリカの しどう}
  american industry: {ja: アメリカの 産業界, reading: アメリカの さんぎょうかい}
  americans: {ja: アメリカ人, reading: アメリカじん, is: PERSON}
  amount:
    - {ja: 額, reading: がく, when: {of: bill|debt|loan|damage}}
    - {ja: 量, reading: りょう, is: ATTRIBUTE}
  ample room|enough room|plenty of room: {ja: 十分な スペース, reading: じゅうぶんな スペース, particles: {for: の}}
  amusement park: {ja: 遊園地, reading: ゆうえんち, is: PLACE}
  analysis: {ja: 分析, reading: ぶんせき}
  ancestor: {ja: 先祖, reading: せんぞ, is: PERSON}
  ancestry: {ja: 祖先, reading: そせん}
  ancient times: {ja: 古代, reading: こだい}
  angel: {ja: 天使, reading: てんし, is: PERSON}
  anger: {ja: 怒り, reading: いかり}
  animal: {ja: 動物, reading: どうぶつ, is: ANIMAL, counter: 匹}
  anime: {ja: アニメ}
  ankle: {ja: 足首, reading: あしくび}
  anniversary: {ja: 記念日, reading: きねんび, is: DAY}
  announcement: {ja: 発表, reading: はっぴょう, is: INFORMATION}
  answer: {ja: 答え, reading: こたえ, particles: {to: の}}
  answering machine: {ja: 留守番電話, reading: るすばんでんわ, is: TOOL}
  ant: {ja: アリ, is: ANIMAL, counter: 匹}
  anthem: {ja: 国歌, reading: こっか}
  anticipation: {ja: 期待, reading: きたい}
  antique: {ja: 骨董品, reading: こっとうひん}
  anxiety: {ja: 不安, reading: ふあん}
  apartment: {ja: アパート, is: LODGING, also: [flat]}
  apartment house: {ja: アパート, is: LODGING}
  ape: {ja: 類人猿, reading: るいじんえん, is: ANIMAL}
  apology: {ja: 謝罪, reading: しゃざい}
  app: {ja: アプリ, is: TOOL}
  appeal: {ja: 訴え, reading: うったえ}
  appearance:
    - {ja: 出現, reading: しゅつげん, when: {modifier: sudden}}
    - {ja: 出演, reading: しゅつえん, when: {modifier: tv|television|guest}}
    - {ja: 登場, reading: とうじょう, when: {modifier: first}}
    - {ja: 外見, reading: がいけん}
  appetite: {ja: 食欲, reading: しょくよく}
  applause: {ja: 拍手, reading: はくしゅ}
  apple: {ja: リンゴ, is: FOOD, counter: 個}
  apple core: {ja: リンゴの 芯, reading: リンゴの しん}
  apple juice: {ja: リンゴジュース, is: FOOD}
  apple pie: {ja: アップルパイ, is: FOOD}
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
    - {ja: 任命, reading: にんめい, when: {as: any}}
    - {ja: 予約, reading: よやく, when: {modifier: dental|doctor|dentist}}
    - {ja: 予約, reading: よやく, when: {owner: doctor|dentist}}
    - {ja: 約束, reading: やくそく, counter: 件, particles: {with: との}}
  appreciation: {ja: 感謝, reading: かんしゃ}
  approach:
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
  armchair: {ja: 肘掛け椅子, reading: ひじかけいす}
  arms: {ja: 武器, reading: ぶき, when: {head: bear|carry|sell|supply|export|lay down|take up|stow|smuggle}}
  army: {ja: 軍隊, reading: ぐんたい, is: ORGANISATION}
  arrangement: {ja: 手配, reading: てはい}
  arrival: {ja: 到着, reading: とうちゃく, is: EVENT}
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
  asset: {ja: 資産, reading: しさん}
  assignment: {ja: 課題, reading: かだい}
  assistance: {ja: 支援, reading: しえん}
  assistant: {ja: アシスタント, is: PERSON}
  association: {ja: 協会, reading: きょうかい, is: ORGANISATION}
  astronaut: {ja: 宇宙飛行士, reading: うちゅうひこうし, is: PERSON}
  astronomy: {ja: 天文学, reading: てんもんがく}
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
  attitude: {ja: 態度, reading: たいど}
  audience:
    - {ja: 視聴者, reading: しちょうしゃ, when: {modifier: tv|television}}
    - {ja: 観客, reading: かんきゃく, when: {modifier: movie|theater}}
    - {ja: 聴衆, reading: ちょうしゅう, is: PERSON}
  aunt:
    - {ja: おば, is: PERSON, when: {owner: my|our}}
    - {ja: 叔母, reading: おば, is: PERSON}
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
  automatic transmission: {ja: オートマチック}
  automobile: {ja: 自動車, reading: じどうしゃ, is: TRANSPORT, counter: 台}
  automobile company|car company: {ja: 自動車会社, reading: じどうしゃがいしゃ, is: ORGANISATION}
  autumn: {ja: 秋, reading: あき, is: SEASON}
  avenue:
    - {ja: 並木道, reading: なみきみち, is: PLACE, when: {of: any}}
    - {ja: 大通り, reading: おおどおり, is: PLACE, when: {modifier: a|the|this|wide}}
  average: {ja: 平均, reading: へいきん, is: ATTRIBUTE}
  award: {ja: 賞, reading: しょう}
  ax: {ja: 斧, reading: おの, is: TOOL}
  baby:
    - {ja: 赤ん坊, reading: あかんぼう, is: PERSON, when: {past: yes}}
    - {ja: 赤ちゃん, reading: あかちゃん, is: PERSON}
  bachelor: {ja: 独身男性, reading: どくしんだんせい, is: PERSON}
  back:
    - {ja: 奥, reading: おく, when: {preposition: in|at, of: restaurant|room|hall|shop|store|drawer|closet|classroom}}
    - {ja: 後ろの 席, reading: うしろの せき, when: {preposition: in, head: sit|ride}}
    - {ja: 奥, reading: おく, when: {of: room|store|shop|drawer}}
    - {ja: 後ろ, reading: うしろ, when: {of: car|bus|train|line}}
    - {ja: 背もたれ, reading: せもたれ, when: {of: chair}}
    - {ja: 腰, reading: こし, when: {head: hurt|injure|strain}}
    - {ja: 裏, reading: うら, when: {of: any}}
    - {ja: 背中, reading: せなか}
  back door: {ja: 裏口, reading: うらぐち}
  back pain: {ja: 腰痛, reading: ようつう}
  backache: {ja: 腰痛, reading: ようつう}
  backbone: {ja: 背骨, reading: せぼね}
  background: {ja: 背景, reading: はいけい}
  backing: {ja: 支援, reading: しえん}
  backpack: {ja: リュック}
  backstreet: {ja: 裏通り, reading: うらどおり, is: PLACE}
  backyard: {ja: 裏庭, reading: うらにわ, is: PLACE}
  bacon: {ja: ベーコン, is: FOOD}
  bacteria: {ja: 細菌, reading: さいきん}
  bad blood: {ja: わだかまり}
  bad cold: {ja: ひどい 風邪, reading: ひどい かぜ}
  bad dream: {ja: 悪夢, reading: あくむ}
  bad habit: {ja: 悪い 癖, reading: わるい くせ}
  bad influence: {ja: 悪影響, reading: あくえいきょう}
  bad loser|poor loser|sore loser: {ja: 往生際の 悪い 人, reading: おうじょうぎわの わるい ひと, is: PERSON}
  bad luck: {ja: 不運, reading: ふうん}
  bad manners: {ja: 無作法, reading: ぶさほう}
  bad name: {ja: 悪評, reading: あくひょう}
  bad news: {ja: 悪い 知らせ, reading: わるい しらせ}
  bad smell|foul smell: {ja: 悪臭, reading: あくしゅう}
  bad taste: {ja: 悪趣味, reading: あくしゅみ}
  bad temper|short temper: {ja: 短気, reading: たんき}
  bad tooth: {ja: 虫歯, reading: むしば}
  bad weather: {ja: 悪天候, reading: あくてんこう}
  bag:
    - {ja: 袋, reading: ふくろ, when: {of: potato chips|chip|rice|flour|candy|sugar|popcorn|peanut|potato|cement}}
    - {ja: バッグ}
  bakery: {ja: パン屋, reading: パンや, is: PLACE, counter: 軒}
  balance:
    - {ja: 残高, reading: ざんだか, when: {modifier: bank|account|remaining}}
    - {ja: 均衡, reading: きんこう, when: {of: power|nature}}
    - {ja: バランス}
  balcony: {ja: バルコニー, is: PLACE}
  bald spot: {ja: はげ}
  ball:
    - {ja: 舞踏会, reading: ぶとうかい, when: {modifier: masked|fancy}}
    - {ja: 玉, reading: たま, when: {of: wool|yarn|string}}
    - {ja: ボール, counter: 個}
  ball point pen: {ja: ボールペン, is: TOOL}
  ballet: {ja: バレエ}
  balloon: {ja: 風船, reading: ふうせん}
  ballpark: {ja: 野球場, reading: やきゅうじょう, is: PLACE}
  ballpoint pen|ballpoint: {ja: ボールペン, is: TOOL}
  bamboo: {ja: 竹, reading: たけ, counter: 本}
  banana: {ja: バナナ, is: FOOD, counter: 本}
  band: {ja: バンド, is: ORGANISATION}
  bank:
    - {ja: 堤防, reading: ていぼう, when: {clause: build|break|burst|collapse, modifier: a}}
    - {ja: 岸, reading: きし, is: PLACE, when: {of: river}}
    - {ja: 銀行, reading: ぎんこう, is: PLACE}
  bank account: {ja: 銀行口座, reading: ぎんこうこうざ}
  bar:
    - {ja: 棒, reading: ぼう, when: {modifier: iron|steel|metal}}
    - {ja: バー, is: PLACE, counter: 軒}
  barbecue: {ja: バーベキュー, is: EVENT}
  barber: {ja: 床屋, reading: とこや, is: PERSON}
  bargain: {ja: お買い得品, reading: おかいどくひん}
  bargain sale: {ja: バーゲンセール}
  barrel: {ja: 樽, reading: たる}
  bartender: {ja: バーテンダー, is: PERSON}
  barter: {ja: 物々交換, reading: ぶつぶつこうかん}
  baseball: {ja: 野球, reading: やきゅう}
  baseball field: {ja: 野球場, reading: やきゅうじょう, is: PLACE}
  baseball game: {ja: 野球の 試合, reading: やきゅうの しあい, is: EVENT}
  baseball player: {ja: 野球選手, reading: やきゅうせんしゅ, is: PERSON}
  basement: {ja: 地下室, reading: ちかしつ, is: PLACE}
  basin: {ja: 洗面器, reading: せんめんき}
  basis: {ja: 基礎, reading: きそ}
  basket: {ja: かご}
  basketball: {ja: バスケットボール}
  bass: {ja: バス, when: {head: catch|fish}}
  bat:
    - {ja: バット, when: {modifier: baseball|metal|wooden}}
    - {ja: バット, when: {head: swing}}
    - {ja: コウモリ, when: {modifier: vampire|fruit}}
    - {ja: バット, is: TOOL, counter: 本}
  bath: {ja: お風呂, reading: おふろ, is: AMENITY}
  bathing suit: {ja: 水着, reading: みずぎ, counter: 着}
  bathroom:
    - {ja: トイレ, is: ROOM, when: {head: go|use}}
    - {ja: バスルーム, is: ROOM}
  bathtub: {ja: 浴槽, reading: よくそう}
  battery: {ja: 電池, reading: でんち, is: TOOL, counter: 個}
  batting average: {ja: 打率, reading: だりつ}
  battle: {ja: 戦い, reading: たたかい, is: EVENT}
  bay: {ja: 湾, reading: わん, is: PLACE}
  beach:
    - {ja: 浜辺, reading: はまべ, is: PLACE, when: {past: yes}}
    - {ja: ビーチ, is: PLACE}
  bead: {ja: ビーズ}
  bean: {ja: 豆, reading: まめ, is: FOOD, counter: 個}
  bear: {ja: 熊, reading: くま, is: ANIMAL, counter: 頭}
  beard: {ja: ひげ}
  bearing:
    - {ja: 態度, reading: たいど, when: {owner: PERSON}}
    - {ja: 関係, reading: かんけい, when: {on: any}}
  beast: {ja: 獣, reading: けもの, is: ANIMAL, counter: 頭}
  beauty:
    - {ja: 美人, reading: びじん, is: PERSON, when: {predicate: yes, nsubj: PERSON}}
    - {ja: 美人, reading: びじん, when: {modifier: real|great|famous}}
    - {ja: 美しさ, reading: うつくしさ}
  beauty contest: {ja: 美人コンテスト, reading: びじんコンテスト}
  beauty shop: {ja: 美容院, reading: びよういん, is: PLACE}
  bed: {ja: ベッド, counter: 台}
  bed rest: {ja: 安静, reading: あんせい}
  bedroom: {ja: 寝室, reading: しんしつ, is: ROOM, counter: 部屋}
  bee: {ja: 蜂, reading: はち, is: ANIMAL, counter: 匹}
  beef: {ja: 牛肉, reading: ぎゅうにく, is: FOOD}
  beer: {ja: ビール, is: FOOD, counter: 杯}
  beggar: {ja: 物乞い, reading: ものごい, is: PERSON}
  beginner: {ja: 初心者, reading: しょしんしゃ, is: PERSON}
  beginning:
    - {ja: 初め, reading: はじめ, is: WHEN, when: {of: MONTH|WHEN|class|term|century}}
    - {ja: 初め, reading: はじめ}
  behavior: {ja: 行動, reading: こうどう}
  behaviour: {ja: 行動, reading: こうどう}
  belief: {ja: 信念, reading: しんねん}
  bell: {ja: ベル}
  belongings: {ja: 持ち物, reading: もちもの}
  beloved: {ja: 最愛の 人, reading: さいあいの ひと, is: PERSON}
  belt: {ja: ベルト, counter: 本}
  bench: {ja: ベンチ}
  benefit: {ja: 利益, reading: りえき}
  bereavement: {ja: 死別, reading: しべつ}
  berry: {ja: ベリー, is: FOOD}
  best friend: {ja: 親友, reading: しんゆう, is: PERSON}
  bicycle: {ja: 自転車, reading: じてんしゃ, is: TRANSPORT, counter: 台}
  big brother:
    - {ja: 兄, reading: あに, is: PERSON, when: {owner: my|our}}
    - {ja: お兄さん, reading: おにいさん, is: PERSON}
  big business: {ja: 大企業, reading: だいきぎょう, is: ORGANISATION}
  big city: {ja: 大都市, reading: だいとし, is: AREA}
  big deal: {ja: 大ごと, reading: おおごと}
  big meal|large meal: {ja: たっぷりの 食事, reading: たっぷりの しょくじ, is: MEAL}
  big mistake: {ja: 大きな 間違い, reading: おおきな まちがい}
  big picture|whole picture: {ja: 全体像, reading: ぜんたいぞう}
  big sister:
    - {ja: 姉, reading: あね, is: PERSON, when: {owner: my|our}}
    - {ja: お姉さん, reading: おねえさん, is: PERSON}
  bike: {ja: 自転車, reading: じてんしゃ, is: TRANSPORT, counter: 台}
  bill:
    - {ja: 法案, reading: ほうあん, when: {preposition: against}}
    - {ja: 料金, reading: りょうきん, when: {head: pay, clause: "!split", modifier: water|gas|phone}}
    - {ja: 札, reading: さつ, when: {modifier: dollar|yen|euro}}
    - {ja: 料金, reading: りょうきん, when: {modifier: gas|electricity|electric|water|phone|telephone}}
    - {ja: くちばし, when: {owner: bird|duck}}
    - {ja: 法案, reading: ほうあん, when: {head: veto|approve|reject|oppose}}
    - {ja: 勘定, reading: かんじょう, when: {clause: pay|split}}
    - {ja: 法案, reading: ほうあん, when: {clause: pass|approve|oppose}}
    - {ja: 法案, reading: ほうあん, when: {head: pass|oppose|approve|veto}}
    - {ja: 請求書, reading: せいきゅうしょ}
  biology: {ja: 生物学, reading: せいぶつがく}
  bird: {ja: 鳥, reading: とり, is: ANIMAL, counter: 羽}
  birth: {ja: 誕生, reading: たんじょう}
  birth rate: {ja: 出生率, reading: しゅっしょうりつ}
  birthday: {ja: 誕生日, reading: たんじょうび, is: DAY}
  birthday party: {ja: 誕生日パーティー, reading: たんじょうびパーティー, is: EVENT}
  birthday present|birthday gift: {ja: 誕生日プレゼント, reading: たんじょうびプレゼント}
  birthrate: {ja: 出生率, reading: しゅっしょうりつ}
  bit: {ja: 少し, reading: すこし}
  bit part: {ja: 端役, reading: はやく}
  bitter cold: {ja: 厳しい 寒さ, reading: きびしい さむさ}
  bitterness: {ja: 苦さ, reading: にがさ}
  black: {ja: 黒, reading: くろ}
  black people: {ja: 黒人, reading: こくじん, is: PERSON}
  black president: {ja: 黒人の 大統領, reading: こくじんの だいとうりょう, is: PERSON}
  black sheep: {ja: 厄介者, reading: やっかいもの, is: PERSON}
  black tea: {ja: 紅茶, reading: こうちゃ, is: FOOD, counter: 杯}
  blackboard: {ja: 黒板, reading: こくばん}
  bladder: {ja: 膀胱, reading: ぼうこう}
  blame: {ja: 責任, reading: せきにん}
  blank: {ja: 空欄, reading: くうらん}
  blanket: {ja: 毛布, reading: もうふ, counter: 枚}
  blast: {ja: 爆発, reading: ばくはつ}
  blaze: {ja: 炎, reading: ほのお}
  blind date: {ja: お見合いデート, reading: おみあいデート}
  blinds: {ja: ブラインド}
  bliss: {ja: 至福, reading: しふく}
  block:
    - {ja: ブロック, is: PLACE, unit: yes, when: {number: any}}
    - {ja: ブロック, is: PLACE}
  blog: {ja: ブログ}
  blood: {ja: 血, reading: ち}
  blood pressure: {ja: 血圧, reading: けつあつ}
  blood type: {ja: 血液型, reading: けつえきがた}
  blossom: {ja: 花, reading: はな}
  blouse: {ja: ブラウス, counter: 枚}
  blue: {ja: 青, reading: あお}
  blue jeans: {ja: ジーンズ}
  blue sky: {ja: 青空, reading: あおぞら}
  board:
    - {ja: 掲示板, reading: けいじばん, when: {preposition: "on", clause object: notice|poster|note|message}}
    - {ja: 食事, reading: しょくじ, when: {conjunct: room}}
    - {ja: 委員会, reading: いいんかい, when: {modifier: school|advisory}}
    - {ja: 役員会, reading: やくいんかい, when: {head: meeting|member}}
    - {ja: 盤, reading: ばん, when: {modifier: chess}}
    - {ja: 板, reading: いた, counter: 枚}
  boat: {ja: ボート, is: TRANSPORT, counter: 隻}
  body:
    - {ja: 遺体, reading: いたい, when: {modifier: dead}}
    - {ja: 遺体, reading: いたい, when: {head: bury|identify|discover}}
    - {ja: 機関, reading: きかん, when: {modifier: governing|public|international}}
    - {ja: 本文, reading: ほんぶん, when: {of: letter|email|text}}
    - {ja: 車体, reading: しゃたい, when: {of: car}}
    - {ja: 体, reading: からだ}
  body heat: {ja: 体温, reading: たいおん}
  boiled egg: {ja: ゆで卵, reading: ゆでたまご, is: FOOD}
  boiling point: {ja: 沸点, reading: ふってん}
  boldness: {ja: 大胆さ, reading: だいたんさ}
  bolt from the blue|bolt out of the blue: {ja: 青天の 霹靂, reading: せいてんの へきれき}
  bomb: {ja: 爆弾, reading: ばくだん, is: TOOL, counter: 発}
  bond:
    - {ja: 束縛, reading: そくばく, when: {of: passion|slavery|worldly passion}}
    - {ja: 債券, reading: さいけん, when: {modifier: government|corporate}}
    - {ja: 結合, reading: けつごう, when: {modifier: chemical|hydrogen}}
    - {ja: 絆, reading: きずな}
  bone: {ja: 骨, reading: ほね, counter: 本}
  bonus: {ja: ボーナス, is: COST}
  book: {ja: 本, reading: ほん, counter: 冊}
  book club: {ja: 読書会, reading: どくしょかい}
  book store: {ja: 本屋, reading: ほんや, is: PLACE}
  bookcase: {ja: 本棚, reading: ほんだな}
  booking: {ja: 予約, reading: よやく, is: BOOKING, counter: 件}
  bookseller: {ja: 本屋, reading: ほんや, is: PERSON}
  bookshelf: {ja: 本棚, reading: ほんだな}
  bookstore: {ja: 本屋, reading: ほんや, is: PLACE, counter: 軒, also: [bookshop]}
  boot: {ja: ブーツ, counter: 足}
  booth: {ja: ブース}
  border: {ja: 国境, reading: こっきょう, is: PLACE}
  boss: {ja: 上司, reading: じょうし, is: PERSON}
  both ends: {ja: 両端, reading: りょうたん}
  both hands: {ja: 両手, reading: りょうて}
  both sides: {ja: 両側, reading: りょうがわ}
  bother: {ja: 面倒, reading: めんどう}
  bottle: {ja: 瓶, reading: びん, counter: 本}
  bottom:
    - {ja: 一番下, reading: いちばんした, when: {preposition: at, head: sign|write}}
    - {ja: お尻, reading: おしり, when: {owner: baby}}
    - {ja: 一番下, reading: いちばんした, when: {of: page|list|stair}}
    - {ja: びり, when: {of: class}}
    - {ja: ふもと, when: {of: hill|mountain}}
    - {ja: 底, reading: そこ, is: PLACE}
  bottom left|lower left: {ja: 左下, reading: ひだりした}
  bottom line: {ja: 肝心な 点, reading: かんじんな てん}
  bottom right|lower right: {ja: 右下, reading: みぎした}
  bounds: {ja: 限り, reading: かぎり}
  bow:
    - {ja: お辞儀, reading: おじぎ, when: {modifier: polite|deep}}
    - {ja: 船首, reading: せんしゅ, when: {of: ship|boat}}
  bowl: {ja: ボウル}
  box: {ja: 箱, reading: はこ}
  box lunch: {ja: お弁当, reading: おべんとう, is: MEAL, also: [packed lunch, bento]}
  boy: {ja: 少年, reading: しょうねん, is: PERSON}
  boyfriend: {ja: 彼氏, reading: かれし, is: PERSON}
  boyhood: {ja: 少年時代, reading: しょうねんじだい}
  boys' festival|boys ' festival: {ja: 端午の 節句, reading: たんごの せっく}
  braces: {ja: 歯列矯正器, reading: しれつきょうせいき}
  brain: {ja: 脳, reading: のう}
  brain fart: {ja: ど忘れ, reading: どわすれ}
  brake: {ja: ブレーキ}
  branch:
    - {ja: 分野, reading: ぶんや, when: {of: science|mathematics|knowledge|medicine|physics}}
    - {ja: 支流, reading: しりゅう, when: {of: river}}
    - {ja: 支店, reading: してん, is: PLACE, when: {of: bank|company}}
    - {ja: 枝, reading: えだ, counter: 本}
  branch manager: {ja: 支店長, reading: してんちょう, is: PERSON}
  branch office: {ja: 支店, reading: してん, is: PLACE}
  brand: {ja: ブランド}
  bread: {ja: パン, is: FOOD}
  bread and butter: {ja: バター付きの パン, reading: バターつきの パン, is: FOOD}
  break:
    - {ja: チャンス, when: {modifier: lucky|big}}
    - {ja: 休み, reading: やすみ, when: {modifier: summer|winter|spring}}
    - {ja: 休憩, reading: きゅうけい}
  breakdown: {ja: 故障, reading: こしょう}
  breakfast: {ja: 朝食, reading: ちょうしょく, is: MEAL}
  breast: {ja: 胸, reading: むね}
  breath: {ja: 息, reading: いき}
  breeze: {ja: そよ風, reading: そよかぜ}
  bribe: {ja: 賄賂, reading: わいろ}
  brick: {ja: れんが}
  bride: {ja: 花嫁, reading: はなよめ, is: PERSON}
  bridge: {ja: 橋, reading: はし, is: PLACE, counter: 本}
  briefcase: {ja: 書類かばん, reading: しょるいかばん}
  bright idea|brilliant idea|splendid idea: {ja: 名案, reading: めいあん}
  british empire: {ja: 大英帝国, reading: だいえいていこく}
  british museum: {ja: 大英博物館, reading: だいえいはくぶつかん, is: PLACE}
  british people: {ja: イギリス人, reading: イギリスじん, is: PERSON}
  broadcasting: {ja: 放送, reading: ほうそう}
  broccoli: {ja: ブロッコリー, is: FOOD}
  brochure: {ja: パンフレット, counter: 部}
  brother:
    - {ja: 兄弟, reading: きょうだい, is: PERSON, when: {plural: yes}}
    - {ja: 兄弟, reading: きょうだい, is: PERSON, when: {head: have, owner: none, modifier: a|no|any}}
    - {ja: 兄, reading: あに, is: PERSON, when: {owner: my|our}}
    - {ja: お兄さん, reading: おにいさん, is: PERSON}
  brother and sister: {ja: きょうだい, is: PERSON, when: {predicate: yes}}
  brothers and sisters: {ja: 兄弟, reading: きょうだい, is: PERSON, also: [brothers or sisters]}
  brown: {ja: 茶色, reading: ちゃいろ}
  brush: {ja: ブラシ, is: TOOL, counter: 本}
  bubble: {ja: 泡, reading: あわ}
  bucket: {ja: バケツ}
  buckle: {ja: バックル}
  buckwheat noodles|buckwheat noodle: {ja: そば, is: FOOD}
  bud: {ja: 芽, reading: め, when: {head: shoot|shoot out|put out|nip}}
  buddy: {ja: 相棒, reading: あいぼう, is: PERSON}
  budget: {ja: 予算, reading: よさん, is: COST}
  bug:
    - {ja: バグ, when: {clause: fix|report|debug|reproduce}}
    - {ja: 虫, reading: むし, is: ANIMAL, counter: 匹}
  bug spray: {ja: 虫よけスプレー, reading: むしよけスプレー}
  building: {ja: 建物, reading: たてもの, is: PLACE}
  bulk: {ja: 大部分, reading: だいぶぶん}
  bull: {ja: 雄牛, reading: おうし, is: ANIMAL}
  bullet: {ja: 弾丸, reading: だんがん, is: TOOL, counter: 発}
  bullet train: {ja: 新幹線, reading: しんかんせん, is: TRANSPORT, counter: 本}
  bullying: {ja: いじめ}
  bun: {ja: 丸パン, reading: まるパン, is: FOOD}
  bunch: {ja: 束, reading: たば}
  bundle of nerves: {ja: 神経質な 人, reading: しんけいしつな ひと, is: PERSON}
  bunny: {ja: ウサギ, is: ANIMAL}
  burden: {ja: 負担, reading: ふたん}
  burglar: {ja: 泥棒, reading: どろぼう, is: PERSON}
  burial: {ja: 埋葬, reading: まいそう}
  bus: {ja: バス, is: TRANSPORT, counter: 台}
  bus driver: {ja: バスの 運転手, reading: バスの うんてんしゅ, is: PERSON}
  bus route: {ja: バス路線, reading: バスろせん}
  bus stop: {ja: バス停, reading: バスてい, is: PLACE}
  bush: {ja: 茂み, reading: しげみ}
  business:
    - {ja: 事業, reading: じぎょう, when: {head: start|run|expand|own}}
    - {ja: 用事, reading: ようじ, when: {modifier: urgent|important|private|personal}}
    - {ja: 仕事, reading: しごと, when: {head: come|go|travel|trip}}
    - {ja: 仕事, reading: しごと}
  business associate: {ja: 仕事仲間, reading: しごとなかま, is: PERSON}
  business card: {ja: 名刺, reading: めいし, counter: 枚}
  business deal: {ja: 商取引, reading: しょうとりひき}
  business man: {ja: ビジネスマン, is: PERSON}
  business transaction: {ja: 商取引, reading: しょうとりひき}
  business trip: {ja: 出張, reading: しゅっちょう, is: TRIP, counter: 回}
  businessman: {ja: ビジネスマン, is: PERSON}
  busy street: {ja: にぎやかな 通り, reading: にぎやかな とおり, is: PLACE}
  butter: {ja: バター, is: FOOD}
  butterfly: {ja: チョウ, is: ANIMAL, counter: 匹}
  button: {ja: ボタン}
