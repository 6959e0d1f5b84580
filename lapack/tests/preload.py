"""NumPy's and SciPy's ways to the drivers, judged by residuals."""

import itertools

import numpy as np
import scipy.linalg as sl

rng = np.random.default_rng(1)


def random(rows: int, cols: int, kind: str) -> np.ndarray:
    x = rng.standard_normal((rows, cols))
    return (x + 1j * rng.standard_normal(x.shape) if kind in "FD" else x).astype(kind)


def close(found: np.ndarray, expected: np.ndarray, kind: str) -> None:
    bound = 50 * max(expected.shape) * np.finfo(kind).eps * max(1, np.abs(expected).max())
    assert found.shape == expected.shape and np.abs(found - expected).max() < bound


def hermitian(n: int, kind: str) -> None:
    x, y = random(n, n, kind), random(n, n, kind)
    a, b = x + x.conj().T, y @ y.conj().T / n + np.eye(n, dtype=kind)
    w, z = np.linalg.eigh(a)
    close(a @ z, z * w, kind)
    close(z.conj().T @ z, np.eye(n), kind)
    close(np.linalg.eigvalsh(a, "U"), w, kind)
    for driver, lower in itertools.product(("ev", "evd", "evr", "evx"), (False, True)):
        values, z = sl.eigh(np.tril(a) if lower else np.triu(a), lower=lower, driver=driver)
        close(a @ z, z * w, kind)
        close(values, w, kind)
    for subset in ({"subset_by_index": (0, 1)}, {"subset_by_value": (-np.inf, w[1:3].mean())}):
        values, z = sl.eigh(a, **subset)
        close(a @ z, z * w[:2], kind)
        close(values, w[:2], kind)
    for driver, form in itertools.product(("gv", "gvd", "gvx"), (1, 2, 3)):
        w, z = sl.eigh(a, b, type=form, driver=driver)
        close((a, a @ b, b @ a)[form - 1] @ z, (b @ z if form == 1 else z) * w, kind)
        close(z.conj().T @ (sl.solve(b, z) if form == 3 else b @ z), np.eye(n), kind)


def band(n: int, kind: str) -> None:
    d, e = random(2, n, kind)
    a = np.diag(d) + np.diag(e[:-1], 1) + np.diag(e[:-1], -1)
    for w, z in (
        sl.eigh_tridiagonal(d, e[:-1], lapack_driver="stev"),
        sl.eig_banded([d, e], lower=True),
        sl.eig_banded([np.roll(e, 1), d], select="i", select_range=(1, 2)),
    ):
        close(a @ z, z * w, kind)
        close(z.T @ z, np.eye(len(w)), kind)


def general(n: int, kind: str) -> None:
    a, b = random(n, n, kind), random(n, n, kind)
    w, x = np.linalg.eig(a)
    close(a @ x, x * w, kind)
    close(np.linalg.norm(x, axis=0), np.ones(n), kind)
    w, y = sl.eig(a, left=True, right=False)
    close(a.conj().T @ y, y * w.conj(), kind)
    (alpha, beta), x = sl.eig(a, b, homogeneous_eigvals=True)
    close(a @ x * beta, b @ x * alpha, kind)
    t, q, stable = sl.schur(a, sort="lhp")
    close(q @ t @ q.conj().T, a, kind)
    assert stable == (w.real < 0).sum() and (t.diagonal()[:stable].real < 0).all()
    s, t, *_, q, z = sl.ordqz(a, b, sort="iuc")
    close(q @ s @ z.conj().T, a, kind)
    close(q @ t @ z.conj().T, b, kind)


def singular(m: int, n: int, kind: str) -> None:
    a, k = random(m, n, kind), min(m, n)
    for full in (False, True):
        for u, s, vh in (
            np.linalg.svd(a, full),
            sl.svd(a, full),
            sl.svd(a, full, lapack_driver="gesvd"),
        ):
            close(u[:, :k] * s @ vh[:k], a, kind)
            close(u.conj().T @ u, np.eye(m if full else k), kind)
            close(sl.svdvals(a), s, kind)


for kind, n in itertools.product("fdFD", (3, 40)):
    hermitian(n, kind)
    general(n, kind)
    singular(n, 2 * n, kind)
    singular(3 * n, n, kind)
    if kind in "fd":
        band(n, kind)

for solver in (np.linalg.eigh, np.linalg.svd):
    try:
        solver(np.array([[1, np.nan], [np.nan, 1]]))
    except np.linalg.LinAlgError:
        continue
    raise AssertionError("a NaN went unreported")
