# What the import of an energy balance says, as `name: English | Français`. A finding's name is its code.

# Findings
first-draft: >-
  this is a first draft, on default factors. Tab “{tab}” accounts for every figure, and names what is assumed of autoproducers, gases from iron and steel, and non-energy use. |
  ce classeur est une première ébauche, fondée sur les facteurs par défaut. L’onglet « {tab} » rend compte de chaque chiffre et expose les hypothèses sur les autoproducteurs, les gaz sidérurgiques et les usages non énergétiques.
supply-differs: >-
  the supply of {fuel} does not add up: “{supply}” is {stated} {unit}, and its terms come to {computed}, a gap of {gap}. The workbook has the terms. Check them in the balance. |
  l’approvisionnement en {fuel} ne boucle pas : « {supply} » vaut {stated} {unit} et ses termes font {computed}, soit un écart de {gap}. Le classeur reprend les termes. Vérifiez-les dans le bilan.
parts-differ: >-
  the total “{total}” is not the sum of its parts in {count} place(s). The largest gap is for “{other}”: {stated} {unit}, against {parts}. Only the parts are used. Check the balance. |
  le total « {total} » n’est pas la somme de ses composantes en {count} endroit(s). Le plus grand écart porte sur « {other} » : {stated} {unit}, contre {parts}. Seules les composantes sont reprises. Vérifiez le bilan.
unknown-label: >-
  “{label}” is not a label that we know, so its figures are left out, unless the rest of a total holds them: {size}. {hint} Say what it means with --write-mapping and --mapping. |
  l’intitulé « {label} » est inconnu ; ses chiffres sont écartés, sauf si le reste d’un total les contient : {size}. {hint} Indiquez son sens avec --write-mapping et --mapping.
no-label: >-
  {count} row(s) or column(s) have figures and no label, and are left out: {size}. If they belong to the balance, label them. |
  {count} ligne(s) ou colonne(s) portent des chiffres sans intitulé et sont écartées : {size}. Si elles font partie du bilan, nommez-les.
line: line {number} | ligne {number}
cell: tab {tab}, {cell} | onglet {tab}, {cell}
in-the-balance: balance, {place} | bilan, {place}
energy: "{tj} TJ"
energy-and-share: "{tj} TJ, or {percent}% of the supply | {tj} TJ, soit {percent} % de l’approvisionnement"
nearest-label: The nearest is “{name}”. | Le plus proche est « {name} ».
label-twice: >-
  “{label}” is a second line for “{means}”, so it is left out. If it is something else, rename it, or say what it means with --mapping. |
  « {label} » est une seconde ligne pour « {means} » ; elle est écartée. S’il s’agit d’autre chose, renommez-la ou indiquez son sens avec --mapping.
figure-twice: >-
  {count} figure(s) are given again with another value, from “{flow}” × “{product}” on. The first of each is used. Keep one in the file. |
  {count} chiffre(s) sont redonnés avec une autre valeur, à partir de « {flow} » × « {product} ». Le premier de chacun est retenu. N’en gardez qu’un dans le fichier.
group-assumed: >-
  “{label}” is a group of fuels, and is counted as {fuel}, which is our choice. Use a balance with more detail, or say with --mapping which fuel it is, or that it is a total. |
  « {label} » est un groupe de combustibles, compté comme {fuel} : ce choix est le nôtre. Utilisez un bilan plus détaillé, ou indiquez avec --mapping de quel combustible il s’agit, ou que c’est un total.
group-rest: >-
  “{label}” is more than the fuels given under it. The rest is counted as {fuel}, which is our choice. Add the other fuels to the balance. |
  « {label} » dépasse les combustibles qui y sont détaillés. Le reste est compté comme {fuel} : ce choix est le nôtre. Ajoutez les autres combustibles au bilan.
no-parts: >-
  “{label}” is a total with none of its parts, so it is left out: {size}. Use a balance with more detail, or say what it means with --mapping. |
  « {label} » est un total dont aucune composante n’est donnée ; il est écarté : {size}. Utilisez un bilan plus détaillé, ou indiquez son sens avec --mapping.
