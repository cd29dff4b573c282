import shutil
import subprocess
import threading
from importlib.util import find_spec
from types import SimpleNamespace

import pytest

from tests.server.serving import PATIENCE, serving


@pytest.fixture(scope="module")
def server():
    with serving() as running:
        yield running


@pytest.fixture(scope="session")
def spoken(tmp_path_factory):
    """A WAV file of one request, and then silence."""
    if not (find_spec("moonshine_voice") and shutil.which("espeak-ng")):
        pytest.skip("needs the speech extra and espeak-ng")
    path = tmp_path_factory.mktemp("audio") / "request.wav"
    text = '<break time="500ms"/> I want to go to Boston on Monday morning. <break time="2s"/>'
    subprocess.run(["espeak-ng", "-m", "-v", "en-us", "-s", "140", "-w", path, text], check=True)
    return path


@pytest.fixture
def recogniser(monkeypatch):
    """A stand-in that hears one word in every frame, once `may_go_on` is set."""
    state = SimpleNamespace(heard=[], closed=threading.Event(), may_go_on=threading.Event())

    class Live:
        def __init__(self, interpreter, model=None):
            self.interpreter, self.end, self.close = interpreter, interpreter.end, state.closed.set

        def hear(self, samples, rate):
            state.heard.append((samples.tolist(), samples.dtype.name, rate))
            assert state.may_go_on.wait(PATIENCE)
            return self.interpreter.feed("hello")

    monkeypatch.setattr("linas.speech.live.LiveInterpreter", Live)
    state.may_go_on.set()
    return state


@pytest.fixture(scope="module")
def driver():
    from tests.server.browsing import expect, playwright

    expect.set_options(timeout=1000 * PATIENCE)
    with playwright.sync_playwright() as running:
        yield running


@pytest.fixture(scope="module")
def browser(driver):
    from tests.server.browsing import launch

    with launch(driver) as running:
        yield running


@pytest.fixture
def visit(browser):
    from tests.server.browsing import visiting

    with visiting(browser) as function:
        yield function
