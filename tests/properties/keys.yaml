# Small specs, and for each a list of edits by path. Every edit, made alone, must change the output.
- spec:
    beams:
      B: {span: 20 ft, width: 12 in, depth: 24 in, bottom: 4-#7, top: 2-#5, stirrups: "#3 @ 8 in",
          loads: [{dead: 900 plf}, {live: 50 psf, width: 8 ft}, {dead: 40 psf, height: 5 ft},
                  {live: 2 kip, at: 5 ft}, {dead: 100 plf, from: 2 ft, to: 9 ft}]}
  edits:
    project: {name: Barn, address: 1 Quarry Lane, revision: B, units: si, paper: a4}
    design: {code: aci318-14}
    design.allowable: {fc: 1000 psi, fs: 18 ksi, vc: 50 psi, v_max: 90 psi, n: 12}
    materials.concrete: {strength: 5000 psi, weight: 140 pcf, aggregate: 1.5 in, modulus: 3000 ksi,
                         exposure: F2, slump: 8 in, air: 6%}
    materials.steel: {grade: 40, coating: epoxy}
    site: {waste: 20%, order_step: 1 yd3, pump_loss: 2 yd3}
    site.stock: {length: 30 ft}
    beams.B: {span: 21 ft, width: 14 in, depth: 26 in, overhangs: [2 ft, 0 ft], ends: [fixed, fixed],
              bottom: 4-#8, top: 2-#6, stirrups: "#3 @ 6 in", stirrups_middle: "#3 @ 10 in",
              bent_up: 2-#7, side_bars: "#4 @ 10 in", d_comp: 2.5 in, fragile: true, cover: 2 in,
              d: 20 in, self_weight: false, pour: 2, note: Exposed,
              concrete: {strength: 5000 psi}, steel: {yield: 50 ksi}}
    beams.B.steel: {yield: 45 ksi}
    beams.B.loads.0: {name: brick, dead: 950 plf}
    beams.B.loads.1: {live: 60 psf, width: 9 ft}
    beams.B.loads.2: {height: 6 ft}
    beams.B.loads.3: {at: 6 ft}
    beams.B.loads.4: {from: 3 ft, to: 10 ft}
