"""What each key does."""

import re
import time
from collections.abc import Iterable, Iterator

from prompt_toolkit.key_binding import KeyPress
from prompt_toolkit.keys import Keys

from linas.demo.player import Player
from linas.demo.session import Session

ENTER = (Keys.ControlM, Keys.ControlJ)


def strokes(presses: Iterable[KeyPress]) -> Iterator[str]:
    """Keys, and text. A paste comes word by word as if typed, but nothing in it acts as a command."""
    for press in presses:
        # The mouse is never turned on, so what passes for its report is a typed colour code.
        if press.key not in (Keys.BracketedPaste, Keys.Vt100MouseEvent):
            yield press.key
            continue
        for piece in re.findall(r"[\r\n]|[^\S\r\n]+|\S+", press.data):
            yield Keys.ControlM if piece in "\r\n" else _Pasted(piece)


class _Pasted(str):
    """Text that is never a key, even if it spells the name of one."""


def _steer(key: str, player: Player) -> None:
    if key == " ":
        player.is_paused = not player.is_paused
    elif key == Keys.Right or key in ENTER:
        player.advance(time.monotonic())


def _edit(key: str, session: Session) -> None:
    if not isinstance(key, Keys):
        session.type(key)
    elif key in ENTER:
        session.end()
    elif key == Keys.ControlH:
        session.erase_character()
    elif key == Keys.ControlW:
        session.erase_word()
    elif key == Keys.ControlU:
        session.new_line()


def press(key: str, session: Session, player: Player | None) -> None:
    is_between_lines = session.is_ended or not (session.words or session.typing)
    if isinstance(key, _Pasted):
        session.shows_help = False
        session.type("" if player else key)
    elif session.shows_help:
        session.shows_help = False
    elif key in (Keys.F1, Keys.ControlG) or (key == "?" and (is_between_lines or player)):
        session.shows_help = True
    elif key in (Keys.ControlI, Keys.BackTab):
        session.switch_strategy(1 if key == Keys.ControlI else -1)
    elif key in (Keys.ControlT, Keys.F2):
        session.is_comparing = not session.is_comparing
    elif player:
        _steer(key, player)
    else:
        _edit(key, session)
