import pytest

from linas import Say
from linas.evaluation import latency

BURSTS = [2, 2, 2, 2, 2, 3, 6, 6, 6]


# AL, LAAL and ATD as the scorers of SimulEval 1.1.4 give them.
@pytest.mark.parametrize(
    ("heard", "length", "reference", "expected"),
    [
        ([1, 2, 3, 4], 4, None, (1, 1, 1)),
        ([5, 5, 5], 5, None, (5, 5, 5)),
        (BURSTS, 6, None, (0.714286, 0.714286, 4)),
        (BURSTS, 6, 4, (-1.785714, 0.714286, 4)),
        (BURSTS, 6, 12, (1.214286, 1.214286, 4)),
        ([1, 1, 3], 7, 5, (0.266667, 0.266667, 1.666667)),
        ([3, 4, 4, 4, 4, 4, 8, 8], 8, None, (1.428571, 1.428571, 3.875)),
    ],
)
def test_lags_equal_simulevals(heard, length, reference, expected):
    found = (
        latency.average_lagging(heard, length, reference),
        latency.length_adaptive_lagging(heard, length, reference),
        latency.average_token_delay(heard),
    )
    assert found == pytest.approx(expected, abs=1e-6)


def say(t, kind="new", text="あ", source=()):
    return Say(line=1, t=t, id=1, kind=kind, text=text, source=source)


def test_a_restatement_delays_a_word_but_a_repetition_does_not():
    says = [say(2, source=(1, 2)), say(3, "restatement", source=(1,)), say(5, "repetition", source=(2,))]
    assert latency.word_delays(says, 4) == [2, 0, 2, 1]


def test_the_end_counts_as_the_last_word_and_spaces_as_nothing():
    assert latency.words_heard([say(1, text="A B"), say(4, text="です")], 3) == [1, 1, 3, 3]
