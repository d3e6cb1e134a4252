"""Writes rows of cells in each format that c3rules reads."""

import csv
import gzip
import io
import struct
import zipfile

import xlsxwriter
import xlwt

NOT_AVAILABLE = "#N/A"
_NOT_AVAILABLE_CODE = 0x2A
FORMATS = ("csv", "tsv", "csv.gz", "zip", "xlsx", "xlsb", "xls")


def save(path, rows, merged=(), hidden=()):
    """`merged` has (first row, last row, column), and `hidden` has rows. All count from 0."""
    if path.suffix in (".xlsx", ".xlsb", ".xls"):
        {".xlsx": _xlsx, ".xlsb": _xlsb, ".xls": _xls}[path.suffix](path, rows, merged, hidden)
        return path
    text = io.StringIO()
    csv.writer(text, delimiter="\t" if path.suffix == ".tsv" else ",").writerows(rows)
    content = text.getvalue().encode()
    if path.suffix == ".zip":
        with zipfile.ZipFile(path, "w") as archive:
            archive.writestr("data.csv", content)
    else:
        path.write_bytes(gzip.compress(content) if path.suffix == ".gz" else content)
    return path


def _filled(rows):
    return ((r, c, cell) for r, row in enumerate(rows) for c, cell in enumerate(row) if cell != "")


def _xlsx(path, rows, merged, hidden):
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet("Data")
        for first, last, column in merged:
            sheet.merge_range(first, column, last, column, "")
        for row in hidden:
            sheet.set_row(row, options={"hidden": True})
        for row, column, cell in _filled(rows):
            if cell == NOT_AVAILABLE:
                sheet.write_formula(row, column, "=NA()", None, cell)
            else:
                sheet.write(row, column, cell)


def _xls(path, rows, merged, hidden):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Data", cell_overwrite_ok=True)
    for first, last, column in merged:
        sheet.merge(first, last, column, column)
    for row in hidden:
        sheet.row(row).hidden = True
    for row, column, cell in _filled(rows):
        if cell == NOT_AVAILABLE:
            sheet.row(row).set_cell_error(column, _NOT_AVAILABLE_CODE)
        else:
            sheet.write(row, column, cell)
    book.save(path)


def _record(kind, body=b""):
    def seven_bits_at_a_time(number):
        return bytes([number] if number < 128 else [number & 127 | 128, number >> 7])

    return seven_bits_at_a_time(kind) + seven_bits_at_a_time(len(body)) + body


def _wide(text):
    return struct.pack("<I", len(text)) + text.encode("utf-16-le")


def _xlsb(path, rows, merged, hidden):
    """The fewest records of [MS-XLSB] that make a workbook."""
    width = max(map(len, rows))
    sheet = _record(129) + _record(148, struct.pack("<4I", 0, len(rows) - 1, 0, width - 1))
    sheet += _record(145)
    for number, row in enumerate(rows):
        flags = 0x10 * (number in hidden)
        sheet += _record(0, struct.pack("<IIHBBBI", number, 0, 300, 0, flags, 0, 0))
        for _, column, cell in _filled([row]):
            start = struct.pack("<II", column, 0)
            if cell == NOT_AVAILABLE:
                sheet += _record(3, start + bytes([_NOT_AVAILABLE_CODE]))
            elif isinstance(cell, str):
                sheet += _record(6, start + _wide(cell))
            else:
                sheet += _record(5, start + struct.pack("<d", cell))
    sheet += _record(146) + _record(177, struct.pack("<I", len(merged)))
    for first, last, column in merged:
        sheet += _record(176, struct.pack("<4I", first, last, column, column))
    sheet += _record(178) + _record(130)
    entry = _record(156, struct.pack("<II", 0, 1) + _wide("rId1") + _wide("Data"))
    book = _record(131) + _record(143) + entry + _record(144) + _record(132)
    schemas = "http://schemas.openxmlformats.org"
    link = (
        f'<Relationships xmlns="{schemas}/package/2006/relationships"><Relationship Id="rId1" '
        f'Type="{schemas}/officeDocument/2006/relationships/{{}}" Target="{{}}"/></Relationships>'
    )
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr(
            "[Content_Types].xml",
            f'<Types xmlns="{schemas}/package/2006/content-types"><Default Extension="bin" '
            'ContentType="application/vnd.ms-excel.sheet.binary.macroEnabled.main"/></Types>',
        )
        archive.writestr("_rels/.rels", link.format("officeDocument", "xl/workbook.bin"))
        archive.writestr("xl/workbook.bin", book)
        archive.writestr("xl/_rels/workbook.bin.rels", link.format("worksheet", "worksheets/1.bin"))
        archive.writestr("xl/worksheets/1.bin", sheet)
