# The functions whose results depend on their arguments. The others carry their own annotations.

from typing import Any, Literal, overload

from numpy.linalg import LinAlgError
from numpy.typing import ArrayLike

from ._arrays import Array
from ._band import eigvals_banded, eigvalsh_tridiagonal
from ._general import eigvals
from ._hermitian import eigvalsh
from ._modes import Band
from ._results import EighResult, EigResult, SVDResult
from ._schur import Sort, ordqz, qz
from ._svd import svdvals
from ._threads import get_num_threads, set_num_threads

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

__version__: str

@overload
def eigh(
    a: ArrayLike,
    b: ArrayLike | None = None,
    *,
    UPLO: str = "L",
    lower: bool = True,
    eigvals_only: Literal[False] = False,
    type: int = 1,
    subset_by_index: ArrayLike | None = None,
    subset_by_value: ArrayLike | None = None,
    driver: str | None = None,
    overwrite_a: bool = False,
    overwrite_b: bool = False,
    check_finite: bool = True,
) -> EighResult: ...
@overload
def eigh(
    a: ArrayLike,
    b: ArrayLike | None = None,
    *,
    UPLO: str = "L",
    lower: bool = True,
    eigvals_only: Literal[True],
    type: int = 1,
    subset_by_index: ArrayLike | None = None,
    subset_by_value: ArrayLike | None = None,
    driver: str | None = None,
    overwrite_a: bool = False,
    overwrite_b: bool = False,
    check_finite: bool = True,
) -> Array: ...
@overload
def eigh(
    a: ArrayLike,
    b: ArrayLike | None = None,
    *,
    UPLO: str = "L",
    lower: bool = True,
    eigvals_only: bool,
    type: int = 1,
    subset_by_index: ArrayLike | None = None,
    subset_by_value: ArrayLike | None = None,
    driver: str | None = None,
    overwrite_a: bool = False,
    overwrite_b: bool = False,
    check_finite: bool = True,
) -> EighResult | Array: ...
@overload
def eig(
    a: ArrayLike,
    b: ArrayLike | None = None,
    left: Literal[False] = False,
    right: Literal[True] = True,
    overwrite_a: bool = False,
    overwrite_b: bool = False,
    check_finite: bool = True,
    homogeneous_eigvals: bool = False,
) -> EigResult: ...
@overload
def eig(
    a: ArrayLike,
    b: ArrayLike | None = None,
    left: Literal[False] = False,
    *,
    right: Literal[False],
    overwrite_a: bool = False,
    overwrite_b: bool = False,
    check_finite: bool = True,
    homogeneous_eigvals: bool = False,
) -> Array: ...
@overload
def eig(
    a: ArrayLike,
    b: ArrayLike | None = None,
    *,
    left: Literal[True],
    right: Literal[True] = True,
    overwrite_a: bool = False,
    overwrite_b: bool = False,
    check_finite: bool = True,
    homogeneous_eigvals: bool = False,
) -> tuple[Array, Array, Array]: ...
@overload
def eig(
    a: ArrayLike,
    b: ArrayLike | None = None,
    left: bool = False,
    right: bool = True,
    overwrite_a: bool = False,
    overwrite_b: bool = False,
    check_finite: bool = True,
    homogeneous_eigvals: bool = False,
) -> Any: ...
@overload
def svd(
    a: ArrayLike,
    full_matrices: bool = True,
    compute_uv: Literal[True] = True,
    hermitian: bool = False,
    *,
    overwrite_a: bool = False,
    check_finite: bool = True,
    lapack_driver: str = "gesdd",
) -> SVDResult: ...
@overload
def svd(
    a: ArrayLike,
    full_matrices: bool = True,
    *,
    compute_uv: Literal[False],
    hermitian: bool = False,
    overwrite_a: bool = False,
    check_finite: bool = True,
    lapack_driver: str = "gesdd",
) -> Array: ...
@overload
def svd(
    a: ArrayLike,
    full_matrices: bool = True,
    compute_uv: bool = True,
    hermitian: bool = False,
    *,
    overwrite_a: bool = False,
    check_finite: bool = True,
    lapack_driver: str = "gesdd",
) -> Any: ...
@overload
def eigh_tridiagonal(
    d: ArrayLike,
    e: ArrayLike,
    eigvals_only: Literal[False] = False,
    select: str | int = "a",
    select_range: ArrayLike | None = None,
    check_finite: bool = True,
    tol: float = 0.0,
    lapack_driver: str = "auto",
) -> EighResult: ...
@overload
def eigh_tridiagonal(
    d: ArrayLike,
    e: ArrayLike,
    *,
    eigvals_only: Literal[True],
    select: str | int = "a",
    select_range: ArrayLike | None = None,
    check_finite: bool = True,
    tol: float = 0.0,
    lapack_driver: str = "auto",
) -> Array: ...
@overload
def eigh_tridiagonal(
    d: ArrayLike,
    e: ArrayLike,
    eigvals_only: bool = False,
    select: str | int = "a",
    select_range: ArrayLike | None = None,
    check_finite: bool = True,
    tol: float = 0.0,
    lapack_driver: str = "auto",
) -> Any: ...
@overload
def eig_banded(
    a_band: ArrayLike,
    lower: bool = False,
    eigvals_only: Literal[False] = False,
    overwrite_a_band: bool = False,
    select: str | int = "a",
    select_range: ArrayLike | None = None,
    max_ev: int = 0,
    check_finite: bool = True,
) -> EighResult: ...
@overload
def eig_banded(
    a_band: ArrayLike,
    lower: bool = False,
    *,
    eigvals_only: Literal[True],
    overwrite_a_band: bool = False,
    select: str | int = "a",
    select_range: ArrayLike | None = None,
    max_ev: int = 0,
    check_finite: bool = True,
) -> Array: ...
@overload
def eig_banded(
    a_band: ArrayLike,
    lower: bool = False,
    eigvals_only: bool = False,
    overwrite_a_band: bool = False,
    select: str | int = "a",
    select_range: ArrayLike | None = None,
    max_ev: int = 0,
    check_finite: bool = True,
) -> Any: ...
@overload
def lowest_modes(
    a: Band,
    b: Band | None = None,
    k: int | None = None,
    *,
    below: float | None = None,
    lower: bool = False,
    eigvals_only: Literal[False] = False,
) -> EighResult: ...
@overload
def lowest_modes(
    a: Band,
    b: Band | None = None,
    k: int | None = None,
    *,
    below: float | None = None,
    lower: bool = False,
    eigvals_only: Literal[True],
) -> Array: ...
@overload
def lowest_modes(
    a: Band,
    b: Band | None = None,
    k: int | None = None,
    *,
    below: float | None = None,
    lower: bool = False,
    eigvals_only: bool,
) -> EighResult | Array: ...
@overload
def polyeig(
    *coefficients: ArrayLike,
    eigvals_only: Literal[False] = False,
    homogeneous_eigvals: bool = False,
) -> EigResult: ...
@overload
def polyeig(
    *coefficients: ArrayLike, eigvals_only: Literal[True], homogeneous_eigvals: bool = False
) -> Array: ...
@overload
def polyeig(
    *coefficients: ArrayLike, eigvals_only: bool, homogeneous_eigvals: bool = False
) -> EigResult | Array: ...
@overload
def schur(
    a: ArrayLike,
    output: str = "real",
    lwork: int | None = None,
    overwrite_a: bool = False,
    sort: None = None,
    check_finite: bool = True,
) -> tuple[Array, Array]: ...
@overload
def schur(
    a: ArrayLike,
    output: str = "real",
    lwork: int | None = None,
    overwrite_a: bool = False,
    *,
    sort: Sort,
    check_finite: bool = True,
) -> tuple[Array, Array, Any]: ...
@overload
def schur(
    a: ArrayLike,
    output: str = "real",
    lwork: int | None = None,
    overwrite_a: bool = False,
    sort: Sort | None = None,
    check_finite: bool = True,
) -> Any: ...
