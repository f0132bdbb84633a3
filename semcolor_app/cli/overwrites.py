"""This module refuses outputs that would overwrite a file which the user still needs."""

import os
from argparse import Namespace
from pathlib import Path

from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.storage.project_file import SUFFIX, read_project
from semcolor_app.storage.records import NewerVersion


def check_outputs(options: Namespace) -> None:
    """Raise an error if -o or --save would destroy an input or a newer project."""
    # Saving a project onto itself is meant; writing over any other input is not.
    inputs = [options.table, options.palette, options.brand, *(options.ratings or ())]
    _check_unused(options.output, [*inputs, options.project, options.save])
    _check_unused(options.save, inputs)
    if options.output and options.output.lower().endswith(SUFFIX):
        raise SemcolorError("-o writes an export. To write a project, use --save.")
    if options.save:
        _check_project(options.save)


def _is_same_file(first: str | Path, second: str | Path) -> bool:
    """Ask the system, since on a disk that ignores case two spellings name one file."""
    try:
        return Path(first).samefile(second)
    except OSError:
        # A file that does not exist yet can be compared only by its name.
        return len({os.path.normcase(os.path.realpath(path)) for path in (first, second)}) == 1


def _check_unused(output: str | Path | None, others: list[str | Path | None]) -> None:
    if output and any(_is_same_file(output, other) for other in others if other and other != "-"):
        raise SemcolorError(f"{quoted(output, 200)} is given twice, and would be written over.")


def _check_project(path: Path) -> None:
    if str(path) == "-":
        raise SemcolorError("--save needs the name of a file.")
    try:
        read_project(path)
    except NewerVersion as error:
        raise SemcolorError(
            f"{quoted(path.name)} is from a newer Semcolor, so it is left as it is. "
            "Save under another name."
        ) from error
    except SemcolorError:
        pass  # There is no project to lose.
