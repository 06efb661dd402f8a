# A sloping roof, with soil that varies along a wall.
rcspec: 1
design: {code: aci318-14, phases: [3]}
materials:
  concrete: {strength: 4000 psi}
  steel: {grade: 60}
  soil: {bearing: 3000 psf, weight: 120 pcf, friction_angle: 32 deg, friction: 0.45, passive: 250 pcf,
         subgrade: 120 pci}
grid: {x: {A: 0 ft, B: 10 ft}, y: {1: 0 ft, 2: 14 ft}}
levels: {floor: 0 ft, back: 7 ft, front: 9 ft}
slabs:
  ROOF: {level: {1: front, 2: back}, from: [A, 1 - 3 ft], to: B2, thickness: 8 in, pour: 3,
         loads: [{dead: 120 pcf, depth: 18 in}, {snow: 40 psf}]}
walls:
  WEST: {from: A1, to: A2, base: floor, top: ROOF, thickness: 10 in, pour: 2, retains: {height: [2 ft, 7 ft], side: -x}}
  EAST: {from: B1, to: B2, base: floor, top: ROOF, thickness: 10 in, pour: 2}
  NORTH: {from: A2, to: B2, base: floor, top: back, thickness: 10 in, pour: 2,
          retains: {height: 7 ft, side: +y, surcharge: 220 psf}}
  SOUTH: {from: A1, to: B1, base: floor, top: front, thickness: 8 in, pour: 2,
          openings: [{at: 2 ft, width: 6 ft, height: 5 ft, sill: 2 ft}]}
footings:
  STRIP: {under: [WEST, EAST, NORTH, SOUTH], width: 42 in, thickness: 12 in, pour: 1}
tanks:
  CISTERN: {diameter: 8 ft, depth: 6 ft, thickness: 8 in, base: fixed, pour: 4}
