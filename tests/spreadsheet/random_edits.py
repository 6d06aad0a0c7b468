"""Draws the edits that people make to a workbook. Each names a method of the driver's `Editor`."""

from worksheet_engine.core.places import Place, letters

KINDS = (
    "type",
    "type_anywhere",
    "clear",
    "cut",
    "copy",
    "fill_down",
    "sort",
    "insert_row",
    "delete_row",
    "insert_column",
    "delete_column",
    "copy_tab",
    "rename_tab",
)
# After these alone, no warning of any kind may be new.
HARMLESS = ("insert_row", "insert_column", "rename_tab")


class RandomEdits:
    def __init__(self, book, draw):
        self.book = book
        self.draw = draw
        # An older workbook lacks the tabs that were declared since.
        in_file = (tab for key, tab in book.placement.tabs.items() if key in book.tabs or key[0] == "summary")
        self.tabs = {tab.name: tab for tab in in_file}
        cells = (
            address for address in book.form.rules if address.worksheet not in ("summary", "uncertainty")
        )
        places = ((address, book.placement.place(address)) for address in cells)
        self.places = {address: place for address, place in places if place and place.tab in self.tabs}

    def make(self, kind):
        return getattr(self, kind)()

    def place(self):
        """Most often a cell that a total rests on, since an edit elsewhere proves little."""
        used = [place for address, place in self.places.items() if address in self.book.calc.used]
        return self.draw.choice(used if self.draw.random() < 0.8 else list(self.places.values()))

    def block(self):
        first = self.place()
        last = Place(
            first.tab, first.row + self.draw.choice([0, 0, 2]), first.column + self.draw.choice([0, 0, 2])
        )
        return first, f"{first.cell}:{last.cell}"

    def type(self):
        """A new figure or a key where there was a figure."""
        calc = self.book.calc
        typed = [a for a in self.places if a in calc.used and a in calc.entered and a.worksheet != "cover"]
        address = self.draw.choice(typed)
        content = self.draw.choice(
            [round(calc[address] * 0.9, 3), round(calc[address] * 0.5, 1), "NO", "NE", "-"]
        )
        content = "NE" if content == "-" and self.book.form.rules[address].formula else content
        return ["type", self.places[address].tab, self.places[address].cell, content]

    def type_anywhere(self):
        place = self.place()
        content = self.draw.choice(
            [0.5, 12.0, 900.0, 0.0, "NO", "-", "1 234,5", "n.o.", "about 5", "=0.1+0.2"]
        )
        return ["type", place.tab, place.cell, content]

    def clear(self):
        first, cells = self.block()
        return ["clear", first.tab, cells]

    def paste(self, how):
        first, cells = self.block()
        near = Place(first.tab, first.row + self.draw.choice([-1, 1, 3]), first.column)
        beside = Place(first.tab, first.row, first.column + self.draw.choice([-1, 1, 12]))
        target = self.draw.choice([near, near, beside, Place("Draft", 2, 2), self.place()])
        return [how, first.tab, cells, target.tab, target.cell]

    def cut(self):
        return self.paste("cut")

    def copy(self):
        return self.paste("copy")

    def fill_down(self):
        first = self.place()
        return [
            "fill_down",
            first.tab,
            f"{first.cell}:{letters(first.column)}{first.row + self.draw.randint(1, 6)}",
        ]

    def sort(self):
        place = self.place()
        tab = self.tabs[place.tab]
        last = min(place.row + self.draw.randint(2, 8), max(tab.rows.values()))
        cells = f"{letters(tab.label_column)}{place.row}:{letters(max(tab.columns.values()))}{last}"
        return ["sort", place.tab, cells, self.draw.choice([0, place.column - tab.label_column])]

    def insert_row(self):
        place = self.place()
        return ["insert_row", place.tab, place.row]

    def delete_row(self):
        place = self.place()
        return ["delete_row", place.tab, place.row]

    def insert_column(self):
        place = self.place()
        return ["insert_column", place.tab, place.column]

    def delete_column(self):
        place = self.place()
        return ["delete_column", place.tab, place.column]

    def copy_tab(self):
        return ["copy_tab", self.draw.choice(list(self.tabs)), f"Copie {self.draw.randrange(10**6)}"]

    def rename_tab(self):
        return ["rename_tab", self.draw.choice(list(self.tabs)), f"L’onglet {self.draw.randrange(10**6)}"]
