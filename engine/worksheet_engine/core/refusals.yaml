# Why the engine cannot do a job, as `name: English | Français`. Read only when an error is raised.
# The file's name comes before a refusal that has none.

# Names
did-you-mean: Did you mean '{name}'? | Vouliez-vous dire « {name} » ?
known: "Known: {names}. | Noms connus : {names}."
none: none | aucun
no-language: there is no language '{name}'; choose en or fr | la langue « {name} » n’est pas proposée ; choisissez en ou fr
no-worksheet: >-
  there is no set or worksheet '{name}'. {hint} | aucun jeu de feuilles ni aucune feuille de calcul ne s’appelle « {name} ». {hint}

# The cell to explain
several-cells: >-
  '{typed}' fits several cells: {cells}. Name one. | « {typed} » désigne plusieurs cellules : {cells}. Indiquez-en une.
no-cell: there is no cell '{typed}' in this workbook. {hint} | ce classeur n’a pas de cellule « {typed} ». {hint}
no-cell-because: "there is no cell '{typed}' in this workbook: {why} | ce classeur n’a pas de cellule « {typed} » : {why}"
outside-worksheets: >-
  {place} is no cell of a worksheet; name one in the rows of the table |
  {place} n’est pas une cellule d’une feuille de calcul ; indiquez-en une dans les lignes du tableau
no-tab: the workbook has no tab '{tab}'. {hint} | le classeur n’a pas d’onglet « {tab} ». {hint}
nearest-cell: Did you mean {cell}? | Vouliez-vous dire {cell} ?
see-export: "`export` lists the tabs and cells. | `export` donne la liste des onglets et des cellules."
national-totals: "Its national totals are: {totals}. | Ses totaux nationaux : {totals}."
address-form: >-
  Write worksheet/row/column, or 'tab'!H12; `export` lists them. |
  Écrivez feuille/ligne/colonne, ou 'onglet'!H12 ; `export` en donne la liste.

# Merging
other-country: >-
  {first} is for {first_value} and {file} is for {value}: merge takes one country at a time; correct the cover, or fill a
  series first |
  {first} et {file} portent sur deux pays ({first_value}, {value}) : la fusion ne traite qu’un pays à la fois ; corrigez la
  page de garde ou, pour une série, lancez d’abord `fill`
other-year: >-
  {first} is for {first_value} and {file} is for {value}: merge takes one year at a time; correct the cover, or fill a
  series first |
  {first} porte sur {first_value} et {file} sur {value} : la fusion ne traite qu’une année à la fois ; corrigez la page de
  garde ou, pour une série, lancez d’abord `fill`

# Reading and writing a file
no-file: no such file; check the name | fichier introuvable ; vérifiez son nom
unreadable: >-
  cannot be read ({reason}); close it elsewhere, or copy it |
  lecture impossible ({reason}) ; fermez-le dans les autres programmes, ou copiez-le
empty: the file is empty; ask its author to send it again | le fichier est vide ; demandez à son auteur de le renvoyer
disk-full: >-
  {file}: cannot be written: the disk is full; free some space |
  {file} : écriture impossible, car le disque est plein ; libérez de la place
read-only: >-
  {file}: cannot be written: it is open in Excel, or it or its folder is read-only; close it, or write elsewhere with -o |
  {file} : écriture impossible, car le fichier est ouvert dans Excel, ou bien lui ou son dossier est en lecture seule ;
  fermez-le, ou écrivez ailleurs avec -o
unwritable: >-
  {file}: cannot be written: {reason}; write elsewhere with -o | {file} : écriture impossible ({reason}) ; écrivez ailleurs avec -o

# The system's reasons. In English, its own words are given.
EACCES: Permission denied | accès refusé
EEXIST: File exists | un fichier porte déjà ce nom
EIO: Input/output error | erreur d’entrée-sortie
EISDIR: Is a directory | c’est un dossier
ENAMETOOLONG: File name too long | nom trop long
ENOENT: No such file or directory | fichier ou dossier introuvable
ENOTDIR: Not a directory | le chemin passe par un fichier, et non par un dossier

# What a file is
encrypted: encrypted; save a copy without a password | fichier chiffré ; enregistrez-en une copie sans mot de passe
truncated: >-
  truncated or damaged; ask its author to send it again | fichier tronqué ou endommagé ; demandez à son auteur de le renvoyer
