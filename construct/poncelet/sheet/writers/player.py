"""Frames as one HTML file that steps through them, with no server and nothing loaded from outside."""

from collections.abc import Sequence
from html import escape
from pathlib import Path
from string import Template

from poncelet.sheet.marks import Sheet
from poncelet.sheet.writers.svg import write_svg
from poncelet.words import Words


def write_player(frames: Sequence[Sheet]) -> str:
    first, words = frames[0], Words(frames[0].lang)
    figures = (
        f"<figure>{write_svg(frame)}<figcaption>{escape(caption)}</figcaption></figure>"
        for frame, caption in zip(frames, first.captions, strict=True)
    )
    return Template(Path(__file__).with_suffix(".html").read_text(encoding="utf-8")).substitute(
        lang=first.lang,
        title=escape(first.title),
        back=escape(words.say("page.back")),
        forward=escape(words.say("page.forward")),
        frames="\n".join(figures),
    )
