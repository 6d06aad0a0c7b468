worksheet: biogenic-departments
extends: biogenic-species
number: Vegetation 6 | Végétation 6
module: Natural sources | Sources naturelles
title: Biogenic VOC by department | COV biotiques par département
about: >-
  Each department of the stands gets a row here when the workbook is processed. Type a name to see its results at once. |
  Chaque département des peuplements reçoit ici une ligne lors du traitement du classeur. Saisissez un nom pour voir aussitôt ses résultats.
collects: biogenic-voc.department
identity: department
sheets: [{tab: By department | Par département, columns: [department, A, B, C, D, E, F]}]
rows:
  - {spare: 15}
  - {id: total, label: Total, total: all}
columns:
  department: {label: Department | Département, type: name}
  A: {formula: "SUM(biogenic-voc.A, department = department)"}
  B: {formula: "SUM(biogenic-voc.K, department = department)"}
  C: {formula: "SUM(biogenic-voc.L, department = department)"}
  D: {formula: "SUM(biogenic-voc.M, department = department)"}
