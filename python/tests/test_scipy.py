"""Pencils, subsets and Schur forms follow scipy.linalg."""

import numpy as np
import pytest
import scipy.linalg
from common import (
    DOUBLES,
    TYPES,
    adjoint,
    assert_close,
    assert_orthonormal,
    assert_same_form,
    assert_same_spectrum,
    definite,
    hermitian,
    random,
)

import eispack

SUBSETS = [{}, {"subset_by_index": (1, 2)}, {"subset_by_value": (-0.7, np.inf)}]
SUBSETS += [{"subset_by_value": [1e6, 1e7]}]


@pytest.mark.parametrize("dtype", TYPES)
@pytest.mark.parametrize("n", [3, 35])
@pytest.mark.parametrize("subset", SUBSETS, ids=str)
@pytest.mark.parametrize("kind", [0, 1, 2, 3])
def test_eigh(dtype, n, subset, kind):
    a, b = hermitian((n, n), dtype), definite((n, n), dtype)
    lower = kind % 2 == 0
    part, options = np.tril if lower else np.triu, {"type": kind or 1, "lower": lower, **subset}
    given = (part(a), part(b)) if kind else (part(a),)
    (w, v) = found = eispack.eigh(*given, **options)
    expected = scipy.linalg.eigh(*given, **options)
    assert_same_form(found, expected)
    assert_close(w, expected[0])
    assert_close(eispack.eigvalsh(*given, **options), w)
    assert_close(eispack.eigh(*given, eigvals_only=True, **options), w)
    assert_close([a, a, a @ b, b @ a][kind] @ v, (b @ v if kind == 1 else v) * w)
    weight = [np.eye(n, dtype=dtype), b, b, np.linalg.inv(b)][kind]
    assert_close(adjoint(v) @ weight @ v, np.eye(len(w)))


@pytest.mark.parametrize("scale", [1e-200, 1, 1e200])
def test_an_interval_holds_its_upper_end_alone(scale):
    d = scale * np.array([-1.0, 0, 1, 2])
    for ends, inside in ((0, 2), [1, 2]), ((-1, 0), [0]), ((-np.inf, -1), [-1]):
        ends, inside = scale * np.array(ends), scale * np.array(inside)
        for w in (
            eispack.eigvalsh(np.diag(d), subset_by_value=ends),
            eispack.eigvalsh(np.diag(d), np.eye(4), subset_by_value=ends),
            eispack.eigvalsh_tridiagonal(d, np.zeros(3), "v", ends),
            eispack.eigvals_banded([d], select="v", select_range=ends),
            eispack.eigvals_banded([d + 0j], select="v", select_range=ends),
        ):
            np.testing.assert_allclose(w, inside, rtol=1e-15)


def test_stacks_of_pencils_are_broadcast_and_promoted():
    a, b = hermitian((4, 1, 3, 3), np.float32), definite((2, 3, 3), np.complex128)
    w, v = eispack.eigh(a, b, subset_by_index=(0, 1))
    assert (w.dtype, v.dtype, v.shape) == (np.float64, np.complex128, (4, 2, 3, 2))
    assert_close(a @ v, b @ v * w[..., None, :])
    w, v = eispack.eig(a, b)
    assert_close(a @ v, b @ v * w[..., None, :])


def test_eigh_takes_scipys_other_arguments_and_changes_no_input():
    a, b = np.asfortranarray(hermitian((4, 4))), np.asfortranarray(definite((4, 4)))
    w, _ = eispack.eigh(a, b, overwrite_a=True, overwrite_b=True, check_finite=False, driver="gvd")
    assert_close(w, scipy.linalg.eigvalsh(a, b))


@pytest.mark.parametrize(
    "options",
    [
        {"UPLO": "X"},
        {"b": "X"},
        {"b": np.eye(2)},
        {"b": np.eye(3), "type": 4},
        {"driver": "fast"},
        {"subset_by_index": (0, 3)},
        {"subset_by_index": (-1, 1)},
        {"subset_by_index": (2, 1)},
        {"subset_by_index": (0.5, 1)},
        {"subset_by_index": (0, np.inf)},
        {"subset_by_index": 1},
        {"subset_by_value": (1, 1)},
        {"subset_by_value": (0, np.nan)},
        {"subset_by_value": (0, 1), "subset_by_index": (0, 1)},
    ],
    ids=str,
)
def test_eigh_refuses(options):
    with pytest.raises(ValueError):
        eispack.eigh(np.eye(3), **options)


def test_failures_of_pencils_and_intervals_name_their_index():
    a = np.array([np.eye(2), np.eye(2), np.diag([1, -1])])
    with pytest.raises(np.linalg.LinAlgError, match=r"not positive definite, at index \(2,\)"):
        eispack.eigh(np.eye(2), a)
    with pytest.raises(np.linalg.LinAlgError, match="Array b must not"):
        eispack.eig(np.eye(2), np.full((2, 2), np.nan))
    with pytest.raises(ValueError, match=r"another number of eigenvalues.*\(2,\)"):
        eispack.eigh(a, subset_by_value=(0, 2))


