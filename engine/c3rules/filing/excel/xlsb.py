"""The markings of a sheet in an .xlsb file. The record numbers are those of [MS-XLSB], 2.3."""

from __future__ import annotations

import struct
from collections.abc import Iterator

from c3rules.filing.addresses import CellRange
from c3rules.filing.excel.markings import ERROR_CODES, Archive, Markings

_ROW, _SHEET, _MERGED = 0, 156, 176
_FILLED_CELLS, _ERROR_CELLS = range(2, 12), (3, 11)
_IS_HIDDEN = 0x10


def markings(archive: Archive, sheet: str) -> Markings:
    links = {}
    for kind, body in _records(archive.read("xl/workbook.bin")):
        if kind == _SHEET:
            link, end = _text(body, 8)
            links[_text(body, end)[0]] = link
    found, line, bottom, right = Markings(), 0, 0, 0
    for kind, body in _records(archive.read(archive.linked_part("workbook.bin", links[sheet]))):
        if kind == _ROW:
            line = struct.unpack_from("<I", body)[0] + 1
            if body[11] & _IS_HIDDEN:
                found.hidden_lines.add(line)
        elif kind in _FILLED_CELLS:
            column = struct.unpack_from("<I", body)[0]
            bottom, right = max(bottom, line), max(right, column + 1)
            if kind in _ERROR_CELLS:
                found.errors[line, column] = ERROR_CODES.get(body[8], "#N/A")
        elif kind == _MERGED:
            first, last, left, last_column = struct.unpack_from("<4I", body)
            found.merged.append(CellRange(first + 1, left, last + 1, last_column))
    found.span = bottom * right
    return found


def _records(part: bytes) -> Iterator[tuple[int, bytes]]:
    position = 0
    while position < len(part):
        kind, position = _variable_length_number(part, position)
        size, position = _variable_length_number(part, position)
        yield kind, part[position : position + size]
        position += size


def _variable_length_number(part: bytes, position: int) -> tuple[int, int]:
    """Seven bits to a byte, the lowest first. The eighth says that another byte follows."""
    number = 0
    for count in range(4):
        byte = part[position + count]
        number |= (byte & 0x7F) << 7 * count
        if byte < 0x80:
            break
    return number, position + count + 1


def _text(body: bytes, start: int) -> tuple[str, int]:
    end = start + 4 + 2 * struct.unpack_from("<I", body, start)[0]
    return body[start + 4 : end].decode("utf-16-le"), end
