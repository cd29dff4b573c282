# Constructions of everyday English: causatives, perception, comparison, degree and tag questions.
patterns:
  make <X> <VERB>: {say: <X>に <VERB>, form: causative}
  let <X> <VERB>: {say: <X>に <VERB>, form: causative}
  make <X> <ADJ>: {say: <X>を <ADJ><adverbial> する, conj: suru}
  keep <X> <ADJ>: {say: <X>を <ADJ><adverbial> 保つ, conj: godan}
  find <X> <ADJ>: {say: <X>は <ADJ><quoted>と 思う, conj: godan}
  see|watch <X> <VERB>: {say: <X>が <VERB><present>のを 見る, conj: ichidan}
  hear <X> <VERB>: {say: <X>が <VERB><present>のを 聞く, conj: godan}
  as <ADJ> as <X>: <X>と同じくらい <ADJ>
  too <ADJ> to <VERB>: {say: <ADJ><too> <VERB>, form: potential, negative: yes}
  i mean <X>: <X>の こと
  be|do|can|will|would|have|should not i|you|he|she|it|we|they|there ? $: {say: そうですよね, plain: そうだよね}
