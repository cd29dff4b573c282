"""Type English and watch it being interpreted, word by word. F1 lists the keys.

With no terminal, the run of a script is printed as plain text.
"""

import argparse
import math
import os
import sys

from linas.cli.options import add_interpreter, interpreter_settings
from linas.demo.interpretation import Followers, Settings
from linas.demo.plain import summary, transcript
from linas.demo.player import Player
from linas.demo.script import read_script, shipped_scripts
from linas.demo.session import Session
from linas.errors import LinasError

EXAMPLES = """
  linas demo
  linas demo --script papers --pace 90
  linas demo --script hotel --strategy inversion --stay
  linas demo --script call.txt --glossary names.tsv > call.log
"""
_DEFAULT_SCRIPT = "flight"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--script", metavar="FILE", help=f"play a file, or one of: {', '.join(shipped_scripts())}"
    )
    parser.add_argument(
        "--pace", type=float, default=130, metavar="N", help="of a script, in words a minute (default: 130)"
    )
    parser.add_argument(
        "--pause", type=float, default=2.5, metavar="S", help="seconds after each line (default: 2.5)"
    )
    parser.add_argument("--stay", action="store_true", help="go on to typing when the script is over")
    parser.add_argument("--plain", action="store_true", help="print plain text even on a terminal")
    add_interpreter(parser)


def _has_terminal() -> bool:
    is_dumb = os.environ.get("TERM") in ("dumb", "unknown")
    return not is_dumb and all(stream and stream.isatty() for stream in (sys.stdin, sys.stdout))


def run(options: argparse.Namespace) -> int:
    if not options.pace > 0:
        raise LinasError(f"--pace must be more than 0 words a minute, not {options.pace:g}")
    if not 0 <= options.pause < math.inf:
        raise LinasError(f"--pause must be 0 or more seconds, not {options.pause:g}")
    settings = Settings(options.strategy, **interpreter_settings(options))
    is_plain = options.plain or not _has_terminal()
    script = _DEFAULT_SCRIPT if is_plain and options.script is None else options.script
    cues = [] if script is None else read_script(script, settings)
    followers = Followers()
    # Loaded now, so that a bad file is reported before anything is shown.
    for wanted in (settings, *(cue.settings for cue in cues)):
        followers[wanted].follow((), is_ended=False)
    if is_plain:
        for text in transcript(cues, followers):
            print(text)
        return 0

    from linas.demo.terminal import interact  # slow to import

    session = Session(settings, followers)
    player = Player(session, cues, options.pace, options.pause) if cues else None
    status = interact(session, player, options.stay)
    for text in summary([line for line in session.lines() if line.is_ended]):
        print(text)
    return status
