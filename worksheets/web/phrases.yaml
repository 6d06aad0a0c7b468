# What the local page says, as `name: English | Français`.

# In the terminal
serving: The page is at {address} | La page est à l’adresse {address}
how-to-stop: >-
  Keep this window open. Ctrl+C stops the page and deletes its files. |
  Laissez cette fenêtre ouverte. Ctrl+C arrête la page et supprime ses fichiers.
stopped: Stopped. The page's files are deleted. | La page est arrêtée et ses fichiers sont supprimés.
no-login: >-
  warning: the page has no login and no encryption. Anyone who can reach this computer ({host}) can use it, and files cross the network as they are. |
  avertissement : la page n’a ni identification ni chiffrement. Quiconque peut joindre cet ordinateur ({host}) peut l’utiliser, et les fichiers circulent en clair.
port-in-use: >-
  port {port} is in use. The page may be running already, in another window. If not, choose another port: worksheets serve --port {other} |
  le port {port} est déjà utilisé. La page tourne peut-être déjà dans une autre fenêtre. Sinon, choisissez un autre port : worksheets serve --port {other}
port-forbidden: >-
  port {port} is reserved, or in use. Choose another with --port, or any free one with --port 0 |
  le port {port} est réservé ou déjà utilisé. Choisissez-en un autre avec --port, ou un port libre avec --port 0
no-such-host: >-
  '{host}' is not an address of this computer; correct --host, or leave it out |
  « {host} » n’est pas une adresse de cet ordinateur ; corrigez --host, ou omettez-le

# On every page
name: Worksheets | Worksheets
skip: Go to the content | Aller au contenu
all-jobs: All jobs | Toutes les tâches
language: Language | Langue
quoted: “{name}” | « {name} »
privacy: >-
  Your files stay on the computer that runs this page, and are deleted when it stops. |
  Vos fichiers restent sur l’ordinateur qui fait tourner cette page ; ils sont supprimés à son arrêt.
limits: >-
  You can send {megabytes} MB and {files} files at once. |
  Vous pouvez envoyer {megabytes} Mo et {files} fichiers à la fois.

# The first page
title: Emission inventory worksheets | Feuilles de calcul de l’inventaire des émissions
about: >-
  Hand out Excel templates, check those that come back, and turn them into a report. |
  Distribuez des modèles Excel, contrôlez ceux qui vous reviennent et tirez-en un rapport.
first-visit: "First visit? Try a sample: | Première visite ? Essayez un exemple :"
sample-fill: Sample workbook | Un classeur
sample-diff: Sample comparison | Une comparaison
sample-import: Sample energy balance | Un bilan énergétique
credit-submission: >-
  This is a sample. Its figures are those that Slovenia (ARSO) submitted to the UNFCCC. |
  Ceci est un exemple. Ses chiffres sont ceux que la Slovénie (ARSO) a soumis à la CCNUCC.
credit-balance: >-
  This is a sample, made from Slovenia’s energy balance (source: Eurostat, abridged). It is not Slovenia’s inventory. |
  Ceci est un exemple, tiré du bilan énergétique de la Slovénie (source : Eurostat, abrégé). Ce n’est pas l’inventaire de la Slovénie.
deleted: The files are deleted. | Les fichiers sont supprimés.

short-template: Template | Modèle
short-fill: Check | Contrôler
short-diff: Compare | Comparer
short-import: Import | Importer
short-merge: Merge | Fusionner
short-report: Report | Rapport
job-template: Get a template | Obtenir un modèle
job-fill: Check and complete | Contrôler et compléter
job-diff: Compare two workbooks | Comparer deux classeurs
job-import: Import a balance or other data | Importer un bilan ou d’autres données
job-merge: Merge workbooks | Fusionner des classeurs
job-report: Make a report | Produire un rapport
about-template: A blank Excel workbook, for an expert to fill in. | Un classeur Excel vierge, à faire remplir par un expert.
about-fill: >-
  The totals of each returned workbook, what to correct, and a completed copy. |
  Les totaux de chaque classeur reçu, les points à corriger et une copie complétée.
about-diff: The totals that moved, and each input’s share. | Les totaux qui ont changé, et la part de chaque donnée.
about-import: >-
  An energy balance, a CRF or CRT submission, or hourly weather becomes a workbook. The report is then one click away. |
  Un bilan énergétique, une soumission CRF ou CRT ou des données météo horaires deviennent un classeur. Le rapport s’obtient ensuite en un clic.
about-merge: >-
  One workbook from those of several experts, for one country and year. |
  Un seul classeur à partir de ceux de plusieurs experts, pour un même pays et une même année.
