"""Every kind of array that NumPy takes, and the errors for the others."""

import pickle

import numpy as np
import pytest
from common import DOUBLES, TYPES, assert_close, assert_same_form, definite, hermitian, random

import eispack

DROP_INS = ["eigh", "eigvalsh", "eig", "eigvals", "svd", "svdvals"]
FUNCTIONS = {name: getattr(eispack, name) for name in DROP_INS} | {
    "eigh with b": lambda a: eispack.eigh(a, a, lower=False),
    "eigh by index": lambda a: eispack.eigh(a, subset_by_index=(0, 1)),
    "eig with b": lambda a: eispack.eig(a, a[..., ::-1], left=True),
    "eig on the left": lambda a: eispack.eig(a, left=True),
    "schur": lambda a: eispack.schur(a, sort="iuc"),
    "ordqz": lambda a: eispack.ordqz(a, a[..., ::-1]),
    "eig_banded": lambda a: eispack.eig_banded(a, lower=True),
    "eigh_tridiagonal": lambda a: eispack.eigh_tridiagonal(a.real[..., 0], a.real[..., 1:, 1]),
    "polyeig": lambda a: eispack.polyeig(a.real, a.real, a.real),
}


def unaligned(a):
    x = np.zeros(a.nbytes + 1, np.uint8)[1:].view(a.dtype).reshape(a.shape)
    x[...] = a
    return x


def field(padding):
    def make(a):
        x = np.zeros(a.shape, [("padding", padding), ("entry", a.dtype)])["entry"]
        x[...] = a
        return x

    return make


def read_only(a):
    return np.frombuffer(a.tobytes(), a.dtype).reshape(a.shape)


LAYOUTS = {
    "Fortran's order": np.asfortranarray,
    "transposed": lambda a: a.swapaxes(-1, -2).copy().swapaxes(-1, -2),
    "negative strides": lambda a: np.flip(np.flip(a).copy()),
    "every second entry": lambda a: np.repeat(a, 2, axis=-1)[..., ::2],
    "part of a stack": lambda a: np.concatenate([a, a], axis=1)[:, : a.shape[1]],
    "byte-swapped": lambda a: a.astype(a.dtype.newbyteorder()),
    "unaligned": unaligned,
    "packed field": field("i1"),
    "aligned field": field("f8"),
    "read-only": read_only,
    "unpickled": lambda a: pickle.loads(pickle.dumps(a)),
}


def assert_identical(actual, expected):
    assert_same_form(actual, expected)
    np.testing.assert_equal(actual, expected)


@pytest.mark.parametrize("name", FUNCTIONS)
@pytest.mark.parametrize("dtype", TYPES)
@pytest.mark.parametrize("shape", [(3, 3), (2, 5, 3, 3)], ids=str)
def test_the_layout_changes_nothing_and_the_input_survives(name, dtype, shape):
    a = definite(shape, dtype)
    expected = FUNCTIONS[name](a.copy())
    for layout in LAYOUTS.values():
        given = layout(a.copy())
        assert_identical(FUNCTIONS[name](given), expected)
        assert (given == a).all()


@pytest.mark.parametrize("name", ["eigh", "svd", "eig"])
@pytest.mark.parametrize("dtype", DOUBLES)
def test_the_layout_of_a_larger_matrix_changes_nothing(name, dtype):
    a = definite((35, 35), dtype)
    expected = FUNCTIONS[name](a)
    for layout in "Fortran's order", "negative strides", "aligned field":
        given = LAYOUTS[layout](a.copy())
        assert_identical(FUNCTIONS[name](given), expected)
        assert (given == a).all()


@pytest.mark.parametrize("name", DROP_INS)
def test_zero_strides(name):
    rows, stack = random(3), random((4, 1, 3, 3))
    for a in np.broadcast_to(rows, (9, 3, 3)), np.broadcast_to(stack, (4, 5, 3, 3)):
        assert_identical(FUNCTIONS[name](a), FUNCTIONS[name](a.copy()))


@pytest.mark.parametrize("name", DROP_INS)
@pytest.mark.parametrize("dtype", [bool, np.int8, np.uint16, ">i4", np.int64, list])
def test_integers_and_lists_are_double(name, dtype):
    a = np.array([[1, 1, 0], [1, 0, 1], [0, 1, 1]])
    given = a.tolist() if dtype is list else a.astype(dtype)
    assert_identical(FUNCTIONS[name](given), FUNCTIONS[name](a.astype(float)))


@pytest.mark.filterwarnings("ignore:the matrix subclass")
@pytest.mark.parametrize("name", DROP_INS[:5])
@pytest.mark.parametrize("kind", [np.matrix, np.ma.array])
def test_subclasses_come_back_where_numpy_returns_them(name, kind):
    a = kind(hermitian((3, 3)))
    assert_same_form(FUNCTIONS[name](a), getattr(np.linalg, name)(a))


@pytest.mark.parametrize("name", DROP_INS)
@pytest.mark.parametrize("dtype", [np.float16, np.longdouble, np.clongdouble, object, str, "m8[s]"])
def test_other_types_are_refused(name, dtype):
    with pytest.raises(TypeError, match="unsupported"):
        FUNCTIONS[name](np.eye(2, dtype=int).astype(dtype))


@pytest.mark.parametrize("name", DROP_INS)
def test_other_shapes_are_refused(name):
    for a in 1.0, [1.0, 2.0], []:
        with pytest.raises(np.linalg.LinAlgError, match="at least two-dimensional"):
            FUNCTIONS[name](a)
    if "eig" in name:
        for shape in (2, 3), (0, 3), (0, 2, 3):
            with pytest.raises(np.linalg.LinAlgError, match="must be square"):
                FUNCTIONS[name](np.ones(shape))


@pytest.mark.parametrize("name", FUNCTIONS)
@pytest.mark.parametrize("bad", [np.nan, np.inf, -np.inf])
@pytest.mark.parametrize("n", [2, 3, 18])
def test_a_failure_names_the_first_matrix_that_fails(name, bad, n):
    a = definite((3, 2, n, n))
    a[1, 1, 0, 0] = a[2, 0, 0, 0] = bad
    with pytest.raises(np.linalg.LinAlgError, match=r"NaNs, at index \(1, 1\) of the") as failure:
        FUNCTIONS[name](a)
    assert failure.type is np.linalg.LinAlgError
    assert pickle.loads(pickle.dumps(failure.value)).index == (1, 1)
    with pytest.raises(np.linalg.LinAlgError, match="infs or NaNs$"):
        FUNCTIONS[name](a[1, 1])


@pytest.mark.parametrize("name", FUNCTIONS)
def test_an_empty_stack_gives_empty_results(name):
    found, full = FUNCTIONS[name](np.zeros((2, 0, 3, 3))), FUNCTIONS[name](definite((2, 1, 3, 3)))
    for x, y in zip(found, full, strict=True) if isinstance(full, tuple) else [(found, full)]:
        assert x.shape == (2, 0, *y.shape[2:])


def test_results_that_do_not_fit_raise_memory_error():
    with pytest.raises(MemoryError):
        eispack.eigh(np.broadcast_to(np.eye(3), (2**54, 3, 3)))


@pytest.mark.parametrize("name", ["eigh", "eig", "svd"])
def test_functions_and_results_can_be_pickled(name):
    found = pickle.loads(pickle.dumps(FUNCTIONS[name]))([[2, 1], [1, 2]])
    copy = pickle.loads(pickle.dumps(found))
    assert_identical(copy, found)
    assert_close(np.sort(copy.S if name == "svd" else copy.eigenvalues), [1, 3])
