# Everyday nouns, in alphabetical order. The Japanese is model-written.
nouns:
  fabric: {ja: 生地, reading: きじ}
  face:
    - {ja: 面目, reading: めんぼく, when: {head: lose|save}}
    - {ja: 文字盤, reading: もじばん, when: {of: clock|watch}}
    - {ja: 表面, reading: ひょうめん, when: {of: earth|moon}}
    - {ja: 斜面, reading: しゃめん, when: {of: cliff|mountain}}
    - {ja: 顔, reading: かお}
  face mask: {ja: マスク}
  facility: {ja: 施設, reading: しせつ, is: PLACE}
  fact: {ja: 事実, reading: じじつ}
  factor: {ja: 要因, reading: よういん}
  factory: {ja: 工場, reading: こうじょう, is: PLACE}
  faculty:
    - {ja: 学部, reading: がくぶ, is: ORGANISATION, when: {of: law|medicine|science|engineering|literature|economics|art|education|letter}}
    - {ja: 学部, reading: がくぶ, is: ORGANISATION, when: {preposition: in, modifier: what|which}}
    - {ja: 学部, reading: がくぶ, is: ORGANISATION, when: {modifier: law|medical|science|engineering}}
    - {ja: 教員, reading: きょういん, when: {head: member|meeting|join}}
  faculty meeting: {ja: 教授会, reading: きょうじゅかい, is: EVENT}
  failure:
    - {ja: 故障, reading: こしょう, when: {modifier: engine|mechanical|system|brake}}
    - {ja: 不全, reading: ふぜん, when: {modifier: kidney|liver}}
    - {ja: 倒産, reading: とうさん, when: {modifier: business|bank}}
    - {ja: 失敗, reading: しっぱい}
  fair:
    - {ja: 見本市, reading: みほんいち, is: EVENT, when: {modifier: trade|book|industrial}}
    - {ja: フェア, is: EVENT, when: {modifier: a|the|job|county|state|science}}
  fair skin: {ja: 色白の 肌, reading: いろじろの はだ}
  fair weather: {ja: 晴天, reading: せいてん}
  fair weather friend: {ja: 都合の いい ときだけの 友達, reading: つごうの いい ときだけの ともだち, is: PERSON}
  fairy: {ja: 妖精, reading: ようせい, is: PERSON}
  fairy tale: {ja: おとぎ話, reading: おとぎばなし}
  faith:
    - {ja: 信頼, reading: しんらい, particles: {in: への}, when: {in: "any|!god|!christ|!religion|!buddhism"}}
    - {ja: 信頼, reading: しんらい, when: {head: lose|betray|break|put, owner: none, modifier: "!religious"}}
    - {ja: 信頼, reading: しんらい, when: {in: PERSON}}
    - {ja: 信仰, reading: しんこう}
  fake: {ja: 偽物, reading: にせもの}
  fake news: {ja: フェイクニュース}
  falcon: {ja: ハヤブサ, is: ANIMAL}
  fall:
    - {ja: 転落, reading: てんらく, when: {from: any}}
    - {ja: 転落, reading: てんらく, when: {modifier: great}}
    - {ja: 滅亡, reading: めつぼう, when: {of: empire|rome}}
    - {ja: 崩壊, reading: ほうかい, when: {of: wall|government}}
    - {ja: 下落, reading: げらく, when: {modifier: sharp}}
    - {ja: 転倒, reading: てんとう, when: {modifier: bad|nasty}}
    - {ja: 秋, reading: あき, is: SEASON}
  fall foliage: {ja: 紅葉, reading: こうよう}
  fallen leaves|fallen leaf: {ja: 落ち葉, reading: おちば}
  fallen tree: {ja: 倒木, reading: とうぼく}
  false story: {ja: 作り話, reading: つくりばなし}
  fame: {ja: 名声, reading: めいせい}
  family:
    - {ja: 家族, reading: かぞく, is: PERSON, when: {owner: my|our}}
    - {ja: ご家族, reading: ごかぞく, is: PERSON, when: {owner: your}}
    - {ja: 家族, reading: かぞく, is: PERSON}
  family budget: {ja: 家計, reading: かけい}
  family business: {ja: 家業, reading: かぎょう}
  family doctor: {ja: かかりつけ医, reading: かかりつけい, is: PERSON}
  family life: {ja: 家庭生活, reading: かていせいかつ}
  family member: {ja: 家族, reading: かぞく, is: PERSON}
  family name: {ja: 名字, reading: みょうじ}
  family reunion: {ja: 親族の 集まり, reading: しんぞくの あつまり}
  famine: {ja: 飢饉, reading: ききん, is: EVENT}
  famous people: {ja: 有名人, reading: ゆうめいじん, is: PERSON}
  fan:
    - {ja: ファン, is: PERSON, when: {plural: yes, head: "!turn on|!turn off|!buy|!sell|!use|!install|!make|!work", modifier: "!electric|!ceiling|!paper|!folding|!cooling"}}
    - {ja: 扇子, reading: せんす, is: TOOL, when: {modifier: japanese|folding|paper}}
    - {ja: ファン, is: PERSON, when: {predicate: yes, clause subject: PERSON}}
    - {ja: ファン, is: PERSON, when: {modifier: huge|sports|sport|movie|basketball|anime|loyal}}
    - {ja: ファン, is: PERSON, when: {modifier: teenage|young|loyal|big|huge|devoted|baseball|soccer|football|enthusiastic|female|avid|great}}
    - {ja: 扇風機, reading: せんぷうき, when: {modifier: electric}}
    - {ja: 扇風機, reading: せんぷうき, when: {head: turn on|turn off}}
    - {ja: ファン, is: PERSON, when: {of: any}}
    - {ja: ファン, is: PERSON, when: {modifier: big|baseball|soccer|football|music}}
    - {ja: 扇風機, reading: せんぷうき, is: TOOL, counter: 台}
  fantasy: {ja: ファンタジー}
  faq: {ja: よく ある 質問, reading: よく ある しつもん}
  fare: {ja: 運賃, reading: うんちん, is: COST}
  farewell: {ja: 別れ, reading: わかれ}
  farewell party: {ja: 送別会, reading: そうべつかい, is: EVENT}
  farm: {ja: 農場, reading: のうじょう, is: PLACE}
  farmer:
    - {ja: 農夫, reading: のうふ, is: PERSON, when: {past: yes}}
    - {ja: 農家, reading: のうか, is: PERSON}
  farmer's market: {ja: ファーマーズマーケット}
  farmers market: {ja: ファーマーズマーケット}
  farming: {ja: 農業, reading: のうぎょう}
  farmyard: {ja: 農家の 庭, reading: のうかの にわ}
  fashion:
    - {ja: やり方, reading: やりかた, when: {preposition: in, modifier: strange|this|that|similar|orderly|same|odd|own}}
    - {ja: ファッション}
  fast food: {ja: ファストフード, is: FOOD}
  fast lane: {ja: 追い越し車線, reading: おいこししゃせん}
  fast runner: {ja: 足の 速い 人, reading: あしの はやい ひと, is: PERSON}
  fast walker|quick walker: {ja: 歩くのが 速い 人, reading: あるくのが はやい ひと, is: PERSON}
  fasting: {ja: 断食, reading: だんじき}
  fate: {ja: 運命, reading: うんめい}
  father:
    - {ja: 父, reading: ちち, is: PERSON, when: {owner: my|our}}
    - {ja: お父さん, reading: おとうさん, is: PERSON}
  father in law:
    - {ja: 義父, reading: ぎふ, is: PERSON, when: {owner: my|our}}
    - {ja: 義理の お父さん, reading: ぎりの おとうさん, is: PERSON}
  fault:
    - {ja: せい, when: {modifier: no, predicate: yes}}
    - {ja: 過ち, reading: あやまち, when: {head: admit|acknowledge|confess}}
    - {ja: 欠点, reading: けってん, when: {plural: yes}}
    - {ja: 断層, reading: だんそう, when: {modifier: active}}
    - {ja: 故障, reading: こしょう, when: {modifier: electrical|technical}}
    - {ja: せい, when: {owner: my|your|our}}
    - {ja: 欠点, reading: けってん}
  fave: {ja: お気に入り, reading: おきにいり}
  favor:
    - {ja: 賛成, reading: さんせい, conj: no, particles: {of: に}, when: {preposition: in, of: any, predicate: yes}}
    - {ja: お願い, reading: おねがい}
  favorite: {ja: お気に入り, reading: おきにいり, also: [favourite]}
  favorite part: {ja: 一番 好きな ところ, reading: いちばん すきな ところ}
  favour:
    - {ja: 賛成, reading: さんせい, conj: no, particles: {of: に}, when: {preposition: in, of: any, predicate: yes}}
    - {ja: お願い, reading: おねがい}
  fear: {ja: 恐怖, reading: きょうふ}
  feather: {ja: 羽, reading: はね}
  feature:
    - {ja: 機能, reading: きのう, when: {modifier: new|useful|cool|security|premium|search}}
    - {ja: 機能, reading: きのう, when: {head: add|use|support|enable|disable|release|ship|test|turn on|turn off}}
    - {ja: 機能, reading: きのう, when: {modifier: bookmark|search|new|safety|security|software|camera}}
    - {ja: 特徴, reading: とくちょう}
  fee: {ja: 料金, reading: りょうきん, is: COST}
  feel: {ja: 感じ, reading: かんじ, when: {modifier: a|the}}
  feeling:
    - {ja: 感覚, reading: かんかく, when: {in: finger|toe|leg|arm|hand|foot, modifier: no|none|any|little}}
    - {ja: 思い, reading: おもい, particles: {for: への}, when: {for: any}}
    - {ja: 感じ, reading: かんじ, when: {modifier: strange|burning|tingling}}
    - {ja: 予感, reading: よかん, when: {modifier: bad}}
    - {ja: 感情, reading: かんじょう, when: {head: express|hide|control}}
    - {ja: 気持ち, reading: きもち}
  feeling of superiority|sense of superiority: {ja: 優越感, reading: ゆうえつかん}
  fellow: {ja: やつ, is: PERSON}
  fellow worker: {ja: 同僚, reading: どうりょう, is: PERSON}
  fellowship: {ja: 奨学金, reading: しょうがくきん}
  female: {ja: 女性, reading: じょせい, is: PERSON}
  femininity: {ja: 女らしさ, reading: おんならしさ}
  feminist: {ja: フェミニスト, is: PERSON}
  fence: {ja: フェンス}
  ferry: {ja: フェリー, is: TRANSPORT, counter: 隻}
  fertility: {ja: 生殖能力, reading: せいしょくのうりょく}
  festival: {ja: お祭り, reading: おまつり, is: EVENT}
  festivities: {ja: 祝賀行事, reading: しゅくがぎょうじ, is: EVENT}
  fever: {ja: 熱, reading: ねつ}
  fiancée: {ja: 婚約者, reading: こんやくしゃ, is: PERSON}
  fiber: {ja: 食物繊維, reading: しょくもつせんい, when: {head: eat|contain|rich}}
  fiction: {ja: フィクション}
  field:
    - {ja: 分野, reading: ぶんや, when: {owner: his|her|my|your|their, preposition: in}}
    - {ja: 畑, reading: はたけ, is: PLACE, when: {clause: sow|plow|plough|cultivate|till|plant|water|harvest}}
    - {ja: 畑, reading: はたけ, when: {of: corn|wheat|potato|barley|flower|cotton}}
    - {ja: 分野, reading: ぶんや, when: {clause subject: scientist|expert|scholar|researcher}}
    - {ja: 分野, reading: ぶんや, when: {modifier: specific|special|particular|academic|medical|scientific|chosen}}
    - {ja: 場, reading: ば, when: {modifier: magnetic|gravitational|electric}}
    - {ja: グラウンド, when: {modifier: soccer|football|playing}}
    - {ja: 畑, reading: はたけ, when: {head: plow|plough|cultivate}}
    - {ja: 分野, reading: ぶんや, is: PLACE, when: {of: any}}
    - {ja: 畑, reading: はたけ, is: PLACE, when: {clause: work|plow|cultivate}}
    - {ja: 野原, reading: のはら, is: PLACE}
  field trip: {ja: 遠足, reading: えんそく, is: TRIP}
  fifth grade: {ja: 5年生, reading: ごねんせい}
  fifties:
    - {ja: 50代, reading: ごじゅうだい, when: {owner: any}}
    - {ja: 50代, reading: ごじゅうだい}
  fight:
    - {ja: 戦い, reading: たたかい, when: {against: any}}
    - {ja: 戦い, reading: たたかい, when: {for: freedom|life|independence|right|justice|survival|equality}}
    - {ja: 戦い, reading: たたかい, when: {modifier: long|hard|good|fierce|bitter|final}}
    - {ja: 試合, reading: しあい, when: {modifier: boxing|title}}
    - {ja: 戦い, reading: たたかい, when: {head: continue|give up}}
    - {ja: けんか, is: EVENT}
  fighter: {ja: 戦士, reading: せんし, is: PERSON}
  fighting: {ja: 争い, reading: あらそい, when: {role: "!compound|!amod"}}
  fighting spirit|fighting instinct: {ja: 闘争心, reading: とうそうしん}
  figure:
    - {ja: 計算, reading: けいさん, when: {plural: yes, preposition: at|with, head: quick|expert|accurate|good|bad|poor|slow|clever}}
    - {ja: スタイル, when: {owner: her|my|your, plural: no, head: show off|flatter}}
    - {ja: スタイル, when: {owner: none, modifier: fine|great|perfect|beautiful|no, clause: have, clause subject: he|she|NAMED}}
    - {ja: 人物, reading: じんぶつ, is: PERSON, when: {modifier: legendary|famous|central|influential|popular|major|great|powerful|controversial|respected|literary|well known|main}}
    - {ja: 姿, reading: すがた, when: {owner: his|her, plural: no, clause: catch sight of|recognize|watch|lose sight of|notice|spot}}
    - {ja: スタイル, when: {owner: my|her|your, plural: no, clause: keep|lose|worry|proud|maintain|improve|envy}}
    - {ja: 人影, reading: ひとかげ, when: {plural: no, acl: approach|stand|move|walk|run|come|lie}}
    - {ja: 姿, reading: すがた, when: {clause: appear|disappear|vanish|go out of sight|see|approach}}
    - {ja: 姿, reading: すがた, when: {modifier: handsome|distinguished|lonely|tall|dark|shadowy}}
    - {ja: スタイル, when: {modifier: good|nice|slim|slender|perfect, clause subject: PERSON, clause: have|keep}}
    - {ja: 体つき, reading: からだつき, when: {modifier: slim|slender|good|nice}}
    - {ja: 人物, reading: じんぶつ, when: {modifier: historical|public|leading|important|political|prominent|key}}
    - {ja: 図形, reading: ずけい, when: {modifier: geometric}}
    - {ja: 数字, reading: すうじ, is: ATTRIBUTE}
  figure skater: {ja: フィギュアスケート選手, reading: フィギュアスケートせんしゅ, is: PERSON}
  file: {ja: ファイル}
  filling: {ja: 詰め物, reading: つめもの}
  film:
    - {ja: 膜, reading: まく, when: {modifier: thin|plastic}}
    - {ja: フィルム, when: {head: develop}}
    - {ja: 膜, reading: まく, when: {of: oil|dust}}
    - {ja: 映画, reading: えいが, counter: 本}
  final episode: {ja: 最終回, reading: さいしゅうかい}
  final exam: {ja: 期末試験, reading: きまつしけん}
  final game: {ja: 決勝戦, reading: けっしょうせん}
  finale: {ja: フィナーレ}
  finals:
    - {ja: 期末試験, reading: きまつしけん, is: EVENT, when: {owner: PERSON}}
    - {ja: 決勝, reading: けっしょう}
  finance:
    - {ja: 財政, reading: ざいせい, when: {plural: yes}}
    - {ja: 財政, reading: ざいせい, when: {modifier: public|national|local|government}}
  finance ministry: {ja: 財務省, reading: ざいむしょう, is: ORGANISATION}
  finances:
    - {ja: 家計, reading: かけい, when: {modifier: family|household}}
    - {ja: 財政状態, reading: ざいせいじょうたい}
  financial audit: {ja: 会計監査, reading: かいけいかんさ}
  financial difficulty: {ja: 財政難, reading: ざいせいなん}
  financial year: {ja: 会計年度, reading: かいけいねんど}
  find:
    - {ja: 掘り出し物, reading: ほりだしもの, when: {modifier: a}}
    - {ja: 掘り出し物, reading: ほりだしもの, when: {modifier: great|real|good|lucky|rare}}
  fine: {ja: 罰金, reading: ばっきん, is: COST}
  finger: {ja: 指, reading: ゆび, counter: 本}
  fingernail: {ja: 爪, reading: つめ}
  finish line: {ja: ゴール}
  finishing touch|finishing touches: {ja: 仕上げ, reading: しあげ}
  fire:
    - {ja: 火事, reading: かじ, when: {there: yes, role: nsubj}}
    - {ja: 火事, reading: かじ, when: {there: yes}}
    - {ja: 砲火, reading: ほうか, when: {modifier: enemy|heavy|machine}}
    - {ja: 火事, reading: かじ, when: {head: break out}}
    - {ja: 火事, reading: かじ, when: {clause: break out|cause|destroy|start|happen|occur}}
    - {ja: 火事, reading: かじ, is: EVENT, when: {head: break out|break|cause|destroy|occur}}
    - {ja: 火, reading: ひ}
  fire engine|fire truck: {ja: 消防車, reading: しょうぼうしゃ, is: TRANSPORT}
  firearm: {ja: 銃器, reading: じゅうき}
  firefighter: {ja: 消防士, reading: しょうぼうし, is: PERSON}
  firefly: {ja: 蛍, reading: ほたる, is: ANIMAL}
  fireman: {ja: 消防士, reading: しょうぼうし, is: PERSON}
  firewood: {ja: 薪, reading: まき}
  firework: {ja: 花火, reading: はなび, is: EVENT}
  firm: {ja: 会社, reading: かいしゃ, is: ORGANISATION, counter: 社}
  first aid: {ja: 応急手当, reading: おうきゅうてあて}
  first aid kit: {ja: 救急箱, reading: きゅうきゅうばこ}
  first base: {ja: 一塁, reading: いちるい, is: PLACE}
  first cousin: {ja: いとこ, is: PERSON}
  first grade: {ja: 1年生, reading: いちねんせい}
  first half: {ja: 前半, reading: ぜんはん}
  first impression: {ja: 第一印象, reading: だいいちいんしょう}
  first language: {ja: 母語, reading: ぼご}
  first love: {ja: 初恋, reading: はつこい}
  first name: {ja: 下の 名前, reading: したの なまえ, is: ATTRIBUTE, also: [given name]}
  first offender: {ja: 初犯者, reading: しょはんしゃ, is: PERSON}
  first person: {ja: 一人称, reading: いちにんしょう, when: {preposition: in}}
  first place: {ja: 1位, reading: 1い}
  first prize: {ja: 一等賞, reading: いっとうしょう}
  first quarter: {ja: 第1四半期, reading: だいいちしはんき}
  first semester: {ja: 1学期, reading: いちがっき}
  first son|eldest son|oldest son: {ja: 長男, reading: ちょうなん, is: PERSON}
  first step: {ja: 第一歩, reading: だいいっぽ}
  first syllable: {ja: 第1音節, reading: だいいちおんせつ}
  first train: {ja: 始発電車, reading: しはつでんしゃ, is: TRANSPORT}
  fiscal year: {ja: 会計年度, reading: かいけいねんど}
  fish: {ja: 魚, reading: さかな, is: [ANIMAL, FOOD], counter: 匹}
  fish out of water: {ja: 陸に 上がった 魚, reading: おかに あがった さかな}
  fishbone: {ja: 魚の 骨, reading: さかなの ほね}
  fisherman: {ja: 漁師, reading: りょうし, is: PERSON}
  fishing: {ja: 釣り, reading: つり}
  fishing boat: {ja: 漁船, reading: ぎょせん}
  fishing line: {ja: 釣り糸, reading: つりいと}
  fishing rod: {ja: 釣り竿, reading: つりざお, is: TOOL}
  fist: {ja: こぶし}
  fit: {ja: 発作, reading: ほっさ, when: {of: any}}
  fitness: {ja: 適性, reading: てきせい, when: {for: any}}
  fitting room: {ja: 試着室, reading: しちゃくしつ, is: ROOM}
  five day workweek: {ja: 週休二日制, reading: しゅうきゅうふつかせい}
  five days a week: {ja: 週に 5日, reading: しゅうに いつか, is: RELATIVE_DAY}
  five senses: {ja: 五感, reading: ごかん}
  fix:
    - {ja: 苦境, reading: くきょう, when: {preposition: in}}
    - {ja: 解決策, reading: かいけつさく, when: {modifier: a|the|quick|easy}}
  fixed star: {ja: 恒星, reading: こうせい}
  flag: {ja: 旗, reading: はた, counter: 本}
  flagship: {ja: 主力, reading: しゅりょく}
  flame: {ja: 炎, reading: ほのお}
  flash drive: {ja: USBメモリ}
  flash of lightning: {ja: 稲妻, reading: いなずま}
  flashlight: {ja: 懐中電灯, reading: かいちゅうでんとう, is: TOOL, counter: 本}
  flat tire: {ja: パンク}
  flavor: {ja: 風味, reading: ふうみ, also: [flavour]}
  flea market: {ja: フリーマーケット}
  flight:
    - {ja: 飛ぶ こと, reading: とぶ こと, when: {clause: incapable|capable}}
    - {ja: 便, reading: びん, is: FLIGHT, counter: 便, also: [fligh]}
  flip flops: {ja: ビーチサンダル}
  float: {ja: 山車, reading: だし, when: {modifier: festival|parade}}
  flood: {ja: 洪水, reading: こうずい, is: EVENT}
  floodwater: {ja: 洪水の 水, reading: こうずいの みず}
  floor:
    - {ja: 底, reading: そこ, when: {modifier: ocean|sea}}
    - {ja: 階, reading: かい, is: PLACE, unit: yes, when: {number: any}}
    - {ja: 階, reading: かい, is: PLACE, when: {modifier: ORDINAL}}
    - {ja: 床, reading: ゆか, is: PLACE}
  floppy disk|floppies: {ja: フロッピーディスク}
  flour: {ja: 小麦粉, reading: こむぎこ, is: FOOD}
  flower: {ja: 花, reading: はな, counter: 本}
  flower arrangement: {ja: 生け花, reading: いけばな}
  flower garden: {ja: 花壇, reading: かだん, is: PLACE}
  flower pot: {ja: 植木鉢, reading: うえきばち}
  flower vase: {ja: 花瓶, reading: かびん}
  flu: {ja: インフルエンザ}
  flu shot: {ja: インフルエンザの 予防接種, reading: インフルエンザの よぼうせっしゅ}
  fluency: {ja: 流暢さ, reading: りゅうちょうさ}
  fluid:
    - {ja: 水分, reading: すいぶん, when: {head: drink}}
    - {ja: 液体, reading: えきたい}
  flute: {ja: フルート, counter: 本}
  fly:
    - {ja: チャック, when: {owner: PERSON, clause: close|open|zip|zip up|undone|down}}
    - {ja: ハエ, is: ANIMAL, counter: 匹}
  flying saucer: {ja: 空飛ぶ 円盤, reading: そらとぶ えんばん}
  fog: {ja: 霧, reading: きり}
  folding fan: {ja: 扇子, reading: せんす}
  folk: {ja: 人々, reading: ひとびと, is: PERSON, when: {role: "!compound|!amod"}}
  folk singer: {ja: フォーク歌手, reading: フォークかしゅ, is: PERSON}
  folk wisdom: {ja: 生活の 知恵, reading: せいかつの ちえ}
  folklore: {ja: 民間伝承, reading: みんかんでんしょう}
  folks: {ja: "", when: {head: you, role: appos|nmod|compound}}
  follow up: {ja: フォローアップ, when: {role: obj|compound|nsubj}}
  follow up appointment: {ja: 再診, reading: さいしん}
  follow up visit: {ja: 再診, reading: さいしん}
  follower: {ja: フォロワー, is: PERSON}
  following: {ja: 以下, reading: いか, when: {modifier: the}}
  following day: {ja: 翌日, reading: よくじつ, is: RELATIVE_DAY}
  following morning: {ja: 翌朝, reading: よくあさ, is: RELATIVE_DAY}
  following year: {ja: 翌年, reading: よくねん, is: RELATIVE_DAY}
  folly: {ja: 愚かさ, reading: おろかさ}
  fondness: {ja: 愛着, reading: あいちゃく}
  food:
    - {ja: 料理, reading: りょうり, is: FOOD, when: {modifier: japanese|chinese|french|italian|indian|thai|korean|mexican|local}}
    - {ja: 食べ物, reading: たべもの, is: FOOD}
  food allergy: {ja: 食物アレルギー, reading: しょくもつアレルギー}
  food clothing and shelter: {ja: 衣食住, reading: いしょくじゅう}
  food court: {ja: フードコート, is: PLACE}
  food for thought: {ja: 考える 材料, reading: かんがえる ざいりょう}
  food poisoning: {ja: 食中毒, reading: しょくちゅうどく}
  food production: {ja: 食糧生産, reading: しょくりょうせいさん}
  food shortage: {ja: 食糧不足, reading: しょくりょうぶそく}
  food supply: {ja: 食糧供給, reading: しょくりょうきょうきゅう}
  food truck: {ja: キッチンカー}
  foodie: {ja: 食通, reading: しょくつう, is: PERSON}
  fool: {ja: 馬鹿, reading: ばか, is: PERSON}
  foolishness: {ja: 愚かさ, reading: おろかさ}
  foot:
    - {ja: 下, reading: した, when: {of: page}}
    - {ja: 足元, reading: あしもと, when: {of: bed}}
    - {ja: ふもと, when: {of: mountain|hill}}
    - {ja: フィート, is: AMOUNT, unit: yes, when: {number: any}}
    - {ja: 足, reading: あし}
  football: {ja: フットボール}
  football player: {ja: サッカー選手, reading: サッカーせんしゅ, is: PERSON}
  footprint: {ja: 足跡, reading: あしあと}
  footstep: {ja: 足音, reading: あしおと}
  force: {ja: 力, reading: ちから}
  forecast: {ja: 予報, reading: よほう, is: INFORMATION}
  forefather: {ja: 先祖, reading: せんぞ, is: PERSON}
  forehead: {ja: 額, reading: ひたい}
  foreign affairs: {ja: 外交問題, reading: がいこうもんだい}
  foreign aid: {ja: 対外援助, reading: たいがいえんじょ}
  foreign car: {ja: 外車, reading: がいしゃ, is: TRANSPORT}
  foreign company: {ja: 外資系企業, reading: がいしけいきぎょう, is: ORGANISATION}
  foreign country: {ja: 外国, reading: がいこく, is: REGION, counter: か国}
  foreign exchange: {ja: 外国為替, reading: がいこくかわせ}
  foreign language: {ja: 外国語, reading: がいこくご, is: LANGUAGE, counter: か国語}
  foreign minister: {ja: 外務大臣, reading: がいむだいじん, is: PERSON}
  foreign ministry: {ja: 外務省, reading: がいむしょう, is: ORGANISATION}
  foreign people: {ja: 外国人, reading: がいこくじん, is: PERSON}
  foreign policy: {ja: 外交政策, reading: がいこうせいさく}
  foreign relations: {ja: 外交関係, reading: がいこうかんけい}
  foreign student: {ja: 留学生, reading: りゅうがくせい, is: PERSON}
  foreigner: {ja: 外国人, reading: がいこくじん, is: PERSON}
  foresight: {ja: 先見の 明, reading: せんけんの めい}
  forest: {ja: 森, reading: もり, is: PLACE}
  fork: {ja: フォーク, is: TOOL, counter: 本}
  form:
    - {ja: 用紙, reading: ようし, when: {head: email|print|fax|attach|return|bring|mail}}
    - {ja: 用紙, reading: ようし, when: {head: fill|fill out|fill in|sign|submit|complete|use|send|download}}
    - {ja: 形態, reading: けいたい, when: {of: government|life|energy|communication}}
    - {ja: 調子, reading: ちょうし, when: {modifier: good|bad|top}}
    - {ja: 用紙, reading: ようし, counter: 枚, when: {modifier: application|registration}}
    - {ja: 形, reading: かたち}
  form of payment: {ja: 支払い方法, reading: しはらいほうほう}
  form of transport|form of transportation: {ja: 交通手段, reading: こうつうしゅだん}
  formula:
    - {ja: 粉ミルク, reading: こなみるく, is: FOOD, when: {head: refuse|drink|feed|mix|warm}}
    - {ja: 粉ミルク, reading: こなミルク, is: FOOD, when: {modifier: baby|infant}}
    - {ja: 秘訣, reading: ひけつ, when: {for: success|happiness}}
    - {ja: 化学式, reading: かがくしき, when: {modifier: chemical|molecular}}
  fort: {ja: 砦, reading: とりで}
  forties:
    - {ja: 40代, reading: よんじゅうだい, when: {owner: any}}
    - {ja: 40代, reading: よんじゅうだい}
  fortune:
    - {ja: 運, reading: うん, when: {role: nsubj, head: 有利に なる|smile|favor, modifier: none}}
    - {ja: 運, reading: うん, when: {modifier: good|bad}}
    - {ja: 財産, reading: ざいさん}
  forward: {ja: フォワード, is: PERSON}
  fossil fuel: {ja: 化石燃料, reading: かせきねんりょう}
  foul: {ja: ファウル, when: {role: obj}}
  foundation:
    - {ja: 根拠, reading: こんきょ, when: {clause subject: rumor|idea|claim|story|theory|report|accusation|belief|fear|argument}}
    - {ja: 財団, reading: ざいだん, is: ORGANISATION, when: {modifier: charitable|private|nonprofit}}
    - {ja: 設立, reading: せつりつ, when: {of: college|school|company|university|hospital|ORGANISATION}}
    - {ja: 基礎, reading: きそ, when: {of: peace|world peace|success|society|democracy|science|knowledge|life|happiness|education}}
    - {ja: 土台, reading: どだい}
  fountain: {ja: 噴水, reading: ふんすい, is: PLACE}
  fountain pen: {ja: 万年筆, reading: まんねんひつ, is: TOOL, counter: 本}
  four days a week: {ja: 週に 4日, reading: しゅうに よっか, is: RELATIVE_DAY}
  four leaf clover: {ja: 四つ葉の クローバー, reading: よつばの クローバー}
  four letter word: {ja: 卑語, reading: ひご}
  fourth grade: {ja: 4年生, reading: よねんせい}
  fourth quarter: {ja: 第4四半期, reading: だいよんしはんき}
  fox: {ja: キツネ, is: ANIMAL, counter: 匹}
  fraction: {ja: 一部, reading: いちぶ, when: {of: any}}
  fraction of a second: {ja: ほんの 一瞬, reading: ほんの いっしゅん}
  frame:
    - {ja: 骨組み, reading: ほねぐみ, when: {of: machine|house|building|ship|tent}}
    - {ja: フレーム, when: {of: bicycle|bike|glasses|bed|car}}
    - {ja: 体格, reading: たいかく, when: {modifier: slender|large|thin|sturdy, owner: PERSON}}
  framework: {ja: 枠組み, reading: わくぐみ}
  franchise: {ja: フランチャイズ}
  fraud: {ja: 詐欺師, reading: さぎし, is: PERSON, when: {predicate: yes, nsubj: he|she|you|man}}
  freckle: {ja: そばかす}
  free fall: {ja: 自由落下, reading: じゆうらっか}
  free for all: {ja: 乱闘, reading: らんとう, when: {modifier: a}}
  free gift: {ja: 景品, reading: けいひん}
  free sample: {ja: 試供品, reading: しきょうひん}
  free shipping: {ja: 送料無料, reading: そうりょうむりょう}
  free speech: {ja: 言論の 自由, reading: げんろんの じゆう}
  free throw: {ja: フリースロー}
  free time: {ja: 暇な 時間, reading: ひまな じかん}
  free trial: {ja: 無料体験, reading: むりょうたいけん}
  freedom: {ja: 自由, reading: じゆう}
  freedom of speech: {ja: 言論の 自由, reading: げんろんの じゆう}
  freedom of the press: {ja: 報道の 自由, reading: ほうどうの じゆう}
  freezer: {ja: 冷凍庫, reading: れいとうこ}
  french fries: {ja: フライドポテト, is: FOOD}
  french language: {ja: フランス語, reading: フランスご, is: LANGUAGE}
  french restaurant: {ja: フランス料理店, reading: フランスりょうりてん, is: PLACE}
  french teacher: {ja: フランス語の 先生, reading: フランスごの せんせい, is: PERSON}
  fresh air: {ja: 新鮮な 空気, reading: しんせんな くうき}
  fresh bread: {ja: 焼きたての パン, reading: やきたての パン, is: FOOD}
  freshman year: {ja: 1年生, reading: いちねんせい}
  fridge: {ja: 冷蔵庫, reading: れいぞうこ}
  fried chicken: {ja: フライドチキン, is: FOOD}
  fried egg: {ja: 目玉焼き, reading: めだまやき, is: FOOD}
  fried food: {ja: 揚げ物, reading: あげもの, is: FOOD}
  fried rice: {ja: チャーハン, is: FOOD}
  friend: {ja: 友達, reading: ともだち, is: PERSON}
  friend 's place: {ja: 友達の 家, reading: ともだちの いえ, is: PLACE}
  friend of hers: {ja: 彼女の 友人, reading: かのじょの ゆうじん, is: PERSON}
  friend of his: {ja: 彼の 友人, reading: かれの ゆうじん, is: PERSON}
  friend of mine: {ja: 友人, reading: ゆうじん, is: PERSON}
  friend of yours: {ja: あなたの 友達, reading: あなたの ともだち, is: PERSON}
  friend request: {ja: 友達申請, reading: ともだちしんせい}
  friend's place: {ja: 友達の 家, reading: ともだちの いえ, is: PLACE}
  friendliness: {ja: 親しみやすさ, reading: したしみやすさ}
  friendly relations: {ja: 友好関係, reading: ゆうこうかんけい}
  friendship: {ja: 友情, reading: ゆうじょう}
  fries: {ja: フライドポテト, is: FOOD}
  fright: {ja: 恐怖, reading: きょうふ}
  frog: {ja: カエル, is: ANIMAL, counter: 匹}
  front: {ja: 前, reading: まえ, is: PLACE}
  front door: {ja: 玄関の ドア, reading: げんかんの ドア}
  front doorbell: {ja: 玄関の 呼び鈴, reading: げんかんの よびりん}
  front gate: {ja: 正門, reading: せいもん, is: PLACE}
  fruit: {ja: 果物, reading: くだもの, is: FOOD, counter: 個}
  fruit store: {ja: 果物屋, reading: くだものや, is: PLACE}
  frustration: {ja: 欲求不満, reading: よっきゅうふまん}
  fry: {ja: フライドポテト, is: FOOD}
  frying pan: {ja: フライパン}
  fuel: {ja: 燃料, reading: ねんりょう}
  fuel economy: {ja: 燃費, reading: ねんぴ}
  full denture: {ja: 総入れ歯, reading: そういれば}
  full dentures: {ja: 総入れ歯, reading: そういれば}
  full employment: {ja: 完全雇用, reading: かんぜんこよう}
  full moon: {ja: 満月, reading: まんげつ}
  full name: {ja: フルネーム, is: ATTRIBUTE}
  full stop: {ja: 終止符, reading: しゅうしふ}
  full time job: {ja: 正社員の 仕事, reading: せいしゃいんの しごと}
  full view: {ja: 全景, reading: ぜんけい}
  fun: {ja: 楽しみ, reading: たのしみ}
  fun fact: {ja: 豆知識, reading: まめちしき}
  function: {ja: 機能, reading: きのう}
  fund: {ja: 資金, reading: しきん}
  fund raising: {ja: 資金集め, reading: しきんあつめ}
  fundamental human rights: {ja: 基本的人権, reading: きほんてきじんけん}
  fundamentals: {ja: 基礎, reading: きそ}
  funding: {ja: 資金, reading: しきん}
  fundraising: {ja: 資金集め, reading: しきんあつめ}
  funeral: {ja: 葬式, reading: そうしき, is: EVENT}
  funeral service: {ja: 葬式, reading: そうしき}
  fur:
    - {ja: 毛, reading: け, when: {owner: ANIMAL}}
    - {ja: 毛皮, reading: けがわ}
  furniture: {ja: 家具, reading: かぐ}
  furniture business: {ja: 家具業界, reading: かぐぎょうかい}
  furries: {ja: ケモナー, is: PERSON}
  furry: {ja: ケモナー, is: PERSON, when: {modifier: a}}
  fury: {ja: 激怒, reading: げきど}
  fusion: {ja: 融合, reading: ゆうごう}
  fuss: {ja: 大騒ぎ, reading: おおさわぎ}
  fussy eater: {ja: 好き嫌いの 多い 人, reading: すききらいの おおい ひと, is: PERSON}
  futon: {ja: 布団, reading: ふとん, counter: 枚}
  future: {ja: 将来, reading: しょうらい, is: WHEN}
  future tense: {ja: 未来形, reading: みらいけい}
