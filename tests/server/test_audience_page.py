"""The audience's page, in headless Chromium at the size of a phone."""

import pytest

from tests.helpers import heard
from tests.server.browsing import PHONE, downloaded, expect, is_at_end, needs_chromium, visiting
from tests.server.serving import DOUBTED, REQUEST, ask, reading, serving

pytestmark = needs_chromium
# A phone that sleeps keeps sockets that look open, and on which nothing comes.
SLEEPY = """{
    const sockets = [];
    WebSocket = class extends WebSocket { constructor(url) { super(url); sockets.push(this) } };
    window.sleep = () => sockets.forEach((socket) => (socket.onmessage = socket.onclose = null));
}"""


@pytest.fixture
def talk(server, browser, request):
    with (
        server.client(f"/ws?channel={request.node.name[:40]}") as speaker,
        visiting(browser, SLEEPY, **PHONE) as visit,
    ):
        yield (
            (lambda text: ask(speaker, "words", text=text)),
            visit(server.room.url(reading(speaker, "/read"))),
        )


def test_english_comes_on_request_or_with_a_doubt_and_choices_are_kept(talk):
    say, phone = talk
    say(f"Thank you. {DOUBTED}\n")
    expect(phone.locator(".japanese")).to_have_text([heard("Thank you."), heard(DOUBTED)])
    expect(phone.locator(".english:visible")).to_have_text([DOUBTED])
    expect(phone.locator(".doubt").first).to_contain_text("frobnicator")
    expect(phone.locator(".japanese").first).to_have_css("font-size", "24px")
    for button in ("#english", "#larger", "#theme"):
        phone.tap(button)
    phone.reload()
    expect(phone.locator(".english:visible")).to_have_text(["Thank you.", DOUBTED])
    expect(phone.locator(".japanese").first).to_have_css("font-size", "28px")
    expect(phone.locator("html")).to_have_css("color-scheme", "dark")
    assert phone.evaluate("document.documentElement.scrollWidth") == PHONE["viewport"]["width"]
    assert heard(DOUBTED) in downloaded(phone, "#save")


def test_what_one_reads_back_stays_put(talk):
    say, phone = talk
    say("I need a room. " * 25)
    expect(phone.locator("article")).to_have_count(25)
    assert is_at_end(phone)
    read = phone.locator("article").nth(8)
    read.evaluate("article => (transcript.scrollTop = article.offsetTop + 1)")
    expect(phone.locator("#latest")).to_be_visible()
    place = read.bounding_box()["y"]
    say("Thank you. " * 3)
    expect(phone.locator("article")).to_have_count(28)
    phone.tap("#english")
    phone.tap("#larger")
    assert read.bounding_box()["y"] == pytest.approx(place, abs=2)
    phone.tap("#latest")
    say("Thank you. ")
    expect(phone.locator("article")).to_have_count(29)
    assert is_at_end(phone)


def test_it_catches_up_after_a_sleep(talk):
    say, phone = talk
    begun, _, rest = REQUEST.partition(" to ")
    say(f"hello\n{begun}")
    expect(phone.locator("article")).to_have_count(2)
    phone.evaluate("sleep()")
    say(f"to {rest}\n" + "thank you\n" * 60)
    phone.evaluate("document.dispatchEvent(new Event('visibilitychange'))")
    expect(phone.locator(".japanese")).to_have_text(
        [heard("hello"), heard(REQUEST), *[heard("thank you")] * 60]
    )


def test_a_silent_line_is_noticed_and_a_link_that_has_lapsed_says_so(browser):
    with visiting(browser, SLEEPY, **PHONE) as visit:
        with serving(heartbeat_seconds=0.4) as server, server.client("/ws?channel=1") as speaker:
            phone = visit(server.url(reading(speaker, "/read")))
            phone.evaluate("sleep()")
            ask(speaker, "words", text="hello\n")
            expect(phone.locator(".japanese")).to_have_text(heard("hello"))
        with serving(port=server.port):
            expect(phone.locator("#notice")).to_contain_text("QRコード")
        expect(phone.locator(".japanese")).to_have_text(heard("hello"))
