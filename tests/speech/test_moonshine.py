"""The ways in which the native library fails."""

import ctypes
import shutil
import sys
import threading

import pytest

from linas import LinasError
from linas.speech import moonshine, native
from tests.speech.audio import needs_extra


@needs_extra
def test_a_library_that_does_not_load_is_not_blamed_on_the_model(monkeypatch):
    from moonshine_voice.moonshine_api import _MoonshineLib

    usual = ctypes.CDLL

    def load(name, *more, **options):
        if "moonshine" in str(name):
            raise OSError("GLIBC_2.34 not found")
        return usual(name, *more, **options)

    monkeypatch.setattr(_MoonshineLib, "_instance", None)
    monkeypatch.setattr(ctypes, "CDLL", load)
    for _ in range(2):
        with pytest.raises(LinasError, match=r"library did not load \(GLIBC.*\[whisper\]"):
            moonshine.Moonshine()


@needs_extra
def test_where_paths_must_be_ascii_the_model_is_opened_from_a_copy(monkeypatch, tmp_path):
    import moonshine_voice

    folder = shutil.copytree(moonshine_voice.get_assets_path() / "tiny-en", tmp_path / "田中")
    usual, opened = moonshine_voice.Transcriber, []
    monkeypatch.setattr(moonshine, "_READS_UTF8_PATHS", False)
    monkeypatch.setattr(moonshine, "_spare_folders", lambda: [folder, tmp_path / "missing", tmp_path])
    monkeypatch.setattr(
        moonshine_voice, "Transcriber", lambda at, *a, **k: opened.append(at) or usual(at, *a, **k)
    )
    recogniser = moonshine.Moonshine(folder)
    assert str(opened[0]).isascii() and not opened[0].exists()
    recogniser._model.transcribe_without_streaming([0.0] * 8000, 16_000)
    recogniser.close()


def test_none_opens_or_closes_while_another_runs():
    table, order = moonshine._Table(), []

    def change():
        with table.changing():
            order.append("change")

    with table.reading(), table.reading():
        (thread := threading.Thread(target=change)).start()
        thread.join(0.05)
        order.append("read")
    thread.join()
    assert order == ["read", "change"]


def test_a_missing_sound_server_is_one_message(monkeypatch, tmp_path):
    (tmp_path / "sounddevice.py").write_text(
        "class PortAudioError(Exception): ...\nraise PortAudioError('no host')"
    )
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.delitem(sys.modules, "sounddevice", raising=False)
    with pytest.raises(LinasError, match="no host.*sound server"):
        native.load("sounddevice", "--mic")
