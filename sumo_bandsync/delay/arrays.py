"""The types of array that the models and the searches share."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Integers = NDArray[np.int64]
Booleans = NDArray[np.bool_]
Complexes = NDArray[np.complex128]
Records = NDArray[Any]
"""A structured array. Compiled code reads the fields of one record as attributes."""
