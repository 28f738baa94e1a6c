"""Generate large models, time their audits beside the yardsticks, and print the figures as Markdown."""

import argparse
import compileall
import statistics
import tempfile
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path

from benchmarks import buildings
from benchmarks.forces import ROWS, write_forces
from benchmarks.step import write_bar_of_bars
from benchmarks.timing import probe, timed
from models import beams, writer
from models.design import Design

Generator = tuple[Callable[[int], Design], Callable[[Design, Path], Path]]

MODELS: dict[str, Generator] = {
    "buildings": (buildings.buildings, write_bar_of_bars),
    "sets": (buildings.buildings, writer.write),
    "raft": (buildings.raft, write_bar_of_bars),
    "failing": (buildings.failing, write_bar_of_bars),
}
MOST_FOR_IFCCLASH, MOST_WITH_FORCES = 12_000, 100_000
COUNTS = ("bars", "findings")


@dataclass(frozen=True)
class Row:
    """Each time is the median of the rounds."""

    name: str
    opening: float
    audit: float
    mebibytes: float
    figures: dict[str, float]
    ifcclash: float | None


def measured(name: str, path: Path, rounds: int, with_ifcclash: bool) -> Row:
    """Yardstick and audit take turns, so that both meet the same load on the machine."""
    opens, audits = zip(*((probe("open", path), probe("audit", path)) for _ in range(rounds)))
    figures = {key: statistics.median(run.figures[key] for run in audits) for key in audits[0].figures}
    return Row(
        name,
        statistics.median(run.seconds for run in opens),
        statistics.median(run.seconds - run.figures["html+pdf"] for run in audits),
        max(run.mebibytes for run in audits),
        figures,
        probe("ifcclash", path).seconds if with_ifcclash and figures["bars"] < MOST_FOR_IFCCLASH else None,
    )


def print_table(head: Iterable[str], rows: Iterable[Iterable[str]]) -> None:
    head = list(head)
    for cells in (head, ["---"] * len(head), *rows):
        print("|", " | ".join(cells), "|")
    print()


def print_rows(rows: list[Row]) -> None:
    print_table(
        ("Model", "Bars", "Findings", "Open only, s", "Audit to JSON, s", "Ratio", "HTML and PDF, s", "Peak, MiB"),
        (
            (
                row.name,
                *(f"{row.figures[count]:,.0f}" for count in COUNTS),
                *(
                    f"{value:.1f}"
                    for value in (row.opening, row.audit, row.audit / row.opening, row.figures["html+pdf"])
                ),
                f"{row.mebibytes:,.0f}",
            )
            for row in rows
        ),
    )
    stages = [key for key in rows[0].figures if key not in (*COUNTS, "html+pdf")]
    print_table(
        ("Model", "Bars", *stages),
        ((row.name, f"{row.figures['bars']:,.0f}", *(f"{row.figures[stage]:.1f}" for stage in stages)) for row in rows),
    )
    for row in rows:
        if row.ifcclash:
            print(f"{row.name}: IfcClash takes {row.ifcclash:.0f} s, {row.ifcclash / row.audit:.1f} times the audit.")


def print_forces(path: Path, forces: Path, rounds: int) -> None:
    pairs = [(probe("audit", path), probe("audit", path, forces)) for _ in range(rounds)]
    reports = statistics.median(b.figures["html+pdf"] - a.figures["html+pdf"] for a, b in pairs)
    added = statistics.median(b.seconds - a.seconds - b.figures["html+pdf"] + a.figures["html+pdf"] for a, b in pairs)
    print(f"{ROWS:,} rows of forces add {added:.1f} s to {path.name}, and {reports:.1f} s to its HTML and PDF.")


def print_start_up(folder: Path) -> None:
    beam = writer.write(beams.tee(), folder / "beam.ifc")
    for name, arguments in (
        ("--help", ["--help"]),
        ("One beam", ["check", str(beam), "--format=json", f"--out={folder}"]),
    ):
        runs = [timed("-m", "auditor", *arguments, succeeds=(0, 1, 3)) for _ in range(5)]
        print(f"{name}: {statistics.median(run.seconds for run in runs):.2f} s.")


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("files", nargs="*", type=Path, help="IFC files to time as well")
    parser.add_argument("--models", nargs="*", choices=MODELS, default=list(MODELS))
    parser.add_argument("--bars", nargs="*", type=int, default=[10_000, 100_000])
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--no-ifcclash", action="store_true")
    parser.add_argument("--keep", type=Path, help="a folder that keeps the generated models for the next run")
    options = parser.parse_args()
    compileall.compile_dir(Path(__file__).parents[1] / "auditor", quiet=1)  # as an installation does
    with tempfile.TemporaryDirectory() as scratch:
        folder = options.keep or Path(scratch)
        folder.mkdir(parents=True, exist_ok=True)
        rows = [measured(path.name, path, options.rounds, not options.no_ifcclash) for path in options.files]
        for name in options.models:
            design, write = MODELS[name]
            for bars in options.bars:
                if not (path := folder / f"{name}-{bars}.ifc").exists():
                    write(design(bars), path)
                rows.append(measured(name, path, options.rounds, name == "buildings" and not options.no_ifcclash))
        if rows:
            print_rows(rows)
        for bars in (bars for bars in options.bars if "buildings" in options.models and bars <= MOST_WITH_FORCES):
            path = folder / f"buildings-{bars}.ifc"
            print_forces(path, write_forces(path, path.with_suffix(".csv")), options.rounds)
        print_start_up(Path(scratch))


main()
