"""The base model in PyTorch, with a low-rank adapter on every projection and two heads that learn the cuts.

The frozen products run in 8-bit integers, forwards and backwards, which is twice as fast as bf16 on a CPU.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

from linas.fluent import base as shape
from linas.fluent.base import Base, is_global, rotation, unpack_embeddings
from linas.fluent.vocabulary import CONTEXT, output_tokens
from training.fluent.examples import NONE, Example

RANK = 32


@dataclass(frozen=True, slots=True)
class Batch:
    tokens: Tensor
    positions: Tensor
    mask: Tensor
    targets: Tensor
    cuts: Tensor
    copies: set[int]


def batch_of(rows: Sequence[Sequence[Example]]) -> Batch:
    size = (len(rows), CONTEXT)
    tokens, positions, owners, asides = (np.zeros(size, np.int64) for _ in range(4))
    targets, cuts = np.full(size, NONE), np.full((*size, 2), NONE)
    for index, row in enumerate(rows):
        tokens[index, 0], at = row[0].tokens[0], 1
        for owner, example in enumerate(row, 1):
            span = (index, slice(at, at := at + len(example.tokens) - 1))
            tokens[span], positions[span], owners[span] = example.tokens[1:], example.positions[1:], owner
            asides[span], targets[span], cuts[span] = (
                example.asides[1:],
                example.targets[1:],
                example.cuts[1:],
            )
    sees = np.tri(CONTEXT, dtype=bool) & (owners[:, :, None] == owners[:, None, :])
    sees &= (asides[:, None, :] == 0) | (asides[:, :, None] == asides[:, None, :])
    sees[:, :, 0] = True
    mask = np.where(sees, 0, -1e9).astype(np.float32)
    copies = {token for row in rows for example in row for token in example.copies}
    return Batch(*map(torch.from_numpy, (tokens, positions, mask, targets, cuts)), copies)  # type: ignore[call-arg]


def _in_bytes(rows: Tensor) -> tuple[Tensor, Tensor]:
    step = rows.abs().amax(-1, keepdim=True).clamp_min(1e-20) / 127
    return (rows * (1 / step)).round().to(torch.int8), step


def _product(rows: Tensor, evening: Tensor, matrix: Tensor, steps: Tensor) -> Tensor:
    values, step = _in_bytes(rows * evening)
    return torch._int_mm(values, matrix).float() * step * steps


def _prepared(matrix: Tensor, sizes: Tensor) -> tuple[Tensor, Tensor, Tensor]:
    """Moves some of the spread between input channels into the matrix (as SmoothQuant does)."""
    spread = (sizes / matrix.square().mean(0).sqrt().clamp_min(1e-6)).sqrt()
    values, steps = _in_bytes(matrix * spread)
    return 1 / spread, values.T.contiguous(), steps.T.contiguous()


class _FrozenProduct(torch.autograd.Function):
    @staticmethod
    def forward(context: Any, rows: Tensor, *prepared: Tensor) -> Tensor:
        context.save_for_backward(*prepared[3:])
        return _product(rows, *prepared[:3])

    @staticmethod
    def backward(context: Any, gradient: Tensor) -> tuple[Tensor | None, ...]:
        return _product(gradient, *context.saved_tensors), None, None, None, None, None, None


def _channel_sizes(rows: Tensor) -> Tensor:
    """Each row counts alike, since the start token's values are far larger than any other's."""
    rows = rows.detach()
    lengths = rows.square().mean(-1, keepdim=True).sqrt()
    kept = lengths[:, 0] > 0
    sizes = (rows[kept] / lengths[kept]).square().mean(0).sqrt() * lengths[kept].median()
    return sizes.clamp_min(sizes.median() / 2)


class Projection(nn.Module):
    """The adapter sees its input divided by `scale`, so that one learning rate suits every layer."""

    def __init__(self, matrix: Tensor) -> None:
        super().__init__()
        outputs, inputs = matrix.shape
        self.matrix, self.prepared = matrix, list[Tensor]()
        self.narrow = nn.Parameter(torch.randn(RANK, inputs) / (3 * inputs) ** 0.5)
        self.widen = nn.Parameter(torch.zeros(outputs, RANK))
        self.register_buffer("scale", torch.ones(inputs))
        self.sizes: dict[str, Tensor] = {}

    def forward(self, rows: Tensor) -> Tensor:
        if self.prepared:
            frozen = _FrozenProduct.apply(rows, *self.prepared)
        else:
            frozen = rows @ self.matrix.T
            self.sizes.update(input=_channel_sizes(rows), output=_channel_sizes(frozen))
            frozen.register_hook(lambda gradient: self.sizes.update(gradient=_channel_sizes(gradient)))
        narrowed = rows.bfloat16() @ (self.narrow / self.scale).bfloat16().T
        return frozen + narrowed @ self.widen.bfloat16().T

    def prepare(self) -> None:
        """Call after one pass forwards and backwards, which measures the channels."""
        if not self.widen.any():
            self.scale = self.sizes["input"] / self.sizes["output"].square().mean().sqrt()
        forwards, backwards = self.sizes["input"], self.sizes["gradient"]
        self.prepared = [*_prepared(self.matrix, forwards), *_prepared(self.matrix.T, backwards)]


def _normalised(rows: Tensor, weights: Tensor | float = 1.0) -> Tensor:
    return rows * torch.rsqrt(rows.square().mean(-1, keepdim=True) + shape.EPSILON) * weights


def _rotated(heads: Tensor, turns: Tensor) -> Tensor:
    first, second = heads.chunk(2, -1)
    return heads * turns[0] + torch.cat([second, first], -1) * turns[1]


class Layer(nn.Module):
    def __init__(self, base: Base, index: int) -> None:
        super().__init__()
        for name in shape.PROJECTIONS:
            self.add_module(name, Projection(torch.from_numpy(base.projection(index, name))))
        self.norms = {name: torch.from_numpy(base.norm(index, name)) for name in shape.NORMS}

    def forward(self, rows: Tensor, turns: Tensor, mask: Tensor) -> Tensor:
        norms, count, width = self.norms, len(mask), shape.HEAD_WIDTH
        heads = self.qkv(_normalised(rows, norms["attn"])).view(count, CONTEXT, -1, width)
        query, key, value = heads.split([shape.HEADS, 1, 1], 2)
        query = _rotated(_normalised(query, norms["attn_q"]), turns) / width**0.5
        key = _rotated(_normalised(key, norms["attn_k"]), turns)
        scores = query.reshape(count, -1, width).bfloat16() @ key[:, :, 0].bfloat16().mT
        weights = (scores.view(count, CONTEXT, shape.HEADS, CONTEXT).float() + mask[:, :, None]).softmax(-1)
        mixed = weights.view(count, -1, CONTEXT).bfloat16() @ value[:, :, 0].bfloat16()
        rows = rows + _normalised(self.out(mixed.view(len(rows), -1).float()), norms["post_attention"])
        gate, up = self.gate_up(_normalised(rows, norms["ffn"])).chunk(2, -1)
        # The tanh form of GELU, by way of the sigmoid, which is far cheaper on a CPU.
        opened = gate * torch.sigmoid(gate * (1.5957691 + 0.0713548 * gate * gate))
        return rows + _normalised(self.down(opened * up), norms["post_ffw"])


class Network(nn.Module):
    def __init__(self, base: Base) -> None:
        super().__init__()
        self.layers = nn.ModuleList(Layer(base, index) for index in range(shape.LAYERS))
        self.cuts = nn.Linear(shape.WIDTH, 2)
        nn.init.zeros_(self.cuts.weight)
        nn.init.constant_(self.cuts.bias, -1.7)
        self._table = base.packed("token_embd.weight")
        self._norm = torch.from_numpy(base.tensor("output_norm.weight"))
        self._turns = torch.from_numpy(rotation(np.arange(CONTEXT)))
        self._outputs = {token: index for index, token in enumerate(output_tokens(base))}
        self._output_rows = self._embedded(list(self._outputs)).bfloat16()

    def _embedded(self, tokens: Any) -> Tensor:
        return torch.from_numpy(unpack_embeddings(self._table[tokens]))

    def prepare(self, batch: Batch) -> None:
        """Switches to integer products, scaled for data such as `batch`, and compiles the layers."""
        torch.autograd.backward(self(batch))
        self.zero_grad()
        for module in self.modules():
            if isinstance(module, Projection):
                module.prepare()
        for layer in self.layers:
            layer.compile(dynamic=False)

    def forward(self, batch: Batch) -> tuple[Tensor, Tensor]:
        """The summed losses on the Japanese and on the cuts."""
        rows = (self._embedded(batch.tokens.flatten().numpy()) * shape.WIDTH**0.5).requires_grad_()
        turns = [kind[:, batch.positions, None].contiguous() for kind in self._turns]
        for index, layer in enumerate(self.layers):
            rows = layer(rows, turns[is_global(index)], batch.mask)
        rows, targets, cuts = _normalised(rows), batch.targets.flatten(), batch.cuts.view(-1, 2)
        copies = sorted(batch.copies.difference(self._outputs))
        places = self._outputs | {token: index for index, token in enumerate(copies, len(self._outputs))}
        learned = rows[targets != NONE] * self._norm
        # Few distinct shapes keep the library's cache of matrix routines small.
        padded = functional.pad(learned, (0, 0, 0, -len(learned) % 16)).bfloat16()
        logits = [(padded @ self._output_rows.T)[: len(learned)].float(), learned @ self._embedded(copies).T]
        wanted = torch.tensor([places[token] for token in targets[targets != NONE].tolist()])
        return (
            functional.cross_entropy(torch.cat(logits, 1), wanted, reduction="sum"),
            functional.binary_cross_entropy_with_logits(
                self.cuts(rows)[cuts != NONE], cuts[cuts != NONE].float(), reduction="sum"
            ),
        )
