# The region of worksheet 1-7 that each country belongs to, for the check on the cover.
sources:
  ipcc1996-regions: {title: "Revised 1996 IPCC Guidelines, Workbook, section 1.6, regional definitions | Lignes directrices 1996 du GIEC, Manuel simplifié, section 1.6, définitions régionales", grade: checked}

choices:
  countries: {file: countries.csv}

tables:
  country-regions:
    file: countries.csv
    keys: {id: countries}
    columns:
      region: {label: Region | Région, choices: regions, source: ipcc1996-regions}
