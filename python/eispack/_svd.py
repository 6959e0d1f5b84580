"""The singular value decomposition."""

from typing import cast

import numpy as np
from numpy.typing import ArrayLike

from . import _native
from ._arrays import Array, matrices, rounded, wrapped
from ._results import SVDResult


def svd(
    a: ArrayLike,
    full_matrices: bool = True,
    compute_uv: bool = True,
    hermitian: bool = False,
    *,
    overwrite_a: bool = False,
    check_finite: bool = True,
    lapack_driver: str = "gesdd",
) -> SVDResult | Array:
    """The singular value decomposition ``a = U @ diag(S) @ Vh``, as by `numpy.linalg.svd`.

    Parameters
    ----------
    a : (..., m, n) array_like
    full_matrices
        Make `U` and `Vh` square. Otherwise they have k = min(m, n) columns and rows.
    compute_uv
        If false, return `S` alone.
    hermitian
        Take `a` to be Hermitian, and read only its lower triangle.
    overwrite_a, check_finite, lapack_driver
        Accepted for SciPy's sake. The input is always checked, and never changed.

    Returns
    -------
    U : (..., m, m) or (..., m, k) ndarray
        Orthonormal columns.
    S : (..., k) ndarray
        The singular values, descending.
    Vh : (..., n, n) or (..., k, n) ndarray
        Orthonormal rows.

    Raises
    ------
    LinAlgError
        If a matrix is not finite, or its norm overflows.

    Examples
    --------
    >>> u, s, vh = svd([[0, 3], [4, 0], [0, 0]], full_matrices=False)
    >>> s, u.shape
    (array([4., 3.]), (3, 2))
    """
    x, single = matrices(a, hermitian)
    if hermitian:
        u, s, vh = _from_eigenpairs(x, bool(compute_uv))
    else:
        u, s, vh = _native.svd(x, bool(full_matrices), bool(compute_uv))
    if u is None or vh is None:
        return rounded(s, single)
    return SVDResult(
        wrapped(rounded(u, single), a), rounded(s, single), wrapped(rounded(vh, single), a)
    )


def svdvals(a: ArrayLike, overwrite_a: bool = False, check_finite: bool = True) -> Array:
    """The singular values of `svd`, descending, as by `numpy.linalg.svdvals` or SciPy's.

    Examples
    --------
    >>> svdvals([[0, 3], [4, 0]])
    array([4., 3.])
    """
    return cast("Array", svd(a, compute_uv=False))


def _from_eigenpairs(a: Array, vectors: bool) -> tuple[Array | None, Array, Array | None]:
    w, v = _native.hermitian(a, False, vectors)
    order = np.argsort(np.abs(w), axis=-1, kind="stable")[..., ::-1]
    w = np.take_along_axis(w, order, axis=-1)
    if v is None:
        return None, np.abs(w), None
    u = np.take_along_axis(v, order[..., None, :], axis=-1)
    return u, np.abs(w), np.where(w < 0, -1.0, 1.0)[..., None] * u.swapaxes(-1, -2).conj()
