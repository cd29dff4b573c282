# Phrasal verbs, and verbs with a fixed preposition. The Japanese is model-written.
verbs:
  # Phrasal verbs
  act up: {ja: 調子が 悪く なる, reading: ちょうしが わるく なる, conj: godan}
  act out: {ja: 演じる, reading: えんじる, conj: ichidan}
  back down: {ja: 引き下がる, reading: ひきさがる, conj: godan}
  back away: {ja: 後ずさりする, reading: あとずさりする, conj: suru}
  bail out: {ja: 救済する, reading: きゅうさいする, conj: suru}
  barge in: {ja: 押しかける, reading: おしかける, conj: ichidan}
  bear out: {ja: 裏付ける, reading: うらづける, conj: ichidan}
  bear up: {ja: 持ちこたえる, reading: もちこたえる, conj: ichidan}
  beef up: {ja: 強化する, reading: きょうかする, conj: suru}
  blend in: {ja: 溶け込む, reading: とけこむ, conj: godan}
  block out: {ja: 遮る, reading: さえぎる, conj: godan}
  blow over: {ja: 収まる, reading: おさまる, conj: godan}
  boil down to: {ja: 帰着する, reading: きちゃくする, conj: suru, particles: {obj: に}}
  bottle up: {ja: 抑え込む, reading: おさえこむ, conj: godan}
  bounce back: {ja: 立ち直る, reading: たちなおる, conj: godan}
  branch out: {ja: 手を 広げる, reading: てを ひろげる, conj: ichidan}
  brighten up: {ja: 明るく なる, reading: あかるく なる, conj: godan}
  bring forth: {ja: 生み出す, reading: うみだす, conj: godan}
  brush aside|brush off: {ja: はねつける, conj: ichidan}
  buckle down: {ja: 本腰を 入れる, reading: ほんごしを いれる, conj: ichidan}
  bundle up: {ja: 厚着する, reading: あつぎする, conj: suru}
  butt in: {ja: 口を 挟む, reading: くちを はさむ, conj: godan}
  buy up: {ja: 買い占める, reading: かいしめる, conj: ichidan}
  buy off: {ja: 買収する, reading: ばいしゅうする, conj: suru}
  call forth: {ja: 呼び起こす, reading: よびおこす, conj: godan}
  call upon: {ja: 求める, reading: もとめる, conj: ichidan, particles: {obj: に}}
  cash in on: {ja: つけ込む, reading: つけこむ, conj: godan, particles: {obj: に}}
  cast aside: {ja: 捨て去る, reading: すてさる, conj: godan}
  cave in: {ja: 崩れ落ちる, reading: くずれおちる, conj: ichidan}
  chicken out: {ja: おじけづく, conj: godan}
  chip in: {ja: 金を 出し合う, reading: かねを だしあう, conj: godan}
  churn out: {ja: 量産する, reading: りょうさんする, conj: suru}
  clam up: {ja: 黙り込む, reading: だまりこむ, conj: godan}
  clamp down on|crack down on: {ja: 取り締まる, reading: とりしまる, conj: godan}
  close in on: {ja: 迫る, reading: せまる, conj: godan, particles: {obj: に}}
  conjure up: {ja: 思い起こさせる, reading: おもいおこさせる, conj: ichidan}
  cook up: {ja: でっち上げる, reading: でっちあげる, conj: ichidan}
  cough up: {ja: しぶしぶ 出す, reading: しぶしぶ だす, conj: godan}
  crack up: {ja: 大笑いする, reading: おおわらいする, conj: suru}
  creep up on|sneak up on: {ja: 忍び寄る, reading: しのびよる, conj: godan, particles: {obj: に}}
  crop up: {ja: 持ち上がる, reading: もちあがる, conj: godan}
  cry out for: {ja: 切実に 必要と する, reading: せつじつに ひつようと する, conj: suru}
  dash off: {ja: 急いで 立ち去る, reading: いそいで たちさる, conj: godan}
  die off: {ja: 次々に 死ぬ, reading: つぎつぎに しぬ, conj: godan}
  drag out: {ja: 長引かせる, reading: ながびかせる, conj: ichidan}
  dream up: {ja: 思いつく, reading: おもいつく, conj: godan}
  dress down: {ja: 普段着を 着る, reading: ふだんぎを きる, conj: ichidan}
  drift apart|grow apart: {ja: 疎遠に なる, reading: そえんに なる, conj: godan}
  drift off: {ja: うとうとする, conj: suru}
  drum up: {ja: かき集める, reading: かきあつめる, conj: ichidan}
  ease off|ease up: {ja: 和らぐ, reading: やわらぐ, conj: godan}
  eat away at: {ja: むしばむ, conj: godan}
  egg on: {ja: けしかける, conj: ichidan}
  eke out: {ja: やりくりする, conj: suru}
  even out: {ja: 均等に なる, reading: きんとうに なる, conj: godan}
  explain away: {ja: 言い逃れる, reading: いいのがれる, conj: ichidan}
  fend off|ward off: {ja: かわす, conj: godan}
  fight off: {ja: 撃退する, reading: げきたいする, conj: suru}
  figure on: {ja: 見込む, reading: みこむ, conj: godan}
  fizzle out: {ja: 尻すぼみに なる, reading: しりすぼみに なる, conj: godan}
  flip through|leaf through|thumb through: {ja: ぱらぱら めくる, conj: godan}
  follow through: {ja: 最後まで やり抜く, reading: さいごまで やりぬく, conj: godan}
  fork out|shell out: {ja: しぶしぶ 支払う, reading: しぶしぶ しはらう, conj: godan}
  freshen up: {ja: さっぱりする, conj: suru}
  gear up: {ja: 準備を 整える, reading: じゅんびを ととのえる, conj: ichidan}
  gloss over: {ja: ごまかす, conj: godan}
  gobble up|wolf down: {ja: がつがつ 食べる, reading: がつがつ たべる, conj: ichidan}
  grow out of: {ja: 卒業する, reading: そつぎょうする, conj: suru, particles: {obj: から}}
  hammer out: {ja: まとめ上げる, reading: まとめあげる, conj: ichidan}
  hang back: {ja: ためらう, conj: godan}
  hear out: {ja: 最後まで 聞く, reading: さいごまで きく, conj: godan}
  hit back: {ja: 反撃する, reading: はんげきする, conj: suru}
  hold together: {ja: まとまる, conj: godan}
  hush up: {ja: もみ消す, reading: もみけす, conj: godan}
  idle away: {ja: 無駄に 過ごす, reading: むだに すごす, conj: godan}
  iron out: {ja: 解決する, reading: かいけつする, conj: suru}
  keel over: {ja: 卒倒する, reading: そっとうする, conj: suru}
  kill off: {ja: 全滅させる, reading: ぜんめつさせる, conj: ichidan}
  lag behind: {ja: 後れを 取る, reading: おくれを とる, conj: godan, particles: {obj: に}}
  lash out at: {ja: 激しく 非難する, reading: はげしく ひなんする, conj: suru}
  lay out: {ja: 並べる, reading: ならべる, conj: ichidan}
  level off: {ja: 横ばいに なる, reading: よこばいに なる, conj: godan}
  lie ahead: {ja: 待ち受ける, reading: まちうける, conj: ichidan, state: yes}
  lighten up: {ja: 気楽に なる, reading: きらくに なる, conj: godan}
  live through: {ja: 生き抜く, reading: いきぬく, conj: godan}
  liven up: {ja: 盛り上げる, reading: もりあげる, conj: ichidan}
  look ahead: {ja: 先を 見越す, reading: さきを みこす, conj: godan}
  loosen up: {ja: くつろぐ, conj: godan}
  map out: {ja: 綿密に 計画する, reading: めんみつに けいかくする, conj: suru}
  mark down: {ja: 値下げする, reading: ねさげする, conj: suru}
  measure up to: {ja: かなう, conj: godan, particles: {obj: に}}
  mess with: {ja: ちょっかいを 出す, reading: ちょっかいを だす, conj: godan, particles: {obj: に}}
  narrow down: {ja: 絞り込む, reading: しぼりこむ, conj: godan}
  opt out: {ja: 手を 引く, reading: てを ひく, conj: godan}
  own up to: {ja: 白状する, reading: はくじょうする, conj: suru}
  pan out: {ja: うまく いく, conj: iku}
  pep up|perk up: {ja: 元気に なる, reading: げんきに なる, conj: godan}
  phase out: {ja: 段階的に 廃止する, reading: だんかいてきに はいしする, conj: suru}
  piece together: {ja: つなぎ合わせる, reading: つなぎあわせる, conj: ichidan}
  pig out: {ja: 大食いする, reading: おおぐいする, conj: suru}
  pitch in: {ja: 協力する, reading: きょうりょくする, conj: suru}
  play down: {ja: 軽く 扱う, reading: かるく あつかう, conj: godan}
  play along: {ja: 調子を 合わせる, reading: ちょうしを あわせる, conj: ichidan}
  play up to|suck up to: {ja: ごまを する, conj: godan, particles: {obj: に}}
  polish off: {ja: 平らげる, reading: たいらげる, conj: ichidan}
  pop up: {ja: 突然 現れる, reading: とつぜん あらわれる, conj: ichidan}
  pop in: {ja: ちょっと 立ち寄る, reading: ちょっと たちよる, conj: godan}
  prop up: {ja: 支える, reading: ささえる, conj: ichidan}
  pull together: {ja: 力を 合わせる, reading: ちからを あわせる, conj: ichidan}
  push around: {ja: こき使う, reading: こきつかう, conj: godan}
  put across: {ja: うまく 伝える, reading: うまく つたえる, conj: ichidan}
  put forth: {ja: 提示する, reading: ていじする, conj: suru}
  reach out to: {ja: 手を 差し伸べる, reading: てを さしのべる, conj: ichidan, particles: {obj: に}}
  read up on: {ja: よく 調べる, reading: よく しらべる, conj: ichidan, particles: {obj: について}}
  rein in: {ja: 抑制する, reading: よくせいする, conj: suru}
  ring out: {ja: 鳴り響く, reading: なりひびく, conj: godan}
  rise up: {ja: 立ち上がる, reading: たちあがる, conj: godan}
  root for: {ja: 応援する, reading: おうえんする, conj: suru}
  root out: {ja: 根絶する, reading: こんぜつする, conj: suru}
  round up: {ja: 駆り集める, reading: かりあつめる, conj: ichidan}
  round off: {ja: 締めくくる, reading: しめくくる, conj: godan}
  rub out: {ja: こすって 消す, reading: こすって けす, conj: godan}
  rub it in: {ja: しつこく 言う, reading: しつこく いう, conj: godan}
  scale back|scale down: {ja: 縮小する, reading: しゅくしょうする, conj: suru}
  scare off: {ja: 追い払う, reading: おいはらう, conj: godan}
  scrape by: {ja: 何とか 暮らす, reading: なんとか くらす, conj: godan}
  seal off: {ja: 封鎖する, reading: ふうさする, conj: suru}
  seek out: {ja: 探し出す, reading: さがしだす, conj: godan}
  set apart: {ja: 際立たせる, reading: きわだたせる, conj: ichidan}
  set back: {ja: 遅らせる, reading: おくらせる, conj: ichidan}
  set forth: {ja: 述べる, reading: のべる, conj: ichidan}
  settle for: {ja: 妥協する, reading: だきょうする, conj: suru, particles: {obj: で}}
  settle on: {ja: 決める, reading: きめる, conj: ichidan, particles: {obj: に}}
  shake up: {ja: 揺さぶる, reading: ゆさぶる, conj: godan}
  shape up: {ja: しっかりする, conj: suru}
  shop around: {ja: 見て 回る, reading: みて まわる, conj: godan}
  shrug off: {ja: 受け流す, reading: うけながす, conj: godan}
  shy away from: {ja: 避ける, reading: さける, conj: ichidan}
  simmer down: {ja: 気を 静める, reading: きを しずめる, conj: ichidan}
  single out: {ja: 選び出す, reading: えらびだす, conj: godan}
  sink in: {ja: 実感が 湧く, reading: じっかんが わく, conj: godan}
  sit back: {ja: くつろぐ, conj: godan}
  sit in on: {ja: 傍聴する, reading: ぼうちょうする, conj: suru}
  sit through: {ja: 最後まで 我慢する, reading: さいごまで がまんする, conj: suru}
  size up: {ja: 見定める, reading: みさだめる, conj: ichidan}
  slip away: {ja: こっそり 去る, reading: こっそり さる, conj: godan}
  slip up: {ja: しくじる, conj: godan}
  smooth over: {ja: 丸く 収める, reading: まるく おさめる, conj: ichidan}
  snap up: {ja: 買いあさる, reading: かいあさる, conj: godan}
  soak up: {ja: 吸収する, reading: きゅうしゅうする, conj: suru}
  space out|zone out: {ja: ぼんやりする, conj: suru}
  spell out: {ja: 詳しく 説明する, reading: くわしく せつめいする, conj: suru}
  stand in for|fill in for: {ja: 代わりを 務める, reading: かわりを つとめる, conj: ichidan, particles: {obj: の}}
  stave off: {ja: 食い止める, reading: くいとめる, conj: ichidan}
  stick up for: {ja: かばう, conj: godan}
  stock up on: {ja: 買いだめする, reading: かいだめする, conj: suru}
  storm out: {ja: 怒って 飛び出す, reading: おこって とびだす, conj: godan}
  straighten out: {ja: 正す, reading: ただす, conj: godan}
  strike up: {ja: 始める, reading: はじめる, conj: ichidan}
  stumble upon|stumble across|chance upon: {ja: 偶然 見つける, reading: ぐうぜん みつける, conj: ichidan}
  tag along: {ja: ついていく, conj: iku}
  talk down to: {ja: 見下して 話す, reading: みくだして はなす, conj: godan}
  taper off: {ja: 次第に 減る, reading: しだいに へる, conj: godan}
  team up with: {ja: 組む, reading: くむ, conj: godan, particles: {obj: と}}
  tell apart: {ja: 見分ける, reading: みわける, conj: ichidan}
  tell off: {ja: 叱りつける, reading: しかりつける, conj: ichidan}
  think through: {ja: じっくり 考える, reading: じっくり かんがえる, conj: ichidan}
  think ahead: {ja: 先の ことを 考える, reading: さきの ことを かんがえる, conj: ichidan}
  tip off: {ja: 密告する, reading: みっこくする, conj: suru, particles: {obj: に}}
  tip over: {ja: ひっくり返る, reading: ひっくりかえる, conj: godan}
  tire out: {ja: 疲れさせる, reading: つかれさせる, conj: ichidan}
  tone down: {ja: 和らげる, reading: やわらげる, conj: ichidan}
  touch off: {ja: 誘発する, reading: ゆうはつする, conj: suru}
  trip over: {ja: つまずく, conj: godan, particles: {obj: に}}
  turn against: {ja: 敵対する, reading: てきたいする, conj: suru, particles: {obj: に}}
  usher in: {ja: 到来を 告げる, reading: とうらいを つげる, conj: ichidan, particles: {obj: の}}
  walk out on: {ja: 見捨てる, reading: みすてる, conj: ichidan}
  water down: {ja: 薄める, reading: うすめる, conj: ichidan}
  wear away: {ja: すり減る, reading: すりへる, conj: godan}
  wear down: {ja: すり減らす, reading: すりへらす, conj: godan}
  weed out: {ja: 取り除く, reading: とりのぞく, conj: godan}
  weigh down: {ja: 重く のしかかる, reading: おもく のしかかる, conj: godan}
  while away: {ja: のんびり 過ごす, reading: のんびり すごす, conj: godan}
  whip up: {ja: 手早く 作る, reading: てばやく つくる, conj: godan}
  win back: {ja: 取り戻す, reading: とりもどす, conj: godan}
  wind down: {ja: くつろぐ, conj: godan}
  wipe away: {ja: 拭い去る, reading: ぬぐいさる, conj: godan}
  write off: {ja: 帳消しに する, reading: ちょうけしに する, conj: suru}
  zero in on: {ja: 的を 絞る, reading: まとを しぼる, conj: godan, particles: {obj: に}}
  # With a preposition
  bow to: {ja: 頭を 下げる, reading: あたまを さげる, conj: ichidan, particles: {obj: に}}
  abound in|abound with: {ja: 富む, reading: とむ, conj: godan, state: yes, particles: {obj: に}}
  accede to|assent to|consent to: {ja: 同意する, reading: どういする, conj: suru, particles: {obj: に}}
  adhere to: {ja: 固く 守る, reading: かたく まもる, conj: godan}
  adapt to|adjust to: {ja: 適応する, reading: てきおうする, conj: suru, particles: {obj: に}}
  allude to: {ja: ほのめかす, conj: godan}
  answer for: {ja: 責任を 負う, reading: せきにんを おう, conj: godan, particles: {obj: の}}
  argue against: {ja: 反論する, reading: はんろんする, conj: suru, particles: {obj: に}}
  argue for: {ja: 主張する, reading: しゅちょうする, conj: suru}
  arise from: {ja: 生じる, reading: しょうじる, conj: ichidan, particles: {obj: から}}
  aspire to: {ja: 熱望する, reading: ねつぼうする, conj: suru}
  atone for: {ja: 償う, reading: つぐなう, conj: godan}
  attest to|testify to: {ja: 証明する, reading: しょうめいする, conj: suru}
  bank on: {ja: 当てに する, reading: あてに する, conj: suru}
  bark at: {ja: ほえる, conj: ichidan, particles: {obj: に}}
  beg for|plead for: {ja: 請い求める, reading: こいもとめる, conj: ichidan}
  bet on: {ja: 賭ける, reading: かける, conj: ichidan, particles: {obj: に}}
  brood over: {ja: くよくよ 考える, reading: くよくよ かんがえる, conj: ichidan}
  capitalize on: {ja: 利用する, reading: りようする, conj: suru}
  cater to: {ja: 応える, reading: こたえる, conj: ichidan, particles: {obj: に}}
  cheer for: {ja: 応援する, reading: おうえんする, conj: suru}
  clash with: {ja: 衝突する, reading: しょうとつする, conj: suru, particles: {obj: と}}
  coincide with: {ja: 一致する, reading: いっちする, conj: suru, particles: {obj: と}}
  collaborate with|cooperate with: {ja: 協力する, reading: きょうりょくする, conj: suru, particles: {obj: と}}
  collide with: {ja: 衝突する, reading: しょうとつする, conj: suru, particles: {obj: と}}
  comment on: {ja: 意見を 述べる, reading: いけんを のべる, conj: ichidan, particles: {obj: について}}
  compensate for: {ja: 埋め合わせる, reading: うめあわせる, conj: ichidan}
  compete with|compete against: {ja: 競争する, reading: きょうそうする, conj: suru, particles: {obj: と}}
  compete for: {ja: 争う, reading: あらそう, conj: godan}
  confess to: {ja: 白状する, reading: はくじょうする, conj: suru}
  confide in: {ja: 秘密を 打ち明ける, reading: ひみつを うちあける, conj: ichidan, particles: {obj: に}}
  conflict with: {ja: 矛盾する, reading: むじゅんする, conj: suru, particles: {obj: と}}
  contend with: {ja: 闘う, reading: たたかう, conj: godan, particles: {obj: と}}
  contribute to: {ja: 貢献する, reading: こうけんする, conj: suru, particles: {obj: に}}
  correspond to: {ja: 相当する, reading: そうとうする, conj: suru, particles: {obj: に}}
  dabble in: {ja: かじる, conj: godan}
  dawn on: {ja: わかり始める, reading: わかりはじめる, conj: ichidan, particles: {obj: に}}
  defer to: {ja: 従う, reading: したがう, conj: godan, particles: {obj: に}}
  delight in|revel in: {ja: 大いに 楽しむ, reading: おおいに たのしむ, conj: godan}
  delve into: {ja: 掘り下げる, reading: ほりさげる, conj: ichidan}
  derive from: {ja: 由来する, reading: ゆらいする, conj: suru, particles: {obj: に}}
  despair of: {ja: 絶望する, reading: ぜつぼうする, conj: suru, particles: {obj: に}}
  detract from: {ja: 損なう, reading: そこなう, conj: godan}
  deviate from: {ja: それる, conj: ichidan, particles: {obj: から}}
  differ from: {ja: 異なる, reading: ことなる, conj: godan, particles: {obj: と}}
  discriminate against: {ja: 差別する, reading: さべつする, conj: suru}
  dispense with: {ja: 済ませる, reading: すませる, conj: ichidan, particles: {obj: なしで}}
  dote on: {ja: 溺愛する, reading: できあいする, conj: suru}
  eavesdrop on: {ja: 盗み聞きする, reading: ぬすみぎきする, conj: suru}
  elaborate on: {ja: 詳しく 述べる, reading: くわしく のべる, conj: ichidan}
  embark upon: {ja: 乗り出す, reading: のりだす, conj: godan, particles: {obj: に}}
  encroach on|infringe on: {ja: 侵害する, reading: しんがいする, conj: suru}
  excel in|excel at: {ja: 秀でる, reading: ひいでる, conj: ichidan, state: yes, particles: {obj: に}}
  experiment with: {ja: 試す, reading: ためす, conj: godan}
  fight for: {ja: 戦う, reading: たたかう, conj: godan, particles: {obj: のために}}
  fight against: {ja: 戦う, reading: たたかう, conj: godan, particles: {obj: と}}
  flirt with: {ja: いちゃつく, conj: godan, particles: {obj: と}}
  frown on|frown upon: {ja: 難色を 示す, reading: なんしょくを しめす, conj: godan, particles: {obj: に}}
  grieve over|grieve for|mourn for: {ja: 嘆き悲しむ, reading: なげきかなしむ, conj: godan}
  grumble about: {ja: 不平を 言う, reading: ふへいを いう, conj: godan, particles: {obj: について}}
  guard against: {ja: 警戒する, reading: けいかいする, conj: suru}
  hinge on: {ja: かかる, conj: godan, state: yes, particles: {obj: に}}
  hunger for|thirst for|yearn for: {ja: 切望する, reading: せつぼうする, conj: suru}
  identify with: {ja: 共感する, reading: きょうかんする, conj: suru, particles: {obj: に}}
  impose on: {ja: 迷惑を かける, reading: めいわくを かける, conj: ichidan, particles: {obj: に}}
  improve on: {ja: 改良する, reading: かいりょうする, conj: suru}
  inquire into: {ja: 調査する, reading: ちょうさする, conj: suru}
  inquire after: {ja: 安否を 尋ねる, reading: あんぴを たずねる, conj: ichidan, particles: {obj: の}}
  interact with: {ja: 交流する, reading: こうりゅうする, conj: suru, particles: {obj: と}}
  intervene in: {ja: 介入する, reading: かいにゅうする, conj: suru, particles: {obj: に}}
  intrude on: {ja: 邪魔する, reading: じゃまする, conj: suru}
  invest in: {ja: 投資する, reading: とうしする, conj: suru, particles: {obj: に}}
  jeer at|sneer at|scoff at: {ja: あざ笑う, reading: あざわらう, conj: godan}
  lapse into: {ja: 陥る, reading: おちいる, conj: godan, particles: {obj: に}}
  marvel at: {ja: 驚嘆する, reading: きょうたんする, conj: suru, particles: {obj: に}}
  meddle with: {ja: 干渉する, reading: かんしょうする, conj: suru, particles: {obj: に}}
  meditate on: {ja: 熟考する, reading: じゅっこうする, conj: suru, particles: {obj: について}}
  mingle with: {ja: 交わる, reading: まじわる, conj: godan, particles: {obj: と}}
  opt for: {ja: 選ぶ, reading: えらぶ, conj: godan}
  originate in: {ja: 起源が ある, reading: きげんが ある, conj: aru, particles: {obj: に}}
  peer at: {ja: じっと 見る, reading: じっと みる, conj: ichidan}
  peep into|peek into: {ja: のぞく, conj: godan}
  persevere in: {ja: やり抜く, reading: やりぬく, conj: godan}
  plead with: {ja: 懇願する, reading: こんがんする, conj: suru, particles: {obj: に}}
  pore over: {ja: 熟読する, reading: じゅくどくする, conj: suru}
  pray for: {ja: 祈る, reading: いのる, conj: godan}
  preside over: {ja: 主宰する, reading: しゅさいする, conj: suru}
  prevail over|triumph over: {ja: 打ち勝つ, reading: うちかつ, conj: godan, particles: {obj: に}}
  prey on: {ja: 餌食に する, reading: えじきに する, conj: suru}
  protest against: {ja: 抗議する, reading: こうぎする, conj: suru, particles: {obj: に}}
  pry into: {ja: 詮索する, reading: せんさくする, conj: suru}
  react to: {ja: 反応する, reading: はんのうする, conj: suru, particles: {obj: に}}
  reason with: {ja: 説得する, reading: せっとくする, conj: suru}
  rebel against|revolt against: {ja: 反抗する, reading: はんこうする, conj: suru, particles: {obj: に}}
  reckon with: {ja: 考慮に 入れる, reading: こうりょに いれる, conj: ichidan}
  rejoice at: {ja: 喜ぶ, reading: よろこぶ, conj: godan}
  repent of: {ja: 悔いる, reading: くいる, conj: ichidan}
  resign from: {ja: 辞任する, reading: じにんする, conj: suru}
  revolve around: {ja: 中心に 回る, reading: ちゅうしんに まわる, conj: godan, particles: {obj: を}}
  rule over|reign over: {ja: 支配する, reading: しはいする, conj: suru}
  scream at: {ja: 怒鳴る, reading: どなる, conj: godan, particles: {obj: に}}
  seek after: {ja: 追い求める, reading: おいもとめる, conj: ichidan}
  side with: {ja: 味方する, reading: みかたする, conj: suru, particles: {obj: に}}
  speculate about: {ja: 推測する, reading: すいそくする, conj: suru, particles: {obj: について}}
  spy on: {ja: ひそかに 見張る, reading: ひそかに みはる, conj: godan}
  strive for: {ja: 目指して 努力する, reading: めざして どりょくする, conj: suru}
  struggle with: {ja: 苦労する, reading: くろうする, conj: suru, particles: {obj: に}}
  struggle against: {ja: 闘う, reading: たたかう, conj: godan, particles: {obj: と}}
  submit to|succumb to|surrender to: {ja: 屈する, reading: くっする, conj: suru, particles: {obj: に}}
  subscribe to: {ja: 購読する, reading: こうどくする, conj: suru}
  swear at: {ja: ののしる, conj: godan}
  tamper with: {ja: 勝手に いじる, reading: かってに いじる, conj: godan}
  teem with|swarm with: {ja: いっぱい, conj: no, particles: {obj: で}}
  toy with|trifle with: {ja: もてあそぶ, conj: godan}
  trample on: {ja: 踏みにじる, reading: ふみにじる, conj: godan}
  verge on: {ja: 近い, reading: ちかい, conj: i, particles: {obj: に}}
  vouch for: {ja: 保証する, reading: ほしょうする, conj: suru}
  wave at: {ja: 手を 振る, reading: てを ふる, conj: godan, particles: {obj: に}}
  wink at: {ja: ウインクする, conj: suru, particles: {obj: に}}
