"""Measures the Japanese parsers and captions: python -m benchmarks.japanese CORPORA [--peers PYTHON]

Times are processor time for one sentence at a time, after loading.
"""

import argparse
import json
import subprocess
import sys
import time
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from pathlib import Path
from typing import TypeVar

from linas.captions import DEFAULT_WIDTH, LineBreaker, break_lines, text_width
from linas.errors import LinasError
from linas.japanese import parse, segment
from training.japanese import measures
from training.japanese.corpora import Tree, gsd, subtitles, wac

_PEERS = Path(__file__).with_name("japanese_peers.py")
_ABSENT = 3
Item = TypeVar("Item")
Result = TypeVar("Result")


def timed(function: Callable[[Item], Result], items: Sequence[Item]) -> tuple[list[Result], float]:
    """The results, and the milliseconds for each."""
    function(items[0])
    start = time.process_time()
    return list(map(function, items)), 1000 * (time.process_time() - start) / len(items)


def run_peer(python: str, name: str, texts: Sequence[str]) -> tuple[str, list[Tree], float] | None:
    """Its name and version, its analyses, and the milliseconds for each."""
    try:
        done = subprocess.run([python, _PEERS, name], input=json.dumps(texts), capture_output=True, text=True)
    except OSError as error:
        raise LinasError(f"{python}: {error.strerror}") from error
    if done.returncode:
        cause = "not installed" if done.returncode == _ABSENT else done.stderr.strip().split("\n")[-1]
        print(f"  {name} skipped: {cause}; give --peers a Python that has it", file=sys.stderr)
        return None
    reply = json.loads(done.stdout)
    trees = [Tree(tuple(chunks), tuple(heads)) for chunks, heads in reply["results"]]
    return f"{name} {reply['version']}", trees, 1000 * reply["seconds"] / len(texts)


def report_gold_bunsetsu(name: str, trees: list[Tree]) -> None:
    print(f"{name}, gold bunsetsu, {len(trees)} sentences")
    nexts = [head == i + 1 for tree in trees for i, head in enumerate(tree.heads[:-1])]
    print(f"  always the next bunsetsu: {100 * sum(nexts) / len(nexts):.1f}")
    scores = measures.incremental_scores(trees)
    print(f"  incremental: {scores['all'].recall:.1f}; whole sentences {scores['final'].recall:.1f}")
    print(f"    heard heads    {scores['heard']}\n    unheard heads  {scores['unheard']}")
    for method in ("fragments", "units"):
        results, each = timed(partial(parse, method=method), [tree.bunsetsu for tree in trees])
        scores = measures.two_stage_scores(trees, results)
        print(f"  {method}: {scores['all'].recall:.1f}; {each:.1f} ms")
        print(f"    leaving their unit  {scores['leaving']}")
        if method == "fragments":
            print(f"    clause starts       {scores['starts']}")


def report_raw_text(name: str, trees: list[Tree], python: str) -> None:
    print(f"{name}, raw text, {len(trees)} sentences")
    texts = [tree.text for tree in trees]
    systems: list[tuple[str, list[Tree], float] | None] = []
    for method in ("incremental", "fragments"):
        results, each = timed(partial(parse, method=method), texts)
        systems.append((method, [Tree(tuple(one.bunsetsu), tuple(one.heads)) for one in results], each))
    systems += [run_peer(python, peer, texts) for peer in ("ginza", "budoux")]
    for system, found, each in filter(None, systems):
        chunks = measures.boundary_score((t.bunsetsu for t in trees), (t.bunsetsu for t in found))
        arcs = measures.raw_dependency_score(trees, found)
        dependencies = f"  dependencies F {arcs.f:.1f}" if arcs.given else ""
        print(f"  {system:14} {each:5.1f} ms  boundaries F {chunks.f:.1f}{dependencies}")


def filled(chunks: Iterable[str]) -> list[str]:
    lines = [""]
    for chunk in chunks:
        if lines[-1] and text_width(lines[-1] + chunk) > DEFAULT_WIDTH:
            lines.append("")
        lines[-1] += chunk
    return lines


def report_captions(corpora: Path, python: str) -> None:
    sentences = subtitles(corpora)
    print(f"subtitles, {len(sentences)} sentences")
    texts = ["".join(lines) for lines in sentences]
    found, each = timed(break_lines, texts)
    print(f"  {'ours':29} {measures.boundary_score(sentences, found)}  {each:.1f} ms")
    others = {"filling at our bunsetsu": [filled(segment(text)) for text in texts]}
    try:
        from training.japanese.line_breaks import labelled, train_line_breaks
    except ImportError:
        print("  no dependency features skipped: needs the 'train' extra", file=sys.stderr)
    else:
        breaker = LineBreaker()
        breaker._model = train_line_breaks(labelled(corpora), with_dependencies=False)
        others["no dependency features"] = [(breaker.feed(t) + breaker.end()).split("\n") for t in texts]
    if peer := run_peer(python, "budoux", texts):
        others[f"filling at {peer[0]}"] = [filled(tree.bunsetsu) for tree in peer[1]]
    for name, lines in others.items():
        print(f"  {name:29} {measures.boundary_score(sentences, lines)}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpora", type=Path, help="the folder of wac/, gsd/, subtitles/ and tatoeba/")
    parser.add_argument("--peers", default=sys.executable, metavar="PYTHON", help="has GiNZA and BudouX")
    options = parser.parse_args()
    try:
        dev = wac(options.corpora, "dev")
        polite = list(map(measures.made_polite, dev))
        report_gold_bunsetsu("wac dev", dev)
        report_gold_bunsetsu("wac dev in です/ます", polite)
        report_gold_bunsetsu("wac dev in です/ます, unpunctuated", list(map(measures.unpunctuated, polite)))
        report_raw_text("wac dev", dev, options.peers)
        report_raw_text("gsd", gsd(options.corpora), options.peers)
        report_captions(options.corpora, options.peers)
    except LinasError as error:
        parser.error(str(error))


if __name__ == "__main__":
    main()
