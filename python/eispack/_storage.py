"""Conversions of band storage.

The compiled functions take LAPACK's lower storage in C's order, with ``a[j + k, j]`` in
``band[k, j]``.
"""

import numpy as np

from ._arrays import Array
from ._subsets import Pairs


def lower_band(given: Array, is_lower: bool) -> Array:
    """From either of SciPy's forms, without the diagonals that lie outside the matrix."""
    if given.shape[-2:] == (0, 0):
        return np.zeros((*given.shape[:-2], 1, 0), given.dtype)
    if given.ndim < 2 or given.shape[-2] == 0:
        raise ValueError(f"a band has a row for each diagonal, but the shape is {given.shape}")
    n = given.shape[-1]
    width = min(given.shape[-2], max(n, 1))
    if is_lower:
        return np.require(given[..., :width, :], requirements=["C", "A"])
    band = np.zeros((*given.shape[:-2], width, n), given.dtype)
    for k in range(width):
        band[..., k, : n - k] = given[..., -1 - k, k:].conj()
    return band


def as_dense(band: Array) -> Array:
    """The lower triangle of the full matrix."""
    n = band.shape[-1]
    a = np.zeros((*band.shape[:-2], n, n), band.dtype)
    for k in range(band.shape[-2]):
        a[..., np.arange(k, n), np.arange(n - k)] = band[..., k, : n - k]
    return a


def as_real(band: Array) -> Array:
    """The real band of twice the order, with [[x, -y], [y, x]] for each entry x + iy."""
    *stack, width, n = band.shape
    real = np.zeros((*stack, 2 * width, 2 * n))
    for k in range(width):
        diagonal, end = band[..., k, : n - k], 2 * (n - k)
        real[..., 2 * k, 0:end:2] = real[..., 2 * k, 1:end:2] = diagonal.real
        if k > 0:
            real[..., 2 * k + 1, 0:end:2] = diagonal.imag
            real[..., 2 * k - 1, 1:end:2] = -diagonal.imag
    return real


def unflattened(band: Array, vectors: bool, flat: tuple[Array, Array, int]) -> Pairs:
    """The results of a compiled function for `band`, in the shape of its stack."""
    (*stack, _, n), (w, z, count) = band.shape, flat
    return w.reshape(*stack, count), z.reshape(*stack, count, n).swapaxes(
        -1, -2
    ) if vectors else None
