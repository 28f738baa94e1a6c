import pytest

from models.design import Design, bar, box
from tests.support import area, beam, column, mat, slab

LD = 356.42  # Ø16 in zone I, for 25 and 300 MPa


def lapped(bars, length, at=3000, shift=(0, 16, 0)):
    """Each straight bar along x as two that overlap."""
    for item in bars:
        (first, y, z), (last, _, _) = item.corners
        yield bar(item.mark, item.diameter, (first, y, z), (at + length / 2, y, z))
        yield bar(item.mark, item.diameter, (at - length / 2, y, z), (last, y, z)).moved(*shift)


def test_the_clear_gap_in_a_layer_and_between_layers(audit):
    design = beam().change("bottom", lambda bars: [*bars[0].repeated(6, 0, 36, 0), bars[0].moved(0, 0, 31)])
    audited = audit(design)
    assert audited.values("clear-spacing") == [(20, 23.8)]
    assert audited.values("layer-spacing") == [(15, 20)]
    assert audited.found("clear-spacing")[0]["count"] == 6


def test_a_bundle_is_no_spacing_fault_and_is_spaced_as_one_thicker_bar(audit):
    def pairs(pitch):
        return beam().change(
            "bottom", lambda bars: [bar("b", 25, *(bars[0].corners + [0, y, 5])) for y in (0, 25, pitch, pitch + 25)]
        )

    assert audit(pairs(90)).passes("clear-spacing")
    assert audit(pairs(80)).values("clear-spacing") == [(30, 35.4)]


def test_crossing_mats_and_links_are_not_spaced_against_each_other(audit):
    assert audit(slab()).passes("clear-spacing")
    assert audit(column()).passes("clear-spacing")


def test_links_crowded_together(audit):
    design = beam().change("stirrups", lambda bars: [*bars, bars[3].moved(26, 0, 0), bars[9].moved(10, 0, 0)])
    assert audit(design).values("clear-spacing") == [(16, 23.8)]


@pytest.mark.parametrize(("count", "factor"), [(4, 2.0), (2, 1.8), (1, 1.1)])
def test_k_follows_the_share_of_the_tension_steel_that_is_lapped(audit, count, factor):
    audited = audit(beam().change("bottom", lambda bars: [*lapped(bars[:count], 380), *bars[count:]]))
    assert audited.values("lap-length") == [(380, round(factor * LD, 1))]
    assert audited.counts("lap-length") == {"fail": count}
    assert audited.passes("clear-spacing")


def test_staggered_laps_do_not_count_together(audit):
    design = beam().change(
        "bottom",
        lambda bars: [part for item, at in zip(bars, (1500, 2500, 3500, 4500)) for part in lapped([item], 400, at)],
    )
    assert audit(design).counts("lap-length") == {"pass": 4}


def test_laps_that_do_not_touch_are_found(audit):
    design = beam().change("bottom", lambda bars: list(lapped(bars, 500, shift=(0, 0, 56))))
    assert audit(design).values("lap-length") == [(500, round(2 * LD, 1))]


def test_top_bars_at_mid_span_lap_in_compression_and_in_zone_two(audit):
    design = beam().change("top", lambda bars: list(lapped(bars, 300, shift=(0, 0, -12))))
    assert audit(design).values("lap-length") == [(300, round(LD * 12 / 16 / 0.75, 1))]


def test_lapped_bars_count_once_in_a_section(audit):
    thin = bar("bottom", 12, (50, 60, 46), (5950, 60, 46)).repeated(2, 0, 168, 0)
    audited = audit(beam().change("bottom", lambda _: list(lapped(thin, 1700, shift=(0, 12, 0)))))
    assert audited.found("flexure-min")[0]["measured"] == pytest.approx(area(12, 2), abs=0.01)
    assert audited.found("crack-width")[0]["measured"] == pytest.approx(
        1.32e-5 * 180 * (46 * 300 * 46) ** (1 / 3), abs=1e-4
    )


def test_curtailed_bars_that_overlap_for_most_of_their_length_are_not_a_lap(audit):
    design = beam().change("bottom", lambda bars: [*lapped(bars[:1], 3600, shift=(0, 60, 0)), *bars[2:]])
    assert audit(design).counts("lap-length") == {}


def test_distribution_steel_has_no_factor_and_top_bars_do_not_lap_with_bottom_bars(audit):
    design = Design(parts=[box("slab", "IfcSlab", (0, 0, 0), (8000, 3000, 150))])
    design.bars = mat("main", 10, (0, 0), (8000, 3000), 25, 150, 1) + list(
        lapped(mat("cross", 10, (0, 0), (8000, 3000), 35, 200, 0), 200)
    )
    design.bars += [
        bar("top", 10, (7500, 100, 120), (7950, 100, 120)),
        bar("short", 10, (6000, 140, 35), (7600, 140, 35)),
    ]
    audited = audit(design)
    assert audited.values("lap-length") == [(200, round(LD * 10 / 16, 1))]
    assert audited.counts("lap-length") == {"fail": 15}


def test_a_columns_lap_is_bracketed_between_compression_and_tension(audit):
    def with_lap(length):
        design = column(height=6000)
        design.bars = [item for item in design.bars if item.mark == "ties"]
        for x, y in ((x, y) for x in (52, 348) for y in (52, 348)):
            inner = x + (25 if x < 200 else -25)
            design.bars += [
                bar("low", 25, (x, y, 50), (x, y, 3000 + length)),
                bar("high", 25, (inner, y, 3000), (inner, y, 5950)),
            ]
        return design

    assert audit(with_lap(450)).values("lap-length") == [(450, 556.9)]
    assert audit(with_lap(700)).found("lap-length", "needs-data")[0]["missing"] == ["bar_stress"]
    assert audit(with_lap(700), bar_stress="compression").passes("lap-length")
    assert audit(with_lap(1120)).passes("lap-length")
