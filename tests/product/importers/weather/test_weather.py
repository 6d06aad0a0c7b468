from datetime import datetime, timedelta

import openpyxl
import pytest

import worksheets
from tests.small_workbooks import small_workbook
from tests.support import at, editing, keys, read, run, shared, value

HEADER = "station,time,temperature_c,global_radiation_w_m2"
HOURS = [datetime(2001, 1, 1) + timedelta(hours=hour) for hour in range(8760)]
# At 25 °C: under 600 W/m², and in the dark.
LIGHT, HEAT = 0.570655, 0.646294
STANDS = "biogenic-voc 1 department=D; station=Greensboro; species=pinus-sylvestris; A=1"


def year(stamp="{:%Y-%m-%d %H:%M}".format, station="S", hours=HOURS):
    """Twelve hours of light a day."""
    return [f"{station},{stamp(hour)},25.0,{600 * (6 <= hour.hour < 18)}" for hour in hours]


def with_summer_time(hour, offset, change):
    """The clocks move by `change` hours in March, and back in October."""
    moved = change * (datetime(2001, 3, 25, 2) <= hour < datetime(2001, 10, 28, 2))
    return f"{hour + timedelta(hours=moved):%Y-%m-%dT%H:%M}+{offset + moved:02}:00"


def imported(tmp_path, lines, **options):
    (path := tmp_path / "weather.csv").write_text("\n".join(lines), encoding="utf-8")
    [outcome] = worksheets.import_files(path, **options)
    assert outcome.ok, outcome
    return read(outcome.output), [found.code for found in outcome.findings if found.level == "warning"]


def sums(own):
    return value(own, "weather/total/F"), value(own, "weather/total/G")


@pytest.mark.parametrize(
    "lines",
    [
        [HEADER, *year()],
        [
            "Météo",
            "Poste;Date et heure;Température;Rayonnement global",
            *(line.replace(",", ";").replace(".", ",") for line in year("{:%d/%m/%Y %H:%M}".format)),
        ],
        [HEADER, *reversed(year(lambda hour: f"{hour:%m/%d/%Y} {hour.hour + 1}:00"))],
        [HEADER, *year(lambda hour: f"{(hour - datetime(1899, 12, 30)) / timedelta(1):.6f}")],
        [HEADER.replace("time", "date,time"), *year("{:%Y-%m-%d,%H:%M}".format)],
        [HEADER, *year(lambda hour: f"{hour:%Y-%m-%d %H:%M}-{hour.hour + 1:02}:00")],
        [HEADER, *year(lambda hour: f"{hour - timedelta(minutes=hour.hour % 7 == 0):%Y-%m-%d %H:%M}")],
        [HEADER, *year("{:%Y-%m-%d %H}:51".format)],
        [HEADER, *year(lambda hour: with_summer_time(hour, 1, 1))],
        [HEADER, *year(lambda hour: with_summer_time(hour, 11, -1))],
    ],
    ids=[
        "plain",
        "french",
        "hours 1 to 24",
        "serial",
        "date and time apart",
        "spans",
        "13:59 is 14:00",
        "always at :51",
        "summer time",
        "southern summer time",
    ],
)
def test_a_whole_year(tmp_path, lines):
    own, warnings = imported(tmp_path, lines)
    assert (sums(own), own.year, warnings) == (pytest.approx((4380 * LIGHT, 8760 * HEAT), 1e-6), 2001, [])


def test_gaps_are_reported_and_never_zero(tmp_path):
    lines = year()
    lines[100], lines[108] = "S,2001-01-05 04:00,,0", "S,2001-01-05 12:00,25.0,-9999"
    own, warnings = imported(tmp_path, [HEADER, *lines[:200], *lines[230:], lines[0]])
    assert sums(own) == pytest.approx((4380 * LIGHT, 8760 * HEAT), 1e-6)
    assert sorted(warnings) == ["weather-gap", "weather-repeated", "weather-unreadable"]
    assert [own.calc.origin(at(f"weather/{row}/F")) for row in (1, 2)] == ["estimated", "entered"]


