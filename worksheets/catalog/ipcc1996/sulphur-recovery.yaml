worksheet: sulphur-recovery
number: 1-8
aliases: [I-8]
module: Energy | Énergie
title: SO₂ from sulphur recovery plants (Tier 2) | SO₂ dû à la désulfuration (niveau 2)
stub: Pollutant | Polluant
about: Enter the sulphur that refineries recovered. | Saisissez la quantité de soufre récupérée par les raffineries.

sources:
  ipcc1996-1-8-3: {title: "Revised 1996 IPCC Guidelines, Workbook, worksheet 1-8, sheet 3 | Lignes directrices 1996 du GIEC, Manuel simplifié, feuille de calcul 1-8, feuille 3", grade: checked}

rows: [{from: refinery-pollutants, ids: so2}]

sheets: [{tab: 1-8 s3 | 1-8 f3, number: 3 of 4 | 3 sur 4}]

columns:
  A: {label: Sulphur recovered | Soufre récupéré, unit: t}
  B: {label: Emission factor | Facteur d’émission, unit: kg/t, default: 139, source: ipcc1996-1-8-3}
  C: {label: Emissions | Émissions, unit: kg, formula: A * B}
  D: {label: Emissions | Émissions, unit: Gg, digits: 3, formula: C / 10^6}

results:
  - {cell: so2/D, substance: SO2, category: 1.B.2.a.iv, scope: 'IF(refining-tier = "1", "alternative", "national")'}
