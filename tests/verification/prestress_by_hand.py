"""A simply supported pretensioned member to SP 63.13330.2018, calculated as by hand.

One row of straight tendons, uniform load, normal-weight concrete, humidity 40-75 %. Units: N, mm, MPa.
Depths run down from the top face; sagging moments and compression in concrete are positive.
Rules found only in the Manuals (γs3, their φn, camber from shrinkage and creep) are left out.
"""

import math
from dataclasses import dataclass
from itertools import pairwise

UNIT_WEIGHT = 25e-6
SELF_WEIGHT_FACTOR = 1.1  # SP 20, Table 7.1
LIFTING_FACTOR = 1.4  # 5.1.6
E_BARS = 200_000

# Tables 6.7, 6.8, 6.11, 6.12. Class: Rb,ser, Rbt,ser, Rb, Rbt, Eb, φb,cr
CONCRETES = {
    15: (11.0, 1.10, 8.5, 0.75, 24_000, 3.4),
    20: (15.0, 1.35, 11.5, 0.90, 27_500, 2.8),
    25: (18.5, 1.55, 14.5, 1.05, 30_000, 2.5),
    30: (22.0, 1.75, 17.0, 1.15, 32_500, 2.3),
    35: (25.5, 1.95, 19.5, 1.30, 34_500, 2.1),
    40: (29.0, 2.10, 22.0, 1.40, 36_000, 1.9),
    45: (32.0, 2.25, 25.0, 1.50, 37_000, 1.8),
}


@dataclass(frozen=True)
class Concrete:
    """Strengths, modulus and creep coefficient of one class."""

    R_b_ser: float
    R_bt_ser: float
    R_b: float
    R_bt: float
    E_b: float
    creep: float


@dataclass(frozen=True)
class Steel:
    """Tables 6.13 and 6.14, and 6.2.12. `R_sc_short` is for the check under the total load."""

    R_sn: float
    R_s: float
    R_sc: float
    R_sc_short: float
    E_s: float = E_BARS
    strand: bool = False


A500 = Steel(500, 435, 435, 400)
B500 = Steel(500, 415, 415, 380)
A600 = Steel(600, 520, 470, 400)
A800 = Steel(800, 695, 500, 400)
K1500 = Steel(1500, 1250, 500, 400, 195_000, strand=True)


@dataclass(frozen=True)
class Bars:
    """A row of bars at `a` from the nearest face. `each` is the area of one, where it is not π·d²/4."""

    count: int
    d: float
    a: float
    steel: Steel
    each: float = 0

    @property
    def area(self):
        return self.count * (self.each or math.pi * self.d**2 / 4)


@dataclass(frozen=True)
class Load:
    """A characteristic line load, its load factor, and the part of it that is sustained."""

    value: float
    factor: float
    sustained: float = 1
    permanent: bool = False


@dataclass(frozen=True)
class Member:
    """A hollow-core slab (`voids`), a T (`b_f`, `h_f`) or a rectangle."""

    span: float  # between the middles of the bearings
    b: float
    h: float
    grade: float
    R_bp: float
    tendons: Bars
    sigma_sp: float
    bearing: float
    embedment: float  # of the tendons past the face of the support
    loads: tuple  # besides self-weight
    voids: int = 0
    void_d: float = 0
    b_f: float = 0
    h_f: float = 0
    mechanical: bool = False  # otherwise electrothermal
    heat_cured: bool = True
    delta_t: float = 65
    top: Bars = Bars(0, 0, 0, B500)
    A_sw: float = 0  # all the legs in one plane
    s_w: float = math.inf
    R_sw: float = 300
    loops: float = 0.1  # from an end to its lifting loops, as a part of the length

    @property
    def length(self):
        return self.span + self.bearing

    @property
    def h_0(self):
        return self.h - self.tendons.a

    @property
    def area(self):
        return self.b * self.h + (self.b_f - self.b) * self.h_f - self.voids * math.pi * self.void_d**2 / 4


