"""What the elevation of a slab or a beam shows, over its diagram of materials."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from codecheck.phrases import Words


class BarRun(NamedTuple):
    start: float
    end: float
    heights: Sequence[float]  # of its rows, above the soffit
    words: Words


class Stretch(NamedTuple):
    """A length with one cage."""

    start: float
    end: float
    zone: int | None  # its number, if there are several
    spacing: float | None  # of its stirrups
    words: Words


class Peak(NamedTuple):
    name: str
    x: float
    value: float


class Forces(NamedTuple):
    by_sign: Mapping[int, NDArray[np.float64]]  # the envelope, positive where the force has that sign
    peaks: Sequence[Peak]


@dataclass(frozen=True)
class Reinforcement:
    nodes: Sequence[float]
    supports: Sequence[str]
    depth: float
    bars: Mapping[int, Sequence[BarRun]]  # by the sign of the moment that stretches them
    stretches: Sequence[Stretch]
    x: NDArray[np.float64]
    moment: Forces
    capacity: Mapping[int, NDArray[np.float64]]
    shear: Forces
    marked: Sequence[tuple[float, float]] = ()  # the place of a check: stretches, or sections with no length
