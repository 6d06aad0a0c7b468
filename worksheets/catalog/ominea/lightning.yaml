worksheet: lightning
number: Lightning | Foudre
module: Natural sources | Sources naturelles
title: NOx from lightning | NOx dus à la foudre
codes: "CRT: none · NFR: none · SNAP 11.10.00 | CRT : hors champ · NFR : hors champ · SNAP 11.10.00"
about: >-
  Enter the cloud-to-ground strikes of the year, for the country or by area; the weather service counts them
  (in France, Météorage). Strikes between clouds are left out. This source is outside the national total. |
  Saisissez les impacts de foudre au sol de l’année, pour le pays ou par zone ; le service météorologique les recense
  (en France, Météorage). Les éclairs entre nuages sont exclus. Cette source est hors du total national.
departures:
  - >-
    The source’s exponents are garbled in print. 4×10⁸ J a strike and 9×10¹⁶ molecules of NO a joule give its 2.75 kg as NO₂.
  - For years before 1989 Citepa holds the 1989 count; ask for that with `hold(1989)` in a series.
sheets: [{tab: Lightning | Foudre}]
rows:
  - {spare: 10}
  - {id: total, label: Total, total: all}
columns:
  name: {label: Area | Zone, type: text}
  A: {label: Cloud-to-ground strikes | Impacts de foudre au sol, unit: strike, digits: 0, total: true}
  B: {label: NOx formed (as NO₂) | NOx formés (en NO₂), unit: kg/strike, default: 2.75, source: ominea-natural}
  C: {label: Fraction below 1 km | Fraction sous 1 km, type: fraction, default: 0.2, source: ominea-natural}
  D: {label: NOx emissions | Émissions de NOx, unit: t, formula: A * B * C / 1000, total: true}
results:
  - {cell: total/D, substance: NOx, category: SNAP 11.10, scope: memo}
