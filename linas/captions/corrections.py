"""A listener has to hear a phrase and then its correction. A reader of the finished text need not."""

from collections.abc import Container, Sequence

from linas.events import Say


def corrected(says: Sequence[Say], retracted: Container[int] = ()) -> set[int]:
    """The ids of the says that were restated, or whose words were all `retracted`. All are of one line."""
    replaced = {say.replaces for say in says}
    # A restatement names only the last bunsetsu of a phrase. The others came with it, for the same words.
    phrases = {(say.t, say.source): say.id for say in says if say.id in replaced and say.source}
    return {
        say.id
        for say in says
        if say.id in replaced
        or say.id < phrases.get((say.t, say.source), 0)
        or (say.source and all(position in retracted for position in say.source))
    }
