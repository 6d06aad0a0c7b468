worksheet: paper-carbonates
number: Paper | Papier
module: Other processes | Autres procédés
title: CO₂ from carbonates used in paper mills | CO₂ des carbonates utilisés en papeterie
codes: >-
  CRT 2.H.1 · NFR: none given · SNAP 040630 · Tier 2; Tier 3 where declared |
  CRT 2.H.1 · NFR : non indiqué · SNAP 040630 · Rang 2 ; rang 3 pour les émissions déclarées
about: >-
  Give a row to each site and carbonate, from the operators’ yearly declarations. Enter the carbonate used, or the paper made
  and the carbonate used per tonne of it. Where a site declares its CO₂, type it over C. If some of the carbon comes from
  biomass, as in soda ash from a semi-chemical mill, enter that fraction: its CO₂ is a memo item. |
  Saisissez une ligne par site et par carbonate, d’après les déclarations annuelles des exploitants. Indiquez la consommation de
  carbonate, ou la production de papier et le ratio carbonate/papier. Si un site déclare ses émissions de CO₂, saisissez-les en
  C. Si une part du carbone provient de la biomasse (Na₂CO₃ acheté à une usine de papier mi-chimique), indiquez-la : le CO₂
  correspondant est rapporté pour mémoire, hors total national.
departures:
  - The source’s own factors come from confidential declarations; the defaults here are stoichiometric.
  - The source says that the carbon can come from biomass, and gives no share. With none entered, all of it is fossil.
  - >-
    Citepa fills a site’s early years with a later year’s consumption, ratio or factor, or with a mean of years. That is
    done in a series, as with `hold(2014)`, and not on this sheet.

sources:
  ipcc2006-carbonates: {title: "2006 IPCC Guidelines, Volume 3, emission factors of carbonates | Lignes directrices 2006 du GIEC, volume 3, facteurs d’émission des carbonates", grade: checked}
choices:
  carbonates:
    options:
      caco3: [CaCO₃, calcium carbonate, carbonate de calcium]
      na2co3: [Na₂CO₃, sodium carbonate, carbonate de sodium, soda ash]
      nahco3: [NaHCO₃, sodium bicarbonate, bicarbonate de soude, bicarbonate de sodium]
tables:
  carbonates:
    keys: {carbonate: carbonates}
    columns:
      co2: {label: CO₂ per tonne of carbonate | CO₂ par tonne de carbonate, unit: t CO2/t, source: stoichiometry}
    lines: |
      carbonate,co2,source
      caco3,0.43971,
      na2co3,0.41492,ipcc2006-carbonates
      nahco3,0.5239,

sheets: [{tab: Paper | Papier}]
identity: [name, carbonate]
rows:
  - {spare: 8}
  - {id: total, label: Total, total: all}
columns:
  name: {label: Site, type: text}
  carbonate: {label: Carbonate, choices: carbonates, width: 11}
  paper: {label: Paper produced | Production de papier, aliases: [Papier produit], unit: t, digits: 0}
  ratio: {label: Carbonate per tonne of paper | Ratio carbonate/papier, aliases: [Carbonate par tonne de papier], type: fraction, digits: 5}
  A: {label: Carbonate used | Consommation de carbonate, aliases: [Carbonate utilisé], unit: t, role: activity, default: 'IF(ratio <> "", paper * ratio)', total: true}
  B:
    label: Emission factor | Facteur d’émission
    unit: t CO2/t
    digits: 5
    default: carbonates[carbonate].co2
    missing:
      - at: carbonate
        say: empty, and the row has a quantity. Choose the carbonate. | vide, alors que la ligne contient une quantité. Choisissez le carbonate.
  C:
    label: CO₂ emissions | Émissions de CO₂
    unit: t CO2
    role: activity
    default: IF(AND(A = "", paper > 0), paper * ratio * B, A * B)
    total: true
  D: {label: Implied factor | Facteur d’émission recalculé, aliases: [Facteur implicite], unit: t CO2/t, digits: 5, formula: "IF(A > 0, C / A)", rows: {total: {}}}
  E: {label: Fraction of carbon from biomass | Part du carbone issue de la biomasse, later: true, type: fraction}
  F: {label: CO₂ from biomass | CO₂ issu de la biomasse, later: true, unit: t CO2, formula: 'IF(E <> "", C * E)', total: true}
  G: {label: Fossil CO₂ | CO₂ d’origine fossile, later: true, unit: t CO2, formula: C - F, total: true}
results:
  - {cell: total/G, substance: CO2, category: 2.H.1}
  - {cell: total/F, substance: CO2, category: 2.H.1, scope: memo, label: from biomass | issu de la biomasse}
