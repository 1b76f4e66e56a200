"""Takes values out of a binary file, never from beyond its end."""

import struct
from dataclasses import dataclass
from typing import Any

import numpy as np

from expertir.errors import InputError
from expertir.formats.record import check_count
from expertir.spectra.spectrum import Floats


@dataclass(frozen=True)
class Binary:
    data: bytes
    name: str
    order: str = "<"

    def require(self, at: int, size: int) -> None:
        """Raise InputError unless the file holds `size` bytes from `at`."""
        if at < 0 or size < 0 or at + size > len(self.data):
            raise InputError(
                f"{self.name}: it should reach byte {at + size:,} but has {len(self.data):,}; "
                "the file is cut short or damaged, so copy or export it again"
            )

    def values(self, at: int, layout: str) -> tuple[Any, ...]:
        """Return the values at a byte offset; `layout` is in the notation of `struct`."""
        self.require(at, struct.calcsize(self.order + layout))
        return struct.unpack_from(self.order + layout, self.data, at)

    def array(self, at: int, kind: str, count: float) -> Floats:
        """Return `count` numbers from a byte offset; `kind` is a numpy type code such as f4."""
        count, item = check_count(count, self.name), np.dtype(self.order + kind)
        self.require(at, count * item.itemsize)
        return np.frombuffer(self.data, item, count, at).astype(float)

    def text(self, at: int, size: int) -> str:
        """Return the text up to the first zero byte, on one line."""
        self.require(at, size)
        return " ".join(self.data[at : at + size].partition(b"\0")[0].decode("cp1252", errors="replace").split())
