"""Render three pages of the demo's PDF side by side, for the README."""

import io
import subprocess
import tempfile
from pathlib import Path

from PIL import Image, ImageOps
from pypdf import PdfReader

import auditor
from auditor.support.resources import SAMPLE

GAP = 14


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        (pdf,) = auditor.audit(SAMPLE / "faulty.ifc", project=SAMPLE / "project.yaml").write(folder, ["pdf"]).paths
        texts = [page.extract_text() for page in PdfReader(pdf).pages]
        sheet = next(number for number, text in enumerate(texts[2:], 3) if "Cover: beams" in text)
        pages = [_page(pdf, number) for number in (1, 2, sheet)]
    picture = Image.new("RGB", (sum(page.width + GAP for page in pages) - GAP, pages[0].height), "white")
    for number, page in enumerate(pages):
        picture.paste(page, (number * (page.width + GAP), 0))
    picture.quantize(128, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE).save(
        Path(__file__).with_name("report.png"), optimize=True
    )


def _page(pdf: Path, number: int) -> Image.Image:
    command = ["pdftoppm", "-png", "-r", "85", "-f", str(number), "-l", str(number), str(pdf)]
    page = Image.open(io.BytesIO(subprocess.run(command, capture_output=True, check=True).stdout))
    return ImageOps.expand(page.crop((20, 20, page.width - 20, round(0.8 * page.height))), 1, "#aab2bb")


if __name__ == "__main__":
    main()
