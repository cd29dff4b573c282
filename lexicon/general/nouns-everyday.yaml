# More everyday nouns. The Japanese is model-written.
nouns:
  waiting room: {ja: 待合室, reading: まちあいしつ, is: ROOM}
  waiting list: {ja: 順番待ちの リスト, reading: じゅんばんまちの リスト}
  fitting room: {ja: 試着室, reading: しちゃくしつ, is: ROOM}
  dressing room: {ja: 更衣室, reading: こういしつ, is: ROOM}
  changing room: {ja: 更衣室, reading: こういしつ, is: ROOM}
  reading room: {ja: 閲覧室, reading: えつらんしつ, is: ROOM}
  operating room: {ja: 手術室, reading: しゅじゅつしつ, is: ROOM}
  sleeping bag: {ja: 寝袋, reading: ねぶくろ}
  frying pan: {ja: フライパン, is: TOOL}
  walking stick: {ja: 杖, reading: つえ, is: TOOL}
  fishing rod: {ja: 釣り竿, reading: つりざお, is: TOOL}
  fishing boat: {ja: 漁船, reading: ぎょせん}
  driving school: {ja: 自動車教習所, reading: じどうしゃきょうしゅうじょ, is: PLACE}
  driving test: {ja: 運転免許試験, reading: うんてんめんきょしけん}
  drinking water: {ja: 飲み水, reading: のみみず}
  writing paper: {ja: 便箋, reading: びんせん}
  wrapping paper: {ja: 包装紙, reading: ほうそうし}
  hearing aid: {ja: 補聴器, reading: ほちょうき}
  starting point: {ja: 出発点, reading: しゅっぱつてん}
  turning point: {ja: 転機, reading: てんき}
  boiling point: {ja: 沸点, reading: ふってん}
  running shoes: {ja: ランニングシューズ}
  shopping list: {ja: 買い物リスト, reading: かいものリスト}
  bathing suit: {ja: 水着, reading: みずぎ}
  closing time: {ja: 閉店時間, reading: へいてんじかん}
  word processor: {ja: ワープロ, is: TOOL}
  north star: {ja: 北極星, reading: ほっきょくせい}
  united nations: {ja: 国連, reading: こくれん, is: ORGANISATION}
  foreign relations: {ja: 外交関係, reading: がいこうかんけい}
  twin brother: {ja: 双子の 兄弟, reading: ふたごの きょうだい, is: PERSON}
  twin sister: {ja: 双子の 姉妹, reading: ふたごの しまい, is: PERSON}
  early spring: {ja: 早春, reading: そうしゅん, is: SEASON}
  cops and robbers: {ja: 泥棒ごっこ, reading: どろぼうごっこ}
  steam engine: {ja: 蒸気機関, reading: じょうききかん}
  circulation:
    - {ja: 発行部数, reading: はっこうぶすう, when: {clause subject: newspaper|magazine|paper}}
    - {ja: 循環, reading: じゅんかん}
  catch: {ja: 漁獲量, reading: ぎょかくりょう, when: {modifier: tuna|fish|salmon|annual}}
  walking dictionary: {ja: 生き字引, reading: いきじびき, is: PERSON}
  physical education: {ja: 体育, reading: たいいく}
  men 's wear: {ja: 紳士服, reading: しんしふく}
  menswear: {ja: 紳士服, reading: しんしふく}
  gold bar: {ja: 金の 延べ棒, reading: きんの のべぼう}
  good fortune: {ja: 幸運, reading: こううん}
  good looks: {ja: 美貌, reading: びぼう}
  vital organ: {ja: 臓器, reading: ぞうき}
  internal organ: {ja: 臓器, reading: ぞうき}
  organ: {ja: 臓器, reading: ぞうき, when: {modifier: vital|human|donated|digestive}}
  eater: {ja: 食べる 人, reading: たべる ひと, is: PERSON}
  picky eater: {ja: 好き嫌いの 多い 人, reading: すききらいの おおい ひと, is: PERSON}
  fussy eater: {ja: 好き嫌いの 多い 人, reading: すききらいの おおい ひと, is: PERSON}
  refectory: {ja: 食堂, reading: しょくどう, is: PLACE}
  canteen: {ja: 食堂, reading: しょくどう, is: PLACE}
  terms: {ja: 条件, reading: じょうけん, when: {of: contract|agreement|treaty|loan|deal}}
  station in life: {ja: 身分, reading: みぶん}
  loose ends: {ja: やり残し, reading: やりのこし}
  shopping area: {ja: 商店街, reading: しょうてんがい, is: PLACE}
  shopping district: {ja: 商店街, reading: しょうてんがい, is: PLACE}
  stock price: {ja: 株価, reading: かぶか}
  traveling expenses: {ja: 旅費, reading: りょひ}
  travelling expenses: {ja: 旅費, reading: りょひ}
  travel expenses: {ja: 旅費, reading: りょひ}
  college education: {ja: 大学教育, reading: だいがくきょういく}
  apartment house: {ja: アパート, is: LODGING}
  electric shaver: {ja: 電気かみそり, reading: でんきかみそり, is: TOOL}
  electric razor: {ja: 電気かみそり, reading: でんきかみそり, is: TOOL}
  first semester: {ja: 1学期, reading: いちがっき}
  second semester: {ja: 2学期, reading: にがっき}
  sea mail: {ja: 船便, reading: ふなびん, is: TOOL}
  surface mail: {ja: 船便, reading: ふなびん, is: TOOL}
  ex girlfriend: {ja: 元カノ, reading: もとカノ, is: PERSON}
  ex boyfriend: {ja: 元カレ, reading: もとカレ, is: PERSON}
  ex wife: {ja: 元妻, reading: もとつま, is: PERSON}
  ex husband: {ja: 元夫, reading: もとおっと, is: PERSON}
  shorts: {ja: 半ズボン, reading: はんずぼん}
  slacks: {ja: スラックス}
  holdings: {ja: 所有財産, reading: しょゆうざいさん}
  lord: {ja: 領主, reading: りょうしゅ, is: PERSON, when: {modifier: feudal}}
  sake: {ja: 日本酒, reading: にほんしゅ, is: FOOD, when: {preposition: none}}
  coughing: {ja: 咳, reading: せき}
  complaining: {ja: 愚痴, reading: ぐち}
