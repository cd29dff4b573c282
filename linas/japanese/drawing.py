"""Shows dependencies in a terminal."""

from collections.abc import Iterator, Sequence

from linas.japanese.chart import Heads
from linas.japanese.parsing import Parse

_WIDEST = 48  # columns of branches; the outer ones of a deeper tree are left out


def tree_lines(parse: Parse) -> list[str]:
    """One bunsetsu to a row, on a branch that runs down to its head. A fragment's end shows its type."""
    first_dependent = {head: i for i, head in reversed(list(enumerate(parse.heads)))}
    clauses = parse.clauses or []
    notes = {end - 1: f"  [{clauses[end - 1] or 'fragment'}]" for _, end in parse.fragments or []}
    stems: dict[int, str] = {}
    rows = []
    for i, head in reversed(list(enumerate(parse.heads))):
        branch = stems[i] = ""
        if head is not None:
            is_first = first_dependent[head] == i
            stem = stems[head] if len(stems[head]) < _WIDEST else "…" + stems[head][4:]
            branch = stem + ("┌─ " if is_first else "├─ ")
            stems[i] = stem + ("   " if is_first else "│  ")
        rows.append(branch + parse.bunsetsu[i].strip() + notes.get(i, ""))
    return rows[::-1]


def changes(bunsetsu: Sequence[str], before: Heads, after: Heads) -> Iterator[str]:
    """The dependencies that are new or revised. `?` is a head not yet heard."""
    for i, head in enumerate(after):
        if i >= len(before) or before[i] != head:
            yield f"{bunsetsu[i].strip()}→{'?' if head is None else bunsetsu[head].strip()}"
