worksheet: reference
number: 1-1
aliases: [I-1, I-I]
module: Energy | Énergie
title: CO₂ from energy sources (reference approach) | CO₂ émis par des sources d’énergie (méthode de référence)
stub: Fuel type | Type de combustible
about: >-
  Choose each fuel’s unit, then enter its supply from the national energy balance. |
  Choisissez l’unité de chaque combustible, puis saisissez son approvisionnement d’après le bilan énergétique national.
departures:
  - >-
    Two labels of the French Workbook are corrected, and its own are still accepted: “Gaz naturel liquéfié” is
    natural gas liquids, and “Gaz de cokerie” is gas coke.
  - The unit of each fuel, spare rows and a note column are additions to the printed form.
  - Columns A to F have no totals, since each fuel has its own unit.
  - Production of a secondary fuel is refused, since its carbon is counted in the primary fuel.
  - Biomass has no default fraction oxidised, so its CO₂, a memo item, is NE until one is entered.

sources:
  ipcc1996-1-2: {title: "Revised 1996 IPCC Guidelines, Workbook, Table 1-2 | Lignes directrices 1996 du GIEC, Manuel simplifié, tableau 1-2", grade: checked}
  ipcc1996-1-3: {title: "Revised 1996 IPCC Guidelines, Workbook, Table 1-3 | Lignes directrices 1996 du GIEC, Manuel simplifié, tableau 1-3", grade: checked}
  ipcc1996-1-4: {title: "Revised 1996 IPCC Guidelines, Workbook, Table 1-4 | Lignes directrices 1996 du GIEC, Manuel simplifié, tableau 1-4", grade: checked}
  ipcc1996-1-1: {title: "Revised 1996 IPCC Guidelines, Workbook, worksheet 1-1 | Lignes directrices 1996 du GIEC, Manuel simplifié, feuille de calcul 1-1", grade: checked}

tables:
  fuels:
    file: fuels.csv
    keys: {fuel: fuels}
    columns:
      ncv: {label: Net calorific value | Pouvoir calorifique inférieur, unit: TJ/kt, source: ipcc1996-1-3}
      carbon: {label: Carbon emission factor | Facteur d’émission de carbone, unit: t C/TJ, source: ipcc1996-1-2}
      oxidised: {label: Fraction of carbon oxidised | Fraction de carbone oxydé, source: ipcc1996-1-4}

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
    ids: [anthracite, coking-coal, other-bituminous-coal, sub-bituminous-coal, lignite, oil-shale, peat]
    group: [&solid Solid fossil | Fossiles solides, *primary]
    tags: [solid, fossil]
  - {from: fuels, ids: [bkb-patent-fuel, coke], group: [*solid, *secondary], tags: [solid, fossil, secondary]}
  - {id: extra-solid, label: Other solid fuel | Autre combustible solide, spare: 3, group: [*solid, *added], tags: [solid, fossil, added]}
  - {id: total-solid, label: Solid fossil totals | Totaux des combustibles fossiles solides, total: solid}
  - {from: fuels, ids: natural-gas, group: &gaseous Gaseous fossil | Fossiles gazeux, tags: fossil}
  - {id: extra-gaseous, label: Other gaseous fuel | Autre combustible gazeux, spare: 1, group: *gaseous, tags: [fossil, added]}
  - {id: total, label: Total, total: fossil}
  - {id: total-biomass, label: Biomass total | Total biomasse, total: biomass}
  - {from: fuels, ids: [solid-biomass, liquid-biomass, gas-biomass], group: Biomass (memo) | Biomasse (pour mémoire), tags: biomass}

