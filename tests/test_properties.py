"""What must hold for any input, tried on seeded random sentences."""

import itertools

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from linas import End, Read, Say
from linas.generation.strategies import STRATEGIES
from tests.helpers import events, interpreter

OPENINGS = [
    "show me",
    "i need",
    "is there",
    "we did not book",
    "how much is",
    "she gave him",
    "can you find",
    "",
]
NOUNS = ["a flight", "the cheapest fare", "two rooms", "her uncle", "this hotel", "all tickets", "a zorb"]
MODIFIERS = [
    *("from reno", "to san francisco", "on monday", "before 530 pm", "with a pool", "for three nights"),
    *("that serves dinner", "leaving tampa", "and a taxi", "or", "please", ", thanks .", "if it rains", "?"),
]
SENTENCES = st.builds(
    lambda opening, noun, rest: f"{opening} {noun} {' '.join(rest)}".split(),
    st.sampled_from(OPENINGS),
    st.sampled_from(NOUNS),
    st.lists(st.sampled_from(MODIFIERS), max_size=4),
)
WORDS = sorted({word for phrase in OPENINGS + NOUNS + MODIFIERS for word in phrase.split()})
ANY_ORDER = st.lists(st.sampled_from(WORDS), min_size=1, max_size=12)
STRATEGY = st.sampled_from(list(STRATEGIES))


def up_to(t, found):
    return [{**event.to_dict(), "line": 0} for event in found if event.t <= t]


@given(SENTENCES | ANY_ORDER, ANY_ORDER, STRATEGY, st.data())
def test_a_prefixs_events_never_depend_on_what_follows(words, other, strategy, data):
    cut = data.draw(st.integers(1, len(words)))
    one = events(" ".join(words), strategy=strategy)
    another = events(" ".join(words[:cut] + other), strategy=strategy)
    assert up_to(cut, one) == up_to(cut, another)


def assert_well_formed(found, count):
    assert [event.t for event in found if isinstance(event, Read)] == list(range(1, count + 1))
    assert isinstance(found[-1], End) and found[-1].t == count + 1
    assert [event.t for event in found] == sorted(event.t for event in found)
    spoken = [event for event in found if isinstance(event, Say)]
    assert [say.id for say in spoken] == list(range(1, len(spoken) + 1))
    for say in spoken:
        assert say.text and all(1 <= position <= min(say.t, count) for position in say.source)
        assert (say.kind == "restatement") == (say.replaces is not None and 0 < say.replaces < say.id)


@given(SENTENCES | ANY_ORDER, STRATEGY, st.sampled_from([0, 0.65, 1]))
def test_events_are_well_formed(words, strategy, patience):
    assert_well_formed(events(" ".join(words), strategy=strategy, patience=patience), len(words))


@given(st.lists(st.text() | st.sampled_from(WORDS), max_size=8), STRATEGY)
def test_any_unicode_is_interpreted(words, strategy):
    text = " ".join(words)
    assert_well_formed(events(text, strategy=strategy), len(text.split()))


@settings(max_examples=max(200, settings().max_examples))
@given(SENTENCES, st.sampled_from([0, 0.65]))
def test_strict_output_keeps_the_three_constraints(words, patience):
    speaker, steps = interpreter(strategy="strict", patience=patience), []
    for word in words:
        speaker.feed(word)
        steps += speaker.steps
    speaker.end()
    steps += speaker.steps
    last_said = {}
    for step in steps:
        for bunsetsu in step.said:
            last_said.update(
                {
                    (index, bunsetsu.phrase.link.role == "connective"): bunsetsu.id
                    for index in bunsetsu.phrase.content
                }
            )
        if not step.draft.is_final:
            continue

        def place(phrase, last_said=last_said):
            return max(
                last_said.get((index, phrase.link.role == "connective"), 0) for index in phrase.content
            )

        heads = [phrase for top in step.draft.tops for phrase in top.walk() if phrase.word]
        arcs = [(place(child), place(head)) for head in heads for child in head.children]
        assert all(0 < dependent < head for dependent, head in arcs), "head last"
        assert len({dependent for dependent, _ in arcs}) == len(arcs), "one head"
        assert not any(a < c < b < d for (a, b), (c, d) in itertools.permutations(arcs, 2)), "no crossing"
        last_said = {}


@pytest.mark.parametrize("strategy", STRATEGIES)
@given(
    st.integers(2, 9999),
    st.sampled_from(
        ["i need {} tickets", "it costs {} dollars", "is flight {} late", "We stayed in room {}."]
    ),
)
@settings(max_examples=25)
def test_a_number_is_never_altered(strategy, number, frame):
    spoken = [
        event.text for event in events(frame.format(number), strategy=strategy) if isinstance(event, Say)
    ]
    assert [text for text in spoken if any(map(str.isdigit, text))][-1].count(str(number)) == 1
