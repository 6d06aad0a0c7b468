# The flows of an energy balance. An id in capitals is Eurostat's code; the categories and the aliases are model-labelled.
#
#   names        the label, then its aliases, with semicolons between. A label with several meanings takes the first
#                in this file, unless the figures or the lines before it say otherwise
#   loose        labels that mean nothing without such evidence
#   in           the total that it is a part of
#   use          a term of the supply, a category, `non-energy`, or a reason for leaving it out. A total's use is that of
#                what remains of it after its parts. A part with no use has that of its total
#   parts        finer flows with the same use, each with its spellings
#   may-hold     flows that some balances count in this total, and others do not
#   by-fuel      the fuels that have another use
#   deducts      of a supply line: the bunkers that it is usually without
#   assumes      the phrase that says what is assumed where its figures are used
#   needs-parts  a total that is left out, with a warning if none of its parts is given
#   covers       every label or code that has this one as a step means this flow

PPRD:
  use: production
  names: >-
    Primary production | Production primaire; Production; Indigenous production; Domestic production; National production;
    Production nationale; Production intérieure; Production locale; Production d’énergie primaire; Primary energy production
RCV_RCY:
  use: production
  names: >-
    Recovered and recycled products | Produits récupérés et recyclés; Recovered products; Produits récupérés; From other sources;
    Other sources; Autres sources
IMP: {use: imports, names: Imports | Importations; Import; Importation; Total imports}
EXP: {use: exports, names: Exports | Exportations; Export; Exportation; Total exports}
bunkers:
  use: 1.D.1.b
  assumes: bunkers
  by-fuel: {jet-kerosene: 1.D.1.a, other-kerosene: 1.D.1.a, aviation-gasoline: 1.D.1.a, jet-gasoline: 1.D.1.a}
  names: International bunkers | Soutes internationales; Bunkers; Soutes; Bunkering; Soutages; Soutages internationaux
INTMARB:
  in: bunkers
  use: 1.D.1.b
  names: >-
    International maritime bunkers | Soutes maritimes internationales; International marine bunkers; Marine bunkers; Mar. bunkers;
    Maritime bunkers; International navigation; International shipping; Soutes maritimes; Soutages maritimes internationaux;
    Navigation internationale
  loose: Marine; Maritime; Maritimes; Navigation
INTAVI:
  in: bunkers
  use: 1.D.1.a
  names: >-
    International aviation | Aviation internationale; International aviation bunkers; Aviation bunkers; Soutes aériennes internationales;
    Soutes aériennes; Soutages aériens internationaux; Soutages aviation internationale; Soutes aviation; Transport aérien international
  loose: Aviation; Aériennes
STK_CHG:
  use: stock-change
  names: >-
    Change in stock | Variation des stocks; Stock change; Stock changes; Changes in stock; Changes in stocks; Change in stocks; Stocks;
    Stock variation; Variations des stocks; Variations de stocks; Variation de stocks; Variation de stock; Variations de stock
stock-draw: {use: stock-change, names: Stock draw | Déstockage; Stock drawdown}
stock-build: {use: stock-build, names: Stock build | Stockage}

NRGSUP:
  use: supply
  deducts: [1.D.1.a, 1.D.1.b]
  names: >-
    Total energy supply | Approvisionnement total en énergie; TES; Total primary energy supply; TPES; Primary energy supply;
    Primary energy supply (incl non-energy); Total primary supply; Primary supply; Total supply; Energy supply; Supply; Domestic supply;
    Apparent consumption; Consommation apparente; Approvisionnement; Approvisionnement total; Approvisionnement en énergie;
    Approvisionnement intérieur; Approvisionnement total en énergie primaire; Approvisionnements totaux en énergie primaire; ATEP;
    Approvisionnement énergétique total; Approvisionnement en énergie primaire; Offre totale; Offre totale d’énergie; Total des disponibilités;
    Total disponibilités; Disponibilités; Consommation primaire; Total approvisionnement; Total approvisionnement / consommation primaire; Approvisionnements totaux
GIC:
  use: supply
  deducts: [1.D.1.b]
  names: Gross inland consumption | Consommation intérieure brute; Gross inland energy consumption
