# Verbs that the derived table lacks or renders badly. The Japanese is model-written.
verbs:
  litter: {ja: 散らかす, reading: ちらかす, conj: godan}
  loaf: {ja: ぶらぶらする, conj: suru}
  log: {ja: 記録する, reading: きろくする, conj: suru}
  lounge: {ja: くつろぐ, conj: godan}
  lull: {ja: 寝かしつける, reading: ねかしつける, conj: ichidan}
  lumber: {ja: のしのし 歩く, reading: のしのし あるく, conj: godan}
  lure: {ja: おびき寄せる, reading: おびきよせる, conj: ichidan}
  lust: {ja: 渇望する, reading: かつぼうする, conj: suru, particles: {for: を, after: を}}
  malfunction: {ja: 誤作動する, reading: ごさどうする, conj: suru}
  map: {ja: 地図に する, reading: ちずに する, conj: suru}
  mask: {ja: 隠す, reading: かくす, conj: godan}
  mass: {ja: 集まる, reading: あつまる, conj: godan}
  massage: {ja: マッサージする, conj: suru}
  masturbate: {ja: 自慰を する, reading: じいを する, conj: suru}
  mate: {ja: 交尾する, reading: こうびする, conj: suru, particles: {with: と}}
  mature: {ja: 成熟する, reading: せいじゅくする, conj: suru}
  meddle: {ja: 干渉する, reading: かんしょうする, conj: suru, particles: {in: に, with: に}}
  meditate: {ja: 瞑想する, reading: めいそうする, conj: suru}
  meow: {ja: ニャーと 鳴く, reading: ニャーと なく, conj: godan}
  merge:
    - {ja: 統合する, reading: とうごうする, conj: suru, when: {obj: any}}
    - {ja: 統合する, reading: とうごうする, conj: suru, when: {passive: yes}}
    - {ja: 合併する, reading: がっぺいする, conj: suru, particles: {with: と}}
  merit: {ja: 値する, reading: あたいする, conj: suru, particles: {obj: に}}
  mesh: {ja: かみ合う, reading: かみあう, conj: godan, particles: {with: と}}
  mingle: {ja: 交わる, reading: まじわる, conj: godan, particles: {with: と}}
  mint: {ja: 鋳造する, reading: ちゅうぞうする, conj: suru}
  mislead: {ja: 誤解させる, reading: ごかいさせる, conj: ichidan}
  misprint: {ja: 誤植する, reading: ごしょくする, conj: suru}
  mock: {ja: あざける, conj: godan}
  model: {ja: 手本に する, reading: てほんに する, conj: suru}
  mortgage: {ja: 抵当に 入れる, reading: ていとうに いれる, conj: ichidan}
  motion: {ja: 合図する, reading: あいずする, conj: suru, particles: {to: に}}
  motivate: {ja: やる気に させる, reading: やるきに させる, conj: ichidan}
  mourn: {ja: 悼む, reading: いたむ, conj: godan, particles: {for: を}}
  mow: {ja: 刈る, reading: かる, conj: godan}
  muddle: {ja: 混乱させる, reading: こんらんさせる, conj: ichidan}
  mug: {ja: 襲う, reading: おそう, conj: godan}
  multiply:
    - {ja: 掛ける, reading: かける, conj: ichidan, particles: {by: に}, when: {obj: any}}
    - {ja: 掛ける, reading: かける, conj: ichidan, particles: {by: に}, when: {passive: yes}}
    - {ja: 増える, reading: ふえる, conj: ichidan}
  mumble: {ja: つぶやく, conj: godan}
  munch: {ja: むしゃむしゃ 食べる, reading: むしゃむしゃ たべる, conj: ichidan}
  mute: {ja: 消音する, reading: しょうおんする, conj: suru}
  nag: {ja: 小言を 言う, reading: こごとを いう, conj: godan, particles: {obj: に}}
  nap: {ja: 昼寝する, reading: ひるねする, conj: suru}
  narrow:
    - {ja: 絞る, reading: しぼる, conj: godan, when: {obj: any}}
    - {ja: 絞る, reading: しぼる, conj: godan, when: {passive: yes}}
    - {ja: 狭まる, reading: せばまる, conj: godan}
  nestle: {ja: 寄り添う, reading: よりそう, conj: godan}
  nick: {ja: 傷を 付ける, reading: きずを つける, conj: ichidan, particles: {obj: に}}
  nickname: {ja: あだ名を 付ける, reading: あだなを つける, conj: ichidan, particles: {obj: に}}
  nourish: {ja: 養う, reading: やしなう, conj: godan}
  number: {ja: 番号を 付ける, reading: ばんごうを つける, conj: ichidan, particles: {obj: に}}
  oblige: {ja: 義務づける, reading: ぎむづける, conj: ichidan}
  obscure: {ja: 覆い隠す, reading: おおいかくす, conj: godan}
  obsess: {ja: こだわる, conj: godan, particles: {over: に, about: に}}
  outdo: {ja: 勝る, reading: まさる, conj: godan, particles: {obj: に}}
  outline: {ja: 概説する, reading: がいせつする, conj: suru}
  outlive: {ja: 長生きする, reading: ながいきする, conj: suru, particles: {obj: より}}
  outweigh: {ja: 上回る, reading: うわまわる, conj: godan}
  overcook: {ja: 火を 通しすぎる, reading: ひを とおしすぎる, conj: ichidan, particles: {obj: に}}
  overemphasize: {ja: 強調しすぎる, reading: きょうちょうしすぎる, conj: ichidan}
  overestimate: {ja: 過大評価する, reading: かだいひょうかする, conj: suru}
  overhear: {ja: 偶然 耳に する, reading: ぐうぜん みみに する, conj: suru}
  overlap: {ja: 重なる, reading: かさなる, conj: godan, particles: {with: と}}
  overrun: {ja: はびこる, conj: godan, particles: {obj: に}}
  overshadow: {ja: 影を 落とす, reading: かげを おとす, conj: godan, particles: {obj: に}}
  overturn:
    - {ja: ひっくり返す, reading: ひっくりかえす, conj: godan, when: {obj: any}}
    - {ja: ひっくり返す, reading: ひっくりかえす, conj: godan, when: {passive: yes}}
    - {ja: ひっくり返る, reading: ひっくりかえる, conj: godan}
  pace: {ja: 行ったり 来たりする, reading: いったり きたりする, conj: suru}
  package: {ja: 包装する, reading: ほうそうする, conj: suru}
  page: {ja: 呼び出す, reading: よびだす, conj: godan}
  paralyze: {ja: 麻痺させる, reading: まひさせる, conj: ichidan}
  parody: {ja: パロディーに する, conj: suru}
  partake: {ja: 加わる, reading: くわわる, conj: godan, particles: {in: に}}
  partner: {ja: 提携する, reading: ていけいする, conj: suru, particles: {with: と}}
  party: {ja: パーティーを する, conj: suru}
  patch: {ja: 継ぎを 当てる, reading: つぎを あてる, conj: ichidan, particles: {obj: に}}
  pause:
    - {ja: 一時停止する, reading: いちじていしする, conj: suru, when: {obj: any}}
    - {ja: 一時停止する, reading: いちじていしする, conj: suru, when: {passive: yes}}
    - {ja: 一息 つく, reading: ひといき つく, conj: godan}
  peck: {ja: つつく, conj: godan}
  pee: {ja: おしっこを する, conj: suru}
  peek: {ja: のぞく, conj: godan, particles: {at: を}}
  peep: {ja: のぞく, conj: godan, particles: {at: を, into: を}}
  peer: {ja: じっと 見る, reading: じっと みる, conj: ichidan, particles: {at: を, into: を}}
  perceive: {ja: 気づく, reading: きづく, conj: godan, particles: {obj: に}}
  persevere: {ja: やり抜く, reading: やりぬく, conj: godan}
  perspire: {ja: 汗を かく, reading: あせを かく, conj: godan}
  pervade: {ja: 広がる, reading: ひろがる, conj: godan, particles: {obj: に}}
  pervert: {ja: ゆがめる, conj: ichidan}
  phrase: {ja: 言い表す, reading: いいあらわす, conj: godan}
  pile: {ja: 積み上げる, reading: つみあげる, conj: ichidan}
  pin: {ja: ピンで 留める, reading: ピンで とめる, conj: ichidan}
  pine: {ja: 恋い焦がれる, reading: こいこがれる, conj: ichidan, particles: {for: に}}
  piss: {ja: 小便を する, reading: しょうべんを する, conj: suru}
  pitch:
    - {ja: 張る, reading: はる, conj: godan, when: {obj: tent}}
    - {ja: 投げる, reading: なげる, conj: ichidan}
  pity: {ja: 気の毒に 思う, reading: きのどくに おもう, conj: godan}
  placate: {ja: なだめる, conj: ichidan}
  plague: {ja: 悩ます, reading: なやます, conj: godan}
  plead: {ja: 懇願する, reading: こんがんする, conj: suru, particles: {with: に, for: を}}
  plummet: {ja: 急落する, reading: きゅうらくする, conj: suru}
  pocket: {ja: ポケットに 入れる, reading: ポケットに いれる, conj: ichidan}
  poison: {ja: 毒を 盛る, reading: どくを もる, conj: godan, particles: {obj: に}}
  poll: {ja: 世論調査を する, reading: よろんちょうさを する, conj: suru, particles: {obj: に}}
  ponder: {ja: 熟考する, reading: じゅっこうする, conj: suru}
  pop:
    - {ja: 割る, reading: わる, conj: godan, when: {obj: balloon}}
    - {ja: はじける, conj: ichidan}
  pose:
    - {ja: もたらす, conj: godan, when: {obj: threat|problem|risk|danger}}
    - {ja: 提起する, reading: ていきする, conj: suru, when: {obj: any}}
    - {ja: 提起する, reading: ていきする, conj: suru, when: {passive: yes}}
    - {ja: ポーズを とる, conj: godan}
  position: {ja: 配置する, reading: はいちする, conj: suru}
  pound: {ja: たたく, conj: godan, particles: {on: を}}
  power: {ja: 動力を 供給する, reading: どうりょくを きょうきゅうする, conj: suru, particles: {obj: に}}
  preside: {ja: 議長を 務める, reading: ぎちょうを つとめる, conj: ichidan, particles: {over: の, at: の}}
  pressure: {ja: 圧力を かける, reading: あつりょくを かける, conj: ichidan, particles: {obj: に, xcomp: ように}}
  presume: {ja: 推定する, reading: すいていする, conj: suru}
  prevail:
    - {ja: 勝つ, reading: かつ, conj: godan, particles: {over: に}, when: {over: any}}
    - {ja: 広まる, reading: ひろまる, conj: godan}
  preview: {ja: 下見する, reading: したみする, conj: suru}
  prey: {ja: 捕食する, reading: ほしょくする, conj: suru, particles: {on: を, upon: を}}
  prick: {ja: ちくりと 刺す, reading: ちくりと さす, conj: godan}
  proclaim: {ja: 宣言する, reading: せんげんする, conj: suru}
  procure: {ja: 調達する, reading: ちょうたつする, conj: suru}
  profit: {ja: 利益を 得る, reading: りえきを える, conj: ichidan, particles: {from: から, by: で}}
  program: {ja: プログラムする, conj: suru}
  project: {ja: 映し出す, reading: うつしだす, conj: godan}
  prolong: {ja: 長引かせる, reading: ながびかせる, conj: ichidan}
  propel: {ja: 推進する, reading: すいしんする, conj: suru}
  prospect: {ja: 探査する, reading: たんさする, conj: suru}
  provoke:
    - {ja: 挑発する, reading: ちょうはつする, conj: suru, when: {obj: PERSON|ANIMAL}}
    - {ja: 引き起こす, reading: ひきおこす, conj: godan}
  prune: {ja: 剪定する, reading: せんていする, conj: suru}
  pry: {ja: 詮索する, reading: せんさくする, conj: suru, particles: {into: を}}
  pulse: {ja: 脈打つ, reading: みゃくうつ, conj: godan}
  pump: {ja: くみ上げる, reading: くみあげる, conj: ichidan}
  pun: {ja: だじゃれを 言う, reading: だじゃれを いう, conj: godan}
  puncture: {ja: 穴を 開ける, reading: あなを あける, conj: ichidan, particles: {obj: に}}
  purr: {ja: 喉を 鳴らす, reading: のどを ならす, conj: godan}
  puzzle: {ja: 困惑させる, reading: こんわくさせる, conj: ichidan}
  quell: {ja: 鎮める, reading: しずめる, conj: ichidan}
  quench:
    - {ja: 癒やす, reading: いやす, conj: godan, when: {obj: thirst}}
    - {ja: 消す, reading: けす, conj: godan}
  query: {ja: 問い合わせる, reading: といあわせる, conj: ichidan}
  quest: {ja: 探し求める, reading: さがしもとめる, conj: ichidan, particles: {for: を}}
  question:
    - {ja: 疑問視する, reading: ぎもんしする, conj: suru, when: {obj: ability|honesty|value|decision|motive|truth}}
    - {ja: 質問する, reading: しつもんする, conj: suru, particles: {obj: に}}
  queue: {ja: 列に 並ぶ, reading: れつに ならぶ, conj: godan}
  quibble: {ja: へりくつを 言う, reading: へりくつを いう, conj: godan}
  quiz: {ja: 質問する, reading: しつもんする, conj: suru, particles: {obj: に}}
  rack: {ja: 苦しめる, reading: くるしめる, conj: ichidan}
  rage:
    - {ja: 猛威を 振るう, reading: もういを ふるう, conj: godan, when: {nsubj: storm|fire|war|wind}}
    - {ja: 激怒する, reading: げきどする, conj: suru}
  raid: {ja: 襲撃する, reading: しゅうげきする, conj: suru}
  rally: {ja: 結集する, reading: けっしゅうする, conj: suru}
  ram: {ja: 突っ込む, reading: つっこむ, conj: godan, particles: {obj: に}}
  range: {ja: 及ぶ, reading: およぶ, conj: godan, particles: {to: に}}
  rank:
    - {ja: 位置づける, reading: いちづける, conj: ichidan, when: {obj: any}}
    - {ja: 位置づける, reading: いちづける, conj: ichidan, when: {passive: yes}}
    - {ja: 位置する, reading: いちする, conj: suru, particles: {among: に}}
  ransom: {ja: 身代金を 払う, reading: みのしろきんを はらう, conj: godan, particles: {obj: の}}
  rape: {ja: 強姦する, reading: ごうかんする, conj: suru}
  rave:
    - {ja: 絶賛する, reading: ぜっさんする, conj: suru, particles: {about: を}, when: {about: any}}
    - {ja: わめく, conj: godan}
  react: {ja: 反応する, reading: はんのうする, conj: suru, particles: {to: に}}
  realise:
    - {ja: 実現する, reading: じつげんする, conj: suru, when: {obj: dream|plan}}
    - {ja: 気づく, reading: きづく, conj: godan, particles: {obj: に}}
  reason: {ja: 論じる, reading: ろんじる, conj: ichidan}
  rebel: {ja: 反抗する, reading: はんこうする, conj: suru, particles: {against: に}}
  rebuke: {ja: 叱責する, reading: しっせきする, conj: suru}
  recede: {ja: 後退する, reading: こうたいする, conj: suru}
  reckon: {ja: 思う, reading: おもう, conj: godan}
  reclaim: {ja: 取り戻す, reading: とりもどす, conj: godan}
  reconcile:
    - {ja: 和解させる, reading: わかいさせる, conj: ichidan, when: {obj: any}}
    - {ja: 和解させる, reading: わかいさせる, conj: ichidan, when: {passive: yes}}
    - {ja: 和解する, reading: わかいする, conj: suru, particles: {with: と}}
  reconstruct: {ja: 再建する, reading: さいけんする, conj: suru}
  redecorate: {ja: 模様替えする, reading: もようがえする, conj: suru}
  redistribute: {ja: 再分配する, reading: さいぶんぱいする, conj: suru}
  redraw: {ja: 描き直す, reading: かきなおす, conj: godan}
  reel: {ja: よろめく, conj: godan}
  reexamine: {ja: 再検討する, reading: さいけんとうする, conj: suru}
  reference: {ja: 参照する, reading: さんしょうする, conj: suru}
  refresh:
    - {ja: 更新する, reading: こうしんする, conj: suru, when: {obj: page|screen}}
    - {ja: 元気づける, reading: げんきづける, conj: ichidan}
  refrigerate: {ja: 冷蔵する, reading: れいぞうする, conj: suru}
  refurbish: {ja: 改装する, reading: かいそうする, conj: suru}
  refute: {ja: 論破する, reading: ろんぱする, conj: suru}
  regroup: {ja: 再編成する, reading: さいへんせいする, conj: suru}
  rejoice: {ja: 喜ぶ, reading: よろこぶ, conj: godan, particles: {at: を, in: を, over: を}}
  remark: {ja: 述べる, reading: のべる, conj: ichidan}
  remarry: {ja: 再婚する, reading: さいこんする, conj: suru, particles: {obj: と}}
  remedy: {ja: 改善する, reading: かいぜんする, conj: suru}
  reminisce: {ja: 思い出を 語る, reading: おもいでを かたる, conj: godan}
  remit: {ja: 送金する, reading: そうきんする, conj: suru}
  render: {ja: 与える, reading: あたえる, conj: ichidan}
  renounce: {ja: 放棄する, reading: ほうきする, conj: suru}
  repent: {ja: 悔いる, reading: くいる, conj: ichidan, particles: {of: を}}
  repose: {ja: 休む, reading: やすむ, conj: godan}
  reprint: {ja: 増刷する, reading: ぞうさつする, conj: suru}
  reproduce:
    - {ja: 再現する, reading: さいげんする, conj: suru, when: {obj: any}}
    - {ja: 再現する, reading: さいげんする, conj: suru, when: {passive: yes}}
    - {ja: 繁殖する, reading: はんしょくする, conj: suru}
  rerun: {ja: 再実行する, reading: さいじっこうする, conj: suru}
  research: {ja: 研究する, reading: けんきゅうする, conj: suru}
  resend: {ja: 再送する, reading: さいそうする, conj: suru}
  resent: {ja: 腹を 立てる, reading: はらを たてる, conj: ichidan, particles: {obj: に}}
  reset: {ja: リセットする, conj: suru}
  resort: {ja: 訴える, reading: うったえる, conj: ichidan, particles: {to: に}}
  retail: {ja: 小売りする, reading: こうりする, conj: suru}
  retaliate: {ja: 報復する, reading: ほうふくする, conj: suru, particles: {against: に}}
  retard: {ja: 遅らせる, reading: おくらせる, conj: ichidan}
  retort: {ja: 言い返す, reading: いいかえす, conj: godan}
  retreat: {ja: 撤退する, reading: てったいする, conj: suru}
  retrieve: {ja: 取り戻す, reading: とりもどす, conj: godan}
  revive:
    - {ja: 生き返らせる, reading: いきかえらせる, conj: ichidan, when: {obj: any}}
    - {ja: 生き返らせる, reading: いきかえらせる, conj: ichidan, when: {passive: yes}}
    - {ja: 生き返る, reading: いきかえる, conj: godan}
  revolt: {ja: 反乱を 起こす, reading: はんらんを おこす, conj: godan, particles: {against: に}}
  revolve: {ja: 回る, reading: まわる, conj: godan, particles: {around: の周りを}}
  reward: {ja: 報いる, reading: むくいる, conj: ichidan, particles: {obj: に}}
  rhyme: {ja: 韻を 踏む, reading: いんを ふむ, conj: godan, particles: {with: と}}
  ridicule: {ja: あざ笑う, reading: あざわらう, conj: godan}
  riot: {ja: 暴動を 起こす, reading: ぼうどうを おこす, conj: godan}
  ripen: {ja: 熟す, reading: じゅくす, conj: godan}
  rival: {ja: 匹敵する, reading: ひってきする, conj: suru, particles: {obj: に}}
  rock:
    - {ja: 揺らす, reading: ゆらす, conj: godan, when: {obj: any}}
    - {ja: 揺らす, reading: ゆらす, conj: godan, when: {passive: yes}}
    - {ja: 揺れる, reading: ゆれる, conj: ichidan}
  root:
    - {ja: 応援する, reading: おうえんする, conj: suru, particles: {for: を}, when: {for: any}}
    - {ja: 根づく, reading: ねづく, conj: godan}
  rouse: {ja: 目覚めさせる, reading: めざめさせる, conj: ichidan}
  rummage: {ja: かき回して 探す, reading: かきまわして さがす, conj: godan}
  sack: {ja: 首に する, reading: くびに する, conj: suru}
  sacrifice: {ja: 犠牲に する, reading: ぎせいに する, conj: suru}
  sadden: {ja: 悲しませる, reading: かなしませる, conj: ichidan}
  saddle: {ja: 鞍を 置く, reading: くらを おく, conj: godan, particles: {obj: に}}
  salute: {ja: 敬礼する, reading: けいれいする, conj: suru, particles: {obj: に}}
  salvage: {ja: 回収する, reading: かいしゅうする, conj: suru}
  sample: {ja: 試す, reading: ためす, conj: godan}
  scale: {ja: よじ登る, reading: よじのぼる, conj: godan}
  scar: {ja: 傷跡を 残す, reading: きずあとを のこす, conj: godan, particles: {obj: に}}
  scatter:
    - {ja: まき散らす, reading: まきちらす, conj: godan, when: {obj: any}}
    - {ja: まき散らす, reading: まきちらす, conj: godan, when: {passive: yes}}
    - {ja: 散らばる, reading: ちらばる, conj: godan}
  score:
    - {ja: 取る, reading: とる, conj: godan, when: {obj: point}}
    - {ja: 決める, reading: きめる, conj: ichidan, when: {obj: goal}}
    - {ja: 得点する, reading: とくてんする, conj: suru}
  scrape:
    - {ja: 擦りむく, reading: すりむく, conj: godan, when: {obj: knee|elbow}}
    - {ja: こする, conj: godan}
  screech: {ja: 甲高い 音を 立てる, reading: かんだかい おとを たてる, conj: ichidan}
  screen:
    - {ja: 上映する, reading: じょうえいする, conj: suru, when: {obj: film|movie}}
    - {ja: 選別する, reading: せんべつする, conj: suru}
  screw: {ja: ねじで 留める, reading: ねじで とめる, conj: ichidan}
  seal:
    - {ja: 封を する, reading: ふうを する, conj: suru, particles: {obj: に}, when: {obj: envelope|letter}}
    - {ja: 密閉する, reading: みっぺいする, conj: suru}
  season: {ja: 味付けする, reading: あじつけする, conj: suru}
  seclude: {ja: 隔離する, reading: かくりする, conj: suru}
  seduce: {ja: 誘惑する, reading: ゆうわくする, conj: suru}
  seed: {ja: 種を まく, reading: たねを まく, conj: godan, particles: {obj: に}}
  sentence: {ja: 言い渡す, reading: いいわたす, conj: godan, particles: {obj: に, to: を}}
  sequence: {ja: 順に 並べる, reading: じゅんに ならべる, conj: ichidan}
  shackle: {ja: 束縛する, reading: そくばくする, conj: suru}
  shade: {ja: 日陰に する, reading: ひかげに する, conj: suru}
  shape: {ja: 形作る, reading: かたちづくる, conj: godan}
  sharpen:
    - {ja: 削る, reading: けずる, conj: godan, when: {obj: pencil}}
    - {ja: 研ぐ, reading: とぐ, conj: godan}
  shatter:
    - {ja: 粉々に する, reading: こなごなに する, conj: suru, when: {obj: any}}
    - {ja: 粉々に する, reading: こなごなに する, conj: suru, when: {passive: yes}}
    - {ja: 粉々に なる, reading: こなごなに なる, conj: godan}
  shield: {ja: 守る, reading: まもる, conj: godan, particles: {from: から}}
  shift:
    - {ja: 移す, reading: うつす, conj: godan, when: {obj: any}}
    - {ja: 移す, reading: うつす, conj: godan, when: {passive: yes}}
    - {ja: 移る, reading: うつる, conj: godan}
  ship: {ja: 発送する, reading: はっそうする, conj: suru}
  shoulder: {ja: 背負う, reading: せおう, conj: godan}
  shove: {ja: 押しのける, reading: おしのける, conj: ichidan}
  shower:
    - {ja: 浴びせる, reading: あびせる, conj: ichidan, when: {obj: any}}
    - {ja: 浴びせる, reading: あびせる, conj: ichidan, when: {passive: yes}}
    - {ja: シャワーを 浴びる, reading: シャワーを あびる, conj: ichidan}
  shred: {ja: 細かく 切る, reading: こまかく きる, conj: godan}
  shriek: {ja: 悲鳴を 上げる, reading: ひめいを あげる, conj: ichidan}
  shrug:
    - {ja: すくめる, conj: ichidan, when: {obj: any}}
    - {ja: すくめる, conj: ichidan, when: {passive: yes}}
    - {ja: 肩を すくめる, reading: かたを すくめる, conj: ichidan}
  shuffle:
    - {ja: 切る, reading: きる, conj: godan, when: {obj: card}}
    - {ja: 足を 引きずって 歩く, reading: あしを ひきずって あるく, conj: godan}
  shun: {ja: 避ける, reading: さける, conj: ichidan}
  side: {ja: 味方する, reading: みかたする, conj: suru, particles: {with: に}}
  sidestep: {ja: かわす, conj: godan}
  signify: {ja: 意味する, reading: いみする, conj: suru}
  silence: {ja: 黙らせる, reading: だまらせる, conj: ichidan}
  simplify: {ja: 簡単に する, reading: かんたんに する, conj: suru}
  sin: {ja: 罪を 犯す, reading: つみを おかす, conj: godan}
  skewer: {ja: 串に 刺す, reading: くしに さす, conj: godan}
  skin: {ja: 皮を むく, reading: かわを むく, conj: godan, particles: {obj: の}}
  skirt: {ja: 避ける, reading: さける, conj: ichidan}
  slam:
    - {ja: バタンと 閉める, reading: バタンと しめる, conj: ichidan, when: {obj: door|window}}
    - {ja: たたきつける, conj: ichidan, when: {obj: any}}
    - {ja: たたきつける, conj: ichidan, when: {passive: yes}}
    - {ja: バタンと 閉まる, reading: バタンと しまる, conj: godan}
  slaughter:
    - {ja: 虐殺する, reading: ぎゃくさつする, conj: suru, when: {obj: PERSON}}
    - {ja: 食肉処理する, reading: しょくにくしょりする, conj: suru}
  slice: {ja: 薄く 切る, reading: うすく きる, conj: godan}
  slither: {ja: はって 進む, reading: はって すすむ, conj: godan}
  slouch: {ja: 前かがみに なる, reading: まえかがみに なる, conj: godan}
  slumber: {ja: まどろむ, conj: godan}
  slump: {ja: 落ち込む, reading: おちこむ, conj: godan}
  smack: {ja: ぴしゃりと たたく, conj: godan}
  snack: {ja: 間食する, reading: かんしょくする, conj: suru}
  snap:
    - {ja: 鳴らす, reading: ならす, conj: godan, when: {obj: finger}}
    - {ja: かみつく, conj: godan, particles: {at: に}, when: {at: any}}
    - {ja: ぽきっと 折る, reading: ぽきっと おる, conj: godan, when: {obj: any}}
    - {ja: ぽきっと 折る, reading: ぽきっと おる, conj: godan, when: {passive: yes}}
    - {ja: ぷつりと 切れる, reading: ぷつりと きれる, conj: ichidan}
  sneak:
    - {ja: こっそり 入る, reading: こっそり はいる, conj: godan, particles: {into: に}, when: {into: any}}
    - {ja: こっそり 動く, reading: こっそり うごく, conj: godan}
  sneer: {ja: あざ笑う, reading: あざわらう, conj: godan, particles: {at: を}}
  sniffle: {ja: 鼻を すする, reading: はなを すする, conj: godan}
  snoop: {ja: 嗅ぎ回る, reading: かぎまわる, conj: godan}
  snowboard: {ja: スノーボードを する, conj: suru}
  sob: {ja: すすり泣く, reading: すすりなく, conj: godan}
  socialize: {ja: 付き合う, reading: つきあう, conj: godan, particles: {with: と}}
  sort: {ja: 分類する, reading: ぶんるいする, conj: suru}
  spam: {ja: 迷惑メールを 送る, reading: めいわくめーるを おくる, conj: godan, particles: {obj: に}}
  span: {ja: またがる, conj: godan, particles: {obj: に}}
  spank: {ja: お尻を たたく, reading: おしりを たたく, conj: godan, particles: {obj: の}}
  spark: {ja: 引き起こす, reading: ひきおこす, conj: godan}
  spawn:
    - {ja: 生み出す, reading: うみだす, conj: godan, when: {obj: any}}
    - {ja: 生み出す, reading: うみだす, conj: godan, when: {passive: yes}}
    - {ja: 産卵する, reading: さんらんする, conj: suru}
  specialise: {ja: 専門に する, reading: せんもんに する, conj: suru, state: yes, particles: {in: を}}
  specialize: {ja: 専門に する, reading: せんもんに する, conj: suru, state: yes, particles: {in: を}}
  spice: {ja: 香辛料を 加える, reading: こうしんりょうを くわえる, conj: ichidan, particles: {obj: に}}
  spit:
    - {ja: 吐き出す, reading: はきだす, conj: godan, when: {obj: any}}
    - {ja: 吐き出す, reading: はきだす, conj: godan, when: {passive: yes}}
    - {ja: 唾を 吐く, reading: つばを はく, conj: godan}
  splash:
    - {ja: はねかける, conj: ichidan, when: {obj: any}}
    - {ja: はねかける, conj: ichidan, when: {passive: yes}}
    - {ja: はねる, conj: ichidan}
  splinter: {ja: 裂ける, reading: さける, conj: ichidan}
  sponsor: {ja: 後援する, reading: こうえんする, conj: suru}
  spot: {ja: 見つける, reading: みつける, conj: ichidan}
  spray: {ja: 吹きかける, reading: ふきかける, conj: ichidan}
  sprinkle: {ja: 振りかける, reading: ふりかける, conj: ichidan, particles: {on: に}}
  sprint: {ja: 全力で 走る, reading: ぜんりょくで はしる, conj: godan}
  sprout: {ja: 芽を 出す, reading: めを だす, conj: godan}
  spurt: {ja: 噴き出す, reading: ふきだす, conj: godan}
  spy: {ja: ひそかに 見張る, reading: ひそかに みはる, conj: godan, particles: {on: を}}
  squeak: {ja: きしむ, conj: godan}
  squeal: {ja: 金切り声を 上げる, reading: かなきりごえを あげる, conj: ichidan}
  squint: {ja: 目を 細める, reading: めを ほそめる, conj: ichidan}
  squish: {ja: つぶす, conj: godan}
  stabilize:
    - {ja: 安定させる, reading: あんていさせる, conj: ichidan, when: {obj: any}}
    - {ja: 安定させる, reading: あんていさせる, conj: ichidan, when: {passive: yes}}
    - {ja: 安定する, reading: あんていする, conj: suru}
  stage: {ja: 上演する, reading: じょうえんする, conj: suru}
  stalk: {ja: つけ回す, reading: つけまわす, conj: godan}
  stall:
    - {ja: エンストする, conj: suru, when: {nsubj: car|engine}}
    - {ja: 行き詰まる, reading: いきづまる, conj: godan}
  stamp:
    - {ja: 踏み鳴らす, reading: ふみならす, conj: godan, when: {obj: foot}}
    - {ja: 判を 押す, reading: はんを おす, conj: godan, particles: {obj: に}}
  standardize: {ja: 標準化する, reading: ひょうじゅんかする, conj: suru}
  star: {ja: 主演する, reading: しゅえんする, conj: suru, particles: {in: に}}
  startle: {ja: びっくりさせる, conj: ichidan}
  station: {ja: 配置する, reading: はいちする, conj: suru}
  steam:
    - {ja: 蒸す, reading: むす, conj: godan, when: {obj: any}}
    - {ja: 蒸す, reading: むす, conj: godan, when: {passive: yes}}
    - {ja: 湯気を 立てる, reading: ゆげを たてる, conj: ichidan}
  stem:
    - {ja: 生じる, reading: しょうじる, conj: ichidan, particles: {from: から}, when: {from: any}}
    - {ja: 食い止める, reading: くいとめる, conj: ichidan}
  stimulate: {ja: 刺激する, reading: しげきする, conj: suru}
  stink: {ja: 臭う, reading: におう, conj: godan}
  stock: {ja: 在庫を 置く, reading: ざいこを おく, conj: godan, particles: {obj: の}}
  storm: {ja: 襲撃する, reading: しゅうげきする, conj: suru}
  straighten: {ja: まっすぐに する, conj: suru}
  strain:
    - {ja: 痛める, reading: いためる, conj: ichidan, when: {obj: back|muscle|eye}}
    - {ja: 酷使する, reading: こくしする, conj: suru}
  strap: {ja: ひもで 縛る, reading: ひもで しばる, conj: godan}
  stray: {ja: それる, conj: ichidan, particles: {from: から}}
  stride: {ja: 大股で 歩く, reading: おおまたで あるく, conj: godan}
  strip:
    - {ja: はぎ取る, reading: はぎとる, conj: godan, when: {obj: any}}
    - {ja: はぎ取る, reading: はぎとる, conj: godan, when: {passive: yes}}
    - {ja: 服を 脱ぐ, reading: ふくを ぬぐ, conj: godan}
  stub: {ja: ぶつける, conj: ichidan}
  stumble: {ja: つまずく, conj: godan, particles: {over: に, on: に}}
  stump: {ja: 困らせる, reading: こまらせる, conj: ichidan}
  subject: {ja: さらす, conj: godan, particles: {to: に}}
  substitute:
    - {ja: 代わりに 使う, reading: かわりに つかう, conj: godan, particles: {for: の}, when: {obj: any}}
    - {ja: 代わりに 使う, reading: かわりに つかう, conj: godan, particles: {for: の}, when: {passive: yes}}
    - {ja: 代わりを する, reading: かわりを する, conj: suru, particles: {for: の}}
  subtract: {ja: 引く, reading: ひく, conj: godan, particles: {from: から}}
  succumb: {ja: 屈する, reading: くっする, conj: suru, particles: {to: に}}
  suffice: {ja: 足りる, reading: たりる, conj: ichidan}
  summarize: {ja: 要約する, reading: ようやくする, conj: suru}
  suppress:
    - {ja: 鎮圧する, reading: ちんあつする, conj: suru, when: {obj: rebellion|riot|revolt}}
    - {ja: 抑える, reading: おさえる, conj: ichidan}
  surface: {ja: 浮上する, reading: ふじょうする, conj: suru}
  surpass: {ja: 上回る, reading: うわまわる, conj: godan}
  survey: {ja: 調査する, reading: ちょうさする, conj: suru}
  sustain:
    - {ja: 負う, reading: おう, conj: godan, when: {obj: injury|wound}}
    - {ja: 維持する, reading: いじする, conj: suru}
  swap: {ja: 交換する, reading: こうかんする, conj: suru, particles: {for: と, with: と}}
  swarm: {ja: 群がる, reading: むらがる, conj: godan}
  sweeten: {ja: 甘く する, reading: あまく する, conj: suru}
  swing:
    - {ja: 振る, reading: ふる, conj: godan, when: {obj: any}}
    - {ja: 振る, reading: ふる, conj: godan, when: {passive: yes}}
    - {ja: 揺れる, reading: ゆれる, conj: ichidan}
  swipe:
    - {ja: スワイプする, conj: suru, when: {obj: screen|card}}
    - {ja: 盗む, reading: ぬすむ, conj: godan}
  symbolise: {ja: 象徴する, reading: しょうちょうする, conj: suru}
  sympathise: {ja: 同情する, reading: どうじょうする, conj: suru, particles: {with: に}}
  sympathize: {ja: 同情する, reading: どうじょうする, conj: suru, particles: {with: に}}
  synchronize: {ja: 同期させる, reading: どうきさせる, conj: ichidan}
  tackle: {ja: 取り組む, reading: とりくむ, conj: godan, particles: {obj: に}}
  tag: {ja: タグを 付ける, reading: タグを つける, conj: ichidan, particles: {obj: に}}
  taint: {ja: 汚染する, reading: おせんする, conj: suru}
  tally:
    - {ja: 一致する, reading: いっちする, conj: suru, particles: {with: と}, when: {with: any}}
    - {ja: 集計する, reading: しゅうけいする, conj: suru}
  tame: {ja: 飼いならす, reading: かいならす, conj: godan}
  tan: {ja: 日焼けする, reading: ひやけする, conj: suru}
  tap: {ja: 軽く たたく, reading: かるく たたく, conj: godan, particles: {on: を}}
  target: {ja: 狙う, reading: ねらう, conj: godan}
  tattoo: {ja: 入れ墨を する, reading: いれずみを する, conj: suru, particles: {obj: に}}
  term: {ja: 呼ぶ, reading: よぶ, conj: godan}
  terrify: {ja: 怖がらせる, reading: こわがらせる, conj: ichidan}
  testify: {ja: 証言する, reading: しょうげんする, conj: suru, particles: {to: を}}
  thaw:
    - {ja: 解凍する, reading: かいとうする, conj: suru, when: {obj: any}}
    - {ja: 解凍する, reading: かいとうする, conj: suru, when: {passive: yes}}
    - {ja: 解ける, reading: とける, conj: ichidan}
  thrill: {ja: わくわくさせる, conj: ichidan}
  throng: {ja: 押し寄せる, reading: おしよせる, conj: ichidan}
  tick: {ja: カチカチ 鳴る, reading: カチカチ なる, conj: godan}
  tilt:
    - {ja: 傾ける, reading: かたむける, conj: ichidan, when: {obj: any}}
    - {ja: 傾ける, reading: かたむける, conj: ichidan, when: {passive: yes}}
    - {ja: 傾く, reading: かたむく, conj: godan}
  time: {ja: 時間を 計る, reading: じかんを はかる, conj: godan, particles: {obj: の}}
  tip:
    - {ja: チップを 渡す, reading: チップを わたす, conj: godan, particles: {obj: に}, when: {obj: PERSON}}
    - {ja: 傾ける, reading: かたむける, conj: ichidan}
  toast:
    - {ja: 焼く, reading: やく, conj: godan, when: {obj: bread}}
    - {ja: 乾杯する, reading: かんぱいする, conj: suru, particles: {obj: に}}
  toil: {ja: 精を 出す, reading: せいを だす, conj: godan}
  tolerate: {ja: 我慢する, reading: がまんする, conj: suru}
  top: {ja: 上回る, reading: うわまわる, conj: godan}
  topple:
    - {ja: 倒す, reading: たおす, conj: godan, when: {obj: any}}
    - {ja: 倒す, reading: たおす, conj: godan, when: {passive: yes}}
    - {ja: 倒れる, reading: たおれる, conj: ichidan}
  torment: {ja: 苦しめる, reading: くるしめる, conj: ichidan}
  torture: {ja: 拷問する, reading: ごうもんする, conj: suru}
  tour: {ja: 見て 回る, reading: みて まわる, conj: godan}
  tow: {ja: けん引する, reading: けんいんする, conj: suru}
  tower: {ja: そびえる, conj: ichidan, state: yes}
  toy: {ja: もてあそぶ, conj: godan, particles: {with: を}}
  trace: {ja: たどる, conj: godan}
  trail: {ja: 跡を 追う, reading: あとを おう, conj: godan, particles: {obj: の}}
  trample: {ja: 踏みつける, reading: ふみつける, conj: ichidan}
  transact: {ja: 取引する, reading: とりひきする, conj: suru}
  transcribe: {ja: 書き起こす, reading: かきおこす, conj: godan}
  transform:
    - {ja: 変える, reading: かえる, conj: ichidan, particles: {into: に}, when: {obj: any}}
    - {ja: 変える, reading: かえる, conj: ichidan, particles: {into: に}, when: {passive: yes}}
    - {ja: 変わる, reading: かわる, conj: godan, particles: {into: に}}
  transition: {ja: 移行する, reading: いこうする, conj: suru, particles: {to: に}}
  trap: {ja: 閉じ込める, reading: とじこめる, conj: ichidan}
  trespass: {ja: 侵入する, reading: しんにゅうする, conj: suru, particles: {on: に}}
  trickle: {ja: 滴る, reading: したたる, conj: godan}
  trifle: {ja: もてあそぶ, conj: godan, particles: {with: を}}
  trigger: {ja: 引き起こす, reading: ひきおこす, conj: godan}
  trim: {ja: 切りそろえる, reading: きりそろえる, conj: ichidan}
  trip: {ja: つまずく, conj: godan, particles: {over: に, on: に}}
  trump: {ja: 勝る, reading: まさる, conj: godan, particles: {obj: に}}
  tune: {ja: 調律する, reading: ちょうりつする, conj: suru}
  umpire: {ja: 審判を する, reading: しんぱんを する, conj: suru, particles: {obj: の}}
  unbutton: {ja: ボタンを 外す, reading: ボタンを はずす, conj: godan, particles: {obj: の}}
  underline: {ja: 下線を 引く, reading: かせんを ひく, conj: godan, particles: {obj: に}}
  underscore: {ja: 強調する, reading: きょうちょうする, conj: suru}
  undo:
    - {ja: ほどく, conj: godan, when: {obj: knot|rope}}
    - {ja: 外す, reading: はずす, conj: godan, when: {obj: button}}
    - {ja: 元に 戻す, reading: もとに もどす, conj: godan}
  undress:
    - {ja: 服を 脱がせる, reading: ふくを ぬがせる, conj: ichidan, particles: {obj: の}, when: {obj: any}}
    - {ja: 服を 脱がせる, reading: ふくを ぬがせる, conj: ichidan, particles: {obj: の}, when: {passive: yes}}
    - {ja: 服を 脱ぐ, reading: ふくを ぬぐ, conj: godan}
  unpack: {ja: 荷ほどきする, reading: にほどきする, conj: suru}
  untie: {ja: ほどく, conj: godan}
  uphold: {ja: 支持する, reading: しじする, conj: suru}
  upload: {ja: アップロードする, conj: suru}
  utilize: {ja: 利用する, reading: りようする, conj: suru}
  validate: {ja: 検証する, reading: けんしょうする, conj: suru}
  venture: {ja: 思い切って 進む, reading: おもいきって すすむ, conj: godan}
  visualize: {ja: 思い描く, reading: おもいえがく, conj: godan}
  voice: {ja: 表明する, reading: ひょうめいする, conj: suru}
  void: {ja: 無効に する, reading: むこうに する, conj: suru}
  vouch: {ja: 保証する, reading: ほしょうする, conj: suru, particles: {for: を}}
  waddle: {ja: よちよち 歩く, reading: よちよち あるく, conj: godan}
  wag: {ja: 振る, reading: ふる, conj: godan}
  wage: {ja: 行う, reading: おこなう, conj: godan}
  wane: {ja: 衰える, reading: おとろえる, conj: ichidan}
  wax:
    - {ja: ワックスを かける, conj: ichidan, particles: {obj: に}, when: {obj: any}}
    - {ja: ワックスを かける, conj: ichidan, particles: {obj: に}, when: {passive: yes}}
    - {ja: 満ちる, reading: みちる, conj: ichidan}
  weary:
    - {ja: 疲れさせる, reading: つかれさせる, conj: ichidan, when: {obj: any}}
    - {ja: 疲れさせる, reading: つかれさせる, conj: ichidan, when: {passive: yes}}
    - {ja: 飽きる, reading: あきる, conj: ichidan, particles: {of: に}}
  wed: {ja: 結婚する, reading: けっこんする, conj: suru, particles: {obj: と}}
  wheel: {ja: 押して 運ぶ, reading: おして はこぶ, conj: godan}
  whine: {ja: 泣き言を 言う, reading: なきごとを いう, conj: godan}
  whip:
    - {ja: 泡立てる, reading: あわだてる, conj: ichidan, when: {obj: cream|egg}}
    - {ja: むちで 打つ, reading: むちで うつ, conj: godan}
  wholesale: {ja: 卸売りする, reading: おろしうりする, conj: suru}
  widen:
    - {ja: 広げる, reading: ひろげる, conj: ichidan, when: {obj: any}}
    - {ja: 広げる, reading: ひろげる, conj: ichidan, when: {passive: yes}}
    - {ja: 広がる, reading: ひろがる, conj: godan}
  wince: {ja: 顔を しかめる, reading: かおを しかめる, conj: ichidan}
  wind:
    - {ja: 巻く, reading: まく, conj: godan, when: {obj: any}}
    - {ja: 巻く, reading: まく, conj: godan, when: {passive: yes}}
    - {ja: 曲がりくねる, reading: まがりくねる, conj: godan}
  wire:
    - {ja: 送金する, reading: そうきんする, conj: suru, when: {obj: money}}
    - {ja: 配線する, reading: はいせんする, conj: suru}
  wiretap: {ja: 盗聴する, reading: とうちょうする, conj: suru}
  withstand: {ja: 耐える, reading: たえる, conj: ichidan, particles: {obj: に}}
  worsen:
    - {ja: 悪化させる, reading: あっかさせる, conj: ichidan, when: {obj: any}}
    - {ja: 悪化させる, reading: あっかさせる, conj: ichidan, when: {passive: yes}}
    - {ja: 悪化する, reading: あっかする, conj: suru}
  worship: {ja: 崇拝する, reading: すうはいする, conj: suru}