damaged: >-
  damaged ({fault}); open it in Excel and save it again |
  fichier endommagé ({fault}) ; ouvrez-le dans Excel et enregistrez-le de nouveau
damaged-xls: >-
  damaged, or not a workbook; open it in Excel and save it as .xlsx |
  ce fichier est endommagé, ou n’est pas un classeur ; ouvrez-le dans Excel et enregistrez-le au format .xlsx
xlsb: >-
  a binary workbook (.xlsb); open it in Excel and save it as .xlsx |
  classeur binaire (.xlsb) ; ouvrez-le dans Excel et enregistrez-le au format .xlsx
other-zip: >-
  a zip file, but not a workbook; unpack it, or save the table as .xlsx |
  c’est une archive zip, et non un classeur ; décompressez-la, ou enregistrez le tableau au format .xlsx
entities: >-
  declares XML entities, which no workbook needs; save it again from Excel |
  le fichier déclare des entités XML, dont aucun classeur n’a besoin ; enregistrez-le de nouveau avec Excel
not-text: >-
  neither a workbook nor a text table; save it as .xlsx, or as CSV in UTF-8 |
  ce n’est ni un classeur ni un tableau en texte ; enregistrez-le au format .xlsx, ou en CSV UTF-8
not-ours: >-
  not one of our workbooks, nor a table with the columns worksheet, row, column and value; start from `worksheets template`,
  or use `worksheets import` for an energy balance, a CRF or CRT table, or weather |
  ce n’est ni l’un de nos classeurs, ni un tableau ayant les colonnes worksheet, row, column et value ; partez de
  `worksheets template`, ou utilisez `worksheets import` pour un bilan énergétique, un tableau CRF ou CRT ou des données météo
newer-format: >-
  the workbook has format version {version}, and this release reads up to {known}; install a newer release of worksheets |
  le classeur est au format {version}, et ce programme ne lit que jusqu’au format {known} ; installez une version plus récente
  de worksheets

# Limits
large-file: >-
  over the limit of {megabytes} MB; remove what the inventory does not need |
  le fichier dépasse la limite de {megabytes} Mo ; retirez ce dont l’inventaire n’a pas besoin
large-unpacked: >-
  over the limit of {megabytes} MB and {parts} parts unpacked; remove the data that the inventory does not need |
  une fois décompressé, le fichier dépasse la limite de {megabytes} Mo et de {parts} éléments ; retirez les données dont
  l’inventaire n’a pas besoin
large-tabs: >-
  over the limit of {megabytes} MB in the tabs that must be read; remove the data that the inventory does not need |
  les onglets à lire dépassent la limite de {megabytes} Mo ; retirez les données dont l’inventaire n’a pas besoin
large-styles: >-
  over the limit of {megabytes} MB of styles; clear the unused formats |
  les styles dépassent la limite de {megabytes} Mo ; effacez les mises en forme inutilisées
many-cells: >-
  over the limit of {cells} cells and {formulas} formulas; move the data that the inventory does not need to another tab |
  le fichier dépasse la limite de {cells} cellules et de {formulas} formules ; déplacez dans un autre onglet les données dont
  l’inventaire n’a pas besoin
many-fields: >-
  over the limit of {fields} fields; split the table by year |
  le fichier dépasse la limite de {fields} champs ; scindez le tableau par année
long-line: >-
  has a line over the limit of {characters} characters; check that it is a table |
  une ligne dépasse la limite de {characters} caractères ; vérifiez qu’il s’agit bien d’un tableau
long-field: >-
  line {line}: a field is far too long; close the quotation mark in it |
  ligne {line} : un champ est beaucoup trop long ; fermez le guillemet qui s’y trouve

# A values table
heading-twice: >-
  two columns are headed '{name}'; remove or rename one | deux colonnes ont l’en-tête « {name} » ; supprimez ou renommez l’une d’elles
no-values: >-
  the table has no column headed 'value', and none headed with a year; add one |
  aucune colonne du tableau n’a pour en-tête « value » ou une année ; ajoutez-en une
not-a-year: >-
  line {line}: '{typed}' is no year; write four digits, or leave it empty |
  ligne {line} : « {typed} » n’est pas une année ; écrivez quatre chiffres, ou laissez le champ vide
open-quote: >-
  line {line}: a quotation mark opens here and takes in the next lines; close it |
  ligne {line} : un guillemet s’ouvre ici et englobe les lignes suivantes ; fermez-le