GAE: {use: supply, names: Gross available energy | Énergie brute disponible; Énergie disponible brute}
indicators:
  use: total
  names: Total | Total; Subtotal; Sous-total; Ensemble
  parts: >-
    GIC2020-2030 | Gross inland consumption (Europe 2020-2030) | Consommation intérieure brute (Europe 2020-2030);
    PEC2020-2030 | Primary energy consumption (Europe 2020-2030) | Consommation d’énergie primaire (Europe 2020-2030);
    FEC2020-2030 | Final energy consumption (Europe 2020-2030) | Consommation finale d’énergie (Europe 2020-2030);
    GIC_EED | Gross inland consumption - Energy Efficiency Directive; PEC_EED | Primary energy consumption - Energy Efficiency Directive;
    FEC_EED | Final energy consumption - Energy Efficiency Directive; Primary energy consumption | Consommation d’énergie primaire;
    AFC | Available for final consumption | Available final energy consumption | Disponible pour la consommation finale;
    Primary energy requirement | Primary energy requirement (excl. non-energy); Electricity input; Net imports | Importations nettes;
    Total demand | Primary demand | Total des emplois; Consommation nette de la branche énergie | Consommation de la branche énergie

TI_E:
  use: transformation
  needs-parts: true
  names: >-
    Transformation input | Entrées en transformation; Transformation inputs; Entrée en transformation; Transformation; Transformations;
    Total transformation; Transformation processes; Transformation sector; Conversion; Secteur de la transformation; Total transformation sector
  loose: Input; Inputs; Entrées; Intrants; Transf.
TI_EHG_E:
  in: TI_E
  use: 1.A.1.a
  names: >-
    Electricity and heat generation | Production d’électricité et de chaleur; Electricity, CHP and heat plants; Power and heat plants;
    Electricity and heat plants; Electricity and heat production; Centrales électriques et de cogénération; Centrales électriques et de chaleur
electricity-plants:
  in: TI_EHG_E
  may-hold: [TI_EHG_MAPE_E, TI_EHG_APE_E, autoproducers]
  names: >-
    Electricity plants | Centrales électriques; Power plants; Power stations; Thermal power plants; Thermal power stations; Power generation;
    Electricity generation; Centrales thermiques; Centrales; Production d’électricité; Production d’électricité thermique
chp-plants:
  in: TI_EHG_E
  may-hold: [TI_EHG_MAPCHP_E, TI_EHG_APCHP_E]
  names: >-
    CHP plants | Centrales de cogénération; Combined heat and power plants; Combined heat and power; CHP; Cogeneration;
    Cogeneration plants; Cogénérations
heat-plants:
  in: TI_EHG_E
  may-hold: [TI_EHG_MAPH_E, TI_EHG_APH_E]
  names: >-
    Heat plants | Centrales de chaleur; Heating plants; District heating plants; District heating; Heat generation; Centrales calogènes;
    Chaufferies; Chauffage urbain; Production de chaleur; Réseaux de chaleur
main-producers:
  in: TI_EHG_E
  names: Main activity producers | Producteurs publics; Main activity producer
TI_EHG_MAPE_E:
  in: main-producers
  names: >-
    Main activity producer electricity only | Centrales électriques publiques; Main activity producer electricity plants;
    Public thermal power plants; Public power plants; Public electricity plants; Public power stations; Centrales publiques;
    Centrales thermiques publiques; Major power producers; Centrales thermiques classiques; Electricity plants
TI_EHG_MAPCHP_E:
  in: main-producers
  names: >-
    Main activity producer CHP | Centrales de cogénération publiques; Main activity producer combined heat and power;
    Main activity producer CHP plants; Public CHP plants; CHP plants
TI_EHG_MAPH_E:
  in: main-producers
  names: Main activity producer heat only | Centrales de chaleur publiques; Main activity producer heat plants; Public heat plants; Heat plants
autoproducers:
  in: TI_EHG_E
  use: 1.A.2.g
  names: Autoproducers | Autoproducteurs; Autoproducer; Autoproduction; Self-producers; Autogenerators; Captive power plants
TI_EHG_APE_E:
  in: autoproducers
  names: >-
    Autoproducer electricity only | Centrales électriques des autoproducteurs; Autoproducer electricity plants;
    Autoproducteurs d’électricité; Autoproduction d’électricité; Centrales thermiques des autoproducteurs; Electricity plants
TI_EHG_APCHP_E:
  in: autoproducers
  names: Autoproducer CHP | Cogénération des autoproducteurs; Autoproducer combined heat and power; Autoproducer CHP plants; CHP plants
