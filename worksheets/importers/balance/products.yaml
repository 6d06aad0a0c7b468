# The products of an energy balance. An id in capitals is Eurostat's code; the fuels and the aliases are model-labelled.
# The keys are those of flows.yaml. A `use` is a fuel of the sectoral approach, whose own names are accepted too, or a
# reason for leaving the product out. `stand-in` marks a group: it has no factor, so its `use` is only our best choice.
# `secondary` marks what is made from other fuels, with its parts.

TOTAL:
  use: total
  names: Total | Total; All products; Total all products; Total energy; All fuels; Tous produits; Total général; Ensemble; Toutes énergies

C0000X0350-0370:
  in: TOTAL
  use: other-bituminous-coal
  stand-in: true
  may-hold: [C0350-0370, P1000, S2000]
  names: >-
    Solid fossil fuels | Combustibles fossiles solides; Solid fuels; Coal and coal products; Total coal; Coal and peat; Combustibles solides;
    Combustibles minéraux solides; Charbon et produits dérivés; Total charbon; Coal, peat and oil shale
coal:
  in: C0000X0350-0370
  use: other-bituminous-coal
  stand-in: true
  may-hold: [hard-coal, brown-coal, C0110, C0121, C0129, C0210, C0220, coal-products, C0350-0370, P1000]
  names: Coal | Charbon; Charbons; Charbon minéral; Primary coal; Primary coal and peat
hard-coal:
  in: C0000X0350-0370
  use: other-bituminous-coal
  may-hold: [C0110, C0121, C0129]
  names: Hard coal | Houille
C0110: {in: C0000X0350-0370, use: anthracite, names: Anthracite | Anthracite, parts: Anthracite + manufactured ovoids}
C0121: {in: C0000X0350-0370, use: coking-coal, names: Coking coal | Charbon à coke}
C0129:
  in: C0000X0350-0370
  use: other-bituminous-coal
  names: Other bituminous coal | Autres charbons bitumineux; Bituminous coal; Charbon bitumineux; Autre charbon bitumineux
brown-coal: {in: C0000X0350-0370, use: lignite, may-hold: [C0210, C0220], names: Brown coal | Charbon brun}
C0210: {in: C0000X0350-0370, use: sub-bituminous-coal, names: Sub-bituminous coal | Charbon sous-bitumineux}
C0220: {in: C0000X0350-0370, use: lignite, names: Lignite | Lignite, parts: Lignite / brown coal briquettes}
coal-products: {in: C0000X0350-0370, use: coke, secondary: true, stand-in: true, names: Coal products | Produits dérivés du charbon; Coal and peat products; Manufactured fuel; Manufactured fuels}
C0320: {in: coal-products, use: patent-fuel, names: Patent fuel | Agglomérés de houille}
C0311: {in: coal-products, use: coke, names: Coke oven coke | Coke de cokerie; Coke}
C0312: {in: coal-products, use: gas-coke, names: Gas coke | Coke de gaz}
C0340: {in: coal-products, use: coal-tar, names: Coal tar | Goudron de houille}
C0330: {in: coal-products, use: brown-coal-briquettes, names: Brown coal briquettes | Briquettes de lignite, loose: Briquettes}

C0350-0370:
  in: TOTAL
  use: blast-furnace-gas
  stand-in: true
  names: Manufactured gases | Gaz manufacturés; Derived gases; Gaz dérivés; Gaz sidérurgiques
C0360: {in: C0350-0370, use: gas-works-gas, names: Gas works gas | Gaz d’usine à gaz}
C0350: {in: C0350-0370, use: coke-oven-gas, names: Coke oven gas | Gaz de cokerie}
C0371: {in: C0350-0370, use: blast-furnace-gas, names: Blast furnace gas | Gaz de haut fourneau; Gaz de hauts fourneaux}
C0379: {in: C0350-0370, use: oxygen-steel-furnace-gas, names: Other recovered gases | Autres gaz récupérés}

P1000: {in: TOTAL, use: peat, names: Peat and peat products | Tourbe et produits dérivés; Tourbe et produits de la tourbe}
P1100: {in: P1000, may-hold: [P1200], names: Peat | Tourbe, parts: Milled peat | Tourbe broyée; Sod peat | Tourbe en mottes}
P1200: {in: P1000, secondary: true, names: Peat products | Produits de la tourbe; Peat briquettes; Briquettes de tourbe, loose: Briquettes}
S2000: {in: TOTAL, use: oil-shale, names: Oil shale and oil sands | Schistes et sables bitumineux; Oil shale}

