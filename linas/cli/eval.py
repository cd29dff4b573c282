"""Measures the delay and the quality of each strategy, and of other systems, and writes a report."""

import argparse
import os
import sys
import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from rich.console import Console
from rich.progress import Progress

from linas import fluent
from linas.cli.options import ANY_STRATEGY, add_interpreter, any_strategy, interpreter_settings
from linas.errors import LinasError
from linas.evaluation import folder, running
from linas.evaluation.corpus import Corpus, limited, read_corpus, sample, with_references
from linas.evaluation.grading import blank_sheet, read_grades
from linas.evaluation.logs import Log
from linas.evaluation.quality import Quality
from linas.evaluation.summary import Summary, summarise, with_grades
from linas.evaluation.tables import print_summary
from linas.evaluation.workers import usable_cores
from linas.files.text import STANDARD_INPUT
from linas.generation.strategies import STRATEGIES
from linas.interpreter import Interpreter

EXAMPLES = """
  linas eval --sample
  linas eval requests.txt --reference requests.ja.txt --out results
  linas eval dev.conllu.gz --strategy strict --strategy inversion --patience 0
  linas eval requests.txt --reference requests.ja.txt --compare wait3=output/instances.log
  linas eval requests.txt --sheet 100 --out results    # then fill in results/sheet.csv
  linas eval --grades results/sheet.csv --out results
"""
_DEFAULT_OUT = "linas-eval"
_MOST_JOBS = 61  # the most that Windows can wait for
_WORDS_FOR_A_JOB = 400  # fewer are done sooner than another process starts
_MOST_MODELS = 4
_RESULTS = (folder.SUMMARY, folder.SENTENCES, folder.REPORT)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "file",
        nargs="?",
        metavar="FILE",
        help="English, one sentence a line, or CoNLL-U; may be .gz; - or a pipe for standard input",
    )
    add("--sample", action="store_true", help="use the built-in sentences (the default with no input)")
    add("--reference", metavar="F", help="Japanese translations, one a line: adds chrF, BLEU")
    add(
        "--strategy",
        action="append",
        type=_strategy,
        metavar="S",
        help=f"{ANY_STRATEGY}; may be repeated (default: all but fluent)",
    )
    add(
        "--compare",
        action="append",
        default=[],
        metavar="[NAME=]LOG",
        help="score another system's SimulEval instances.log too; may be repeated",
    )
    add("--sheet", type=_count, metavar="N", help=f"write {folder.SHEET}, to grade N random sentences blind")
    add(
        "--grades",
        action="append",
        default=[],
        metavar="SHEET",
        help="read a filled sheet; with no FILE, into the report that is in --out; may be repeated",
    )
    add("--limit", type=_count, metavar="N", help="use only N sentences, drawn at random")
    add("--seed", type=int, default=0, metavar="N", help="for --sheet and --limit (default: 0)")
    add("--out", default=_DEFAULT_OUT, metavar="DIR", help=f"where to write (default: {_DEFAULT_OUT})")
    add("--jobs", type=_count, metavar="N", help="processes to use (default: one for each core)")
    add(
        "--sweep",
        action=argparse.BooleanOptionalAction,
        help="try other values of patience too (default: for all but fluent)",
    )
    add_interpreter(parser, with_strategy=False)


def _strategy(text: str) -> str:
    any_strategy(text)
    return text


