#!/usr/bin/env python3
"""Writes hp_metrics.inc from the LaserJet 4 figures in groff's devlj4 folder.

Usage: make_hp_metrics.py /usr/share/groff/current/font/devlj4 > hp_metrics.inc
"""

import re
import sys
import textwrap
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

MATH_FONT = "S"
SYMBOL_FONTS = ("SYMBOL", "WINGDINGS")

# groff gives these MSL numbers private or outdated code points.
MSL_CORRECTIONS = {
    0: 0x0020, 500: 0x221A, 503: 0x03F5, 559: 0x21C0, 560: 0x203E, 584: 0x25EF,
    598: 0x23A1, 599: 0x23A3, 600: 0x23A7, 601: 0x23A8, 602: 0x23A9, 603: 0x222E,
    608: 0x23A4, 609: 0x23A6, 610: 0x23AB, 611: 0x23AC, 612: 0x23AD, 613: 0x23AA,
    614: 0x23A2, 615: 0x23B7, 636: 0x225C, 637: 0x03DD, 643: 0x27E6, 645: 0x27E7,
    665: 0x23AF,
}  # fmt: skip


@dataclass
class Font:
    """Widths by code point; for a symbol font, by character code."""

    widths: dict[int, int] = field(default_factory=dict)
    cap_height: int = 0
    proportional: bool = False


def read_msl(folder: Path) -> dict[int, int]:
    """Maps HP's Master Symbol List to Unicode."""
    text = "".join((folder / name).read_text("latin-1") for name in ("text.map", "special.map"))
    pairs = re.findall(r"^(\d+)\s+([0-9A-F]{4})\s", text, re.MULTILINE)
    return {int(number): int(point, 16) for number, point in pairs} | MSL_CORRECTIONS


def read_font(path: Path, msl: dict[int, int]) -> Font:
    """Reads one groff font description."""
    head, charset = path.read_text("latin-1").split("\ncharset\n")
    settings = dict(re.findall(r"^(\w+) (\d+)$", head, re.MULTILINE))
    font = Font({0x20: int(settings["spacewidth"])}, 0, settings["pclproportional"] == "1")
    pattern = r"^\S+\t(\d+),?(\d*)\S*\t\d\t(\d+)\t-- (?:MSL +(\d+)|.*U\+(\w+))"
    for width, height, code, number, point in re.findall(pattern, charset, re.MULTILINE):
        if path.name in SYMBOL_FONTS:
            key = int(code) % 256
        else:
            key = msl[int(number)] if number else int(point, 16)
        font.widths.setdefault(key, int(width))
        if key == ord("H") and path.name not in SYMBOL_FONTS:
            font.cap_height = int(height)
    return font


def print_array(name: str, values: Iterable[int]) -> None:
    """Prints a C++ array."""
    text = f"constexpr std::uint16_t {name}[] = {{{', '.join(map(str, values))}}};"
    print(textwrap.fill(text, 160, subsequent_indent="  ").replace(", ", ","))


def main(folder: Path) -> None:
    """Prints the table."""
    msl = read_msl(folder / "generate")
    paths = sorted(path for path in folder.glob("[A-Z]*") if path.name != "DESC")
    fonts = {path.name: read_font(path, msl) for path in paths}
    print("// Made by make_hp_metrics.py; do not edit.")
    print_array("mslNumbers", sorted(msl))
    print_array("mslUnicode", (msl[number] for number in sorted(msl)))

    repertoires: dict[tuple[int, ...], str] = {}
    rows = []
    for name, font in fonts.items():
        keys = tuple(sorted(font.widths)) if font.proportional else (0x20,)
        if keys not in repertoires:
            repertoires[keys] = f"keys{name}"
            print_array(repertoires[keys], keys)
        print_array(f"widths{name}", (font.widths[key] for key in keys))
        rows.append(f'  {{"{name}", {font.cap_height}, {repertoires[keys]}, widths{name}}},')
    print("constexpr HpMetrics hpMetricsTable[] = {", *rows, "};", sep="\n")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]))
