"""What is said of Culmann's construction, in its figures and in the report, by the mechanism that governs."""

import math

from poncelet.statics.results import SideResult
from poncelet.statics.wedge.culmann.choice import Choice
from poncelet.statics.wedge.culmann.steps import is_cracked
from poncelet.statics.wedge.culmann.wedges import by_weights, stands
from poncelet.statics.wedge.working import Stretch, Unloaded, stretches_of
from poncelet.words import Words, listed
from poncelet.words.text import Text, literal

_SAME_FORCE = 5e-4  # relative: forces that are closer print alike


def step(words: Words, stretch: Stretch, name: str, **values: object) -> Text:
    """The caption of a step of the construction."""
    equation, wedge, keys = stretch.equation, stretch.wedge, [name]
    if name == "lines" and not by_weights(equation.backfill.problem):
        keys = ["axis"]
    elif name == "planes" and equation.cracked:
        keys = ["bent-lines" if equation.bent else "cracked-planes", "cracks"]
    elif name == "planes" and equation.bent:
        keys = ["bent-lines"]
    elif name in ("polygons", "curve") and (equation.bent or equation.cracked):
        keys = [f"{name}-general"]
    elif name == "critical" and stands(stretch):
        keys = ["stands"]
    elif name == "critical" and wedge and is_cracked(wedge):
        keys, values = ["critical-cracked"], values | {"depth": wedge.crack}
    elif name == "critical" and wedge and wedge.bent:
        keys = ["critical-bent"]
    first, *others = (words(f"culmann.step-{key}", **values) for key in keys)
    return first + tuple(part for text in others for part in literal(" ") + text)


def in_frame(words: Words, choice: Choice, name: str) -> Text:
    """With the sizes that the step lays off, for a frame has no table to give them."""
    stretch = choice.stretch
    caption = step(words, stretch, name, angle=stretch.slip_angle, force=stretch.whole_force)
    sizes = (trial.weight if name == "weights" else trial.force for trial in choice.plotted)
    numbers = [text for size in sizes if (text := words("value.number", value=size))]
    if name in ("weights", "polygons") and numbers:
        caption += literal(" ") + words("culmann.laid_off", values=listed(words, *numbers))
    return caption


def unloaded(words: Words, bare: Unloaded) -> Text:
    return words("culmann.without_line_load" if bare.line_load else "culmann.without_loads")


def against_the_wall(words: Words, result: SideResult) -> list[Text]:
    """Why a plane wall's force is not that of the wedge through its foot, if it is not."""
    stretches = stretches_of(result)
    last = stretches[-1]
    values = {"wall": result.force, "wedge": last.whole_force, "more": result.force - last.whole_force}
    if last.face or len(result.faces) > 1:
        return []
    if math.isclose(result.force, last.whole_force, rel_tol=_SAME_FORCE):
        return []
    if last.whole_force <= 0 and not result.force:
        return []
    if len({(stretch.lean, stretch.equation.adhesion) for stretch in stretches}) > 1:
        return [words("culmann.differs", **values)]
    if last.equation.sign < 0:
        return [words("culmann.summed", **values)]
    return [words("culmann.cut" if values["more"] > 0 else "culmann.summed", **values)]
