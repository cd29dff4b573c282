import os
import shutil

import pytest

from linas import Say
from linas.evaluation.corpus import Corpus, Item
from linas.evaluation.grading import Grades
from linas.evaluation.outcomes import Outcome
from linas.evaluation.report import report
from linas.evaluation.running import Experiment, Results
from linas.evaluation.spreadsheet import as_text
from linas.evaluation.summary import summarise, with_grades

MARKUP = '<img src=x onerror="document.title=1"></script>'
QUIET = "gpu quic background-networking component-update sync".split()


@pytest.mark.parametrize(
    "cell",
    ["=1+1", "+81 3", "-a", "@a", "＝A1", "007", "1e5", "3/4", "May 5", "5:30 pm", "$5", "7月7日", "TRUE"],
)
def test_cells_that_excel_would_convert_stay_text(cell):
    assert as_text(cell) == f"'{cell}"


@pytest.mark.parametrize("cell", ["", "may i", "flight 281", "2泊です。", "a = b"])
def test_other_cells_are_left_alone(cell):
    assert as_text(cell) == cell


@pytest.fixture(scope="module")
def results():
    """Made up, so that the figures do not follow the lexicon."""
    items = (Item(1, "to reno"), Item(2, MARKUP, MARKUP), Item(4, "..."))
    first = (Say(1, 1, 1, "new", "あ", (1,)), Say(1, 3, 2, "restatement", "い", (1, 2), 1, inverted=True))
    says = (first, (Say(2, 1, 1, "new", MARKUP, (1,), unknown=(MARKUP,)),), ())
    outcomes = [Outcome(item, own, seconds=(0.001,)) for item, own in zip(items, says, strict=True)]
    experiment = Experiment(Corpus(MARKUP, items), ["strict"], {"glossary": MARKUP, "patience": 0.5})
    return Results(experiment, {"strict": outcomes}, {"strict": {0.0: outcomes[:2], 0.5: outcomes[:2]}}, [])


def page_of(results):
    grades = Grades({})
    return report(results.outcomes, with_grades(summarise(results), results.outcomes, grades), grades)


def test_the_summary_counts_sentences(results):
    figures = summarise(results)["strategies"]["strict"]
    counts = {
        "with_inversion": 1,
        "with_restatement": 1,
        "with_repetition": 0,
        "silent": 1,
        "unknown_words": 1,
    }
    assert figures | counts == figures
    assert figures["by_length"] == [{"words": "1-5", "sentences": 3, "delay": 1.167}]


def test_the_report_escapes_text_and_states_the_subset(results):
    page = page_of(results)
    assert "<img" not in page and page.count("</script>") == 1
    assert "2 of the 3 sentences" in page


@pytest.mark.skipif(not shutil.which("chromium"), reason="needs chromium on PATH")
def test_the_report_works_in_a_browser(results, tmp_path):
    api = pytest.importorskip("playwright.sync_api")
    path = tmp_path / "report.html"
    path.write_text(page_of(results), "utf-8")
    with api.sync_playwright() as playwright:
        flags = [f"--disable-{name}" for name in QUIET]
        is_root = hasattr(os, "geteuid") and os.geteuid() == 0  # for whom the sandbox does not start
        page = playwright.chromium.launch(
            executable_path=shutil.which("chromium"), args=flags, chromium_sandbox=not is_root
        ).new_page()
        problems, requests = [], []
        page.on("pageerror", lambda error: problems.append(error))
        page.on("console", lambda message: problems.append(message.text))
        page.on("request", lambda request: requests.append(request.url))
        page.goto(path.as_uri())
        assert page.locator("svg.plot:visible").count() == 2
        assert page.locator("#s1 .replaced").inner_text() == "あ"
        shown = page.locator(".english:visible")
        page.select_option("#order", "words")
        assert shown.all_inner_texts() == [MARKUP, "to reno", "..."]
        page.select_option("#feature", "restatement")
        assert shown.all_inner_texts() == ["to reno"]
        page.fill("#search", "denver")
        assert page.inner_text("#count") == "0 of 3"
        assert (problems, requests) == ([], [path.as_uri()])

        item = Item(1, "international " * 30)
        outcomes = {"strict": [Outcome(item, (Say(1, 30, 1, "new", "長い言葉" * 9, (1,)),), seconds=(0.1,))]}
        path.write_text(
            page_of(Results(Experiment(Corpus("a", (item,)), ["strict"], {}), outcomes, {}, [])), "utf-8"
        )
        page.set_viewport_size({"width": 1280, "height": 720})
        page.reload()
        assert page.locator(".timeline tr[lang=en] th").count() == 31
        assert page.evaluate(
            "[...document.querySelectorAll('.scroll')].every(e => e.scrollWidth <= e.clientWidth)"
        )
