# Section 7 and clause 10.3.7, for a member with no bars. Its shear and bending are in sp63-strength.yaml.

plain_use:
  # The demand stands in the unnumbered opening of section 7.
  source: {document: sp63, clause: 7.1.1}
  title: {ru: Область применения бетонных элементов, en: Where plain concrete may be used}
  applies: {plain_member: true, hangs_on_tension: true, failure_harmless: false}
  why: skip.plain_use
  required: true

plain_sections:
  source: {document: sp63, clause: 7.1.2}
  title: {ru: Прочность нормальных сечений бетонного элемента, en: Normal sections of plain concrete}
  applies: {plain_member: true, normal: true}
  met_by: [bending, compression, tension]
  required: true

plain_bearing:
  source: {document: sp63, clause: 7.1.5}
  title: {ru: Местное сжатие бетонного элемента, en: Bearing on plain concrete}
  applies: &compressed {plain_member: true, compression: true}
  why: skip.plain_bearing

plain_eccentricity:
  source: {document: sp63, clause: 7.1.7}
  title: {ru: Случайный эксцентриситет, en: Accidental eccentricity}
  applies: *compressed
  shown_by: accidental_eccentricity
  required: true

plain_second_order:
  source: {document: sp63, clause: 7.1.8}
  title: {ru: Влияние прогиба на несущую способность, en: Second-order effects}
  applies: *compressed
  needs: {length: skip.plain_slenderness}
  shown_by: [is_slender, plain_axial_capacity]
  listed_as: slenderness
  required: true

plain_cracks:
  source: {document: sp63, clause: 7.1.9}
  title: {ru: Отсутствие трещин в сжатом бетонном элементе, en: No cracks in compressed plain concrete}
  applies: {plain_member: true, compression: true, cracks_allowed: false}
  met_by: crack_plain
  shown_by: [face_is_stretched, uncracked_strength, plain_tension_strength]
  required: true

plain_slenderness:
  source: {document: sp63, clause: 10.2.2}
  title: {ru: Предельная гибкость бетонного элемента, en: Greatest slenderness of plain concrete}
  applies: *compressed
  needs: {length: skip.plain_slenderness}
  met_by: detailing.slenderness
  listed_as: slenderness
  required: true

nominal_bars:
  source: {document: sp63, clause: 10.3.7}
  title: {ru: Конструктивная арматура у проёмов и перепадов сечения, en: Nominal bars at openings and changes of section}
  applies: {plain_member: true}
  why: skip.nominal_bars
  listed_as: detailing.nominal_bars

nominal_face_bars:
  # A job cannot give these: any bars make it a reinforced member. The verdict states their area.
  source: {document: sp63, clause: 10.3.7}
  title: {ru: Конструктивная арматура у растянутой грани, en: Nominal bars at a face in tension}
  applies: {plain_member: true, stretched_face: true}
  why: skip.nominal_face_bars
  listed_as: detailing.nominal_face_bars
