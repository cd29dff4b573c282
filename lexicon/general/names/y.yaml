# Everyday names, in alphabetical order. The Japanese is model-written.
names:
  yahoo: {ja: ヤフー}
  yamada: {ja: 山田, reading: やまだ, is: PERSON}
  yamaha: {ja: ヤマハ, is: ORGANISATION}
  yamamoto: {ja: 山本, reading: やまもと, is: PERSON}
  yasuko: {ja: ヤスコ, is: PERSON}
  yasuo: {ja: ヤスオ, is: PERSON}
  yoko: {ja: ヨウコ, is: PERSON}
  yokohama: {ja: 横浜, reading: よこはま, is: CITY}
  yoshio: {ja: ヨシオ, is: PERSON}
  yui: {ja: ユイ, is: PERSON}
  yuji: {ja: ユウジ, is: PERSON}
  yukari: {ja: ユカリ, is: PERSON}
  yukio: {ja: ユキオ, is: PERSON}
  yuko: {ja: ユウコ, is: PERSON}
  yumi: {ja: ユミ, is: PERSON}
  yuri: {ja: ユリ, is: PERSON}
  yusuke: {ja: ユウスケ, is: PERSON}
  yuta: {ja: ユウタ, is: PERSON}
  yutaka: {ja: ユタカ, is: PERSON}
  yuto: {ja: ユウト, is: PERSON}
