worksheet: clay
title: CO₂ and dust from clay | CO₂ et poussières de l’argile
sheets:
  - tab: Clay 1 | Argile 1
    columns: [A, B, C, D]
    number: 1 of 2 | 1 sur 2
    title: Clay used | Argile utilisée
    footnotes: [The factors are made up. | Les facteurs sont inventés.]
  - {tab: Clay 2 | Argile 2}
rows:
  - {from: clays, ids: [red, white], tags: [dug], group: Dug | Extraite, basis: dry | sèche, unit: t}
  - {id: slip, label: Slip | Barbotine, tags: bought, unit: t}
  - {id: other, label: Other | Autre, spare: 2, tags: bought, unit: t}
  - {id: grog, label: Grog | Chamotte, optional: true, unit: t}
  - {id: all-dug, label: All dug | Total extrait, total: [dug]}
  - {id: total, label: Total, total: all}
columns:
  A: {label: Delivered | Livrée, unit: t, total: true}
  B: {label: Stock change | Variation des stocks, unit: t, signed: true}
  C: {label: Used | Utilisée, unit: t, formula: A - B, total: true}
  D: {label: In sacks | En sacs, unit: sack, formula: C * 20, only: [dug, slip]}
  E:
    label: CO₂ released | CO₂ dégagé
    unit: kg/t
    source: made-up
    default: clays.release
    rows:
      slip: 5
      other, grog: {default: none}
  F: {label: CO₂, unit: t, formula: C * E / 1000, total: true}
  kiln: {label: Kiln | Four, choices: kiln-types, default: clays.kiln, only: dug}
  G: {label: TSP, unit: kg, formula: "C * firing[row, kiln].dust / 1e3", only: dug, total: true}
results:
  - {cell: total/F, substance: CO2, category: 2.A.4.a}
  - {cell: total/G, substance: TSP, category: 2.A.4.a}
