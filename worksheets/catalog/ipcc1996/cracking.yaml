worksheet: cracking
extends: refining
number: 1-8
aliases: [I-8]
module: Energy | Énergie
title: Ozone precursors and SO₂ from catalytic cracking (Tier 2) | Précurseurs de l’ozone et SO₂ dus au craquage catalytique (niveau 2)
stub: Pollutant (B) | Polluant (B)
about: >-
  Enter the throughput of the catalytic crackers, which the refiners or their association can give. |
  Saisissez la quantité traitée par les craqueurs catalytiques, que peuvent fournir les raffineurs ou leur fédération.
departures:
  - >-
    The factors in kg/t agree with the Reference Manual’s checked ones in kg/m³ (39.2, 0.2, 0.6 and 1.4) at a
    density of 0.92 t/m³.

sources:
  ipcc1996-1-8-2: {title: "Revised 1996 IPCC Guidelines, Workbook, worksheet 1-8, sheet 2 | Lignes directrices 1996 du GIEC, Manuel simplifié, feuille de calcul 1-8, feuille 2", grade: unconfirmed}

rows:
  - {id: throughput, label: Catalytic cracker throughput | Charge du craquage catalytique}
  - {from: refinery-pollutants, tags: pollutant}

sheets: [{tab: 1-8 s2 | 1-8 f2, number: 2 of 4 | 2 sur 4}]

columns:
  A: {checks: []}
  C:
    source: ipcc1996-1-8-2
    rows: {co: 42.6, nox: 0.2, nmvoc: 0.6, so2: 1.5}

results:
  - {cell: co/E, substance: CO, category: 1.B.2.a.iv, scope: &tier2 'IF(refining-tier = "1", "alternative", "national")'}
  - {cell: nox/E, substance: NOx, category: 1.B.2.a.iv, scope: *tier2}
  - {cell: nmvoc/E, substance: NMVOC, category: 1.B.2.a.iv, scope: *tier2}
  - {cell: so2/E, substance: SO2, category: 1.B.2.a.iv, scope: *tier2}
