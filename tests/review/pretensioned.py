# ruff: noqa: E501  (the authors' lines are long)
"""Hand calculations of pretensioned members in several authors' styles, clean or with one slip carried forward.

`python -m tests.review.pretensioned` prints how the audit fares on them. In a text, `{name:2}` is the result of the working
before it to two decimals, `{name:2:1000}` that result over 1000, and `{name}` the number as it was written.
"""

import math
import re
import sys
from collections import Counter
from functools import cache

import codecheck
from codecheck.review import audit_lines
from codecheck.review.lines import Lines
from codecheck.review.statements import statements
from tests.jobs import read

SLAB = """Плита ПК 60-15. Бетон класса В30: Rb = 17 МПа; Rbt,ser = 1,75 МПа; Eb = 32500 МПа.
Напрягаемая арматура класса А800: Rs,n = 800 МПа; Rs = 695 МПа; Es = 200000 МПа.
Натяжение электротермическое, на упоры. Изделие подвергается тепловой обработке. Передаточная прочность Rbp = 21 МПа.
Принимаем 6Ø12 А800, Asp = 679 мм².
σsp = 0,8·Rs,n = 0,8·800 = {sp:0} МПа
h0 = h − a = 220 − 30 = 190 мм
Геометрические характеристики. Круглые пустоты заменяем квадратными со стороной 0,9d.
c = 0,9·d = 0,9·159 = {c:1} мм
h'f = hf = (220 − {c})/2 = {hf:2} мм
b = 1460 − 7·{c} = {b:1} мм
α = Es/Eb = 200000/32500 = {al:2}
A = 1460·220 − 7·{c}² = {A:0} мм²
Ared = A + α·Asp = {A} + {al}·679 = {Ar:0} мм²
Sred = {A}·110 + {al}·679·30 = {S:0} мм³
y0 = Sred/Ared = {S}/{Ar} = {y:1} мм
Ired = 1460·220³/12 − 7·{c}^4/12 + {A}·(110 − {y})² + {al}·679·({y} − 30)² = {I:1:1e6}·10^6 мм⁴
Wred = Ired/y0 = {I}·10^6/{y} = {W:2:1e6}·10^6 мм³
Первые потери
Потери от релаксации: Δσsp1 = 0,03·σsp = 0,03·{sp} = {d1:1} МПа
Потери от температурного перепада Δσsp2 = 0, так как форма нагревается вместе с изделием.
Потери от деформации формы Δσsp3 = 0
Потери от деформации анкеров Δσsp4 = {d4=0} МПа
Δσsp(1) = Δσsp1 + Δσsp2 + Δσsp3 + Δσsp4 = {d1} + 0 + 0 + {d4} = {D1:1} МПа
P(1) = Asp·(σsp − Δσsp(1)) = 679·({sp} − {D1}) = {P1:1:1000} кН
e0p = ysp = y0 − a = {y} − 30 = {e:1} мм
Момент от собственного веса Mсв = 19,1 кН·м
σbp = P(1)/Ared + P(1)·e0p·ysp/Ired − Mсв·ysp/Ired = {P1}·10³/{Ar} + {P1}·10³·{e}·{e}/({I}·10^6) − 19,1·10^6·{e}/({I}·10^6) = {sb:2} МПа
Вторые потери
Потери от усадки: Δσsp5 = 0,85·εb,sh·Es = 0,85·0,0002·200000 = {d5:1} МПа
μsp = Asp/A = 679/{A} = {mu:5}
φb,cr = 2,3
Δσsp6 = 0,85·0,8·α·φb,cr·σbp/(1 + α·μsp·(1 + ysp²·Ared/Ired)·(1 + 0,8·φb,cr)) = 0,85·0,8·{al}·2,3·{sb}/(1 + {al}·{mu}·(1 + {e}²·{Ar}/({I}·10^6))·(1 + 0,8·2,3)) = {d6:1} МПа
Δσsp(2) = Δσsp(1) + Δσsp5 + Δσsp6 = {D1} + {d5} + {d6} = {D2:1} МПа
Принимаем Δσsp(2) = {D=max(D2, 100)} МПа
σsp(2) = σsp − Δσsp(2) = {sp} − {D} = {s2:1} МПа
P(2) = σsp(2)·Asp = {s2}·679 = {P:1:1000} кН
Прочность нормального сечения
εs,el = (Rs + 400 − γsp·σsp(2))/Es = (695 + 400 − 0,9·{s2})/200000 = {eps:5}
ξR = 0,8/(1 + εs,el/εb2) = 0,8/(1 + {eps}/0,0035) = {xr:3}
x = Rs·Asp/(Rb·b'f) = 695·679/(17·1460) = {x:1} мм
Mult = Rs·Asp·(h0 − 0,5·x) = 695·679·(190 − 0,5·{x}) = {Mu:1:1e6} кН·м
Образование трещин
r = Wred/Ared = {W}·10^6/{Ar} = {r:1} мм
Wpl = 1,25·Wred = 1,25·{W}·10^6 = {Wp:2:1e6}·10^6 мм³
Mcrc = Rbt,ser·Wpl + P(2)·(e0p + r) = 1,75·{Wp}·10^6 + {P}·10³·({e} + {r}) = {Mc:1:1e6} кН·м"""

