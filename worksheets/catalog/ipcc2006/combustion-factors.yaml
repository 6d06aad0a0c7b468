# The choices and the default factors of the sectoral approach.
sources:
  ipcc2006-1-4: {title: "2006 IPCC Guidelines, Volume 2, Table 1.4 | Lignes directrices 2006 du GIEC, volume 2, tableau 1.4", grade: checked}
  ipcc2006-2-2: {title: "2006 IPCC Guidelines, Volume 2, Table 2.2 | Lignes directrices 2006 du GIEC, volume 2, tableau 2.2", grade: checked}
  ipcc2006-2-3: {title: "2006 IPCC Guidelines, Volume 2, Table 2.3 | Lignes directrices 2006 du GIEC, volume 2, tableau 2.3", grade: checked}
  ipcc2006-2-4: {title: "2006 IPCC Guidelines, Volume 2, Table 2.4 | Lignes directrices 2006 du GIEC, volume 2, tableau 2.4", grade: checked}
  ipcc2006-2-5: {title: "2006 IPCC Guidelines, Volume 2, Table 2.5 | Lignes directrices 2006 du GIEC, volume 2, tableau 2.5", grade: checked}
  ipcc2006-3-2-2: {title: "2006 IPCC Guidelines, Volume 2, Table 3.2.2 | Lignes directrices 2006 du GIEC, volume 2, tableau 3.2.2", grade: checked}
  ipcc2006-3-3-1: {title: "2006 IPCC Guidelines, Volume 2, Table 3.3.1 | Lignes directrices 2006 du GIEC, volume 2, tableau 3.3.1", grade: checked}
  ipcc2006-3-4-1: {title: "2006 IPCC Guidelines, Volume 2, Table 3.4.1 | Lignes directrices 2006 du GIEC, volume 2, tableau 3.4.1", grade: checked}
  ipcc2006-3-5-3: {title: "2006 IPCC Guidelines, Volume 2, Table 3.5.3 | Lignes directrices 2006 du GIEC, volume 2, tableau 3.5.3", grade: checked}
  ipcc2006-3-6-5: {title: "2006 IPCC Guidelines, Volume 2, Table 3.6.5 | Lignes directrices 2006 du GIEC, volume 2, tableau 3.6.5", grade: checked}
  ipcc2006-uncontrolled: {title: "2006 IPCC Guidelines, Volume 2, Table 3.2.2, uncontrolled: our choice where no technology is given | Lignes directrices 2006 du GIEC, volume 2, tableau 3.2.2, sans dépollution : notre choix à défaut de technologie", grade: checked}
  ipcc2006-combustion-ranges: {title: "2006 IPCC Guidelines, Volume 2, ranges of the factors for combustion | Lignes directrices 2006 du GIEC, volume 2, fourchettes des facteurs de la combustion", grade: unconfirmed}

