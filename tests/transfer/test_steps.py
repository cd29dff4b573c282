"""Each step of the transfer, judged by what it hands on."""

import dataclasses

import pytest

from linas.transfer.draft import Wariness
from linas.transfer.features import Feature
from linas.transfer.phrasing import build_phrases
from linas.transfer.readiness import estimate_readiness
from linas.transfer.senses import choose_senses
from linas.transfer.structure import build_structure
from linas.transfer.structure.rules import RULES, Stage
from tests.transfer.support import LEXICON, heard_of, words_of

ROUTE = "the/DET/2/det reno/NAME/0/root to/P/4/case tulsa/NAME/2/nmod flights/N/2/nmod"
CHAIN = "flights/N/0/root from/P/3/case reno/NAME/1/nmod to/P/5/case tulsa/NAME/3/nmod"


def chosen(heard):
    structure = build_structure(LEXICON, heard, words_of(heard))
    assert choose_senses(LEXICON, heard, structure) is None
    return structure


def drafted(parse, **outlook):
    heard = heard_of(parse, is_final=False, **outlook)
    structure = chosen(heard)
    phrasing = build_phrases(LEXICON, heard, structure, is_polite=True)
    return estimate_readiness(LEXICON, heard, structure, phrasing, Wariness.USUAL)


def test_words_joins_a_name_and_gives_it_its_classes():
    words = words_of(heard_of("visit/V/0/root san/NAME/1/obj jose/NAME/2/flat"))
    assert [(node.text, "CITY" in node.names) for node in words.nodes] == [
        ("visit", False),
        ("san jose", True),
    ]


def test_words_finds_a_route_and_its_noun():
    (route,) = words_of(heard_of(ROUTE)).routes
    assert (route.origin.text, route.goal.text, route.described[-1].text) == ("reno", "tulsa", "flights")
    assert Feature.ORIGIN in route.origin.features


@pytest.mark.parametrize(("parse", "rule"), [(ROUTE, "route before its noun"), (CHAIN, "chained modifier")])
def test_structure_hangs_both_places_on_the_noun_and_names_the_rule(parse, rule):
    heard = heard_of(parse)
    (top,) = build_structure(LEXICON, heard, words_of(heard)).tops
    assert top.text == "flights" and {"reno", "tulsa"} <= {child.text for child in top.children}
    assert rule in [note.text for node in top.subtree() for note in node.notes]


def test_the_rules_have_names_of_their_own_and_stand_in_the_order_of_their_stages():
    stages = [list(Stage).index(rule.stage) for rule in RULES]
    assert stages == sorted(stages) and len({rule.name for rule in RULES}) == len(RULES)


@pytest.mark.parametrize(
    ("parse", "is_negative"),
    [
        ("he/PRON/3/nsubj never/ADV/3/advmod smokes/V/0/root", True),
        ("nobody/PRON/2/nsubj smokes/V/0/root", True),
        ("he/PRON/2/nsubj has/V/0/root no/DET/4/det car/N/2/obj", True),
        ("he/PRON/2/nsubj has/V/0/root a/DET/4/det car/N/2/obj", False),
    ],
)
def test_senses_puts_every_negation_on_the_clause(parse, is_negative):
    assert chosen(heard_of(parse)).tops[0].clause.is_negative == is_negative


def test_senses_refuses_an_entry_whose_conditions_fail():
    heard = heard_of("close/V/0/root waiting/N/3/compound list/N/1/obj")
    assert chosen(heard).tops[0].children[0].sense.ja != "キャンセル待ち"


def test_phrasing_gives_each_place_its_ending():
    heard = heard_of(CHAIN)
    (top,) = build_phrases(LEXICON, heard, chosen(heard), is_polite=True).tops
    assert [child.word + child.link.ending for child in top.children] == ["リノ発の", "タルサ行きの"]


def test_readiness_follows_the_outlook_and_gives_its_reason():
    draft = drafted("buy/V/0/root milk/N/1/obj", grows=lambda _: 0.75)
    readiness = draft.readiness[draft.tops[0].children[0]]
    assert (readiness.chance, readiness.whole, readiness.reason) == (0.25, 1, "a further modifier may follow")


def test_the_draft_holds_values_only():
    draft = drafted(CHAIN)
    assert not any(callable(getattr(draft, field.name)) for field in dataclasses.fields(draft))
    with pytest.raises(TypeError):
        draft.readiness[draft.tops[0]] = None
