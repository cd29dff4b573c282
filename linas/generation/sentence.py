"""`sentence`: the baseline, which waits for the end and then speaks in the usual Japanese order."""

from collections.abc import Sequence

from linas.generation.strict import Strict
from linas.transfer.draft import Phrase


class WholeSentence(Strict):
    def speak_sentence(self, top: Phrase, is_over: bool) -> bool:
        if not self.draft.is_final:
            return self.hold(top, "this strategy waits for the end of the sentence")
        return super().speak_sentence(top, True)

    def dependents(self, head: Phrase, is_over: bool) -> Sequence[Phrase]:
        if not head.word:
            return head.children
        return sorted(head.children, key=lambda child: child.usual_place)
