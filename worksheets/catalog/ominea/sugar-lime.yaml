worksheet: sugar-lime
number: Sugar lime | Chaux des sucreries
module: Other processes | Autres procédés
title: CO₂ from lime made in sugar works | CO₂ de la chaux produite en sucrerie
codes: >-
  CRT 2.A.2 (net), 2.H.2 (captured, for information) · NFR 2.H.2 · SNAP 040625 · Tier 1 |
  CRT 2.A.2 (net), 2.H.2 (capté, pour information) · NFR 2.H.2 · SNAP 040625 · Rang 1
about: >-
  Enter the calcium carbonate used, by site or for the country; or the beet processed and the carbonate used per tonne of
  it, which the sugar producers can give. Most of the CO₂ is bound again in the carbonation sludge. |
  Saisissez le carbonate de calcium utilisé, par site ou pour le pays ; ou bien les betteraves traitées et le carbonate utilisé par
  tonne, que peuvent fournir les sucriers. L’essentiel du CO₂ est capté dans les écumes de sucrerie.
departures:
  - The source lists the food industry’s SNAP codes together; 040625 is taken to be sugar’s from their order.
  - >-
    The source prints neither its ratio of CaCO₃ to beet, which is the expert’s to enter, nor its CO₂ factor, which is here
    stoichiometric.
sheets: [{tab: Sugar lime | Chaux des sucreries}]
rows:
  - {spare: 6}
  - {id: total, label: Total, total: all}
columns:
  name: {label: Site, type: text}
  beet: {label: Beet processed | Betteraves traitées, unit: t, digits: 0}
  ratio: {label: CaCO₃ per tonne of beet | CaCO₃ par tonne de betteraves, type: fraction, digits: 4}
  A: {label: CaCO₃ used | CaCO₃ utilisé, unit: t, role: activity, digits: 0, default: beet * ratio, total: true}
  B: {label: Emission factor | Facteur d’émission, unit: t CO2/t, digits: 5, default: 0.43971, source: stoichiometry}
  C: {label: Gross CO₂ | Émissions brutes de CO₂, aliases: [CO₂ brut], unit: t CO2, formula: A * B, total: true}
  D: {label: Fraction captured | Rendement de récupération dans les écumes, aliases: [Fraction captée], type: fraction, default: 0.98, source: ominea-processes}
  E: {label: CO₂ captured | CO₂ capté, unit: t CO2, formula: C * D, total: true}
  F: {label: Net CO₂ emissions | Émissions nettes de CO₂, unit: t CO2, formula: C - E, total: true}
results:
  - {cell: total/F, substance: CO2, category: 2.A.2}
  - {cell: total/E, substance: CO2, category: 2.H.2, scope: memo, label: captured | capté}
