"""For each error, an input that earns it and every remedy that it offers.

A remedy is (old, new), and is applied alone to both the file's text and the command.
In `new`, <name> is the value that the message itself printed for {name} in the catalogue.
"""

from typing import NamedTuple


class Case(NamedTuple):
    message: str
    text: str
    command: str
    remedies: tuple[tuple[str, str], ...]


WALL = "wall.height = 6\nsoil.unit_weight = 20\nsoil.friction = 30\n"
TABLES = "[wall]\nheight = 6\n[soil]\nunit_weight = 20\nfriction = 30\n"
SILO = (
    'silo.shape = "slot"\nsilo.width = 2\nsilo.depth = 9\nsilo.wall_friction = 20\n'
    "soil.unit_weight = 20\nsoil.friction = 30\n"
)
SAND = "[[soil]]\nunit_weight = 20\nfriction = 30\n"
LOAD = "load = {offset = 1, force = 10}\n"
ELASTIC = 'load = {offset = 1, force = 10, model = "elastic"}\n'
REST = 'side = "rest"\n'
PASSIVE = 'side = "passive"\n'
CANTILEVER = "stability = {crest_width = 0.5, heel = 3, slab = 0.5}\n"
MEASURED = "measured.force = 120\n"  # Rankine: 20 × 6² / 2 / 3
POINTS = "A = [0, 60], B = [0, 0], C = [34.64, 60]"  # the slip plane rises at 45° + φ/2
CHECK = "check p.toml"
CSV = "h;γ;φ\n8;20;25\n"


def file(message, text, *remedies, command="solve p.toml"):
    return Case(message, text, command, remedies)


def wall(message, lines, *remedies, command="solve p.toml"):
    return file(message, f"{WALL}{lines}\n", *remedies, command=command)


def changed(message, old, new, *remedies, base=WALL):
    """The remedies are what to write in place of `new`."""
    return file(message, base.replace(old, new), *((new, remedy) for remedy in remedies))


def added(message, line, *remedies, base=WALL, command="solve p.toml"):
    """The remedies are what to write in place of the line."""
    return file(message, f"{base}{line}\n", *((line, remedy) for remedy in remedies), command=command)


def drawn(message, flags, *remedies, text=WALL):
    """The remedies are what to give in place of the flags."""
    return file(message, text, *((flags, remedy) for remedy in remedies), command=f"draw p.toml {flags}")


def table(message, text, *remedies):
    return file(message, text, *remedies, command="batch p.csv -o key")


def columns(message, heading, flags, *remedies, value=5):
    """A table with one more column. The remedies are what to give in place of the flags."""
    ending = f"-o key {flags}"
    fixes = ((ending, f"-o key {remedy}") for remedy in remedies)
    return file(message, f"h;γ;φ;{heading}\n8;20;25;{value}\n", *fixes, command=f"batch p.csv {ending}")


def marked(message, headings, cells, *remedies, flags=""):
    """A class's table for the wall of `WALL`, with the columns of what was measured."""
    text = f"h;γ;φ;{headings}\n6;20;30;{cells}\n"
    return file(message, text, *remedies, command=f"batch p.csv -o key {flags}")


def plotted(message, points, *remedies):
    return wall(message, f"measured.points = {{{points}}}", *remedies, command=CHECK)


def bare(key, value):
    return added("needs-quotes", f"{key} = {value}", f'{key} = "<quoted>"')


def faces(count):
    return "".join(f"[[wall.face]]\nheight = 1\nbatter = {number % 2 * 5}\n" for number in range(count))


