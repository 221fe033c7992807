# What the page's form keeps in sight, and where. A key that is named nowhere here is found by the search, and stands under "other".

# The order of the first page. A start that the command `new` has and this list lacks comes last.
starts: [slab, hollow-core, beam, flat-slab, plate, waffle, column, wall, section, punching, bearing, corbel]

# A member's groups in their order, each with the keys that it holds.
groups:
  - name: scheme
    keys: [element, spans, supports, support_widths, loaded_width, axes, size, outline, plan, support, column_spacing, length, ends, l_0, l_0_side,
      determinate, span, vertical, column, area, projection, seat, pressure, edges, subgrade, columns, walls, beams, openings, thickenings, elements]
  - name: section
    keys: [section, h, h_f, h_0, h_tip]
  - name: materials
    keys: [concrete, steel]
  - name: loads
    keys: [loads, self_weight, unit_weight, importance, concentrated_load, capacity]
  - name: forces
    keys: [forces, signed_moments]
  - name: ribs
    keys: [ribs, contour_beam]
  - name: prestress
    keys: [tendons, prestress]
  - name: bars
    keys: [flange, bottom, top, sides, ring, bars, horizontal, stirrups, ties, links, meshes, zones, side_cover, end_support,
      fixed_support, tip_anchor, embedment, anchor, lap, rigid_joint]
  - name: conditions
    keys: [exposure, humidity, precast, cast_upright, watertight, restrained, failure_harmless, cracks_allowed, crack_limits,
      room_height, deflection_limit, deflection_load, camber]
  - name: method
    keys: [verdict_by, analysis, mesh, deformation_model, manual, block_bar]
  - name: other
    keys: []

# The keys that are in sight even while empty, by type of member and by model. Required keys always are.
usual:
  slab: [bottom, top, self_weight, end_support, exposure]
  beam: [loaded_width, bottom, top, stirrups, zones, self_weight, end_support, exposure]
  plate: [axes, size, edges, columns, walls, beams, openings, steel, loads, self_weight, bottom, top, zones, exposure]
  waffle: [support, steel, flange, self_weight, exposure]
  section: [steel, bottom, top, stirrups, forces, exposure]
  column: [ends, l_0, steel, bottom, top, stirrups, forces, exposure]
  punching: [edges, openings, links]
  bearing: [edges, pressure, meshes]
  corbel: [h_tip, stirrups, exposure]
  bars.Row: [bars, a]
  bars.Stirrups: [steel]
  waffle.ContourBeam: [bottom, top, stirrups]
  waffle.RibSet: [bottom, top, stirrups]
  beam.Zone: [span, support, extent, bottom, top]
  local.Edges: [x, y]
  local.Patch: [x, y]
  plate_parts.Mat: [x, y]
  plate_parts.PlateBeam: [bottom, top, stirrups]
  plate_parts.PlateSize: [x, y]
  plate_parts.Sides: [x0, x1, y0, y1]
  plate_parts.Wall: [material, joint]
  plate_parts.Taper: [x0, x1]
  prestress.Prestress: [heat_cured]
  prestress.Tendon: [bars, a]
  project.Addition: [text]
  project.Change: [document, date]
  project.Project: [title, designation, object, organisation, issued, roles]
  project.Roles: [author, checker, controller, chief]
  reader.Head: [project, code]
  regions.Region: [x, y]
  voids.Voids: [count, d]

# A usual key is out of sight while one of these others is given.
unless:
  size: [outline, plan]
  bottom: [section.d, section.outline, tendons]
  top: [section.d, section.outline]
  stirrups: [ties]
  ends: [l_0]
  beam.Zone.span: [support]
  beam.Zone.support: [span, from, to]
  beam.Zone.extent: [span, from, to]
  beam.Zone.bottom: [top, stirrups]
  beam.Zone.top: [bottom, stirrups]
  bars: [area]
  x: [d, outline, at]
  y: [d, outline, at]

# And a key comes into sight with the value that calls for it.
with:
  slab: {prestress: tendons}
  beam: {prestress: tendons}
  section: {ring: section.d, bars: section.outline, prestress: tendons}
  column: {ring: section.d, bars: section.outline}

# The bars that go when a section is given another form.
bars_of:
  shapes.Profile: [bottom, top, sides]
  shapes.Circle: [ring]
  shapes.Outline: [bars]

# Usual keys that most members leave empty. Each waits as a button.
buttons: [columns, walls, beams, openings, zones, links, meshes, end_support, plate.edges]

# Usual keys of several fields, which one button clears.
clearable: [stirrups]

# Two ways to give one thing. The field's label chooses between them.
alternatives:
  bars.Row: [a, cover]
  prestress.Tendon: [a, cover]

