from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from auditor.mechanics.section import section_from
from tests.mechanics.sections import call, factor, section
from tests.support import area

BEAM = section_from("300x500; 4x16 at 48")
ELL = np.array([(-200, -250), (100, -250), (100, 100), (400, 100), (400, 250), (-200, 250)])
BARS = np.array([(-150, -200, 25), (50, -200, 20), (-150, 200, 12), (350, 200, 16)])


@given(st.floats(0, 2 * np.pi), st.floats(-3000, 300), st.floats(20, 300), st.floats(-150, 150))
def test_turning_a_section_and_its_load_together_changes_nothing(angle, n, my, mz):
    turn = np.array([[np.cos(angle), -np.sin(angle)], [np.sin(angle), np.cos(angle)]])
    turned = section(ELL @ turn.T, np.column_stack([BARS[:, :2] @ turn.T, BARS[:, 2]]))
    about_z, about_y = turn @ [mz, my]
    assert factor(turned, n, about_y, about_z) == pytest.approx(factor(section(ELL, BARS), n, my, mz), rel=0.01)
    stresses = (
        call("cracked_steel_stress", *both, 8)
        for both in ((turned, n, about_y, about_z), (section(ELL, BARS), n, my, mz))
    )
    assert next(stresses) == pytest.approx(next(stresses), rel=1e-4, abs=1e-4)


def test_centred_loads_use_all_of_a_symmetric_section():
    one = section_from("400x400; 2x25 at 50; 2x25 at 350")
    assert factor(one, -1, 0) == pytest.approx((20 * 160_000 + 400 * area(25, 4)) / 1000, rel=1e-3)
    assert factor(one, 1, 0) == pytest.approx(400 * area(25, 4) / 1000, rel=1e-3)


def test_a_pull_off_the_steel_is_not_carried_by_all_of_it():
    # The bars hang 202 below the axis, so only the cover can balance the pull: about 48 − 0.4 x over 250 − 0.4 x.
    assert factor(BEAM, 1, 0) < 0.2 * 400 * area(16, 4) / 1000


def test_plain_concrete_takes_compression_alone():
    plain = section_from("300x500")
    assert factor(plain, 0, 10) == 0 and factor(plain, 10, 0) == 0
    assert factor(plain, -1, 0.1, block=0.8) == pytest.approx(20 * 300 * (500 - 2 * 100) / 1000, rel=0.005)


def test_a_hole_takes_its_concrete_away():
    outer, inner = section_from("400x400"), section_from("200x200")
    hollow = replace(outer, edges=np.concatenate([outer.edges, inner.edges[:, ::-1]]))
    assert factor(hollow, -1, 0) == pytest.approx(20 * 120_000 / 1000, rel=1e-3)


def test_the_cracked_rectangle():
    steel = 8 * area(16, 4)
    x = steel / 300 * (np.sqrt(1 + 2 * 300 * 452 / steel) - 1)
    inertia = 300 * x**3 / 3 + steel * (452 - x) ** 2
    expected = {
        "depth": x,
        "inertia": inertia,
        "steel_stress": 8 * 50e6 * (452 - x) / inertia,
        "concrete_stress": 50e6 * x / inertia,
    }
    assert {name: call(f"cracked_{name}", BEAM, 0, 50, 0, 8) for name in expected} == pytest.approx(expected, rel=1e-4)


def test_a_tie_and_a_strut_in_service():
    one = section_from("300x300; 2x20 at 50; 2x20 at 250")
    assert call("cracked_steel_stress", one, 200, 0, 0, 8) == pytest.approx(200e3 / area(20, 4), rel=1e-4)
    assert call("cracked_concrete_stress", one, -900, 0, 0, 8) == pytest.approx(
        900e3 / (90_000 + 8 * area(20, 4)), rel=1e-4
    )
    assert call("uncracked_tension", section_from("300x500"), -300, 50, 0, 8) == pytest.approx(-2 + 4)


def test_what_is_unknown_stays_unknown():
    assert np.isnan(factor(BEAM, [0, np.nan], 50, fcd=[[20], [-1]])).tolist() == [[False, True], [True, True]]
    assert np.isnan(factor(np.nan, 0, 50))


def test_each_of_many_loads_gets_its_own_answer():
    """Enough of them to be shared between threads. Plain concrete carries a block that is centred on the load."""
    plain = section([(-150, -250), (150, -250), (150, 250), (-150, 250)], [])
    eccentricity = np.random.default_rng(1).uniform(60, 200, 4000)
    by_hand = 20 * 300 * (500 - 2 * eccentricity) / 1e6
    assert factor(plain, -1000, eccentricity, block=0.8) == pytest.approx(by_hand, rel=0.01)