SYNTAX = [
    file("unreadable-file", WALL, ("q.toml", "p.toml"), command="solve q.toml"),
    added("file-too-large", "#" * 1_000_001, ""),
    added("unknown-encoding", 'title = "caf\udce9s"', 'title = "cafés"'),
    added("bad-syntax", "[ground", "[ground]"),
    added("too-intricate", "a" + ".a" * 30 + " = 1", ""),
    added("decimal-comma", "ground.slope = 7,5", "ground.slope = <point>", 'ground.slope = "<quoted>"'),
    bare("ground.slope", "7,5°"),
    bare("ground.slope", "−7°"),
    bare("ground.surcharge", "8 kPa"),
    bare("side", "пассивное"),
    bare("side", "“passive”"),
    bare("title", "Wall 3, east"),
    bare("title", '"A 12" pipe"'),
    bare("tension_cutoff", "False"),
    added("needs-quotes", "load = {offset = 2 m, force = 5}", 'load = {offset = "<quoted>", force = 5}'),
    added(
        "needs-quotes", "ground.profile = [[2, 1], [4 m, 2]]", 'ground.profile = [[2, 1], ["<quoted>", 2]]'
    ),
    file(
        "needs-quotes",
        '{"wall": {"height": 8 m},\n"soil": {"unit_weight": 20, "friction": 30}}',
        ("8 m", '"<quoted>"'),
    ),
    file("foreign-svg", "<svg/>", ("p.svg", "quay.toml"), command="solve p.svg"),
    file("damaged-svg", '<svg><metadata>{"format": 1', ("p.svg", "quay.toml"), command="solve p.svg"),
]
KEYS = [
    added("not-a-table", "ground = 5", "ground = {slope = 5}"),
    file("missing-key", WALL.replace("wall.height = 6", "#"), ("#", "<field> = 6")),
    changed("unknown-key", "soil.friction", "soil.phi", "<nearest>"),
    changed("unknown-key", "soil.unit_weight", "soil.γ", "<nearest>"),
    added("mistyped.no-such-key", "soil.poisson = 0.3", ""),
    added("mistyped.other-table", "q = 10", "[<table>]\n<key> = 10", base=TABLES),
    file(
        "mistyped.top-of-file",
        f"{TABLES}side = 'both'",
        (f"{TABLES}side = 'both'", f"<key> = 'both'\n{TABLES}"),
    ),
    added("mistyped.own-table", "earthquake = {kh = 0.1}", "[<nearest>]\nkh = 0.1", base=TABLES),
    added("ambiguous-delta", "δ = 10", "wall.friction = 10", "wall.batter = 10"),
    added("duplicate-key", "soil.friction = 31", ""),
    added("duplicate-key", "soil.Friction = 31", ""),
    added(
        "both-given", "seismic = {kh = 0.1, intensity = 0.1}", "seismic.kh = 0.1", "seismic.intensity = 0.1"
    ),
    wall(
        "needs-other",
        "ground.surcharge_tilt = 5 #",
        ("#", "\n<other> = 10"),
        ("ground.surcharge_tilt = 5", ""),
    ),
    file(
        "flag-over-list",
        f"wall.height = 6\n{SAND}thickness = 2\n{SAND}",
        (" --friction 25", ""),
        command="solve p.toml --friction 25",
    ),
    file("flag-not-for-silo", SILO, (" --height 5", ""), command="solve p.toml --height 5"),
]
VALUES = [
    changed("not-a-number", "= 6", '= "tall"', "= 19.5"),
    changed("not-finite", "= 6", "= inf", "= 19.5"),
    added(
        "ambiguous-number",
        'ground.surcharge = "1,500"',
        "ground.surcharge = <decimal>",
        "ground.surcharge = <whole>",
    ),
    added("ambiguous-number", "ground.surcharge = 1,500", "ground.surcharge = <whole>"),
    changed("wrong-unit", "= 6", '= "6 cubits"', '= "6 m"'),
    changed("out-of-range", "= 6", "= -6", "= <low>", "= 1000"),
    added("unknown-choice", 'side = "left"', 'side = "active"', 'side = "passive"', 'side = "both"'),
    added("not-text", "title = 2020-01-08", 'title = "2020-01-08"'),
    added("text-too-long", f'title = "{"x" * 301}"', f'title = "{"x" * 300}"'),
    added("too-many", faces(51), faces(50), base=SAND),
    added("not-whole", "drawing.digits = 2.5", "drawing.digits = 3"),
    added("not-pairs", "ground.profile = 5", "ground.profile = [[1, 0], [4, 1.8]]"),
    wall("not-a-pair", "drawing.labels.B.shift = [2]", ("[2]", "[2, -1.5]")),
    wall(
        "bad-label",
        "drawing.labels.B = [2]",
        ("[2]", "false"),
        ("[2]", '"foot"'),
        ("[2]", "{shift = [1, 2]}"),
    ),
    wall("not-a-letter", 'drawing.letters.H = "NN"', ("NN", "N"), ("NN", "N′")),
    wall("letter-twice", 'drawing.letters = {H = "E"}', ('"E"', '"E", E = "N"')),
]
SITE = [
    added("wall-friction-too-large", "wall.friction = 35", "wall.friction = <limit>"),
    wall("no-soil", "wall.batter = 70\nground.slope = -25", ("-25", "-15")),
    wall(
        "no-section",
        "wall.batter = -20\nstability = {crest_width = 1}",
        ("= 1}", "= 3}"),
        ("= 1}", "= 1, front_batter = 20}"),
    ),
    changed("hodograph-not-periodic", "= 30", "= [[0, 30], [90, 33], [180, 31]]", "= [[0, 30], [90, 33]]"),
    wall("ground-doubles-back", "ground.profile = [[2, 0], [2, 1]]", ("[2, 1]", "[2.01, 1]")),
    wall("ground-cuts-wall", "wall.batter = 30\nground.profile = [[1, 0], [2, -7]]", ("-7", "-1")),
    added("dip-of-top-layer", "soil.dip = 5", "ground.slope = 5"),
    added("soil-too-thin", "thickness = 2", "", f"thickness = 2\n{SAND}", base=f"wall.height = 6\n{SAND}"),
    wall("load-without-size", "load.offset = 1 #", ("#", "\nload.pressure = 5"), ("#", "\n<other> = 5")),
    wall(
        "negative-width", "load = {pressure = 5, offset = 3, width = -2}", ("3, width = -2", "1, width = 2")
    ),
    wall("soil-floats", "water.depth = 2\nsoil.saturated_unit_weight = 9", ("= 9", "= 19")),
    wall("only-at-rest", "soil.ocr = 2", ("soil.ocr = 2", ""), ("soil.ocr", 'side = "rest"\nsoil.ocr')),
    wall("rest-cannot", f"{REST}seismic.kh = 0.1", ("seismic.kh = 0.1", ""), ('"rest"', '"active"')),
    added("rest-has-no-method", 'method = "culmann"', "", base=WALL + REST),
    wall("rest-has-no-wedge", REST + LOAD, ("force = 10", 'force = 10, model = "elastic"')),
    added("rest-slope-too-steep", "ground.slope = 35", "ground.slope = 25", base=WALL + REST),
    added("rest-above-passive", "soil.rest_coefficient = 4", "soil.rest_coefficient = 2", base=WALL + REST),
    wall("elastic-on-passive", PASSIVE + ELASTIC, ('"elastic"', '"wedge"')),
    wall("elastic-tilted", ELASTIC.replace("}", ", tilt = 5}"), (", tilt = 5", ""), ('"elastic"', '"wedge"')),
    added("method-cannot", 'method = "poncelet"', 'method = "culmann"', "", base=WALL + LOAD),
    file(
        "boundaries-cross",
        f"wall.height = 6\n{SAND}thickness = 2\n{SAND}thickness = 0.5\n{SAND}dip = 30\n",
        ("dip = 30", "dip = 0"),
    ),
]
EQUILIBRIUM = [
    wall("slope-slides", "ground.slope = 35", ("35", "<friction>")),
    wall("rankine-slope", 'method = "rankine"\nground.slope = 35', ("35", "<friction>")),
    wall(
        "rankine-friction",
        'method = "rankine"\nwall.friction = 15',
        ("wall.friction = 15", ""),
        ('method = "rankine"', ""),
    ),
    wall("face-too-flat", "wall.batter = 70\nwall.friction = 25", ("70", "64")),
    wall(
        "no-plane-failure",
        f"{PASSIVE}ground.slope = 30\nwall.friction = 30.0",
        ("30.0", "20"),
        ("slope = 30", "slope = 20"),
        (PASSIVE, f'{PASSIVE}method = "spiral"\n'),
    ),
    wall(
        "no-spiral-fails", f'{PASSIVE}method = "spiral"\nwall.batter = -62\nwall.friction = 29', ("29", "10")
    ),
    wall("slope-slides-shaken", "ground.slope = 25\nseismic.kh = 0.2", ("25", "15"), ("0.2", "0.02")),
    wall(
        "no-wedge-shaken",
        "wall.batter = 55\nwall.friction = 28\nseismic.kh = 0.2",
        ("55", "40"),
        ("28", "10"),
    ),
    wall(
        "endless-slope-slides",
        f"{LOAD}ground.slope = 35",
        ("35", "25"),
        ("ground.slope = 35", "ground.profile = [[4, 2.8]]"),
    ),
    wall("ground-slides-away", f"{PASSIVE}ground.profile = [[1, 0], [41, -50]]", ("-50", "-10")),
    wall("wedge-locks", f"{LOAD}wall.batter = 70\nwall.friction = 25", ("70", "50"), ("25", "10")),
    wall("no-plane-fails", f"{PASSIVE}{LOAD}ground.slope = 60", ("ground.slope = 60", "ground.slope = 20")),
]
SILOS = [
    added("not-in-silo", "ground.surcharge = 5", "", "silo.surcharge = 5", base=SILO),
    added("layers-in-silo", SAND * 2, SAND, base=SILO.partition("soil")[0]),
    added("cohesion-in-silo", "soil.cohesion = 5", "", base=SILO),
    changed(
        "anisotropy-in-silo",
        "= 30",
        "= {along = 25, across = 30}",
        "= 27\nsilo.lateral_ratio = 0.4",
        base=SILO,
    ),
    file("length-needs-rectangle", f"{SILO}silo.length = 3", ("silo.length = 3", ""), ("slot", "rectangle")),
    changed(
        "batter-on-rectangle",
        '"slot"',
        '"rectangle"\nsilo.length = 3\nsilo.batter = 2',
        '"rectangle"\nsilo.length = 3',
        '"slot"\nsilo.batter = 2',
        '"circle"\nsilo.batter = 2',
        base=SILO,
    ),
    file("past-the-apex", f"{SILO}silo.batter = 10", ("= 9", "= 5"), ("= 10", "= 5")),
    file(
        "unbounded-at-apex",
        SILO.replace("= 9", "= 1") + "silo.batter = 45\nsilo.lateral_ratio = 0.1",
        ("depth = 1", "depth = 0.9"),
    ),
]
CHECKING = [
    wall("measured-count", "measured = [{force = 120}, {}]", (", {}", ""), command=CHECK),
    wall("nothing-measured", "#", ("#", "[measured]\nforce = 120"), command=CHECK),
    wall("which-side", f'{MEASURED}side = "both"', ("both", "active"), command=CHECK),
    wall("cannot-check", MEASURED + LOAD, ("check", "solve"), command=CHECK),
    wall(
        "not-on-this-drawing",
        "ground.slope = 30\nmeasured = {force = 270, BD = 9}",
        (", BD = 9", ""),
        command=CHECK,
    ),
    wall(
        "length-twice",
        "measured = {BD = 12, DB = 12}",  # 6 / sin 30°
        ("BD = 12, ", ""),
        (", DB = 12", ""),
        command=CHECK,
    ),
    wall(
        "given-by-points",
        f"measured.slip_angle = 60\nmeasured.points = {{{POINTS}, D = [103.92, 60]}}",
        ("measured.slip_angle = 60", ""),
        (", C = [34.64, 60]", ""),
        command=CHECK,
    ),
    plotted("not-a-place", POINTS.replace("34.64", "34,64"), ("34,64", "34.64")),
    plotted("points-coincide", POINTS.replace("[0, 60]", "[0, 0]"), ("A = [0, 0]", "<top> = [0, 60]")),
    plotted("too-few-points", "A = [0, 60], B = [0, 0]", ("[0, 0]", "[0, 0], C = [34.64, 60]")),
    plotted("too-few-points", "A = [0, 60], C = [34.64, 60]", ("C =", "<foot> = [0, 0], C =")),
    plotted("unknown-point", POINTS.replace("C", "Z"), ("Z", "C")),
]
CLASSWORK = [
    marked("column-needs-side", "BD", "12", ("BD", "active <key>"), ("both", "active"), flags="--side both"),
    marked(
        "column-needs-face",
        "h1;BD",
        "3;6",
        ("BD", "upper <key>"),
        ("BD\n6;20;30;3;6", "lower <key>\n6;20;30;3;12"),
    ),
    marked("no-lower-face", "lower BD", "12", ("lower ", "")),
    marked("side-not-solved", "passive BD", "12", ("active", "both"), flags="--side active"),
    marked("side-not-solved", "side;passive BD", "active;12", ("active", "passive")),
    marked("paper-needs-scale", "BD (mm)", "120", ("\n6;20;30;120", ";scale\n6;20;30;120;100")),
    marked("scale-as-time", "scale;BD", "0.11;120", ("0.11", "100")),
]
DRAWING = [
    drawn("usage", "--colour", "--help"),
    drawn("unwritable-file", "-o quay.toml/a.svg", "-o a.svg"),
    drawn("unknown-extension", "-o a.jpg", "-o a.svg"),
    drawn("one-output", "quay.toml -o a.svg", "quay.toml -o <folder>"),
    drawn("output-clash", "./p.toml", "quay.toml"),
    file("output-is-input", WALL, ("-o p.svg", "-o q.svg"), command="draw p.svg -o p.svg"),
    drawn("format-clash", "--format tex -o a.svg", "-o a.svg", "--format tex -o out/"),
    drawn("dpi-needs-png", "--dpi 30", "", "--dpi 30 -o a.png"),
    drawn("text-needs-svg", "--text live -o a.png", "-o a.png", "--text live -o a.svg"),
    drawn("player-needs-steps", "--step 2 -o a.html", "-o a.html", "--step 2 -o a.svg"),
    drawn("sheet-too-large", "--scale 1", "--scale <fitting>"),
    drawn("too-many-pixels", "--dpi 4800 -o a.png", "--dpi 50 -o a.png", "-o a.pdf"),
    drawn("does-not-fit", "--scale 10 --paper A4", "--scale 100 --paper A4"),
    drawn("no-such-page", "--page 9", "--page <count>"),
    drawn("no-such-step", "--step 99", "--step 1", "--step <count>"),
    drawn("step-needs-steps", "--step 2 --figure forces", "--step 2", "--figure forces"),
    drawn("panels-need-poncelet", "--panels --figure forces", "--panels", "--figure forces"),
    drawn("too-many-panels", "--figure steps", "--step 2", text=SAND + faces(12)),
    drawn("figure-does-not-apply", "--figure silo", "--figure poncelet"),
    drawn("no-wedge", "--figure forces", "--figure poncelet", text=f"{WALL}ground.slope = 30"),
]
BATCH = [
    table(
        "no-header",
        "Walls\n8;20;25\n",
        ("Walls", "height;unit weight;friction"),
        ("Walls", "h, m;γ, kN/m3;φ, °"),
    ),
    table("no-variants", "h;γ;φ\n", ("φ\n", "φ\n8;20;25\n")),
    table("missing-column", "h;γ;β;x\n8;20;5;25\n", ("x", "<name>"), ("x", "<symbol>")),
    table("duplicate-column", "h;γ;φ;phi\n8;20;25;25\n", (";phi\n8;20;25", "\n8;20")),
    columns("delta-column", "δ", "", '--column "<heading>=wall_friction"', '--column "<heading>=<batter>"'),
    columns(
        "alpha-column", "α", "", *(f'--column "<heading>={key}"' for key in ("batter", "slope", "ignore"))
    ),
    columns("alpha-column", "α", "", '--column "<heading>=back_angle"', value=80),
    columns("column-flag", "δ", "--column δ", '--column "δ=wall_friction"'),
    columns("column-key", "δ", "--column δ=bater", "--column δ=<nearest>"),
    columns("mistyped.no-such-key", "δ", "--column δ=poisson", "--column δ=batter"),
    columns("no-such-column", "z", "--column x=batter", "--column z=batter"),
    table("failed-formula", f"{CSV}#DIV/0!;20;25\n", ("#DIV/0!", "6")),
    table("lower-face-alone", "h;γ;φ;lower batter\n8;20;25;5\n", ("\n8;20;25;5", ";h1\n8;20;25;5;3")),
    table("column-unit", "h, kPa;γ;φ\n8;20;25\n", ("kPa", "m")),
    table(
        "lost-letters",
        "h;q;?, kN/m3;?, deg\n8;0;20;25\n",
        ("?, kN/m3;?", "γ, kN/m3;φ"),
        ("?, kN/m3;?", "unit weight;friction"),
    ),
    table("comma-in-heading", "h, м,γ,φ\n8,20,25\n", ("h, м", '"h, м"'), (",γ,φ\n8,20,25", ";γ;φ\n8;20;25")),
    table("ambiguous-comma", "h,γ,φ\n8,19,5,30\n", ("19,5", "19.5")),
    table("open-quote", f'{CSV}"9;20;25\n', ('"', ""), ("9", '9"')),
    table("short-row", "h;γ;φ;β\n8;20;25;0\n9;20;25\n", ("9;20;25", "9;20;25;0")),
    table("date-for-number", f"{CSV}6.фев;20;25\n", ("6.фев", "6.2")),
    table("upper-face-too-high", "h;γ;φ;h1\n8;20;25;9\n", (";9", ";3"), (";9", ";")),
    table("table-too-wide", "h;γ;φ" + ";x" * 2000 + "\n8;20;25\n", (";x", "")),
    file("bad-workbook", "PK\3\4" + CSV, ("PK\3\4", ""), command="batch p.csv"),
]
BODY = f"{WALL}stability.crest_width = 3\n"
AS_IN_THE_SOURCE = [
    *(bare("ground.slope", value) for value in ("10%", "23°42'", "2H:1V")),
    bare("wall.friction", "2/3"),
    bare("water.depth", "12'6\""),
    added("ambiguous-ratio", "wall.batter = 1:4", 'wall.batter = "<one>"', 'wall.batter = "<other>"'),
    added("ambiguous-ratio", 'wall.batter = "1:2"', 'wall.batter = "<one>"', 'wall.batter = "<other>"'),
    changed("wrong-kind", "= 6", '= "6 kPa"', '= "6 m"', '= "600 cm"', '= "20 ft"'),
    added("share-too-large", 'wall.friction = "3/2"', 'wall.friction = "2/3"', "wall.friction = 20"),
    added("cantilever-passive", 'side = "both"', 'side = "active"', base=WALL + CANTILEVER),
    added("cantilever-measured", "measured.force = 120", "", base=WALL + CANTILEVER),
    changed(
        "cantilever-broken",
        "wall.height = 6",
        "wall.face = [{height = 3}, {height = 3, batter = 5}]",
        "wall.height = 6",
        base=WALL + CANTILEVER,
    ),
    changed("slab-too-thick", "slab = 0.5", "slab = 7", "slab = 0.7", base=WALL + CANTILEVER),
    wall(
        "heel-under-stem",
        "wall.batter = -5\nstability = {crest_width = 1, heel = 0.1, slab = 0.5}",
        ("heel = 0.1", "heel = 0.5"),
        ("-5", "0"),
    ),
    wall(
        "heel-uncovered",
        "ground.slope = -20\nstability = {crest_width = 1, heel = 19, slab = 0.5}",
        ("19", "4"),
        ("-20", "-5"),
    ),
    wall("heel-flooded", f"{CANTILEVER}ground.slope = -20\nwater.depth = 0.25", ("0.25", "1.1")),
    file(
        "layer-ends-on-heel",
        f"wall.height = 6\n{CANTILEVER}{SAND}thickness = 1\n{SAND}dip = 25\n",
        ("dip = 25", "dip = 0"),
    ),
    file(
        "base-too-narrow",
        WALL.replace("wall.height = 6", "")
        + "wall.face = [{height = 3, batter = -20}, {height = 3, batter = 20}]\n"
        "stability = {crest_width = 0.5, base_width = 0.001}",
        ("0.001", "3"),
    ),
    wall("load-too-flat", "load = {offset = 1, horizontal = 10, vertical = 0.0}", ("0.0", "<least>")),
    changed("mistyped.density", "soil.unit_weight = 20", "soil.density = 1800", '<nearest> = "1800 kg/m3"'),
    added("mistyped.which-angle", "α = 10", "wall.batter = 10", "wall.back_angle = 80", "ground.slope = 10"),
    file(
        "mistyped.table-twice",
        f"{TABLES}thickness = 2\n[soil]\nunit_weight = 19\nfriction = 25",
        ("[soil]", "[[soil]]"),
    ),
    changed("likely.unit", "= 20", "= 1800", '= "<typed>"'),
    changed("likely.system", "= 20", "= 115", '= "<typed>"', '= 115\nunits = "<system>"'),
    changed("likely.too-large", "= 20", "= 700", '= "700 kg/m3"'),
    changed("likely.radians", "= 30", "= 0.52", '= "<typed> rad"', "= <arctangent>"),
    added(
        "likely.share", "wall.friction = 0.5", 'wall.friction = "<typed>φ"', "wall.friction = <arctangent>"
    ),
    added("letter-for-digit", 'ground.slope = "2o"', "ground.slope = <zero>", "ground.slope = <degrees>"),
    wall("not-two-numbers", "load = {offset_range = 2, force = 9}", ("= 2,", "= [1, 2.5],")),
    wall("not-numbers", f'{CANTILEVER[:-2]}, joints = "low"}}', ('"low"', "[1, 2.5]")),
    drawn("columns-need-plate", "--columns 2", "", "--plate --columns 1"),
    added("likely.gradient", "ground.slope = 0.25", 'ground.slope = "<percent>%"'),
    added(
        "likely.base-coefficient",
        "stability.base_friction = 0.7",
        "stability.base_coefficient = <typed>",
        base=BODY,
    ),
    added(
        "likely.base-angle", "stability.base_coefficient = 30", "stability.base_friction = <typed>", base=BODY
    ),
    added(
        "likely.back-angle",
        "wall.batter = 75",
        "wall.back_angle = <typed>",
        base=f"{WALL}wall.friction = 20\n",
    ),
    added("likely.batter", "wall.back_angle = 10", "wall.batter = <typed>"),
    added(
        "likely.other-side", "wall.back_angle = 100", "wall.back_angle = <other>", "wall.batter = <batter>"
    ),
    added("likely.percent", "seismic.kh = 15", 'seismic.kh = "<typed>%"'),
    wall("likely.submerged", "water.depth = 2\nsoil.saturated_unit_weight = 11", ("11", "<sum>")),
]
CASES = [*AS_IN_THE_SOURCE, *SYNTAX, *KEYS, *VALUES, *SITE, *EQUILIBRIUM, *SILOS, *CHECKING, *DRAWING, *BATCH]
CASES += CLASSWORK

# Errors that no edit of a small file or a command can both earn and mend, each with the reason.
NOT_THE_USERS_TEXT = {
    "likely.degrees": "a part of other messages",
    "likely.quantity": "a part of other messages",
    "shapes-differ": "arrays in Python",
    "empty-construction": "a construction in Python",
    "not-for-construction": "a construction in Python",
    "missing-extra": "the remedy is an installation",
    "newer-format": "the remedy is an upgrade",
    "reserved-name": "Windows only: followed in cli/test_windows.py",
    "bad-request": "the page's server",
    "nothing-to-tap": "the page's server",
    "foreign-origin": "the page's server",
    "port-taken": "the remedy starts a server",
    "page-fault": "a fault of the program itself",
    "no-scratch": "the machine's disk",
    "cannot-replay": "no input is known that reaches this guard",
    "worker-stopped": "the machine's memory",
    "unsaved-formula": "the remedy needs a spreadsheet program",
    "table-too-long": "the remedy solves thousands of rows",
    "workbook-too-large": "a workbook of many megabytes",
    "too-large-for-tex": "sheet-too-large comes first for any problem",
    "face-misses-ground": "no input is known that reaches this guard",
}
