b_tot: {unit: mm, ru: полная ширина сечения, en: whole width of the section}
n_v: {ru: число пустот, en: number of voids}
d_v: {unit: mm, ru: диаметр пустот, en: diameter of the voids}
h_v: {unit: mm, ru: высота пустот, en: depth of the voids}
A_v: {unit: mm^2, ru: площадь пустот, en: area of the voids}
I_v: {unit: mm^4, ru: собственный момент инерции пустот, en: second moment of the voids about their own axis}
y_v: {unit: mm, ru: расстояние от нижней грани до центра тяжести пустот, en: height of the voids' centroid above the soffit}
y_b: {unit: mm, ru: расстояние от нижней грани до центра тяжести бетонного сечения, en: height of the concrete's centroid above the soffit}
h_f_top: {print: h′_f, unit: mm, ru: толщина верхней полки, en: thickness of the top flange}
h_f_bottom: {print: h_f, unit: mm, ru: толщина нижней полки, en: thickness of the bottom flange}
s_v: {unit: mm, ru: шаг пустот, en: spacing of the voids}
a_v: {unit: mm, ru: расстояние от растянутой грани до оси пустот, en: distance from the tension face to the voids' axis}
x_v: {unit: mm, ru: расстояние по горизонтали от оси пустоты до ближайшего стержня, en: distance across from a void's axis to the nearest bar}
n_web: {print: n_r, ru: наибольшее число стержней ряда в одном ребре, en: most bars of a row in one web}
