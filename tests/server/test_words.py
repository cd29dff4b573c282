import json
from concurrent.futures import ThreadPoolExecutor

import pytest

from linas import Interpreter
from linas.server.engine import Engine
from tests.helpers import heard
from tests.server.serving import REQUEST, ask, closing, japanese, receive, serving, until


def expected(*lines, **settings):
    interpreter = Interpreter(**settings)
    return [event.to_dict() for line in lines for event in (*interpreter.feed(line), *interpreter.end())]


def test_plain_text_gives_the_events_of_the_python_interface(server):
    with server.client() as client:
        client.send(f"{REQUEST}\r\nthank you\n")
        assert until(client, "end") + until(client, "end") == expected(REQUEST, "thank you")


def test_each_word_is_answered_before_the_next_is_sent(server):
    with server.client() as client:
        answers = [ask(client, "words", text=word) for word in REQUEST.split()] + [ask(client, "end")]
    assert sum(answers, []) == expected(REQUEST)
    assert all(event["t"] == t for t, answer in enumerate(answers, 1) for event in answer)


def test_connections_do_not_mix(server):
    lines = [REQUEST, "i need a room for two nights", "what is the cheapest fare to reno"] * 2

    def interpret(line):
        with server.client() as client:
            return ask(client, "words", text=line + "\n")

    with ThreadPoolExecutor(len(lines)) as pool:
        assert list(pool.map(interpret, lines)) == [expected(line) for line in lines]


def test_the_address_chooses_strategy_and_style(server):
    with server.client("/ws?strategy=sentence&style=plain") as client:
        assert ask(client, "words", text=REQUEST + "\n") == expected(
            REQUEST, strategy="sentence", style="plain"
        )


def test_new_settings_end_the_utterance_and_lines_go_on_counting(server):
    with server.client() as client:
        ask(client, "words", text="show me flights")
        assert ask(client, "settings", strategy="strict")[-1] == {"event": "end", "line": 1, "t": 4}
        events = ask(client, "words", text=REQUEST + "\n")
    assert japanese(events) == heard(REQUEST, strategy="strict")
    assert {event["line"] for event in events} == {2}


def test_a_glossary_is_read_once_and_serves_every_client(tmp_path):
    glossary = tmp_path / "terms.tsv"
    glossary.write_text("reno\t里野\n", "utf-8")
    with serving(engine=Engine(glossary=glossary)) as server:
        glossary.unlink()
        with server.client("/ws?style=plain") as client:
            assert "里野" in japanese(ask(client, "words", text=REQUEST + "\n"))


@pytest.mark.parametrize(
    ("frame", "complaint"),
    [
        ("{not json", "valid JSON"),
        ('{"a":' * 10_000, "valid JSON"),
        ('{"type": "words", "text": "\\ud800"}', "valid JSON"),
        ('{"type": []}', "'type' must be"),
        ('{"type": "words", "text": 3}', "must be a string"),
        ('{"type": "words", "txt": "a"}', "no field 'txt'"),
        ('{"type": "end", "id": true}', "must be an integer"),
        ('{"type": "listen", "rate": 0}', "'rate' must be"),
        (json.dumps({"type": "settings", "style": "rude"}), "polite, plain"),
        (b"odd", "16-bit"),
        ("x" * 101, "skipped a word"),
        ("a," * 20, "skipped a word"),
    ],
    ids=lambda value: ascii(value[:20]),
)
def test_a_bad_message_is_explained_and_changes_nothing(server, frame, complaint):
    with server.client() as client:
        client.send(frame)
        assert complaint in receive(client)["message"]
        assert ask(client, "words", text="thank you\n") == expected("thank you")


@pytest.mark.parametrize("path", ["/ws?strategy=x", "/ws?channel=", "/ws/captions?channel=a%20b"])
def test_a_bad_address_closes_the_socket(server, path):
    with server.socket(path) as socket:
        assert closing(socket)[0] == 4400
