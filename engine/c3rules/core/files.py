"""Reading text with clear errors, and writing files so that a failure loses nothing."""

from __future__ import annotations

import codecs
import os
import uuid
from pathlib import Path

from c3rules.core.errors import Error, Place


def read_bytes(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise Error(f"Cannot read {path}: {reason}.", "Check the name and the folder.") from None


def read_text(path: Path) -> str:
    """The text of a file in UTF-8, or in UTF-16 where a byte-order mark says so."""
    raw = read_bytes(path)
    marked = raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        return raw.decode("utf-16" if marked else "utf-8-sig")
    except UnicodeDecodeError as error:
        raise Error(
            "This file is not UTF-8 text.",
            "Save it again as UTF-8. In Excel, choose the type 'CSV UTF-8'.",
            Place(str(path), raw.count(b"\n", 0, error.start) + 1),
        ) from None


def write_atomically(path: Path, content: bytes) -> None:
    """Write the whole file, or leave what was there."""
    draft = path.parent / f".{uuid.uuid4().hex}.tmp"
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            with draft.open("xb") as stream:
                stream.write(content)
                stream.flush()
                os.fsync(stream.fileno())
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise Error(
            f"Cannot write {path}: {error.strerror}.",
            "Choose another place, or close the file if a program has it open.",
        ) from None
