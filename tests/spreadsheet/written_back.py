"""What it means for a workbook to come back whole and sound."""

import re
from datetime import datetime, timedelta

from tests.spreadsheet.package_rules import faults
from tests.spreadsheet.parts import TYPES, Parts, canonical, links_part, local
from tests.support import read, run

_LISTINGS = {"Summary", "Checks", "Factors", "Lists"}
_STYLE_LISTS_ADDED_TO = {"numFmts", "fonts", "fills", "borders", "cellXfs", "dxfs"}
_WORKBOOK_ELEMENTS_EDITED = {"bookViews", "sheets", "definedNames", "calcPr"}


class Filled:
    """Runs `fill`. `before` and `after` are the parts of the two files, and `book` is the output as read."""

    def __init__(self, source, output=None, code=0, command=None):
        self.source = source
        self.output = output or source.with_stem("filled")
        self.ran = run(*(command or ("fill", source)), "-o", self.output)
        assert self.ran.code == code, self.ran.err
        self.before = Parts.of(source)
        self.after = Parts.of(self.output)
        self.book = read(self.output)

    def place(self, address):
        return self.book.placement.place(address)

    def stored(self, address):
        place = self.place(address)
        return self.after.cells(place.tab)[place.cell].value

    def assert_sound(self):
        assert (
            faults(self.output.read_bytes(), self.output.suffix) - faults(self.source.read_bytes()) == set()
        )

    def assert_whole(self, but=()):
        """All that is not ours has the same bytes, `but` for the parts named."""
        self.assert_sound()
        assert "cannot carry" not in self.ran.err
        theirs = self._their_parts() - set(but)
        assert {part for part in theirs if self.after.get(part) != self.before[part]} == set()
        old_types = self.before.content_types()
        new_types = self.after.content_types()
        assert {part for part in theirs if new_types[part] != old_types[part]} == set()
        self._assert_links_kept(theirs)
        self._assert_workbook_kept()
        self._assert_styles_kept()
        strings = [canonical(item) for item in self.before.strings()]
        assert [canonical(item) for item in self.after.strings()[: len(strings)]] == strings

    def _their_parts(self):
        before = self.before
        edited = {TYPES, before.workbook}
        edited |= {before.related(before.workbook, kind) for kind in ("styles", "sharedStrings", "calcChain")}
        our_tabs = {tab.name for tab in self.book.placement.tabs.values()}
        for name, part in before.tabs.items():
            if name in _LISTINGS:
                edited |= {part, *before.hanging_on(part)}
            elif name in our_tabs:
                edited.add(part)
                if self.after.comments(name) != before.comments(name):
                    edited |= {before.related(part, kind) for kind in ("comments", "vmlDrawing")}
        return before.keys() - edited - {links_part(part) for part in edited if part}

    def _assert_links_kept(self, theirs):
        for part in (self.before.workbook, *self.before.tabs.values()):
            kept = {link[:3] for link in self.after.links(part)}
            assert {link[:3] for link in self.before.links(part) if link.part in theirs} <= kept

    def _assert_workbook_kept(self):
        def settings(parts):
            root = parts.xml(parts.workbook)
            return [canonical(child) for child in root if local(child.tag) not in _WORKBOOK_ELEMENTS_EDITED]

        def tabs(parts):
            listed = parts.xml(parts.workbook).iterfind("{*}sheets/*")
            states = [(tab.get("name"), tab.get("state", "visible")) for tab in listed]
            return [state for state in states if state[0] in self.before.tabs]

        assert settings(self.after) == settings(self.before)
        assert tabs(self.after) == tabs(self.before)
        assert self.before.names.keys() <= self.after.names.keys()

    def _assert_styles_kept(self):
        old = self.before.xml(self.before.related(self.before.workbook, "styles"))
        new = self.after.xml(self.after.related(self.after.workbook, "styles"))
        for listing in old:
            entries = [canonical(entry) for entry in new.find(listing.tag)]
            if local(listing.tag) in _STYLE_LISTS_ADDED_TO:
                entries = entries[: len(listing)]
            assert entries == [canonical(entry) for entry in listing]


def every_command_reads(path, folder, address):
    """Returns what `export` prints."""
    has_errors = bool(read(path).errors)
    exported = run("export", path)
    assert exported.code == has_errors
    for command in (["check"], ["summary"], ["merge", "-o", folder / "merged.xlsx"]):
        assert run(*command, path).code == has_errors, command
    assert run("explain", path, address).code in (0, has_errors)
    assert faults((folder / "merged.xlsx").read_bytes(), ".xlsx") == set()
    for command in (
        ["report", path, "--draws", 100, "-o", folder / "report.html"],
        ["template", "--from", path, "-o", folder / "next.xlsx"],
        ["diff", path, path, "-o", folder / "diff.xlsx"],
    ):
        ran = run(*command)
        assert ran.code == 0 or (has_errors and "error" in ran.err), ran.err
        assert not re.search("damaged|over the limit", ran.err)
    return exported.out


def weather_file(path):
    hours = (datetime(2001, 1, 1) + timedelta(hours=hour) for hour in range(8760))
    lines = [f"S,{hour:%Y-%m-%d %H:%M},25.0,{600 * (6 <= hour.hour < 18)}" for hour in hours]
    path.write_text("\n".join(["station,time,temperature_c,global_radiation_w_m2", *lines]), encoding="utf-8")
    return path
