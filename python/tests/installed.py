"""Checks an installation that has NumPy and nothing else."""

import importlib.metadata
import importlib.util
import sys
from pathlib import Path

import numpy as np

import eispack

package = Path(eispack.__file__).parent
assert package.is_relative_to(sys.prefix)
assert importlib.util.find_spec("scipy") is None
assert eispack.__version__ == importlib.metadata.version("eispack")
assert all((package / name).is_file() for name in ("py.typed", "__init__.pyi", "_native.pyi"))

for dtype in np.float32, np.float64, np.complex64, np.complex128:
    a = np.random.default_rng(0).standard_normal((100, 3, 3)).astype(dtype)
    np.testing.assert_allclose(eispack.eigh(a)[0], np.linalg.eigvalsh(a), atol=1e-6)
    np.testing.assert_allclose(eispack.svd(a)[1], np.linalg.svd(a)[1], atol=1e-6)
    w, v = eispack.eig(a)
    np.testing.assert_allclose(a @ v, v * w[:, None], atol=1e-5)
np.testing.assert_allclose(eispack.lowest_modes([[3, 1, 2]], k=2).eigenvalues, [1, 2])
