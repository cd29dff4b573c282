import pytest

from linas import Interpreter, LinasError, Say
from linas.captions import text_width
from linas.server import lines
from tests.helpers import heard
from tests.server.serving import CORRECTED, REQUEST, ask, closing, receive


def captions(viewer, text):
    """As many captions as it takes to spell `text`."""
    received = []
    while (shown := "".join(caption["text"] for caption in received)) != text:
        assert text.startswith(shown)
        received.append(receive(viewer))
    return received


def test_a_viewer_gets_its_own_channel_only_and_a_late_one_catches_up(server):
    with (
        server.client("/ws/captions?channel=a") as viewer,
        server.client("/ws?channel=a") as speaker,
        server.client("/ws?channel=b") as other,
        server.client() as private,
    ):
        for client in (other, private):
            ask(client, "words", text="thank you\n")
        ask(speaker, "words", text=CORRECTED + "\n")
        shown = captions(viewer, heard(CORRECTED))
        assert shown[0]["break"] and "restatement" in [caption["kind"] for caption in shown]
        with server.client("/ws/captions?channel=a") as late:
            assert captions(late, heard(CORRECTED)) == shown


def test_a_speaker_who_leaves_in_mid_sentence_is_heard_out(server):
    with server.client("/ws/captions?channel=c") as viewer:
        with server.client("/ws?channel=c&strategy=sentence") as speaker:
            ask(speaker, "words", text=REQUEST)
        captions(viewer, heard(REQUEST, strategy="sentence"))


def test_auto_takes_a_free_channel_and_a_name_takes_over(server):
    with server.client("/ws?channel=auto") as first, server.client("/ws?channel=auto") as second:
        assert (first.ready["channel"], second.ready["channel"]) == ("1", "2")
        with server.client("/ws?channel=1") as third, server.client("/ws/captions") as viewer:
            assert closing(first)[0] == 4409
            ask(third, "words", text="thank you\n")
            captions(viewer, heard("thank you"))


def test_a_viewer_cannot_speak(server):
    with server.client("/ws/captions?channel=d") as viewer:
        viewer.send("hello\n")
        assert closing(viewer)[0] == 4400


def caption_lines(width):
    interpreter = Interpreter("sentence")
    events = [event for _ in range(2) for event in (*interpreter.feed(REQUEST), *interpreter.end())]
    shown = lines.Captioner(lines.Lines(width)).take(events)
    assert [caption["text"] for caption in shown] == [
        event.text for event in events if isinstance(event, Say)
    ]
    return "".join("\n" * caption["break"] + caption["text"] for caption in shown).split("\n")[1:]


def test_the_line_breaker_keeps_lines_within_the_width():
    pytest.importorskip("sudachipy")
    assert max(map(text_width, caption_lines(12))) <= 12


def test_without_the_line_breaker_a_line_is_a_sentence(monkeypatch):
    def missing(*_, **__):
        raise LinasError("needs the 'ja' extra")

    monkeypatch.setattr(lines, "LineBreaker", missing)
    assert caption_lines(12) == [heard(REQUEST, strategy="sentence")] * 2
