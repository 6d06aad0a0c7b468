worksheet: kiln-towns
title: Kilns by town | Fours par ville
collects: kilns.town
identity: town
rows: [{spare: 3}]
columns:
  town: {label: Town | Ville, type: name}
  A: {label: N₂O, unit: kg, formula: "SUM(kilns.C, town = town)"}
