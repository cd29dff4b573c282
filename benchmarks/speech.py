"""Measures `linas speech`: word errors, real-time factor and lag.

    python -m benchmarks.speech CORPORA [--model DIR] [--strategy S] [--heard FILE] [--requests 40] [--voice]
    python -m benchmarks.speech CORPORA --long 30 [--pause 5]

CORPORA holds speech/ (recordings and transcripts.tsv) and atis/dev.txt, which espeak-ng reads aloud.

Lag runs from the end of a word to the moment when the last bunsetsu that renders it has been computed, or to
the end of the line if none does. The audio is taken to arrive in real time, and each block waits for the
work on those before it. That work is timed twice: by the wall clock, and by the CPU time of the process,
which is what a core of its own would give. Whisper paces itself by the one that `--clock` names.

Nobody has marked the ends of the words. In a recording they are the recogniser's own: Whisper's alignment,
or for Moonshine the letters spread evenly over the voiced frames.
In synthesised speech, word n ends where the sound of the first n words
ends when espeak-ng is given only those; recognised words are matched to them by edit distance.
"""

import argparse
import io
import itertools
import os
import random
import statistics
import subprocess
import time
import wave
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from benchmarks.word_errors import align, spelt
from linas.events import End, Event, Say
from linas.interpreter import Interpreter
from linas.speech.live import LiveInterpreter
from linas.speech.native import Samples
from linas.speech.sources import BLOCKS_A_SECOND, read_audio
from linas.speech.voice import Voice
from linas.timed_words import TimedRead

WORDS_A_MINUTE = 150
CLOCKS = {"cpu": time.process_time, "wall": time.perf_counter}


@dataclass
class Clip:
    samples: Samples
    rate: int
    text: str
    ends: list[float] | None = None


@dataclass
class Heard:
    text: str
    stop: float
    committed: float
    answered: dict[str, float] | None = None


@dataclass
class Totals:
    seconds: float = 0.0
    errors: int = 0
    words: int = 0
    corrected: int = 0
    work: dict[str, float] = field(default_factory=lambda: dict.fromkeys(CLOCKS, 0.0))
    lags: dict[str, list[float]] = field(default_factory=lambda: {name: [] for name in CLOCKS})
    commits: list[float] = field(default_factory=list)
    waits: list[float] = field(default_factory=list)
    rows: list[tuple[str, str, str]] = field(default_factory=list)  # said, heard and interpreted


def espeak(text: str) -> tuple[Samples, int]:
    command = ["espeak-ng", "-v", "en-us", "-s", str(WORDS_A_MINUTE), "--stdout", text]
    with wave.open(io.BytesIO(subprocess.run(command, capture_output=True, check=True).stdout)) as sound:
        samples = np.frombuffer(sound.readframes(2**24), np.int16).astype(np.float32) / np.float32(2**15)
        return samples[: np.flatnonzero(np.abs(samples) > 0.005)[-1] + 1], sound.getframerate()


def requests(corpora: Path) -> Iterator[Clip]:
    lines = (corpora / "atis" / "dev.txt").read_text("utf-8").splitlines()
    random.Random(0).shuffle(lines)
    for line in itertools.cycle(lines):
        words = line.replace(" '", "'").split()
        samples, rate = espeak(" ".join(words))
        ends = [len(espeak(" ".join(words[:count]))[0]) / rate for count in range(1, len(words))]
        length = len(samples) / rate
        yield Clip(samples, rate, " ".join(words), [min(end, length) for end in (*ends, length)])


def recordings(corpora: Path) -> Iterator[Clip]:
    for row in (corpora / "speech" / "transcripts.tsv").read_text("utf-8").splitlines():
        name, text = row.split("\t")
        blocks = list(read_audio(str(corpora / "speech" / name)))
        yield Clip(np.concatenate([samples for samples, _ in blocks]), blocks[0][1], text)


