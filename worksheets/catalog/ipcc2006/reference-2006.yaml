worksheet: reference-2006
extends: reference
replaces: reference
number: 1.A(b)
aliases: [Table1.A(b)]
module: Energy | Énergie
title: CO₂ from fuel combustion (reference approach, 2006) | CO₂ dû à la combustion (méthode de référence, 2006)
stub: Fuel type | Type de combustible
codes: CRF/CRT Table1.A(b) | CRF/CRT Table1.A(b)
about: >-
  Choose each fuel’s unit, then enter its supply from the national energy balance. |
  Choisissez l’unité de chaque combustible, puis saisissez son approvisionnement d’après le bilan énergétique national.
departures:
  - >-
    Where the table has one row for several fuels of the Guidelines, the default is that of patent fuel, coke oven coke,
    motor gasoline, other primary solid biomass, other liquid biofuels, other biogas or municipal waste.
  - The ends of the ranges come from a transcription of Tables 1.2 and 1.3, not from the publication.

sources:
  ipcc2006-1-2: {title: "2006 IPCC Guidelines, Volume 2, Table 1.2 | Lignes directrices 2006 du GIEC, volume 2, tableau 1.2", grade: checked}
  ipcc2006-1-3: {title: "2006 IPCC Guidelines, Volume 2, Table 1.3 | Lignes directrices 2006 du GIEC, volume 2, tableau 1.3", grade: checked}
  ipcc2006-ranges: {title: "2006 IPCC Guidelines, Volume 2, Tables 1.2 and 1.3, 95% intervals | Lignes directrices 2006 du GIEC, volume 2, tableaux 1.2 et 1.3, intervalles à 95 %", grade: unconfirmed}
  ipcc2006-oxidation: {title: "2006 IPCC Guidelines, Volume 2: complete oxidation | Lignes directrices 2006 du GIEC, volume 2 : oxydation complète", grade: checked, exact: true}

choices:
  calorific-values:
    options:
      NCV: [NCV | PCI, net]
      GCV: [GCV | PCS, gross]

tables:
  fuels-2006:
    file: fuels.csv
    keys: {fuel: fuels}
    columns:
      ncv: {label: Net calorific value | Pouvoir calorifique inférieur, unit: TJ/kt, source: ipcc2006-1-2}
      ncv-low: {label: "Net calorific value, lower end | Pouvoir calorifique inférieur, borne basse", unit: TJ/kt, source: ipcc2006-ranges}
      ncv-high: {label: "Net calorific value, upper end | Pouvoir calorifique inférieur, borne haute", unit: TJ/kt, source: ipcc2006-ranges}
      carbon: {label: Carbon emission factor | Facteur d’émission de carbone, unit: t C/TJ, source: ipcc2006-1-3}
      carbon-low: {label: "Carbon emission factor, lower end | Facteur d’émission de carbone, borne basse", unit: t C/TJ, source: ipcc2006-ranges}
      carbon-high: {label: "Carbon emission factor, upper end | Facteur d’émission de carbone, borne haute", unit: t C/TJ, source: ipcc2006-ranges}

rows:
  - from: fuels
    ids: [crude-oil, orimulsion, natural-gas-liquids]
    group: [&liquid Liquid fossil | Fossiles liquides, &primary Primary fuels | Combustibles primaires]
    tags: [liquid, fossil]
  - from: fuels
    ids: [gasoline, jet-kerosene, other-kerosene, shale-oil, gas-diesel-oil, residual-fuel-oil, lpg, ethane, naphtha,
      bitumen, lubricants, petroleum-coke, refinery-feedstocks, other-oil]
    group: [*liquid, &secondary Secondary fuels | Combustibles secondaires]
    tags: [liquid, fossil, secondary]
  - {id: extra-liquid, label: Other liquid fuel | Autre combustible liquide, spare: 3, group: [*liquid, &added Added fuels | Ajouts], tags: [liquid, fossil, added]}
  - {id: total-liquid, label: Liquid fossil totals | Totaux des combustibles fossiles liquides, total: liquid}
  - from: fuels
    ids: [anthracite, coking-coal, other-bituminous-coal, sub-bituminous-coal, lignite, oil-shale]
    group: [&solid Solid fossil | Fossiles solides, *primary]
    tags: [solid, fossil]
  - {from: fuels, ids: [bkb-patent-fuel, coke, coal-tar], group: [*solid, *secondary], tags: [solid, fossil, secondary]}
  - {id: extra-solid, label: Other solid fuel | Autre combustible solide, spare: 3, group: [*solid, *added], tags: [solid, fossil, added]}
  - {id: total-solid, label: Solid fossil totals | Totaux des combustibles fossiles solides, total: solid}
  - {from: fuels, ids: natural-gas, group: &gaseous Gaseous fossil | Fossiles gazeux, tags: [gaseous, fossil]}
  - {id: extra-gaseous, label: Other gaseous fuel | Autre combustible gazeux, spare: 1, group: *gaseous, tags: [gaseous, fossil, added]}
  - {id: total-gaseous, label: Gaseous fossil totals | Totaux des combustibles fossiles gazeux, total: gaseous}
  - {from: fuels, ids: waste, group: &other Other fossil | Autres fossiles, tags: [other, fossil]}
  - {id: extra-other, label: Other fossil fuel | Autre combustible fossile, spare: 1, group: *other, tags: [other, fossil, added]}
  - {id: total-other, label: Other fossil totals | Totaux des autres combustibles fossiles, total: other}
  - {from: fuels, ids: peat, group: Peat | Tourbe, tags: fossil}
  - {id: total, label: Total, total: fossil}
  - {id: total-biomass, label: Biomass total | Total biomasse, total: biomass}
  - {from: fuels, ids: [solid-biomass, liquid-biomass, gas-biomass, biogenic-waste], group: &biomass Biomass (memo) | Biomasse (pour mémoire), tags: biomass}
  - {id: extra-biomass, label: Other biomass fuel | Autre combustible issu de la biomasse, aliases: [Autre biocombustible], spare: 1, group: *biomass, tags: [biomass, added]}

