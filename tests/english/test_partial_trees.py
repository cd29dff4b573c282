"""The analysis after each word, with the papers' own small grammars."""

import nltk

from linas.english.grammar import load_grammar
from linas.english.parser import Parser, parse
from tests.english.support import AB, MATSUBARA, RYU, cfg, grammar, steps

ROOM = "I prepare the room with the bath for you ."


def test_ryu_table_1_trees():
    # The table's trees are garbled: brackets do not pair, and the [?] terms are lost. These follow
    # the rules in the text of section 4.2, whose category $ is END here.
    room, bath = "[the]det [room]n", "[[with]p [[the]det [bath]n]np]pp"
    verb_phrases = [
        "?",
        "[prepare]v [?]np [?]pp",
        "[prepare]v [[the]det [?]n]np [?]pp",
        f"[prepare]v [{room}]np [?]pp",
        f"[prepare]v [{room}]np [[with]p [?]np]pp",
        f"[prepare]v [{room}]np [[with]p [[the]det [?]n]np]pp",
        f"[prepare]v [{room} {bath}]np [?]pp",
        f"[prepare]v [{room} {bath}]np [[for]p [?]np]pp",
        f"[prepare]v [{room} {bath}]np [[for]p [[you]pron]np]pp",
    ]
    expected = [f"[[[[I]pron]np [{phrase}]vp]s0 [?]end]s" for phrase in verb_phrases]
    expected.append(expected[-1].replace("[?]end", "[.]end"))
    assert [analysis.show_trees() for analysis in steps(load_grammar(RYU), ROOM)] == expected


def test_ryu_table_1_triples():
    # The table labels the verb's phrase null in one row and ? or its preposition in others. The
    # text's rules label only subj and obj, so all others are null here.
    changes = [
        ("I", ["subj, I, ?"], []),
        (
            "prepare",
            ["subj, I, prepare", "obj, ?, prepare", "null, ?, prepare", "null, prepare, ?"],
            ["subj, I, ?"],
        ),
        ("the", ["null, the, ?"], []),
        ("room", ["obj, room, prepare", "null, the, room"], ["obj, ?, prepare", "null, the, ?"]),
        ("with", ["null, with, prepare", "null, ?, with"], ["null, ?, prepare"]),
        ("the", ["null, the, ?"], []),
        (
            "bath",
            ["null, with, room", "null, bath, with", "null, the, bath", "null, ?, prepare"],
            ["null, with, prepare", "null, ?, with", "null, the, ?"],
        ),
        ("for", ["null, for, prepare", "null, ?, for"], ["null, ?, prepare"]),
        ("you", ["null, you, for"], ["null, ?, for"]),
        (".", ["null, prepare, ."], ["null, prepare, ?"]),
    ]
    row = set()
    for analysis, (word, added, removed) in zip(steps(load_grammar(RYU), ROOM), changes, strict=True):
        row = row - set(removed) | set(added)
        assert sorted(analysis.show_triples()) == sorted(f"<{triple}>" for triple in row), word


def test_matsubara_table_1():
    # The table abbreviates finished phrases, and its rows from "in" on are garbled. These follow
    # section 4.1, where "in" depends as rel on the noun to come. That section prints subj for "her";
    # the table has obj. The paper's label "in" comes from the transfer here, so it shows as null.
    he, her = "<subj, He, met>", "<obj, her, met>"
    met = "[[[He]pron]np [[met]v {}]vp]s".format
    assert [
        (analysis.show_trees(), analysis.show_triples())
        for analysis in steps(load_grammar(MATSUBARA), "He met her in the park")
    ] == [
        ("[[[He]pron]np [?]vp]s", ["<subj, He, ?>"]),
        (met("[?]np [?]pp"), [he, "<obj, ?, met>", "<null, ?, met>"]),
        (met("[[her]pron]np [?]pp"), [he, her, "<null, ?, met>"]),
        (met("[[her]pron]np [[in]p [?]np]pp"), [he, her, "<null, ?, met>", "<rel, in, ?>"]),
        (
            met("[[her]pron]np [[in]p [[the]det [?]n]np]pp"),
            [he, her, "<null, ?, met>", "<rel, in, ?>", "<null, the, ?>"],
        ),
        (
            met("[[her]pron]np [[in]p [[the]det [park]n]np]pp"),
            [he, her, "<null, park, met>", "<rel, in, park>", "<null, the, park>"],
        ),
    ]


