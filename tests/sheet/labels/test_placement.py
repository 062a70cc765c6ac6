from poncelet.sheet import drafting
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.marks import Label, Sheet, Stroke, polar
from poncelet.sheet.style import THIN
from poncelet.sheet.writers.svg import write_svg
from poncelet.words.text import literal
from support.readback import Figure


def read_back(marks):
    shifted = tuple(mark.moved(100 + 100j) for mark in marks)
    return Figure(write_svg(Sheet(200, 200, shifted, None, "colour", "en", "", "")))


def test_the_reader_sees_each_kind_of_fault():
    line = Stroke(((1j, 30 + 1j),), THIN)
    labels = [
        Label(literal(text), at, 3) for text, at in [("on", 5), ("one", 9j), ("two", 9j + 2), ("out", 98)]
    ]
    faults = " ".join(read_back([line, *labels]).faults())
    assert "'on' touches a line" in faults
    assert "'one' touches 'two'" in faults
    assert "'out' touches the edge" in faults


def test_letter_stands_outside_the_angle():
    canvas = Canvas()
    canvas.line((30 + 10j, 0j, 30 - 10j), THIN)
    drafting.point(canvas, 0j, "A", literal("A"))
    figure = read_back(canvas.finish(100).marks)
    assert figure.label_boxes()[0].bounds[2] < figure.point("A").real


def test_letter_with_no_room_takes_a_leader():
    canvas = Canvas()
    canvas.lines([(0j, polar(8, angle)) for angle in range(0, 360, 15)], THIN)
    drafting.point(canvas, 0j, "A", literal("A"))
    marks = canvas.finish(100).marks
    assert sum(isinstance(mark, Stroke) for mark in marks) == 2
    assert read_back(marks).faults() == []


def test_hatching_gives_way_to_a_label():
    canvas = Canvas()
    square = (-20 - 20j, 20 - 20j, 20 + 20j, -20 + 20j)
    canvas.outline(square, THIN)
    canvas.hatch(square)
    canvas.label(literal("sand"), spots.among([0j]))
    marks = canvas.finish(100).marks
    as_lines = [Stroke(mark.paths, THIN) if isinstance(mark, Stroke) else mark for mark in marks]
    assert sum(len(mark.paths) for mark in marks if isinstance(mark, Stroke)) > 30
    assert read_back(as_lines).faults() == []
