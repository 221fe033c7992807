# A slab at a column. Every dimensional value carries its unit.
format: 1
project:
  title: {ru: Продавливание плиты, en: Punching of a slab}
members:
  - id: У1
    type: punching
    column: {x: 400 mm, y: 400 mm}    # or {d: 400 mm}
    # edges: {x: 300 mm}              # clear distances to free edges, towards -x and -y; leave out for an inner column
    # openings:
    #   - {at: [900 mm, 500 mm], x: 300 mm, y: 300 mm}   # its centre, from the column's
    h: 220 mm
    h_0: 185 mm                       # the mean of the two directions
    concrete: B30
    # links:                          # `bars` lie within h_0/2 of the contour, for each `spacing` along it
    #   {bars: 2d8, spacing: 100 mm, steel: A500, extent: 430 mm, row_spacing: 60 mm, first_row: 70 mm}
    forces:                           # joint moments, before halving; M_x acts along x
      design: {F: 320 kN, M_x: 30 kN*m, M_y: 10 kN*m}
      design_long: {F: 270 kN, M_x: 25 kN*m, M_y: 8 kN*m}