TI_EHG_APH_E:
  in: autoproducers
  names: Autoproducer heat only | Centrales de chaleur des autoproducteurs; Autoproducer heat plants; Autoproducteurs de chaleur; Heat plants
electricity-used:
  in: TI_EHG_E
  use: transformation
  names: Electricity and heat as inputs | Électricité et chaleur en entrée
  parts: >-
    TI_EHG_EDHP | Electrically driven heat pumps | Heat pumps | Pompes à chaleur; TI_EHG_EB | Electric boilers | Chaudières électriques;
    TI_EHG_EPS | Electricity for pumped storage | Pumped storage | Pumped storage plants | Pumped storage consumption | Pumped and battery storage | Pompage;
    TI_EHG_DHEP | Derived heat for electricity production; Chemical heat for electricity production;
    TI_EHG_CB | Charging of batteries | Battery storage;
    Hydro plants | Hydroelectric plants | Centrales hydroélectriques; Nuclear plants | Nuclear power plants | Centrales nucléaires
TI_RPI_E:
  in: TI_E
  covers: true
  names: >-
    Refineries and petrochemical industry | Raffineries et pétrochimie; Oil refineries; Refineries; Petroleum refineries; Refinery; Refining;
    Oil refineries and other energy sector; Raffineries; Raffineries de pétrole; Raffinerie; Raffinage; Raffinage de pétrole; Oil refineries, transformation
other-transformation:
  in: TI_E
  names: Other transformation | Autres transformations; Other transformation processes; Other centers; Non-specified transformation; TI_NSP_E
  loose: &others >-
    Not elsewhere specified; Non-specified; Unspecified; Not specified; Other; Others; Non spécifié ailleurs; Non spécifié; Non spécifiés;
    Autres; Autre; Divers; Miscellaneous
other-plants:
  in: TI_E
  names: Other transformation plants | Autres installations de transformation
  parts: >-
    TI_CO_E | Coke ovens | Coke manufacture | Cokeries | Fours à coke; TI_BF_E | Blast furnaces | Hauts fourneaux; TI_GW_E | Gas works | Usines à gaz;
    TI_PF_E | Patent fuel plants | Patent fuel manufacture | Usines d’agglomération; TI_CL_E | Coal liquefaction plants | Liquefaction plants | Usines de liquéfaction;
    TI_BKBPB_E | Brown coal briquettes and peat briquettes plants | BKB & PB plants | BKB/peat briquette plants | Briquetting plants | Fabriques de briquettes;
    TI_BNG_E | For blended natural gas | Natural gas blending plants; TI_LBB_E | Liquid biofuels blended;
    TI_CPP_E | Charcoal production plants | Charcoal production | Charcoal plants | Charcoal kilns | Production de charbon de bois | Unités de production de charbon de bois | Carbonisation | Charbonnières;
    TI_GTL_E | Gas-to-liquids plants | Gas-to-liquids (GTL) plants; Coal transformation | Transformation du charbon;
    Petrochemical plants | Usines pétrochimiques; Gas processing plants | Gas plants | Usines de traitement du gaz;
    NGL plants and gas blending; Coke plants and blast furnaces; Distilleries; Injections de biométhane
TO:
  use: output
  covers: true
  names: Transformation output | Sorties de transformation; Transformation outputs; Sortie de transformation; Output; Outputs; Sorties;
    Refinery output; Backflows; Primary product receipts; Petrochemical industry returns; Blended in natural gas; Pumped hydro;
    Other sources; Autres sources
GEP:
  use: output
  covers: true
  names: Gross electricity production | Production brute d’électricité; Electricity output; Electricity generated; Électricité produite; Électricité produite en GWh
GHP:
  use: output
  covers: true
  names: Gross heat production | Production brute de chaleur; Heat output; Chaleur produite
transfers:
  use: transfers
  names: >-
    Transfers | Transferts; Exchanges and transfers; Exchanges, transfers and returns; Échanges et transferts; Transfers and recycled products;
    Interproduct transfers; Transferts : origine et destination; Autres transformations, transferts; Échanges, transferts, restitutions; Échanges, transfer, restitutions
  parts: Electricity exchange and transfers; Heat exchange and transfers; Other exchange and transfers
