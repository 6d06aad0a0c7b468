# What the importers say, as `name: English | Français`. A finding's name is its code.
published-differs: >-
  the published figures do not follow from the published inputs: {figures}. The workbook has the recomputed ones. |
  les chiffres publiés ne découlent pas des données publiées : {figures}. Le classeur porte les chiffres recalculés.
published-figure: "{column} is published as {published} and comes to {computed} | {column} est publié à {published} et vaut {computed}"
subtotal-differs: >-
  “{label}” is published as {published}, and the rows beneath it come to {computed}. Only those rows are imported. |
  « {label} » est publié à {published}, alors que les lignes qui le composent valent {computed}. Seules ces lignes sont importées.
rounded-inputs: >-
  {computed} against the published {published}: the table’s figures are rounded. Import the workbook itself for all the digits. |
  {computed}, contre {published} publié : les chiffres du tableau sont arrondis. Importez le classeur d’origine pour avoir toutes les décimales.
no-published-total: >-
  the table has no total to check this one against. If the file was cut short, fuels are missing. |
  le tableau n’a pas de total auquel comparer celui-ci. Si le fichier est tronqué, des combustibles manquent.
counted-apart: >-
  the published total includes “{label}”, as tables did before 2015. The workbook counts it apart, and the national total is the same. |
  le total publié comprend « {label} », comme dans les tableaux antérieurs à 2015. Le classeur compte ce combustible à part ; le total national est inchangé.
weather-low: >-
  the radiation at {station} never exceeds {peak} W/m², which is no real sky. {cure} |
  le rayonnement à {station} ne dépasse jamais {peak} W/m², ce qui n’est pas réaliste. {cure}
weather-high: >-
  the radiation at {station} reaches {peak} W/m², which is no real sky. {cure} |
  le rayonnement à {station} atteint {peak} W/m², ce qui n’est pas réaliste. {cure}
likely-unit: >-
  It is probably in {unit} for each hour. If so, head its column “global radiation ({unit})”, or convert it. |
  Il est sans doute exprimé en {unit} par heure. Dans ce cas, intitulez sa colonne « rayonnement global ({unit}) », ou convertissez-le.
no-likely-unit: Check the file’s column. | Vérifiez la colonne du fichier.
weather-no-radiation: >-
  {count} station(s) have no radiation in {year}, and were left out: {stations}. Give their stands another station. |
  {count} station(s) sans rayonnement en {year} ont été écartées : {stations}. Rattachez leurs peuplements à une autre station.
weather-read: >-
  read in {temperature} and {radiation}, with the times as given ({clock}). Stations: {stations}. |
  fichier lu en {temperature} et en {radiation}, aux heures indiquées ({clock}). Stations : {stations}.
weather-dated: >-
  the hours, taken from {years}, stand for {year}. | les heures, tirées de {years}, valent pour {year}.
other-unit: >-
  the unit “{typed}” is not in the list, so it stands in the row’s note. The published conversion factor is used. |
  l’unité « {typed} » n’est pas dans la liste : elle figure dans la remarque de la ligne. Le facteur de conversion publié est utilisé.
not-stated: >-
  the table does not state it. Type it in the workbook, or import again with {option}. |
  le tableau ne l’indique pas. Saisissez la valeur dans le classeur, ou réimportez en précisant {option}.
country-stated: >-
  the table states “{stated}”, so --country “{typed}” was not used. | le tableau indique « {stated} » : --country « {typed} » n’a pas été utilisé.
weather-gap: >-
  {missing} of {hours} hours are missing, from {first} on. Each counts as the mean of that hour of the day in the month. |
  {missing} heures sur {hours} manquent, à partir du {first}. Chacune vaut la moyenne de la même heure du jour sur le mois.
weather-missing: >-
  {missing} of {hours} hours are missing, too many to estimate, so they are NE and the totals are incomplete. Add them to the file. |
  {missing} heures sur {hours} manquent, trop pour les estimer : elles sont notées NE et les totaux sont incomplets. Ajoutez-les au fichier.
