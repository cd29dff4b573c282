import pytest

from linas import LinasError
from linas.files.output import refuse_overwriting, replacing


def test_a_failed_write_leaves_the_old_file_and_nothing_else(tmp_path):
    (tmp_path / "out").write_text("old")
    with pytest.raises(KeyError), replacing(tmp_path / "out") as unfinished:
        unfinished.write_text("half")
        raise KeyError
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("out", "old")]


def test_an_input_is_known_under_another_name(tmp_path):
    (tmp_path / "in").write_text("text")
    (tmp_path / "link").symlink_to(tmp_path / "in")
    with pytest.raises(LinasError, match="also an input"):
        refuse_overwriting(tmp_path / "link", [None, tmp_path / "in"])
