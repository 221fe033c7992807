"""Choosing tendons: by hand, against every other layout, and where nothing passes."""

import json
import math

import pytest

import codecheck
from codecheck import sizing
from codecheck.errors import JobError
from codecheck.job.source import Source
from codecheck.members import check_member
from codecheck.phrases import plain
from tests.jobs import job, load, read

SLAB_JOB = """\
# An office floor.
format: 1
members:
  - id: ПК1
    type: slab
    spans: [5.86 m]
    supports: [pinned, pinned]
    section: {b: 1460 mm, h: 220 mm, voids: {count: 7, d: 159 mm}}
    loaded_width: 1.5 m
    concrete: B30
    tendons: {bars: 6d12, steel: A800, a: 30 mm, stress: 640 MPa}   # as last time
    prestress:
      method: electrothermal          # the works has no jacks
      transfer_strength: 21 MPa
      heat_cured: true
      temperature_difference: 0
    end_support: {length: 120 mm, embedment: 110 mm}
    loads:
      - {kind: permanent, value: 1.5 kPa, material: site-layer}
      - {kind: long, value: 0.5 kPa}
      - {kind: short, occupancy: offices}
# The end.
"""
SLAB = Source("", SLAB_JOB).data["members"][0]
BARS = {"steel": "A800", "a": "70 mm", "stress": "700 MPa"}
STRAND = {"steel": "K1500", "a": "40 mm", "stress": "1190 MPa"}
SECTION = {
    "id": "X",
    "type": "section",
    "span": "7 m",
    "section": {"b": "300 mm", "h": "600 mm"},
    "concrete": "B40",
    "steel": "A500",
    "tendons": BARS,
    "top": {"bars": "2d16", "a": "40 mm"},
    "stirrups": {"bars": "2d8", "spacing": "350 mm"},  # too far apart for the top bars to count in compression
    "prestress": {"method": "mechanical", "transfer_strength": "28 MPa", "temperature_difference": "0"},
    "forces": {"design": {"M": "400 kN*m"}},
}
# Cracks ask for more strand, and the young concrete for less.
YOUNG = SECTION | {
    "span": "5.4 m",
    "section": {"b": "300 mm", "h": "300 mm"},
    "tendons": STRAND | {"bars": "7d12", "area": "93 mm2"},
    "stirrups": {"bars": "2d8", "spacing": "150 mm"},
    "prestress": SECTION["prestress"] | {"transfer_strength": "20 MPa"},
}
STOCK = {"stock": {"strands": [{"d": "9", "area": "51 mm2"}, {"d": "12", "area": "93 mm2"}]}}


def moments(design, service):
    return {"design": {"M": f"{design} kN*m"}, "service": {"M": f"{service} kN*m"}}


def designed(member, head=None, **changes):
    member = {key: value for key, value in (member | changes).items() if value is not None}
    text, choices = sizing.design_source(
        Source("job.json", json.dumps({"format": 1, **(head or {}), "members": [member]}))
    )
    (choice,) = choices.values()
    if not choice.stop:
        assert passes(read(text))
        assert sizing.design_source(Source("job.yaml", text))[0] == text
    return choice


def passes(one):
    return check_member(one.members[0], one.code, compared=False).ok


def bars(choice):
    rows = choice.entry["tendons"]
    return [row["bars"] for row in (rows if isinstance(rows, list) else [rows])]


def test_a_section_sized_by_hand():
    # αm = 400e6 / (22·300·530²) = 0.2158, ξ = 0.2460, Asp = ξ·22·300·530 / 695 = 1238 mm².
    # 2d28 are 1232 mm², and 4d20 are 1257.
    choice = designed(SECTION)
    assert choice.entry == SECTION | {"tendons": BARS | {"bars": "4d20"}}
    assert "A800 tendons 4Ø20" in plain(choice.words, "en")
    assert "напрягаемая арматура A800 4Ø20" in plain(choice.words, "ru")


def test_stirrups_come_no_closer_than_they_must():
    # 0.75·h0 = 397 mm, as they carry no shear.
    choice = designed(SECTION, stirrups={"bars": "2d8", "spacing": "400 mm"})
    assert choice.entry["stirrups"] == SECTION["stirrups"]


def test_a_slab_gets_cages_and_keeps_its_text():
    text, choices = sizing.design_source(Source("job.yaml", SLAB_JOB))
    added = [line for line in text.splitlines() if line not in SLAB_JOB.replace("6d12", "6d10").splitlines()]
    assert [line for line in text.splitlines() if line not in added] == SLAB_JOB.replace("6d12", "6d10").splitlines()
    assert "stirrups: {bars: 4d4" in text and "steel: B500" in text and not read(text).members[0].top
    assert passes(read(text)) and not passes(read(SLAB_JOB))
    assert sizing.design_source(Source("job.yaml", text))[0] == text
    wire, tendons = choices["ПК1"].steel.bars[::-1]
    assert tendons.mass == pytest.approx(6 * 5.86 * 0.617, rel=0.002) and wire.steel == "B500"