O4000XBIO:
  in: TOTAL
  use: other-oil
  stand-in: true
  may-hold: [liquid-biofuels]
  names: >-
    Oil and petroleum products | Pétrole et produits pétroliers; Oil and petroleum products (excluding biofuel portion); Total oil;
    Oil and oil products; Liquid fuels; Combustibles liquides; Total pétrole
oil:
  in: O4000XBIO
  use: crude-oil
  stand-in: true
  may-hold: [primary-oil, oil-products]
  names: Oil | Pétrole; Petroleum
primary-oil:
  in: O4000XBIO
  use: crude-oil
  names: Crude oil, NGL and feedstocks | Pétrole brut, LGN et produits d’alimentation; Crude, NGL and feedstocks; Primary oil; Crude oil and NGL; Primary oils; Crude/NGL/feedstocks
O4100_TOT: {in: primary-oil, use: crude-oil, names: Crude oil | Pétrole brut; Crude; Brut}
O4200: {in: primary-oil, use: natural-gas-liquids, names: Natural gas liquids | Liquides de gaz naturel; Condensate; Condensats}
O4300: {in: primary-oil, use: refinery-feedstocks, names: Refinery feedstocks | Produits d’alimentation des raffineries; Feedstocks}
O4400X4410:
  in: primary-oil
  use: other-oil
  names: Additives and oxygenates | Additifs et composés oxygénés; Additives; Additives/blending components; Additifs
O4500: {in: primary-oil, use: other-oil, names: Other hydrocarbons | Autres hydrocarbures}
orimulsion: {in: primary-oil, use: orimulsion, names: Orimulsion | Orimulsion}
shale-oil: {in: primary-oil, use: shale-oil, names: Shale oil | Huile de schiste}
oil-products:
  in: O4000XBIO
  secondary: true
  use: other-oil
  stand-in: true
  may-hold: [primary-oil]
  names: >-
    Oil products | Produits pétroliers; Petroleum products; Total oil products; Total petroleum products; Refined products;
    Total produits pétroliers; Produits pétroliers raffinés; Produits raffinés
O4610: {in: oil-products, use: refinery-gas, names: Refinery gas | Gaz de raffinerie}
O4620: {in: oil-products, use: ethane, names: Ethane | Éthane}
O4630:
  in: oil-products
  use: lpg
  names: Liquefied petroleum gases | Gaz de pétrole liquéfiés
  parts: Butane | Gaz butane; Propane | Gaz propane
O4652XR5210B:
  in: oil-products
  use: gasoline
  names: Motor gasoline | Essence moteur; Motor spirit; Essences; Essence auto; Essence pour moteurs; Gasoline/alcohol
  parts: Super | Essence super | Premium gasoline; Essence ordinaire | Regular gasoline
O4651: {in: oil-products, use: aviation-gasoline, names: Aviation gasoline | Essence aviation; Aviation spirit}
O4653: {in: oil-products, use: jet-gasoline, names: Gasoline-type jet fuel | Carburéacteur de type essence}
O4661XR5230B:
  in: oil-products
  use: jet-kerosene
  names: >-
    Kerosene-type jet fuel | Carburéacteur de type kérosène; Jet; Aviation turbine fuel; Aviation kerosene; Carburéacteurs; Kérosène aviation; Kerosene/jet fuel
O4669: {in: oil-products, use: other-kerosene, names: Other kerosene | Pétrole lampant; Kerosene; Burning oil; Autre kérosène}
O4640: {in: oil-products, use: naphtha, names: Naphtha | Naphta}
O4671XR5220B:
  in: oil-products
  use: gas-diesel-oil
  names: >-
    Gas oil and diesel oil | Gazole et fioul domestique; Gas/diesel oil; Gas/diesel; Gasoil/diesel; Gasoil / diesel / DERV; Gazole/diesel;
    Gas oil/diesel oil; Gasoil et diesel
  parts: >-
    Diesel | Diesel oil | Road diesel | DERV | Gazole routier; Gas oil | Gazole; Heating oil | Light fuel oil | Fioul domestique | FOD;
    Gazole non routier | GNR; Marine diesel | Marine gas oil | Diesel marine; DDO | Distillate diesel oil
O4680:
  in: oil-products
  use: residual-fuel-oil
  names: Fuel oil | Fioul lourd; Fioul; Fuel; Fuel lourd; Fiouls lourds
