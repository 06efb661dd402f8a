# A slab with an inner corner and a skew wall, a garden wall, and loads by another country's code.
rcspec: 1
design:
  wind: {pressure: 30 psf}
  earthquake: {coefficient: 0.2, system: ordinary-walls}
materials:
  concrete: {strength: 4000 psi}
  steel: {grade: 60}
  soil: {bearing: 3000 psf, weight: 120 pcf, friction: 0.4}
grid: {x: {A: 0 ft, B: 6 ft, C: 9 ft, D: 12 ft}, y: {1: 0 ft, 2: 5 ft, 3: 10 ft}}
levels: {ground: 0 ft, roof: 8 ft}
slabs:
  ROOF: {level: roof, outline: [A1, D1, C2, B2, B3, A3], thickness: 7 in, loads: [{dead: 60 psf}]}
walls:
  S: &wall {from: A1, to: D1, base: ground, top: roof, thickness: 8 in}
  K: {<<: *wall, from: D1, to: C2}
  N: {<<: *wall, from: A3, to: B3}
  W: {<<: *wall, from: A1, to: A3, openings: [{at: 3 ft, width: 3 ft, height: 3 ft, sill: 3 ft}]}
  G: {<<: *wall, from: [16 ft, 0 ft], to: [16 ft, 8 ft], top: 4 ft}
footings:
  F: {under: [S, K, N, W, G], width: 30 in, thickness: 12 in}
