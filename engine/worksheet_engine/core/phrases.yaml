# All that the engine says, as `name: English | Français`. A finding's name is its code.

# The form
row: No. | N°
basis: Basis | Base
source-note: Source / note | Source / remarque
sheet-of: "{sheet} of {sheets} | {sheet} sur {sheets}"
module: Module | Module
submodule: Submodule | Sous-module
worksheet: Worksheet | Feuille de calcul
sheet: Sheet | Feuille
codes: Codes | Codes
default: default | par défaut
linked: linked | report
computed: calculated | calculé
superseded: This tab is an old copy and is no longer read | Cet onglet est une ancienne copie et n’est plus lu
old: old | ancien
invalid-title: Check this entry | Saisie à vérifier
invalid-number: >-
  Enter a number, or a notation key: NO, NE, NA, IE, C, NR or FX. |
  Saisissez un nombre ou une mention type : NO, NE, NA, IE, C, NR ou FX.
invalid-limits: >-
  Enter a number from {low} to {high}, or a notation key. |
  Saisissez un nombre compris entre {low} et {high}, ou une mention type.
invalid-choice: Pick a value from the list. | Choisissez une valeur dans la liste.
open-list: >-
  For more rows, insert them inside the list and type in them: they are calculated when the workbook is
  processed. To calculate them at once, unprotect the tab (there is no password) and copy a row. |
  Pour ajouter des lignes, insérez-les dans la liste et remplissez-les : elles seront calculées lors du
  traitement du classeur. Pour un calcul immédiat, ôtez la protection de l’onglet (sans mot de passe) et copiez une ligne.
setting-label: "{name}: | {name} :"
helper: Hidden helper | Calcul auxiliaire masqué
helper-state: (state of {column}) | (état de {column})
helper-guard: (whether {column} applies) | (validité de {column})
helper-finder: (row to look up) | (ligne à consulter)
helper-weight: (weight of {column}) | (poids de {column})
helper-path: (parents of {column}) | (parents de {column})
other-rows: "Other rows like it: {count} ({rows}{more}). | Autres lignes dans ce cas : {count} ({rows}{more})."
with-range: "{name} ({low} to {high}) | {name} (de {low} à {high})"
helper-row-id: (id of the row) | (identifiant de la ligne)
repeated-typed-over: This cell repeats another tab. It held “{typed}”. | Cette cellule reprend un autre onglet. Elle contenait « {typed} ».

# The notation keys
key-C: confidential | confidentiel
key-FX: flexibility | flexibilité
key-IE: included elsewhere | inclus ailleurs
key-NA: not applicable | sans objet
key-NE: not estimated | non estimé
key-NO: not occurring | néant
key-NR: not relevant | non pertinent

# The cover
format-version: Format version | Version du format
language: Language | Langue
language-name: English | Français
how-to: How to fill in this workbook | Comment remplir ce classeur
how-to-1: >-
  1. Fill in the settings above, then the yellow cells of each tab. Results appear as you type. |
  1. Renseignez les paramètres ci-dessus, puis les cellules jaunes de chaque onglet. Les résultats s’affichent au fil de la saisie.
how-to-2: >-
  2. Where there is no number, type a notation key: NO (not occurring), NE (not estimated), NA (not applicable),
  IE (included elsewhere), C (confidential). Do not type 0. |
  2. En l’absence de chiffre, saisissez une mention type : NO (néant), NE (non estimé), NA (sans objet),
  IE (inclus ailleurs), C (confidentiel). Ne saisissez pas 0.
how-to-3: >-
  3. To use a national value, type over a green or blue cell, and give its source at the end of the row. |
  3. Pour utiliser une valeur nationale, remplacez le contenu d’une cellule verte ou bleue et indiquez sa source en fin de ligne.
how-to-4: >-
  4. A red cell cannot be read: the results that depend on it show #N/A until you correct it. |
  4. Une cellule rouge est illisible : les résultats qui en dépendent affichent #N/A jusqu’à sa correction.
how-to-5: >-
  5. Save the workbook and send it back. You may add tabs, comments and formulas of your own. |
  5. Enregistrez le classeur et renvoyez-le. Vous pouvez y ajouter vos propres onglets, commentaires et formules.
hidden-parts: >-
  Hidden columns and a hidden tab take care of notation keys, lists and original defaults. Copy whole rows; whatever hidden is deleted comes back when the workbook is processed. |
  Des colonnes et un onglet masqués gèrent les mentions types, les listes et les valeurs d’origine. Copiez des lignes entières ; tout élément masqué supprimé est rétabli au traitement du classeur.
