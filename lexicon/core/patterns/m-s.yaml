# Constructions and set phrases, filed by the first word that is not optional.
patterns:
  make an ass of <X>: {say: "<X>を 笑いものに する", conj: suru}
  make bold to <VERB>: {say: <VERB>, lead: 思い切って}
  make her happy: {say: 彼女を 幸せに する, conj: suru}
  make it a practice to <VERB>: {say: <VERB><present>ことに する, conj: suru, state: yes}
  make it public: {say: それを 公表する, conj: suru}
  make it|that for? <X:AMOUNT|WHEN|ROOM|PERSON>: {say: <X>に する, conj: suru}
  make <X> <ADJ>: {say: <X>を <ADJ><adverbial> する, conj: suru}
  make <X> <VERB>:
    - {say: <X>を <VERB>, form: causative, when: {VERB: go|come|laugh|cry|smile|wait|stay|work|run|stand|sit}}
    - {say: <X>に <VERB>, form: causative}
  make <X> what i|he|she|we be today? $: {say: <X>を ここまでに する, conj: suru}
  make <X:ATTRIBUTE> as|to|for|be? <Y:WHEN|AMOUNT>: {say: <X>を <Y>に する, conj: suru}
  make <X:him|her|me|you> <Y:PERSON>: {say: <X>を <Y>に する, conj: suru}
  make <X:NAMED|PERSON> my|his|her|their|our <Y:wife|husband|secretary|assistant|partner|leader|captain|heir>: {say: <X>を <Y>に する, conj: suru}
  make <X:PERSON> angry|mad: {say: <X>を 怒らせる, conj: ichidan}
  make <X:PERSON> depressed: {say: <X>を 憂うつに する, conj: suru}
  make <X:PERSON> excited: {say: <X>を 興奮させる, conj: ichidan}
  make <X:PERSON> feel <ADJ>: {say: <X>を <ADJ><present> 気分に する, conj: suru}
  make <X:PERSON> feel better: {say: <X>の 気分を よくする, conj: suru}
  make <X:PERSON> nervous: {say: <X>を 緊張させる, conj: ichidan}
  make <X:PERSON> sad: {say: <X>を 悲しませる, conj: ichidan}
  make <X:PERSON> sick: {say: <X>の 気分を 悪くする, conj: suru}
  make <X:PERSON> thirsty: {say: <X>の 喉を 渇かす, conj: godan}
  make <X:PERSON> tired: {say: <X>を 疲れさせる, conj: ichidan}
  make <X:PERSON> worried|anxious: {say: <X>を 心配させる, conj: ichidan}
  make <X:world|town|city|community|country|society> a better place: {say: <X>を より 良い 場所に する, conj: suru}
  many thanks: {say: ありがとうございます, plain: ありがとう}
  ^ may all? your <X> come true: {say: <X>が かないますように, conj: fixed}
  ^ may i ask why $: {say: 理由を 聞いても いいですか, conj: fixed}
  ^ may you be happy $: {say: お幸せに}
  ^ may|can i be excused $: {say: 失礼しても よろしいですか, plain: 失礼しても いい}
  may|can|could i ask you to <VERB>: {say: <VERB>, mood: favour, tense: present}
  ^ may|can|could i get by|through here? $: {say: 通していただけますか, plain: 通して もらえる？}
  ^ may|can|could i trouble you for <X>: {say: <X>を お願いできる, conj: ichidan, lead: お手数ですが、}
  ^ may|can|could i trouble you to <VERB>: {say: <VERB>, mood: favour, lead: お手数ですが、}
  ^ maybe|perhaps later $: {say: また 後に します, plain: また 後で}
  ^ me too $: {say: 私もです, plain: 私も}
  mean everything to <X>: {say: <X>にとって すべて}
  mean little to <X>: {say: <X>には ほとんど 意味が ある, conj: aru, negative: yes}
  ^ mind you <VERB>: {say: <VERB>, lead: 必ず, mood: request, when: {VERB: come|call|call up|write|lock|bring|take|keep|finish}}
  more and more <ADJ>: {say: <ADJ>, lead: ますます}
  move <X:PERSON> to tears: {say: <X>を 感動で 泣かせる, conj: ichidan}
  much appreciated: {say: 感謝します, plain: 助かるよ}
  must be crazy|mad to <VERB>: {say: <VERB><present>なんて どうかする, conj: suru, state: yes}
  it? is|was? my pleasure: どういたしまして
  it? is|was? my|a pleasure to? help|assist|serve you? today?: {say: お役に立てて うれしいです, plain: 役に立てて うれしい}
  ^ my|your|his|her|their|its days be numbered $: {say: もう 先は 長く ありません, plain: もう 先は 長く ない}
  need painting|repairing|fixing|mending $: {say: 手入れが 必要, conj: na}
  need someone|somebody to talk to|with: {say: 話し相手が 必要, conj: na}
  never mind: {say: 気にしないでください, plain: 気にしないで}
  never see|meet <X> without thinking of <Y>: {say: "<X>に会うと <Y>を 必ず 思い出す", conj: godan}
  nice to meet you: はじめまして
  ^ nice try $: {say: 惜しかったですね, plain: 惜しい}
  ^ nice work|job|one ,? everyone|guys|team? $: {say: お見事です, plain: やったね}
  no ,? thank you: {say: いいえ、 結構です, plain: いや、 いいよ}
  no ,? thanks: {say: いいえ、 結構です, plain: いや、 いいよ}
  no ,? thanks a lot: {say: いいえ、 結構です。 ありがとうございます, plain: いや、 いいよ。 ありがとう}
  ^ no ,? thank|thanks you? ,? not right? now: {say: いいえ、 今は 結構です, plain: いや、 今は いい}
  no ,? thank|thanks you? so|very much: {say: いいえ、 結構です。 ありがとうございます, plain: いや、 いいよ。 ありがとう}
  ^ no biggie|prob|probs|sweat $: {say: 大丈夫です, plain: 大丈夫}
  ^ no hard feelings $: {say: 悪く 思わないでください, plain: 悪く 思わないで}
  no less <ADJ> than <X>: {say: <X>に劣らず <ADJ>}
  no matter how much <VERB>: {say: <VERB>, lead: いくら, form: even so}
  ^ no more ,? thanks $: {say: もう 結構です, plain: もう いいよ}
  ^ no pressure $: {say: 無理は しないでください, plain: 無理しないで}
  no problem|worries: {say: 問題ありません, plain: 問題ないよ}
  ^ there? is? no rush|hurry $: {say: 急がなくて 大丈夫です, plain: 急がなくて いいよ}
  ^ no sooner have <CLAUSE> than <VERB>: {say: <CLAUSE><plain:past>とたんに <VERB>, mood: statement}
  ^ no wonder <VERB>: {say: <VERB><attributive>のも 当然, mood: statement}
  ^ no <X> ,? please $: {say: <X>は なしで お願いする, conj: suru, mood: statement}
  no|nope|nah: {say: いいえ, plain: いや}
  not a problem: {say: 問題ありません, plain: 問題ないよ}
  ^ not all <X> <VERB>: {say: <X>が <VERB><attributive>とは 限らない, conj: i, lead: すべての, mood: statement}
  not as|so <ADJ> as it|he|she|they|you look|seem: {say: <ADJ>, lead: 見かけほど, negative: yes}
  not as|so <ADJ> as it|he|she|they|you|i|we used to be?: {say: <ADJ>, lead: 以前ほど, negative: yes}
  not as|so <ADJ> as i|we expected|thought: {say: "<ADJ>", lead: 思ったほど, negative: yes}
  not as|so <ADJ> as <X>: {say: <X>ほど <ADJ>, negative: yes}
  not at the|this moment|time|point: {say: 今は 結構です, plain: 今は いい}
  not be? on speaking terms with <X>: {say: <X>とは 口を きく, conj: godan, state: yes, negative: yes}
  not bother to? <VERB>: {say: <VERB>, lead: わざわざ, negative: yes}
  not care what <X> say: {say: <X>が 何と 言おうと 構う, conj: godan, negative: yes}
  not care|mind what <X> do: {say: <X>が 何を しようと 構う, conj: godan, negative: yes}
  not feel so|very|too good|well: {say: 気分が あまり よい, conj: ii, negative: yes}
  not have too many <X>: {say: <X>は あまり 多い, conj: i, negative: yes}
  not less <ADJ> than <X>: {say: <X>に劣らず <ADJ>}
  not only <X> but also? <Y>: {say: <X>だけでなく <Y>}
  ^ not really $: {say: 特には ありません, plain: 特には ない}
  that|this? is? not really|quite|exactly? what i|we want|need: {say: 希望とは 少し 違います, plain: 希望とは ちょっと 違う}
  not right|for? now|today: {say: 今は 結構です, plain: 今は いい}
  not so much <X> as <Y>: <X>というより <Y>
  ^ not that i know of $: {say: 私の 知る 限りでは ありません, plain: 知る 限りでは ない}
  ^ not until <X> do <VERB>: {say: <X>になって初めて <VERB>, mood: statement}
  not <VERB> as <ADJ> as i|he|she|we|they|you used to: {say: <ADJ> <VERB>, lead: 以前ほど, negative: yes}
  not <VERB> as|so well as <X>: {say: <X>ほど <VERB>, lead: うまく, negative: yes}
  ^ nothing be as|so <ADJ> as <VERB>: {say: "<VERB><present>ほど <ADJ><present> ものは ない", conj: i}
  ^ nothing be as|so <ADJ> as <X>: {say: "<X>ほど <ADJ><present> ものは ない", conj: i}
  ^ nothing be more <ADJ> than <X>: {say: "<X>ほど <ADJ><present> ものは ない", conj: i}
  ^ nothing can? be better than <X>: {say: <X>に 勝る ものは ない, conj: i}
  nothing else|more? as of now: {say: ほかには ありません, plain: ほかには ない}
  nothing else|more? for|right? now|today?: {say: ほかには ありません, plain: ほかには ない}
  notice <X:PERSON> <VERB>: {say: <X>が <VERB><present>のに 気づく, conj: godan, when: {VERB: enter|come|go|leave|walk|stand|sit|look|cry|approach|sneak}}
  of course: {say: もちろんです, plain: もちろん}
  ^ oh boy $: {say: やれやれ}
  ^ oh no $: {say: ああ、 大変, plain: うわあ}
  ^ oh well $: {say: まあ、仕方ない}
  oh|ah: ああ
  ^ oh|aw ,? man|boy|dear: ああ
  ok|okay|alright|k: {say: 分かりました, plain: 分かった}
  ^ okay|ok|alright then $: {say: 分かりました, plain: 分かった}
  ^ on your mark|marks ,? get set ,? go: {say: 位置について、よーい、どん}
  ^ just? one more|last thing: {say: それと、 もう 一つ, plain: あと もう 一つ}
  oops|whoops: あっ
  ought not to <VERB>: {say: <VERB>, form: ought, negative: yes}
  ^ over my dead body $: {say: 絶対に 許しません, conj: fixed}
  owe <X:me|you|him|her|us|them> an apology: {say: <X>に 謝る, conj: godan, form: must}
  oww: 痛っ
  ^ penny wise ,? and? pound foolish $: {say: 一文惜しみの 百知らず}
  perfect: {say: 完璧です, plain: 完璧}
  persist in <VERB>: {say: <VERB>, form: continue, lead: あくまで}
  ^ please accept my|our heartfelt|sincere|deepest? sympathy|sympathies|condolences $: {say: 心より お悔やみ申し上げます}
  ^ please accept my|our humble|heartfelt|sincere|deepest? apologies|apology $: {say: 心より お詫び申し上げます}
  ^ please be sure to <VERB>: {say: <VERB>, lead: 必ず, mood: request}
  please do so|that|it?: {say: お願いします, plain: お願い}
  praise <X> to the skies: {say: "<X>を 褒めちぎる", conj: godan}
  pretend not to <VERB>: {say: "<VERB><plain:negative> ふりを する", conj: suru}
  prove|turn out? to be <ADJ>: {say: <ADJ><quoted>と 分かる, conj: godan}
  prove|turn out? to be <X>: {say: <X>だと 分かる, conj: godan}
  push <X:door|gate|window> open: {say: <X>を 押し開ける, conj: ichidan}
  put me|us through to <X>: {say: <X>に つなぐ, conj: godan}
  put <X> at risk: {say: <X>を 危険に さらす, conj: godan}
  put <X> back: {say: <X>を 戻す, conj: godan}
  put <X> back in|into|on <Y>: {say: <X>を <Y>に 戻す, conj: godan}
  put <X> before <Y:PERSON|family|work|career|money|health|profit|pleasure|everything>: {say: <X>を <Y>より 優先する, conj: suru, when: {X: PERSON|career|work|family|duty|business|safety|health|money|profit|job}}
  put <X> in danger|jeopardy: {say: <X>を 危険に さらす, conj: godan}
  put <X> in mind of <Y>: {say: <X>に <Y>を 思い出させる, conj: ichidan}
  put <X> in writing: {say: <X>を 書面に する, conj: suru}
  put <X> on hold: {say: <X>を 保留に する, conj: suru}
  put <X> to good? use: {say: <X>を 活用する, conj: suru}
  put <X> to shame: {say: <X>に 恥を かかせる, conj: ichidan}
  put <X> to the? test: {say: <X>を 試す, conj: godan}
  put <X:mistake|failure|accident|error|success> down to <Y>: {say: <X>を <Y>の せいに する, conj: suru}
  put <X:PERSON> on the spot: {say: <X>を 困らせる, conj: ichidan}
  put <X:PERSON> to shame: {say: <X>に 恥ずかしい 思いを させる, conj: ichidan}
  put <X:PERSON> up to it|this|that: {say: <X>を そそのかす, conj: godan, tense: past}
  put <X:plan|project|idea> on ice|hold: {say: <X>を 棚上げに する, conj: suru}
  put you through to <X>: {say: <X>に おつなぎする, conj: suru}
  put|have confidence in <X:him|her|you|them>: {say: <X>を 信頼する, conj: suru, state: yes}
  put|lay all? the|my|your|our cards on the table: {say: "手の内を 明かす", conj: godan}
  put|set <X:PERSON> at ease: {say: <X>を 安心させる, conj: ichidan}
  reduce <X> to ruins|ashes|rubble: {say: <X>を 廃墟に する, conj: suru}
  remain to be <VERB>: {say: <VERB>, form: [passive, state], negative: yes, lead: まだ, tense: present}
  render <X> speechless: {say: "<X>を 絶句させる", conj: ichidan}
  ^ respect be due to <X>: {say: "<X>には 敬意を 払う", conj: godan, form: ought}
  please? review|confirm|check all the following? detail: {say: 次の 内容を ご確認ください, plain: 次の 内容を 確認して}
  right|correct|exactly|indeed: {say: そのとおりです, plain: そのとおり}
  right|correct|okay|ok|yes ? $: {say: よろしいですか, plain: いい}
  ^ same old ,? same? old? $: {say: 相変わらずです, plain: 相変わらず}
  say one thing and mean another: {say: "言う ことと 本音が 違う", conj: godan}
  see it through $: {say: "最後まで やり遂げる", conj: ichidan}
  see little of <X:PERSON>: {say: "<X>に ほとんど 会う", conj: godan, negative: yes}
  ^ see you guys|all later|soon|tomorrow? $: {say: では 皆さん、 また, plain: みんな、 またね}
  ^ see you in a bit|minute|sec|while $: {say: では また 後で, plain: また 後でね}
  see you later|soon|again?: {say: では また, plain: またね}
  ^ see you on|at? <X>: {say: <X>に 会う, conj: godan, mood: invite, when: {X: WEEKDAY|CLOCK|DATE}}
  see|watch <X> <VERB>: {say: <X>が <VERB><present>のを 見る, conj: ichidan}
  sell <X:PERSON> short: {say: <X>を 見くびる, conj: godan}
  send <X:PERSON> to bed: {say: <X>を 寝かせる, conj: ichidan}
  send you my|his|her|our|their best wishes|regards: {say: よろしくと 言う, conj: godan, state: yes}
  sentence|condemn <X> to death: {say: <X>に 死刑を 宣告する, conj: suru}
  set|put things in order: {say: 整理整頓を する, conj: suru}
  set|put your mind at ease|rest: {say: 安心する, reading: あんしんする, conj: suru}
  should like to <VERB>: {say: <VERB>, form: want, tense: present}
  should|ought to? have known better than to <VERB>: {say: <VERB><present>べきでは ある, conj: aru, negative: yes, tense: past}
  ^ so do|be i $: {say: 私もです, plain: 私も}
  ^ some people like <X> ,? and|while? others like <Y>: {say: <X>が好きな人もいれば、 <Y>が 好きな 人も いる, conj: ichidan, mood: statement}
  ^ something be the matter with <X>: {say: "<X>の 調子が おかしい", conj: i}
  i? am? so|very|terribly? sorry: {say: すみません, plain: ごめん}
  ^ i? am? sorry for the late|delayed|slow reply|response $: {say: 返信が 遅れて すみません, plain: 返信が 遅れて ごめん}
  ^ i? am? so|very? sorry for your loss $: お悔やみ 申し上げます
  ^ i? am? sorry for|about the wait|delay $: {say: お待たせして すみません, plain: 待たせて ごめん}
  ^ i? am? sorry for|about the|any confusion|mix-up|mixup $: {say: 混乱させて すみません, plain: 混乱させて ごめん}
  ^ so? sorry for|about <VERB>: {say: <VERB><te> すみません, plain: ごめん, conj: fixed}
  ^ so? sorry for|about <X>: {say: <X>の こと、 すみません, plain: ごめん, conj: fixed}
  that|this|it|everything? all? sound|look|seem about? right|correct to? me?: {say: それで 合っています, plain: それで 合ってる}
  sound|look|seem very|really|pretty? good|great|nice|fine|perfect|wonderful|excellent|ideal: {say: よさそう, conj: na}
  that|this|it|everything? all|one? sound|look|seem very|really|pretty? good|great|nice|fine|perfect|wonderful|lovely|excellent|awesome|fantastic|okay|ok|ideal to|for? me?: {say: いいですね, plain: いいね}
  ^ that? sounds like a good? plan $: {say: そう しましょう, plain: そう しよう}
  ^ that? sounds like fun $: {say: 楽しそうですね, plain: 楽しそう}
  speak with my|your|his|her mouth full: {say: 口に 物を 入れたまま 話す, conj: godan}
  spend all|the whole? day <VERB>: {say: "<VERB><te:none> 一日を 過ごす", conj: godan}
  stand a good|fair chance of <VERB>: {say: <VERB><present> 見込みが 十分 ある, conj: aru}
  stand for <X>: {say: <X>を 支持する, conj: suru, when: {nsubj: PERSON|they, X: freedom of speech|freedom|justice|peace|democracy|equality}}
  stand for <X:election|parliament|office|presidency>: {say: <X>に 立候補する, conj: suru}
  strike me|him|her|us as <ADJ>: {say: <ADJ><adverbial> 思える, conj: ichidan}
  ^ such be <X> that <VERB>: {say: <X>のあまり <VERB>, mood: statement}
  ^ superb|fabulous|fab|brilliant|splendid|sweet: {say: いいですね, plain: いいね}
  sure thing: {say: もちろんです, plain: もちろん}
  sure|certainly|absolutely|definitely: {say: もちろんです, plain: もちろん}
