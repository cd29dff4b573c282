# Made by training/cldr.py from Unicode CLDR 49. Correct it in core/, not here.
quantities:
  parts:
    symbol:
      AED: アラブ首長国連邦ディルハム
      AFN: アフガニスタンアフガニー
      ANG: オランダ領アンティルギルダー
      AOA: アンゴラクワンザ
      ARS: アルゼンチンペソ
      AUD|A$: オーストラリアドル
      AWG: アルバフロリン
      AZN: アゼルバイジャンマナト
      BBD: バルバドスドル
      BDT: バングラデシュタカ
      BGN: ブルガリア新レフ
      BHD: バーレーンディナール
      BIF: ブルンジフラン
      BMD: バミューダドル
      BND: ブルネイドル
      BRL|R$: ブラジルレアル
      BSD: バハマドル
      BTN: ブータンニュルタム
      BWP: ボツワナプラ
      BYN: ベラルーシルーブル
      BZD: ベリーズドル
      CAD|CA$: カナダドル
      CDF: コンゴフラン
      CHF: スイスフラン
      CLP: チリペソ
      CNY|CN¥: 中国人民元
      CRC: コスタリカコロン
      CVE: カーボベルデエスクード
      CZK: チェココルナ
      DJF: ジブチフラン
      DKK: デンマーククローネ
      DOP: ドミニカペソ
      DZD: アルジェリアディナール
      EGP: エジプトポンド
      ERN: エリトリアナクファ
      ETB: エチオピアブル
      EUR|€: ユーロ
      FJD: フィジードル
      FKP: フォークランド（マルビナス）諸島ポンド
      GBP|£: 英国ポンド
      GHS: ガーナセディ
      GIP: ジブラルタルポンド
      GMD: ガンビアダラシ
      GNF: ギニアフラン
      GTQ: グアテマラケツァル
      GYD: ガイアナドル
      HKD|HK$: 香港ドル
      HNL: ホンジュラスレンピラ
      HTG: ハイチグールド
      HUF: ハンガリーフォリント
      IDR: インドネシアルピア
      ILS|₪: イスラエル新シェケル
      INR|₹: インドルピー
      IQD: イラクディナール
      IRR: イランリアル
      ISK: アイスランドクローナ
      JMD: ジャマイカドル
      JOD: ヨルダンディナール
      JPY|¥: 日本円
      KES: ケニアシリング
      KGS: キルギスソム
      KHR: カンボジアリエル
      KMF: コモロフラン
      KPW: 北朝鮮ウォン
      KRW|₩: 韓国ウォン
      KWD: クウェートディナール
      KYD: ケイマン諸島ドル
      KZT: カザフスタンテンゲ
      LAK: ラオスキープ
      LBP: レバノンポンド
      LKR: スリランカルピー
      LRD: リベリアドル
      LSL: レソトロティ
      LYD: リビアディナール
      MDL: モルドバレイ
      MGA: マダガスカルアリアリ
      MKD: マケドニアデナル
      MMK: ミャンマーチャット
      MNT: モンゴルトグログ
      MRU: モーリタニアウギア
      MUR: モーリシャスルピー
      MVR: モルディブルフィア
      MWK: マラウィクワチャ
      MXN|MX$: メキシコペソ
      MYR: マレーシアリンギット
      MZN: モザンビークメティカル
      NAD: ナミビアドル
      NGN: ナイジェリアナイラ
      NIO: ニカラグアコルドバオロ
      NOK: ノルウェークローネ
      NPR: ネパールルピー
      NZD|NZ$: ニュージーランドドル
      OMR: オマーンリアル
      PAB: パナマバルボア
      PGK: パプアニューギニアキナ
      ₱: フィリピンペソ
      PKR: パキスタンルピー
      PLN: ポーランドズウォティ
      PYG: パラグアイグアラニ
      QAR: カタールリアル
      RSD: セルビアディナール
      RUB: ロシアルーブル
      RWF: ルワンダフラン
      SAR: サウジリヤル
      SBD: ソロモン諸島ドル
      SCR: セーシェルルピー
      SDG: スーダンポンド
      SEK: スウェーデンクローナ
      SGD: シンガポールドル
      SHP: セントヘレナポンド
      SLE: シエラレオネレオン
      SRD: スリナムドル
      SSP: 南スーダンポンド
      STN: サントメプリンシペドブラ
      SYP: シリアポンド
      SZL: スワジランドリランゲニ
      THB: タイバーツ
      TJS: タジキスタンソモニ
      TMT: トルクメニスタンマナト
      TND: チュニジアディナール
      TTD: トリニダードトバゴドル
      TWD|NT$: 新台湾ドル
      TZS: タンザニアシリング
      UAH: ウクライナフリヴニャ
      UGX: ウガンダシリング
      USD|$: 米ドル
      UYU: ウルグアイペソ
      UZS: ウズベキスタンスム
      VES: ベネズエラボリバル
      VND|₫: ベトナムドン
      VUV: バヌアツバツ
      WST: サモアタラ
      XAF: 中央アフリカCFAフラン
      XCD|EC$: 東カリブドル
      XOF: 西アフリカCFAフラン
      XPF: CFPフラン
      YER: イエメンリアル
      ZAR: 南アフリカランド
      ZMW: ザンビアクワチャ
      ZWG: ジンバブエゴールド
    currency:
      uae dirham|dirhams: アラブ首長国連邦ディルハム
      afghan afghani|afghanis: アフガニスタンアフガニー
      albanian lek: アルバニアレク
      armenian dram|drams: アルメニアドラム
      netherlands antillean guilder|guilders: オランダ領アンティルギルダー
      angolan kwanza|kwanzas: アンゴラクワンザ
      argentine peso|pesos: アルゼンチンペソ
      australian dollar|dollars: オーストラリアドル
      aruban florin: アルバフロリン
      azerbaijani manat|manats: アゼルバイジャンマナト
      bosnia-herzegovina convertible mark|marks: ボスニアヘルツェゴビナ兌換マルク
      barbadian dollar|dollars: バルバドスドル
      bangladeshi taka|takas: バングラデシュタカ
      bulgarian lev|leva: ブルガリア新レフ
      bahraini dinar|dinars: バーレーンディナール
      burundian franc|francs: ブルンジフラン
      bermudan dollar|dollars: バミューダドル
      brunei dollar|dollars: ブルネイドル
      bolivian boliviano|bolivianos: ボリビアボリビアーノ
      brazilian real|reals: ブラジルレアル
      bahamian dollar|dollars: バハマドル
      bhutanese ngultrum|ngultrums: ブータンニュルタム
      botswanan pula|pulas: ボツワナプラ
      belarusian ruble|rubles: ベラルーシルーブル
      belize dollar|dollars: ベリーズドル
      canadian dollar|dollars: カナダドル
      congolese franc|francs: コンゴフラン
      swiss franc|francs: スイスフラン
      chilean peso|pesos: チリペソ
      chinese yuan: 中国人民元
      colombian peso|pesos: コロンビアペソ
      cuban peso|pesos: キューバペソ
      cape verdean escudo|escudos: カーボベルデエスクード
      czech koruna|korunas: チェココルナ
      djiboutian franc|francs: ジブチフラン
      danish krone|kroner: デンマーククローネ
      dominican peso|pesos: ドミニカペソ
      algerian dinar|dinars: アルジェリアディナール
      egyptian pound|pounds: エジプトポンド
      eritrean nakfa|nakfas: エリトリアナクファ
      ethiopian birr|birrs: エチオピアブル
      euro|euros: ユーロ
      fijian dollar|dollars: フィジードル
      falkland islands pound|pounds: フォークランド（マルビナス）諸島ポンド
      british pound|pounds: 英国ポンド
      georgian lari|laris: ジョージアラリ
      ghanaian cedi|cedis: ガーナセディ
      gibraltar pound|pounds: ジブラルタルポンド
      gambian dalasi|dalasis: ガンビアダラシ
      guinean franc|francs: ギニアフラン
      guatemalan quetzal|quetzals: グアテマラケツァル
      guyanaese dollar|dollars: ガイアナドル
      hong kong dollar|dollars: 香港ドル
      honduran lempira|lempiras: ホンジュラスレンピラ
      haitian gourde|gourdes: ハイチグールド
      hungarian forint|forints: ハンガリーフォリント
      indonesian rupiah|rupiahs: インドネシアルピア
      israeli new shekel|shekels: イスラエル新シェケル
      indian rupee|rupees: インドルピー
      iraqi dinar|dinars: イラクディナール
      iranian rial|rials: イランリアル
      jamaican dollar|dollars: ジャマイカドル
      jordanian dinar|dinars: ヨルダンディナール
      japanese yen: 日本円
      kenyan shilling|shillings: ケニアシリング
      kyrgyz som|soms: キルギスソム
      cambodian riel|riels: カンボジアリエル
      comorian franc|francs: コモロフラン
      north korean won: 北朝鮮ウォン
      south korean won: 韓国ウォン
      kuwaiti dinar|dinars: クウェートディナール
      cayman islands dollar|dollars: ケイマン諸島ドル
      kazakhstani tenge|tenges: カザフスタンテンゲ
      laotian kip|kips: ラオスキープ
      lebanese pound|pounds: レバノンポンド
      sri lankan rupee|rupees: スリランカルピー
      liberian dollar|dollars: リベリアドル
      lesotho loti|lotis: レソトロティ
      libyan dinar|dinars: リビアディナール
      moroccan dirham|dirhams: モロッコディルハム
      moldovan leu|lei: モルドバレイ
      malagasy ariary|ariaries: マダガスカルアリアリ
      macedonian denar|denari: マケドニアデナル
      myanmar kyat|kyats: ミャンマーチャット
      mongolian tugrik|tugriks: モンゴルトグログ
      macanese pataca|patacas: マカオパタカ
      mauritanian ouguiya|ouguiyas: モーリタニアウギア
      mauritian rupee|rupees: モーリシャスルピー
      maldivian rufiyaa|rufiyaas: モルディブルフィア
      malawian kwacha|kwachas: マラウィクワチャ
      mexican peso|pesos: メキシコペソ
      malaysian ringgit|ringgits: マレーシアリンギット
      mozambican metical|meticals: モザンビークメティカル
      namibian dollar|dollars: ナミビアドル
      nigerian naira|nairas: ナイジェリアナイラ
      norwegian krone|kroner: ノルウェークローネ
      nepalese rupee|rupees: ネパールルピー
      new zealand dollar|dollars: ニュージーランドドル
      omani rial|rials: オマーンリアル
      panamanian balboa|balboas: パナマバルボア
      peruvian sol|soles: ペルーソル
      papua new guinean kina: パプアニューギニアキナ
      philippine peso|pesos: フィリピンペソ
      pakistani rupee|rupees: パキスタンルピー
      polish zloty|zlotys: ポーランドズウォティ
      paraguayan guarani|guaranis: パラグアイグアラニ
      qatari riyal|riyals: カタールリアル
      romanian leu|lei: ルーマニアレイ
      serbian dinar|dinars: セルビアディナール
      russian ruble|rubles: ロシアルーブル
      rwandan franc|francs: ルワンダフラン
      saudi riyal|riyals: サウジリヤル
      solomon islands dollar|dollars: ソロモン諸島ドル
      seychellois rupee|rupees: セーシェルルピー
      sudanese pound|pounds: スーダンポンド
      swedish krona|kronor: スウェーデンクローナ
      singapore dollar|dollars: シンガポールドル
      sierra leonean leone|leones: シエラレオネレオン
      somali shilling|shillings: ソマリアシリング
      surinamese dollar|dollars: スリナムドル
      south sudanese pound|pounds: 南スーダンポンド
      syrian pound|pounds: シリアポンド
      swazi lilangeni|emalangeni: スワジランドリランゲニ
      thai baht: タイバーツ
      tajikistani somoni|somonis: タジキスタンソモニ
      turkmenistani manat: トルクメニスタンマナト
      tunisian dinar|dinars: チュニジアディナール
      turkish lira: トルコリラ
      new taiwan dollar|dollars: 新台湾ドル
      tanzanian shilling|shillings: タンザニアシリング
      ukrainian hryvnia|hryvnias: ウクライナフリヴニャ
      ugandan shilling|shillings: ウガンダシリング
      us dollar|dollars: 米ドル
      uruguayan peso|pesos: ウルグアイペソ
      uzbekistani som: ウズベキスタンスム
      vietnamese dong: ベトナムドン
      vanuatu vatu|vatus: バヌアツバツ
      samoan tala: サモアタラ
      central african cfa franc|francs: 中央アフリカCFAフラン
      east caribbean dollar|dollars: 東カリブドル
      west african cfa franc|francs: 西アフリカCFAフラン
      cfp franc|francs: CFPフラン
      yemeni rial|rials: イエメンリアル
      south african rand: 南アフリカランド
      zambian kwacha|kwachas: ザンビアクワチャ
      zimbabwean gold: ジンバブエゴールド
    measure:
      acre|acres: エーカー
      hectare|hectares: ヘクタール
      square centimeter|centimeters|centimetre|centimetres: 平方センチメートル
      cm²: 平方センチメートル
      square foot|feet: 平方フィート
      sq ft: 平方フィート
      square inch|inches: 平方インチ
      in²: 平方インチ
      square kilometer|kilometers|kilometre|kilometres: 平方キロメートル
      km²: 平方キロメートル
      square meter|meters|metre|metres: 平方メートル
      m²: 平方メートル
      square mile|miles: 平方マイル
      sq mi: 平方マイル
      square yard|yards: 平方ヤード
      yd²: 平方ヤード
      byte|bytes: バイト
      gigabit|gigabits: ギガビット
      gigabyte|gigabytes|GB: ギガバイト
      kilobit|kilobits: キロビット
      kilobyte|kilobytes|kB: キロバイト
      megabit|megabits: メガビット
      megabyte|megabytes|MB: メガバイト
      petabyte|petabytes|PB: ペタバイト
      terabit|terabits: テラビット
      terabyte|terabytes|TB: テラバイト
      ampere|amperes: アンペア
      coulomb|coulombs: クーロン
      farad|farads: ファラド
      milliampere|milliamperes|mA: ミリアンペア
      ohm|ohms: オーム
      volt|volts: ボルト
      becquerel|becquerels: ベクレル
      calorie|calories|cal: カロリー
      electronvolt|electronvolts: 電子ボルト
      joule|joules: ジュール
      kilocalorie|kilocalories|kcal: キロカロリー
      kilojoule|kilojoules|kJ: キロジュール
      kilowatt hour: キロワット時
      kilowatt-hours|kWh: キロワット時
      sievert|sieverts: シーベルト
      gigahertz|GHz: ギガヘルツ
      hertz|Hz: ヘルツ
      kilohertz|kHz: キロヘルツ
      megahertz|MHz: メガヘルツ
      astronomical unit|units: 天文単位
      centimeter|centimeters|centimetre|centimetres|cm: センチメートル
      decimeter|decimeters|decimetre|decimetres: デシメートル
      fathom|fathoms|fth: ファゾム
      foot|feet|ft: フィート
      furlong|furlongs: ハロン
      inch|inches: インチ
      kilometer|kilometers|kilometre|kilometres|km: キロメートル
      light year|years: 光年
      meter|meters|metre|metres: メートル
      micrometer|micrometers|micrometre|micrometres|μm: マイクロメートル
      mile|miles|mi: マイル
      millimeter|millimeters|millimetre|millimetres|mm: ミリメートル
      nanometer|nanometers|nanometre|nanometres|nm: ナノメートル
      nautical mile|miles: 海里
      nmi: 海里
      parsec|parsecs: パーセク
      picometer|picometers|picometre|picometres: ピコメートル
      yard|yards|yd: ヤード
      carat|carats: カラット
      gram|grams: グラム
      kilogram|kilograms|kg: キログラム
      microgram|micrograms|μg: マイクログラム
      milligram|milligrams|mg: ミリグラム
      ounce|ounces|oz: オンス
      ton|tons: 米トン
      metric ton|tons: トン
      gigawatt|gigawatts|GW: ギガワット
      horsepower|hp: 馬力
      kilowatt|kilowatts|kW: キロワット
      megawatt|megawatts|MW: メガワット
      milliwatt|milliwatts|mW: ミリワット
      watt|watts: ワット
      acre-foot|acre-feet: エーカーフィート
      ac ft: エーカーフィート
      bushel|bushels: ブッシェル
      centiliter|centiliters|centilitre|centilitres|cL: センチリットル
      cubic centimeter|centimeters|centimetre|centimetres: 立方センチメートル
      cm³: 立方センチメートル
      cubic foot|feet: 立方フィート
      ft³: 立方フィート
      cubic inch|inches: 立方インチ
      in³: 立方インチ
      cubic kilometer|kilometers|kilometre|kilometres: 立方キロメートル
      km³: 立方キロメートル
      cubic meter|meters|metre|metres: 立方メートル
      m³: 立方メートル
      cubic mile|miles: 立方マイル
      mi³: 立方マイル
      cubic yard|yards: 立方ヤード
      yd³: 立方ヤード
      deciliter|deciliters|decilitre|decilitres|dL: デシリットル
      fluid ounce|ounces: 液量オンス
      fl oz: 液量オンス
      gallon|gallons: ガロン
      hectoliter|hectoliters|hectolitre|hectolitres: ヘクトリットル
      liter|liters|litre|litres: リットル
      megaliter|megaliters|megalitre|megalitres: メガリットル
      milliliter|milliliters|millilitre|millilitres|mL: ミリリットル
      pint|pints: パイント
      quart|quarts|qt: クォート
