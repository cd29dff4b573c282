"""Puts the whole screen together, for any size of terminal."""

from rich.text import Text

from linas.demo import sections
from linas.demo.layout import Section, cut, flow, spread, stack
from linas.demo.player import Player
from linas.demo.session import Session
from linas.demo.text import printable

_SMALLEST = 30, 10
_KEYS = {
    "Space": "sends the word",
    "Enter": "ends the sentence",
    "Tab, Shift-Tab": "switches the strategy, and interprets the line again",
    "Ctrl-T, F2": "compares all the strategies; (word) shows when each spoke",
    "Ctrl-W, Ctrl-U": "takes back a word, or the line; Backspace edits a word",
    "F1, Ctrl-G": "shows this help; so does ? at the start of a line",
    "Ctrl-D, Ctrl-C": "quits",
    "In a script": "Space pauses, → steps, Esc stops it and lets you type",
}
_SIGNS = {
    "inversion": "said after the verb that it would normally precede",
    "restatement": "corrects an earlier phrase, which is struck out",
    "repetition": "the verb, said again on purpose",
    "filler": "covers a wait",
    "unknown": "not in the lexicon",
}


def _header(session: Session, width: int) -> Text:
    chosen = session.settings.strategy
    tabs = [
        Text(f"[{name}]", "bold cyan") if name == chosen else Text(f" {name} ", "dim")
        for name in session.strategies
    ]
    title = Text(" LINAS ", "bold reverse")
    row = Text.assemble(title, " ", *tabs)
    if row.cell_len > width:
        row = Text.assemble(title, " ", (f"[{chosen}]", "bold cyan"))
    patience = session.settings.patience
    return spread(row, Text("" if patience is None else f"patience {patience:g} ", "dim"), width)


def _help(width: int) -> list[Section]:
    def table(rows: list[tuple[Text, str]]) -> list[list[Text]]:
        return [
            [Text.assemble(cut(Text() if at else name, 16, pad=True), band[0])]
            for name, meaning in rows
            for at, band in enumerate(flow(([Text(word)] for word in meaning.split()), width - 16))
        ]

    marks = sections.MARKS
    signs = [
        (Text("2", "dim"), "under a word: its Japanese came 2 words later; D is the mean"),
        (Text("2+", "yellow"), "the word still waits"),
        *((Text(f"{marks[kind][0]} {kind}", marks[kind][1]), meaning) for kind, meaning in _SIGNS.items()),
    ]
    keys = [(Text(key, "bold"), meaning) for key, meaning in _KEYS.items()]
    return [Section("Keys", table(keys)), Section("Signs", table(signs))]


def _status(session: Session) -> Text:
    step = session.line().step
    if session.problem:
        return Text(f" {printable(session.problem)}", "bold red")
    if session.note:
        return Text(f" {session.note}", "cyan")
    if session.shows_help:
        return Text()
    if session.is_comparing:
        return Text(" (word) is when it was said. D is the mean delay, in words.", "dim")
    if step and step.held and not step.analysis.is_final:
        phrase, reason = step.held
        return Text(printable(f' Holding "{phrase.english or phrase.word or "?"}": {reason}'), "yellow")
    return Text(
        f" {session.settings.strategy} {sections.SUMMARIES.get(session.settings.strategy, '')}", "dim"
    )


def _footer(session: Session, player: Player | None, width: int) -> Text:
    compare = "back" if session.is_comparing else "compare"
    keys = {"Tab": "strategy", "^T": compare, "^W": "take back", "Enter": "end"}
    if player:
        state = "Paused" if player.is_paused else "Playing"
        keys = {state: player.progress, "Space": "resume" if player.is_paused else "pause"}
        keys |= {"Tab": "strategy", "^T": compare}
    items = list((keys | {"F1": "help", "^D": "quit"}).items())
    if session.shows_help:
        items = [("Any key", "closes the help")]
    while len(items) > 2 and sum(len(key + action) + 3 for key, action in items) - 1 > width:
        del items[-3]
    return Text.assemble(" ", Text("  ").join(Text.assemble((k, "bold"), (f" {a}", "dim")) for k, a in items))


def _body(session: Session, width: int, height: int) -> list[Text]:
    inner = width - 2
    if session.shows_help:
        return stack(_help(inner), width, 1000)[:height]
    if session.is_comparing:
        return stack(sections.comparison(session, inner), width, height)
    line = session.line()
    parts = [
        sections.english(session, inner),
        sections.japanese(line, inner),
        *sections.analysis(line, inner),
    ]
    rows = stack(parts, width, height)
    room = height - len(rows) - 1
    if room >= 3 and session.earlier:
        rows += [
            Text(),
            *stack([sections.earlier(session.earlier[-((room - 1) // 2) :], inner)], width, room),
        ]
    return rows


def draw(session: Session, player: Player | None, width: int, height: int) -> list[Text]:
    """Exactly `height` rows, none wider than `width`."""
    if width < _SMALLEST[0] or height < _SMALLEST[1]:
        rows = [Text("Too small."), Text("Needs {}x{}.".format(*_SMALLEST)), *[Text()] * height][:height]
    else:
        body = _body(session, width, height - 3)
        body += [Text()] * (height - 3 - len(body))
        rows = [_header(session, width), *body, _status(session), _footer(session, player, width)]
    return [cut(row, width) for row in rows]
