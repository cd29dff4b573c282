# Adjectives and adverbs that the derived table lacks or renders badly. The Japanese is model-written.
adjectives:
  unfinished: {ja: 未完成, reading: みかんせい, conj: no}
  unfit: {ja: 不向き, reading: ふむき, conj: na, particles: {for: に}}
  unforgivable: {ja: 許せない, reading: ゆるせない, conj: i}
  unfounded: {ja: 根拠が ない, reading: こんきょが ない, conj: i}
  unguarded: {ja: 無防備, reading: むぼうび, conj: na}
  unidentified: {ja: 正体不明, reading: しょうたいふめい, conj: no}
  uniform: {ja: 均一, reading: きんいつ, conj: na}
  unimportant: {ja: 重要でない, reading: じゅうようでない, conj: i}
  uninterested: {ja: 興味が ない, reading: きょうみが ない, conj: i, particles: {in: に}}
  unjust: {ja: 不当, reading: ふとう, conj: na}
  unkempt: {ja: だらしない, conj: i}
  unlicensed: {ja: 無免許, reading: むめんきょ, conj: no}
  unmotivated: {ja: やる気が ない, reading: やるきが ない, conj: i}
  unnoticed: {ja: 気づかれない, reading: きづかれない, conj: i}
  unopened: {ja: 未開封, reading: みかいふう, conj: no}
  unpopular: {ja: 人気が ない, reading: にんきが ない, conj: i}
  unprecedented: {ja: 前例が ない, reading: ぜんれいが ない, conj: i}
  unpredictable: {ja: 予測できない, reading: よそくできない, conj: i}
  unreal: {ja: 非現実的, reading: ひげんじつてき, conj: na}
  unreliable: {ja: 当てに ならない, reading: あてに ならない, conj: i}
  unrequited: {ja: 報われない, reading: むくわれない, conj: i}
  unruly: {ja: 手に 負えない, reading: てに おえない, conj: i}
  unsafe: {ja: 危険, reading: きけん, conj: na}
  unsatisfactory: {ja: 不満足, reading: ふまんぞく, conj: na}
  unsatisfied: {ja: 不満, reading: ふまん, conj: na}
  unscrupulous: {ja: 無節操, reading: むせっそう, conj: na}
  unskilled: {ja: 未熟, reading: みじゅく, conj: na}
  unsolved: {ja: 未解決, reading: みかいけつ, conj: no}
  unstable: {ja: 不安定, reading: ふあんてい, conj: na}
  unsteady: {ja: 不安定, reading: ふあんてい, conj: na}
  unstoppable: {ja: 止められない, reading: とめられない, conj: i}
  unsure: {ja: 確信が ない, reading: かくしんが ない, conj: i, particles: {of: に, about: に}}
  untidy: {ja: 散らかる, reading: ちらかる, conj: godan, state: yes}
  untimely: {ja: 時期が 悪い, reading: じきが わるい, conj: i}
  untrue: {ja: 事実でない, reading: じじつでない, conj: i}
  untrustworthy: {ja: 信用できない, reading: しんようできない, conj: i}
  unwarranted: {ja: 不当, reading: ふとう, conj: na}
  unwise: {ja: 賢明でない, reading: けんめいでない, conj: i}
  unworkable: {ja: 実行不可能, reading: じっこうふかのう, conj: na}
  unworthy: {ja: 値しない, reading: あたいしない, conj: i, particles: {of: に}}
  upfront: {ja: 率直, reading: そっちょく, conj: na}
  uphill: {ja: 上り坂, reading: のぼりざか, conj: no}
  upward: {ja: 上向き, reading: うわむき, conj: no}
  utter: {ja: 全く, reading: まったく, conj: no}
  vain:
    - {ja: うぬぼれが 強い, reading: うぬぼれが つよい, conj: i, when: {head: PERSON}}
    - {ja: 無駄, reading: むだ, conj: na}
  venomous: {ja: 毒が ある, reading: どくが ある, conj: aru}
  vexed: {ja: いらだつ, conj: godan, state: yes}
  viable: {ja: 実行可能, reading: じっこうかのう, conj: na}
  vibrant: {ja: 活気が ある, reading: かっきが ある, conj: aru}
  victorious: {ja: 勝利する, reading: しょうりする, conj: suru, state: yes}
  viral: {ja: ウイルス性, reading: ういるすせい, conj: no}
  virtual: {ja: 仮想, reading: かそう, conj: no}
  virtuous: {ja: 高潔, reading: こうけつ, conj: na}
  visual: {ja: 視覚的, reading: しかくてき, conj: na}
  vocal: {ja: 声, reading: こえ, conj: no}
  vocational: {ja: 職業, reading: しょくぎょう, conj: no}
  volatile: {ja: 不安定, reading: ふあんてい, conj: na}
  volcanic: {ja: 火山, reading: かざん, conj: no}
  vulnerable: {ja: 弱い, reading: よわい, conj: i, particles: {to: に}}
  waterproof: {ja: 防水, reading: ぼうすい, conj: no}
  watertight: {ja: 防水, reading: ぼうすい, conj: no}
  watery: {ja: 水っぽい, reading: みずっぽい, conj: i}
  weightless: {ja: 無重力, reading: むじゅうりょく, conj: no}
  wholesome: {ja: 健全, reading: けんぜん, conj: na}
  widespread: {ja: 広まる, reading: ひろまる, conj: godan, state: yes}
  wistful: {ja: 物悲しい, reading: ものがなしい, conj: i}
  wobbly: {ja: ぐらぐらする, conj: suru, state: yes}
  wondrous: {ja: 不思議, reading: ふしぎ, conj: na}
  woolen: {ja: ウール, conj: no}
  youthful: {ja: 若々しい, reading: わかわかしい, conj: i}
  yummy: {ja: おいしい, conj: i}
