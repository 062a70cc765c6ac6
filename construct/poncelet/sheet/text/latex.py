"""Styled text as LaTeX. Each letter is looked up, so that none of a user's can act as a command."""

import re
import unicodedata
from itertools import groupby

from poncelet.sheet.text import glyphs
from poncelet.words.text import Run, Text

CYRILLIC = re.compile("[\u0400-\u045fҐґ]")
# What the T1 and T2A font encodings can both set, and the Cyrillic of T2A.
_PLAIN = re.compile(f"(?![ÐÞðþĐđĦħĸĿŀŉŊŋŦŧſ])[ -~À-ž«»–—‘’“”„…№§©]|{CYRILLIC.pattern}")
_LIGATURE = re.compile(r"(?<=-)(?=-)|(?<=,)(?=,)|(?<=[!?‘])(?=‘)|(?<=[<>’])(?=[<>’])")
_TEXT = {
    **{sign: "\\" + sign for sign in "#$%&_{}"},
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    '"': r"\textquotedbl{}",
    "'": r"\textquotesingle{}",
    "`": r"\textasciigrave{}",
    "°": r"\textdegree{}",
    "½": r"\textonehalf{}",
    "¼": r"\textonequarter{}",
    "¾": r"\textthreequarters{}",
    "\N{NO-BREAK SPACE}": "~",
    "\N{THIN SPACE}": r"\,",
    "\N{NARROW NO-BREAK SPACE}": r"\,",
}
_COMMANDS = """
    α alpha β beta γ gamma δ delta ε varepsilon ζ zeta η eta θ theta ι iota κ kappa λ lambda μ mu µ mu ν nu
    ξ xi π pi ρ rho ς varsigma σ sigma τ tau υ upsilon φ varphi ϕ phi χ chi ψ psi ω omega ϑ vartheta
    Γ Gamma Δ Delta Θ Theta Λ Lambda Ξ Xi Π Pi Σ Sigma Υ Upsilon Φ Phi Ψ Psi Ω Omega
    · cdot × times ÷ div ± pm ∓ mp ≤ leq ≥ geq ≠ neq ≈ approx √ surd ∞ infty ∠ angle ⊥ perp ∥ parallel
    △ triangle → rightarrow ← leftarrow ∂ partial ∫ smallint
""".split()  # noqa: SIM905
_MATH = {
    # Braces take away the space that TeX puts round an operator: the text has its own.
    **{
        sign: rf"\{name} " if sign.isalpha() else rf"{{\{name}}}"
        for sign, name in zip(_COMMANDS[::2], _COMMANDS[1::2], strict=True)
    },
    **{greek: rf"\mathrm{{{latin}}}" for greek, latin in zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧ", "ABEZHIKMNOPTX", strict=True)},
    **{sign: f"{{}}^{{{unicodedata.normalize('NFKC', sign)}}}" for sign in "⁰¹²³⁴⁵⁶⁷⁸⁹ˣ"},
    **{sign: f"{{}}_{{{digit}}}" for digit, sign in enumerate("₀₁₂₃₄₅₆₇₈₉")},
    "ο": "o",
    "−": "{-}",
    "′": "{}'",
    "″": "{}''",
}


def lacks(letter: str) -> bool:
    return not (letter in _TEXT or letter in _MATH or _PLAIN.fullmatch(letter))


def typeset(text: Text, size: float) -> str:
    parts = []
    for bold, pieces in groupby(glyphs.set_text(text, size).pieces, key=lambda piece: piece.run.bold):
        atoms: list[tuple[bool, str]] = []
        for piece in pieces:
            if piece.run.subscript:
                # TeX's own subscripts would fall under the smallest type that the drawing allows.
                lowered = rf"_{{\scalebox{{{piece.size / size:.2f}}}{{{_joined(_atoms(piece.run))}}}}}"
                on_symbol = atoms and atoms[-1][0] and "_" not in atoms[-1][1]
                atoms.append((True, lowered if on_symbol else "{}" + lowered))
            elif piece.run.superscript:
                raised = _joined(_atoms(piece.run))
                atoms.append((True, rf"{{}}^{{\scalebox{{{piece.size / size:.2f}}}{{{raised}}}}}"))
            else:
                atoms += _atoms(piece.run)
        parts.append(rf"{{\bfseries\boldmath{{}}{_joined(atoms)}}}" if bold else _joined(atoms))
    return "".join(parts)


def _atoms(run: Run) -> list[tuple[bool, str]]:
    """Bits of source, each with whether it is for math mode."""

    def in_math(letter: str) -> bool:
        return letter in _MATH or (run.italic and letter.isascii() and letter.isalpha())

    atoms = []
    for math, letters in groupby(run.text, key=in_math):
        if math:
            atoms += [(True, _MATH.get(letter, letter)) for letter in letters]
        else:
            parts = _LIGATURE.split("".join(letters))
            words = r"\kern0pt{}".join(
                "".join(_TEXT.get(letter, letter) for letter in part) for part in parts
            )
            words = re.sub("(?<= ) ", "~", words)  # TeX would run spaces together
            atoms.append((False, rf"\textit{{{words}}}" if run.italic else words))
    return atoms


def _joined(atoms: list[tuple[bool, str]]) -> str:
    groups = groupby(atoms, key=lambda atom: atom[0])
    return "".join(
        ("${}$" if math else "{}").format("".join(bit for _, bit in bits)) for math, bits in groups
    )