wrong-sign: >-
  {tj} TJ have the opposite sign to the figures of their kind, and are left out: {figures}. Correct them in the balance, or state the flow’s sign with --mapping. |
  {tj} TJ portent le signe opposé à celui des chiffres de même nature et sont écartés : {figures}. Corrigez-les dans le bilan, ou précisez le signe du flux avec --mapping.
no-reference-row: >-
  {tj} TJ are left out of the reference approach, which counts these gases through the fuels that they are made from: {figures}. |
  {tj} TJ sont écartés de la méthode de référence, qui compte ces gaz à travers les combustibles dont ils sont issus : {figures}.
secondary-production: >-
  {tj} TJ of production are left out of the reference approach, which counts their carbon in the fuels that they are made from: {figures}. Their apparent consumption is that much less than the balance’s supply. |
  {tj} TJ de production sont écartés de la méthode de référence, qui compte leur carbone dans les combustibles dont ils sont issus : {figures}. Leur consommation apparente est inférieure d’autant à l’approvisionnement du bilan.
not-available: >-
  {count} figure(s) are not available, and no total shows them to be nil: {figures}. They are not zero: a cell with nothing else has a notation key. Enter them if you can. |
  {count} chiffre(s) ne sont pas disponibles, et aucun total ne montre qu’ils sont nuls : {figures}. Ils ne valent pas zéro : une cellule sans autre apport porte une mention type. Saisissez-les si vous le pouvez.
unreadable-figure: "in the balance, at {place}: {problem} | dans le bilan, {place} : {problem}"
gross-balance: >-
  the balance mentions gross calorific values, and the default factors are for net ones. Convert those fuels, or enter factors for gross values. |
  le bilan mentionne le pouvoir calorifique supérieur, or les facteurs par défaut portent sur le PCI. Convertissez ces combustibles ou saisissez des facteurs sur PCS.
signs-assumed: >-
  signs taken: {signs} To state another, put 1 or -1 in the column “sign” of the mapping file. |
  signes retenus : {signs} Pour en imposer un autre, portez 1 ou -1 dans la colonne « signe » du fichier de correspondances.
rest-of-total: >-
  “{total}” is {tj} TJ more than the parts that are given. That rest is counted in {category}. |
  « {total} » dépasse de {tj} TJ les composantes fournies. Ce reste est compté en {category}.
not-stated: >-
  the balance does not state it. Type it in the workbook, or import again with --{option}. |
  le bilan ne l’indique pas. Saisissez la valeur dans le classeur, ou réimportez en précisant --{option}.
figure-replaced: >-
  {old} was not from a balance, and is replaced by the balance’s {new}. If yours is better, type it again. |
  {old} ne provenait pas d’un bilan et est remplacé par la valeur du bilan, {new}. Si votre chiffre est meilleur, ressaisissez-le.
not-updated: >-
  this has a formula of yours, or is split among several rows, so it is left as it is: {own} TJ, where the balance has {balance}. Update it by hand. |
  ce poste porte une de vos formules ou est réparti sur plusieurs lignes ; il reste donc inchangé : {own} TJ, contre {balance} dans le bilan. Mettez-le à jour à la main.
own-figures-kept: >-
  {count} figure(s) of yours, from this one on, are not in the balance and are kept. Check that it does not count them elsewhere. |
  {count} de vos chiffres, à partir de celui-ci, ne figurent pas dans le bilan et sont conservés. Vérifiez qu’il ne les compte pas ailleurs.

