worksheet: wine
later: true
number: Wine | Vin
module: Other processes | Autres procédés
title: NMVOC from wine, by region and quality | COVNM de la production de vin, par région et par qualité
codes: CRT 2.H.2 · NFR 2.H.2 · SNAP 040606 · Tier 2 | CRT 2.H.2 · NFR 2.H.2 · SNAP 040606 · Rang 2
about: >-
  Use this tab if you have factors by region. Give a row to each region, quality and colour, for all the wine of that colour.
  The totals fill the two wine rows of the food worksheet, and count there alone: leave those rows as they are. |
  Utilisez cet onglet si vous disposez de facteurs d’émission régionaux. Saisissez une ligne par région, qualité et couleur, pour toute la
  production de cette couleur. Les totaux alimentent les deux lignes de vin de l’onglet Agroalimentaire 1 et ne sont comptés que là : n’y saisissez rien.
departures:
  - >-
    The source’s factors go by region, quality and alcoholic strength, and are not printed. They are the expert’s to enter;
    wines of another strength take another row.
  - The source has white and red wine only. Rosé goes under either colour, with its own factor.
  - The source lists the food industry’s SNAP codes together; 040606 is taken to be wine’s.
brings: [food]

choices:
  wine-colours:
    options:
      white: [White | Blanc, white wine, vin blanc]
      red: [Red | Rouge, red wine, vin rouge]

sheets: [{tab: Wine | Vin}]
identity: [region, quality, colour]
rows:
  - {spare: 12}
  - {id: total-white, label: "Total, white | Total des vins blancs", total: all, where: {colour: white}}
  - {id: total-red, label: "Total, red | Total des vins rouges", total: all, where: {colour: red}}
columns:
  region: {label: Region | Région, type: text}
  quality: {label: Quality | Qualité, type: text}
  colour:
    label: Colour | Couleur
    choices: wine-colours
    width: 11
    checks:
      - code: no-colour
        when: AND(colour = "", A <> "")
        say: >-
          empty, so this wine is in neither total and is not counted. Choose white or red. |
          vide : ce vin n’entre dans aucun total et n’est pas compté. Choisissez blanc ou rouge.
  A: {label: Production, unit: hl, digits: 0, total: true}
  B:
    label: NMVOC factor | Facteur d’émission de COVNM
    unit: g/hl
    role: factor
    missing:
      - say: >-
          empty, and there is no default by region. Enter this wine’s factor; France’s means are 30 to 50 g/hl for white, and 65 to 80 for red. |
          vide, et il n’y a pas de valeur par défaut régionale. Saisissez le facteur d’émission de ce vin ; les moyennes françaises vont de 30 à 50 g/hl pour les blancs et de 65 à 80 pour les rouges.
  C: {label: NMVOC emissions | Émissions de COVNM, unit: t, formula: A * B / 10^6, total: true}
  D:
    label: Mean factor | Facteur d’émission moyen
    unit: g/hl
    only: [total-white, total-red]
    formula: IF(A > 0, C / A * 10^6)
