worksheet: food
number: Food | Agroalimentaire
module: Other processes | Autres procédés
title: Food and drink industries | Industries agroalimentaires
stub: Product | Produit
codes: >-
  CRT 2.H.2 · NFR 2.H.2 · SNAP 040605 to 040608, 040621, 040625 to 040627 · Tier 1 (wine: Tier 2) |
  CRT 2.H.2 · NFR 2.H.2 · SNAP 040605 à 040608, 040621, 040625 à 040627 · Rang 1 (vin : rang 2)
about: >-
  Enter each year’s production from the agricultural and industrial statistics (in France, Agreste). For cereals, enter the
  tonnage collected, or else the harvest. Enter wine here, or by region on the Wine tab, which then fills its two rows. White
  wine includes that for distilling, and beer that with no alcohol. Cider and liqueurs need a factor, and an added product one
  for at least one pollutant. |
  Saisissez la production de l’année d’après les statistiques agricoles et industrielles (en France, Agreste). Pour les
  céréales, saisissez la quantité collectée ou, à défaut, la récolte. Saisissez le vin ici, ou par région dans l’onglet Vin, qui
  alimente alors ses deux lignes. Les vins blancs incluent ceux destinés aux eaux-de-vie, et la bière celle sans alcool. Le
  facteur d’émission est à saisir pour le cidre et les liqueurs, ainsi que pour tout produit ajouté (au moins un polluant).
departures:
  - Citepa’s wine factors vary by year within a range; without the list by region, the default is the middle of that range.
  - PM2.5 from sugar and flour is 0, as the source supposes for want of data.
  - >-
    The source names cider, liqueurs and wine-based aperitifs with no factor. The first two have a row with no default;
    aperitifs go in a spare row.
  - >-
    The factor for wine spirits is the source’s 13,720 g/hl as printed, though the 3 or 4% loss of ethanol that it cites
    would give far less.
  - As in the source, industrial alcohol from sugar works is left out, and the CO₂ of fermentation is not estimated.

sources:
  ominea-wine: {title: "Citepa, OMINEA 2026, Autres procédés: middle of the range | Citepa, OMINEA 2026, Autres procédés : milieu de la fourchette", grade: checked}
choices:
  foods:
    options:
      bread: Bread | Pain
      sugar: Sugar | Sucre
      flour: Flour | Farine
      cereals: [Cereal handling | Manutention de céréales, céréales]
      smoked-meat-fish: Smoked meat and fish | Viandes et poissons fumés
      white-wine: White wine | Vin blanc
      red-wine: Red wine | Vin rouge
      beer: Beer | Bière
      fruit-spirits: Fruit spirits | Eaux-de-vie de fruits
      wine-spirits: Wine spirits | Eaux-de-vie de vin
      whisky-rum: Whisky and rum | Whisky et rhum
      gin-vodka: Gin and vodka | Gin et vodka
      cider: Cider | Cidre
      liqueurs: Liqueurs
tables:
  food-dust:
    keys: {food: foods}
    columns:
      pm10: {label: PM10 as a share of TSP | Part des PM10 dans les TSP, source: ominea-processes}
      pm25: {label: "PM2.5 as a share of TSP | Part des PM2,5 dans les TSP", source: ominea-processes}
    lines: |
      food,pm10,pm25
      sugar,0.86,0
      flour,0.2,0
      smoked-meat-fish,1,1
      beer,1,0.2

rows:
  - {from: foods, ids: bread, unit: t, basis: t, tags: voc}
  - {from: foods, ids: sugar, unit: t, basis: t, tags: [voc, dust]}
  - {from: foods, ids: [flour, cereals], unit: t, basis: t, tags: dust}
  - {from: foods, ids: smoked-meat-fish, unit: t, basis: t, tags: [voc, dust, smoke]}
  - {from: foods, ids: [white-wine, red-wine], unit: hl, basis: hl, tags: [voc, wine]}
  - {from: foods, ids: beer, unit: hl, basis: hl, tags: [voc, dust]}
  - {from: foods, ids: cider, unit: hl, basis: hl, tags: voc}
  - {from: foods, ids: [fruit-spirits, wine-spirits, whisky-rum, gin-vodka, liqueurs], unit: hl, basis: hl of alcohol | hl d’alcool, tags: voc}
  - {id: extra, label: Other product | Autre produit, spare: 3, basis: any unit | unité libre, tags: [voc, dust, smoke]}
  - {id: total, label: Total, total: all}

sheets:
  - {tab: Food 1 | Agroalimentaire 1, title: Production and NMVOC | Production et COVNM, columns: [name, harvest, collected, A, B, listed, C]}
  - {tab: Food 2 | Agroalimentaire 2, title: Particles | Particules, columns: [D, E, F, G, H, I]}
  - {tab: Food 3 | Agroalimentaire 3, title: CO and dioxins | CO et dioxines, columns: [J, K, L, M]}

