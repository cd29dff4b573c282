"""The base file and the cache. A small stand-in for the graph keeps these quick."""

import errno
from pathlib import Path

import numpy as np
import pytest

from linas import Interpreter, LinasError, fluent
from linas.fluent import base, conversion
from linas.fluent.model import ADAPTER, Model
from tests.cli.running import linas


@pytest.fixture
def conversions(extra, monkeypatch, tmp_path):
    made = []

    def convert(adapter):
        made.append(
            conversion.Converted(bytearray(b"graph"), b"pieces", np.ones((2, 3), np.uint8), [1], ["a"])
        )
        return made[-1]

    monkeypatch.setenv(conversion.VARIABLE, str(tmp_path / "田中"))
    monkeypatch.setattr(conversion, "_convert", convert)
    return made


def test_the_model_is_converted_once(conversions):
    first, second = conversion.converted(ADAPTER), conversion.converted(ADAPTER)
    assert (
        len(conversions) == 1 and first.graph == second.graph and Path(first.graph).read_bytes() == b"graph"
    )


@pytest.mark.parametrize("name", ["graph.onnx", "tokeniser.model", "embeddings.npy", "index.json"])
def test_a_damaged_cache_is_made_anew(conversions, name):
    path = Path(conversion.converted(ADAPTER).graph).with_name(name)
    whole = path.read_bytes()
    path.write_bytes(whole[:-1] + b"?")
    conversion.converted(ADAPTER)
    assert len(conversions) == 2 and path.read_bytes() == whole


def test_a_full_disk_leaves_nothing_behind(conversions, monkeypatch):
    def fail(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(np, "save", fail)
    with pytest.warns(UserWarning, match="No space left on device.*LINAS_CACHE"):
        assert conversion.converted(ADAPTER) is conversions[0]
    assert list(conversion.cache_folder().iterdir()) == []


def test_the_users_own_base_works_without_any_cache(extra, monkeypatch, tmp_path, capsys):
    own = tmp_path / "own.gguf"
    own.write_bytes(b"".join(piece.read_bytes() for piece in base.base_pieces()))
    monkeypatch.setenv(base.VARIABLE, str(own))
    monkeypatch.setenv(conversion.VARIABLE, str(own / "cache"))
    with pytest.warns(UserWarning, match="cannot cache"):
        model = Model(ADAPTER)
    own.unlink()
    monkeypatch.setattr("linas.fluent.tuned.shared_model", lambda: model)
    assert "連絡" in Interpreter("fluent").translate("I'll get in touch with you.")
    assert "preparing the model" in capsys.readouterr().err


@pytest.mark.parametrize(("content", "cause"), [(b"GGUF, cut short", "is damaged"), (None, "is not a file")])
def test_a_bad_base_is_named(extra, content, cause, tmp_path):
    if content:
        (tmp_path / "base.gguf").write_bytes(content)
    status, output, error = linas(
        "translate", "--strategy", "fluent", stdin="Hello.", LINAS_BASE_MODEL=str(tmp_path / "base.gguf")
    )
    assert (status, output, error.count("\n")) == (2, "", 1) and cause in error and "base.gguf" in error


def test_without_the_extra_only_fluent_is_missing(extra, monkeypatch):
    monkeypatch.setattr(base, "find_spec", lambda name: None)
    assert not fluent.is_installed() and Interpreter().translate("Thank you.")
    with pytest.raises(LinasError, match=r"pip install \"\.\[fluent\]\""):
        Model(ADAPTER)