legend: Colours | Couleurs
legend-entered: Yours to fill in | À remplir
legend-default: Default value; an emptied cell gets it back when the workbook is processed | Valeur par défaut ; une cellule vidée la retrouve lors du traitement du classeur
legend-linked: Taken from another tab; you may type over it | Reprise d’un autre onglet ; vous pouvez la remplacer
legend-computed: Calculated | Calculé
legend-estimated: Estimated to fill a gap; the row’s note says how | Estimé pour combler une lacune ; la remarque de la ligne précise comment
legend-error: To be corrected | À corriger
contents: Tabs | Onglets

# The tabs that each fill rewrites. Their titles are how they are recognised.
summary: Summary | Synthèse
summary-title: Summary of emissions by worksheet and substance | Synthèse des émissions par feuille de calcul et par substance
summary-about: >-
  Memo items and the tier not chosen stay outside the national total. |
  Les postes pour mémoire et le niveau de méthode non retenu restent hors du total national.
national-total: National total | Total national
substance: Substance | Substance
scope: Scope | Périmètre
tonnes: Emissions (t) | Émissions (t)
category: Category | Catégorie
amount: In a unit that suits them | Dans une unité adaptée
chart-title: "{substance} by source, in or outside the national total (t) | {substance} par source, dans le total national ou non (t)"
checks: Checks | Contrôles
checks-title: Findings of the last check of this workbook | Constats du dernier contrôle de ce classeur
checks-about: >-
  This tab is rewritten each time the workbook is processed; it does not change as you type. |
  Cet onglet est réécrit à chaque traitement du classeur ; il ne change pas au fil de la saisie.
no-findings: No findings. | Aucun constat.
more-findings: "{count} more are not listed here. | {count} autres ne sont pas listés ici."
level: Level | Niveau
cell: Cell | Cellule
what: Item | Élément
message: Finding | Constat
error: Error | Erreur
warning: Warning | Avertissement
note: Note | Remarque
departures: Factors that depart from the defaults | Facteurs qui s’écartent des valeurs par défaut
no-departures: None. | Aucun.
given-source: Source given | Source indiquée
none-given: none given | non indiquée
default-value: Default | Par défaut
factors: Factors | Facteurs
factors-title: Default factors issued with this workbook | Facteurs par défaut fournis avec ce classeur
factors-about: >-
  The worksheets take their defaults from here. Type a national value on the worksheet; a figure changed here counts as one too. |
  Les feuilles de calcul tirent d’ici leurs valeurs par défaut. Saisissez une valeur nationale sur la feuille ; un chiffre modifié ici compte aussi comme tel.
id: Identifier | Identifiant
factor: Factor | Facteur
applies: Applies to | S’applique à
value: Value | Valeur
unit: Unit | Unité
unit-except: "{usual}; {row}: {unit} | {usual} ; {row} : {unit}"
units-by-row: "{usual} or {others}, by row | {usual} ou {others}, selon la ligne"
no-unit: no unit | sans unité
source: Source | Source
grade: Grade | Statut
grade-national: national | national
national-factor: National value, with no source given | Valeur nationale, sans source indiquée
issued-value: As issued | Valeur d’origine
grade-checked: checked | vérifié
grade-unconfirmed: unconfirmed | non confirmé
issued-earlier: As printed in this workbook; the catalog has another value | Tel qu’imprimé dans ce classeur ; le catalogue indique une autre valeur
lists: Lists | Listes
lists-title: Choices of this workbook’s drop-down lists | Choix des listes déroulantes de ce classeur
unplaced: Unplaced | Non placées
unplaced-title: Values that have no place in this workbook yet | Valeurs qui n’ont pas encore de place dans ce classeur
unplaced-about: >-
  Correct the names on a line, and its value moves to its cell when the workbook is processed. Or empty the line. |
  Corrigez les noms d’une ligne : sa valeur rejoindra sa cellule lors du traitement du classeur. Sinon, videz la ligne.
table-row: Row | Ligne
table-column: Column | Colonne
provenance: Provenance | Provenance
provenance-title: The file that each merged value came from | Fichier d’origine de chaque valeur fusionnée
provenance-about: As it stood when the workbooks were merged. | État au moment de la fusion des classeurs.
file: File | Fichier

# Parts of findings
one-of: "Write one of: {choices}. | Valeurs admises : {choices}."
nearest: Did you mean “{name}”? | Vouliez-vous dire « {name} » ?
spare-rows: For anything else, use a spare row such as “{name}”. | Sinon, utilisez une ligne libre telle que « {name} ».
published-range: It is outside the published range, {low} to {high}. | Il sort de la fourchette publiée, de {low} à {high}.
no-slip: Check its unit. | Vérifiez son unité.

