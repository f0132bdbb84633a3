"""Build the stand-alone application for this system into dist/, try it, and pack it."""

import json
import os
import platform
import runpy
import shutil
import struct
import subprocess
import sys
import tempfile
from pathlib import Path

from environment import ROOT, Environment, variables
from system_libraries import provide_qt_libraries

RECIPE = ROOT / "packaging" / "bundle"
WORK = ROOT / "build" / "bundle"
DIST = ROOT / "dist"

_INSTALLERS = {
    "linux": ("install.sh", "semcolor.desktop", "semcolor.xml"),
    "win32": ("install.ps1",),
}
_COMMANDS = {
    "linux": "semcolor/semcolor",
    "win32": "semcolor/semcolor-cli.exe",
    "darwin": "Semcolor.app/Contents/MacOS/semcolor",
}


def freeze() -> None:
    """Run PyInstaller in an environment of its own, so that no test library is drawn in."""
    environment = Environment(WORK / "venv")
    environment.provide(["bundle"])
    provide_qt_libraries(needs_x11=True)  # They go into the bundle.
    options = ["--noconfirm", "--clean", "--distpath", str(DIST), "--workpath", str(WORK)]
    command = [str(environment.python), "-P", "-m", "PyInstaller", "--log-level=WARN", *options]
    if subprocess.call([*command, str(RECIPE / "semcolor.spec")], env=variables()):
        sys.exit("PyInstaller failed; see above.")
    for name in _INSTALLERS.get(sys.platform, ()):
        shutil.copy(RECIPE / name, DIST / "semcolor")


def square_on_white() -> bytes:
    """Return a small BMP file with a white background, whose removal needs scikit-image."""
    white, teal = b"\xff\xff\xff", b"\x80\x80\x00"
    pixels = white * 4 + (white + teal * 2 + white) * 2 + white * 4
    return b"BM" + struct.pack("<IIIIHHHH", 26 + len(pixels), 0, 26, 12, 4, 4, 1, 24) + pixels


def try_out() -> None:
    """Have the bundle do real work, since only that shows that no lazy import was left out."""
    with tempfile.TemporaryDirectory() as folder:

        def run(*arguments: str) -> bytes:
            command = [str(DIST / _COMMANDS[sys.platform]), *arguments]
            own_home = os.environ | {"SEMCOLOR_HOME": folder}
            done = subprocess.run(command, cwd=folder, env=own_home, capture_output=True)
            if done.returncode:
                sys.exit(f"The bundle fails:\n{done.stderr.decode(errors='replace')}")
            return done.stdout

        images = Path(folder, "images", "logo")
        images.mkdir(parents=True)
        shutil.copy(ROOT / "resources" / "icon" / "icon.png", images)
        (images / "on-white.bmp").write_bytes(square_on_white())
        concepts = ["logo", "banana", "coal", "Brazil", "toad"]
        options = ["--images", "images", "--lock", "coal=oklch(25% 0 0)", "--colorblind-safe"]
        first = json.loads(run("assign", *concepts, *options, "--save", "trial.semcolor"))
        again = json.loads(run("assign", "--project", "trial.semcolor"))
    if first["colors"] != again["colors"] or "none" in (c["source"] for c in first["colors"]):
        sys.exit(f"The bundle gives wrong colors: {first['colors']}, then {again['colors']}")


def pack() -> str:
    """Pack the bundle into an archive for this system, and return its path."""
    version = runpy.run_path(str(ROOT / "semcolor_app" / "common" / "version.py"))["__version__"]
    system = "macos" if sys.platform == "darwin" else platform.system()
    stem = str(DIST / f"semcolor-{version}-{system}-{platform.machine()}".lower())
    if sys.platform == "darwin":
        # ditto keeps the links and the signature that an .app depends on.
        app = str(DIST / "Semcolor.app")
        subprocess.run(["ditto", "-c", "-k", "--keepParent", app, f"{stem}.zip"], check=True)
        return f"{stem}.zip"
    return shutil.make_archive(
        stem, "zip" if sys.platform == "win32" else "gztar", DIST, "semcolor"
    )


if __name__ == "__main__":
    freeze()
    try_out()
    print(pack())
