"""Changes cells of a workbook, and has a spreadsheet program work it out from nothing."""

import re
import subprocess
import zipfile

import ironcalc
from python_calamine import CalamineWorkbook

from c3rules.filing.addresses import letters


def parts_of(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name).decode() for name in archive.namelist()}


def first_cells(path, sheet):
    """For each array along one axis on a sheet, its heading and the address of its first cell."""
    book = CalamineWorkbook.from_path(path)
    if sheet not in book.sheet_names:
        return {}
    names, headings, *_ = book.get_sheet_by_name(sheet).to_python(skip_empty_area=False)
    return {
        name: (headings[column], f"'{sheet}'!${letters(column + 1)}$4")
        for column, name in enumerate(names)
        if name
    }


def changed(path, target, cells):
    """A copy with other values in some cells, by name or address, and no saved result."""
    parts = parts_of(path)
    book = parts["xl/workbook.xml"]
    sheets = re.findall('<sheet name="([^"]+)"', book)
    for name, value in cells.items():
        address = name if "!" in name else re.search(f'name="{name}">([^<]+)<', book)[1]
        sheet, column, row = re.fullmatch(r"'?(.+?)'?!\$(\w+)\$(\d+)", address).groups()
        part = f"xl/worksheets/sheet{sheets.index(sheet) + 1}.xml"
        kind = {bool: ' t="b"', str: ' t="str"'}.get(type(value), "")
        text = int(value) if isinstance(value, bool) else value
        cell = rf'(<c r="{column}{row}" s="\d+")[^>]*>(<v>[^<]*</v>|<is>.*?</is>)'
        parts[part], count = re.subn(cell, rf"\1{kind}><v>{text}</v>", parts[part])
        assert count == 1, name
    with zipfile.ZipFile(target, "w") as archive:
        for name, text in parts.items():
            archive.writestr(name, re.sub(r'( t="\w+")?>(<f>[^<]*</f>)<v>[^<]*</v>', r">\2", text))
    return target


def recalculated(paths, folder):
    """For each workbook, its summary: by result and version, a value, or '' for none or #N/A."""
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", folder / "out"]
    subprocess.run([*command, *paths], check=True, capture_output=True)
    return [_summary(folder / "out" / path.name) for path in paths]


def recalculated_by_ironcalc(path):
    """The same from a second program, which has Excel's implicit intersection."""
    model = ironcalc.load_from_xlsx(str(path))
    model.evaluate()
    model.save_to_xlsx(str(target := path.with_name(f"ironcalc-{path.name}")))
    return _summary(target)


def _summary(path):
    sheet = CalamineWorkbook.from_path(path).get_sheet_by_name("Summary")
    _, _, (_, _, *versions), *rows = sheet.to_python(skip_empty_area=False)
    return {name: dict(zip(versions, cells, strict=True)) for _, name, *cells in rows if name}
