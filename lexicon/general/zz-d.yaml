# Everyday words and idioms whose usual sense differs from the derived table. The Japanese is model-written.
names:
  jiro: {ja: 次郎, reading: じろう, is: PERSON}
  pat: {ja: パット, is: PERSON, when: {role: nsubj|obj|iobj}}
nouns:
  abridged edition|abridged version: {ja: 簡約版, reading: かんやくばん}
  absolute pitch: {ja: 絶対音感, reading: ぜったいおんかん}
  accession:
    - {ja: 即位, reading: そくい, when: {to: throne}}
    - {ja: 加入, reading: かにゅう}
  accession to the throne: {ja: 即位, reading: そくい, is: EVENT}
  accompaniment:
    - {ja: 付け合わせ, reading: つけあわせ, when: {for: FOOD|sake}}
    - {ja: 付け合わせ, reading: つけあわせ, when: {to: FOOD}}
    - {ja: 付き物, reading: つきもの, when: {of: success|age|fame|war}}
  acquisition:
    - {ja: 習得, reading: しゅうとく, when: {of: LANGUAGE|language|knowledge|skill}}
    - {ja: 習得, reading: しゅうとく, when: {modifier: language}}
    - {ja: 戦力, reading: せんりょく, when: {predicate: yes, modifier: valuable|powerful|great}}
    - {ja: 取得, reading: しゅとく, when: {of: land|property|data|right}}
  addition:
    - {ja: 足し算, reading: たしざん, when: {conjunct: subtraction|multiplication}}
    - {ja: 新しい 一員, reading: あたらしい いちいん, when: {to: family|team|staff}}
  aesthetic salon: {ja: エステサロン, is: PLACE}
  aggression:
    - {ja: 攻撃性, reading: こうげきせい, when: {in: ANIMAL|PERSON}}
    - {ja: 攻撃性, reading: こうげきせい, when: {head: show|cause|prone|display|control|reduce}}
  apathy: {ja: 無関心, reading: むかんしん}
  apple tree: {ja: りんごの 木, reading: りんごの き, counter: 本}
  arms reduction: {ja: 軍縮, reading: ぐんしゅく}
  assurance:
    - {ja: 自信, reading: じしん, when: {preposition: with}}
    - {ja: 自信, reading: じしん, when: {modifier: self|calm|quiet}}
  attention span: {ja: 集中力, reading: しゅうちゅうりょく}
  bang:
    - {ja: 前髪, reading: まえがみ, when: {plural: yes, head: cut|trim|grow}}
    - {ja: 前髪, reading: まえがみ, when: {plural: yes, modifier: straight|long|short}}
    - {ja: バンという 音, reading: バンという おと, when: {head: hear}}
    - {ja: バンという 音, reading: バンという おと, when: {modifier: loud}}
  base:
    - {ja: 土台, reading: どだい, when: {of: statue|pillar|column|tower|building|wall|monument}}
    - {ja: ふもと, is: PLACE, when: {of: mountain|hill|cliff}}
    - {ja: 付け根, reading: つけね, when: {of: neck|finger|thumb|spine|skull|tail}}
    - {ja: ベース, when: {modifier: FOOD|rum|gin|vodka|soup}}
    - {ja: 基盤, reading: きばん, when: {modifier: customer|economic|industrial|power|tax|support}}
  bathroom scale: {ja: 体重計, reading: たいじゅうけい, is: TOOL}
  bearing:
    - {ja: 態度, reading: たいど, when: {owner: PERSON}}
    - {ja: 関係, reading: かんけい, when: {on: any}}
    - {ja: ベアリング, when: {modifier: ball|wheel|roller}}
  biker: {ja: バイク乗り, reading: バイクのり, is: PERSON}
  binary: {ja: 二進法, reading: にしんほう}
  black hair: {ja: 黒い 髪, reading: くろい かみ}
  blank stare: {ja: うつろな 目, reading: うつろな め}
  blood circulation: {ja: 血行, reading: けっこう}
  blood pressure monitor: {ja: 血圧計, reading: けつあつけい, is: TOOL}
  blot: {ja: 汚点, reading: おてん, when: {on: reputation|record|landscape|name|history|career|character}}
  blow:
    - {ja: 一撃, reading: いちげき, when: {head: catch|knock|kill|fell|dodge}}
    - {ja: 一撃, reading: いちげき, when: {modifier: single|one}}
  blunder: {ja: 大失敗, reading: だいしっぱい}
  bottle opener: {ja: 栓抜き, reading: せんぬき, is: TOOL}
  bout:
    - {ja: 発作, reading: ほっさ, when: {of: cough|coughing|asthma|fever|depression|flu|illness}}
    - {ja: 試合, reading: しあい, is: EVENT}
  brat: {ja: ガキ, is: PERSON}
  brownie point: {ja: 点数, reading: てんすう}
  bulletin: {ja: 会報, reading: かいほう, is: INFORMATION, when: {head: print|publish|issue|read}}
  bundle of joy: {ja: 赤ちゃん, reading: あかちゃん, is: PERSON}
  can opener|tin opener: {ja: 缶切り, reading: かんきり, is: TOOL}
  careful thought: {ja: 熟慮, reading: じゅくりょ}
  cashier:
    - {ja: レジ係, reading: レジがかり, is: PERSON, when: {role: nsubj}}
    - {ja: レジ係, reading: レジがかり, is: PERSON, when: {head: suspect|ask|hire|work|tell}}
  catch:
    - {ja: 落とし穴, reading: おとしあな, when: {head: have|be, modifier: none}}
    - {ja: 漁獲, reading: ぎょかく, when: {of: fish|tuna|salmon}}
  center fielder: {ja: 中堅手, reading: ちゅうけんしゅ, is: PERSON}
  chestnut: {ja: 栗, reading: くり, is: FOOD}
  chick:
    - {ja: ひな, is: ANIMAL, when: {owner: any}}
    - {ja: ひな, is: ANIMAL, when: {modifier: starling|swallow|sparrow|penguin|eagle|crow|owl}}
  chill: {ja: 冷え込み, reading: ひえこみ, when: {in: air}}
  clash: {ja: 衝突, reading: しょうとつ}
  classic example: {ja: 典型的な 例, reading: てんけいてきな れい}
  clean water: {ja: きれいな 水, reading: きれいな みず}
  close examination: {ja: 綿密な 調査, reading: めんみつな ちょうさ}
  commuter ticket|commuter pass: {ja: 定期券, reading: ていきけん, is: TICKET}
  compact disc: {ja: CD, counter: 枚}
  complexion: {ja: 肌, reading: はだ, when: {modifier: fair|dark|clear|smooth|beautiful|light}}
  complexity: {ja: 複雑さ, reading: ふくざつさ}
  conservation area: {ja: 保護区, reading: ほごく, is: AREA}
  cookbook: {ja: 料理の 本, reading: りょうりの ほん, counter: 冊}
  cordiality: {ja: 真心, reading: まごころ}
  corruption:
    - {ja: 破損, reading: はそん, when: {modifier: data|file|memory}}
    - {ja: 堕落, reading: だらく, when: {modifier: moral}}
  courtesy phone: {ja: 館内電話, reading: かんないでんわ, is: TOOL}
  craft: {ja: 技術, reading: ぎじゅつ, when: {owner: any}}
  crank:
    - {ja: 変わり者, reading: かわりもの, is: PERSON, when: {predicate: yes}}
    - {ja: 変わり者, reading: かわりもの, is: PERSON, when: {like: PERSON}}
  croat: {ja: クロアチア人, reading: クロアチアじん, is: PERSON}
  crocodile tears: {ja: うそ泣き, reading: うそなき}
  curve:
    - {ja: 曲線, reading: きょくせん, when: {head: draw|plot}}
    - {ja: 曲線, reading: きょくせん, when: {modifier: learning|demand|supply|growth|graceful|smooth}}
  daily commodity: {ja: 日用品, reading: にちようひん}
  dealer:
    - {ja: 販売店, reading: はんばいてん, is: ORGANISATION, when: {head: sell|give|offer|go}}
    - {ja: ディーラー, is: PERSON, when: {modifier: bond|car|card|currency}}
    - {ja: 売人, reading: ばいにん, is: PERSON, when: {modifier: drug}}
  dedication ceremony: {ja: 落成式, reading: らくせいしき, is: EVENT}
  deposit:
    - {ja: 保証金, reading: ほしょうきん, is: COST, when: {head: leave|like}}
    - {ja: 保証金, reading: ほしょうきん, is: COST, when: {modifier: security|refundable|damage}}
    - {ja: 鉱床, reading: こうしょう, when: {modifier: mineral|coal|gold|ore}}
  descent:
    - {ja: 下山, reading: げざん, when: {from: peak|summit|mountain|top}}
    - {ja: 家系, reading: かけい, when: {preposition: of}}
  dinner party: {ja: 夕食会, reading: ゆうしょくかい, is: EVENT}
  dirty trick: {ja: 卑劣な まね, reading: ひれつな まね}
  discipline:
    - {ja: しつけ, when: {modifier: parental|home}}
    - {ja: 学問分野, reading: がくもんぶんや, when: {modifier: academic|scientific}}
  disgust: {ja: 嫌悪感, reading: けんおかん}
  display:
    - {ja: ディスプレイ, when: {modifier: computer|crystal|lcd|digital|screen|touch|color}}
    - {ja: 表れ, reading: あらわれ, when: {of: affection|emotion|anger|courage|strength}}
    - {ja: 実演, reading: じつえん, when: {of: magic|skill}}
  distribution:
    - {ja: 分配, reading: ぶんぱい, when: {of: wealth|income|profit|power|money|resource|land|control}}
    - {ja: 配布, reading: はいふ, when: {of: food|leaflet|copy|material|ticket|supply}}
    - {ja: 流通, reading: りゅうつう, when: {of: goods|product}}
    - {ja: 流通, reading: りゅうつう, when: {head: system|channel|network|cost}}
  doer: {ja: 実行する 人, reading: じっこうする ひと, is: PERSON}
  dog in the manger: {ja: 意地悪な 人, reading: いじわるな ひと, is: PERSON}
  dog trainer: {ja: 犬の 訓練士, reading: いぬの くんれんし, is: PERSON}
  doll maker: {ja: 人形作家, reading: にんぎょうさっか, is: PERSON}
  donkey: {ja: ロバ, is: ANIMAL}
  donor:
    - {ja: 援助国, reading: えんじょこく, when: {of: oda|aid}}
    - {ja: 寄付者, reading: きふしゃ, is: PERSON, when: {modifier: anonymous|generous|wealthy|private}}
  doubles match: {ja: ダブルスの 試合, reading: ダブルスの しあい, is: EVENT}
  doubles tournament: {ja: ダブルスの 大会, reading: ダブルスの たいかい, is: EVENT}
  downfall:
    - {ja: 没落, reading: ぼつらく, when: {of: empire|dynasty|kingdom}}
    - {ja: 破滅, reading: はめつ}
  dull ache: {ja: 鈍い 痛み, reading: にぶい いたみ}
  earnings: {ja: 収入, reading: しゅうにゅう, when: {owner: PERSON}}
  elderly woman: {ja: 年配の 女性, reading: ねんぱいの じょせい, is: PERSON}
  encouragement: {ja: 励まし, reading: はげまし}
  envy: {ja: ねたみ, when: {of: none}}
  erection:
    - {ja: 建設, reading: けんせつ, when: {of: any}}
    - {ja: 勃起, reading: ぼっき}
  etiquette:
    - {ja: 礼儀, reading: れいぎ, when: {preposition: against}}
    - {ja: 礼儀, reading: れいぎ, when: {predicate: yes}}
  extension:
    - {ja: 拡張子, reading: かくちょうし, when: {modifier: file|filename}}
    - {ja: 内線, reading: ないせん, when: {number: any}}
    - {ja: 内線, reading: ないせん, when: {head: number|dial|call}}
    - {ja: 増築部分, reading: ぞうちくぶぶん, when: {head: build}}
    - {ja: 内線番号, reading: ないせんばんごう, is: ATTRIBUTE, when: {owner: you|your|his|her|my|he|she|i}}
  extremity:
    - {ja: 手足, reading: てあし, when: {plural: yes}}
    - {ja: 窮地, reading: きゅうち, when: {modifier: last}}
  faculty:
    - {ja: 学部, reading: がくぶ, is: ORGANISATION, when: {of: law|medicine|science|engineering|literature|economics|art|education|letter}}
    - {ja: 学部, reading: がくぶ, is: ORGANISATION, when: {preposition: in, modifier: what|which}}
    - {ja: 学部, reading: がくぶ, is: ORGANISATION, when: {modifier: law|medical|science|engineering}}
    - {ja: 教員, reading: きょういん, when: {head: member|meeting|join}}
  fast walker|quick walker: {ja: 歩くのが 速い 人, reading: あるくのが はやい ひと, is: PERSON}
  finance:
    - {ja: 財政, reading: ざいせい, when: {plural: yes}}
    - {ja: 財政, reading: ざいせい, when: {modifier: public|national|local|government}}
  firefly: {ja: 蛍, reading: ほたる, is: ANIMAL}
  first offender: {ja: 初犯者, reading: しょはんしゃ, is: PERSON}
  fitness: {ja: 適性, reading: てきせい, when: {for: any}}
  flower garden: {ja: 花壇, reading: かだん, is: PLACE}
  flower vase: {ja: 花瓶, reading: かびん}
  folklore: {ja: 民間伝承, reading: みんかんでんしょう}
  foreign minister: {ja: 外務大臣, reading: がいむだいじん, is: PERSON}
  formula:
    - {ja: 粉ミルク, reading: こなミルク, is: FOOD, when: {modifier: baby|infant}}
    - {ja: 秘訣, reading: ひけつ, when: {for: success|happiness}}
    - {ja: 化学式, reading: かがくしき, when: {modifier: chemical|molecular}}
  forward: {ja: フォワード, is: PERSON}
  fraction: {ja: 一部, reading: いちぶ, when: {of: any}}
  fraction of a second: {ja: ほんの 一瞬, reading: ほんの いっしゅん}
  frame:
    - {ja: 骨組み, reading: ほねぐみ, when: {of: machine|house|building|ship|tent}}
    - {ja: フレーム, when: {of: bicycle|bike|glasses|bed|car}}
    - {ja: 体格, reading: たいかく, when: {modifier: slender|large|thin|sturdy, owner: PERSON}}
  futon: {ja: 布団, reading: ふとん, counter: 枚}
  gesture:
    - {ja: しぐさ, when: {owner: any}}
    - {ja: 意思表示, reading: いしひょうじ, when: {modifier: friendly|symbolic|token}}
  graduate work|graduate study: {ja: 大学院での 研究, reading: だいがくいんでの けんきゅう}
  graveyard shift: {ja: 深夜勤務, reading: しんやきんむ}
  hairdresser: {ja: 美容院, reading: びよういん, is: PLACE, when: {preposition: to|at, head: go|be|appointment}}
  happy medium: {ja: 中庸, reading: ちゅうよう}
  hare: {ja: 野ウサギ, reading: のウサギ, is: ANIMAL}
  hassle: {ja: 面倒な こと, reading: めんどうな こと}
  hatchet job: {ja: 酷評, reading: こくひょう}
  hatchet man: {ja: 汚れ役, reading: よごれやく, is: PERSON}
  health insurance card|health insurance certificate: {ja: 保険証, reading: ほけんしょう}
  heat stroke|heatstroke: {ja: 熱中症, reading: ねっちゅうしょう}
  heavy responsibility: {ja: 重い 責任, reading: おもい せきにん}
  hedge: {ja: 生け垣, reading: いけがき}
  heir:
    - {ja: 継承者, reading: けいしょうしゃ, is: PERSON, when: {to: throne|tradition}}
    - {ja: 継承者, reading: けいしょうしゃ, is: PERSON, when: {of: liberty|tradition|culture}}
  heyday of youth: {ja: 青春の 真っ盛り, reading: せいしゅんの まっさかり}
  high school reunion: {ja: 高校の 同窓会, reading: こうこうの どうそうかい, is: EVENT}
  hijacker: {ja: ハイジャック犯, reading: ハイジャックはん, is: PERSON}
  hog: {ja: 豚, reading: ぶた, is: ANIMAL}
  honest person: {ja: 正直な 人, reading: しょうじきな ひと, is: PERSON}
  ill treatment: {ja: ひどい 扱い, reading: ひどい あつかい}
  imaginary friend: {ja: 空想上の 友達, reading: くうそうじょうの ともだち, is: PERSON}
  imitation:
    - {ja: まね, when: {head: do}}
    - {ja: 模倣, reading: もほう, when: {preposition: by|through|in}}
    - {ja: 模造, reading: もぞう, when: {head: diamond|pearl|leather|jewel|fur|gold}}
  immaturity: {ja: 未熟さ, reading: みじゅくさ}
  important task: {ja: 大切な 仕事, reading: たいせつな しごと}
  imported car: {ja: 輸入車, reading: ゆにゅうしゃ, is: TRANSPORT}
  indulgence:
    - {ja: 甘やかし, reading: あまやかし, when: {modifier: excessive|parental}}
    - {ja: ぜいたく}
  initials: {ja: イニシャル}
  inquiry:
    - {ja: 調査, reading: ちょうさ, when: {into: any}}
    - {ja: 調査, reading: ちょうさ, when: {modifier: official|public|police|scientific|independent}}
    - {ja: 調査, reading: ちょうさ, when: {head: scope|conduct|launch}}
  insight: {ja: 洞察, reading: どうさつ, when: {into: any}}
  instructor: {ja: 講師, reading: こうし, is: PERSON, when: {modifier: piano|music|english|language|college|university|math|strict}}
  internal affairs:
    - {ja: 内政, reading: ないせい, when: {head: interfere|intervene|meddle|interference}}
    - {ja: 内部事情, reading: ないぶじじょう}
  joint venture: {ja: 合弁事業, reading: ごうべんじぎょう}
  joint venture company: {ja: 合弁会社, reading: ごうべんがいしゃ, is: ORGANISATION}
  junk bond: {ja: ジャンク債, reading: ジャンクさい}
  knob:
    - {ja: つまみ, when: {modifier: volume|control|tuning}}
    - {ja: つまみ, when: {on: radio|tv|stove|oven}}
  lamb:
    - {ja: 子羊, reading: こひつじ, is: ANIMAL, when: {role: nsubj, head: eat|like|have|try}}
    - {ja: ラム肉, reading: ラムにく, is: FOOD, when: {head: eat|cook|roast|order|serve|grill, role: obj}}
    - {ja: ラム肉, reading: ラムにく, is: FOOD, when: {modifier: roast|grilled}}
  leap in the dark: {ja: 一か八かの 賭け, reading: いちかばちかの かけ}
  left fielder: {ja: 左翼手, reading: さよくしゅ, is: PERSON}
  link:
    - {ja: つながり, when: {between: any}}
    - {ja: 関連, reading: かんれん, when: {modifier: direct|causal|close|strong|possible}}
  loaf of bread|loaves of bread: {ja: パン, is: FOOD, counter: 斤}
  long and winding road: {ja: 長く 曲がりくねった 道, reading: ながく まがりくねった みち, is: PLACE}
  long jump: {ja: 走り幅跳び, reading: はしりはばとび}
  lump:
    - {ja: しこり, when: {in: breast|neck|armpit}}
    - {ja: こぶ, when: {on: head|forehead}}
  lump of sugar|lumps of sugar|sugar lump: {ja: 角砂糖, reading: かくざとう, is: FOOD, counter: 個}
  luncheon: {ja: 昼食会, reading: ちゅうしょくかい, is: EVENT}
  magnitude:
    - {ja: 大きさ, reading: おおきさ, when: {of: crime|problem|task|disaster|loss|damage|change|challenge|risk}}
    - {ja: 規模, reading: きぼ, when: {modifier: such|this|great|similar}}
  mail order house: {ja: 通信販売会社, reading: つうしんはんばいがいしゃ, is: ORGANISATION}
  main street: {ja: 大通り, reading: おおどおり, is: PLACE}
  major company: {ja: 大企業, reading: だいきぎょう, is: ORGANISATION}
  maker: {ja: 作り手, reading: つくりて, is: PERSON, when: {of: history|film|law}}
  manger: {ja: 飼い葉桶, reading: かいばおけ}
  marksman: {ja: 射撃手, reading: しゃげきしゅ, is: PERSON}
  membership:
    - {ja: 会員数, reading: かいいんすう, when: {modifier: large|small|total}}
    - {ja: 会員, reading: かいいん, when: {head: privilege|benefit}}
    - {ja: 加盟, reading: かめい, when: {modifier: eu|nato|un}}
  mental faculty: {ja: 知力, reading: ちりょく}
  meow: {ja: ニャー}
  minister of finance|finance minister: {ja: 財務大臣, reading: ざいむだいじん, is: PERSON}
  mockery:
    - {ja: 笑いもの, reading: わらいもの, when: {head: become}}
    - {ja: あざけり}
  modesty: {ja: 謙虚さ, reading: けんきょさ}
  mold: {ja: 型, reading: かた, when: {preposition: in|into, head: cast|make|pour|put|press|shape|set}}
  moonlight: {ja: 月明かり, reading: つきあかり}
  move:
    - {ja: 引っ越し, reading: ひっこし, is: EVENT, when: {to: CITY|REGION|house|apartment}}
    - {ja: 引っ越し, reading: ひっこし, is: EVENT, when: {head: excited|help}}
    - {ja: 番, reading: ばん, when: {predicate: yes, owner: your|my|you|i|whose, modifier: none}}
    - {ja: 手, reading: て, when: {predicate: yes, modifier: good|smart|bad|next|clever|wise|wrong|bold}}
  new tax law: {ja: 新しい 税法, reading: あたらしい ぜいほう}
  newcomer: {ja: 新しく 来た 人, reading: あたらしく きた ひと, is: PERSON}
  news bulletin: {ja: ニュース速報, reading: ニュースそくほう, is: INFORMATION}
  nil: {ja: ゼロ}
  noble family: {ja: 貴族, reading: きぞく}
  nomination:
    - {ja: 指名, reading: しめい, when: {for: none, modifier: none}}
    - {ja: 指名, reading: しめい, when: {modifier: presidential|party|democratic|republican}}
  nuts and bolts: {ja: 基本, reading: きほん, when: {of: any}}
  offender: {ja: 違反者, reading: いはんしゃ, is: PERSON, when: {modifier: traffic|parking|repeat}}
  offspring:
    - {ja: 産物, reading: さんぶつ, when: {of: physics|science|imagination|technology}}
    - {ja: 子供, reading: こども, is: PERSON, when: {owner: any}}
  ordering: {ja: 注文, reading: ちゅうもん}
  ordinary people: {ja: 普通の 人, reading: ふつうの ひと, is: PERSON}
  original plan: {ja: 当初の 計画, reading: とうしょの けいかく}
  outbreak:
    - {ja: 勃発, reading: ぼっぱつ, when: {of: war|violence|revolution|hostility|fighting}}
    - {ja: 流行, reading: りゅうこう, when: {of: flu|influenza|cholera|measles|disease}}
    - {ja: 流行, reading: りゅうこう, when: {modifier: flu|coronavirus|virus|cholera|measles}}
  parlor: {ja: 店, reading: みせ, is: PLACE, when: {modifier: pizza|pachinko|ice cream|tattoo|massage|mahjong}}
  patio: {ja: テラス, is: PLACE}
  pawn: {ja: 駒, reading: こま, when: {in: game|war|plan|scheme|struggle}}
  peg:
    - {ja: 掛け釘, reading: かけくぎ, when: {head: hang}}
    - {ja: 留め具, reading: とめぐ, when: {head: fasten|fix|secure}}
  pence: {ja: ペンス, unit: yes}
  pest: {ja: 厄介者, reading: やっかいもの, is: PERSON, when: {predicate: yes, clause subject: PERSON}}
  physical fitness: {ja: 体力, reading: たいりょく}
  pickled plum|japanese pickled plum: {ja: 梅干し, reading: うめぼし, is: FOOD}
  piercing eye: {ja: 鋭い 目, reading: するどい め}
  pitch:
    - {ja: 音程, reading: おんてい, when: {head: hold|match|sing|change}}
    - {ja: 音の 高さ, reading: おとの たかさ, when: {of: voice|sound|note}}
    - {ja: 売り込み, reading: うりこみ, when: {modifier: sale|sales}}
    - {ja: ピッチ, when: {modifier: football|soccer|cricket}}
  plum tree: {ja: 梅の 木, reading: うめの き, counter: 本}
  podium: {ja: 演壇, reading: えんだん, is: PLACE}
  polar bear: {ja: ホッキョクグマ, is: ANIMAL}
  postage stamp: {ja: 切手, reading: きって, counter: 枚}
  power struggle: {ja: 権力闘争, reading: けんりょくとうそう}
  preservation:
    - {ja: 保護, reading: ほご, when: {of: nature|environment|wildlife|forest|species}}
    - {ja: 維持, reading: いじ, when: {of: life|peace|health|order}}
  prestige: {ja: 名声, reading: めいせい}
  price concession: {ja: 値引き, reading: ねびき}
  private compartment: {ja: 個室, reading: こしつ, is: ROOM}
  probability: {ja: 可能性, reading: かのうせい, when: {modifier: little|no|strong|every}}
  proficiency: {ja: 能力, reading: のうりょく}
  proficiency in english|english proficiency: {ja: 英語力, reading: えいごりょく}
  proficiency in japanese|japanese proficiency: {ja: 日本語力, reading: にほんごりょく}
  public apathy: {ja: 国民の 無関心, reading: こくみんの むかんしん}
  quarter:
    - {ja: 地区, reading: ちく, is: AREA, when: {modifier: residential|old|french|latin|chinese|jewish|historic}}
    - {ja: 25セント硬貨, reading: にじゅうごセントこうか, when: {head: insert|drop|flip|toss|lend|borrow}}
  rail:
    - {ja: 鉄道, reading: てつどう, is: TRANSPORT, when: {preposition: by}}
    - {ja: 手すり, reading: てすり, when: {head: hold|grab|grip|get hold of|hold on to|lean|hold on}}
  railway line: {ja: 路線, reading: ろせん}
  readiness:
    - {ja: 準備, reading: じゅんび, when: {for: any}}
    - {ja: 準備, reading: じゅんび, when: {modifier: psychological|military|combat|school}}
  realm: {ja: 領域, reading: りょういき}
  record low: {ja: 過去最低, reading: かこさいてい}
  recreation: {ja: 娯楽, reading: ごらく}
  reduction:
    - {ja: 値下げ, reading: ねさげ, when: {modifier: price|fare|airfare}}
    - {ja: 削減, reading: さくげん, when: {modifier: cost|tax|staff|emission|budget|debt|waste}}
    - {ja: 削減, reading: さくげん, when: {of: cost|emission|staff|spending|waste}}
  reference:
    - {ja: 言及, reading: げんきゅう, when: {to: any}}
    - {ja: 推薦状, reading: すいせんじょう, when: {head: give|provide|write|require|ask for}}
  refill:
    - {ja: 詰め替え, reading: つめかえ, when: {modifier: ink|pen|shampoo|soap|detergent}}
    - {ja: 詰め替え, reading: つめかえ, when: {head: last|bottle|pack}}
  reflection:
    - {ja: 映った 姿, reading: うつった すがた, when: {head: look|look at|see|stare|stare at|admire|watch|catch}}
    - {ja: 映った 姿, reading: うつった すがた, when: {in: mirror|water|lake|window|glass|pond}}
    - {ja: 反射, reading: はんしゃ, when: {of: light|sound|sun|sunlight}}
    - {ja: 熟考, reading: じゅっこう, when: {preposition: on|upon|after}}
  reflex: {ja: 反射神経, reading: はんしゃしんけい, when: {plural: yes}}
  refreshment: {ja: 気分転換, reading: きぶんてんかん}
  refreshments: {ja: 軽食, reading: けいしょく, is: FOOD}
  regular time: {ja: いつもの 時間, reading: いつもの じかん}
  reluctance: {ja: ためらい}
  replacement:
    - {ja: 交換品, reading: こうかんひん, when: {for: part|item|product|battery}}
    - {ja: 後任, reading: こうにん, is: PERSON, when: {for: PERSON}}
    - {ja: 交換, reading: こうかん, when: {of: any}}
    - {ja: 交換, reading: こうかん, when: {head: part|cost|battery}}
  reunion: {ja: 同窓会, reading: どうそうかい, is: EVENT, when: {modifier: school|class|college|alumni|university}}
  revenue shortfall: {ja: 歳入不足, reading: さいにゅうぶそく}
  revision:
    - {ja: 改正, reading: かいせい, when: {of: rule|law|constitution|treaty|regulation}}
    - {ja: 修正, reading: しゅうせい, when: {head: need|make|require}}
  right fielder: {ja: 右翼手, reading: うよくしゅ, is: PERSON}
  roll:
    - {ja: ロールパン, is: FOOD, when: {head: eat|bake|butter}}
    - {ja: ロールパン, is: FOOD, when: {modifier: bread|dinner|buttered}}
  roll of film: {ja: フィルム, counter: 本}
  sales performance: {ja: 営業成績, reading: えいぎょうせいせき}
  scale:
    - {ja: はかり, is: TOOL, when: {head: stand|step|weigh|put}}
    - {ja: うろこ, when: {head: fall|remove|scrape|cover}}
    - {ja: うろこ, when: {modifier: fish}}
    - {ja: 音階, reading: おんかい, when: {modifier: major|minor|musical}}
    - {ja: 縮尺, reading: しゅくしゃく, when: {of: map}}
  secondary source: {ja: 二次資料, reading: にじしりょう}
  senior citizen: {ja: 高齢者, reading: こうれいしゃ, is: PERSON}
  sensitivity:
    - {ja: 感受性, reading: かんじゅせい, when: {to: none}}
    - {ja: 敏感さ, reading: びんかんさ}
  separation:
    - {ja: 分離, reading: ぶんり, when: {of: any}}
    - {ja: 別居, reading: べっきょ, when: {modifier: legal|trial|marital}}
  sequence:
    - {ja: 数列, reading: すうれつ, when: {modifier: convergent|infinite|arithmetic|geometric|fibonacci}}
    - {ja: 配列, reading: はいれつ, when: {modifier: dna|gene|genome}}
  settlement:
    - {ja: 入植地, reading: にゅうしょくち, is: AREA, when: {head: establish|found|build}}
    - {ja: 入植地, reading: にゅうしょくち, is: AREA, when: {modifier: french|english|british|dutch|spanish|jewish|colonial}}
    - {ja: 集落, reading: しゅうらく, is: AREA, when: {modifier: small|ancient|remote|human|rural}}
    - {ja: 和解, reading: わかい, when: {modifier: legal|court|divorce}}
  shell:
    - {ja: 殻, reading: から, when: {modifier: coconut|egg|nut|peanut|walnut|crab|snail|hard}}
    - {ja: 殻, reading: から, when: {of: egg|nut|coconut|crab|snail}}
    - {ja: 殻, reading: から, when: {head: crack|break|peel|come out of}}
    - {ja: 甲羅, reading: こうら, when: {modifier: turtle|tortoise}}
    - {ja: 砲弾, reading: ほうだん, when: {head: explode|fire}}
  sincerity: {ja: 誠実さ, reading: せいじつさ}
  single:
    - {ja: シングル, when: {head: like|want|release|bar}}
    - {ja: シングル, when: {modifier: new|hit|debut|latest}}
  slim figure: {ja: ほっそりした 体型, reading: ほっそりした たいけい}
  slow walker: {ja: 歩くのが 遅い 人, reading: あるくのが おそい ひと, is: PERSON}
  slump:
    - {ja: 不況, reading: ふきょう, when: {modifier: economic|current|business|global}}
    - {ja: 低迷, reading: ていめい, when: {modifier: consumer|housing|market|sale}}
    - {ja: スランプ, when: {preposition: in|into|out of}}
  small country: {ja: 小さな 国, reading: ちいさな くに, is: REGION}
  space exploration|exploration of space|exploration of the universe: {ja: 宇宙探査, reading: うちゅうたんさ}
  span:
    - {ja: 全長, reading: ぜんちょう, when: {of: meter|foot|mile|kilometer}}
    - {ja: 期間, reading: きかん, when: {of: DURATION|time}}
  spectacle frame: {ja: 眼鏡の フレーム, reading: めがねの フレーム}
  spectacles: {ja: 眼鏡, reading: めがね}
  sprained ankle: {ja: 足首の 捻挫, reading: あしくびの ねんざ}
  stack:
    - {ja: 束, reading: たば, when: {of: bill|paper|letter|card|money|cash}}
    - {ja: 山, reading: やま, when: {of: any}}
  staff member: {ja: スタッフ, is: PERSON}
  stall:
    - {ja: 屋台, reading: やたい, is: PLACE, when: {modifier: food|roadside|street|noodle|ramen}}
    - {ja: 個室, reading: こしつ, is: ROOM, when: {modifier: bathroom|toilet|shower}}
  standpoint: {ja: 観点, reading: かんてん, when: {preposition: from}}
  stare: {ja: 視線, reading: しせん}
  strip: {ja: 細切り, reading: ほそぎり, when: {head: cut|slice, preposition: into|in}}
  stroke: {ja: 一撃, reading: いちげき, when: {preposition: with|at, number: none, modifier: single}}
  stroke of luck|stroke of good luck: {ja: 思いがけない 幸運, reading: おもいがけない こううん}
  struggle:
    - {ja: 苦労, reading: くろう, when: {head: have, role: obj, modifier: none}}
    - {ja: 苦労, reading: くろう, when: {predicate: yes, modifier: none, for: none, against: none, between: none}}
    - {ja: 苦労, reading: くろう, when: {modifier: daily|real|financial|constant}}
  stuffed animal|stuffed toy: {ja: ぬいぐるみ}
  surveyor: {ja: 測量士, reading: そくりょうし, is: PERSON}
  tank:
    - {ja: 戦車, reading: せんしゃ, is: TRANSPORT, when: {head: battle|division|attack|destroy|fire|advance}}
    - {ja: 戦車, reading: せんしゃ, is: TRANSPORT, when: {modifier: enemy|army|military}}
    - {ja: 水槽, reading: すいそう, when: {modifier: fish}}
  tax hike: {ja: 増税, reading: ぞうぜい}
  textile industry: {ja: 繊維産業, reading: せんいさんぎょう}
  thermos flask: {ja: 魔法瓶, reading: まほうびん}
  ticking: {ja: カチカチという 音, reading: カチカチという おと}
  tolerance:
    - {ja: 耐性, reading: たいせい, when: {to: drug|alcohol|pain|heat|cold}}
    - {ja: 耐性, reading: たいせい, when: {for: drug|alcohol|pain|frustration|stress}}
  vacuum:
    - {ja: 空白, reading: くうはく, when: {head: leave|fill|create}}
    - {ja: 空白, reading: くうはく, when: {modifier: power|political}}
    - {ja: 真空, reading: しんくう, when: {preposition: in|through}}
    - {ja: 真空, reading: しんくう, when: {modifier: perfect|partial}}
    - {ja: 真空, reading: しんくう, when: {head: abhor|tube|state|pump}}
  vein:
    - {ja: 血管, reading: けっかん, when: {plural: yes}}
    - {ja: 鉱脈, reading: こうみゃく, when: {of: gold|silver|ore|coal}}
  vessel: {ja: 器, reading: うつわ, when: {modifier: empty|earthen|glass|clay|ceramic|drinking}}
  vice president:
    - {ja: 副社長, reading: ふくしゃちょう, is: PERSON, when: {of: ORGANISATION|company|sale|marketing|firm|bank}}
    - {ja: 副社長, reading: ふくしゃちょう, is: PERSON, when: {modifier: executive|senior|company}}
    - {ja: 副社長, reading: ふくしゃちょう, is: PERSON, when: {owner: company|our|firm}}
  water purifier: {ja: 浄水器, reading: じょうすいき, is: TOOL}
  wax:
    - {ja: 耳あか, reading: みみあか, when: {out of: ear}}
    - {ja: 耳あか, reading: みみあか, when: {in: ear}}
    - {ja: ろう, when: {modifier: candle|melted|hot}}
  wax figure|wax doll: {ja: ろう人形, reading: ろうにんぎょう}
  weakest link: {ja: 一番 弱い 部分, reading: いちばん よわい ぶぶん}
  weather bulletin: {ja: 天気予報, reading: てんきよほう, is: INFORMATION}
  weather bureau: {ja: 気象局, reading: きしょうきょく, is: ORGANISATION}
  wet clothes: {ja: 濡れた 服, reading: ぬれた ふく}
  wet paint: {ja: 塗りたての ペンキ, reading: ぬりたての ペンキ}
  wild goose chase: {ja: 無駄足, reading: むだあし}
  winding road: {ja: 曲がりくねった 道, reading: まがりくねった みち, is: PLACE}
  window dressing: {ja: 見せかけ, reading: みせかけ}
  wise person: {ja: 賢い 人, reading: かしこい ひと, is: PERSON}
  workaholic: {ja: 仕事人間, reading: しごとにんげん, is: PERSON}
  workings: {ja: 仕組み, reading: しくみ}
  world cruise: {ja: 世界一周クルーズ, reading: せかいいっしゅうクルーズ, is: TRIP}
  wrong doer: {ja: 悪事を 働く 人, reading: あくじを はたらく ひと, is: PERSON}
  zen meditation: {ja: 座禅, reading: ざぜん}