refinery-flows:
  in: TI_RPI_E
  covers: true
  names: >-
    Flows within refining | Flux internes au raffinage; Refinery intake; Backflows from petrochemical industry; Products transferred;
    Interproduct transfers; Direct use; Petrochemical industry intake
STATDIFF:
  use: statistical-difference
  names: >-
    Statistical differences | Écarts statistiques; Statistical difference; Statistical discrepancy; Écart statistique;
    Différences statistiques; Ajustement; Adjustment

own-use-and-losses:
  use: 1.A.1.c
  assumes: losses
  by-fuel: &refinery-gas {refinery-gas: 1.A.1.b}
  names: >-
    Own use and distribution losses | Consommation propre et pertes; Own use and losses; Energy industry own use and losses;
    Autoconsommation et pertes; Usages internes et pertes; Losses and own use
DL:
  in: own-use-and-losses
  use: losses
  names: >-
    Distribution losses | Pertes de distribution; Losses; Transmission and distribution losses; Pertes; Pertes de transport et de distribution;
    Pertes de transport et distribution; Pertes en ligne
NRG_E:
  in: own-use-and-losses
  by-fuel: *refinery-gas
  names: >-
    Energy sector | Secteur de l’énergie; Energy industry own use; Energy industries own use; Energy sector own use; Own use; Own consumption;
    Energy industry use; Energy branch; Consumption of the energy branch; Secteur énergétique; Secteur énergie; Consommation propre;
    Autoconsommation; Usages internes de la branche énergie; Consommation du secteur de l’énergie; Consommation propre du secteur de l’énergie;
    Consommation propre de l’industrie énergétique; Consommation propre du secteur énergie
  loose: Energy
NRG_EHG_E:
  in: NRG_E
  use: 1.A.1.a
  names: >-
    Own use in electricity and heat generation | Consommation propre des centrales; Own use in electricity, CHP and heat plants; Electricity, CHP and heat plants; Electricity generation;
    Electricity and heat generation; Production d’électricité et de chaleur; Electricity plants; Power plants; Centrales électriques
pumping:
  in: NRG_E
  use: 1.A.1.a
  names: Own use in pumped storage | Consommation propre du pompage; Pumped storage; Pumped storage plants; Used for pumped storage
NRG_PR_E:
  in: NRG_E
  use: 1.A.1.b
  names: >-
    Own use in refineries | Consommation propre des raffineries; Refinery fuel; Refinery own use; Petroleum refineries (oil refineries);
    Oil refineries; Refineries; Petroleum refineries; Raffineries; Raffineries de pétrole; Raffinage
NRG_BF_E: {in: NRG_E, use: 1.A.2.a, names: Own use in blast furnaces | Consommation propre des hauts fourneaux; Blast furnaces; Hauts fourneaux}
NRG_CM_E: {in: NRG_E, names: Coal mines | Mines de charbon; Coal extraction; Extraction de charbon}
NRG_OIL_NG_E:
  in: NRG_E
  names: Oil and gas extraction | Extraction de pétrole et de gaz; Oil and natural gas extraction plants; Oil and natural gas extraction
NRG_PF_E: {in: NRG_E, names: Own use in patent fuel plants | Consommation propre des usines d’agglomération; Patent fuel plants; Patent fuel manufacture}
NRG_CO_E: {in: NRG_E, names: Own use in coke ovens | Consommation propre des cokeries; Coke ovens; Coke manufacture; Cokeries; Fours à coke}
NRG_BKBPB_E:
  in: NRG_E
  names: >-
    Own use in briquette plants | Consommation propre des fabriques de briquettes; Brown coal briquettes and peat briquettes plants;
    BKB & PB plants; BKB/peat briquette plants; Briquetting plants
NRG_GW_E: {in: NRG_E, names: Own use in gas works | Consommation propre des usines à gaz; Gas works; Usines à gaz}
NRG_NI_E: {in: NRG_E, names: Nuclear industry | Industrie nucléaire}
NRG_CL_E: {in: NRG_E, names: Own use in coal liquefaction | Consommation propre de la liquéfaction du charbon; Coal liquefaction plants}
NRG_LNG_E:
  in: NRG_E
  names: >-
    LNG plants | Usines et terminaux de GNL; Liquefaction and regasification plants (LNG); Liquefaction (LNG) / regasification plants