O4691:
  in: oil-products
  use: white-spirit
  names: >-
    White spirit and SBP | White spirit et essences spéciales; White spirit and special boiling point industrial spirits; White spirit
O4692: {in: oil-products, use: lubricants, names: Lubricants | Lubrifiants}
O4695: {in: oil-products, use: bitumen, names: Bitumen | Bitume; Bitumes; Asphalt}
O4694: {in: oil-products, use: petroleum-coke, names: Petroleum coke | Coke de pétrole}
O4693: {in: oil-products, use: paraffin-waxes, names: Paraffin waxes | Cires de paraffine}
O4699: {in: oil-products, use: other-oil, names: Other oil products | Autres produits pétroliers; Other oil products n.e.c.}

gas: {in: TOTAL, use: natural-gas, may-hold: [C0350-0370], names: Gas | Gaz; Gases; Gaseous fuels; Combustibles gazeux}
G3000: {in: gas, use: natural-gas, names: Natural gas | Gaz naturel, parts: LNG | GNL; CNG | GNV}

renewables-and-waste:
  in: TOTAL
  use: total
  needs-parts: true
  names: Renewables and waste | Énergies renouvelables et déchets; Renewables and wastes
RA000:
  in: renewables-and-waste
  use: total
  needs-parts: true
  names: >-
    Renewables and biofuels | Énergies renouvelables et biocombustibles; Renewables; Renewable energies; Renewable energy;
    Énergies renouvelables; Renouvelables; EnR
biofuels-and-waste:
  in: renewables-and-waste
  use: wood
  stand-in: true
  may-hold: [bioenergy, W6100_6220, waste]
  names: >-
    Biofuels and waste | Biocombustibles et déchets; Combustible renewables and waste; Bioenergy and waste; Biomass and waste; Biomasse et déchets;
    Biocarburants et déchets; EnR thermiques et déchets; Énergies renouvelables thermiques et déchets
bioenergy: {in: RA000, use: wood, stand-in: true, names: Biofuels | Biocombustibles}
biomass:
  in: bioenergy
  use: wood
  may-hold: [R5110-5150_W6000RI, R5160, R5300, W6210, liquid-biofuels]
  names: Biomass | Biomasse
R5110-5150_W6000RI:
  in: bioenergy
  use: wood
  names: Primary solid biofuels | Biocombustibles solides primaires; Solid biofuels; Solid biomass; Biomasse solide; Biocombustibles solides
  parts: Fuelwood | Firewood | Wood | Bois de feu | Bois | Bois de chauffage | Bois énergie; Wood waste | Déchets de bois; Wood pellets | Granulés de bois
residues:
  in: R5110-5150_W6000RI
  use: other-solid-biomass
  names: Other primary solid biomass | Autre biomasse solide primaire; Other biomass; Autre biomasse
  parts: >-
    Bagasse | Sugarcane products; Agricultural residues | Crop residues | Résidus agricoles | Résidus végétaux | Déchets végétaux; Animal waste | Dung | Déchets animaux
black-liquor: {in: R5110-5150_W6000RI, use: black-liquor, names: Black liquor | Liqueur noire}
other-bioenergy:
  in: bioenergy
  use: other-solid-biomass
  names: Non-specified primary biofuels and waste | Biocombustibles et déchets primaires non spécifiés
R5160: {in: bioenergy, use: charcoal, secondary: true, names: Charcoal | Charbon de bois}
R5300: {in: bioenergy, use: other-biogas, names: Biogases | Ensemble des biogaz}
biogas: {in: R5300, may-hold: [landfill-gas, sludge-gas], names: Biogas | Biogaz; Other biogas; Autres biogaz}
landfill-gas: {in: R5300, use: landfill-gas, names: Landfill gas | Gaz de décharge}
sludge-gas: {in: R5300, use: sludge-gas, names: Sludge gas | Gaz de boues d’épuration; Sewage sludge gas}
W6210:
  in: bioenergy
  use: biogenic-waste
  names: >-
    Renewable municipal waste | Déchets municipaux renouvelables; Renewable waste; Municipal waste (renewable); Déchets renouvelables;
    Déchets urbains renouvelables
liquid-biofuels:
  in: bioenergy
  use: other-liquid-biofuels
  names: Liquid biofuels | Biocarburants; Biocombustibles liquides; Biocarburants liquides