@dataclass(frozen=True)
class Section:
    """Concrete `strips` (width, top, bottom), the `lower` bars that a sagging moment stretches, and the `upper`."""

    h: float
    strips: tuple
    lower: Bars
    upper: Bars

    def flipped(self):
        """The same section upside down."""
        strips = tuple((b, self.h - bottom, self.h - top) for b, top, bottom in reversed(self.strips))
        return Section(self.h, strips, self.upper, self.lower)

    def above(self, x):
        """The concrete above the depth x, as (area, depth of centroid, own inertia) for each strip."""
        cut = [(b, top, min(bottom, x) - top) for b, top, bottom in self.strips if top < x]
        return [(b * t, top + t / 2, b * t**3 / 12) for b, top, t in cut]

    def transformed(self, E_b, x=math.inf, psi=1):
        """Ared, the depth of the centroid and Ired, with the concrete above x only (8.2.12, 8.2.27, 8.2.30)."""
        parts = [
            *self.above(x),
            (self.lower.area * self.lower.steel.E_s / psi / E_b, self.h - self.lower.a, 0),
            (self.upper.area * self.upper.steel.E_s / E_b, self.upper.a, 0),
        ]
        area = sum(a for a, _, _ in parts)
        centroid = sum(a * y for a, y, _ in parts) / area
        return area, centroid, sum(own + a * (y - centroid) ** 2 for a, y, own in parts)


def interpolate(x, points):
    """Linear interpolation between (x, y) points."""
    for (x0, y0), (x1, y1) in pairwise(points):
        if x0 <= x <= x1:
            return y0 + (y1 - y0) * (x - x0) / (x1 - x0)
    raise ValueError(f"{x} is outside the table")


def root(function, low, high):
    """Where a function that is positive at `low` changes sign; `high` if it never does."""
    for _ in range(50):
        middle = (low + high) / 2
        low, high = (middle, high) if function(middle) > 0 else (low, middle)
    return high


def concrete(grade):
    """Concrete of a class, or of a class numerically equal to the transfer strength (9.2.11)."""
    return Concrete(*(interpolate(grade, [(g, row[i]) for g, row in CONCRETES.items()]) for i in range(6)))


def section(m, service):
    """Each void becomes a rectangle: d × d for strength, of the circle's area and inertia for service."""
    if m.voids:
        height = m.void_d * math.sqrt(3) / 2 if service else m.void_d
        width = math.pi * m.void_d**2 / 4 / height if service else m.void_d
        flange = (m.h - height) / 2
        strips = ((m.b, 0, flange), (m.b - m.voids * width, flange, m.h - flange), (m.b, m.h - flange, m.h))
    elif m.h_f:
        strips = ((m.b_f, 0, m.h_f), (m.b, m.h_f, m.h))
    else:
        strips = ((m.b, 0, m.h),)
    return Section(m.h, strips, m.tendons, m.top)


def moment(m, q, x):
    """The moment of a uniform load at x from the middle of a bearing."""
    return q * x * (m.span - x) / 2


def stress(properties, P, y_P, M, y):
    """Concrete stress at the depth y under the force P at the depth y_P and the moment M (9.14)."""
    area, centroid, inertia = properties
    return P / area + (P * (y_P - centroid) - M) * (y - centroid) / inertia


def loads(m):
    """Line loads and midspan moments. Every combination factor of SP 20, 6.3 and 6.4, is taken as 1."""
    weight = Load(UNIT_WEIGHT * m.area, SELF_WEIGHT_FACTOR, permanent=True)
    every = (weight, *m.loads)
    q = {
        "self": weight.value,
        "permanent": sum(load.value * load.factor for load in every if load.permanent),
        "design": sum(load.value * load.factor for load in every),
        "design_long": sum(load.value * load.factor * load.sustained for load in every),
        "service": sum(load.value for load in every),
        "service_long": sum(load.value * load.sustained for load in every),
    }
    return {f"q_{k}": v for k, v in q.items()} | {f"M_{k}": moment(m, v, m.span / 2) for k, v in q.items()}


def bond_length(m, sigma, R_bt):
    """The length over which bond develops a stress (9.15, 10.1), with As/us = d/4 by the nominal diameter."""
    eta_1 = 2.2 if m.tendons.steel.strand else 2.5
    return sigma * m.tendons.d / (4 * eta_1 * R_bt)