verbs:
  abhor: {ja: ひどく 嫌う, reading: ひどく きらう, conj: godan, state: yes}
  abridge:
    - {ja: 制限する, reading: せいげんする, conj: suru, when: {obj: power|right|freedom}}
    - {ja: 要約する, reading: ようやくする, conj: suru}
  acclimate:
    - {ja: 慣らす, reading: ならす, conj: godan, particles: {to: に}, when: {obj: any}}
    - {ja: 慣らす, reading: ならす, conj: godan, particles: {to: に}, when: {passive: yes}}
    - {ja: 慣れる, reading: なれる, conj: ichidan, particles: {to: に}}
  admonish: {ja: 注意する, reading: ちゅういする, conj: suru, particles: {obj: に}}
  alienate: {ja: 遠ざける, reading: とおざける, conj: ichidan, when: {passive: no}}
  applaud:
    - {ja: 称賛する, reading: しょうさんする, conj: suru, when: {obj: decision|effort|courage|idea|choice|action}}
    - {ja: 拍手する, reading: はくしゅする, conj: suru, particles: {obj: に}}
  arch:
    - {ja: 丸める, reading: まるめる, conj: ichidan, when: {obj: back, nsubj: cat}}
    - {ja: 反らす, reading: そらす, conj: godan, when: {obj: back|neck}}
    - {ja: 上げる, reading: あげる, conj: ichidan, when: {obj: eyebrow}}
  astound: {ja: 驚かす, reading: おどろかす, conj: godan}
  be back in a wink: {ja: すぐ 戻る, reading: すぐ もどる, conj: godan}
  be born premature|be born prematurely: {ja: 未熟児で 生まれる, reading: みじゅくじで うまれる, conj: ichidan}
  be deserted: {ja: 人けが ない, reading: ひとけが ない, conj: i, when: {nsubj: PLACE|island|street|town|beach|road|village|park}}
  be glutted with: {ja: あふれる, conj: ichidan, state: yes, particles: {obj: で}}
  be hooked on: {ja: はまる, conj: godan, state: yes, particles: {obj: に}}
  be on a par with: {ja: 同程度, reading: どうていど, conj: no, particles: {obj: と}}
  be stuffed full of: {ja: いっぱい, conj: no, particles: {obj: で}}
  be suspended: {ja: 停止される, reading: ていしされる, conj: ichidan, state: yes, when: {nsubj: account|license|membership|card}}
  be suspended from: {ja: つり下がる, reading: つりさがる, conj: godan, state: yes, particles: {obj: から}, when: {obj: ceiling|roof|hook|rope|branch|beam}}
  beat to a pulp: {ja: たたきのめす, conj: godan}
  become enlightened: {ja: 悟りを 開く, reading: さとりを ひらく, conj: godan}
  befall: {ja: 降りかかる, reading: ふりかかる, conj: godan, particles: {obj: に}}
  bereave: {ja: 奪う, reading: うばう, conj: godan, particles: {obj: から, of: を}, when: {passive: no}}
  blast:
    - {ja: 爆破する, reading: ばくはする, conj: suru, when: {obj: rock|wall|building|tunnel|bridge}}
    - {ja: 飛び出す, reading: とびだす, conj: godan, when: {nsubj: rocket|shuttle}}
    - {ja: 大音量で 鳴らす, reading: だいおんりょうで ならす, conj: godan, when: {obj: music|radio|horn}}
    - {ja: 酷評する, reading: こくひょうする, conj: suru, when: {obj: PERSON|decision|plan|policy}}
    - {ja: 爆破する, reading: ばくはする, conj: suru}
  blaze:
    - {ja: 照りつける, reading: てりつける, conj: ichidan, when: {nsubj: sun}}
    - {ja: 燃え上がる, reading: もえあがる, conj: godan, when: {nsubj: anger|temper|passion}}
  bow out: {ja: 身を 引く, reading: みを ひく, conj: godan, particles: {of: から}}
  break away:
    - {ja: 取れる, reading: とれる, conj: ichidan, when: {nsubj: antenna|piece|part|branch|handle|rock}}
    - {ja: 離脱する, reading: りだつする, conj: suru, when: {from: party|union|group|country|church}}
    - {ja: 取り壊す, reading: とりこわす, conj: godan, when: {obj: any}}
    - {ja: 逃げ出す, reading: にげだす, conj: godan}
  break into fragments|break into tiny fragments: {ja: 粉々に なる, reading: こなごなに なる, conj: godan}
  brood:
    - {ja: 抱く, reading: だく, conj: godan, when: {obj: egg}}
    - {ja: くよくよ 考える, reading: くよくよ かんがえる, conj: ichidan, particles: {on: について, over: について}}
  bump off: {ja: 殺す, reading: ころす, conj: godan}
  bundle:
    - {ja: 詰め込む, reading: つめこむ, conj: godan, particles: {into: に}, when: {into: any}}
    - {ja: 束ねる, reading: たばねる, conj: ichidan, when: {obj: newspaper|paper|stick|letter|wire}}
  call a spade a spade: {ja: ありのままに 言う, reading: ありのままに いう, conj: godan}
  carry through: {ja: 支える, reading: ささえる, conj: ichidan, when: {obj: PERSON}}
  cast:
    - {ja: 出港する, reading: しゅっこうする, conj: suru, when: {nsubj: ship|boat|tanker|ferry, next: off}}
    - {ja: 鋳造する, reading: ちゅうぞうする, conj: suru, when: {in: mold|bronze|iron}}
    - {ja: 落とす, reading: おとす, conj: godan, particles: {on: に, over: に}, when: {obj: shadow}}
    - {ja: 投げかける, reading: なげかける, conj: ichidan, particles: {on: に}, when: {obj: doubt|light|suspicion}}
    - {ja: かける, conj: ichidan, particles: {on: に}, when: {obj: spell}}
    - {ja: 向ける, reading: むける, conj: ichidan, particles: {at: に}, when: {obj: glance|eye|look}}
  cast anchor|drop anchor: {ja: 錨を 下ろす, reading: いかりを おろす, conj: godan}
  cast off:
    - {ja: 出港する, reading: しゅっこうする, conj: suru, when: {nsubj: ship|boat|tanker|ferry|liner}}
    - {ja: 脱ぎ捨てる, reading: ぬぎすてる, conj: ichidan, when: {obj: clothes|coat|skin}}
    - {ja: 捨て去る, reading: すてさる, conj: godan}
  chalk up:
    - {ja: 稼ぐ, reading: かせぐ, conj: godan, when: {obj: point|brownie point}}
    - {ja: 記録する, reading: きろくする, conj: suru, when: {obj: victory|win|profit}}
  chatter:
    - {ja: ガチガチ 鳴る, reading: ガチガチ なる, conj: godan, when: {nsubj: tooth}}
    - {ja: さえずる, conj: godan, when: {nsubj: bird|sparrow}}
  circle:
    - {ja: 丸で 囲む, reading: まるで かこむ, conj: godan, when: {obj: answer|word|number|letter|date|name|item|option}}
    - {ja: 回る, reading: まわる, conj: godan, when: {obj: any}}
  circulate:
    - {ja: 広まる, reading: ひろまる, conj: godan, when: {nsubj: rumor|story|news|report}}
    - {ja: 出回る, reading: でまわる, conj: godan, when: {nsubj: magazine|newspaper|money|bill|coin|photo|video}}
    - {ja: 回覧する, reading: かいらんする, conj: suru, when: {obj: memo|document|letter|report|draft}}
    - {ja: 歩き回る, reading: あるきまわる, conj: godan, when: {nsubj: PERSON, obj: none}}
  cleanse: {ja: 清める, reading: きよめる, conj: ichidan, when: {obj: PERSON|soul|mind|spirit|body|sin|heart}}
  climb on the bandwagon: {ja: 時流に 乗る, reading: じりゅうに のる, conj: godan}
  clinch:
    - {ja: まとめる, conj: ichidan, when: {obj: deal|contract|agreement|sale}}
    - {ja: 勝ち取る, reading: かちとる, conj: godan, when: {obj: election|title|victory|championship|nomination}}
  cling:
    - {ja: 抱き合う, reading: だきあう, conj: godan, when: {adverb: together}}
    - {ja: まとわりつく, conj: godan, particles: {to: に}, when: {nsubj: skirt|clothes|shirt|dress|smell|hair|wet clothes}}
    - {ja: 固執する, reading: こしつする, conj: suru, particles: {to: に}, when: {to: idea|belief|tradition|past|power|custom}}
  coax:
    - {ja: うまく 引き出す, reading: うまく ひきだす, conj: godan, when: {obj: smile|secret|answer|information|confession}}
    - {ja: なだめすかす, conj: godan, when: {obj: PERSON}}
  come around:
    - {ja: 意識を 取り戻す, reading: いしきを とりもどす, conj: godan, when: {after: operation|surgery|accident}}
    - {ja: 同調する, reading: どうちょうする, conj: suru, particles: {to: に}, when: {to: view|opinion|idea|way}}
  come out of the woodwork: {ja: ぞろぞろ 出てくる, reading: ぞろぞろ でてくる, conj: kuru}
  count down: {ja: 秒読みを する, reading: びょうよみを する, conj: suru}
  creep:
    - {ja: はって 進む, reading: はって すすむ, conj: godan, when: {adverb: forward|along}}
    - {ja: 忍び込む, reading: しのびこむ, conj: godan, particles: {into: に}, when: {into: any}}
    - {ja: はう, conj: godan, when: {nsubj: ANIMAL|ivy|vine|baby}}
  crunch:
    - {ja: 踏みしめる, reading: ふみしめる, conj: ichidan, particles: {through: を}, when: {through: gravel|snow|leaf}}
    - {ja: ボリボリ 食べる, reading: ボリボリ たべる, conj: ichidan, particles: {on: を}, when: {on: any}}
  crush:
    - {ja: 押し込む, reading: おしこむ, conj: godan, particles: {into: に}, when: {into: TRANSPORT|room|elevator}}
    - {ja: 打ち砕く, reading: うちくだく, conj: godan, when: {obj: dream|hope|spirit|ambition}}
    - {ja: 鎮圧する, reading: ちんあつする, conj: suru, when: {obj: rebellion|revolt|uprising}}
  culminate:
    - {ja: 終わる, reading: おわる, conj: godan, particles: {in: に}, when: {in: failure|disaster|tragedy|defeat}}
    - {ja: ついに 至る, reading: ついに いたる, conj: godan, particles: {in: に}}
  cultivate:
    - {ja: 養う, reading: やしなう, conj: godan, when: {obj: interest|mind|taste|habit|skill|talent|sense|ability|character|patience|imagination}}
    - {ja: 育む, reading: はぐくむ, conj: godan, when: {obj: friendship|relationship|relation}}
    - {ja: 耕す, reading: たがやす, conj: godan, when: {obj: land|field|soil|farm|ground}}
  curl:
    - {ja: ゆがめる, conj: ichidan, when: {obj: lip}}
    - {ja: 丸める, reading: まるめる, conj: ichidan, when: {obj: tail|body|toe|finger}}
  cut loose:
    - {ja: 縁を 切る, reading: えんを きる, conj: godan, particles: {from: と}, when: {from: any}}
    - {ja: 羽目を 外す, reading: はめを はずす, conj: godan}
  dazzle:
    - {ja: 目を くらませる, reading: めを くらませる, conj: ichidan, particles: {obj: の}, when: {nsubj: light|sun|headlight|flash, passive: no}}
    - {ja: 圧倒する, reading: あっとうする, conj: suru}
  decree:
    - {ja: 定める, reading: さだめる, conj: ichidan, when: {nsubj: god|law|fate}}
    - {ja: 命じる, reading: めいじる, conj: ichidan}
  deliberate:
    - {ja: 協議する, reading: きょうぎする, conj: suru, particles: {on: について, over: について}, when: {nsubj: we|they|committee|jury|council}}
    - {ja: 熟考する, reading: じゅっこうする, conj: suru, particles: {on: について, over: について}}
  denounce:
    - {ja: 告発する, reading: こくはつする, conj: suru, when: {to: police|authority}}
    - {ja: 非難する, reading: ひなんする, conj: suru}
  desert: {ja: 脱走する, reading: だっそうする, conj: suru, when: {nsubj: soldier, obj: none}}
  deteriorate:
    - {ja: 衰える, reading: おとろえる, conj: ichidan, when: {nsubj: memory|eyesight|sight|hearing|strength|vision|ability}}
    - {ja: 劣化する, reading: れっかする, conj: suru, when: {nsubj: painting|building|material|battery|rubber|paper|road|quality}}
  dip:
    - {ja: つける, conj: ichidan, particles: {in: に, into: に}, when: {obj: any}}
    - {ja: 下がる, reading: さがる, conj: godan, when: {nsubj: price|temperature|rate|sale|stock}}
  dip into:
    - {ja: ざっと 目を 通す, reading: ざっと めを とおす, conj: godan, particles: {obj: に}, when: {obj: book|magazine|novel|report}}
    - {ja: 手を つける, reading: てを つける, conj: ichidan, particles: {obj: に}, when: {obj: savings|saving|fund|reserve}}
  downsize:
    - {ja: 規模を 縮小する, reading: きぼを しゅくしょうする, conj: suru, when: {obj: none, passive: no}}
    - {ja: リストラする, conj: suru, when: {obj: PERSON}}
    - {ja: 縮小する, reading: しゅくしょうする, conj: suru}
  drip: {ja: 滴る, reading: したたる, conj: godan, particles: {off: から}, when: {obj: none}}
  drip off|drip from: {ja: 滴り落ちる, reading: したたりおちる, conj: ichidan, particles: {obj: から}}
  drive a hard bargain: {ja: 強気の 交渉を する, reading: つよきの こうしょうを する, conj: suru}
  endorse:
    - {ja: 裏書きする, reading: うらがきする, conj: suru, when: {obj: check|cheque|bill|note}}
    - {ja: 推奨する, reading: すいしょうする, conj: suru, when: {obj: product|brand}}
  enforce: {ja: 強いる, reading: しいる, conj: ichidan, particles: {upon: に, on: に}, when: {obj: obedience|silence|discipline|will}}
  enthrall: {ja: 魅了する, reading: みりょうする, conj: suru, particles: {with: に}}
  erect: {ja: 建てる, reading: たてる, conj: ichidan, when: {obj: statue|monument|building|house|tower|church|temple|wall|memorial}}
  erode:
    - {ja: 損なう, reading: そこなう, conj: godan, when: {obj: confidence|trust|edge|power|value|support|profit|right|freedom}}
    - {ja: 減る, reading: へる, conj: godan, when: {nsubj: number|support|profit|value, obj: none}}
  erupt:
    - {ja: 勃発する, reading: ぼっぱつする, conj: suru, when: {nsubj: war|violence|riot|fight|conflict|fighting}}
    - {ja: 沸く, reading: わく, conj: godan, when: {nsubj: crowd|audience|stadium}}
  etch: {ja: 刻み込む, reading: きざみこむ, conj: godan, particles: {in: に, on: に}}
  evict:
    - {ja: 追い出す, reading: おいだす, conj: godan, when: {passive: yes}}
    - {ja: 立ち退かせる, reading: たちのかせる, conj: ichidan}
  expedite: {ja: 早める, reading: はやめる, conj: ichidan}
  expel:
    - {ja: 退学に する, reading: たいがくに する, conj: suru, particles: {from: を}, when: {from: school|college|university}}
    - {ja: 追放する, reading: ついほうする, conj: suru, when: {from: REGION|country|party}}
  extract:
    - {ja: 抜く, reading: ぬく, conj: godan, when: {obj: tooth|nail|cork|bullet}}
    - {ja: 採掘する, reading: さいくつする, conj: suru, when: {obj: coal|ore|mineral|gas}}
    - {ja: 聞き出す, reading: ききだす, conj: godan, when: {obj: confession|secret}}
    - {ja: 解凍する, reading: かいとうする, conj: suru, when: {obj: archive|zip}}
  exult: {ja: 大喜びする, reading: おおよろこびする, conj: suru, particles: {at: に, over: に, in: に}}
  fall out:
    - {ja: 仲たがいする, reading: なかたがいする, conj: suru, particles: {with: と}, when: {with: PERSON}}
    - {ja: 抜ける, reading: ぬける, conj: ichidan, when: {nsubj: hair|tooth|feather}}
    - {ja: 落ちる, reading: おちる, conj: ichidan}
  fight a fierce battle: {ja: 激しく 戦う, reading: はげしく たたかう, conj: godan}
  flap:
    - {ja: はためく, conj: godan, when: {nsubj: flag|sail|curtain|banner}}
    - {ja: たたく, conj: godan, particles: {at: を}, when: {at: any}}
    - {ja: 払う, reading: はらう, conj: godan, when: {obj: fly|mosquito}}
    - {ja: ばたつかせる, conj: ichidan, when: {obj: wing|arm}}
  flip:
    - {ja: 切り替える, reading: きりかえる, conj: ichidan, when: {obj: switch}}
    - {ja: 投げる, reading: なげる, conj: ichidan, when: {obj: coin}}
    - {ja: ひっくり返す, reading: ひっくりかえす, conj: godan, when: {obj: pancake|burger|egg|table|steak|card}}
    - {ja: めくる, conj: kuru, when: {obj: page}}
  flow through: {ja: 流れる, reading: ながれる, conj: ichidan}
  fluctuate: {ja: 揺れ動く, reading: ゆれうごく, conj: godan, when: {between: hope|opinion|despair|joy|fear|feeling}}
  flush: {ja: 流れる, reading: ながれる, conj: ichidan, when: {obj: none, nsubj: toilet|water}}
  forge:
    - {ja: 築く, reading: きずく, conj: godan, when: {obj: relationship|alliance|bond|tie|friendship|partnership}}
    - {ja: 鍛える, reading: きたえる, conj: ichidan, when: {obj: iron|steel|sword|metal|blade}}
    - {ja: 偽造する, reading: ぎぞうする, conj: suru}
  forward: {ja: 転送する, reading: てんそうする, conj: suru, particles: {to: に}}
  foul: {ja: 汚す, reading: よごす, conj: godan, when: {obj: water|air|nest|river|sea|street|environment}}
  fumble:
    - {ja: 不器用に いじる, reading: ぶきように いじる, conj: godan, particles: {with: を}, when: {with: any}}
    - {ja: 手探りで 探す, reading: てさぐりで さがす, conj: godan, particles: {for: を}, when: {for: any}}
  furnish:
    - {ja: 供給する, reading: きょうきゅうする, conj: suru, particles: {to: に}, when: {obj: power|electric power|electricity|water|food|energy}}
    - {ja: 提供する, reading: ていきょうする, conj: suru, when: {obj: information|proof|evidence|detail}}
    - {ja: 家具を 入れる, reading: かぐを いれる, conj: ichidan, particles: {obj: に}, when: {obj: house|room|apartment|office|home}}
  gape: {ja: ぽかんと 見つめる, reading: ぽかんと みつめる, conj: ichidan, particles: {at: を}, when: {at: any}}
  gasp: {ja: 息を のむ, reading: いきを のむ, conj: godan, when: {obj: none}}
  gasp for breath|gasp for air: {ja: あえぐ, conj: godan}
  get a wink of sleep: {ja: 一睡も する, reading: いっすいも する, conj: suru, when: {negative: yes}}
  get acclimated to|become acclimated to: {ja: 慣れる, reading: なれる, conj: ichidan, particles: {obj: に}}
  get hooked on: {ja: はまる, conj: godan, particles: {obj: に}}
  give a blank stare|give me a blank stare: {ja: ぽかんと 見つめる, reading: ぽかんと みつめる, conj: ichidan}
  give careful thought to: {ja: よく 検討する, reading: よく けんとうする, conj: suru}
  give my oath|give his oath|give her oath|give your oath: {ja: 誓う, reading: ちかう, conj: godan}
  glut: {ja: 供給過剰に する, reading: きょうきゅうかじょうに する, conj: suru, when: {obj: market}}
  grip: {ja: 握る, reading: にぎる, conj: godan, when: {obj: racket|hand|wheel|handle|bat|club|rope|sword|pen}}
  groom: {ja: 毛づくろいする, reading: けづくろいする, conj: suru, when: {nsubj: ANIMAL}}
  grope:
    - {ja: 体を 触る, reading: からだを さわる, conj: godan, particles: {obj: の}, when: {obj: PERSON}}
    - {ja: 模索する, reading: もさくする, conj: suru, particles: {for: を}, when: {for: answer|solution|way|word}}
    - {ja: 手探りで 探す, reading: てさぐりで さがす, conj: godan, particles: {for: を}, when: {for: any}}
    - {ja: 手探りする, reading: てさぐりする, conj: suru}
  guard: {ja: 警備する, reading: けいびする, conj: suru, when: {obj: palace|building|gate|entrance|border|bank|museum|door|embassy}}
  hack:
    - {ja: ハッキングする, conj: suru, when: {obj: computer|system|account|phone|website|server|network|email|site}}
    - {ja: 切り開く, reading: きりひらく, conj: godan, when: {obj: path|way|trail}}
  hack into: {ja: 不正侵入する, reading: ふせいしんにゅうする, conj: suru, particles: {obj: に}}
  hammer:
    - {ja: ドキドキする, conj: suru, when: {nsubj: heart}}
    - {ja: どんどん たたく, conj: godan, particles: {at: を, on: を}, when: {at: door|window|gate}}
    - {ja: どんどん たたく, conj: godan, particles: {on: を}, when: {on: door|window|table}}
  hash out|hash it out|hash it all out: {ja: とことん 話し合う, reading: とことん はなしあう, conj: godan}
  haul in: {ja: 連行する, reading: れんこうする, conj: suru, when: {obj: suspect|PERSON}}
  have a catch: {ja: 落とし穴が ある, reading: おとしあなが ある, conj: aru, when: {nsubj: test|offer|deal|plan|it|this|contract}}
  have a glorious time: {ja: すばらしい ときを 過ごす, reading: すばらしい ときを すごす, conj: godan}
  have a great esteem for|have great esteem for: {ja: 深く 尊敬する, reading: ふかく そんけいする, conj: suru, state: yes}
  have a tooth extracted|have my tooth extracted|have his tooth extracted|have her tooth extracted: {ja: 歯を 抜いてもらう, reading: はを ぬいてもらう, conj: godan}
  have an axe to grind|have some axe to grind: {ja: 下心が ある, reading: したごころが ある, conj: aru}
  have no tolerance of|have no tolerance for: {ja: 我慢する, reading: がまんする, conj: suru, particles: {obj: に}, form: potential, negative: yes}
  hinder: {ja: 邪魔を する, reading: じゃまを する, conj: suru, particles: {obj: の}, when: {obj: PERSON}}
  hold a grudge|bear a grudge: {ja: 根に 持つ, reading: ねに もつ, conj: godan, particles: {against: のことを}}
  hop in: {ja: 乗る, reading: のる, conj: godan}
  hover:
    - {ja: さまよう, conj: godan, when: {between: any}}
    - {ja: 推移する, reading: すいいする, conj: suru, when: {nsubj: price|rate|temperature|dollar|yen|unemployment}}
  huddle: {ja: 身を 寄せ合う, reading: みを よせあう, conj: godan}
  humiliate:
    - {ja: 侮辱する, reading: ぶじょくする, conj: suru, when: {passive: yes}}
    - {ja: 恥を かかせる, reading: はじを かかせる, conj: ichidan, particles: {obj: に}}
  implore: {ja: 懇願する, reading: こんがんする, conj: suru, particles: {for: を}}
  imply: {ja: 意味する, reading: いみする, conj: suru, when: {nsubj: silence|this|that|it|word|result|fact|name|freedom|data}}
  incline: {ja: 傾く, reading: かたむく, conj: godan, when: {obj: none, passive: no}}
  incline to the left: {ja: 左に 傾く, reading: ひだりに かたむく, conj: godan}
  incline to the right: {ja: 右に 傾く, reading: みぎに かたむく, conj: godan}
  infer: {ja: 推測する, reading: すいそくする, conj: suru}
  inflate:
    - {ja: つり上げる, reading: つりあげる, conj: ichidan, when: {obj: price|rent|cost}}
    - {ja: 水増しする, reading: みずましする, conj: suru, when: {obj: figure|number|bill|expense}}
    - {ja: 膨らませる, reading: ふくらませる, conj: ichidan}
  interview:
    - {ja: 面接する, reading: めんせつする, conj: suru, when: {for: job|position}}
    - {ja: 面接する, reading: めんせつする, conj: suru, when: {obj: applicant|candidate}}
    - {ja: 事情聴取する, reading: じじょうちょうしゅする, conj: suru, when: {obj: suspect|witness}}
    - {ja: インタビューする, conj: suru, particles: {obj: に}}
  invert: {ja: 逆さまに する, reading: さかさまに する, conj: suru}
  invigorate:
    - {ja: 活発に する, reading: かっぱつに する, conj: suru, when: {obj: circulation|blood circulation|economy|market|discussion}}
    - {ja: 元気づける, reading: げんきづける, conj: ichidan}
  issue:
    - {ja: 出す, reading: だす, conj: godan, when: {obj: statement|warning|order|alert|apology|instruction|advisory}}
    - {ja: 出る, reading: でる, conj: ichidan, when: {from: any, obj: none, passive: no}}
  make a blunder: {ja: 大失敗を する, reading: だいしっぱいを する, conj: suru}
  make a deposit: {ja: 預金する, reading: よきんする, conj: suru, particles: {of: を}}
  make a fast buck|make a quick buck: {ja: 手っ取り早く もうける, reading: てっとりはやく もうける, conj: ichidan}
  manifest:
    - {ja: 現れる, reading: あらわれる, conj: ichidan, when: {obj: none}}
    - {ja: 示す, reading: しめす, conj: godan}
  meet together: {ja: 集まる, reading: あつまる, conj: godan}
  melt away:
    - {ja: 消えて なくなる, reading: きえて なくなる, conj: godan, when: {nsubj: money|savings|fear|anger|doubt|crowd|stress|worry}}
    - {ja: 溶けて なくなる, reading: とけて なくなる, conj: godan}
  move up:
    - {ja: 進む, reading: すすむ, conj: godan, when: {obj: none, to: front}}
    - {ja: 昇進する, reading: しょうしんする, conj: suru, when: {obj: none, to: manager|position|director}}
    - {ja: 上がる, reading: あがる, conj: godan, when: {obj: none, nsubj: price|rate|stock|share|temperature}}
  mutter to myself|mutter to himself|mutter to herself: {ja: ぶつぶつ 独り言を 言う, reading: ぶつぶつ ひとりごとを いう, conj: godan}
  overtake:
    - {ja: 襲う, reading: おそう, conj: godan, when: {nsubj: storm|disaster|misfortune|fear|darkness|sleep}}
    - {ja: 追いつく, reading: おいつく, conj: godan, particles: {obj: に}, when: {obj: him|her|them|me|us|you|he|she|they}}
  overwork: {ja: 酷使する, reading: こくしする, conj: suru, when: {obj: any, passive: no}}
  pant: {ja: 息を 切らす, reading: いきを きらす, conj: godan}
  pass over:
    - {ja: 回す, reading: まわす, conj: godan, when: {obj: salt|sugar|pepper|sauce|bread|plate}}
    - {ja: 見送る, reading: みおくる, conj: godan, when: {for: promotion}}
  penetrate:
    - {ja: 染み込む, reading: しみこむ, conj: godan, particles: {obj: に}, when: {nsubj: rain|water|moisture|oil|cold|smell}}
    - {ja: 参入する, reading: さんにゅうする, conj: suru, particles: {obj: に}, when: {obj: market}}
  perish:
    - {ja: 亡くなる, reading: なくなる, conj: godan, when: {nsubj: PERSON}}
    - {ja: 腐る, reading: くさる, conj: godan, when: {nsubj: FOOD|food}}
  perplex: {ja: 困惑させる, reading: こんわくさせる, conj: ichidan}
  pin down:
    - {ja: 突き止める, reading: つきとめる, conj: ichidan, when: {obj: cause|source|reason|problem|origin|location}}
    - {ja: 問い詰める, reading: といつめる, conj: ichidan, when: {obj: PERSON, at: meeting}}
  play my trump card|play your trump card|play his trump card|play her trump card|play their trump card: {ja: 切り札を 出す, reading: きりふだを だす, conj: godan}
  plot:
    - {ja: グラフに 示す, reading: グラフに しめす, conj: godan, when: {in: graph|figure|chart}}
    - {ja: グラフに 示す, reading: グラフに しめす, conj: godan, when: {obj: data|point|result|value|curve}}
  plunge: {ja: 急落する, reading: きゅうらくする, conj: suru, when: {nsubj: price|stock price|stock|share|dow|market|dollar|yen|rate|sale|profit|temperature}}
  plunge into:
    - {ja: 墜落する, reading: ついらくする, conj: suru, particles: {obj: に}, when: {nsubj: AIRCRAFT|plane|helicopter}}
    - {ja: 陥る, reading: おちいる, conj: godan, particles: {obj: に}, when: {obj: chaos|crisis|war|recession|despair|debt}}
  pour out:
    - {ja: つぐ, conj: godan, when: {obj: tea|coffee|wine|beer|drink|sake}}
    - {ja: 打ち明ける, reading: うちあける, conj: ichidan, when: {obj: heart|trouble|feeling|soul}}
    - {ja: 捨てる, reading: すてる, conj: ichidan, when: {obj: any}}
    - {ja: どっと 出る, reading: どっと でる, conj: ichidan, when: {nsubj: PERSON|crowd}}
  practice what you preach|practice what i preach|practice what we preach: {ja: 言った ことを 実行する, reading: いった ことを じっこうする, conj: suru}
  preach:
    - {ja: 説く, reading: とく, conj: godan, particles: {about: を}, when: {about: any}}
    - {ja: 説く, reading: とく, conj: godan, when: {obj: any}}
  prescribe:
    - {ja: 処方する, reading: しょほうする, conj: suru, when: {obj: medicine|drug|pill|antibiotic|medication|painkiller}}
    - {ja: 処方する, reading: しょほうする, conj: suru, when: {nsubj: doctor|physician}}
    - {ja: 指示する, reading: しじする, conj: suru, when: {nsubj: PERSON}}
  progress:
    - {ja: 進む, reading: すすむ, conj: godan, when: {nsubj: plan|work|project|construction|talk|negotiation|thing|investigation|study|preparation}}
    - {ja: 進行する, reading: しんこうする, conj: suru, when: {nsubj: disease|cancer|illness}}
  punch:
    - {ja: 打つ, reading: うつ, conj: godan, when: {obj: key|button|number}}
    - {ja: 開ける, reading: あける, conj: ichidan, when: {obj: hole}}
  punch in:
    - {ja: タイムカードを 押す, reading: タイムカードを おす, conj: godan, when: {obj: none}}
    - {ja: 入力する, reading: にゅうりょくする, conj: suru}
  purge: {ja: 消去する, reading: しょうきょする, conj: suru, when: {obj: data|file|record|cache}}
  quicken:
    - {ja: 速まる, reading: はやまる, conj: godan, when: {obj: none, passive: no}}
    - {ja: 速める, reading: はやめる, conj: ichidan}
  quiet down:
    - {ja: 静かに する, reading: しずかに する, conj: suru, when: {mood: request}}
    - {ja: 静かに なる, reading: しずかに なる, conj: godan}
  rake it in: {ja: 大もうけする, reading: おおもうけする, conj: suru}
  rank among: {ja: 数えられる, reading: かぞえられる, conj: ichidan, particles: {obj: の ひとつに}}
  reach consensus|reach a consensus: {ja: 合意に 達する, reading: ごういに たっする, conj: suru, particles: {on: について}}
  reciprocate: {ja: 報いる, reading: むくいる, conj: ichidan, particles: {obj: に}}
  recur:
    - {ja: 再発する, reading: さいはつする, conj: suru, when: {nsubj: incident|accident|problem|cancer|disease|symptom|pain|error}}
    - {ja: 繰り返し 起こる, reading: くりかえし おこる, conj: godan}
  reform:
    - {ja: 改正する, reading: かいせいする, conj: suru, when: {obj: law|tax law|constitution}}
    - {ja: 更生させる, reading: こうせいさせる, conj: ichidan, when: {obj: criminal|prisoner|offender}}
  reform myself|reform yourself|reform himself|reform herself: {ja: 改心する, reading: かいしんする, conj: suru}
  rehearse: {ja: リハーサルを する, conj: suru, particles: {obj: の}}
  remake: {ja: 作り直す, reading: つくりなおす, conj: godan}
  repay:
    - {ja: 報いる, reading: むくいる, conj: ichidan, particles: {obj: に}, when: {obj: kindness|favor|hospitality|effort|love|trust|loyalty}}
    - {ja: 恩返しする, reading: おんがえしする, conj: suru, particles: {obj: に}, when: {obj: PERSON}}
    - {ja: 返す, reading: かえす, conj: godan, when: {obj: money|it}}
  rescind:
    - {ja: 撤回する, reading: てっかいする, conj: suru, when: {obj: offer|order|decision|invitation|statement}}
    - {ja: 撤廃する, reading: てっぱいする, conj: suru, when: {obj: rule|law|regulation|ban}}
  restart: {ja: 再開する, reading: さいかいする, conj: suru, when: {obj: talk|negotiation|work|production|project|operation|service|business}}
  restrain: {ja: 制止する, reading: せいしする, conj: suru, when: {obj: PERSON}}
  revise:
    - {ja: 復習する, reading: ふくしゅうする, conj: suru, when: {for: exam|test|examination}}
    - {ja: 改正する, reading: かいせいする, conj: suru, when: {obj: law|constitution|rule|treaty|regulation}}
    - {ja: 改訂する, reading: かいていする, conj: suru, when: {obj: book|dictionary|textbook|edition|manual}}
  revolve on its axis|rotate on its axis|turn on its axis|spin on its axis: {ja: 自転する, reading: じてんする, conj: suru}
  rip:
    - {ja: 開ける, reading: あける, conj: ichidan, particles: {in: に}, when: {obj: hole}}
    - {ja: 引きちぎる, reading: ひきちぎる, conj: godan, when: {from: any}}
  roam: {ja: 歩き回る, reading: あるきまわる, conj: godan, particles: {about: を, around: を, through: を, in: を}}
  roar:
    - {ja: 轟音を 立てる, reading: ごうおんを たてる, conj: ichidan, when: {nsubj: TRANSPORT|engine|wind|wave|fire|machine|bullet train}}
    - {ja: どなる, conj: godan, when: {nsubj: PERSON}}
  roar with laughter|erupt in laughter|erupt into laughter: {ja: 爆笑する, reading: ばくしょうする, conj: suru}
  roll in dough|roll in money: {ja: 大金を 持つ, reading: たいきんを もつ, conj: godan, state: yes}
  rotate:
    - {ja: 自転する, reading: じてんする, conj: suru, when: {nsubj: earth|planet|moon}}
    - {ja: 交代する, reading: こうたいする, conj: suru, when: {nsubj: PERSON, obj: none}}
    - {ja: 回転させる, reading: かいてんさせる, conj: ichidan, when: {obj: any}}
  run a probe into: {ja: 調査する, reading: ちょうさする, conj: suru}
  run down:
    - {ja: 伝う, reading: つたう, conj: godan, when: {nsubj: tear|blood|sweat|trickle|water|rain|drop}}
    - {ja: 伝う, reading: つたう, conj: godan, when: {obj: cheek|face|neck|back|chin}}
    - {ja: 切れる, reading: きれる, conj: ichidan, when: {nsubj: battery}}
    - {ja: ひとっ走りする, reading: ひとっぱしりする, conj: suru, particles: {to: まで}, when: {to: any, obj: none}}
    - {ja: はねる, conj: ichidan, when: {nsubj: car|truck|bus, obj: PERSON|ANIMAL}}
  run through:
    - {ja: ざっと 目を 通す, reading: ざっと めを とおす, conj: godan, particles: {obj: に}, when: {obj: paper|list|note|report|document|script|newspaper|agenda}}
    - {ja: 流れる, reading: ながれる, conj: ichidan, state: yes, when: {nsubj: river|stream|canal}}
    - {ja: 使い果たす, reading: つかいはたす, conj: godan, when: {obj: money|fortune|savings}}
    - {ja: よぎる, conj: godan, when: {obj: mind|head}}
  scribble:
    - {ja: 落書きする, reading: らくがきする, conj: suru, particles: {in: に, on: に}, when: {in: textbook|book}}
    - {ja: 落書きする, reading: らくがきする, conj: suru, particles: {on: に}, when: {on: wall|desk}}
  seep: {ja: 染み込む, reading: しみこむ, conj: godan, particles: {into: に}, when: {into: any}}
  seep in: {ja: 染み込む, reading: しみこむ, conj: godan}
  sheathe:
    - {ja: 収める, reading: おさめる, conj: ichidan, particles: {in: に}, when: {in: any}}
    - {ja: さやに 収める, reading: さやに おさめる, conj: ichidan}
  shell:
    - {ja: 殻を むく, reading: からを むく, conj: godan, particles: {obj: の}, when: {obj: egg|nut|peanut|walnut|shrimp|oyster|crab}}
    - {ja: さやを むく, conj: godan, particles: {obj: の}, when: {obj: bean|pea}}
  sit in zen meditation: {ja: 座禅を 組む, reading: ざぜんを くむ, conj: godan}
  skim:
    - {ja: すくい取る, reading: すくいとる, conj: godan, when: {obj: fat|cream|foam|scum}}
    - {ja: かすめる, conj: ichidan, when: {obj: water|surface|wave}}
    - {ja: ざっと 目を 通す, reading: ざっと めを とおす, conj: godan, particles: {obj: に}}
  skim through: {ja: ざっと 目を 通す, reading: ざっと めを とおす, conj: godan, particles: {obj: に}}
  skyrocket:
    - {ja: 急騰する, reading: きゅうとうする, conj: suru, when: {nsubj: price|cost|stock|rent|COST}}
    - {ja: 急上昇する, reading: きゅうじょうしょうする, conj: suru}
  slash:
    - {ja: 大幅に 引き下げる, reading: おおはばに ひきさげる, conj: ichidan, when: {obj: rate|interest rate|price|tax|fare|COST}}
    - {ja: 大幅に 削減する, reading: おおはばに さくげんする, conj: suru, when: {obj: budget|spending|job|program|staff|workforce|funding|emission}}
    - {ja: 切りつける, reading: きりつける, conj: ichidan}
  smash:
    - {ja: たたき割る, reading: たたきわる, conj: godan, when: {obj: window|glass|plate|vase|bottle|mirror|dish}}
    - {ja: 激突する, reading: げきとつする, conj: suru, particles: {into: に}, when: {into: any}}
    - {ja: 破る, reading: やぶる, conj: godan, when: {obj: record}}
    - {ja: 打ち壊す, reading: うちこわす, conj: godan}
  snarl:
    - {ja: うなる, conj: godan, particles: {at: に}, when: {nsubj: ANIMAL}}
    - {ja: 渋滞させる, reading: じゅうたいさせる, conj: ichidan, when: {obj: traffic}}
    - {ja: どなる, conj: godan, particles: {at: に}}
  soar:
    - {ja: 急騰する, reading: きゅうとうする, conj: suru, when: {nsubj: price|cost|stock|share|rent|COST|yen|dollar}}
    - {ja: 急上昇する, reading: きゅうじょうしょうする, conj: suru, when: {nsubj: temperature|rate|sale|profit|popularity|demand|unemployment|number}}
  speculate:
    - {ja: 投機する, reading: とうきする, conj: suru, particles: {in: に}, when: {in: stock|land|share|currency|gold}}
    - {ja: 推測する, reading: すいそくする, conj: suru, particles: {on: について, about: について}}
  speculate on: {ja: あれこれ 考える, reading: あれこれ かんがえる, conj: ichidan, particles: {obj: について}, when: {obj: future|meaning|cause|reason|origin|nature|possibility}}
  sponge: {ja: スポンジで 拭く, reading: スポンジで ふく, conj: godan, when: {obj: any}}
  sponge off|sponge on: {ja: たかる, conj: godan, particles: {obj: に}}
  spread over: {ja: 広がる, reading: ひろがる, conj: godan, particles: {obj: に}, when: {nsubj: cloud|network|fire|smile|fog|smoke|news|rumor|disease|darkness|oil}}
  stab in the back: {ja: 裏切る, reading: うらぎる, conj: godan}
  stagger:
    - {ja: ずらす, conj: godan, when: {obj: hour|time|shift|holiday|position|schedule|payment}}
    - {ja: 驚かせる, reading: おどろかせる, conj: ichidan, when: {obj: PERSON}}
  stain: {ja: 染める, reading: そめる, conj: ichidan, when: {xcomp: any}}
  stare back: {ja: 見つめ返す, reading: みつめかえす, conj: godan, particles: {at: を}}
  steer: {ja: 導く, reading: みちびく, conj: godan, when: {obj: PERSON|team|effort|company|country|conversation|discussion|economy}}
  stifle:
    - {ja: こらえる, conj: ichidan, when: {obj: yawn|laugh|laughter|sob|cry|sneeze|anger|tear}}
    - {ja: 抑えつける, reading: おさえつける, conj: ichidan}
  strike out:
    - {ja: 三振する, reading: さんしんする, conj: suru, when: {obj: none, nsubj: batter|hitter|player|he}}
    - {ja: 三振に 打ち取る, reading: さんしんに うちとる, conj: godan, when: {obj: PERSON}}
  suck:
    - {ja: 最悪, reading: さいあく, conj: na, when: {obj: none, on: none, nsubj: it|this|that|life|job|weather|movie|school|work}}
    - {ja: しゃぶる, conj: godan, when: {obj: finger|thumb}}
    - {ja: なめる, conj: ichidan, when: {obj: candy|lollipop}}
  suck at: {ja: 苦手, reading: にがて, conj: na, particles: {obj: が}}
  summon: {ja: 奮い起こす, reading: ふるいおこす, conj: godan, when: {obj: courage|strength|energy}}
  summon up: {ja: 奮い起こす, reading: ふるいおこす, conj: godan}
  suspend:
    - {ja: つるす, conj: godan, when: {from: ceiling|roof|hook|rope|branch}}
    - {ja: 停学に する, reading: ていがくに する, conj: suru, when: {from: school|college}}
    - {ja: 一時停止する, reading: いちじていしする, conj: suru, when: {obj: account|service|traffic|license|operation|payment|flight|production}}
  swell:
    - {ja: 膨らませる, reading: ふくらませる, conj: ichidan, when: {obj: any}}
    - {ja: 高まる, reading: たかまる, conj: godan, when: {nsubj: cheer|sound|music|voice|anger}}
    - {ja: 増水する, reading: ぞうすいする, conj: suru, when: {nsubj: river|stream}}
    - {ja: 膨れ上がる, reading: ふくれあがる, conj: godan, when: {nsubj: population|crowd|number|debt|cost|budget}}
  swell with pride: {ja: 誇らしさで 胸が いっぱいに なる, reading: ほこらしさで むねが いっぱいに なる, conj: godan}
  take a great fancy to: {ja: 気に 入る, reading: きに いる, conj: godan, particles: {obj: が}}
  take an oath|swear an oath: {ja: 誓う, reading: ちかう, conj: godan}
  take the rap: {ja: 責任を かぶる, reading: せきにんを かぶる, conj: godan}
  thrive:
    - {ja: よく 育つ, reading: よく そだつ, conj: godan, when: {nsubj: plant|weed|tree|flower|crop|child|baby|ANIMAL|rice}}
    - {ja: 繁盛する, reading: はんじょうする, conj: suru, when: {nsubj: business|shop|store|restaurant}}
  throw a wet blanket over|throw a wet blanket on: {ja: 水を 差す, reading: みずを さす, conj: godan, particles: {obj: に}}
  thrust: {ja: 押しのける, reading: おしのける, conj: ichidan, when: {adverb: aside|away}}
  thrust aside: {ja: 押しのける, reading: おしのける, conj: ichidan}
  thrust my way through|thrust his way through|thrust her way through: {ja: 押し分けて 進む, reading: おしわけて すすむ, conj: godan}
  thump:
    - {ja: ドキドキする, conj: suru, when: {nsubj: heart}}
    - {ja: たたく, conj: godan}
  tighten:
    - {ja: 固める, reading: かためる, conj: ichidan, when: {obj: defence|defense}}
    - {ja: 強化する, reading: きょうかする, conj: suru, when: {obj: security|control|regulation|rule|law|restriction|sanction}}
    - {ja: 締める, reading: しめる, conj: ichidan, when: {obj: screw|bolt|belt|nut|rope|knot|lid|strap}}
    - {ja: 力を 込める, reading: ちからを こめる, conj: ichidan, particles: {obj: に}, when: {obj: arm|grip|hand}}
  tiptoe:
    - {ja: 忍び足で 入る, reading: しのびあしで はいる, conj: godan, particles: {into: に}, when: {into: any}}
    - {ja: 忍び足で 歩く, reading: しのびあしで あるく, conj: godan}
  treat as: {ja: 扱う, reading: あつかう, conj: godan, particles: {obj: として}}
  tuck:
    - {ja: 入れる, reading: いれる, conj: ichidan, particles: {in: に, into: に}, when: {into: any}}
    - {ja: しまう, conj: godan, particles: {in: に}, when: {in: pocket|bag|drawer|wallet}}
  tumble:
    - {ja: 暴落する, reading: ぼうらくする, conj: suru, when: {nsubj: market|price|stock|share|dollar|yen}}
    - {ja: 転ぶ, reading: ころぶ, conj: godan, when: {nsubj: PERSON, down: none}}
  turn traitor: {ja: 裏切る, reading: うらぎる, conj: godan}
  twist: {ja: ねじ曲げる, reading: ねじまげる, conj: ichidan, when: {obj: word|fact|truth|meaning}}
  underestimate: {ja: 見くびる, reading: みくびる, conj: godan, when: {obj: PERSON}}
  undermine:
    - {ja: 損なう, reading: そこなう, conj: godan, when: {obj: confidence|trust|authority|credibility|reputation|health|effort|relationship|stability}}
    - {ja: 土台を 削る, reading: どだいを けずる, conj: godan, particles: {obj: の}, when: {obj: house|wall|building|bridge}}
  usher: {ja: 案内する, reading: あんないする, conj: suru, particles: {to: に, into: に}}
  volunteer:
    - {ja: ボランティアを する, conj: suru, when: {xcomp: none, obj: none, for: none}}
    - {ja: 買って 出る, reading: かって でる, conj: ichidan, when: {xcomp: any}}
  weave:
    - {ja: 張る, reading: はる, conj: godan, when: {obj: web}}
    - {ja: 編む, reading: あむ, conj: godan, when: {obj: basket|mat|hat|wreath}}
    - {ja: 縫って 進む, reading: ぬって すすむ, conj: godan, particles: {through: を}, when: {through: any}}
  withdraw from:
    - {ja: 脱退する, reading: だったいする, conj: suru, particles: {obj: を}, when: {obj: club|union|organization|association|treaty|party|alliance}}
    - {ja: 撤退する, reading: てったいする, conj: suru, particles: {obj: から}, when: {nsubj: troop|army|soldier|force}}
    - {ja: 棄権する, reading: きけんする, conj: suru, when: {obj: race|tournament|match|competition}}
    - {ja: 退学する, reading: たいがくする, conj: suru, when: {obj: school|college|university}}
  withhold:
    - {ja: 伏せる, reading: ふせる, conj: ichidan, when: {obj: evidence|information|name|truth|fact|detail}}
    - {ja: 源泉徴収する, reading: げんせんちょうしゅうする, conj: suru, when: {obj: tax}}
    - {ja: 保留する, reading: ほりゅうする, conj: suru}
  wreck:
    - {ja: 難破させる, reading: なんぱさせる, conj: ichidan, when: {obj: ship|boat|vessel}}
    - {ja: 台無しに する, reading: だいなしに する, conj: suru, when: {obj: plan|life|career|marriage|chance|hope}}
