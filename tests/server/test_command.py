import re
import signal
import socket
import subprocess
import sys

import pytest
from websockets.exceptions import InvalidStatus

from linas.cli import serve
from linas.cli.main import main
from tests.cli.running import ENVIRONMENT
from tests.helpers import heard
from tests.server.serving import PATIENCE, REQUEST, TOKEN, Server, ask, closing, japanese

WITHOUT_EXTRAS = """
import sys
sys.modules.update(dict.fromkeys(["sudachipy", "moonshine_voice", "soxr", "soundfile", "pyopenjtalk"]))
from linas.cli.main import main
sys.exit(main())
"""


@pytest.mark.skipif(sys.platform == "win32", reason="sends SIGINT")
def test_it_serves_with_no_extra_keeps_the_token_to_itself_and_ends_quietly():
    with subprocess.Popen(
        [sys.executable, "-c", WITHOUT_EXTRAS, "serve", "--port", "0", "--strategy", "strict"],
        env=ENVIRONMENT | {"LINAS_TOKEN": TOKEN},
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
    ) as process:
        try:
            printed = process.stdout.readline() + process.stdout.readline()
            server = Server(int(re.search(r"http://127\.0\.0\.1:(\d+)/", printed)[1]))
            assert server.url("/captions") in printed and TOKEN not in printed
            assert server.get(f"/?token={TOKEN}").status == 200
            with pytest.raises(InvalidStatus), server.socket(f"/ws?token={TOKEN}x"):
                pass
            with server.client(f"/ws?token={TOKEN}&channel=1") as client:
                assert japanese(ask(client, "words", text=REQUEST + "\n")) == heard(
                    REQUEST, strategy="strict"
                )
                process.send_signal(signal.SIGINT)
                assert closing(client)[0] == 1012
            assert (process.communicate(timeout=PATIENCE), process.returncode) == (("", ""), 0)
        finally:
            process.kill()


def test_a_port_in_use_is_one_message(capsys):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        assert main(["serve", "--port", str(port)]) == 2
    assert re.fullmatch(rf"linas: port {port} is in use; .*--port 0\n", capsys.readouterr().err)


@pytest.mark.parametrize(
    ("arguments", "complaint"),
    [
        ("--host 0.0.0.0", "needs a token"),
        ("--host 0.0.0.0 --token=", "needs a token"),
        ("--token secret", "at least 16"),
        ("--allow-host https://captions.test", "without scheme"),
        ("--port 65536", "from 0 to 65535"),
        ("--model nowhere", "needs a folder"),
    ],
)
def test_bad_options_are_refused_before_anything_is_bound(monkeypatch, capsys, arguments, complaint):
    monkeypatch.delenv("LINAS_TOKEN", raising=False)
    monkeypatch.setattr(serve, "listen", lambda *_: pytest.fail("it would have bound a port"))
    assert main(["serve", *arguments.split()]) == 2
    assert complaint in capsys.readouterr().err
