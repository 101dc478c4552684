"""Headless Chromium, for the tests of the report."""

import json
import os
import shutil
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import unquote, urlsplit

import pytest

OFFLINE = (
    *("--headless", "--disable-gpu", "--disable-dev-shm-usage", "--no-first-run", "--disable-sync"),
    *(
        "--disable-background-networking",
        "--disable-component-update",
        "--host-resolver-rules=MAP * ~NOTFOUND",
    ),
)


@contextmanager
def chromium():
    program, driver = (
        shutil.which("chromium") or shutil.which("chromium-browser"),
        shutil.which("chromedriver"),
    )
    if not (program and driver):
        pytest.skip("chromium and chromedriver are not on the PATH")
    from selenium import webdriver

    options = webdriver.ChromeOptions()
    options.binary_location = program
    for flag in (*OFFLINE, *(["--no-sandbox"] if os.geteuid() == 0 else [])):  # its sandbox refuses root
        options.add_argument(flag)
    options.set_capability("goog:loggingPrefs", {"browser": "ALL", "performance": "ALL"})
    with webdriver.Chrome(options, webdriver.ChromeService(driver)) as browser:
        yield browser


def faults(browser, page):
    """What is wrong with a page, at the widths of a phone and of a desktop."""
    browser.get_log("performance")
    browser.get(page.as_uri())
    found = [entry["message"] for entry in browser.get_log("browser")]
    events = [json.loads(entry["message"])["message"] for entry in browser.get_log("performance")]
    requests = [
        event["params"]["request"]["url"]
        for event in events
        if event["method"] == "Network.requestWillBeSent"
    ]
    assert page.as_uri() in requests
    found += [url for url in requests if url != page.as_uri() and not url.startswith("data:")]
    found += browser.execute_script(
        "return [...document.images].filter(i => !i.naturalWidth).map(i => i.alt)"
    )
    for link in browser.execute_script("return [...document.links].map(a => a.href)"):
        target, anchor = Path(unquote(urlsplit(link).path)), unquote(urlsplit(link).fragment)
        if not target.is_file() or (anchor and f'id="{anchor}"' not in target.read_text()):
            found.append(link)
    for width in (360, 1400):
        screen = {"width": width, "height": 800, "deviceScaleFactor": 1, "mobile": False}
        browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", screen)
        if browser.execute_script("return document.documentElement.scrollWidth") > width:
            found.append(f"wider than {width} pixels")
    return found