BEAM = """Балка 300×700, бетон B40, Rb = 22 МПа, Rbt,ser = 2,1 МПа, Eb = 36000 МПа, Rbp = 28 МПа
Канаты К1500, Rs,ser = 1500 МПа, Rs = 1250 МПа
Es = {Es=195000} МПа
8Ø12 К1500: Asp = {As=725} мм2
Натяжение механическое на упоры стенда длиной 20 м, твердение естественное.
σsp = {sp=1150} МПа
α = Es/Eb = {Es}/36000 = {al:3}
Ared = b*h + α*Asp = 300*700 + {al}*{As} = {Ar:0} мм2
yt = (300*700*350 + {al}*{As}*60)/{Ar} = {y:1} мм
ysp = {y} - 60 = {e:1} мм
Ired = 300*700^3/12 + 300*700*(350 - {y})^2 + {al}*{As}*{e}^2 = {I:3:1e9}*10^9 мм4
Δσ1 = (0.22*σsp/Rs,ser - 0.1)*σsp = (0.22*{sp}/1500 - 0.1)*{sp} = {d1:1} МПа
Δσ2 = 0
Δσ3 = 30 МПа
Δσ4 = Δl/l*Es = 2/20000*{Es} = {d4:1} МПа
σsp(1) = σsp - Δσ1 - Δσ2 - Δσ3 - Δσ4 = {sp} - {d1} - 0 - 30 - {d4} = {s1:1} МПа
P1 = σsp(1)*Asp = {s1}*{As} = {P1:0} Н
M = 5.25*9^2/8 = {M:1} кН*м
σbp = P1/Ared + P1*e0p*ysp/Ired - M*ysp/Ired = {P1}/{Ar} + {P1}*{e}*{e}/({I}*10^9) - {M}*10^6*{e}/({I}*10^9) = {sb:2} МПа
Δσ5 = εb,sh*Es = 0.00025*{Es} = {d5:1} МПа
μsp = {As}/210000 = {mu:5}
Δσ6 = 0.8*{al}*1.9*{sb}/(1 + {al}*{mu}*(1 + {e}^2*{Ar}/({I}*10^9))*(1 + 0.8*1.9)) = {d6:1} МПа
σsp(2) = σsp(1) - Δσ5 - Δσ6 = {s1} - {d5} - {d6} = {s2:1} МПа
P = σsp(2)*Asp = {s2}*{As} = {P:1:1000} кН
ξR = 0.8/(1 + (Rs + 400 - 0.9*σsp(2))/(Es*0.0035)) = 0.8/(1 + (1250 + 400 - 0.9*{s2})/({Es}*0.0035)) = {xr:3}
x = 1250*{As}/(22*300) = {x:1} мм
Mult = Rb*b*x*(h0 - x/2) = 22*300*{x}*(640 - {x}/2) = {Mu:1:1e6} кН*м
Wred = Ired/yt = {I}*10^9/{y} = {W:2:1e6}*10^6 мм3
r = Wred/Ared = {W}*10^6/{Ar} = {r:1} мм
Mcrc = 1.3*Wred*Rbt,ser + P*(e0p + r) = 1.3*{W}*10^6*2.1 + {P}*10^3*({e} + {r}) = {Mc:1:1e6} кН*м
Rbond = η1*Rbt = 2.2*1.11 = {Rb:2} МПа
lp = σsp(1)*d/(4*Rbond) = {s1}*12/(4*{Rb}) = {lp:0} мм"""

