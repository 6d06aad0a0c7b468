worksheet: biogenic-species
number: Vegetation 4 | Végétation 4
module: Natural sources | Sources naturelles
title: Biogenic VOC by species | COV biotiques par essence
stub: Species | Essence
about: This sheet fills itself from the stands. | Cette feuille se remplit à partir des peuplements.
sheets: [{tab: By species | Par essence}]
rows:
  - {from: trees}
  - {id: total, label: Total, total: all}
columns:
  A: {label: Area | Surface, unit: ha, digits: 0, formula: "SUM(biogenic-voc.A, species = row)", total: true}
  B: {label: Isoprene | Isoprène, unit: t, formula: "SUM(biogenic-voc.K, species = row)", total: true}
  C: {label: Monoterpenes | Monoterpènes, unit: t, formula: "SUM(biogenic-voc.L, species = row)", total: true}
  D: {label: Other VOC | Autres COV, unit: t, formula: "SUM(biogenic-voc.M, species = row)", total: true}
  E: {label: All NMVOC | Total des COVNM, unit: t, formula: B + C + D, total: true}
  F: {label: Mean | Facteur d’émission moyen, aliases: [Moyenne], unit: kg/ha, formula: "IF(A > 0, E / A * 1000)", rows: {total: {}}}
