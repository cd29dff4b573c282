# Prices. quantities.yaml explains the rules; derived/cldr.yaml has the other currencies.
quantities:
  shapes:
    zero_group: '0\d\d([.,]\d\d?)?'
    point_or_thousands: '[1-9]\d{0,2}\.\d{3}'

  parts:
    symbol: {$: ドル, ¥|jpy: 円, €|eur: ユーロ, £|gbp: ポンド, usd: ドル, us$: 米ドル, c$|can$: カナダドル, au$: オーストラリアドル,
      s$|sg$: シンガポールドル, hk$: 香港ドル, nz$: ニュージーランドドル, mex$: メキシコペソ, ₩: ウォン, ₹: ルピー, ฿: バーツ, ₽: ルーブル,
      ₺: トルコリラ, ₴: フリヴニャ, ₦: ナイラ, ₿|BTC: ビットコイン, RMB: 元, RM: リンギット, Rs|Rs.: ルピー, Rp .?: ルピア}
    currency:
      dollar|dollars|buck|bucks|usd: ドル
      u.s.|american dollar|dollars: 米ドル
      aussie dollar|dollars: オーストラリアドル
      taiwan dollar|dollars: 台湾ドル
      cent|cents|¢: セント
      yen|jpy: 円
      euro|euros|eur: ユーロ
      pound|pounds|gbp|quid sterling?: ポンド
      pence|penny: ペンス
      yuan|renminbi|rmb: 元
      rupee|rupees: ルピー
      peso|pesos: ペソ
      korean won: ウォン
      (<thousands_of_won> ...) won: ウォン
      baht: バーツ
      dong: ドン
      rupiah: ルピア
      ringgit: リンギット
      franc|francs: フラン
      lira|lire: リラ
      ruble|rubles|rouble|roubles: ルーブル
      krona|kronor|kronur: クローナ
      krone|kroner: クローネ
      kr: kr
      dirham|dirhams: ディルハム
      dinar|dinars: ディナール
      riyal|riyals: リヤル
      shekel|shekels: シェケル
      shilling|shillings: シリング
      zloty|zlotys: ズウォティ
      forint|forints: フォリント
      rand: ランド
      reais: レアル
      bitcoin|bitcoins: ビットコイン
    thousands_of_won: [<figures>, hundred|thousand|million|billion]
    sum:
      <amount>: <amount>
      <scaled>: <scaled>
      -<scaled>: マイナス<scaled>
      <spaced>: <spaced>
    small_change: {dollar|dollars|bucks: ドル, euro|euros: ユーロ}
    price:
      <symbol> <sum>: <sum><symbol>
      <symbol> - <number>: マイナス<number><symbol>
      minus|negative <symbol> <sum>: マイナス<sum><symbol>
      <symbol> ( <sum> ): マイナス<sum><symbol>
      $ <sum> dollars|bucks: <sum>ドル
      $ <sum> <symbol> !<sum>: <sum><symbol>
      <symbol> <sum> <currency>: <sum><currency>
      <sum> <currency>: <sum><currency>
      <sum> <symbol> !<sum>: <sum><symbol>
      <sum><currency>: <sum><currency>
      <sum>-<currency>: <sum><currency>
      <integer:1-99>p: <integer>ペンス
      half a million <currency>: 50万<currency>
      half a billion <currency>: 5億<currency>
      <number> <small_change> and|,? <integer:1-99> cent|cents: <number><small_change><integer>セント
      <number> <small_change> <spelled:10-99> !<unit>: <number><small_change><spelled>セント
      a dollar <spelled:10-99> !<unit>: 1ドル<spelled>セント
      <number> pound|pounds and? <integer:1-99> pence|p: <number>ポンド<integer>ペンス
      <number> pound|pounds <spelled:10-99> !<unit>: <number>ポンド<spelled>ペンス
      <spelled:1-99> <spelled2:10-99> <small_change>: <spelled><spelled2><small_change>
    payer: {adult|adults: 大人, kid|kids|child|children: 子供, senior|seniors: シニア, student|students: 学生, infant|infants: 幼児,
      member|members: 会員, non-member|non-members|nonmembers: 非会員, men: 男性, women: 女性, resident|residents: 居住者}
    price_by_payer: {<price> for|per <payer>: <payer><price>}
    hourly: {hour: 1時間, minute: 1分, month: 月}
    multiplier: {k|thousand: "000", m|mn|million: 00万, b|bn|billion: 0億}
    price_span:
      <scaled_span> <currency>: <scaled_span><currency>
      (between) <sum> and <sum2> <currency>: <sum><currency>から<sum2><currency>
      (between) <price> and <price2>: <price>から<price2>
      <symbol> <few> <to> <symbol2>? <few2:above> <shared_scale>: <few><shared_scale>から<few2><shared_scale><symbol>
      <symbol> <few>-<few2:above> <multiplier>: <few><multiplier>から<few2><multiplier><symbol>
      <symbol> <few>-<few2:above><multiplier>: <few><multiplier>から<few2><multiplier><symbol>
      <symbol> <few> <to> <symbol2> <few2:above><multiplier>: <few><multiplier>から<few2><multiplier><symbol>
      (between) <symbol> <sum> and <sum2> !<unit>: <sum><symbol>から<sum2><symbol>
      <number> <to> <number2> <currency>: <number><currency>から<number2><currency>
      <sum>-<sum2> <currency>: <sum><currency>から<sum2><currency>
      <sum>-<sum2> <symbol> !<sum>: <sum><symbol>から<sum2><symbol>
      <symbol> <sum> <to> <sum2:above> !<unit>: <sum><symbol>から<sum2><symbol>
      <price> -|-- <price2>: <price>から<price2>
      <symbol> <sum> to <price>: <sum><symbol>から<price>
      <symbol> <sum>-<sum2>: <sum><symbol>から<sum2><symbol>

  ranges:
    PRICE:
      <price_span>: <price_span>

  rules:
    PRICE:
      <symbol> <point_or_thousands> !<shared_scale>: <point_or_thousands><symbol> ?? the point may mark thousands
      <point_or_thousands> <currency>: <point_or_thousands><currency> ?? the point may mark thousands
      <point_or_thousands> <symbol> !<sum>: <point_or_thousands><symbol> ?? the point may mark thousands
      <scaled_choice> <currency>: <scaled_choice><currency>
      <price>: <price>
      <number> or <number2> <currency>: <number><currency>か<number2><currency>
      <integer> grand !piano|pianos|prize|prizes|slam|slams: <integer>000
      <price> / <per>: <per><price>
      <price> a|an <measure>: 1<measure>あたり<price>
      <price> a|an <hourly> !ago|early|late|earlier|later|before|after: <hourly><price>
      <symbol> <sum>/<per>: <per><sum><symbol>
      <symbol> <sum>-<sum2>/<per>: <per><sum><symbol>から<sum2><symbol>
      <price> - <symbol> <sum>/<per>: <per><price>から<sum><symbol>
      <about> <price>: 約<price>
      <price> or so: 約<price>
      <price_by_payer> and|,|& <price_by_payer2>: <price_by_payer>、<price_by_payer2>
      <price_by_payer> , <price_by_payer2> ,? and <price_by_payer3>: <price_by_payer>、<price_by_payer2>、<price_by_payer3>
      <price> per <measured>: <measured>あたり<price>
      <price> to the <currency>: 1<currency>あたり<price>
      <price> each or <price2> for <integer:2-9> !<unit>: 1つ<price>か<integer>つで<price2>
      (orders|purchases|items|bills|amounts|payments|transactions) over|above <price>: <price>以上
      (<copula>) only <price>: わずか<price>