def test_cages_stand_in_the_end_quarters_and_the_jobs_mesh_stays():
    mesh = {"bars": "8d4", "a": "20 mm"}
    member = job(designed(SLAB, steel="B500", top=mesh).entry).members[0]
    assert [(zone.support, zone.extent, zone.stirrups.legs) for zone in member.zones] == [(1, 1500, 4), (2, 1500, 4)]
    assert not member.stirrups and str(member.top[0].bars[0]) == "8Ø4"


@pytest.mark.parametrize(
    ("member", "head", "sizes"),
    [
        (SECTION | {"forces": moments(250, 235)}, None, dict.fromkeys((10, 12, 14, 16, 18, 20, 22, 25, 28, 32))),
        (YOUNG | {"forces": moments(95, 85)}, STOCK, {9: 51, 12: 93}),
        (SLAB | {"spans": ["7.06 m"]}, None, {10: None, 12: None, 14: None}),
    ],
    ids=["bars", "strand", "hollow-core"],
)
def test_no_lighter_row_passes(member, head, sizes):
    def area(count, d):
        return count * (sizes[d] or math.pi * d**2 / 4)

    choice = designed(member, head)
    (chosen,) = bars(choice)
    counts = range(2, 17, 2) if "voids" in member["section"] else range(1, 9)  # eight webs, and none on the axis
    count, d = map(int, chosen.split("d"))
    lighter = [(n, size) for n in counts for size in sizes if area(n, size) < area(count, d) - 1e-6]
    assert count in counts and len(lighter) >= 6
    for n, size in lighter:
        row = {"bars": f"{n}d{size}"} | ({"area": f"{sizes[size]} mm2"} if sizes[size] else {})
        assert not passes(job(choice.entry, tendons=choice.entry["tendons"] | row)), row


def test_too_much_strand_is_cut_down_and_its_size_is_kept():
    member = YOUNG | {"forces": moments(80, 60)}
    assert not passes(job(member))
    # αm = 80e6 / (22·300·260²) = 0.179, ξ = 0.199, Asp = 273 mm²: three strands of 93.
    assert designed(member).entry["tendons"] == STRAND | {"bars": "3d12", "area": "93 mm2"}


def test_where_service_and_transfer_leave_no_room_both_are_named():
    choice = designed(YOUNG, forces=moments(140, 135))
    assert choice.failed and "asks for more tendons" in (words := plain(choice.words, "en"))
    assert '"Stress in the concrete at transfer" for fewer' in words


def test_a_stress_over_the_limit_is_named():
    assert designed(SECTION, tendons=BARS | {"stress": "790 MPa"}).failed == "prestress_limit"


def test_a_cover_that_no_tendon_has_is_named():
    assert designed(SECTION, tendons=BARS | {"a": "15 mm"}).failed == "detailing.cover"


def test_a_second_row_comes_where_one_cannot_do():
    # Asp = 400e6 / (1250·0.88·560) = 650 mm² at least: 13 strands of 51, and a row of 300 mm holds 7.
    choice = designed(SECTION, tendons=STRAND | {"bars": "2d9", "area": "51 mm2"})
    outer, inner = choice.entry["tendons"]
    assert (outer["a"], inner["a"], inner["stress"]) == ("40 mm", "75 mm", "1190 MPa")
    assert sum(int(row.split("d")[0]) for row in bars(choice)) >= 13


def test_top_bars_come_where_the_top_cracks():
    member = SLAB | {"section": {"b": "1000 mm", "h": "160 mm"}, "tendons": SLAB["tendons"] | {"bars": "d10@200"}}
    entry = designed(member).entry
    assert "@" in entry["tendons"]["bars"] and "top" in entry
    assert not passes(job(entry, top=None))


def test_a_beam_with_no_steel_gets_its_cage():
    member = {key: value for key, value in SECTION.items() if key not in ("span", "forces", "top", "stirrups")}
    span = {"type": "beam", "spans": ["7 m"], "supports": ["pinned", "pinned"], "loads": [load("25 kN/m")]}
    assert designed(member | span).entry.keys() >= {"top", "stirrups"}


def test_an_extruded_slab_takes_more_strand_before_any_cage():
    strand = {"bars": "4d9", "area": "51 mm2", "steel": "K1500", "a": "35 mm", "stress": "1100 MPa"}
    choice = designed(SLAB, concrete="B40", tendons=strand, prestress=SECTION["prestress"])
    assert choice.entry.keys() == SLAB.keys() and int(bars(choice)[0].split("d")[0]) % 2 == 0


def test_the_area_of_strand_is_never_invented():
    member = YOUNG | {"tendons": STRAND, "forces": moments(80, 60)}
    with pytest.raises(JobError, match="area"):
        designed(member)
    with pytest.raises(JobError, match="strands"):
        designed(member, {"stock": {"strands": {"d": "12", "area": "930 mm2"}}})
    assert designed(member, {"stock": {"strands": {"d": "12", "area": "91 mm2"}}}).entry["tendons"]["area"] == "91 mm2"


def test_the_note_of_a_failing_member_quotes_tendons_that_pass():
    result = sizing.with_remedies(codecheck.check(job(SECTION, tendons=BARS | {"bars": "2d20"})))
    assert "A800 tendons 4Ø20" in plain(result.members[0].warnings[-1], "en")