adjectives:
  abhorrent: {ja: 忌まわしい, reading: いまわしい, conj: i, particles: {to: にとって}}
  abrupt: {ja: ぶっきらぼう, conj: na, particles: {with: に}, when: {head: PERSON|answer|manner|reply|tone}}
  accidental: {ja: 偶然, reading: ぐうぜん, conj: no}
  antique: {ja: アンティーク, conj: no}
  bereft: {ja: 失う, reading: うしなう, conj: godan, state: yes, particles: {of: を}}
  beyond bearing: {ja: 耐えがたい, reading: たえがたい, conj: i}
  blurred: {ja: ぼやける, conj: ichidan, state: yes}
  breathtaking|breath taking: {ja: 息を のむほど すばらしい, reading: いきを のむほど すばらしい, conj: i}
  classic:
    - {ja: 典型的, reading: てんけいてき, conj: na, when: {head: example|case|symptom|mistake|sign}}
    - {ja: 定番, reading: ていばん, conj: no, when: {head: place|dish|recipe|design|look|style}}
  communal:
    - {ja: 共用, reading: きょうよう, conj: no, when: {head: kitchen|bathroom|toilet|shower|area|space|room|garden}}
    - {ja: 共同, reading: きょうどう, conj: no}
  crude:
    - {ja: 粗野, reading: そや, conj: na, when: {head: manner|behavior|PERSON}}
    - {ja: 下品, reading: げひん, conj: na, when: {head: joke|language|remark|word}}
    - {ja: 粗雑, reading: そざつ, conj: na, when: {head: method|way|estimate|drawing}}
  destructive: {ja: 壊す, reading: こわす, conj: godan, particles: {of: を}, when: {of: any}}
  dismal:
    - {ja: 惨め, reading: みじめ, conj: na, when: {head: result|consequence|failure|performance|record}}
    - {ja: 暗い, reading: くらい, conj: i, when: {head: future|outlook|prospect}}
    - {ja: うっとうしい, conj: i, when: {head: day|weather}}
  distinct:
    - {ja: 異なる, reading: ことなる, conj: godan, particles: {from: と}, when: {from: any}}
    - {ja: 別々, reading: べつべつ, conj: no, when: {head: disease|type|kind|group|species|category|thing}}
    - {ja: はっきりした, conj: fixed, when: {predicate: no}}
  expedited: {ja: 特急, reading: とっきゅう, conj: no}
  forged: {ja: 偽造, reading: ぎぞう, conj: no}
  frugal: {ja: 倹約家, reading: けんやくか, conj: no, when: {head: PERSON}}
  gigantic: {ja: ものすごい, conj: i, when: {head: appetite|effort|mistake}}
  glorious: {ja: すばらしい, conj: i, when: {head: time|sight|view|day|weather|morning|sunset|sunshine}}
  greasy:
    - {ja: べたべたする, conj: suru, state: yes, when: {head: hair|hand|finger|floor|plate|dish, predicate: yes}}
    - {ja: 脂っぽい, reading: あぶらっぽい, conj: i, when: {head: skin|hair|face}}
  guarded: {ja: 慎重, reading: しんちょう, conj: na, particles: {in: に}, when: {in: remark|word|speech|answer}}
  handicapped:
    - {ja: 不利, reading: ふり, conj: na, particles: {by: で}, when: {by: any}}
    - {ja: 体が 不自由, reading: からだが ふじゆう, conj: na}
  hardy:
    - {ja: たくましい, conj: i, when: {head: PERSON|people}}
    - {ja: 丈夫, reading: じょうぶ, conj: na}
  imaginary: {ja: 想像上, reading: そうぞうじょう, conj: no}
  incumbent: {ja: 義務, reading: ぎむ, conj: no, particles: {on: の, upon: の}, when: {on: any}}
  influential: {ja: 影響力が ある, reading: えいきょうりょくが ある, conj: aru, when: {predicate: yes}}
  innate: {ja: 生まれつき, reading: うまれつき, conj: no}
  inseparable:
    - {ja: 切り離せない, reading: きりはなせない, conj: i, particles: {from: と}, when: {from: any}}
    - {ja: いつも 一緒, reading: いつも いっしょ, conj: no, when: {head: PERSON}}
  instructive: {ja: ために なる, conj: godan}
  integrated: {ja: 統合された, reading: とうごうされた, conj: fixed, when: {predicate: no}}
  invigorating: {ja: 爽快, reading: そうかい, conj: na}
  irresistible:
    - {ja: 抑えがたい, reading: おさえがたい, conj: i, when: {head: urge|desire|impulse|temptation}}
    - {ja: 圧倒的, reading: あっとうてき, conj: na, when: {head: force|power}}
    - {ja: とても 魅力的, reading: とても みりょくてき, conj: na, when: {head: PERSON}}
  manifest: {ja: 明らか, reading: あきらか, conj: na}
  mass:
    - {ja: 大規模, reading: だいきぼ, conj: na, when: {head: demonstration|protest|rally|strike}}
    - {ja: 集団, reading: しゅうだん, conj: no, when: {head: refusal|suicide|hysteria|resignation}}
  mathematical: {ja: 数学, reading: すうがく, conj: no, when: {head: genius|problem|formula|ability|talent|symbol|knowledge|theory}}
  meticulous:
    - {ja: 几帳面, reading: きちょうめん, conj: na, when: {head: PERSON}}
    - {ja: 綿密, reading: めんみつ, conj: na, when: {head: plan|planning|research|work|preparation|record}}
  misleading: {ja: 誤解を 招きやすい, reading: ごかいを まねきやすい, conj: i}
  moody: {ja: 気分屋, reading: きぶんや, conj: no}
  oily:
    - {ja: 脂っぽい, reading: あぶらっぽい, conj: i, when: {head: skin|hair|face}}
    - {ja: 油っぽい, reading: あぶらっぽい, conj: i, when: {head: smell|hand|rag|water}}
  outgoing:
    - {ja: 退任する, reading: たいにんする, conj: suru, when: {head: president|minister|mayor|chairman, predicate: no}}
    - {ja: 社交的, reading: しゃこうてき, conj: na, when: {head: PERSON}}
  overcrowded: {ja: 過密, reading: かみつ, conj: na}
  overworked: {ja: 働きすぎ, reading: はたらきすぎ, conj: no}
  passionate: {ja: 情熱的, reading: じょうねつてき, conj: na, when: {about: none}}
  piercing:
    - {ja: 鋭い, reading: するどい, conj: i, when: {head: eye|gaze|look|pain|cry|scream|sound}}
    - {ja: 身を 切るよう, reading: みを きるよう, conj: na, when: {head: cold|wind}}
  premature:
    - {ja: 未熟児, reading: みじゅくじ, conj: no, when: {head: baby|daughter|son|child|infant}}
    - {ja: 早すぎる, reading: はやすぎる, conj: ichidan, when: {head: death|aging|end}}
  prim: {ja: 取り澄ます, reading: とりすます, conj: godan, state: yes}
  proficient: {ja: 有能, reading: ゆうのう, conj: na, when: {in: none, at: none}}
  rational: {ja: 理性的, reading: りせいてき, conj: na, when: {head: PERSON|being|animal|creature|mind}}
  scenic: {ja: 景色の いい, reading: けしきの いい, conj: ii, when: {predicate: no}}
  scorching: {ja: 焼けつくよう, reading: やけつくよう, conj: na}
  scornful|contemptuous:
    - {ja: 軽蔑する, reading: けいべつする, conj: suru, state: yes, particles: {of: を}, when: {of: any}}
    - {ja: 軽蔑したよう, reading: けいべつしたよう, conj: na}
  seasonal:
    - {ja: 季節性, reading: きせつせい, conj: no, when: {head: allergy|flu|influenza|depression}}
    - {ja: 旬, reading: しゅん, conj: no, when: {head: FOOD|fruit|vegetable|ingredient}}
    - {ja: 季節, reading: きせつ, conj: no, when: {predicate: no}}
  shorthanded|short handed: {ja: 人手不足, reading: ひとでふそく, conj: no}
  sloppy:
    - {ja: だらしない, conj: i, when: {head: PERSON|clothes|appearance|dress}}
    - {ja: 雑, reading: ざつ, conj: na}
  soaring:
    - {ja: 高騰する, reading: こうとうする, conj: suru, when: {head: price|cost|rent|COST}}
    - {ja: 壮大, reading: そうだい, conj: na, when: {head: ambition}}
  speedy: {ja: 早い, reading: はやい, conj: i, when: {head: recovery|reply|return}}
  spherical: {ja: 球状, reading: きゅうじょう, conj: no}
  stern: {ja: 厳しい, reading: きびしい, conj: i, particles: {to: に, with: に}}
  stifling: {ja: 息苦しい, reading: いきぐるしい, conj: i}
  strained: {ja: 緊張する, reading: きんちょうする, conj: suru, state: yes, when: {head: relation|relationship|atmosphere|tie}}
  streaked with gray|streaked with grey: {ja: 白髪交じり, reading: しらがまじり, conj: no}
  swift:
    - {ja: 速い, reading: はやい, conj: i, when: {head: time|current|river|stream|runner|horse}}
    - {ja: 急速, reading: きゅうそく, conj: na, when: {head: expansion|change|growth|decline}}
    - {ja: 迅速, reading: じんそく, conj: na, when: {head: action|response|reply|decision}}
  taboo: {ja: タブー, conj: no}
  twisted: {ja: ゆがむ, conj: godan, state: yes}
  undeniable: {ja: 否定する, reading: ひていする, conj: suru, form: potential, negative: yes, when: {predicate: yes}}
  underwater:
    - {ja: 水中に いる, reading: すいちゅうに いる, conj: ichidan, when: {predicate: yes, head: PERSON|ANIMAL}}
    - {ja: 海底, reading: かいてい, conj: no, when: {head: oil field|cable|tunnel|volcano}}
  usable: {ja: 使える, reading: つかえる, conj: ichidan}
  variable: {ja: 変わりやすい, reading: かわりやすい, conj: i, when: {head: weather|opinion|wind|mood|quality|temperature}}
  verbal: {ja: 言葉に よる, reading: ことばに よる, conj: fixed, when: {head: communication|abuse|battle|attack|violence, predicate: no}}
  vertical: {ja: 切り立った, reading: きりたった, conj: fixed, when: {head: cliff|rock, predicate: no}}
  vicious:
    - {ja: 凶暴, reading: きょうぼう, conj: na, when: {head: ANIMAL|killer|criminal}}
    - {ja: 激しい, reading: はげしい, conj: i, when: {head: attack|fight|blow|storm}}
    - {ja: 悪意の ある, reading: あくいの ある, conj: aru, when: {head: rumor|remark|gossip|lie}}
  watchful: {ja: 警戒する, reading: けいかいする, conj: suru, state: yes, particles: {for: を, of: を}, when: {predicate: yes}}
