worksheet: uncertainty
title: Uncertainty of activity data and factors | Incertitude des données d’activité et des facteurs
number: Uncertainty | Incertitude
module: All | Tous
about: >-
  Optional. Name a cell by its worksheet (or tab), its row’s label and its column’s letter, and give half of its 95%
  confidence interval: 5 means ± 5%. With no row, the figure holds for each cell of the column. A default that
  has a published range needs no line. |
  Facultatif. Désignez une cellule par sa feuille de calcul (ou son onglet), le libellé de sa ligne et la lettre de sa
  colonne, puis indiquez la moitié de son intervalle de confiance à 95 % : 5 signifie ± 5 %. Sans ligne, le chiffre
  vaut pour chaque cellule de la colonne. Inutile de citer une valeur par défaut dotée d’une fourchette publiée.
sheets: [{tab: Uncertainty | Incertitude}]
identity: [worksheet, row, column]
rows:
  - {spare: 15}
columns:
  worksheet: {label: On worksheet | Sur la feuille, type: text, width: 24}
  row: {label: In row | À la ligne, type: text, width: 34}
  column: {label: In column | Dans la colonne, type: text, width: 14}
  percent: {label: Uncertainty (±) | Incertitude (±), unit: "%", role: setting, min: 0, max: 1000, digits: 1}
