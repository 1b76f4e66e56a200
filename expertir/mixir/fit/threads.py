"""Keeps the fit's linear algebra on one thread.

numpy and scipy each bring a pool of BLAS threads. The fit passes small matrices back and forth between the two, and
their waiting threads then crowd each other out, which more than doubles its time.
"""

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache

from threadpoolctl import ThreadpoolController

_TURN = threading.RLock()  # the limit is the whole process's, so two fits at once would restore it wrongly


@contextmanager
def one_thread() -> Iterator[None]:
    with _TURN, _pools().limit(limits=1, user_api="blas"):
        yield


@cache
def _pools() -> ThreadpoolController:
    import scipy.linalg  # noqa: F401  (a pool is found only once its library is loaded)

    return ThreadpoolController()