# Errors in a cell
impossible: >-
  cannot be calculated: it divides by zero or is too large. Check the numbers in this row. |
  calcul impossible : division par zéro ou résultat trop grand. Vérifiez les nombres de cette ligne.
missing: >-
  empty, with no default, and the row has a quantity. Enter a value or a notation key. |
  vide, sans valeur par défaut, alors que la ligne porte une quantité. Saisissez une valeur ou une mention type.
ambiguous-choice: “{typed}” could mean two things. {cure} | « {typed} » peut avoir deux sens. {cure}
bad-choice: “{typed}” is not known here. {cure} | « {typed} » n’est pas reconnu ici. {cure}
conflict-left: >-
  “{typed}” is a conflict between merged workbooks. Agree on one value, and type it here. |
  « {typed} » est un conflit entre classeurs fusionnés. Convenez d’une valeur et saisissez-la ici.
error-value: >-
  holds the spreadsheet error {typed}. Correct the formula, or type the value. |
  contient l’erreur de tableur {typed}. Corrigez la formule ou saisissez la valeur.
no-result: >-
  the formula {typed} has no stored result. Open the file in Excel or LibreOffice and save it. |
  la formule {typed} n’a pas de résultat enregistré. Ouvrez le fichier dans Excel ou LibreOffice et enregistrez-le.
date: >-
  holds a date or a time ({typed}), not a number. Give the cell a number format and type the value again. |
  contient une date ou une heure ({typed}), et non un nombre. Mettez la cellule au format nombre et ressaisissez la valeur.
boolean: >-
  “{typed}” is not a number. Type a number or a notation key. |
  « {typed} » n’est pas un nombre. Saisissez un nombre ou une mention type.
ambiguous-number: >-
  “{typed}” could be {small} or {large}. Type it again as a number, or name the decimal mark with --decimal. |
  « {typed} » peut valoir {small} ou {large}. Ressaisissez-le comme un nombre, sans séparateur de milliers.
not-a-number: >-
  “{typed}” is neither a number nor a notation key. Keep the number alone, and put any remark in the row’s note. |
  « {typed} » n’est ni un nombre ni une mention type. Ne gardez que le nombre et placez tout commentaire dans la remarque de la ligne.
not-whole: “{typed}” is not a whole number. Type one. | « {typed} » n’est pas un nombre entier. Saisissez-en un.
wrong-unit: >-
  “{typed}” is not in this cell’s unit, {unit}. Convert it, and type the number alone. |
  « {typed} » n’est pas dans l’unité de cette cellule, {unit}. Convertissez la valeur et saisissez le nombre seul.
refused: "{reason}"
deleted: its column was deleted. | sa colonne a été supprimée.
percent: >-
  {typed} is not a fraction between 0 and 1. If it is a percentage, type {fraction}. |
  {typed} n’est pas une fraction comprise entre 0 et 1. S’il s’agit d’un pourcentage, saisissez {fraction}.
out-of-bounds: >-
  {typed} is outside the possible values, {low} to {high}. Check the number and its unit. |
  {typed} sort des valeurs possibles, de {low} à {high}. Vérifiez le nombre et son unité.
too-long: The text is over {limit} characters. Shorten it. | Le texte dépasse {limit} caractères. Raccourcissez-le.
wildcard: >-
  “{typed}” has *, ? or ~ in it, which Excel takes for wildcards. Leave them out of the name. |
  « {typed} » contient *, ? ou ~, qu’Excel traite comme des jokers. Retirez-les du nom.

# Errors in a table or a tab
unknown-worksheet: >-
  there is no worksheet “{typed}”. {nearest} Correct the name. |
  la feuille de calcul « {typed} » n’existe pas. {nearest} Corrigez le nom.
no-such-cell: >-
  the row “{row}” has no cell in column {column}. Move or remove the value. |
  la ligne « {row} » n’a pas de cellule dans la colonne {column}. Déplacez ou supprimez la valeur.
unknown-column: >-
  there is no column “{typed}”. {nearest} The columns are: {columns}. |
  la colonne « {typed} » n’existe pas. {nearest} Les colonnes sont : {columns}.
unknown-row: >-
  there is no row “{typed}” on this worksheet. {nearest} {spare} |
  la ligne « {typed} » n’existe pas sur cette feuille de calcul. {nearest} {spare}
spilled: >-
  the line’s fields do not fit the header. Use the header’s separator, and put quotes around a value that has a comma in it. |
  les champs de la ligne ne correspondent pas à l’en-tête. Utilisez le même séparateur et mettez entre guillemets toute valeur qui contient une virgule.
