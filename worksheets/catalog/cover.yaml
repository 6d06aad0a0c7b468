worksheet: cover
title: Emission inventory worksheets | Feuilles de calcul de l’inventaire des émissions
aliases: [couverture, page de garde]
stub: Setting | Paramètre
sheets: [{tab: Cover | Accueil}]
rows:
  - {id: country, label: Country | Pays}
  - {id: year, label: Year | Année}
  - {id: region, label: Region (worksheet 1-7) | Région (feuille 1-7), optional: true}
  - {id: refining-tier, label: Refining tier (worksheet 1-8) | Niveau de méthode du raffinage (feuille 1-8), optional: true}
  - {id: approach, label: Approach that counts (CO₂ of 1.A) | Méthode retenue (CO₂ de 1.A), optional: true}
columns:
  value:
    label: Value | Valeur
    type: text
    width: 44
    rows:
      country: {recognises: countries}
      year: {type: integer, min: 1750, max: 2200}
      region:
        choices: regions
        hint: Picks the methane factors. Worksheet 1-7 lists each region’s countries. | Détermine les facteurs d’émission du méthane. La feuille 1-7 liste les pays de chaque région.
        checks:
          - code: other-region
            when: >-
              AND(value <> "", country-regions[this["country"].value].region <> "",
              country-regions[this["country"].value].region <> value)
            say: >-
              the Workbook puts {this["country"].value} in “{country-regions[this["country"].value].region}”, not in “{value}”,
              and worksheet 1-7’s factors go by the region. Choose that region, or explain your choice in the inventory report. |
              le Manuel classe ce pays ({this["country"].value}) dans la région « {country-regions[this["country"].value].region} », et non « {value} » ;
              or les facteurs de la feuille 1-7 en dépendent. Choisissez cette région ou justifiez votre choix dans le rapport d’inventaire.
      refining-tier:
        choices: tiers
        hint: Tier 1 is sheet 1 and Tier 2 is sheets 2 to 4. If empty, the filled tier counts. | Le niveau 1 correspond à la feuille 1, le niveau 2 aux feuilles 2 à 4. Sans choix, le niveau renseigné est retenu.
        # Here and not on each sheet, so that a sheet which the workbook lacks is missed too.
        checks:
          - code: empty-sheet
            when: >-
              AND(value <> "1", cracking["throughput"].A = "",
              OR(AND(value = "2", OR(refining["throughput"].A > 0, oil-gas-ch4["oil-refining"].A > 0)),
              sulphur-recovery["so2"].A > 0, oil-storage["total"].A > 0))
            at: cracking["throughput"].A
            omits: [CO, NOx, NMVOC, SO2]
            say: >-
              Tier 2 counts and there is refining, but sheet 2 of worksheet 1-8 is empty: the CO, NOx, NMVOC and SO2 of catalytic
              cracking drop out of the national totals. Enter the crackers’ throughput, or NO if there are none; or choose Tier 1. |
              le niveau 2 est retenu et du pétrole est raffiné, mais la feuille 2 de la feuille de calcul 1-8 est vide : le CO, les NOx, les COVNM et le SO₂
              du craquage catalytique manquent aux totaux nationaux. Saisissez la charge des craqueurs, ou NO s’il n’y en a pas ; sinon, choisissez le niveau 1.
          - code: empty-sheet
            when: >-
              AND(value <> "1", sulphur-recovery["so2"].A = "",
              OR(AND(value = "2", OR(refining["throughput"].A > 0, oil-gas-ch4["oil-refining"].A > 0)),
              cracking["throughput"].A > 0, oil-storage["total"].A > 0))
            at: sulphur-recovery["so2"].A
            omits: [SO2]
            say: >-
              Tier 2 counts and there is refining, but sheet 3 of worksheet 1-8 is empty: the SO2 of sulphur recovery
              drops out of the national total. Enter the sulphur recovered, or NO if there is none; or choose Tier 1. |
              le niveau 2 est retenu et du pétrole est raffiné, mais la feuille 3 de la feuille de calcul 1-8 est vide : le SO₂ de la désulfuration
              manque au total national. Saisissez le soufre récupéré, ou NO s’il n’y en a pas ; sinon, choisissez le niveau 1.
          - code: empty-sheet
            when: >-
              AND(value <> "1", oil-storage["total"].A = "",
              OR(AND(value = "2", OR(refining["throughput"].A > 0, oil-gas-ch4["oil-refining"].A > 0)),
              cracking["throughput"].A > 0, sulphur-recovery["so2"].A > 0))
            at: oil-storage["secondary-seals"].A
            omits: [NMVOC]
            say: >-
              Tier 2 counts and there is refining, but sheet 4 of worksheet 1-8 is empty: the NMVOC of oil storage
              drops out of the national total. Enter the crude oil throughput by type of storage, or choose Tier 1. |
              le niveau 2 est retenu et du pétrole est raffiné, mais la feuille 4 de la feuille de calcul 1-8 est vide : les COVNM du stockage
              manquent au total national. Saisissez le pétrole brut traité par type de stockage, ou choisissez le niveau 1.
      approach:
        choices: approaches
        hint: The two estimate the same CO₂. If empty, the sectoral one counts once it has a figure. | Les deux estiment le même CO₂. À défaut, la méthode sectorielle compte dès qu’elle porte un chiffre.
