# Everyday nouns, in alphabetical order. The Japanese is model-written.
nouns:
  habit: {ja: 習慣, reading: しゅうかん}
  hack: {ja: 裏技, reading: うらわざ}
  hacking: {ja: ハッキング}
  hacking cough: {ja: 空咳, reading: からぜき}
  hair:
    - {ja: 髪の毛, reading: かみのけ, when: {modifier: a}}
    - {ja: 毛, reading: け, when: {clause: cover, owner: none}}
    - {ja: 毛, reading: け, when: {owner: ANIMAL}}
    - {ja: 髪, reading: かみ}
  hair of the dog: {ja: 迎え酒, reading: むかえざけ}
  hair salon: {ja: 美容院, reading: びよういん, is: PLACE}
  hair style: {ja: 髪型, reading: かみがた}
  haircut:
    - {ja: 髪型, reading: かみがた, when: {modifier: new|nice|short}}
    - {ja: 散髪, reading: さんぱつ}
  hairdresser: {ja: 美容院, reading: びよういん, is: PLACE, when: {preposition: to|at, head: go|be|appointment}}
  half: {ja: 半分, reading: はんぶん}
  half dozen: {ja: 半ダース, reading: はんダース}
  half hour: {ja: 30分, reading: さんじゅっぷん, is: DURATION}
  half price: {ja: 半額, reading: はんがく}
  hall: {ja: ホール, is: PLACE}
  hallway: {ja: 廊下, reading: ろうか, is: PLACE}
  ham: {ja: ハム, is: FOOD}
  hamburger: {ja: ハンバーガー, is: FOOD}
  hammer: {ja: 金づち, reading: かなづち, is: TOOL, counter: 本}
  hand:
    - {ja: 針, reading: はり, when: {of: clock|watch}}
    - {ja: 針, reading: はり, when: {modifier: minute|hour}}
    - {ja: 手, reading: て}
  hand sanitizer: {ja: 消毒液, reading: しょうどくえき}
  handbag: {ja: ハンドバッグ}
  handicap: {ja: ハンディキャップ}
  handkerchief: {ja: ハンカチ, counter: 枚}
  handle: {ja: 取っ手, reading: とって}
  handling: {ja: 取り扱い, reading: とりあつかい}
  handwriting: {ja: 字, reading: じ}
  happiness: {ja: 幸福, reading: こうふく}
  happy days: {ja: 幸せな 日々, reading: しあわせな ひび}
  happy ending: {ja: ハッピーエンド}
  happy hour: {ja: ハッピーアワー}
  happy medium: {ja: 中庸, reading: ちゅうよう}
  harassment: {ja: ハラスメント}
  harbor: {ja: 港, reading: みなと, is: PLACE, also: [harbour]}
  hard bargain: {ja: 厳しい 取引, reading: きびしい とりひき}
  hard drive: {ja: ハードディスク}
  hard labor: {ja: 重労働, reading: じゅうろうどう}
  hard times: {ja: 不景気, reading: ふけいき}
  hard work:
    - {ja: 大変な 仕事, reading: たいへんな しごと, when: {predicate: yes}}
    - {ja: 重労働, reading: じゅうろうどう, when: {head: tired|exhausted|used|accustomed}}
    - {ja: 努力, reading: どりょく}
  hardest part: {ja: 一番 難しい ところ, reading: いちばん むずかしい ところ}
  hardship:
    - {ja: 苦難, reading: くなん, when: {head: endure|overcome|get over|bear|face|suffer}}
    - {ja: 苦労, reading: くろう}
  hardware: {ja: ハードウェア}
  hardware store: {ja: ホームセンター, is: PLACE}
  hare: {ja: 野ウサギ, reading: のウサギ, is: ANIMAL}
  harm: {ja: 害, reading: がい}
  harmony: {ja: 調和, reading: ちょうわ}
  harvest: {ja: 収穫, reading: しゅうかく}
  hashtag: {ja: ハッシュタグ}
  hassle: {ja: 面倒な こと, reading: めんどうな こと}
  hat: {ja: 帽子, reading: ぼうし}
  hatchet job: {ja: 酷評, reading: こくひょう}
  hatchet man: {ja: 汚れ役, reading: よごれやく, is: PERSON}
  hate: {ja: 憎しみ, reading: にくしみ, when: {role: nsubj|obj|conj|nmod|obl, obj: none}}
  hatred: {ja: 憎しみ, reading: にくしみ}
  hawk: {ja: タカ, is: ANIMAL}
  hay fever: {ja: 花粉症, reading: かふんしょう}
  hazelnut: {ja: ヘーゼルナッツ, is: FOOD}
  head:
    - {ja: 先頭, reading: せんとう, when: {of: line|queue|procession|parade}}
    - {ja: 一番上, reading: いちばんうえ, when: {of: page|stair}}
    - {ja: 長, reading: ちょう, when: {of: department|company|family}}
    - {ja: 頭, reading: あたま}
  head count: {ja: 人数, reading: にんずう}
  head of the table: {ja: 上座, reading: かみざ}
  head office|main office: {ja: 本社, reading: ほんしゃ, is: PLACE}
  head teacher: {ja: 校長, reading: こうちょう, is: PERSON}
  headache: {ja: 頭痛, reading: ずつう}
  headache pill: {ja: 頭痛薬, reading: ずつうやく}
  headcount: {ja: 人数, reading: にんずう}
  headphones: {ja: ヘッドホン}
  headquarters: {ja: 本社, reading: ほんしゃ, is: PLACE}
  heads up: {ja: 事前の お知らせ, reading: じぜんの おしらせ, when: {head: thank|thanks|give|appreciate}}
  health: {ja: 健康, reading: けんこう}
  health authorities: {ja: 保健当局, reading: ほけんとうきょく}
  health care: {ja: 医療, reading: いりょう}
  health insurance card|health insurance certificate: {ja: 保険証, reading: ほけんしょう}
  health reasons: {ja: 健康上の 理由, reading: けんこうじょうの りゆう}
  healthcare: {ja: 医療, reading: いりょう}
  hearing: {ja: 聴力, reading: ちょうりょく}
  hearing aid: {ja: 補聴器, reading: ほちょうき}
  heart:
    - {ja: 心臓, reading: しんぞう, when: {clause: beat|pound|stop|race|throb|transplant}}
    - {ja: 中心, reading: ちゅうしん, when: {of: city|town|PLACE}}
    - {ja: 核心, reading: かくしん, when: {of: matter|problem}}
    - {ja: 心臓, reading: しんぞう, when: {head: beat|stop|transplant}}
    - {ja: 心臓, reading: しんぞう, when: {clause: beat|stop|pound|weak}}
    - {ja: 心臓, reading: しんぞう, when: {modifier: weak|artificial}}
    - {ja: 心, reading: こころ}
  heart attack: {ja: 心臓発作, reading: しんぞうほっさ}
  heart disease: {ja: 心臓病, reading: しんぞうびょう}
  heart rate: {ja: 心拍数, reading: しんぱくすう}
  heartthrob: {ja: 憧れの 的, reading: あこがれの まと, is: PERSON}
  heat:
    - {ja: 熱, reading: ねつ, when: {modifier: body|solar}}
    - {ja: 熱, reading: ねつ, when: {head: conduct|generate|absorb|produce}}
    - {ja: 火, reading: ひ, when: {modifier: low|medium}}
    - {ja: 暑さ, reading: あつさ}
  heat stroke|heatstroke: {ja: 熱中症, reading: ねっちゅうしょう}
  heater: {ja: ヒーター, is: TOOL, counter: 台}
  heaven: {ja: 天国, reading: てんごく, is: PLACE}
  heavens: {ja: 空, reading: そら}
  heavy blow: {ja: 大打撃, reading: だいだげき}
  heavy rain: {ja: 大雨, reading: おおあめ}
  heavy rainfall: {ja: 豪雨, reading: ごうう}
  heavy responsibility: {ja: 重い 責任, reading: おもい せきにん}
  heavy smoker: {ja: ヘビースモーカー, is: PERSON}
  heavy snow: {ja: 大雪, reading: おおゆき}
  heavy snowfall: {ja: 大雪, reading: おおゆき}
  heavy tax: {ja: 重税, reading: じゅうぜい}
  heavy traffic: {ja: 交通渋滞, reading: こうつうじゅうたい}
  heck:
    - {ja: 一体, reading: いったい, particle: "-", when: {head: what|who|where|why|how, role: nsubj}}
    - {ja: "", when: {head: what|who|where|why|how}}
  hedge: {ja: 生け垣, reading: いけがき}
  heel: {ja: かかと}
  height:
    - {ja: 高い 所, reading: たかい ところ, when: {plural: yes, head: afraid|scared|fear|frightened}}
    - {ja: 盛り, reading: さかり, when: {of: summer|season|storm}}
    - {ja: 絶頂, reading: ぜっちょう, when: {of: career|fame|popularity}}
    - {ja: 身長, reading: しんちょう, when: {owner: my|your|his|her}}
    - {ja: 高さ, reading: たかさ, is: ATTRIBUTE}
  heir:
    - {ja: 継承者, reading: けいしょうしゃ, is: PERSON, when: {to: throne|tradition}}
    - {ja: 継承者, reading: けいしょうしゃ, is: PERSON, when: {of: liberty|tradition|culture}}
  helicopter: {ja: ヘリコプター, is: AIRCRAFT, counter: 機}
  hell:
    - {ja: 一体, reading: いったい, particle: "-", when: {head: what|who|where|why|how, role: nsubj}}
    - {ja: "", when: {head: what|who|where|why|how}}
    - {ja: 地獄, reading: じごく, is: PLACE}
  hell on earth: {ja: この世の 地獄, reading: このよの じごく}
  helmet: {ja: ヘルメット}
  help: {ja: 助け, reading: たすけ}
  help desk: {ja: ヘルプデスク}
  hemophilia: {ja: 血友病, reading: けつゆうびょう}
  hen: {ja: めんどり, is: ANIMAL, counter: 羽}
  hero: {ja: 英雄, reading: えいゆう, is: PERSON}
  herring: {ja: ニシン, is: FOOD}
  hesitation: {ja: ためらい}
  heyday of youth: {ja: 青春の 真っ盛り, reading: せいしゅんの まっさかり}
  hi fi: {ja: ハイファイ}
  hidden gem: {ja: 穴場, reading: あなば}
  hierarchy: {ja: 階層, reading: かいそう}
  high blood pressure: {ja: 高血圧, reading: こうけつあつ}
  high chair: {ja: 子供用の 椅子, reading: こどもようの いす}
  high fever: {ja: 高熱, reading: こうねつ}
  high heels: {ja: ハイヒール}
  high jump: {ja: 走り高跳び, reading: はしりたかとび}
  high rise building: {ja: 高層ビル, reading: こうそうびる, is: PLACE}
  high school: {ja: 高校, reading: こうこう, is: PLACE, counter: 校}
  high school days: {ja: 高校時代, reading: こうこうじだい, is: WHEN}
  high school reunion: {ja: 高校の 同窓会, reading: こうこうの どうそうかい, is: EVENT}
  high school student: {ja: 高校生, reading: こうこうせい, is: PERSON}
  high schooler: {ja: 高校生, reading: こうこうせい, is: PERSON}
  high speed film: {ja: 高感度フィルム, reading: こうかんどフィルム}
  high spirits: {ja: 上機嫌, reading: じょうきげん}
  high tide: {ja: 満潮, reading: まんちょう}
  high treason: {ja: 大逆罪, reading: たいぎゃくざい}
  highlight: {ja: ハイライト}
  highway: {ja: 高速道路, reading: こうそくどうろ}
  hijacker: {ja: ハイジャック犯, reading: ハイジャックはん, is: PERSON}
  hike: {ja: ハイキング}
  hiking: {ja: ハイキング}
  hiking trail: {ja: ハイキングコース}
  hill: {ja: 丘, reading: おか, is: PLACE}
  hilltop: {ja: 丘の 上, reading: おかの うえ, is: PLACE}
  hind leg: {ja: 後ろ足, reading: うしろあし}
  hint: {ja: ヒント}
  hip: {ja: 腰, reading: こし}
  hip hop: {ja: ヒップホップ}
  hippo: {ja: カバ, is: ANIMAL}
  history:
    - {ja: 経歴, reading: けいれき, when: {modifier: personal|work}}
    - {ja: 歴史, reading: れきし}
  hit:
    - {ja: ヒット曲, reading: ヒットきょく, when: {modifier: latest|greatest, plural: yes}}
    - {ja: ヒット, when: {modifier: any}}
  hit and run: {ja: ひき逃げ, reading: ひきにげ}
  hitter: {ja: 打者, reading: だしゃ, is: PERSON}
  hiv: {ja: HIV}
  hoax: {ja: でっち上げ, reading: でっちあげ}
  hobby: {ja: 趣味, reading: しゅみ}
  hog: {ja: 豚, reading: ぶた, is: ANIMAL}
  hold: {ja: 影響力, reading: えいきょうりょく, when: {on: any, modifier: any}}
  holder: {ja: 保持者, reading: ほじしゃ, is: PERSON}
  holdings: {ja: 所有財産, reading: しょゆうざいさん}
  hole: {ja: 穴, reading: あな}
  hole in one: {ja: ホールインワン}
  holiday:
    - {ja: 休日, reading: きゅうじつ, when: {plural: no, owner: none}}
    - {ja: 休暇, reading: きゅうか}
  holiday cottage|summer cottage: {ja: 別荘, reading: べっそう, is: PLACE}
  home: {ja: 家, reading: いえ, is: LODGING, counter: 軒}
  home address: {ja: 自宅の 住所, reading: じたくの じゅうしょ, is: ATTRIBUTE}
  home cooking: {ja: 家庭料理, reading: かていりょうり}
  home country|native country|native land: {ja: 母国, reading: ぼこく, is: PLACE}
  home economics: {ja: 家庭科, reading: かていか}
  home screen: {ja: ホーム画面, reading: ホームがめん}
  home team: {ja: ホームチーム, is: ORGANISATION}
  home town: {ja: 故郷, reading: こきょう, is: AREA}
  homeland: {ja: 祖国, reading: そこく, is: PLACE}
  homeless: {ja: ホームレス, is: PERSON}
  homeless people: {ja: ホームレス, is: PERSON}
  hometown: {ja: 故郷, reading: こきょう, is: AREA}
  homework: {ja: 宿題, reading: しゅくだい}
  homework assignment: {ja: 宿題, reading: しゅくだい}
  honest person: {ja: 正直な 人, reading: しょうじきな ひと, is: PERSON}
  honesty: {ja: 正直さ, reading: しょうじきさ}
  honey: {ja: はちみつ, is: FOOD}
  honeymoon: {ja: 新婚旅行, reading: しんこんりょこう, is: TRIP}
  honor:
    - {ja: 光栄, reading: こうえい, when: {modifier: great}}
    - {ja: 名誉, reading: めいよ}
  honor student|honour student: {ja: 優等生, reading: ゆうとうせい, is: PERSON}
  honour: {ja: 名誉, reading: めいよ}
  hood:
    - {ja: ボンネット, when: {head: open|close|lift|check|pop}}
    - {ja: フード}
  hoodlum|hoodlums: {ja: ちんぴら, is: PERSON}
  hook: {ja: フック}
  hope: {ja: 希望, reading: きぼう}
  horizon: {ja: 地平線, reading: ちへいせん, is: PLACE}
  horn:
    - {ja: クラクション, when: {head: honk|sound|blow}}
    - {ja: クラクション, when: {modifier: car}}
  hornet: {ja: スズメバチ, is: ANIMAL}
  horror: {ja: 恐怖, reading: きょうふ}
  horror movie: {ja: ホラー映画, reading: ホラーえいが}
  hors d'oeuvre: {ja: オードブル, is: FOOD}
  horse: {ja: 馬, reading: うま, is: ANIMAL, counter: 頭}
  horse carriage: {ja: 馬車, reading: ばしゃ, is: TRANSPORT}
  horse meat: {ja: 馬肉, reading: ばにく, is: FOOD}
  horse race: {ja: 競馬, reading: けいば}
  horse racing: {ja: 競馬, reading: けいば}
  horse riding|horseback riding: {ja: 乗馬, reading: じょうば}
  hospital: {ja: 病院, reading: びょういん, is: PLACE}
  hospitality: {ja: おもてなし}
  host: {ja: ホスト, is: PERSON}
  host country|host nation: {ja: 開催国, reading: かいさいこく}
  hostess: {ja: 女主人, reading: おんなしゅじん, is: PERSON}
  hot air balloon: {ja: 熱気球, reading: ねつききゅう}
  hot chocolate: {ja: ココア, is: FOOD}
  hot dog: {ja: ホットドッグ, is: FOOD}
  hot sauce: {ja: ホットソース, is: FOOD}
  hot spring: {ja: 温泉, reading: おんせん, is: PLACE}
  hot water: {ja: お湯, reading: おゆ, is: FOOD, counter: 杯}
  hotdog: {ja: ホットドッグ, is: FOOD}
  hotel: {ja: ホテル, is: LODGING, counter: 軒}
  hotspot: {ja: ホットスポット}
  hour hand: {ja: 時針, reading: じしん}
  hourly rate: {ja: 時給, reading: じきゅう}
  hourly wage: {ja: 時給, reading: じきゅう}
  house: {ja: 家, reading: いえ, is: LODGING, counter: 軒}
  house red: {ja: ハウスワインの 赤, reading: ハウスワインの あか, is: FOOD}
  house white: {ja: ハウスワインの 白, reading: ハウスワインの しろ, is: FOOD}
  household:
    - {ja: 家庭, reading: かてい, when: {number: none, role: "!compound"}}
    - {ja: 世帯, reading: せたい, is: ORGANISATION, counter: 世帯}
  household accounts: {ja: 家計簿, reading: かけいぼ}
  household chore: {ja: 家事, reading: かじ}
  household equipment|household goods|household items: {ja: 家庭用品, reading: かていようひん}
  household expense|household expenses: {ja: 家計費, reading: かけいひ}
  household name: {ja: 誰もが 知る 名前, reading: だれもが しる なまえ}
  housewife: {ja: 主婦, reading: しゅふ, is: PERSON}
  housework: {ja: 家事, reading: かじ}
  housing project: {ja: 住宅計画, reading: じゅうたくけいかく}
  howl: {ja: 遠吠え, reading: とおぼえ}
  hq: {ja: 本社, reading: ほんしゃ, is: PLACE}
  hr: {ja: 人事部, reading: じんじぶ, is: ORGANISATION}
  hr department: {ja: 人事部, reading: じんじぶ, is: ORGANISATION}
  hubby: {ja: 夫, reading: おっと, is: PERSON}
  huge fan: {ja: 大ファン, reading: だいファン, is: PERSON}
  hum: {ja: 鼻歌, reading: はなうた}
  human: {ja: 人間, reading: にんげん, is: PERSON, also: [human being]}
  human nature: {ja: 人間の 本性, reading: にんげんの ほんしょう}
  human race: {ja: 人類, reading: じんるい, is: PERSON}
  human relationship|human relations|personal relationship: {ja: 人間関係, reading: にんげんかんけい}
  human resources: {ja: 人事部, reading: じんじぶ, is: ORGANISATION}
  human rights: {ja: 人権, reading: じんけん}
  human trafficking: {ja: 人身売買, reading: じんしんばいばい}
  humanity: {ja: 人類, reading: じんるい}
  humidity: {ja: 湿度, reading: しつど}
  humility: {ja: 謙虚さ, reading: けんきょさ}
  hummus: {ja: フムス, is: FOOD}
  humor:
    - {ja: 機嫌, reading: きげん, when: {modifier: bad|ill}}
    - {ja: ユーモア}
  humour: {ja: ユーモア}
  hump: {ja: こぶ}
  hundred yen shop|hundred yen store: {ja: 100円ショップ, reading: ひゃくえんショップ, is: PLACE}
  hundreds: {ja: 数百, reading: すうひゃく}
  hundreds of people: {ja: 何百もの 人々, reading: なんびゃくもの ひとびと, is: PERSON}
  hunger: {ja: 空腹, reading: くうふく}
  hungry: {ja: 飢えた 人々, reading: うえた ひとびと, is: PERSON, when: {modifier: the}}
  hunt: {ja: 捜索, reading: そうさく, when: {for: criminal|murderer|killer|suspect}}
  hunter: {ja: 猟師, reading: りょうし, is: PERSON}
  hurricane: {ja: ハリケーン, is: EVENT}
  husband:
    - {ja: 夫, reading: おっと, is: PERSON, when: {owner: "any|!your"}}
    - {ja: 夫, reading: おっと, is: PERSON, when: {owner: none, clause subject: "any|!you"}}
    - {ja: 夫, reading: おっと, is: PERSON, when: {owner: none, modifier: good|bad|ideal|perfect|a}}
    - {ja: 夫, reading: おっと, is: PERSON, when: {owner: my|our}}
    - {ja: ご主人, reading: ごしゅじん, is: PERSON}
  husband and wife|man and wife: {ja: 夫婦, reading: ふうふ, is: PERSON}
  hut: {ja: 小屋, reading: こや, is: LODGING, counter: 軒}
  hutch: {ja: 小屋, reading: こや, is: PLACE}
  hydrangea: {ja: アジサイ}
  hyena: {ja: ハイエナ, is: ANIMAL}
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
    - {ja: 号, reading: ごう, when: {modifier: latest|current|next|back|special|MONTH}}
    - {ja: 号, reading: ごう, when: {of: magazine}}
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
  justice: {ja: 正義, reading: せいぎ}
  kale: {ja: ケール, is: FOOD}
  kanji: {ja: 漢字, reading: かんじ}
  karaoke: {ja: カラオケ}
  karate: {ja: 空手, reading: からて}
  karma: {ja: カルマ}
  keeper: {ja: 番人, reading: ばんにん, is: PERSON}
  kettle: {ja: やかん}
  key:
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
