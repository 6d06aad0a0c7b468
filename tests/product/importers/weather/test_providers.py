"""Each provider's layout, with made-up weather: 25 °C, and 600 W/m² for twelve hours a day."""

import gzip
from datetime import datetime, timedelta

import pytest

import worksheets
from tests.small_workbooks import small_workbook
from tests.support import read, run, shared, value
from worksheets.importers import outside_file

# At 25 °C: under 600 W/m², and in the dark.
LIGHT, HEAT = 0.570655, 0.646294
# The year that each month of a typical year is taken from. February's is a leap year.
TYPICAL = dict(enumerate([2009, 2012, 2007, 2015, 2009, 2006, 2011, 2010, 2020, 2006, 2007, 2016], 1))


def hours(year=2001):
    start = datetime(year, 1, 1)
    return [start + timedelta(hours=n) for n in range(24 * (datetime(year + 1, 1, 1) - start).days)]


def typical():
    return [hour.replace(year=TYPICAL[hour.month]) for hour in hours()]


def sun(hour, noon=600):
    return noon * (6 <= hour.hour < 18)


def meteo_france(stations=(("45055001", "ORLEANS", 216),), years=(2001,)):
    """600 W/m² for an hour is 216 J/cm²."""
    yield "NUM_POSTE;NOM_USUEL;LAT;LON;ALTI;AAAAMMJJHH;RR1;QRR1; T;QT;TD;QTD;GLO;QGLO;GLO2;QGLO2"
    for number, name, noon in stations:
        for hour in (hour for year in years for hour in hours(year)):
            radiation = f"{sun(hour, noon)};9" if noon else ";"
            yield f"{number};{name};47.990667;1.778167;123;{hour:%Y%m%d%H};0.0;1;25.0;1;9.0;1;{radiation};1;9"


def open_meteo(degrees="°C", temperature=25.0, stamp="{:%Y-%m-%dT%H:%M}".format):
    yield "latitude,longitude,elevation,utc_offset_seconds,timezone,timezone_abbreviation"
    yield "47.9,-1.9,110.0,7200,Europe/Paris,CEST"
    yield ""
    yield f"time,rain (mm),temperature_2m ({degrees}),shortwave_radiation (W/m²)"
    yield from (f"{stamp(hour)},0.00,{temperature},{sun(hour)}" for hour in hours())
    yield from ("", "time,temperature_2m_max (°C)", "2001-01-01,25.0")


def open_meteo_locations():
    yield "location_id,latitude,longitude,elevation,utc_offset_seconds,timezone,timezone_abbreviation"
    yield from ("0,4.5,10.0,9.0,0,GMT,GMT", "1,-4.5,10.0,NaN,0,GMT,GMT", "")
    yield "location_id,time,temperature_2m (°C),shortwave_radiation (W/m²)"
    yield from (f"{place},{hour:%Y-%m-%dT%H:%M},25.0,{sun(hour)}" for place in (0, 1) for hour in hours())


def unix_time(hour):
    """Of a clock that is two hours ahead of UTC."""
    return int((hour - datetime(1970, 1, 1)).total_seconds()) - 7200


def nasa_power(unit="Wh/m^2", noon=600, clock="LST"):
    yield "-BEGIN HEADER-"
    yield f"Dates (month/day/year): 01/01/2001 through 12/31/2001 in {clock}"
    yield "Location: Latitude  47.9   Longitude 1.9 "
    yield "Parameter(s): "
    yield f"ALLSKY_SFC_SW_DWN     CERES SYN1deg All Sky Surface Shortwave Downward Irradiance ({unit}) "
    yield "T2M                   MERRA-2 Temperature at 2 Meters (C) "
    yield "-END HEADER-"
    yield "YEAR,MO,DY,HR,ALLSKY_SFC_SW_DWN,T2M"
    yield from (f"{hour.year},{hour.month},{hour.day},{hour.hour},{sun(hour, noon)},25.0" for hour in hours())


def pvgis():
    yield from ("Latitude (decimal degrees): 47.900", "Longitude (decimal degrees): 1.900", "month,year")
    yield from (f"{month},{year}" for month, year in TYPICAL.items())
    yield "time(UTC),T2m,RH,G(h),Gb(n),Gd(h),IR(h),WS10m,WD10m,SP"
    yield from (f"{hour:%Y%m%d:%H%M},25.0,70,{sun(hour)}.0,-0.0,5.0,250,2.5,61,99000" for hour in typical())
    yield from ("", "T2m: 2-m air temperature (degree Celsius)", "", "PVGIS (c) European Union, 2001-2024")


