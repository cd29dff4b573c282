"""Merges the adapter into the base model, and writes the result as an ONNX graph with 8-bit weights.

The graph reads new tokens of one sequence. Its mask is an input, so several continuations can share one past.
"""

import itertools
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from linas.extras import require
from linas.fluent.base import (
    EPSILON,
    HEAD_WIDTH,
    HEADS,
    LAYERS,
    WIDTH,
    Base,
    Floats,
    is_global,
    unpack_embeddings,
)

_RUNTIME = "com.microsoft"
_BLOCK = 64  # weights and activations share a scale within so many channels
_INTEGER_PRODUCTS = 4


class _Builder:
    def __init__(self, base: Base, adapter: Mapping[str, NDArray[Any]]) -> None:
        self._onnx = require("onnx", "fluent", "the strategy fluent")
        self._base, self._adapter = base, adapter
        self._model = self._onnx.ModelProto(ir_version=9)
        self._graph = self._model.graph
        self._graph.name = "fluent"
        self._written, self._constants = bytearray(), itertools.count()
        self._model.opset_import.add(domain="", version=17)
        self._model.opset_import.add(domain=_RUNTIME, version=1)

    def input(self, name: str, shape: Sequence[int | str], kind: str = "FLOAT") -> str:
        element = getattr(self._onnx.TensorProto, kind)
        self._graph.input.append(self._onnx.helper.make_tensor_value_info(name, element, shape))
        return name

    def finish(self, outputs: Sequence[str]) -> bytearray:
        for name in outputs:
            self._graph.output.append(self._onnx.helper.make_empty_tensor_value_info(name))
        self._written += self._model.SerializeToString()
        return self._written

    def _name(self, value: Any) -> str:
        if isinstance(value, str):
            return value
        name = f"constant{next(self._constants)}"
        array = np.array(value, np.int64) if isinstance(value, list) else value
        # Serialised messages merge when joined, so the weights need not be held twice.
        part = self._onnx.ModelProto()
        part.graph.initializer.append(self._onnx.numpy_helper.from_array(array, name))
        self._written += part.SerializeToString()
        return name

    def nodes(self, kind: str, count: int, *inputs: Any, **attributes: Any) -> list[str]:
        names = [f"value{len(self._graph.node)}_{index}" for index in range(count)]
        self._graph.node.append(
            self._onnx.helper.make_node(kind, list(map(self._name, inputs)), names, **attributes)
        )
        return names

    def node(self, kind: str, *inputs: Any, **attributes: Any) -> str:
        return self.nodes(kind, 1, *inputs, **attributes)[0]

    def normalised(self, rows: str, weights: Floats) -> str:
        return self.node("SimplifiedLayerNormalization", rows, weights, axis=-1, epsilon=EPSILON)

    def product(self, rows: str, matrix: Floats) -> str:
        outputs, inputs = matrix.shape
        blocks = matrix.reshape(outputs, -1, _BLOCK)
        steps = np.maximum(np.abs(blocks).max(-1, keepdims=True), 1e-12) / np.float32(127)
        values = (np.rint(blocks / steps) + 128).astype(np.uint8)
        sizes = {
            "K": inputs,
            "N": outputs,
            "bits": 8,
            "block_size": _BLOCK,
            "accuracy_level": _INTEGER_PRODUCTS,
        }
        return self.node("MatMulNBits", rows, values, steps.ravel(), domain=_RUNTIME, **sizes)

    def _adapted(self, layer: int, name: str) -> Floats:
        narrow, widen, scale = (
            self._adapter[f"layers.{layer}.{name}.{part}"].astype(np.float32)
            for part in ("narrow", "widen", "scale")
        )
        matrix: Floats = self._base.projection(layer, name) + widen @ (narrow / scale)
        return matrix

    def normalised_product(self, rows: str, weights: Floats, matrix: Floats) -> str:
        """A norm's weights differ a hundredfold. With half of that in the matrix, 8 bits lose less."""
        half = np.sqrt(np.maximum(np.abs(weights), 1e-3), dtype=np.float32)
        return self.product(self.normalised(rows, np.divide(weights, half, dtype=np.float32)), matrix * half)

    def _rotated(self, heads: str, weights: Floats, layer: int) -> str:
        heads, kind = self.normalised(heads, weights), "global" if is_global(layer) else "local"
        swapped = self.node("Concat", *self.nodes("Split", 2, heads, axis=-1)[::-1], axis=-1)
        return self.node(
            "Add", self.node("Mul", heads, f"{kind}_cos"), self.node("Mul", swapped, f"{kind}_sin")
        )

    def attention(self, rows: str, layer: int) -> tuple[str, str, str]:
        """The new rows, and the keys and values to keep."""
        node, norm = self.node, partial(self._base.norm, layer)
        joined = self.normalised_product(rows, norm("attn"), self._adapted(layer, "qkv"))
        heads = node("Reshape", joined, [-1, HEADS + 2, HEAD_WIDTH])
        query, key, value = self.nodes("Split", 3, heads, [HEADS, 1, 1], axis=1)
        query = self._rotated(query, norm("attn_q") / np.float32(HEAD_WIDTH**0.5), layer)
        key = self._rotated(key, norm("attn_k"), layer)
        query, key, value = (node("Reshape", part, [-1, HEAD_WIDTH]) for part in (query, key, value))
        keys, values = (
            node("Concat", self.input(f"{name}{layer}", ["past", HEAD_WIDTH]), new, axis=0)
            for name, new in (("keys", key), ("values", value))
        )
        weights = node("Softmax", node("Gemm", query, keys, "mask", transB=1), axis=-1)
        mixed = node("Reshape", node("MatMul", weights, values), [-1, HEADS * HEAD_WIDTH])
        change = self.normalised(self.product(mixed, self._adapted(layer, "out")), norm("post_attention"))
        return node("Add", rows, change), key, value

    def feed_forward(self, rows: str, layer: int) -> str:
        joined = self.normalised_product(rows, self._base.norm(layer, "ffn"), self._adapted(layer, "gate_up"))
        gate, up = self.nodes("Split", 2, joined, axis=-1)
        opened = self.node("Mul", self.node("FastGelu", gate, domain=_RUNTIME), up)
        change = self.product(opened, self._adapted(layer, "down"))
        return self.node("Add", rows, self.normalised(change, self._base.norm(layer, "post_ffw")))