def first_losses(m):
    """9.1.1, 9.1.3-9.1.6 and 9.1.12. The abutments are taken to be the member's length apart."""
    steel, sigma = m.tendons.steel, m.sigma_sp
    if steel.strand:
        relaxation = (0.22 * sigma / steel.R_sn - 0.1) * sigma
    else:
        relaxation = 0.1 * sigma - 20 if m.mechanical else 0.03 * sigma
    losses = {
        "loss_relaxation": max(relaxation, 0),
        "loss_temperature": 1.25 * m.delta_t if m.heat_cured else 0,
        "loss_form": 30 if m.mechanical else 0,
        "loss_anchors": 2 / m.length * steel.E_s if m.mechanical else 0,
    }
    sigma_1 = sigma - sum(losses.values())
    l_p = bond_length(m, sigma_1, concrete(m.R_bp).R_bt)
    return losses | {
        "sigma_sp_limit": (0.8 if steel.strand else 0.9) * steel.R_sn,
        "sigma_sp_1": sigma_1,
        "P_1": sigma_1 * m.tendons.area,
        "l_p": max(l_p, 10 * m.tendons.d, 300 if steel.strand else 200),
    }


def second_losses(m, f):
    """The transformed section, concrete stresses at transfer (9.1.11), and 9.1.8-9.1.10 at midspan."""
    c, E_s = concrete(m.grade), m.tendons.steel.E_s
    properties = A_red, y_c, I_red = section(m, service=True).transformed(c.E_b)
    e = m.h_0 - y_c
    at_tendons, at_top_bars = (stress(properties, f["P_1"], m.h_0, f["M_self"], y) for y in (m.h_0, m.top.a))

    curing = 0.85 if m.heat_cured else 1
    strain = 0.0002 if m.grade <= 35 else 0.00025 if m.grade <= 40 else 0.0003
    alpha, mu = E_s / c.E_b, m.tendons.area / m.area
    restraint = 1 + alpha * mu * (1 + e**2 * A_red / I_red) * (1 + 0.8 * c.creep)
    shrinkage = curing * strain * E_s
    creep = curing * 0.8 * alpha * c.creep * at_tendons / restraint
    if at_tendons < 0:
        shrinkage = creep = 0
    total = max(m.sigma_sp - f["sigma_sp_1"] + shrinkage + creep, 100)

    # Ordinary bars are compressed by the same two losses, unless the concrete round them is in tension.
    sigma_top = shrinkage + creep * at_top_bars / at_tendons if at_top_bars > 0 else 0
    pull, push = (m.sigma_sp - total) * m.tendons.area, sigma_top * m.top.area
    y_P = (pull * m.h_0 - push * m.top.a) / (pull - push)
    return {
        "A": m.area,
        "A_sp": m.tendons.area,
        "A_red": A_red,
        "I_red": I_red,
        "y_bottom": m.h - y_c,
        "W_bottom": I_red / (m.h - y_c),
        "W_top": I_red / y_c,
        "e_0p_1": e,
        "sigma_bp": stress(properties, f["P_1"], m.h_0, 0, m.h),  # at the soffit near an end, without self-weight
        "sigma_bp_limit": 0.9 * m.R_bp,
        "sigma_bp_tendons": at_tendons,
        "loss_shrinkage": shrinkage,
        "loss_creep": creep,
        "loss_total": total,
        "sigma_sp_2": m.sigma_sp - total,
        "P": pull - push,
        "y_P": y_P,
        "e_0p": y_P - y_c,
    }


def block(s, R_b, x, about):
    """The force of a uniform stress block of depth x, and its moment about a depth."""
    parts = s.above(x)
    return R_b * sum(a for a, _, _ in parts), R_b * sum(a * (about - y) for a, y, _ in parts)


def boundary_depth(strain):
    """ξR (8.1)."""
    return 0.8 / (1 + strain / 0.0035)


def bending(m, xi_R, R_b, R_sc):
    """Mult by 8.1.9, 8.1.10 and 9.2.7, with x held to ξR·h0 (8.1.12)."""
    s, compression = section(m, service=False), R_sc * m.top.area
    force = m.tendons.steel.R_s * m.tendons.area - compression
    x = root(lambda x: force - block(s, R_b, x, 0)[0], 0, m.h)
    return {"x": x, "M_ult": block(s, R_b, min(x, xi_R * m.h_0), m.h_0)[1] + compression * (m.h_0 - m.top.a)}


