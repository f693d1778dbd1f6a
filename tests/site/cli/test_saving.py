"""The command's outputs never replace an input, and a failed write leaves the old file whole."""

import errno
import os

import pytest

from sni1726 import InputError
from spektra_site.cli import main
from spektra_site.cli.disk import save

STUDY = b"T (s),MCER (g)\n0,1\n0.1,2.4\n1.5,2.4\n5,1\n"


@pytest.mark.parametrize("link", [None, os.link, os.symlink])
def test_an_input_is_not_overwritten_under_any_name(tmp_path, capsys, link):
    study = out = tmp_path / "study.csv"
    study.write_bytes(STUDY)
    if link:
        link(study, out := tmp_path / "other.csv")
    site = ["--ss", "0.8", "--s1", "0.3", "--site-class", "SF", "--site-study", str(study)]
    assert main(["spectrum", *site, "--export", "csv", "--out", str(out), "--lang", "en"]) == 2
    assert "is the input file" in capsys.readouterr().err
    assert study.read_bytes() == STUDY


def test_a_full_disk_leaves_the_old_file_and_no_other(tmp_path, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    old = tmp_path / "result.csv"
    old.write_bytes(b"old")
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(InputError):
        save(b"new", "own.csv", str(old))
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == {old: b"old"}


def test_a_replaced_file_keeps_its_permissions_and_its_links(tmp_path):
    old, link = tmp_path / "result.csv", tmp_path / "link.csv"
    old.write_bytes(b"old")
    old.chmod(0o640)
    link.symlink_to(old)
    save(b"new", "own.csv", str(link))
    assert (old.read_bytes(), old.stat().st_mode & 0o777, link.is_symlink()) == (b"new", 0o640, True)
