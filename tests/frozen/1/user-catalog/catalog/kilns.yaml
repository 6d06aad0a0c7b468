worksheet: kilns
title: N₂O from brick kilns | N₂O des fours à briques
number: B-1
module: Brickworks | Briqueteries
codes: 2.A.4.a
stub: Kiln | Four
about: Give each kiln a row. The factors are made up. | Une ligne par four. Les facteurs sont inventés.
aliases: [brick kilns]
departures: [It follows no published method.]
identity: [name, town]
brings: [kiln-towns]
rows:
  - {spare: 4}
  - {id: tunnels, label: Tunnel kilns | Fours tunnels, total: all, where: {kiln: tunnel}}
  - {id: total, label: Total, total: all}
columns:
  name: {label: Name | Nom, type: text, width: 24}
  town: {label: Town | Ville, type: name}
  kiln: {label: Type, choices: kiln-types}
  built: {label: Built in | Construit en, type: integer, min: 1800, max: 2100}
  A:
    label: Bricks fired | Briques cuites
    unit: t
    role: activity
    step: Step 1 | Étape 1
    hint: Weigh them dry. | Pesez-les sèches.
    min: 0
    refusal: A kiln cannot unfire bricks. | Un four ne décuit pas.
    total: true
    checks:
      - code: kiln-too-young
        when: built > year
        say: It was built in {built}, after {year}. | Il date de {built}, après {year}.
        at: built
  B:
    label: N₂O factor | Facteur du N₂O
    unit: g/t
    default: kiln-gases[kiln].n2o
    range: ["kiln-gases[kiln].low", "kiln-gases[kiln].high"]
    together: kiln-gases
    missing:
      - {when: NOT(ISNUMBER(B)), say: Choose the type of kiln. | Choisissez le type de four., at: kiln}
    checks:
      - code: kiln-own-factor
        when: AND(ENTERED(B), kiln = "tunnel")
        say: "{B} is your own. | {B} est le vôtre."
        level: note
  abated: {label: Share abated | Part abattue, letter: R, type: fraction, default: 0, source: agreed}
  C: {label: N₂O, unit: kg, formula: A * B * (1 - abated) / 10^3, digits: 3, total: true}
results:
  - {cell: total/C, substance: N2O, category: 2.A.4.a}
