"""`repeat`: the verb is said at once, and again after its dependents (Matsubara et al., section 5.1)."""

from linas.generation.strict import Strict
from linas.transfer.draft import Phrase


class Repeat(Strict):
    def speak_sentence(self, top: Phrase, is_over: bool) -> bool:
        self._last_id = 0
        record = self.record(top) if top.word else None
        if record is None:
            if is_over or not top.is_predicate:
                return super().speak_sentence(top, is_over)
            before = [child for child in top.children if child.end <= top.content[0]]
            if not all(self.speak_phrase(child, top, True) for child in before):
                return False
            if not self.is_worded(top):
                return False
            self.say(top, self.voice.sentence(top), None, "the verb is said as soon as it is heard")
            return False
        if not self.speak_dependents(top, is_over) or not is_over:
            return False
        text = self.voice.sentence(top)
        if text != record.text or self.has_grown(top):
            self.say(top, text, None, "the analysis changed")
        elif self._last_id > record.id:
            self.say(top, text, None, "the verb closes the sentence again", "repetition")
        return True
