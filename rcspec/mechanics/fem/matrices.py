"""SciPy's sparse matrices, and their factorisation."""

from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from types import ModuleType
from typing import Any

import numpy as np

from rcspec.cache import cached

__all__ = ["SuperLU", "factorised", "sparse"]


class _Deferred(ModuleType):
    """A module that is loaded when something of it is asked for."""

    def __getattr__(self, name: str) -> Any:
        return getattr(import_module(self.__name__), name)


@contextmanager
def _deferring(*names: str) -> Iterator[None]:
    unloaded = {name: _Deferred(f"numpy.{name}") for name in names if name not in vars(np)}
    vars(np).update(unloaded)
    try:
        yield
    finally:
        for name, stand_in in unloaded.items():
            if vars(np)[name] is stand_in:
                del vars(np)[name]


# SciPy reads every attribute of NumPy, which would take a tenth of a second to load these tools.
with _deferring("f2py", "testing"):
    from scipy import sparse
    from scipy.sparse.linalg import SuperLU, splu


@cached
def factorised(matrix: sparse.csc_array) -> SuperLU:
    """It is symmetric and positive definite, so it needs no pivoting."""
    options = {"SymmetricMode": True, "Equil": False}
    return splu(
        matrix, "MMD_AT_PLUS_A", diag_pivot_thresh=0.0, relax=4, panel_size=4, options=options
    )
