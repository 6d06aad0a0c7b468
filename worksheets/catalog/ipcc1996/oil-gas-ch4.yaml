worksheet: oil-gas-ch4
number: 1-7
aliases: [I-7]
module: Energy | Énergie
title: Methane from oil and gas activities (Tier 1) | Méthane issu des activités pétrolières et gazières (niveau 1)
stub: Category | Catégorie
about: >-
  Choose the region on the cover, and enter each activity in PJ (exploration: wells, and kg CH₄ a well).
  B is the middle of the region’s range until you replace it. |
  Choisissez la région sur l’onglet d’accueil et saisissez chaque activité en PJ (exploration : puits, et kg CH₄ par puits).
  B est le milieu de la fourchette régionale tant que vous ne le remplacez pas.
departures:
  - The Workbook leaves the choice within each range to the expert; the default here is its middle.
  - The low and high estimates are additions to the printed form.
  - >-
    Only Tier 1 is here, as in the Workbook, which refers to the Reference Manual for Tier 2 (mass balance) and Tier 3
    (source by source). Enter what they give as your own factors in B.
  - >-
    A dash in Table 1-6 is NA here. Where a region counts the same source by another row, that row must be filled.
    Leakage has no factor in Western Europe, the USA and Canada; we take the network’s factor to cover it.
  - >-
    In the last two regions the Workbook gives one network factor for the low estimate and another for the high, and none
    for a central one. The default is half of each, so both rows are needed.
  - >-
    The Workbook asks that the activity data agree with worksheet 1-1, and sets no limit. Ours are 2% for oil and gas
    produced and gas consumed, and 10% for oil refined, since refineries do not take crude oil alone.
  - >-
    The cover’s country is checked against the Workbook’s regions as they were in 1996. Andorra, Cyprus, Liechtenstein,
    Monaco, San Marino, Türkiye, the Vatican and territories that it does not name are not checked.

sources:
  ipcc1996-1-6: {title: "Revised 1996 IPCC Guidelines, Workbook, Table 1-6 | Lignes directrices 1996 du GIEC, Manuel simplifié, tableau 1-6", grade: checked}
  ipcc1996-middle: {title: Middle of the published range | Milieu de la fourchette publiée, grade: checked}

choices:
  regions:
    options:
      western-europe: [Western Europe | Europe occidentale, Europe de l’Ouest]
      usa-canada: [USA and Canada | États-Unis et Canada, US and Canada, United States and Canada]
      former-ussr-eastern-europe: ["Former USSR, Central and Eastern Europe | Ex-URSS, Europe centrale et orientale", Former USSR and Eastern Europe, Pays d’Europe orientale et de l’ex-URSS]
      other-oil-exporters: [Other oil-exporting countries | Autres pays exportateurs de pétrole]
      rest-of-world: [Rest of the world | Reste du monde]
  oil-gas-activities:
    options:
      oil-production: Oil production | Production de pétrole
      oil-transport: Oil transport | Transport du pétrole
      oil-refining: Oil refining | Raffinage du pétrole
      oil-storage: [Oil storage | Stockage du pétrole, Citernes de stockage]
      gas-production: Gas production | Production de gaz
      gas-network-produced: Processing, transmission and distribution (by production) | Traitement, transport et distribution (selon la production)
      gas-network-consumed: Processing, transmission and distribution (by consumption) | Traitement, transport et distribution (selon la consommation)
      leakage-non-residential:
        - Leakage at power plants and in industry | Fuites des installations industrielles et des centrales électriques
        - Fuites dans les centrales et l’industrie
        - Fuites à partir des installations industrielles et des centrales électriques
      leakage-residential: [Leakage in homes and commerce | Fuites du secteur résidentiel et commercial, Fuites provenant du secteur résidentiel et commercial]
      venting-oil: Venting and flaring, oil | Rejets et torchage, pétrole
      venting-gas: Venting and flaring, gas | Rejets et torchage, gaz
      venting-combined: Venting and flaring, oil and gas together | Rejets et torchage, pétrole et gaz réunis

