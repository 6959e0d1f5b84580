"""The number of threads."""

import operator

from . import _native


def set_num_threads(count: int | None) -> None:
    """Set how many threads all calls in this process may use together, up to 256.

    None or 0 brings back the default: ``EISPACK_NUM_THREADS``, else ``OMP_NUM_THREADS``, else the
    processors that the process may use. Results have the same bits on any number of threads.
    """
    count = 0 if count is None else operator.index(count)
    if count < 0:
        raise ValueError(f"the number of threads cannot be {count}")
    _native.set_thread_limit(count)


def get_num_threads() -> int:
    """Return how many threads all calls in this process may use together."""
    return _native.thread_limit()
