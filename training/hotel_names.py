"""Lists the hotel names in the training dialogues, so that they are known in lower case too.

python -m training.hotel_names CORPORA
"""

import argparse
import gzip
import json
import re
from collections import Counter
from pathlib import Path

from linas.english.tokens import split_word
from linas.lexicon.entries import normal_key
from linas.resources import LEXICON

_WORD = r"(?:[A-Z][\w']*|\d+)"
# The desk offers a hotel by its full name, in a few fixed wordings.
_NAME = re.compile(
    rf"(?:[Hh]ow about|[Ww]hat about|called|named|recommend|suggest|rooms? at|reservation at) (?:the )?"
    rf"({_WORD}(?:(?: | - | & |-|/){_WORD})+)"
)
_LEAST_USES = 3
_HEADER = "# Written by training/hotel_names.py from the Schema-Guided Dialogue training set.\nnames:\n"


def hotel_names(corpora: Path) -> dict[str, str]:
    with gzip.open(corpora / "sgd" / "hotels-train.txt.gz", "rt", encoding="utf-8") as lines:
        uses = Counter(name for line in lines for name in _NAME.findall(line))
    names = {}
    for name, count in sorted(uses.items(), key=lambda item: (item[1], item[0])):
        words = [token.word for word in name.split() for token in split_word(word) if token.word != "-"]
        if count >= _LEAST_USES:
            names[normal_key(" ".join(words))] = name
    return dict(sorted(names.items()))


if __name__ == "__main__":
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("corpora", type=Path)
    rows = (
        f"  {json.dumps(key)}: {{ja: {json.dumps(name)}, is: [LODGING, NAMED]}}\n"
        for key, name in hotel_names(arguments.parse_args().corpora).items()
    )
    (LEXICON / "hotel" / "names.yaml").write_text(_HEADER + "".join(rows), encoding="utf-8")
