"""Threads, the GIL and signals."""

import signal
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from common import assert_close, hermitian, random

import eispack


@pytest.fixture(autouse=True)
def default_threads():
    yield
    eispack.set_num_threads(None)


def test_the_thread_count_can_be_set():
    default = eispack.get_num_threads()
    eispack.set_num_threads(default % 7 + 1)
    assert eispack.get_num_threads() == default % 7 + 1
    eispack.set_num_threads(None)
    assert eispack.get_num_threads() == default
    with pytest.raises(ValueError):
        eispack.set_num_threads(-1)
    with pytest.raises(TypeError):
        eispack.set_num_threads(1.5)


@pytest.mark.parametrize("function", [eispack.eigh, eispack.svd, eispack.eig])
def test_the_bits_do_not_depend_on_the_threads(function):
    a = random((3000, 3, 3))
    eispack.set_num_threads(1)
    expected = function(a)
    eispack.set_num_threads(3)
    np.testing.assert_equal(function(a), expected)
    with ThreadPoolExecutor(2) as pool:
        np.testing.assert_equal(list(pool.map(function, [a, a])), [expected] * 2)


# On one thread, a complex stack of order 1 has chunks of this length in `eigvals`.
CHUNK = 2**27 // (5**3 * 4 * 3)


@pytest.mark.parametrize("count", [CHUNK + 1, CHUNK + 2])
def test_chunks_cover_the_stack_and_count_from_its_start(count):
    eispack.set_num_threads(1)
    a = np.arange(count).reshape(-1, 1, 1) + 0j
    assert_close(eispack.eigvals(a), a[..., 0], units=1)
    a[-1] = np.nan
    with pytest.raises(np.linalg.LinAlgError) as failure:
        eispack.eigvals(a)
    assert failure.value.index == (count - 1,)


def test_other_threads_run_during_a_call():
    a, is_calling, seen = hermitian((2000, 6, 6)), threading.Event(), []
    watcher = threading.Thread(target=lambda: is_calling.wait() and seen.append(True))
    interval = sys.getswitchinterval()
    # This thread then keeps the GIL until it gives it up.
    sys.setswitchinterval(1000)
    try:
        watcher.start()
        is_calling.set()
        assert any(eispack.eigvalsh(a).size and seen for _ in range(100))
    finally:
        sys.setswitchinterval(interval)
        watcher.join()


@pytest.mark.skipif(not hasattr(signal, "setitimer"), reason="needs POSIX timers")
@pytest.mark.parametrize(
    ("shape", "has_b"), [((10**5, 12, 12), False), ((40, 400, 400), False), ((10**4, 30, 30), True)]
)
def test_ctrl_c_stops_a_long_stack(shape, has_b):
    a, places = np.broadcast_to(np.eye(shape[-1], dtype=complex), shape), []

    # Signals that wait are handled as one. So two at one instruction, with work between them, were
    # let through by the compiled function.
    def handler(_, frame):
        places.append((frame.f_code, frame.f_lasti))
        if places[-2:] == [places[-1]] * 2:
            signal.default_int_handler(signal.SIGINT, frame)
        signal.setitimer(signal.ITIMER_VIRTUAL, 0.001)

    eispack.set_num_threads(1)
    previous = signal.signal(signal.SIGVTALRM, handler)
    try:
        with pytest.raises(KeyboardInterrupt):
            signal.setitimer(signal.ITIMER_VIRTUAL, 0.001)
            eispack.eigvals(a, a if has_b else None)
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        signal.signal(signal.SIGVTALRM, previous)
