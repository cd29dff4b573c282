"""Runs the examples of the manual: blocks with a title are files, and console blocks are sessions."""

import os
import re
import shlex
import subprocess
import sys

import pytest

from tests.helpers import ROOT

PAGES = [
    page
    for page in (ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md")))
    if "```console" in page.read_text("utf-8")
]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_examples_give_what_the_page_shows(page, tmp_path):
    text = page.read_text("utf-8")
    for name, content in re.findall(r"```\w+ title=(\S+)\n(.*?)```", text, re.S):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(content, "utf-8")
    sessions = "".join(re.findall(r"```console\n(.*?)```", text, re.S))
    for command, expected in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", sessions, re.M):
        runnable = re.sub(r"(^|\| )linas ", rf"\1{shlex.quote(sys.executable)} -m linas ", command)
        environment = {**os.environ, "PYTHONPATH": str(ROOT)}
        result = subprocess.run(
            runnable, shell=True, cwd=tmp_path, env=environment, capture_output=True, encoding="utf-8"
        )
        assert (result.stdout, result.returncode) == (expected, 0), f"{command}\n{result.stderr}"


def test_links_between_pages_lead_somewhere():
    for page in (ROOT / "README.md", *(ROOT / "docs").glob("*.md")):
        for target in re.findall(r"\]\(([^)#:]+)(?:#[^)]*)?\)", page.read_text("utf-8")):
            assert (page.parent / target).exists(), f"{page.name}: {target}"
