"""The sheets on which the figures of the general wedge are drawn more sparely."""

from poncelet.figures.layout.desk import Desk

NARROW, COLUMN = 130, 100  # mm across, under which a figure is drawn more sparely, and more sparely still


def is_short(desk: Desk) -> bool:
    """Whether the page is as low as a slide, which has no room to explain the method."""
    return desk.frame.height < NARROW
