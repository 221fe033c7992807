# Sections 5 and 6. docs/architecture.md explains the keys; other/ has the clauses that put no demand of their own.

uplift:
  source: {document: sp63, clause: 5.1.1}
  title: {ru: Устойчивость положения, en: Stability of position}
  applies: {forces: loads, lifts: true}
  why: {waffle: skip.waffle_uplift, else: skip.uplift}
  blanks: force

construction:
  source: {document: sp63, clause: 5.1.3}
  title: {ru: Стадии изготовления и возведения, en: Casting and erection}
  applies: {prestressed: false}
  why: skip.construction

prestressed_construction:
  source: {document: sp63, clause: 5.1.3}
  title: {ru: Стадии хранения и возведения, en: Storage and erection}
  applies: {prestressed: true}
  why: skip.erection
  listed_as: construction

durability:
  source: {document: sp63, clause: 5.1.4}
  title: {ru: Пожар и воздействия среды, en: Fire and the environment}
  why: skip.durability

waffle_walls:
  source: {document: sp63, clause: 5.1.5}
  title: {ru: Стены под контурной балкой, en: The walls under the contour beam}
  applies: {type: waffle, on_columns: false}
  why: skip.waffle_walls
  listed_as: supports

waffle_columns:
  source: {document: sp63, clause: 5.1.5}
  title: {ru: Колонны под контурной балкой, en: The columns under the contour beam}
  applies: {type: waffle, on_columns: true}
  why: skip.waffle_columns
  listed_as: supports

lifting:
  source: {document: sp63, clause: 5.1.6}
  title: {ru: Подъём и перевозка сборного элемента, en: Lifting and transport of a precast member}
  applies: {precast: true}
  shown_by: dynamic_factor
  why: skip.construction

construction_joints:
  source: {document: sp63, clause: 5.1.9}
  title: {ru: Рабочие швы бетонирования, en: Construction joints}
  applies: {precast: false}
  why: skip.joints

precast_joints:
  source: {document: sp63, clause: 5.1.10}
  title: {ru: Стыки сборных элементов, en: Joints between precast members}
  applies: {precast: true}
  why: skip.joints

total_deflection:
  source: {document: sp63, clause: 5.5.5}
  title: {ru: Прогиб от полной нагрузки, en: Deflection under the total load}
  applies: {forces: loads, spans: true}
  met_by: deflection_total
  required: true

concrete_class:
  source: {document: sp63, clause: 6.1.6}
  title: {ru: Наименьший класс бетона, en: Least class of concrete}
  applies: [{bars: true}, {type: punching}, {type: bearing, meshes: true}]
  met_by: detailing.concrete_class
  shown_by: concrete_class_check
  required: true

frost_resistance:
  source: {document: sp63, clause: 6.1.8}
  title: {ru: Марка бетона по морозостойкости, en: Frost resistance of the concrete}
  applies: {exposure: [outdoor, soil, no-blinding]}
  why: skip.concrete_grades

water_tightness:
  source: {document: sp63, clause: 6.1.9}
  title: {ru: Марка бетона по водонепроницаемости, en: Watertightness of the concrete}
  applies: [{exposure: [outdoor, soil, no-blinding]}, {watertight: true}]
  why: skip.concrete_grades

sustained_strength:
  source: {document: sp63, clause: 6.1.12}
  title: {ru: "Прочность при длительной нагрузке, $γ_b1$", en: "Strength under the sustained load, $γ_b1$"}
  applies: [{design: true}, {sustained: true}]
  needs: {sustained: {table: forces.skip.no_design_long, else: skip.no_design_long}}
  met_by: [bending, compression, tension, shear, shear_plain, torsion, inclined_moment, punching, bearing]
  listed_as: strength_long
  required: true

upright_casting:
  source: {document: sp63, clause: 6.1.12}
  title: {ru: "Бетонирование в вертикальном положении, $γ_b3$", en: "Casting upright, $γ_b3$"}
  applies: {upright: true}
  shown_by: upright_casting
  required: true

ribbed_bars:
  source: {document: sp63, clause: 6.2.4}
  title: {ru: Периодический профиль рабочей арматуры, en: Ribbed main bars}
  applies: {bars: true, steel: A240}
  why: skip.plain_bars

welded_wire:
  source: {document: sp63, clause: 6.2.4}
  title: {ru: Проволока только в сварных сетках и каркасах, en: Wire only in welded meshes and cages}
  applies: {bars: true, steel: [B500, Bp500]}
  why: skip.welded_wire
