import keyring
import keyring.backend
import keyring.backends.fail
import keyring.backends.null
import pytest

from semcolor_app.associations.web.keys import brave_key, store_brave_key
from semcolor_app.common.errors import SemcolorError
from tests.associations.web.server import KEY


class MemoryKeyring(keyring.backend.KeyringBackend):
    priority = 0

    def __init__(self):
        self.entries = {}

    def get_password(self, *entry):
        return self.entries.get(entry)

    def set_password(self, service, name, password):
        self.entries[service, name] = password

    def delete_password(self, *entry):
        del self.entries[entry]


@pytest.fixture(autouse=True)
def ring(server, monkeypatch):
    monkeypatch.delenv("SEMCOLOR_BRAVE_KEY")
    before = keyring.get_keyring()
    keyring.set_keyring(MemoryKeyring())
    yield
    keyring.set_keyring(before)


def test_a_key_is_stored_used_and_deleted(search):
    store_brave_key(f" {KEY}\n")
    assert brave_key() == KEY
    assert len(search("brave").pictures) == 5
    store_brave_key("")
    store_brave_key("")
    assert brave_key() is None


def test_the_environment_comes_before_the_keyring(monkeypatch):
    store_brave_key("stored")
    monkeypatch.setenv("BRAVE_API_KEY", "general")
    assert brave_key() == "general"
    monkeypatch.setenv("SEMCOLOR_BRAVE_KEY", "ours")
    assert brave_key() == "ours"


@pytest.mark.parametrize("backend", [keyring.backends.fail, keyring.backends.null])
def test_without_a_keyring(backend):
    keyring.set_keyring(backend.Keyring())
    assert brave_key() is None
    with pytest.raises(SemcolorError, match="SEMCOLOR_BRAVE_KEY"):
        store_brave_key(KEY)


def test_nothing_is_sent_without_a_key(server, search):
    assert "needs your key" in search("brave").failure
    assert server.requests == []


@pytest.mark.parametrize("key", ["secret", "secret\nline", "secret…"])
def test_a_wrong_key_is_never_quoted(search, monkeypatch, key):
    monkeypatch.setenv("SEMCOLOR_BRAVE_KEY", key)
    found = search("brave")
    assert "key" in found.failure
    assert "secret" not in repr(found)


def test_a_mangled_key_is_not_stored():
    with pytest.raises(SemcolorError, match="Paste it again"):
        store_brave_key("two words")
    assert brave_key() is None
