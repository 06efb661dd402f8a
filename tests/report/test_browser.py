"""The HTML in headless Chromium, opened as a local file."""

import io
import os
import shutil

import pdfplumber
import pytest
from playwright.sync_api import sync_playwright

from tests.report import packages

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
FLAGS = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
# A wide table or drawing scrolls in its own box; nothing else may leave the screen or its cell.
OVERFLOWING = """[...document.querySelectorAll("main *:not(figure *, .scrolls *)")]
.filter(element =>
    element.getBoundingClientRect().right > innerWidth
    || element.matches("td, th") && element.scrollWidth > element.clientWidth + 1
).map(element => element.outerHTML.slice(0, 120))"""

pytestmark = [
    pytest.mark.skipif(not CHROMIUM, reason="Chromium is not installed"),
    packages.TOGETHER,
]


@pytest.fixture(scope="module")
def visit(tmp_path_factory):
    """Opens a package at a width, and gives the page and the other addresses that it asked for."""
    folder = tmp_path_factory.mktemp("packages")
    as_root = hasattr(os, "geteuid") and os.geteuid() == 0
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(
            executable_path=CHROMIUM, args=FLAGS, chromium_sandbox=not as_root
        )

        def open_package(name, width):
            file = folder / f"{name}.html"
            file.write_text(packages.html(name), encoding="utf-8")
            page, asked = browser.new_page(viewport={"width": width, "height": 900}), []
            page.on("request", lambda request: asked.append(request.url))
            page.goto(file.as_uri())
            page.evaluate("document.fonts.ready")
            return page, [url for url in asked if not url.startswith(("data:", file.as_uri()))]

        yield open_package
        browser.close()


@pytest.mark.parametrize("name", ["hillside", "awkward"])
def test_on_a_phone_nothing_overflows_and_nothing_is_fetched(visit, name):
    page, elsewhere = visit(name, 390)
    page.evaluate("document.querySelectorAll('details').forEach(fold => fold.open = true)")
    assert elsewhere == []
    assert page.evaluate("[...document.fonts].map(face => face.status)") == ["loaded"] * 2
    assert page.evaluate(OVERFLOWING) == []
    assert page.evaluate("document.documentElement.scrollWidth") == 390


def test_the_index_and_the_plan_lead_to_sheets(visit):
    page, _ = visit("wing", 1300)
    lost = """[...document.querySelectorAll("a")].map(link => link.getAttribute("href"))
        .filter(href => !document.getElementById(href.slice(1)))"""
    assert page.evaluate(lost) == []
    for link, sheet in (
        ("nav a[href='#m-ROOF']", "ROOF"),
        ("svg a[href='#m-SPINE'] rect", "SPINE"),
    ):
        page.locator(link).last.click()
        assert 0 <= page.locator(f"#m-{sheet}").bounding_box()["y"] < 100


def test_on_a_phone_the_index_is_one_tap_away_and_a_mark_opens_its_schedule(visit):
    page, _ = visit("wing", 390)
    page.locator("#m-SPINE").scroll_into_view_if_needed()
    page.locator(".to-index").click()
    page.locator("nav a[href='#m-ROOF']").click()
    assert 0 <= page.locator("#m-ROOF").bounding_box()["y"] < 100
    mark = page.locator("a[href^='#bar-']").first
    target = mark.get_attribute("href")
    mark.click()
    page.locator(target).wait_for(state="visible", timeout=5000)
    assert 0 <= page.locator(target).bounding_box()["y"] < 900


def test_it_prints_from_the_browser(visit):
    page, _ = visit("awkward", 1300)
    sheets = pdfplumber.open(io.BytesIO(page.pdf(prefer_css_page_size=True))).pages
    assert round(sheets[0].width) == 595
    assert "<script>alert(1)" in sheets[1].extract_text().splitlines()[0]
    assert f"Sheet 1 of {len(sheets)}" in sheets[0].extract_text()
    assert all(c["x0"] >= 45 and c["x1"] <= 551 for sheet in sheets for c in sheet.chars)


def test_on_a_phone_a_plan_fits_until_a_tap_enlarges_it(visit):
    page, _ = visit("wing", 390)
    plan = page.locator("#drawing-2 svg")
    assert plan.bounding_box()["width"] < 390
    page.locator("#drawing-2 figcaption").click()
    assert plan.bounding_box()["width"] > 700
    assert page.evaluate("document.documentElement.scrollWidth") == 390
