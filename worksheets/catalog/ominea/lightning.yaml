worksheet: lightning
number: Lightning | Foudre
module: Natural sources | Sources naturelles
title: NOx from lightning | NOx dus à la foudre
codes: "CRT: none · NFR: none · SNAP 11.10.00 | CRT : hors champ · NFR : hors champ · SNAP 11.10.00"
about: >-
  Enter the cloud-to-ground lightning of the year, for the country or by area; the weather service counts it (in France,
  Météorage). The factor is for a flash, which can have several arcs: if the count is of arcs, say so, and how many make a
  flash. Lightning between clouds is left out. This source is outside the national total. |
  Saisissez le nombre d’impacts de foudre au sol de l’année, pour le pays ou par zone ; les services météorologiques les
  recensent (en France, Météorage). Le facteur d’émission vaut pour un éclair nuage-sol, qui peut compter plusieurs arcs : si ce
  sont les arcs qui sont recensés, indiquez-le, ainsi que leur nombre par éclair. Les éclairs nuage-nuage et intra-nuage sont
  exclus. Cette source est hors total national.
departures:
  - >-
    The source’s exponents are garbled in print. 4×10⁸ J a strike and 9×10¹⁶ molecules of NO a joule give its 2.75 kg as NO₂.
  - For years before 1989 Citepa holds the 1989 count; ask for that with `hold(1989)` in a series.
  - >-
    The source counts “strikes and/or arcs”, and gives its factor for a flash. Arcs are here divided by the number that make
    a flash, which the source does not give. A row that does not say counts as flashes.
choices:
  lightning-counts:
    options:
      flashes: [Flashes | Éclairs, flash, éclair]
      arcs: [Arcs, arc, strokes, stroke, arcs de foudre]
sheets: [{tab: Lightning | Foudre}]
rows:
  - {spare: 10}
  - {id: total, label: Total, total: all}
columns:
  name: {label: Area | Zone, type: text}
  A: {label: Cloud-to-ground strikes | Impacts de foudre au sol, unit: strike, digits: 0, total: true}
  counted: {label: Count of | Décompte en, later: true, choices: lightning-counts, width: 11, default: 'IF(A <> "", "flashes")'}
  arcs:
    label: Arcs in a flash | Nombre d’arcs par éclair
    later: true
    role: factor
    min: 1
    refusal: A flash has at least one arc. | Un éclair compte au moins un arc.
    missing:
      - say: >-
          empty, and the count is of arcs. Enter how many make a flash, on average; the weather service has the figure. |
          vide, alors que le décompte est en arcs. Saisissez leur nombre moyen par éclair, à demander aux services météorologiques.
    checks:
      - code: arcs-unused
        when: AND(arcs > 1, counted = "flashes")
        say: >-
          not used, since the row counts flashes. If A is a count of arcs, choose Arcs; otherwise clear this cell. |
          valeur inutilisée, car le décompte est en éclairs. Si A est un nombre d’arcs, choisissez Arcs ; sinon, videz cette cellule.
  flashes:
    label: Cloud-to-ground flashes | Éclairs nuage-sol
    later: true
    unit: strike
    digits: 0
    formula: IF(counted = "arcs", A / arcs, A)
    total: true
  B: {label: NOx formed by a flash (as NO₂) | Facteur d’émission par éclair (en équivalent NO₂), aliases: [NOx formed (as NO₂), NOx formés (en NO₂)], unit: kg/strike, default: 2.75, source: ominea-natural}
  C: {label: Fraction below 1 km | Part émise en dessous de 1 km, aliases: [Fraction sous 1 km], type: fraction, default: 0.2, source: ominea-natural}
  D: {label: NOx emissions | Émissions de NOx, unit: t, formula: flashes * B * C / 1000, total: true}
results:
  - {cell: total/D, substance: NOx, category: SNAP 11.10, scope: memo}
