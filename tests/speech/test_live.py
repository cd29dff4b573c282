from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

from linas import End, Interpreter, LinasError, Say
from linas.speech.live import LiveInterpreter
from linas.speech.moonshine import Moonshine
from linas.timed_words import Word
from tests.speech.audio import RATE, REQUEST, THANKS, english, needs_espeak, needs_extra, silence, spoken

pytestmark = [needs_extra, needs_espeak]


def hear(samples, chunk=2205, model=None):
    live = LiveInterpreter(Interpreter(), model)
    events = [e for at in range(0, len(samples), chunk) for e in live.hear(samples[at : at + chunk], RATE)]
    events += live.end()
    assert live.end() == []
    live.close()
    return events


def japanese(events):
    return "".join(event.text for event in events if isinstance(event, Say))


def test_it_interprets_while_the_speaker_talks_and_a_pause_ends_the_line():
    request = spoken(REQUEST)
    events = hear(np.concatenate([request, silence(1), spoken(THANKS)]))
    assert english(events).endswith("chicago tomorrow morning thank you very much")
    assert "シカゴ" in japanese(events) and "ありがとう" in japanese(events)
    times = [event.seconds for event in events]
    assert times == sorted(times)
    assert next(event.seconds for event in events if isinstance(event, Say)) < len(request) / RATE
    first, _ = (event.seconds for event in events if isinstance(event, End))
    assert first < len(request) / RATE + 1


def test_chunks_and_other_threads_change_nothing():
    with ThreadPoolExecutor() as pool:
        one, *others = pool.map(lambda chunk: hear(spoken(THANKS), chunk), (97, 2205, 10**6))
    assert english(one) == "thank you very much" and others == [one, one]


def test_faint_speech_with_an_offset_is_heard():
    assert english(hear(spoken(THANKS) / 100 + 0.1)) == "thank you very much"


def test_silence_noise_hum_and_clicks_yield_nothing():
    noise = np.random.default_rng(0).normal(size=3 * RATE)
    hum = np.sin(np.arange(2 * RATE) * 2 * np.pi * 100 / RATE)
    clicks = np.arange(2 * RATE) % 9000 < 20
    sounds = [silence(2), noise / 1000, noise / 5, hum / 3, clicks, np.full(999, np.nan), np.full(9, np.inf)]
    assert hear(np.concatenate(sounds).astype(np.float32)) == []


def test_speech_longer_than_the_window_loses_and_repeats_nothing():
    text = "I would like to go to Chicago tomorrow morning and come back on Friday evening with my family"
    heard = english(hear(spoken(text))).split()
    assert abs(len(heard) - len(text.split())) <= 2
    assert [heard.count(word) for word in ("chicago", "morning", "back", "family")] == [1] * 4


def test_a_word_that_changes_after_it_was_said_is_restated(monkeypatch):
    wrong, right = (
        "show me flights to denver on monday in",
        "show me flights to boston on monday in the morning",
    )
    guesses = iter([wrong] * 2)

    def words(self, frames):
        return [Word(text, 0, frames[-1].stop) for text in next(guesses, right).split()]

    monkeypatch.setattr(Moonshine, "words", words)
    events = hear(spoken(REQUEST))
    assert english(events) == right
    said = next(event for event in events if isinstance(event, Say) and "デンバー" in event.text)
    restated = [event for event in events if isinstance(event, Say) and event.replaces == said.id]
    assert "ボストン" in japanese(restated)


def test_a_model_in_the_users_folder(tmp_path, capfd):
    import moonshine_voice

    with pytest.raises(LinasError, match="not a Moonshine model.*encoder_model.ort"):
        LiveInterpreter(Interpreter(), tmp_path)
    for file in (moonshine_voice.get_assets_path() / "tiny-en").iterdir():
        (tmp_path / file.name).write_bytes(file.read_bytes())
    assert english(hear(spoken(THANKS), model=tmp_path)) == "thank you very much"
    (tmp_path / "encoder_model.ort").write_bytes(b"broken")
    with pytest.raises(LinasError, match="could not be loaded"):
        LiveInterpreter(Interpreter(), tmp_path)
    assert capfd.readouterr() == ("", "")
