"""Between the caller's arrays and those of the compiled functions, by the rules of numpy.linalg.

Whatever the input is, the solvers get `float64` or `complex128` in the machine's byte order. With
it goes a flag that says whether the results are to be rounded to single precision.
"""

from typing import Any, TypeAlias

import numpy as np
from numpy.linalg import LinAlgError
from numpy.typing import ArrayLike, NDArray

Array: TypeAlias = NDArray[Any]

REAL, COMPLEX = np.dtype(np.float64), np.dtype(np.complex128)


def numbers(a: ArrayLike) -> tuple[Array, bool]:
    """`a` in double precision, and whether it was in single."""
    x = np.asarray(a)
    dtype = x.dtype
    if dtype is REAL or dtype is COMPLEX:
        return x, False
    if dtype.kind not in "biu" and dtype.char not in "fdFD":
        if hasattr(a, "tocsr"):
            raise ValueError("a sparse matrix goes to lowest_modes, or needs its toarray() here")
        raise TypeError(f"array type {dtype.name} is unsupported in linalg")
    # The unread part of a matrix may hold a signalling NaN.
    with np.errstate(invalid="ignore"):
        return x.astype(COMPLEX if dtype.kind == "c" else REAL, copy=False), dtype.char in "fF"


def matrices(a: ArrayLike, square: bool = True) -> tuple[Array, bool]:
    """The same for a stack of matrices."""
    x, single = numbers(a)
    shape = x.shape
    if len(shape) < 2:
        raise LinAlgError(
            f"{x.ndim}-dimensional array given. Array must be at least two-dimensional"
        )
    if square and shape[-1] != shape[-2]:
        raise LinAlgError("Last 2 dimensions of the array must be square")
    return x, single


def alike(*arrays: ArrayLike, as_complex: bool = False) -> tuple[list[Array], bool]:
    """The same for the square matrices of one problem, which get one type and one shape."""
    given, singles = zip(*map(matrices, arrays), strict=True)
    orders = [x.shape[-1] for x in given]
    if len(set(orders)) > 1:
        raise ValueError(f"the matrices must have one order, but have the orders {orders}")
    dtype = COMPLEX if as_complex else np.result_type(*given)
    return broadcast([x.astype(dtype, copy=False) for x in given]), all(singles)


def broadcast(arrays: list[Array], core: int = 2) -> list[Array]:
    """The arrays with one shape in all but their last `core` axes."""
    stacks = {x.shape[:-core] for x in arrays}
    if len(stacks) == 1:
        return arrays
    stack = np.broadcast_shapes(*stacks)
    return [np.broadcast_to(x, stack + x.shape[-core:]) for x in arrays]


def rounded(x: Array, single: bool) -> Array:
    """A result in the precision of the input."""
    return x.astype(np.complex64 if x.dtype.kind == "c" else np.float32) if single else x


def wrapped(x: Array, like: object) -> Array:
    """A matrix of results in the class of the input, such as `numpy.matrix`."""
    wrap = None if type(like) is np.ndarray else getattr(like, "__array_wrap__", None)
    return x if wrap is None else wrap(x)
