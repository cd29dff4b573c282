# States, provinces and countries.
names:
  # United States: states
  alabama: {ja: アラバマ州, reading: アラバマしゅう, is: REGION}
  alaska: {ja: アラスカ州, reading: アラスカしゅう, is: REGION}
  arizona: {ja: アリゾナ州, reading: アリゾナしゅう, is: REGION, also: [az]}
  arkansas: {ja: アーカンソー州, reading: アーカンソーしゅう, is: REGION}
  california: {ja: カリフォルニア州, reading: カリフォルニアしゅう, is: REGION, also: [ca]}
  colorado: {ja: コロラド州, reading: コロラドしゅう, is: REGION}
  connecticut: {ja: コネチカット州, reading: コネチカットしゅう, is: REGION}
  delaware: {ja: デラウェア州, reading: デラウェアしゅう, is: REGION}
  florida: {ja: フロリダ州, reading: フロリダしゅう, is: REGION, also: [fl]}
  georgia: {ja: ジョージア州, reading: ジョージアしゅう, is: REGION, also: [ga]}
  hawaii: {ja: ハワイ, is: REGION}
  idaho: {ja: アイダホ州, reading: アイダホしゅう, is: REGION}
  illinois: {ja: イリノイ州, reading: イリノイしゅう, is: REGION, also: [il]}
  indiana: {ja: インディアナ州, reading: インディアナしゅう, is: REGION}
  iowa: {ja: アイオワ州, reading: アイオワしゅう, is: REGION}
  kansas: {ja: カンザス州, reading: カンザスしゅう, is: REGION}
  kentucky: {ja: ケンタッキー州, reading: ケンタッキーしゅう, is: REGION}
  louisiana: {ja: ルイジアナ州, reading: ルイジアナしゅう, is: REGION}
  maine: {ja: メイン州, reading: メインしゅう, is: REGION}
  maryland: {ja: メリーランド州, reading: メリーランドしゅう, is: REGION}
  massachusetts: {ja: マサチューセッツ州, reading: マサチューセッツしゅう, is: REGION}
  michigan: {ja: ミシガン州, reading: ミシガンしゅう, is: REGION}
  minnesota: {ja: ミネソタ州, reading: ミネソタしゅう, is: REGION}
  mississippi: {ja: ミシシッピ州, reading: ミシシッピしゅう, is: REGION}
  missouri: {ja: ミズーリ州, reading: ミズーリしゅう, is: REGION}
  montana: {ja: モンタナ州, reading: モンタナしゅう, is: REGION}
  nebraska: {ja: ネブラスカ州, reading: ネブラスカしゅう, is: REGION}
  nevada: {ja: ネバダ州, reading: ネバダしゅう, is: REGION, also: [nv]}
  new hampshire: {ja: ニューハンプシャー州, reading: ニューハンプシャーしゅう, is: REGION}
  new jersey: {ja: ニュージャージー州, reading: ニュージャージーしゅう, is: REGION, also: [nj]}
  new mexico: {ja: ニューメキシコ州, reading: ニューメキシコしゅう, is: REGION}
  new york state: {ja: ニューヨーク州, reading: ニューヨークしゅう, is: REGION}
  north carolina: {ja: ノースカロライナ州, reading: ノースカロライナしゅう, is: REGION}
  north dakota: {ja: ノースダコタ州, reading: ノースダコタしゅう, is: REGION}
  ohio: {ja: オハイオ州, reading: オハイオしゅう, is: REGION}
  oklahoma: {ja: オクラホマ州, reading: オクラホマしゅう, is: REGION}
  oregon: {ja: オレゴン州, reading: オレゴンしゅう, is: REGION}
  pennsylvania: {ja: ペンシルベニア州, reading: ペンシルベニアしゅう, is: REGION}
  rhode island: {ja: ロードアイランド州, reading: ロードアイランドしゅう, is: REGION}
  south carolina: {ja: サウスカロライナ州, reading: サウスカロライナしゅう, is: REGION}
  south dakota: {ja: サウスダコタ州, reading: サウスダコタしゅう, is: REGION}
  tennessee: {ja: テネシー州, reading: テネシーしゅう, is: REGION}
  texas: {ja: テキサス州, reading: テキサスしゅう, is: REGION, also: [tx]}
  utah: {ja: ユタ州, reading: ユタしゅう, is: REGION}
  vermont: {ja: バーモント州, reading: バーモントしゅう, is: REGION}
  virginia: {ja: バージニア州, reading: バージニアしゅう, is: REGION}
  washington state: {ja: ワシントン州, reading: ワシントンしゅう, is: REGION, also: [wa]}
  west virginia: {ja: ウェストバージニア州, reading: ウェストバージニアしゅう, is: REGION}
  wisconsin: {ja: ウィスコンシン州, reading: ウィスコンシンしゅう, is: REGION}
  wyoming: {ja: ワイオミング州, reading: ワイオミングしゅう, is: REGION}

  # Provinces, islands and continents
  quebec: {ja: ケベック州, reading: ケベックしゅう, is: REGION}
  british columbia: {ja: ブリティッシュコロンビア州, reading: ブリティッシュコロンビアしゅう, is: REGION, also: [bc]}
  alberta: {ja: アルバータ州, reading: アルバータしゅう, is: REGION}
  new south wales: {ja: ニューサウスウェールズ州, reading: ニューサウスウェールズしゅう, is: REGION, also: [nsw]}
  queensland: {ja: クイーンズランド州, reading: クイーンズランドしゅう, is: REGION}
  england: {ja: イングランド, is: REGION}
  scotland: {ja: スコットランド, is: REGION}
  wales: {ja: ウェールズ, is: REGION}
  guam: {ja: グアム, is: REGION}
  saipan: {ja: サイパン, is: REGION}
  bali: {ja: バリ島, reading: バリとう, is: REGION}
  tahiti: {ja: タヒチ, is: REGION}
  puerto rico: {ja: プエルトリコ, is: REGION}
  europe: {ja: ヨーロッパ, is: REGION}
  asia: {ja: アジア, is: REGION}
  southeast asia: {ja: 東南アジア, reading: とうなんアジア, is: REGION}
  africa: {ja: アフリカ, is: REGION}
  oceania: {ja: オセアニア, is: REGION}
  north america: {ja: 北米, reading: ほくべい, is: REGION}
  south america: {ja: 南米, reading: なんべい, is: REGION}
  central america: {ja: 中米, reading: ちゅうべい, is: REGION}
  latin america: {ja: 中南米, reading: ちゅうなんべい, is: REGION}
  middle east: {ja: 中東, reading: ちゅうとう, is: REGION}
  caribbean: {ja: カリブ海, reading: カリブかい, is: REGION}

  # Countries
  united states: {ja: アメリカ, is: REGION, also: [united states of america, usa, u.s., u.s.a., america]}
  canada: {ja: カナダ, is: REGION}
  mexico: {ja: メキシコ, is: REGION}
  cuba: {ja: キューバ, is: REGION}
  jamaica: {ja: ジャマイカ, is: REGION}
  bahamas: {ja: バハマ, is: REGION}
  haiti: {ja: ハイチ, is: REGION}
  dominican republic: {ja: ドミニカ共和国, reading: ドミニカきょうわこく, is: REGION}
  guatemala: {ja: グアテマラ, is: REGION}
  honduras: {ja: ホンジュラス, is: REGION}
  el salvador: {ja: エルサルバドル, is: REGION}
  nicaragua: {ja: ニカラグア, is: REGION}
  costa rica: {ja: コスタリカ, is: REGION}
  panama: {ja: パナマ, is: REGION}
  colombia: {ja: コロンビア, is: REGION}
  venezuela: {ja: ベネズエラ, is: REGION}
  ecuador: {ja: エクアドル, is: REGION}
  peru: {ja: ペルー, is: REGION}
  bolivia: {ja: ボリビア, is: REGION}
  chile: {ja: チリ, is: REGION}
  argentina: {ja: アルゼンチン, is: REGION}
  uruguay: {ja: ウルグアイ, is: REGION}
  paraguay: {ja: パラグアイ, is: REGION}
  brazil: {ja: ブラジル, is: REGION}
  united kingdom: {ja: イギリス, is: REGION, also: [uk, u.k., britain, great britain]}
  ireland: {ja: アイルランド, is: REGION}
  france: {ja: フランス, is: REGION}
  germany: {ja: ドイツ, is: REGION}
  italy: {ja: イタリア, is: REGION}
  spain: {ja: スペイン, is: REGION}
  portugal: {ja: ポルトガル, is: REGION}
  netherlands: {ja: オランダ, is: REGION, also: [holland]}
  belgium: {ja: ベルギー, is: REGION}
  luxembourg: {ja: ルクセンブルク, is: REGION}
  switzerland: {ja: スイス, is: REGION}
  austria: {ja: オーストリア, is: REGION}
  monaco: {ja: モナコ, is: REGION}
  malta: {ja: マルタ, is: REGION}
  greece: {ja: ギリシャ, is: REGION}
  cyprus: {ja: キプロス, is: REGION}
  denmark: {ja: デンマーク, is: REGION}
  sweden: {ja: スウェーデン, is: REGION}
  norway: {ja: ノルウェー, is: REGION}
  finland: {ja: フィンランド, is: REGION}
  iceland: {ja: アイスランド, is: REGION}
  poland: {ja: ポーランド, is: REGION}
  czech republic: {ja: チェコ, is: REGION, also: [czechia]}
  slovakia: {ja: スロバキア, is: REGION}
  hungary: {ja: ハンガリー, is: REGION}
  romania: {ja: ルーマニア, is: REGION}
  bulgaria: {ja: ブルガリア, is: REGION}
  serbia: {ja: セルビア, is: REGION}
  croatia: {ja: クロアチア, is: REGION}
  slovenia: {ja: スロベニア, is: REGION}
  estonia: {ja: エストニア, is: REGION}
  latvia: {ja: ラトビア, is: REGION}
  lithuania: {ja: リトアニア, is: REGION}
  belarus: {ja: ベラルーシ, is: REGION}
  ukraine: {ja: ウクライナ, is: REGION}
  russia: {ja: ロシア, is: REGION}
  turkey: {ja: トルコ, is: REGION}
  japan: {ja: 日本, reading: にほん, is: REGION}
  china: {ja: 中国, reading: ちゅうごく, is: REGION}
  taiwan: {ja: 台湾, reading: たいわん, is: REGION}
  south korea: {ja: 韓国, reading: かんこく, is: REGION, also: [korea]}
  north korea: {ja: 北朝鮮, reading: きたちょうせん, is: REGION}
  mongolia: {ja: モンゴル, is: REGION}
  philippines: {ja: フィリピン, is: REGION}
  vietnam: {ja: ベトナム, is: REGION}
  thailand: {ja: タイ, is: REGION}
  cambodia: {ja: カンボジア, is: REGION}
  laos: {ja: ラオス, is: REGION}
  myanmar: {ja: ミャンマー, is: REGION}
  malaysia: {ja: マレーシア, is: REGION}
  indonesia: {ja: インドネシア, is: REGION}
  india: {ja: インド, is: REGION}
  nepal: {ja: ネパール, is: REGION}
  bhutan: {ja: ブータン, is: REGION}
  bangladesh: {ja: バングラデシュ, is: REGION}
  sri lanka: {ja: スリランカ, is: REGION}
  maldives: {ja: モルディブ, is: REGION}
  pakistan: {ja: パキスタン, is: REGION}
  afghanistan: {ja: アフガニスタン, is: REGION}
  kazakhstan: {ja: カザフスタン, is: REGION}
  uzbekistan: {ja: ウズベキスタン, is: REGION}
  iran: {ja: イラン, is: REGION}
  iraq: {ja: イラク, is: REGION}
  syria: {ja: シリア, is: REGION}
  lebanon: {ja: レバノン, is: REGION}
  jordan: {ja: ヨルダン, is: REGION}
  israel: {ja: イスラエル, is: REGION}
  saudi arabia: {ja: サウジアラビア, is: REGION}
  united arab emirates: {ja: アラブ首長国連邦, reading: アラブしゅちょうこくれんぽう, is: REGION, also: [uae]}
  qatar: {ja: カタール, is: REGION}
  kuwait: {ja: クウェート, is: REGION}
  oman: {ja: オマーン, is: REGION}
  egypt: {ja: エジプト, is: REGION}
  morocco: {ja: モロッコ, is: REGION}
  tunisia: {ja: チュニジア, is: REGION}
  algeria: {ja: アルジェリア, is: REGION}
  libya: {ja: リビア, is: REGION}
  sudan: {ja: スーダン, is: REGION}
  ethiopia: {ja: エチオピア, is: REGION}
  kenya: {ja: ケニア, is: REGION}
  tanzania: {ja: タンザニア, is: REGION}
  uganda: {ja: ウガンダ, is: REGION}
  rwanda: {ja: ルワンダ, is: REGION}
  nigeria: {ja: ナイジェリア, is: REGION}
  ghana: {ja: ガーナ, is: REGION}
  senegal: {ja: セネガル, is: REGION}
  zimbabwe: {ja: ジンバブエ, is: REGION}
  madagascar: {ja: マダガスカル, is: REGION}
  south africa: {ja: 南アフリカ, reading: みなみアフリカ, is: REGION}
  australia: {ja: オーストラリア, is: REGION}
  new zealand: {ja: ニュージーランド, is: REGION}
  fiji: {ja: フィジー, is: REGION}
