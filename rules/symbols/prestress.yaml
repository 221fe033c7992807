# Prestress. A primed symbol belongs to the tendons at the compressed face.
tendon: {unit: choice, ru: класс напрягаемой арматуры, en: class of the tendons}
tendon_kind: {unit: choice, ru: вид напрягаемой арматуры, en: kind of tendon}
tensioning: {unit: choice, ru: способ натяжения, en: method of tensioning}
handling: {unit: choice, ru: подъём или транспортирование, en: lifting or transport}
R_sp: {unit: MPa, ru: расчётное сопротивление напрягаемой арматуры растяжению, en: design strength of the tendons}
R_sp_n: {unit: MPa, ru: нормативное сопротивление напрягаемой арматуры, en: characteristic strength of the tendons}
E_sp: {unit: MPa, ru: модуль упругости напрягаемой арматуры, en: modulus of the tendons}
R_bp: {unit: MPa, ru: передаточная прочность бетона, en: strength of the concrete at transfer}
R_bp_min: {unit: MPa, ru: наименьшая передаточная прочность, en: least strength at transfer}
B_min: {ru: наименьший класс бетона, en: least class of concrete}
A_sp: {unit: mm^2, ru: площадь напрягаемой арматуры, en: area of the tendons}
A_spc: {print: A′_sp, unit: mm^2, ru: площадь напрягаемой арматуры сжатой зоны, en: area of the tendons in the compressed zone}
a_p: {unit: mm, ru: расстояние от грани до центра тяжести напрягаемой арматуры, en: distance of the tendons from their face}
a_pc: {print: a′_p, unit: mm, ru: расстояние от сжатой грани до напрягаемой арматуры у неё, en: distance from the compressed face to its tendons}
A_j: {unit: mm^2, ru: площадь группы стержней, en: area of a group of bars}
y_j: {unit: mm, ru: расстояние от нижней грани до группы стержней, en: height of a group of bars above the soffit}
sigma_j: {unit: MPa, ru: "напряжение в группе стержней, при растяжении со знаком плюс", en: "stress in a group of bars, tension positive"}
y_sj: {unit: mm, ru: расстояние от центра тяжести приведённого сечения вниз до рассматриваемого уровня, en: depth of the level considered below the centroid of the transformed section}
mu_spj: {ru: коэффициент армирования группы стержней, en: steel ratio of the group}
sigma_sp: {unit: MPa, ru: начальное предварительное напряжение, en: initial prestress}
sigma_sp_max: {unit: MPa, ru: наибольшее допустимое предварительное напряжение, en: largest prestress allowed}
sigma_sp_1: {print: σ_sp(1), unit: MPa, ru: предварительное напряжение с учётом первых потерь, en: prestress after the first losses}
sigma_sp_2: {print: σ_sp(2), unit: MPa, ru: предварительное напряжение с учётом всех потерь, en: prestress after all losses}
sigma_spc_1: {print: σ′_sp(1), unit: MPa, ru: напряжение в арматуре наиболее обжатой зоны с учётом первых потерь, en: prestress after the first losses in the most compressed zone}
sigma_sc: {unit: MPa, ru: напряжение в напрягаемой арматуре сжатой зоны, en: stress in the tendons of the compressed zone}
d_sigma_1: {print: Δσ_sp1, unit: MPa, ru: потери от релаксации напряжений арматуры, en: loss by relaxation}
d_sigma_2: {print: Δσ_sp2, unit: MPa, ru: потери от температурного перепада, en: loss by the difference of temperature}
d_sigma_3: {print: Δσ_sp3, unit: MPa, ru: потери от деформации стальной формы, en: loss by deformation of the form}
d_sigma_4: {print: Δσ_sp4, unit: MPa, ru: потери от деформации анкеров, en: loss at the anchors}
d_sigma_5: {print: Δσ_sp5, unit: MPa, ru: потери от усадки бетона, en: loss by shrinkage}
d_sigma_6: {print: Δσ_sp6, unit: MPa, ru: потери от ползучести бетона, en: loss by creep}
d_sigma_first: {print: Δσ_sp(1), unit: MPa, ru: первые потери, en: first losses}
d_sigma_all: {print: Δσ_sp(2), unit: MPa, ru: полные потери, en: total losses}
r_relax: {print: r, ru: показатель релаксации, en: relaxation in 1000 hours}
d_t: {print: Δt, ru: "температурный перепад, °C", en: "difference of temperature, °C"}
d_l: {print: Δl, unit: mm, ru: обжатие анкеров или сближение упоров, en: slip at the anchors or approach of the abutments}
l_bed: {print: l, unit: mm, ru: расстояние между наружными гранями упоров, en: distance between the outer faces of the abutments}
n_group: {print: n, ru: "число групп стержней, натягиваемых неодновременно", en: number of groups that are tensioned in turn}
eps_b_sh: {ru: деформация усадки бетона, en: shrinkage strain}
k_heat: {print: k, ru: коэффициент тепловой обработки, en: factor for heat curing}
P_p: {print: P, unit: kN, ru: усилие предварительного обжатия, en: prestressing force}
y_p: {unit: mm, ru: расстояние от растянутой грани до усилия обжатия, en: distance of the prestressing force from the tension face}
e_0p: {unit: mm, ru: эксцентриситет усилия обжатия относительно центра тяжести приведённого сечения, en: eccentricity of the prestressing force about the centroid of the transformed section}
sigma_bp: {unit: MPa, ru: сжимающее напряжение в бетоне при обжатии, en: compressive stress in the concrete at transfer}
sigma_bs: {unit: MPa, ru: напряжение в бетоне на уровне ненапрягаемой арматуры, en: stress in the concrete at the ordinary bars}
sigma_bp_ult: {unit: MPa, ru: предельное напряжение в бетоне при обжатии, en: limit of the stress at transfer}
gamma_sp: {ru: коэффициент точности натяжения, en: factor for deviations of the prestress}
gamma_s3: {ru: коэффициент работы арматуры выше условного предела текучести, en: factor for stress above the proof stress}
N_sc: {print: N′_s, unit: kN, ru: усилие в арматуре сжатой зоны, en: force in the steel of the compressed zone}
N_p: {unit: kN, ru: усилие обжатия как внешняя сила, en: prestress as an outside force}
e_p: {unit: mm, ru: расстояние от силы обжатия до наименее сжатой арматуры, en: distance from that force to the least compressed bars}
k_dyn: {print: k_d, ru: коэффициент динамичности, en: dynamic factor}
l_loop: {print: l_1, unit: mm, ru: расстояние от торца до строповочной петли, en: distance from the end to the lifting point}
l_p: {unit: mm, ru: длина зоны передачи предварительного напряжения, en: transfer length}
l_zone: {print: l_w, unit: mm, ru: длина участка с дополнительной арматурой у торца, en: length of the extra bars at the end}
c_end: {print: c_min, unit: mm, ru: наименьший защитный слой у концов, en: least cover at the ends}
M_p: {unit: kN*m, ru: момент от внешней нагрузки и усилия обжатия, en: moment from the load and the prestress}
sigma_s_ult: {unit: MPa, ru: предельное приращение напряжения в арматуре, en: limit of the rise in the steel's stress}
eps_sp: {ru: относительная деформация предварительного напряжения, en: prestrain}
kappa_p: {unit: 1/mm, ru: кривизна от усилия обжатия, en: curvature from the prestress}
f_p: {unit: mm, ru: выгиб от усилия обжатия, en: camber from the prestress}
x_f_p: {print: x, unit: mm, ru: расстояние от опоры до сечения, en: distance of the section from the support}
