"""`sentence`: the baseline, which waits for the end and then speaks in the usual Japanese order."""

from collections.abc import Iterator

from linas.generation.strict import Strict
from linas.transfer.draft import Phrase


class WholeSentence(Strict):
    def speak_sentence(self, top: Phrase, is_over: bool) -> bool:
        if not self.draft.is_final:
            return self.hold(top, "this strategy waits for the end of the sentence")
        return super().speak_sentence(top, True)

    def dependents(self, head: Phrase) -> Iterator[Phrase]:
        if not head.word:
            return iter(head.children)
        return iter(sorted(head.children, key=lambda child: child.usual_place))
