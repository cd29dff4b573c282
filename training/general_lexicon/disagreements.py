"""Written entries whose usual sense is much rarer in Tatoeba than another candidate."""

from training.general_lexicon.corpus import Corpus
from training.general_lexicon.dictionary import Key
from training.general_lexicon.english import English
from training.general_lexicon.ranking import Ranked

_HEADER = "section\tkey\tpairs\twritten\tits count\tcandidate\tits count\n"


def disagreements(english: English, corpus: Corpus, ranked: dict[Key, list[Ranked]]) -> str:
    rows = []
    for key, items in ranked.items():
        senses = english.general.senses(*key) if english.general.has(*key) else ()
        usual = next((sense.ja.replace(" ", "") for sense in senses if not sense.when), "")
        written = {sense.ja.replace(" ", "") for sense in senses}
        others = [item for item in items if written.isdisjoint(item.word.spellings)]
        if usual and others:
            rival = max(others, key=lambda item: item.support)
            own = max([len(corpus.shared(key, [usual])), *(i.support for i in items if i.word.ja == usual)])
            if rival.support >= 5 and rival.support >= 2.5 * own:
                rows.append((*key, len(corpus.places[key]), usual, own, rival.word.ja, rival.support))
    rows.sort(key=lambda row: (-row[-1], row[:2]))
    return _HEADER + "".join("\t".join(map(str, row)) + "\n" for row in rows)
