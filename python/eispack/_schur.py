"""Schur forms of matrices and of pencils."""

import inspect
from collections.abc import Callable
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from . import _native
from ._arrays import Array, alike, rounded

Sort: TypeAlias = str | Callable[..., Any]

# SciPy's `schur` counts the border of a region to 'rhp' and 'iuc', and its `ordqz` to none.
SCHUR_REGIONS: dict[str, Callable[[Array], Array]] = {
    "lhp": lambda w: w.real < 0,
    "rhp": lambda w: w.real >= 0,
    "iuc": lambda w: np.abs(w) <= 1,
    "ouc": lambda w: np.abs(w) > 1,
}
QZ_REGIONS: dict[str, Callable[[Array, Array], Array]] = {
    "lhp": lambda alpha, beta: (alpha.real < 0) & (beta > 0),
    "rhp": lambda alpha, beta: (alpha.real > 0) & (beta > 0),
    "iuc": lambda alpha, beta: np.abs(alpha) < beta,
    "ouc": lambda alpha, beta: np.abs(alpha) > beta,
}


def schur(
    a: ArrayLike,
    output: str = "real",
    lwork: int | None = None,
    overwrite_a: bool = False,
    sort: Sort | None = None,
    check_finite: bool = True,
) -> tuple[Array, Array] | tuple[Array, Array, int | Array]:
    """The Schur form ``a = Z @ T @ Z.conj().T``, as by `scipy.linalg.schur`.

    Parameters
    ----------
    a : (..., n, n) array_like
    output : {'real', 'complex'}
        Which form a real matrix gets. The real one has a 2 x 2 block for each conjugate pair.
    sort : {'lhp', 'rhp', 'iuc', 'ouc'} or callable, optional
        Which eigenvalues come first: those with a real part < 0 or >= 0, those with a modulus
        <= 1 or > 1, or those that a function accepts. It is given the eigenvalue or, if the form
        is real and it takes two arguments, the real and the imaginary part. A pair in a real form
        comes first if either half is accepted.
    lwork, overwrite_a, check_finite
        Accepted for SciPy's sake. The input is always checked, and never changed.

    Returns
    -------
    T, Z : (..., n, n) ndarray
        The triangular and the unitary factor.
    sdim : int, or an ndarray for a stack
        Only with `sort`: how many eigenvalues were put first.

    Raises
    ------
    LinAlgError
        If a matrix is not square or not finite, or two eigenvalues are too close to be swapped.

    Examples
    --------
    >>> t, z, stable = schur([[1, 2], [3, 2]], sort="lhp")
    >>> t.diagonal(), stable
    (array([-1.,  4.]), 1)
    """
    (x,), single = alike(a, as_complex=_is_complex(output))
    choose = None if sort is None else _schur_choice(sort, x.dtype.kind == "f")
    t, z, w, _ = _native.schur(x)
    if choose is None:
        return rounded(t, single), rounded(z, single)
    t, z, _, counts = _native.reorder_schur(t, z, choose(w))
    sdim = counts[0] if x.ndim == 2 else np.array(counts, int).reshape(x.shape[:-2])
    return rounded(t, single), rounded(z, single), sdim


def qz(
    A: ArrayLike,
    B: ArrayLike,
    output: str = "real",
    lwork: int | None = None,
    sort: None = None,
    overwrite_a: bool = False,
    overwrite_b: bool = False,
    check_finite: bool = True,
) -> tuple[Array, Array, Array, Array]:
    """The generalised Schur form, as by `scipy.linalg.qz`.

    It has ``A = Q @ AA @ Z.conj().T`` and ``B = Q @ BB @ Z.conj().T``.

    Parameters
    ----------
    A, B : (..., n, n) array_like
        Their stacks are broadcast together.
    output : {'real', 'complex'}
        Which form a real pencil gets. The real `AA` has a 2 x 2 block for each conjugate pair.
    sort
        Must be None, as in SciPy. `ordqz` sorts.
    lwork, overwrite_a, overwrite_b, check_finite
        Accepted for SciPy's sake. The input is always checked, and never changed.

    Returns
    -------
    AA, BB, Q, Z : (..., n, n) ndarray
        Two triangular and two unitary factors. The diagonal of `BB` is real and not negative.

    Examples
    --------
    >>> aa, bb, q, z = qz([[6, 1], [0, 1]], [[2, 0], [0, 4]])
    >>> np.sort(aa.diagonal() / bb.diagonal())
    array([0.25, 3.  ])
    """
    if sort is not None:
        raise ValueError("qz does not sort: use ordqz")
    (a, b), single = alike(A, B, as_complex=_is_complex(output))
    s, t, _, _, q, z = (rounded(x, single) for x in _native.qz(a, b))
    return s, t, q, z


