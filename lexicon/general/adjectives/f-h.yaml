# Everyday adjectives, in alphabetical order. The Japanese is model-written.
adjectives:
  facial: {ja: 顔, reading: かお, conj: no}
  factional: {ja: 派閥, reading: はばつ, conj: no}
  faded: {ja: 色あせた, reading: いろあせた, conj: fixed, when: {predicate: no}}
  failing: {ja: 衰える, reading: おとろえる, conj: ichidan, state: yes, when: {head: memory|health|eyesight|sight|strength|hearing}}
  faint: {ja: かすか, conj: na}
  fair:
    - {ja: 晴れる, reading: はれる, conj: ichidan, state: yes, when: {head: weather|sky|day}}
    - {ja: 正当, reading: せいとう, conj: na, when: {head: right|price|wage|share|reward|claim|criticism}}
    - {ja: まずまず, conj: "no", when: {head: mark|grade|score|result|knowledge|success}}
    - {ja: かなり, conj: "no", when: {head: distance}}
    - {ja: 白い, reading: しろい, conj: i, when: {head: skin|complexion}}
    - {ja: かなり, conj: no, when: {head: income|amount|number|chance|size}}
    - {ja: 公平, reading: こうへい, conj: na}
  fair minded: {ja: 公正, reading: こうせい, conj: na}
  faithful: {ja: 忠実, reading: ちゅうじつ, conj: na, particles: {to: に}, also: [loyal]}
  faithful to|loyal to: {ja: 忠実, reading: ちゅうじつ, conj: na, particles: {obj: に}}
  fake: {ja: 偽物, reading: にせもの, conj: no}
  fallen: {ja: 倒れた, reading: たおれた, conj: fixed, when: {head: tree|pole, predicate: no}}
  false: {ja: 誤る, reading: あやまる, conj: godan, state: yes}
  famed: {ja: 有名, reading: ゆうめい, conj: na}
  familiar:
    - {ja: 親しい, reading: したしい, conj: i, particles: {with: と}, when: {with: PERSON}}
    - {ja: 詳しい, reading: くわしい, conj: i, particles: {with: に}, when: {with: any}}
    - {ja: なじみが ある, conj: aru, particles: {to: に}}
  famous: {ja: 有名, reading: ゆうめい, conj: na, particles: {for: で, as: として}}
  fancy:
    - {ja: 豪華, reading: ごうか, conj: na, when: {head: wedding|party|dinner|meal|dress|cake|costume}}
    - {ja: 高級, reading: こうきゅう, conj: na}
  fantastic: {ja: すばらしい, conj: i}
  far: {ja: 遠い, reading: とおい, conj: i, particles: {from: から}}
  far away: {ja: 遠い, reading: とおい, conj: i, particles: {from: から}}
  far fetched: {ja: こじつけ, conj: no}
  faraway: {ja: 遠く, reading: とおく, conj: no}
  farfetched: {ja: こじつけ, conj: no}
  farsighted: {ja: 遠視, reading: えんし, conj: no}
  fascinated: {ja: 魅了される, reading: みりょうされる, conj: ichidan, state: yes, particles: {by: に, with: に}}
  fascinating: {ja: 魅力的, reading: みりょくてき, conj: na}
  fashionable: {ja: おしゃれ, conj: na, also: [stylish]}
  fast:
    - {ja: 進む, reading: すすむ, conj: godan, state: yes, when: {head: watch|clock}}
    - {ja: 速い, reading: はやい, conj: i}
  fast asleep|sound asleep: {ja: ぐっすり 眠る, reading: ぐっすり ねむる, conj: godan, state: yes}
  fat:
    - {ja: 分厚い, reading: ぶあつい, conj: i, when: {head: purse|wallet|book|envelope|volume|file}}
    - {ja: 脂っこい, reading: あぶらっこい, conj: i, when: {head: diet|food|meat}}
    - {ja: 太る, reading: ふとる, conj: godan, state: yes}
  fatal: {ja: 致命的, reading: ちめいてき, conj: na}
  faulty: {ja: 欠陥が ある, reading: けっかんが ある, conj: aru}
  favorable: {ja: 好意的, reading: こういてき, conj: na, also: [favourable]}
  favorite:
    - {ja: お気に入り, reading: おきにいり, conj: "no", when: {head: shirt|tie|necklace|racket|place|spot|chair|cup|toy|pen|bag|dress|hat|sweater|shoe|horse|mug|jacket|doll|haunt|cafe|shop|store, predicate: no}}
    - {ja: 好き, reading: すき, conj: na, when: {modifier: "!very", predicate: no, head: "any", clause subject: "any|!one"}}
    - {ja: 一番好き, reading: いちばんすき, conj: na}
  favourite: {ja: 一番好き, reading: いちばんすき, conj: na}
  fearful: {ja: 恐れる, reading: おそれる, conj: ichidan, state: yes, particles: {of: を}}
  fearless: {ja: 恐れを 知らない, reading: おそれを しらない, conj: i}
  feasible: {ja: 実行可能, reading: じっこうかのう, conj: na}
  feathered: {ja: 羽が ある, reading: はねが ある, conj: aru}
  fed up: {ja: うんざりする, conj: suru, state: yes, particles: {with: に}}
  federal: {ja: 連邦, reading: れんぽう, conj: no}
  feeble: {ja: 弱々しい, reading: よわよわしい, conj: i}
  fellow: {ja: 仲間, reading: なかま, conj: no, when: {role: amod}}
  female:
    - {ja: 雌, reading: めす, conj: no, when: {head: ANIMAL}}
    - {ja: 女性, reading: じょせい, conj: no}
  festive: {ja: お祭り気分, reading: おまつりきぶん, conj: no}
  feverish: {ja: ほてる, conj: godan, state: yes, particles: {with: で}, when: {with: any}}
  few and far between: {ja: ごく まれ, conj: na}
  fictional: {ja: 架空, reading: かくう, conj: no}
  fierce: {ja: 激しい, reading: はげしい, conj: i}
  fiery: {ja: 燃えるよう, reading: もえるよう, conj: na}
  fifteen minute: {ja: 15分, conj: no, when: {role: amod|compound, kind: ADJ}}
  fifty fifty: {ja: 五分五分, reading: ごぶごぶ, conj: no}
  filled: {ja: いっぱい, conj: no, particles: {with: で}}
  filled with: {ja: いっぱい, conj: na, particles: {obj: で}}
  filthy: {ja: 汚い, reading: きたない, conj: i}
  filthy rich: {ja: 大金持ち, reading: おおがねもち, conj: "no"}
  final: {ja: 最後, reading: さいご, conj: no}
  financial:
    - {ja: 経済的, reading: けいざいてき, conj: na, when: {head: help|aid|support|assistance|difficulty|problem|trouble|burden|reason|independence|situation}}
    - {ja: 金融, reading: きんゆう, conj: no, when: {head: instability|market|system|service|institution|industry|sector|center|product|policy|world}}
    - {ja: 財政的, reading: ざいせいてき, conj: na}
  financially embarrassed: {ja: お金に 困る, reading: おかねに こまる, conj: godan, state: yes}
  fine:
    - {ja: 細かい, reading: こまかい, conj: i, when: {head: piece, preposition: none, predicate: no, head role: obl}}
    - {ja: いい, conj: ii, when: {head: excuse}}
    - {ja: 晴れる, reading: はれる, conj: ichidan, when: {head: day|weather|sky, role: xcomp}}
    - {ja: 上質, reading: じょうしつ, conj: no, when: {head: cotton|silk|wool|leather|linen|cloth|fabric|paper|china|material, predicate: no}}
    - {ja: 立派, reading: りっぱ, conj: na, when: {head: park|hotel|person|woman|boy|young man|fellow|son|athlete|temple|bridge|horse|type|palace|university|career|specimen, predicate: no}}
    - {ja: 見事, reading: みごと, conj: na, when: {head: comeback|description|play|shot|victory|display|essay|article|style|skill|result, predicate: no}}
    - {ja: すばらしい, conj: i, when: {predicate: no, role: amod, head: "!day|!morning|!weather|!afternoon|!evening|!night|!sand|!dust|!rain|!powder|!print|!particle|!thread|!line|!detail|!mesh|!snow|!edge|!point|!blade|!idea|!time|!reputation|!memory|!smell|!taste|!climate|!man|!gentleman|!house|!clothes|!figure|!hair"}}
    - {ja: 細かい, reading: こまかい, conj: i, when: {head: sand|dust|rain|powder|print|particle|thread|line|detail|mesh|snow}}
    - {ja: すばらしい, conj: i, when: {head: sermon|speech|performance|work|job|example|idea|piece|collection|poem|voice|wine|picture|painting|book|player|actor|musician|teacher|meal|garden|record|achievement, predicate: no}}
    - {ja: 鋭い, reading: するどい, conj: i, when: {head: edge|point|blade}}
    - {ja: いい, conj: ii, when: {head: ventilation|climate|idea|reputation|memory|taste|smell|figure|time|quality}}
    - {ja: 晴れる, reading: はれる, conj: ichidan, state: yes, when: {head: it, predicate: yes, since: any}}
    - {ja: いい 天気, reading: いい てんき, conj: "no", when: {head: it, predicate: yes, next: today|tomorrow|yesterday}}
    - {ja: いい, conj: ii, when: {head: weather, predicate: no}}
    - {ja: 晴れる, reading: はれる, conj: ichidan, when: {head: it, adverb: tomorrow|today|yesterday}}
    - {ja: 晴れ, reading: はれ, conj: no, when: {head: it, clause adverb: tomorrow|today, aux: will, clause role: ccomp}}
    - {ja: 立派, reading: りっぱ, conj: na, when: {head: library|house|crop|collection|man|gentleman|example|job|figure|piece|city|house|doctor|player, predicate: no}}
    - {ja: 立派, reading: りっぱ, conj: na, when: {head: clothes|house|word|craftsmanship|gentleman|job|example|collection|piece|school|lady|scholar|character|store|museum|church, predicate: no}}
    - {ja: 立派, reading: りっぱ, conj: na, when: {head: car|house|man|gentleman|ship|school|collection, predicate: no}}
    - {ja: 晴れる, reading: はれる, conj: ichidan, state: yes, when: {head: weather|day|morning}}
    - {ja: すばらしい, conj: i, when: {head: view|picture|building|work|performance|speech|art}}
    - {ja: 元気, reading: げんき, conj: na, when: {head: he|she|family|everyone|mother|father}}
    - {ja: 元気, reading: げんき, conj: na, when: {head: i|he|she|PERSON}}
    - {ja: いい, conj: ii, when: {head: weather|day|view}}
    - {ja: 大丈夫, reading: だいじょうぶ, conj: na, particles: {with: は}}
  finished: {ja: 終わる, reading: おわる, conj: godan, state: yes, particles: {with: が}}
  finnish: {ja: フィンランド, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  firm: {ja: 固い, reading: かたい, conj: i}
  first: {ja: 最初, reading: さいしょ, conj: no}
  first in line: {ja: 列の 先頭, reading: れつの せんとう, conj: no}
  first rate: {ja: 一流, reading: いちりゅう, conj: no}
  first year: {ja: 1年目, reading: いちねんめ, conj: no, when: {role: amod, head: student|employee|teacher}}
  fit:
    - {ja: 向く, reading: むく, conj: godan, state: yes, particles: {for: に}, when: {for: job|position|work|post|task|role|purpose}}
    - {ja: 健康, reading: けんこう, conj: na, when: {head: i|he|she|you}}
    - {ja: 適する, reading: てきする, conj: suru, state: yes, particles: {for: に}}
  five day: {ja: 5日間, conj: no, when: {role: amod|compound, kind: ADJ}}
  five minute: {ja: 5分, conj: no, when: {role: amod|compound, kind: ADJ}}
  five year: {ja: 5年, conj: no, when: {role: amod|compound, kind: ADJ}}
  fixed:
    - {ja: 直す, reading: なおす, conj: godan, when: {head: camera|car|watch|television|television set|tv|computer|roof|bicycle|bike|radio|machine|clock|door, main verb: need|have to|must}}
    - {ja: 注がれる, reading: そそがれる, conj: ichidan, state: yes, particles: {on: に, upon: に}, when: {head: eye|gaze|attention}}
    - {ja: 一定, reading: いってい, conj: no, when: {head: income|price|rate|amount|sum|period|salary|fee|interval, predicate: no}}
    - {ja: 直る, reading: なおる, conj: godan, when: {aux: perfect}}
    - {ja: 決まる, reading: きまる, conj: godan, state: yes}
  flat:
    - {ja: パンクする, conj: suru, state: yes, when: {head: tire}}
    - {ja: 平ら, reading: たいら, conj: na}
  flat broke: {ja: 一文なし, reading: いちもんなし, conj: no}
  flat on my back|flat on your back|flat on his back|flat on her back|flat on our back|flat on their back: {ja: 寝たきり, reading: ねたきり, conj: no}
  flawless: {ja: 完璧, reading: かんぺき, conj: na}
  flexible: {ja: 柔軟, reading: じゅうなん, conj: na}
  fluent: {ja: 流暢, reading: りゅうちょう, conj: na, particles: {in: が}}
  fluent in: {ja: 堪能, reading: たんのう, conj: "no", particles: {obj: に}}
  fluorescent: {ja: 蛍光, reading: けいこう, conj: no}
  flushed with: {ja: 得意に なる, reading: とくいに なる, conj: godan, state: yes, particles: {obj: で}, when: {obj: success|victory|pride}}
  fly by night: {ja: いいかげん, conj: na}
  foggy: {ja: 霧が 深い, reading: きりが ふかい, conj: i}
  following: {ja: 次, reading: つぎ, conj: no}
  fond:
    - {ja: 優しい, reading: やさしい, conj: i, when: {head: mother|father|parent|husband|look, predicate: no}}
    - {ja: 懐かしい, reading: なつかしい, conj: i, when: {head: memory, predicate: no}}
    - {ja: 好き, reading: すき, conj: na, particles: {of: が}}
  fond of: {ja: 好き, reading: すき, conj: na, particles: {obj: が}}
  foolish: {ja: 愚か, reading: おろか, conj: na}
  for rent: {ja: 賃貸用, reading: ちんたいよう, conj: no, when: {head: room|house|apartment|flat|office|space|condo}}
  for sale: {ja: 売り物, reading: うりもの, conj: no}
  forbidden: {ja: 禁止される, reading: きんしされる, conj: ichidan, state: yes}
  foreign: {ja: 外国, reading: がいこく, conj: no}
  forged: {ja: 偽造, reading: ぎぞう, conj: no}
  forgetful: {ja: 忘れっぽい, reading: わすれっぽい, conj: i}
  forgivable: {ja: 許せる, reading: ゆるせる, conj: ichidan}
  formal: {ja: 正式, reading: せいしき, conj: na}
  former:
    - {ja: 元, reading: もと, conj: "no", when: {head: PERSON|position|self|state, predicate: no}}
    - {ja: 前, reading: まえ, conj: "no", when: {head: term|regime|government|job|address|owner, predicate: no}}
    - {ja: 以前, reading: いぜん, conj: no}
  forthcoming:
    - {ja: 今度, reading: こんど, conj: no, when: {role: amod}}
    - {ja: 得られる, reading: えられる, conj: ichidan, when: {head: "!PERSON"}}
  fortunate:
    - {ja: 幸運, reading: こううん, conj: na, particles: {xcomp: <te>}, when: {xcomp: V}}
    - {ja: 幸運, reading: こううん, conj: na}
  four digit: {ja: 4桁, reading: よんけた, conj: no}
  four year: {ja: 4年, conj: no, when: {role: amod|compound, kind: ADJ}}
  fragile: {ja: 壊れやすい, reading: こわれやすい, conj: i}
  fragrant: {ja: 香りが いい, reading: かおりが いい, conj: ii}
  frank: {ja: 率直, reading: そっちょく, conj: na, particles: {with: に}}
  fraternal: {ja: 兄弟, reading: きょうだい, conj: no}
  fraudulent: {ja: 不正, reading: ふせい, conj: na}
  fraught with: {ja: 満ちる, reading: みちる, conj: ichidan, state: yes, particles: {obj: に}}
  freak: {ja: 異常, reading: いじょう, conj: na}
  freckled: {ja: そばかすが ある, conj: aru}
  free:
    - {ja: 無料で, reading: むりょうで, conj: adverb, when: {role: xcomp|advmod, clause: eat|ride|fly|travel|enter|stay}}
    - {ja: 無料, reading: むりょう, conj: "no", when: {head: advice|copy|software|service|parking|lesson|concert|education|pass|meal|trial|app|entry|shipping|call|medical care|consultation, of: none, from: none}}
    - {ja: 空く, reading: あく, conj: godan, state: yes, when: {head: seat|table|room|chair|line|hand, predicate: yes, of: none, from: none, nsubj: seat|table|chair|line|hand}}
    - {ja: 気前が いい, reading: きまえが いい, conj: ii, particles: {with: に}, when: {with: money}}
    - {ja: いない, conj: i, particles: {from: が}, when: {from: thief|mosquito|insect|enemy|criminal|burglar}}
    - {ja: 空く, reading: あく, conj: godan, state: yes, when: {head: ROOM|table|seat|none, predicate: yes}}
    - {ja: 暇, reading: ひま, conj: na, when: {head: i|you|he|she|we|they}}
    - {ja: 無料, reading: むりょう, conj: no, when: {head: TICKET|admission|drink|sample|delivery|AMENITY|FOOD|it}}
    - {ja: 自由, reading: じゆう, conj: na}
  free from:
    - {ja: ない, conj: i, particles: {obj: が}, when: {predicate: yes}}
    - {ja: ない, conj: i, particles: {obj: が}}
  free from care: {ja: 気苦労が ない, reading: きぐろうが ない, conj: i}
  free of: {ja: ない, conj: i, particles: {obj: が}, when: {predicate: yes}}
  free of charge: {ja: 無料, reading: むりょう, conj: no}
  free of duty|duty free: {ja: 免税, reading: めんぜい, conj: no}
  freezing: {ja: とても 寒い, reading: とても さむい, conj: i}
  french:
    - {ja: フランス, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
    - {ja: フランス, conj: no, when: {head: poet|writer|movie|film|wine|painter|novel|car|government|people|girl|friend|company|culture|history|actor|army, predicate: no}}
  french speaking: {ja: フランス語を 話す, reading: フランスごを はなす, conj: fixed}
  frenzied: {ja: 熱狂的, reading: ねっきょうてき, conj: na}
  frequent:
    - {ja: 多い, reading: おおい, conj: i, when: {predicate: yes}}
    - {ja: 頻繁, reading: ひんぱん, conj: na}
  fresh:
    - {ja: 鮮明, reading: せんめい, conj: na, particles: {in: に}, when: {in: memory|mind}}
    - {ja: 新鮮, reading: しんせん, conj: na}
  fresh from|fresh out of: {ja: 出たばかり, reading: でたばかり, conj: no, particles: {obj: を}, when: {obj: college|school|university|oven}}
  fresh from the oven: {ja: 焼きたて, reading: やきたて, conj: "no"}
  fried: {ja: 揚げた, reading: あげた, conj: fixed}
  friendless: {ja: 友達が いない, reading: ともだちが いない, conj: i}
  friendly:
    - {ja: 親しい, reading: したしい, conj: i, particles: {with: と}, when: {with: any}}
    - {ja: 友好的, reading: ゆうこうてき, conj: na, when: {head: relation|relationship|nation|country|atmosphere|attitude|manner|term|talk}}
    - {ja: 親切, reading: しんせつ, conj: na, when: {head: advice|letter|warning|service|help|word}}
    - {ja: 人懐っこい, reading: ひとなつっこい, conj: i, when: {head: ANIMAL|eye|smile}}
    - {ja: 親切, reading: しんせつ, conj: na, particles: {toward: に}, when: {toward: any}}
    - {ja: 気さく, reading: きさく, conj: na, when: {head: person|man|guy|fellow, predicate: no}}
    - {ja: 親切, reading: しんせつ, conj: na, particles: {to: に}, when: {head: PERSON|i|you|he|she|we|they|staff}}
    - {ja: 親しみやすい, reading: したしみやすい, conj: i}
  frightened:
    - {ja: おびえる, conj: ichidan, particles: {by: に}, when: {past: yes, predicate: yes, by: any}}
    - {ja: ぎょっとする, conj: suru, particles: {xcomp: <te>}, when: {past: yes, xcomp: see|hear|find}}
    - {ja: 怖がる, reading: こわがる, conj: godan, state: yes, particles: {of: を}, when: {predicate: yes}}
    - {ja: 怖がる, reading: こわがる, conj: no, state: yes, particles: {of: を}}
  frightening: {ja: 恐ろしい, reading: おそろしい, conj: i}
  front: {ja: 前, reading: まえ, conj: no}
  frostbitten: {ja: 凍傷に かかる, reading: とうしょうに かかる, conj: godan, state: yes}
  frozen:
    - {ja: 冷凍, reading: れいとう, conj: no, when: {head: FOOD}}
    - {ja: 凍る, reading: こおる, conj: godan, state: yes}
  frozen to the bone: {ja: 体の 芯まで 冷える, reading: からだの しんまで ひえる, conj: ichidan}
  frugal: {ja: 倹約家, reading: けんやくか, conj: no, when: {head: PERSON}}
  fruitless: {ja: 無駄, reading: むだ, conj: na}
  frustrated: {ja: いらいらする, conj: suru, state: yes, particles: {by: に, at: に, with: に, about: に}}
  full:
    - {ja: 満月, reading: まんげつ, conj: "no", when: {head: moon, predicate: yes}}
    - {ja: だらけ, conj: "no", particles: {of: ""}, when: {of: mistake|error|hole|dust|mud|wrinkle|lie|weed|garbage|trash|bug|contradiction|typo|misprint}}
    - {ja: 満ちる, reading: みちる, conj: ichidan, state: yes, particles: {of: に}, when: {of: hope|energy|life|joy|love|confidence|vigor|curiosity|ambition|danger|surprise|happiness|mystery|hatred|adventure|wonder|vitality|enthusiasm|sorrow}}
    - {ja: 十分, reading: じゅうぶん, conj: na, when: {head: explanation|advantage|attention|knowledge|understanding|use, predicate: no}}
    - {ja: 全面的, reading: ぜんめんてき, conj: na, when: {head: support|cooperation|confidence|responsibility|agreement, predicate: no}}
    - {ja: 充実した, reading: じゅうじつした, conj: fixed, when: {head: life, predicate: no}}
    - {ja: お腹が いっぱい, reading: おなかが いっぱい, conj: no, when: {head: i|you|we}}
    - {ja: 満員, reading: まんいん, conj: no, when: {head: bus|train}}
    - {ja: いっぱい, conj: no, particles: {of: で}}
  full of energy: {ja: 元気いっぱい, reading: げんきいっぱい, conj: na}
  full of go|full of beans: {ja: 元気いっぱい, reading: げんきいっぱい, conj: na}
  full of variety: {ja: 変化に 富む, reading: へんかに とむ, conj: godan, state: yes}
  full time: {ja: フルタイム, conj: no}
  fun: {ja: 楽しい, reading: たのしい, conj: i}
  fundamental: {ja: 根本的, reading: こんぽんてき, conj: na}
  funny:
    - {ja: おかしい, conj: i, when: {head: smell|noise|feeling|face}}
    - {ja: 面白い, reading: おもしろい, conj: i}
  furious: {ja: 激怒する, reading: げきどする, conj: suru, state: yes, particles: {with: に, at: に}}
  furry: {ja: 毛で 覆われる, reading: けで おおわれる, conj: ichidan, state: yes}
  further:
    - {ja: これ以上, reading: これいじょう, conj: "no", when: {negative: yes, head: "!question|!comment|!request"}}
    - {ja: 詳しい, reading: くわしい, conj: i, when: {head: information|detail|explanation|particulars}}
    - {ja: ほか, conj: no, when: {head: question|comment|request}}
    - {ja: さらなる, conj: fixed}
  future: {ja: 将来, reading: しょうらい, conj: no}
  future oriented: {ja: 未来志向, reading: みらいしこう, conj: no}
  fuzzy: {ja: ぼやける, conj: ichidan, state: yes}
  game: {ja: 乗り気, reading: のりき, conj: "no", when: {head: you|i|we, predicate: yes}}
  gastric: {ja: 胃, reading: い, conj: no}
  gay: {ja: ゲイ, conj: no}
  general:
    - {ja: 全体的, reading: ぜんたいてき, conj: na, when: {head: impression|idea|trend|tendency|picture|outline|condition}}
    - {ja: 一般的, reading: いっぱんてき, conj: na}
  generous:
    - {ja: 寛大, reading: かんだい, conj: na, particles: {to: に}, when: {to: opponent|enemy|rival}}
    - {ja: 気前が いい, reading: きまえが いい, conj: ii}
  gentle:
    - {ja: なだらか, conj: na, when: {head: slope|hill|curve}}
    - {ja: 優しい, reading: やさしい, conj: i}
  genuine: {ja: 本物, reading: ほんもの, conj: no}
  geographical: {ja: 地理的, reading: ちりてき, conj: na}
  geological: {ja: 地質学的, reading: ちしつがくてき, conj: na}
  geometric: {ja: 幾何学的, reading: きかがくてき, conj: na}
  german:
    - {ja: ドイツ, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
    - {ja: ドイツ, conj: no, when: {head: chancellor|government|army|economy|city|company|car|beer|history|culture|philosopher|composer}}
  ghostly: {ja: 不気味, reading: ぶきみ, conj: na}
  giant: {ja: 巨大, reading: きょだい, conj: na}
  giddy: {ja: めまいが する, conj: suru}
  gigantic: {ja: ものすごい, conj: i, when: {head: appetite|effort|mistake}}
  girlish: {ja: 少女らしい, reading: しょうじょらしい, conj: i}
  glad: {ja: うれしい, conj: i, particles: {xcomp: て, ccomp: て}}
  glamorous: {ja: 魅力的, reading: みりょくてき, conj: na}
  glaring: {ja: まぶしい, conj: i, when: {head: light|sun}}
  glittering: {ja: きらきら 輝く, reading: きらきら かがやく, conj: godan, state: yes}
  global: {ja: 世界的, reading: せかいてき, conj: na, also: [worldwide]}
  gloomy:
    - {ja: 暗い, reading: くらい, conj: i, when: {head: future|outlook|prospect|room|sky|weather|day|news|picture}}
    - {ja: 憂鬱, reading: ゆううつ, conj: na}
  glorious: {ja: すばらしい, conj: i, when: {head: time|sight|view|day|weather|morning|sunset|sunshine}}
  glum: {ja: 浮かない, reading: うかない, conj: i}
  golden: {ja: 金色, reading: きんいろ, conj: no}
  gone:
    - {ja: いなくなる, conj: godan, state: yes, when: {head: PERSON|ANIMAL|he|she|they}}
    - {ja: なくなる, conj: godan, state: yes}
  good:
    - {ja: 優しい, reading: やさしい, conj: i, particles: {to: に}, when: {predicate: yes, head: he|she|PERSON, to: PERSON}}
    - {ja: 丈夫, reading: じょうぶ, conj: na, when: {head: constitution|stomach|tooth}}
    - {ja: 優秀, reading: ゆうしゅう, conj: na, when: {head: student|technician|engineer|pupil|scholar|lawyer}}
    - {ja: 十分, reading: じゅうぶん, conj: na, when: {head: reason|sleep|rest|supply, predicate: no, modifier: none, head role: obj}}
    - {ja: 適する, reading: てきする, conj: suru, state: yes, particles: {xcomp: <present>のに}, when: {xcomp: eat|drink, head: "any|!it|!something|!anything|!nothing"}}
    - {ja: おいしい, conj: i, when: {head: something|anything, clause: eat|drink|cook}}
    - {ja: 元気, reading: げんき, conj: na, when: {head: i, adverb: pretty|very|really|doing, predicate: yes, at: none, with: none, for: none, to: none, role: root}}
    - {ja: 上手, reading: じょうず, conj: na, when: {head: LANGUAGE, predicate: no, clause: speak|write}}
    - {ja: 有効, reading: ゆうこう, conj: na, particles: {for: ""}, when: {head: ticket|coupon|pass|passport|license|visa|voucher, next: for|until|through|till}}
    - {ja: 扱いが うまい, reading: あつかいが うまい, conj: i, particles: {with: の}, when: {with: tool|child|kid|animal|number|computer|word|people|hand|money, head: PERSON}}
    - {ja: おいしい, conj: i, when: {head: FOOD|taste|wine|coffee|tea|beer}}
    - {ja: 上手, reading: じょうず, conj: na, particles: {at: が}, when: {head: swimmer|singer|cook|driver|player|speaker|dancer|skier}}
    - {ja: いい, conj: ii, particles: {at: が, for: に}}
  good as new: {ja: 新品同様, reading: しんぴんどうよう, conj: no}
  good at: {ja: 得意, reading: とくい, conj: na, particles: {obj: が, xcomp: のが}}
  good at cards: {ja: トランプが うまい, conj: i}
  good company: {ja: 一緒に いて 楽しい, reading: いっしょに いて たのしい, conj: i, when: {predicate: yes, head: PERSON|he|she|you|they|NAMED}}
  good for nothing: {ja: 何の 役にも 立たない, reading: なんの やくにも たたない, conj: i}
  good humoured|good humored: {ja: 陽気, reading: ようき, conj: na}
  good looking:
    - {ja: きれい, conj: na, when: {head: girl|woman|lady|she|wife|sister|daughter|actress}}
    - {ja: かっこいい, conj: ii}
  good natured: {ja: 気立てが いい, reading: きだてが いい, conj: ii}
  good to eat: {ja: 食べられる, reading: たべられる, conj: ichidan, when: {negative: yes}}
  goody goody: {ja: いい子ぶった, reading: いいこぶった, conj: fixed}
  gooey: {ja: べとべと, conj: no}
  gorgeous: {ja: 華やか, reading: はなやか, conj: na}
  governmental: {ja: 政府, reading: せいふ, conj: no}
  graceful: {ja: 優雅, reading: ゆうが, conj: na}
  gracious: {ja: 親切, reading: しんせつ, conj: na}
  gradual: {ja: 緩やか, reading: ゆるやか, conj: na}
  grammatical: {ja: 文法的, reading: ぶんぽうてき, conj: na}
  grateful: {ja: 感謝する, reading: かんしゃする, conj: suru, state: yes, particles: {to: に, for: に}}
  grave: {ja: 重大, reading: じゅうだい, conj: na}
  gray: {ja: 灰色, reading: はいいろ, conj: no, also: [grey]}
  greasy:
    - {ja: べたべたする, conj: suru, state: yes, when: {head: hair|hand|finger|floor|plate|dish, predicate: yes}}
    - {ja: 脂っぽい, reading: あぶらっぽい, conj: i, when: {head: skin|hair|face}}
  great:
    - {ja: ひどい, conj: i, when: {head: heat|cold|hardship|poverty, predicate: no}}
    - {ja: 強い, reading: つよい, conj: i, when: {head: strength}}
    - {ja: 大きな, reading: おおきな, conj: fixed, when: {head: fault|weakness|improvement|defect|flaw, predicate: no}}
    - {ja: 偉大, reading: いだい, conj: na, when: {head: politician|playwright|ballplayer|explorer|conqueror|emperor|general|mathematician|physicist|traveler|author|discovery|invention}}
    - {ja: 大きな, reading: おおきな, conj: fixed, when: {head: love|affection|honor|flood|rise|castle|treasure|ability|variety|gap|threat|comfort|disappointment|sacrifice|step|victory, predicate: no}}
    - {ja: 仲の いい, reading: なかの いい, conj: ii, when: {head: friend, predicate: no}}
    - {ja: 莫大, reading: ばくだい, conj: na, when: {head: wealth|fortune|riches, predicate: no}}
    - {ja: 絶好, reading: ぜっこう, conj: "no", when: {head: opportunity|chance, predicate: no}}
    - {ja: 大きな, reading: おおきな, conj: fixed, when: {head: happiness|light|noise|number|crowd|fire|wave|shock|loss|earthquake|storm|mistake|progress|importance|role, predicate: no}}
    - {ja: 大きな, reading: おおきな, conj: fixed, when: {head: enthusiasm|confidence|conflict|emphasis|contribution|stir|talent|responsibility|burden|hope|expectation|value|power|fear|sorrow|advantage|impact|threat|disappointment|relief|shame|trouble|problem|sacrifice|strain|gap|role|part|fortune|noise|crowd|storm|earthquake|fire|disaster|affection|respect|patience|attention|concern, predicate: no}}
    - {ja: 大きい, reading: おおきい, conj: i, when: {head: desire|benefit|fall|risk|ambition|need|fear|distance|value|power|chance|cost|responsibility|burden|demand|possibility|impact|shock|weight|height}}
    - {ja: 多い, reading: おおい, conj: i, when: {head: population|number|amount|income}}
    - {ja: 偉大, reading: いだい, conj: na, when: {head: painter|critic|composer|philosopher|novelist|king|inventor|actor|teacher|thinker|hero|president}}
    - {ja: 大変, reading: たいへん, conj: na, when: {head: disadvantage|advantage|trouble|difficulty|hurry|surprise|fun|interest|demand|pleasure|skill|value, predicate: no}}
    - {ja: 大きい, reading: おおきい, conj: i, when: {is: greatest, head: enemy|problem|danger|fear|threat|weakness|pleasure|joy|mistake|challenge|concern}}
    - {ja: 大きな, reading: おおきな, conj: fixed, when: {head: zeal|enthusiasm|inconvenience|attention|respect|relief|anxiety|sorrow|concern|detail, predicate: no}}
    - {ja: 偉大, reading: いだい, conj: na, when: {head: civilization|writer|poet|artist|scientist|leader|scholar|statesman|musician|nation}}
    - {ja: 豊富, reading: ほうふ, conj: na, when: {head: knowledge|experience|wealth}}
    - {ja: 大きな, reading: おおきな, conj: fixed, when: {head: joy|care|courage|pain|risk|pride|demand|speed, predicate: no}}
    - {ja: 偉大, reading: いだい, conj: na, when: {head: man|writer|scientist|artist|poet|musician|scholar|leader|statesman|person}}
    - {ja: 大きな, reading: おおきな, conj: fixed, when: {head: success|influence|difference|change|effect|mistake|loss|damage|effort|surprise|interest|progress|number|pleasure|shock}}
    - {ja: 偉大, reading: いだい, conj: na, when: {head: scientist|writer|poet|artist|leader|musician|scholar|statesman|man|achievement}}
    - {ja: 大きい, reading: おおきい, conj: i, when: {head: success|difference|influence|change|effort|loss|damage|help|danger|importance|interest|difficulty|surprise|progress}}
    - {ja: すばらしい, conj: i}
  great fun: {ja: とても 楽しい, reading: とても たのしい, conj: i, when: {predicate: yes}}
  greedy: {ja: 欲張り, reading: よくばり, conj: na}
  greek:
    - {ja: ギリシャ, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
    - {ja: ギリシャ, conj: no, when: {head: philosopher|myth|mythology|culture|history|god|island|civilization|art|temple|family}}
  green:
    - {ja: 未熟, reading: みじゅく, conj: na, when: {in: business, head: PERSON}}
    - {ja: 緑, reading: みどり, conj: no}
  green with envy: {ja: ひどく うらやむ, conj: godan, state: yes}
  greenish: {ja: 緑がかる, reading: みどりがかる, conj: godan, state: yes}
  grim: {ja: 厳しい, reading: きびしい, conj: i}
  groggy: {ja: ふらふら, conj: no, particles: {from: で}}
  gross:
    - {ja: 気持ち悪い, reading: きもちわるい, conj: i, when: {predicate: yes}}
    - {ja: 総額, reading: そうがく, conj: no, when: {head: income|profit|product}}
    - {ja: ひどい, conj: i}
  grouchy: {ja: 不機嫌, reading: ふきげん, conj: na}
  growing:
    - {ja: 高まる, reading: たかまる, conj: godan, when: {head: tension|concern|interest|demand|fear|anxiety|awareness|pressure|popularity, predicate: no}}
    - {ja: 増える, reading: ふえる, conj: ichidan, state: yes, when: {head: population|number|demand}}
  grown: {ja: 成人した, reading: せいじんした, conj: fixed, when: {head: child|son|daughter|man|woman, predicate: no}}
  grown over with|overgrown with: {ja: 覆われる, reading: おおわれる, conj: ichidan, state: yes, particles: {obj: で}}
  grown up: {ja: 大人, reading: おとな, conj: no, when: {role: amod}}
  grumpy: {ja: 不機嫌, reading: ふきげん, conj: na}
  guarded: {ja: 慎重, reading: しんちょう, conj: na, particles: {in: に}, when: {in: remark|word|speech|answer}}
  guilty: {ja: 有罪, reading: ゆうざい, conj: no}
  guilty of: {ja: 罪を 犯す, reading: つみを おかす, conj: godan, state: yes, particles: {obj: の}}
  gutsy: {ja: 根性が ある, reading: こんじょうが ある, conj: aru}
  habitual: {ja: 習慣的, reading: しゅうかんてき, conj: na}
  half asleep: {ja: 寝ぼける, reading: ねぼける, conj: ichidan, state: yes}
  half baked: {ja: 中途半端, reading: ちゅうとはんぱ, conj: na}
  half finished: {ja: やりかけ, conj: no}
  half forgotten: {ja: 半ば 忘れられる, reading: なかば わすれられる, conj: ichidan, state: yes}
  half hearted: {ja: いい加減, reading: いいかげん, conj: na}
  half mile: {ja: 半マイル, reading: はんマイル, conj: no}
  half paralysed|half paralyzed: {ja: 半身不随, reading: はんしんふずい, conj: no}
  half price: {ja: 半額, reading: はんがく, conj: no}
  half width: {ja: 半角, reading: はんかく, conj: no}
  hand to mouth: {ja: その日暮らし, reading: そのひぐらし, conj: no}
  handicapped:
    - {ja: 不利, reading: ふり, conj: na, particles: {by: で}, when: {by: any}}
    - {ja: 体が 不自由, reading: からだが ふじゆう, conj: na}
  handsome: {ja: ハンサム, conj: na}
  handy: {ja: 便利, reading: べんり, conj: na}
  happy:
    - {ja: うれしい, conj: i, particles: {about: が, advcl: <te>}, when: {about: any, head: i|we}}
    - {ja: 喜ぶ, reading: よろこぶ, conj: godan, state: yes, particles: {about: を, advcl: <present>ことを}, when: {about: any}}
    - {ja: 満足する, reading: まんぞくする, conj: suru, state: yes, particles: {with: に}, when: {with: any}}
    - {ja: うれしい, conj: i, particles: {xcomp: て}, when: {xcomp: any}}
    - {ja: 幸せ, reading: しあわせ, conj: na}
  hard:
    - {ja: 固い, reading: かたい, conj: i, when: {head: stool}}
    - {ja: 強烈, reading: きょうれつ, conj: na, when: {head: punch|blow|kick|slap}}
    - {ja: かたくな, conj: na, when: {head: heart}}
    - {ja: 厳しい, reading: きびしい, conj: i, when: {head: winter|training|teacher|rule}}
    - {ja: 固い, reading: かたい, conj: i, when: {head: bed|bread|stone|meat|ground|chair}}
    - {ja: つらい, conj: i, when: {head: life|time}}
    - {ja: 硬い, reading: かたい, conj: i, when: {head: bed|stone|rock|wood|bread|surface|chair|metal}}
    - {ja: 大変, reading: たいへん, conj: na, when: {head: work|job|life|time|day}}
    - {ja: 難しい, reading: むずかしい, conj: i, particles: {for: には}}
  hard at work: {ja: 熱心に 働く, reading: ねっしんに はたらく, conj: godan, state: yes}
  hard boiled: {ja: 固ゆで, reading: かたゆで, conj: no, when: {head: egg}}
  hard line: {ja: 強硬, reading: きょうこう, conj: na}
  hard of hearing: {ja: 耳が 遠い, reading: みみが とおい, conj: i}
  hard on:
    - {ja: 厳しい, reading: きびしい, conj: i, particles: {obj: に}, when: {predicate: yes, obj: PERSON|me|him|her|us|them|yourself}}
    - {ja: 厳しい, reading: きびしい, conj: i, particles: {obj: に}, when: {obj: PERSON}}
  hard to deal with|difficult to deal with: {ja: 扱いにくい, reading: あつかいにくい, conj: i, particles: {obj: は}}
  hard to please|very hard to please|difficult to please: {ja: 気難しい, reading: きむずかしい, conj: i}
  hard up:
    - {ja: 困る, reading: こまる, conj: godan, state: yes, particles: {for: に}, when: {for: any}}
    - {ja: お金に 困る, reading: おかねに こまる, conj: godan, state: yes}
  hard working: {ja: 勤勉, reading: きんべん, conj: na}
  hardworking: {ja: 勤勉, reading: きんべん, conj: na}
  hardy:
    - {ja: たくましい, conj: i, when: {head: PERSON|people}}
    - {ja: 丈夫, reading: じょうぶ, conj: na}
  harmful: {ja: 有害, reading: ゆうがい, conj: na, particles: {to: に}}
  harmful to: {ja: 有害, reading: ゆうがい, conj: na, particles: {obj: に}}
  harmless: {ja: 無害, reading: むがい, conj: na}
  harsh:
    - {ja: とげとげしい, conj: i, when: {head: manner|voice|tone|word|manner of speaking}}
    - {ja: 厳しい, reading: きびしい, conj: i}
  hasty:
    - {ja: 慌ただしい, reading: あわただしい, conj: i, when: {head: meal|breakfast|lunch|departure|visit|trip}}
    - {ja: 軽率, reading: けいそつ, conj: na, when: {head: decision|conclusion|judgment|judgement|marriage|word|remark}}
    - {ja: 性急, reading: せいきゅう, conj: na}
  haunted: {ja: 幽霊が 出る, reading: ゆうれいが でる, conj: ichidan}
  hawaiian:
    - {ja: ハワイ人, reading: ハワイじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ハワイ, conj: no}
  hazy: {ja: かすむ, conj: godan, state: yes}
  head over heels in love: {ja: ぞっこん, conj: no}
  headquartered: {ja: 本社を 置く, reading: ほんしゃを おく, conj: godan, state: yes, particles: {in: に}}
  healthy:
    - {ja: 体に いい, reading: からだに いい, conj: ii, when: {head: food|that|this|meal|habit|lifestyle}}
    - {ja: 健康に いい, reading: けんこうに いい, conj: ii, when: {head: FOOD|diet}}
    - {ja: 健康, reading: けんこう, conj: na}
  heaps better: {ja: ずっと いい, conj: ii}
  heart shaped: {ja: ハート形, reading: ハートがた, conj: no}
  heartbroken: {ja: 悲しみに 暮れる, reading: かなしみに くれる, conj: ichidan, state: yes}
  heartfelt: {ja: 心から, reading: こころから, conj: no}
  heartless: {ja: 薄情, reading: はくじょう, conj: na}
  heartrending: {ja: 悲痛, reading: ひつう, conj: na}
  heartwarming: {ja: 心温まる, reading: こころあたたまる, conj: godan}
  hearty: {ja: 心から, reading: こころから, conj: no}
  heavenly: {ja: 天国のよう, reading: てんごくのよう, conj: na}
  heavy:
    - {ja: 高い, reading: たかい, conj: i, when: {head: interest}}
    - {ja: 激しい, reading: はげしい, conj: i, when: {head: snowstorm|shower|downpour|blow|fire|competition|bombing|swell|sea|exercise|bleeding|thunderstorm|wind|gale}}
    - {ja: こってりした, conj: fixed, when: {head: meal|food|sauce|dinner|lunch|breakfast, predicate: no}}
    - {ja: 厚い, reading: あつい, conj: i, when: {head: cloud|coat|curtain|sweater|blanket|overcoat}}
    - {ja: きつい, conj: i, when: {head: schedule|work|accent|perfume|labor}}
    - {ja: 多額, reading: たがく, conj: "no", when: {head: debt|fine|investment|expense}}
    - {ja: きつい, conj: i, when: {head: program|course|workload|training|day}}
    - {ja: ひどい, conj: i, when: {head: frost|cold|fog|storm|damage|loss|drinking}}
    - {ja: 激しい, reading: はげしい, conj: i, when: {head: rain|snow|traffic|storm|fighting}}
    - {ja: 激しい, reading: はげしい, conj: i, when: {head: rain|snow|traffic|storm|snowfall}}
    - {ja: 重い, reading: おもい, conj: i}
  heavy with: {ja: たわわに つける, conj: ichidan, state: yes, particles: {obj: を}, when: {obj: fruit|apple}}
  helpful:
    - {ja: 親切, reading: しんせつ, conj: na, when: {head: PERSON}}
    - {ja: 役に 立つ, reading: やくに たつ, conj: godan}
  helpless: {ja: 無力, reading: むりょく, conj: na}
  henpecked|hen pecked: {ja: 尻に 敷かれる, reading: しりに しかれる, conj: ichidan, state: yes}
  her first time: {ja: 初めて, reading: はじめて, conj: no, when: {predicate: yes}}
  hereditary: {ja: 遺伝性, reading: いでんせい, conj: no}
  hesitant: {ja: ためらう, conj: godan, state: yes}
  hidden: {ja: 隠れる, reading: かくれる, conj: ichidan, state: yes}
  hierarchical: {ja: 階層的, reading: かいそうてき, conj: na}
  high:
    - {ja: 高さ, reading: たかさ, conj: no, particles: {obl: の, advmod: の, compound: の}, when: {measure: any}}
    - {ja: 強い, reading: つよい, conj: i, when: {head: wind}}
    - {ja: 高い, reading: たかい, conj: i}
  high class: {ja: 高級, reading: こうきゅう, conj: na}
  high end: {ja: 高級, reading: こうきゅう, conj: na}
  high handed: {ja: 高圧的, reading: こうあつてき, conj: na}
  high pitched: {ja: 甲高い, reading: かんだかい, conj: i}
  high pressure: {ja: 高圧, reading: こうあつ, conj: no, when: {role: amod}}
  high protein: {ja: 高タンパク, reading: こうタンパク, conj: no}
  high quality: {ja: 高品質, reading: こうひんしつ, conj: "no"}
  high ranking: {ja: 高位, reading: こうい, conj: no}
  high return: {ja: ハイリターン, conj: no}
  high risk: {ja: ハイリスク, conj: no}
  hilarious: {ja: とても おかしい, conj: i}
  hindu:
    - {ja: ヒンドゥー教徒, reading: ヒンドゥーきょうと, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ヒンドゥー教, reading: ヒンドゥーきょう, conj: no}
  hip: {ja: おしゃれ, conj: na}
  his first time: {ja: 初めて, reading: はじめて, conj: no, when: {predicate: yes}}
  historic: {ja: 歴史的, reading: れきしてき, conj: na}
  historical:
    - {ja: 歴史上, reading: れきしじょう, conj: no, when: {head: character|figure|person}}
    - {ja: 歴史的, reading: れきしてき, conj: na}
  hoarse: {ja: かすれる, conj: ichidan, state: yes}
  hollow:
    - {ja: むなしい, conj: i, when: {head: life|victory|promise|word|laugh}}
    - {ja: 空洞, reading: くうどう, conj: no}
  home alone: {ja: 家に 一人, reading: いえに ひとり, conj: no}
  home cooked: {ja: 手作り, reading: てづくり, conj: no}
  home made: {ja: 手作り, reading: てづくり, conj: no}
  homeless: {ja: ホームレス, conj: no}
  homely: {ja: 素朴, reading: そぼく, conj: na}
  homesick: {ja: ホームシック, conj: no}
  honest: {ja: 正直, reading: しょうじき, conj: na, particles: {with: に}}
  honeyed: {ja: 甘い, reading: あまい, conj: i}
  honorable: {ja: 立派, reading: りっぱ, conj: na}
  honorary: {ja: 名誉, reading: めいよ, conj: no}
  honorific: {ja: 敬語, reading: けいご, conj: no}
  honourable: {ja: 立派, reading: りっぱ, conj: na}
  hooded: {ja: フード付き, reading: フードつき, conj: no}
  hopeful: {ja: 希望を 持つ, reading: きぼうを もつ, conj: godan, state: yes}
  hopeless:
    - {ja: どうしようもない, conj: i, when: {head: PERSON|english|french|japanese|cooking|handwriting}}
    - {ja: 絶望的, reading: ぜつぼうてき, conj: na}
  horrible: {ja: ひどい, conj: i}
  horrified: {ja: ぞっとする, conj: suru, particles: {by: に, at: に, xcomp: <te>}}
  horrifying: {ja: 恐ろしい, reading: おそろしい, conj: i}
  hospitable: {ja: もてなし上手, reading: もてなしじょうず, conj: na}
  hostile: {ja: 敵意に 満ちた, reading: てきいに みちた, conj: fixed, when: {predicate: no}}
  hostile to: {ja: 敵意を 持つ, reading: てきいを もつ, conj: godan, state: yes, particles: {obj: に}}
  hot:
    - {ja: 温かい, reading: あたたかい, conj: i, when: {head: lunch|meal|drink|milk|dinner|breakfast|food|dish|cocoa, predicate: no}}
    - {ja: 暑い, reading: あつい, conj: i, when: {head: air|season|afternoon|country|kitchen|outside}}
    - {ja: 激しい, reading: はげしい, conj: i, when: {head: dispute|debate|argument|discussion|competition}}
    - {ja: 暑い, reading: あつい, conj: i, when: {adverb: unbearably|terribly|awfully|extremely, head: it}}
    - {ja: 人気, reading: にんき, conj: no, when: {head: topic|item|product}}
    - {ja: 辛い, reading: からい, conj: i, when: {head: curry|sauce|pepper|mustard|spice}}
    - {ja: 暑い, reading: あつい, conj: i, when: {head: it|day|summer|weather|room|today|night}}
    - {ja: 暑い, reading: あつい, conj: i, when: {head: it|WHEN|day|weather|climate|PLACE|i|you}}
    - {ja: 熱い, reading: あつい, conj: i}
  hot blooded: {ja: 血の気が 多い, reading: ちのけが おおい, conj: i}
  huge: {ja: 巨大, reading: きょだい, conj: na}
  human: {ja: 人間, reading: にんげん, conj: no}
  humble:
    - {ja: 心から, reading: こころから, conj: no, when: {head: apology|thanks}}
    - {ja: 質素, reading: しっそ, conj: na, when: {head: house|home|life|meal|cottage|dwelling}}
    - {ja: 貧しい, reading: まずしい, conj: i, when: {head: background|birth|origin|family|beginning}}
    - {ja: 謙虚, reading: けんきょ, conj: na}
  humid: {ja: 湿気が 多い, reading: しっけが おおい, conj: i}
  humorous: {ja: ユーモラス, conj: na}
  hungarian: {ja: ハンガリー, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  hungover: {ja: 二日酔い, reading: ふつかよい, conj: no}
  hungry:
    - {ja: 飢える, reading: うえる, conj: ichidan, state: yes, particles: {for: に}, when: {for: "any|!DURATION"}}
    - {ja: お腹が 空く, reading: おなかが すく, conj: godan, state: yes}
  hurt:
    - {ja: けがを する, conj: suru, particles: {in: で}, when: {past: yes, predicate: yes, in: accident|crash|fire|fight|game|traffic accident|car accident|explosion}}
    - {ja: 傷つく, reading: きずつく, conj: godan, particles: {by: のせいで}, when: {by: PERSON|word|remark|comment|criticism|attitude, past: yes}}
    - {ja: 傷つく, reading: きずつく, conj: godan, state: yes, when: {head: feeling|pride}}
    - {ja: けがを する, conj: suru, state: yes}
  hurtful:
    - {ja: 悪い, reading: わるい, conj: i, particles: {to: に}, when: {to: eye|health}}
    - {ja: 人を 傷つける, reading: ひとを きずつける, conj: ichidan}
