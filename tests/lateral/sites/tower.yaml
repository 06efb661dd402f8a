# Two concrete floors on a mat, with earth on one side, a parapet and a wall that stops short.
rcspec: 1
design:
  standard: asce7-16
  wind: {speed: 150 mph, exposure: D}
  snow: {ground: 45 psf}
  earthquake: {SDS: 1.1, SD1: 0.6, S1: 0.8, system: special-walls}
materials:
  concrete: {strength: 4000 psi}
  steel: {grade: 60}
  soil: {bearing: 4000 psf, weight: 120 pcf, lateral: 45 pcf, friction: 0.5, passive: 200 pcf}
grid: {x: {A: 0 ft, M: 5 ft, B: 15 ft}, y: {1: 0 ft, 2: 6 ft}}
levels: {ground: 0 ft, first: 8 ft, roof: 16 ft}
slabs:
  ROOF: {level: roof, from: A1, to: B2, thickness: 6 in, loads: [{dead: 20 psf}]}
  FLOOR: {level: first, from: A1, to: B2, thickness: 8 in}
walls:
  N: {from: A2, to: B2, base: ground, top: roof + 3 ft, thickness: 8 in, retains: {height: 7 ft, side: +y}}
  S: &wall {from: A1, to: M1, base: ground, top: roof, thickness: 8 in}
  W: {<<: *wall, to: A2}
  E: {<<: *wall, from: B1, to: B2, openings: [{at: 2 ft, width: 2 ft, height: 4 ft, sill: 2 ft}]}
  M: {<<: *wall, from: M1, to: M2, base: first}
mats:
  MAT: {level: ground, from: A1, to: B2, projection: 1 ft, thickness: 14 in}
