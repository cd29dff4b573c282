"""Rebuilds models/japanese_*.npz: python -m training.japanese CORPORA [--only MODEL]..."""

import argparse
import sys
from collections.abc import Callable
from pathlib import Path

from linas.errors import LinasError
from linas.japanese.maxent import Model, model_path
from training.japanese.corpora import wac
from training.japanese.line_breaks import labelled, train_line_breaks
from training.japanese.syntax import train_bunsetsu, train_clause_starts, train_dependencies

# In this order: the line breaks are trained on the output of the first two.
_TRAINERS: dict[str, Callable[[Path], Model]] = {
    "bunsetsu": lambda corpora: train_bunsetsu(wac(corpora, "train")),
    "dependencies": lambda corpora: train_dependencies(wac(corpora, "train")),
    "clause_starts": lambda corpora: train_clause_starts(wac(corpora, "train")),
    "line_breaks": lambda corpora: train_line_breaks(labelled(corpora)),
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpora", type=Path, help="the folder that holds wac/ and tatoeba/")
    parser.add_argument("--only", action="append", choices=_TRAINERS, help="the models to rebuild")
    options = parser.parse_args()
    for name, train in _TRAINERS.items():
        if name in (options.only or _TRAINERS):
            try:
                model = train(options.corpora)
            except LinasError as error:
                parser.error(str(error))
            model.save(model_path(name))
            print(f"{model_path(name).name}: {len(model.keys):,} features", file=sys.stderr)


if __name__ == "__main__":
    main()
