"""Writes the least .xlsb that holds texts and numbers, after the records of [MS-XLSB]."""

import struct
import zipfile

_OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_PACKAGE = "http://schemas.openxmlformats.org/package/2006"


def _seven_bits_a_byte(number):
    return bytes([number]) if number < 128 else bytes([number & 127 | 128]) + _seven_bits_a_byte(number >> 7)


def _record(kind, data=b""):
    return _seven_bits_a_byte(kind) + _seven_bits_a_byte(len(data)) + data


def _text(text):
    return struct.pack("<I", len(text)) + text.encode("utf-16-le")


def _sheet(rows, last_row):
    dimension = struct.pack("<4I", 0, last_row or len(rows) - 1, 0, max(map(len, rows)) - 1)
    records = [_record(129), _record(148, dimension), _record(145)]
    for number, row in enumerate(rows):
        records.append(_record(0, struct.pack("<IIH3BI", number, 0, 300, 0, 0, 0, 0)))
        for column, content in enumerate(row):
            cell = struct.pack("<II", column, 0)
            if not isinstance(content, str):
                records.append(_record(5, cell + struct.pack("<d", content)))
            elif content:
                records.append(_record(6, cell + _text(content)))
    return b"".join([*records, _record(146), _record(130)])


def _relationships(links):
    listed = "".join(
        f'<Relationship Id="{name}" Type="{_OFFICE}/{kind}" Target="{to}"/>' for name, kind, to in links
    )
    return f'<Relationships xmlns="{_PACKAGE}/relationships">{listed}</Relationships>'


def xlsb_file(path, tabs, last_row=0):
    numbered = list(enumerate(tabs, 1))
    listed = (_record(156, struct.pack("<II", 0, n) + _text(f"rId{n}") + _text(name)) for n, name in numbered)
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("_rels/.rels", _relationships([("rId1", "officeDocument", "xl/workbook.bin")]))
        archive.writestr(
            "xl/workbook.bin",
            b"".join(
                [_record(131), _record(143), *listed, _record(144), _record(157, bytes(26)), _record(132)]
            ),
        )
        links = [(f"rId{n}", "worksheet", f"worksheets/sheet{n}.bin") for n, _ in numbered]
        archive.writestr("xl/_rels/workbook.bin.rels", _relationships(links))
        for n, name in numbered:
            archive.writestr(f"xl/worksheets/sheet{n}.bin", _sheet(tabs[name], last_row))
    return path
