import itertools
from importlib.util import find_spec

import pysubs2
import pytest

from linas import End, LinasError, Say
from linas.captions.cues import SubtitleWriter
from linas.captions.subtitles import read_subtitles
from linas.timed_words import TimedRead
from tests.cli.running import linas, start

needs_ja = pytest.mark.skipif(not find_spec("sudachipy"), reason="needs the ja extra")

SRT = """1
00:00:01,000 --> 00:00:03,000
<i>I need a flight</i> from Boston

2
00:00:03,100 --> 00:00:06,000
{\\an8}to Denver that arrives
before 6 pm.

3
00:00:08,000 --> 00:00:09,000
- [laughs] Thank you.
"""
VTT = """WEBVTT - a title

STYLE
::cue { color: red }

first
00:01.000 --> 00:03.000 align:start
<v Ann>I need a flight</v> from&nbsp;Boston

NOTE not spoken

second
00:03.100 --> 00:06.000
to <c.loud>Denver</c> that arrives before 6 pm.

00:00:08.000 --> 00:00:09.000
Thank you.
"""


def text_of(subtitles):
    return " ".join(word.text if word else "/" for word in read_subtitles(subtitles, "a.srt"))


def cues(*rows):
    return "\n".join(f"00:00:{start:02},000 --> 00:00:{stop:02},000\n{text}\n" for start, stop, text in rows)


@pytest.mark.parametrize("subtitles", [SRT, VTT, SRT.replace("\n\n", "\n")])
def test_only_the_speech_is_read_and_a_sentence_spans_cues(subtitles):
    assert (
        text_of(subtitles) == "I need a flight from Boston to Denver that arrives before 6 pm. / Thank you. /"
    )


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        (
            [(1, 2, "ask Mr."), (2, 3, "Lee..."), (3, 4, '...to "go."'), (4, 5, "Room\n42")],
            'ask Mr. Lee to "go." / Room 42 /',
        ),
        ([(9, 10, "two"), (1, 2, "one"), (5, 6, "♪")], "one / two /"),
        ([(1, 2, "a<00:00:01.500> b"), (2, 3, "a b\nc")], "a b c /"),
        ([(1, 2, "a\x1b[32m b\x1b[0m, 2 < 3 > 1")], "a b, 2 < 3 > 1 /"),
    ],
)
def test_awkward_cues(rows, expected):
    assert text_of(cues(*rows)) == expected


def test_overlapping_cues_give_words_in_order():
    words = list(filter(None, read_subtitles(cues((1, 9, "a b"), (1, 2, "c"), (4, 5, "d")), "a.srt")))
    assert all(one.stop <= following.start for one, following in itertools.pairwise(words))


@pytest.mark.parametrize(
    ("subtitles", "message"),
    [
        (SRT.replace("100 -->", "100 ->"), "a.srt:6: not a timing"),
        (cues((5, 4, "a")), "ends before it starts"),
        ("plain text", "no SRT or WebVTT cues"),
    ],
)
def test_a_broken_file_is_refused(subtitles, message):
    with pytest.raises(LinasError, match=message):
        text_of(subtitles)


@needs_ja
@pytest.mark.parametrize("kind", ["srt", "vtt"])
def test_endless_speech_is_written_as_it_goes_and_whole(kind):
    writer, written = SubtitleWriter(kind, 10, english=True, linger=1), ""
    for t in range(1, 61):
        read = TimedRead(1, t, f"w{t}", spoken=(t / 2, t / 2 + 0.5))
        written += writer.feed([read, Say(1, t, t, "new", f"{t}便<b>です。", (t,))])
    assert written
    parsed = pysubs2.SSAFile.from_string(written + writer.feed([End(1, 61)]) + writer.end(), kind)
    lines = [cue.plaintext.split("\n") for cue in parsed]
    assert all(len(cue) <= 3 for cue in lines)
    assert " ".join(cue[-1] for cue in lines) == " ".join(f"w{t}" for t in range(1, 61))
    assert [line for cue in lines for line in cue[:-1]] == [f"{t}便＜b＞です。" for t in range(1, 61)]
    assert all(one.start < one.end <= following.start for one, following in itertools.pairwise(parsed))


@needs_ja
def test_translate_times_japanese_subtitles_from_english_ones(tmp_path):
    (tmp_path / "a.srt").write_text(SRT, "utf-16", newline="\r\n")
    status, output, _ = linas("translate", tmp_path / "a.srt", "--format", "vtt", "--width", 13)
    parsed = pysubs2.SSAFile.from_string(output)
    assert (status, parsed.format, parsed[0].start, parsed[-2].end) == (0, "vtt", 1000, 6000)
    assert (parsed[-1].start, parsed[-1].end) == (8000, 9000)
    assert all(cue.plaintext.count("\n") <= 1 for cue in parsed)
    heard = linas("translate", stdin=VTT)[1]
    assert "".join(cue.plaintext for cue in parsed).replace("\n", "") == heard.replace("\n", "")


def test_plain_text_has_no_times_for_subtitles():
    status, output, error = linas("translate", "--format", "srt", stdin="hello\n")
    assert (status, output, error.count("\n")) == (2, "", 1)


@needs_ja
def test_captions_come_before_the_line_ends():
    with start("translate", "--captions", "--width", 10) as process:
        process.stdin.write(b"show me flights from boston to denver on monday morning before noon ")
        first = process.stdout.readline().decode()
        rest = process.communicate(b"\n")[0].decode()
    assert first.strip() and rest.count("\n") > 1
    assert max(map(len, (first + rest).split())) <= 10


@needs_ja
def test_a_phrase_that_was_corrected_is_left_out():
    writer = SubtitleWriter("srt", 20)
    reads = [TimedRead(1, t, word, t, (t - 1, t)) for t, word in enumerate(["Monday", "no", "Friday"], 1)]
    says = [
        Say(1, 1, 1, "new", "月曜日の", (1,)),
        Say(1, 1, 2, "new", "便です。", (1,)),
        Say(1, 3, 3, "filler", "失礼、", ()),
        Say(1, 3, 4, "restatement", "金曜日です。", (1, 2, 3), 2),
    ]
    written = writer.feed([*reads, *says, End(1, 4)]) + writer.end()
    assert [cue.text for cue in pysubs2.SSAFile.from_string(written)] == ["金曜日です。"]
