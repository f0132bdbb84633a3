import errno
import os
import sys
import time
from pathlib import Path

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


@pytest.fixture
def held(monkeypatch):
    """Simulate Windows, where a move fails for `seconds` while another program has the file."""
    waits, move = [], Path.replace

    def hold(seconds):
        def replace(source, target):
            if sum(waits) < seconds:
                raise PermissionError(errno.EACCES, "Access is denied")
            return move(source, target)

        monkeypatch.setattr(Path, "replace", replace)
        monkeypatch.setattr(time, "sleep", waits.append)
        return waits

    return hold


def test_saving_waits_for_a_scanner_to_let_go(tmp_path, held):
    held(1)
    write_atomically(tmp_path / "work.semcolor", b"new")
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [b"new"]


def test_a_file_that_stays_held_is_reported_soon_and_left_whole(tmp_path, held):
    (tmp_path / "work.semcolor").write_bytes(b"old")
    waits = held(60)
    with pytest.raises(SemcolorError, match=r"work\.semcolor.*denied.*another program"):
        write_atomically(tmp_path / "work.semcolor", b"new")
    assert sum(waits) < 2
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [b"old"]
