"""Workbooks as an expert might make them, written by XlsxWriter in the forms that Excel saves."""

import io
from contextlib import contextmanager

import xlsxwriter
from PIL import Image

from tests.spreadsheet.parts import Parts

MACROS = b"\xd0\xcf\x11\xe0 stands for a project of macros"
THREADS = "http://schemas.microsoft.com/office/spreadsheetml/2018/threadedcomments"
_GUID = "{11111111-2222-3333-4444-555555555555}"
_OFFICE_2017 = "http://schemas.microsoft.com/office/2017/10/relationships"


@contextmanager
def building(path):
    """The first tab is called Mine."""
    with xlsxwriter.Workbook(path) as workbook:
        yield workbook, workbook.add_worksheet("Mine")


def picture(kind="PNG"):
    buffer = io.BytesIO()
    Image.new("RGB", (8, 8), "red").save(buffer, kind)
    return {"image_data": buffer}


def chart(workbook, values):
    made = workbook.add_chart({"type": "column"})
    made.add_series(
        {"values": values, "data_labels": {"value": True}, "gradient": {"colors": ["red", "blue"]}}
    )
    return made


def add_macros(workbook):
    workbook.add_vba_project(io.BytesIO(MACROS), is_stream=True)


def add_thread(parts, tab, cell):
    """The cell must have a comment already, as it does in Excel."""
    person = f'<person displayName="Expert" id="{_GUID}" userId="Expert" providerId="None"/>'
    people = f'<personList xmlns="{THREADS}">{person}</personList>'
    parts.add("xl/persons/person.xml", people, "application/vnd.ms-excel.person+xml")
    parts.link(parts.workbook, f"{_OFFICE_2017}/person", "xl/persons/person.xml")
    thread = (
        f'<threadedComment ref="{cell}" personId="{_GUID}" id="{_GUID}"><text>Why?</text></threadedComment>'
    )
    part = "xl/threadedComments/threadedComment1.xml"
    threads = f'<ThreadedComments xmlns="{THREADS}">{thread}</ThreadedComments>'
    parts.add(part, threads, "application/vnd.ms-excel.threadedcomments+xml")
    parts.link(parts.tabs[tab], f"{_OFFICE_2017}/threadedComment", part)


def add_unknown_parts(parts: Parts, tab):
    """Parts and extensions of kinds that no program knows, on the package, the workbook and a tab."""
    owners = {"package": "", "workbook": parts.workbook, "tab": parts.tabs[tab]}
    for name, owner in owners.items():
        part = f"future/{name}.xml"
        xml = "<?xml version='1.0' encoding='UTF-16'?>\r\n<future  ref='G12'><f>A1</f><!-- é --></future>"
        parts.add(part, xml.encode("utf-16"), "application/vnd.example.future+xml")
        parts.link(owner, "urn:example/future", part)
    parts.add("future/deeper.dat", bytes(range(256)), "application/vnd.example.deeper")
    parts.link("future/tab.xml", "urn:example/deeper", "future/deeper.dat")
    parts.add("future/unlinked.bin", b"", "application/vnd.example.unlinked")
    extension = (
        '<ext uri="urn:example" xmlns:u="urn:example"><u:future u:kept="yes">a &amp; b</u:future></ext>'
    )
    styles = parts.related(parts.workbook, "styles")
    for part, end in (
        (parts.workbook, "</workbook>"),
        (owners["tab"], "</worksheet>"),
        (styles, "</styleSheet>"),
    ):
        if f"</extLst>{end}" not in parts.text(part):
            parts.insert(part, end, "<extLst></extLst>")
        parts.insert(part, f"</extLst>{end}", extension)


def _styles(workbook, sheet):
    bold = workbook.add_format({"bold": True, "num_format": '0.0" kt"', "bg_color": "yellow", "border": 2})
    sheet.write("D1", 1.5, bold)
    sheet.write_rich_string("D2", bold, "Bilan", " ", bold, "2019")
    sheet.conditional_format("A1:A3", {"type": "cell", "criteria": ">", "value": 1, "format": bold})
    sheet.conditional_format("B1:B3", {"type": "data_bar", "data_bar_2010": True})


def _chart_tab(workbook, sheet):
    tab = workbook.add_chartsheet("Graph")
    tab.set_chart(chart(workbook, "=Mine!$A$1:$A$3"))
    tab.activate()


def _names(workbook, sheet):
    workbook.define_name("Rate", "=Mine!$A$1")
    workbook.define_name("Mine!Local", "=Mine!$A$2")
    sheet.print_area("A1:B3")
    workbook.add_worksheet("Secret").very_hidden()


def _header_image(workbook, sheet):
    sheet.set_header("&L&G", {"image_left": "logo.png", "image_data_left": picture()["image_data"]})


# Each adds to a tab that has figures in A1:B3.
FEATURES = {
    "styles": _styles,
    "names": _names,
    "chart tab": _chart_tab,
    "header image": _header_image,
    "button": lambda workbook, sheet: sheet.insert_button("D2", {"macro": "go", "caption": "Go"}),
    "text box": lambda workbook, sheet: sheet.insert_textbox("D2", "Provisional"),
    "sparkline": lambda workbook, sheet: sheet.add_sparkline("D2", {"range": "A1:A3"}),
    "table": lambda workbook, sheet: sheet.add_table("D1:E4", {"data": [[1, 2]], "total_row": True}),
    "chart": lambda workbook, sheet: sheet.insert_chart("D2", chart(workbook, "=Mine!$A$1:$A$3")),
    "dynamic array": lambda workbook, sheet: sheet.write_dynamic_array_formula(
        "D1:D3", "=SORT(A1:A3)", None, 1
    ),
    "image": lambda workbook, sheet: sheet.insert_image("D2", "photo.jpeg", picture("JPEG")),
    "image in a cell": lambda workbook, sheet: sheet.embed_image("D2", "logo.png", picture()),
    "check box": lambda workbook, sheet: sheet.insert_checkbox("D2", True),
    "comment": lambda workbook, sheet: sheet.write_comment("A1", "Ask customs"),
    "macros": lambda workbook, sheet: add_macros(workbook),
}


def with_features(path, *names):
    with building(path) as (workbook, sheet):
        sheet.write_column("A1", [1, 2, 3])
        sheet.write_column("B1", [4, 5, 6])
        for name in names:
            FEATURES[name](workbook, sheet)
    return path