NRG_BIOG_E: {in: NRG_E, names: Gasification plants for biogas | Installations de production de biogaz; Gasification plants for biogases}
NRG_GTL_E:
  in: NRG_E
  names: Own use in gas-to-liquids plants | Consommation propre de la conversion du gaz en liquides; Gas-to-liquids plants; Gas-to-liquids (GTL) plants
NRG_CPP_E: {in: NRG_E, names: Own use in charcoal plants | Consommation propre des charbonnières; Charcoal production plants}
NRG_NSP_E: {in: NRG_E, names: Other energy industries | Autres industries de l’énergie, loose: *others}

final-consumption:
  use: total
  needs-parts: true
  may-hold: [FC_NE]
  names: >-
    Final consumption | Consommation finale; Total final consumption; TFC; Consommation finale totale; CFT; Total consommation finale; Demande finale
FC_E:
  in: final-consumption
  use: 1.A.5.a
  may-hold: [FC_NE]
  names: >-
    Final energy consumption | Consommation finale énergétique; Final consumption - energy use; Total final energy consumption; TFEC;
    Consommation finale d’énergie; Consommation finale - utilisation énergétique; Usages énergétiques; Consommation finale à usage énergétique; Energy consumption

FC_IND_E:
  in: FC_E
  use: 1.A.2.g
  names: >-
    Industry | Industrie; Industry sector; Industries; Industrial; Industrial sector; Total industry; Secteur industriel; Secteur de l’industrie;
    Total industrie; Manufacturing, construction and mining; Manufacturing, const., mining; Manufacturing industries and construction;
    Industry and construction; Industrie et construction; Industries et mines
manufacturing:
  in: FC_IND_E
  may-hold: [FC_IND_IS_E, FC_IND_CPC_E, FC_IND_NFM_E, FC_IND_NMM_E, FC_IND_TE_E, FC_IND_MAC_E, FC_IND_FBT_E, FC_IND_PPP_E, FC_IND_WP_E,
    FC_IND_TL_E, FC_IND_NSP_E, metals]
  names: Manufacturing | Industrie manufacturière; Industries manufacturières; Manufacturing industry
metals:
  in: FC_IND_E
  use: 1.A.2.a
  assumes: metals
  names: Basic metals | Métallurgie; Basic metals and fabricated metal products; Metals
FC_IND_IS_E: {in: metals, use: 1.A.2.a, names: Iron and steel | Sidérurgie; Steel; Fer et acier; Industrie sidérurgique}
FC_IND_NFM_E: {in: metals, use: 1.A.2.b, names: Non-ferrous metals | Métaux non ferreux}
FC_IND_CPC_E:
  in: FC_IND_E
  use: 1.A.2.c
  names: >-
    Chemical and petrochemical | Chimie et pétrochimie; Chemicals; Chemical; Chemical industry; Chemicals and petrochemicals;
    Chemicals and man-made fibres; Chimie; Industrie chimique; Industrie chimique et pétrochimique; Chemical (incl. petrochemical)
FC_IND_PPP_E:
  in: FC_IND_E
  use: 1.A.2.d
  names: >-
    Paper, pulp and printing | Papier, pâte à papier et imprimerie; Paper, pulp and print; Pulp, paper and print; Pulp, paper and printing;
    Pulp and paper; Paper; Pulp, paper, publishing and printing; Papier; Papier et imprimerie; Papier et carton; Papier, pâte et imprimerie; Paper, printing
FC_IND_FBT_E:
  in: FC_IND_E
  use: 1.A.2.e
  names: >-
    Food, beverages and tobacco | Agroalimentaire, boissons et tabac; Food and tobacco; Food and beverages; Food; Food, drink and tobacco;
    Food processing; Agroalimentaire; Industrie agroalimentaire; Industries agroalimentaires; Alimentation, boissons et tabac;
    Produits alimentaires et tabac; Industrie alimentaire et tabac; Produits alimentaires, boissons et tabacs
FC_IND_NMM_E:
  in: FC_IND_E
  use: 1.A.2.f
  names: >-
    Non-metallic minerals | Minéraux non métalliques; Non-metallic mineral products; Other non-metallic mineral products;
    Produits minéraux non métalliques; Matériaux de construction; Building materials; Mineral products
  parts: Cement | Ciment | Cimenteries; Glass | Verre; Lime | Chaux; Ceramics | Céramique