def shear(m, f, q, R_b, R_bt):
    """8.1.32-8.1.34, for the worst inclined section that starts at the face of the support."""
    b, h_0 = min(width for width, _, _ in section(m, service=False).strips), m.h_0
    Q_face = q * (m.span - m.bearing) / 2

    # Only the prestress passed to the concrete by the face counts, with γsp = 0.9 (9.2.6).
    ratio = 0.9 * f["P"] * min(m.embedment / f["l_p"], 1) / m.area / R_b
    phi_n = min(1 + ratio, 1.25, 2.5 * (1 - ratio))

    q_sw = m.R_sw * m.A_sw / m.s_w
    if q_sw < 0.25 * R_bt * b or m.s_w > min(R_bt * b * h_0**2 / Q_face, 0.5 * h_0, 300):
        q_sw = 0

    def forces(C):
        # The worst loading has no temporary load between the support and the far end of the section.
        y = m.bearing / 2 + C
        Q = Q_face - q * C + (q - f["q_permanent"]) * y**2 / (2 * m.span)
        return Q, phi_n * 1.5 * R_bt * b * h_0**2 / C + 0.75 * q_sw * min(C, 2 * h_0)

    C = max((h_0 * i / 100 for i in range(100, 301)), key=lambda C: forces(C)[0] / forces(C)[1])
    Q, Q_ult = forces(C)
    return {"Q_face": Q_face, "phi_n": phi_n, "Q_strut": phi_n * 0.3 * R_b * b * h_0, "C": C, "Q": Q, "Q_ult": Q_ult}


def inclined_moment(m, q, R_b, R_bt):
    """8.1.35, for a crack that crosses the tendons at the face of the support; anchorage by 10.3.24-10.3.26."""
    s, R_s = section(m, service=False), m.tendons.steel.R_s
    l_an = max(bond_length(m, R_s, R_bt), 15 * m.tendons.d, 200)
    N_s = R_s * m.tendons.area * min(m.embedment / l_an, 1)
    M_s = block(s, R_b, root(lambda x: N_s - block(s, R_b, x, 0)[0], 0, m.h), m.h_0)[1]

    def moments(C):
        return moment(m, q, m.bearing / 2 + C), M_s + 0.5 * m.R_sw * m.A_sw / m.s_w * C**2

    C = max((m.h_0 * i / 100 for i in range(100, 201)), key=lambda C: moments(C)[0] / moments(C)[1])
    M, M_ult = moments(C)
    return {"l_an": l_an, "N_s": N_s, "z_s": M_s / N_s, "C_inclined": C, "M_inclined": M, "M_inclined_ult": M_ult}


def strength(m, f):
    """Strength under the total load (γb1 = 1) and, with the suffix `_long`, the sustained (γb1 = 0.9; 6.1.12)."""
    c, steel = concrete(m.grade), m.tendons.steel
    xi_R = boundary_depth((steel.R_s + 400 - 0.9 * f["sigma_sp_2"]) / steel.E_s)  # (9.16)
    figures = {"xi_R": xi_R}
    for suffix, gamma, R_sc in (("", 1, m.top.steel.R_sc_short), ("_long", 0.9, m.top.steel.R_sc)):
        q, R_b, R_bt = f["q_design" + suffix], gamma * c.R_b, gamma * c.R_bt
        case = bending(m, xi_R, R_b, R_sc) | shear(m, f, q, R_b, R_bt) | inclined_moment(m, q, R_b, R_bt)
        figures |= {name + suffix: value for name, value in case.items()}
    return figures


def lifting_moment(m, f):
    """The characteristic hogging moment at a lifting loop, with the dynamic factor."""
    return LIFTING_FACTOR * f["q_self"] * (m.loops * m.length) ** 2 / 2


