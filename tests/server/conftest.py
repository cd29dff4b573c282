import shutil
import subprocess
from importlib.util import find_spec

import pytest

from tests.server.serving import serving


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
