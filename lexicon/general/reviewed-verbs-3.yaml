# Verbs that the derived table lacks or renders badly. The Japanese is model-written.
verbs:
  wreak: {ja: もたらす, conj: godan}
  wrestle: {ja: 格闘する, reading: かくとうする, conj: suru, particles: {with: と}}
  wriggle: {ja: 身を くねらせる, reading: みを くねらせる, conj: ichidan}
  yearn: {ja: 切望する, reading: せつぼうする, conj: suru, particles: {for: を}}
  zip: {ja: ファスナーを 閉める, reading: ファスナーを しめる, conj: ichidan, particles: {obj: の}}
  zoom: {ja: ズームする, conj: suru}
