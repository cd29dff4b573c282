# Senses of common nouns that hold only in context; the usual sense is in an earlier file. The Japanese is model-written.
nouns:
  account:
    - {ja: 口座, reading: こうざ, when: {modifier: bank|checking|current}}
    - {ja: 口座, reading: こうざ, when: {head: open|close}}
    - {ja: 勘定, reading: かんじょう, when: {head: settle}}
  act: {ja: 幕, reading: まく, when: {modifier: first|second|third|final}}
  action:
    - {ja: 訴訟, reading: そしょう, when: {modifier: legal}}
    - {ja: 措置, reading: そち, when: {modifier: drastic|prompt|immediate|disciplinary|appropriate}}
    - {ja: 作用, reading: さよう, when: {of: drug|acid|medicine}}
  address:
    - {ja: 演説, reading: えんぜつ, when: {modifier: inaugural|opening|keynote}}
    - {ja: 演説, reading: えんぜつ, when: {head: deliver}}
    - {ja: アドレス, when: {modifier: web|ip}}
  affair:
    - {ja: こと, when: {modifier: own|private|personal}}
    - {ja: 情勢, reading: じょうせい, when: {modifier: international|domestic|world}}
    - {ja: 浮気, reading: うわき, when: {head: have}}
  age: {ja: 時代, reading: じだい, when: {modifier: golden|stone|ice|modern|atomic|space|information|digital|new}}
  agreement:
    - {ja: 協定, reading: きょうてい, when: {modifier: trade|international|peace}}
    - {ja: 契約, reading: けいやく, when: {head: sign}}
  air: {ja: 雰囲気, reading: ふんいき, when: {of: confidence|mystery|importance|authority}}
  amount: {ja: 額, reading: がく, when: {of: bill|debt|loan|damage}}
  appearance:
    - {ja: 出現, reading: しゅつげん, when: {modifier: sudden}}
    - {ja: 出演, reading: しゅつえん, when: {modifier: tv|television|guest}}
    - {ja: 登場, reading: とうじょう, when: {modifier: first}}
  application:
    - {ja: 応用, reading: おうよう, when: {modifier: practical}}
    - {ja: アプリ, when: {modifier: software|web|mobile}}
    - {ja: アプリ, when: {head: install}}
    - {ja: 応募, reading: おうぼ, when: {modifier: job}}
  appointment:
    - {ja: 予約, reading: よやく, when: {modifier: dental|doctor|dentist}}
    - {ja: 予約, reading: よやく, when: {owner: doctor|dentist}}
  area:
    - {ja: 分野, reading: ぶんや, when: {of: study|research|expertise|interest}}
    - {ja: 面積, reading: めんせき, when: {of: triangle|circle|square|rectangle}}
    - {ja: 面積, reading: めんせき, when: {modifier: total|surface}}
  argument:
    - {ja: 主張, reading: しゅちょう, when: {modifier: convincing|strong|logical|weak|persuasive}}
    - {ja: 口論, reading: こうろん, when: {modifier: heated|silly|big}}
  arm:
    - {ja: 兵器, reading: へいき, when: {modifier: nuclear}}
    - {ja: 武器, reading: ぶき, when: {head: bear|lay down}}
    - {ja: 肘掛け, reading: ひじかけ, when: {of: chair}}
  art:
    - {ja: 技術, reading: ぎじゅつ, when: {of: conversation|persuasion|cooking|writing|war}}
    - {ja: 美術, reading: びじゅつ, when: {head: teacher|class|school}}
  article:
    - {ja: 冠詞, reading: かんし, when: {modifier: definite|indefinite}}
    - {ja: 条項, reading: じょうこう, when: {of: constitution|treaty}}
    - {ja: 用品, reading: ようひん, when: {modifier: household|toilet}}
  attention: {ja: 注目, reading: ちゅうもく, when: {head: attract|draw}}
  audience:
    - {ja: 視聴者, reading: しちょうしゃ, when: {modifier: tv|television}}
    - {ja: 観客, reading: かんきゃく, when: {modifier: movie|theater}}
  authority:
    - {ja: 当局, reading: とうきょく, when: {modifier: local|school|military|health}}
    - {ja: 権限, reading: けんげん, when: {head: have|exceed|abuse|delegate}}
  back:
    - {ja: 奥, reading: おく, when: {of: room|store|shop|drawer}}
    - {ja: 後ろ, reading: うしろ, when: {of: car|bus|train|line}}
    - {ja: 背もたれ, reading: せもたれ, when: {of: chair}}
    - {ja: 腰, reading: こし, when: {head: hurt|injure|strain}}
  balance:
    - {ja: 残高, reading: ざんだか, when: {modifier: bank|account|remaining}}
    - {ja: 均衡, reading: きんこう, when: {of: power|nature}}
  ball:
    - {ja: 舞踏会, reading: ぶとうかい, when: {modifier: masked|fancy}}
    - {ja: 玉, reading: たま, when: {of: wool|yarn|string}}
  bar: {ja: 棒, reading: ぼう, when: {modifier: iron|steel|metal}}
  bat:
    - {ja: バット, when: {modifier: baseball|metal|wooden}}
    - {ja: バット, when: {head: swing}}
    - {ja: コウモリ, when: {modifier: vampire|fruit}}
  beauty: {ja: 美人, reading: びじん, when: {modifier: real|great|famous}}
  bill:
    - {ja: 札, reading: さつ, when: {modifier: dollar|yen|euro}}
    - {ja: 料金, reading: りょうきん, when: {modifier: gas|electricity|electric|water|phone|telephone}}
    - {ja: くちばし, when: {owner: bird|duck}}
    - {ja: 法案, reading: ほうあん, when: {head: veto|approve|reject|oppose}}
  board:
    - {ja: 委員会, reading: いいんかい, when: {modifier: school|advisory}}
    - {ja: 役員会, reading: やくいんかい, when: {head: meeting|member}}
    - {ja: 盤, reading: ばん, when: {modifier: chess}}
  body:
    - {ja: 遺体, reading: いたい, when: {modifier: dead}}
    - {ja: 遺体, reading: いたい, when: {head: bury|identify|discover}}
    - {ja: 機関, reading: きかん, when: {modifier: governing|public|international}}
    - {ja: 本文, reading: ほんぶん, when: {of: letter|email|text}}
    - {ja: 車体, reading: しゃたい, when: {of: car}}
  bond:
    - {ja: 債券, reading: さいけん, when: {modifier: government|corporate}}
    - {ja: 結合, reading: けつごう, when: {modifier: chemical|hydrogen}}
  bottom:
    - {ja: 一番下, reading: いちばんした, when: {of: page|list|stair}}
    - {ja: びり, when: {of: class}}
    - {ja: ふもと, when: {of: hill|mountain}}
  bow:
    - {ja: お辞儀, reading: おじぎ, when: {modifier: polite|deep}}
    - {ja: 船首, reading: せんしゅ, when: {of: ship|boat}}
  branch:
    - {ja: 分野, reading: ぶんや, when: {of: science|mathematics|knowledge|medicine|physics}}
    - {ja: 支流, reading: しりゅう, when: {of: river}}
  break:
    - {ja: チャンス, when: {modifier: lucky|big}}
    - {ja: 休み, reading: やすみ, when: {modifier: summer|winter|spring}}
  business:
    - {ja: 事業, reading: じぎょう, when: {head: start|run|expand|own}}
    - {ja: 用事, reading: ようじ, when: {modifier: urgent|important|private|personal}}
  call: {ja: 鳴き声, reading: なきごえ, when: {modifier: bird}}
  cap:
    - {ja: キャップ, when: {of: bottle|pen}}
    - {ja: キャップ, when: {modifier: bottle}}
  capital:
    - {ja: 資本, reading: しほん, when: {modifier: foreign|private|working}}
    - {ja: 資本, reading: しほん, when: {head: raise|invest}}
  case:
    - {ja: ケース, when: {modifier: rare|special|extreme|typical|similar}}
    - {ja: 症例, reading: しょうれい, when: {of: flu|cholera|cancer|measles|disease}}
    - {ja: 訴訟, reading: そしょう, when: {head: win|lose}}
    - {ja: ケース, when: {modifier: glass|camera|violin|guitar}}
  cause: {ja: 大義, reading: たいぎ, when: {modifier: good|noble|just|worthy}}
  cell:
    - {ja: 独房, reading: どくぼう, when: {modifier: prison|jail}}
    - {ja: 電池, reading: でんち, when: {modifier: solar|fuel|dry}}
  chance:
    - {ja: 偶然, reading: ぐうぜん, when: {modifier: pure|sheer|mere}}
    - {ja: 見込み, reading: みこみ, when: {modifier: slim|little|fair}}
  change:
    - {ja: 小銭, reading: こぜに, when: {modifier: small|loose|spare}}
    - {ja: お釣り, reading: おつり, when: {head: keep}}
    - {ja: 変更, reading: へんこう, when: {of: plan|schedule|address}}
  character:
    - {ja: 文字, reading: もじ, when: {modifier: chinese|japanese|special}}
    - {ja: キャラクター, when: {modifier: cartoon|anime}}
    - {ja: 登場人物, reading: とうじょうじんぶつ, when: {of: novel|story|play}}
    - {ja: 気質, reading: きしつ, when: {modifier: national}}
  charge:
    - {ja: 容疑, reading: ようぎ, when: {of: murder|theft|fraud|bribery}}
    - {ja: 容疑, reading: ようぎ, when: {head: deny|drop}}
    - {ja: 電荷, reading: でんか, when: {modifier: electric|positive|negative}}
  chest: {ja: 箱, reading: はこ, when: {modifier: treasure|wooden}}
  class:
    - {ja: 階級, reading: かいきゅう, when: {modifier: working|upper|middle|lower|ruling|social}}
    - {ja: 授業, reading: じゅぎょう, when: {head: attend|skip|miss|teach|cut}}
  command:
    - {ja: 運用能力, reading: うんようのうりょく, when: {of: english|french|LANGUAGE|language}}
    - {ja: 指揮, reading: しき, when: {preposition: under}}
  company:
    - {ja: 来客, reading: らいきゃく, when: {head: expect}}
    - {ja: 仲間, reading: なかま, when: {modifier: bad|good}}
  composition:
    - {ja: 組成, reading: そせい, when: {modifier: chemical}}
    - {ja: 楽曲, reading: がっきょく, when: {modifier: musical}}
    - {ja: 構図, reading: こうず, when: {of: picture|painting}}
  condition:
    - {ja: 疾患, reading: しっかん, when: {modifier: heart|skin|chronic}}
    - {ja: 容体, reading: ようだい, when: {owner: patient}}
    - {ja: 条件, reading: じょうけん, when: {modifier: working|necessary}}
    - {ja: 状況, reading: じょうきょう, when: {modifier: weather|road|traffic}}
  conductor:
    - {ja: 車掌, reading: しゃしょう, is: PERSON, when: {modifier: train|bus}}
    - {ja: 導体, reading: どうたい, when: {of: heat|electricity}}
  connection:
    - {ja: 接続, reading: せつぞく, when: {modifier: internet|wireless|network}}
    - {ja: コネ, when: {modifier: political|personal}}
  copy: {ja: 複製, reading: ふくせい, when: {of: painting}}
  cost:
    - {ja: 代償, reading: だいしょう, when: {of: war|victory}}
    - {ja: コスト, when: {modifier: production|labor}}
  country: {ja: 田舎, reading: いなか, when: {head: life|road|house|boy|girl|town}}
  course:
    - {ja: 講座, reading: こうざ, when: {modifier: english|french|intensive|summer|correspondence}}
    - {ja: 進路, reading: しんろ, when: {head: change|alter}}
    - {ja: 流れ, reading: ながれ, when: {of: history|event|river}}
    - {ja: 方針, reading: ほうしん, when: {modifier: best|wise}}
  court:
    - {ja: コート, when: {modifier: tennis|basketball|volleyball}}
    - {ja: 宮廷, reading: きゅうてい, when: {modifier: royal|imperial}}
  cut: {ja: 削減, reading: さくげん, when: {modifier: tax|budget|pay|wage}}
  date:
    - {ja: デート, when: {modifier: blind|first}}
    - {ja: ナツメヤシ, when: {modifier: dried}}
  degree:
    - {ja: 学位, reading: がくい, when: {modifier: college|university|academic|doctoral|law}}
    - {ja: 学位, reading: がくい, when: {owner: master|bachelor|doctor}}
    - {ja: 程度, reading: ていど, when: {modifier: certain|some}}
  demand:
    - {ja: 要求, reading: ようきゅう, when: {head: meet|accept|reject|refuse}}
    - {ja: 要求, reading: ようきゅう, when: {modifier: unreasonable|excessive}}
    - {ja: 要求, reading: ようきゅう, when: {owner: my|your|his|her|their|our}}
  diet:
    - {ja: 食事, reading: しょくじ, when: {modifier: balanced|healthy|vegetarian|poor}}
    - {ja: 国会, reading: こっかい, when: {modifier: national}}
    - {ja: 国会, reading: こっかい, when: {head: member|session|dissolve}}
  direction:
    - {ja: 指示, reading: しじ, when: {head: follow|read}}
    - {ja: 指揮, reading: しき, when: {preposition: under}}
  drop: {ja: 低下, reading: ていか, when: {modifier: sharp|sudden}}
  duty:
    - {ja: 関税, reading: かんぜい, when: {modifier: customs|import}}
    - {ja: 職務, reading: しょくむ, when: {modifier: official|daily}}
    - {ja: 勤務, reading: きんむ, when: {modifier: night}}
  earth: {ja: 土, reading: つち, when: {modifier: soft|damp|wet|loose}}
  edge:
    - {ja: 刃, reading: は, when: {of: knife|sword|blade}}
    - {ja: 優位, reading: ゆうい, when: {modifier: slight|competitive}}
    - {ja: 縁, reading: ふち, when: {of: cliff|table|cup}}
  effect:
    - {ja: 影響, reading: えいきょう, when: {modifier: adverse|harmful|negative|bad}}
    - {ja: 所持品, reading: しょじひん, when: {modifier: personal}}
  end:
    - {ja: 突き当たり, reading: つきあたり, when: {of: street|road|corridor|hall}}
    - {ja: 端, reading: はし, when: {of: rope|stick|table|string|bridge}}
    - {ja: 目的, reading: もくてき, when: {head: achieve|attain|justify|gain}}
    - {ja: 最後尾, reading: さいこうび, when: {of: line|queue}}
  energy: {ja: 精力, reading: せいりょく, when: {head: devote}}
  event:
    - {ja: 行事, reading: ぎょうじ, when: {modifier: annual|school}}
    - {ja: 種目, reading: しゅもく, when: {modifier: track|olympic}}
  example: {ja: 手本, reading: てほん, when: {head: set|follow}}
  exercise:
    - {ja: 練習問題, reading: れんしゅうもんだい, when: {modifier: grammar|written|math}}
    - {ja: 演習, reading: えんしゅう, when: {modifier: military}}
    - {ja: 行使, reading: こうし, when: {of: power|right}}
  eye:
    - {ja: 穴, reading: あな, when: {of: needle}}
    - {ja: 見る目, reading: みるめ, when: {modifier: keen|critical}}
  face:
    - {ja: 面目, reading: めんぼく, when: {head: lose|save}}
    - {ja: 文字盤, reading: もじばん, when: {of: clock|watch}}
    - {ja: 表面, reading: ひょうめん, when: {of: earth|moon}}
    - {ja: 斜面, reading: しゃめん, when: {of: cliff|mountain}}
  faculty:
    - {ja: 学部, reading: がくぶ, when: {of: law|medicine|engineering|science}}
    - {ja: 教員, reading: きょういん, when: {head: meeting|member}}
  failure:
    - {ja: 故障, reading: こしょう, when: {modifier: engine|mechanical|system|brake}}
    - {ja: 不全, reading: ふぜん, when: {modifier: kidney|liver}}
    - {ja: 倒産, reading: とうさん, when: {modifier: business|bank}}
  fall:
    - {ja: 滅亡, reading: めつぼう, when: {of: empire|rome}}
    - {ja: 崩壊, reading: ほうかい, when: {of: wall|government}}
    - {ja: 下落, reading: げらく, when: {modifier: sharp}}
    - {ja: 転倒, reading: てんとう, when: {modifier: bad|nasty}}
  fan:
    - {ja: 扇風機, reading: せんぷうき, when: {modifier: electric}}
    - {ja: 扇風機, reading: せんぷうき, when: {head: turn on|turn off}}
  fault:
    - {ja: 断層, reading: だんそう, when: {modifier: active}}
    - {ja: 故障, reading: こしょう, when: {modifier: electrical|technical}}
  feeling:
    - {ja: 感じ, reading: かんじ, when: {modifier: strange|burning|tingling}}
    - {ja: 予感, reading: よかん, when: {modifier: bad}}
    - {ja: 感情, reading: かんじょう, when: {head: express|hide|control}}
  field:
    - {ja: 場, reading: ば, when: {modifier: magnetic|gravitational|electric}}
    - {ja: グラウンド, when: {modifier: soccer|football|playing}}
    - {ja: 畑, reading: はたけ, when: {head: plow|plough|cultivate}}
  fight:
    - {ja: 試合, reading: しあい, when: {modifier: boxing|title}}
    - {ja: 戦い, reading: たたかい, when: {head: continue|give up}}
  figure:
    - {ja: 体つき, reading: からだつき, when: {modifier: slim|slender|good|nice}}
    - {ja: 人物, reading: じんぶつ, when: {modifier: historical|public|leading|important|political|prominent|key}}
    - {ja: 人影, reading: ひとかげ, when: {modifier: dark|shadowy}}
    - {ja: 図形, reading: ずけい, when: {modifier: geometric}}
  film:
    - {ja: 膜, reading: まく, when: {modifier: thin|plastic}}
    - {ja: フィルム, when: {head: develop}}
    - {ja: 膜, reading: まく, when: {of: oil|dust}}
  fire:
    - {ja: 砲火, reading: ほうか, when: {modifier: enemy|heavy|machine}}
    - {ja: 火事, reading: かじ, when: {head: break out}}
  floor: {ja: 底, reading: そこ, when: {modifier: ocean|sea}}
  foot:
    - {ja: 下, reading: した, when: {of: page}}
    - {ja: 足元, reading: あしもと, when: {of: bed}}
  form:
    - {ja: 形態, reading: けいたい, when: {of: government|life|energy|communication}}
    - {ja: 書類, reading: しょるい, when: {head: sign|submit|complete}}
    - {ja: 調子, reading: ちょうし, when: {modifier: good|bad|top}}
  game: {ja: 試合, reading: しあい, when: {head: win|lose|watch}}
  gas: {ja: ガソリン, when: {head: run out of|run out|station|tank|price}}
  gift: {ja: 才能, reading: さいのう, when: {modifier: natural|rare|musical}}
  glass:
    - {ja: ガラス, when: {modifier: broken|stained|colored}}
    - {ja: グラス, when: {modifier: wine}}
  goal:
    - {ja: ゴール, when: {head: score}}
    - {ja: ゴール, when: {modifier: winning}}
  ground:
    - {ja: 根拠, reading: こんきょ, when: {modifier: legal|sufficient|reasonable|moral}}
    - {ja: グラウンド, when: {modifier: school|baseball|football}}
  hand:
    - {ja: 針, reading: はり, when: {of: clock|watch}}
    - {ja: 針, reading: はり, when: {modifier: minute|hour}}
  head:
    - {ja: 先頭, reading: せんとう, when: {of: line|queue|procession|parade}}
    - {ja: 一番上, reading: いちばんうえ, when: {of: page|stair}}
  heart:
    - {ja: 中心, reading: ちゅうしん, when: {of: city|town|PLACE}}
    - {ja: 核心, reading: かくしん, when: {of: matter|problem}}
    - {ja: 心臓, reading: しんぞう, when: {head: beat|stop|transplant}}
  heat:
    - {ja: 熱, reading: ねつ, when: {modifier: body|solar}}
    - {ja: 熱, reading: ねつ, when: {head: conduct|generate|absorb|produce}}
    - {ja: 火, reading: ひ, when: {modifier: low|medium}}
  height:
    - {ja: 盛り, reading: さかり, when: {of: summer|season|storm}}
    - {ja: 絶頂, reading: ぜっちょう, when: {of: career|fame|popularity}}
    - {ja: 身長, reading: しんちょう, when: {owner: my|your|his|her}}
  history: {ja: 経歴, reading: けいれき, when: {modifier: personal|work}}
  honor: {ja: 光栄, reading: こうえい, when: {modifier: great}}
  horn:
    - {ja: クラクション, when: {head: honk|sound|blow}}
    - {ja: クラクション, when: {modifier: car}}
  humor: {ja: 機嫌, reading: きげん, when: {modifier: bad|ill}}
  idea:
    - {ja: アイデア, when: {modifier: good|great|wonderful|original}}
    - {ja: 見当, reading: けんとう, when: {modifier: rough|general|vague}}
  interest:
    - {ja: 利益, reading: りえき, when: {modifier: public|national|common|mutual|own}}
    - {ja: 利息, reading: りそく, when: {modifier: annual|compound|percent}}
    - {ja: 利益, reading: りえき, when: {head: protect|defend}}
    - {ja: 関心, reading: かんしん, when: {modifier: main|chief|great|deep}}
  issue:
    - {ja: 号, reading: ごう, when: {modifier: latest|current|next|back|special|MONTH}}
    - {ja: 号, reading: ごう, when: {of: magazine}}
  judge: {ja: 審査員, reading: しんさいん, is: PERSON, when: {of: contest|competition}}
  key:
    - {ja: キー, when: {head: press|hit}}
    - {ja: 鍵盤, reading: けんばん, when: {modifier: piano}}
    - {ja: 調, reading: ちょう, when: {modifier: major|minor}}
  language: {ja: 言葉遣い, reading: ことばづかい, when: {modifier: bad|foul|polite|rude|abusive}}
  law:
    - {ja: 法則, reading: ほうそく, when: {of: nature|gravity|physics|motion|gravitation|thermodynamics}}
    - {ja: 法則, reading: ほうそく, when: {modifier: natural|physical}}
    - {ja: 法学, reading: ほうがく, when: {head: study}}
  lead:
    - {ja: 鉛, reading: なまり, when: {head: poisoning|pipe}}
    - {ja: 芯, reading: しん, when: {modifier: pencil}}
    - {ja: 主役, reading: しゅやく, when: {head: play}}
  leg: {ja: 脚, reading: あし, when: {of: table|chair|desk}}
  life:
    - {ja: 命, reading: いのち, when: {head: save|risk|lose|sacrifice}}
    - {ja: 生命体, reading: せいめいたい, when: {modifier: marine|intelligent|extraterrestrial}}
    - {ja: 寿命, reading: じゅみょう, when: {modifier: battery|average}}
  light: {ja: 電気, reading: でんき, when: {head: switch|turn on|turn off}}
  line:
    - {ja: 路線, reading: ろせん, when: {modifier: railway|railroad|subway|bus}}
    - {ja: 行, reading: ぎょう, when: {head: read|skip}}
    - {ja: せりふ, when: {head: learn|memorize|forget}}
    - {ja: 行, reading: ぎょう, when: {modifier: first|last}}
    - {ja: 糸, reading: いと, when: {modifier: fishing}}
    - {ja: 列, reading: れつ, when: {of: people|car}}
  look:
    - {ja: 容姿, reading: ようし, when: {modifier: good}}
    - {ja: 外観, reading: がいかん, when: {modifier: new}}
    - {ja: 目つき, reading: めつき, when: {modifier: angry|dirty|cold|stern}}
  loss:
    - {ja: 喪失, reading: そうしつ, when: {of: memory|appetite|confidence}}
    - {ja: 敗北, reading: はいぼく, when: {modifier: first|straight|consecutive}}
  manner: {ja: やり方, reading: やりかた, when: {modifier: same|this|similar|usual}}
  mark:
    - {ja: しるし, when: {of: respect|friendship}}
    - {ja: 跡, reading: あと, when: {head: leave}}
    - {ja: 的, reading: まと, when: {head: miss|hit}}
  match:
    - {ja: 組み合わせ, reading: くみあわせ, when: {modifier: perfect|good}}
    - {ja: マッチ, when: {head: strike|light}}
  material:
    - {ja: 資料, reading: しりょう, when: {modifier: teaching|reading}}
    - {ja: 物質, reading: ぶっしつ, when: {modifier: radioactive|toxic}}
    - {ja: 生地, reading: きじ, when: {of: dress|coat|suit}}
  matter:
    - {ja: 物質, reading: ぶっしつ, when: {modifier: organic|solid|dark}}
    - {ja: こと, when: {modifier: private|personal|trivial|small}}
    - {ja: 件, reading: けん, when: {head: discuss|investigate|look into}}
  measure:
    - {ja: 対策, reading: たいさく, when: {modifier: drastic|preventive|safety|emergency|security|strong}}
    - {ja: 尺度, reading: しゃくど, when: {of: success|intelligence}}
  member:
    - {ja: 議員, reading: ぎいん, is: PERSON, when: {of: parliament|congress|diet}}
    - {ja: 一員, reading: いちいん, is: PERSON, when: {of: family|society}}
    - {ja: 委員, reading: いいん, is: PERSON, when: {of: committee}}
