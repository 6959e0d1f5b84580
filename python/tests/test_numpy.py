"""The six drop-ins give what numpy.linalg gives."""

import numpy as np
import pytest
from common import (
    TYPES,
    adjoint,
    assert_close,
    assert_orthonormal,
    assert_same_form,
    assert_same_spectrum,
    hermitian,
    random,
)

import eispack

# Single matrices and stacks, in vector lanes and beyond them, and empty in each way.
SQUARE = [(1, 1), (2, 2), (3, 3), (9, 9), (40, 40), (1, 3, 3), (19, 3, 3), (2, 1, 5, 4, 4)]
SQUARE += [(3, 17, 17), (0, 0), (0, 3, 3), (2, 0, 0), (2, 0, 3, 3)]
OBLONG = [(3, 2), (2, 3), (11, 4, 2), (11, 1, 3), (45, 7), (2, 6, 35), (0, 3), (2, 3, 0), (0, 2, 3)]


@pytest.mark.parametrize("dtype", TYPES)
@pytest.mark.parametrize("shape", SQUARE, ids=str)
@pytest.mark.parametrize("uplo", "LU")
def test_eigh_reads_one_triangle(shape, dtype, uplo):
    a = hermitian(shape, dtype)
    unread = np.triu(np.ones(shape[-2:], bool), 1)
    given = np.where(unread if uplo == "L" else unread.T, np.nan, a).astype(dtype)
    if a.dtype.kind == "c":
        given += 5j * np.eye(shape[-1], dtype=dtype)
    (w, v) = found = eispack.eigh(given, uplo)
    assert_same_form(found, np.linalg.eigh(a))
    assert w.flags.c_contiguous and v.flags.c_contiguous
    assert_close(w, np.linalg.eigvalsh(a))
    assert_close(a @ v, v * w[..., None, :])
    assert_orthonormal(v)
    for values in eispack.eigvalsh(given, UPLO=uplo.lower()), eispack.eigvalsh(given, uplo):
        assert_same_form(values, w)
        assert_close(values, w)


@pytest.mark.parametrize("dtype", TYPES)
@pytest.mark.parametrize("shape", SQUARE, ids=str)
@pytest.mark.parametrize("make", [random, hermitian])
def test_eig(shape, dtype, make):
    a = make(shape, dtype)
    (w, v), expected = eispack.eig(a), np.linalg.eig(a)
    assert_same_form(eispack.eig(a), expected)
    assert_same_spectrum(w, expected[0])
    assert_close(a @ v, v * w[..., None, :])
    assert_close(np.linalg.norm(v, axis=-2), np.ones(w.shape))
    if v.size:
        largest = np.take_along_axis(v, np.abs(v).argmax(axis=-2, keepdims=True), axis=-2)
        assert not largest.imag.any()
    assert_same_form(eispack.eigvals(a), w)
    assert_same_spectrum(eispack.eigvals(a), w)


@pytest.mark.parametrize("stack", [(), (9,)])
def test_eig_keeps_the_orders_that_programs_rely_on(stack):
    triangle = np.broadcast_to(np.triu(np.ones((4, 4)), 1) + np.diag([3, -1, 7, 2]), (*stack, 4, 4))
    assert (eispack.eig(triangle).eigenvalues == [3, -1, 7, 2]).all()
    w, v = eispack.eig(np.broadcast_to(np.diag([3.0, 1, 2]), (*stack, 3, 3)))
    assert (w == [3, 1, 2]).all() and (v == np.eye(3)).all()
    w, v = eispack.eig(np.broadcast_to([[1, -2], [2, 1]], (*stack, 2, 2)))
    assert (w[..., 0].imag > 0).all() and (w[..., 1] == w[..., 0].conj()).all()
    assert (v[..., 1] == v[..., 0].conj()).all()


@pytest.mark.parametrize("dtype", TYPES)
@pytest.mark.parametrize("shape", SQUARE + OBLONG, ids=str)
@pytest.mark.parametrize("full", [True, False])
def test_svd(shape, dtype, full):
    a = random(shape, dtype)
    (u, s, vh) = found = eispack.svd(a, full)
    expected, k = np.linalg.svd(a, full), min(shape[-2:])
    assert_same_form(found, expected)
    assert_close(s, expected[1])
    assert_close(u[..., :k] * s[..., None, :] @ vh[..., :k, :], a)
    assert_orthonormal(u)
    assert_orthonormal(adjoint(vh))
    for values in eispack.svdvals(a), eispack.svd(a, full, False):
        assert_same_form(values, s)
        assert_close(values, s)


@pytest.mark.parametrize("dtype", TYPES)
def test_hermitian_svd_is_unitary_even_for_a_zero_eigenvalue(dtype):
    a = hermitian((5, 4, 4), dtype)
    a[0] = np.diag([0, -2, 1, 2])
    (u, s, vh) = found = eispack.svd(np.tril(a), hermitian=True)
    assert_same_form(found, np.linalg.svd(a, hermitian=True))
    assert_close(s, np.linalg.svd(a)[1])
    assert_close(u * s[..., None, :] @ vh, a)
    assert_orthonormal(vh)
    assert_close(eispack.svd(np.tril(a), True, False, True), s)


@pytest.mark.parametrize("scale", [1e-300, 1, 1e300])
def test_ties_low_ranks_and_extreme_scales(scale):
    unit = np.array([np.eye(3), np.ones((3, 3)), np.zeros((3, 3)), np.eye(3)[::-1], 1 - np.eye(3)])
    w, v = eispack.eigh(scale * unit)
    assert_close(v * (w / scale)[..., None, :] @ adjoint(v), unit)
    u, s, vh = eispack.svd(scale * unit)
    assert_close(u * (s / scale)[..., None, :] @ vh, unit)
    for factor in v, u, vh:
        assert_orthonormal(factor)
    w, v = eispack.eig(scale * unit)
    assert_close(unit @ v, v * (w / scale)[..., None, :])


def test_single_precision_keeps_the_digits_that_numpy_has():
    # In single precision, rounding errors would swamp the smallest eigenvalue, 1.1e-7.
    hilbert = (1 / (np.arange(6) + np.arange(1, 7)[:, None])).astype(np.float32)
    np.testing.assert_allclose(eispack.eigvalsh(hilbert), np.linalg.eigvalsh(hilbert), rtol=1e-6)
