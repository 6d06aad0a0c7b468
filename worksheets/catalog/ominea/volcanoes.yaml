worksheet: volcanoes
number: Volcanoes | Volcans
module: Natural sources | Sources naturelles
title: SO₂, CO₂ and particles from volcanic eruptions | SO₂, CO₂ et particules des éruptions volcaniques
codes: "CRT: none · NFR: none · SNAP 11.08.00 | CRT : hors champ · NFR : hors champ · SNAP 11.08.00"
about: >-
  Give each eruption a row. The Smithsonian’s Global Volcanism Program publishes the explosivity index (VEI), and the
  observatories the duration. Where SO₂ was measured, type it over the estimate. This source is outside the national total. |
  Saisissez une ligne par éruption. Le Global Volcanism Program du Smithsonian publie l’indice d’éruption volcanique (VEI) et
  les observatoires la durée. Si le SO₂ a été mesuré, saisissez-le à la place de l’estimation. Cette source est hors total national.
departures:
  - The source does not print its equation for SO₂, nor a particle flux; the flux is the expert’s to enter.
  - The source does not say whether its CO₂/SO₂ ratios are by mass or by mole. They are taken by mass.
  - As in the source, only eruptions count, and not fumaroles, geysers or degassing between them.
  - >-
    The results are memo items, as in Citepa’s national (Secten) tables. France reports them neither to the UNFCCC nor to
    the UNECE.

sources:
  emep-volcanoes:
    title: "EMEP/EEA guidebook, 11.A: SO₂ from the explosivity index, tenfold outside arcs | Guide EMEP/AEE, 11.A : SO₂ selon l’indice d’explosivité, décuplé hors des arcs"
    grade: unconfirmed
choices:
  volcano-types:
    options: {arc: Arc, non-arc: Non-arc | Hors arc}
tables:
  volcano:
    keys: {type: volcano-types}
    columns:
      multiplier: {label: Multiplier of SO₂ | Multiplicateur du SO₂, source: emep-volcanoes}
      ratio: {label: Ratio of CO₂ to SO₂ | Ratio CO₂/SO₂, source: ominea-natural}
    lines: |
      type,multiplier,ratio
      arc,1,1.5
      non-arc,10,4.125

sheets: [{tab: Volcanoes | Volcans}]
rows:
  - {spare: 10}
  - {id: total, label: Total, total: all}
columns:
  name: {label: Eruption | Éruption, type: text}
  type: {label: Type of volcano | Type de volcan, choices: volcano-types, width: 11}
  A: {label: Explosivity index (VEI) | Indice d’éruption volcanique (VEI), aliases: [Indice d’explosivité (VEI)], min: 0, max: 8, digits: 0}
  days: {label: Duration | Durée de l’éruption, aliases: [Durée], unit: day, digits: 0}
  so2:
    letter: B
    label: SO₂ emissions | Émissions de SO₂
    unit: kt
    role: activity
    default: 10^(-0.25 + 0.76 * A) * volcano[type].multiplier
    empirical: true
    total: true
    checks:
      - code: not-declared
        when: AND(ISNUMBER(days), so2 = "")
        say: >-
          empty, so this eruption counts for nothing. Enter its VEI, its measured SO₂, or NE. |
          vide : cette éruption n’est pas comptée. Saisissez son VEI, le SO₂ mesuré, ou NE.
    missing: &no-type
      - when: type = ""
        at: type
        say: empty, and the eruption has figures. Choose arc or non-arc. | vide, alors que des valeurs sont saisies pour cette éruption. Choisissez arc ou hors arc.
  C: {label: Ratio of CO₂ to SO₂ | Ratio CO₂/SO₂, aliases: [Rapport CO₂/SO₂], digits: 3, default: "volcano[type].ratio", missing: *no-type}
  D: {label: CO₂ emissions | Émissions de CO₂, unit: kt, formula: so2 * C, total: true}
  E: {label: Particle flux | Flux moyen de particules, aliases: [Flux de particules], unit: t/day}
  F:
    label: Particle emissions | Émissions de particules
    unit: t
    formula: IF(E <> "", E * days, IF(ISNUMBER(so2), KEY("NE"), so2 * 1000))
    total: true
results:
  - {cell: total/so2, substance: SO2, category: SNAP 11.08, scope: memo}
  - {cell: total/D, substance: CO2, category: SNAP 11.08, scope: memo}
  - {cell: total/F, substance: TSP, category: SNAP 11.08, scope: memo}
