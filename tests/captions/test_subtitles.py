import itertools

import pytest

from linas import LinasError
from linas.captions.subtitles import read_subtitles
from tests.cli.running import linas

ASS = r"""[Script Info]
ScriptType: v4.00+

[Events]
Format: Layer, Start, End, Style, Name, MarginL, MarginR, MarginV, Effect, Text
Comment: 0,0:00:00.00,0:00:01.00,Default,,0,0,0,,checked twice
Dialogue: 0,0:00:01.00,0:00:03.00,Default,Kim,0,0,0,,{\i1}Well,{\i0} shall{too long?}\Nwe
Dialogue: 0,0:00:03.00,0:00:05.00,Default,Lou,0,0,0,,Never.
"""


def words_of(subtitles, name="a.srt"):
    return [word for word in read_subtitles(subtitles, name) if word]


def text_of(subtitles, name="a.srt"):
    return " ".join(word.text if word else "/" for word in read_subtitles(subtitles, name))


def timed(*rows):
    return "\n".join(f"00:00:{start:06.3f} --> 00:00:{stop:06.3f}\n{text}\n" for start, stop, text in rows)


def in_turn(*texts):
    return timed(*((3 * at, 3 * at + 2.9, text) for at, text in enumerate(texts)))


@pytest.mark.parametrize(
    ("texts", "expected"),
    [
        (
            ["<i>Bags</i> <7 kg and boxes >30 kg", "Ask <kim@example.org>."],
            "Bags <7 kg and boxes >30 kg Ask <kim@example.org>. /",
        ),
        (["- Would you like\n- No tea, thanks."], "Would you like / No tea, thanks. /"),
        (["-Ready? -Not yet.", "-5 is cold."], "Ready? / Not yet. / -5 is cold. /"),
        (
            ["<v Kim>shall we", "<v Kim>take", "<v Lou>no bus</v><v Kim>fine"],
            "shall we take / no bus / fine /",
        ),
        (["TAXI DRIVER: Get in", "WOMAN 2 (V.O.):\nWait.", "- Tom: Why?"], "Get in / Wait. / Why? /"),
        (["WARNING: Wet floor."], "WARNING: Wet floor. /"),
        (["(glass breaks)", "(GASPS) Run!", "*coughs* Go [dog\nbarks] on."], "Run! / Go on. /"),
        (["It is ten (with tax).", "(I know.)"], "It is ten (with tax). / (I know.) /"),
        (
            ["One came.", "One came.\nTwo left.", "Two left.\nThe end.", "The end."],
            "One came. / Two left. / The end. /",
        ),
        (["we sold", "we sold nine"], "we sold nine /"),
        (["Stop.", "Stop."], "Stop. / Stop. /"),
        (
            ["a beau-\ntiful check-", "in desk, pre-\nand post-war"],
            "a beautiful check-in desk, pre- and post-war /",
        ),
        (["{y:b}{\\an8}<font color=red>Look</font>"], "Look /"),
        (["to <ruby>京都<rt>きょうと</rt></ruby>"], "to 京都 /"),
        (
            ["from 1:05:09.25 to 1:06:00.50", "a lap of\n0:01:12.345"],
            "from 1:05:09.25 to 1:06:00.50 a lap of 0:01:12.345 /",
        ),
    ],
)
def test_only_the_speech_is_read_and_a_new_speaker_ends_the_utterance(texts, expected):
    assert text_of(in_turn(*texts)) == expected


def test_inline_times_place_the_words_and_a_later_repetition_stays():
    rows = [
        (0, 2, "go<00:00:01.500><c> left</c>"),
        (2, 2.01, "go left"),
        (2.01, 4, "go left\nthen<00:00:03.000> up"),
    ]
    words = words_of("WEBVTT\n\n" + timed(*rows, (9, 10, "then up")))
    assert [word.text for word in words] == "go left then up then up".split()
    assert [word.start for word in words[:5]] == [0, 1.5, 2.01, 3, 9]


def test_cues_that_overlap_each_stay_long_enough():
    words = words_of(timed((1, 4, "First."), (1, 4, "Second."), (1.2, 1.5, "Third."), (9, 10, "Last.")))
    assert all(word.stop - word.start > 0.99 for word in words)
    assert all(one.stop <= following.start for one, following in itertools.pairwise(words))


def test_hours_may_have_three_digits():
    assert words_of("WEBVTT\n\n120:00:02.000 --> 120:00:03.000\nHi\n")[0].start == 120 * 3600 + 2


def test_a_note_or_a_cue_name_may_look_like_a_time():
    assert text_of("WEBVTT\n\nNOTE\n00:09.000\n\n00:01.000\n" + timed((1, 2, "Hi"))) == "Hi /"


@pytest.mark.parametrize("name", ["a.txt", "standard input"])
def test_ass_and_sbv_are_known_by_their_content(name):
    assert text_of(ASS, name) == "Well, shall we / Never. /"
    assert (
        text_of("0:00:01.000,0:00:02.000\nSit[br]down.\n\n0:00:09.000,0:00:10.000\nGo\n", name)
        == "Sit down. / Go /"
    )


@pytest.mark.parametrize(
    ("name", "content", "kind"),
    [
        ("a.txt", '<?xml version="1.0"?>\n<tt xmlns="x"><p>Hi</p></tt>', "TTML"),
        ("a.sub", "{1}{50}Hi", "MicroDVD"),
    ],
)
def test_other_formats_are_refused_by_name(tmp_path, name, content, kind):
    (tmp_path / name).write_text(content, "utf-8")
    status, output, error = linas("translate", tmp_path / name)
    assert (status, output) == (2, "") and f"{kind} subtitles are not read" in error


def test_a_broken_ass_file_is_refused():
    with pytest.raises(LinasError, match="a.ass: not valid ASS"):
        text_of(ASS.replace("0:00:03.00,Default,Kim", "soon,Default,Kim"), "a.ass")


@pytest.mark.parametrize(("kind", "mark"), [("srt", "\n{\\an8}"), ("vtt", " line:0\n")])
def test_a_cue_at_the_top_stays_there(kind, mark):
    pytest.importorskip("sudachipy")
    source = "WEBVTT\n\n" + timed((1, 2, "Hello."), (5, 6, "Thank you.")).replace("06.000", "06.000 line:5%")
    output = linas("translate", "--format", kind, stdin=source)[1]
    assert output.count(mark) == 1 and f"{mark}ありがとう" in output