class Session:
    """One unbroken stream, as `linas speech` handles it."""

    def __init__(self, options: argparse.Namespace) -> None:
        self._pause, interpreter = options.pause, Interpreter(options.strategy)
        interpreter.sibling(options.strategy).translate("It is loaded before anyone speaks.")
        self._live = LiveInterpreter(interpreter, options.model, CLOCKS[options.clock], options.whole)
        self._voice = Voice() if options.voice else None
        self._japanese = ""
        self._done = dict.fromkeys(CLOCKS, 0.0)
        self.seconds = 0.0

    def run(self, clips: Iterable[Clip], until: float = float("inf")) -> Totals:
        totals = Totals()
        for clip in clips:
            began = self.seconds
            heard = self._hear(clip, totals)
            errors, _ = align(spelt(clip.text), spelt(" ".join(word.text for word in heard)))
            totals.rows.append((clip.text, " ".join(word.text for word in heard), self._japanese))
            self._japanese = ""
            totals.errors += errors
            totals.words += len(spelt(clip.text))
            _, pairs = align(clip.text.split(), ["".join(spelt(word.text)) for word in heard])
            for index, word in enumerate(heard):
                if word.answered and (clip.ends is None or index in pairs):
                    stop = began + clip.ends[pairs[index]] if clip.ends else word.stop
                    totals.commits.append(word.committed - stop)
                    for name, moment in word.answered.items():
                        totals.lags[name].append(moment - stop)
            if self.seconds >= until:
                break
        return totals

    def _hear(self, clip: Clip, totals: Totals) -> list[Heard]:
        audio = np.concatenate([clip.samples, np.zeros(round(self._pause * clip.rate), np.float32)])
        words: dict[tuple[int, int], Heard] = {}
        size = clip.rate // BLOCKS_A_SECOND
        for offset in range(0, len(audio), size):
            for event in self._step(audio[offset : offset + size], clip.rate, totals):
                if isinstance(event, TimedRead):
                    totals.corrected += bool(event.replaces)
                    for position in event.replaces:
                        del words[event.line, position]
                    words[event.line, event.t] = Heard(event.word, event.spoken[1], self._done["cpu"])
                elif isinstance(event, Say) and event.kind in ("new", "restatement"):
                    for word in filter(None, (words.get((event.line, t)) for t in event.source)):
                        word.answered = dict(self._done)
                elif isinstance(event, End):
                    for word in words.values():
                        word.answered = word.answered or dict(self._done)
        return list(words.values())

    def _step(self, samples: Samples, rate: int, totals: Totals) -> list[Event]:
        self.seconds += len(samples) / rate
        totals.seconds += len(samples) / rate
        before = {name: clock() for name, clock in CLOCKS.items()}
        events = self._live.hear(samples, rate)
        if self._voice:
            totals.waits += [phrase.start - phrase.decided for phrase in self._voice.say(events)]
        self._japanese += "".join(event.text for event in events if isinstance(event, Say))
        for name, clock in CLOCKS.items():
            work = clock() - before[name]
            totals.work[name] += work
            self._done[name] = max(self._done[name], self.seconds) + work
        return events


def megabytes() -> float:
    """Resident now, not at the peak. Linux only."""
    return int(Path("/proc/self/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 2**20


def report(name: str, totals: Totals) -> None:
    def spread(values: list[float]) -> str:
        return f"{statistics.median(values):.2f} / {np.percentile(values, 90):.2f}" if values else "-"

    cells = [
        name,
        f"{totals.seconds:.0f}",
        f"{totals.errors / totals.words:.1%} of {totals.words}",
        str(totals.corrected),
        *(f"{totals.work[clock] / totals.seconds:.2f}" for clock in CLOCKS),
        spread(totals.commits),
        *(spread(totals.lags[clock]) for clock in CLOCKS),
        spread(totals.waits),
        f"{megabytes():.0f}",
    ]
    print(f"| {' | '.join(cells)} |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("corpora", type=Path)
    parser.add_argument("--requests", type=int, default=0, help="adds so many ATIS requests")
    parser.add_argument("--long", type=float, metavar="MINUTES", help="one long stream, in six parts")
    parser.add_argument("--pause", type=float, default=1.5, help="seconds after each clip (default: 1.5)")
    parser.add_argument("--model", type=Path, help="a Whisper or Moonshine model")
    parser.add_argument("--strategy", default="monotonic")
    parser.add_argument("--clock", choices=CLOCKS, default="cpu", help="by which Whisper paces itself")
    parser.add_argument("--whole", action="store_true", help="whole utterances, as for subtitles")
    parser.add_argument("--voice", action="store_true", help="speak the Japanese too")
    parser.add_argument(
        "--heard", type=Path, help="write each recording's text, what was heard, and the Japanese"
    )
    options = parser.parse_args()
    print("Lags and the voice's wait in its queue are in seconds: median / 90th percentile.\n")
    print(
        "| Audio | Seconds | Word errors | Corrections | RTF, CPU | RTF, wall | To English, CPU "
        f"| To Japanese, CPU | To Japanese, wall | Voice waits | MB |\n{'|---' * 11}|"
    )
    clips = requests(options.corpora)
    if options.long:
        session = Session(options)
        for part in range(1, 7):
            report(f"to minute {options.long * part / 6:g}", session.run(clips, options.long * part * 10))
        return
    report("recordings", totals := Session(options).run(recordings(options.corpora)))
    if options.heard:
        options.heard.write_text("".join("\t".join(row) + "\n" for row in totals.rows), "utf-8")
    if options.requests:
        report(
            "ATIS, synthesised",
            Session(options).run(itertools.islice(clips, options.requests)),
        )


if __name__ == "__main__":
    main()
