"""The markings of a sheet in an .xls file."""

from __future__ import annotations

import io

from c3rules.filing.addresses import CellRange
from c3rules.filing.excel.markings import ERROR_CODES, Markings


def markings(content: bytes, name: str) -> Markings:
    import xlrd

    book = xlrd.open_workbook(
        file_contents=content, formatting_info=True, on_demand=True, logfile=io.StringIO()
    )
    sheet = book.sheet_by_name(name)
    return Markings(
        errors={
            (row + 1, column): ERROR_CODES.get(sheet.cell_value(row, column), "#N/A")
            for row in range(sheet.nrows)
            for column, kind in enumerate(sheet.row_types(row))
            if kind == xlrd.XL_CELL_ERROR
        },
        merged=[
            CellRange(top + 1, left, end, right - 1) for top, end, left, right in sheet.merged_cells
        ],
        hidden_lines={row + 1 for row, about in sheet.rowinfo_map.items() if about.hidden},
    )