def build_graph(
    base: Base, adapter: Mapping[str, NDArray[Any]], outputs: Sequence[int], advance: Callable[[], None]
) -> bytearray:
    """Gives, for the `wanted` rows, their states and their logits over `outputs`; the cut logits of the
    last row; and all new keys and values. `advance` is called after each layer."""
    builder = _Builder(base, adapter)
    rows, kept = builder.input("rows", ["new", WIDTH]), list[str]()
    builder.input("mask", ["queries", "all"])
    for name in ("local_cos", "local_sin", "global_cos", "global_sin"):
        builder.input(name, ["new", 1, HEAD_WIDTH])
    for layer in range(LAYERS):
        rows, *remembered = builder.attention(rows, layer)
        rows, kept = builder.feed_forward(rows, layer), kept + remembered
        advance()
    last = builder.normalised(builder.node("Gather", rows, [-1]), np.ones(WIDTH, np.float32))
    cuts = builder.node("Gemm", last, adapter["cuts.weight"], adapter["cuts.bias"], transB=1)
    wanted = builder.node("Gather", rows, builder.input("wanted", ["wanted"], "INT64"))
    weights, table = (
        base.tensor("output_norm.weight"),
        unpack_embeddings(base.packed("token_embd.weight")[outputs]),
    )
    states, logits = builder.normalised(wanted, weights), builder.normalised_product(wanted, weights, table)
    return builder.finish([states, logits, cuts, builder.node("Concat", *kept, axis=0)])
