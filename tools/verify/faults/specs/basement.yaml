# Timber floors and a steel girder on a basement.
rcspec: 1
design: {code: aci318-99-wsd, residential: irc-2021}
materials:
  concrete: {strength: 4000 psi}
  steel: {grade: 60}
  soil: {bearing: 3000 psf, weight: 120 pcf, friction_angle: 32 deg, friction: 0.45, passive: 250 pcf,
         subgrade: 120 pci, frost_depth: 30 in}
grid: {x: {A: 0 ft, B: 8 ft, C: 16 ft}, y: {1: 0 ft, 2: 6 ft, 3: 12 ft}}
levels: {footing: -9 ft, main: 0 ft, plate: 8 ft}
decks:
  ROOF: {level: plate, from: [A, 1 - 2 ft], to: [C, 3 + 2 ft], direction: y, loads: [{dead: 17 psf}, {snow: 30 psf}]}
  FLOOR: {level: main, from: A1, to: C3, direction: y, depth: 10 in, loads: [{dead: 12 psf}, {live: 40 psf}],
          openings: [{from: [10 ft, 2], to: [13 ft, 10 ft]}]}
beams:
  GIRDER: {level: main - 10 in, from: A2, to: C2, shape: W8x21, braced: true, bearing: 4 in}
columns:
  POST: {at: B2, base: footing, top: main - 18 in, shape: Pipe3STD}
walls:
  B-SOUTH: {from: A1, to: C1, base: footing, top: main, thickness: 8 in, retains: {height: 7 ft, side: -y},
            openings: [{at: 6 ft, width: 32 in, height: 14 in, sill: 7 ft}]}
  B-NORTH: {from: A3, to: C3, base: footing, top: main, thickness: 8 in, retains: {height: 7 ft, side: +y}}
  B-WEST: {from: A1, to: A3, base: footing, top: main, thickness: 8 in, retains: {height: 7 ft, side: -x}}
  B-EAST: {from: C1, to: C3, base: footing, top: main, thickness: 8 in, retains: {height: 7 ft, side: +x}}
  SOUTH: {from: A1, to: C1, base: main, top: plate, thickness: 6 in,
          openings: [{at: 3 ft, width: 3 ft, height: 80 in, sill: 0 ft}, {at: 9 ft, width: 4 ft, height: 4 ft, sill: 3 ft}]}
  NORTH: {from: A3, to: C3, base: main, top: plate, thickness: 6 in}
slabs:
  BASEMENT: {level: footing + 4 in, from: A1, to: C3, thickness: 4 in, on_grade: true, loads: [{live: 40 psf}]}
footings:
  STRIP: {under: [B-SOUTH, B-NORTH, B-WEST, B-EAST], width: 28 in, thickness: 10 in}
  PAD: {under: POST, size: 30 in x 30 in, thickness: 12 in}
