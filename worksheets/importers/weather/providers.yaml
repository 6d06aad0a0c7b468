# Each layout of hourly weather. docs/importing.md names the documents that they were checked against.
# The separator, the encoding and the decimal mark are told from the file, since people save it again.
#
#   name        for people
#   opens       what the first line starts with: a sign of the layout, which a file may lack
#   headings    each field's possible headings. B is the temperature, and C the global radiation
#   within      the headings are among this many lines; the default is 60
#   after, positions    for a file with no headings: the line that the hours follow, and each field's place from 1
#   units       of B and C, unless the heading or the lines above it say otherwise
#   above       patterns for what the lines above the headings say; their fields are joined with tabs
#   places      the headings of a table of locations above the hours
#   missing     marks for a missing value
#   doubtful    quality codes, in the fields B-quality and C-quality, that make a value a gap
#   clock       what the times are told in
#   first-hour  0, or 1 where hours run from 1 to 24; without it, the file decides
#   unix-time   times may be seconds since 1970
#   footer      the hours end at a line with words in place of a time
#   typical     a single year of it can stand for any year

own:
  name: hourly weather with station, time, temperature_c and global_radiation_w_m2 | des données météo horaires avec station, time, temperature_c et global_radiation_w_m2
  headings:
    station: [station, station_id, station name, poste, nom_usuel, site]
    time: [time, datetime, date time, timestamp, date, date et heure, horodatage, AAAAMMJJHH]
    hour: [hour, heure]
    B: [temperature_c, temperature, temperature (°C), air temperature, température de l’air, temp_c]
    C: [global_radiation_w_m2, global radiation, global radiation (W/m²), rayonnement global, rayonnement global (W/m²), radiation, ghi]
  units: {B: °C, C: W/m²}

meteo-france:
  name: Météo-France’s hourly CSV | un CSV horaire de Météo-France
  opens: NUM_POSTE
  headings:
    id: [NUM_POSTE, POSTE]
    station: [NOM_USUEL]
    time: [AAAAMMJJHH, DATE]
    B: [T]
    B-quality: [QT]
    # GLO2 goes by true solar time, so it does not belong with the temperature of its line.
    C: [GLO]
    C-quality: [QGLO]
  units: {B: °C, C: J/cm²}
  missing: {B: [""], C: [""]}
  doubtful: ["2"]
  clock: UTC
  first-hour: 0

open-meteo:
  name: Open-Meteo’s hourly CSV | un CSV horaire d’Open-Meteo
  opens: [latitude, location_id]
  # Up to 1,000 locations are listed first, and may be listed again with their current weather.
  within: 2100
  headings: {id: [location_id], time: [time], B: [temperature_2m], C: [shortwave_radiation, shortwave_radiation_instant]}
  units: {B: °C, C: W/m²}
  places: {id: location_id, latitude: latitude, longitude: longitude, offset: utc_offset_seconds, clock: timezone}
  missing: {B: [NaN, ""], C: [NaN, ""]}
  clock: UTC
  # The radiation is that of the hour which ends at the line’s time.
  first-hour: 0
  unix-time: true
  footer: true

nasa-power:
  name: NASA POWER’s hourly CSV | un CSV horaire de NASA POWER
  opens: -BEGIN HEADER-
  headings: {year: [YEAR], month: [MO], day: [DY], hour: [HR], B: [T2M], C: [ALLSKY_SFC_SW_DWN]}
  units: {B: °C, C: Wh/m²}
  above:
    latitude: &latitude 'latitude[^-\d\n]*(-?\d+(?:[.,]\d+)?)'
    longitude: &longitude 'longitude[^-\d\n]*(-?\d+(?:[.,]\d+)?)'
    clock: '^Dates.* in (LST|UTC)'
    B: '^T2M\s.*\((.+)\)'
    C: '^ALLSKY_SFC_SW_DWN\s.*\((.+)\)'
  missing: {B: ["-999"], C: ["-999"]}
  clock: LST
  first-hour: 0

pvgis:
  name: PVGIS’s typical year as CSV | une année type de PVGIS en CSV
  opens: Latitude (decimal degrees)
  headings: {time: [time(UTC), time], B: [T2m], C: [G(h)]}
  units: {B: °C, C: W/m²}
  above: {latitude: *latitude, longitude: *longitude}
  clock: UTC
  first-hour: 0
  footer: true
  typical: true

epw:
  name: an EnergyPlus weather file (EPW) | un fichier météo EnergyPlus (EPW)
  opens: LOCATION
  after: DATA PERIODS
  positions: {year: 1, month: 2, day: 3, hour: 4, B: 7, C: 14}
  units: {B: °C, C: Wh/m²}
  above:
    # PVGIS writes “unknown” for the city.
    station: '^LOCATION\t(?!unknown\t|-\t)([^\t]+)'
    latitude: '^LOCATION(?:\t[^\t]*){5}\t([^\t]+)'
    longitude: '^LOCATION(?:\t[^\t]*){6}\t([^\t]+)'
  missing: {B: ["99.9"], C: ["9999"]}
  clock: local time | heure locale
  # The radiation is that of the hour which ends at the line’s time.
  first-hour: 1
  typical: true