- spec:
    beams:
      B: {spans: [18 ft], width: 12 in, depth: 24 in, flange: {width: 40 in, thickness: 4 in},
          bottom: 4-#7, bent_up: 2-#7, loads: [{snow: 1500 plf}, {roof_live: 200 plf}]}
  edits:
    beams.B: {spans: [18 ft, 12 ft], bent_up_angle: 30 deg, flange_bars: "#5 @ 7 in"}
    beams.B.flange: {width: 30 in, thickness: 3 in}
    beams.B.loads.0: {snow: 1600 plf}
    beams.B.loads.1: {roof_live: 300 plf}
- spec:
    design: {code: pca-1916}
    beams: {B: {width: 12 in, depth: 20 in, moment: 40 kip-ft, shear: 9 kip}}
  edits:
    design.allowable: {bond: 50 psi}
    site.stock: {series: metric, sizes: ["#4", "#9"]}
    beams.B: {moment: 50 kip-ft, shear: 12 kip, length: 15 ft, plain: true}
- spec:
    beams: {B: {span: 16 ft, shape: W8x18, loads: [{live: 400 plf}]}}
  edits:
    beams.B: {shape: W8x24, braced: true, bearing: 3 in}
- spec:
    loads: {garden: [{dead: 120 pcf, depth: 6 in}]}
    slabs: {S: {span: 12 ft, thickness: 7 in, loads: garden}}
  edits:
    loads.garden.0: {depth: 8 in}
    site.stock: {spacing_step: 5 in}
    slabs.S: {span: 13 ft, thickness: 8 in, overhangs: [2 ft, 0 ft], ends: [fixed, fixed],
              length: 8 ft, loads: [{live: 40 psf}], bottom: "#6 @ 8 in", top: "#4 @ 12 in",
              distribution: "#5 @ 9 in", fragile: true, cover: 2 in, d: 5 in, plain: true,
              self_weight: false, pour: 2, note: Trowelled, concrete: {strength: 5000 psi},
              steel: {grade: 40}}
- spec:
    slabs:
      S: {spans: [10 ft], thickness: 7 in,
          loads: [{live: 2 kip, at: anywhere, count: 2, spacing: 4 ft}]}
  edits:
    slabs.S: {spans: [11 ft]}
    slabs.S.loads.0: {count: 3, spacing: 3 ft, contact: 12 in}
- spec:
    slabs: {S: {thickness: 6 in, moment: 2 kip-ft/ft, shear: 1 kip/ft}}
  edits:
    slabs.S: {moment: 3 kip-ft/ft, shear: 2 kip/ft}
- spec:
    grid: {x: {A: 0 ft, B: 12 ft}, y: {1: 0 ft, 2: 10 ft}}
    levels: {ground: 0 ft, top: 9 ft}
    slabs:
      S: {level: top, from: A1, to: B2, thickness: 6 in, pour: 2,
          openings: [{from: [2 ft, 3 ft], to: [4 ft, 5 ft]}]}
    walls:
      W: {from: A1, to: A2, base: ground, top: top, thickness: 8 in, pour: 1}
      E: {from: B1, to: B2, base: ground, top: top, thickness: 8 in, pour: 1}
    footings: {F: {under: [W, E], width: 24 in, thickness: 12 in}}
  edits:
    design: {construction_load: 100 psf}
    grid.x: {B: 13 ft}
    grid.y: {2: 11 ft}
    levels: {top: 10 ft}
    materials.soil: {bearing: 2000 psf}
    site.forms: {rate: 1 ft/h, temperature: 40 °F, retarder: true, plywood: 1/2 in,
                 lumber: hem-fir, stud: 2x6, wale: 2x6, joist: 2x4, stringer: 2x4,
                 tie_load: 1500 lb, shore_load: 1500 lb}
    slabs.S: {level: 8 ft, from: [A, 1 ft], to: [B, 9 ft], bottom_x: "#6 @ 8 in",
              bottom_y: "#6 @ 8 in", top_x: "#5 @ 8 in", top_y: "#5 @ 8 in", trimmers: 3-#6}
    slabs.S.openings.0: {from: [3 ft, 3 ft], to: [5 ft, 5 ft]}
    walls.W: {from: [A, -1 ft], to: [A, 11 ft], base: -1 ft, top: 10 ft}
- spec:
    grid: {x: {A: 0 ft, B: 12 ft}, y: {1: 0 ft, 2: 10 ft}}
    slabs: {S: {level: 9 ft, from: A1, to: B2, thickness: 6 in}}
    walls:
      W: {from: A1, to: A2, base: 0 ft, top: 9 ft, thickness: 8 in}
      E: {from: B1, to: B2, base: 0 ft, top: 9 ft, thickness: 8 in}
      N: {from: A2, to: B2, base: 0 ft, top: 9 ft, thickness: 8 in,
          retains: {height: 4 ft, side: +y}}
      X: {from: A1, to: B1, base: 0 ft, top: 9 ft, thickness: 8 in}
    footings: {F: {under: [W, E, N, X], width: 24 in, thickness: 12 in}}
  edits:
    slabs.S: {direction: x}
    walls.N.retains: {side: -y}
- spec:
    slabs: {S: {level: 0 ft, from: [0 ft, 0 ft], to: [9 ft, 9 ft], thickness: 6 in, on_grade: true}}
    walls:
      W: {from: [0 ft, 0 ft], to: [0 ft, 9 ft], base: -4 ft, top: 0 ft, thickness: 8 in}
      E: {from: [9 ft, 0 ft], to: [9 ft, 9 ft], base: -4 ft, top: 0 ft, thickness: 8 in}
    footings: {F: {under: [W, E], width: 24 in, thickness: 12 in}}
  edits:
    slabs.S: {on_grade: false}
- spec:
    grid: {x: {A: 0 ft, B: 8 ft, C: 16 ft}, y: {1: 0 ft, 2: 10 ft}}
    decks: {D: {level: 9 ft, from: A1, to: C2, direction: x, loads: [{live: 40 psf}]}}
    beams: {B: {level: 9 ft, from: B1, to: B2, width: 8 in, depth: 14 in}}
    walls:
      W: {from: A1, to: A2, base: 0 ft, top: 9 ft, thickness: 8 in}
      E: {from: C1, to: C2, base: 0 ft, top: 9 ft, thickness: 8 in}
      N: {from: A2, to: C2, base: 0 ft, top: 9 ft, thickness: 8 in}
      X: {from: A1, to: C1, base: 0 ft, top: 9 ft, thickness: 8 in}
    footings: {F: {under: [W, E, N, X], width: 24 in, thickness: 12 in}}
  edits:
    decks.D: {level: 7 ft, from: [A, 1 ft], to: [C, 9 ft], direction: y, loads: [{live: 50 psf}],
              openings: [{from: [2 ft, 2 ft], to: [4 ft, 4 ft]}], pour: 2, note: Cedar}
    beams.B: {level: 7 ft, from: [B, -2 ft], to: [B, 12 ft]}
- spec:
    grid: {x: {A: 0 ft, B: 8 ft, C: 16 ft}, y: {1: 0 ft, 2: 6 ft, 3: 12 ft}}
    beams:
      G: {level: 9 ft, from: A2, to: B2, width: 12 in, depth: 20 in}
      B: {level: 9 ft, from: B1, to: B3, width: 12 in, depth: 20 in}
    columns: {P: {at: [6 ft, 2], base: 0 ft, top: 9 ft, size: 12 in x 12 in}}
    walls:
      W: {from: A1, to: A3, base: 0 ft, top: 9 ft, thickness: 8 in}
      E: {from: C1, to: C3, base: 0 ft, top: 9 ft, thickness: 8 in}
      N: {from: A3, to: C3, base: 0 ft, top: 9 ft, thickness: 8 in}
      X: {from: A1, to: C1, base: 0 ft, top: 9 ft, thickness: 8 in}
    footings:
      F: {under: [W, E, N, X], width: 24 in, thickness: 12 in}
      PAD: {under: P, size: 3 ft x 3 ft, thickness: 14 in}
  edits:
    beams.B: {rests_on: G}
- spec:
    grid: {x: {A: 0 ft, C: 20 ft}, y: {1: 0 ft}}
    beams: {B: {level: 9 ft, from: A1, to: C1, width: 12 in, depth: 20 in}}
    columns:
      P: {at: A1, base: 0 ft, top: 9 ft, size: 12 in x 12 in}
      Q: {at: [10 ft, 1], base: 0 ft, top: 9 ft, size: 12 in x 12 in}
      R: {at: C1, base: 0 ft, top: 9 ft, size: 12 in x 12 in}
    footings: {F: {under: [P, Q, R], size: 3 ft x 3 ft, thickness: 14 in}}
  edits:
    design: {tributary: halfway}
    columns.Q: {at: [8 ft, 1], base: -1 ft, top: 10 ft}
- spec:
    walls:
      W: {height: 9 ft, length: 12 ft, thickness: 10 in, retains: {height: 7 ft},
          openings: [{at: 3 ft, width: 4 ft, height: 3 ft, sill: 3 ft}], loads: [{dead: 2 kip/ft}]}
  edits:
    materials.soil: {friction_angle: 36 deg, lateral: 70 pcf, weight: 100 pcf, water_table: 3 ft}
    walls.W: {height: 10 ft, length: 14 ft, thickness: 12 in, ends: [fixed, pinned],
              loads: [{dead: 3 kip/ft}], vertical: "#6 @ 7 in", horizontal: "#6 @ 7 in",
              curtains: both, dowels: "#6 @ 7 in", lintel_bottom: 2-#7, lintel_top: 2-#7,
              lintel_side_bars: "#5 @ 6 in", lintel_stirrups: "#4 @ 4 in", trimmers: 3-#6,
              cover: 2.5 in, d: 4 in, plain: true, self_weight: false, pour: 2, note: Tanked,
              concrete: {strength: 5000 psi}, steel: {grade: 40}}
    walls.W.retains: {height: 8 ft, surcharge: 100 psf}
    walls.W.openings.0: {at: 4 ft, width: 5 ft, height: 4 ft, sill: 2 ft}
- spec:
    walls: {W: {height: 9 ft, thickness: 8 in, axial: 5 kip/ft, moment: 1 kip-ft/ft, shear: 500 plf}}
  edits:
    walls.W: {axial: 6 kip/ft, moment: 2 kip-ft/ft, shear: 600 plf}
- spec:
    design: {code: pca-1916}
    columns: {C: {height: 9 ft, size: 14 in x 18 in, loads: [{dead: 40 kip}, {live: 9 kip-ft}]}}
  edits:
    design.allowable: {fc_axial: 500 psi}
    columns.C: {height: 12 ft, size: 16 in x 16 in, loads: [{dead: 50 kip}], bars: 8-#8,
                ties: "#4 @ 5 in", cover: 2.5 in, plain: true, self_weight: false, pour: 2,
                note: Chamfered, concrete: {strength: 5000 psi}, steel: {grade: 40}}
    columns.C.loads.1: {along: y}
- spec:
    columns: {C: {height: 9 ft, diameter: 16 in, axial: 90 kip, moment: 9 kip-ft, shear: 2 kip}}
  edits:
    columns.C: {diameter: 18 in, spiral: "#3 @ 2 in", axial: 99 kip, moment: 19 kip-ft, shear: 4 kip}
- spec:
    footings: {F: {column: 12 in x 12 in, size: 6 ft x 6 ft, thickness: 16 in, axial: 60 kip}}
  edits:
    footings.F: {column: 16 in x 16 in, size: 7 ft x 7 ft, thickness: 18 in, soil_above: 2 ft,
                 axial: 70 kip, moment: 9 kip-ft, bottom: 9-#6, top: 9-#4, bottom_x: 9-#6,
                 bottom_y: 9-#6, top_x: 9-#4, top_y: 9-#4, dowels: 6-#6, cover: 4 in, d: 10 in,
                 plain: true, self_weight: false, pour: 2, note: On rock,
                 concrete: {strength: 5000 psi}, steel: {grade: 40}}
- spec:
    footings: {F: {wall: 8 in, width: 3 ft, thickness: 12 in, loads: [{dead: 5 kip/ft}]}}
  edits:
    footings.F: {wall: 10 in, width: 4 ft, length: 25 ft, loads: [{dead: 6 kip/ft}],
                 distribution: 5-#6}
- spec:
    columns:
      P: {at: [0 ft, 0 ft], base: 0 ft, top: 9 ft, size: 12 in x 12 in}
      Q: {at: [9 ft, 0 ft], base: 0 ft, top: 9 ft, size: 16 in x 16 in}
    footings: {F: {under: P, size: 3 ft x 3 ft, thickness: 14 in}}
    mats: {M: {level: 0 ft, from: [5 ft, -4 ft], to: [13 ft, 4 ft], thickness: 14 in}}
  edits:
    materials.soil: {subgrade: 300 pci}
    footings.F: {under: [P, Q]}
    mats.M: {from: [4 ft, -4 ft], to: [14 ft, 4 ft], thickness: 16 in, projection: 1 ft,
             loads: [{live: 90 psf}], bottom: "#7 @ 7 in", top: "#7 @ 7 in", bottom_x: "#7 @ 7 in",
             bottom_y: "#7 @ 7 in", top_x: "#7 @ 7 in", top_y: "#7 @ 7 in", cover: 4 in, d: 8 in,
             plain: true, self_weight: false, pour: 2, note: One pour,
             concrete: {strength: 5000 psi}, steel: {grade: 40}}
- spec:
    materials: {soil: {water_table: 6 in}}
    mats: {M: {level: 0 ft, from: [0 ft, 0 ft], to: [8 ft, 8 ft], thickness: 14 in}}
  edits:
    mats.M: {level: 1 ft}
- spec:
    retaining_walls:
      R: {height: 8 ft, stem: 10 in, toe: 2 ft, heel: 4 ft, base_thickness: 14 in}
  edits:
    materials.soil: {friction: 0.5, passive: 200 pcf, frost_depth: 4 ft}
    retaining_walls.R: {height: 9 ft, stem: [8 in, 12 in], toe: 3 ft, heel: 5 ft,
                        base_thickness: 16 in, surcharge: 90 psf, slope: 10 deg, soil_over_toe: 1 ft,
                        length: 33 ft, vertical: "#6 @ 7 in", horizontal: "#6 @ 7 in",
                        toe_bars: "#6 @ 7 in", heel_bars: "#6 @ 7 in", distribution: 9-#6,
                        cover: 2.5 in, d: 6 in, plain: true, self_weight: false, pour: 2,
                        note: Drained, concrete: {strength: 5000 psi}, steel: {grade: 40}}
- spec:
    tanks: {T: {diameter: 12 ft, depth: 8 ft, thickness: 8 in, base: hinged}}
  edits:
    design.allowable: {ft: 100 psi}
    tanks.T: {diameter: 14 ft, depth: 9 ft, thickness: 10 in, base: fixed, liquid: 70 pcf,
              hoops: "#6 @ 7 in", vertical: "#6 @ 7 in", cover: 2.5 in, d: 3.5 in, plain: true,
              self_weight: false, pour: 2, note: Brine, concrete: {strength: 5000 psi},
              steel: {grade: 40}}
- spec:
    grid: {x: {A: 0 ft, B: 16 ft}, y: {1: 0 ft, 2: 15 ft}}
    slabs: {S: {level: 9 ft, from: A1, to: B2, thickness: 7 in,
                loads: [{live: 100 psf}, {dead: 500 lb, at: [3 ft, 3 ft]}]}}
    walls:
      SOUTH: {from: A1, to: B1, base: 0 ft, top: 9 ft, thickness: 8 in}
      NORTH: {from: A2, to: B2, base: 0 ft, top: 9 ft, thickness: 8 in}
      WEST: {from: A1, to: A2, base: 0 ft, top: 9 ft, thickness: 8 in}
      EAST: {from: B1, to: B2, base: 0 ft, top: 9 ft, thickness: 8 in}
    footings: {F: {under: [SOUTH, NORTH, WEST, EAST], width: 24 in, thickness: 12 in}}
  edits:
    slabs.S: {corner_bars: "#6 @ 7 in", added_bottom_x: "#4 @ 7 in", added_bottom_y: "#4 @ 7 in",
              added_top_x: "#4 @ 7 in", added_top_y: "#4 @ 7 in"}
- spec:
    grid: {x: {A: 0 ft, B: 16 ft}, y: {1: 0 ft, 2: 8 ft, 3: 16 ft}}
    decks: {D: {level: 9 ft, from: A1, to: B3, direction: y, depth: 10 in, loads: [{live: 40 psf}]}}
    beams: {G: {level: 90 in, from: A2, to: B2, shape: W8x18}}
    walls:
      S: {from: A1, to: B1, base: 0 ft, top: 9 ft, thickness: 8 in, retains: {height: 5 ft, side: -y}}
      N: {from: A3, to: B3, base: 0 ft, top: 9 ft, thickness: 8 in, retains: {height: 5 ft, side: +y}}
      W: {from: A1, to: A3, base: 0 ft, top: 9 ft, thickness: 8 in}
      E: {from: B1, to: B3, base: 0 ft, top: 9 ft, thickness: 8 in}
    footings: {F: {under: [S, N, W, E], width: 24 in, thickness: 12 in}}
  edits:
    design: {residential: irc-2021}
    decks.D: {depth: 18 in}
    walls.S: {anchors: 5/8 in @ 13 in}
- spec:
    beams: {B: {span: 9 ft, material: timber, weight: 12 plf}}
    walls: {W: {height: 8 ft, thickness: 8 in, material: timber, weight: 12 psf}}
    columns:
      C: {height: 8 ft, material: timber, weight: 8 plf}
      P: {height: 8 ft, shape: Pipe3STD, axial: 9 kip}
      R: {height: 8 ft, size: 12 in x 20 in, bars: 6-#8, faces: [2, 3], axial: 90 kip, moment: 30 kip-ft}
  edits:
    beams.B: {material: masonry, weight: 90 plf}
    walls.W: {material: masonry, weight: 55 psf}
    columns.C: {material: masonry, weight: 90 plf}
    columns.P: {shape: HSS4x4x1/4}
    columns.R: {faces: [3, 2]}
- spec:
    footings:
      P: {column: 12 in x 12 in, size: 6 ft x 6 ft, thickness: 16 in, axial: 60 kip}
      S: {wall: 8 in, width: 3 ft, thickness: 12 in, loads: [{dead: 5 kip/ft}]}
    retaining_walls:
      R: {height: 8 ft, stem: [8 in, 20 in], toe: 2 ft, heel: 4 ft, base_thickness: 14 in}
  edits:
    footings.P: {shear: 5 kip}
    footings.S: {wall_material: masonry}
    retaining_walls.R: {batter: back}
- spec:
    design:
      standard: asce7-22
      wind: {speed: 115 mph, exposure: C}
      snow: {ground: 43 psf, winter_wind: 0.45}
      earthquake: {SDS: 0.25, SD1: 0.1, S1: 0.07, SS: 0.3, site_class: D, system: ordinary-walls}
    grid: {x: {A: 0 ft, B: 30 ft, C: 46 ft}, y: {1: 0 ft, 2: 16 ft}}
    decks:
      HIGH: {level: 15 ft, from: A1, to: B2, direction: y, depth: 10 in, loads: [{dead: 15 psf}]}
      LOW: {level: 8 ft, from: B1, to: C2, direction: x, depth: 10 in, loads: [{dead: 15 psf}]}
    walls:
      S: &gabled {from: A1, to: B1, base: 0 ft, top: 15 ft, thickness: 8 in}
      N: {<<: *gabled, from: A2, to: B2}
      M: {<<: *gabled, from: B1, to: B2}
      E: {<<: *gabled, from: C1, to: C2, top: 8 ft}
    footings: {F: {under: [S, N, M, E], width: 30 in, thickness: 12 in}}
  edits:
    design: {standard: asce7-16, also: aci318-14}
    design.wind: {speed: 150 mph, exposure: D, topography: 1.5, enclosure: partially-enclosed}
    design.snow: {ground: 60 psf, winter_wind: 0.25, exposure: 1.2, thermal: 1.0}
    design.earthquake: {SDS: 0.3, SD1: 0.25, S1: 0.8, SS: 0.1, site_class: F, system: special-walls}
    materials.soil: {ground: 4 ft}
- spec:
    design: {wind: {pressure: 20 psf}, earthquake: {coefficient: 0.1, system: ordinary-walls}}
    grid: {x: {A: 0 ft, B: 12 ft}, y: {1: 0 ft, 2: 10 ft}}
    slabs:
      S: {level: 8 ft, outline: [A1, B1, B2, A2], thickness: 8 in, pour: 2,
          openings: [{outline: [[2 ft, 2 ft], [4 ft, 2 ft], [4 ft, 4 ft], [2 ft, 4 ft]]}],
          loads: [{live: 40 psf, outline: [[6 ft, 1], B1, B2, [6 ft, 2]]}]}
    decks:
      D: {level: 16 ft, outline: [A1, B1, B2, A2], direction: y, depth: 10 in, loads: [{snow: 30 psf}], pour: 3}
    walls:
      S1: &boxed {from: A1, to: B1, base: 0 ft, top: 16 ft, thickness: 8 in, pour: 1}
      N1: {<<: *boxed, from: A2, to: B2}
      W1: {<<: *boxed, to: A2, top: 8 ft}
    mats:
      M: {level: 0 ft, outline: [A1, B1, B2, A2], thickness: 12 in, projection: 1 ft, pour: 0}
  edits:
    design: {phases: [2]}
    design.wind: {pressure: 40 psf}
    design.earthquake: {coefficient: 0.2}
    slabs.S: {outline: [A1, [13 ft, 1], [13 ft, 2], A2]}
    slabs.S.openings.0: {outline: [[2 ft, 2 ft], [5 ft, 2 ft], [5 ft, 4 ft], [2 ft, 4 ft]]}
    slabs.S.loads.0: {outline: [[6 ft, 1], B1, B2]}
    decks.D: {outline: [A1, B1, [B, 12 ft], [A, 12 ft]]}
    mats.M: {outline: [A1, [14 ft, 1], B2, A2]}
    walls.W1: {infill: true}
- spec:
    walls:
      W: {from: [0 ft, 0 ft], to: [20 ft, 0 ft], base: 0 ft, top: 6 ft, thickness: 10 in,
          steps: [{at: 8 ft, drop: 1 ft}], retains: {height: 4 ft, side: left}}
      PIER: {length: 8 ft, height: 9 ft, thickness: 8 in, in_plane: {shear: 20 kip, moment: 100 kip-ft}}
    columns:
      C1: {at: [0 ft, 20 ft], base: 0 ft, top: 3 ft, size: 12 in x 12 in, loads: [{dead: 20 kip}]}
      C2: {at: [3 ft, 20 ft], base: 0 ft, top: 3 ft, size: 12 in x 12 in, loads: [{dead: 20 kip}]}
    footings:
      F: {under: W, width: 5 ft, thickness: 12 in}
      P: {under: [C1, C2], combined: true, size: 7 ft x 4 ft, thickness: 14 in}
    beams: {B: {width: 16 in, depth: 26 in, moment: 100 kip-ft, torque: 20 kip-ft}}
  edits:
    walls.W.steps.0: {at: 12 ft, drop: 2 ft}
    walls.W.retains: {slope: 15 deg}
    walls.PIER.in_plane: {shear: 30 kip, moment: 200 kip-ft}
    footings.P: {offset: [6 in, 0 in], combined: false}
    beams.B: {torque: 30 kip-ft}
- spec:
    stairs:
      A: {span: 12 ft, rise: 8 ft, risers: 14, width: 3 ft, thickness: 7 in, loads: [{live: 40 psf}]}
      P: {from: [0 ft, 0 ft], to: [12 ft, 0 ft], base: 4 ft, top: 12 ft, risers: 14, width: 3 ft, thickness: 7 in,
          loads: [{live: 40 psf}]}
    walls:
      FOOT: {from: [0 ft, -4 ft], to: [0 ft, 4 ft], base: 0 ft, top: 5 ft, thickness: 12 in}
      HEAD: {from: [12 ft, -4 ft], to: [12 ft, 4 ft], base: 0 ft, top: 13 ft, thickness: 12 in}
    footings: {F: {under: [FOOT, HEAD], width: 4 ft, thickness: 12 in}}
  edits:
    stairs.A: {span: 13 ft, rise: 9 ft, risers: 12, width: 4 ft, thickness: 8 in, loads: [{live: 100 psf}],
               bottom: "#6 @ 6 in", distribution: "#5 @ 6 in", top_x: "#5 @ 6 in", bottom_x: "#6 @ 7 in",
               bottom_y: "#5 @ 7 in", concrete: {strength: 5000 psi}, steel: {grade: 40}, cover: 2 in, d: 4 in,
               self_weight: false, pour: 2, note: Broom finish}
    stairs.P: {from: [0 ft, 1 ft], to: [12 ft, 1 ft], base: 4.5 ft, top: 12.5 ft}
