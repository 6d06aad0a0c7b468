worksheet: combustion-by-category
later: true
totals-of: combustion
number: CRT 1
module: Energy | Énergie
title: Fuel combustion by category | Combustion de combustibles par catégorie
stub: Category | Catégorie
codes: CRF/CRT Table1
about: >-
  This sheet fills itself from tab 1.A. Where a cell is empty, tab 1.A has no row for it: add one, with a notation key, before you copy
  the figures into the submission. 1 Gg is 1 kt. |
  Cette feuille se remplit à partir de l’onglet 1.A. Si une cellule est vide, aucune ligne ne lui correspond dans cet onglet : ajoutez-en une, avec une mention type, avant de
  reporter les chiffres dans la soumission. 1 Gg vaut 1 kt.
departures:
  - Of the CRT’s Table1, it has fuel combustion and its memo items, and the three greenhouse gases.

sheets: [{tab: CRT 1}]
rows:
  - {by: {category: all}, tags: category}
  - {id: biomass, label: 1.D.3 CO₂ from biomass | 1.D.3 CO₂ de la biomasse, total: all, where: {category: 1.A, fuel: biomass}}
columns:
  A: {label: CO₂, unit: Gg CO2, total: E, total-where: {fuel: fossil}}
  B: {label: CH₄, unit: Gg CH4, digits: 4, total: G, only: category}
  C: {label: N₂O, unit: Gg N2O, digits: 4, total: I, only: category}
  D:
    label: CO₂ equivalent (AR5) | Équivalent CO₂ (AR5)
    unit: Gg
    width: 24
    only: [category, biomass]
    empirical: true
    formula: A + B * gwp["AR5", "CH4"].value + C * gwp["AR5", "N2O"].value
    rows: {biomass: {formula: A}}
