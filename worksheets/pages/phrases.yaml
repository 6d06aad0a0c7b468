# What the pages say, as `name: English | Français`.
report: Emission inventory | Inventaire des émissions
made-from: "From {files}, by worksheets {version}. | D’après {files}, avec worksheets {version}."
many-files: "{count} workbooks | {count} classeurs"
has-errors: >-
  The data has {count} error(s). The totals that rest on them are not given; see the findings. |
  Les données comportent {count} erreur(s). Les totaux qui en dépendent ne sont pas donnés ; voir les constats.
no-data: No activity data has been entered. | Aucune donnée d’activité n’a été saisie.
totals: "National totals, {year} | Totaux nationaux, {year}"
memo: Outside the national total | Hors du total national
emissions: Emissions | Émissions
year: Year | Année
share: Share | Part
cumulative: Cumulative | Cumul
incomplete: incomplete | incomplet
co2e: CO₂ equivalent | Équivalent CO₂
co2e-unit: Gg CO₂ eq. | Gg éq. CO₂
gwp: >-
  CO₂ equivalents use the {name} global warming potentials over 100 years ({potentials}). |
  Les équivalents CO₂ reposent sur les pouvoirs de réchauffement global à 100 ans du rapport {name} ({potentials}).
by-fuel: CO₂ by fuel | CO₂ par combustible
by-fuel-about: >-
  A secondary fuel is negative where more of it is exported or stored than is imported. |
  Un combustible secondaire est négatif lorsque ses exportations et son stockage dépassent ses importations.
trends: Trends | Tendances
largest: Largest sources | Principales sources
by-level: "{substance}, by level in {year} | {substance}, selon le niveau en {year}"
by-trend: "{substance}, by trend from {first} to {year} | {substance}, selon la tendance de {first} à {year}"
largest-about: >-
  The rows that together make up 95% of the level or of the trend, by the key category assessment of the 2006 IPCC
  Guidelines (Approach 1). A negative row counts by its size. |
  Lignes qui forment ensemble 95 % du niveau ou de la tendance, selon l’analyse des catégories clés des Lignes directrices 2006
  du GIEC (approche 1). Une ligne négative compte pour sa valeur absolue.
uncertainty: Uncertainty | Incertitude
uncertainty-about: >-
  95% intervals, by error propagation (Approach 1) and from {draws} Monte Carlo draws with seed {seed} (Approach 2). They leave
  out the inputs that have no stated uncertainty, so where a total rests on such inputs the true interval is wider. |
  Intervalles à 95 %, par propagation des erreurs (approche 1) et par {draws} tirages de Monte-Carlo de graine {seed} (approche 2). Ils
  ignorent les données sans incertitude déclarée : lorsqu’un total en dépend, l’intervalle réel est plus large.
approach-1: Approach 1 | Approche 1
approach-2: Approach 2 | Approche 2
between: "{low} to {high} | de {low} à {high}"
at-least: at least {interval} | au moins {interval}
unknown: unknown | inconnu
unstated-share: Resting on inputs with no stated uncertainty | Part fondée sur des données sans incertitude déclarée
drivers: "{substance}: what drives the interval | {substance} : origine de l’incertitude"
variance-share: Share of the variance | Part de la variance
unstated: "{substance}: inputs with no stated uncertainty | {substance} : données sans incertitude déclarée"
total-share: Share of the total on it | Part du total concernée
others: "And {count} more. | Et {count} de plus."
findings: Findings | Constats
keys: Notation keys | Mentions types
key: Key | Mention
cells: Cells | Cellules
no-keys: None was entered. | Aucune n’a été saisie.
estimates: Values estimated to fill a gap | Valeurs estimées pour combler une lacune
how: How | Méthode
waterfall: "{name}: from the old total to the new | {name} : de l’ancien au nouveau total"
waterfall-about: The axis covers the move, and does not start at zero. | L’axe couvre la variation et ne part pas de zéro.
