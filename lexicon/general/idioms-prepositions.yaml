# Complex prepositions; core/prepositions.yaml explains the fields. The Japanese is model-written.
prepositions:
  in the light of|in light of: {verb: に 照らして, noun: に 照らした, alone: に 照らして, firm: yes, rank: 2}
  in view of|in consideration of: {verb: を 考慮して, noun: を 考慮した, alone: を 考慮して, firm: yes, rank: 2}
  for the benefit of|for the good of|in the interest of|in the interests of: {verb: の ために, noun: の ための, alone: の ために, firm: yes, rank: 2}
  on behalf of|in behalf of: {verb: を 代表して, noun: を 代表する, alone: を 代表して, firm: yes, rank: 2}
  in place of|in lieu of: {verb: の 代わりに, noun: の 代わりの, alone: の 代わりに, firm: yes, rank: 2}
  at the cost of|at the expense of: {verb: を 犠牲に して, noun: を 犠牲に しての, alone: を 犠牲に して, firm: yes, rank: 2}
  at the risk of: {verb: の 危険を 冒して, noun: の 危険を 冒しての, alone: の 危険を 冒して, firm: yes, rank: 2}
  at the sight of: {verb: を 見て, noun: を 見ての, alone: を 見て, firm: yes, rank: 2}
  at the thought of: {verb: を 考えると, alone: を 考えると, firm: yes, rank: 2}
  at the sound of: {verb: の 音を 聞いて, noun: の 音を 聞いての, alone: の 音を 聞いて, firm: yes, rank: 2}
  at the request of: {verb: の 依頼で, noun: の 依頼での, alone: の 依頼で, firm: yes, rank: 2}
  at the hands of: {verb: の 手に よって, noun: の 手に よっての, alone: の 手に よって, firm: yes, rank: 2}
  by virtue of|by dint of: {verb: の おかげで, noun: の おかげでの, alone: の おかげで, firm: yes, rank: 2}
  by reason of: {verb: の 理由で, noun: の 理由での, alone: の 理由で, firm: yes, rank: 2}
  in accordance with|in compliance with|in conformity with: {verb: に 従って, noun: に 従った, alone: に 従って, firm: yes, rank: 2}
  in line with|in keeping with: {verb: に 沿って, noun: に 沿った, alone: に 沿って, firm: yes, rank: 2}
  in harmony with: {verb: と 調和して, noun: と 調和した, alone: と 調和して, firm: yes, rank: 2}
  in proportion to: {verb: に 比例して, noun: に 比例した, alone: に 比例して, firm: yes, rank: 2}
  in contrast to|in contrast with: {verb: と 対照的に, noun: と 対照的の, alone: と 対照的に, firm: yes, rank: 2}
  as opposed to: {verb: とは 対照的に, noun: とは 対照的の, alone: とは 対照的に, firm: yes, rank: 2}
  contrary to: {verb: に 反して, noun: に 反する, alone: に 反して, firm: yes, rank: 2}
  in relation to|in connection with|in reference to|with reference to: {verb: に 関して, noun: に 関する, alone: に 関して, firm: yes, rank: 2}
  in response to|in reply to|in answer to: {verb: に 応えて, noun: に 対する, alone: に 応えて, firm: yes, rank: 2}
  in exchange for: {verb: と 引き換えに, noun: と 引き換えの, alone: と 引き換えに, firm: yes, rank: 2}
  in honor of: {verb: に 敬意を 表して, noun: を たたえる, alone: に 敬意を 表して, firm: yes, rank: 2}
  in memory of|in remembrance of: {verb: を しのんで, noun: を しのぶ, alone: を しのんで, firm: yes, rank: 2}
  in celebration of: {verb: を 祝って, noun: を 祝う, alone: を 祝って, firm: yes, rank: 2}
  in praise of: {verb: を たたえて, noun: を たたえる, alone: を たたえて, firm: yes, rank: 2}
  in recognition of: {verb: を 認めて, noun: を 認めての, alone: を 認めて, firm: yes, rank: 2}
  in token of: {verb: の しるしに, noun: の しるしの, alone: の しるしに, firm: yes, rank: 2}
  in search of|in quest of: {verb: を 求めて, noun: を 求める, alone: を 求めて, firm: yes, rank: 2}
  in pursuit of: {verb: を 追って, noun: を 追う, alone: を 追って, firm: yes, rank: 2}
  in support of: {verb: を 支持して, noun: を 支持する, alone: を 支持して, firm: yes, rank: 2}
  in defense of: {verb: を 擁護して, noun: を 擁護する, alone: を 擁護して, firm: yes, rank: 2}
  in opposition to: {verb: に 反対して, noun: に 反対する, alone: に 反対して, firm: yes, rank: 2}
  in protest against: {verb: に 抗議して, noun: に 抗議しての, alone: に 抗議して, firm: yes, rank: 2}
  in defiance of: {verb: を 無視して, noun: を 無視しての, alone: を 無視して, firm: yes, rank: 2}
  in violation of: {verb: に 違反して, noun: に 違反する, alone: に 違反して, firm: yes, rank: 2}
  in anticipation of|in expectation of: {verb: を 見越して, noun: を 見越しての, alone: を 見越して, firm: yes, rank: 2}
  in preparation for: {verb: に 備えて, noun: に 備えた, alone: に 備えて, firm: yes, rank: 2}
  in the hope of|in hopes of: {verb: を 期待して, noun: を 期待しての, alone: を 期待して, firm: yes, rank: 2}
  in the face of: {verb: に 直面して, noun: に 直面しての, alone: に 直面して, firm: yes, rank: 2}
  in the wake of|in the aftermath of: {verb: の 後に, noun: の 後の, alone: の 後に, firm: yes, rank: 2}
  in the course of: {verb: の 過程で, noun: の 過程での, alone: の 過程で, firm: yes, rank: 2}
  in the midst of: {verb: の 最中に, noun: の 最中の, alone: の 最中に, firm: yes, rank: 2}
  in the absence of: {verb: が ない 場合は, alone: が ない 場合は, firm: yes, rank: 2}
  in the presence of: {verb: の 面前で, noun: の 面前での, alone: の 面前で, firm: yes, rank: 2}
  in the eyes of: {verb: の 目から 見れば, alone: の 目から 見れば, firm: yes, rank: 2}
  in the form of: {verb: の 形で, noun: の 形の, alone: の 形で, firm: yes, rank: 2}
  in the guise of|under the guise of|under the pretext of|on the pretext of: {verb: を 口実に, noun: を 口実の, alone: を 口実に, firm: yes, rank: 2}
  in cooperation with|in collaboration with: {verb: と 協力して, noun: と 協力しての, alone: と 協力して, firm: yes, rank: 2}
  in conjunction with: {verb: と 連携して, noun: と 連携しての, alone: と 連携して, firm: yes, rank: 2}
  in parallel with: {verb: と 並行して, noun: と 並行しての, alone: と 並行して, firm: yes, rank: 2}
  in preference to: {verb: よりも むしろ, alone: よりも むしろ, firm: yes, rank: 2}
  in excess of: {verb: を 超えて, noun: を 超える, alone: を 超えて, firm: yes, rank: 2}
  in consequence of|as a consequence of|as a result of: {verb: の 結果, noun: の 結果の, alone: の 結果, firm: yes, rank: 2}
  irrespective of|without regard to: {verb: に 関係なく, alone: に 関係なく, firm: yes, rank: 2}
  on the basis of: {verb: に 基づいて, noun: に 基づく, alone: に 基づいて, firm: yes, rank: 2}
  on the grounds of: {verb: を 理由に, noun: を 理由の, alone: を 理由に, firm: yes, rank: 2}
  on the strength of: {verb: を 頼りに, noun: を 頼りの, alone: を 頼りに, firm: yes, rank: 2}
  on the occasion of: {verb: に 際して, noun: に 際しての, alone: に 際して, firm: yes, rank: 2}
  on the eve of: {verb: の 直前に, noun: の 直前の, alone: の 直前に, firm: yes, rank: 2}
  on the subject of: {verb: に ついて, noun: に ついての, alone: に ついて, firm: yes, rank: 2}
  on the advice of: {verb: の 助言で, noun: の 助言での, alone: の 助言で, firm: yes, rank: 2}
  on suspicion of|on charges of|on a charge of: {verb: の 容疑で, noun: の 容疑での, alone: の 容疑で, firm: yes, rank: 2}
  under the influence of: {verb: の 影響で, noun: の 影響での, alone: の 影響で, firm: yes, rank: 2}
  under the direction of|under the guidance of: {verb: の 指導の もとで, noun: の 指導の もとでの, alone: の 指導の もとで, firm: yes, rank: 2}
  under the supervision of: {verb: の 監督の もとで, noun: の 監督の もとでの, alone: の 監督の もとで, firm: yes, rank: 2}
  under cover of: {verb: に 紛れて, noun: に 紛れての, alone: に 紛れて, firm: yes, rank: 2}
  with the exception of: {verb: を 除いて, noun: を 除く, alone: を 除いて, firm: yes, rank: 2}
  with the help of|with the aid of: {verb: の 助けを 借りて, noun: の 助けを 借りての, alone: の 助けを 借りて, firm: yes, rank: 2}
  with an eye to: {verb: を 目指して, noun: を 目指しての, alone: を 目指して, firm: yes, rank: 2}
  to the detriment of: {verb: を 損なって, noun: を 損なっての, alone: を 損なって, firm: yes, rank: 2}
  to say nothing of|not to mention|not to speak of: {verb: は 言うまでも なく, alone: は 言うまでも なく, firm: yes, rank: 2}
  judging from|judging by: {verb: から 判断すると, alone: から 判断すると, firm: yes, rank: 2}
  from the point of view of|from the perspective of: {verb: の 観点から, noun: の 観点からの, alone: の 観点から, firm: yes, rank: 2}
  out of respect for: {verb: に 敬意を 払って, noun: に 敬意を 払っての, alone: に 敬意を 払って, firm: yes, rank: 2}
  out of consideration for: {verb: に 配慮して, noun: に 配慮しての, alone: に 配慮して, firm: yes, rank: 2}
  subsequent to: {verb: の 後で, noun: の 後の, alone: の 後で, firm: yes, rank: 2}
  as distinct from: {verb: とは 別に, noun: とは 別の, alone: とは 別に, firm: yes, rank: 2}
  over and above: {verb: に 加えて, noun: に 加えての, alone: に 加えて, firm: yes, rank: 2}
  at the invitation of: {verb: の 招きで, noun: の 招きでの, alone: の 招きで, firm: yes, rank: 2}
  against the background of: {verb: を 背景に, noun: を 背景の, alone: を 背景に, firm: yes, rank: 2}
