worksheet: stored-carbon
number: Auxiliary 1-1 | Auxiliaire 1-1
aliases: [Auxiliary I-1, aux 1-1]
module: Energy | Énergie
title: Carbon stored in products | Carbone stocké dans les produits
stub: Fuel type | Type de combustible
about: >-
  Enter the quantities used as feedstocks, in each fuel’s unit on sheet 1. For bitumen and lubricants, enter
  domestic production: A adds it to apparent consumption. Column H goes to column L of sheet 3. |
  Saisissez les quantités utilisées comme matières premières, dans l’unité du combustible sur la feuille 1. Pour le bitume et
  les lubrifiants, saisissez la production nationale : A l’ajoute à la consommation apparente. La colonne H alimente la colonne L de la feuille 3.
departures:
  - The fuel that each row belongs to, its unit and domestic production are additions to the printed form.
  - >-
    The printed form’s one row for other fuels is three here, and more can be added. Each names its fuel, so that its
    carbon is taken off that fuel on sheet 3.

sources:
  ipcc1996-auxiliary: {title: "Revised 1996 IPCC Guidelines, Workbook, auxiliary worksheet 1-1 | Lignes directrices 1996 du GIEC, Manuel simplifié, feuille auxiliaire 1-1", grade: checked}
  ipcc1996-products:
    title: >-
      Revised 1996 IPCC Guidelines, Workbook, step 4: apparent consumption plus domestic production |
      Lignes directrices 1996 du GIEC, Manuel simplifié, étape 4 : consommation apparente plus production nationale
    grade: unconfirmed
  ipcc1996-tars:
    title: >-
      Revised 1996 IPCC Guidelines, Workbook, step 4: oils and tars as 6% of coking coal, with its carbon factor |
      Lignes directrices 1996 du GIEC, Manuel simplifié, étape 4 : huiles et goudrons à 6 % du charbon à coke, avec son facteur de carbone
    grade: unconfirmed

tables:
  tars:
    keys: {fuel: fuels}
    columns:
      yield: {label: Share of coking coal | Part du charbon à coke, source: ipcc1996-tars}
    lines: |
      fuel,yield
      coal-oils-tars,0.06

rows:
  - {from: fuels, ids: [naphtha, lubricants, bitumen, coal-oils-tars, natural-gas, gas-diesel-oil, lpg, ethane]}
  - {id: other, label: Other fuel | Autre combustible, spare: 3}
  - {id: total, label: Total, total: all}

sheets: [{tab: 1-1 aux}]
identity: fuel

columns:
  fuel:
    label: Fuel on sheet 1 | Combustible de la feuille 1
    choices: reference
    width: 22
    formula: row
    rows:
      coal-oils-tars: {formula: '"coking-coal"'}
      other:
        formula: none
        checks:
          - code: stored-without-fuel
            when: AND(fuel = "", ISNUMBER(H))
            say: >-
              empty, so this row’s {H} Gg C is taken off no fuel. Choose the fuel. |
              vide : les {H} Gg C de cette ligne ne sont retranchés d’aucun combustible. Choisissez le combustible.
  unit: {label: Unit | Unité, choices: units, width: 9, formula: "reference[fuel].unit"}
  production: {label: Domestic production | Production nationale, unit: unit, only: [lubricants, bitumen]}
  A:
    label: Estimated fuel quantities | Quantités estimées de combustibles
    unit: unit
    rows:
      lubricants, bitumen:
        default: reference.F + production
        source: ipcc1996-products
        checks: &negative
          - code: negative-stored
            when: AND(A < 0, NOT(ENTERED(reference[fuel].L)))
            say: >-
              {A} is negative, and so is the carbon stored. Enter domestic production, or type the quantity used. |
              {A} est négatif, et le carbone stocké aussi. Saisissez la production nationale ou la quantité utilisée.
      coal-oils-tars:
        default: reference[fuel].F * tars.yield
        checks: *negative
  B:
    label: Conversion factor | Facteur de conversion
    aliases: [Coefficient de conversion]
    unit: TJ/unit
    role: factor
    digits: 3
    link: reference[fuel].G
    missing: &no-fuel
      - when: fuel = ""
        at: fuel
        say: empty, and the row has a quantity. Choose the fuel. | vide, alors qu’une quantité est saisie sur cette ligne. Choisissez le combustible.
    rows:
      coal-oils-tars:
        default: IF(ISNUMBER(units[unit].kt), fuels.ncv * units[unit].kt, reference[fuel].G)
  C: {label: Estimated fuel quantities | Quantités estimées de combustibles, unit: TJ, formula: A * B, total: true}
  D:
    label: Carbon emission factor | Facteur d’émission de carbone
    unit: t C/TJ
    role: factor
    link: reference[fuel].I
    missing: *no-fuel
  E: {label: Carbon content | Teneur en carbone, unit: t C, formula: C * D, total: true}
  F: {label: Carbon content | Teneur en carbone, unit: Gg C, formula: E / 1000, total: true}
  G:
    label: Fraction of carbon stored | Fraction de carbone stocké
    type: fraction
    source: ipcc1996-auxiliary
    rows: {naphtha: 0.8, lubricants: 0.5, bitumen: 1, coal-oils-tars: 0.75, natural-gas: 0.33, gas-diesel-oil: 0.5, lpg: 0.8, ethane: 0.8}
  H: {label: Carbon stored | Carbone stocké, unit: Gg C, formula: F * G, total: true}
