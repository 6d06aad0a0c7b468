# Why a job cannot be done, as `name: English | Français`. Read only when an error is raised.

# The files to read
no-file: >-
  no file was named; give a workbook, a values table or a folder |
  aucun fichier n’est indiqué ; donnez un classeur, un tableau de valeurs ou un dossier
not-a-path: >-
  expected the path of a file, or several, and was given {given} | il faut le chemin d’un ou de plusieurs fichiers, et non {given}
empty-folder: >-
  {folder}: no workbook or table here; name the files |
  {folder} : ce dossier ne contient ni classeur ni tableau ; indiquez les fichiers
only-filled: >-
  {folder}: no workbook or table here but filled ones; name the files |
  {folder} : ce dossier ne contient que des classeurs déjà complétés ; indiquez les fichiers
unreadable-folder: >-
  {folder}: cannot be read ({reason}); check its permissions | {folder} : lecture impossible ({reason}) ; vérifiez ses droits d’accès
several-books: >-
  {file}: holds {count} workbooks or years; name one file, and for a series one --year |
  {file} : contient {count} classeurs ou années ; indiquez un seul fichier et, pour une série, une année avec --year
no-such-year: >-
  {file}: holds nothing for {year}; name one file, and for a series one --year |
  {file} : ne contient rien pour {year} ; indiquez un seul fichier et, pour une série, une année avec --year
worker-killed: "{file}: a worker process was killed; try --jobs 1 | {file} : un processus de calcul a été arrêté ; essayez --jobs 1"

# The files to write
not-xlsx: >-
  {file}: workbooks are written as .xlsx; give the output that ending |
  {file} : les classeurs sont écrits au format .xlsx ; donnez cette extension au fichier de sortie
output-is-input: >-
  {file} is an input, and would lose its figures; give the output another name |
  {file} est un fichier d’entrée et perdrait ses chiffres ; donnez un autre nom au fichier de sortie
one-output: >-
  {file} is one file, and there are {count} inputs; give -o a folder |
  {file} est un seul fichier, pour {count} fichiers d’entrée ; indiquez un dossier après -o
comparison-ending: >-
  {file}: a comparison is written as .txt, .csv, .json, .html or .xlsx; choose one |
  {file} : une comparaison s’écrit en .txt, .csv, .json, .html ou .xlsx ; choisissez l’une de ces extensions
comparison-not-text: >-
  '{format}' is no form of text; choose text, csv, json or html, or write a file |
  « {format} » n’est pas un format de texte ; choisissez text, csv, json ou html, ou écrivez un fichier
comparison-needs-file: >-
  --format xlsx needs a file to write: add -o changes.xlsx | --format xlsx demande un fichier à écrire : ajoutez -o modifications.xlsx
table-needs-xlsx: >-
  --format xlsx needs a file whose name ends in .xlsx: add -o table.xlsx |
  --format xlsx demande un fichier dont le nom finit par .xlsx : ajoutez -o tableau.xlsx
table-is-text: >-
  --format {format} writes text; leave it out, or give the output another ending |
  --format {format} écrit du texte ; retirez cette option, ou donnez une autre extension au fichier de sortie
table-ending: >-
  this command cannot write .{ending}; end the output's name in .xlsx or .csv |
  cette commande n’écrit pas de fichier .{ending} ; terminez le nom du fichier de sortie par .xlsx ou .csv

# Options
option: "--{option}: {problem} | --{option} : {problem}"
language-variable: >-
  {variable} is '{value}'; set it to en or fr, or unset it | {variable} vaut « {value} » ; donnez-lui la valeur en ou fr, ou supprimez-la
decimal-mark: the decimal mark is ',' or '.', not '{given}' | le séparateur décimal est « , » ou « . », et non « {given} »
tolerance: a tolerance is a number, 0 or more | une tolérance est un nombre positif ou nul
draws: >-
  give 100 to {most} draws, and a seed of 0 or more | indiquez de 100 à {most} tirages, et une graine positive ou nulle
no-potentials: >-
  there is no set of warming potentials '{name}'. {hint} | aucun jeu de pouvoirs de réchauffement ne s’appelle « {name} ». {hint}
year-range: >-
  --year is a whole number from {first} to {last}, not {given} | --year est un nombre entier de {first} à {last}, et non {given}

# Data with errors, which are listed after these
errors-compared: >-
  workbooks with these errors cannot be compared; correct them first: |
  ces erreurs empêchent de comparer les classeurs ; corrigez-les d’abord :
errors-merged: >-
  workbooks with these errors cannot be merged; correct them first: |
  ces erreurs empêchent de fusionner les classeurs ; corrigez-les d’abord :