RIBBED = """2.3 Потери предварительного напряжения ребристой плиты
Бетон тяжелый В30, подвергнутый тепловой обработке. Арматура Ат800 (2Ø18, Asp = 5,09 см²), способ натяжения – механический.
Назначаем σsp = {sp=700} МПа.
Коэффициент приведения α = 20·10⁴/(32,5·10³) = {al:2}.
Площадь бетона A = 146·5 + 14·35 = {A:0} см².
Площадь приведенного сечения Ared = {A} + {al}·5,09 = {Ar:1} см².
Расстояние до центра тяжести y0 = (730·37,5 + 490·17,5 + {al}·5,09·4)/{Ar} = {y:2} см.
Момент инерции Ired = 146·5³/12 + 730·(37,5 – {y})² + 14·35³/12 + 490·({y} – 17,5)² + {al}·5,09·({y} – 4)² = {I:0} см⁴.
Эксцентриситет еор = {y} – 4 = {e:2} см.
– от релаксации напряжений σ1 = 0,1σsp – 20 = 0,1·{sp} – 20 = {d1:0} МПа;
– от температурного перепада σ2 = 1,25Δt = 1,25·65 = {d2:2} МПа;
– от деформации формы σ3 = 30 МПа;
– от деформации анкеров σ4 = (2/7000)·200000 = {d4:1} МПа.
Первые потери σlos1 = σ1 + σ2 + σ3 + σ4 = {d1} + {d2} + 30 + {d4} = {D1:1} МПа.
Усилие обжатия Р1 = Asp(σsp – σlos1) = 5,09·({sp} – {D1})·100 = {P1:0} Н.
Наибольшее напряжение в бетоне при обжатии
σbp = Р1/Ared + Р1·еор·y0/Ired = ({P1}/{Ar} + {P1}·{e}·{y}/{I})/100 = {sm:2} МПа < 0,9Rbp = 0,9·21 = 18,9 МПа.
То же на уровне арматуры с учетом веса плиты
σbp = ({P1}/{Ar} + ({P1}·{e} – 1310000)·{e}/{I})/100 = {sb:2} МПа.
– от усадки бетона σ5 = 0,85·0,0002·200000 = {d5:1} МПа;
Коэффициент армирования μsp = 5,09/{A} = {mu:5}.
– от ползучести σ6 = 0,85·0,8·2,3·{al}·{sb}/[1 + {al}·{mu}·(1 + {e}²·{Ar}/{I})·(1 + 0,8·2,3)] = {d6:1} МПа.
Вторые потери σlos2 = σ5 + σ6 = {d5} + {d6} = {D2:1} МПа.
Полные потери σlos = σlos1 + σlos2 = {D1} + {D2} = {D:1} МПа > 100 МПа.
Усилие обжатия с учетом всех потерь Р2 = Asp(σsp – σlos) = 5,09·({sp} – {D})·100 = {P:0} Н.
Wred = Ired/y0 = {I}/{y} = {W:0} см³.
r = {W}/{Ar} = {r:2} см.
Mcrc = Rbt,ser·γ·Wred + Р2(еор + r) = 1,75·100·1,3·{W} + {P}·({e} + {r}) = {Mc:0} Н·см."""

