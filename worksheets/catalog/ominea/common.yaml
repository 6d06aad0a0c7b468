sources:
  ominea-natural: {title: "Citepa, OMINEA 2025, Sources naturelles", grade: checked}
  ominea-processes: {title: "Citepa, OMINEA 2026, Autres procédés", grade: checked}
  stoichiometry: {title: Molar masses of CO₂ and of the carbonate | Masses molaires du CO₂ et du carbonate, grade: checked, exact: true}

choices:
  dusts:
    options:
      wood: Wood industry | Industrie du bois
      batteries: Battery manufacture | Fabrication d’accumulateurs
  months:
    options:
      january: [January | Janvier, "1", "01", Jan]
      february: [February | Février, "2", "02", Feb]
      march: [March | Mars, "3", "03"]
      april: [April | Avril, "4", "04", Apr]
      may: [May | Mai, "5", "05"]
      june: [June | Juin, "6", "06"]
      july: [July | Juillet, "7", "07"]
      august: [August | Août, "8", "08", Aug]
      september: [September | Septembre, "9", "09", Sep]
      october: [October | Octobre, "10", Oct]
      november: [November | Novembre, "11", Nov]
      december: [December | Décembre, "12", Dec]

tables:
  dust:
    keys: {dust: dusts}
    columns:
      pm10: {label: PM10 as a share of TSP | Part des PM10 dans les TSP, source: ominea-processes}
      pm25: {label: "PM2.5 as a share of TSP | Part des PM2,5 dans les TSP", source: ominea-processes}
      pm1: {label: PM1 as a share of TSP | Part des PM1 dans les TSP, source: ominea-processes}
    lines: |
      dust,pm10,pm25,pm1
      wood,0.4,0.16,
      batteries,0.8,0.4,0.4
