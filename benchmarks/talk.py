"""Plays a synthesised talk into the speaker's page while a phone follows, and checks the saved transcript.

    python -m benchmarks.talk OUT [--model DIR] [--strategy S] [--paragraphs N]

It needs chromium, espeak-ng and the extra `dev`. OUT gets the screenshots and the downloads. On the way the
phone reads back, and later loses its network for a while.
"""

import argparse
import os
import shutil
import subprocess
import sys
import time
import wave
from pathlib import Path

import pysubs2
from playwright.sync_api import Browser, Page, Playwright, sync_playwright

from benchmarks.serving import started
from benchmarks.word_errors import align, spelt

SCRIPT = Path(__file__).with_name("talk.txt")
FLAGS = """--disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-sync
    --disable-component-update --use-fake-device-for-media-stream""".split()
STANDING = """articles => articles.map((article) => [
    article.querySelector(".english").textContent.trim(),
    [...article.querySelectorAll(".japanese > :not(.filler, .replaced)")]
        .map((span) => span.textContent).join(""),
])"""
NOTE_ARRIVALS = """new MutationObserver(() => (window.changed = Date.now() / 1000))
    .observe(sentences, { subtree: true, childList: true })"""
LEAD_SECONDS, TAIL_SECONDS = 3, 6


def synthesise(text: str, path: Path) -> float:
    """Gives the time at which the speech ends."""
    marked = text.replace("\n", '<break time="900ms"/>\n')
    subprocess.run(["espeak-ng", "-m", "-v", "en-us", "-s", "138", "-w", path, marked], check=True)
    with wave.open(str(path)) as sound:
        layout, samples = sound.getparams(), sound.readframes(sound.getnframes())
    second = layout.sampwidth * layout.framerate
    with wave.open(str(path), "wb") as padded:
        padded.setparams(layout)
        padded.writeframes(bytes(LEAD_SECONDS * second) + samples)
    return LEAD_SECONDS + float(len(samples.rstrip(b"\0")) / second)


def launch(driver: Playwright, sound: Path) -> Browser:
    return driver.chromium.launch(
        executable_path=shutil.which("chromium"),
        args=[*FLAGS, f"--use-file-for-fake-audio-capture={sound.resolve()}%noloop"],
        chromium_sandbox=not (hasattr(os, "geteuid") and os.geteuid() == 0),
    )


def give_talk(speaker: Page, phone: Page, seconds: float, out: Path) -> dict[str, object]:
    def wait_until(moment: float) -> None:
        speaker.wait_for_timeout(1000 * max(0, began + moment - time.time()))

    def photograph(name: str) -> None:
        speaker.screenshot(path=out / f"speaker-{name}.png")
        phone.screenshot(path=out / f"phone-{name}.png")

    phone.evaluate(NOTE_ARRIVALS)
    speaker.click("#microphone")
    began = time.time()
    for share in (0.15, 0.3, 0.45):
        wait_until(share * seconds)
        photograph(f"{share:.0%}"[:-1])
    can_read_back = phone.evaluate("transcript.scrollTop") > 100
    phone.evaluate("transcript.scrollTop = 0")
    wait_until(0.55 * seconds)
    has_stayed = phone.evaluate("transcript.scrollTop") == 0 if can_read_back else "too short to tell"
    photograph("reading-back")
    phone.evaluate("latest.click()")
    phone.context.set_offline(True)
    wait_until(0.7 * seconds)
    phone.context.set_offline(False)
    wait_until(0.85 * seconds)
    photograph("85")
    wait_until(seconds + TAIL_SECONDS)
    speaker.click("#microphone")
    speaker.wait_for_selector("#status:text-is('Connected')", timeout=120_000)
    speaker.wait_for_timeout(2000)
    last = phone.evaluate("changed") - began - seconds
    photograph("end")
    return {
        "Scrollback stayed put": has_stayed,
        "From the end of the talk to the last text, s": round(last, 1),
    }


def download(speaker: Page, kind: str, out: Path) -> str:
    with speaker.expect_download() as coming:
        speaker.click(f"#{kind}")
    coming.value.save_as(out / f"talk.{kind}")
    return (out / f"talk.{kind}").read_text("utf-8")


def compare(speaker: Page, phone: Page, script: str, out: Path) -> dict[str, object]:
    shown, read = (page.eval_on_selector_all("article", STANDING) for page in (speaker, phone))
    saved = [block.split("\n")[1:3] for block in download(speaker, "txt", out).split("\n\n0:")]
    japanese = "".join(text for _, text in shown)
    errors, _ = align(spelt(script), spelt(" ".join(english for english, _ in shown)))
    results: dict[str, object] = {
        "Sentences": len(shown),
        "In doubt": speaker.locator("article.doubtful").count(),
        "Word errors": f"{errors / len(spelt(script)):.1%} of {len(spelt(script))}",
        "The page's figure": speaker.inner_text("#delay"),
        "The phone shows the same": bool(shown) and read == shown,
        "The text file matches": saved == shown,
    }
    for kind in ("srt", "vtt"):
        cues = pysubs2.SSAFile.from_string(download(speaker, kind, out), kind)
        results[f"The .{kind} file matches"] = (
            "".join(cue.plaintext for cue in cues).replace("\n", "") == japanese
        )
    return results


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("out", type=Path)
    parser.add_argument("--paragraphs", type=int, help="only the first so many")
    options, for_server = parser.parse_known_args()
    options.out.mkdir(parents=True, exist_ok=True)
    script = "\n".join(SCRIPT.read_text("utf-8").splitlines()[: options.paragraphs])
    seconds = synthesise(script, options.out / "talk.wav")
    with (
        started(["-m", "linas", "serve", "--port", "0", "--room", "127.0.0.1", *for_server]) as address,
        sync_playwright() as driver,
        launch(driver, options.out / "talk.wav") as browser,
    ):
        speaker = browser.new_page(viewport={"width": 1180, "height": 720}, permissions=["microphone"])
        phone = browser.new_page(viewport={"width": 360, "height": 720}, is_mobile=True, has_touch=True)
        speaker.goto(f"http://{address}/")
        speaker.wait_for_selector("#status.connected", timeout=300_000)
        phone.goto(speaker.inner_text("#audience"))
        results = {"Seconds": round(seconds), "Strategy": speaker.input_value("#strategy")}
        results |= give_talk(speaker, phone, seconds, options.out) | compare(
            speaker, phone, script, options.out
        )
    for name, value in results.items():
        print(f"{name}: {value}")
    return any(value is False for value in results.values())


if __name__ == "__main__":
    sys.exit(main())
