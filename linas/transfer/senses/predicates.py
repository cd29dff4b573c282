"""Works out each predicate's mood, tense, polarity and auxiliaries."""

from linas.lexicon.entries import Sense
from linas.lexicon.lexicon import Lexicon
from linas.lexicon.uses import Use
from linas.transfer.conditions import failure, first_conjunct, holds
from linas.transfer.features import Feature
from linas.transfer.nodes import USED, VERBAL, Node, Note
from linas.transfer.senses.polarity import override_polarity, read_polarity, share_negation


def apply_effects(node: Node, sense: Sense) -> None:
    """Forms are kept innermost first."""
    clause = node.clause
    clause.forms += [form for form in sense.form if form not in clause.forms]
    override_polarity(node, sense)
    if sense.tense:
        clause.is_past = sense.tense == "past"
    if not (sense.mood == "confirm" and Feature.ASKS in node.features):
        clause.mood = sense.mood or clause.mood
    if sense.origin and sense is not node.sense:
        node.origins.append((sense.key, sense.origin))


def _is_relative(word: Node) -> bool:
    clause = next((above for above in word.ancestors() if above.is_predicate), None)
    if word.parent and word.parent.relation == "acl" and word.category == "WHADV":
        return True
    if clause is None or clause.copula and clause is word.parent and word.relation == "det":
        return False
    is_aside = (
        clause.relation in ("advcl", "conj") and word.relation == "nsubj" and "PERSON" not in word.names
    )
    return is_aside or first_conjunct(clause).relation == "acl"


def mark_questions(top: Node) -> None:
    """A question word makes its phrase, and its clause, ask."""
    for node in reversed(top.subtree()):
        if node.category in ("WH", "WHADV") and _is_relative(node):
            node.features.add(Feature.RELATIVE)
        elif node.sense.asks:
            node.features.add(Feature.ASKS)
        head = node.parent
        if Feature.ASKS in node.features and head and not node.is_predicate and node.relation != "conj":
            # "Tell me what flights you have" asks nothing by itself.
            is_after = head.is_predicate and node.start > head.start
            is_embedded = is_after and (node.child("acl") or head.sense.is_early)
            head.features.update([] if is_embedded else [Feature.ASKS])


