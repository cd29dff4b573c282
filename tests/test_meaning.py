"""Facts that the Japanese must keep. The cases are rows of tests/cases/*.tsv."""

import pytest

from tests.helpers import faults, heard, table


@pytest.mark.parametrize("strategy", ["monotonic", "sentence"])
@pytest.mark.parametrize(("english", "wanted", "banned"), table("travel.tsv") + table("everyday.tsv"))
def test_the_facts_are_kept(english, wanted, banned, strategy):
    japanese = heard(english, strategy=strategy)
    assert faults(japanese, wanted, banned) == [], japanese
