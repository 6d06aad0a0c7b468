# Where a balance's figures go, and the words around them. Words are matched without case, accents or punctuation.

reference:
  worksheet: reference-2006
  conversion: G
  supply: H
  bunkers: [1.D.1.a, 1.D.1.b]
  columns: {production: A, imports: B, exports: C, 1.D.1.a: D, 1.D.1.b: D, stock-change: E, stock-build: E, non-energy: non-energy}
sectoral:
  worksheet: combustion
  conversion: B
  quantity: A

signs-to-explain: {exports: exports, 1.D.1.a: bunkers, 1.D.1.b: bunkers, 1.A.1.a: inputs}

# The headings of a long table, and the titles of a matrix that say the same.
headings:
  flow: [nrg_bal, Energy balance, Bilan énergétique, Flow, Flows, Flux, Transaction]
  product: [siec, Standard international energy product classification (SIEC), Classification internationale type des produits énergétiques (SIEC),
    Product, Products, Energy product, Commodity, Fuel, Produit, Produits, Combustible]
  unit: [Unit, Units, Unit of measure, Unité, Unités, Unité de mesure]
  multiple: [UNIT_MULT]
  country: [geo, Geopolitical entity (reporting), Entité géopolitique (déclarante), Country, Country or area, Pays]
  year: [TIME_PERIOD, Time, Year, Période, Temps, Année]
  value: [OBS_VALUE, OBS_VAL, Observation value, Value, Values, Quantity, Valeur, Quantité]
  flag: [OBS_FLAG, Flag, Flags, Flag and footnotes, Observation status (Flag), OBS_STATUS]
  confidentiality: [CONF_STATUS]

# A step of a label that adds nothing to it.
empty-steps: [energy use, excluding biofuel portion, utilisation énergétique, usage énergétique, consommation d’énergie,
  à l’exclusion des biocarburants, if no detail, total, all]
eurostats-steps: [energy use, excluding biofuel portion]
# What may stand before a label, or after it.
openings: [of which, dont, memo]
endings: [excl. biofuels, excluding biofuels, hors biocarburants, etc.]
# The same, in a label that is not known with them.
group-openings: [total, total des, total du, secteur, secteur de l’, secteur de la, secteur du, secteur des]
group-endings: [total, sector]
# What a cell may hold in place of a figure, in small letters.
not-applicable: [x, z]
not-available: [":", nd, n.d., n.d, n/d]
# A table with such a text is an inventory's worksheet, and no balance.
worksheet-words: [Submodule, Sous-module]
# A year in such a title is not the year of the figures.
dating-words: [updated, update, extracted, edition, published, version, source, jour, extrait, extraites, publie, copyright]
balance-words: [balance, balances, bilan]
gross-words: [GCV, gross calorific, PCS, pouvoir calorifique superieur]

# Each unit in TJ, with its spellings. Words for a multiple may stand before any of them.
units:
  GJ: {tj: 0.001, also: [gigajoule]}
  TJ: {tj: 1, also: [terajoule, TJ_NCV]}
  PJ: {tj: 1000, also: [petajoule]}
  EJ: {tj: 1000000, also: [exajoule]}
  toe: {tj: 0.041868, also: [tep, tonne of oil equivalent, tonne oil equivalent, ton of oil equivalent, tonne equivalent petrole, tonne d equivalent petrole]}
  ktoe: {tj: 41.868, also: [ktep, kilotonne of oil equivalent, kilo tonne of oil equivalent, kilotonne equivalent petrole, kilotonne d equivalent petrole]}
  Mtoe: {tj: 41868, also: [Mtep]}
  tce: {tj: 0.0293076, also: [tec, tonne of coal equivalent]}
  ktce: {tj: 29.3076, also: [ktec]}
  Mtce: {tj: 29307.6, also: [Mtec]}
  MWh: {tj: 0.0036, also: [megawatt hour, megawattheure]}
  GWh: {tj: 3.6, also: [gigawatt hour, gigawattheure]}
  TWh: {tj: 3600, also: [terawatt hour, terawattheure]}
  Tcal: {tj: 4.1868, also: [teracalorie]}
multiples:
  1000: [thousand, millier, mille, "1000", "1 000", "000", "10 3", "103", kilo, k, ths, thsd, thous]
  1000000: [million, mio, mln, mn, "10 6", "106"]
  1000000000: [billion, bn, milliard, "10 9", "109"]
# Beside a unit, these leave it in doubt.
doubtful-multiples: [hundred, cent, centaine, m, mm, mil, mill, th, thou, tsd, mld, trillion, lakh, crore]
# Units that are no energy, and titles that announce them.
physical-words: [physical unit, original unit, natural unit, unite physique, unite specifique, unite propre]
physical-units: [kt, t, Mt, tonne, metric ton, THS_T, m3, Mm3, MIO_M3, litre, barrel, baril, bbl]

# Eurostat's flags.
flags:
  b: break in time series | rupture de série
  c: confidential | confidentiel
  d: definition differs | définition différente
  e: estimated | estimé
  f: forecast | prévision
  i: imputed | imputé
  m: missing | manquant
  n: not significant | non significatif
  p: provisional | provisoire
  r: revised | révisé
  s: Eurostat estimate | estimation d’Eurostat
  u: low reliability | peu fiable
  z: not applicable | sans objet

# Eurostat's country codes, with those of ISO 3166-1.
countries: {AL: ALB, AT: AUT, BA: BIH, BE: BEL, BG: BGR, CH: CHE, CY: CYP, CZ: CZE, DE: DEU, DK: DNK, EE: EST, EL: GRC, ES: ESP, FI: FIN,
  FR: FRA, GB: GBR, GE: GEO, GR: GRC, HR: HRV, HU: HUN, IE: IRL, IS: ISL, IT: ITA, LI: LIE, LT: LTU, LU: LUX, LV: LVA, MD: MDA, ME: MNE,
  MK: MKD, MT: MLT, NL: NLD, "NO": NOR, PL: POL, PT: PRT, RO: ROU, RS: SRB, SE: SWE, SI: SVN, SK: SVK, TR: TUR, UA: UKR, UK: GBR, XK: XKX}
