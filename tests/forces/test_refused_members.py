"""Members whose rows a force table would check as something that they are not."""

import pytest
import yaml

import codecheck
from codecheck.errors import JobError

PLAIN = {"id": "S1", "type": "section", "section": {"b": "300 mm", "h": "600 mm"}, "concrete": "B30"}
PRESTRESSED = PLAIN | {
    "steel": "A500",
    "tendons": {"bars": "4d14", "steel": "A800", "a": "50 mm", "stress": "600 MPa"},
    "prestress": {"method": "electrothermal", "transfer_strength": "21 MPa"},
}


@pytest.mark.parametrize(("member", "fault"), [(PRESTRESSED, "tendon/not_with"), (PLAIN, "plain/table")])
def test_a_table_refuses_a_member_with_tendons_or_with_no_bars(tmp_path, member, fault):
    loaded = member | {"forces": {"design": {"M": "10 kN*m"}}}
    (job := tmp_path / "job.yaml").write_text(yaml.safe_dump({"format": 1, "members": [loaded]}), encoding="utf-8")
    (table := tmp_path / "forces.csv").write_text("element,N (kN),My (kN*m)\n1,0,100", encoding="utf-8")
    readable = codecheck.load(job)
    with pytest.raises(JobError) as refusal:
        codecheck.check_forces(table, readable)
    assert [(one.message.key, bool(one.line)) for one in refusal.value.problems] == [(fault, True)]
