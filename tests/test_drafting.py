from linas import Interpreter
from linas.drafting import SharedWork
from linas.english.parser import Parser
from tests.helpers import table

RUNS = [("sentence", None), ("monotonic", None), ("strict", 0), ("inversion", None), ("repeat", 0.5)]
TEXTS = [
    *(row[0] for name in ("everyday.tsv", "flights.tsv") for row in table(name)[::25]),
    "i need a flight on monday no i mean tuesday how much is it",
]


def test_siblings_that_share_their_work_say_what_they_would_alone():
    original, shared = Interpreter(), SharedWork()
    for text in TEXTS:
        for strategy, patience in RUNS:
            alone, sharing = (
                original.sibling(strategy, patience=patience, shared=one) for one in (None, shared)
            )
            assert [*sharing.feed(text), *sharing.end()] == [*alone.feed(text), *alone.end()]


def test_shared_words_are_parsed_once(monkeypatch):
    fed, feed = [], Parser.feed
    monkeypatch.setattr(Parser, "feed", lambda self, *word: (fed.append(word[0]), feed(self, *word)))
    original, shared = Interpreter(), SharedWork()
    for strategy, patience in RUNS:
        original.sibling(strategy, patience=patience, shared=shared).translate("show me flights to reno")
    assert fed == "show me flights to reno".split() and shared.spared > 0
