# Everyday nouns for people: family, occupations, the body and health.
nouns:
  # Family: the plain word for the speaker's own, then the respectful one
  father:
    - {ja: 父, reading: ちち, is: PERSON, when: {owner: my|our}}
    - {ja: お父さん, reading: おとうさん, is: PERSON}
  mother:
    - {ja: 母, reading: はは, is: PERSON, when: {of: invention|success|fortune|good fortune}}
    - {ja: 母, reading: はは, is: PERSON, when: {owner: my|our}}
    - {ja: お母さん, reading: おかあさん, is: PERSON}
  dad:
    - {ja: 父, reading: ちち, is: PERSON, also: [daddy, papa], when: {owner: my|our}}
    - {ja: お父さん, reading: おとうさん, is: PERSON, also: [daddy, papa]}
  mom:
    - {ja: ママ, is: PERSON, when: {owner: none}}
    - {ja: 母, reading: はは, is: PERSON, also: [mum, mommy, mama], when: {owner: my|our}}
    - {ja: お母さん, reading: おかあさん, is: PERSON, also: [mum, mommy, mama]}
  parent: {ja: 親, reading: おや, is: PERSON}
  parents:
    - {ja: 両親, reading: りょうしん, is: PERSON, when: {owner: my|our}}
    - {ja: ご両親, reading: ごりょうしん, is: PERSON}
  brother:
    - {ja: 兄, reading: あに, is: PERSON, when: {owner: my|our}}
    - {ja: お兄さん, reading: おにいさん, is: PERSON}
  sister:
    - {ja: 姉, reading: あね, is: PERSON, when: {owner: my|our}}
    - {ja: お姉さん, reading: おねえさん, is: PERSON}
  older brother:
    - {ja: 兄, reading: あに, is: PERSON, also: [elder brother, big brother], when: {owner: my|our}}
    - {ja: お兄さん, reading: おにいさん, is: PERSON, also: [elder brother, big brother]}
  younger brother:
    - {ja: 弟, reading: おとうと, is: PERSON, also: [little brother], when: {owner: my|our}}
    - {ja: 弟さん, reading: おとうとさん, is: PERSON, also: [little brother]}
  older sister:
    - {ja: 姉, reading: あね, is: PERSON, also: [elder sister, big sister], when: {owner: my|our}}
    - {ja: お姉さん, reading: おねえさん, is: PERSON, also: [elder sister, big sister]}
  younger sister:
    - {ja: 妹, reading: いもうと, is: PERSON, also: [little sister], when: {owner: my|our}}
    - {ja: 妹さん, reading: いもうとさん, is: PERSON, also: [little sister]}
  sibling:
    - {ja: 兄弟, reading: きょうだい, is: PERSON, when: {owner: my|our}}
    - {ja: ご兄弟, reading: ごきょうだい, is: PERSON}
  brothers and sisters: {ja: 兄弟, reading: きょうだい, is: PERSON, also: [brothers or sisters]}
  son:
    - {ja: 息子, reading: むすこ, is: PERSON, when: {owner: my|our}}
    - {ja: 息子さん, reading: むすこさん, is: PERSON}
  daughter:
    - {ja: 娘, reading: むすめ, is: PERSON, when: {owner: my|our}}
    - {ja: 娘さん, reading: むすめさん, is: PERSON}
  husband:
    - {ja: 夫, reading: おっと, is: PERSON, when: {owner: my|our}}
    - {ja: ご主人, reading: ごしゅじん, is: PERSON}
  wife:
    - {ja: 妻, reading: つま, is: PERSON, when: {owner: my|our}}
    - {ja: 奥さん, reading: おくさん, is: PERSON}
  uncle:
    - {ja: おじ, is: PERSON, when: {owner: my|our}}
    - {ja: おじさん, is: PERSON}
  aunt:
    - {ja: おば, is: PERSON, when: {owner: my|our}}
    - {ja: 叔母, reading: おば, is: PERSON}
  grandfather:
    - {ja: 祖父, reading: そふ, is: PERSON, also: [grandpa], when: {owner: my|our}}
    - {ja: おじいさん, is: PERSON, also: [grandpa]}
  grandmother:
    - {ja: 祖母, reading: そぼ, is: PERSON, also: [grandma], when: {owner: my|our}}
    - {ja: おばあさん, is: PERSON, also: [grandma]}
  grandparent: {ja: 祖父母, reading: そふぼ, is: PERSON}
  grandchild:
    - {ja: 孫, reading: まご, is: PERSON, also: [grandchildren], when: {owner: my|our}}
    - {ja: お孫さん, reading: おまごさん, is: PERSON, also: [grandchildren]}
  grandson:
    - {ja: 孫, reading: まご, is: PERSON, when: {owner: my|our}}
    - {ja: お孫さん, reading: おまごさん, is: PERSON}
  granddaughter:
    - {ja: 孫娘, reading: まごむすめ, is: PERSON, when: {owner: my|our}}
    - {ja: お孫さん, reading: おまごさん, is: PERSON}
  nephew:
    - {ja: 甥, reading: おい, is: PERSON, when: {owner: my|our}}
    - {ja: 甥御さん, reading: おいごさん, is: PERSON}
  niece:
    - {ja: 姪, reading: めい, is: PERSON, when: {owner: my|our}}
    - {ja: 姪御さん, reading: めいごさん, is: PERSON}
  father in law:
    - {ja: 義父, reading: ぎふ, is: PERSON, when: {owner: my|our}}
    - {ja: 義理の お父さん, reading: ぎりの おとうさん, is: PERSON}
  mother in law:
    - {ja: 義母, reading: ぎぼ, is: PERSON, when: {owner: my|our}}
    - {ja: 義理の お母さん, reading: ぎりの おかあさん, is: PERSON}
  family:
    - {ja: 家族, reading: かぞく, is: PERSON, when: {owner: my|our}}
    - {ja: ご家族, reading: ごかぞく, is: PERSON, when: {owner: your}}
    - {ja: 家族, reading: かぞく, is: PERSON}
  child:
    - {ja: お子さん, reading: おこさん, is: PERSON, when: {owner: your}}
    - {ja: 子供, reading: こども, is: PERSON}
  kid:
    - {ja: お子さん, reading: おこさん, is: PERSON, when: {owner: your}}
    - {ja: 子供, reading: こども, is: PERSON}
  only child: {ja: 一人っ子, reading: ひとりっこ, is: PERSON}
  baby:
    - {ja: 赤ん坊, reading: あかんぼう, is: PERSON, when: {past: yes}}
    - {ja: 赤ちゃん, reading: あかちゃん, is: PERSON}
  infant: {ja: 乳児, reading: にゅうじ, is: PERSON}
  cousin: {ja: いとこ, is: PERSON}
  twin: {ja: 双子, reading: ふたご, is: PERSON}
  relative: {ja: 親戚, reading: しんせき, is: PERSON}
  ancestor: {ja: 先祖, reading: せんぞ, is: PERSON}
  spouse: {ja: 配偶者, reading: はいぐうしゃ, is: PERSON}
  bride: {ja: 花嫁, reading: はなよめ, is: PERSON}
  widow: {ja: 未亡人, reading: みぼうじん, is: PERSON}
  orphan: {ja: 孤児, reading: こじ, is: PERSON}
  married couple: {ja: 夫婦, reading: ふうふ, is: PERSON, counter: 組}
  couple:
    - {ja: 夫婦, reading: ふうふ, is: PERSON, when: {modifier: old|young|married|elderly}}
    - {ja: カップル, is: PERSON, counter: 組}

  # People in general
  person: {ja: 人, reading: ひと, is: PERSON}
  people: {ja: 人, reading: ひと, is: PERSON}
  man:
    - {ja: 人, reading: ひと, when: {modifier: old|kind|rich|honest|good|wise|great|nice|poor|busy|brave|able}}
    - {ja: 人間, reading: にんげん, when: {modifier: none, plural: no, owner: none}}
    - {ja: 男, reading: おとこ, is: PERSON}
  woman: {ja: 女性, reading: じょせい, is: PERSON}
  boy: {ja: 少年, reading: しょうねん, is: PERSON}
  girl:
    - {ja: 少女, reading: しょうじょ, is: PERSON, when: {past: yes}}
    - {ja: 女の子, reading: おんなのこ, is: PERSON}
  lady: {ja: 婦人, reading: ふじん, is: PERSON}
  gentleman: {ja: 紳士, reading: しんし, is: PERSON}
  guy:
    - {ja: 男, reading: おとこ, is: PERSON, when: {modifier: that|the}}
    - {ja: 人, reading: ひと, is: PERSON}
  fellow: {ja: やつ, is: PERSON}
  adult: {ja: 大人, reading: おとな, is: PERSON, also: [grown up]}
  teenager: {ja: ティーンエイジャー, is: PERSON}
  young man: {ja: 若者, reading: わかもの, is: PERSON}
  young people: {ja: 若者, reading: わかもの, is: PERSON}
  old man: {ja: 老人, reading: ろうじん, is: PERSON}
  old woman: {ja: おばあさん, is: PERSON, also: [old lady]}
  old people: {ja: お年寄り, reading: おとしより, is: PERSON}
  human: {ja: 人間, reading: にんげん, is: PERSON, also: [human being]}
  mankind: {ja: 人類, reading: じんるい, is: PERSON, also: [humanity, human race]}
  individual: {ja: 個人, reading: こじん, is: PERSON}
  male: {ja: 男性, reading: だんせい, is: PERSON}
  female: {ja: 女性, reading: じょせい, is: PERSON}
  friend: {ja: 友達, reading: ともだち, is: PERSON}
  best friend: {ja: 親友, reading: しんゆう, is: PERSON, also: [close friend]}
  boyfriend: {ja: 彼氏, reading: かれし, is: PERSON}
  girlfriend: {ja: 彼女, reading: かのじょ, is: PERSON}
  lover: {ja: 恋人, reading: こいびと, is: PERSON}
  partner: {ja: パートナー, is: PERSON}
  companion: {ja: 仲間, reading: なかま, is: PERSON}
  acquaintance: {ja: 知り合い, reading: しりあい, is: PERSON}
  neighbor: {ja: 隣人, reading: りんじん, is: PERSON, also: [neighbour]}
  roommate: {ja: ルームメート, is: PERSON}
  classmate: {ja: クラスメート, is: PERSON}
  colleague: {ja: 同僚, reading: どうりょう, is: PERSON, also: [coworker, co worker]}
  stranger: {ja: 見知らぬ 人, reading: みしらぬ ひと, is: PERSON}
  foreigner: {ja: 外国人, reading: がいこくじん, is: PERSON}
  citizen: {ja: 市民, reading: しみん, is: PERSON}
  resident: {ja: 住民, reading: じゅうみん, is: PERSON, also: [inhabitant]}
  villager: {ja: 村人, reading: むらびと, is: PERSON}
  native speaker: {ja: ネイティブスピーカー, is: PERSON}
  immigrant: {ja: 移民, reading: いみん, is: PERSON}
  refugee: {ja: 難民, reading: なんみん, is: PERSON}
  guest: {ja: お客様, reading: おきゃくさま, is: PERSON}
  customer:
    - {ja: 客, reading: きゃく, is: PERSON, when: {plural: yes}}
    - {ja: お客様, reading: おきゃくさま, is: PERSON}
  client: {ja: 顧客, reading: こきゃく, is: PERSON}
  consumer: {ja: 消費者, reading: しょうひしゃ, is: PERSON}
  visitor: {ja: 訪問者, reading: ほうもんしゃ, is: PERSON}
  tourist: {ja: 観光客, reading: かんこうきゃく, is: PERSON}
  traveler: {ja: 旅行者, reading: りょこうしゃ, is: PERSON, also: [traveller]}
  passenger: {ja: 乗客, reading: じょうきゃく, is: PERSON}
  pedestrian: {ja: 歩行者, reading: ほこうしゃ, is: PERSON}
  host: {ja: ホスト, is: PERSON}
  owner: {ja: 持ち主, reading: もちぬし, is: PERSON}
  landlord: {ja: 大家さん, reading: おおやさん, is: PERSON}
  user: {ja: ユーザー, is: PERSON}
  member: {ja: メンバー, is: PERSON}
  leader: {ja: 指導者, reading: しどうしゃ, is: PERSON}
  audience: {ja: 聴衆, reading: ちょうしゅう, is: PERSON}
  spectator: {ja: 観客, reading: かんきゃく, is: PERSON}
  crowd: {ja: 群衆, reading: ぐんしゅう, is: PERSON}
  group: {ja: グループ, is: PERSON}
  reader: {ja: 読者, reading: どくしゃ, is: PERSON}
  speaker: {ja: 話者, reading: わしゃ, is: PERSON}
  applicant: {ja: 応募者, reading: おうぼしゃ, is: PERSON}
  candidate: {ja: 候補者, reading: こうほしゃ, is: PERSON}
  participant: {ja: 参加者, reading: さんかしゃ, is: PERSON}
  volunteer: {ja: ボランティア, is: PERSON}
  beginner: {ja: 初心者, reading: しょしんしゃ, is: PERSON}
  expert: {ja: 専門家, reading: せんもんか, is: PERSON, also: [specialist]}
  professional: {ja: プロ, is: PERSON}
  genius: {ja: 天才, reading: てんさい, is: PERSON}
  hero: {ja: 英雄, reading: えいゆう, is: PERSON}
  winner: {ja: 勝者, reading: しょうしゃ, is: PERSON}
  champion: {ja: チャンピオン, is: PERSON}
  rival: {ja: ライバル, is: PERSON}
  opponent: {ja: 相手, reading: あいて, is: PERSON}
  enemy: {ja: 敵, reading: てき, is: PERSON}
  fool: {ja: 馬鹿, reading: ばか, is: PERSON, also: [idiot]}
  liar: {ja: 嘘つき, reading: うそつき, is: PERSON}
  coward: {ja: 臆病者, reading: おくびょうもの, is: PERSON}
  smoker: {ja: 喫煙者, reading: きつえんしゃ, is: PERSON}
  vegetarian: {ja: ベジタリアン, is: PERSON}
  victim: {ja: 犠牲者, reading: ぎせいしゃ, is: PERSON}
  witness: {ja: 目撃者, reading: もくげきしゃ, is: PERSON}
  suspect: {ja: 容疑者, reading: ようぎしゃ, is: PERSON}
  criminal:
    - {ja: 犯罪者, reading: はんざいしゃ, is: PERSON, when: {plural: yes}}
    - {ja: 犯人, reading: はんにん, is: PERSON}
  thief: {ja: 泥棒, reading: どろぼう, is: PERSON, also: [burglar]}
  robber: {ja: 強盗, reading: ごうとう, is: PERSON}
  pickpocket: {ja: すり, is: PERSON}
  murderer: {ja: 殺人犯, reading: さつじんはん, is: PERSON}
  prisoner: {ja: 囚人, reading: しゅうじん, is: PERSON}
  slave: {ja: 奴隷, reading: どれい, is: PERSON}
  beggar: {ja: 物乞い, reading: ものごい, is: PERSON}
  spy: {ja: スパイ, is: PERSON}
  god: {ja: 神, reading: かみ, is: PERSON}
  angel: {ja: 天使, reading: てんし, is: PERSON}
  devil: {ja: 悪魔, reading: あくま, is: PERSON}
  ghost: {ja: 幽霊, reading: ゆうれい, is: PERSON}
  monster: {ja: 怪物, reading: かいぶつ, is: PERSON}
  fairy: {ja: 妖精, reading: ようせい, is: PERSON}

  # Occupations and ranks
  teacher:
    - {ja: 教師, reading: きょうし, is: PERSON, when: {clause: become}}
    - {ja: 先生, reading: せんせい, is: PERSON}
  student:
    - {ja: 生徒, reading: せいと, is: PERSON, when: {clause subject: teacher}}
    - {ja: 学生, reading: がくせい, is: PERSON}
  pupil: {ja: 生徒, reading: せいと, is: PERSON}
  college student: {ja: 大学生, reading: だいがくせい, is: PERSON, also: [university student]}
  high school student: {ja: 高校生, reading: こうこうせい, is: PERSON}
  professor: {ja: 教授, reading: きょうじゅ, is: PERSON}
  principal: {ja: 校長, reading: こうちょう, is: PERSON}
  scholar: {ja: 学者, reading: がくしゃ, is: PERSON}
  scientist: {ja: 科学者, reading: かがくしゃ, is: PERSON}
  researcher: {ja: 研究者, reading: けんきゅうしゃ, is: PERSON}
  doctor: {ja: 医者, reading: いしゃ, is: PERSON, also: [physician]}
  dentist: {ja: 歯医者, reading: はいしゃ, is: PERSON}
  surgeon: {ja: 外科医, reading: げかい, is: PERSON}
  nurse: {ja: 看護師, reading: かんごし, is: PERSON}
  patient: {ja: 患者, reading: かんじゃ, is: PERSON}
  lawyer: {ja: 弁護士, reading: べんごし, is: PERSON}
  judge: {ja: 裁判官, reading: さいばんかん, is: PERSON}
  policeman: {ja: 警官, reading: けいかん, is: PERSON, also: [police officer, cop]}
  officer: {ja: 係官, reading: かかりかん, is: PERSON}
  detective: {ja: 探偵, reading: たんてい, is: PERSON}
  guard: {ja: 警備員, reading: けいびいん, is: PERSON}
  fireman: {ja: 消防士, reading: しょうぼうし, is: PERSON, also: [firefighter]}
  soldier: {ja: 兵士, reading: へいし, is: PERSON}
  sailor: {ja: 船員, reading: せんいん, is: PERSON}
  captain:
    - {ja: 船長, reading: せんちょう, is: PERSON, when: {of: ship}}
    - {ja: キャプテン, is: PERSON}
  pilot: {ja: パイロット, is: PERSON}
  astronaut: {ja: 宇宙飛行士, reading: うちゅうひこうし, is: PERSON}
  crew: {ja: 乗組員, reading: のりくみいん, is: PERSON}
  driver: {ja: 運転手, reading: うんてんしゅ, is: PERSON}
  guide: {ja: ガイド, is: PERSON}
  interpreter: {ja: 通訳, reading: つうやく, is: PERSON}
  translator: {ja: 翻訳者, reading: ほんやくしゃ, is: PERSON}
  boss: {ja: 上司, reading: じょうし, is: PERSON}
  manager:
    - {ja: 監督, reading: かんとく, is: PERSON, when: {of: team}}
    - {ja: マネージャー, is: PERSON}
  director: {ja: 監督, reading: かんとく, is: PERSON}
  executive: {ja: 役員, reading: やくいん, is: PERSON}
  chairman: {ja: 議長, reading: ぎちょう, is: PERSON, also: [chairperson]}
  secretary: {ja: 秘書, reading: ひしょ, is: PERSON}
  assistant: {ja: アシスタント, is: PERSON}
  employee: {ja: 従業員, reading: じゅうぎょういん, is: PERSON}
  employer: {ja: 雇い主, reading: やといぬし, is: PERSON}
  worker: {ja: 労働者, reading: ろうどうしゃ, is: PERSON}
  office worker: {ja: 会社員, reading: かいしゃいん, is: PERSON}
  staff: {ja: スタッフ, is: PERSON}
  clerk: {ja: 店員, reading: てんいん, is: PERSON}
  agent: {ja: 担当者, reading: たんとうしゃ, is: PERSON}
  operator: {ja: オペレーター, is: PERSON}
  salesman: {ja: セールスマン, is: PERSON}
  businessman: {ja: ビジネスマン, is: PERSON}
  merchant: {ja: 商人, reading: しょうにん, is: PERSON}
  accountant: {ja: 会計士, reading: かいけいし, is: PERSON}
  engineer: {ja: 技師, reading: ぎし, is: PERSON}
  programmer: {ja: プログラマー, is: PERSON}
  mechanic: {ja: 整備士, reading: せいびし, is: PERSON}
  architect: {ja: 建築家, reading: けんちくか, is: PERSON}
  carpenter: {ja: 大工, reading: だいく, is: PERSON}
  designer: {ja: デザイナー, is: PERSON}
  farmer:
    - {ja: 農夫, reading: のうふ, is: PERSON, when: {past: yes}}
    - {ja: 農家, reading: のうか, is: PERSON}
  fisherman: {ja: 漁師, reading: りょうし, is: PERSON}
  hunter: {ja: 猟師, reading: りょうし, is: PERSON}
  cook: {ja: 料理人, reading: りょうりにん, is: PERSON}
  chef: {ja: シェフ, is: PERSON}
  waiter: {ja: ウェイター, is: PERSON}
  waitress: {ja: ウェイトレス, is: PERSON}
  barber: {ja: 床屋, reading: とこや, is: PERSON}
  maid: {ja: メイド, is: PERSON}
  servant: {ja: 使用人, reading: しようにん, is: PERSON}
  housewife: {ja: 主婦, reading: しゅふ, is: PERSON}
  priest: {ja: 司祭, reading: しさい, is: PERSON}
  artist: {ja: 芸術家, reading: げいじゅつか, is: PERSON}
  painter: {ja: 画家, reading: がか, is: PERSON}
  photographer: {ja: 写真家, reading: しゃしんか, is: PERSON}
  writer: {ja: 作家, reading: さっか, is: PERSON}
  author: {ja: 著者, reading: ちょしゃ, is: PERSON}
  novelist: {ja: 小説家, reading: しょうせつか, is: PERSON}
  poet: {ja: 詩人, reading: しじん, is: PERSON}
  critic: {ja: 評論家, reading: ひょうろんか, is: PERSON}
  reporter: {ja: 記者, reading: きしゃ, is: PERSON}
  journalist: {ja: ジャーナリスト, is: PERSON}
  singer: {ja: 歌手, reading: かしゅ, is: PERSON}
  musician: {ja: 音楽家, reading: おんがくか, is: PERSON}
  pianist: {ja: ピアニスト, is: PERSON}
  composer: {ja: 作曲家, reading: さっきょくか, is: PERSON}
  dancer: {ja: ダンサー, is: PERSON}
  actor: {ja: 俳優, reading: はいゆう, is: PERSON}
  actress: {ja: 女優, reading: じょゆう, is: PERSON}
  magician: {ja: 手品師, reading: てじなし, is: PERSON}
  player: {ja: 選手, reading: せんしゅ, is: PERSON}
  athlete: {ja: スポーツ選手, reading: スポーツせんしゅ, is: PERSON}
  runner: {ja: ランナー, is: PERSON}
  swimmer: {ja: 泳ぎ手, reading: およぎて, is: PERSON}
  pitcher: {ja: ピッチャー, is: PERSON}
  coach: {ja: コーチ, is: PERSON}
  master:
    - {ja: 主人, reading: しゅじん, is: PERSON, when: {modifier: bad|good|old|new, of: none}}
    - {ja: 主人, reading: しゅじん, is: PERSON, when: {owner: any}}
    - {ja: 名人, reading: めいじん, is: PERSON}
  president:
    - {ja: 社長, reading: しゃちょう, is: PERSON, when: {of: company|firm|bank}}
    - {ja: 大統領, reading: だいとうりょう, is: PERSON}
  prime minister: {ja: 首相, reading: しゅしょう, is: PERSON}
  minister: {ja: 大臣, reading: だいじん, is: PERSON}
  politician: {ja: 政治家, reading: せいじか, is: PERSON, also: [statesman]}
  mayor: {ja: 市長, reading: しちょう, is: PERSON}
  governor: {ja: 知事, reading: ちじ, is: PERSON}
  official: {ja: 当局者, reading: とうきょくしゃ, is: PERSON}
  diplomat: {ja: 外交官, reading: がいこうかん, is: PERSON}
  ambassador: {ja: 大使, reading: たいし, is: PERSON}
  chief: {ja: 責任者, reading: せきにんしゃ, is: PERSON}
  king: {ja: 王, reading: おう, is: PERSON}
  queen: {ja: 女王, reading: じょおう, is: PERSON}
  prince: {ja: 王子, reading: おうじ, is: PERSON}
  princess: {ja: 王女, reading: おうじょ, is: PERSON}
  emperor:
    - {ja: 天皇, reading: てんのう, is: PERSON, when: {of: japan}}
    - {ja: 皇帝, reading: こうてい, is: PERSON}

  # The body
  body: {ja: 体, reading: からだ}
  head:
    - {ja: 長, reading: ちょう, when: {of: department|company|family}}
    - {ja: 頭, reading: あたま}
  face: {ja: 顔, reading: かお}
  hair:
    - {ja: 毛, reading: け, when: {owner: ANIMAL}}
    - {ja: 髪, reading: かみ}
  forehead: {ja: 額, reading: ひたい}
  eye: {ja: 目, reading: め}
  ear: {ja: 耳, reading: みみ}
  nose: {ja: 鼻, reading: はな}
  mouth: {ja: 口, reading: くち}
  lip: {ja: 唇, reading: くちびる}
  tooth: {ja: 歯, reading: は, counter: 本}
  tongue: {ja: 舌, reading: した}
  cheek: {ja: 頬, reading: ほお}
  chin: {ja: あご}
  beard: {ja: ひげ}
  neck: {ja: 首, reading: くび}
  throat: {ja: 喉, reading: のど}
  shoulder: {ja: 肩, reading: かた}
  arm: {ja: 腕, reading: うで, counter: 本}
  elbow: {ja: ひじ}
  wrist: {ja: 手首, reading: てくび}
  hand: {ja: 手, reading: て}
  finger: {ja: 指, reading: ゆび, counter: 本}
  thumb: {ja: 親指, reading: おやゆび}
  nail: {ja: 爪, reading: つめ}
  fist: {ja: こぶし}
  chest: {ja: 胸, reading: むね}
  breast: {ja: 胸, reading: むね}
  back:
    - {ja: 裏, reading: うら, when: {of: any}}
    - {ja: 背中, reading: せなか}
  stomach: {ja: 胃, reading: い}
  waist: {ja: 腰, reading: こし}
  leg: {ja: 足, reading: あし, counter: 本}
  knee: {ja: 膝, reading: ひざ}
  ankle: {ja: 足首, reading: あしくび}
  foot:
    - {ja: ふもと, when: {of: mountain|hill}}
    - {ja: フィート, is: AMOUNT, unit: yes, when: {number: any}}
    - {ja: 足, reading: あし}
  heel: {ja: かかと}
  toe: {ja: つま先, reading: つまさき}
  skin: {ja: 肌, reading: はだ}
  bone: {ja: 骨, reading: ほね, counter: 本}
  muscle: {ja: 筋肉, reading: きんにく}
  blood: {ja: 血, reading: ち}
  heart:
    - {ja: 心臓, reading: しんぞう, when: {clause: beat|stop|pound|weak}}
    - {ja: 心臓, reading: しんぞう, when: {modifier: weak|artificial}}
    - {ja: 心, reading: こころ}
  brain: {ja: 脳, reading: のう}
  lung: {ja: 肺, reading: はい}
  nerve: {ja: 神経, reading: しんけい}
  cell: {ja: 細胞, reading: さいぼう}
  breath: {ja: 息, reading: いき}
  sweat: {ja: 汗, reading: あせ}
  tear: {ja: 涙, reading: なみだ}
  voice: {ja: 声, reading: こえ}
  smile: {ja: 笑顔, reading: えがお}
  laughter: {ja: 笑い, reading: わらい}
  sigh: {ja: ため息, reading: ためいき}
  kiss: {ja: キス}
  eyesight: {ja: 視力, reading: しりょく}

  # Health
  health: {ja: 健康, reading: けんこう}
  illness: {ja: 病気, reading: びょうき, also: [sickness]}
  disease: {ja: 病気, reading: びょうき}
  cold:
    - {ja: 寒さ, reading: さむさ, when: {head: stand|bear|feel}}
    - {ja: 風邪, reading: かぜ}
  flu: {ja: インフルエンザ, also: [influenza]}
  fever: {ja: 熱, reading: ねつ}
  cough: {ja: 咳, reading: せき}
  headache: {ja: 頭痛, reading: ずつう}
  toothache: {ja: 歯痛, reading: しつう}
  stomachache: {ja: 腹痛, reading: ふくつう}
  sore throat: {ja: 喉の 痛み, reading: のどの いたみ}
  pain: {ja: 痛み, reading: いたみ}
  cancer: {ja: 癌, reading: がん}
  heart attack: {ja: 心臓発作, reading: しんぞうほっさ}
  allergy: {ja: アレルギー, particles: {to: への}}
  infection: {ja: 感染, reading: かんせん}
  virus: {ja: ウイルス}
  symptom: {ja: 症状, reading: しょうじょう}
  injury: {ja: けが}
  wound: {ja: 傷, reading: きず}
  stress: {ja: ストレス}
  blood pressure: {ja: 血圧, reading: けつあつ}
  medicine: {ja: 薬, reading: くすり, also: [medication]}
  drug:
    - {ja: 麻薬, reading: まやく, when: {clause: addicted to|smuggle|sell|deal in}}
    - {ja: 薬, reading: くすり}
  pill: {ja: 錠剤, reading: じょうざい, counter: 錠}
  vitamin: {ja: ビタミン}
  poison: {ja: 毒, reading: どく}
  treatment: {ja: 治療, reading: ちりょう}
  operation: {ja: 手術, reading: しゅじゅつ, is: EVENT}
  surgery: {ja: 手術, reading: しゅじゅつ, is: EVENT}
  recovery: {ja: 回復, reading: かいふく}
  diet:
    - {ja: 食生活, reading: しょくせいかつ, when: {modifier: any}}
    - {ja: ダイエット}
  appetite: {ja: 食欲, reading: しょくよく}
  hunger: {ja: 空腹, reading: くうふく}
  sleep: {ja: 睡眠, reading: すいみん}
  nap: {ja: 昼寝, reading: ひるね}
  rest:
    - {ja: 残り, reading: のこり, when: {of: any}}
    - {ja: 休息, reading: きゅうそく}
  exercise: {ja: 運動, reading: うんどう}
  smoking: {ja: 喫煙, reading: きつえん}
  haircut: {ja: 散髪, reading: さんぱつ}
  makeup: {ja: 化粧, reading: けしょう}

  # The course of life
  life:
    - {ja: 命, reading: いのち, when: {clause: save|lose|risk|owe|cost}}
    - {ja: 命, reading: いのち, when: {head: save|lose|risk|cost}}
    - {ja: 生活, reading: せいかつ, when: {modifier: daily|everyday|city|country|school|college|married|simple|quiet}}
    - {ja: 人生, reading: じんせい}
  lifetime: {ja: 一生, reading: いっしょう}
  lifestyle: {ja: 生活様式, reading: せいかつようしき, also: [way of life]}
  living: {ja: 生計, reading: せいけい}
  birth: {ja: 誕生, reading: たんじょう}
  death: {ja: 死, reading: し}
  childhood: {ja: 子供の 頃, reading: こどもの ころ}
  youth:
    - {ja: 若い 頃, reading: わかい ころ, when: {owner: any}}
    - {ja: 若さ, reading: わかさ}
  old age: {ja: 老後, reading: ろうご}
  generation: {ja: 世代, reading: せだい}
  marriage: {ja: 結婚, reading: けっこん}
  engagement: {ja: 婚約, reading: こんやく}
  divorce: {ja: 離婚, reading: りこん}
  graduation: {ja: 卒業, reading: そつぎょう}
  retirement: {ja: 退職, reading: たいしょく}
  career: {ja: キャリア}
