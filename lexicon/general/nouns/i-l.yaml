# Everyday nouns, in alphabetical order. The Japanese is model-written.
nouns:
  ibuprofen: {ja: イブプロフェン}
  ice: {ja: 氷, reading: こおり}
  ice age: {ja: 氷河期, reading: ひょうがき}
  ice breaker: {ja: 場を 和ませる 話題, reading: ばを なごませる わだい}
  ice cap: {ja: 氷冠, reading: ひょうかん}
  ice cream: {ja: アイスクリーム, is: FOOD}
  ice skating: {ja: アイススケート}
  icebreaker: {ja: 場を 和ませる 話題, reading: ばを なごませる わだい}
  iced coffee: {ja: アイスコーヒー, is: FOOD}
  iced tea: {ja: アイスティー, is: FOOD}
  icy road: {ja: 凍った 道, reading: こおった みち, is: PLACE}
  idea:
    - {ja: 考え, reading: かんがえ, when: {modifier: good|bad|better, predicate: yes}}
    - {ja: アイデア, when: {modifier: any, role: root|obj, mood: question}}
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
  ill effect: {ja: 悪影響, reading: あくえいきょう, particles: {on: への, upon: への}}
  ill luck: {ja: 不運, reading: ふうん}
  ill treatment: {ja: ひどい 扱い, reading: ひどい あつかい}
  illegal alien|illegal immigrant: {ja: 不法入国者, reading: ふほうにゅうこくしゃ, is: PERSON}
  illegal parking: {ja: 違法駐車, reading: いほうちゅうしゃ}
  illness: {ja: 病気, reading: びょうき}
  ills: {ja: 弊害, reading: へいがい}
  illusion:
    - {ja: 幻想, reading: げんそう, when: {modifier: "!optical"}}
    - {ja: 錯覚, reading: さっかく}
  illustration:
    - {ja: 実例, reading: じつれい, when: {clause: make|show|help|clarify}}
    - {ja: イラスト}
  image:
    - {ja: 像, reading: ぞう, when: {of: buddha|god|saint}}
    - {ja: イメージ}
  image quality: {ja: 画質, reading: がしつ}
  imaginary friend: {ja: 空想上の 友達, reading: くうそうじょうの ともだち, is: PERSON}
  imagination: {ja: 想像力, reading: そうぞうりょく}
  imaging: {ja: 画像診断, reading: がぞうしんだん}
  imitation:
    - {ja: まね, when: {head: do}}
    - {ja: 模倣, reading: もほう, when: {preposition: by|through|in}}
    - {ja: 模造, reading: もぞう, when: {head: diamond|pearl|leather|jewel|fur|gold}}
  immaturity: {ja: 未熟さ, reading: みじゅくさ}
  immigrant: {ja: 移民, reading: いみん, is: PERSON}
  immigration: {ja: 移民, reading: いみん}
  impact:
    - {ja: 衝撃, reading: しょうげき, when: {clause: absorb|soften|withstand|break}}
    - {ja: 影響, reading: えいきょう, particles: {on: への}}
  implementation: {ja: 実装, reading: じっそう}
  import restriction: {ja: 輸入制限, reading: ゆにゅうせいげん}
  importance: {ja: 重要性, reading: じゅうようせい}
  important task: {ja: 大切な 仕事, reading: たいせつな しごと}
  imported car: {ja: 輸入車, reading: ゆにゅうしゃ, is: TRANSPORT}
  imported goods: {ja: 輸入品, reading: ゆにゅうひん}
  imports: {ja: 輸入品, reading: ゆにゅうひん}
  impression: {ja: 印象, reading: いんしょう}
  improvement: {ja: 改善, reading: かいぜん, particles: {in: の}}
  in laws: {ja: 義理の 両親, reading: ぎりの りょうしん, is: PERSON}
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
  index:
    - {ja: 索引, reading: さくいん, when: {to: book|volume|dictionary}}
    - {ja: 索引, reading: さくいん, when: {of: book|volume|dictionary}}
  index card: {ja: 索引カード, reading: さくいんかーど, counter: 枚}
  indian place: {ja: インド料理店, reading: インドりょうりてん, is: PLACE}
  indie: {ja: インディーズ}
  indifference: {ja: 無関心, reading: むかんしん}
  individual: {ja: 個人, reading: こじん, is: PERSON}
  indulgence:
    - {ja: 甘やかし, reading: あまやかし, when: {modifier: excessive|parental}}
    - {ja: ぜいたく}
  industrial revolution: {ja: 産業革命, reading: さんぎょうかくめい}
  industry:
    - {ja: 勤勉, reading: きんべん, when: {conjunct: honesty|diligence|thrift|patience}}
    - {ja: 勤勉さ, reading: きんべんさ, when: {conjunct: ability|talent|honesty|patience}}
    - {ja: 産業, reading: さんぎょう}
  inequality: {ja: 不平等, reading: ふびょうどう}
  inequity: {ja: 不公平, reading: ふこうへい}
  inexperience: {ja: 経験不足, reading: けいけんぶそく}
  infant: {ja: 乳児, reading: にゅうじ, is: PERSON}
  infection: {ja: 感染, reading: かんせん}
  inferiority: {ja: 劣等, reading: れっとう}
  infinitive: {ja: 不定詞, reading: ふていし}
  infirmary: {ja: 医務室, reading: いむしつ, is: PLACE}
  inflation: {ja: インフレ}
  influence: {ja: 影響, reading: えいきょう, particles: {on: への}}
  influencer: {ja: インフルエンサー, is: PERSON}
  influenza: {ja: インフルエンザ}
  information: {ja: 情報, reading: じょうほう, is: INFORMATION, particles: {on: の, about: の}, also: [info]}
  information counter: {ja: 案内所, reading: あんないじょ, is: PLACE}
  ingredient: {ja: 材料, reading: ざいりょう, is: FOOD}
  inhabitant: {ja: 住民, reading: じゅうみん, is: PERSON}
  initials: {ja: イニシャル}
  initiative: {ja: 取り組み, reading: とりくみ}
  injured man: {ja: けが人, reading: けがにん, is: PERSON}
  injury: {ja: けが}
  ink: {ja: インク, is: TOOL}
  inmate: {ja: 受刑者, reading: じゅけいしゃ, is: PERSON}
  inn: {ja: 旅館, reading: りょかん, is: LODGING, counter: 軒}
  innocence: {ja: 無実, reading: むじつ}
  innocents: {ja: 無実の 人々, reading: むじつの ひとびと, is: PERSON}
  input:
    - {ja: 意見, reading: いけん, when: {owner: your|his|her|their|everyone}}
    - {ja: 入力, reading: にゅうりょく}
  inquiry:
    - {ja: 調査, reading: ちょうさ, when: {into: any}}
    - {ja: 調査, reading: ちょうさ, when: {modifier: official|public|police|scientific|independent}}
    - {ja: 調査, reading: ちょうさ, when: {head: scope|conduct|launch}}
  insect: {ja: 昆虫, reading: こんちゅう, is: ANIMAL, counter: 匹}
  insect bite: {ja: 虫刺され, reading: むしさされ}
  inside: {ja: 内側, reading: うちがわ, is: PLACE}
  inside joke: {ja: 内輪ネタ, reading: うちわネタ}
  inside story: {ja: 内幕, reading: うちまく}
  insider trading: {ja: インサイダー取引, reading: いんさいだーとりひき}
  insight: {ja: 洞察, reading: どうさつ, when: {into: any}}
  inspector: {ja: 検査官, reading: けんさかん, is: PERSON}
  inspiration: {ja: ひらめき}
  installation: {ja: 設置, reading: せっち}
  installment: {ja: 分割払い, reading: ぶんかつばらい}
  instant: {ja: 瞬間, reading: しゅんかん, is: WHEN}
  instinct: {ja: 本能, reading: ほんのう, particles: {for: の}}
  institute: {ja: 研究所, reading: けんきゅうじょ, is: ORGANISATION}
  institution: {ja: 機関, reading: きかん, is: ORGANISATION}
  instruction: {ja: 指示, reading: しじ, is: INFORMATION}
  instructor: {ja: 講師, reading: こうし, is: PERSON, when: {modifier: piano|music|english|language|college|university|math|strict}}
  instrument: {ja: 楽器, reading: がっき}
  insult: {ja: 侮辱, reading: ぶじょく}
  insurance: {ja: 保険, reading: ほけん}
  insurance card: {ja: 保険証, reading: ほけんしょう}
  insurance claim: {ja: 保険金の 請求, reading: ほけんきんの せいきゅう}
  insurance policy: {ja: 保険証券, reading: ほけんしょうけん}
  integration: {ja: 統合, reading: とうごう}
  integrity: {ja: 誠実さ, reading: せいじつさ}
  intellect: {ja: 知性, reading: ちせい}
  intelligence:
    - {ja: 情報機関, reading: じょうほうきかん, is: ORGANISATION, when: {head: work, preposition: for}}
    - {ja: 諜報, reading: ちょうほう, when: {head: officer|agent|operation|activity|network}}
    - {ja: 知性, reading: ちせい, when: {head: man|woman|person|beauty|sign|doubt|admire}}
    - {ja: 知能, reading: ちのう}
  intense heat: {ja: 猛暑, reading: もうしょ}
  intensity: {ja: 激しさ, reading: はげしさ}
  intent: {ja: 意図, reading: いと}
  intention: {ja: 意図, reading: いと}
  interaction: {ja: やり取り, reading: やりとり}
  interest:
    - {ja: 利息, reading: りそく, when: {sentence: PRICE|MEASURE|percent|%|loan, in: none, owner: none}}
    - {ja: 利子, reading: りし, when: {modifier: heavy|high|low, clause subject: loan|debt|bond|deposit|account|mortgage}}
    - {ja: 利害, reading: りがい, when: {plural: yes, clause: clash with|conflict with|coincide with}}
    - {ja: 利害, reading: りがい, when: {plural: yes, clause: clash|conflict|coincide}}
    - {ja: ご関心, reading: ごかんしん, when: {head: thank|thanks|ありがとうございます}}
    - {ja: 利益, reading: りえき, when: {modifier: public|national|common|mutual|own}}
    - {ja: 利息, reading: りそく, when: {modifier: annual|compound|percent}}
    - {ja: 利益, reading: りえき, when: {head: protect|defend}}
    - {ja: 関心, reading: かんしん, when: {modifier: main|chief|great|deep}}
    - {ja: 利子, reading: りし, when: {clause: pay|charge|bear}}
    - {ja: 興味, reading: きょうみ, particles: {in: への}}
  interest rate: {ja: 金利, reading: きんり, is: COST}
  interface: {ja: インターフェース}
  interior decoration: {ja: 室内装飾, reading: しつないそうしょく}
  internal affairs:
    - {ja: 内政, reading: ないせい, when: {clause: administer|interfere|intervene|meddle}}
    - {ja: 内政, reading: ないせい, when: {head: interfere|intervene|meddle|interference}}
    - {ja: 内部事情, reading: ないぶじじょう}
  internal organ: {ja: 臓器, reading: ぞうき}
  international dispute: {ja: 国際紛争, reading: こくさいふんそう}
  international relations: {ja: 国際関係, reading: こくさいかんけい}
  internet: {ja: インターネット, is: TOOL}
  internet addiction: {ja: ネット依存症, reading: ネットいぞんしょう}
  internet provider: {ja: プロバイダー}
  interpreter: {ja: 通訳, reading: つうやく, is: PERSON}
  intersection: {ja: 交差点, reading: こうさてん, is: PLACE}
  interstate: {ja: 州間高速道路, reading: しゅうかんこうそくどうろ}
  interval: {ja: 間隔, reading: かんかく}
  interview:
    - {ja: 会見, reading: かいけん, when: {with: prime minister|president|minister|king|queen}}
    - {ja: 面接, reading: めんせつ, is: EVENT}
  introduction:
    - {ja: 序文, reading: じょぶん, when: {preposition: in, clause subject: author|writer}}
    - {ja: 紹介, reading: しょうかい}
  introvert: {ja: 内向的な 人, reading: ないこうてきな ひと, is: PERSON}
  invalid: {ja: 病人, reading: びょうにん, is: PERSON}
  invention: {ja: 発明, reading: はつめい}
  investigation:
    - {ja: 調査, reading: ちょうさ, when: {by: "!police|!fbi", owner: "!police", modifier: "!police|!criminal|!murder|!fraud", of: "!murder|!crime|!case", into: "!murder|!crime|!case", clause subject: "!police|!detective"}}
    - {ja: 捜査, reading: そうさ}
  investment: {ja: 投資, reading: とうし, particles: {in: への}}
  invitation: {ja: 招待, reading: しょうたい, particles: {to: への}}
  invite: {ja: 招待, reading: しょうたい}
  involvement: {ja: 関与, reading: かんよ}
  iron: {ja: 鉄, reading: てつ}
  iron sheet: {ja: 鉄板, reading: てっぱん}
  irritation: {ja: いらだち}
  island: {ja: 島, reading: しま, is: AREA}
  isolation: {ja: 孤立, reading: こりつ}
  issue:
    - {ja: 号, reading: ごう, when: {modifier: latest|current|back|next|last|MONTH|today|special}}
    - {ja: 号, reading: ごう, when: {of: magazine|newspaper|journal|time|NAMED}}
    - {ja: 問題, reading: もんだい}
  italian place: {ja: イタリアンの 店, reading: イタリアンの みせ, is: PLACE}
  italians: {ja: イタリア人, reading: いたりあじん, is: PERSON}
  item:
    - {ja: 項目, reading: こうもく, when: {on: agenda|list}}
    - {ja: 議題, reading: ぎだい, when: {modifier: next|first|last, clause: move on|start|discuss|get started|begin}}
    - {ja: 商品, reading: しょうひん, when: {clause: return|ship|order|buy|purchase|exchange|receive|arrive|damage|damaged|deliver|sell|out of stock|in stock|add|refund|sold out|on sale|defective}}
    - {ja: 商品, reading: しょうひん, when: {modifier: wrong|damaged|missing|defective}}
    - {ja: 品物, reading: しなもの, counter: 点}
  item of clothing: {ja: 衣類, reading: いるい}
  item of news|news item: {ja: ニュース}
  jacket: {ja: 上着, reading: うわぎ, counter: 着}
  jackpot: {ja: 大当たり, reading: おおあたり}
  jail: {ja: 刑務所, reading: けいむしょ, is: PLACE}
  jam: {ja: ジャム, is: FOOD}
  japanese: {ja: 日本人, reading: にほんじん, is: PERSON, when: {modifier: some|many|most|few|all|young|every|several, role: nsubj}}
  japanese baby: {ja: 日本人の 赤ちゃん, reading: にほんじんの あかちゃん, is: PERSON}
  japanese customs: {ja: 日本の 習慣, reading: にほんの しゅうかん}
  japanese food: {ja: 日本料理, reading: にほんりょうり, is: FOOD}
  japanese girl: {ja: 日本人の 女の子, reading: にほんじんの おんなのこ, is: PERSON}
  japanese language: {ja: 日本語, reading: にほんご, is: LANGUAGE}
  japanese management: {ja: 日本の 経営陣, reading: にほんの けいえいじん, is: ORGANISATION}
  japanese people: {ja: 日本人, reading: にほんじん, is: PERSON}
  japanese record: {ja: 日本記録, reading: にほんきろく}
  japanese restaurant: {ja: 日本料理店, reading: にほんりょうりてん, is: PLACE}
  japanese rice: {ja: 日本米, reading: にほんこめ}
  jar: {ja: 瓶, reading: びん}
  jaywalker: {ja: 信号無視の 歩行者, reading: しんごうむしの ほこうしゃ, is: PERSON}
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
  job description: {ja: 職務内容, reading: しょくむないよう}
  job hunting: {ja: 就職活動, reading: しゅうしょくかつどう}
  job interview: {ja: 面接, reading: めんせつ}
  job market: {ja: 就職市場, reading: しゅうしょくしじょう}
  job offer: {ja: 内定, reading: ないてい}
  job opening: {ja: 求人, reading: きゅうじん}
  job search: {ja: 就職活動, reading: しゅうしょくかつどう}
  job title: {ja: 肩書き, reading: かたがき}
  jogging: {ja: ジョギング}
  joint: {ja: 関節, reading: かんせつ}
  joint pain: {ja: 関節痛, reading: かんせつつう}
  joint venture: {ja: 合弁事業, reading: ごうべんじぎょう}
  joint venture company: {ja: 合弁会社, reading: ごうべんがいしゃ, is: ORGANISATION}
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
  judiciary: {ja: 司法, reading: しほう}
  judo: {ja: 柔道, reading: じゅうどう}
  juice: {ja: ジュース, is: FOOD, counter: 杯}
  jungle: {ja: ジャングル, is: PLACE}
  junior: {ja: 後輩, reading: こうはい, is: PERSON}
  junior high: {ja: 中学校, reading: ちゅうがっこう, is: PLACE, counter: 校}
  junior high school: {ja: 中学校, reading: ちゅうがっこう, is: PLACE, counter: 校}
  junior high school days: {ja: 中学時代, reading: ちゅうがくじだい, is: WHEN}
  junior high school student: {ja: 中学生, reading: ちゅうがくせい, is: PERSON}
  junior year: {ja: 3年生, reading: さんねんせい}
  junk bond: {ja: ジャンク債, reading: ジャンクさい}
  junk folder: {ja: 迷惑メールフォルダ, reading: めいわくめーるフォルダ}
  junk food: {ja: ジャンクフード, is: FOOD}
  jury: {ja: 陪審員, reading: ばいしんいん, is: PERSON}
  just deserts: {ja: 当然の 報い, reading: とうぜんの むくい}
  justice: {ja: 正義, reading: せいぎ}
  kale: {ja: ケール, is: FOOD}
  kanji: {ja: 漢字, reading: かんじ}
  karaoke: {ja: カラオケ}
  karate: {ja: 空手, reading: からて}
  karma: {ja: カルマ}
  keeper: {ja: 番人, reading: ばんにん, is: PERSON}
  kettle: {ja: やかん}
  key:
    - {ja: キー, when: {modifier: CODE|api|license|product|shift|enter|escape|tab}}
    - {ja: 鍵盤, reading: けんばん, when: {of: piano}}
    - {ja: キー, when: {head: press|hit}}
    - {ja: 鍵盤, reading: けんばん, when: {modifier: piano}}
    - {ja: 調, reading: ちょう, when: {modifier: major|minor}}
    - {ja: 鍵, reading: かぎ, is: TOOL, counter: 本}
  key point: {ja: 重要な 点, reading: じゅうような てん}
  key takeaway: {ja: 重要な ポイント, reading: じゅうような ポイント}
  keyboard: {ja: キーボード, is: TOOL, counter: 台}
  keyhole: {ja: 鍵穴, reading: かぎあな}
  keynote: {ja: 基調講演, reading: きちょうこうえん, is: EVENT}
  keynote speech: {ja: 基調講演, reading: きちょうこうえん, is: EVENT}
  kickoff meeting: {ja: キックオフ会議, reading: キックオフかいぎ, is: EVENT}
  kid:
    - {ja: お子さん, reading: おこさん, is: PERSON, when: {owner: your}}
    - {ja: 子供, reading: こども, is: PERSON}
  kidney failure: {ja: 腎不全, reading: じんふぜん}
  kids menu: {ja: お子様メニュー, reading: おこさまメニュー}
  kilogram: {ja: キロ, is: AMOUNT, unit: yes, also: [kilo, kg]}
  kilometer: {ja: キロ, is: AMOUNT, unit: yes, also: [kilometre, km]}
  kimono: {ja: 着物, reading: きもの, counter: 着}
  kind: {ja: 種類, reading: しゅるい, counter: 種類}
  kindergarten: {ja: 幼稚園, reading: ようちえん, is: PLACE}
  kindling: {ja: たきつけ}
  kindness: {ja: 親切, reading: しんせつ}
  kindred spirit: {ja: 気の 合う 仲間, reading: きの あう なかま, is: PERSON}
  king: {ja: 王, reading: おう, is: PERSON}
  kiss: {ja: キス}
  kitchen: {ja: 台所, reading: だいどころ, is: ROOM}
  kitchen counter: {ja: キッチンカウンター}
  kitchen utensil: {ja: 台所用品, reading: だいどころようひん}
  kitchen waste: {ja: 生ごみ, reading: なまごみ}
  kite: {ja: 凧, reading: たこ}
  kitten: {ja: 子猫, reading: こねこ, is: ANIMAL, counter: 匹}
  kitty|kitty cat: {ja: 子猫, reading: こねこ, is: ANIMAL}
  knack: {ja: コツ}
  knee: {ja: 膝, reading: ひざ}
  knife: {ja: ナイフ, is: TOOL, counter: 本}
  knitting: {ja: 編み物, reading: あみもの}
  knob:
    - {ja: つまみ, when: {modifier: volume|control|tuning}}
    - {ja: つまみ, when: {on: radio|tv|stove|oven}}
  know how: {ja: ノウハウ, when: {modifier: any}}
  knowledge: {ja: 知識, reading: ちしき}
  koala: {ja: コアラ, is: ANIMAL, counter: 匹}
  korean place: {ja: 韓国料理店, reading: かんこくりょうりてん, is: PLACE}
  kpi: {ja: KPI}
  kudos: {ja: 称賛, reading: しょうさん}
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
  ladle: {ja: おたま, is: TOOL}
  lady: {ja: 婦人, reading: ふじん, is: PERSON}
  lake: {ja: 湖, reading: みずうみ, is: PLACE}
  lamb:
    - {ja: 子羊, reading: こひつじ, is: ANIMAL, when: {role: nsubj, head: eat|like|have|try}}
    - {ja: ラム肉, reading: ラムにく, is: FOOD, when: {head: eat|cook|roast|order|serve|grill, role: obj}}
    - {ja: ラム肉, reading: ラムにく, is: FOOD, when: {modifier: roast|grilled}}
    - {ja: ラム肉, reading: らむにく, is: FOOD, when: {head: eat|have|order|cook|like|try|recommend}}
  lamp: {ja: ランプ}
  lamppost|lamp post: {ja: 街灯, reading: がいとう}
  land: {ja: 土地, reading: とち, is: PLACE}
  land value: {ja: 地価, reading: ちか}
  landlady: {ja: 大家さん, reading: おおやさん, is: PERSON}
  landlord: {ja: 大家さん, reading: おおやさん, is: PERSON}
  landscape: {ja: 風景, reading: ふうけい}
  lane: {ja: 車線, reading: しゃせん}
  language:
    - {ja: 言葉, reading: ことば, when: {modifier: such|bad|foul|strong|rude|abusive|plain|dirty}}
    - {ja: 言葉遣い, reading: ことばづかい, when: {modifier: bad|foul|polite|rude|abusive}}
    - {ja: 言語, reading: げんご, is: LANGUAGE}
  language acquisition: {ja: 言語習得, reading: げんごしゅうとく}
  language barrier: {ja: 言葉の 壁, reading: ことばの かべ}
  language difficulty: {ja: 言葉の 壁, reading: ことばの かべ}
  language learning: {ja: 語学学習, reading: ごがくがくしゅう}
  language school: {ja: 語学学校, reading: ごがくがっこう, is: PLACE}
  language skill|language ability: {ja: 語学力, reading: ごがくりょく}
  laptop: {ja: ノートパソコン, is: TOOL, counter: 台}
  large language model: {ja: 大規模言語モデル, reading: だいきぼげんごもでる}
  large sum: {ja: 大金, reading: たいきん, is: COST}
  large sum of money|large amount of money: {ja: 大金, reading: たいきん}
  lark: {ja: ヒバリ, is: ANIMAL}
  last couple of days: {ja: この 数日, reading: この すうじつ, is: DURATION}
  last couple of months: {ja: この 数か月, reading: この すうかげつ, is: DURATION}
  last couple of weeks: {ja: この 数週間, reading: この すうしゅうかん, is: DURATION}
  last couple of years: {ja: この 数年, reading: この すうねん, is: DURATION}
  last episode: {ja: 最終回, reading: さいしゅうかい}
  last few days: {ja: この 数日, reading: この すうじつ, is: DURATION}
  last few months: {ja: この 数か月, reading: この すうかげつ, is: DURATION}
  last few weeks: {ja: この 数週間, reading: この すうしゅうかん, is: DURATION}
  last few years: {ja: この 数年, reading: この すうねん, is: DURATION}
  last four digits: {ja: 下4桁, reading: しもよんけた, is: ATTRIBUTE}
  last name: {ja: 名字, reading: みょうじ, is: ATTRIBUTE}
  last quarter: {ja: 前四半期, reading: ぜんしはんき}
  last resort: {ja: 最後の 手段, reading: さいごの しゅだん}
  last season: {ja: 昨シーズン, reading: さくシーズン, is: RELATIVE_DAY}
  last train: {ja: 終電, reading: しゅうでん, is: TRANSPORT, counter: 本}
  late developer|late bloomer: {ja: 大器晩成型, reading: たいきばんせいがた}
  late father: {ja: 亡き 父, reading: なき ちち, is: PERSON}
  late fee: {ja: 延滞料金, reading: えんたいりょうきん, is: COST}
  late reply: {ja: 返信の 遅れ, reading: へんしんの おくれ}
  late response: {ja: 返信の 遅れ, reading: へんしんの おくれ}
  late riser: {ja: 朝寝坊, reading: あさねぼう, is: PERSON}
  later this month: {ja: 今月の 後半, reading: こんげつの こうはん, is: RELATIVE_DAY}
  later this week: {ja: 今週の 後半, reading: こんしゅうの こうはん, is: RELATIVE_DAY}
  later this year: {ja: 今年の 後半, reading: ことしの こうはん, is: RELATIVE_DAY}
  later tonight: {ja: 今夜 遅く, reading: こんや おそく, is: RELATIVE_DAY}
  latest work: {ja: 最新作, reading: さいしんさく}
  latte: {ja: ラテ, is: FOOD}
  laughter: {ja: 笑い, reading: わらい}
  launch: {ja: 発売, reading: はつばい, when: {modifier: official|new|successful}}
  launch date: {ja: 発売日, reading: はつばいび}
  launching: {ja: 設立, reading: せつりつ, when: {of: company|business}}
  laundry: {ja: 洗濯物, reading: せんたくもの}
  laundry basket: {ja: 洗濯かご, reading: せんたくかご}
  laundry detergent: {ja: 洗濯洗剤, reading: せんたくせんざい}
  lavender: {ja: ラベンダー}
  law:
    - {ja: 法則, reading: ほうそく, when: {of: nature|gravity|physics|motion|gravitation|thermodynamics}}
    - {ja: 法則, reading: ほうそく, when: {modifier: natural|physical}}
    - {ja: 法学, reading: ほうがく, when: {head: study}}
    - {ja: 法律, reading: ほうりつ}
  law and order: {ja: 法と 秩序, reading: ほうと ちつじょ}
  lawn: {ja: 芝生, reading: しばふ, is: PLACE}
  lawn mower|lawnmower: {ja: 芝刈り機, reading: しばかりき, is: TOOL}
  lawyer: {ja: 弁護士, reading: べんごし, is: PERSON}
  layoff: {ja: 一時解雇, reading: いちじかいこ}
  laziness: {ja: 怠惰, reading: たいだ}
  lead:
    - {ja: 鉛, reading: なまり, when: {preposition: as}}
    - {ja: 鉛, reading: なまり, when: {conjunct: chlorine|mercury|iron|copper|zinc|tin|gold|silver|arsenic}}
    - {ja: 手本, reading: てほん, when: {head: follow}}
    - {ja: 手がかり, reading: てがかり, when: {clause subject: police|detective|investigator}}
    - {ja: 鉛, reading: なまり, when: {clause: heavy|heavier|metal|bend|melt|contain|poisonous|toxic}}
    - {ja: 鉛, reading: なまり, when: {head: poisoning|pipe|paint}}
    - {ja: 芯, reading: しん, when: {modifier: pencil}}
    - {ja: 主役, reading: しゅやく, when: {head: play}}
    - {ja: リード}
  lead singer: {ja: ボーカル, is: PERSON}
  lead time: {ja: リードタイム}
  leader: {ja: 指導者, reading: しどうしゃ, is: PERSON}
  leadership:
    - {ja: リーダーシップ, when: {head: take|show|exercise|need|lack|have}}
    - {ja: 指導, reading: しどう, when: {preposition: under}}
    - {ja: 指導者, reading: しどうしゃ, when: {head: change}}
    - {ja: 指導力, reading: しどうりょく}
  leading article: {ja: 社説, reading: しゃせつ}
  leaf: {ja: 葉, reading: は, counter: 枚}
  leaflet: {ja: チラシ}
  league: {ja: リーグ}
  league of nations: {ja: 国際連盟, reading: こくさいれんめい, is: ORGANISATION}
  leak: {ja: 漏れ, reading: もれ}
  leap in the dark: {ja: 一か八かの 賭け, reading: いちかばちかの かけ}
  learned man: {ja: 学者, reading: がくしゃ, is: PERSON}
  learning: {ja: 学習, reading: がくしゅう}
  learning curve: {ja: 学習曲線, reading: がくしゅうきょくせん}
  lease: {ja: 賃貸契約, reading: ちんたいけいやく}
  leash: {ja: リード}
  leather: {ja: 革, reading: かわ}
  leather goods: {ja: 革製品, reading: かわせいひん}
  leave:
    - {ja: 休暇, reading: きゅうか, when: {modifier: paid|unpaid|annual|sick|childcare}}
    - {ja: 許可, reading: きょか, when: {head: ask|ask for|beg|grant}}
  lecture: {ja: 講義, reading: こうぎ, is: EVENT}
  ledger: {ja: 台帳, reading: だいちょう}
  leek: {ja: ねぎ, is: FOOD}
  left: {ja: 左, reading: ひだり, is: PLACE}
  left ankle: {ja: 左足首, reading: ひだりあしくび}
  left arm: {ja: 左腕, reading: ひだりうで}
  left eye: {ja: 左目, reading: ひだりめ}
  left fielder: {ja: 左翼手, reading: さよくしゅ, is: PERSON}
  left foot: {ja: 左足, reading: ひだりあし}
  left hand: {ja: 左手, reading: ひだりて}
  left lane: {ja: 左車線, reading: ひだりしゃせん}
  left leg: {ja: 左脚, reading: ひだりあし}
  left side: {ja: 左側, reading: ひだりがわ}
  leftover: {ja: 残り物, reading: のこりもの, is: FOOD}
  leftovers: {ja: 残り物, reading: のこりもの, is: FOOD}
  leg:
    - {ja: 脚, reading: あし, when: {of: table|chair|desk}}
    - {ja: 足, reading: あし, counter: 本}
  leg cramp: {ja: こむら返り, reading: こむらがえり}
  leg press: {ja: レッグプレス}
  legal action: {ja: 法的措置, reading: ほうてきそち}
  legend: {ja: 伝説, reading: でんせつ}
  leggings: {ja: レギンス}
  legislation: {ja: 法律, reading: ほうりつ}
  legislator: {ja: 議員, reading: ぎいん, is: PERSON}
  leisure:
    - {ja: 暇, reading: ひま, when: {role: "!compound", head: have|do|enjoy|spend|find}}
    - {ja: 余暇, reading: よか}
  leisure time: {ja: 暇な 時間, reading: ひまな じかん}
  lemon: {ja: レモン, is: FOOD, counter: 個}
  lending: {ja: 貸し出し, reading: かしだし}
  length: {ja: 長さ, reading: ながさ, is: ATTRIBUTE}
  lentil: {ja: レンズ豆, reading: レンズまめ, is: FOOD}
  leopard: {ja: ヒョウ, is: ANIMAL}
  lesson:
    - {ja: 教訓, reading: きょうくん, is: EVENT, when: {clause: learn|teach}}
    - {ja: 授業, reading: じゅぎょう, is: EVENT, when: {modifier: "!piano|!tennis|!driving"}}
    - {ja: レッスン, is: EVENT}
  letter:
    - {ja: 文字, reading: もじ, when: {clause subject: alphabet|word}}
    - {ja: 文字, reading: もじ, when: {modifier: capital|small|large}}
    - {ja: 手紙, reading: てがみ, counter: 通}
  letter of thanks: {ja: 礼状, reading: れいじょう}
  lettuce: {ja: レタス, is: FOOD, counter: 個}
  level: {ja: レベル, is: ATTRIBUTE}
  leverage: {ja: 影響力, reading: えいきょうりょく}
  liar: {ja: 嘘つき, reading: うそつき, is: PERSON}
  liberals: {ja: 自由主義者, reading: じゆうしゅぎしゃ, is: PERSON}
  liberation: {ja: 解放, reading: かいほう}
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
    - {ja: 命, reading: いのち, when: {head: save|risk|lose|sacrifice}}
    - {ja: 生命体, reading: せいめいたい, when: {modifier: marine|intelligent|extraterrestrial}}
    - {ja: 寿命, reading: じゅみょう, when: {modifier: battery|average}}
    - {ja: 命, reading: いのち, when: {clause: save|lose|risk|owe|cost}}
    - {ja: 命, reading: いのち, when: {head: save|lose|risk|cost}}
    - {ja: 生活, reading: せいかつ, when: {modifier: daily|everyday|city|country|school|college|married|simple|quiet}}
    - {ja: 人生, reading: じんせい}
  life expectancy: {ja: 平均寿命, reading: へいきんじゅみょう}
  life insurance: {ja: 生命保険, reading: せいめいほけん}
  life of ease|life of leisure|life of comfort: {ja: 安楽な 生活, reading: あんらくな せいかつ}
  life of luxury: {ja: ぜいたくな 生活, reading: ぜいたくな せいかつ}
  life of poverty: {ja: 貧しい 生活, reading: まずしい せいかつ}
  life of the party: {ja: 盛り上げ役, reading: もりあげやく, is: PERSON}
  life raft: {ja: 救命いかだ, reading: きゅうめいいかだ, is: TRANSPORT}
  life saver: {ja: 救いの 手, reading: すくいの て}
  life sentence: {ja: 終身刑, reading: しゅうしんけい}
  life style: {ja: 生活様式, reading: せいかつようしき}
  lifesaver: {ja: 命の 恩人, reading: いのちの おんじん}
  lifespan: {ja: 寿命, reading: じゅみょう}
  lifestyle: {ja: 生活様式, reading: せいかつようしき, also: [way of life]}
  lifetime: {ja: 一生, reading: いっしょう}
  light:
    - {ja: 信号, reading: しんごう, when: {preposition: at, head: turn|turn left|turn right|stop|go|make|take|left|right}}
    - {ja: 信号, reading: しんごう, when: {clause: turn|change, role: nsubj}}
    - {ja: 信号, reading: しんごう, when: {clause: red|green, role: nsubj}}
    - {ja: 電気, reading: でんき, when: {head: switch|turn on|turn off}}
    - {ja: 明かり, reading: あかり, when: {clause: turn off|turn on|put out|switch off|switch on|go out}}
    - {ja: 信号, reading: しんごう, when: {modifier: red|green}}
    - {ja: 電気, reading: でんき, when: {head: turn on|turn off|switch on|switch off|turn}}
    - {ja: 光, reading: ひかり}
  light bulb: {ja: 電球, reading: でんきゅう, counter: 個, also: [bulb]}
  light sleeper: {ja: 眠りの 浅い 人, reading: ねむりの あさい ひと, is: PERSON}
  light switch: {ja: 電気の スイッチ, reading: でんきの スイッチ}
  lightbulb: {ja: 電球, reading: でんきゅう}
  lighter: {ja: ライター, is: TOOL}
  lightning:
    - {ja: 雷, reading: かみなり, when: {preposition: by}}
    - {ja: 稲妻, reading: いなずま}
  lily: {ja: ユリ, counter: 本}
  limb: {ja: 手足, reading: てあし}
  limit:
    - {ja: 上限, reading: じょうげん, when: {sentence: PRICE|MEASURE, modifier: "!speed|!time|!age|!lower"}}
    - {ja: 上限, reading: じょうげん, when: {modifier: monthly|daily|spending|data|withdrawal|weekly|upper}}
    - {ja: 限界, reading: げんかい}
  limitation: {ja: 限界, reading: げんかい}
  limited edition: {ja: 限定版, reading: げんていばん}
  limousine: {ja: リムジン, is: TRANSPORT, counter: 台, also: [limo]}
  line:
    - {ja: 行, reading: ぎょう, when: {sentence: exception|error|syntax|file|code|bug, modifier: none}}
    - {ja: せりふ, when: {plural: yes, owner: PERSON, head: run over|go over|rehearse|practice|say|speak|deliver|fluff}}
    - {ja: 列, reading: れつ, when: {clause: long|short|move|huge}}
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
  line graph: {ja: 折れ線グラフ, reading: おれせんグラフ}
  line of business|line of work: {ja: 職種, reading: しょくしゅ}
  line of least resistance|path of least resistance: {ja: 一番 楽な 道, reading: いちばん らくな みち}
  lineup: {ja: ラインナップ}
  link:
    - {ja: つながり, when: {between: any}}
    - {ja: 関連, reading: かんれん, when: {modifier: direct|causal|close|strong|possible}}
  lion: {ja: ライオン, is: ANIMAL, counter: 頭}
  lip: {ja: 唇, reading: くちびる}
  lip balm: {ja: リップクリーム}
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
  little brother:
    - {ja: 弟, reading: おとうと, is: PERSON, when: {owner: my|our}}
    - {ja: 弟さん, reading: おとうとさん, is: PERSON}
  little girl: {ja: 少女, reading: しょうじょ, is: PERSON}
  live bait: {ja: 生き餌, reading: いきえ}
  live chat: {ja: チャット}
  live coal: {ja: 燃えている 炭, reading: もえている すみ}
  live music: {ja: 生演奏, reading: なまえんそう}
  live performance: {ja: 生演奏, reading: なまえんそう}
  live stream: {ja: ライブ配信, reading: ライブはいしん}
  livestream: {ja: ライブ配信, reading: ライブはいしん}
  living:
    - {ja: 生活, reading: せいかつ, when: {head: "!earn|!make|!get|!seek|!gain|!do|!work|!scrape"}}
    - {ja: 生計, reading: せいけい}
  living conditions: {ja: 生活環境, reading: せいかつかんきょう}
  living creature: {ja: 生き物, reading: いきもの}
  living expenses: {ja: 生活費, reading: せいかつひ}
  living room: {ja: 居間, reading: いま, is: ROOM}
  living standard: {ja: 生活水準, reading: せいかつすいじゅん}
  living thing: {ja: 生き物, reading: いきもの}
  load: {ja: 荷物, reading: にもつ}
  loading: {ja: 読み込み, reading: よみこみ}
  loaf of bread|loaves of bread: {ja: パン, is: FOOD, counter: 斤}
  loan:
    - {ja: 融資, reading: ゆうし, when: {head: ask|ask for|look for|accommodate|grant|refuse|obtain}}
    - {ja: ローン}
  loan shark: {ja: 高利貸し, reading: こうりがし, is: PERSON}
  lobby: {ja: ロビー, is: PLACE}
  lobster: {ja: ロブスター, is: FOOD}
  local: {ja: 地元の 人, reading: じもとの ひと, is: PERSON, when: {plural: yes}}
  local brew: {ja: 地酒, reading: じざけ, is: FOOD}
  local customs: {ja: 地元の 習慣, reading: じもとの しゅうかん}
  local people: {ja: 地元の 人, reading: じもとの ひと, is: PERSON}
  location: {ja: 場所, reading: ばしょ, is: [ATTRIBUTE, PLACE]}
  lock: {ja: 錠, reading: じょう}
  locust: {ja: イナゴ, is: ANIMAL}
  log:
    - {ja: ログ, when: {sentence: CODE|file|folder|server|app|software|computer|laptop|install|download|error|database|network|browser|check|send|attach|delete|save|entry|line}}
    - {ja: 丸太, reading: まるた}
  logic: {ja: 論理, reading: ろんり}
  logs: {ja: ログ}
  loneliness: {ja: 孤独, reading: こどく}
  long and winding road: {ja: 長く 曲がりくねった 道, reading: ながく まがりくねった みち, is: PLACE}
  long day: {ja: 大変な 一日, reading: たいへんな いちにち, when: {predicate: yes}}
  long distance relationship: {ja: 遠距離恋愛, reading: えんきょりれんあい}
  long hair: {ja: 長い 髪, reading: ながい かみ}
  long jump: {ja: 走り幅跳び, reading: はしりはばとび}
  long life: {ja: 長生き, reading: ながいき}
  long shot: {ja: 望みの 薄い 話, reading: のぞみの うすい はなし, when: {predicate: yes}}
  long way:
    - {ja: 遠い, reading: とおい, conj: i, particles: {to: までは, from: から}, when: {role: root|ccomp, predicate: yes, acl: none}}
    - {ja: 長い 道のり, reading: ながい みちのり}
  long weekend: {ja: 連休, reading: れんきゅう}
  longing: {ja: 憧れ, reading: あこがれ}
  loo: {ja: トイレ, is: PLACE}
  look:
    - {ja: 様子, reading: ようす, when: {of: sky|cloud|thing|it|weather|place|house}}
    - {ja: 見た目, reading: みため, when: {plural: yes, head: judge|tell|care about|worry|worry about|matter|deceive}}
    - {ja: 目つき, reading: めつき, when: {modifier: nasty|sharp|suspicious|threatening|fierce}}
    - {ja: 表情, reading: ひょうじょう, when: {on: face}}
    - {ja: 容姿, reading: ようし, when: {modifier: good}}
    - {ja: 外観, reading: がいかん, when: {modifier: new}}
    - {ja: 目つき, reading: めつき, when: {modifier: angry|dirty|cold|stern}}
    - {ja: 表情, reading: ひょうじょう}
  looks: {ja: 容姿, reading: ようし, when: {owner: any, preposition: regardless of|for|about|by|of|on}}
  loop: {ja: ループ}
  loose change|spare change: {ja: 小銭, reading: こぜに}
  loose ends: {ja: やり残し, reading: やりのこし}
  lord:
    - {ja: 領主, reading: りょうしゅ, is: PERSON, when: {clause object: power|land|castle|vassal|peasant}}
    - {ja: 領主, reading: りょうしゅ, is: PERSON, when: {modifier: feudal}}
  loser: {ja: 敗者, reading: はいしゃ, is: PERSON}
  losing streak: {ja: 連敗, reading: れんぱい}
  loss:
    - {ja: 死, reading: し, when: {of: loved one|father|mother|wife|husband|son|daughter|friend|child}}
    - {ja: 喪失, reading: そうしつ, when: {of: memory|appetite|confidence}}
    - {ja: 敗北, reading: はいぼく, when: {modifier: first|straight|consecutive}}
    - {ja: 損失, reading: そんしつ}
  loss of memory|memory loss: {ja: 記憶喪失, reading: きおくそうしつ}
  lost dog: {ja: 迷い犬, reading: まよいいぬ, is: ANIMAL}
  lot:
    - {ja: くじ, when: {head: draw|cast}}
    - {ja: 区画, reading: くかく, is: PLACE, when: {modifier: building|corner}}
    - {ja: たくさんの こと, when: {modifier: a|whole, of: none, owner: none}}
    - {ja: 運命, reading: うんめい, when: {owner: any}}
  lottery: {ja: 宝くじ, reading: たからくじ}
  loud voice: {ja: 大声, reading: おおごえ}
  love: {ja: 愛, reading: あい, particles: {for: への}}
  love affair: {ja: 恋愛, reading: れんあい}
  love at first sight: {ja: 一目ぼれ, reading: ひとめぼれ}
  love letter: {ja: ラブレター}
  love life: {ja: 恋愛事情, reading: れんあいじじょう}
  love of learning: {ja: 向学心, reading: こうがくしん}
  loved one: {ja: 愛する 人, reading: あいする ひと, is: PERSON}
  lover: {ja: 恋人, reading: こいびと, is: PERSON}
  low blood pressure: {ja: 低血圧, reading: ていけつあつ}
  low hanging fruit: {ja: すぐに 成果が 出る もの, reading: すぐに せいかが でる もの}
  low spirits: {ja: 意気消沈, reading: いきしょうちん}
  low tide: {ja: 干潮, reading: かんちょう}
  lower back: {ja: 腰, reading: こし}
  lower back pain: {ja: 腰痛, reading: ようつう}
  loyalty card: {ja: ポイントカード}
  luck: {ja: 運, reading: うん}
  lucky break: {ja: 幸運, reading: こううん}
  lucky number: {ja: ラッキーナンバー}
  lucky person: {ja: 運の いい 人, reading: うんの いい ひと, is: PERSON}
  lump:
    - {ja: しこり, when: {in: breast|neck|armpit}}
    - {ja: こぶ, when: {on: head|forehead}}
    - {ja: しこり, when: {in: breast|throat|neck}}
  lump of sugar|lumps of sugar|sugar lump: {ja: 角砂糖, reading: かくざとう, is: FOOD, counter: 個}
  lunatic: {ja: 狂人, reading: きょうじん, is: PERSON}
  lunch: {ja: 昼食, reading: ちゅうしょく, is: MEAL}
  lunch box: {ja: 弁当箱, reading: べんとうばこ}
  lunch break: {ja: 昼休み, reading: ひるやすみ}
  lunch period: {ja: 昼休み, reading: ひるやすみ}
  lunch time: {ja: 昼食の時間, reading: ちゅうしょくのじかん, is: DAYPART}
  lunchbox: {ja: 弁当箱, reading: べんとうばこ}
  luncheon: {ja: 昼食会, reading: ちゅうしょくかい, is: EVENT}
  lung: {ja: 肺, reading: はい}
  lung cancer: {ja: 肺がん, reading: はいがん}
  luxury:
    - {ja: ぜいたく品, reading: ぜいたくひん, when: {plural: yes}}
    - {ja: ぜいたく}
  luxury goods: {ja: 高級品, reading: こうきゅうひん}
  lyrics: {ja: 歌詞, reading: かし}
  larger size|bigger size: {ja: もっと 大きい サイズ, reading: もっと おおきい サイズ}