ambiguous-cell: >-
  these names fit several cells: {cells}. Use the ids of one. |
  ces noms désignent plusieurs cellules : {cells}. Utilisez les identifiants de l’une d’elles.
given-twice: >-
  {cell} is given twice, first as “{first}”. Keep one. |
  {cell} figure deux fois, d’abord avec « {first} ». N’en gardez qu’une.
letter-and-heading: >-
  the letter {letter} stands over the heading “{heading}”, which is another column’s. Put them back together. |
  la lettre {letter} surmonte l’intitulé « {heading} », qui est celui d’une autre colonne. Remettez-les en accord.
column-twice: >-
  there are two columns “{heading}”. Remove one, or give it another heading. |
  il y a deux colonnes « {heading} ». Supprimez-en une ou changez son intitulé.
column-deleted: >-
  the column “{heading}” is missing. Put it back, with its heading, from a blank template. |
  la colonne « {heading} » manque. Rétablissez-la, avec son intitulé, à partir d’un modèle vierge.
unit-changed: >-
  the printed unit was changed to “{typed}”. Put back “{unit}” and convert the figures. |
  l’unité imprimée a été remplacée par « {typed} ». Rétablissez « {unit} » et convertissez les chiffres.
no-label: the row has figures and no label. Put its label back. | la ligne porte des chiffres mais pas de libellé. Rétablissez-le.
row-twice: >-
  “{label}” has a row already, row {row}. Add the figures together there, and remove this row. |
  « {label} » figure déjà à la ligne {row}. Additionnez-y les chiffres et supprimez cette ligne.
too-many-rows: >-
  the list has more than {limit} rows, which is the limit. Add some together. |
  la liste dépasse la limite de {limit} lignes. Regroupez-en certaines.
unknown-tab: >-
  this tab is worksheet “{number}”, which is not in the catalog, so it was not calculated. Name its declaration with --catalog. |
  cet onglet est la feuille de calcul « {number} », absente du catalogue ; il n’a pas été calculé. Indiquez sa déclaration avec --catalog.
tab-twice: >-
  this tab is a copy of “{tab}” and was not read. Delete the one that should not count. |
  cet onglet est une copie de « {tab} » et n’a pas été lu. Supprimez celui qui ne doit pas compter.
still-unplaced: >-
  the value “{value}” also waits for this cell, on the tab of unplaced values. Keep one of the two. |
  la valeur « {value} » attend aussi cette cellule, dans l’onglet des valeurs non placées. Ne gardez que l’une des deux.
conflict: >-
  {first} has “{a}” and {second} has “{b}”. Agree on one value, and type it here. |
  {first} indique « {a} » et {second} « {b} ». Convenez d’une valeur et saisissez-la ici.

# Warnings
cancelled: >-
  the key {key} cancels a quantity of {quantity}, which then counts for nothing. Enter a number, or put the key on the quantity. |
  la mention {key} annule une quantité de {quantity}, qui n’est donc pas comptée. Saisissez un nombre ou portez la mention sur la quantité.
negative: >-
  {value} is negative. Enter it as a positive number: the formula gives it its sign. |
  {value} est négatif. Saisissez un nombre positif : la formule lui donne son signe.
far-from-default: >-
  {value} is far from the default, {default}. {slip} |
  {value} est très éloigné de la valeur par défaut, {default}. {slip}
outside-range: >-
  {value} is outside the published range, {low} to {high}. Check it, and give its source. |
  {value} sort de la fourchette publiée, de {low} à {high}. Vérifiez la valeur et indiquez sa source.
no-source: >-
  {value} replaces the default, {default}, with no source. Give one at the end of the row. |
  {value} remplace la valeur par défaut, {default}, sans source. Indiquez-en une en fin de ligne.
typed-over: >-
  {typed} was typed over a formula whose result is {result}. The formula counts; to change the result, change its inputs. |
  {typed} a été saisi à la place d’une formule dont le résultat est {result}. C’est la formule qui compte ; pour changer le résultat, modifiez ses données.
stale: >-
  {value} counts as entered, but may be left over from before the formulas were lost. Empty the cell to get {default}. |
  {value} compte comme une saisie, mais date peut-être d’avant la perte des formules. Videz la cellule pour obtenir {default}.
unnamed: the row has figures and no name. Give it one. | la ligne porte des chiffres mais pas de nom. Donnez-lui-en un.
listed-twice: >-
  row {row} is for the same thing, and both are counted. If they are one figure, empty this row; if not, add them together. |
  la ligne {row} porte sur la même chose, et les deux sont comptées. S’il s’agit du même chiffre, videz cette ligne ; sinon, additionnez-les.
