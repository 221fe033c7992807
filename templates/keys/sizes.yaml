local.Patch.x:
  ru: Размер по x
  en: Size along x
local.Patch.y:
  ru: Размер по y
  en: Size along y
local.Rectangle.x:
  ru: Размер по x
  en: Size along x
local.Rectangle.y:
  ru: Размер по y
  en: Size along y
local.Edges.x:
  ru: До края по x. В свету; если край далеко, не задаётся
  en: To the edge along x. Clear; leave it out if the edge is far
local.Edges.y:
  ru: До края по y. В свету; если край далеко, не задаётся
  en: To the edge along y. Clear; leave it out if the edge is far
plate_parts.PlateSize.x:
  ru: Длина по x
  en: Length along x
plate_parts.PlateSize.y:
  ru: Длина по y
  en: Length along y
waffle.Lengths.x:
  ru: По x
  en: Along x
waffle.Lengths.y:
  ru: По y
  en: Along y
plate_parts.Sides.x0:
  ru: Слева. У края x = 0
  en: Left. The edge x = 0
plate_parts.Sides.x1:
  ru: Справа. У противоположного края по x
  en: Right. The opposite edge along x
plate_parts.Sides.y0:
  ru: Снизу. У края y = 0
  en: Bottom. The edge y = 0
plate_parts.Sides.y1:
  ru: Сверху. У противоположного края по y
  en: Top. The opposite edge along y
