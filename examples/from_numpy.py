"""Solves a symmetric eigenproblem through ctypes. Usage: from_numpy.py [PATH_OF_LIBEISPACK]"""

import ctypes
import sys

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]


def load(path: str) -> ctypes.CDLL:
    library = ctypes.CDLL(path)
    # ctypes then refuses an array of another type, or one in row-major order.
    array = np.ctypeslib.ndpointer(np.float64, flags="F_CONTIGUOUS")
    integer, scratch = ctypes.c_int, ctypes.c_void_p
    library.eispack_rs.argtypes = [integer, integer, array, array, integer, array, scratch, scratch]
    library.eispack_last_error.restype = ctypes.c_char_p
    return library


def symmetric_eigenpairs(library: ctypes.CDLL, matrix: Array) -> tuple[Array, Array]:
    """The eigenvalues in ascending order, and the eigenvectors as columns."""
    a = np.array(matrix, np.float64, order="F")
    n = len(a)
    if a.shape != (n, n):
        raise ValueError(f"a matrix of shape {a.shape} is not square")
    w, z = np.empty(n), np.empty((n, n), order="F")
    if library.eispack_rs(n, n, a, w, 1, z, None, None) != 0:
        raise ValueError(library.eispack_last_error().decode())
    return w, z


def main() -> None:
    library = load(sys.argv[1] if len(sys.argv) > 1 else "libeispack.so")
    a = np.random.default_rng(1).standard_normal((100, 100))
    a += a.T
    w, z = symmetric_eigenpairs(library, a)
    residual = np.abs(a @ z - z * w).max()
    print(f"eigenvalues from {w[0]:.6f} to {w[-1]:.6f}, residual {residual:.1e}")
    np.testing.assert_allclose(w, np.linalg.eigvalsh(a), rtol=0, atol=1e-12)
    np.testing.assert_array_less(residual, 1e-12)


if __name__ == "__main__":
    main()
