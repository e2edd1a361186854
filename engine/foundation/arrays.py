"""The types and the working size of arrays. The types are plain, since numpy 1.20 cannot say what an array holds."""

import functools

import numpy as np

FloatArray = np.ndarray
IntArray = np.ndarray
BoolArray = np.ndarray

# The size at which numpy is best called from several threads. On smaller arrays the threads spend their time passing
# Python's lock to each other, and larger ones no longer fit the processor's cache.
WORKING_SIZE = 262144


@functools.cache
def keep_freed_memory() -> None:
    """Stops glibc from handing each temporary array back to the system, which costs a quarter of a run.

    It keeps freed memory up to twice the largest block that it has seen freed, so it is shown a large one.
    """
    np.empty(30_000_000, dtype=np.uint8)
