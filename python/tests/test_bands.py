"""Tridiagonal and band matrices, the modes of band pencils, and matrix polynomials."""

import subprocess
import sys

import numpy as np
import pytest
import scipy.linalg
import scipy.sparse
from common import (
    TYPES,
    assert_close,
    assert_orthonormal,
    assert_same_form,
    assert_same_spectrum,
    hermitian,
    random,
)

import eispack

SELECTIONS = [("a", None), ("i", (0, 0)), ("I", (0, 1)), ("v", (-1, 2)), ("v", (100, 200))]


def band_of(a, width, lower, corner=0):
    n, band = len(a), np.full((width + 1, len(a)), corner, a.dtype)
    for k in range(min(width + 1, n)):
        if lower:
            band[k, : n - k] = a.diagonal(-k)
        else:
            band[width - k, k:] = a.diagonal(k)
    return band


@pytest.mark.parametrize("dtype", [np.float32, np.float64])
@pytest.mark.parametrize("n", [2, 40])
@pytest.mark.parametrize("selection", SELECTIONS, ids=str)
def test_tridiagonal(dtype, n, selection):
    d, e = random(n, dtype), random(n - 1, dtype, seed=1)
    (w, v) = found = eispack.eigh_tridiagonal(d, e, False, *selection)
    expected = scipy.linalg.eigh_tridiagonal(d, e, False, *selection)
    assert_same_form(found, expected)
    assert_close(w, expected[0])
    assert_close(eispack.eigvalsh_tridiagonal(d, e, *selection), w)
    assert_close((np.diag(d) + np.diag(e, 1) + np.diag(e, -1)) @ v, v * w)
    assert_orthonormal(v)


@pytest.mark.parametrize("dtype", TYPES)
@pytest.mark.parametrize(("n", "width"), [(2, 4), (5, 0), (6, 1), (24, 3)])
@pytest.mark.parametrize("selection", SELECTIONS, ids=str)
@pytest.mark.parametrize("lower", [False, True])
def test_band(dtype, n, width, selection, lower):
    a = np.triu(np.tril(hermitian((n, n), dtype), width), -width)
    given = band_of(a, width, lower, corner=np.nan)
    (w, v) = found = eispack.eig_banded(given, lower, False, False, *selection)
    expected = scipy.linalg.eig_banded(
        band_of(a, min(width, n - 1), lower), lower, False, False, *selection
    )
    assert_same_form(found, expected)
    assert_close(w, expected[0])
    assert_close(eispack.eigvals_banded(given, lower, False, *selection), w)
    assert_close(a @ v, v * w)
    assert_orthonormal(v)


def test_stacks_and_the_smallest_orders():
    d, e = random((2, 3, 5)), random(4)
    w, v = eispack.eigh_tridiagonal(d, e, select="i", select_range=(1, 2))
    a = d[..., None] * np.eye(5) + np.diag(e, 1) + np.diag(e, -1)
    assert_close(w, np.linalg.eigvalsh(a)[..., 1:3])
    assert_close(a @ v, v * w[..., None, :])
    np.testing.assert_equal(eispack.eigh_tridiagonal([3], []), ([3.0], [[1.0]]))
    assert eispack.eigh_tridiagonal([], []).eigenvectors.shape == (0, 0)
    for dtype in float, complex:
        assert eispack.eig_banded(np.ones((2, 0), dtype)).eigenvectors.shape == (0, 0)
        assert eispack.eigvals_banded(np.ones((3, 0, 0), dtype)).shape == (3, 0)


def test_bands_refuse():
    for call in (
        lambda: eispack.eigh_tridiagonal([1, 2], [1, 2]),
        lambda: eispack.eigh_tridiagonal([1, 2], [1], select="x"),
        lambda: eispack.eigh_tridiagonal([1, 2], [1], select="i"),
        lambda: eispack.eigh_tridiagonal([1, 2], [1], select="i", select_range=(0, 2)),
        lambda: eispack.eig_banded([1, 2]),
        lambda: eispack.eigvals_banded([[[1, 2]], [[1, 5]]], select="v", select_range=(0, 3)),
        lambda: eispack.eigvals_banded([[[1, 2 + 0j]], [[1, 5]]], select="v", select_range=(0, 3)),
    ):
        with pytest.raises(ValueError):
            call()
    with pytest.raises(TypeError):
        eispack.eigh_tridiagonal([1, 2], [1j])


def chain(n):
    return scipy.sparse.diags([-1.0, 2.0, -1.0], [-1, 0, 1], (n, n), format="csr")


def membrane():
    """A square has double modes."""
    mass = scipy.sparse.diags([1.0, 4.0, 1.0], [-1, 0, 1], (7, 7)) / 6
    kron = scipy.sparse.kron
    return (kron(chain(7), mass) + kron(mass, chain(7))).tocsr(), kron(mass, mass).tocsr()


def assert_lowest(found, a, b, k):
    (w, v), a, b = found, a.toarray(), b.toarray()
    assert_close(w, scipy.linalg.eigvalsh(a, b)[:k])
    a, b = a.astype(v.dtype), b.astype(v.dtype)
    assert_close(v.T @ b @ v, np.eye(k))
    assert_close(a @ v, b @ v * w, units=2000)


@pytest.mark.parametrize(
    "form", ["csr_matrix", "csc_array", "coo_array", "dia_matrix", "lil_array"]
)
def test_modes_of_sparse_matrices(form):
    a, b = (getattr(scipy.sparse, form)(x) for x in membrane())
    assert_lowest(eispack.lowest_modes(a, b, 6), a, b, 6)


