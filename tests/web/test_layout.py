"""What the server tells the form: its layout, its units, and whether bars can be chosen."""

import pytest

from codecheck.errors import Invalid
from codecheck.files import TEMPLATES
from codecheck.job.fields import measure
from codecheck.job.source import Source
from codecheck.units import Kind, read_measure
from codecheck.web.app import create_app
from codecheck.web.layout import form_schema, layout, unit_names


def keys_of(name):
    found = form_schema()
    return {key["key"]: key["shape"] for key in found["models"][found["members"].get(name, name)]}


def test_the_layout_names_only_keys_that_exist():
    for name, keys in [*layout()["usual"].items(), *layout()["alternatives"].items()]:
        assert set(keys) <= keys_of(name).keys(), name
    grouped = {key for group in layout()["groups"] for key in group["keys"]}
    assert grouped <= {key for name in form_schema()["members"] for key in keys_of(name)}


def test_every_unit_on_offer_is_read_alike_in_both_languages():
    for names in unit_names().values():
        assert read_measure(f"1,5 {names['ru']}", *Kind) == read_measure(f"1.5 {names['en']}", *Kind)


def test_a_bare_number_has_a_unit_that_its_field_offers():
    assert (keys_of("beam")["spans"]["item"]["unit"], keys_of("shapes.Profile")["h"]["unit"]) == ("m", "mm")
    for model in form_schema()["models"]:
        for key, shape in keys_of(model).items():
            assert "unit" not in shape or shape["unit"] in shape["offered"][0], (model, key)


@pytest.mark.parametrize(
    ("typed", "limits", "english", "russian"),
    [
        ("7,2", ("100 mm", "100 m"), "such as '7.2 m'.", "например '7,2 м'."),
        ("400", ("20 mm", "20 m"), "such as '400 mm'.", "например '400 мм'."),
        ("6 kN", ("100 mm", "100 m"), "as '6 m'.", "например, '6 м'."),
        ("3", ("0 mm", "2000 m"), "'3 mm' or '3 m'.", "'3 мм' или '3 м'."),
        ("400 m", ("20 mm", "20 m"), "20 mm to 20 m", "от 20 мм до 20 м"),
    ],
)
def test_a_cure_offers_a_unit_that_fits(typed, limits, english, russian):
    with pytest.raises(Invalid) as caught:
        measure(*limits, Kind.LENGTH).func(typed)
    assert english in caught.value.text("en") and russian in caught.value.text("ru")


@pytest.mark.parametrize(
    ("start", "changes", "offered"),
    [
        ("flat-slab", {}, True),
        ("beam", {"bottom": None, "top": None, "stirrups": None}, True),
        ("beam", {"concrete": "B1"}, False),
        ("column", {}, True),
        ("column", {"forces": None, "elements": "1-4"}, False),
        ("hollow-core", {}, True),
        ("bearing", {}, False),
        ("corbel", {}, False),
    ],
)
def test_bars_are_offered_only_where_design_takes_the_member(start, changes, offered):
    job = Source.read(TEMPLATES / "jobs" / f"{start}.yaml").data
    job["members"] = [{key: value for key, value in (job["members"][0] | changes).items() if value}]
    answer = create_app(80).test_client().post("/form/design", json={"job": job})
    assert answer.json == {"offered": offered}
