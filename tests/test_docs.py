import re
import shlex
from pathlib import Path

import pytest

from semcolor_app.__main__ import main
from tests.pictures import folder_of_photos

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


def blocks(page):
    return re.findall(r"^```(\w*)\n(.*?)^```", page.read_text("utf-8"), re.MULTILINE | re.DOTALL)


def commands(page):
    """All but the live searches, which tests may not reach."""
    lines = [line for _, code in blocks(page) for line in code.splitlines()]
    return [line for line in lines if re.match(r"semcolor [a-z]", line) and "--web" not in line]


@pytest.mark.parametrize("page", [*filter(commands, PAGES)], ids=lambda page: page.name)
def test_the_documented_commands_run(page, tmp_path, monkeypatch, capsysbinary):
    monkeypatch.chdir(tmp_path)
    folder_of_photos(tmp_path / "pictures" / "mango", "orange")
    for line in commands(page):
        assert main(shlex.split(re.sub(r"\s+# .*", "", line))[1:]) == 0, capsysbinary.readouterr()


def test_the_documented_python_runs(capsys):
    for code in [code for page in PAGES for language, code in blocks(page) if language == "python"]:
        exec(code, {})
    assert "#" in capsys.readouterr().out


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for file, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        target = page.parent / file if file else page
        assert target.exists(), file
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings]
