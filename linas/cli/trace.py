"""`--format trace`: for each word, what every phase made of it and which lines of the data decided."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from linas.errors import Origin
from linas.events import End, Event, Read
from linas.steps import Step
from linas.transfer.draft import Phrase


def _place(origin: Origin) -> str:
    path = Path(origin.file)
    return f"{path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path}:{origin.line}"


def _row(label: str, text: str) -> str:
    return f"  {label:<10}{text}".replace("\u00a0", " ")


def _relations(step: Step, head: Phrase) -> Iterator[str]:
    for child in head.children:
        yield from _relations(step, child)
        ending = "?" if child.awaits_head else step.voice.before_head(child).removeprefix(child.word) or "-"
        yield f"<{ending}, {child.word}, {head.word or '?'}>"


def _step_lines(step: Step) -> Iterator[str]:
    analysis = step.analysis
    yield _row("tree", analysis.show_trees())
    yield _row("triples", " ".join(analysis.show_triples()))
    texts = [word.text for word in analysis.words]
    for triple in analysis.triples:
        if len(texts) - 1 in (triple.dependent, triple.head):
            yield _row("", f"{triple.show(texts)} by {_place(triple.rule)}")
    relations = [
        relation for top in step.draft.tops for relation in list(_relations(step, top)) or [top.word]
    ]
    yield _row("japanese", " ".join(relations))
    for bunsetsu in step.said:
        yield _row("said", f"{bunsetsu.text} ({bunsetsu.kind}): {bunsetsu.reason}")
        for name, origin in bunsetsu.phrase.origins if bunsetsu.phrase else ():
            yield _row("", f"{name or bunsetsu.phrase and bunsetsu.phrase.english}: {_place(origin)}")
        if bunsetsu.phrase and bunsetsu.phrase.is_unknown:
            yield _row("", f"{bunsetsu.phrase.english}: not in the lexicon")
    if step.held:
        yield _row("held", f"{step.held[0].word or '?'}: {step.held[1]}")
    if opening := step.draft.opening:
        yield _row("held", f"{' '.join(texts[opening.start :])}: the phrase's head has not been heard")


def trace_lines(events: Sequence[Event], steps: Sequence[Step]) -> Iterator[str]:
    for event in events:
        if isinstance(event, Read | End):
            yield f"line {event.line}, " + (
                f"word {event.t}: {event.word}" if isinstance(event, Read) else "end"
            )
    for step in steps:
        yield from _step_lines(step)
    if events and isinstance(events[-1], End):
        yield ""
