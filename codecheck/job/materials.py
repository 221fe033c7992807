"""Concrete, steel and humidity as a job names them."""

import re
from typing import Annotated, Any

from pydantic import Field, ValidationInfo, model_validator

from codecheck.engine.book import Book
from codecheck.engine.rule import OutOfRange
from codecheck.errors import Invalid, quoted
from codecheck.job.fields import Model, described, measure, number, rule_book, scalar, short_for
from codecheck.units import Kind, Measure, read_number

_TO_LATIN = str.maketrans("АВСРШІКТО,", "ABCPWIKTO.")
_OLD_STEEL = {"AI": "A240", "AII": "A300", "AIII": "A400", "AW": "A400", "AIV": "A600", "AV": "A800", "AVI": "A1000"}
_OLD_STEEL |= {"BPI": "Bp500", "BP1": "Bp500", "ATIV": "A600", "ATV": "A800", "ATVI": "A1000"}
_LIGHT = re.compile(r"light|л[её]гк|керамзит|яче|\bLC ?\d|[DД] ?\d{3,4}\b|density|плотн", re.IGNORECASE)


def _spelt(value: Any) -> str:
    return re.sub(r"[\s\-–]", "", scalar(value).upper().translate(_TO_LATIN))


def _concrete_class(value: Any, info: ValidationInfo) -> str:
    book, name = rule_book(info), _spelt(value)
    classes = book.choices("concrete_compression")
    if name not in classes:
        raise Invalid("material/concrete", value=quoted(value), choices=", ".join(classes))
    try:
        book["concrete_grade"].run({"B": float(name[1:])})
    except OutOfRange:
        raise Invalid("material/not_covered", name=name) from None
    return name


def spelt_steel(value: Any) -> str:
    name = _spelt(value).removesuffix("C")  # weldable grades have their class's strengths
    return _OLD_STEEL.get(name) or re.sub("^AT", "A", name).replace("BP", "Bp")


def _steel_class(value: Any, info: ValidationInfo) -> str:
    name, classes = spelt_steel(value), rule_book(info).choices("steel_tension")
    if name not in classes:
        raise Invalid("material/steel", value=quoted(value), choices=", ".join(classes))
    return name


def _humidity(value: Any, info: ValidationInfo) -> str:
    book = rule_book(info)
    word = re.sub("[–—]", "-", "".join(scalar(value).split())).removesuffix("%") + "%"
    high, middle, low = bands = book.choices("creep_coefficient", key=1)
    if word in bands:
        return word
    if not (value.endswith("%") and re.fullmatch(r"[0-9]{1,3}([.,][0-9]+)?%", word) and read_number(word[:-1]) <= 100):
        raise Invalid("material/humidity", value=quoted(value), choices=", ".join(bands))
    figure = {"RH": read_number(word[:-1]) / 100}
    if book["humidity_is_high"].run(figure).value:
        return high
    return low if book["humidity_is_low"].run(figure).value else middle


Humidity = Annotated[
    str, described(_humidity, choices=lambda book: book.choices("creep_coefficient", key=1), others=True)
]
_Compression = Annotated[Measure, measure("1 MPa", "200 MPa", Kind.STRESS)]
_Tension = Annotated[Measure, measure("0.05 MPa", "15 MPa", Kind.STRESS)]
_Yield = Annotated[Measure, measure("50 MPa", "2000 MPa", Kind.STRESS)]


class ConcreteClass(Model):
    name: Annotated[
        str, described(_concrete_class, choices=lambda book: book.choices("concrete_compression"), others=True)
    ] = Field(alias="class")
    R_b: _Compression | None = None
    R_bt: _Tension | None = None
    R_b_ser: _Compression | None = None
    R_bt_ser: _Tension | None = None
    E_b: Annotated[Measure, measure("2 GPa", "100 GPa", Kind.STRESS)] | None = None
    nu: Annotated[float, number(0, 0.49)] | None = None

    @model_validator(mode="before")
    @classmethod
    def _normal_weight(cls, data: Any) -> Any:
        if isinstance(data, dict) and any(_LIGHT.search(f"{key} {value}") for key, value in data.items()):
            raise Invalid("material/light")
        return data

    @property
    def grade(self) -> float:
        return float(self.name[1:])


class SteelClass(Model):
    name: Annotated[str, described(_steel_class, choices=lambda book: book.choices("steel_tension"), others=True)] = (
        Field(alias="class")
    )
    R_s: _Yield | None = None
    R_sc: _Yield | None = None
    R_s_ser: _Yield | None = None
    R_sw: _Yield | None = None
    E_s: Annotated[Measure, measure("150 GPa", "250 GPa", Kind.STRESS)] | None = None

    def diameters(self, book: Book) -> tuple[float, float]:
        """The range in which the class is made. A strength set by hand lifts it."""
        tables = (book["steel_smallest_diameter"].table, book["steel_largest_diameter"].table)
        if self.R_s or (self.name,) not in tables[0]:
            return 0.0, float("inf")
        return tables[0][(self.name,)], tables[1][(self.name,)]


Concrete = Annotated[ConcreteClass, short_for("class")]
Steel = Annotated[SteelClass, short_for("class")]
