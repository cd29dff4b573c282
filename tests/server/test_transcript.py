import itertools

import pysubs2
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from linas import End, LinasError, Read, Say
from linas.captions import chunks, text_width
from linas.server.recorder import Recorder
from linas.server.transcript import Transcript
from linas.timed_words import TimedRead
from tests.helpers import events, heard
from tests.server.serving import DOUBTED, REQUEST, ask, serving

CHUNK = "今日は私たちが去年どのように費用を減らしたか、そして次に何をするかについてお話しします。"


def pairs(*lines, most_words=1000):
    transcript = Transcript(most_words)
    Recorder(transcript).take(itertools.chain(*lines))
    return [
        (
            " ".join(one.word.text for one in sentence.words.values()),
            "".join(s.text for s in sentence.standing),
        )
        for sentence in transcript.sentences
        if sentence.words or sentence.says
    ]


@pytest.mark.parametrize(
    "sentences", [["Dr. Lee is here.", "Is it open?", "Thank you!"], ["i need a room", "how much is it"]]
)
def test_each_sentence_of_a_line_is_paired_with_its_own_japanese(sentences):
    found = pairs(events(" ".join(sentences)))
    assert [english for english, _ in found] == sentences
    assert all(japanese.endswith(tuple("。？！")) for _, japanese in found)


def test_a_chunk_that_spans_sentences_joins_them():
    reads = [Read(1, t, word) for t, word in enumerate(["Well.", "Thanks.", "Bye."], 1)]
    said = (
        Say(1, 3, 1, "new", "どうも。", (1, 2), by="model"),
        Say(1, 4, 2, "new", "では。", (3,), by="model"),
    )
    assert pairs(reads, said, [End(1, 4)]) == [("Well. Thanks.", "どうも。"), ("Bye.", "では。")]


def test_a_recognisers_correction_replaces_the_word_and_its_japanese():
    line = [
        TimedRead(1, 1, "Denver", 1, (0, 1)),
        Say(1, 1, 1, "new", "デンバー", (1,)),
        TimedRead(1, 2, "Boston", 2, (0, 1), (1,)),
        Say(1, 2, 2, "filler", "失礼、", ()),
        Say(1, 2, 3, "restatement", "ボストン", (1, 2), 1),
    ]
    assert pairs(line) == [("Boston", "ボストン")]


def test_only_the_oldest_sentences_go_from_an_endless_talk():
    found = pairs(*[events("hello")] * 50, events(REQUEST), most_words=20)
    assert len(found) < 12 and found[-1] == (REQUEST, heard(REQUEST))


@settings(max_examples=25)
@given(
    st.lists(
        st.sampled_from('show me flights to denver. no um "yes." ? I need a room , Dr. 5'.split()),
        max_size=16,
    )
)
def test_nothing_is_lost_or_reordered(words):
    transcript, line = Transcript(1000), events(" ".join(words))
    Recorder(transcript).take(line)
    shown = [sentence.to_dict() for sentence in transcript.sentences]
    assert [word for one in shown for word in one["words"]] == words
    assert [say["text"] for one in shown for say in one["phrases"]] == [
        e.text for e in line if isinstance(e, Say)
    ]
    assert not any(one["waiting"] for one in shown)


def test_the_downloads_match_the_talk_and_outlast_its_pages(server):
    lines = [REQUEST, DOUBTED, "thank you"]
    with server.client("/ws?channel=a") as speaker:
        ask(speaker, "words", text="\n".join(lines) + "\n")
    response = server.get("/transcript.txt?channel=a")
    blocks = [block.splitlines() for block in response.text.split("\n\n")]
    assert "attachment" in response.headers["Content-Disposition"]
    assert [block[1:] for block in blocks] == [[line, heard(line)] for line in lines]
    assert ["不確か" in block[0] for block in blocks] == [False, True, False]
    for kind in ("srt", "vtt"):
        cues = pysubs2.SSAFile.from_string(server.get(f"/transcript.{kind}?channel=a").text, kind)
        assert "".join(cue.plaintext for cue in cues).replace("\n", "") == "".join(map(heard, lines))
        assert all(one.start < one.end <= following.start for one, following in itertools.pairwise(cues))
    assert "thank you" in server.get("/transcript.srt?channel=a&english=1").text
    assert server.get("/transcript.txt?channel=never").status == 404


def test_only_so_many_unused_transcripts_are_kept():
    with serving(idle_channels=1) as server:
        for name in "ab":
            with server.client(f"/ws?channel={name}") as speaker:
                ask(speaker, "words", text="hello\n")
        while server.get("/transcript.txt?channel=a").status != 404:  # until the server has seen `b` leave
            pass
        assert "hello" in server.get("/transcript.txt?channel=b").text


def test_a_hesitation_is_taken_back_alone(server):
    with server.client("/ws?channel=b") as speaker:
        ask(speaker, "words", text="i need a um")
        assert ask(speaker, "retract") == [{"event": "retracted", "line": 1, "t": 4, "word": "um"}]
        ask(speaker, "words", text="room\n")
        assert "finished" in ask(speaker, "retract")[0]["message"]
    assert server.get("/transcript.txt?channel=b").text.splitlines()[1:] == [
        "i need a room",
        heard("i need a room"),
    ]


def test_words_are_taken_back_across_the_end_of_a_sentence(server):
    with server.client("/ws?channel=c") as speaker:
        ask(speaker, "words", text="Hello. I need a bed. Show me flights to")
        for _ in range(5):
            ask(speaker, "retract")
        ask(speaker, "words", text="room.\n")
    blocks = [block.splitlines()[1:] for block in server.get("/transcript.txt?channel=c").text.split("\n\n")]
    assert blocks == [[line, heard(line)] for line in ("Hello.", "I need a room.")]


@pytest.mark.parametrize("has_ja", [True, False])
def test_a_long_chunk_is_broken_into_lines(has_ja, monkeypatch):
    def missing(*_, **__):
        raise LinasError("needs the 'ja' extra")

    if has_ja:
        pytest.importorskip("sudachipy")
    else:
        monkeypatch.setattr(chunks, "Phrases", missing)
        monkeypatch.setattr(chunks, "LineBreaker", missing)
    breaker = chunks.best_breaker(14)
    lines = "".join(map(breaker.feed, chunks.pieces(Say(1, 1, 1, "new", CHUNK, (1,), by="model"), 14))).split(
        "\n"
    )
    assert "".join(lines) == CHUNK and max(map(text_width, lines)) <= 14
