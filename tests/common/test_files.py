import errno
import os
import sys

import pytest

from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.common.files import read_bytes, write_atomically
from semcolor_app.common.paths import cache_folder, data_folder


def test_a_full_disk_leaves_the_old_file_and_no_litter(tmp_path, monkeypatch):
    path = tmp_path / "colors.css"
    path.write_bytes(b"old")

    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(SemcolorError, match="no space left"):
        write_atomically(path, b"new")
    assert path.read_bytes() == b"old"
    assert list(tmp_path.iterdir()) == [path]


@pytest.mark.skipif(sys.platform == "win32", reason="POSIX links and modes")
def test_writing_keeps_links_and_permissions(tmp_path):
    target, link = tmp_path / "target", tmp_path / "link"
    target.write_bytes(b"old")
    target.chmod(0o640)
    link.symlink_to(target)
    write_atomically(link, b"new")
    assert link.is_symlink()
    assert (target.read_bytes(), target.stat().st_mode & 0o777) == (b"new", 0o640)


@pytest.mark.parametrize("name", ["missing/file", "."])
def test_an_unwritable_path_is_named(tmp_path, name):
    with pytest.raises(SemcolorError, match="Cannot write"):
        write_atomically(tmp_path / name, b"")


def test_the_limit_is_exact(tmp_path):
    path = tmp_path / "big"
    path.write_bytes(b"x" * 2_000_000)
    assert len(read_bytes(path, 2_000_000, "a test")) == 2_000_000
    with pytest.raises(SemcolorError, match="over the 1 MB limit for a test"):
        read_bytes(path, 1_999_999, "a test")


def test_quoted_text_is_one_short_line():
    assert quoted("a\nb\x1b") == '"a b?"'
    assert quoted("x" * 100, 5) == '"xxxxx…"'


def test_semcolor_home_moves_everything(home):
    assert data_folder() == home
    assert cache_folder().is_relative_to(home)
