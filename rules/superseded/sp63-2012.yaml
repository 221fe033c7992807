# Strengths of tendons in the 2012 edition, where they differ. No check uses them: the audit names them as that edition's.
earlier_tendon_tension:
  source: {document: sp63, table: "6.14", checked: secondary}
  result: R_sp
  table: {by: [tendon], rows: {Bp1200: 1050, Bp1300: 1130, Bp1400: 1215, Bp1500: 1300, Bp1600: 1390, K1400: 1215, K1500: 1300}}
