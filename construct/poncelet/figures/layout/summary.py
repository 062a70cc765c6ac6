"""A solution's results in a line, for a brief figure and for the description in a figure's file."""

from poncelet.statics.results import SideResult, Solution, elastic_part, sides_of
from poncelet.words import Words, listed
from poncelet.words.text import Text, plain


def results(words: Words, solution: Solution) -> Text:
    """Each side's force, and where it acts."""
    return listed(words, *(of_side(words, side, result) for side, result in sides_of(solution).items()))


def of_side(words: Words, side: str, result: SideResult) -> Text:
    if result.height_of_action is None or result.water_force:
        return _force(words, side, result)
    return listed(words, _force(words, side, result), words("found.height", value=result.height_of_action))


def forces(words: Words, solution: Solution) -> str:
    """A sentence for each side's force."""
    return "".join(f" {plain(_force(words, side, result))}." for side, result in sides_of(solution).items())


def _force(words: Words, side: str, result: SideResult) -> Text:
    soil = words(f"{side}.force", value=result.force)
    if not result.water_force or result.total_height_of_action is None:
        return soil
    total, height = result.total_horizontal, result.total_height_of_action
    return words("water.description", total=total, height=height, soil=soil, water=result.water_force)


def elastic_sum(words: Words, solution: Solution) -> list[Text]:
    """The soil's part, the elastic part and their sum. Nothing if there are no elastic loads."""
    found = []
    for result in sides_of(solution).values():
        elastic = elastic_part(result)
        if not elastic:
            continue
        found.append(words("elastic.soil", value=elastic.soil.force))
        found.append(words("elastic.added", value=result.elastic_force))
        found.append(words("elastic.sum", value=result.force))
        if result.vertical:
            found.append(words("found.components", horizontal=result.horizontal, vertical=result.vertical))
        if result.height_of_action is not None:
            found.append(words("found.height", value=result.height_of_action))
        if result.water_force:
            found.append(words("elastic.with-water", value=result.total_horizontal))
    return found