weather-unreadable: >-
  {count} line(s) from here on have a value that is missing, unreadable or impossible (“{typed}”). They count as gaps; the units are °C and W/m². |
  {count} ligne(s), à partir de celle-ci, portent une valeur absente, illisible ou impossible (« {typed} »). Elles comptent comme des lacunes ; les unités sont le °C et le W/m².
weather-repeated: >-
  {count} line(s) from here on repeat an earlier one, and count once. |
  {count} ligne(s), à partir de celle-ci, en répètent une autre et ne comptent qu’une fois.
weather-untimed: >-
  {count} line(s) from here on have no time, and were left out. |
  {count} ligne(s), à partir de celle-ci, n’ont pas d’heure et ont été écartées.
weather-stray: >-
  {count} line(s) of {year}, less than a day for each station, were left out. |
  {count} ligne(s) de {year}, soit moins d’un jour par station, ont été écartées.
weather-year: >-
  the weather is that of {year}. Check that this is meant. | les données météo portent sur {year}. Vérifiez que c’est voulu.
sectoral-unread: >-
  the workbook also has the sectoral approach, which was not read. Add --sectoral to import it. |
  le classeur contient aussi la méthode sectorielle, qui n’a pas été lue. Ajoutez --sectoral pour l’importer.
no-reference-table: >-
  the workbook has no such table with figures, so only the sectoral approach was read. |
  le classeur n’a pas ce tableau, ou celui-ci est vide : seule la méthode sectorielle a été lue.
total-differs: >-
  “{label}” is not the sum of its fuels: {figures}. The workbook has the fuels’ figures; check the submission. |
  « {label} » n’est pas la somme de ses combustibles : {figures}. Le classeur porte les chiffres des combustibles ; vérifiez la soumission.
with-biomass: the published CO2 includes that of biomass | le CO2 publié comprend celui de la biomasse
comparison-differs: >-
  Table1.A(c) gives {published} kt of CO2 for these fuels, and the rows from Table1.A(a) come to {computed}. The workbook has the latter. |
  Table1.A(c) donne {published} kt de CO2 pour ces combustibles, alors que les lignes de Table1.A(a) valent {computed}. Le classeur porte ce dernier chiffre.
bunkers-unread: >-
  the tab has no headings for consumption, CO2, CH4 and N2O, so no bunkers were read. Enter them under 1.D.1. |
  l’onglet n’a pas les en-têtes de la consommation, du CO2, du CH4 et du N2O : aucune soute n’a été lue. Saisissez-les sous 1.D.1.
not-broken-down: >-
  “{label}” has more than its categories: {figures}. The rest is on rows of {to}, so that the totals hold. Move it if you know its category. |
  « {label} » dépasse la somme de ses catégories : {figures}. Le reste figure sur des lignes de {to}, pour que les totaux concordent. Déplacez-le si vous connaissez sa catégorie.
fuels-from-parent: >-
  “{label}” does not give all its fuels. They are taken as those of {parent}, less all that is listed beneath it. |
  « {label} » ne donne pas tous ses combustibles. Ils sont déduits de ceux de {parent}, moins tout ce qui y est détaillé.
fuels-shared-out: >-
  “{label}” does not give all its fuels, nor does another category of {parent}. What is left of each fuel is shared between them in
  proportion to their totals. Correct the rows if you know the split. |
  « {label} » ne donne pas tous ses combustibles, pas plus qu’une autre catégorie de {parent}. Le reste de chaque combustible est réparti
  entre elles au prorata de leurs totaux. Corrigez les lignes si vous connaissez la répartition.
unknown-fuel: >-
  nothing tells the fuel of “{label}” ({place}), so it counts among the other fossil fuels. Choose the fuel. |
  rien n’indique le combustible de « {label} » ({place}) : il est compté parmi les autres combustibles fossiles. Choisissez le combustible.
net-of-capture: >-
  the emission and its factor are net of {amount} kt of CO2 captured. | l’émission et son facteur s’entendent après déduction de {amount} kt de CO2 capté.
