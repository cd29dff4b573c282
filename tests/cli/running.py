import os
import subprocess
import sys

from tests.helpers import ROOT

COMMAND = [sys.executable, "-m", "linas"]
ENVIRONMENT = {**os.environ, "PYTHONPATH": str(ROOT)}


def linas(*arguments, stdin=b"", **environment):
    """Exit status, standard output and standard error."""
    data = stdin.encode() if isinstance(stdin, str) else stdin
    result = subprocess.run(
        [*COMMAND, *map(str, arguments)],
        input=data,
        capture_output=True,
        env=ENVIRONMENT | environment,
        timeout=120,
    )
    return result.returncode, result.stdout.decode(), result.stderr.decode()


def start(*arguments):
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    return subprocess.Popen([*COMMAND, *map(str, arguments)], bufsize=0, env=ENVIRONMENT, **pipes)
