"""A workbook that is being edited: a user's package with our changes put in, or a new one."""

from __future__ import annotations

import io
import re
from itertools import count

from ...formula.excel.marks import is_marked
from ..grid import Spreadsheet
from .archive import Archive
from .package import Package
from .references import TabChange, unshared
from .sheet import Sheet
from .stylesheet import Stylesheet
from .workbook_part import TabEntry, WorkbookPart
from .xml_text import DECLARATION, MAIN, element, elements_named, with_attributes

_SHEET_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"
_WORKBOOK_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"
_MACRO_WORKBOOK_TYPE = "application/vnd.ms-excel.sheet.macroEnabled.main+xml"
_EMPTY_SHEET = (
    '<sheetViews><sheetView workbookViewId="0"/></sheetViews>'
    '<sheetFormatPr defaultRowHeight="15"/><sheetData/>'
)
_SELECTED = re.compile(rb"""\stabSelected=["'](?:1|true)["']""")
_VIEW_BYTES = 4000
# The kinds of part that may point at cells.
_POINTING = re.compile(r"chart|drawing|pivotcachedefinition|ctrlprop|table|sheet", re.IGNORECASE)


class WorkbookEditor:
    """`found` is the workbook as it was read, which gives the meaning of the cells."""

    def __init__(self, archive: Archive, found: Spreadsheet) -> None:
        self.package = Package(archive)
        self.workbook = WorkbookPart(self.package)
        self.styles = Stylesheet(self.package, self.workbook.part)
        self.sheets: dict[TabEntry, Sheet] = {}
        self.changes: list[TabChange] = []
        self._grids = {tab: found.tab(tab.name) for tab in self.workbook.worksheets}

    @classmethod
    def new(cls) -> WorkbookEditor:
        """With no tab, and with no styles: openpyxl's own font has its elements in the wrong order."""
        from openpyxl import Workbook

        blank = Workbook()
        blank.properties.creator = "worksheets"
        buffer = io.BytesIO()
        blank.save(buffer)
        editor = cls(Archive(buffer.getvalue()), Spreadsheet([]))
        workbook = editor.workbook
        workbook.remove_tab(workbook.tabs[0])
        editor.package.write(
            editor.package.related(workbook.part, "styles"), element("styleSheet", xmlns=MAIN)
        )
        editor.styles = Stylesheet(editor.package, workbook.part)
        return editor

    def sheet(self, name: str) -> Sheet:
        """Opens a tab for editing. That must come before any of them is changed by `follow`."""
        tab = self.workbook.tab(name)
        if tab not in self.sheets:
            self.sheets[tab] = Sheet(tab, self.workbook, self.styles, self._grids.get(tab))
        return self.sheets[tab]

    def position(self, sheet: Sheet) -> int:
        return self.workbook.tabs.index(sheet.tab)

    def free_name(self, name: str) -> str:
        taken = {tab.name.lower() for tab in self.workbook.tabs}
        numbered = (f"{name[:26]} ({number})" for number in count(2))
        return name if name.lower() not in taken else next(n for n in numbered if n.lower() not in taken)

    def add_sheet(self, name: str, position: int | None = None) -> Sheet:
        """The name gains a number if it is taken."""
        xml = DECLARATION + element("worksheet", _EMPTY_SHEET, xmlns=MAIN)
        part = self.package.add("xl/worksheets/sheet{}.xml", xml, _SHEET_TYPE)
        return self.sheet(self.workbook.add_tab(self.free_name(name), part, position).name)

    def remove_sheet(self, sheet: Sheet) -> None:
        del self.sheets[sheet.tab]
        self.workbook.remove_tab(sheet.tab)

    def follow(self, change: TabChange) -> None:
        """Makes the change to its tab, and to all that points at it."""
        self.changes.append(change)
        changed = self.sheet(change.tab)
        for defined in self.workbook.names:
            defined.formula = change.in_formula(defined.formula, is_on_tab=False)
        for sheet in self.sheets.values():
            _follow_on_sheet(change, sheet, sheet is changed)
        changed.move(change.new_row, change.new_column)
        hanging = {link.part for link in self.package.relationships(changed.tab.part) if link.kind != "image"}
        open_parts = {tab.part for tab in self.sheets}
        for part in self.package.parts:
            if part not in open_parts and part.lower().endswith((".xml", ".vml", ".rels")):
                self._follow_in_part(change, part, part in hanging)
        if change.new_name:
            self.workbook.rename_tab(changed.tab, change.new_name)

    def _follow_in_part(self, change: TabChange, part: str, is_on_tab: bool) -> None:
        may_point = _POINTING.search(part) and "externalLink" not in part
        if not is_on_tab and not (may_point and self.package.mentions(part, [change.tab])):
            return
        old = self.package.text(part)
        name = change.tab.lower().replace("'", "''")
        separate = unshared(old, lambda formula: name in formula.lower())
        new = change.in_part(separate, is_on_tab)
        if new != separate:
            self.package.write(part, new)

    def show(self, tab: TabEntry) -> None:
        tab.set_hidden(False)
        self.workbook.active = tab

    def _select_active_tab(self) -> None:
        """With two tabs selected, Excel would type into both."""
        for tab in (tab for tab in self.workbook.tabs if tab.part):
            is_active = tab is self.workbook.active
            if tab in self.sheets:
                document = self.sheets[tab].document
                views = elements_named("sheetView", document.get("sheetViews"))
                selected = [with_attributes(view, tabSelected=1 if is_active else None) for view in views]
                document.put_list("sheetViews", selected, counted=False)
            elif not is_active and _SELECTED.search(self.package.start_of(tab.part, _VIEW_BYTES)):
                xml = _SELECTED.sub(b"", self.package.read(tab.part), count=1)
                self.package.write(tab.part, xml.decode("utf-8", "surrogateescape"))

    def _remove_macros(self) -> None:
        package = self.package
        for tab in [tab for tab in self.workbook.tabs if tab.kind.endswith("Macrosheet")]:
            self.workbook.remove_tab(tab)
        self._unlink_from_workbook("vbaProject")
        for part in [part for part in package.parts if part.lower().endswith("vbaproject.bin")]:
            package.remove(part)
        package.drop_unused_default("bin")

    def _unlink_from_workbook(self, kind: str) -> None:
        links = self.package.relationships(self.workbook.part)
        self.package.unlink(self.workbook.part, [link.id for link in links if link.kind == kind])

    def to_bytes(self, as_xlsm: bool = False) -> bytes:
        if not as_xlsm and self.workbook.has_macros:
            self._remove_macros()
        self.package.set_content_type(self.workbook.part, _MACRO_WORKBOOK_TYPE if as_xlsm else _WORKBOOK_TYPE)
        self._unlink_from_workbook("calcChain")  # It lists each formula's cell, and Excel makes it anew.
        self._select_active_tab()
        for sheet in self.sheets.values():
            sheet.save()
        self.styles.save()
        self.workbook.save()
        return self.package.to_bytes()


def _follow_on_sheet(change: TabChange, sheet: Sheet, is_on_tab: bool) -> None:
    sheet.store_lists()
    sheet.document.children = [change.in_part(child, is_on_tab) for child in sheet.document.children]
    name = change.tab.lower().replace("'", "''")
    rewritten = sheet.to_be_rewritten()
    for (row, column), cell in sheet.cells.items():
        formula = cell.value.formula
        if row in rewritten.rows and column in rewritten.columns and is_marked(formula):
            continue
        if formula and (is_on_tab or name in formula.lower()):
            cell.body = change.in_part(cell.body, is_on_tab)
            cell.value = cell.value._replace(formula=change.in_formula(formula, is_on_tab))