WIRE = """Исходные данные: плита 1160×220, 6 пустот d = 159 мм; бетон В35; проволока Вр1400; натяжение механическое; пропаривание.
Rs,n = 1400 МПа
Rs = 1170 МПа
Asp = 24·19,63 = {As:0} мм²
σ_sp = 0,75·R_s,n = 0,75·1400 = {sp:0} МПа
Δσ_sp1 = (0,22·σ_sp/R_s,n − 0,1)·σ_sp
Δσ_sp1 = (0,22·{sp}/1400 − 0,1)·{sp} = {d1:2} МПа
Δσ_sp2 = 1,25·Δt = 1,25·65 = {d2:2} МПа
Δσ_sp3 = 30 МПа
Δσ_sp4 = 2·200000/100000 = {d4:0} МПа
Δσ_sp(1) = {d1} + {d2} + 30 + {d4} = {D1:1} МПа
σ_sp1 = {sp} − {D1} = {s1:1} МПа
P_(1) = {s1}·{As} = {P1:1:1000} кН
α = 200000/34500 = {al:2}
A = 1160·220 − 6·3,1416·159²/4 = {A:0} мм²
A_red = {A} + {al}·{As} = {Ar:0} мм²
y = ({A}·110 + {al}·{As}·25)/{Ar} = {y:1} мм
e_0p1 = {y} − 25 = {e:1} мм
I_red = 1160·220³/12 − 6·3,1416·159^4/64 + {A}·(110 − {y})² + {al}·{As}·{e}² = {I:2:1e8}·10^8 мм⁴
σ_bp = {P1}·10³/{Ar} + ({P1}·10³·{e} − 15,3·10^6)·{e}/({I}·10^8) = {sb:2} МПа
Δσ_sp5 = 0,85·0,0002·200000 = {d5:1} МПа
μ_sp = {As}/{A} = {mu:5}
Δσ_sp6 = 0,85·0,8·{al}·2,1·{sb}/(1 + {al}·{mu}·(1 + {e}²·{Ar}/({I}·10^8))·(1 + 0,8·2,1)) = {d6:1} МПа
Δσ_sp(2) = {D1} + {d5} + {d6} = {D:1} МПа > 100 МПа
σ_sp2 = {sp} − {D} = {s2:1} МПа
P = {s2}·{As} = {P:1:1000} кН
ε_s,el = (1170 + 400 − 0,9·{s2})/200000 = {eps:5}
ξ_R = 0,8/(1 + {eps}/0,0035) = {xr:3}
ξ = 1170·{As}/(19,5·1160·195) = {xi:3}
γ_s3 = 1,25 − 0,25·ξ/ξ_R = 1,25 − 0,25·{xi}/{xr} = {g:2} > 1,1, принимаем γ_s3 = 1,1
x = γ_s3·R_s·A_sp/(R_b·b'_f) = 1,1·1170·{As}/(19,5·1160) = {x:1} мм
M_ult = 19,5·1160·{x}·(195 − 0,5·{x}) = {Mu:1:1e6} кН·м"""

SIZING = """Расчет прочности плиты по нормальному сечению. Бетон В30, арматура А800, натяжение электротермическое.
M = 53,7 кН·м; h0 = 190 мм; b'f = 1460 мм
αm = M/(γb1·Rb·b'f·h0²) = 53,7·10^6/(0,9·17·1460·190²) = {am:4}
ξ = 1 − (1 − 2·{am})^0,5 = {xi:3}
σsp = 640 МПа < 0,9·Rs,n = 0,9·800 = 720 МПа
Полные потери принимаем σlos = 100 МПа
σsp2 = γsp·(σsp − σlos) = 0,9·(640 − 100) = {s2:0} МПа
εs,el = (695 + 400 − {s2})/200000 = {eps:6}
ξR = 0,8/(1 + {eps}/0,0035) = {xr:3}
Так как ξ/ξR < 0,6, принимаем γs3 = 1,1.
ζ = 1 − 0,5·ξ = 1 − 0,5·{xi} = {z:3}
Asp = M/(γs3·Rs·ζ·h0) = 53,7·10^6/(1,1·695·{z}·190) = {A:0} мм²
Принимаем 6Ø12 А800, Asp = 679 мм²
Длина зоны передачи напряжений
Rbond = 2,5·0,93 = {Rb:3} МПа
lp = σsp(1)·As/(Rbond·us) = 620,8·113,1/({Rb}·37,7) = {lp:0} мм"""

