# What an explanation says, as `name: English | Français`.
origin-entered: entered | saisi
origin-default: default | par défaut
origin-linked: linked | report
origin-computed: computed | calculé
origin-estimated: estimated | estimé
origin-empty: empty | vide
cited: "source: {title} ({grade}) | source : {title} ({grade})"
own-source: "source: {source} | source : {source}"
note: "note: {note} | remarque : {note}"
error: "error: {error} | erreur : {error}"
as-above: as above | voir plus haut
blocked: >-
  its worksheet has figures that could not be placed; see `worksheets check` |
  sa feuille de calcul porte des chiffres qui n’ont pas pu être placés ; voir `worksheets check`
national-factor: >-
  national factor, in place of the default value, {value} | facteur national, à la place de la valeur par défaut, {value}
replaces-default: in place of the default value, {value} | à la place de la valeur par défaut, {value}
replaces-linked: in place of the linked value, {value} | à la place de la valeur reportée, {value}
replaces-computed: in place of the computed value, {value} | à la place de la valeur calculée, {value}
replaces-entered: in place of the entered value, {value} | à la place de la valeur saisie, {value}
since-true: since {test} is true | car la condition {test} est vraie
since-false: since {test} is false | car la condition {test} est fausse
since-in-error: since {test} is in error | car la condition {test} est en erreur
fallback: >-
  the table has no line {asked}, and falls back to {taken} | le tableau n’a pas de ligne {asked} ; la ligne {taken} en tient lieu
long-sum: the sum of {count} cells | la somme de {count} cellules
