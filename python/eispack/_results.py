"""The named results, which have the fields of NumPy's."""

from typing import NamedTuple

from ._arrays import Array


class EighResult(NamedTuple):
    """Real eigenvalues in ascending order, and a column for the vector of each."""

    eigenvalues: Array
    eigenvectors: Array


class EigResult(NamedTuple):
    """Eigenvalues, and a column of length 1 for the vector of each."""

    eigenvalues: Array
    eigenvectors: Array


class SVDResult(NamedTuple):
    """The factors of ``U @ diag(S) @ Vh``, with `S` descending."""

    U: Array
    S: Array
    Vh: Array
