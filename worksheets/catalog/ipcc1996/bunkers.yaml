worksheet: bunkers
number: 1-1
aliases: [I-1, I-I]
module: Energy | Énergie
title: CO₂ from international bunkers (marine and air transport) | CO₂ des soutes internationales (transports maritimes et aériens)
stub: Fuel type | Type de combustible
about: >-
  These sheets fill themselves from sheets 1 to 3. Bunkers are a memo item, outside the national total. |
  Ces feuilles se remplissent à partir des feuilles 1 à 3. Les soutes figurent pour mémoire, hors du total national.
departures:
  - >-
    The Workbook has the quantities copied from sheet 1. Here they are linked, as are the factors, and can be typed over.
    The unit column is an addition.
  - As on the printed form, only seven fuels have a row. Bunkers of another fuel give a warning.

rows:
  - {from: fuels, ids: [other-bituminous-coal, sub-bituminous-coal], group: Solid fossil | Fossiles solides}
  - {from: fuels, ids: [gasoline, jet-kerosene, gas-diesel-oil, residual-fuel-oil, lubricants], group: Liquid fossil | Fossiles liquides}
  - {id: total, label: Total, total: all}

sheets:
  - {tab: 1-1 s4 | 1-1 f4, number: 4 of 5 | 4 sur 5, columns: [unit, A, B, C, D, E, F]}
  - {tab: 1-1 s5 | 1-1 f5, number: 5 of 5 | 5 sur 5, columns: [G, H, I, J, K, L]}

columns:
  unit: {label: Unit | Unité, choices: units, formula: reference.unit, width: 9}
  A: {label: Quantities delivered | Quantités livrées, step: Step 1 | Étape 1, unit: unit, link: reference.D}
  B: {label: Conversion factor | Facteur de conversion, aliases: [Coefficient de conversion], step: &step2 Step 2 | Étape 2, unit: TJ/unit, role: factor, digits: 3, link: reference.G}
  C: {label: Quantities delivered | Quantités livrées, step: *step2, unit: TJ, formula: A * B, total: true}
  D: {label: Carbon emission factor | Facteur d’émission de carbone, step: &step3 Step 3 | Étape 3, unit: t C/TJ, role: factor, link: reference.I}
  E: {label: Carbon content | Teneur en carbone, step: *step3, unit: t C, formula: C * D, total: true}
  F: {label: Carbon content | Teneur en carbone, step: *step3, unit: Gg C, formula: E / 1000, total: true}
  G:
    label: Fraction of carbon stored | Fraction de carbone stocké
    step: &step4 Step 4 | Étape 4
    type: fraction
    default: 0
    source: ipcc1996-1-1
    rows: {lubricants: 0.5}
  H: {label: Carbon stored | Carbone stocké, step: *step4, unit: Gg C, formula: F * G, total: true}
  I: {label: Net carbon emissions | Émissions nettes de carbone, step: *step4, unit: Gg C, formula: F - H, total: true}
  J: {label: Fraction of carbon oxidised | Fraction de carbone oxydé, step: &step5 Step 5 | Étape 5, type: fraction, digits: 3, link: reference.N}
  K: {label: Actual carbon emissions | Émissions réelles de carbone, step: *step5, unit: Gg C, formula: I * J, total: true}
  L: {label: Actual CO₂ emissions | Émissions réelles de CO₂, step: Step 6 | Étape 6, unit: Gg CO2, formula: K * 44 / 12, total: true}

results:
  - {cell: total/L, substance: CO2, category: 1.A, scope: memo}
