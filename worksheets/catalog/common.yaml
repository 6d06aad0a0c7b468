# What all the sets share. Texts read `English | Français`.
sets:
  ipcc1996:
    title: Revised 1996 IPCC Guidelines, Energy | Lignes directrices du GIEC, version révisée 1996, Énergie
    worksheets: [reference, bunkers, stored-carbon, oil-gas-ch4, refining, cracking, sulphur-recovery, oil-storage]
  ominea:
    title: Citepa’s OMINEA methods, natural sources and other processes | Méthodes OMINEA du Citepa, sources naturelles et autres procédés
    worksheets: [lightning, volcanoes, biogenic-voc, weather, foliage, biogenic-species, biogenic-months,
      biogenic-departments, food, wine, sugar-lime, pulp, paper-carbonates, wood-panels, sawmills, batteries,
      refrigeration]
  ipcc2006:
    title: 2006 IPCC Guidelines, fuel combustion | Lignes directrices 2006 du GIEC, combustion de combustibles
    worksheets: [reference-2006, combustion, combustion-by-category, combustion-by-group, sectoral]

always: [cover, uncertainty]

units:
  g: 1e-3 kg
  mg: 1e-6 kg
  µg: 1e-9 kg
  t: 1000 kg
  kt: 1000 t
  Gg: 1000 t
  Mt: 1000 kt
  GJ: 1e-3 TJ
  PJ: 1000 TJ
  ha: 10000 m²
  C: 44 CO2/12
  "%": 1e-2

unit-names:
  unit: unit | unité
  CO2: CO₂
  CH4: CH₄
  N2O: N₂O
  SO2: SO₂
  CaCO3: CaCO₃
  NMVOC: NMVOC | COVNM
  ktoe: ktoe | ktep
  Mtoe: Mtoe | Mtep
  well: well | puits
  strike: strike | impact
  day: day | jour
  hl: hl

sources:
  definition: {title: Definition of the unit | Définition de l’unité, grade: checked, exact: true}
  gwp:
    title: IPCC assessment reports, global warming potentials over 100 years | Rapports d’évaluation du GIEC, pouvoirs de réchauffement global à 100 ans
    grade: checked

choices:
  scopes:
    options:
      national: National total | Total national
      memo: Memo item | Pour mémoire
      alternative: Method not chosen | Méthode non retenue
  substances:
    options:
      CO2: CO₂
      CH4: CH₄
      N2O: N₂O
      NOx: NOx
      CO: CO
      NMVOC: NMVOC | COVNM
      SO2: SO₂
      NH3: NH₃
      TSP: TSP
      PM10: PM10
      PM2.5: PM2.5 | PM2,5
      PM1: PM1
      BC: BC
      Pb: Pb
      PCDD/F: PCDD/F
  units:
    options:
      TJ: [TJ, terajoule, terajoules]
      GJ: [GJ, gigajoule, gigajoules]
      PJ: [PJ, petajoule, petajoules]
      ktoe: [ktoe | ktep, 1000 toe, 1000 tep, 10^3 toe, 10^3 tep]
      Mtoe: [Mtoe | Mtep, 10^6 toe, 10^6 tep]
      Tcal: [Tcal, teracalorie, teracalories]
      kt: [kt, Gg, 1000 t, 10^3 t, 1000 tonnes, 10^3 tonnes, kilotonne, kilotonnes, ktonnes, thousand tonnes, milliers de tonnes]
      t: [t, tonne, tonnes, metric tons, metric tonnes]
      Mt: [Mt, Tg, 10^6 t, megatonne, megatonnes, million tonnes, millions de tonnes]
      10^6 m3: [10⁶ m³, 10^6 m^3, Mm3, hm3, million m3, millions de m3, mcm, 1e6 m3]
    # MT is a metric ton to some and a megatonne to others; a ton may be short, long or metric.
    ambiguous: [MT, ton, tons, Mcf]
  # The mistakes that put a factor out by a known ratio; with a unit, only a factor in that unit.
  slips:
    options:
      "1000000": Out by a million. Was it in g for t, or kg for Gg? | L’écart est d’un million. Des g pour des t, ou des kg pour des Gg ?
      "1000": Out by a thousand. Was it in t for kt, kg for t, or GJ for TJ? | L’écart est de mille. Des t pour des kt, des kg pour des t, ou des GJ pour des TJ ?
      "100": Out by a hundred. Was it a percent for a fraction? | L’écart est de cent. Un pourcentage pour une fraction ?
      "10": Out by ten. Is the decimal mark in its place? | L’écart est de dix. La virgule est-elle à sa place ?
      "3.667": ["Out by 44/12. Was it CO2 for C (carbon)? | L’écart est de 44/12. Du CO₂ pour du carbone ?", t C/TJ]
  gwp-sets:
    options: {SAR: SAR, AR4: AR4, AR5: AR5, AR6: AR6}

tables:
  units:
    keys: {unit: units}
    columns:
      tj: {label: Energy in one unit | Énergie d’une unité, unit: TJ/unit, source: definition}
      kt: {label: Mass of one unit | Masse d’une unité, unit: kt/unit, source: definition}
    lines: |
      unit,tj,kt
      TJ,1,
      GJ,0.001,
      PJ,1000,
      ktoe,41.868,
      Mtoe,41868,
      Tcal,4.1868,
      kt,,1
      t,,0.001
      Mt,,1000
      10^6 m3,,
  gwp:
    keys: {set: gwp-sets, substance: substances}
    columns:
      value: {label: Global warming potential | Pouvoir de réchauffement global, source: gwp}
    lines: |
      set,substance,value
      SAR,CO2,1
      SAR,CH4,21
      SAR,N2O,310
      AR4,CO2,1
      AR4,CH4,25
      AR4,N2O,298
      AR5,CO2,1
      AR5,CH4,28
      AR5,N2O,265
      AR6,CO2,1
      # AR6 tells fossil methane from other methane. This is for the first, and serves for that from biomass too.
      AR6,CH4,29.8
      AR6,N2O,273
