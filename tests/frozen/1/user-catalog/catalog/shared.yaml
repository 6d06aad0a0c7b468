# A user's catalog that has every key of release 1.0. It is never changed.
# Its factors are made up, but for the warming potentials.
units:
  sack: 50 kg
unit-names:
  sack: sack | sac
sources:
  made-up: {title: Made up for a test | Inventé pour un test, grade: unconfirmed}
  agreed: {title: {en: Made up and exact, fr: Inventé et exact}, grade: checked, exact: true}
choices:
  clays: {file: clays.csv}
  kiln-types:
    options:
      tunnel: [Tunnel kiln | Four tunnel, continuous]
      clamp: Clamp | Meule
    ambiguous: [oven]
more-choices:
  substances:
    options: {N2O: N₂O}
tables:
  clays:
    keys: {id: clays}
    columns:
      release: {label: CO₂ released | CO₂ dégagé, unit: kg/t, source: made-up}
      kiln: {label: Usual kiln | Four habituel, choices: kiln-types, source: made-up}
    file: clays.csv
  firing:
    keys: {clay: clays, kiln: kiln-types}
    columns:
      dust: {label: TSP factor | Facteur des TSP, unit: g/t, source: made-up}
    lines: |
      clay,kiln,dust
      red,tunnel,100
      red,clamp,400
      white,tunnel,50
      white,clamp,NE
      blue,tunnel,80
      blue,clamp,
  kiln-gases:
    keys: {kiln: kiln-types}
    columns:
      n2o: {label: N₂O factor | Facteur du N₂O, unit: g/t, source: made-up}
      low: {label: Low | Bas, unit: g/t, source: made-up}
      high: {label: High | Haut, unit: g/t, source: made-up}
    lines: |
      kiln,n2o,low,high
      tunnel,20,10,30
      clamp,50,40,60
more-tables:
  gwp:
    keys: {set: gwp-sets, substance: substances}
    columns:
      value: {label: Global warming potential | Pouvoir de réchauffement global, source: gwp}
    lines: |
      set,substance,value
      SAR,N2O,310
      AR4,N2O,298
      AR5,N2O,265
      AR6,N2O,273
sets:
  brickworks:
    title: Brickworks | Briqueteries
    worksheets: [kilns, clay-measured]
always: [probe]