def epw(times=None, city="Orleans"):
    yield f"LOCATION,{city},-,FRA,Made up,072490,47.98,1.75,1.0,125.0"
    yield from ("DESIGN CONDITIONS,0", "TYPICAL/EXTREME PERIODS,0", "GROUND TEMPERATURES,0")
    yield from ("HOLIDAYS/DAYLIGHT SAVINGS,No,0,0,0", "COMMENTS 1,a; b", "COMMENTS 2,")
    yield "DATA PERIODS,1,1,Data,Sunday, 1/ 1,12/31"
    for hour in times or typical():
        when = f"{hour.year},{hour.month},{hour.day},{hour.hour + 1},60"
        yield f"{when},?9?9,25.0,9.0,70,99000,9999,9999,300,{sun(hour)},50,40" + ",999" * 19


def written(tmp_path, lines, name="weather.csv"):
    data = "\r\n".join(lines).encode()
    (path := tmp_path / name).write_bytes(gzip.compress(data) if name.endswith(".gz") else data)
    return path


def imported(path, **options):
    """The year, the stations, the two sums and the warnings."""
    [outcome] = worksheets.import_files(path, **options)
    assert outcome.ok, outcome
    own = read(outcome.output)
    stations = {name for at, name in own.inputs.entries.items() if at.column_key == ("weather", "station")}
    warnings = {found.code: found.message for found in outcome.findings if found.level == "warning"}
    return own.year, stations, (value(own, "weather/total/F"), value(own, "weather/total/G")), warnings


def sums(days=365):
    return pytest.approx((12 * days * LIGHT, 24 * days * HEAT), 1e-6)


@pytest.mark.parametrize(
    ("lines", "stations"),
    [
        pytest.param(meteo_france, {"ORLEANS"}, id="Météo-France"),
        pytest.param(
            lambda: meteo_france([("1", "PARC", 216), ("2", "PARC", 216)]),
            {"PARC 1", "PARC 2"},
            id="namesakes",
        ),
        pytest.param(open_meteo, {"47.900N 1.900W"}, id="Open-Meteo"),
        pytest.param(
            lambda: open_meteo("°F", 77.0, unix_time), {"47.900N 1.900W"}, id="Fahrenheit, unix time"
        ),
        pytest.param(open_meteo_locations, {"4.500N 10.000E", "4.500S 10.000E"}, id="locations"),
        pytest.param(nasa_power, {"47.900N 1.900E"}, id="NASA POWER"),
        pytest.param(lambda: nasa_power("MJ/hr", 2.16, "UTC"), {"47.900N 1.900E"}, id="megajoules"),
        pytest.param(
            lambda: (line.replace("2001,", "2001.0,") for line in nasa_power()),
            {"47.900N 1.900E"},
            id="2001.0",
        ),
        pytest.param(pvgis, {"47.900N 1.900E"}, id="PVGIS"),
        pytest.param(epw, {"Orleans"}, id="EPW"),
        pytest.param(lambda: epw(hours(2020), "unknown"), {"47.980N 1.750E"}, id="EPW of a leap year"),
    ],
)
def test_a_whole_year(tmp_path, lines, stations):
    assert imported(written(tmp_path, lines()), year=2001) == (2001, stations, sums(365 * len(stations)), {})


@pytest.mark.parametrize(
    ("lines", "good", "marked"),
    [
        (meteo_france, ";216;9", ";;"),
        (meteo_france, ";216;9", ";3;2"),
        (open_meteo, ",600", ",NaN"),
        (nasa_power, ",600,", ",-999.0,"),
        (epw, ",600,", ",9999,"),
        (epw, ",25.0,", ",99.9,"),
    ],
)
def test_a_mark_for_a_missing_value_is_a_gap(tmp_path, lines, good, marked):
    path = written(tmp_path, ["\n".join(lines()).replace(good, marked, 2)])
    *_, found, warnings = imported(path, year=2001)
    assert (found, list(warnings), warnings["weather-gap"][:8]) == (sums(), ["weather-gap"], "2 of 744")


@pytest.mark.parametrize("piece", [10**7, 10**5], ids=["whole", "in pieces"])
def test_one_year_of_a_packed_department(tmp_path, monkeypatch, piece):
    monkeypatch.setattr(outside_file, "_PIECE_BYTES", piece)
    stations = [("1", "ORLEANS", 216), ("2", "GIEN", None)]
    written(tmp_path, meteo_france(stations, (2001, 2003, 2004)), "H_45.csv.gz")
    *found, warnings = imported(tmp_path, year=2004)
    assert (found, list(warnings)) == ([2004, {"ORLEANS"}, sums(366)], ["weather-no-radiation"])
    assert "GIEN" in warnings["weather-no-radiation"]
    assert (tmp_path / "H_45.imported.xlsx").exists()


