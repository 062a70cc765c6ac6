"""Styled text, shaped into glyphs or spelled for LaTeX."""
