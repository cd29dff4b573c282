import itertools
import wave

import numpy as np
import pytest

from linas import LinasError, Say
from linas.speech.speaking import speaking
from linas.speech.voice import VOICE_RATE, Voice
from tests.speech.audio import needs_extra

pytestmark = needs_extra


def say(text, seconds, kind="new"):
    return Say(1, 1, 1, kind, text, (), seconds=seconds)


def test_phrases_queue_without_overlap_and_hurry_when_behind():
    phrases = list(Voice().say(say("月曜日の朝です。", seconds) for seconds in (1, 1.1, 1.2, 30)))
    for one, following in itertools.pairwise(phrases):
        assert one.start + len(one.samples) / VOICE_RATE <= following.start
    first, second, third, late = phrases
    assert (first.start, late.start) == (1, 30)
    assert late.speed == first.speed < second.speed < third.speed
    assert len(third.samples) < len(first.samples)
    assert 0.1 < np.abs(first.samples).max() < 1


def test_what_has_no_sound_is_passed_over_quietly(capfd):
    events = [say("。", 0), say("😀", 1), say("はい。", 2), say("ええと、", 2.1, "filler")]
    assert [phrase.text for phrase in Voice().say(events)] == ["はい。"]
    assert capfd.readouterr() == ("", "")


def test_the_file_holds_each_phrase_at_its_time_and_survives_ctrl_c(tmp_path):
    with pytest.raises(KeyboardInterrupt), speaking(str(tmp_path / "a.wav"), False) as speak:
        speak([say("はい。", 2)])
        raise KeyboardInterrupt
    with wave.open(str(tmp_path / "a.wav")) as sound:
        samples = np.frombuffer(sound.readframes(10**6), np.int16)
    assert 2 <= np.flatnonzero(np.abs(samples) > 500)[0] / VOICE_RATE < 2.15


def test_a_failure_leaves_the_old_file(tmp_path):
    (tmp_path / "a.wav").write_text("old")
    with pytest.raises(LinasError, match="24 hours"), speaking(str(tmp_path / "a.wav"), False) as speak:
        speak([say("はい。", 0), say("はい。", 10**6)])
    assert [file.read_text() for file in tmp_path.iterdir()] == ["old"]
