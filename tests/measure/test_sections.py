from dataclasses import replace

import pytest

from models.design import Design, bar, box, rectangle
from tests.support import area, beam, column, mat, slab


def post(name, x, top=0, material="Concrete"):
    return box(name, "IfcColumn", (x, -50, -3000), (x + 400, 350, top), material=material)


def parts_failing(audited, rule):
    return sorted(item["part"] for item in audited.found(rule))


def test_with_no_support_only_the_bottom_is_in_tension(audit):
    assert audit(beam()).counts("flexure-min") == {"pass": 1}


def test_the_top_is_in_tension_at_monolithic_supports_unless_the_user_says_otherwise(audit):
    design = beam()
    design.parts += [post("left", 0), post("right", 5600)]
    audited = audit(design)
    assert audited.values("flexure-min") == [(round(area(12, 2), 1), 363.2)]
    assert parts_failing(audited, "flexure-min") == ["top steel at the supports"]
    assert audit(design, support="simple").passes("flexure-min")
    assert audit(design, precast=True).passes("flexure-min")


def test_a_cantilever_has_its_top_in_tension_and_not_its_bottom(audit):
    design = beam(2500).change("bottom", lambda bars: [])
    design.parts.append(post("root", 0))
    assert parts_failing(audit(design), "flexure-min") == ["top steel, cantilever"]
    assert parts_failing(audit(design, tension_face="bottom"), "flexure-min") == ["bottom steel, cantilever"]


def test_a_column_that_stands_on_a_beam_is_no_support(audit):
    design = beam()
    design.parts.append(box("planted", "IfcColumn", (2800, 0, 500), (3100, 300, 3500)))
    assert audit(design).passes("flexure-min")


def test_a_stretch_of_the_span_with_too_little_steel(audit):
    def cut_short(bars):
        return [bars[0], *(replace(item, corners=item.corners - [(0, 0, 0), (2000, 0, 0)]) for item in bars[1:])]

    (finding,) = audit(beam().change("bottom", cut_short)).found("flexure-min")
    assert finding["measured"] == pytest.approx(area(16), abs=0.01)
    assert finding["location"][0] > 3950


def test_a_beam_under_its_slab_has_the_whole_depth_and_keeps_its_top_bars(audit):
    design = beam().change("bottom", lambda bars: bars[:1])
    design.parts = [
        box("beam", "IfcBeam", (0, 0, 0), (6000, 300, 350)),
        box("slab", "IfcSlab", (0, -1000, 350), (6000, 1300, 500)),
    ]
    audited = audit(design)
    assert audited.values("flexure-min") == [(201.1, 361.6)]
    assert [item["member_name"] for item in audited.found("member-unreinforced", "review")] == ["slab"]


def test_side_bars_are_not_tension_steel(audit):
    design = beam()
    design.bars += [bar("side", 10, (50, y, z), (5950, y, z)) for y in (45, 255) for z in (180, 320)]
    assert audit(design, exposure="aggressive").found("crack-width")[0]["measured"] == pytest.approx(0.1667, abs=1e-4)


def test_a_light_column(audit):
    assert audit(column(diameter=16)).values("column-min") == [(804.2, 1600)]
    assert audit(column()).passes("column-min")


def test_an_even_mat_gives_area_over_spacing(audit):
    design = slab().change("cross", lambda _: mat("cross", 6, (0, 0), (3000, 6000), 33, 300, 1))
    assert audit(design).values("distribution-min") == [(round(area(6) / 0.3, 1), 225)]


def test_both_faces_add_up_for_distribution(audit):
    design = slab().change("cross", lambda _: mat("cross", 6, (0, 0), (3000, 6000), 33, 300, 1))
    design.bars += mat("top", 6, (0, 0), (3000, 6000), 120, 230, 1)
    assert audit(design).values("distribution-min") == [(round(area(6) / 0.3 + area(6) / 0.23, 1), 225)]


def test_a_missing_run_of_bars_is_not_averaged_away(audit):
    design = slab().change("main", lambda bars: bars[:18] + bars[25:])
    (finding,) = audit(design).found("flexure-min")
    assert finding["measured"] < 70
    assert 2700 < finding["location"][1] < 3750


def test_half_a_mat_missing_from_the_edge(audit):
    assert audit(slab().change("main", lambda bars: bars[:20])).found("flexure-min")[0]["measured"] == 0


def test_bars_cut_at_an_opening_are_not_missing(audit):
    design = slab(openings=(rectangle(900, 2400, 2100, 3600),))

    def cut(bars, along, low, high, across):
        for item in bars:
            if not across[0] < item.corners[0, 1 - along] < across[1]:
                yield item
                continue
            before, after = item.corners.copy(), item.corners.copy()
            before[1, along], after[0, along] = low - 30, high + 30
            yield from (replace(item, corners=before), replace(item, corners=after))

    design = design.change("main", lambda bars: cut(bars, 0, 900, 2100, (2400, 3600)))
    design = design.change("cross", lambda bars: cut(bars, 1, 2400, 3600, (900, 2100)))
    audited = audit(design)
    assert audited.passes("flexure-min") and audited.passes("distribution-min") and audited.passes("crack-width")


def test_a_slab_on_two_walls_spans_between_them_and_needs_top_steel_there(audit):
    design = slab()
    design.parts += [box("wall", "IfcWall", (0, y, -3000), (3000, y + 200, 0)) for y in (0, 5800)]
    assert parts_failing(audit(design), "flexure-min") == ["steel along Y, top face"]


def test_a_pad_bends_both_ways_and_a_strip_under_a_wall_only_across(audit):
    def footing(length):
        bars = mat("along", 12, (0, 0), (length, 1500), 76, 150, 0) + mat(
            "across", 12, (0, 0), (length, 1500), 88, 150, 1
        )
        return Design(parts=[box("footing", "IfcFooting", (0, 0, 0), (length, 1500, 400))], bars=bars)

    assert audit(footing(1500)).values("flexure-min") == [(754, 832), (754, 864)]
    assert audit(footing(9000)).values("flexure-min") == [(754, 832)]


def test_a_member_with_bars_in_only_part_of_it_is_for_review(audit):
    design = beam(3000)
    design.parts = beam().parts
    audited = audit(design)
    assert audited.passes("flexure-min")
    assert audited.status == "incomplete"
