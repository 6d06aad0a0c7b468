# Worked cases with made-up inputs. Each expected value is the arithmetic that gives it.
reference, in kilotonnes:
  inputs: reference gas-diesel-oil unit=kt; B=500; C=100; D=20; E=-5
  expect:
    reference/gas-diesel-oil/F: 500 - 100 - 20 + 5
    reference/total/P: 385 * 43.33 * 20.2 / 1000 * 0.99 * 44 / 12
    bunkers/total/L: 20 * 43.33 * 20.2 / 1000 * 0.99 * 44 / 12
reference, an exported fuel, and biomass outside the total:
  inputs: |
    reference gasoline unit=ktoe; C=10
    reference solid-biomass unit=PJ; A=2; N=0.9
  expect:
    reference/total/P: -10 * 41.868 * 18.9 / 1000 * 0.99 * 44 / 12
    reference/total-biomass/P: 2000 * 29.9 / 1000 * 0.9 * 44 / 12
stored carbon and bunkers of lubricants:
  inputs: |
    reference lubricants unit=kt; B=30; D=4
    stored-carbon lubricants production=10
  expect:
    reference/lubricants/L: (30 - 4 + 10) * 40.19 * 20 / 1000 * 0.5
    bunkers/lubricants/L: 4 * 40.19 * 20 / 1000 * (1 - 0.5) * 0.99 * 44 / 12
coal oils and tars, and a fuel that the expert picks:
  inputs: |
    reference coking-coal unit=kt; B=1000; G=29
    reference petroleum-coke unit=TJ; B=400
    stored-carbon other-1 fuel=Petroleum coke; A=100; G=0.9
  expect:
    reference/coking-coal/L: 1000 * 0.06 * 28 * 25.8 / 1000 * 0.75
    reference/petroleum-coke/L: 100 * 27.5 / 1000 * 0.9
a typed link wins:
  inputs: |
    reference naphtha unit=TJ; B=1000; L=3
    stored-carbon naphtha A=500
  expect:
    reference/naphtha/M: 1000 * 20 / 1000 - 3
methane, for a gas importer:
  inputs: |
    cover region value=rest-of-world
    oil-gas-ch4 gas-network-produced A=10
    oil-gas-ch4 gas-network-consumed A=100
  expect:
    oil-gas-ch4/total/low: 100 * 118000 / 1e6
    oil-gas-ch4/total/high: 10 * 288000 / 1e6
    oil-gas-ch4/total/D: (11.8 + 2.88) / 2
refining, where Tier 2 counts:
  inputs: |
    refining throughput A=1000
    cracking throughput A=200
    sulphur-recovery so2 A=3000
    oil-storage fixed-roof A=100
  expect:
    refining/so2/E: 1000 * 0.93 / 1000
    summary/SO2/tonnes: 200 * 1.5 + 3000 * 139 / 1000
    summary/NMVOC/tonnes: 200 * 0.6 + 100 * 4.9
refining, where Tier 1 alone is filled:
  inputs: refining throughput A=1000
  expect:
    summary/CO/tonnes: 1000 * 0.09
reference approach of 2006:
  inputs: |
    reference-2006 naphtha unit=kt; B=100; non-energy=80
    reference-2006 peat unit=TJ; A=50
    sectoral liquid A=64
  expect:
    reference-2006/total/P: (20 * 44.5 * 20 + 50 * 28.9) / 1000 * 44 / 12
    sectoral/liquid/D: (20 * 44.5 * 20 / 1000 * 44 / 12 / 64 - 1) * 100
lightning:
  inputs: lightning 1 name=A; A=400000
  expect:
    lightning/total/D: 400000 * 2.75 * 0.2 / 1000
volcanoes:
  inputs: |
    volcanoes 1 name=A; type=arc; A=3; days=10; E=50
    volcanoes 2 name=B; type=non-arc; A=1
    volcanoes 3 name=C; type=non-arc; so2=7
  expect:
    volcanoes/1/so2: 10 ** (-0.25 + 0.76 * 3)
    volcanoes/total/D: 10 ** 2.03 * 1.5 + (10 * 10 ** 0.51 + 7) * 4.125
    volcanoes/total/F: 50 * 10
