"""A model that says what a test tells it to, so that the rest can be tried alone."""

from linas import Interpreter, Say
from linas.fluent.chunks import Candidate, CutChances


class Scripted:
    """`script` maps each chunk's English to its candidates. The rules' wording gets `rules_score` a token."""

    style, familiar = "polite", frozenset()

    def __init__(self, script, rules_score=-7.0, looks_ahead=False):
        self.script, self.rules_score, self.looks_ahead, self.hints = script, rules_score, looks_ahead, []

    def cut_chances(self, said, words):
        after, before = (" ".join(part) in self.script for part in (words, words[:-1]))
        return CutChances(float(after and not self.looks_ahead), float(before))

    def propose(self, said, words, hints):
        self.hints.append(hints)
        texts = self.script.get(" ".join(words), [])
        return [Candidate("model", text, (-0.1 - rank / 10,) * 6) for rank, text in enumerate(texts)]

    def score(self, said, turn):
        return (self.rules_score,) * 6

    def forget(self):
        pass


def interpreter_with(wording, monkeypatch, **settings):
    monkeypatch.setattr("linas.fluent.wordings", lambda *_: lambda: wording)
    return Interpreter("fluent", **settings)


def says_of(interpreter, text):
    return [event for event in (*interpreter.feed(text), *interpreter.end()) if isinstance(event, Say)]