errors-carried-over: >-
  workbooks with these errors cannot be carried over; correct them first: |
  ces erreurs empêchent de reconduire le classeur ; corrigez-les d’abord :

# Hourly weather. The file's name comes before a refusal that has none.
typical-year: >-
  is a typical year, with months from several years; say with --year which it stands for |
  c’est une année type, dont les mois viennent de plusieurs années ; indiquez avec --year celle qu’elle représente
hour-twice: >-
  line {line}: {station} has other values for that hour; keep one line an hour, or, at a clock change, give each time its
  offset, as in 2001-10-28 02:00+01:00 |
  ligne {line} : {station} a d’autres valeurs pour cette heure ; gardez une ligne par heure ou, au changement d’heure, ajoutez
  à chaque heure son décalage, comme dans 2001-10-28 02:00+01:00
impossible-radiation: >-
  line {line}: '{typed}' is no possible radiation, nor is any other; check the column and its unit |
  ligne {line} : « {typed} » n’est pas un rayonnement possible, pas plus que les autres valeurs ; vérifiez la colonne et son unité
no-radiation: >-
  no station has any radiation {when} ({stations}); choose stations that measure it |
  aucune station n’a de rayonnement {when} ({stations}) ; choisissez des stations qui le mesurent
in-year: in {year} | en {year}
no-hour-of-year: >-
  has no hour of {year}, only of {years}; give one of those as --year |
  le fichier n’a aucune heure de {year}, seulement de {years} ; indiquez avec --year une année qu’il contient
weather-other-years: >-
  the weather covers several years, and {file} is for none of them; give --year |
  les données météorologiques couvrent plusieurs années, et {file} ne porte sur aucune d’elles ; indiquez --year
weather-unit: >-
  its header gives the unit “{unit}”; download hourly values in one of {known} |
  son en-tête indique l’unité « {unit} » ; téléchargez des valeurs horaires dans l’une de ces unités : {known}
extra-fields: >-
  line {line} has more fields than the header; put quotes around commas |
  la ligne {line} a plus de champs que l’en-tête ; mettez entre guillemets les champs qui contiennent une virgule
many-hours: >-
  over the limit of {lines} lines; give --year, or split it by station |
  le fichier dépasse la limite de {lines} lignes ; indiquez --year, ou scindez-le par station
no-hours: >-
  has the headings of hourly weather, and no hour beneath them; export it again |
  le fichier a les en-têtes de données météorologiques horaires, mais aucune heure en dessous ; exportez-le de nouveau
no-station: >-
  line {line} names no station; name it on every line | la ligne {line} n’indique pas de station ; indiquez-la sur chaque ligne
no-such-time: "line {line}: there is no such time as '{typed}'; correct it | ligne {line} : la date « {typed} » n’existe pas ; corrigez-la"
not-a-time: >-
  line {line}: '{typed}' is no date and hour; write it as 2001-01-31 13:00 |
  ligne {line} : « {typed} » n’est pas une date suivie d’une heure ; écrivez-la sous la forme 2001-01-31 13:00
ambiguous-date: >-
  a date could be day/month or month/day; write it as 2001-01-31 13:00 |
  une date peut se lire jour/mois ou mois/jour ; écrivez-la sous la forme 2001-01-31 13:00

# A CRF or CRT workbook
no-known-fuel: >-
  {tab} has no known fuel to the left of a figure; is it filled in? |
  {tab} n’a aucun combustible connu à gauche d’un chiffre ; ce tableau est-il rempli ?
other-year: >-
  is the table of another year than {year}; leave out --year | ce tableau porte sur une autre année que {year} ; retirez --year
no-reference-table: >-
  has no {tab} with a column “{heading}…”; add --sectoral to read its {sectoral} alone |
  le fichier n’a pas de {tab} avec une colonne « {heading}… » ; ajoutez --sectoral pour ne lire que son {sectoral}
no-sectoral-table: >-
  has no {tab}, which --sectoral reads; give the whole workbook, or leave out --sectoral |
  le fichier n’a pas de {tab}, que lit --sectoral ; donnez le classeur entier, ou retirez --sectoral
no-sectoral-headings: >-
  tab “{tab}” has no headings for consumption, CO2, CH4 and N2O; get it as it was submitted |
  l’onglet « {tab} » n’a pas les en-têtes de la consommation, du CO₂, du CH₄ et du N₂O ; procurez-vous le fichier tel qu’il
  a été soumis
no-sectoral-fuel: >-
  {tab} has no fuel beneath a category; is it filled in? | {tab} n’a aucun combustible sous une catégorie ; ce tableau est-il rempli ?
unreadable-cell: "{place}: {problem} | {place} : {problem}"
