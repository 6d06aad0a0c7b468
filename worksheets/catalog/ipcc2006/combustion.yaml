worksheet: combustion
later: true
number: 1.A
aliases: [sectoral approach, méthode sectorielle]
module: Energy | Énergie
title: Fuel combustion (sectoral approach, Tier 1) | Combustion de combustibles (méthode sectorielle, niveau 1)
codes: CRF/CRT 1.A · 1.D.1
about: >-
  Give a row to each category and fuel, with the fuel burnt for energy. Non-energy use, and fuel that is turned into another
  fuel, do not belong here. A technology is needed only for road vehicles and off-road machinery. Where emissions are known
  and the fuel burnt is not, type them over E, G and I. |
  Saisissez une ligne par catégorie et par combustible, avec la quantité brûlée à des fins énergétiques. Les usages non énergétiques
  et les combustibles transformés en d’autres combustibles n’y figurent pas. La technologie ne sert qu’aux véhicules routiers et aux engins
  mobiles. Si les émissions sont connues et non la consommation, saisissez-les en E, G et I.
departures:
  - >-
    An empty technology means stationary combustion in 1.A.1, 1.A.2, 1.A.4 and 1.A.5.a. For gasoline on the road it means
    uncontrolled vehicles, which is our choice.
  - >-
    The Guidelines have no table for 1.A.5.a. It takes the factors of commercial and institutional combustion, which is our
    choice. 1.A.3.e and 1.A.5.b have CH4 and N2O factors only for off-road machinery.
  - Bunkers take the factors of domestic aviation and navigation.
  - Captured CO2 has no column. Enter a factor, or an emission, that is net of it.
brings: [combustion-by-category, combustion-by-group, sectoral]

sheets:
  - tab: 1.A
    footnotes:
      - >-
        CO₂ from biomass is a memo item (1.D.3), while its CH₄ and N₂O count. Bunkers (1.D.1) are memo items. This approach and
        the reference approach estimate the same CO₂: the cover says which counts. If it does not, this one counts once it has a figure. |
        Le CO₂ de la biomasse figure pour mémoire (1.D.3), alors que son CH₄ et son N₂O comptent. Les soutes (1.D.1) figurent pour mémoire.
        Cette méthode et la méthode de référence estiment le même CO₂ : l’onglet d’accueil indique laquelle compte. À défaut, celle-ci compte dès qu’elle porte un chiffre.
identity: [category, fuel, technology]
unique: true
key-categories:
  category: [1.A.1, 1.A.2, 1.A.3.a, 1.A.3.b, 1.A.3.c, 1.A.3.d, 1.A.3.e, 1.A.4, 1.A.5]
  fuel: [liquid, solid, gaseous, other, peat, biomass]

rows:
  - {spare: 30}
  - {id: total, label: "Total {id}", by: {category: [1.A.1, 1.A.2, 1.A.3, 1.A.4, 1.A.5]}, tags: sectors}
  - {id: total, label: Total 1.A, aliases: Total, total: all, where: {category: 1.A}}
  - {id: total, label: "Memo {id} | Mémo {id}", by: {category: [1.D.1.a, 1.D.1.b]}, tags: bunkers}
  - {id: total-biomass, label: Biomass | Biomasse, total: all, where: {category: 1.A, fuel: biomass}}