# Signs
sign-positive: "{what} are positive | {what} sont en positif"
sign-negative: "{what} are negative | {what} sont en négatif"
sign-of-exports: exports | les exportations
sign-of-bunkers: bunkers | les soutes
sign-of-inputs: inputs to power plants | les entrées des centrales
sign-draw: a positive stock change is a draw | une variation de stocks positive est un déstockage
sign-build: a positive stock change is a build | une variation de stocks positive est un stockage
sign-stated: (as the mapping file states) | (selon le fichier de correspondances)
signs-proved: These are the signs under which “{supply}” adds up. | Ce sont les signes avec lesquels « {supply} » boucle.
signs-unproved: >-
  The supply line does not settle them. Fuel that is exported or burnt cannot be negative, and stocks are read as Eurostat and the IEA write them. |
  La ligne d’approvisionnement ne permet pas de trancher. Un combustible exporté ou brûlé ne peut être négatif, et les stocks sont lus comme chez Eurostat et l’AIE.
signs-no-supply: >-
  The balance has no supply line to prove them by. Fuel that is exported or burnt cannot be negative, and stocks are read as Eurostat and the IEA write them. |
  Le bilan n’a pas de ligne d’approvisionnement pour les vérifier. Un combustible exporté ou brûlé ne peut être négatif, et les stocks sont lus comme chez Eurostat et l’AIE.

# Notes
note-opening: Balance | Bilan
rest-of: rest of {total} | reste de {total}
flagged: "{flow} ({flags}) | {flow} ({flags})"

# The account
account: Balance | Bilan
account-title: Account of the energy balance | Rapprochement avec le bilan énergétique
account-about: >-
  This workbook is a first draft, made from {file} on the default factors of the 2006 Guidelines. Enter national factors where you have them. This tab shows the import as it was made, and does not follow later changes. |
  Ce classeur est une première ébauche, établie à partir de {file} avec les facteurs par défaut des Lignes directrices 2006. Saisissez les facteurs nationaux dont vous disposez. Cet onglet décrit l’import tel qu’il a été fait et ne suit pas les modifications ultérieures.
account-assumptions: Assumptions | Hypothèses
account-signs: "Signs: {signs} | Signes : {signs}"
account-warnings: Warnings of the import | Avertissements de l’import
account-energy: Energy in and out | Énergie lue et énergie répartie
account-energy-about: >-
  Every figure of the file is in one line below, but for {zeros} zeros. Supply and use are both among the figures, so these sums are a check, and not the country’s consumption. |
  Chaque chiffre du fichier figure dans une des lignes ci-dessous, hormis {zeros} zéros. L’approvisionnement et les emplois y sont tous deux compris : ces sommes servent de contrôle et ne sont pas la consommation du pays.
account-figures: Every figure | Tous les chiffres
account-flow: Flow | Flux
account-product: Product | Produit
account-figure: In the file ({unit}) | Dans le fichier ({unit})
account-tj: TJ, with our signs | TJ, avec nos signes
account-fate: What became of it | Traitement
account-count: Figures | Nombre de chiffres
account-cell: Cell | Cellule
account-also: Also in | Aussi en
account-place: Place in the file | Position dans le fichier
account-flag: Flag | Indicateur
account-out: Used or left out | Repris ou écartés
account-in: Read from the file | Lus dans le fichier
account-difference: Difference | Écart
assumed-autoproducers: >-
  Autoproducers have no sector in a balance. Their fuel for electricity and heat is in 1.A.2.g, or in 1.A.1.a where the balance does not show them apart. Move it to the sectors that they belong to. |
  Les autoproducteurs n’ont pas de secteur dans un bilan. Le combustible de leur production d’électricité et de chaleur figure en 1.A.2.g, ou en 1.A.1.a si le bilan ne les distingue pas. Réaffectez-le à leurs secteurs.
assumed-iron-and-steel: >-
  Gases from iron and steel are counted where they are burnt, and inputs to coke ovens and blast furnaces are not combustion. Blast furnace gas and coke overlap with 2.C.1: count their carbon only once. |
  Les gaz sidérurgiques sont comptés là où ils sont brûlés ; les entrées des cokeries et des hauts fourneaux ne sont pas de la combustion. Le gaz de haut fourneau et le coke recoupent la catégorie 2.C.1 : ne comptez leur carbone qu’une fois.
