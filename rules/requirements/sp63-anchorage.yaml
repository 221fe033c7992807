# Clauses 10.3.21-10.3.33.

hooks:
  source: {document: sp63, clause: 10.3.22}
  title: {ru: Крюки на концах гладких стержней, en: Hooks at the ends of plain bars}
  applies: {bars: true, steel: A240}
  why: skip.plain_bars

anchorage:
  source: {document: sp63, clause: 10.3.25}
  title: {ru: Длина анкеровки, en: Anchorage length}
  applies: [{type: [slab, beam], fixed_ends: true}, {type: [section, column, plate], bars: true}]
  why: {plate: skip.plate_anchorage, else: skip.anchorage}
  listed_as: detailing.anchorage

end_anchorage:
  source: {document: sp63, clause: 10.3.27}
  title: {ru: Запуск стержней за грань свободной опоры, en: Bars past the face of a simple support}
  applies:
    - {type: [slab, beam], simple_ends: true, prestressed: false}
    - {type: [section, column], embedment: true, design: true, prestressed: false}
  needs: {embedment: skip.anchorage}
  met_by: detailing.anchorage
  required: true

lap:
  source: {document: sp63, clause: 10.3.30}
  title: {ru: Стыки внахлёстку, en: Laps}
  applies: {bars: true, ordinary_bars: true}
  needs: {lap: {plate: skip.plate_anchorage, else: skip.lap}}
  met_by: detailing.lap
  required: true

bends:
  source: {document: sp63, clause: 10.3.33}
  title: {ru: Диаметр загиба стержней, en: Diameter of bends}
  applies: {stirrups: true}
  why: skip.stirrup_anchorage

mandrel:
  source: {document: sp63, clause: 10.3.33}
  title: {ru: Диаметр оправки для загиба концов стержней, en: The mandrel for bars' bent ends}
  applies: {type: &anchored [corbel, slab, beam, section, column], anchors: [bend, hook, loop]}
  met_by: detailing.mandrel
  shown_by: least_mandrel
  why: skip.mandrel

anchor_bearing:
  source: {document: sp63, clause: 10.3.28}
  title: {ru: Смятие бетона под анкерами, en: Bearing under anchor plates and heads}
  applies: {type: *anchored, anchors: plate}
  shown_by: anchor_force
  why: skip.anchor_bearing

anchor_welds:
  source: {document: sp63, clause: 10.3.28}
  title: {ru: Анкерные детали и их сварка, en: Anchors and their welds}
  applies: {type: *anchored, anchors: [plate, cross-bars]}
  why: skip.anchor_welds