sheets:
  - tab: 1-1 s1 | 1-1 f1
    number: 1 of 5 | 1 sur 5
    columns: [name, unit, A, B, C, D, E, F]
    footnotes:
      - >-
        Enter exports and bunkers as positive numbers, and a stock build as positive. Energy balances give stock changes
        the other sign, and the IEA’s show exports and bunkers as negative. |
        Saisissez les exportations et les soutes en positif, et une hausse des stocks en positif. Les bilans énergétiques donnent
        aux variations de stocks le signe inverse, et ceux de l’AIE portent les exportations et les soutes en négatif.
      - >-
        If anthracite is not known separately, count it with other bituminous coal. |
        Si l’anthracite n’est pas connu séparément, comptez-le avec les autres charbons bitumineux.
  - tab: 1-1 s2 | 1-1 f2
    number: 2 of 5 | 2 sur 5
    columns: [G, H, I, J, K]
    footnotes:
      - >-
        G follows the unit chosen on sheet 1. If it stays empty, enter the national net calorific value. |
        G dépend de l’unité choisie sur la feuille 1. S’il reste vide, saisissez le pouvoir calorifique inférieur national.
  - tab: 1-1 s3 | 1-1 f3
    number: 3 of 5 | 3 sur 5
    columns: [L, M, N, O, P]
    footnotes:
      - >-
        L comes from the auxiliary worksheet. Biomass stays outside the total, and has no default for N. |
        L provient de la feuille auxiliaire. La biomasse reste hors du total et n’a pas de valeur par défaut pour N.

