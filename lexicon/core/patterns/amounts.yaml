# Constructions in which an amount is no ordinary object.
patterns:
  get|take|save|receive|enjoy <X:DISCOUNT>:
    - {say: <X>に なる, conj: godan, mood: statement, when: {nsubj: none, aux: none}}
    - {say: <X>に して もらう, conj: godan, when: {nsubj: i|we}}
    - {say: <X>に なる, conj: godan, when: {aux: "none|will"}}
  cost extra: {say: 追加料金が かかる, conj: godan}
  pay extra: {say: 追加料金を 払う, conj: godan}
  pay half: {say: 半額を 払う, conj: godan}
  win <X:SCORE>: {say: <X>で 勝つ, conj: godan}
  lose <X:SCORE>: {say: <X>で 負ける, conj: ichidan}
  lead <X:SCORE>: {say: <X>で リードする, conj: suru, state: yes}
  beat <X> <Y:SCORE>: {say: <X>に <Y>で 勝つ, conj: godan}
  ^ no <X:refund|return|exchange|cancellation|change|reentry> .: {say: <X>は できる, conj: ichidan, negative: yes, mood: statement}
  have a fever|temperature of <X:AMOUNT|degree>: {say: <X>の 熱が ある, conj: aru, when: {nsubj: PERSON|i|he|she|you}}
  be there room for <X:NUMBER>: {say: <X>人分の 余裕は ある, conj: aru, mood: question}
  be there room for <X>: {say: <X>の 余裕は ある, conj: aru, mood: question}
