worksheet: pulp
number: Pulp | Pâte à papier
module: Other processes | Autres procédés
title: NMVOC and SO₂ from pulp production | COVNM et SO₂ de la production de pâte à papier
stub: Process | Procédé
codes: >-
  CRT 2.H.1 · NFR: none given · SNAP 040602, 040603, 040604 · Tier 2 |
  CRT 2.H.1 · NFR : non indiqué · SNAP 040602, 040603, 040604 · Rang 2
about: >-
  Enter the pulp made by each process, from the paper federation or FAOSTAT. The kraft SO₂ factor follows the year on the
  cover. Particles, CO and NOx come from burning black liquor, and belong to category 1.A.2. |
  Saisissez la pâte produite par chaque procédé, d’après la fédération papetière ou FAOSTAT. Le facteur d’émission de SO₂ de la pâte kraft dépend
  de l’année de l’onglet d’accueil. Les particules, le CO et les NOx viennent de la combustion de la liqueur noire et relèvent de la catégorie 1.A.2.
departures:
  - The source cites EMEP/EEA for NMVOC without printing the factors.
  - >-
    As in the source, only kraft pulp has SO₂: its diffuse sulphur compounds, as SO₂. EMEP/EEA’s factor for sulphite pulp is
    for the magnesium process, and France’s one mill uses ammonium.

sources:
  emep-pulp: {title: "EMEP/EEA guidebook, 2.H.1, Tier 2 | Guide EMEP/AEE, 2.H.1, niveau 2", grade: checked}
  emep-pulp-other:
    title: "EMEP/EEA guidebook, 2.H.1, Tier 2: the process that this factor is for | Guide EMEP/AEE, 2.H.1, niveau 2 : procédé auquel s’applique ce facteur"
    grade: unconfirmed
choices:
  pulps:
    options:
      kraft: [Kraft, sulphate]
      sulphite: [Sulphite | Bisulfite, sulfite]
      semi-chemical: Semi-chemical | Mi-chimique
      mechanical: Mechanical | Mécanique
tables:
  pulp-so2:
    keys: {pulp: pulps}
    columns:
      early: {label: SO₂ factor to 2001 | Facteur d’émission de SO₂ jusqu’en 2001, unit: kg/t, source: ominea-processes}
      late: {label: SO₂ factor from 2018 | Facteur d’émission de SO₂ depuis 2018, unit: kg/t, source: ominea-processes}
    lines: |
      pulp,early,late
      kraft,2,0.58

sheets: [{tab: Pulp | Pâte à papier}]
rows:
  - {from: pulps}
  - {id: total, label: Total, total: all}
columns:
  A: {label: Pulp produced | Production de pâte, aliases: [Pâte produite], unit: t, digits: 0, total: true}
  B:
    label: NMVOC factor | Facteur d’émission de COVNM
    aliases: [Facteur des COVNM]
    unit: kg/t
    role: factor
    source: emep-pulp
    rows:
      kraft: {default: 2, range: [1, 4]}
      sulphite: {default: 0.2, range: [0.1, 0.4]}
      semi-chemical: {default: 0.05, range: [0.004, 0.14], source: emep-pulp-other}
      mechanical: {default: 1, source: emep-pulp-other}
  C: {label: NMVOC emissions | Émissions de COVNM, unit: t, formula: A * B / 1000, total: true}
  D:
    label: SO₂ factor | Facteur d’émission de SO₂
    aliases: [Facteur du SO₂]
    unit: kg/t
    digits: 3
    only: kraft
    default: INTERPOLATE(year, 2001, pulp-so2.early, 2018, pulp-so2.late)
    missing:
      - at: year
        say: empty, and the SO₂ factor of kraft pulp depends on it. Enter the year. | vide, alors que le facteur d’émission de SO₂ de la pâte kraft en dépend. Saisissez l’année.
  E: {label: SO₂ emissions | Émissions de SO₂, unit: t, only: kraft, formula: A * D / 1000, total: true}
results:
  - {cell: total/C, substance: NMVOC, category: 2.H.1}
  - {cell: total/E, substance: SO2, category: 2.H.1}
