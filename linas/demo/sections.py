"""The parts of the screen that show a line."""

import re
from collections.abc import Iterable, Iterator, Sequence

from rich.cells import cell_len
from rich.text import Text

from linas.demo.interpretation import Interpretation, Spoken
from linas.demo.layout import Column, Section, flow
from linas.demo.session import Session
from linas.demo.text import printable

# Each kind has a sign as well as a colour, for terminals and readers without colour.
MARKS = {
    "new": ("", "green"),
    "inversion": ("<", "cyan"),
    "restatement": ("*", "magenta"),
    "repetition": ("+", "blue"),
    "filler": ("~", "yellow"),
    "unknown": ("?", "red"),
    "doubt": ("!", "red"),
}
SUMMARIES = {
    "monotonic": "keeps the English order",
    "inversion": "says the verb early",
    "strict": "keeps the verb for last",
    "repeat": "says the verb twice",
    "sentence": "waits for the end",
    "fluent": "words chunks with a model",
}
_WAITING = "underline yellow"
_PROMPT = "Type English, or paste it. Try: show me flights from tampa to reno"


def legend(lines: Iterable[Interpretation]) -> Text:
    """The signs that occur in these lines."""
    kinds = {mark for line in lines for item in line.spoken for mark in item.marks} - {"new"}
    return Text("  ").join(
        Text(f"{sign} {kind}", colour) for kind, (sign, colour) in MARKS.items() if kind in kinds
    )


def _english_columns(session: Session, width: int) -> Iterator[Column]:
    line = session.line()
    for word, (delay, waits) in zip(line.words, line.delays(), strict=True):
        if waits:
            yield Text(word, _WAITING), Text(f"{delay}+", "yellow")
        else:
            yield Text(word), Text(str(delay), "dim")
    if not session.is_ended:
        typing = session.typing[-width:]
        while cell_len(typing) >= width > 0:
            typing = typing[1:]
        yield Text.assemble((typing, "bold"), (" ", "reverse")), Text()
        if not line.words and not session.typing and not session.earlier:
            yield from ((Text(word, "dim"), Text()) for word in _PROMPT.split())


def english(session: Session, width: int) -> Section:
    line, count = session.line(), len(session.lines())
    aside = Text()
    if line.words:
        aside = Text.assemble(("delay in words: ", "dim"), (f"D {line.mean_delay():.2f}", "bold"))
        aside.append(f", {session.mean_delay():.2f} over {count} lines" * (count > 1))
    return Section("English", flow(_english_columns(session, width), width), aside)


def _marked(items: Sequence[Spoken], is_replaced: bool = False) -> Text:
    marks = [MARKS.get(mark, MARKS["new"]) for mark in items[0].marks]
    sign, colour = "".join(sign for sign, _ in marks), marks[-1][1]
    text = printable(" ".join(item.say.text for item in items))
    return Text(sign + text, "dim strike" if is_replaced else f"bold {colour}")


def _japanese_columns(line: Interpretation, width: int) -> Iterator[Column]:
    replaced = {item.say.replaces for item in line.spoken}
    for phrase in line.phrases():
        size = sum(max(cell_len(item.say.text), len(item.romaji)) + 1 for item in phrase)
        for items in [phrase] if size <= width else [[item] for item in phrase]:
            gloss = printable(items[0].say.gloss) or ("(filler)" if items[0].kind == "filler" else "")
            yield (
                _marked(items, phrase[-1].say.id in replaced),
                Text(printable(" ".join(item.romaji for item in items)), "italic"),
                Text(gloss, "bold red" if items[0].say.doubt else "dim"),
            )


def japanese(line: Interpretation, width: int) -> Section:
    bands = flow(_japanese_columns(line, width), width, gap=2)
    return Section("Japanese", bands or [[Text()] * 3], legend([line]))


def _wrapped(items: Iterable[str], width: int, gap: int) -> list[list[Text]]:
    texts = [Text(printable(item)) for item in items]
    for text in texts:
        text.highlight_regex(r"\[|\][^\s\]]*|^<[^,]*,|,(?= )|>$", "dim")
        text.highlight_regex(r"(?<=\[)\?(?=\])|(?<= )\?(?=[,>])", "not dim bold yellow")
    return flow(([text] for text in texts), width, gap) or [[Text()]]


def analysis(line: Interpretation, width: int) -> list[Section]:
    trees = line.step.analysis.show_trees() if line.step else ""
    triples = line.step.analysis.show_triples() if line.step else []
    # A deep tree ends in a long run of brackets, which must be able to wrap.
    pieces = re.findall(rf"\S{{1,{max(width, 1)}}}", trees)
    is_open = line.step and not line.step.analysis.is_final
    return [
        Section("Tree", _wrapped(pieces, width, 1), Text("? is not yet heard" if is_open else "", "dim")),
        Section("Triples", _wrapped(triples, width, 2), Text("<relation, dependent, head>", "dim")),
    ]


def _heard(line: Interpretation) -> Text:
    says = (item.say for item in line.spoken)
    return Text.assemble(*((printable(say.text), "underline red" if say.doubt else "") for say in says))


def earlier(lines: Sequence[Interpretation], width: int) -> Section:
    bands = [[Text(" ".join(line.words)[: 2 * width], "dim"), _heard(line)[: 2 * width]] for line in lines]
    return Section("Earlier", bands)


def _timed(line: Interpretation) -> Iterator[Column]:
    """Each bunsetsu, after the word that set it off."""
    words, t = (*line.words, "end"), 0
    for item in line.spoken:
        cause = f"({words[item.say.t - 1]}) " if item.say.t != t else ""
        yield [Text.assemble((cause, "dim"), _marked([item]))]
        t = item.say.t


def comparison(session: Session, width: int) -> list[Section]:
    lines = {name: session.line(name) for name in session.strategies}
    longest = max(1.0, *(line.mean_delay() for line in lines.values()))
    sections = []
    for name, line in lines.items():
        title = Text.assemble(f"{name:<9} ", (SUMMARIES.get(name, ""), "not bold dim"))
        bar = "■" * round(12 * line.mean_delay() / longest)
        aside = Text.assemble((bar, "yellow"), " " * bool(bar), (f"D {line.mean_delay():.2f}", "bold"))
        sections.append(Section(title, flow(_timed(line), width) or [[Text()]], aside))
    words = flow((column[:1] for column in _english_columns(session, width)), width)
    return [Section("English", words, legend(lines.values())), *sections]
