"""Runs the demo in a real pseudo-terminal, and reads its screen through an emulator."""

import os
import sys
import time

import pexpect
import pyte

from tests.helpers import ROOT

TAB, ENTER, BACKSPACE, ESCAPE, RIGHT, F1 = "\t", "\r", "\x7f", "\x1b", "\x1b[C", "\x1bOP"
_TIMEOUT = 60


def control(letter):
    return chr(ord(letter.upper()) - 64)


class Terminal:
    def __init__(self, *arguments, screen_type=pyte.Screen, **environment):
        inherited = {name: value for name, value in os.environ.items() if "COLOR" not in name}
        self.screen, self.output = screen_type(80, 24), ""
        self._stream = pyte.Stream(self.screen)
        self.child = pexpect.spawn(
            sys.executable,
            ["-m", "linas", "demo", *map(str, arguments)],
            env=inherited | {"TERM": "xterm-256color", "PYTHONPATH": str(ROOT)} | environment,
            dimensions=(24, 80),
            encoding="utf-8",
        )
        self.child.delaybeforesend = None

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.child.close(force=True)

    @property
    def rows(self):
        """The second cell of a wide character is empty."""
        screen = self.screen
        return ["".join(screen.buffer[y][x].data for x in range(screen.columns)) for y in range(screen.lines)]

    @property
    def text(self):
        return "\n".join(self.rows)

    def find(self, text):
        """The row and the cell at which the text first stands."""
        y = next(y for y, row in enumerate(self.rows) if text in row)
        cells = [self.screen.buffer[y][x].data for x in range(self.screen.columns)]
        return y, next(x for x, cell in enumerate(cells) if cell and "".join(cells[x:]).startswith(text))

    def cell(self, text):
        y, x = self.find(text)
        return self.screen.buffer[y][x]

    def _read(self):
        try:
            data = self.child.read_nonblocking(65536, 0.05)
        except pexpect.TIMEOUT:
            return
        except pexpect.EOF:
            raise AssertionError(f"the demo ended:\n{self.output[-2000:]}") from None
        self.output += data
        self._stream.feed(data)

    def wait(self, *wanted, gone=()):
        """Until a whole frame shows all the `wanted` texts, and nothing that is `gone`."""
        deadline = time.monotonic() + _TIMEOUT
        while True:
            text, cursor = self.text, self.screen.cursor
            is_whole = cursor.y == self.screen.lines - 1 and cursor.x >= self.screen.columns - 1
            is_shown = all(item in text for item in wanted)
            if is_whole and is_shown and not any(item in text for item in gone):
                return
            assert time.monotonic() < deadline, f"waited for {wanted} without {gone}:\n{text}"
            self._read()

    def send(self, keys, *wanted, gone=()):
        self.child.send(keys)
        self.wait(*wanted, gone=gone)

    def paste(self, text, *wanted):
        self.send(f"\x1b[200~{text}\x1b[201~", *wanted)

    def resize(self, columns, lines):
        self.screen.resize(lines, columns)
        self.screen.reset()
        self.child.setwinsize(lines, columns)

    def finish(self):
        """The exit status."""
        self.child.expect(pexpect.EOF, timeout=_TIMEOUT)
        self.output += self.child.before
        return self.child.wait()