biogenic VOC, by species, month and department:
  inputs: |
    weather 1 station=S; month=April; F=100; G=200
    weather 2 station=S; month=July; F=300; G=400
    biogenic-voc 1 department=01; station=S; species=pinus-sylvestris; A=1000
    biogenic-voc 2 department=02; station=s; species=oak; use=natural; A=500; B=320; C=60; D=0; E=0.2; F=1.5
  expect:
    biogenic-voc/1/N: 1000 * 1e4 * 700 * (1.5 + 1.5) * 600 / 1e12
    biogenic-species/oak/B: 500 * 1e4 * 320 * 60 * (0.5 * 100 + 300) / 1e12
    biogenic-months/april/A: (1e7 * 700 * 3 * 200 + 5e6 * 320 * 0.5 * (60 * 100 + 1.7 * 200)) / 1e12
    biogenic-departments/2/F: 1e4 * 320 * (60 * 350 + 1.7 * 500) / 1e9
    biogenic-voc/total-natural/M: 5e6 * 320 * 1.5 * 500 / 1e12
food:
  inputs: |
    food sugar A=1000000
    food cereals harvest=2000000
    food red-wine A=100000
    food smoked-meat-fish A=5000
  expect:
    food/total/C: (1e6 * 103 + 1e5 * (65 + 80) / 2 + 5000 * 300) / 1e6
    food/total/G: (1e6 * 600 * 0.86 + 2e6 * 0.78 * 61 + 5000 * 1000) / 1e6
    summary/PCDD/F/tonnes: 5000 * 6e-12
sugar lime:
  inputs: sugar-lime 1 name=A; beet=1000000; ratio=0.03
  expect:
    sugar-lime/total/E: 30000 * 0.43971 * 0.98
    summary/CO2/tonnes: 30000 * 0.43971 * 0.02
no capture and no recovery:
  inputs: |
    sugar-lime 1 name=A; A=1000; D=NO
    refrigeration 1 sector=industrial; fluid=ammonia; E=10; F=0.8; G=NO
  expect:
    sugar-lime/total/F: 1000 * 0.43971
    summary/NH3/tonnes: 10 * 0.8
pulp, between 2001 and 2018:
  inputs: |
    cover year value=2010
    pulp kraft A=100000
    pulp sulphite A=50000
  expect:
    pulp/total/C: (1e5 * 2 + 5e4 * 0.2) / 1000
    pulp/total/E: 1e5 * (2 + (0.58 - 2) * 9 / 17) / 1000
pulp, after 2018:
  inputs: |
    cover year value=2024
    pulp kraft A=100000
  expect:
    pulp/total/E: 1e5 * 0.58 / 1000
paper carbonates:
  inputs: |
    paper-carbonates 1 name=A; carbonate=NaHCO3; paper=200000; ratio=0.001
    paper-carbonates 2 name=B; carbonate=CaCO3; A=1000; C=400
  expect:
    paper-carbonates/total/C: 200 * 0.5239 + 400
    paper-carbonates/2/D: 400 / 1000
wood panels:
  inputs: |
    wood-panels 1 name=A; type=OSB; A=100000; B=0.5; D=0.2
    wood-panels 2 name=B; type=MDF; A=50000; C=12; E=8
  expect:
    wood-panels/total/C: 1e5 * 0.5 / 1000 + 12
    wood-panels/total/F: (20 + 8) * 0.40
    wood-panels/total/G: (20 + 8) * 0.16
sawmills:
  inputs: sawmills 1 species=Quercus; A=100000
  expect:
    sawmills/total/E: 1e5 * 0.58 * 1 / 1000
    sawmills/total/G: 58 * 0.16
batteries, before 2004:
  inputs: |
    cover year value=1995
    batteries 1 name=A; A=10000; pb=300; pb-2004=10; tsp-2004=25
  expect:
    batteries/1/I: 25 * (300 / 10000 * 1000) / 10
    batteries/total/G: 750 * 0.4 * 0.023
refrigeration:
  inputs: |
    refrigeration 1 sector=industrial; fluid=ammonia; A=1000; B=0.1; C=50; D=0.02; E=40; F=0.8; G=0.75
    refrigeration 2 sector=domestic; fluid=isobutane; A=200; B=0.005
  expect:
    summary/NH3/tonnes: 50 * 0.02 + 1000 * 0.1 + 40 * 0.8 * (1 - 0.75)
    refrigeration/total-nh3/J: 109 / 1000 * 1000
    summary/NMVOC/tonnes: 200 * 0.005
lightning, counted in arcs:
  inputs: |
    lightning 1 name=A; A=600000; counted=arcs; arcs=2.4
    lightning 2 name=B; A=1000; counted=flashes
  expect:
    lightning/total/D: (600000 / 2.4 + 1000) * 2.75 * 0.2 / 1000
