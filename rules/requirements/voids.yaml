# Sections with voids.

cover_at_voids:
  source: {document: sp63, clause: 10.3.2, checked: derived}
  title: {ru: Защитный слой со стороны пустот, en: Cover to the voids}
  applies: {voids: true, bars: true}
  needs: {round_voids: skip.cover_at_voids}
  shown_by: cover_at_void
  why: skip.cover_at_voids

flange_over_voids:
  source: {document: sp63, clause: 8.1.46, checked: derived}
  title: {ru: Местная прочность полки над пустотами, en: Local strength of the flange over the voids}
  applies: {voids: true, forces: loads}
  why: skip.flange_over_voids