def test_files_that_meet_in_summer_make_one_year(tmp_path):
    lines = year(lambda hour: with_summer_time(hour, 1, 1))
    for name, part in {"a": lines[4000:5000], "b": lines[:4000], "c": lines[5000:]}.items():
        (tmp_path / f"{name}.csv").write_text("\n".join([HEADER, *part]), encoding="utf-8")
    [outcome] = worksheets.import_files(tmp_path, year=2001)
    assert [found.code for found in outcome.findings if found.level == "warning"] == []
    assert sums(read(outcome.output)) == pytest.approx((4380 * LIGHT, 8760 * HEAT), 1e-6)


@pytest.mark.parametrize(
    ("unit", "of_a_watt", "code"),
    [
        ("J/cm²", 0.36, "weather-low"),
        ("MJ/m²", 0.0036, "weather-low"),
        ("kW/m²", 0.001, "weather-low"),
        ("kJ/m²", 3.6, "weather-high"),
        ("J/m²", 3600, "weather-high"),
    ],
)
def test_radiation_in_another_unit(tmp_path, unit, of_a_watt, code):
    lines = [f"S,{hour},25.0,{(hour.hour == 12) * (900 + hour.day) * of_a_watt:.4f}" for hour in HOURS]
    (path := tmp_path / "a.csv").write_text("\n".join([HEADER, *lines]), encoding="utf-8")
    [outcome] = worksheets.import_files(path)
    [warning] = [found for found in outcome.findings if found.code == code]
    assert f"probably in {unit} " in warning.message
    cured = HEADER.replace("global_radiation_w_m2", f"global radiation ({unit})")
    assert imported(tmp_path, [cured, *lines])[1] == []


def test_a_dull_winter_is_a_real_sky(tmp_path):
    warnings = imported(tmp_path, [HEADER, *(line.replace(",600", ",216") for line in year()[:744])])[1]
    assert set(warnings) == {"weather-missing"}


def test_a_month_that_is_missing_is_not_estimated(tmp_path):
    own, warnings = imported(tmp_path, [HEADER, *year()[744:]])
    assert (value(own, "weather/1/F"), warnings) == (keys("NE"), ["weather-missing"])


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("S,yesterday,1,1", "no date and hour"),
        ("S,2001-02-30 00:00,1,1", "no such time"),
        ("S,2001-01-01 00:00,1,1", "other values"),
        ("S,2001-03-01 00:00,1,5,1", "more fields"),
    ],
)
def test_refusals(tmp_path, line, said):
    (path := tmp_path / "a.csv").write_text("\n".join([HEADER, *year()[:3], line]), encoding="utf-8")
    ran = run("import", path)
    assert (ran.code, "line 5" in ran.err, said in ran.err) == (2, True, True)


def test_into_a_workbook_replaces_the_stations_rows_and_keeps_the_rest(tmp_path):
    path = small_workbook(
        tmp_path / "stands.xlsx", STANDS + "\nweather 3 station=greensboro; month=May; F=1; G=1"
    )
    with editing(path) as opened:
        opened.workbook.create_sheet("Mine")["A1"] = "kept"
    lines = [HEADER, *(line for name in ("Greensboro", "B", "C") for line in year(station=name))]
    own, warnings = imported(tmp_path, lines, into=path)
    assert (value(own, "biogenic-voc/1/H"), warnings) == (pytest.approx(8760 * HEAT, 1e-6), [])
    assert openpyxl.load_workbook(own.path)["Mine"]["A1"].value == "kept"


def test_the_published_year(tmp_path):
    stands = small_workbook(tmp_path / "stands.xlsx", STANDS)
    [weather] = worksheets.import_files(shared("published/hourly-weather.csv"), tmp_path / "weather.xlsx")
    assert sums(read(weather.output)) == pytest.approx((1424.588, 3081.698), abs=5e-4)
    merged = worksheets.merge([stands, weather.output], tmp_path / "merged.xlsx")
    assert value(merged.output, "biogenic-voc/total/O") == pytest.approx(64.7157, abs=5e-5)
