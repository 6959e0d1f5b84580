"""Tridiagonal and band matrices."""

from typing import cast

import numpy as np
from numpy.typing import ArrayLike

from . import _native
from ._arrays import Array, broadcast, numbers
from ._hermitian import some_pairs
from ._results import EighResult
from ._storage import as_dense, as_real, lower_band, unflattened
from ._subsets import Pairs, Subset, by_select, find, result


def eigh_tridiagonal(
    d: ArrayLike,
    e: ArrayLike,
    eigvals_only: bool = False,
    select: str | int = "a",
    select_range: ArrayLike | None = None,
    check_finite: bool = True,
    tol: float = 0.0,
    lapack_driver: str = "auto",
) -> EighResult | Array:
    """Eigenpairs of real symmetric tridiagonal matrices, as by `scipy.linalg.eigh_tridiagonal`.

    Parameters
    ----------
    d : (..., n) array_like
        The diagonal.
    e : (..., n - 1) array_like
        The entries beside it.
    eigvals_only
        Return the eigenvalues alone.
    select : {'a', 'v', 'i'}
        All eigenvalues; those with ``lower < w <= upper``; or those from the first index to the
        last, counted from 0. Each matrix of a stack must have equally many.
    select_range : (lower, upper) or (first, last), optional
    check_finite, tol, lapack_driver
        Accepted for SciPy's sake. The input is always checked, and solved to full accuracy.

    Returns
    -------
    eigenvalues : (..., m) ndarray
        Ascending.
    eigenvectors : (..., n, m) ndarray
        Orthonormal columns.

    Examples
    --------
    >>> eigh_tridiagonal([1, 1], [2], select="i", select_range=(0, 0)).eigenvalues
    array([-1.])
    """
    (main, single_d), (beside, single_e) = numbers(d), numbers(e)
    if main.dtype.kind == "c" or beside.dtype.kind == "c":
        raise TypeError("d and e must be real: eig_banded takes a complex matrix")
    if main.ndim == 0 or beside.ndim == 0 or beside.shape[-1] != max(main.shape[-1] - 1, 0):
        raise ValueError(f"d {main.shape} must have one more element than e {beside.shape}")
    (main, beside), n = broadcast([main, beside], core=1), main.shape[-1]
    band = np.zeros((*main.shape[:-1], 2, n))
    band[..., 0, :], band[..., 1, :-1] = main, beside

    def solve(a: Array, subset: Subset) -> Pairs:
        return unflattened(a, not eigvals_only, _native.tridiagonal(a, subset, not eigvals_only))

    return result(find(solve, band, by_select(select, select_range, n)), single_d and single_e)


def eigvalsh_tridiagonal(
    d: ArrayLike,
    e: ArrayLike,
    select: str | int = "a",
    select_range: ArrayLike | None = None,
    check_finite: bool = True,
    tol: float = 0.0,
    lapack_driver: str = "auto",
) -> Array:
    """The eigenvalues of `eigh_tridiagonal`, ascending, without the vectors.

    Examples
    --------
    >>> eigvalsh_tridiagonal([1, 1], [2])
    array([-1.,  3.])
    """
    return cast("Array", eigh_tridiagonal(d, e, True, select, select_range))


def eig_banded(
    a_band: ArrayLike,
    lower: bool = False,
    eigvals_only: bool = False,
    overwrite_a_band: bool = False,
    select: str | int = "a",
    select_range: ArrayLike | None = None,
    max_ev: int = 0,
    check_finite: bool = True,
) -> EighResult | Array:
    """Eigenpairs of symmetric or Hermitian band matrices, as by `scipy.linalg.eig_banded`.

    The vectors of a complex band come from the full matrix, and need memory for that.

    Parameters
    ----------
    a_band : (..., u + 1, n) array_like
        The diagonals, with ``a[i, j]`` in ``a_band[u + i - j, j]`` for ``i <= j``. The unused
        corner is not read.
    lower
        Instead, ``a[i, j]`` is in ``a_band[i - j, j]`` for ``i >= j``.
    eigvals_only, select, select_range
        As for `eigh_tridiagonal`.
    overwrite_a_band, max_ev, check_finite
        Accepted for SciPy's sake. The input is always checked, and never changed.

    Returns
    -------
    eigenvalues : (..., m) ndarray
        Ascending.
    eigenvectors : (..., n, m) ndarray
        Orthonormal columns.

    Examples
    --------
    >>> eig_banded([[2, 2, 2], [1, 1, 0], [1, 0, 0]], lower=True).eigenvalues
    array([1., 1., 4.])
    """
    given, single = numbers(a_band)
    band, vectors = lower_band(given, lower), not eigvals_only

    def solve(a: Array, subset: Subset) -> Pairs:
        if a.dtype.kind == "f":
            return unflattened(a, vectors, _native.band(a, subset, vectors))
        if vectors:
            return some_pairs(as_dense(a), None, 1, subset, True)
        return _complex_eigenvalues(a, subset), None

    return result(find(solve, band, by_select(select, select_range, band.shape[-1])), single)


def eigvals_banded(
    a_band: ArrayLike,
    lower: bool = False,
    overwrite_a_band: bool = False,
    select: str | int = "a",
    select_range: ArrayLike | None = None,
    check_finite: bool = True,
) -> Array:
    """The eigenvalues of `eig_banded`, ascending, without the vectors.

    Examples
    --------
    >>> eigvals_banded([[0, 1j], [2, 2]])
    array([1., 3.])
    """
    return cast("Array", eig_banded(a_band, lower, True, False, select, select_range))


def _complex_eigenvalues(band: Array, subset: Subset) -> Array:
    """From the real band that has each of them twice, in memory linear in the order."""
    real = as_real(band)
    ranks = subset.ranks and (2 * subset.ranks[0], 2 * subset.ranks[1])
    w, _ = unflattened(real, False, _native.band(real, Subset(ranks), False))
    w = w[..., ::2]
    if subset.interval is None:
        return w.copy()
    # Counting on the real band would split a pair that rounding errors put on both sides of an end.
    is_inside = (subset.interval[0] <= w) & (w < subset.interval[1])
    counts = np.unique(is_inside.sum(axis=-1))
    if counts.size > 1:
        raise ValueError("the interval must hold equally many eigenvalues of each matrix")
    return w[is_inside].reshape(*w.shape[:-1], counts[0] if counts.size else w.shape[-1])