columns:
  name: {label: Name of added fuel | Nom du combustible ajouté, type: text, only: added, width: 16}
  unit: {label: Unit | Unité, choices: units, width: 9}
  A:
    label: Production
    step: &step1 Step 1 | Étape 1
    unit: unit
    rows:
      secondary:
        min: 0
        max: 0
        refusal: >-
          a secondary fuel has no production here: its carbon is counted in the primary fuel that it was made from. Empty the cell. |
          un combustible secondaire n’a pas de production ici : son carbone est compté dans le combustible primaire dont il est issu. Videz la cellule.
  B: {label: Imports | Importations, step: *step1, unit: unit}
  C:
    label: Exports | Exportations
    step: *step1
    unit: unit
    hint: A positive number, even if the energy balance shows it as negative. | Un nombre positif, même si le bilan énergétique le porte en négatif.
  D:
    label: International bunkers | Soutes internationales
    step: *step1
    unit: unit
    hint: A positive number, even if the energy balance shows it as negative. | Un nombre positif, même si le bilan énergétique le porte en négatif.
    checks:
      - code: no-bunker-row
        when: D > 0
        say: >-
          {D} is taken off the national total, but sheets 4 and 5 have no row for this fuel, so the bunker memo item
          leaves it out. Check the fuel. |
          {D} est retranché du total national, mais les feuilles 4 et 5 n’ont pas de ligne pour ce combustible : le poste des
          soutes l’omet. Vérifiez le combustible.
    rows:
      other-bituminous-coal, sub-bituminous-coal, gasoline, jet-kerosene, gas-diesel-oil, residual-fuel-oil, lubricants:
        checks: []
  E:
    label: Stock change | Variation de stocks
    step: *step1
    unit: unit
    signed: true
    hint: Positive for a stock build, negative for a draw. Energy balances use the other sign. | Positive si les stocks augmentent, négative s’ils baissent. Les bilans énergétiques utilisent le signe inverse.
  F: {label: Apparent consumption | Consommation apparente, step: *step1, unit: unit, formula: A + B - C - D - E}
  G:
    label: Conversion factor | Facteur de conversion
    step: &step2 Step 2 | Étape 2
    unit: TJ/unit
    digits: 3
    default: IF(ISNUMBER(units[unit].kt), fuels.ncv * units[unit].kt, units[unit].tj)
    missing:
      - when: unit = ""
        at: unit
        say: >-
          empty, and this fuel has quantities. Choose their unit, or enter the conversion factor G. |
          vide, alors que des quantités sont saisies pour ce combustible. Choisissez leur unité ou saisissez le facteur de conversion G.
      - when: AND(ISNUMBER(units[unit].kt), ISNUMBER(fuels-2006.ncv))
        say: >-
          empty, and the 1996 Guidelines give no default for this fuel in {unit}. Enter the national value in TJ/{unit}
          (2006 default: {fuels-2006.ncv * units[unit].kt}). |
          vide, et les Lignes directrices de 1996 n’ont pas de valeur par défaut pour ce combustible en {unit}. Saisissez la valeur
          nationale en TJ/{unit} (valeur par défaut de 2006 : {fuels-2006.ncv * units[unit].kt}).
      - say: >-
          empty, and there is no default for this fuel in {unit}. Enter the national value in TJ/{unit}. |
          vide, et il n’existe pas de valeur par défaut pour ce combustible en {unit}. Saisissez la valeur nationale en TJ/{unit}.
    checks:
      - code: unit-misfit
        when: AND(ENTERED(G), ISNUMBER(F), ABS(G / units[unit].tj - 1) > 0.002)
        say: >-
          {G} does not fit the unit: one {unit} is {units[unit].tj} TJ. Correct the unit, or empty this cell. |
          {G} ne correspond pas à l’unité : 1 {unit} vaut {units[unit].tj} TJ. Corrigez l’unité ou videz cette cellule.
      - code: unit-misfit
        when: AND(ENTERED(G), ISNUMBER(F), OR(G / units[unit].kt < 3, G / units[unit].kt > 130))
        say: >-
          {G} does not fit the unit {unit}: it makes {G / units[unit].kt} TJ/kt, and fuels hold 3 to 130. Was it in t for kt, or kJ/kg for TJ/kt? |
          {G} ne correspond pas à l’unité {unit} : cela fait {G / units[unit].kt} TJ/kt, alors que le PCI d’un combustible va de 3 à 130 TJ/kt. Confusion entre t et kt, ou entre kJ/kg et TJ/kt ?
      - code: unit-misfit
        when: AND(unit = "10^6 m3", ISNUMBER(F), OR(G < 2, AND(G > 130, G < 15000), G > 50000))
        say: >-
          {G} does not fit the unit {unit}: natural gas holds about 35 TJ in one. Check the unit. |
          {G} ne correspond pas à l’unité {unit} : un million de m³ de gaz naturel contient environ 35 TJ. Vérifiez l’unité.
  H: {label: Apparent consumption | Consommation apparente, step: *step2, unit: TJ, formula: F * G, total: true}
  I:
    label: Carbon emission factor | Facteur d’émission de carbone
    step: &step3 Step 3 | Étape 3
    unit: t C/TJ
    default: fuels.carbon
  J: {label: Carbon content | Teneur en carbone, step: *step3, unit: t C, formula: H * I, total: true}
  K: {label: Carbon content | Teneur en carbone, step: *step3, unit: Gg C, formula: J / 1000, total: true}
  L:
    label: Carbon stored | Carbone stocké
    step: &step4 Step 4 | Étape 4
    unit: Gg C
    link: SUM(stored-carbon.H, fuel = row)
    total: true
    checks:
      - code: stored-without-fuel
        when: AND(L > 0, NOT(ISNUMBER(F)))
        say: >-
          {L} Gg C is stored from a fuel that has no supply on sheet 1, which gives negative emissions. Enter the supply, or check the fuel. |
          {L} Gg C sont stockés pour un combustible sans approvisionnement sur la feuille 1, d’où des émissions négatives. Saisissez l’approvisionnement ou vérifiez le combustible.
  M: {label: Net carbon emissions | Émissions nettes de carbone, step: *step4, unit: Gg C, formula: K - L, total: true}
  N:
    label: Fraction of carbon oxidised | Fraction de carbone oxydé
    step: &step5 Step 5 | Étape 5
    type: fraction
    digits: 3
    default: fuels.oxidised
    rows:
      extra-liquid: {default: 0.99, source: ipcc1996-1-4}
      extra-solid: {default: 0.98, source: ipcc1996-1-4}
      extra-gaseous: {default: 0.995, source: ipcc1996-1-4}
      biomass:
        default: IF(ISNUMBER(M), KEY("NE"))
        checks:
          - code: not-estimated
            when: AND(ISNUMBER(M), N = KEY("NE"), NOT(ENTERED(N)))
            say: >-
              the 1996 Guidelines give no default for biomass, so this row’s CO2 is NE. Enter a fraction to estimate it. |
              les Lignes directrices de 1996 n’ont pas de valeur par défaut pour la biomasse : le CO₂ de cette ligne est NE. Saisissez une fraction pour l’estimer.
  O: {label: Actual carbon emissions | Émissions réelles de carbone, step: *step5, unit: Gg C, formula: M * N, total: true}
  P: {label: Actual CO₂ emissions | Émissions réelles de CO₂, step: Step 6 | Étape 6, unit: Gg CO2, formula: O * 44 / 12, total: true}

results:
  - {cell: total/P, substance: CO2, category: 1.A}
  - {cell: total-biomass/P, substance: CO2, category: 1.A, scope: memo, label: biomass | biomasse}
