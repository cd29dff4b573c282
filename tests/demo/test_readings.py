import pytest

from linas.demo.interpretation import Followers, Settings
from linas.demo.script import read_script, shipped_scripts
from linas.generation.readings import KANJI, Readings
from linas.lexicon.lexicon import shipped_lexicon
from linas.transfer.draft import Link, Phrase
from tests.helpers import table

READINGS = Readings(shipped_lexicon())
CASES = """
3泊 sanpaku | 1泊です。 ippaku desu. | 5時30分に goji sanjuppun ni | 4時 yoji | 1日に tsuitachi ni
| 1日 ichinichi | 4月1日 shigatsu tsuitachi | 14日 jūyokka | 21日 nijūichinichi | 2名 nimei | 2人 futari
| 281便は nihyaku hachijū ichibin wa | 3,800円 sanzenhappyakuen | 10000 ichiman | 何泊 nanpaku
| 0.5 zero ten go | 03-12 zero san ichi ni | 東京へ tōkyō e | 部屋を heya o | はい、 hai, | この kono
| ではありません de wa arimasen | こんにちは。 konnichiwa. | 思う omou | チェックイン chekkuin | マッチ matchi
| フィラデルフィア firaderufia | 今夜 kon'ya | 来ます kimasu | 来ない konai | お名前は onamae wa
| SFOまで SFO made | 予約します yoyaku shimasu | 窓側の席 madogawa no seki | 何ですか nan desu ka
| 会います aimasu | 飲んでいます nonde imasu"""


@pytest.mark.parametrize("case", CASES.split("|"), ids=lambda case: case.split()[1])
def test_romaji(case):
    text, romaji = case.strip().split(" ", 1)
    assert READINGS.read(text).romaji == romaji


def test_the_phrase_decides_between_readings():
    def kana(word, reading):
        phrase = Phrase(word, "godan", (0,), (0,), 0, 1, Link("root"), readings=((word, reading),))
        return READINGS.read("行って", phrase).kana

    assert (kana("行く", "いく"), kana("行う", "おこなう")) == ("いって", "おこなって")


def test_an_unknown_kanji_is_kept():
    assert READINGS.read("龘を").kana == "龘を"


def test_no_kanji_is_left_in_the_scripts_and_the_travel_cases():
    followers = Followers()
    lines = [(cue.words, cue.settings) for name in shipped_scripts() for cue in read_script(name, Settings())]
    lines += [(row[0].split(), Settings()) for row in table("travel.tsv")]
    spoken = [item for words, settings in lines for item in followers[settings].follow(words, True).spoken]
    assert [item.romaji for item in spoken if KANJI.search(item.romaji)] == []
