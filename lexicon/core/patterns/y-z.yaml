# Constructions and set phrases, filed by the first word that is not optional.
patterns:
  ^ yes ,? i|you|we can $: {say: はい、 できます, plain: うん、 できる}
  yes ,? please do?: {say: はい、 お願いします, plain: うん、 お願い}
  yes|yeah|yep|yup|yea|ya: {say: はい, plain: うん}
  you are right|correct: {say: そのとおりです, plain: そのとおり}
  you are very|most? welcome: どういたしまして
  ^ you be in <X:ROOM>: {say: <X>, lead: お部屋は, when: {X: "!room"}}
  you got it right?: {say: そのとおりです, plain: そのとおり}
  ^ you guys? are the best $: {say: 本当に 最高です, plain: ほんと 最高}
  ^ you have been had $: {say: だまされたんですよ, plain: だまされたんだよ}
  you have been very|so|a|most great|big? help|helpful: {say: とても 助かりました, plain: とても 助かった}
  ^ you have got? to be joking|kidding $: {say: ご冗談でしょう, plain: 冗談でしょ}
  ^ you have got to be kidding|joking me? $: {say: 冗談でしょう, conj: fixed}
  ^ you know what i mean $: {say: 言いたいことは 分かりますよね, conj: fixed}
  ^ you never know $: {say: 何が あるか 分かりませんよ, plain: 何が あるか 分からないよ}
  ^ you never know <VERB>: {say: <VERB><asking>かは 分かる, conj: godan, negative: yes}
