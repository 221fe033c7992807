W: {unit: mm^3, ru: момент сопротивления бетонного сечения, en: section modulus of the concrete}
y_fibre: {print: y, unit: mm, ru: расстояние от середины высоты сечения до растянутого волокна, en: distance of a stretched fibre from mid-depth}
sigma_y: {print: σ, unit: MPa, ru: нормальное напряжение в волокне, en: normal stress in the fibre}
tau_y: {print: τ, unit: MPa, ru: касательное напряжение в волокне, en: shear stress in the fibre}
sigma_mt: {unit: MPa, ru: главное растягивающее напряжение, en: principal tensile stress}
sigma_mc: {unit: MPa, ru: главное сжимающее напряжение, en: principal compressive stress}
e_eta: {print: e, unit: mm, ru: эксцентриситет силы с учётом прогиба, en: eccentricity with second-order effects}
y_edge:
  print: y
  unit: mm
  ru: расстояние от центра тяжести до края сечения в направлении силы
  en: distance from the centroid to the section's edge towards the force
A_b: {unit: mm^2, ru: площадь условной сжатой зоны, en: area of the notional compressed zone}
A_s_nom: {print: "A_s,min", unit: mm^2, ru: площадь конструктивной арматуры у растянутой грани, en: nominal steel at a face in tension}
