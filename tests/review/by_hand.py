"""Hand calculations by direct sizing and by SP 63's shortcuts. Every number was worked out apart from the program."""

# ruff: noqa: E501 - a line is an author's line

from tests.jobs import BEAM, SECTION, load

BARE = {"deformation_model": []}
SHEARED = SECTION | BARE | {"forces": {"design": {"M": "100 kN*m", "Q": "115 kN"}}}
COLUMN = SECTION | BARE | {"section": {"b": "400 mm", "h": "500 mm"}, "steel": "A400"}
COLUMN |= {face: {"bars": "4d25", "a": "50 mm"} for face in ("bottom", "top")}
TEE = {"b": "200 mm", "h": "600 mm", "b_f": "400 mm", "h_f": "100 mm"}

CASES = {
    "bars": (
        SHEARED | {"top": None, "forces": {"design": {"M": "150 kN*m"}}},
        """h0 = h − a = 500 − 50 = 450 мм
        αm = M/(Rb·b·h0²) = 150·10^6/(14,5·300·450²) = 0,170 < αR = 0,372
        ξ = 1 − √(1 − 2·αm) = 1 − √(1 − 2·0,170) = 0,188
        ζ = 1 − 0,5·ξ = 1 − 0,5·0,188 = 0,906
        As = M/(Rs·ζ·h0) = 150·10^6/(435·0,906·450) = 846 мм²
        Принимаем 3Ø20 А500, As = 942 мм²""",
    ),
    "bars beside top bars": (
        SHEARED | {"forces": {"design": {"M": "150 kN*m"}}},
        """αm = M/(Rb·b·h0²) = 150·10^6/(14,5·300·450²) = 0,170
        ξ = 1 − √(1 − 2·0,170) = 0,188
        As,тр = Rb·b·h0·ξ/Rs = 14,5·300·450·0,188/435 = 846 мм²""",
    ),
    "compression bars": (
        SHEARED | {"bottom": {"bars": "4d32", "a": "50 mm"}, "forces": {"design": {"M": "400 kN*m"}}},
        """αm = M/(Rb·b·h0²) = 400·10^6/(14,5·300·450²) = 0,454 > αR = 0,372
        A's = (M − αR·Rb·b·h0²)/(Rsc·(h0 − a')) = (400·10^6 − 0,372·14,5·300·450²)/(400·(450 − 50)) = 452 мм²
        As = (ξR·Rb·b·h0 + Rsc·A's)/Rs = (0,493·14,5·300·450 + 400·452)/435 = 2634 мм²""",
    ),
    "given compression bars": (
        SHEARED | {"bottom": {"bars": "4d32", "a": "50 mm"}, "forces": {"design": {"M": "400 kN*m"}}},
        """αm = (M − Rsc·A's·(h0 − a'))/(Rb·b·h0²) = (400·10^6 − 400·942·400)/(14,5·300·450²) = 0,283
        ξ = 1 − √(1 − 2·0,283) = 0,341
        As = (ξ·Rb·b·h0 + Rsc·A's)/Rs = (0,341·14,5·300·450 + 400·942)/435 = 2401 мм²""",
    ),
    "tee": (
        SHEARED
        | {"section": TEE, "top": None, "bottom": {"bars": "2d32", "a": "60 mm"}, "span": "6 m"}
        | {"forces": {"design": {"M": "250 kN*m"}}},
        """Mf = Rb·b'f·h'f·(h0 − 0,5·h'f) = 14,5·400·100·(540 − 50) = 284,2 кН·м > M = 250 кН·м
        αm = M/(Rb·b'f·h0²) = 250·10^6/(14,5·400·540²) = 0,148
        ξ = 1 − √(1 − 2·0,148) = 0,161
        As = Rb·b'f·h0·ξ/Rs = 14,5·400·540·0,161/435 = 1159 мм²""",
    ),
    "normal section in shear": (
        SHEARED,
        """qsw = Rsw·Asw/sw = 170·101/150 = 114,5 Н/мм
        Qb1 = 0,5·Rbt·b·h0 = 0,5·1,05·300·450 = 70,9 кН
        Qsw,1 = qsw·h0 = 114,5·450 = 51,5 кН
        Qult = Qb1 + Qsw,1 = 70,9 + 51,5 = 122,4 кН
        Q = 115 кН < Qult = 122,4 кН""",
    ),
    "the same in plain symbols": (
        SHEARED,
        """Qb = 0,5·Rbt·b·h0 = 0,5·1,05·300·450 = 70,9 кН
        Qsw = qsw·h0 = 114·450 = 51,3 кН
        Qult = 70,9 + 51,3 = 122,2 кН""",
    ),
    "stirrups by the normal section": (
        SHEARED,
        """Qb1 = 0,5·Rbt·b·h0 = 0,5·1,05·300·450 = 70,9 кН
        qsw = (Q − Qb1)/h0 = (115000 − 70900)/450 = 98 Н/мм
        Asw = qsw·sw/Rsw = 98·150/170 = 86,5 мм²""",
    ),
    "stirrups at a point load": (
        BEAM | {"loads": [load("200 kN", "short", long_fraction=0, at="1 m")]},
        """Q = 200·5/6 = 166,7 кН
        c = 1000 мм
        ε = Q/(Rbt·b·h0) = 166700/(1,05·300·450) = 1,176
        εгр = 1,5/2,22 + 0,1875·2 = 1,05
        qsw = Rbt·b·(ε − 1,5/α)/(0,75·α0) = 1,05·300·(1,176 − 1,5/2,22)/(0,75·2) = 105,1 Н/мм""",
    ),
    "stirrups under uniform load": (
        BEAM | {"loads": [load("70 kN/m")]},
        """Qmax = q·l/2 = 70·6/2 = 210 кН
        Mb = 1,5·Rbt·b·h0² = 1,5·0,945·300·450² = 86,1 кН·м
        Qb1 = 2·√(Mb·q1) = 2·√(86,1·70) = 155,3 кН
        qsw = (Qmax − Qb1)/(1,5·h0) = (210 − 155,3)/(1,5·0,45) = 81,0 кН/м
        Принимаем 2Ø8 А240 с шагом 150 мм
        qsw = Rsw·Asw/sw = 170·101/150 = 114,5 Н/мм
        c = √(Mb/(q1 + 0,75·qsw)) = √(86,1/(70 + 0,75·114,5)) = 0,743 м
        Qb = Mb/c = 86,1/0,743 = 115,9 кН
        Qsw = 0,75·qsw·c0 = 0,75·114,5·743 = 63,8 кН
        Q = Qmax − q1·c = 210 − 70·0,743 = 158,0 кН""",
    ),
    "column, large eccentricity": (
        COLUMN | {"forces": {"design": {"N": "-800 kN", "M": "360 kN*m"}}},
        """αn = N/(Rb·b·h0) = 800·10^3/(14,5·400·450) = 0,307 < ξR = 0,538
        αm1 = (M + N·(h0 − a')/2)/(Rb·b·h0²) = (360·10^6 + 800·10^3·200)/(14,5·400·450²) = 0,443
        δ = a'/h0 = 50/450 = 0,111
        As = A's = Rb·b·h0/Rs·(αm1 − αn·(1 − αn/2))/(1 − δ) = 14,5·400·450/340·(0,443 − 0,307·(1 − 0,307/2))/(1 − 0,111) = 1581 мм²""",
    ),
    "column, small eccentricity": (
        COLUMN | {"forces": {"design": {"N": "-2200 kN", "M": "260 kN*m"}}},
        """αn = N/(Rb·b·h0) = 2200·10^3/(14,5·400·450) = 0,843 > ξR = 0,538
        αm1 = N·e/(Rb·b·h0²) = 2200·10^3·318,2/(14,5·400·450²) = 0,596
        ξ1 = (αn + ξR)/2 = (0,843 + 0,538)/2 = 0,691
        αs = (αm1 − ξ1·(1 − ξ1/2))/(1 − δ) = (0,596 − 0,691·(1 − 0,691/2))/(1 − 0,111) = 0,162
        ξ = (αn·(1 − ξR) + 2·αs·ξR)/(1 − ξR + 2·αs) = (0,843·0,462 + 2·0,162·0,538)/(0,462 + 2·0,162) = 0,717
        As = Rb·b·h0/Rs·(αm1 − ξ·(1 − ξ/2))/(1 − δ) = 14,5·400·450/340·(0,596 − 0,717·(1 − 0,717/2))/0,889 = 1175 мм²""",
    ),
    "normal section near a support": (
        SHEARED,
        """Сечение на расстоянии 900 мм от опоры
        Qb1 = 0,5·1,05·300·450·2,5/(900/450) = 88,6 кН
        Qsw,1 = 114·450 = 51,3 кН
        Qult = Qb1 + Qsw,1 = 88,6 + 51,3 = 139,9 кН""",
    ),
    "column, nearly axial": (
        COLUMN
        | {"type": "column", "length": "3 m", "l_0": "2.4 m", "cast_upright": False}
        | {"forces": {"design": {"N": "-3000 kN"}}},
        "As,tot = (N/φ − Rb·A)/Rsc = (3000·10^3/0,92 − 13,05·200000)/340 = 1914 мм²",
    ),
    "column of A500 by its depth": (
        COLUMN | {"steel": "A500", "forces": {"design": {"N": "-800 kN", "M": "260 kN*m"}}},
        """x = N/(Rb·b) = 800000/(14,5·400) = 137,9 мм
        As = A's = N·(e − h0 + 0,5·x)/(Rs·(h0 − a')) = 800000·(525 − 450 + 69)/(435·400) = 662 мм²""",
    ),
    "tie": (
        COLUMN | {"forces": {"design": {"N": "500 kN", "M": "50 kN*m"}}},
        "As = N·e'/(Rs·(h0 − a')) = 500·10^3·300/(340·400) = 1103 мм²",
    ),
    "bar stress by the chart": (BEAM, "ζ = 0,86\nσs = M/(ζ·h0·As) = 90·10^6/(0,86·450·1257) = 185,0 МПа"),
    "torsion": (
        SHEARED
        | {"stirrups": {"bars": "2d10", "spacing": "100 mm", "steel": "A400"}}
        | {"forces": {"design": {"T": "20 kN*m"}}},
        """qsw,1 = Rsw·Asw,1/sw = 280·78,5/100 = 219,8 Н/мм
        δ = Z1/(2·Z2 + Z1) = 300/(2·500 + 300) = 0,231
        Tsw,1 = qsw,1·δ·Z1·Z2 = 219,8·0,231·300·500 = 7,62 кН·м
        Ts,1 = 0,5·Rs·As,1·Z2 = 0,5·435·303·500 = 33,0 кН·м
        T0 = Tsw,1 + Ts,1 = 7,62 + 33,0 = 40,6 кН·м""",
    ),
    "bar stress under an axial force": (
        COLUMN
        | {"forces": {"design": {"N": "-600 kN", "M": "290 kN*m"}, "service": {"N": "-500 kN", "M": "240 kN*m"}}},
        """zs = 0,7·h0 = 0,7·450 = 315 мм
        es = M/N + h/2 − a = 480 + 250 − 50 = 680 мм
        σs = N·(es − zs)/(As·zs) = 500·10^3·(680 − 315)/(1963·315) = 295,1 МПа""",
    ),
    "stiffness by the lever arm": (
        BEAM,
        """M = q·l²/8 = 20·6²/8 = 90 кН·м
        z = 0,8·h0 = 0,8·450 = 360 мм
        σs = M/(z·As) = 90·10^6/(360·1257) = 198,9 МПа
        ψs = 1 − 0,8·Mcrc/M = 1 − 0,8·28,9/90 = 0,743
        Es,red = Es/ψs = 200000/0,743 = 269200 МПа
        xm = 256,8 мм
        D = Es,red·As·z·(h0 − xm) = 269200·1257·360·(450 − 256,8) = 2,354·10^13 Н·мм²
        1/r = M/D = 90·10^6/(2,354·10^13) = 3,82·10^-6 1/мм
        f = 5/48·l²·(1/r) = 5/48·6000²·3,82·10^-6 = 14,3 мм""",
    ),
}

