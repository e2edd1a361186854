"""Operations on flat arrays, against scipy's."""

import numpy as np
from hypothesis import given
from hypothesis import strategies as st
from noise_planner.engine.foundation.ragged import connected, runs
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components


@given(st.lists(st.tuples(st.integers(0, 39), st.integers(0, 39)), max_size=60))
def test_groups_are_the_connected_components(pairs):
    first, second = np.array(pairs, dtype=int).reshape(-1, 2).T
    group = connected_components(coo_matrix((np.ones(len(pairs)), (first, second)), (40, 40)), directed=False)[1]
    assert connected(40, first, second).tolist() == [group.tolist().index(one) for one in group]


@given(st.integers(0, 500), st.integers(1, 90))
def test_runs_cover_each_item_once_and_none_is_too_long(count, size):
    parts = [range(count)[run] for run in runs(count, size)]
    assert [item for part in parts for item in part] == list(range(count))
    assert all(0 < len(part) <= size for part in parts)
