"""Writes the rows of large sheets straight into a workbook's file.

XlsxWriter keeps an object for every cell, or else needs every sheet written from the top down. So
it makes all but these rows, and sets a blank cell where the style of each array can be read.
"""

from __future__ import annotations

import io
import re
from collections.abc import Callable, Iterator, Mapping
from xml.sax.saxutils import escape
from zipfile import ZipFile

Saved = float | bool | str
"""A value as a workbook holds it. An empty text is no value."""

Rows = Callable[[Mapping[str, str]], Iterator[str]]
"""From the style at the address of each blank cell, the XML of the cells of each row."""

_BLANK = re.compile(r'<c r="([A-Z]+[0-9]+)"( s="[0-9]+")/>')
_NOT_XML = re.compile(r"[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_END = "</sheetData>"


def _text(text: str) -> str:
    return _NOT_XML.sub(lambda found: f"_x{ord(found[0]):04X}_", escape(text))


def value_cell(address: str, style: str, value: Saved) -> str:
    if isinstance(value, str):
        text = f'<t xml:space="preserve">{_text(value)}</t>'
        return f'<c r="{address}"{style} t="inlineStr"><is>{text}</is></c>'
    if isinstance(value, bool):
        return f'<c r="{address}"{style} t="b"><v>{value:d}</v></c>'
    return f'<c r="{address}"{style}><v>{value}</v></c>'


def formula_cell(address: str, style: str, formula: str, value: Saved) -> str:
    """The value is for viewers that do not calculate."""
    kind, formula = "", _text(formula) if '"' in formula else escape(formula)
    if isinstance(value, bool):
        kind, value = ' t="b"', int(value)
    elif isinstance(value, str) and value:
        kind, value = ' t="str"', _text(value)
    return f'<c r="{address}"{style}{kind}><f>{formula}</f><v>{value}</v></c>'


def with_rows(workbook: bytes, sheets: Mapping[int, Rows], top: int) -> bytes:
    """The workbook, with other rows below the first `top` of the sheets at some positions."""
    parts = {f"xl/worksheets/sheet{position + 1}.xml": rows for position, rows in sheets.items()}
    content = io.BytesIO()
    with ZipFile(io.BytesIO(workbook)) as source, ZipFile(content, "w") as target:
        for member in source.infolist():
            data = source.read(member)
            with target.open(member, "w") as stream:
                if rows := parts.get(member.filename):
                    stream.writelines(map(str.encode, _sheet(data.decode(), rows, top)))
                else:
                    stream.write(data)
    return content.getvalue()


def _sheet(xml: str, rows: Rows, top: int) -> Iterator[str]:
    cells, ending = xml.split(_END)
    yield cells.partition(f'<row r="{top + 1}"')[0]
    for number, row in enumerate(rows(dict(_BLANK.findall(cells))), top + 1):
        yield f'<row r="{number}">{row}</row>'
    yield _END + ending
