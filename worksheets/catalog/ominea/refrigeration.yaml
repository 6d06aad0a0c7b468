worksheet: refrigeration
number: Refrigeration | Réfrigération
module: Other processes | Autres procédés
title: Ammonia and hydrocarbons from refrigeration | Ammoniac et hydrocarbures de la réfrigération
codes: "CRT: none · NFR 2.H.3 · SNAP 06.05.03 · Tier 2a | CRT : hors champ · NFR 2.H.3 · SNAP 06.05.03 · Rang 2a"
about: >-
  Give a row to each sub-sector and fluid, from the national inventory of refrigerants; halocarbons belong to category 2.F.1.
  The rates are yours to enter, as fractions. The IPCC’s ranges stand on the tab of factors, and a rate outside them gives a warning. |
  Saisissez une ligne par sous-secteur et par fluide, d’après l’inventaire national des fluides frigorigènes ; les halocarbures relèvent de la catégorie 2.F.1.
  Les taux sont à saisir, en fractions. Les fourchettes du GIEC figurent dans l’onglet des facteurs ; un taux qui en sort donne lieu à un avertissement.
departures:
  - The source gives no rates. The ranges are those that the IPCC gives for halocarbon equipment.
  - >-
    The source refers to its chapter on category 2.F.1 for the calculation. The equation here is the IPCC’s Tier 2a, with
    the source’s three kinds of emission. The bank is entered, and not built up from earlier years.

sources:
  ipcc2006-7-9: {title: "2006 IPCC Guidelines, Volume 3, Table 7.9 | Lignes directrices 2006 du GIEC, volume 3, tableau 7.9", grade: checked}
choices:
  cooling-sectors:
    options:
      domestic: [Domestic refrigeration | Froid domestique]
      stand-alone: [Stand-alone commercial units | Groupes commerciaux autonomes, Stand-alone commercial applications]
      commercial: [Medium and large commercial | Froid commercial moyen et grand, Medium & large commercial refrigeration]
      transport: [Transport refrigeration | Transport frigorifique]
      industrial: [Industrial refrigeration | Froid industriel, Industrial refrigeration including food processing and cold storage]
      chillers: [Chillers | Refroidisseurs de liquide]
      air-conditioning: [Air conditioning and heat pumps | Climatisation et pompes à chaleur]
      mobile-air-conditioning: [Mobile air conditioning | Climatisation embarquée]
  fluids:
    options:
      ammonia: [Ammonia | Ammoniac, NH3, R-717]
      propane: [Propane, R-290]
      isobutane: [Isobutane, R-600a]
tables:
  fluids:
    keys: {fluid: fluids}
    columns:
      substance: {label: Counted as | Compté en, choices: substances, source: ominea-processes}
      share: {label: Share counted | Part comptée, source: definition}
    lines: |
      fluid,substance,share
      ammonia,NH3,1
      propane,NMVOC,1
      isobutane,NMVOC,1
  cooling:
    file: refrigeration.csv
    keys: {sector: cooling-sectors}
    columns:
      loss-low: {label: "Loss at charging, lower end | Taux d’émission à la charge, borne basse", source: ipcc2006-7-9}
      loss-high: {label: "Loss at charging, upper end | Taux d’émission à la charge, borne haute", source: ipcc2006-7-9}
      leak-low: {label: "Yearly leak rate, lower end | Taux de fuite annuel, borne basse", source: ipcc2006-7-9}
      leak-high: {label: "Yearly leak rate, upper end | Taux de fuite annuel, borne haute", source: ipcc2006-7-9}
      remaining-low: {label: "Charge remaining, lower end | Charge restante, borne basse", source: ipcc2006-7-9}
      remaining-high: {label: "Charge remaining, upper end | Charge restante, borne haute", source: ipcc2006-7-9}
      recovery-low: {label: "Recovery, lower end | Taux de récupération, borne basse", source: ipcc2006-7-9}
      recovery-high: {label: "Recovery, upper end | Taux de récupération, borne haute", source: ipcc2006-7-9}

sheets: [{tab: Refrigeration | Réfrigération}]
identity: [sector, fluid]
rows:
  - {spare: 10}
  - {id: total-nh3, label: Total NH₃, total: all, where: {substance: NH3}}
  - {id: total-nmvoc, label: Total NMVOC | Total COVNM, total: all, where: {substance: NMVOC}}
columns:
  sector: {label: Sub-sector | Sous-secteur, choices: cooling-sectors, width: 30}
  fluid: {label: Fluid | Fluide frigorigène, aliases: [Fluide], choices: fluids, width: 11}
  A: {label: Bank | Banque de fluide, aliases: [Banque], step: &use In use | Émissions fugitives, unit: t, total: true}
  B:
    label: Yearly leak rate | Taux de fuite annuel
    step: *use
    type: fraction
    digits: 3
    range: ["cooling[sector].leak-low", "cooling[sector].leak-high"]
  C: {label: New charge | Marché neuf, aliases: [Charge neuve], step: &new New equipment | Émissions à la charge, unit: t, total: true}
  D:
    label: Loss at charging | Taux d’émission à la charge
    aliases: [Perte à la charge]
    step: *new
    type: fraction
    digits: 3
    range: ["cooling[sector].loss-low", "cooling[sector].loss-high"]
  E: {label: Original charge | Charge initiale, aliases: [Charge d’origine], step: &old End of life | Émissions de fin de vie, unit: t, total: true}
  F:
    label: Fraction remaining | Part de la charge restante
    aliases: [Fraction restante]
    step: *old
    type: fraction
    range: ["cooling[sector].remaining-low", "cooling[sector].remaining-high"]
  G:
    label: Fraction recovered | Taux de récupération
    aliases: [Fraction récupérée]
    step: *old
    type: fraction
    range: ["cooling[sector].recovery-low", "cooling[sector].recovery-high"]
  H: {label: Fluid lost | Fluide perdu, unit: t, digits: 3, width: 17, formula: A * B + C * D + E * F - E * F * G}
  I:
    label: Emissions | Émissions
    unit: t
    digits: 3
    formula: H * fluids[fluid].share
    total: true
    missing:
      - at: fluid
        say: empty, and the row has quantities. Choose the fluid. | vide, alors que la ligne contient des quantités. Choisissez le fluide.
  substance: {label: Counted as | Compté en, choices: substances, width: 9, formula: 'IF(I <> "", fluids[fluid].substance)'}
  J:
    label: Implied factor | Facteur d’émission recalculé
    aliases: [Facteur implicite]
    unit: kg/t
    formula: IF(A > 0, I / A * 1000)
    rows: {"total-nh3, total-nmvoc": {}}
results:
  - {cell: total-nh3/I, substance: NH3, category: 2.H.3}
  - {cell: total-nmvoc/I, substance: NMVOC, category: 2.H.3}
