worksheet: foliage
number: Vegetation 3 | Végétation 3
module: Natural sources | Sources naturelles
title: Foliage of deciduous trees by month | Feuillage des arbres caducs par mois
stub: Month | Mois
about: >-
  The share of full foliage that deciduous trees carry. Evergreens have 1 all year. The default is an assumed season
  for a northern temperate climate: replace it with national observations. |
  Part du feuillage complet que portent les essences à feuilles caduques ; elle vaut 1 toute l’année pour les persistants. Les valeurs
  par défaut suivent une saison supposée, pour un climat tempéré de l’hémisphère nord : remplacez-la par des observations nationales.
departures:
  - The source has monthly biomass factors by type of species, and does not print them. Here all deciduous trees share one season.
sources:
  season:
    title: "Assumed leaf season: full from May to September, half in April and October | Saison supposée : feuillage complet de mai à septembre, à moitié en avril et en octobre"
    grade: unconfirmed
sheets: [{tab: Foliage | Feuillage}]
rows: [{from: months}]
columns:
  A:
    label: Share of full foliage | Facteur mensuel de biomasse
    aliases: [Part du feuillage complet]
    type: fraction
    source: season
    rows:
      january, february, march, november, december: 0
      april, october: 0.5
      may, june, july, august, september: 1