line-unit: >-
  its line says “{typed}”, but the figure counts in the cell’s unit, {unit}. Convert it, or correct the unit. |
  sa ligne indique « {typed} », mais le chiffre compte dans l’unité de la cellule, {unit}. Convertissez-le ou corrigez l’unité.
exported: >-
  the table has {value} as a default, which now comes to {default}. To keep {value}, change its origin to “entered”. |
  le tableau donne {value} comme valeur par défaut, or celle-ci vaut désormais {default}. Pour garder {value}, indiquez l’origine « entered ».
named-total: >-
  this row is added to the others. If it is their total, empty it, or they count twice. |
  cette ligne s’ajoute aux autres. S’il s’agit de leur total, videz-la, sans quoi elles comptent deux fois.
other-year: >-
  says {stated}, in the lines for {year}. The workbook is for {year}. |
  indique {stated} dans les lignes de {year}. Le classeur porte sur {year}.
outside-table: >-
  this number is in no input cell and was not counted. Move it to a row of the table if it should count. |
  ce nombre n’est dans aucune cellule de saisie et n’a pas été compté. Déplacez-le dans le tableau s’il doit compter.
heading-changed: >-
  the heading was changed to “{typed}”. The column still counts as “{heading}”, in its own unit. Check its figures. |
  l’intitulé a été remplacé par « {typed} ». La colonne compte toujours comme « {heading} », dans son unité. Vérifiez ses chiffres.
subtotal: >-
  this row is taken for a total of your own, and is not counted. If it is a source, type its figures in a numbered row. |
  cette ligne est prise pour un total ajouté et n’est pas comptée. S’il s’agit d’une source, saisissez ses chiffres sur une ligne numérotée.
row-restored: >-
  the row “{label}” was deleted here, though it is in use on another tab. It is put back as in a template: enter again what it held. |
  la ligne « {label} » a été supprimée ici alors qu’elle sert dans un autre onglet. Elle est rétablie comme dans un modèle : ressaisissez son contenu.
tab-restored: >-
  this tab was deleted. It counts as blank, and is put back when the workbook is filled. |
  cet onglet a été supprimé. Il compte comme vierge et il est rétabli lors du traitement du classeur.
factor-unreadable: >-
  the default “{typed}” cannot be read, so the catalog’s is used. Type national values on the worksheets. |
  la valeur par défaut « {typed} » est illisible ; celle du catalogue la remplace. Saisissez les valeurs nationales sur les feuilles de calcul.
not-kept: >-
  the workbook has macros, which an .xlsx file cannot hold, so they are left out. To keep them, name the output .xlsm. |
  le classeur contient des macros, qu’un fichier .xlsx ne peut pas contenir : elles sont retirées. Pour les garder, nommez la copie en .xlsm.
no-stored-result: >-
  this formula of yours will show its result only when the workbook is opened in a spreadsheet. Such formulas: {count}. |
  cette formule n’affichera son résultat qu’à l’ouverture du classeur dans un tableur. Formules dans ce cas : {count}.
formula-too-long: >-
  its rows are too scattered for one Excel formula, so Excel shows #N/A here. Move subtotals and subheadings out of the list. |
  ses lignes sont trop dispersées pour une seule formule : Excel affiche #N/A. Retirez de la liste les sous-totaux et les intertitres.
formula-replaced: This cell held the formula {formula} | Cette cellule contenait la formule {formula}

jump: >-
  {value} in {year}, against {before} in {earlier}. Check the figure, or explain the change in the inventory report. |
  {value} en {year}, contre {before} en {earlier}. Vérifiez le chiffre ou expliquez cette évolution dans le rapport d’inventaire.
one-year-alone: >-
  {value} in {year} alone: {first} and {second} have {usual}. Check it; a series should follow one method. |
  {value} pour la seule année {year} : {first} et {second} portent {usual}. Vérifiez : une série doit suivre une seule méthode.
uncertainty-unused: >-
  this uncertainty is not used: {why} | cette incertitude n’est pas utilisée : {why}
uncertainty-incomplete: the line needs a worksheet, a column and a number. | la ligne demande une feuille, une colonne et un nombre.
uncertainty-no-cell: >-
  it names no input cell of this workbook. Give the tab, the row’s label and the letter of an activity or a factor. |
  elle ne désigne aucune cellule de saisie de ce classeur. Indiquez l’onglet, le libellé de la ligne et la lettre d’une activité ou d’un facteur.