columns:
  name: {label: Name of added product | Nom du produit ajouté, type: text, only: extra, width: 16}
  harvest: {label: Harvest | Récolte, unit: unit, digits: 0, only: cereals}
  collected: {label: Fraction collected | Part collectée, aliases: [Fraction collectée], type: fraction, only: cereals, default: 0.78, source: ominea-processes}
  A:
    label: Production
    unit: unit
    digits: 0
    rows:
      cereals: {default: harvest * collected}
      # The check of units does not know that `unit` is hl in these rows.
      white-wine: {default: 'wine["total-white"].A', empirical: true}
      red-wine: {default: 'wine["total-red"].A', empirical: true}
  B:
    label: NMVOC factor | Facteur d’émission de COVNM
    aliases: [Facteur des COVNM]
    unit: g/unit
    role: factor
    only: voc
    source: ominea-processes
    rows:
      bread: 4700
      sugar: 103
      smoked-meat-fish: 300
      white-wine: {default: 40, range: [30, 50], source: ominea-wine}
      red-wine: {default: 72.5, range: [65, 80], source: ominea-wine}
      beer: 43.68
      fruit-spirits: 12640
      wine-spirits: 13720
      whisky-rum: {default: 11250, range: [7500, 15000]}
      gin-vodka: 15000
      cider, liqueurs:
        missing:
          - say: >-
              empty, and OMINEA gives no factor for this product. Enter yours, in g of NMVOC per unit of A, or put NE in A. |
              vide, et OMINEA ne donne pas de facteur d’émission pour ce produit. Saisissez le vôtre, en g de COVNM par unité de A, ou portez NE en A.
  listed:
    label: Mean factor from the Wine tab | Facteur d’émission moyen de l’onglet Vin
    later: true
    unit: g/unit
    only: wine
    empirical: true
    rows:
      white-wine:
        formula: wine["total-white"].D
        checks:
          - code: wine-twice
            when: AND(ENTERED(A), wine["total-white"].A > 0)
            at: A
            say: &volume-twice >-
              this wine is on the Wine tab too. It counts once: the production typed here, at that tab’s mean factor. Clear this cell to count that tab’s production. |
              ce vin figure aussi dans l’onglet Vin. Il n’est compté qu’une fois : la production saisie ici, au facteur d’émission moyen de cet onglet. Videz cette cellule pour retenir la production de l’onglet.
          - &factor-twice
            code: wine-twice
            when: AND(ENTERED(B), listed <> "")
            at: B
            say: >-
              not used, since the Wine tab gives this wine’s factors. Clear this cell, or that tab’s rows. |
              valeur inutilisée, car l’onglet Vin fournit les facteurs d’émission de ce vin. Videz cette cellule, ou les lignes de cet onglet.
      red-wine:
        formula: wine["total-red"].D
        checks:
          - {code: wine-twice, when: 'AND(ENTERED(A), wine["total-red"].A > 0)', at: A, say: *volume-twice}
          - *factor-twice
  C:
    label: NMVOC emissions | Émissions de COVNM
    unit: t
    only: voc
    formula: A * B / 10^6
    total: true
    rows:
      wine: {formula: 'IF(listed <> "", A * listed / 10^6, A * B / 10^6)'}
      extra: {formula: 'IF(OR(B <> "", AND(D = "", J = "", L = "")), A * B / 10^6)'}
  D:
    label: TSP factor | Facteur d’émission de TSP
    aliases: [Facteur des TSP]
    unit: g/unit
    role: factor
    only: dust
    source: ominea-processes
    rows: {sugar: 600, flour: 160, cereals: 111, smoked-meat-fish: 1000, beer: 0.36}
  E: {label: TSP emissions | Émissions de TSP, unit: t, only: dust, formula: 'IF(D <> "", A * D / 10^6)', total: true}
  F:
    label: PM10 factor | Facteur d’émission de PM10
    aliases: [Facteur des PM10]
    unit: g/unit
    only: dust
    default: D * food-dust.pm10
    rows:
      cereals: {default: 61, source: ominea-processes}
      extra: {default: none}
  G: {label: PM10 emissions | Émissions de PM10, unit: t, only: dust, formula: 'IF(F <> "", A * F / 10^6)', total: true}
  H:
    label: PM2.5 factor | Facteur d’émission de PM2,5
    aliases: ["Facteur des PM2,5"]
    unit: g/unit
    digits: 3
    only: dust
    default: D * food-dust.pm25
    rows:
      cereals: {default: 2.4, source: ominea-processes}
      extra: {default: none}
  I: {label: "PM2.5 emissions | Émissions de PM2,5", unit: t, only: dust, formula: 'IF(H <> "", A * H / 10^6)', total: true}
  J: {label: CO factor | Facteur d’émission de CO, aliases: [Facteur du CO], unit: g/unit, role: factor, only: smoke, source: ominea-processes, rows: {smoked-meat-fish: 700}}
  K: {label: CO emissions | Émissions de CO, unit: t, only: smoke, formula: 'IF(J <> "", A * J / 10^6)', total: true}
  L: {label: PCDD/F factor | Facteur d’émission de PCDD-F, aliases: [Facteur des PCDD/F], unit: µg/unit, role: factor, only: smoke, source: ominea-processes, rows: {smoked-meat-fish: 6}}
  M: {label: PCDD/F emissions | Émissions de PCDD-F, aliases: [Émissions de PCDD/F], unit: g, digits: 3, only: smoke, formula: 'IF(L <> "", A * L / 10^6)', total: true}

results:
  - {cell: total/C, substance: NMVOC, category: 2.H.2}
  - {cell: total/E, substance: TSP, category: 2.H.2}
  - {cell: total/G, substance: PM10, category: 2.H.2}
  - {cell: total/I, substance: PM2.5, category: 2.H.2}
  - {cell: total/K, substance: CO, category: 2.H.2}
  - {cell: total/M, substance: PCDD/F, category: 2.H.2}
