"""Symmetric and Hermitian matrices, and definite pencils of them."""

from typing import cast

import numpy as np
from numpy.typing import ArrayLike

from . import _native
from ._arrays import Array, alike, matrices, rounded, wrapped
from ._results import EighResult
from ._subsets import Pairs, Subset, by_index, by_value, find, result

DRIVERS = (None, "ev", "evd", "evr", "evx", "gv", "gvd", "gvx")

# Up to this order a stack has a matrix in each vector lane, and all pairs cost less than a few.
ALL_PAIRS_UP_TO = 16


def eigh(
    a: ArrayLike,
    b: ArrayLike | None = None,
    *,
    UPLO: str = "L",
    lower: bool = True,
    eigvals_only: bool = False,
    type: int = 1,
    subset_by_index: ArrayLike | None = None,
    subset_by_value: ArrayLike | None = None,
    driver: str | None = None,
    overwrite_a: bool = False,
    overwrite_b: bool = False,
    check_finite: bool = True,
) -> EighResult | Array:
    """Eigenvalues and vectors of symmetric or Hermitian matrices, or of definite pencils.

    It takes the arguments of both `numpy.linalg.eigh` and `scipy.linalg.eigh`.

    Parameters
    ----------
    a : (..., n, n) array_like
        Only one triangle is read, without the imaginary parts of the diagonal.
    b : (..., n, n) array_like, optional
        A positive definite matrix, whose stack is broadcast with that of `a`. A string in this
        place is taken for `UPLO`.
    UPLO, lower
        The upper triangles are read if `UPLO` is 'U' or `lower` is false.
    eigvals_only
        Return the eigenvalues alone.
    type : {1, 2, 3}
        With `b`, solve ``a @ v = w * b @ v``, ``a @ b @ v = w * v`` or ``b @ a @ v = w * v``.
    subset_by_index : (first, last), optional
        Only the eigenvalues with these indices, from 0, and those between them.
    subset_by_value : (lower, upper), optional
        Only those with ``lower < w <= upper``. Each matrix of a stack must have equally many.
    driver, overwrite_a, overwrite_b, check_finite
        Accepted for SciPy's sake. The input is always checked, and never changed.

    Returns
    -------
    eigenvalues : (..., m) ndarray
        Real and ascending.
    eigenvectors : (..., n, m) ndarray
        Orthonormal columns. With `b`, ``v.conj().T @ b @ v`` is the identity; for type 3, that
        holds with the inverse of `b`.

    Raises
    ------
    LinAlgError
        If a matrix is not square or not finite, or `b` is not positive definite.

    Examples
    --------
    >>> eigh([[6, -2], [-2, 4]], [[2, 0], [0, 1]], eigvals_only=True)
    array([2., 5.])
    """
    if isinstance(b, str):
        UPLO = b
        b = None
    if UPLO != "L":
        if UPLO not in ("l", "U", "u"):
            raise ValueError("UPLO argument must be 'L' or 'U'")
        lower = lower and UPLO == "l"
    if driver not in DRIVERS:
        raise ValueError(f"driver must be one of {DRIVERS}, not {driver!r}")

    # One 3 x 3 matrix takes less time than a few Python calls, so NumPy's case makes few.
    if b is None and subset_by_index is None and subset_by_value is None:
        x, single = matrices(a)
        w, v = _native.hermitian(x, not lower, not eigvals_only)
        if v is None:
            return rounded(w, single)
        if single or x is not a:
            w, v = rounded(w, single), wrapped(rounded(v, single), a)
        return tuple.__new__(EighResult, (w, v))

    given, single = alike(a) if b is None else alike(a, b)
    if not lower:
        given = [x.swapaxes(-1, -2).conj() for x in given]
    subset = _subset(subset_by_index, subset_by_value, given[0].shape[-1])
    second = None if b is None else given[1]
    pairs = find(
        lambda x, part: some_pairs(x, second, type, part, not eigvals_only), given[0], subset
    )
    return result(pairs, single)


def eigvalsh(
    a: ArrayLike,
    b: ArrayLike | None = None,
    *,
    UPLO: str = "L",
    lower: bool = True,
    type: int = 1,
    subset_by_index: ArrayLike | None = None,
    subset_by_value: ArrayLike | None = None,
    driver: str | None = None,
    overwrite_a: bool = False,
    overwrite_b: bool = False,
    check_finite: bool = True,
) -> Array:
    """The eigenvalues of `eigh`, ascending, without the vectors.

    It takes the arguments of both `numpy.linalg.eigvalsh` and `scipy.linalg.eigvalsh`.

    Examples
    --------
    >>> eigvalsh([[[2, 1], [1, 2]], [[0, -1j], [1j, 0]]])
    array([[ 1.,  3.],
           [-1.,  1.]])
    """
    w = eigh(
        a,
        b,
        UPLO=UPLO,
        lower=lower,
        eigvals_only=True,
        type=type,
        subset_by_index=subset_by_index,
        subset_by_value=subset_by_value,
        driver=driver,
    )
    return cast("Array", w)


def _subset(indices: ArrayLike | None, values: ArrayLike | None, n: int) -> Subset:
    if indices is None:
        return Subset() if values is None else by_value("subset_by_value", values)
    if values is not None:
        raise ValueError("subset_by_index and subset_by_value cannot both be given")
    return by_index("subset_by_index", indices, n)


def some_pairs(a: Array, b: Array | None, form: int, subset: Subset, vectors: bool) -> Pairs:
    """From the lower triangles."""
    if b is not None and form not in (1, 2, 3):
        raise ValueError(f"type must be 1, 2 or 3, not {form!r}")
    if b is None and subset.ranks is not None and a.shape[-1] <= ALL_PAIRS_UP_TO:
        (w, v), (first, count) = _native.hermitian(a, False, vectors), subset.ranks
    else:
        first = 0
        w, v, count = _native.hermitian_subset(a, b, 1 if b is None else form, subset, vectors)
    part = np.s_[..., first : first + count]
    if count == w.shape[-1]:
        return w, v
    return w[part].copy(), None if v is None else v[part].copy()
