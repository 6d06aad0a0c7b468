worksheet: biogenic-voc
number: Vegetation 1 | Végétation 1
module: Natural sources | Sources naturelles
title: Biogenic VOC from forests and natural grassland | COV biotiques des forêts et des prairies naturelles
codes: >-
  CRT 4G · NFR 6B (managed forest), 11C (natural) · SNAP 1101, 1102, 1111, 1112, 110401 · Tier 3 |
  CRT 4G · NFR 6B (forêts gérées), 11C (milieux naturels) · SNAP 1101, 1102, 1111, 1112, 110401 · Rang 3
about: >-
  Give a row to each species in each department, with its area from the forest inventory and a station of the weather tab. A
  mixed stand goes to the species with the most cover; high ground can have a row and a station of its own. This is Guenther’s
  equation, which Citepa’s COBRA model uses, but not that model: its parameters are not published. It does not suit tropical
  forest. This source is outside the national total. |
  Saisissez une ligne par essence et par département, avec sa surface d’après l’inventaire forestier et une station de l’onglet
  Météo. Un peuplement mélangé est attribué à l’essence au plus grand couvert libre ; les hautes altitudes peuvent avoir leur
  propre ligne et leur propre station. Il s’agit de l’équation de Guenther, qu’utilise le modèle COBRA du Citepa, mais non de ce
  modèle, dont les paramètres ne sont pas fournis. Elle ne convient pas aux forêts tropicales. Cette source est hors total
  national.
departures:
  - >-
    COBRA’s own densities, and its six emission potentials in four classes, are not in the source. The defaults are
    EMEP/EEA’s, by genus or species. The source’s broad classes oak, plane, poplar, willow and palm take those of their genus.
  - >-
    Other broadleaves and conifers take the median of the table’s species in that class, which is this project’s own
    assumption. Grassland and the density of palms have no default.
  - Which species are deciduous is this project’s own classification, and can be typed over.
  - >-
    The source has monoterpenes emitted by day and night alike. EMEP/EEA’s table makes those of holm oak, and half of Norway
    spruce’s, depend on light. To follow the source, add D to E and put 0 in D.
  - Crops and farmed grassland are left out. The source counts them in the national total, under agricultural soils (3.D).
brings: [biogenic-species, biogenic-months, biogenic-departments]

sources:
  emep-vegetation: {title: "EMEP/EEA guidebook, 11.C, standard emission potentials and foliar densities | Guide EMEP/AEE, 11.C, potentiels d’émission et densités foliaires", grade: unconfirmed}
  class-median:
    title: >-
      Our own assumption: the median of the species of this class in EMEP/EEA’s table |
      Hypothèse propre à cet outil : médiane des essences de cette famille dans le tableau EMEP/AEE
    grade: unconfirmed
  habit: {title: Usual leaf habit of the species | Feuillage habituel de l’essence, grade: unconfirmed}
choices:
  trees: {file: trees.csv}
  habits:
    options: {evergreen: Evergreen | Persistant, deciduous: Deciduous | Caduc}
  land-uses:
    options: {managed: [Managed | Géré, 6B, gérée], natural: [Natural | Naturel, 11C, naturelle]}
tables:
  trees:
    file: trees.csv
    keys: {id: trees}
    columns:
      habit: {label: Foliage | Feuillage, choices: habits, source: habit}
      density: {label: Foliar density | Densité de feuillage, unit: g/m², source: emep-vegetation}
      isoprene: {label: "Isoprene potential | Taux normalisé d’émission, isoprène", unit: µg/g/h, source: emep-vegetation}
      light: {label: "Light-driven monoterpene potential | Taux normalisé d’émission, monoterpènes liés à la lumière", unit: µg/g/h, source: emep-vegetation}
      stored: {label: "Stored monoterpene potential | Taux normalisé d’émission, monoterpènes stockés", unit: µg/g/h, source: emep-vegetation}
      other: {label: "Other VOC potential | Taux normalisé d’émission, autres COV", unit: µg/g/h, source: emep-vegetation}

sheets: [{tab: Stands | Peuplements}]
identity: [department, species, station, use]
rows:
  - {spare: 15}
  - {id: total-managed, label: Managed | Géré, total: all, where: {use: managed}}
  - {id: total-natural, label: Natural | Naturel, total: all, where: {use: natural}}
  - {id: total, label: Total, total: all}

