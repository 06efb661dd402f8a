# Crossing beams and a column on a mat, against a bank, cast in three pours.
rcspec: 1
design: {code: aci318-99-wsd}
materials:
  concrete: {strength: 4000 psi}
  steel: {grade: 60}
  soil: {bearing: 3000 psf, weight: 120 pcf, friction_angle: 32 deg, friction: 0.45, passive: 250 pcf,
         subgrade: 120 pci, frost_depth: 30 in}
grid: {x: {A: 0 ft, B: 9 ft, C: 16 ft}, y: {1: 0 ft, 2: 8 ft, 3: 14 ft}}
mats:
  MAT: {level: 0 ft, from: A1, to: C3, projection: 12 in, thickness: 12 in, loads: [{live: 40 psf}], pour: 1}
walls:
  SOUTH: &wall {from: A1, to: C1, base: 0 ft, top: 8 ft, thickness: 8 in, pour: 2}
  NORTH: {<<: *wall, from: A3, to: C3, retains: {height: 7 ft, side: +y, surcharge: 100 psf}}
  WEST: {<<: *wall, to: A3, openings: [{at: 2 ft, width: 3 ft, height: 80 in, sill: 0 ft}]}
  EAST: {<<: *wall, from: C1, to: C3}
columns:
  POST: {at: B2, base: 0 ft, top: 8 ft, diameter: 14 in, pour: 2}
beams:
  GIRDER: {level: 8 ft, from: A2, to: C2, width: 12 in, depth: 18 in, bottom: 3-#4, top: 3-#4, pour: 3}
  TRIMMER: {level: 8 ft, from: [4 ft, 2], to: [4 ft, 3], width: 10 in, depth: 14 in, pour: 3,
            loads: [{live: 800 lb, at: 1.5 ft}]}
slabs:
  ROOF: {level: 8 ft, from: A1, to: C3, thickness: 6 in, pour: 3, loads: [{dead: 125 psf}, {snow: 50 psf}],
         openings: [{from: [6 in, 9 ft], to: [3.5 ft, 13 ft]}]}
