import numpy as np
import pandas as pd
import pytest
from browser import chromium, faults
from typeset import compiles

import dcbench

NAMES = ["<script>alert(1)</script>", r"=cmd|'x' $\frac{ & 50% #1_a^b", "_[é] λ ../up"]


@pytest.fixture(scope="module")
def browser():
    with chromium() as opened:
        yield opened


@pytest.fixture(scope="module")
def awkward(tmp_path_factory):
    out = tmp_path_factory.mktemp("awkward")
    problems = [dcbench.LCP(np.eye(2), [-1, 1], name=name) for name in NAMES]
    dcbench.run_grid(problems, [{"name": "dca", "label": name} for name in NAMES], out=out, jobs=1)
    return out


def test_tables_sort_and_filter(browser, smoke):
    browser.get((smoke("lcp") / "report.html").as_uri())
    box = browser.find_element("css selector", "#table-table_3_5 ~ input")
    table = box.find_element("xpath", "following-sibling::div/table")

    def sizes():
        return [
            int(cell.text)
            for cell in table.find_elements("css selector", "tbody tr:not([hidden]) td:nth-child(2)")
        ]

    heading = table.find_element("css selector", "thead tr:last-child th:nth-child(2)")
    heading.click()
    assert sizes() == [20] * 5 + [60] * 5 + [100] * 5
    heading.click()
    box.send_keys("lcp9")
    assert sizes() == [100, 60, 20]


def test_users_names_stay_text_on_the_page(browser, awkward):
    assert faults(browser, awkward / "report.html") == []
    assert len(browser.find_elements("tag name", "script")) == 1
    assert all(name in browser.find_element("tag name", "main").text for name in NAMES)


def test_users_names_stay_text_in_files(awkward, tmp_path):
    assert list(dcbench.load(awkward).runs.problem.unique()) == NAMES
    assert pd.read_csv(awkward / "runs.csv").problem[3] == f"'{NAMES[1]}"
    lines = [
        line for line in (awkward / "tables/by_problem.md").read_text().splitlines() if line.startswith("|")
    ]
    assert len({line.replace(r"\|", "").count("|") for line in lines}) == 1
    assert compiles(awkward.glob("tables/*.tex"), tmp_path)
