"""Times the Python package beside numpy.linalg on one thread, and prints a table in Markdown.

The two take turns, and each keeps its least processor time. The answers are checked first.
"""

import argparse
import os
import time
from collections.abc import Callable
from typing import Any

# These are read when NumPy is imported.
os.environ.update(OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1", MKL_NUM_THREADS="1")

import numpy as np
from numpy.typing import NDArray

import eispack

Array = NDArray[Any]

# The function, the order, the type, whether it gets a stack, and any speed-up that is the aim.
CASES: list[tuple[str, int, str, bool, int | None]] = [
    ("eigh", 3, "float64", True, 12),
    ("svd", 3, "float64", True, 10),
    ("eig", 3, "float64", True, 3),
    ("eigh", 3, "float64", False, 2),
    ("svd", 3, "float64", False, None),
    ("eig", 3, "float64", False, None),
    ("eigh", 3, "float32", True, None),
    ("eigh", 4, "complex128", True, None),
    *((name, 12, "float64", True, None) for name in ("eigh", "svd", "eig")),
    *((name, 300, "float64", False, None) for name in ("eigh", "svd", "eig")),
]


def problems(name: str, shape: tuple[int, ...], dtype: str) -> Array:
    rng = np.random.default_rng(1)
    a: Array = rng.standard_normal(shape)
    if dtype.startswith("complex"):
        a = a + 1j * rng.standard_normal(shape)
    return (a + a.swapaxes(-1, -2).conj() if name == "eigh" else a).astype(dtype)


def check(name: str, a: Array) -> None:
    if name == "svd":
        u, s, vh = eispack.svd(a)
        residual, v = u * s[..., None, :] @ vh - a, vh
    else:
        w, v = getattr(eispack, name)(a)
        residual = a @ v - v * w[..., None, :]
    tolerance = 50 * a.shape[-1] * np.finfo(a.dtype).eps
    np.testing.assert_array_less(np.abs(residual), tolerance * np.abs(a).max())
    np.testing.assert_allclose(np.linalg.norm(v, axis=-2), 1, rtol=tolerance)


def seconds(function: Callable[[Array], object], calls: list[Array]) -> float:
    start = time.process_time()
    for a in calls:
        function(a)
    return time.process_time() - start


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--count", type=int, default=10**6, help="matrices in a stack of order 3")
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--up-to", type=int, default=300, help="the largest order")
    options = parser.parse_args()
    eispack.set_num_threads(1)

    print(f"Microseconds for each matrix, with vectors, beside NumPy {np.__version__}\n")
    print("| Function | Order | Type | Matrices in a call | NumPy | eispack | Speed-up | Target |")
    print("|---|--:|---|--:|--:|--:|--:|--:|")
    for name, n, dtype, is_stack, target in CASES:
        if n > options.up_to:
            continue
        count = max(2, options.count * 27 // n**3 // (1 if is_stack else 20))
        a = problems(name, (count, n, n), dtype)
        calls = [a] if is_stack else list(a)
        check(name, calls[0])
        functions = getattr(np.linalg, name), getattr(eispack, name)
        rounds = [[seconds(f, calls) for f in functions] for _ in range(options.rounds)]
        theirs, ours = np.min(rounds, axis=0) * 1e6 / count
        times = [
            np.format_float_positional(t, 3, fractional=False, trim="-") for t in (theirs, ours)
        ]
        row = [f"`{name}`", n, dtype, count if is_stack else 1, *times, f"{theirs / ours:.1f}"]
        print("|", " | ".join(map(str, [*row, target or ""])), "|", flush=True)


if __name__ == "__main__":
    main()
