"""The strategies on drafts made by hand, with no parser and no transfer."""

import itertools

from linas.generation.bunsetsu import Voice
from linas.generation.inflection import Inflector
from linas.generation.strategies import STRATEGIES
from linas.lexicon.lexicon import shipped_lexicon
from linas.transfer.draft import Draft, Link, Opening, Phrase, Readiness

VOICE = Voice(Inflector(shipped_lexicon().tables["conjugations"]), is_polite=True)


def phrase(word, at, link, *children, conj="noun", **fields):
    start, end = (
        min([at, *(child.start for child in children)]),
        max([at + 1, *(child.end for child in children)]),
    )
    return Phrase(word, conj, (at,), (at,), start, end, link, children, **fields)


def go(*children, **fields):
    return phrase("行く", 0, Link("root", ""), *children, conj="iku", is_predicate=True, omitted=1, **fields)


PARK = phrase("公園", 1, Link("to", "に"))
FRIEND = phrase("友達", 2, Link("with", "と", alone="と一緒", holds=False))
CAR = phrase("車", 3, Link("by", "で", alone="<word>", holds=False))
IF_SUNNY = phrase("晴れる", 2, Link("if", "<if>、"), conj="ichidan", is_predicate=True)


def spoken(strategy, *tops, patience=0.5, chance=1.0, opening=None):
    """What each draft causes; the last one is repeated as the end of the sentence."""
    speaker, heard = STRATEGIES[strategy](VOICE, patience, itertools.count(1)), []
    for top, is_final in [*((top, False) for top in tops), (tops[-1], True)]:
        readiness = dict.fromkeys(top.walk(), Readiness(chance, whole=chance))
        draft = Draft((top,), top.end, is_final, opening, 0.4, readiness, is_written=True)
        speaker.step(draft)
        heard.append(
            " ".join(
                {"restatement": "*", "repetition": "+"}.get(b.kind, "") + b.text
                for b in speaker.take_output()
            )
        )
    return heard


def test_sentence_waits_for_the_end():
    assert spoken("sentence", go(PARK), go(PARK, FRIEND)) == ["", "", "公園に 友達と 行きます。"]


def test_strict_says_dependents_at_once_and_the_predicate_last():
    assert spoken("strict", go(PARK), go(PARK, FRIEND)) == ["公園に", "友達と", "行きます。"]


def test_patience_holds_what_is_less_likely():
    assert spoken("strict", go(PARK), patience=0.9, chance=0.8) == ["", "公園に 行きます。"]


def test_strict_restates_a_head_that_gets_a_late_dependent():
    nearby = phrase("公園", 1, Link("to", "に"), phrase("駅", 2, Link("near", "の近くの")))
    assert spoken("strict", go(PARK), go(nearby)) == ["公園に", "駅の近くの *公園に", "行きます。"]


def test_one_phrase_may_be_inverted():
    assert spoken("inversion", go(PARK), go(PARK, FRIEND), patience=0) == [
        "公園に 行きます、",
        "友達と",
        "。",
    ]


def test_with_patience_the_predicate_waits_until_a_phrase_of_its_own_begins():
    drafts = go(PARK), go(PARK, FRIEND)
    assert spoken("inversion", *drafts) == ["公園に", "友達と", "行きます。"]
    for head, wanted in ((0, ["公園に 行きます、", "", "友達と。"]), (1, ["公園に", "友達と", "行きます。"])):
        assert spoken("inversion", *drafts, opening=Opening(2, False, False, True, head)) == wanted


def test_a_second_inverted_phrase_restates_the_predicate():
    assert spoken("inversion", go(PARK), go(PARK, FRIEND), go(PARK, FRIEND, CAR), patience=0)[2:] == [
        "車で",
        "*行きます。",
    ]


def test_a_clause_is_no_permitted_ending_for_an_inversion():
    assert spoken("inversion", go(PARK), go(PARK, IF_SUNNY), patience=0)[1:] == ["晴れたら、", "*行きます。"]


def test_an_inversion_needs_two_dependents():
    alone = phrase("行く", 0, Link("root", ""), PARK, conj="iku", is_predicate=True)
    assert spoken("inversion", alone, patience=0) == ["公園に", "行きます。"]


def test_repeat_says_the_verb_twice_only_if_something_came_between():
    assert spoken("repeat", go(), go(PARK)) == ["行きます。", "公園に", "+行きます。"]
    assert spoken("repeat", go()) == ["行きます。", ""]


def test_monotonic_turns_a_late_phrase_into_a_continuation():
    assert spoken("monotonic", go(PARK), go(PARK, FRIEND)) == ["公園に 行きます。", "", "友達と一緒です。"]


def test_monotonic_holds_a_negative_predicate_to_the_end():
    steps = spoken("monotonic", go(PARK, is_negative=True), go(PARK, FRIEND, is_negative=True))
    assert steps == ["公園に", "友達と", "行きません。"]


def test_monotonic_corrects_a_polarity_that_changes():
    assert spoken("monotonic", go(PARK), go(PARK, is_negative=True))[-1] == "*行きません。"
