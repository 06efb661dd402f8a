# An L-shaped house on a slope that falls to the south: a walk-out basement with stepped footings,
# a concrete main floor with a bay and a stair, and pitched timber roofs.
rcspec: 1
project: {name: Walk-out house}
design:
  also: aci318-19
  standard: asce7-22
  wind: {speed: 115 mph, exposure: C}
  snow: {ground: 43 psf, winter_wind: 0.45}
  earthquake: {SDS: 0.25, SD1: 0.10, S1: 0.07, SS: 0.3, site_class: D, system: ordinary-walls}
materials:
  concrete: {strength: 4000 psi}
  steel: {grade: 60}
  soil: {bearing: 3000 psf, weight: 120 pcf, friction_angle: 32 deg, friction: 0.45, passive: 250 pcf,
         subgrade: 100 pci, frost_depth: 36 in, ground: lower}
grid:
  x: {A: 0 ft, R: 10 ft, B: 20 ft, C: 40 ft}
  y: {1: 0 ft, 2: 13 ft, 3: 26 ft, 4: 40 ft}
levels: {frost: -12 ft, lower: -9 ft, main: 0 ft, plate: 9 ft}

loads:
  roof: [{name: trusses and shingles, dead: 15 psf}]
  living: [{name: tile and partitions, dead: 30 psf}, {name: rooms, live: 40 psf}]

decks:
  ROOF: {level: {1: plate, 2: plate + 6.5 ft, 3: plate}, from: [A, 1 - 3 ft], to: C3, direction: y, loads: roof}
  WING-ROOF: {level: {A: plate, R: plate + 5 ft, B: plate}, from: A3, to: B4, direction: x, loads: roof}

slabs:
  FLOOR:
    level: main
    outline: [A1, [25.5 ft, 1], [28.25 ft, -2.75 ft], [33.75 ft, -2.75 ft], [36.5 ft, 1], C1, C3, B3, B4, A4]
    thickness: 8 in
    openings: [{from: [A + 4 in, 15 ft], to: [A + 46 in, 26 ft]}]
    loads: living
  GROUND: {level: lower + 4 in, outline: [A1, C1, C3, B3, B4, A4], thickness: 5 in, on_grade: true,
           loads: [{live: 40 psf}]}

stairs:
  STAIR: {from: [A + 25 in, 13.5 ft], to: [A + 25 in, 26 ft], base: lower + 4 in, top: main, width: 40 in,
          thickness: 7 in, risers: 14, loads: [{live: 40 psf}]}

beams:
  HEADER: {level: main, from: A3, to: B3, width: 12 in, depth: 22 in}
  GIRDER-TRUSS: {level: plate, from: A3, to: B3, material: timber, weight: 30 plf}

columns:
  POST: {at: B2, base: lower, top: main, size: 14 in x 14 in}

walls:
  L-SOUTH:
    from: A1
    to: C1
    base: frost
    top: main
    thickness: 8 in
    openings:
      - {at: 6 ft, width: 6 ft, height: 80 in, sill: 40 in}
      - {at: 18 ft, width: 5 ft, height: 4 ft, sill: 6 ft}
  L-WEST: {from: A1, to: A4, base: frost, top: main, thickness: 10 in,
           steps: [{at: 4 ft, drop: -18 in}, {at: 12 ft, drop: -18 in}],
           retains: {height: [3 ft, 11 ft], side: -x}}
  L-EAST: {from: C1, to: C3, base: frost, top: main, thickness: 10 in,
           steps: [{at: 4 ft, drop: -18 in}, {at: 12 ft, drop: -18 in}],
           retains: {height: [3 ft, 9 ft], side: +x}}
  L-BACK: {from: B3, to: C3, base: lower, top: main, thickness: 10 in, retains: {height: 6 ft, side: +y}}
  L-WING: {from: B3, to: B4, base: lower, top: main, thickness: 10 in, retains: {height: [6 ft, 8 ft], side: +x}}
  L-NORTH: {from: A4, to: B4, base: lower, top: main, thickness: 10 in, retains: {height: 8 ft, side: +y}}

  SOUTH:
    from: A1
    to: C1
    base: main
    top: plate
    thickness: 6 in
    openings:
      - {at: 5 ft, width: 8 ft, height: 5 ft, sill: 2 ft}
      - {at: 27 ft, width: 8 ft, height: 7 ft, sill: 0 ft}   # into the bay
  BAY-WEST: {from: [26 ft, 1], to: [28.5 ft, -2.5 ft], base: main, top: main + 30 in, thickness: 6 in}
  BAY: {from: [28.5 ft, -2.5 ft], to: [33.5 ft, -2.5 ft], base: main, top: main + 30 in, thickness: 6 in}
  BAY-EAST: {from: [33.5 ft, -2.5 ft], to: [36 ft, 1], base: main, top: main + 30 in, thickness: 6 in}
  WEST: {from: A1, to: A3, base: main, top: ROOF, thickness: 8 in}
  EAST: {from: C1, to: C3, base: main, top: ROOF, thickness: 8 in,
         openings: [{at: 10 ft, width: 5 ft, height: 4 ft, sill: 3 ft}]}
  BACK: {from: B3, to: C3, base: main, top: plate, thickness: 6 in,
         openings: [{at: 4 ft, width: 3 ft, height: 80 in, sill: 0 ft}]}
  WING-WEST: {from: A3, to: A4, base: main, top: plate, thickness: 6 in}
  WING-EAST: {from: B3, to: B4, base: main, top: plate, thickness: 6 in}
  NORTH: {from: A4, to: B4, base: main, top: WING-ROOF, thickness: 6 in,
          openings: [{at: 7 ft, width: 6 ft, height: 4 ft, sill: 3 ft}]}

footings:
  STRIP: {under: [L-WEST, L-EAST, L-BACK, L-WING, L-NORTH], width: 30 in, thickness: 12 in}
  FROST-STRIP: {under: L-SOUTH, width: 30 in, thickness: 12 in, soil_above: 3 ft}
  PAD: {under: POST, size: 6 ft x 6 ft, thickness: 16 in}
