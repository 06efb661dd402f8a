# Members that stand alone: a wall loaded in its plane, a garden wall, and a retaining wall.
rcspec: 1
design:
  code: aci318-19
  standard: asce7-22
  wind: {speed: 115 mph, exposure: C}
  earthquake: {SDS: 0.8, SD1: 0.4, system: special-walls}
materials:
  concrete: {strength: 4000 psi}
  steel: {grade: 60}
  soil: {bearing: 4000 psf, weight: 120 pcf, lateral: 35 pcf, friction: 0.5}
walls:
  SHEAR:
    length: 8 ft
    height: 14 ft
    thickness: 8 in
    in_plane: {shear: 170 kip, moment: 500 kip-ft}
    loads: [{dead: 2 klf}]
  GARDEN: {height: 5 ft, length: 20 ft, thickness: 8 in, ends: [fixed, free]}
retaining_walls:
  BANK: {height: 8 ft, stem: 12 in, base_thickness: 12 in, toe: 2 ft, heel: 4 ft}
