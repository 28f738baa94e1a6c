import numpy as np
import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

import auditor
from auditor.support.resources import SAMPLE
from models import two_storeys
from models.design import Design, turned

PROJECT = SAMPLE / "project.yaml"


def audited(path):
    return auditor.audit(path, project=PROJECT).to_dict()


def essentials(document):
    return sorted((item["rule"], item["member_name"], item["verdict"], item["count"]) for item in document["findings"])


@pytest.fixture(scope="module")
def faulty():
    return audited(SAMPLE / "faulty.ifc")


def test_the_conforming_frame_passes():
    document = audited(SAMPLE / "conforming.ifc")
    assert (document["status"], document["findings"]) == ("pass", [])


def test_the_faulty_frame_has_exactly_the_planted_faults(faulty):
    planted = sorted(two_storeys.faulty()[1], key=lambda fault: (fault.rule, fault.member))
    found = sorted(faulty["findings"], key=lambda item: (item["rule"], item["member_name"]))
    assert [(item["rule"], item["member_name"], item["verdict"]) for item in found] == [
        (fault.rule, fault.member, "fail") for fault in planted
    ]
    for item, fault in zip(found, planted):
        assert (item["measured"], item["limit"]) == pytest.approx((fault.measured, fault.limit), rel=0.001)


def test_the_bundled_files_are_what_the_code_builds(saved, faulty):
    assert audited(saved(two_storeys.faulty()[0]))["findings"] == faulty["findings"]
    assert audited(saved(two_storeys.conforming()))["rules"] == audited(SAMPLE / "conforming.ifc")["rules"]


@settings(max_examples=6, phases=[Phase.generate])
@given(st.floats(0, 360), st.tuples(*[st.floats(-5e9, 5e9)] * 2, st.floats(-1e6, 1e6)))
def test_moving_and_turning_the_model_changes_no_verdict(saved, faulty, degrees, shift):
    matrix = turned(degrees, shift)
    moved = audited(saved(Design(steel="G-40").add(two_storeys.faulty()[0], matrix)))
    assert moved["rules"] == faulty["rules"]
    assert essentials(moved) == essentials(faulty)
    values = [
        sorted((item["rule"], item["measured"], item["limit"]) for item in one["findings"]) for one in (moved, faulty)
    ]
    assert np.array([row[1:] for row in values[0]]) == pytest.approx(np.array([row[1:] for row in values[1]]), abs=0.05)
