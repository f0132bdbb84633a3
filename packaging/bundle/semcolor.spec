"""PyInstaller's recipe for Linux, macOS and Windows. Run it through packaging/build_bundle.py."""

import re
import runpy
import sys
import sysconfig
import tomllib
from pathlib import Path

from PyInstaller.depend.bindepend import get_imports
from PyInstaller.utils.hooks import copy_metadata

HERE = Path(SPECPATH)
ROOT = HERE.parent.parent
ICON = str(ROOT / "resources" / "icon" / "icon.png")
VERSION = runpy.run_path(str(ROOT / "semcolor_app" / "common" / "version.py"))["__version__"]
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
IDENTIFIER = "org.semcolor.Semcolor"
PROJECT_TYPE = "org.semcolor.project"

# scikit-image loads its functions on first use, so PyInstaller cannot see these imports.
LAZY_MODULES = ["skimage.color.colorconv", "skimage.measure._label"]
UNUSED_MODULES = [
    "PIL.ImageQt",
    "PIL.ImageTk",
    "PySide6.QtNetwork",
    "matplotlib",
    "pandas",
    "pyqtgraph.examples",
    "pyqtgraph.opengl",
    "readline",
    "setuptools",
    "tkinter",
]
# Qt's plugins for embedded screens and other toolkits, and the translations of its dialogs.
UNUSED_QT = re.compile(
    r"PySide6/(Qt/)?(translations/|plugins/("
    r"egldeviceintegrations/|generic/|networkinformation/|tls/"
    r"|.*(eglfs|linuxfb|minimal|vkkhrdisplay|vnc|gtk3|virtualkeyboard|qpdf|qtga|qwbmp)))"
)


def licences():
    """List each library's metadata, which holds its licence and keyring's back ends."""
    names = (re.match(r"[\w.-]+", requirement)[0] for requirement in PROJECT["dependencies"])
    places = (Path(sysconfig.get_path("stdlib")), Path(sys.base_prefix))
    pythons = [file for place in places for file in place.glob("LICENSE.txt")]
    return [
        (str(HERE / "licences"), "licences"),
        (str(ROOT / "LICENSE"), "licences"),
        *((str(file), "licences/python") for file in pythons[:1]),
        *(entry for name in names for entry in copy_metadata(name, recursive=True)),
    ]


def without_unused_qt(entries):
    return [entry for entry in entries if not UNUSED_QT.match(Path(entry[0]).as_posix())]


def without_orphans(binaries):
    """Drop the libraries that only the dropped plugins linked to."""
    kept, libraries = [], {}
    for entry in binaries:
        path = Path(entry[0])
        loaded_by_name = "plugins" in path.parts or path.name.startswith("libpython")
        if entry[2] != "BINARY" or loaded_by_name:
            kept.append(entry)
        else:
            libraries.setdefault(path.name, []).append(entry)
    for _, source, _ in kept:  # The list grows as it is walked.
        kept += [entry for name, _ in get_imports(source) for entry in libraries.pop(name, ())]
    return kept


def without_dangling_links(datas, binaries):
    present = {entry[0] for entry in binaries}
    return [entry for entry in datas if entry[2] != "SYMLINK" or entry[1] in present]


analysis = Analysis(
    [str(HERE / "entry.py")],
    pathex=[str(ROOT)],
    hiddenimports=LAZY_MODULES,
    datas=[(str(ROOT / "resources"), "semcolor_app/_resources"), *licences()],
    excludes=UNUSED_MODULES,
)
binaries, datas = without_unused_qt(analysis.binaries), without_unused_qt(analysis.datas)
if sys.platform == "linux":
    binaries = without_orphans(binaries)
    datas = without_dangling_links(datas, binaries)
archive = PYZ(analysis.pure)


def program(name, *, console):
    icon = None if sys.platform == "linux" else ICON
    return EXE(
        archive, analysis.scripts, exclude_binaries=True, name=name, console=console, icon=icon
    )


programs = [program("semcolor", console=False)]
if sys.platform == "win32":
    # There, a program has either a console or none.
    programs.append(program("semcolor-cli", console=True))
folder = COLLECT(*programs, binaries, datas, name="semcolor")

if sys.platform == "darwin":
    BUNDLE(
        folder,
        name="Semcolor.app",
        icon=ICON,
        version=VERSION,
        bundle_identifier=IDENTIFIER,
        info_plist={
            "NSHighResolutionCapable": True,
            "CFBundleDocumentTypes": [
                {
                    "CFBundleTypeName": "Semcolor project",
                    "CFBundleTypeRole": "Editor",
                    "LSHandlerRank": "Owner",
                    "LSItemContentTypes": [PROJECT_TYPE],
                }
            ],
            "UTExportedTypeDeclarations": [
                {
                    "UTTypeIdentifier": PROJECT_TYPE,
                    "UTTypeDescription": "Semcolor project",
                    "UTTypeConformsTo": ["public.data"],
                    "UTTypeTagSpecification": {"public.filename-extension": ["semcolor"]},
                }
            ],
        },
    )
