from itertools import product

from hypothesis import given
from hypothesis import strategies as st

from linas.japanese.chart import Chart
from tests.japanese.texts import is_tree


@given(st.integers(1, 6), st.randoms(use_true_random=False))
def test_the_chart_agrees_with_trying_every_structure(size, chance):
    arcs = [[chance.randint(-9, 9) for _ in range(j)] for j in range(size)]
    unheard = [chance.randint(-9, 9) for _ in range(size)]
    chart = Chart()
    for column in arcs:
        chart.add(column)

    def score(heads):
        return sum(unheard[i] if head is None else arcs[head][i] for i, head in enumerate(heads))

    forests = list(filter(is_tree, product(*([*range(i + 1, size), None] for i in range(size)))))
    trees = [heads for heads in forests if heads.count(None) == 1]
    for found, candidates in ((chart.forest(unheard), forests), (chart.tree(), trees)):
        assert tuple(found) in candidates
        assert score(found) == max(map(score, candidates))
