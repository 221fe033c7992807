I_crc: {unit: mm^4, ru: момент инерции сечения сразу после образования трещин, en: second moment just after cracking}
S_f: {print: S, ru: коэффициент схемы нагружения, en: factor for the loading scheme}
f_S: {unit: mm, ru: прогиб по наибольшей кривизне, en: deflection from the largest curvature}
f_turn: {print: f_0, unit: mm, ru: перемещение конца консоли от поворота опоры, en: tip movement as the support turns}
f_whole: {print: f_el, unit: mm, ru: прогиб элемента без трещин, en: deflection without cracks}
kappa_left: {print: "(1/r)_sup,l", unit: 1/mm, ru: кривизна на левой опоре, en: curvature at the left support}
kappa_right: {print: "(1/r)_sup,r", unit: 1/mm, ru: кривизна на правой опоре, en: curvature at the right support}
lambda_ult: {print: "(l/h_0)_ult", ru: предельное отношение пролёта к рабочей высоте, en: limit of span to effective depth}
phi_crc: {ru: коэффициент влияния трещин на деформации сдвига, en: factor for cracks in shear}
gamma_q: {print: γ, ru: деформация сдвига, en: shear strain}
Q_l: {unit: kN, ru: поперечная сила от постоянных и длительных нагрузок, en: shear from sustained load}
k_long: {print: A, ru: доля длительных нагрузок в раскрытии трещин, en: share of the sustained load in the crack width}
t_long: {print: t, ru: "доля, начиная с которой решает продолжительное раскрытие", en: share from which the long-term width governs}
a_crc_ult_l:
  unit: mm
  ru: предельная ширина продолжительного раскрытия трещин
  en: limit of the long-term crack width
alpha_n: {ru: относительная продольная сила, en: relative axial force}
alpha_m1: {ru: относительный момент продольной силы, en: relative moment of the axial force}
alpha_s: {ru: относительное усилие в арматуре у одной грани, en: relative force in the bars at one face}
eps_Q: {print: ε, ru: относительная поперечная сила, en: relative shear}
eps_Q_lim: {print: ε_lim, ru: граничная относительная поперечная сила, en: relative shear at the least stirrups that count in full}
M_b_shear: {print: M_b, unit: kN*m, ru: "произведение поперечной силы, воспринимаемой бетоном, на длину проекции", en: concrete's shear times the projection}
q_1: {unit: kN/m, ru: "нагрузка, учитываемая в пределах наклонного сечения", en: load that counts within the inclined section}
e_s: {unit: mm, ru: расстояние от растянутой арматуры до продольной силы, en: distance from the tension bars to the force}
M_flange: {print: M_f, unit: kN*m, ru: "момент, воспринимаемый сжатой полкой", en: moment that the compressed flange carries}
