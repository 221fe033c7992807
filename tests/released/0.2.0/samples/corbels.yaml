# A corbel under a crane girder, and one in a rigid joint of a precast frame.
format: 1
project:
  title: {ru: Короткие консоли колонн, en: Columns' corbels}
members:
  - id: К1
    type: corbel
    title: {ru: Под подкрановую балку, en: Under a crane girder}
    section: {b: 400 mm, h: 800 mm}
    projection: 600 mm
    h_tip: 400 mm
    seat: {gap: 200 mm, length: 250 mm, width: 300 mm, fixed_by_plate: true}
    concrete: B30
    steel: A500
    precast: true
    top: {bars: 4d20, a: 50 mm}
    stirrups: {bars: 2d10, spacing: 150 mm, steel: A240, angle: 0}
    tip_anchor: {kind: bend, tail: 300 mm}
    fixed_support: {embedment: 560 mm, anchor: {kind: bend, tail: 200 mm}}
    forces:
      design: {Q: 700 kN}
      design_long: {Q: 300 kN}

  - id: К2
    type: corbel
    title: {ru: В жёстком узле рамы, en: In a frame's rigid joint}
    section: {b: 400 mm, h: 450 mm}
    projection: 300 mm
    h_tip: 200 mm
    seat: {gap: 50 mm, length: 250 mm}
    concrete: B30
    steel: A500
    precast: true
    top: {bars: 3d16, a: 45 mm}
    stirrups: {bars: 2d8, spacing: 100 mm, steel: A240, angle: 0}
    tip_anchor: {kind: plate, b: 80 mm, h: 80 mm}
    fixed_support: {embedment: 370 mm}
    rigid_joint: {h_0: 640 mm, bars: 3d28, weld_leg: 8 mm, weld_length: 150 mm}
    forces:
      design: {Q: 600 kN, M: -260 kN*m}
      design_long: {Q: 480 kN, M: -210 kN*m}