FC_IND_TE_E: {in: FC_IND_E, names: Transport equipment | Matériel de transport; Transport equipment manufacture; Équipements de transport; Vehicles}
FC_IND_MAC_E:
  in: FC_IND_E
  names: Machinery | Machines; Construction mécanique
  parts: Machinery and equipment n.e.c. | Machinery and equipment; Electrical and optical equipment; Mechanical engineering; Electrical engineering
FC_IND_MQ_E:
  in: FC_IND_E
  names: Mining and quarrying | Industries extractives; Mining; Non-energy mining; Mines et carrières; Mines; Extraction minière
FC_IND_WP_E: {in: FC_IND_E, names: Wood and wood products | Bois et produits du bois; Wood products; Industrie du bois; Bois et ouvrages en bois}
FC_IND_CON_E: {in: FC_IND_E, names: Construction | Construction; BTP; Bâtiment et travaux publics; Construction and others}
FC_IND_TL_E:
  in: FC_IND_E
  names: Textile and leather | Textile et cuir; Textiles and leather; Textiles; Textile; Textiles and textile products; Textiles et cuir
FC_IND_NSP_E:
  in: FC_IND_E
  names: Other industry | Autres industries; Other industries; Industry not elsewhere specified; Industries non spécifiées; Industry n.e.s.; Industries n.e.s.
  loose: *others
  parts: >-
    Other manufacturing | Autres industries manufacturières; Rubber and plastic products | Rubber and plastics | Caoutchouc et plastiques;
    Unclassified

FC_TRA_E:
  in: FC_E
  use: 1.A.3.e
  may-hold: [INTAVI, INTMARB]
  names: Transport | Transports; Transport sector; Transportation; Total transport; Secteur des transports; Secteur du transport; Total transports
FC_TRA_DAVI_E:
  in: FC_TRA_E
  use: 1.A.3.a
  names: >-
    Domestic aviation | Aviation intérieure; Aviation; Air; Air transport; Domestic air transport; Aviation nationale; Aviation domestique;
    Transport aérien; Transport aérien intérieur; Aérien; Aérien domestique; Aérien intérieur
FC_TRA_ROAD_E:
  in: FC_TRA_E
  use: 1.A.3.b
  names: Road | Route; Road transport; Road transportation; Transport routier; Transports routiers; Routier
  parts: >-
    Road freight | Fret routier; Road light goods vehicle | Véhicules utilitaires légers; Road private car | Voitures particulières;
    Public passenger services | Buses | Autobus; Fuel tourism
FC_TRA_RAIL_E: {in: FC_TRA_E, use: 1.A.3.c, names: Rail | Rail; Railways; Rail transport; Transport ferroviaire; Ferroviaire; Chemins de fer}
FC_TRA_DNAVI_E:
  in: FC_TRA_E
  use: 1.A.3.d
  names: >-
    Domestic navigation | Navigation intérieure; Navigation; National navigation; Inland navigation; Inland waterways; Water transport;
    Navigation nationale; Navigation domestique; Transport fluvial; Fluvial; Cabotage
FC_TRA_PIPE_E: {in: FC_TRA_E, names: Pipeline transport | Transport par conduites; Pipelines; Pipeline; Transport par pipeline; Oléoducs et gazoducs}
FC_TRA_NSP_E:
  in: FC_TRA_E
  names: Other transport | Autres transports; Transport not elsewhere specified; Unspecified (other road and pipeline); Transports non spécifiés; Transport n.e.s.
  loose: *others

FC_OTH_E:
  in: FC_E
  use: 1.A.5.a
  names: Other sectors | Autres secteurs; Total other sectors; Total autres secteurs
  loose: Other; Others; Autres
buildings:
  in: FC_OTH_E
  use: 1.A.4.b
  assumes: buildings
  names: >-
    Residential and services | Résidentiel et tertiaire; Residential and commercial; Households and services; Buildings; Résidentiel-tertiaire;
    Ménages et services; Bâtiments
FC_OTH_HH_E:
  in: buildings
  use: 1.A.4.b
  names: Households | Ménages; Residential; Residential sector; Household; Domestic; Secteur résidentiel; Domestique; Résidentiel
  parts: Urban households | Urban | Ménages urbains | Urbain; Rural households | Rural | Ménages ruraux
