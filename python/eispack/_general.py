"""General matrices, pencils and matrix polynomials."""

from typing import cast

import numpy as np
from numpy.typing import ArrayLike

from . import _native
from ._arrays import COMPLEX, REAL, Array, alike, matrices, rounded, wrapped
from ._results import EigResult


def eig(
    a: ArrayLike,
    b: ArrayLike | None = None,
    left: bool = False,
    right: bool = True,
    overwrite_a: bool = False,
    overwrite_b: bool = False,
    check_finite: bool = True,
    homogeneous_eigvals: bool = False,
) -> EigResult | tuple[Array, Array, Array] | Array:
    """Eigenvalues and vectors of square matrices, or of pencils ``a @ v = w * b @ v``.

    It takes the arguments of both `numpy.linalg.eig` and `scipy.linalg.eig`.

    Parameters
    ----------
    a : (..., n, n) array_like
    b : (..., n, n) array_like, optional
        It may be singular. Its stack is broadcast with that of `a`.
    left, right
        Which vectors to return. A left one has ``u.conj() @ a = w * u.conj() @ b``.
    homogeneous_eigvals
        Return each eigenvalue as a numerator and a denominator, in an array (..., 2, n).
    overwrite_a, overwrite_b, check_finite
        Accepted for SciPy's sake. The input is always checked, and never changed.

    Returns
    -------
    eigenvalues : (..., n) ndarray
        In no particular order, but a real problem's conjugate pair is adjacent, with the positive
        imaginary part first. An infinite one is inf, and 0/0 is nan. As in NumPy, ``eig(a)`` gives
        a real array if `a` and all eigenvalues are real. With `b`, or other vectors or
        eigenvalues than NumPy has, the array is always complex, as in SciPy.
    left, right : (..., n, n) ndarray
        Those that are asked for: columns of length 1, whose largest entry is real. They are real
        arrays if the input and all eigenvalues are real.

    Raises
    ------
    LinAlgError
        If a matrix is not square or not finite.

    Examples
    --------
    >>> eig([[0, -1], [1, 0]]).eigenvalues
    array([0.+1.j, 0.-1.j])
    >>> sorted(eig([[6, 1], [0, 1]], [[2, 0], [0, 0]], right=False).real.tolist())
    [3.0, inf]
    """
    if b is None and right and not left and not homogeneous_eigvals:
        x, single = matrices(a)
        w, v = _native.general(x, True)
        assert v is not None
        if _is_real(x, w):
            w, v = w.real, v.real
        return EigResult(rounded(w, single), wrapped(rounded(v, single), a))

    given, single = alike(a) if b is None else alike(a, b)
    if b is None and not left:
        alpha, vr = _native.general(given[0], bool(right))
        beta, vl = np.ones(alpha.shape), None
    else:
        second = None if b is None else given[1]
        alpha, beta, vl, vr = _native.two_sided(given[0], second, bool(left), bool(right))
    w = _eigenvalues(alpha, beta, homogeneous_eigvals, single)
    is_real = _is_real(given[0], alpha)
    sides = [rounded(v.real.copy() if is_real else v, single) for v in (vl, vr) if v is not None]
    if len(sides) == 2:
        return w, sides[0], sides[1]
    return EigResult(w, sides[0]) if sides else w


def eigvals(
    a: ArrayLike,
    b: ArrayLike | None = None,
    overwrite_a: bool = False,
    check_finite: bool = True,
    homogeneous_eigvals: bool = False,
) -> Array:
    """The eigenvalues of `eig`, without the vectors.

    It takes the arguments of both `numpy.linalg.eigvals` and `scipy.linalg.eigvals`. As in NumPy,
    ``eigvals(a)`` is a real array if `a` and all its eigenvalues are real.

    Examples
    --------
    >>> eigvals([[1, 5], [0, 2]])
    array([1., 2.])
    """
    if b is not None or homogeneous_eigvals:
        return cast("Array", eig(a, b, right=False, homogeneous_eigvals=homogeneous_eigvals))
    x, single = matrices(a)
    w, _ = _native.general(x, False)
    return rounded(w.real if _is_real(x, w) else w, single)


def polyeig(
    *coefficients: ArrayLike, eigvals_only: bool = False, homogeneous_eigvals: bool = False
) -> EigResult | Array:
    """All eigenpairs of ``(a0 + w * a1 + ... + w**d * ad) @ v = 0``, for real matrices.

    Parameters
    ----------
    *coefficients : (..., n, n) array_like
        Two or more, with the constant one first. Their stacks are broadcast together.
    eigvals_only
        Return the eigenvalues alone.
    homogeneous_eigvals
        Return each as a numerator and a denominator, in an array (..., 2, d n).

    Returns
    -------
    eigenvalues : (..., d n) complex ndarray
        By rising modulus. A singular last coefficient gives infinite ones.
    eigenvectors : (..., n, d n) complex ndarray
        Columns of length 1.

    Raises
    ------
    LinAlgError
        If a matrix is not finite, the determinant vanishes for every w, or a pair's backward
        error exceeds 1.5e-8.

    Examples
    --------
    A damped oscillator with stiffness 5, damping 2 and mass 1:

    >>> polyeig([[5]], [[2]], [[1]]).eigenvalues
    array([-1.+2.j, -1.-2.j])
    """
    if len(coefficients) < 2:
        raise TypeError("polyeig takes two or more matrices, each as an argument of its own")
    given, single = alike(*coefficients)
    if given[0].dtype != REAL:
        raise TypeError("polyeig takes real matrices only")
    alpha, beta, v = _native.polynomial(given, not eigvals_only)
    w = _eigenvalues(alpha, beta, homogeneous_eigvals, single)
    return w if v is None else EigResult(w, rounded(v, single))


def _is_real(a: Array, w: Array) -> bool:
    return a.dtype.kind == "f" and not np.count_nonzero(w.imag)


def _eigenvalues(alpha: Array, beta: Array, homogeneous: bool, single: bool) -> Array:
    if homogeneous:
        return rounded(np.stack([alpha, beta], axis=-2), single)
    with np.errstate(over="ignore"):
        return rounded(_quotients(alpha, beta), single)


def _quotients(alpha: Array, beta: Array) -> Array:
    """alpha/beta for a real beta: inf where that is zero, or nan where both are."""
    w = np.empty(alpha.shape, COMPLEX)
    # Complex division would make a nan of an overflow.
    with np.errstate(all="ignore"):
        w.real, w.imag = alpha.real / beta, alpha.imag / beta
    is_infinite = beta == 0
    w[is_infinite] = np.where(alpha[is_infinite] == 0, np.nan, np.inf)
    return w
