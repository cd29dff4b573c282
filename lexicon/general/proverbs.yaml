# Proverbs, each said as its Japanese equivalent. The Japanese is model-written.
patterns:
  ^ a bird in the hand is worth two in the bush $: 明日の 百より 今日の 五十
  ^ a friend in need is a friend indeed $: まさかの 時の 友こそ 真の 友
  ^ a rolling stone gathers no moss $: 転石 苔を 生ぜず
  ^ a stitch in time saves nine $: 今日の 一針、 明日の 十針
  ^ a picture is worth a thousand words $: 百聞は 一見に しかず
  ^ a penny saved is a penny earned $: ちりも 積もれば 山と なる
  ^ a drowning man will catch|clutch at a straw $: 溺れる 者は わらをも つかむ
  ^ a little knowledge|learning is a dangerous thing $: 生兵法は 大けがの もと
  ^ a watched pot never boils $: 待つ 身は 長い
  ^ a sound mind in a sound body $: 健全な 精神は 健全な 身体に 宿る
  ^ a word to the wise is enough|sufficient $: 賢者は 一を 聞いて 十を 知る
  ^ a bad workman always? blames his tools $: 下手の 道具調べ
  ^ a burnt|burned child dreads the fire $: あつものに 懲りて なますを 吹く
  ^ a barking dog never|seldom bites $: ほえる 犬は かまない
  ^ barking dogs never|seldom bite $: ほえる 犬は かまない
  ^ a good medicine tastes bitter $: 良薬は 口に 苦し
  ^ a leopard can not change its|his spots $: 三つ子の 魂 百まで
  ^ a man is known by the company he keeps $: 友を 見れば その 人が わかる
  ^ absence makes the heart grow fonder $: 会えない 時間が 愛を 育てる
  ^ accidents will happen $: 事故は 起こる もの
  ^ actions speak louder than words $: 行いは 言葉よりも 雄弁
  ^ after a storm comes a calm $: 雨 降って 地 固まる
  ^ all is well that ends well $: 終わり よければ すべて よし
  ^ all that glitters is not gold $: 光る もの 必ずしも 金ならず
  ^ all roads lead to rome $: すべての 道は ローマに 通ず
  ^ all work and no play makes jack a dull boy $: よく 学び よく 遊べ
  ^ all is fair in love and war $: 恋と 戦は 手段を 選ばず
  ^ an apple a day keeps the doctor away $: 一日 一個の りんごで 医者いらず
  ^ an eye for an eye ,? and? a tooth for a tooth $: 目には 目を、 歯には 歯を
  ^ art is long ,? life is short $: 芸術は 長く 人生は 短し
  ^ as you sow ,? so shall you reap $: 自業自得
  ^ you reap what you sow $: 自業自得
  ^ bad news travels fast $: 悪事 千里を 走る
  ^ beauty is in the eye of the beholder $: あばたも えくぼ
  ^ beauty is only|but skin deep $: 美貌も 皮一重
  ^ beggars can not be choosers $: 背に 腹は かえられない
  ^ better safe than sorry $: 転ばぬ 先の 杖
  ^ birds of a feather flock together $: 類は 友を 呼ぶ
  ^ blood is thicker than water $: 血は 水よりも 濃い
  ^ boys will be boys $: 男の子に いたずらは つきもの
  ^ charity begins at home $: 慈愛は 我が家から
  ^ clothes make the man $: 馬子にも 衣装
  ^ curiosity killed the cat $: 好奇心は 身を 滅ぼす
  ^ dead men tell no tales $: 死人に 口なし
  ^ do not count your chickens before they are? hatch|hatched $: 捕らぬ 狸の 皮算用
  ^ do not judge a book by its cover $: 人は 見かけに よらぬ もの
  ^ do not put all your eggs in one basket $: 一つの ことに すべてを 賭けるな
  ^ do not cry over spilt|spilled milk $: 覆水 盆に 返らず
  ^ do not bite the hand that feeds you $: 恩を あだで 返すな
  ^ do not cast pearls before swine $: 豚に 真珠
  ^ do to|unto others as you would be done by $: 己の 欲する ところを 人に 施せ
  ^ easy come ,? easy go $: 悪銭 身に つかず
  ^ even homer sometimes? nods $: 弘法にも 筆の 誤り
  ^ every cloud has a silver lining $: 苦あれば 楽あり
  ^ every dog has his|its day $: 誰にでも 盛りは ある
  ^ every rose has its thorn $: とげの ない バラは ない
  ^ every little helps $: ちりも 積もれば 山と なる
  ^ experience is the best teacher $: 経験は 最良の 師
  ^ fact|truth is stranger than fiction $: 事実は 小説よりも 奇なり
  ^ failure teaches success $: 失敗は 成功の もと
  ^ familiarity breeds contempt $: 親しき 仲にも 礼儀あり
  ^ fortune favors the bold|brave $: 幸運は 勇者に 味方する
  ^ god|heaven helps those who help themselves $: 天は 自ら 助くる 者を 助く
  ^ great minds think alike $: 賢人は 皆 同じように 考える
  ^ half a loaf is better than none $: 半分でも ないよりは まし
  ^ more haste ,? less speed $: 急がば 回れ
  ^ make haste slowly $: 急がば 回れ
  ^ he who laughs last laughs best|longest $: 最後に 笑う 者が 最も よく 笑う
  ^ health is better than wealth $: 健康は 富に 勝る
  ^ history repeats itself $: 歴史は 繰り返す
  ^ honesty is the best policy $: 正直は 最善の 策
  ^ hunger is the best sauce $: 空腹に まずい ものなし
  ^ ignorance is bliss $: 知らぬが 仏
  ^ it never rains but it pours $: 降れば 土砂降り
  ^ when it rains ,? it pours $: 泣きっ面に 蜂
  ^ it is never too late to learn $: 学ぶのに 遅すぎる ことは ない
  ^ it is never too late to mend $: 過ちては 改むるに はばかる ことなかれ
  ^ it takes two to tango $: けんか両成敗
  ^ knowledge is power $: 知は 力なり
  ^ laughter is the best medicine $: 笑いは 百薬の 長
  ^ let sleeping dogs lie $: 触らぬ 神に たたりなし
  ^ let bygones be bygones $: 過去は 水に 流そう
  ^ like father ,? like son $: 蛙の 子は 蛙
  ^ look before you leap $: 転ばぬ 先の 杖
  ^ love is blind $: 恋は 盲目
  ^ make hay while the sun shines $: 善は 急げ
  ^ many hands make light work $: 人手が 多ければ 仕事は 楽
  ^ might is|makes right $: 勝てば 官軍
  ^ misfortunes never come singly|alone $: 泣きっ面に 蜂
  ^ money talks $: 金が 物を 言う
  ^ money does not grow on trees $: 金の なる 木は ない
  ^ money is the root of all evil $: 金は 諸悪の 根源
  ^ necessity is the mother of invention $: 必要は 発明の 母
  ^ never put off till|until tomorrow what you can do today $: 今日 できる ことを 明日に 延ばすな
  ^ no news is good news $: 便りが ないのは よい 便り
  ^ no pain ,? no gain $: 苦労なくして 得る ものなし
  ^ nothing ventured ,? nothing gained $: 虎穴に 入らずんば 虎子を 得ず
  ^ old habits die hard $: 古い 習慣は なかなか 抜けない
  ^ once bitten ,? twice shy $: あつものに 懲りて なますを 吹く
  ^ one good turn deserves another $: 情けは 人の ためならず
  ^ one swallow does not make a summer $: 早合点は 禁物
  ^ out of sight ,? out of mind $: 去る 者は 日々に 疎し
  ^ out of the frying pan and? into the fire $: 一難 去って また 一難
  ^ practice what you preach $: 人に 説く ことは 自ら 行え
  ^ prevention is better than cure $: 予防は 治療に 勝る
  ^ pride goes|comes before a fall $: おごる 者 久しからず
  ^ rome was not built in a day $: ローマは 一日に して 成らず
  ^ slow and|but steady wins the race $: 急がば 回れ
  ^ so many men ,? so many minds $: 十人十色
  ^ spare the rod and spoil the child $: かわいい 子には 旅を させよ
  ^ speak|talk of the devil $: うわさを すれば 影
  ^ speech is silver ,? but? silence is gold|golden $: 雄弁は 銀、 沈黙は 金
  ^ silence is golden $: 沈黙は 金
  ^ still waters run deep $: 能ある 鷹は 爪を 隠す
  ^ strike while the iron is hot $: 鉄は 熱いうちに 打て
  ^ the early bird catches|gets the worm $: 早起きは 三文の 徳
  ^ the end justifies the means $: うそも 方便
  ^ the grass is always greener on the other side $: 隣の 芝生は 青い
  ^ the pen is mightier than the sword $: ペンは 剣よりも 強し
  ^ the proof of the pudding is in the eating $: 論より 証拠
  ^ the apple does not fall far from the tree $: 蛙の 子は 蛙
  ^ there is no accounting for taste|tastes $: たで 食う 虫も 好き好き
  ^ there is no place like home $: 我が家に 勝る 所は ない
  ^ there is no royal road to learning $: 学問に 王道なし
  ^ there is no smoke without fire $: 火の ない 所に 煙は 立たぬ
  ^ where there is smoke ,? there is fire $: 火の ない 所に 煙は 立たぬ
  ^ there is no time like the present $: 思い立ったが 吉日
  ^ time flies like an arrow $: 光陰 矢の ごとし
  ^ time and tide wait|waits for no man $: 歳月 人を 待たず
  ^ time heals all wounds $: 時は すべての 傷を 癒やす
  ^ to err is human $: 過ちは 人の 常
  ^ tomorrow is another day $: 明日は 明日の 風が 吹く
  ^ too many cooks spoil the broth $: 船頭 多くして 船 山に 上る
  ^ two heads are better than one $: 三人 寄れば 文殊の 知恵
  ^ walls have ears $: 壁に 耳あり
  ^ well begun is half done $: 始め よければ 半ば 成功
  ^ what is done can not be undone $: 後悔 先に 立たず
  ^ what goes around comes around $: 因果応報
  ^ when the cat is away ,? the mice will play $: 鬼の いぬ 間に 洗濯
  ^ where there is a will ,? there is a way $: 意志 ある 所に 道は 開ける
  ^ you can not teach an old dog new tricks $: 老い木は 曲がらぬ