biogasoline: {in: liquid-biofuels, use: biogasoline, names: Biogasoline | Bioessence}
R5210P: {in: biogasoline, names: Pure biogasoline | Bioessence pure}
R5210B: {in: biogasoline, names: Blended biogasoline | Bioessence en mélange}
biodiesels: {in: liquid-biofuels, use: biodiesels, names: Biodiesels | Biogazoles}
R5220P: {in: biodiesels, names: Pure biodiesels | Biogazoles purs}
R5220B: {in: biodiesels, names: Blended biodiesels | Biogazoles en mélange}
R5230P: {in: liquid-biofuels, names: Pure bio jet kerosene | Biocarburéacteur pur; Bio jet kerosene; Biocarburéacteur}
R5230B: {in: liquid-biofuels, names: Blended bio jet kerosene | Biocarburéacteur en mélange}
R5290: {in: liquid-biofuels, names: Other liquid biofuels | Autres biocarburants liquides}

RA100: {in: RA000, use: not-a-fuel, names: Hydro | Hydraulique; Hydropower; Hydroelectricity; Hydroélectricité; Énergie hydraulique; Hydroenergy}
other-renewables:
  in: RA000
  use: not-a-fuel
  names: >-
    Wind, solar, etc. | Éolien, solaire, etc.; Geothermal, solar, etc.; Solar, wind, others; Solar/wind/other; Wind and solar; Solar and wind;
    Géothermie, solaire, etc.; EnR électriques; Énergies renouvelables électriques
RA500: {in: other-renewables, names: "Tide, wave, ocean | Énergies marines; Tide, wave and ocean"}
RA300: {in: other-renewables, names: Wind | Éolien; Wind power; Énergie éolienne}
solar: {in: other-renewables, names: Solar | Solaire; Solar energy; Énergie solaire}
RA420: {in: solar, names: Solar photovoltaic | Solaire photovoltaïque; Solar PV; Solar photovoltaics; Photovoltaïque; Solaire PV}
RA410: {in: solar, names: Solar thermal | Solaire thermique}
RA200: {in: other-renewables, names: Geothermal | Géothermie; Énergie géothermique}
RA600:
  in: RA000
  use: not-a-fuel
  names: Ambient heat (heat pumps) | Chaleur ambiante; Ambient heat; Heat pumps; Pompes à chaleur

waste:
  in: renewables-and-waste
  use: waste
  stand-in: true
  may-hold: [W6100_6220, W6210]
  names: Waste | Déchets; Wastes; Municipal waste; Déchets municipaux; Déchets urbains; Déchets ménagers
W6100_6220: {in: renewables-and-waste, use: waste, names: Non-renewable waste | Déchets non renouvelables}
W6100: {in: W6100_6220, use: industrial-wastes, names: Industrial waste (non-renewable) | Déchets industriels}
W6220:
  in: W6100_6220
  names: Non-renewable municipal waste | Déchets municipaux non renouvelables; Municipal waste (non-renewable); Déchets urbains non renouvelables
waste-oils: {in: W6100_6220, use: waste-oils, names: Waste oils | Huiles usagées}

N900H: {in: TOTAL, use: not-a-fuel, names: Nuclear heat | Chaleur nucléaire; Nuclear; Nucléaire; Nuclear energy; Énergie nucléaire}
H8000: {in: TOTAL, use: not-a-fuel, names: Heat | Chaleur; Derived heat; District heat; Heat sold; Chaleur vendue; Chaleur commercialisée}
E7000: {in: TOTAL, use: not-a-fuel, names: Electricity | Électricité; Électricité totale; Énergie électrique, parts: Primary electricity | Électricité primaire}
FE: {use: total, names: Fossil energy | Énergie fossile; Fossil fuels; Énergies fossiles; Combustibles fossiles}
other-sources:
  in: TOTAL
  use: not-a-fuel
  names: Other sources | Autres sources
unspecified-output:
  in: TOTAL
  use: not-a-fuel
  names: Output from unspecified fuels | Production à partir de combustibles non spécifiés
  parts: Elec/heat output from non-specified manufactured gases; Heat output from non-specified combustible fuels
primaries: {use: total, names: Total primaries | Total des énergies primaires; Total primary energy; Total primaire}
secondaries: {use: total, names: Total secondaries | Total des énergies secondaires; Total secondary energy; Total secondaire}
BIOE: {use: total, names: Bioenergy | Bioénergie}

codes:
  use: no-figures
  names: Code | Code; Codes; NACE; NACE (Rev 2); ISIC; CITI; nrg_bal; No.; N°; Line; Ligne; Note; Notes; Source; Sources; Remarks; Remarques