about-report: >-
  Totals, charts and uncertainty for one country. Give a workbook for each year. |
  Totaux, graphiques et incertitude pour un pays. Fournissez un classeur par année.
send-template: Download the template | Télécharger le modèle
send-carry-over: Make the new template | Créer le nouveau modèle
send-fill: Check and complete | Contrôler et compléter
send-diff: Compare | Comparer
send-import: Import | Importer
send-merge: Merge | Fusionner
send-report: Make the report | Produire le rapport

field-set: Set of worksheets | Jeu de feuilles de calcul
field-workbooks: Workbooks | Classeurs
field-outside: Files to import | Fichiers à importer
field-last: Last year’s workbook | Classeur de l’an dernier
field-corrected: Corrected workbook | Classeur corrigé
field-old: Old workbook | Ancien classeur
field-new: New workbook | Nouveau classeur
drop-one: Drop a file here, or click | Déposez un fichier ici, ou cliquez
drop-many: Drop files here, or click to choose | Déposez des fichiers ici, ou cliquez pour les choisir
and-more: and {count} more | et {count} de plus
more-options: More options | Autres options
some-worksheets: Only some worksheets | Certaines feuilles seulement
some-worksheets-about: >-
  What you tick takes the place of the set. Linked worksheets are added. |
  Les feuilles cochées remplacent le jeu. Celles qui leur sont liées sont ajoutées.
no-set: Other worksheets | Autres feuilles de calcul
carry-over: Start from last year’s workbook | Partir du classeur de l’an dernier
carry-over-about: >-
  Last year’s units, named rows, factors and sources are kept. The quantities are emptied. |
  Les unités, les lignes nommées, les facteurs et les sources de l’an dernier sont conservés. Les quantités sont effacées.
next-year: Next | Suivante
as-in-file: As in the file | Comme dans le fichier
left-open: Not set | À choisir
choose: Choose… | Choisir…

option-lang: Workbook language | Langue du classeur
option-country: Country | Pays
option-year: Year | Année
option-series-year: Year, for a series | Année, pour une série
option-unit: Unit | Unité
option-fuel-unit: Unit of every fuel | Unité de tous les combustibles
option-region: Region | Région
option-decimal: Decimal mark | Séparateur décimal
option-sectoral: Sectoral approach too | Avec la méthode sectorielle
option-mapping: Mapping file | Fichier de correspondances
download-draft: Download the draft | Télécharger l’ébauche
option-into: Workbook to add the data to | Classeur auquel ajouter les données
option-gwp: Global warming potentials | Pouvoirs de réchauffement global
decimal-comma: Comma (1,5) | Virgule (1,5)
decimal-point: Point (1.5) | Point (1.5)
sectoral-about: Table1.A(a) of a CRF or CRT workbook | Table1.A(a) d’un classeur CRF ou CRT
import-options-about: >-
  The page asks for what a file does not say. A year also picks one of several. |
  La page demande ce qu’un fichier n’indique pas. L’année sert aussi à en choisir une parmi plusieurs.
kept-file: "In use: {name} | Fichier actuel : {name}"

# Progress
working: Work in progress | Traitement en cours
sending: Sending… | Envoi…
stage-waiting: Waiting for another job to end… | En attente de la fin d’une autre tâche…
stage-template: Reading last year’s workbook… | Lecture du classeur de l’an dernier…
stage-fill: Reading and calculating… | Lecture et calcul…
stage-diff: Reading and comparing… | Lecture et comparaison…
stage-import: Reading the files… | Lecture des fichiers…
stage-merge: Reading and merging… | Lecture et fusion…
stage-report: Reading the workbooks… | Lecture des classeurs…
stage-read: "Read: {name} | Lu : {name}"
stage-mapping: Listing the labels… | Relevé des intitulés…
stage-drawing: Drawing the charts… | Tracé des graphiques…
progress-about: The result will appear here. | Le résultat s’affichera ici.
no-answer: >-
  The page does not answer. Check that its window is still open, or start it again. |
  La page ne répond plus. Vérifiez que sa fenêtre est toujours ouverte, ou relancez-la.
cancel: Stop and delete the files | Arrêter et supprimer les fichiers

# Results
done-template: Your new template | Votre nouveau modèle
done-fill: Checked and completed | Contrôle terminé
done-diff: Comparison | Comparaison
done-import: Imported | Importation terminée
done-merge: Merged | Fusion terminée
done-report: Report | Rapport
not-done: This could not be done | Cette tâche n’a pas abouti
question-title: One more thing is needed | Une précision est nécessaire
not-stated: >-
  The file does not state the following. Give it here, to complete the workbook’s cover. |
  Le fichier ne donne pas ces informations. Indiquez-les pour compléter l’onglet Accueil du classeur.
