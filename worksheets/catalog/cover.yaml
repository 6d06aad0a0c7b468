worksheet: cover
title: Emission inventory worksheets | Feuilles de calcul de l’inventaire des émissions
aliases: [couverture, page de garde]
stub: Setting | Paramètre
sheets: [{tab: Cover | Accueil}]
rows:
  - {id: country, label: Country | Pays}
  - {id: year, label: Year | Année}
  - {id: region, label: Region (worksheet 1-7) | Région (feuille 1-7), optional: true}
  - {id: refining-tier, label: Refining tier (worksheet 1-8) | Niveau de méthode du raffinage (feuille 1-8), optional: true}
columns:
  value:
    label: Value | Valeur
    type: text
    width: 44
    rows:
      year: {type: integer, min: 1750, max: 2200}
      region:
        choices: regions
        hint: Picks the methane factors. Worksheet 1-7 lists each region’s countries. | Détermine les facteurs du méthane. La feuille 1-7 liste les pays de chaque région.
      refining-tier:
        choices: tiers
        hint: Tier 1 is sheet 1 and Tier 2 is sheets 2 to 4. If empty, the filled tier counts. | Le niveau 1 est la feuille 1, le niveau 2 les feuilles 2 à 4. À défaut, le niveau rempli compte.
