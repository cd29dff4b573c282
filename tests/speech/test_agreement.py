from hypothesis import given
from hypothesis import strategies as st

from linas.speech.agreement import Agreement
from linas.speech.loops import without_loops
from linas.timed_words import Word


def words(text):
    return [Word(word, 0, 0) for word in text.split()]


def changes(*guesses, reach=8, ripe=0, is_final=False):
    """For each guess, a < for every word taken back, then the words added."""
    agreement = Agreement()
    made = [
        agreement.take(words(guess), ripe, reach, is_final and number == len(guesses))
        for number, guess in enumerate(guesses, 1)
    ]
    return ["<" * change.retracted + " ".join(word.text for word in change.added) for change in made]


def test_a_word_needs_two_guesses_and_a_word_after_it():
    assert changes("show me", "show me flies", "show me flights to", "show me flights to") == [
        "",
        "show me",
        "",
        "flights",
    ]


def test_ripe_words_need_one_guess():
    assert changes("show me flights", ripe=2) == ["show me"]


def test_a_full_stop_counts_only_when_it_survives():
    assert changes("Thanks.", "Thanks. I", "Thanks. I need")[1:] == ["", "Thanks. I"]
    assert changes("a flight.", "a flight to") == ["", "a flight"]


def test_a_correction_takes_two_guesses():
    guesses = ["to austin on", "to austin on", "to boston on monday", "to boston on monday at"]
    assert changes(*guesses) == ["", "to austin", "on", "<<boston on monday"]


def test_the_last_guess_corrects_at_once():
    assert changes("to austin on", "to austin on", "to boston.", is_final=True)[-1] == "<boston."


def test_a_word_out_of_reach_is_neither_corrected_nor_repeated():
    guesses = ["a b austin c d", "a b austin c d", "a b bos ton c d e"]
    assert changes(*guesses, reach=1, is_final=True)[-1] == "d e"


def test_another_division_of_the_same_letters_is_no_correction():
    assert changes("air fare to", "air fare to", "airfare to reno", is_final=True)[-1] == "to reno"


def test_forgetting_keeps_the_guess_and_the_committed_words_in_step():
    agreement, guess = Agreement(), words("one two three four five six")
    agreement.take(guess, 5, 1)
    count = agreement.forget(guess[:5], 1)
    assert count == 4
    assert agreement.take(guess[count:], 0, 1, is_final=True).added == tuple(words("six"))


@given(st.lists(st.lists(st.sampled_from(["a", "to", "To.", "reno"]), max_size=6)), st.integers(0, 4))
def test_nothing_is_taken_back_beyond_reach_or_without_a_replacement(guesses, reach):
    for change in changes(*map(" ".join, guesses), reach=reach, is_final=True):
        assert change.count("<") <= reach and not change.endswith("<")


def test_a_decoder_going_round_is_cut_short():
    assert without_loops("go to the end to the end to the end to the end to th".split()) == [
        *"go to the end".split()
    ]
    for text in ("no no no thanks", "call 0 0 0 0 0 0 0 0"):
        assert without_loops(text.split()) == text.split()