@pytest.mark.parametrize("dtype", TYPES)
@pytest.mark.parametrize("n", [1, 4, 20])
@pytest.mark.parametrize("has_b", [False, True])
@pytest.mark.parametrize("make", [random, hermitian])
def test_eig(dtype, n, has_b, make):
    a, b = make((n, n), dtype), definite((n, n), dtype) if has_b else None
    weight = b if has_b else np.eye(n, dtype=dtype)
    for sides in (True, True), (True, False), (False, False), (False, True):
        for homogeneous in [False, True] if has_b or sides != (False, True) else [True]:
            found = eispack.eig(a, b, *sides, homogeneous_eigvals=homogeneous)
            assert_same_form(found, scipy.linalg.eig(a, b, *sides, homogeneous_eigvals=homogeneous))
    w, left, right = eispack.eig(a, b, left=True)
    assert_same_spectrum(w, scipy.linalg.eigvals(a, b))
    assert_close(a @ right, weight @ right * w)
    assert_close(adjoint(left) @ a, w[:, None] * (adjoint(left) @ weight))
    assert_close(np.linalg.norm([left, right], axis=1), np.ones((2, n)))
    assert_close(eispack.eig(a, b, left=True, right=False)[1], left)
    alpha, beta = eispack.eigvals(a, b, homogeneous_eigvals=True)
    assert_same_spectrum(alpha / beta, w)


def test_infinite_and_undefined_eigenvalues():
    a, b = np.diag([-2.0, 0, 6]), np.diag([0.0, 0, 2])
    np.testing.assert_equal(eispack.eigvals(a, b), scipy.linalg.eigvals(a, b))


REGIONS = [None, "lhp", "rhp", "iuc", "ouc"]


@pytest.mark.parametrize("dtype", TYPES)
@pytest.mark.parametrize("output", ["real", "complex"])
@pytest.mark.parametrize("sort", REGIONS)
def test_schur(dtype, output, sort):
    a = random((12, 12), dtype) / 3
    found, expected = eispack.schur(a, output, sort=sort), scipy.linalg.schur(a, output, sort=sort)
    assert_same_form(found, expected)
    t, z = found[:2]
    assert_close(z @ t @ adjoint(z), a)
    assert_orthonormal(z)
    assert not np.tril(t, -1 if t.dtype.kind == "c" else -2).any()
    if sort:
        assert 0 < found[2] == expected[2] < 12
        block = np.s_[: found[2], : found[2]]
        assert_same_spectrum(*(scipy.linalg.eigvals(x[block]) for x in (t, expected[0])))


def test_schur_calls_a_function_in_either_form():
    a = scipy.linalg.block_diag([[3.0]], [[0, -2], [2, 0]], [[0.5]])
    assert eispack.schur(a, sort=lambda re, im: im > 0)[2] == 2
    assert eispack.schur(a, sort=lambda w: abs(w) < 1)[2] == 1
    assert eispack.schur(a, sort=lambda w: w > 1)[2] == 1
    assert eispack.schur(a, "complex", sort=lambda w: w.imag > 1)[2] == 1
    assert eispack.schur([a, -a], sort=lambda re, im: re > 1)[2].tolist() == [1, 0]
    with pytest.raises(ZeroDivisionError):
        eispack.schur(a, sort=lambda w: 1 / 0)


@pytest.mark.parametrize("dtype", TYPES)
@pytest.mark.parametrize("output", ["real", "complex"])
@pytest.mark.parametrize("sort", [*REGIONS, lambda alpha, beta: alpha.real > beta.real / 2])
def test_qz(dtype, output, sort):
    a, b = random((10, 10), dtype), random((10, 10), dtype, seed=1)
    name, options = ("ordqz" if sort else "qz"), {"output": output, "sort": sort}
    found, expected = (getattr(x, name)(a, b, **options) for x in (eispack, scipy.linalg))
    assert_same_form(found, expected)
    s, t, *values, q, z = found
    assert_close(q @ s @ adjoint(z), a)
    assert_close(q @ t @ adjoint(z), b)
    assert_orthonormal(np.array([q, z]))
    assert not np.tril(t, -1).any() and not np.tril(s, -1 if s.dtype.kind == "c" else -2).any()
    if sort:
        w = values[0] / values[1]
        assert_same_spectrum(w, expected[2] / expected[3])
        regions = {"lhp": w.real < 0, "rhp": w.real > 0, "iuc": abs(w) < 1, "ouc": abs(w) > 1}
        leads = regions.get(sort, w.real > 0.5)
        count = leads.sum()
        assert 0 < count < 10 and leads[:count].all()
        assert_same_spectrum(scipy.linalg.eigvals(s[:count, :count], t[:count, :count]), w[:count])


@pytest.mark.parametrize("dtype", DOUBLES)
def test_matrices_of_order_zero(dtype):
    a = np.zeros((0, 0), dtype)
    assert_same_form(eispack.eigh(a, a), scipy.linalg.eigh(a, a))
    assert_same_form(eispack.schur(a, sort="lhp"), (a, a, 0))
    assert [x.shape for x in eispack.eig(a, a, left=True)] == [(0,), (0, 0), (0, 0)]
    assert [x.size for x in eispack.ordqz(a, a)] == [0] * 6


def test_schur_forms_refuse():
    a = np.eye(2)
    for call in (
        lambda: eispack.schur(a, "quaternion"),
        lambda: eispack.schur(a, sort="left"),
        lambda: eispack.qz(a, a, sort="lhp"),
        lambda: eispack.qz(a, np.eye(3)),
        lambda: eispack.ordqz(a, a, sort=None),
    ):
        with pytest.raises(ValueError):
            call()
