# Table1.A(a) and Table1.D of a submission. Labels are matched by how they start, without case, accents or punctuation.
worksheet: combustion
root: 1.A
unit: TJ
# The names or the titles of the tabs.
tabs: [Table1.A(a), Tableau 1.A(a)]
# Before 2015 the bunkers were in Table1.C, which now has other headings.
bunker-tabs: [Table1.D, Tableau 1.D, Table1.C]

# Each gas heads a column of implied factors, then one of emissions. CO2 may head a third, of the amount captured.
gases:
  CO2: {factor: D, emission: E}
  CH4: {factor: F, emission: G}
  N2O: {factor: H, emission: I}
activity: {column: A, heading: [Consumption, Consommation]}
calorific: {heading: [NCV, GCV, PCI, PCS], gross: [GCV, PCS]}

# Nothing beneath these lines is counted: it repeats figures from above, or is neither 1.A nor a bunker.
ends:
  - Information item
  - Waste incineration with energy recovery included
  - Pour information
  - Élément d’information
  - Éléments d’information
  - Multilateral operations
  - Opérations multilatérales
  - 1.D.2
  - Additional information
  - Documentation box
  - Cadre de documentation

bunkers:
  1.D.1.a: [1.D.1.a, International aviation, Aviation bunkers, Aviation internationale]
  1.D.1.b: [1.D.1.b, International navigation, Marine bunkers, Navigation internationale]
# Before 2015, the other industries had another letter.
renamed:
  1.A.2.f: {label: [Other, Autres], to: 1.A.2.g}
# Where a sector’s fuel goes when none of its categories has it, and the sector itself cannot be chosen.
catch-all: {1.A.3: 1.A.3.e, 1.A.4: 1.A.4.a, 1.A.5: 1.A.5.a}

# Each fuel group, the fuel that stands for it, and its lines. A line with no implied factors must have the whole
# label, brackets aside, since “Peat extraction” is a sub-category.
groups:
  liquid:
    fuel: unspecified-liquid
    # The misprint is the CRF’s own.
    labels: [Liquid fuels, Liquid fuel, Other liquid fuels, Other liquid fFuels, Combustibles liquides, Autres combustibles liquides]
  solid:
    fuel: unspecified-solid
    labels: [Solid fuels, Solid fuel, Other solid fuels, Combustibles solides, Autres combustibles solides]
  gaseous:
    fuel: unspecified-gaseous
    labels: [Gaseous fuels, Gaseous fuel, Other gaseous fuels, Combustibles gazeux, Autres combustibles gazeux]
  other:
    fuel: unspecified-other
    labels: [Other fossil fuels, Other fossil, Other fuels, Autres combustibles fossiles, Autres combustibles]
  peat: {fuel: peat, labels: [Peat, Tourbe]}
  biomass: {fuel: unspecified-biomass, labels: [Biomass, Biomasse, Other biomass]}
# Fuels that had another label before 2015.
older-fuels: {residual-fuel-oil: Residual oil}
# The group whose CO2 is in no total, and the one that takes a fuel of which nothing is known.
memo-group: biomass
unknown-group: other
fossil-part: [fossil part, fossil fraction, fossil share, fossil component, part fossile, fraction fossile]
