k_0: {ru: коэффициент расчётной длины, en: effective length factor}
l_0: {unit: mm, ru: расчётная длина, en: effective length}
e_a: {unit: mm, ru: случайный эксцентриситет, en: accidental eccentricity}
e_r: {unit: mm, ru: смещение центра тяжести приведённого сечения, en: offset of the transformed section's centroid}
e_f:
  unit: mm
  ru: превышение центра тяжести полного сечения над центром тяжести сечения с расчётной шириной полок
  en: height of the whole section's centroid above that with the effective flanges
e_0: {unit: mm, ru: эксцентриситет продольной силы, en: eccentricity of the axial force}
e: {unit: mm, ru: расстояние от продольной силы до растянутой арматуры, en: distance from the force to the tension bars}
lambda_i: {print: λ, ru: гибкость, en: slenderness}
lambda_h: {ru: отношение расчётной длины к высоте сечения, en: ratio of the effective length to the depth}
M_1: {unit: kN*m, ru: момент относительно наиболее растянутого стержня, en: moment about the most stretched bar}
M_l1:
  unit: kN*m
  ru: момент постоянных и длительных нагрузок относительно той же оси
  en: moment of the sustained load about the same axis
M_e:
  unit: kN*m
  ru: момент продольной силы относительно растянутой арматуры
  en: moment of the axial force about the tension bars
phi_l: {ru: коэффициент влияния длительности нагрузки, en: factor for sustained load}
delta_e: {ru: относительный эксцентриситет, en: relative eccentricity}
k_b: {ru: коэффициент жёсткости бетона, en: stiffness factor of the concrete}
N_cr: {unit: kN, ru: условная критическая сила, en: nominal critical force}
eta: {ru: коэффициент влияния прогиба, en: second-order factor}
phi: {ru: коэффициент продольного изгиба, en: buckling factor}
N_ult: {unit: kN, ru: предельная продольная сила, en: axial capacity}
k_u:
  ru: "множитель, при котором усилия достигают предельных"
  en: factor on all the forces that brings the section to failure
eps_b_max: {ru: деформация наиболее сжатого волокна бетона, en: shortening of the most compressed fibre}
eps_b_min: {ru: деформация укорочения противоположной грани, en: shortening of the opposite face}
eps_b_ult: {ru: предельная деформация бетона в этом сечении, en: ultimate strain of the concrete in this section}
eps_s_max: {ru: деформация наиболее растянутого стержня, en: strain of the most stretched bar}
eps_0: {ru: деформация в центре тяжести сечения, en: strain at the centroid of the section}
nu_b: {ru: коэффициент упругости бетона, en: elasticity factor of the concrete}
sigma_cp:
  unit: MPa
  ru: среднее напряжение в бетоне от продольной силы
  en: mean stress in the concrete from the axial force
phi_n: {ru: коэффициент влияния продольной силы, en: factor for the axial force}
N_crc: {unit: kN, ru: усилие образования трещин при центральном растяжении, en: cracking force in axial tension}
k_crc: {ru: "доля нагрузки, при которой образуются трещины", en: share of the load at which cracks form}
x_f: {unit: mm, ru: высота сжатой части полки, en: compressed depth of the flange}
y_c:
  unit: mm
  ru: расстояние от сжатой грани до центра тяжести сечения с трещиной
  en: distance from the compressed face to the cracked centroid
M_c:
  unit: kN*m
  ru: момент относительно центра тяжести сечения с трещиной
  en: moment about the centroid of the cracked section
