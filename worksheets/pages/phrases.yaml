# What the pages say, as `name: English | Français`.
report: Emission inventory | Inventaire des émissions
made-from: "From {files}, by worksheets {version}. | D’après {files}, avec worksheets {version}."
many-files: "{count} workbooks | {count} classeurs"
has-errors: >-
  The data has {count} error(s). The totals that rest on them are not given; see the findings. |
  Les données comportent des erreurs ({count}). Les totaux qui en dépendent ne sont pas donnés ; voir les constats.
no-data: No activity data has been entered. | Aucune donnée d’activité n’a été saisie.
no-national: No source counts in the national total. | Aucune source n’entre dans le total national.
headline: Greenhouse gas emissions | Émissions de gaz à effet de serre
no-total: No total | Pas de total
see-errors: the data has errors; see the findings | les données comportent des erreurs ; voir les constats
change-on: Change on {year} | Évolution depuis {year}
change-from: "{change} Gg, from {old} | {change} Gg, à partir de {old}"
not-comparable: Not comparable | Non comparable
year-in-error: the total for {year} is in error | le total de {year} est en erreur
year-missing: there is no total for {year} | il n’y a pas de total pour {year}
year-incomplete: the total for {year} is incomplete | le total de {year} est incomplet
other-method: another approach counts in {year} | une autre méthode est retenue en {year}
other-gaps: both totals are incomplete, in different ways | les deux totaux sont incomplets, avec des lacunes différentes
other-coverage: the two years do not cover {categories} alike | les deux années ne couvrent pas {categories} de la même façon
without-gaps: "without the sources concerned, {change} | hors sources concernées, {change}"
gap-in-trend: "A gap can pass for a trend here, as {why}. | Une lacune peut ici passer pour une tendance, car {why}."
same-gaps: both totals are incomplete, with the same gaps | les deux totaux sont incomplets, avec les mêmes lacunes
covers: "The total covers {gases} from {categories}. | Champ couvert ({gases}) : {categories}."
covers-no-more: >-
  No other category is in this total, nor any memo item. |
  Ce total ne comprend aucune autre catégorie, ni aucun poste pour mémoire.
only-keys: "{category} has no figure, but {keys} ({meanings}). | La catégorie {category} n’est pas chiffrée et porte la mention {keys} ({meanings})."
no-gases: >-
  The national total has no greenhouse gas, and so no CO₂ equivalent. |
  Le total national ne comprend aucun gaz à effet de serre : il n’a donc pas d’équivalent CO₂.
no-potential: >-
  Given by mass alone, as they have no CO₂ equivalent: {substances}. |
  Substances exprimées en masse seulement, faute d’équivalent CO₂ : {substances}.
total-incomplete: >-
  The total is incomplete for {gases}: some sources are not estimated, confidential or left out. See the findings and the notation keys. |
  Le total est incomplet ({gases}) : certaines sources sont non estimées, confidentielles ou omises. Voir les constats et les mentions types.
years-incomplete: The total is incomplete in {years}. | Le total est incomplet en {years}.
years-in-error: Errors leave no total for {years}. | Des erreurs empêchent de calculer le total en {years}.
method-changes: >-
  The approach that counts changes in {year}, from “{old}” to “{new}”. A step in that year is not only a change in emissions. |
  La méthode retenue change en {year} : « {new} » remplace « {old} ». La rupture de série ne traduit pas seulement une évolution des émissions.
by-category-and-gas: Emissions by category and by gas | Émissions par catégorie et par gaz
in-co2e: In Gg of CO₂ equivalent. | En Gg d’équivalent CO₂.
total: Total | Total
trend-by-category: By category | Par catégorie
trend-by-gas: By gas | Par gaz
trend-by-substance: Each substance, by mass | Chaque substance, en masse
mark-new-method: A dashed line marks a change of approach. | Un trait discontinu signale un changement de méthode.
mark-incomplete: "* A total of that year is incomplete. | * Un total de cette année est incomplet."
mark-in-error: × That year has errors, and no total. | × Cette année comporte des erreurs et n’a pas de total.
year-by-year: Year by year | Année par année
no-ranking: "{substance}: no ranking, as the total is in error. | {substance} : pas de classement, car le total est en erreur."
no-trend: >-
  {substance}: no ranking by trend from {year}, as {why}. |
  {substance} : pas de classement selon la tendance depuis {year}, car {why}.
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
at-least: at least {interval} | {interval} au moins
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
# Why a report cannot be made.
not-a-page: "{file}: a report is a web page; end its name in .html | {file} : un rapport est une page web ; terminez son nom par .html"
two-countries: >-
  {file} is for {country} and {other_file} for {other}; report on each alone |
  {file} et {other_file} portent sur deux pays ({country}, {other}) ; faites un rapport pour chacun
no-year: "{file} has no year; type it on the cover | {file} n’indique pas d’année ; saisissez-la dans l’onglet Accueil"
same-year: >-
  {file} and {other_file} are both for {year}; `merge` them, or name one |
  {file} et {other_file} portent tous deux sur {year} ; fusionnez-les avec `merge`, ou n’en indiquez qu’un
show-cells: Show the {count} cells | Afficher les {count} cellules
