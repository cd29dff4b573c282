"""Clients of `fluent`, with a scripted model, and interpreters in several threads."""

import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from linas import LinasError
from linas.server.engine import Engine
from tests.fluent.scripted import Scripted
from tests.helpers import heard, interpreter, table
from tests.server.serving import PATIENCE, REQUEST, ask, japanese, receive, serving, until


@pytest.fixture
def with_fluent(monkeypatch):
    """Gives a function that makes an engine whose model is made by `new_wording`."""

    def make(new_wording, strategy=None):
        monkeypatch.setattr("linas.fluent.is_installed", lambda: True)
        monkeypatch.setattr("linas.fluent.wordings", lambda *_: new_wording)
        return Engine(strategy)

    return make


@pytest.mark.parametrize(
    ("given", "chosen"), [(None, ["fluent", "monotonic"]), ("strict", ["strict", "strict"])]
)
def test_only_a_client_that_leaves_the_choice_gets_fluent(with_fluent, given, chosen):
    engine = with_fluent(lambda: Scripted({}), given)
    with (
        serving(engine=engine) as server,
        server.client("/ws?strategy=auto") as page,
        server.client() as program,
    ):
        assert [page.ready["strategy"], program.ready["strategy"]] == chosen
        assert "fluent" in program.ready["strategies"]


def test_without_the_extra_it_is_not_offered(monkeypatch):
    monkeypatch.setattr("linas.fluent.is_installed", lambda: False)
    with serving(engine=Engine()) as server, server.client("/ws?strategy=auto") as page:
        assert page.ready["strategy"] == "monotonic" and "fluent" not in page.ready["strategies"]


def test_a_model_that_does_not_load_leaves_the_page_with_the_rules(with_fluent):
    def broken():
        raise LinasError("the base model is damaged")

    with serving(engine=with_fluent(broken)) as server, server.client("/ws?strategy=auto") as page:
        assert page.ready["strategy"] == "monotonic" and "damaged" in receive(page)["message"]
        assert "damaged" in ask(page, "settings", strategy="fluent")[0]["message"]
        assert japanese(ask(page, "words", text="hello\n")) == heard("hello")


def test_a_slow_model_holds_up_no_other_client(with_fluent):
    is_asked, may_answer = threading.Event(), threading.Event()

    class Slow(Scripted):
        def propose(self, *arguments):
            if not is_asked.is_set():
                is_asked.set()
                assert may_answer.wait(PATIENCE)
            return super().propose(*arguments)

    with (
        serving(engine=with_fluent(lambda: Slow({}))) as server,
        server.client("/ws?strategy=fluent") as stuck,
        server.client("/ws?strategy=fluent&channel=1") as other,
        server.client() as typist,
    ):
        stuck.send("we tried it twice\n")
        assert is_asked.wait(PATIENCE)
        for client in (other, typist):
            assert japanese(ask(client, "words", text=REQUEST + "\n"))
        may_answer.set()
        assert japanese(until(stuck, "end"))


def test_a_client_cannot_name_an_engine(server):
    with server.client("/ws?engine=x&engine_model=y") as client:
        client.send('{"type": "settings", "engine": "x"}')
        assert "no field 'engine'" in receive(client)["message"]
        assert japanese(ask(client, "words", text="hello\n")) == heard("hello")


def test_siblings_that_run_at_once_say_what_each_would_alone():
    lines = [english for english, *_ in table("travel.tsv")[:12]]
    original, usual = interpreter(glossary=None, patience=0.3), sys.getswitchinterval()
    sys.setswitchinterval(1e-4)
    try:
        with ThreadPoolExecutor(4) as pool:
            said = list(pool.map(lambda line: original.sibling("monotonic").translate(line), lines))
    finally:
        sys.setswitchinterval(usual)
    assert said == [original.translate(line) for line in lines]
