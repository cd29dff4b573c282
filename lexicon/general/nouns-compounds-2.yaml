# More compounds that are not translated word for word. The Japanese is model-written.
nouns:
  abstract painting: {ja: 抽象画, reading: ちゅうしょうが}
  active fault: {ja: 活断層, reading: かつだんそう}
  address book: {ja: 住所録, reading: じゅうしょろく}
  advance notice: {ja: 予告, reading: よこく}
  adventure story: {ja: 冒険物語, reading: ぼうけんものがたり}
  afternoon nap: {ja: 昼寝, reading: ひるね}
  afternoon snack: {ja: おやつ, is: FOOD}
  agenda item: {ja: 議題, reading: ぎだい}
  airplane accident|plane accident: {ja: 飛行機事故, reading: ひこうきじこ}
  alphabetical order: {ja: アルファベット順, reading: アルファベットじゅん}
  ancient times: {ja: 古代, reading: こだい}
  apple juice: {ja: リンゴジュース, is: FOOD}
  area code: {ja: 市外局番, reading: しがいきょくばん}
  art gallery: {ja: 美術館, reading: びじゅつかん, is: PLACE}
  artificial insemination: {ja: 人工授精, reading: じんこうじゅせい}
  athletic meeting: {ja: 運動会, reading: うんどうかい}
  back pain: {ja: 腰痛, reading: ようつう}
  bad blood: {ja: わだかまり}
  bad influence: {ja: 悪影響, reading: あくえいきょう}
  bad manners: {ja: 無作法, reading: ぶさほう}
  bad name: {ja: 悪評, reading: あくひょう}
  bad taste: {ja: 悪趣味, reading: あくしゅみ}
  bad temper|short temper: {ja: 短気, reading: たんき}
  bad tooth: {ja: 虫歯, reading: むしば}
  ball point pen: {ja: ボールペン, is: TOOL}
  bargain sale: {ja: バーゲンセール}
  baseball field: {ja: 野球場, reading: やきゅうじょう, is: PLACE}
  beauty contest: {ja: 美人コンテスト, reading: びじんコンテスト}
  beauty shop: {ja: 美容院, reading: びよういん, is: PLACE}
  big picture|whole picture: {ja: 全体像, reading: ぜんたいぞう}
  bit part: {ja: 端役, reading: はやく}
  bitter cold: {ja: 厳しい 寒さ, reading: きびしい さむさ}
  black people: {ja: 黒人, reading: こくじん, is: PERSON}
  black sheep: {ja: 厄介者, reading: やっかいもの, is: PERSON}
  blind date: {ja: お見合いデート, reading: おみあいデート}
  blue jeans: {ja: ジーンズ}
  body heat: {ja: 体温, reading: たいおん}
  book club: {ja: 読書会, reading: どくしょかい}
  book store: {ja: 本屋, reading: ほんや, is: PLACE}
  bottom line: {ja: 肝心な 点, reading: かんじんな てん}
  branch manager: {ja: 支店長, reading: してんちょう, is: PERSON}
  bright idea|brilliant idea|splendid idea: {ja: 名案, reading: めいあん}
  british empire: {ja: 大英帝国, reading: だいえいていこく}
  british museum: {ja: 大英博物館, reading: だいえいはくぶつかん, is: PLACE}
  british people: {ja: イギリス人, reading: イギリスじん, is: PERSON}
  bus route: {ja: バス路線, reading: バスろせん}
  business associate: {ja: 仕事仲間, reading: しごとなかま, is: PERSON}
  business man: {ja: ビジネスマン, is: PERSON}
  business transaction: {ja: 商取引, reading: しょうとりひき}
  busy street: {ja: にぎやかな 通り, reading: にぎやかな とおり, is: PLACE}
  car crash: {ja: 自動車事故, reading: じどうしゃじこ}
  car industry|automobile industry: {ja: 自動車産業, reading: じどうしゃさんぎょう}
  cardboard box: {ja: 段ボール箱, reading: だんボールばこ}
  careless mistake: {ja: うっかりミス}
  careless remark: {ja: 失言, reading: しつげん}
  cd player: {ja: CDプレーヤー, reading: シーディープレーヤー}
  chemical product: {ja: 化学製品, reading: かがくせいひん}
  child abuse: {ja: 児童虐待, reading: じどうぎゃくたい}
  chinese character: {ja: 漢字, reading: かんじ}
  church bell: {ja: 教会の 鐘, reading: きょうかいの かね}
  city government: {ja: 市当局, reading: しとうきょく, is: ORGANISATION}
  city hospital: {ja: 市立病院, reading: しりつびょういん, is: PLACE}
  class struggle: {ja: 階級闘争, reading: かいきゅうとうそう}
  close call: {ja: 危機一髪, reading: ききいっぱつ}
  close friend: {ja: 親友, reading: しんゆう, is: PERSON}
  club activity: {ja: 部活動, reading: ぶかつどう}
  club member: {ja: 部員, reading: ぶいん, is: PERSON}
  club room: {ja: 部室, reading: ぶしつ, is: PLACE}
  cold bath: {ja: 水風呂, reading: みずぶろ}
  cold shoulder: {ja: 冷たい 態度, reading: つめたい たいど}
  college days: {ja: 大学時代, reading: だいがくじだい}
  college graduate: {ja: 大卒者, reading: だいそつしゃ, is: PERSON}
  comic book: {ja: 漫画, reading: まんが}
  common ground: {ja: 共通点, reading: きょうつうてん}
  computer game: {ja: コンピューターゲーム}
  computer programmer: {ja: プログラマー, is: PERSON}
  confidence man: {ja: 詐欺師, reading: さぎし, is: PERSON}
  conservative party: {ja: 保守党, reading: ほしゅとう, is: ORGANISATION}
  considerable sum: {ja: かなりの 金額, reading: かなりの きんがく}
  correct answer: {ja: 正解, reading: せいかい}
  corruption scandal: {ja: 汚職事件, reading: おしょくじけん}
  criminal record: {ja: 前科, reading: ぜんか}
  cross country skiing: {ja: クロスカントリースキー}
  cup ramen: {ja: カップラーメン, is: FOOD}
  customs duty: {ja: 関税, reading: かんぜい}
  daily bread: {ja: 日々の 糧, reading: ひびの かて}
  daily routine: {ja: 日課, reading: にっか}
  dark glasses: {ja: サングラス}
  dark hair: {ja: 黒髪, reading: くろかみ}
  dead body: {ja: 死体, reading: したい}
  dead man: {ja: 死人, reading: しにん, is: PERSON}
  death sentence: {ja: 死刑判決, reading: しけいはんけつ}
  definite article: {ja: 定冠詞, reading: ていかんし}
  democratic country: {ja: 民主主義国家, reading: みんしゅしゅぎこっか}
  democratic party: {ja: 民主党, reading: みんしゅとう, is: ORGANISATION}
  diplomatic relations: {ja: 外交関係, reading: がいこうかんけい}
  disaster area: {ja: 被災地, reading: ひさいち, is: PLACE}
  disposable chopsticks: {ja: 割り箸, reading: わりばし, is: TOOL}
  distant relative|distant relation: {ja: 遠い 親戚, reading: とおい しんせき, is: PERSON}
  dollar bill: {ja: ドル札, reading: ドルさつ}
  door bell: {ja: 呼び鈴, reading: よびりん}
  drama series: {ja: 連続ドラマ, reading: れんぞくドラマ}
  dry cell: {ja: 乾電池, reading: かんでんち}
  early days: {ja: 初期, reading: しょき}
  earthquake victim: {ja: 地震の 被災者, reading: じしんの ひさいしゃ, is: PERSON}
  economic boom: {ja: 好景気, reading: こうけいき}
  economic conditions: {ja: 経済状況, reading: けいざいじょうきょう}
  educational background: {ja: 学歴, reading: がくれき}
  elder brother: {ja: 兄, reading: あに, is: PERSON}
  elder sister: {ja: 姉, reading: あね, is: PERSON}
  electric charge: {ja: 電荷, reading: でんか}
  electric fan: {ja: 扇風機, reading: せんぷうき}
  electric power: {ja: 電力, reading: でんりょく}
  elementary school student: {ja: 小学生, reading: しょうがくせい, is: PERSON}
  energy crisis: {ja: エネルギー危機, reading: エネルギーきき}
  entrance ceremony: {ja: 入学式, reading: にゅうがくしき}
  entrance exam: {ja: 入学試験, reading: にゅうがくしけん}
  equal terms: {ja: 対等な 立場, reading: たいとうな たちば}
  estate agent|real estate agent: {ja: 不動産業者, reading: ふどうさんぎょうしゃ, is: PERSON}
  eternal youth: {ja: 永遠の 若さ, reading: えいえんの わかさ}
  ethnic minority: {ja: 少数民族, reading: しょうすうみんぞく}
  european union: {ja: 欧州連合, reading: おうしゅうれんごう, is: ORGANISATION}
  evening meal: {ja: 夕食, reading: ゆうしょく, is: MEAL}
  evening paper: {ja: 夕刊, reading: ゆうかん}
  exam paper|examination paper: {ja: 答案, reading: とうあん}
  examination room: {ja: 試験場, reading: しけんじょう, is: PLACE}
  eye shadow: {ja: アイシャドー}
  fair skin: {ja: 色白の 肌, reading: いろじろの はだ}
  fair weather: {ja: 晴天, reading: せいてん}
  false story: {ja: 作り話, reading: つくりばなし}
  family budget: {ja: 家計, reading: かけい}
  family business: {ja: 家業, reading: かぎょう}
  family doctor: {ja: かかりつけの 医者, reading: かかりつけの いしゃ, is: PERSON}
  family life: {ja: 家庭生活, reading: かていせいかつ}
  family name: {ja: 名字, reading: みょうじ}
  famous people: {ja: 有名人, reading: ゆうめいじん, is: PERSON}
  fast runner: {ja: 足の 速い 人, reading: あしの はやい ひと, is: PERSON}
  fellow worker: {ja: 同僚, reading: どうりょう, is: PERSON}
  figure skater: {ja: フィギュアスケート選手, reading: フィギュアスケートせんしゅ, is: PERSON}
  final game: {ja: 決勝戦, reading: けっしょうせん}
  financial difficulty: {ja: 財政難, reading: ざいせいなん}
  finish line: {ja: ゴール}
  fishing line: {ja: 釣り糸, reading: つりいと}
  flower arrangement: {ja: 生け花, reading: いけばな}
  flower pot: {ja: 植木鉢, reading: うえきばち}
  flu shot: {ja: インフルエンザの 予防接種, reading: インフルエンザの よぼうせっしゅ}
  folding fan: {ja: 扇子, reading: せんす}
  following day: {ja: 翌日, reading: よくじつ, is: RELATIVE_DAY}
  following morning: {ja: 翌朝, reading: よくあさ, is: RELATIVE_DAY}
  following year: {ja: 翌年, reading: よくねん, is: RELATIVE_DAY}
  food shortage: {ja: 食糧不足, reading: しょくりょうぶそく}
  food supply: {ja: 食糧供給, reading: しょくりょうきょうきゅう}
  football player: {ja: サッカー選手, reading: サッカーせんしゅ, is: PERSON}
  foreign affairs: {ja: 外交問題, reading: がいこうもんだい}
  foreign aid: {ja: 対外援助, reading: たいがいえんじょ}
  foreign car: {ja: 外車, reading: がいしゃ, is: TRANSPORT}
  foreign company: {ja: 外資系企業, reading: がいしけいきぎょう, is: ORGANISATION}
  foreign exchange: {ja: 外国為替, reading: がいこくかわせ}
  foreign ministry: {ja: 外務省, reading: がいむしょう, is: ORGANISATION}
  foreign people: {ja: 外国人, reading: がいこくじん, is: PERSON}
  free gift: {ja: 景品, reading: けいひん}
  free speech: {ja: 言論の 自由, reading: げんろんの じゆう}
  fresh bread: {ja: 焼きたての パン, reading: やきたての パン, is: FOOD}
  fried food: {ja: 揚げ物, reading: あげもの, is: FOOD}
  friendly relations: {ja: 友好関係, reading: ゆうこうかんけい}
  front gate: {ja: 正門, reading: せいもん, is: PLACE}
  fruit store: {ja: 果物屋, reading: くだものや, is: PLACE}
  full dentures: {ja: 総入れ歯, reading: そういれば}
  full stop: {ja: 終止符, reading: しゅうしふ}
  fundamental human rights: {ja: 基本的人権, reading: きほんてきじんけん}
  funeral service: {ja: 葬式, reading: そうしき}
  garlic bread: {ja: ガーリックトースト, is: FOOD}
  general meeting: {ja: 総会, reading: そうかい}
  gentle wind: {ja: そよ風, reading: そよかぜ}
  girl student|female student: {ja: 女子学生, reading: じょしがくせい, is: PERSON}
  glory days: {ja: 全盛期, reading: ぜんせいき}
  golden age: {ja: 黄金時代, reading: おうごんじだい}
  golden hair: {ja: 金髪, reading: きんぱつ}
  government bond: {ja: 国債, reading: こくさい}
  grammatical error: {ja: 文法の 間違い, reading: ぶんぽうの まちがい}
  grand prize: {ja: 大賞, reading: たいしょう}
  green color: {ja: 緑色, reading: みどりいろ}
  gross national product: {ja: 国民総生産, reading: こくみんそうせいさん}
  gulf war: {ja: 湾岸戦争, reading: わんがんせんそう}
  hair style: {ja: 髪型, reading: かみがた}
  happy ending: {ja: ハッピーエンド}
  hard bargain: {ja: 厳しい 取引, reading: きびしい とりひき}
  hard labor: {ja: 重労働, reading: じゅうろうどう}
  hard times: {ja: 不景気, reading: ふけいき}
  health reasons: {ja: 健康上の 理由, reading: けんこうじょうの りゆう}
  heavy blow: {ja: 大打撃, reading: だいだげき}
  heavy rainfall: {ja: 豪雨, reading: ごうう}
  heavy snowfall: {ja: 大雪, reading: おおゆき}
  heavy tax: {ja: 重税, reading: じゅうぜい}
  high blood pressure: {ja: 高血圧, reading: こうけつあつ}
  high heels: {ja: ハイヒール}
  high jump: {ja: 走り高跳び, reading: はしりたかとび}
  high spirits: {ja: 上機嫌, reading: じょうきげん}
  high tide: {ja: 満潮, reading: まんちょう}
  home country|native country|native land: {ja: 母国, reading: ぼこく, is: PLACE}
  home economics: {ja: 家庭科, reading: かていか}
  home town: {ja: 故郷, reading: こきょう, is: PLACE}
  homeless people: {ja: ホームレス, is: PERSON}
  horse carriage: {ja: 馬車, reading: ばしゃ, is: TRANSPORT}
  horse meat: {ja: 馬肉, reading: ばにく, is: FOOD}
  horse race: {ja: 競馬, reading: けいば}
  hot air balloon: {ja: 熱気球, reading: ねつききゅう}
  hour hand: {ja: 時針, reading: じしん}
  household chore: {ja: 家事, reading: かじ}
  human nature: {ja: 人間の 本性, reading: にんげんの ほんしょう}
  human race: {ja: 人類, reading: じんるい}
  human relationship|human relations|personal relationship: {ja: 人間関係, reading: にんげんかんけい}
  ice age: {ja: 氷河期, reading: ひょうがき}
  ice skating: {ja: アイススケート}
  icy road: {ja: 凍った 道, reading: こおった みち, is: PLACE}
  identical twin: {ja: 一卵性双生児, reading: いちらんせいそうせいじ, is: PERSON}
  ill luck: {ja: 不運, reading: ふうん}
  illegal parking: {ja: 違法駐車, reading: いほうちゅうしゃ}
  incurable disease: {ja: 不治の 病, reading: ふじの やまい}
  indefinite article: {ja: 不定冠詞, reading: ふていかんし}
  industrial revolution: {ja: 産業革命, reading: さんぎょうかくめい}
  injured man: {ja: けが人, reading: けがにん, is: PERSON}
  insect bite: {ja: 虫刺され, reading: むしさされ}
  insurance policy: {ja: 保険証券, reading: ほけんしょうけん}
  intense heat: {ja: 猛暑, reading: もうしょ}
  interior decoration: {ja: 室内装飾, reading: しつないそうしょく}
  international dispute: {ja: 国際紛争, reading: こくさいふんそう}
  international relations: {ja: 国際関係, reading: こくさいかんけい}
  internet addiction: {ja: ネット依存症, reading: ネットいぞんしょう}
  jazz music: {ja: ジャズ}
  jet plane: {ja: ジェット機, reading: ジェットき, is: TRANSPORT}
  job hunting: {ja: 就職活動, reading: しゅうしょくかつどう}
  job offer: {ja: 仕事の 誘い, reading: しごとの さそい}
  job title: {ja: 肩書き, reading: かたがき}
  junior high school student: {ja: 中学生, reading: ちゅうがくせい, is: PERSON}
  kidney failure: {ja: 腎不全, reading: じんふぜん}
  kitchen utensil: {ja: 台所用品, reading: だいどころようひん}
  kitchen waste: {ja: 生ごみ, reading: なまごみ}
  language learning: {ja: 語学学習, reading: ごがくがくしゅう}
  language school: {ja: 語学学校, reading: ごがくがっこう, is: PLACE}
  language skill|language ability: {ja: 語学力, reading: ごがくりょく}
  late father: {ja: 亡き 父, reading: なき ちち, is: PERSON}
  late riser: {ja: 朝寝坊, reading: あさねぼう, is: PERSON}
  latest work: {ja: 最新作, reading: さいしんさく}
  learned man: {ja: 学者, reading: がくしゃ, is: PERSON}
  leather goods: {ja: 革製品, reading: かわせいひん}
  leg cramp: {ja: こむら返り, reading: こむらがえり}
  legal action: {ja: 法的措置, reading: ほうてきそち}
  life sentence: {ja: 終身刑, reading: しゅうしんけい}
  life style: {ja: 生活様式, reading: せいかつようしき}
  light sleeper: {ja: 眠りの 浅い 人, reading: ねむりの あさい ひと, is: PERSON}
  literary criticism: {ja: 文芸批評, reading: ぶんげいひひょう}
  live performance: {ja: 生演奏, reading: なまえんそう}
  living conditions: {ja: 生活環境, reading: せいかつかんきょう}
  living creature: {ja: 生き物, reading: いきもの}
  living standard: {ja: 生活水準, reading: せいかつすいじゅん}
  local brew: {ja: 地酒, reading: じざけ, is: FOOD}
  local people: {ja: 地元の 人, reading: じもとの ひと, is: PERSON}
  long distance relationship: {ja: 遠距離恋愛, reading: えんきょりれんあい}
  loose change|spare change: {ja: 小銭, reading: こぜに}
  lost dog: {ja: 迷い犬, reading: まよいいぬ, is: ANIMAL}
  love affair: {ja: 恋愛, reading: れんあい}
  low blood pressure: {ja: 低血圧, reading: ていけつあつ}
  low spirits: {ja: 意気消沈, reading: いきしょうちん}
  low tide: {ja: 干潮, reading: かんちょう}
  lucky number: {ja: ラッキーナンバー}
  lunch time: {ja: 昼休み, reading: ひるやすみ}
  luxury goods: {ja: 高級品, reading: こうきゅうひん}
  magic trick: {ja: 手品, reading: てじな}
  magnetic field: {ja: 磁場, reading: じば}
  main island: {ja: 本島, reading: ほんとう, is: PLACE}
  main point: {ja: 要点, reading: ようてん}
  manual labor: {ja: 肉体労働, reading: にくたいろうどう}
  marathon race: {ja: マラソン}
  masked ball: {ja: 仮面舞踏会, reading: かめんぶとうかい}
  media player: {ja: メディアプレーヤー}
  medical attention: {ja: 治療, reading: ちりょう}
  medical examination: {ja: 健康診断, reading: けんこうしんだん}
  medical history: {ja: 病歴, reading: びょうれき}
  medical insurance: {ja: 医療保険, reading: いりょうほけん}
  medical record: {ja: カルテ}
  medical research: {ja: 医学研究, reading: いがくけんきゅう}
  medical treatment: {ja: 治療, reading: ちりょう}
  mental health: {ja: 心の 健康, reading: こころの けんこう}
  metropolitan area: {ja: 大都市圏, reading: だいとしけん, is: PLACE}
  microwave oven: {ja: 電子レンジ, reading: でんしレンジ, is: TOOL}
  middle age: {ja: 中年, reading: ちゅうねん}
  middle ages: {ja: 中世, reading: ちゅうせい}
  middle school: {ja: 中学校, reading: ちゅうがっこう, is: PLACE}
  military service: {ja: 兵役, reading: へいえき}
  mineral resources: {ja: 鉱物資源, reading: こうぶつしげん}
  minute hand: {ja: 分針, reading: ふんしん}
  missing child|lost child: {ja: 迷子, reading: まいご, is: PERSON}
  mobile phone: {ja: 携帯電話, reading: けいたいでんわ, is: TOOL}
  mock examination: {ja: 模擬試験, reading: もぎしけん}
  model car: {ja: 模型の 車, reading: もけいの くるま}
  modern art: {ja: 現代美術, reading: げんだいびじゅつ}
  monthly allowance: {ja: 毎月の 小遣い, reading: まいつきの こづかい}
  morning person: {ja: 朝型の 人, reading: あさがたの ひと, is: PERSON}
  morning sun: {ja: 朝日, reading: あさひ}
  mosquito bite: {ja: 蚊に 刺された 跡, reading: かに さされた あと}
  mother tongue: {ja: 母語, reading: ぼご, is: LANGUAGE}
  mountain path: {ja: 山道, reading: やまみち, is: PLACE}
  mountain top|mountain peak: {ja: 山頂, reading: さんちょう, is: PLACE}
  music club: {ja: 音楽部, reading: おんがくぶ, is: ORGANISATION}
  musical instrument: {ja: 楽器, reading: がっき}
  mutual friend: {ja: 共通の 友人, reading: きょうつうの ゆうじん, is: PERSON}
  mutual understanding: {ja: 相互理解, reading: そうごりかい}
  national character: {ja: 国民性, reading: こくみんせい}
  national hero: {ja: 国民的英雄, reading: こくみんてきえいゆう, is: PERSON}
  native village: {ja: 故郷の 村, reading: こきょうの むら, is: PLACE}
  natural talent: {ja: 天性の 才能, reading: てんせいの さいのう}
  naughty boy: {ja: いたずらっ子, reading: いたずらっこ, is: PERSON}
  navy blue: {ja: 紺色, reading: こんいろ}
  neighboring country: {ja: 隣国, reading: りんごく, is: PLACE}
  neon sign: {ja: ネオンサイン}
  news report: {ja: 報道, reading: ほうどう}
  newspaper article: {ja: 新聞記事, reading: しんぶんきじ}
  night bus: {ja: 夜行バス, reading: やこうバス, is: TRANSPORT}
  night class: {ja: 夜間の 授業, reading: やかんの じゅぎょう}
  night owl: {ja: 夜型の 人, reading: よるがたの ひと, is: PERSON}
  nuclear energy|atomic power: {ja: 原子力, reading: げんしりょく}
  nuclear plant: {ja: 原子力発電所, reading: げんしりょくはつでんしょ, is: PLACE}
  nuclear war: {ja: 核戦争, reading: かくせんそう}
  oak tree: {ja: 樫の 木, reading: かしの き}
  ocean floor|sea floor: {ja: 海底, reading: かいてい}
  odd job: {ja: 雑用, reading: ざつよう}
  office building: {ja: オフィスビル, is: PLACE}
  older people: {ja: 年配の 人, reading: ねんぱいの ひと, is: PERSON}
  one way street: {ja: 一方通行の 道, reading: いっぽうつうこうの みち, is: PLACE}
  opposition party: {ja: 野党, reading: やとう, is: ORGANISATION}
  other party: {ja: 相手, reading: あいて, is: PERSON}
  outdoor concert: {ja: 野外コンサート, reading: やがいコンサート}
  outer space: {ja: 宇宙, reading: うちゅう, is: PLACE}
  overwhelming majority: {ja: 圧倒的多数, reading: あっとうてきたすう}
  paper clip: {ja: クリップ}
  paper crane: {ja: 折り鶴, reading: おりづる}
  paper plane: {ja: 紙飛行機, reading: かみひこうき}
  parking ticket: {ja: 駐車違反の 切符, reading: ちゅうしゃいはんの きっぷ}
  part time worker: {ja: パート, is: PERSON}
  party leader: {ja: 党首, reading: とうしゅ, is: PERSON}
  peace talks|peace negotiation: {ja: 和平交渉, reading: わへいこうしょう}
  personal computer: {ja: パソコン, is: TOOL}
  personal effects: {ja: 所持品, reading: しょじひん}
  pet cat: {ja: 飼い猫, reading: かいねこ, is: ANIMAL}
  pet dog: {ja: 飼い犬, reading: かいいぬ, is: ANIMAL}
  photo album: {ja: アルバム}
  physical condition: {ja: 体調, reading: たいちょう}
  physical strength: {ja: 体力, reading: たいりょく}
  pink slip: {ja: 解雇通知, reading: かいこつうち}
  plain language: {ja: 平易な 言葉, reading: へいいな ことば}
  plum blossom: {ja: 梅の 花, reading: うめの はな}
  police officer: {ja: 警察官, reading: けいさつかん, is: PERSON}
  political unrest: {ja: 政情不安, reading: せいじょうふあん}
  pollution problem: {ja: 公害問題, reading: こうがいもんだい}
  poor sailor: {ja: 船に 弱い 人, reading: ふねに よわい ひと, is: PERSON}
  pop singer: {ja: ポップス歌手, reading: ポップスかしゅ, is: PERSON}
  port town: {ja: 港町, reading: みなとまち, is: PLACE}
  potato chip: {ja: ポテトチップス, is: FOOD}
  precious jewel: {ja: 宝石, reading: ほうせき}
  present government: {ja: 現政権, reading: げんせいけん, is: ORGANISATION}
  present state|present situation: {ja: 現状, reading: げんじょう}
  previous appointment: {ja: 先約, reading: せんやく}
  previous night: {ja: 前の 晩, reading: まえの ばん, is: RELATIVE_DAY}
  primary school: {ja: 小学校, reading: しょうがっこう, is: PLACE}
  prison cell: {ja: 独房, reading: どくぼう}
  prison term: {ja: 刑期, reading: けいき}
  private affair|personal affair: {ja: 私事, reading: しじ}
  private sector: {ja: 民間部門, reading: みんかんぶもん}
  product development: {ja: 製品開発, reading: せいひんかいはつ}
  public money: {ja: 公金, reading: こうきん}
  public official: {ja: 公務員, reading: こうむいん, is: PERSON}
  public phone: {ja: 公衆電話, reading: こうしゅうでんわ, is: TOOL}
  public place: {ja: 公共の 場, reading: こうきょうの ば, is: PLACE}
  pure accident: {ja: 全くの 偶然, reading: まったくの ぐうぜん}
  purse strings: {ja: 財布の ひも, reading: さいふの ひも}
  racial problem: {ja: 人種問題, reading: じんしゅもんだい}
  railway accident: {ja: 鉄道事故, reading: てつどうじこ}
  rain check: {ja: またの 機会, reading: またの きかい}
  rare book: {ja: 希少本, reading: きしょうぼん}
  raw material: {ja: 原料, reading: げんりょう}
  raw vegetable: {ja: 生野菜, reading: なまやさい, is: FOOD}
  real ability: {ja: 実力, reading: じつりょく}
  real bargain: {ja: 掘り出し物, reading: ほりだしもの}
  real life: {ja: 実生活, reading: じっせいかつ}
  real mother: {ja: 実の 母, reading: じつの はは, is: PERSON}
  real story: {ja: 真相, reading: しんそう}
  real thing: {ja: 本物, reading: ほんもの}
  real world: {ja: 現実の 世界, reading: げんじつの せかい}
  recent years: {ja: 近年, reading: きんねん}
  red hair: {ja: 赤毛, reading: あかげ}
  reference material: {ja: 参考資料, reading: さんこうしりょう}
  regular employment: {ja: 定職, reading: ていしょく}
  regular intervals: {ja: 一定の 間隔, reading: いっていの かんかく}
  rescue team: {ja: 救助隊, reading: きゅうじょたい, is: ORGANISATION}
  respectful language: {ja: 敬語, reading: けいご}
  rice field: {ja: 田んぼ, reading: たんぼ, is: PLACE}
  rich food: {ja: こってりした 料理, reading: こってりした りょうり, is: FOOD}
  rich people: {ja: お金持ち, reading: おかねもち, is: PERSON}
  rival company: {ja: ライバル会社, reading: ライバルがいしゃ, is: ORGANISATION}
  rock music: {ja: ロック}
  rock paper scissors: {ja: じゃんけん}
  rough sea: {ja: 荒海, reading: あらうみ}
  ruling party: {ja: 与党, reading: よとう, is: ORGANISATION}
  rural life: {ja: 田舎暮らし, reading: いなかぐらし}
  sales manager: {ja: 営業部長, reading: えいぎょうぶちょう, is: PERSON}
  sales team: {ja: 営業チーム, reading: えいぎょうチーム, is: ORGANISATION}
  savings account: {ja: 普通預金口座, reading: ふつうよきんこうざ}
  scenic beauty: {ja: 景色の 美しさ, reading: けしきの うつくしさ}
  school board: {ja: 教育委員会, reading: きょういくいいんかい, is: ORGANISATION}
  school building: {ja: 校舎, reading: こうしゃ, is: PLACE}
  school days: {ja: 学生時代, reading: がくせいじだい}
  school education: {ja: 学校教育, reading: がっこうきょういく}
  school excursion: {ja: 修学旅行, reading: しゅうがくりょこう}
  school expenses: {ja: 学費, reading: がくひ}
  school girl: {ja: 女子生徒, reading: じょしせいと, is: PERSON}
  school rule|school regulation: {ja: 校則, reading: こうそく}
  school supplies: {ja: 学用品, reading: がくようひん}
  school system: {ja: 学校制度, reading: がっこうせいど}
  school uniform: {ja: 制服, reading: せいふく}
  school work: {ja: 学業, reading: がくぎょう}
  science class: {ja: 理科の 授業, reading: りかの じゅぎょう}
  science fiction novel: {ja: SF小説, reading: エスエフしょうせつ}
  sea level: {ja: 海面, reading: かいめん}
  search party: {ja: 捜索隊, reading: そうさくたい, is: ORGANISATION}
  second chance: {ja: やり直す 機会, reading: やりなおす きかい}
  second cousin: {ja: はとこ, is: PERSON}
  second language: {ja: 第二言語, reading: だいにげんご}
  second place: {ja: 2位, reading: にい}
  secret door: {ja: 隠し扉, reading: かくしとびら}
  secretary general: {ja: 事務総長, reading: じむそうちょう, is: PERSON}
  security system: {ja: 防犯システム, reading: ぼうはんシステム}
  self defense: {ja: 自己防衛, reading: じこぼうえい}
  severe earthquake: {ja: 大地震, reading: おおじしん}
  sharp tongue: {ja: 毒舌, reading: どくぜつ}
  sharp turn: {ja: 急カーブ, reading: きゅうカーブ}
  shop window: {ja: ショーウィンドウ}
  short cut: {ja: 近道, reading: ちかみち}
  short sleeves: {ja: 半袖, reading: はんそで}
  show business: {ja: 芸能界, reading: げいのうかい}
  sick man: {ja: 病人, reading: びょうにん, is: PERSON}
  simultaneous interpreter: {ja: 同時通訳者, reading: どうじつうやくしゃ, is: PERSON}
  single parent family: {ja: ひとり親家庭, reading: ひとりおやかてい}
  slow learner: {ja: 物覚えの 悪い 人, reading: ものおぼえの わるい ひと, is: PERSON}
  snap decision: {ja: 即断, reading: そくだん}
  snowy road: {ja: 雪道, reading: ゆきみち, is: PLACE}
  social status: {ja: 社会的地位, reading: しゃかいてきちい}
  social studies: {ja: 社会科, reading: しゃかいか}
  solar cell: {ja: 太陽電池, reading: たいようでんち}
  solar power: {ja: 太陽光発電, reading: たいようこうはつでん}
  sound sleep: {ja: 熟睡, reading: じゅくすい}
  sour face: {ja: しかめっ面, reading: しかめっつら}
  spare time: {ja: 暇な 時間, reading: ひまな じかん}
  spelling error: {ja: スペルミス}
  staff meeting: {ja: 職員会議, reading: しょくいんかいぎ}
  stained glass: {ja: ステンドグラス}
  standing room: {ja: 立ち見席, reading: たちみせき}
  station platform: {ja: 駅の ホーム, reading: えきの ホーム, is: PLACE}
  stay at home dad: {ja: 専業主夫, reading: せんぎょうしゅふ, is: PERSON}
  steel industry: {ja: 鉄鋼業, reading: てっこうぎょう}
  stereo set: {ja: ステレオ}
  stock investment: {ja: 株式投資, reading: かぶしきとうし}
  stone age: {ja: 石器時代, reading: せっきじだい}
  stone stairs: {ja: 石段, reading: いしだん}
  stop sign: {ja: 一時停止の 標識, reading: いちじていしの ひょうしき}
  store manager: {ja: 店長, reading: てんちょう, is: PERSON}
  stormy weather: {ja: 荒天, reading: こうてん}
  street corner: {ja: 街角, reading: まちかど, is: PLACE}
  strong coffee: {ja: 濃い コーヒー, reading: こい コーヒー, is: FOOD}
  student visa: {ja: 学生ビザ, reading: がくせいビザ}
  summer festival: {ja: 夏祭り, reading: なつまつり}
  summer homework: {ja: 夏休みの 宿題, reading: なつやすみの しゅくだい}
  summit conference: {ja: 首脳会議, reading: しゅのうかいぎ}
  sumo wrestling: {ja: 相撲, reading: すもう}
  sunny day: {ja: 晴れた 日, reading: はれた ひ}
  surface area: {ja: 表面積, reading: ひょうめんせき}
  sweet potato: {ja: サツマイモ, is: FOOD}
  sweet tooth: {ja: 甘党, reading: あまとう}
  swimming club: {ja: 水泳部, reading: すいえいぶ, is: ORGANISATION}
  swimming suit: {ja: 水着, reading: みずぎ}
  tax cut: {ja: 減税, reading: げんぜい}
  tax law: {ja: 税法, reading: ぜいほう}
  tax return: {ja: 確定申告, reading: かくていしんこく}
  teaching method: {ja: 教え方, reading: おしえかた}
  technical term: {ja: 専門用語, reading: せんもんようご}
  teddy bear: {ja: テディベア}
  telephone call: {ja: 電話, reading: でんわ}
  term exam|term examination|final examination: {ja: 期末試験, reading: きまつしけん}
  term paper: {ja: 期末レポート, reading: きまつレポート}
  test score: {ja: テストの 点, reading: テストの てん}
  third party: {ja: 第三者, reading: だいさんしゃ, is: PERSON}
  three day weekend: {ja: 三連休, reading: さんれんきゅう}
  ticket gate: {ja: 改札口, reading: かいさつぐち, is: PLACE}
  ticket office: {ja: 切符売り場, reading: きっぷうりば, is: PLACE}
  tight schedule: {ja: 過密な 予定, reading: かみつな よてい}
  tight spot: {ja: 窮地, reading: きゅうち}
  top shelf: {ja: 一番上の 棚, reading: いちばんうえの たな}
  total population: {ja: 総人口, reading: そうじんこう}
  tough guy: {ja: タフガイ, is: PERSON}
  tourist spot: {ja: 観光地, reading: かんこうち, is: PLACE}
  town hall: {ja: 町役場, reading: まちやくば, is: PLACE}
  trade imbalance: {ja: 貿易不均衡, reading: ぼうえきふきんこう}
  trade negotiation: {ja: 貿易交渉, reading: ぼうえきこうしょう}
  transportation system: {ja: 交通機関, reading: こうつうきかん}
  treasure chest: {ja: 宝箱, reading: たからばこ}
  true colors: {ja: 本性, reading: ほんしょう}
  true feelings|real feelings: {ja: 本心, reading: ほんしん}
  true intention: {ja: 真意, reading: しんい}
  tv drama: {ja: テレビドラマ}
  tv game: {ja: テレビゲーム}
  tv star|tv personality: {ja: テレビタレント, is: PERSON}
  tv station: {ja: テレビ局, reading: テレビきょく, is: ORGANISATION}
  unavoidable circumstances: {ja: やむを 得ない 事情, reading: やむを えない じじょう}
  universal language: {ja: 世界共通語, reading: せかいきょうつうご}
  university entrance exam: {ja: 大学入試, reading: だいがくにゅうし}
  university professor: {ja: 大学教授, reading: だいがくきょうじゅ, is: PERSON}
  university student: {ja: 大学生, reading: だいがくせい, is: PERSON}
  upset stomach: {ja: 胃の 不調, reading: いの ふちょう}
  utter stranger|total stranger: {ja: 赤の 他人, reading: あかの たにん, is: PERSON}
  vegetable soup: {ja: 野菜スープ, reading: やさいスープ, is: FOOD}
  village people: {ja: 村人, reading: むらびと, is: PERSON}
  violent crime: {ja: 凶悪犯罪, reading: きょうあくはんざい}
  volleyball player: {ja: バレーボール選手, reading: バレーボールせんしゅ, is: PERSON}
  volunteer work|volunteer activity: {ja: ボランティア活動, reading: ボランティアかつどう}
  water supply: {ja: 給水, reading: きゅうすい}
  weak spot: {ja: 弱点, reading: じゃくてん}
  weather report: {ja: 天気予報, reading: てんきよほう}
  web site: {ja: ウェブサイト}
  wedding reception: {ja: 披露宴, reading: ひろうえん}
  west side: {ja: 西側, reading: にしがわ, is: PLACE}
  western countries: {ja: 西洋諸国, reading: せいようしょこく, is: PLACE}
  white collar worker: {ja: ホワイトカラー, is: PERSON}
  white elephant: {ja: 無用の 長物, reading: むようの ちょうぶつ}
  white lie: {ja: 罪のない 嘘, reading: つみのない うそ}
  wild flower: {ja: 野の 花, reading: のの はな}
  wild goose: {ja: 雁, reading: がん, is: ANIMAL}
  wild rabbit: {ja: 野ウサギ, reading: のウサギ, is: ANIMAL}
  wind chime|wind chimes: {ja: 風鈴, reading: ふうりん}
  wind power: {ja: 風力, reading: ふうりょく}
  wine glass: {ja: ワイングラス}
  winter sport: {ja: ウィンタースポーツ}
  wise man: {ja: 賢者, reading: けんじゃ, is: PERSON}
  world championship: {ja: 世界選手権, reading: せかいせんしゅけん}
  worldly passions: {ja: 煩悩, reading: ぼんのう}
  worldly success: {ja: 出世, reading: しゅっせ}
  wounded soldier: {ja: 負傷兵, reading: ふしょうへい, is: PERSON}
  writing style: {ja: 文体, reading: ぶんたい}
  year end: {ja: 年末, reading: ねんまつ}
  yellow pages: {ja: 職業別電話帳, reading: しょくぎょうべつでんわちょう}
  younger days: {ja: 若い 頃, reading: わかい ころ}
  younger people: {ja: 若い 人, reading: わかい ひと, is: PERSON}
