# Everyday nouns, in alphabetical order. The Japanese is model-written.
nouns:
  ice: {ja: 氷, reading: こおり}
  ice age: {ja: 氷河期, reading: ひょうがき}
  ice cream: {ja: アイスクリーム, is: FOOD}
  ice skating: {ja: アイススケート}
  icy road: {ja: 凍った 道, reading: こおった みち, is: PLACE}
  idea:
    - {ja: 考え, reading: かんがえ, when: {clause: occur|occur to|give up|abandon}}
    - {ja: アイデア, when: {modifier: good|great|wonderful|original}}
    - {ja: 見当, reading: けんとう, when: {modifier: rough|general|vague}}
    - {ja: 考え, reading: かんがえ}
  ideal: {ja: 理想, reading: りそう}
  identical twin: {ja: 一卵性双生児, reading: いちらんせいそうせいじ, is: PERSON}
  identification: {ja: 身分証明書, reading: みぶんしょうめいしょ}
  identity: {ja: 身元, reading: みもと}
  idiom: {ja: 慣用句, reading: かんようく}
  idiot: {ja: ばか, is: PERSON}
  idleness: {ja: 怠惰, reading: たいだ}
  ignorance: {ja: 無知, reading: むち}
  ill luck: {ja: 不運, reading: ふうん}
  illegal alien|illegal immigrant: {ja: 不法入国者, reading: ふほうにゅうこくしゃ, is: PERSON}
  illegal parking: {ja: 違法駐車, reading: いほうちゅうしゃ}
  illness: {ja: 病気, reading: びょうき}
  illusion:
    - {ja: 幻想, reading: げんそう, when: {modifier: "!optical"}}
    - {ja: 錯覚, reading: さっかく}
  illustration:
    - {ja: 実例, reading: じつれい, when: {clause: make|show|help|clarify}}
    - {ja: イラスト}
  image:
    - {ja: 像, reading: ぞう, when: {of: buddha|god|saint}}
    - {ja: イメージ}
  imagination: {ja: 想像力, reading: そうぞうりょく}
  immigrant: {ja: 移民, reading: いみん, is: PERSON}
  impact:
    - {ja: 衝撃, reading: しょうげき, when: {clause: absorb|soften|withstand|break}}
    - {ja: 影響, reading: えいきょう, particles: {on: への}}
  import restriction: {ja: 輸入制限, reading: ゆにゅうせいげん}
  importance: {ja: 重要性, reading: じゅうようせい}
  imported goods: {ja: 輸入品, reading: ゆにゅうひん}
  imports: {ja: 輸入品, reading: ゆにゅうひん}
  impression: {ja: 印象, reading: いんしょう}
  improvement: {ja: 改善, reading: かいぜん, particles: {in: の}}
  inability: {ja: できないこと}
  inca: {ja: インカ}
  incentive: {ja: 動機, reading: どうき}
  inch: {ja: インチ, is: AMOUNT, unit: yes}
  incident: {ja: 事件, reading: じけん, is: EVENT, counter: 件}
  inclination: {ja: 傾向, reading: けいこう}
  income: {ja: 収入, reading: しゅうにゅう, is: COST}
  income tax: {ja: 所得税, reading: しょとくぜい}
  income tax rate: {ja: 所得税率, reading: しょとくぜいりつ}
  inconvenience: {ja: 不便, reading: ふべん}
  increase: {ja: 増加, reading: ぞうか, particles: {in: の}}
  incurable disease: {ja: 不治の 病, reading: ふじの やまい}
  indefinite article: {ja: 不定冠詞, reading: ふていかんし}
  indelible ink: {ja: 消えない インク, reading: きえない インク}
  independence: {ja: 独立, reading: どくりつ}
  indifference: {ja: 無関心, reading: むかんしん}
  individual: {ja: 個人, reading: こじん, is: PERSON}
  industrial revolution: {ja: 産業革命, reading: さんぎょうかくめい}
  industry:
    - {ja: 勤勉, reading: きんべん, when: {conjunct: honesty|diligence|thrift|patience}}
    - {ja: 勤勉さ, reading: きんべんさ, when: {conjunct: ability|talent|honesty|patience}}
    - {ja: 産業, reading: さんぎょう}
  inequality: {ja: 不平等, reading: ふびょうどう}
  inexperience: {ja: 経験不足, reading: けいけんぶそく}
  infant: {ja: 乳児, reading: にゅうじ, is: PERSON}
  infection: {ja: 感染, reading: かんせん}
  inferiority: {ja: 劣等, reading: れっとう}
  infinitive: {ja: 不定詞, reading: ふていし}
  infirmary: {ja: 医務室, reading: いむしつ, is: PLACE}
  inflation: {ja: インフレ}
  influence: {ja: 影響, reading: えいきょう, particles: {on: への}}
  influenza: {ja: インフルエンザ}
  information: {ja: 情報, reading: じょうほう, is: INFORMATION, particles: {on: の, about: の}, also: [info]}
  ingredient: {ja: 材料, reading: ざいりょう, is: FOOD}
  inhabitant: {ja: 住民, reading: じゅうみん, is: PERSON}
  injured man: {ja: けが人, reading: けがにん, is: PERSON}
  injury: {ja: けが}
  ink: {ja: インク, is: TOOL}
  inmate: {ja: 受刑者, reading: じゅけいしゃ, is: PERSON}
  inn: {ja: 旅館, reading: りょかん, is: LODGING, counter: 軒}
  innocence: {ja: 無実, reading: むじつ}
  input: {ja: 入力, reading: にゅうりょく}
  insect: {ja: 昆虫, reading: こんちゅう, is: ANIMAL, counter: 匹}
  insect bite: {ja: 虫刺され, reading: むしさされ}
  inside: {ja: 内側, reading: うちがわ, is: PLACE}
  inside story: {ja: 内幕, reading: うちまく}
  insider trading: {ja: インサイダー取引, reading: いんさいだーとりひき}
  inspector: {ja: 検査官, reading: けんさかん, is: PERSON}
  inspiration: {ja: ひらめき}
  installment: {ja: 分割払い, reading: ぶんかつばらい}
  instant: {ja: 瞬間, reading: しゅんかん, is: WHEN}
  instinct: {ja: 本能, reading: ほんのう, particles: {for: の}}
  institute: {ja: 研究所, reading: けんきゅうじょ, is: ORGANISATION}
  institution: {ja: 機関, reading: きかん, is: ORGANISATION}
  instruction: {ja: 指示, reading: しじ, is: INFORMATION}
  instrument: {ja: 楽器, reading: がっき}
  insult: {ja: 侮辱, reading: ぶじょく}
  insurance: {ja: 保険, reading: ほけん}
  insurance policy: {ja: 保険証券, reading: ほけんしょうけん}
  integrity: {ja: 誠実さ, reading: せいじつさ}
  intellect: {ja: 知性, reading: ちせい}
  intelligence: {ja: 知能, reading: ちのう}
  intense heat: {ja: 猛暑, reading: もうしょ}
  intensity: {ja: 激しさ, reading: はげしさ}
  intent: {ja: 意図, reading: いと}
  intention: {ja: 意図, reading: いと}
  interest:
    - {ja: 利害, reading: りがい, when: {plural: yes, clause: clash|conflict|coincide}}
    - {ja: ご関心, reading: ごかんしん, when: {head: thank|thanks|ありがとうございます}}
    - {ja: 利益, reading: りえき, when: {modifier: public|national|common|mutual|own}}
    - {ja: 利息, reading: りそく, when: {modifier: annual|compound|percent}}
    - {ja: 利益, reading: りえき, when: {head: protect|defend}}
    - {ja: 関心, reading: かんしん, when: {modifier: main|chief|great|deep}}
    - {ja: 利子, reading: りし, when: {clause: pay|charge|bear}}
    - {ja: 興味, reading: きょうみ, particles: {in: への}}
  interest rate: {ja: 金利, reading: きんり, is: COST}
  interior decoration: {ja: 室内装飾, reading: しつないそうしょく}
  internal organ: {ja: 臓器, reading: ぞうき}
  international dispute: {ja: 国際紛争, reading: こくさいふんそう}
  international relations: {ja: 国際関係, reading: こくさいかんけい}
  internet: {ja: インターネット, is: TOOL}
  internet addiction: {ja: ネット依存症, reading: ネットいぞんしょう}
  interpreter: {ja: 通訳, reading: つうやく, is: PERSON}
  intersection: {ja: 交差点, reading: こうさてん, is: PLACE}
  interval: {ja: 間隔, reading: かんかく}
  interview:
    - {ja: 会見, reading: かいけん, when: {with: prime minister|president|minister|king|queen}}
    - {ja: 面接, reading: めんせつ, is: EVENT}
  introduction:
    - {ja: 序文, reading: じょぶん, when: {preposition: in, clause subject: author|writer}}
    - {ja: 紹介, reading: しょうかい}
  invalid: {ja: 病人, reading: びょうにん, is: PERSON}
  invention: {ja: 発明, reading: はつめい}
  investigation: {ja: 捜査, reading: そうさ}
  investment: {ja: 投資, reading: とうし, particles: {in: への}}
  invitation: {ja: 招待, reading: しょうたい, particles: {to: への}}
  involvement: {ja: 関与, reading: かんよ}
  iron: {ja: 鉄, reading: てつ}
  iron sheet: {ja: 鉄板, reading: てっぱん}
  irritation: {ja: いらだち}
  island: {ja: 島, reading: しま, is: AREA}
  isolation: {ja: 孤立, reading: こりつ}
  issue:
    - {ja: 号, reading: ごう, when: {modifier: latest|current|back|next|last|MONTH|today|special}}
    - {ja: 号, reading: ごう, when: {of: magazine|newspaper|journal|time|NAMED}}
    - {ja: 号, reading: ごう, when: {modifier: latest|current|next|back|special|MONTH}}
    - {ja: 号, reading: ごう, when: {of: magazine}}
    - {ja: 問題, reading: もんだい}
  italians: {ja: イタリア人, reading: いたりあじん, is: PERSON}
  item: {ja: 品物, reading: しなもの, counter: 点}
  jacket: {ja: 上着, reading: うわぎ, counter: 着}
  jackpot: {ja: 大当たり, reading: おおあたり}
  jail: {ja: 刑務所, reading: けいむしょ, is: PLACE}
  jam: {ja: ジャム, is: FOOD}
  japanese: {ja: 日本人, reading: にほんじん, is: PERSON, when: {modifier: some|many|most|few|all|young|every|several, role: nsubj}}
  japanese baby: {ja: 日本人の 赤ちゃん, reading: にほんじんの あかちゃん, is: PERSON}
  japanese food: {ja: 日本料理, reading: にほんりょうり, is: FOOD}
  japanese girl: {ja: 日本人の 女の子, reading: にほんじんの おんなのこ, is: PERSON}
  japanese language: {ja: 日本語, reading: にほんご, is: LANGUAGE}
  japanese management: {ja: 日本の 経営陣, reading: にほんの けいえいじん, is: ORGANISATION}
  japanese people: {ja: 日本人, reading: にほんじん, is: PERSON}
  japanese record: {ja: 日本記録, reading: にほんきろく}
  japanese restaurant: {ja: 日本料理店, reading: にほんりょうりてん, is: PLACE}
  japanese rice: {ja: 日本米, reading: にほんこめ}
  jar: {ja: 瓶, reading: びん}
  jazz: {ja: ジャズ}
  jazz music: {ja: ジャズ}
  jealousy: {ja: 嫉妬, reading: しっと}
  jeans: {ja: ジーンズ, counter: 本}
  jerk: {ja: 嫌な やつ, reading: いやな やつ, is: PERSON}
  jesus christ: {ja: イエス・キリスト, is: PERSON}
  jet: {ja: ジェット機, reading: ジェットき, is: AIRCRAFT, counter: 機}
  jet plane: {ja: ジェット機, reading: ジェットき, is: TRANSPORT}
  jewel: {ja: 宝石, reading: ほうせき}
  jeweler: {ja: 宝石商, reading: ほうせきしょう, is: PERSON}
  jewelry: {ja: 宝石類, reading: ほうせきるい, also: [jewellery]}
  jews: {ja: ユダヤ人, reading: ユダヤじん, is: PERSON}
  job: {ja: 仕事, reading: しごと}
  job hunting: {ja: 就職活動, reading: しゅうしょくかつどう}
  job interview: {ja: 面接, reading: めんせつ}
  job offer: {ja: 仕事の 誘い, reading: しごとの さそい}
  job title: {ja: 肩書き, reading: かたがき}
  jogging: {ja: ジョギング}
  joint: {ja: 関節, reading: かんせつ}
  joke: {ja: 冗談, reading: じょうだん}
  joker: {ja: ひょうきん者, reading: ひょうきんもの, is: PERSON, when: {plural: yes}}
  journalist: {ja: ジャーナリスト, is: PERSON}
  journey: {ja: 旅, reading: たび, is: TRIP, particles: {to: への}}
  joy: {ja: 喜び, reading: よろこび}
  judge:
    - {ja: 審査員, reading: しんさいん, is: PERSON, when: {of: contest|competition}}
    - {ja: 裁判官, reading: さいばんかん, is: PERSON}
  judgement: {ja: 判断, reading: はんだん}
  judgment: {ja: 判断, reading: はんだん}
  judo: {ja: 柔道, reading: じゅうどう}
  juice: {ja: ジュース, is: FOOD, counter: 杯}
  jungle: {ja: ジャングル, is: PLACE}
  junior: {ja: 後輩, reading: こうはい, is: PERSON}
  junior high: {ja: 中学校, reading: ちゅうがっこう, is: PLACE, counter: 校}
  junior high school: {ja: 中学校, reading: ちゅうがっこう, is: PLACE, counter: 校}
  junior high school days: {ja: 中学時代, reading: ちゅうがくじだい, is: WHEN}
  junior high school student: {ja: 中学生, reading: ちゅうがくせい, is: PERSON}
  junior year: {ja: 3年生, reading: さんねんせい}
  jury: {ja: 陪審員, reading: ばいしんいん, is: PERSON}
  justice: {ja: 正義, reading: せいぎ}
  kanji: {ja: 漢字, reading: かんじ}
  karaoke: {ja: カラオケ}
  karate: {ja: 空手, reading: からて}
  keeper: {ja: 番人, reading: ばんにん, is: PERSON}
  kettle: {ja: やかん}
  key:
    - {ja: キー, when: {head: press|hit}}
    - {ja: 鍵盤, reading: けんばん, when: {modifier: piano}}
    - {ja: 調, reading: ちょう, when: {modifier: major|minor}}
    - {ja: 鍵, reading: かぎ, is: TOOL, counter: 本}
  keyboard: {ja: キーボード, is: TOOL, counter: 台}
  kid:
    - {ja: お子さん, reading: おこさん, is: PERSON, when: {owner: your}}
    - {ja: 子供, reading: こども, is: PERSON}
  kidney failure: {ja: 腎不全, reading: じんふぜん}
  kilogram: {ja: キロ, is: AMOUNT, unit: yes, also: [kilo, kg]}
  kilometer: {ja: キロ, is: AMOUNT, unit: yes, also: [kilometre, km]}
  kimono: {ja: 着物, reading: きもの, counter: 着}
  kind: {ja: 種類, reading: しゅるい, counter: 種類}
  kindergarten: {ja: 幼稚園, reading: ようちえん, is: PLACE}
  kindling: {ja: たきつけ}
  kindness: {ja: 親切, reading: しんせつ}
  king: {ja: 王, reading: おう, is: PERSON}
  kiss: {ja: キス}
  kitchen: {ja: 台所, reading: だいどころ, is: ROOM}
  kitchen utensil: {ja: 台所用品, reading: だいどころようひん}
  kitchen waste: {ja: 生ごみ, reading: なまごみ}
  kite: {ja: 凧, reading: たこ}
  kitten: {ja: 子猫, reading: こねこ, is: ANIMAL, counter: 匹}
  kitty|kitty cat: {ja: 子猫, reading: こねこ, is: ANIMAL}
  knack: {ja: コツ}
  knee: {ja: 膝, reading: ひざ}
  knife: {ja: ナイフ, is: TOOL, counter: 本}
  knitting: {ja: 編み物, reading: あみもの}
  knowledge: {ja: 知識, reading: ちしき}
  koala: {ja: コアラ, is: ANIMAL, counter: 匹}
  lab: {ja: 研究室, reading: けんきゅうしつ, is: PLACE}
  label: {ja: ラベル, counter: 枚}
  labor: {ja: 労働, reading: ろうどう}
  labor union: {ja: 労働組合, reading: ろうどうくみあい}
  laboratory: {ja: 研究所, reading: けんきゅうじょ, is: PLACE}
  labour: {ja: 労働, reading: ろうどう}
  lack: {ja: 不足, reading: ふそく}
  lack of exercise: {ja: 運動不足, reading: うんどうふそく}
  lack of experience: {ja: 経験不足, reading: けいけんぶそく}
  lack of food: {ja: 食料不足, reading: しょくりょうぶそく}
  lack of knowledge: {ja: 知識不足, reading: ちしきぶそく}
  lack of money|lack of funds: {ja: 資金不足, reading: しきんぶそく}
  lack of preparation: {ja: 準備不足, reading: じゅんびぶそく}
  lack of sleep: {ja: 睡眠不足, reading: すいみんふそく}
  lackey: {ja: 手下, reading: てした, is: PERSON}
  ladder: {ja: はしご, is: TOOL, counter: 本}
  lady: {ja: 婦人, reading: ふじん, is: PERSON}
  lake: {ja: 湖, reading: みずうみ, is: PLACE}
  lamp: {ja: ランプ}
  land: {ja: 土地, reading: とち, is: PLACE}
  land value: {ja: 地価, reading: ちか}
  landlady: {ja: 大家さん, reading: おおやさん, is: PERSON}
  landlord: {ja: 大家さん, reading: おおやさん, is: PERSON}
  landscape: {ja: 風景, reading: ふうけい}
  language:
    - {ja: 言葉, reading: ことば, when: {modifier: such|bad|foul|strong|rude|abusive|plain|dirty}}
    - {ja: 言葉遣い, reading: ことばづかい, when: {modifier: bad|foul|polite|rude|abusive}}
    - {ja: 言語, reading: げんご, is: LANGUAGE}
  language acquisition: {ja: 言語習得, reading: げんごしゅうとく}
  language difficulty: {ja: 言葉の 壁, reading: ことばの かべ}
  language learning: {ja: 語学学習, reading: ごがくがくしゅう}
  language school: {ja: 語学学校, reading: ごがくがっこう, is: PLACE}
  language skill|language ability: {ja: 語学力, reading: ごがくりょく}
  laptop: {ja: ノートパソコン, is: TOOL, counter: 台}
  large sum of money|large amount of money: {ja: 大金, reading: たいきん}
  lark: {ja: ヒバリ, is: ANIMAL}
  last name: {ja: 名字, reading: みょうじ, is: ATTRIBUTE}
  last train: {ja: 終電, reading: しゅうでん, is: TRANSPORT, counter: 本}
  late developer|late bloomer: {ja: 大器晩成型, reading: たいきばんせいがた}
  late father: {ja: 亡き 父, reading: なき ちち, is: PERSON}
  late riser: {ja: 朝寝坊, reading: あさねぼう, is: PERSON}
  latest work: {ja: 最新作, reading: さいしんさく}
  laughter: {ja: 笑い, reading: わらい}
  launching: {ja: 設立, reading: せつりつ, when: {of: company|business}}
  laundry: {ja: 洗濯物, reading: せんたくもの}
  lavender: {ja: ラベンダー}
  law:
    - {ja: 法則, reading: ほうそく, when: {of: nature|gravity|physics|motion|gravitation|thermodynamics}}
    - {ja: 法則, reading: ほうそく, when: {modifier: natural|physical}}
    - {ja: 法学, reading: ほうがく, when: {head: study}}
    - {ja: 法律, reading: ほうりつ}
  lawn: {ja: 芝生, reading: しばふ, is: PLACE}
  lawyer: {ja: 弁護士, reading: べんごし, is: PERSON}
  layoff: {ja: 一時解雇, reading: いちじかいこ}
  laziness: {ja: 怠惰, reading: たいだ}
  lead:
    - {ja: 鉛, reading: なまり, when: {head: poisoning|pipe}}
    - {ja: 芯, reading: しん, when: {modifier: pencil}}
    - {ja: 主役, reading: しゅやく, when: {head: play}}
    - {ja: リード}
  leader: {ja: 指導者, reading: しどうしゃ, is: PERSON}
  leadership: {ja: 指導力, reading: しどうりょく}
  leading article: {ja: 社説, reading: しゃせつ}
  leaf: {ja: 葉, reading: は, counter: 枚}
  leaflet: {ja: チラシ}
  leak: {ja: 漏れ, reading: もれ}
  learned man: {ja: 学者, reading: がくしゃ, is: PERSON}
  learning: {ja: 学習, reading: がくしゅう}
  leash: {ja: リード}
  leather: {ja: 革, reading: かわ}
  leather goods: {ja: 革製品, reading: かわせいひん}
  lecture: {ja: 講義, reading: こうぎ, is: EVENT}
  ledger: {ja: 台帳, reading: だいちょう}
  left: {ja: 左, reading: ひだり, is: PLACE}
  left ankle: {ja: 左足首, reading: ひだりあしくび}
  left arm: {ja: 左腕, reading: ひだりうで}
  left eye: {ja: 左目, reading: ひだりめ}
  left foot: {ja: 左足, reading: ひだりあし}
  left hand: {ja: 左手, reading: ひだりて}
  left leg: {ja: 左脚, reading: ひだりあし}
  left side: {ja: 左側, reading: ひだりがわ}
  leftover: {ja: 残り物, reading: のこりもの, is: FOOD}
  leg:
    - {ja: 脚, reading: あし, when: {of: table|chair|desk}}
    - {ja: 足, reading: あし, counter: 本}
  leg cramp: {ja: こむら返り, reading: こむらがえり}
  leg press: {ja: レッグプレス}
  legal action: {ja: 法的措置, reading: ほうてきそち}
  legend: {ja: 伝説, reading: でんせつ}
  legislation: {ja: 法律, reading: ほうりつ}
  legislator: {ja: 議員, reading: ぎいん, is: PERSON}
  leisure: {ja: 余暇, reading: よか}
  leisure time: {ja: 暇な 時間, reading: ひまな じかん}
  lemon: {ja: レモン, is: FOOD, counter: 個}
  length: {ja: 長さ, reading: ながさ, is: ATTRIBUTE}
  leopard: {ja: ヒョウ, is: ANIMAL}
  lesson:
    - {ja: 教訓, reading: きょうくん, is: EVENT, when: {clause: learn|teach}}
    - {ja: 授業, reading: じゅぎょう, is: EVENT, when: {modifier: "!piano|!tennis|!driving"}}
    - {ja: レッスン, is: EVENT}
  letter:
    - {ja: 文字, reading: もじ, when: {clause subject: alphabet|word}}
    - {ja: 文字, reading: もじ, when: {modifier: capital|small|large}}
    - {ja: 手紙, reading: てがみ, counter: 通}
  lettuce: {ja: レタス, is: FOOD, counter: 個}
  level: {ja: レベル, is: ATTRIBUTE}
  liar: {ja: 嘘つき, reading: うそつき, is: PERSON}
  liberty: {ja: 自由, reading: じゆう}
  library: {ja: 図書館, reading: としょかん, is: PLACE}
  licence: {ja: 免許, reading: めんきょ}
  license: {ja: 免許, reading: めんきょ}
  lid: {ja: ふた}
  lie: {ja: 嘘, reading: うそ}
  life:
    - {ja: 生活, reading: せいかつ, when: {in: REGION|CITY|country|city|town|countryside}}
    - {ja: 生命, reading: せいめい, when: {on: mars|earth|planet|moon}}
    - {ja: 命, reading: いのち, when: {clause: hang in the balance|save|risk|lose|threaten|cost}}
    - {ja: 命, reading: いのち, when: {preposition: of, head: price|cost|loss|risk}}
    - {ja: 生命, reading: せいめい, when: {on: mars|planet|earth|moon, there: yes}}
    - {ja: 命, reading: いのち, when: {head: save|risk|lose|sacrifice}}
    - {ja: 生命体, reading: せいめいたい, when: {modifier: marine|intelligent|extraterrestrial}}
    - {ja: 寿命, reading: じゅみょう, when: {modifier: battery|average}}
    - {ja: 命, reading: いのち, when: {clause: save|lose|risk|owe|cost}}
    - {ja: 命, reading: いのち, when: {head: save|lose|risk|cost}}
    - {ja: 生活, reading: せいかつ, when: {modifier: daily|everyday|city|country|school|college|married|simple|quiet}}
    - {ja: 人生, reading: じんせい}
  life of the party: {ja: 盛り上げ役, reading: もりあげやく, is: PERSON}
  life saver|lifesaver: {ja: 救いの 手, reading: すくいの て}
  life sentence: {ja: 終身刑, reading: しゅうしんけい}
  life style: {ja: 生活様式, reading: せいかつようしき}
  lifespan: {ja: 寿命, reading: じゅみょう}
  lifestyle: {ja: 生活様式, reading: せいかつようしき, also: [way of life]}
  lifetime: {ja: 一生, reading: いっしょう}
  light:
    - {ja: 信号, reading: しんごう, when: {clause: turn|change, role: nsubj}}
    - {ja: 信号, reading: しんごう, when: {clause: red|green, role: nsubj}}
    - {ja: 電気, reading: でんき, when: {head: switch|turn on|turn off}}
    - {ja: 明かり, reading: あかり, when: {clause: turn off|turn on|put out|switch off|switch on|go out}}
    - {ja: 信号, reading: しんごう, when: {modifier: red|green}}
    - {ja: 電気, reading: でんき, when: {head: turn on|turn off|switch on|switch off|turn}}
    - {ja: 光, reading: ひかり}
  light bulb: {ja: 電球, reading: でんきゅう, counter: 個, also: [bulb]}
  light sleeper: {ja: 眠りの 浅い 人, reading: ねむりの あさい ひと, is: PERSON}
  lightbulb: {ja: 電球, reading: でんきゅう}
  lighter: {ja: ライター, is: TOOL}
  lightning:
    - {ja: 雷, reading: かみなり, when: {preposition: by}}
    - {ja: 稲妻, reading: いなずま}
  lily: {ja: ユリ, counter: 本}
  limb: {ja: 手足, reading: てあし}
  limit: {ja: 限界, reading: げんかい}
  limitation: {ja: 限界, reading: げんかい}
  limousine: {ja: リムジン, is: TRANSPORT, counter: 台}
  line:
    - {ja: 一節, reading: いっせつ, when: {of: poetry|poem|verse|hamlet|song}}
    - {ja: 列, reading: れつ, when: {head: end|front|head|back|cut|form|get}}
    - {ja: 列, reading: れつ, when: {preposition: in, head: man|person|one|stand|wait|first|last}}
    - {ja: 路線, reading: ろせん, when: {modifier: railway|railroad|subway|bus}}
    - {ja: 行, reading: ぎょう, when: {head: read|skip}}
    - {ja: せりふ, when: {head: learn|memorize|forget}}
    - {ja: 行, reading: ぎょう, when: {modifier: first|last}}
    - {ja: 糸, reading: いと, when: {modifier: fishing}}
    - {ja: 列, reading: れつ, when: {of: people|car}}
    - {ja: 列, reading: れつ, when: {head: wait|stand|join}}
    - {ja: 線, reading: せん, counter: 本}
  line of business|line of work: {ja: 職種, reading: しょくしゅ}
  line of least resistance|path of least resistance: {ja: 一番 楽な 道, reading: いちばん らくな みち}
  lion: {ja: ライオン, is: ANIMAL, counter: 頭}
  lip: {ja: 唇, reading: くちびる}
  liquid: {ja: 液体, reading: えきたい}
  liquor: {ja: お酒, reading: おさけ, is: FOOD}
  liquor store: {ja: 酒屋, reading: さかや, is: PLACE}
  list: {ja: リスト, is: INFORMATION}
  list price: {ja: 定価, reading: ていか, is: COST}
  liter: {ja: リットル, is: AMOUNT, unit: yes, also: [litre]}
  literary criticism: {ja: 文芸批評, reading: ぶんげいひひょう}
  literary taste: {ja: 文学趣味, reading: ぶんがくしゅみ}
  literature: {ja: 文学, reading: ぶんがく}
  lithuanian: {ja: リトアニア語, reading: リトアニアご, is: LANGUAGE}
  litter: {ja: ごみ}
  little boy: {ja: 男の子, reading: おとこのこ, is: PERSON}
  little girl: {ja: 少女, reading: しょうじょ, is: PERSON}
  live coal: {ja: 燃えている 炭, reading: もえている すみ}
  live performance: {ja: 生演奏, reading: なまえんそう}
  living: {ja: 生計, reading: せいけい}
  living conditions: {ja: 生活環境, reading: せいかつかんきょう}
  living creature: {ja: 生き物, reading: いきもの}
  living expenses: {ja: 生活費, reading: せいかつひ}
  living room: {ja: 居間, reading: いま, is: ROOM}
  living standard: {ja: 生活水準, reading: せいかつすいじゅん}
  living thing: {ja: 生き物, reading: いきもの}
  load: {ja: 荷物, reading: にもつ}
  loan: {ja: ローン}
  loan shark: {ja: 高利貸し, reading: こうりがし, is: PERSON}
  lobby: {ja: ロビー, is: PLACE}
  lobster: {ja: ロブスター, is: FOOD}
  local: {ja: 地元の 人, reading: じもとの ひと, is: PERSON, when: {plural: yes}}
  local brew: {ja: 地酒, reading: じざけ, is: FOOD}
  local people: {ja: 地元の 人, reading: じもとの ひと, is: PERSON}
  location: {ja: 場所, reading: ばしょ, is: PLACE}
  lock: {ja: 錠, reading: じょう}
  locust: {ja: イナゴ, is: ANIMAL}
  log: {ja: 丸太, reading: まるた}
  logic: {ja: 論理, reading: ろんり}
  loneliness: {ja: 孤独, reading: こどく}
  long distance relationship: {ja: 遠距離恋愛, reading: えんきょりれんあい}
  long hair: {ja: 長い 髪, reading: ながい かみ}
  long life: {ja: 長生き, reading: ながいき}
  long way: {ja: 長い 道のり, reading: ながい みちのり}
  longing: {ja: 憧れ, reading: あこがれ}
  look:
    - {ja: 表情, reading: ひょうじょう, when: {on: face}}
    - {ja: 容姿, reading: ようし, when: {modifier: good}}
    - {ja: 外観, reading: がいかん, when: {modifier: new}}
    - {ja: 目つき, reading: めつき, when: {modifier: angry|dirty|cold|stern}}
    - {ja: 表情, reading: ひょうじょう}
  looks: {ja: 容姿, reading: ようし, when: {owner: any, preposition: regardless of|for|about|by|of|on}}
  loose change|spare change: {ja: 小銭, reading: こぜに}
  loose ends: {ja: やり残し, reading: やりのこし}
  lord: {ja: 領主, reading: りょうしゅ, is: PERSON, when: {modifier: feudal}}
  loser: {ja: 敗者, reading: はいしゃ, is: PERSON}
  loss:
    - {ja: 死, reading: し, when: {of: loved one|father|mother|wife|husband|son|daughter|friend|child}}
    - {ja: 喪失, reading: そうしつ, when: {of: memory|appetite|confidence}}
    - {ja: 敗北, reading: はいぼく, when: {modifier: first|straight|consecutive}}
    - {ja: 損失, reading: そんしつ}
  loss of memory|memory loss: {ja: 記憶喪失, reading: きおくそうしつ}
  lost dog: {ja: 迷い犬, reading: まよいいぬ, is: ANIMAL}
  lot: {ja: 運命, reading: うんめい, when: {owner: any}}
  lottery: {ja: 宝くじ, reading: たからくじ}
  loud voice: {ja: 大声, reading: おおごえ}
  love: {ja: 愛, reading: あい, particles: {for: への}}
  love affair: {ja: 恋愛, reading: れんあい}
  love at first sight: {ja: 一目ぼれ, reading: ひとめぼれ}
  love letter: {ja: ラブレター}
  loved one: {ja: 愛する 人, reading: あいする ひと, is: PERSON}
  lover: {ja: 恋人, reading: こいびと, is: PERSON}
  low blood pressure: {ja: 低血圧, reading: ていけつあつ}
  low spirits: {ja: 意気消沈, reading: いきしょうちん}
  low tide: {ja: 干潮, reading: かんちょう}
  luck: {ja: 運, reading: うん}
  lucky number: {ja: ラッキーナンバー}
  luggage: {ja: 荷物, reading: にもつ, counter: 個, also: [baggage]}
  lump:
    - {ja: こぶ, when: {on: head|forehead}}
    - {ja: しこり, when: {in: breast|throat|neck}}
  lunch: {ja: 昼食, reading: ちゅうしょく, is: MEAL}
  lunch break: {ja: 昼休み, reading: ひるやすみ}
  lunch time: {ja: 昼休み, reading: ひるやすみ}
  lung: {ja: 肺, reading: はい}
  lung cancer: {ja: 肺がん, reading: はいがん}
  luxury: {ja: ぜいたく}
  luxury goods: {ja: 高級品, reading: こうきゅうひん}
  lyrics: {ja: 歌詞, reading: かし}
