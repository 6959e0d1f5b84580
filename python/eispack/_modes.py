"""The lowest modes of a band pencil."""

import importlib
import operator
from typing import Any, Protocol, TypeAlias

import numpy as np
from numpy.linalg import LinAlgError
from numpy.typing import ArrayLike

from . import _native
from ._arrays import Array, broadcast, numbers
from ._results import EighResult
from ._storage import lower_band, unflattened
from ._subsets import Subset, result


class Sparse(Protocol):
    """A sparse matrix or array of SciPy's."""

    def tocsr(self) -> Any: ...


Band: TypeAlias = ArrayLike | Sparse


def lowest_modes(
    a: Band,
    b: Band | None = None,
    k: int | None = None,
    *,
    below: float | None = None,
    lower: bool = False,
    eigvals_only: bool = False,
) -> EighResult | Array:
    """The lowest eigenpairs of ``a @ v = w * b @ v``, for real symmetric band matrices.

    With a stiffness and a mass, these are a structure's squared circular frequencies and its mode
    shapes. No copy of a repeated mode is missed. Time and memory are linear in the order.

    Parameters
    ----------
    a : (..., u + 1, n) array_like, or a sparse (n, n) matrix of SciPy's
        An array holds the diagonals as for `eig_banded`, and has fewer rows than columns. A
        sparse matrix has both triangles. It is stored as a band, after a renumbering of the
        unknowns if that makes the band narrower. It may be singular, as for a free structure.
    b : the same, or (n,) array_like, optional
        Positive semidefinite. A vector is the diagonal of a lumped mass, and the default is the
        identity. Infinite eigenvalues are left out.
    k : int
        How many modes.
    below : float
        In place of `k`: all modes with ``w < below``.
    lower
        The band arrays are in the lower form of `eig_banded`.
    eigvals_only
        Return the eigenvalues alone.

    Returns
    -------
    eigenvalues : (..., k) ndarray
        Ascending.
    eigenvectors : (..., n, k) ndarray
        Columns with ``v.T @ b @ v`` the identity.

    Raises
    ------
    LinAlgError
        If a matrix is not finite, there are fewer than `k` finite eigenvalues, the matrices have
        a common null vector, or no combination of them is definite.

    Examples
    --------
    A chain of 99 masses of 2 between two walls:

    >>> stiffness = [np.full(99, -1.0), np.full(99, 2.0)]
    >>> w, v = lowest_modes(stiffness, np.full(99, 2.0), k=2)
    >>> np.allclose(w, 2 * np.sin(np.pi * np.array([1, 2]) / 200) ** 2)
    True
    """
    stiffness, single = _operand(a, "a", lower)
    n = stiffness.shape[-1]
    mass, single_mass = (np.ones((1, n)), True) if b is None else _operand(b, "b", lower)
    if mass.shape[-1] != n:
        raise ValueError(f"a has the order {n}, but b has the order {mass.shape[-1]}")
    subset, vectors = _subset(k, below, n), not eigvals_only

    place = _narrower_numbering(stiffness, mass)
    bands = broadcast([_as_band(x, place) for x in (stiffness, mass)])
    single = single and single_mass
    bands = [np.require(x, np.float32 if single else np.float64, ["C", "A"]) for x in bands]
    solve = _native.band_pencil_single if single else _native.band_pencil
    w, v = unflattened(bands[0], vectors, solve(bands[0], bands[1], subset, vectors))
    return result((w, v if v is None or place is None else v[..., place, :]), False)


def _subset(k: int | None, below: float | None, n: int) -> Subset:
    if below is not None and k is None:
        if np.isnan(below):
            raise ValueError("below is NaN")
        return Subset(interval=(-np.inf, float(below)))
    if k is None or below is not None:
        raise TypeError("lowest_modes takes either k or below")
    if not 0 <= operator.index(k) <= n:
        raise ValueError(f"k must be from 0 to the order {n}, not {k}")
    return Subset(ranks=(0, operator.index(k)))


def _operand(given: Any, name: str, lower: bool) -> tuple[Any, bool]:
    """A band in lower storage, or a sparse matrix by coordinates, and whether it is in single."""
    is_sparse = hasattr(given, "tocsr")
    sparse = given.tocsr() if is_sparse else None
    x, single = numbers(given if sparse is None else sparse.data)
    if x.dtype.kind == "c":
        raise TypeError(f"{name} must be real")
    if sparse is not None:
        return _symmetric(sparse.astype(np.float64, copy=True), name, single), single
    if x.ndim == 1 and name == "b":
        return x[None], single
    # Read as a band, a full matrix or a transposed band would give a wrong answer.
    if x.ndim >= 2 and x.shape[-2] >= max(x.shape[-1], 2):
        raise ValueError(
            f"{name} has the shape {x.shape}, but a band must have fewer diagonals (rows) than "
            "columns. For a full matrix use eigh, or make it sparse"
        )
    return lower_band(x, lower), single


def _symmetric(a: Any, name: str, single: bool) -> Any:
    """Checks a CSR matrix, and returns it by coordinates, without duplicates or zeros."""
    if a.ndim != 2 or a.shape[0] != a.shape[1]:
        raise LinAlgError(f"{name} has the shape {a.shape}, which is not square")
    a.sum_duplicates()
    a.eliminate_zeros()
    if not np.isfinite(a.data).all():
        raise LinAlgError(f"Array {name} must not contain infs or NaNs")
    entries, skew, sizes = a.tocoo(), (a - a.T).tocoo(), np.zeros(a.shape[0])
    np.maximum.at(sizes, entries.row, np.sqrt(np.abs(entries.data)))
    # Assembly leaves rounding errors, on the scale of each entry's own row and column.
    tolerance = np.sqrt(np.finfo(np.float32 if single else np.float64).eps)
    if (np.abs(skew.data) > tolerance * sizes[skew.row] * sizes[skew.col]).any():
        raise ValueError(f"{name} is not symmetric: a sparse matrix needs both triangles")
    return entries


def _narrower_numbering(*matrices: Any) -> Array | None:
    """The new place of each unknown, if the reverse Cuthill-McKee order narrows the band."""
    sparse = [x for x in matrices if not isinstance(x, np.ndarray)]
    if not sparse or any(isinstance(x, np.ndarray) and x.shape[-2] > 1 for x in matrices):
        return None
    pattern: Any = sum(abs(x) + abs(x.T) for x in sparse)
    entries = pattern.tocoo()
    width = np.abs(entries.row - entries.col).max(initial=0)
    if width <= 1:
        return None
    graphs = importlib.import_module("scipy.sparse.csgraph")
    place = np.argsort(graphs.reverse_cuthill_mckee(entries.tocsr(), symmetric_mode=True))
    return place if np.abs(place[entries.row] - place[entries.col]).max() < width else None


def _as_band(a: Any, place: Array | None) -> Array:
    if isinstance(a, np.ndarray):
        return a if place is None else a[..., np.argsort(place)]
    rows, cols = (a.row, a.col) if place is None else (place[a.row], place[a.col])
    is_lower = rows >= cols
    offsets, cols = (rows - cols)[is_lower], cols[is_lower]
    band = np.zeros((int(offsets.max(initial=0)) + 1, a.shape[0]))
    band[offsets, cols] = a.data[is_lower]
    return band
