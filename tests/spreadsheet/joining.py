"""Moves our tabs into another workbook, as Excel's "move sheets" would."""

import posixpath
import re
from xml.sax.saxutils import escape

from openpyxl.utils import column_index_from_string

from tests.spreadsheet.parts import MAIN, RELATIONSHIPS, Parts, links_part
from tests.spreadsheet.sheet_rules import SHEET_ORDER

_STRINGS_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sharedStrings+xml"
_AFTER_NAMES = "<calcPr|<pivotCaches|<extLst|</workbook>"
_ELEMENT = r"<({})(?:\s[^>]*?)?(?:/>|(?<!/)>.*?</\1>)"
_FORMAT_SHIFT = 500
_PRIORITY_SHIFT = 100


def join(theirs, ours):
    """Takes two workbooks, as paths or bytes, and returns the `Parts` of one.

    Their parts keep their names and bytes, and their styles and strings keep their numbers.
    If a tab of theirs has the name of one of ours, what it holds is laid on ours.
    """
    joined = Parts.of(theirs)
    ours = Parts.of(ours)
    shifts = _add_styles(joined, ours)
    first_string = _add_strings(joined, ours)
    hidden = {tab.get("name") for tab in ours.xml(ours.workbook).iterfind("{*}sheets/*[@state='hidden']")}
    for name, part in ours.tabs.items():
        xml = _renumbered(ours.text(part), shifts, first_string)
        if name in joined.tabs:
            assert not ours.links(part)
            joined[joined.tabs[name]] = _overlaid(xml, joined.text(joined.tabs[name])).encode()
            continue
        _copy_links(joined, ours, part, joined.add_tab(name, xml))
        if name in hidden:
            joined.replace(joined.workbook, f'<sheet name="{re.escape(name)}"', r'\g<0> state="hidden"')
    _add_names(joined, ours)
    return joined


def _elements(name, xml):
    return [found[0] for found in re.finditer(_ELEMENT.format(name), xml, re.DOTALL)]


def _inside(element):
    return element.partition(">")[2].rpartition("<")[0]


def _shifted(xml, before, shift):
    return re.sub(rf"({before})(\d+)", lambda found: f"{found[1]}{int(found[2]) + shift}", xml)


def _add_styles(joined, ours):
    """Returns the number that our first entry has in each list."""
    part = joined.related(joined.workbook, "styles")
    own = ours.text(ours.related(ours.workbook, "styles"))
    own = _shifted(own, r'numFmtId="(?=\d{3})', _FORMAT_SHIFT)
    own = re.sub(r'xfId="\d+"', 'xfId="0"', own)
    if "<numFmts" not in joined.text(part):
        joined.insert(part, "<fonts", "<numFmts/>")
    shifts = {}
    lists = {"numFmts": "numFmt", "fonts": "font", "fills": "fill", "borders": "border"}
    for listing, item in (lists | {"cellXfs": "xf", "dxfs": "dxf"}).items():
        [old] = _elements(listing, joined.text(part))
        items = _elements(item, _inside(old))
        shifts[item] = len(items)
        items += _elements(item, "".join(map(_inside, _elements(listing, own))))
        new = f'<{listing} count="{len(items)}">{"".join(items)}</{listing}>'
        joined[part] = joined.text(part).replace(old, new, 1).encode()
        if item in ("font", "fill", "border"):
            own = _shifted(own, f'{item}Id="', shifts[item])
    return shifts


def _add_strings(joined, ours):
    """Returns the number of our first string."""
    first = len(joined.strings())
    if not ours.strings():
        return first
    part = joined.related(joined.workbook, "sharedStrings") or "xl/sharedStrings.xml"
    if part not in joined:
        joined.add(part, "", _STRINGS_TYPE)
        joined.link(joined.workbook, "sharedStrings", part)
    items = _elements("si", joined.text(part) + ours.text(ours.related(ours.workbook, "sharedStrings")))
    joined[part] = f'<sst xmlns="{MAIN}" uniqueCount="{len(items)}">{"".join(items)}</sst>'.encode()
    return first


def _renumbered(xml, shifts, first_string):
    xml = _shifted(xml, r' s="| style="', shifts["xf"])
    xml = _shifted(xml, ' dxfId="', shifts["dxf"])
    xml = _shifted(xml, ' t="s"[^>]*><v>', first_string)
    return re.sub(r' tabSelected="\w+"', "", xml)


def _copy_links(joined, ours, part, copy):
    """Copies all that hangs on a part of ours, under names that are free."""
    if not ours.links(part):
        return
    links = ours.text(links_part(part))
    for link in (link for link in ours.links(part) if link.part):
        folder, name = posixpath.split(link.part)
        target = f"{folder}/moved-{name}"
        joined.add(target, ours[link.part], ours.content_types()[link.part])
        links = links.replace(f'"{link.target}"', f'"/{target}"')
        _copy_links(joined, ours, link.part, target)
    joined[links_part(copy)] = links.encode()


def _add_names(joined, ours):
    if "<definedNames" not in joined.text(joined.workbook):
        joined.insert(joined.workbook, _AFTER_NAMES, "<definedNames></definedNames>")
    tabs = list(joined.tabs)
    taken = joined.names
    for (name, tab), formula in ours.names.items():
        if (name, tab) not in taken:
            scope = f' localSheetId="{tabs.index(tab)}"' if tab else ""
            defined = f'<definedName name="{name}"{scope}>{escape(formula)}</definedName>'
            joined.insert(joined.workbook, "</definedNames>", defined)


def _overlaid(ours, theirs):
    """Lists hold the entries of both. Of any other element, ours is taken if there is one."""
    start = re.search(r"<worksheet[^>]*>", theirs)[0]
    if "xmlns:r=" not in start:
        start = start.replace(">", f' xmlns:r="{RELATIONSHIPS}">')
    own = _children(_shifted(ours, ' priority="', _PRIORITY_SHIFT))
    other = _children(theirs)
    children = []
    for name in SHEET_ORDER.split():
        both = own[name] + other[name]
        if name == "sheetData":
            children.append(f"<sheetData>{_rows(both)}</sheetData>")
        elif name in ("mergeCells", "dataValidations", "hyperlinks") and both:
            children.append(f"<{name}>{''.join(map(_inside, both))}</{name}>")
        elif name != "dimension":
            children += both if name == "conditionalFormatting" else both[:1]
    return f"{start}{''.join(children)}</worksheet>"


def _children(sheet):
    children = {name: [] for name in SHEET_ORDER.split()}
    for found in re.finditer(_ELEMENT.format("|".join(children)), sheet, re.DOTALL):
        children[found[1]].append(found[0])
    return children


def _rows(tables):
    """A later table's cell takes the place of an earlier one's."""
    starts = {}
    cells = {}
    for row in _elements("row", "".join(tables)):
        number = int(re.search(r' r="(\d+)"', row)[1])
        starts.setdefault(number, re.sub(r' spans="[^"]*"|/$', "", row.partition(">")[0]))
        for cell in _elements("c", row):
            column = column_index_from_string(re.search(r' r="([A-Z]+)', cell)[1])
            cells.setdefault(number, {})[column] = cell
    rows = ((starts[number], sorted(cells.get(number, {}).items())) for number in sorted(starts))
    return "".join(f"{start}>{''.join(cell for _, cell in row)}</row>" for start, row in rows)