assumed-non-energy: >-
  Non-energy use is left out of the sectoral approach, and all its carbon is excluded from the reference approach. |
  Les usages non énergétiques sont écartés de la méthode sectorielle, et tout leur carbone est exclu de la méthode de référence.
assumed-losses: >-
  The balance has own use and losses in one line. All its fuels are counted as burnt by the energy industries. |
  Le bilan réunit la consommation propre et les pertes sur une ligne. Tous ses combustibles sont comptés comme brûlés par les industries de l’énergie.
assumed-bunkers: >-
  The balance has all bunkers in one line. Kerosene and aviation gasoline are counted as aviation, and other fuels as navigation. |
  Le bilan réunit toutes les soutes sur une ligne. Les kérosènes et l’essence aviation sont comptés dans l’aviation, les autres combustibles dans la navigation.
assumed-metals: >-
  The balance has all metals in one line, which is counted in iron and steel (1.A.2.a). Move non-ferrous metals to 1.A.2.b. |
  Le bilan réunit tous les métaux sur une ligne, comptée dans la sidérurgie (1.A.2.a). Réaffectez les métaux non ferreux en 1.A.2.b.
assumed-buildings: >-
  The balance has households and services in one line, which is counted as residential (1.A.4.b). |
  Le bilan réunit les ménages et les services sur une ligne, comptée dans le résidentiel (1.A.4.b).
used-as: "Used: {use}, {fuel} | Repris : {use}, {fuel}"
used-rest: "Used, less its parts: {use}, {fuel} | Repris, hors composantes : {use}, {fuel}"
use-production: production | production
use-imports: imports | importations
use-exports: exports | exportations
use-stock-change: stock change | variation des stocks
use-stock-build: stock change | variation des stocks
use-non-energy: non-energy use | usage non énergétique
reason-used: Used | Repris
reason-total: "Left out: a total | Écarté : total"
reason-supply: "Left out: a total | Écarté : total"
reason-not-a-fuel: "Left out: not a fuel | Écarté : pas un combustible"
reason-transformation: "Left out: transformation input | Écarté : entrée en transformation"
reason-output: "Left out: transformation output | Écarté : sortie de transformation"
reason-transfers: "Left out: transfers | Écarté : transferts"
reason-losses: "Left out: losses | Écarté : pertes"
reason-statistical-difference: "Left out: statistical difference | Écarté : écart statistique"
reason-unknown: "Left out: an unknown label | Écarté : intitulé inconnu"
reason-ignored: "Left out: by the mapping file | Écarté : selon les correspondances"
reason-repeated: "Left out: given twice | Écarté : donné deux fois"
reason-wrong-sign: "Left out: the wrong sign | Écarté : signe incohérent"
reason-no-row: "Left out: made from other fuels | Écarté : issu d’autres combustibles"
reason-secondary: "Left out: production of a secondary fuel | Écarté : production d’un combustible secondaire"
reason-not-available: Not available | Non disponible

# The mapping file
mapping-kind: kind | type
mapping-label: label | intitulé
mapping-means: means | sens
mapping-sign: sign | signe
mapping-suggestion: suggestion | suggestion
mapping-read-as: read as | lu comme
side-flow: flow | flux
side-product: product | produit
means-ignored: ignore | ignorer
means-total: total | total
means-not-a-fuel: not a fuel | pas un combustible
read-as: "{name} → {use} | {name} → {use}"
mapping-written: >-
  {count} labels, of which {unknown} unknown. Fill in the column “means”, and import with --mapping. |
  {count} intitulés, dont {unknown} inconnus. Remplissez la colonne « sens », puis importez avec --mapping.
mapping-columns: >-
  {path}: a mapping file has the columns kind, label, means and sign; start from --write-mapping |
  {path} : un fichier de correspondances a les colonnes type, intitulé, sens et signe ; partez de --write-mapping
