"""The member types of a job, each with its schema."""

from codecheck.job.beam import Beam
from codecheck.job.corbel import Corbel
from codecheck.job.local import Bearing, Punching
from codecheck.job.member import Member
from codecheck.job.plate import Plate
from codecheck.job.section import Column, Section
from codecheck.job.waffle import Waffle

MEMBER_TYPES: dict[str, type[Member]] = {
    "slab": Beam,
    "beam": Beam,
    "plate": Plate,
    "waffle": Waffle,
    "section": Section,
    "column": Column,
    "punching": Punching,
    "bearing": Bearing,
    "corbel": Corbel,
}

# The jobs to start from, in templates/jobs. A wall is a column with a wall's detailing, and a hollow-core slab a slab.
STARTS = (*MEMBER_TYPES, "wall", "hollow-core")
