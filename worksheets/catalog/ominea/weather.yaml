worksheet: weather
number: Vegetation 2 | Végétation 2
module: Natural sources | Sources naturelles
title: Light and temperature corrections for biogenic VOC | Corrections de lumière et de température des COV biotiques
about: >-
  γ is not linear, so never enter a month’s mean. Type a mean day for each month as 24 rows, each standing for that month’s
  number of days in hours; or have hourly station data imported, which fills F and G with one row a station and month. |
  γ n’est pas linéaire : ne saisissez jamais une moyenne mensuelle. Saisissez une journée moyenne par mois en 24 lignes, valant chacune
  autant d’heures que le mois a de jours ; ou faites importer des données horaires, qui remplissent F et G par station et par mois.
departures:
  - As in the source, leaf temperature is air temperature, and PAR is 45% of global radiation (4.57 µmol a joule).
  - >-
    Citepa has no hourly temperatures before 1996, and takes for each earlier month a recent one that was as warm. Choosing
    those months is left to the expert, who enters their weather.

sheets:
  - tab: Weather | Météo
    footnotes:
      - >-
        Guenther (1997), with T = B + 273.15 and PAR = 0.45 × 4.57 × C. CL = 0.0027 × 1.066 PAR / √(1 + (0.0027 PAR)²).
        CT = exp(95000 (T − 303) / (8.314 × 303 T)) / (0.961 + exp(230000 (T − 314) / (8.314 × 303 T))). D = CL × CT. E = exp(0.09 (T − 303)). |
        Guenther (1997), avec T = B + 273,15 et PAR = 0,45 × 4,57 × C. CL = 0,0027 × 1,066 PAR / √(1 + (0,0027 PAR)²).
        CT = exp(95000 (T − 303) / (8,314 × 303 T)) / (0,961 + exp(230000 (T − 314) / (8,314 × 303 T))). D = CL × CT. E = exp(0,09 (T − 303)).
identity: [station, month]
rows:
  - {spare: 24}
  - {id: total, label: Total, total: all}

