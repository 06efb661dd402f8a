# One bay of a frame with a balcony and infill. Two pads lie off centre, and are strapped.
rcspec: 1
design: {code: aci318-14}
materials:
  concrete: {strength: 4000 psi}
  steel: {grade: 60}
  soil: {bearing: 3000 psf, weight: 120 pcf, friction_angle: 32 deg, friction: 0.45, passive: 250 pcf,
         subgrade: 120 pci, frost_depth: 30 in}
grid: {x: {A: 0 ft, B: 12 ft}, y: {1: 0 ft, 2: 10 ft}}
levels: {footing: -3 ft, first: 8 ft}
slabs:
  FLOOR: {level: first, from: A1, to: [B + 2 ft, 2 + 2 ft], thickness: 5 in, loads: [{dead: 45 psf}, {live: 40 psf}]}
  BALCONY: {level: first - 2 in, from: [5 ft, 1 - 4 ft], to: B1, thickness: 5 in, loads: [{live: 60 psf}]}
beams:
  F-1: &beam {level: first, from: A1, to: B1, width: 12 in, depth: 18 in}
  F-2: {<<: *beam, from: A2, to: B2}
  F-A: {<<: *beam, to: A2}
  F-B: {<<: *beam, from: B1, to: B2}
  STRAP-1: {level: footing, from: A1, to: B1, width: 16 in, depth: 20 in}
  STRAP-2: {level: footing, from: A2, to: B2, width: 16 in, depth: 20 in}
columns:
  C-A1: &column {at: A1, base: footing, top: first, size: 14 in x 14 in}
  C-A2: {<<: *column, at: A2}
  C-B1: {<<: *column, at: B1}
  C-B2: {<<: *column, at: B2}
walls:
  BLOCK: {from: A2, to: B2, base: first, top: first + 4 ft, thickness: 6 in, material: masonry, weight: 60 psf, infill: true}
footings:
  EDGE: {under: [C-A1, C-A2], size: 3 ft x 4 ft, offset: [11 in, 0 ft], thickness: 20 in, soil_above: 3 ft}
  PADS: {under: [C-B1, C-B2], size: 4 ft x 4 ft, thickness: 20 in, soil_above: 3 ft}
