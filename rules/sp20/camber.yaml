# Appendix Л recommends, so a larger camber is a warning.
camber_limit:
  source: &camber {document: sp20, clause: Л.4, checked: text}
  title: {ru: Предельный выгиб от предварительного обжатия, en: Limit of the camber from prestress}
  result: f_ult
  points: {over: l, at: [[3000*mm, 15*mm], [12000*mm, 40*mm]]}

camber_check:
  source: *camber
  title: {ru: Выгиб не превышает рекомендуемого, en: The camber is within the recommended limit}
  holds: f <= f_ult
