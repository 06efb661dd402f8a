# A moment frame of two storeys on pads.
rcspec: 1
design:
  standard: asce7-22
  wind: {speed: 95 mph, exposure: B}
  earthquake: {SDS: 0.45, SD1: 0.12, system: intermediate-frames}
materials:
  concrete: {strength: 4000 psi}
  steel: {grade: 60}
  soil: {bearing: 3000 psf, weight: 120 pcf, friction: 0.4}
grid: {x: {A: 0 ft, B: 10 ft}, y: {1: 0 ft, 2: 8 ft}}
levels: {ground: 0 ft, first: 9 ft, roof: 17 ft}
slabs:
  ROOF: {level: roof, from: A1, to: B2, thickness: 7 in}
  FLOOR:
    level: first
    from: A1
    to: B2
    thickness: 6 in
    loads: [{live: 40 psf}, {dead: 2 kip, at: [2 ft, 3 ft]}]
beams:
  B1: &beam {level: first, from: A1, to: B1, width: 12 in, depth: 18 in}
  B2: {<<: *beam, from: A2, to: B2}
  B3: {<<: *beam, from: A1, to: A2}
  B4: {<<: *beam, from: B1, to: B2, depth: 14 in}
columns:
  C1: &post {at: A1, base: ground, top: roof, size: 14 in x 16 in}
  C2: {<<: *post, at: A2}
  C3: {<<: *post, at: B1}
  C4: {<<: *post, at: B2}
footings:
  F: {under: [C1, C2, C3, C4], size: 4 ft x 4 ft, thickness: 14 in}
