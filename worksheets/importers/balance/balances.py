"""A file's figures by country and year, as they were written, whatever the layout."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from worksheet_engine.core.text import fold
from worksheet_engine.declaration.catalog import Catalog
from worksheet_engine.errors import FileError, InputError, MissingOptionError
from worksheet_engine.formats.grid import RawCell
from worksheet_engine.formats.limits import MAX_CELLS

from ..importer import ImportOptions
from .declared import balance_phrase, layout
from .units import Unit, energy_units, unit_alone

_ZERO = re.compile(r"-?0(?:[.,]0*)?")
_NOT_AVAILABLE = ":"
_MOST_LISTED = 60


class Label(NamedTuple):
    """The cells that name a flow or a product. `occurrence` counts the earlier ones that read the same."""

    cells: tuple[str, ...]
    occurrence: int = 0

    def __str__(self) -> str:
        return " – ".join(self.cells)

    @property
    def is_named(self) -> bool:
        """A row or a column with no label is called by its place, in brackets."""
        return any(map(str.isalpha, str(self))) and not re.fullmatch(r"\[[A-Z]+\]", str(self))


class Written(NamedTuple):
    """One figure as it stands in the file. `unit` is None where the file does not say."""

    raw: RawCell
    unit: Unit | None
    place: str
    flag: str = ""

    @property
    def is_missing(self) -> bool:
        return isinstance(self.raw.content, str) and self.raw.content.startswith(_NOT_AVAILABLE)


@dataclass
class Balance:
    """One year of one country. `flows` and `products` are in the file's order, headings included."""

    country: str
    year: int | None
    flows: dict[Label, None] = field(default_factory=dict)
    products: dict[Label, None] = field(default_factory=dict)
    figures: dict[tuple[Label, Label], Written] = field(default_factory=dict)
    # Figures that say otherwise than an earlier one for the same flow and product.
    repeats: list[tuple[Label, Label, Written]] = field(default_factory=list)
    is_gross: bool = False


class Balances:
    """Keeps what the options ask for, so that a download of all countries takes the room of one."""

    def __init__(self, catalog: Catalog, options: ImportOptions) -> None:
        self.options = options
        self.countries = catalog.choices["countries"]
        self.asked_unit = _asked_unit(options.unit)
        self.by_year: dict[int | None, Balance] = {}
        self.countries_seen: dict[str, bool] = {}
        self.years_seen: set[int] = set()
        self.units_seen: set[Unit | None] = set()
        self.undated_tabs: list[str] = []
        self._zeros: dict[Unit | None, Written] = {}
        self._keys: dict[tuple[Label, Label], tuple[Label, Label]] = {}
        self._count = 0

    def country_id(self, text: str) -> str:
        """The same for a country's code and its names in either language."""
        code = text.partition(":")[0].strip().upper()
        return str(layout("countries").get(code) or self.countries.index.one(text) or fold(code))

    def country_name(self, text: str, lang: str) -> str:
        known = self.countries.options.get(self.country_id(text))
        return known.label(lang) if known else text

    def wants(self, country: str) -> bool:
        """Without --country, the first one."""
        if country not in self.countries_seen:
            first = next(filter(None, self.countries_seen), country)
            wanted = self.options.country or first
            self.countries_seen[country] = not country or self.country_id(country) == self.country_id(wanted)
        return self.countries_seen[country]

    @property
    def needs_country(self) -> bool:
        return not self.options.country and not all(self.countries_seen.values())

    def of(self, country: str, year: int | None) -> Balance | None:
        """None for a country or a year that is not wanted."""
        if not self.wants(country):
            return None
        if year is not None:
            self.years_seen.add(year)
            if self.options.year not in (None, year):
                return None
        if year not in self.by_year:
            self.by_year[year] = Balance(country, year)
        return self.by_year[year]

    def zero(self, unit: Unit | None) -> Written:
        """All the zeros of a unit are one figure, with no place, so that they take no room."""
        if unit not in self._zeros:
            self._zeros[unit] = Written(RawCell(0.0), unit, "")
        return self._zeros[unit]

    def add(self, balance: Balance, flow: Label, product: Label, figure: Written) -> None:
        """Of a figure in several units the most exact is kept: that in the smallest unit, or in --unit."""
        self.units_seen.add(figure.unit)
        content = figure.raw.content
        if figure.place and (content == 0 or (isinstance(content, str) and _ZERO.fullmatch(content))):
            figure = self.zero(figure.unit)
        key = self._keys.setdefault((flow, product), (flow, product))
        earlier = balance.figures.get(key)
        if earlier is None:
            balance.flows[flow] = balance.products[product] = None
            self._count_one()
        elif earlier.unit == figure.unit and not (earlier.is_missing or figure.is_missing):
            if earlier.raw != figure.raw:
                balance.repeats.append((flow, product, figure))
                self._count_one()
            return
        if earlier is None or self._rank(figure) < self._rank(earlier):
            balance.figures[key] = figure

    def _count_one(self) -> None:
        self._count += 1
        if self._count > MAX_CELLS:
            raise FileError(balance_phrase("too-many-figures", limit=f"{MAX_CELLS:,}"))

    def _rank(self, figure: Written) -> tuple[bool, bool, bool, float]:
        size = figure.unit.tj if figure.unit else 0.0
        is_as_asked = self.asked_unit is not None and figure.unit == self.asked_unit
        return figure.is_missing, not is_as_asked, not size, size

    def chosen(self, lang: str) -> list[Balance]:
        """Refuses a file that the options do not fit. Dated tables take precedence over undated ones."""
        names = sorted({self.country_name(country, lang) for country in self.countries_seen if country})
        listed = ", ".join(names[:_MOST_LISTED])
        if self.needs_country:
            raise MissingOptionError(balance_phrase("which-country", countries=listed), {"country": names})
        if self.countries_seen and not any(self.countries_seen.values()):
            message = balance_phrase("no-such-country", country=self.options.country, countries=listed)
            raise MissingOptionError(message, {"country": names})
        if self.years_seen and self.options.year not in (None, *self.years_seen):
            years = [str(year) for year in sorted(self.years_seen)]
            message = balance_phrase("no-such-year", year=self.options.year, years=", ".join(years))
            raise MissingOptionError(message, {"year": years})
        dated = [self.by_year[year] for year in sorted(year for year in self.by_year if year)]
        return dated or list(self.by_year.values())

    def check_asked_unit(self) -> None:
        """It serves the figures that have no unit, or picks one of several."""
        if self.asked_unit and self.units_seen.isdisjoint((None, self.asked_unit)):
            stated = ", ".join(sorted(unit.name for unit in self.units_seen if unit))
            raise FileError(balance_phrase("unit-contradicted", asked=self.asked_unit.name, stated=stated))


def _asked_unit(text: str | None) -> Unit | None:
    unit = unit_alone(text) if text else None
    if text and not (unit and unit.tj):
        raise InputError(balance_phrase("no-such-unit", unit=text, units=", ".join(energy_units())))
    return unit
