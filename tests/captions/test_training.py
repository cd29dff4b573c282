import pytest

from linas.captions import break_lines
from linas.captions.breaker import FINAL_THRESHOLD, THRESHOLD
from linas.japanese import maxent
from training.japanese.corpora import inner_offsets

pytest.importorskip("sklearn")

from training.japanese.line_break_settings import Replay
from training.japanese.line_breaks import labelled


@pytest.fixture(scope="module")
def sentences(corpora):
    return labelled(corpora)


def test_no_labelled_line_is_empty_and_no_sentence_is_repeated(sentences):
    assert all(map(all, sentences))
    assert len({"".join(lines) for lines in sentences}) == len(sentences)


def test_cross_validation_breaks_lines_as_the_breaker_does(sentences):
    model = maxent.load("line_breaks")
    for text in ["はい。", "はい。わかりました。", *map("".join, sentences[::20])]:
        replay = Replay(text)
        found = replay.breaks(replay.chances(model), THRESHOLD, FINAL_THRESHOLD)
        assert found == inner_offsets(break_lines(text)), text