columns:
  department:
    label: Department | Département
    step: &stand Stand | Peuplement
    type: name
    width: 13
    checks:
      - code: no-department
        when: AND(department = "", ISNUMBER(A))
        say: >-
          empty, so this stand is missing from the results by department. Name it. |
          vide : ce peuplement est absent des résultats par département. Renseignez-le.
  station: {label: Weather station | Station météo, step: *stand, type: name, width: 13}
  species: {label: Species | Essence, step: *stand, choices: trees, width: 30}
  use: {label: Managed or natural | Géré ou naturel, step: *stand, choices: land-uses, width: 10, default: 'IF(A <> "", "managed")'}
  habit: {label: Foliage | Feuillage, step: *stand, choices: habits, width: 11, default: "trees[species].habit"}
  A: {label: Area | Surface, step: *stand, unit: ha, digits: 0, total: true}
  B:
    label: Foliar density | Densité de feuillage
    aliases: [Densité foliaire]
    step: &potentials Density and emission potentials | Densité de feuillage et taux normalisés d’émission (ε)
    unit: g/m²
    digits: 0
    width: 9
    default: trees[species].density
    missing: &no-species
      - when: species = ""
        at: species
        say: empty, and the stand has an area. Choose the species. | vide, alors que le peuplement a une surface. Choisissez l’essence.
      - when: species = "grassland"
        at: species
        say: >-
          grassland has no default. Enter its dry leaf mass in B (g/m²), and in C to F its emission potentials at 30 °C in full light (µg/g/h; 0 for what it does not emit). Or put NE in A. |
          la prairie n’a pas de valeur par défaut. Saisissez sa biomasse foliaire sèche en B (g/m²) et, de C à F, ses taux normalisés d’émission à 30 °C en pleine lumière (µg/g/h ; 0 pour un composé non émis). Sinon, portez NE en A.
      - when: AND(B = "", OR(species = "palm", species = "phoenix"))
        say: >-
          palms have no default density. Enter their dry leaf mass per m² of ground in B (g/m²), or put NE in A. |
          le palmier n’a pas de densité de feuillage par défaut. Saisissez en B sa biomasse foliaire sèche par m² de sol (g/m²), ou portez NE en A.
      - when: OR(species = "other-broadleaves", species = "conifers")
        at: species
        say: >-
          this workbook has no default for {species}, though a new template has one. Fill in B to F, choose a species, or ask for a new workbook. |
          ce classeur n’a pas de valeur par défaut pour la famille {species}, alors qu’un classeur récent en propose une. Renseignez les colonnes B à F, choisissez une essence ou demandez un nouveau classeur.
  C: {label: Isoprene | Isoprène, step: *potentials, unit: µg/g/h, width: 9, default: "trees[species].isoprene", missing: *no-species}
  D: {label: "Monoterpenes, light | Monoterpènes liés à la lumière", aliases: ["Monoterpènes, lumière"], step: *potentials, unit: µg/g/h, default: "trees[species].light", missing: *no-species}
  E: {label: "Monoterpenes, stored | Monoterpènes stockés", step: *potentials, unit: µg/g/h, default: "trees[species].stored", missing: *no-species}
  F: {label: Other VOC | Autres COV, step: *potentials, unit: µg/g/h, width: 9, default: "trees[species].other", missing: *no-species}
  G:
    label: Light hours | γ cumulé, lumière et température
    aliases: [Heures de lumière]
    step: &weather Weather (γ × hours) | Facteur environnemental correctif (γ × heures)
    unit: h
    digits: 1
    width: 10
    formula: IF(habit = "deciduous", SUM(weather.I, station = station), IF(habit = "evergreen", SUM(weather.F, station = station)))
    missing: &no-weather
      - when: AND(habit = "", species = "")
        at: species
        say: empty, and the stand has an area. Choose the species. | vide, alors que le peuplement a une surface. Choisissez l’essence.
      - at: station
        say: >-
          the weather tab has no figures for this station. Name a station that it has, or add this one there. |
          l’onglet Météo n’a pas de données pour cette station. Indiquez une station qui y figure, ou ajoutez-y celle-ci.
    checks:
      - code: weather-hours
        when: OR(SUM(weather.A, station = station) < 8759, SUM(weather.A, station = station) > 8785)
        at: weather["total"].A
        say: >-
          station {station} has {SUM(weather.A, station = station)} hours, and a year has 8,760, so its stands’ emissions are not a year’s. Complete or correct its rows. |
          la station {station} compte {SUM(weather.A, station = station)} heures, contre 8 760 pour une année : les émissions de ses peuplements ne sont pas annuelles. Complétez ou corrigez ses lignes.
  H:
    label: Heat hours | γ cumulé, température seule
    aliases: [Heures de chaleur]
    step: *weather
    unit: h
    digits: 1
    width: 10
    formula: IF(habit = "deciduous", SUM(weather.J, station = station), IF(habit = "evergreen", SUM(weather.G, station = station)))
    missing: *no-weather
  I: {label: Light-driven rate | Flux lié à la lumière, aliases: [Débit lié à la lumière], step: &rates At γ = 1 | Flux d’émission pour γ = 1, unit: kg/h, width: 11, formula: A * B * (C + D) / 10^5, missing: *no-species}
  J: {label: Heat-driven rate | Flux lié à la température, aliases: [Débit lié à la chaleur], step: *rates, unit: kg/h, width: 11, formula: A * B * (E + F) / 10^5, missing: *no-species}
  K: {label: Isoprene | Isoprène, step: &emissions Emissions | Émissions, unit: t, formula: A * B * C * G / 10^8, total: true}
  L: {label: Monoterpenes | Monoterpènes, step: *emissions, unit: t, formula: A * B * D * G / 10^8 + A * B * E * H / 10^8, total: true}
  M: {label: Other VOC | Autres COV, step: *emissions, unit: t, formula: A * B * F * H / 10^8, total: true}
  N: {label: All NMVOC | Total des COVNM, step: *emissions, unit: t, formula: K + L + M, total: true}
  O:
    label: Mean | Facteur d’émission moyen
    aliases: [Moyenne]
    step: *emissions
    unit: kg/ha
    width: 9
    formula: IF(A > 0, N / A * 1000)
    rows: {"total-managed, total-natural, total": {}}
  # The monoterpenes’ rates are what remains of I and J, which spares a long list two more columns.
  P: {label: Isoprene in I | Isoprène dans I, later: true, step: &parts For results by month | Pour les résultats par mois, unit: kg/h, width: 11, formula: A * B * C / 10^5}
  Q: {label: Other VOC in J | Autres COV dans J, later: true, step: *parts, unit: kg/h, width: 11, formula: A * B * F / 10^5}

results:
  - {cell: total-managed/N, substance: NMVOC, category: NFR 6B, scope: memo, label: managed | milieux gérés}
  - {cell: total-natural/N, substance: NMVOC, category: NFR 11C, scope: memo, label: natural | milieux naturels}
