# What outside files hold, and where it goes. Labels are matched without case, accents, spaces or punctuation.

submission:
  worksheet: reference-2006
  tab: Table1.A(b)
  source: CRF/CRT Table1.A(b)
  # Each column of ours, with what its heading starts with. Of two columns headed alike, the left one comes first.
  columns:
    unit: [Unit]
    A: [Production]
    B: [Import]
    C: [Export]
    D: [International, Bunkers]
    E: [Stock change]
    F: [Apparent]
    G: [Conversion]
    calorific: [NCV, GCV]
    H: [Apparent]
    I: [Carbon emission, Emission factor]
    K: [Carbon content]
    L: [Carbon stored, Carbon excluded]
    M: [Net carbon]
    N: [Fraction]
    P: [Actual CO2]
  optional: [F, calorific, H, K, M, P]
  # Each family of spare rows: the headings that open its group, and the subtotal over its added fuels.
  groups:
    extra-liquid: {opens: [Liquid fossil], subtotal: Other liquid fossil}
    extra-solid: {opens: [Solid fossil], subtotal: Other solid fossil}
    extra-gaseous: {opens: [Gaseous fossil], subtotal: Other gaseous fossil}
    extra-other: {opens: [Gaseous fossil totals, Waste (non-biomass fraction), Peat], subtotal: Other fossil fuel}
    extra-biomass: {opens: [Biomass total, Biomass totals], subtotal: Other biomass}
  totals:
    total-liquid: [Liquid fossil totals, Liquid fossil total]
    total-solid: [Solid fossil totals, Solid fossil total]
    total-gaseous: [Gaseous fossil totals, Gaseous fossil total]
    total-other: [Other fossil fuels totals, Other fossil fuels total, Other fossil totals]
    total: [Total, Totals]
    total-biomass: [Biomass total, Biomass totals]

comparison:
  worksheet: sectoral
  tab: Table1.A(c)
  column: A
  under: Sectoral approach
  heading: CO2 emissions

weather:
  worksheet: weather
  station: station
  month: month
  hours: A
  summed: [F, G]
  headings:
    station: [station, station_id, station name, poste, nom_usuel, site]
    time: [time, datetime, date time, timestamp, date, date et heure, horodatage, AAAAMMJJHH]
    hour: [hour, heure]
    B: [temperature_c, temperature, temperature (°C), air temperature, température de l’air, temp_c]
    C: [global_radiation_w_m2, global radiation, global radiation (W/m²), rayonnement global, rayonnement global (W/m²), radiation, ghi]
  # At night a pyranometer reads a little below zero.
  zero-from: {C: -20}
  # A station that never reaches this is in another unit, such as MJ/m².
  least-peak: {C: 20}
