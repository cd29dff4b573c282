import json
import sys
import wave

from tests.server.serving import PATIENCE, ask, closing, japanese, receive, serving, until


def test_the_real_recogniser_hears_pcm(server, spoken):
    with wave.open(str(spoken)) as audio, server.client() as client:
        ask(client, "listen", rate=audio.getframerate())
        while frame := audio.readframes(audio.getframerate() // 5):
            client.send(frame)
        events = ask(client, "stop")
    assert "ボストン" in japanese(events)
    assert events[-1]["event"] == "end" and all("seconds" in event for event in events)


def test_samples_are_scaled_and_the_rate_survives_new_settings(server, recogniser):
    with server.client() as client:
        client.send(b"\x00\x40\x00\x80")
        ask(client, "listen", rate=48_000)
        ask(client, "settings", style="plain")
        client.send(b"\0\0")
        ask(client, "stop")
    assert recogniser.heard == [([0.5, -1.0], "float32", 16_000), ([0.0], "float32", 48_000)]


def test_words_wait_for_stop(server, recogniser):
    with server.client() as client:
        ask(client, "listen")
        assert "'stop' first" in ask(client, "words", text="hello")[0]["message"]
        ask(client, "stop")
        assert ask(client, "words", text="hello")[0]["word"] == "hello"


def test_a_busy_recogniser_holds_up_no_typist(server, recogniser):
    recogniser.may_go_on.clear()
    with server.client() as speaker, server.client() as typist:
        ask(speaker, "listen")
        speaker.send(b"\0\0")
        assert japanese(ask(typist, "words", text="thank you\n"))
        recogniser.may_go_on.set()
        assert receive(speaker)["word"] == "hello"


def test_audio_has_a_limit_of_its_own(recogniser):
    with serving(audio_connections=1) as server, server.client() as first:
        ask(first, "listen")
        with server.client() as second:
            second.send(b"\0\0")
            assert closing(second)[0] == 4504
        ask(first, "stop")
        with server.client() as third:
            assert ask(third, "listen") == []
            recogniser.closed.clear()
        assert recogniser.closed.wait(PATIENCE)


def test_an_idle_client_loses_its_recogniser_but_not_its_connection(recogniser):
    with serving(audio_idle_seconds=0.01) as server, server.client() as client:
        client.send(b"\0\0")
        until(client, "end")
        assert recogniser.closed.wait(PATIENCE)
        assert ask(client, "words", text="hello")[0]["word"] == "hello"


def test_a_missing_extra_is_explained_and_takes_no_place(monkeypatch):
    monkeypatch.setitem(sys.modules, "moonshine_voice", None)
    with serving(audio_connections=1) as server:
        for _ in range(2):
            with server.client() as client:
                client.send(json.dumps({"type": "listen"}))
                assert ".[speech]" in receive(client)["message"]
                assert closing(client)[0] == 4501


def test_audio_after_a_refused_rate_is_not_guessed_at(server, recogniser):
    with server.client() as client:
        client.send(json.dumps({"type": "listen", "rate": 10**6}))
        client.send(b"\0\0")
        assert [event["event"] for event in ask(client, "end")] == ["error", "end"]
        ask(client, "listen", rate=192_000)
        client.send(b"\0\0")
        ask(client, "stop")
    assert [rate for *_, rate in recogniser.heard] == [192_000]
