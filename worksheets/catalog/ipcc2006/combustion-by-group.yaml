worksheet: combustion-by-group
later: true
totals-of: combustion
number: CRT 1.A(a)
module: Energy | Énergie
title: Fuel combustion by category and fuel group | Combustion par catégorie et par groupe de combustibles
stub: Category and fuel group | Catégorie et groupe de combustibles
codes: CRF/CRT Table1.A(a)
about: >-
  This sheet fills itself from tab 1.A. CO₂ from biomass is shown on its own rows, and is not in the categories’ totals. 1 Gg is 1 kt. |
  Cette feuille se remplit à partir de l’onglet 1.A. Le CO₂ de la biomasse figure sur ses propres lignes, hors des totaux des catégories. 1 Gg vaut 1 kt.
departures:
  - The CRT names some transport fuels one by one, and has finer categories. Here every category has the six fuel groups.

sheets: [{tab: CRT 1.A(a)}]
rows:
  - {by: {category: all, fuel: [liquid, solid, gaseous, other, peat, biomass]}}
columns:
  A: {label: Consumption | Consommation, step: Activity | Activité, unit: TJ, total: C}
  B:
    label: For CO₂ | Pour le CO₂
    step: &implied Implied emission factors | Facteurs d’émission implicites
    unit: t CO2/TJ
    only: fuel
    formula: IF(AND(A <> "", A <> 0), E / A * 1000)
  C:
    label: For CH₄ | Pour le CH₄
    step: *implied
    unit: kg CH4/TJ
    only: fuel
    formula: IF(AND(A <> "", A <> 0), F / A * 10^6)
  D:
    label: For N₂O | Pour le N₂O
    step: *implied
    unit: kg N2O/TJ
    only: fuel
    formula: IF(AND(A <> "", A <> 0), G / A * 10^6)
  E: {label: CO₂, step: &emissions Emissions | Émissions, unit: Gg CO2, total: E, total-where: {fuel: fossil}}
  F: {label: CH₄, step: *emissions, unit: Gg CH4, digits: 4, total: G}
  G: {label: N₂O, step: *emissions, unit: Gg N2O, digits: 4, total: I}