sheets:
  - tab: 1.A(b) s1 | 1.A(b) f1
    columns: [name, unit, A, B, C, D, E, F]
    footnotes:
      - >-
        Enter exports and bunkers as positive numbers, and a stock build as positive. Energy balances give stock changes
        the other sign, and the IEA’s show exports and bunkers as negative. |
        Saisissez les exportations et les soutes en positif, et une hausse des stocks en positif. Les bilans énergétiques donnent
        aux variations de stocks le signe inverse, et ceux de l’AIE portent les exportations et les soutes en négatif.
  - tab: 1.A(b) s2 | 1.A(b) f2
    columns: [G, calorific, H, I, J, K]
    footnotes:
      - >-
        The defaults are for net calorific values (NCV). For a fuel in gross values, choose GCV and enter its own G and I. |
        Les valeurs par défaut portent sur le pouvoir calorifique inférieur (PCI). Pour un combustible en PCS, choisissez PCS et saisissez ses propres G et I.
  - tab: 1.A(b) s3 | 1.A(b) f3
    columns: [non-energy, L, M, N, O, P]
    footnotes:
      - >-
        Enter the carbon excluded in L, or the non-energy use in the fuel’s unit: all of its carbon is then excluded. |
        Saisissez le carbone exclu en L, ou l’usage non énergétique dans l’unité du combustible : tout son carbone est alors exclu.

