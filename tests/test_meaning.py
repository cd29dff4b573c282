"""Facts that the Japanese must keep. The cases are rows of tests/cases/*.tsv."""

import pytest

from tests.helpers import faults, heard, table


@pytest.mark.parametrize("strategy", ["monotonic", "sentence"])
@pytest.mark.parametrize(("english", "wanted", "banned"), table("travel.tsv"))
def test_travel(english, wanted, banned, strategy):
    japanese = heard(english, strategy=strategy)
    assert faults(japanese, wanted, banned) == [], japanese