go-on: Go on | Continuer
see-errors-about: A completed copy has each error marked. | Chaque erreur est signalée dans la copie complétée.
fill-instead: Check and complete it | Le contrôler et le compléter
fill-instead-about: >-
  A workbook of ours goes to “Check and complete”. | Nos classeurs passent par « Contrôler et compléter ».
import-instead: Import it | L’importer
import-instead-about: >-
  Is it an energy balance, a CRF or CRT submission, or weather? |
  S’agit-il d’un bilan énergétique, d’une soumission CRF ou CRT ou de données météo ?
from-file: From {name} | D’après {name}
workbook: Workbook | Classeur
workbooks: "{count} workbooks | {count} classeurs"
each-workbook: Each workbook, with its findings | Chaque classeur et ses constats
other-files: Choose other files | Choisir d’autres fichiers
first-page: Go to the first page | Aller à la page d’accueil
totals: Totals | Totaux
totals-about: Click a figure to see its calculation. | Cliquez sur un chiffre pour voir son calcul.
emissions: Emissions | Émissions
no-total: No total | Pas de total
see-errors: correct the errors below | corrigez les erreurs ci-dessous
no-emissions: There are no emissions to show. Check that quantities were entered. | Aucune émission à afficher. Vérifiez que des quantités ont été saisies.
other-substances: "other substances: {count} | autres substances : {count}"
outside-total: Outside the national total | Hors du total national
findings: Findings | Constats
nothing-found: Nothing to correct | Rien à corriger
has-errors: >-
  The totals that rest on an error are not given. Correct the cells listed below, which are marked in the completed workbook, and send it again. |
  Les totaux qui dépendent d’une erreur ne sont pas donnés. Corrigez les cellules listées ci-dessous, signalées dans le classeur complété, puis renvoyez-le.
count-error: "{count} error | {count} erreur"
count-errors: "{count} errors | {count} erreurs"
count-warning: "{count} warning | {count} avertissement"
count-warnings: "{count} warnings | {count} avertissements"
count-note: "{count} note | {count} remarque"
count-notes: "{count} notes | {count} remarques"
tab: Tab {name} | Onglet {name}
no-tab: In the file that you sent | Dans le fichier envoyé
line: line {number} | ligne {number}
finding-and-cure: What was found, and what to do | Constat, et marche à suivre
unlisted: >-
  {count} more are not listed here. See the workbook’s Checks tab. |
  {count} autres ne sont pas listés ici. Voir l’onglet Contrôles du classeur.
download: Download | Télécharger
download-workbook: Download the workbook | Télécharger le classeur
download-all: Download all (zip) | Tout télécharger (zip)
download-template: Download the template | Télécharger le modèle
download-for-excel: Download for Excel | Télécharger pour Excel
download-as-page: Download as a web page | Télécharger en page web
download-report: Download the report | Télécharger le rapport
show-report: See the report | Voir le rapport
show-report-of-all: See the report on all years | Voir le rapport sur toutes les années
merge-these: Merge these workbooks | Fusionner ces classeurs
back-to-result: Back to the totals and findings | Retour aux totaux et aux constats
again: Change the options, with the same files | Modifier les options, avec les mêmes fichiers
send-again: Run again | Relancer
sectoral-offer: The submission also has the sectoral approach. | La soumission contient aussi la méthode sectorielle.
sectoral-send: Import it too | L’importer aussi
decimal-offer: >-
  Some numbers can be read in two ways. Which decimal mark does this file use? |
  Certains nombres peuvent se lire de deux façons. Quel séparateur décimal ce fichier utilise-t-il ?
mapping-needed: Some labels of the balance are not known | Certains intitulés du bilan sont inconnus
mapping-may-help: To say yourself what a label means | Pour préciser vous-même le sens d’un intitulé
mapping-about: >-
  Open the draft of a mapping file in Excel, and fill in its column “means”. Then send it here, and keep it for next year. |
  Ouvrez dans Excel l’ébauche du fichier de correspondances et remplissez sa colonne « sens ». Envoyez-la ensuite ici, et gardez-la pour l’an prochain.