class Predicates:
    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon

    def _lemma(self, node: Node) -> tuple[str, str]:
        if node.is_multiword:
            return node.key, node.inflection
        lemmas = self._lexicon.lemmas.of(node.text)
        return next((lemma for lemma in lemmas if self._lexicon.has("auxiliaries", lemma[0])), lemmas[0])

    def analyse(self, node: Node, is_main: bool) -> None:
        """Heads must be analysed before their dependents."""
        clause, first = node.clause, node.parent if node.relation == "conj" else None
        subject = node.child("nsubj", "csubj")
        has_subject = subject is not None or not node.features.isdisjoint(
            (Feature.THERE, Feature.DUMMY_SUBJECT)
        )
        if (
            first
            and first.is_predicate
            and not has_subject
            and not node.auxiliaries
            and self._agrees(node, first)
        ):
            clause.shares_forms = True
            node.auxiliaries = first.auxiliaries
            node.features |= first.features & {Feature.INFINITIVE}
            share_negation(self._lexicon, first, node)
        verbs = sorted(
            [*node.auxiliaries, *([node.copula] if node.copula else [])], key=lambda verb: verb.start
        )
        for verb in verbs:
            verb.key, verb.inflection = self._lemma(verb)
        finite = verbs[0] if verbs else node
        clause.is_past = Feature.PAST in node.features or (
            finite.inflection == "past" and finite.category != "VEN"
        )
        clause.is_past |= finite is node and subject is not None and self._must_be_past(node, subject)
        is_tenseless = node.auxiliaries or node.text.split()[0] in self._lexicon.lists["same in the past"]
        if first and clause.shares_forms and is_tenseless:
            clause.is_past = first.clause.is_past
        read_polarity(self._lexicon, node)
        if node.relation == "advcl" and subject and finite is not node and finite.start < subject.start:
            node.features.add(Feature.INVERTED)
        if first and clause.shares_forms:
            clause.mood = first.clause.mood
        elif is_main:
            clause.mood = self._mood(node, finite, subject, has_subject)
        self._apply_auxiliaries(node, verbs)
        self._undo_backshift(node)

    def _undo_backshift(self, node: Node) -> None:
        """ "He said that she was ill" reports a present state, which Japanese leaves in the present."""
        keys = {auxiliary.key for auxiliary in node.auxiliaries}
        is_state = node.copula or node.sense.is_state or node.category == "BE" or "progressive" in keys
        is_reported = node.relation == "ccomp" and node.parent is not None and node.parent.clause.is_past
        if is_reported and "perfect" not in keys and (is_state or keys - {"do", "passive"}):
            node.clause.is_past = False

    def _must_be_past(self, verb: Node, subject: Node) -> bool:
        """ "She put" would be "she puts" in the present."""
        if verb.category == "VEN":
            return not verb.parent and verb.sense.section == "verbs"
        lists = self._lexicon.lists
        is_singular = subject.names.isdisjoint(lists["take the bare verb"]) and not subject.child("conj")
        is_same = Feature.MAY_BE_PAST in verb.features or verb.text.split()[0] in lists["same in the past"]
        is_one_event = verb.text in lists["likelier past"] and not verb.parent and not verb.child("advmod")
        return (is_singular or is_one_event) and not verb.inflection and is_same

    def _agrees(self, node: Node, first: Node) -> bool:
        is_command = Feature.PLEASE in node.features - first.features or (
            not node.inflection
            and first.copula is not None
            and not first.auxiliaries
            and first.child("nsubj")
        )
        is_infinitive = node.copula is not None and node.copula.text == node.copula.key and first.auxiliaries
        return bool(is_infinitive) or (
            node.copula is None
            and not is_command
            and (node.category == first.category or not node.inflection)
        )

    def _mood(self, node: Node, finite: Node, subject: Node | None, has_subject: bool) -> str:
        is_inverted = subject and finite.start < subject.start and finite.category in ("AUX", "BE")
        is_inverted = is_inverted and not (
            Feature.DUMMY_SUBJECT in node.features and subject and subject.is_predicate
        )
        has_topic = finite is node.copula and node.start < finite.start
        has_topic |= any(
            child.end <= finite.start and child.text in self._lexicon.lists["invert a statement"]
            for child in node.children
        )
        is_indirect = node.conjunction and node.conjunction.key in self._lexicon.uses[Use.QUESTION]
        if Feature.ASKS in node.features or Feature.INVERTED in node.features or is_indirect:
            return "question"
        opens_with_be = finite is node.copula and finite.inflection in ("s", "past") and finite.start == 0
        if opens_with_be or (is_inverted and Feature.THERE not in node.features and not has_topic):
            return "question"
        is_bare = (
            not finite.inflection
            and finite.category in ("V", "BE", "AUX")
            and Feature.INFINITIVE not in node.features
        )
        is_command = is_bare and (finite is node or finite.key in self._lexicon.lists["in commands"])
        is_command = is_command and node.key not in self._lexicon.lists["never commands"]
        is_urged = Feature.PLEASE in node.features and finite is node and is_bare and node.category == "V"
        is_other = subject is not None and subject.category != "PRON" and subject.start < node.start
        if ((Feature.PLEASE in node.features or is_command) and not has_subject) or (is_urged and is_other):
            return "request"
        return "question" if Feature.QUESTION_MARK in node.features else "statement"

    def _may_be_have(self, verb: Node) -> bool:
        """As "'s" in "he's gone"."""
        return not self._lexicon.lemmas.forms(verb.text).isdisjoint(self._lexicon.lists["forms of have"])

    def _apply_auxiliaries(self, node: Node, verbs: list[Node]) -> None:
        clause, lists = node.clause, self._lexicon.lists
        names = []
        for verb, following in zip(verbs, [*verbs[1:], node], strict=False):
            is_participle = following.category == "VEN" or following.inflection == "past"
            if verb is node.copula and (node.effects or not (node.category in VERBAL and node.inflection)):
                continue
            is_active = following.text in lists["have no passive"] or (
                following is node and node.child("obj")
            )
            if is_participle and is_active and self._may_be_have(verb):
                names.append("perfect")
            elif verb.key in lists["forms of be"]:
                if following.inflection == "ing" and not following.is_multiword | (following is not node):
                    names.append("progressive")
                elif following is node and (is_participle or node.inflection == "ing"):
                    names.append("passive" if is_participle else "progressive")
            else:
                names.append("perfect" if verb.key in lists["forms of have"] else verb.key)
        is_reduced = (
            not verbs and node.category == "VEN" and node.relation != "conj" and not node.child("nsubj")
        )
        if is_reduced and node.sense.section == "verbs":
            names.append("passive")
        if node.sense.section != "verbs":
            kept = "progressive" if node.sense.section == "patterns" else ""
            names = [name for name in names if name == kept or name not in ("passive", "progressive")]
        clause.is_passive = "passive" in names
        node.auxiliaries = [Node(node.content, node.top, name, "AUX", "aux", key=name) for name in names]

    def finish(self, node: Node) -> None:
        """Adds the forms, once the predicate's own sense is chosen. Inner auxiliaries come first."""
        apply_effects(node, node.sense)
        if node.clause.shares_forms and node.parent and node.parent.effects:  # "let's go and see"
            node.clause.mood = node.parent.clause.mood
        if (
            node.copula
            and not node.auxiliaries
            and (Feature.INFINITIVE in node.features or node.copula.inflection == "ing")
        ):
            senses = self._lexicon.senses("auxiliaries", "infinitive")
            node.effects[:0] = [sense for sense in senses if holds(sense.when, node)][:1]
        for auxiliary in reversed(node.auxiliaries):
            senses = self._lexicon.senses("auxiliaries", auxiliary.key)
            sense = next((sense for sense in senses if holds(sense.when, node)), None)
            for own in (own for own in senses if own.is_users):
                outcome = USED if own is sense else failure(own.when, node) or "an earlier sense came first"
                node.notes += (Note(own.origin, outcome),)
            if sense:
                apply_effects(node, sense)
        for sense in node.effects:
            apply_effects(node, sense)
        for child in node.children:
            if child.relation == "advmod":
                node.clause.forms += child.sense.form
                if child.sense.negative and child.sense.when:  # a plain one was read with the English
                    override_polarity(node, child.sense)
        is_change = node.clause.mood == "request" or Feature.CHANGE_OF_STATE in node.features
        is_change |= node.sense.section == "adjectives" and any(
            auxiliary.key in self._lexicon.lists["foretell a change"] for auxiliary in node.auxiliaries
        )
        keeps_state = set(node.clause.forms[:1]) <= self._lexicon.lists["forms that keep a state"]
        if node.sense.is_state and keeps_state and not is_change:
            node.clause.forms.insert(0, "state")