def transfer_strength(m, f):
    """9.2.10-9.2.12 at a lifting loop. Moments are about the top bars, or the top face if there are none."""
    s, R_b = section(m, service=False).flipped(), concrete(m.R_bp).R_b
    h_0, tension = m.h - m.top.a, m.top.steel.R_s * m.top.area
    N_p = max(1.1 * f["sigma_sp_1"] - 330, 0) * m.tendons.area  # (9.17)
    xi_R = boundary_depth(m.top.steel.R_s / E_BARS)

    def unbalanced(x):
        # (9.20) and (9.24) up to ξR; beyond it the stress in the bars falls, as in (9.21) and (9.25).
        return N_p + tension * min(2 * (1 - x / h_0) / (1 - xi_R) - 1, 1) - block(s, R_b, x, 0)[0]

    x = root(unbalanced, 0, m.h)
    M = SELF_WEIGHT_FACTOR * lifting_moment(m, f)
    return {
        "N_p": N_p,
        "x_transfer": x,
        "M_lifting": M,
        "Ne_transfer": N_p * (h_0 - m.tendons.a) + M,
        "Ne_transfer_ult": block(s, R_b, x, h_0)[1],
    }


def cracked(s, E_b, P, y_P, M, psi=1):
    """The transformed section without its tensile concrete, the neutral axis satisfying (8.153)."""
    x = root(lambda x: stress(s.transformed(E_b, x, psi), P, y_P, M, x), 0, s.h)
    return s.transformed(E_b, x, psi)


def steel_stress(s, c, P, y_P, M):
    """The stress that the load adds to the lower bars at a crack (9.38)."""
    E_red = c.R_b_ser / 0.0015
    return -stress(cracked(s, E_red, P, y_P, M), P, y_P, M, s.h - s.lower.a) * s.lower.steel.E_s / E_red


def psi_s(sigma_crc, sigma):
    """(8.137), held at its value on cracking, 0.2, under a smaller load."""
    return 1 - 0.8 * max(sigma_crc, 0) / sigma if sigma > max(sigma_crc, 0) else 0.2


def crack_spacing(s, x_t):
    """ls (8.2.17) for a tension zone x_t deep."""
    x_t, d = min(max(x_t, 2 * s.lower.a), s.h / 2), s.lower.d
    A_bt = sum(a for a, _, _ in s.flipped().above(x_t))
    return min(max(0.5 * A_bt / s.lower.area * d, 10 * d, 100), 40 * d, 400)


def top_cracks(m, f):
    """(9.36) for the top face at a lifting loop, and the short-term width (8.128), with ψs = 1, if it cracks."""
    c, s = concrete(m.R_bp), section(m, service=True).flipped()
    gamma = 1 if m.voids or m.h_f else 1.3  # (8.122) does not cover a flange in tension
    M_crc = gamma * c.R_bt_ser * f["W_top"] - f["P_1"] * (f["e_0p_1"] - f["W_top"] / f["A_red"])
    M, width = lifting_moment(m, f), 0
    if M_crc < M and not m.top.area:
        width = math.inf
    elif M_crc < M:
        x_t = (m.h - f["y_bottom"]) / (1 + f["P_1"] / f["A_red"] / c.R_bt_ser)
        width = 0.5 * max(steel_stress(s, c, f["P_1"], m.tendons.a, M), 0) / E_BARS * crack_spacing(s, x_t)
    return {"M_top": M, "M_crc_top": M_crc, "a_crc_top": width}


def cracks(m, f):
    """Mcrc (9.3.7, 9.3.8) and the widths at midspan (8.2.7, 8.2.15, 9.3.11), with their limits (8.2.6)."""
    c, s, steel = concrete(m.grade), section(m, service=True), m.tendons.steel
    gamma = 1 if m.voids else 1.3  # (8.122) does not cover an I section
    M_crc = gamma * c.R_bt_ser * f["W_bottom"] + f["P"] * (f["e_0p"] + f["W_bottom"] / f["A_red"])
    limit = 0.3 if steel.R_sn <= 600 else 0.1 if steel.strand and m.tendons.d < 12 else 0.2
    figures = {"M_crc": M_crc, "a_crc_long_limit": limit, "a_crc_short_limit": limit + 0.1}
    if f["M_service"] <= M_crc:
        return figures | {"a_crc_long": 0, "a_crc_short": 0}

    moments = (M_crc, f["M_service"], f["M_service_long"])
    at_cracking, total, sustained = (steel_stress(s, c, f["P"], f["y_P"], M) for M in moments)
    l_s = crack_spacing(s, f["y_bottom"] / (1 + f["P"] / f["A_red"] / c.R_bt_ser))

    def width(phi_1, sigma):
        return phi_1 * 0.5 * psi_s(at_cracking, sigma) * max(sigma, 0) / steel.E_s * l_s

    return figures | {
        "sigma_s_crc": at_cracking,
        "sigma_s": total,
        "sigma_s_long": sustained,
        "l_s": l_s,
        "a_crc_long": width(1.4, sustained),
        "a_crc_short": width(1.4, sustained) + width(1, total) - width(1, sustained),
    }


