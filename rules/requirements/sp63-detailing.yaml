# Section 10.

slenderness:
  source: {document: sp63, clause: 10.2.2}
  title: {ru: Предельная гибкость, en: Greatest slenderness}
  applies: {compression: true, plain_member: false}
  needs: {length: {plate: forces.skip.wall_buckling, else: skip.slenderness}}
  met_by: detailing.slenderness
  listed_as: slenderness
  required: true

expansion_joints:
  # The least distance that Table 10.1а allows reinforced concrete with no calculation.
  source: {document: sp63, clause: 10.2.3}
  title: {ru: Температурно-усадочные швы, en: Movement joints}
  applies: {forces: loads, when: l > 25000*mm}
  why: skip.expansion_joints

cover:
  source: {document: sp63, clause: 10.3.2}
  title: {ru: Защитный слой бетона, en: Concrete cover}
  applies: {bars: true}
  met_by: detailing.cover
  required: true

cover_mesh:
  source: {document: sp63, clause: 10.3.2}
  title: {ru: Сетка в толстом защитном слое, en: A mesh in a thick cover}
  applies: {bars: true, exposure: [indoor, indoor-humid, outdoor], holds: cover_needs_mesh}
  why: skip.cover_mesh
  listed_as: detailing.cover_mesh

clear_spacing:
  source: {document: sp63, clause: 10.3.5}
  title: {ru: Расстояния в свету между стержнями, en: Clear distances between bars}
  applies: {bars: true, neighbours: true}
  met_by: detailing.clear_spacing
  required: true

least_steel:
  source: {document: sp63, clause: 10.3.6}
  title: {ru: Минимальное армирование, en: Minimum reinforcement}
  applies: {bars: true}
  met_by: detailing.min_steel
  required: true

spacing:
  source: {document: sp63, clause: 10.3.8}
  title: {ru: Наибольший шаг продольных стержней, en: Largest spacing of the main bars}
  applies: {bars: true, neighbours: true}
  met_by: detailing.spacing
  why: skip.outline_spacing

bar_count:
  source: {document: sp63, clause: 10.3.9}
  title: {ru: Число растянутых стержней в балке, en: Number of tension bars in a beam}
  applies: {bars: true, element: beam, profile: true}
  met_by: detailing.bar_count
  required: true

support_steel:
  source: {document: sp63, clause: 10.3.10}
  title: {ru: "Арматура, доводимая до опор", en: Bars carried to the supports}
  applies: {forces: loads, curtailed: true}
  met_by: detailing.support_steel
  required: true

distribution_bars:
  source: {document: sp63, clause: 10.3.11}
  title: {ru: Распределительная арматура, en: Distribution bars}
  applies: {type: [slab, section, column], element: slab}
  why: skip.distribution
  listed_as: detailing.distribution

stirrup_diameter:
  source: {document: sp63, clause: 10.3.12}
  title: {ru: Диаметр хомутов, en: Diameter of stirrups}
  applies: {stirrups: true}
  needs: {tied: skip.welded_cage}
  met_by: detailing.stirrup_diameter
  required: true

stirrups:
  source: {document: sp63, clause: 10.3.13}
  title: {ru: Наличие и шаг хомутов, en: Stirrups and their spacing}
  applies: [{bars: true, element: beam, profile: true}, {stirrups: true, profile: true, shear: true}]
  needs: {stirrups_known: skip.no_stirrups}
  met_by: [detailing.stirrups, detailing.stirrup_spacing]
  shown_by: [stirrups_required, stirrups_required_in_ribs, stirrup_diameter_check, stirrup_intensity]
  required: true

restraint:
  source: {document: sp63, clause: 10.3.14}
  title: {ru: Закрепление сжатых стержней от выпучивания, en: Restraint of compression bars}
  applies: {type: [section, column], element: [slab, beam, column], compression: true, loose_bars: false}
  needs: {stirrups_known: skip.no_stirrups}
  met_by: [detailing.restraint, detailing.stirrups]
  listed_as: detailing.stirrups
  required: true

ties:
  source: {document: sp63, clause: 10.3.15}
  title: {ru: Расположение стержней в перегибах хомутов, en: Bars held in the corners of ties}
  applies: {element: column, compression: true, stirrups: true, round: false}
  needs: {ties_hold: skip.ties}
  shown_by: tie_holds_bars
  listed_as: detailing.ties
  required: true

closed_stirrups:
  source: {document: sp63, clause: 10.3.16}
  title: {ru: Замкнутые хомуты при кручении, en: Closed stirrups under torsion}
  applies: {torsion: true, plain_member: false}
  why: skip.closed_stirrups
  listed_as: detailing.closed_stirrups

hoops:
  source: {document: sp63, clause: 10.3.11}
  title: {ru: Ветви хомутов по ширине сечения, en: Legs of the stirrups along the width}
  applies: {side_shear: true, stirrups: true, element: [beam, column]}
  why: forces.skip.hoops
  listed_as: detailing.closed_stirrups

links:
  source: {document: sp63, clause: 10.3.17}
  title: {ru: Поперечная арматура в зоне продавливания, en: Links against punching}
  applies: {links: true}
  needs: {link_rows: skip.link_rows}
  met_by: detailing.links
  required: true

mesh_zone:
  source: {document: sp63, clause: 10.3.18}
  title: {ru: Зона косвенного армирования, en: The zone that meshes must cover}
  applies: {meshes: true}
  shown_by: [mesh_covers_zone, mesh_area]
  required: true

