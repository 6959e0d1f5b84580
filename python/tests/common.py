"""Seeded matrices, and the properties that results must have."""

import numpy as np

TYPES = [np.float32, np.float64, np.complex64, np.complex128]
DOUBLES = [np.float64, np.complex128]


def random(shape, dtype=np.float64, seed=0):
    rng = np.random.default_rng(seed)
    a = rng.standard_normal(shape)
    if np.dtype(dtype).kind == "c":
        a = a + 1j * rng.standard_normal(shape)
    return a.astype(dtype)


def adjoint(a):
    return a.swapaxes(-1, -2).conj()


def hermitian(shape, dtype=np.float64, seed=0):
    a = random(shape, dtype, seed)
    return a + adjoint(a)


def definite(shape, dtype=np.float64, seed=1):
    a = random(shape, dtype, seed)
    return (a @ adjoint(a) / max(shape[-1], 1) + np.eye(shape[-1])).astype(dtype)


def assert_close(actual, expected, units=200):
    """To so many rounding errors in the largest expected entry, or in 1 if that is smaller."""
    tolerance = units * np.finfo(actual.dtype).eps * np.abs(expected).max(initial=1)
    np.testing.assert_allclose(actual, expected, rtol=0, atol=tolerance, equal_nan=False)


def assert_orthonormal(v):
    assert_close(adjoint(v) @ v, np.eye(v.shape[-1]) + np.zeros((*v.shape[:-2], 1, 1)))


def assert_same_spectrum(actual, expected, units=2000):
    """In any order: each value is matched with the nearest one that is left."""
    assert actual.shape == expected.shape
    for index in np.ndindex(actual.shape[:-1]):
        left = list(expected[index])
        matched = [left.pop(np.argmin(np.abs(np.array(left) - w))) for w in actual[index]]
        assert_close(actual[index], np.array(matched), units)


def assert_same_form(actual, expected):
    """The same arrays, by class, type and shape, under the same names."""
    if isinstance(expected, (tuple, list)):
        assert isinstance(actual, tuple)
        if hasattr(expected, "_fields"):
            assert actual._fields == expected._fields
        for ours, theirs in zip(actual, expected, strict=True):
            assert_same_form(ours, theirs)
    else:
        assert type(actual) is type(expected)
        assert np.shape(actual) == np.shape(expected)
        assert np.asarray(actual).dtype == np.asarray(expected).dtype
