# Asking for and giving the dates of a stay.
prepositions:
  to: {when: {is: DAY|CLOCK}, noun: までの, alone: まで, open: まで、}

patterns:
  ^ when will|would be <X>: <X>は いつ
  ^ when will|would <X> be $: <X>は いつ
  be on my|our way to <X>: {say: <X>に 向かう, conj: godan, state: yes}
  that|this is all|everything that? i need|want at the|this moment|time|point:
    {say: 必要なのは それだけです, plain: 必要なのは それだけ}
