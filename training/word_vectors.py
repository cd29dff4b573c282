"""Word vectors from co-occurrence in untagged training text, to know words outside the treebanks."""

from collections import Counter
from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from sklearn.utils.extmath import randomized_svd

from linas.english.features import normal_form

SIZE = 96
_CONTEXT_WORDS = 3000
_OFFSETS = (-2, -1, 1, 2)


def word_vectors(text: Iterable[list[str]], seed: int) -> tuple[list[str], NDArray[np.float32]]:
    """Words seen three times or more, commonest first, and a vector for each (SVD of positive PMI)."""
    stream = [normal_form(token) for sentence in text for token in (*sentence, "</s>")]
    words = [word for word, count in Counter(stream).most_common() if count >= 3]
    index = {word: row for row, word in enumerate(words)}
    rows = np.array([index.get(word, len(words)) for word in stream])
    blocks = []
    for offset in _OFFSETS:
        context = np.roll(rows, -offset)
        kept = (rows < len(words)) & (context < _CONTEXT_WORDS)
        pairs = (np.ones(kept.sum()), (rows[kept], context[kept]))
        counts = sparse.coo_matrix(pairs, shape=(len(words), _CONTEXT_WORDS)).tocsr().tocoo()
        by_word, by_context = counts.sum(1).A1, counts.sum(0).A1 ** 0.75
        ratio = counts.data * by_context.sum() / (by_word[counts.row] * by_context[counts.col])
        counts.data = np.log1p(ratio)
        blocks.append(counts)
    matrix = sparse.hstack(blocks).tocsr()
    matrix = sparse.diags(1 / np.sqrt(matrix.multiply(matrix).sum(1).A1 + 1e-9)) @ matrix
    left, values, _ = randomized_svd(matrix, SIZE, random_state=seed)
    vectors = left * np.sqrt(values)
    vectors /= np.linalg.norm(vectors, axis=1, keepdims=True) + 1e-9
    return words, (vectors * np.sqrt(SIZE) / 2).astype(np.float32)
