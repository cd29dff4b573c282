import os

import pytest

from linas import LinasError
from linas.files.output import refuse_overwriting, replacing, replacing_together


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


@pytest.mark.parametrize("locked", ["a.json", "b.csv", "c.html"])
def test_a_file_that_is_open_elsewhere_costs_neither_the_old_results_nor_the_new(
    tmp_path, monkeypatch, locked
):
    def replace(source, target, usual=os.replace):
        if locked in (os.path.basename(source), os.path.basename(target)):
            raise PermissionError(13, "Access is denied")
        usual(source, target)

    paths = [tmp_path / name for name in ("a.json", "b.csv", "c.html")]
    for path in paths[1:]:
        path.write_text("old")
    monkeypatch.setattr(os, "replace", replace)
    with pytest.raises(LinasError, match=f"{locked}.*b.new.csv"), replacing_together(paths) as drafts:
        for draft in drafts:
            draft.write_text("new")
    expected = dict.fromkeys(["a.new.json", "b.new.csv", "c.new.html"], "new") | {
        "b.csv": "old",
        "c.html": "old",
    }
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == expected
