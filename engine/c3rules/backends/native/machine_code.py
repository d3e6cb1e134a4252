"""Has LLVM make machine code for this processor. Only this module needs the extra."""

from __future__ import annotations

import ctypes
import threading
from collections.abc import Sequence
from functools import cache
from typing import Any

import numpy as np

from c3rules.backends.native.assembly import CACHE_LINE, ENTRY, Assembly
from c3rules.backends.native.program import Operation
from c3rules.core.arrays import Data

_SIGNATURE = ctypes.CFUNCTYPE(
    None, ctypes.c_void_p, ctypes.c_int64, ctypes.c_int64, ctypes.c_void_p
)
_COMPILING = threading.Lock()


@cache
def _llvm() -> Any:
    from llvmlite import binding

    binding.initialize_native_target()
    binding.initialize_native_asmprinter()
    return binding


@cache
def is_available() -> bool:
    """Whether the extra is installed, and this system lets a program run code that it has made."""
    try:
        _llvm().check_jit_execution()
    except (ImportError, OSError):
        return False
    return True


@cache
def processor() -> tuple[str, str]:
    """Its name and its features, as LLVM has them."""
    try:
        features = _llvm().get_host_cpu_features().flatten()
    except RuntimeError:  # LLVM cannot tell on every system, and then goes by the name.
        features = ""
    return _llvm().get_host_cpu_name(), features


def lane_count() -> int:
    """How many rows a vector holds."""
    return 8 if "+avx512f" in processor()[1].split(",") else 4


class MachineCode:
    def __init__(self, operations: Sequence[Operation], lanes: int) -> None:
        assembly, llvm, (name, features) = Assembly(operations, lanes), _llvm(), processor()
        self._scratch = assembly.scratch
        with _COMPILING:
            module = llvm.parse_assembly(assembly.text)
            module.verify()
            machine = llvm.Target.from_default_triple().create_target_machine(
                name, features, opt=1, jit=True
            )
            self._engine = llvm.create_mcjit_compiler(module, machine)
            self._engine.finalize_object()
            self._function = _SIGNATURE(self._engine.get_function_address(ENTRY))

    def run(self, buffers: Sequence[Data], count: int, room: int) -> None:
        """Python's lock is not held meanwhile, so blocks run on all cores."""
        addresses = np.array([buffer.ctypes.data for buffer in buffers], np.uintp)
        scratch = np.empty(self._scratch + CACHE_LINE, np.uint8)
        start = scratch.ctypes.data + -scratch.ctypes.data % CACHE_LINE
        self._function(addresses.ctypes.data, count, room, start)
