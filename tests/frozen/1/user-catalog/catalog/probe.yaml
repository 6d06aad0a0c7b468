worksheet: probe
title: Functions and operators | Fonctions et opérateurs
rows:
  - {id: small, label: Small | Petit}
  - {id: equal, label: Equal | Égal}
  - {id: large, label: Large | Grand}
columns:
  X: {label: X, type: number, role: setting}
  Y: {label: Y, role: factor, default: 4, source: agreed}
  A: {label: Sum, formula: X + Y}
  B: {label: Signs, formula: -X ^ 2 + +Y, empirical: true}
  C: {label: Growth, formula: EXP(X / Y)}
  D: {label: Logarithm, formula: LN(X)}
  E: {label: Root, formula: SQRT(X)}
  F: {label: Distance, formula: ABS(X - Y)}
  G: {label: Mean, formula: "AVERAGE(X, Y)"}
  H: {label: Line, formula: "INTERPOLATE(X, 2, 10, 6, 30)"}
  I: {label: Ratio, formula: 'X / this["large"].X'}
  J: {label: Share, formula: X / SUM(probe.X)}
  K: {label: Order, formula: "IF(X < Y, 1, IF(X > Y, 3, 2))"}
  L: {label: Both, formula: "IF(AND(X <= Y, X >= Y), 1, 0)"}
  M: {label: Either, formula: 'IF(OR(X = 1, NOT(X <> Y)), 1, KEY("NA"))'}
  N: {label: Above, formula: "IF(AND(ISNUMBER(X), X > Y), X)"}