mesh_depth:
  source: {document: sp63, clause: 10.3.18}
  title: {ru: Расположение сеток по глубине, en: Position of the meshes in depth}
  applies: {meshes: true}
  why: skip.mesh_depth
  listed_as: detailing.meshes

stirrup_anchorage:
  source: {document: sp63, clause: 10.3.19}
  title: {ru: Анкеровка хомутов, en: Anchorage of stirrups}
  applies: {stirrups: true}
  why: skip.stirrup_anchorage

link_anchorage:
  source: {document: sp63, clause: 10.3.19}
  title: {ru: Анкеровка поперечной арматуры в зоне продавливания, en: Anchorage of links}
  applies: {links: true, link_rows: true}
  why: skip.links
  listed_as: detailing.links

column_bars:
  source: {document: sp63, clause: 10.4.2}
  title: {ru: Стержни по контуру сечения колонны, en: Bars round a column's outline}
  applies: {type: column, element: column}
  met_by: [detailing.bar_count, detailing.spacing]
  why: skip.outline_spacing

wall_ties:
  source: {document: sp63, clause: 10.4.3}
  title: {ru: Горизонтальная арматура и поперечные связи стены, en: A wall's horizontal bars and cross-ties}
  applies: &wall {element: slab, compression: true}
  why: skip.wall_detailing

wall_ends:
  source: {document: sp63, clause: 10.4.4}
  title: {ru: Армирование торцов стены, en: Bars at a wall's ends}
  applies: *wall
  why: skip.wall_detailing

wall_junctions:
  source: {document: sp63, clause: 10.4.5}
  title: {ru: Армирование сопряжений стен, en: Bars where walls meet}
  applies: *wall
  why: skip.wall_detailing

wall_faces:
  source: {document: sp63, clause: 10.4.3}
  title: {ru: Арматура у обеих граней стены, en: Bars at both faces of a wall}
  applies: {element: wall}
  met_by: detailing.wall_faces
  required: true

wall_horizontal_bars:
  source: {document: sp63, clause: 10.4.3}
  title: {ru: Горизонтальная арматура стены, en: A wall's horizontal bars}
  applies: {element: wall}
  needs: {horizontal: skip.wall_horizontal}
  shown_by: largest_horizontal_spacing
  required: true

wall_cross_ties:
  source: {document: sp63, clause: 10.4.3}
  title: {ru: Поперечные связи стены, en: A wall's cross-ties}
  applies: {element: wall}
  needs: {cross_ties: skip.wall_ties}
  listed_as: wall_ties
  met_by: detailing.stirrup_diameter
  required: true

wall_cross_tie_spacing:
  source: {document: sp63, clause: 10.4.3}
  title: {ru: Шаг поперечных связей стены, en: Spacing of a wall's cross-ties}
  applies: {element: wall, compression: true, cross_ties: true, cross_ties_close: false}
  why: skip.wall_tie_spacing

wall_end_bars:
  source: {document: sp63, clause: 10.4.4}
  title: {ru: Хомуты на торцах стены, en: Stirrups at a wall's ends}
  applies: {element: wall}
  why: skip.wall_end_bars
  listed_as: wall_ends

wall_junction_bars:
  source: {document: sp63, clause: 10.4.5}
  title: {ru: Хомуты в сопряжениях стен, en: Stirrups where walls meet}
  applies: {element: wall}
  why: skip.wall_junctions
  listed_as: wall_junctions

plate_layers:
  source: {document: sp63, clause: 10.4.8}
  title: {ru: Арматура в двух направлениях у обеих граней плиты, en: Bars both ways at both faces of a plate}
  applies: {type: plate, element: slab, bars: true}
  needs: {all_layers: skip.plate_layers}
  met_by: detailing.min_steel
  listed_as: detailing.plate_layers
  required: true

plate_edges:
  source: {document: sp63, clause: 10.4.9}
  title: {ru: П-образные хомуты по краю плиты, en: U-bars at a plate's edges}
  applies: {type: plate, element: slab, bars: true}
  why: {table: forces.skip.punching, else: skip.plate_edges}
  listed_as: detailing.plate_edges

beam_column_joints:
  source: {document: sp63, clause: 10.4.11}
  title: {ru: Узлы сопряжения балок с колоннами, en: Joints of beams and columns}
  applies: {element: [beam, column], precast: false}
  why: skip.joints

crossing_beams:
  source: {document: sp63, clause: 10.4.12}
  title: {ru: Хомуты в узлах пересечения балок, en: Stirrups where beams cross}
  applies: [{type: waffle}, {type: beam, point_loads: true}]
  why: skip.waffle_hangers
  listed_as: detailing.hangers

side_bars:
  source: {document: sp63, clause: 10.4.13}
  title: {ru: Продольные стержни у боковых граней, en: Bars at the side faces}
  applies: {element: beam, bars: true, profile: true, holds: side_bars_required}
  met_by: detailing.side_bars
  why: skip.no_side_bars
  required: true

thick_slab_gaps:
  source: {document: sp63, clause: 10.4.14}
  title: {ru: Зазоры между стержнями толстой плиты, en: Gaps between the bars of a thick slab}
  applies: &thick {element: slab, bars: true, holds: slab_is_thick}
  shown_by: thick_slab_gap_check
  listed_as: detailing.clear_spacing
  required: true

thick_slab_meshes:
  source: {document: sp63, clause: 10.4.14}
  title: {ru: Конструктивные сетки по высоте толстой плиты, en: Meshes within the depth of a thick slab}
  applies: *thick
  why: skip.thick_slab