CRACKED = """Ребристая плита, раскрытие трещин. Бетон В30, арматура А800.
Mn = 78,5 кН·м
P = 198,3 кН
h0 = 360 мм
z = 0,7·h0 = 0,7·360 = {z:0} мм
esp = 0
σs = (Mn − P·(z − esp))/(Asp·z) = (78,5·10^6 − 198,3·10³·({z} − 0))/(509·{z}) = {s:1} МПа"""

COURSE = """3.4. Определение потерь предварительного напряжения
Плита изготавливается из бетона класса B25 с пропариванием, арматура Ат800 натягивается электротермическим способом.
Площадь напрягаемой арматуры 4Ø14: Аsp = 616 мм2.
Предварительное напряжение σsp = {k=0.75}·Rsn = {k}·800 = {sp:0} МПа.
Приведенное сечение: Ared = 139,99·10³ мм2; Ired = 8,683·10^8 мм4; y0 = 107,7 мм; α = 6,67.
еop = 107,7 – 27 = {e:1} мм.
1) релаксация: ∆σsp1 = 0,03σsp = 0,03×{sp} = {d1:0} МПа;
2) температурный перепад: ∆σsp2 = 0;
3) деформация формы: ∆σsp3 = {d3=0} МПа;
4) деформация анкеров: ∆σsp4 = 0.
Сумма первых потерь ∆σsp(1) = {d1} + {d3} = {D1:0} МПа.
Р(1) = Аsp(σsp – ∆σsp(1)) = 616({sp} – {D1}) = {P1:0} Н.
σbp = Р(1)/Ared + Р(1)·еop²/Ired = {P1}/139990 + {P1}×{e}²/(8,683·10^8) = {sb:2} МПа.
5) усадка: ∆σsp5 = 0,85×{sh=0.0002}×2·10^5 = {d5:1} МПа;
μspj = 616/136070 = {mu:5}; φb,cr = 2,5.
6) ползучесть: ∆σsp6 = 0,85×0,8×6,67×2,5×{sb}/(1 + 6,67×{mu}×(1 + {e}²×139990/(8,683·10^8))×(1 + 0,8×2,5)) = {d6:1} МПа.
Полные потери ∆σsp(2) = {D1} + {d5} + {d6} = {D:1} МПа > 100 МПа.
Р = 616({sp} – {D}) = {P:0} Н."""

ENGLISH = """Pretensioned beam 250 x 500, concrete B45, strand K1500, mechanical tensioning, steam-cured, bed 60 m.
A_sp = 6*51 = {A:0} mm2
sigma_sp = {sp=1100} MPa
E_s = 195000 MPa
Δσ_{sp1} = (0.22*{sp}/1500 - 0.1)*{sp} = {d1:1} MPa
Δσ_{sp2} = 1.25*65 = {d2:1} MPa
Δσ_{sp3} = 30 MPa
Δσ_{sp4} = 2/60000*195000 = {d4:1} MPa
σ_{sp(1)} = {sp} - {d1} - {d2} - 30 - {d4} = {s1:1} MPa, P(1) = {s1}*{A} = {P1:1:1000} kN
alpha = 195000/37000 = {al:2}
A_red = 250*500 + {al}*{A} = {Ar:0} mm2
e_0p = 200*125000/{Ar} = {e:1} mm
I_red = 250*500^3/12 + 125000*(200 - {e})^2 + {al}*{A}*{e}^2 = {I:0:1e6}e6 mm4
σ_bp = {P1}e3/{Ar} + {P1}e3*{e}^2/{I}e6 - 14.06e6*{e}/{I}e6 = {sb:2} MPa
Δσ_{sp5} = 0.0003*195000 = {d5:1} MPa
With heat curing Δσ_{sp5} = 0.85*{d5} = {h5:1} MPa
Δσ_{sp6} = 0.8*{al}*1.8*{sb}/(1 + {al}*{A}/125000*(1 + {e}^2*{Ar}/{I}e6)*(1 + 0.8*1.8)) = {d6:1} MPa
With heat curing Δσ_{sp6} = 0.85*{d6} = {h6:1} MPa
σ_{sp(2)} = {s1} - {h5} - {h6} = {s2:1} MPa
P(2) = {s2}*{A} = {P:1:1000} kN
A point load P = 40 kN stands at midspan."""

