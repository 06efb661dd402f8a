# A slab on grade under a wheel.
rcspec: 1
design: {code: aci318-99-wsd}
materials:
  concrete: {strength: 4000 psi}
  steel: {grade: 60}
  soil: {bearing: 3000 psf, weight: 120 pcf, friction_angle: 32 deg, friction: 0.45, passive: 250 pcf,
         subgrade: 120 pci, frost_depth: 30 in}
slabs:
  APRON: {level: 0 ft, from: [0 ft, 0 ft], to: [12 ft, 20 ft], thickness: 6 in, on_grade: true,
          loads: [{live: 2000 lb, at: anywhere}]}
