"""The speaker's page and the caption page, in headless Chromium."""

import re
import sys

import pytest

from linas.evaluation.latency import word_delays
from tests.helpers import heard, says
from tests.server.browsing import downloaded, enter, expect, is_at_end, launch, needs_chromium, visiting
from tests.server.serving import CORRECTED, DOUBTED, REQUEST, TOKEN, serving

pytestmark = needs_chromium
PHRASES = "spans => spans.map(span => [span.outerHTML, span.offsetLeft, span.offsetWidth])"
WATCH_MICROPHONE = """{
    const ask = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices);
    navigator.mediaDevices.getUserMedia = async (wanted) => {
        const stream = await ask(wanted);
        [window.opened] = stream.getTracks();
        return stream;
    };
}"""


def test_typing_shows_english_japanese_and_delay_and_the_caption_page_follows(visit):
    with serving(token=TOKEN) as server:
        speaker = visit(server.url(f"/?token={TOKEN}"))
        captions = visit(speaker.get_attribute("#captions", "href"))
        assert TOKEN not in speaker.inner_text("body") + captions.url + speaker.get_attribute(
            "#audience", "href"
        )
        speaker.locator("#words").press_sequentially(REQUEST)
        expect(captions.locator("span").first).to_have_text(says(REQUEST)[0].text)  # before the end
        expect(speaker.locator("#words")).to_have_value("morning")
        speaker.press("#words", "Enter")
        expect(speaker.locator(".english")).to_have_text(REQUEST)
        expect(speaker.locator(".japanese")).to_have_text(heard(REQUEST))
        delays = word_delays(says(REQUEST), len(REQUEST.split()))
        expect(speaker.locator("#delay")).to_contain_text(f"{sum(delays) / len(delays):.1f} words")
        expect(captions.locator("#captions")).to_have_text(heard(REQUEST))
        for element in ("html", "body", "#captions"):
            expect(captions.locator(element)).to_have_css("background-color", "rgba(0, 0, 0, 0)")


def test_a_restatement_is_marked_and_shown_text_stays(server, visit):
    speaker, captions = visit(server.url("/?channel=a")), visit(server.url("/captions?channel=a"))
    before, _, after = CORRECTED.partition("no ")
    speaker.fill("#words", before)
    expect(captions.locator("span").first).to_be_visible()
    shown = captions.eval_on_selector_all("span", PHRASES)
    enter(speaker, "no " + after)
    expect(captions.locator("#captions")).to_have_text(heard(CORRECTED))
    assert captions.eval_on_selector_all("span", PHRASES)[: len(shown)] == shown
    restatement = captions.locator(".restatement").last
    expect(restatement).to_contain_text("ボストン")
    assert restatement.evaluate("span => getComputedStyle(span, '::before').content") == '"訂正"'
    expect(speaker.locator(".replaced").first).to_contain_text("デンバー")


def test_settings_and_captions_survive_reloads_and_a_new_server(visit):
    first, second = heard(REQUEST, strategy="sentence", style="plain"), heard("hello", style="plain")
    with serving() as server:
        speaker, captions = visit(server.url()), visit(server.url("/captions"))
        speaker.select_option("#strategy", "sentence")
        speaker.select_option("#style", "plain")
        enter(speaker, REQUEST)
        expect(captions.locator("#captions")).to_have_text(first)
        captions.reload()
        expect(captions.locator("#captions")).to_have_text(first)
        speaker.reload()
        enter(speaker, "hello")
        expect(captions.locator("#captions")).to_have_text(first + second)
    expect(speaker.locator("#status")).to_have_text("Reconnecting")
    with serving(port=server.port):
        enter(speaker, REQUEST)
        expect(captions.locator("#captions")).to_have_text(first + second + first)


def test_markup_is_only_text(server, visit):
    markup = "<img src=x> <b>bold</b> &amp;"
    speaker, captions = visit(server.url("/?channel=b")), visit(server.url("/captions?channel=b"))
    enter(speaker, markup)
    expect(speaker.locator(".english")).to_have_text(markup)
    expect(captions.locator("#captions")).to_have_text(heard(markup))
    assert speaker.locator("main img, main b").count() == captions.locator("img, b").count() == 0


def test_a_page_that_loses_its_channel_says_so_and_stays_away(server, visit):
    first, _ = visit(server.url("/?channel=c")), visit(server.url("/?channel=c"))
    expect(first.locator("#notice")).to_contain_text("another speaker")
    expect(first.locator("#status")).to_contain_text("reload")


def test_without_the_speech_extra_the_page_gives_the_remedy_and_typing_goes_on(server, browser, monkeypatch):
    monkeypatch.setitem(sys.modules, "moonshine_voice", None)
    with visiting(browser, permissions=["microphone"]) as visit:
        speaker = visit(server.url("/?channel=l"))
        speaker.click("#microphone")
        expect(speaker.locator("#notice")).to_contain_text(".[speech]")
        enter(speaker, "hello")
        expect(speaker.locator(".japanese")).to_have_text(heard("hello"))


def test_speech_is_captioned_even_where_the_sound_card_runs_at_192_khz(server, driver, spoken):
    fast = "AudioContext = class extends AudioContext { constructor() { super({ sampleRate: 192000 }) } }"
    with (
        launch(driver, f"--use-file-for-fake-audio-capture={spoken}") as browser,
        visiting(browser, fast, permissions=["microphone"]) as visit,
    ):
        speaker = visit(server.url("/?channel=d"))
        captions = visit(server.url("/captions?channel=d"))
        speaker.click("#microphone")
        expect(speaker.locator("#status")).to_have_text("Listening")
        expect(speaker.locator("#level")).to_have_attribute("value", re.compile(r"0\.[5-9]"))
        expect(speaker.locator("#transcript")).to_contain_text("Boston", ignore_case=True)
        expect(captions.locator("#captions")).to_contain_text("ボストン")
        speaker.click("#microphone")
        expect(speaker.locator("#words")).to_be_enabled()


