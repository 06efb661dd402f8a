# A pitched timber roof, and a gable that steps up a slope.
rcspec: 1
design: {code: aci318-99-wsd}
materials:
  concrete: {strength: 4000 psi}
  steel: {grade: 60}
  soil: {bearing: 3000 psf, weight: 120 pcf, friction_angle: 32 deg, friction: 0.45, passive: 250 pcf,
         subgrade: 120 pci}
grid: {x: {A: 0 ft, B: 10 ft}, y: {1: 0 ft, 2: 7 ft, 3: 14 ft}}
decks:
  ROOF: {level: {1: 8 ft, 2: 11 ft, 3: 8 ft}, from: [A, 1 - 2 ft], to: B3, direction: y, loads: [{dead: 15 psf}, {snow: 30 psf}]}
beams:
  TRUSS: {level: 8 ft, from: A1, to: B1, material: timber, weight: 30 plf}
walls:
  WEST: {from: A1, to: A3, base: 0 ft, top: ROOF, thickness: 8 in, steps: [{at: 6 ft, drop: -18 in}],
         retains: {height: [2 ft, 5 ft], side: -x}}
  EAST: {from: B1, to: B3, base: 0 ft, top: ROOF, thickness: 8 in, openings: [{at: 5 ft, width: 4 ft, height: 4 ft, sill: 3 ft}]}
  NORTH: {from: A3, to: B3, base: 0 ft, top: 8 ft, thickness: 8 in}
footings:
  STRIP: {under: [WEST, EAST, NORTH], width: 30 in, thickness: 12 in}
