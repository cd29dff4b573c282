import nltk
from hypothesis import example, given, settings
from hypothesis import strategies as st

from linas.english.grammar import Grammar, load_grammar
from linas.english.parser import Parser, count_parses, parse
from linas.errors import LinasError, ResourceError
from tests.english.support import AB, MATSUBARA, cfg, grammar, is_one_tree, steps

seeded = settings(derandomize=True, deadline=None)

BODIES = st.lists(st.sampled_from(["S", "A", "B", "'a'", "'b'"]), max_size=3).map(" ".join)
RULES = st.lists(st.tuples(st.sampled_from("SAB"), BODIES), min_size=1, max_size=6, unique=True)
VOCABULARY = "he we met her in the park uncle yesterday and that is leaving to rooms zorb , ? 's"
WORDS = st.lists(st.sampled_from(VOCABULARY.split()), min_size=1, max_size=7)
PIECES = st.sampled_from(
    [*'SABx*|()[]{}=#" \n\t', " -> ", '"a"', "'a'", ":obj", "/", "~1", "\nS -> A* ", "\nx = ", "\\\n"]
    + [f"\n%{name} " for name in ("start", "include", "weights", "learned", "attach")]
)


def spoken(tree):
    """The tree without the inner structure of phrases that cover no words, which LINAS does not keep."""
    return tree if isinstance(tree, str) else (tree.label(), [spoken(part) for part in tree if tree.leaves()])


def has_cycle(productions):
    """Whether a category can derive just itself."""
    empty = set()
    for _ in productions:
        empty |= {rule.lhs() for rule in productions if set(rule.rhs()) <= empty}
    whole = {
        (rule.lhs(), part)
        for rule in productions
        for index, part in enumerate(rule.rhs())
        if {*rule.rhs()[:index], *rule.rhs()[index + 1 :]} <= empty
    }
    for _ in productions:
        whole |= {(a, d) for a, b in whole for c, d in whole if b == c}
    return any(a == b for a, b in whole)


@settings(seeded, max_examples=2 * settings().max_examples)
@given(RULES)
@example([("S", "S S"), ("S", "A B A"), ("A", ""), ("A", "A 'b'")])
def test_exact_counts_agree_with_nltk(rules):
    text = "".join(f"{name} -> {body}\n" for name, body in [("S", "A B"), *rules, ("A", "'a'"), ("B", "'b'")])
    theirs = nltk.CFG.fromstring(text)
    try:
        ours = cfg(text)
    except ResourceError as error:
        assert "rule cycle" in error.problem and has_cycle(theirs.productions())
        return
    assert not has_cycle(theirs.productions())
    for words in map(list, ["a", "b", "ab", "ba", "aab", "abb", "abab"]):
        trees = list(nltk.ChartParser(theirs).parse(words))
        assert count_parses(ours, words, exact=True) == len(trees)
        assert not trees or spoken(parse(ours, words, exact=True).trees[0].to_nltk()) in map(spoken, trees)


@settings(seeded, max_examples=settings().max_examples // 2)
@given(st.booleans(), WORDS, WORDS)
def test_a_prefix_never_depends_on_what_follows(is_shipped, prefix, rest):
    rules = load_grammar(None if is_shipped else MATSUBARA)
    within, alone = (steps(rules, " ".join(words)) for words in (prefix + rest, prefix))
    for length, (one, other) in enumerate(zip(within, alone, strict=False), 1):
        assert (one.trees, one.triples, one.words) == (other.trees, other.triples, other.words)
        assert one.outlook.sentence_ends == other.outlook.sentence_ends
        assert [word.text for word in one.words] == prefix[:length]


@settings(seeded, max_examples=settings().max_examples // 2)
@given(WORDS, WORDS)
def test_looking_at_partial_analyses_never_changes_the_final_one(first, second):
    parser = Parser(load_grammar())
    for word in first + second:
        parser.feed(word)
        parser.analysis()
    final = parser.end()
    assert final.trees == parse(load_grammar(), first + second).trees
    assert is_one_tree([word.head for word in final.words])


@settings(seeded, max_examples=4 * settings().max_examples)
@given(
    st.text(st.characters()) | st.lists(PIECES | st.characters(), max_size=12).map("".join),
    st.sampled_from(["", AB]),
    st.sampled_from([".grammar", ".cfg"]),
)
def test_any_text_gives_a_grammar_or_a_clear_error(text, ending, suffix):
    try:
        loaded = grammar(text + ending, suffix)
    except LinasError as error:
        assert f"toy{suffix}" in str(error)
    else:
        assert isinstance(loaded, Grammar)
        assert [word.text for word in parse(loaded, ["a", "b"]).words] == ["a", "b"]
