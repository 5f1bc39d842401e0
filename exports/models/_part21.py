"""The encoding of ISO 10303-21: strings, reals and numbered entities."""

import re
from itertools import groupby

_REFERENCE = re.compile(r"#(\d+)")


def encode_string(text: object) -> str:
    r"""A Part 21 string in pure ASCII.

    >>> print(encode_string("Müller's \\"))
    'M\X2\00FC\X0\ller''s \\'
    """
    raw_text = str(text)
    if raw_text.isascii() and raw_text.isprintable():
        return "'" + raw_text.replace("\\", "\\\\").replace("'", "''") + "'"
    pieces = []
    for width, run in groupby(raw_text, _get_escape_width):
        if width:
            pieces.append(f"\\X{width}\\" + "".join(f"{ord(c):0{2 * width}X}" for c in run) + "\\X0\\")
        else:
            pieces.append(encode_string("".join(run))[1:-1])
    return f"'{''.join(pieces)}'"


def _get_escape_width(character: str) -> int:
    """The bytes of its escape code, or 0 if it needs none."""
    if " " <= character <= "~":
        return 0
    return 2 if ord(character) <= 0xFFFF else 4


def encode_real(value: float) -> str:
    """A Part 21 real, which always has its point.

    >>> encode_real(60), encode_real(7.49e-5), encode_real(1e-7)
    ('60.', '7.49E-05', '1.E-07')
    """
    digits, exponent_marker, exponent = f"{value + 0.0:.10G}".partition("E")
    if "." not in digits:
        digits += "."
    return digits + exponent_marker + exponent


def encode_triple(values: tuple[float, ...]) -> str:
    return f"({','.join(encode_real(round(value, 6)) for value in values)})"


class Entities:
    """A file's DATA section. Each method returns the reference to what it added."""

    def __init__(self) -> None:
        self.chunks: list[str] = []
        self.count = 0

    def add(self, entity: str) -> str:
        self.count += 1
        self.chunks.append(f"#{self.count}={entity};\n")
        return f"#{self.count}"

    def add_solid(self, entities: str, name: str) -> str:
        """Renumber and append the kernel's `entities`. Their #1 is the solid, which gets `name`."""
        offset = self.count
        pieces = _REFERENCE.split(entities)
        pieces[1::2] = [f"#{int(number) + offset}" for number in pieces[1::2]]
        pieces[2] = f"=MANIFOLD_SOLID_BREP({encode_string(name)},"
        self.chunks.append("".join(pieces))
        self.count += entities.count("\n")
        return f"#{offset + 1}"
