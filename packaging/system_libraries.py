"""This module provides the Linux libraries that Qt's wheel expects of the system, and a font."""

import ctypes
import os
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

from environment import say

# A library's package on Debian, then on Arch. dnf and zypper take the library's own name.
_ALWAYS = {
    "libEGL.so.1": ("libegl1", "libglvnd"),
    "libGL.so.1": ("libgl1", "libglvnd"),
    "libX11.so.6": ("libx11-6", "libx11"),
    "libdbus-1.so.3": ("libdbus-1-3", "dbus"),
    "libfontconfig.so.1": ("libfontconfig1", "fontconfig"),
    "libfreetype.so.6": ("libfreetype6", "freetype2"),
    "libglib-2.0.so.0": ("libglib2.0-0", "glib2"),
    "libgthread-2.0.so.0": ("libglib2.0-0", "glib2"),
    "libxkbcommon.so.0": ("libxkbcommon0", "libxkbcommon"),
}
_FOR_X11 = {
    "libX11-xcb.so.1": ("libx11-xcb1", "libx11"),
    "libxcb-cursor.so.0": ("libxcb-cursor0", "xcb-util-cursor"),
    "libxcb-icccm.so.4": ("libxcb-icccm4", "xcb-util-wm"),
    "libxcb-image.so.0": ("libxcb-image0", "xcb-util-image"),
    "libxcb-keysyms.so.1": ("libxcb-keysyms1", "xcb-util-keysyms"),
    "libxcb-randr.so.0": ("libxcb-randr0", "libxcb"),
    "libxcb-render-util.so.0": ("libxcb-render-util0", "xcb-util-renderutil"),
    "libxcb-render.so.0": ("libxcb-render0", "libxcb"),
    "libxcb-shape.so.0": ("libxcb-shape0", "libxcb"),
    "libxcb-shm.so.0": ("libxcb-shm0", "libxcb"),
    "libxcb-sync.so.1": ("libxcb-sync1", "libxcb"),
    "libxcb-util.so.1": ("libxcb-util1", "xcb-util"),
    "libxcb-xfixes.so.0": ("libxcb-xfixes0", "libxcb"),
    "libxcb-xkb.so.1": ("libxcb-xkb1", "libxcb"),
    "libxkbcommon-x11.so.0": ("libxkbcommon-x11-0", "libxkbcommon-x11"),
}
_LIBRARIES = _ALWAYS | _FOR_X11
_FONT = "a font"
_FONT_FOLDERS = ("/usr/share/fonts", "/usr/local/share/fonts", "~/.local/share/fonts", "~/.fonts")

# Each package manager's way to install, and its package of a font.
_MANAGERS = {
    "apt-get": ("install -y --no-install-recommends", "fonts-dejavu-core"),
    "dnf": ("install -y", "dejavu-sans-fonts"),
    "zypper": ("--non-interactive install", "dejavu-fonts"),
    "pacman": ("-S --needed --noconfirm", "ttf-dejavu"),
}


def provide_qt_libraries(*, needs_x11: bool) -> None:
    """Install what is missing if we are root, or else say how. Exit if Qt cannot start."""
    if sys.platform != "linux" or not (missing := _missing()):
        return
    manager = next(filter(shutil.which, _MANAGERS), None)
    is_root = os.geteuid() == 0
    if manager and is_root:
        say(f"Installing what Qt needs: {', '.join(missing)}.")
        quietly = os.environ | {"DEBIAN_FRONTEND": "noninteractive"}
        for command in install_commands(manager, missing):
            subprocess.call(command, stdin=subprocess.DEVNULL, stdout=sys.stderr, env=quietly)
        if not (missing := _missing()):
            return
    say(f"Qt needs what this system lacks: {', '.join(missing)}.")
    if manager is None:
        # Such a system may keep its libraries where only Qt finds them, so let it try.
        say("Install them with your package manager.")
        return
    sudo = [] if is_root else ["sudo"]
    commands = (shlex.join(sudo + command) for command in install_commands(manager, missing))
    say(f"To install:\n  {' && '.join(commands)}")
    if set(missing) & set(_LIBRARIES if needs_x11 else _ALWAYS):
        sys.exit(1)


def install_commands(manager: str, missing: list[str]) -> list[list[str]]:
    packages = dict.fromkeys(_package(manager, need) for need in missing)
    install = [manager, *_MANAGERS[manager][0].split(), *packages]
    return [[manager, "update"], install] if manager == "apt-get" else [install]


def _package(manager: str, need: str) -> str:
    if need == _FONT:
        return _MANAGERS[manager][1]
    debian, arch = _LIBRARIES[need]
    return {"apt-get": debian, "pacman": arch}.get(manager, f"{need}()(64bit)")


def _missing() -> list[str]:
    return [name for name in _LIBRARIES if not _loads(name)] + ([] if _has_font() else [_FONT])


def _loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def _has_font() -> bool:
    return any(any(Path(folder).expanduser().rglob("*.[ot]t[fc]")) for folder in _FONT_FOLDERS)
