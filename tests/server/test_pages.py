"""Both pages, in headless Chromium."""

import os
import shutil
import sys
from contextlib import contextmanager

import pytest

from linas.evaluation.latency import word_delays
from tests.helpers import heard, says
from tests.server.serving import CORRECTED, PATIENCE, REQUEST, TOKEN, serving

playwright = pytest.importorskip("playwright.sync_api")
expect = playwright.expect
pytestmark = pytest.mark.skipif(not shutil.which("chromium"), reason="needs chromium on PATH")

FLAGS = """--disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-sync
    --disable-component-update --use-fake-device-for-media-stream""".split()
PHRASES = "spans => spans.map(span => [span.outerHTML, span.offsetLeft, span.offsetWidth])"


@pytest.fixture(scope="module")
def driver():
    expect.set_options(timeout=1000 * PATIENCE)
    with playwright.sync_playwright() as running:
        yield running


def launch(driver, *flags):
    is_root = hasattr(os, "geteuid") and os.geteuid() == 0
    path = shutil.which("chromium")
    return driver.chromium.launch(executable_path=path, args=[*FLAGS, *flags], chromium_sandbox=not is_root)


@pytest.fixture(scope="module")
def browser(driver):
    with launch(driver) as running:
        yield running


@contextmanager
def visiting(browser, **options):
    """Gives a function that opens a page. No script may fail, break the policy or reach another host."""
    faults = []

    def visit(url):
        page = context.new_page()
        page.on("pageerror", lambda error: faults.append(error))
        page.on("console", lambda line: "Content Security" in line.text and faults.append(line.text))
        page.on("request", lambda sent: sent.url.startswith("http://127.0.0.1:") or faults.append(sent.url))
        page.goto(url)
        expect(page.locator("#status.connected, [data-state=connected]")).to_be_attached()
        return page

    with browser.new_context(**options) as context:
        context.set_default_timeout(1000 * PATIENCE)
        yield visit
    assert faults == []


@pytest.fixture
def visit(browser):
    with visiting(browser) as function:
        yield function


def enter(page, text):
    page.fill("#words", text)
    page.press("#words", "Enter")


def test_typing_shows_english_japanese_and_delay_and_the_caption_page_follows(visit):
    with serving(token=TOKEN) as server:
        speaker = visit(server.url(f"/?token={TOKEN}"))
        captions = visit(speaker.get_attribute("#captions", "href"))
        assert TOKEN not in speaker.inner_text("body")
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
    assert speaker.locator("img, b").count() == captions.locator("img, b").count() == 0


def test_a_page_that_loses_its_channel_says_so_and_stays_away(server, visit):
    first, _ = visit(server.url("/?channel=c")), visit(server.url("/?channel=c"))
    expect(first.locator("#notice")).to_contain_text("another speaker")
    expect(first.locator("#status")).to_contain_text("reload")


def test_without_the_speech_extra_the_page_gives_the_remedy_and_typing_goes_on(server, browser, monkeypatch):
    monkeypatch.setitem(sys.modules, "moonshine_voice", None)
    with visiting(browser, permissions=["microphone"]) as visit:
        speaker = visit(server.url())
        speaker.click("#microphone")
        expect(speaker.locator("#notice")).to_contain_text(".[speech]")
        enter(speaker, "hello")
        expect(speaker.locator(".japanese")).to_have_text(heard("hello"))


def test_speech_into_the_microphone_is_captioned(server, driver, spoken):
    with (
        launch(driver, f"--use-file-for-fake-audio-capture={spoken}") as browser,
        visiting(browser, permissions=["microphone"]) as visit,
    ):
        speaker = visit(server.url("/?channel=d"))
        captions = visit(server.url("/captions?channel=d"))
        speaker.click("#microphone")
        expect(speaker.locator("#status")).to_have_text("Listening")
        expect(speaker.locator("#transcript")).to_contain_text("Boston", ignore_case=True)
        expect(captions.locator("#captions")).to_contain_text("ボストン")
        speaker.click("#microphone")
        expect(speaker.locator("#words")).to_be_enabled()
