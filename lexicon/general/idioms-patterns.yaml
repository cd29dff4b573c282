# Idioms with a phrase or a clause inside them. The Japanese is model-written.
patterns:
  # Be, with a phrase
  be in charge of <X>: {say: <X>を 担当する, conj: suru, state: yes}
  be in favor of <X>: {say: <X>に 賛成}
  be in need of <X>: {say: <X>を 必要と する, conj: suru, state: yes}
  be in time for <X>: {say: <X>に 間に合う, conj: godan}
  be covered with|in <X>: {say: <X>で 覆われる, conj: ichidan, state: yes}
  be filled with <X>: {say: <X>で いっぱい}
  be caught in <X>: {say: <X>に 遭う, conj: godan}
  be made of <X>: {say: <X>で できる, conj: ichidan, state: yes}
  be made from <X>: {say: <X>から 作られる, conj: ichidan}
  be made up of <X>: {say: <X>から 成り立つ, conj: godan, state: yes}
  be dressed in <X>: {say: <X>を 着る, conj: ichidan, state: yes}
  be absorbed in <X>: {say: <X>に 夢中}
  be known to <X>: {say: <X>に 知られる, conj: ichidan, state: yes}
  be killed in <X>: {say: <X>で 死ぬ, conj: godan}
  be run over by <X>: {say: <X>に ひかれる, conj: ichidan}
  be used|accustomed to <X>: {say: <X>に 慣れる, conj: ichidan, state: yes}
  be used|accustomed to <VERB>: {say: <VERB><present>のに 慣れる, conj: ichidan, state: yes}
  be afraid of <VERB>: {say: <VERB><present>のを 恐れる, conj: ichidan, state: yes}
  be good at <VERB>: {say: <VERB><present>のが 上手, conj: na}
  be poor|bad at <VERB>: {say: <VERB><present>のが 苦手, conj: na}
  be fond of <VERB>: {say: <VERB><present>のが 好き, conj: na}
  be tired|sick of <VERB>: {say: <VERB><present>のに うんざりする, conj: suru, state: yes}
  be capable of <VERB>: {say: <VERB>, form: potential}
  be worth <VERB>: {say: <VERB><present> 価値が ある, conj: aru}
  be busy <VERB>: {say: <VERB><present>のに 忙しい, conj: i}
  be on the point|verge of <VERB>: {say: <VERB>, form: about to}
  be in the habit of <VERB>: {say: <VERB><present> 習慣が ある, conj: aru}
  be anxious|eager|dying to <VERB>: {say: <VERB>, form: want}
  be willing to <VERB>: {say: <VERB>, lead: 喜んで}
  be reluctant|unwilling to <VERB>: {say: <VERB><present>のを 嫌がる, conj: godan, state: yes}
  sure|certain|bound to <VERB>: {say: <VERB>, lead: きっと, when: {nsubj: any}}
  be apt|liable|inclined to <VERB>: {say: <VERB>, form: tend}
  be free to <VERB>: {say: <VERB>, form: may, lead: 自由に}
  be forced|obliged|compelled to <VERB>: {say: <VERB>, form: must}
  be kind enough to <VERB>: {say: <VERB>, form: for me, lead: 親切にも}
  be anything but <ADJ>: {say: <ADJ>, negative: yes, lead: 決して}
  be anything but <X>: {say: <X>などでは ある, conj: aru, negative: yes}
  be far from <ADJ>: {say: <ADJ>, negative: yes, lead: 決して}
  be nothing but <X>: {say: <X>に すぎない, conj: i}
  be a stranger here: {say: この 辺は 不案内, conj: na}
  be at a loss for words: {say: 言葉に 詰まる, conj: godan}
  be wrong with <X>: {say: <X>の 調子が おかしい, conj: i, when: {nsubj: something}}

  # Verbs with a clause
  can|could not help <VERB>: {say: <VERB><plain:negative>では いられない, conj: i}
  can|could not help but <VERB>: {say: <VERB><plain:negative>では いられない, conj: i}
  feel like <VERB>: {say: <VERB><present> 気が する, conj: suru}
  feel free to <VERB>: {say: <VERB>, lead: 遠慮なく}
  not hesitate to <VERB>: {say: <VERB>, lead: 遠慮なく}
  look forward to <VERB>: {say: <VERB><present>のを 楽しみに する, conj: suru, state: yes}
  look forward to hearing from you: {say: お返事を お待ちする, conj: suru, state: yes}
  have no choice but to <VERB>: {say: <VERB><present>しか ない, conj: i}
  have a? hard|difficult time <VERB>: {say: <VERB><present>のに 苦労する, conj: suru}
  have difficulty|trouble in? <VERB>: {say: <VERB><present>のに 苦労する, conj: suru}
  have no idea <VERB>: {say: <VERB><asking>か 全く 分かる, conj: godan, negative: yes}
  have no intention of <VERB>: {say: <VERB><present>つもりは ある, conj: aru, negative: yes}
  have the courage|nerve to <VERB>: {say: <VERB><present> 勇気が ある, conj: aru}
  have a feeling that? <VERB>: {say: <VERB><attributive>ような 気が する, conj: suru}
  make up my|your|his|her|our|their mind to <VERB>: {say: <VERB><present>ことを 決心する, conj: suru}
  make it a rule|habit to <VERB>: {say: <VERB><present>ことに する, conj: suru, state: yes}
  make a point of <VERB>: {say: <VERB><present>ことに する, conj: suru, state: yes}
  take it for granted that? <VERB>: {say: <VERB><attributive>のは 当然だと 思う, conj: godan}
  take the trouble to <VERB>: {say: <VERB>, lead: わざわざ}
  go out of my|your|his|her|our|their way to <VERB>: {say: <VERB>, lead: わざわざ}
  take turns <VERB>: {say: <VERB>, lead: 交代で}
  do nothing but <VERB>: {say: <VERB><te>ばかり いる, conj: ichidan}
  know better than to <VERB>: {say: <VERB><present>ほど ばかではない, conj: i}
  never fail to <VERB>: {say: <VERB>, lead: 必ず}
  see to it that <VERB>: {say: <VERB><present>ように 取り計らう, conj: godan}
  lose no time in <VERB>: {say: <VERB>, lead: すぐに}
  end up <VERB>: {say: <VERB>, form: end up, lead: 結局}
  succeed in <VERB>: {say: <VERB><present>ことに 成功する, conj: suru}
  insist on <VERB>: {say: <VERB><present>と 言い張る, conj: godan}
  think of|about <VERB>: {say: <VERB><present>ことを 考える, conj: ichidan}
  dream of <VERB>: {say: <VERB><present>ことを 夢見る, conj: ichidan}
  refrain from <VERB>: {say: <VERB><present>のを 控える, conj: ichidan}
  prevent|keep|stop <X> from <VERB>: {say: <X>が <VERB><present>のを 妨げる, conj: ichidan}
  accuse <X> of <VERB>: {say: <X>を <VERB><attributive>と 責める, conj: ichidan}
  talk <X> into <VERB>: {say: <X>に <VERB><present>ように 説得する, conj: suru}
  talk <X> out of <VERB>: {say: <X>に <VERB><present>のを やめさせる, conj: ichidan}
  spend <X> <VERB>: {say: <VERB><te> <X>を 過ごす, conj: godan, when: {X: DURATION|time|day|night|afternoon|evening|morning}}
  turn out to be <X>: {say: <X>だと 分かる, conj: godan}
  turn out to be <ADJ>: {say: <ADJ><quoted>と 分かる, conj: godan}
  grow up to be <X>: {say: <X>に 成長する, conj: suru}
  can|could not wait to <VERB>: {say: <VERB><present>のが 待ち遠しい, conj: i}
  may well <VERB>: {say: <VERB><present>のも もっとも, conj: na}

  # Fixed openings
  ^ it goes without saying that <VERB>: {say: <VERB><attributive>ことは 言うまでも ない, conj: i}
  ^ it is no use|good <VERB>: {say: <VERB><te>も 無駄, conj: na}
  ^ there is no point|use|sense in? <VERB>: {say: <VERB><te>も 意味が ない, conj: i}
  ^ there is no doubt that <VERB>: {say: <VERB><attributive>ことは 間違いない, conj: i}
  ^ there is no telling|knowing <VERB>: {say: <VERB><asking>か 分かる, conj: godan, negative: yes}
  ^ there is something wrong with <X>: {say: <X>の 調子が おかしい, conj: i}
  ^ something is wrong with <X>: {say: <X>の 調子が おかしい, conj: i}
  ^ there is nothing wrong with <X>: {say: <X>に 問題は ある, conj: aru, negative: yes}
  ^ there is nothing like <X>: {say: <X>ほど いい ものは ある, conj: aru, negative: yes}
  ^ it be a pity|shame that? <VERB>: {say: <VERB><attributive>のは 残念, conj: na}
  ^ it is too bad that? <VERB>: {say: <VERB><attributive>のは 残念, conj: na}
  ^ it? is? no wonder that? <VERB>: {say: <VERB><attributive>のも 当然}
  ^ it is about|high time <VERB>: {say: <VERB><present> 頃, lead: そろそろ, tense: present}
  ^ it will not be long before <VERB>: {say: <VERB>, lead: まもなく}
  ^ it turn out that <VERB>: {say: <VERB><attributive>ことが 分かる, conj: godan}
  ^ it occur to me that <VERB>: {say: <VERB><quoted>と ふと 思う, conj: godan}
  ^ the fact|truth is that <VERB>: {say: <VERB>, lead: 実は}
  ^ the trouble|problem is that <VERB>: {say: <VERB>, lead: 困ったことに、}
  ^ rumor has it that <VERB>: {say: <VERB><quoted>という 噂}
  ^ chances are that? <VERB>: {say: <VERB>, form: probably, lead: たぶん}
  ^ i bet <VERB>: {say: <VERB>, lead: きっと}
  ^ what is wrong with <X>: {say: <X>は どうする, conj: suru, tense: past}
  ^ what is the matter with <X>: {say: <X>は どうする, conj: suru, tense: past}
  ^ what has? become|happen of|to <X>: {say: <X>は どう なる, conj: godan}
  ^ what do you say to <VERB>: {say: <VERB><present>のは どう}
  ^ what do you mean by <X>: {say: <X>とは どういう 意味}
  ^ what is the use|point of <VERB>: {say: <VERB><te> 何に なる, conj: godan}
  ^ what is the difference between <X>: {say: <X>の 違いは 何}
  ^ what be <X> like $: {say: <X>は どんな 感じ}
  ^ what do <X> look like $: {say: <X>は どんな 見た目}
  ^ how come <VERB>: {say: <VERB><attributive>のは どうして}

  # Verbs with two phrases
  take <X> for granted: {say: <X>を 当然だと 思う, conj: godan}
  take <X> into account|consideration: {say: <X>を 考慮に 入れる, conj: ichidan}
  take <X> seriously: {say: <X>を 真剣に 受け止める, conj: ichidan}
  take <X> by surprise: {say: <X>を 驚かせる, conj: ichidan}
  take <X> for a walk: {say: <X>を 散歩に 連れていく, conj: iku}
  take|catch|hold|seize|grab <X> by the <Y:hand|arm|collar|neck|sleeve|wrist>: {say: <X>の <Y>を つかむ, conj: godan}
  pat|tap|hit|strike <X> on the <Y:head|shoulder|back|cheek>: {say: <X>の <Y>を たたく, conj: godan}
  look <X> in the <Y:eye|face>: {say: <X>の <Y>を じっと 見る, conj: ichidan}
  keep|bear <X> in mind: {say: <X>を 心に 留めておく, conj: godan}
  keep <X> waiting: {say: <X>を 待たせる, conj: ichidan}
  keep <X> a? secret: {say: <X>を 秘密に しておく, conj: godan}
  keep <X> to myself|yourself|himself|herself|ourselves|themselves: {say: <X>を 内緒に しておく, conj: godan}
  keep <X> company: {say: <X>に 付き合う, conj: godan}
  leave <X> alone: {say: <X>を 放っておく, conj: godan}
  leave <X> open: {say: <X>を 開けっ放しに する, conj: suru}
  leave <X> on $: {say: <X>を つけっ放しに する, conj: suru}
  leave <X> unlocked: {say: <X>に 鍵を かけないでおく, conj: godan}
  learn|know <X> by heart: {say: <X>を 暗記する, conj: suru}
  put <X> into practice: {say: <X>を 実行に 移す, conj: godan}
  put <X> in order: {say: <X>を 整理する, conj: suru}
  put <X> to bed|sleep: {say: <X>を 寝かせる, conj: ichidan}
  put <X> into words: {say: <X>を 言葉に する, conj: suru}
  set <X> on fire: {say: <X>に 火を つける, conj: ichidan}
  set <X> free: {say: <X>を 自由に する, conj: suru}
  drive <X> crazy|mad|nuts: {say: <X>を いらいらさせる, conj: ichidan}
  drive|walk|see|take <X> home: {say: <X>を 家まで 送る, conj: godan, when: {X: PERSON|me|you|him|her|us|them}}
  give <X> a ride|lift home?: {say: <X>を 車で 送る, conj: godan}
  give <X> a hand: {say: <X>に 手を 貸す, conj: godan}
  give <X> a call|ring: {say: <X>に 電話する, conj: suru}
  give <X> a hug: {say: <X>を 抱きしめる, conj: ichidan}
  give <X> a kiss: {say: <X>に キスする, conj: suru}
  give <X> a try: {say: <X>を 試してみる, conj: ichidan}
  give <X> a hard time: {say: <X>を 困らせる, conj: ichidan}
  pay <X> a visit: {say: <X>を 訪ねる, conj: ichidan}
  drop <X> a line: {say: <X>に 便りを する, conj: suru}
  have <X> in common: {say: <X>が 共通する, conj: suru, state: yes}
  have a lot in common: {say: 共通点が 多い, conj: i}
  have nothing in common: {say: 共通点が ある, conj: aru, negative: yes}
  get <X> wrong: {say: <X>を 誤解する, conj: suru}
  get <X> ready: {say: <X>を 準備する, conj: suru}
  get <X> done: {say: <X>を 済ませる, conj: ichidan}
  have|get <X> stolen: {say: <X>を 盗まれる, conj: ichidan}
  have|get <X> repaired|fixed|mended: {say: <X>を 修理してもらう, conj: godan}
  mistake|take <X> for <Y:PERSON>: {say: <X>を <Y>と 間違える, conj: ichidan, when: {X: him|her|you|me}}
  mistake <X> for <Y>: {say: <X>を <Y>と 間違える, conj: ichidan}
  remind <X> of <Y>: {say: <X>に <Y>を 思い出させる, conj: ichidan}
  rob|deprive <X> of <Y>: {say: <X>から <Y>を 奪う, conj: godan}
  accuse <X> of <Y>: {say: <X>を <Y>で 責める, conj: ichidan}
  blame <X> for <Y>: {say: <Y>を <X>の せいに する, conj: suru}
  congratulate <X> on <Y>: {say: <Y>を <X>に お祝いする, conj: suru}
  think of <X> as <Y>: {say: <X>を <Y>だと 思う, conj: godan, state: yes}
  look on|upon <X> as <Y>: {say: <X>を <Y>と みなす, conj: godan}
  name <X> after <Y>: {say: <X>を <Y>に ちなんで 名付ける, conj: ichidan}
  tell|distinguish <X> from <Y>: {say: <X>と <Y>を 区別する, conj: suru, when: {Y: "!PLACE|!WHEN", X: "!me|!INFORMATION|!COST|!TRANSPORT"}}
  owe <X> to <Y>: {say: <X>を <Y>に 負う, conj: godan, state: yes}
  do without <X>: {say: <X>なしで 済ます, conj: godan}
  say hello|hi to <X> for me: {say: <X>に よろしく 伝える, conj: ichidan}

  # Noun phrases
  a waste of <X>: {say: <X>の 無駄, conj: noun}
  a matter of <X>: {say: <X>の 問題, conj: noun}

  # Comments on the whole sentence
  ^ to tell you? the truth ,? <VERB>: {say: <VERB>, lead: 実を言うと、}
  ^ frankly|honestly speaking ,? <VERB>: {say: <VERB>, lead: 率直に言って、}
  ^ strictly speaking ,? <VERB>: {say: <VERB>, lead: 厳密に言えば、}
  ^ to do him|her justice ,? <VERB>: {say: <VERB>, lead: 公平に言えば、}
  ^ as far as i am concerned ,? <VERB>: {say: <VERB>, lead: 私に関する限り、}
  ^ as you know ,? <VERB>: {say: <VERB>, lead: ご存じのように、}
  ^ if i were you ,? <VERB>: {say: <VERB>, lead: 私なら、}
  ^ if you ask me ,? <VERB>: {say: <VERB>, lead: 私に言わせれば、}
  ^ weather permitting ,? <VERB>: {say: <VERB>, lead: 天気がよければ、}

  # More idioms
  ^ here come <X>: {say: <X>が 来る, conj: kuru, tense: past}
  do more harm than good: {say: 害の ほうが 大きい, conj: i}
  be at a loss <VERB>: {say: <VERB><asking>か 途方に 暮れる, conj: ichidan, state: yes}
  be blind to <X>: {say: <X>が 分かる, conj: godan, negative: yes}
  be bad for <X>: {say: <X>に 悪い, conj: i}
  be good for <X:health|you|body|eye|skin>: {say: <X>に いい, conj: ii}
  be surrounded by|with <X>: {say: <X>に 囲まれる, conj: ichidan, state: yes}
  be wanted on the phone: {say: 電話}
  be born in <X>:
    - {say: <X>に 生まれる, conj: ichidan, when: {X: WHEN|NUMBER}}
    - {say: <X>で 生まれる, conj: ichidan}
  be married to <X>: {say: <X>と 結婚する, conj: suru, state: yes}
  be equal to <X:task|job|work>: {say: <X>を こなす, conj: godan, form: potential}
  stand in the way of <X>: {say: <X>の 妨げに なる, conj: godan}
  pretend to <VERB>: {say: <VERB><present> ふりを する, conj: suru}
  pretend that <VERB>: {say: <VERB><attributive> ふりを する, conj: suru}
  cause <X> to <VERB>: {say: <X>を <VERB>, form: causative}
  force|compel <X> to <VERB>: {say: <X>に <VERB>, form: causative}
  enable <X> to <VERB>: {say: <X>が <VERB><present>ことを 可能に する, conj: suru}
  expect <X> to <VERB>: {say: <X>が <VERB><present>と 思う, conj: godan, state: yes}
  rely|count|depend on <X> to <VERB>: {say: <X>が <VERB><present>のを 当てに する, conj: suru, state: yes}
  wait for <X> to <VERB>: {say: <X>が <VERB><present>のを 待つ, conj: godan}
  dream that <VERB>: {say: <VERB><attributive> 夢を 見る, conj: ichidan}
  can|could afford to <VERB>: {say: <VERB><present> 余裕が ある, conj: aru}
  can|could not afford to <VERB>: {say: <VERB><present> 余裕が ある, conj: aru, negative: yes}
  have no time to <VERB>: {say: <VERB><present> 時間が ある, conj: aru, negative: yes}
  have the? right to <VERB>: {say: <VERB><present> 権利が ある, conj: aru}
  have no right to <VERB>: {say: <VERB><present> 権利は ある, conj: aru, negative: yes}
  have only to <VERB>: {say: <VERB><if> いい, conj: ii}
  make an|every effort to <VERB>: {say: <VERB><present>ように 努力する, conj: suru}
  call <X> names: {say: <X>の 悪口を 言う, conj: godan}
  show <X> around <Y>: {say: <X>に <Y>を 案内する, conj: suru}
  put <X> away: {say: <X>を 片づける, conj: ichidan}
  see <X> off: {say: <X>を 見送る, conj: godan}
  wish <X> good? luck: {say: <X>の 幸運を 祈る, conj: godan, state: yes}
  get in touch with <X>: {say: <X>に 連絡を 取る, conj: godan}
  be nothing more than <X>: {say: <X>に すぎない, conj: i}
  be blessed with <X>: {say: <X>に 恵まれる, conj: ichidan, state: yes}
  be well known to <X>: {say: <X>に よく 知られる, conj: ichidan, state: yes}
  be the first to <VERB>: {say: <VERB>, lead: 最初に}
  call <X:me|him|her> <Y:NAMED|PERSON>: {say: <X>を <Y>と 呼ぶ, conj: godan}
  save <X> from <VERB>: {say: <X>が <VERB><present>ところを 救う, conj: godan}
  drive <X> to <Y:despair|suicide|madness>: {say: <X>を <Y>に 追いやる, conj: godan}
  ^ how did you like <X>: {say: <X>は どう, tense: past}
  ^ what will you have for <X>: {say: <X>は 何に する, conj: suru}
  have no idea that <VERB>: {say: <VERB><quoted>とは 知る, conj: godan, negative: yes}
  ^ lol|haha|lmao ,? <VERB>: {say: <VERB>, lead: あはは、}