gross-energy: >-
  {count} row(s) from here on are in gross calorific value, as their notes say. Their emissions are as published, but their energy and
  factors do not compare with the defaults, which are net. |
  {count} ligne(s), à partir de celle-ci, sont en pouvoir calorifique supérieur, comme l’indique leur remarque. Leurs émissions sont celles publiées,
  mais leur énergie et leurs facteurs ne se comparent pas aux valeurs par défaut, exprimées en PCI.
# The note of a row from Table1.A(a).
from-submission: "CRF/CRT submission: {lines}. | Soumission CRF/CRT : {lines}."
from-line: "{tab}, row {row} ({label}) | {tab}, ligne {row} ({label})"
from-remainder: "{tab}, row {row} ({label}), less what is listed beneath it | {tab}, ligne {row} ({label}), moins ce qui y est détaillé"
gross-mark: Gross calorific value (GCV). | Pouvoir calorifique supérieur (PCS).
captured-mark: Net of {amount} kt of CO2 captured. | Après déduction de {amount} kt de CO2 capté.
partial-activity: >-
  Some of these lines have emissions and no consumption, which raises the factors. |
  Certaines de ces lignes ont des émissions sans consommation, ce qui majore les facteurs.

# Why a file cannot be imported
kind-submission: a CRF or CRT Table1.A(b) | un tableau Table1.A(b) du CRF ou du CRT
kind-balance: an energy balance | un bilan énergétique
already-ours: >-
  is already one of our workbooks, so it needs no import; use `worksheets fill` |
  ce fichier est déjà l’un de nos classeurs : il n’y a pas lieu de l’importer ; utilisez `worksheets fill`
no-kind: is not a file that can be imported | ce fichier ne peut pas être importé
nearest-kind: >-
  is nearest to {kind}, but has no {lacks}; get the file with what it lacks |
  ce fichier ressemble le plus à {kind}, mais n’a pas de {lacks} ; procurez-vous le fichier complet
not-importable: >-
  {verdict}. `import` reads: {kinds}. For a workbook of ours or a values table, use `worksheets fill` |
  {verdict}. `import` lit : {kinds}. Pour l’un de nos classeurs ou un tableau de valeurs, utilisez `worksheets fill`
lacks-column: column “{name}” | colonne « {name} »
lacks-line: line “{name}” | ligne « {name} »
lacks-table: table of flows and products | tableau de flux et de produits
lacks-fuels: fuel that we know (--write-mapping lists its labels) | combustible connu (--write-mapping liste ses intitulés)
lacks-flows: >-
  flows that we know, such as imports (--write-mapping lists its labels) |
  flux connus, tels que les importations (--write-mapping liste ses intitulés)
submission-into: >-
  --into is for weather files and energy balances; import a submission alone, and `merge` it |
  --into s’applique aux fichiers météo et aux bilans énergétiques ; importez une soumission seule, puis fusionnez-la avec `merge`
several-into: >-
  --into takes one balance, or weather files; import them one after the other |
  --into accepte un seul bilan, ou des fichiers météo ; importez-les l’un après l’autre
damaged-gzip: is a damaged or unfinished gzip file; download it again | fichier gzip endommagé ou incomplet ; téléchargez-le de nouveau
too-large-packed: is too large to be read packed; unpack it | fichier trop volumineux pour être lu compressé ; décompressez-le
unpacks-to-bytes: >-
  unpacks to over the limit of {megabytes} MB; unpack it, and keep only the lines and columns that you need |
  une fois décompressé, le fichier dépasse la limite de {megabytes} Mo ; décompressez-le et ne gardez que les lignes et les colonnes utiles
unpacks-to-lines: >-
  unpacks to over the limit of {lines} lines; unpack it, and keep only the lines and columns that you need |
  une fois décompressé, le fichier dépasse la limite de {lines} lignes ; décompressez-le et ne gardez que les lignes et les colonnes utiles
open-quotation: "line {line}: a quotation mark is open; close it | ligne {line} : un guillemet est ouvert ; fermez-le"