uncertainty-twice: an earlier line gives another figure for the same cell. Keep one. | une ligne précédente donne un autre chiffre pour la même cellule. N’en gardez qu’un.
tabs-not-merged: >-
  {file} has tabs of its author’s own, which the merged workbook does not: {tabs}. Keep the file. |
  {file} contient des onglets propres à son auteur, que le classeur fusionné ne reprend pas : {tabs}. Conservez ce fichier.
other-default: >-
  {first} and {second} have different values for {factor} on their tab of factors. The first one’s, {value}, is kept. |
  {first} et {second} ont des valeurs différentes pour {factor} dans leur onglet des facteurs. Celle du premier, {value}, est retenue.

same-as-other-year: >-
  {alike} of the {count} activity figures of {year} are those of {earlier}. If the workbook started as a copy of that year’s, update them. |
  {alike} des {count} données d’activité de {year} sont celles de {earlier}. Si le classeur est une copie de celui de cette année-là, mettez-les à jour.
negative-total: >-
  the national total is negative, {total} {unit}. The rows behind it: {rows}. Check their figures, units and signs. |
  le total national est négatif : {total} {unit}. Lignes en cause : {rows}. Vérifiez leurs chiffres, leurs unités et leurs signes.
with-value: "{what}, {value} {unit} | {what}, {value} {unit}"
in-file: "in {file}, {text} | dans {file}, {text}"
several-tabs: >-
  the table has more rows than Excel allows on a tab, so {output} has it on {tabs} tabs. |
  le tableau a plus de lignes qu’Excel n’en admet par onglet : {output} le répartit sur {tabs} onglets.
backup: >-
  {output} held work that is not in the new file, and was kept as {backup}. |
  {output} contenait un travail absent du nouveau fichier ; il a été conservé sous le nom {backup}.

# The screen and the calculation
screen-differs: "the spreadsheet showed {shown}, and we count {counted}. | le tableur affichait {shown} ; nous comptons {counted}."
screen-total: >-
  The total in {cell} showed {shown}, and we count {counted} {unit}. | Le total en {cell} affichait {shown} ; nous comptons {counted} {unit}.
screen-more: "Other cells like it: {count} ({cells}). | Autres cellules dans ce cas : {count} ({cells})."
screen-moved: >-
  Its formula read {found}, which holds “{content}”, in place of {expected}. Cells were probably cut and pasted, dragged or sorted. Check that each figure is in its own cell. |
  Sa formule lisait {found}, qui contient « {content} », au lieu de {expected}. Des cellules ont sans doute été coupées et collées, déplacées ou triées. Vérifiez que chaque chiffre est dans sa cellule.
screen-also-reads: >-
  Its formula also read {found}, which holds “{content}” and does not belong in it. Cells were probably moved or copied. Check that each figure is in its own cell. |
  Sa formule lisait aussi {found}, qui contient « {content} » et n’a pas à y figurer. Des cellules ont sans doute été déplacées ou copiées. Vérifiez que chaque chiffre est dans sa cellule.
screen-left-out: >-
  Its formula left out {cell}. A row was probably added or moved. Check that this cell should count. |
  Sa formule omettait {cell}. Une ligne a sans doute été ajoutée ou déplacée. Vérifiez que cette cellule doit compter.
screen-deleted: >-
  {what} was deleted, and counts as in a blank template. Enter again what it held. |
  Il manque {what}, qui compte comme dans un modèle vierge. Ressaisissez son contenu.
deleted-tab: The tab “{name}” | l’onglet « {name} »
deleted-row: The row “{name}” of the tab “{tab}” | la ligne « {name} » de l’onglet « {tab} »
deleted-column: The column “{name}” of the tab “{tab}” | la colonne « {name} » de l’onglet « {tab} »
screen-deleted-factor: >-
  Its default was deleted from the tab of factors, so the catalog’s counts. To use another value, type it on the worksheet. |
  Sa valeur par défaut a été supprimée de l’onglet des facteurs : celle du catalogue compte. Pour en utiliser une autre, saisissez-la sur la feuille.
screen-cleared: >-
  The cell had no formula: it was emptied, or its row was inserted. The formula counts. Where you may type and mean nothing, type 0 or a notation key. |
  La cellule n’avait pas de formule : elle a été vidée, ou sa ligne insérée. C’est la formule qui compte. Là où la saisie est permise, tapez 0 ou une mention type pour ne rien compter.
screen-overwritten: >-
  Its formula was typed or pasted over. The formula counts; to change the result, change its inputs. |
  Sa formule a été écrasée. C’est la formule qui compte ; pour changer le résultat, modifiez ses données.
screen-formula: >-
  Its formula was changed, or a cell that it reads was moved. The worksheet’s own formula counts; check the row’s figures. |
  Sa formule a été modifiée, ou une cellule qu’elle lit a été déplacée. C’est la formule de la feuille qui compte ; vérifiez les chiffres de la ligne.
