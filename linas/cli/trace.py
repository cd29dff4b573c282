"""`--format trace`: for each word, what every phase made of it and which lines of the data decided."""

import textwrap
from collections.abc import Iterator, Sequence
from pathlib import Path

from linas.errors import Origin
from linas.events import End, Event, Read
from linas.fluent.chunks import Choice
from linas.interpreter import Interpreter
from linas.steps import Step
from linas.transfer.draft import Phrase
from linas.transfer.explanation import Explanation

_WIDTH = 96


def place(origin: Origin) -> str:
    path = Path(origin.file)
    return f"{path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path}:{origin.line}"


def _row(label: str, text: str) -> str:
    return f"  {label:<10}{text}".replace("\u00a0", " ")


def _relations(step: Step, head: Phrase) -> Iterator[str]:
    for child in head.children:
        yield from _relations(step, child)
        ending = "?" if child.awaits_head else step.voice.before_head(child).removeprefix(child.word) or "-"
        yield f"<{ending}, {child.word}, {head.word or '?'}>"


def _wrapped(text: str) -> Iterator[str]:
    return (_row("", line) for line in textwrap.wrap(text, _WIDTH, break_long_words=False))


def _explanation_lines(step: Step, explanation: Explanation) -> Iterator[str]:
    """At a sentence's end, all of it. Before that, only the user's rules for the words being said."""
    is_final, said = step.draft.is_final, {index for bunsetsu in step.said for index in bunsetsu.source}
    for reading in explanation.readings if is_final else ():
        classes = f"; is {' '.join(reading.classes)}" if reading.classes else ""
        yield _row("word", f"{reading.english}: {reading.japanese or '(unsaid)'}{classes}")
        yield from _wrapped(
            ", ".join(f"{name}: {value}".replace(" ", "\u00a0") for name, value in reading.facts)
        )
        if reading.tree_rules:
            yield _row("", f"moved by the tree rule: {'; '.join(reading.tree_rules)}")
    for attempt in explanation.attempts:
        if is_final or attempt.start in said:
            yield _row("yours", f"{place(attempt.origin)} at '{attempt.english}': {attempt.outcome}")


def _step_lines(step: Step) -> Iterator[str]:
    analysis = step.analysis
    yield _row("tree", analysis.show_trees())
    yield _row("triples", " ".join(analysis.show_triples()))
    texts = [word.text for word in analysis.words]
    for triple in analysis.triples:
        if len(texts) - 1 in (triple.dependent, triple.head):
            yield _row("", f"{triple.show(texts)} by {place(triple.rule)}")
    relations = [
        relation for top in step.draft.tops for relation in list(_relations(step, top)) or [top.word]
    ]
    yield _row("japanese", " ".join(relations))
    for bunsetsu in step.said:
        yield _row("said", f"{bunsetsu.text} ({bunsetsu.kind}): {bunsetsu.reason}")
        for name, origin in bunsetsu.phrase.origins if bunsetsu.phrase else ():
            yield _row("", f"{name or bunsetsu.phrase and bunsetsu.phrase.english}: {place(origin)}")
        if bunsetsu.phrase and bunsetsu.phrase.is_unknown:
            yield _row("", f"{bunsetsu.phrase.english}: not in the lexicon")
    if step.held:
        yield _row("held", f"{step.held[0].word or '?'}: {step.held[1]}")
    if opening := step.draft.opening:
        yield _row("held", f"{' '.join(texts[opening.start :])}: the phrase's head has not been heard")


def _choice_lines(choice: Choice) -> Iterator[str]:
    yield _row("chunk", " ".join(choice.words))
    for hint in choice.hints:
        yield _row("must use" if hint.is_firm else "hint", f"{hint.english} = {hint.japanese}")
    for candidate in choice.candidates:
        verdict = (
            f"refused: {'; '.join(candidate.faults)}"
            if candidate.faults
            else f"{candidate.soundness:.0%} sound"
        )
        yield _row(candidate.by, f"{candidate.japanese} ({verdict})")
    yield _row("chosen", f"{choice.chosen.japanese} (by the {choice.chosen.by}): {choice.reason}")
    if choice.doubt:
        yield _row("doubt", choice.doubt)


def trace_lines(events: Sequence[Event], interpreter: Interpreter) -> Iterator[str]:
    for event in events:
        if isinstance(event, Read | End):
            yield f"line {event.line}, " + (
                f"word {event.t}: {event.word}" if isinstance(event, Read) else "end"
            )
    for step in interpreter.steps:
        yield from _step_lines(step)
        if step.said or step.draft.is_final:
            yield from _explanation_lines(step, interpreter.explain(step))
    for choice in interpreter.choices:
        yield from _choice_lines(choice)
    if events and isinstance(events[-1], End):
        yield ""
