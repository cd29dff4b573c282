"""Headless Chromium, and shorthands for the pages."""

import os
import shutil
from contextlib import contextmanager

import pytest

from tests.server.serving import PATIENCE

playwright = pytest.importorskip("playwright.sync_api")
expect = playwright.expect
needs_chromium = pytest.mark.skipif(not shutil.which("chromium"), reason="needs chromium on PATH")

FLAGS = """--disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-sync
    --disable-component-update --use-fake-device-for-media-stream""".split()
PHONE = {"viewport": {"width": 390, "height": 700}, "is_mobile": True, "has_touch": True}


def launch(driver, *flags):
    is_root = hasattr(os, "geteuid") and os.geteuid() == 0
    path = shutil.which("chromium")
    return driver.chromium.launch(executable_path=path, args=[*FLAGS, *flags], chromium_sandbox=not is_root)


@contextmanager
def visiting(browser, script=None, **options):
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
        if script:
            context.add_init_script(script)
        context.set_default_timeout(1000 * PATIENCE)
        yield visit
    assert faults == []


def enter(page, text):
    page.fill("#words", text)
    page.press("#words", "Enter")


def is_at_end(page):
    """Waits until it is."""
    gap = "box => box.scrollHeight - box.scrollTop - box.clientHeight"
    for _ in range(20 * PATIENCE):
        if page.eval_on_selector("#transcript", gap) < 2:
            return True
        page.wait_for_timeout(50)
    return False


def downloaded(page, link):
    with page.expect_download() as download:
        page.click(link)
    return download.value.path().read_text("utf-8")