columns:
  station:
    label: Weather station | Station météo
    type: name
    width: 16
    checks:
      - code: no-hours
        when: AND(A = "", OR(ISNUMBER(B), ISNUMBER(C)), F = "", G = "")
        at: A
        say: >-
          empty, so this row’s weather counts for nothing. Enter the hours that it stands for. |
          vide : les données météo de cette ligne ne sont pas prises en compte. Saisissez le nombre d’heures qu’elle représente.
      - code: no-station
        when: AND(station = "", ISNUMBER(F))
        say: "empty, so no stand can use this row. Name the station. | vide : aucun peuplement ne peut utiliser cette ligne. Nommez la station."
  month: {label: Month | Mois, choices: months, width: 11}
  A: {label: Hours that the row stands for | Heures représentées, step: &data Weather | Météo, unit: h, digits: 0, min: 0, max: 744, total: true}
  B:
    label: Air temperature | Température de l’air
    step: *data
    unit: °C
    digits: 1
    signed: true
    min: -90
    max: 60
    checks:
      - code: long-mean
        when: AND(ISNUMBER(B), A > 124)
        say: >-
          one temperature stands for {A} hours. γ is not linear, so a mean misstates it: type a mean day, hour by hour. |
          une seule température vaut pour {A} heures. γ n’étant pas linéaire, une moyenne le fausse : saisissez une journée moyenne, heure par heure.
      - code: cancelled
        when: AND(B <> "", NOT(ISNUMBER(B)), C > 0)
        say: >-
          the key {B} keeps this row’s radiation, {C} W/m², from counting. Enter the air temperature, or put a key in C too. |
          la mention {B} empêche de compter le rayonnement de cette ligne, {C} W/m². Saisissez la température de l’air, ou portez aussi une mention en C.
  C: {label: Global radiation | Rayonnement global, step: *data, unit: W/m², digits: 0, min: 0, max: 1500}
  kelvin: {letter: T, later: true, label: Absolute temperature | Température absolue, step: &steps Steps of γ | Calcul de γ, unit: K, width: 9, empirical: true, formula: B + 273.15}
  par: {letter: PAR, later: true, label: Active radiation | Rayonnement utile à la photosynthèse, aliases: [Rayonnement actif], step: *steps, unit: µmol/m²/s, digits: 1, width: 12, empirical: true, formula: 0.45 * 4.57 * C}
  cl:
    letter: CL
    later: true
    label: Light term | Correction de lumière
    aliases: [Terme de lumière]
    step: *steps
    digits: 4
    width: 9
    empirical: true
    formula: 0.0027 * 1.066 * par / SQRT(1 + (0.0027 * par)^2)
  ct:
    letter: CT
    later: true
    label: Heat term | Correction de température
    aliases: [Terme de chaleur]
    step: *steps
    digits: 4
    width: 9
    empirical: true
    formula: >-
      EXP(95000 * (kelvin - 303) / (8.314 * 303 * kelvin))
      / (0.961 + EXP(230000 * (kelvin - 314) / (8.314 * 303 * kelvin)))
    missing:
      - at: B
        say: &no-temperature empty, and γ needs it. Enter the air temperature. | vide, alors que γ en a besoin. Saisissez la température de l’air.
  D: {label: "γ for light | γ, lumière et température", aliases: [γ de la lumière], step: &gamma Correction | Facteur environnemental correctif, digits: 4, width: 9, empirical: true, formula: cl * ct}
  E:
    label: γ for heat | γ, température seule
    aliases: [γ de la chaleur]
    step: *gamma
    digits: 4
    width: 9
    empirical: true
    formula: EXP(0.09 * (kelvin - 303))
    missing:
      - {when: C = 0, at: B, say: *no-temperature}
  F:
    label: Light hours | γ cumulé, lumière et température
    aliases: [Heures de lumière]
    step: &evergreen Evergreens | Persistants
    unit: h
    role: activity
    default: A * D
    total: true
  G: {label: "Heat hours | γ cumulé, température seule", aliases: [Heures de chaleur], step: *evergreen, unit: h, role: activity, default: A * E, total: true}
  H:
    label: Foliage | Facteur mensuel de biomasse
    aliases: [Feuillage]
    step: &deciduous Deciduous trees | Caducs
    width: 9
    formula: foliage[month].A
    missing:
      - when: month = ""
        at: month
        say: empty, and the row has figures. Choose the month. | vide, alors que la ligne contient des valeurs. Choisissez le mois.
  I: {label: "Light hours | γ cumulé, lumière et température", aliases: [Heures de lumière], step: *deciduous, unit: h, formula: F * H, total: true}
  J: {label: "Heat hours | γ cumulé, température seule", aliases: [Heures de chaleur], step: *deciduous, unit: h, formula: G * H, total: true}
  K: {label: "Light, evergreen | Lumière, persistants", step: &rates Rates of the station’s stands | Flux d’émission des peuplements de la station, unit: kg/h, formula: 'SUM(biogenic-voc.I, station = station, habit = "evergreen")'}
  L: {label: "Heat, evergreen | Température, persistants", aliases: ["Chaleur, persistants"], step: *rates, unit: kg/h, formula: 'SUM(biogenic-voc.J, station = station, habit = "evergreen")'}
  M: {label: "Light, deciduous | Lumière, caducs", step: *rates, unit: kg/h, formula: 'SUM(biogenic-voc.I, station = station, habit = "deciduous")'}
  N: {label: "Heat, deciduous | Température, caducs", aliases: ["Chaleur, caducs"], step: *rates, unit: kg/h, formula: 'SUM(biogenic-voc.J, station = station, habit = "deciduous")'}
  O: {label: NMVOC emissions | Émissions de COVNM, unit: t, formula: K * F / 1000 + L * G / 1000 + M * I / 1000 + N * J / 1000, total: true}
  P: {label: "Isoprene, evergreen | Isoprène, persistants", later: true, step: &parts Parts of the rates K to N | Détail des flux K à N, unit: kg/h, formula: 'SUM(biogenic-voc.P, station = station, habit = "evergreen")'}
  Q: {label: "Other VOC, evergreen | Autres COV, persistants", later: true, step: *parts, unit: kg/h, formula: 'SUM(biogenic-voc.Q, station = station, habit = "evergreen")'}
  R: {label: "Isoprene, deciduous | Isoprène, caducs", later: true, step: *parts, unit: kg/h, formula: 'SUM(biogenic-voc.P, station = station, habit = "deciduous")'}
  S: {label: "Other VOC, deciduous | Autres COV, caducs", later: true, step: *parts, unit: kg/h, formula: 'SUM(biogenic-voc.Q, station = station, habit = "deciduous")'}
  U: {label: Isoprene | Isoprène, later: true, step: &kinds Emissions by compound | Émissions par catégorie de COVNM, unit: t, formula: P * F / 1000 + R * I / 1000, total: true}
  V:
    label: Monoterpenes | Monoterpènes
    later: true
    step: *kinds
    unit: t
    formula: (K - P) * F / 1000 + (L - Q) * G / 1000 + (M - R) * I / 1000 + (N - S) * J / 1000
    total: true
  W: {label: Other VOC | Autres COV, later: true, step: *kinds, unit: t, formula: Q * G / 1000 + S * J / 1000, total: true}