# By case: the lines up to a slip and after it, the symbol to blame, and the cause that should be among those named.
SLIPS = [
    (
        "bars",
        """αm = M/(Rb·b·h²) = 150·10^6/(14,5·300·500²) = 0,138
        ξ = 1 − √(1 − 2·0,138) = 0,149
        As = Rb·b·h0·ξ/Rs = 14,5·300·450·0,149/435 = 671 мм²""",
        "αm",
        "depth",
    ),
    ("bars", "αm = 0,170\nξ = 0,188\nAs,тр = 14,5·300·450·0,188/500 = 736 мм²", "As,тр", "strength"),
    (
        "compression bars",
        """A's = (M − αR·Rb·b·h0²)/(Rsc·h0) = (400·10^6 − 0,372·14,5·300·450²)/(400·450) = 402 мм²
        As = (ξR·Rb·b·h0 + Rsc·A's)/Rs = (0,493·14,5·300·450 + 400·402)/435 = 2588 мм²""",
        "A's",
        None,
    ),
    (
        "normal section in shear",
        """Qb1 = 0,5·1,55·300·450 = 104,6 кН
        Qsw,1 = 114·450 = 51,3 кН
        Qult = 104,6 + 51,3 = 155,9 кН""",
        "Qb1",
        "strength",
    ),
    (
        "normal section in shear",
        """Qb1 = 0,5·1,05·300·450 = 70,9 кН
        Qsw,1 = 114·500 = 57,0 кН
        Qult = 70,9 + 57,0 = 127,9 кН""",
        "Qsw,1",
        "depth",
    ),
    (
        "stirrups under uniform load",
        """Mb = 0,945·300·450² = 57,4 кН·м
        Qb1 = 2·√(Mb·q1) = 2·√(57,4·70) = 126,8 кН""",
        "Mb",
        "factor",
    ),
    (
        "column, large eccentricity",
        """αn = N/(Rb·b·h0) = 800·10^3/(14,5·400·450) = 0,307
        αm1 = M/(Rb·b·h0²) = 360·10^6/(14,5·400·450²) = 0,307
        As = Rb·b·h0/Rs·(αm1 − αn·(1 − αn/2))/(1 − δ) = 14,5·400·450/340·(0,307 − 0,307·(1 − 0,307/2))/0,889 = 407 мм²""",
        "αm1",
        None,
    ),
    (
        "column, small eccentricity",
        """αn = 2200·10^3/(18,5·400·450) = 0,661
        ξ1 = (αn + ξR)/2 = (0,661 + 0,538)/2 = 0,600""",
        "αn",
        "strength",
    ),
    (
        "torsion",
        """Tsw,1 = 219,8·0,231·300·500 = 7,62 кН·м
        Ts,1 = 435·303·500 = 65,9 кН·м
        T0 = 7,62 + 65,9 = 73,5 кН·м""",
        "Ts,1",
        "factor",
    ),
    (
        "bar stress under an axial force",
        """zs = 0,7·500 = 350 мм
        σs = 500·10^3·(680 − 350)/(1963·350) = 240,2 МПа""",
        "zs",
        "depth",
    ),
]