# Lists that are tables, by the model of a row. A column is the path to its value; one that ends in ? waits until a row has it.
tables:
  loads.Load: &loads {columns: [name, kind, value, by_code, factor], fresh: {kind: permanent}}
  loads.LoadSize: *loads
  plate_parts.Load: *loads
  plate_parts.Column: {columns: [on_axes, at.0, at.1, x, y, "d?", height], folded: "yes"}
  plate_parts.Wall: {columns: [line.0.0, line.0.1, line.1.0, line.1.1, thickness, height], folded: "yes"}
  plate_parts.PlateBeam: {columns: [on_axes, line.0.0, line.0.1, line.1.0, line.1.1, section.b, section.h], folded: "yes"}
  plate_parts.Thickening: {columns: [x.0, x.1, y.0, y.1, h]}
  plate_parts.Zone: {columns: [x.0, x.1, y.0, y.1, "bottom.x.bars?", "bottom.y.bars?", top.x.bars, top.y.bars], folded: "yes"}
  regions.Region: {columns: [x.0, x.1, y.0, y.1]}
  local.Opening: {columns: [at.0, at.1, x, y, "d?"]}
  section.Bar: {columns: [x, y, d]}
  point: {columns: ["0", "1"]}

# The key of a load's column `by_code`, by its kind.
by_code: {permanent: material, long: occupancy, short: occupancy, partitions: material, snow: region}

# The forces that a table of them starts with, by type of member.
forces:
  section: [N, M, Q]
  column: [N, M, M_side, Q]
  wall: [N, M]

# The units to choose from, by the example of their kind.
units:
  mm: [mm, cm, m]
  mm2: [mm2, cm2, m2]
  cm2/m: [cm2/m, mm2/m]
  kPa: [kPa, kN/m2, kgf/m2, tf/m2]
  kN/m: [kN/m, kgf/m, tf/m]
  kN: [kN, kgf, tf]
  kN*m: [kN*m, kgf*m, tf*m]
  kN*m/m: [kN*m/m, kgf*m/m, tf*m/m]
  MPa: [MPa, GPa, kgf/cm2]
  kN/m3: [kN/m3, kg/m3, tf/m3]
  MN/m3: [MN/m3, kN/m3, tf/m3]

# Where the unit of a bare number is not the usual one of its kind.
unit_of:
  area: cm2
  density: kg/m3
  loaded_area: m2
  local.Edges.x: mm
  local.Edges.y: mm
  corbel.Seat.gap: mm
  lifting_point: mm

# What a pasted header may call a column, besides its own label: patterns, in lower case and with е for ё.
headers:
  name: наименован|назван|описан|нагрузк|вид нагрузк|состав|слой|сочетан|рсу|рсн|name|descr|load|layer|combination
  kind: вид|тип|длительность|характер|kind|type|duration
  value: (?!.*(расч|design))(знач|величин|норм|нагрузк|интенсивн|value|charact|load|[qgpf]n?$)
  factor: (?!.*(сочет|ответств|длит))(γ ?f?$|[yg]f$|гамма|коэф|gamma|factor|partial)
  long_fraction: доля|.*длительн.* дол|long.* (fraction|share)
  at.0: x$|х$|координата [xх]
  at.1: y$|у$|координата [yу]
  x: b$|b ?[xх]$|ширина|width|size x|размер [xх]
  y: h$|[bh] ?[yу]$|высота сечения|depth|size y|размер [yу]
  height: высота|height|storey|h ?эт
  thickness: толщина|t$|δ
  M: "[mм][yу]?$"
  M_side: "[mм]z$"
  Q: qz?$
  Q_side: q[yу]$
  T: "[tт]$|[mм](k|к|кр)$"
  M_x: "[mм][xх]$"
  M_y: "[mм][yу]$"
  design_long.N: n[ _]?(l$|дл|long)
  design_long.M: "[mм][yу]?[ _]?(l$|дл|long)"
  design_long.Q: qz?[ _]?(l$|дл|long)
  design_long.F: f[ _]?(l$|дл|long)
  set: вид|тип|усилия|kind|type

# A row of loads that may repeat the self-weight: `words` alone or before the member's own noun, or else a slab's name.
# On a beam, the self-weight of the slab is another load.
own_weight:
  words: 'собств[а-я]*[. ]+вес|с[./] ?в\.?|(self|own)[ -]?weight'
  nouns: {beam: балки|ригеля|beam, slab: плиты|панели|перекрытия|slab}
  slab_names: '((монолитная|(много)?пустотная|железобетонная|ж/?б) )+плита|плита перекрытия|slab (self|own)'

# And a choice, besides its name and its key. The first that fits is taken.
synonyms:
  kind:
    - [partitions, '.*(перегород|partition)']
    - [snow, '.*(снег|snow)']
    - [wind, '.*(вет[ер]|wind)']
    - [short, '.*(кратк|short)|кр\.?$|(временн|полезн)[а-я]*( нагрузк.)?$|live$|imposed$']
    - [long, '.*(длит|long|sustain)|дл\.?$']
    - [permanent, 'пост|dead|perm']
  set:
    - [service_long, '(?=.*(норм|serv|sls|charact)).*(длит|long)']
    - [design_long, '.*(длит|long)']
    - [service, 'норм|serv|sls|charact']
    - [design, 'расч|design|uls']