@pytest.mark.parametrize("dtype", [np.float32, np.float64])
@pytest.mark.parametrize("lower", [False, True])
def test_modes_of_band_arrays(dtype, lower):
    a, b = membrane()
    bands = [band_of(x.toarray().astype(dtype), 8, lower, np.nan) for x in (a, b)]
    found = eispack.lowest_modes(*bands, 6, lower=lower)
    assert found.eigenvalues.dtype == found.eigenvectors.dtype == dtype
    assert_lowest(found, a, b, 6)
    cut = found.eigenvalues[3:5].mean()
    below = eispack.lowest_modes(*bands, below=cut, lower=lower, eigvals_only=True)
    assert_close(below, found.eigenvalues[:4])
    assert_lowest(eispack.lowest_modes(a, bands[1], 3, lower=lower), a, b.astype(dtype), 3)


def test_a_scattered_numbering_is_not_stored_as_a_full_matrix():
    # As a band in this numbering, the matrix would take 80 GB.
    n = 100_000
    order = np.random.default_rng(0).permutation(n)
    a, mass = chain(n)[order][:, order], np.full(n, 2.0)
    w = eispack.lowest_modes(a, mass, below=-1, eigvals_only=True)
    assert w.shape == (0,)


def test_modes_come_back_in_the_callers_numbering():
    order, mass = np.random.default_rng(0).permutation(60), np.linspace(1, 3, 60)
    a = chain(60)[order][:, order]
    assert_lowest(eispack.lowest_modes(a, mass, 4), a, scipy.sparse.diags(mass), 4)
    assert_lowest(eispack.lowest_modes(a, k=4), a, scipy.sparse.eye(60), 4)


def test_a_free_structure_with_massless_nodes():
    a = chain(5).tolil()
    a[0, 0] = a[4, 4] = 1
    assert_close(eispack.lowest_modes(a, [1, 0, 0, 0, 1], 2).eigenvalues, [0, 0.5])
    with pytest.raises(np.linalg.LinAlgError, match="only 2 finite"):
        eispack.lowest_modes(a, [1, 0, 0, 0, 1], 3)


def test_modes_sum_duplicates_in_a_copy():
    a = scipy.sparse.csr_array(([1.0, 2.0, 0.0, 5.0], [0, 0, 1, 1], [0, 3, 4]))
    assert_close(eispack.lowest_modes(a, k=2).eigenvalues, [3, 5])
    assert a.data.tolist() == [1, 2, 0, 5]


def test_modes_refuse():
    a = chain(4)
    for error, message, arguments in (
        (ValueError, "fewer diagonals", (a.toarray(), None, 1)),
        (ValueError, "not symmetric", (scipy.sparse.triu(a), None, 1)),
        (ValueError, "not square", (a[:3], None, 1)),
        (ValueError, "order", (a, chain(5), 1)),
        (ValueError, "k must be", (a, None, 5)),
        (np.linalg.LinAlgError, "NaNs", (a * np.nan, None, 1)),
        (TypeError, "real", (a * 1j, None, 1)),
        (TypeError, "either k or below", (a,)),
    ):
        with pytest.raises(error, match=message):
            eispack.lowest_modes(*arguments)


def test_the_dense_functions_say_where_a_sparse_matrix_goes():
    with pytest.raises(ValueError, match="lowest_modes"):
        eispack.eigh(chain(4))


def test_band_arrays_need_no_scipy():
    program = (
        "import sys, eispack; eispack.lowest_modes([[1, 2]], k=1); print('scipy' in sys.modules)"
    )
    assert subprocess.check_output([sys.executable, "-c", program], text=True) == "False\n"


@pytest.mark.parametrize("dtype", [np.float32, np.float64])
@pytest.mark.parametrize("degree", [1, 2, 3])
def test_polynomials(dtype, degree):
    coefficients = [random((2, 3, 3), dtype), *random((degree, 3, 3), dtype, seed=2)]
    w, v = eispack.polyeig(*coefficients)
    assert (v.shape, v.dtype) == ((2, 3, 3 * degree), np.result_type(dtype, np.complex64))
    terms = np.array([a @ v * w[:, None] ** k for k, a in enumerate(coefficients)])
    assert_close(-terms[1:].sum(axis=0), terms[0], units=200 * np.abs(terms).max())
    assert_close(np.linalg.norm(v, axis=-2), np.ones(w.shape))
    assert (np.diff(np.abs(w)) >= 0).all()
    alpha, beta = eispack.polyeig(*coefficients, eigvals_only=True, homogeneous_eigvals=True)[0]
    assert_same_spectrum(alpha / beta, w[0])


def test_polynomials_with_known_infinite_and_no_roots():
    w = eispack.polyeig(np.diag([6, -4]), np.diag([-5, 1]), np.diag([1, 0]), eigvals_only=True)
    np.testing.assert_allclose(w, [2, 3, 4, np.inf], rtol=1e-14)
    with pytest.raises(np.linalg.LinAlgError, match="determinant vanishes"):
        eispack.polyeig(np.diag([1, 0]), np.diag([1, 0]))
    for coefficients in [np.eye(2)], [np.eye(2), 1j * np.eye(2)]:
        with pytest.raises(TypeError):
            eispack.polyeig(*coefficients)
