"""Everyday English. The sentences were written for these tests, and the relations are model-labelled."""

import pytest

from linas.english.grammar import load_grammar
from linas.english.parser import parse
from linas.english.tokens import split_sentences
from tests.english.support import is_one_tree, steps

# Each relation is: label, dependent, head.
CONSTRUCTIONS = {
    "statement": (
        "Her uncle collected old clocks.",
        "nsubj uncle collected; obj clocks collected; amod old clocks",
    ),
    "copula": ("The soup was very salty.", "nsubj soup salty; cop was salty; advmod very salty"),
    "negation": ("We didn't order any oysters.", "aux did order; advmod n't order; obj oysters order"),
    "auxiliaries": (
        "The printer has been making noises.",
        "aux has making; aux been making; nsubj printer making",
    ),
    "passive": ("The fence was painted by my cousin.", "aux was painted; obl cousin painted; case by cousin"),
    "two objects": ("She gave him a wooden spoon.", "iobj him gave; obj spoon gave"),
    "existential": ("There is a spider in the sink.", "expl There is; nsubj spider is; case in sink"),
    "yes-no question": (
        "Does the ferry carry bicycles?",
        "aux Does carry; nsubj ferry carry; obj bicycles carry",
    ),
    "question with be": ("Is the balcony safe?", "cop Is safe; nsubj balcony safe"),
    "fronted object": (
        "Which blanket do you prefer?",
        "det Which blanket; obj blanket prefer; nsubj you prefer",
    ),
    "subject question": ("Who moved my ladder?", "nsubj Who moved; obj ladder moved"),
    "adverb question": ("Where can I dry my boots?", "advmod Where dry; aux can dry; nmod:poss my boots"),
    "request": ("Please water the tomatoes.", "discourse Please water; obj tomatoes water"),
    "particle": ("Turn off the humidifier.", "compound:prt off Turn; obj humidifier Turn"),
    "infinitive": ("They want to rent a canoe.", "xcomp rent want; mark to rent; obj canoe rent"),
    "that-clause": ("I think that the battery died.", "ccomp died think; mark that died"),
    "condition": ("If it snows, we will cancel the picnic.", "advcl snows cancel; mark If snows"),
    "subject relative": ("I need a lamp that works.", "acl works lamp; nsubj that works"),
    "bare relative": ("I lost the scarf you bought.", "acl bought scarf; nsubj you bought"),
    "present participle": (
        "List the ferries leaving after sunset.",
        "acl leaving ferries; obl sunset leaving",
    ),
    "past participle": ("We found a letter written in pencil.", "acl written letter; obl pencil written"),
    "joined nouns": ("We sell pears and plums.", "conj plums pears; cc and plums"),
    "joined clauses": ("He cooked and I washed the pans.", "conj washed cooked; nsubj I washed"),
    "possessive": ("My sister's piano is heavy.", "nmod:poss sister piano; case 's sister"),
    "number and compound": ("We need three train tickets.", "nummod three tickets; compound train tickets"),
    "comparison": ("This rope is longer than that one.", "obl one longer; case than one"),
    "noun phrase alone": ("A table near the fireplace.", "nmod fireplace table; det A table"),
    "prepositional phrase alone": ("After the second interval.", "case After interval; amod second interval"),
    "no capitals or marks": ("can you bring us two more pillows", "nsubj you bring; obj pillows bring"),
}


def analysed(sentence):
    (tokens,) = split_sentences(sentence)
    return parse(load_grammar(), [token.text for token in tokens])


@pytest.mark.parametrize(("sentence", "relations"), CONSTRUCTIONS.values(), ids=list(CONSTRUCTIONS))
def test_a_construction_gets_one_complete_tree(sentence, relations):
    analysis = analysed(sentence)
    assert {f"<{', '.join(relation.split())}>" for relation in relations.split(";")} <= set(
        analysis.show_triples()
    )
    assert len(analysis.trees) == 1
    assert all(None not in (triple.dependent, triple.head) for triple in analysis.triples)


@pytest.mark.parametrize(
    ("sentence", "position", "category"),
    [
        ("I bought a florbet yesterday", 3, "N"),
        ("She snorkified the letter", 1, "V"),
        ("They are glimbering the walls", 2, "VING"),
        ("He opened the door blorpingly", 4, "ADV"),
        ("We drove to Quarnavia", 3, "NAME"),
        ("It costs 73914 dollars", 2, "NUM"),
    ],
)
def test_an_unknown_word_gets_a_likely_category(sentence, position, category):
    assert analysed(sentence).words[position].category == category


def test_a_prefix_has_terms_and_triples_for_words_to_come():
    analysis = steps(load_grammar(), "we need a")[-1]
    assert "[?]" in analysis.show_trees()
    assert analysis.show_triples() == ["<nsubj, we, need>", "<obj, ?, need>", "<det, a, ?>"]
    assert analysis.outlook.sentence_ends < 0.1


@pytest.mark.parametrize(
    "text", ["of the and , to 's if", "the the the", "? ! ?", "東京 🙂 \u200b", "because"]
)
def test_words_outside_the_grammar_still_get_heads(text):
    analysis = parse(load_grammar(), text.split())
    assert [word.text for word in analysis.words] == text.split()
    assert is_one_tree([word.head for word in analysis.words])
