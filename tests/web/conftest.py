import os
import shutil
import subprocess
import sys

import pytest


@pytest.fixture(scope="session")
def address():
    """The page, served as a user would start it."""
    command = [sys.executable, "-m", "codecheck", "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        yield server.stdout.readline().split()[3]
        server.terminate()


@pytest.fixture(scope="session")
def browser():
    from playwright.sync_api import sync_playwright

    path = os.environ.get("CHROMIUM") or shutil.which("chromium") or shutil.which("chromium-browser")
    if not path:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("needs Chromium on PATH, or its path in CHROMIUM")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


@pytest.fixture
def locale():
    return "en-GB"


@pytest.fixture
def page(browser, address, locale):
    """A new user's first visit, on a laptop. A script error, a dialog or a request elsewhere fails the test."""
    context = browser.new_context(viewport={"width": 1366, "height": 768}, locale=locale)
    context.set_default_timeout(120_000)
    opened, faults = context.new_page(), []
    opened.on("pageerror", faults.append)
    opened.on("dialog", faults.append)
    opened.on("request", lambda request: request.url.startswith((address, "blob:", "data:")) or faults.append(request))
    opened.goto(address)
    yield opened
    context.close()
    assert faults == []
