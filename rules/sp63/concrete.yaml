# SP 63, 6.1: normal-weight concrete. A table's cells are in the unit of its result.

concrete_compression:
  source: {document: sp63, clause: 6.1.11, table: "6.8", checked: text}
  result: R_b
  table:
    by: [concrete]
    rows: {B3.5: 2.1, B5: 2.8, B7.5: 4.5,
           B10: 6.0, B12.5: 7.5, B15: 8.5, B20: 11.5, B25: 14.5, B30: 17.0, B35: 19.5, B40: 22.0,
           B45: 25.0, B50: 27.5, B55: 30.0, B60: 33.0, B70: 37.0, B80: 41.0, B90: 44.0, B100: 47.5}

concrete_tension:
  source: {document: sp63, clause: 6.1.11, table: "6.8", checked: text}
  result: R_bt
  table:
    by: [concrete]
    rows: {B3.5: 0.26, B5: 0.37, B7.5: 0.48,
           B10: 0.56, B12.5: 0.66, B15: 0.75, B20: 0.90, B25: 1.05, B30: 1.15, B35: 1.30, B40: 1.40,
           B45: 1.50, B50: 1.60, B55: 1.70, B60: 1.80, B70: 1.90, B80: 2.10, B90: 2.15, B100: 2.20}

concrete_compression_service:
  source: {document: sp63, clause: 6.1.11, table: "6.7", checked: text}
  result: R_b_ser
  table:
    by: [concrete]
    rows: {B3.5: 2.7, B5: 3.5, B7.5: 5.5,
           B10: 7.5, B12.5: 9.5, B15: 11.0, B20: 15.0, B25: 18.5, B30: 22.0, B35: 25.5, B40: 29.0,
           B45: 32.0, B50: 36.0, B55: 39.5, B60: 43.0, B70: 50.0, B80: 57.0, B90: 64.0, B100: 71.0}

concrete_tension_service:
  source: {document: sp63, clause: 6.1.11, table: "6.7", checked: text}
  result: R_bt_ser
  table:
    by: [concrete]
    rows: {B3.5: 0.39, B5: 0.55, B7.5: 0.70,
           B10: 0.85, B12.5: 1.00, B15: 1.10, B20: 1.35, B25: 1.55, B30: 1.75, B35: 1.95, B40: 2.10,
           B45: 2.25, B50: 2.45, B55: 2.60, B60: 2.75, B70: 3.00, B80: 3.30, B90: 3.60, B100: 3.80}

concrete_modulus:
  source: {document: sp63, clause: 6.1.15, table: "6.11", checked: text}
  result: E_b
  table:
    by: [concrete]
    rows: {B3.5: 9500, B5: 13000, B7.5: 16000,
           B10: 19000, B12.5: 21500, B15: 24000, B20: 27500, B25: 30000, B30: 32500, B35: 34500, B40: 36000,
           B45: 37000, B50: 38000, B55: 39000, B60: 39500, B70: 41000, B80: 42000, B90: 42500, B100: 43000}

creep_coefficient:
  source: {document: sp63, clause: 6.1.16, table: "6.12", checked: text}
  result: phi_b_cr
  table:
    by: [concrete, humidity]
    columns: [">75%", 40-75%, "<40%"]
    rows:
      B10: [2.8, 3.9, 5.6]
      B15: [2.4, 3.4, 4.8]
      B20: [2.0, 2.8, 4.0]
      B25: [1.8, 2.5, 3.6]
      B30: [1.6, 2.3, 3.2]
      B35: [1.5, 2.1, 3.0]
      B40: [1.4, 1.9, 2.8]
      B45: [1.3, 1.8, 2.6]
      B50: [1.2, 1.6, 2.4]
      B55: [1.1, 1.5, 2.2]
      B60: [1.0, 1.4, 2.0]
      B70: [1.0, 1.4, 2.0]
      B80: [1.0, 1.4, 2.0]
      B90: [1.0, 1.4, 2.0]
      B100: [1.0, 1.4, 2.0]

humidity_is_high:
  source: {document: sp63, table: "6.10", checked: text}
  title: {ru: Влажность воздуха выше 75 %, en: Air humidity above 75 %}
  holds: RH > 0.75

humidity_is_low:
  source: {document: sp63, table: "6.10", checked: text}
  title: {ru: Влажность воздуха ниже 40 %, en: Air humidity below 40 %}
  holds: RH < 0.4

duration_factor:
  source: {document: sp63, clause: 6.1.12, checked: secondary}
  result: gamma_b1
  table: {by: [duration], rows: {short: 1.0, long: 0.9}}

factored_compression:
  source: {document: sp63, clause: 6.1.12, checked: text}
  title: {ru: Сопротивление бетона сжатию с учётом условий работы, en: Compressive strength with its condition factor}
  formula: R_b = gamma_b1 * R_b

factored_tension:
  source: {document: sp63, clause: 6.1.12, checked: text}
  title: {ru: Сопротивление бетона растяжению с учётом условий работы, en: Tensile strength with its condition factor}
  formula: R_bt = gamma_b1 * R_bt

long_term_modulus:
  source: {document: sp63, clause: 6.1.15, formula: "6.3", checked: text}
  formula: E_b_tau = E_b / (1 + phi_b_cr)

reduced_modulus:
  source: {document: sp63, clause: 8.2.27, formula: "6.9, 8.131", checked: text}
  formula: E_b_red = R_b_ser / eps_b1_red

concrete_grade:
  # An edition that covers fewer classes narrows this rule's range.
  source: {checked: derived}
  formula: B = B

class_is_for_plain_concrete:
  # Table 6.12 gives these classes no creep, and 6.1.6 bars them from reinforced members.
  source: {document: sp63, clause: 6.1.6, checked: derived}
  title: {ru: Класс бетона только для бетонных конструкций, en: The class is for plain concrete only}
  holds: B < 10
