# Everyday nouns, in alphabetical order. The Japanese is model-written.
nouns:
  fabric: {ja: 生地, reading: きじ}
  face:
    - {ja: 面目, reading: めんぼく, when: {head: lose|save}}
    - {ja: 文字盤, reading: もじばん, when: {of: clock|watch}}
    - {ja: 表面, reading: ひょうめん, when: {of: earth|moon}}
    - {ja: 斜面, reading: しゃめん, when: {of: cliff|mountain}}
    - {ja: 顔, reading: かお}
  facility: {ja: 施設, reading: しせつ, is: PLACE}
  fact: {ja: 事実, reading: じじつ}
  factor: {ja: 要因, reading: よういん}
  factory: {ja: 工場, reading: こうじょう, is: PLACE}
  faculty:
    - {ja: 学部, reading: がくぶ, when: {of: law|medicine|engineering|science}}
    - {ja: 教員, reading: きょういん, when: {head: meeting|member}}
  faculty meeting: {ja: 教授会, reading: きょうじゅかい, is: EVENT}
  failure:
    - {ja: 故障, reading: こしょう, when: {modifier: engine|mechanical|system|brake}}
    - {ja: 不全, reading: ふぜん, when: {modifier: kidney|liver}}
    - {ja: 倒産, reading: とうさん, when: {modifier: business|bank}}
    - {ja: 失敗, reading: しっぱい}
  fair skin: {ja: 色白の 肌, reading: いろじろの はだ}
  fair weather: {ja: 晴天, reading: せいてん}
  fairy: {ja: 妖精, reading: ようせい, is: PERSON}
  fairy tale: {ja: おとぎ話, reading: おとぎばなし}
  faith:
    - {ja: 信頼, reading: しんらい, when: {in: PERSON}}
    - {ja: 信仰, reading: しんこう}
  fake: {ja: 偽物, reading: にせもの}
  fall:
    - {ja: 転落, reading: てんらく, when: {from: any}}
    - {ja: 転落, reading: てんらく, when: {modifier: great}}
    - {ja: 滅亡, reading: めつぼう, when: {of: empire|rome}}
    - {ja: 崩壊, reading: ほうかい, when: {of: wall|government}}
    - {ja: 下落, reading: げらく, when: {modifier: sharp}}
    - {ja: 転倒, reading: てんとう, when: {modifier: bad|nasty}}
    - {ja: 秋, reading: あき, is: SEASON}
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
  family doctor: {ja: かかりつけの 医者, reading: かかりつけの いしゃ, is: PERSON}
  family life: {ja: 家庭生活, reading: かていせいかつ}
  family member: {ja: 家族, reading: かぞく, is: PERSON}
  family name: {ja: 名字, reading: みょうじ}
  famine: {ja: 飢饉, reading: ききん, is: EVENT}
  famous people: {ja: 有名人, reading: ゆうめいじん, is: PERSON}
  fan:
    - {ja: 扇風機, reading: せんぷうき, when: {modifier: electric}}
    - {ja: 扇風機, reading: せんぷうき, when: {head: turn on|turn off}}
    - {ja: ファン, is: PERSON, when: {of: any}}
    - {ja: ファン, is: PERSON, when: {modifier: big|baseball|soccer|football|music}}
    - {ja: 扇風機, reading: せんぷうき, is: TOOL, counter: 台}
  fare: {ja: 運賃, reading: うんちん, is: COST}
  farewell: {ja: 別れ, reading: わかれ}
  farewell party: {ja: 送別会, reading: そうべつかい, is: EVENT}
  farm: {ja: 農場, reading: のうじょう, is: PLACE}
  farmer:
    - {ja: 農夫, reading: のうふ, is: PERSON, when: {past: yes}}
    - {ja: 農家, reading: のうか, is: PERSON}
  fashion:
    - {ja: やり方, reading: やりかた, when: {preposition: in, modifier: strange|this|that|similar|orderly|same|odd|own}}
    - {ja: ファッション}
  fast food: {ja: ファストフード, is: FOOD}
  fast lane: {ja: 追い越し車線, reading: おいこししゃせん}
  fast runner: {ja: 足の 速い 人, reading: あしの はやい ひと, is: PERSON}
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
  favor:
    - {ja: 賛成, reading: さんせい, conj: no, particles: {of: に}, when: {preposition: in, of: any, predicate: yes}}
    - {ja: お願い, reading: おねがい}
  favorite: {ja: お気に入り, reading: おきにいり, also: [favourite]}
  favour:
    - {ja: 賛成, reading: さんせい, conj: no, particles: {of: に}, when: {preposition: in, of: any, predicate: yes}}
    - {ja: お願い, reading: おねがい}
  fear: {ja: 恐怖, reading: きょうふ}
  feather: {ja: 羽, reading: はね}
  feature:
    - {ja: 機能, reading: きのう, when: {modifier: bookmark|search|new|safety|security|software|camera}}
    - {ja: 特徴, reading: とくちょう}
  fee: {ja: 料金, reading: りょうきん, is: COST}
  feeling:
    - {ja: 思い, reading: おもい, particles: {for: への}, when: {for: any}}
    - {ja: 感じ, reading: かんじ, when: {modifier: strange|burning|tingling}}
    - {ja: 予感, reading: よかん, when: {modifier: bad}}
    - {ja: 感情, reading: かんじょう, when: {head: express|hide|control}}
    - {ja: 気持ち, reading: きもち}
  fellow: {ja: やつ, is: PERSON}
  fellow worker: {ja: 同僚, reading: どうりょう, is: PERSON}
  female: {ja: 女性, reading: じょせい, is: PERSON}
  fence: {ja: フェンス}
  ferry: {ja: フェリー, is: TRANSPORT, counter: 隻}
  festival: {ja: お祭り, reading: おまつり, is: EVENT}
  fever: {ja: 熱, reading: ねつ}
  fiancée: {ja: 婚約者, reading: こんやくしゃ, is: PERSON}
  fiber: {ja: 食物繊維, reading: しょくもつせんい, when: {head: eat|contain|rich}}
  fiction: {ja: フィクション}
  field:
    - {ja: 畑, reading: はたけ, is: PLACE, when: {clause: sow|plow|plough|cultivate|till|plant|water|harvest}}
    - {ja: 畑, reading: はたけ, when: {of: corn|wheat|potato|barley|flower|cotton}}
    - {ja: 分野, reading: ぶんや, when: {clause subject: scientist|expert|scholar|researcher}}
    - {ja: 分野, reading: ぶんや, when: {modifier: specific|special|particular|academic|medical|scientific|chosen}}
    - {ja: 場, reading: ば, when: {modifier: magnetic|gravitational|electric}}
    - {ja: グラウンド, when: {modifier: soccer|football|playing}}
    - {ja: 畑, reading: はたけ, when: {head: plow|plough|cultivate}}
    - {ja: 分野, reading: ぶんや, is: PLACE, when: {of: any}}
    - {ja: 畑, reading: はたけ, is: PLACE, when: {clause: work|plow|cultivate}}
    - {ja: 分野, reading: ぶんや, is: PLACE, when: {of: study|research|science|medicine}}
    - {ja: 野原, reading: のはら, is: PLACE}
  field trip: {ja: 遠足, reading: えんそく, is: TRIP}
  fifties: {ja: 50代, reading: ごじゅうだい}
  fight:
    - {ja: 試合, reading: しあい, when: {modifier: boxing|title}}
    - {ja: 戦い, reading: たたかい, when: {head: continue|give up}}
    - {ja: けんか, is: EVENT}
  fighter: {ja: 戦士, reading: せんし, is: PERSON}
  figure:
    - {ja: 姿, reading: すがた, when: {clause: appear|disappear|vanish|go out of sight|see|approach}}
    - {ja: 姿, reading: すがた, when: {modifier: handsome|distinguished|lonely|tall|dark|shadowy}}
    - {ja: スタイル, when: {modifier: good|nice|slim|slender|perfect, clause subject: PERSON, clause: have|keep}}
    - {ja: 体つき, reading: からだつき, when: {modifier: slim|slender|good|nice}}
    - {ja: 人物, reading: じんぶつ, when: {modifier: historical|public|leading|important|political|prominent|key}}
    - {ja: 人影, reading: ひとかげ, when: {modifier: dark|shadowy}}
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
  final exam: {ja: 期末試験, reading: きまつしけん}
  final game: {ja: 決勝戦, reading: けっしょうせん}
  finals:
    - {ja: 期末試験, reading: きまつしけん, is: EVENT, when: {owner: PERSON}}
    - {ja: 決勝, reading: けっしょう}
  finance ministry: {ja: 財務省, reading: ざいむしょう, is: ORGANISATION}
  finances:
    - {ja: 家計, reading: かけい, when: {modifier: family|household}}
    - {ja: 財政状態, reading: ざいせいじょうたい}
  financial audit: {ja: 会計監査, reading: かいけいかんさ}
  financial difficulty: {ja: 財政難, reading: ざいせいなん}
  fine: {ja: 罰金, reading: ばっきん, is: COST}
  finger: {ja: 指, reading: ゆび, counter: 本}
  fingernail: {ja: 爪, reading: つめ}
  finish line: {ja: ゴール}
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
  fireman: {ja: 消防士, reading: しょうぼうし, is: PERSON}
  firewood: {ja: 薪, reading: まき}
  firework: {ja: 花火, reading: はなび, is: EVENT}
  firm: {ja: 会社, reading: かいしゃ, is: ORGANISATION, counter: 社}
  first aid: {ja: 応急手当, reading: おうきゅうてあて}
  first half: {ja: 前半, reading: ぜんはん}
  first impression: {ja: 第一印象, reading: だいいちいんしょう}
  first love: {ja: 初恋, reading: はつこい}
  first name: {ja: 下の 名前, reading: したの なまえ, is: ATTRIBUTE, also: [given name]}
  first person: {ja: 一人称, reading: いちにんしょう, when: {preposition: in}}
  first place: {ja: 1位, reading: 1い}
  first prize: {ja: 一等賞, reading: いっとうしょう}
  first quarter: {ja: 第1四半期, reading: だいいちしはんき}
  first semester: {ja: 1学期, reading: いちがっき}
  first son|eldest son|oldest son: {ja: 長男, reading: ちょうなん, is: PERSON}
  first step: {ja: 第一歩, reading: だいいっぽ}
  first syllable: {ja: 第1音節, reading: だいいちおんせつ}
  first train: {ja: 始発電車, reading: しはつでんしゃ, is: TRANSPORT}
  fish: {ja: 魚, reading: さかな, is: [ANIMAL, FOOD], counter: 匹}
  fisherman: {ja: 漁師, reading: りょうし, is: PERSON}
  fishing: {ja: 釣り, reading: つり}
  fishing boat: {ja: 漁船, reading: ぎょせん}
  fishing line: {ja: 釣り糸, reading: つりいと}
  fishing rod: {ja: 釣り竿, reading: つりざお, is: TOOL}
  fist: {ja: こぶし}
  fitting room: {ja: 試着室, reading: しちゃくしつ, is: ROOM}
  five day workweek: {ja: 週休二日制, reading: しゅうきゅうふつかせい}
  fixed star: {ja: 恒星, reading: こうせい}
  flag: {ja: 旗, reading: はた, counter: 本}
  flame: {ja: 炎, reading: ほのお}
  flash of lightning: {ja: 稲妻, reading: いなずま}
  flashlight: {ja: 懐中電灯, reading: かいちゅうでんとう, is: TOOL, counter: 本}
  flat tire: {ja: パンク}
  flavor: {ja: 風味, reading: ふうみ, also: [flavour]}
  flight:
    - {ja: 飛ぶ こと, reading: とぶ こと, when: {clause: incapable|capable}}
    - {ja: 便, reading: びん, is: FLIGHT, counter: 便}
  flood: {ja: 洪水, reading: こうずい, is: EVENT}
  floor:
    - {ja: 底, reading: そこ, when: {modifier: ocean|sea}}
    - {ja: 階, reading: かい, is: PLACE, unit: yes, when: {number: any}}
    - {ja: 階, reading: かい, is: PLACE, when: {modifier: ORDINAL}}
    - {ja: 床, reading: ゆか, is: PLACE}
  flour: {ja: 小麦粉, reading: こむぎこ, is: FOOD}
  flower: {ja: 花, reading: はな, counter: 本}
  flower arrangement: {ja: 生け花, reading: いけばな}
  flower pot: {ja: 植木鉢, reading: うえきばち}
  flu: {ja: インフルエンザ}
  flu shot: {ja: インフルエンザの 予防接種, reading: インフルエンザの よぼうせっしゅ}
  fluency: {ja: 流暢さ, reading: りゅうちょうさ}
  fluid: {ja: 液体, reading: えきたい}
  flute: {ja: フルート, counter: 本}
  fly: {ja: ハエ, is: ANIMAL, counter: 匹}
  flying saucer: {ja: 空飛ぶ 円盤, reading: そらとぶ えんばん}
  fog: {ja: 霧, reading: きり}
  folding fan: {ja: 扇子, reading: せんす}
  folk wisdom: {ja: 生活の 知恵, reading: せいかつの ちえ}
  follower: {ja: フォロワー, is: PERSON}
  following day: {ja: 翌日, reading: よくじつ, is: RELATIVE_DAY}
  following morning: {ja: 翌朝, reading: よくあさ, is: RELATIVE_DAY}
  following year: {ja: 翌年, reading: よくねん, is: RELATIVE_DAY}
  folly: {ja: 愚かさ, reading: おろかさ}
  fondness: {ja: 愛着, reading: あいちゃく}
  food:
    - {ja: 料理, reading: りょうり, is: FOOD, when: {modifier: japanese|chinese|french|italian|indian|thai|korean|mexican|local}}
    - {ja: 食べ物, reading: たべもの, is: FOOD}
  food clothing and shelter: {ja: 衣食住, reading: いしょくじゅう}
  food poisoning: {ja: 食中毒, reading: しょくちゅうどく}
  food production: {ja: 食糧生産, reading: しょくりょうせいさん}
  food shortage: {ja: 食糧不足, reading: しょくりょうぶそく}
  food supply: {ja: 食糧供給, reading: しょくりょうきょうきゅう}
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
  foreign ministry: {ja: 外務省, reading: がいむしょう, is: ORGANISATION}
  foreign people: {ja: 外国人, reading: がいこくじん, is: PERSON}
  foreign policy: {ja: 外交政策, reading: がいこうせいさく}
  foreign relations: {ja: 外交関係, reading: がいこうかんけい}
  foreigner: {ja: 外国人, reading: がいこくじん, is: PERSON}
  foresight: {ja: 先見の 明, reading: せんけんの めい}
  forest: {ja: 森, reading: もり, is: PLACE}
  fork: {ja: フォーク, is: TOOL, counter: 本}
  form:
    - {ja: 形態, reading: けいたい, when: {of: government|life|energy|communication}}
    - {ja: 書類, reading: しょるい, when: {head: sign|submit|complete}}
    - {ja: 調子, reading: ちょうし, when: {modifier: good|bad|top}}
    - {ja: 用紙, reading: ようし, counter: 枚, when: {head: fill|fill out|fill in|sign|submit}}
    - {ja: 用紙, reading: ようし, counter: 枚, when: {modifier: application|registration}}
    - {ja: 形, reading: かたち}
  fort: {ja: 砦, reading: とりで}
  forties: {ja: 40代, reading: よんじゅうだい}
  fortune:
    - {ja: 運, reading: うん, when: {modifier: good|bad}}
    - {ja: 財産, reading: ざいさん}
  foundation:
    - {ja: 設立, reading: せつりつ, when: {of: college|school|company|university|hospital|ORGANISATION}}
    - {ja: 基礎, reading: きそ, when: {of: peace|world peace|success|society|democracy|science|knowledge|life|happiness|education}}
    - {ja: 土台, reading: どだい}
  fountain: {ja: 噴水, reading: ふんすい, is: PLACE}
  fountain pen: {ja: 万年筆, reading: まんねんひつ, is: TOOL, counter: 本}
  fourth quarter: {ja: 第4四半期, reading: だいよんしはんき}
  fox: {ja: キツネ, is: ANIMAL, counter: 匹}
  framework: {ja: 枠組み, reading: わくぐみ}
  freckle: {ja: そばかす}
  free gift: {ja: 景品, reading: けいひん}
  free sample: {ja: 試供品, reading: しきょうひん}
  free speech: {ja: 言論の 自由, reading: げんろんの じゆう}
  free time: {ja: 暇な 時間, reading: ひまな じかん}
  freedom: {ja: 自由, reading: じゆう}
  freedom of speech: {ja: 言論の 自由, reading: げんろんの じゆう}
  freezer: {ja: 冷凍庫, reading: れいとうこ}
  french fries: {ja: フライドポテト, is: FOOD}
  french language: {ja: フランス語, reading: フランスご, is: LANGUAGE}
  french restaurant: {ja: フランス料理店, reading: フランスりょうりてん, is: PLACE}
  french teacher: {ja: フランス語の 先生, reading: フランスごの せんせい, is: PERSON}
  fresh air: {ja: 新鮮な 空気, reading: しんせんな くうき}
  fresh bread: {ja: 焼きたての パン, reading: やきたての パン, is: FOOD}
  freshman year: {ja: 1年生, reading: いちねんせい}
  fridge: {ja: 冷蔵庫, reading: れいぞうこ}
  fried egg: {ja: 目玉焼き, reading: めだまやき, is: FOOD}
  fried food: {ja: 揚げ物, reading: あげもの, is: FOOD}
  friend: {ja: 友達, reading: ともだち, is: PERSON}
  friend of hers: {ja: 彼女の 友人, reading: かのじょの ゆうじん, is: PERSON}
  friend of his: {ja: 彼の 友人, reading: かれの ゆうじん, is: PERSON}
  friend of mine: {ja: 友人, reading: ゆうじん, is: PERSON}
  friend of yours: {ja: あなたの 友達, reading: あなたの ともだち, is: PERSON}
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
  frying pan: {ja: フライパン}
  fuel: {ja: 燃料, reading: ねんりょう}
  full dentures: {ja: 総入れ歯, reading: そういれば}
  full moon: {ja: 満月, reading: まんげつ}
  full name: {ja: フルネーム, is: ATTRIBUTE}
  full stop: {ja: 終止符, reading: しゅうしふ}
  fun: {ja: 楽しみ, reading: たのしみ}
  function: {ja: 機能, reading: きのう}
  fund: {ja: 資金, reading: しきん}
  fundamental human rights: {ja: 基本的人権, reading: きほんてきじんけん}
  fundamentals: {ja: 基礎, reading: きそ}
  funding: {ja: 資金, reading: しきん}
  funeral: {ja: 葬式, reading: そうしき, is: EVENT}
  funeral service: {ja: 葬式, reading: そうしき}
  fur: {ja: 毛皮, reading: けがわ}
  furniture: {ja: 家具, reading: かぐ}
  furniture business: {ja: 家具業界, reading: かぐぎょうかい}
  fury: {ja: 激怒, reading: げきど}
  fuss: {ja: 大騒ぎ, reading: おおさわぎ}
  fussy eater: {ja: 好き嫌いの 多い 人, reading: すききらいの おおい ひと, is: PERSON}
  future: {ja: 将来, reading: しょうらい, is: WHEN}
  future tense: {ja: 未来形, reading: みらいけい}
  gallery: {ja: 画廊, reading: がろう, is: PLACE}
  gallon: {ja: ガロン, is: AMOUNT, unit: yes}
  game:
    - {ja: 試合, reading: しあい, when: {clause: win|lose|watch|cancel|postpone|call off|put off}}
    - {ja: 試合, reading: しあい, when: {head: win|lose|watch}}
    - {ja: 試合, reading: しあい, is: EVENT, when: {clause: win|lose|hurt|injure|cancel|call off|postpone|put off|watch}}
    - {ja: 試合, reading: しあい, is: EVENT, when: {clause: win|lose|watch|cancel|call off|put off|postpone|exciting}}
    - {ja: 試合, reading: しあい, is: EVENT, when: {head: win|lose|watch|cancel|call off|postpone|see}}
    - {ja: 試合, reading: しあい, is: EVENT, when: {modifier: baseball|soccer|football|basketball|tennis}}
    - {ja: ゲーム, is: EVENT}
  game of cards: {ja: トランプ}
  game of chess: {ja: チェス}
  game of tennis: {ja: テニス}
  gang: {ja: ギャング}
  gap:
    - {ja: すき間, reading: すきま, when: {clause subject: tooth|teeth|wall|fence|door|curtain}}
    - {ja: 隔たり, reading: へだたり}
  garage: {ja: ガレージ, is: PLACE}
  garbage: {ja: ごみ}
  garden: {ja: 庭, reading: にわ, is: PLACE}
  gardening: {ja: ガーデニング}
  garlic: {ja: にんにく, is: FOOD, counter: 個}
  garlic bread: {ja: ガーリックトースト, is: FOOD}
  garment: {ja: 衣服, reading: いふく}
  gas:
    - {ja: ガソリン, when: {clause: cheap|expensive|run out of|run out}}
    - {ja: ガソリン, when: {head: run out of|run out|station|tank|price}}
    - {ja: ガス}
  gas station: {ja: ガソリンスタンド, is: PLACE, counter: 軒}
  gasoline: {ja: ガソリン}
  gate: {ja: 門, reading: もん, is: PLACE}
  gear: {ja: ギア}
  geezer: {ja: じいさん, is: PERSON}
  gender: {ja: 性別, reading: せいべつ}
  general:
    - {ja: 将軍, reading: しょうぐん, is: PERSON, when: {modifier: the, role: obj|nsubj|iobj}}
    - {ja: 将軍, reading: しょうぐん, is: PERSON, when: {role: nsubj}}
    - {ja: 将軍, reading: しょうぐん, is: PERSON, when: {modifier: the|a|great|famous, of: none, kind: N}}
  general election: {ja: 総選挙, reading: そうせんきょ}
  general meeting: {ja: 総会, reading: そうかい}
  generation: {ja: 世代, reading: せだい}
  generosity: {ja: 寛大さ, reading: かんだいさ}
  genius: {ja: 天才, reading: てんさい, is: PERSON}
  gentle wind: {ja: そよ風, reading: そよかぜ}
  gentleman: {ja: 紳士, reading: しんし, is: PERSON}
  geography: {ja: 地理, reading: ちり}
  german: {ja: ドイツ人, reading: ドイツじん, is: PERSON, when: {is: germans}}
  germans: {ja: ドイツ人, reading: どいつじん, is: PERSON}
  ghost: {ja: 幽霊, reading: ゆうれい, is: PERSON}
  gift:
    - {ja: 才能, reading: さいのう, when: {modifier: natural|rare|musical}}
    - {ja: 贈り物, reading: おくりもの}
  gill: {ja: えら}
  giraffe: {ja: キリン, is: ANIMAL}
  girl:
    - {ja: 少女, reading: しょうじょ, is: PERSON, when: {past: yes}}
    - {ja: 女の子, reading: おんなのこ, is: PERSON}
  girl student|female student: {ja: 女子学生, reading: じょしがくせい, is: PERSON}
  girlfriend: {ja: 彼女, reading: かのじょ, is: PERSON}
  glance: {ja: 一目, reading: ひとめ}
  glare: {ja: まぶしい 光, reading: まぶしい ひかり}
  glass:
    - {ja: グラス, when: {modifier: empty|clean|tall, plural: yes}}
    - {ja: ガラス, when: {modifier: broken|stained|colored}}
    - {ja: グラス, when: {modifier: wine}}
    - {ja: ガラス, when: {modifier: none|broken, plural: no}}
    - {ja: ガラス, when: {modifier: broken}}
    - {ja: ガラス, when: {head: make|door|window}}
    - {ja: コップ}
  glasses:
    - {ja: グラス, when: {modifier: empty|wine|clean|tall}}
    - {ja: 眼鏡, reading: めがね}
  glimpse: {ja: 一目, reading: ひとめ}
  global warming: {ja: 地球温暖化, reading: ちきゅうおんだんか}
  globe: {ja: 地球, reading: ちきゅう}
  glory days: {ja: 全盛期, reading: ぜんせいき}
  glove: {ja: 手袋, reading: てぶくろ}
  glow: {ja: 輝き, reading: かがやき}
  glut: {ja: 供給過剰, reading: きょうきゅうかじょう}
  goal:
    - {ja: ゴール, when: {head: score}}
    - {ja: ゴール, when: {modifier: winning}}
    - {ja: 目標, reading: もくひょう}
  goat: {ja: ヤギ, is: ANIMAL, counter: 頭}
  god: {ja: 神, reading: かみ, is: PERSON}
  gold: {ja: 金, reading: きん}
  gold bar: {ja: 金の 延べ棒, reading: きんの のべぼう}
  gold medal: {ja: 金メダル, reading: きんメダル}
  golden age: {ja: 黄金時代, reading: おうごんじだい}
  golden hair: {ja: 金髪, reading: きんぱつ}
  golden handshake: {ja: 割増退職金, reading: わりましたいしょくきん}
  goldfish: {ja: 金魚, reading: きんぎょ, is: ANIMAL, counter: 匹}
  golf: {ja: ゴルフ}
  good and evil|good or evil: {ja: 善悪, reading: ぜんあく}
  good by: {ja: さよなら}
  good bye: {ja: 別れの 挨拶, reading: わかれの あいさつ}
  good cook: {ja: 料理上手, reading: りょうりじょうず, is: PERSON}
  good fortune: {ja: 幸運, reading: こううん}
  good friend: {ja: 親友, reading: しんゆう, is: PERSON, when: {owner: my|his|her}}
  good health: {ja: 健康, reading: けんこう}
  good looks: {ja: 美貌, reading: びぼう}
  good loser: {ja: 負けっぷりの いい 人, reading: まけっぷりの いい ひと, is: PERSON}
  good luck: {ja: 幸運, reading: こううん}
  good manners: {ja: 礼儀, reading: れいぎ}
  good news: {ja: いい 知らせ, reading: いい しらせ}
  good old days: {ja: 古き よき 時代, reading: ふるき よき じだい}
  good shot: {ja: 射撃の 名手, reading: しゃげきの めいしゅ, is: PERSON}
  good swimmer: {ja: 泳ぎが 上手な 人, reading: およぎが じょうずな ひと, is: PERSON}
  good walker: {ja: 健脚の 人, reading: けんきゃくの ひと, is: PERSON}
  goodbye kiss: {ja: 別れの キス, reading: わかれの キス}
  goods: {ja: 商品, reading: しょうひん}
  goose: {ja: ガチョウ, is: ANIMAL, counter: 羽}
  gossip: {ja: うわさ話, reading: うわさばなし}
  government: {ja: 政府, reading: せいふ, is: ORGANISATION}
  government bond: {ja: 国債, reading: こくさい}
  government funding: {ja: 政府の 資金, reading: せいふの しきん}
  governor: {ja: 知事, reading: ちじ, is: PERSON}
  grace: {ja: 優雅さ, reading: ゆうがさ}
  grade: {ja: 成績, reading: せいせき}
  graduate school: {ja: 大学院, reading: だいがくいん, is: PLACE}
  graduation:
    - {ja: 卒業式, reading: そつぎょうしき, when: {preposition: to|at}}
    - {ja: 卒業, reading: そつぎょう}
  grain: {ja: 穀物, reading: こくもつ}
  gram: {ja: グラム, is: AMOUNT, unit: yes}
  grammar: {ja: 文法, reading: ぶんぽう}
  grammatical error: {ja: 文法の 間違い, reading: ぶんぽうの まちがい}
  grand prize: {ja: 大賞, reading: たいしょう}
  grandchild:
    - {ja: 孫, reading: まご, is: PERSON, also: [grandchildren], when: {owner: my|our}}
    - {ja: お孫さん, reading: おまごさん, is: PERSON, also: [grandchildren]}
  granddaughter:
    - {ja: 孫娘, reading: まごむすめ, is: PERSON, when: {owner: my|our}}
    - {ja: お孫さん, reading: おまごさん, is: PERSON}
  grandfather:
    - {ja: 祖父, reading: そふ, is: PERSON, when: {owner: my|our}}
    - {ja: おじいさん, is: PERSON}
  grandma: {ja: おばあちゃん, is: PERSON}
  grandmother:
    - {ja: 祖母, reading: そぼ, is: PERSON, when: {owner: my|our}}
    - {ja: おばあさん, is: PERSON}
  grandpa: {ja: おじいちゃん, is: PERSON}
  grandparent: {ja: 祖父母, reading: そふぼ, is: PERSON}
  grandson:
    - {ja: 孫, reading: まご, is: PERSON, when: {owner: my|our}}
    - {ja: お孫さん, reading: おまごさん, is: PERSON}
  grant: {ja: 助成金, reading: じょせいきん}
  grape: {ja: ぶどう, is: FOOD, counter: 個}
  grasp: {ja: 理解, reading: りかい}
  grass:
    - {ja: 芝生, reading: しばふ, when: {preposition: on|off}}
    - {ja: 草, reading: くさ}
  gratitude: {ja: 感謝, reading: かんしゃ}
  grave: {ja: 墓, reading: はか, is: PLACE}
  gray: {ja: 灰色, reading: はいいろ, also: [grey]}
  gray hair: {ja: 白髪, reading: はくはつ}
  great honor: {ja: 大変な 光栄, reading: たいへんな こうえい}
  great success: {ja: 大成功, reading: だいせいこう}
  green: {ja: 緑, reading: みどり}
  green color: {ja: 緑色, reading: みどりいろ}
  green tea: {ja: 緑茶, reading: りょくちゃ, is: FOOD, counter: 杯}
  greeting: {ja: あいさつ}
  grief: {ja: 悲しみ, reading: かなしみ}
  grip: {ja: 握り, reading: にぎり}
  groceries: {ja: 食料品, reading: しょくりょうひん, is: FOOD}
  grocery: {ja: 食料品, reading: しょくりょうひん}
  grocery store: {ja: 食料品店, reading: しょくりょうひんてん, is: PLACE, counter: 軒}
  groom: {ja: 新郎, reading: しんろう, is: PERSON}
  gross national product: {ja: 国民総生産, reading: こくみんそうせいさん}
  ground:
    - {ja: 根拠, reading: こんきょ, when: {modifier: legal|sufficient|reasonable|moral}}
    - {ja: グラウンド, when: {modifier: school|baseball|football}}
    - {ja: 地面, reading: じめん, is: PLACE}
  ground floor: {ja: 1階, reading: いっかい, is: PLACE}
  group: {ja: グループ, is: PERSON}
  group tour: {ja: 団体旅行, reading: だんたいりょこう, is: TRIP}
  growth: {ja: 成長, reading: せいちょう}
  guard: {ja: 警備員, reading: けいびいん, is: PERSON}
  guard rail: {ja: ガードレール}
  guess: {ja: 推測, reading: すいそく}
  guest: {ja: お客様, reading: おきゃくさま, is: PERSON, counter: 名}
  guide: {ja: ガイド, is: PERSON}
  guidebook: {ja: ガイドブック, counter: 冊}
  guilt:
    - {ja: 罪, reading: つみ, when: {head: admit|confess|prove|deny|admission}}
    - {ja: 罪悪感, reading: ざいあくかん}
  guitar: {ja: ギター, counter: 本}
  gulf: {ja: 湾, reading: わん}
  gulf war: {ja: 湾岸戦争, reading: わんがんせんそう}
  gum:
    - {ja: 歯茎, reading: はぐき, when: {head: infection|disease|bleed}}
    - {ja: 歯茎, reading: はぐき, when: {plural: yes}}
    - {ja: ガム, is: FOOD}
  gum infection: {ja: 歯茎の 炎症, reading: はぐきの えんしょう}
  gun: {ja: 銃, reading: じゅう, is: TOOL, counter: 丁}
  gut: {ja: 腸, reading: ちょう}
  guts: {ja: 根性, reading: こんじょう}
  guy:
    - {ja: 男, reading: おとこ, is: PERSON, when: {modifier: that|the}}
    - {ja: 人, reading: ひと, is: PERSON}
  gym: {ja: ジム, is: AMENITY}
  habit: {ja: 習慣, reading: しゅうかん}
  hair:
    - {ja: 髪の毛, reading: かみのけ, when: {modifier: a}}
    - {ja: 毛, reading: け, when: {clause: cover, owner: none}}
    - {ja: 毛, reading: け, when: {owner: ANIMAL}}
    - {ja: 髪, reading: かみ}
  hair of the dog: {ja: 迎え酒, reading: むかえざけ}
  hair style: {ja: 髪型, reading: かみがた}
  haircut:
    - {ja: 髪型, reading: かみがた, when: {modifier: new|nice|short}}
    - {ja: 散髪, reading: さんぱつ}
  half: {ja: 半分, reading: はんぶん}
  half hour: {ja: 30分, reading: さんじゅっぷん, is: DURATION}
  hall: {ja: ホール, is: PLACE}
  hallway: {ja: 廊下, reading: ろうか, is: PLACE}
  ham: {ja: ハム, is: FOOD}
  hamburger: {ja: ハンバーガー, is: FOOD, also: [burger]}
  hammer: {ja: 金づち, reading: かなづち, is: TOOL, counter: 本}
  hand:
    - {ja: 針, reading: はり, when: {of: clock|watch}}
    - {ja: 針, reading: はり, when: {modifier: minute|hour}}
    - {ja: 手, reading: て}
  handbag: {ja: ハンドバッグ}
  handicap: {ja: ハンディキャップ}
  handkerchief: {ja: ハンカチ, counter: 枚}
  handle: {ja: 取っ手, reading: とって}
  handling: {ja: 取り扱い, reading: とりあつかい}
  handwriting: {ja: 字, reading: じ}
  happiness: {ja: 幸福, reading: こうふく}
  happy days: {ja: 幸せな 日々, reading: しあわせな ひび}
  happy ending: {ja: ハッピーエンド}
  harbor: {ja: 港, reading: みなと, is: PLACE, also: [harbour]}
  hard bargain: {ja: 厳しい 取引, reading: きびしい とりひき}
  hard labor: {ja: 重労働, reading: じゅうろうどう}
  hard times: {ja: 不景気, reading: ふけいき}
  hard work:
    - {ja: 大変な 仕事, reading: たいへんな しごと, when: {predicate: yes}}
    - {ja: 重労働, reading: じゅうろうどう, when: {head: tired|exhausted|used|accustomed}}
    - {ja: 努力, reading: どりょく}
  hardship: {ja: 苦労, reading: くろう}
  hardware: {ja: ハードウェア}
  harm: {ja: 害, reading: がい}
  harmony: {ja: 調和, reading: ちょうわ}
  harvest: {ja: 収穫, reading: しゅうかく}
  hat: {ja: 帽子, reading: ぼうし}
  hatred: {ja: 憎しみ, reading: にくしみ}
  hawk: {ja: タカ, is: ANIMAL}
  hay fever: {ja: 花粉症, reading: かふんしょう}
  head:
    - {ja: 先頭, reading: せんとう, when: {of: line|queue|procession|parade}}
    - {ja: 一番上, reading: いちばんうえ, when: {of: page|stair}}
    - {ja: 長, reading: ちょう, when: {of: department|company|family}}
    - {ja: 頭, reading: あたま}
  head of the table: {ja: 上座, reading: かみざ}
  head office|main office: {ja: 本社, reading: ほんしゃ, is: PLACE}
  headache: {ja: 頭痛, reading: ずつう}
  health: {ja: 健康, reading: けんこう}
  health authorities: {ja: 保健当局, reading: ほけんとうきょく}
  health reasons: {ja: 健康上の 理由, reading: けんこうじょうの りゆう}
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
  heat:
    - {ja: 熱, reading: ねつ, when: {modifier: body|solar}}
    - {ja: 熱, reading: ねつ, when: {head: conduct|generate|absorb|produce}}
    - {ja: 火, reading: ひ, when: {modifier: low|medium}}
    - {ja: 暑さ, reading: あつさ}
  heater: {ja: ヒーター, is: TOOL, counter: 台}
  heaven: {ja: 天国, reading: てんごく, is: PLACE}
  heavens: {ja: 空, reading: そら}
  heavy blow: {ja: 大打撃, reading: だいだげき}
  heavy rain: {ja: 大雨, reading: おおあめ}
  heavy rainfall: {ja: 豪雨, reading: ごうう}
  heavy smoker: {ja: ヘビースモーカー, is: PERSON}
  heavy snow: {ja: 大雪, reading: おおゆき}
  heavy snowfall: {ja: 大雪, reading: おおゆき}
  heavy tax: {ja: 重税, reading: じゅうぜい}
  heavy traffic: {ja: 交通渋滞, reading: こうつうじゅうたい}
  heel: {ja: かかと}
  height:
    - {ja: 高い 所, reading: たかい ところ, when: {plural: yes, head: afraid|scared|fear|frightened}}
    - {ja: 盛り, reading: さかり, when: {of: summer|season|storm}}
    - {ja: 絶頂, reading: ぜっちょう, when: {of: career|fame|popularity}}
    - {ja: 身長, reading: しんちょう, when: {owner: my|your|his|her}}
    - {ja: 高さ, reading: たかさ, is: ATTRIBUTE}
  helicopter: {ja: ヘリコプター, is: AIRCRAFT, counter: 機}
  hell: {ja: 地獄, reading: じごく, is: PLACE}
  hell on earth: {ja: この世の 地獄, reading: このよの じごく}
  helmet: {ja: ヘルメット}
  help: {ja: 助け, reading: たすけ}
  hen: {ja: めんどり, is: ANIMAL, counter: 羽}
  hero: {ja: 英雄, reading: えいゆう, is: PERSON}
  hesitation: {ja: ためらい}
  high blood pressure: {ja: 高血圧, reading: こうけつあつ}
  high fever: {ja: 高熱, reading: こうねつ}
  high heels: {ja: ハイヒール}
  high jump: {ja: 走り高跳び, reading: はしりたかとび}
  high school: {ja: 高校, reading: こうこう, is: PLACE, counter: 校}
  high school days: {ja: 高校時代, reading: こうこうじだい, is: WHEN}
  high school student: {ja: 高校生, reading: こうこうせい, is: PERSON}
  high speed film: {ja: 高感度フィルム, reading: こうかんどフィルム}
  high spirits: {ja: 上機嫌, reading: じょうきげん}
  high tide: {ja: 満潮, reading: まんちょう}
  high treason: {ja: 大逆罪, reading: たいぎゃくざい}
  highway: {ja: 幹線道路, reading: かんせんどうろ, is: PLACE, counter: 本}
  hike: {ja: ハイキング}
  hiking: {ja: ハイキング}
  hill: {ja: 丘, reading: おか, is: PLACE}
  hilltop: {ja: 丘の 上, reading: おかの うえ, is: PLACE}
  hint: {ja: ヒント}
  hip: {ja: 腰, reading: こし}
  history:
    - {ja: 経歴, reading: けいれき, when: {modifier: personal|work}}
    - {ja: 歴史, reading: れきし}
  hoax: {ja: でっち上げ, reading: でっちあげ}
  hobby: {ja: 趣味, reading: しゅみ}
  holder: {ja: 保持者, reading: ほじしゃ, is: PERSON}
  holdings: {ja: 所有財産, reading: しょゆうざいさん}
  hole: {ja: 穴, reading: あな}
  holiday:
    - {ja: 休日, reading: きゅうじつ, when: {plural: no, owner: none}}
    - {ja: 休暇, reading: きゅうか}
  holiday cottage|summer cottage: {ja: 別荘, reading: べっそう, is: PLACE}
  home: {ja: 家, reading: いえ, is: LODGING, counter: 軒}
  home country|native country|native land: {ja: 母国, reading: ぼこく, is: PLACE}
  home economics: {ja: 家庭科, reading: かていか}
  home town: {ja: 故郷, reading: こきょう, is: AREA}
  homeland: {ja: 祖国, reading: そこく, is: PLACE}
  homeless: {ja: ホームレス, is: PERSON}
  homeless people: {ja: ホームレス, is: PERSON}
  hometown: {ja: 故郷, reading: こきょう, is: AREA}
  homework: {ja: 宿題, reading: しゅくだい}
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
  horse: {ja: 馬, reading: うま, is: ANIMAL, counter: 頭}
  horse carriage: {ja: 馬車, reading: ばしゃ, is: TRANSPORT}
  horse meat: {ja: 馬肉, reading: ばにく, is: FOOD}
  horse race: {ja: 競馬, reading: けいば}
  horse riding|horseback riding: {ja: 乗馬, reading: じょうば}
  hospital: {ja: 病院, reading: びょういん, is: PLACE}
  hospitality: {ja: おもてなし}
  host: {ja: ホスト, is: PERSON}
  host country|host nation: {ja: 開催国, reading: かいさいこく}
  hostess: {ja: 女主人, reading: おんなしゅじん, is: PERSON}
  hot air balloon: {ja: 熱気球, reading: ねつききゅう}
  hot dog: {ja: ホットドッグ, is: FOOD}
  hot spring: {ja: 温泉, reading: おんせん, is: PLACE}
  hot water: {ja: お湯, reading: おゆ, is: FOOD, counter: 杯}
  hotdog: {ja: ホットドッグ, is: FOOD}
  hotel: {ja: ホテル, is: LODGING, counter: 軒}
  hour hand: {ja: 時針, reading: じしん}
  house: {ja: 家, reading: いえ, is: LODGING, counter: 軒}
  household: {ja: 世帯, reading: せたい, is: ORGANISATION, counter: 世帯}
  household chore: {ja: 家事, reading: かじ}
  household expense|household expenses: {ja: 家計費, reading: かけいひ}
  housewife: {ja: 主婦, reading: しゅふ, is: PERSON}
  housework: {ja: 家事, reading: かじ}
  housing project: {ja: 住宅計画, reading: じゅうたくけいかく}
  howl: {ja: 遠吠え, reading: とおぼえ}
  hum: {ja: 鼻歌, reading: はなうた}
  human: {ja: 人間, reading: にんげん, is: PERSON, also: [human being]}
  human nature: {ja: 人間の 本性, reading: にんげんの ほんしょう}
  human race: {ja: 人類, reading: じんるい, is: PERSON}
  human relationship|human relations|personal relationship: {ja: 人間関係, reading: にんげんかんけい}
  human rights: {ja: 人権, reading: じんけん}
  humanity: {ja: 人類, reading: じんるい}
  humility: {ja: 謙虚さ, reading: けんきょさ}
  humor:
    - {ja: 機嫌, reading: きげん, when: {modifier: bad|ill}}
    - {ja: ユーモア}
  humour: {ja: ユーモア}
  hump: {ja: こぶ}
  hundreds of people: {ja: 何百もの 人々, reading: なんびゃくもの ひとびと, is: PERSON}
  hunger: {ja: 空腹, reading: くうふく}
  hunt: {ja: 捜索, reading: そうさく, when: {for: criminal|murderer|killer|suspect}}
  hunter: {ja: 猟師, reading: りょうし, is: PERSON}
  hurricane: {ja: ハリケーン, is: EVENT}
  husband:
    - {ja: 夫, reading: おっと, is: PERSON, when: {owner: none, modifier: good|bad|ideal|perfect|a}}
    - {ja: 夫, reading: おっと, is: PERSON, when: {owner: my|our}}
    - {ja: ご主人, reading: ごしゅじん, is: PERSON}
  husband and wife|man and wife: {ja: 夫婦, reading: ふうふ, is: PERSON}
  hut: {ja: 小屋, reading: こや, is: LODGING, counter: 軒}
  hydrangea: {ja: アジサイ}
