# Verbs of dealing with people, and of states and changes. The Japanese is model-written.
verbs:
  # Acting and dealing with people
  help:
    - {ja: 役に 立つ, reading: やくに たつ, conj: godan, when: {obj: none, nsubj: advice|medicine|information|book|map|dictionary|nothing}}
    - {ja: 手伝う, reading: てつだう, conj: godan, particles: {obj: が, xcomp: <present>のを, ccomp: <present>のを}, when: {obj: "PERSON|!me|!us|!you|!i|!we", xcomp: any}}
    - {ja: 手伝う, reading: てつだう, conj: godan, particles: {with: を, xcomp: のを}, when: {obj: any}}
    - {ja: 役に 立つ, reading: やくに たつ, conj: godan, when: {nsubj: it|that|this}}
    - {ja: 手伝う, reading: てつだう, conj: godan, particles: {with: を, xcomp: のを}}
  assist: {ja: 手伝う, reading: てつだう, conj: godan, particles: {with: を}}
  support:
    - {ja: 養う, reading: やしなう, conj: godan, when: {obj: family}}
    - {ja: 支持する, reading: しじする, conj: suru}
  rescue: {ja: 救助する, reading: きゅうじょする, conj: suru}
  protect: {ja: 守る, reading: まもる, conj: godan}
  defend: {ja: 守る, reading: まもる, conj: godan, particles: {against: から}}
  wait: {ja: 待つ, reading: まつ, conj: godan, particles: {for: を}}
  try:
    - {ja: 食べてみる, reading: たべてみる, conj: ichidan, when: {obj: FOOD}}
    - {ja: 試す, reading: ためす, conj: godan, particles: {xcomp: ことを}, when: {obj: any}}
    - {ja: 試みる, reading: こころみる, conj: ichidan, particles: {xcomp: ことを}, when: {xcomp: any}}
    - {ja: やってみる, conj: ichidan, particles: {xcomp: ことを}}
  attempt: {ja: 試みる, reading: こころみる, conj: ichidan}
  succeed:
    - {ja: 合格する, reading: ごうかくする, conj: suru, particles: {in: に}, when: {in: exam|examination|test}}
    - {ja: 継ぐ, reading: つぐ, conj: godan, when: {obj: any}}
    - {ja: 成功する, reading: せいこうする, conj: suru, particles: {in: に}}
  fail:
    - {ja: 落ちる, reading: おちる, conj: ichidan, particles: {obj: に}, when: {obj: exam|test|examination}}
    - {ja: 落ちる, reading: おちる, conj: ichidan, particles: {obj: に}, when: {obj: exam|examination|test}}
    - {ja: 失敗する, reading: しっぱいする, conj: suru, particles: {in: に, xcomp: ことに}}
  achieve: {ja: 達成する, reading: たっせいする, conj: suru}
  accomplish: {ja: 成し遂げる, reading: なしとげる, conj: ichidan}
  attain: {ja: 達成する, reading: たっせいする, conj: suru}
  fulfill: {ja: 果たす, reading: はたす, conj: godan, also: [fulfil]}
  complete:
    - {ja: 完成させる, reading: かんせいさせる, conj: ichidan, when: {obj: building|bridge|house|novel|painting, passive: no}}
    - {ja: 完了する, reading: かんりょうする, conj: suru}
  finish:
    - {ja: 読み終える, reading: よみおえる, conj: ichidan, when: {obj: book|novel}}
    - {ja: 終える, reading: おえる, conj: ichidan, when: {obj: any}}
    - {ja: 終える, reading: おえる, conj: ichidan, when: {xcomp: any}}
    - {ja: 終わる, reading: おわる, conj: godan}
  continue:
    - {ja: 続ける, reading: つづける, conj: ichidan, when: {obj: any}}
    - {ja: 続ける, reading: つづける, conj: ichidan, particles: {with: を}, when: {nsubj: PERSON|i|we|you|he|she|they}}
    - {ja: 続く, reading: つづく, conj: godan}
  resume: {ja: 再開する, reading: さいかいする, conj: suru}
  cease: {ja: やめる, conj: ichidan}
  abandon: {ja: 捨てる, reading: すてる, conj: ichidan}
  act:
    - {ja: 出演する, reading: しゅつえんする, conj: suru, particles: {in: に}, when: {in: play|movie|film}}
    - {ja: 行動する, reading: こうどうする, conj: suru}
  behave: {ja: 振る舞う, reading: ふるまう, conj: godan}
  pretend: {ja: ふりを する, conj: suru}
  imitate: {ja: まねる, conj: ichidan}
  conduct: {ja: 行う, reading: おこなう, conj: godan}
  organize:
    - {ja: 企画する, reading: きかくする, conj: suru, when: {obj: EVENT|party}}
    - {ja: 整理する, reading: せいりする, conj: suru}
  establish: {ja: 設立する, reading: せつりつする, conj: suru}
  launch:
    - {ja: 打ち上げる, reading: うちあげる, conj: ichidan, when: {obj: rocket|satellite}}
    - {ja: 開始する, reading: かいしする, conj: suru}
  attend:
    - {ja: 通う, reading: かよう, conj: godan, particles: {obj: に}, when: {obj: school|college|university|church}}
    - {ja: 出席する, reading: しゅっせきする, conj: suru, particles: {obj: に}}
  join:
    - {ja: 参加する, reading: さんかする, conj: suru, particles: {obj: に}, when: {obj: party|game|discussion|tour|event}}
    - {ja: 合流する, reading: ごうりゅうする, conj: suru, particles: {obj: に}, when: {obj: me|us|you|them|him|her}}
    - {ja: 入る, reading: はいる, conj: godan, particles: {obj: に}, when: {obj: ORGANISATION|club|team|army}}
    - {ja: 参加する, reading: さんかする, conj: suru, particles: {obj: に, in: に}}
  participate: {ja: 参加する, reading: さんかする, conj: suru, particles: {in: に}}
  engage: {ja: 従事する, reading: じゅうじする, conj: suru, particles: {in: に}}
  skip:
    - {ja: サボる, conj: godan, when: {obj: class|school|lesson|lecture|practice}}
    - {ja: 抜く, reading: ぬく, conj: godan, when: {obj: MEAL}}
    - {ja: サボる, conj: godan, when: {obj: class|school}}
    - {ja: 飛ばす, reading: とばす, conj: godan}
  avoid: {ja: 避ける, reading: さける, conj: ichidan, particles: {xcomp: のを}}
  prevent: {ja: 防ぐ, reading: ふせぐ, conj: godan}
  let: {ja: 許す, reading: ゆるす, conj: godan}
  allow:
    - {ja: 許す, reading: ゆるす, conj: godan, particles: {xcomp: のを, obj: が}, when: {xcomp: any}}
    - {ja: 許可する, reading: きょかする, conj: suru}
  permit: {ja: 許可する, reading: きょかする, conj: suru}
  grant: {ja: 認める, reading: みとめる, conj: ichidan}
  forbid: {ja: 禁じる, reading: きんじる, conj: ichidan}
  prohibit: {ja: 禁止する, reading: きんしする, conj: suru}
  ban: {ja: 禁止する, reading: きんしする, conj: suru}
  abolish: {ja: 廃止する, reading: はいしする, conj: suru}
  limit: {ja: 制限する, reading: せいげんする, conj: suru}
  restrict: {ja: 制限する, reading: せいげんする, conj: suru}
  control: {ja: 制御する, reading: せいぎょする, conj: suru}
  force: {ja: 強いる, reading: しいる, conj: ichidan, particles: {obj: に}}
  compel: {ja: 強いる, reading: しいる, conj: ichidan, particles: {obj: に}}
  impose: {ja: 課す, reading: かす, conj: godan, particles: {on: に}}
  enable: {ja: 可能に する, reading: かのうに する, conj: suru}
  ensure: {ja: 確実に する, reading: かくじつに する, conj: suru}
  obey: {ja: 従う, reading: したがう, conj: godan, particles: {obj: に}}
  resist: {ja: 抵抗する, reading: ていこうする, conj: suru, particles: {obj: に}}
  struggle: {ja: 苦労する, reading: くろうする, conj: suru, particles: {with: に, xcomp: のに}}
  overcome: {ja: 克服する, reading: こくふくする, conj: suru}
  cope: {ja: 対処する, reading: たいしょする, conj: suru, particles: {with: に}}
  face:
    - {ja: 面する, reading: めんする, conj: suru, state: yes, particles: {obj: に}, when: {obj: sea|ocean|street|south|north|east|west|park|lake}}
    - {ja: 直面する, reading: ちょくめんする, conj: suru, particles: {obj: に}}
  confront: {ja: 立ち向かう, reading: たちむかう, conj: godan, particles: {obj: に}}
  challenge: {ja: 挑戦する, reading: ちょうせんする, conj: suru, particles: {obj: に}}
  risk: {ja: 危険に さらす, reading: きけんに さらす, conj: godan}
  expose: {ja: さらす, conj: godan}
  adopt:
    - {ja: 養子に する, reading: ようしに する, conj: suru, when: {obj: child|baby|orphan}}
    - {ja: 採用する, reading: さいようする, conj: suru}
  adapt: {ja: 適応する, reading: てきおうする, conj: suru}
  devote: {ja: ささげる, conj: ichidan, particles: {to: に, advcl: <present>ことに, xcomp: <present>ことに}}
  dedicate: {ja: ささげる, conj: ichidan, particles: {to: に, advcl: <present>ことに, xcomp: <present>ことに}}
  settle:
    - {ja: 解決する, reading: かいけつする, conj: suru, when: {obj: problem|matter|dispute|question|issue}}
    - {ja: 解決する, reading: かいけつする, conj: suru, when: {obj: any}}
    - {ja: 落ち着く, reading: おちつく, conj: godan, particles: {in: に}}
  correct: {ja: 訂正する, reading: ていせいする, conj: suru}
  modify: {ja: 修正する, reading: しゅうせいする, conj: suru}
  alter: {ja: 変える, reading: かえる, conj: ichidan}
  maintain: {ja: 維持する, reading: いじする, conj: suru}
  preserve: {ja: 保存する, reading: ほぞんする, conj: suru}
  restore: {ja: 修復する, reading: しゅうふくする, conj: suru}
  undergo: {ja: 受ける, reading: うける, conj: ichidan}
  depend:
    - {ja: よる, conj: godan, particles: {on: に, upon: に}, when: {nsubj: it|that|COST|success|everything}}
    - {ja: 頼る, reading: たよる, conj: godan, particles: {on: に, upon: に}}
  rely: {ja: 頼る, reading: たよる, conj: godan, particles: {on: に, upon: に}}
  interfere: {ja: 干渉する, reading: かんしょうする, conj: suru, particles: {in: に, with: に}}
  refrain: {ja: 控える, reading: ひかえる, conj: ichidan, particles: {from: を}}
  beware: {ja: 注意する, reading: ちゅういする, conj: suru, particles: {of: に}}
  persist: {ja: 固執する, reading: こしつする, conj: suru, particles: {in: に}}
  yield:
    - {ja: 生む, reading: うむ, conj: godan, when: {obj: any}}
    - {ja: 屈する, reading: くっする, conj: suru}
  unite: {ja: 団結する, reading: だんけつする, conj: suru}
  represent:
    - {ja: 代表する, reading: だいひょうする, conj: suru, when: {obj: ORGANISATION|REGION}}
    - {ja: 表す, reading: あらわす, conj: godan}
  elect: {ja: 選ぶ, reading: えらぶ, conj: godan, particles: {as: に}}
  vote:
    - {ja: 決議する, reading: けつぎする, conj: suru, particles: {xcomp: <present>ことを}, when: {xcomp: any}}
    - {ja: 投票する, reading: とうひょうする, conj: suru, particles: {for: に}}
  govern: {ja: 統治する, reading: とうちする, conj: suru}
  rule: {ja: 支配する, reading: しはいする, conj: suru}
  fight:
    - {ja: 喧嘩する, reading: けんかする, conj: suru, particles: {with: と}, when: {with: brother|sister|friend|wife|husband|each other}}
    - {ja: 戦う, reading: たたかう, conj: godan, particles: {obj: と, against: と}}
  attack: {ja: 攻撃する, reading: こうげきする, conj: suru}
  defeat: {ja: 負かす, reading: まかす, conj: godan}
  conquer: {ja: 征服する, reading: せいふくする, conj: suru}
  invade: {ja: 侵略する, reading: しんりゃくする, conj: suru}
  occupy: {ja: 占める, reading: しめる, conj: ichidan}
  surrender: {ja: 降伏する, reading: こうふくする, conj: suru}
  shoot:
    - {ja: 撮影する, reading: さつえいする, conj: suru, when: {obj: film|movie|video|scene}}
    - {ja: 撮影する, reading: さつえいする, conj: suru, when: {obj: film|movie|video|photo}}
    - {ja: 撃つ, reading: うつ, conj: godan, particles: {at: を}}
  kill:
    - {ja: つぶす, conj: godan, when: {obj: time}}
    - {ja: 殺す, reading: ころす, conj: godan}
  murder: {ja: 殺害する, reading: さつがいする, conj: suru}
  steal: {ja: 盗む, reading: ぬすむ, conj: godan}
  rob:
    - {ja: 襲う, reading: おそう, conj: godan, when: {obj: bank|store}}
    - {ja: 奪う, reading: うばう, conj: godan, particles: {obj: から, of: を}}
  deprive: {ja: 奪う, reading: うばう, conj: godan, particles: {obj: から, of: を}}
  cheat:
    - {ja: だます, conj: godan, when: {obj: any}}
    - {ja: カンニングする, conj: suru, particles: {on: で, in: で}, when: {on: test|exam}}
    - {ja: 浮気する, reading: うわきする, conj: suru, when: {on: any}}
    - {ja: 不正を する, reading: ふせいを する, conj: suru}
  deceive: {ja: だます, conj: godan}
  fool: {ja: だます, conj: na}
  betray: {ja: 裏切る, reading: うらぎる, conj: godan}
  bully: {ja: いじめる, conj: ichidan}
  commit: {ja: 犯す, reading: おかす, conj: godan}
  violate: {ja: 違反する, reading: いはんする, conj: suru, particles: {obj: に}}
  arrest: {ja: 逮捕する, reading: たいほする, conj: suru, particles: {for: で}}
  capture: {ja: 捕らえる, reading: とらえる, conj: ichidan}
  sue: {ja: 訴える, reading: うったえる, conj: ichidan}
  punish: {ja: 罰する, reading: ばっする, conj: suru, particles: {for: で}}
  release:
    - {ja: 発売する, reading: はつばいする, conj: suru, when: {obj: album|product|record}}
    - {ja: 解放する, reading: かいほうする, conj: suru}
  free: {ja: 解放する, reading: かいほうする, conj: suru}

  # States, changes and events
  become: {ja: なる, conj: godan, particles: {obj: に}}
  remain: {ja: 残る, reading: のこる, conj: godan, particles: {in: に, at: に}}
  exist: {ja: 存在する, reading: そんざいする, conj: suru, particles: {in: に, on: に}}
  happen: {ja: 起こる, reading: おこる, conj: godan}
  occur:
    - {ja: 思い浮かぶ, reading: おもいうかぶ, conj: godan, when: {to: me|him|her|you|us}}
    - {ja: 起こる, reading: おこる, conj: godan}
  arise: {ja: 生じる, reading: しょうじる, conj: ichidan}
  emerge: {ja: 現れる, reading: あらわれる, conj: ichidan}
  disappear: {ja: 消える, reading: きえる, conj: ichidan}
  vanish: {ja: 消える, reading: きえる, conj: ichidan}
  fade: {ja: 薄れる, reading: うすれる, conj: ichidan}
  end:
    - {ja: 終わらせる, reading: おわらせる, conj: ichidan, when: {obj: any}}
    - {ja: 終わる, reading: おわる, conj: godan, particles: {in: に}}
  last: {ja: 続く, reading: つづく, conj: godan}
  expire: {ja: 期限が 切れる, reading: きげんが きれる, conj: ichidan}
  cause: {ja: 引き起こす, reading: ひきおこす, conj: godan}
  result: {ja: 生じる, reading: しょうじる, conj: ichidan}
  affect: {ja: 影響を 与える, reading: えいきょうを あたえる, conj: ichidan, particles: {obj: に}}
  influence: {ja: 影響を 与える, reading: えいきょうを あたえる, conj: ichidan, particles: {obj: に}}
  involve: {ja: 伴う, reading: ともなう, conj: godan}
  concern: {ja: 関係する, reading: かんけいする, conj: suru, particles: {obj: に}}
  relate: {ja: 関係する, reading: かんけいする, conj: suru}
  include: {ja: 含む, reading: ふくむ, conj: godan, state: yes}
  exclude: {ja: 除く, reading: のぞく, conj: godan}
  contain: {ja: 含む, reading: ふくむ, conj: godan, state: yes}
  consist: {ja: 成る, reading: なる, conj: godan, state: yes, particles: {of: から}}
  belong:
    - {ja: 所属する, reading: しょぞくする, conj: suru, state: yes, when: {to: ORGANISATION|club|team}}
    - {ja: 属する, reading: ぞくする, conj: suru, state: yes}
  require: {ja: 必要, reading: ひつよう, conj: na, particles: {obj: が}}
  lack: {ja: 欠ける, reading: かける, conj: ichidan, state: yes, particles: {obj: に, in: に}}
  deserve: {ja: 値する, reading: あたいする, conj: suru, particles: {obj: に}}
  matter: {ja: 重要, reading: じゅうよう, conj: na}
  differ: {ja: 異なる, reading: ことなる, conj: godan, particles: {from: と}}
  vary: {ja: 異なる, reading: ことなる, conj: godan}
  resemble: {ja: 似る, reading: にる, conj: ichidan, state: yes, particles: {obj: に}}
  match: {ja: 合う, reading: あう, conj: godan, particles: {obj: に}}
  fit: {ja: 合う, reading: あう, conj: godan, particles: {obj: に}}
  suit:
    - {ja: 都合が いい, reading: つごうが いい, conj: ii, particles: {obj: に}, when: {nsubj: WHEN|time|date|day}}
    - {ja: 似合う, reading: にあう, conj: godan, particles: {obj: に}, when: {nsubj: dress|hat|color|shirt|tie|coat}}
    - {ja: 合う, reading: あう, conj: godan, particles: {obj: に}}
  tend: {ja: 傾向が ある, reading: けいこうが ある, conj: aru}
  exceed: {ja: 超える, reading: こえる, conj: ichidan}
  surround: {ja: 囲む, reading: かこむ, conj: godan}
  increase:
    - {ja: 増やす, reading: ふやす, conj: godan, when: {obj: any}}
    - {ja: 増える, reading: ふえる, conj: ichidan}
  decrease:
    - {ja: 減らす, reading: へらす, conj: godan, when: {obj: any}}
    - {ja: 減る, reading: へる, conj: godan}
  reduce: {ja: 減らす, reading: へらす, conj: godan}
  double:
    - {ja: 倍に する, reading: ばいに する, conj: suru, when: {obj: any}}
    - {ja: 倍に なる, reading: ばいに なる, conj: godan}
  expand: {ja: 拡大する, reading: かくだいする, conj: suru}
  spread:
    - {ja: 塗る, reading: ぬる, conj: godan, particles: {on: に, with: を, obj: に}, when: {obj: toast|bread}}
    - {ja: 塗る, reading: ぬる, conj: godan, particles: {on: に}, when: {obj: butter|jam|honey|paint}}
    - {ja: 塗る, reading: ぬる, conj: godan, particles: {on: に}, when: {obj: butter|jam}}
    - {ja: 広げる, reading: ひろげる, conj: ichidan, when: {obj: any}}
    - {ja: 広がる, reading: ひろがる, conj: godan}
  improve:
    - {ja: 上達する, reading: じょうたつする, conj: suru, when: {nsubj: LANGUAGE|skill}}
    - {ja: 改善する, reading: かいぜんする, conj: suru, when: {obj: any}}
    - {ja: よく なる, conj: godan}
  develop:
    - {ja: 現像する, reading: げんぞうする, conj: suru, when: {obj: film}}
    - {ja: 開発する, reading: かいはつする, conj: suru, when: {obj: any}}
    - {ja: 発展する, reading: はってんする, conj: suru}
  benefit: {ja: 利益を 得る, reading: りえきを える, conj: ichidan}
  derive:
    - {ja: 得る, reading: える, conj: ichidan, when: {obj: any}}
    - {ja: 由来する, reading: ゆらいする, conj: suru, particles: {from: に}}
  rain: {ja: 雨が 降る, reading: あめが ふる, conj: godan}
  snow: {ja: 雪が 降る, reading: ゆきが ふる, conj: godan}
  blow:
    - {ja: 台無しに する, reading: だいなしに する, conj: suru, when: {obj: chance|party|opportunity|interview|exam}}
    - {ja: 鳴る, reading: なる, conj: godan, when: {nsubj: siren|whistle|horn}}
    - {ja: 吹く, reading: ふく, conj: godan, when: {nsubj: wind}}
    - {ja: かむ, conj: godan, when: {obj: nose}}
    - {ja: 吹く, reading: ふく, conj: godan}
  shine:
    - {ja: 磨く, reading: みがく, conj: godan, when: {obj: shoe}}
    - {ja: 輝く, reading: かがやく, conj: godan}
  freeze:
    - {ja: 冷凍する, reading: れいとうする, conj: suru, when: {obj: any}}
    - {ja: 凍る, reading: こおる, conj: godan}
  melt:
    - {ja: 溶かす, reading: とかす, conj: godan, when: {obj: any}}
    - {ja: 溶ける, reading: とける, conj: ichidan}
  bloom: {ja: 咲く, reading: さく, conj: godan}
  ring:
    - {ja: 電話する, reading: でんわする, conj: suru, particles: {obj: に}, when: {nsubj: PERSON|i|you|he|she|we|they, obj: PERSON|me|you|him|her|us|them|none}}
    - {ja: 鳴る, reading: なる, conj: godan, when: {obj: none}}
    - {ja: 電話する, reading: でんわする, conj: suru, particles: {obj: に}, when: {obj: PERSON|me|you|him|her}}
    - {ja: 鳴らす, reading: ならす, conj: godan, when: {obj: any}}
    - {ja: 鳴る, reading: なる, conj: godan}
  leak: {ja: 漏れる, reading: もれる, conj: ichidan}
  burst: {ja: 破裂する, reading: はれつする, conj: suru}
  explode: {ja: 爆発する, reading: ばくはつする, conj: suru}
  crash:
    - {ja: 墜落する, reading: ついらくする, conj: suru, when: {nsubj: AIRCRAFT}}
    - {ja: クラッシュする, conj: suru, when: {nsubj: computer|program}}
    - {ja: 衝突する, reading: しょうとつする, conj: suru, particles: {into: に}}
  collapse:
    - {ja: 倒れる, reading: たおれる, conj: ichidan, when: {nsubj: PERSON|he|she|i}}
    - {ja: 崩壊する, reading: ほうかいする, conj: suru}
  crack: {ja: ひびが 入る, reading: ひびが はいる, conj: godan}
