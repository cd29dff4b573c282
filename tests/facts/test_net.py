import itertools

import pytest

from linas.facts.net import SafetyNet
from linas.generation.speaker import Speaker
from linas.generation.strategies import STRATEGIES
from tests.helpers import interpreter, says


def after_a_silent_speaker(english):
    """What the net says where the rules have lost everything."""
    source = interpreter()
    source.feed(english)
    source.end()
    step = source.steps[-1]
    speaker = Speaker(step.voice, 0, itertools.count(1))
    SafetyNet().check(step, speaker)
    return [(bunsetsu.text, bunsetsu.doubt) for bunsetsu in speaker.output]


def test_a_lost_number_or_literal_is_said_after_all():
    assert after_a_silent_speaker("send $40 to a.txt") == [
        ("40ドル。", '"$40" found no place in the sentence'),
        ("a.txt。", '"a.txt" found no place in the sentence'),
    ]


def test_a_lost_negation_is_shown():
    assert after_a_silent_speaker("we do not smoke") == [("(we do not smoke)", "a negation may be missing")]


@pytest.mark.parametrize("strategy", STRATEGIES)
@pytest.mark.parametrize(
    ("english", "reason"),
    [
        ("The zorblat is broken.", '"zorblat" is not in the lexicon'),
        ("It is due on 05/06/2031.", "the order of day and month is unknown"),
        ("It costs 1.500 euros.", "the point may mark thousands"),
        ("It's six fifteen.", "read as a time; it may be a price or a number"),
        ("I have never not paid.", "a negation may be missing"),
    ],
)
def test_a_doubt_gives_its_reason(english, reason, strategy):
    assert reason in {say.doubt for say in says(english, strategy=strategy)}


@pytest.mark.parametrize("strategy", ["monotonic", "sentence"])
@pytest.mark.parametrize(
    ("english", "reason"),
    [
        ("Adults pay $14 and children $7.", "may not be paired"),
        ("The pool opens at 8 on weekdays and 11 on weekends.", "may not be paired"),
        ("We are 4 short.", "counts is a guess"),
        ("The bag is 3 kg over the limit.", "may be a limit"),
        ("We land 10 minutes ahead of schedule.", "may be a difference"),
        ("Water boils at 90 degrees.", "no verb was found"),
        ("We take 20% now and the rest on arrival.", "left without its verb"),
        ("We do not store, sell or rent your address.", "may share an object"),
        ("Not one of the 3 printers works.", '"not" denies'),
        ("Transfer $90 from savings to checking.", "two objects"),
    ],
)
def test_a_fact_on_a_shaky_structure_is_doubted(english, reason, strategy):
    assert any(reason in (say.doubt or "") for say in says(english, strategy=strategy))


def test_a_parse_in_fragments_is_doubted():
    grammar = "grammars/examples/ryu.grammar"
    assert "the sentence was parsed in fragments" in {
        say.doubt for say in says("i prepare to to the room", grammar=grammar)
    }


@pytest.mark.parametrize(
    "english",
    ["No problem.", "I want this one.", "Wait a second.", "It is cold, isn't it?", "We are open 24/7.",
     "I don't have 2 tickets.", "The train leaves at seven fifteen.", "Thank you 🙏",
     "We have 2 adults and 3 children.", "I ordered 3, not 5.", "Book a table for 4 at 7.",
     "We need two hundred and ten thousand cups.", "On the 12th of next month."],
)  # fmt: skip
def test_a_sound_translation_has_no_doubt(english):
    assert [say.doubt for say in says(english) if say.doubt] == []


def test_a_word_that_is_taken_for_a_slip_is_doubted():
    doubted = [(say.text, say.doubt) for say in says("Please cancel my resrevation.") if say.doubt]
    assert doubted == [("予約を", '"resrevation" was read as "reservation"')]
