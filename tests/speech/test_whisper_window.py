"""The pacing of a slow recogniser, with a stand-in that knows what is said and takes a set time."""

import numpy as np
import pytest

from linas import End, Interpreter, Read
from linas.speech import live
from linas.speech.activity import FRAME_SECONDS, RATE, Frame
from linas.speech.loops import without_echo
from linas.speech.whisper_window import WhisperWindow
from linas.timed_words import Word

pytest.importorskip("soxr")
WORD_SECONDS = 0.4


class Scripted:
    def __init__(self, sentences, pause, cost, whole=False, stops_early=False):
        self.words, self.cost, self.whole, self.stops_early = [], cost, whole, stops_early
        self.worked, self.heard, self.windows, end = 0.0, 0, [], 0.5
        for sentence in sentences:
            for text in sentence.split():
                self.words.append(Word(text, end, end := end + WORD_SECONDS))
            end += pause
        self.seconds = end + 2

    def voice_likelihood(self, _):
        self.heard += 1
        return any(word.start <= self.heard * FRAME_SECONDS < word.stop for word in self.words)

    def utterance(self, lead):
        return WhisperWindow(self.recognise, lead, self.whole)

    def recognise(self, frames, before, known):
        self.worked += self.cost
        self.windows.append(len(frames) * FRAME_SECONDS)
        if self.stops_early and known and known[-1].text.endswith("."):
            return []
        start = known[-1].stop if known else frames[0].stop - 0.1
        return [word for word in self.words if start <= word.start and word.stop <= frames[-1].stop + 0.1]

    def run(self, monkeypatch):
        """The words, how late each would be in real time, and the number of utterances."""
        monkeypatch.setattr(live, "open_recogniser", lambda *_: self)
        stream = live.LiveInterpreter(Interpreter("sentence"), clock=lambda: self.worked)
        words, lags, ends, done = [], [], 0, 0.0
        for tenth in range(round(10 * self.seconds) + round(30 * self.cost)):
            worked, events = self.worked, stream.hear(np.zeros(RATE // 10, np.float32), RATE)
            done = max(done, tenth / 10) + self.worked - worked
            words += [event.word for event in events if isinstance(event, Read)]
            lags += [done - event.spoken[1] for event in events if isinstance(event, Read)]
            ends += sum(isinstance(event, End) for event in events)
        return words, lags, ends


def numbered(count):
    return [f"room {number} is free." for number in range(count)]


@pytest.mark.parametrize("cost", [0.1, 1.5, 4])
@pytest.mark.parametrize("pause", [0, 0.9])
def test_however_slow_the_machine_it_loses_nothing_and_its_lag_does_not_grow(monkeypatch, cost, pause):
    recogniser = Scripted(numbered(25), pause, cost)
    words, lags, _ = recogniser.run(monkeypatch)
    assert words == " ".join(numbered(25)).split()
    assert max(lags) < 2 + 4 * cost and max(recogniser.windows) < 8 + 2 * cost


def test_whole_utterances_take_a_pass_each_and_fit_the_model(monkeypatch):
    apart, unbroken = Scripted(numbered(3), 1, 0, whole=True), Scripted(numbered(40), 0, 0, whole=True)
    assert apart.run(monkeypatch)[2] == len(apart.windows) == 3
    assert unbroken.run(monkeypatch)[0] == " ".join(numbered(40)).split()
    assert len(unbroken.windows) <= 4 and max(unbroken.windows) < 30


def test_a_short_pause_ends_the_utterance_only_after_a_sentence(monkeypatch):
    assert Scripted(["i need", "a room.", "thank you."], 0.9, 0).run(monkeypatch)[2] == 2


def test_a_recogniser_that_stops_at_a_full_stop_is_asked_again(monkeypatch):
    words, *_ = Scripted(numbered(8), 0, 0.1, stops_early=True).run(monkeypatch)
    assert words == " ".join(numbered(8)).split()


@pytest.mark.parametrize(("voiced_seconds", "kept"), [(1.2, 3), (2.4, 6)])
def test_a_sentence_said_twice_is_kept_only_if_there_was_voice_for_it(voiced_seconds, kept):
    words = [Word(text, 0.4 * n, 0.4 * n + 0.4) for n, text in enumerate(["See", "you", "soon."] * 2)]
    times = np.arange(1, 90) * FRAME_SECONDS
    assert without_echo(words, [Frame(np.zeros(1), at, at < voiced_seconds) for at in times]) == words[:kept]