FC_OTH_CP_E:
  in: buildings
  use: 1.A.4.a
  names: >-
    Commercial and public services | Commerces et services publics; Commercial/public services; Commerce and public services; Services;
    Commercial and institutional; Commercial/institutional; Tertiary; Tertiaire; Secteur tertiaire; Commerce et services publics;
    Services marchands et publics; Services commerciaux et publics; Commerce et services; Commerces et services; Commercial, services, public
commercial-services:
  in: FC_OTH_CP_E
  names: Commercial services | Services marchands; Commercial; Commerce; Commerces
  parts: >-
    Wholesale, retail, and vehicle repair; Transportation and storage; Accommodation and food services | Hôtellerie et restauration;
    Information and communication; Financial, insurance and real estate activities; Other services sectors | Other services | Autres services
public-services:
  in: FC_OTH_CP_E
  names: Public services | Services publics; Public sector; Institutional; Secteur public
  parts: >-
    Water supply, sewerage, and waste management; Public administration | Administration | Administrations; Education | Enseignement;
    Health, residential care and social work activities | Health | Santé
agriculture-and-fishing:
  in: FC_OTH_E
  use: 1.A.4.c
  names: >-
    Agriculture, forestry and fishing | Agriculture, sylviculture et pêche; Agriculture/forestry/fishing; Agriculture and fishing;
    Agriculture et pêche; Agriculture-pêche; Agriculture, forêt et pêche; Agriculture, fishing and mining
FC_OTH_AF_E:
  in: agriculture-and-fishing
  names: >-
    Agriculture and forestry | Agriculture et sylviculture; Agriculture/forestry; Agriculture; Agricultural; Agriculture/sylviculture;
    Agriculture et forêts; Agriculture/foresterie
FC_OTH_FISH_E: {in: agriculture-and-fishing, names: Fishing | Pêche; Fisheries}
FC_OTH_NSP_E:
  in: FC_OTH_E
  names: Other consumers | Autres consommateurs; Other sectors; Autres secteurs; Final consumption not elsewhere specified; Other final consumption
  loose: *others

FC_NE:
  use: non-energy
  names: >-
    Non-energy use | Usages non énergétiques; Final consumption - non-energy use; Non-energy; Non-energy uses; Non-energy consumption;
    Final non-energy consumption; Usage non énergétique; Utilisation non énergétique; Utilisations non énergétiques;
    Consommation non énergétique; Consommation finale non énergétique; Consommation finale - utilisation non énergétique
TI_NRG_FC_IND_NE:
  in: FC_NE
  names: >-
    Non-energy use in industry and energy | Usages non énergétiques de l’industrie et de l’énergie; Non-energy use industry/transformation/energy;
    Transformation input, energy sector and final consumption in industry sector
TI_NE:
  in: TI_NRG_FC_IND_NE
  names: Non-energy use in transformation | Usages non énergétiques de la transformation; Non-energy use in transformation sector; Transformation input
NRG_NE:
  in: TI_NRG_FC_IND_NE
  names: Non-energy use in energy sector | Usages non énergétiques du secteur de l’énergie; Energy sector; Secteur de l’énergie
FC_IND_NE:
  in: TI_NRG_FC_IND_NE
  names: >-
    Non-energy use in industry | Usages non énergétiques de l’industrie; Non-energy use in industry sector;
    Final consumption - industry sector - non-energy use; Industry; Industry sector; Industrie
feedstocks:
  in: FC_IND_NE
  names: >-
    Feedstocks | Matières premières; Final non-energy consumption (feedstocks); Petrochemical feedstocks; Non-energy use in chemical/petrochemical;
    Chemical and petrochemical; Chemicals; Chimie; Chimie et pétrochimie
FC_TRA_NE:
  in: FC_NE
  names: >-
    Non-energy use in transport | Usages non énergétiques des transports; Non-energy use in transport sector;
    Final consumption - transport sector - non-energy use; Transport; Transport sector; Transports
FC_OTH_NE:
  in: FC_NE
  names: >-
    Non-energy use in other sectors | Usages non énergétiques des autres secteurs; Non-energy use in other;
    Final consumption - other sectors - non-energy use; Other sectors; Autres secteurs
  loose: *others

codes:
  use: no-figures
  names: Code | Code; Codes; NACE; NACE (Rev 2); ISIC; CITI; SIEC; No.; N°; Line; Ligne; Note; Notes; Source; Sources; Remarks; Remarques