columns:
  category:
    label: Category | Catégorie
    choices: combustion-categories
    width: 38
    needed-by: A
    missing:
      - say: empty, and the row has a quantity. Choose the category. | vide, alors que la ligne porte une quantité. Choisissez la catégorie.
    checks:
      - code: no-category
        when: AND(A = "", OR(category = "", fuel = ""), OR(ISNUMBER(E), ISNUMBER(G), ISNUMBER(I)))
        say: >-
          the row has emissions and lacks its category or its fuel, so the totals leave them out. Choose both. |
          la ligne porte des émissions sans catégorie ou sans combustible : les totaux les omettent. Choisissez les deux.
  fuel:
    label: Fuel | Combustible
    choices: combustion-fuels
    width: 27
    needed-by: A
    missing:
      - say: empty, and the row has a quantity. Choose the fuel. | vide, alors que la ligne porte une quantité. Choisissez le combustible.
  technology:
    label: Technology | Technologie
    choices: combustion-technologies
    width: 22
    hint: Leave it empty for stationary combustion. | Laissez vide pour une source fixe.
    checks:
      - code: technology-unused
        when: >-
          AND(ISNUMBER(C), technology <> "", technology <> "stationary", NOT(ENTERED(F)), ISNUMBER(F),
          combustion-gases[category, fuel, technology].technology = "")
        say: >-
          the Guidelines have no factors for this technology with this fuel, so those of the category are used. Check the technology, or enter F and H. |
          les Lignes directrices n’ont pas de facteurs pour cette technologie avec ce combustible : ceux de la catégorie sont utilisés. Vérifiez la technologie ou saisissez F et H.
  unit: {label: Unit | Unité, choices: units, width: 7}
  A: {label: Consumption | Consommation, step: &energy Energy | Énergie, unit: unit}
  B:
    label: Conversion factor | Facteur de conversion
    step: *energy
    unit: TJ/unit
    digits: 3
    width: 11
    default: IF(ISNUMBER(units[unit].kt), combustion-fuels[fuel].ncv * units[unit].kt, units[unit].tj)
    range:
      - combustion-fuels[fuel].ncv-low * units[unit].kt
      - combustion-fuels[fuel].ncv-high * units[unit].kt
    missing:
      - when: unit = ""
        at: unit
        say: >-
          empty, and the row has a quantity. Choose its unit, or enter the conversion factor B. |
          vide, alors que la ligne porte une quantité. Choisissez son unité ou saisissez le facteur de conversion B.
      - say: >-
          empty, and there is no default for this fuel in {unit}. Enter the national value in TJ/{unit}. |
          vide, et il n’existe pas de valeur par défaut pour ce combustible en {unit}. Saisissez la valeur nationale en TJ/{unit}.
    checks:
      - code: unit-misfit
        when: AND(ENTERED(B), ISNUMBER(A), ABS(B / units[unit].tj - 1) > 0.002)
        say: >-
          {B} does not fit the unit: one {unit} is {units[unit].tj} TJ. Correct the unit, or empty this cell. |
          {B} ne correspond pas à l’unité : un {unit} vaut {units[unit].tj} TJ. Corrigez l’unité ou videz cette cellule.
      - code: unit-misfit
        when: AND(ENTERED(B), ISNUMBER(A), OR(B / units[unit].kt < 1, B / units[unit].kt > 130))
        say: >-
          {B} does not fit the unit {unit}: it makes {B / units[unit].kt} TJ/kt, and fuels hold 1 to 130. Was it in t for kt, or kJ/kg for TJ/kt? |
          {B} ne correspond pas à l’unité {unit} : cela fait {B / units[unit].kt} TJ/kt, or les combustibles en contiennent de 1 à 130. Des t pour des kt, ou des kJ/kg pour des TJ/kt ?
      - code: unit-misfit
        when: AND(unit = "10^6 m3", ISNUMBER(A), OR(B < 2, AND(B > 130, B < 15000), B > 50000))
        say: >-
          {B} does not fit the unit {unit}: natural gas holds about 35 TJ in one. Check the unit. |
          {B} ne correspond pas à l’unité {unit} : le gaz naturel en contient environ 35 TJ. Vérifiez l’unité.
  C: {label: Consumption | Consommation, step: *energy, unit: TJ, formula: A * B, total: true}
  D:
    label: Emission factor | Facteur d’émission
    step: &co2 CO₂
    unit: kg CO2/TJ
    width: 10
    default: combustion-fuels[fuel].co2
    range: ["combustion-fuels[fuel].co2-low", "combustion-fuels[fuel].co2-high"]
  E:
    label: Emissions | Émissions
    step: *co2
    unit: Gg CO2
    digits: 2
    width: 13
    formula: C * D / 10^6
    overridable: true
    total: true
    total-where: {fuel: fossil}
    checks:
      - code: emission-typed
        when: AND(ENTERED(E), ABS(E - C * D / 10^6) > ABS(E) / 1000, ISNUMBER(C * D))
        say: >-
          {E} was typed here and counts, but the row’s figures give {C * D / 10^6}. Empty this cell, or correct them. |
          {E} a été saisi ici et compte, mais les chiffres de la ligne donnent {C * D / 10^6}. Videz cette cellule ou corrigez-les.
    rows:
      total:
        checks:
          - code: empty-approach
            when: AND(approach = "reference", ISNUMBER(E), NOT(ISNUMBER(reference-2006["total"].P)))
            at: approach
            say: >-
              the reference approach is chosen and has no figures, so the CO₂ of fuel combustion counts for nothing. Fill it in, or choose the sectoral approach. |
              la méthode de référence est retenue mais n’a pas de chiffres : le CO₂ de la combustion n’est pas compté. Remplissez-la ou choisissez la méthode sectorielle.
  F:
    label: Emission factor | Facteur d’émission
    step: &ch4 CH₄
    unit: kg CH4/TJ
    width: 10
    default: IF(ISNUMBER(combustion-gases[category, fuel, technology].ch4), combustion-gases[category, fuel, technology].ch4, IF(ISNUMBER(C), KEY("NE")))
    range: ["combustion-gases[category, fuel, technology].ch4-low", "combustion-gases[category, fuel, technology].ch4-high"]
    checks:
      - code: no-factor
        once: true
        when: AND(ISNUMBER(C), F = KEY("NE"), NOT(ENTERED(F)), NOT(ENTERED(G)))
        say: &no-factor >-
          the Guidelines have no CH₄ or N₂O factor for this fuel in this category, so that emission is NE; the CO₂ counts. Enter a factor, or choose a technology that has one. |
          les Lignes directrices n’ont pas de facteur CH₄ ou N₂O pour ce combustible dans cette catégorie : cette émission est NE, mais le CO₂ compte. Saisissez un facteur ou choisissez une technologie qui en a un.
  G:
    label: Emissions | Émissions
    step: *ch4
    unit: Gg CH4
    digits: 4
    width: 13
    formula: C * F / 10^6
    overridable: true
    total: true
    checks:
      - code: emission-typed
        when: AND(ENTERED(G), ABS(G - C * F / 10^6) > ABS(G) / 1000, ISNUMBER(C * F))
        say: >-
          {G} was typed here and counts, but the row’s figures give {C * F / 10^6}. Empty this cell, or correct them. |
          {G} a été saisi ici et compte, mais les chiffres de la ligne donnent {C * F / 10^6}. Videz cette cellule ou corrigez-les.
  H:
    label: Emission factor | Facteur d’émission
    step: &n2o N₂O
    unit: kg N2O/TJ
    width: 10
    default: IF(ISNUMBER(combustion-gases[category, fuel, technology].n2o), combustion-gases[category, fuel, technology].n2o, IF(ISNUMBER(C), KEY("NE")))
    range: ["combustion-gases[category, fuel, technology].n2o-low", "combustion-gases[category, fuel, technology].n2o-high"]
    checks:
      - code: no-factor
        once: true
        when: AND(ISNUMBER(C), H = KEY("NE"), NOT(ENTERED(H)), NOT(ENTERED(I)))
        say: *no-factor
  I:
    label: Emissions | Émissions
    step: *n2o
    unit: Gg N2O
    digits: 4
    width: 13
    formula: C * H / 10^6
    overridable: true
    total: true
    checks:
      - code: emission-typed
        when: AND(ENTERED(I), ABS(I - C * H / 10^6) > ABS(I) / 1000, ISNUMBER(C * H))
        say: >-
          {I} was typed here and counts, but the row’s figures give {C * H / 10^6}. Empty this cell, or correct them. |
          {I} a été saisi ici et compte, mais les chiffres de la ligne donnent {C * H / 10^6}. Videz cette cellule ou corrigez-les.

results:
  - {cell: sectors/E, substance: CO2, scope: 'IF(approach = "reference", "alternative", "national")'}
  - {cell: sectors/G, substance: CH4}
  - {cell: sectors/I, substance: N2O}
  - {cell: bunkers/E, substance: CO2, scope: memo}
  - {cell: bunkers/G, substance: CH4, scope: memo}
  - {cell: bunkers/I, substance: N2O, scope: memo}
  - {cell: total-biomass/E, substance: CO2, category: 1.D.3, scope: memo, label: biomass | biomasse}
