worksheet: sectoral
number: 1.A(c)
aliases: [Table1.A(c)]
module: Energy | Énergie
title: Reference approach against sectoral approach | Comparaison des méthodes de référence et sectorielle
stub: Fuel group | Groupe de combustibles
codes: CRF/CRT Table1.A(c)
about: >-
  Column A takes the sectoral CO₂ from tab 1.A; you may type over it. A gap of over 5% gives a warning: the CRT tables ask
  that it be explained. |
  La colonne A reprend le CO₂ sectoriel de l’onglet 1.A ; vous pouvez le remplacer. Un écart de plus de 5 % donne lieu à un
  avertissement : les tableaux CRT demandent qu’il soit expliqué.

rows:
  - {id: liquid, label: Liquid fuels | Combustibles liquides, tags: group}
  - {id: solid, label: Solid fuels | Combustibles solides, tags: group}
  - {id: gaseous, label: Gaseous fuels | Combustibles gazeux, tags: group}
  - {id: other, label: Other fossil fuels | Autres combustibles fossiles, tags: group}
  - {id: peat, label: Peat | Tourbe, tags: group}
  - {id: total, label: Total, total: all}

sheets: [{tab: 1.A(c)}]

columns:
  A: {label: Sectoral approach | Méthode sectorielle, aliases: [Approche sectorielle], unit: Gg CO2, total: true, informative: true, link: 'SUM(combustion.E, category = "1.A", fuel = row)'}
  B:
    label: Reference approach | Méthode de référence
    aliases: [Approche de référence]
    unit: Gg CO2
    total: true
    formula: reference-2006.P
    rows:
      liquid: {formula: 'reference-2006["total-liquid"].P'}
      solid: {formula: 'reference-2006["total-solid"].P'}
      gaseous: {formula: 'reference-2006["total-gaseous"].P'}
      other: {formula: 'reference-2006["total-other"].P'}
  C:
    label: Gap | Écart
    unit: Gg CO2
    only: [group, total]
    formula: IF(AND(ISNUMBER(A), ISNUMBER(B)), B - A)
  D:
    label: Relative gap | Écart relatif
    unit: "%"
    only: [group, total]
    formula: IF(A > 0, C / A * 100)
    checks:
      - code: sectoral-gap
        when: ABS(D) > 5
        say: >-
          the reference approach differs from the sectoral one by {D}%, over the threshold of 5%. Explain the gap in the inventory report. |
          la méthode de référence s’écarte de {D} % de la méthode sectorielle, au-delà du seuil de 5 %. Expliquez cet écart dans le rapport d’inventaire.
