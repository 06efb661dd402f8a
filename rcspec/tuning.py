"""The command's settings for speed, lent to the Python interface for the length of a call."""

import gc
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from importlib import import_module

# A check makes many objects and little garbage.
OBJECTS_BETWEEN_COLLECTIONS = 500_000


class _Loan:
    """The settings belong to the whole process, so the last call to end puts them back."""

    def __init__(self) -> None:
        self._lock, self._calls, self._undo = threading.Lock(), 0, ExitStack()

    @contextmanager
    def __call__(self, *, matrices: bool) -> Iterator[None]:
        """`matrices` says that there is an elastic model, without which SciPy is not loaded."""
        try:
            with self._lock:
                self._calls += 1
                self._borrow(matrices)
            yield
        finally:
            with self._lock:
                self._calls -= 1
                if not self._calls:
                    self._undo.close()

    def _borrow(self, matrices: bool) -> None:
        first, *later = gc.get_threshold()
        if 0 < first < OBJECTS_BETWEEN_COLLECTIONS:
            self._undo.callback(gc.set_threshold, first, *later)
            gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
        if matrices:
            # Only a library that is loaded can be limited, and SciPy brings a BLAS of its own.
            import_module("scipy.sparse.linalg")
            from threadpoolctl import ThreadpoolController

            # Our matrices are small: sharing them among threads costs more than it saves.
            blas = ThreadpoolController().select(user_api="blas")
            if any(pool["num_threads"] != 1 for pool in blas.info()):
                self._undo.enter_context(blas.limit(limits=1))


tuned = _Loan()
