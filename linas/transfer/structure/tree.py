"""What a tree rule works on."""

from collections.abc import Sequence
from typing import NamedTuple

from linas.lexicon.lexicon import Lexicon
from linas.transfer.nodes import Node
from linas.transfer.products import Route


class Tree(NamedTuple):
    """`nodes` are the sentence's words in order. Their `parent` and `children` are what rules change."""

    lexicon: Lexicon
    nodes: Sequence[Node] = ()
    routes: Sequence[Route] = ()

    def beside(self, node: Node, offset: int) -> Node | None:
        """The word so many places after this one."""
        at = self.nodes.index(node) + offset
        return self.nodes[at] if 0 <= at < len(self.nodes) else None
