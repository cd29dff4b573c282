"""Speed and memory, beside peers in the same run: python -m benchmarks.speed CORPORA"""

import argparse
import gzip
import os
import statistics
from collections.abc import Callable
from itertools import cycle, islice
from pathlib import Path

from nltk.grammar import CFG
from nltk.parse import chart

from benchmarks.measures import milliseconds, peak_megabytes, seconds_to_first_output, summary
from linas import Interpreter
from linas.english.grammar import load_grammar
from linas.english.parser import count_parses

_CACHE = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "linas"
_NLTK_PARSERS = (chart.LeftCornerChartParser, chart.BottomUpLeftCornerChartParser)
_NO_TIME_LIMIT = {"max_time": None} if hasattr(chart, "DEFAULT_MAX_TIME") else {}  # newer releases have one
_STARTS = 5
_PARTS = 5


def _udpipe_model(corpora: Path) -> Path:
    """UDPipe ships no model, so one is trained on ATIS once. One iteration parses as fast as ten."""
    from ufal import udpipe

    path = _CACHE / "atis.udpipe"
    if not path.exists():
        reader, sentences = udpipe.InputFormat.newConlluInputFormat(), udpipe.Sentences()
        reader.setText(gzip.decompress((corpora / "atis" / "train.conllu.gz").read_bytes()).decode())
        while reader.nextSentence(sentence := udpipe.Sentence()):
            sentences.push_back(sentence)
        model = udpipe.Trainer.train(
            "morphodita_parsito", sentences, udpipe.Sentences(), "none", "iterations=1", "iterations=1"
        )
        _CACHE.mkdir(parents=True, exist_ok=True)
        path.write_bytes(model if isinstance(model, bytes) else model.encode("utf-8", "surrogateescape"))
    return path


def pipeline(corpora: Path) -> None:
    lines = [line.split() for line in (corpora / "atis" / "dev.txt").read_text("utf-8").splitlines()]
    interpreter, times = Interpreter(), []
    for words in lines:
        times += [milliseconds(interpreter.feed, word) for word in words]
        times[-1] += milliseconds(interpreter.end)
    print(f"Whole pipeline on ATIS dev: {summary(times)}")
    try:
        from ufal import udpipe
    except ImportError:
        print('UDPipe is not installed: pip install ".[bench]"')
        return
    model = udpipe.Model.load(str(_udpipe_model(corpora)))
    peer = udpipe.Pipeline(model, "horizontal", udpipe.Pipeline.DEFAULT, udpipe.Pipeline.DEFAULT, "conllu")
    others = [
        milliseconds(peer.process, " ".join(words[: end + 1])) for words in lines for end in range(len(words))
    ]
    print(f"UDPipe 1, parsing each prefix again: {summary(others)}")
    print(f"  ours takes {sum(times) / sum(others):.1f} times as long")


def exact_chart(corpora: Path, every: int) -> None:
    folder = corpora / "atis-cfg"
    rows = (folder / "atis_sentences.txt").read_text("latin-1").splitlines()
    theirs, ours = (
        CFG.fromstring((folder / "atis.cfg").read_text("latin-1")),
        load_grammar(folder / "atis.cfg"),
    )
    sentences = [row.split(":", 1)[1].split() for row in rows if row[:1].isdigit()]
    known = [words for words in sentences if all(map(ours.listed_categories, words))][::every]

    def per_word(parse: Callable[[list[str]], object]) -> float:
        return sum(milliseconds(parse, words) for words in known) / sum(map(len, known))

    own = per_word(lambda words: count_parses(ours, words))
    peer, name = min(
        (per_word(kind(theirs, **_NO_TIME_LIMIT).chart_parse), kind.__name__) for kind in _NLTK_PARSERS
    )
    print(f"Exact chart: {own:.2f} ms a word; NLTK's {name}: {peer:.1f} ms")
    print(f"  ours is {peer / own:.0f} times as fast")


def start_up() -> None:
    ours, peer = (
        statistics.median(seconds_to_first_output(command, "show me flights to ") for _ in range(_STARTS))
        for command in (["-m", "linas", "translate"], ["-c", "import nltk; print()"])
    )
    print(f"First output of linas translate: {ours:.2f} s; importing NLTK alone: {peer:.2f} s")


def long_line(corpora: Path, length: int) -> None:
    words, interpreter = cycle((corpora / "atis" / "train.txt").read_text("utf-8").split()), Interpreter()
    print(f"One unpunctuated line of {length:,} words:")
    for part in range(1, _PARTS + 1):
        times = [milliseconds(interpreter.feed, word) for word in islice(words, length // _PARTS)]
        print(
            f"  to word {part * len(times):,}: {summary(times)}, peak memory {peak_megabytes():.0f} MB",
            flush=True,
        )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpora", type=Path)
    parser.add_argument("--words", type=int, default=100_000, help="the length of the long line")
    parser.add_argument("--every", type=int, default=1, help="use every Nth sentence for the exact chart")
    options = parser.parse_args()
    start_up()
    long_line(options.corpora, options.words)  # before the peers, whose memory is not ours
    pipeline(options.corpora)
    exact_chart(options.corpora, options.every)
