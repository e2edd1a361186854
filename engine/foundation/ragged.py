"""Lists of uneven length, held in flat arrays."""

from __future__ import annotations

from collections.abc import Sequence, Sized

import numpy as np

from .arrays import FloatArray, IntArray


def expanded(first: IntArray | int, counts: IntArray) -> tuple[IntArray, IntArray]:
    """For ranges of `counts` numbers from `first`: which range each number is in, and the number."""
    which = np.repeat(np.arange(len(counts)), counts)
    return which, np.arange(len(which)) + (first + counts - np.cumsum(counts)).take(which)


def runs(count: int, size: int) -> list[slice]:
    """As few slices as cover `count` items with at most `size` in each, and about equally long."""
    number = -(-count // max(size, 1))
    return [slice(count * at // number, count * (at + 1) // number) for at in range(number)]


def split_like(values: FloatArray, parts: Sequence[Sized]) -> list[FloatArray]:
    """Undo a concatenation of `parts`: as many arrays, each as long as its part."""
    return list(np.split(values, np.cumsum([len(part) for part in parts])[:-1]))


def connected(count: int, first: IntArray, second: IntArray) -> IntArray:
    """For `count` items, of which some pairs are joined, the lowest item of each one's group.

    scipy has this too, but loading it takes a tenth of a whole run.
    """
    lowest = np.arange(count)
    while len(apart := np.flatnonzero(first != second)):
        apart = apart[np.argsort(-np.minimum(first, second).take(apart))]  # of an item's pairs, the last one counts
        first, second = first.take(apart), second.take(apart)
        lowest[np.maximum(first, second)] = np.minimum(first, second)
        while ((further := lowest.take(lowest)) != lowest).any():
            lowest = further
        first, second = lowest.take(first), lowest.take(second)
    return lowest


def raise_to(highest: FloatArray, where: IntArray, values: FloatArray) -> None:
    """As ``np.maximum.at``, which is a hundred times slower before numpy 1.25."""
    while len(above := np.flatnonzero(values > highest.take(where))):
        where, values = where.take(above), values.take(above)
        highest[where] = values
