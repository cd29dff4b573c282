"""Trains the adapter: python -m training.fluent.adapter CORPORA --steps N

Stop it at any time. It resumes from the adapter file, which records the steps taken and the lines seen.
"""

import argparse
import os
import random
import time
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np
import torch

from linas.fluent.base import Base
from linas.fluent.hints import Dictionary
from linas.fluent.vocabulary import Vocabulary, tokeniser_file
from linas.resources import MODELS
from linas.validation import load_lexicon
from training.fluent.corpus import Line, is_held_out, line_number, read_lines
from training.fluent.examples import NONE, Examples, familiar_entries, packed
from training.fluent.network import Batch, Network, batch_of

SEED = 1
_ROWS, _BATCHES_A_STEP, _LINES_A_ROUND = 4, 3, 1500
_WARM_UP, _CUT_WEIGHT = 15, 0.5


def _batches(examples: Examples, lines: Sequence[Line], seed: int) -> list[Batch]:
    rows = packed(examples.of(lines, seed))
    random.Random(seed).shuffle(rows)
    return [batch_of(rows[at : at + _ROWS]) for at in range(0, len(rows) - _ROWS + 1, _ROWS)]


class Training:
    def __init__(self, options: argparse.Namespace) -> None:
        torch.manual_seed(SEED)
        self._options, base = options, Base()
        self._network, self._step, self._seen = Network(base), 0, Counter[int]()
        lines, dictionary = read_lines(options.corpora), Dictionary(load_lexicon(None))
        if options.out.exists():
            self._load(options.out)
        else:
            self._familiar = familiar_entries(dictionary, lines)
        self._first_step = self._step
        self._examples = Examples(Vocabulary(tokeniser_file(base)), dictionary, self._familiar)
        self._held_out = _batches(self._examples, [line for line in lines if is_held_out(line)][:130], SEED)
        self._network.prepare(self._held_out[0])
        self._optimisers = [
            torch.optim.Muon(
                self._network.layers.parameters(),
                weight_decay=0.01,
                momentum=0.9,
                adjust_lr_fn="match_rms_adamw",
            ),
            torch.optim.AdamW(self._network.cuts.parameters()),
        ]

    def _load(self, path: Path) -> None:
        with np.load(path) as saved:
            self._network.load_state_dict(
                {name: torch.tensor(saved[name]) for name in self._network.state_dict()}
            )
            self._step, self._familiar = int(saved["step"]), frozenset(str(saved["familiar"]).split("\n"))
            self._seen.update(dict(zip(saved["lines"].tolist(), saved["passes"].tolist(), strict=True)))

    def _save(self) -> None:
        arrays = {
            name: weights.numpy().astype(np.float16 if name.endswith(("narrow", "widen")) else np.float32)
            for name, weights in self._network.state_dict().items()
        }
        arrays["familiar"], arrays["step"] = np.array("\n".join(sorted(self._familiar))), np.array(self._step)
        arrays["lines"], arrays["passes"] = np.array(list(self._seen)), np.array(list(self._seen.values()))
        partial = self._options.out.with_suffix(".partial.npz")
        np.savez_compressed(partial, **arrays)
        os.replace(partial, self._options.out)

    def _steps_of_round(self) -> Iterator[list[Batch]]:
        """The least seen lines come first. The data is read anew, so that it may grow meanwhile."""
        lines = [line for line in read_lines(self._options.corpora) if not is_held_out(line)]
        chance = random.Random(SEED + self._step)
        lines.sort(key=lambda line: (self._seen[line_number(line)], chance.random() / line.worth))
        del lines[_LINES_A_ROUND:]
        self._seen.update(map(line_number, lines))
        batches = _batches(self._examples, lines, SEED + self._step)
        return (batches[at : at + _BATCHES_A_STEP] for at in range(0, len(batches), _BATCHES_A_STEP))

    def _learn(self, batches: Sequence[Batch]) -> float:
        options, count, total = self._options, sum(map(_targets, batches)), 0.0
        for batch in batches:
            japanese, cuts = self._network(batch)
            ((japanese + _CUT_WEIGHT * cuts) / count).backward()
            total += japanese.item()
        torch.nn.utils.clip_grad_norm_(self._network.parameters(), 1.0)
        self._step += 1
        rising, falling = (
            (self._step - self._first_step) / _WARM_UP,
            (options.steps - self._step + 1) / options.cool,
        )
        for optimiser in self._optimisers:
            optimiser.param_groups[0]["lr"] = options.rate * min(1, rising, falling)
            optimiser.step()
            optimiser.zero_grad()
        return total / count

    def _held_out_losses(self) -> list[float]:
        # With gradients left on, the layers need not be compiled a second time.
        sums = np.sum([[loss.item() for loss in self._network(batch)] for batch in self._held_out], 0)
        return [float(loss) / sum(map(_targets, self._held_out)) for loss in sums]

    def run(self) -> None:
        while self._step < self._options.steps:
            start, steps = time.monotonic(), self._steps_of_round()
            losses = [self._learn(batches) for batches in steps if self._step < self._options.steps]
            self._save()
            japanese, cuts = self._held_out_losses()
            seconds = (time.monotonic() - start) / len(losses)
            progress = f"step {self._step}  lines {self._seen.total()}  {seconds:.2f} s a step"
            print(
                f"{progress}  loss {np.mean(losses):.3f}  held out {japanese:.3f}  cuts {cuts:.3f}",
                flush=True,
            )


def _targets(batch: Batch) -> int:
    return int((batch.targets != NONE).sum())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpora", type=Path)
    parser.add_argument(
        "--steps", type=int, required=True, help="the step to stop at; a step is 1,536 tokens"
    )
    parser.add_argument(
        "--cool", type=int, default=1000, help="the rate falls to 0 over this many last steps"
    )
    parser.add_argument("--rate", type=float, default=4.5e-4)
    parser.add_argument("--threads", type=int, default=torch.get_num_threads())
    parser.add_argument("--out", type=Path, default=MODELS / "fluent" / "adapter.npz")
    options = parser.parse_args()
    torch.set_num_threads(options.threads)
    Training(options).run()


if __name__ == "__main__":
    main()
