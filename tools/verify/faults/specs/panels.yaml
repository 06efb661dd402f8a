# Two-way panels on walls and a beam, with a balcony, a hole and a stove.
rcspec: 1
design: {code: aci318-14}
materials:
  concrete: {strength: 4000 psi}
  steel: {grade: 60}
  soil: {bearing: 3000 psf, weight: 120 pcf, friction_angle: 32 deg, friction: 0.45, passive: 250 pcf,
         subgrade: 120 pci}
grid: {x: {A: 0 ft, B: 14 ft}, y: {1: 0 ft, 2: 12 ft, 3: 21 ft}}
slabs:
  FLOOR:
    level: 8 ft
    from: [A, -4 ft]
    to: B3
    thickness: 6 in
    corner_bars: "#4 @ 10 in"
    top: "#3 @ 12 in"
    openings: [{from: [2 ft, 15 ft], to: [5 ft, 18 ft]}]
    loads:
      - {dead: 200 psf}
      - {live: 40 psf}
      - {dead: 30 plf, from: [A, -4 ft], to: [B, -4 ft]}
      - {dead: 2500 lb, at: [5 ft, 7 ft]}
beams:
  GIRDER: {level: 8 ft, from: A2, to: B2, width: 12 in, depth: 22 in}
walls:
  SOUTH: &wall {from: A1, to: B1, base: 0 ft, top: 8 ft, thickness: 8 in}
  NORTH: {<<: *wall, from: A3, to: B3}
  WEST: {<<: *wall, to: A3}
  EAST: {<<: *wall, from: B1, to: B3}
footings:
  STRIP: {under: [SOUTH, NORTH, WEST, EAST], width: 24 in, thickness: 10 in}
