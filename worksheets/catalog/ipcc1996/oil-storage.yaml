worksheet: oil-storage
number: 1-8
aliases: [I-8]
module: Energy | Énergie
title: NMVOC from oil storage (Tier 2) | COVNM dus au stockage du pétrole (niveau 2)
stub: Storage type (B) | Type de stockage (B)
about: >-
  Put each refinery’s crude oil throughput in the row of its main type of storage. |
  Portez le pétrole brut traité par chaque raffinerie sur la ligne de son principal type de stockage.
departures:
  - Column B of the printed form, the type of storage, is the row’s label.

sources:
  ipcc1996-1-8-4: {title: "Revised 1996 IPCC Guidelines, Workbook, worksheet 1-8, sheet 4 | Lignes directrices 1996 du GIEC, Manuel simplifié, feuille de calcul 1-8, feuille 4", grade: checked}

rows:
  - {id: secondary-seals, label: Floating roof with secondary seals | Toit flottant à joints secondaires}
  - {id: primary-seals, label: Floating roof with primary seals | Toit flottant à joints primaires}
  - {id: fixed-roof, label: Fixed roof | Toit fixe}
  - {id: total, label: Total, total: all}

sheets: [{tab: 1-8 s4 | 1-8 f4, number: 4 of 4 | 4 sur 4}]

columns:
  A: {label: Crude oil throughput | Pétrole brut traité, unit: kt, total: true}
  C:
    label: Emission factor | Facteur d’émission
    unit: kg/t
    role: factor
    source: ipcc1996-1-8-4
    rows: {secondary-seals: 0.2, primary-seals: 0.7, fixed-roof: 4.9}
  D: {label: Emissions | Émissions, unit: t, formula: A * C, total: true}
  E: {label: Emissions | Émissions, unit: Gg, digits: 3, formula: D / 1000, total: true}

results:
  - {cell: total/E, substance: NMVOC, category: 1.B.2.a.iv, scope: 'IF(refining-tier = "1", "alternative", "national")'}
