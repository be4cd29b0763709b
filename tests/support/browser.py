"""The system's Chromium under Playwright. Import the `browser` and `open_page` fixtures into a conftest."""

import shutil
from collections.abc import Callable, Iterator
from contextlib import contextmanager

import pytest
from playwright.sync_api import Browser, BrowserContext, Page, expect, sync_playwright

TIMEOUT_MS = 60_000
DESKTOP = {"width": 1920, "height": 1080}
LAPTOP = {"width": 1366, "height": 768}
PHONE = {"width": 390, "height": 844}
_FLAGS = (
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
)


@contextmanager
def chromium(*flags: str) -> Iterator[Browser]:
    path = shutil.which("chromium") or shutil.which("chromium-browser")
    if path is None:
        raise RuntimeError("chromium is not on PATH; install Debian's chromium package")
    expect.set_options(timeout=TIMEOUT_MS)
    with sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=path, args=[*_FLAGS, *flags])
        yield launched
        launched.close()


# Not for the whole session: Playwright's running event loop would break `asyncio.run` in other tests.
@pytest.fixture(scope="module")
def browser() -> Iterator[Browser]:
    with chromium() as launched:
        yield launched


@pytest.fixture
def open_page(browser: Browser) -> Iterator[Callable[..., Page]]:
    """`open_page(url, viewport=DESKTOP, **context_options)`: a page with cookies of its own.

    The test fails if a page throws, or breaks the Content-Security-Policy.
    """
    contexts: list[BrowserContext] = []
    faults: list[str] = []

    def note_violation(text: str) -> None:
        if "Content Security Policy" in text:
            faults.append(text)

    def open_one(url: str, viewport: dict[str, int] = DESKTOP, **options: object) -> Page:
        context = browser.new_context(viewport=viewport, **options)
        contexts.append(context)
        context.set_default_timeout(TIMEOUT_MS)
        context.on("weberror", lambda error: faults.append(str(error.error)))
        context.on("console", lambda message: note_violation(message.text))
        page = context.new_page()
        page.goto(url)
        return page

    yield open_one
    for context in contexts:
        context.close()
    assert not faults
