"""English as people and recognisers produce it."""

import pytest

from benchmarks.sentence_ends import scores
from linas import Interpreter, Say
from linas.english.sentence_ends import LONGEST_WAIT, sentences_of
from linas.generation.strategies import STRATEGIES
from tests.helpers import heard, says


def sentences(line):
    return [" ".join(token.text for token in tokens) for tokens in sentences_of(line)]


def test_unpunctuated_sentences_are_told_apart():
    requests = ["show me fares to reno", "what is the first flight to tulsa", "i need a taxi in omaha"]
    assert sentences(" ".join(requests)) == requests


def test_an_abbreviation_ends_no_sentence():
    assert len(sentences("Dr. Ito lands at 9 a.m. on Sunday. Call Mrs. Ito.")) == 2


def test_sentence_ends_in_joined_requests(corpora):
    lines = (corpora / "atis" / "dev.txt").read_text("utf-8").splitlines()
    assert scores(lines)[2] >= 0.8


@pytest.mark.parametrize(
    ("spoken", "meant"),
    [
        ("um we er need a a towel", "we need a towel"),
        ("i would like i would like a taxi", "i would like a taxi"),
        ("we leave on friday no sorry saturday", "we leave on saturday"),
        ("fly from reno no from tampa to omaha", "fly from tampa to omaha"),
        ("Book four seats, no, wait, five seats.", "Book five seats."),
        ("We live in Chi- Chicago.", "We live in Chicago."),
    ],
)
def test_disfluencies_leave_no_trace_if_nothing_was_said_yet(spoken, meant):
    assert heard(spoken, strategy="sentence") == heard(meant, strategy="sentence")


@pytest.mark.parametrize(
    ("english", "kept"),
    [
        ("there are no flights from reno", "ません"),
        ("flight one one two", "112"),
        ("I said sorry to Tom.", "トム"),
    ],
)
def test_what_only_looks_like_a_disfluency_is_kept(english, kept):
    assert kept in heard(english)


def test_a_repair_of_what_was_said_is_a_restatement():
    spoken = says("show me flights from reno no from tampa to omaha")
    wrong, right = (next(say for say in spoken if city in say.text) for city in ("リノ", "タンパ"))
    assert (right.kind, right.replaces) == ("restatement", wrong.id)


def test_a_caller_can_take_words_back():
    interpreter = Interpreter()
    interpreter.feed("show me flights from reno")
    interpreter.retract(1)
    later = [event for event in interpreter.feed("tampa") + interpreter.end() if isinstance(event, Say)]
    assert [say.kind for say in later if "タンパ" in say.text] == ["restatement"]


@pytest.mark.parametrize("strategy", STRATEGIES)
def test_no_word_waits_without_bound(strategy):
    words = ("the very old red wooden " * 20).split()
    first_said = {}
    for say in says(" ".join(words), strategy=strategy):
        for position in say.source:
            first_said.setdefault(position, say.t)
    assert len(first_said) == len(words)
    assert max(t - position for position, t in first_said.items()) <= LONGEST_WAIT


@pytest.mark.parametrize(
    "kept", ["kenji@example.org", "v2.14.0", "UNESCO", "東京タワー", "https://example.org/a"]
)
def test_what_needs_no_translation_passes_unchanged(kept):
    assert kept in heard(f"Please check {kept} today.")