JOBS = {
    "course": """type: slab, spans: [5.7 m], section: {b: 1160 mm, h: 220 mm, voids: {count: 6, d: 159 mm}},
        concrete: B25, tendons: {bars: 4d14, steel: A800, a: 27 mm, stress: 600 MPa},
        prestress: {method: electrothermal, transfer_strength: 17.5 MPa, heat_cured: true, temperature_difference: 0},
        loads: [{kind: permanent, value: 4 kPa, factor: 1.2}]""",
    "english": """type: beam, spans: [6 m], section: {b: 250 mm, h: 500 mm}, concrete: B45,
        tendons: {bars: 6d9, area: 306 mm2, steel: K1500, a: 50 mm, stress: 1100 MPa},
        prestress: {method: mechanical, transfer_strength: 32 MPa, heat_cured: true, length: 60 m},
        loads: [{kind: permanent, value: 10 kN/m, factor: 1.2}]""",
    "slab": """type: slab, spans: [5.86 m], section: {b: 1460 mm, h: 220 mm, voids: {count: 7, d: 159 mm}},
        loaded_width: 1.5 m, concrete: B30, tendons: {bars: 6d12, steel: A800, a: 30 mm, stress: 640 MPa},
        prestress: {method: electrothermal, transfer_strength: 21 MPa, heat_cured: true, temperature_difference: 0},
        steel: B500, top: {bars: 8d4, a: 20 mm}, loads: [{kind: permanent, value: 1.5 kPa, material: site-layer},
        {kind: partitions, value: 0.5 kPa}, {kind: short, occupancy: offices}]""",
    "beam": """type: beam, spans: [9 m], section: {b: 300 mm, h: 700 mm}, concrete: B40,
        tendons: {bars: 8d12, area: 725 mm2, steel: K1500, a: 60 mm, stress: 1150 MPa},
        prestress: {method: mechanical, transfer_strength: 28 MPa, temperature_difference: 0, length: 20 m},
        loads: [{kind: permanent, value: 25 kN/m, factor: 1.2}]""",
    "ribbed": """type: beam, spans: [5.86 m], section: {b: 140 mm, h: 400 mm, b_f: 1460 mm, h_f: 50 mm, flange: cross-ribs}, concrete: B30,
        tendons: {bars: 2d18, steel: A800, a: 40 mm, stress: 700 MPa},
        prestress: {method: mechanical, transfer_strength: 21 MPa, heat_cured: true, length: 7 m},
        loads: [{kind: permanent, value: 15.24 kN/m, factor: 1.2}]""",
    "wire": """type: slab, spans: [6 m], section: {b: 1160 mm, h: 220 mm, voids: {count: 6, d: 159 mm}},
        concrete: B35, tendons: {bars: 24d5, steel: Вр1400, a: 25 mm, stress: 1050 MPa},
        prestress: {method: mechanical, transfer_strength: 25 MPa, heat_cured: true, length: 100 m},
        loads: [{kind: permanent, value: 5 kPa, factor: 1.2}]""",
}
# The job, the text, and a slip: words of its line, each followed by what stands instead.
CASES = {
    "slab": ("slab", SLAB, ()),
    "beam": ("beam", BEAM, ()),
    "ribbed": ("ribbed", RIBBED, ()),
    "wire": ("wire", WIRE, ()),
    "sizing": ("slab", SIZING, ()),
    "cracked": ("ribbed", CRACKED, ()),
    "mechanical formula": ("slab", SLAB, ("0,03·σsp = 0,03·{sp}", "0,1·σsp − 20 = 0,1·{sp} − 20")),
    "no minimum": ("slab", SLAB, ("Δσsp(2) = {D=max(D2, 100)}", "Δσsp(2) = {D=D2}")),
    "modulus of bars": ("beam", BEAM, ("Es=195000", "Es=200000")),
    "sign": ("beam", BEAM, ("- M*ysp", "+ M*ysp", "- {M}", "+ {M}")),
    "no heat factor": ("ribbed", RIBBED, ("σ5 = 0,85·", "σ5 = ")),
    "no gamma": ("wire", WIRE, ("0,9·{s2}", "{s2}")),
}
FRESH = {
    "course": ("course", COURSE, ()),
    "english": ("english", ENGLISH, ()),
    "form loss": ("course", COURSE, ("{d3=0}", "{d3=30}")),
    "shrinkage strain": ("course", COURSE, ("sh=0.0002", "sh=0.0003")),
    "over the limit": ("course", COURSE, ("k=0.75", "k=0.95")),
    "heat factor twice": ("ribbed", RIBBED, ("σ6 = 0,85·", "σ6 = 0,85·0,85·")),
    "round strand": ("english", ENGLISH, ("6*51", "6*3.14*9^2/4")),
    "formula of bars": ("english", ENGLISH, ("(0.22*{sp}/1500 - 0.1)*{sp}", "0.1*{sp} - 20")),
}


