"""SciPy's two ways of asking for some of the eigenvalues."""

import operator
from collections.abc import Callable
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from ._arrays import Array, rounded
from ._results import EighResult

Pairs: TypeAlias = tuple[Array, Array | None]


class Subset(NamedTuple):
    """The first rank and the number of eigenvalues, or an interval, or else all."""

    ranks: tuple[int, int] | None = None
    interval: tuple[float, float] | None = None


def _ends(name: str, given: ArrayLike | None) -> list[Any]:
    ends = np.asarray(given)
    if ends.shape != (2,) or ends.dtype.kind not in "iuf":
        raise ValueError(f"{name} must be a pair of real numbers, not {given!r}")
    return list(ends.tolist())


def by_index(name: str, given: ArrayLike | None, n: int) -> Subset:
    """From the first and the last index."""
    first, last = _ends(name, given)
    if n == 0:
        return Subset()
    if not 0 <= first <= last < n or first != int(first) or last != int(last):
        raise ValueError(f"{name} must be two ascending indices from 0 to {n - 1}, not {given!r}")
    return Subset(ranks=(int(first), int(last - first) + 1))


def by_value(name: str, given: ArrayLike | None) -> Subset:
    """From the ends of an interval (lower, upper]."""
    lower, upper = _ends(name, given)
    if not lower < upper:
        raise ValueError(f"{name} must be two ascending bounds, not {given!r}")
    return Subset(interval=(float(lower), float(upper)))


def by_select(select: str | int, select_range: ArrayLike | None, n: int) -> Subset:
    """From the arguments of the band and tridiagonal functions."""
    kind = select.lower() if isinstance(select, str) else operator.index(select)
    if kind in ("a", "all", 0):
        return Subset()
    if kind in ("v", "value", 1):
        return by_value("select_range", select_range)
    if kind in ("i", "index", 2):
        return by_index("select_range", select_range, n)
    raise ValueError(f"select must be 'a', 'v' or 'i', not {select!r}")


def find(solve: Callable[[Array, Subset], Pairs], a: Array, subset: Subset) -> Pairs:
    """Calls a solver, whose intervals hold their lower end where SciPy's hold their upper one.

    Negation swaps the two exactly. Moving each end to the next number would not, once the matrix
    is scaled.
    """
    if subset.interval is None:
        return solve(a, subset)
    lower, upper = subset.interval
    w, v = solve(-a, Subset(interval=(-upper, -lower)))
    return 0.0 - w[..., ::-1], None if v is None else v[..., ::-1].copy()


def result(pairs: Pairs, single: bool) -> Array | EighResult:
    """The eigenvalues, with their vectors if there are any."""
    w, v = pairs
    return rounded(w, single) if v is None else EighResult(rounded(w, single), rounded(v, single))
