"""This module defines the commands and flags. Its imports are light, so --help is instant."""

import argparse
from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Any, NoReturn

from semcolor_app.common.errors import SemcolorError
from semcolor_app.common.version import __version__

COMMANDS = {
    "assign": "choose colors; JSON on standard output",
    "score": "the same JSON for colors that you already have",
    "associations": "CSV of each concept's association with each color",
    "palette": "list a palette's colors, or the built-in palettes",
}
_PICK_HELP = "one of the file's palettes or modes (default: the first)"


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise SemcolorError(message)


class _ChartSetting(argparse.Action):
    """This action records a flag's value with the number of --chart flags that precede it."""

    def __call__(
        self, parser: Any, options: argparse.Namespace, value: Any, flag: str | None = None
    ) -> None:
        setting = len(options.chart or ()), self.dest, value
        options.chart_settings = [*options.chart_settings, setting]


def _add_chart_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("charts").add_argument
    add(
        "--chart",
        nargs="+",
        metavar=("NAME", "CONCEPT"),
        action="append",
        help="add or replace a chart; may be repeated",
    )
    setting = partial(add, action=_ChartSetting)
    setting("--topic", metavar="WORD", help="settles ambiguous words: fruit, brands, energy ...")
    setting("--language", metavar="CODE", help="of the labels: de, fr, ja ... (default: inferred)")
    orders = ["auto", "none", "sequential", "diverging"]
    setting("--order", type=str.lower, choices=orders, help="the last two take the order given")
    add("--family", metavar="CONCEPT=NAME", action="append", help="shades of one hue; repeat it")
    add("--part", metavar="CONCEPT=CHART", action="append", help="a color of its own in one chart")


def _add_palette_options(parser: argparse.ArgumentParser, command: str) -> None:
    group = parser.add_argument_group("colors to choose from")
    add = group.add_mutually_exclusive_group().add_argument
    default = "wide" if command == "associations" else "standard"
    add(
        "--palette",
        metavar="NAME|FILE",
        help=f"standard, vivid, muted, pastel, deep, or a fixed palette (default: {default})",
    )
    add("--brand", metavar="FILE|COLORS", help="grow a palette from 1 to 20 colors")
    group.add_argument("--pick", metavar="NAME", help=_PICK_HELP)


def _add_evidence_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("concepts and evidence").add_argument
    add("--from", dest="table", metavar="FILE", help="concepts from a list or table; - is stdin")
    add("--column", metavar="NAME", action="append", help="the category column; repeat for charts")
    add("--sheet", metavar="NAME", help="the workbook's sheet")
    add("--project", type=Path, metavar="FILE", help="start from a .semcolor file and its colors")
    add("--source", type=str.lower, choices=["auto", "ratings", "images", "lexicon"])
    add("--ratings", type=Path, metavar="FILE", action="append", help="your own rating table")
    add("--images", type=Path, metavar="DIR", help="DIR/mango/* and DIR/mango_clipart/*")
    services = ["openverse", "commons", "brave", "searxng"]
    add("--web", type=str.lower, choices=services, help="send the concepts to an image search")
    add("--estimator", type=str.lower, choices=["calibrated", "lin"], help="for images")


def _add_requirement_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("what the colors must work as").add_argument
    add("--mark", metavar="SHAPE:PX", action="append", help="bar, line or dot (default: bar:12)")
    add("--background", metavar="COLOR", help="default: white")
    add("--colorblind-safe", action="store_true", help="distinct under all three dichromacies")
    add("--min-contrast", metavar="RATIO", help="WCAG contrast with the background, such as 3")
    add("--viewing", type=float, metavar="FACTOR", help="apparent size; 1 is a desktop screen")


def _add_choice_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("choosing").add_argument
    methods = ["readable", "affinity", "balanced", "isolated"]
    add("--method", type=str.lower, choices=methods, help="default: readable")
    add("--balance", type=float, metavar="0..1", help="0 best fit, 1 least confusion (default: .5)")
    add("--lock", metavar="CONCEPT=COLOR", action="append", help="may be repeated")
    add("--exclude", metavar="COLOR", action="append", help="may be repeated")
    add("--choose-again", action="store_true", help="do not keep the project's saved colors")


def _add_output_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("output").add_argument
    add(
        "--format",
        help="json (default), css, scss, tailwind, tokens, ase, gpl, tableau, powerbi, "
        "vega-lite, python, r, csv, svg, png, mapping, grafana, office or qgis",
    )
    add("--only", metavar="CHART", help="write this chart, not the whole project")
    add("--variants", action="store_true", help="add colors for small marks, text, fills and dark")
    add("--save", type=Path, metavar="FILE", help="also write a .semcolor project")


def _command_parser(command: str) -> argparse.ArgumentParser:
    parser = _Parser(prog=f"semcolor {command}", description=COMMANDS[command], allow_abbrev=False)
    parser.set_defaults(command=command, save=None, chart_settings=[])
    if command == "palette":
        parser.add_argument("name", nargs="?", metavar="NAME|FILE|-")
        parser.add_argument("--pick", metavar="NAME", help=_PICK_HELP)
        return parser
    each = "CONCEPT=COLOR" if command == "score" else "CONCEPT"
    parser.add_argument("concepts", nargs="*", metavar=each)
    parser.add_argument("-o", "--output", metavar="FILE", help="instead of standard output")
    _add_evidence_options(parser)
    _add_chart_options(parser)
    _add_palette_options(parser, command)
    _add_requirement_options(parser)
    _add_choice_options(parser)
    if command != "associations":
        _add_output_options(parser)
    return parser


def parse(arguments: Sequence[str]) -> argparse.Namespace:
    """Parse a command and its flags. A mistake raises SemcolorError."""
    command, *rest = arguments
    if command not in COMMANDS:
        overview = _Parser(
            prog="semcolor",
            usage="semcolor [FILE.semcolor]\n       semcolor COMMAND [--help] ...",
            description="Chart colors that mean their categories. With no command, the window.",
            epilog="\n".join(f"  {name:14}{job}" for name, job in COMMANDS.items()),
            formatter_class=argparse.RawDescriptionHelpFormatter,
        )
        overview.add_argument("--version", action="version", version=f"semcolor {__version__}")
        overview.parse_known_args(arguments)
        raise SemcolorError(f"Name a command first: {', '.join(COMMANDS)}.")
    # Intermixed parsing mistakes what follows "--" for options.
    split = rest.index("--") if "--" in rest and command != "palette" else len(rest)
    options = _command_parser(command).parse_intermixed_args(rest[:split])
    if rest[split + 1 :]:
        options.concepts += rest[split + 1 :]
    return options
