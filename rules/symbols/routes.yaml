# What only a hand calculation writes.
d_sigma_second: {print: σ_los2, unit: MPa, ru: вторые потери, en: second losses}
e_sp: {unit: mm, ru: расстояние от растянутой арматуры до усилия обжатия, en: distance from the tension steel to the prestressing force}
