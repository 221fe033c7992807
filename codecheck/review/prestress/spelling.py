"""What authors call the quantities of section 9."""

import re
from functools import cache

from codecheck.review.spelling import key

# By our full name. Where one spelling stands under several, its usual meaning comes first.
_SPELT = {f"d_sigma_{n}": f"Δσsp{n} Δσ{n} σ{n} Δsp{n} dsigma_sp{n}" for n in range(1, 7)} | {
    "d_sigma_first": "Δσsp(1) Δσ(1) σlos1 Δσlos1 Δσlos(1) σl1 σп1 dsigma_sp(1)",
    "d_sigma_all": "Δσsp(2) Δσ(2) σlos Δσlos Δσsp Δσ σl σп ΣΔσsp ΣΔσ dsigma_sp(2)",
    "d_sigma_second": "σlos2 Δσlos2 Δσlos(2) σl2 σп2 Δσsp(2) Δσ(2)",
    "sigma_sp": "σsp σsp0",
    "sigma_sp_2": "σsp(2)",
    "sigma_sp_2_f": "σsp(2) σsp",
    "sigma_bp": "σbp σbpj σbp1 σbp2 σbp,max",
    "P_p": "P P(2)",
    "P_p_(1)": "P(1)",
    "e_0p": "e0p e0p2",
    "y_sj": "ysp ys yspj",
    "mu_spj": "μsp",
    "eps_b_sh": "εb,sh εsh",
    "eps_s_el": "εs,el",
    "xi_R": "ξR",
    "e_x": "r rsup rв",
    "y_t": "y0 y yн yred",
    "h_v": "c a h1 hп",
    "d_v": "d D",
    "R_sp": "Rs",
    "R_sp_n": "Rs,n Rsp,ser",
    "E_sp": "Es",
    "A_sp": "Asp As",
    "A_sp_req": "As As,тр",
    "a_p": "a asp",
    "M_g": "Mсв Mс.в Mw Md",
}
SPELLINGS = {name: tuple(map(key, spelt.split())) for name, spelt in _SPELT.items()}

HEAT_FACTOR = re.compile(r"(?<![\d.,])0[.,]85(?!\d)")
ADOPTED = re.compile(r"(?i)\b(?:прин[ия]|adopt|take)")


@cache
def _meanings() -> dict[str, str]:
    usual = {spelt: name for name, keys in reversed(SPELLINGS.items()) for spelt in keys}
    return {key(name): name for name in SPELLINGS} | usual


def meaning(spelt: str) -> str:
    """Our name for what a key usually stands for in a calculation of prestress."""
    return _meanings().get(spelt, "")
