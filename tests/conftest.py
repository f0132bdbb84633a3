import ipaddress
import os
import socket
from pathlib import Path

import pytest
from hypothesis import settings

os.environ["QT_QPA_PLATFORM"] = os.environ.get("SEMCOLOR_TEST_PLATFORM", "offscreen")
os.environ["PYTHON_KEYRING_BACKEND"] = "keyring.backends.null.Keyring"
os.environ["no_proxy"] = os.environ["NO_PROXY"] = "*"

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=50)
settings.load_profile("seeded")

ROOT = Path(__file__).resolve().parent.parent


@pytest.fixture(autouse=True)
def home(tmp_path_factory, monkeypatch):
    """Every test has a Semcolor home of its own."""
    folder = tmp_path_factory.mktemp("home")
    monkeypatch.setenv("SEMCOLOR_HOME", str(folder))
    for variable in ("XDG_CONFIG_HOME", "XDG_CACHE_HOME", "XDG_DATA_HOME"):
        monkeypatch.setenv(variable, str(folder / "xdg"))
    return folder


@pytest.fixture(autouse=True)
def loopback_only(monkeypatch):
    """Fail before any name is looked up or any host but this one is reached."""
    resolve = socket.getaddrinfo

    def guarded(host, *args, **kwargs):
        try:
            local = host == "localhost" or ipaddress.ip_address(host).is_loopback
        except ValueError:
            local = False
        if not local:
            pytest.fail(f"A test tried to reach {host}")
        return resolve(host, *args, **kwargs)

    monkeypatch.setattr(socket, "getaddrinfo", guarded)


@pytest.fixture(scope="session")
def reference():
    """The folder of other people's ratings, images and sample files, which cannot ship."""
    folder = Path(os.environ.get("SEMCOLOR_REFERENCE_DATA", ROOT.parent / "shared")).resolve()
    if not (folder / "evaluation").is_dir():
        pytest.skip("No reference data: set SEMCOLOR_REFERENCE_DATA to its folder")
    return folder