def test_a_station_is_skipped_only_in_the_years_without_radiation(tmp_path):
    early = meteo_france([("1", "ORLEANS", 216), ("2", "GIEN", None)])
    late = meteo_france([("1", "ORLEANS", 216), ("2", "GIEN", 216)], (2002,))
    first, second = worksheets.import_files(written(tmp_path, [*early, *late]))
    totals = [value(outcome.output, "weather/total/A") for outcome in (first, second)]
    assert totals == [8760, 2 * 8760]


def test_leap_days(tmp_path):
    assert imported(written(tmp_path, epw(hours(2020)), "a.epw")) == (2020, {"Orleans"}, sums(366), {})
    *_, found, warnings = imported(written(tmp_path, pvgis()), year=2024)
    assert (found, warnings["weather-gap"][:9]) == (sums(366), "24 of 696")


def test_a_typical_year_takes_the_year_of_the_workbook_that_it_goes_into(tmp_path):
    stands = small_workbook(tmp_path / "stands.xlsx", "cover year value=2019\nbiogenic-voc 1 department=D")
    assert imported(written(tmp_path, epw()), into=stands)[:3] == (2019, {"Orleans"}, sums())


@pytest.mark.parametrize(
    ("lines", "options", "said"),
    [
        (pvgis, [], "say with --year"),
        (epw, [], "say with --year"),
        (meteo_france, ["--year", "2010"], "no hour of 2010, only of 2001"),
        (meteo_france, ["--year", "2002"], "no hour of 2002, only of 2001"),
        (meteo_france, ["--year", "21"], "from 1900 to 2100"),
        (lambda: meteo_france([("2", "GIEN", None)]), [], "no station has any radiation (GIEN)"),
        (
            lambda: (line.replace(".0,-0.0", " sun,0") for line in pvgis()),
            ["--year", "2001"],
            "line 17: '0 sun'",
        ),
        (lambda: nasa_power("kW-hr/m^2/day"), [], "the unit “kW-hr/m^2/day”"),
    ],
)
def test_refusals(tmp_path, lines, options, said):
    ran = run("import", written(tmp_path, lines()), *options)
    assert (ran.code, said in ran.err) == (2, True), ran.err


@pytest.mark.parametrize(
    ("lines", "lost", "said"),
    [
        (meteo_france, ";GLO;", "Météo-France’s hourly CSV, but has no column “GLO”"),
        (open_meteo, "shortwave", "Open-Meteo’s hourly CSV, but has no column “shortwave_radiation”"),
        (nasa_power, ",HR,", "NASA POWER’s hourly CSV, but has no column “HR”"),
        (pvgis, ",G(h),", "PVGIS’s typical year as CSV, but has no column “G(h)”"),
        (epw, "DATA PERIODS", "(EPW), but has no line “DATA PERIODS”"),
        (lambda: ["station,time,temperature_c,ghi"], "ghi", "but has no column “global_radiation_w_m2”"),
        (lambda: ["a,b,c", "1,2,3"], "a", "is not a file that can be imported"),
    ],
)
def test_a_refusal_lists_the_kinds_and_names_the_nearest(tmp_path, lines, lost, said):
    text = "\n".join(lines()).replace(lost, lost[0] + "other" + lost[-1])
    [outcome] = worksheets.import_files(written(tmp_path, [text]))
    assert said in outcome.failure
    for kind in ("CRF", "Météo-France", "Open-Meteo", "NASA POWER", "PVGIS", "EPW"):
        assert kind in outcome.failure.partition("`import` reads")[2]


@pytest.mark.parametrize(
    ("packed", "said"),
    [
        (lambda: gzip.compress(b"0" * 10**7) * 200, "over the limit of 500 MB"),
        (lambda: gzip.compress(b"\n" * 10**7), "over the limit of 5,000,000 lines"),
        (lambda: gzip.compress(b"0" * 10**7), "line over the limit"),
        (lambda: gzip.compress(b"a,b,c\n" * 1000)[:-12], "download it again"),
    ],
    ids=["2 GB", "empty lines", "one line", "cut short"],
)
def test_a_gzip_file_is_held_to_the_limits(tmp_path, packed, said):
    (path := tmp_path / "a.csv.gz").write_bytes(packed())
    [outcome] = worksheets.import_files(path)
    assert said in outcome.failure


@pytest.mark.parametrize("name", ["meteo-france", "open-meteo", "nasa-power", "clock-change"])
def test_the_published_year_in_each_layout(tmp_path, name):
    *_, found, warnings = imported(shared(f"cases/weather/{name}.csv"), output=tmp_path)
    assert (found, warnings) == (pytest.approx((1424.588, 3081.698), abs=5e-4), {})


def test_the_published_year_in_joules(tmp_path):
    *_, warnings = imported(shared("cases/weather/joules-under-a-watt-heading.csv"), output=tmp_path)
    assert "J/cm²" in warnings["weather-low"]
