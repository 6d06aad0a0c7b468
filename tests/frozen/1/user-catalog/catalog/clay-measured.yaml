worksheet: clay-measured
title: Measured CO₂ from clay | CO₂ mesuré de l’argile
extends: clay
replaces: [clay]
rows:
  - {from: clays, ids: [red, white], tags: dug}
  - {id: slip, label: Slip | Barbotine}
  - {id: total, label: Total, total: all}
columns:
  A: {link: clay.A}
  B: {link: clay.B}
  E: {rows: {red: 44, slip: NO}}
results:
  - {cell: total/F, substance: CO2, category: 2.A.4.a, scope: 'IF(year >= 2000, "national", "alternative")'}
  - {cell: red/G, substance: TSP, category: 2.A.4.a, scope: memo, label: Red clay | Argile rouge}
