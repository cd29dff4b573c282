"""The real model, through the public interface."""

import json
import random
import re
from concurrent.futures import ThreadPoolExecutor

import pytest

from linas import Interpreter, Read, Say
from linas.fluent.chunks import Turn
from tests.cli.running import linas
from tests.helpers import events, faults, heard, says, table

pytestmark = pytest.mark.usefixtures("extra")
TALK = "So, um, when we ran the numbers, it turned out that the old design was cheaper, and nobody knew why."
WORDS = [
    *TALK.split(),
    "twenty",
    "five",
    "$3.50",
    "not",
    "?",
    "🎉",
    "<i>",
    "東京",
    "a_b.txt",
    '"',
    "→",
    "I",
    "mean",
]


CONVERSATION = {
    "Sorry to keep you waiting.": "お待たせ",
    "We can't really afford that right now.": "余裕|買え|払え|お金 & ません|ない",
    "so what do you guys think about the new design": "新しいデザイン & どう思 & か",
    "We have to figure out why it keeps crashing.": "なぜ|理由|原因 & クラッシュ|落ち",
    "So in this video we're going to talk about decision trees.": "動画|ビデオ & 木|ツリー & 話|説明",
    "i mean it's kind of expensive but i really like it": "高 & 気に入|好き",
    "Let's go ahead and get started.": "始め",
    "I was wondering if you could send me the slides.": "スライド & 送",
}


def test_most_conversation_is_interpreted():
    """A learned model gets some lines wrong, and not the same ones on every processor."""
    heard_for = {english: heard(english, strategy="fluent") for english in CONVERSATION}
    wrong = [text for english, text in heard_for.items() if faults(text, CONVERSATION[english], "[a-z]")]
    assert len(wrong) <= 2, wrong


def test_a_fact_is_kept_or_doubted():
    for english, wanted, banned in table("facts.tsv")[::5]:
        spoken = says(english, strategy="fluent")
        lost = faults("".join(say.text for say in spoken), wanted, banned)
        assert not lost or any(say.doubt for say in spoken), spoken


def test_travel_requests_keep_the_rules_wording_and_most_of_their_pace():
    requests = [english for english, *_ in table("flights.tsv")[::6]]
    same = [heard(english, strategy="fluent") == heard(english) for english in requests]
    assert sum(same) >= 0.75 * len(same)
    assert says("show me flights from tampa to reno on monday morning", strategy="fluent")[0].t <= 7


@pytest.mark.parametrize("text", [TALK, re.sub("[,.]", "", TALK.lower())])
def test_a_long_sentence_is_said_in_chunks_that_cover_it_once(text):
    spoken, size = says(text, strategy="fluent"), len(text.split())
    assert len(spoken) > 1 and spoken[0].t < size - 4 and "model" in {say.by for say in spoken}
    assert [position for say in spoken for position in say.source] == list(range(1, size + 1))


def test_patience_moves_the_cuts():
    eager, usual, patient = (len(says(TALK, strategy="fluent", patience=value)) for value in (0, 0.35, 1))
    assert eager >= usual > patient == 1


def test_both_styles():
    english = "Honestly, I figured they would turn us down, but they ended up saying yes."
    polite, plain = (says(english, strategy="fluent", style=style) for style in ("polite", "plain"))
    assert "model" in {say.by for say in plain}
    ending = re.compile("です|ます|でした|ました")
    assert ending.search(polite[-1].text) and not any(ending.search(say.text) for say in plain)


def test_the_model_follows_a_glossary():
    (say,) = says("We ended up ditching the dashboard.", strategy="fluent", glossary=None)
    interpreter = Interpreter("fluent", glossary={"dashboard": "みはり板"})
    assert (
        "みはり板" in interpreter.translate("We ended up ditching the dashboard.")
        and "みはり板" not in say.text
    )


@pytest.mark.parametrize("seed", range(6))
def test_events_are_well_formed_and_never_depend_on_later_words(seed):
    chance = random.Random(seed)
    words, size = chance.choices(WORDS, k=14), chance.randint(4, 12)
    whole, part = (
        [{**event.to_dict(), "line": 0} for event in events(" ".join(given), strategy="fluent")]
        for given in (words, words[:size])
    )
    assert [event for event in whole if event["t"] <= size] == [event for event in part if event["t"] <= size]
    spoken = [event for event in whole if event["event"] == "say"]
    assert [say["id"] for say in spoken] == list(range(1, len(spoken) + 1))
    assert spoken and all(say["text"] and max(say["source"], default=0) <= say["t"] for say in spoken)


def test_streams_in_threads_share_one_model_and_give_the_same_result():
    original = Interpreter()
    with ThreadPoolExecutor(3) as threads:
        results = list(threads.map(lambda _: original.sibling("fluent").translate(TALK), range(3)))
    assert results == [heard(TALK, strategy="fluent")] * 3


def test_the_search_and_the_scoring_agree():
    from linas.fluent.tuned import TunedWording

    wording, words = TunedWording("polite"), tuple("We should talk to the client first.".split())
    candidates = wording.propose([], words, [])
    assert len(candidates) > 1
    for candidate in candidates[:2]:
        scores = wording.score([], Turn(words, (), candidate.japanese))
        assert sum(scores) == pytest.approx(sum(candidate.scores), abs=0.6)


def test_a_huge_word_passes_through():
    word = "x7_" * 400
    found = events(f"Open {word} now.", strategy="fluent")
    assert sum(isinstance(event, Read) for event in found) == 3
    assert word.rstrip("_") in "".join(event.text for event in found if isinstance(event, Say))


def test_the_command_gives_events_and_a_trace():
    status, output, _ = linas("translate", "--strategy", "fluent", "--format", "jsonl", stdin=TALK)
    spoken = [event for event in map(json.loads, output.splitlines()) if event["event"] == "say"]
    assert status == 0 and [event["text"] for event in spoken] == [
        say.text for say in says(TALK, strategy="fluent")
    ]
    _, trace, _ = linas("translate", "--strategy", "fluent", "--format", "trace", stdin="I'll look into it.")
    assert all(re.search(f"^  {label} +\\S", trace, re.M) for label in ("tree", "rules", "model", "chosen"))