def ordqz(
    A: ArrayLike,
    B: ArrayLike,
    sort: Sort = "lhp",
    output: str = "real",
    overwrite_a: bool = False,
    overwrite_b: bool = False,
    check_finite: bool = True,
) -> tuple[Array, Array, Array, Array, Array, Array]:
    """The form of `qz` with some eigenvalues alpha/beta first, as by `scipy.linalg.ordqz`.

    Parameters
    ----------
    sort : {'lhp', 'rhp', 'iuc', 'ouc'} or callable
        Which come first: the finite ones with a real part < 0 or > 0, those with a modulus < 1 or
        > 1, or those where ``sort(alpha, beta)`` is true for the two arrays of one pencil.

    Returns
    -------
    AA, BB : (..., n, n) ndarray
    alpha, beta : (..., n) ndarray
        In the order of the diagonals.
    Q, Z : (..., n, n) ndarray

    Raises
    ------
    LinAlgError
        If a matrix is not square or not finite, two eigenvalues are too close to be swapped, or
        one cannot pass the 0/0 of a singular pencil.

    Examples
    --------
    >>> _, _, alpha, beta, _, _ = ordqz([[6, 1], [0, 1]], [[2, 0], [0, 4]], sort="iuc")
    >>> (alpha / beta).real
    array([0.25, 3.  ])
    """
    _check_sort(sort)
    (a, b), single = alike(A, B, as_complex=_is_complex(output))
    s, t, alpha, beta, q, z = _native.qz(a, b)
    if isinstance(sort, str):
        leads = QZ_REGIONS[sort](alpha, beta)
    else:
        leads = np.empty(alpha.shape, bool)
        for index in np.ndindex(a.shape[:-2]):
            leads[index] = sort(alpha[index], beta[index].astype(a.dtype))
    s, t, alpha, beta, q, z = _native.reorder_qz(s, t, q, z, leads)
    s, t, alpha, beta, q, z = (
        rounded(x, single) for x in (s, t, alpha, beta.astype(a.dtype), q, z)
    )
    return s, t, alpha, beta, q, z


def _is_complex(output: str) -> bool:
    if output not in ("real", "r", "complex", "c"):
        raise ValueError(f"output must be 'real' or 'complex', not {output!r}")
    return output[0] == "c"


def _check_sort(sort: Sort) -> None:
    if not callable(sort) and sort not in SCHUR_REGIONS:
        raise ValueError(f"sort must be a function or one of {tuple(SCHUR_REGIONS)}, not {sort!r}")


def _schur_choice(sort: Sort, is_real: bool) -> Callable[[Array], Array]:
    """A function from an array of eigenvalues to one of flags."""
    _check_sort(sort)
    if isinstance(sort, str):
        return SCHUR_REGIONS[sort]
    takes_parts = is_real and _takes_two(sort)

    def leads(w: Any) -> bool:
        if takes_parts:
            return bool(sort(w.real, w.imag))
        return bool(sort(w.real if is_real and w.imag == 0 else w))

    return lambda w: np.fromiter(map(leads, w.flat), bool, w.size).reshape(w.shape)


def _takes_two(function: Callable[..., Any]) -> bool:
    if isinstance(function, np.ufunc):
        return function.nin == 2
    try:
        inspect.signature(function).bind(0.0, 0.0)
    except (TypeError, ValueError):
        return False
    return True
