# An L-shaped slab on walls and a column, with a bay and a stair.
rcspec: 1
design: {code: aci318-19}
materials:
  concrete: {strength: 4000 psi}
  steel: {grade: 60}
  soil: {bearing: 3000 psf, weight: 120 pcf, friction_angle: 32 deg, friction: 0.45, passive: 250 pcf,
         subgrade: 120 pci}
grid: {x: {A: 0 ft, B: 9 ft, C: 18 ft}, y: {1: 0 ft, 2: 10 ft, 3: 16 ft}}
slabs:
  FLOOR:
    level: 8 ft
    outline: [A1, [9 ft, 1], [11 ft, -2 ft], [14 ft, -2 ft], [16 ft, 1], C1, C2, B2, B3, A3]
    thickness: 7 in
    openings: [{from: [4 in, 4 ft], to: [46 in, 12 ft]}]
    loads: [{dead: 30 psf}, {live: 40 psf}]
  GROUND: {level: 4 in, outline: [A1, C1, C2, B2, B3, A3], thickness: 5 in, on_grade: true, loads: [{live: 40 psf}]}
stairs:
  STAIR: {from: [25 in, 2 ft], to: [25 in, 12 ft], base: 4 in, top: 8 ft, width: 40 in, thickness: 6 in, risers: 12,
          loads: [{live: 40 psf}]}
columns:
  POST: {at: [9 ft, 5 ft], base: 0 ft, top: 8 ft, size: 12 in x 12 in}
walls:
  SOUTH: &wall {from: A1, to: C1, base: 0 ft, top: 8 ft, thickness: 8 in}
  NORTH: {<<: *wall, from: A3, to: B3}
  WEST: {<<: *wall, to: A3, retains: {height: 5 ft, side: -x}}
  EAST: {<<: *wall, from: C1, to: C2}
  BACK: {<<: *wall, from: B2, to: C2}
  WING: {<<: *wall, from: B2, to: B3}
  BAY: {from: [9 ft, 1], to: [11 ft, -2 ft], base: 8 ft, top: 10.5 ft, thickness: 6 in}
footings:
  STRIP: {under: [SOUTH, NORTH, WEST, EAST, BACK, WING], width: 24 in, thickness: 10 in}
  PAD: {under: POST, size: 42 in x 42 in, thickness: 12 in}
