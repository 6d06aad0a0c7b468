worksheet: biogenic-months
number: Vegetation 5 | Végétation 5
module: Natural sources | Sources naturelles
title: Biogenic VOC by month | COV biotiques par mois
stub: Month | Mois
about: This sheet fills itself from the stands and the weather. | Cette feuille se remplit à partir des peuplements et de la météo.
departures:
  - Results by month are for all NMVOC together; those by species and by department are also by compound.
sheets: [{tab: By month | Par mois}]
rows:
  - {from: months}
  - {id: total, label: Total, total: all}
columns:
  A: {label: All NMVOC | Total des COVNM, unit: t, formula: "SUM(weather.O, month = row)", total: true}
