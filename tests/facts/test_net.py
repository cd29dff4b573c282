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


def test_a_parse_in_fragments_is_doubted():
    grammar = "grammars/examples/ryu.grammar"
    assert "the sentence was parsed in fragments" in {
        say.doubt for say in says("i prepare to to the room", grammar=grammar)
    }


@pytest.mark.parametrize(
    "english",
    ["No problem.", "I want this one.", "Wait a second.", "It is cold, isn't it?", "We are open 24/7.",
     "I don't have 2 tickets.", "The train leaves at seven fifteen.", "Thank you 🙏"],
)  # fmt: skip
def test_a_sound_translation_has_no_doubt(english):
    assert [say.doubt for say in says(english) if say.doubt] == []
