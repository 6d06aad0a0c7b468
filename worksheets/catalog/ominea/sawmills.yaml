worksheet: sawmills
number: Sawmills | Scieries
module: Other processes | Autres procédés
title: Particles from sawmills | Particules des scieries
codes: CRT 2.H.2 · NFR 2.I · SNAP 04.06.20 · Tier 1 | CRT 2.H.2 · NFR 2.I · SNAP 04.06.20 · Rang 1
about: >-
  Enter the volume sawn of each species, from the forestry statistics (in France, Agreste). The default TSP factor is
  EMEP/EEA’s, not the Finnish one that Citepa uses. |
  Saisissez le volume scié de chaque essence, d’après les statistiques forestières (en France, Agreste). Le facteur d’émission de TSP par
  défaut est celui de l’EMEP/AEE, et non le facteur finlandais qu’utilise le Citepa.
departures:
  - Citepa uses a factor from Finland’s 2019 inventory report, which the source does not print. The default is EMEP/EEA’s.
  - The source gives no densities. The defaults are the IPCC’s, for oven-dry wood.
  - As in the source, joinery and private woodworking are left out.

sources:
  ipcc2006-wood: {title: "2006 IPCC Guidelines, Volume 4, basic wood density | Lignes directrices 2006 du GIEC, volume 4, infradensité du bois", grade: checked}
  emep-wood: {title: "EMEP/EEA guidebook, 2.I, Tier 1 | Guide EMEP/AEE, 2.I, niveau 1", grade: checked}
choices:
  timbers: {file: timbers.csv}
tables:
  timbers:
    file: timbers.csv
    keys: {id: timbers}
    columns:
      density: {label: Wood density | Infradensité du bois, unit: t/m³, source: ipcc2006-wood}

sheets: [{tab: Sawmills | Scieries}]
identity: species
rows:
  - {spare: 12}
  - {id: total, label: Total, total: all}
columns:
  species: {label: Species | Essence, choices: timbers, width: 33}
  A: {label: Wood sawn | Bois scié, unit: m³, digits: 0, total: true}
  B:
    label: Density | Infradensité
    aliases: [Densité]
    unit: t/m³
    default: timbers[species].density
    missing:
      - when: species = ""
        at: species
        say: empty, and the row has a volume. Choose the species, or enter the density. | vide, alors que la ligne contient un volume. Choisissez l’essence ou saisissez l’infradensité.
  C: {label: Wood sawn | Bois scié, unit: t, digits: 0, formula: A * B, total: true}
  D: {label: TSP factor | Facteur d’émission de TSP, aliases: [Facteur des TSP], unit: kg/t, default: 1, range: [0.1, 10], source: emep-wood}
  E: {label: TSP emissions | Émissions de TSP, unit: t, formula: C * D / 1000, total: true}
  F: {label: PM10 emissions | Émissions de PM10, unit: t, formula: 'E * dust["wood"].pm10', total: true}
  G: {label: "PM2.5 emissions | Émissions de PM2,5", unit: t, formula: 'E * dust["wood"].pm25', total: true}
results:
  - {cell: total/E, substance: TSP, category: 2.I}
  - {cell: total/F, substance: PM10, category: 2.I}
  - {cell: total/G, substance: PM2.5, category: 2.I}
