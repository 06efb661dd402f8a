import random

import pytest

from rcspec.drawings.paper.canvas import Canvas
from rcspec.drawings.paper.lettering import SIZE, label, text_width, wrapped
from rcspec.drawings.paper.space import Bounds, PaperSpace
from rcspec.drawings.paper.style import HAIRLINE, OUTLINE, THIN
from rcspec.drawings.paper.symbols import dimensions, hatch
from tests.drawings import reading


@pytest.fixture
def canvas():
    return Canvas("us", wide=False)


@pytest.mark.parametrize("bold", [False, True])
def test_widths_are_those_of_the_font(bold):
    for letter in "".join(map(chr, range(32, 127))) + "′″−·²³×°…Ø–∞φ":
        assert text_width(letter, bold) == pytest.approx(reading.advances(bold)[letter] * SIZE)


@pytest.mark.parametrize("name", ["Küche-Süd", "Стена-Ж", "Τοίχος", "北側の壁"])
def test_other_alphabets_get_room_enough(name):
    assert text_width(name) >= sum(reading.advances(False).get(c, 1) for c in name) * SIZE - 0.1


def test_text_prints_at_seven_points_in_half_a_column_less_a_gutter(canvas):
    assert SIZE * 240 / canvas.width >= 7


def test_a_word_longer_than_a_line_is_broken_and_nothing_is_lost():
    lines = wrapped("over " + "W" * 60, 100)
    assert "".join(lines) == "over " + "W" * 60
    assert max(map(text_width, lines)) <= 100


def test_a_crowd_of_labels_neither_overlaps_nor_leaves_the_frame(canvas):
    chance = random.Random(1)
    for number in range(120):
        anchor = chance.uniform(0, canvas.width), chance.uniform(0, 120)
        canvas.tag(label("W" * chance.randint(1, 9), str(number), vertical=number % 3 == 0), anchor)
    drawing = canvas.finish("Crowd")
    assert len(reading.words(drawing)) > 80
    assert reading.faults(drawing) == []


def test_the_reader_of_drawings_sees_an_overlap_and_a_cut_label(canvas):
    canvas.place(label("first"), [(50, 0)])
    canvas.place(label("second"), [(50, 20)])
    drawing = canvas.finish("Two")
    overlapping = drawing._replace(svg=drawing.svg.replace('y="22.5"', 'y="5"'))
    narrow = drawing._replace(svg=drawing.svg.replace(" 252 ", " 55 ", 1))
    assert reading.faults(overlapping) == ["Two: 'first' overlaps 'second'"]
    assert "Two: 'second' is cut off" in reading.faults(narrow)


def test_long_names_that_start_alike_are_told_apart_by_a_key(canvas):
    names = ["A" * 59 + "1", "A" * 59 + "2"]
    short = [canvas.name(name) for name in names]
    canvas.place(label(*short), [(100, 0)])
    lettered = "".join(reading.words(canvas.finish("Names"))).replace(" ", "")
    assert [name[-4:] for name in short] == ["…[1]", "…[2]"]
    assert f"[1]{names[0]}[2]{names[1]}" in lettered


def test_markup_in_a_name_stays_text(canvas):
    name = '<b a="1">&\x00'
    box = canvas.place(label(name), [(100, 0)])
    canvas.link(box, '#"><b>', name)
    drawing = canvas.finish(name)
    assert reading.words(drawing) == ['<b a="1">&']
    assert reading.links(drawing) == {'#"><b>'}
    assert reading.parsed(drawing).findtext(f"{reading.SVG}title") == '<b a="1">&'


def test_a_guide_breaks_round_a_label(canvas):
    canvas.guide((10, 0), (200, 0), HAIRLINE)
    canvas.place(label("on the line"), [(100, 0)])
    drawing = canvas.finish("Guide")
    (before, after), (words,) = reading.outlines(drawing), reading.texts(drawing)
    assert (before[0][0], after[1][0]) == (10, 200)
    assert before[1][0] <= words.left and words.right <= after[0][0]


@pytest.mark.parametrize(
    ("system", "expected"), [("us", ["17′-6″", "2′-6″"]), ("si", ["5.334 m", "762 mm"])]
)
def test_dimensions_print_in_the_units_of_the_project(system, expected):
    canvas = Canvas(system, wide=False)
    dimensions(canvas, PaperSpace((5, 0), 1, 1), "x", [0, 210, 240], 0)
    assert reading.words(canvas.finish("Chain")) == expected


def test_a_short_dimension_between_long_ones_is_still_lettered(canvas):
    dimensions(canvas, PaperSpace((5, 0), 1, 1), "x", [0, 100, 103, 200], 0)
    drawing = canvas.finish("Chain")
    assert "3″" in reading.words(drawing)
    assert reading.faults(drawing) == []


def test_hatching_stays_in_its_box_and_is_one_element(canvas):
    canvas.box(Bounds(10, 10, 90, 30), OUTLINE)
    hatch(canvas, Bounds(10, 10, 90, 30).corners, THIN)
    drawing = canvas.finish("Hatch")
    ends = [end for line in reading.outlines(drawing, THIN) for end in line]
    assert len(ends) > 40 and all(10 <= x <= 90 and 10 <= y <= 30 for x, y in ends)
    assert drawing.svg.count("<path") == 2
