"""Facts that the Japanese must keep. The cases are rows of tests/cases/*.tsv."""

import pytest

from tests.helpers import ROOT, faults, heard, table

CASES = [row for path in sorted((ROOT / "tests" / "cases").glob("*.tsv")) for row in table(path.name)]


@pytest.mark.parametrize("strategy", ["monotonic", "sentence"])
@pytest.mark.parametrize(("english", "wanted", "banned"), CASES)
def test_the_facts_are_kept(english, wanted, banned, strategy):
    japanese = heard(english, strategy=strategy)
    assert faults(japanese, wanted, banned) == [], japanese
