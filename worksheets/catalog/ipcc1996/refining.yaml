worksheet: refining
number: 1-8
aliases: [I-8]
module: Energy | Énergie
title: Ozone precursors and SO₂ from oil refining (Tier 1) | Précurseurs de l’ozone et SO₂ dus au raffinage du pétrole (niveau 1)
stub: Pollutant (B) | Polluant (B)
about: >-
  Enter the crude oil that refineries processed. This sheet and sheets 2 to 4 estimate the same emissions:
  the refining tier on the cover says which counts. |
  Saisissez le pétrole brut traité par les raffineries. Cette feuille et les feuilles 2 à 4 estiment les mêmes émissions :
  le niveau de méthode choisi sur l’onglet d’accueil indique lesquelles comptent.
departures:
  - >-
    The factors in kg/t agree with the Reference Manual’s checked ones in kg/m³ (0.08, 0.05, 0.53 and 0.8) at a
    density of 0.86 t/m³.
  - >-
    The Workbook does not say how its tiers combine. Here one of them counts, never both. Under Tier 2, a sheet left
    empty while there is refining is not estimated, and the national totals of its pollutants are incomplete.
  - Column B of the printed form, the pollutant, is the row’s label.

sources:
  ipcc1996-1-8-1: {title: "Revised 1996 IPCC Guidelines, Workbook, worksheet 1-8, sheet 1 | Lignes directrices 1996 du GIEC, Manuel simplifié, feuille de calcul 1-8, feuille 1", grade: unconfirmed}

choices:
  tiers:
    options:
      "1": [Tier 1 | Niveau 1, T1]
      "2": [Tier 2 | Niveau 2, T2]
  refinery-pollutants:
    options: {co: CO, nox: NOx, nmvoc: NMVOC | COVNM, so2: SO₂}

rows:
  - {id: throughput, label: Crude oil throughput | Pétrole brut traité}
  - {from: refinery-pollutants, tags: pollutant}

sheets: [{tab: 1-8 s1 | 1-8 f1, number: 1 of 4 | 1 sur 4}]

columns:
  A:
    label: Throughput | Quantité traitée
    unit: kt
    only: throughput
    hint: Refining alone. Petrochemicals belong to industrial processes, even if made in a refinery. | Raffinage seul. La pétrochimie relève des procédés industriels, même au sein d’une raffinerie.
    checks:
      - code: both-tiers
        when: >-
          AND(refining-tier = "", ISNUMBER(A),
          OR(ISNUMBER(cracking.A), ISNUMBER(sulphur-recovery["so2"].A), ISNUMBER(oil-storage["total"].A)))
        say: >-
          both tiers are filled in, so Tier 2 counts and this sheet does not. Choose the refining tier on the cover. |
          les deux niveaux sont renseignés : le niveau 2 est retenu, et non cette feuille. Choisissez le niveau de méthode sur l’onglet d’accueil.
      - code: empty-tier
        when: >-
          AND(refining-tier = "2", ISNUMBER(A),
          NOT(OR(ISNUMBER(cracking.A), ISNUMBER(sulphur-recovery["so2"].A), ISNUMBER(oil-storage["total"].A))))
        say: &empty-tier >-
          the cover chooses a tier that has no figures, so refining counts for nothing. Fill in that tier, or choose the other. |
          l’onglet d’accueil retient un niveau sans données : le raffinage n’est pas comptabilisé. Renseignez ce niveau ou choisissez l’autre.
      - code: empty-tier
        when: >-
          AND(refining-tier = "1", A = "",
          OR(ISNUMBER(cracking.A), ISNUMBER(sulphur-recovery["so2"].A), ISNUMBER(oil-storage["total"].A)))
        say: *empty-tier
  C:
    label: Emission factor | Facteur d’émission
    unit: kg/t
    role: factor
    only: pollutant
    hint: These factors vary widely, above all for NMVOC, SO₂ and NOx. Use local ones if you can. | Ces facteurs varient beaucoup, surtout pour les COVNM, le SO₂ et les NOx. Préférez des valeurs locales.
    source: ipcc1996-1-8-1
    rows: {co: 0.09, nox: 0.06, nmvoc: 0.62, so2: 0.93}
  D: {label: Emissions | Émissions, unit: t, only: pollutant, formula: 'this["throughput"].A * C'}
  E: {label: Emissions | Émissions, unit: Gg, digits: 3, only: pollutant, formula: D / 1000}

results:
  - cell: co/E
    substance: CO
    category: 1.B.2.a.iv
    scope: &tier1 >-
      IF(OR(refining-tier = "2", AND(refining-tier = "", OR(ISNUMBER(cracking["throughput"].A),
      ISNUMBER(sulphur-recovery["so2"].A), ISNUMBER(oil-storage["total"].A)))), "alternative", "national")
  - {cell: nox/E, substance: NOx, category: 1.B.2.a.iv, scope: *tier1}
  - {cell: nmvoc/E, substance: NMVOC, category: 1.B.2.a.iv, scope: *tier1}
  - {cell: so2/E, substance: SO2, category: 1.B.2.a.iv, scope: *tier1}
