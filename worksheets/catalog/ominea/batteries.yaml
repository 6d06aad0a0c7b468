worksheet: batteries
number: Batteries | Accumulateurs
module: Other processes | Autres procédés
title: Lead and particles from battery manufacture | Plomb et particules de la fabrication d’accumulateurs
codes: CRT 2.H.2 · NFR 2.H.3 · SNAP 040615 · Tier 2 | CRT 2.H.2 · NFR 2.H.3 · SNAP 040615 · Rang 2
about: >-
  Give a row to each plant, with the lead that it used (from the trade federation) and the emissions that it declared. With no
  declared TSP, TSP equals the lead. For a year before 2004, enter the two factors of 2004: TSP then follows the lead. |
  Saisissez une ligne par usine, avec le plomb utilisé (d’après la fédération professionnelle) et les émissions déclarées. À défaut de TSP
  déclarées, elles sont égales au plomb. Pour une année antérieure à 2004, saisissez les deux facteurs d’émission de 2004 : les TSP suivent alors le plomb.
departures:
  - The source takes its black carbon share from EMEP/EEA 2.C.3 without printing it.
  - As in the source, the PM fractions are of filterable particles only.

sources:
  emep-aluminium: {title: "EMEP/EEA guidebook, 2.C.3, black carbon | Guide EMEP/AEE, 2.C.3, carbone suie", grade: checked}
tables:
  soot:
    keys: {dust: dusts}
    columns:
      share: {label: "Black carbon as a share of PM2.5 | Part du carbone suie dans les PM2,5", source: emep-aluminium}
    lines: |
      dust,share
      batteries,0.023

sheets: [{tab: Batteries | Accumulateurs}]
rows:
  - {spare: 8}
  - {id: total, label: Total, total: all}
columns:
  name: {label: Site, type: text, width: 16}
  A: {label: Lead used | Quantité de plomb utilisée, aliases: [Plomb utilisé], unit: t, digits: 0, total: true}
  pb-2004: {label: Lead factor | Facteur d’émission de plomb, aliases: [Facteur du plomb], step: &then In 2004 | En 2004, unit: g/t, role: factor, width: 9}
  tsp-2004: {label: TSP factor | Facteur d’émission de TSP, aliases: [Facteur des TSP], step: *then, unit: g/t, role: factor, width: 9}
  pb:
    letter: B
    label: Lead | Plomb
    step: &emissions Emissions | Émissions
    unit: kg
    total: true
    checks:
      - code: not-declared
        when: AND(A > 0, pb = "")
        say: >-
          empty, though the site used lead, and there is no default. Enter what it declared, or NE. |
          vide, alors que le site a utilisé du plomb, et il n’y a pas de valeur par défaut. Saisissez sa déclaration, ou NE.
  tsp:
    letter: C
    label: TSP
    step: *emissions
    unit: kg
    role: activity
    default: IF(AND(year < 2004, OR(ISNUMBER(tsp-2004), ISNUMBER(pb-2004))), pb * tsp-2004 / pb-2004, pb)
    total: true
    checks:
      - code: before-2004
        when: AND(year < 2004, ISNUMBER(pb), tsp-2004 = "", pb-2004 = "", NOT(ENTERED(tsp)))
        say: >-
          equals the lead, which is only a floor. Before 2004, enter the two factors of 2004. |
          prises égales aux émissions de plomb, ce qui n’est qu’un minimum. Avant 2004, saisissez les deux facteurs d’émission de 2004.
      - code: no-year
        when: AND(year = "", ISNUMBER(pb), ISNUMBER(tsp-2004), NOT(ENTERED(tsp)))
        at: year
        say: >-
          empty, so the batteries’ factors of 2004 are not used. Enter the year. |
          vide : les facteurs de 2004 des accumulateurs ne sont donc pas utilisés. Saisissez l’année.
      - code: below-lead
        when: tsp < pb
        say: >-
          {tsp} kg is less than the lead, {pb} kg, all of which is emitted as particles. Check both. |
          {tsp} kg, soit moins que le plomb ({pb} kg), qui est entièrement émis sous forme particulaire. Vérifiez les deux valeurs.
  D: {label: PM10, step: *emissions, unit: kg, width: 10, formula: 'tsp * dust["batteries"].pm10', total: true}
  E: {label: "PM2.5 | PM2,5", step: *emissions, unit: kg, width: 10, formula: 'tsp * dust["batteries"].pm25', total: true}
  F: {label: "PM1 | PM1,0", step: *emissions, unit: kg, width: 10, formula: 'tsp * dust["batteries"].pm1', total: true}
  soot:
    label: Black carbon’s share of PM2.5 | Part du carbone suie dans les PM2,5
    later: true
    step: *emissions
    type: fraction
    digits: 3
    width: 10
    default: soot["batteries"].share
    range: [0.012, 0.046]
  G: {label: Black carbon | Carbone suie, step: *emissions, unit: kg, width: 10, formula: E * soot, total: true}
  H: {label: For lead | Pour le plomb, step: &implied Implied factors | Facteurs d’émission déduits, unit: g/t, width: 10, formula: "IF(A > 0, pb / A * 1000)", rows: {total: {}}}
  I: {label: For TSP | Pour les TSP, step: *implied, unit: g/t, width: 10, formula: "IF(A > 0, tsp / A * 1000)", rows: {total: {}}}
results:
  - {cell: total/pb, substance: Pb, category: 2.H.3}
  - {cell: total/tsp, substance: TSP, category: 2.H.3}
  - {cell: total/D, substance: PM10, category: 2.H.3}
  - {cell: total/E, substance: PM2.5, category: 2.H.3}
  - {cell: total/F, substance: PM1, category: 2.H.3}
  - {cell: total/G, substance: BC, category: 2.H.3}