biogenic VOC, by month and compound:
  inputs: |
    weather 1 station=S; month=April; F=100; G=200
    weather 2 station=S; month=July; F=300; G=400
    weather 3 station=T; month=April; F=10; G=20
    biogenic-voc 1 department=01; station=S; species=picea-abies; A=1000
    biogenic-voc 2 department=01; station=S; species=oak; A=500
    biogenic-voc 3 department=02; station=T; species=quercus-ilex; A=200
  expect:
    biogenic-months/april/B: (1e7 * 1600 * 1 * 100 + 5e6 * 320 * 0.5 * 60 * 100) / 1e12
    biogenic-months/april/C: (1e7 * 1600 * 1.5 * (100 + 200) + 5e6 * 320 * 0.5 * 0.2 * 200 + 2e6 * 500 * 20 * 10) / 1e12
    biogenic-months/april/D: ((1e7 * 1600 + 5e6 * 320 * 0.5) * 200 + 2e6 * 500 * 20) * 1.5 / 1e12
    biogenic-months/july/B: (1e7 * 1600 * 1 + 5e6 * 320 * 60) * 300 / 1e12
biogenic VOC, of the broad classes:
  inputs: |
    weather 1 station=S; month=July; F=300; G=400
    biogenic-voc 1 department=01; station=S; species=other-broadleaves; A=1000
    biogenic-voc 2 department=01; station=S; species=conifers; A=500
  expect:
    biogenic-voc/1/N: 1e7 * 320 * (0.2 + 1.5) * 400 / 1e12
    biogenic-voc/2/N: 5e6 * 700 * (1.5 + 1.5) * 400 / 1e12
cider and liqueurs:
  inputs: |
    food cider A=200000; B=30
    food liqueurs A=5000; B=400
  expect:
    food/total/C: (200000 * 30 + 5000 * 400) / 1e6
wine by region, for one colour only:
  inputs: |
    wine 1 region=N; quality=AOP; colour=red; A=100000; B=80
    wine 2 region=S; quality=IGP; colour=red; A=300000; B=66
    food white-wine A=50000
  expect:
    food/red-wine/A: 100000 + 300000
    summary/NMVOC/tonnes: (100000 * 80 + 300000 * 66 + 50000 * 40) / 1e6
paper, with carbon from biomass:
  inputs: |
    paper-carbonates 1 name=A; carbonate=na2co3; A=1000; E=0.25
    paper-carbonates 2 name=B; C=400; E=0.1
    paper-carbonates 3 name=C; carbonate=caco3; A=100
  expect:
    paper-carbonates/total/F: 1000 * 0.41492 * 0.25 + 400 * 0.1
    summary/CO2/tonnes: 1000 * 0.41492 * 0.75 + 400 * 0.9 + 100 * 0.43971
wood panels, at the mean of the sites that give production and emissions:
  inputs: |
    wood-panels 1 name=A; type=OSB; A=100000; declared-nmvoc=50; declared-tsp=10
    wood-panels 2 name=B; type=OSB; A=300000; C=70
    wood-panels 3 name=C; type=OSB; A=200000
    wood-panels 4 name=D; type=OSB; declared-nmvoc=9
    wood-panels 5 name=E; type=MDF; A=50000; declared-nmvoc=40; E=8
    wood-panels 6 name=F; type=OSB; A=10000; B=0.5; D=0.2
  expect:
    wood-panels/3/B: (50 + 70) / (100000 + 300000) * 1000
    wood-panels/total/C: 50 + 70 + 200000 * 0.3 / 1000 + 9 + 40 + 10000 * 0.5 / 1000
    wood-panels/total/E: 10 + (300000 + 200000) * 10 / 100000 + 8 + 10000 * 0.2 / 1000

sectoral approach:
  inputs: |
    combustion 1 category=1.A.2.c; fuel=natural-gas; unit=ktoe; A=10
    combustion 2 category=1.A.3.b; fuel=gasoline; unit=kt; A=100
    combustion 3 category=1.A.4.c; fuel=gas-diesel-oil; technology=off-road-agriculture; unit=t; A=5000
    combustion 4 category=1.A.4.b; fuel=wood; unit=kt; A=50
  expect:
    combustion/total/E: (10 * 41.868 * 56100 + 100 * 44.3 * 69300 + 5 * 43 * 74100) / 10**6
    combustion/total/G: (10 * 41.868 * 1 + 100 * 44.3 * 33 + 5 * 43 * 4.15 + 50 * 15.6 * 300) / 10**6
    combustion/total-1.A.4/I: (5 * 43 * 28.6 + 50 * 15.6 * 4) / 10**6
    combustion/total-biomass/E: 50 * 15.6 * 112000 / 10**6
    sectoral/liquid/A: (100 * 44.3 * 69300 + 5 * 43 * 74100) / 10**6
