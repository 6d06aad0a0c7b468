worksheet: wood-panels
number: Panels | Panneaux
module: Other processes | Autres procédés
title: NMVOC and particles from wood-based panels | COVNM et particules des panneaux de bois
codes: CRT 2.H.1 · NFR 2.H.1 · SNAP 04.06.01 · Tier 3 | CRT 2.H.1 · NFR 2.H.1 · SNAP 04.06.01 · Rang 3
about: >-
  Give a row to each site, or to each type of panel for the rest of the country (FAOSTAT has the production). Enter the
  emissions that a site declared. A row with none takes production × a factor, which defaults to the mean of the sites that
  declare for that type of panel. Where no site does, enter the factor. |
  Saisissez une ligne par site, ou par type de panneaux pour le reste du pays (FAOSTAT fournit la production), et les émissions
  déclarées par les exploitants. À défaut de déclaration, la production est multipliée par un facteur d’émission, égal par
  défaut au facteur moyen des sites déclarants pour ce type de panneaux. Si aucun site ne déclare, saisissez ce facteur.
departures:
  - The source gives one list of codes for panels and sawmills; the first of each pair is taken for panels.
  - >-
    Citepa uses the mean factors before 2015, and declarations from then on. Here any row with no declaration takes the mean
    of its own year; for a year in which no site declares, enter the factor.
  - The mean is declared emissions ÷ production, over the sites that give both. The source does not say how it weights them.
choices:
  panels:
    options:
      particle-board: [Particle board | Panneaux de particules, chipboard]
      osb: OSB
      mdf: MDF
sheets: [{tab: Panels | Panneaux}]
identity: [name, type]
rows:
  - {spare: 10}
  - {id: total, label: Total, total: all}
columns:
  name: {label: Site, type: text}
  type: {label: Type of panel | Type de panneaux, aliases: [Type de panneau], choices: panels, width: 21}
  A: {label: Production, unit: m³, digits: 0, total: true}
  declared-nmvoc:
    label: Declared NMVOC | COVNM déclarés
    later: true
    step: &nmvoc NMVOC | COVNM
    unit: t
    takes-entry-of: C
    checks:
      - code: declared-twice
        when: OR(C < declared-nmvoc, C > declared-nmvoc)
        say: >-
          {declared-nmvoc} t goes into the mean factor, but the {C} t typed in C is counted for this site. Put the right figure here, and clear C. |
          le facteur moyen retient {declared-nmvoc} t, mais ce site est compté pour les {C} t saisies en C. Portez ici la bonne valeur et videz C.
  mean-nmvoc:
    label: In the NMVOC mean of | Facteur moyen de COVNM auquel le site contribue
    later: true
    step: *nmvoc
    choices: panels
    width: 21
    formula: IF(AND(A > 0, ISNUMBER(declared-nmvoc)), type)
  B:
    label: NMVOC factor | Facteur d’émission de COVNM
    aliases: [Facteur des COVNM]
    step: *nmvoc
    unit: kg/m³
    digits: 3
    default: >-
      IF(SUM(this.A, mean-nmvoc = type) > 0,
      SUM(this.declared-nmvoc, mean-nmvoc = type) / SUM(this.A, mean-nmvoc = type) * 1000)
    missing: &no-mean
      - when: type = ""
        say: >-
          empty, and the row has a production. Enter the declared emissions or a factor, or choose the type of panel to take its mean. |
          vide, alors que la ligne contient une production. Saisissez les émissions déclarées ou un facteur d’émission, ou choisissez le type de panneaux pour reprendre son facteur moyen.
      - say: >-
          empty, and no site gives both production and emissions for {type}, so there is no mean. Enter the declared emissions, or a factor. |
          vide, et aucun site ne déclare à la fois sa production et ses émissions pour le type {type} : il n’y a pas de facteur moyen. Saisissez les émissions déclarées ou un facteur d’émission.
  C:
    label: NMVOC emissions | Émissions de COVNM
    step: *nmvoc
    unit: t
    role: activity
    default: IF(declared-nmvoc <> "", declared-nmvoc, A * B / 1000)
    total: true
  declared-tsp:
    label: Declared TSP | TSP déclarées
    later: true
    step: &tsp Particles | Particules
    unit: t
    takes-entry-of: E
    checks:
      - code: declared-twice
        when: OR(E < declared-tsp, E > declared-tsp)
        say: >-
          {declared-tsp} t goes into the mean factor, but the {E} t typed in E is counted for this site. Put the right figure here, and clear E. |
          le facteur moyen retient {declared-tsp} t, mais ce site est compté pour les {E} t saisies en E. Portez ici la bonne valeur et videz E.
  mean-tsp:
    label: In the TSP mean of | Facteur moyen de TSP auquel le site contribue
    later: true
    step: *tsp
    choices: panels
    width: 21
    formula: IF(AND(A > 0, ISNUMBER(declared-tsp)), type)
  D:
    label: TSP factor | Facteur d’émission de TSP
    aliases: [Facteur des TSP]
    step: *tsp
    unit: kg/m³
    digits: 3
    default: >-
      IF(SUM(this.A, mean-tsp = type) > 0,
      SUM(this.declared-tsp, mean-tsp = type) / SUM(this.A, mean-tsp = type) * 1000)
    missing: *no-mean
  E:
    label: TSP emissions | Émissions de TSP
    step: *tsp
    unit: t
    role: activity
    default: IF(declared-tsp <> "", declared-tsp, A * D / 1000)
    total: true
  F: {label: PM10 emissions | Émissions de PM10, step: *tsp, unit: t, formula: 'E * dust["wood"].pm10', total: true}
  G: {label: "PM2.5 emissions | Émissions de PM2,5", step: *tsp, unit: t, formula: 'E * dust["wood"].pm25', total: true}
results:
  - {cell: total/C, substance: NMVOC, category: 2.H.1}
  - {cell: total/E, substance: TSP, category: 2.H.1}
  - {cell: total/F, substance: PM10, category: 2.H.1}
  - {cell: total/G, substance: PM2.5, category: 2.H.1}