tables:
  methane:
    file: methane.csv
    keys: {activity: oil-gas-activities, region: regions}
    columns:
      low: {label: Factor for the low estimate | Facteur de l’estimation basse, unit: kg CH4/PJ, source: ipcc1996-1-6}
      high: {label: Factor for the high estimate | Facteur de l’estimation haute, unit: kg CH4/PJ, source: ipcc1996-1-6}
  # For each row that Table 1-6 leaves blank in a region, the row by which that region counts the same source.
  methane-bases:
    keys: {activity: oil-gas-activities, region: regions}
    columns:
      used: {label: Row that the region uses | Ligne utilisée dans la région, choices: oil-gas-activities, source: ipcc1996-1-6}
    lines: |
      activity,region,used
      gas-network-produced,western-europe,gas-network-consumed
      gas-network-produced,usa-canada,gas-network-consumed
      leakage-non-residential,western-europe,gas-network-consumed
      leakage-non-residential,usa-canada,gas-network-consumed
      leakage-residential,western-europe,gas-network-consumed
      leakage-residential,usa-canada,gas-network-consumed
      gas-network-consumed,former-ussr-eastern-europe,gas-network-produced
      venting-oil,usa-canada,venting-combined
      venting-oil,former-ussr-eastern-europe,venting-gas
      venting-oil,other-oil-exporters,venting-gas
      venting-oil,rest-of-world,venting-gas
      venting-gas,western-europe,venting-oil
      venting-gas,usa-canada,venting-combined
      venting-combined,western-europe,venting-oil
      venting-combined,former-ussr-eastern-europe,venting-gas
      venting-combined,other-oil-exporters,venting-gas
      venting-combined,rest-of-world,venting-gas

rows:
  - {id: exploration, label: Exploration and drilling | Exploration et forage, group: &oil Oil | Pétrole, tags: oil, basis: wells drilled | puits forés}
  - {from: oil-gas-activities, ids: oil-production, group: *oil, tags: oil, basis: &oil-produced oil produced | pétrole produit}
  - {from: oil-gas-activities, ids: oil-transport, group: *oil, tags: oil, basis: oil loaded in tankers | pétrole chargé en citerne}
  - {from: oil-gas-activities, ids: [oil-refining, oil-storage], group: *oil, tags: oil, basis: oil refined | pétrole raffiné}
  - {id: total-oil, label: Total from oil | Total pétrole, aliases: [Total du pétrole], total: oil}
  - {from: oil-gas-activities, ids: [gas-production, gas-network-produced], group: &gas Gas | Gaz, tags: gas, basis: &gas-produced gas produced | gaz produit}
  - {from: oil-gas-activities, ids: gas-network-consumed, group: *gas, tags: gas, basis: gas consumed | gaz consommé}
  - {from: oil-gas-activities, ids: [leakage-non-residential, leakage-residential], group: *gas, tags: gas, basis: gas that they consume | gaz qu’ils consomment}
  - {id: total-gas, label: Total from gas | Total gaz, aliases: [Total du gaz], total: gas}
  - {from: oil-gas-activities, ids: venting-oil, group: &venting Venting and flaring | Rejets et torchage, tags: venting, basis: *oil-produced}
  - {from: oil-gas-activities, ids: venting-gas, group: *venting, tags: venting, basis: *gas-produced}
  - {from: oil-gas-activities, ids: venting-combined, group: *venting, tags: venting, basis: oil and gas produced | pétrole et gaz produits}
  - {id: total-venting, label: Total from venting and flaring | Total rejets et torchage, aliases: [Total des rejets et du torchage], total: venting}
  - {id: total, label: Total, total: all}

sheets:
  - tab: 1-7
    footnotes:
      - >-
        In the last two regions, 288,000 kg/PJ of gas produced serves only the high estimate, and 118,000 kg/PJ of gas
        consumed only the low one. They are alternatives, so B takes half of each. |
        Dans les deux dernières régions, 288 000 kg/PJ de gaz produit ne sert qu’à l’estimation haute, et 118 000 kg/PJ de gaz
        consommé qu’à l’estimation basse. Ces facteurs s’excluent : B retient la moitié de chacun.
      - >-
        Western Europe: Austria, Belgium, Denmark, Faroe Islands, Finland, France, Germany, Gibraltar, Greece, Iceland, Ireland,
        Italy, Luxembourg, Malta, Netherlands, Norway, Portugal, Spain, Sweden, Switzerland, United Kingdom. |
        Europe occidentale : Allemagne, Autriche, Belgique, Danemark, Espagne, îles Féroé, Finlande, France, Gibraltar, Grèce,
        Irlande, Islande, Italie, Luxembourg, Malte, Norvège, Pays-Bas, Portugal, Royaume-Uni, Suède, Suisse.
      - >-
        Former USSR, Central and Eastern Europe: also Albania, Bulgaria, Czechia, Hungary, Poland, Romania, Slovakia and the
        former Yugoslavia. Other oil-exporting countries: Algeria, Ecuador, Gabon, Indonesia, Iran, Iraq, Kuwait, Libya, Mexico,
        Nigeria, Qatar, Saudi Arabia, United Arab Emirates, Venezuela. |
        Ex-URSS, Europe centrale et orientale : également Albanie, Bulgarie, Hongrie, Pologne, Roumanie, Slovaquie, Tchéquie et
        ex-Yougoslavie. Autres pays exportateurs de pétrole : Algérie, Arabie saoudite, Émirats arabes unis, Équateur, Gabon,
        Indonésie, Irak, Iran, Koweït, Libye, Mexique, Nigéria, Qatar, Venezuela.