columns:
  D:
    rows: {}
    checks:
      - code: bunkers-differ
        when: >-
          AND(ISNUMBER(combustion["total"].C), ISNUMBER(this["total"].H),
          NOT(ISNUMBER(SUM(combustion.C, category = "1.D.1", fuel = "unspecified-liquid"))),
          ABS(D * G - SUM(combustion.C, category = "1.D.1", fuel = row)) > (D * G + SUM(combustion.C, category = "1.D.1", fuel = row)) / 100)
        say: >-
          the bunkers of this fuel differ between the two approaches. In TJ, here: {D * G}; on tab 1.A, under 1.D.1: {SUM(combustion.C, category = "1.D.1", fuel = row)}. Make them agree. |
          les soutes de ce combustible diffèrent entre les deux méthodes. En TJ, ici : {D * G} ; dans l’onglet 1.A, sous 1.D.1 : {SUM(combustion.C, category = "1.D.1", fuel = row)}. Mettez-les en accord.
  G:
    default: IF(ISNUMBER(units[unit].kt), fuels-2006.ncv * units[unit].kt, units[unit].tj)
    range:
      - fuels-2006.ncv-low * units[unit].kt
      - fuels-2006.ncv-high * units[unit].kt
    missing:
      - when: unit = ""
        at: unit
        say: >-
          empty, and this fuel has quantities. Choose their unit, or enter the conversion factor G. |
          vide, alors que des quantités sont saisies pour ce combustible. Choisissez leur unité ou saisissez le facteur de conversion G.
      - say: >-
          empty, and there is no default for this fuel in {unit}. Enter the national value in TJ/{unit}. |
          vide, et il n’existe pas de valeur par défaut pour ce combustible en {unit}. Saisissez la valeur nationale en TJ/{unit}.
  calorific:
    label: Net or gross | PCI ou PCS
    step: Step 2 | Étape 2
    choices: calorific-values
    width: 9
    checks:
      - code: gross-with-default
        when: AND(calorific = "GCV", ISNUMBER(H), ISNUMBER(I), NOT(ENTERED(I)))
        say: >-
          the fuel is in gross calorific values, but its carbon factor is the default, which is for net ones. Enter I. |
          le combustible est en PCS, mais son facteur d’émission est la valeur par défaut, exprimée sur PCI. Saisissez I.
  # A fuel that is made from another in the country, or turned into one, cannot be compared by itself.
  # Nor can the fuels of a group for which the list has a row with no particular fuel.
  H:
    rows:
      gasoline, jet-kerosene, other-kerosene, gas-diesel-oil, residual-fuel-oil, lpg, ethane, naphtha, petroleum-coke:
        checks:
          - code: far-from-supply
            when: >-
              AND(ISNUMBER(combustion["total"].C), ISNUMBER(this["total"].H), NOT(ISNUMBER(SUM(combustion.C, fuel = "unspecified-liquid"))),
              NOT(this["crude-oil"].H + this["natural-gas-liquids"].H + this["refinery-feedstocks"].H > this["total-liquid"].H / 50),
              ABS(M * 1000 / I - SUM(combustion.C, category = "1.A", fuel = row)) > ABS(M * 1000 / I + SUM(combustion.C, category = "1.A", fuel = row)) / 10 + ABS(this["total"].H) / 200)
            say: &far >-
              the sectors’ use of this fuel is far from its supply. In TJ, burnt on tab 1.A: {SUM(combustion.C, category = "1.A", fuel = row)}; apparent consumption less non-energy use: {M * 1000 / I}. Look for a missing sector, or a wrong unit. |
              la consommation des secteurs s’écarte de l’approvisionnement. En TJ, quantité brûlée dans l’onglet 1.A : {SUM(combustion.C, category = "1.A", fuel = row)} ; consommation apparente hors usages non énergétiques : {M * 1000 / I}. Cherchez un secteur manquant ou une unité erronée.
      anthracite, other-bituminous-coal, sub-bituminous-coal, lignite:
        checks:
          - code: far-from-supply
            when: >-
              AND(ISNUMBER(combustion["total"].C), ISNUMBER(this["total"].H), NOT(ISNUMBER(SUM(combustion.C, fuel = "unspecified-solid"))),
              ABS(M * 1000 / I - SUM(combustion.C, category = "1.A", fuel = row)) > ABS(M * 1000 / I + SUM(combustion.C, category = "1.A", fuel = row)) / 10 + ABS(this["total"].H) / 200)
            say: *far
      natural-gas:
        checks:
          - code: far-from-supply
            when: >-
              AND(ISNUMBER(combustion["total"].C), ISNUMBER(this["total"].H), NOT(ISNUMBER(SUM(combustion.C, fuel = "unspecified-gaseous"))),
              ABS(M * 1000 / I - SUM(combustion.C, category = "1.A", fuel = row)) > ABS(M * 1000 / I + SUM(combustion.C, category = "1.A", fuel = row)) / 10 + ABS(this["total"].H) / 200)
            say: *far
      waste:
        checks:
          - code: far-from-supply
            when: >-
              AND(ISNUMBER(combustion["total"].C), ISNUMBER(this["total"].H), NOT(ISNUMBER(SUM(combustion.C, fuel = "unspecified-other"))),
              ABS(M * 1000 / I - SUM(combustion.C, category = "1.A", fuel = row)) > ABS(M * 1000 / I + SUM(combustion.C, category = "1.A", fuel = row)) / 10 + ABS(this["total"].H) / 200)
            say: *far
      peat:
        checks:
          - code: far-from-supply
            when: >-
              AND(ISNUMBER(combustion["total"].C), ISNUMBER(this["total"].H), NOT(ISNUMBER(SUM(combustion.C, fuel = "unspecified-peat"))),
              ABS(M * 1000 / I - SUM(combustion.C, category = "1.A", fuel = row)) > ABS(M * 1000 / I + SUM(combustion.C, category = "1.A", fuel = row)) / 10 + ABS(this["total"].H) / 200)
            say: *far
  I:
    default: fuels-2006.carbon
    range: [fuels-2006.carbon-low, fuels-2006.carbon-high]
  non-energy: {label: Non-energy use | Usage non énergétique, step: Step 4 | Étape 4, unit: unit}
  L:
    label: Carbon excluded | Carbone exclu
    link: IF(non-energy <> "", non-energy * G * I / 1000)
  P:
    rows:
      total:
        checks:
          - code: empty-approach
            when: AND(approach = "sectoral", ISNUMBER(P), NOT(ISNUMBER(combustion["total"].E)))
            at: approach
            say: >-
              the sectoral approach is chosen and has no figures, so the CO₂ of fuel combustion counts for nothing. Fill in tab 1.A, or choose the reference approach. |
              la méthode sectorielle est retenue mais n’a pas de chiffres : le CO₂ de la combustion n’est pas compté. Remplissez l’onglet 1.A ou choisissez la méthode de référence.
  N: {default: 1, source: ipcc2006-oxidation, rows: {}}

results:
  - cell: total/P
    substance: CO2
    category: 1.A
    scope: IF(OR(approach = "sectoral", AND(approach = "", ISNUMBER(combustion["total"].E))), "alternative", "national")
  - {cell: total-biomass/P, substance: CO2, category: 1.A, scope: memo, label: biomass | biomasse}
