"""A solution's results in a line, for a brief figure and for the description in a figure's file."""

from poncelet.statics.results import SideResult, Solution, sides_of
from poncelet.words import Words, listed
from poncelet.words.text import Text, plain


def results(words: Words, solution: Solution) -> Text:
    """Each side's force, and where it acts."""
    found = []
    for side, result in sides_of(solution).items():
        found.append(_force(words, side, result))
        if result.height_of_action is not None and not result.water_force:
            found.append(words("found.height", value=result.height_of_action))
    return listed(words, *found)


def forces(words: Words, solution: Solution) -> str:
    """A sentence for each side's force."""
    return "".join(f" {plain(_force(words, side, result))}." for side, result in sides_of(solution).items())


def _force(words: Words, side: str, result: SideResult) -> Text:
    soil = words(f"{side}.force", value=result.force)
    if not result.water_force or result.total_height_of_action is None:
        return soil
    total, height = result.total_horizontal, result.total_height_of_action
    return words("water.description", total=total, height=height, soil=soil, water=result.water_force)
