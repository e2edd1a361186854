"""Names for the array types in signatures. They are plain, since numpy 1.20 cannot say what an array holds."""

import numpy as np

FloatArray = np.ndarray
IntArray = np.ndarray
BoolArray = np.ndarray

# The size at which numpy is best called from several threads. On smaller arrays the threads spend their time passing
# Python's lock to each other, and larger ones no longer fit the processor's cache.
WORKING_SIZE = 262144
