"""The bytes of a text file, whether plain or packed by gzip or zip."""

from __future__ import annotations

import gzip
import io
import zipfile
import zlib
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import BinaryIO

import numpy as np

from c3rules.core.errors import Error, Place, listed
from c3rules.core.files import MOST_BYTES, opened

PACKED_SUFFIXES = (".gz", ".zip")
_CHUNK = 1 << 20
_MOST_INFLATION = 200
_ALWAYS_UNPACKED = 50_000_000


@dataclass(frozen=True)
class Content:
    path: Path
    unpacked: bytes | None = None

    @classmethod
    def of(cls, path: Path) -> Content:
        with opened(path) as stream:
            is_gzip = stream.peek(2).startswith(b"\x1f\x8b")
            if not is_gzip and path.suffix.lower() != ".zip":
                return cls(path)
            most = most_unpacked(path.stat().st_size)
            try:
                packed = gzip.open(stream) if is_gzip else _only_member(stream, path)  # noqa: SIM115
                found = bytearray()
                while len(found) <= most and (chunk := packed.read(_CHUNK)):
                    found += chunk
            except (OSError, EOFError, zlib.error, zipfile.BadZipFile, RuntimeError) as error:
                mend = "Pack it again, with no password."
                raise Error(f"This cannot be unpacked: {error}.", mend, Place(str(path))) from None
        if len(found) > most:
            message = f"This file unpacks to over {most:,} bytes."
            raise Error(message, "Unpack it, and name the result.", Place(str(path)))
        return cls(path, bytes(found))

    def open(self) -> BinaryIO:
        return opened(self.path) if self.unpacked is None else io.BytesIO(self.unpacked)

    @property
    def size(self) -> int:
        return self.path.stat().st_size if self.unpacked is None else len(self.unpacked)

    def count_lines(self) -> int:
        """Up to the last that is not empty."""
        count, last = 0, b""
        with self.open() as stream:
            for last in iter(partial(stream.read, _CHUNK), b""):
                count += int(np.count_nonzero(np.frombuffer(last, np.uint8) == ord("\n")))
        return count + 1 - last[len(last.rstrip(b"\r\n\0")) :].count(b"\n")


def most_unpacked(size: int) -> int:
    return min(MOST_BYTES, max(_ALWAYS_UNPACKED, _MOST_INFLATION * size))


def _only_member(stream: BinaryIO, path: Path) -> io.BufferedIOBase:
    archive = zipfile.ZipFile(stream)
    names = [n for n in archive.namelist() if not n.endswith("/") and not n.startswith("__MACOSX")]
    if len(names) != 1:
        message = f"A zip file must hold one CSV file, and this has {len(names)} files."
        mend = f"Unpack it, and name the folder or one of {listed(names, 'or', most=4)}."
        raise Error(message, mend, Place(str(path)))
    member = archive.open(names[0])
    assert isinstance(member, io.BufferedIOBase)
    return member
