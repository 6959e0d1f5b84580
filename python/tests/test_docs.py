"""The samples of the docstrings and of docs/python.md run, and the stubs give the right types."""

import doctest
import re
import runpy
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

import eispack

PAGE = (Path(__file__).parents[2] / "docs/python.md").read_text(encoding="utf-8")
SAMPLES = re.findall(r"^```python\n(.*?)^```", PAGE, re.DOTALL | re.MULTILINE)
FUNCTIONS = [name for name in eispack.__all__ if name.islower()]


@pytest.mark.parametrize("name", FUNCTIONS)
def test_docstrings(name):
    function = getattr(eispack, name)
    assert function.__doc__ and f"`{name}" in PAGE
    test = doctest.DocTestParser().get_doctest(
        function.__doc__, {"np": np, name: function}, name, None, 0
    )
    failed, attempted = doctest.DocTestRunner().run(test)
    assert not failed and (attempted or "threads" in name)


def test_the_samples_of_the_page(tmp_path):
    assert SAMPLES
    for sample in SAMPLES:
        (tmp_path / "sample.py").write_text(sample, encoding="utf-8")
        runpy.run_path(str(tmp_path / "sample.py"))


TYPED = """
import eispack

a = [[1.0]]
eispack.eigh(a, "U").eigenvectors.T
eispack.eigh(a, a, eigvals_only=True).T
eispack.svd(a, False).Vh.T
eispack.svd(a, compute_uv=False).T
w, left, right = eispack.eig(a, left=True)
t, z, sdim = eispack.schur(a, sort="lhp")
eispack.eigh(a).T  # type: ignore[attr-defined]
eispack.eigvalsh(a).eigenvalues  # type: ignore[attr-defined]
"""


def test_a_type_checker_knows_the_results(tmp_path):
    command = [sys.executable, "-m", "mypy", "--strict", "-c", TYPED]
    assert subprocess.run(command, cwd=tmp_path, check=False).returncode == 0
