import os
import threading
import tracemalloc

import numpy as np
import pytest

from linas import LinasError
from linas.speech.sources import Pcm, read_audio
from tests.speech.audio import needs_extra, pcm

pytestmark = needs_extra


def tone(rate, seconds=2):
    return (0.4 * np.sin(np.arange(rate * seconds) * 2 * np.pi * 440 / rate)).astype(np.float32)


def write(path, rate, channels=1, seconds=2, **options):
    import soundfile

    soundfile.write(path, np.tile(tone(rate, seconds)[:, None], channels), rate, **options)
    return path


def read(path, layout=None):
    blocks = list(read_audio(str(path), layout))
    return np.concatenate([samples for samples, _ in blocks]), blocks[0][1]


@pytest.mark.parametrize(
    ("name", "rate", "channels"),
    [("a.wav", 8000, 1), ("a.wav", 96000, 6), ("a.flac", 44100, 2), ("a.mp3", 22050, 2), ("a.ogg", 48000, 2)],
)
def test_every_format_comes_out_mono_and_unbroken(tmp_path, capfd, name, rate, channels):
    path = write(tmp_path / name, rate, channels).rename(tmp_path / "音声 no extension")
    samples, found = read(path)
    assert found == rate
    assert np.abs(samples[: 2 * rate] - tone(rate))[rate // 4 : -rate // 4].max() < 0.05
    assert capfd.readouterr().err == ""


def test_a_long_file_is_never_held_whole(tmp_path):
    path = write(tmp_path / "a.wav", 16000, seconds=120)
    tracemalloc.start()
    count = sum(len(samples) for samples, _ in read_audio(str(path)))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert count == 120 * 16000 and peak < 2**20


def test_raw_pcm_with_half_a_frame_at_the_end(tmp_path):
    (tmp_path / "a.raw").write_bytes(pcm(tone(8000).repeat(2)) + b"\1")
    samples, rate = read(tmp_path / "a.raw", Pcm(8000, 2))
    assert rate == 8000 and np.allclose(samples, tone(8000), atol=1e-3)


@pytest.mark.parametrize(("kind", "subtype"), [("WAV", "PCM_16"), ("WAVEX", "FLOAT")])
def test_a_wav_header_on_a_pipe_is_obeyed(tmp_path, kind, subtype):
    data = write(tmp_path / "a.wav", 8000, 2, format=kind, subtype=subtype).read_bytes()
    os.mkfifo(tmp_path / "pipe")
    threading.Thread(target=(tmp_path / "pipe").write_bytes, args=[data], daemon=True).start()
    samples, rate = read(tmp_path / "pipe")
    assert rate == 8000 and np.allclose(samples, tone(8000), atol=1e-3)


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"", "empty"),
        (b"hello\n" * 99, "ffmpeg"),
        (b"RIFF\0\0\0\0WAVE", "damaged"),
        (b"ID3" + b"\4" * 999, "MP3"),
    ],
)
def test_a_broken_file_is_named_with_a_remedy(tmp_path, capfd, data, message):
    (tmp_path / "a.mp3").write_bytes(data)
    with pytest.raises(LinasError, match=rf"a\.mp3: .*{message}"):
        read(tmp_path / "a.mp3")
    assert capfd.readouterr().err == ""


def test_damage_halfway_says_where(tmp_path):
    path = write(tmp_path / "a.flac", 16000, seconds=4)
    path.write_bytes(path.read_bytes()[: path.stat().st_size // 2])
    with pytest.raises(LinasError, match=r"damaged after [12]\.\d s"):
        read(path)


@pytest.mark.parametrize("rate", [8000, 22050, 44100])
def test_an_mp3_without_a_tag_is_not_taken_for_raw_samples(tmp_path, rate):
    data = write(tmp_path / "a.mp3", rate).read_bytes()
    assert not data.startswith(b"ID3")
    os.mkfifo(tmp_path / "pipe")
    threading.Thread(target=(tmp_path / "pipe").write_bytes, args=[data[:4000]], daemon=True).start()
    with pytest.raises(LinasError, match="a pipe can carry only.*ffmpeg"):
        read(tmp_path / "pipe")
    assert read(tmp_path / "a.mp3", Pcm(16000))[1] == rate


@pytest.mark.parametrize("data", [b"\xff\xfb\x90\x00" + bytes(4000), b"\xff" * 4000, b"\xff\xfb\x90\x00"])
def test_raw_samples_may_begin_like_an_mp3(tmp_path, data):
    (tmp_path / "a.raw").write_bytes(data)
    assert len(read(tmp_path / "a.raw", Pcm())[0]) == len(data) // 2
