# Stress-strain diagrams, written for positive strains. Concrete in tension takes the same rules with R_bt (6.1.22),
# steel in compression with R_sc (6.2.13).

concrete_elastic_limit:
  source: {document: sp63, clause: 6.1.20, checked: secondary}
  formula: sigma_b1 = 0.6 * R_b

concrete_elastic_strain:
  source: {document: sp63, clause: 6.1.20, checked: text}
  formula: eps_b1 = sigma_b1 / E_b

concrete_three_line:
  source: {document: sp63, clause: 6.1.20, formula: "6.4–6.6", checked: secondary}
  title: {ru: Трёхлинейная диаграмма состояния бетона, en: Three-line diagram of concrete}
  result: sigma_b
  cases:
    - {when: eps_b <= eps_b1, then: E_b * eps_b}
    - when: eps_b < eps_b0
      then: ((1 - sigma_b1 / R_b) * ((eps_b - eps_b1) / (eps_b0 - eps_b1)) + sigma_b1 / R_b) * R_b
    - {then: R_b}
  valid: eps_b1 < eps_b0
  limits:
    ru: упругий участок должен заканчиваться раньше, чем напряжение достигнет сопротивления бетона
    en: the elastic branch must end before the stress reaches the strength

concrete_two_line:
  source: {document: sp63, clause: 6.1.21, formula: "6.7–6.9", checked: secondary}
  title: {ru: Двухлинейная диаграмма состояния бетона, en: Two-line diagram of concrete}
  result: sigma_b
  cases:
    - {when: eps_b < eps_b1_red, then: R_b / eps_b1_red * eps_b}
    - {then: R_b}

steel_diagram_lines:
  source: {document: sp63, clause: 6.2.13, checked: text}
  result: n_lines
  table: {by: [steel], rows: {A240: 2, A400: 2, A500: 2, B500: 2, A600: 3, A800: 3, A1000: 3}}

tendon_diagram_lines:
  source: {document: sp63, clause: 6.2.13, checked: text}
  formula: n_lines = 3

steel_yield_strain:
  source: {document: sp63, clause: 6.2.11, formula: "6.11, 6.12", checked: text}
  result: eps_s0
  cases:
    - {when: n_lines == 2, then: R_s / E_s}
    - {then: R_s / E_s + 0.002}

steel_ultimate_strain:
  source: {document: sp63, clause: 8.1.30, checked: text}
  result: eps_s_ult
  cases:
    - {when: n_lines == 2, then: 0.025}
    - {then: 0.015}

steel_two_line:
  source: {document: sp63, clause: 6.2.14, formula: "6.13, 6.14", checked: secondary}
  title: {ru: Двухлинейная диаграмма состояния арматуры, en: Two-line diagram of steel}
  result: sigma_s
  cases:
    - {when: eps_s < eps_s0, then: eps_s * E_s}
    - {then: R_s}

steel_elastic_limit:
  source: {document: sp63, clause: 6.2.15, checked: text}
  formula: sigma_s1 = 0.9 * R_s

steel_top_stress:
  source: {document: sp63, clause: 6.2.15, checked: text}
  formula: sigma_s2 = 1.1 * R_s

steel_elastic_strain:
  source: {document: sp63, clause: 6.2.15, checked: text}
  formula: eps_s1 = sigma_s1 / E_s

steel_top_strain:
  source: {document: sp63, formula: "6.16", checked: derived}
  formula: eps_s_top = eps_s1 + (eps_s0 - eps_s1) * (sigma_s2 - sigma_s1) / (R_s - sigma_s1)

steel_three_line:
  source: {document: sp63, clause: 6.2.15, formula: "6.15, 6.16", checked: text}
  title: {ru: Трёхлинейная диаграмма состояния арматуры, en: Three-line diagram of steel}
  result: sigma_s
  cases:
    - {when: eps_s <= eps_s1, then: eps_s * E_s}
    - {then: ((1 - sigma_s1 / R_s) * ((eps_s - eps_s1) / (eps_s0 - eps_s1)) + sigma_s1 / R_s) * R_s}
  max: sigma_s2

mean_strain_factor:
  source: {document: sp63, clause: 8.2.32, formula: "8.161", checked: text}
  formula: psi_s = 1 / (1 + 0.8 * eps_s_crc / eps_s)

stiffened_bar_stress:
  # The clause has no cap; without one a yielded bar would carry more than its strength.
  source: {document: sp63, clause: 8.2.32, formula: "8.160", checked: text}
  title:
    ru: Напряжение в арматуре с учётом работы бетона между трещинами
    en: Bar stress with the concrete between cracks counted
  formula: sigma_s = sigma_s / psi_s
  max: max(sigma_s, R_s_ser)