adverbs:
  ably: {ja: 巧みに, reading: たくみに}
  abnormally: {ja: 異常に, reading: いじょうに}
  academically: {ja: 学問的に, reading: がくもんてきに}
  adamantly: {ja: 断固として, reading: だんことして}
  additionally: {ja: さらに}
  admittedly: {ja: 確かに, reading: たしかに}
  adversely: {ja: 不利に, reading: ふりに}
  aimlessly: {ja: あてもなく}
  allegedly: {ja: 伝えられる ところでは, reading: つたえられる ところでは}
  aloft: {ja: 空高く, reading: そらたかく}
  alphabetically: {ja: アルファベット順に, reading: あるふぁべっとじゅんに}
  alternately: {ja: 交互に, reading: こうごに}
  alternatively: {ja: あるいは}
  amazingly: {ja: 驚くほど, reading: おどろくほど}
  amicably: {ja: 円満に, reading: えんまんに}
  anxiously: {ja: 心配そうに, reading: しんぱいそうに}
  anyplace: {ja: どこでも}
  ashore: {ja: 岸に, reading: きしに}
  bitterly: {ja: ひどく}
  bluntly: {ja: ぶっきらぼうに}
  breathtakingly: {ja: 息を のむほど, reading: いきを のむほど}
  brilliantly: {ja: 見事に, reading: みごとに}
  categorically: {ja: きっぱりと}
  childishly: {ja: 子供っぽく, reading: こどもっぽく}
  cleanly: {ja: きれいに}
  coherently: {ja: 理路整然と, reading: りろせいぜんと}
  comically: {ja: 滑稽に, reading: こっけいに}
  confidently: {ja: 自信を 持って, reading: じしんを もって}
  conscientiously: {ja: 誠実に, reading: せいじつに}
  consistently: {ja: 一貫して, reading: いっかんして}
  continually: {ja: 絶えず, reading: たえず}
  continuously: {ja: 絶え間なく, reading: たえまなく}
  convincingly: {ja: 説得力を 持って, reading: せっとくりょくを もって}
  coolly: {ja: 冷静に, reading: れいせいに}
  cordially: {ja: 心から, reading: こころから}
  crisply: {ja: きびきびと}
  dangerously: {ja: 危険なほど, reading: きけんなほど}
  deadly: {ja: ひどく}
  dearly: {ja: 心から, reading: こころから}
  decidedly: {ja: 明らかに, reading: あきらかに}
  delicately: {ja: 繊細に, reading: せんさいに}
  deliciously: {ja: おいしく}
  desperately: {ja: 必死に, reading: ひっしに}
  domestically: {ja: 国内で, reading: こくないで}
  drastically: {ja: 大幅に, reading: おおはばに}
  effortlessly: {ja: 楽々と, reading: らくらくと}
  eloquently: {ja: 雄弁に, reading: ゆうべんに}
  emphatically: {ja: きっぱりと}
  endlessly: {ja: 果てしなく, reading: はてしなく}
  enormously: {ja: 非常に, reading: ひじょうに}
  enviously: {ja: うらやましそうに}
  eternally: {ja: 永遠に, reading: えいえんに}
  evenly: {ja: 均等に, reading: きんとうに}
  evidently: {ja: どうやら}
  exceptionally: {ja: 並外れて, reading: なみはずれて}
  excitedly: {ja: 興奮して, reading: こうふんして}
  falsely: {ja: 偽って, reading: いつわって}
  fashionably: {ja: おしゃれに}
  favorably: {ja: 好意的に, reading: こういてきに}
  feebly: {ja: 弱々しく, reading: よわよわしく}
  flawlessly: {ja: 完璧に, reading: かんぺきに}
  fondly: {ja: 愛情を 込めて, reading: あいじょうを こめて}
  freshly: {ja: 新たに, reading: あらたに}
  genuinely: {ja: 心から, reading: こころから}
  gracefully: {ja: 優雅に, reading: ゆうがに}
  graciously: {ja: 快く, reading: こころよく}
  gravely: {ja: 深刻に, reading: しんこくに}
  habitually: {ja: 習慣的に, reading: しゅうかんてきに}
  harshly: {ja: 厳しく, reading: きびしく}
  helplessly: {ja: なすすべもなく}
  hence: {ja: したがって}
  henceforth: {ja: 今後, reading: こんご}
  hereby: {ja: ここに}
  horribly: {ja: ひどく}
  hotly: {ja: 激しく, reading: はげしく}
  hugely: {ja: 非常に, reading: ひじょうに}
  humbly: {ja: 謙虚に, reading: けんきょに}
  immensely: {ja: 非常に, reading: ひじょうに}
  impartially: {ja: 公平に, reading: こうへいに}
  impatiently: {ja: いらいらして}
  importantly: {ja: 重要な ことに, reading: じゅうような ことに}
  improperly: {ja: 不適切に, reading: ふてきせつに}
  incomparably: {ja: 比べものに ならないほど, reading: くらべものに ならないほど}
  indefinitely: {ja: 無期限に, reading: むきげんに}
  independently: {ja: 独立して, reading: どくりつして}
  indescribably: {ja: 言いようもなく, reading: いいようもなく}
  indiscriminately: {ja: 無差別に, reading: むさべつに}
  individually: {ja: 個別に, reading: こべつに}
  instinctively: {ja: 本能的に, reading: ほんのうてきに}
  intently: {ja: 熱心に, reading: ねっしんに}
  interestingly: {ja: 興味深い ことに, reading: きょうみぶかい ことに}
  intimately: {ja: 親密に, reading: しんみつに}
  inward: {ja: 内側へ, reading: うちがわへ}
  ironically: {ja: 皮肉にも, reading: ひにくにも}
  irresponsibly: {ja: 無責任に, reading: むせきにんに}
  jointly: {ja: 共同で, reading: きょうどうで}
  joyfully: {ja: うれしそうに}
  justly: {ja: 公正に, reading: こうせいに}
  keenly: {ja: 痛切に, reading: つうせつに}
  likewise: {ja: 同様に, reading: どうように}
  locally: {ja: 地元で, reading: じもとで}
  madly: {ja: 猛烈に, reading: もうれつに}
  mechanically: {ja: 機械的に, reading: きかいてきに}
  metaphorically: {ja: 比喩的に, reading: ひゆてきに}
  mildly: {ja: 穏やかに, reading: おだやかに}
  miraculously: {ja: 奇跡的に, reading: きせきてきに}
  miserably: {ja: 惨めに, reading: みじめに}
  mistakenly: {ja: 誤って, reading: あやまって}
  momentarily: {ja: 一瞬, reading: いっしゅん}
  monotonously: {ja: 単調に, reading: たんちょうに}
  mysteriously: {ja: 不思議な ことに, reading: ふしぎな ことに}
  nervously: {ja: 不安そうに, reading: ふあんそうに}
  nicely: {ja: うまく}
  noticeably: {ja: 目に 見えて, reading: めに みえて}
  onstage: {ja: 舞台で, reading: ぶたいで}
  openly: {ja: 公然と, reading: こうぜんと}
  outright: {ja: きっぱりと}
  outstandingly: {ja: 際立って, reading: きわだって}
  outwardly: {ja: 表面上は, reading: ひょうめんじょうは}
  overboard: {ja: 船外へ, reading: せんがいへ}
  overland: {ja: 陸路で, reading: りくろで}
  overly: {ja: 過度に, reading: かどに}
  painfully: {ja: 痛いほど, reading: いたいほど}
  plainly: {ja: はっきりと}
  playfully: {ja: ふざけて}
  predominantly: {ja: 主に, reading: おもに}
  presently: {ja: まもなく}
  presumably: {ja: おそらく}
  privately: {ja: 内密に, reading: ないみつに}
  productively: {ja: 生産的に, reading: せいさんてきに}
  profoundly: {ja: 深く, reading: ふかく}
  profusely: {ja: 大量に, reading: たいりょうに}
  progressively: {ja: 次第に, reading: しだいに}
  publicly: {ja: 公の 場で, reading: おおやけの ばで}
  punctually: {ja: 時間どおりに, reading: じかんどおりに}
  purposely: {ja: わざと}
  randomly: {ja: 無作為に, reading: むさくいに}
  reasonably: {ja: かなり}
  recklessly: {ja: 無謀に, reading: むぼうに}
  regretfully: {ja: 残念そうに, reading: ざんねんそうに}
  regrettably: {ja: 残念ながら, reading: ざんねんながら}
  remarkably: {ja: 著しく, reading: いちじるしく}
  remotely: {ja: 遠隔で, reading: えんかくで}
  respectfully: {ja: 丁重に, reading: ていちょうに}
  richly: {ja: 豊かに, reading: ゆたかに}
  ridiculously: {ja: ばかばかしいほど}
  rudely: {ja: 無作法に, reading: ぶさほうに}
  satisfactorily: {ja: 申し分なく, reading: もうしぶんなく}
  secondly: {ja: 第二に, reading: だいにに}
  securely: {ja: しっかりと}
  seemingly: {ja: 一見, reading: いっけん}
  serenely: {ja: 穏やかに, reading: おだやかに}
  sexually: {ja: 性的に, reading: せいてきに}
  significantly: {ja: 著しく, reading: いちじるしく}
  singly: {ja: 一つずつ, reading: ひとつずつ}
  snugly: {ja: ぴったりと}
  sorely: {ja: ひどく}
  sparingly: {ja: 控えめに, reading: ひかえめに}
  sternly: {ja: 厳しく, reading: きびしく}
  supposedly: {ja: 建前では, reading: たてまえでは}
  supremely: {ja: この上なく, reading: このうえなく}
  suspiciously: {ja: 疑わしげに, reading: うたがわしげに}
  sweetly: {ja: 優しく, reading: やさしく}
  tentatively: {ja: 暫定的に, reading: ざんていてきに}
  thankfully: {ja: ありがたい ことに}
  thoughtfully: {ja: 考え深げに, reading: かんがえぶかげに}
  timidly: {ja: おずおずと}
  tremendously: {ja: ものすごく}
  triumphantly: {ja: 勝ち誇って, reading: かちほこって}
  truthfully: {ja: 正直に, reading: しょうじきに}
  ultimately: {ja: 最終的に, reading: さいしゅうてきに}
  unanimously: {ja: 満場一致で, reading: まんじょういっちで}
  unbearably: {ja: 耐えられないほど, reading: たえられないほど}
  unbelievably: {ja: 信じられないほど, reading: しんじられないほど}
  unconsciously: {ja: 無意識に, reading: むいしきに}
  undeniably: {ja: 紛れもなく, reading: まぎれもなく}
  unintentionally: {ja: うっかり}
  unofficially: {ja: 非公式に, reading: ひこうしきに}
  unquestionably: {ja: 間違いなく, reading: まちがいなく}
  unreasonably: {ja: 不当に, reading: ふとうに}
  unusually: {ja: いつになく}
  uphill: {ja: 坂の 上へ, reading: さかの うえへ}
  upward: {ja: 上へ, reading: うえへ}
  vaguely: {ja: 漠然と, reading: ばくぜんと}
  vastly: {ja: 大いに, reading: おおいに}
  vigorously: {ja: 力強く, reading: ちからづよく}
  visually: {ja: 視覚的に, reading: しかくてきに}
  vividly: {ja: 鮮明に, reading: せんめいに}
  westward: {ja: 西へ, reading: にしへ}
  wildly: {ja: 激しく, reading: はげしく}
  wistfully: {ja: 物悲しそうに, reading: ものがなしそうに}
  zigzag: {ja: ジグザグに}
