# A one-way slab on two walls, under wheels.
rcspec: 1
design: {code: aci318-99-wsd}
materials:
  concrete: {strength: 4000 psi}
  steel: {grade: 60}
  soil: {bearing: 3000 psf, weight: 120 pcf, friction_angle: 32 deg, friction: 0.45, passive: 250 pcf,
         subgrade: 120 pci}
grid: {x: {A: 0 ft, B: 12 ft}, y: {1: 0 ft, 2: 14 ft}}
slabs:
  FLOOR: {level: 8 ft, from: A1, to: B2, thickness: 8 in,
          loads: [{live: 50 psf}, {live: 2000 lb, at: anywhere, count: 2, spacing: 6 ft}]}
walls:
  WEST: {from: A1, to: A2, base: 0 ft, top: 8 ft, thickness: 8 in,
         openings: [{at: 4 ft, width: 6 ft, height: 4 ft, sill: 2 ft}]}
  EAST: {from: B1, to: B2, base: 0 ft, top: 8 ft, thickness: 8 in}
footings:
  STRIP: {under: [WEST, EAST], width: 24 in, thickness: 10 in}