mapping-bad-sign: >-
  {place}: the sign is “{typed}”; write 1 to keep the balance’s sign, or -1 to reverse it |
  {place} : le signe vaut « {typed} » ; écrivez 1 pour garder le signe du bilan ou -1 pour l’inverser
mapping-unknown: >-
  {place}: “{typed}” is no flow, product, category or fuel that we know. {hint} Write one of those, or “total”, “not a fuel” or “ignore” |
  {place} : « {typed} » n’est ni un flux, ni un produit, ni une catégorie, ni un combustible connu. {hint} Écrivez l’un d’eux, ou « total », « pas un combustible » ou « ignorer »
mapping-twice: "{place}: “{label}” is there twice; keep one line | {place} : « {label} » figure deux fois ; ne gardez qu’une ligne"
mapping-line: "{path}, line {line} | {path}, ligne {line}"
mapping-is-text: >-
  {path}: the mapping file is a CSV table; end its name in .csv | {path} : le fichier de correspondances est un tableau CSV ; terminez son nom par .csv

# Refusals, and what is skipped
which-unit: >-
  does not state one unit for its figures, and we never guess it; give --unit, one of {units} |
  le fichier n’indique pas clairement l’unité de ses chiffres, et nous ne la devinons jamais ; précisez --unit parmi {units}
no-such-unit: >-
  “{unit}” is no unit of energy that we know; give --unit as one of {units} | « {unit} » n’est pas une unité d’énergie connue ; précisez --unit parmi {units}
unit-contradicted: >-
  states its figures in {stated}, not in {asked}; leave out --unit, or correct the file | le fichier donne ses chiffres en {stated}, et non en {asked} ; retirez --unit ou corrigez le fichier
not-energy: >-
  {place}: the figures are in “{unit}”, which is no unit of energy that we know; get the balance in TJ or ktoe |
  {place} : les chiffres sont en « {unit} », qui n’est pas une unité d’énergie connue ; procurez-vous le bilan en TJ ou en ktep
which-country: "holds several countries; choose one with --country: {countries} | le fichier contient plusieurs pays ; choisissez-en un avec --country : {countries}"
no-such-country: "has no figures for “{country}”; give --country as one of: {countries} | le fichier n’a pas de chiffres pour « {country} » ; précisez --country parmi : {countries}"
no-such-year: "has no figures for {year}; give --year as one of: {years} | le fichier n’a pas de chiffres pour {year} ; précisez --year parmi : {years}"
not-a-year: "{place}: “{typed}” is not a year; get the yearly balance | {place} : « {typed} » n’est pas une année ; procurez-vous le bilan annuel"
no-figures: has no figures for that country and year; choose others | le fichier n’a pas de chiffres pour ce pays et cette année ; choisissez-en d’autres
nothing-used: >-
  {path}: has no figure of a fuel that we know in a flow that we use; list its labels with --write-mapping |
  {path} : n’a aucun chiffre d’un combustible connu dans un flux que nous reprenons ; listez ses intitulés avec --write-mapping
too-many-figures: "has over {limit} figures for one country; choose one --year | le fichier compte plus de {limit} chiffres pour un pays ; choisissez une année avec --year"
into-which-year: >-
  covers several years, and the workbook’s cover has none; give --year | couvre plusieurs années, et l’onglet d’accueil du classeur n’en indique aucune ; précisez --year
into-other-year: >-
  is for {years}, and the workbook is for {year}; to start a new year from it, use `worksheets template --from` first |
  le bilan porte sur {years}, et le classeur sur {year} ; pour en tirer une nouvelle année, utilisez d’abord `worksheets template --from`
into-other-country: >-
  is the balance of {balance}, and the workbook is for {own}; check both files | c’est le bilan d’un autre pays ({balance}) que celui du classeur ({own}) ; vérifiez les deux fichiers
empty-years: "{path} has no figures for {years}: skipped | {path} n’a pas de chiffres pour {years} : année(s) ignorée(s)"
undated-tabs: "tabs that state no year were skipped: {tabs} | les onglets sans année ont été ignorés : {tabs}"