adverbs:
  a la mode: {ja: アイスクリーム添えで, reading: アイスクリームぞえで}
  abruptly: {ja: 突然, reading: とつぜん}
  absurdly: {ja: ばかばかしいほど, when: {head kind: ADJ}}
  accordingly: {ja: したがって, when: {first: yes}}
  after careful thought|after some careful thought: {ja: よく 考えた 末に, reading: よく かんがえた すえに}
  at regular times: {ja: 定期的に, reading: ていきてきに}
  bang on time: {ja: 時間ぴったりに, reading: じかんぴったりに}
  beyond all recognition: {ja: 見分けが つかないほど, reading: みわけが つかないほど}
  briskly:
    - {ja: ごしごし, when: {head: rub|scrub|brush}}
    - {ja: 足早に, reading: あしばやに, when: {head: walk}}
  by facsimile: {ja: ファックスで}
  by rail: {ja: 鉄道で, reading: てつどうで}
  by the handful: {ja: 手に いっぱい, reading: てに いっぱい}
  cheerfully:
    - {ja: 楽しく, reading: たのしく, when: {head: talk|discuss|chat|sing|play|work}}
    - {ja: 明るく, reading: あかるく, when: {head: say|greet|smile|answer|reply|speak}}
  coldly: {ja: 冷酷に, reading: れいこくに, when: {head: kill|murder|shoot}}
  critically:
    - {ja: ひどく, when: {head: wound|wounded|injure|injured|ill|damage}}
    - {ja: 極めて, reading: きわめて, when: {head: important|low|endangered}}
  curiously: {ja: 不思議な ことに, reading: ふしぎな ことに, when: {opening: yes}}
  in a rush: {ja: 急いで, reading: いそいで}
  in a wink: {ja: あっという間に, reading: あっというまに}
  in agony: {ja: 苦しんで, reading: くるしんで}
  in frantic haste: {ja: 大慌てで, reading: おおあわてで}
  in leaps and bounds: {ja: 飛躍的に, reading: ひやくてきに}
  in my haste|in his haste|in her haste|in their haste: {ja: 慌てて, reading: あわてて}
  in sequence: {ja: 順番に, reading: じゅんばんに}
  in silent astonishment: {ja: あっけに 取られて, reading: あっけに とられて}
  in solitude: {ja: 一人で, reading: ひとりで}
  in such a hurry: {ja: そんなに 急いで, reading: そんなに いそいで}
  in the lap of luxury|high on the hog: {ja: ぜいたくに}
  in the negative: {ja: 否定的に, reading: ひていてきに}
  in torrents: {ja: 滝のように, reading: たきのように}
  on some pretext or other|on one pretext or another: {ja: 何かと 口実を つけて, reading: なにかと こうじつを つけて}
  passionately: {ja: 情熱的に, reading: じょうねつてきに}
  peacefully:
    - {ja: 平和的に, reading: へいわてきに, when: {head: settle|resolve|solve|protest|demonstrate|end|coexist}}
    - {ja: 穏やかに, reading: おだやかに, when: {head: live|spend}}
  plenty: {ja: かなり, when: {head kind: ADJ}}
  purely:
    - {ja: まったく, when: {head: accidental|coincidental|imaginary}}
    - {ja: ただ, when: {next: in|for|out|by}}
  selfishly: {ja: 自分勝手に, reading: じぶんかってに}
  strangely: {ja: 不思議な ことに, reading: ふしぎな ことに, when: {opening: yes}}
  super: {ja: すごく}
  under oath: {ja: 宣誓した うえで, reading: せんせいした うえで}
  valiantly: {ja: 勇敢に, reading: ゆうかんに}
  with assurance: {ja: 自信を 持って, reading: じしんを もって}
  with cordiality: {ja: 心を 込めて, reading: こころを こめて}
  with courtesy: {ja: 丁重に, reading: ていちょうに}
  with disgust: {ja: うんざりして}
  with one stroke|at one stroke|at a stroke:
    - {ja: 一撃で, reading: いちげきで, when: {head: kill|fell|cut|put an end to|knock}}
    - {ja: 一挙に, reading: いっきょに}