def _count(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(f"must be a whole number, 1 or more, not {text!r}")
    return int(text)


def _logs(arguments: Sequence[str], strategies: Sequence[str]) -> dict[str, Log]:
    """A log that is given no name takes that of its folder."""
    logs: dict[str, Log] = {}
    for argument in arguments:
        name, is_named, source = ("", "", "") if os.path.exists(argument) else argument.partition("=")
        log = Log(source if is_named else argument)
        name = name if is_named else folder.name_of_log(log.path, strategies)
        if not name or folder.log_folder(name).lower() in {
            folder.log_folder(other).lower() for other in (*strategies, *logs)
        }:
            raise LinasError(f"{argument}: each system needs a name of its own; write --compare NAME=LOG")
        logs[name] = log
    return logs


def _source(options: argparse.Namespace) -> str | None:
    """None stands for the English of a log, or else the sample."""
    if options.sample and options.file is not None:
        raise LinasError("give either FILE or --sample, not both")
    if options.file is not None:
        return str(options.file)
    if options.compare and not options.sample:
        return None
    if not options.sample and not (sys.stdin and sys.stdin.isatty()):
        return STANDARD_INPUT
    if options.reference is not None:
        raise LinasError("--reference needs a FILE; the sample has references of its own")
    return None


def _corpus(options: argparse.Namespace, source: str | None, logs: Sequence[Log]) -> Corpus:
    if source is not None:
        return read_corpus(source, options.reference)
    if options.sample or not logs:
        return sample()
    corpus = logs[0].corpus()
    return corpus if options.reference is None else with_references(corpus, options.reference)


def _quality(corpus: Corpus, is_required: bool) -> Quality | None:
    try:
        return Quality() if corpus.has_references else None
    except LinasError as error:
        if is_required:
            raise
        warnings.warn(f"no chrF or BLEU: {error}", stacklevel=2)
        return None


def _jobs(given: int | None, experiment: running.Experiment) -> int:
    useful = 1 + sum(len(item.words) for item in experiment.corpus.items) // _WORDS_FOR_A_JOB
    if fluent.NAME in experiment.strategies:  # each process holds a model, or queues for the one engine
        useful = 1 if experiment.settings["engine"] else min(useful, _MOST_MODELS)
    return min(given or min(usable_cores(), useful), _MOST_JOBS)


@contextmanager
def _progress() -> Iterator[Callable[[int, int], None]]:
    console = Console(stderr=True)
    with Progress(console=console, transient=True, disable=not console.is_terminal) as bar:
        task = bar.add_task("Interpreting", total=None)
        yield lambda done, total: bar.update(task, advance=done, total=total)


def _experiment(options: argparse.Namespace, source: str | None) -> running.Experiment:
    settings, strategies = interpreter_settings(options), list(dict.fromkeys(options.strategy or STRATEGIES))
    logs = _logs(options.compare, strategies)
    whole = _corpus(options, source, list(logs.values()))
    corpus = limited(whole, options.limit, options.seed)
    for path in filter(None, (options.glossary, options.grammar, options.lexicon)):
        if path == STANDARD_INPUT or Path(path).is_fifo():
            raise LinasError(f"{path}: each process reads this anew, so it must be a file, not a pipe")
    # A bad setting or a missing model is reported here, once, and not by each worker.
    Interpreter(fluent.NAME if fluent.NAME in strategies else "monotonic", **settings)
    swept = [name for name in strategies if options.sweep or (options.sweep is None and name != fluent.NAME)]
    logged = {name: running.Logged(log.path, log.outcomes(whole, corpus.items)) for name, log in logs.items()}
    return running.Experiment(corpus, strategies, settings, options.encoding, swept, logged)


def _measure(options: argparse.Namespace) -> tuple[Summary, list[str]]:
    source, grades = _source(options), read_grades(options.grades)
    experiment = _experiment(options, source)
    quality = _quality(experiment.corpus, is_required=options.reference is not None)
    names = [*_RESULTS, *[folder.SHEET] * bool(options.sheet)]
    inputs = [source, options.reference, options.glossary, options.grammar, options.lexicon, *options.grades]
    inputs += [log.path for log in experiment.logs.values()]
    log_names = folder.log_names([*experiment.strategies, *experiment.logs])
    with folder.writing(Path(options.out), [*names, *log_names], inputs) as texts:
        with _progress() as advance:
            results = running.run(experiment, _jobs(options.jobs, experiment), advance)
        outcomes = results.outcomes
        summary = with_grades(summarise(results, quality), outcomes, grades)
        texts |= folder.result_texts(outcomes, summary, grades) | folder.log_texts(outcomes)
        if options.sheet:
            texts[folder.SHEET] = blank_sheet(outcomes, options.sheet, options.seed, grades.ids)
    return summary, [*names, f"{folder.LOGS}{os.sep}"]


def _add_grades(options: argparse.Namespace) -> tuple[Summary, list[str]]:
    for name in ("reference", "strategy", "sheet", "limit", "patience", "glossary", "grammar", "lexicon"):
        if getattr(options, name) is not None:
            raise LinasError(f"--{name} needs a FILE; --grades alone adds to the run that is in --out")
    grades = read_grades(options.grades)
    summary, outcomes = folder.read_run(Path(options.out))
    with folder.writing(Path(options.out), _RESULTS, options.grades) as texts:
        summary = with_grades(summary, outcomes, grades)
        texts |= folder.result_texts(outcomes, summary, grades)
    return summary, list(_RESULTS)


def run(options: argparse.Namespace) -> None:
    has_text = options.file is not None or options.sample or options.compare
    summary, written = _add_grades(options) if options.grades and not has_text else _measure(options)
    print_summary(summary)
    sys.stdout.flush()
    print(f"linas: wrote {', '.join(written)} in {options.out}", file=sys.stderr)
    if options.sheet:
        sheet = Path(options.out, folder.SHEET)
        print(
            "linas: grade each row Good, Acceptable or Unacceptable, then run: "
            f"linas eval --grades {sheet} --out {options.out}",
            file=sys.stderr,
        )
