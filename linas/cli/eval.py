"""Measures how far each strategy lags behind the speaker, and writes a summary, a CSV file and a report."""

import argparse
import json
import os
import sys
import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from rich.console import Console
from rich.progress import Progress

from linas.cli.options import add_interpreter, interpreter_settings
from linas.errors import LinasError
from linas.evaluation import running
from linas.evaluation.corpus import Corpus, read_corpus, sample
from linas.evaluation.quality import Quality
from linas.evaluation.report import report
from linas.evaluation.spreadsheet import spreadsheet
from linas.evaluation.summary import summarise
from linas.evaluation.tables import print_summary
from linas.files.output import refuse_overwriting, replacing_together
from linas.files.text import STANDARD_INPUT
from linas.generation.strategies import STRATEGIES
from linas.interpreter import STRATEGY_NAMES, Interpreter

EXAMPLES = """
  linas eval --sample
  linas eval requests.txt --reference requests.ja.txt --out results
  linas eval dev.conllu.gz --strategy strict --strategy inversion --patience 0 --jobs 4
"""
_OUTPUTS = ("summary.json", "sentences.csv", "report.html")
_DEFAULT_OUT = "linas-eval"
_MOST_JOBS = 61  # the most that Windows can wait for


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file",
        nargs="?",
        metavar="FILE",
        help="English, one sentence a line, or CoNLL-U; may be .gz; - or a pipe for standard input",
    )
    parser.add_argument(
        "--sample", action="store_true", help="use the built-in sentences (the default with no input)"
    )
    parser.add_argument("--reference", metavar="F", help="Japanese translations, one a line: adds chrF, BLEU")
    parser.add_argument(
        "--strategy",
        action="append",
        choices=STRATEGY_NAMES,
        metavar="S",
        help=f"{', '.join(STRATEGY_NAMES)}; may be repeated (default: all but fluent)",
    )
    parser.add_argument(
        "--out", default=_DEFAULT_OUT, metavar="DIR", help=f"where to write (default: {_DEFAULT_OUT})"
    )
    parser.add_argument("--jobs", type=_jobs, default=1, metavar="N", help="processes to use (default: 1)")
    parser.add_argument("--no-sweep", action="store_true", help="do not try other values of patience")
    add_interpreter(parser, with_strategy=False)


def _jobs(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(f"must be a whole number, 1 or more, not {text!r}")
    return min(int(text), _MOST_JOBS)


def _source(options: argparse.Namespace) -> str | None:
    """None stands for the sample."""
    if options.sample and options.file is not None:
        raise LinasError("give either FILE or --sample, not both")
    if options.file is not None:
        return str(options.file)
    if not options.sample and not (sys.stdin and sys.stdin.isatty()):
        return STANDARD_INPUT
    if options.reference is not None:
        raise LinasError("--reference needs a FILE; the sample has references of its own")
    return None


def _quality(corpus: Corpus, is_required: bool) -> Quality | None:
    try:
        return Quality([item.reference or "" for item in corpus.items]) if corpus.has_references else None
    except LinasError as error:
        if is_required:
            raise
        warnings.warn(f"no chrF or BLEU: {error}", stacklevel=2)
        return None


@contextmanager
def _outputs(folder: Path, inputs: Sequence[str | None]) -> Iterator[list[Path]]:
    """Claimed before the work, so that a bad --out costs no wait. A run that fails leaves nothing."""
    is_new = not os.path.lexists(folder)
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        problem = "not a folder" if isinstance(error, FileExistsError) else error.strerror
        raise LinasError(f"{folder}: {problem}; choose another --out") from error
    try:
        for name in _OUTPUTS:
            refuse_overwriting(folder / name, inputs)
        with replacing_together([folder / name for name in _OUTPUTS]) as paths:
            yield paths
    except BaseException:
        if is_new:
            with suppress(OSError):
                folder.rmdir()
        raise


@contextmanager
def _progress() -> Iterator[Callable[[int, int], None]]:
    console = Console(stderr=True)
    with Progress(console=console, transient=True, disable=not console.is_terminal) as bar:
        task = bar.add_task("Interpreting", total=None)
        yield lambda done, total: bar.update(task, advance=done, total=total)


def run(options: argparse.Namespace) -> None:
    source, settings = _source(options), interpreter_settings(options)
    corpus = sample() if source is None else read_corpus(source, options.reference)
    quality = _quality(corpus, is_required=source is not None)
    resources = [options.glossary, options.grammar, options.lexicon]
    for path in filter(None, resources):
        if path == STANDARD_INPUT or Path(path).is_fifo():
            raise LinasError(f"{path}: each strategy reads this anew, so it must be a file, not a pipe")
    Interpreter(**settings)  # a bad setting is reported here, once, and not by each worker
    strategies = list(dict.fromkeys(options.strategy or STRATEGIES))
    experiment = running.Experiment(corpus, strategies, settings, options.encoding, not options.no_sweep)
    with _outputs(Path(options.out), [source, options.reference, *resources]) as paths:
        with _progress() as advance:
            results = running.run(experiment, options.jobs, advance)
        summary = summarise(results, quality)
        as_json = json.dumps(summary, ensure_ascii=False, indent=2) + "\n"
        for path, text in zip(paths, (as_json, spreadsheet(results), report(results, summary)), strict=True):
            path.write_text(text, "utf-8", errors="replace", newline="")
    print_summary(summary)
    sys.stdout.flush()
    print(f"linas: wrote {', '.join(_OUTPUTS)} in {options.out}", file=sys.stderr)
