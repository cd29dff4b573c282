"""Files written for version 0.1.0 keep working. Those that it shipped come from the repository's history."""

import io
import subprocess
import tarfile

import pytest

from linas import Interpreter
from tests.helpers import ROOT

RELEASE = "a2879cc"


@pytest.fixture(scope="module")
def released(tmp_path_factory):
    command = ["git", "archive", RELEASE, "lexicon", "grammars"]
    archive = subprocess.run(command, cwd=ROOT, capture_output=True) if (ROOT / ".git").exists() else None
    if not archive or archive.returncode:
        pytest.skip("the release is not in this checkout's history")
    folder = tmp_path_factory.mktemp("released")
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(folder, filter="data")
    return folder


def test_a_whole_copied_lexicon_and_its_grammar(released):
    interpreter = Interpreter(lexicon=released / "lexicon", grammar=released / "grammars" / "english.grammar")
    assert interpreter.translate("I do not smoke.").endswith("吸いません。")
    assert "リノ発、タルサ行き" in interpreter.translate("show me flights from reno to tulsa")
    assert "リノとタルサを結ぶ" in interpreter.translate("show me flights between reno and tulsa")
    assert "リノ発" in interpreter.translate("Show me the Reno to Tulsa flights.")


def test_a_folder_with_a_former_list_and_a_glossary(tmp_path):
    (tmp_path / "terms.csv").write_text("English,Japanese\nday pass,1日利用券\n", "utf-8")
    (tmp_path / "mine.yaml").write_text(
        "nouns:\n  kayak: {ja: 小舟, counter: 艇}\nlists:\n  offer a choice: [or, else]\n", "utf-8"
    )
    interpreter = Interpreter(lexicon=tmp_path, glossary=tmp_path / "terms.csv")
    japanese = interpreter.translate("We bought two kayaks. We need a day pass.")
    assert "小舟を2艇" in japanese and "1日利用券" in japanese