screen-broken: >-
  A cell that its formula read was deleted or pasted over. Check that each figure is in its own cell. |
  Une cellule que lisait sa formule a été supprimée ou écrasée. Vérifiez que chaque chiffre est dans sa cellule.
screen-helper: >-
  The hidden cell {cell}, which its formula needs, was empty or pasted over. It is put back; when you copy a row, copy all of it. |
  La cellule masquée {cell}, dont sa formule a besoin, était vide ou écrasée. Elle est rétablie ; pour copier une ligne, copiez-la en entier.
screen-text: >-
  {cell} holds the text “{typed}”, which the spreadsheet could not use and we read as {value}. Check that this is meant. |
  {cell} contient le texte « {typed} », inutilisable pour le tableur, que nous lisons comme {value}. Vérifiez que c’est voulu.
screen-percent: >-
  {cell} holds {typed} shown as a percentage, which we read as {value}. Type the number without its percent sign. |
  {cell} contient {typed} affiché en pourcentage, que nous lisons comme {value}. Saisissez le nombre sans le signe %.
screen-merged: >-
  {cell} is merged with the cell above it, which the spreadsheet takes for empty and we read as {value}. Unmerge it, and type the value in each row. |
  {cell} est fusionnée avec la cellule du dessus : le tableur la tient pour vide et nous y lisons {value}. Annulez la fusion et saisissez la valeur sur chaque ligne.
screen-stale: >-
  The workbook was not recalculated after its last change: a program wrote it, or its calculation is set to manual. |
  Le classeur n’a pas été recalculé après sa dernière modification : un programme l’a écrit, ou son calcul est en mode manuel.
screen-held: It was held back until an error was corrected. | Ce résultat était suspendu jusqu’à la correction d’une erreur.
screen-taken: >-
  the screen showed {shown}, and we count {counted}: what was typed over {columns} is also copied to the column meant for it, which other rows use. Type it there to see its effect at once. |
  l’écran affichait {shown} ; nous comptons {counted} : les valeurs saisies en {columns} sont aussi reportées dans la colonne prévue pour elles, qu’utilisent d’autres lignes. Saisissez-les dans cette colonne pour en voir aussitôt l’effet.
screen-unseen: >-
  its formula was changed, and will show {shown}; we count {counted}. To have {shown} count, type it in the cell. |
  sa formule a été modifiée et affichera {shown} ; nous comptons {counted}. Pour que {shown} compte, saisissez-le dans la cellule.
stale-result: >-
  your formula showed {stored}, which is out of date: it now gives {value}, and that counts. Set the workbook’s calculation to automatic. |
  votre formule affichait {stored}, résultat périmé : elle donne à présent {value}, qui compte. Mettez le calcul du classeur en mode automatique.
unverified-result: >-
  your formula’s stored result, {value}, counts, but the workbook was not recalculated and we cannot check it. Recalculate the workbook (F9) and save it. |
  le résultat enregistré de votre formule, {value}, compte, mais le classeur n’a pas été recalculé et nous ne pouvons pas le vérifier. Recalculez le classeur (F9) et enregistrez-le.
kept-warning: Once this is settled, delete this comment. | Une fois ce point réglé, supprimez ce commentaire.
formula-entered: >-
  a formula was copied to this cell or changed in it, so what it showed, {value}, counts as your entry. {more} |
  une formule a été copiée ou modifiée dans cette cellule : ce qu’elle affichait, {value}, compte comme votre saisie. {more}
marks-ignored: >-
  the cell held “{typed}”, partly raised or struck out. What is left counts: {left}. |
  la cellule contenait « {typed} », en partie en exposant ou barré. C’est le reste qui compte : {left}.
added-column: >-
  this column is not part of the worksheet, so its figures ({count}) are not counted. Move any that should count to the worksheet’s own columns. |
  cette colonne ne fait pas partie de la feuille : ses chiffres ({count}) ne sont pas comptés. Reportez dans les colonnes de la feuille ceux qui doivent compter.

