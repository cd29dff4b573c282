"""Lists the inflected forms that the suffix rules cannot undo: python -m training.irregular_forms"""

from collections import defaultdict

import lemminflect

from linas.files.yaml_source import read_yaml
from linas.lexicon.lemmas import Lemmas
from linas.lexicon.lexicon import shipped_lexicon
from linas.resources import LEXICON

_INFLECTIONS = {
    "verbs": ("VERB", {"VBD": "past", "VBN": "past", "VBG": "ing", "VBZ": "s"}),
    "nouns": ("NOUN", {"NNS": "s"}),
    "adjectives": ("ADJ", {"JJR": "er", "JJS": "est"}),
}
_MEDICAL_PLURALS = ("ides", "iases", "oses")
_LEARNED_PLURALS = (*_MEDICAL_PLURALS, "a", "ae", "i", "ces", "ines", "x")
_KEPT = frozenset("appendices cacti criteria curricula diagnoses fungi indices matrices phenomena".split())
_HEADER = "# Written by training/irregular_forms.py from LemmInflect's tables.\nirregular:\n"


def _in_use(forms: tuple[str, ...], lemma: str, tag: str) -> list[str]:
    """Leaves out Latin and Greek plurals that have an English rival, or that hardly anyone says."""
    if tag != "NNS":
        return list(forms)
    has_rival = lemma + "s" in forms or lemma + "es" in forms
    rare = _LEARNED_PLURALS if has_rival else _MEDICAL_PLURALS
    return [form for form in forms if form in _KEPT or not form.endswith(rare)]


def irregular_forms() -> dict[str, list[str]]:
    lexicon, written = shipped_lexicon(), read_yaml(LEXICON / "core" / "english.yaml")
    tables = {str(name): table for name, table in written.items()}
    regular = Lemmas(tables["suffixes"], {})
    found = defaultdict(list)
    for section, (part_of_speech, inflections) in _INFLECTIONS.items():
        for lemma in sorted({key.split()[0 if section == "verbs" else -1] for key in lexicon.keys(section)}):
            forms = lemminflect.getAllInflections(lemma, part_of_speech)
            for tag, inflection in inflections.items():
                for form in _in_use(forms.get(tag, ())[:2], lemma, tag):
                    is_known = form == lemma or (lemma, inflection) in regular.of(form)
                    if form.isalpha() and not is_known and form not in tables["irregular"]:
                        found[form].append(f"{lemma} {inflection}")
    return {form: list(dict.fromkeys(lemmas)) for form, lemmas in sorted(found.items())}


if __name__ == "__main__":
    rows = (f"  {form}: [{', '.join(lemmas)}]\n" for form, lemmas in irregular_forms().items())
    (LEXICON / "core" / "irregular.yaml").write_text(_HEADER + "".join(rows), encoding="utf-8")
