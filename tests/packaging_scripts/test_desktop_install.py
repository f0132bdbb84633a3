import configparser
import os
import shutil
import subprocess
import sys

import pytest

from tests.conftest import ROOT

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="install.sh is for Linux")


@pytest.fixture
def bundle(tmp_path):
    folder = tmp_path / "My $apps 100%"
    shutil.copytree(ROOT / "packaging" / "bundle", folder)
    shutil.copytree(ROOT / "resources" / "icon", folder / "_internal/semcolor_app/_resources/icon")
    (folder / "semcolor").touch()
    return folder


def install(bundle, home, *arguments):
    variables = {"HOME": str(home), "PATH": os.environ["PATH"]}
    subprocess.run(["sh", bundle / "install.sh", *arguments], env=variables, check=True)


def test_installing_moving_and_removing(bundle, home):
    install(bundle, home)
    entry = configparser.ConfigParser(interpolation=None)
    entry.read(home / ".local/share/applications/semcolor.desktop")
    escaped = rf"{bundle.parent}/My \\$apps 100%%/semcolor"
    assert entry["Desktop Entry"]["Exec"] == f'env "{escaped}" %f'
    declared = (home / ".local/share/mime/packages/semcolor.xml").read_text()
    assert f'type="{entry["Desktop Entry"]["MimeType"].rstrip(";")}"' in declared

    moved = bundle.rename(bundle.with_name("moved"))
    install(moved, home)
    assert (home / ".local/bin/semcolor").readlink() == moved / "semcolor"

    install(moved, home, "--remove")
    assert list(home.rglob("semcolor*")) == []


def test_a_command_from_pipx_is_left_alone(bundle, home):
    command = home / ".local/bin/semcolor"
    command.parent.mkdir(parents=True)
    command.symlink_to(home / "pipx")
    install(bundle, home)
    install(bundle, home, "--remove")
    assert command.readlink() == home / "pipx"
