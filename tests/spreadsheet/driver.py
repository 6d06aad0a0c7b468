"""Edits workbooks in LibreOffice as a person would. It runs under the Python that has the `uno` module.

Each line of standard input is a job in JSON, and is answered with what the watched cells then show.
"""

import json
import os
import subprocess
import sys
import time
from pathlib import Path

import uno
from com.sun.star.beans import PropertyValue
from com.sun.star.connection import NoConnectException
from com.sun.star.table import TableSortField

FILTERS = {".xlsx": "Calc MS Excel 2007 XML", ".ods": "calc8", ".xls": "MS Excel 97"}


def properties(**values):
    return tuple(PropertyValue(Name=name, Value=value) for name, value in values.items())


def connect(pipe):
    local = uno.getComponentContext()
    resolver = local.ServiceManager.createInstanceWithContext("com.sun.star.bridge.UnoUrlResolver", local)
    for _ in range(600):
        try:
            context = resolver.resolve(f"uno:{pipe};urp;StarOffice.ComponentContext")
            return context.ServiceManager.createInstanceWithContext("com.sun.star.frame.Desktop", context)
        except NoConnectException:
            time.sleep(0.2)
    raise SystemExit("LibreOffice did not start")


class Editor:
    """A method for each kind of edit. Tabs go by the names that they had when the file was opened."""

    def __init__(self, document):
        self.sheets = document.Sheets
        self.tabs = {sheet.Name: sheet for sheet in self.sheets}

    def tab(self, name):
        if name not in self.tabs:
            self.sheets.insertNewByName(name, self.sheets.Count)
            self.tabs[name] = self.sheets.getByName(name)
        self.tabs[name].unprotect("")
        return self.tabs[name]

    def cells(self, tab, cells):
        return self.tab(tab).getCellRangeByName(cells)

    def type(self, tab, cell, content):
        target = self.cells(tab, cell)
        if not isinstance(content, str):
            target.Value = content
        elif content.startswith("="):
            target.Formula = content
        else:
            target.String = content

    def replace_in_formula(self, tab, cell, old, new):
        target = self.cells(tab, cell)
        head, _, tail = target.Formula.rpartition(old)
        target.Formula = head + new + tail

    def format_text(self, tab, cell, runs):
        """Each run is its text, and `raised`, `struck` or nothing."""
        target = self.cells(tab, cell)
        target.String = "".join(text for text, _ in runs)
        cursor = target.createTextCursor()
        cursor.gotoStart(False)
        for text, look in runs:
            cursor.goRight(len(text), True)
            if look:
                cursor.setPropertyValue(
                    *{"raised": ("CharEscapement", 33), "struck": ("CharStrikeout", 1)}[look]
                )
            cursor.collapseToEnd()

    def clear(self, tab, cells):
        self.cells(tab, cells).clearContents(1 | 2 | 4 | 16)

    def cut(self, tab, cells, to_tab, to_cell):
        self.tab(tab).moveRange(self.cells(to_tab, to_cell).CellAddress, self.cells(tab, cells).RangeAddress)

    def copy(self, tab, cells, to_tab, to_cell):
        self.tab(tab).copyRange(self.cells(to_tab, to_cell).CellAddress, self.cells(tab, cells).RangeAddress)

    def fill_down(self, tab, cells):
        self.cells(tab, cells).fillAuto(uno.Enum("com.sun.star.sheet.FillDirection", "TO_BOTTOM"), 1)

    def sort(self, tab, cells, by):
        fields = uno.Any(
            "[]com.sun.star.table.TableSortField", (TableSortField(Field=by, IsAscending=False),)
        )
        self.cells(tab, cells).sort(properties(SortFields=fields, ContainsHeader=False))

    def insert_row(self, tab, row):
        self.tab(tab).Rows.insertByIndex(row - 1, 1)

    def delete_row(self, tab, row):
        self.tab(tab).Rows.removeByIndex(row - 1, 1)

    def insert_column(self, tab, column):
        self.tab(tab).Columns.insertByIndex(column - 1, 1)

    def delete_column(self, tab, column):
        self.tab(tab).Columns.removeByIndex(column - 1, 1)

    def copy_tab(self, tab, name):
        self.sheets.copyByName(self.tabs[tab].Name, name, self.sheets.Count)
        self.tabs[name] = self.sheets.getByName(name)

    def rename_tab(self, tab, name):
        self.tabs[tab].Name = name


def shown(cell):
    if cell.getError():
        return "#"
    is_number = cell.Type.value == "VALUE" or (cell.Type.value == "FORMULA" and cell.FormulaResultType2 == 1)
    return cell.Value if is_number else cell.String


def do(job, desktop):
    document = desktop.loadComponentFromURL(
        Path(job["source"]).as_uri(), "_blank", 0, properties(Hidden=True)
    )
    try:
        editor = Editor(document)
        watched = [editor.tabs[tab].getCellRangeByName(cell) for tab, cell in job["watched"]]
        for name, *args in job["edits"]:
            getattr(editor, name)(*args)
        document.calculateAll()
        target = Path(job["target"])
        document.storeToURL(target.as_uri(), properties(FilterName=FILTERS[target.suffix]))
        return [shown(cell) for cell in watched]
    finally:
        document.close(True)


def main(program, profile):
    pipe = f"pipe,name=worksheets{os.getpid()}"
    command = [
        program,
        f"-env:UserInstallation={profile}",
        "--headless",
        "--norestore",
        f"--accept={pipe};urp;",
    ]
    with subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL) as office:
        desktop = connect(pipe)
        try:
            for line in sys.stdin:
                print(json.dumps(do(json.loads(line), desktop)), flush=True)
        finally:
            desktop.terminate()
            office.wait(60)


if __name__ == "__main__":
    main(*sys.argv[1:])
