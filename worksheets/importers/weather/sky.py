"""Warns of radiation that cannot be a real sky in W/m², and names the unit that it seems to be in."""

from __future__ import annotations

from collections.abc import Iterator

from worksheet_engine.core.findings import Finding

from ..layout import finding, import_phrase, layout
from .hourly import Hourly
from .providers import MEASURED
from .units import likely_unit

# Fewer different values above the limit are spikes, or marks for a missing value.
_LEAST_HIGH_VALUES = 10


def unreal_skies(hourly: Hourly) -> Iterator[Finding]:
    sky = layout("weather")["sky"]
    position = MEASURED.index(sky["column"])
    for station, hours in hourly.hours.items():
        values = [readings[position] for readings in hours.values() if readings]
        too_high = sorted(hourly.too_high.get(station, ()))
        is_a_year = len(values) >= 24 * int(sky["days-of-a-year"])
        if len(too_high) >= _LEAST_HIGH_VALUES:
            # The very highest may be a mark.
            code, peak = "weather-high", too_high[-2]
        elif values and max(values) < float(sky["least-yearly-peak" if is_a_year else "least-peak"]):
            code, peak = "weather-low", max(values)
        else:
            continue
        cure = import_phrase("no-likely-unit")
        if peak > 0:
            cure = import_phrase(
                "likely-unit", unit=likely_unit(sky["column"], peak, float(sky["usual-peak"]))
            )
        yield finding("warning", code, "", station=station, peak=peak, cure=cure)
