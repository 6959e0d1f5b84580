"""Times eispack_select_band_pencil beside ARPACK's shift and invert, as SciPy runs it, on one thread.

Usage: modes.py PATH_OF_LIBEISPACK
"""

import ctypes
import os
import sys
import time
from functools import partial
from timeit import repeat
from typing import Any

os.environ.update(OPENBLAS_NUM_THREADS="1", EISPACK_NUM_THREADS="1")

import numpy as np
from scipy import sparse  # type: ignore[import-untyped, unused-ignore]
from scipy.sparse.linalg import eigsh  # type: ignore[import-untyped, unused-ignore]

SMALLEST = 3

# Nodes across and along, and modes.
MEMBRANES = [(60, 60, 12), (18, 5000, 12), (18, 1000, 200), (200, 200, 20)]


def line(nodes: int) -> tuple[Any, Any]:
    """Stiffness and consistent mass of a free line of linear elements."""
    shares = np.r_[0.5, np.ones(nodes - 2), 0.5]
    stiffness, mass = (
        sparse.diags([beside, middle * shares, beside], [-1, 0, 1], (nodes, nodes))
        for middle, beside in [(2.0, -1.0), (4.0, 1.0)]
    )
    return stiffness, mass


def compare(library: ctypes.CDLL, across: int, along: int, modes: int) -> str:
    (k1, m1), (k2, m2) = line(along), line(across)
    k, m = (sparse.kron(k1, m2) + sparse.kron(m1, k2)).tocsc(), sparse.kron(m1, m2).tocsc()
    n, mb = across * along, across + 2
    a, b = (np.array([np.pad(x.diagonal(d), (d, 0)) for d in reversed(range(mb))]) for x in (k, m))
    w, z, found, unused = np.zeros(modes), np.zeros((modes, n)), ctypes.c_int(), ctypes.c_double()
    selection = (SMALLEST, 0, modes, unused, unused)
    outputs = (modes, ctypes.byref(found), w.ctypes, z.ctypes)
    ours = partial(
        library.eispack_select_band_pencil, n, n, mb, a.ctypes, b.ctypes, *selection, *outputs
    )
    theirs = partial(eigsh, k, modes, m, sigma=-1e-6)
    if ours() != 0 or not np.allclose(w, np.sort(theirs()[0]), rtol=1e-8, atol=1e-14):
        sys.exit(f"the eigenvalues of the {across} by {along} membrane differ")
    x, y = (min(repeat(f, timer=time.process_time, repeat=2, number=1)) for f in (ours, theirs))
    return f"| {across} × {along} | {n} | {mb} | {modes} | {x:.3f} | {y:.3f} | {y / x:.1f} |"


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    print("| Membrane | Order | mb | Modes | Seconds | ARPACK | Speed-up |\n|---|" + "--:|" * 6)
    for membrane in MEMBRANES:
        print(compare(ctypes.CDLL(sys.argv[1]), *membrane), flush=True)
