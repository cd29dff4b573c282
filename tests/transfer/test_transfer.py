"""The transfer alone, on analyses made by hand."""

import pytest

from linas.lexicon.glossary import Glossary
from linas.transfer.pipeline import Transfer
from tests.transfer.support import LEXICON, heard_of


def draft(parse, is_final=True, glossary=None):
    heard = heard_of(parse, is_final)
    return Transfer(LEXICON, Glossary(LEXICON, glossary)).draft(heard.tokens, heard.analysis)


def relations(parse, **settings):
    heads = [head for top in draft(parse, **settings).tops for head in top.walk()]
    return {(child.word, child.link.ending, head.word) for head in heads for child in head.children}


def test_a_verb_has_its_own_particle():
    assert relations("he/PRON/2/nsubj met/V/0/root her/PRON/2/obj") == {
        ("彼", "は", "会う"),
        ("彼女", "に", "会う"),
    }


@pytest.mark.parametrize(
    ("verb", "noun", "expected"),
    [("play", "Kyoto", ("京都", "で")), ("live", "Kyoto", ("京都", "に")), ("play", "June", ("6月", "に"))],
)
def test_in_depends_on_the_verb_and_the_class(verb, noun, expected):
    (found,) = relations(f"{verb}/V/0/root in/P/3/case {noun}/NAME/1/obl")
    assert found[:2] == expected


def test_chained_places_all_go_to_the_flight():
    parse = "flights/N/0/root from/P/3/case reno/NAME/1/nmod to/P/6/case san/NAME/6/compound jose/NAME/3/nmod"
    assert relations(parse) == {("リノ", "発の", "便"), ("サンノゼ", "行きの", "便")}


def test_function_words_are_listed_with_their_content_word():
    (top,) = draft("i/PRON/3/nsubj would/AUX/3/aux like/V/0/root to/TO/5/mark go/V/3/xcomp").tops
    assert (top.word, top.forms, top.source, top.children) == ("行く", ("want",), (0, 1, 2, 3, 4), ())


@pytest.mark.parametrize(
    ("parse", "expected"),
    [
        ("he/PRON/4/nsubj did/AUX/4/aux not/ADV/4/advmod go/V/0/root", ("statement", True, True)),
        ("does/AUX/3/aux he/PRON/3/nsubj go/V/0/root", ("question", False, False)),
        ("please/INTJ/2/discourse go/V/0/root", ("request", False, False)),
        ("could/AUX/3/aux you/PRON/3/nsubj go/V/0/root", ("favour", False, False)),
    ],
)
def test_mood_tense_and_polarity(parse, expected):
    (top,) = draft(parse).tops
    assert (top.mood, top.is_past, top.is_negative) == expected


def test_the_last_conjunct_takes_the_particle():
    parse = "buy/V/0/root milk/N/1/obj and/CONJ/4/cc bread/N/2/conj"
    assert relations(parse) == {("牛乳", "と", "パン"), ("パン", "を", "買う")}


def test_a_dangling_preposition_is_an_opening():
    found = draft("buy/V/0/root milk/N/1/obj with/P/0/case", is_final=False)
    assert (found.opening.start, [top.end for top in found.tops]) == (2, [2])


def test_half_a_name_is_never_likely_to_be_whole():
    found = draft("visit/V/0/root los/NAME/1/obj", is_final=False)
    assert found.readiness[found.tops[0].children[0]].chance < 0


def test_an_unknown_word_is_kept_and_flagged():
    (thing,) = draft("buy/V/0/root zorblax/N/1/obj").tops[0].children
    assert thing.is_unknown and thing.word


def test_each_phrase_names_the_lines_that_made_it():
    (milk,) = draft("buy/V/0/root milk/N/1/obj").tops[0].children
    for name, origin in milk.origins:
        with open(origin.file, encoding="utf-8") as file:
            line = file.read().splitlines()[origin.line - 1]
        assert ("牛乳" if name == "milk" else "を") in line
    assert [name for name, _ in milk.origins] == ["milk", "obj"]


def test_a_glossary_term_keeps_the_class_of_what_it_replaces():
    parse = "flights/N/0/root from/P/3/case reno/NAME/1/nmod"
    assert relations(parse, glossary={"Reno": "リーノ"}) == {("リーノ", "発の", "便")}