def test_uncle_turns_her_from_object_to_owner():
    *_, her, uncle = steps(load_grammar(MATSUBARA), "He met her uncle")
    assert [(word.category, word.head, word.relation) for word in (her.words[2], uncle.words[2])] == [
        ("PRON", 1, "obj"),
        ("POSS", 3, "poss"),
    ]


def test_a_triple_names_the_rule_that_allows_it():
    (triple,) = steps(load_grammar(MATSUBARA), "He")[0].triples
    line = MATSUBARA.read_text().splitlines()[triple.rule.line - 1]
    assert line[triple.rule.column - 1 :].startswith("NP:subj")


def test_the_outlook_follows_what_the_rules_still_allow():
    analyses = steps(load_grammar(MATSUBARA), "He met her in the park yesterday")
    assert [analysis.outlook.sentence_ends for analysis in analyses] == [0, 0, 0, 0, 0, 0.5, 1]
    assert [analysis.outlook.grows(1) for analysis in analyses[-2:]] == [0.5, 0]


def test_no_words_give_an_empty_analysis():
    parser = Parser(load_grammar(RYU))
    assert [(a.trees, a.words, a.is_final) for a in (parser.analysis(), parser.end())] == [
        ((), (), False),
        ((), (), True),
    ]


def test_a_word_stands_in_for_a_head_that_never_came():
    words = parse(load_grammar(MATSUBARA), ["He", "met", "her", "in", "the"]).words
    assert [word.head for word in words] == [1, None, 1, 4, 1]


def test_an_unlisted_word_is_a_fragment_and_parsing_goes_on():
    analysis = parse(load_grammar(MATSUBARA), ["He", "met", "zorb", "the", "park"])
    assert [tree.category for tree in analysis.trees] == ["S", "X", "NP"]
    assert [(word.head, word.relation) for word in analysis.words] == [
        (1, "subj"),
        (None, "root"),
        (1, "parataxis"),
        (4, ""),
        (1, "parataxis"),
    ]


def test_a_word_that_fits_nowhere_begins_a_fragment_at_once():
    assert [analysis.show_trees() for analysis in steps(grammar("S -> A* B" + AB), "a b b")] == [
        "[[a]a [?]b]s",
        "[[a]a [b]b]s",
        "[[a]a [b]b]s [b]b",
    ]


def test_to_nltk_keeps_undecided_terms():
    (tree,) = steps(load_grammar(MATSUBARA), "He met")[-1].trees
    assert tree.to_nltk() == nltk.Tree.fromstring("(S (NP (PRON He)) (VP (V met) (NP ?) (PP ?)))")


def test_to_nltk_gives_the_tree_that_nltk_finds():
    text, words = "S -> E 'a' T 'd'\nT -> 'b' | 'c'\nE ->", ["a", "c", "d"]
    (tree,) = parse(cfg(text), words).trees
    assert [tree.to_nltk()] == list(nltk.ChartParser(nltk.CFG.fromstring(text)).parse(words))


def test_a_tree_may_be_deeper_than_pythons_stack():
    rules = grammar("".join(f"S{n} -> S{n + 1}*\n" for n in range(1100)) + "S1100 -> A* B:last" + AB)
    analysis = parse(rules, ["a", "b"])
    assert analysis.show_trees().startswith("[" * 1102 + "a]a [b]b]s1100]s1099")
    assert analysis.show_triples() == ["<last, b, a>"]
    assert analysis.trees[0].to_nltk()[0][0].label() == "S2"
