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
  # Before 2015 these fuels stood within a group, and counted in its total.
  once-within:
    peat: {group: extra-solid, total: total-solid}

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
  # The layouts of the files are in weather/providers.yaml. A reading is (number − zero) × factor.
  units:
    B:
      °C: {also: [deg C, Celsius]}
      °F: {also: [deg F, Fahrenheit], zero: 32, factor: 5/9}
      K: {also: [Kelvin], zero: 273.15}
    # An energy is that of one hour.
    C:
      W/m²: {}
      Wh/m²: {}
      kW/m²: {also: [kWh/m², kW-hr/m²], factor: 1000}
      J/cm²: {factor: 10000/3600}
      MJ/m²: {also: [MJ/hr, MJ/m²/hr], factor: 1000000/3600}
      kJ/m²: {factor: 1000/3600}
      J/m²: {factor: 1/3600}
  # At night a pyranometer reads a little below zero.
  zero-from: {C: -20}
  # A real sky, in W/m². In J/cm², even 1,200 W/m² reads only 432.
  sky: {column: C, least-peak: 20, least-yearly-peak: 440, days-of-a-year: 270, usual-peak: 900}
