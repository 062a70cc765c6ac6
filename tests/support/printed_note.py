"""A calculation note as its reader has it: the printed tables and formulas of the HTML, and nothing else."""

import math
import re
from html.parser import HTMLParser
from typing import NamedTuple

NUMBER = re.compile(r"−?\d+(?:[.,]\d+)?")
_DEGREES = {
    "sin": lambda x: math.sin(math.radians(x)),
    "cos": lambda x: math.cos(math.radians(x)),
    "tan": lambda x: math.tan(math.radians(x)),
    "arctan": lambda x: math.degrees(math.atan(x)),
}
_FUNCTIONS = _DEGREES | {"tg": _DEGREES["tan"], "arctg": _DEGREES["arctan"], "exp": math.exp, "ln": math.log}
_FUNCTIONS |= {"arsinh": math.asinh, "arsh": math.asinh, "min": min, "max": max}


class Element(NamedTuple):
    tag: str
    kind: str
    children: list

    @property
    def text(self):
        return "".join(one if isinstance(one, str) else one.text for one in self.children).replace(
            "\xa0", " "
        )

    @property
    def elements(self):
        return [one for one in self.children if not isinstance(one, str)]

    def find(self, *tags):
        for one in self.elements:
            if one.tag in tags or one.kind in tags:
                yield one
            elif one.tag != "svg":
                yield from one.find(*tags)


class _Reader(HTMLParser):
    def __init__(self):
        super().__init__()
        self.open = [Element("", "", [])]

    def handle_starttag(self, tag, attributes):
        element = Element(tag, dict(attributes).get("class", ""), [])
        self.open[-1].children.append(element)
        if tag not in ("meta", "br", "col"):
            self.open.append(element)

    def handle_endtag(self, tag):
        if self.open[-1].tag == tag:
            self.open.pop()

    def handle_data(self, data):
        self.open[-1].children.append(data)


def body_of(html):
    reader = _Reader()
    reader.feed(html)
    return next(reader.open[0].find("main"))


def numbers(text):
    return [float(one.replace(",", ".").replace("−", "-")) for one in NUMBER.findall(text)]


def number(text):
    """Zero for a dash or an empty cell."""
    return next(iter(numbers(text)), 0.0)


def points(text):
    found = numbers(text)
    return [complex(x, y) for x, y in zip(found[::2], found[1::2], strict=True)]


def half_unit(value):
    """Of the fifth significant figure."""
    return 0.5 * 10 ** min(math.floor(math.log10(abs(value))) - 4, 0) if value else 0.0


def _is_called(heading, names):
    """By the whole heading, or by the symbol that ends it."""
    return heading in names or heading.split(" ")[-1] in [name for name in names if name.startswith("γ")]


class Table(NamedTuple):
    caption: str
    header: list
    rows: list

    @classmethod
    def of(cls, element):
        header, *rows = ([cell.text for cell in row.elements] for row in element.find("tr"))
        caption = "".join(one.text for one in element.find("caption"))
        return cls(caption.partition(". ")[2] or caption.partition("— ")[2], header, rows)

    def cell(self, row, *names):
        """In the column whose heading, without its unit, is one of these. Empty if there is none."""
        at = [n for n, heading in enumerate(self.header) if _is_called(heading.split(", ")[0], names)]
        return row[at[0]] if at else ""

    def value(self, row, *names):
        return number(self.cell(row, *names))


def _tokens(element):
    """MathML as a flat list of numbers, names and signs."""
    parts = [_tokens(one) for one in element.elements]
    match element.tag:
        case "mn":
            return [number(element.text)] if NUMBER.match(element.text) else []
        case "mi" | "mo" | "mtext":
            return [element.text.strip()] if element.text.strip("\u2061\u2062 ") else []
        case "mfrac":
            return ["(", "(", *parts[0], ")", "/", "(", *parts[1], ")", ")"]
        case "msup":
            return [*parts[0], "^", "(", *parts[1], ")"]
        case "msqrt":
            return ["(", "(", *(token for part in parts for token in part), ")", "^", 0.5, ")"]
    return [token for part in parts for token in part]


class _Calculator:
    def __init__(self, tokens):
        self.left = [*tokens, None]

    def take(self, *signs):
        return self.left.pop(0) if self.left[0] in signs else None

    def sum(self):
        total = -self.product() if self.take("−") else self.product()
        while sign := self.take("+", "−"):
            total += self.product() * (1 if sign == "+" else -1)
        return total

    def product(self):
        total = self.power()
        while sign := self.take("⋅", "/"):
            total = total * self.power() if sign == "⋅" else total / self.power()
        return total

    def power(self):
        base = self.atom()
        return base ** self.atom() if self.take("^") else base

    def atom(self):
        token = self.left.pop(0)
        if token in _FUNCTIONS:
            exponent = self.atom() if self.take("^") else 1
            argument = self.atom()
            return _FUNCTIONS[token](argument) ** exponent
        if token in ("(", "[", "|"):
            inside = [self.sum()]
            while self.take(",", ";"):
                inside.append(self.sum())
            assert self.take(")", "]", "|")
            if len(inside) > 1:
                return inside
            return abs(inside[0]) if token == "|" else inside[0]
        return math.pi if token == "π" else float(token)


def _calculated(tokens):
    calculator = _Calculator(tokens)
    value = calculator.sum()
    assert calculator.left == [None], tokens
    return value


class Formula(NamedTuple):
    symbol: str
    substituted: list  # its tokens, with the numbers put in; empty if it has no such stage
    result: float

    @classmethod
    def of(cls, element):
        lead, *terms = element.find("math")
        sides = [[]]
        for token in (token for term in terms for token in _tokens(term)):
            if token == "=":
                sides.append([])
            elif not (token in ("+", "−", "⋅", "/") and sides[-1][-1:] == [token]):  # repeated at a break
                sides[-1].append(token)
        *stages, last = (side for side in sides if side)
        result = -last[1] if last[0] == "−" else last[0]
        names = [token for token in (stages or [["x"]])[-1] if isinstance(token, str) and token.isalpha()]
        in_numbers = all(name in _FUNCTIONS or name == "π" for name in names)
        return cls(lead.text, stages[-1] if in_numbers else [], result)

    @property
    def inputs(self):
        return [token for token in self.substituted if isinstance(token, float)]

    def by_hand(self):
        """Its value, and how far the rounding of its numbers can move that."""
        value, doubt = _calculated(self.substituted), half_unit(self.result)
        for at, token in enumerate(self.substituted):
            if isinstance(token, float) and len(f"{token:.10g}".strip("0.").replace(".", "")) > 1:
                moved = [*self.substituted[:at], token + half_unit(token), *self.substituted[at + 1 :]]
                doubt += abs(_calculated(moved) - value)
        return value, doubt


def read(html):
    """The tables and the formulas, in their order."""
    parts = body_of(html).find("table", "formula")
    tables = [next(part.find("table"), part) if part.kind == "table" else part for part in parts]
    return [Table.of(part) if part.tag == "table" else Formula.of(part) for part in tables]