def uncracked_curvature(s, E_b1, P, y_P, M):
    """(9.42), the section being transformed with the modulus Eb1 (8.2.26)."""
    _, centroid, inertia = s.transformed(E_b1)
    return (M - P * (y_P - centroid)) / (E_b1 * inertia)


def curvatures(m, f, x):
    """Curvatures under the sustained and the total load at x from the support (8.2.24, 9.3.13, 9.3.14)."""
    c, s, P, y_P = concrete(m.grade), section(m, service=True), f["P"], f["y_P"]
    M, M_long = moment(m, f["q_service"], x), moment(m, f["q_service_long"], x)
    E_short, E_long = 0.85 * c.E_b, c.E_b / (1 + c.creep)
    if f["M_crc"] >= M:
        sustained = uncracked_curvature(s, E_long, P, y_P, M_long)
        return sustained, sustained + uncracked_curvature(s, E_short, 0, 0, M - M_long)

    def term(M, strain, E_uncracked):
        E_red = c.R_b_ser / strain
        psi = psi_s(f["sigma_s_crc"], steel_stress(s, c, P, y_P, M))
        _, centroid, inertia = cracked(s, E_red, P, y_P, M, psi)
        D = min(E_red * inertia, E_uncracked * s.transformed(E_uncracked)[2])  # 8.2.27
        return (M - P * (y_P - centroid)) / D

    sustained = term(M_long, 0.0028, E_long)
    return sustained, sustained + term(M, 0.0015, E_short) - term(M_long, 0.0015, E_short)


def deflection(m, f, steps=100):
    """Midspan deflections by the unit-load integral (8.2.21), the prestress acting over the whole span.

    The limits are those of SP 20, Table Д.1, item 2а, for a room up to 6 m high, and of 5.5.5.
    """
    c, s, dx = concrete(m.grade), section(m, service=True), m.span / 2 / steps
    along = [(x, *curvatures(m, f, x)) for x in (dx * (i + 0.5) for i in range(steps))]
    sustained, total = curvatures(m, f, m.span / 2)

    def camber(E_b1, P, y_P, M):
        ends, middle = (uncracked_curvature(s, E_b1, P, y_P, value) for value in (0, M))
        return -(ends / 8 + (middle - ends) * 5 / 48) * m.span**2

    return {
        "curvature_long": sustained,
        "curvature_total": total,
        "camber_transfer": camber(0.85 * concrete(m.R_bp).E_b, f["P_1"], m.h_0, f["M_self"]),  # net of self-weight
        "camber_long": camber(c.E_b / (1 + c.creep), f["P"], f["y_P"], 0),  # of P alone; already within f
        "f_long": sum(x * k * dx for x, k, _ in along),
        "f_total": sum(x * k * dx for x, _, k in along),
        "f_long_limit": interpolate(m.span, [(3000, 20), (6000, 30), (12_000, 48)]),
        "f_total_limit": m.span / 150,
    }


def calculate(m):
    """Every figure of the member by name; each step reads those before it."""
    figures = loads(m) | first_losses(m)
    for step in (second_losses, strength, transfer_strength, top_cracks, cracks, deflection):
        figures |= step(m, figures)
    return figures


# An office floor, 1.5 m of it on the slab: finishes 1.5 kPa, partitions 0.5 kPa, occupancy 2 kPa.
SAMPLE = Member(
    span=5860,
    b=1460,
    h=220,
    voids=7,
    void_d=159,
    grade=30,
    R_bp=21,
    tendons=Bars(6, 12, 30, A800),
    sigma_sp=640,
    delta_t=0,
    bearing=120,
    embedment=110,
    loads=(Load(2.25, 1.3, permanent=True), Load(0.75, 1.2), Load(3.0, 1.2, sustained=0.35)),
)
