worksheet: biogenic-months
number: Vegetation 5 | Végétation 5
module: Natural sources | Sources naturelles
title: Biogenic VOC by month | COV biotiques par mois
stub: Month | Mois
about: This sheet fills itself from the stands and the weather. | Cette feuille se remplit à partir des peuplements et de la météo.
sheets: [{tab: By month | Par mois}]
rows:
  - {from: months}
  - {id: total, label: Total, total: all}
columns:
  A: {label: All NMVOC | Total des COVNM, unit: t, formula: "SUM(weather.O, month = row)", total: true}
  B: {label: Isoprene | Isoprène, later: true, step: &kinds Of which | Dont, unit: t, formula: "SUM(weather.U, month = row)", total: true}
  C: {label: Monoterpenes | Monoterpènes, later: true, step: *kinds, unit: t, formula: "SUM(weather.V, month = row)", total: true}
  D: {label: Other VOC | Autres COV, later: true, step: *kinds, unit: t, formula: "SUM(weather.W, month = row)", total: true}
