"""What the elastic loads add, for the figures whose construction finds the soil's part alone."""

from poncelet.statics.results import Solution, elastic_part, sides_of
from poncelet.words import Words
from poncelet.words.text import Text


def lines(words: Words, solution: Solution) -> list[Text]:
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
