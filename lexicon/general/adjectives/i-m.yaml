# Everyday adjectives, in alphabetical order. The Japanese is model-written.
adjectives:
  ice cold: {ja: よく 冷える, reading: よく ひえる, conj: ichidan, state: yes}
  icelandic:
    - {ja: アイスランド人, reading: アイスランドじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: アイスランド, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
    - {ja: アイスランド, conj: no}
  icy: {ja: 凍った, reading: こおった, conj: fixed, when: {head: path|road|street|sidewalk|step|slope, predicate: no}}
  ideal: {ja: 理想的, reading: りそうてき, conj: na}
  identical: {ja: 同一, reading: どういつ, conj: no, particles: {to: と}}
  identical to|identical with: {ja: 同一, reading: どういつ, conj: no, particles: {obj: と}}
  idle:
    - {ja: 怠惰, reading: たいだ, conj: na, when: {head: life|man|fellow|student|boy|person}}
    - {ja: 根拠の ない, reading: こんきょの ない, conj: i, when: {head: speculation|rumor|gossip|threat}}
    - {ja: 怠ける, reading: なまける, conj: ichidan, state: yes}
  ignorant:
    - {ja: 疎い, reading: うとい, conj: i, particles: {of: に}, when: {of: world|way|politics|fashion|affair}}
    - {ja: 無知, reading: むち, conj: na, particles: {of: について}}
  ignorant of|unaware of: {ja: 知らない, reading: しらない, conj: i, particles: {obj: を}}
  ill: {ja: 病気, reading: びょうき, conj: no}
  ill at ease: {ja: 落ち着く, reading: おちつく, conj: godan, negative: yes}
  ill founded: {ja: 根拠が ない, reading: こんきょが ない, conj: i}
  ill gotten: {ja: 不正に 得た, reading: ふせいに えた, conj: fixed}
  ill in bed: {ja: 病気で 寝る, reading: びょうきで ねる, conj: ichidan, state: yes}
  ill mannered: {ja: 行儀が 悪い, reading: ぎょうぎが わるい, conj: i}
  ill suited: {ja: 不向き, reading: ふむき, conj: na, particles: {for: に, to: に}}
  ill with|sick with: {ja: かかる, conj: godan, state: yes, particles: {obj: に}, when: {obj: disease|cancer|flu|cold|pneumonia|heart disease|measles|influenza}}
  illegal: {ja: 違法, reading: いほう, conj: na}
  illegitimate: {ja: 違法, reading: いほう, conj: na}
  illiterate: {ja: 読み書きが できない, reading: よみかきが できない, conj: i}
  imaginable: {ja: 想像できる, reading: そうぞうできる, conj: ichidan}
  imaginary: {ja: 想像上, reading: そうぞうじょう, conj: no}
  imaginative: {ja: 想像力豊か, reading: そうぞうりょくゆたか, conj: na}
  imitative: {ja: 模倣的, reading: もほうてき, conj: na}
  immaterial: {ja: 重要でない, reading: じゅうようでない, conj: i}
  immeasurable: {ja: 計り知れない, reading: はかりしれない, conj: i}
  immediate:
    - {ja: 早急, reading: さっきゅう, conj: na, when: {head: action|measure|attention|answer|reply|response|decision|solution|help|treatment|delivery|payment, predicate: no}}
    - {ja: 直接, reading: ちょくせつ, conj: no, when: {head: cause|result|influence|contact}}
    - {ja: 直属, reading: ちょくぞく, conj: no, when: {head: boss|superior|supervisor}}
    - {ja: すぐ 近く, reading: すぐ ちかく, conj: no, when: {head: area|neighborhood|vicinity|neighbor}}
    - {ja: 当面, reading: とうめん, conj: no, when: {head: problem|need|goal|plan|future|concern|task}}
    - {ja: 即座, reading: そくざ, conj: no}
  imminent: {ja: 差し迫る, reading: さしせまる, conj: godan, state: yes}
  immoral: {ja: 不道徳, reading: ふどうとく, conj: na}
  immune: {ja: 免疫が ある, reading: めんえきが ある, conj: aru, particles: {to: に}}
  immune to: {ja: 免疫が ある, reading: めんえきが ある, conj: aru, particles: {obj: に}}
  impartial: {ja: 公平, reading: こうへい, conj: na}
  impatient:
    - {ja: 待ちきれない, reading: まちきれない, conj: i, particles: {xcomp: <present>のが, advcl: <present>のが, for: が}, when: {xcomp: any}}
    - {ja: 待ちきれない, reading: まちきれない, conj: i, particles: {for: が}, when: {for: any}}
    - {ja: いらいらする, conj: suru, state: yes, particles: {with: に, at: に}, when: {with: any}}
    - {ja: せっかち, conj: na}
  impending: {ja: 差し迫る, reading: さしせまる, conj: godan, state: yes}
  imperative: {ja: 不可欠, reading: ふかけつ, conj: na}
  impervious: {ja: 影響されない, reading: えいきょうされない, conj: i, particles: {to: に}}
  impolite: {ja: 失礼, reading: しつれい, conj: na, particles: {to: に}}
  important:
    - {ja: 大切, reading: たいせつ, conj: na, when: {head: health|friend|thing|family|love|friendship|time|life|sleep}}
    - {ja: 重要, reading: じゅうよう, conj: na, particles: {to: にとって, for: にとって}}
  imported: {ja: 輸入, reading: ゆにゅう, conj: no, when: {predicate: no}}
  impossible:
    - {ja: 手に 負えない, reading: てに おえない, conj: i, when: {head: he|she|you|child|boy, predicate: yes, xcomp: none}}
    - {ja: 不可能, reading: ふかのう, conj: na, particles: {for: には}}
  impotent: {ja: 無力, reading: むりょく, conj: na}
  impracticable: {ja: 実行不可能, reading: じっこうふかのう, conj: na}
  impractical: {ja: 非現実的, reading: ひげんじつてき, conj: na}
  impressed: {ja: 感心する, reading: かんしんする, conj: suru, particles: {by: に, with: に, at: に}}
  impressive: {ja: 印象的, reading: いんしょうてき, conj: na}
  improbable: {ja: ありそうもない, conj: i}
  imprudent: {ja: 軽率, reading: けいそつ, conj: na}
  impulsive: {ja: 衝動的, reading: しょうどうてき, conj: na}
  in a bad mood: {ja: 機嫌が 悪い, reading: きげんが わるい, conj: i}
  in a bad temper: {ja: 機嫌が 悪い, reading: きげんが わるい, conj: i}
  in a bind|in a tight place|in a tight spot|in a tight corner: {ja: 困る, reading: こまる, conj: godan, state: yes}
  in a coma: {ja: 昏睡状態, reading: こんすいじょうたい, conj: no, when: {predicate: yes}}
  in a daze: {ja: ぼうっと する, conj: suru, state: yes, when: {predicate: yes}}
  in a dilemma|in a terrible dilemma: {ja: 板挟みに なる, reading: いたばさみに なる, conj: godan, state: yes}
  in a good mood|in high spirits: {ja: 機嫌が いい, reading: きげんが いい, conj: ii}
  in a hurry: {ja: 急ぐ, reading: いそぐ, conj: godan, state: yes, when: {predicate: yes}}
  in a lot of trouble|in serious trouble: {ja: 大変な ことに なる, reading: たいへんな ことに なる, conj: godan, state: yes}
  in a meeting: {ja: 会議中, reading: かいぎちゅう, conj: no, when: {predicate: yes}}
  in a mess: {ja: 散らかる, reading: ちらかる, conj: godan, state: yes}
  in a panic: {ja: うろたえる, conj: ichidan, state: yes, when: {predicate: yes}}
  in a pickle|in hot water: {ja: 困った 立場, reading: こまった たちば, conj: no, when: {predicate: yes}}
  in a rage: {ja: 激怒する, reading: げきどする, conj: suru, state: yes, when: {predicate: yes}}
  in a rush: {ja: 急ぐ, reading: いそぐ, conj: godan, state: yes, when: {predicate: yes}}
  in a rut: {ja: マンネリ, conj: no, when: {predicate: yes}}
  in a slump:
    - {ja: 不調, reading: ふちょう, conj: no, when: {predicate: yes}}
    - {ja: スランプ, conj: no}
  in a stew: {ja: やきもきする, conj: suru, state: yes, when: {predicate: yes, head: PERSON}}
  in accord with|in full accord with: {ja: 一致する, reading: いっちする, conj: suru, state: yes, particles: {obj: と}}
  in advance of my time|in advance of your time|in advance of his time|in advance of her time|in advance of our time|in advance of their time|in advance of my times|in advance of your times|in advance of his times|in advance of her times|in advance of our times|in advance of their times|ahead of my time|ahead of your time|ahead of his time|ahead of her time|ahead of our time|ahead of their time: {ja: 時代を 先取りする, reading: じだいを さきどりする, conj: suru, state: yes}
  in agony: {ja: もだえ苦しむ, reading: もだえくるしむ, conj: godan, state: yes, when: {predicate: yes}}
  in agreement: {ja: 意見が 一致する, reading: いけんが いっちする, conj: suru, state: yes, when: {predicate: yes}}
  in awe of: {ja: 畏敬の 念を 抱く, reading: いけいの ねんを いだく, conj: godan, state: yes, particles: {obj: に}}
  in bad shape: {ja: 調子が 悪い, reading: ちょうしが わるい, conj: i, when: {predicate: yes}}
  in bed: {ja: 寝る, reading: ねる, conj: ichidan, state: yes, when: {predicate: yes}}
  in big trouble|in deep trouble|in great trouble: {ja: ひどく 困る, reading: ひどく こまる, conj: godan, state: yes}
  in bloom: {ja: 咲く, reading: さく, conj: godan, state: yes}
  in bud: {ja: つぼみを つける, conj: ichidan, state: yes}
  in chains: {ja: 鎖に つながれる, reading: くさりに つながれる, conj: ichidan, state: yes, when: {predicate: yes}}
  in chaos|in disorder: {ja: 混乱する, reading: こんらんする, conj: suru, state: yes, when: {predicate: yes}}
  in charge: {ja: 担当する, reading: たんとうする, conj: suru, state: yes, particles: {of: を}}
  in charge of: {ja: 担当する, reading: たんとうする, conj: suru, state: yes, particles: {obj: を}}
  in custody: {ja: 拘留中, reading: こうりゅうちゅう, conj: no, when: {predicate: yes}}
  in debt: {ja: 借金が ある, reading: しゃっきんが ある, conj: aru}
  in deep water: {ja: 窮地に 陥る, reading: きゅうちに おちいる, conj: godan, state: yes, when: {predicate: yes}}
  in demand|in great demand: {ja: 需要が ある, reading: じゅようが ある, conj: aru, when: {predicate: yes}}
  in depth: {ja: 詳細, reading: しょうさい, conj: na, when: {role: amod}}
  in difficulties|in difficulty: {ja: 困る, reading: こまる, conj: godan, state: yes, when: {predicate: yes}}
  in disguise: {ja: 変装する, reading: へんそうする, conj: suru, state: yes, when: {predicate: yes}}
  in doubt: {ja: 不確か, reading: ふたしか, conj: na, when: {predicate: yes}}
  in effect: {ja: 施行される, reading: しこうされる, conj: ichidan, state: yes, when: {predicate: yes}}
  in fashion|in style: {ja: 流行する, reading: りゅうこうする, conj: suru, state: yes}
  in favor of: {ja: 賛成, reading: さんせい, conj: no, particles: {obj: に}}
  in favor with: {ja: 気に入られる, reading: きにいられる, conj: ichidan, state: yes, particles: {obj: に}}
  in flames: {ja: 炎上する, reading: えんじょうする, conj: suru, state: yes, when: {predicate: yes}}
  in force: {ja: 施行される, reading: しこうされる, conj: ichidan, state: yes, when: {predicate: yes}}
  in full bloom: {ja: 満開, reading: まんかい, conj: na}
  in good condition: {ja: 状態が いい, reading: じょうたいが いい, conj: ii}
  in good hands: {ja: 安心, reading: あんしん, conj: na, when: {predicate: yes}}
  in good health|in good shape: {ja: 健康, reading: けんこう, conj: na}
  in good order: {ja: きちんと 片付く, reading: きちんと かたづく, conj: godan, state: yes}
  in good spirits: {ja: 上機嫌, reading: じょうきげん, conj: no, when: {predicate: yes}}
  in great want: {ja: 生活に 困る, reading: せいかつに こまる, conj: godan, state: yes}
  in her element|in his element|in my element|in your element|in their element: {ja: 本領を 発揮する, reading: ほんりょうを はっきする, conj: suru}
  in her favor:
    - {ja: 有利, reading: ゆうり, conj: na, when: {predicate: yes}}
    - {ja: 有利, reading: ゆうり, conj: na}
  in his favor:
    - {ja: 有利, reading: ゆうり, conj: na, when: {predicate: yes}}
    - {ja: 有利, reading: ゆうり, conj: na}
  in his hands|in her hands|in my hands|in our hands: {ja: 手中に ある, reading: しゅちゅうに ある, conj: aru, when: {predicate: yes}}
  in jeopardy|in peril: {ja: 危機に ある, reading: ききに ある, conj: aru, when: {predicate: yes}}
  in love: {ja: 恋を する, reading: こいを する, conj: suru, state: yes, particles: {with: に}}
  in love with: {ja: 恋を する, reading: こいを する, conj: suru, state: yes, particles: {obj: に}}
  in low spirits: {ja: 元気が ない, reading: げんきが ない, conj: i, when: {predicate: yes}}
  in mourning: {ja: 喪中, reading: もちゅう, conj: no, when: {predicate: yes}}
  in my early forties|in your early forties|in his early forties|in her early forties|in our early forties|in their early forties: {ja: 40代前半, reading: よんじゅうだいぜんはん, conj: no}
  in my early thirties|in your early thirties|in his early thirties|in her early thirties|in our early thirties|in their early thirties: {ja: 30代前半, reading: さんじゅうだいぜんはん, conj: no}
  in my early twenties|in your early twenties|in his early twenties|in her early twenties|in our early twenties|in their early twenties: {ja: 20代前半, reading: にじゅうだいぜんはん, conj: no}
  in my favor:
    - {ja: 有利, reading: ゆうり, conj: na, when: {predicate: yes}}
    - {ja: 有利, reading: ゆうり, conj: na}
  in my fifties|in your fifties|in his fifties|in her fifties|in our fifties|in their fifties: {ja: 50代, reading: 50だい, conj: no}
  in my forties|in your forties|in his forties|in her forties|in our forties|in their forties: {ja: 40代, reading: 40だい, conj: no}
  in my late forties|in your late forties|in his late forties|in her late forties|in our late forties|in their late forties: {ja: 40代後半, reading: よんじゅうだいこうはん, conj: no}
  in my late thirties|in your late thirties|in his late thirties|in her late thirties|in our late thirties|in their late thirties: {ja: 30代後半, reading: さんじゅうだいこうはん, conj: no}
  in my late twenties|in your late twenties|in his late twenties|in her late twenties|in our late twenties|in their late twenties: {ja: 20代後半, reading: にじゅうだいこうはん, conj: no}
  in my prime|in your prime|in his prime|in her prime|in our prime|in their prime: {ja: 働き盛り, reading: はたらきざかり, conj: no, when: {predicate: yes}}
  in my right mind|in your right mind|in his right mind|in her right mind|in our right mind|in their right mind: {ja: 正気, reading: しょうき, conj: no, when: {predicate: yes}}
  in my seventies|in your seventies|in his seventies|in her seventies|in our seventies|in their seventies: {ja: 70代, reading: 70だい, conj: no, when: {predicate: yes}}
  in my sixties|in your sixties|in his sixties|in her sixties|in our sixties|in their sixties: {ja: 60代, reading: 60だい, conj: no, when: {predicate: yes}}
  in my teens|in your teens|in his teens|in her teens|in our teens|in their teens: {ja: 10代, reading: 10だい, conj: no}
  in my thirties|in your thirties|in his thirties|in her thirties|in our thirties|in their thirties: {ja: 30代, reading: 30だい, conj: no}
  in my twenties|in your twenties|in his twenties|in her twenties|in our twenties|in their twenties: {ja: 20代, reading: 20だい, conj: no}
  in need of: {ja: 必要と する, reading: ひつようと する, conj: suru, state: yes, particles: {obj: を}}
  in our favor:
    - {ja: 有利, reading: ゆうり, conj: na, when: {predicate: yes}}
    - {ja: 有利, reading: ゆうり, conj: na}
  in over my head|in over your head|in over his head|in over her head|in over our head|in over their head: {ja: 手に 負えない 状況, reading: てに おえない じょうきょう, conj: no, when: {predicate: yes}}
  in pain: {ja: 痛がる, reading: いたがる, conj: godan, state: yes}
  in poor health|in bad health: {ja: 体調が 悪い, reading: たいちょうが わるい, conj: i}
  in power: {ja: 政権の 座に ある, reading: せいけんの ざに ある, conj: aru, when: {predicate: yes}}
  in prison|in jail: {ja: 刑務所に いる, reading: けいむしょに いる, conj: ichidan, when: {predicate: yes}}
  in progress|under way: {ja: 進行中, reading: しんこうちゅう, conj: no}
  in ruins: {ja: 廃墟に なる, reading: はいきょに なる, conj: godan, state: yes, when: {predicate: yes}}
  in season: {ja: 旬, reading: しゅん, conj: na}
  in shock: {ja: ショックを 受ける, reading: ショックを うける, conj: ichidan, state: yes}
  in short supply: {ja: 不足する, reading: ふそくする, conj: suru, state: yes, when: {predicate: yes}}
  in sight: {ja: 見える, reading: みえる, conj: ichidan, state: yes, when: {predicate: yes}}
  in stock: {ja: 在庫が ある, reading: ざいこが ある, conj: aru}
  in store: {ja: 待ち受ける, reading: まちうける, conj: ichidan, state: yes, particles: {for: を}, when: {predicate: yes}}
  in suspense: {ja: はらはらする, conj: suru, state: yes, when: {predicate: yes}}
  in tears: {ja: 泣く, reading: なく, conj: godan, state: yes}
  in the balance: {ja: 未決定, reading: みけってい, conj: no, when: {predicate: yes, of: none}}
  in the black: {ja: 黒字, reading: くろじ, conj: no}
  in the bloom of youth: {ja: 若さの 盛り, reading: わかさの さかり, conj: no}
  in the doghouse: {ja: 面目を 失う, reading: めんぼくを うしなう, conj: godan, state: yes, when: {predicate: yes}}
  in the hospital|in hospital: {ja: 入院する, reading: にゅういんする, conj: suru, state: yes, when: {predicate: yes}}
  in the know: {ja: 事情に 通じる, reading: じじょうに つうじる, conj: ichidan, state: yes, when: {predicate: yes}}
  in the limelight|in the spotlight: {ja: 脚光を 浴びる, reading: きゃっこうを あびる, conj: ichidan, state: yes, when: {predicate: yes}}
  in the majority: {ja: 多数派, reading: たすうは, conj: no, when: {predicate: yes}}
  in the making|in the works: {ja: 準備中, reading: じゅんびちゅう, conj: no, when: {predicate: yes}}
  in the middle of a meeting: {ja: 会議中, reading: かいぎちゅう, conj: no, when: {predicate: yes}}
  in the middle of dinner: {ja: 食事中, reading: しょくじちゅう, conj: no, when: {predicate: yes}}
  in the middle of lunch: {ja: 食事中, reading: しょくじちゅう, conj: no, when: {predicate: yes}}
  in the middle of something: {ja: 取り込み中, reading: とりこみちゅう, conj: no, when: {predicate: yes}}
  in the minority: {ja: 少数派, reading: しょうすうは, conj: no, when: {predicate: yes}}
  in the red: {ja: 赤字, reading: あかじ, conj: no}
  in the right: {ja: 正しい, reading: ただしい, conj: i, when: {predicate: yes}}
  in the same boat: {ja: 同じ 境遇, reading: おなじ きょうぐう, conj: no}
  in the way|in my way|in your way|in his way|in her way|in our way|in their way: {ja: 邪魔, reading: じゃま, conj: na, when: {predicate: yes}}
  in the wrong:
    - {ja: 間違う, reading: まちがう, conj: godan, state: yes, when: {predicate: yes}}
    - {ja: 間違う, reading: まちがう, conj: godan, state: yes}
  in their favor: {ja: 有利, reading: ゆうり, conj: na, when: {predicate: yes}}
  in time for: {ja: 間に合う, reading: まにあう, conj: godan, particles: {obj: に}, when: {predicate: yes}}
  in transit: {ja: 配送中, reading: はいそうちゅう, conj: no, when: {predicate: yes}}
  in trouble: {ja: 困る, reading: こまる, conj: godan, state: yes}
  in use: {ja: 使用中, reading: しようちゅう, conj: no}
  in vogue: {ja: 流行する, reading: りゅうこうする, conj: suru, state: yes, when: {predicate: yes}}
  in your favor:
    - {ja: 有利, reading: ゆうり, conj: na, when: {predicate: yes}}
    - {ja: 有利, reading: ゆうり, conj: na}
  inaccessible: {ja: 近づきにくい, reading: ちかづきにくい, conj: i}
  inaccurate: {ja: 不正確, reading: ふせいかく, conj: na}
  inactive: {ja: 不活発, reading: ふかつはつ, conj: na}
  inattentive: {ja: 不注意, reading: ふちゅうい, conj: na}
  incapable:
    - {ja: できる, conj: ichidan, negative: yes, particles: {of: が, advcl: <present>ことが}, when: {of: any, negative: no}}
    - {ja: できない, conj: i, particles: {of: が}}
  incapable of: {ja: できる, conj: ichidan, negative: yes, particles: {obj: が}}
  incensed: {ja: 激怒する, reading: げきどする, conj: suru, state: yes}
  incessant: {ja: 絶え間ない, reading: たえまない, conj: i}
  included: {ja: 含まれる, reading: ふくまれる, conj: ichidan, state: yes, particles: {in: に}}
  inclusive: {ja: 包括的, reading: ほうかつてき, conj: na}
  incompetent: {ja: 無能, reading: むのう, conj: na}
  incomplete: {ja: 不完全, reading: ふかんぜん, conj: na}
  inconsistent: {ja: 矛盾する, reading: むじゅんする, conj: suru, state: yes, particles: {with: と}}
  inconvenient: {ja: 不便, reading: ふべん, conj: na}
  incorrect: {ja: 間違う, reading: まちがう, conj: godan, state: yes}
  incredible: {ja: 信じられない, reading: しんじられない, conj: i, also: [unbelievable]}
  incumbent: {ja: 義務, reading: ぎむ, conj: no, particles: {on: の, upon: の}, when: {on: any}}
  incurable: {ja: 不治, reading: ふじ, conj: no}
  indebted: {ja: 恩義を 感じる, reading: おんぎを かんじる, conj: ichidan, state: yes, particles: {to: に, for: のことで}}
  indebted to: {ja: 恩が ある, reading: おんが ある, conj: aru, particles: {obj: に}}
  indecisive: {ja: 優柔不断, reading: ゆうじゅうふだん, conj: na}
  independent: {ja: 独立する, reading: どくりつする, conj: suru, state: yes, particles: {of: から, from: から}}
  independent of: {ja: 独立する, reading: どくりつする, conj: suru, state: yes, particles: {obj: から}}
  indian:
    - {ja: インド人, reading: インドじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: インド, conj: no}
  indifferent: {ja: 無関心, reading: むかんしん, conj: na, particles: {to: に}}
  indifferent to: {ja: 無関心, reading: むかんしん, conj: na, particles: {obj: に}}
  indignant: {ja: 憤慨する, reading: ふんがいする, conj: suru, state: yes, particles: {at: に}}
  indirect: {ja: 間接的, reading: かんせつてき, conj: na}
  indispensable: {ja: 不可欠, reading: ふかけつ, conj: na, particles: {to: に, for: に}}
  indisposed: {ja: 体調が 悪い, reading: たいちょうが わるい, conj: i}
  individual:
    - {ja: 個人, reading: こじん, conj: "no", when: {head: opinion|freedom|right|liberty|responsibility|taste|choice}}
    - {ja: 個別, reading: こべつ, conj: "no", when: {head: packet|analysis|room|lesson|instruction|case|attention|portion}}
    - {ja: 独自, reading: どくじ, conj: "no", when: {head: way|style|character}}
    - {ja: 個々, reading: ここ, conj: no}
  indonesian: {ja: インドネシア, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  indoor: {ja: 屋内, reading: おくない, conj: no}
  industrial: {ja: 工業, reading: こうぎょう, conj: no}
  industrious: {ja: 勤勉, reading: きんべん, conj: na}
  inedible: {ja: 食べられない, reading: たべられない, conj: i}
  ineffective: {ja: 効果が ない, reading: こうかが ない, conj: i}
  inevitable: {ja: 避けられない, reading: さけられない, conj: i}
  inexpensive: {ja: 安い, reading: やすい, conj: i}
  inexperienced: {ja: 経験が 浅い, reading: けいけんが あさい, conj: i}
  infatuated with: {ja: 夢中, reading: むちゅう, conj: no, particles: {obj: に}}
  infectious: {ja: 感染性, reading: かんせんせい, conj: no}
  inferior: {ja: 劣る, reading: おとる, conj: godan, state: yes, particles: {to: より}}
  inferior to: {ja: 劣る, reading: おとる, conj: godan, state: yes, particles: {obj: より}}
  infinite: {ja: 無限, reading: むげん, conj: no}
  inflation adjusted: {ja: インフレ調整後, reading: インフレちょうせいご, conj: no}
  inflationary: {ja: インフレ, conj: no}
  inflexible: {ja: 融通が 利かない, reading: ゆうずうが きかない, conj: i}
  influential: {ja: 影響力が ある, reading: えいきょうりょくが ある, conj: aru, when: {predicate: yes}}
  informal: {ja: くだけた, conj: fixed}
  ingenious: {ja: 独創的, reading: どくそうてき, conj: na}
  inherent in: {ja: 内在する, reading: ないざいする, conj: suru, particles: {obj: に}}
  initial: {ja: 最初, reading: さいしょ, conj: no}
  injured:
    - {ja: けがを する, conj: suru, particles: {in: で}, when: {past: yes, predicate: yes, role: root, head: PERSON}}
    - {ja: けがを する, conj: suru, state: yes}
  injurious: {ja: 有害, reading: ゆうがい, conj: na, particles: {to: に}}
  innate: {ja: 生まれつき, reading: うまれつき, conj: no}
  inner: {ja: 内側, reading: うちがわ, conj: no}
  innocent:
    - {ja: 無実, reading: むじつ, conj: "no", particles: {of: については}, when: {of: any}}
    - {ja: 無邪気, reading: むじゃき, conj: na, when: {head: child|newcomer|baby|smile|face|girl|kid|look|question}}
    - {ja: 無実, reading: むじつ, conj: no}
  innocent of: {ja: 無実, reading: むじつ, conj: no, particles: {obj: について}}
  innovative: {ja: 革新的, reading: かくしんてき, conj: na}
  inquisitive: {ja: 好奇心が 強い, reading: こうきしんが つよい, conj: i}
  insane:
    - {ja: 頭が おかしい, reading: あたまが おかしい, conj: i, when: {head: PERSON|they}}
    - {ja: 正気ではない, reading: しょうきではない, conj: i}
  insatiable: {ja: 飽くことを 知らない, reading: あくことを しらない, conj: i}
  insecure: {ja: 不安, reading: ふあん, conj: na}
  inseparable:
    - {ja: 切り離せない, reading: きりはなせない, conj: i, particles: {from: と}, when: {from: any}}
    - {ja: いつも 一緒, reading: いつも いっしょ, conj: no, when: {head: PERSON}}
  insidious: {ja: 陰湿, reading: いんしつ, conj: na}
  insignificant: {ja: 取るに 足りない, reading: とるに たりない, conj: i}
  insincere: {ja: 不誠実, reading: ふせいじつ, conj: na}
  insolent: {ja: 横柄, reading: おうへい, conj: na}
  instant:
    - {ja: インスタント, conj: no, when: {head: coffee|noodle|FOOD}}
    - {ja: 即座, reading: そくざ, conj: no}
  instructive: {ja: ために なる, conj: godan}
  instrumental: {ja: 役立つ, reading: やくだつ, conj: godan, particles: {in: に}}
  insufficient: {ja: 不十分, reading: ふじゅうぶん, conj: na}
  integrated: {ja: 統合された, reading: とうごうされた, conj: fixed, when: {predicate: no}}
  intelligent: {ja: 頭が いい, reading: あたまが いい, conj: ii}
  intense: {ja: 激しい, reading: はげしい, conj: i}
  intensive: {ja: 集中的, reading: しゅうちゅうてき, conj: na}
  intent: {ja: 熱中する, reading: ねっちゅうする, conj: suru, state: yes, particles: {on: に}}
  interest free: {ja: 無利子, reading: むりし, conj: no}
  interested: {ja: 興味が ある, reading: きょうみが ある, conj: aru, particles: {in: に}}
  interesting: {ja: 面白い, reading: おもしろい, conj: i}
  intermediate: {ja: 中級, reading: ちゅうきゅう, conj: no}
  internal: {ja: 内部, reading: ないぶ, conj: no}
  international:
    - {ja: 国際, reading: こくさい, conj: noun, when: {head: conference|law|trade|relation|marriage|problem|language}}
    - {ja: 国際的, reading: こくさいてき, conj: na}
  interpersonal: {ja: 対人, reading: たいじん, conj: no}
  intolerant: {ja: 不寛容, reading: ふかんよう, conj: na}
  introductory: {ja: 入門, reading: にゅうもん, conj: no}
  invalid: {ja: 無効, reading: むこう, conj: na}
  invaluable: {ja: 非常に 貴重, reading: ひじょうに きちょう, conj: na}
  inventive: {ja: 独創的, reading: どくそうてき, conj: na}
  inveterate: {ja: 根深い, reading: ねぶかい, conj: i}
  invigorating: {ja: 爽快, reading: そうかい, conj: na}
  invisible: {ja: 見えない, reading: みえない, conj: i}
  involved:
    - {ja: 巻き込まれる, reading: まきこまれる, conj: ichidan, particles: {in: に}, when: {in: accident|trouble|argument|fight|war|quarrel|scandal|dispute|conflict|traffic accident|incident|crash}}
    - {ja: 関わる, reading: かかわる, conj: godan, state: yes, particles: {in: に, with: と}}
  iranian:
    - {ja: イラン人, reading: イランじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: イラン, conj: no}
  iraqi:
    - {ja: イラク人, reading: イラクじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: イラク, conj: no}
  irish:
    - {ja: アイルランド人, reading: アイルランドじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: アイルランド, conj: no}
  ironic: {ja: 皮肉, reading: ひにく, conj: na}
  ironical: {ja: 皮肉, reading: ひにく, conj: na}
  irreconcilable: {ja: 相いれない, reading: あいいれない, conj: i}
  irregular: {ja: 不規則, reading: ふきそく, conj: na}
  irrelevant: {ja: 無関係, reading: むかんけい, conj: na, particles: {to: と}}
  irrelevant to: {ja: 無関係, reading: むかんけい, conj: na, particles: {obj: と}}
  irreligious: {ja: 無宗教, reading: むしゅうきょう, conj: no}
  irreplaceable: {ja: かけがえが ない, conj: i}
  irresistible:
    - {ja: 抑えがたい, reading: おさえがたい, conj: i, when: {head: urge|desire|impulse|temptation}}
    - {ja: 圧倒的, reading: あっとうてき, conj: na, when: {head: force|power}}
    - {ja: とても 魅力的, reading: とても みりょくてき, conj: na, when: {head: PERSON}}
  irresponsible: {ja: 無責任, reading: むせきにん, conj: na}
  irritable: {ja: 怒りっぽい, reading: おこりっぽい, conj: i}
  irritated:
    - {ja: ひりひりする, conj: suru, when: {head: eye|skin|throat}}
    - {ja: いらいらする, conj: suru, state: yes, particles: {with: に, at: に}}
  islamic: {ja: イスラム, conj: no}
  isolated:
    - {ja: 孤立する, reading: こりつする, conj: suru, state: yes, particles: {from: から}, when: {head: PERSON|he|she|i|village|country|house|they}}
    - {ja: 局地的, reading: きょくちてき, conj: na, when: {head: shower|rain shower|thunderstorm|storm}}
  israeli:
    - {ja: イスラエル人, reading: イスラエルじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: イスラエル, conj: no}
  italian: {ja: イタリア, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  itchy: {ja: かゆい, conj: i}
  jam packed: {ja: ぎゅうぎゅう詰め, reading: ぎゅうぎゅうづめ, conj: no}
  japanese:
    - {ja: 日本, reading: にほん, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
    - {ja: 日本, reading: にほん, conj: no, when: {head: industry|economy|company|government|society|market|product|car|politics|army|team|custom|history|house|garden|climate|firm|bank|city|school, predicate: no}}
    - {ja: 日本, reading: にほん, conj: no, when: {head: beef|rice|wine|beer|student|tourist|woman|man|child|girl|boy|family|worker|businessman|art|literature|movie|film|music|newspaper|name|custom|flag|island|currency|archipelago, predicate: no}}
    - {ja: 日本, reading: にほん, conj: no, when: {head: abacus|paper|garden|house|car|company|culture|history|custom|government|economy|society|movie|song|school|woman|student|city, predicate: no}}
  japanese english: {ja: 和英, reading: わえい, conj: no}
  japanese speaking: {ja: 日本語を 話す, reading: にほんごを はなす, conj: godan}
  japanese style: {ja: 和風, reading: わふう, conj: no}
  jealous: {ja: 嫉妬する, reading: しっとする, conj: suru, state: yes, particles: {of: に}}
  jealous of|envious of: {ja: うらやむ, conj: godan, state: yes, particles: {obj: を}}
  jewish: {ja: ユダヤ人, reading: ゆだやじん, conj: no}
  jolly: {ja: 陽気, reading: ようき, conj: na}
  judicial: {ja: 司法, reading: しほう, conj: no}
  junior:
    - {ja: 年下, reading: としした, conj: no, particles: {to: より, by: ""}, when: {to: PERSON}}
    - {ja: 年下, reading: としした, conj: no, particles: {to: より}}
  just around the corner:
    - {ja: すぐ そこ, conj: no, when: {head: PLACE|city hall}}
    - {ja: もうすぐ, conj: no}
  just in time: {ja: ぎりぎり 間に合う, reading: ぎりぎり まにあう, conj: godan, particles: {for: に}, when: {predicate: yes}}
  justified: {ja: 正当, reading: せいとう, conj: na}
  keen:
    - {ja: 鋭い, reading: するどい, conj: i, when: {head: blade|knife|wit}}
    - {ja: 鋭い, reading: するどい, conj: i, when: {head: sense of hearing|聴覚|嗅覚}}
    - {ja: 鋭い, reading: するどい, conj: i, when: {head: eyesight|scent|ear|hearing|insight|observer|nose|edge|pain|sense of smell|intelligence}}
    - {ja: 激しい, reading: はげしい, conj: i, when: {head: competition}}
    - {ja: 強い, reading: つよい, conj: i, when: {head: interest|desire}}
    - {ja: 鋭い, reading: するどい, conj: i, when: {head: eye|sense|mind}}
    - {ja: 熱心, reading: ねっしん, conj: na, particles: {on: に}}
  keen eyed|sharp eyed: {ja: 目の 鋭い, reading: めの するどい, conj: i}
  keen on: {ja: 熱中する, reading: ねっちゅうする, conj: suru, state: yes, particles: {obj: に}}
  kenyan:
    - {ja: ケニア人, reading: ケニアじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: ケニア, conj: no}
  key:
    - {ja: 主要, reading: しゅよう, conj: na, when: {role: amod}}
    - {ja: 重要, reading: じゅうよう, conj: na, when: {predicate: yes, modifier: none}}
  kind:
    - {ja: 優しい, reading: やさしい, conj: i, when: {head: expression|face|voice|look}}
    - {ja: 優しい, reading: やさしい, conj: i, particles: {to: に}, when: {head: heart|word|smile|eye}}
    - {ja: 親切, reading: しんせつ, conj: na, particles: {to: に}}
  kind hearted|warm hearted: {ja: 心の 優しい, reading: こころの やさしい, conj: i}
  kindhearted: {ja: 心が 優しい, reading: こころが やさしい, conj: i}
  knowledgeable: {ja: 詳しい, reading: くわしい, conj: i, particles: {about: に}}
  known for|noted for: {ja: 知られる, reading: しられる, conj: ichidan, state: yes, particles: {obj: で}}
  korean: {ja: 韓国, reading: かんこく, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  labor saving: {ja: 省力型, reading: しょうりょくがた, conj: "no"}
  lacking in: {ja: 欠ける, reading: かける, conj: ichidan, state: yes, particles: {obj: に}}
  lactose intolerant: {ja: 乳糖不耐症, reading: にゅうとうふたいしょう, conj: no}
  lame:
    - {ja: 足が 不自由, reading: あしが ふじゆう, conj: na, when: {head: PERSON|ANIMAL}}
    - {ja: 下手, reading: へた, conj: na}
  large:
    - {ja: 大勢, reading: おおぜい, conj: "no", when: {head: audience|crowd, predicate: no}}
    - {ja: 莫大, reading: ばくだい, conj: na, when: {head: fortune|debt}}
    - {ja: 莫大, reading: ばくだい, conj: na, when: {head: fortune|sum|debt|profit}}
    - {ja: 多い, reading: おおい, conj: i, when: {head: harvest|amount|income|population|number|sum, predicate: yes}}
    - {ja: 多い, reading: おおい, conj: i, when: {head: population|income|audience}}
    - {ja: 多い, reading: おおい, conj: i, when: {head: population|family|income|audience|number}}
    - {ja: 大きい, reading: おおきい, conj: i}
  large sized|large size: {ja: 大型, reading: おおがた, conj: no}
  last:
    - {ja: この 前, reading: この まえ, conj: no, when: {head: election|storm|meeting|war|earthquake|typhoon|exam|test|lesson, predicate: no, next: any, clause: "!be", past: yes}}
    - {ja: 最終, reading: さいしゅう, conj: no, when: {head: train|bus|FLIGHT}}
    - {ja: この前, reading: このまえ, conj: no, when: {head: time|WEEKDAY|SEASON}}
    - {ja: 最後, reading: さいご, conj: no}
  last ditch: {ja: 土壇場, reading: どたんば, conj: no}
  late:
    - {ja: 遅れる, reading: おくれる, conj: ichidan, particles: {for: に, to: に}, when: {past: yes, predicate: yes, role: root, head: i|we|you|he|she|they|PERSON|train|bus|plane}}
    - {ja: 遅れる, reading: おくれる, conj: ichidan, particles: {for: に, to: に}, when: {predicate: yes, infinitive: yes, head: i|we|you|he|she|they|PERSON}}
    - {ja: 遅れる, reading: おくれる, conj: ichidan, particles: {for: に, to: に}, when: {predicate: yes, aux: going to|will, head: i|we|you|he|she|they|PERSON}}
    - {ja: 遅れる, reading: おくれる, conj: ichidan, state: yes, particles: {for: に}, when: {head: i|you|he|she|we|they|PERSON|train|bus}}
    - {ja: 遅い, reading: おそい, conj: i}
  late for: {ja: 遅れる, reading: おくれる, conj: ichidan, particles: {obj: に}}
  latest: {ja: 最新, reading: さいしん, conj: no}
  latter: {ja: 後者, reading: こうしゃ, conj: no}
  lazy: {ja: 怠け者, reading: なまけもの, conj: no}
  leading:
    - {ja: 主要, reading: しゅよう, conj: na, when: {head: cause|company|industry|role|newspaper|country|manufacturer|product|member}}
    - {ja: 一流, reading: いちりゅう, conj: no, when: {head: statesman|scientist|expert|writer|scholar|authority|artist|university|politician}}
  leafy: {ja: 葉が 茂る, reading: はが しげる, conj: godan, state: yes}
  leaky: {ja: 漏れる, reading: もれる, conj: ichidan, state: yes}
  lean: {ja: やせる, conj: ichidan, state: yes, when: {head: PERSON|he|she}}
  learned: {ja: 博識, reading: はくしき, conj: na, when: {head: man|scholar|person|woman}}
  least: {ja: 最も 少ない, reading: もっとも すくない, conj: i, when: {role: amod}}
  least favorite: {ja: 一番 嫌い, reading: いちばん きらい, conj: na}
  left:
    - {ja: 左, reading: ひだり, conj: no, when: {head: hand|arm|leg|foot|eye|ear|side|shoulder|knee}}
    - {ja: 残る, reading: のこる, conj: godan, state: yes}
  left handed: {ja: 左利き, reading: ひだりきき, conj: no}
  left over: {ja: 余る, reading: あまる, conj: godan, state: yes, particles: {from: で}}
  left wing: {ja: 左翼, reading: さよく, conj: no}
  legal:
    - {ja: 法律上, reading: ほうりつじょう, conj: no, when: {head: obligation|constraint|duty|responsibility|issue|matter|status|basis|restriction|requirement|procedure|protection|owner, predicate: no}}
    - {ja: 法律, reading: ほうりつ, conj: no, when: {head: language|term|service|expert|knowledge|system|document|profession, predicate: no}}
    - {ja: 法的, reading: ほうてき, conj: na, when: {head: advice|action|right|problem}}
    - {ja: 合法, reading: ごうほう, conj: no}
  legendary: {ja: 伝説的, reading: でんせつてき, conj: na}
  legitimate: {ja: 正当, reading: せいとう, conj: na}
  leisurely: {ja: ゆったりする, conj: suru, state: yes}
  lengthy: {ja: 長い, reading: ながい, conj: i}
  lethargic: {ja: 無気力, reading: むきりょく, conj: na}
  liable: {ja: 責任が ある, reading: せきにんが ある, conj: aru, particles: {for: に}}
  liberal: {ja: 自由主義的, reading: じゆうしゅぎてき, conj: na}
  lifeless: {ja: 生気が ない, reading: せいきが ない, conj: i}
  lifelike: {ja: 本物そっくり, reading: ほんものそっくり, conj: no}
  lifelong: {ja: 生涯, reading: しょうがい, conj: no}
  light:
    - {ja: 軽い, reading: かるい, conj: i, when: {head: vehicle|meal|suitcase|bag|lunch|breakfast|exercise|work|load|coat|jacket|sleep}}
    - {ja: 明るい, reading: あかるい, conj: i, when: {head: color|room}}
    - {ja: 明るい, reading: あかるい, conj: i, when: {head: color|ROOM}}
    - {ja: 軽い, reading: かるい, conj: i}
  light headed: {ja: ふらふらする, conj: suru}
  lightning quick|lightning fast: {ja: 電光石火, reading: でんこうせっか, conj: no}
  likable: {ja: 好感が 持てる, reading: こうかんが もてる, conj: ichidan}
  likely: {ja: 可能性が 高い, reading: かのうせいが たかい, conj: i}
  limited: {ja: 限られる, reading: かぎられる, conj: ichidan, state: yes, particles: {to: に}}
  limp: {ja: ぐったりする, conj: suru, state: yes}
  linear: {ja: 直線的, reading: ちょくせんてき, conj: na}
  linguistic: {ja: 言語, reading: げんご, conj: no}
  literary: {ja: 文学, reading: ぶんがく, conj: no}
  literate: {ja: 読み書きが できる, reading: よみかきが できる, conj: ichidan}
  littered with: {ja: 散らかる, reading: ちらかる, conj: godan, state: yes, particles: {obj: で}}
  little:
    - {ja: 幼い, reading: おさない, conj: i, when: {head: child|children|kid|daughter|son, predicate: no}}
    - {ja: 小さい, reading: ちいさい, conj: i}
  live:
    - {ja: 生きる, reading: いきる, conj: ichidan, state: yes, when: {head: ANIMAL|fish}}
    - {ja: 生, reading: なま, conj: no}
  lively:
    - {ja: にぎやか, conj: na, when: {head: music|party|town|street|city|place|group|atmosphere|market|conversation}}
    - {ja: 活発, reading: かっぱつ, conj: na}
  livid: {ja: 激怒する, reading: げきどする, conj: suru, state: yes}
  living: {ja: 生きる, reading: いきる, conj: ichidan, state: yes}
  local:
    - {ja: 現地, reading: げんち, conj: no, when: {head: culture|currency|language|guide|staff|office|custom|demand|agent}}
    - {ja: 地元, reading: じもと, conj: no}
  locked: {ja: 鍵が かかる, reading: かぎが かかる, conj: godan, state: yes}
  logical: {ja: 論理的, reading: ろんりてき, conj: na}
  lone: {ja: 単独, reading: たんどく, conj: no}
  lonely: {ja: 寂しい, reading: さびしい, conj: i}
  long:
    - {ja: 長さ, reading: ながさ, conj: no, particles: {obl: の, advmod: の, compound: の}, when: {measure: any}}
    - {ja: 長い, reading: ながい, conj: i}
  long awaited: {ja: 待望, reading: たいぼう, conj: no}
  long haired: {ja: 長髪, reading: ちょうはつ, conj: no}
  long range: {ja: 長期, reading: ちょうき, conj: no}
  long sleeved: {ja: 長袖, reading: ながそで, conj: no}
  long term: {ja: 長期的, reading: ちょうきてき, conj: na}
  longtime: {ja: 長年, reading: ながねん, conj: "no"}
  loose:
    - {ja: ゆったりする, conj: suru, state: yes, when: {head: jacket|coat|dress|sweater|shirt|clothes|clothing}}
    - {ja: だらしない, conj: i, when: {head: life|moral|conduct|living}}
    - {ja: 取れかかる, reading: とれかかる, conj: godan, state: yes, when: {head: button}}
    - {ja: ぐらぐらする, conj: suru, state: yes, when: {head: tooth}}
    - {ja: 緩い, reading: ゆるい, conj: i}
  lost:
    - {ja: 迷子, reading: まいご, conj: "no", when: {head: ANIMAL|child, predicate: no}}
    - {ja: 失われた, reading: うしなわれた, conj: fixed, when: {head: time|civilization|opportunity|youth|love|art|world|city|generation|memory|decade|ground, predicate: no}}
    - {ja: 失われる, reading: うしなわれる, conj: ichidan, when: {head: opportunity|chance|life|hope|time|data|information|freedom|job, predicate: yes}}
    - {ja: 通じる, reading: つうじる, conj: ichidan, negative: yes, particles: {"on": には}, when: {"on": PERSON}}
    - {ja: 道に 迷う, reading: みちに まよう, conj: godan, when: {head: PERSON, in: forest|woods|mountain|city|town|fog}}
    - {ja: なくした, conj: fixed, when: {head: ring|key|watch|wallet|purse|umbrella|bag|book|ticket|pen, predicate: no}}
    - {ja: 行方不明, reading: ゆくえふめい, conj: no, when: {role: amod, head: PERSON}}
    - {ja: 道に 迷う, reading: みちに まよう, conj: godan, state: yes, when: {head: i|we|you|he|she|they|PERSON}}
    - {ja: なくなる, conj: godan, state: yes}
  lost for words: {ja: 言葉を 失う, reading: ことばを うしなう, conj: godan}
  lost in:
    - {ja: 没頭する, reading: ぼっとうする, conj: suru, state: yes, particles: {obj: に}, when: {obj: game|book|work|reading|music|study}}
    - {ja: 夢中, reading: むちゅう, conj: na, particles: {obj: に}, when: {predicate: yes}}
  lost in thought: {ja: 物思いに ふける, reading: ものおもいに ふける, conj: godan, state: yes}
  lots of fun: {ja: とても 楽しい, reading: とても たのしい, conj: i, when: {predicate: yes}}
  loud:
    - {ja: 派手, reading: はで, conj: na, when: {head: outfit|dress|tie|shirt|color|clothes|pattern}}
    - {ja: 派手, reading: はで, conj: na, when: {head: dress|tie|shirt|color|clothes|pattern|necktie|jacket}}
    - {ja: 大きい, reading: おおきい, conj: i, when: {head: thunder|howl|cheer|applause|laugh|laughter|scream|explosion|bang|shout|knock|crash}}
    - {ja: 大きい, reading: おおきい, conj: i, when: {head: noise|voice|sound, predicate: yes}}
    - {ja: 大きな, reading: おおきな, conj: fixed, when: {head: voice|noise|sound|cry}}
    - {ja: うるさい, conj: i}
  lousy: {ja: ひどい, conj: i}
  lovable: {ja: 愛らしい, reading: あいらしい, conj: i}
  lovely:
    - {ja: かわいらしい, conj: i, when: {head: girl|baby|child|doll|kitten|puppy|daughter|smile|face|little girl}}
    - {ja: いい, conj: ii, when: {head: smell|scent|voice|morning|idea}}
    - {ja: 楽しい, reading: たのしい, conj: i, when: {head: time|evening|party|trip|holiday|weekend}}
    - {ja: いい, conj: ii, when: {head: weather|day}}
    - {ja: すてき, conj: na}
  loving: {ja: 愛情 深い, reading: あいじょう ぶかい, conj: i, when: {head: any}}
  low:
    - {ja: 水位が 低い, reading: すいいが ひくい, conj: i, when: {head: river|lake|reservoir}}
    - {ja: 小さい, reading: ちいさい, conj: i, when: {head: voice}}
    - {ja: 低い, reading: ひくい, conj: i}
  low lying: {ja: 低い, reading: ひくい, conj: i}
  low on money|low on cash: {ja: お金が 足りない, reading: おかねが たりない, conj: i}
  low pitched: {ja: 低い, reading: ひくい, conj: i}
  lucky: {ja: 運が いい, reading: うんが いい, conj: ii}
  lucrative: {ja: もうかる, conj: godan}
  lunar: {ja: 月, reading: つき, conj: no}
  lush: {ja: 青々と する, reading: あおあおと する, conj: suru, state: yes}
  mad:
    - {ja: 正気で ない, reading: しょうきで ない, conj: i, when: {head: man|woman|scientist|idea|scheme, predicate: no}}
    - {ja: 夢中, reading: むちゅう, conj: na, particles: {about: に}, when: {about: music|pop music|him|her|you|girl|sport|baseball|soccer|football|jazz|movie|tennis|golf|car}}
    - {ja: 怒る, reading: おこる, conj: godan, state: yes, particles: {about: に, at: に, with: に}, when: {about: any}}
    - {ja: 怒る, reading: おこる, conj: godan, state: yes, particles: {at: に, with: に}}
  made from: {ja: 作られる, reading: つくられる, conj: ichidan, particles: {obj: から}}
  made of|made out of: {ja: できる, conj: ichidan, state: yes, particles: {obj: で}}
  made up of|composed of: {ja: 成り立つ, reading: なりたつ, conj: godan, state: yes, particles: {obj: から}}
  magical: {ja: 魔法のよう, reading: まほうのよう, conj: na}
  magnetic: {ja: 磁気, reading: じき, conj: no}
  magnificent: {ja: 壮大, reading: そうだい, conj: na}
  maiden: {ja: 初めて, reading: はじめて, conj: no}
  main: {ja: 主, reading: おも, conj: na}
  major: {ja: 主要, reading: しゅよう, conj: na}
  makeshift: {ja: 間に合わせ, reading: まにあわせ, conj: no}
  malaysian:
    - {ja: マレーシア人, reading: マレーシアじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: マレーシア, conj: no}
  male:
    - {ja: 雄, reading: おす, conj: no, when: {head: ANIMAL}}
    - {ja: 男性, reading: だんせい, conj: no}
  maltese:
    - {ja: マルタ人, reading: マルタじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: マルタ, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  mammoth: {ja: 巨大, reading: きょだい, conj: na, when: {role: amod}}
  man eating: {ja: 人食い, reading: ひとくい, conj: no}
  man made: {ja: 人工, reading: じんこう, conj: no}
  manifest: {ja: 明らか, reading: あきらか, conj: na}
  marginal: {ja: わずか, conj: na}
  marine: {ja: 海, reading: うみ, conj: no}
  marital: {ja: 夫婦, reading: ふうふ, conj: no}
  marketable: {ja: 市場性が ある, reading: しじょうせいが ある, conj: aru}
  married: {ja: 結婚する, reading: けっこんする, conj: suru, state: yes, particles: {to: と}}
  martian: {ja: 火星, reading: かせい, conj: no}
  marvelous: {ja: すばらしい, conj: i, also: [marvellous]}
  mass:
    - {ja: 大規模, reading: だいきぼ, conj: na, when: {head: demonstration|protest|rally|strike}}
    - {ja: 集団, reading: しゅうだん, conj: no, when: {head: refusal|suicide|hysteria|resignation}}
  massive: {ja: 大規模, reading: だいきぼ, conj: na}
  master of the situation: {ja: 状況を 掌握する, reading: じょうきょうを しょうあくする, conj: suru, state: yes}
  masterly: {ja: 見事, reading: みごと, conj: na}
  mathematical: {ja: 数学, reading: すうがく, conj: no, when: {head: genius|problem|formula|ability|talent|symbol|knowledge|theory}}
  mature:
    - {ja: 熟す, reading: じゅくす, conj: godan, state: yes, when: {head: grape|fruit|apple|peach|cheese|wine|tomato}}
    - {ja: 大人っぽい, reading: おとなっぽい, conj: i, when: {head: PERSON}}
    - {ja: 成熟する, reading: せいじゅくする, conj: suru, state: yes}
  maximum: {ja: 最大, reading: さいだい, conj: no}
  mean: {ja: 意地悪, reading: いじわる, conj: na, particles: {to: に}}
  meaningless: {ja: 無意味, reading: むいみ, conj: na}
  measurable: {ja: 測定可能, reading: そくていかのう, conj: na}
  mechanical:
    - {ja: 機械, reading: きかい, conj: no, when: {head: age}}
    - {ja: 機械的, reading: きかいてき, conj: na}
  medical:
    - {ja: 医学, reading: いがく, conj: "no", when: {head: congress|conference|discovery|viewpoint|book|journal|research|knowledge|term|science|society|textbook|point of view}}
    - {ja: 医療, reading: いりょう, conj: no}
  medieval: {ja: 中世, reading: ちゅうせい, conj: no}
  mediocre: {ja: 平凡, reading: へいぼん, conj: na}
  medium: {ja: 中くらい, reading: ちゅうくらい, conj: no}
  medium rare: {ja: ミディアムレア, conj: no}
  medium sized: {ja: 中型, reading: ちゅうがた, conj: no}
  meek: {ja: おとなしい, conj: i}
  memorable: {ja: 忘れられない, reading: わすれられない, conj: i}
  menial: {ja: 単調, reading: たんちょう, conj: na}
  menopausal: {ja: 更年期, reading: こうねんき, conj: no}
  mental: {ja: 精神的, reading: せいしんてき, conj: na}
  merciless: {ja: 無慈悲, reading: むじひ, conj: na}
  mere:
    - {ja: ほんの, conj: fixed, when: {head: child|boy|girl|baby|fraction|handful|minute|second}}
    - {ja: 単なる, reading: たんなる, conj: fixed}
  merry: {ja: 陽気, reading: ようき, conj: na}
  messy: {ja: 散らかる, reading: ちらかる, conj: godan, state: yes}
  metallic: {ja: 金属, reading: きんぞく, conj: no}
  metaphorical: {ja: 比喩的, reading: ひゆてき, conj: na}
  meticulous:
    - {ja: 几帳面, reading: きちょうめん, conj: na, when: {head: PERSON}}
    - {ja: 綿密, reading: めんみつ, conj: na, when: {head: plan|planning|research|work|preparation|record}}
  metropolitan: {ja: 大都市, reading: だいとし, conj: no}
  mexican:
    - {ja: メキシコ人, reading: メキシコじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: メキシコ, conj: no}
  middle: {ja: 真ん中, reading: まんなか, conj: no}
  middle aged: {ja: 中年, reading: ちゅうねん, conj: no}
  mild:
    - {ja: 温暖, reading: おんだん, conj: na, when: {head: climate|winter|weather}}
    - {ja: 軽い, reading: かるい, conj: i, when: {head: cold|fever|case|headache|symptom|attack|pain|punishment}}
    - {ja: まろやか, conj: na, when: {head: coffee|cheese|curry|taste|flavor}}
    - {ja: 穏やか, reading: おだやか, conj: na}
  military:
    - {ja: 軍, reading: ぐん, conj: no, when: {head: hospital|base|band|uniform|school|officer|academy}}
    - {ja: 軍事, reading: ぐんじ, conj: no}
  mindful: {ja: 気を 配る, reading: きを くばる, conj: godan, state: yes, particles: {of: に}}
  mindful of: {ja: 心に 留める, reading: こころに とめる, conj: ichidan, state: yes, particles: {obj: を}}
  minimum: {ja: 最小, reading: さいしょう, conj: no}
  minor:
    - {ja: 小さな, reading: ちいさな, conj: fixed, when: {head: part|role|change|accident|operation, predicate: no}}
    - {ja: 軽い, reading: かるい, conj: i, when: {head: injury|illness|wound|burn|cold|offense}}
    - {ja: ささい, conj: na}
  miraculous: {ja: 奇跡的, reading: きせきてき, conj: na}
  misaligned: {ja: ずれる, conj: ichidan, state: yes}
  mischievous: {ja: いたずら好き, reading: いたずらずき, conj: na}
  miserable: {ja: 惨め, reading: みじめ, conj: na}
  misleading: {ja: 誤解を 招きやすい, reading: ごかいを まねきやすい, conj: i}
  missing:
    - {ja: なくなった, conj: fixed, when: {predicate: no, head: "any|!PERSON|!ANIMAL"}}
    - {ja: 欠ける, reading: かける, conj: ichidan, state: yes, when: {head: page|volume|piece|part|button|tooth|word}}
    - {ja: 行方不明, reading: ゆくえふめい, conj: no, when: {head: PERSON|he|she|they}}
    - {ja: なくなる, conj: godan, state: yes}
  mistaken:
    - {ja: 間違えられる, reading: まちがえられる, conj: ichidan, particles: {for: と}, when: {for: any}}
    - {ja: 間違う, reading: まちがう, conj: godan, state: yes}
  mixed:
    - {ja: 賛否両論, reading: さんぴりょうろん, conj: no, when: {head: review|reaction|response}}
    - {ja: 複雑, reading: ふくざつ, conj: na, when: {head: feeling|emotion}}
  mobile: {ja: 移動式, reading: いどうしき, conj: no}
  model: {ja: 模範的, reading: もはんてき, conj: na, when: {head: PERSON, predicate: no}}
  moderate: {ja: 適度, reading: てきど, conj: na}
  modern: {ja: 現代, reading: げんだい, conj: no}
  modest:
    - {ja: ささやか, conj: na, when: {head: income|house|gift|meal|wish|amount|sum|success|life}}
    - {ja: 謙虚, reading: けんきょ, conj: na}
  moist: {ja: 湿る, reading: しめる, conj: godan, state: yes}
  moldy: {ja: かびが 生える, reading: かびが はえる, conj: ichidan, state: yes}
  molten: {ja: 溶けた, reading: とけた, conj: fixed}
  momentary: {ja: 一瞬, reading: いっしゅん, conj: no}
  money hungry: {ja: お金に がめつい, reading: おかねに がめつい, conj: i}
  money losing: {ja: 赤字, reading: あかじ, conj: no}
  mongolian:
    - {ja: モンゴル人, reading: モンゴルじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: モンゴル, conj: no, when: {role: amod, head: "!language|!word|!lesson|!class|!teacher|!grammar|!dictionary|!book|!text|!textbook|!sentence|!translation|!version|!accent|!speaker|!name|!phrase|!verb|!noun|!course|!test|!exam|!pronunciation|!conversation|!skill|!subtitle|!edition|!vocabulary|!expression|!character|!alphabet|!study|!ability|!homework"}}
  monotonous: {ja: 単調, reading: たんちょう, conj: na}
  monstrous: {ja: 怪物のよう, reading: かいぶつのよう, conj: na}
  monthly: {ja: 毎月, reading: まいつき, conj: no}
  moody: {ja: 気分屋, reading: きぶんや, conj: no}
  moral: {ja: 道徳的, reading: どうとくてき, conj: na}
  mormon:
    - {ja: モルモン教徒, reading: モルモンきょうと, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: モルモン教, reading: モルモンきょう, conj: no}
  moroccan:
    - {ja: モロッコ人, reading: モロッコじん, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: モロッコ, conj: no}
  mortal:
    - {ja: 致命的, reading: ちめいてき, conj: na, when: {head: wound|blow}}
    - {ja: 死を 免れない, reading: しを まぬがれない, conj: i}
  motionless: {ja: 動かない, reading: うごかない, conj: i}
  moving:
    - {ja: 走行中, reading: そうこうちゅう, conj: no, when: {head: train|car|bus|vehicle, first: yes, role: amod}}
    - {ja: 感動的, reading: かんどうてき, conj: na, when: {predicate: yes, head: movie|story|speech|film|book|scene|novel}}
    - {ja: 感動的, reading: かんどうてき, conj: na}
  much loved: {ja: とても 愛される, reading: とても あいされる, conj: ichidan, state: yes}
  much obliged: {ja: 大変 感謝する, reading: たいへん かんしゃする, conj: suru, state: yes, particles: {to: に, for: に}}
  much to the point|very much to the point: {ja: 実に 的確, reading: じつに てきかく, conj: na}
  muddy:
    - {ja: ぬかるむ, conj: godan, state: yes, when: {head: road|path|track|ground|playground|field|street|lane}}
    - {ja: 泥だらけ, reading: どろだらけ, conj: no}
  muggy: {ja: 蒸し暑い, reading: むしあつい, conj: i}
  multi core: {ja: マルチコア, conj: no}
  multi talented: {ja: 多才, reading: たさい, conj: na}
  multiple: {ja: 複数, reading: ふくすう, conj: no}
  murky: {ja: 濁る, reading: にごる, conj: godan, state: yes}
  musical: {ja: 音楽, reading: おんがく, conj: no}
  muslim:
    - {ja: イスラム教徒, reading: イスラムきょうと, conj: no, when: {predicate: yes, nsubj: PERSON|they}}
    - {ja: イスラム教, reading: いすらむきょう, conj: no}
  musty: {ja: かび臭い, reading: かびくさい, conj: i}
  mutual: {ja: お互い, reading: おたがい, conj: no}
  my first time: {ja: 初めて, reading: はじめて, conj: no, when: {predicate: yes}}
  my second time: {ja: 2回目, reading: にかいめ, conj: no, when: {predicate: yes}}
  my third time: {ja: 3回目, reading: さんかいめ, conj: no, when: {predicate: yes}}
  mysterious: {ja: 不思議, reading: ふしぎ, conj: na}
