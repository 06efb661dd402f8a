# Timber roofs on concrete walls: a gable with eaves, which sheds its snow onto a lean-to.
rcspec: 1
design:
  standard: asce7-22
  wind: {speed: 130 mph, exposure: C}
  snow: {ground: 50 psf, winter_wind: 0.45}
  earthquake: {SDS: 0.4, SD1: 0.15, system: ordinary-walls}
materials:
  concrete: {strength: 4000 psi}
  steel: {grade: 60}
  soil: {bearing: 3000 psf, weight: 120 pcf, friction: 0.4}
grid: {x: {Z: -2 ft, A: 0 ft, M: 5 ft, B: 10 ft, C: 16 ft}, y: {1: 0 ft, 2: 8 ft}}
levels: {ground: 0 ft, low: 7 ft, plate: 10 ft}
decks:
  ROOF:
    level: {Z: plate - 10 in, M: plate + 25 in, B: plate}
    from: Z1
    to: B2
    direction: x
    loads: [{dead: 15 psf}]
  LEAN: {level: low, from: B1, to: C2, direction: x, loads: [{dead: 15 psf}]}
walls:
  W: &wall {from: A1, to: A2, base: ground, top: plate, thickness: 8 in}
  M: {<<: *wall, from: B1, to: B2}
  E: {<<: *wall, from: C1, to: C2, top: low}
  S: {<<: *wall, to: B1, top: ROOF, openings: [{at: 2 ft, width: 3 ft, height: 7 ft, sill: 0 ft}]}
  N: {<<: *wall, from: A2, to: B2, top: ROOF}
  K: {<<: *wall, from: B2, to: C2, top: low}
footings:
  F: {under: [W, M, E, S, N, K], width: 24 in, thickness: 12 in}