choices:
  approaches:
    options:
      reference: [Reference approach | Méthode de référence, référence]
      sectoral: [Sectoral approach | Méthode sectorielle, sectorielle]
  combustion-categories:
    file: combustion-categories.csv
    headings: [1.A, 1.A.3, 1.A.4, 1.A.5, 1.D.1]
  combustion-fuels:
    file: combustion-fuels.csv
    options:
      unspecified-liquid: [Liquid fuel with no default | Combustible liquide sans valeur par défaut, Liquid fuels, Combustibles liquides, Other liquid fuels]
      unspecified-solid: [Solid fuel with no default | Combustible solide sans valeur par défaut, Solid fuels, Combustibles solides]
      unspecified-gaseous: [Gaseous fuel with no default | Combustible gazeux sans valeur par défaut, Gaseous fuels, Combustibles gazeux]
      unspecified-other: [Other fossil fuel with no default | Autre combustible fossile sans valeur par défaut, Other fossil fuels, Autres combustibles fossiles]
      unspecified-peat: [Peat with no default | Tourbe sans valeur par défaut]
      unspecified-biomass: [Biomass with no default | Biomasse sans valeur par défaut, Biomass, Biomasse]
      fossil: Fossil fuels | Combustibles fossiles
      liquid: Liquid fuels | Combustibles liquides
      solid: Solid fuels | Combustibles solides
      gaseous: Gaseous fuels | Combustibles gazeux
      other: Other fossil fuels | Autres combustibles fossiles
      biomass: Biomass | Biomasse
      bkb-patent-fuel: BKB and patent fuel | Briquettes de lignite et agglomérés
      solid-biomass: Solid biomass | Biomasse solide
      liquid-biomass: Liquid biomass | Biomasse liquide
      gas-biomass: Gas biomass | Biomasse gazeuse
    headings: [fossil, liquid, solid, gaseous, other, biomass, bkb-patent-fuel, solid-biomass, liquid-biomass, gas-biomass]
    parents:
      unspecified-liquid: liquid
      unspecified-solid: solid
      unspecified-gaseous: gaseous
      unspecified-other: other
      unspecified-peat: peat
      unspecified-biomass: biomass
      liquid: fossil
      solid: fossil
      gaseous: fossil
      other: fossil
      bkb-patent-fuel: solid
      solid-biomass: biomass
      liquid-biomass: biomass
      gas-biomass: biomass
    ambiguous: [coal, charbon, gas, gaz, fioul, fuel, oil, kerosene, déchets]
  combustion-technologies:
    same-as-empty: [stationary, uncontrolled]
    options:
      stationary: [Stationary | Source fixe, fixe]
      uncontrolled: ["Road, uncontrolled | Route, sans dépollution", Uncontrolled, Sans dépollution]
      oxidation-catalyst: ["Road, oxidation catalyst | Route, catalyseur d’oxydation", Catalyseur d’oxydation]
      low-mileage: ["Road, light vehicle of 1995 or later, low mileage | Route, véhicule léger de 1995 ou après, peu kilométré", Low Mileage Light Duty Vehicle Vintage 1995 or later]
      us-trucks: ["Road, ethanol, US trucks | Route, éthanol, camions des États-Unis"]
      brazil-cars: ["Road, ethanol, cars in Brazil | Route, éthanol, voitures du Brésil"]
      off-road-agriculture: ["Off-road diesel, agriculture | Engins diesel, agriculture", agriculture]
      off-road-agriculture-4-stroke: ["Off-road 4-stroke, agriculture | Engins à 4 temps, agriculture", "agriculture, 4-stroke"]
      off-road-agriculture-2-stroke: ["Off-road 2-stroke, agriculture | Engins à 2 temps, agriculture", "agriculture, 2-stroke"]
      off-road-forestry: ["Off-road diesel, forestry | Engins diesel, sylviculture", forestry]
      off-road-forestry-2-stroke: ["Off-road 2-stroke, forestry | Engins à 2 temps, sylviculture", "forestry, 2-stroke"]
      off-road-industry: ["Off-road diesel, industry | Engins diesel, industrie", industry]
      off-road-industry-4-stroke: ["Off-road 4-stroke, industry | Engins à 4 temps, industrie", "industry, 4-stroke"]
      off-road-industry-2-stroke: ["Off-road 2-stroke, industry | Engins à 2 temps, industrie", "industry, 2-stroke"]
      off-road-household: ["Off-road diesel, household | Engins diesel, ménages", household]
      off-road-household-4-stroke: ["Off-road 4-stroke, household | Engins à 4 temps, ménages", "household, 4-stroke"]
      off-road-household-2-stroke: ["Off-road 2-stroke, household | Engins à 2 temps, ménages", "household, 2-stroke"]

tables:
  combustion-fuels:
    file: combustion-fuels.csv
    keys: {id: combustion-fuels}
    columns:
      ncv: {label: Net calorific value | Pouvoir calorifique inférieur, unit: TJ/kt, source: ipcc2006-1-2}
      ncv-low: {label: "Net calorific value, lower end | Pouvoir calorifique inférieur, borne basse", end-of: ncv, unit: TJ/kt, source: ipcc2006-combustion-ranges}
      ncv-high: {label: "Net calorific value, upper end | Pouvoir calorifique inférieur, borne haute", end-of: ncv, unit: TJ/kt, source: ipcc2006-combustion-ranges}
      co2: {label: CO₂ factor | Facteur CO₂, unit: kg CO2/TJ, source: ipcc2006-1-4}
      co2-low: {label: "CO₂ factor, lower end | Facteur CO₂, borne basse", end-of: co2, unit: kg CO2/TJ, source: ipcc2006-combustion-ranges}
      co2-high: {label: "CO₂ factor, upper end | Facteur CO₂, borne haute", end-of: co2, unit: kg CO2/TJ, source: ipcc2006-combustion-ranges}
  combustion-gases:
    file: combustion-gases.csv
    keys: {category: combustion-categories, fuel: combustion-fuels, technology: combustion-technologies}
    fallback: [category, technology]
    same-as:
      category: {1.A.4.c: 1.A.4.b, 1.A.5.a: 1.A.4.a, 1.D.1.a: 1.A.3.a, 1.D.1.b: 1.A.3.d}
    columns:
      ch4: {label: CH₄ factor | Facteur CH₄, unit: kg CH4/TJ, source: ipcc2006-2-2}
      ch4-low: {label: "CH₄ factor, lower end | Facteur CH₄, borne basse", end-of: ch4, unit: kg CH4/TJ, source: ipcc2006-combustion-ranges}
      ch4-high: {label: "CH₄ factor, upper end | Facteur CH₄, borne haute", end-of: ch4, unit: kg CH4/TJ, source: ipcc2006-combustion-ranges}
      n2o: {label: N₂O factor | Facteur N₂O, unit: kg N2O/TJ, source: ipcc2006-2-2}
      n2o-low: {label: "N₂O factor, lower end | Facteur N₂O, borne basse", end-of: n2o, unit: kg N2O/TJ, source: ipcc2006-combustion-ranges}
      n2o-high: {label: "N₂O factor, upper end | Facteur N₂O, borne haute", end-of: n2o, unit: kg N2O/TJ, source: ipcc2006-combustion-ranges}
      technology: {label: Technology | Technologie, choices: combustion-technologies, source: ipcc2006-2-2}
