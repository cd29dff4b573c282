# Everyday adjectives, in alphabetical order. The Japanese is model-written.
adjectives:
  a bit behind schedule: {ja: 予定より 少し 遅れる, reading: よていより すこし おくれる, conj: ichidan, state: yes}
  a blast: {ja: 最高に 楽しい, reading: さいこうに たのしい, conj: i, when: {predicate: yes}}
  a blessing in disguise: {ja: 不幸中の 幸い, reading: ふこうちゅうの さいわい, conj: no}
  a bummer: {ja: 残念, reading: ざんねん, conj: na, when: {predicate: yes}}
  a dime a dozen: {ja: ありふれる, conj: ichidan, state: yes}
  a drop in the bucket|a drop in the ocean: {ja: 焼け石に 水, reading: やけいしに みず, conj: no}
  a far cry from: {ja: 程遠い, reading: ほどとおい, conj: i, particles: {obj: とは}}
  a hassle: {ja: 面倒, reading: めんどう, conj: na, when: {predicate: yes, there: no}}
  a little behind schedule: {ja: 予定より 少し 遅れる, reading: よていより すこし おくれる, conj: ichidan, state: yes}
  a lot of fun: {ja: とても 楽しい, reading: とても たのしい, conj: i, when: {predicate: yes}}
  a pain: {ja: 面倒, reading: めんどう, conj: na, when: {predicate: yes, there: no}}
  a pain in the neck:
    - {ja: 面倒, reading: めんどう, conj: na, when: {predicate: yes, there: no}}
    - {ja: 悩みの 種, reading: なやみの たね, conj: no}
  a piece of cake: {ja: 朝飯前, reading: あさめしまえ, conj: no, when: {predicate: yes}}
  a wet blanket: {ja: 興ざめな 人, reading: きょうざめな ひと, conj: no, when: {predicate: yes}}
  a work in progress: {ja: 作業中, reading: さぎょうちゅう, conj: no, when: {predicate: yes}}
  abdominal: {ja: 腹部, reading: ふくぶ, conj: no}
  abhorrent: {ja: 忌まわしい, reading: いまわしい, conj: i, particles: {to: にとって}}
  ablaze: {ja: 燃え上がる, reading: もえあがる, conj: godan, state: yes}
  able:
    - {ja: 有能, reading: ゆうのう, conj: na, when: {predicate: no, role: amod, xcomp: none}}
    - {ja: 有能, reading: ゆうのう, conj: na, when: {head: man|person|student|lawyer}}
    - {ja: できる, conj: ichidan, particles: {xcomp: ことが}}
  abnormal: {ja: 異常, reading: いじょう, conj: na}
  abominable: {ja: 忌まわしい, reading: いまわしい, conj: i}
  about my age: {ja: 私と 同じ くらいの 年, reading: わたしと おなじ くらいの とし, conj: no}
  about your age: {ja: あなたと 同じ くらいの 年, reading: あなたと おなじ くらいの とし, conj: no}
  above suspicion: {ja: 疑う 余地が ない, reading: うたがう よちが ない, conj: i}
  abroad: {ja: 海外に いる, reading: かいがいに いる, conj: ichidan, when: {predicate: yes, nsubj: PERSON}}
  abrupt: {ja: ぶっきらぼう, conj: na, particles: {with: に}, when: {head: PERSON|answer|manner|reply|tone}}
  absent: {ja: 欠席する, reading: けっせきする, conj: suru, state: yes, particles: {from: を}}
  absent from: {ja: 休む, reading: やすむ, conj: godan, particles: {obj: を}}
  absent minded: {ja: ぼんやりする, conj: suru, state: yes}
  absolute:
    - {ja: 絶対, reading: ぜったい, conj: no, when: {head: rest|best|necessity|zero}}
    - {ja: 絶対的, reading: ぜったいてき, conj: na}
  absorbed: {ja: 夢中, reading: むちゅう, conj: na, particles: {in: に}}
  absorbed in: {ja: 夢中, reading: むちゅう, conj: na, particles: {obj: に}, when: {predicate: yes}}
  abstract: {ja: 抽象的, reading: ちゅうしょうてき, conj: na}
  absurd: {ja: ばかげる, conj: ichidan, state: yes}
  abundant: {ja: 豊富, reading: ほうふ, conj: na, particles: {in: が}}
  abundant in: {ja: 豊富, reading: ほうふ, conj: na, particles: {obj: が}}
  abusive: {ja: 虐待的, reading: ぎゃくたいてき, conj: na}
  academic: {ja: 学問的, reading: がくもんてき, conj: na}
  acceptable:
    - {ja: 喜ばれる, reading: よろこばれる, conj: ichidan, when: {head: flower|gift|present}}
    - {ja: 受け入れられる, reading: うけいれられる, conj: ichidan}
  accessible:
    - {ja: 公開される, reading: こうかいされる, conj: ichidan, state: yes, particles: {to: に}, when: {to: public}}
    - {ja: 行く ことが できる, reading: いく ことが できる, conj: ichidan, particles: {by: で}, when: {head: PLACE, by: any}}
    - {ja: 利用しやすい, reading: りようしやすい, conj: i}
  accidental: {ja: 偶然, reading: ぐうぜん, conj: no}
  accountable: {ja: 責任が ある, reading: せきにんが ある, conj: aru, particles: {for: に}}
  accurate: {ja: 正確, reading: せいかく, conj: na}
  accustomed: {ja: 慣れる, reading: なれる, conj: ichidan, state: yes, particles: {to: に}}
  accustomed to: {ja: 慣れる, reading: なれる, conj: ichidan, state: yes, particles: {obj: に}}
  acid: {ja: 酸性, reading: さんせい, conj: no}
  acquainted: {ja: 知り合い, reading: しりあい, conj: no, particles: {with: と}}
  acquainted with: {ja: 知り合い, reading: しりあい, conj: no, particles: {obj: と}}
  acquisitive: {ja: 欲深い, reading: よくぶかい, conj: i}
  active:
    - {ja: 活動する, reading: かつどうする, conj: suru, when: {at: night}}
    - {ja: 積極的, reading: せっきょくてき, conj: na, particles: {in: に}, when: {in: any}}
    - {ja: 活発, reading: かっぱつ, conj: na, when: {head: student|boy|girl|child|volcano|mind}}
    - {ja: 積極的, reading: せっきょくてき, conj: na, when: {head: person|part|role|interest|support|participation, predicate: no}}
    - {ja: 活発, reading: かっぱつ, conj: na, when: {head: market|discussion|trade|debate|child|trading}}
    - {ja: 活動的, reading: かつどうてき, conj: na}
  actual: {ja: 実際, reading: じっさい, conj: no}
  acute:
    - {ja: 急性, reading: きゅうせい, conj: no, when: {head: leukemia|disease|illness|pneumonia|appendicitis|infection|hepatitis}}
    - {ja: 激しい, reading: はげしい, conj: i, when: {head: pain|grief}}
    - {ja: 鋭い, reading: するどい, conj: i, when: {head: sense|pain|hearing}}
    - {ja: 深刻, reading: しんこく, conj: na}
  adamant:
    - {ja: 言い張る, reading: いいはる, conj: godan, particles: {ccomp: <quoted>と}, when: {ccomp: any}}
    - {ja: 断固と する, reading: だんこと する, conj: suru, state: yes}
  adaptable: {ja: 順応性が ある, reading: じゅんのうせいが ある, conj: aru}
  addicted to: {ja: 中毒, reading: ちゅうどく, conj: no, particles: {obj: の}}
  addictive: {ja: 中毒性が ある, reading: ちゅうどくせいが ある, conj: aru}
  additional: {ja: 追加, reading: ついか, conj: no}
  adept: {ja: 熟達する, reading: じゅくたつする, conj: suru, state: yes, particles: {at: に, in: に}}
  adept at|skilled in|skilled at: {ja: 熟達する, reading: じゅくたつする, conj: suru, state: yes, particles: {obj: に}}
  adequate:
    - {ja: 適任, reading: てきにん, conj: no, particles: {for: に}, when: {head: PERSON, for: any}}
    - {ja: 適任, reading: てきにん, conj: no, particles: {for: に}, when: {for: post|job|position|task}}
    - {ja: 十分, reading: じゅうぶん, conj: na}
  adhesive: {ja: 粘着性, reading: ねんちゃくせい, conj: no}
  adjacent: {ja: 隣接する, reading: りんせつする, conj: suru, state: yes, particles: {to: に}}
  administrative: {ja: 行政, reading: ぎょうせい, conj: no}
  admirable: {ja: 立派, reading: りっぱ, conj: na}
  adrift: {ja: 漂流する, reading: ひょうりゅうする, conj: suru, state: yes}
  adult: {ja: 大人, reading: おとな, conj: no}
  advanced: {ja: 進む, reading: すすむ, conj: godan, state: yes}
  adverse: {ja: 不利, reading: ふり, conj: na}
  affectionate: {ja: 愛情深い, reading: あいじょうぶかい, conj: i}
  affluent: {ja: 裕福, reading: ゆうふく, conj: na}
  aflame: {ja: 燃え上がる, reading: もえあがる, conj: godan, state: yes}
  afloat: {ja: 浮かぶ, reading: うかぶ, conj: godan, state: yes}
  afraid:
    - {ja: 心配する, reading: しんぱいする, conj: suru, state: yes, particles: {ccomp: <asking>のではないかと}, when: {ccomp: any, head: "he|she|they|PERSON|!i|!we|!you"}}
    - {ja: 怖がる, reading: こわがる, conj: godan, particles: {xcomp: <present>のを}, when: {xcomp: V, head: "he|she|they|PERSON|!i|!we|!you"}}
    - {ja: 怖い, reading: こわい, conj: i, particles: {of: が, xcomp: のが}}
  african:
    - {ja: アフリカ人, reading: アフリカじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: アフリカ, conj: no}
  against the law: {ja: 法律違反, reading: ほうりついはん, conj: no}
  against the rules: {ja: 規則違反, reading: きそくいはん, conj: no}
  aged: {ja: 高齢, reading: こうれい, conj: no}
  aggressive:
    - {ja: 強引, reading: ごういん, conj: na, when: {head: salesman|salesperson|seller|marketing|tactic}}
    - {ja: 積極的, reading: せっきょくてき, conj: na, when: {head: investment|strategy|approach|policy|plan|expansion|treatment}}
    - {ja: 攻撃的, reading: こうげきてき, conj: na}
  agitated: {ja: 動揺する, reading: どうようする, conj: suru, state: yes}
  agreeable:
    - {ja: 賛成, reading: さんせい, conj: "no", particles: {to: に}, when: {to: proposal|plan|idea|suggestion|offer}}
    - {ja: 感じが いい, reading: かんじが いい, conj: ii}
  agricultural: {ja: 農業, reading: のうぎょう, conj: no}
  ahead: {ja: 進む, reading: すすむ, conj: godan, state: yes, particles: {in: で}, when: {predicate: yes, in: any}}
  air conditioned: {ja: エアコン付き, reading: エアコンつき, conj: no}
  airsick: {ja: 飛行機に 酔う, reading: ひこうきに よう, conj: godan}
  ajar: {ja: 半開き, reading: はんびらき, conj: no}
  akin: {ja: 似る, reading: にる, conj: ichidan, state: yes, particles: {to: に}}
  akin to: {ja: 近い, reading: ちかい, conj: i, particles: {obj: に}}
  alarmed: {ja: 驚く, reading: おどろく, conj: godan, particles: {at: に, by: に}}
  alcoholic: {ja: アルコール, conj: no}
  alert:
    - {ja: 警戒する, reading: けいかいする, conj: suru, state: yes, when: {predicate: yes}}
    - {ja: 油断が ない, reading: ゆだんが ない, conj: i, particles: {to: に}}
  alert to: {ja: 警戒する, reading: けいかいする, conj: suru, state: yes, particles: {obj: を}}
  algerian:
    - {ja: アルジェリア人, reading: アルジェリアじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: アルジェリア, conj: no}
  alien:
    - {ja: 無縁, reading: むえん, conj: "no", particles: {to: とは}, when: {to: nature|character}}
    - {ja: 異質, reading: いしつ, conj: na}
  alien to|foreign to: {ja: なじみが ない, conj: i, particles: {obj: に}}
  alienated: {ja: 疎外される, reading: そがいされる, conj: ichidan, state: yes, particles: {from: から}}
  alight: {ja: 輝く, reading: かがやく, conj: godan, state: yes, particles: {with: で}, when: {with: any}}
  alike: {ja: 似る, reading: にる, conj: ichidan, state: yes}
  alive:
    - {ja: あふれる, conj: ichidan, state: yes, particles: {with: で}, when: {with: any}}
    - {ja: 生きる, reading: いきる, conj: ichidan, state: yes}
  alive and well|alive and kicking: {ja: 健在, reading: けんざい, conj: no}
  alkaline: {ja: アルカリ性, reading: あるかりせい, conj: no}
  all but dead: {ja: 死んだも 同然, reading: しんだも どうぜん, conj: "no"}
  all but impossible: {ja: ほぼ 不可能, reading: ほぼ ふかのう, conj: na}
  all ears: {ja: 熱心に 聞く, reading: ねっしんに きく, conj: godan, state: yes}
  all greek: {ja: ちんぷんかんぷん, conj: "no", particles: {to: には}}
  all in all: {ja: 何より 大切, reading: なにより たいせつ, conj: na, particles: {to: にとって}, when: {predicate: yes}}
  all out: {ja: 全面的, reading: ぜんめんてき, conj: na, when: {role: amod}}
  all right:
    - {ja: 大丈夫, reading: だいじょうぶ, conj: na, when: {predicate: yes}}
    - {ja: 大丈夫, reading: だいじょうぶ, conj: na}
  all round: {ja: 万能, reading: ばんのう, conj: no, when: {role: amod}}
  all talk and no action: {ja: 口先ばかり, reading: くちさきばかり, conj: no}
  all the rage: {ja: 大流行する, reading: だいりゅうこうする, conj: suru, state: yes}
  all the same: {ja: どちらでも 同じ, reading: どちらでも おなじ, conj: "no", particles: {to: には}, when: {to: PERSON}}
  all thumbs: {ja: 不器用, reading: ぶきよう, conj: na, when: {predicate: yes}}
  all time: {ja: 史上, reading: しじょう, conj: no, when: {head: high|low|record|best}}
  all you can drink: {ja: 飲み放題, reading: のみほうだい, conj: no}
  all you can eat: {ja: 食べ放題, reading: たべほうだい, conj: no}
  allergic: {ja: アレルギーが ある, conj: aru, particles: {to: に}}
  allergic to: {ja: アレルギーが ある, conj: aru, particles: {obj: に}}
  almost there: {ja: もう すぐ 着く, reading: もう すぐ つく, conj: godan, when: {predicate: yes, nsubj: i|we|you}}
  alone: {ja: 一人, reading: ひとり, conj: no}
  aloof: {ja: よそよそしい, conj: i}
  alphabetical: {ja: アルファベット順, reading: あるふぁべっとじゅん, conj: no}
  alright: {ja: 大丈夫, reading: だいじょうぶ, conj: na}
  alternate: {ja: 代わり, reading: かわり, conj: no}
  alternative:
    - {ja: 別, reading: べつ, conj: no, when: {head: way|plan|method|route|possibility|solution, predicate: no}}
    - {ja: 代わり, reading: かわり, conj: no}
  amateur: {ja: アマチュア, conj: no}
  amazed:
    - {ja: 驚く, reading: おどろく, conj: godan, particles: {at: に, by: に, ccomp: ことに, xcomp: <te>}, when: {past: yes, predicate: yes, role: root}}
    - {ja: 驚く, reading: おどろく, conj: godan, state: yes, particles: {at: に, by: に, xcomp: <te>, advcl: <te>}}
  amazing: {ja: すごい, conj: i}
  ambiguous: {ja: 曖昧, reading: あいまい, conj: na}
  ambitious:
    - {ja: 大志を 抱く, reading: たいしを いだく, conj: godan, when: {mood: request}}
    - {ja: 野心的, reading: やしんてき, conj: na}
  american: {ja: アメリカ, conj: no, when: {head: literature, predicate: no}}
  amiss: {ja: おかしい, conj: i}
  ample: {ja: 十分, reading: じゅうふん, conj: na}
  amused: {ja: 面白がる, reading: おもしろがる, conj: godan, state: yes, particles: {at: を, by: を, with: を, xcomp: <te>}}
  amusing: {ja: 面白い, reading: おもしろい, conj: i}
  analogous: {ja: 類似する, reading: るいじする, conj: suru, state: yes, particles: {to: に}}
  anatomical: {ja: 解剖学的, reading: かいぼうがくてき, conj: na}
  ancestral: {ja: 先祖代々, reading: せんぞだいだい, conj: no}
  ancient: {ja: 古代, reading: こだい, conj: no}
  anemic: {ja: 貧血, reading: ひんけつ, conj: no}
  angry:
    - {ja: 怒った, reading: おこった, conj: fixed, when: {head: reply|voice|look|face|tone|letter|word|expression, predicate: no}}
    - {ja: 怒る, reading: おこる, conj: godan, state: yes, particles: {with: に, at: に, about: のことで}}
  angry with|angry at|mad at: {ja: 腹を 立てる, reading: はらを たてる, conj: ichidan, state: yes, particles: {obj: に}}
  annoyed:
    - {ja: 腹を 立てる, reading: はらを たてる, conj: ichidan, state: yes, particles: {at: に}, when: {predicate: yes, at: any}}
    - {ja: いらいらする, conj: suru, state: yes, particles: {with: に, at: に}}
  annoying: {ja: うっとうしい, conj: i}
  annual: {ja: 毎年, reading: まいとし, conj: no, also: [yearly]}
  anonymous: {ja: 匿名, reading: とくめい, conj: no}
  anorexic: {ja: 拒食症, reading: きょしょくしょう, conj: no}
  answerable: {ja: 責任が ある, reading: せきにんが ある, conj: aru, particles: {for: に}}
  anti smoking: {ja: 禁煙, reading: きんえん, conj: no}
  antique: {ja: アンティーク, conj: no}
  anxious:
    - {ja: 心配する, reading: しんぱいする, conj: suru, state: yes, particles: {about: を, for: を, over: を}, when: {predicate: yes, xcomp: none, with: none}}
    - {ja: 心配する, reading: しんぱいする, conj: suru, state: yes, particles: {about: を}}
  anxious for|eager for: {ja: 切望する, reading: せつぼうする, conj: suru, state: yes, particles: {obj: を}}
  any better: {ja: 少しは いい, reading: すこしは いい, conj: ii}
  any good: {ja: 役に 立つ, reading: やくに たつ, conj: godan, when: {role: root}}
  apologetic: {ja: 申し訳なさそう, reading: もうしわけなさそう, conj: na}
  appalled: {ja: ぞっとする, conj: suru, particles: {by: に, at: に, xcomp: <te>}}
  appalling: {ja: ひどい, conj: i}
  apparent: {ja: 明らか, reading: あきらか, conj: na}
  appetizing: {ja: おいしそう, conj: na}
  applicable: {ja: 当てはまる, reading: あてはまる, conj: godan, particles: {to: に}}
  appointed: {ja: 約束, reading: やくそく, conj: no, when: {head: time|day|place|hour}}
  appreciable: {ja: かなり, conj: no}
  appreciative: {ja: 感謝する, reading: かんしゃする, conj: suru, state: yes, particles: {of: に}}
  apprehensive: {ja: 不安, reading: ふあん, conj: na}
  apprehensive about: {ja: 懸念する, reading: けねんする, conj: suru, state: yes, particles: {obj: を}}
  appropriate: {ja: 適切, reading: てきせつ, conj: na, particles: {for: に}}
  approximate: {ja: おおよそ, conj: no}
  apt: {ja: 適切, reading: てきせつ, conj: na}
  arab:
    - {ja: アラブ人, reading: アラブじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: アラブ, conj: no}
  arbitrary: {ja: 恣意的, reading: しいてき, conj: na}
  architectural: {ja: 建築, reading: けんちく, conj: no}
  arctic: {ja: 北極, reading: ほっきょく, conj: no}
  argentinian:
    - {ja: アルゼンチン人, reading: アルゼンチンじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: アルゼンチン, conj: no}
  arguable: {ja: 議論の 余地が ある, reading: ぎろんの よちが ある, conj: aru}
  armed: {ja: 武装した, reading: ぶそうした, conj: fixed, when: {predicate: no, head: PERSON|group|hijacker|robber|gang}}
  arrogant: {ja: 傲慢, reading: ごうまん, conj: na}
  artificial:
    - {ja: わざとらしい, conj: i, when: {head: tear|smile|laugh|manner}}
    - {ja: 人工, reading: じんこう, conj: no}
  artistic: {ja: 芸術的, reading: げいじゅつてき, conj: na}
  as busy as a bee: {ja: とても 忙しい, reading: とても いそがしい, conj: i}
  as cool as a cucumber: {ja: 冷静沈着, reading: れいせいちんちゃく, conj: na}
  as easy as pie: {ja: とても 簡単, reading: とても かんたん, conj: na}
  as fit as a fiddle: {ja: 至って 元気, reading: いたって げんき, conj: na}
  as follows: {ja: 次の とおり, reading: つぎの とおり, conj: no}
  as good as dead: {ja: 死んだも 同然, reading: しんだも どうぜん, conj: no}
  as good as my word|as good as your word|as good as his word|as good as her word|as good as our word|as good as their word: {ja: 約束を 守る, reading: やくそくを まもる, conj: godan}
  as good as new: {ja: 新品同様, reading: しんぴんどうよう, conj: no}
  as light as a feather: {ja: 羽のように 軽い, reading: はねのように かるい, conj: i}
  as white as a sheet: {ja: 顔面蒼白, reading: がんめんそうはく, conj: no}
  ashamed:
    - {ja: 恥ずかしがる, reading: はずかしがる, conj: no, state: yes, particles: {xcomp: <present>のを}, when: {xcomp: any, head: "!i"}}
    - {ja: 恥ずかしい, reading: はずかしい, conj: i, particles: {of: が}, when: {head: i|we}}
    - {ja: 恥じる, reading: はじる, conj: ichidan, state: yes, particles: {of: を}}
  asian:
    - {ja: アジア人, reading: アジアじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: アジア, conj: no}
  asleep: {ja: 眠る, reading: ねむる, conj: godan, state: yes}
  astonished:
    - {ja: 驚く, reading: おどろく, conj: godan, particles: {at: に, by: に, ccomp: ことに, xcomp: <te>}, when: {past: yes, predicate: yes, role: root}}
    - {ja: 驚く, reading: おどろく, conj: godan, particles: {at: に, by: に, xcomp: <te>, advcl: <te>, ccomp: ことに}}
  at a crossroads: {ja: 岐路に 立つ, reading: きろに たつ, conj: godan, state: yes, when: {predicate: yes}}
  at a disadvantage: {ja: 不利, reading: ふり, conj: na, when: {predicate: yes}}
  at a loss: {ja: 途方に 暮れる, reading: とほうに くれる, conj: ichidan, state: yes}
  at a standstill: {ja: 行き詰まる, reading: いきづまる, conj: godan, state: yes, when: {predicate: yes}}
  at an advantage: {ja: 有利, reading: ゆうり, conj: na, when: {predicate: yes}}
  at an end: {ja: 終わる, reading: おわる, conj: godan, state: yes, when: {predicate: yes}}
  at ease: {ja: 気楽, reading: きらく, conj: na}
  at fault: {ja: 悪い, reading: わるい, conj: i}
  at home in: {ja: 精通する, reading: せいつうする, conj: suru, state: yes, particles: {obj: に}, when: {obj: LANGUAGE|literature|history|subject|mathematics}}
  at home with: {ja: 精通する, reading: せいつうする, conj: suru, state: yes, particles: {obj: に}}
  at issue: {ja: 問題に なる, reading: もんだいに なる, conj: godan, state: yes, when: {predicate: yes}}
  at its best: {ja: 最高, reading: さいこう, conj: no, when: {predicate: yes}}
  at large: {ja: 逃走中, reading: とうそうちゅう, conj: no, when: {predicate: yes}}
  at liberty: {ja: 自由, reading: じゆう, conj: na, when: {predicate: yes}}
  at my best|at your best|at his best|at her best|at our best: {ja: 絶好調, reading: ぜっこうちょう, conj: na, when: {head: PERSON|i|you|he|she|we|they}}
  at my disposal|at your disposal|at his disposal|at her disposal|at our disposal|at their disposal: {ja: 自由に 使える, reading: じゆうに つかえる, conj: ichidan, when: {predicate: yes}}
  at my peak|at your peak|at his peak|at her peak|at our peak|at their peak: {ja: 絶頂, reading: ぜっちょう, conj: no}
  at my wit 's end|at your wit 's end|at his wit 's end|at her wit 's end|at our wit 's end|at their wit 's end|at my wits ' end|at your wits ' end|at his wits ' end|at her wits ' end|at our wits ' end|at their wits ' end: {ja: 途方に 暮れる, reading: とほうに くれる, conj: ichidan, state: yes}
  at my wits end|at your wits end|at his wits end|at her wits end|at our wits end|at their wits end|at the end of my rope|at the end of your rope|at the end of his rope|at the end of her rope|at the end of our rope|at the end of their rope: {ja: 途方に 暮れる, reading: とほうに くれる, conj: ichidan, state: yes}
  at my worst|at your worst|at his worst|at her worst|at our worst|at their worst: {ja: 最悪の 状態, reading: さいあくの じょうたい, conj: no, when: {predicate: yes}}
  at odds: {ja: 対立する, reading: たいりつする, conj: suru, state: yes}
  at peace: {ja: 安らか, reading: やすらか, conj: na, when: {predicate: yes}}
  at risk|in danger: {ja: 危険な 状態, reading: きけんな じょうたい, conj: no}
  at stake: {ja: 危機に ひんする, reading: ききに ひんする, conj: suru, state: yes}
  at the door: {ja: 玄関に 来る, reading: げんかんに くる, conj: kuru, state: yes, when: {predicate: yes, nsubj: someone|somebody|who|PERSON}}
  at the mercy of: {ja: なすがまま, conj: no, particles: {obj: の}, when: {predicate: yes}}
  at their best:
    - {ja: 最高, reading: さいこう, conj: no, when: {predicate: yes}}
    - {ja: 絶好調, reading: ぜっこうちょう, conj: na, when: {head: PERSON|i|you|he|she|we|they}}
  at war: {ja: 戦争中, reading: せんそうちゅう, conj: no, particles: {with: と}}
  at work: {ja: 仕事中, reading: しごとちゅう, conj: no, when: {predicate: yes}}
  athletic:
    - {ja: 運動が 得意, reading: うんどうが とくい, conj: na, when: {head: PERSON}}
    - {ja: 運動, reading: うんどう, conj: no}
  atmospheric: {ja: 大気, reading: たいき, conj: no}
  atomic: {ja: 原子力, reading: げんしりょく, conj: no}
  attractive: {ja: 魅力的, reading: みりょくてき, conj: na}
  audible: {ja: 聞こえる, reading: きこえる, conj: ichidan}
  australian:
    - {ja: オーストラリア人, reading: オーストラリアじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: オーストラリア人, reading: おーすとらりあじん, conj: no, when: {head: PERSON}}
    - {ja: オーストラリア, conj: no}
  austrian:
    - {ja: オーストリア人, reading: オーストリアじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: オーストリア, conj: no}
  authentic: {ja: 本物, reading: ほんもの, conj: no}
  autistic: {ja: 自閉症, reading: じへいしょう, conj: no}
  automatic:
    - {ja: 全自動, reading: ぜんじどう, conj: no, when: {head: washing machine}}
    - {ja: 自動, reading: じどう, conj: no}
  autumnal: {ja: 秋, reading: あき, conj: no}
  available:
    - {ja: 手に 入る, reading: てに はいる, conj: godan, when: {head: goods|book|product|copy|drug|medicine|magazine|FOOD|part|material|edition, predicate: yes}}
    - {ja: 空く, reading: あく, conj: godan, state: yes, when: {head: machine|computer|phone|court|slot|bed, predicate: yes}}
    - {ja: 手が 空く, reading: てが あく, conj: godan, state: yes, when: {head: PERSON|i|you|he|she|we|they}}
    - {ja: 空く, reading: あく, conj: godan, state: yes, when: {head: seat|ROOM|table}}
    - {ja: 利用できる, reading: りようできる, conj: ichidan}
  average:
    - {ja: 平均, reading: へいきん, conj: no, when: {head: rainfall|income|age|temperature|height|weight|speed|score|salary|wage|price|cost|length|life span|mark|number, predicate: no}}
    - {ja: 普通, reading: ふつう, conj: no, when: {head: person|man|guy|woman|people|girl|boy, predicate: no}}
    - {ja: 平均的, reading: へいきんてき, conj: na}
  averse to: {ja: 嫌う, reading: きらう, conj: godan, state: yes, particles: {obj: を}}
  avian: {ja: 鳥, reading: とり, conj: no}
  avowed: {ja: 公然, reading: こうぜん, conj: no}
  awake: {ja: 起きる, reading: おきる, conj: ichidan, state: yes}
  aware: {ja: 気づく, reading: きづく, conj: godan, state: yes, particles: {of: に, ccomp: ことに}}
  away: {ja: 留守, reading: るす, conj: no, when: {predicate: yes, nsubj: PERSON, from: none}}
  away from home: {ja: 留守, reading: るす, conj: no, when: {predicate: yes, head: PERSON|i|we|they|he|she|you|family}}
  away on business: {ja: 出張中, reading: しゅっちょうちゅう, conj: "no"}
  away on holiday: {ja: 休暇中, reading: きゅうかちゅう, conj: "no"}
  away on vacation: {ja: 休暇中, reading: きゅうかちゅう, conj: "no"}
  awesome: {ja: 最高, reading: さいこう, conj: no}
  awful: {ja: ひどい, conj: i}
  awkward:
    - {ja: 苦手, reading: にがて, conj: na, particles: {with: が}, when: {with: any}}
    - {ja: 気まずい, reading: きまずい, conj: i, when: {head: silence|situation}}
    - {ja: ぎこちない, conj: i}
  back:
    - {ja: 戻る, reading: もどる, conj: godan, state: yes, when: {predicate: yes, nsubj: PERSON, adverb: yet|already|now}}
    - {ja: 後ろ, reading: うしろ, conj: no, when: {head: seat|door|row|ROOM|wheel|pocket}}
    - {ja: 戻る, reading: もどる, conj: godan, state: yes}
  back to back: {ja: 立て続け, reading: たてつづけ, conj: no}
  backstage: {ja: 舞台裏, reading: ぶたいうら, conj: no}
  backward: {ja: 消極的, reading: しょうきょくてき, conj: na, particles: {in: に}, when: {in: any, head: PERSON}}
  bad:
    - {ja: 苦手, reading: にがて, conj: na, particles: {at: が}, when: {at: any}}
    - {ja: ひどい, conj: i, when: {head: chill|disease|wound|bruise|sunburn|hangover|backache|cramp|mistake|shock|traffic jam|earthquake|flood, predicate: no}}
    - {ja: ひどい, conj: i, when: {head: stomachache|headache|toothache|cold|cough|pain|accident|storm|fever|burn|cut, predicate: no}}
    - {ja: ひどい, conj: i, when: {head: cold|headache|accident|cough|pain}}
    - {ja: ひどい, conj: i, when: {head: cold|headache|cough|pain|accident|toothache|injury}}
    - {ja: 悪い, reading: わるい, conj: i, particles: {for: に}}
  bad at: {ja: 苦手, reading: にがて, conj: na, particles: {obj: が, xcomp: のが}, also: [poor at]}
  bad tempered: {ja: 気難しい, reading: きむずかしい, conj: i}
  badly off: {ja: お金に 困る, reading: おかねに こまる, conj: godan, state: yes}
  baffled: {ja: 戸惑う, reading: とまどう, conj: godan, state: yes, particles: {by: に, at: に, about: に}}
  bald: {ja: はげる, conj: ichidan, state: yes}
  balmy: {ja: 穏やか, reading: おだやか, conj: na}
  bankrupt: {ja: 破産する, reading: はさんする, conj: suru, state: yes}
  bare:
    - {ja: 葉が 落ちる, reading: はが おちる, conj: ichidan, state: yes, when: {head: tree|branch}}
    - {ja: がらんと する, conj: suru, state: yes, when: {head: room|shelf|wall}}
    - {ja: むき出し, reading: むきだし, conj: no}
  base: {ja: 卑しい, reading: いやしい, conj: i}
  based: {ja: 基づく, reading: もとづく, conj: godan, state: yes, particles: {on: に}}
  basic:
    - {ja: 基礎, reading: きそ, conj: no, particles: {to: の}, when: {to: any}}
    - {ja: 基本的, reading: きほんてき, conj: na}
  bearable: {ja: 耐えられる, reading: たえられる, conj: ichidan}
  bearded: {ja: ひげを 生やす, reading: ひげを はやす, conj: godan, state: yes}
  beautiful:
    - {ja: いい, conj: ii, when: {head: weather|day}}
    - {ja: 美しい, reading: うつくしい, conj: i}
  beautiful beyond description: {ja: 言葉に できないほど 美しい, reading: ことばに できないほど うつくしい, conj: i}
  beautiful beyond words: {ja: 言葉に できないほど 美しい, reading: ことばに できないほど うつくしい, conj: i}
  behind schedule: {ja: 予定より 遅れる, reading: よていより おくれる, conj: ichidan, state: yes}
  behind the times: {ja: 時代遅れ, reading: じだいおくれ, conj: no}
  behind time: {ja: 遅れる, reading: おくれる, conj: ichidan, state: yes, when: {predicate: yes}}
  belgian:
    - {ja: ベルギー人, reading: ベルギーじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ベルギー, conj: no}
  believable: {ja: 信じられる, reading: しんじられる, conj: ichidan}
  beloved:
    - {ja: 愛される, reading: あいされる, conj: ichidan, state: yes, particles: {by: に}, when: {predicate: yes}}
    - {ja: 最愛, reading: さいあい, conj: no}
  beneath my dignity|beneath his dignity|beneath her dignity|beneath your dignity|beneath their dignity: {ja: 沽券に かかわる, reading: こけんに かかわる, conj: godan}
  beneficial to: {ja: 有益, reading: ゆうえき, conj: na, particles: {obj: に}}
  bent: {ja: 曲がる, reading: まがる, conj: godan, state: yes}
  bent on|intent on: {ja: 熱中する, reading: ねっちゅうする, conj: suru, state: yes, particles: {obj: に}}
  bereft: {ja: 失う, reading: うしなう, conj: godan, state: yes, particles: {of: を}}
  berserk: {ja: 凶暴, reading: きょうぼう, conj: na}
  beside myself|beside yourself|beside himself|beside herself|beside ourselves|beside themselves: {ja: 我を 忘れる, reading: われを わすれる, conj: ichidan, state: yes, particles: {with: で}}
  beside the point: {ja: 的外れ, reading: まとはずれ, conj: na}
  best:
    - {ja: 一番 おいしい, reading: いちばん おいしい, conj: i, when: {head: FOOD}}
    - {ja: 最も 優れた, reading: もっとも すぐれた, conj: fixed, when: {head: lawyer|doctor|scholar|scientist|writer|engineer|surgeon, predicate: no}}
    - {ja: 最善, reading: さいぜん, conj: no, when: {head: way|method|policy|solution|effort}}
    - {ja: 一番, reading: いちばん, conj: no, when: {head: friend}}
    - {ja: 一番いい, reading: いちばんいい, conj: ii}
  best selling: {ja: ベストセラー, conj: no}
  better left unsaid: {ja: 言わない ほうが いい, reading: いわない ほうが いい, conj: ii}
  better off: {ja: 暮らし向きが いい, reading: くらしむきが いい, conj: ii}
  between jobs: {ja: 求職中, reading: きゅうしょくちゅう, conj: no, when: {predicate: yes}}
  bewildered: {ja: 戸惑う, reading: とまどう, conj: godan, state: yes, particles: {by: に, at: に, about: に}}
  beyond bearing: {ja: 耐えがたい, reading: たえがたい, conj: i}
  beyond belief: {ja: 信じがたい, reading: しんじがたい, conj: i, when: {predicate: yes}}
  beyond compare: {ja: 比類が ない, reading: ひるいが ない, conj: i}
  beyond description:
    - {ja: 言葉に できないほど, reading: ことばに できないほど, conj: no, when: {predicate: yes}}
    - {ja: 言葉では 表せない, reading: ことばでは あらわせない, conj: i}
  beyond me|beyond my understanding: {ja: 私には 理解できない, reading: わたしには りかいできない, conj: i}
  beyond my comprehension|beyond your comprehension|beyond his comprehension|beyond her comprehension|beyond our comprehension|beyond their comprehension: {ja: 理解を 超える, reading: りかいを こえる, conj: ichidan, state: yes, when: {predicate: yes}}
  beyond my control|beyond your control|beyond his control|beyond her control|beyond our control|beyond their control:
    - {ja: どうにも なる, conj: godan, negative: yes, when: {predicate: yes}}
    - {ja: 手に 負えない, reading: てに おえない, conj: i}
  beyond my reach|beyond your reach|beyond his reach|beyond her reach|beyond our reach|beyond their reach: {ja: 手が 届く, reading: てが とどく, conj: godan, negative: yes, when: {predicate: yes}}
  beyond question|beyond doubt: {ja: 疑う 余地が ない, reading: うたがう よちが ない, conj: i, when: {predicate: yes}}
  beyond repair: {ja: 修理不能, reading: しゅうりふのう, conj: no, when: {predicate: yes}}
  beyond reproach: {ja: 非の 打ち所が ない, reading: ひの うちどころが ない, conj: i}
  biased: {ja: 偏見を 持つ, reading: へんけんを もつ, conj: godan, state: yes, particles: {against: に}}
  big:
    - {ja: 熱烈, reading: ねつれつ, conj: na, when: {head: fan}}
    - {ja: 多い, reading: おおい, conj: i, when: {head: population|income|audience}}
    - {ja: 大きな, reading: おおきな, conj: fixed, when: {predicate: no, head: mistake|problem|difference|house|dog|city|tree|eye}}
    - {ja: 大きい, reading: おおきい, conj: i}
  big of you: {ja: 寛大, reading: かんだい, conj: na}
  bike friendly: {ja: 自転車に 優しい, reading: じてんしゃに やさしい, conj: i}
  bilingual: {ja: バイリンガル, conj: no}
  binding: {ja: 拘束力が ある, reading: こうそくりょくが ある, conj: aru, particles: {"on": に 対して}}
  biological: {ja: 生物学的, reading: せいぶつがくてき, conj: na}
  bisexual: {ja: バイセクシュアル, conj: no}
  bitter:
    - {ja: つらい, conj: i, when: {head: experience|memory}}
    - {ja: 苦い, reading: にがい, conj: i}
  black: {ja: 黒い, reading: くろい, conj: i}
  bland: {ja: 味気ない, reading: あじけない, conj: i}
  blank: {ja: 空白, reading: くうはく, conj: no}
  blasé|blase: {ja: 無関心, reading: むかんしん, conj: na, particles: {about: に}}
  blessed with|endowed with: {ja: 恵まれる, reading: めぐまれる, conj: ichidan, state: yes, particles: {obj: に}}
  blind: {ja: 目が 見えない, reading: めが みえない, conj: i}
  blind in one eye: {ja: 片目が 見えない, reading: かためが みえない, conj: i}
  blind to: {ja: 気づく, reading: きづく, conj: godan, state: yes, negative: yes, particles: {obj: に}}
  blond: {ja: 金髪, reading: きんぱつ, conj: no, also: [blonde]}
  bloodthirsty: {ja: 血に 飢える, reading: ちに うえる, conj: ichidan, state: yes}
  bloody: {ja: 血まみれ, reading: ちまみれ, conj: no}
  blue: {ja: 青い, reading: あおい, conj: i}
  blue eyed: {ja: 青い 目, reading: あおい め, conj: no}
  blunt:
    - {ja: ぶっきらぼう, conj: na, when: {head: PERSON}}
    - {ja: 切れ味が 悪い, reading: きれあじが わるい, conj: i}
  blurred: {ja: ぼやける, conj: ichidan, state: yes}
  boastful:
    - {ja: 自慢する, reading: じまんする, conj: suru, state: yes, particles: {of: を, about: を}, when: {of: any}}
    - {ja: 自慢好き, reading: じまんずき, conj: na}
  boiled: {ja: ゆでた, conj: fixed}
  boiling: {ja: 沸騰した, reading: ふっとうした, conj: fixed, when: {head: water, predicate: no}}
  bold: {ja: 大胆, reading: だいたん, conj: na}
  booked up: {ja: 予定が 詰まる, reading: よていが つまる, conj: godan, state: yes, when: {head: PERSON}}
  bored: {ja: 退屈する, reading: たいくつする, conj: suru, state: yes, particles: {with: に}}
  bored to death|bored stiff: {ja: ひどく 退屈, reading: ひどく たいくつ, conj: na}
  boring: {ja: 退屈, reading: たいくつ, conj: na}
  borrowed: {ja: 借りた, reading: かりた, conj: fixed, when: {predicate: no}}
  bossy: {ja: 威張る, reading: いばる, conj: godan, state: yes}
  botanical: {ja: 植物, reading: しょくぶつ, conj: no}
  bothersome: {ja: 面倒, reading: めんどう, conj: na}
  bottomless: {ja: 底なし, reading: そこなし, conj: no}
  bound for: {ja: 向かう, reading: むかう, conj: godan, state: yes, particles: {obj: に}}
  bound up with: {ja: 密接に 結びつく, reading: みっせつに むすびつく, conj: godan, state: yes, particles: {obj: と}}
  boyish:
    - {ja: ボーイッシュ, conj: na, when: {head: girl|she|woman|her}}
    - {ja: 少年のよう, reading: しょうねんのよう, conj: na}
  brain dead: {ja: 脳死, reading: のうし, conj: no}
  brand new: {ja: 新品, reading: しんぴん, conj: no}
  brave: {ja: 勇敢, reading: ゆうかん, conj: na, also: [courageous]}
  brazilian:
    - {ja: ブラジル人, reading: ブラジルじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ブラジル, conj: no}
  breakable: {ja: 壊れやすい, reading: こわれやすい, conj: i}
  breakneck: {ja: 猛烈, reading: もうれつ, conj: na}
  breathless: {ja: 息を 切らす, reading: いきを きらす, conj: godan, state: yes}
  breathtaking|breath taking: {ja: 息を のむほど すばらしい, reading: いきを のむほど すばらしい, conj: i}
  brief: {ja: 短い, reading: みじかい, conj: i}
  bright:
    - {ja: 明るい, reading: あかるい, conj: i, when: {head: everybody|everyone|smile|face|personality}}
    - {ja: 鮮やか, reading: あざやか, conj: na, when: {head: color|red|green|yellow|blue|pink|orange|dress}}
    - {ja: すばらしい, conj: i, when: {head: idea}}
    - {ja: 頭が いい, reading: あたまが いい, conj: ii, when: {head: PERSON|i|you|he|she|we|they}}
    - {ja: 明るい, reading: あかるい, conj: i}
  bright eyed: {ja: 目を 輝かせる, reading: めを かがやかせる, conj: ichidan, state: yes, particles: {with: で}}
  brightly colored: {ja: 色鮮やか, reading: いろあざやか, conj: na}
  brilliant:
    - {ja: 輝かしい, reading: かがやかしい, conj: i, when: {head: future|career|achievement|victory|success|record|history}}
    - {ja: 優秀, reading: ゆうしゅう, conj: na, when: {head: PERSON|both|them|he|she|they|student|mind}}
    - {ja: 見事, reading: みごと, conj: na}
  brisk: {ja: すがすがしい, conj: i, when: {head: air|wind|breeze|morning|weather}}
  british:
    - {ja: イギリス人, reading: イギリスじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: イギリス, conj: no}
  broad: {ja: 広い, reading: ひろい, conj: i}
  broke: {ja: 一文無し, reading: いちもんなし, conj: no}
  broken:
    - {ja: 折れる, reading: おれる, conj: ichidan, state: yes, when: {head: leg|arm|bone|branch|finger}}
    - {ja: 割れる, reading: われる, conj: ichidan, state: yes, when: {head: glass|window|vase|cup|dish|plate|mirror}}
    - {ja: 壊れる, reading: こわれる, conj: ichidan, state: yes}
  broken down: {ja: 壊れた, reading: こわれた, conj: fixed, when: {role: amod}}
  brown: {ja: 茶色, reading: ちゃいろ, conj: no}
  buddhist:
    - {ja: 仏教徒, reading: ぶっきょうと, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: 仏教, reading: ぶっきょう, conj: no}
  bulgarian:
    - {ja: ブルガリア人, reading: ブルガリアじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ブルガリア, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  bulky: {ja: かさばる, conj: godan}
  bumpy: {ja: でこぼこ, conj: no}
  burdensome: {ja: 負担に なる, reading: ふたんに なる, conj: godan}
  busy:
    - {ja: にぎやか, conj: na, when: {head: street|town|city}}
    - {ja: 話し中, reading: はなしちゅう, conj: no, when: {head: line}}
    - {ja: 忙しい, reading: いそがしい, conj: i, particles: {with: で}}