columns:
  A:
    label: Activity | Activité
    hint: >-
      Fugitive emissions and flaring only: fuel that the industry burns for its own energy is on worksheet 1-1. |
      Émissions fugitives et torchage seulement : l’autoconsommation de combustibles relève de la feuille 1-1.
    unit: PJ
    rows:
      exploration:
        unit: well
        hint: There is no default factor. Without national data, leave this row out. | Il n’existe pas de facteur par défaut. Sans données nationales, ignorez cette ligne.
      oil-production, venting-oil:
        checks:
          - code: differs-from-reference
            when: >-
              AND(ABS(A * 1000 / (reference["crude-oil"].A * reference["crude-oil"].G) - 1) > 0.02,
              ABS(A * 1000 / (reference["crude-oil"].A * reference["crude-oil"].G
              + reference["natural-gas-liquids"].A * reference["natural-gas-liquids"].G) - 1) > 0.02)
            say: >-
              {A} PJ differs by over 2% from the crude oil produced on worksheet 1-1, {reference["crude-oil"].A * reference["crude-oil"].G / 1000} PJ. Make them agree. |
              {A} PJ s’écarte de plus de 2 % de la production de pétrole brut de la feuille 1-1, {reference["crude-oil"].A * reference["crude-oil"].G / 1000} PJ. Mettez ces valeurs en cohérence.
      oil-refining, oil-storage:
        checks:
          # Refineries may take gas liquids and feedstocks too, so anything between the two figures agrees.
          - code: differs-from-reference
            when: >-
              OR(AND(A * 1000 < reference["crude-oil"].H * 0.9,
              A * 1000 < (reference["crude-oil"].H + reference["natural-gas-liquids"].H + reference["refinery-feedstocks"].H) * 0.9),
              AND(A * 1000 > reference["crude-oil"].H * 1.1,
              A * 1000 > (reference["crude-oil"].H + reference["natural-gas-liquids"].H + reference["refinery-feedstocks"].H) * 1.1))
            say: >-
              {A} PJ of oil refined differs by over 10% from the apparent consumption of crude oil on worksheet 1-1, {reference["crude-oil"].H / 1000} PJ. Check both, and their units. |
              {A} PJ de pétrole raffiné s’écarte de plus de 10 % de la consommation apparente de pétrole brut de la feuille 1-1, {reference["crude-oil"].H / 1000} PJ. Vérifiez les deux valeurs et leurs unités.
      gas-production, gas-network-produced, venting-gas:
        checks:
          - code: differs-from-reference
            when: ABS(A * 1000 / (reference["natural-gas"].A * reference["natural-gas"].G) - 1) > 0.02
            say: >-
              {A} PJ differs by over 2% from the gas produced on worksheet 1-1, {reference["natural-gas"].A * reference["natural-gas"].G / 1000} PJ. Make them agree. |
              {A} PJ s’écarte de plus de 2 % de la production de gaz de la feuille 1-1, {reference["natural-gas"].A * reference["natural-gas"].G / 1000} PJ. Mettez ces valeurs en cohérence.
      gas-network-consumed:
        checks:
          - code: differs-from-reference
            when: ABS(A * 1000 / reference["natural-gas"].H - 1) > 0.02
            say: >-
              {A} PJ differs by over 2% from the gas consumed on worksheet 1-1, {reference["natural-gas"].H / 1000} PJ. Make them agree. |
              {A} PJ s’écarte de plus de 2 % de la consommation de gaz de la feuille 1-1, {reference["natural-gas"].H / 1000} PJ. Mettez ces valeurs en cohérence.
  B:
    label: Emission factor | Facteur d’émission
    unit: kg CH4/PJ
    digits: 0
    default: AVERAGE(methane[row, region].low, methane[row, region].high)
    source: ipcc1996-middle
    range:
      - methane[row, region].low
      - methane[row, region].high
    missing:
      - when: region = ""
        at: region
        say: >-
          empty, and worksheet 1-7 needs it for its factors. Choose the region. |
          vide, alors que la feuille 1-7 en a besoin pour ses facteurs. Choisissez la région.
    rows:
      exploration: {default: none, unit: kg CH4/well, missing: []}
      gas-network-produced:
        together: gas-network
        checks:
          - code: half-factor
            when: AND(methane[row, region].low = 0, A > 0, NOT(ENTERED(B)), NOT(this["gas-network-consumed"].A > 0))
            say: >-
              {B} is half a factor: this region takes the other half from the gas consumed, which has no quantity. Fill in the row
              “Processing, transmission and distribution (by consumption)”, or enter the whole factor here, {methane[row, region].high}. |
              {B} n’est qu’un demi-facteur : dans cette région, l’autre moitié porte sur le gaz consommé, qui n’est pas chiffré. Renseignez la ligne
              « Traitement, transport et distribution (selon la consommation) » ou saisissez ici le facteur entier, {methane[row, region].high}.
      gas-network-consumed:
        together: gas-network
        checks:
          - code: half-factor
            when: AND(methane[row, region].high = 0, A > 0, NOT(ENTERED(B)), NOT(this["gas-network-produced"].A > 0))
            say: >-
              {B} is half a factor: this region takes the other half from the gas produced, which has no quantity. Fill in the row
              “Processing, transmission and distribution (by production)”, or enter the whole factor here, {methane[row, region].low}. |
              {B} n’est qu’un demi-facteur : dans cette région, l’autre moitié porte sur le gaz produit, qui n’est pas chiffré. Renseignez la ligne
              « Traitement, transport et distribution (selon la production) » ou saisissez ici le facteur entier, {methane[row, region].low}.
          - code: alternatives-added
            when: >-
              AND(methane[row, region].high = 0, A > 0, this["gas-network-produced"].A > 0,
              B / methane[row, region].low + this["gas-network-produced"].B / methane["gas-network-produced", region].high > 1.02)
            say: >-
              this factor and that of the row above are alternatives in this region, and together count the network more than once. Keep one, and set the other to 0. |
              dans cette région, ce facteur et celui de la ligne précédente s’excluent ; ensemble, ils comptent le réseau plus d’une fois. Conservez-en un et mettez l’autre à 0.
  C:
    label: CH₄ emissions | Émissions de CH₄
    unit: kg CH4
    digits: 0
    formula: A * B
    total: true
    checks:
      - code: other-basis
        when: >-
          AND(A > 0, NOT(ISNUMBER(B)), methane-bases[row, region].used <> "",
          this[methane-bases[row, region].used].A = "")
        at: A
        omits: CH4
        say: >-
          {A} PJ counts for nothing: the region “{region}” has no factor for this row, and goes by the row
          “{methane-bases[row, region].used}”, which is empty. Fill in that row, with NO if there is no such activity. |
          {A} PJ ne sont pas pris en compte : la région « {region} » n’a pas de facteur pour cette ligne et utilise la ligne
          « {methane-bases[row, region].used} », qui est vide. Renseignez cette dernière, avec NO si l’activité n’existe pas.
  D: {label: CH₄ emissions | Émissions de CH₄, unit: Gg CH4, digits: 3, formula: C / 10^6, total: true}
  low:
    label: Low estimate | Estimation basse
    aliases: [Estimation faible]
    unit: Gg CH4
    digits: 3
    formula: IF(ISNUMBER(methane[row, region].low), A * methane[row, region].low / 10^6, D)
    total: true
    rows:
      exploration: {formula: D}
      total:
        checks:
          - code: low-above-high
            level: note
            when: this["total-gas"].low > this["total-gas"].high
            say: >-
              the low estimate for gas exceeds the high one, as it can for a gas importer: the low factor goes by consumption and the high one by production. |
              pour le gaz, l’estimation basse dépasse l’estimation haute, ce qui arrive aux pays importateurs : le facteur bas porte sur la consommation et le facteur haut sur la production.
  high:
    label: High estimate | Estimation haute
    aliases: [Estimation forte]
    unit: Gg CH4
    digits: 3
    formula: IF(ISNUMBER(methane[row, region].high), A * methane[row, region].high / 10^6, D)
    total: true
    rows:
      exploration: {formula: D}

results:
  - {cell: total/D, substance: CH4, category: 1.B.2}
