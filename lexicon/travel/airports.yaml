# Airports.
names:
  # Airports by name
  logan: {ja: ローガン空港, reading: ローガンくうこう, is: AIRPORT, also: [boston logan, logan airport, logan international, logan international airport, boston logan airport]}
  la guardia: {ja: ラガーディア空港, reading: ラガーディアくうこう, is: AIRPORT, also: [laguardia, la guardia airport, la guardia international, la guardia international airport, laguardia airport]}
  kennedy: {ja: ケネディ空港, reading: ケネディくうこう, is: AIRPORT, when: {sentence: FLIGHT|TRANSPORT|COST|AIRLINE|AIRPORT|fly|land|arrive|depart}}
  kennedy airport: {ja: ケネディ空港, reading: ケネディくうこう, is: AIRPORT, also: [john f kennedy, john f. kennedy, kennedy international, kennedy international airport, john f kennedy airport, john f. kennedy airport]}
  love field: {ja: ラブフィールド空港, reading: ラブフィールドくうこう, is: AIRPORT, also: [dallas love field, love field airport]}
  general mitchell: {ja: ジェネラル・ミッチェル国際空港, reading: ジェネラル・ミッチェルこくさいくうこう, is: AIRPORT, also: [general mitchell airport, general mitchell international, general mitchell international airport]}
  stapleton: {ja: ステープルトン空港, reading: ステープルトンくうこう, is: AIRPORT, also: [stapleton airport, stapleton international, stapleton international airport]}
  dulles: {ja: ダレス国際空港, reading: ダレスこくさいくうこう, is: AIRPORT, also: [washington dulles, dulles airport, dulles international, dulles international airport, washington dulles airport]}
  lester pearson: {ja: レスター・ピアソン国際空港, reading: レスター・ピアソンこくさいくうこう, is: AIRPORT, also: [lester pearson airport, lester pearson international, lester pearson international airport]}
  toronto pearson: {ja: トロント・ピアソン国際空港, reading: トロント・ピアソンこくさいくうこう, is: AIRPORT, also: [toronto pearson airport, toronto pearson international, toronto pearson international airport]}
  pearson international airport: {ja: ピアソン国際空港, reading: ピアソンこくさいくうこう, is: AIRPORT, also: [pearson international, pearson airport]}
  o'hare: {ja: オヘア国際空港, reading: オヘアこくさいくうこう, is: AIRPORT, also: [ohare, chicago o'hare, o'hare airport, o'hare international, o'hare international airport, ohare airport, chicago o'hare airport]}
  midway airport: {ja: ミッドウェー空港, reading: ミッドウェーくうこう, is: AIRPORT, also: [chicago midway]}
  hartsfield jackson: {ja: ハーツフィールド・ジャクソン国際空港, reading: ハーツフィールド・ジャクソンこくさいくうこう, is: AIRPORT, also: [hartsfield, hartsfield jackson airport, hartsfield jackson international, hartsfield jackson international airport, hartsfield airport]}
  seattle tacoma: {ja: シアトル・タコマ国際空港, reading: シアトル・タコマこくさいくうこう, is: AIRPORT, also: [sea tac, seatac, seattle tacoma airport, seattle tacoma international, seattle tacoma international airport, sea tac airport, seatac airport]}
  sky harbor: {ja: スカイハーバー国際空港, reading: スカイハーバーこくさいくうこう, is: AIRPORT, also: [phoenix sky harbor, sky harbor airport, sky harbor international, sky harbor international airport, phoenix sky harbor airport]}
  mccarran: {ja: マッカラン国際空港, reading: マッカランこくさいくうこう, is: AIRPORT, also: [mccarran airport, mccarran international, mccarran international airport]}
  harry reid international airport: {ja: ハリー・リード国際空港, reading: ハリー・リードこくさいくうこう, is: AIRPORT, also: [harry reid international, harry reid airport]}
  reagan national: {ja: レーガン・ナショナル空港, reading: レーガン・ナショナルくうこう, is: AIRPORT, also: [reagan national airport, washington national]}
  newark liberty: {ja: ニューアーク・リバティー国際空港, reading: ニューアーク・リバティーこくさいくうこう, is: AIRPORT, also: [newark liberty airport, newark liberty international, newark liberty international airport]}
  houston intercontinental: {ja: ヒューストン・インターコンチネンタル空港, reading: ヒューストン・インターコンチネンタルくうこう, is: AIRPORT, also: [george bush intercontinental]}
  hobby airport: {ja: ホビー空港, reading: ホビーくうこう, is: AIRPORT}
  john wayne airport: {ja: ジョン・ウェイン空港, reading: ジョン・ウェインくうこう, is: AIRPORT}
  heathrow: {ja: ヒースロー空港, reading: ヒースローくうこう, is: AIRPORT, also: [london heathrow, heathrow airport, heathrow international, heathrow international airport, london heathrow airport]}
  gatwick: {ja: ガトウィック空港, reading: ガトウィックくうこう, is: AIRPORT, also: [gatwick airport, gatwick international, gatwick international airport]}
  charles de gaulle: {ja: シャルル・ド・ゴール空港, reading: シャルル・ド・ゴールくうこう, is: AIRPORT, also: [charles de gaulle airport, charles de gaulle international, charles de gaulle international airport]}
  orly: {ja: オルリー空港, reading: オルリーくうこう, is: AIRPORT, also: [orly airport, orly international, orly international airport]}
  schiphol: {ja: スキポール空港, reading: スキポールくうこう, is: AIRPORT, also: [schiphol airport, schiphol international, schiphol international airport]}
  benito juarez international airport: {ja: ベニート・フアレス国際空港, reading: ベニート・フアレスこくさいくうこう, is: AIRPORT, also: [benito juarez international, benito juarez airport]}
  indira gandhi international airport: {ja: インディラ・ガンディー国際空港, reading: インディラ・ガンディーこくさいくうこう, is: AIRPORT, also: [indira gandhi international, indira gandhi airport]}
  jomo kenyatta international airport: {ja: ジョモ・ケニヤッタ国際空港, reading: ジョモ・ケニヤッタこくさいくうこう, is: AIRPORT, also: [jomo kenyatta international, jomo kenyatta airport]}
  kingsford smith: {ja: キングスフォード・スミス国際空港, reading: キングスフォード・スミスこくさいくうこう, is: AIRPORT, also: [kingsford smith airport, kingsford smith international, kingsford smith international airport]}
  klia: {ja: クアラルンプール国際空港, reading: クアラルンプールこくさいくうこう, is: AIRPORT, also: [klia airport, klia international, klia international airport]}
  changi: {ja: チャンギ空港, reading: チャンギくうこう, is: AIRPORT, also: [changi airport, changi international, changi international airport]}
  incheon: {ja: インチョン空港, reading: インチョンくうこう, is: AIRPORT, also: [incheon airport, incheon international, incheon international airport]}
  suvarnabhumi: {ja: スワンナプーム空港, reading: スワンナプームくうこう, is: AIRPORT, also: [suvarnabhumi airport, suvarnabhumi international, suvarnabhumi international airport]}
  narita: {ja: 成田空港, reading: なりたくうこう, is: AIRPORT, when: {sentence: FLIGHT|TRANSPORT|COST|AIRLINE|AIRPORT|fly|land|arrive|depart}}
  narita airport: {ja: 成田空港, reading: なりたくうこう, is: AIRPORT, also: [narita international, narita international airport]}
  haneda: {ja: 羽田空港, reading: はねだくうこう, is: AIRPORT, also: [haneda airport, haneda international, haneda international airport]}
  kansai international airport: {ja: 関西国際空港, reading: かんさいこくさいくうこう, is: AIRPORT, also: [kansai international, kansai airport]}
  itami: {ja: 伊丹空港, reading: いたみくうこう, is: AIRPORT, also: [itami airport, itami international, itami international airport]}
  centrair: {ja: 中部国際空港, reading: ちゅうぶこくさいくうこう, is: AIRPORT, also: [centrair airport, centrair international, centrair international airport]}
  new chitose: {ja: 新千歳空港, reading: しんちとせくうこう, is: AIRPORT, also: [new chitose airport, new chitose international, new chitose international airport]}
  san international airport: {ja: サンディエゴ国際空港, reading: サンディエゴこくさいくうこう, is: AIRPORT, also: [san international, san airport]}

  # Airports named after their city
  atlanta airport: {ja: アトランタ空港, reading: アトランタくうこう, is: AIRPORT}
  atlanta international airport: {ja: アトランタ国際空港, reading: アトランタこくさいくうこう, is: AIRPORT, also: [atlanta international]}
  baltimore airport: {ja: ボルティモア空港, reading: ボルティモアくうこう, is: AIRPORT}
  baltimore international airport: {ja: ボルティモア国際空港, reading: ボルティモアこくさいくうこう, is: AIRPORT, also: [baltimore international]}
  boston airport: {ja: ボストン空港, reading: ボストンくうこう, is: AIRPORT}
  boston international airport: {ja: ボストン国際空港, reading: ボストンこくさいくうこう, is: AIRPORT, also: [boston international]}
  charlotte airport: {ja: シャーロット空港, reading: シャーロットくうこう, is: AIRPORT}
  charlotte international airport: {ja: シャーロット国際空港, reading: シャーロットこくさいくうこう, is: AIRPORT, also: [charlotte international]}
  chicago airport: {ja: シカゴ空港, reading: シカゴくうこう, is: AIRPORT}
  cincinnati airport: {ja: シンシナティ空港, reading: シンシナティくうこう, is: AIRPORT}
  cincinnati international airport: {ja: シンシナティ国際空港, reading: シンシナティこくさいくうこう, is: AIRPORT, also: [cincinnati international]}
  cleveland airport: {ja: クリーブランド空港, reading: クリーブランドくうこう, is: AIRPORT}
  cleveland international airport: {ja: クリーブランド国際空港, reading: クリーブランドこくさいくうこう, is: AIRPORT, also: [cleveland international]}
  dallas airport: {ja: ダラス空港, reading: ダラスくうこう, is: AIRPORT}
  dallas fort worth airport: {ja: ダラス・フォートワース空港, reading: ダラス・フォートワースくうこう, is: AIRPORT}
  dallas fort worth international airport: {ja: ダラス・フォートワース国際空港, reading: ダラス・フォートワースこくさいくうこう, is: AIRPORT, also: [dallas fort worth international]}
  denver airport: {ja: デンバー空港, reading: デンバーくうこう, is: AIRPORT}
  denver international airport: {ja: デンバー国際空港, reading: デンバーこくさいくうこう, is: AIRPORT, also: [denver international]}
  detroit airport: {ja: デトロイト空港, reading: デトロイトくうこう, is: AIRPORT}
  detroit international airport: {ja: デトロイト国際空港, reading: デトロイトこくさいくうこう, is: AIRPORT, also: [detroit international]}
  honolulu airport: {ja: ホノルル空港, reading: ホノルルくうこう, is: AIRPORT}
  honolulu international airport: {ja: ホノルル国際空港, reading: ホノルルこくさいくうこう, is: AIRPORT, also: [honolulu international]}
  houston airport: {ja: ヒューストン空港, reading: ヒューストンくうこう, is: AIRPORT}
  houston international airport: {ja: ヒューストン国際空港, reading: ヒューストンこくさいくうこう, is: AIRPORT, also: [houston international]}
  indianapolis airport: {ja: インディアナポリス空港, reading: インディアナポリスくうこう, is: AIRPORT}
  indianapolis international airport: {ja: インディアナポリス国際空港, reading: インディアナポリスこくさいくうこう, is: AIRPORT, also: [indianapolis international]}
  kansas city airport: {ja: カンザスシティ空港, reading: カンザスシティくうこう, is: AIRPORT}
  kansas city international airport: {ja: カンザスシティ国際空港, reading: カンザスシティこくさいくうこう, is: AIRPORT, also: [kansas city international]}
  las vegas airport: {ja: ラスベガス空港, reading: ラスベガスくうこう, is: AIRPORT}
  las vegas international airport: {ja: ラスベガス国際空港, reading: ラスベガスこくさいくうこう, is: AIRPORT, also: [las vegas international]}
  long beach airport: {ja: ロングビーチ空港, reading: ロングビーチくうこう, is: AIRPORT}
  los angeles airport: {ja: ロサンゼルス空港, reading: ロサンゼルスくうこう, is: AIRPORT}
  los angeles international airport: {ja: ロサンゼルス国際空港, reading: ロサンゼルスこくさいくうこう, is: AIRPORT, also: [los angeles international]}
  memphis airport: {ja: メンフィス空港, reading: メンフィスくうこう, is: AIRPORT}
  memphis international airport: {ja: メンフィス国際空港, reading: メンフィスこくさいくうこう, is: AIRPORT, also: [memphis international]}
  miami airport: {ja: マイアミ空港, reading: マイアミくうこう, is: AIRPORT}
  miami international airport: {ja: マイアミ国際空港, reading: マイアミこくさいくうこう, is: AIRPORT, also: [miami international]}
  milwaukee airport: {ja: ミルウォーキー空港, reading: ミルウォーキーくうこう, is: AIRPORT}
  milwaukee international airport: {ja: ミルウォーキー国際空港, reading: ミルウォーキーこくさいくうこう, is: AIRPORT, also: [milwaukee international]}
  minneapolis airport: {ja: ミネアポリス空港, reading: ミネアポリスくうこう, is: AIRPORT}
  minneapolis international airport: {ja: ミネアポリス国際空港, reading: ミネアポリスこくさいくうこう, is: AIRPORT, also: [minneapolis international]}
  montreal airport: {ja: モントリオール空港, reading: モントリオールくうこう, is: AIRPORT}
  montreal international airport: {ja: モントリオール国際空港, reading: モントリオールこくさいくうこう, is: AIRPORT, also: [montreal international]}
  nashville airport: {ja: ナッシュビル空港, reading: ナッシュビルくうこう, is: AIRPORT}
  nashville international airport: {ja: ナッシュビル国際空港, reading: ナッシュビルこくさいくうこう, is: AIRPORT, also: [nashville international]}
  newark airport: {ja: ニューアーク空港, reading: ニューアークくうこう, is: AIRPORT}
  newark international airport: {ja: ニューアーク国際空港, reading: ニューアークこくさいくうこう, is: AIRPORT, also: [newark international]}
  oakland airport: {ja: オークランド空港, reading: オークランドくうこう, is: AIRPORT}
  oakland international airport: {ja: オークランド国際空港, reading: オークランドこくさいくうこう, is: AIRPORT, also: [oakland international]}
  ontario airport: {ja: オンタリオ空港, reading: オンタリオくうこう, is: AIRPORT}
  ontario international airport: {ja: オンタリオ国際空港, reading: オンタリオこくさいくうこう, is: AIRPORT, also: [ontario international]}
  orlando airport: {ja: オーランド空港, reading: オーランドくうこう, is: AIRPORT}
  orlando international airport: {ja: オーランド国際空港, reading: オーランドこくさいくうこう, is: AIRPORT, also: [orlando international]}
  philadelphia airport: {ja: フィラデルフィア空港, reading: フィラデルフィアくうこう, is: AIRPORT}
  philadelphia international airport: {ja: フィラデルフィア国際空港, reading: フィラデルフィアこくさいくうこう, is: AIRPORT, also: [philadelphia international]}
  phoenix airport: {ja: フェニックス空港, reading: フェニックスくうこう, is: AIRPORT}
  phoenix international airport: {ja: フェニックス国際空港, reading: フェニックスこくさいくうこう, is: AIRPORT, also: [phoenix international]}
  pittsburgh airport: {ja: ピッツバーグ空港, reading: ピッツバーグくうこう, is: AIRPORT}
  pittsburgh international airport: {ja: ピッツバーグ国際空港, reading: ピッツバーグこくさいくうこう, is: AIRPORT, also: [pittsburgh international]}
  portland airport: {ja: ポートランド空港, reading: ポートランドくうこう, is: AIRPORT}
  portland international airport: {ja: ポートランド国際空港, reading: ポートランドこくさいくうこう, is: AIRPORT, also: [portland international]}
  salt lake city airport: {ja: ソルトレイクシティ空港, reading: ソルトレイクシティくうこう, is: AIRPORT}
  salt lake city international airport: {ja: ソルトレイクシティ国際空港, reading: ソルトレイクシティこくさいくうこう, is: AIRPORT, also: [salt lake city international]}
  san diego airport: {ja: サンディエゴ空港, reading: サンディエゴくうこう, is: AIRPORT}
  san diego international airport: {ja: サンディエゴ国際空港, reading: サンディエゴこくさいくうこう, is: AIRPORT, also: [san diego international]}
  san francisco airport: {ja: サンフランシスコ空港, reading: サンフランシスコくうこう, is: AIRPORT}
  san francisco international airport: {ja: サンフランシスコ国際空港, reading: サンフランシスコこくさいくうこう, is: AIRPORT, also: [san francisco international]}
  san jose airport: {ja: サンノゼ空港, reading: サンノゼくうこう, is: AIRPORT}
  san jose international airport: {ja: サンノゼ国際空港, reading: サンノゼこくさいくうこう, is: AIRPORT, also: [san jose international]}
  seattle airport: {ja: シアトル空港, reading: シアトルくうこう, is: AIRPORT}
  seattle international airport: {ja: シアトル国際空港, reading: シアトルこくさいくうこう, is: AIRPORT, also: [seattle international]}
  tacoma airport: {ja: タコマ空港, reading: タコマくうこう, is: AIRPORT}
  tampa airport: {ja: タンパ空港, reading: タンパくうこう, is: AIRPORT}
  tampa international airport: {ja: タンパ国際空港, reading: タンパこくさいくうこう, is: AIRPORT, also: [tampa international]}
  toronto airport: {ja: トロント空港, reading: トロントくうこう, is: AIRPORT}
  toronto international airport: {ja: トロント国際空港, reading: トロントこくさいくうこう, is: AIRPORT, also: [toronto international]}
  vancouver airport: {ja: バンクーバー空港, reading: バンクーバーくうこう, is: AIRPORT}
  vancouver international airport: {ja: バンクーバー国際空港, reading: バンクーバーこくさいくうこう, is: AIRPORT, also: [vancouver international]}
  washington airport: {ja: ワシントン空港, reading: ワシントンくうこう, is: AIRPORT}
  frankfurt airport: {ja: フランクフルト空港, reading: フランクフルトくうこう, is: AIRPORT}
  frankfurt international airport: {ja: フランクフルト国際空港, reading: フランクフルトこくさいくうこう, is: AIRPORT, also: [frankfurt international]}
  dubai airport: {ja: ドバイ空港, reading: ドバイくうこう, is: AIRPORT}
  dubai international airport: {ja: ドバイ国際空港, reading: ドバイこくさいくうこう, is: AIRPORT, also: [dubai international]}
  hong kong airport: {ja: 香港空港, reading: ホンコンくうこう, is: AIRPORT}
  hong kong international airport: {ja: 香港国際空港, reading: ホンコンこくさいくうこう, is: AIRPORT, also: [hong kong international]}
  sydney airport: {ja: シドニー空港, reading: シドニーくうこう, is: AIRPORT}
  sydney international airport: {ja: シドニー国際空港, reading: シドニーこくさいくうこう, is: AIRPORT, also: [sydney international]}

  # Airport codes
  atl: {ja: ATL空港, reading: エーティーエルくうこう, is: AIRPORT, also: [atl airport, atl international airport]}
  bna: {ja: BNA空港, reading: ビーエヌエーくうこう, is: AIRPORT, also: [bna airport, bna international airport]}
  bos: {ja: BOS空港, reading: ビーオーエスくうこう, is: AIRPORT, also: [bos airport, bos international airport]}
  bur: {ja: BUR空港, reading: ビーユーアールくうこう, is: AIRPORT, also: [bur airport, bur international airport]}
  bwi: {ja: BWI空港, reading: ビーダブリューアイくうこう, is: AIRPORT, also: [bwi airport, bwi international airport]}
  cdg: {ja: CDG空港, reading: シーディージーくうこう, is: AIRPORT, also: [cdg airport, cdg international airport]}
  cle: {ja: CLE空港, reading: シーエルイーくうこう, is: AIRPORT, also: [cle airport, cle international airport]}
  clt: {ja: CLT空港, reading: シーエルティーくうこう, is: AIRPORT, also: [clt airport, clt international airport]}
  cvg: {ja: CVG空港, reading: シーブイジーくうこう, is: AIRPORT, also: [cvg airport, cvg international airport]}
  dca: {ja: DCA空港, reading: ディーシーエーくうこう, is: AIRPORT, also: [dca airport, dca international airport]}
  dfw: {ja: DFW空港, reading: ディーエフダブリューくうこう, is: AIRPORT, also: [dfw airport, dfw international airport]}
  dtw: {ja: DTW空港, reading: ディーティーダブリューくうこう, is: AIRPORT, also: [dtw airport, dtw international airport]}
  ewr: {ja: EWR空港, reading: イーダブリューアールくうこう, is: AIRPORT, also: [ewr airport, ewr international airport]}
  fll: {ja: FLL空港, reading: エフエルエルくうこう, is: AIRPORT, also: [fll airport, fll international airport]}
  hnd: {ja: HND空港, reading: エイチエヌディーくうこう, is: AIRPORT, also: [hnd airport, hnd international airport]}
  hnl: {ja: HNL空港, reading: エイチエヌエルくうこう, is: AIRPORT, also: [hnl airport, hnl international airport]}
  hou: {ja: HOU空港, reading: エイチオーユーくうこう, is: AIRPORT, also: [hou airport, hou international airport]}
  iad: {ja: IAD空港, reading: アイエーディーくうこう, is: AIRPORT, also: [iad airport, iad international airport]}
  iah: {ja: IAH空港, reading: アイエーエイチくうこう, is: AIRPORT, also: [iah airport, iah international airport]}
  icn: {ja: ICN空港, reading: アイシーエヌくうこう, is: AIRPORT, also: [icn airport, icn international airport]}
  jfk: {ja: JFK空港, reading: ジェーエフケーくうこう, is: AIRPORT, also: [jfk airport, jfk international airport]}
  kix: {ja: KIX空港, reading: ケーアイエックスくうこう, is: AIRPORT, also: [kix airport, kix international airport]}
  lax: {ja: LAX空港, reading: エルエーエックスくうこう, is: AIRPORT, also: [lax airport, lax international airport]}
  lga: {ja: LGA空港, reading: エルジーエーくうこう, is: AIRPORT, also: [lga airport, lga international airport]}
  lgb: {ja: LGB空港, reading: エルジービーくうこう, is: AIRPORT, also: [lgb airport, lgb international airport]}
  lhr: {ja: LHR空港, reading: エルエイチアールくうこう, is: AIRPORT, also: [lhr airport, lhr international airport]}
  mci: {ja: MCI空港, reading: エムシーアイくうこう, is: AIRPORT, also: [mci airport, mci international airport]}
  mco: {ja: MCO空港, reading: エムシーオーくうこう, is: AIRPORT, also: [mco airport, mco international airport]}
  mdw: {ja: MDW空港, reading: エムディーダブリューくうこう, is: AIRPORT, also: [mdw airport, mdw international airport]}
  mke: {ja: MKE空港, reading: エムケーイーくうこう, is: AIRPORT, also: [mke airport, mke international airport]}
  msp: {ja: MSP空港, reading: エムエスピーくうこう, is: AIRPORT, also: [msp airport, msp international airport]}
  nrt: {ja: NRT空港, reading: エヌアールティーくうこう, is: AIRPORT, also: [nrt airport, nrt international airport]}
  oak:
    - {ja: OAK空港, reading: オーエーケーくうこう, is: AIRPORT, when: {conjunct: AIRPORT}}
    - {ja: OAK空港, reading: オーエーケーくうこう, is: AIRPORT, when: {head: FLIGHT|fare|airfare|fly|depart|land, preposition: from|to|into|between}}
    - {ja: OAK空港, reading: オーエーケーくうこう, is: AIRPORT, also: [oak airport, oak international airport]}
  ord: {ja: ORD空港, reading: オーアールディーくうこう, is: AIRPORT, also: [ord airport, ord international airport]}
  pdx: {ja: PDX空港, reading: ピーディーエックスくうこう, is: AIRPORT, also: [pdx airport, pdx international airport]}
  phl: {ja: PHL空港, reading: ピーエイチエルくうこう, is: AIRPORT, also: [phl airport, phl international airport]}
  phx: {ja: PHX空港, reading: ピーエイチエックスくうこう, is: AIRPORT, also: [phx airport, phx international airport]}
  sfo: {ja: SFO空港, reading: エスエフオーくうこう, is: AIRPORT, also: [sfo airport, sfo international airport]}
  sjc: {ja: SJC空港, reading: エスジェーシーくうこう, is: AIRPORT, also: [sjc airport, sjc international airport]}
  slc: {ja: SLC空港, reading: エスエルシーくうこう, is: AIRPORT, also: [slc airport, slc international airport]}
  stl: {ja: STL空港, reading: エスティーエルくうこう, is: AIRPORT, also: [stl airport, stl international airport]}
  tpa: {ja: TPA空港, reading: ティーピーエーくうこう, is: AIRPORT, also: [tpa airport, tpa international airport]}
  yul: {ja: YUL空港, reading: ワイユーエルくうこう, is: AIRPORT, also: [yul airport, yul international airport]}
  yvr: {ja: YVR空港, reading: ワイブイアールくうこう, is: AIRPORT, also: [yvr airport, yvr international airport]}
  yyz: {ja: YYZ空港, reading: ワイワイゼットくうこう, is: AIRPORT, also: [yyz airport, yyz international airport]}
  baltimore washington: {ja: ボルティモア・ワシントン国際空港, reading: ボルティモア・ワシントンこくさいくうこう, is: AIRPORT}

  # Codes that are also words or names
  mia:
    - {ja: MIA空港, reading: エムアイエーくうこう, is: AIRPORT, when: {head: FLIGHT|fare|airfare|fly|depart|land, preposition: from|to|into|between|out of|at}}
    - {ja: MIA空港, reading: エムアイエーくうこう, is: AIRPORT, when: {clause subject: FLIGHT, preposition: from|to|into|at}}
  den:
    - {ja: DEN空港, reading: ディーイーエヌくうこう, is: AIRPORT, when: {head: FLIGHT|fare|airfare|fly|depart|land, preposition: from|to|into|between|out of|at}}
    - {ja: DEN空港, reading: ディーイーエヌくうこう, is: AIRPORT, when: {clause subject: FLIGHT, preposition: from|to|into|at}}
  las:
    - {ja: LAS空港, reading: エルエーエスくうこう, is: AIRPORT, when: {head: FLIGHT|fare|airfare|fly|depart|land, preposition: from|to|into|between|out of|at}}
    - {ja: LAS空港, reading: エルエーエスくうこう, is: AIRPORT, when: {clause subject: FLIGHT, preposition: from|to|into|at}}
  dal:
    - {ja: DAL空港, reading: ディーエーエルくうこう, is: AIRPORT, when: {head: FLIGHT|fare|airfare|fly|depart|land, preposition: from|to|into|between|out of|at}}
    - {ja: DAL空港, reading: ディーエーエルくうこう, is: AIRPORT, when: {clause subject: FLIGHT, preposition: from|to|into|at}}
  pit:
    - {ja: PIT空港, reading: ピーアイティーくうこう, is: AIRPORT, when: {head: FLIGHT|fare|airfare|fly|depart|land, preposition: from|to|into|between|out of|at}}
    - {ja: PIT空港, reading: ピーアイティーくうこう, is: AIRPORT, when: {clause subject: FLIGHT, preposition: from|to|into|at}}
  ind:
    - {ja: IND空港, reading: アイエヌディーくうこう, is: AIRPORT, when: {head: FLIGHT|fare|airfare|fly|depart|land, preposition: from|to|into|between|out of|at}}
    - {ja: IND空港, reading: アイエヌディーくうこう, is: AIRPORT, when: {clause subject: FLIGHT, preposition: from|to|into|at}}
  mem:
    - {ja: MEM空港, reading: エムイーエムくうこう, is: AIRPORT, when: {head: FLIGHT|fare|airfare|fly|depart|land, preposition: from|to|into|between|out of|at}}
    - {ja: MEM空港, reading: エムイーエムくうこう, is: AIRPORT, when: {clause subject: FLIGHT, preposition: from|to|into|at}}
  ont:
    - {ja: ONT空港, reading: オーエヌティーくうこう, is: AIRPORT, when: {head: FLIGHT|fare|airfare|fly|depart|land, preposition: from|to|into|between|out of|at}}
    - {ja: ONT空港, reading: オーエヌティーくうこう, is: AIRPORT, when: {clause subject: FLIGHT, preposition: from|to|into|at}}
  st. petersburg airport: {ja: セントピーターズバーグ空港, reading: セントピーターズバーグくうこう, is: AIRPORT}
