worksheet: wood-panels
number: Panels | Panneaux
module: Other processes | Autres procédés
title: NMVOC and particles from wood-based panels | COVNM et particules des panneaux de bois
codes: CRT 2.H.1 · NFR 2.H.1 · SNAP 04.06.01 · Tier 3 | CRT 2.H.1 · NFR 2.H.1 · SNAP 04.06.01 · Rang 3
about: >-
  Give a row to each site, or to each type of panel for the whole country (FAOSTAT has the production). Type declared emissions
  over C and E. Otherwise enter a factor, such as the mean of the sites that declare: there is no default. |
  Saisissez une ligne par site, ou par type de panneau pour tout le pays (FAOSTAT fournit la production). Saisissez les émissions déclarées
  en C et en E. Sinon, indiquez un facteur, par exemple la moyenne des sites déclarants : il n’y a pas de valeur par défaut.
departures:
  - The source gives one list of codes for panels and sawmills; the first of each pair is taken for panels.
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
  type: {label: Type of panel | Type de panneau, choices: panels, width: 21}
  A: {label: Production, unit: m³, digits: 0, total: true}
  B: {label: NMVOC factor | Facteur des COVNM, unit: kg/m³, role: factor, digits: 3}
  C: {label: NMVOC emissions | Émissions de COVNM, unit: t, role: activity, default: A * B / 1000, total: true}
  D: {label: TSP factor | Facteur des TSP, unit: kg/m³, role: factor, digits: 3}
  E: {label: TSP emissions | Émissions de TSP, unit: t, role: activity, default: A * D / 1000, total: true}
  F: {label: PM10 emissions | Émissions de PM10, unit: t, formula: 'E * dust["wood"].pm10', total: true}
  G: {label: "PM2.5 emissions | Émissions de PM2,5", unit: t, formula: 'E * dust["wood"].pm25', total: true}
results:
  - {cell: total/C, substance: NMVOC, category: 2.H.1}
  - {cell: total/E, substance: TSP, category: 2.H.1}
  - {cell: total/F, substance: PM10, category: 2.H.1}
  - {cell: total/G, substance: PM2.5, category: 2.H.1}