def written(text, slip=None):
    """The text with its numbers, and the number of the line that the slip (words in it, and what stands instead) changed."""
    comma, values, out, at = "·" in text, {}, [], None
    for number, line in enumerate(text.splitlines(), 1):
        if slip and at is None and slip[0] in line:
            at = number
            for old, new in zip(slip[::2], slip[1::2], strict=True):
                line = line.replace(old, new)
        while found := re.search(r"(?<!_)\{(\w+)(?:=([^}]+)|:(\d)(?::([\de]+))?)?\}", line):
            name, given, digits, unit = found.groups()
            if given:
                values[name] = f"{eval(given, {k: float(v) for k, v in values.items()}):g}"
            elif digits:
                values[name] = f"{_worked(line[: found.start()].split('=')[-2]) / float(unit or 1):.{digits}f}"
            line = line[: found.start()] + values[name].replace(".", "," if comma else ".") + line[found.end() :]
        out.append(line)
    return out, at


def _worked(working):
    signs = {
        "·": "*",
        "×": "*",
        ",": ".",
        "−": "-",
        "–": "-",
        "^": "**",
        "²": "**2",
        "³": "**3",
        "⁴": "**4",
        "[": "(",
        "]": ")",
    }
    working = re.sub(r"(?<=\d)\(", "*(", working)
    return eval(working.translate(str.maketrans(signs)).strip(), {"π": math.pi})


@cache
def checked(name):
    loaded = read(f"{{format: 1, members: [{{id: P, supports: [pinned, pinned], {JOBS[name]}}}]}}")
    return loaded, codecheck.check(loaded).members[0]


def audited(text, member=None):
    """Alone, or against one of the jobs."""
    lines = list(enumerate(text, 1))
    if member:
        return audit_lines(*checked(member), "sp63", lines).findings
    return list(map(Lines().check, statements(lines)))


def rates(cases, with_job):
    counts = Counter()
    for member, text, slip in cases.values():
        lines, at = written(text, slip)
        found = [one for one in audited(lines, member if with_job else None) if one.calculation]
        blamed = [one for one in found if one.status in ("error", "question")]
        counts["lines"] += len(found)
        counts["judged"] += sum(one.status != "unchecked" for one in found)
        counts["against the job"] += sum(one.step is not None for one in found)
        counts["false alarms"] += sum(one.line != at for one in blamed)
        counts["slips"] += bool(slip)
        counts["caught"] += any(one.line == at for one in blamed)
        counts["with a cause"] += any(one.line == at and one.causes for one in blamed)
    return dict(counts)


if __name__ == "__main__":
    for group in (CASES, FRESH):
        sys.stdout.write(f"alone: {rates(group, False)}\nwith the job: {rates(group, True)}\n")
