"""An analysis in the CoNLL-U format of Universal Dependencies."""

from collections.abc import Iterator

from linas.english.analysis import Analysis

_UNIVERSAL = {
    **{name: name for name in ("PRON", "DET", "NUM", "ADJ", "ADV", "AUX", "INTJ", "SYM", "PUNCT")},
    **dict.fromkeys(("V", "VING", "VEN"), "VERB"),
    **dict.fromkeys(("WH", "POSS", "THERE"), "PRON"),
    **dict.fromkeys(("TO", "GEN"), "PART"),
    **{
        "N": "NOUN",
        "NAME": "PROPN",
        "WHADV": "ADV",
        "BE": "AUX",
        "P": "ADP",
        "SUB": "SCONJ",
        "CONJ": "CCONJ",
    },
}


def conllu_rows(analysis: Analysis) -> Iterator[str]:
    """The grammar's own category is in the XPOS column."""
    yield f"# text = {' '.join(word.text for word in analysis.words)}"
    for number, word in enumerate(analysis.words, 1):
        head = 0 if word.head is None else word.head + 1
        tag = (
            "DET" if word.category == "WH" and word.relation == "det" else _UNIVERSAL.get(word.category, "X")
        )
        yield f"{number}\t{word.text}\t_\t{tag}\t{word.category}\t_\t{head}\t{word.relation or 'dep'}\t_\t_"
