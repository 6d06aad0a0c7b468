"""The list of a workbook's tabs, its defined names and its settings."""

from __future__ import annotations

from dataclasses import dataclass, field

from ...core.text import refusal
from ...errors import FileError
from .package import Package
from .xml_text import (
    Document,
    attributes_of,
    content_of,
    element,
    elements_named,
    escape,
    relationship_id,
    unescape,
    with_attributes,
    without_excel_escapes,
)

_ORDER = """fileVersion fileSharing workbookPr workbookProtection bookViews sheets functionGroups
externalReferences definedNames calcPr""".split()  # noqa: SIM905
_TRUE = ("1", "true")


@dataclass(eq=False)
class TabEntry:
    """`kind` is `worksheet`, `chartsheet` or a rarer one. `xml` is its element in the list of tabs."""

    name: str
    kind: str
    part: str
    xml: str

    def set_hidden(self, hidden: bool) -> None:
        if hidden == (attributes_of(self.xml).get("state", "visible") == "visible"):
            self.xml = with_attributes(self.xml, state="hidden" if hidden else None)


@dataclass
class DefinedName:
    """With a `tab`, the name holds on that tab alone."""

    name: str
    formula: str
    tab: TabEntry | None = None
    attributes: dict[str, str] = field(default_factory=dict)


class WorkbookPart:
    def __init__(self, package: Package) -> None:
        self.package = package
        self.part = package.related("", "officeDocument") or package.find("xl/workbook.xml")
        if self.part.endswith(".bin"):
            raise FileError(refusal("xlsb"))
        if not self.part or b"spreadsheetml" not in package.read(self.part)[:4000]:
            raise FileError(refusal("other-zip"))
        self.document = Document(package.text(self.part), _ORDER)
        self.tabs = self._read_tabs()
        self.names = list(
            map(self._read_name, elements_named("definedName", self.document.get("definedNames")))
        )
        view = attributes_of(content_of(self.document.get("bookViews")))
        self.active = self._tab_at(view.get("activeTab", "0"))

    def _read_tabs(self) -> list[TabEntry]:
        links = {link.id: link for link in self.package.relationships(self.part)}
        tabs = []
        for xml in elements_named("sheet", self.document.get("sheets")):
            name = without_excel_escapes(attributes_of(xml)["name"])
            link_id = relationship_id(xml)
            link = links[link_id] if link_id else None
            if link and not link.part:
                raise KeyError(link_id)
            tabs.append(TabEntry(name, link.kind if link else "", link.part if link else "", xml))
        return tabs

    def _tab_at(self, position: str) -> TabEntry | None:
        return self.tabs[int(position)] if position.isdecimal() and int(position) < len(self.tabs) else None

    def _read_name(self, xml: str) -> DefinedName:
        attributes = attributes_of(xml)
        tab = self._tab_at(attributes.get("localSheetId", ""))
        return DefinedName(attributes["name"], unescape(content_of(xml)), tab, attributes)

    @property
    def worksheets(self) -> list[TabEntry]:
        return [tab for tab in self.tabs if tab.kind == "worksheet"]

    @property
    def counts_from_1904(self) -> bool:
        return attributes_of(self.document.get("workbookPr")).get("date1904") in _TRUE

    @property
    def is_calculated_by_hand(self) -> bool:
        return attributes_of(self.document.get("calcPr")).get("calcMode") == "manual"

    @property
    def has_macros(self) -> bool:
        has_project = any(part.lower().endswith("vbaproject.bin") for part in self.package.parts)
        return has_project or any(tab.kind.endswith("Macrosheet") for tab in self.tabs)

    def tab(self, name: str) -> TabEntry:
        return next(tab for tab in self.tabs if tab.name == name)

    def defined(self, name: str, tab: TabEntry | None = None) -> str:
        matching = (own for own in self.names if own.name.lower() == name.lower() and own.tab is tab)
        return next((own.formula for own in matching), "")

    def define(self, name: str, formula: str, tab: TabEntry | None = None) -> None:
        """A name for the whole workbook replaces the copies of it that copying a tab leaves."""
        namesakes = [own for own in self.names if own.name.lower() == name.lower()]
        existing = next((own for own in namesakes if own.tab is tab), None)
        if existing:
            existing.formula = formula
        else:
            self.names.append(DefinedName(name, formula, tab))
        if tab is None:
            self.names = [own for own in self.names if own.tab is None or own not in namesakes]

    def add_tab(self, name: str, part: str, position: int | None) -> TabEntry:
        link_id = self.package.link(self.part, "worksheet", part)
        number = 1 + max((int(attributes_of(tab.xml).get("sheetId", 0)) for tab in self.tabs), default=0)
        link = {f"{self.document.relationship_prefix()}:id": link_id}
        tab = TabEntry(name, "worksheet", part, element("sheet", name=name, sheetId=number, **link))
        self.tabs.insert(len(self.tabs) if position is None else position, tab)
        return tab

    def rename_tab(self, tab: TabEntry, name: str) -> None:
        tab.name = name
        tab.xml = with_attributes(tab.xml, name=name)

    def remove_tab(self, tab: TabEntry) -> None:
        self.tabs.remove(tab)
        self.names = [own for own in self.names if own.tab is not tab]
        self.package.unlink(self.part, [relationship_id(tab.xml)])
        if self.active is tab:
            self.active = None

    def save(self) -> None:
        document = self.document
        document.put_list("sheets", [tab.xml for tab in self.tabs], counted=False)
        document.put_list("definedNames", list(map(self._name_element, self.names)), counted=False)
        document.update("calcPr", calcMode=None, fullCalcOnLoad=1)
        view, *other_views = elements_named("workbookView", document.get("bookViews")) or ["<workbookView/>"]
        active = self.tabs.index(self.active) if self.active else 0
        first_shown = min(active, int(attributes_of(view).get("firstSheet", 0)))
        view = with_attributes(view, activeTab=active, firstSheet=first_shown or None)
        document.put_list("bookViews", [view, *other_views], counted=False)
        self.package.write(self.part, str(document))

    def _name_element(self, defined: DefinedName) -> str:
        position = self.tabs.index(defined.tab) if defined.tab else None
        attributes = {"name": defined.name, **defined.attributes, "localSheetId": position}
        return element("definedName", escape(defined.formula), **attributes)
