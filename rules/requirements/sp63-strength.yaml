# Section 7 and subsection 8.1.

design_forces:
  source: {document: sp63, clause: 5.1.1}
  title: {ru: Расчёт по первой группе предельных состояний, en: The ultimate limit states}
  applies: {design: false}
  why: {table: forces.skip.no_design, else: skip.no_design}
  listed_as: strength

plain_shear:
  source: {document: sp63, clause: 7.1.4}
  title: {ru: Поперечная сила на участке без растянутой арматуры, en: Shear where the tension face has no bars}
  applies: [&plain {type: slab, plain: true}, {plain_member: true}]
  needs: {shear: skip.no_shear}
  met_by: shear_plain
  required: true

plain_bending:
  source: {document: sp63, clause: 7.1.12}
  title: {ru: Изгиб на участке без растянутой арматуры, en: Bending where the tension face has no bars}
  applies: [*plain, {plain_member: true, bent: true}]
  shown_by: [plain_bending_strength, plain_tension_strength]
  required: true

normal_sections:
  source: {document: sp63, clause: 8.1.1}
  title: {ru: Прочность нормальных сечений, en: Strength of normal sections}
  applies: {normal: true, plain_member: false}
  met_by: [bending, compression, tension]
  required: true

second_order:
  source: {document: sp63, clause: 8.1.2}
  title: {ru: Влияние прогиба на несущую способность, en: Second-order effects}
  applies: {compression: true, plain_member: false}
  needs: {length: {plate: forces.skip.wall_buckling, else: skip.slenderness}}
  shown_by: [is_slender, axial_capacity]
  listed_as: slenderness
  required: true

brittle_reserve:
  source: {document: sp63, clause: 8.1.3}
  title: {ru: Запас прочности слабоармированного сечения, en: Reserve of a lightly reinforced section}
  applies: {normal: true, plain_member: false}
  needs: {profile: skip.brittle_shape}
  met_by: bending_brittle
  shown_by: [fails_before_cracking, may_fail_before_cracking]
  required: true

accidental_eccentricity:
  source: {document: sp63, clause: 8.1.7}
  title: {ru: Случайный эксцентриситет, en: Accidental eccentricity}
  applies: {compression: true, plain_member: false}
  shown_by: accidental_eccentricity
  required: true

flange_width:
  source: {document: sp63, clause: 8.1.11}
  title: {ru: Расчётная ширина полки, en: Effective width of the flange}
  applies: {flanged: true}
  needs: {span: skip.flange_span}
  shown_by: flange_width_span
  required: true

shear_strut:
  source: {document: sp63, clause: 8.1.32}
  title: {ru: Полоса между наклонными сечениями, en: The strut between inclined sections}
  applies: {type: [slab, beam, section, column, waffle], shear: true, plain_member: false}
  met_by: shear_strut
  required: true

shear:
  source: {document: sp63, clause: 8.1.33}
  title: {ru: Наклонные сечения по поперечной силе, en: Shear on inclined sections}
  applies: {type: [slab, beam, section, column, waffle], plain_member: false}
  needs: {shear: skip.no_shear}
  met_by: shear
  required: true

shear_with_axial_force:
  source: {document: sp63, clause: 8.1.34}
  title: {ru: Влияние продольной силы на наклонные сечения, en: Effect of an axial force on shear}
  applies: {sheared_under_axial: true, plain_member: false}
  shown_by: axial_factor
  required: true

inclined_moment:
  source: {document: sp63, clause: 8.1.35}
  title: {ru: Наклонные сечения по моменту у концов элемента, en: Moment on inclined sections at the member's ends}
  applies: [{type: [slab, beam], simple_ends: true}, {type: [section, column, waffle], plain_member: false}]
  needs:
    embedment: {slab: skip.end_support, beam: skip.end_support, waffle: skip.waffle_anchorage, else: skip.embedment}
    design: {table: forces.skip.no_design, else: skip.no_design}
  met_by: inclined_moment
  required: true

inclined_moment_at_cutoffs:
  source: {document: sp63, clause: 8.1.35}
  title: {ru: Наклонные сечения по моменту в местах обрыва стержней, en: Moment on inclined sections where bars stop}
  applies: {type: [slab, beam], cutoffs: true}
  met_by: inclined_moment
  required: true

torsion:
  source: {document: sp63, clause: 8.1.36}
  title: {ru: Прочность при кручении, en: Strength in torsion}
  applies: {torsion: true}
  met_by: torsion
  required: true

bearing:
  source: {document: sp63, clause: 8.1.43}
  title: {ru: Местное сжатие, en: Local compression}
  applies: {type: bearing}
  met_by: bearing
  required: true

bearing_member:
  source: {document: sp63, clause: 5.1.5}
  title: {ru: Прочность элемента в целом, en: Strength of the member as a whole}
  applies: {type: bearing}
  why: skip.bearing_member
  listed_as: member

joint_bending:
  source: {document: sp63, clause: 8.1.53}
  title: {ru: Изгиб плиты у колонны, en: Bending of the slab at the column}
  applies: {type: punching}
  why: skip.punching_bending
  listed_as: bending

in_plane_forces:
  source: {document: sp63, clause: 8.1.57}
  title: {ru: Усилия в плоскости стены или плиты, en: Forces in the plane of a wall or slab}
  applies: {type: plate, forces: table, in_plane: true}
  met_by: [compression, tension, membrane_shear]
  required: true
