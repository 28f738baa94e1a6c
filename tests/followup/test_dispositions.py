import datetime
import json

import jsonschema
import openpyxl
import pytest
from pypdf import PdfReader

import auditor
from auditor.support.resources import REPORTS
from models import gallery
from models.design import Design
from tests.support import beam

PROJECT = "dispositions: decided.yaml"
STAIR_COVER = "f197054e51a0"  # from a findings.json that was written when a stair was read as one member
ENTRY = """format: 1
dispositions:
  - finding: {id}
    measured: 25 mm
    limit: 30
    count: 1
    disposition: {action}
    reason: Note #4: indoors, and rendered <b>
    approver: The engineer of record
    date: 2026-03-31
"""


def short(cover=25, bars=1):
    """The only fault is the cover to the ends of the top bars."""
    return beam().change("top", lambda top: [item.moved(cover - 50, 0, 0) for item in top[:bars]] + top[bars:])


@pytest.fixture
def finding(audit):
    (only,) = audit(short()).document["findings"]
    return only["id"]


@pytest.fixture
def decide(audit, tmp_path, finding):
    def run(design, action="use as is", text=ENTRY, **inputs):
        (tmp_path / "decided.yaml").write_text(text.format(id=finding, action=action), "utf-8")
        return audit(design, project=PROJECT, **inputs)

    return run


@pytest.mark.parametrize(
    ("action", "status", "state"),
    [
        ("use as is", "pass", "accepted"),
        ("Reparar", "pass", "accepted"),
        ("void", "pass", "accepted"),
        ("rework", "fail", "open"),
    ],
)
def test_an_accepted_finding_stays_but_no_longer_fails_the_run(decide, action, status, state):
    audited = decide(short(), action)
    assert (audited.status, [item["disposition"]["state"] for item in audited.found("cover")]) == (status, [state])
    jsonschema.validate(audited.document, json.loads((REPORTS / "findings.schema.json").read_text("utf-8")))


def test_the_report_prints_the_concession_and_leaves_the_signatures_blank(decide, tmp_path):
    pages = PdfReader(decide(short()).result.write(tmp_path, ["pdf"]).paths[0]).pages
    cover, *rest = (" ".join(page.extract_text().split()) for page in pages)
    assert "Accepted with concessions" in cover and "engineer of record" not in cover
    assert any(
        "C1 Cover" in text and "rendered <b>" in text and "engineer of record, 2026-03-31" in text for text in rest
    )


@pytest.mark.parametrize(
    ("design", "inputs", "why"),
    [
        (short(24), {}, "The value is worse than the one accepted: 24, not 25."),
        (short(), {"exposure": "aggressive"}, "The limit is stricter than it was: 40, not 30."),
        (short(bars=2), {}, "It affects more than was accepted: 2, not 1."),
        (short(27), {}, None),
    ],
)
def test_a_concession_lapses_when_matters_get_worse(decide, design, inputs, why):
    audited = decide(design, **inputs)
    assert (audited.status, audited.document["dispositions"][0]["why"]) == ("fail" if why else "pass", why)


def test_a_concession_must_say_which_value_it_accepts(decide):
    audited = decide(short(), text=ENTRY.replace("    measured: 25 mm\n", ""))
    assert audited.status == "fail" and "measured: 25" in audited.document["dispositions"][0]["why"]


def test_a_disposition_with_no_finding_is_reported(decide):
    assert [item["state"] for item in decide(beam()).document["dispositions"]] == ["unmatched"]


def test_voiding_every_finding_does_not_pass_a_model_in_which_nothing_was_checked(audit, tmp_path):
    empty = Design(parts=beam().parts)
    entry = "- {{finding: '{}', disposition: void, reason: r, approver: a, date: 31/03/2026}}\n"
    (tmp_path / "decided.yaml").write_text(
        "".join(entry.format(item["id"]) for item in audit(empty).document["findings"])
    )
    audited = audit(empty, project=PROJECT)
    assert (audited.status, {item["state"] for item in audited.document["dispositions"]}) == (
        "incomplete",
        {"accepted"},
    )


@pytest.mark.parametrize(("lang", "action"), [("en", "use as is"), ("es", "aceptar tal cual")])
def test_the_register_filled_in_is_a_dispositions_file(audit, tmp_path, lang, action):
    book = openpyxl.load_workbook(audit(short()).result.write(tmp_path, ["xlsx"], lang).paths[0])
    for column, value in zip("PQRS", (action, "Indoors", "The engineer", datetime.datetime(2026, 3, 31))):
        book.active[f"{column}4"] = value
    book.save(tmp_path / "signed.xlsx")
    assert audit(short(), project="disposiciones: signed.xlsx").status == "pass"

    # The next register must not carry a lapsed approval over to the worse value.
    audit(short(20), project="dispositions: signed.xlsx").result.write(tmp_path, ["xlsx"], lang)
    again = audit(short(20), project="dispositions: findings.xlsx")
    assert again.status == "fail"
    with pytest.raises(auditor.InputError, match="holds your dispositions"):
        again.result.write(tmp_path, ["xlsx"])


def test_a_csv_from_a_spanish_excel(audit, tmp_path, finding):
    text = "Obra Ñ\r\n\r\nHallazgo;Medido;Disposición;Motivo;Aprobador;Fecha\r\n"
    text += f"{finding};25,0;Aceptar;Sí, vale;Jefa;1/2/2026\r\n"
    (tmp_path / "d.csv").write_bytes(text.encode("cp1252"))
    (ruling,) = audit(short(), project="dispositions: d.csv").document["dispositions"]
    assert (ruling["state"], ruling["reason"], ruling["date"]) == ("accepted", "Sí, vale", "1/2/2026")


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("{action}", "ignore", "line 3: 'ignore' is not a disposition"),
        ("    approver: The engineer of record\n", "", "line 3: 'approver' is missing"),
        ("2026-03-31", "soon", "'soon' is not a date"),
        ("{id}", "N1", "'N1' is not a finding's id"),
        ("reason:", "raeson:", "line 8.*Did you mean 'reason'"),
        ("25 mm", "2.5 cm", "measured is a number"),
        ("format: 1", "format: 2", "line 1.*Install the latest"),
        ("dispositions:\n", ENTRY.partition("\n")[2], "line 11.*on line 3 too"),
    ],
)
def test_a_mistake_is_refused_with_its_line(decide, old, new, cause):
    with pytest.raises(auditor.InputError, match=f"decided.yaml.*{cause}"):
        decide(short(), text=ENTRY.replace(old, new))


def test_a_concession_follows_its_finding_when_an_element_is_now_read_as_several_members(audit, tmp_path):
    design = gallery.EXHIBITS["stair"]().change("stair flight", lambda bars: [bars[0].moved(0, 0, -8), *bars[1:]])
    (now,) = audit(design).found("cover")
    assert now["id"] != STAIR_COVER
    entry = f"finding: '{STAIR_COVER}', measured: {now['measured']}, disposition: use as is, reason: Indoors"
    text = f"format: 1\ndispositions:\n  - {{{entry}, approver: The engineer of record, date: 2026-03-31}}\n"
    (tmp_path / "decided.yaml").write_text(text, "utf-8")
    assert audit(design, project=PROJECT).status == "pass"
