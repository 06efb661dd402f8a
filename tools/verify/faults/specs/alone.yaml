# Each member is tried by itself, under each code.
rcspec: 1
design: {code: aci318-99-wsd}
materials:
  concrete: {strength: 4000 psi}
  steel: {grade: 60}
  soil: {bearing: 3000 psf, weight: 120 pcf, friction_angle: 32 deg, friction: 0.45, passive: 250 pcf,
         subgrade: 120 pci, frost_depth: 30 in}
beams:
  SIMPLE: {span: 18 ft, width: 12 in, depth: 22 in, loads: [{dead: 700 plf}, {live: 500 plf}, {dead: 3 kip, at: 5 ft}]}
  CONTINUOUS: {spans: [16 ft, 12 ft], overhangs: [0 ft, 4 ft], ends: [fixed, pinned], width: 12 in, depth: 20 in,
               flange: {width: 40 in, thickness: 5 in}, fragile: true,
               loads: [{dead: [600 plf, 1100 plf]}, {live: 600 plf}, {dead: 4 kip-ft, at: 20 ft}]}
  ROLLED-OVER: {spans: [12 ft, 10 ft], width: 10 in, depth: 18 in,
                loads: [{dead: 400 plf}, {live: 3 kip, at: anywhere, count: 2, spacing: 5 ft}]}
  WIDE: {span: 12 ft, width: 30 in, depth: 16 in, stirrups: "4 legs #3 @ 5 in", concrete: {exposure: F1},
         loads: [{dead: 4 kip/ft}, {live: 2 kip/ft}]}
  SPANDREL: {width: 16 in, depth: 26 in, moment: 70 kip-ft, shear: 20 kip, torque: 15 kip-ft}
  STEEL: {span: 14 ft, shape: W8x18, bearing: 4 in, loads: [{dead: 250 plf}, {live: 300 plf}]}
slabs:
  STRIP: {spans: [12 ft, 10 ft], overhangs: [3 ft, 0 ft], thickness: 6 in, loads: [{dead: 30 psf}, {live: 60 psf}]}
stairs:
  FLIGHT: {span: 11 ft, rise: 7 ft, risers: 12, width: 42 in, thickness: 7 in, loads: [{live: 40 psf}]}
columns:
  TIED: {height: 12 ft, size: 12 in x 16 in, bars: 8-#6,
         loads: [{dead: 60 kip}, {live: 30 kip}, {live: 12 kip-ft, along: y}]}
  SPIRAL: {height: 10 ft, diameter: 16 in, spiral: "#3 @ 2 in", loads: [{dead: 90 kip}, {live: 50 kip}]}
  PIPE: {height: 8 ft, shape: Pipe3STD, loads: [{dead: 7 kip}, {live: 9 kip}]}
walls:
  CELLAR: {height: 9 ft, length: 20 ft, thickness: 8 in, retains: {height: 7 ft, surcharge: 50 psf},
           loads: [{dead: 900 plf}, {live: 400 plf}]}
footings:
  PAD: {column: 12 in x 16 in, size: 6 ft x 7 ft, thickness: 18 in, soil_above: 1 ft,
        loads: [{dead: 50 kip}, {live: 25 kip}, {live: 10 kip-ft}]}
  RUN: {wall: 8 in, width: 42 in, thickness: 12 in, length: 10 ft, loads: [{dead: 4 kip/ft}, {live: 2 kip/ft}]}
retaining_walls:
  TERRACE: {height: 6 ft, length: 24 ft, stem: 10 in, toe: 1.5 ft, heel: 3.5 ft, base_thickness: 12 in, surcharge: 50 psf}
tanks:
  CISTERN: {diameter: 10 ft, depth: 7 ft, thickness: 8 in, base: hinged}
