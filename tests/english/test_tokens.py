import pytest

from linas.english.tokens import Token, split_sentences, split_word


@pytest.mark.parametrize(
    ("word", "expected"),
    [
        ("kettle", "kettle"),
        ("(don't)", "( do n't )"),
        ("I’d", "I 'd"),
        ("'d", "'d"),
        ("Won't", "Will n't"),
        ("gonna", "going to"),
        ("Mary's", "Mary 's"),
        ("o'clock", "o'clock"),
        ("well-lit,", "well-lit ,"),
        ("5:30pm", "5:30 pm"),
        ("$1,200.50.", "$ 1,200.50 ."),
        ("555-0134", "555-0134"),
        ("Dr.", "Dr."),
        ("J.R.R.", "J.R.R."),
        ("ann@example.com.", "ann@example.com ."),
        ("https://example.com/a?b=1,", "https://example.com/a?b=1 ,"),
        ("really?!", "really ?!"),
        ("ＡＢＣ１２", "ABC12"),
        ("ket\u00adtle", "kettle"),
        ("\u200b", ""),
    ],
)
def test_a_word_is_cut_into_tokens(word, expected):
    assert [token.text for token in split_word(word)] == expected.split()


def test_tokens_keep_their_spelling_and_their_words_position():
    assert split_word("We're", 4) == [Token("We", "we", 4), Token("'re", "'re", 4)]


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("", []),
        ("It wobbles. Who fixes it?", ["It wobbles .", "Who fixes it ?"]),
        ("Ask Dr. Sato first", ["Ask Dr. Sato first"]),
        ("We shut at 5 p.m. Knock sooner", ["We shut at 5 p.m.", "Knock sooner"]),
        ("We shut at 5 p.m. Monday", ["We shut at 5 p.m. Monday"]),
    ],
)
def test_a_line_is_cut_into_sentences(line, expected):
    assert [" ".join(token.text for token in tokens) for tokens in split_sentences(line)] == expected


def test_positions_run_on_across_sentences():
    assert [[token.position for token in tokens] for tokens in split_sentences("Hi. I'm Jo")] == [
        [1, 1],
        [2, 2, 3],
    ]
