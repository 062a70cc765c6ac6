"""The layers, with their line weights, line types and colours that show on a dark screen and a light one."""

from typing import Any

from poncelet.sheet.marks import Fill
from poncelet.sheet.style import FINE, Pen, colour

_FOREGROUND = 7  # black on a light screen and white on a dark one
_LINE_WEIGHTS = (5, 9, 13, 15, 18, 20, 25, 30, 35, 40, 50, 53, 60, 70, 80, 90, 100, 120, 140, 200)
# The figure's hues, lightened to a contrast of at least 3:1 with both white and a CAD screen's near black.
_INKS = {
    "grey": 0x808080,
    "faded": 0x929292,
    "blue": 0x3D80D4,
    "accent": 0xDC5034,
    "green": 0x2F9158,
    "earth": 0x9A7A48,
}
_FULL = 255
_LEAST_OPACITY = 0.1  # CAD allows no more than 90% of transparency


def layer_of(fill: Fill) -> str:
    return (fill.name or fill.layer) + ("-enlarged" if fill.enlarged != 1 else "")


class Layers:
    def __init__(self, document: Any, style: str, length: float) -> None:
        """`length` is that in model space of a millimetre of paper."""
        self._document, self._style, self._length = document, style, length
        self._looks: dict[str, dict[str, Any]] = {}

    def look(self, pen: Pen) -> dict[str, Any]:
        """The attributes of an entity in this pen."""
        is_black = pen.ink == "black" or colour(pen.ink, self._style) == "#000000"
        if is_black:
            return self._on_layer(pen, None)
        return self._on_layer(pen, _INKS.get(pen.ink) or int(colour(pen.ink, self._style)[1:], 16))

    def tint(self, fill: Fill) -> tuple[dict[str, Any], float]:
        """Attributes and a transparency that give the figure's pale tint on white, and a dim one on black."""
        depths = [_FULL - channel for channel in bytes.fromhex(colour(fill.ink, self._style)[1:])]
        opacity = max(max(depths) / _FULL, _LEAST_OPACITY)
        ink = int.from_bytes(bytes(round(_FULL - depth / opacity) for depth in depths))
        return self._on_layer(Pen(FINE, fill.ink, layer_of(fill)), ink), 1 - opacity

    def _on_layer(self, pen: Pen, ink: int | None) -> dict[str, Any]:
        """A layer looks like its first mark, and the others state only how they differ."""
        name = pen.layer.upper() + ("-DASHED" if pen.dash else "")
        look = {
            "lineweight": min(_LINE_WEIGHTS, key=lambda weight: abs(weight - 100 * pen.width)),
            "linetype": self._line_type(pen.dash),
            "true_color": ink,
        }
        if name not in self._looks:
            self._looks[name] = look
            self._document.layers.add(name, color=_FOREGROUND, **look)
        own = {key: value for key, value in look.items() if value != self._looks[name][key]}
        if "true_color" in own and ink is None:
            del own["true_color"]
            own["color"] = _FOREGROUND
        return {"layer": name, **own}

    def _line_type(self, dash: tuple[float, ...]) -> str:
        if not dash:
            return "Continuous"
        name = "DASH_" + "_".join(f"{10 * length:.0f}" for length in dash)
        if name not in self._document.linetypes:
            lengths = [length * self._length * (-1) ** n for n, length in enumerate(dash)]
            self._document.linetypes.add(name, [sum(dash) * self._length, *lengths])
        return name