mapping-meanings: >-
  For a product, write a fuel, such as “LPG”. For a flow, write a usual name or a category, such as “Fishing” or “1.A.4.c”. To leave a line out, write “ignore”. |
  Pour un produit, écrivez un combustible, comme « GPL ». Pour un flux, écrivez un intitulé usuel ou une catégorie, comme « Pêche » ou « 1.A.4.c ». Pour écarter une ligne, écrivez « ignorer ».
mapping-faulty: Correct the mapping file, and send it again | Corrigez le fichier de correspondances, puis renvoyez-le
mapping-send: Import with this mapping | Importer avec ces correspondances
kept: >-
  Download what you want to keep: the page holds the last {results} results, within {kept} MB. |
  Téléchargez ce que vous voulez garder : la page conserve les {results} derniers résultats, dans la limite de {kept} Mo.
delete: Delete these files now | Supprimer ces fichiers maintenant
file-template: template | modele
file-merge: merged | fusion
file-diff: comparison | comparaison
file-report: report | rapport
file-mapping: mapping | correspondances
file-all: workbooks | classeurs

# A calculation
calculation: How this figure is calculated | Calcul de ce chiffre
calculation-about: >-
  Each line rests on those beneath it. Click a line to open or close it. |
  Chaque ligne découle de celles qui la suivent. Cliquez sur une ligne pour l’ouvrir ou la fermer.
keys-only: "With notation keys and no figure: {count} | Avec une mention type, sans chiffre : {count}"
go-deeper: See the rest of this calculation | Voir la suite de ce calcul
origin-entered: entered | saisi
origin-default: default | par défaut
origin-linked: linked | repris
origin-computed: calculated | calculé
origin-estimated: estimated | estimé
origin-empty: empty | vide

# Refusals
no-file: No file was sent. Choose one first. | Aucun fichier n’a été envoyé. Choisissez-en un d’abord.
two-files-needed: Choose both the old workbook and the new one. | Choisissez à la fois l’ancien classeur et le nouveau.
one-file-only: Several files were sent where one is needed. Choose one. | Plusieurs fichiers ont été envoyés là où il en faut un seul. Choisissez-en un.
wrong-year: “{typed}” is not a year. Type four digits. | « {typed} » n’est pas une année. Saisissez quatre chiffres.
wrong-option: "“{typed}” is not a choice for “{name}”. Choose again. | « {typed} » ne convient pas pour « {name} ». Faites un autre choix."
too-large: >-
  This is too large: the limit is {megabytes} MB and {files} files at once. Send fewer files, or remove from them what the inventory does not need. |
  L’envoi est trop volumineux : la limite est de {megabytes} Mo et de {files} fichiers à la fois. Envoyez moins de fichiers, ou retirez-en ce qui ne sert pas à l’inventaire.
result-too-large: >-
  The result is over the limit of {kept} MB, so the work was stopped. Send fewer files or years at once. |
  Le résultat dépasse la limite de {kept} Mo : le traitement a été arrêté. Envoyez moins de fichiers ou d’années à la fois.
busy: Too many jobs are waiting. Try again in a minute. | Trop de tâches sont en attente. Réessayez dans une minute.
result-gone: >-
  This result is no longer here. Results are deleted when the page stops, and the oldest when it needs room. Send the files again. |
  Ce résultat n’est plus disponible. Les résultats sont supprimés à l’arrêt de la page, et les plus anciens lorsque la place manque. Renvoyez les fichiers.
no-such-page: There is nothing at this address. Start from the first page. | Il n’y a rien à cette adresse. Repartez de la page d’accueil.
wrong-request: The form did not arrive whole. Send it again. | Le formulaire est arrivé incomplet. Renvoyez-le.
foreign-host: >-
  The page does not answer under this name. Use the address that is shown in its window. |
  La page ne répond pas sous ce nom. Utilisez l’adresse affichée dans sa fenêtre.
foreign-origin: >-
  This request came from another site, and was refused. Start from the first page. |
  Cette demande provient d’un autre site et a été refusée. Repartez de la page d’accueil.
disk-fault: >-
  The page could not write its files. Free some space on the disk, and try again. |
  La page n’a pas pu écrire ses fichiers. Libérez de l’espace sur le disque, puis réessayez.
unexpected: >-
  An unexpected fault occurred. The window that runs the page has the details; please report them. |
  Une erreur inattendue s’est produite. La fenêtre qui fait tourner la page en donne le détail ; merci de la signaler.
unexpected-in-file: >-
  An unexpected fault occurred. Save the file again from Excel. If that fails, please report the details that the page’s window shows. |
  Une erreur inattendue s’est produite. Réenregistrez le fichier depuis Excel. En cas de nouvel échec, merci de signaler le détail affiché dans la fenêtre de la page.
