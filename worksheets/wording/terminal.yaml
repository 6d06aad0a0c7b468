# What the terminal says, as `name: English | Français`.

# Findings
level-error: error | erreur
level-warning: warning | avertissement
level-note: note | remarque
findings-for: "Findings for {file}: | Constats sur {file} :"
unsourced: >-
  {count} factors replace defaults with no source ({cells}). Give each row one. |
  {count} facteurs sans source remplacent des valeurs par défaut ({cells}). Indiquez une source sur chaque ligne.
marked-in: "{file}: {errors}, marked in {output} | {file} : {errors}, voir les cellules marquées dans {output}"

# Counts, each in the singular and the plural
error: "{count} error | {count} erreur"
errors: "{count} errors | {count} erreurs"
warning: "{count} warning | {count} avertissement"
warnings: "{count} warnings | {count} avertissements"
note: "{count} note | {count} remarque"
notes: "{count} notes | {count} remarques"
checked-workbook: "Checked {count} workbook: {tally}. | {count} classeur contrôlé : {tally}."
checked-workbooks: "Checked {count} workbooks: {tally}. | {count} classeurs contrôlés : {tally}."
changed-input: "{count} changed input | {count} donnée modifiée"
changed-inputs: "{count} changed inputs | {count} données modifiées"
consequence: "{count} consequence | {count} conséquence"
consequences: "{count} consequences | {count} conséquences"
batch-workbook: "Wrote {count} of {total} workbooks: {tally}. | {count} classeur écrit sur {total} : {tally}."
batch-workbooks: "Wrote {count} of {total} workbooks: {tally}. | {count} classeurs écrits sur {total} : {tally}."
more-share: and {count} more, which --format json lists | et {count} autre, que donne --format json
more-shares: and {count} more, which --format json lists | et {count} autres, que donne --format json

# Files and progress
wrote: "Wrote {file} | Fichier écrit : {file}"
wrote-no-differences: "Wrote {file} (no differences) | Fichier écrit : {file} (aucune différence)"
filling: Filling {file} | Calcul de {file}
filled: "Filled {done} of {total} | Classeurs traités : {done} sur {total}"
reading: Reading {file} | Lecture de {file}
reading-line: "Reading {file}: line {line} | Lecture de {file} : ligne {line}"
summing: "Summing {station} | Calcul des sommes : {station}"
writing: Writing {file} | Écriture de {file}
stopped: Stopped. The files written so far are whole. | Interrompu. Les fichiers déjà écrits sont complets.
passed-over-export: >-
  {file} was passed over, as an export; name it to have it read |
  {file} a été ignoré, car c’est un export ; indiquez son nom pour qu’il soit lu
passed-over-edited: >-
  {file} was edited, but was passed over for its source; name it to have it read |
  {file} a été modifié, mais c’est son fichier d’origine qui a été lu ; indiquez son nom pour qu’il soit lu

# Totals
no-emissions: No emissions to show. | Aucune émission à afficher.
substance: substance | substance
source: source | source
category: category | catégorie
scope: scope | périmètre
emissions: emissions | émissions
unit: unit | unité
co2e: CO2e | éq. CO₂
gg-co2e: Gg CO2e | Gg éq. CO₂
national-total: national total | total national
scope-national: national | national
scope-memo: memo | pour mémoire
scope-alternative: alternative | non retenu
incomplete: incomplete | incomplet
no-total: "no total: see the errors | pas de total : voir les erreurs"
potentials: >-
  Global warming potentials over 100 years: {name} ({potentials}). |
  Pouvoirs de réchauffement global à 100 ans : {name} ({potentials}).

# Intervals
intervals: >-
  95% intervals: by error propagation (Approach 1), and from {draws} draws (Approach 2). |
  Intervalles à 95 % : par propagation des erreurs (approche 1) et par {draws} tirages (approche 2).
unstated-means: >-
  `unstated` is the share of a total that rests on inputs with no stated uncertainty. They are |
  « non déclarée » est la part d’un total fondée sur des données sans incertitude déclarée. Elles sont
unstated-cure: >-
  left out, so the true interval is wider. Give uncertainties on the Uncertainty tab. |
  ignorées : l’intervalle réel est donc plus large. Indiquez les incertitudes dans l’onglet Incertitude.
approach-1: Approach 1 | Approche 1
approach-2: Approach 2 | Approche 2
unstated: unstated | non déclarée
between: "{low} to {high} | {low} à {high}"
at-least: at least {interval} | {interval} au moins
unknown: unknown | inconnu
drivers: "Drive the interval (share of the variance): | Origine de l’incertitude (part de la variance) :"
unstated-inputs: >-
  No stated uncertainty (share of the total on each): | Sans incertitude déclarée (part du total concernée) :

# A comparison
no-differences: No differences between {old} and {new}. | Aucune différence entre {old} et {new}.
compared: >-
  Compared {count} cells (rtol {rtol}, atol {atol}) of: {worksheets}. |
  {count} cellules comparées (rtol {rtol}, atol {atol}) dans : {worksheets}.
old: old | avant
new: new | après
difference: difference | écart
percent: percent | pourcentage
extra-row: row “{name}” of {worksheet} | ligne « {name} » de {worksheet}
extra-worksheet: worksheet {worksheet} | feuille {worksheet}
all-lists-them: (--all lists them) | (voir le détail avec --all)
