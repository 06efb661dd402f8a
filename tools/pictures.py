"""Remake the pictures in docs/images from the example houses: `python tools/pictures.py`."""

from pathlib import Path

import pypdfium2
from PIL import Image, ImageOps

from rcspec import spec
from rcspec.construction.placing import set_out
from rcspec.drawings.sheets import drawing_set
from rcspec.drawings.sheets.as_html import sheets_html
from rcspec.pipeline import check
from rcspec.report.package import Options, render_html
from rcspec.report.pdf import render_pdf

ROOT = Path(__file__).parent.parent
IMAGES = ROOT / "docs" / "images"
PIXELS_TO_A_POINT = 1.25


def package(path: str, *, summary: bool = False) -> pypdfium2.PdfDocument:
    results = check(spec.load(ROOT / "specs" / path))
    return pypdfium2.PdfDocument(render_pdf(render_html(results, Options(path, summary))))


def drawings(path: str) -> pypdfium2.PdfDocument:
    results = check(spec.load(ROOT / "specs" / path))
    sheets = drawing_set(results, set_out(results), "")
    return pypdfium2.PdfDocument(render_pdf(sheets_html(path, sheets), paged=False))


def page(pdf: pypdfium2.PdfDocument, holding: str) -> Image.Image:
    """The first page that has these words, in a thin frame."""
    found = next(each for each in pdf if holding in each.get_textpage().get_text_range())
    return ImageOps.expand(found.render(PIXELS_TO_A_POINT).to_pil(), 1, "#b9c0c7")


def save(name: str, *pages: Image.Image) -> None:
    """Side by side, in few colours to keep the file small."""
    width, height = pages[0].size
    picture = Image.new("RGB", (len(pages) * (width + 12) - 12, height), "white")
    for index, each in enumerate(pages):
        picture.paste(each, (index * (width + 12), 0))
    picture.quantize(128, Image.Quantize.MAXCOVERAGE, kmeans=1, dither=Image.Dither.NONE).save(
        IMAGES / name, optimize=True
    )


def main() -> None:
    IMAGES.mkdir(exist_ok=True)
    wing, hillside = package("wing.yaml"), package("hillside/house.yaml", summary=True)
    save("package.png", page(wing, "Prepared by"), page(wing, "Loads, shear and moment"))
    save("drawings.png", page(hillside, "Plan of level main"), page(hillside, "The load path"))
    save("site.png", page(wing, "Cutting 15M"))
    save("sheet.png", page(drawings("walkout.yaml"), ". Wall L-SOUTH"))


if __name__ == "__main__":
    main()