def test_a_refused_start_turns_the_microphone_off(server, browser, monkeypatch):
    monkeypatch.setattr("linas.server.messages._RATES", range(16_000, 16_001))
    with visiting(browser, WATCH_MICROPHONE, permissions=["microphone"]) as visit:
        speaker = visit(server.url("/?channel=e"))
        speaker.click("#microphone")
        expect(speaker.locator("#notice")).to_contain_text("'rate' must be")
        expect(speaker.locator("#microphone")).to_have_text("Speak")
        assert speaker.evaluate("opened.readyState") == "ended"


def test_the_chosen_microphone_is_opened_and_remembered(server, browser, recogniser):
    with visiting(browser, WATCH_MICROPHONE, permissions=["microphone"]) as visit:
        speaker = visit(server.url("/?channel=f"))
        speaker.select_option("#device", label="Fake Audio Input 2")
        speaker.reload()
        expect(speaker.locator("#device option:checked")).to_have_text("Fake Audio Input 2")
        speaker.click("#microphone")
        expect(speaker.locator("#status")).to_have_text("Listening")
        assert speaker.evaluate("opened.label") == "Fake Audio Input 2"


def test_backspace_fetches_a_word_back_and_its_japanese_is_corrected(server, visit):
    speaker = visit(server.url("/?channel=g"))
    speaker.fill("#words", "show me flights from tampa to denver on ")
    expect(speaker.locator(".japanese")).to_contain_text("デンバー")
    for _ in " denver on":
        speaker.press("#words", "Backspace")
    expect(speaker.locator("#words")).to_have_value("")
    speaker.locator("#words").press_sequentially("boston\n")
    expect(speaker.locator(".english")).to_have_text("show me flights from tampa to boston")
    expect(speaker.locator(".replaced").first).to_contain_text("デンバー")
    saved = downloaded(speaker, "#txt")
    assert "ボストン" in saved and "デンバー" not in saved

    speaker.fill("#words", "Thank you. I need a rom. ")
    for _ in " m.":
        speaker.press("#words", "Backspace")
    speaker.locator("#words").press_sequentially("om.\n")
    expect(speaker.locator(".english").last).to_have_text("I need a room.")
    expect(speaker.locator("article + article .japanese")).to_have_text(
        [heard("Thank you."), heard("I need a room.")]
    )


def test_a_talk_without_enter_is_paired_followed_and_kept_over_a_reload(server, visit):
    sentences = ["Good morning.", "I need a room.", "Thank you."] * 4
    speaker = visit(server.url("/?channel=h"))
    speaker.fill("#words", " ".join(sentences) + " unfinish")
    for _ in range(2):
        expect(speaker.locator(".english")).to_have_text(sentences)
        expect(speaker.locator(".japanese")).to_have_text([heard(sentence) for sentence in sentences])
        expect(speaker.locator("#words")).to_have_value("unfinish")
        speaker.reload()
    speaker.set_viewport_size({"width": 900, "height": 400})
    enter(speaker, "hello")
    expect(speaker.locator("article")).to_have_count(len(sentences) + 1)
    assert is_at_end(speaker)
    assert downloaded(speaker, "#vtt").startswith("WEBVTT")
    speaker.once("dialog", lambda dialog: dialog.accept())
    speaker.click("#clear")
    expect(speaker.locator("#hint")).to_be_visible()


def test_the_japanese_is_spoken_by_a_voice_of_this_computer_only(server, browser):
    voices = """
        window.spoken = [];
        window.SpeechSynthesisUtterance = function (text) { this.text = text };
        speechSynthesis.getVoices = () => [false, true].map((is) => ({ lang: "ja-JP", localService: is }));
        speechSynthesis.speak = (one) => {
            spoken.push([one.text, one.voice.localService]);
            document.title = "said";
        };
    """
    with visiting(browser, voices) as visit:
        speaker = visit(server.url("/?channel=i"))
        speaker.check("#aloud")
        enter(speaker, "hello")
        expect(speaker).to_have_title("said")
        assert speaker.evaluate("spoken") == [[heard("hello"), True]]


def test_without_such_a_voice_the_server_speaks(server, browser):
    pytest.importorskip("pyopenjtalk")
    watch = """
        speechSynthesis.getVoices = () => [];
        AudioBufferSourceNode.prototype.start = function () { document.title = this.buffer.duration > 0.3 };
    """
    with visiting(browser, watch) as visit:
        speaker = visit(server.url("/?channel=j"))
        speaker.check("#aloud")
        enter(speaker, "hello")
        expect(speaker).to_have_title("true")


def test_the_caption_page_marks_a_doubt_and_takes_the_custom_css_of_obs(server, visit):
    speaker, captions = visit(server.url("/?channel=k")), visit(server.url("/captions?channel=k"))
    enter(speaker, DOUBTED)
    expect(speaker.locator(".why")).to_contain_text("frobnicator")
    expect(captions.locator(".doubt").first).to_be_visible()
    expect(captions.locator(".english").first).to_contain_text("frobnicator")
    captions.evaluate(
        "document.head.appendChild(document.createElement('style')).innerHTML = '#captions { color: red }'"
    )
    expect(captions.locator("#captions")).to_have_css("color", "rgb(255, 0, 0)")