# Comparison
within-tolerance: Changes within the tolerance | Modifications inférieures à la tolérance
recalculation: Recalculation | Recalcul
recalculation-title: What changed between two workbooks | Modifications entre deux classeurs
recalculation-about: "From {old} to {new}. | De {old} à {new}."
no-differences: No differences in the {count} cells compared. | Aucune différence dans les {count} cellules comparées.
totals-moved: Totals that moved | Totaux modifiés
no-totals-moved: No total moved. | Aucun total n’a changé.
changed-inputs: Changed inputs | Données modifiées
consequences: Consequences | Conséquences
one-side: On one side only | D’un seul côté
only-old: only in the old workbook | seulement dans l’ancien classeur
only-new: only in the new workbook | seulement dans le nouveau classeur
old-value: Old | Ancienne valeur
new-value: New | Nouvelle valeur
old-total: Old total | Ancien total
new-total: New total | Nouveau total
other-changes: Other changes | Autres modifications
difference: Difference | Écart
percent-change: "% | %"
change: Change | Modification
effect: Share of the totals’ move | Part dans la variation des totaux
reason: Reason | Motif
was: "Was: {value} | Auparavant : {value}"
legend-changed: >-
  On the worksheets, changed inputs are violet and their consequences pale violet. Old values stand to the right of each row. |
  Sur les feuilles, les données modifiées sont en violet et leurs conséquences en violet pâle. Les anciennes valeurs figurent à droite de chaque ligne.
old-values: Old values | Anciennes valeurs
kind-activity: activity changed | activité modifiée
kind-factor: factor changed | facteur modifié
kind-setting: setting changed | paramètre modifié
kind-note: note changed | remarque modifiée
kind-name: name changed | nom modifié
kind-unit: unit changed | unité modifiée
kind-default-replaced: default replaced | valeur par défaut remplacée
kind-default-restored: default restored | valeur par défaut rétablie
kind-default-changed: another default was issued | autre valeur par défaut fournie
kind-link-replaced: link replaced | report remplacé
kind-link-restored: link restored | report rétabli
kind-typed-over: computed cell typed over | cellule calculée écrasée
kind-consequence: consequence | conséquence

# Gap filling
estimated-hold: Held at the value of {years}. | Valeur de {years} maintenue.
estimated-interpolate: Interpolated in a straight line between {first} and {last}. | Interpolation linéaire entre {first} et {last}.
estimated-mean: Mean of {years}. | Moyenne de {years}.
estimated-ratio: "{ratio} × {cell}, the ratio of {years}. | {ratio} × {cell}, rapport observé en {years}."
estimated-given-ratio: "{ratio} × {cell}, a given ratio. | {ratio} × {cell}, rapport fourni."
gap: “{typed}” cannot be worked out. {why} | « {typed} » ne peut pas être calculé. {why}
gap-syntax: >-
  Write hold(1989), interpolate, mean(2005-2007) or ratio(worksheet/row/column 2005). |
  Écrivez hold(1989), interpolate, mean(2005-2007) ou ratio(feuille/ligne/colonne 2005).
gap-no-value: The table has no number for {cell} in {year}. Give one, or name another year. | Le tableau n’a pas de nombre pour {cell} en {year}. Indiquez-en un ou citez une autre année.
gap-no-years: >-
  It needs a year with a number in this cell; interpolation needs one before and one after. |
  Il faut une année où cette cellule porte un nombre ; l’interpolation en demande une avant et une après.
gap-unit: The row has another unit in {year}. Give it one unit for all years. | La ligne a une autre unité en {year}. Donnez-lui la même unité pour toutes les années.
gap-impossible: The result is not a value that this cell can hold. | Le résultat n’est pas une valeur admise dans cette cellule.

# Notes
incomplete: >-
  the total is incomplete. Cells beneath it that are NE or C: {count} ({cells}). |
  le total est incomplet. Cellules en amont qui portent NE ou C : {count} ({cells}).
source-omitted: >-
  the total is incomplete, since a source is not estimated. See the warning on: {cells}. |
  le total est incomplet, car une source n’est pas estimée. Voir l’avertissement sur : {cells}.
as-issued: >-
  uses the default printed in this workbook, {issued}. The catalog now has {current}. |
  utilise la valeur par défaut imprimée dans ce classeur, {issued}. Le catalogue indique désormais {current}.
unconfirmed: >-
  please confirm this default, which was not compared with its publication: {source}. Cells that use it here: {count}. |
  merci de confirmer cette valeur par défaut, qui n’a pas été comparée à sa publication : {source}. Cellules concernées ici : {count}.
factors-restored: >-
  the tab of default factors was deleted, so those of the catalog are used. |
  l’onglet des facteurs par défaut a été supprimé ; ceux du catalogue sont utilisés.
fresh-copy: >-
  a {kind} file cannot be edited in place, so filling it gives a fresh .xlsx with its values alone. Keep the original for your formulas, comments and pictures. |
  un fichier {kind} ne peut pas être modifié sur place : son traitement produit un nouveau .xlsx qui n’en reprend que les valeurs. Conservez l’original pour vos formules, commentaires et images.
