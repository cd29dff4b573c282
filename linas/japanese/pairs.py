"""The attributes of a pair of bunsetsu. Nothing after the second is looked at."""

import numpy as np

from linas.japanese.bunsetsu import Bunsetsu
from linas.japanese.maxent import Rows, hashed
from linas.japanese.rules import word_rules

OWN = "word tag kind ending tail pause clause mark first first_tag letter role class".split()
_SHARED = (
    "distance last commas topics predicates clauses same_tail same_kind same_role brackets cases "
    "same_word same_tag same_letter same_first same_ending likeness rival opening"
).split()
# i may depend on j; h comes before i, n after i, and p before j.
ATTRIBUTES = [f"{which}.{name}" for which in "ihnjp" for name in OWN] + _SHARED
_DISTANCES = (0, 1, 2, 3, 4, 4, 5, 5, 5, 6, 6, 6, 6, 7)


def tail(bunsetsu: Bunsetsu) -> str:
    """What decides the kind of head that it looks for."""
    if not bunsetsu.particle:
        return bunsetsu.form or bunsetsu.kind
    return bunsetsu.particle + "+" * bunsetsu.is_predicate


def own_attributes(bunsetsu: Bunsetsu) -> list[int]:
    content, first, last = bunsetsu.content, bunsetsu.first, tail(bunsetsu)
    return hashed(
        (
            content.lemma,
            content.tag,
            bunsetsu.kind + "+" * bunsetsu.is_predicate,
            bunsetsu.ending + bunsetsu.form,
            last,
            bunsetsu.has_pause,
            bunsetsu.clause,
            (bunsetsu.mark, bunsetsu.brackets),
            first.lemma,
            first.tag,
            content.text[-1:],
            (last, bunsetsu.has_pause),
            (bunsetsu.kind, bunsetsu.is_predicate, last, bunsetsu.has_pause),
        )
    )


def _likeness(left: set[str], right: set[str]) -> int:
    """Conjuncts tend to share characters."""
    shared = len(left & right)
    return shared and 1 + 6 * shared // (len(left) + len(right))


class Pairs:
    """The bunsetsu of one sentence so far."""

    def __init__(self) -> None:
        self.bunsetsu: list[Bunsetsu] = []
        self._own = [[0] * len(OWN)]  # shifted by one, for the place before the first
        self._tails: list[str] = []
        self._letters: list[set[str]] = []

    def add(self, bunsetsu: Bunsetsu) -> None:
        self.bunsetsu.append(bunsetsu)
        self._own.append(own_attributes(bunsetsu))
        self._tails.append(tail(bunsetsu))
        self._letters.append({c for c in bunsetsu.text if c.isalnum() and not "ぁ" <= c <= "ん"})

    def rows(self, is_last: bool) -> Rows:
        """A row for each earlier bunsetsu, paired with the newest."""
        j, rules = len(self.bunsetsu) - 1, word_rules()
        right = self.bunsetsu[j]
        commas = topics = predicates = clauses = brackets = same_kind = cases = 0
        tails: set[str] = set()
        roles: set[tuple[str, bool]] = set()
        shared = []
        for i in range(j - 1, -1, -1):
            left = self.bunsetsu[i]
            likeness = _likeness(self._letters[i], self._letters[j])
            rival = max(
                (_likeness(self._letters[i], other) for other in self._letters[i + 1 : j][:8]), default=0
            )
            role = (self._tails[i], left.has_pause)
            shared.append(
                (
                    _DISTANCES[min(j - i, len(_DISTANCES) - 1)],
                    is_last,
                    min(commas, 2),
                    min(topics, 1),
                    min(predicates, 3),
                    min(clauses, 2),
                    self._tails[i] in tails,
                    min(same_kind, 2),
                    role in roles,
                    1 + (brackets > 0) - (brackets < 0),
                    cases,
                    left.content.lemma == right.content.lemma,
                    left.content.tag == right.content.tag,
                    left.content.text[-1:] == right.content.text[-1:],
                    left.first.lemma == right.first.lemma,
                    self._tails[i] == self._tails[j],
                    likeness,
                    1 + (rival > likeness) - (rival < likeness),
                    i == 0,
                )
            )
            commas += left.has_pause
            topics += left.particle == rules.topic
            predicates += left.is_predicate
            clauses += left.is_predicate and left.has_pause
            brackets += left.brackets
            same_kind += left.kind == right.kind
            cases |= 1 << rules.cases.index(left.particle) if left.particle in rules.cases else 0
            tails.add(self._tails[i])
            roles.add(role)
        own = np.array(self._own, np.uint64)
        newest = np.broadcast_to(own[[j + 1, j]].ravel(), (j, 2 * len(OWN)))
        between = np.array(shared[::-1], np.uint64).reshape(j, len(_SHARED)) + np.uint64(1)
        return np.hstack([own[1:-1], own[:-2], own[2:], newest, between])
