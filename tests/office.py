"""Changes named cells of a workbook, and has LibreOffice work it out from nothing."""

import re
import subprocess
import zipfile

from python_calamine import CalamineWorkbook

SHEETS = {"Inputs": "xl/worksheets/sheet2.xml", "Calculation": "xl/worksheets/sheet3.xml"}


def parts_of(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name).decode() for name in archive.namelist()}


def changed(path, target, cells):
    """A copy with other values in some named cells, and no saved result in any formula."""
    parts = parts_of(path)
    for name, value in cells.items():
        place = re.search(rf"name=\"{name}\">'?(\w+)'?!\$(\w+)\$(\d+)<", parts["xl/workbook.xml"])
        kind = {bool: ' t="b"', str: ' t="str"'}.get(type(value), "")
        text = int(value) if isinstance(value, bool) else value
        cell = rf'(<c r="{place[2]}{place[3]}" s="\d+")[^>]*><v>[^<]*</v>'
        parts[SHEETS[place[1]]], count = re.subn(
            cell, rf"\1{kind}><v>{text}</v>", parts[SHEETS[place[1]]]
        )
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
    found = []
    for path in paths:
        book = CalamineWorkbook.from_path(folder / "out" / path.name)
        _, _, (_, _, *versions), *rows = book.get_sheet_by_name("Summary").to_python(
            skip_empty_area=False
        )
        found.append(
            {name: dict(zip(versions, cells, strict=True)) for _, name, *cells in rows if name}
        )
    return found
