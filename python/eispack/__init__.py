"""Eigenvalues and singular values, with NumPy's and SciPy's interface.

`eigh`, `eigvalsh`, `eig`, `eigvals`, `svd` and `svdvals` stand in for those of `numpy.linalg`,
and take the further arguments of `scipy.linalg`'s too. `eigh_tridiagonal`, `eig_banded`, `schur`,
`qz` and `ordqz` stand in for SciPy's. `lowest_modes` solves a large band pencil, and `polyeig` a
matrix polynomial.

Every function takes a stack of problems in the leading axes, and leaves its input as it is.
Results in single precision are computed in double precision and rounded, as NumPy's are. A
problem that cannot be solved raises `numpy.linalg.LinAlgError`, whose message and whose attribute
``index`` say where it is in the stack.

>>> import eispack
>>> eispack.eigh([[2, 1], [1, 2]]).eigenvalues
array([1., 3.])
"""

from numpy.linalg import LinAlgError

from ._band import eig_banded, eigh_tridiagonal, eigvals_banded, eigvalsh_tridiagonal
from ._general import eig, eigvals, polyeig
from ._hermitian import eigh, eigvalsh
from ._modes import lowest_modes
from ._native import VERSION
from ._results import EighResult, EigResult, SVDResult
from ._schur import ordqz, qz, schur
from ._svd import svd, svdvals
from ._threads import get_num_threads, set_num_threads

__version__ = VERSION

__all__ = [
    "EigResult",
    "EighResult",
    "LinAlgError",
    "SVDResult",
    "eig",
    "eig_banded",
    "eigh",
    "eigh_tridiagonal",
    "eigvals",
    "eigvals_banded",
    "eigvalsh",
    "eigvalsh_tridiagonal",
    "get_num_threads",
    "lowest_modes",
    "ordqz",
    "polyeig",
    "qz",
    "schur",
    "set_num_threads",
    "svd",
    "svdvals",
]
