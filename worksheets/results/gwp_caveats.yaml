# Where a warming potential does not suit all the emissions that it is applied to.
# A caveat is given when a row emits `substance` and has `rows` as a tag, as a choice, or as a choice's parent.
- set: AR6
  substance: CH4
  rows: biomass
  say: >-
    AR6’s 29.8 is for fossil methane. Some of the methane here is from biomass and is counted at 29.8 too, although AR6 gives 27.0 for non-fossil methane. |
    La valeur de 29,8 du rapport AR6 est celle du méthane fossile. Une partie du méthane provient ici de la biomasse et compte aussi pour 29,8, alors que ce rapport retient 27,0 pour le méthane non fossile.
