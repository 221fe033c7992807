# Section 9, and what section 10 asks of pretensioned members.
initial_prestress:
  source: {document: sp63, clause: 9.1.1}
  title: {ru: Наибольшее предварительное напряжение, en: Largest prestress}
  applies: &prestressed {prestressed: true}
  met_by: prestress_limit
  required: true

losses:
  source: {document: sp63, clause: 9.1.10}
  title: {ru: Потери предварительного напряжения, en: Losses of prestress}
  applies: *prestressed
  shown_by: prestress_after_all_losses
  required: true

transfer_stress:
  source: {document: sp63, clause: 9.1.11}
  title: {ru: Напряжения в бетоне при обжатии, en: Stress in the concrete at transfer}
  applies: *prestressed
  met_by: transfer_stress
  required: true

transfer_length:
  source: {document: sp63, clause: 9.1.12}
  title: {ru: Зона передачи предварительного напряжения, en: Transfer length}
  applies: *prestressed
  shown_by: transfer_length
  required: true

transfer_strength:
  # With no force left at failure and no lifting moment there is nothing to resist.
  source: {document: sp63, clause: 9.2.4}
  title: {ru: Прочность в стадии обжатия, en: Strength at transfer}
  applies: *prestressed
  met_by: transfer_strength
  shown_by: main_tendon_force_at_transfer
  required: true

prestressed_bending:
  source: {document: sp63, clause: 9.2.7}
  title: {ru: Прочность преднапряжённого элемента при эксплуатации, en: Strength of a prestressed member in service}
  applies: {prestressed: true, normal: true}
  met_by: bending
  required: true

no_cracks_allowed:
  source: {document: sp63, clause: 9.3.2}
  title: {ru: Конструкции без трещин, en: Members that must not crack}
  applies: *prestressed
  why: skip.no_cracks_allowed

top_cracks:
  source: {document: sp63, clause: 9.3.5}
  title: {ru: Трещины в стадии обжатия, en: Cracks at transfer}
  applies: *prestressed
  met_by: transfer_cracks
  required: true

strength_at_transfer:
  source: {document: sp63, clause: 6.1.6}
  title: {ru: Передаточная прочность бетона, en: Strength of the concrete at transfer}
  applies: *prestressed
  met_by: detailing.transfer_strength
  required: true

end_cover:
  source: {document: sp63, clause: 10.3.3}
  title: {ru: Защитный слой у концов преднапряжённого элемента, en: Cover at the ends of a prestressed member}
  applies: {prestressed: true, end_plates: false}
  needs: {end_cover: skip.end_cover}
  met_by: detailing.end_cover
  required: true

end_zone:
  source: {document: sp63, clause: 10.3.20}
  title: {ru: Дополнительная арматура у концов преднапряжённого элемента, en: Extra bars at the ends of a prestressed member}
  applies: *prestressed
  needs: {end_zone: skip.end_zone}
  met_by: detailing.end_zone
  required: true
